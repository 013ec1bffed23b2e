"""A Python function as the limit state."""

from __future__ import annotations

import contextlib
import inspect
import itertools
import math
import numbers
import sys
import time
from array import array
from typing import Any, Callable, Dict, Sequence

from ._arrays import is_a, needed
from ._errors import refuse
from ._progress import Progress

Function = Callable[[Dict[str, Any]], Any]

_CONDITION = "Return the margin g itself, such as R - S. Failure is g <= 0."
_NO_VALUE = "Return g, or math.nan where it has no value."
# A vectorised function is tried on single points at its first arrays, and again at the first that are this long.
_LONG = 256


def _mark(error: Exception, point: dict[str, float], words: str = "at") -> None:
    """Adds the point to the user's own exception, which keeps its class and its traceback."""
    shown = repr(point)
    note = f"The limit state failed {words} {shown if len(shown) <= 2000 else shown[:2000] + '…'}"
    with contextlib.suppress(AttributeError, TypeError):
        if not hasattr(error, "point"):
            setattr(error, "point", point)
        setattr(error, "__notes__", [*getattr(error, "__notes__", []), note])
    # These show no notes.
    if sys.version_info < (3, 11) or getattr(sys.modules.get("IPython"), "version_info", (9,)) < (8, 14):
        print(note, file=sys.stderr)


def _number(g: Any) -> float:
    if is_a(g, "numpy", "ndarray", "generic") and g.size == 1:
        g = float("nan") if getattr(g, "mask", False) else g.item()
    if isinstance(g, bool):
        raise TypeError(f"The limit state returned {g}, which leaves open whether it failed. {_CONDITION}")
    if isinstance(g, numbers.Real) or (hasattr(g, "__float__") and not isinstance(g, (str, complex))):
        with contextlib.suppress(TypeError, ValueError):
            return float(g)
    raise TypeError(f"The limit state returned {repr(g)[:60]}, which is not a number. {_NO_VALUE}")


def _numbers(g: Any, count: int) -> bytes:
    numpy = sys.modules["numpy"]
    values = numpy.asanyarray(g)
    if values.dtype.kind == "b":
        raise TypeError(f"The limit state returned booleans, which leave open whether it failed. {_CONDITION}")
    if values.dtype.kind not in "fiu":
        raise TypeError(f"The limit state returned {repr(g)[:60]}, which is no array of numbers. {_NO_VALUE}")
    if values.size != count or max(values.shape, default=1) != count:
        raise ValueError(
            f"The limit state returned the shape {values.shape} for {count} points. Return one g for each: "
            "numpy.minimum(a, b), say, and not numpy.min([a, b])."
        )
    values = values.astype(float, copy=False)
    return bytes((values.filled(numpy.nan) if hasattr(values, "filled") else values).tobytes())


def _source_of(function: Any) -> str:
    """What a checkpoint knows a function by. Like its text, it is the same in the next Python process."""
    if hasattr(function, "func"):
        plain = [arg for arg in (*function.args, *function.keywords.items()) if " at 0x" not in repr(arg)]
        return f"{_source_of(function.func)} {plain}"
    if not inspect.isroutine(function):
        function = type(function).__call__
    with contextlib.suppress(OSError, TypeError):
        return inspect.getsource(function)
    code = getattr(function, "__code__", None)
    if code is None:
        return str(function.__qualname__)
    return repr((code.co_code, code.co_names, [one for one in code.co_consts if not inspect.iscode(one)]))


def _needs_more(function: Any) -> bool:
    """Whether it cannot be called with one dict, as Pystra's functions cannot."""
    try:
        signature = inspect.signature(function, follow_wrapped=False)
    except (TypeError, ValueError):
        return False
    try:
        signature.bind({})
    except TypeError:
        return True
    return False


