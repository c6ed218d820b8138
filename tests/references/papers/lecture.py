"""The lecture notes of 2023."""

import sympy  # type: ignore[import-untyped]
from judge import Expr, Verdicts, at_most, equal, exact, hazard, positive, prints, t
from slyusarenko import chance

r, r1, r2, s = positive("r r1 r2 s")


def E(rate: Expr) -> Expr:
    return sympy.exp(-rate * t)


def mttf(reliability: Expr) -> Expr:
    return sympy.integrate(sympy.expand(reliability), (t, 0, sympy.oo), conds="none")


def structures() -> Verdicts:
    p = positive("p1:4")
    units = [E(r1), E(r2)]
    series, pair = chance(all, units), chance(any, [E(r), E(r)])
    # The graph leaves e0 at some time s, and then stays in e1 or e2.
    stays = r1 * sympy.exp(-r2 * (t - s)) + r2 * sympy.exp(-r1 * (t - s))
    later = sympy.integrate(
        sympy.expand(series.subs(t, s) * stays), (s, 0, t), conds="none"
    )
    graph = series + later
    n1, n2, factor = positive("n1 n2 factor")
    average, nominal = E(r / factor) ** n1, E(r1) ** n1 * E(r2) ** n2
    total = n1 * r1 + n2 * r2
    a, sw, tx, rx, clock, cpu = positive("a sw tx rx clock cpu")
    front = [a, sw, chance(any, [tx, tx]), rx, clock]
    either, both = (
        chance(all, [*front, chance(rule, [cpu, cpu])]) for rule in (any, all)
    )
    return {
        "series-P": equal(chance(all, p), sympy.prod(p)),
        "series-q": equal(chance(all, p), sympy.prod(1 - (1 - each) for each in p)),
        "series-hazard": equal(hazard(series), sum(map(hazard, units))),
        "series-mttf": equal(mttf(-t * series.diff(t)), mttf(series)),
        "series-from-hazard": equal(
            series, sympy.exp(-sympy.integrate(hazard(series), (t, 0, t)))
        ),
        "constant-P": equal(hazard(E(r)), r),
        "constant-q": equal(sympy.integrate(r * E(r), (t, 0, t)), 1 - E(r)),
        "constant-f": equal(-E(r).diff(t), r * E(r)),
        "constant-mttf": equal(mttf(E(r)), 1 / r),
        "parallel-q": equal(1 - chance(any, p), sympy.prod(1 - each for each in p)),
        "parallel-hazard": at_most(hazard(chance(any, units)), (r1 + r2) / 2),
        "pair-q": equal(1 - pair, 1 - 2 * E(r) + 2 * E(2 * r)),
        "pair-P": equal(pair, E(r) * (2 - E(r))),
        "pair-f": equal(-pair.diff(t), 2 * r * E(r) * (1 - E(r))),
        "pair-hazard": equal(hazard(pair), 2 * r * (1 - E(r)) / (2 - E(r))),
        "pair-mttf": equal(mttf(pair), exact("1.5") / r),
        "average-rate": equal(hazard(average), n1 * r / factor),
        "average-mttf": equal(mttf(average), factor / (n1 * r)),
        "nominal-rate": equal(hazard(nominal), total),
        "nominal-mttf": equal(mttf(nominal), 1 / total),
        "nominal-P": equal(nominal, E(total)),
        "graph": equal(graph, chance(any, units)),
        "graph-e3": equal(1 - graph, series),
        "diagrams": at_most(both, either),
    }


def exercise() -> Verdicts:
    def e(rate: str) -> Expr:
        return E(exact(rate))

    P12 = chance(all, [e("0.002"), e("0.001")])
    P1234, P67 = chance(any, [P12, P12]), chance(any, [e("0.001"), e("0.001")])
    P = chance(all, [P1234, e("0.0001"), P67])
    blanks = {
        100: "0.915179514",
        200: "0.755007403",
        500: "0.318749378",
        1000: "0.052750538",
    }
    return {
        "exercise-P12": equal(P12, e("0.003")),
        "exercise-P1234": equal(P1234, 2 * e("0.003") - e("0.006")),
        "exercise-P67": equal(P67, 2 * e("0.001") - e("0.002")),
        "exercise-P": equal(
            P, 4 * e("0.004") - 2 * e("0.0071") - 2 * e("0.005") - e("0.0081")
        ),
    } | {
        f"answer-{time}": prints(P.subs(t, time), text) for time, text in blanks.items()
    }


def verdicts() -> Verdicts:
    """Whether each claim holds."""
    return structures() | exercise()
