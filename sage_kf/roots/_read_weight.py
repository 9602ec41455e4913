"""Reading a weight from the user."""

from __future__ import annotations

from collections.abc import Sequence

from ..support._arguments import exact_number, read_choice, read_list, show, warn
from ..support._limits import enforce
from ..support._sage import (
    AmbientSpace,
    Element,
    RootSpace,
    SkewPartition,
    WeightSpace,
    WeylCharacterRing,
)
from ..support._types import LATTICE, Unchecked
from ._classical import Classical
from ._read_type import UserType, read_type
from ._system import Number, System, Weight

STYLES = ("lattice", "coroots", "roots")
_EXPECTED = "a list of numbers, 0, or an element of Sage's weight lattice or ambient space"


def listed(values: Sequence[Number]) -> str:
    shown = ", ".join(map(str, values[:12]))
    return f"[{shown}, ...]" if len(values) > 12 else f"[{shown}]"


def read_numbers(value: Unchecked, name: str) -> list[Number]:
    """The entries of a list of numbers. A bare 0 is the empty list."""
    if not isinstance(value, (list, tuple)) and (number := exact_number(value)) is not None:
        if number:
            remedy = f"; write [{number}]" if number > 0 and number.denominator == 1 else ""
            raise TypeError(f"{name} must be a list, not the number {show(value)}{remedy}")
        return []
    if isinstance(value, SkewPartition):
        raise TypeError(f"{name} cannot be a skew partition: only kostka_foulkes takes one, as la")
    entries = read_list(value, name, _EXPECTED)
    numbers = []
    for entry in entries:
        number = exact_number(entry)
        if number is None:
            raise TypeError(f"{name} holds {show(entry)}; its entries must be integers or halves")
        numbers.append(number)
    enforce("part", max([abs(int(x)) for x in numbers], default=0), name + " has an entry of {}")
    return numbers


def _padded(numbers: list[Number], length: int, name: str, system: System) -> list[Number]:
    if any(numbers[length:]):
        raise ValueError(
            f"{name} = {listed(numbers)} is too long: {system.name} takes {length} "
            f"{'entry' if length == 1 else 'entries'}; shorten it"
            + (" or raise the rank" if system.classical else "")
        )
    return numbers[:length] + [0] * (length - len(numbers))


def _from_labels(system: System, labels: Sequence[Number], name: str) -> Weight:
    if any(x.denominator != 1 for x in labels):
        raise ValueError(
            f"{name} is not a weight of {system.name}: its Dynkin labels {listed(labels)} "
            "must be integers"
        )
    return system.from_labels([int(x) for x in labels])


def _from_classical(system: Classical, numbers: list[Number], name: str) -> Weight:
    if all(x.denominator == 1 for x in numbers):
        return tuple([2 * int(x) for x in numbers])
    if system.has_spin and all(x.denominator == 2 for x in numbers):
        return tuple([int(2 * x) for x in numbers])
    if system.letter == "A" and all((x - numbers[-1]).denominator == 1 for x in numbers):
        return tuple([2 * int(x - numbers[-1]) for x in numbers])
    spin = f"be all integers, or {system.rank} halves of odd integers"
    rule = {"A": "differ by integers", "C": "be integers"}.get(system.letter, spin)
    raise ValueError(
        f"{name} = {listed(numbers)} is not a weight of {system.name}: its coordinates must {rule}"
    )


def _from_coordinates(system: System, numbers: list[Number], name: str) -> Weight:
    """The weight with these coordinates in the ambient space."""
    weight: Weight = ()
    for factor, _ in system.split((0,) * system.width):
        if isinstance(factor, Classical):
            part, numbers = numbers[: factor.width], numbers[factor.width :]
            weight += _from_classical(factor, part, name)
        else:
            space = factor.ambient_space
            part, numbers = numbers[: space.dimension()], numbers[space.dimension() :]
            coroots = (read_numbers(c.to_vector(), name) for c in space.simple_coroots())
            labels = [sum(x * y for x, y in zip(part, coroot)) for coroot in coroots]
            weight += _from_labels(factor, labels, name)
    return weight


def is_lattice_element(value: Unchecked) -> bool:
    """Whether a value is a weight of Sage's, or a character, and so has no style."""
    return isinstance(value, Element) and (
        hasattr(value.parent(), "root_system") or isinstance(value.parent(), WeylCharacterRing)
    )


def has_no_size(value: Unchecked) -> bool:
    """Whether it is a weight of Sage's that, in type A, is known only up to full columns."""
    return is_lattice_element(value) and isinstance(value.parent(), (WeightSpace, RootSpace))


def _highest_weight(value: Unchecked, name: str) -> Unchecked:
    """An irreducible character stands for its highest weight. Other values stay as they are."""
    if not (isinstance(value, Element) and isinstance(value.parent(), WeylCharacterRing)):
        return value
    if list(value.coefficients()) != [1]:
        raise ValueError(f"{name} = {show(value)} is no weight: a character must be irreducible")
    return next(iter(value.monomial_coefficients()))


def _from_element(system: System, element: Element, name: str) -> Weight:
    element = _highest_weight(element, name)
    space = element.parent()
    own_type = read_type(space.cartan_type())
    own, nodes = own_type.system, own_type.nodes
    if own.name != system.name:
        fits = system.classical and own.classical and own.width <= system.width
        remedy = "; to use its coordinates, pass them as a list" if fits else ""
        raise ValueError(f"{name} is a weight of {own.name}, not of {system.name}{remedy}")
    if isinstance(space, (WeightSpace, RootSpace)):
        numbers = read_numbers([element[i] for i in nodes or space.index_set()], name)
        if isinstance(space, RootSpace):
            return _from_roots(system, numbers, name)
        return _from_labels(system, numbers, name)
    if isinstance(space, AmbientSpace):
        return _from_coordinates(system, read_numbers(element.to_vector(), name), name)
    raise TypeError(f"{name} must be {_EXPECTED}, not an element of {show(space)}")


