"""Public calls for the parts of the theory: Kostant, straightening, Pieri, Morris."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable

from ..polynomials._definition import kostant_partition
from ..polynomials._pieri import Strips, morris_step, pieri_strips
from ..roots._dominant import highest_first
from ..roots._read_type import UserType, classical, read_type, require_classical
from ..roots._read_weight import read_dominant, read_weight
from ..roots._system import Weight
from ..support._arguments import read_flag, read_integer
from ..support._limits import enforce
from ..support._progress import watching
from ..support._sage import Integer, ZZq
from ..support._signatures import with_synonyms
from ..support._types import (
    LATTICE,
    CartanTypeLike,
    IntegerLike,
    Polynomial,
    SageWeight,
    Style,
    WeightLike,
)
from ._root_sets import read_root_set
from ._subjects import MORRIS, PIERI, WORDS
from ._weight_dict import WeightDict, in_coordinates


def q_kostant_partition(
    cartan_type: CartanTypeLike,
    beta: WeightLike,
    *,
    roots: Iterable[WeightLike] | None = None,
    style: Style = LATTICE,
    progress: bool | None = None,
) -> Polynomial:
    r"""
    Return the q-analogue of Kostant's partition function.

    The coefficient of `q^k` counts the ways to write ``beta`` as a sum of k positive roots.

    INPUT:

    - ``cartan_type`` -- any finite type
    - ``beta`` -- a weight
    - ``roots`` -- use only these positive roots, given as in :func:`kostka_foulkes`
    - ``style``, ``progress`` -- see :ref:`arguments`

    REFERENCES: Lusztig [Lus1983]_

    EXAMPLES::

        sage: from sage_kf import q_kostant_partition
        sage: q_kostant_partition("B2", [1, 1])
        q^3 + q^2 + q
        sage: q_kostant_partition("B2", [1, 1], roots=[[1, 0], [0, 1]])
        q^3
    """
    user_type = read_type(cartan_type)
    system, only = user_type.system, None if roots is None else read_root_set(user_type, roots)
    depth = system.depth(read_weight(user_type, beta, "beta", style), (0,) * system.width)
    if depth is None:
        return ZZq.zero()
    enforce("degree", sum(depth), "the polynomial has degree {}")
    with watching(progress):
        return ZZq(kostant_partition(system, depth, only))


def straighten(
    cartan_type: CartanTypeLike, beta: WeightLike, *, style: Style = LATTICE
) -> tuple[Integer, SageWeight | None]:
    r"""
    Return ``(sign, la)`` with ``la`` dominant and `s_\beta = \pm s_\lambda`, or ``(0, None)``.

    This is the dot action `w(\beta + \rho) - \rho`. The second form means that `s_\beta = 0`.

    INPUT:

    - ``cartan_type`` -- any finite type
    - ``beta`` -- any weight
    - ``style`` -- see :ref:`arguments`

    EXAMPLES::

        sage: from sage_kf import straighten
        sage: straighten("C2", [0, 3]), straighten("C2", [0, 1])
        ((-1, (2, 1)), (0, None))
    """
    user_type = read_type(cartan_type)
    sign, weight = user_type.system.straighten(read_weight(user_type, beta, "beta", style))
    return Integer(sign), user_type.system.to_sage(weight) if sign else None


def pieri(
    cartan_type: CartanTypeLike,
    gamma: WeightLike,
    r: IntegerLike,
    *,
    words: bool = False,
    style: Style = LATTICE,
    progress: bool | None = None,
) -> WeightDict:
    r"""
    Return the multiplicities in the tensor product of `V(\gamma)` with the one-row `V(r)`.

    INPUT:

    - ``cartan_type`` -- of type A, B, C or D
    - ``gamma`` -- a dominant weight
    - ``r`` -- the length of the row
    - ``words`` -- whether to replace each multiplicity by what it counts in types B, C and D: the
      readings `L` of the rows for which `b_\gamma \otimes L` has highest weight
    - ``style``, ``progress`` -- see :ref:`arguments`

    OUTPUT: a :class:`WeightDict`

    REFERENCES: Lecouvey [Lec2006]_

    EXAMPLES::

        sage: from sage_kf import pieri
        sage: pieri("C2", [1], 2)
        {(3, 0): 1, (2, 1): 1, (1, 0): 1}
        sage: pieri("B2", [2, 1], 2, words=True)[2, 1]
        [[1, -1], [2, -2]]
    """
    user_type = read_type(cartan_type)
    letters, subject = ("BCD", "words=True") if read_flag(words, "words") else ("ABCD", "pieri")
    system = require_classical(user_type.system, letters, subject)
    top, boxes = read_dominant(user_type, gamma, "gamma", style), read_integer(r, "r", 0)
    enforce("part", boxes, "r is {}")
    found: dict[Weight, list[Strips]] = defaultdict(list)
    with watching(progress):
        for strips in pieri_strips(system.letter, top, boxes):
            found[strips.applied_to(top)].append(strips)
    if words:
        enforce("terms", boxes * sum(map(len, found.values())), "the words have {} letters")

    def value(ways: list[Strips]) -> object:
        return sorted(strips.word() for strips in ways) if words else Integer(len(ways))

    items = ((la, value(found[la])) for la in highest_first(system, found))
    return in_coordinates(user_type, items, style, WORDS if words else PIERI)


@with_synonyms
def morris_expansion(
    cartan_type: CartanTypeLike,
    nu: WeightLike,
    mu: WeightLike,
    *,
    style: Style = LATTICE,
    progress: bool | None = None,
) -> WeightDict:
    r"""
    Return one step of the Morris recurrence: `K_{\nu\mu} = \sum_\lambda c_\lambda K_{\lambda\mu'}`.

    Here `\mu'` is ``mu`` without its first part. In type D this is the paper's theorem with its
    correction for a negative last part.

    INPUT:

    - ``cartan_type`` -- of type A, B, C or D
    - ``nu``, ``mu`` -- dominant weights
    - ``style``, ``progress`` -- see :ref:`arguments`

    OUTPUT: a :class:`WeightDict` of the `c_\lambda`, whose keys are weights of the rank below

    REFERENCES: Lecouvey [Lec2006]_

    EXAMPLES::

        sage: from sage_kf import kostka_foulkes, morris_expansion
        sage: step = morris_expansion("B2", [4, 1], [1, 0]); step
        {(4): q^3, (3): q^3, (2): 2*q^3, (1): q^3, (0): q^3}
        sage: sum(c * kostka_foulkes("B1", la) for la, c in step.items())
        q^7 + q^6 + 2*q^5 + q^4 + q^3
    """
    user_type = read_type(cartan_type)
    system = require_classical(user_type.system, "ABCD", "morris_expansion")
    if system.rank == 1 or system.name == "D2":
        raise ValueError(f"cartan_type {system.name} has no rank below it; use kostka_foulkes")
    top, bottom = (
        read_dominant(user_type, nu, "nu", style),
        read_dominant(user_type, mu, "mu", style),
    )
    bottom, below = system.aligned(bottom, top), classical(system.letter, system.rank - 1)
    comparable = sum(top) == sum(bottom) if system.letter == "A" else top[0] % 2 == bottom[0] % 2
    with watching(progress):
        terms = morris_step(system, top, bottom) if comparable else {}
    items = ((la, ZZq(terms[la])) for la in highest_first(below, terms))
    return in_coordinates(UserType(below), items, style, MORRIS)
