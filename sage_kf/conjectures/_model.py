"""The tableaux that a statistic is tried on, and the statistics that have names."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Any, Callable, Literal, NamedTuple, Union

from ..crystals._tableau import KNTableau, filling_of, kn_weight_space, tableau
from ..models._base import types_of
from ..models._catalogue import PARENTS, named_tableaux
from ..models._king import KingTableau
from ..models._oscillating import OscillatingTableau, pattern_and_unused
from ..models._words import ColumnWord
from ..roots._classical import Classical, is_spin
from ..roots._read_type import classical, read_type, require_classical
from ..roots._system import Weight
from ..statistics._catabolism import require_chi_rank
from ..statistics._cyclage import require_charge_type
from ..support._arguments import read_choice, show
from ..support._limits import enforce
from ..support._sage import Element, SageObject, SemistandardTableau, SemistandardTableaux
from ..support._types import Unchecked
from ..tableaux._alphabet import Alphabet
from ..tableaux._check import fault
from ..tableaux._filling import Filling, transpose
from ..tableaux._king import rows_of

Statistic = Union[Literal["chi", "charge", "energy"], Callable[[Any], object]]
ModelName = Literal["kn", "king", "pattern", "de_concini", "oscillating", "words", "semistandard"]
Rows = tuple[tuple[int, ...], ...]

_NOUNS = {
    "king": "King tableaux",
    "pattern": "King patterns",
    "de_concini": "De Concini tableaux",
    "oscillating": "oscillating tableaux",
    "words": "words of columns",
}


class Model(NamedTuple):
    name: str
    letter: str
    rank: int

    @property
    def system(self) -> Classical:
        return classical(self.letter, self.rank)

    @property
    def alphabet(self) -> Alphabet:
        return Alphabet(self.letter, self.rank)

    @property
    def spin_only(self) -> bool:
        return (self.name, self.letter) == ("oscillating", "B")

    @property
    def plural(self) -> str:
        return "words" if self.name == "words" else "tableaux"

    def describe(self) -> str:
        return f"in type {self.system.name}" + (
            f" on {_NOUNS[self.name]}" if self.name in _NOUNS else ""
        )

    def tableaux(self, la: Weight, mu: Weight) -> Iterator[Element]:
        if self.name == "kn":
            return kn_weight_space(self.alphabet, la, mu)
        if self.name in PARENTS:
            return iter(named_tableaux(self.name, self.letter, self.rank, la, mu, None))
        mu = self.system.aligned(mu, la)
        if not self.system.depth(la, self.system.orbit_representative(mu)):
            return iter(())
        shape, content = ([(x - min(0, la[-1])) // 2 for x in w] for w in (la, mu))
        enforce("terms", sum(shape), "la has {} boxes")
        return iter(
            SemistandardTableaux([x for x in shape if x], content)
            if any(shape)
            else [SemistandardTableau([])]
        )

    def rows(self, T: Element) -> Rows:
        """What files hold. An oscillating tableau is held as King's, and a word as its columns.

        With a spin shape, the spin column or the unused units come before the rows.
        """
        if isinstance(T, OscillatingTableau):
            pattern, unused = pattern_and_unused(T)
            return (unused, *rows_of(pattern)) if unused else rows_of(pattern)
        rows = tuple(tuple(map(int, row)) for row in T)
        if isinstance(T, KNTableau) and filling_of(T).spin:
            return (filling_of(T).spin, *rows)
        return rows

    def from_rows(self, rows: Rows, la: Weight, mu: Weight) -> Element:
        """For a tableau of this shape and weight. Raises ``ValueError`` unless they are one."""
        if self.name == "words":
            return named_tableaux(self.name, self.letter, self.rank, la, mu, None)(rows)
        if self.name == "semistandard":
            return SemistandardTableau(list(map(list, rows)))
        first: tuple[int, ...] = ()
        if is_spin(la):
            first, *rest = rows
            rows = tuple(rest)
        if self.name == "kn":
            filling = Filling(transpose(rows), first)
            if found := fault(self.alphabet, filling):
                raise ValueError(found)
            return tableau(self.alphabet, filling)
        if self.name == "oscillating":
            T = KingTableau(["C", self.rank], rows).to_oscillating()
            return OscillatingTableau(self.system.name, T.steps(), T.bound(), first or None)
        return PARENTS[self.name].Element(self.system.name, rows)

    def spelling(self, T: SageObject) -> str:
        """How a user would type it."""
        if self.name == "semistandard":
            return f"SemistandardTableau({T})"
        kind = KNTableau if self.name == "kn" else PARENTS[self.name].Element
        arguments = f'"{self.system.name}", {list(T)}'
        if isinstance(T, KNTableau) and T.spin_column():
            arguments += f", spin={T.spin_column()}"
        if isinstance(T, ColumnWord):
            arguments += f", bound={T.bound()}" + (", mirrored=True" if T.is_mirrored() else "")
        if isinstance(T, OscillatingTableau):
            arguments += f", bound={T.bound()}"
            arguments += f", unused={list(pattern_and_unused(T)[1])}" if self.letter == "B" else ""
        return f"{kind.__name__}({arguments})"


def read_model(cartan_type: Unchecked, model: Unchecked) -> Model:
    system = require_classical(read_type(cartan_type).system, "ABCD", "a statistic on tableaux")
    name = model if model is not None else "semistandard" if system.letter == "A" else "kn"
    letters = {"kn": "BCD", "semistandard": "A", **{key: types_of(PARENTS[key]) for key in _NOUNS}}
    require_classical(system, letters[read_choice(name, "model", list(letters))], f'model="{name}"')
    return Model(name, system.letter, system.rank)


def require_statistic(statistic: Unchecked, model: Model, name: str = "statistic") -> None:
    if callable(statistic):
        return
    if not isinstance(statistic, str) or statistic not in ("chi", "charge", "energy"):
        kind = ValueError if isinstance(statistic, str) else TypeError
        raise kind(f'{name} must be "chi", "charge", "energy" or a function, not {show(statistic)}')
    if model.letter == "A":
        if statistic != "charge":
            raise ValueError(f'in type A, {name} must be "charge" or a function, not "{statistic}"')
    elif statistic == "chi":
        require_chi_rank(model.letter, model.rank)
    elif statistic == "charge":
        require_charge_type(model.alphabet)


def require_shapes(statistic: Statistic, shapes: Iterable[Weight]) -> None:
    """Refuse before a sweep starts, and not when it comes to its first spin shape."""
    if isinstance(statistic, str) and statistic == "chi" and any(map(is_spin, shapes)):
        raise ValueError('chi is not defined for spin shapes: leave them out, or try "energy"')
