"""Holds relform to SCRAM on the examples that come with it, and times both on the largest.

    apt-get install scram
    cargo build --release -p relform-cli
    python3 tests/benches/scram.py target/release/relform

A time is the least processor time of the whole process in several runs, which alternate. SCRAM cannot be asked
for a probability alone, so its cut sets are held to those of one event.
"""

import json
import re
import resource
import subprocess
import sys
from pathlib import Path

EXAMPLES = Path("/usr/share/scram/input")
RUNS = 5
TIMED = ["CEA9601", "baobab1", "baobab2"]
SCRAM = [
    "scram",
    "--bdd",
    "--probability",
    "true",
    "--ccf",
    "true",
    "--limit-order",
    "1",
]


def run(command: list[str]) -> tuple[subprocess.CompletedProcess[str], float]:
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return done, after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def models() -> list[list[Path]]:
    """Each file that defines anything, with each file of data beside it whose name does not point to another."""
    found = []
    for path in sorted(EXAMPLES.rglob("*.xml")):
        if re.search(
            "<define-(gate|event-tree|alignment|substitution)", path.read_text()
        ):
            data = [
                one for one in sorted(path.parent.glob("*.xml")) if holds_only_data(one)
            ]
            others = {one.stem for one in path.parent.glob("*.xml")} - {path.stem}
            data = [
                one for one in data if one.stem.split("-")[0] not in others - {one.stem}
            ]
            found += [[path, one] for one in data] or [[path]]
    return found


def holds_only_data(path: Path) -> bool:
    return set(re.findall("<define-([a-z-]+)", path.read_text())) == {"basic-event"}


def main(program: str) -> int:
    differences, rows = 0, []
    for paths in models():
        files, name = (
            [str(path) for path in paths],
            " ".join(path.name for path in paths),
        )
        imported, _ = run([program, "import", *files, "--format", "json"])
        if imported.returncode:
            print(f"refused  {name}: {imported.stderr.splitlines()[0]}")
            continue
        report = run([*SCRAM, *files])[0].stdout
        wanted = dict(
            re.findall(
                r'<sum-of-products name="([^"]*)".*? probability="([^"]*)"', report
            )
        )
        for top in json.loads(imported.stdout)["tops"]:
            command = [
                program,
                "eval",
                top["block"],
                "--at",
                "8760",
                "--format",
                "json",
            ]
            command += [word for file in files for word in ("-f", file)]
            value = json.loads(run(command)[0].stdout)["points"][0]["unavailability"][
                "value"
            ]
            agrees = float(f"{value:.6g}") == float(wanted[top["gate"]])
            differences += not agrees
            print(
                f"{'agrees ' if agrees else 'DIFFERS'}  {name}: {value:.10g} and {wanted[top['gate']]}"
            )
            if paths[0].stem in TIMED:
                times = [
                    (run(command)[1], run([*SCRAM, *files])[1]) for _ in range(RUNS)
                ]
                own, peer = (min(column) for column in zip(*times, strict=True))
                worst = max(a / b for a, b in times)
                rows.append(
                    f"| {paths[0].stem} | {own:.3f} s | {peer:.3f} s | {own / peer:.2f} | {worst:.2f} |"
                )
    print(
        "\n| tree | relform | SCRAM | ratio | worst pair of runs |\n| --- | --- | --- | --- | --- |"
    )
    print("\n".join(rows))
    return int(differences > 0)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1]))
