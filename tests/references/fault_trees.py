"""Holds relform to brute force on random fault trees in Open-PSA XML.

    python tests/references/fault_trees.py target/release/relform [FIRST_SEED] [COUNT]

Each law is worked out here in mpmath from the format's specification, and the top event by a sum over
every state of the basic events. The exact form, the importance, the cut sets, the bounds and generated
Python are held to the same sum. It needs mpmath.
"""

import itertools
import json
import random
import runpy
import subprocess
import sys
import tempfile
from collections.abc import Callable
from dataclasses import dataclass
from math import comb, prod
from pathlib import Path
from typing import Any

from mpmath import exp, expm, floor, matrix, mp, mpf  # type: ignore[import-untyped]

mp.dps = 60
TIMES = [37.5, 5003.0]
MISSION = "<system-mission-time/>"
Law = Callable[[Any], Any]
State = dict[str, bool]
Formula = Callable[[State], bool]


def element(tag: str, *inside: str | float, **attributes: object) -> str:
    given = "".join(f' {name}="{value}"' for name, value in attributes.items())
    texts = (x if isinstance(x, str) else f'<float value="{x}"/>' for x in inside)
    return f"<{tag}{given}>{''.join(texts)}</{tag}>"


def tested(
    rate: Any, repair: Any, interval: Any, first: Any, found: Any, t: Any
) -> Any:
    """Follows the states working, hidden and in repair from one test to the next."""
    rates = matrix([[-rate, rate, 0], [0, 0, 0], [repair, 0, -repair]])
    test = matrix([[1, 0, 0], [0, 1 - found, found], [0, 0, 1]])
    shares = matrix([[1, 0, 0]]) * expm(rates * min(t, first))
    if t >= first:
        cycles = int(floor((t - first) / interval))
        shares = shares * test * (expm(rates * interval) * test) ** cycles
        shares = shares * expm(rates * (t - first - cycles * interval))
    return shares[1] + shares[2]


def law(dice: random.Random, nested: bool = False) -> tuple[str, Law]:
    given = [
        float(f"{10 ** dice.uniform(low, high):.2g}")
        for low, high in [(-9, -0.1), (-8, -3), (-3, -1), (2, 3.5), (1, 3), (-0.3, 0.5)]
    ]
    q, rate, repair, interval, first, shape = given
    p, a, b, tau, theta, k = (mpf(str(x)) for x in given)
    tau_text, shift = interval + 0.25, dice.choice([0, 1])
    tau += 0.25
    laws: list[tuple[str, Law]] = [
        (element("float", value=q), lambda t: p),
        (element("uniform-deviate", 0.0, q), lambda t: p / 2),
        (element("exponential", rate, MISSION), lambda t: 1 - exp(-a * t)),
        (element("exponential", rate, first), lambda t: 1 - exp(-a * theta)),
        (
            element("GLM", q * shift, rate, repair, MISSION),
            lambda t: (a - (a - p * shift * (a + b)) * exp(-(a + b) * t)) / (a + b),
        ),
        (
            element(
                "Weibull", element("mul", 20.0, tau_text), shape, first * shift, MISSION
            ),
            lambda t: 1 - exp(-((max(t - theta * shift, 0) / (20 * tau)) ** k)),
        ),
        (
            element("periodic-test", rate, tau_text, first, MISSION),
            lambda t: 1 - exp(-a * (t if t < theta else (t - theta) % tau)),
        ),
        (
            element("periodic-test", rate, repair, tau_text, first, MISSION),
            lambda t: tested(a, b, tau, theta, 1, t),
        ),
        (
            element(
                "periodic-test",
                rate,
                0.0,
                repair,
                tau_text,
                first,
                0.0,
                0.0,
                1.0,
                0.75,
                0.0,
                MISSION,
            ),
            lambda t: tested(a, b, tau, theta, 0.75, t),
        ),
        (
            element(
                "mul", q, element("exp", element("neg", element("mul", rate, MISSION)))
            ),
            lambda t: p * exp(-a * t),
        ),
        (
            element("ite", element("lt", MISSION, first), q, element("mul", 0.5, q)),
            lambda t: p if t < theta else p / 2,
        ),
    ]
    text, value = dice.choices(laws, [6, 1, 4, 1, 2, 2, 2, 1, 0.5, 0.5, 0.5])[0]
    if not nested and dice.random() < 0.15:
        inner, of_inner = law(dice, True)
        return element("mul", 0.5, inner), lambda t: of_inner(t) / 2
    return text, value


def shares(model: str, count: int, x: list[Any]) -> list[Any]:
    """Of one event of each size, from 1 up."""
    sizes = range(1, count + 1)
    if model == "beta-factor":
        return [1 - x[0], *[0] * (count - 2), x[0]]
    if model == "MGL":
        return [
            prod(x[: k - 1]) * (1 - [*x, 0][k - 1]) / comb(count - 1, k - 1)
            for k in sizes
        ]
    if model == "alpha-factor":
        total = sum(k * x[k - 1] for k in sizes)
        return [k * x[k - 1] / total / comb(count - 1, k - 1) for k in sizes]
    return x


