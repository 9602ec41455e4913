"""Cocyclage in unbounded rank, and the type C charge. Tableaux here have no spin column."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator

from ..support._limits import enforce
from ..support._progress import pulsing
from ..tableaux._alphabet import Alphabet
from ..tableaux._check import fault
from ..tableaux._columns import Column
from ..tableaux._filling import Filling, shape_of
from ..tableaux._insertion import insert_into
from ..tableaux._reverse import step_letter, unwind, working_alphabet
from ._catabolism import require_dominant

Forest = dict[Filling, "Filling | None"]  # each tableau's cocyclage, if it has one

# Chains merge, so the way down from a tableau is often known already.
_descents: dict[Filling, tuple[int, Column]] = {}
_REMEMBERED = 200_000


def _blocking_index(filling: Filling) -> int:
    """m, the largest index where the weight is not 0, if all columns hold -m and none m; else 0."""
    columns = filling.columns
    for x in columns[-1] if columns else ():
        if x < 0 and all(x in column and -x not in column for column in columns):
            counts = Counter(filling.letters())
            balanced = all(counts[y] == counts[-y] for y in counts if abs(y) > -x)
            return -x if balanced else 0
    return 0


def why_not_authorized(filling: Filling) -> str | None:
    if len(filling.columns) < 2:
        return "a tableau needs two columns or more"
    m = _blocking_index(filling)
    return f"every column holds {-m} and none holds {m}" if m else None


def _rotate(letter: str, filling: Filling) -> Filling:
    *columns, (x, *below) = filling.columns
    if below:
        columns.append(tuple(below))
    insert_into(Alphabet(letter, None), columns, x)
    return Filling(tuple(columns))


def cocyclage(letter: str, filling: Filling) -> Filling | None:
    """U(T), or ``None`` where it is not authorized."""
    return None if why_not_authorized(filling) else _rotate(letter, filling)


def chain(letter: str, filling: Filling) -> list[Filling]:
    """T, U(T), U(U(T)), ... for as long as cocyclage is authorized."""
    seen = {filling: None}
    current = cocyclage(letter, filling)
    while current is not None:
        if current in seen:
            raise ValueError(
                "the cocyclages of this tableau go round a cycle, as they may when its weight is "
                "not a partition; .cyclage_component() shows the cycle"
            )
        seen[current] = None
        _guard(current, len(seen))
        current = cocyclage(letter, current)
    return list(seen)


def _guard(filling: Filling, count: int) -> None:
    enforce("vertices", count, "the cyclage graph has {} vertices or more")
    enforce("rank", max(map(abs, filling.letters()), default=0), "cyclage reaches the letter {}")


def predecessors(letter: str, filling: Filling) -> Iterator[Filling]:
    """The tableaux whose cocyclage this is: take a letter out, and put it first in the reading."""
    alphabet = working_alphabet(Alphabet(letter, None), filling)
    shape = shape_of(alphabet, filling)
    for i in range(len(shape) - 1):
        if shape[i] == shape[i + 1]:
            continue
        smaller = (*shape[:i], shape[i] - 2, *shape[i + 1 :])
        step = step_letter(alphabet, smaller, shape)
        assert step is not None
        rest, (x,) = unwind(alphabet, filling, smaller, [step])
        assert isinstance(x, int)
        columns = rest.columns
        options = [(*columns, (x,))]
        if len(columns) > 1 and len(columns[-2]) > len(columns[-1]):
            options.append((*columns[:-1], (x, *columns[-1])))
        for option in map(Filling, options):
            if not fault(alphabet.at(None), option) and not why_not_authorized(option):
                yield option


def forest(letter: str, seeds: Iterable[Filling], upwards: bool = False) -> Forest:
    """The seeds and all that cocyclage leads to; with ``upwards``, their whole components."""
    arrows: Forest = {}
    waiting = list(seeds)
    for filling in pulsing(iter(waiting)):
        if filling not in arrows:
            arrows[filling] = target = cocyclage(letter, filling)
            _guard(filling, len(arrows))
            waiting += [target] if target else []
            waiting += predecessors(letter, filling) if upwards else []
    return arrows


def _reduce(filling: Filling, m: int) -> Filling:
    """Erase every -m, and move the letters inside it one step outwards."""
    columns = (
        tuple(x if abs(x) > m else x + (1 if x > 0 else -1) for x in column if x != -m)
        for column in filling.columns
    )
    return Filling(tuple(column for column in columns if column))


def require_charge_type(alphabet: Alphabet) -> None:
    if alphabet.letter != "C":
        raise ValueError(f"charge is defined in type C only, not in {alphabet.name}; see chi")


def _descend(filling: Filling) -> tuple[int, Column]:
    """How many cocyclages, with reductions, lead to a column of weight 0; and that column."""
    path: dict[Filling, int] = {}
    count = 0
    while (known := _descents.get(filling)) is None:
        if filling in path:
            raise ArithmeticError(f"the cocyclages of {filling.rows()} go round a cycle")
        path[filling] = count
        if m := _blocking_index(filling):
            filling = _reduce(filling, m)
        elif len(filling.columns) > 1:
            filling, count = _rotate("C", filling), count + 1
        else:
            known = 0, tuple(filling.letters())
            break
    total, column = count + known[0], known[1]
    if len(_descents) > _REMEMBERED:
        _descents.clear()
    _descents.update((step, (total - before, column)) for step, before in path.items())
    return total, column


def charge(alphabet: Alphabet, filling: Filling) -> int:
    require_charge_type(alphabet)
    require_dominant(alphabet, filling, "charge")
    cocyclages, column = _descend(filling)
    return cocyclages + 2 * sum(alphabet.n - i for i in column if i > 0 and i + 1 not in column)
