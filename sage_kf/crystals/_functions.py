"""Public functions on letters, columns and words."""

from __future__ import annotations

from collections.abc import Sequence

from ..support._arguments import read_integer, read_list, show
from ..support._sage import Integer, Partition
from ..support._types import (
    LATTICE,
    CartanTypeLike,
    Convention,
    IntegerLike,
    SageElement,
    SageWeight,
    Style,
    Unchecked,
    WeightLike,
    Word,
)
from ..tableaux._alphabet import Alphabet, swap_convention
from ..tableaux._check import column_fault
from ..tableaux._columns import Column, contract, is_admissible, split
from ..tableaux._filling import Filling, least_rank_of, shape_of
from ..tableaux._insertion import insert_into, insert_word
from ..tableaux._reverse import step_letter, unwind, working_alphabet
from ._read import (
    is_crystal_element,
    narrator,
    read_alphabet,
    read_convention,
    read_earlier_shape,
    read_finite_alphabet,
    read_integers,
    read_letter_of,
    read_word,
    written,
)
from ._tableau import KNTableau, alphabet_of, filling_of, tableau


def letter_to_sage(cartan_type: CartanTypeLike, x: IntegerLike | SageElement) -> int:
    r"""
    Return Sage's name for one of the paper's letters.

    INPUT:

    - ``cartan_type`` -- of type B, C or D
    - ``x`` -- one of the paper's letters, with ``-k`` for k-bar

    EXAMPLES::

        sage: from sage_kf import letter_to_sage
        sage: [letter_to_sage("B2", x) for x in (-2, -1, 0, 1, 2)]
        [1, 2, 0, -2, -1]
    """
    alphabet = read_finite_alphabet(cartan_type)
    return swap_convention(alphabet.n, read_letter_of(alphabet, x, "x"))


def letter_from_sage(cartan_type: CartanTypeLike, x: IntegerLike | SageElement) -> int:
    r"""
    Return the paper's name for one of Sage's letters: an integer, or in ``crystals.Letters``.

    INPUT:

    - ``cartan_type`` -- of type B, C or D
    - ``x`` -- one of Sage's letters

    EXAMPLES::

        sage: from sage_kf import letter_from_sage
        sage: [letter_from_sage("C2", x) for x in crystals.Letters("C2")]
        [-2, -1, 1, 2]
    """
    if is_crystal_element(x):
        return read_letter_of(read_finite_alphabet(cartan_type), x, "x")
    return letter_to_sage(cartan_type, x)


def _other_colour(cartan_type: Unchecked, i: Unchecked, least: int) -> int:
    n, colour = read_finite_alphabet(cartan_type).n, read_integer(i, "the colour i", least)
    if colour >= n + least:
        raise ValueError(f"the colour i must be from {least} to {n + least - 1}, not {colour}")
    return n - colour


def colour_to_sage(cartan_type: CartanTypeLike, i: IntegerLike) -> int:
    r"""
    Return Sage's number for the node that has the paper's colour ``i``.

    INPUT:

    - ``cartan_type`` -- of type B, C or D
    - ``i`` -- from 0 to the rank less 1

    EXAMPLES::

        sage: from sage_kf import colour_to_sage
        sage: [colour_to_sage("B3", i) for i in (0, 1, 2)]
        [3, 2, 1]
    """
    return _other_colour(cartan_type, i, 0)


def colour_from_sage(cartan_type: CartanTypeLike, i: IntegerLike) -> int:
    r"""
    Return the paper's colour for Sage's node ``i``.

    INPUT:

    - ``cartan_type`` -- of type B, C or D
    - ``i`` -- from 1 to the rank

    EXAMPLES::

        sage: from sage_kf import colour_from_sage
        sage: [colour_from_sage("B3", i) for i in (1, 2, 3)]
        [2, 1, 0]
    """
    return _other_colour(cartan_type, i, 1)


def _read_column(
    cartan_type: Unchecked, column: Unchecked, convention: Unchecked = "paper"
) -> tuple[Alphabet, Column]:
    alphabet = read_alphabet(cartan_type)
    letters = read_integers(
        alphabet, column, "column", read_convention(convention, "alphabet", alphabet)
    )
    if found := column_fault(alphabet.at(None), letters, "the column"):
        raise ValueError(f"column is not a column of type {alphabet.letter}: {found}")
    return alphabet, letters


