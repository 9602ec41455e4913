"""Digraphs that draw their vertices as tableaux."""

from __future__ import annotations

import functools
from collections.abc import Sequence
from typing import Any, TypeVar

from .._stored import Reduction, reader, stored
from ..display._drawn import Drawn, boxes_of
from ..display._layout import Point, Scene, forest, layers, scene
from ..display._tableau import Boxes
from ..display._tikz import tikz
from ..support._arguments import exact_number
from ..support._sage import DiGraph
from ..support._types import Option

Graph = TypeVar("Graph", bound="TableauGraph")
Edge = tuple[object, ...]  # its ends, and perhaps a colour


class TableauGraph(DiGraph):
    """Its plot and its LaTeX are in levels, unless it was changed into another kind of graph."""

    _kind = "crystal graph"

    def __reduce__(self) -> Reduction:
        return stored(self._kind, list(self), list(self.edge_iterator()), self.name())

    def _centres(self, edges: list[tuple[Boxes, Boxes]]) -> dict[Boxes, Point] | None:
        if not self.is_directed_acyclic():
            return None
        return layers(sorted(boxes_of(vertex) for vertex in self), edges, Boxes.extent)

    def _scene(self, options: dict[str, Option]) -> Scene | None:
        from sage.graphs.graph_plot import graphplot_options

        plain = all(c is None or isinstance(exact_number(c), int) for c in self.edge_labels())
        if (
            set(options) & set(graphplot_options)
            or not plain
            or not all(isinstance(v, Drawn) for v in self)
        ):
            return None
        edges = sorted(
            (boxes_of(source), boxes_of(target), None if colour is None else int(colour))
            for source, target, colour in self.edge_iterator()
        )
        centres = self._centres([edge[:2] for edge in edges])
        return None if centres is None else scene(centres, edges)

    def _latex_(self) -> str:
        ours = self._scene({})
        return super()._latex_() if ours is None else tikz(ours)

    def _rich_repr_(self, manager: Any, **options: Option) -> Any:
        """MathJax has no TikZ, so in Jupyter Sage's ``show`` gets the picture."""
        if manager.preferences.text == "latex":
            return self.plot()._rich_repr_(manager)
        return super()._rich_repr_(manager, **options)

    def plot(self, **options: Option) -> Any:
        r"""
        Return the picture. Given an option of Sage's graph plots, return Sage's instead.

        ``latex`` gives the same picture in TikZ.

        EXAMPLES::

            sage: from sage_kf import cyclage_graph
            sage: cyclage_graph("C", 2).plot(figsize=3)
            Graphics object consisting of ... graphics primitives
        """
        from ..display._plot import picture  # Sage's graphics take a second to load

        ours = self._scene(options)
        return super().plot(**options) if ours is None else picture(ours, **options)

    def show(self, method: str = "matplotlib", **options: Option) -> Any:
        r"""
        Show the picture of :meth:`plot`.

        EXAMPLES::

            sage: from sage_kf import cyclage_graph
            sage: cyclage_graph("C", 2).show()
        """
        if method == "matplotlib" and self._scene(options):
            return self.plot(**options).show()
        return super().show(method=method, **options)


class CyclageGraph(TableauGraph):
    r"""
    The result of :func:`cyclage_graph`: a digraph that draws its vertices as tableaux, in levels.

    EXAMPLES::

        sage: from sage_kf import cyclage_graph
        sage: cyclage_graph("C", 2, rank=1).sinks()
        [[[-1], [1]]]
    """

    _kind = "cyclage graph"

    def _centres(self, edges: list[tuple[Boxes, Boxes]]) -> dict[Boxes, Point]:
        return forest([boxes_of(vertex) for vertex in self], edges)


def graph_of(
    kind: type[Graph], vertices: Sequence[Drawn], edges: Sequence[Edge], name: str
) -> Graph:
    loops = any(edge[0] == edge[1] for edge in edges)
    several = len({edge[:2] for edge in edges}) < len(edges)
    options = {"format": "vertices_and_edges", "loops": loops, "multiedges": several}
    return kind([vertices, edges], name=name, **options)


reader("crystal graph")(functools.partial(graph_of, TableauGraph))
reader("cyclage graph")(functools.partial(graph_of, CyclageGraph))