@dataclass
class Tree:
    xml: str
    laws: dict[str, Law]
    top: Formula
    is_coherent: bool


def tree(seed: int) -> Tree:
    dice = random.Random(seed)
    is_coherent = dice.random() < 0.4
    laws: dict[str, Law] = {"e0": lambda t: mpf("0.25")}
    texts = [
        element("define-parameter", 0.25, name="share"),
        element("define-basic-event", element("parameter", name="share"), name="e0"),
    ]
    events: dict[str, Formula] = {"e0": lambda state: state["e0"]}

    def any_of(names: list[str]) -> Formula:
        return lambda state: any(state[name] for name in names)

    def scaled(share: Any, whole: Law) -> Law:
        return lambda t: share * whole(t)

    if dice.random() < 0.4:
        model = dice.choice(["beta-factor", "MGL", "alpha-factor", "phi-factor"])
        members = ["m1", "m2", "m3"][: dice.randint(2, 3)]
        factors = {"beta-factor": [0.1], "MGL": [0.2, 0.3][: len(members) - 1]}.get(
            model, [0.85, 0.15] if len(members) == 2 else [0.8, 0.15, 0.05]
        )
        text, whole = law(dice)
        causes: dict[str, list[str]] = {member: [] for member in members}
        for size, share in enumerate(
            shares(model, len(members), [mpf(str(x)) for x in factors]), 1
        ):
            for chosen in itertools.combinations(members, size) if share else []:
                ending = "_alone" if size == 1 else "_together"
                name = (
                    "group_all" if size == len(members) else "_".join(chosen) + ending
                )
                laws[name] = scaled(share, whole)
                for member in chosen:
                    causes[member].append(name)
        events.update({member: any_of(causes[member]) for member in members})
        inside = [
            element(
                "members", *(element("basic-event", name=member) for member in members)
            ),
            element("distribution", text),
            element("factors", *(element("factor", x) for x in factors)),
        ]
        texts.append(element("define-CCF-group", *inside, name="group", model=model))
    for place in range(1, dice.randint(2, 9 - len(laws)) if len(laws) < 7 else 2):
        text, laws[f"e{place}"] = law(dice)
        texts.append(element("define-basic-event", text, name=f"e{place}"))
        events[f"e{place}"] = any_of([f"e{place}"])
    if dice.random() < 0.3:
        is_set = dice.random() < 0.5
        texts.append(
            element(
                "define-house-event",
                element("constant", value=str(is_set).lower()),
                name="house",
            )
        )
        events["house"] = lambda state: is_set

    def formula(depth: int, needed: list[str]) -> tuple[str, Formula]:
        if depth == 0:
            name = needed[0] if needed else dice.choice(list(events))
            return element("event", name=name), events[name]
        kinds = ["and", "or", "atleast"] * 2
        kind = dice.choice(
            kinds
            + (
                []
                if is_coherent
                else ["not", "xor", "nand", "nor", "iff", "imply", "cardinality"]
            )
        )
        count = {"not": 1, "imply": 2}.get(kind, dice.randint(2, 4))
        inner = [
            formula(dice.choice([0, 0, depth - 1]), needed if i == 0 else [])
            for i in range(count)
        ]
        least = dice.randint(kind == "atleast", count)
        most = dice.randint(least, count)
        rules: dict[str, Callable[[list[bool]], bool]] = {
            "and": all,
            "or": any,
            "atleast": lambda x: sum(x) >= least,
            "not": lambda x: not x[0],
            "xor": lambda x: sum(x) % 2 == 1,
            "nand": lambda x: not all(x),
            "nor": lambda x: not any(x),
            "iff": lambda x: x.count(False) % 2 == 0,
            "imply": lambda x: not x[0] or x[1],
            "cardinality": lambda x: least <= sum(x) <= most,
        }
        bounds = {
            "atleast": {"min": least},
            "cardinality": {"min": least, "max": most},
        }.get(kind, {})
        text = element(kind, *(one[0] for one in inner), **bounds)
        return text, lambda state: rules[kind]([one[1](state) for one in inner])

    last: list[str] = []
    for name in [f"g{i}" for i in range(dice.randint(0, 3))] + ["top"]:
        text, events[name] = formula(2, last)
        texts.append(element("define-gate", text, name=name))
        last = [name]
    xml = element(
        "opsa-mef", element("define-fault-tree", "\n".join(texts), name="random")
    )
    return Tree(xml, laws, events["top"], is_coherent)


