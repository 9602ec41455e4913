"""K from Sage's non-symmetric Macdonald polynomials E: a slow route that shares nothing with ours.

As Macdonald's q goes to infinity, the E of an orbit add up to the Hall-Littlewood P at 1/t.
"""

from __future__ import annotations

from functools import lru_cache

from ..roots._system import System, Weight
from ..support._sage import (
    ZZ,
    NonSymmetricMacdonaldPolynomials,
    PolynomialRing,
    WeylCharacterRing,
    ZZq,
)
from ..support._types import Polynomial, SageWeight


def _labels(weight: SageWeight) -> Weight:
    return tuple(int(weight.scalar(coroot)) for coroot in weight.parent().simple_coroots())


@lru_cache(maxsize=256)
def _hall_littlewood(system: System, labels: Weight) -> dict[Weight, Polynomial]:
    """The coefficients of P on the orbit sums."""
    # No coefficient of P has a degree past the number of roots, so a higher power of t serves
    # for q. One variable needs no Singular, and NTL takes the float exponents that Sage passes.
    order = len(system.positive_roots()) + 1
    t = PolynomialRing(ZZ, "t", implementation="NTL").fraction_field().gen()
    E = NonSymmetricMacdonaldPolynomials(
        system.cartan_type.affine(), q=t**-order, q1=1 / t, q2=-(t**0)
    )
    space = E.keys()
    top = space.linear_combination(zip(space.fundamental_weights(), labels))
    total = E.domain().sum(E[weight] for weight in top.orbit())
    terms = ((w, c) for w, c in total if w.is_dominant())
    return {
        _labels(w): ZZq(c.numerator().list()).multiplication_trunc(
            ZZq(c.denominator().list()).inverse_series_trunc(order), order
        )
        for w, c in terms
    }


def from_macdonald(system: System, la: Weight, mu: Weight) -> Polynomial:
    """Take multiples of P off the character, from the top down to mu."""
    ring = WeylCharacterRing(system.cartan_type, style="coroots")
    weights = ring(tuple(system.labels(la))).weight_multiplicities()
    rest = {_labels(w): ZZq(m) for w, m in weights.items() if w.is_dominant()}
    depths = {labels: system.depth(system.from_labels(labels), mu) for labels in rest}
    for labels in sorted(filter(depths.get, rest), key=lambda w: -sum(depths[w] or ()))[:-1]:
        c = rest[labels]
        for lower, coefficient in _hall_littlewood(system, labels).items():
            rest[lower] -= c * coefficient
    return rest.get(system.labels(mu), ZZq.zero())
