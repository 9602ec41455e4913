"""K for a set of positive roots: Panyushev's generalised polynomials."""

from __future__ import annotations

from collections.abc import Set

from ..polynomials._definition import alternating_sum
from ..polynomials._levi import levi
from ..roots._read_type import UserType
from ..roots._read_weight import is_lattice_element, read_weight
from ..roots._system import System, Weight
from ..support._arguments import read_list, show
from ..support._limits import enforce
from ..support._sage import Parent, ZZq
from ..support._types import Polynomial, Unchecked
from ._solve import polynomial


def read_root_set(user_type: UserType, roots: Unchecked) -> frozenset[Weight]:
    """In simple roots. Each is one of Sage's roots, or its coefficients, whatever the style."""
    system, found = user_type.system, set()
    if is_lattice_element(roots):
        raise TypeError(f"roots must be a list of roots; for this one alone, write [{roots}]")
    is_set = isinstance(roots, Set) or (isinstance(roots, Parent) and roots.is_finite())
    positive = set(system.positive_roots())
    for given in roots if is_set else read_list(roots, "roots", "a list of positive roots"):
        root = system.root_coordinates(read_weight(user_type, given, "each of roots", "roots"))
        if root is None or root not in positive:
            raise ValueError(
                f"roots has {show(given)}, which is not a positive root of {system.name}; a list "
                "is read as the coefficients of the simple roots"
            )
        if root in found:
            raise ValueError(f"roots has {show(given)} twice; give each root once")
        found.add(root)
    return frozenset(found)


def polynomial_for(system: System, la: Weight, mu: Weight, roots: frozenset[Weight]) -> Polynomial:
    """By the descent if the roots are those outside a Levi subgroup, and else by the definition."""
    if len(roots) == len(system.positive_roots()):
        return polynomial(system, la, mu)
    depth = system.depth(la, mu)
    if depth is None:
        return ZZq.zero()
    enforce("degree", sum(depth), "la - mu has height {}")
    inside = {i for i, simple in enumerate(system.units) if simple not in roots}
    others = [i for i in range(system.rank) if i not in inside]
    outside = {root for root in system.positive_roots() if any(root[i] for i in others)}
    if roots and roots == outside and all(system.labels(mu)[i] >= 0 for i in inside):
        return ZZq(levi(system, la, depth, inside))
    return ZZq(alternating_sum(system, la, depth, roots))
