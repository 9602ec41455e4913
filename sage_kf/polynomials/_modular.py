"""The primes that the kernel works modulo, and the way back to the integers."""

from __future__ import annotations

import itertools
import math
from collections.abc import Sequence
from functools import cache
from operator import mul

# Sage's own test calls PARI, which crashes outside the main thread. This one is exact below 2^64.
from gmpy2 import is_strong_bpsw_prp as is_prime


@cache
def _prime(bits: int, i: int) -> int:
    """The safe primes below 2^bits, from the top. Modulo one, only 1 and -1 have a small order."""
    start = _prime(bits, i - 1) if i else 2**bits + 3
    return next(p for p in range(start - 4, 0, -4) if is_prime(p) and is_prime(p // 2))


def primes_past(bound: int, bits: int) -> list[int]:
    """Primes of this many bits, whose product is more than ``bound``."""
    primes = [_prime(bits, 0)]
    while math.prod(primes) <= bound:
        primes.append(_prime(bits, len(primes)))
    return primes


def from_residues(residues: Sequence[Sequence[int]], primes: Sequence[int]) -> list[int]:
    """The integers nearest 0 with these residues, a list for each prime. A short one ends in 0s."""
    modulus = math.prod(primes)
    units, half = [modulus // p * pow(modulus // p, -1, p) for p in primes], modulus // 2
    return [
        sum(map(mul, column, units), half) % modulus - half
        for column in itertools.zip_longest(*residues, fillvalue=0)
    ]
