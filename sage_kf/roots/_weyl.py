"""Orbits and stabilisers in the Weyl group, without listing the group."""

from __future__ import annotations

from collections import Counter
from functools import lru_cache
from operator import mul

from ..support._sage import ZZq
from ..support._types import Polynomial
from ._system import System, Weight, difference


def orbit(system: System, weight: Weight) -> list[Weight]:
    """The orbit of a dominant weight."""
    found: list[Weight] = []
    level = {system.labels(weight)}
    while level:
        found += level
        level = {system.reflected(w, i) for w in level for i, label in enumerate(w) if label > 0}
    return list(map(system.from_labels, found))


def to_chamber(system: System, labels: Weight) -> tuple[Weight, list[int]]:
    """The dominant labels in the orbit, and the nodes to reflect at, in turn, to get there."""
    path = []
    while min(labels) < 0:
        path.append(labels.index(min(labels)))
        labels = system.reflected(labels, path[-1])
    return labels, path


@lru_cache(maxsize=1024)
def _poincare(system: System, nodes: Weight) -> Polynomial:
    roots = (root for root in system.positive_roots() if not any(map(min, root, nodes)))
    heights, result = Counter(map(sum, roots)), ZZq.one()
    for height in heights:  # the exponents are the conjugate partition of the heights
        result *= ZZq([1] * (height + 1)) ** (heights[height] - heights[height + 1])
    return result


def stabiliser(system: System, weight: Weight | None = None) -> Polynomial:
    """The sum of q^length over the stabiliser of a dominant weight, or over the whole group."""
    labels = (0,) * system.rank if weight is None else system.labels(weight)
    return _poincare(system, tuple([min(x, 1) for x in labels]))


def orbit_polynomial(system: System, weight: Weight) -> Polynomial:
    """The sum of q^length over the shortest elements that give the orbit."""
    return stabiliser(system) // stabiliser(system, weight)


def lowest_dominant(system: System, labels: Weight) -> Weight:
    """The labels of the least dominant weight in a coset of the root lattice: 0, or minuscule."""
    weight = system.from_labels(labels)
    for candidate in [(0,) * system.rank, *system.units, (1,) * system.rank]:  # the last is for D2
        below = system.from_labels(candidate)
        if system.root_coordinates(difference(weight, below)) is not None and all(
            sum(map(mul, coroot, candidate)) < 2 for coroot in system.positive_coroots()
        ):
            return candidate
    raise AssertionError("an irreducible type has such a weight in each coset")
