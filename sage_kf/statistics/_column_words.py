"""Words of orthogonal columns, and the shapes that they belong to. No tableau is used here.

The manual's page on the energy has the definitions. The columns are of so(2g), in the paper's
letters for its rank m, the integer part of g: Sage's letter j is ``j - m - 1``. Weights are
doubled, and so is the bound: ``bound`` is 2g. ``letter`` is the type of the shape, B or D.
"""

from __future__ import annotations

import bisect
import itertools
from collections.abc import Iterator, Sequence
from operator import add
from typing import NamedTuple

from ..roots._classical import opposite_last
from ..roots._read_type import classical
from ..roots._system import Weight, difference
from ..support._progress import pulse
from ..support._walk import paths
from ..tableaux._alphabet import Alphabet
from ..tableaux._columns import Column, is_admissible
from ..tableaux._filling import Letter, weight_of
from ..tableaux._words import free_places

Word = tuple[Column, ...]


def least_bound(shape: Weight) -> int:
    return max(shape[0], 4 + shape[0] % 2)


def column_alphabet(bound: int) -> Alphabet:
    return Alphabet("B" if bound % 2 else "D", bound // 2)


def reading(letter: str, word: Sequence[Column], bound: int) -> list[Letter]:
    """The letters, after the spin element in type B."""
    spin: list[Letter] = [tuple(range(-(bound // 2), 0))] if letter == "B" else []
    return [*spin, *itertools.chain(*word)]


def sizes_for(letter: str, la: Weight, bound: int) -> list[int]:
    """The absolute values of the word's weight, after the columns that give ``la``."""
    parts, half = sorted(map(abs, la)), int(letter == "B")
    return [2 * bisect.bisect(parts, place) + half for place in range(bound - 2, -1, -2)]


def last_middle_letter(column: Column, before: int) -> int:
    """With an even bound. It is -1 for Sage's m, and 1 for its bar or for none so far."""
    return next((x for x in reversed(column) if abs(x) == 1), before)


def weights_of(letter: str, word: Sequence[Column], bound: int) -> list[Weight]:
    """After 0, 1, 2, ... columns."""
    weights = [(int(letter == "B"),) * (bound // 2)]
    for column in word:
        weights.append(tuple(map(add, weights[-1], weight_of(bound // 2, column))))
    return weights


def shapes_of(letter: str, word: Sequence[Column], bound: int) -> list[Weight]:
    """After 1, 2, ... columns of a highest word."""
    shapes, sign, total = [], 1, 0
    for k, (column, weight) in enumerate(zip(word, weights_of(letter, word, bound)[1:]), 1):
        la = tuple([bound - 2 * sum(abs(x) >= 2 * j for x in weight) for j in range(k, 0, -1)])
        total += bound - 2 * len(column)
        if letter == "D" and bound % 2:
            sign = -1 if (sum(la) - total) % 4 else 1
        elif letter == "D":
            sign = last_middle_letter(column, sign)
        shapes.append(la if sign > 0 else opposite_last(la))
    return shapes


def centres(bound: int, length: int) -> list[Column]:
    """What may stand between the barred and the other letters: zeros, or 1 and -1 in turn."""
    if bound % 2 or not length:
        return [(0,) * length]
    return [tuple(first * (-1) ** i for i in range(length)) for first in (-1, 1)]


def centre_fits(alphabet: Alphabet, before: Weight, column: Column) -> bool:
    """Whether it is admissible, and keeps the word highest at the colours that see the centre."""
    labels = alphabet.system.labels(before)[::-1]
    return is_admissible(alphabet, column) and all(
        len(free_places(alphabet.letter, i, column)[0]) <= labels[i] for i in (0, 1)
    )


def _cores(bound: int, length: int) -> list[Column]:
    """What a column may have of Sage's letters m, 0 and m-bar."""
    if bound % 2 == 0:
        return centres(bound, length)
    ends = [(a, b) for a in (1, 0) for b in (0, 1) if a + b <= length]
    return [(-1,) * a + (0,) * (length - a - b) + (1,) * b for a, b in ends]


class _Index(NamedTuple):
    """Whether a column has Sage's letter j, and its bar; and two sums up to that index."""

    plain: int
    barred: int
    letters: int
    weight: int  # of the word before the column


def _last_columns(bound: int, after: Weight, height: int, top: Weight) -> Iterator[Column]:
    """Those that can end a highest word of the weight ``after``.

    The columns before have the highest weight ``top`` at most, which bounds their partial sums.
    """
    alphabet, m, ceilings = column_alphabet(bound), bound // 2, list(itertools.accumulate(top))

    def before(j: int, plain: int, barred: int) -> int:
        return after[j] - 2 * (plain - barred)

    def letters_of(j: int, last: _Index) -> Iterator[tuple[Column, _Index]]:
        for plain, barred in ((1, 0), (0, 0), (1, 1), (0, 1)):
            x = before(j, plain, barred)
            index = _Index(plain, barred, last.letters + plain + barred, last.weight + x)
            # An admissible column has at most j letters of the first j indices.
            if index.letters > min(height, j + 1) or index.weight > ceilings[j]:
                continue
            # At the colour between this index and the last, the column reads + - + - at most.
            epsilon = max(0, plain - last.plain, plain - last.plain - barred + last.barred)
            if not j or 2 * epsilon <= before(j - 1, last.plain, last.barred) - x:
                yield (j - m,) * plain + (m - j,) * barred, index

    def cores(last: _Index) -> Iterator[tuple[Column, _Index]]:
        for core in _cores(bound, height - last.letters):
            ends = before(m - 2, last.plain, last.barred), after[-1] + 2 * sum(core)
            around = (-2,) * last.plain + core + (2,) * last.barred
            if last.weight + abs(ends[-1]) <= ceilings[-1]:
                if centre_fits(alphabet, (*after[:-2], *ends), around):
                    yield core, last

    def steps(j: int, last: _Index) -> Iterator[tuple[Column, _Index]]:
        return letters_of(j, last) if j < m - 1 else cores(last)

    for *parts, core in paths(m, _Index(0, 0, 0, 0), steps):
        pulse()
        letters = sorted(itertools.chain(*parts))
        cut = bisect.bisect(letters, 0)
        yield (*letters[:cut], *core, *letters[cut:])


class _Wanted(NamedTuple):
    """What the first columns of a word must have."""

    weight: Weight
    middle: int  # their last middle letter, as in ``last_middle_letter``; 0 if any will do


def highest_words(letter: str, la: Weight, mu: Weight, bound: int) -> Iterator[Word]:
    """The words of a pair of dominant weights, lazily. The last part of mu is not negative.

    They are built from the last column back, since that way meets few dead ends.
    """
    if mu[0] > bound or classical(letter, len(la)).root_coordinates(difference(la, mu)) is None:
        return
    m, heights = bound // 2, [(bound - part) // 2 for part in reversed(mu)]
    tops = weights_of(letter, [tuple(range(-m, h - m)) for h in heights], bound)

    def steps(done: int, wanted: _Wanted) -> Iterator[tuple[Column, _Wanted]]:
        k = len(heights) - 1 - done
        for column in _last_columns(bound, wanted.weight, heights[k], tops[k]):
            weight = difference(wanted.weight, weight_of(m, column))
            middle = last_middle_letter(column, 0 if k else 1)
            if middle * wanted.middle >= 0 and (k or weight == tops[0]):
                yield column, _Wanted(weight, 0 if middle else wanted.middle)

    goal = tuple(sizes_for(letter, la, bound))
    if bound % 2:  # in type D, the coset has fixed the sign of the last part
        ends = [_Wanted(goal, 0)]
    elif letter == "B":
        ends = [_Wanted(goal, 0), _Wanted(opposite_last(goal), 0)]
    else:
        ends = [_Wanted(goal, (la[-1] > 0) - (la[-1] < 0))]
    for end in ends:
        yield from (tuple(reversed(path)) for path in paths(len(heights), end, steps))
