"""One rank of the Morris recurrence, done as sweeps. ``kernel/plan.h`` is the C++ version.

A step turns a linear combination of shapes into one of shapes with a row less. A shape holds the
integer parts of its coordinates, so that in a spin weight the row 1/2 is 0 and the row -1/2 is -1.
Within a step, a state is a shape followed by its budget: the number of boxes it may still move.
"""

from __future__ import annotations

import itertools
from collections import defaultdict
from typing import Callable, NamedTuple

from ..support._limits import limit
from ..support._progress import Advance, pulse, pulsing
from ._memory import MemoryBudget
from ._packed import bits_for, unpack

Shape = tuple[int, ...]
States = dict[tuple[int, ...], int]


class Step(NamedTuple):
    letter: str
    spin: int  # 1 if each coordinate is its row plus 1/2
    head: int  # the part of mu that this step uses up
    height: int  # rows afterwards; a shape of this height lacks rows of 0 before its last
    goal: Shape | None  # the rest of mu, which a shape must be able to dominate


def _least_budget(step: Step) -> Callable[[Shape], int]:
    """How many boxes a shape must still move to dominate the goal."""
    goal = step.goal
    if not goal or (step.letter != "D" and not any(goal)):
        return lambda shape: 0

    def need(shape: Shape) -> int:
        lacks = [0, *itertools.accumulate([g - x for g, x in zip(goal, shape)])]
        if step.letter == "D":  # the two spin nodes: the last row counts with either sign
            lacks[-2] = 2 * lacks[-2] - lacks[-1]
        return max(0, *lacks)

    return need


class PythonSweeps:
    """Combinations as dicts of packed polynomials. No coefficient of K may pass ``bound``."""

    def __init__(self, bound: int) -> None:
        self.bits = bits_for(bound)
        self.plans = MemoryBudget()  # a table keeps them all

    def start(self, shape: Shape) -> States:
        return {shape: 1}

    def terms(self, combination: States) -> list[tuple[Shape, list[int]]]:
        return [(shape, unpack(value, self.bits)) for shape, value in combination.items()]

    def push_through(self, combination: States, steps: list[Step], advance: Advance) -> States:
        for step in steps:
            combination = self.push(combination, step)
            advance()
        return combination

    def push(self, combination: States, step: Step) -> States:
        """Apply the step to a combination of shapes."""
        need = _least_budget(step)
        states = self._signed_terms(combination, step, need)
        last = step.height - 1
        if step.letter != "A":
            for row in range(step.height):
                states = _sweep(states, step, row, -1, need)
        if step.letter == "B":  # the letter 0, unless the last row is empty
            for state, value in sorted(states.items(), key=lambda item: item[0][-1]):
                if state[-1] and (step.spin or last < 0 or state[last]):
                    spent = (*state[:-1], state[-1] - 1)
                    states[spent] = states.get(spent, 0) + value
        for row in range(last, -1, -1):
            states = _sweep(states, step, row, 1, need)
        result: States = defaultdict(int)
        for state, value in states.items():
            pairs, odd = divmod(state[-1], 2)
            if not odd and (not pairs or step.letter in "BC") and not need(state[:-1]):
                result[state[:-1]] += value >> self.bits * pairs if step.letter == "C" else value
        return {shape: value for shape, value in result.items() if value}

    def _signed_terms(
        self, combination: States, step: Step, need: Callable[[Shape], int]
    ) -> States:
        """Replace each shape nu by the terms (gamma_k, budget R_k), times their sign and q^R_k."""
        states: States = defaultdict(int)
        for nu, value in combination.items():
            if len(nu) == step.height:
                nu = (*nu[:-1], 0, nu[-1])
            for k, part in enumerate(nu):
                gamma = [x + 1 for x in nu[:k]] + list(nu[k + 1 :])
                if part < 0:  # type D: change two signs
                    part, gamma[-1] = -part - step.spin, -gamma[-1] - step.spin
                budget = part - k - step.head
                if budget < 0:
                    break
                if budget >= need(tuple(gamma)):
                    states[(*gamma, budget)] += (-value if k % 2 else value) << self.bits * budget
        return states

    def plan(self, shapes: list[Shape], step: Step) -> tuple[dict[Shape, States], list[Shape]]:
        """The step as a matrix on these shapes, and the shapes that it can reach."""
        rows = {}
        for shape in pulsing(shapes):
            rows[shape] = self.push({shape: 1}, step)
            for value in rows[shape].values():
                self.plans.hold(value)
        return rows, list({target for row in rows.values() for target in row})

    def pull(self, plan: dict[Shape, States], column: States) -> States:
        """Apply the transposed step: from the K of a weight to those of the weight a rank up."""
        totals = (
            (
                shape,
                sum([value * column[target] for target, value in row.items() if target in column]),
            )
            for shape, row in plan.items()
        )
        return {shape: total for shape, total in totals if total}


def _row_limit(state: tuple[int, ...], step: Step, row: int, direction: int) -> int | None:
    """How far a row may move so that the boxes form a horizontal strip; ``None``: freely."""
    last = step.height - 1
    if direction > 0:
        return state[row - 1] if row else None
    if row < last:
        return max(state[row + 1], -state[row + 1] - step.spin)
    if step.letter == "D":
        return -state[row - 1] - step.spin if row else None
    return 0


def _sweep(
    states: States, step: Step, row: int, direction: int, need: Callable[[Shape], int]
) -> States:
    """Let one row gain or lose any number of boxes: a running sum along each line of states."""
    lines: dict[tuple[int, ...], dict[int, int]] = defaultdict(dict)
    while states:  # emptied as it is read, so that one generation is held, not two
        state, value = states.popitem()
        line = (*state[:row], *state[row + 1 : -1], state[-1] + direction * state[row])
        lines[line][direction * state[row]] = value
    # In type D a last row at its lowest may go on down and come back, for two units a box.
    idles = step.letter == "D" and direction < 0 and row == step.height - 1
    memory = limit("memory")
    while lines:
        line, values = lines.popitem()
        if not len(lines) % 1024:
            pulse()
        before, after, end = line[:row], line[row:-1], line[-1]
        stop = _row_limit((*before, 0, *after), step, row, direction)
        total = 0
        for position in range(
            min(values), (end if stop is None else min(end, direction * stop)) + 1
        ):
            shape, budget = (*before, direction * position, *after), end - position
            least = need(shape)
            total += values.get(position, 0)
            if budget < least:
                break
            if total:
                memory -= 300 + 8 * step.height + total.bit_length() // 8
                if memory < 0:
                    raise OverflowError
                if idles and direction * position == stop:
                    for left in range(budget, least - 1, -2):
                        states[(*shape, left)] = states.get((*shape, left), 0) + total
                else:
                    states[(*shape, budget)] = total
    return states
