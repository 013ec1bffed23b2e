"""Each of SciPy's families, by SciPy's own quantiles."""

import math

import numpy as np
import pytest
from pytest import approx
from scipy import stats

import betaproof
from betaproof._scipy import CONTINUOUS, DISCRETE

LEVELS = np.array([1e-6, 0.013, 0.31, 0.52, 0.87, 0.9991])
SHAPES = {
    "truncnorm": [(-1, 2.5), (0.5, math.inf), (-math.inf, -3)],
    "lognorm": [(0.4,)],
    "triang": [(0.3,), (0,), (1,)],
    "trapezoid": [(0.2, 0.7), (0, 1), (0.4, 0.4)],
    "truncexpon": [(2.5,)],
    "gamma": [(2.7,)],
    "erlang": [(3,)],
    "chi2": [(5,)],
    "weibull_min": [(1.8,)],
    "truncweibull_min": [(1.8, 0.3, 2)],
    "weibull_max": [(2.6,)],
    "invweibull": [(4.5,)],
    "genextreme": [(0.2,), (0,), (-0.3,)],
    "genpareto": [(0.2,), (0,), (-0.3,)],
    "pareto": [(3.5,)],
    # Only the later versions take a rising density.
    "truncpareto": [(2.5, 6), *([(-2, 5)] if stats.truncpareto.support(-2, 5)[0] == 1 else [])],
    "lomax": [(3.5,)],
    "beta": [(2, 5)],
    "t": [(4.5,)],
    "bernoulli": [(0.3,)],
    "binom": [(19, 0.2)],
    "poisson": [(2.5,), (900,)],
    "randint": [(2, 9)],
}


def check(given, quantiles):
    assert betaproof.distribution(given).quantile(LEVELS) == approx(quantiles, rel=1e-7, abs=1e-9)


@pytest.mark.parametrize("name", [name for name in (*CONTINUOUS, *DISCRETE) if hasattr(stats, name)])
def test_a_family(name):
    family = getattr(stats, name)
    place = {"loc": -3, "scale": 1.7} if name in CONTINUOUS else {"loc": -3}
    for shapes in SHAPES.get(name, [()]):
        by_name = dict(zip((family.shapes or "").split(", "), shapes))
        for frozen in (family(*shapes), family(*shapes, *place.values()), family(**by_name, **place)):
            check(frozen, frozen.ppf(LEVELS))


def test_a_table_and_a_histogram():
    table = stats.rv_discrete(values=([1, 0.8, 0.5], [0.9, 0.09, 0.01]))
    histogram = stats.rv_histogram(([1, 0, 6, 2], [0, 1, 2, 4, 5]), density=False)
    for given in (table, table(loc=2), histogram, histogram(loc=1, scale=3)):
        check(given, given.ppf(LEVELS))


@pytest.mark.skipif(not hasattr(stats, "Normal"), reason="They came with SciPy 1.15.")
def test_the_newer_classes():
    for given in (stats.Normal(), stats.Normal(mu=3, sigma=2), stats.Uniform(a=2, b=5)):
        check(given, given.icdf(LEVELS))
    with pytest.raises(betaproof.InputError, match="not a family that Betaproof has"):
        betaproof.distribution(stats.exp(stats.Normal()))


def test_in_a_model_with_keys_of_ours():
    variables = {"R": stats.lognorm(0.3, scale=20), "dist": {"dist": stats.lognorm(0.4, scale=5), "unit": "kN"}}
    result = betaproof.run({"variables": variables, "limit_state": "R - dist"}, method="form")
    assert result["answer"]["beta"] == approx(math.log(4) / 0.5)
    assert result["model"]["variables"]["dist"]["unit"] == "kN"
    check({"dist": stats.gumbel_r(2, 3), "max_of": 50}, stats.gumbel_r(2, 3).ppf(LEVELS ** (1 / 50)))


class Impostor(stats.rv_continuous):
    def _cdf(self, x):
        return x


@pytest.mark.parametrize(
    "given, message",
    [
        (stats.laplace(), "laplace is not a family that Betaproof has. Use one of norm, "),
        (stats.multivariate_normal([0, 0]), "is not a family"),
        (Impostor(a=0, b=1, name="norm")(), "is not a family"),
        (stats.norm, "Give it its parameters"),
        (stats.norm([1, 2], 1), "arrays as parameters"),
        (stats.lognorm(1, scale=-2), "no lognorm with loc=0, scale=-2, s=1"),
        (stats.randint(0, 10**7), "over 10,000 values"),
        ({"dist": stats.norm(), "mean": 2}, "gives this already"),
    ],
)
def test_the_rest_is_refused(given, message):
    with pytest.raises(betaproof.InputError, match=f"^variables.X.*{message}"):
        betaproof.evaluate({"variables": {"X": given}})
