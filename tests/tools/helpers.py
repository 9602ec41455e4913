"""What the tests share. Nothing here uses the package's own mathematics."""

import importlib
import itertools
import subprocess
import sys
import textwrap
from fractions import Fraction
from pathlib import Path

from sage_kf.support._sage import QQ, RootSystem, ZZq

ROOT = Path(__file__).resolve().parents[2]
q = ZZq.gen()
half = QQ(1) / 2


def coordinates(weight):
    return tuple(weight.to_vector())


def ambient(name, values):
    space = RootSystem(name).ambient_space()
    return space.sum_of_terms((i, QQ(x)) for i, x in enumerate(values) if x)


def dominant(name, size, spin=True):
    """The dominant weights up to a size, by brute force. In type A, all such partitions."""
    letter, length = name[0], int(name[1:]) + (name[0] == "A")
    weights = []
    for shift in (0, half) if spin and letter in "BD" else (0,):
        for parts in itertools.combinations_with_replacement(range(size, -1, -1), length):
            weight = tuple(x + shift for x in parts)
            if sum(weight) <= size:
                weights.append(weight)
                if letter == "D" and weight[-1]:
                    weights.append((*weight[:-1], -weight[-1]))
    return sorted(weights, key=lambda w: (sum(map(abs, w)), w))


def pairs(name, size, spin=True):
    weights = dominant(name, size, spin)
    return list(itertools.product(weights, weights))


def letters(name):
    n = int(name[1:])
    return [x for x in range(-n, n + 1) if x or name[0] == "B"]


def bracket(top, step=1):
    """(q^top - 1) / (q^step - 1), as the paper writes it."""
    return (q**top - 1) / (q**step - 1)


def q_hook(shape):
    """K(shape, 1^n), by Stanley's q-analogue of the hook length formula."""
    cells = [(i, j) for i, row in enumerate(shape) for j in range(row)]
    result = q ** sum(j for _, j in cells)
    for k in range(1, len(cells) + 1):
        result *= q**k - 1
    for i, j in cells:
        result //= q ** (shape[i] - j + sum(row > j for row in shape[i + 1 :])) - 1
    return result


def at_dominant_weight(T):
    """The element of a crystal's Weyl group orbit whose weight is dominant."""
    while colours := [i for i in T.index_set() if T.phi(i) < T.epsilon(i)]:
        T = T.s(colours[0])
    return T


def as_fraction(x):
    return Fraction(str(x))


def python(code, cwd, **options):
    """Start a new Python on this code, away from the checkout."""
    command = [sys.executable, "-c", textwrap.dedent(code)]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    return subprocess.Popen(command, cwd=cwd, **pipes, **options)


def run_python(code, cwd, **options):
    process = python(code, cwd, **options)
    try:
        out, err = process.communicate(timeout=300)
    finally:
        process.kill()
    assert process.returncode == 0, err
    return out


def typed(text):
    """What Sage's prompt makes of a printed weight: (4) is a number, and (4, 1) a tuple."""
    numbers = tuple(QQ(x.strip()) for x in text.strip("()[]").split(","))
    return numbers if len(numbers) > 1 else numbers[0]


def sage_names():
    """The names at Sage's prompt, after the import that the manual gives for passagemath."""
    module = sys.modules.get("sage.all") or importlib.import_module("passagemath_combinat")
    return {name: value for name, value in vars(module).items() if not name.startswith("_")}
