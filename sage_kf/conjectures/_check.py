"""Setting a statistic against the polynomials on every pair up to a size."""

from __future__ import annotations

import contextlib
import os
from concurrent.futures import Executor
from typing import Literal

from ..polynomials._engine import cores
from ..roots._notation import notation_for
from ..roots._read_type import read_type
from ..support._arguments import read_flag, read_integer, show
from ..support._progress import stage, watching
from ..support._signatures import with_synonyms
from ..support._types import (
    CartanTypeLike,
    IntegerLike,
    Style,
    Unchecked,
    WeightLike,
)
from ._checkpoint import Checkpoint, job_of
from ._evaluate import Outcome
from ._identity import label
from ._model import ModelName, Statistic, read_model, require_shapes, require_statistic
from ._report import StatisticReport
from ._scope import Pair, read_scope
from ._workers import runner


class _Ledger:
    """The finished pairs, and which others are still wanted."""

    def __init__(self, pairs: list[Pair], stop_at_first: bool) -> None:
        self.place = {pair: i for i, pair in enumerate(pairs)}
        self.stop_at_first, self.end = stop_at_first, len(pairs)
        self.outcomes: dict[int, Outcome] = {}

    def wanted(self, pair: Pair) -> bool:
        return self.place[pair] < self.end and self.place[pair] not in self.outcomes

    def add(self, outcome: Outcome) -> None:
        place = self.place[outcome.la, outcome.mu]
        self.outcomes[place] = outcome
        if self.stop_at_first and outcome.expected:  # earlier pairs stay wanted
            self.end = min(self.end, place + 1)

    def finished(self) -> list[Outcome]:
        return [self.outcomes[place] for place in range(self.end)]


def _read_workers(workers: Unchecked, executor: Unchecked) -> int:
    if isinstance(workers, str) and workers == "all":
        count = cores()
    else:
        count = read_integer(workers, 'workers, unless it is "all",', 1)
    if executor is not None:
        if hasattr(executor, "get_executor") or not hasattr(executor, "submit"):
            raise TypeError(
                f"executor must be a concurrent.futures executor, not {show(executor)}; "
                "for Dask, pass client.get_executor()"
            )
        if workers != 1:
            raise ValueError("give workers or executor, not both")
    return count


@with_synonyms
def check_statistic(
    statistic: Statistic,
    cartan_type: CartanTypeLike,
    size: IntegerLike | None = None,
    *,
    spin: bool = False,
    la: WeightLike | None = None,
    mu: WeightLike | None = None,
    style: Style | None = None,
    model: ModelName | None = None,
    stop_at_first: bool = False,
    workers: IntegerLike | Literal["all"] = 1,
    executor: Executor | None = None,
    checkpoint: str | os.PathLike[str] | None = None,
    name: str | None = None,
    progress: bool | None = None,
) -> StatisticReport:
    r"""
    Compare a statistic with `K_{\lambda\mu}(q)` on every pair up to a size, and report.

    The pairs are the dominant `\mu \le \lambda` with integer parts and `|\lambda| \le` ``size``.
    In type D, their last parts take both signs.

    INPUT:

    - ``statistic`` -- ``"chi"``, ``"charge"``, ``"energy"``, or a function from tableaux to
      integers
    - ``cartan_type`` -- of type A, B, C or D
    - ``size`` -- take every shape up to it
    - ``spin`` -- in types B and D, take the spin weights up to that size too
    - ``la``, ``mu`` -- take this one shape, in the place of ``size``, or this one weight; either
      may be a spin weight
    - ``style`` -- how those are read and printed; see :ref:`arguments`
    - ``model`` -- which tableaux: by default ``"kn"``, and in type A Sage's ``"semistandard"``; in
      type C also ``"king"``, ``"pattern"``, ``"de_concini"`` or ``"oscillating"``; in types B
      and D also ``"words"``, for :class:`ColumnWords`
    - ``stop_at_first`` -- end at the first counterexample, smallest shapes first
    - ``workers`` -- how many processes to use, or ``"all"`` for one per core
    - ``executor`` -- instead, any ``concurrent.futures`` executor, such as a Dask client's
    - ``checkpoint`` -- a file that records each finished pair; the same call resumes from it
    - ``name`` -- the statistic's name in the report; a checkpoint then does not compare the
      function's code, but still computes some stored pairs again
    - ``progress`` -- whether to show a bar; by default, only in a long run

    OUTPUT: a :class:`StatisticReport`, which is true if there is no counterexample

    EXAMPLES::

        sage: from sage_kf import check_statistic
        sage: check_statistic("charge", "C3", 5)
        charge in type C3 up to size 5: 72 of 72 pairs checked, 201 tableaux, no counterexample
        sage: check_statistic("energy", "D4", 4, spin=True)
        energy in type D4 up to size 4, spin included: 72 of 72 pairs checked, 204 tableaux,
        no counterexample
        sage: check_statistic(lambda T: 0, "B2", 3, stop_at_first=True, name="zero")
        zero in type B2 up to size 3: 3 of 21 pairs checked, 3 tableaux, 1 counterexample
        la   mu   K    statistic  tableaux
        ---  ---  ---  ---------  --------
        (1)  (0)  q^2  1          [[0]]: 0
        Weights are by coordinates.
    """
    kind, user_type = read_model(cartan_type, model), read_type(cartan_type)
    scope = read_scope(kind, user_type, size, spin, la, mu, style)
    notation = notation_for(user_type, style)
    require_statistic(statistic, kind)
    processes = _read_workers(workers, executor)
    if name is not None and not isinstance(name, str):
        raise TypeError(f"name must be a string, not {show(name)}")
    system, title = kind.system, label(statistic) if name is None else name
    pairs = scope.pairs(kind)
    if not pairs:
        raise ValueError(f"there is no pair with mu <= la to check {scope.describe(notation)}")
    require_shapes(statistic, (shape for shape, _ in pairs))
    ledger = _Ledger(pairs, read_flag(stop_at_first, "stop_at_first"))
    with contextlib.ExitStack() as stack:
        stack.enter_context(watching(progress))
        run = stack.enter_context(runner(statistic, kind, processes, executor))

        def examine_again(sample: list[Outcome]) -> list[Outcome]:
            again = _Ledger([(outcome.la, outcome.mu) for outcome in sample], False)
            run(list(again.place), again.wanted, again.add)
            return again.finished()

        store = None
        if checkpoint is not None:
            job = job_of(title, kind, scope)
            store = Checkpoint(checkpoint, job, statistic, named=bool(name))
            for outcome in store.open(kind, ledger.place, examine_again):
                ledger.add(outcome)
            stack.callback(store.close)
        stored = set(ledger.outcomes)
        advance = stack.enter_context(stage(len(pairs), "pair", len(stored)))

        def record(outcome: Outcome) -> None:
            if store:
                store.append(outcome)
            ledger.add(outcome)
            advance()

        run(pairs, ledger.wanted, record)
    outcomes = ledger.finished()
    counts = len(pairs), len(outcomes), sum(outcome.tableaux for outcome in outcomes)
    failures = [outcome for outcome in outcomes if outcome.expected]
    resumed = sum(place < ledger.end for place in stored)
    return StatisticReport(
        title,
        system.name,
        scope.size,
        counts,
        failures,
        resumed,
        notation.nodes,
        style,
        kind.name,
        scope.spin,
        scope.la,
        scope.mu,
    )
