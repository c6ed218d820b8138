"""Time the generated code of `models.rel` beside its textbook formulas, CasADi and lambdify.

    pip install casadi numpy scipy sympy
    python3 tests/benches/models.py [--avx2] [MODEL ...]

It needs `cargo`, `rustc` and `cc`, checks that all sides agree, and prints the tables of
docs/speed.md. That page gives the method.
"""

import ctypes
import importlib
import math
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

casadi = importlib.import_module("casadi")
integrate = importlib.import_module("scipy.integrate")
sympy = importlib.import_module("sympy")

ROOT = Path(__file__).resolve().parents[2]
FILE = ROOT / "tests/benches/models.rel"
POINTS = 4000
MEANS = 20
LONG_ARRAY = 100_000
RUNS = 15


def vote(k: int, n: int, p: Any) -> Any:
    """The binomial sum."""
    return sum(math.comb(n, j) * p**j * (1 - p) ** (n - j) for j in range(k, n + 1))


def spares(m: Any, t: Any, n: int, rate: Any, b: Any) -> Any:
    """The short sum for warm spares."""
    aged = (1 - m.exp(-b * rate * t)) / b
    ways = [
        math.prod(1 + j * b for j in range(i)) / math.factorial(i)
        for i in range(1, n + 1)
    ]
    return m.exp(-rate * t) * (1 + sum(c * aged ** (i + 1) for i, c in enumerate(ways)))


def craft(m: Any, t: Any, *x: Any) -> Any:
    """The parameters are those of `spacecraft.rel`, in order."""

    def unit(rate: Any) -> Any:
        return m.exp(-rate * t)

    def worn(i: int) -> Any:
        return m.exp(-((t / x[i + 1]) ** x[i]))

    return math.prod(
        [
            vote(18, 20, unit(x[0]))
            * vote(7, 8, worn(1) * unit(x[3]))
            * vote(1, 2, unit(x[4])),
            (1 + x[6] - unit(x[6] * x[5])) * unit(x[5]) / x[6] * vote(3, 4, worn(7)),
            vote(2, 3, unit(x[9]))
            * vote(3, 4, unit((1 - x[11]) * x[10]))
            * unit(x[11] * x[10]),
            (1 + x[13] * x[12] * t) * unit(x[12]) * vote(1, 2, unit(4 * x[14])),
            spares(m, t, x[15], x[16], x[6]) * vote(1, 2, worn(17)),
        ]
    )


def unlike_vote(m: Any, t: Any, *rates: Any) -> Any:
    """The chances that none, one and two have failed, unit by unit."""
    none, one, two = 1, 0, 0
    for rate in rates:
        p = m.exp(-rate * t)
        none, one, two = none * p, one * p + none * (1 - p), two * p + one * (1 - p)
    return none + one + two


def fractions(m: Any, t: Any, *rates: Any) -> Any:
    """Partial fractions."""
    return sum(
        m.exp(-a * t) * math.prod(b / (b - a) for b in rates if b is not a)
        for a in rates
    )


def bridge(m: Any, t: Any, *rates: Any) -> Any:
    """By the state of the middle part."""
    a, b, c, d, e = (m.exp(-rate * t) for rate in rates)
    return e * (a + b - a * b) * (c + d - c * d) + (1 - e) * (
        a * c + b * d - a * b * c * d
    )


def shared_supply(m: Any, t: Any, rate: Any, k: Any, s: Any, v: Any) -> Any:
    """By the number of supplies that work."""
    supply, p = m.exp(-rate * t), m.exp(-((t / s) ** k) - v * t)
    return supply**2 * vote(2, 3, p) + 2 * supply * (1 - supply) * p**2


def repaired(m: Any, t: Any, rate: Any, mu: Any) -> Any:
    """By the two roots."""
    root = m.sqrt(rate**2 + 6 * rate * mu + mu**2)
    slow, fast = (3 * rate + mu - root) / 2, (3 * rate + mu + root) / 2
    return (fast * m.exp(-slow * t) - slow * m.exp(-fast * t)) / root


