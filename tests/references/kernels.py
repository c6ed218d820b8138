"""Writes the reference values of the runtime's kernels, from mpmath.

Run it from the root of the repository: python3 tests/references/kernels.py

A line is `kernel arguments = results`, and `|` parts the lists among the arguments. No
reference shares a method with its kernel: textbook sums are taken in hundreds of digits.
"""

import itertools
import random
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import Any

import mpmath  # type: ignore[import-untyped]
from mpmath import exp, fprod, fsum, log, mp, mpf

Real = Any
Case = tuple[str, Sequence[Sequence[float]], Sequence[Real]]

OUTPUT = Path("crates/runtime/tests/main/references.txt")
RANDOM = random.Random(1)


def spread(low: float, high: float, count: int) -> list[float]:
    """Numbers of four digits between 10^low and 10^high."""
    return [float(f"{10 ** RANDOM.uniform(low, high):.3e}") for _ in range(count)]


def signed(values: list[float]) -> list[float]:
    return values + [-value for value in values]


def apart(values: Sequence[Real]) -> list[Real]:
    """Moves equal values apart by far less than a float can show."""
    return [mpf(value) + i * mpf(10) ** -70 for i, value in enumerate(values)]


def divided(*nodes: Real) -> Real:
    with mp.workdps(100 + 80 * len(nodes)):
        z = apart(nodes)
        return fsum(exp(a) / fprod(a - b for b in z if b != a) for a in z)


def ln_remainder(x: Real, k: Real) -> Real:
    with mp.workdps(600):
        head = fsum(-((-x) ** j) / j for j in range(1, int(k)))
        return (log(1 + x) - head) / x**k


def gamma_density(a: Real, x: Real) -> Real:
    return x ** (a - 1) * exp(-x) / mpmath.gamma(a)


def gamma_q(a: Real, x: Real) -> Real:
    return mpmath.gammainc(a, x, regularized=True)


def scalars() -> Iterator[Case]:
    def table(
        name: str, f: Callable[..., Real], points: Sequence[Sequence[float]]
    ) -> Iterator[Case]:
        for point in points:
            yield name, [point], [f(*map(mpf, point))]

    def grid(*axes: Sequence[float]) -> list[tuple[float, ...]]:
        return list(itertools.product(*axes))

    exponents = signed(spread(-18, 0, 6) + spread(-1, 2.8, 14) + [0.499, 0.5, 709.0])
    yield from table("exp", exp, grid([*exponents, -740.0]))
    yield from table("exp_m1", mpmath.expm1, grid(exponents))
    yield from table("exprel", lambda x: divided(0, x), grid([*exponents, 715, -1e9]))
    yield from table("ln", log, grid(spread(-320, 308, 10) + spread(-0.3, 0.3, 10)))
    near = signed(spread(-20, 0, 12))
    yield from table("ln_1p", mpmath.log1p, grid(near + spread(0, 30, 5)))
    bases = spread(-9, 9, 5) + spread(-0.2, 0.2, 3)
    yield from table("pow", pow, grid(bases, [-7.3, -0.5, 0.01, 1.7, 31.5]))
    nodes = [0.0, -1e-12, -0.3, -0.999, -1.0, -1.001, -2.5, -90, -1e9, 1e-7, 0.7, 40]
    pairs = list(itertools.combinations_with_replacement(nodes, 2))
    yield from table(
        "exp_divided2", lambda a, b: divided(0, a, b), [*pairs, (715, 1), (-700, -700)]
    )
    remainders = [*signed([1e-9, 0.01, 0.4, 0.8, 0.999]), 1.99, 2.01, 30, 1e12]
    yield from table("ln_remainder", ln_remainder, grid(remainders, [1, 2, 3, 12]))

    shapes = [1e-9, 0.3, 0.5, 0.999, 1.001, 1.5, 2.001, 2.5, 7.7, 9.99, 10, 23, 171.3]
    yield from table("gamma", mpmath.gamma, grid([*shapes, -0.2, -1.5, -30.1]))
    yield from table("ln_gamma", mpmath.loggamma, grid([*shapes, 1e5, 1e200]))
    places = [1e-6, 0.4, 1, 3.5, 12, 200, 1e9]
    yield from table("polygamma", mpmath.polygamma, grid([0, 1, 2, 5, 16], places))
    counts = [(5, 2), (56, 28), (200, 100), (1029, 514), (1e9, 3), (0.5, 7), (-3, 4)]
    yield from table(
        "binomial", mpmath.binomial, [*counts, (7.5, 2.25), (3, 4.5), (975.49, 968.5)]
    )

    gammas = [
        (a, x)
        for a in [1e-6, 0.02, 0.5, 1, 2.5, 9, 10, 40, 200, 5000.5]
        for x in [1e-12, 0.9, 1.1, 650, *(a * r for r in [0.3, 0.8, 1, 1.02, 1.3, 4])]
    ]
    yield from table("gamma_density", gamma_density, gammas)
    yield from table(
        "gamma_p", lambda a, x: mpmath.gammainc(a, 0, x, regularized=True), gammas
    )
    yield from table("gamma_q", gamma_q, gammas)
    yield from table(
        "gamma_hazard",
        lambda a, x: gamma_density(a, x) / gamma_q(a, x),
        [*gammas[::3], (3, 1e4), (0.5, 1e9)],
    )

    sizes = [0.001, 0.5, 1, 3, 40, 700]
    for a, b, small in grid(sizes, sizes, [1e-12, 0.003, 0.07, 0.47]):
        with mp.workdps(400):
            low, p, q = mpf(small), mpf(a), mpf(b)
            lower = mpmath.betainc(p, q, 0, low, regularized=True)
            density = low ** (p - 1) * (1 - low) ** (q - 1) / mpmath.beta(p, q)
            yield "beta_density", [[a, b, small, 1 - small]], [density]
            yield "beta_i", [[a, b, small, 1 - small]], [lower]
            yield "beta_i", [[b, a, 1 - small, small]], [1 - lower]


