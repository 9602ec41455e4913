"""A piece of work for an algorithm: one K, a row, a column or a table."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ..roots._system import System, Weight
from ..roots._weyl import lowest_dominant

Entries = Iterator[tuple[Weight, Weight, list[int]]]  # la, mu, and the coefficients of K


class Job(NamedTuple):
    """K(la, mu) for each la among the tops, in an irreducible type."""

    system: System
    tops: Sequence[Weight]  # distinct and dominant, in one coset of the root lattice
    mu: Weight | None  # it lies below each top; None stands for all dominant weights that do
    is_table: bool = False  # whether every weight below a top is a top too

    @property
    def is_one_value(self) -> bool:
        return self.mu is not None and len(self.tops) == 1

    def bottom(self) -> Weight:
        """The lowest mu."""
        system = self.system
        return self.mu or system.from_labels(lowest_dominant(system, system.labels(self.tops[0])))

    def depths(self) -> list[Weight]:
        """Of the lowest mu, below each top."""
        system, bottom = self.system, self.bottom()
        return [system.depth(la, bottom) or () for la in self.tops]

    def highest(self) -> tuple[Weight, Weight]:
        """The top of the greatest height, and its depth."""
        return max(zip(self.tops, self.depths()), key=lambda pair: sum(pair[1]))
