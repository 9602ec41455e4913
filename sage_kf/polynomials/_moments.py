"""K from moments, in any finite type. It meets dominant weights alone.

Weights are Dynkin labels, b* is the dual of b, and x^a is as in ``_characters.py``. Write x^a as
the sum of M(a, nu) P(nu). The moment h(c) is M(c, 0). As the P are orthogonal,

    h(a + b*) = the sum over nu of M(a, nu) M(b, nu) D(nu),

where D counts the orbit of nu by length. A weight c has many splits a + b*: one gives h(c), and
each other one then gives an entry of M. Only a few entries, the seeds, need K from the descent. The
same equation, with a character in the place of x^a, gives K.

``kernel/moments_plan.h`` and ``kernel/moments_run.h`` are the compiled version.
"""

from __future__ import annotations

import itertools
import math
from collections.abc import Sequence
from functools import cache
from operator import add, le
from typing import Callable

from ..roots._system import System, Weight, difference
from ..roots._weyl import lowest_dominant, orbit_polynomial, to_chamber
from ..support._limits import enforce
from ..support._progress import pulse, pulsing, stage
from ..support._sage import ZZq
from ..support._types import Polynomial
from . import _engine
from ._bounds import positive_bound
from ._characters import Characters
from ._costs import moments_in_detail
from ._job import Entries, Job
from ._levi import Pair, levi, levi_at_dominant
from ._memory import ENTRY, MemoryBudget
from ._modular import from_residues, primes_past

Values = dict[Pair, list[int]]  # K, by the labels of la and the depth of mu


def _dual_nodes(system: System) -> list[int]:
    return [to_chamber(system, tuple([-x for x in unit]))[0].index(1) for unit in system.units]