def _mixing(g: array[float], ask: Callable[[int, int], Any]) -> str | None:
    """numpy.max([a, b]) is one number for all points. In R - max([a, b]) that has the right shape, and is wrong."""
    size = max((abs(one) for one in g if math.isfinite(one)), default=0)
    for i in (0, len(g) - 1):
        # A function need not work on arrays of one.
        with contextlib.suppress(Exception):
            alone = array("d", _numbers(ask(i, i + 1), 1))[0]
            if abs(alone - g[i]) > 1e-5 * size:
                return (
                    f"Do not trust this result. The limit state gave {g[i]:.7g} for a point among others, and "
                    f"{alone:.7g} for it alone. Unless it is random or noisy, it mixes the points: look for a max, "
                    "min, sum or norm without an axis, and write numpy.maximum(a, b) for numpy.max([a, b])."
                )
    return None


class LimitState:
    """Answers the engine's questions with the user's function."""

    def __init__(self, function: Function, vectorised: bool) -> None:
        if not callable(function):
            mend = 'Give a function of a dict. A formula belongs under "limit_state" in the model.'
            refuse(("limit_state",), "This is not a function.", mend)
        if _needs_more(function):
            mend = "It gets one dict. For a function of the names, write limit_state=lambda x: f(**x)."
            refuse(("limit_state",), f"This function takes {inspect.signature(function)}.", mend)
        self._function = function
        self._numpy = needed("numpy", "A vectorised limit state") if vectorised else None
        self._calls = 0
        self._next_trial: float = 2
        # Why its answers should not be trusted.
        self.doubt: str | None = None

    def stated(self, is_saved: bool) -> dict[str, Any]:
        source = {"source": _source_of(self._function)} if is_saved else {}
        return {"vectorised": self._numpy is not None, **source}

    def answer(self, question: dict[str, Any], data: bytearray, progress: Progress | None) -> bytes:
        names, count = question["names"], question["count"]
        flat = memoryview(data).cast("d")
        ends = list(itertools.accumulate(1 if is_level else count for is_level in question["level"]))
        columns = [flat[start:end] for start, end in zip([0, *ends], ends)]
        if self._numpy:
            return self._at_once(names, columns, count)
        return self._one_by_one(names, columns, count, progress)

    def _one_by_one(
        self, names: list[str], columns: list[memoryview], count: int, progress: Progress | None
    ) -> bytes:
        g = array("d")
        function, clock = self._function, time.monotonic
        for row in zip(*(column.tolist() * (count // len(column)) for column in columns)):
            try:
                value = function(dict(zip(names, row)))
                g.append(value if isinstance(value, float) else _number(value))
            except Exception as error:
                _mark(error, dict(zip(names, row)))
                raise
            # The engine says nothing until the whole batch is answered, and a solver can take minutes over that.
            if progress and clock() > progress.heard + 1:
                calls = self._calls + len(g)
                progress.show({"calls": calls, "text": f"Limit state: {calls:,} calls"})
        self._calls += count
        return g.tobytes()

    def _at_once(self, names: list[str], columns: Sequence[memoryview], count: int) -> bytes:
        numpy: Any = self._numpy
        whole = [numpy.asarray(column) if len(column) == count else numpy.full(count, column[0]) for column in columns]

        def ask(start: int, end: int) -> Any:
            # Copies, since the function may change them.
            return self._function({name: column[start:end].copy() for name, column in zip(names, whole)})

        def fails(start: int, end: int, kind: type) -> bool:
            try:
                ask(start, end)
            except Exception as other:
                return type(other) is kind
            return False

        try:
            g = ask(0, count)
        except Exception as error:
            # Halving finds the point at fault, unless it is the array as such that the function cannot take.
            start, end = 0, count
            while end - start > 1:
                middle = (start + end) // 2
                start, end = (start, middle) if fails(start, middle, type(error)) else (middle, end)
            is_found = count == 1 or fails(start, end, type(error))
            point = {name: float(column[start if is_found else 0]) for name, column in zip(names, whole)}
            _mark(error, point, "at" if is_found else f"on arrays of {count} points, of which the first is")
            raise
        answer = _numbers(g, count)
        if count >= self._next_trial and not self.doubt:
            self._next_trial = _LONG if count < _LONG else math.inf
            self.doubt = _mixing(array("d", answer), ask)
        return answer
