"""Backtracking without recursion, whose depth a rank or a row length would exceed."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Iterator
from typing import Callable, TypeVar

T = TypeVar("T")
State = TypeVar("State", bound=Hashable)


def walk(length: int, choices: Callable[[list[T]], Iterable[T]]) -> Iterator[tuple[T, ...]]:
    """Every sequence of this length whose items are each among ``choices(the items before)``.

    The search is depth first: when a generator of choices resumes, all that followed from its
    last choice is done, and it is again given the items before.
    """
    if not length:
        yield ()
        return
    prefix: list[T] = []
    stack = [iter(choices(prefix))]
    while stack:
        for value in stack[-1]:
            if len(stack) < length:
                prefix.append(value)
                stack.append(iter(choices(prefix)))
                break
            yield (*prefix, value)
        else:
            stack.pop()
            del prefix[-1:]


def paths(
    length: int, start: State, steps: Callable[[int, State], Iterable[tuple[T, State]]]
) -> Iterator[list[T]]:
    """The same, if the items before matter only through a state. No dead end is met twice.

    ``steps`` gets a place, from 0, and the state there. It gives each item with the next state.
    """
    fruitful: dict[tuple[int, State], list[tuple[T, State]]] = {}
    count = 0

    def choices(prefix: list[tuple[T, State]]) -> Iterator[tuple[T, State]]:
        here, kept = (len(prefix), prefix[-1][1] if prefix else start), []
        for step in fruitful[here] if here in fruitful else steps(*here):
            so_far = count
            yield step
            if count > so_far:
                kept.append(step)
        fruitful[here] = kept

    for path in walk(length, choices):
        count += 1
        yield [item for item, _ in path]
