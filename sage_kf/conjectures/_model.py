"""The tableaux that a statistic is tried on, and the statistics that have names."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, Callable, Literal, NamedTuple, Union

from ..crystals._tableau import KNTableau, kn_weight_space, tableau
from ..models._base import types_of
from ..models._catalogue import PARENTS, named_tableaux
from ..models._king import KingTableau
from ..models._oscillating import OscillatingTableau, unused_of
from ..roots._classical import Classical
from ..roots._dominant import capped, highest_first, up_to_size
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

Statistic = Union[Literal["chi", "charge", "energy"], Callable[[Any], object]]
ModelName = Literal["kn", "king", "pattern", "de_concini", "oscillating", "semistandard"]
Pair = tuple[Weight, Weight]
Rows = tuple[tuple[int, ...], ...]

_NOUNS = {
    "king": "King tableaux",
    "pattern": "King patterns",
    "de_concini": "De Concini tableaux",
    "oscillating": "oscillating tableaux",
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

    def describe(self) -> str:
        return f"in type {self.system.name}" + (
            f" on {_NOUNS[self.name]}" if self.name in _NOUNS else ""
        )

    def pairs(self, size: int) -> list[Pair]:
        """The dominant mu <= la with integer parts, the smallest shape first."""
        system = self.system
        if self.letter == "A":  # a statistic may see full columns, though K does not
            enforce("part", size, "size is {}")
            every = (la for k in range(size + 1) for la in system.partitions(k, system.width))
            shapes = sorted(capped(system, every, "table", "the sweep"), key=lambda la: -sum(la))
        else:
            shapes = up_to_size(system, size)
        return [
            (la, mu) for la in shapes[::-1] for mu in highest_first(system, system.interval(la))
        ]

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
        """What files hold. An oscillating tableau is held as King's."""
        return tuple(
            tuple(map(int, row)) for row in (T.to_king() if self.name == "oscillating" else T)
        )

    def from_rows(self, rows: Rows) -> Element:
        """Raises ``ValueError`` unless they are a tableau."""
        if self.name == "semistandard":
            return SemistandardTableau(list(map(list, rows)))
        if self.name == "kn":
            if found := fault(self.alphabet, Filling(transpose(rows))):
                raise ValueError(found)
            return tableau(self.alphabet, Filling(transpose(rows)))
        if self.name == "oscillating":
            return KingTableau(self.system.name, rows).to_oscillating()
        return PARENTS[self.name].Element(self.system.name, rows)

    def spelling(self, T: SageObject) -> str:
        """How a user would type it."""
        if self.name == "semistandard":
            return f"SemistandardTableau({T})"
        kind = KNTableau if self.name == "kn" else PARENTS[self.name].Element
        arguments = f'"{self.system.name}", {list(T)}'
        if isinstance(T, KNTableau) and T.spin_column():
            arguments += f", spin={T.spin_column()}"
        if isinstance(T, OscillatingTableau):
            arguments += f", bound={T.bound()}"
            arguments += f", unused={unused_of(T)}" if self.letter == "B" else ""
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
    elif model.letter != "C" and model.name != "oscillating":
        raise ValueError('energy needs type C, or spin weights of type B with model="oscillating"')
