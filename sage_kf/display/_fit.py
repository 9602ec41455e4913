"""Tables in LaTeX. A long column gets a share of the line, and TeX breaks its cells."""

from __future__ import annotations

import itertools
import textwrap
from collections.abc import Iterator, Sequence
from math import ceil

from ._grid import Cell, Line, Math, cells_of, height_of, latex_cell, width_of
from ._sums import LINE, PAGE, breakable, broken, paragraphs, runs

Row = Sequence[Cell]

_GAP = 2.4  # between two columns, in digits
_NARROWEST = 8


class Block:
    """Rows under a heading. A ``ruled`` one has headings down its side too."""

    def __init__(self, rows: Sequence[Row], ruled: bool = False) -> None:
        self.rows, self.ruled = rows, ruled
        self.natural = [max(map(width_of, column)) for column in zip(*rows)]
        least = [max(map(_unbroken_width, column)) for column in zip(*rows)]
        for most in range(LINE, 0, -1):  # the widest columns give way first
            self.widths = [max(low, min(high, most)) for low, high in zip(least, self.natural)]
            if sum(self.widths) + _GAP * len(least) <= LINE or most <= _NARROWEST:
                break

    def is_narrowed(self, j: int) -> bool:
        return self.widths[j] < self.natural[j]

    def share(self, j: int, gap: float = 0) -> str:
        return rf"{0.92 * (self.widths[j] + gap) / LINE:.2f}\linewidth"

    def depth(self, row: Row) -> float:
        """Roughly, in lines."""
        return max(
            height_of(cell)
            * ceil(max(1, width_of(cell) * (1.2 if self.is_narrowed(j) else 1)) / width)
            for j, (cell, width) in enumerate(zip(row, self.widths))
        )

    def is_compact(self) -> bool:
        """Whether it fits the line, with no cell on more than two."""
        return sum(self.widths) + _GAP * len(self.widths) <= LINE and all(
            natural <= max(width, 1.7 * width - 4)
            for natural, width in zip(self.natural, self.widths)
        )

    def _columns(self, in_math: bool) -> str:
        kinds = [
            f"p{{{self.share(j)}}}" if self.is_narrowed(j) and not in_math else "l"
            for j in range(len(self.widths))
        ]
        return "".join(kinds)

    def _text(self, cell: Cell, j: int, packages: bool = False) -> str:
        if width_of(cell) <= self.widths[j]:
            return _in_text(cell, packages)
        return r"\raggedright " + _in_text(cell, packages, long=True)

    def _text_row(self, row: Row, packages: bool = False) -> str:
        cells = [self._text(cell, j, packages) for j, cell in enumerate(row)]
        ending = r" \tabularnewline" if cells[-1].startswith(r"\raggedright") else r" \\"
        tallest = max(map(height_of, row))
        if tallest > 1:  # else the tableaux of two rows would touch
            ending += r" \addlinespace" if packages else r" \noalign{\smallskip}"
        return " & ".join(cells) + ending

    def _math_rows(self, row: Row) -> Iterator[str]:
        cells = [
            broken(cell.latex, width) if isinstance(cell, Math) else [_in_math(cell)]
            for cell, width in zip(row, self.widths)
        ]
        for line in itertools.zip_longest(*cells, fillvalue=""):
            yield " & ".join(line) + r" \\"

    def boxed(self, in_math: bool) -> str:
        """An ``array``, which MathJax takes too, or a ``tabular``."""
        name, columns = "array" if in_math else "tabular", self._columns(in_math)
        if self.ruled:
            columns = "l|" + columns[1:]
        head, *body = (
            "\n".join(self._math_rows(row)) if in_math else self._text_row(row) for row in self.rows
        )
        return "\n".join(
            [rf"\begin{{{name}}}{{{columns}}}", head, r"\hline", *body, rf"\end{{{name}}}"]
        )

    def flowing(self) -> list[str]:
        """A paragraph for each row, which hangs at its last cell."""
        others = range(len(self.widths) - 1)
        indent = sum(round(0.92 * (self.widths[j] + _GAP) / LINE, 2) for j in others)

        def paragraph(row: Row) -> str:
            boxes = (
                rf"\parbox[t]{{{self.share(j, _GAP)}}}{{{self._text(row[j], j)}}}" for j in others
            )
            last = _in_text(row[-1], long=True)
            return rf"\hangindent{indent:.2f}\linewidth\noindent{''.join(boxes)}{last}\par"

        head, *body = map(paragraph, self.rows)
        return [head, r"\nobreak\smallskip\hrule\nobreak\smallskip", *body]

    def _page_rows(self, row: Row) -> Iterator[Row]:
        """A row of a ``longtable`` stays on one page, so a huge polynomial takes several."""
        cells = [
            [Math("", part) for part in broken(cell.latex, 12 * width)]
            if isinstance(cell, Math) and not cell.extent
            else [cell]
            for cell, width in zip(row, self.widths)
        ]
        return itertools.zip_longest(*cells, fillvalue="")

    def long_table(self, caption: str) -> str:
        heading = [r"\toprule", self._text_row(self.rows[0], True), r"\midrule"]
        first = [rf"\caption{{{caption}}} \\", *heading, r"\endfirsthead"] if caption else []
        body = [
            self._text_row(part, True) for row in self.rows[1:] for part in self._page_rows(row)
        ]
        start, end = rf"\begin{{longtable}}{{{self._columns(False)}}}", r"\end{longtable}"
        return "\n".join([start, *first, *heading, r"\endhead", *body, r"\bottomrule", end])


