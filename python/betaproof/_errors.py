"""What a call can raise."""

from __future__ import annotations

import sys
import warnings
from typing import Any, NoReturn, Tuple, Union

# The keys that lead to a value, such as ("variables", "R", "sd").
Place = Tuple[Union[str, int], ...]


class InputError(ValueError):
    """Bad input. The message names the place, the cause and the mend.

    `fault` has them apart, as "path", "reason" and "mend", with "file", "line" and "column" for a file.
    """

    __module__ = "betaproof"

    def __init__(self, message: str, fault: dict[str, Any] | None = None) -> None:
        super().__init__(message)
        self.fault = fault or {}


class SolverError(RuntimeError):
    """A limit state timed out, or the program that a model names failed. `point` is where."""

    __module__ = "betaproof"

    def __init__(self, message: str, point: dict[str, float] | None = None) -> None:
        super().__init__(message)
        self.point = point or {}


class EngineError(RuntimeError):
    """Node is missing or too old, or the engine failed. The next call starts it anew if need be."""

    __module__ = "betaproof"


class BetaproofWarning(UserWarning):
    """One of a result's warnings, or word that it is interrupted or not to be trusted."""

    __module__ = "betaproof"


def refuse(place: Place, reason: str, mend: str) -> NoReturn:
    """Raises an InputError in the engine's own form."""
    path = "".join(f"[{key}]" if isinstance(key, int) else f".{key}" for key in place)[1:]
    fault = {"path": list(place), "reason": reason, "mend": mend}
    raise InputError(f"{path}: {reason} {mend}" if path else f"{reason} {mend}", fault) from None


def error_of(stated: dict[str, Any]) -> Exception:
    """The exception for an error that the engine has sent."""
    if stated["kind"] == "input":
        return InputError(stated["message"], stated["fault"])
    if stated["kind"] == "solver":
        return SolverError(stated["message"], stated["point"])
    return EngineError(stated["message"])


def warn(message: str) -> None:
    """Warns at the line that called this package."""
    frame, level = sys._getframe(), 1
    while frame.f_back and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    warnings.warn(message, BetaproofWarning, stacklevel=level)
