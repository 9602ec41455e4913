"""Reading alphabets, letters, words and rows from the user."""

from __future__ import annotations

import functools
from collections.abc import Iterable, Sized
from fractions import Fraction
from typing import Any, Callable, TypeVar

from ..roots._classical import padded
from ..roots._read_type import UserType, bare_letter, read_letter, read_type, require_classical
from ..roots._read_weight import read_dominant, read_partition, read_weight
from ..roots._system import Weight
from ..support._arguments import exact_number, read_choice, read_flag, read_integer, read_list, show
from ..support._limits import enforce
from ..support._types import Convention, Style, Unchecked
from ..tableaux._alphabet import Alphabet, swap_convention
from ..tableaux._check import fault, spin_fault
from ..tableaux._columns import Column
from ..tableaux._filling import Filling, Letter, transpose
from ..tableaux._insertion import Narrator
from ..tableaux._reverse import working_alphabet

T = TypeVar("T", bound=Sized)


def read_alphabet(cartan_type: Unchecked) -> Alphabet:
    if bare_letter(cartan_type):
        return Alphabet(read_letter(cartan_type, "BCD"), None)
    return read_finite_alphabet(cartan_type)


def read_finite_alphabet(
    cartan_type: Unchecked, letters: str = "BCD", noun: str = "a KN tableau"
) -> Alphabet:
    system = require_classical(read_type(cartan_type).system, letters, noun)
    return Alphabet(system.letter, system.rank)


