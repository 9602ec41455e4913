"""Moving coefficients between rings, with no silent renaming of variables."""

from __future__ import annotations

from collections.abc import Mapping

from ..kostka._values import read_q
from ..support._arguments import show
from ..support._sage import Element, FractionField_generic, Parent, Rings, coercion_model
from ..support._types import Ring, RingElement, Unchecked


def variables(ring: Ring) -> dict[str, RingElement]:
    """The indeterminates of a tower of polynomial rings and fraction fields, by name."""
    found: dict[str, RingElement] = {}
    while True:
        ring = ring.ring() if isinstance(ring, FractionField_generic) else ring
        if hasattr(ring.one(), "exponents"):
            found = {**{str(x): x for x in ring.gens()}, **found}
        if ring.base_ring() in (ring, None):
            return found
        ring = ring.base_ring()


def indeterminate(q: RingElement) -> str | None:
    return str(q) if str(q) in variables(q.parent()) else None


def parameter_name(algebra: Parent) -> str:
    name = indeterminate(algebra.q())
    if name is None:
        raise ValueError(f"q is already specialised in the {algebra}")
    return name


def read_parameter(value: Unchecked, name: str = "q") -> RingElement:
    q = read_q(value)
    if not isinstance(q, Element) or q.parent() not in Rings().Commutative():
        cause = "must be an element of a commutative ring of Sage's"
        raise TypeError(f"{name} {cause}, not {show(value)}")
    return q


def read_values(
    mapping: Unchecked, named: Mapping[str, Unchecked], ring: Ring
) -> dict[str, RingElement]:
    """The arguments of ``subs``, by name."""
    if not isinstance(mapping, (Mapping, type(None))):
        raise TypeError(f"subs takes keywords, as in subs(q=1), or a dict, not {show(mapping)}")
    values = {**{str(x): value for x, value in (mapping or {}).items()}, **named}
    known = variables(ring)
    for name in values:
        if name not in known:
            state = f"the variables are {', '.join(known)}" if known else "q is already specialised"
            raise ValueError(f"there is no variable {name} to substitute: {state}")
    return {name: read_parameter(value, name) for name, value in values.items()}


def substituted(c: RingElement, values: dict[str, RingElement]) -> RingElement:
    try:
        return c.subs(**values) if values else c
    except ZeroDivisionError:
        point = ", ".join(f"{name} = {value}" for name, value in values.items())
        raise ValueError(f"the coefficient {c} has a pole at {point}") from None


def converted(
    c: RingElement, ring: Ring, remedy: str = "use change_ring on the target"
) -> RingElement:
    try:
        result = ring(c)
        if ring.has_coerce_map_from(coercion_model.common_parent(c)) or result == c:
            return result
    except (TypeError, ValueError, ArithmeticError, NotImplementedError):
        pass
    if isinstance(c, Element) and (base := c.base_ring()) is not c.parent() and c in base:
        return converted(base(c), ring, remedy)  # a constant, in a ring with other variables
    raise ValueError(f"the coefficient {show(c)} is not in the base ring, {ring}; {remedy}")


def renaming(source: RingElement, target: RingElement) -> dict[str, RingElement]:
    """A parameter whose name the target's ring lacks stands for the target's parameter."""
    name = indeterminate(source)
    return {name: target} if name and name not in variables(target.parent()) else {}
