"""The Node process: interrupts, threads, forks, and its end."""

import math
import os
import signal
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest
from pytest import approx
from support import MODEL, beta_at, has_ended, margin, start

import betaproof
from betaproof._engine import current_engine

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="It uses POSIX signals.")
ENDLESS = {"method": "mc", "samples": 1e14, "workers": 1}


def interrupt(_):
    raise KeyboardInterrupt


@pytest.fixture(autouse=True)
def no_earlier_interrupt(monkeypatch):
    monkeypatch.setattr(betaproof._call._thread, "interrupted_at", -math.inf)


def test_threads_share_one_process():
    def beta(k):
        return betaproof.run(MODEL, limit_state=margin, method="form", set={"k": k})["answer"]["beta"]

    engine, factors = current_engine(), [0.5 + i / 10 for i in range(12)]
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(beta, factors)) == approx([beta_at(k) for k in factors], abs=1e-3)
    assert current_engine() is engine and not engine.inboxes


def test_an_interrupt_in_a_limit_state_keeps_the_estimate_and_a_second_is_raised(monkeypatch):
    calls = []

    def g(x):
        calls.append(x)
        return interrupt(x) if len(calls) > 3000 else margin(x)

    with pytest.warns(betaproof.BetaproofWarning, match="Interrupted"):
        result = betaproof.run(MODEL, limit_state=g, **ENDLESS)
    assert result["interrupted"] and 2000 < result["answer"]["samples"] <= 3000
    monkeypatch.setattr(betaproof._call, "_TWICE", math.inf)
    with pytest.raises(KeyboardInterrupt):
        betaproof.run(MODEL, limit_state=g, **ENDLESS)


def test_an_interrupt_within_an_inner_call_stops_the_outer():
    calls = []

    def g(x):
        calls.append(x)
        return betaproof.run(MODEL, progress=interrupt, **ENDLESS)["answer"]["beta"]

    with pytest.warns(betaproof.BetaproofWarning, match="Interrupted"):
        assert betaproof.run(MODEL, limit_state=g, **ENDLESS)["interrupted"]
    assert len(calls) == 1


def test_the_death_of_node_ends_one_call_only():
    def kill(_):
        current_engine().process.kill()

    with pytest.raises(betaproof.EngineError, match="ended with signal 9"):
        betaproof.run(MODEL, progress=kill, **ENDLESS)
    assert betaproof.evaluate(MODEL)["g"] == 3
    kill(None)
    assert betaproof.evaluate(MODEL)["g"] == 3


def test_ctrl_c_a_fork_and_the_end_of_python():
    python = start(
        """
print(betaproof._engine.current_engine().process.pid)
if os.fork() == 0:
    betaproof.evaluate(MODEL)
    print(betaproof._engine.current_engine().process.pid)
    os._exit(0)
os.wait()
result = betaproof.run(MODEL, method="mc", samples=1e14, workers=1, progress=lambda p: print(p["text"]))
print("estimate", result["interrupted"], round(result["answer"]["beta"]))
print("then", betaproof.evaluate(MODEL)["g"], betaproof._engine.current_engine().process.pid)
"""
    )
    node, childs = int(python.stdout.readline()), int(python.stdout.readline())
    assert python.stdout.readline().startswith("Monte Carlo: ")
    os.killpg(python.pid, signal.SIGINT)
    output, errors = python.communicate(timeout=60)
    assert output.splitlines()[-2:] == ["estimate True 3", f"then 3 {node}"]
    assert "Traceback" not in errors
    assert node != childs and has_ended(node) and has_ended(childs)


def test_node_ends_with_a_python_that_is_killed():
    # With the pipe held open, as it is by a child that C code has forked, only the watch can tell.
    python = start(
        """
import subprocess
engine = betaproof._engine.current_engine()
betaproof.evaluate(MODEL)
holder = subprocess.Popen(["sleep", "60"], pass_fds=[pipe.fileno() for pipe in engine.pipes])
print(engine.process.pid, holder.pid)
time.sleep(60)
"""
    )
    node, holder = map(int, python.stdout.readline().split())
    python.kill()
    try:
        assert has_ended(node)
    finally:
        os.kill(holder, signal.SIGKILL)
        python.communicate()


def test_a_missing_or_old_node_is_explained(tmp_path, monkeypatch):
    find = betaproof._node.find_node
    good = find()
    monkeypatch.delenv("BETAPROOF_NODE", raising=False)
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.setattr(sys, "executable", str(tmp_path / "python"))
    with pytest.raises(betaproof.EngineError, match="Node 20 or later, and none was found. Install it from"):
        find()
    (tmp_path / "node").write_text("#!/bin/sh\necho v18.19.0\n")
    (tmp_path / "node").chmod(0o755)
    with pytest.raises(betaproof.EngineError, match="is version 18.19.0"):
        find()
    monkeypatch.setenv("PATH", os.pathsep.join([str(tmp_path), os.path.dirname(good)]))
    assert find() == good
    monkeypatch.setenv("BETAPROOF_NODE", str(tmp_path / "absent"))
    with pytest.raises(betaproof.EngineError, match="BETAPROOF_NODE names .*absent, which does not run"):
        find()
