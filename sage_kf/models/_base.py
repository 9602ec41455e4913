"""The bases of King, De Concini and oscillating tableaux and words of columns, and their sets."""

from __future__ import annotations

import copy
import itertools
from collections.abc import Iterator
from functools import cached_property, lru_cache
from typing import Any, Callable, TypeVar, Union

import sage_kf

from .._stored import Reduction, reader, stored
from ..crystals._read import is_crystal_element, read_finite_alphabet, read_shape_and_weight
from ..crystals._sets import TableauSet, TableauxOfShape
from ..crystals._tableau import (
    KNTableau,
    alphabet_of,
    king_pattern_of,
    kn_tableaux,
    symplectic_filling_of,
    tableau,
)
from ..display._drawn import Drawn, boxes_of
from ..kostka._values import read_q
from ..roots._classical import padded
from ..roots._system import Number, Weight
from ..statistics._energy import energy
from ..support._arguments import read_flag, show
from ..support._construction import BuiltByNew, unique
from ..support._limits import enforce
from ..support._sage import (
    Element,
    EmptySetError,
    FiniteEnumeratedSets,
    InheritComparisonClasscallMetaclass,
    Integer,
    Parent,
    Partition,
    SageObject,
    Tableau,
    randrange,
    richcmp,
)
from ..support._signatures import with_synonyms
from ..support._types import (
    LATTICE,
    CartanTypeLike,
    Convention,
    IntegerLike,
    Rows,
    SageCartanType,
    SageElement,
    SageWeight,
    Style,
    Unchecked,
    WeightLike,
)
from ..tableaux._alphabet import Alphabet
from ..tableaux._filling import Filling, transpose
from ..tableaux._king import Pattern, patterns_of, stripped, weight_of
from ..tableaux._sheats import from_king, with_weight_reversed

Model = TypeVar("Model", bound="ModelTableau")
Data = Any  # each model says what it holds


