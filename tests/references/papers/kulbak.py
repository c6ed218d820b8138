"""Kulbak (2016), in the paper's own abbreviations."""

from itertools import product

import mpmath  # type: ignore[import-untyped]
import sympy  # type: ignore[import-untyped]
from judge import (
    Expr,
    Verdicts,
    approximates,
    at_most,
    equal,
    exact,
    hazard,
    positive,
    prints,
    t,
)

r, dr, b, k, n = positive("r dr b k n")
t1, t2, w = k * t, (1 - k) * t, k + b * (1 - k)
x, u, v = r * t, r * t1, b * r * t2

TABLE = {
    "1": ("2.310e-6", "0.210e-6", "0.979764", "0.0018396"),
    "2": ("1.210e-6", "0.112e-6", "0.999888", "0.0000001"),
    "3": ("6.720e-6", "0.720e-6", "0.941133", "0.0063100"),
    "4": ("0.575e-6", "1.223e-6", "0.997764", "0.0281942"),
    "all": ("10.805e-6", "1.617e-6", "0.921991", "0.0281942"),
}
RESULTS = {
    "L": ("9.188e-6", "10.805e-6", "12.422e-6"),
    "P": ("0.895996", "0.9219907", "0.9479854"),
}


def E(z: Expr) -> Expr:
    return sympy.exp(-z)


def hot(rate: Expr) -> Expr:
    return 1 - (1 - E(rate * t)) ** 2


def standby(active: Expr, dormant: Expr) -> Expr:
    """Either both units last, or one fails at some time s and the other works on alone."""
    s = positive("s")
    both = active + dormant
    return E(both * t) + both * E(active * t) * sympy.integrate(
        E(dormant * s), (s, 0, t), conds="none"
    )


def size(f: Expr) -> Expr:
    """Left as it is, since SymPy can spend minutes on the sign of a long derivative."""
    return sympy.Abs(f, evaluate=False)


def forms(P: Expr) -> tuple[Expr, Expr, Expr, Expr, Expr]:
    """P, L, dL, dP and D."""
    dP = size(P.diff(r)) * dr
    return P, hazard(P), size(hazard(P).diff(r)) * dr, dP, dP / P


def near(left: Expr, right: Expr) -> bool:
    return approximates(left, right, r)


def simple_blocks() -> Verdicts:
    found: Verdicts = {}
    for numbers, c, printed in (
        ("5 6 7 8 9", 1, E(n * x)),
        ("10 12 13 14 15", b, E(n * b * x)),
        ("19 18 20 21 22", w, E(n * u) * E(n * v)),
    ):
        P, L, dL, dP, D = forms(E(c * x) ** n)
        i = numbers.split()
        found |= {
            i[0]: equal(L, n * c * r),
            i[1]: equal(P, printed),
            f"{i[1]}-approx": near(P, 1 - n * c * x),
            i[2]: equal(dL, n * c * dr),
            i[3]: equal(dP, E(n * c * x) * n * c * t * dr),
            f"{i[3]}-product": equal(dP, P * (dL if c == w else n * c * t * dr)),
            i[4]: equal(D, n * c * t * dr),
        }
    return found


def pairs() -> Verdicts:
    P, L, dL, dP, D = forms(hot(r))
    D27 = 2 * t * (1 - E(x)) / (2 - E(x)) * dr
    found = {
        "23": equal(P, 2 * E(x) - E(2 * x)),
        "23-approx": near(P, 1 - x**2),
        "24": equal(L, 2 * r * E(x) * (1 - E(x)) / (1 - (1 - E(x)) ** 2)),
        "24-approx": near(L, 2 * r**2 * t / (1 + x)),
        "25": near(dL, 2 * x * (2 + x) / (1 + x) ** 2 * dr),
        "26": equal(dP, 2 * t * dr * (E(x) - E(2 * x))),
        "26-product": equal(dP, P * D27),
        "27": equal(D, D27),
        "27-approx": near(D, 2 * r * t**2 / (1 + x) * dr),
    }
    P, L, dL, dP, D = forms(standby(r, b * r))
    gap, rest = E(x) - E(x * (1 + b)), (1 + b) * E(x) - E(x * (1 + b))
    found |= {
        "28": equal(P, (1 + b - E(b * x)) * E(x) / b),
        "28-approx": near(P, 1 - x**2),
        "29": equal(L, -P.diff(t) / P),
        "30": equal(P.diff(t), -r * (1 + b) / b * gap),
        "31": equal(L, r * (1 + b) * gap / rest),
        "31-approx": near(L, r**2 * t * (1 + b)),
        "32": near(dL, 2 * (1 + b) * x * dr),
        "33": equal(dP, (1 + b) * t / b * gap * dr),
        "33-product": equal(dP, P * (1 + b) * t * gap / rest * dr),
        "34": equal(D, (1 + b) * t * gap / rest * dr),
    }
    P, L, dL, dP, D = forms(hot(b * r))
    y = b * x
    D39 = 2 * b * t * (1 - E(y)) / (2 - E(y)) * dr
    return found | {
        "35": equal(P, 2 * E(y) - E(2 * y)),
        "35-approx": near(P, 1 - y**2),
        "36": equal(L, 2 * b * r * E(y) * (1 - E(y)) / (1 - (1 - E(y)) ** 2)),
        "36-approx": near(L, 2 * b**2 * r**2 * t / (1 + y)),
        "37": near(dL, 4 * y * (1 - y) / (1 + y)),
        "37-with-dl": near(dL, 4 * y * (1 - y) / (1 + y) * dr),
        "38": equal(dP, 2 * E(y) * b * t * dr - E(2 * b * r) * 2 * b * t * dr),
        "38-factored": equal(dP, 2 * b * t * dr * (E(y) - E(2 * y))),
        "38-product": equal(dP, P * D39),
        "39": equal(D, D39),
        "39-approx": near(D, 2 * b * r * t**2 / (1 + y) * dr),
    }


