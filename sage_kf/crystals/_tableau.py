"""A Kashiwara-Nakashima tableau with all that it does, and the sets that it belongs to."""

from __future__ import annotations

import importlib.util
import itertools
from collections.abc import Iterator, Sequence
from functools import cached_property, lru_cache
from typing import Any, Callable, SupportsFloat, TypeVar

import sage_kf

from .._stored import Reduction, reader, stored
from ..display._drawn import Drawn, Figure
from ..display._tableau import Boxes
from ..kostka._counting import multiplicity
from ..roots._classical import padded
from ..roots._read_type import classical, read_type
from ..roots._system import Weight
from ..statistics import _catabolism, _cyclage
from ..statistics._column_energy import column_energy
from ..statistics._column_words import least_bound
from ..statistics._cyclage import Forest
from ..statistics._energy import energy
from ..statistics._howe import howe_dual, mirrored
from ..support._arguments import read_flag, read_integer, read_list, show
from ..support._construction import BuiltByNew, unique
from ..support._limits import enforce
from ..support._progress import pulsing, watching
from ..support._sage import (
    ZZ,
    AmbientSpace,
    ClassicalCrystals,
    DiGraph,
    Element,
    EmptySetError,
    FiniteEnumeratedSets,
    InheritComparisonClasscallMetaclass,
    Integer,
    LaurentPolynomialRing,
    Parent,
    Partition,
    SageObject,
    SemistandardTableau,
    Sets,
    Tableau,
    WeylCharacterRing,
    randrange,
    richcmp,
)
from ..support._signatures import public, with_synonyms
from ..support._types import (
    LATTICE,
    CartanTypeLike,
    Convention,
    IntegerLike,
    Option,
    RingElement,
    Rows,
    SageElement,
    SageWeight,
    Style,
    Unchecked,
    WeightLike,
)
from ..tableaux._alphabet import Alphabet
from ..tableaux._bridge import from_sage, sage_crystal, to_sage
from ..tableaux._check import fault
from ..tableaux._columns import Column
from ..tableaux._enumeration import fillings
from ..tableaux._filling import Filling, Letter, highest, least_rank_of, shape_of, weight_of
from ..tableaux._insertion import insert_word
from ..tableaux._king import Pattern
from ..tableaux._patterns import to_pattern
from ..tableaux._reverse import factor, step_letter, unwind, working_alphabet
from ..tableaux._sampling import listing_is_quicker, random_filling, random_filling_of_weight
from ..tableaux._sheats import to_king
from ..tableaux._words import free_places, lusztig_involution, slide
from ._graphs import CyclageGraph, TableauGraph, graph_of
from ._pattern import OrthogonalPattern
from ._read import (
    is_crystal_element,
    narrator,
    read_alphabet,
    read_column_bound,
    read_convention,
    read_earlier_shape,
    read_filling,
    read_finite_alphabet,
    read_sages_colour,
    read_shape_and_weight,
    read_word_letter,
)
from ._sets import TableauSet, TableauxOfShape
from ._steps import (
    TableauStrip,
    chain_strip,
    energy_strip,
    first_letter,
    first_row,
    insertion_strip,
)
from ._weights import coloured_space

Model = TypeVar("Model")