def wearing_plant(m: Any, t: Any, k: Any, s: Any, n: Any, u: Any, rate: Any) -> Any:
    """A pair, a vote and a unit in series."""
    a, b, c = (
        m.exp(-((t / scale) ** shape)) for shape, scale in [(k, s), (n, u), (n, s)]
    )
    return (a + b - a * b) * vote(2, 3, c) * m.exp(-rate * t)


def lognormal_pair(m: Any, t: Any, median: Any, sigma: Any, rate: Any) -> Any:
    """CasADi has no `erfc`."""
    return vote(1, 2, (1 - m.erf(m.log(t / median) / sigma * 0.5**0.5)) / 2) * m.exp(
        -rate * t
    )


def covered_spare(m: Any, t: Any, a: Any, b: Any, c: Any) -> Any:
    """The main unit, and the spare after a covered failure."""
    return m.exp(-a * t) + c * a / (a - b) * (m.exp(-b * t) - m.exp(-a * t))


def pump_station(m: Any, t: Any, k: Any, s: Any, v: Any, rate: Any, b: Any) -> Any:
    """A vote, a warm pair and a cold pair in series."""
    pumps = vote(3, 5, m.exp(-((t / s) ** k) - v * t))
    return pumps * spares(m, t, 1, rate, b) * (1 + v * t) * m.exp(-v * t)


def three_in_turn(m: Any, t: Any, *rates: Any) -> Any:
    """A standby and a hot pair in series."""
    return fractions(m, t, *rates[:3]) * vote(1, 2, m.exp(-rates[3] * t))


def typed_pair(m: Any, t: Any, a: Any, c: Any, s: Any, k: Any) -> Any:
    """A Gompertz and a log-logistic unit in parallel."""
    first, second = m.exp(-a / c * (m.exp(c * t) - 1)), 1 / (1 + (t / s) ** k)
    return first + second - first * second


@dataclass
class Model:
    """A block, its formula, its parameters (an `int` is a count), and the length of its mission."""

    name: str
    formula: Callable[..., Any]
    parameters: list[float]
    span: float = 1000.0

    def traced(
        self, m: Any, symbol: Callable[[str], Any]
    ) -> tuple[Any, Any, list[Any]]:
        """The formula in the symbols of `m`, its time, and its continuous parameters."""
        x = [
            v if isinstance(v, int) else symbol(f"x{i}")
            for i, v in enumerate(self.parameters)
        ]
        t = symbol("t")
        return self.formula(m, t, *x), t, [v for v in x if not isinstance(v, int)]


CRAFT = [
    2e-7,
    2.5,
    4e5,
    1e-7,
    1e-6,
    2e-6,
    0.1,
    1.8,
    6e5,
    1.5e-6,
    1e-6,
    0.05,
    1e-6,
    0.99,
    2e-7,
    3,
]
MODELS = [
    Model("craft", craft, [*CRAFT, 4e-6, 1.5, 9e5], 131400.0),
    Model("large_vote", lambda m, t, a: vote(45, 50, m.exp(-a * t)), [1e-4]),
    Model("unlike_vote", unlike_vote, [1e-4, 2e-4, 3e-4, 4e-4, 5e-4, 6e-4]),
    Model(
        "counted_vote", lambda m, t, k, n, a: vote(k, n, m.exp(-a * t)), [7, 10, 3e-4]
    ),
    Model(
        "equal_standby",
        lambda m, t, a: (
            m.exp(-a * t) * sum((a * t) ** i / math.factorial(i) for i in range(5))
        ),
        [4e-3],
    ),
    Model("unequal_standby", fractions, [1e-3, 1.7e-3, 2.9e-3, 5e-3]),
    Model("counted_spares", spares, [3, 2e-3, 0.2]),
    Model("bridge", bridge, [1e-4, 2e-4, 3e-4, 4e-4, 5e-4]),
    Model("shared_supply", shared_supply, [1e-4, 1.7, 2000.0, 5e-5]),
    Model("repaired", repaired, [2e-3, 0.05]),
    Model("shared_load", lambda m, t, a, b: fractions(m, t, 2 * a, b), [4e-4, 1.1e-3]),
    Model("wearing_plant", wearing_plant, [2.2, 2000.0, 1.4, 3000.0, 5e-5]),
    Model("lognormal_pair", lognormal_pair, [1200.0, 0.7, 5e-5]),
    Model("covered_spare", covered_spare, [3e-4, 5e-4, 0.95]),
    Model("pump_station", pump_station, [1.8, 2500.0, 1e-4, 2e-4, 0.3]),
    Model("three_in_turn", three_in_turn, [4e-4, 7e-4, 1.2e-3, 1e-4]),
    Model("typed_pair", typed_pair, [2e-4, 1e-3, 1500.0, 4.0]),
]

