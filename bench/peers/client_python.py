"""The Python package's own speed, beside NumPy alone on the same limit state."""

import sys
import time
from pathlib import Path

import numpy as np
from harness import best_seconds, serve

sys.path.insert(0, str(Path(__file__).resolve().parents[2] / "python"))
import betaproof  # noqa: E402


def margin(x):
    return x["R"] - x["S"]


def main(job):
    def form():
        betaproof.run(job["model"], method="form", set={"L": 5})

    def rate(samples, **options):
        def work():
            betaproof.run(job["pair"], limit_state=margin, method="mc", samples=samples, **options)

        return samples / best_seconds(work, job["seconds"])

    def alone():
        x = {name: random.normal(one["mean"], one["sd"], 2**15) for name, one in job["pair"]["variables"].items()}
        return np.count_nonzero(margin(x) <= 0)

    random = np.random.default_rng(1)
    start = time.perf_counter()
    betaproof.evaluate(job["model"])
    first = time.perf_counter() - start
    return {
        "first": first,
        "call": best_seconds(form, job["seconds"], job["runs"]),
        "vectorised": rate(1e7, vectorized=True),
        "pointwise": rate(1e5),
        "numpy": 2**15 / best_seconds(alone, job["seconds"]),
    }


serve(main)
