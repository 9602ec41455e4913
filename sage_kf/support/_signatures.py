"""Making Sage's ``?`` show what the user types. Other tools need no help."""

from __future__ import annotations

import functools
import inspect
from typing import Any, Callable, TypeVar

from ._construction import BuiltByNew

T = TypeVar("T")


class _CallOfInstances:
    """A class's ``__call__``, which acts as ever, but tells Sage of the constructor.

    For the signature of a class, Sage's ``?`` reads that of ``cls.__call__``, which is how its
    instances are called: ``KNTableau?`` would show ``(i, j)``.
    """

    def __init__(self, cls: Any) -> None:
        self.method = method = cls.__call__

        def unbound(*arguments: object, **options: object) -> object:
            return method(*arguments, **options)

        _tell_sage(unbound, functools.partial(cls.__new__, cls))
        self.unbound = unbound

    def __get__(self, instance: object, owner: type | None = None) -> object:
        return self.unbound if instance is None else self.method.__get__(instance)


def _tell_sage(function: Any, model: Callable[..., object]) -> None:
    function._sage_argspec_ = functools.partial(inspect.getfullargspec, model)


def public(value: T) -> T:
    """Mark a public function or class. Sage's ``?`` would garble its keyword-only arguments."""
    if inspect.isfunction(value):
        _tell_sage(value, value)
    elif inspect.isclass(value):
        for base in value.__mro__:
            if base.__module__.startswith("sage_kf"):
                for member in filter(inspect.isfunction, vars(base).values()):
                    _tell_sage(member, member)
        told = isinstance(vars(value).get("__call__"), _CallOfInstances)
        if issubclass(value, BuiltByNew) and not told:
            value.__call__ = _CallOfInstances(value)  # type: ignore[assignment]
    return value