def mixed_modes() -> Verdicts:
    stored, stored_hazard = (f.subs(t, t2) for f in forms(hot(b * r))[:2])
    P, L, _, dP, D = forms(hot(r).subs(t, t1) * stored)
    total = hazard(hot(r)).subs(t, t1) + stored_hazard
    N = 2 * r * b * t**2 * (1 - u**2) + 2 * r * k**2 * t**2 * (1 - v**2)
    first = 2 * r * E(u) * (1 - E(u)) / (1 - (1 - E(u)) ** 2)
    second = 2 * b * r * E(v) * (1 - E(v))
    dL46 = (
        2 * r * t1 * (2 + r) / (1 + t * r) ** 2
        + 2 * b * r * t2 * (2 + b * r) / (1 + b * r) ** 2
    )
    D45 = N / ((1 - u**2) * (1 - v**2)) * dr
    found = {
        "40": equal(P, hot(r).subs(t, t1) * stored),
        "40-unrepaired": equal(hot(r * w), P),
        "40-optimistic": at_most(hot(r * w), P),
        "41": equal(P, (2 * E(u) - E(2 * u)) * (2 * E(v) - E(2 * v))),
        "41-approx": near(P, 1 - u**2 * (1 - v**2)),
        "42": equal(L, total),
        "43": equal(total, first + second / (1 - (1 - E(v)) ** 2)),
        "43-approx": near(total, 2 * r**2 * t * (k * (1 - u) + b**2 * (1 - v))),
        "44": near(dP, N * dr),
        "45": near(D, D45),
        "45-approx": near(D, 2 * r * t**2 * (b + k**2) * dr),
        "45-link": near(D45, 2 * r * t**2 * (b + k**2) * dr),
        "46": near(total.diff(r) * dr, dL46),
    }
    cold = standby(r, b * r)
    P, L, _, dP, D = forms(cold.subs(t, t1) * stored)
    total = hazard(cold).subs(t, t1) + stored_hazard
    first = r * (1 + b) * (E(u) - E(u * (1 + b))) / ((1 + b) * E(u) - E(u * (1 + b)))
    M = 1 - exact("1.5") * b**4 * r**3 * t**4 * k**2 * (1 - k) ** 2
    M -= 3 * b**2 * r * t**2 * (1 - k) ** 2 * (1 + (b * u) ** 2 / 2)
    dL53 = 2 * u + 4 * b**2 * x * (1 - k) * (1 + v) - 2 * b**3 * r**2 * t * (1 - k) ** 2
    return found | {
        "47": equal(P, cold.subs(t, t1) * stored),
        "47-unrepaired": equal(standby(r * w, b * r), P),
        "47-optimistic": at_most(standby(r * w, b * r), P),
        "48": equal(P, (1 + b - E(b * u)) * E(u) * (1 + b - E(v)) * E(v) / b),
        "49": equal(L, total),
        "50": equal(total, first + second / (1 - (1 - E(-v)) ** 2)),
        "50-approx": near(
            total, r**2 * t * k * (1 + b) + 2 * b**2 * r**2 * t * (1 - k) / (1 + v)
        ),
        "51": near(dP, M * dr),
        "52": near(D, M / ((1 + (b * u) ** 2 / 2) * (1 - exact("1.5") * v**2)) * dr),
        "53": near(total.diff(r) * dr, dL53 * dr / (1 + v) ** 2),
    }


