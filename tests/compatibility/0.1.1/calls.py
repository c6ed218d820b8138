"""A program on `relform gen program.rel --lang python -o program.py`."""

import importlib
from math import exp, isclose

m = importlib.import_module("program")
life = m.warm_mttf_errors(lambda_=(1e-3, 2e-3), b=1)
assert life.is_tight and life.shares == {"lambda_": 1, "b": 0}

for found, expected in [
    (life.value, 1000),
    (life.deviation, 1000 / 3),
    (life.lower, 750),
    (life.upper, 1500),
    (m.supplied_hazard_errors(t=1).upper, 5.1e-3),
    (m.hump_errors([0.2, 0.9], 4).upper, 1),
    (m.pump_unavailability(1e-3, 0.099, 10), 0.01 * (1 - exp(-1))),
    (m.pump_long_run_unavailability_gradient(1e-3, 0.099)[1]["lambda_"], 9.9),
    (m.pump_mean_down_time(1e-3, 0.099), 1 / 0.099),
]:
    assert isclose(found, expected, rel_tol=1e-10), (found, expected)
