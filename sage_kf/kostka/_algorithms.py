"""The choice of algorithm, on plain weights. Polynomials are lists of coefficients."""

from __future__ import annotations

import itertools
import math
from collections import Counter
from collections.abc import Iterator

from ..polynomials import _engine, _explicit
from ..polynomials._broer import broer, dominant_depths, through_dominant
from ..polynomials._chain import chain, count_dominant, require_feasible
from ..polynomials._definition import alternating_sum
from ..polynomials._levi import levi
from ..polynomials._morris import morris, morris_columns, morris_row
from ..roots._classical import Classical
from ..roots._dominant import capped
from ..roots._general import Exceptional
from ..roots._read_type import require_classical
from ..roots._system import System, Weight
from ..statistics._catabolism import chi, unmet_hypothesis
from ..statistics._energy import energy
from ..statistics._exponents import distinguished
from ..support._limits import enforce
from ..support._progress import pulsing, stage
from ..support._sage import ZZq
from ..support._types import Polynomial
from ..tableaux._alphabet import Alphabet
from ..tableaux._enumeration import fillings
from ..tableaux._king import patterns_of, spin_patterns, stripped
from ._counting import require_listable

ALGORITHMS = (
    "morris",
    "levi",
    "definition",
    "broer",
    "explicit",
    "chi",
    "energy",
    "lecouvey-lenart",
)

Coefficients = list[int]


def why_not(algorithm: str | None, system: System, la: Weight, mu: Weight) -> str | None:
    """The reason that an algorithm does not apply to a pair, if there is one."""
    if algorithm in (None, "levi", "definition", "broer"):
        return None
    if not system.is_dominant(mu):
        return "it needs a dominant mu"
    for (factor, top), (_, bottom) in zip(system.split(la), system.split(mu)):
        if algorithm == "explicit" and not _explicit.in_range(factor, top, bottom):
            return f"the closed forms cover only {_explicit.RANGE}"
        if algorithm == "morris" and not factor.classical:
            return "it needs type A, B, C or D"
        if algorithm == "energy" and not has_energy(factor, top):
            return "it is proved to give K only in type C, and for spin weights of type B"
        if algorithm == "lecouvey-lenart" and (factor.letter != "C" or any(bottom)):
            return "it needs type C and mu = 0"
        if algorithm == "chi":
            if not isinstance(factor, Classical) or factor.letter == "A":
                return "it needs type B, C or D"
            if reason := unmet_hypothesis(factor, top, bottom):
                return f"chi is proved to give K only under the paper's hypothesis, and {reason}"
    return None


def has_energy(system: System, la: Weight) -> bool:
    return system.letter == "C" or (system.letter == "B" and la[0] % 2 == 1)


