"""The limits past which a computation is refused, and the means to change them."""

from __future__ import annotations

import contextlib
import math
from collections.abc import Iterator
from contextvars import ContextVar
from typing import SupportsIndex

from ._arguments import read_integer
from ._machine import memory_caps

_current = {
    "rank": 2_000,
    "part": 10**6,
    "degree": 10**6,
    "weights": 10**8,
    "broer_weights": 50_000,
    "terms": 3 * 10**6,
    "row": 10**6,
    "table": 3_000,
    "tableaux": 10**7,
    "vertices": 10**6,
    "seconds": 3_600,
    "memory": min([6 * 2**30, *(cap // 2 for cap in memory_caps() if cap > 0)]),
}

# The limits of one piece of work. They hold in its thread alone, and end with it.
_local: ContextVar[dict[str, int] | None] = ContextVar("local", default=None)


class LimitError(ValueError):
    r"""
    A computation was refused because it passes one of the :func:`resource_limits`.

    EXAMPLES::

        sage: from sage_kf import LimitError, kostka_foulkes
        sage: try:
        ....:     kostka_foulkes(["B", 10^9], [1])
        ....: except LimitError as error:
        ....:     print(error)
        cartan_type has rank 1000000000, over the limit rank=2000;
        to try anyway, raise it with resource_limits(rank=...)
    """

    __module__ = "sage_kf"


def limit(name: str) -> int:
    return (_local.get() or {}).get(name) or _current[name]


def refusal(name: str, cause: str) -> LimitError:
    return LimitError(
        f"{cause}, over the limit {name}={limit(name)}; "
        f"to try anyway, raise it with resource_limits({name}=...)"
    )


def enforce(name: str, amount: int, cause: str) -> None:
    """Refuse if ``amount`` passes the limit. ``cause`` has ``{}`` where the amount goes."""
    if amount > limit(name):
        exponent, fraction = divmod(math.log10(amount), 1)
        size = str(amount) if exponent < 12 else f"{10**fraction:.1f}e{int(exponent)}"
        raise refusal(name, cause.replace("{}", size))


@contextlib.contextmanager
def local_limits(**limits: int) -> Iterator[None]:
    token = _local.set({**(_local.get() or {}), **limits})
    try:
        yield
    finally:
        _local.reset(token)


def tightened(**limits: int) -> contextlib.AbstractContextManager[None]:
    return local_limits(**{name: min(most, limit(name)) for name, most in limits.items()})


def limits_in_force() -> dict[str, int]:
    return {name: limit(name) for name in _current}


class _Limits(dict[str, int]):
    """The limits in force. Leaving a ``with`` block puts back the ones before."""

    def __init__(self, table: dict[str, int], before: dict[str, int]) -> None:
        super().__init__(limits_in_force())
        self._table, self._before = table, before

    def __enter__(self) -> _Limits:
        return self

    def __exit__(self, *exception: object) -> None:
        self._table.update(self._before)

    def __reduce__(self) -> tuple[object, ...]:
        return dict, (dict(self),)


def resource_limits(**changes: SupportsIndex) -> _Limits:
    r"""
    Change the limits past which input is refused as hopeless, and return them all as a dict.

    A change lasts until the next one or, in a ``with`` statement, to the end of the block. No limit
    changes a result.

    INPUT:

    - ``changes`` -- keywords with positive integers; :doc:`limits` says what each one counts

    EXAMPLES::

        sage: from sage_kf import kostka_foulkes, resource_limits
        sage: with resource_limits(rank=5000):
        ....:     kostka_foulkes("B5000", [1])
        q^5000
        sage: resource_limits()["rank"]
        2000
    """
    for name in changes:
        if name not in _current:
            raise TypeError(f"there is no limit {name!r}; the limits are {', '.join(_current)}")
    values = {name: read_integer(value, f"the limit {name}", 1) for name, value in changes.items()}
    table, before = _local.get() or _current, {name: limit(name) for name in values}
    table.update(values)
    return _Limits(table, before)
