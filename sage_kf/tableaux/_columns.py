"""Columns: splitting, admissibility, contraction, and when one may stand beside another."""

from __future__ import annotations

from functools import lru_cache

from ._alphabet import Alphabet, may_stand_under, weakly_before

Column = tuple[int, ...]


def first_descent(letter: str, column: Column) -> int | None:
    """The first row whose letter may not stand under the one above it."""
    rows = range(1, len(column))
    return next((i for i in rows if not may_stand_under(letter, column[i - 1], column[i])), None)


@lru_cache(maxsize=2**16)
def split(letter: str, column: Column) -> tuple[Column, Column]:
    """The pair (lC, rC), which does not depend on the rank."""
    letters = list(column)
    if letter == "D":
        for i in range(1, len(letters)):
            if letters[i - 1 : i + 1] == [1, -1]:
                letters[i - 1 : i + 1] = [0, 0]
    present = set(letters)
    left, right = letters[:], letters[:]
    substitute = 0
    for z in sorted(x for x in letters if x >= 0 and -x in present):
        substitute = max(substitute, z) + 1
        while substitute in present or -substitute in present:
            substitute += 1
        left[left.index(-z)] = -substitute
        right[right.index(z)] = substitute
    return tuple(sorted(left)), tuple(sorted(right))


def least_rank(letter: str, column: Column) -> int:
    """The least n, perhaps 0 or 1, for which the column is n-admissible."""
    left = split(letter, column)[0]
    return max(-left[0], left[-1]) if left else 0


def is_admissible(alphabet: Alphabet, column: Column) -> bool:
    return alphabet.rank is None or least_rank(alphabet.letter, column) <= alphabet.rank


def contract(alphabet: Alphabet, column: Column) -> Column:
    """The admissible column equivalent to one that its last letter made inadmissible."""
    for z in range(max(column), alphabet.least_rank - 1, -1):
        if z in column and -z in column and sum(abs(x) >= z for x in column) > alphabet.n - z + 1:
            return tuple(x for x in column if abs(x) != z)
    # No pair is at fault, so a 0 goes; in type D, a 1 and a -1 that stand together.
    middle, count = (1, 2) if alphabet.letter == "D" else (0, 1)
    first = next(i for i, x in enumerate(column) if abs(x) == middle)
    return column[:first] + column[first + count :]


def sign(column: Column) -> int:
    """Which of the two kinds a type D column of full height is. Spin columns have kinds too."""
    return -1 if sum(x > 0 for x in split("D", column)[0]) % 2 else 1


def first_disorder(letter: str, right: Column, left: Column) -> int | None:
    """The first row where the right half of a column exceeds the left half of the next."""
    pairs = enumerate(zip(right, left))
    return next((i for i, (x, y) in pairs if not weakly_before(letter, x, y)), None)


def special_configuration(right: Column, left: Column) -> int | None:
    """A letter k whose configuration type D forbids between two half columns, if there is one.

    It has -k in the first half column, k in the second and k - 1 rows lower, and in the rows from
    one to the other a letter 1 or -1 in each half column: the first's lower than the second's,
    by an odd number of rows if the two are equal and by an even number if not.
    """
    r = next((i for i, x in enumerate(right) if abs(x) == 1), None)
    q = next((i for i, x in enumerate(left) if abs(x) == 1), None)
    if r is None or q is None or q >= r or (r - q) % 2 != (right[r] == left[q]):
        return None
    for p, x in enumerate(right[: q + 1]):
        s = p - x - 1
        if r <= s < len(left) and left[s] == -x:
            return -x
    return None


def may_follow(letter: str, right: Column, left: Column) -> bool:
    """Whether a column with this left half may follow one with this right half."""
    if first_disorder(letter, right, left) is not None:
        return False
    return letter != "D" or special_configuration(right, left) is None
