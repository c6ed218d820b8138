"""Time SymPy's lambdify on NumPy for `warm_pair`, on the points of `generated.rs`."""

import statistics
import timeit
from functools import partial

import numpy as np
import sympy  # type: ignore[import-untyped]

POINTS = 10_000
LAMBDA = 1e-4
B = 0.1
SPANS = (0.5, 10.0)


def main() -> None:
    """Print the time for the reliability with its derivative by the rate."""
    rate, b, t = sympy.symbols("rate b t")
    reliability = (1 + b - sympy.exp(-b * rate * t)) * sympy.exp(-rate * t) / b
    forms = [reliability, reliability.diff(rate)]
    for cse in (False, True):
        function = sympy.lambdify((rate, b, t), forms, "numpy", cse=cse)
        for span in SPANS:
            times = np.arange(1, POINTS + 1) * (span / LAMBDA / POINTS)
            call = partial(function, LAMBDA, B, times)
            seconds = statistics.median(timeit.repeat(call, number=1, repeat=2000))
            print(f"cse={cse} span={span}: {seconds / POINTS * 1e9:.2f} ns a point")


if __name__ == "__main__":
    main()
