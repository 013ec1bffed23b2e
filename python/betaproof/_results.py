"""Results: the JSON as a dict, which can also show itself."""

from __future__ import annotations

from typing import Any, Dict

from ._arrays import needed
from ._call import call
from ._errors import refuse, warn

# By a key that only that kind of result has: the table that it turns into.
_MAIN_TABLES = {"answer": "results", "rows": "rows", "fits": "fits", "values": "values"}
# Lists that would fill a cell with hundreds of entries.
_BULKY = ("history", "learning", "histograms", "designPoints")


def _flat(record: dict[str, Any], prefix: str = "") -> dict[str, Any]:
    cells: dict[str, Any] = {}
    for key, value in record.items():
        if key in _BULKY and isinstance(value, (dict, list)):
            continue
        cells.update(_flat(value, f"{prefix}{key}.") if isinstance(value, dict) else {prefix + key: value})
    return cells


class Result(Dict[str, Any]):
    """What the command prints with --json, with the same keys. A number that is undefined or infinite is None.

    `print(result)` gives the command's text, and a notebook shows the tables and charts.
    `Result(json.load(file))` does the same for one that was saved.
    """

    __module__ = "betaproof"

    # The request and the numbers of a fit, whose charts show data that the result does not hold.
    _fit: tuple[dict[str, Any], bytes] | None = None

    def _show(self, options: dict[str, Any], has_charts: bool = False) -> Any:
        if has_charts and self._fit:
            return call({"verb": "show", "refit": self._fit[0], "options": options}, self._fit[1])[0]
        return call({"verb": "show", "subject": self, "options": options})[0]

    def to_frame(self, table: str | None = None) -> Any:
        """A pandas DataFrame in full precision, with columns such as "alpha.R" for what is nested.

        By default it has the methods of a run, the rows of a sweep or a calibration, or the fits. `table` names
        another part by its keys, such as "time.rows", "evidence.posterior" or "answer.alpha".
        """
        pandas = needed("pandas", "to_frame")
        main: str = next((name for key, name in _MAIN_TABLES.items() if key in self), "")
        table = table or main
        part: Any = self
        for key in table.split("."):
            known = {str(i): item for i, item in enumerate(part)} if isinstance(part, list) else part
            if not isinstance(known.get(key), (dict, list)):
                others = [name for name, item in known.items() if isinstance(item, (dict, list))]
                refuse((), f'The result has no table "{table}".', f'In place of "{key}" use one of {others[:24]}.')
            part = known[key]
        items = part.values() if isinstance(part, dict) else part
        rows = [_flat(item) if isinstance(item, dict) else {"value": item} for item in items]
        frame = pandas.DataFrame(rows, index=list(part) if isinstance(part, dict) else None)
        # A column of nothing but None is one of numbers too.
        return frame.astype({name: float for name in frame.columns[frame.isna().all()]})

    def to_html(self) -> str:
        """The report as one HTML file with its charts. It has no script, and needs no network."""
        return str(self._show({"format": "html"}, has_charts=True)["text"])

    def to_markdown(self) -> str:
        """The report's sentences and tables."""
        return str(self._show({"format": "markdown"})["text"])

    def to_latex(self) -> str:
        """The report's sentences and tables, without a preamble. It needs the package booktabs."""
        return str(self._show({"format": "latex"})["text"])

    def tables(self, format: str = "markdown") -> list[dict[str, str]]:
        """Each table as it is shown, with its "title" and its "text" in markdown, latex, html, csv or tsv."""
        return list(self._show({"format": format})["tables"])

    def charts(self) -> list[dict[str, Any]]:
        """Each chart, with its "title", any "caption", and its Vega-Lite "spec"."""
        return list(self._show({"format": "charts"}, has_charts=True))

    def __str__(self) -> str:
        return str(self._show({"format": "brief"}))

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        printer.text(str(self))

    def _repr_html_(self) -> str:
        return str(self._show({"format": "html", "fragment": True}, has_charts=True)["text"])


class Samples(Dict[str, Any]):
    """What `sample` returns. The arrays are NumPy's, or without NumPy those of the module `array`.

    "values" has an array for each variable and define, "g" that of the limit state, and "weights" any weights.
    `samples["R"]` is short for `samples["values"]["R"]`.
    """

    __module__ = "betaproof"

    def __missing__(self, name: str) -> Any:
        return self.get("values", {})[name]

    def __getitem__(self, name: str) -> Any:
        if name in self and name != "values" and name in self.get("values", {}):
            warn(f'This is not the {name} that the model names. Write ["values"]["{name}"], or else .get("{name}").')
        return super().__getitem__(name)

    def _columns(self) -> dict[str, Any]:
        columns = dict(self["values"])
        for key, heading, other in (("g", "g", "limit_state"), ("weights", "weight", "sample_weight")):
            while heading in self["values"]:
                heading, other = other, f"{other}_"
            if key in self:
                columns[heading] = self.get(key)
        return columns

    def to_frame(self) -> Any:
        """A pandas DataFrame with a row for each sample, and the columns of `betaproof sample`."""
        return needed("pandas", "to_frame").DataFrame(self._columns())

    def __repr__(self) -> str:
        failed = f", whose weights add up to Pf = {self.get('pf'):.3g}" if "pf" in self else ""
        return f"<{self.get('count'):,} samples of {', '.join(self._columns())}{failed}>"

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        printer.text(repr(self))
