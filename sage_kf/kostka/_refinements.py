"""The refinements of K that the literature uses, and the terms of its definition."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Iterator

from ..polynomials._atoms import moebius
from ..polynomials._definition import alternation, partitions
from ..polynomials._levi import levi as descend
from ..polynomials._levi import unequal
from ..roots._dominant import highest_first
from ..roots._notation import notation_for
from ..roots._read_type import UserType, read_type
from ..roots._read_weight import read_dominant, read_weight
from ..roots._system import System, Weight
from ..roots._weyl import stabiliser, to_chamber
from ..support._arguments import show
from ..support._limits import enforce
from ..support._progress import pulsing, watching
from ..support._sage import (
    ZZ,
    Element,
    PolynomialRing,
    RecursivelyEnumeratedSet,
    WeylGroup,
    ZZq,
)
from ..support._signatures import with_synonyms
from ..support._types import (
    LATTICE,
    CartanTypeLike,
    Polynomial,
    Ring,
    SageWeight,
    Style,
    Unchecked,
    WeightLike,
)
from ._root_sets import read_levi
from ._solve import polynomial, row
from ._subjects import ATOMS
from ._weight_dict import WeightDict


def _read_pair(
    user_type: UserType, la: Unchecked, mu: Unchecked, style: Style
) -> tuple[Weight, Weight, Weight | None]:
    """The weights, and their difference in simple roots if it is positive."""
    top, bottom = read_dominant(user_type, la, "la", style), read_weight(user_type, mu, "mu", style)
    depth = user_type.system.depth(top, bottom)
    enforce("degree", sum(depth or ()), "la - mu has height {}")
    return top, bottom, depth


def _by_length(system: System, la: Weight, mu: Weight, ring: Ring) -> Polynomial:
    if system.letter in "ADE" or system.rank == 1:
        return polynomial(system, la, mu)(ring.gen(int(system.letter == "B")))
    return ring(unequal(system, la, system.depth(la, mu) or (), None))


@with_synonyms
def kostka_foulkes_unequal(
    cartan_type: CartanTypeLike,
    la: WeightLike,
    mu: WeightLike = (),
    *,
    levi: Iterable[Hashable] | None = None,
    style: Style = LATTICE,
    progress: bool | None = None,
) -> Polynomial:
    r"""
    Return `K_{\lambda\mu}(q, t)`, in which a long root counts q and a short root t.

    Coefficients can be negative. In types A, D, E and `C_1` all roots are long, and in `B_1` short.

    INPUT:

    - ``cartan_type`` -- any finite type
    - ``la`` -- a dominant weight
    - ``mu`` -- a weight, by default 0
    - ``levi`` -- a list of nodes; a root then counts t if it lies in that Levi subgroup, and q if
      not. So `t = q` gives K, and `t = 0` the parabolic K
    - ``style``, ``progress`` -- see :ref:`arguments`

    OUTPUT: an element of ``ZZ['q,t']``

    REFERENCES: Choi, Kim and Lee [CKL2024]_ for type B; Lecouvey [Lec2024]_ for ``levi``

    EXAMPLES::

        sage: from sage_kf import kostka_foulkes_unequal
        sage: kostka_foulkes_unequal("B2", [1])
        q*t - q + t
        sage: kostka_foulkes_unequal("C2", [2], levi=[1])
        q*t^2 + q*t - t^2 + q
    """
    user_type, ring = read_type(cartan_type), PolynomialRing(ZZ, "q,t")
    system, (top, bottom, depth) = user_type.system, _read_pair(user_type, la, mu, style)
    inside = None if levi is None else read_levi(user_type, levi)
    with watching(progress):
        if depth is None:
            return ring.zero()
        if inside is None:
            pairs = zip(system.split(top), system.split(bottom))
            return ring.prod(ring(_by_length(f, high, low, ring)) for (f, high), (_, low) in pairs)
        if len(inside) in (0, system.rank):
            return ring(polynomial(system, top, bottom)(ring.gen(1 if inside else 0)))
        return ring(unequal(system, top, depth, inside))


@with_synonyms
def kostka_foulkes_parabolic(
    cartan_type: CartanTypeLike,
    la: WeightLike,
    mu: WeightLike = (),
    levi: Iterable[Hashable] | None = None,
    *,
    style: Style = LATTICE,
    progress: bool | None = None,
) -> Polynomial:
    r"""
    Return K with the roots of a Levi subgroup left out of the partition function.

    At q = 1 this is a branching multiplicity. In type A it is the polynomial of Shimozono and
    Weyman.

    INPUT:

    - ``cartan_type`` -- any finite type
    - ``la`` -- a dominant weight
    - ``mu`` -- a weight that is dominant for the subgroup, by default 0
    - ``levi`` -- the list of its nodes, in Sage's numbering
    - ``style``, ``progress`` -- see :ref:`arguments`

    REFERENCES: Lecouvey [Lec2024]_, among others

    EXAMPLES::

        sage: from sage_kf import kostka_foulkes_parabolic
        sage: kostka_foulkes_parabolic("A3", [3, 2, 1], [2, 2, 1, 1], levi=[1, 3])
        q
    """
    user_type = read_type(cartan_type)
    system, nodes = user_type.system, user_type.node_names()
    top, bottom, depth = _read_pair(user_type, la, mu, style)
    if levi is None:
        raise TypeError("levi is missing: list its nodes, as in levi=[1, 3]")
    places = read_levi(user_type, levi)
    for i in places:
        if (label := system.labels(bottom)[i]) < 0:
            raise ValueError(
                f"mu must be dominant for levi, and has the label {label} at {nodes[i]}"
            )
    with watching(progress):
        if depth is None or not places:
            return polynomial(system, top, bottom)
        return ZZq(descend(system, top, depth, places))


@with_synonyms
def atomic_decomposition(
    cartan_type: CartanTypeLike,
    la: WeightLike,
    *,
    style: Style = LATTICE,
    progress: bool | None = None,
) -> WeightDict:
    r"""
    Return the `A_{\lambda\nu}(q)` with `K_{\lambda\mu} = \sum_\nu q^{h(\nu - \mu)} A_{\lambda\nu}`.

    The sum is over the dominant `\nu \ge \mu`, and `h` is the height. Outside type A, coefficients
    can be negative.

    INPUT:

    - ``cartan_type`` -- any finite type
    - ``la`` -- a dominant weight
    - ``style``, ``progress`` -- see :ref:`arguments`

    OUTPUT: a :class:`WeightDict` with every weight of the row, so some values are 0. Unlike the
    row, it is printed and looked up in the ``style`` given

    REFERENCES: Lecouvey and Lenart [LL2018]_

    EXAMPLES::

        sage: from sage_kf import atomic_decomposition
        sage: atomic_decomposition("C2", [2, 2])
        {(2, 2): 1, (2, 0): 0, (1, 1): 0, (0, 0): q^2}
    """
    user_type = read_type(cartan_type)
    system, top = user_type.system, read_dominant(user_type, la, "la", style)
    with watching(progress):
        entries, function, atoms = row(system, top), moebius(system, top), []
        depths = {mu: system.depth(top, mu) or () for mu in highest_first(system, entries)}
        values = {depth: ZZq(entries[mu]) for mu, depth in depths.items()}
        for mu, depth in pulsing(depths.items()):
            terms = function(depth).items()
            atoms.append((mu, ZZq.sum(c * values[nu] << sum(depth) - sum(nu) for nu, c in terms)))
    return WeightDict(notation_for(user_type, style), atoms, subject=ATOMS._replace(la=top))


@with_synonyms
def weyl_alternation_set(
    cartan_type: CartanTypeLike,
    la: WeightLike,
    mu: WeightLike = (),
    *,
    prefix: str | None = None,
    style: Style = LATTICE,
    progress: bool | None = None,
) -> list[Element]:
    r"""
    Return the `w` whose term in the alternating sum for `K_{\lambda\mu}` is not 0, shortest first.

    INPUT:

    - ``cartan_type`` -- any finite type
    - ``la`` -- a weight, which need not be dominant
    - ``mu`` -- a weight, by default 0
    - ``prefix`` -- a letter, such as ``"s"``, to print the elements as reduced words
    - ``style``, ``progress`` -- see :ref:`arguments`

    OUTPUT: a list in Sage's ``WeylGroup(cartan_type, prefix=prefix)``; that group is not listed

    EXAMPLES::

        sage: from sage_kf import weyl_alternation_set
        sage: weyl_alternation_set("B3", [1, 1], prefix="s")
        [1, s1, s2, s3, s3*s1]
        sage: weyl_alternation_set("C3", [1, 0, 1], prefix="s")
        [1, s2]
    """
    user_type = read_type(cartan_type)
    system = user_type.system
    top, bottom = read_weight(user_type, la, "la", style), read_weight(user_type, mu, "mu", style)
    shifted, path = to_chamber(system, tuple([x + 1 for x in system.labels(top)]))
    top = system.from_labels([x - 1 for x in shifted])
    depth = system.depth(top, bottom)
    enforce("degree", sum(depth or ()), "la - mu has height {}")
    if prefix is not None and not isinstance(prefix, str):
        raise TypeError(f'prefix must be a string, such as "s", not {show(prefix)}')
    with watching(progress):
        terms = list(alternation(system, top, depth)) if depth else []
        group = WeylGroup(notation_for(user_type).cartan_type, prefix=prefix)
        found: dict[Weight, Element] = {}
        reflections = list(map(group.simple_reflection, user_type.node_names()))
        for beta, _, before, i in pulsing(terms):
            found[beta] = group.one() if i < 0 else reflections[i] * found[before]
        if not found or (not path and all(shifted)):
            return list(found.values())
        # The search ran from the dominant chamber, and found one w in each coset of a stabiliser.
        size = len(found) * int(stabiliser(system, system.from_labels(shifted))(1))
        enforce("terms", 100 * size, "listing the set takes about {} terms")
        walls = [s for s, label in zip(reflections, shifted) if not label]
        fixing = RecursivelyEnumeratedSet([group.one()], lambda w: [w * s for s in walls])
        back = group.prod(reflections[i] for i in reversed(path))
        elements = [w * s * back for w in pulsing(found.values()) for s in fixing]
        return sorted(elements, key=lambda w: (w.length(), str(w.reduced_word())))


def kostant_partitions(
    cartan_type: CartanTypeLike, beta: WeightLike, *, style: Style = LATTICE
) -> Iterator[tuple[SageWeight, ...]]:
    r"""
    Iterate over the ways to write ``beta`` as a sum of positive roots, each a tuple of roots.

    :func:`q_kostant_partition` counts them by their length.

    INPUT:

    - ``cartan_type`` -- any finite type
    - ``beta`` -- a weight
    - ``style`` -- see :ref:`arguments`

    EXAMPLES::

        sage: from sage_kf import kostant_partitions
        sage: list(kostant_partitions("B2", [1, 1]))
        [((1, 1),), ((1, 0), (0, 1)), ((1, -1), (0, 1), (0, 1))]
    """
    user_type = read_type(cartan_type)
    system, zero = user_type.system, (0,) * user_type.system.width
    depth = system.depth(read_weight(user_type, beta, "beta", style), zero)
    enforce("degree", sum(depth or ()), "beta has height {}")
    to_sage = notation_for(user_type, style).to_sage
    roots = {r: to_sage(system.from_roots(r)) for r in system.positive_roots()}
    return (
        tuple([roots[r] for r in parts]) for parts in (partitions(system, depth) if depth else ())
    )
