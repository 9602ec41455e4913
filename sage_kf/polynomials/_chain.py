"""A chain of Levi subgroups, each a node less than the last, and what descending it costs."""

from __future__ import annotations

import itertools
import math
from collections.abc import Collection, Sequence
from functools import lru_cache
from typing import NamedTuple

from ..roots._system import System, Weight
from ..support._limits import enforce
from ..support._sage import ZZq


class Coset(NamedTuple):
    """An element w of the Weyl group: an earlier one, times a simple reflection."""

    earlier: int  # its place in the list, where the identity is 0
    node: int  # of the reflection
    root: int  # the place, among the link's roots, of the earlier one's image of that simple root


class _Action(NamedTuple):
    """What an element w of the Weyl group does."""

    labels: Weight  # of the fundamental weight of the removed node, under the inverse of w
    images: list[Weight]  # of the simple roots
    drop: Weight  # rho - w(rho)


class Link(NamedTuple):
    """From a group G to its Levi subgroup L. Nodes count from 0."""

    node: int  # the one that is removed
    levi: tuple[int, ...]  # those that stay
    roots: list[Weight]  # the positive roots of G that are not in L, in simple roots
    cosets: list[Coset]  # the w, but the identity, that take G-dominant weights to L-dominant ones
    marks: list[int]  # with two parameters, 1 for each root that counts the second; else 0


def _cosets(system: System, link: Link, depth: Weight | None) -> list[Coset]:
    """With ``depth``, only those w for which rho - w(rho) stays within it."""
    n, place = system.rank, {root: i for i, root in enumerate(link.roots)}
    found, seen, cosets = [_Action(system.units[link.node], system.units, (0,) * n)], set(), []
    for parent, (labels, images, drop) in enumerate(found):
        for j in (j for j in (link.node, *link.levi) if labels[j] > 0):
            after = system.reflected(labels, j)
            lower = tuple(map(sum, zip(drop, images[j])))
            if after not in seen and (depth is None or all(map(int.__le__, lower, depth))):
                seen.add(after)
                moved = images[:]
                for i, a in system.cartan_rows[j]:
                    moved[i] = tuple([x - a * y for x, y in zip(images[i], images[j])])
                found.append(_Action(after, moved, lower))
                cosets.append(Coset(parent, j, place[images[j]]))
        enforce("terms", 4 * n * len(found), "listing the cosets of a Levi subgroup takes {} terms")
    return cosets


@lru_cache(maxsize=512)
def _roots(system: System, nodes: Weight) -> dict[int, list[Weight]]:
    """For each node of a subgroup, the subgroup's roots that hold it."""
    others = [i for i in range(system.rank) if i not in nodes]
    inside = [r for r in system.positive_roots() if not any(r[i] for i in others)]
    return {node: [root for root in inside if root[node]] for node in nodes}


@lru_cache(maxsize=512)
def _link(system: System, nodes: Weight, node: int, depth: Weight | None) -> Link:
    roots = _roots(system, nodes)[node]
    link = Link(node, tuple([i for i in nodes if i != node]), roots, [], [0] * len(roots))
    return link._replace(cosets=_cosets(system, link, depth))


def chain(
    system: System, depth: Weight, levi: Collection[int] = (), start: Collection[int] | None = None
) -> list[Link]:
    """From the nodes ``start``, by default all, down to the nodes ``levi``.

    Each link drops the fewest roots, and then crosses the fewest levels.
    """
    nodes, links = tuple(range(system.rank) if start is None else sorted(start)), []
    while len(nodes) > len(levi):
        roots = _roots(system, nodes)
        node = min((i for i in nodes if i not in levi), key=lambda i: (len(roots[i]), depth[i]))
        links.append(_link(system, nodes, node, depth if levi or start else None))
        nodes = links[-1].levi
    return links


def count_dominant(
    system: System, labels: Weight, depth: Weight, nodes: Sequence[int], dominant: Sequence[int]
) -> int:
    """Roughly how many weights, dominant at some nodes, lie over the one with these labels by at
    most ``depth`` at ``nodes``. It is a sum over the Dynkin diagram, from the leaves inwards."""
    scale = -(-max(1, *(depth[i] for i in nodes)) // 150)
    waiting = set(nodes)

    def counts(i: int, parent: int | None) -> list[list[int]]:
        """Entry [y][x]: the ways to fill the branch at i, with x there and y at its parent."""
        waiting.discard(i)
        pull = dict(system.cartan_rows[i])
        branches = [(-a, counts(j, i)) for j, a in pull.items() if j in waiting]
        table = []
        for x in range(depth[i] // scale + 1):
            ways = ZZq.one()
            for a, branch in branches:
                ways *= ZZq(branch[x]).subs(ZZq.gen() ** a) if a > 1 else ZZq(branch[x])
            sums = [0, *itertools.accumulate(map(int, ways.list()))]
            room = 2 * x + labels[i] // scale + 1 if i in dominant else 10**9
            step, ys = (0, 1) if parent is None else (pull[parent], depth[parent] // scale + 1)
            table.append([sums[max(0, min(len(sums) - 1, room + step * y))] for y in range(ys)])
        return list(map(list, zip(*table)))

    total = scale ** len(nodes)
    while waiting:
        total *= sum(counts(min(waiting), None)[0])
    return total


def require_feasible(
    system: System, la: Weight, depth: Weight, links: Sequence[Link], factor: int = 1, runs: int = 1
) -> None:
    """Refuse at once so many runs of work that is ``factor`` times a descent, if it cannot end."""
    if math.prod(d + 1 for d in depth) < 10**6 or (system.rank <= 8 and sum(depth) < 180):
        return
    bottom, states, most, degrees = system.labels(system.lowered(la, depth)), 0, 0, 0
    for i, link in enumerate(links[:4]):
        degrees += depth[link.node]
        if i or system.rank <= 4:  # else a single weight seeds the link, and reaches few others
            count = count_dominant(system, bottom, depth, (link.node, *link.levi), link.levi)
            # Measured in E8: the sums under way are about twice those of an average level.
            sums = 2 * count * len(link.roots) // (depth[link.node] + 1)
            states, most = states + count, max(most, sums * (7 * degrees + 20))
    enforce(
        "weights", runs * factor * states, "the recurrence would pass through roughly {} weights"
    )
    enforce("memory", factor * most, "the recurrence would hold roughly {} bytes")
