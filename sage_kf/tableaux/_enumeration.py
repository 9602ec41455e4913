"""Listing the tableaux of a shape, or of a shape and weight, column by column and lazily."""

from __future__ import annotations

import itertools
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ..roots._system import Weight
from ..support._walk import walk
from ._alphabet import Alphabet, may_stand_under
from ._columns import Column, is_admissible, may_follow, sign, split
from ._filling import Filling, highest

_MEMORY = 200_000  # how many continuations are remembered at a time


class _State(NamedTuple):
    """All that the columns still to come depend on."""

    position: int  # of the next column
    right: Column  # the right half of the last one, as far down as the next one reaches
    owed: tuple[int, ...] | None  # entry k: how many more letters -k than k are still to come


class _Search:
    def __init__(self, alphabet: Alphabet, shape: Weight) -> None:
        self.alphabet, self.letter, self.n = alphabet, alphabet.letter, alphabet.n
        self.heights = [len(column) for column in highest(shape).columns]
        self.rows = [abs(part) // 2 for part in shape]
        self.sign = -1 if shape[-1] < 0 else 1
        self.cells_from = list(itertools.accumulate(self.heights[::-1], initial=0))[::-1]
        self.fruitful: dict[_State, list[tuple[Column, _State]]] = {}
        self.remembered = self.found = 0

    def state(self, index: int, right: Column, owed: tuple[int, ...] | None) -> _State | None:
        """The state before column ``index``, unless the weight owed is out of reach."""
        right = right[: self.heights[index]] if index < len(self.heights) else ()
        if owed is not None:
            lengths = [length - index for length in self.rows if length > index]
            # The weight must lie in the hull of the remaining shape,
            gaps = itertools.zip_longest(lengths, sorted(map(abs, owed), reverse=True), fillvalue=0)
            if min(itertools.accumulate([length - x for length, x in gaps])) < 0:
                return None
            # and below the weight of rows that each repeat the least letter open to them.
            if right:
                room = [-x for x in owed]
                for x, length in zip(right, lengths):
                    room[abs(x)] += length if x < 0 else -length
                sums = list(itertools.accumulate(room[:0:-1], initial=0))
                if min(sums) < 0 or (self.letter == "D" and sums[-2] < room[1]):
                    return None
        return _State(index, right, owed)

    def spin_columns(self, weight: Weight | None) -> Iterator[tuple[Column, _State]]:
        def owed_after(signs: Iterable[int]) -> list[int]:
            return [(x + s) // 2 for x, s in zip(weight or (), signs)]

        def signs_after(signs: list[int]) -> list[int]:
            cells = self.cells_from[0]
            return [s for s in (-1, 1) if sum(map(abs, owed_after([*signs, s]))) <= cells]

        for signs in walk(self.n, signs_after):
            spin = tuple(sorted(s * (self.n - i) for i, s in enumerate(signs)))
            if self.letter != "D" or sign(spin) == self.sign:
                owed = None if weight is None else (0, *reversed(owed_after(signs)))
                if state := self.state(0, spin, owed):
                    yield spin, state

    def columns(self, state: _State) -> Iterator[tuple[Column, _State]]:
        """The columns that may come next, built from the top while the weight stays in reach."""
        index, right, aimed = state
        letter, n, height = self.letter, self.n, self.heights[index]
        owed = list(aimed or [0] * (n + 1))
        later_columns, later_cells = len(self.heights) - index - 1, self.cells_from[index + 1]

        def letters_under(above: list[int]) -> Iterator[int]:
            row = len(above)
            below = height - row - 1
            spare = later_cells + below - sum(map(abs, owed))
            start = max(right[row] if right else -n, min(above[-1], -1) if above else -n)
            for x in range(start, max(n - below, 1) + 1):
                if x == 0 and letter != "B":
                    continue
                if above and not may_stand_under(letter, above[-1], x):
                    continue
                k, step = abs(x), (x < 0) - (x > 0)
                wanted = owed[k] * step
                fits = aimed is None or spare + (1 if wanted > 0 else -abs(step)) >= 0
                if fits and (x < -1 or not row or is_admissible(self.alphabet, (*above, x))):
                    owed[k] -= step
                    yield x
                    owed[k] += step
                # Past x, only later columns can supply it, and none that is under a larger top.
                if aimed is not None and k > 1 and wanted > (later_columns if row else 0):
                    return

        for column in walk(height, letters_under):
            left_half, right_half = split(letter, column)
            if letter == "D" and height == n and sign(column) != self.sign:
                continue
            if may_follow(letter, right, left_half):
                after = self.state(index + 1, right_half, None if aimed is None else tuple(owed))
                if after:
                    yield column, after

    def continuations(self, state: _State) -> Iterator[tuple[Column, _State]]:
        """Like ``columns``, remembering those that led to a tableau for the next visit."""
        known = self.fruitful.get(state)
        if known is not None:
            yield from known
            return
        fruitful: list[tuple[Column, _State]] = []
        for step in self.columns(state):
            before = self.found
            yield step
            if self.found > before and len(fruitful) <= _MEMORY:
                fruitful.append(step)
        self.remembered += 1 + len(fruitful)
        if self.remembered > _MEMORY:
            self.fruitful.clear()
            self.remembered = 0
        else:
            self.fruitful[state] = fruitful

    def complete(self, spin: Column, start: _State) -> Iterator[Filling]:
        def following(done: list[tuple[Column, _State]]) -> Iterator[tuple[Column, _State]]:
            return self.continuations(done[-1][1] if done else start)

        for steps in walk(len(self.heights), following):
            self.found += 1
            yield Filling(tuple([column for column, _ in steps]), spin)


def fillings(alphabet: Alphabet, shape: Weight, weight: Weight | None = None) -> Iterator[Filling]:
    system = alphabet.system
    if weight is not None and system.depth(shape, system.orbit_representative(weight)) is None:
        return
    search = _Search(alphabet, shape)
    if shape[0] % 2:
        for spin, state in search.spin_columns(weight):
            yield from search.complete(spin, state)
    else:
        owed = None if weight is None else (0, *(x // 2 for x in reversed(weight)))
        yield from search.complete((), _State(0, (), owed))
