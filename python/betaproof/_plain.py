"""What users hold, as the plain data that the engine reads."""

from __future__ import annotations

import base64
import math
import numbers
import os
import re
from collections.abc import Iterable, Mapping
from decimal import Decimal
from typing import Any

from ._arrays import is_a
from ._errors import Place, refuse
from ._scipy import is_distribution, variable_of

_DEEPEST = 40
# Where a Series stands for a dict, and not for a list.
_BY_NAME = ("set", "constants", "variables", "define")


def camel_case(name: str) -> str:
    """`max_samples` is `maxSamples`, and `from_` is `from`."""
    return re.sub(r"_([a-z])", lambda found: found[1].upper(), name.rstrip("_"))


def heading_of(label: Any) -> str:
    """A number would be read as the first value, and not as a heading."""
    if isinstance(label, tuple):
        return " ".join(map(str, label)).strip()
    return label if isinstance(label, str) else f"column {label}"


def csv_of(table: Any) -> str:
    """A data frame with every digit. An index is a column if it has a name."""
    is_named = any(name is not None and name not in table.columns for name in table.index.names)
    flat = table.reset_index() if is_named else table.copy(deep=False)
    flat.columns = [heading_of(key) for key in flat.columns]
    return str(flat.to_csv(index=False))


def _check_unique(labels: Any, place: Place) -> None:
    """pandas allows a label twice, and a dict would keep only the last."""
    for label in labels[labels.duplicated()]:
        refuse(place, f'"{label}" is there twice.', "Keep one of them.")


def _of_pandas(value: Any, place: Place) -> Any:
    key = place[-1] if place else None
    if is_a(value, "pandas", "DataFrame"):
        _check_unique(value.columns, place)
        if key == "correlation_matrix":
            if set(value.index) == set(value.columns):
                value = value.loc[value.columns]
            elif value.index.inferred_type == "string":
                refuse(place, "Its rows and its columns have different names.", "Give both the variables' names.")
            # Rounding can leave a computed correlation a hair above 1.
            return {"variables": list(value.columns), "rows": value.round(14).to_numpy()}
        if key == "variables":
            value = value.set_index("name") if "name" in value.columns else value
            _check_unique(value.index, place)
            return {name: row.dropna().to_dict() for name, row in value.iterrows()}
        return value.to_dict("records") if key == "start_from" else value.to_numpy()
    is_by_name = key in _BY_NAME and place[:1] != ("correlation_matrix",) and "copulas" not in place
    if is_a(value, "pandas", "Series") and (is_by_name or place[-2:-1] == ("variables",)):
        _check_unique(value.index, place)
        return value.to_dict()
    return value.tolist()


def _of_mapping(value: Mapping[Any, Any], place: Place) -> dict[str, Any]:
    entries = dict(value)
    # A SciPy distribution may have keys of ours beside it, such as a unit.
    if is_distribution(entries.get("dist")) and place[-1:] != ("variables",):
        own = variable_of(entries.pop("dist"), (*place, "dist"))
        for key in own.keys() & entries.keys():
            refuse((*place, key), "The SciPy distribution gives this already.", "Keep one of them.")
        entries = {**own, **entries}
    return {str(key): plain(entry, (*place, str(key))) for key, entry in entries.items()}


def plain(value: Any, place: Place = ()) -> Any:
    """A copy that JSON can hold. The engine checks what it means."""
    if value is None or isinstance(value, (str, bool)):
        return value
    if isinstance(value, int) and abs(value) < 2**53:
        return int(value)
    if isinstance(value, (float, numbers.Real, Decimal)):
        number = float(value)
        if math.isfinite(number):
            return number
        return {"$number": "NaN" if math.isnan(number) else "Infinity" if number > 0 else "-Infinity"}
    if len(place) > _DEEPEST:
        refuse(place[:3], "This holds itself, or is nested too deeply.", "Give plain dicts and lists.")
    if isinstance(value, Mapping):
        return _of_mapping(value, place)
    if isinstance(value, os.PathLike):
        return os.fsdecode(value)
    if isinstance(value, (bytes, bytearray)):
        return {"$bytes": base64.b64encode(value).decode()}
    if is_a(value, "numpy", "ndarray", "generic"):
        return plain(value.tolist(), place)
    if is_a(value, "pandas", "DataFrame", "Series", "Index"):
        return plain(_of_pandas(value, place), place)
    if type(value).__name__ in ("NAType", "NaTType"):
        return None
    if hasattr(value, "isoformat"):
        return value.isoformat()
    if hasattr(value, "_as_variable"):
        return value._as_variable()
    if is_distribution(value):
        return plain(variable_of(value, place), place)
    if isinstance(value, (set, frozenset)):
        refuse(place, "This is a set, which has no order.", "Give a list.")
    if isinstance(value, Iterable):
        return [plain(item, (*place, i)) for i, item in enumerate(value)]
    if callable(value):
        mend = "Write a formula as text. A Python limit state goes beside the model: run(model, limit_state=f)."
        refuse(place, "This is a Python function, and a model holds only data.", mend)
    refuse(place, f"This is of the type {type(value).__name__}.", "Give a number, text, a list or a dict.")


def _axis_csv(table: Any) -> str:
    """An index of texts names the rows, unless a column does."""
    is_labelled = table.index.names == [None] and table.index.inferred_type == "string" and "name" not in table.columns
    return csv_of(table.rename_axis("name") if is_labelled else table)


def with_tables(model: Mapping[str, Any]) -> tuple[Mapping[str, Any], dict[str, str]]:
    """Makes each data frame among a calibration's situations a table, to be read as its file would be."""
    block = model.get("calibration")
    axes = block.get("situations") if isinstance(block, Mapping) else None
    if not isinstance(block, Mapping) or not isinstance(axes, Mapping):
        return model, {}
    names = {name: f"the data frame {name}" for name, axis in axes.items() if is_a(axis, "pandas", "DataFrame")}
    files = {name: {"file": file, "delimiter": "comma", "decimal": "point"} for name, file in names.items()}
    changed = {**model, "calibration": {**block, "situations": {**axes, **files}}}
    return changed, {file: _axis_csv(axes[name]) for name, file in names.items()}
