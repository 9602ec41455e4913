"""Moving coefficients between rings. No variable is renamed, merged or dropped in silence."""

from __future__ import annotations

import contextlib
import functools
from collections.abc import Collection, Iterator, Mapping, Sequence
from math import prod

from ..kostka._values import read_q
from ..support._arguments import show
from ..support._sage import (
    ZZ,
    Element,
    FractionField_generic,
    Parent,
    PolynomialRing,
    Rings,
    coercion_model,
    pushout,
)
from ..support._types import Ring, RingElement, Unchecked

Values = dict[str, RingElement]  # by the name of the variable


class OwnScalar:
    """An element of a ring of ours, which knows how to substitute into itself."""

    def substituted(self, values: Values) -> RingElement:
        raise NotImplementedError


def _has_exponents(ring: Ring) -> bool:
    return hasattr(ring.one(), "exponents")


def tower(ring: Ring) -> Iterator[Ring]:
    """The ring, and those that it is built on, down to the constants."""
    while True:
        yield ring
        below = ring.ring() if isinstance(ring, FractionField_generic) else ring.base_ring()
        if below in (ring, None):
            return
        ring = below


def variables(ring: Ring) -> Values:
    """The indeterminates of a tower of polynomial rings and fraction fields."""
    rings = [*filter(_has_exponents, tower(ring))]
    return {str(x): x for level in reversed(rings) for x in level.gens()}


def constants_of(ring: Ring) -> Ring:
    return next(level for level in tower(ring) if not variables(level))


def flat_ring(constants: Ring, names: Sequence[str], fractions: bool) -> Ring:
    """Polynomials or fractions, with all these variables side by side."""
    if fractions and len(names) > 1:  # over ZZ, Sage would need Singular to reduce them
        constants = constants.fraction_field()
    ring = PolynomialRing(constants, names)
    return ring.fraction_field() if fractions else ring


def monomials(c: RingElement) -> Iterator[tuple[list[int], RingElement]]:
    """The exponents and the coefficient of each term, in one variable or in several."""
    for exponents, coefficient in c.dict().items():
        yield (
            list(map(int, exponents if hasattr(exponents, "__len__") else [exponents])),
            coefficient,
        )


def indeterminate(q: RingElement) -> str | None:
    return str(q) if str(q) in variables(q.parent()) else None


def parameter_name(algebra: Parent) -> str:
    name = indeterminate(algebra.q())
    if name is None:
        raise ValueError(f"q is already specialised in the {algebra}")
    return name


class CacheKey:
    """A scalar as a key of a cache. To Sage, 2 equals 2/1, and ``1 + z + O(z^2)`` equals 1 + z."""

    def __init__(self, value: RingElement) -> None:
        self.value, self.spelling = value, (value.parent(), repr(value))

    def __hash__(self) -> int:
        return hash(self.spelling)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, CacheKey) or self.spelling != other.spelling:
            return False
        return self.value is other.value or bool(self.value == other.value)


def read_parameter(value: Unchecked, name: str = "q") -> RingElement:
    q = read_q(value)
    if not isinstance(q, Element) or q.parent() not in Rings().Commutative():
        cause = "must be an element of a commutative ring of Sage's"
        raise TypeError(f"{name} {cause}, not {show(value)}")
    return q


def read_values(mapping: Unchecked, named: Mapping[str, Unchecked], ring: Ring) -> Values:
    """The arguments of ``subs``."""
    if not isinstance(mapping, (Mapping, type(None))):
        raise TypeError(f"subs takes keywords, as in subs(q=1), or a dict, not {show(mapping)}")
    values = {**{str(x): value for x, value in (mapping or {}).items()}, **named}
    known = variables(ring)
    for name in values:
        if name not in known:
            state = f"the variables are {', '.join(known)}" if known else "q is already specialised"
            raise ValueError(f"there is no variable {name} to substitute: {state}")
    return {name: read_parameter(value, name) for name, value in values.items()}


def _in_fraction(c: RingElement, values: Values) -> RingElement:
    numerator, denominator, own = c.numerator(), c.denominator(), variables(c.parent())
    name, *others = (name for name in values if name in own)
    while True:
        top, bottom = _image(numerator, values), _image(denominator, values)
        if top or bottom or others or c.parent().characteristic():
            return top / bottom
        # Without Singular, Sage leaves common factors in a fraction. Derivatives drop them.
        numerator, denominator = (part.derivative(own[name]) for part in (numerator, denominator))