@public
class KNTableau(BuiltByNew, Drawn, Element, metaclass=InheritComparisonClasscallMetaclass):
    r"""
    A Kashiwara-Nakashima tableau, in the paper's letters. It is checked.

    INPUT:

    - ``cartan_type`` -- of type B, C or D; a bare letter means unbounded rank
    - ``rows`` -- the list of rows, with ``-k`` for k-bar; or an element of ``crystals.Tableaux``
    - ``spin`` -- for a spin tableau, the half-width column to the left of the rows
    - ``alphabet`` -- ``"sage"`` if the letters given are Sage's, 1 < 2 < ... < -2 < -1
    - ``colours`` -- ``"sage"`` for an element of ``KNTableaux(..., colours="sage")``

    ``S * T`` is the plactic product. As in Sage, ``T[i]`` is a row and ``T(i, j)`` a letter.

    REFERENCES: Kashiwara and Nakashima [KN1994]_; the letters are those of Lecouvey [Lec2006]_

    EXAMPLES::

        sage: from sage_kf import KNTableau
        sage: T = KNTableau("D3", [[-3, -2, -1], [1, 2], [-1]]); T.parent()
        Kashiwara-Nakashima tableaux of type D3 and shape (3, 2, 1)
        sage: KNTableau("B2", [[0]], spin=[-2, 1]).shape()
        (3/2, 1/2)
        sage: KNTableau("C2", [[1, 1], [2]], alphabet="sage")
        [[-2, -2], [-1]]
        sage: KNTableau("B2", [[0, 0]])
        Traceback (most recent call last):
        ...
        ValueError: rows is not a tableau of type B2: columns 1 and 2 are out of order: their
        facing halves are [1] and [-1], and in row 1, -1 may not follow 1
    """

    def __new__(
        cls,
        cartan_type: CartanTypeLike,
        rows: Rows | SageElement,
        spin: Sequence[IntegerLike] | None = None,
        *,
        alphabet: Convention = "paper",
        colours: Convention = "paper",
    ) -> KNTableau:
        letters = read_alphabet(cartan_type)
        filling = _read_tableau(letters, rows, spin, alphabet)
        return tableau(letters, filling, read_convention(colours, "colours", letters))

    def _set_up(self, parent: _KNSet, filling: Filling) -> None:
        Element.__init__(self, parent)
        self._alphabet, self._filling = parent._alphabet, filling

    def __copy__(self) -> KNTableau:
        return self

    @staticmethod
    def from_sage(element: SageElement) -> KNTableau:
        r"""
        Return the tableau for an element of Sage's ``crystals.Tableaux``; see :meth:`to_sage`.

        EXAMPLES::

            sage: from sage_kf import KNTableau
            sage: KNTableau.from_sage(crystals.Tableaux("C2", shape=[2, 1]).module_generators[0])
            [[-2, -2], [-1]]
        """
        return tableau(*from_sage(element))

    # Letters, shape, weight and rank

    def __reduce__(self) -> Reduction:
        return stored("tableau", *self._alphabet, *self._filling, self.parent()._colours)

    def __hash__(self) -> int:
        return hash(self._filling)

    def __eq__(self, other: object) -> bool:
        """Colours belong to the crystal, and do not tell two tableaux apart."""
        if not isinstance(other, KNTableau):
            return NotImplemented
        return self._filling == other._filling and self._alphabet == other._alphabet

    def __ne__(self, other: object) -> bool:
        return not self == other

    def _with_filling(self, filling: Filling, alphabet: Alphabet | None = None) -> KNTableau:
        """Another tableau, with the colours of this one."""
        return tableau(alphabet or self._alphabet, filling, self.parent()._colours)

    def _in_letters(self, alphabet: Unchecked) -> Filling:
        sage = read_convention(alphabet, "alphabet", self._alphabet) == "sage"
        return self._filling.swapped(self._alphabet.n) if sage else self._filling

    def _richcmp_(self, other: KNTableau, op: int) -> bool:
        return richcmp(self._filling, other._filling, op)

    def __bool__(self) -> bool:
        return True

    def __call__(self, i: IntegerLike, j: IntegerLike) -> int:
        """The letter in row ``i`` and column ``j``, counted from 0 as in Sage."""
        return self._rows[i][j]

    @cached_property
    def _rows(self) -> tuple[tuple[int, ...], ...]:
        return self._filling.rows()

    def __len__(self) -> int:
        return len(self._rows)

    def __iter__(self) -> Iterator[list[int]]:
        return iter(self.rows())

    def __getitem__(self, i: IntegerLike) -> list[int]:
        return self.rows()[i] if isinstance(i, slice) else list(self._rows[i])

    def _repr_(self) -> str:
        spin = self._filling.spin
        return f"{self.rows()} with spin column {list(spin)}" if spin else str(self.rows())

    def _boxes(self) -> Boxes:
        return Boxes(*self._filling)

    def _in_sages_letters(self) -> Drawn:
        return Figure(Boxes(*self._in_letters("sage")))

    def _test_tableau(self, **options: Option) -> None:
        tester = self._tester(**options)
        tester.assertIsNone(fault(self._alphabet, self._filling))
        tester.assertIn(self, self.parent())

    def rows(self, alphabet: Convention = "paper") -> list[list[int]]:
        r"""
        Return the rows, with ``-k`` for k-bar. A spin column is not part of them.

        Here and in the other readings, ``alphabet="sage"`` gives Sage's letters.

        EXAMPLES::

            sage: from sage_kf import KNTableau
            sage: KNTableau("C2", [[-2, 1], [-1]]).rows()
            [[-2, 1], [-1]]
            sage: KNTableau("C2", [[-2, 1], [-1]]).rows(alphabet="sage")
            [[1, -2], [2]]
        """
        return [list(row) for row in self._in_letters(alphabet).rows()]

    def columns(self, alphabet: Convention = "paper") -> list[list[int]]:
        r"""
        Return the full-width columns, from left to right.

        EXAMPLES::

            sage: from sage_kf import KNTableau
            sage: KNTableau("C2", [[-2, 1], [-1]]).columns()
            [[-2, -1], [1]]
        """
        return [list(column) for column in self._in_letters(alphabet).columns]

    def spin_column(self, alphabet: Convention = "paper") -> list[int] | None:
        r"""
        Return the half-width column of a spin tableau, and otherwise ``None``.

        EXAMPLES::

            sage: from sage_kf import KNTableaux
            sage: KNTableaux("D3", [1/2, 1/2, -1/2]).first().spin_column()
            [-3, -2, 1]
        """
        return list(self._in_letters(alphabet).spin) or None

    def reading_word(self, alphabet: Convention = "paper") -> list[Letter]:
        r"""
        Return the columns read from right to left, each from the top.

        A spin column is one letter of the word, the last, written as a tuple.

        EXAMPLES::

            sage: from sage_kf import KNTableau
            sage: KNTableau("C2", [[-2, 1], [-1]]).reading_word()
            [1, -2, -1]
            sage: KNTableau("B2", [[0]], spin=[-2, 1]).reading_word()
            [0, (-2, 1)]
        """
        return self._in_letters(alphabet).word()

    def to_tableau(self, alphabet: Convention = "paper") -> Tableau:
        r"""
        Return the rows as Sage's plain ``Tableau``, which has no room for a spin column.

        EXAMPLES::

            sage: from sage_kf import KNTableau
            sage: KNTableau("C2", [[-2, 1], [-1]]).to_tableau("sage").conjugate()
            [[1, 2], [-2]]
        """
        if self._filling.spin:
            raise ValueError("the spin column would be lost; .reading_word() holds it")
        return Tableau(self.rows(alphabet))

    def to_word(self, alphabet: Convention = "paper") -> SageObject:
        r"""
        Return the rows from the bottom up, as Sage's tableaux do. For insertion, and the crystal
        operators, the word that counts is :meth:`reading_word`.

        EXAMPLES::

            sage: from sage_kf import KNTableau
            sage: KNTableau("C2", [[-2, 1], [-1]]).to_word()
            word: -1,-2,1
        """
        return self.to_tableau(alphabet).to_word()

    def size(self) -> RingElement:
        r"""
        Return the number of boxes. Each box of a spin column is a half.

        EXAMPLES::

            sage: from sage_kf import KNTableau
            sage: KNTableau("C2", [[-2, 1], [-1]]).size(), KNTableau("B1", [[1]], [-1]).size()
            (3, 3/2)
        """
        boxes, halves = Integer(len(self._filling.letters())), Integer(len(self._filling.spin))
        return boxes + halves / 2 if halves else boxes

    def partition(self) -> Partition:
        r"""
        Return the lengths of the rows as a partition, which knows no rank, sign or spin.

        EXAMPLES::

            sage: from sage_kf import KNTableau
            sage: KNTableau("D2", [[-2], [1]]).partition()
            [1, 1]
        """
        return Partition(self._filling.partition())

    def shape(self) -> SageWeight:
        r"""
        Return the shape as a weight. In unbounded rank it is one of :meth:`least_rank`, unsigned.

        EXAMPLES::

            sage: from sage_kf import KNTableau
            sage: KNTableau("D2", [[-2], [1]]).shape(), KNTableau("D3", [[-2], [1]]).shape()
            ((1, -1), (1, 1, 0))
        """
        alphabet = self._finite_alphabet()
        if self._alphabet.rank is None:
            return alphabet.system.to_sage(padded(alphabet.n, self._filling.partition()))
        return alphabet.system.to_sage(shape_of(alphabet, self._filling))

    def weight(self) -> SageWeight:
        r"""
        Return the weight: from n down to 1, the number of letters k-bar less that of letters k.

        In unbounded rank, n is :meth:`least_rank`. The weight's space has the crystal's colours for
        nodes, and the weight equals its like in Sage's usual ambient space.

        EXAMPLES::

            sage: from sage_kf import KNTableau
            sage: w = KNTableau("C2", [[-2, -2], [1]]).weight(); w
            (2, -1)
            sage: w == RootSystem("C2").ambient_space()([2, -1])
            True
        """
        alphabet = self._finite_alphabet()
        weight = weight_of(alphabet.n, self._filling.word())
        return alphabet.system.to_sage(weight, coloured_space(alphabet, self.parent()._colours))

    def _finite_alphabet(self) -> Alphabet:
        return self._alphabet.at(self._alphabet.rank or int(self.least_rank()))

    def alphabet_rank(self) -> Integer | None:
        r"""
        Return the rank n of the Cartan type, or ``None`` if it is unbounded.

        EXAMPLES::

            sage: from sage_kf import KNTableau
            sage: KNTableau("B3", [[0]]).alphabet_rank(), KNTableau("B", [[0]]).alphabet_rank()
            (3, None)
        """
        return None if self._alphabet.rank is None else Integer(self._alphabet.rank)

    def least_rank(self) -> Integer:
        r"""
        Return the least rank in which these rows are a tableau.

        EXAMPLES::

            sage: from sage_kf import KNTableau
            sage: KNTableau("B", [[-4], [0], [4]]).least_rank()
            5
        """
        return Integer(least_rank_of(self._alphabet, self._filling))

    def in_rank(self, rank: IntegerLike | None) -> KNTableau:
        r"""
        Return the tableau with the same letters in another rank, unbounded for ``None``.

        EXAMPLES::

            sage: from sage_kf import KNTableau
            sage: T = KNTableau("C", [[-2], [2]])
            sage: T.in_rank(3).shape()
            (1, 1, 0)
            sage: T.in_rank(2)
            Traceback (most recent call last):
            ...
            ValueError: this is no tableau of type C2: column 1, [-2, 2], is not admissible in
            rank 2: it needs rank 3
        """
        if rank is not None:
            rank = read_integer(rank, "rank", self._alphabet.least_rank)
            enforce("rank", rank, "the rank is {}")
        alphabet = self._alphabet.at(rank)
        if found := fault(alphabet, self._filling):
            raise ValueError(f"this is no tableau of type {alphabet.name}: {found}")
        return self._with_filling(self._filling, alphabet)

    def to_sage(self) -> SageObject:
        r"""
        Return the element of Sage's ``crystals.Tableaux`` in the same place of the crystal.

        EXAMPLES::

            sage: from sage_kf import KNTableau
            sage: KNTableau("C2", [[-2, 1], [-1]]).to_sage()
            [[1, -2], [2]]
        """
        if self._alphabet.rank is None:
            raise ValueError("Sage's letters depend on the rank: choose one with .in_rank(n)")
        return to_sage(self._alphabet, self._filling)

    # Crystal operators

    def _colour(self, i: Unchecked) -> int:
        """The paper's colour for one of this crystal's."""
        colour, rank = read_integer(i, "the colour i", 0), self._alphabet.rank
        if self.parent()._colours == "sage":
            return read_sages_colour(self._alphabet, colour)
        if rank is not None and colour >= rank:
            raise ValueError(
                f"the colour i must be one of the paper's, 0 to {rank - 1}, not {colour}; "
                f"Sage's colour i is the paper's {rank} - i"
            )
        return colour

    def _slide(self, i: Unchecked, steps: int) -> SageObject:
        word = slide(self._alphabet.letter, self._colour(i), self._filling.word(), steps)
        return None if word is None else self.parent()._element(self._filling.refilled(word))

    def _string(self, i: Unchecked) -> tuple[int, int]:
        up, down = free_places(self._alphabet.letter, self._colour(i), self._filling.word())
        return len(up), len(down)

    def e(self, i: IntegerLike) -> KNTableau | None:
        r"""
        Apply the raising operator of the colour ``i``; ``None`` if it gives nothing.

        EXAMPLES::

            sage: from sage_kf import KNTableau
            sage: T = KNTableau("B2", [[-2, 0]])
            sage: T.e(0), T.e(1)
            ([[-2, -1]], None)
        """
        return self._slide(i, -1)

    def f(self, i: IntegerLike) -> KNTableau | None:
        r"""
        Apply the lowering operator of the colour ``i``; ``None`` if it gives nothing.

        EXAMPLES::

            sage: from sage_kf import KNTableau
            sage: KNTableau("B2", [[-2, 0]]).f(0)
            [[-2, 1]]
        """
        return self._slide(i, 1)

    def epsilon(self, i: IntegerLike) -> Integer:
        r"""
        Return how many times :meth:`e` applies.

        EXAMPLES::

            sage: from sage_kf import KNTableau
            sage: KNTableau("B2", [[0, 1]]).epsilon(0)
            3
        """
        return Integer(self._string(i)[0])

    def phi(self, i: IntegerLike) -> Integer:
        r"""
        Return how many times :meth:`f` applies.

        EXAMPLES::

            sage: from sage_kf import KNTableau
            sage: KNTableau("B2", [[0, 1]]).phi(0)
            1
        """
        return Integer(self._string(i)[1])

    def s(self, i: IntegerLike) -> KNTableau:
        r"""
        Apply the simple reflection of the colour ``i``.

        EXAMPLES::

            sage: from sage_kf import KNTableau
            sage: KNTableau("B2", [[0, 1]]).s(0)
            [[-1, 0]]
        """
        epsilon, phi = self._string(i)
        return self._slide(i, phi - epsilon)

    def lusztig_involution(self) -> KNTableau:
        r"""
        Return the image under the involution that turns the crystal upside down.

        EXAMPLES::

            sage: from sage_kf import KNTableau
            sage: KNTableau("C2", [[-2, -1]]).lusztig_involution()
            [[1, 2]]
        """
        if self._alphabet.rank is None:
            raise ValueError("the involution depends on the rank: choose one with .in_rank(n)")
        return self._with_filling(lusztig_involution(self._alphabet, self._filling))

    def weyl_action(self, w: SageElement | Sequence[IntegerLike]) -> KNTableau:
        r"""
        Apply an element of Sage's ``WeylGroup``, or a list of colours, last first.

        EXAMPLES::

            sage: from sage_kf import KNTableau
            sage: T = KNTableau("C2", [[-2, -2], [-1]])
            sage: T.weyl_action(WeylGroup("C2").long_element()), T.weyl_action([0, 1])
            ([[1, 2], [2]], [[-2, 1], [1]])
        """
        result = self
        for i in reversed(self._read_colours(w)):
            result = result.s(i)
        return result

    def _read_colours(self, w: Unchecked) -> list[Unchecked]:
        """A word in this crystal's colours. A Weyl group has a numbering of its own."""
        if not hasattr(w, "reduced_word"):
            return read_list(w, "w", "a Weyl group element or a list of colours")
        group_type = read_type(w.parent().cartan_type())
        system, nodes = group_type.system, group_type.node_names()
        if system.name != self._alphabet.name:
            raise ValueError(f"w is of type {system.name}, the tableau of {self._alphabet.name}")
        word = [nodes.index(node) + 1 for node in w.reduced_word()]
        return word if self.parent()._colours == "sage" else [system.rank - i for i in word]

    # Insertion

    def insert(
        self,
        x: IntegerLike | tuple[IntegerLike, ...],
        *,
        verbose: bool = False,
        alphabet: Convention = "paper",
    ) -> KNTableau:
        r"""
        Return the tableau with the letter ``x`` inserted; with ``verbose``, print the steps.

        In unbounded rank no column contracts. Into a spin tableau, and for a spin column ``x``
        given as a tuple, insertion is the crystal isomorphism.

        EXAMPLES::

            sage: from sage_kf import KNTableau
            sage: KNTableau("C2", [[-1], [1]]).insert(-1, verbose=True)
            -1 enters column 1, [-1, 1]
              relation: -1 1 -1 = 2 -2 -1
              the column becomes [-2, -1] and 2 leaves it
            2 ends column 2, giving [2]
            the tableau is now [[-2, 2], [-1]]
            [[-2, 2], [-1]]
            sage: KNTableau("C2", [[-2]]).insert(2), KNTableau("C", [[-2]]).insert(2)
            ([], [[-2], [2]])
        """
        word = [read_word_letter(self._alphabet, x, "x", alphabet)]
        result = insert_word(self._alphabet, self._filling, word, narrator(verbose))
        return self._with_filling(result)

    def insertion_steps(
        self, x: IntegerLike | tuple[IntegerLike, ...], *, alphabet: Convention = "paper"
    ) -> TableauStrip:
        r"""
        Return the stages of :meth:`insert`, each with the moving letter under its next column.

        EXAMPLES::

            sage: from sage_kf import KNTableau
            sage: KNTableau("C2", [[-1], [1]]).insertion_steps(-1).pp()
            ┌───┐ insert ┌───┐ bump ┌───┬───┐
            │ 1̅ │ ─────→ │ 1̅ │ ───→ │ 2̅ │[2]│
            ├───┤        ├───┤      ├───┼───┘
            │ 1 │        │ 1 │      │ 1̅ │
            └───┘        ├───┤      └───┘
                         │[1̅]│
                         └───┘
        """
        letter = read_word_letter(self._alphabet, x, "x", alphabet)
        return insertion_strip(self._alphabet, self._filling, letter)

    def __mul__(self, other: KNTableau) -> KNTableau:
        """The plactic product: the tableau of one reading word followed by the other."""
        if not isinstance(other, KNTableau):
            return NotImplemented
        if other._alphabet != self._alphabet:
            raise ValueError(
                f"a product needs tableaux of one type and rank, not {self._alphabet.name} and "
                f"{other._alphabet.name}; see .in_rank(n)"
            )
        result = insert_word(self._alphabet, self._filling, other._filling.word())
        return self._with_filling(result)

    def reverse_insert(self, shape: WeightLike, *, style: Style = LATTICE) -> tuple[KNTableau, int]:
        r"""
        Return the one pair ``(S, x)`` where ``S`` has this shape and ``S.insert(x)`` is ``self``.

        The shape has a box less than the tableau's; or a box more, to undo a contraction; or, in
        type B, is the same.

        EXAMPLES::

            sage: from sage_kf import KNTableau
            sage: KNTableau("C2", [[-2, 2], [-1]]).reverse_insert([1, 1])
            ([[-1], [1]], -1)
            sage: KNTableau("C2", []).reverse_insert([1])
            ([[-2]], 2)
        """
        alphabet = working_alphabet(self._alphabet, self._filling)
        before = read_earlier_shape(self._alphabet, self._filling, shape, "shape", style)
        after = shape_of(alphabet, self._filling)
        step = step_letter(alphabet, before, after)
        if step is None:
            raise ValueError(
                f"no insertion leads from shape = {alphabet.system.text(before)} to "
                f"{alphabet.system.text(after)}; they must differ by one box"
            )
        previous, (x,) = unwind(alphabet, self._filling, before, [step])
        assert isinstance(x, int)
        return self._with_filling(previous), x

    def factor(self) -> tuple[KNTableau, KNTableau]:
        r"""
        Return the pair ``(R, T')``: a row as long as the first, and a tableau on the other rows.

        Their reading words, joined, are equivalent to that of ``self``. ``T'`` is returned in the
        rank below if it is a tableau there, as it is at a dominant weight, and else in the same.

        EXAMPLES::

            sage: from sage_kf import KNTableau
            sage: R, rest = KNTableau("B2", [[-2, -1, -1, 1], [1]]).factor()
            sage: R, rest, rest.alphabet_rank()
            ([[-2, -1, -1, 1]], [[1]], 1)
            sage: R * rest.in_rank(2)
            [[-2, -1, -1, 1], [1]]
        """
        if self._filling.spin:
            raise ValueError("factor() is defined for partition shapes only, not for a spin shape")
        alphabet = self._alphabet
        row, rest = factor(alphabet, self._filling)
        if alphabet.rank is not None and least_rank_of(alphabet, rest) < alphabet.rank:
            alphabet = alphabet.at(alphabet.n - 1)
        return self._with_filling(row), self._with_filling(rest, alphabet)

    # Catabolism, cyclage and statistics

    def catabolism(self) -> KNTableau:
        r"""
        Return cat(T), a tableau of the rank below.

        EXAMPLES::

            sage: from sage_kf import KNTableau
            sage: KNTableau("B2", [[-2, -1, -1, 1], [1]]).catabolism()
            [[-1, -1, 1, 1]]
        """
        result, _ = _catabolism.catabolism(self._alphabet, self._filling)
        return self._with_filling(result, self._alphabet.at(self._alphabet.n - 1))

    def catabolism_sequence(self) -> TableauStrip:
        r"""
        Return T, cat(T), cat(cat(T)), ... down to the rank where chi is the charge: B1, C1 or D3.

        EXAMPLES::

            sage: from sage_kf import KNTableau
            sage: KNTableau("C3", [[-3, -2], [-1]]).catabolism_sequence()
            [[[-3, -2], [-1]], [[-2, -1]], [[-1]]]
        """
        _catabolism.require_plain(self._alphabet, self._filling, "catabolism")
        sequence = [self]
        for _ in range(self._alphabet.n - _catabolism.base_rank(self._alphabet.letter)):
            sequence.append(sequence[-1].catabolism())
        return chain_strip(sequence, list(map(filling_of, sequence)), "cat", first_row)

    def chi(self, *, swap_spin_nodes: bool = False) -> Integer:
        r"""
        Return Lecouvey's statistic chi [Lec2006]_, for a partition shape and a dominant weight.

        In type D it depends on the isomorphism D3 = A3. The default is the paper's. With
        ``swap_spin_nodes`` it is the other one, for which chi is the charge on barred tableaux.

        EXAMPLES::

            sage: from sage_kf import KNTableau
            sage: KNTableau("B2", [[-2, -1, -1, 1], [1]]).chi()
            7
            sage: T = KNTableau("D3", [[-3, -2], [-1]])
            sage: T.chi(), T.chi(swap_spin_nodes=True)
            (1, 2)
        """
        swap = read_flag(swap_spin_nodes, "swap_spin_nodes")
        return Integer(_catabolism.chi(self._alphabet, self._filling, swap))

    def chi_of_row(self) -> Integer:
        r"""
        Return chi of a one-row tableau by the paper's closed form, with no catabolism.

        EXAMPLES::

            sage: from sage_kf import KNTableau
            sage: R = KNTableau("B3", [[-3, -2, 0, 2]])
            sage: R.chi_of_row(), R.chi()
            (7, 7)
        """
        return Integer(_catabolism.chi_of_row(self._alphabet, self._filling))

    def type_a_tableau(self, *, swap_spin_nodes: bool = False) -> SemistandardTableau:
        r"""
        Return the semistandard tableau tau_T of a tableau of type B1, C1 or D3.

        EXAMPLES::

            sage: from sage_kf import KNTableau
            sage: KNTableau("D3", [[-3, -2, -1], [1, 2], [-1]]).type_a_tableau()
            [[1, 1, 1, 2, 3], [2, 2, 2, 3], [3, 4, 4]]
        """
        swap = read_flag(swap_spin_nodes, "swap_spin_nodes")
        return _catabolism.type_a_tableau(self._alphabet, self._filling, swap)

    def charge(self) -> Integer:
        r"""
        Return Lecouvey's type C charge [Lec2005]_, for a dominant weight.

        That its generating function is the Kostka-Foulkes polynomial is a **conjecture**, and the
        rule used here is a reconstruction of his. The manual states the rule and the evidence.

        EXAMPLES::

            sage: from sage_kf import KNTableaux
            sage: [T.charge() for T in KNTableaux("C2", [3, 1], weight=0)]
            [3, 4, 5]
        """
        return Integer(_cyclage.charge(self._alphabet, self._filling))

    def _for_cyclage(self) -> tuple[str, Filling]:
        if self._filling.spin:
            raise ValueError("cocyclage is defined for partition shapes only, not for a spin shape")
        return self._alphabet.letter, self._filling

    def _unbounded(self, filling: Filling) -> KNTableau:
        return tableau(self._alphabet.at(None), filling)

    def is_cocyclage_authorized(self) -> bool:
        r"""
        Return whether :meth:`cocyclage` applies.

        It needs two columns. And if m is the largest index at which the weight is not 0, some
        column must hold m or lack m-bar.

        EXAMPLES::

            sage: from sage_kf import KNTableau
            sage: [KNTableau("C", [row]).is_cocyclage_authorized() for row in ([-2, -1], [-2, -2])]
            [True, False]
        """
        return _cyclage.why_not_authorized(self._for_cyclage()[1]) is None

    def cocyclage(self) -> KNTableau:
        r"""
        Return U(T): the first letter of the reading word moved to its end. It has unbounded rank.

        EXAMPLES::

            sage: from sage_kf import KNTableau
            sage: KNTableau("B", [[-1, 0, 1]]).cocyclage()
            [[-1, 0], [1]]
        """
        result = _cyclage.cocyclage(*self._for_cyclage())
        if result is None:
            reason = _cyclage.why_not_authorized(self._filling)
            raise ValueError(f"cocyclage is not authorized for {self}: {reason}")
        return self._unbounded(result)

    def cocyclage_chain(self) -> TableauStrip:
        r"""
        Return T, U(T), U(U(T)), ... for as long as cocyclage is authorized, in unbounded rank.

        EXAMPLES::

            sage: from sage_kf import KNTableau
            sage: KNTableau("B", [[-1, 0, 1]]).cocyclage_chain()
            [[[-1, 0, 1]], [[-1, 0], [1]], [[-2, 2], [0]], [[-2], [0], [2]]]
        """
        chain = list(map(self._unbounded, _cyclage.chain(*self._for_cyclage())))
        return chain_strip(chain, list(map(filling_of, chain)), "U", first_letter)

    def cyclage_predecessors(self) -> list[KNTableau]:
        r"""
        Return the tableaux whose cocyclage this is, in unbounded rank.

        EXAMPLES::

            sage: from sage_kf import KNTableau
            sage: KNTableau("B", [[-2, 2], [0]]).cyclage_predecessors()
            [[[-1, 0], [1]]]
        """
        return [self._unbounded(filling) for filling in _cyclage.predecessors(*self._for_cyclage())]

    def cyclage_component(self) -> CyclageGraph:
        r"""
        Return the connected component of the tableau in the cyclage graph, as a digraph.

        EXAMPLES::

            sage: from sage_kf import KNTableau
            sage: G = KNTableau("B", [[-1], [0], [1]]).cyclage_component()
            sage: G.edges(sort=True, labels=False)
            [([[-1, 1], [0]], [[-1], [0], [1]])]
        """
        letter, filling = self._for_cyclage()
        return forest_graph(letter, _cyclage.forest(letter, [filling], upwards=True))

    def energy(self) -> Integer:
        r"""
        Return the energy, whose generating function at a dominant weight is `K_{\lambda\mu}(q)`.

        In type C that is a theorem of Choi, Kim and Lee [CKL2024]_, and this is the energy of
        King's tableau. In types B and D it is a **conjecture** of this project: this is the energy
        of :meth:`to_column_word`, for a dominant weight, spin or not. See :doc:`energy`.

        EXAMPLES::

            sage: from sage_kf import KNTableaux, kostka_foulkes
            sage: sorted(T.energy() for T in KNTableaux("C2", [3, 1], weight=0))
            [3, 4, 5]
            sage: sorted(T.energy() for T in KNTableaux("D4", [1, 1], weight=0))
            [1, 3, 3, 5]
            sage: kostka_foulkes("D4", [1, 1])
            q^5 + 2*q^3 + q
        """
        if self._alphabet.letter == "C":
            return Integer(energy(king_pattern_of(self)))
        return Integer(column_energy(self._alphabet.letter, *self._column_word("the energy")))

    def _require_orthogonal(self, subject: str, instead: str) -> None:
        if self._alphabet.letter == "C":
            raise ValueError(f"{subject} is for types B and D; in type C its like is {instead}")

    def _column_word(self, subject: str, bound: Unchecked = None) -> tuple[list[Column], int]:
        """The columns in the paper's letters, and twice the bound."""
        self._require_orthogonal(subject, ".to_oscillating()")
        mu = _catabolism.dominant_weight(self._alphabet, self._filling, subject)
        doubled = read_column_bound(bound, least_bound(self.parent()._shape))
        enforce("terms", doubled * len(mu) ** 2 // 4, subject + " takes about {} terms")
        return howe_dual(self._alphabet, self._filling, mu, doubled), doubled

    def howe_dual(self, bound: SupportsFloat | None = None) -> list[list[int]]:
        r"""
        Return the word of columns `c_1, \dots, c_n` that stands for a tableau of type B or D.

        They are columns of `\mathfrak{so}(2g)` in Sage's letters, and `c_k` has the height
        `g - |\mu_{n+1-k}|`. The ``bound`` g is by default the least that will do: the first part of
        the shape, but at least 2, or 5/2 for a spin shape. The weight `\mu` must be dominant.

        EXAMPLES::

            sage: from sage_kf import KNTableau
            sage: T = KNTableau("B2", [[-2, 2], [0]])
            sage: T.howe_dual(), T.howe_dual(3)
            ([[1, -2], [-2, 2]], [[1, 2, -3], [1, -3, 3]])
        """
        word, doubled = self._column_word("the Howe dual", bound)
        return [list(column) for column in Filling(tuple(word)).swapped(doubled // 2).columns]

    def to_column_word(self, bound: SupportsFloat | None = None) -> sage_kf.ColumnWord:
        r"""
        Return :meth:`howe_dual` as a :class:`ColumnWord`, whose ``to_kn`` is the inverse.

        EXAMPLES::

            sage: from sage_kf import KNTableau
            sage: w = KNTableau("B2", [[-2, 2], [0]]).to_column_word(); w, w.cross(1), w.to_kn()
            ([[1, -2], [-2, 2]], [[1, -2], [-2, 2]], [[-2, 2], [0]])
        """
        from ..models._words import column_word  # late, since the models are built on this module

        word, doubled = self._column_word("a word of columns", bound)
        return column_word(self._alphabet, tuple(word), doubled, self._needs_mirror())

    def _needs_mirror(self) -> bool:
        last = weight_of(self._alphabet.n, self._filling.word())[-1]
        return self._alphabet.letter == "D" and last < 0

    def pattern(self) -> OrthogonalPattern:
        r"""
        Return the pattern in type B or D, with the middle rows and classes of the rule for energy.

        In type D, if the weight ends in a negative part, the letters 1 and -1 are exchanged first.

        EXAMPLES::

            sage: from sage_kf import KNTableau
            sage: KNTableau("D3", [[-3, -2, 2, 3], [-2, 2]]).pattern()
            Pattern of type D3
            k  shape      middle row  class   unmatched
            -  ---------  ----------  ------  ---------
            1  (0)        ()          ()      0
            2  (2, 0)     (1)         (0)     1
            3  (4, 2, 0)  (3, 1)      (0, 1)  1
        """
        self._require_orthogonal("pattern()", ".to_pattern()")
        if self._alphabet.rank is None:
            raise ValueError("the pattern depends on the rank: choose one with .in_rank(n)")
        mirror = self._needs_mirror()
        rows = to_pattern(self._alphabet, mirrored(self._filling) if mirror else self._filling)
        return OrthogonalPattern(self._alphabet.letter, rows, mirror)

    def energy_steps(self, bound: SupportsFloat | None = None) -> TableauStrip:
        r"""
        Return the working of :meth:`energy` in type B or D: each crossing, with its cost.

        Each column of :meth:`howe_dual` in turn is marked, and crosses to the front. An arrow has
        the cost and the total so far. A stage is a list of columns, and has a ``cost()``.

        EXAMPLES::

            sage: from sage_kf import KNTableau
            sage: steps = KNTableau("B2", [[-2, 2], [0]]).energy_steps()
            sage: [stage.cost() for stage in steps]
            [0, 1, 0, 1, 1]
            sage: steps[3]
            columns [[1, -2], [-2, 2]] at the cost 1
        """
        word, doubled = self._column_word("energy_steps", bound)
        return energy_strip(self._alphabet.letter, word, doubled)

    # The other models of type C

    def _in_model(self, kind: type[Model], twist: bool, bound: IntegerLike | None = None) -> Model:
        from ..models._base import convert  # late, since the models are built on this module

        return convert(self, kind, twist, bound)

    def to_kn(self, *, twist: bool = True) -> KNTableau:
        r"""
        Return the tableau itself, as every other model returns its Kashiwara-Nakashima tableau.

        EXAMPLES::

            sage: from sage_kf import KNTableau
            sage: KNTableau("C2", [[-1], [1]]).to_kn()
            [[-1], [1]]
        """
        read_flag(twist, "twist")
        return self

    def to_king(self, *, twist: bool = True) -> sage_kf.KingTableau:
        r"""
        Return King's tableau, by a reconstruction of Sheats' bijection.

        His map reverses the coordinates of the weight, so the Weyl group first reverses them too.
        With ``twist=False``, here and in the other conversions, it is his map alone.

        EXAMPLES::

            sage: from sage_kf import KNTableau
            sage: KNTableau("C2", [[-1], [1]]).to_king()
            [[2], [-2]]
        """
        return self._in_model(sage_kf.KingTableau, twist)

    def to_pattern(self, *, twist: bool = True) -> sage_kf.KingPattern:
        r"""
        Return the Gelfand-Tsetlin pattern of King's tableau.

        EXAMPLES::

            sage: from sage_kf import KNTableau
            sage: KNTableau("C2", [[-1], [1]]).to_pattern()
            [[1, 1], [1, 0], [0], [0]]
        """
        return self._in_model(sage_kf.KingPattern, twist)

    def to_de_concini(self, *, twist: bool = True) -> sage_kf.DeConciniTableau:
        r"""
        Return De Concini's tableau.

        EXAMPLES::

            sage: from sage_kf import KNTableau
            sage: KNTableau("C2", [[-1], [1]]).to_de_concini()
            [[-2], [2]]
        """
        return self._in_model(sage_kf.DeConciniTableau, twist)

    def to_oscillating(
        self, bound: IntegerLike | None = None, *, twist: bool = True
    ) -> sage_kf.OscillatingTableau:
        r"""
        Return the oscillating tableau with at most ``bound`` columns: by default, as this has.

        EXAMPLES::

            sage: from sage_kf import KNTableau
            sage: KNTableau("C2", [[-1], [1]]).to_oscillating()
            [([], [1], [1]), ([1], [1], [])]
        """
        return self._in_model(sage_kf.OscillatingTableau, twist, bound)


class _KNSet(TableauSet):
    """What a crystal, a weight space and the tableaux of unbounded rank share."""

    Element = KNTableau
    _colours: Convention = "paper"

    def _holds(self, filling: Filling) -> bool:
        raise NotImplementedError

    def __contains__(self, x: object) -> bool:
        if not isinstance(x, KNTableau) or x._alphabet != self._alphabet:
            return False
        return self._holds(x._filling)

    def _element_constructor_(
        self,
        rows: Rows | SageElement | None = None,
        spin: Sequence[IntegerLike] | None = None,
        *,
        columns: Rows | None = None,
        alphabet: Convention = "paper",
    ) -> KNTableau:
        if (rows is None) == (columns is None):
            raise TypeError("give the tableau by its rows or by its columns, and not by both")
        filling = _read_tableau(self._alphabet, rows, spin, alphabet, columns)
        if not self._holds(filling):
            shown = show(columns if rows is None else rows)
            raise ValueError(f"{shown} is a tableau, but not one of the {self}")
        return tableau(self._alphabet, filling, self._colours)


@public
class KNTableaux(_KNSet, TableauxOfShape[KNTableau]):
    r"""
    The crystal of Kashiwara-Nakashima tableaux of a shape, in the paper's letters and colours.

    INPUT:

    - ``cartan_type`` -- of type B, C or D
    - ``shape`` -- a dominant weight; spin, or with a negative last part in type D, if you like
    - ``weight`` -- if given, return that weight space instead: a finite set, listed lazily
    - ``style`` -- ``"coroots"`` to read lists as Dynkin labels, in Sage's numbering
    - ``colours`` -- ``"sage"`` for the same tableaux with Sage's plain Cartan type and its colours
      1 to n. Some of Sage's functions need that; the manual's conventions list them

    REFERENCES: Kashiwara and Nakashima [KN1994]_

    EXAMPLES::

        sage: from sage_kf import KNTableaux
        sage: B = KNTableaux("C2", [1]); B
        Kashiwara-Nakashima tableaux of type C2 and shape (1, 0)
        sage: B.list(), B.index_set()
        ([[[-2]], [[-1]], [[1]], [[2]]], (0, 1))
        sage: TestSuite(B).run()
        sage: KNTableaux("C2", [3, 1], weight=0).list()
        [[[-2, 1, 2], [-1]], [[-2, -1, 2], [1]], [[-1, -1, 1], [1]]]
    """

    @with_synonyms
    def __new__(
        cls,
        cartan_type: CartanTypeLike,
        shape: WeightLike,
        weight: WeightLike | None = None,
        *,
        style: Style = LATTICE,
        colours: Convention = "paper",
    ) -> KNTableaux:
        alphabet = read_finite_alphabet(cartan_type)
        top, mu = read_shape_and_weight(cartan_type, shape, weight, style)
        return kn_tableaux(*alphabet, top, mu, read_convention(colours, "colours"))

    def _set_up(self, alphabet: Alphabet, shape: Weight, colours: Convention) -> None:
        self._alphabet, self._shape, self._colours = alphabet, shape, colours
        self._cartan_type = coloured_space(alphabet, colours).cartan_type()
        Parent.__init__(self, category=ClassicalCrystals())
        self.module_generators = (self._element(highest(shape)),)

    def _repr_(self) -> str:
        shape = ", ".join(map(str, self._alphabet.system.coordinates(self._shape)))
        name = f"Kashiwara-Nakashima tableaux of type {self._alphabet.name} and shape ({shape})"
        return f"{name}, in Sage's colours" if self._colours == "sage" else name

    def __reduce__(self) -> Reduction:
        return stored("tableaux", *self._alphabet, self._shape, None, self._colours)

    def _holds(self, filling: Filling) -> bool:
        return shape_of(self._alphabet, filling) == self._shape

    def __iter__(self) -> Iterator[KNTableau]:
        return (self._element(f) for f in fillings(self._alphabet, self._shape))

    def weight_lattice_realization(self) -> AmbientSpace:
        r"""
        Return the space of the weights of the tableaux, whose nodes are the crystal's colours.

        EXAMPLES::

            sage: from sage_kf import KNTableaux
            sage: KNTableaux("C2", [1]).weight_lattice_realization().simple_root(0)
            (0, 2)
        """
        return coloured_space(self._alphabet, self._colours)

    def random_element(self) -> KNTableau:
        r"""
        Return a uniformly random tableau, from Sage's random source. The crystal is not listed.

        EXAMPLES::

            sage: from sage_kf import KNTableaux
            sage: B = KNTableaux("B8", [6, 4, 4, 1])
            sage: B.random_element() in B
            True
        """
        return self._element(random_filling(self._alphabet, self._shape, _below))

    def digraph(self, *arguments: Option, **options: Option) -> DiGraph:
        r"""
        Return the crystal graph, with the crystal's colours. The arguments are Sage's.

        EXAMPLES::

            sage: from sage_kf import KNTableaux
            sage: KNTableaux("C1", [1]).digraph().edges(sort=True)
            [([[-1]], [[1]], 0)]
        """
        if not arguments and options.get("subset") is None:
            enforce("vertices", int(self.cardinality()), "the graph would have {} vertices")
        if arguments or options:
            graph = super().digraph(*arguments, **options)
            return graph_of(TableauGraph, list(graph), list(graph.edge_iterator()), "")
        edges = ((T, T.f(i), i) for T in self for i in self.index_set())  # Sage's looks for dot2tex
        return graph_of(
            TableauGraph, list(self), [edge for edge in edges if edge[1] is not None], ""
        )

    def plot(self, **options: Option) -> Any:
        r"""
        Return the crystal graph in levels, with a colour for each kind of arrow.

        ``latex`` gives the same picture in TikZ.

        EXAMPLES::

            sage: from sage_kf import KNTableaux
            sage: KNTableaux("C2", [1, 1]).plot()
            Graphics object consisting of ... graphics primitives
        """
        return self.digraph().plot(**options)

    def _latex_(self, **options: Option) -> str:
        return self.digraph()._latex_()

    latex = _latex_

    def to_latex(self, *, packages: bool = False) -> str:
        r"""
        Return the crystal's graph in TikZ; with ``packages``, as named nodes and styles.

        EXAMPLES::

            sage: from sage_kf import KNTableaux
            sage: print(KNTableaux("C1", [1]).to_latex(packages=True))
            % \usepackage{ytableau, tikz}
            \begin{tikzpicture}[...
            \end{tikzpicture}
        """
        return self.digraph().to_latex(packages=packages)

    def character(self, R: WeylCharacterRing | None = None) -> RingElement:
        r"""
        Return the character, in Sage's ``WeylCharacterRing`` with its usual numbering, or in ``R``.

        EXAMPLES::

            sage: from sage_kf import KNTableaux
            sage: KNTableaux("B2", [3/2, 1/2]).character()
            B2(3/2,1/2)
        """
        return self.to_sage().character(R)

    def demazure_character(
        self, w: SageElement | Sequence[IntegerLike], f: Callable[[KNTableau], object] | None = None
    ) -> RingElement:
        r"""
        Return the Demazure character of a Weyl group element, or of a list of colours.

        It is Sage's symbolic expression or, where that part of Sage is missing, a Laurent
        polynomial. With ``f``, it is the sum of ``f`` over the Demazure crystal.

        EXAMPLES::

            sage: from sage_kf import KNTableaux
            sage: KNTableaux("C2", [1], colours="sage").demazure_character([1])
            x1 + x2
        """
        word = self.module_generators[0]._read_colours(w)
        if f is None and not importlib.util.find_spec("sage.symbolic.ring"):
            if self._shape[0] % 2:
                raise ImportError(
                    "a spin character needs Sage's symbolic ring: pip install passagemath-symbolics"
                )
            ring = LaurentPolynomialRing(ZZ, [f"x{i + 1}" for i in range(self._alphabet.n)])

            def f(T: KNTableau) -> RingElement:
                return ring.prod(x ** ZZ(k) for x, k in zip(ring.gens(), T.weight().to_vector()))

        return super().demazure_character(word, f)

    def to_sage(self) -> SageObject:
        r"""
        Return the isomorphic crystal among Sage's ``crystals.Tableaux``.

        EXAMPLES::

            sage: from sage_kf import KNTableaux
            sage: KNTableaux("C2", [2, 1]).to_sage()
            The crystal of tableaux of type ['C', 2] and shape(s) [[2, 1]]
        """
        return sage_crystal(self._alphabet, self._shape)


class _WeightSpace(_KNSet, TableauxOfShape[KNTableau]):
    """The tableaux of one shape and weight. They remain elements of their crystal."""

    _weight: Weight

    def _set_up(
        self, alphabet: Alphabet, shape: Weight, weight: Weight, colours: Convention
    ) -> None:
        self._alphabet, self._shape, self._weight, self._colours = alphabet, shape, weight, colours
        self._crystal = _crystal(alphabet, shape, colours)
        self._cartan_type = self._crystal.cartan_type()
        Parent.__init__(self, facade=self._crystal, category=FiniteEnumeratedSets())

    def _repr_(self) -> str:
        weight = ", ".join(map(str, self._alphabet.system.coordinates(self._weight)))
        return f"{self._crystal}, of weight ({weight})"

    def __reduce__(self) -> Reduction:
        return stored("tableaux", *self._alphabet, self._shape, self._weight, self._colours)

    def _holds(self, filling: Filling) -> bool:
        weight = weight_of(self._alphabet.n, filling.word())
        return weight == self._weight and self._crystal._holds(filling)

    def __iter__(self) -> Iterator[KNTableau]:
        for filling in fillings(self._alphabet, self._shape, self._weight):
            yield self._crystal._element(filling)

    def random_element(self) -> KNTableau:
        r"""
        Return a uniformly random tableau, from Sage's random source.

        EXAMPLES::

            sage: from sage_kf import KNTableaux
            sage: KNTableaux("C12", [4, 3, 2, 1], weight=0).random_element().weight().is_zero()
            True
        """
        size, letter = int(self.cardinality()), self._alphabet.letter
        if not size:
            raise EmptySetError(f"there are no {self}")

        def count(shape: Weight) -> int:
            weight = self._weight[len(self._weight) - len(shape) :]
            if len(shape) < self._alphabet.least_rank:
                return int(shape == weight)
            return multiplicity(classical(letter, len(shape)), shape, weight)

        with watching(None):
            if listing_is_quicker(letter, self._shape, size):
                return next(itertools.islice(pulsing(self), _below(size), None))
            filling = random_filling_of_weight(
                self._alphabet, self._shape, self._weight, count, _below
            )
        return self._crystal._element(filling)


class _Unbounded(_KNSet):
    """All the tableaux of one type, whatever rank they need."""

    def _set_up(self, letter: str) -> None:
        self._alphabet = Alphabet(letter, None)
        Parent.__init__(self, category=Sets().Infinite())

    def _repr_(self) -> str:
        return f"Kashiwara-Nakashima tableaux of type {self._alphabet.name} and unbounded rank"

    def __reduce__(self) -> Reduction:
        return stored("tableaux", *self._alphabet, None, None)

    def _holds(self, filling: Filling) -> bool:
        return True

    def _an_element_(self) -> KNTableau:
        return self([[-2, 2]])


def _below(count: int) -> int:
    return int(randrange(count))


@lru_cache(maxsize=1024)
def _crystal(alphabet: Alphabet, shape: Weight, colours: Convention) -> KNTableaux:
    return unique(KNTableaux, alphabet, shape, colours)


def tableau(alphabet: Alphabet, filling: Filling, colours: Convention = "paper") -> KNTableau:
    """The Sage object for a filling that is known to be a tableau."""
    if alphabet.rank is None:
        parent = unique(_Unbounded, alphabet.letter)
    else:
        parent = _crystal(alphabet, shape_of(alphabet, filling), colours)
    return parent._element(filling)


@reader("tableaux")
def kn_tableaux(
    letter: str,
    rank: int | None,
    shape: Weight,
    weight: Weight | None,
    colours: Convention = "paper",
) -> _KNSet:
    if rank is None:
        return unique(_Unbounded, letter)
    if weight is None:
        return _crystal(Alphabet(letter, rank), shape, colours)
    return unique(_WeightSpace, Alphabet(letter, rank), shape, weight, colours)


@reader("tableau")
def _restore(
    letter: str,
    rank: int | None,
    columns: tuple[Column, ...],
    spin: Column,
    colours: Convention = "paper",
) -> KNTableau:
    return tableau(Alphabet(letter, rank), Filling(columns, spin), colours)


def kn_weight_space(alphabet: Alphabet, shape: Weight, weight: Weight) -> Iterator[KNTableau]:
    """The tableaux of a shape and weight, with no parent built for the weight."""
    return map(_crystal(alphabet, shape, "paper")._element, fillings(alphabet, shape, weight))


def alphabet_of(T: KNTableau) -> Alphabet:
    return T._alphabet


def filling_of(T: KNTableau) -> Filling:
    return T._filling


def symplectic_filling_of(T: KNTableau) -> Filling:
    """The filling of a tableau that has counterparts in the other models."""
    if T._alphabet.letter != "C":
        hint = "; for spin weights see OscillatingTableaux" if T._alphabet.letter == "B" else ""
        raise ValueError(f"this is defined in type C only, not in {T._alphabet.name}{hint}")
    _catabolism.require_plain(T._alphabet, T._filling, "this")
    return T._filling


def king_pattern_of(T: KNTableau) -> Pattern:
    filling = symplectic_filling_of(T)
    return to_king(T._alphabet.n, filling)


def _read_tableau(
    alphabet: Alphabet,
    rows: Unchecked,
    spin: Unchecked,
    convention: Unchecked,
    columns: Unchecked = None,
) -> Filling:
    """Lists of letters, or a tableau of ours or of Sage's, which knows its own letters."""
    read_convention(convention, "alphabet", alphabet)
    if hasattr(rows, "to_kn"):
        rows = rows.to_kn()
        own, filling = rows._alphabet, rows._filling
    elif is_crystal_element(rows):
        own, filling = from_sage(rows)
    else:
        return read_filling(alphabet, rows, spin, convention, columns)
    if spin is not None:
        raise TypeError("spin cannot be given with a tableau, which has its own or none")
    if own != alphabet:
        raise ValueError(
            f"{show(rows)} is a tableau of type {own.name}, not one of type {alphabet.name}"
        )
    return filling


def forest_graph(letter: str, arrows: Forest, rank: int | None = None) -> CyclageGraph:
    """With no ``rank``, statistics are taken in the least one that holds every vertex."""
    alphabet = Alphabet(letter, None)
    vertex = {filling: tableau(alphabet, filling) for filling in arrows}
    edges = [(vertex[source], vertex[target]) for source, target in arrows.items() if target]
    rank = rank or max(least_rank_of(alphabet, filling) for filling in arrows)
    name = f"Cyclage graph of type {letter}"
    return graph_of(CyclageGraph, list(vertex.values()), edges, name, rank)
