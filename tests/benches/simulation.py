"""The cost of one standard error: `relform estimate --simulate` against vectorised NumPy.

Each method estimates the first element's mean, on one thread. Its cost is its processor time
multiplied by its squared standard error, which does not depend on the number of series.

Run: cargo build --release -p relform-cli && python3 tests/benches/simulation.py
"""

import json
import os
import resource
import subprocess
import time
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Result = tuple[float, float]

RELFORM = Path(__file__).resolve().parents[2] / "target" / "release" / "relform"
CASES = [(15, [0, 0, 0]), (15, [1, 0, 0]), (15, [1, 1, 0, 0, 0]), (1000, [4, 2, 1])]
RANDOM = np.random.default_rng(1)


def elements(assembly: Array, count: int) -> Array:
    """Each element's reliability, a row for each series."""
    shares = RANDOM.uniform(0.05, 2 / count - 0.05, (len(assembly), count))
    shares /= shares.sum(axis=1, keepdims=True)
    return assembly[:, None] ** shares


def blame(reliabilities: Array) -> Array:
    """Each element's chance to be blamed for one failure, by the paper's rule."""
    drawn = 1 - RANDOM.random(reliabilities.shape) * reliabilities
    drawn /= drawn.sum(axis=1, keepdims=True)
    return drawn


def rejection(tests: int, failures: list[int]) -> Result:
    """The paper's algorithm. Series are dropped as early as they can be."""
    assembly = RANDOM.random(4_000_000)
    kept = assembly[RANDOM.binomial(tests, 1 - assembly) == sum(failures)]
    p = elements(kept, len(failures))
    blamed = np.zeros(len(p), dtype=np.int64)
    for _ in range(sum(failures)):
        blamed += RANDOM.random(len(p)) < blame(p)[:, 0]
    sample = p[blamed == failures[0], 0]
    return float(sample.mean()), float(sample.std() / np.sqrt(len(sample)))


def weighting(tests: int, failures: list[int]) -> Result:
    """Draws the assembly from its beta law, weights the blame, and studies each element in turn."""
    total = sum(failures)
    p = elements(RANDOM.beta(tests - total + 1, total + 1, 500_000), len(failures))
    weights = np.ones_like(p)
    for failure in range(total):
        weights *= blame(p) if failure < failures[0] else 1 - blame(p)
    mean = (weights * p).sum() / weights.sum()
    scatter = (weights * (p - mean)).sum(axis=1)
    return float(mean), float(np.sqrt((scatter**2).sum()) / weights.sum())


def relform(tests: int, failures: list[int]) -> Result:
    """The whole command with its default number of series, start-up and closed forms included."""
    counts = ",".join(map(str, failures))
    arguments = f"estimate --tests {tests} --failures {counts} --simulate --format json"
    output = subprocess.check_output(
        [RELFORM, *arguments.split()], env=os.environ | {"RAYON_NUM_THREADS": "1"}
    )
    element = json.loads(output)["simulation"]["elements"][0]
    return element["mean"], element["standard_error"]["mean"]


def processor_time() -> float:
    """Seconds used by this process and by those that it has waited for."""
    children = resource.getrusage(resource.RUSAGE_CHILDREN)
    return time.process_time() + children.ru_utime + children.ru_stime


def main() -> None:
    """Prints each method's result, and its cost as a multiple of relform's."""
    for tests, failures in CASES:
        print(f"{tests} tests, failures {failures}")
        costs = []
        for method in (relform, rejection, weighting):
            start = processor_time()
            mean, error = method(tests, failures)
            seconds = processor_time() - start
            costs.append(seconds * error**2)
            print(
                f"  {method.__name__:10} {mean:.7f} +- {error:.1e} in {seconds:.3f} s, cost {costs[-1] / costs[0]:.1f}"
            )


if __name__ == "__main__":
    main()
