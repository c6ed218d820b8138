"""A second opinion on every claim in formulas/sources/.

Each paper is typed again here, against a model built in SymPy. A claim must be marked as an
erratum exactly if it fails here. Run: python3 tests/references/papers/check.py
"""

import re
import sys
from pathlib import Path

import kostylev
import kulbak
import lecture
import lukin
import slyusarenko

SOURCES = Path(__file__).resolve().parents[3] / "formulas" / "sources"


def unmarked(paper: str) -> dict[str, bool]:
    """For each claim of a source file, whether it is free of an erratum mark."""
    text = re.sub(r"//.*", "", (SOURCES / f"{paper}.rel").read_text(encoding="utf-8"))
    claims = re.split(r'^claim "', text, flags=re.MULTILINE)[1:]
    return {
        claim.split('"')[0].removeprefix(f"{paper}-"): 'erratum "' not in claim
        for claim in claims
    }


def main() -> int:
    """Prints each disagreement, and returns 1 if there is any."""
    disagreements = 0
    for paper in (kulbak, kostylev, slyusarenko, lecture, lukin):
        name = paper.__name__
        ours, theirs = paper.verdicts(), unmarked(name)
        for claim in sorted(ours.keys() | theirs.keys()):
            if ours.get(claim) != theirs.get(claim):
                disagreements += 1
                print(
                    f"{name}-{claim}: {ours.get(claim)} here, {theirs.get(claim)} there"
                )
        print(f"{name}: {len(ours)} claims, of which {sum(ours.values())} hold")
    return int(disagreements > 0)


if __name__ == "__main__":
    sys.exit(main())
