"""The base of the sets of King, De Concini and oscillating tableaux."""

from __future__ import annotations

import itertools
from collections.abc import Iterator
from functools import lru_cache
from typing import Any, Callable, TypeVar

from .._stored import stored
from ..crystals._read import read_finite_alphabet
from ..crystals._sets import TableauxOfShape
from ..crystals._tableau import kn_tableaux
from ..roots._read_type import read_type
from ..roots._read_weight import read_dominant, read_weight
from ..roots._system import Weight
from ..support._arguments import show
from ..support._construction import unique
from ..support._limits import enforce
from ..support._sage import (
    Element,
    EmptySetError,
    FiniteEnumeratedSets,
    Parent,
    SageObject,
    randrange,
)
from ..support._types import CartanTypeLike, Style, Unchecked, WeightLike
from ..tableaux._alphabet import Alphabet
from ..tableaux._king import patterns_of, stripped

Set = TypeVar("Set", bound="ModelTableaux")


class ModelTableaux(TableauxOfShape[Any]):
    _model: str  # its name in stored files
    _plural: str
    _letters = "C"  # the types that have this model

    def _set_up(
        self, alphabet: Alphabet, shape: Weight, weight: Weight | None, bound: int | None
    ) -> None:
        self._alphabet, self._shape, self._weight, self._bound = alphabet, shape, weight, bound
        self._cartan_type = alphabet.system.cartan_type
        self._partition = stripped([x // 2 for x in shape])
        if weight is None:
            self._whole, facade = self, None
        else:
            self._whole = facade = model_tableaux(
                self.Element._sets(), alphabet, shape, None, bound
            )
        Parent.__init__(self, facade=facade, category=FiniteEnumeratedSets())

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
        user_type = read_type(cartan_type)
        top = read_dominant(user_type, shape, "shape", style)
        enforce("terms", sum(top) // 2, "shape has {} boxes")
        mu = None if weight is None else read_weight(user_type, weight, "weight", style)
        return model_tableaux(cls, alphabet, top, mu, bound)

    @classmethod
    def _read_bound(cls, alphabet: Alphabet, shape: Weight, bound: Any) -> int | None:
        return None

    def _repr_(self) -> str:
        def text(weight: Weight) -> str:
            return ", ".join(map(str, self._alphabet.system.coordinates(weight)))

        name = f"{self._plural} of type {self._alphabet.name} and shape ({text(self._shape)})"
        name += "" if self._bound is None else f", bounded by {self._bound}"
        return name if self._weight is None else f"{name}, of weight ({text(self._weight)})"

    def __reduce__(self) -> tuple[Any, ...]:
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

    def __new__(
        cls: type[Set],
        cartan_type: CartanTypeLike,
        shape: WeightLike,
        weight: WeightLike | None = None,
        *,
        style: Style = "lattice",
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
