"""How a public class of Sage objects is called, in one way for all of them.

A user calls ``KNTableau("C2", rows)``, and gets an element of a class that Sage derives for its
parent; ``KNTableaux("C2", shape)`` is the same object each time. So the public constructor is
``__new__``, whose signature every editor knows. It reads the user's input, and hands plain data to
:func:`build` or :func:`unique`, which run the class's ``_set_up`` in the place of ``__init__``.
"""

from __future__ import annotations

import os
import threading
from typing import Any, TypeVar

from ._sage import Element, Parent, weak_cached_function
from ._types import Unchecked

T = TypeVar("T")

_building = threading.RLock()  # else two threads could build two parents for one shape


def _after_fork() -> None:
    """The thread that held the lock does not exist in the child."""
    global _building
    _building = threading.RLock()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_after_fork)


class BuiltByNew:
    @staticmethod
    def __classcall__(cls: Any, *arguments: Unchecked, **options: Unchecked) -> object:
        """Sage's hook for calling a class. What ``__new__`` returns needs no ``__init__``."""
        if cls.__module__.partition(".")[0] != "sage_kf":
            raise TypeError(
                f"{cls.__name__} is a subclass of a class of sage_kf, which would build only its "
                "own objects; write functions of those objects, or a class that holds one"
            )
        return cls.__new__(cls, *arguments, **options)


def build(cls: Any, *data: object) -> Any:
    made = (Element if issubclass(cls, Element) else Parent).__new__(cls)
    made._set_up(*data)
    return made


_build_once = weak_cached_function(cache=128)(build)


def unique(cls: type[T], *data: object) -> T:
    """The one object of this class with these data."""
    with _building:
        return _build_once(cls, *data)