def read_shape_and_weight(
    cartan_type: Unchecked, shape: Unchecked, weight: Unchecked, style: Style
) -> tuple[Weight, Weight | None]:
    """The arguments of a set of tableaux. With no weight, it holds every weight."""
    user_type = read_type(cartan_type)
    top = read_dominant(user_type, shape, "shape", style)
    enforce("terms", sum(map(abs, top)) // 2, "shape has {} boxes")
    return top, None if weight is None else read_weight(user_type, weight, "weight", style)


def read_convention(value: Unchecked, name: str, alphabet: Alphabet | None = None) -> Convention:
    if read_choice(value, name, ("paper", "sage")) == "sage" and alphabet and not alphabet.rank:
        raise ValueError(f'{name}="sage" depends on the rank, and this tableau has none')
    return value


def read_sages_colour(alphabet: Alphabet, value: Unchecked) -> int:
    """The paper's colour for one of Sage's."""
    colour = read_integer(value, "the colour i")
    if not 1 <= colour <= alphabet.n:
        raise ValueError(f"the colour i must be one of Sage's, 1 to {alphabet.n}, not {colour}")
    return alphabet.n - colour


def is_crystal_element(value: object) -> bool:
    return hasattr(value, "to_highest_weight")


def _plain_letter(
    alphabet: Alphabet, value: Unchecked, name: str, convention: str = "paper"
) -> int:
    """An element of Sage's ``crystals.Letters`` is in Sage's alphabet, whatever was said."""
    if is_crystal_element(value) and exact_number(getattr(value, "value", None)) is not None:
        own = read_type(value.parent().cartan_type()).system
        if own.letter != alphabet.letter or alphabet.rank not in (None, own.rank):
            raise ValueError(
                f"{name} must be of type {alphabet.name}, and {value} is of {own.name}"
            )
        return swap_convention(own.rank, int(value.value))
    x = read_integer(value, name)
    if convention == "paper":
        return x
    if not alphabet.holds(x):
        raise ValueError(f"{name} must be among {alphabet.describe()}, not {show(x)}")
    return swap_convention(alphabet.n, x)


def read_integers(
    alphabet: Alphabet, value: Unchecked, name: str, convention: str = "paper"
) -> Column:
    entries = read_list(value, name, "a list of letters, with -k for k-bar")
    return tuple(
        [_plain_letter(alphabet, x, f"each letter of {name}", convention) for x in entries]
    )


def require_rank(alphabet: Alphabet, letters: Column) -> None:
    if alphabet.rank is None:
        enforce("rank", max(map(abs, letters), default=0), "a letter needs rank {}")


def read_letter_of(
    alphabet: Alphabet, value: Unchecked, name: str, convention: str = "paper"
) -> int:
    x = _plain_letter(alphabet, value, name, convention)
    if not alphabet.holds(x):
        raise ValueError(
            f"{name} is {show(x)}, but the alphabet of {alphabet.name} is {alphabet.describe()}"
        )
    require_rank(alphabet, (x,))
    return x


def read_word_letter(
    alphabet: Alphabet, value: Unchecked, name: str, convention: Unchecked = "paper"
) -> Letter:
    """A letter, or a tuple of letters: a spin column."""
    read_convention(convention, "alphabet", alphabet)
    if not isinstance(value, tuple):
        if isinstance(value, list):
            raise TypeError(f"{name} must be an integer, or a tuple for a spin column, not a list")
        return read_letter_of(alphabet, value, name, convention)
    spin = read_integers(alphabet, value, name, convention)
    if found := spin_fault(alphabet, spin):
        raise ValueError(f"{name} is a tuple, which stands for a spin column, but {found}")
    return spin


def read_word(
    alphabet: Alphabet, value: Unchecked, name: str = "word", convention: Unchecked = "paper"
) -> list[Letter]:
    read_convention(convention, "alphabet", alphabet)
    items = enumerate(read_list(value, name, "a list of letters, with -k for k-bar"), 1)
    return [read_word_letter(alphabet, x, f"letter {i} of {name}", convention) for i, x in items]


def written(alphabet: Alphabet, letters: Iterable[int], convention: Unchecked) -> list[int]:
    """The paper's letters, in the alphabet that the user asked for."""
    if read_convention(convention, "alphabet", alphabet) == "paper":
        return list(letters)
    return [swap_convention(alphabet.n, x) for x in letters]


def read_plain_line(value: Unchecked, name: str) -> Column:
    entries = read_list(value, name, "a list of integers")
    return tuple([read_integer(x, f"entry {j} of {name}") for j, x in enumerate(entries, 1)])


def read_lines(value: Unchecked, word: str, read_line: Callable[[Any, str], T]) -> list[T]:
    """The rows, or the columns, of a diagram."""
    given = read_list(value, f"{word}s", f"a list of {word}s, such as [[-2, -1], [1]]")
    if any(exact_number(line) is not None for line in given):
        raise TypeError(f"{word}s must be a list of lists; for one {word}, write [{show(value)}]")
    lines = [read_line(line, f"{word} {i}") for i, line in enumerate(given, 1)]
    for i in range(1, len(lines)):
        if len(lines[i]) > len(lines[i - 1]):
            raise ValueError(
                f"{word} {i + 1} is longer than {word} {i}; {word}s must weakly shorten"
            )
    return lines


def read_filling(
    alphabet: Alphabet,
    rows: Unchecked,
    spin: Unchecked,
    convention: Unchecked = "paper",
    columns: Unchecked = None,
) -> Filling:
    read = functools.partial(read_integers, alphabet, convention=convention)
    word, given = ("row", rows) if columns is None else ("column", columns)
    lines = read_lines(given, word, read)
    require_rank(alphabet, sum(lines, ()))
    upright = transpose(lines) if columns is None else tuple(filter(None, lines))
    filling = Filling(upright, () if spin is None else read(spin, "spin"))
    if found := fault(alphabet, filling):
        if convention == "sage":
            found = f"in the paper's letters it is {list(map(list, filling.rows()))}, and {found}"
        hint = _other_alphabet(alphabet, filling, convention)
        raise ValueError(f"{word}s is not a tableau of type {alphabet.name}: {found}{hint}")
    return filling


def _other_alphabet(alphabet: Alphabet, filling: Filling, convention: str) -> str:
    if alphabet.rank is None or not all(map(alphabet.holds, [*filling.letters(), *filling.spin])):
        return ""
    other = filling.swapped(alphabet.n)
    if fault(alphabet, other):
        return ""
    if convention == "sage":
        return '. As typed, it is one in the paper\'s alphabet: give alphabet="paper"'
    return (
        '. It is one in Sage\'s alphabet 1 < 2 < ... < -2 < -1: give alphabet="sage". In the '
        f"paper's letters that is {list(map(list, other.rows()))}"
    )


def read_earlier_shape(
    alphabet: Alphabet, filling: Filling, shape: Unchecked, name: str, style: str
) -> Weight:
    """A shape met on the way to this tableau, as a weight of its working alphabet."""
    if alphabet.rank is not None:
        return read_dominant(UserType(alphabet.system), shape, name, style)
    if style != "lattice":
        raise ValueError(f'in unbounded rank {name} is a partition, and style must be "lattice"')
    partition = read_partition(shape, name)
    if len(partition) > len(filling.partition()) or sum(partition) > len(filling.letters()):
        raise ValueError(f"{name} is too large: in unbounded rank each insertion adds a box")
    return padded(working_alphabet(alphabet, filling).n, partition)


def narrator(verbose: Unchecked) -> Narrator | None:
    return print if read_flag(verbose, "verbose") else None


def read_column_bound(value: Unchecked, least: int) -> int:
    """Twice the bound g of a word of columns. ``least`` is doubled too."""
    if value is None:
        return least
    number, smallest = exact_number(value), Fraction(least, 2)
    if number is None:
        raise TypeError(f"bound must be a number, not {show(value)}")
    if number < smallest or (number - smallest).denominator != 1:
        raise ValueError(
            f"bound must be one of {smallest}, {smallest + 1}, ... for this shape, "
            f"not {show(value)}"
        )
    return int(2 * number)
