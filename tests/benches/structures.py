"""Times the relform command beside RePyability on large structures, and compares their values.

    pip install repyability
    cargo build --release -p relform-cli
    python tests/benches/structures.py target/release/relform

Each figure is the least CPU time of several runs. That of relform is for the whole process, from
its start to its JSON. That of RePyability leaves out the start of Python and the imports.
"""

import importlib
import json
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

RUNS = 3

repyability = importlib.import_module("repyability")
surpyval = importlib.import_module("surpyval")
numpy = importlib.import_module("numpy")


@dataclass
class Case:
    """One structure, for both tools."""

    name: str
    text: str
    times: str
    peer: Callable[[], list[float]]


def grid(side: int) -> Case:
    """A square grid from corner to corner, whose edges work with the probability 0.9."""
    last = side * side - 1
    names = ["in", *(f"j{place}" for place in range(1, last)), "out"]
    edges = [(a, a + 1) for a in range(last) if a % side + 1 < side]
    edges += [(a, a + side) for a in range(side * (side - 1))]
    lines = [
        "block system {",
        f"part {', '.join(f'e{i}' for i in range(len(edges)))} = fixed(0.9)",
        "network {",
        f"junction {', '.join(names[1:-1])}",
        *(f"{names[a]} -- e{i} -- {names[b]}" for i, (a, b) in enumerate(edges)),
        "} }",
    ]

    def peer() -> list[float]:
        edge = surpyval.FixedEventProbability.from_params(0.1)
        links = {f"e{i}": (names[a], names[b], edge) for i, (a, b) in enumerate(edges)}
        return [float(repyability.Network(links, source="in", target="out").sf())]

    return Case(f"{side} x {side} grid", "\n".join(lines), "1", peer)


def hot_pairs(count: int) -> Case:
    """Hot pairs with distinct rates in series, at 1000 times."""
    rates = [f"{1000 + i}e-8" for i in range(count)]
    text = f"block system = series({', '.join(f'hot_pair({r}/h)' for r in rates)})"
    laws = [surpyval.Exponential.from_params([float(rate)]) for rate in rates]
    stages = [["in"], *([f"a{i}", f"b{i}"] for i in range(count)), ["out"]]
    edges = [(a, b) for i in range(count + 1) for a in stages[i] for b in stages[i + 1]]
    units = {
        name: law for law, pair in zip(laws, stages[1:-1], strict=True) for name in pair
    }

    def peer() -> list[float]:
        diagram = repyability.NonRepairableRBD(edges, units)
        return [float(value) for value in diagram.sf(numpy.linspace(1, 1000, 1000))]

    return Case(f"{count} hot pairs", text, "1..1000:1000", peer)


def run_relform(binary: str, case: Case) -> tuple[float, list[float]]:
    """The CPU time of one run, and its reliabilities."""
    with tempfile.TemporaryDirectory() as folder:
        model, output = Path(folder, "system.rel"), Path(folder, "output.json")
        model.write_text(case.text)
        command = [binary, "eval", "system", "-f", str(model), "--at", case.times]
        command += ["--quantities", "reliability", "--format", "json"]
        with output.open("w") as sink:
            _, status, usage = os.wait4(subprocess.Popen(command, stdout=sink).pid, 0)
        if status != 0:
            sys.exit(f"relform failed on the {case.name}")
        points = json.loads(output.read_text())["points"]
    return usage.ru_utime + usage.ru_stime, [p["reliability"]["value"] for p in points]


def run_peer(case: Case) -> tuple[float, list[float]]:
    """The CPU time of one run, and its reliabilities."""
    start = time.process_time()
    values = case.peer()
    return time.process_time() - start, values


def main() -> None:
    """Prints one line for each structure."""
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    print(f"RePyability {repyability.__version__}")
    for case in [grid(10), hot_pairs(500), hot_pairs(5000)]:
        ours, values = min(run_relform(sys.argv[1], case) for _ in range(RUNS))
        theirs, expected = min(run_peer(case) for _ in range(RUNS))
        gap = max(abs(a / b - 1) for a, b in zip(values, expected, strict=True))
        print(
            f"{case.name}: relform {ours * 1e3:.1f} ms, RePyability {theirs * 1e3:.0f} ms,"
            f" ratio {ours / theirs:.3f}, largest relative difference {gap:.0e}"
        )


if __name__ == "__main__":
    main()
