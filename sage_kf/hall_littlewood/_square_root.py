"""A field with a square root of p, for the Satake transform.

Sage's quotient of a polynomial ring will not do. Its ``subs`` and its calls do not reach p, and it
needs Singular to know that it is a field.
"""

from __future__ import annotations

from collections.abc import Hashable, Mapping, Sequence

from .._stored import Reduction, reader, stored
from ..support._sage import (
    QQ,
    ZZ,
    Element,
    Factorization,
    Field,
    FieldElement,
    Fields,
    Hom,
    Integer,
    Parent,
    PolynomialQuotientRing_generic,
    PolynomialRing,
    QuadraticField,
    SetMorphism,
    Sets,
    UniqueRepresentation,
    latex,
    matrix,
    pushout,
    richcmp,
)
from ..support._types import Polynomial, Ring, RingElement, SageElement, Scalar, Unchecked
from ._scalars import OwnScalar, Values, indeterminate, read_values, substituted, variables


class _WithRoot(OwnScalar, FieldElement):
    """The element a + b sqrt(p)."""

    def __init__(self, parent: SquareRootField, a: RingElement, b: RingElement) -> None:
        FieldElement.__init__(self, parent)
        self._a, self._b = a, b

    def __reduce__(self) -> Reduction:
        return stored("scalar with a root", self.parent(), self._a, self._b)

    def _with(self, a: RingElement, b: RingElement) -> _WithRoot:
        return type(self)(self.parent(), a, b)

    def _add_(self, other: _WithRoot) -> _WithRoot:
        return self._with(self._a + other._a, self._b + other._b)

    def _neg_(self) -> _WithRoot:
        return self._with(-self._a, -self._b)

    def _mul_(self, other: _WithRoot) -> _WithRoot:
        a, b, c, d = self._a, self._b, other._a, other._b
        return self._with(a * c + b * d * self.parent()._p, a * d + b * c)

    def __invert__(self) -> _WithRoot:
        norm = self.norm()
        return self._with(self._a / norm, -self._b / norm)

    def _div_(self, other: _WithRoot) -> _WithRoot:
        return self * ~other

    def _richcmp_(self, other: _WithRoot, op: int) -> bool:
        return richcmp((self._a, self._b), (other._a, other._b), op)

    def __bool__(self) -> bool:
        return bool(self._a or self._b)

    def __hash__(self) -> int:
        return hash((self._a, self._b)) if self._b else hash(self._a)

    def lift(self) -> Polynomial:
        return PolynomialRing(self.base_ring(), "sqrt_p")([self._a, self._b])

    def _repr_(self) -> str:
        return repr(self.lift())

    def _latex_(self) -> str:
        return self.lift()._latex_(name=rf"\sqrt{{{latex(self.parent()._p)}}}")

    def _converted(self, ring: Ring) -> RingElement:
        if self._b:
            raise TypeError(f"{self} has a square root, so it is not in {ring}")
        return ring(self._a)

    _polynomial_ = _integer_ = _converted  # Sage's names for these conversions

    def _rational_(self) -> RingElement:
        return self._converted(QQ)

    def list(self) -> Sequence[RingElement]:
        return [self._a, self._b]

    def norm(self) -> RingElement:
        return self._a**2 - self._b**2 * self.parent()._p

    def trace(self) -> RingElement:
        return 2 * self._a

    def matrix(self) -> SageElement:
        """Of multiplication by this element, on the basis 1, sqrt(p)."""
        return matrix([self.list(), (self * self.parent().gen()).list()])

    def charpoly(self, var: str = "x") -> Polynomial:
        return PolynomialRing(self.base_ring(), var)([self.norm(), -self.trace(), 1])

    def minpoly(self) -> Polynomial:
        return self.charpoly() if self._b else PolynomialRing(self.base_ring(), "x")([-self._a, 1])

    def substituted(self, values: Values) -> RingElement:
        a, b = substituted(self._a, values), substituted(self._b, values)
        return a + b * square_root(substituted(self.parent()._p, values)) if b else a

    def subs(self, values: Mapping[Hashable, Scalar] | None = None, **named: Scalar) -> RingElement:
        """Substitute for p, or another variable. The root follows p."""
        return substituted(self, read_values(values, named, self.parent()))

    substitute = subs

    def __call__(self, *values: Scalar, **named: Scalar) -> RingElement:
        names = list(variables(self.parent()))
        if values and len(values) != len(names):
            raise TypeError(f"give one value for each of the variables {names}")
        return self.subs(dict(zip(names, values)), **named)

    def factor(self) -> Factorization:
        """Return the factors as a function of p or, where that will not do, of its root."""
        field, root = self.parent(), self.parent().gen()
        if not self._b:
            return self._a.factor()
        if not self._a:
            found = self._b.factor()
            factors = [*((field(f), k) for f, k in found), (root, 1)]
        elif [*variables(field)] == [str(field._p)]:
            r = PolynomialRing(self._a.numerator().base_ring(), "r").gen()
            found = substituted(self, {str(field._p): r**2}).factor()
            factors = [(f(root), k) for f, k in found]
        else:
            raise ValueError(f"{self} can be factored only if p is the one variable")
        return Factorization(factors, unit=field(found.unit()), sort=False)


