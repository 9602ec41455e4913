"""One progress bar for a public call, however deep in it the work is done.

A call opens ``watching``. Work within opens a ``stage``, and the outermost stage drives the bar.
Long loops, and the kernel, call ``pulse`` so that the bar moves between two steps of a stage.
"""

from __future__ import annotations

import contextlib
import functools
import sys
import time
from collections.abc import Iterable, Iterator
from contextvars import ContextVar
from typing import Any, Callable, TypeVar

from ._arguments import read_flag

T = TypeVar("T")

_DELAY = 2.0  # seconds before a bar that was not asked for appears
_LAYOUT = "{l_bar}{bar}| {n:.6g}/{total_fmt} {unit}s [{elapsed}]"


@functools.cache
def _bar_class() -> Any:
    from tqdm import tqdm  # short calls never load it

    class Bar(tqdm):
        monitor_interval = 0  # no background thread: worker processes may be forked

    return Bar


class _Watch:
    def __init__(self, progress: bool | None) -> None:
        self.progress, self.started = progress, time.monotonic()
        self.due = self.started + (0 if progress else _DELAY)
        self.bar: Any = None
        self.staged = False
        self.depth, self.done, self.total, self.unit = 0, 0, 1, "step"

    def draw(self, fraction: float = 0) -> None:
        now = time.monotonic()
        if self.progress is False or now < self.due:
            return
        self.due = now + 0.1
        if self.bar is None:
            options = {"leave": bool(self.progress), "bar_format": _LAYOUT, "initial": self.done}
            self.bar = _bar_class()(total=self.total, unit=self.unit, **options)
            if self.bar.disable:  # by TQDM_DISABLE in the environment
                self.progress = False
                return
            self.bar.start_t -= now - self.started
        self.bar.total, self.bar.unit = self.total, self.unit
        before, self.bar.n = self.bar.n, min(self.total, self.done + round(fraction, 2))
        if before == self.bar.n:
            self.due = now + 1  # only the clock moves, and a log would keep every line
        self.bar.refresh()


_watch: ContextVar[_Watch | None] = ContextVar("watch", default=None)


@contextlib.contextmanager
def watching(progress: bool | None) -> Iterator[_Watch]:
    """Show a bar on standard error: always, never, or (``None``) once the call proves long."""
    if progress is None and (outer := _watch.get()):
        yield outer
        return
    if progress is None and getattr(sys.modules.get("sage.doctest"), "DOCTEST_MODE", False):
        progress = False  # else a doctest would fail on a slow machine
    watch = _Watch(progress if progress is None else read_flag(progress, "progress"))
    token = _watch.set(watch)
    try:
        yield watch
        if progress:
            watch.due = 0
            if not watch.staged:
                watch.done = watch.total
            watch.draw()
    finally:
        _watch.reset(token)
        if watch.bar is not None:
            watch.bar.close()


@contextlib.contextmanager
def stage(total: int, unit: str, done: int = 0) -> Iterator[Callable[[], None]]:
    """Work of ``total`` steps. Call what this gives after each."""
    with watching(None) as watch:

        def advance() -> None:
            watch.done += 1
            watch.draw()

        outermost = not watch.depth
        if outermost:
            watch.done, watch.total, watch.unit = done, max(1, total), unit
            watch.staged = True
            watch.draw()
        watch.depth += 1
        try:
            yield advance if outermost else watch.draw
        finally:
            watch.depth -= 1


def pulse(fraction: float = 0) -> None:
    """Work goes on, and this much of the innermost stage's current step is done."""
    if watch := _watch.get():
        watch.draw(fraction if watch.depth == 1 else 0)


def pulsing(items: Iterable[T]) -> Iterator[T]:
    for count, item in enumerate(items):
        if not count % 256:
            pulse()
        yield item
