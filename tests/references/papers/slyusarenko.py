"""Slyusarenko. The true structures are sums over the states of their units."""

from collections.abc import Callable, Iterable, Sequence
from itertools import product

import sympy  # type: ignore[import-untyped]
from judge import Expr, Verdicts, equal, exact, positive, prints, t

Rule = Callable[[Iterable[bool]], bool]
STEPS: list[tuple[int, Rule, list[int], str]] = [
    (11, any, [1, 2], "0.998"),
    (12, any, [3, 4, 5], "0.999"),
    (13, any, [6, 7], "0.991"),
    (21, all, [12, 13], "0.99"),
    (22, all, [8, 9], "0.85"),
    (31, any, [21, 22], "0.985"),
    (0, all, [11, 31, 10], "0.89"),
]


def chance(rule: Rule, units: Sequence[Expr]) -> Expr:
    """The chance that the units' states satisfy `rule`."""
    states = filter(rule, product([False, True], repeat=len(units)))
    return sum(
        sympy.prod(p if up else 1 - p for p, up in zip(units, state, strict=True))
        for state in states
    )


def formulas() -> Verdicts:
    p = positive("p1:4")
    q = [1 - each for each in p]
    T, alpha, eps, c = positive("T alpha eps c")
    law_8 = ((t / T) * alpha + eps) * t
    return {
        "1": equal(chance(all, p), sympy.prod(p)),
        "2": equal(chance(all, p), sympy.prod(1 - each for each in q)),
        "3": equal(chance(lambda state: not all(state), p), 1 - chance(all, p)),
        "4": equal(1 - chance(all, p[:2]), q[0] + q[1] - q[0] * q[1]),
        "6": equal(1 - chance(any, p), sympy.prod(q)),
        "7": equal(chance(any, p), 1 - sympy.prod(q)),
        "6-law": equal(
            sympy.exp(-sympy.integrate(1 / T, (t, 0, t))), sympy.exp(-t / T)
        ),
        "7-law": equal((t / T ** (1 / alpha)) ** alpha, t**alpha / T),
        # An exponent may not change with the unit of time.
        "8": equal(
            law_8, law_8.subs({t: c * t, T: c * T, eps: eps / c}, simultaneous=True)
        ),
        "8-natural": equal(t**alpha / T + eps * t, (t ** (alpha - 1) / T + eps) * t),
    }


def example() -> Verdicts:
    five, alpha, eps = exact("5"), exact("1.4"), exact("0.0063")
    first, second = sympy.exp(-five / 120), sympy.exp(-(five**alpha) / 150)
    literal = sympy.exp(-(five / 180 * alpha + eps) * five)
    natural = sympy.exp(-(five ** (alpha - 1) / 180 + eps) * five)
    found = {
        "unit-exponential": prints(first, "0.96"),
        "unit-weibull": prints(second, "0.94"),
        "unit-adverse": prints(natural, "0.91"),
        "unit-adverse-literal": prints(literal, "0.91"),
    }
    for reading, laws in (
        ("", (first, second, natural)),
        ("-literal", (first, second, literal)),
        ("-from-printed", (exact("0.96"), exact("0.94"), exact("0.91"))),
    ):
        units = dict(enumerate((laws[i] for i in (0, 0, 1, 1, 1, 2, 2, 1, 2, 2)), 1))
        for block, rule, members, printed in STEPS:
            value = chance(rule, [units[member] for member in members]).n(50)
            units[block] = exact(printed) if reading == "-from-printed" else value
            if reading != "-literal" or block not in (11, 12):
                found[f"step-{block or 'system'}{reading}"] = prints(value, printed)
    return found


def verdicts() -> Verdicts:
    """Whether each claim holds."""
    return formulas() | example()
