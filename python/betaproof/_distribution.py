"""One variable's distribution."""

from __future__ import annotations

import copy
import numbers
from array import array
from typing import Any

from ._arrays import doubles
from ._call import call
from ._errors import refuse
from ._plain import plain


class Distribution:
    """What `distribution` returns. It may stand for a variable in a model.

    Each function takes a number, a list or an array, and gives the same.
    """

    __module__ = "betaproof"

    def __init__(self, variable: Any) -> None:
        self._variable = plain(variable)
        mean, sd, lower, upper = memoryview(self._ask(None, b"")).cast("d")
        self.mean: float = mean
        self.sd: float = sd
        self.support: tuple[float, float] = (lower, upper)

    def _ask(self, function: str | None, values: bytes) -> bytearray:
        return call({"verb": "distribution", "subject": self._variable, "options": {"function": function}}, values)[1]

    def _at(self, function: str, x: Any) -> Any:
        try:
            if isinstance(x, numbers.Real):
                return array("d", self._ask(function, array("d", [float(x)]).tobytes()))[0]
            if not hasattr(x, "__array__"):
                return array("d", self._ask(function, array("d", iter(x)).tobytes())).tolist()
            values = x.__array__().astype(float)
        except (TypeError, ValueError):
            refuse((), f"{repr(x)[:60]} is not a number, nor a list or an array of them.", "Give one of those.")
        return doubles(self._ask(function, values.tobytes())).reshape(values.shape)

    def pdf(self, x: Any) -> Any:
        """The density, or the probability of a value that has one of its own."""
        return self._at("pdf", x)

    def cdf(self, x: Any) -> Any:
        """P(X ≤ x)."""
        return self._at("cdf", x)

    def survival(self, x: Any) -> Any:
        """P(X > x), without the rounding of 1 − cdf(x)."""
        return self._at("survival", x)

    def quantile(self, p: Any) -> Any:
        """The least x with cdf(x) ≥ p. It is NaN for a p that is not from 0 to 1."""
        return self._at("quantile", p)

    def upper_quantile(self, q: Any) -> Any:
        """The x that is exceeded with the probability q."""
        return self._at("upperQuantile", q)

    def _as_variable(self) -> Any:
        return copy.deepcopy(self._variable)

    def __repr__(self) -> str:
        return f"betaproof.distribution({self._variable!r})"


def distribution(variable: Any) -> Distribution:
    """A distribution from its spelling in a model, or from a frozen SciPy one.

    >>> wind = distribution({"dist": "gumbel", "mean": 1, "cov": 0.4, "max_of": 50})
    >>> round(wind.mean, 3), round(wind.quantile(0.98), 3)
    (2.22, 3.257)
    """
    return Distribution(variable)
