"""The bases of the classes that public calls return."""

from __future__ import annotations

from collections.abc import Sequence

from ..support._sage import SageObject, latex
from ..support._types import Option
from ._fit import Block, math_width, typeset
from ._grid import Cell, Line, Math, cells_of, html_cell, text_grid, text_line


class Typeset:
    """Jupyter shows the LaTeX form, in Python's kernel as in Sage's."""

    def _repr_latex_(self) -> str | None:
        return f"$${latex(self)}$$"


class Result(SageObject):
    """An immutable result. Two are equal when their data are."""

    def _data(self) -> object:
        return self.__reduce__()

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, type(self)):
            return NotImplemented
        return self._data() == other._data()

    def __hash__(self) -> int:
        return hash(type(self))


Parts = tuple[Line, Sequence[Sequence[Cell]], Line]


def _table_cell(tag: str, cell: Cell) -> str:
    # MathJax 2 tears a formula to the width that its cell has before it is typeset.
    room = 0.15 * math_width(cell.latex) + 1 if isinstance(cell, Math) else 0
    style = f"text-align: left; max-width: none; min-width: {min(room, 45):.0f}em"
    return f'<{tag} style="{style}">{html_cell(cell)}</{tag}>'


class Tabulated:
    """Shown as a title, a table under a row of headings, and a closing line."""

    def _parts(self) -> Parts:
        raise NotImplementedError

    def _repr_html_(self) -> str:
        title, rows, closing = self._parts()
        lines = "".join(
            "<tr>" + "".join(_table_cell(tag, cell) for cell in row) + "</tr>"
            for tag, row in zip(["th"] + ["td"] * len(rows), rows)
        )
        table = (
            f'<div style="overflow-x: auto"><table style="table-layout: auto">{lines}</table></div>'
        )
        above, below = (" ".join(map(html_cell, cells_of(line))) for line in (title, closing))
        return f"<p>{above}</p>{table if rows else ''}<p>{below}</p>"

    def _rich_repr_(self, manager: SageObject, **options: Option) -> SageObject | None:
        """Sage's ``show`` would hand the LaTeX form to MathJax, which has no ``tabular``."""
        output = manager.types.OutputHtml
        return output(self._repr_html_()) if output in manager.supported_output() else None


class Report(Tabulated, Result):
    def _repr_(self) -> str:
        title, rows, closing = self._parts()
        parts = text_line(title), text_grid(rows) if rows else "", text_line(closing)
        return "\n".join(filter(None, parts))

    def _latex_(self) -> str:
        title, rows, closing = self._parts()
        return typeset([Block(rows)] if rows else [], title, closing, in_math=False)
