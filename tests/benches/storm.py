"""Solves stiff chains of 100,489 states with relform and with Storm, and holds both to closed forms.

    pip install stormpy mpmath
    cargo build --release -p relform-cli
    python3 tests/benches/storm.py target/release/relform

Two groups of 316 units each have a crew for every unit, so the failed units of a group are binomial at any time.
Neither program is told so. Each run is a whole process that builds the chain from its text, on the default settings.
"""

import os
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

from mpmath import binomial, exp, inf, mp, mpf  # type: ignore[import-untyped]

mp.dps = 60
UNITS = 316
PATIENCE = 60

REL = """block groups = states {{
    up s[0 .. {k} - 1, 0 .. {k} - 1]
    down s[{k} .. {n}, 0 .. {n}], s[0 .. {k} - 1, {k} .. {n}]
    for i in 0 .. {n} - 1, j in 0 .. {n}: s[i, j] -> s[i + 1, j]: ({n} - i)*{0}/h
    for i in 1 .. {n}, j in 0 .. {n}: s[i, j] -> s[i - 1, j]: i*{1}/h
    for i in 0 .. {n}, j in 0 .. {n} - 1: s[i, j] -> s[i, j + 1]: ({n} - j)*{2}/h
    for i in 0 .. {n}, j in 1 .. {n}: s[i, j] -> s[i, j - 1]: j*{3}/h
}}"""

PRISM = """ctmc
module groups
    i: [0..{n}] init 0;
    j: [0..{n}] init 0;
    <> i < {n} -> ({n} - i)*{0}: (i' = i + 1);
    <> i > 0 -> i*{1}: (i' = i - 1);
    <> j < {n} -> ({n} - j)*{2}: (j' = j + 1);
    <> j > 0 -> j*{3}: (j' = j - 1);
endmodule
label "down" = i >= {k} | j >= {k};"""

STORM = """import sys, stormpy
program = stormpy.parse_prism_program(sys.argv[1])
asked = stormpy.parse_properties(sys.argv[2], program)
model = stormpy.build_model(program, asked)
found = stormpy.model_checking(model, asked[0], only_initial_states=True)
print('"value":', found[model.initial_states[0]])"""

# The rates of failure and repair of each group, the failed units of one group that bring the whole down, and a time.
CHAINS = [
    ("rare failures", ["1e-9", "1e0", "1e-4", "1e-2"], 12, "100"),
    ("a slow group and a fast one", ["1e-9", "1e-8", "1e-1", "1e0"], 40, "100"),
]


def exact(rates: list[str], k: int, time: Any) -> Any:
    tails = []
    for fails, mends in [map(mpf, rates[:2]), map(mpf, rates[2:])]:
        q = fails / (fails + mends) * (1 - exp(-(fails + mends) * time))
        tails.append(
            sum(
                binomial(UNITS, i) * q**i * (1 - q) ** (UNITS - i)
                for i in range(k, UNITS + 1)
            )
        )
    return tails[0] + tails[1] - tails[0] * tails[1]


def measure(command: list[str], wanted: Any) -> str:
    """Processor time, peak memory and relative error."""
    limited = ["sh", "-c", f'ulimit -t {PATIENCE}; exec "$@"', "sh", *command]
    with subprocess.Popen(
        limited, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True
    ) as child:
        printed = "".join(child.stdout or [])
        _, status, usage = os.wait4(child.pid, 0)
    seconds = usage.ru_utime + usage.ru_stime
    if status:
        return f"no answer in {seconds:.0f} s"
    value = printed.split('"value":')[1].split()[0].rstrip(",")
    return f"{seconds:.1f} s, {usage.ru_maxrss / 1024:.0f} MiB, error {float(abs(mpf(value) / wanted - 1)):.0e}"


def main() -> None:
    print("| chain | unavailability | relform | Storm |\n| --- | --- | --- | --- |")
    with tempfile.TemporaryDirectory() as folder:
        ours, theirs = Path(folder, "groups.rel"), Path(folder, "groups.prism")
        for name, rates, k, time in CHAINS:
            ours.write_text(REL.format(*rates, n=UNITS, k=k))
            theirs.write_text(PRISM.format(*rates, n=UNITS, k=k))
            for when, at, expression, question in [
                (
                    "in the long run",
                    inf,
                    "long_run(unavailability(groups))",
                    'LRA=? ["down"]',
                ),
                (
                    f"at {time} h",
                    mpf(time),
                    f"at(unavailability(groups), t = {time} h)",
                    f'P=? [F[{time},{time}] "down"]',
                ),
            ]:
                wanted = exact(rates, k, at)
                first = measure(
                    [
                        sys.argv[1],
                        "eval",
                        expression,
                        "-f",
                        str(ours),
                        "--format",
                        "json",
                    ],
                    wanted,
                )
                second = measure(
                    [sys.executable, "-c", STORM, str(theirs), question], wanted
                )
                print(
                    f"| {name} | {float(wanted):.2g} {when} | {first} | {second} |",
                    flush=True,
                )


if __name__ == "__main__":
    main()
