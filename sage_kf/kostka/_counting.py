"""How many tableaux a weight space has, known before any is listed."""

from __future__ import annotations

from ..polynomials._morris import morris
from ..roots._classical import Classical
from ..roots._dominant import up_to_size
from ..roots._system import Weight
from ..support._limits import enforce, limit
from ..support._progress import pulsing
from ..tableaux._alphabet import Alphabet
from ..tableaux._enumeration import fillings
from ..tableaux._filling import Filling


def multiplicity(system: Classical, la: Weight, weight: Weight) -> int:
    mu = system.orbit_representative(weight)
    return sum(morris(system, la, mu)) if system.depth(la, mu) else 0


def require_listable(system: Classical, la: Weight, mu: Weight) -> int | None:
    """Refuse a weight space with too many tableaux to go through. Return their number, if large."""
    if system.dimension(la) <= min(limit("tableaux"), 10**5):
        return None
    count = multiplicity(system, la, mu)
    enforce("tableaux", count, "the weight space has {} tableaux")
    return count


def weight_spaces(alphabet: Alphabet, size: int, weight: Weight) -> dict[Weight, list[Filling]]:
    """For each shape with ``size`` boxes that has some, its tableaux of this dominant weight."""
    system = alphabet.system
    if weight[0] % 2:
        raise ValueError("weight must have integer parts: cocyclage has no spin version")
    shapes = [w for w in up_to_size(system, size) if system.size(w) == size]
    shapes = [shape for shape in shapes if system.depth(shape, weight)]
    total = 0
    for shape in shapes:
        total += multiplicity(system, shape, weight)
        enforce("vertices", total, "there are at least {} tableaux of this size and weight")
    return {
        shape: list(pulsing(fillings(alphabet, shape, weight)))
        for shape in pulsing(shapes, "shape", every=1)
    }
