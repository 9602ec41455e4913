"""Long formulas in LaTeX. A display, an array and MathJax break no line, so there we must."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence

from ._grid import length

LINE, PAGE = 62, 40  # what fits in an ``article``, in digits and in lines

# Leave math mode, if the text was put in it, and remember how to come back.
_LEAVE = (
    r"\relax\ifmmode\ifinner\gdef\kfmode{$}\else\gdef\kfmode{$$}\fi"
    r"\else\gdef\kfmode{}\fi\kfmode\par"
)


def paragraphs(lines: Iterable[str]) -> str:
    """Text that TeX breaks into lines and pages. It may stand in any mode, but not in a box."""
    return "\n".join([_LEAVE + r"\medskip{\raggedright", *lines, r"\par}\medskip\kfmode{}"])


def _loosened(latex: str) -> str:
    """With plain brackets: nothing breaks between ``\\left`` and ``\\right``."""
    return re.sub(r"\\left(?=[(\[])|\\right(?=[)\]])", "", latex)


def breakable(latex: str) -> str:
    """For inline math, where TeX breaks at a sign by itself, but at no comma or space."""
    return re.sub(r"(,| \\quad) ", r"\1\\allowbreak ", _loosened(latex))


def _pieces(latex: str, opening: tuple[str, ...], closing: tuple[str, ...]) -> list[str]:
    """Cut before each sign and after each comma that stands outside those brackets."""
    cuts, depth = [0], 0
    for found in re.finditer(r"\\left|\\right|[{}()]| (?=[-+] )|, ", latex):
        depth += (found[0] in opening) - (found[0] in closing)
        if depth == 0 and found[0] in (" ", ", "):
            cuts.append(found.end())
    return [latex[start:end] for start, end in zip(cuts, [*cuts[1:], len(latex)])]


def broken(latex: str, room: float) -> list[str]:
    """Lines of at most about ``room`` digits. A term that fits on one line is kept whole."""
    if length(latex) <= room:
        return [latex]
    pieces = []
    for term in _pieces(_loosened(latex), ("{", r"\left", "("), ("}", r"\right", ")")):
        fits = length(term) <= room
        pieces += [term] if fits else _pieces(term, ("{", r"\left"), ("}", r"\right"))
    lines = (
        "".join(pieces[i] for i in run).strip() for run in runs(list(map(length, pieces)), room)
    )
    return ["{}" + line if line[0] in "+-[" and i else line for i, line in enumerate(lines)]


def runs(widths: Sequence[float], room: float) -> list[range]:
    """The items of each line, when lines are filled in turn."""
    lines, start, used = [], 0, 0.0
    for i, width in enumerate(widths):
        if i > start and used + width > room:
            lines.append(range(start, i))
            start, used = i, 0
        used += width
    return [*lines, range(start, len(widths))]


def stacked(lines: Sequence[str], packages: bool, gap: str = "") -> str:
    """Formulas one under another, for math mode."""
    if len(lines) == 1:
        return lines[0]
    if packages:
        body = f" \\\\{gap}\n".join(f"& {line}" for line in lines)
        return f"\\begin{{aligned}}\n{body}\n\\end{{aligned}}"
    between = (
        " \\\\[-1ex]\\\\[-1ex]\n" if gap else " \\\\\n"
    )  # an array adds no space to a deep row
    return f"\\begin{{array}}{{l}}\n{between.join(lines)}\n\\end{{array}}"


def long_formula(latex: str, packages: bool = False) -> str:
    """For math mode. Past a page, it is left to TeX to break."""
    lines = broken(latex, LINE)
    if len(lines) <= PAGE - 8:
        return stacked(lines, packages)
    if packages:
        return f"% For inline math, where TeX breaks it over pages.\n{breakable(latex)}"
    return paragraphs([f"${breakable(latex)}$"])


def with_preamble(source: str) -> str:
    """Under a comment that names the packages in use."""
    marks = {
        "amsmath": (r"\begin{aligned}", r"\xrightarrow"),
        "ytableau": (r"\begin{ytableau}",),
        "booktabs": (r"\toprule",),
        "longtable": (r"\begin{longtable}",),
        "tikz": (r"\begin{tikzpicture}",),
    }
    used = [name for name in marks if any(mark in source for mark in marks[name])]
    return f"% \\usepackage{{{', '.join(used)}}}\n{source}" if used else source
