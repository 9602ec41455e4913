"""Proved bounds on the coefficients of K. They decide how many bits, or primes, a descent needs."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import lru_cache
from operator import mul

from ..roots._system import System, Weight
from ..roots._weyl import stabiliser
from ..support._sage import ZZq

ONE_PRIME = 2**60  # no smaller bound saves any work


@lru_cache(maxsize=32)
def _partitions_by_height(system: System) -> list[int]:
    """How many multisets of positive roots have each height, while one prime is enough for that."""
    counts = [1] + [0] * 99
    for height in map(sum, system.positive_roots()):
        for total in range(height, len(counts)):
            counts[total] += counts[total - height]
    return [count for count in counts if count < ONE_PRIME]


def positive_bound(system: System, la: Weight, depth: Weight) -> int:
    """For a dominant mu. At most the dimension of the part of V(la) at the height of mu."""
    if sum(depth) < len(partitions := _partitions_by_height(system)):
        return partitions[sum(depth)]
    if (dimension := system.dimension(la)) < ONE_PRIME:
        return dimension
    q, order, labels = ZZq.gen(), sum(depth) + 1, system.labels(la)
    series = ZZq.one()
    for coroot in system.positive_coroots():
        power = sum(c * (x + 1) for c, x in zip(coroot, labels))
        series -= (series << power).truncate(order) if power < order else 0
    denominator = ZZq.prod(1 - q ** sum(coroot) for coroot in system.positive_coroots())
    return int(
        series.multiplication_trunc(denominator.inverse_series_trunc(order), order)[order - 1]
    )


def signed_bound(system: System, depth: Weight, roots: Sequence[Weight]) -> int:
    """On the number of partitions into these roots, over all terms of the alternating sum.

    For any z with entries between 0 and 1, a weight b has at most z^-b times the product of the
    1 / (1 - z^a) partitions. Here z = exp(-s), and s moves towards its best value. The terms lie at
    distinct b below ``depth``, so they are a geometric series at most.
    """
    nodes = [i for i, d in enumerate(depth) if d]
    fitting = [[a[i] for i in nodes] for a in roots if all(map(int.__le__, a, depth))]
    sizes, group = [depth[i] for i in nodes], math.log(int(stabiliser(system)(1)))
    s, least = [min(1, 2 / size) for size in sizes], math.inf
    for _ in range(25):
        gaps = [-math.expm1(-sum(map(mul, root, s))) for root in fitting]
        terms = min(group, -sum(math.log(-math.expm1(-x)) for x in s))
        least = min(least, terms + sum(map(mul, sizes, s)) - sum(map(math.log, gaps)))
        if least < math.log(ONE_PRIME):
            break
        used = [sum(r[i] * (1 / gap - 1) for r, gap in zip(fitting, gaps)) for i in range(len(s))]
        s = [x * max(0.25, mean / size) ** 0.6 for x, mean, size in zip(s, used, sizes)]
    return 2 ** (math.ceil(least / math.log(2)) + 1)  # the last bit covers all rounding
