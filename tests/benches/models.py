"""Time the generated code of `models*.rel` beside textbook formulas, CasADi and lambdify.

    pip install casadi numpy scipy sympy
    python3 tests/benches/models.py [--avx2] [FILE_STEM or MODEL ...]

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
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
from textbook import FILES, Model

casadi = importlib.import_module("casadi")
integrate = importlib.import_module("scipy.integrate")
sympy = importlib.import_module("sympy")

ROOT = Path(__file__).resolve().parents[2]
POINTS = 4000
MEANS = 20
LONG_ARRAY = 100_000
RUNS = 15

# A pass that takes more nanoseconds than this is timed only once.
SLOW = 2e8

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


def ours(folder: Path, file: Path, models: list[Model]) -> tuple[Any, Any]:
    """The macro's Rust as a shared library, and the generated Python."""
    run("cargo", "build", "-q", "--workspace", "--lib", "--bin", "relform")
    text = "use std::{hint::black_box, slice::*};\nuse relform::Block;\n"
    text += f'relform::include_formulas!("{file}");'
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
        file,
        "--lang",
        "python",
        "-o",
        folder / f"{file.stem}_generated.py",
    )
    sys.path.append(str(folder))
    return ctypes.CDLL(str(next(folder.glob("libours.*")))), importlib.import_module(
        f"{file.stem}_generated"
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
    np.seterr(all="ignore")

    def by_logarithm(v: float) -> Any:
        then = model.span * np.exp(v)
        return np.nan_to_num(then * lambdified(*continuous, then))

    area = integrate.quad(by_logarithm, -30, 12, points=range(-3, 9), limit=200)[0]
    for run_number in range(RUNS):
        for name, side in sides.items():
            if run_number and least[name] * count(name) > SLOW:
                continue
            if run_number:
                side()
            start = time.thread_time_ns()
            values = side()
            spent = time.thread_time_ns() - start
            least[name] = min(least[name], spent / count(name))
            found = 1 - values if name == "failure" else values[:POINTS]
            is_mean = name.startswith("MTTF")
            right, share = (area, 1e-7) if is_mean else (expected, 1e-11)
            assert np.allclose(found, right, share, 0), (model.name, name)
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


def report(rows: dict[str, dict[str, float]], by_quadrature: set[str]) -> None:
    """Print the times, and then the geometric mean and the worst of each ratio."""
    titles = list(next(iter(rows.values())))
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
            if not top.startswith("MTTF") or model in by_quadrature
        }
        if not ratios:
            continue
        worst, mean = (
            max(ratios, key=lambda key: ratios[key]),
            statistics.geometric_mean(ratios.values()),
        )
        print(f"| {title} | {mean:.2f} | {ratios[worst]:.2f}, `{worst}` |")


def main() -> None:
    """Report on the models that were tuned on, and apart from them on the others."""
    chosen = {word for word in sys.argv[1:] if word != "--avx2"} or set(FILES)
    groups: dict[bool, dict[str, dict[str, float]]] = {}
    by_quadrature = set()
    for stem, every in FILES.items():
        models = [model for model in every if chosen & {stem, model.name}]
        if not models:
            continue
        rows = groups.setdefault(stem.endswith("untuned"), {})
        with tempfile.TemporaryDirectory() as name:
            file = ROOT / f"tests/benches/{stem}.rel"
            rust, python = ours(Path(name), file, models)
            for one in models:
                rows[one.name] = measure(one, rust, python, peers(Path(name), one))
                mean = getattr(python, f"{one.name}_mttf").__wrapped__
                if "_quadrature" in mean.__code__.co_names:
                    by_quadrature.add(one.name)
    for rows in groups.values():
        report(rows, by_quadrature)
        print()


if __name__ == "__main__":
    main()
