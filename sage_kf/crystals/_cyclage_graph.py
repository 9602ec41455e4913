"""The cyclage graph of a size and a weight."""

from __future__ import annotations

from typing import cast

from ..kostka._counting import weight_spaces
from ..roots._read_type import read_letter, read_type
from ..roots._read_weight import is_lattice_element, read_dominant, read_numbers
from ..statistics._cyclage import forest
from ..support._arguments import read_integer
from ..support._progress import watching
from ..support._types import (
    LATTICE,
    IntegerLike,
    SageElement,
    Style,
    WeightLike,
)
from ..tableaux._alphabet import Alphabet
from ._graphs import CyclageGraph
from ._tableau import forest_graph


def cyclage_graph(
    letter: str,
    size: IntegerLike,
    weight: WeightLike = (),
    *,
    rank: IntegerLike | None = None,
    style: Style = LATTICE,
    progress: bool | None = None,
) -> CyclageGraph:
    r"""
    Return the cyclage graph on the tableaux with ``size`` boxes and a given weight.

    The whole graph is infinite. This part holds the tableaux of one rank, and all that cocyclage
    leads to from them, even where that needs a higher rank. Its vertices have unbounded rank.

    INPUT:

    - ``letter`` -- ``"B"``, ``"C"`` or ``"D"``
    - ``size`` -- the number of boxes
    - ``weight`` -- a dominant weight of that rank n: its first part counts the letters n-bar
    - ``rank`` -- by default the size, so that every shape occurs, or the weight's length if larger
    - ``style`` -- ``"coroots"`` to read ``weight`` as Dynkin labels; then ``rank`` is needed

    EXAMPLES::

        sage: from sage_kf import cyclage_graph
        sage: G = cyclage_graph("B", 3); G
        Cyclage graph of type B: Digraph on 15 vertices
        sage: G.connected_components_sizes()
        [4, 4, 4, 2, 1]
        sage: G.plot()
        Graphics object consisting of ... graphics primitives
    """
    alphabet, size = Alphabet(read_letter(letter, "BCD"), None), read_integer(size, "size", 0)
    if rank is None and is_lattice_element(weight):
        rank = cast(SageElement, weight).parent().cartan_type().rank()
    if rank is None:
        if style == "coroots":
            raise ValueError(
                'Dynkin labels depend on the rank: with style="coroots", give rank too'
            )
        rank = max(size, len(read_numbers(weight, "weight")), alphabet.least_rank)
    user_type = read_type([alphabet.letter, read_integer(rank, "rank")])
    mu = read_dominant(user_type, weight, "weight", style)
    with watching(progress):
        spaces = weight_spaces(alphabet.at(user_type.system.rank), size, mu)
        seeds = (filling for space in spaces.values() for filling in space)
        return forest_graph(alphabet.letter, forest(alphabet.letter, seeds))
