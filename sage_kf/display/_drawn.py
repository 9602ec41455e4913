"""The displays that every kind of tableau has."""

from __future__ import annotations

from ..support._sage import AsciiArt, UnicodeArt
from ..support._types import Graphics, Option
from ._layout import Scene
from ._result import Typeset
from ._tableau import Boxes, latex_code, level_lengths, text_lines


class Drawn(Typeset):
    def _boxes(self) -> Boxes:
        raise NotImplementedError

    def _scene(self) -> Scene:
        return Scene([(self._boxes(), (0, 0))], [])

    def _lines(self, unicode: bool) -> list[str]:
        return text_lines(self._boxes(), unicode)

    def _ascii_art_(self) -> AsciiArt:
        return AsciiArt(self._lines(unicode=False))

    def _unicode_art_(self) -> UnicodeArt:
        return UnicodeArt(level_lengths(self._lines(unicode=True)))

    def _latex_(self) -> str:
        return latex_code(self._boxes())

    def pp(self) -> None:
        r"""
        Print it with its boxes and bars, in the convention of Sage's ``Tableaux.options``.

        EXAMPLES::

            sage: from sage_kf import KNTableau
            sage: KNTableau("B2", [[-1, 0], [2]], spin=[-2, 1]).pp()
            ┌─┬───┬───┐
            │2̅│ 1̅ │ 0 │
            ├─┼───┼───┘
            │1│ 2 │
            └─┴───┘
        """
        print("\n".join(self._lines(unicode=True)))

    def plot(self, **options: Option) -> Graphics:
        r"""
        Return the picture. The options are those of Sage's graphics.

        EXAMPLES::

            sage: from sage_kf import KNTableau
            sage: KNTableau("C2", [[-2, 1], [-1]]).plot()
            Graphics object consisting of ... graphics primitives
        """
        from ._plot import picture  # Sage's graphics take a second to load

        return picture(self._scene(), **options)


def boxes_of(drawn: Drawn) -> Boxes:
    return drawn._boxes()
