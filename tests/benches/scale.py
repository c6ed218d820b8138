"""Measures the relform command on large files, at a usual size and at ten times it.

    cargo build --release -p relform-cli
    python3 tests/benches/scale.py target/release/relform [WORD]

It prints the table of docs/limits.md, or its rows that hold WORD. That page gives the method.
"""

import os
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path

RUNS = 3


def blocks(count: int) -> Iterator[str]:
    """Blocks of three kinds, no two alike."""
    for i in range(1, count + 1):
        kinds = [
            f"hot_pair({i} FIT)",
            f"warm_pair({i} FIT, 0.1)",
            f"series(exponential({i} FIT), weibull(2, {i}e6 h))",
        ]
        yield f"block b{i} = {kinds[i % 3]}"


def blocks_in_series(count: int) -> Iterator[str]:
    """The same blocks, and the series of them all."""
    yield from blocks(count)
    yield f"block all = series({', '.join(f'b{i}' for i in range(1, count + 1))})"


def claims(count: int) -> Iterator[str]:
    """Each relation in turn, with one claim in five false."""
    for n in range(1, count + 1):
        pair = f"(l: rate): reliability(parallel(exponential(l), exponential({n}*l)))"
        kinds = [
            f"{pair} == exp(-l*t) + exp(-{n}*l*t) - exp(-({n} + 1)*l*t)",
            f'{pair} == exp(-l*t) + exp(-{n}*l*t) + exp(-({n} + 1)*l*t) erratum "sign"',
            f"{pair} ~ 1 - {n}*(l*t)^2 as l -> 0",
            f"{pair} >= exp(-l*t)",
            f": mttf(hot_pair(1.5/({n} h))) prints {n}.0 h",
        ]
        yield f'claim "{n}" {kinds[n % 5]}'


def parts(count: int) -> Iterator[str]:
    """One block with so many parts in series."""
    yield "block all {"
    yield from (f"part p{i} = exponential({i}e-3 FIT)" for i in range(count))
    yield f"series({', '.join(f'p{i}' for i in range(count))}) }}"


def rows(count: int) -> Iterator[str]:
    """A parts list, in which every tenth rate is a range."""
    yield "Part,Qty,Failure rate (FIT)"
    for i in range(count):
        yield f"part {i},{1 + i % 7},{1 + i % 50}.5{' +- 10%' * (i % 10 == 0)}"


CASES: list[tuple[Callable[[int], Iterator[str]], int, str]] = [
    (blocks, 1_000, "check FILE"),
    (blocks, 1_000, "eval b1 -f FILE --at 1yr"),
    (blocks_in_series, 1_000, "eval all -f FILE --at 1yr"),
    (blocks, 1_000, "gen FILE --lang c"),
    (claims, 1_000, "check FILE"),
    (claims, 1_000, "audit FILE"),
    (parts, 10_000, "check FILE"),
    (parts, 10_000, "eval all -f FILE --at 1yr"),
    (rows, 10_000, "predict FILE --at 1yr"),
]


def run(command: list[str]) -> tuple[float, float]:
    """The seconds and the mebibytes of one run."""
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status != 0:
        sys.exit(f"{' '.join(command)} failed")
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024


def main() -> None:
    """Prints a row for each case."""
    relform, word = sys.argv[1], "".join(sys.argv[2:3])
    print("| file | command | time | memory | ten times the size: time | memory |")
    print("| --- | --- | --- | --- | --- | --- |")
    for make, usual, command in CASES:
        cells = [f"{usual:,} {make.__name__.replace('_', ' ')}", f"`{command}`"]
        if word not in " ".join(cells):
            continue
        for count in (usual, 10 * usual):
            with tempfile.TemporaryDirectory() as folder:
                file = Path(folder) / "large"
                with file.open("w") as stream:
                    stream.writelines(f"{line}\n" for line in make(count))
                words = [str(file) if one == "FILE" else one for one in command.split()]
                times, sizes = zip(*(run([relform, *words]) for _ in range(RUNS)))
            cells += [f"{min(times):.2f} s", f"{min(sizes):.0f} MiB"]
        print(f"| {' | '.join(cells)} |", flush=True)


if __name__ == "__main__":
    main()
