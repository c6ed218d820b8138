"""Checks the forms that `relform derive` prints against SymPy and mpmath.

Run from the root of the repository: python3 tests/references/derive.py target/debug/relform

Each block's reliability is typed in here anew. Every other form is then found from it by SymPy's
derivatives or mpmath's quadrature, and compared at one point to 30 digits (the MTTF to 12).
"""

import json
import re
import subprocess
import sys
from collections.abc import Iterator
from typing import Any

import mpmath  # type: ignore[import-untyped]
import sympy  # type: ignore[import-untyped]

DIGITS = 120
PAIR = "(2*exp(-({0})*t) - exp(-2*({0})*t))"
WARM = "((1 + b - exp(-b*({0})*t))*exp(-({0})*t)/b)"
DUTY = "n*(k + b*(1 - k))*lambda"
MODE = "n=2 lambda=0.7 b=0.3 k=0.6"

# The name, a point, and the reliability.
BLOCKS = [
    ("exponential", "lambda=0.7", "exp(-lambda*t)"),
    ("weibull", "shape=1.7 scale=1.3", "exp(-(t/scale)^shape)"),
    (
        "adverse_conditions",
        "shape=1.7 divisor=2 external=0.4",
        "exp(-t^shape/divisor - external*t)",
    ),
    ("erlang", "n=3 lambda=0.7", "exp(-lambda*t)*(1 + lambda*t + (lambda*t)^2/2)"),
    ("hot_pair", "lambda=0.7", PAIR.format("lambda")),
    ("warm_pair", "lambda=0.7 b=0.3", WARM.format("lambda")),
    ("cold_pair", "lambda=0.7", "(1 + lambda*t)*exp(-lambda*t)"),
    ("k_out_of_n", "k=2 n=3 lambda=0.7", "3*exp(-2*lambda*t) - 2*exp(-3*lambda*t)"),
    ("imperfect_switch", "lambda=0.7 p=0.9", "(1 + p*lambda*t)*exp(-lambda*t)"),
    (
        "load_sharing",
        "shared=0.7 alone=1.1",
        "(2*shared*exp(-alone*t) - alone*exp(-2*shared*t))/(2*shared - alone)",
    ),
    (
        "beta_factor",
        "k=1 n=2 lambda=0.7 beta=0.1",
        "exp(-beta*lambda*t)*" + PAIR.format("(1 - beta)*lambda"),
    ),
    ("hot_cycled", MODE, PAIR.format(DUTY)),
    (
        "hot_phased",
        MODE,
        PAIR.format("n*k*lambda") + "*" + PAIR.format("n*b*(1 - k)*lambda"),
    ),
    (
        "cold_phased",
        MODE,
        WARM.format("n*k*lambda") + "*" + PAIR.format("n*b*(1 - k)*lambda"),
    ),
    ("gompertz", "a=0.4 c=0.9", "exp(-a/c*(exp(c*t) - 1))"),
    ("makeham", "l=0.3 a=0.4 c=0.9", "exp(-l*t - a/c*(exp(c*t) - 1))"),
    ("log_logistic", "k=2.5 s=1.3", "1/(1 + (t/s)^k)"),
    ("lomax", "k=2.5 s=1.3", "(1 + t/s)^(-k)"),
    ("rayleigh", "s=1.3", "exp(-t^2/(2*s^2))"),
    ("mixed", "p=0.3 a=0.4 b=1.9", "p*exp(-a*t) + (1 - p)*exp(-b*t)"),
    ("raised_weibull", "k=1.7 a=2.5 s=1.3", "1 - (1 - exp(-(t/s)^k))^a"),
    ("voted", "l=0.7 v=0.1", "(3*exp(-2*l*t) - 2*exp(-3*l*t))*exp(-v*t)"),
    ("on_demand", "p=0.9 l=0.7", "p*" + PAIR.format("l")),
    (
        "bridge",
        "l=0.7",
        "2*exp(-2*l*t) + 2*exp(-3*l*t) - 5*exp(-4*l*t) + 2*exp(-5*l*t)",
    ),
]

