"""The table of the nilpotent orbits of one type."""

from __future__ import annotations

from argparse import Namespace
from math import ceil
from typing import NamedTuple

from ..display._grid import Cell, Math, csv_text, literal, math, text_grid
from ..display._json import json_text
from ..orbits._names import name_in_latex
from ..orbits._orbit import NilpotentOrbit, NilpotentOrbits, diagram_of
from ..polynomials import _hilbert
from ..roots._read_type import read_type
from ..roots._system import System
from ..support._limits import limit
from ..support._progress import in_turn, watching
from ..support._sage import ZZ, PowerSeriesRing
from ._output import latex_table

_TITLE = (
    "Nilpotent orbits of type {}, with the Hilbert series of the normalisations of their closures"
)


class _Line(NamedTuple):
    orbit: NilpotentOrbit
    numerator: list[int] | None
    refusal: str | None  # why there is no numerator


def _lines(system: System, orbits: list[NilpotentOrbit]) -> list[_Line]:
    """The orbits share the limit on the seconds equally, so that it holds for the table."""
    needs = [ceil(_hilbert.seconds(system, diagram_of(orbit)) * len(orbits)) for orbit in orbits]
    costs = [1 + need if need <= limit("seconds") else 0 for need in needs]
    lines = []
    with watching(None):
        for orbit, need in in_turn(list(zip(orbits, needs)), "orbit", costs):
            if need > limit("seconds"):
                lines.append(_Line(orbit, None, f"over the limit; needs --limit seconds={need}"))
            else:
                lines.append(_Line(orbit, _hilbert.numerator(system, diagram_of(orbit)), None))
    return lines


def _cells(system: System, line: _Line) -> list[Cell]:
    orbit = line.orbit
    return [
        Math(orbit.name(), name_in_latex(system, diagram_of(orbit))),
        literal(str(orbit.diagram())),
        math(orbit.dimension()),
        line.refusal or math(PowerSeriesRing(ZZ, "q")(line.numerator)),  # lowest term first
    ]


def _fields(line: _Line) -> dict[str, object]:
    orbit = line.orbit
    return {
        "name": orbit.name(),
        "diagram": list(map(int, orbit.diagram())),
        "dimension": int(orbit.dimension()),
        "numerator": line.numerator,
        **({"refusal": line.refusal} if line.refusal else {}),
    }


def table_of_orbits(cartan_type: str, options: Namespace) -> str:
    system = read_type(cartan_type).system
    lines, title = _lines(system, list(NilpotentOrbits(cartan_type))), _TITLE.format(system.name)
    if options.format == "json":
        return json_text(cartan_type=system.name, orbits=list(map(_fields, lines)))
    rows: list[list[Cell]] = [["name", "diagram", "dimension", "numerator"]]
    rows += [_cells(system, line) for line in lines]
    if options.format == "latex":
        return latex_table(rows, title, options.packages)
    return csv_text(rows) if options.format == "csv" else f"{title}\n{text_grid(rows)}"
