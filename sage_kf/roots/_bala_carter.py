"""The weighted Dynkin diagrams of an exceptional type, and their names, after Bala and Carter.

An orbit is distinguished in one Levi subalgebra. There its labels are 0 and 2, and it has as many
roots of grade 2 as it has nodes and roots of grade 0.
"""

from __future__ import annotations

import itertools
import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from functools import cache
from operator import mul
from typing import NamedTuple

from ..support._sage import QQ, matrix
from ._system import System, Weight
from ._weyl import to_chamber


def grade(root: Sequence[int], diagram: Sequence[int]) -> int:
    return sum(map(mul, root, diagram))


def orbit_dimension(system: System, diagram: Weight) -> int:
    return sum(min(2, grade(root, diagram)) for root in system.positive_roots())


class _Component(NamedTuple):
    """A distinguished orbit of a simple Levi subalgebra."""

    letter: str
    rank: int
    short: bool  # it is of type A, on short roots
    zeros: int  # how many of its labels are 0
    values: Weight  # of all the simple roots, on its element h

    def name(self) -> str:
        suffix = f"(a{self.zeros})" if self.zeros else "~" if self.short else ""
        return f"{self.letter}{self.rank}{suffix}"


def _letter(system: System, nodes: Weight, roots: int) -> str:
    rank, lengths = len(nodes), [system.lengths[i] for i in nodes]
    if len(set(lengths)) == 1:
        return {rank * (rank - 1): "D", rank * (rank + 1) // 2: "A"}.get(roots, "E")
    if rank == system.rank:
        return system.letter
    return "B" if lengths.count(min(lengths)) == 1 else "C"


def _distinguished(system: System, nodes: Weight) -> Iterator[_Component]:
    """On connected nodes."""
    roots = [[root[i] for i in nodes] for root in system.positive_roots()]
    roots = [part for part, root in zip(roots, system.positive_roots()) if sum(part) == sum(root)]
    letter = _letter(system, nodes, len(roots))
    short = letter == "A" and system.lengths[nodes[0]] < max(system.lengths)
    on_coroots = matrix(QQ, [[root[j] for j in nodes] for root in system.simple_roots])
    to_values = on_coroots * on_coroots[list(nodes), :].inverse()
    for labels in itertools.product((0, 2), repeat=len(nodes)):
        grades = Counter(grade(root, labels) for root in roots)
        if grades[2] == len(nodes) + 2 * grades[0]:
            values = tuple(int(sum(map(mul, row, labels))) for row in to_values.rows())
            yield _Component(letter, len(nodes), short, labels.count(0), values)


def _connected_parts(system: System, nodes: Weight) -> list[Weight]:
    parts: list[set[int]] = []
    for i in nodes:
        near = [part for part in parts if any(system.simple_roots[i][j] for j in part)]
        parts = [part for part in parts if part not in near] + [{i}.union(*near)]
    return [tuple(sorted(part)) for part in parts]


def _dominant(system: System, values: Sequence[int]) -> Weight:
    """The invariant form makes a weight of h, and the Weyl group moves that."""
    scales = [max(system.lengths) // length for length in system.lengths]
    labels, _ = to_chamber(system, tuple(map(mul, values, scales)))
    return tuple([x // scale for x, scale in zip(labels, scales)])


def _joined(components: Sequence[_Component]) -> str:
    counts = Counter(c.name() for c in sorted(components, key=lambda c: (-c.rank, c.short)))
    return "+".join(f"{n}{name}" if n > 1 else name for name, n in counts.items()) or "0"


@cache
def named_diagrams(system: System) -> dict[Weight, str]:
    on_nodes = cache(lambda nodes: list(_distinguished(system, nodes)))
    diagrams = defaultdict(set)
    for count in range(system.rank + 1):
        for nodes in itertools.combinations(range(system.rank), count):
            for choice in itertools.product(*map(on_nodes, _connected_parts(system, nodes))):
                values = [sum(c.values[i] for c in choice) for i in range(system.rank)]
                diagrams[_joined(choice)].add(_dominant(system, values))
    names: dict[Weight, str] = {}
    for name, alike in diagrams.items():
        spellings = [name]
        if len(alike) > 1:  # the larger orbit comes first
            primed = [f"({name})'", f"({name})''"]
            spellings = [name, name.replace("(a", "(b")] if "(a" in name else primed
        larger_first = sorted(alike, key=lambda diagram: -orbit_dimension(system, diagram))
        names.update(zip(larger_first, spellings))
    return names


class Spelling(NamedTuple):
    """What all the ways to write one name have in common."""

    components: tuple[str, ...]
    primes: int


def spelling(name: str) -> Spelling | None:
    """``None`` if the text is not in the form of a name."""
    # In a string without r, Python reads the start of \tilde as a tab.
    text = re.sub(r"\\(wide)?tilde|\tilde|\u0303|\u02dc", "~", unicodedata.normalize("NFKD", name))
    text = re.sub(r"\\prime|[\u2032\u2019]", "'", text).replace('"', "''")
    text = re.sub(r"\\(math|text)?(rm|sf|bf)|\\left|\\right|\\[,; ]|[\s_^{}$]", "", text).upper()
    bare = text.rstrip("'")
    primes = len(text) - len(bare)
    bare = bare[1:-1] if bare[:1] + bare[-1:] in ("()", "[]") else bare
    components = []
    for part in [] if bare in ("0", "\u2205") else bare.split("+"):
        match = re.fullmatch(r"([1-8]?)(~?)([A-G])(~?)([1-8])(~?)(\([AB][1-9]\))?", part)
        if not match:
            return None
        count, before, letter, over, rank, after, suffix = match.groups("")
        component = (letter + rank).replace("C2", "B2") + before + over + after + suffix
        components += [component] * int(count or 1)
    return Spelling(tuple(sorted(components)), primes)


def in_latex(name: str) -> str:
    return re.sub(r"(?<=[A-Za-z}])(\d)", r"_\1", re.sub(r"A(\d)~", r"\\tilde{A}\1", name))
