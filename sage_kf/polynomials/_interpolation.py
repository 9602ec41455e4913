"""K in all ranks at once: a polynomial in x = q^n whose coefficients are rational in q."""

from __future__ import annotations

from typing import Callable

from ..support._sage import QQ, PolynomialRing
from ..support._types import RingElement

FIELD = PolynomialRing(QQ, "q").fraction_field()
CONFIRMATIONS = 3


def evaluate(coefficients: list[RingElement], n: int) -> RingElement:
    x, total = FIELD.gen() ** n, FIELD.zero()
    for coefficient in reversed(coefficients):
        total = total * x + coefficient
    return total


def interpolate(value: Callable[[int], RingElement], ranks: range) -> list[RingElement]:
    """The coefficients of the polynomial in x through these ranks, by divided differences."""
    nodes = [FIELD.gen() ** n for n in ranks]
    differences = [FIELD(value(n)) for n in ranks]
    for order in range(1, len(nodes)):
        for i in range(len(nodes) - 1, order - 1, -1):
            differences[i] = (differences[i] - differences[i - 1]) / (nodes[i] - nodes[i - order])
    coefficients: list[RingElement] = []
    for node, difference in zip(reversed(nodes), reversed(differences)):
        coefficients = [
            a - node * b for a, b in zip([difference, *coefficients], [*coefficients, 0])
        ]
    while coefficients and not coefficients[-1]:
        coefficients.pop()
    return coefficients
