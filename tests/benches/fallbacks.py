"""Count how often the generated C of `published.rel` changes to arbitrary precision, and time it.

    cargo build -p relform-cli
    python3 tests/benches/fallbacks.py [LAW ...]

It prints a row for each function that ever does, and the totals of docs/accuracy.md.
"""

import ctypes
import itertools
import re
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
FILE = ROOT / "tests/benches/published.rel"
RUNS = 3
SCALE = 1000.0
SHAPES = [0.1, 0.3, 0.7, 1.0, 1.6, 3.5, 9.0]
TIMES = [SCALE * 10 ** (k / 6) for k in range(-36, 25)]
CURVES = ["reliability", "unreliability", "density", "hazard"]

# At an ordinary point, neither the reliability nor the unreliability is below this.
ORDINARY = 1e-15


def library(folder: Path, laws: list[str]) -> ctypes.CDLL:
    """The generated C, with a counter in its arbitrary precision."""
    command = [str(ROOT / "target/debug/relform"), "gen", str(FILE), "--lang", "c"]
    text = subprocess.check_output([*command, "--only", ",".join(laws)], text=True)
    counted = re.sub(r"(static double rf_refine_slowly\([^{]*\{)", r"\1 slow++;", text)
    (folder / "laws.c").write_text(f"long slow;\n{counted}")
    flags = ["-O2", "-fPIC", "-shared", "laws.c", "-lm", "-o", "laws.so"]
    subprocess.run(["cc", *flags], cwd=folder, check=True)
    return ctypes.CDLL(str(folder / "laws.so"))


def call(code: ctypes.CDLL, name: str, *arguments: float) -> float:
    """Calls a function, with room for a gradient."""
    function = getattr(code, name)
    function.restype = ctypes.c_double
    room = [(ctypes.c_double * 3)()] * name.endswith("_gradient")
    return float(function(*map(ctypes.c_double, arguments), *room))


def cost(code: ctypes.CDLL, work: Callable[[], float]) -> float:
    """The least microseconds of a call that changes to arbitrary precision, or else 0."""
    slow, spent = ctypes.c_long.in_dll(code, "slow"), []
    for _ in range(RUNS):
        slow.value, start = 0, time.thread_time_ns()
        work()
        spent.append((time.thread_time_ns() - start) / 1e3)
        if not slow.value:
            return 0.0
    return min(spent)


def main() -> None:
    """Prints the table."""
    heads = dict(re.findall(r"^block (\w+)\(([^)]*)\)", FILE.read_text(), re.MULTILINE))
    laws = sys.argv[1:] or list(heads)
    with tempfile.TemporaryDirectory() as folder:
        code = library(Path(folder), laws)
    print("| function | ordinary points | other points | slowest call |")
    print("| --- | --- | --- | --- |")
    totals: dict[tuple[str, bool], list[float]] = {}
    for law, quantity, kind in itertools.product(
        laws, [*CURVES, "mttf"], ["", "_gradient"]
    ):
        name = f"{law}_{quantity}{kind}"
        costs: dict[bool, list[float]] = {True: [], False: []}
        worst: tuple[float, tuple[float, ...]] = (0.0, ())
        for shapes in itertools.product(SHAPES, repeat=heads[law].count(",")):
            for times in [(t,) for t in TIMES] if quantity in CURVES else [()]:
                point = (SCALE, *shapes, *times)
                is_ordinary = not times or all(
                    call(code, f"{law}_{side}", *point) > ORDINARY
                    for side in CURVES[:2]
                )
                spent = cost(code, partial(call, code, name, *point))
                costs[is_ordinary].append(spent)
                worst = max(worst, (spent, point))
        cells = [f"{sum(map(bool, own))} of {len(own)}" for own in costs.values()]
        if worst[0]:
            place = ", ".join(f"{x:.3g}" for x in worst[1])
            print(f"| `{name}` | {' | '.join(cells)} | {worst[0]:.0f} us at {place} |")
        for is_ordinary, own in costs.items():
            group = ("curves" if quantity in CURVES else "MTTF") + kind
            totals.setdefault((group, is_ordinary), []).extend(own)
    for (group, is_ordinary), own in totals.items():
        if own:
            where = "ordinary" if is_ordinary else "other"
            count = f"{sum(map(bool, own))} of {len(own)}"
            print(f"{group} at {where} points: {count}, at most {max(own):.0f} us")


if __name__ == "__main__":
    main()