def split_column(
    cartan_type: CartanTypeLike, column: Sequence[IntegerLike]
) -> tuple[list[int], list[int]]:
    r"""
    Return the pair (lC, rC) of a column, listed from the top. The rank plays no part.

    INPUT:

    - ``cartan_type`` -- of type B, C or D; a bare letter means unbounded rank
    - ``column`` -- its letters from the top, with ``-k`` for k-bar

    REFERENCES: Lecouvey [Lec2006]_

    EXAMPLES::

        sage: from sage_kf import split_column
        sage: split_column("B", [-3, -1, 0, 1, 2])
        ([-5, -4, -3, 1, 2], [-3, -1, 2, 4, 5])
    """
    alphabet, letters = _read_column(cartan_type, column)
    left, right = split(alphabet.letter, letters)
    return list(left), list(right)


def is_admissible_column(
    cartan_type: CartanTypeLike, column: Sequence[IntegerLike], *, alphabet: Convention = "paper"
) -> bool:
    r"""
    Return whether a column is admissible in the rank of ``cartan_type``.

    INPUT:

    - ``cartan_type`` -- of type B, C or D
    - ``column`` -- its letters from the top, with ``-k`` for k-bar
    - ``alphabet`` -- ``"sage"`` if the letters are those of Sage's crystals, and not the paper's

    REFERENCES: Kashiwara and Nakashima [KN1994]_

    EXAMPLES::

        sage: from sage_kf import is_admissible_column
        sage: [is_admissible_column(["B", n], [-3, -1, 0, 1, 2]) for n in (4, 5)]
        [False, True]
        sage: [is_admissible_column("C2", [i, -i], alphabet="sage") for i in (1, 2)]
        [False, True]
    """
    return is_admissible(*_read_column(cartan_type, column, alphabet))


def least_admissible_rank(cartan_type: CartanTypeLike, column: Sequence[IntegerLike]) -> Integer:
    r"""
    Return the least rank in which a column is admissible: at least 1, and 2 in type D.

    INPUT:

    - ``cartan_type`` -- ``"B"``, ``"C"`` or ``"D"``
    - ``column`` -- its letters from the top, with ``-k`` for k-bar

    EXAMPLES::

        sage: from sage_kf import least_admissible_rank
        sage: least_admissible_rank("B", [-3, -1, 0, 1, 2])
        5
    """
    alphabet, letters = _read_column(cartan_type, column)
    return Integer(least_rank_of(alphabet, Filling((letters,))))


def contract_column(cartan_type: CartanTypeLike, column: Sequence[IntegerLike]) -> list[int]:
    r"""
    Return the admissible column equivalent to one that its last letter makes inadmissible.

    INPUT:

    - ``cartan_type`` -- of type B, C or D
    - ``column`` -- its letters from the top, with ``-k`` for k-bar

    REFERENCES: Lecouvey [Lec2006]_

    EXAMPLES::

        sage: from sage_kf import contract_column
        sage: contract_column("C3", [-3, -1, 3])
        [-1]
    """
    alphabet, letters = read_finite_alphabet(cartan_type), _read_column(cartan_type, column)[1]
    if is_admissible(alphabet, letters):
        raise ValueError(f"column is admissible in {alphabet.name}, so it does not contract")
    if not (alphabet.holds(letters[-1]) and is_admissible(alphabet, letters[:-1])):
        raise ValueError(
            f"column must be an admissible column of {alphabet.name} and one more of its letters; "
            "p_symbol reduces any word"
        )
    return list(contract(alphabet, letters))


def p_symbol(
    cartan_type: CartanTypeLike,
    word: Word,
    *,
    verbose: bool = False,
    alphabet: Convention = "paper",
) -> KNTableau:
    r"""
    Return the tableau equivalent to a word, by inserting its letters from left to right.

    INPUT:

    - ``cartan_type`` -- of type B, C or D; a bare letter means unbounded rank, where nothing
      contracts
    - ``word`` -- a list of letters, with ``-k`` for k-bar; a tuple in it is a spin column
    - ``verbose`` -- whether to print the steps
    - ``alphabet`` -- ``"sage"`` if the letters are those of Sage's crystals, and not the paper's;
      the order of the word is the same

    OUTPUT: a :class:`KNTableau`

    REFERENCES: Lecouvey [Lec2003]_ [Lec2006]_

    EXAMPLES::

        sage: from sage_kf import p_symbol
        sage: p_symbol("B2", [1, -2, 0, 2]), p_symbol("B", [1, -2, 0, 2])
        ([[0, 1]], [[-2, 1], [0], [2]])
    """
    own = read_alphabet(cartan_type)
    letters = read_word(own, word, "word", alphabet)
    return tableau(own, insert_word(own, Filling(), letters, narrator(verbose)))


