"""The paper's Q, an infinite sum of characters, cut off at a size."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any

from .._stored import Reduction, reader, stored
from ..display._result import Formula, Result
from ..kostka._values import read_q
from ..kostka._weight_dict import WeightDict
from ..roots._notation import notation_of
from ..roots._system import Number, System, Weight
from ..support._sage import CombinatorialFreeModule
from ..support._types import (
    RingElement,
    Scalar,
    Style,
    Unchecked,
    WeightLike,
)
from ._arithmetic import orbits
from ._element import HallLittlewoodElement
from ._scalars import read_parameter
from ._terms import from_terms, read_index, system_of, terms_of


def _reach(system: System, weights: Iterable[Weight]) -> Number:
    """By how much a size can drop on multiplying by these characters."""

    def of_factor(factor: System, weight: Weight) -> Number:
        if factor.classical:  # the size is convex and invariant; take it for the dual
            return factor.size(tuple([-x for x in reversed(weight)]))
        return max(-sum(labels) for labels in orbits(factor, [weight])[weight])

    return max((sum(of_factor(*part) for part in system.split(w)) for w in weights), default=0)


class TruncatedQ(Formula, Result):
    r"""
    The result of :meth:`HallLittlewood.Q`: the terms of `Q_\mu` up to a size.

    It can be added, scaled, and multiplied by an element. The result is cut off at the size up to
    which it is certain.

    EXAMPLES::

        sage: from sage_kf import HallLittlewood
        sage: HallLittlewood("C1").Q(0, 4)
        q^2*s[4] + q*s[2] + s[0] + (truncated: terms of size > 4 are left out)
        sage: HallLittlewood("C1").s()[1] * _
        (q^2+q)*s[3] + (q+1)*s[1] + (truncated: terms of size > 3 are left out)
    """

    def __init__(self, terms: HallLittlewoodElement, size: Number) -> None:
        basis, self._size = terms.parent(), size
        kept = ((la, c) for la, c in terms_of(terms).items() if system_of(basis).size(la) <= size)
        self._known = from_terms(basis, kept)

    def _operand(self, other: Unchecked) -> HallLittlewoodElement:
        """An exact element or a scalar, in the basis s over scalars that take both."""
        return self._known.parent().one() * read_parameter(other, "the operand")

    def __add__(self, other: Unchecked) -> TruncatedQ:
        if isinstance(other, TruncatedQ):
            return TruncatedQ(self._known + other._known, min(self._size, other._size))
        return TruncatedQ(self._known + self._operand(other), self._size)

    def __neg__(self) -> TruncatedQ:
        return TruncatedQ(-self._known, self._size)

    def __sub__(self, other: Unchecked) -> TruncatedQ:
        return -(-self + other)

    def __rsub__(self, other: Unchecked) -> TruncatedQ:
        return -self + other

    def __mul__(self, other: Unchecked) -> TruncatedQ:
        if isinstance(other, TruncatedQ):
            raise TypeError("each coefficient in a product of two truncated Q is an infinite sum")
        factor = self._operand(other)
        loss = _reach(system_of(factor.parent()), terms_of(factor))
        if loss > self._size:
            raise ValueError(
                f"no term of this product is certain: ask for Q up to a size of {loss} or more"
            )
        return TruncatedQ(self._known * factor, self._size - loss)

    def __truediv__(self, other: Unchecked) -> TruncatedQ:
        return TruncatedQ(self._known / other, self._size)

    __radd__, __rmul__ = __add__, __mul__

    def size(self) -> RingElement:
        r"""
        Return the size up to which the terms are right.

        EXAMPLES::

            sage: from sage_kf import HallLittlewood
            sage: H = HallLittlewood("B1")
            sage: (H.Q(0, 3) * H.P()[1/2]).size()
            5/2
        """
        return read_q(self._size)

    def subs(self, values: Mapping[Any, Scalar] | None = None, **named: Scalar) -> TruncatedQ:
        r"""
        Substitute for variables of the base ring.

        EXAMPLES::

            sage: from sage_kf import HallLittlewood
            sage: HallLittlewood("C1").Q(0, 2).subs(q=3)
            3*s[2] + s[0] + (truncated: terms of size > 2 are left out)
        """
        return TruncatedQ(self._known.subs(values, **named), self._size)

    def with_style(self, style: Style) -> TruncatedQ:
        r"""
        Return the same series, printed and looked up in the given style.

        EXAMPLES::

            sage: from sage_kf import HallLittlewood
            sage: HallLittlewood("C2").Q([1, 1], 2).with_style("coroots").truncation()
            q*s[2, 0] + s[0, 1]
        """
        return TruncatedQ(self._known.with_style(style), self._size)

    def __reduce__(self) -> Reduction:
        return stored("truncated Q", self._known, self._size)

    def _repr_(self) -> str:
        return f"{self._known} + (truncated: terms of size > {self._size} are left out)"

    def _one_line(self) -> str:
        known = CombinatorialFreeModule.Element._latex_(self._known)
        return rf"{known} + (\mbox{{terms of size}} > {self._size})"

    def truncation(self) -> HallLittlewoodElement:
        r"""
        Return the sum of the known terms, in the basis ``s``. So does ``s(Q)``.

        EXAMPLES::

            sage: from sage_kf import HallLittlewood
            sage: HallLittlewood("B1").Q([1/2], 2).truncation()
            q*s[3/2] + s[1/2]
        """
        return self._known

    def monomial_coefficients(self) -> WeightDict:
        r"""
        Return the known terms as a dict on weights.

        EXAMPLES::

            sage: from sage_kf import HallLittlewood
            sage: HallLittlewood("C2").Q([1], 3).monomial_coefficients()[2, 1]
            q^2 + q
        """
        return WeightDict(notation_of(self._known.parent()), terms_of(self._known).items())

    def coefficient(self, la: WeightLike, *, style: Style | None = None) -> RingElement:
        r"""
        Return the coefficient of `s_\lambda`, unless it was cut off.

        EXAMPLES::

            sage: from sage_kf import HallLittlewood
            sage: HallLittlewood("C2").Q(0, 2).coefficient([3, 1])
            Traceback (most recent call last):
            ...
            ValueError: la has size 4, but this Q is truncated at size 2; ask for a larger size
        """
        basis = self._known.parent()
        size = system_of(basis).size(read_index(basis, la, style))
        if size > self._size:
            raise ValueError(
                f"la has size {size}, but this Q is truncated at size {self._size}; "
                "ask for a larger size"
            )
        return self._known.coefficient(la, style=style)


reader("truncated Q")(TruncatedQ)
