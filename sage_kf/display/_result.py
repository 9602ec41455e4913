"""The bases of the classes that public calls return."""

from __future__ import annotations

from collections.abc import Sequence

from ..support._arguments import read_flag
from ..support._sage import SageObject, latex
from ..support._types import Option
from ._fit import Block, long_tables, typeset
from ._grid import Cell, Line, Math, cells_of, html_cell, text_grid, text_line, width_of
from ._sums import LINE, broken, long_formula, stacked, with_preamble


class HasLatex:
    def _source(self) -> str:
        """The LaTeX that an author would write, with packages."""
        return str(latex(self))

    def to_latex(self, *, packages: bool = False) -> str:
        r"""
        Return ``latex(self)``, which needs no package; or with ``packages``, source to edit.

        That uses ``ytableau``, ``booktabs`` and ``longtable``, ``amsmath`` or TikZ, as a comment at
        its top says. Tables are then for text mode, and tableaux and sums for math mode.

        EXAMPLES::

            sage: from sage_kf import KNTableau
            sage: print(KNTableau("C2", [[-2, 1], [-1]]).to_latex(packages=True))
            % \usepackage{ytableau}
            \begin{ytableau}
            \overline{2} & 1 \\
            \overline{1}
            \end{ytableau}
        """
        return (
            with_preamble(self._source()) if read_flag(packages, "packages") else str(latex(self))
        )


class Typeset(HasLatex):
    """Jupyter shows the LaTeX form, in Python's kernel as in Sage's."""

    def _for_mathjax(self) -> str:
        return str(latex(self))

    def _repr_latex_(self) -> str | None:
        return f"$${self._for_mathjax()}$$"


class Formula(Typeset):
    """A sum, which may need several lines."""

    def _one_line(self) -> str:
        raise NotImplementedError

    def _latex_(self) -> str:
        return long_formula(self._one_line())

    def _source(self) -> str:
        return long_formula(self._one_line(), packages=True)

    def _for_mathjax(self) -> str:
        return stacked(broken(self._one_line(), 1.5 * LINE), packages=False)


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
    room = 0.75 * width_of(cell) + 1 if isinstance(cell, Math) else 0
    style = f"text-align: left; max-width: none; min-width: {min(room, 45):.0f}em"
    return f'<{tag} style="{style}">{html_cell(cell)}</{tag}>'


class Tabulated(HasLatex):
    """Shown as a title, a table under a row of headings, and a closing line."""

    def _parts(self, whole: bool = False) -> Parts:
        """A long result is cut short, unless it is wanted ``whole``."""
        raise NotImplementedError

    def _for_print(self) -> Tabulated:
        """The same result in the style that it was asked in, for pictures and LaTeX."""
        return self

    def _source(self) -> str:
        title, rows, closing = self._for_print()._parts(whole=True)
        return long_tables([Block(rows)] if rows else [], title, closing)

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
        title, rows, closing = self._for_print()._parts()
        return typeset([Block(rows)] if rows else [], title, closing, in_math=False)
