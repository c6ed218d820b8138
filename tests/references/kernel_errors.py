"""Writes the values against which the table of kernels is tested, from mpmath.

Run it from the root of the repository: python3 tests/references/kernel_errors.py [COUNT FILE]

A line is `kernel arguments = nearest rest`: the true value is the sum of the last two floats.
The points are seeded, and crowd around zeros, poles and the places where a kernel changes method.
"""

import math
import random
import sys
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

import mpmath  # type: ignore[import-untyped]
from kernels import divided, gamma_density, gamma_q, ln_remainder
from mpmath import mp, mpf

Point = Sequence[float]

OUTPUT = "crates/tape/tests/main/kernels.txt"
RANDOM = random.Random(1)


def size(low: float, high: float) -> float:
    """A number of seven digits between 10^low and 10^high."""
    return float(f"{10 ** RANDOM.uniform(low, high):.6e}")


def signed(low: float, high: float) -> float:
    return RANDOM.choice([-1, 1]) * size(low, high)


def near(*places: float) -> float:
    return RANDOM.choice(places) * (1 + signed(-15, -1))


def any_of(*values: float) -> float:
    return RANDOM.choice(values)


def exponent() -> float:
    return any_of(signed(-18, 0), signed(-1, 0.5), signed(0, 2.8), near(0.5, -0.5, -1))


def nodes(count: int) -> Point:
    scale = size(-2, 2)
    return [
        any_of(-scale * size(-1, 0), -size(-9, 3), size(-3, 1.5)) for _ in range(count)
    ]


def gamma_argument() -> float:
    zeros = [1, 2, -2.4570247382208006, -2.7476826467274126, -3.14358088834998]
    return any_of(size(-9, 0), size(0, 1.1), size(1, 2.2), -size(-1, 2), near(*zeros))


def normal_argument() -> float:
    return any_of(signed(-20, 0), signed(-1, 0.7), signed(0.5, 1.41), near(0.25, 0.75))


def polygamma_point() -> Point:
    zeros = [1.4616321449683623, -0.5040830082644554, -1.5734984731623904, -0.5, -7.5]
    place = any_of(
        near(zeros[0]), near(*zeros), size(-6, 6), size(-1, 1.5), -size(-2, 2)
    )
    return [any_of(0, 0, 0, 1, 2, 3, 9), place]


def binomial_point() -> Point:
    n = size(-1, 3)
    k = n * size(-2, 0.2)
    return RANDOM.choice(
        [[n, k], [n, round(k)], [round(n), round(k)], [-size(-1, 1), round(k)]]
    )


def gamma_point() -> Point:
    a = any_of(0.5, size(-6, 0), size(-1, 1.2), size(1, 4))
    spread = a + signed(-1, 1) * math.sqrt(a)
    return [
        a,
        any_of(size(-12, 0), size(-0.5, 2.8), a * size(-1, 1), abs(spread), near(1)),
    ]


def beta_point() -> Point:
    a, b = (any_of(size(-3, 0), size(0, 3), round(size(0, 2))) for _ in range(2))
    x = min(any_of(size(-12, 0), size(-1, 0), a / (a + b) * size(-0.2, 0.2)), 0.5)
    return RANDOM.choice([[a, b, x, 1 - x], [b, a, 1 - x, x]])


def beta_i(a: Any, b: Any, x: Any, y: Any) -> Any:
    with mp.workdps(360):
        if x > y:
            return 1 - beta_i(b, a, y, x)
        return mpmath.betainc(a, b, 0, x, regularized=True)


def beta_density(a: Any, b: Any, x: Any, y: Any) -> Any:
    if x > y:
        return beta_density(b, a, y, x)
    return x ** (a - 1) * (1 - x) ** (b - 1) / mpmath.beta(a, b)


def series_point() -> Point:
    """The head, one term or the tail of a series whose terms fall in the end."""
    rises: list[Point] = [[1, 0], [1, size(-6, 1)], [round(size(0, 2)), 1]]
    first, step = RANDOM.choice(rises)
    count = round(size(0, 1.6))
    x = min(size(-4, 0) * count / first, 0.8 / max(step, 1e-9))
    ends: list[Point] = [[0, count], [count, count], [count + 1, math.inf]]
    return [first, step, *RANDOM.choice(ends), x]


