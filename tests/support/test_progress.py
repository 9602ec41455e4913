import warnings
from collections import Counter

import pytest

import sage_kf as kf
from sage_kf.polynomials import _engine
from sage_kf.support import _progress

CALLS = [
    (kf.kostka_foulkes, "B3", [3, 1]),
    (kf.kostka_foulkes, "B3", [1], [2]),
    (kf.kostka_foulkes_row, "G2", 0),
    (kf.kostka_foulkes_table, "C2", 2),
    (kf.kostka_foulkes_formula, "C", [2]),
    (kf.generalized_exponents, "C2", [2]),
    (kf.q_kostant_partition, "C2", [2]),
    (kf.pieri, "C2", [2], 1),
    (kf.morris_expansion, "C2", [2], 0),
    (kf.compare, "C2", [2]),
    (kf.cyclage_graph, "C", 2),
    (kf.cyclage_statistic, "C2", 2),
    (kf.statistic_polynomial, "chi", "C2", [2]),
    (kf.check_statistic, "chi", "C2", 2),
]


@pytest.mark.parametrize("call", CALLS, ids=lambda call: call[0].__name__)
def test_every_long_call_has_the_bar(call, capsys, monkeypatch):
    function, *arguments = call
    monkeypatch.setattr(_progress, "_DELAY", 0)
    result = function(*arguments, progress=True)
    err = capsys.readouterr().err
    assert "100%" in err and err.count("\n") == 1
    assert function(*arguments, progress=False) == result and not capsys.readouterr().err
    monkeypatch.setattr(_progress, "_DELAY", 1000)
    assert function(*arguments) == result and not capsys.readouterr().err
    with pytest.raises(TypeError, match="progress must be"):
        function(*arguments, progress="yes")


@pytest.mark.skipif(kf.backend() == "python", reason="the kernel is not built")
def test_the_kernel_reports_and_can_be_stopped_by_its_report(monkeypatch):
    def stop(self, fraction=None):
        if fraction is not None:
            raise ZeroDivisionError

    monkeypatch.setattr(_progress._Watch, "draw", stop)
    with pytest.raises(ZeroDivisionError):
        kf.kostka_foulkes("B12", range(12, 0, -1))


MOVING = {
    "descent": lambda: kf.kostka_foulkes("G2", [4, 4], style="coroots", algorithm="levi"),
    "two parameters": lambda: kf.kostka_foulkes_unequal("C3", [4, 3, 1]),
    "parabolic": lambda: kf.kostka_foulkes_parabolic("C3", [4, 3, 1], 0, [1]),
    "Broer": lambda: kf.kostka_foulkes("G2", [4, 4], style="coroots", algorithm="broer"),
    "definition": lambda: kf.kostka_foulkes("C3", [4, 3, 1], algorithm="definition"),
    "energy": lambda: kf.kostka_foulkes("C4", [6, 4, 2], algorithm="energy"),
    "row": lambda: kf.kostka_foulkes_row("C3", [4, 3, 1]),
    "Kostant": lambda: kf.q_kostant_partition("C3", [4, 3, 1]),
    "Pieri": lambda: kf.pieri("C6", range(18, 0, -3), 9),
    "alternation": lambda: kf.weyl_alternation_set("B6", range(6, 0, -1)),
    "graph": lambda: kf.cyclage_graph("C", 6, rank=3),
    "sum": lambda: kf.statistic_polynomial("energy", "B4", [4, 2, 1]),
    "one pair": lambda: kf.check_statistic("energy", "B5", la=[4, 2, 1], mu=0),
    "product": lambda: kf.HallLittlewood("C3").P()[3, 2, 1] ** 2,
}


@pytest.mark.parametrize("name", MOVING)
def test_every_bar_moves(name, monkeypatch):
    shown = set()

    def record(watch, level, now):
        watch.due = 0
        shown.add((level.unit, level.shown))

    monkeypatch.setattr(_engine, "kernel", None)
    monkeypatch.setattr(_progress._Watch, "_show", record)
    with _progress.watching(True):
        MOVING[name]()
    assert max(Counter(unit for unit, _ in shown).values()) >= 4


def test_a_missing_kernel_is_mentioned_once_by_a_slow_call(monkeypatch):
    monkeypatch.setattr(_engine, "kernel", None)
    monkeypatch.setattr(_engine, "_missing", True)
    _engine._say_that_the_kernel_is_missing.cache_clear()
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        for delay, count in [(1000, 0), (0, 1), (0, 1)]:
            monkeypatch.setattr(_progress, "_DELAY", delay)
            kf.kostka_foulkes("B3", [2, 1], progress=False)
            assert len(caught) == count
    assert "kernel is missing" in str(caught[0].message) and caught[0].filename == __file__
