"""Invariants as Laurent polynomials, there and back.

The variables are x1, x2, ... for the coordinates, sqrt_x1, ... for their halves, or z1, z2, ...
for the fundamental weights. A factor of type A has no last coordinate: the product of all is 1.
"""

from __future__ import annotations

import contextlib
from fractions import Fraction
from functools import cache

from ..roots._notation import Notation
from ..roots._read_weight import read_coordinates, read_labels
from ..roots._system import Weight
from ..support._sage import LaurentPolynomialRing
from ..support._types import Ring, RingElement, Unchecked
from ._arithmetic import orbits
from ._scalars import variables
from ._terms import Terms, collected


def _names(prefix: str, count: int) -> list[str]:
    return [f"{prefix}{i + 1}" for i in range(count)]


@cache  # a ring must outlive its coercion, which cannot be declared twice
def _ring(base: Ring, prefix: str, count: int) -> Ring:
    names = _names(prefix, count)
    if taken := set(names) & set(variables(base)):
        raise ValueError(f"the base ring has a variable {min(taken)} already; rename it")
    ring = LaurentPolynomialRing(base, names)
    if prefix == "sqrt_x":
        ring._latex_names = [rf"\sqrt{{x_{{{i + 1}}}}}" for i in range(count)]
        squares = _ring(base, "x", count).hom([x**2 for x in ring.gens()], check=False)
        with contextlib.suppress(AssertionError):  # Sage has used this ring already
            ring.register_coercion(squares)
    return ring


def _polynomial(ring: Ring, terms: Terms) -> RingElement:
    return ring(terms if ring.ngens() > 1 else {power: c for (power,), c in terms.items()})


def exponents_of(notation: Notation, prefix: str, weight: Weight) -> Weight:
    """Of the variables with this prefix, in the monomial of a weight."""
    if prefix == "z":
        return tuple(map(int, notation.styled("coroots").numbers(weight)))
    parts = notation.system.split(notation.system.canonical(weight))
    doubled = [x for factor, part in parts for x in part[: factor.rank]]
    return tuple(doubled if prefix == "sqrt_x" else [x // 2 for x in doubled])


def expanded(notation: Notation, sums: Terms, base: Ring) -> RingElement:
    """The polynomial with these coefficients on the orbit sums."""
    system = notation.system
    terms = {w: sums[mu] for mu, weights in orbits(system, sums).items() for w in weights}
    if notation.style == "coroots" or system.exceptional:
        prefix = "z"
    else:
        prefix = "sqrt_x" if any(x % 2 for weight in sums for x in weight) else "x"
    monomials = {exponents_of(notation, prefix, weight): c for weight, c in terms.items()}
    return _polynomial(_ring(base, prefix, system.rank), monomials)


def _weight(notation: Notation, names: list[str], powers: list[Unchecked]) -> Weight:
    system = notation.system
    ours = (p for p in ("x", "sqrt_x", "z") if names == _names(p, len(names)))
    prefix = next(ours, None)  # other names say nothing, and the algebra's style decides
    labels = prefix == "z" if prefix else notation.style == "coroots"
    only_labels_fit = system.exceptional and system.rank < system.coordinate_count
    if (labels or only_labels_fit) and len(names) == system.rank:
        return read_labels(notation.user_type, powers, "an exponent")
    if len(names) not in (system.rank, system.coordinate_count):
        raise ValueError(
            f"a polynomial for {system.name} has {system.rank} variables, not {len(names)}"
        )
    if len(names) < system.coordinate_count:
        rest, factors = iter(powers), system.split((0,) * system.width)
        powers = [next(rest) if i < f.rank else 0 for f, _ in factors for i in range(f.width)]
    if prefix == "sqrt_x":
        powers = [Fraction(x, 2) for x in powers]
    return system.canonical(read_coordinates(system, powers, "an exponent"))


def orbit_sums(notation: Notation, polynomial: RingElement, base: Ring) -> Terms:
    """The coefficients on the orbit sums. Variables that the base ring has are scalars."""
    system, scalars = notation.system, variables(base)
    every = polynomial.parent().variable_names()
    names = [name for name in every if name not in scalars]

    def term(exponent: Unchecked, c: RingElement) -> tuple[Weight, RingElement]:
        powers = dict(
            zip(every, map(int, exponent if hasattr(exponent, "__len__") else [exponent]))
        )
        for name in set(every) - set(names):
            c = c * scalars[name] ** powers[name]
        return _weight(notation, names, [powers[name] for name in names]), c

    terms = collected(term(*item) for item in polynomial.dict().items())
    for weight, c in terms.items():
        labels = system.labels(weight)
        for i in range(system.rank):
            image = system.from_labels(system.reflected(labels, i))
            if terms.get(image, 0) != c:
                raise ValueError(
                    f"the polynomial is not invariant under the Weyl group of {system.name}: it "
                    f"has {c} at {notation.text(weight, True)}, but {terms.get(image, 0)} at "
                    f"{notation.text(image, True)}, by {notation.name}"
                )
    return {weight: c for weight, c in terms.items() if system.is_dominant(weight)}
