"""Structural reliability: analytical failure probabilities, checked by simulation.

>>> import betaproof
>>> R = {"dist": "normal", "mean": 40, "sd": 7.2}
>>> S = {"dist": "normal", "mean": 10, "sd": 2}
>>> result = betaproof.run({"variables": {"R": R, "S": S}, "limit_state": "R - S"})
>>> round(result["answer"]["beta"], 4)
4.0147

The work is done by one Node process, which starts with the first call and ends with Python.
"""

from ._distribution import Distribution, distribution
from ._engine import close
from ._errors import BetaproofWarning, EngineError, InputError, SolverError
from ._node import engine_version
from ._results import Result, Samples
from ._verbs import calibrate, evaluate, fit, run, sample, sweep

__version__ = engine_version()
del engine_version

__all__ = [
    "BetaproofWarning",
    "Distribution",
    "EngineError",
    "InputError",
    "Result",
    "Samples",
    "SolverError",
    "calibrate",
    "close",
    "distribution",
    "evaluate",
    "fit",
    "run",
    "sample",
    "sweep",
]
