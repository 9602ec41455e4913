"""The value of an element at a point of the torus.

Macdonald's formula for P has a term for each weight in one orbit, however large the weight is:

    P(la) = the sum over nu in the orbit of e^nu times the product of (1 - q e^-a) / (1 - e^-a),

over the roots a with a positive product with nu. Where a denominator is 0, the point is moved along
the curve u^(2 rho), and the sum is expanded in u - 1.
"""

from __future__ import annotations

import functools
import numbers
from collections.abc import Iterable, Mapping, Sequence
from math import prod
from operator import mul
from typing import Callable, NamedTuple

from ..kostka._values import read_q
from ..roots._notation import Notation
from ..roots._system import System, Weight
from ..support._arguments import exact_number, read_list
from ..support._progress import pulsing
from ..support._sage import (
    QQ,
    IntegralDomains,
    LaurentSeriesRing,
    PolynomialRing,
    QuadraticField,
    coercion_model,
    py_scalar_to_element,
)
from ..support._types import Ring, RingElement, Unchecked
from ._arithmetic import orbit_size, orbits
from ._laurent import exponents_of
from ._scalars import common_ring, read_parameter, tower, variables
from ._terms import Terms


class TorusPoint(NamedTuple):
    system: System
    values: list[RingElement]
    exponents: Callable[[Weight], Sequence[int]]  # of the values, in the value of e^weight

    def at(self, weight: Weight) -> RingElement:
        return prod(x**k for x, k in zip(self.values, self.exponents(weight)))


def _read_values(given: Unchecked, name: str, system: System) -> list[RingElement]:
    values = [
        read_parameter(py_scalar_to_element(read_q(x)), f"each entry of {name}")
        for x in read_list(given, name, "a list of values")
    ]
    if system.letter == "A" and name != "z" and len(values) == system.width:
        if prod(values) != 1:
            raise ValueError(
                f"type A is SL_n, so {name} must have the product 1, not {prod(values)}; divide by "
                "an n-th root of that, or leave out the last value"
            )
        values.pop()
    if len(values) != system.rank:
        raise ValueError(f"{name} must have {system.rank} values, not {len(values)}")
    if not all(values):
        raise ValueError(f"{name} must not have the value 0: the variables are inverted")
    ring = coercion_model.common_parent(*values)
    return list(map(ring, values))


def read_point(
    notation: Notation, given: Mapping[str, Unchecked], weights: Iterable[Weight]
) -> TorusPoint:
    """``given`` has the arguments of ``evaluate``, and ``weights`` are those of the element."""
    system, names = notation.system, [name for name in given if given[name] is not None]
    if len(names) != 1:
        raise TypeError("give the point by one of x=, sqrt_x= and z=")
    (name,) = names
    if name != "z" and system.exceptional:
        raise ValueError(
            f"in type {system.name}, give the values of the fundamental weights, as z="
        )
    if name == "x" and any(x % 2 for weight in weights for x in weight):
        raise ValueError("a spin weight needs the square roots of x: give them as sqrt_x=")
    values = _read_values(given[name], name, system)
    return TorusPoint(system, values, functools.partial(exponents_of, notation, name))


def by_orbit_sums(point: TorusPoint, sums: Terms, base: Ring) -> RingElement:
    """With no division but one at the end, so in any ring."""
    terms = [
        (point.exponents(weight), sums[mu])
        for mu, weights in orbits(point.system, sums).items()
        for weight in weights
    ]
    lowest = [min(0, *column) for column in zip(*(exponents for exponents, _ in terms))]
    ring = common_ring([base.one(), *point.values])
    total = ring.zero()
    for exponents, c in pulsing(terms):
        powers = (x ** (k - low) for x, k, low in zip(point.values, exponents, lowest))
        total += ring(c) * ring(prod(powers))
    if not any(lowest):
        return total
    scale = prod(x**low for x, low in zip(point.values, lowest))
    ring = common_ring([total, scale, *point.values])
    return ring(total) * ring(scale)


def _exact(point: TorusPoint, base: Ring) -> TorusPoint | None:
    """The point over an exact field of constants, if it lies in one. Floats are exact numbers."""
    values = point.values
    if base.characteristic():
        *_, constants = tower(base)
        values = [x * constants.one() for x in values]
    ring = values[0].parent()
    if not ring.is_exact() and isinstance(values[0], numbers.Complex):
        parts = [[read_q(exact_number(part)) for part in (x.real(), x.imag())] for x in values]
        i = QuadraticField(-1, "I").gen() if any(b for _, b in parts) else 0
        return point._replace(values=[QQ(a) + b * i for a, b in parts])
    if ring.is_exact() and ring in IntegralDomains() and not variables(ring):
        return point._replace(values=list(map(ring.fraction_field(), values)))
    return None


def _macdonald(point: TorusPoint, la: Weight, t: RingElement) -> RingElement:
    """P(la) at the point. ``t`` is 0, or a variable over the field of the point."""
    system, field = point.system, point.values[0].parent()
    zero, roots, coroots = (0,) * system.width, system.positive_roots(), system.positive_coroots()
    lowered = [point.at(system.lowered(zero, root)) for root in roots]
    # The order of the pole of each factor: 1, or more where the characteristic divides the height.
    curve = PolynomialRing(field, "eps").gen() + 1
    orders = [(curve ** (2 * sum(r)) - 1).valuation() for r, x in zip(roots, lowered) if x == 1]
    u, ring = field.one(), t.parent()
    if orders:
        series = LaurentSeriesRing(field, "eps")
        u = (1 + series.gen()).add_bigoh(sum(orders) + max(orders) + 1)
        ring = series.change_ring(ring)
    factors = []  # for each positive root: its own, and that of its negative
    for root, x in zip(roots, lowered):
        e = x * u ** (-2 * sum(root))
        factors.append([(1 - t * ring(y)) * ring(1 / (1 - y)) for y in (e, 1 / e)])
    total = ring.zero()
    for nu in pulsing(orbits(system, [la])[la]):
        labels = system.labels(nu)
        products = [sum(map(mul, coroot, labels)) for coroot in coroots]
        term = ring(point.at(nu) * u ** sum(products))
        for product, (positive, negative) in zip(products, factors):
            if product:
                term *= positive if product > 0 else negative
        total += term
    return total[0] if orders else total


def by_macdonald(point: TorusPoint, terms: Terms, q: RingElement, base: Ring) -> RingElement | None:
    """The value of a sum of P at this q; ``None`` where orbit sums are quicker, or are needed."""
    system = point.system
    large = any(system.dimension(la) > orbit_size(system, la) * system.rank**3 for la in terms)
    exact = _exact(point, base) if large else None
    if exact is None:
        return None
    field, given = exact.values[0].parent(), point.values[0].parent()
    t = PolynomialRing(field, "t").gen() if q else field.zero()
    numbers_of = field if given.is_exact() else given
    ring = common_ring([base.one(), *map(numbers_of, exact.values)])
    total = ring.zero()
    for la, c in terms.items():
        value = _macdonald(exact, la, t)
        powers = enumerate(value.list() if q else [value])
        total += ring(c) * sum(ring(numbers_of(a)) * ring(q) ** k for k, a in powers)
    return total
