"""Gelfand-Tsetlin patterns of types B, C and D, and the tableaux that they number.

A pattern goes down a rank in two half steps, from a weight to a middle row to a weight. Its
entries are doubled, like a weight's. Its differences are the string coordinates of a vertex of the
crystal (Littelmann, "Cones, crystals, and patterns", Transform. Groups 3, 1998).
"""

from __future__ import annotations

import itertools
from collections.abc import Iterable

from ..roots._system import Weight
from ._alphabet import Alphabet
from ._filling import Filling, highest
from ._words import Path, follow

Step = tuple[Weight, Weight]  # the middle row, and the weight of the rank below


def ranges_below(letter: str, row: Weight, middle: bool) -> list[range]:
    """The values open to each entry of the middle row under a weight, or of the weight under it."""
    ranges = [range(abs(low), high + 1, 2) for high, low in zip(row, row[1:])]
    keeps_length = not middle if letter == "D" else middle  # each rank drops one entry, once
    if keeps_length:
        ranges.append(range(0 if letter == "C" else -row[-1], row[-1] + 1, 2))
    return ranges


def step_path(letter: str, top: Weight, middle: Weight, lower: Weight) -> Path:
    """From a vertex of highest weight ``top`` to one of highest weight ``lower`` a rank below."""
    n = len(top)
    turn = n - (2 if letter == "D" else 1)  # the number of colours that the path takes twice
    down = [0, *itertools.accumulate((x - z) // 2 for x, z in zip(top[:turn], middle))]
    rows = list(middle)
    if letter == "B" and rows[-1] < 0:
        rows[-1] = -rows[-1] - 1
    drop = top[turn] - rows[turn]
    if letter == "D":
        base, tilt = down[-1] + drop // 2, (lower[-1] - top[-1]) // 2
        special = [(1, base + max(0, tilt)), (0, base + max(0, -tilt))]
        level = 2 * (base + abs(tilt))
    else:
        level = 2 * down[-1] + drop
        special = [(0, level if letter == "B" else level // 2)]
    up = []
    for i in range(turn - 1, -1, -1):
        level += lower[i] - rows[i + 1]
        up.append((n - 1 - i, level // 2))
    return [*((n - i, down[i]) for i in range(1, turn + 1)), *special, *up]


def first_coordinate(letter: str, top: Weight, step: Step) -> int:
    """The first coordinate of the weight of each tableau that begins with this step."""
    outermost = len(top) - 1
    path = step_path(letter, top, *step)
    if not outermost and letter != "D":
        return top[0] - path[0][1] * (2 if letter == "B" else 4)
    spin_nodes = letter == "D" and outermost == 1
    return top[0] - 2 * sum(count for colour, count in path if spin_nodes or colour == outermost)


def from_pattern(alphabet: Alphabet, shape: Weight, steps: Iterable[Step]) -> Filling:
    model, path, top = highest(shape), [], shape
    for middle, lower in steps:
        path += [move for move in step_path(alphabet.letter, top, middle, lower) if move[1]]
        top = lower
    return model.refilled(follow(alphabet.letter, model.word(), path))
