"""Finds Node, and the engine that it is to run."""

from __future__ import annotations

import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

from ._errors import EngineError

OLDEST = 20
HOW_TO_GET_IT = (
    'Install it from https://nodejs.org, or with "conda install -c conda-forge nodejs", or load your cluster\'s '
    "module for it. If it is not on PATH, set BETAPROOF_NODE to its program."
)

_HERE = Path(__file__).resolve().parent
# A wheel holds the engine. In a clone it is the clone's own build.
_HOME = _HERE / "engine" if (_HERE / "engine").is_dir() else _HERE.parent.parent


def engine_version() -> str:
    return str(json.loads((_HOME / "package.json").read_text(encoding="utf-8"))["version"])


def engine_script() -> str:
    script = _HOME / "dist" / "bridge.js"
    if not script.is_file():
        raise EngineError(f'The engine is not built. Run "npm run build" in {_HOME}.')
    return str(script)


def _version_of(program: str) -> str | None:
    try:
        done = subprocess.run([program, "--version"], stdin=subprocess.DEVNULL, capture_output=True, timeout=60)
    except (OSError, subprocess.TimeoutExpired):
        return None
    found = re.search(rb"^v(\d+\.\d+\.\d+)", done.stdout, re.MULTILINE)
    return found[1].decode() if found else None


def _candidates() -> list[str]:
    # A notebook's kernel often runs in an environment whose programs are not on PATH.
    folders = [*os.get_exec_path(), os.path.dirname(sys.executable)]
    programs = (shutil.which(name, path=folder) for name in ("node", "nodejs") for folder in folders if folder)
    return list(dict.fromkeys(program for program in programs if program))


def find_node() -> str:
    """The program that BETAPROOF_NODE names, or else the first Node on PATH that is new enough."""
    named = os.environ.get("BETAPROOF_NODE")
    faults = []
    for program in [shutil.which(named) or named] if named else _candidates():
        version = _version_of(program)
        if version and int(version.split(".")[0]) >= OLDEST:
            return os.path.abspath(program)
        subject = f"BETAPROOF_NODE names {program}, which" if named else program
        faults.append(f"{subject} is version {version}" if version else f"{subject} does not run as Node")
    fault = faults[0] if faults else "none was found"
    raise EngineError(f"Betaproof needs Node {OLDEST} or later, and {fault}. {HOW_TO_GET_IT}")
