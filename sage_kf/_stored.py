"""The stored form of public objects: a kind, a format version and plain data.

A pickle names ``sage_kf._stored.restore`` and nothing else of this package, so classes may move
freely. That name, and the data of each released kind and version, must stay readable for good.
"""

from __future__ import annotations

import importlib
from typing import Callable, TypeVar

FORMAT = 5  # each adds fields at the end of the last one's, so a reader has defaults for those

Reduction = tuple[Callable[..., object], tuple[object, ...]]  # what ``__reduce__`` returns
Reader = TypeVar("Reader", bound=Callable[..., object])

_readers: dict[str, Callable[..., object]] = {}


def reader(kind: str) -> Callable[[Reader], Reader]:
    """Register the function that rebuilds objects of this kind from their data."""

    def register(function: Reader) -> Reader:
        _readers[kind] = function
        return function

    return register


def stored(kind: str, *data: object) -> Reduction:
    """The value for ``__reduce__``."""
    return restore, (kind, FORMAT, *data)


def restore(kind: str, version: int, *data: object) -> object:
    if kind not in _readers:
        # The package loads lazily, and a reader registers when its module is loaded.
        package = importlib.import_module("sage_kf")
        for name in package.__all__:
            getattr(package, name)
    if version > FORMAT or kind not in _readers:
        raise ValueError(
            f"this {kind} was saved by a later release of sage_kf (format {version}); "
            "upgrade sage_kf to load it"
        )
    return _readers[kind](*data)