FUNCTIONS = {
    "exp": sympy.exp,
    "ln": sympy.log,
    "sqrt": sympy.sqrt,
    "pi": sympy.pi,
    "abs": sympy.Abs,
    "gamma": sympy.gamma,
    "polygamma": sympy.polygamma,
    "factorial": sympy.factorial,
    "binomial": sympy.binomial,
    "gamma_q": lambda a, x: sympy.uppergamma(a, x) / sympy.gamma(a),
    "beta_i": lambda a, b, x: sympy.betainc(a, b, 0, x) / sympy.beta(a, b),
    "sum": lambda i, low, high, term: sympy.Sum(term, (i, low, high)),
}
T = sympy.Symbol("t_")


def read(text: str) -> Any:
    """The expression. Each name gets a trailing underscore, since `lambda` is Python's."""
    spelled = re.sub(r"\b[A-Za-z]\w*", r"\g<0>_", text).replace("^", "**")
    names = {f"{name}_": function for name, function in FUNCTIONS.items()}
    return sympy.sympify(spelled, locals=names, rational=True)


def value(expr: Any, point: dict[Any, Any], time: Any) -> Any:
    """The value at a point, in high precision."""
    function = sympy.lambdify(T, sympy.sympify(expr).subs(point).doit(), "mpmath")
    return function(mpmath.mpf(time))


def mean(reliability: Any, point: dict[Any, Any]) -> Any:
    """The area under a curve."""
    with mpmath.workdps(25):
        function = sympy.lambdify(T, reliability.subs(point), "mpmath")
        return mpmath.quad(function, [0, 1, 4, 16, 64, 256, 1024])


def comparisons(
    forms: Any, point: dict[Any, Any], reliability: Any
) -> Iterator[tuple[str, Any, Any, float]]:
    """What is compared, the value of its printed form, the reference, and the tolerance."""
    density = -reliability.diff(T)
    curves = {
        "reliability": reliability,
        "unreliability": 1 - reliability,
        "density": density,
        "hazard": density / reliability,
    }
    for name, curve in curves.items():
        found = forms[name]
        pairs = [(name, found["exact"], curve)]
        for by, slopes in found["derivatives"].items():
            slope = curve.diff(read(by))
            pairs.append((f"{name} by {by}", slopes["absolute"], slope))
            pairs.append(
                (f"{name} by {by}, relative", slopes["relative"], slope / curve)
            )
        for what, text, reference in pairs:
            yield (
                what,
                value(read(text), point, 0.5),
                value(reference, point, 0.5),
                1e-30,
            )
        linearized = found["linearized"]
        if not linearized["exact"]:
            error = value(curve - read(linearized["form"]), point, 1e-15)
            dropped = value(read(linearized["dropped"]), point, 1e-15)
            yield f"{name}, dropped term", dropped, error, 1e-3
    if not forms["mttf"]["numerical"]:
        yield (
            "mttf",
            value(read(forms["mttf"]["exact"]), point, 0),
            mean(reliability, point),
            1e-12,
        )
        for by, slopes in forms["mttf"]["derivatives"].items():
            reference = mean(reliability.diff(read(by)), point)
            yield (
                f"mttf by {by}",
                value(read(slopes["absolute"]), point, 0),
                reference,
                1e-12,
            )


def main() -> int:
    """Prints each disagreement, and the counts."""
    mpmath.mp.dps = DIGITS
    compared = wrong = 0
    for name, place, reliability in BLOCKS:
        command = [sys.argv[1], "derive", name, "-f", "tests/references/laws.rel"]
        output = subprocess.run(
            [*command, "--format", "json"], capture_output=True, check=True
        )
        settings = (setting.split("=") for setting in place.split())
        point = {read(key): sympy.Rational(number) for key, number in settings}
        forms = json.loads(output.stdout)["quantities"]
        for what, found, reference, tolerance in comparisons(
            forms, point, read(reliability)
        ):
            compared += 1
            if abs(found - reference) > tolerance * abs(reference) + mpmath.mpf(
                "1e-100"
            ):
                wrong += 1
                print(
                    f"{name}: {what}: {mpmath.nstr(found)}, not {mpmath.nstr(reference)}"
                )
    print(f"{compared} forms of {len(BLOCKS)} blocks compared, {wrong} wrong")
    return 1 if wrong else 0


if __name__ == "__main__":
    sys.exit(main())
