"""Holds `relform eval` to mpmath on random models with repair and proof tests.

Run from the root of the repository: python3 tests/references/repair.py target/debug/relform SEED COUNT

Each model is written out here as one chain over the states of all its units, with no lumping, and solved by
dense linear algebra at 150 digits. The script prints the worst relative error of each kind of model.
"""

import itertools
import json
import random
import subprocess
import sys
import tempfile
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from mpmath import expm, eye, lu_solve, matrix, mp, mpf  # type: ignore[import-untyped]

mp.dps = 150
Moves = dict[tuple[int, int], Any]
Works = Callable[[tuple[bool, ...]], bool]


@dataclass
class Chain:
    """A model's text, and its states. A test is a time within `period`, and the state to which it takes each state."""

    text: str
    is_up: list[bool]
    moves: Moves
    start: dict[int, Any] = field(default_factory=lambda: {0: mpf(1)})
    period: int = 0
    tests: list[tuple[int, list[int]]] = field(default_factory=list)


def rate(draw: random.Random, low: int, high: int) -> str:
    return f"{draw.randint(1, 9)}e{draw.randint(low, high)}"


def graph(draw: random.Random) -> Chain:
    """A ring with chords, whose rates differ by up to 1e12."""
    size = draw.randint(3, 9)
    up = draw.randint(1, size - 1)
    pairs = {(i, (i + 1) % size) for i in range(size)}
    pairs |= {(draw.randrange(size), draw.randrange(size)) for _ in range(size)}
    rates = {
        (i, j): rate(draw, -10, -3) if i < j else rate(draw, -3, 1)
        for i, j in sorted(pairs)
        if i != j
    }
    lines = "\n".join(f"s[{i}] -> s[{j}]: {value}/h" for (i, j), value in rates.items())
    other = draw.randrange(1, size) if draw.random() < 0.4 else None
    start = f"start s[0]: 0.75, s[{other}]: 0.25" if other else ""
    text = f"block model {{ states {{\nup s[0 .. {up - 1}]\ndown s[{up} .. {size - 1}]\n{start}\n{lines}\n}} }}"
    shares = {0: mpf("0.75"), other: mpf("0.25")} if other else {0: mpf(1)}
    return Chain(
        text,
        [i < up for i in range(size)],
        {key: mpf(value) for key, value in rates.items()},
        shares,
    )


def crews(draw: random.Random) -> Chain:
    n = draw.randint(1, 12)
    k, r, fails, mends = (
        draw.randint(1, n),
        draw.randint(1, n + 1),
        rate(draw, -7, -1),
        rate(draw, -2, 0),
    )
    moves = {(i, i + 1): (n - i) * mpf(fails) for i in range(n)}
    moves |= {(i, i - 1): min(i, r) * mpf(mends) for i in range(1, n + 1)}
    return Chain(
        f"block model = crews({k}, {n}, {r}, {fails}/h, {mends}/h)",
        [i <= n - k for i in range(n + 1)],
        moves,
    )


def gates(draw: random.Random, units: int, depth: int) -> tuple[str, Works]:
    """A structure in which a unit may stand several times."""
    if depth == 0:
        unit = draw.randrange(units)
        return f"u{unit}", lambda works: works[unit]
    members = [
        gates(draw, units, draw.randrange(depth)) for _ in range(draw.randint(2, 3))
    ]
    needed = draw.randint(1, len(members))
    text = f"at_least({needed}, {', '.join(member[0] for member in members)})"
    return text, lambda works: sum(member[1](works) for member in members) >= needed


def together(
    draw: random.Random, units: list[tuple[str, int, Moves]]
) -> tuple[Chain, list[tuple[int, ...]]]:
    """Units that work in their state 0 alone."""
    body, works = gates(draw, len(units), 2)
    states = list(itertools.product(*(range(unit[1]) for unit in units)))
    moves = {
        (i, states.index((*state[:place], to, *state[place + 1 :]))): value
        for i, state in enumerate(states)
        for place, unit in enumerate(units)
        for (leaves, to), value in unit[2].items()
        if state[place] == leaves
    }
    parts = "\n".join(f"part u{place} = {unit[0]}" for place, unit in enumerate(units))
    is_up = [works(tuple(own == 0 for own in state)) for state in states]
    return Chain(f"block model {{\n{parts}\n{body}\n}}", is_up, moves), states


def structure(draw: random.Random) -> Chain:
    kinds = [(rate(draw, -9, -2), rate(draw, -2, 0)) for _ in range(2)]
    chosen = [draw.choice(kinds) for _ in range(draw.randint(2, 4))]
    return together(
        draw,
        [
            (f"repairable({a}/h, {b}/h)", 2, {(0, 1): mpf(a), (1, 0): mpf(b)})
            for a, b in chosen
        ],
    )[0]


def tested(draw: random.Random) -> Chain:
    """Channels with hidden and detected failures, each tested once or twice in a period of 4000 h."""
    units, schedules = [], []
    for _ in range(draw.randint(1, 2)):
        hidden, found, mends = (
            rate(draw, -10, -5),
            rate(draw, -9, -4),
            rate(draw, -3, -1),
        )
        interval = draw.choice([2000, 4000])
        first = draw.choice([500, 1000, interval])
        text = f"proof_tested(diagnosed_channel({hidden}/h, {found}/h, {mends}/h), {interval} h, {first} h)"
        units.append(
            (text, 3, {(0, 1): mpf(hidden), (0, 2): mpf(found), (2, 0): mpf(mends)})
        )
        schedules.append(range(first, 4001, interval))
    chain, states = together(draw, units)
    for place, times in enumerate(schedules):
        mended = [
            states.index(
                (*s[:place], 0 if s[place] == 1 else s[place], *s[place + 1 :])
            )
            for s in states
        ]
        chain.tests += [(time, mended) for time in times]
    chain.period, chain.tests = 4000, sorted(chain.tests)
    return chain


