"""Lukin, Sukhoruchenkov and Bashilov (2014). Moments come from integrating the likelihood."""

from functools import cache

import mpmath  # type: ignore[import-untyped]
import sympy  # type: ignore[import-untyped]
from judge import Expr, Verdicts, approximates, equal, exact, positive, prints

p = positive("p")

# n, m; the element's P and sd; then for 5 and 10 elements: P and sd from them, and from system tests.
TABLE_1 = """\
10 0 0.917 0.077 0.647 0.419 0.121 0.111 0.917 0.917 0.077 0.077
10 1 0.833 0.103 0.402 0.162 0.111 0.063 0.500 0.083 0.139 0.077
15 0 0.941 0.055 0.739 0.545 0.097 0.102 0.941 0.941 0.055 0.055
15 1 0.882 0.076 0.535 0.286 0.103 0.078 0.647 0.353 0.113 0.113
20 0 0.955 0.043 0.792 0.628 0.081 0.090 0.955 0.955 0.043 0.043
20 1 0.909 0.060 0.621 0.386 0.092 0.080 0.727 0.500 0.093 0.104"""
# J, m; then for 0.90, 0.95 and 0.98: system tests, element tests, ratio.
TABLE_2 = """\
5 0 8 46 5.75 18 96 5.3 48 246 5.10
5 1 18 286 15.90 38 586 15.4 98 1486 15.20
10 0 8 93 11.70 18 194 10.7 48 493 10.30
10 1 18 1048 58.20 38 2148 56.5 98 5448 55.60"""
# The assembly's failures, the element's; then for 3 and 5 elements: P, sd, equivalent tests.
TABLE_3 = """\
0 0 0.980 0.988 0.019 0.011 48 81
1 0 0.969 0.979 0.029 0.019 30 46
1 1 0.939 0.959 0.040 0.027 31 47
2 0 0.963 0.973 0.035 0.026 25 35
2 1 0.925 0.946 0.048 0.035 25 35"""
ASSEMBLY_3 = [("0.941", "0.055"), ("0.882", "0.076"), ("0.824", "0.090")]
# Likewise: P and equivalent tests.
TABLE_4 = """\
0 0 0.975 0.986 38 69
1 0 0.957 0.973 21 35
1 1 0.956 0.972 43 69
2 0 0.936 0.959 14 22
2 1 0.934 0.959 28 47"""
ASSEMBLY_4 = [("0.937", "0.055"), ("0.882", "0.072"), ("0.827", "0.081")]


def rows(table: str) -> list[tuple[int, int, list[str]]]:
    return [
        (int(a), int(b), rest) for a, b, *rest in map(str.split, table.splitlines())
    ]


def area(polynomial: Expr, low: Expr = 0) -> Expr:
    antiderivative = sympy.Poly(polynomial, p).integrate()
    return antiderivative.eval(1) - antiderivative.eval(low)


@cache
def posterior(n: int, m: int, low: Expr = 0) -> tuple[Expr, Expr]:
    """The mean and the standard deviation."""
    likelihood = p ** (n - m) * (1 - p) ** m
    total, first, second = (area(p**i * likelihood, low) for i in range(3))
    return first / total, sympy.sqrt(second / total - (first / total) ** 2)


@cache
def _solved() -> tuple[Expr, Expr]:
    n, m = sympy.symbols("n m")
    return sympy.solve((n + 1 - m) / (n + 2) - p, n)[0], m


def tests_for(mean: Expr, failures: int) -> Expr:
    """The number of tests that gives this mean."""
    tests, m = _solved()
    return tests.subs({p: mean, m: failures})


def credit(counts: list[int]) -> Expr:
    means = [posterior(15, count)[0] for count in counts]
    gap = (
        sympy.prod(mean + p * (1 - mean) for mean in means)
        - posterior(15, sum(counts))[0]
    )
    return next(root for root in sympy.Poly(gap, p).real_roots() if 0 <= root <= 1).n(
        60
    )


