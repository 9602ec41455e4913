"""The spherical Hecke algebra. By Satake and Macdonald it is the algebra at q = 1/p."""

from __future__ import annotations

from fractions import Fraction

import sage_kf

from .._stored import Reduction, reader, stored
from ..kostka._weight_dict import WeightDict
from ..roots._dominant import highest_first
from ..roots._notation import Notated
from ..roots._weyl import orbit_polynomial
from ..support._sage import QQ, ZZ, IntegralDomains, PolynomialRing, QuadraticField
from ..support._types import Ring, RingElement, SageElement, Style, WeightLike
from ._bases import Basis
from ._element import HallLittlewoodElement
from ._scalars import substituted
from ._terms import (
    Terms,
    algebra_at,
    from_terms,
    level,
    read_index,
    read_terms,
    system_of,
    terms_of,
)


class HeckeElement(HallLittlewoodElement):
    def satake(self) -> HallLittlewoodElement:
        """Return the Satake transform, in the characters of the dual group."""
        return self.parent().satake(self)

    def _substituted(self, values: dict[str, RingElement]) -> HallLittlewoodElement:
        source = self.parent()
        target = hecke_algebra(source, substituted(source.p(), values))

        def image(c: RingElement) -> RingElement:
            if target._root is None or source.p().is_square():
                return substituted(c, values)
            constant, multiple = (substituted(a, values) for a in c.list())
            return constant + multiple * target._root

        return read_terms(target, ((la, image(c)) for la, c in terms_of(self).items()))


