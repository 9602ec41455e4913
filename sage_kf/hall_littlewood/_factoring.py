"""Factoring a rational function of several variables."""

from __future__ import annotations

from math import prod

from ..support._sage import QQ, Factorization
from ..support._types import RingElement, Unchecked
from ._scalars import Values, constants_of, variables


def factored(c: RingElement) -> Factorization:
    """In several variables Sage needs Singular, which passagemath may lack. PARI serves over QQ."""
    if len(variables(c.parent())) < 2 or constants_of(c.parent()) is not QQ or not c:
        return c.factor()

    factors, unit = [], QQ.one()
    for f, sign in ((c.numerator(), 1), (c.denominator(), -1)):
        names = variables(f.parent())
        found = [] if f.is_constant() else zip(*f.__pari__().factor())
        own = [(f.parent()(_from_pari(g, names)), int(k)) for g, k in found]
        unit *= (f.lc() / prod(g.lc() ** k for g, k in own)) ** sign
        factors += [(g, sign * k) for g, k in own]
    return Factorization(factors, unit=unit)


def _from_pari(f: Unchecked, names: Values) -> RingElement:
    if f.type() != "t_POL":
        return QQ(f)
    x = names[str(f.variable())]
    return sum(_from_pari(c, names) * x**k for k, c in enumerate(f.Vecrev()))