class _Moments:
    def __init__(self, system: System) -> None:
        self.system, self.characters, self.memory = system, Characters(system), MemoryBudget()
        self.dual_nodes = _dual_nodes(system)
        self.below, self.character = cache(self.characters.below), cache(self.characters.character)
        self.norm = cache(lambda nu: orbit_polynomial(system, system.from_labels(nu)))
        self.moments: dict[Weight, Polynomial] = {}
        self.entries: dict[tuple[Weight, Weight], Polynomial] = {}

    def dual(self, b: Weight) -> Weight:
        return tuple([b[i] for i in self.dual_nodes])

    def at_most(self, a: Weight, b: Weight) -> bool:
        return all(map(le, self.characters.in_roots(a), self.characters.in_roots(b)))

    def depth(self, a: Weight, b: Weight) -> Weight:
        return tuple(map(int, self.characters.in_roots(difference(a, b))))

    def held(self, value: Polynomial) -> Polynomial:
        pulse()
        self.memory.take(ENTRY + 24 * value.degree())
        return value

    def lower_terms(self, row: Callable[[Weight], Polynomial], a: Weight, b: Weight) -> Polynomial:
        """The sum of row(nu) M(b, nu) D(nu), over the nu < b with nu <= a."""
        common = [nu for nu in self.below(b)[:-1] if self.at_most(nu, a)]
        return ZZq.sum(row(nu) * self.entry(b, nu) * self.norm(nu) for nu in common)

    def entry(self, a: Weight, b: Weight) -> Polynomial:
        """M(a, b), for b <= a."""
        if a == b:
            return ZZq.one()
        if (a, b) not in self.entries:
            lower = self.lower_terms(lambda nu: self.entry(a, nu), a, b)
            self.entries[a, b] = self.held((self.moment(a, b) - lower) // self.norm(b))
        return self.entries[a, b]

    def moment(self, first: Weight, second: Weight) -> Polynomial:
        """h(first + second*)."""
        c = tuple(map(add, first, self.dual(second)))
        if c not in self.moments:
            a, b = self.best_split(c)
            total = self.lower_terms(lambda nu: self.entry(a, nu), a, b)
            if self.at_most(b, a):
                total += (1 if a == b else self.seed(a, b)) * self.norm(b)
            self.moments[c] = self.held(total)
        return self.moments[c]

    def best_split(self, c: Weight) -> tuple[Weight, Weight]:
        """The most even split that needs no seed or, if there is none, the most even of all."""
        in_roots = self.characters.in_roots

        def cost(split: tuple[Weight, Weight]) -> tuple[object, ...]:
            a, b = split
            needs_seed = a != b and self.at_most(b, a)
            return needs_seed, sum(map(max, in_roots(a), in_roots(b)))

        parts = itertools.product(*(range(x + 1) for x in c))
        splits = ((a, self.dual(difference(c, a))) for a in parts)
        return min(((a, b) for a, b in splits if sum(in_roots(a)) >= sum(in_roots(b))), key=cost)

    def seed(self, a: Weight, b: Weight) -> Polynomial:
        """M(a, b), from K = C M, where C holds the characters."""
        K = ZZq(levi(self.system, self.system.from_labels(a), self.depth(a, b)))
        terms = self.characters.character(a, b).items()
        return K - sum(c * self.entry(k, b) for k, c in terms if k != a and self.at_most(b, k))

    def row(self, la: Weight, bottoms: Sequence[Weight]) -> dict[Weight, Polynomial]:
        """K at these weights, which are lowest first and hold all that lie below one of them."""
        K: dict[Weight, Polynomial] = {}
        for b in bottoms:
            terms = pulsing(sorted(self.character(la).items()), every=1)
            pairing = ZZq.sum(c * self.moment(a, b) for a, c in terms)
            K[b] = self.held((pairing - self.lower_terms(K.__getitem__, la, b)) // self.norm(b))
        return K


def _in_python(system: System, tops: Sequence[Weight], mu: Weight | None) -> Values:
    recurrence, values = _Moments(system), {}
    for la in pulsing(tops, "weight", every=1):
        row = recurrence.row(la, recurrence.below(mu or la))
        for b in [mu] if mu else row:
            values[la, recurrence.depth(la, b)] = list(map(int, row[b].list()))
    return values


def _kernel_roots(system: System) -> tuple[object, ...]:
    """The root system as ``kernel/dominant.h`` takes it."""
    fundamental = [system.in_simple_roots(system.from_labels(unit)) for unit in system.units]
    scale = math.lcm(*(x.denominator for row in fundamental for x in row))
    scaled = [[int(scale * x) for x in row] for row in fundamental]
    roots = system.simple_roots, system.positive_roots()
    return *roots, scaled, scale, system.lengths, _dual_nodes(system)


def _bound(system: System, tops: Sequence[Weight], mu: Weight | None) -> int:
    """On the coefficients. No weight has a larger multiplicity than the lowest dominant one."""
    lowest = system.from_labels(mu or lowest_dominant(system, tops[0]))
    weights = map(system.from_labels, tops)
    return max(positive_bound(system, la, system.depth(la, lowest) or ()) for la in weights)


def _in_kernel(
    system: System, tops: Sequence[Weight], mu: Weight | None, shares: Sequence[float]
) -> Values:
    kernel, allowance = _engine.kernel, _engine.allowance()
    primes = primes_past(2 * _bound(system, tops, mu), 30)
    with stage(shares, "part") as advance:
        plan, pairs = kernel.plan_moments(_kernel_roots(system), tops, mu, allowance)
        advance()
        seeds = levi_at_dominant(system, [(system.from_labels(a), depth) for a, depth in pairs])
        advance()
        characters = kernel.characters(plan, primes, allowance)
        advance()
        residues = [[[c % p for c in K] for K in seeds] for p in primes]
        found = kernel.moments(plan, characters, residues, allowance)
        if found is None:
            raise ArithmeticError(
                "the moments failed their check at spare points; please report it"
            )
        advance()
        wanted, values, start = found[0], {}, 0
        by_prime = [memoryview(data).cast("I") for data in found[1]]
        for la, depth in pulsing(wanted):
            end = start + sum(depth) + 1
            values[la, depth] = from_residues([data[start:end] for data in by_prime], primes)
            start = end
        advance()
    return values


def require_feasible(job: Job) -> None:
    cost = moments_in_detail(job)
    enforce("seconds", int(cost.seconds()), "the moments would take roughly {} seconds")
    enforce("memory", cost.memory, "the moments would hold roughly {} bytes")


def _fits_the_kernel(system: System, la: Weight) -> bool:
    """It holds the nodes as the bits of a word, and divides by differences of eigenvalues."""
    shifted = system.from_labels([2 * x + 1 for x in system.labels(la)])
    return system.rank <= 32 and system.inner_product(shifted, shifted) * system.rank < 2**24


def moments(job: Job) -> Entries:
    """For a job whose mu, if it has one, is dominant."""
    system = job.system
    tops = {system.labels(la): la for la in job.tops}
    mu = job.mu and system.labels(job.mu)
    with _engine.running("the recurrence on moments"):
        if _engine.kernel is not None and _fits_the_kernel(system, job.highest()[0]):
            values = _in_kernel(system, list(tops), mu, moments_in_detail(job).parts())
        else:
            values = _in_python(system, list(tops), mu)
    for (labels, depth), K in values.items():
        yield tops[labels], job.mu or system.lowered(tops[labels], depth), K
