"""The dict that results indexed by weights come in."""

from __future__ import annotations

import contextlib
import itertools
import warnings
from collections.abc import Iterable, Iterator
from typing import Any, Literal, TypeVar

from .._stored import Reduction, reader, stored
from ..display._fit import Block, typeset
from ..display._grid import LA, MU, NU, Cell, K, Math, literal, math, text_line
from ..display._result import Parts, Tabulated
from ..roots._dominant import covers
from ..roots._notation import Notated, Notation, as_key, notation_for
from ..roots._read_type import Nodes, UserType, named
from ..roots._read_weight import is_lattice_element, listed, read_labels, read_numbers
from ..roots._system import Weight
from ..support._sage import Partition, Poset, SageObject, ZZq
from ..support._types import Graphics, Option, Style, Unchecked

Self = TypeVar("Self", bound="WeightDict")


_SHOWN = 60  # entries, in Jupyter

# The headings of the keys and of the values.
_SUBJECTS: dict[str, list[Cell]] = {
    "": ["weight", "value"],
    "row": [MU, K],
    "atoms": [NU, Math("A", r"A_{\lambda\nu}(q)")],
    "pieri": [LA, "multiplicity"],
    "words": [LA, "words"],
    "morris": [LA, Math("c", r"c_{\lambda}(q)")],
    "product": [NU, "coefficient"],
}


class Unbuilt(list[int]):
    """The coefficients of a polynomial that nobody has asked for yet."""


