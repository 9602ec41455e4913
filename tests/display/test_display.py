import itertools
import re
import unicodedata
from collections import Counter

import pytest
from helpers import dominant, half
from sage.combinat.tableau import Tableaux
from sage.misc.latex import latex
from sage.misc.persist import dumps, loads
from sage.typeset.ascii_art import ascii_art
from sage.typeset.unicode_art import unicode_art

import sage_kf as kf
from sage_kf import (
    KNTableau,
    check_statistic,
    kostka_foulkes_table,
)

SPIN = KNTableau("B2", [[-1, 0], [2]], spin=[-2, 1])
HOSTILE = r"<script>x</script> $a_b^c$ & 100% \input{/nowhere} #1 ~}"


def test_ascii_art():
    assert str(ascii_art(SPIN)).splitlines() == [
        "+-+---+---+",
        "|_| _ |   |",
        "|2| 1 | 0 |",
        "+-+---+---+",
        "| |   |",
        "|1| 2 |",
        "+-+---+",
    ]


def test_unicode_art_lines_up_side_by_side():
    T = KNTableau("C", [[-12, -3], [4, 5]])
    text = str(unicode_art(T, T, T))
    assert text.count("1\u03052\u0305") == 3
    widths = {
        sum(unicodedata.category(c) not in ("Mn", "Cf") for c in line) for line in text.splitlines()
    }
    assert widths == {3 * 13}


def test_latex_uses_only_what_mathjax_has():
    assert not any(word in latex(SPIN) for word in (r"\cline", r"\multicolumn", "@{", r"\def"))
    assert r"\kern-" not in latex(KNTableau("C2", [[1]]).insertion_steps(2))


def test_a_users_text_stays_text():
    report = check_statistic(lambda T: 0, "C2", 2, name=HOSTILE)
    assert "<script>" not in report._repr_html_() and "&lt;script&gt;" in report._repr_html_()
    assert r"\input" not in latex(report) and r"100\%" in latex(report)


@pytest.fixture
def french():
    Tableaux.options.convention = "French"
    yield
    Tableaux.options._reset()


def test_the_french_convention(french):
    T = KNTableau("C2", [[-2, 1], [-1]])
    assert T.rows() == [[-2, 1], [-1]] and repr(T) == "[[-2, 1], [-1]]"
    assert str(ascii_art(T)).split()[:9] == [
        "+---+",
        "|",
        "_",
        "|",
        "|",
        "1",
        "|",
        "+---+---+",
        "|",
    ]
    heights = [float(y) for y in re.findall(r"raise(-?[.\d]+)em", latex(T))]
    assert heights[1] > heights[0] == heights[2]  # down the first column, then the second
    places = {p.string: p.y for p in KNTableau("C2", [[1], [2]]).plot() if hasattr(p, "string")}
    assert places["2"] > places["1"]


GRAPHS = {
    "cyclage": lambda: kf.cyclage_graph("C", 6, rank=3),
    "crystal": lambda: kf.KNTableaux("B3", [1 + half, half, half]).digraph(),
}


@pytest.mark.parametrize("name", GRAPHS)
def test_tableaux_do_not_overlap_and_arrows_touch_them(name):
    graph = GRAPHS[name]()
    scene = graph._scene()
    assert len(scene.tableaux) == graph.order() and len(scene.arrows) == graph.size()
    for (u, a), (v, b) in itertools.combinations(scene.tableaux, 2):
        assert any(2 * abs(a[k] - b[k]) > u.extent()[k] + v.extent()[k] for k in (0, 1))
    boxes = list(scene.boxes())
    for arrow in scene.arrows:
        (x0, y0), (x1, y1) = arrow.points[0], arrow.points[-1]
        assert y0 > y1
        assert any(-0.01 < x0 - b.x < b.width + 0.01 and abs(b.y - 1 - y0) < 0.01 for b in boxes)
        assert any(-0.01 < x1 - b.x < b.width + 0.01 and abs(b.y - y1) < 0.01 for b in boxes)
    assert len({(a.colour, a.label) for a in scene.arrows}) == (3 if name == "crystal" else 1)


@pytest.mark.parametrize("name", ["B2", "G2", "A3", "C3", "D4", "A1xC2"])
def test_the_poset_is_the_dominance_order(name):
    row = kf.kostka_foulkes_row(name, [2, 2], style="coroots")
    poset = row.poset()
    for a, b in itertools.product(row, repeat=2):
        assert poset.le(a, b) == (kf.kostka_foulkes_degree(name, b, a) >= 0)
    assert len(kf.pieri("C2", [1], 1).poset().cover_relations()) == 2


def test_a_title_names_no_other_weight_as_la():
    row = kf.kostka_foulkes_row("C2", [3, 1])
    assert r"\lambda = (3, 1)" in latex(row)
    del row[3, 1]
    assert r"\lambda = (3, 1)" in latex(row.copy())  # and not the highest weight that is left