# The MTTF of the others has a closed form.
BY_QUADRATURE = {
    "craft",
    "shared_supply",
    "wearing_plant",
    "lognormal_pair",
    "pump_station",
    "typed_pair",
}

# Every compiled function has the parameters `(x, times, out, count)`. One that is timed for single
# calls reads its parameters again for each, so that nothing is worked out once for all.
RUST = """
#[unsafe(no_mangle)]
unsafe extern "C" fn {name}_{work}(x: *const f64, t: *const f64, out: *mut f64, n: usize) {{
    let (times, out) = unsafe {{ (from_raw_parts(t, n), from_raw_parts_mut(out, n)) }};
    let new = || unsafe {{ {block}::new({arguments}).unwrap() }};
    {body}
}}"""
EACH = "for (out, &t) in out.iter_mut().zip(times) { *out = %s; }"
WORK = {
    "slice": "new().reliability_into(times, out);",
    "failure": "new().unreliability_into(times, out);",
    "call": EACH % "new().reliability(t)",
    "gradient": EACH % "black_box(new().gradient().reliability_with_value(t)).0",
    "MTTF": EACH % "new().mttf()",
    "MTTF_gradient": EACH % "black_box(new().gradient().mttf_with_value()).0",
}
C = """
void {name}(const {volatile} double *x, const double *times, double *restrict out, size_t n) {{
    {before}
    for (size_t i = 0; i < n; i++) {{
        const double t = times[i];
        {inside}
    }}
}}"""


def run(*command: Any) -> None:
    """Run a command in the root of the repository."""
    subprocess.run([str(word) for word in command], cwd=ROOT, check=True)