class SphericalHeckeAlgebra(Basis):
    r"""
    The result of :meth:`HallLittlewood.hecke_algebra`. ``T[la]`` is the double coset of ``la``.

    Its Satake transform is `p^{\langle \lambda, \rho^\vee \rangle} P_\lambda` at `q = 1/p`. So the
    base ring has `1/p`, and a square root of `p` if some weight needs one.

    EXAMPLES::

        sage: from sage_kf import HallLittlewood
        sage: T = HallLittlewood("B2").hecke_algebra(p=3)
        sage: T[1/2, 1/2]^2
        T[1, 1] + 4*T[1] + 40*T[0]
    """

    Element = HeckeElement
    _letter = "T"

    def __init__(
        self,
        algebra: sage_kf.HallLittlewood,
        p: RingElement,
        ring_of_p: Ring,
        root: RingElement | None,
    ) -> None:
        # Sage keeps one parent for equal arguments, and the integer 2 equals the rational 2. So the
        # ring of p is an argument too, though it is not used.
        self._p, self._root = p, root
        super().__init__(algebra)

    def _repr_(self) -> str:
        labels = f", by {self._notation.name}" if self.style() == "coroots" else ""
        at = "" if str(self._p) == "p" else f" at p = {self._p}"
        return f"Spherical Hecke algebra{at}, dual to type {self._system.name}{labels}"

    def __reduce__(self) -> Reduction:
        return stored("Hecke algebra", self._algebra, self._p, self._root)

    def _parameter(self) -> RingElement:
        return self._algebra.q()

    def _definition(self) -> object:
        return self._p, self._root

    def _in_algebra(self, algebra: sage_kf.HallLittlewood) -> Basis:
        root = None if self._root is None else algebra.base_ring()(self._root)
        return _hecke(algebra, self._p, root)

    def _power_of_p(self, exponent: Fraction) -> RingElement:
        whole, half = divmod(int(2 * exponent), 2)
        return self._algebra.q() ** -whole * (self._root if half else 1)

    def _to_s(self, terms: Terms) -> Terms:
        return super()._to_s(
            {la: c * self._power_of_p(level(self._system, la)) for la, c in terms.items()}
        )

    def _from_s(self, terms: Terms) -> Terms:
        return {
            la: c * self._power_of_p(-level(self._system, la))
            for la, c in super()._from_s(terms).items()
        }

    def satake(self, x: SageElement) -> HallLittlewoodElement:
        r"""
        Return the Satake transform of ``x``, in the basis ``s``. So does ``x.satake()``.

        EXAMPLES::

            sage: from sage_kf import HallLittlewood
            sage: T = HallLittlewood("A1").hecke_algebra()
            sage: T[1].satake(), T.satake(T[2])
            (sqrt_p*s[1], p*s[2] - s[0])
        """
        return self._algebra.s()(self(x))

    def inverse_satake(self, x: SageElement) -> HallLittlewoodElement:
        r"""
        Return the element whose transform is ``x``, as ``T(x)`` does. A variable q becomes `1/p`.

        EXAMPLES::

            sage: from sage_kf import HallLittlewood
            sage: H = HallLittlewood("A1")
            sage: H.hecke_algebra(p=5).inverse_satake(H.s()[2])
            1/5*T[2] + 1/5*T[0]
        """
        return self(x)

    def structure_constants(
        self, la: WeightLike, mu: WeightLike, *, style: Style | None = None
    ) -> WeightDict:
        r"""
        Return the coefficients of `T_\lambda T_\mu`, in the ring of `p`.

        In type A the keys have the size of ``la`` and ``mu`` together, as for the general linear
        group.

        EXAMPLES::

            sage: from sage_kf import HallLittlewood
            sage: HallLittlewood("A1").hecke_algebra().structure_constants([1, 0], [1, 0])
            {(2, 0): 1, (1, 1): p + 1}
        """
        system, notation = self._system, self._notation
        pair = notation.read_dominant(la, "la", style), notation.read_dominant(mu, "mu", style)
        top = tuple(map(sum, zip(*pair)))
        P = algebra_at(self, None).P()
        left, right = (from_terms(P, [(weight, 1)]) for weight in pair)
        found = {}
        for nu, c in terms_of(left * right).items():
            drop = int(level(system, top) - level(system, nu))
            found[system.aligned(nu, top)] = c.reverse(drop)(self._p)  # p^drop c(1/p)
        items = ((nu, found[nu]) for nu in highest_first(system, found) if found[nu])
        return WeightDict(
            notation if style is None else notation.styled(style), items, subject="product"
        )

    def coset_count(self, la: WeightLike, *, style: Style | None = None) -> RingElement:
        r"""
        Return the number of single cosets in the double coset of ``la``.

        EXAMPLES::

            sage: from sage_kf import HallLittlewood
            sage: HallLittlewood("B2").hecke_algebra().coset_count([1/2, 1/2])
            p^3 + p^2 + p + 1
        """
        weight = read_index(self, la, style)
        degree = int(2 * level(self._system, weight))
        return orbit_polynomial(self._system, weight).reverse(degree)(self._p)

    def p(self) -> RingElement:
        r"""
        Return the size of the residue field.

        EXAMPLES::

            sage: from sage_kf import HallLittlewood
            sage: HallLittlewood("B2", q=1/7).hecke_algebra().p()
            7
        """
        return self._p


def _square_root(p: RingElement) -> RingElement:
    field = (QQ.one() * p).parent().fraction_field()  # over ZZ, Sage would call for Singular
    if p.is_square():
        root = field(p.sqrt())
        return -root if str(root).startswith("-") else root
    if field is QQ:
        return QuadraticField(p, f"sqrt{p}" if p in ZZ and p > 0 else "sqrt_p").gen()
    x = PolynomialRing(field, "sqrt_p").gen()
    return x.parent().quotient(x**2 - p, "sqrt_p").gen()


@reader("Hecke algebra")
def _hecke(
    algebra: sage_kf.HallLittlewood, p: RingElement, root: RingElement | None
) -> SphericalHeckeAlgebra:
    return SphericalHeckeAlgebra(algebra, p, p.parent(), root)


def hecke_algebra(model: Notated, p: RingElement) -> SphericalHeckeAlgebra:
    """For the type and style of the algebra ``model``."""
    if not p or p.parent() not in IntegralDomains():
        raise ValueError(f"p must be a non-zero element of an integral domain, not {p}")
    system, q, root = system_of(model), ~p, None
    if any(level(system, system.from_labels(labels)).denominator > 1 for labels in system.units):
        root = _square_root(p)
        q = root.parent()(q)
    return _hecke(algebra_at(model, q), p, root)
