"""The energy of types B and D, word for word as the manual defines it, with every column listed.

It goes from words to tableaux, on Sage's crystals, and uses nothing of the package.
Columns are in Sage's letters. Numbers are fractions.
"""

import functools
import itertools
import math
from fractions import Fraction

from sage.combinat.crystals.letters import CrystalOfLetters
from sage.combinat.crystals.tensor_product import CrystalOfTableaux
from sage.rings.rational_field import QQ

HALF = Fraction(1, 2)


class Columns:
    """The columns of so(N), and the crystal of their words."""

    def __init__(self, N):
        self.N, self.m = N, N // 2
        self.type = ["B" if N % 2 else "D", self.m]
        self.colours = range(1, self.m + 1)
        letters = CrystalOfLetters(self.type)
        self.arrows = {
            (x.value, i): x.f(i).value for x in letters for i in self.colours if x.f(i) is not None
        }
        self.back = {(y, i): x for (x, i), y in self.arrows.items()}
        self.strings = {
            (x.value, i): "-" * x.epsilon(i) + "+" * x.phi(i) for x in letters for i in self.colours
        }
        self.of_height = functools.cache(self.of_height)
        self.cross = functools.cache(self.cross)
        self.epsilons = functools.cache(self.epsilons)

    def of_height(self, height):
        tops = [tuple(range(1, height + 1))]
        if 2 * height == self.N:
            tops.append((*range(1, height), -height))
        found = set(tops)
        for word in tops:
            lower = {self.f(word, i) for i in self.colours} - {None} - found
            found |= lower
            tops += lower
        return sorted(found)

    def unpaired(self, word, i):
        minuses, pluses = [], []
        for place, x in enumerate(word):
            for sign in self.strings[x, i]:
                if sign == "+":
                    pluses.append(place)
                elif pluses:
                    pluses.pop()
                else:
                    minuses.append(place)
        return minuses, pluses

    def e(self, word, i):
        for k in self.unpaired(word, i)[0][-1:]:
            return (*word[:k], self.back[word[k], i], *word[k + 1 :])

    def f(self, word, i):
        for k in self.unpaired(word, i)[1][:1]:
            return (*word[:k], self.arrows[word[k], i], *word[k + 1 :])

    def epsilons(self, column):
        return [len(self.unpaired(column, i)[0]) for i in self.colours]

    def weight(self, word):
        return [word.count(j) - word.count(-j) for j in self.colours]

    def keeps_highest(self, w, column):
        labels = [a - b for a, b in zip(w, w[1:])] + [2 * w[-1] if self.N % 2 else w[-2] + w[-1]]
        return all(x <= label for x, label in zip(self.epsilons(column), labels))

    def middle_letters(self, word):
        return [x for x in word if 2 * abs(x) == self.N]

    def cross(self, a, b):
        word, path = a + b, []
        while i := next((i for i in self.colours if self.e(word, i)), None):
            word, path = self.e(word, i), [i, *path]
        v = self.weight(word)
        tops = [
            x + y
            for x in self.of_height(len(b))
            if not any(self.epsilons(x))
            for y in self.of_height(len(a))
            if self.weight(x + y) == v and self.keeps_highest(self.weight(x), y)
        ]
        if len(tops) > 1:
            last = self.middle_letters(word)[-1:]
            tops = [top for top in tops if self.middle_letters(top)[-1:] == last]
        (top,) = tops
        for i in path:
            top = self.f(top, i)
        return top[: len(b)], top[len(b) :], min(len(a), len(b)) - sum(abs(x) == 2 for x in v)


columns = functools.cache(Columns)


def energy(letter, word, g):
    so, total = columns(int(2 * g)), 0
    for k, moving in enumerate(word):
        for other in reversed(word[:k]):
            moving, _, cost = so.cross(other, moving)
            total += cost
        if letter == "B":
            total += len(moving) - sum(x > 0 for x in so.weight(moving))
    return total


def _shape(letter, so, g, word, w, mu):
    k = len(word)
    la = [g - sum(math.floor(abs(x)) >= j for x in w) for j in range(k, 0, -1)]
    if letter == "D" and so.N % 2:
        la[-1] *= -1 if (sum(la) - sum(mu[-k:])) % 2 else 1
    elif letter == "D" and so.middle_letters(sum(word, ()))[-1:] == [so.m]:
        la[-1] *= -1
    return tuple(la)