def words(picture):
    return [p.string for p in picture if hasattr(p, "string")]


def test_pictures_hold_the_values(tmp_path):
    row, table = kf.kostka_foulkes_row("B2", [1, 1]), kostka_foulkes_table("C2", 2)
    pictures = [row.plot(), row.plot("poset"), table.plot(), table.plot("multiplicity")]
    assert all({"(1)", "$q$", "$q^{3} + q$"} <= set(words(picture)) for picture in pictures[:2])
    assert all("mine" in words(x.plot(title="mine")) for x in (row, table))
    dots = {point for p in pictures[0] if str(p).startswith("Point") for point in p}
    assert len(dots) == 3
    assert ["3" in words(picture) for picture in pictures[2:]] == [True, False]
    pictures += [kf.weyl_alternation_diagram("B2", [1, 1]), kostka_foulkes_table("C4", 9).plot()]
    sets = {
        frozenset(map(str, kf.weyl_alternation_set("B2", la, [1, 1], prefix="s")))
        for la in dominant("B2", 9, spin=False)
    }
    key = [re.sub(r"[\\{}$_]", "", text) for text in words(pictures[4])[1:]]
    sets.discard(frozenset())
    assert {frozenset(text.split(", ")) for text in key[: len(sets)]} == sets
    for picture in [*pictures, SPIN.plot(), kf.KingTableau("C2", [[1]]).to_oscillating().plot()]:
        picture.save(str(tmp_path / "picture.png"), dpi=30)
    with pytest.raises(ValueError, match="rank 2"):
        kf.kostka_foulkes_row("B3", [1]).plot("weights")


def test_strips_end_at_the_result():
    for T, x in itertools.product(kf.KNTableaux("B2", [2, 1]), range(-2, 3)):
        strip = T.insertion_steps(x)
        assert (strip[0], strip[-1]) == (T.columns(), T.insert(x).columns())
        assert strip[-1] == T.insert(x) == strip[-1] and strip[-1].rows() == T.insert(x).rows()
        assert "[" in str(ascii_art(strip))
    skew = kf.SkewKNTableau("C2", [[None, -2, -1], [1]])
    last = skew.slide_steps()[-1]
    assert last == skew.slide() and repr(last) == f"Stage with rows {skew.slide()}"
    chain = KNTableau("C3", [[-3, -2], [-1]]).catabolism_sequence()
    assert isinstance(chain, list) and str(ascii_art(chain)).count("cat") == 2
    chain.pop()
    with pytest.raises(ValueError, match="changed"):
        chain.pp()


def test_a_statistic_stands_beside_the_tableaux():
    graph, space = kf.cyclage_graph("C2", 4), kf.KNTableaux("B2", [2, 1], 0)
    fitting = [T.in_rank(2) for T in graph if T.least_rank() <= 2]

    def extra(picture, plain):
        return sorted((Counter(words(picture)) - Counter(words(plain))).elements())

    plain = graph.plot()
    assert extra(graph.plot(statistic="charge"), plain) == sorted(str(T.charge()) for T in fitting)
    for labels in (len, {T: len(T) for T in graph}):
        assert extra(graph.plot(vertex_labels=labels), plain) == sorted(str(len(T)) for T in graph)
        assert not extra(plain, graph.plot(vertex_labels=labels))
    assert extra(space.plot(statistic="energy"), space.plot()) == ["3", "4", "5"]
    assert set(extra(space.plot(statistic=lambda T: "$x^$"), space.plot())) == {r"\$x^\$"}
    assert r"\input" not in graph.to_latex(packages=True, statistic=lambda T: HOSTILE)
    assert loads(dumps(graph)).to_latex(statistic="charge") == graph.to_latex(statistic="charge")


def test_pictures_and_latex_are_in_the_style_that_was_asked_in():
    row = kf.kostka_foulkes_row("G2", [1, 1], style="coroots")
    for text in (words(row.plot())[0], latex(row), row.to_latex(packages=True)):
        assert "(1, 1)" in text and "Dynkin labels" in text and "(3, -1, -2)" not in text
    assert "(0, 2)" in latex(loads(dumps(kf.compare("B2", [0, 2], style="coroots"))))
    assert "coordinates" in latex(row.with_style("lattice")) and row.style() == "lattice"


@pytest.mark.parametrize("name", ["A2", "B2", "G2"])
def test_the_key_has_every_colour(name):
    dots = [p for p in kf.weyl_alternation_diagram(name) if str(p).startswith("Point")]
    regions, key = ({str(p.options()["rgbcolor"]) for p in dots[k::2]} for k in (0, 1))
    assert regions == key and len(key) == len(dots) / 2