def ours(folder: Path, models: list[Model]) -> tuple[Any, Any]:
    """The macro's Rust as a shared library, and the generated Python."""
    run("cargo", "build", "-q", "-p", "relform-macros", "-p", "relform-cli")
    text = "use std::{hint::black_box, slice::*};\nuse relform::Block;\n"
    text += f'relform::include_formulas!("{FILE}");'
    for model in models:
        kinds = [" as u32" if isinstance(v, int) else "" for v in model.parameters]
        arguments = ", ".join(
            f"x.add({i}).read_volatile(){kind}" for i, kind in enumerate(kinds)
        )
        fill = partial(
            RUST.format, name=model.name, block=model.name.title().replace("_", "")
        )
        text += "".join(
            fill(work=key, arguments=arguments, body=WORK[key]) for key in WORK
        )
    (folder / "ours.rs").write_text(text)
    flags = [
        "--edition=2024",
        "-O",
        "-Awarnings",
        '--cfg=feature="std"',
        "--out-dir",
        folder,
    ]
    rustc = partial(run, "rustc", *flags, "-L", folder, "-L", "target/debug/deps")
    runtime = shutil.copytree(
        ROOT / "crates/runtime/src", folder / "runtime", dirs_exist_ok=True
    )
    if "--avx2" in sys.argv:
        # The runtime has no switch for this: it always takes the widest instructions.
        choice = runtime / "lanes/vector/mod.rs"
        before, after = choice.read_text().split('detected!("avx512f")')
        choice.write_text(f"{before}false{after}")
    rustc("--crate-type=rlib", "--crate-name=relform_runtime", runtime / "lib.rs")
    macros = next(
        path
        for path in ROOT.glob("target/debug/*relform_macros.*")
        if path.suffix != ".d"
    )
    rustc(
        *["--crate-type=rlib", "--crate-name=relform", '--cfg=feature="macros"'],
        f"--extern=relform_runtime={folder}/librelform_runtime.rlib",
        *[f"--extern=relform_macros={macros}", "crates/relform/src/lib.rs"],
    )
    rustc(
        "--crate-type=cdylib",
        f"--extern=relform={folder}/librelform.rlib",
        folder / "ours.rs",
    )
    run(
        "target/debug/relform",
        "gen",
        FILE,
        "--lang",
        "python",
        "-o",
        folder / "generated.py",
    )
    sys.path.append(str(folder))
    return ctypes.CDLL(str(next(folder.glob("libours.*")))), importlib.import_module(
        "generated"
    )


def in_c(expression: Any) -> str:
    """A whole power is a product, as it is for a compiler's `powi`."""
    powi = sympy.Function("__builtin_powi")
    whole = expression.replace(
        lambda e: e.is_Pow and e.exp.is_Integer, lambda e: powi(*e.args)
    )
    return str(sympy.ccode(whole, user_functions={"__builtin_powi": "__builtin_powi"}))


def peers(folder: Path, model: Model) -> Any:
    """The textbook formula and CasADi's gradient, as a shared library."""
    formula, _, symbols = model.traced(sympy, sympy.Symbol)
    shared, (result,) = sympy.cse(formula, sympy.numbered_symbols("v"))
    read = "".join(f"const double {x} = x[{str(x)[1:]}];" for x in symbols)
    body = (
        "".join(f"const double {v} = {in_c(e)};" for v, e in shared)
        + f"out[i] = {in_c(result)};"
    )
    value, t, x = model.traced(casadi, casadi.SX.sym)
    vector = casadi.vertcat(*x)
    results = [value, casadi.gradient(value, vector)]
    generator = casadi.CodeGenerator("peer.c")
    generator.add(casadi.Function("peer", [vector, t], results, {"cse": True}))
    call = f"""{read} double p[] = {{{", ".join(map(str, symbols))}}}, g[{len(x)}], w[4096];
        const double *given[] = {{p, &t}}; double *taken[] = {{out + i, g}};
        peer(given, taken, 0, w, 0); __asm__ volatile("" : : "r"(g) : "memory");"""
    text = f"#include <stddef.h>\n{generator.dump()}"
    text += C.format(name="loop", volatile="", before=read, inside=body)
    text += C.format(name="call", volatile="volatile", before="", inside=read + body)
    text += C.format(name="gradient", volatile="volatile", before="", inside=call)
    source, library = folder / f"{model.name}.c", folder / f"{model.name}.so"
    source.write_text(text)
    run(
        "cc", "-O2", "-fno-math-errno", "-fPIC", "-shared", source, "-lm", "-o", library
    )
    return ctypes.CDLL(str(library))