def series(first: Any, step: Any, start: Any, last: Any, x: Any) -> Any:
    term, total = mpf(1), mpf(0)
    for j in range(int(min(last, 1500)) + 1):
        total += term if j >= start else 0
        term *= (first + j * step) * x / (j + 1)
    return total


def series_derivative(step: Any, start: Any, last: Any, x: Any, pace: Any) -> Any:
    return mpmath.diff(
        lambda s: series(1, step + s, start, last, x * (1 + pace * s)), 0
    )


def pair() -> Point:
    return [signed(-9, 9), signed(-9, 9)]


KERNELS: dict[str, tuple[Callable[..., Any], Callable[[], Point]]] = {
    "exp": (mpmath.exp, lambda: [exponent()]),
    "exp_m1": (mpmath.expm1, lambda: [exponent()]),
    "ln": (mpmath.log, lambda: [any_of(size(-300, 300), size(-1, 1), near(1))]),
    "ln_1p": (
        mpmath.log1p,
        lambda: [any_of(signed(-20, 0), signed(-1, 0), size(0, 30))],
    ),
    "sqrt": (mpmath.sqrt, lambda: [size(-300, 300)]),
    "pow": (pow, lambda: [any_of(size(-9, 9), near(1)), signed(-2, 2.5)]),
    "floor": (mpmath.floor, lambda: [signed(-1, 4)]),
    "ceil": (mpmath.ceil, lambda: [signed(-1, 4)]),
    "abs": (abs, lambda: [signed(-9, 9)]),
    "min": (min, pair),
    "max": (max, pair),
    "product0": (lambda a, b: a * b, pair),
    "exprel": (lambda x: divided(0, x), lambda: [exponent()]),
    "exp_divided2": (lambda a, b: divided(0, a, b), lambda: nodes(2)),
    "exp_divided": (divided, lambda: [0.0, *nodes(RANDOM.randint(3, 8))]),
    "ln_remainder": (
        ln_remainder,
        lambda: [
            any_of(signed(-9, 0), signed(-0.5, 0), size(0, 9), near(2)),
            any_of(1, 2, 3, 9),
        ],
    ),
    "gamma": (mpmath.gamma, lambda: [gamma_argument()]),
    "ln_gamma": (
        lambda x: mpmath.log(abs(mpmath.gamma(x))),
        lambda: [gamma_argument()],
    ),
    "polygamma": (mpmath.polygamma, polygamma_point),
    "binomial": (mpmath.binomial, binomial_point),
    "gamma_p": (lambda a, x: mpmath.gammainc(a, 0, x, regularized=True), gamma_point),
    "gamma_q": (gamma_q, gamma_point),
    "gamma_q_scaled": (lambda a, x: mpmath.exp(x) * gamma_q(a, x), gamma_point),
    "gamma_density": (gamma_density, gamma_point),
    "gamma_hazard": (lambda a, x: gamma_density(a, x) / gamma_q(a, x), gamma_point),
    "erf": (mpmath.erf, lambda: [normal_argument()]),
    "erfc": (mpmath.erfc, lambda: [normal_argument()]),
    "erfc_scaled": (
        lambda x: mpmath.exp(x * x) * mpmath.erfc(x),
        lambda: [any_of(normal_argument(), size(0, 3))],
    ),
    "normal_cdf": (mpmath.ncdf, lambda: [normal_argument() * math.sqrt(2)]),
    "binomial_series": (series, series_point),
    "binomial_series_derivative": (
        series_derivative,
        lambda: [*series_point()[1:], size(-3, 0)],
    ),
    "beta_i": (beta_i, beta_point),
    "beta_density": (beta_density, beta_point),
}


def main() -> None:
    mp.dps = 60
    count, output = sys.argv[1:] or ["48", OUTPUT]
    lines = ["# Written by tests/references/kernel_errors.py."]
    for name, (function, point) in KERNELS.items():
        # A new kernel leaves the points of the others as they are.
        RANDOM.seed(name)
        for _ in range(int(count)):
            arguments = point()
            try:
                value = function(*map(mpf, arguments))
            except (ValueError, mpmath.libmp.NoConvergence):
                continue
            if 1e-280 < abs(value) < 1e280:
                words = " ".join(repr(float(x)) for x in arguments)
                rest = float(value - float(value))
                lines.append(f"{name} {words} = {float(value)!r} {rest:.3e}")
    Path(output).write_text("\n".join(lines) + "\n")


if __name__ == "__main__":
    main()
