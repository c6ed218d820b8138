"""The relations of a claim, decided by sampling with 400 digits. Nothing here uses relform."""

import random
from collections.abc import Iterator
from decimal import Decimal
from typing import Any

import mpmath  # type: ignore[import-untyped]
import sympy  # type: ignore[import-untyped]

Expr = Any
Verdicts = dict[str, bool]

mpmath.mp.dps = 400
NOISE = mpmath.mpf("1e-300")


def positive(names: str) -> Any:
    """Symbols that are above 0."""
    return sympy.symbols(names, positive=True)


t = positive("t")


def exact(text: str) -> Expr:
    """A decimal as a fraction."""
    return sympy.Rational(text)


def hazard(reliability: Expr) -> Expr:
    """The hazard that belongs to a reliability."""
    return -sympy.diff(reliability, t) / reliability


def _samples(sides: list[Expr], first: list[Expr], count: int) -> Iterator[Any]:
    """The sides as functions of the symbols `first`, with the others at seeded points.

    Every symbol but the time lies in (0, 1), so it can stand for a rate or a fraction.
    """
    pair = sympy.Tuple(*sides)
    rest = sorted(pair.free_symbols - set(first), key=str)
    function = sympy.lambdify(rest + first, sides, "mpmath", cse=True)
    draws = random.Random(1)
    for _ in range(count):
        point = [
            mpmath.mpf(10 ** draws.uniform(-2, 2) if s == t else draws.random())
            for s in rest
        ]
        yield lambda *values, point=point: function(*point, *values)


def _close(a: Any, b: Any, tolerance: Any) -> bool:
    return bool(abs(a - b) <= tolerance * max(abs(a), abs(b)) + NOISE)


def equal(left: Expr, right: Expr) -> bool:
    """`==`."""
    pairs = (sides() for sides in _samples([left, right], [], 6))
    return all(_close(a, b, NOISE) for a, b in pairs)


def at_most(left: Expr, right: Expr) -> bool:
    """`<=`."""
    pairs = (sides() for sides in _samples([left, right], [], 300))
    return all(a <= b + NOISE for a, b in pairs)


def approximates(left: Expr, right: Expr, symbol: Expr) -> bool:
    """`~` as `symbol` goes to 0: the same limit, and the same first step away from it."""
    for sides in _samples([left, right], [symbol], 4):
        limits, near = sides(mpmath.mpf("1e-90")), sides(mpmath.mpf("1e-20"))
        steps = [a - b for a, b in zip(near, limits, strict=True)]
        if abs(limits[0] - limits[1]) > 1e-60 or not _close(steps[0], steps[1], 1e-12):
            return False
    return True


def prints(value: Expr, printed: str) -> bool:
    """`prints`: within one unit of the last printed digit."""
    unit = sympy.Integer(10) ** Decimal(printed).as_tuple().exponent
    return bool(abs(sympy.N(value - exact(printed), 50)) <= unit)
