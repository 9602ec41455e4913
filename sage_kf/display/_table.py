"""A square table of polynomials, in each format."""

from __future__ import annotations

from typing import NamedTuple

from ..support._sage import ZZq
from ._fit import Block, long_tables, one_page, typeset
from ._grid import LA, MU, Cell, K, Math, csv_text, literal, math, text_grid

SHOWN = 40  # a table with more weights is never shown as a grid
_LINE = 100  # nor is one that would be wider than this


class TableView(NamedTuple):
    title: str
    labels: list[str]
    entries: dict[tuple[int, int], list[int]]  # the non-zero ones
    note: str = ""  # what a grid with no title must still say

    def cosets(self) -> list[TableView]:
        """The parts of the table between which all entries are 0."""
        lowest = dict(sorted(self.entries))
        parts = []
        for end in dict.fromkeys(lowest.values()):
            place = {i: k for k, i in enumerate(i for i in lowest if lowest[i] == end)}
            entries = {(place[i], place[j]): v for (i, j), v in self.entries.items() if i in place}
            parts.append(self._replace(labels=[self.labels[i] for i in place], entries=entries))
        return parts

    def cells(self) -> list[list[Cell]]:
        labels, zero = list(map(literal, self.labels)), math(0)
        rows: list[list[Cell]] = [[label, *[zero] * len(labels)] for label in labels]
        for (i, j), value in self.entries.items():
            rows[i][j + 1] = math(ZZq(value))
        return [[Math("la \\ mu", r"\lambda \backslash \mu"), *labels], *rows]

    def text(self) -> str:
        grid = text_grid(self.cells()) if len(self.labels) <= SHOWN else None
        if grid is None or max(map(len, grid.splitlines())) > _LINE:
            entries = sorted(self.entries.items())
            lines = [[self.labels[i], self.labels[j], str(ZZq(c))] for (i, j), c in entries]
            grid = text_grid([["la", "mu", "K"], *lines])
        return f"{self.title}\n{grid}"

    def _blocks(self) -> tuple[list[Block], str]:
        """Grids if they fit, and else a list; and what must be said above them."""
        parts = self.cosets()
        if all(len(part.labels) < 12 for part in parts):
            grids = [Block(part.cells(), ruled=True) for part in parts]
            if one_page(grids) and all(grid.is_compact() for grid in grids):
                return grids, self.note
        rows: list[list[Cell]] = [[LA, MU, K]]
        for (i, j), value in sorted(self.entries.items()):
            la = self.labels[i] if i == j else ""  # once, beside the first entry of its row
            rows.append([literal(la), literal(self.labels[j]), math(ZZq(value))])
        return [Block(rows)], self.title

    def latex(self, pages: bool) -> str:
        return typeset(*self._blocks(), pages=pages)

    def source(self) -> str:
        return long_tables(self._blocks()[0], self.title)

    def csv(self) -> str:
        return csv_text(self.cells())
