"""The jeu de taquin of Sheats, and Lecouvey's for type B through splitting.

A slide is done in unbounded rank, where it has an inverse. A column that then needs too high a
rank contracts.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple, Optional

from ._alphabet import Alphabet
from ._columns import Column, contract, first_descent, is_admissible, split

Cell = tuple[int, int]  # (row, column), from 0


class Skew(NamedTuple):
    tops: tuple[int, ...]  # the number of inner cells in each column
    columns: tuple[Column, ...]

    def ends(self) -> list[int]:
        return [top + len(column) for top, column in zip(*self)]

    def inner_corners(self) -> list[Cell]:
        pairs = enumerate(zip(self.tops, (*self.tops[1:], 0)))
        return [(top - 1, j) for j, (top, after) in pairs if top > after]

    def outside_corners(self) -> list[Cell]:
        ends = [*self.ends(), 0]
        return [(end, j) for j, end in enumerate(ends) if not j or ends[j - 1] > end]


Trace = Optional[list[tuple[Skew, Cell]]]  # to be filled with each position of the hole


def trimmed(tops: list[int], columns: list[Column]) -> Skew:
    width = sum(bool(top or column) for top, column in zip(tops, columns))
    return Skew(tuple(tops[:width]), tuple(columns[:width]))


def de_concini(column: Column) -> Column:
    """Phi: the barred letters of the left half, and the others of the right half."""
    left, right = split("C", column)
    return tuple([x for x in left if x < 0] + [x for x in right if x > 0])


def from_de_concini(column: Column) -> Column:
    """The inverse of Phi: each pair k-bar, k moves inwards to a free index."""
    letters, free = set(column), max(column, default=0)
    for t in sorted((x for x in column if x > 0 and -x in column), reverse=True):
        free = min(free, t) - 1
        while free in column or -free in column:
            free -= 1
        letters ^= {t, -t, free, -free}
    return tuple(sorted(letters))


def _edited(column: Column, letter: int, as_de_concini: bool) -> Column:
    """With this letter added, or taken away."""
    result = tuple(sorted({letter} ^ set(de_concini(column) if as_de_concini else column)))
    return from_de_concini(result) if as_de_concini else result


def _sheats(skew: Skew, j: int, trace: Trace) -> tuple[Skew, Cell]:
    """Slide into the last inner cell of column j. Also the cell that is left empty."""
    tops, columns = [*skew.tops, 0], [*skew.columns, ()]
    tops[j] -= 1
    row = tops[j]
    while True:
        if trace is not None:
            trace.append((Skew(tuple(tops[:-1]), tuple(columns[:-1])), (row, j)))
        under = split("C", columns[j])[1][row - tops[j] :]
        beside = split("C", columns[j + 1])[0][row - tops[j + 1] :]
        if under and (not beside or under[0] <= beside[0]):
            row += 1
        elif beside:
            y = beside[0]
            columns[j : j + 2] = _edited(columns[j], y, y > 0), _edited(columns[j + 1], y, y < 0)
            j += 1
        else:
            return trimmed(tops, columns), (row, j)


def halves(letter: str, skew: Skew) -> Skew:
    """The split form, a tableau of type C with each column doubled."""
    columns = tuple(half for column in skew.columns for half in split(letter, column))
    return Skew(tuple(top for top in skew.tops for _ in range(2)), columns)


def _joined(skew: Skew) -> Skew:
    columns = []
    for left, right in zip(skew.columns[::2], skew.columns[1::2]):
        letters = [x for x in right if x < 0] + [x for x in left if x > 0]
        columns.append(tuple(sorted(letters + [0] * (len(left) - len(letters)))))
    return Skew(skew.tops[::2], tuple(columns))


def _unbounded_slide(letter: str, skew: Skew, j: int, trace: Trace) -> tuple[Skew, Cell]:
    if letter == "C":
        return _sheats(skew, j, trace)
    doubled = _sheats(halves(letter, skew), 2 * j + 1, trace)[0]
    doubled, (row, half) = _sheats(doubled, 2 * j, trace)
    result = _joined(doubled)
    assert halves(letter, result) == doubled
    return result, (row, half // 2)


def contracted(alphabet: Alphabet, skew: Skew) -> Skew:
    """A column that loses a pair gives up its top and bottom cells; for a 0, the bottom one."""
    tops, columns = list(skew.tops), list(skew.columns)
    for j, column in enumerate(columns):
        if not is_admissible(alphabet, column):
            columns[j] = contract(alphabet, column)
            tops[j] += len(column) - len(columns[j]) - 1
    return trimmed(tops, columns)


def expansions(alphabet: Alphabet, skew: Skew, j: int) -> Iterator[Skew]:
    """Those that contract to this one in column j, whether or not they are tableaux."""
    if j <= len(skew.tops) and alphabet.rank:
        pairs: list[Column] = [(-z, z) for z in range(1, alphabet.n + 1)]
        for extra in [(0,), *pairs] if alphabet.letter == "B" else pairs:
            tops, columns = [*skew.tops, 0], [*skew.columns, ()]
            tops[j], columns[j] = tops[j] + 1 - len(extra), tuple(sorted(columns[j] + extra))
            longer = trimmed(tops, columns)
            if (
                first_descent(alphabet.letter, columns[j]) is None
                and contracted(alphabet, longer) == skew
            ):
                yield longer


def slide(alphabet: Alphabet, skew: Skew, j: int, trace: Trace = None) -> tuple[Skew, Cell]:
    result, cell = _unbounded_slide(alphabet.letter, skew, j, trace)
    return contracted(alphabet, result), cell


def _turned(skew: Skew, height: int, width: int) -> Skew:
    """Half a turn within a rectangle, with all bars exchanged."""
    extra = width - len(skew.tops)
    ends, columns = skew.ends() + [0] * extra, skew.columns + ((),) * extra
    turned = [tuple([-x for x in reversed(column)]) for column in reversed(columns)]
    return trimmed([height - end for end in reversed(ends)], turned)


def reverse_slide(alphabet: Alphabet, skew: Skew, j: int) -> tuple[Skew, Cell]:
    """Slide out to the cell under column j. Also the cell that becomes an inner one."""
    height, width = max(skew.ends(), default=0) + 1, len(skew.tops) + 1
    result, (row, k) = slide(alphabet, _turned(skew, height, width), width - 1 - j)
    return _turned(result, height, width), (height - 1 - row, width - 1 - k)


def rectified(alphabet: Alphabet, skew: Skew) -> tuple[Column, ...]:
    while corners := skew.inner_corners():
        skew = slide(alphabet, skew, corners[-1][1])[0]
    return skew.columns
