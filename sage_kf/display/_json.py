"""Weights and polynomials as JSON."""

from __future__ import annotations

import json
from collections.abc import Sequence
from fractions import Fraction


def entry(
    la: Sequence[int | Fraction], mu: Sequence[int | Fraction], coefficients: Sequence[object]
) -> dict[str, object]:
    return {"la": la, "mu": mu, "coefficients": coefficients}


def _number(x: Fraction) -> int | float | str:
    """A half is exact as a float. A third, as in the coordinates of E6, is not."""
    if x.denominator == 1:
        return int(x)
    return float(x) if x.denominator == 2 else str(x)


def json_text(**fields: object) -> str:
    return json.dumps(fields, default=_number)