def words(letter, mu, g):
    """Each highest weight word, with its weights and shapes from before the first column on."""
    so = columns(int(2 * g))
    found = [((), [[HALF * (letter == "B")] * so.m], [()])]
    for part in reversed(mu):
        longer = []
        for word, ws, shapes in found:
            for column in so.of_height(int(g - part)):
                if so.keeps_highest(ws[-1], column):
                    w = [a + b for a, b in zip(ws[-1], so.weight(column))]
                    shape = _shape(letter, so, g, (*word, column), w, mu)
                    longer.append(((*word, column), [*ws, w], [*shapes, shape]))
        found = longer
    return [item for item in found if letter == "B" or item[1][-1][-1] >= 0]


def _class(ys, zs):
    signs = [(i, sign) for i, (y, z) in enumerate(zip(ys, zs)) for sign in "-" * y + "+" * (z - y)]
    counts, pluses = [0] * len(ys), 0
    for i, sign in signs:
        if sign == "+":
            pluses += 1
        elif pluses:
            pluses, counts[i] = pluses - 1, counts[i] + 1
    return counts


def _path(letter, la, nu, ka):
    """The string coordinates of one rank, with Sage's nodes counted from that rank's first."""
    k = len(la)
    down = list(itertools.accumulate(a - b for a, b in zip(la, nu)))
    if letter == "B":
        size = nu[-1] if nu[-1] >= 0 else -nu[-1] - HALF
        level = 2 * (sum(la) - sum(nu[:-1]) - size)
        turn, rest, down = [(k, level)], [*nu[:-1], size], down[:-1]
    else:
        tilt, rest = ka[-1] - la[-1], nu
        turn = [(k - 1, down[-1] + max(0, tilt)), (k, down[-1] + max(0, -tilt))]
        level, down = 2 * (down[-1] + abs(tilt)), down[:-1]
    up = []
    for i in range(len(down), 0, -1):
        level += 2 * (ka[i - 1] - rest[i])
        up.append((i, level / 2))
    return [*enumerate(down, 1), *turn, *up]


def _middle_row(letter, so, g, word, w, la, ka, part, mu):
    k = len(la)
    highs = [la[0], *map(min, la[1:], ka)]
    lows = [max(abs(a), abs(b)) for a, b in zip(la[1:], ka)]
    zs = [int(high - low) for high, low in zip(highs, lows)]

    def first_coordinate(nu):
        nodes = {1, 2} if letter == "D" and k == 2 else {1}
        drop = sum(count for node, count in _path(letter, la, nu, ka) if node in nodes)
        return la[0] - drop

    def column_class(column):
        def counts(j):
            if j not in column or -j not in column:
                return False
            return 2 * j != so.N or (so.middle_letters(column)[0] > 0) == (w[-1] > 0)

        pairs = [g - j for j in so.colours if counts(j)]
        return _class([sum(low <= t < high for t in pairs) for low, high in zip(lows, highs)], zs)

    signed = [(x - highs[-1],) for x in range(int(2 * highs[-1]) + 1)] if letter == "B" else [()]
    rows = [
        nu
        for ys in sorted(itertools.product(*(range(z + 1) for z in zs)), key=sum)
        if _class(ys, zs) == column_class(word[-1])
        for last in signed
        if first_coordinate(nu := (*(high - y for high, y in zip(highs, ys)), *last)) == part
    ]
    if letter == "D":
        (row,) = rows
        return row

    def leads_here(column):
        after = [a + b for a, b in zip(w, so.weight(column))]
        return _shape(letter, so, g, (*word[:-1], column), after, mu) == la

    def order(column):
        flipped = (-x if 2 * abs(x) == so.N and w[-1] < 0 else x for x in column)
        return [x and (x - so.m - 1 if x > 0 else x + so.m + 1) for x in flipped]

    rivals = [
        column
        for column in so.of_height(len(word[-1]))
        if so.keeps_highest(w, column) and leads_here(column)
        if column_class(column) == column_class(word[-1])
    ]
    assert len(rivals) == len(rows)
    return rows[sorted(rivals, key=order, reverse=True).index(word[-1])]


def tableau(letter, mu, g, word, ws, shapes):
    """The element of Sage's crystal for an item of :func:`words`."""
    so, n = columns(int(2 * g)), len(mu)
    shape = [QQ((x.numerator, x.denominator)) for x in map(Fraction, shapes[-1]) if x]
    (element,) = CrystalOfTableaux([letter, n], shape=shape).module_generators
    for k in range(n, letter == "D", -1):
        la, ka = shapes[k], shapes[k - 1]
        nu = _middle_row(letter, so, g, word[:k], ws[k - 1], la, ka, mu[n - k], mu)
        for node, count in _path(letter, la, nu, ka):
            element = element.f_string([node + n - k] * int(count))
    return element
