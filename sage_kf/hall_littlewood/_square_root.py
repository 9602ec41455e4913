"""A field with a square root of p, for the Satake transform.

Sage's quotient of a polynomial ring will not do. Its ``subs`` and its calls do not reach p, and it
needs Singular to know that it is a field.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Mapping, Sequence

from .._stored import Reduction, reader, stored
from ..support._machine import require_pari
from ..support._sage import (
    QQ,
    ZZ,
    Element,
    Factorization,
    Field,
    FieldElement,
    Fields,
    FractionField_generic,
    Hom,
    Integer,
    Parent,
    PolynomialQuotientRing_generic,
    PolynomialRing,
    QuadraticField,
    Rings,
    SetMorphism,
    Sets,
    UniqueRepresentation,
    latex,
    matrix,
    pushout,
    richcmp,
)
from ..support._types import Polynomial, Ring, RingElement, SageElement, Scalar, Unchecked
from ._factoring import factored
from ._scalars import (
    OwnScalar,
    Values,
    constants_of,
    flat_ring,
    indeterminate,
    read_values,
    substituted,
    tower,
    variables,
)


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
        return self * ~other if other._b else self._with(self._a / other._a, self._b / other._a)

    def _richcmp_(self, other: _WithRoot, op: int) -> bool:
        return richcmp((self._a, self._b), (other._a, other._b), op)

    def __bool__(self) -> bool:
        return bool(self._a or self._b)

    def __hash__(self) -> int:
        return hash((self._a, self._b)) if self._b else hash(self._a)

    def lift(self) -> Polynomial:
        return self.parent().polynomial_ring()([self._a, self._b])

    def _repr_(self) -> str:
        p = self.parent()._p
        misleads = "p" in variables(self.parent()) and str(p) != "p"
        return self.lift()._repr(name=f"sqrt({p})" if misleads else "sqrt_p")

    def _latex_(self) -> str:
        return self.lift()._latex_(name=rf"\sqrt{{{latex(self.parent()._p)}}}")

    def _converted(self, ring: Ring) -> RingElement:
        if self._b:
            raise TypeError(f"{self} has a square root, so it is not in {ring}")
        return ring(self._a)

    _polynomial_ = _integer_ = _converted  # Sage's names for these conversions

    def _rational_(self) -> RingElement:
        return self._converted(QQ)

    def __int__(self) -> int:
        return int(self._converted(ZZ))

    def __getitem__(self, power: int) -> RingElement:
        return self.lift()[power]

    def __iter__(self) -> Iterator[RingElement]:
        return iter(self.list())

    def denominator(self) -> RingElement:
        """A polynomial, with no root in it."""
        a, b = self._a.denominator(), self._b.denominator()
        return a * (b // a.gcd(b))

    def numerator(self) -> RingElement:
        return self * self.denominator() if self._b else self._a.numerator()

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

    def fcp(self, var: str = "x") -> Factorization:
        """The characteristic polynomial, factored."""
        return Factorization([(self.minpoly().change_variable_name(var), 1 if self._b else 2)])

    def minpoly(self) -> Polynomial:
        return self.charpoly() if self._b else PolynomialRing(self.base_ring(), "x")([-self._a, 1])

    def rational_reconstruction(self, *degrees: int) -> tuple[Polynomial, Polynomial]:
        f = self.lift()  # older Sages have only the shorter name
        reconstruct = getattr(f, "rational_reconstruction", None) or f.rational_reconstruct
        return reconstruct(self.parent().modulus(), *degrees)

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
        require_pari("factoring")
        field, root = self.parent(), self.parent().gen()
        name = indeterminate(field._p)
        if not self._b:
            return factored(self._a)
        if not self._a:
            found = factored(self._b)
            factors = [*((field(f), k) for f, k in found), (root, 1)]
        elif name:  # for a moment, the variable stands for its own root
            a, b = (substituted(c, {name: field._p**2}) for c in self.list())
            found = factored(a + b * field._p)
            factors = [(field(substituted(f, {name: root})), k) for f, k in found]
        else:
            raise ValueError(f"{self} can be factored only if p is a variable")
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

    def _is_built_on_same_field(self, other: Parent) -> bool:
        """Whether it has polynomials or fractions over such a field, in variables of ours."""
        return (
            isinstance(other, Parent)
            and any(map(self._is_same_field, tower(other)))
            and is_rational_tower(other)
            and variables(other).keys() <= variables(self).keys()
        )

    def _element_constructor_(self, x: Unchecked) -> _WithRoot:
        field, source = self.base_ring(), x.parent() if isinstance(x, Element) else None
        if source is not None and self._is_same_field(source):
            return self.element_class(self, *map(field, x.list()))
        if isinstance(x, (list, tuple)) or source is self.polynomial_ring():
            return sum((field(c) * self.gen() ** k for k, c in enumerate(x)), self.zero())
        if source is not None and self._is_built_on_same_field(source):
            lower = variables(next(filter(self._is_same_field, tower(source))))
            own = variables(self)
            return self(substituted(x, {name: self(own[name]) for name in own.keys() - lower}))
        return self.element_class(self, field(x), field.zero())

    def _coerce_map_from_(self, other: Parent) -> bool:
        return (
            self.base_ring().has_coerce_map_from(other)
            or self._is_same_field(other)
            or self._is_built_on_same_field(other)
        )

    def _pushout_(self, other: Parent) -> SquareRootField | None:
        """For variables that are all new, Sage builds polynomials over this field."""
        if other not in Rings().Commutative():
            return None
        if other in Fields() and not variables(other):
            p = pushout(self.base_ring(), other)(self._p)
            return None if _is_square(p) else _field_of(p)
        if variables(other).keys().isdisjoint(variables(self)) or not is_rational_tower(other):
            return None
        constants = pushout(constants_of(self), constants_of(other))
        names = sorted({*variables(self), *variables(other)})
        return _field_of(flat_ring(constants, names, fractions=True)(self._p))

    def radicand(self) -> RingElement:
        return self._p

    def polynomial_ring(self) -> Ring:
        return PolynomialRing(self.base_ring(), "sqrt_p")

    ambient = cover_ring = polynomial_ring  # the names in Sage's quotient rings

    def lift(self, x: _WithRoot) -> Polynomial:
        return self(x).lift()

    def retract(self, f: Polynomial) -> _WithRoot:
        return self(f)

    def discriminant(self) -> RingElement:
        return 4 * self._p

    def modulus(self) -> Polynomial:
        return self.polynomial_ring()([-self._p, 0, 1])

    def degree(self) -> Integer:
        return ZZ(2)

    def is_finite(self) -> bool:
        return not variables(self) and self.base_ring().is_finite()

    def cardinality(self) -> SageElement:
        return self.base_ring().cardinality() ** 2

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


def is_rational_tower(ring: Ring) -> bool:
    """Whether it is built from its constants by polynomials, fractions and our root alone."""
    return all(
        isinstance(level, (SquareRootField, FractionField_generic))
        or (hasattr(level.one(), "exponents") and not hasattr(level.one(), "precision_absolute"))
        for level in tower(ring)
        if variables(level)
    )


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
        require_pari(f"the field of the square root of {p}")
        return QuadraticField(p, f"sqrt{p}" if p in ZZ and p > 0 else "sqrt_p").gen()
    if list(variables(field)) == ["p"] and str(p) != "p":
        variable = field(variables(field)["p"])
        if _is_square(p / variable):
            return square_root(p / variable) * square_root(variable)
    return _field_of(field(p)).gen()


def root_in(p: RingElement) -> RingElement:
    """The root of a radicand that has come into a larger field. More variables make no square."""
    return _field_of(p).gen() if len(variables(p.parent())) > 1 else square_root(p)
