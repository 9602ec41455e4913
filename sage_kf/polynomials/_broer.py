"""K in any finite type, after Broer, with no Weyl group. ``kernel/broer.h`` is the C++ version.

With K(nu) defined by the alternating sum for every weight nu,

    q d/dq K(mu) = the sum over positive roots a and k >= 1 of q^k K(mu + k a),

and a reflection rule writes K at a non-dominant weight through higher weights. A weight is given
by its depth: the coefficients of the simple roots in lambda - nu. K is 0 if one is negative.
"""

from __future__ import annotations

import heapq
import itertools
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence

from ..roots._general import depths_below
from ..roots._system import System, Weight, difference
from ..support._limits import limit, refusal
from ..support._progress import pulse, stage
from ..support._sage import ZZq
from . import _engine
from ._chain import chain, require_feasible
from ._packed import bits_for, pack, unpack


class _Reflections:
    """The reflection rule. Its weights are a depth followed by the Dynkin labels."""

    def __init__(self, system: System, top: Weight) -> None:
        self.system, self.top, self.rank = system, top, system.rank
        self.neighbours: list[list[tuple[int, int]]] = [[] for _ in top]
        for j, row in enumerate(system.cartan_rows):
            for i, entry in row:
                self.neighbours[i].append((self.rank + j, entry))

    def weight(self, depth: Weight) -> Weight:
        return depth + difference(self.top, self.system.root_labels(depth))

    def rule(self, weight: Weight) -> list[tuple[Weight, int, int]] | None:
        """K at a weight as terms (higher weight, sign, power of q); ``None`` if it is dominant.

        Any negative label would do. Of the orders tried in E8, last first met the fewest weights.
        """
        for i in range(self.rank - 1, -1, -1):
            if (c := -weight[self.rank + i]) > 0:
                break
        else:
            return None
        terms = []
        for k, sign, power in ((1, 1, 1), (c - 1, -1, 0), (c, 1, 1)) if c > 1 else ((1, 1, 1),):
            if k <= weight[i]:
                higher = list(weight)
                higher[i] -= k
                for j, entry in self.neighbours[i]:
                    higher[j] += k * entry
                terms.append((tuple(higher), sign, power))
        return terms


def through_dominant(system: System, la: Weight, mu: Weight) -> dict[Weight, Counter[int]]:
    """K at any weight as a combination of K at dominant ones: {depth: {degree: coefficient}}."""
    n, reflections = system.rank, _Reflections(system, system.labels(la))
    depth = system.depth(la, mu) or ()
    start = reflections.weight(depth)
    terms: dict[Weight, Counter[int]] = defaultdict(Counter, {start: Counter({0: 1})})
    queue, steps = [(-sum(depth), start)], limit("terms")
    while queue:  # lowest first, so that a weight is complete when its turn comes
        current = heapq.heappop(queue)[1]
        rule = reflections.rule(current)
        if rule is None:
            continue
        coefficient = terms.pop(current)
        steps -= 1 + n // 4 + len(coefficient)
        if steps < 0:
            raise refusal("terms", "straightening this non-dominant mu takes too many terms")
        for higher, sign, power in rule:
            if higher not in terms:
                heapq.heappush(queue, (-sum(higher[:n]), higher))
            terms[higher].update({d + power: sign * c for d, c in coefficient.items()})
    return {weight[:n]: coefficient for weight, coefficient in terms.items()}


def combined(terms: dict[Weight, Counter[int]], values: Mapping[Weight, list[int]]) -> list[int]:
    """The sum of those terms, from K at their depths."""
    total = ZZq.sum(ZZq(dict(c)) * ZZq(values[depth]) for depth, c in terms.items())
    return list(map(int, total.list()))


def _solve(system: System, top: Weight, dominant: Sequence[Weight]) -> list[list[int]]:
    """K at each of the dominant weights, which come highest first."""
    # No coefficient of q dK/dq passes the degree times the dimension.
    bits = bits_for(system.dimension(system.from_labels(top)) * max(1, sum(dominant[-1])))
    reflections = _Reflections(system, top)
    known: dict[Weight, int] = {}
    memory = limit("memory")

    def value(weight: Weight) -> int:
        nonlocal memory
        stack = [] if weight in known else [(weight, reflections.rule(weight))]
        while stack:
            current, terms = stack[-1]
            total = 0
            for higher, sign, power in terms or ():
                if higher not in known:
                    stack.append((higher, reflections.rule(higher)))
                    break
                total += known[higher] << bits * power if sign > 0 else -known[higher]
            else:
                known[current] = total
                memory -= 200 + 16 * len(top) + total.bit_length() // 8
                if memory < 0:
                    raise OverflowError
                stack.pop()
        return known[weight]

    results = []
    for done, depth in enumerate(dominant):
        pulse(done / len(dominant))
        derivative = 0
        for root in system.positive_roots():
            higher, k = difference(depth, root), 1
            while min(higher) >= 0:
                derivative += value(reflections.weight(higher)) << bits * k
                higher, k = difference(higher, root), k + 1
        result = [c // (d or 1) for d, c in enumerate(unpack(derivative, bits))] or [1]
        known[reflections.weight(depth)] = pack(result, bits)
        results.append(result)
    return results


def dominant_depths(system: System, la: Weight, deepest: Weight | None) -> list[Weight]:
    most = limit("broer_weights")
    dominant = sorted(itertools.islice(depths_below(system, la, deepest), most + 1), key=sum)
    if len(dominant) > most:
        raise refusal("broer_weights", "Broer's recurrence has too many dominant weights to visit")
    return dominant


def broer(system: System, la: Weight, dominant: list[Weight]) -> dict[Weight, list[int]]:
    """K by depth. The depths are those of all the dominant weights down to some, highest first."""
    if system.letter == "E":  # it meets far more weights than the descent through Levi subgroups
        factor = 10 ** (system.rank - 6) // 4 or 1
        require_feasible(system, la, dominant[-1], chain(system, dominant[-1]), factor)
    top, kernel = system.labels(la), _engine.kernel
    with _engine.running("Broer's recurrence"), stage(1, "recurrence") as advance:
        if kernel is None or max(*top, sum(dominant[-1])) >= _engine.KERNEL_RANGE:
            values = _solve(system, top, dominant)
        else:
            roots = system.simple_roots, system.positive_roots()
            values = kernel.broer(top, *roots, dominant, _engine.allowance())
        advance()
    return dict(zip(dominant, values))
