"""The crystal of words, with Kashiwara's tensor product rule as in the paper."""

from __future__ import annotations

import itertools
from collections.abc import Sequence
from functools import lru_cache

from ._alphabet import Alphabet, arrows
from ._filling import Filling, Letter

Path = list[tuple[int, int]]  # (colour, how many times)


@lru_cache(maxsize=2**14)
def _neighbour(letter: str, colour: int, x: Letter, raising: bool) -> Letter | None:
    """e or f on one letter."""
    moves = arrows(letter, colour)
    if isinstance(x, tuple) and (letter, colour) == ("B", 0):
        moves = {-1: 1}  # a spin column has no 0 to pass through
    if raising:
        moves = {target: source for source, target in moves.items()}
    if isinstance(x, int):
        return moves.get(x)
    return tuple(sorted(moves.get(y, y) for y in x)) if set(moves) <= set(x) else None


@lru_cache(maxsize=2**14)
def _string(letter: str, colour: int, x: Letter) -> tuple[int, int]:
    """(epsilon, phi) of one letter."""
    lengths = []
    for raising in (True, False):
        length, current = 0, _neighbour(letter, colour, x, raising)
        while current is not None:
            length, current = length + 1, _neighbour(letter, colour, current, raising)
        lengths.append(length)
    return lengths[0], lengths[1]


def free_places(letter: str, colour: int, word: Sequence[Letter]) -> tuple[list[int], list[int]]:
    """The places where e, and where f, would act one after another, until they give nothing."""
    for_e: list[int] = []
    for_f: list[int] = []
    for place, x in enumerate(word):
        epsilon, phi = _string(letter, colour, x)
        for _ in range(epsilon):
            if for_f:
                for_f.pop()
            else:
                for_e.append(place)
        if phi:
            for_f += [place] * phi
    return for_e[::-1], for_f


def slide(letter: str, colour: int, word: Sequence[Letter], steps: int) -> list[Letter] | None:
    """f to the power ``steps``, or e to the power ``-steps``; ``None`` past the string's end."""
    for_e, for_f = free_places(letter, colour, word)
    places = for_f if steps > 0 else for_e
    if abs(steps) > len(places):
        return None
    result = list(word)
    for place in places[: abs(steps)]:
        moved = _neighbour(letter, colour, result[place], steps < 0)
        assert moved is not None
        result[place] = moved
    return result


def raise_fully(letter: str, colour: int, word: Sequence[Letter]) -> tuple[list[Letter], int]:
    """The top of the word's string of this colour, and how far up it is."""
    result, (places, _) = list(word), free_places(letter, colour, word)
    for place in places:
        moved = _neighbour(letter, colour, result[place], True)
        assert moved is not None
        result[place] = moved
    return result, len(places)


def follow(letter: str, word: Sequence[Letter], path: Path) -> list[Letter]:
    """The word after slides that are known to exist."""
    result: list[Letter] | None = list(word)
    for colour, steps in path:
        assert result is not None
        result = slide(letter, colour, result, steps)
    assert result is not None
    return result


def to_highest(alphabet: Alphabet, word: Sequence[Letter]) -> tuple[list[Letter], Path]:
    """The highest weight word of the component, and the path from there down to ``word``."""
    result, path = list(word), []
    waiting = set(range(alphabet.n))
    while waiting:
        colour = waiting.pop()
        result, steps = raise_fully(alphabet.letter, colour, result)
        if steps:
            path.append((colour, steps))
            # Only the neighbours in the Dynkin diagram are affected; in type D, 2 is next to 0.
            near = (colour - 1, colour + 1, 2 - colour) if colour < 3 else (colour - 1, colour + 1)
            waiting.update(i for i in near if 0 <= i < alphabet.n)
    return result, path[::-1]


def transport(alphabet: Alphabet, word: Sequence[Letter], top: Sequence[Letter]) -> list[Letter]:
    """The word in the same place as ``word``, in the isomorphic component that ``top`` heads."""
    return follow(alphabet.letter, top, to_highest(alphabet, word)[1])


def lusztig_involution(alphabet: Alphabet, filling: Filling) -> Filling:
    """Go up from the lowest vertex by the path that leads down to ``filling`` from the highest."""
    letter, n = alphabet.letter, alphabet.n
    word, path = to_highest(alphabet, filling.word())
    for colour in itertools.islice(itertools.cycle(range(n)), n * n):  # it holds the longest word
        word = follow(letter, word, [(colour, len(free_places(letter, colour, word)[1]))])
    opposite = {0: 1, 1: 0} if letter == "D" and n % 2 else {}
    return filling.refilled(follow(letter, word, [(opposite.get(i, i), -k) for i, k in path]))
