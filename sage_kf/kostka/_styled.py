"""The base of reports that show weights, and can show them in either style."""

from __future__ import annotations

import copy
from typing import TypeVar

from .._stored import Reduction, stored
from ..display._result import Report
from ..roots._notation import Notated, Notation
from ..roots._read_type import Nodes, named
from ..support._types import Style

Self = TypeVar("Self", bound="Styled")


class Styled(Notated, Report):
    """Its stored form is its data and then its notation, which plays no part in equality."""

    _kind: str

    def __init__(
        self,
        name: str,
        nodes: Nodes | None = None,
        style: Style | None = None,
        from_labels: bool = False,
    ) -> None:
        """``from_labels``: the call was given Dynkin labels, though the result is not in them."""
        self._from_labels = from_labels
        self._system = named(name)
        self._notation = Notation(self._system, nodes, style)

    def _data(self) -> tuple[object, ...]:
        raise NotImplementedError

    def __reduce__(self) -> Reduction:
        return stored(
            self._kind, *self._data(), self._notation.nodes, self._notation.asked, self._from_labels
        )

    def _for_print(self) -> Styled:
        return self.with_style("coroots") if self._from_labels else self

    def style(self) -> Style:
        r"""
        Return ``"lattice"`` if weights are coordinates here, ``"coroots"`` if Dynkin labels.

        EXAMPLES::

            sage: from sage_kf import kostka_foulkes_table
            sage: kostka_foulkes_table("B2", 1).style(), kostka_foulkes_table("G2", 1).style()
            ('lattice', 'coroots')
        """
        return self._notation.style

    def with_style(self: Self, style: Style) -> Self:
        r"""
        Return the same result, printed, exported and looked up in the given style.

        EXAMPLES::

            sage: from sage_kf import kostka_foulkes_table
            sage: kostka_foulkes_table("B2", 2).with_style("coroots")[(0, 2), (1, 0)]
            q
        """
        result = copy.copy(self)
        result._notation, result._from_labels = self._notation.styled(style), False
        return result
