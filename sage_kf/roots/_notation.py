"""How a result writes its weights. It reads its keys the same way, so they can be typed back."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple, cast

from ..support._arguments import exact_number, read_choice
from ..support._sage import ZZ, CartanType, RootSystem
from ..support._types import SageCartanType, SageWeight, Style, Unchecked
from ._read_type import Nodes, UserType
from ._read_weight import (
    STYLES,
    could_be_labels,
    is_lattice_element,
    listed,
    not_dominant,
    read_coordinates,
    read_labels,
    read_numbers,
    read_roots,
    read_weight,
    warn_of_coordinates,
)
from ._system import Number, System, Weight

NAMES = {"lattice": "coordinates", "coroots": "Dynkin labels", "roots": "simple roots"}
_REMEDY = 'use .with_style("coroots")'


def as_key(value: Unchecked) -> Unchecked:
    """A weight of one entry prints as (4), which is a bare number when typed back as a key."""
    return value if exact_number(value) is None else [value]


class Notation(NamedTuple):
    system: System
    nodes: Nodes | None = None  # as in UserType
    asked: Style | None = None  # None: coordinates in types A to D, Dynkin labels in the others

    @property
    def style(self) -> Style:
        return self.asked or ("lattice" if self.system.classical else "coroots")

    @property
    def user_type(self) -> UserType:
        return UserType(self.system, self.nodes)

    @property
    def name(self) -> str:
        """The style in words, for a heading."""
        if self.style != "lattice" and self.nodes and list(self.nodes) != sorted(self.nodes):
            order = ", ".join(str(self.nodes.index(node) + 1) for node in sorted(self.nodes))
            return f"{NAMES[self.style]} at Sage's nodes {order}"
        return NAMES[self.style]

    @property
    def cartan_type(self) -> SageCartanType:
        plain = self.system.cartan_type
        return CartanType(plain.relabel(dict(enumerate(self.nodes, 1)))) if self.nodes else plain

    def styled(self, style: Unchecked) -> Notation:
        read_choice(style, "style", STYLES)
        return self._replace(asked=cast(Style, str(style)))

    def numbers(self, weight: Weight) -> Sequence[Number]:
        if self.style == "lattice":
            return self.system.coordinates(weight)
        values: Sequence[Number] = self.system.labels(weight)
        if self.style == "roots":
            values = self.system.in_simple_roots(weight)
        return [x for _, x in sorted(zip(self.nodes, values))] if self.nodes else values

    def text(self, weight: Weight, whole: bool = False) -> str:
        """The weight as a user would type it; unless ``whole``, a partition has no zeros."""
        if self.system.classical and self.style == "lattice" and not whole:
            return self.system.text(weight)
        return "(" + ", ".join(map(str, self.numbers(weight))) + ")"

    def to_sage(self, weight: Weight) -> SageWeight:
        """An element of the weight lattice if labels were asked for, else of the ambient space."""
        if self.asked != "coroots":
            return self.system.to_sage(weight)
        labels = zip(self.nodes or range(1, self.system.rank + 1), self.system.labels(weight))
        lattice = RootSystem(self.cartan_type).weight_lattice()
        return lattice._from_dict({node: ZZ(x) for node, x in labels if x})

    def read(self, value: Unchecked, name: str, style: Unchecked = None) -> Weight:
        """A key, in this notation unless a ``style`` is given with it."""
        system = self.system
        if is_lattice_element(value):
            return read_weight(self.user_type, value, name, style or "lattice")
        numbers = read_numbers(value, name)
        if style is not None and read_choice(style, "style", STYLES) == "coroots":
            return read_labels(self.user_type, numbers, name)
        if (style or self.style) == "roots":
            return read_roots(self.user_type, numbers, name)
        if not any(numbers):
            return (0,) * system.width
        if (style or self.style) == "lattice":
            if not system.exceptional or len(numbers) > system.rank:
                return read_coordinates(system, numbers, name)
            if len(numbers) == system.rank < system.coordinate_count:  # labels alone fit
                return read_labels(self.user_type, numbers, name)
            try:
                return read_coordinates(system, numbers, name)
            except ValueError as error:
                if not could_be_labels(system, numbers):
                    raise
                remedy = 'add style="coroots"' if style else _REMEDY
                raise ValueError(f"{error}, and is ambiguous; for labels, {remedy}") from None
        too_long = len(numbers) > system.rank
        if not self.asked and (too_long or any(x.denominator > 1 for x in numbers)):
            return read_coordinates(system, numbers, name)  # coordinates alone fit
        if too_long:
            raise ValueError(
                f"{name} = {listed(numbers)} is too long for the {system.rank} Dynkin labels of "
                f'{system.name}; for coordinates, use .with_style("lattice")'
            )
        return read_labels(self.user_type, numbers, name)

    def read_dominant(self, value: Unchecked, name: str, style: Unchecked = None) -> Weight:
        weight = self.read(value, name, style)
        if not self.system.is_dominant(weight):
            remedy = "" if style else _REMEDY
            cause = not_dominant(self.system, weight, value, name, style or self.style, remedy)
            raise ValueError(cause)
        return weight


def notation_for(user_type: UserType, style: Unchecked = None) -> Notation:
    """The notation of a type as the user gave it, in the style that was asked for, if any."""
    notation = Notation(user_type.system, user_type.nodes)
    return notation if style is None else notation.styled(style)


def result_style(given: Style) -> tuple[Style | None, bool]:
    """The style of a report, and whether it was asked in labels but keeps its default style."""
    return ("roots" if given == "roots" else None), given == "coroots"


def notation_of_index(user_type: UserType, style: Unchecked) -> Notation:
    """For a result that will read weights from the user later."""
    if style is None and user_type.reads_labels and user_type.system.classical:
        warn_of_coordinates("indices will be")
    return notation_for(user_type, style)


class Notated:
    """An object that writes and reads weights."""

    _notation: Notation


def notation_of(owner: Notated) -> Notation:
    return owner._notation
