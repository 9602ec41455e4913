"""From a tableau of type B or D to its word of orthogonal columns, by skew Howe duality.

The manual's page on the energy states the rule. The columns are of so(2g), in the paper's letters
for its rank m, the integer part of g: Sage's letter j is ``j - m - 1``. Weights are doubled, and so
is the bound: ``bound`` is 2g. Index j has the *place* 2(g - j), which compares with doubled parts.
"""

from __future__ import annotations

import bisect
from collections.abc import Iterator, Sequence
from functools import lru_cache

from ..roots._system import Weight
from ..tableaux._alphabet import Alphabet
from ..tableaux._columns import Column, is_admissible
from ..tableaux._filling import Filling
from ..tableaux._patterns import to_pattern
from ..tableaux._words import free_places


def least_bound(shape: Weight) -> int:
    return max(shape[0], 4 + shape[0] % 2)


def column_alphabet(bound: int) -> Alphabet:
    return Alphabet("B" if bound % 2 else "D", bound // 2)


def _sizes(letter: str, la: Weight, bound: int) -> list[int]:
    """The absolute values of the word's weight, after the columns that give ``la``."""
    parts, half = sorted(map(abs, la)), int(letter == "B")
    return [2 * bisect.bisect(parts, place) + half for place in range(bound - 2, -1, -2)]


def _intervals(la: Weight, ka: Weight) -> list[tuple[int, int]]:
    """The least and greatest value of each entry of a middle row but the signed one."""
    highs = [la[0], *map(min, la[1:], ka)]
    return [(max(abs(x), abs(y)), high) for x, y, high in zip(la[1:], ka, highs)]


def _bracketed(minuses: Sequence[int], lengths: Sequence[int]) -> list[int]:
    """The class: for each group of signs, how many of its minuses find an earlier plus."""
    found, free = [], 0
    for count, length in zip(minuses, lengths):
        found.append(min(count, free))
        free += length - count - found[-1]
    return found


def _centres(bound: int, length: int) -> list[Column]:
    """What may stand between the barred and the other letters: zeros, or 1 and -1 in turn."""
    if bound % 2 or not length:
        return [(0,) * length]
    return [tuple(first * (-1) ** i for i in range(length)) for first in (-1, 1)]


def _keeps_highest(alphabet: Alphabet, before: Weight, column: Column) -> bool:
    """At the two colours that see the centre. The order of the pairs takes care of the others."""
    labels = alphabet.system.labels(before)[::-1]
    return all(len(free_places(alphabet.letter, i, column)[0]) <= labels[i] for i in (0, 1))


def _candidates(
    letter: str, bound: int, height: int, before: Weight, la: Weight, ka: Weight, pairs: list[int]
) -> Iterator[tuple[Column, Weight]]:
    """The columns of the class ``pairs`` that lead to ``la``, up to the sign of its last part.

    Each comes with the weight of the word after it.
    """
    alphabet, sizes = column_alphabet(bound), _sizes(letter, la, bound)
    m, has_middle = alphabet.n, bound % 2 == 0
    outer = m - 1 if has_middle else m  # the indices that are not those of the middle letters

    def letter_at(place: int) -> int:
        return place // 2 + 1

    # A coordinate that changes forces a letter. The pairs of a group take its first indices.
    forced = [(j - m) * (sizes[j] - before[j]) // 2 for j in range(outer) if sizes[j] != before[j]]
    doubled, middle_counts = [], None
    for (low, high), count in zip(_intervals(la, ka), pairs):
        doubled += [letter_at(high - 2 * i) for i in range(1, count + 1)]
        if low == 0 < high:
            middle_counts = 2 * count == high
    if middle_counts:
        doubled.pop()  # that pair is part of the centre
    # The indices under the last part take the letters that are left, or else the centre does.
    lowest = min(abs(x) for x in (la[-1], *ka[-1:]))
    spare = [letter_at(place) for place in range(lowest - 2, 0, -2)]
    for count in range(len(spare) + 1):
        letters = sorted([*forced, *(s * x for x in (*doubled, *spare[:count]) for s in (-1, 1))])
        if len(letters) > height:
            return
        cut = bisect.bisect(letters, 0)
        for centre in _centres(bound, height - len(letters)):
            column = (*letters[:cut], *centre, *letters[cut:])
            last = before[-1] - 2 * sum(centre) if has_middle else sizes[-1]
            if abs(last) != sizes[-1]:
                continue
            counted = len(centre) > 1 and (centre[0] < 0) == (before[-1] > 0)
            if middle_counts is not None and counted != middle_counts:
                continue
            if is_admissible(alphabet, column) and _keeps_highest(alphabet, before, column):
                yield column, (*sizes[:-1], last)


def _last_sign(column: Column, ka: Weight) -> int:
    """In type D with an even bound: minus if the last middle letter so far is Sage's m."""
    middle = [x for x in column if abs(x) == 1]
    if middle:
        return middle[-1]
    return -1 if ka and ka[-1] < 0 else 1


@lru_cache(maxsize=2**17)
def _next_column(
    letter: str,
    bound: int,
    part: int,
    before: Weight,
    ka: Weight,
    middle: Weight,
    la: Weight,
    sign: int,
) -> tuple[Column, Weight]:
    """The column from ``ka`` up to ``la``, and the weight after it.

    ``part`` is the part of mu that it stands for, and ``sign`` that of the next non-zero last part.
    """
    intervals = _intervals(la, ka)
    minuses = [(high - x) // 2 for (_, high), x in zip(intervals, middle)]
    pairs = _bracketed(minuses, [(high - low) // 2 for low, high in intervals])
    found = list(_candidates(letter, bound, (bound - part) // 2, before, la, ka, pairs))
    if letter == "B":
        # From one row of the class to that of the next lower sum, the last entry loses 1 in size.
        room = middle[-1] // 2 if middle[-1] >= 0 else (-middle[-1] - 1) // 2
        earlier_rows = min(sum(minuses) - sum(pairs), room)
        flip = -1 if before[-1] < 0 else 1
        found.sort(key=lambda item: [x * flip if abs(x) == 1 else x for x in item[0]], reverse=True)
        return found[earlier_rows]
    if bound % 2 == 0 and la[-1]:
        found = [(column, after) for column, after in found if _last_sign(column, ka) == sign]
    elif bound % 2 == 0:
        found = [(column, after) for column, after in found if after[-1] * sign > 0]
    (only,) = found
    return only


def _mirrored(filling: Filling) -> Filling:
    """With the letters 1 and -1 exchanged, which in type D negates the last coordinates."""

    def mirror(column: Column) -> Column:
        return tuple([-x if abs(x) == 1 else x for x in column])

    return Filling(tuple(map(mirror, filling.columns)), mirror(filling.spin))


def howe_dual(alphabet: Alphabet, filling: Filling, mu: Weight, bound: int) -> list[Column]:
    """The columns c_1, ..., c_n of a tableau with the dominant weight ``mu``."""
    if mu[-1] < 0:
        filling, mu = _mirrored(filling), (*mu[:-1], -mu[-1])
    rows = to_pattern(alphabet, filling)
    signs, sign = [], 1
    for la, _ in reversed(rows):
        if la[-1]:
            sign = 1 if la[-1] > 0 else -1
        signs.append(sign)
    ka: Weight = ()
    weight, word = (int(alphabet.letter == "B"),) * (bound // 2), []
    for (la, middle), part, sign in zip(rows, reversed(mu), reversed(signs)):
        column, weight = _next_column(alphabet.letter, bound, part, weight, ka, middle, la, sign)
        word.append(column)
        ka = la
    return word
