"""K in any finite type, by descending through Levi subgroups. In C++ it is ``kernel/levi.h``.

Remove a node from G, leaving L, and let u be the positive roots that hold it. The level of a weight
is the coefficient of that node in the weight less mu. Then K for G is an alternating sum of values
F(nu), over the L-dominant nu in the dot orbit. At level 0, F is K for L. Above it,

    level(nu) F(nu) = the sum over a in u and k >= 1 of level(a) q^k F(nu - k a).

F changes sign under the dot action of L, so no other weight is met. A weight is given by what it
lies above mu, in simple roots.

With two parameters, a root counts q or t in the place of q. That needs only that the Weyl group of
each L keeps the two kinds apart.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from operator import sub
from typing import NamedTuple

from ..roots._system import System, Weight
from ..support._limits import enforce
from ..support._progress import pulse, pulsing, stage
from . import _engine
from ._bounds import ONE_PRIME, positive_bound, signed_bound
from ._chain import Link, chain, require_feasible
from ._memory import ENTRY, MemoryBudget
from ._modular import from_residues, primes_past
from ._packed import bits_for, unpack_signed

State = tuple[int, ...]  # the simple roots above mu, and then the labels of the weight plus rho
Pair = tuple[Weight, Weight]  # la, and the depth of mu below it
Rows = list[list[int]]


class _Descent:
    """One link, on packed polynomials."""

    def __init__(self, system: System, link: Link) -> None:
        self.link, self.rank = link, system.rank
        self.roots = [root + system.root_labels(root) for root in link.roots]
        self.simple = [unit + labels for unit, labels in zip(system.units, system.simple_roots)]
        self.places = [self.rank + i for i in link.levi]

    def less(self, state: State, times: int, root: State) -> State:
        return tuple([x - times * a for x, a in zip(state, root)])

    def orbit(self, state: State) -> list[tuple[State, int]]:
        """The L-dominant weights in the dot orbit that lie above mu, with their signs."""
        found = {0: (state, 1)}
        for place, (parent, j, root) in enumerate(self.link.cosets, 1):
            if parent in found:
                lower = self.less(found[parent][0], state[self.rank + j], self.roots[root])
                if min(lower[: self.rank]) >= 0:
                    found[place] = lower, -found[parent][1]
        return list(found.values())

    def following(self, state: State, root: State) -> tuple[State, State, int, int] | None:
        """The first state down a string where F need not be 0, once both are straightened; then
        the root, the sign and the number of steps."""
        sign, node, places = 1, self.link.node, self.places
        for steps in range(1, state[node] // root[node] + 1):
            state = tuple(map(sub, state, root))
            while (least := min([state[i] for i in places], default=1)) < 0:
                i = next(i for i in places if state[i] < 0)
                simple = self.simple[i - self.rank]
                state, root = self.less(state, state[i], simple), self.less(root, root[i], simple)
                sign = -sign
            if least and min(state[: self.rank]) >= 0:
                return state, root, sign, steps
        return None


class _Plan(NamedTuple):
    descent: _Descent
    orbits: dict[State, list[tuple[State, int]]]  # of each state that comes from the link above
    strings: dict[State, list[tuple[State, State, int, int] | None]]  # a step for each root


def _plan(descent: _Descent, tops: Iterable[State], memory: MemoryBudget) -> _Plan:
    """Find the states of one link, from the highest level down."""
    node, orbits = descent.link.node, {}
    state_size = ENTRY + 48 * descent.rank  # some of its entries are small enough to be shared
    levels: dict[int, set[State]] = defaultdict(set)
    for top in tops:
        orbits[top] = descent.orbit(top)
        memory.take(state_size * len(orbits[top]))
        for state, _ in orbits[top]:
            levels[state[node]].add(state)
    strings = {}
    for level in pulsing(range(max(levels, default=0), -1, -1), every=1):
        for state in levels.pop(level, ()):
            pulse()
            strings[state] = steps = [descent.following(state, root) for root in descent.roots]
            found = [step[0] for step in steps if step]
            memory.take(state_size * (1 + len(found)) + 8 * len(steps))
            for lower in found:
                levels[lower[node]].add(lower)
    return _Plan(descent, orbits, strings)


def _values(
    plan: _Plan, values: dict[State, int], shifts: Sequence[int], memory: MemoryBudget
) -> dict[State, int]:
    """From F at level 0 to K at the tops. A root counts as 2 to the shift of its mark."""
    descent, node = plan.descent, plan.descent.link.node
    root_shifts = [shifts[mark] for mark in descent.link.marks]
    sums: dict[tuple[State, State], int] = {}  # over k >= 1, along each string
    for state in pulsing([*reversed(plan.strings)], every=16):
        total = 0
        for root, bits, step in zip(descent.roots, root_shifts, plan.strings[state]):
            if step:
                lower, image, sign, steps = step
                before = memory.release(sums.pop((lower, image))) if (lower, image) in sums else 0
                sums[state, root] = memory.hold(sign * (values[lower] + before) << bits * steps)
                total += root[node] * sums[state, root]
        if state[node]:
            values[state] = memory.hold(total // state[node])
    result = {
        top: memory.hold(sum(sign * values[nu] for nu, sign in orbit))
        for top, orbit in plan.orbits.items()
    }
    for value in (*values.values(), *sums.values()):
        memory.release(value)
    return result


def _in_python(system: System, top: State, links: Sequence[Link], bound: int, points: int) -> Rows:
    """Row k of the result is for k marked roots, and its entry j for j other roots."""
    bits, span = bits_for(2 * bound), sum(top[: system.rank]) + 1
    memory, plans, tops = MemoryBudget(), [], [top]
    with stage(2 * len(links), "step") as advance:
        for link in links:  # downwards, find the states
            plans.append(_plan(_Descent(system, link), tops, memory))
            tops = [state for state in plans[-1].strings if not state[link.node]]
            advance()
        values = {state: memory.hold(int(not any(state[: system.rank]))) for state in tops}
        while plans:  # upwards, find the values
            values = _values(plans.pop(), values, (bits, bits * span), memory)
            advance()
    flat = unpack_signed(values[top], bits)
    return [flat[k * span : (k + 1) * span] for k in range(points)]


def _in_kernel(
    system: System, tops: Sequence[State], links: Sequence[Link], bound: int, points: int
) -> list[Rows]:
    """The compiled version of :func:`_in_python`, for each top."""
    primes, found = primes_past(2 * bound, 62), []
    for p in pulsing(primes, "prime", every=1):
        arguments = tops, system.simple_roots, links, p, points, _engine.allowance()
        found.append(_engine.kernel.levi(*arguments))
    # The kernel counts a marked root as u q, so row k starts at q^k.
    return [
        [from_residues(residues, primes)[k:] for k, residues in enumerate(zip(*by_prime))]
        for by_prime in zip(*found)
    ]


def _descend(
    system: System, pairs: Sequence[Pair], links: Sequence[Link], bound: int, points: int = 1
) -> list[Rows]:
    """No coefficient passes ``bound``, and a partition has under ``points`` marked roots."""
    tops = [depth + tuple([x + 1 for x in system.labels(la)]) for la, depth in pairs]
    in_range = system.rank <= 32 and max(map(max, tops)) < _engine.KERNEL_RANGE // 64
    with _engine.running("the descent through Levi subgroups"):
        if _engine.kernel is not None and in_range:
            return _in_kernel(system, tops, links, bound, points)
        return [_in_python(system, top, links, bound, points) for top in pulsing(tops, every=1)]


def _signed_bound(system: System, depth: Weight, links: Sequence[Link]) -> int:
    return signed_bound(system, depth, [root for link in links for root in link.roots])


def levi(system: System, la: Weight, depth: Weight, without: Collection[int] = ()) -> list[int]:
    """K at the weight ``depth`` below ``la``, leaving out the roots on the nodes ``without``."""
    links = chain(system, depth, without)
    require_feasible(system, la, depth, links)
    positive = not without and system.is_dominant(system.lowered(la, depth))
    bound = positive_bound(system, la, depth) if positive else _signed_bound(system, depth, links)
    return _descend(system, [(la, depth)], links, bound)[0][0]


def levi_at_dominant(system: System, pairs: Sequence[Pair]) -> list[list[int]]:
    """K at many dominant weights. They share one chain, and the cores share them."""
    if not pairs:
        return []
    links = chain(system, max((depth for _, depth in pairs), key=sum))
    order = sorted(range(len(pairs)), key=lambda i: -sum(pairs[i][1]))  # so that no core idles long
    bounds = {i: positive_bound(system, *pairs[i]) for i in order}
    large = [i for i in order if bounds[i] > ONE_PRIME]
    batches = [batch for batch in (large, [i for i in order if bounds[i] <= ONE_PRIME]) if batch]
    found: dict[int, Rows] = {}
    for batch in pulsing(batches, every=1):
        bound = max(bounds[i] for i in batch)
        found.update(zip(batch, _descend(system, [pairs[i] for i in batch], links, bound)))
    return [found[i][0] for i in range(len(pairs))]


def unequal(
    system: System, la: Weight, depth: Weight, inside: Collection[int] | None
) -> dict[tuple[int, int], int]:
    """The coefficient of each q^i t^j. A root counts t if it lies on the nodes ``inside``.

    With ``None`` for those, a root counts t if it is short.
    """

    def counts_t(root: Weight) -> bool:
        if inside is None:
            return not system.is_long(root)
        return all(i in inside for i, x in enumerate(root) if x)

    links = chain(system, depth, inside or ())
    if inside:
        links += chain(system, depth, start=inside)
    # Each root holds a simple root of its own kind, which bounds the degree in q and that in t.
    degree_in_t = sum(d for d, unit in zip(depth, system.units) if counts_t(unit))
    degree_in_q = sum(depth) - degree_in_t
    # The kernel runs once for each power of the marked kind.
    t_needs_fewer_runs = degree_in_t <= degree_in_q
    # The links above a Levi subgroup have no root of t. If it is small, they are most of the work.
    most_work_is_free_of_t = bool(inside) and 2 * len(inside or ()) <= system.rank + 1
    mark_t = t_needs_fewer_runs or most_work_is_free_of_t
    points = 1 + (degree_in_t if mark_t else degree_in_q)
    links = [
        link._replace(marks=[int(counts_t(root) == mark_t) for root in link.roots])
        for link in links
    ]
    enforce("memory", 300 * points * sum(depth), "the polynomial takes about {} bytes")
    require_feasible(system, la, depth, links, runs=1 if inside and mark_t else 1 + points // 10)
    (rows,) = _descend(system, [(la, depth)], links, _signed_bound(system, depth, links), points)
    return {
        (j, k) if mark_t else (k, j): c
        for k, row in enumerate(rows)
        for j, c in enumerate(row)
        if c
    }