class SquareRootField(UniqueRepresentation, Field):
    Element = _WithRoot

    def __init__(self, field: Ring, p: RingElement) -> None:
        self._p = p
        Field.__init__(self, field, names=("sqrt_p",), category=Fields())
        field.register_conversion(
            SetMorphism(Hom(self, field, Sets()), lambda x: x._converted(field))
        )

    def __reduce__(self) -> Reduction:
        return stored("field with a root", self._p)

    def _repr_(self) -> str:
        return f"{self.base_ring()}, with a square root of {self._p}"

    def _latex_(self) -> str:
        return rf"{latex(self.base_ring())}(\sqrt{{{latex(self._p)}}})"

    def _is_same_field(self, other: Parent) -> bool:
        """Over as many scalars or fewer, in our form or in the one that earlier releases stored."""
        return _radicand(other) == self._p and self.base_ring().has_coerce_map_from(
            other.base_ring()
        )

    def _element_constructor_(self, x: Unchecked) -> _WithRoot:
        field = self.base_ring()
        a, b = x.list() if isinstance(x, Element) and self._is_same_field(x.parent()) else (x, 0)
        return self.element_class(self, field(a), field(b))

    def _coerce_map_from_(self, other: Parent) -> bool:
        return self.base_ring().has_coerce_map_from(other) or self._is_same_field(other)

    def _pushout_(self, other: Parent) -> SquareRootField | None:
        """With more constants. For more variables, Sage builds polynomials over this field."""
        if other not in Fields() or variables(other):
            return None
        p = pushout(self.base_ring(), other)(self._p)
        return None if _is_square(p) else _field_of(p)

    def gen(self, i: int = 0) -> _WithRoot:
        return self.element_class(self, self.base_ring().zero(), self.base_ring().one())

    def ngens(self) -> int:
        return 1

    def characteristic(self) -> Integer:
        return self.base_ring().characteristic()

    def is_exact(self) -> bool:
        return self.base_ring().is_exact()

    def _an_element_(self) -> _WithRoot:
        return self.element_class(self, self.base_ring().one(), self.base_ring().one())

    def random_element(self) -> _WithRoot:
        a, b = self.base_ring().random_element(), self.base_ring().random_element()
        return self.element_class(self, a, b)


def _is_square(p: RingElement) -> bool:
    return not indeterminate(p) and p.is_square()  # in several variables, Sage would need Singular


def _radicand(ring: Parent) -> RingElement | None:
    if isinstance(ring, SquareRootField):
        return ring._p
    if isinstance(ring, PolynomialQuotientRing_generic) and ring.variable_name() == "sqrt_p":
        return -ring.modulus()[0]
    return None


@reader("field with a root")
def _field_of(p: RingElement) -> SquareRootField:
    return SquareRootField(p.parent(), p)


@reader("scalar with a root")
def _restore(field: SquareRootField, a: RingElement, b: RingElement) -> _WithRoot:
    return field.element_class(field, a, b)


def migrated(q: RingElement) -> RingElement:
    """A stored parameter, moved to our field if it lies in the quotient ring of format 2."""
    p = _radicand(q.parent())
    return q if p is None else _field_of(p)(q)


def square_root(p: RingElement) -> RingElement:
    """The same root for the same p, in the least field that holds it."""
    if p.parent().characteristic() == 0:
        p = QQ.one() * p  # over ZZ, Sage would call for Singular
    field = p.parent().fraction_field()
    if _is_square(p):
        root = field(p.sqrt())
        return -root if str(root).startswith("-") else root
    if field is QQ:
        return QuadraticField(p, f"sqrt{p}" if p in ZZ and p > 0 else "sqrt_p").gen()
    return _field_of(field(p)).gen()
