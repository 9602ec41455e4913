"""The choice between the compiled kernel and the Python version."""

from __future__ import annotations

import contextlib
import functools
import importlib
import os
from collections.abc import Iterator
from typing import Any, Callable

from ..support._arguments import read_choice, warn
from ..support._limits import limit, refusal
from ..support._machine import core_quotas
from ..support._progress import pulse, watching

# The kernel holds rows, budgets and degrees in 32 bits; none exceeds a small multiple of this.
KERNEL_RANGE = 2**27


def _load() -> Any:
    wanted = os.environ.get("SAGE_KF_BACKEND")
    if wanted and read_choice(wanted, "SAGE_KF_BACKEND", ("compiled", "python")) == "python":
        return None
    try:
        return importlib.import_module("._kernel", __package__)
    except ImportError:
        if wanted:
            raise
        return None


kernel = _load()
_missing = kernel is None and not os.environ.get("SAGE_KF_BACKEND")


def backend() -> str:
    r"""
    Return ``"compiled"`` if the C++ kernel is in use, or ``"python"`` if the slower Python is.

    Both give the same results. The kernel is missing if the package was installed without a C++
    compiler. Set the environment variable ``SAGE_KF_BACKEND`` to either word to insist on one.

    EXAMPLES::

        sage: from sage_kf import backend
        sage: backend() in ("compiled", "python")
        True
    """
    return "python" if kernel is None else "compiled"


def cores() -> int:
    usable = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min([usable or 1, *core_quotas()])


def allowance() -> tuple[int, int, Callable[[float], None]]:
    """The bytes and threads that one call of the kernel may use, and where it reports progress."""
    return min(limit("memory"), 2**62), min(cores(), 8), pulse


@functools.cache  # so that it is said once
def _say_that_the_kernel_is_missing() -> None:
    warn(
        "this call is slow because sage_kf's compiled kernel is missing; the results are the same. "
        "Install a C++ compiler and then sage_kf again, and work outside its source folder. To "
        "silence this, set the environment variable SAGE_KF_BACKEND=python"
    )


@contextlib.contextmanager
def running(subject: str) -> Iterator[None]:
    """Round the work of either engine. Both raise ``OverflowError`` at the memory limit."""
    try:
        with watching(None) as watch:
            if _missing:
                watch.when_slow = _say_that_the_kernel_is_missing
            yield
    except OverflowError:
        raise refusal("memory", f"{subject} needs too many bytes") from None
