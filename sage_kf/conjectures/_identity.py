"""Telling one statistic from another, so that a checkpoint is never resumed with the wrong one."""

from __future__ import annotations

import contextlib
import dis
import enum
import functools
import hashlib
import numbers
import os
import types
from collections.abc import Iterator
from typing import NamedTuple

from ..support._sage import Element
from ..support._types import Unchecked


def label(statistic: object) -> str:
    if isinstance(statistic, str):
        return statistic
    return str(getattr(statistic, "__name__", type(statistic).__name__))


class Digest(NamedTuple):
    """Of the immutable values that a statistic can reach, and of the code on the way."""

    text: str | None  # None for a statistic that has a name of ours
    reaches_ours: bool  # a method or object of this package, whose insides older digests saw


def digest(statistic: object) -> Digest:
    if isinstance(statistic, str):
        return Digest(None, False)
    walk = _Walk()
    features = "\n".join(walk.features(statistic))
    return Digest(hashlib.sha256(features.encode()).hexdigest()[:32], walk.reaches_ours)


def instructions_of(code: types.CodeType) -> list[dis.Instruction]:
    """Those of the code, and then of the functions that it defines."""
    found = list(dis.get_instructions(code))
    for constant in code.co_consts:
        if isinstance(constant, types.CodeType):
            found += instructions_of(constant)
    return found


def uncached(value: object) -> object:
    """The function inside one of Python's or Sage's cached functions, else ``None``."""
    return getattr(value, "__wrapped__", None) or getattr(value, "f", None)


def _is_ours(value: object) -> bool:
    return (getattr(value, "__module__", None) or "").partition(".")[0] == "sage_kf"


def _is_library(function: types.FunctionType) -> bool:
    """Whether it is part of Sage, this package or Python. ``sage_eval`` only claims so."""
    package = (function.__module__ or "").partition(".")[0]
    ours = package in ("sage", "sage_kf") and not function.__code__.co_filename.startswith("<")
    folder = os.path.dirname(function.__code__.co_filename)
    return ours or folder == os.path.dirname(os.__file__)


class _Walk:
    def __init__(self) -> None:
        self.seen: dict[int, object] = {}  # holding the values keeps their ids apart
        self.assigned: set[str] = set()  # names that the code changes, such as a count of calls
        self.reaches_ours = False

    def features(self, value: Unchecked) -> Iterator[str]:
        if value is None or isinstance(value, (numbers.Number, str, bytes, range, enum.Enum)):
            yield repr(value)
        elif isinstance(value, frozenset):
            yield from sorted("\n".join(self.features(item)) for item in value)
        elif isinstance(value, tuple):
            yield f"tuple of {len(value)}"
            yield from (feature for item in value for feature in self.features(item))
        elif id(value) not in self.seen:
            self.seen[id(value)] = value
            yield from self.object_features(value)

    def object_features(self, value: Unchecked) -> Iterator[str]:
        """Mutable data, such as a cache or a log, has none: it differs from run to run."""
        kind = type(value)
        if isinstance(value, types.FunctionType):
            if _is_ours(value) and "." in value.__qualname__:
                self.reaches_ours = True
                yield value.__name__  # a method may move to another class in a later release
            else:
                yield value.__qualname__
            if not _is_library(value):
                yield from self.function_features(value)
        elif isinstance(value, functools.partial):
            keywords = tuple(sorted(value.keywords.items()))
            yield from self.features((value.func, value.args, keywords))
        elif isinstance(value, (types.MethodType, types.BuiltinMethodType)):
            yield value.__name__
            yield from self.features((getattr(value, "__func__", None), value.__self__))
        elif kind.__module__ == "operator":
            yield from self.features(value.__reduce__())
        elif isinstance(value, (type, types.ModuleType)):
            yield value.__name__
        elif isinstance(value, Element):
            with contextlib.suppress(TypeError, ValueError):  # mutable ones have no hash
                hash(value)
                yield repr(value)
        elif _is_ours(kind):
            self.reaches_ours = True
            if not isinstance(value, (list, dict)):
                yield repr(value)
        elif callable(value) and uncached(value):
            yield from self.features(uncached(value))
        elif kind.__module__.partition(".")[0] not in ("builtins", "collections", "sage"):
            methods = (m for base in kind.__mro__ for n, m in vars(base).items() if n != "__init__")
            for member in methods:
                if isinstance(member, types.FunctionType) and not _is_library(member):
                    yield from self.features(member)
            fields = sorted(getattr(value, "__dict__", {}).items())
            yield from self.features(tuple(f for f in fields if f[0] not in self.assigned))

    def function_features(self, function: types.FunctionType) -> Iterator[str]:
        instructions = instructions_of(function.__code__)
        stores = ("STORE_DEREF", "STORE_GLOBAL", "STORE_ATTR")
        self.assigned.update(i.argval for i in instructions if i.opname in stores)
        for instruction in instructions:
            yield instruction.opname
            if not isinstance(instruction.argval, types.CodeType):
                yield from self.features(instruction.argval)
            if instruction.opname == "LOAD_GLOBAL" and instruction.argval not in self.assigned:
                yield from self.features(function.__globals__.get(instruction.argval))
        for name, cell in zip(function.__code__.co_freevars, function.__closure__ or ()):
            with contextlib.suppress(ValueError):  # the cell is still empty
                if name not in self.assigned:
                    yield from self.features(cell.cell_contents)
        keywords = tuple(sorted((function.__kwdefaults__ or {}).items()))
        yield from self.features((function.__defaults__, keywords))