def high_orders() -> Iterator[Case]:
    for count in [1, 2, 3, 4, 5, 7, 8, 12]:
        for low, high in [(-9, -3), (-1, 1), (0, 2), (-6, 9)]:
            nodes = [0.0] + [-x for x in spread(low, high, count - 1)]
            yield "exp_divided", [nodes], [divided(*nodes)]
        for size in [-3.0, -9.0, -30.0, 20.0]:
            nodes = [0.0] + [size] * (count // 2) + [size * 1.000001] * (count // 2)
            yield "exp_divided", [nodes], [divided(*nodes)]


def changes(
    curves: Callable[[Sequence[Real]], Sequence[Real]],
    rates: Sequence[float],
    directions: Sequence[float],
) -> list[Real]:
    step = mpf(10) ** -45
    moved = [rate + step * pull for rate, pull in zip(rates, directions)]
    before = curves([mpf(rate) for rate in rates])
    return [(new - old) / step for old, new in zip(before, curves(moved))]


def chain(rates: Sequence[Real], t: float) -> list[Real]:
    z = apart(rates)
    terms = [exp(-a * t) * fprod(b / (b - a) for b in z if b != a) for a in z]
    working, density = fsum(terms), mpmath.fdot(terms, z)
    return [working, 1 - working, density, density / working]


def chains() -> Iterator[Case]:
    lists: list[list[float]] = [
        [1e-3],
        [1e-3, 1e-3],
        [1e-3, 1.000001e-3, 1.000002e-3],
        [1e6, 1e-3],
        [2e-3, 1e-3, 5e-3, 1e-3],
        [1e-3, 40.0, 40.0, 3e-3, 1e-9],
        [1e-3] * 9,
        spread(-4, -1, 12),
    ]
    for rates, t in itertools.product(lists, [1e-9, 1, 1e3, 9e3, 2e4, 1e5, 1e7, 1e15]):
        with mp.workdps(500 + 80 * len(rates)):
            yield "chain", [rates, [t]], chain(rates, t)
            for unit in sorted({0, len(rates) - 1}):
                directions = [float(i == unit) for i in range(len(rates))]
                p, _, f, h = changes(lambda r: chain(r, t), rates, directions)  # noqa: B023
                yield "chain_derivative", [rates, directions, [t]], [p, f, h]
    with mp.workdps(700):
        for rates in [[0.0, 1e-3], [2e-3, 0.0, 1e-3]]:
            directions = [1.0] * len(rates)
            p, _, f, h = changes(lambda r: chain(r, 500), rates, directions)
            yield "chain_derivative", [rates, directions, [500]], [p, f, h]
        steps = [(100 + i) / 1024 for i in range(200)]
        for t in [80, 1100, 1400, 1e5]:
            yield "chain", [steps, [t]], chain(steps, t)
    for x in map(mpf, [10, 120, 200, 330, 1e6]):
        p, f = gamma_q(200, x), gamma_density(mpf(200), x)
        q = mpmath.gammainc(200, 0, x, regularized=True) if x < 300 else 1 - p
        yield "chain", [[1.0] * 200, [float(x)]], [p, q, f, f / p]


def generator(rates: Sequence[Real], n: int) -> tuple[Real, Real]:
    """The generator among the up states, and the rates to failure."""
    rows = [rates[i * (n + 1) : (i + 1) * (n + 1)] for i in range(n)]
    matrix = mpmath.matrix([row[:n] for row in rows])
    for i, row in enumerate(rows):
        matrix[i, i] = -fsum(row)
    return matrix, [row[n] for row in rows]


def markov(rates: Sequence[Real], n: int, t: float) -> list[Real]:
    matrix, exits = generator(rates, n)
    chances = list(mpmath.expm(matrix * t)[0, :])
    working, density = fsum(chances), mpmath.fdot(chances, exits)
    return [working, 1 - working, density, density / working]


def markov_mttf(rates: Sequence[Real], n: int) -> list[Real]:
    return [mpmath.lu_solve(-generator(rates, n)[0], mpmath.ones(n, 1))[0]]


def graphs() -> Iterator[Case]:
    def repaired(n: int, failure: float, repair: float) -> list[list[float]]:
        return [
            [{1: (n - i) * failure, -1: repair}.get(j - i, 0.0) for j in range(n + 1)]
            for i in range(n)
        ]

    tables: list[list[list[float]]] = [
        [[0, 1e-3]],
        repaired(2, 1e-3, 0.1),
        repaired(2, 1e-6, 1e3),
        repaired(3, 1e-3, 0),
        repaired(4, 1e-9, 1),
        [[0, 1e-3, 0, 0], [0, 0, 1e-3, 0], [0, 0, 0, 1e-3]],
        [[0, 5, 1e-7, 0], [7, 0, 0, 1e-9], [1e-8, 0, 0, 1e-10]],
        [[0, 1e3, 0, 3e3], [0, 0, 1e-6, 0], [0, 1e3, 0, 1]],
        [[0, 0, 1e-3], [0, 0, 1e-9]],
    ]
    with mp.workdps(200):
        for table in tables:
            n, rates = len(table), [rate for row in table for rate in row]
            directions = [float(i == 1) for i in range(len(rates))]
            mean = markov_mttf(rates, n)
            yield "markov_mttf", [[n], rates], mean
            change = changes(lambda r: markov_mttf(r, n), rates, directions)  # noqa: B023
            yield "markov_mttf_derivative", [[n], rates, directions], change
            lives = [float(f"{float(mean[0]) * x:.1e}") for x in [1e-3, 0.8, 40, 1e6]]
            for t in [1e-9, 20, *lives]:
                yield "markov", [[n], rates, [t]], markov(rates, n, t)
                if t < lives[-1]:
                    p, _, f, h = changes(lambda r: markov(r, n, t), rates, directions)  # noqa: B023
                    yield "markov_derivative", [[n], rates, directions, [t]], [p, f, h]


def main() -> None:
    mp.dps = 60
    lines = ["# Written by tests/references/kernels.py."]
    cases = itertools.chain(scalars(), high_orders(), chains(), graphs())
    for name, lists, results in cases:
        arguments = " | ".join(
            " ".join(repr(float(x)).removesuffix(".0") for x in items)
            for items in lists
        )
        lines.append(f"{name} {arguments} = {' '.join(str(float(x)) for x in results)}")
    OUTPUT.write_text("\n".join(lines) + "\n")


if __name__ == "__main__":
    main()
