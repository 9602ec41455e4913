"""The energy of a word of orthogonal columns. That it gives K in types B and D is a conjecture.

Columns are as in ``_column_words.py``. A crossing is done by column insertion in unbounded rank,
where nothing contracts, so no crystal is walked.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import Literal, NamedTuple

from ..tableaux._alphabet import may_stand_under
from ..tableaux._columns import Column
from ..tableaux._insertion import bump
from ._column_words import column_alphabet


def _turned(letters: Sequence[int]) -> Column:
    """Upside down, with all bars exchanged. It turns bumping into its inverse."""
    return tuple([-x for x in reversed(letters)])


@lru_cache(maxsize=2**18)
def cross(letter: str, left: Column, right: Column) -> tuple[Column, Column, int]:
    """The two columns with their heights exchanged, and the cost. ``letter`` is their type."""
    # Insert the right column into the left one. Its first letters bump, and the rest go below.
    long, bumped = left, []
    for x in right:
        if not long or may_stand_under(letter, long[-1], x):
            break
        long, out = bump(letter, long, x)
        bumped.append(out)
    cost = min(len(left), len(right)) - len(bumped)
    if len(left) == len(right):
        return left, right, cost
    # Cut the long column at the other height, and bump the same letters back through its top.
    long += right[len(bumped) :]
    top, returned = _turned(long[: len(right)]), []
    for x in _turned(bumped):
        top, out = bump(letter, top, x)
        returned.append(out)
    return _turned(top), _turned(returned) + long[len(right) :], cost


@lru_cache(maxsize=2**16)
def cost_at_front(column: Column) -> int:
    """In type B: the height, less the number of positive coordinates of the weight."""
    weight = Counter(column)
    return len(column) - sum(x < 0 and weight[x] > weight[-x] for x in weight)


class Move(NamedTuple):
    """One step in taking a column to the front."""

    kind: Literal["start", "cross", "front"]
    word: tuple[Column, ...]  # afterwards
    place: int  # of the moving column
    cost: int


def moves(letter: str, word: Sequence[Column], bound: int) -> Iterator[Move]:
    """The working of :func:`column_energy`."""
    own = column_alphabet(bound).letter
    for k in range(len(word)):
        current = list(word[: k + 1])
        yield Move("start", tuple(current), k, 0)
        for i in range(k - 1, -1, -1):
            current[i], current[i + 1], cost = cross(own, current[i], current[i + 1])
            yield Move("cross", tuple(current), i, cost)
        if letter == "B":
            yield Move("front", tuple(current), 0, cost_at_front(current[0]))


def column_energy(letter: str, word: Sequence[Column], bound: int) -> int:
    """``letter`` is the type of the tableau that the word stands for."""
    own, total = column_alphabet(bound).letter, 0
    for k, moving in enumerate(word):
        for passed in reversed(word[:k]):
            moving, _, cost = cross(own, passed, moving)
            total += cost
        if letter == "B":
            total += cost_at_front(moving)
    return total