class Trial:
    def __init__(self, program: str, folder: Path, seed: int) -> None:
        self.program, self.folder, self.tree = program, folder, tree(seed)
        self.errors: list[tuple[float, str]] = [(0.0, "")]
        names = list(self.tree.laws)
        states = (
            dict(zip(names, x, strict=True))
            for x in itertools.product([False, True], repeat=len(names))
        )
        self.failing = [state for state in states if self.tree.top(state)]
        self.chances = {
            t: {name: own(mpf(t)) for name, own in self.tree.laws.items()}
            for t in TIMES
        }

    def run(self, *words: str) -> str:
        done = subprocess.run(
            [self.program, *words],
            cwd=self.folder,
            capture_output=True,
            text=True,
            check=False,
        )
        if done.returncode:
            raise ValueError(f"{words}: {done.stderr}")
        return done.stdout

    def evaluate(self, *words: str) -> Any:
        return json.loads(
            self.run(
                "eval", *words, "--at", ",".join(map(str, TIMES)), "--format", "json"
            )
        )

    def probability(self, t: float, **fixed: Any) -> Any:
        q = self.chances[t] | fixed
        return sum(
            (prod(q[x] if state[x] else 1 - q[x] for x in q) for state in self.failing),
            mpf(0),
        )

    def compare(
        self, what: str, found: float | None, wanted: Any, scale: Any = 1e-40
    ) -> None:
        error = (
            1.0
            if found is None
            else float(abs(found - wanted) / max(abs(wanted), scale))
        )
        self.errors.append((error, f"{what}: {found} for {float(wanted)}"))

    def check_values(self) -> None:
        whole = self.evaluate(
            "tree.xml", "--importance", "--quantities", "availability,unavailability"
        )
        exact = self.evaluate("unavailability(top)", "-f", "tree.xml")
        self.run(
            "gen", "tree.xml", "--lang", "python", "--only", "top", "-o", "tree.py"
        )
        code = runpy.run_path(str(self.folder / "tree.py"))
        in_code = code.get("top_unavailability") or code["top_unreliability"]
        for place, t in enumerate(TIMES):
            top = self.probability(t)
            self.compare(
                "unavailability", whole["points"][place]["unavailability"]["value"], top
            )
            self.compare(
                "availability",
                whole["points"][place]["availability"]["value"],
                1 - top,
                1e-30,
            )
            self.compare("exact form", exact["points"][place]["value"], top)
            self.compare("Python", in_code(t), top)
            for part in whole["importance"][place]["parts"]:
                if part["name"] in self.tree.laws and top > 1e-40:
                    failed, working = (
                        self.probability(t, **{part["name"]: q}) for q in (1, 0)
                    )
                    self.compare(
                        "Birnbaum",
                        part["birnbaum"],
                        failed - working,
                        min(failed, 1 - working) + 1e-30,
                    )
                    self.compare(
                        "risk achievement", part["risk_achievement"], failed / top
                    )

    def check_cut_sets(self) -> None:
        sets = [{x for x in state if state[x]} for state in self.failing]
        minimal = [own for own in sets if not any(other < own for other in sets)]
        wanted = sorted(
            (prod(self.chances[TIMES[-1]][x] for x in own) for own in minimal),
            reverse=True,
        )
        found = self.evaluate("tree.xml", "--cut-sets", "--max-sets", "4")["cut_sets"]
        self.compare("cut sets", found["count"], len(minimal))
        for listed, chance in zip(found["sets"], wanted[:4], strict=True):
            self.compare("a cut set", float(set(listed["parts"]) in minimal), 1)
            self.compare("its probability", listed["probabilities"][-1], chance)

    def check_bounds(self) -> None:
        text = self.run("import", "tree.xml").replace(
            "let share = 0.25", "let share = 0.25 +- 0.125"
        )
        (self.folder / "tree.rel").write_text(text)
        points = self.evaluate(
            "top", "-f", "tree.rel", "--quantities", "unavailability"
        )["points"]
        for point, t in zip(points, TIMES, strict=True):
            ends = sorted(self.probability(t, e0=q) for q in (0.125, 0.375))
            figure = point["unavailability"]
            self.compare("lower bound", max(figure["lower"], float(ends[0])), ends[0])
            self.compare("upper bound", min(figure["upper"], float(ends[1])), ends[1])
            self.compare(
                "deviation",
                figure["deviation"],
                (ends[1] - ends[0]) / 2,
                ends[1] + 1e-40,
            )

    def worst(self) -> tuple[float, str]:
        (self.folder / "tree.xml").write_text(self.tree.xml)
        try:
            self.check_values()
            self.check_bounds()
            if self.tree.is_coherent:
                self.check_cut_sets()
        except ValueError as refusal:
            return 1.0, str(refusal)
        return max(self.errors)


def main(program: str, first: str = "0", count: str = "100") -> int:
    errors = []
    with tempfile.TemporaryDirectory() as folder:
        for seed in range(int(first), int(first) + int(count)):
            error, what = Trial(
                str(Path(program).resolve()), Path(folder), seed
            ).worst()
            errors.append(error)
            if error > 1e-10:
                print(f"seed {seed}: {what}")
    mean = sum(errors) / len(errors)
    print(
        f"{count} trees: the worst figure of a tree is off by {mean:.0e} on average, and {max(errors):.0e} at worst"
    )
    return int(max(errors) > 1e-10)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
