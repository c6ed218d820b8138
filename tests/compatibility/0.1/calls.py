"""A program on `relform gen program.rel --lang python -o program.py`."""

import importlib
from math import exp, isclose, isnan

m = importlib.import_module("program")
r, f = 3 * exp(-1) - 2 * exp(-1.5), 3e-3 * (exp(-1) - exp(-1.5))
value, slopes = m.pair_reliability_gradient(1e-3, 0.5, 1000)

for found, expected in [
    (m.pair_reliability(lambda_=1e-3, b=0.5, t=1000), r),
    (m.pair_unreliability(1e-3, 0.5, 1000), 1 - r),
    (m.pair_density(1e-3, 0.5, 1000), f),
    (m.pair_hazard(1e-3, 0.5, 1000), f / r),
    (m.pair_mttf(1e-3, 0.5), 5000 / 3),
    (m.pair_linearized_unreliability(1e-3, 0.5, 10), 0.75e-4),
    (value, r),
    (slopes["lambda_"], -1e6 * f),
    (m.pair_mttf_gradient(1e-3, 0.5)[1]["b"], -1000 / 2.25),
    (m.vote_mttf(2, 3, 1e-3), 2500 / 3),
    (m.stock_mttf([1e-3, 2e-3]), 1500),
    (m.whole_plant_mttf(), 2 / 1.6e-4 - 1 / 2.7e-4),
    (m.needed_gradient(0.5, 1)[1]["p"], 8),
    (m.total([3, 4], [1e-3, 2e-3]), 11e-3),
    (m.flat(1e-3, 5), 1e-3),
    (m.type(1) + m.gamma(1) + m.range_(1) + m.max(1), 14),
]:
    assert isclose(found, expected, rel_tol=1e-11), (found, expected)

assert isnan(m.pair_hazard(1e-3, 0.5, -1))
try:
    m.needed(1, 0)
except ValueError:
    pass
else:
    raise AssertionError("p = 1 is outside the domain")
