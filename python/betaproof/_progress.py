"""One line that tells how long work is getting on."""

from __future__ import annotations

import sys
import time
from typing import Any, Callable, Dict, Union

ProgressOption = Union[bool, None, Callable[[Dict[str, Any]], object]]

# Seconds: before a line appears at all, and between two of them.
_PATIENCE, _PAUSE = 0.5, 0.2


def _in_notebook() -> bool:
    module = sys.modules.get("IPython")
    return hasattr(module and module.get_ipython(), "kernel")


def _on_terminal() -> bool:
    try:
        return sys.stderr.isatty()
    except (AttributeError, ValueError):
        return False


class Progress:
    """Shows it in a notebook or on a terminal, or hands it to the user's function."""

    def __init__(self, option: ProgressOption) -> None:
        self._option = option
        self.heard = time.monotonic()
        self._next = self.heard + _PATIENCE
        self._display: Any = None
        self._width = 0

    def _is_shown(self) -> bool:
        return self._option is True or (self._option is None and (_in_notebook() or _on_terminal()))

    def show(self, progress: dict[str, Any]) -> None:
        self.heard = time.monotonic()
        if callable(self._option):
            self._option(progress)
        elif self.heard >= self._next and self._is_shown():
            self._next = self.heard + _PAUSE
            self._draw(progress["text"])

    def notice(self, text: str) -> None:
        if self._is_shown():
            self.clear()
            print(text, file=sys.stdout if _in_notebook() else sys.stderr, flush=True)

    def _draw(self, text: str) -> None:
        if not _in_notebook():
            # A line that wraps could not be drawn over.
            line = text[:79]
            print(f"\r{line:{self._width}}", end="", file=sys.stderr, flush=True)
            self._width = len(line)
        elif self._display:
            self._display.update({"text/plain": text}, raw=True)
        else:
            from IPython.display import display

            self._display = display({"text/plain": text}, raw=True, display_id=True)

    def clear(self) -> None:
        if self._display:
            self._display.update({"text/plain": ""}, raw=True)
        if self._width:
            print(f"\r{'':{self._width}}\r", end="", file=sys.stderr, flush=True)
        self._display, self._width = None, 0