def in_sages_order(user_type: UserType, numbers: list[Number], name: str) -> list[Number]:
    """A number for each node. The user lists them in the order of their own index set."""
    values, nodes = _padded(numbers, user_type.system.rank, name, user_type.system), user_type.nodes
    return [values[sorted(nodes).index(node)] for node in nodes] if nodes else values


def read_labels(user_type: UserType, numbers: list[Number], name: str) -> Weight:
    return _from_labels(user_type.system, in_sages_order(user_type, numbers, name), name)


def _from_roots(system: System, coefficients: Sequence[Number], name: str) -> Weight:
    labels = [sum(a * coefficients[j] for j, a in row) for row in system.cartan_rows]
    return _from_labels(system, labels, name)


def read_roots(user_type: UserType, numbers: list[Number], name: str) -> Weight:
    return _from_roots(user_type.system, in_sages_order(user_type, numbers, name), name)


def read_coordinates(system: System, numbers: list[Number], name: str) -> Weight:
    if not system.exceptional:
        return _from_coordinates(system, _padded(numbers, system.width, name, system), name)
    if len(numbers) == system.coordinate_count:
        weight = _from_coordinates(system, numbers, name)
        # Sage's space is wider than the roots span in G2, E6 and E7; a shift in type A is harmless.
        if "A" in system.name or list(system.coordinates(weight)) == numbers:
            return weight
    raise ValueError(
        f"{name} = {listed(numbers)} is not the {system.coordinate_count} coordinates of a weight "
        f"of {system.name}"
    )


def could_be_labels(system: System, numbers: Sequence[Number]) -> bool:
    """Whether the numbers are the Dynkin labels of a dominant weight."""
    return all(x >= 0 and x.denominator == 1 for x in numbers) and not any(numbers[system.rank :])


def read_weight(
    user_type: UserType, value: Unchecked, name: str, style: Unchecked = "lattice"
) -> Weight:
    system = user_type.system
    read_choice(style, "style", STYLES)
    if is_lattice_element(value):
        return _from_element(system, value, name)
    numbers = read_numbers(value, name)
    if not any(numbers):
        return (0,) * system.width
    if style == "coroots":
        return read_labels(user_type, numbers, name)
    if style == "roots":
        return read_roots(user_type, numbers, name)
    labels = system.exceptional and could_be_labels(system, numbers)
    if labels or (system.exceptional and len(numbers) <= system.rank):
        remedy = 'add style="coroots" for Dynkin labels, or ' if labels else ""
        raise ValueError(
            f"{name} = {listed(numbers)} is ambiguous in type {system.name}: {remedy}pass an "
            "element of Sage's ambient space"
        )
    weight = read_coordinates(system, numbers, name)
    if user_type.reads_labels and style is LATTICE and could_be_labels(system, numbers):
        if system.canonical(weight) != system.canonical(read_labels(user_type, numbers, name)):
            warn_of_coordinates(f"{name} = {listed(numbers)} is")
    return weight


def warn_of_coordinates(subject: str) -> None:
    warn(
        f"{subject} read as coordinates, though the ring given as cartan_type reads Dynkin labels. "
        'Say which you mean by style="coroots" or style="lattice"'
    )


def not_dominant(
    system: System, weight: Weight, value: Unchecked, name: str, style: str, remedy: str = ""
) -> str:
    """Why a weight is not dominant, and what the user may have meant."""
    if style != "lattice" or is_lattice_element(value) or system.exceptional:
        labels = listed(system.labels(weight))
        return f"{name} is not dominant in {system.name}: its Dynkin labels {labels} must be >= 0"
    numbers = read_numbers(value, name)
    ending = {"B": " and be >= 0", "C": " and be >= 0", "D": ", the last in absolute value too"}
    cause = (
        f"{name} = {listed(numbers)} is not dominant in {system.name}: coordinates must weakly "
        f"decrease{ending.get(system.letter, '')}"
    )
    if not could_be_labels(system, numbers):
        return cause
    remedy = remedy or f'write [{", ".join(map(str, numbers))}], style="coroots"'
    return f"{cause}. If these are Dynkin labels, {remedy}"


def read_dominant(
    user_type: UserType, value: Unchecked, name: str, style: Unchecked = "lattice"
) -> Weight:
    weight = read_weight(user_type, value, name, style)
    if not user_type.system.is_dominant(weight):
        raise ValueError(not_dominant(user_type.system, weight, value, name, style))
    return weight


def read_partition(value: Unchecked, name: str) -> tuple[int, ...]:
    """The non-zero parts of a partition, which belongs to no particular rank."""
    value = _highest_weight(value, name)
    numbers = read_numbers(value.to_vector() if _is_ambient(value) else value, name)
    if any(x.denominator != 1 or x < y for x, y in zip(numbers, [*numbers[1:], 0])):
        raise ValueError(
            f"{name} = {listed(numbers)} must be a partition: weakly decreasing integers >= 0"
        )
    return tuple(int(x) for x in numbers if x)


def _is_ambient(value: Unchecked) -> bool:
    return isinstance(value, Element) and isinstance(value.parent(), AmbientSpace)