def _values(algorithm: str, system: Classical, la: Weight, mu: Weight) -> Iterator[int]:
    """A statistic, on each of the tableaux that it sums over."""
    n, shape, weight = system.rank, stripped([x // 2 for x in la]), [x // 2 for x in mu]
    if algorithm == "chi":
        alphabet = Alphabet(system.letter, n)
        return (chi(alphabet, filling) for filling in fillings(alphabet, la, mu))
    if algorithm == "lecouvey-lenart":
        return (exponent for _, exponent in distinguished(n, shape))
    if system.letter == "C":
        return map(energy, patterns_of(shape, n, weight))
    return (energy(pattern, None, unused) for pattern, unused in spin_patterns(n, shape, weight))


def _fastest(system: System, depth: Weight) -> str:
    if system.classical:
        return "morris"
    # In Python alone the descent only pays off on high weights.
    return "broer" if _engine.kernel is None and system.rank > 2 and sum(depth) < 140 else "levi"


def _irreducible(
    algorithm: str | None, system: System, la: Weight, mu: Weight, depth: Weight
) -> Polynomial:
    algorithm = algorithm or _fastest(system, depth)
    if algorithm == "levi":
        return ZZq(levi(system, la, depth))
    if algorithm == "definition":
        return ZZq(alternating_sum(system, la, depth))
    if not system.is_dominant(mu):
        terms = through_dominant(system, la, depth)
        deepest = tuple(map(max, zip(*terms, (0,) * system.rank)))
        if algorithm == "broer":
            known = broer(system, la, dominant_depths(system, la, deepest))
            values = {lower: ZZq(known[lower]) for lower in terms}
        else:
            values = {lower: polynomial(system, la, system.lowered(la, lower)) for lower in terms}
        return ZZq.sum(ZZq(dict(c)) * values[lower] for lower, c in terms.items())
    if algorithm == "broer":
        return ZZq(broer(system, la, dominant_depths(system, la, depth))[depth])
    classical = require_classical(system, "ABCD", algorithm)
    if algorithm in ("morris", "explicit"):
        return ZZq((morris if algorithm == "morris" else _explicit.explicit)(classical, la, mu))
    count = require_listable(classical, la, mu)
    return ZZq(dict(Counter(pulsing(_values(algorithm, classical, la, mu), "value", count))))


def polynomial(system: System, la: Weight, mu: Weight, algorithm: str | None = None) -> Polynomial:
    """K in ZZ[q], for a dominant la and an algorithm that applies."""
    depth = system.depth(la, mu)
    if depth is None:
        return ZZq.zero()
    enforce("degree", sum(depth), "the polynomial has degree {}")
    result, rest = ZZq.one(), iter(depth)
    for (factor, top), (_, bottom) in zip(system.split(la), system.split(mu)):
        part = tuple(itertools.islice(rest, factor.rank))
        result *= _irreducible(algorithm, factor, top, bottom, part)
    return result


# Past these heights of la, one descent for each mu is quicker than Broer's recurrence for all.
_BROER_HEIGHTS = {"E7": 175, "E8": 125}


def _exceptional_row(system: Exceptional, la: Weight) -> dict[Weight, Coefficients]:
    deepest = system.whole_depth(la)
    require_feasible(system, la, deepest, chain(system, deepest))
    if sum(deepest) > 150:  # listing the weights would take seconds
        nodes, lowest = range(system.rank), system.lowered(la, deepest)
        count = count_dominant(system, lowest, deepest, nodes, nodes)
        enforce("broer_weights", count * 9 // 10, "the row has roughly {} dominant weights")
    depths = dominant_depths(system, la, None)
    if _engine.kernel is None or sum(depths[-1]) <= _BROER_HEIGHTS.get(system.name, math.inf):
        return broer(system, la, depths)
    # Measured in E6 and E7: a mu costs on average a fortieth of the lowest.
    require_feasible(system, la, deepest, chain(system, deepest), runs=1 + len(depths) // 40)
    values = {}
    with stage(len(depths), "weight") as advance:
        for depth in depths:
            values[depth] = levi(system, la, depth)
            advance()
    return values


def _irreducible_row(system: System, la: Weight) -> dict[Weight, Coefficients]:
    if isinstance(system, Exceptional):
        return {system.lowered(la, depth): K for depth, K in _exceptional_row(system, la).items()}
    assert isinstance(system, Classical)
    enforce(
        "row", system.estimate_interval(la) // 8, "this row is estimated to have over {} entries"
    )
    highest = capped(system, system.interval(la), "row", "this row")
    mus = sorted(highest)
    degree = max(sum(system.depth(la, mu) or ()) for mu in (mus[0], highest[-1]))
    enforce("degree", degree, "the row has a polynomial of degree {}")
    enforce("memory", 16 * degree * len(mus), "the row takes about {} bytes")
    return dict(zip(mus, morris_row(system, la, mus)))


def row(system: System, la: Weight) -> dict[Weight, Coefficients]:
    """The non-zero K(la, mu) for dominant mu. In type A, each mu has the size of la."""
    result, *others = (_irreducible_row(factor, top) for factor, top in system.split(la))
    for entries in others:
        enforce("row", len(result) * len(entries), "this row has {} entries")
        pairs = itertools.product(*([(w, ZZq(K)) for w, K in x.items()] for x in (result, entries)))
        result = {a + b: list(map(int, (x * y).list())) for (a, x), (b, y) in pairs}
    return result


def table_entries(system: System, weights: list[Weight]) -> Iterator[tuple[int, int, Coefficients]]:
    """The non-zero entries (place of la, place of mu, K), for weights closed under going down."""
    place = {system.canonical(weight): i for i, weight in enumerate(weights)}
    with stage(len(weights), "weight") as advance:
        if isinstance(system, Classical):
            place.update((weight, i) for i, weight in enumerate(weights))
            for mu, column in morris_columns(system, weights):
                yield from ((place[la], place[mu], value) for la, value in column.items())
                advance()
        else:
            for i, la in enumerate(weights):
                for mu, value in row(system, la).items():
                    yield i, place[system.canonical(mu)], value
                advance()
