"""Weights and polynomials as JSON."""

from __future__ import annotations

import json
from collections.abc import Sequence
from fractions import Fraction

from ..support._arguments import exact_number
from ..support._sage import ZZ
from ..support._types import Polynomial, Unchecked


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


def value_fields(value: Unchecked) -> dict[str, object]:
    """An integer polynomial by its coefficients, a number or list as it is, and else text."""
    if isinstance(value, Polynomial) and value.base_ring() is ZZ:
        return {"coefficients": list(map(int, value.list()))}
    if isinstance(value, list):
        return {"value": value}
    number = exact_number(value)
    return {"value": str(value) if number is None else number}
