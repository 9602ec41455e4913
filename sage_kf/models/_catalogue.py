"""The models by name, as the tester's ``model=`` and stored files call them."""

from __future__ import annotations

from .._stored import reader
from ..roots._system import Number, Weight
from ..tableaux._alphabet import Alphabet
from ._base import ModelTableaux, model_tableaux
from ._de_concini import DeConciniTableaux
from ._king import KingPatterns, KingTableaux
from ._oscillating import OscillatingTableaux
from ._words import ColumnWords

PARENTS: dict[str, type[ModelTableaux]] = {
    "king": KingTableaux,
    "pattern": KingPatterns,
    "de_concini": DeConciniTableaux,
    "oscillating": OscillatingTableaux,
    "words": ColumnWords,
}


@reader("model tableaux")
def named_tableaux(
    model: str, letter: str, rank: int, shape: Weight, weight: Weight | None, bound: Number | None
) -> ModelTableaux:
    return model_tableaux(PARENTS[model], Alphabet(letter, rank), shape, weight, bound)
