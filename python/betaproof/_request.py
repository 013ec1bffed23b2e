"""Turns a verb's arguments into a request for the engine."""

from __future__ import annotations

import contextlib
import os
from array import array
from collections.abc import Hashable, Iterable, Mapping
from pathlib import Path
from typing import Any

from ._arrays import is_a
from ._call import call
from ._errors import refuse, warn
from ._limit_state import Function, LimitState
from ._plain import camel_case, csv_of, heading_of, plain, with_tables
from ._progress import Progress, ProgressOption

# The engine reads no larger table.
_MOST_BYTES = 128_000_000


def options_of(given: Mapping[str, Any]) -> dict[str, Any]:
    """Any option, in the library's spelling. It is the library that knows them. None is the same as none."""
    return {camel_case(name): plain(value, (name,)) for name, value in given.items() if value is not None}


def _file(path: Any) -> str:
    name = os.path.expanduser(os.fsdecode(path))
    # To the engine, "-" is its standard input.
    return os.path.join(os.curdir, name) if name == "-" else name


def _folder() -> str:
    try:
        return os.getcwd()
    except FileNotFoundError:
        return str(Path(__file__).parent)


def model_request(verb: str, model: Any, given: dict[str, Any]) -> dict[str, Any]:
    options = options_of(given)
    request = {"verb": verb, "options": options, "folder": _folder()}
    # It is written to until the end, by when a limit state may have gone to another folder.
    if isinstance(options.get("checkpoint"), str):
        options["checkpoint"] = os.path.abspath(_file(options["checkpoint"]))
    if options.get("allowCommands"):
        request["environment"] = dict(os.environ)
    if isinstance(model, str) and "\n" in model:
        refuse((), "This is a model's text, and not the name of its file.", "Give a dict, or a path.")
    if isinstance(model, (str, os.PathLike)):
        return {**request, "file": _file(model)}
    if not isinstance(model, Mapping):
        refuse((), f"The model is of the type {type(model).__name__}.", "Give a dict, or the path of a model file.")
    model, tables = with_tables(model)
    if verb == "calibrate":
        for name, table in (given.get("tables") or {}).items():
            tables[name] = csv_of(table) if is_a(table, "pandas", "DataFrame") else plain(table, ("tables", name))
        options["tables"] = tables
    return {**request, "subject": plain(model)}


def _check_aligned(data: Any, given: dict[str, Any]) -> None:
    """The engine pairs entries by position, where pandas would pair them by label."""
    for name, other in given.items():
        if is_a(data, "pandas", "Series") and is_a(other, "pandas", "Series") and not other.index.equals(data.index):
            mend = f"Align it with {name}.loc[data.index], or give {name}.to_numpy() to pair them in order."
            refuse((name,), "Its index is not that of the data.", mend)


def fit_request(data: Any, given: dict[str, Any]) -> tuple[dict[str, Any], bytes]:
    options = options_of(given)
    request: dict[str, Any] = {"verb": "fit", "options": options}
    if isinstance(data, str) and "\n" in data:
        return {**request, "subject": data}, b""
    if isinstance(data, (str, os.PathLike)):
        named = {**request, "options": {"file": _file(data), **options}}
        # The charts are drawn later from the same bytes, whatever has become of the file.
        with contextlib.suppress(OSError), open(_file(data), "rb") as file:
            content = file.read(_MOST_BYTES + 1)
            if len(content) <= _MOST_BYTES:
                return {**named, "subject": plain(content)}, b""
        # The engine says what is wrong with it.
        return {**named, "file": os.path.abspath(_file(data))}, b""
    if is_a(data, "pandas", "DataFrame"):
        for name in ("column", "where", "censored", "predicted", "counts", "by"):
            # To the engine, a number is a position from 1.
            if isinstance(given.get(name), Hashable) and name in options and given[name] in data.columns:
                options[name] = heading_of(given[name])
            if isinstance(options.get(name), list) and not all(isinstance(one, str) for one in options[name]):
                mend = 'Name a column or a condition, or fit one column, as in fit(table["fc"], ...).'
                refuse((name,), "With a data frame this cannot be a list of values.", mend)
        table = {"delimiter": "comma" if data.shape[1] > 1 else None, "decimal": "point"}
        return {**request, "options": {**options_of(table), **options}, "subject": csv_of(data)}, b""
    if is_a(data, "numpy", "ndarray") and data.ndim != 1:
        if data.size != max(data.shape, default=0):
            refuse(("values",), f"This array has the shape {data.shape}.", "Give one row or column of it.")
        data = data.flatten()
    if isinstance(data, Mapping) or not isinstance(data, Iterable):
        mend = "Give numbers, a data frame, or the path of a table."
        refuse((), f"The data are of the type {type(data).__name__}.", mend)
    if isinstance(data, (bytes, bytearray)):
        return {**request, "subject": plain(data)}, b""
    _check_aligned(data, given)
    values = data.tolist() if hasattr(data, "tolist") else list(data)
    if all(type(value) in (float, int) for value in values):
        return request, array("d", values).tobytes()
    # The engine says what is wrong with them.
    return {**request, "subject": plain(values, ("values",))}, b""


def warn_of(result: Mapping[str, Any]) -> None:
    """A script may read no more of a result than its β, so whatever casts doubt on that is a warning too."""
    for text in result.get("warnings", []):
        warn(text)
    answer = result.get("answer", {})
    if result.get("interrupted"):
        warn("Interrupted. This is the result so far.")
    elif answer.get("status") in ("unreliable", "failed"):
        warn(" ".join([f'The answer has the status "{answer["status"]}".', *answer["warnings"]]))


def long_call(
    verb: str,
    model: Any,
    limit_state: Function | None,
    vectorized: bool,
    progress: ProgressOption,
    options: dict[str, Any],
) -> tuple[Any, bytearray]:
    """A verb of a model that can take a function as g, tell of its progress and be interrupted."""
    vectorized = options.pop("vectorised", vectorized)
    if vectorized and limit_state is None:
        refuse(("vectorized",), "It applies to a Python function, and there is none.", "Give limit_state too.")
    request = model_request(verb, model, options)
    function = None if limit_state is None else LimitState(limit_state, vectorized)
    if function:
        request["limitState"] = function.stated(is_saved="checkpoint" in request["options"])
    result, numbers = call(request, b"", function, Progress(progress))
    if function and function.doubt:
        result["warnings"].insert(0, function.doubt)
    warn_of(result)
    return result, numbers
