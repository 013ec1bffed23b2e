"""The library's functions. Their options are the library's too, in snake case."""

from __future__ import annotations

import os
from typing import Any, Mapping, Union

from ._arrays import doubles
from ._call import call
from ._limit_state import Function
from ._progress import ProgressOption
from ._request import fit_request, long_call, model_request, warn_of
from ._results import Result, Samples

Model = Union[Mapping[str, Any], str, "os.PathLike[str]"]


def run(
    model: Model,
    *,
    limit_state: Function | None = None,
    vectorized: bool = False,
    progress: ProgressOption = None,
    **options: Any,
) -> Result:
    """Finds a model's failure probability by each analytical method that applies, and checks it by simulation.

    An interrupt returns the estimate so far, with "interrupted" set. A second within a second is raised.

    Args:
        model: A dict in the shape of the model file, or the path of one. A variable may be a SciPy distribution.
        limit_state: g in place of the model's own. It gets a dict of every variable, constant and define, and
            failure is g <= 0. Whatever it raises comes out of this call, with the `point`.
        vectorized: The dict holds NumPy arrays of many points, and the function returns an array.
        progress: By default long work shows a line in a notebook or on a terminal. True or False settles that,
            and a function gets a dict with that "text" and its numbers.
        **options: The command's flags, such as method, cov, samples, max_samples, seed, workers and checkpoint,
            and set={"L": 5, "R.cov": 0.2} for constants and parameters.

    Raises:
        InputError: For a bad model or option, and for a method that does not apply.

    >>> model = {"variables": {"R": {"dist": "normal", "mean": 5, "sd": 1}}}
    >>> round(run(model, limit_state=lambda x: x["R"] - 1.5, method="form")["answer"]["beta"], 3)
    3.5
    """
    return Result(long_call("run", model, limit_state, vectorized, progress, options)[0])


def sweep(
    model: Model,
    over: Any = None,
    values: Any = None,
    *,
    limit_state: Function | None = None,
    vectorized: bool = False,
    progress: ProgressOption = None,
    **options: Any,
) -> Result:
    """Works out Pf, β and every define at each value of a constant, and finds where β crosses its target.

    Args:
        over: The name to vary: a constant, or a parameter such as "R.cov".
        values: Its values. Or give from_, to, count and any log.
        **options: by={"name": "R.cov", "values": [0.1, 0.2]} gives a curve for each value. Also target,
            values_only, and those of `run`.

    >>> model = {"constants": {"S": 1}, "variables": {"R": {"dist": "normal", "mean": 5, "sd": 1}}}
    >>> result = sweep({**model, "limit_state": "R - S"}, "S", from_=1, to=3, count=3)
    >>> [round(row["beta"]) for row in result["rows"]]
    [4, 3, 2]
    """
    if isinstance(options.get("by"), Mapping):
        options["by"] = {str(key).rstrip("_"): value for key, value in options["by"].items()}
    given = {"over": over, "values": values, **options}
    return Result(long_call("sweep", model, limit_state, vectorized, progress, given)[0])


def calibrate(
    model: Model,
    *,
    limit_state: Function | None = None,
    vectorized: bool = False,
    progress: ProgressOption = None,
    **options: Any,
) -> Result:
    """Derives, assesses or optimises partial factors, as the model's "calibration" block says.

    An axis of its "situations" may be a data frame, with the columns that a table's file would have.
    An interrupt returns what is done once the simulation has begun, and before that it is raised.

    Args:
        **options: Such as target, period, verify, correct, cov, seed and set. The others are as for `run`.
    """
    return Result(long_call("calibrate", model, limit_state, vectorized, progress, options)[0])


def sample(
    model: Model,
    samples: float | None = None,
    *,
    failed: bool = False,
    limit_state: Function | None = None,
    vectorized: bool = False,
    progress: ProgressOption = None,
    **options: Any,
) -> Samples:
    """Draws samples of a model's variables, its defines and g. With evidence they are given it, and have weights.

    Args:
        samples: How many to draw. 10,000 by default.
        failed: Draws them around the design points, and keeps those that fail. Their weights add up to Pf.
        **options: Such as seed and set. The others are as for `run`.

    >>> sample({"variables": {"R": {"dist": "normal", "mean": 5, "sd": 1}}, "limit_state": "R - 2"}, 1000)
    <1,000 samples of R, g>
    """
    given = {"samples": samples, "failed": failed, **options}
    summary, data = long_call("sample", model, limit_state, vectorized, progress, given)
    names, more, size = summary.pop("names"), summary.pop("more"), 8 * summary["count"]
    columns = [doubles(memoryview(data)[j * size:(j + 1) * size]) for j in range(len(names) + len(more))]
    return Samples(summary, values=dict(zip(names, columns)), **dict(zip(more, columns[len(names):])))


def evaluate(model: Model, **options: Any) -> Result:
    """Works out every constant and define, and g, with the variables at their means. The option is set.

    >>> evaluate({"constants": {"L": 4}, "define": {"M": "10 * L / 4"}}, set={"L": 6})["values"]
    {'L': 6, 'M': 15}
    """
    result = Result(call(model_request("evaluate", model, options))[0])
    warn_of(result)
    return result


def fit(data: Any, **options: Any) -> Result:
    """Fits distributions to measurements, and gives their characteristic and design values by EN 1990 Annex D.

    `result["fits"][0]["variable"]` is the best fit, ready for a model.

    Args:
        data: Numbers in a list, an array or a Series. Or a table: a data frame, or the path of a CSV or xlsx file.
        **options: Such as fractile, known_cov, threshold and all_families. With numbers, predicted, counts,
            censored, by and where have an entry for each. With a table they name columns or conditions, as in
            column="fc", where="age=28".

    >>> best = fit("cores.csv", column="Strength")["fits"][0]["variable"]  # doctest: +SKIP
    >>> run({"variables": {"fc": best}, "limit_state": "fc - 30"})  # doctest: +SKIP
    """
    request, numbers = fit_request(data, options)
    result = Result(call(request, numbers)[0])
    result._fit = (request, numbers)
    warn_of(result)
    return result
