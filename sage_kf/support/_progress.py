"""One progress bar for a public call, however deep in it the work is done.

A call opens ``watching``. Work within opens a ``stage``, or loops over ``pulsing``. The outermost
of these is what the bar counts, and the inner ones fill in its present step. Work of unknown length
shows a bare count. Long loops, and the kernel, call ``pulse``.
"""

from __future__ import annotations

import contextlib
import functools
import sys
import time
from collections.abc import Iterable, Iterator, Mapping, Set
from contextvars import ContextVar
from typing import Any, Callable, TypeVar

from ._arguments import read_flag

T = TypeVar("T")

_DELAY = 2.0  # seconds before a bar that was not asked for appears
_LAYOUT = "{l_bar}{bar}| {n:.6g}/{total_fmt} {unit}s [{elapsed}]"
_COUNTER = "{n:.0f} {unit}s [{elapsed}]"


@functools.cache
def _bar_class() -> Any:
    from tqdm import tqdm  # short calls never load it

    class Bar(tqdm):
        monitor_interval = 0  # no background thread: worker processes may be forked

    return Bar


class _Level:
    def __init__(self, total: int | None, unit: str, done: int = 0) -> None:
        self.total, self.unit, self.done = total if total is None else max(1, total), unit, done
        self.shown = 0.0  # a bar never goes back


class _Watch:
    def __init__(self, progress: bool | None) -> None:
        self.progress, self.started = progress, time.monotonic()
        self.due = self.started + (0 if progress else _DELAY)
        self.bar: Any = None
        self.levels: list[_Level] = []
        self.last = self.idle = _Level(None, "step")  # the latter counts pulses outside any stage
        self.when_slow: Callable[[], None] | None = None

    @contextlib.contextmanager
    def level(self, total: int | None, unit: str, done: int = 0) -> Iterator[_Level]:
        level = _Level(total, unit, done)
        self.levels.append(level)
        self.last = self.levels[0]
        try:
            yield level
        finally:
            self.levels.remove(level)

    def draw(self, fraction: float = 0) -> None:
        now = time.monotonic()
        if self.when_slow and now > self.started + _DELAY and not _in_doctest():
            self.when_slow()
        if self.progress is False or now < self.due:
            return
        for inner in reversed(self.levels[1:]):
            fraction = (inner.done + fraction) / inner.total if inner.total else 0
        level = self.last
        before, level.shown = level.shown, max(level.shown, level.done + round(fraction, 2))
        # If only the clock moves, draw seldom: a log would keep every line.
        self.due = now + (0.1 if level.shown > before or self.bar is None else 1)
        self._show(level, now)

    def _show(self, level: _Level, now: float) -> None:
        layout = _LAYOUT if level.total else _COUNTER
        count = min(level.shown, level.total or level.shown)
        if self.bar is None:
            options = {"leave": bool(self.progress), "bar_format": layout, "initial": count}
            self.bar = _bar_class()(total=level.total, unit=level.unit, **options)
            if self.bar.disable:  # by TQDM_DISABLE in the environment
                self.progress = False
                return
            self.bar.start_t -= now - self.started
        self.bar.total, self.bar.unit, self.bar.bar_format = level.total, level.unit, layout
        self.bar.n = count
        self.bar.refresh()

    def finish(self) -> None:
        if self.last.total is None:
            self.last.total = self.last.done = max(1, self.last.done)
        self.due = 0
        self.draw()


def _in_doctest() -> bool:
    return getattr(sys.modules.get("sage.doctest"), "DOCTEST_MODE", False)


_watch: ContextVar[_Watch | None] = ContextVar("watch", default=None)


@contextlib.contextmanager
def watching(progress: bool | None) -> Iterator[_Watch]:
    """Show a bar on standard error: always, never, or (``None``) once the call proves long."""
    if progress is None and (outer := _watch.get()):
        yield outer
        return
    if progress is None and _in_doctest():
        progress = False  # else a doctest would fail on a slow machine
    watch = _Watch(progress if progress is None else read_flag(progress, "progress"))
    token = _watch.set(watch)
    try:
        yield watch
        if progress:
            watch.finish()
    finally:
        _watch.reset(token)
        if watch.bar is not None:
            watch.bar.close()


@contextlib.contextmanager
def stage(total: int, unit: str, done: int = 0) -> Iterator[Callable[[], None]]:
    """Work of ``total`` steps. Call what this gives after each."""
    with watching(None) as watch, watch.level(total, unit, done) as level:

        def advance() -> None:
            level.done += 1
            watch.draw()

        watch.draw()
        yield advance


def pulse(fraction: float = 0) -> None:
    """Work goes on, and this much of the innermost stage's current step is done."""
    if watch := _watch.get():
        if not watch.levels:
            watch.last = watch.idle
            watch.idle.done += 1
        watch.draw(fraction)


def pulsing(
    items: Iterable[T], unit: str = "step", total: int | None = None, every: int = 64
) -> Iterator[T]:
    """A stage with a step for each item. ``total`` is their number, if it is known."""
    watch = _watch.get()
    if watch is None:
        yield from items
        return
    if total is None and isinstance(items, (tuple, list, range, Mapping, Set)):
        total = len(items)
    with watch.level(total, unit) as level:
        for item in items:
            if not level.done % every:
                watch.draw()
            yield item
            level.done += 1
        if total is not None:
            level.done = max(1, total)
