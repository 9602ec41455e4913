"""De Concini's tableaux. Each is held as its KN tableau."""

from __future__ import annotations

import functools
from collections.abc import Iterator

from ..crystals._read import read_convention, read_finite_alphabet, read_integers, read_lines
from ..display._drawn import Drawn, Figure
from ..display._tableau import Boxes
from ..roots._system import Weight
from ..support._signatures import public
from ..support._types import CartanTypeLike, Convention, Rows, SageElement, Unchecked
from ..tableaux._alphabet import Alphabet, swap_convention
from ..tableaux._check import de_concini_fault
from ..tableaux._columns import Column
from ..tableaux._enumeration import fillings
from ..tableaux._filling import Filling, shape_of, transpose, weight_of
from ..tableaux._king import Pattern
from ..tableaux._sheats import to_king
from ..tableaux._slides import de_concini, from_de_concini
from ._base import AnyTableau, BoxTableau, RowTableaux, kn_filling_of


@public
class DeConciniTableau(BoxTableau):
    r"""
    A De Concini tableau, in the paper's letters. A column has at most k letters from -k to k.

    A column has at most k letters from -k to k. It has the barred letters of the left half of a KN
    column, and the others of the right half.

    INPUT:

    - ``cartan_type`` -- of type C
    - ``rows`` -- the list of rows, with ``-k`` for k-bar; or a tableau of another model
    - ``alphabet`` -- ``"sage"`` if the letters are those of Sage's crystals, and not the paper's

    REFERENCES: De Concini [DeC1979]_

    EXAMPLES::

        sage: from sage_kf import DeConciniTableau
        sage: DeConciniTableau("C2", [[-2, 2], [2]]).to_kn()
        [[-1, 2], [1]]
    """

    _noun = "a De Concini tableau"
    _on_kings_side = False

    def __new__(
        cls,
        cartan_type: CartanTypeLike,
        rows: Rows | SageElement,
        *,
        alphabet: Convention = "paper",
    ) -> DeConciniTableau:
        own = read_finite_alphabet(cartan_type, "C", cls._noun)
        return cls._from_data(own, cls._read_any(own, rows, read_convention(alphabet, "alphabet")))

    @classmethod
    def _sets(cls) -> type[DeConciniTableaux]:
        return DeConciniTableaux

    @classmethod
    def _read(
        cls, alphabet: Alphabet, given: Unchecked, convention: str = "paper"
    ) -> tuple[Column, ...]:
        read_row = functools.partial(read_integers, alphabet, convention=convention)
        columns = transpose(read_lines(given, "row", read_row))
        if found := de_concini_fault(alphabet, columns):
            raise cls._refusal(alphabet, found)
        return tuple(map(from_de_concini, columns))

    @classmethod
    def _data_of(cls, other: AnyTableau) -> tuple[Column, ...]:
        return kn_filling_of(other).columns

    @classmethod
    def _shape_of(cls, alphabet: Alphabet, data: tuple[Column, ...]) -> Weight:
        return shape_of(alphabet, Filling(data))

    def _kn(self) -> Filling:
        return Filling(self._data)

    def _pattern(self) -> Pattern:
        return to_king(self._alphabet.n, self._kn())

    def _weight(self) -> Weight:
        return weight_of(self._alphabet.n, self._kn().letters())

    def _items(self) -> list[list[int]]:
        return list(map(list, transpose(list(map(de_concini, self._data)))))

    def _boxes(self) -> Boxes:
        return Boxes(tuple(map(de_concini, self._data)))

    def _in_sages_letters(self) -> Drawn:
        return Figure(
            self._boxes().relettered(functools.partial(swap_convention, self._alphabet.n))
        )


@public
class DeConciniTableaux(RowTableaux):
    r"""
    The De Concini tableaux of a shape in type C; with ``weight``, those of that weight.

    INPUT:

    - ``cartan_type`` -- of type C
    - ``shape`` -- a dominant weight
    - ``weight`` -- if given, only those of this weight
    - ``style`` -- see :ref:`arguments`

    REFERENCES: De Concini [DeC1979]_

    EXAMPLES::

        sage: from sage_kf import DeConciniTableaux
        sage: DeConciniTableaux("C3", [1, 1], weight=0).list()
        [[[-3], [3]], [[-2], [2]]]
    """

    Element = DeConciniTableau
    _model, _plural = "de_concini", "De Concini tableaux"

    def _listing(self) -> Iterator[tuple[Column, ...]]:
        return (filling.columns for filling in fillings(self._alphabet, self._shape, self._weight))
