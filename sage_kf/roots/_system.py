"""A finite root system as the inner code sees it: weights are tuples of ints."""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from fractions import Fraction
from functools import cached_property, lru_cache
from operator import mul
from typing import Union

from ..support._limits import enforce
from ..support._sage import QQ, AmbientSpace, CartanType, RootSystem
from ..support._types import RingElement, SageCartanType, SageWeight

Weight = tuple[int, ...]
Number = Union[int, Fraction]


def difference(a: Sequence[int], b: Sequence[int]) -> Weight:
    return tuple([x - y for x, y in zip(a, b)])


@lru_cache(maxsize=4096)
def _rational(x: Number) -> RingElement:
    return QQ(x.numerator) / x.denominator


class System(ABC):
    """A root system, in Sage's numbering of the nodes.

    Each subclass picks its own integer form of a weight; all forms add coordinate by coordinate.
    """

    letter: str
    name: str
    rank: int
    width: int  # the length of a weight's tuple
    classical = False

    @abstractmethod
    def labels(self, weight: Weight) -> Weight:
        """The Dynkin labels."""

    @abstractmethod
    def from_labels(self, labels: Sequence[int]) -> Weight:
        """The weight with these Dynkin labels."""

    @abstractmethod
    def root_coordinates(self, weight: Weight) -> Weight | None:
        """The coefficients of the simple roots, or ``None`` outside the root lattice."""

    @abstractmethod
    def coordinates(self, weight: Weight) -> Sequence[Number]:
        """The coordinates in Sage's ambient space."""

    @abstractmethod
    def size(self, weight: Weight) -> Number:
        """The size of a dominant weight, by which tables and series are cut off."""

    @abstractmethod
    def of_size_at_most(self, size: int, spin: bool) -> Iterator[Weight]:
        """The dominant weights up to this size, lazily; with ``spin``, half-integer ones too."""

    @abstractmethod
    def interval(self, top: Weight, bottom: Weight | None = None) -> Iterator[Weight]:
        """The dominant weights from ``top`` down, to ``bottom`` if given, lazily."""

    @abstractmethod
    def straighten(self, weight: Weight) -> tuple[int, Weight]:
        """The sign and dominant weight under the dot action. Sign 0: the weight means nothing."""

    def estimate_interval(self, top: Weight) -> int:
        """Roughly how many weights :meth:`interval` has, found without listing them."""
        return math.prod(factor.estimate_interval(part) for factor, part in self.split(top))

    def canonical(self, weight: Weight) -> Weight:
        """One tuple for all the tuples that mean this weight."""
        return weight

    def aligned(self, weight: Weight, model: Weight) -> Weight:
        """The tuple for ``weight`` that differs from ``model`` by a sum of roots, if one does."""
        return weight

    def split(self, weight: Weight) -> list[tuple[System, Weight]]:
        """The weight's part in each factor of a reducible type."""
        return [(self, weight)]

    def dimension(self, weight: Weight) -> int:
        """The dimension of the module with this highest weight."""
        shifted, coroots = [x + 1 for x in self.labels(weight)], self.positive_coroots()
        return math.prod(sum(map(mul, c, shifted)) for c in coroots) // math.prod(map(sum, coroots))

    def is_dominant(self, weight: Weight) -> bool:
        return min(self.labels(weight)) >= 0

    def depth(self, top: Weight, bottom: Weight) -> Weight | None:
        """``top - bottom`` in simple roots if it is a sum of positive roots, else ``None``."""
        depth = self.root_coordinates(difference(top, bottom))
        return depth if depth is not None and min(depth) >= 0 else None

    def lowered(self, top: Weight, depth: Sequence[int]) -> Weight:
        """``top`` less the given multiples of the simple roots."""
        drop = self.root_labels(depth)
        return self.aligned(self.from_labels(difference(self.labels(top), drop)), top)

    def from_roots(self, coefficients: Sequence[int]) -> Weight:
        """The weight with these coefficients of the simple roots."""
        return self.lowered((0,) * self.width, [-x for x in coefficients])

    def root_labels(self, depth: Sequence[int]) -> Weight:
        """The Dynkin labels of a combination of simple roots."""
        return tuple([sum([a * depth[j] for j, a in row]) for row in self.cartan_rows])

    @cached_property
    def cartan_type(self) -> SageCartanType:
        return CartanType([self.letter, self.rank])

    @cached_property
    def ambient_space(self) -> AmbientSpace:
        return RootSystem(self.cartan_type).ambient_space()

    @cached_property
    def cartan_rows(self) -> list[list[tuple[int, int]]]:
        """Row i lists the pairs (j, a) where a, label i of simple root j, is not 0."""
        rows: list[list[tuple[int, int]]] = [[] for _ in range(self.rank)]
        for (i, j), entry in sorted(self.cartan_type.cartan_matrix().dict().items()):
            rows[i].append((int(j), int(entry)))
        return rows

    @cached_property
    def simple_roots(self) -> list[Weight]:
        """The Dynkin labels of each simple root."""
        return list(map(self.root_labels, self.units))

    @cached_property
    def units(self) -> list[Weight]:
        """The simple roots in themselves, and so too the labels of the fundamental weights."""
        nodes = range(self.rank)
        return [tuple([int(i == j) for j in nodes]) for i in nodes]

    def reflected(self, labels: Weight, i: int) -> Weight:
        """Dynkin labels after the simple reflection at a node, counted from 0."""
        return tuple([x - labels[i] * a for x, a in zip(labels, self.simple_roots[i])])

    def positive_roots(self) -> list[Weight]:
        """Sage's positive roots, in simple roots."""
        enforce("terms", 10 * self.rank**3, f"listing the roots of {self.name} takes {{}} terms")
        return self._positive_roots

    @cached_property
    def _positive_roots(self) -> list[Weight]:
        roots = RootSystem(self.cartan_type).root_lattice().positive_roots()
        return sorted(tuple(map(int, root.to_vector())) for root in roots)

    def positive_coroots(self) -> list[Weight]:
        """In simple coroots."""
        self.positive_roots()  # which refuses a rank too high to list
        return self._positive_coroots

    @cached_property
    def _positive_coroots(self) -> list[Weight]:
        pairs = ((root, self._norm(root)) for root in self.positive_roots())
        return [
            tuple([2 * x * d // norm for x, d in zip(root, self.lengths)]) for root, norm in pairs
        ]

    @cached_property
    def lengths(self) -> list[int]:
        """The squares of the simple roots' lengths, to scale. Sage's take a while to load."""
        long, short = [2] * (self.rank - 1), [1] * (self.rank - 1)
        table = {"B": [*long, 1], "C": [*short, 2], "F": [2, 2, 1, 1], "G": [1, 3]}
        factors = self.split((0,) * self.width)
        if len(factors) > 1:
            return [length for factor, _ in factors for length in factor.lengths]
        return table.get(self.letter, [1] * self.rank)

    def _norm(self, root: Weight) -> int:
        return sum(x * d * a for x, d, a in zip(root, self.lengths, self.root_labels(root)))

    def in_simple_roots(self, weight: Weight) -> list[Fraction]:
        """The coefficients, which are fractions outside the root lattice."""
        index = 12 * math.prod(f.rank + 1 for f, _ in self.split(weight))  # a multiple lies in it
        depth = self.root_coordinates(tuple([index * x for x in weight])) or ()
        return [Fraction(x, index) for x in depth]

    def inner_product(self, a: Weight, b: Weight) -> Fraction:
        """Of two weights, to scale."""
        factors = zip(self.in_simple_roots(a), self.lengths, self.labels(b))
        return sum((x * length * label for x, length, label in factors), Fraction())

    def is_long(self, root: Weight) -> bool:
        """In an irreducible type."""
        return self._norm(root) == 2 * max(self.lengths)

    def to_sage(self, weight: Weight, space: AmbientSpace | None = None) -> SageWeight:
        """The weight in Sage's ambient space, or in ``space``, a relabelled copy of it."""
        space = self.ambient_space if space is None else space
        terms = enumerate(self.coordinates(weight))
        return space._from_dict({i: _rational(x) for i, x in terms if x}, remove_zeros=False)

    @cached_property
    def exceptional(self) -> bool:
        """Whether some factor is of type E, F or G."""
        return any(letter in self.name for letter in "EFG")

    @cached_property
    def coordinate_count(self) -> int:
        return len(self.coordinates((0,) * self.width))

    def text(self, weight: Weight) -> str:
        """The weight as a user would type it."""
        return "(" + ", ".join(map(str, self.typed(weight))) + ")"

    def typed(self, weight: Weight) -> Sequence[Number]:
        """Coordinates without trailing zeros in a classical type, else Dynkin labels."""
        return self.labels(weight)