def measure(model: Model, rust: Any, python: Any, peer: Any) -> dict[str, float]:
    """The least processor time of each side, in nanoseconds a point. The sides take turns."""
    times, x = (
        np.linspace(0, model.span, POINTS + 1)[1:],
        np.array(model.parameters, float),
    )

    def count(side: str) -> int:
        sizes = {"MTTF": MEANS, "long": LONG_ARRAY}
        return sizes.get(side[:4], POINTS)

    def compiled(function: Any, size: int = POINTS) -> Callable[[], Any]:
        out = np.empty(size)
        pointers = [ctypes.c_void_p(array.ctypes.data) for array in (x, times, out)]
        return lambda: (function(*pointers, ctypes.c_size_t(size)), out)[1]

    formula, t, symbols = model.traced(sympy, sympy.Symbol)
    continuous = [v for v in model.parameters if not isinstance(v, int)]
    lambdified = sympy.lambdify([*symbols, t], formula, ["scipy", "numpy"], cse=True)
    generated = getattr(python, f"{model.name}_reliability")
    long = np.tile(times, LONG_ARRAY // POINTS)
    sides: dict[str, Callable[[], Any]] = {
        work: compiled(getattr(rust, f"{model.name}_{work}"), count(work))
        for work in WORK
    } | {
        "naive loop": compiled(peer.loop),
        "naive call": compiled(peer.call),
        "CasADi": compiled(peer.gradient),
        "Python": partial(generated, *model.parameters, times),
        "lambdify": partial(lambdified, *continuous, times),
        "long Python": partial(generated, *model.parameters, long),
        "long lambdify": partial(lambdified, *continuous, long),
    }
    least = dict.fromkeys(sides, math.inf)
    expected = sides["naive loop"]().copy()
    np.seterr(over="ignore")
    area = integrate.quad(
        lambda u: model.span * lambdified(*continuous, model.span * u),
        0,
        2000,
        points=[1, 10, 100],
    )[0]
    for name, side in sides.items():
        found = 1 - side() if name == "failure" else side()[:POINTS]
        right, share = (area, 1e-7) if name.startswith("MTTF") else (expected, 1e-11)
        assert np.allclose(found, right, share, 0), (model.name, name)
    for _ in range(RUNS):
        for name, side in sides.items():
            side()
            start = time.thread_time_ns()
            side()
            spent = time.thread_time_ns() - start
            least[name] = min(least[name], spent / count(name))
    return least


RATIOS = [
    ("reliability over a slice / naive loop", "slice", "naive loop"),
    ("unreliability over a slice / naive loop", "failure", "naive loop"),
    ("`new` and one call / naive call", "call", "naive call"),
    ("value and gradient / CasADi", "gradient", "CasADi"),
    ("value and gradient / value", "gradient", "call"),
    ("MTTF by quadrature / naive call", "MTTF", "naive call"),
    ("MTTF and gradient / MTTF", "MTTF_gradient", "MTTF"),
    ("Python / lambdify, on 4,000 points", "Python", "lambdify"),
    ("Python / lambdify, on 100,000 points", "long Python", "long lambdify"),
]


def main() -> None:
    """Print the times, and then the geometric mean and the worst of each ratio."""
    models = [model for model in MODELS if model.name in sys.argv[1:]] or MODELS
    with tempfile.TemporaryDirectory() as name:
        rust, python = ours(Path(name), models)
        rows = {
            one.name: measure(one, rust, python, peers(Path(name), one))
            for one in models
        }
    titles = list(rows[models[0].name])
    print("| model |", " | ".join(titles), "|\n|" + " --- |" * (len(titles) + 1))
    for model, row in rows.items():
        print(
            f"| `{model}` |",
            " | ".join(f"{x:.{x < 100:d}f}" for x in row.values()),
            "|",
        )
    print("\n| ratio of times | geometric mean | worst |\n| --- | --- | --- |")
    for title, top, bottom in RATIOS:
        ratios = {
            model: row[top] / row[bottom]
            for model, row in rows.items()
            if not top.startswith("MTTF") or model in BY_QUADRATURE
        }
        if not ratios:
            continue
        worst, mean = (
            max(ratios, key=lambda key: ratios[key]),
            statistics.geometric_mean(ratios.values()),
        )
        print(f"| {title} | {mean:.2f} | {ratios[worst]:.2f}, `{worst}` |")


if __name__ == "__main__":
    main()
