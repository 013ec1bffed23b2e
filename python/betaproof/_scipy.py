"""SciPy's distributions in a model's spelling. Only the names and the conventions change."""

from __future__ import annotations

import math
import sys
from typing import Any, Callable, Dict

from ._errors import Place, refuse

Variable = Dict[str, Any]


def _located(dist: str, loc: float, scale: float, **more: float) -> Variable:
    return {"dist": dist, "location": loc, "scale": scale, **more}


def _shifted(dist: str, loc: float, **more: float) -> Variable:
    return {"dist": dist, **more, **({"shift": loc} if loc else {})}


def _between(dist: str, loc: float, scale: float, **more: float) -> Variable:
    return {"dist": dist, **more, "lower": loc, "upper": loc + scale}


def _cut(variable: Variable, loc: float, scale: float, *ends: float) -> Variable:
    """SciPy gives the bounds before loc and scale are applied."""
    return {**variable, "truncate": [loc + scale * end if math.isfinite(end) else None for end in ends]}


def _normal(loc: float, scale: float) -> Variable:
    return {"dist": "normal", "mean": loc, "sd": scale}


def _weibull(loc: float, scale: float, c: float) -> Variable:
    return _shifted("weibull", loc, shape=c, scale=scale)


def _gamma(loc: float, scale: float, a: float) -> Variable:
    return _shifted("gamma", loc, shape=a, scale=scale)


def _exponential(loc: float, scale: float) -> Variable:
    return _shifted("exponential", loc, rate=1 / scale)


def _pareto(loc: float, scale: float, b: float) -> Variable:
    return _located("gpd", loc + scale, scale / b, shape=1 / b)


def _cut_pareto(loc: float, scale: float, b: float, c: float) -> Variable:
    whole = _pareto(loc, scale, b) if b > 0 else _between("beta", loc, c * scale, alpha=-b, beta=1)
    return _cut(whole, loc, scale, 1, c)


def _trapezoid(loc: float, scale: float, c: float, d: float) -> Variable:
    corners = dict.fromkeys([(0, 0), (c, 1), (d, 1), (1, 0)])
    return {"dist": "piecewise", "points": [[loc + scale * x, height] for x, height in corners]}


# Each takes loc, scale, and the shapes in SciPy's order.
CONTINUOUS: dict[str, Callable[..., Variable]] = {
    "norm": _normal,
    "truncnorm": lambda loc, scale, a, b: _cut(_normal(loc, scale), loc, scale, a, b),
    "halfnorm": lambda loc, scale: _cut(_normal(loc, scale), loc, scale, 0, math.inf),
    "lognorm": lambda loc, scale, s: _shifted("lognormal", loc, mu_log=math.log(scale), sigma_log=s),
    "uniform": lambda loc, scale: _between("uniform", loc, scale),
    "triang": lambda loc, scale, c: _between("triangular", loc, scale, mode=loc + c * scale),
    "trapezoid": _trapezoid,
    "gumbel_r": lambda loc, scale: _located("gumbel", loc, scale),
    "gumbel_l": lambda loc, scale: _located("gumbel_min", loc, scale),
    "expon": _exponential,
    "truncexpon": lambda loc, scale, b: _cut(_exponential(loc, scale), loc, scale, 0, b),
    "gamma": _gamma,
    "erlang": _gamma,
    "chi2": lambda loc, scale, df: _gamma(loc, 2 * scale, df / 2),
    "weibull_min": _weibull,
    "truncweibull_min": lambda loc, scale, c, a, b: _cut(_weibull(loc, scale, c), loc, scale, a, b),
    "weibull_max": lambda loc, scale, c: _located("gev", loc - scale, scale / c, shape=-1 / c),
    "invweibull": lambda loc, scale, c: _shifted("frechet", loc, shape=c, scale=scale),
    "genextreme": lambda loc, scale, c: _located("gev", loc, scale, shape=0 - c),
    "genpareto": lambda loc, scale, c: _located("gpd", loc, scale, shape=c),
    "pareto": _pareto,
    "truncpareto": _cut_pareto,
    "lomax": lambda loc, scale, c: _located("gpd", loc, scale / c, shape=1 / c),
    "beta": lambda loc, scale, a, b: _between("beta", loc, scale, alpha=a, beta=b),
    "rayleigh": lambda loc, scale: (
        _weibull(loc, math.sqrt(2) * scale, 2) if loc else {"dist": "rayleigh", "scale": scale}
    ),
    "t": lambda loc, scale, df: (
        _normal(loc, scale) if df == math.inf else _located("student_t", loc, scale, dof=df)
    ),
    "cauchy": lambda loc, scale: _located("student_t", loc, scale, dof=1),
}