def _unbroken_width(cell: Cell) -> float:
    return cell.extent.unbroken if isinstance(cell, Math) and cell.extent else 1


def _in_text(cell: Cell, packages: bool = False, long: bool = False) -> str:
    """With ``long``, TeX is given places to break it."""
    if isinstance(cell, Math):
        latex = cell.source if packages and cell.source else cell.latex

        return f"${breakable(latex) if long else latex}$" if latex else ""
    if not long:
        return latex_cell(cell)
    words = (textwrap.wrap(word, 16) for word in cell.split())  # a user's name may be one long word
    return " ".join(r"\allowbreak{}".join(map(latex_cell, parts)) for parts in words)


def _in_math(cell: Cell) -> str:
    return cell.latex if isinstance(cell, Math) else rf"\mbox{{{latex_cell(cell)}}}"


def _sentence(line: Line, packages: bool = False) -> str:
    return " ".join(_in_text(cell, packages, long=width_of(cell) > 30) for cell in cells_of(line))


def _caption(line: Line, in_math: bool) -> list[str]:
    if not in_math:
        return (
            [rf"\parbox{{0.92\linewidth}}{{\raggedright\strut {_sentence(line)}\strut}}"]
            if line
            else []
        )
    parts: list[Cell] = []
    for cell in cells_of(line):
        if isinstance(cell, Math):
            parts += [Math("", part) for part in broken(cell.latex, LINE - 6)]
        else:
            parts += textwrap.wrap(cell, 50)
    lines = runs([width_of(part) + 1 for part in parts], LINE - 4) if parts else []
    return [r"\ ".join(_in_math(parts[i]) for i in run) for run in lines]


def one_page(blocks: Sequence[Block]) -> bool:
    return sum(1 + sum(map(block.depth, block.rows)) for block in blocks) <= PAGE


def typeset(
    blocks: Sequence[Block],
    title: Line = "",
    closing: Line = "",
    in_math: bool = True,
    pages: bool = True,
) -> str:
    """With no package: an ``array`` or a ``tabular``, and past one page, paragraphs."""
    if pages and not one_page(blocks):
        lines = (line for block in blocks for line in block.flowing())
        return paragraphs([_sentence(title) + r"\par\nobreak", *lines, _sentence(closing)])
    above, below = _caption(title, in_math), _caption(closing, in_math)
    parts = [block.boxed(in_math) for block in blocks]
    if len(parts) == 1 and not above and not below:
        return parts[0]
    name, spaced = "array" if in_math else "tabular", " \\\\\n\\\\[-1ex]\n".join(parts)
    start = r"\begin{array}{l}" if in_math else r"\begin{tabular}{@{}l@{}}"
    body = " \\\\\n".join(filter(None, [*above, spaced, *below]))
    return "\n".join([start, body, rf"\end{{{name}}}"])


def long_tables(blocks: Sequence[Block], title: Line = "", closing: Line = "") -> str:
    """With ``booktabs`` and ``longtable``, for text mode."""
    caption = _sentence(title, packages=True)
    tables = [block.long_table("" if i else caption) for i, block in enumerate(blocks)]
    return "\n\n".join(filter(None, [*(tables or [caption]), _sentence(closing, packages=True)]))