class WeightDict(Notated, Tabulated, dict[Any, Any]):
    r"""
    A dict on weights. A look-up takes a list in the dict's :meth:`style`, or a weight of Sage's.

    The keys lie in Sage's ambient space or, in the style ``"coroots"``, in its weight lattice.

    EXAMPLES::

        sage: from sage_kf import pieri
        sage: product = pieri("C2", [1], 2)
        sage: product[2, 1], product.with_style("coroots")[1, 1]
        (1, 1)
    """

    _kind = "weight dict"

    def __init__(
        self,
        notation: Notation,
        items: Iterable[tuple[Weight, Any]],
        from_labels: bool = False,
        subject: str = "",
    ) -> None:
        """With ``from_labels``, the keys are coordinates, but the call was given Dynkin labels."""
        super().__init__()
        self._notation, self._system, self._from_labels = notation, notation.system, from_labels
        self._subject = subject
        self._keys: dict[Weight, Any] = {}  # by canonical weight
        self._weights: dict[Any, Weight] = {}  # in type A, labels forget the size
        for weight, value in items:
            super().__setitem__(self._register(weight), value)

    def _register(self, weight: Weight) -> Any:
        canonical = self._system.canonical(weight)
        if canonical not in self._keys:
            key = self._keys[canonical] = self._notation.to_sage(weight)
            self._weights[key] = weight
        return self._keys[canonical]

    def _weight(self, key: Unchecked) -> Weight:
        notation, key = self._notation, as_key(key)
        if not self._from_labels or is_lattice_element(key) or isinstance(key, Partition):
            return notation.read(key, "the key")
        numbers, labelled = read_numbers(key, "the key"), None
        if len(numbers) <= self._system.rank:
            with contextlib.suppress(ValueError):
                labelled = read_labels(notation.user_type, numbers, "the key")
        try:
            weight = notation.read(key, "the key")
        except ValueError:
            if labelled is None:
                raise
            return labelled
        if labelled and self._system.canonical(labelled) != self._system.canonical(weight):
            other = self._system.aligned(labelled, next(iter(self._weights.values()), labelled))
            warnings.warn(
                f"the key {listed(numbers)} is read as coordinates, which is the weight with "
                f"Dynkin labels {notation.styled('coroots').text(weight)}. As Dynkin labels it "
                f"would be the weight with coordinates {notation.text(other, whole=True)}. Say "
                'which you mean by .with_style("coroots") or .with_style("lattice")',
                stacklevel=4,
            )
        return weight

    def _key(self, key: Unchecked, new: bool = False) -> Any:
        weight = self._weight(key)
        known = self._register(weight) if new else self._keys.get(self._system.canonical(weight))
        return self._notation.to_sage(weight) if known is None else known

    def __getitem__(self, key: Unchecked) -> Any:
        return super().__getitem__(self._built(self._key(key)))

    def _built(self, key: Unchecked) -> Any:
        if type(value := super().get(key)) is Unbuilt:
            super().__setitem__(key, ZZq(list(value)))
        return key

    def _build_all(self) -> None:
        for key in [key for key, value in super().items() if type(value) is Unbuilt]:
            self._built(key)

    def __iter__(self) -> Iterator[Any]:  # else dict(self) would copy the storage unseen
        return super().__iter__()

    def values(self) -> Any:
        self._build_all()
        return super().values()

    def items(self) -> Any:
        self._build_all()
        return super().items()

    def popitem(self) -> tuple[Any, Any]:
        self._build_all()
        return super().popitem()

    def __setitem__(self, key: Unchecked, value: Unchecked) -> None:
        super().__setitem__(self._key(key, new=True), value)

    def __delitem__(self, key: Unchecked) -> None:
        super().__delitem__(self._key(key))

    def __contains__(self, key: Unchecked) -> bool:
        try:
            return super().__contains__(self._key(key))
        except (TypeError, ValueError):
            return False

    def get(self, key: Unchecked, default: Unchecked = None) -> Any:
        return super().get(self._built(self._key(key)), default)

    def pop(self, key: Unchecked, *default: Unchecked) -> Any:
        return super().pop(self._built(self._key(key)), *default)

    def setdefault(self, key: Unchecked, default: Unchecked = None) -> Any:
        return super().setdefault(self._built(self._key(key, new=True)), default)

    def update(self, other: Unchecked = (), /) -> None:  # type: ignore[override]
        pairs = [(key, other[key]) for key in other.keys()] if hasattr(other, "keys") else other
        super().update([(self._key(key, new=True), value) for key, value in pairs])

    def __ior__(self: Self, other: Unchecked) -> Self:
        self.update(other)
        return self

    def __or__(self: Self, other: Unchecked) -> Self:
        return self.copy().__ior__(other)

    def __ror__(self: Self, other: Unchecked) -> Self:
        return (
            type(self)(self._notation, (), self._from_labels, self._subject)
            .__ior__(other)
            .__ior__(self)
        )

    def __eq__(self, other: object) -> bool:
        if isinstance(other, WeightDict) and other._system.name == self._system.name:
            return dict(self._plain_items()) == dict(other._plain_items())
        self._build_all()
        return super().__eq__(dict(other.items()) if isinstance(other, WeightDict) else other)

    def __ne__(self, other: object) -> bool:
        return not self == other

    def _plain_items(self) -> list[tuple[Weight, Any]]:
        return [(self._weights[key], value) for key, value in self.items()]

    def copy(self: Self) -> Self:
        return type(self)(self._notation, self._plain_items(), self._from_labels, self._subject)

    def style(self) -> Style:
        r"""
        Return ``"lattice"`` if weights are coordinates here, ``"coroots"`` if Dynkin labels.

        EXAMPLES::

            sage: from sage_kf import kostka_foulkes_row
            sage: kostka_foulkes_row("B2", [2, 2], style="coroots").style()
            'lattice'
        """
        return self._notation.style

    def with_style(self: Self, style: Style) -> Self:
        r"""
        Return the same result, printed and looked up in the given style.

        EXAMPLES::

            sage: from sage_kf import kostka_foulkes_row
            sage: row = kostka_foulkes_row("B2", [0, 2], style="coroots").with_style("coroots"); row
            {(0, 2): 1, (1, 0): q, (0, 0): q^3 + q}  # by Dynkin labels
            sage: row[1, 0], list(row)
            (q, [2*Lambda[2], Lambda[1], 0])
        """
        return type(self)(self._notation.styled(style), self._plain_items(), False, self._subject)

    def _lines(self) -> tuple[list[str], str]:
        text = self._notation.text
        note = f"  # by {self._notation.name}" if self.style() == "coroots" else ""
        return [f"{text(w, whole=True)}: {value!r}" for w, value in self._plain_items()], note

    def __repr__(self) -> str:
        lines, note = self._lines()
        return "{" + ", ".join(lines) + "}" + note

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        """At Sage's prompt: in our order, not sorted, and an entry to a line if it is long."""
        lines, note = self._lines()
        with printer.group(1, "{", "}" + note):
            for i, line in enumerate(lines):
                if i:
                    printer.text(",")
                    printer.breakable()
                printer.text(line)

    def _parts(self, most: int | None = _SHOWN) -> Parts:
        text, rows = self._notation.text, [_SUBJECTS[self._subject]]
        for key in itertools.islice(self, most):
            rows.append([literal(text(self._weights[key])), math(self[key])])
        title: list[Cell] = [f"Type {self._system.name},", f"by {self._notation.name}"]
        top = next(iter(self), None)
        # Only la has the value 1, and the user may have taken it out.
        if self._subject in ("row", "atoms") and top is not None and self[top] == 1:
            la = text(self._weights[top])
            title.insert(1, Math(f"la = {la},", rf"\lambda = {la},"))
        more = len(self) + 1 - len(rows)
        return title, rows, f"For {more} more, print it." if more else ""

    def _latex_(self) -> str:
        title, rows, _ = self._parts(None)
        return typeset([Block(rows)], title)

    def poset(self) -> SageObject:
        r"""
        Return the keys as a Sage poset, in the dominance order.

        EXAMPLES::

            sage: from sage_kf import kostka_foulkes_row
            sage: kostka_foulkes_row("C2", [2]).poset().cover_relations()
            [[(0, 0), (1, 1)], [(1, 1), (2, 0)]]
        """
        keys = {self._weights[key]: key for key in self}
        pairs = [(keys[low], keys[high]) for high, low in covers(self._system, keys)]
        return Poset((list(self)[::-1], pairs), cover_relations=True, facade=True)

    def plot(self, kind: Literal["weights", "poset"] | None = None, **options: Option) -> Graphics:
        r"""
        Return a picture with each value at its weight.

        ``kind`` is ``"weights"``, the weight diagram, which needs rank 2 and is the default there;
        or ``"poset"``, the dominance order. The options are those of Sage's graphics.

        EXAMPLES::

            sage: from sage_kf import kostka_foulkes_row
            sage: kostka_foulkes_row("B2", [3, 1]).plot()
            Graphics object consisting of ... graphics primitives
        """
        from ._pictures import dict_picture  # Sage's graphics take a second to load

        return dict_picture(
            self._notation, self._plain_items(), text_line(self._parts(0)[0]), kind, options
        )

    def __reduce__(self) -> Reduction:
        items = self._plain_items()
        return stored(
            self._kind,
            self._system.name,
            items,
            self._notation.nodes,
            self._notation.asked,
            self._from_labels,
            self._subject,
        )


def in_coordinates(
    user_type: UserType, items: Iterable[tuple[Weight, object]], given: Style, subject: str
) -> WeightDict:
    """For the calls whose result is in coordinates, whatever style they were given."""
    return WeightDict(notation_for(user_type, "lattice"), items, given == "coroots", subject)


def plain_items(weights: WeightDict) -> list[tuple[Weight, Any]]:
    return weights._plain_items()


@reader("weight dict")
def _restore(
    name: str,
    items: Iterable[tuple[Weight, object]],
    nodes: Nodes | None = None,
    style: Style = "lattice",
    from_labels: bool = False,
    subject: str = "",
) -> WeightDict:
    return WeightDict(Notation(named(name), nodes, style), items, from_labels, subject)
