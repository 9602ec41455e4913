"""The paper's alphabets. A letter is an int, -k standing for k-bar."""

from __future__ import annotations

from functools import lru_cache
from typing import NamedTuple

from ..roots._classical import Classical
from ..roots._read_type import classical


class Alphabet(NamedTuple):
    letter: str  # "B", "C" or "D"
    rank: int | None  # None: unbounded

    @property
    def name(self) -> str:
        return f"{self.letter}{self.rank or ''}"

    @property
    def least_rank(self) -> int:
        return 2 if self.letter == "D" else 1

    @property
    def n(self) -> int:
        """The rank, where the caller knows that there is one."""
        assert self.rank is not None
        return self.rank

    @property
    def system(self) -> Classical:
        return classical(self.letter, self.n)

    def at(self, rank: int | None) -> Alphabet:
        return Alphabet(self.letter, rank)

    def holds(self, x: int) -> bool:
        return (x != 0 or self.letter == "B") and (self.rank is None or abs(x) <= self.rank)

    def describe(self) -> str:
        letters = "the integers" + (f" from {-self.rank} to {self.rank}" if self.rank else "")
        return letters + ("" if self.letter == "B" else " other than 0")


def may_stand_under(letter: str, above: int, below: int) -> bool:
    return above < below or (above, below) == {"B": (0, 0), "D": (1, -1)}.get(letter)


def weakly_before(letter: str, left: int, right: int) -> bool:
    """The order of the alphabet, in which 1 and -1 are incomparable in type D."""
    return left <= right and not (letter == "D" and (left, right) == (-1, 1))


@lru_cache(maxsize=4096)
def arrows(letter: str, colour: int) -> dict[int, int]:
    """The arrows of one colour in the crystal of letters."""
    if colour:
        return {-colour - 1: -colour, colour: colour + 1}
    return {"B": {-1: 0, 0: 1}, "C": {-1: 1}, "D": {-2: 1, -1: 2}}[letter]


def swap_convention(rank: int, x: int) -> int:
    """Sage's letter for the paper's, and the paper's for Sage's: the map is its own inverse."""
    if x == 0:
        return 0
    return x + rank + 1 if x < 0 else x - rank - 1
