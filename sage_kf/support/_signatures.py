"""The signatures of public calls: keywords with two names, and what Sage's ``?`` shows."""

from __future__ import annotations

import functools
import inspect
from typing import Any, Callable, TypeVar, cast

from ._construction import BuiltByNew

T = TypeVar("T")


Call = TypeVar("Call", bound=Callable[..., object])

# The calls on polynomials use the first names of each pair, and those on tableaux the second.
_SYNONYMS = [("la", "shape"), ("mu", "weight"), ("cartan_type", "letter")]


def with_synonyms(function: Call) -> Call:
    """Let a call take each of those keywords by its other name too."""
    own = inspect.signature(function).parameters
    meant = {a: b for pair in _SYNONYMS for a, b in (pair, pair[::-1]) if b in own and a not in own}

    @functools.wraps(function)
    def call(*arguments: object, **options: object) -> object:
        for name in meant.keys() & options.keys():
            if meant[name] in options:
                raise TypeError(f"{name} is another name for {meant[name]}: give only one of them")
            options[meant[name]] = options.pop(name)
        return function(*arguments, **options)

    return cast(Call, call)


class _CallOfInstances:
    """A class's ``__call__``, which acts as ever, but tells Sage of the constructor.

    For the signature of a class, Sage's ``?`` reads that of ``cls.__call__``, which is how its
    instances are called: ``KNTableau?`` would show ``(i, j)``.
    """

    def __init__(self, cls: Any) -> None:
        self.method = method = cls.__call__

        def unbound(*arguments: object, **options: object) -> object:
            return method(*arguments, **options)

        _tell_sage(unbound, functools.partial(inspect.unwrap(cls.__new__), cls))
        self.unbound = unbound

    def __get__(self, instance: object, owner: type | None = None) -> object:
        return self.unbound if instance is None else self.method.__get__(instance)


def _tell_sage(function: Any, model: Callable[..., object]) -> None:
    function._sage_argspec_ = functools.partial(inspect.getfullargspec, model)


def public(value: T) -> T:
    """Mark a public function or class. Sage's ``?`` would garble its keyword-only arguments."""
    if inspect.isfunction(value):
        _tell_sage(value, inspect.unwrap(value))
    elif inspect.isclass(value):
        for base in value.__mro__:
            if base.__module__.startswith("sage_kf"):
                for member in filter(inspect.isfunction, vars(base).values()):
                    _tell_sage(member, inspect.unwrap(member))
        told = isinstance(vars(value).get("__call__"), _CallOfInstances)
        if issubclass(value, BuiltByNew) and not told:
            value.__call__ = _CallOfInstances(value)  # type: ignore[assignment]
    return value
