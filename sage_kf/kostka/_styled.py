"""The bases of results that show weights, and can show them in any style."""

from __future__ import annotations

import copy
from typing import TypeVar

from .._stored import Reduction, stored
from ..display._result import Report
from ..roots._notation import Notated, Notation
from ..roots._read_type import Nodes, named
from ..support._types import Style

Self = TypeVar("Self", bound="HasStyle")


class HasStyle(Notated):
    """A result that can show its weights in each style."""

    _from_labels: bool  # the call was given Dynkin labels, though the result is not in them

    def _in_notation(self: Self, notation: Notation) -> Self:
        result = copy.copy(self)
        result._notation, result._from_labels = notation, False
        return result

    def _for_print(self: Self) -> Self:
        return self.with_style("coroots") if self._from_labels else self

    def _for_export(self: Self, style: Style | None) -> Self:
        return self if style is None else self.with_style(style)

    def style(self) -> Style:
        r"""
        Return ``"lattice"`` if weights are coordinates here, ``"coroots"`` if Dynkin labels.

        EXAMPLES::

            sage: from sage_kf import kostka_foulkes_row, kostka_foulkes_table
            sage: kostka_foulkes_table("B2", 1).style(), kostka_foulkes_table("G2", 1).style()
            ('lattice', 'coroots')
            sage: kostka_foulkes_row("B2", [2, 2], style="coroots").style()
            'lattice'
        """
        return self._notation.style

    def with_style(self: Self, style: Style) -> Self:
        r"""
        Return the same result, printed, exported and looked up in the given style.

        EXAMPLES::

            sage: from sage_kf import kostka_foulkes_row, kostka_foulkes_table
            sage: kostka_foulkes_table("B2", 2).with_style("coroots")[(0, 2), (1, 0)]
            q
            sage: row = kostka_foulkes_row("B2", [0, 2], style="coroots").with_style("coroots"); row
            {(0, 2): 1, (1, 0): q, (0, 0): q^3 + q}  # by Dynkin labels
            sage: row[1, 0], list(row)
            (q, [2*Lambda[2], Lambda[1], 0])
        """
        return self._in_notation(self._notation.styled(style))


class Styled(HasStyle, Report):
    """Its stored form is its data and then its notation, which plays no part in equality."""

    _kind: str

    def __init__(
        self,
        name: str,
        nodes: Nodes | None = None,
        style: Style | None = None,
        from_labels: bool = False,
    ) -> None:
        self._from_labels = from_labels
        self._system = named(name)
        self._notation = Notation(self._system, nodes, style)

    def _data(self) -> tuple[object, ...]:
        raise NotImplementedError

    def __reduce__(self) -> Reduction:
        return stored(
            self._kind, *self._data(), self._notation.nodes, self._notation.asked, self._from_labels
        )
