"""What the tests share."""

import math
import os
import subprocess
import sys
import time
from pathlib import Path

PROJECT = Path(__file__).resolve().parent.parent
EXAMPLES = PROJECT.parent / "examples"

VARIABLES = {"R": {"dist": "normal", "mean": 5, "sd": 0.8}, "S": {"dist": "normal", "mean": 2, "sd": 0.6}}
# R - k*S, whose β is 3 where k is 1.
MODEL = {"constants": {"k": 1}, "variables": VARIABLES, "define": {"E": "k * S"}, "limit_state": "R - E"}
PF = math.erfc(3 / math.sqrt(2)) / 2


def beta_at(k):
    return (5 - 2 * k) / math.hypot(0.8, 0.6 * k)


def margin(x):
    return x["R"] - x["E"]


def start(script):
    """Runs a script in a Python of its own, at the head of a process group, as a shell would."""
    head = f"import betaproof, os, sys, time\nMODEL = {MODEL!r}\n"
    return subprocess.Popen(
        [sys.executable, "-uc", head + script],
        env={**os.environ, "PYTHONPATH": str(PROJECT)},
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
        start_new_session=True,
    )


def has_ended(pid):
    """Waits for a process to end. One that nobody has reaped has ended too."""
    for _ in range(1000):
        state = subprocess.run(["ps", "-o", "stat=", "-p", str(pid)], capture_output=True, text=True).stdout
        if not state.strip() or state.strip().startswith("Z"):
            return True
        time.sleep(0.03)
    return False
