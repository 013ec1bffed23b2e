"""Doubles as they cross the pipe. NumPy and pandas are used where they are there, and never needed."""

from __future__ import annotations

import importlib
import sys
from array import array
from typing import Any


def needed(module: str, purpose: str) -> Any:
    try:
        return importlib.import_module(module)
    except ImportError as error:
        raise ImportError(f'{purpose} needs {module}. Install it with "pip install {module}".') from error


def is_a(value: object, module: str, *names: str) -> bool:
    """Whether it is of one of a module's classes. If the module has not been imported, it cannot be."""
    found = sys.modules.get(module)
    return found is not None and isinstance(value, tuple(getattr(found, name) for name in names))


def doubles(data: bytearray | memoryview) -> Any:
    """A NumPy array over these bytes, or else an array.array of them."""
    try:
        import numpy
    except ImportError:
        return array("d", bytes(data))
    return numpy.frombuffer(data, dtype=float)