def _image(c: RingElement, values: Values) -> RingElement:
    """Sage's own ``subs`` passes over the variables of a ring further down the tower."""
    ring = c.parent()
    if not any(name in values for name in variables(ring)):
        return c
    if isinstance(c, OwnScalar):
        return c.substituted(values)
    if isinstance(ring, FractionField_generic):
        return _in_fraction(c, values)
    if not _has_exponents(ring) or any(name in values for name in _under_series(ring)):
        raise TypeError(f"the variables lie too deep in {ring}")
    images = [values.get(str(x), x) for x in ring.gens()]
    if hasattr(c, "precision_absolute") or (len(images) == 1 and not variables(ring.base_ring())):
        return c(*images)
    total = _image(ring.base_ring().zero(), values) * prod(x**0 for x in images)
    for exponents, coefficient in monomials(c):
        total += _image(coefficient, values) * prod(x**k for x, k in zip(images, exponents) if k)
    return total


def _under_series(ring: Ring) -> Values:
    """The variables in the coefficients of a series. Its error term may depend on them."""
    return variables(ring.base_ring()) if hasattr(ring.one(), "precision_absolute") else {}


def substituted(c: RingElement, values: Values) -> RingElement:
    try:
        return _image(c, values) if values else c
    except (ZeroDivisionError, TypeError) as error:
        point = ", ".join(f"{name} = {value}" for name, value in values.items())
        if isinstance(error, TypeError):
            raise ValueError(f"cannot put {point} into the coefficient {c}: {error}") from None
        raise ValueError(f"the coefficient {c} has a pole at {point}") from None


def common_ring(scalars: Sequence[RingElement]) -> Ring:
    with contextlib.suppress(TypeError):
        ring = coercion_model.common_parent(*scalars)
        for x in scalars:  # Sage claims to coerce any number field into any field of fractions
            ring(x)
        return ring
    try:
        return functools.reduce(pushout, (x.parent() for x in scalars))
    except TypeError:
        rings = " and ".join(dict.fromkeys(str(x.parent()) for x in scalars))
        raise ValueError(
            f"Sage has no ring that holds {rings}; use change_ring, and values from that ring"
        ) from None


def involves(c: RingElement, name: str) -> bool:
    """Whether it depends on a variable, however it is written."""
    x = variables(c.parent()).get(name)
    return x is not None and substituted(c, {name: x**2}) != c


def _by_names(c: RingElement, ring: Ring) -> RingElement:
    """With the ring's own variables in the place of those of the same name."""
    own = variables(ring)
    for name in variables(c.parent()).keys() - own.keys():
        if involves(c, name):
            raise ValueError
    values = {name: own.get(name, ZZ.one()) for name in variables(c.parent())}
    for name in values.keys() - own.keys():  # one at a time, since each may cancel in a fraction
        c = substituted(c, {name: ZZ.one()})
    return substituted(c, values)


def converted(c: Unchecked, ring: Ring, remedy: str = "") -> RingElement:
    try:
        if ring.has_coerce_map_from(coercion_model.common_parent(c)):
            return ring(c)
        value = _by_names(c, ring) if isinstance(c, Element) else c
        if (result := ring(value)) == value:
            return result
    except (TypeError, ValueError, ArithmeticError, NotImplementedError):
        pass
    if not remedy:
        remedy = "use change_ring on the target"
        with contextlib.suppress(TypeError):
            remedy += f", with the ring {coercion_model.common_parent(c, ring)}"
    raise ValueError(f"the coefficient {show(c)} is not in the base ring, {ring}; {remedy}")


def renaming(
    source: RingElement, target: RingElement, coefficients: Collection[RingElement]
) -> Values:
    """The substitution by which one parameter, q or 1/p, comes to stand for another.

    There is none if the target's ring has that variable, since then both can be kept.
    """
    inverse = bool(source) and bool(target) and source.is_unit() and not indeterminate(source)
    name = indeterminate(~source if inverse else source)
    if name is None or name in variables(target.parent()):
        return {}
    for other in variables(target.parent()).keys() & variables(source.parent()).keys():
        if involves(target, other) and any(involves(c, other) for c in coefficients):
            raise ValueError(
                f"the parameter {source} would become {target}, but the coefficients have {other} "
                f"too; to keep both, use change_ring on the target, with the ring {source.parent()}"
            )
    return {name: ~target if inverse else target}
