"""What the sets of tableaux share, whatever their model."""

from __future__ import annotations

import builtins
from collections.abc import Iterator
from typing import Generic, TypeVar

from ..display._drawn import Drawn, boxes_of, listing
from ..display._layout import in_lines, scene
from ..display._result import HasLatex
from ..kostka._counting import multiplicity
from ..roots._system import Weight
from ..support._construction import BuiltByNew, build
from ..support._limits import enforce
from ..support._sage import Integer, Parent, SageObject, UniqueRepresentation
from ..support._types import Graphics, Option, SageCartanType, SageWeight, Unchecked
from ..tableaux._alphabet import Alphabet
from ._notes import Labels, notes_for

T = TypeVar("T", bound=Drawn)


class TableauSet(BuiltByNew, HasLatex, UniqueRepresentation, Parent):
    _alphabet: Alphabet

    def __call__(self, *arguments: Unchecked, **options: Unchecked) -> SageObject:
        """Return the tableau with these rows, if it is in this set."""
        # Sage's own call would let a weight space take any tableau of its shape.
        return self._element_constructor_(*arguments, **options)

    def _latex_(self) -> str:
        return rf"\mbox{{{self}}}"

    def _element(self, data: object) -> SageObject:
        """The element with these data, which are known to be right."""
        return build(self.element_class, self, data)


class TableauxOfShape(TableauSet, Generic[T]):
    """The tableaux of one shape or, as a facade of those, of one shape and weight."""

    _cartan_type: SageCartanType
    _shape: Weight
    _weight: Weight | None = None

    def __iter__(self) -> Iterator[T]:
        raise NotImplementedError

    def _latex_(self) -> str:
        return listing(self, int(self.cardinality()), packages=False)

    def _source(self) -> str:
        return listing(self, int(self.cardinality()), packages=True)

    def plot(self, *, statistic: Labels | None = None, **options: Option) -> Graphics:
        r"""
        Return a picture of the tableaux, each beside its value of ``statistic``, if one is given.

        That is ``"chi"``, ``"charge"``, ``"energy"``, a function or a dict.

        EXAMPLES::

            sage: from sage_kf import KNTableaux
            sage: KNTableaux("B2", [4, 1], weight=[1]).plot(statistic="energy")
            Graphics object consisting of ... graphics primitives
        """
        from ..display._plot import picture  # Sage's graphics take a second to load

        enforce("table", int(self.cardinality()), "the picture would have {} tableaux")
        tableaux = self.list()
        notes = notes_for(tableaux, options.pop("vertex_labels", statistic))
        return picture(scene(in_lines(list(map(boxes_of, tableaux))), [], notes), **options)

    def cartan_type(self) -> SageCartanType:
        r"""
        Return the Cartan type.

        EXAMPLES::

            sage: from sage_kf import KingTableaux
            sage: KingTableaux("C2", [1]).cartan_type()
            ['C', 2]
        """
        return self._cartan_type

    def shape(self) -> SageWeight:
        r"""
        Return the highest weight.

        EXAMPLES::

            sage: from sage_kf import KNTableaux
            sage: KNTableaux("D3", [0, 2, 0], style="coroots").shape()
            (1, 1, -1)
        """
        return self._alphabet.system.to_sage(self._shape)

    def cardinality(self) -> Integer:
        r"""
        Return the number of tableaux, by Weyl's formula or, for a weight, as K(1). None is listed.

        EXAMPLES::

            sage: from sage_kf import KNTableaux, KingTableaux
            sage: KNTableaux("C10", range(10, 0, -1)).cardinality() == 2^100
            True
            sage: KingTableaux("C8", range(8, 0, -1), weight=0).cardinality()
            43303946649600
        """
        system = self._alphabet.system
        if self._weight is None:
            return Integer(system.dimension(self._shape))
        return Integer(multiplicity(system, self._shape, self._weight))

    def list(self) -> builtins.list[T]:
        r"""
        Return the list of the tableaux, unless it is too long to hold. Iterating has no limit.

        EXAMPLES::

            sage: from sage_kf import KNTableaux
            sage: KNTableaux("B1", [1]).list()
            [[[-1]], [[0]], [[1]]]
        """
        enforce("tableaux", int(self.cardinality()), "the list would have {} tableaux")
        return [*iter(self)]  # without iter, Python would first ask Sage for the length
