"""What a dict on weights can be about."""

from __future__ import annotations

from typing import NamedTuple

from ..display._grid import LA, MU, NU, Cell, K, Math
from ..roots._system import Weight


class Subject(NamedTuple):
    name: str  # as it is stored
    key: Cell  # the two headings
    value: Cell
    is_product: bool = False  # of double cosets: size counts in type A, and what is absent is 0
    la: Weight | None = None  # the weight that all entries share, if there is one
    mu: Weight | None = None


PLAIN = Subject("", "weight", "value")
ROW = Subject("row", MU, K)
COLUMN = Subject("column", LA, K)
ATOMS = Subject("atoms", NU, Math("A", r"A_{\lambda\nu}(q)"))
PIERI = Subject("pieri", LA, "multiplicity")
WORDS = Subject("words", LA, "words")
MORRIS = Subject("morris", LA, Math("c", r"c_{\lambda}(q)"))
PRODUCT = Subject("product", NU, "coefficient", is_product=True)

BY_NAME = {s.name: s for s in (PLAIN, ROW, COLUMN, ATOMS, PIERI, WORDS, MORRIS, PRODUCT)}
