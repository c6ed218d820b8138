"""Kostylev and Slichenko. The true weights are residues; the true law is a matrix exponential."""

from collections.abc import Callable

import mpmath  # type: ignore[import-untyped]
import sympy  # type: ignore[import-untyped]
from judge import Expr, Verdicts, at_most, equal, hazard, positive, t

s, T = positive("s T")
RATES = positive("r1:4")
Factor = Callable[[int, int], Expr]
READINGS: dict[str, Factor] = {
    "": lambda N, r: N - r + 1,
    "-pochhammer": lambda N, r: sympy.rf(N - r + 1, r),
}


def weight(K: tuple[int, ...], i: int, k: int) -> Expr:
    """The coefficient of (1 + s/rate)^-k in the partial fractions of the Laplace transform."""
    z, N = sympy.Symbol("z"), K[i] - k
    rest = sympy.prod(
        (1 + RATES[i] * (z - 1) / RATES[j]) ** -K[j] for j in range(len(K)) if j != i
    )
    return rest.diff(z, N).subs(z, 0) / sympy.factorial(N)


def phi(K: tuple[int, ...], i: int, points: list[Expr]) -> Expr:
    return sympy.prod((T - points[j]) ** K[j] for j in range(len(K)) if j != i)


def alpha(
    K: tuple[int, ...], i: int, N: int, points: list[Expr], factor: Factor
) -> Expr:
    f = phi(K, i, points)
    terms = (
        factor(N, r) * alpha(K, i, r, points, factor) * f.diff(T, N - r)
        for r in range(N)
    )
    return (-(sum(terms) - int(N == 0)) / (sympy.factorial(N) * f)).subs(T, points[i])


def is_the_chain(K: tuple[int, ...], reliability: Expr) -> bool:
    """Compares with the Markov chain of the units, at one point."""
    values = [sympy.Rational(3, 10), sympy.Rational(7, 10), sympy.Rational(19, 10)]
    units = [
        mpmath.mpf(rate.p) / rate.q
        for rate, count in zip(values, K, strict=False)
        for _ in range(count)
    ]
    generator = mpmath.diag([-rate for rate in units])
    for i, rate in enumerate(units[:-1]):
        generator[i, i + 1] = rate
    truth = sum(mpmath.expm(2 * generator)[0, :])
    value = reliability.subs(dict(zip(RATES, values, strict=True)) | {t: 2}).n(60)
    return bool(abs(value - truth) < 1e-40)


def size(K: tuple[int, ...]) -> Verdicts:
    tag = "K" + "".join(map(str, K))
    groups = range(len(K))
    beta = {(i, k): weight(K, i, k) for i in groups for k in range(1, K[i] + 1)}

    def mixture(term: Callable[[Expr, int], Expr]) -> Expr:
        return sum(share * term(RATES[i], k) for (i, k), share in beta.items())

    def erlang(rate: Expr, k: int) -> Expr:
        return sympy.exp(-rate * t) * sum(
            (rate * t) ** R / sympy.factorial(R) for R in range(k)
        )

    P = mixture(erlang)
    transform = sympy.prod((1 + s / RATES[i]) ** -K[i] for i in groups)
    numerator = mixture(
        lambda rate, k: rate * (rate * t) ** (k - 1) * sympy.exp(-rate * t)
    )
    start = sum(RATES[i] * beta[i, 1] for i in groups)
    late = (
        hazard(P)
        .subs({rate: i + 1 for i, rate in enumerate(RATES)} | {t: 10**12})
        .n(30)
    )
    expands = equal(transform, mixture(lambda rate, k: (1 + s / rate) ** -k))
    found = {
        f"4-{tag}": expands and is_the_chain(K, P),
        f"6-{tag}": expands,
        f"10-{tag}-lower": is_the_chain(K, P),
        f"10-{tag}-upper": is_the_chain(
            K, mixture(lambda rate, k: 1 - erlang(rate, k))
        ),
        f"11-{tag}": equal(hazard(P), numerator / P),
        f"12-{tag}": equal(hazard(P).subs(t, 0), start),
        f"12-{tag}-weights": equal(sum(beta.values()), 1),
        f"12-{tag}-rates": equal(start, 0),
        f"12-{tag}-start": equal(hazard(P).subs(t, 0), 0),
        f"12-{tag}-end": bool(abs(late - 1) < 1e-9),
        f"13-{tag}": equal(
            mixture(lambda rate, k: k / rate), sum(K[i] / RATES[i] for i in groups)
        ),
    }
    times = [1 / rate for rate in RATES]
    for (i, k), truth in beta.items():
        N, cell = K[i] - k, f"{tag}-{i + 1}{k}"
        scale = RATES[i] ** N * sympy.prod(RATES[j] ** K[j] for j in groups if j != i)
        # The readings differ only from N = 1 on.
        for reading, factor in list(READINGS.items())[: 2 if N else 1]:
            printed = alpha(K, i, N, times, factor)
            found[f"7-{cell}{reading}"] = equal(truth, (-1) ** K[i] * printed / scale)
            taylor = (1 / phi(K, i, times)).diff(T, N).subs(
                T, times[i]
            ) / sympy.factorial(N)
            if N:
                found[f"8-{cell}{reading}"] = equal(taylor, printed)
        mended = alpha(K, i, N, list(RATES), READINGS["-pochhammer"])
        found[f"7-{cell}-mended"] = equal(truth, (-1) ** (sum(K) - k) * mended * scale)
    return found


def figures() -> Verdicts:
    a, gap = positive("a gap")
    c = a + gap
    mixed = (c * sympy.exp(-a * t) - a * sympy.exp(-c * t)) / gap
    least, mean, greatest = (
        (1 + r * t) * sympy.exp(-r * t) for r in (a, (a + c) / 2, c)
    )
    return {
        "figure-1-least": at_most(mixed, least),
        "figure-1-mean": at_most(mixed, mean),
        "figure-1-greatest": at_most(mixed, greatest),
        "figure-2": at_most(hazard(mixed), hazard(mean)),
    }


def verdicts() -> Verdicts:
    """Whether each claim holds."""
    return size((1, 1)) | size((2, 1)) | size((3, 2, 1)) | figures()