def whole_object() -> Verdicts:
    rates, halves = positive("r1:4"), positive("d1:4")
    blocks = [E(rates[0] * t), hot(rates[1]), standby(rates[2], b * rates[2])]
    P = sympy.prod(blocks)

    def deviation(f: Expr) -> Expr:
        return sum(size(f.diff(z)) * dz for z, dz in zip(rates, halves, strict=True))

    p = positive("p1:4")
    return {
        "4": at_most(E(r * (1 - k) * t) - E(x), t * E(x) * r * k),
        "4-first-order": approximates(E((r - dr) * t) - E(x), t * E(x) * dr, dr),
        "54": equal(hazard(P), sum(map(hazard, blocks))),
        "56": equal(deviation(hazard(P)), sum(deviation(hazard(f)) for f in blocks)),
        "59": equal(P, blocks[0] * blocks[1] * blocks[2]),
        "60": equal(deviation(P), sum(P / f * deviation(f) for f in blocks)),
        "61": equal(sympy.prod(p).diff(p[0]), sympy.prod(p) / p[0]),
        "62": equal(deviation(P), P * sum(deviation(f) / f for f in blocks)),
    }


def example() -> Verdicts:
    rates = positive("r1:5")
    ends = [("1.0", "1.2"), ("2.0", "2.5"), ("2.5", "3.1"), ("1.0", "1.3")]
    ranges = [[exact(end) / 10**6 for end in pair] for pair in ends]
    middle = {z: sum(pair) / 2 for z, pair in zip(rates, ranges, strict=True)} | {
        t: 8760
    }
    blocks = [
        E(3 * rates[0] * exact("0.7") * t),
        hot(rates[1] * exact("0.8")),
        E(4 * rates[2] * exact("0.6") * t),
        standby(rates[3], 0),
    ]
    whole = sympy.prod(blocks)

    def deviation(f: Expr) -> Expr:
        slopes = (abs(f.diff(z).subs(middle).n(50)) for z in rates)
        return sum(
            s * (hi - lo) / 2 for s, (lo, hi) in zip(slopes, ranges, strict=True)
        )

    found: Verdicts = {}
    columns = ("L", "dL", "P", "D")
    for (row, cells), P in zip(TABLE.items(), [*blocks, whole], strict=True):
        at = P.subs(middle)
        values = (hazard(P).subs(middle), deviation(hazard(P)), at, deviation(P) / at)
        for column, value, cell in zip(columns, values, cells, strict=True):
            found[f"table-{row}-{column}"] = prints(value, cell)
    for i, column in enumerate(columns):
        printed = [exact(TABLE[row][i]) for row in "1234"]
        total = sympy.prod(printed) if column == "P" else sum(printed)
        found[f"column-{column}"] = prints(total, TABLE["all"][i])
    curves = [sympy.lambdify(t, P.subs(middle | {t: t}), "math") for P in blocks]
    means = [mpmath.fp.quad(curve, [0, 1e5, 1e6, 1e7, 1e8]) for curve in curves]
    exposures = [-sympy.log(P.subs(middle)) for P in blocks]
    found |= {
        "origin-1-P": prints(1 - exposures[0], TABLE["1"][2]),
        "origin-2-P": prints(1 - (exact(TABLE["2"][0]) * 8760) ** 2, TABLE["2"][2]),
        "origin-3-P": prints(1 - exposures[2], TABLE["3"][2]),
        "origin-4-L": prints(1 / means[3], TABLE["4"][0]),
        "origin-all-L": prints(sum(1 / mean for mean in means), TABLE["all"][0]),
        "origin-all-dL": prints(
            sum(exact(TABLE[row][1]) for row in "123") + exact(TABLE["4"][0]),
            TABLE["all"][1],
        ),
    }
    printed_half = {
        "L": exact("1.617e-6"),
        "P": exact("0.9219907") * exact("0.0281942"),
    }
    for name, f, low, high in (
        ("L", hazard(whole), "57", "58"),
        ("P", whole, "63", "64"),
    ):
        value, half = f.subs(middle).n(50), deviation(f)
        for side, sign, cell in zip(
            ("lower", "middle", "upper"), (-1, 0, 1), RESULTS[name], strict=True
        ):
            found[f"result-{name}-{side}"] = prints(value + sign * half, cell)
            if sign:
                stated = exact(RESULTS[name][1]) + sign * printed_half[name]
                found[f"result-{name}-{side}-from-printed"] = prints(stated, cell)
        # Both quantities are monotone in each rate, so their extremes are at corners.
        corners = [
            f.subs(dict(zip(rates, c, strict=True)) | {t: 8760}).n(50)
            for c in product(*ranges)
        ]
        found[low] = bool(min(corners) >= value - half)
        found[high] = bool(max(corners) <= value + half)
    return found


def verdicts() -> Verdicts:
    """Whether each claim holds."""
    return simple_blocks() | pairs() | mixed_modes() | whole_object() | example()