def generator(chain: Chain, stops: bool = False) -> Any:
    rates = matrix(len(chain.is_up))
    for (i, j), value in chain.moves.items():
        if chain.is_up[i] or not stops:
            rates[i, j] += value
            rates[i, i] -= value
    return rates


def readings(chain: Chain, shares: Any) -> list[Any]:
    up = sum(shares[i] for i, works in enumerate(chain.is_up) if works)
    down = sum(shares[i] for i, works in enumerate(chain.is_up) if not works)
    failures = sum(
        shares[i] * value
        for (i, j), value in chain.moves.items()
        if chain.is_up[i] and not chain.is_up[j]
    )
    return [up, down, failures]


def passage(chain: Chain, until: Any) -> tuple[Any, Any]:
    """The matrix that leads from time 0 to `until`, and its integral over that time."""
    size, now = len(chain.is_up), mpf(0)
    doubled = matrix(2 * size)
    doubled[:size, :size], doubled[:size, size:] = generator(chain), eye(size)
    so_far, total = eye(size), matrix(size)
    tests = [
        (time + lap * chain.period, to) for lap in range(3) for time, to in chain.tests
    ]
    for time, to in [
        *(test for test in tests if test[0] <= until),
        (until, list(range(size))),
    ]:
        step = expm(doubled * (time - now))
        total += so_far * step[:size, size:]
        so_far = (
            so_far
            * step[:size, :size]
            * matrix([[int(to[i] == j) for j in range(size)] for i in range(size)])
        )
        now = time
    return so_far, total


def balance(rates: Any) -> Any:
    rates = rates.T
    rates[0, :] = matrix([[1] * rates.cols])
    return lu_solve(rates, eye(rates.cols)[:, 0]).T


def expected(chain: Chain, time: Any) -> dict[str, Any]:
    size = len(chain.is_up)
    start, rates = (
        matrix([[chain.start.get(i, 0) for i in range(size)]]),
        generator(chain),
    )
    names = ["availability", "unavailability", "failure_frequency"]
    if chain.tests:
        cycle, total = passage(chain, chain.period)
        now, late = (
            start * passage(chain, time)[0],
            balance(cycle - eye(size)) * total / chain.period,
        )
    else:
        now, late = start * expm(rates * time), balance(rates)
    values = dict(zip(names, readings(chain, now), strict=True))
    up, down, failures = readings(chain, late)
    values |= dict(
        zip((f"long_run_{name}" for name in names), [up, down, failures], strict=True)
    )
    values |= {"mean_up_time": up / failures, "mean_down_time": down / failures}
    if not chain.tests:
        first = readings(chain, start * expm(generator(chain, stops=True) * time))
        values |= dict(
            zip(["reliability", "unreliability", "density"], first, strict=True)
        )
        ups = [i for i in range(size) if chain.is_up[i]]
        means = lu_solve(
            matrix([[-rates[i, j] for j in ups] for i in ups]), matrix([1] * len(ups))
        )
        values |= {
            "hazard": first[2] / first[0],
            "mttf": sum(start[i] * means[k] for k, i in enumerate(ups)),
        }
        if first[0] < 1e-290:
            del values["reliability"], values["density"]
    return values


def errors(program: str, chain: Chain, time: str) -> dict[str, float]:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "model.rel")
        path.write_text(chain.text)
        arguments = [
            program,
            "eval",
            "model",
            "-f",
            str(path),
            "--at",
            f"{time}h",
            "--format",
            "json",
        ]
        run = subprocess.run(arguments, capture_output=True, text=True, check=False)
    if run.returncode:
        return {run.stderr: float("inf")}
    table = json.loads(run.stdout)
    found = {
        name: cell["value"]
        for name, cell in (table | table["points"][0]).items()
        if isinstance(cell, dict)
    }
    wanted = expected(chain, mpf(time))
    return {
        name: float(abs(mpf(found.get(name) or 0) - x) / max(x, mpf("1e-300")))
        for name, x in wanted.items()
    }


def main() -> None:
    program, seed, count = sys.argv[1], int(sys.argv[2]), int(sys.argv[3])
    failed = False
    for kind in [graph, crews, structure, tested]:
        draw, worst = random.Random(seed), []
        for _ in range(count):
            chain = kind(draw)
            time = (
                rate(draw, -6, 6)
                if kind is not tested
                else str(draw.randrange(1, 90000, 2) / 8)
            )
            found = errors(program, chain, time)
            worst.append(max(found.values()))
            if worst[-1] > 1e-12:
                failed = True
                print(
                    chain.text,
                    f"at {time} h:",
                    {name: error for name, error in found.items() if error > 1e-12},
                )
        print(
            f"{kind.__name__}: {count} models, worst error {max(worst):.1e}, mean {sum(worst) / count:.1e}"
        )
    sys.exit(failed)


if __name__ == "__main__":
    main()