class ModelTableau(BuiltByNew, Drawn, Element, metaclass=InheritComparisonClasscallMetaclass):
    """Unless a subclass says otherwise, its data are King's pattern."""

    _noun: str
    _on_kings_side = True  # of Sheats' bijection

    def _set_up(self, parent: TableauSet, data: Data) -> None:
        Element.__init__(self, parent)
        self._alphabet: Alphabet = parent._alphabet
        self._data = data

    def __copy__(self) -> ModelTableau:
        return self

    # What each model defines

    @classmethod
    def _sets(cls) -> type[ModelTableaux]:
        """The class of the parents."""
        raise NotImplementedError

    @classmethod
    def _read(cls, alphabet: Alphabet, given: Unchecked) -> Data:
        """The data of the lists that the user typed."""
        raise NotImplementedError

    @classmethod
    def _data_of(cls, other: AnyTableau) -> Data:
        """The data of the counterpart of a tableau in another model."""
        return king_pattern_of(other) if isinstance(other, KNTableau) else other._pattern()

    @classmethod
    def _shape_of(cls, alphabet: Alphabet, data: Data) -> Weight:
        return padded(alphabet.n, data[-1])

    def _pattern(self) -> Pattern:
        return self._data

    def _shape(self) -> Weight:
        return self.parent()._shape

    def _kn(self) -> Filling:
        return from_king(self._pattern())

    def _weight(self) -> Weight:
        return padded(self._alphabet.n, weight_of(self._pattern()))

    # Making one

    @classmethod
    def _from_data(
        cls: type[Model], alphabet: Alphabet, data: Data, bound: Unchecked = None
    ) -> Model:
        shape = cls._shape_of(alphabet, data)
        return model_tableaux(cls._sets(), alphabet, shape, None, bound)._element(data)

    @classmethod
    def _read_any(cls, alphabet: Alphabet, given: Unchecked, *options: Unchecked) -> Data:
        """The data of what the user typed, or of a tableau in any model, Sage's too."""
        if not isinstance(given, (KNTableau, ModelTableau)):
            if not is_crystal_element(given):
                return cls._read(alphabet, given, *options)
            given = KNTableau.from_sage(given)
        if (own := _alphabet_of(given)) != alphabet:
            raise ValueError(f"{show(given)} is of type {own.name}, not {alphabet.name}")
        return given._data if isinstance(given, cls) else cls._data_of(given)

    @classmethod
    def _refusal(cls, alphabet: Alphabet, cause: str) -> ValueError:
        return ValueError(f"this is not {cls._noun} of type {alphabet.name}: {cause}")

    # The other models. The package's name leads to their classes, which derive from this one.

    def to_kn(self, *, twist: bool = True) -> KNTableau:
        r"""
        Return the Kashiwara-Nakashima tableau. All these bijections keep shape and weight.

        With ``twist=False`` they use Sheats' own map, which reverses the coordinates of the weight.

        EXAMPLES::

            sage: from sage_kf import KingTableau
            sage: KingTableau("C2", [[1, -1], [2]]).to_kn()
            [[-2, 2], [-1]]
        """
        if read_flag(twist, "twist") or not self._on_kings_side:
            return tableau(self._alphabet, self._kn())
        return _twisted(self)

    def to_king(self, *, twist: bool = True) -> sage_kf.KingTableau:
        r"""
        Return King's tableau, by a reconstruction of Sheats' bijection [She1999]_.

        EXAMPLES::

            sage: from sage_kf import DeConciniTableau
            sage: DeConciniTableau("C2", [[-2], [2]]).to_king()
            [[2], [-2]]
            sage: DeConciniTableau("C3", [[-3, -2], [-2, -1], [2, 3]]).to_king(twist=False)
            [[1, 2], [3, 3], [-3, -3]]
        """
        return convert(self, sage_kf.KingTableau, twist)

    def to_pattern(self, *, twist: bool = True) -> sage_kf.KingPattern:
        r"""
        Return the Gelfand-Tsetlin pattern of King's tableau.

        EXAMPLES::

            sage: from sage_kf import KingTableau
            sage: KingTableau("C2", [[1, -1], [2]]).to_pattern()
            [[2, 1], [2, 1], [2], [1]]
        """
        return convert(self, sage_kf.KingPattern, twist)

    def to_de_concini(self, *, twist: bool = True) -> sage_kf.DeConciniTableau:
        r"""
        Return De Concini's tableau.

        EXAMPLES::

            sage: from sage_kf import KingTableau
            sage: KingTableau("C2", [[2], [-2]]).to_de_concini()
            [[-2], [2]]
        """
        return convert(self, sage_kf.DeConciniTableau, twist)

    def to_oscillating(
        self, bound: IntegerLike | None = None, *, twist: bool = True
    ) -> sage_kf.OscillatingTableau:
        r"""
        Return the oscillating tableau with at most ``bound`` columns: by default, as this has.

        EXAMPLES::

            sage: from sage_kf import KingTableau
            sage: KingTableau("C2", [[2], [-2]]).to_oscillating()
            [([], [1], [1]), ([1], [1], [])]
        """
        return convert(self, sage_kf.OscillatingTableau, twist, bound)

    def energy(self) -> Integer:
        r"""
        Return the energy of King's tableau. By the theorem of Choi, Kim and Lee [CKL2024]_, its
        generating function at a dominant weight is the Kostka-Foulkes polynomial.

        EXAMPLES::

            sage: from sage_kf import KingTableaux
            sage: sorted(T.energy() for T in KingTableaux("C2", [3, 1], weight=0))
            [3, 4, 5]
        """
        return Integer(energy(self._pattern()))

    def charge(self) -> Integer:
        r"""
        Return the conjectural charge of the Kashiwara-Nakashima tableau.

        EXAMPLES::

            sage: from sage_kf import KingTableau
            sage: KingTableau("C2", [[2], [-2]]).charge()
            2
        """
        return self.to_kn().charge()

    def chi(self, *, swap_spin_nodes: bool = False) -> Integer:
        r"""
        Return the paper's statistic chi of the Kashiwara-Nakashima tableau.

        EXAMPLES::

            sage: from sage_kf import KingTableau
            sage: KingTableau("C2", [[1, -1]]).chi()
            3
        """
        return self.to_kn().chi(swap_spin_nodes=swap_spin_nodes)

    def cartan_type(self) -> SageCartanType:
        r"""
        Return the Cartan type.

        EXAMPLES::

            sage: from sage_kf import KingTableau
            sage: KingTableau("C2", [[1]]).cartan_type()
            ['C', 2]
        """
        return self._alphabet.system.cartan_type

    def alphabet_rank(self) -> Integer:
        r"""
        Return the rank n of the Cartan type.

        EXAMPLES::

            sage: from sage_kf import KingTableau
            sage: KingTableau("C2", [[1]]).alphabet_rank()
            2
        """
        return Integer(self._alphabet.n)

    def __reduce__(self) -> Reduction:
        return stored("model tableau", self.parent(), self._data)

    def __hash__(self) -> int:
        return hash(self._data)

    def _richcmp_(self, other: ModelTableau, op: int) -> bool:
        return richcmp(self._data, other._data, op)

    def __bool__(self) -> bool:
        return True

    def _items(self) -> list[Any]:
        raise NotImplementedError

    def __iter__(self) -> Iterator[Any]:
        return iter(self._items())

    def __len__(self) -> int:
        return len(self._kept_items)

    def __getitem__(self, i: Unchecked) -> Any:
        return self._items()[i] if isinstance(i, slice) else copy.copy(self._kept_items[i])

    def __call__(self, i: Unchecked, j: Unchecked) -> Any:
        return self._kept_items[i][j]

    @cached_property
    def _kept_items(self) -> list[Any]:
        """For reading single entries. They are never handed out, so nobody can change them."""
        return self._items()

    def _repr_(self) -> str:
        return str(self._items())

    def shape(self) -> SageWeight:
        r"""
        Return the highest weight `\lambda`.

        EXAMPLES::

            sage: from sage_kf import KingTableau
            sage: T = KingTableau("C3", [[1, -1], [2]]); T.shape(), T.partition(), T.weight()
            ((2, 1, 0), [2, 1], (0, 1, 0))
        """
        return self._alphabet.system.to_sage(self._shape())

    def partition(self) -> Partition:
        r"""
        Return the integer parts of the shape, as a partition.

        EXAMPLES::

            sage: from sage_kf import KingTableau
            sage: KingTableau("C3", [[2], [3]]).partition()
            [1, 1]
        """
        return Partition(stripped([abs(x) // 2 for x in self._shape()]))

    def size(self) -> Any:
        r"""
        Return the size of the shape.

        EXAMPLES::

            sage: from sage_kf import KingTableau
            sage: KingTableau("C3", [[2], [3]]).size()
            2
        """
        return read_q(self._alphabet.system.size(self._shape()))

    def weight(self) -> SageWeight:
        r"""
        Return the weight. In King's tableau, coordinate i counts each i, less each i-bar.

        EXAMPLES::

            sage: from sage_kf import KingTableau
            sage: KingTableau("C2", [[1, -2]]).weight()
            (1, -1)
        """
        return self._alphabet.system.to_sage(self._weight())


class RowTableau(ModelTableau):
    """A tableau that is typed as a list of rows."""

    def __new__(cls: type[Model], cartan_type: CartanTypeLike, rows: Rows | SageElement) -> Model:
        alphabet = read_finite_alphabet(cartan_type, "C", cls._noun)
        return cls._from_data(alphabet, cls._read_any(alphabet, rows))

    def rows(self) -> list[list[int]]:
        r"""
        Return the rows, as they are typed.

        EXAMPLES::

            sage: from sage_kf import KingTableau
            sage: KingTableau("C2", [[1, -1], [2]]).rows()
            [[1, -1], [2]]
        """
        return self._items()


class BoxTableau(RowTableau):
    """A filling of a diagram by letters. It can be read in all the ways that a KN tableau can."""

    def rows(self, alphabet: Convention = "paper") -> list[list[int]]:
        r"""
        Return the rows. De Concini's letters are the paper's, so he has ``alphabet="sage"`` too.

        EXAMPLES::

            sage: from sage_kf import DeConciniTableau
            sage: DeConciniTableau("C2", [[-2, 2], [2]]).rows("sage")
            [[1, -1], [-1]]
        """
        columns = boxes_of(self._lettered(alphabet)).columns
        return [[int(x) for x in row] for row in transpose(columns)]

    def columns(self, alphabet: Convention = "paper") -> list[list[int]]:
        r"""
        Return the columns, from left to right.

        EXAMPLES::

            sage: from sage_kf import KingTableau
            sage: KingTableau("C2", [[1, -1], [2]]).columns()
            [[1, 2], [-1]]
        """
        return list(map(list, transpose(self.rows(alphabet))))

    def reading_word(self, alphabet: Convention = "paper") -> list[int]:
        r"""
        Return the columns read from right to left, each from the top.

        Berele's insertion goes by rows, so it gives King's tableau back from the reverse of this.

        EXAMPLES::

            sage: from sage_kf import KingTableau
            sage: KingTableau("C2", [[1, -1], [2]]).reading_word()
            [-1, 1, 2]
        """
        return [x for column in reversed(self.columns(alphabet)) for x in column]

    def to_tableau(self, alphabet: Convention = "paper") -> Tableau:
        r"""
        Return the rows as Sage's plain ``Tableau``.

        EXAMPLES::

            sage: from sage_kf import KingTableau
            sage: KingTableau("C2", [[1, -1], [2]]).to_tableau().shape()
            [2, 1]
        """
        return Tableau(self.rows(alphabet))

    def to_word(self, alphabet: Convention = "paper") -> SageObject:
        r"""
        Return the rows from the bottom up, as Sage's tableaux do.

        EXAMPLES::

            sage: from sage_kf import KingTableau
            sage: KingTableau("C2", [[1, -1], [2]]).to_word()
            word: 2,1,-1
        """
        return self.to_tableau(alphabet).to_word()


AnyTableau = Union[KNTableau, ModelTableau]


def _alphabet_of(T: AnyTableau) -> Alphabet:
    return alphabet_of(T) if isinstance(T, KNTableau) else T._alphabet


def kn_filling_of(T: AnyTableau) -> Filling:
    return symplectic_filling_of(T) if isinstance(T, KNTableau) else T._kn()


def _twisted(T: AnyTableau) -> KNTableau:
    """The twist is its own inverse, so one more undoes it."""
    filling, alphabet = kn_filling_of(T), _alphabet_of(T)
    return tableau(alphabet, with_weight_reversed(alphabet.n, filling))


def convert(T: AnyTableau, kind: Any, twist: Unchecked = True, bound: Unchecked = None) -> Any:
    """The counterpart of a tableau of type C in the model with the element class ``kind``."""
    on_kings_side = isinstance(T, ModelTableau) and T._on_kings_side
    if not read_flag(twist, "twist") and on_kings_side != kind._on_kings_side:
        T = _twisted(T)
    return kind._from_data(_alphabet_of(T), kind._data_of(T), bound)


@reader("model tableau")
def _restore(parent: ModelTableaux, data: Data) -> ModelTableau:
    return parent._element(data)


Set = TypeVar("Set", bound="ModelTableaux")


class ModelTableaux(TableauxOfShape[Any]):
    _model: str  # its name in stored files
    _plural: str
    _letters = "C"  # the types that have this model

    def _set_up(
        self, alphabet: Alphabet, shape: Weight, weight: Weight | None, bound: Number | None
    ) -> None:
        self._alphabet, self._shape, self._weight, self._bound = alphabet, shape, weight, bound
        self._cartan_type = alphabet.system.cartan_type
        self._partition = stripped([x // 2 for x in shape])
        facade = None if weight is None else self._parent_of_elements()
        self._whole = self if facade is None else facade
        Parent.__init__(self, facade=facade, category=FiniteEnumeratedSets())

    def _parent_of_elements(self) -> TableauSet:
        """For a weight space."""
        return model_tableaux(self.Element._sets(), self._alphabet, self._shape, None, self._bound)

    @classmethod
    def _read(
        cls: type[Set],
        cartan_type: Unchecked,
        shape: Unchecked,
        weight: Unchecked,
        style: Style,
        bound: Unchecked = None,
    ) -> Set:
        alphabet = read_finite_alphabet(cartan_type, cls._letters, cls.Element._noun)
        top, mu = read_shape_and_weight(cartan_type, shape, weight, style)
        return model_tableaux(cls, alphabet, top, mu, bound)

    @classmethod
    def _read_bound(cls, alphabet: Alphabet, shape: Weight, bound: Unchecked) -> Number | None:
        return None

    def _repr_(self) -> str:
        def text(weight: Weight) -> str:
            return ", ".join(map(str, self._alphabet.system.coordinates(weight)))

        name = f"{self._plural} of type {self._alphabet.name} and shape ({text(self._shape)})"
        name += "" if self._bound is None else f", bounded by {self._bound}"
        return name if self._weight is None else f"{name}, of weight ({text(self._weight)})"

    def __reduce__(self) -> Reduction:
        data = *self._alphabet, self._shape, self._weight, self._bound
        return stored("model tableaux", self._model, *data)

    def _weight_parts(self) -> list[int] | None:
        return None if self._weight is None else [x // 2 for x in self._weight]

    def _listing(self) -> Iterator[Any]:
        return patterns_of(self._partition, self._alphabet.n, self._weight_parts())

    def __iter__(self) -> Iterator[SageObject]:
        return map(self._whole._element, self._listing())

    def __contains__(self, x: Unchecked) -> bool:
        if not isinstance(x, Element) or x.parent() is not self._whole:
            return False
        return self._weight in (None, x._weight())

    def _element_constructor_(self, rows: Unchecked) -> SageObject:
        return self._member(self.Element._read_any(self._alphabet, rows))

    def _member(self, data: object) -> SageObject:
        """The tableau with these data, unless it lies outside this set."""
        x = self.Element._from_data(self._alphabet, data, self._bound)
        if x not in self:
            raise ValueError(f"{show(x)} is {x._noun}, but not one of the {self}")
        return x

    def random_element(self) -> SageObject:
        r"""
        Return a uniformly random tableau, from Sage's random source.

        EXAMPLES::

            sage: from sage_kf import KingTableaux
            sage: K = KingTableaux("C8", [6, 4, 4, 1])
            sage: K.random_element() in K
            True
        """
        if not (size := self.cardinality()):
            raise EmptySetError(f"there are no {self}")
        if self._alphabet.letter == "C":
            return self(kn_tableaux(*self._alphabet, self._shape, self._weight).random_element())
        enforce("tableaux", int(size), "drawing one would list {} tableaux")
        return next(itertools.islice(self, int(randrange(size)), None))


class RowTableaux(ModelTableaux):
    """A set whose elements are typed as rows."""

    @with_synonyms
    def __new__(
        cls: type[Set],
        cartan_type: CartanTypeLike,
        shape: WeightLike,
        weight: WeightLike | None = None,
        *,
        style: Style = LATTICE,
    ) -> Set:
        return cls._read(cartan_type, shape, weight, style)


def model_tableaux(
    kind: type[Set], alphabet: Alphabet, shape: Weight, weight: Weight | None, bound: Unchecked
) -> Set:
    return _remembered(kind, alphabet, shape, weight, kind._read_bound(alphabet, shape, bound))


def types_of(kind: type[ModelTableaux]) -> str:
    """The letters of the Cartan types that have this model."""
    return kind._letters


_remembered: Callable[..., Any] = lru_cache(maxsize=1024)(unique)
