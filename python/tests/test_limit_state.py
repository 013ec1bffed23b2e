"""A Python function as g."""

import math
import os
import traceback

import numpy as np
import pytest
from pytest import approx
from support import MODEL, PF, beta_at, margin

import betaproof

both_ways = pytest.mark.parametrize("vectorized", [False, True])


@both_ways
def test_it_gives_the_formulas_answer(vectorized):
    def g(x):
        assert set(x) == {"R", "S", "k", "E"}
        assert {type(value) for value in x.values()} == {np.ndarray if vectorized else float}
        # Its own copy, which it may change.
        x["R"] -= x["k"] * x["S"]
        return x["R"]

    options = {"limit_state": g, "vectorized": vectorized, "set": {"k": 1.5}}
    assert betaproof.run(MODEL, method="form", **options)["answer"]["beta"] == approx(beta_at(1.5), abs=1e-3)
    low, high = betaproof.run(MODEL, method="mc", samples=20_000, **options)["answer"]["ci999"]
    assert low < math.erfc(beta_at(1.5) / math.sqrt(2)) / 2 < high


def test_it_keeps_to_its_budget_and_may_print(capfd):
    def g(x):
        os.write(1, b"{solved\n")
        return np.float32(margin(x))

    answer = betaproof.run(MODEL, limit_state=g, max_samples=500)["answer"]
    assert answer["pf"] == approx(PF, rel=0.1)
    assert answer["evaluations"] <= capfd.readouterr().out.count("{solved") <= 500


def test_arrays_are_long():
    sizes = []

    def g(x):
        sizes.append(len(x["R"]))
        return margin(x)

    betaproof.run(MODEL, limit_state=g, vectorised=True, method="mc", samples=1e6)
    # Two points are tried alone too.
    assert sum(sizes) == 1e6 + 2 and len(sizes) < 400


@pytest.mark.parametrize("options", [{"method": "form"}, {"method": "mc", "samples": 1000}])
@pytest.mark.parametrize("load", [lambda S: np.max([S, 0 * S]), np.linalg.norm, np.mean])
def test_a_function_that_mixes_its_points_is_found_out(load, options):
    with pytest.warns(betaproof.BetaproofWarning):
        result = betaproof.run(MODEL, limit_state=lambda x: x["R"] - load(x["S"]), vectorized=True, **options)
    assert "mixes the points" in result["warnings"][0]


@both_ways
def test_its_exception_comes_out_with_the_point(vectorized):
    class Diverged(Exception):
        pass

    def solve(x):
        if np.any(x["S"] > 3.5):
            raise Diverged("no equilibrium")
        return margin(x)

    with pytest.raises(Diverged, match="no equilibrium") as caught:
        betaproof.run(MODEL, limit_state=solve, vectorized=vectorized, method="mc")
    assert caught.value.point["S"] > 3.5
    assert repr(caught.value.point) in caught.value.__notes__[0]
    assert traceback.extract_tb(caught.tb)[-1].name == "solve"
    assert betaproof.evaluate(MODEL)["g"] == 3


@pytest.mark.parametrize(
    "g, vectorized, message",
    [
        (lambda x: None, False, "None, which is not a number"),
        (lambda x: "1.5", False, "not a number"),
        (lambda x: np.complex128(1), False, "not a number"),
        (lambda x: np.float64(x["R"]) > x["S"], False, "leaves open whether it failed"),
        (lambda x: x["R"] > x["S"], True, "leave open whether it failed"),
        (lambda x: np.min([x["R"], x["S"]]), True, r"the shape \(\) for \d+ points"),
        (lambda x: math.sqrt(x["R"]), True, "scalar"),
    ],
)
def test_a_reply_that_is_no_g_is_an_error(g, vectorized, message):
    with pytest.raises((TypeError, ValueError), match=message):
        betaproof.run(MODEL, limit_state=g, vectorized=vectorized, method="mc")


@pytest.mark.filterwarnings("ignore::betaproof.BetaproofWarning")
@both_ways
def test_nan_is_no_value_and_infinity_is_safe(vectorized):
    def g(x):
        return np.ma.masked_where(x["R"] < 5, np.inf + x["R"])

    answer = betaproof.run(MODEL, limit_state=g, vectorized=vectorized, method="mc", samples=400)["answer"]
    assert answer["failures"] == answer["invalid"] == approx(200, abs=40)


def test_it_may_call_betaproof():
    def g(x):
        return betaproof.evaluate(MODEL, set={"R": x["R"], "S": x["S"]})["g"]

    assert betaproof.run(MODEL, limit_state=g, method="form")["answer"]["beta"] == approx(3, abs=1e-3)


def test_a_checkpoint_keeps_each_answer_and_knows_the_function(tmp_path):
    calls = []

    def g(x):
        calls.append(x)
        if len(calls) == 30:
            raise MemoryError
        return margin(x)

    options = {"method": "mc", "samples": 50, "checkpoint": tmp_path / "work", "workers": 1, "set": {"k": 2.5}}
    with pytest.raises(MemoryError):
        betaproof.run(MODEL, limit_state=g, **options)
    assert betaproof.run(MODEL, limit_state=g, **options)["answer"]["samples"] == 50
    assert len(calls) == 51
    with pytest.raises(betaproof.InputError):
        betaproof.run(MODEL, limit_state=lambda x: -margin(x), **options)


def test_sweep_and_sample_take_one():
    options = {"limit_state": margin, "vectorized": True}
    rows = betaproof.sweep(MODEL, "k", values=[1, 2], method="form", **options)["rows"]
    assert [row["beta"] for row in rows] == approx([3, beta_at(2)], abs=1e-3)
    samples = betaproof.sample({**MODEL, "limit_state": "R"}, 100, **options)
    assert samples["g"] == approx(samples["R"] - samples["S"])