# Each takes the shapes. Ours have no loc, so a shifted one is written out value by value.
DISCRETE: dict[str, Callable[..., Variable] | None] = {
    "bernoulli": lambda p: {"dist": "bernoulli", "p": p},
    "binom": lambda n, p: {"dist": "binomial", "n": n, "p": p},
    "poisson": lambda mu: {"dist": "poisson", "rate": mu},
    "randint": None,
}

# The classes of SciPy 1.15 and later, as the older family and its arguments.
_CLASSES: dict[str, Callable[[Any], tuple[str, tuple[Any, ...]]]] = {
    "Normal": lambda x: ("norm", (x.mu, x.sigma)),
    "StandardNormal": lambda x: ("norm", ()),
    "Uniform": lambda x: ("uniform", (x.a, x.b - x.a)),
    "Binomial": lambda x: ("binom", (x.n, x.p)),
}

_MOST_VALUES = 10_000


def is_distribution(value: object) -> bool:
    if "scipy.stats" not in sys.modules or not hasattr(value, "cdf"):
        return False
    return any(kind.__module__.startswith("scipy.stats") for kind in type(value).__mro__)


def _listed(values: Any, probabilities: Any) -> Variable:
    return {"dist": "discrete", "values": [[float(x), float(p)] for x, p in zip(values, probabilities) if p > 0]}


def _written_out(frozen: Any, place: Place) -> Variable:
    least, most = frozen.support()
    if math.isinf(most):
        # Beyond this a Poisson count has less than 1e-300.
        most = least + math.ceil(frozen.var() + 38 * frozen.std() + 200)
    if most - least >= _MOST_VALUES:
        reason = f"SciPy's {frozen.dist.name} would have to be written out, and has over {_MOST_VALUES:,} values."
        refuse(place, reason, "Leave out loc, and add it in the formula, or use a continuous distribution.")
    counts = range(round(most - least) + 1)
    return _listed([least + k for k in counts], frozen.pmf([least + k for k in counts]))


def _histogram(family: Any, loc: float, scale: float) -> Variable:
    edges = [float(edge) for edge in family._hbins]
    bins = [(left, right, float(family.pdf((left + right) / 2))) for left, right in zip(edges, edges[1:])]
    return {"dist": "piecewise", "points": [[loc + scale * x, density] for *ends, density in bins for x in ends]}


def _frozen(given: Any, place: Place) -> Any:
    stats = sys.modules["scipy.stats"]
    if isinstance(given, (stats.rv_continuous, stats.rv_discrete)):
        # A table or a histogram has no parameters to give.
        if hasattr(given, "xk") or isinstance(given, stats.rv_histogram):
            return given()
        refuse(place, f"SciPy's {given.name} is a family.", f"Give it its parameters, as in {given.name}(...).")
    kind = type(given)
    if kind.__name__ in _CLASSES and kind.__module__.startswith("scipy.stats"):
        name, arguments = _CLASSES[kind.__name__](given)
        return getattr(stats, name)(*arguments)
    return given


def variable_of(given: Any, place: Place) -> Variable:
    """The entry of `variables` for a frozen distribution."""
    stats = sys.modules["scipy.stats"]
    frozen = _frozen(given, place)
    family = getattr(frozen, "dist", None)
    name = getattr(family, "name", None) or type(given).__name__
    is_table, is_histogram = hasattr(family, "xk"), type(family) is stats.rv_histogram
    # A user's own class can take any name.
    is_known = name in (*CONTINUOUS, *DISCRETE) and family.__class__ is getattr(stats, name, None).__class__
    if family is None or not (is_known or is_table or is_histogram):
        mend = f"Use one of {', '.join([*CONTINUOUS, *DISCRETE])}, or give its density as dist: piecewise."
        refuse(place, f"SciPy's {name} is not a family that Betaproof has.", mend)

    shapes = (family.shapes or "").replace(",", " ").split()
    stated = {"loc": 0, "scale": 1, **dict(zip([*shapes, "loc", "scale"], frozen.args)), **frozen.kwds}
    if any(sys.modules["numpy"].ndim(value) for value in stated.values()):
        refuse(place, f"This {name} has arrays as parameters.", "Give each variable a distribution of its own.")
    loc, scale, *arguments = (float(stated[key]) for key in ("loc", "scale", *shapes))
    if math.isnan(frozen.support()[0]):
        shown = ", ".join(f"{key}={value}" for key, value in stated.items() if key != "scale" or name in CONTINUOUS)
        refuse(place, f"SciPy has no {name} with {shown}.", "Check the parameters.")

    if is_table:
        return _listed(family.xk + loc, family.pk)
    if is_histogram:
        return _histogram(family, loc, scale)
    if name in CONTINUOUS:
        return CONTINUOUS[name](loc, scale, *arguments)
    own = DISCRETE[name]
    return own(*arguments) if own and not loc else _written_out(frozen, place)