def formulas() -> Verdicts:
    found: Verdicts = {}
    for n, m in ((10, 0), (15, 1), (20, 2)):
        mean, sd = posterior(n, m)
        likelihood = p ** (n - m) * (1 - p) ** m
        density = (n + 1) * sympy.binomial(n, m) * likelihood
        found |= {
            f"2-n{n}-m{m}": mean == sympy.Rational(n + 1 - m, n + 2),
            f"4-n{n}-m{m}": sd**2
            == sympy.Rational((1 + m) * (n + 1 - m), (n + 2) ** 2 * (n + 3)),
            f"23-n{n}-m{m}": bool(
                abs(
                    mpmath.betainc(m + 1, n + 1 - m, 0, 0.25, regularized=True)
                    - area(density, exact("0.75"))
                )
                < 1e-50
            ),
            f"24-n{n}-m{m}": equal(likelihood / area(likelihood), density),
        }
    expected = sum(
        sympy.binomial(10, m) * p ** (10 - m) * (1 - p) ** m * posterior(10, m)[0]
        for m in range(11)
    )
    J, a, v, q = positive("J a v q")
    means, parts = positive("p1:4"), positive("c1:4")
    P = sympy.prod(means)
    pairs = list(zip(means, parts, strict=True))
    variance = sympy.prod(mean**2 + c * v for mean, c in pairs) - P**2
    q_3 = credit([1, 0, 0])
    credited = [
        mean + q_3 * (1 - mean) for mean in (posterior(15, m)[0] for m in (1, 0, 0))
    ]
    n_eq = (2 * p - 1 + J) / (1 - p)
    # Where the elements seldom fail, the two B_j are alike.
    blame = mpmath.fp.quad(lambda x, y: x / (x + y), [0, 1], [0, 1])
    return found | {
        "1": equal((p ** (1 / J)) ** J, p),
        "2-unbiased": equal(expected, p),
        "3": equal(P, means[0] * means[1] * means[2]),
        "5": equal((n_eq + 1 - J) / (n_eq + 2), p),
        "10": approximates(
            variance, P**2 * sum(c * v / mean**2 for mean, c in pairs), v
        ),
        "12": bool(abs(sympy.prod(credited) - posterior(15, 1)[0]) < 1e-50),
        "14": equal((p + q * (1 - p)).diff(p) ** 2 * v, (1 - q) ** 2 * v),
        "15": equal(tests_for(p, 2), (2 * p - 1 + 2) / (1 - p)),
        "17": equal(p**a * p ** (1 - a), p),
        "20": equal(sympy.prod(p ** (c / sum(parts)) for c in parts), p),
        "21": equal(
            sympy.limit((1 - p**a) / (1 - p), p, 1), sympy.nsimplify(round(blame, 6))
        ),
    }


def table_1() -> Verdicts:
    found: Verdicts = {}
    for n, m, cells in rows(TABLE_1):
        mean, sd = posterior(n, m)
        values = {"element-P": mean, "element-sd": sd}
        values |= {f"J{J}-elements-P": mean**J for J in (5, 10)}
        values |= {
            f"J{J}-elements-sd": mean ** (J - 1) * sd * sympy.sqrt(J) for J in (5, 10)
        }
        values |= {f"J{J}-system-P": posterior(n, J * m)[0] for J in (5, 10)}
        values |= {f"J{J}-system-sd": posterior(n, J * m)[1] for J in (5, 10)}
        for (name, value), cell in zip(values.items(), cells, strict=True):
            found[f"table1-n{n}-m{m}-{name}"] = prints(value, cell)
    return found


def table_2() -> Verdicts:
    found: Verdicts = {}
    for J, m, cells in rows(TABLE_2):
        for i, percent in enumerate((90, 95, 98)):
            required = sympy.Rational(percent, 100)
            readings = [("", J * m, m), ("-swapped", m, J * m)]
            for reading, system_failures, element_failures in readings[: 1 + m]:
                system = tests_for(required, system_failures)
                element = tests_for(required ** sympy.Rational(1, J), element_failures)
                values = {
                    "system": system,
                    "element": element,
                    "ratio": element / system,
                }
                for (name, value), cell in zip(
                    values.items(), cells[3 * i :], strict=False
                ):
                    found[f"table2-J{J}-m{m}-P{percent}-{name}{reading}"] = prints(
                        value, cell
                    )
    return found


def table_3() -> Verdicts:
    found: Verdicts = {}
    for m, cells_3 in enumerate(ASSEMBLY_3):
        for name, value, cell in zip(
            ("P", "sd"), posterior(15, m), cells_3, strict=True
        ):
            found[f"table3-m{m}-assembly-{name}"] = prints(value, cell)
    for m, own, cells in rows(TABLE_3):
        for i, N in enumerate((3, 5)):
            q, (mean, sd) = credit([1] * m + [0] * (N - m)), posterior(15, own)
            mean += q * (1 - mean)
            values = {"P": mean, "sd": (1 - q) * sd, "tests": tests_for(mean, own)}
            for (name, value), cell in zip(values.items(), cells[i::2], strict=True):
                found[f"table3-m{m}-own{own}-N{N}-{name}"] = prints(value, cell)
    return found


def table_4() -> Verdicts:
    found: Verdicts = {}
    half = sympy.Rational(1, 2)
    for m, (printed, _) in enumerate(ASSEMBLY_4):
        mean, sd = posterior(15, m, half)
        kept = (
            10**5 * 2 * area(sympy.binomial(15, m) * p ** (15 - m) * (1 - p) ** m, half)
        )
        allowed = exact("0.001") + 3 * sd / sympy.sqrt(kept)
        found[f"table4-m{m}-assembly-P"] = bool(abs(mean - exact(printed)) <= allowed)
    for m, own, cells in rows(TABLE_4):
        for i, N in enumerate((3, 5)):
            stated = tests_for(exact(cells[i]), own)
            found[f"table4-m{m}-own{own}-N{N}-tests-from-printed"] = prints(
                stated, cells[2 + i]
            )
    return found


def verdicts() -> Verdicts:
    """Whether each claim holds."""
    return formulas() | table_1() | table_2() | table_3() | table_4()
