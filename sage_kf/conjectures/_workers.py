"""Running the pairs of a sweep: here, on this machine's cores, or on any executor."""

from __future__ import annotations

import contextlib
import functools
import gc
import io
import multiprocessing
import os
import pickle
import signal
import sys
import threading
import time
from collections.abc import Iterator, Sequence
from concurrent.futures import FIRST_COMPLETED, Executor, Future, wait
from typing import Callable

import cloudpickle
import psutil

from ..support._limits import limit, limits_in_force, local_limits
from ..support._progress import pulse, watching
from ..support._sage import CachedFunction
from ..support._types import Unchecked
from ._evaluate import Outcome, examine
from ._model import Model, Statistic
from ._scope import Pair

Run = Callable[[Sequence[Pair], Callable[[Pair], bool], Callable[[Outcome], None]], None]

_IN_FLIGHT = 512  # enough to keep a cluster busy, and few enough to cancel quickly
_inherited: Unchecked = None  # in a worker of our own pool, the parcel

# Sage's caches and GAP are not thread safe, and threads would share the GIL anyway.
_one_task = threading.RLock()


def _after_fork() -> None:
    global _one_task
    _one_task = threading.RLock()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_after_fork)


def _task(parcel: _Parcel | None, model: Model, pair: Pair, limits: dict[str, int]) -> Outcome:
    try:
        with _one_task, watching(False), local_limits(**limits):
            return examine((parcel or _inherited).statistic, model, *pair)
    finally:
        for stream in filter(None, (sys.stdout, sys.stderr)):  # a worker ends without flushing
            stream.flush()


def _start_worker(parcel: _Parcel, parent: int) -> None:
    global _inherited
    _inherited = parcel
    if interfaces := sys.modules.get("sage.interfaces.quit"):
        interfaces.invalidate_all()  # a running gp or GAP belongs to the parent
    # Else loky takes our bounded caches for a leak, and replaces the worker with a warning.
    sys.modules["loky.process_executor"]._MAX_MEMORY_LEAK_SIZE = sys.maxsize  # type: ignore[attr-defined]
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent decides what Ctrl-C ends

    def leave_with_parent() -> None:
        while psutil.pid_exists(parent) and os.getppid() == parent:
            time.sleep(0.5)
        os._exit(1)

    threading.Thread(target=leave_with_parent, daemon=True).start()


def _cached(function: object, key: object) -> object:
    cache: Unchecked = CachedFunction
    return cache(function, key=key)


class _Pickler(cloudpickle.Pickler):
    def reducer_override(self, value: Unchecked) -> object:
        """A cached function is pickled by its name, and a new Python lacks those of the prompt."""
        if type(value) is CachedFunction and value.f.__module__ == "__main__":
            # Sage has no attribute for the ``key``; it is the other function that the cache holds.
            keys = [x for x in gc.get_referents(value) if callable(x) and x is not value.f]
            key = next((x for x in keys if x is not CachedFunction), None)
            return _cached, (value.f, key)
        if hasattr(value, "cache_parameters") and value.__module__ == "__main__":
            return functools.cache, (value.__wrapped__,)
        return super().reducer_override(value)


class _Parcel:
    """A statistic on its way to a worker. A fork or a thread shares it; all else pickles it."""

    def __init__(self, statistic: Statistic) -> None:
        self.statistic = statistic

    @functools.cached_property
    def pickled(self) -> bytes:
        stream = io.BytesIO()
        _Pickler(stream).dump(self.statistic)
        return stream.getvalue()

    def __reduce__(self) -> tuple[Callable[[bytes], _Parcel], tuple[bytes]]:
        return _opened, (self.pickled,)


def _opened(pickled: bytes) -> _Parcel:
    return _Parcel(pickle.loads(pickled))


def _start_method(parcel: _Parcel) -> str:
    methods = multiprocessing.get_all_start_methods()
    if (multiprocessing.get_start_method(allow_none=True) or methods[0]) == "fork":
        return "fork"
    try:
        pickle.dumps(parcel)
    except Exception as error:
        if "fork" in methods:
            return "fork"
        cause = f"the statistic cannot be sent to other processes ({error})"
        raise TypeError(f"{cause}; use workers=1") from error
    return "loky"  # unlike Python's "spawn", it does not run the user's script again


@contextlib.contextmanager
def _local_pool(parcel: _Parcel, workers: int) -> Iterator[Executor]:
    import loky  # only sweeps with workers load it

    pool = loky.ProcessPoolExecutor(
        workers,
        context=multiprocessing.get_context(_start_method(parcel)),
        initializer=_start_worker,
        initargs=(parcel, os.getpid()),
    )
    try:
        yield pool
    finally:
        pool.shutdown(kill_workers=True)  # a pair may take hours, and nobody waits for it any more


@contextlib.contextmanager
def runner(
    statistic: Statistic, model: Model, workers: int, executor: Executor | None
) -> Iterator[Run]:
    """A function that examines the wanted ones among some pairs, and records each outcome."""

    def here(
        pairs: Sequence[Pair], wanted: Callable[[Pair], bool], record: Callable[[Outcome], None]
    ) -> None:
        for pair in filter(wanted, pairs):
            record(examine(statistic, model, *pair))

    if executor is not None:
        yield functools.partial(_run_on, executor, _Parcel(statistic), model, cancel=True)
    elif workers > 1:
        share = max(limit("memory") // workers, 1)
        with _local_pool(_Parcel(statistic), workers) as pool:
            yield functools.partial(_run_on, pool, None, model, cancel=False, memory=share)
    else:
        yield here


def _run_on(
    executor: Executor,
    parcel: _Parcel | None,
    model: Model,
    pairs: Sequence[Pair],
    wanted: Callable[[Pair], bool],
    record: Callable[[Outcome], None],
    cancel: bool,
    **shares: int,
) -> None:
    """Record the outcome of each pair that is still wanted, as soon as it is finished."""
    limits = {**limits_in_force(), **shares}
    waiting = filter(wanted, pairs)
    running: dict[Future[Outcome], Pair] = {}
    try:
        while True:
            while len(running) < _IN_FLIGHT and (pair := next(waiting, None)):
                running[executor.submit(_task, parcel, model, pair, limits)] = pair
            if not any(map(wanted, running.values())):
                return
            pulse()
            if any(future.cancelled() for future in running):  # ``wait`` never hears of these
                raise RuntimeError("the executor cancelled a part of the sweep; was it shut down?")
            # With a timeout, Sage's alarm is noticed during the wait.
            for future in wait(running, timeout=0.2, return_when=FIRST_COMPLETED).done:
                if wanted(running[future]) or not future.exception():
                    record(future.result())
                del running[future]
    finally:
        for future in running:
            if future.done() and not future.cancelled() and not future.exception():
                record(future.result())
            elif cancel:
                future.cancel()
