"""A rational function of Sage's that prints as a Hilbert series is written."""

from __future__ import annotations

from collections.abc import Sequence

from .._stored import Reduction, reader, stored
from ..display._grid import length
from ..display._result import Formula
from ..display._sums import LINE
from ..support._sage import ZZ, FractionFieldElement, PowerSeriesRing, ZZq, dynamic_class, latex
from ..support._types import Polynomial, RingElement

_FRACTIONS = ZZq.fraction_field()


class HilbertSeries(Formula, FractionFieldElement):
    """Sage's arithmetic keeps the class, so an element may have any denominator."""

    def _over_a_power(self) -> tuple[RingElement, int] | None:
        """The numerator, lowest term first, and the exponent, if it is over a power of 1 - q."""
        bottom = self.denominator()
        power, sign = int(bottom.degree()), bottom[0]
        if not power or abs(sign) != 1 or bottom != sign * (1 - ZZq.gen()) ** power:
            return None
        return PowerSeriesRing(ZZ, "q")(sign * self.numerator()), power

    def _repr_(self) -> str:
        if (parts := self._over_a_power()) is None:
            return FractionFieldElement._repr_(self)
        top, power = parts
        above = f"({top})" if " " in str(top) else str(top)
        return f"{above}/(1 - q)" + (f"^{power}" if power > 1 else "")

    def _one_line(self) -> str:
        if (parts := self._over_a_power()) is None:
            return FractionFieldElement._latex_(self)
        top, power = str(latex(parts[0])), parts[1]
        bottom = f"(1 - q)^{{{power}}}" if power > 1 else "1 - q"
        if length(top) <= LINE:
            return rf"\frac{{{top}}}{{{bottom}}}"
        return rf"\frac{{1}}{{{bottom}}} \left({top}\right)"  # which can be broken into lines

    def __reduce__(self) -> Reduction:
        parts = self.numerator(), self.denominator()
        return stored("Hilbert series", *(list(map(int, part.list())) for part in parts))


# With the methods of the field's category, as Sage makes the class of any element.
_InCategory = dynamic_class("HilbertSeries", (HilbertSeries, _FRACTIONS.category().element_class))


@reader("Hilbert series")
def hilbert_series(top: Sequence[int], bottom: Sequence[int] | Polynomial) -> HilbertSeries:
    return _InCategory(_FRACTIONS, ZZq(top), ZZq(bottom))