def plactic_equivalent(
    cartan_type: CartanTypeLike, first: Word, second: Word, *, alphabet: Convention = "paper"
) -> bool:
    r"""
    Return whether two words are in the same place of isomorphic components of the crystal.

    INPUT:

    - ``cartan_type`` -- of type B, C or D; a bare letter means unbounded rank
    - ``first``, ``second`` -- words, as in :func:`p_symbol`
    - ``alphabet`` -- ``"sage"`` if the letters are those of Sage's crystals, and not the paper's

    REFERENCES: Lecouvey [Lec2003]_

    EXAMPLES::

        sage: from sage_kf import plactic_equivalent
        sage: plactic_equivalent("C2", [-2, 2], []), plactic_equivalent("C3", [-2, 2], [])
        (True, False)
    """
    own = read_alphabet(cartan_type)
    words = read_word(own, first, "first", alphabet), read_word(own, second, "second", alphabet)
    return len({insert_word(own, Filling(), word) for word in words}) == 1


def robinson_schensted(
    cartan_type: CartanTypeLike, word: Word, *, alphabet: Convention = "paper"
) -> tuple[KNTableau, list[SageWeight | Partition]]:
    r"""
    Return the pair (P, Q) of a word: its tableau, and the oscillating tableau of shapes passed.

    INPUT:

    - ``cartan_type`` -- of type B, C or D; a bare letter means unbounded rank
    - ``word`` -- a list of letters, with ``-k`` for k-bar; a tuple in it is a spin column
    - ``alphabet`` -- ``"sage"`` if the letters are those of Sage's crystals, and not the paper's

    OUTPUT: a :class:`KNTableau`, and the list Q. That starts at the empty shape; its shapes are
    weights, or in unbounded rank partitions

    REFERENCES: Lecouvey [Lec2003]_

    EXAMPLES::

        sage: from sage_kf import robinson_schensted
        sage: robinson_schensted("C2", [-2, 1, 2])
        ([[1]], [(0, 0), (1, 0), (1, 1), (1, 0)])
    """
    own = read_alphabet(cartan_type)
    columns: list[Column] = []

    def shape() -> SageWeight:
        filling = Filling(tuple(columns))
        if own.rank is None:
            return Partition(filling.partition())
        return own.system.to_sage(shape_of(own, filling))

    shapes = [shape()]
    for x in read_word(own, word, "word", alphabet):
        if isinstance(x, tuple):
            raise ValueError("word holds a spin column, which an oscillating tableau cannot record")
        insert_into(own, columns, x)
        shapes.append(shape())
    return tableau(own, Filling(tuple(columns))), shapes


def robinson_schensted_inverse(
    P: KNTableau, Q: Sequence[WeightLike], *, style: Style = LATTICE, alphabet: Convention = "paper"
) -> list[int]:
    r"""
    Return the word whose pair under :func:`robinson_schensted` is ``(P, Q)``.

    INPUT:

    - ``P`` -- a :class:`KNTableau`
    - ``Q`` -- a list of shapes that ends in that of ``P``
    - ``style`` -- how to read those shapes; see :ref:`arguments`
    - ``alphabet`` -- ``"sage"`` for a word in the letters of Sage's crystals

    REFERENCES: Lecouvey [Lec2003]_

    EXAMPLES::

        sage: from sage_kf import KNTableau, robinson_schensted_inverse
        sage: robinson_schensted_inverse(KNTableau("C2", [[1]]), [[], [1], [1, 1], [1]])
        [-2, 1, 2]
    """
    if not isinstance(P, KNTableau):
        raise TypeError(f"P must be a KNTableau, not {show(P)}")
    own, filling = alphabet_of(P), filling_of(P)
    working = working_alphabet(own, filling)
    given = read_list(Q, "Q", "a list of shapes")
    shapes = [
        read_earlier_shape(own, filling, shape, f"Q[{i}]", style) for i, shape in enumerate(given)
    ]
    if not shapes or any(shapes[0]) or shapes[-1] != shape_of(working, filling):
        raise ValueError("Q must start at the empty shape and end at the shape of P")
    steps = []
    for i in range(1, len(shapes)):
        step = step_letter(working, shapes[i - 1], shapes[i])
        if step is None or (own.rank is None and step > 0):
            raise ValueError(f"no insertion in type {own.name} leads from Q[{i - 1}] to Q[{i}]")
        steps.append(step)
    word = unwind(working, filling, shapes[0], steps)[1]
    return written(own, (x for x in word if isinstance(x, int)), alphabet)
