"""The textbook formulas of the models that `models.py` times, and the values of their parameters.

Each formula takes a module `m` of mathematical functions, the time, and the model's parameters.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any


def vote(k: int, n: int, p: Any) -> Any:
    """The binomial sum."""
    return sum(math.comb(n, j) * p**j * (1 - p) ** (n - j) for j in range(k, n + 1))


def spares(m: Any, t: Any, n: int, rate: Any, b: Any) -> Any:
    """The short sum for warm spares."""
    aged = (1 - m.exp(-b * rate * t)) / b
    ways = [
        math.prod(1 + j * b for j in range(i)) / math.factorial(i)
        for i in range(1, n + 1)
    ]
    return m.exp(-rate * t) * (1 + sum(c * aged ** (i + 1) for i, c in enumerate(ways)))


def craft(m: Any, t: Any, *x: Any) -> Any:
    """The parameters are those of `spacecraft.rel`, in order."""

    def unit(rate: Any) -> Any:
        return m.exp(-rate * t)

    def worn(i: int) -> Any:
        return m.exp(-((t / x[i + 1]) ** x[i]))

    return math.prod(
        [
            vote(18, 20, unit(x[0]))
            * vote(7, 8, worn(1) * unit(x[3]))
            * vote(1, 2, unit(x[4])),
            (1 + x[6] - unit(x[6] * x[5])) * unit(x[5]) / x[6] * vote(3, 4, worn(7)),
            vote(2, 3, unit(x[9]))
            * vote(3, 4, unit((1 - x[11]) * x[10]))
            * unit(x[11] * x[10]),
            (1 + x[13] * x[12] * t) * unit(x[12]) * vote(1, 2, unit(4 * x[14])),
            spares(m, t, x[15], x[16], x[6]) * vote(1, 2, worn(17)),
        ]
    )


def unlike_vote(m: Any, t: Any, *rates: Any) -> Any:
    """The chances that none, one and two have failed, unit by unit."""
    none, one, two = 1, 0, 0
    for rate in rates:
        p = m.exp(-rate * t)
        none, one, two = none * p, one * p + none * (1 - p), two * p + one * (1 - p)
    return none + one + two


def fractions(m: Any, t: Any, *rates: Any) -> Any:
    """Partial fractions."""
    return sum(
        m.exp(-a * t) * math.prod(b / (b - a) for b in rates if b is not a)
        for a in rates
    )


def bridge(m: Any, t: Any, *rates: Any) -> Any:
    """By the state of the middle part."""
    a, b, c, d, e = (m.exp(-rate * t) for rate in rates)
    return e * (a + b - a * b) * (c + d - c * d) + (1 - e) * (
        a * c + b * d - a * b * c * d
    )


def shared_supply(m: Any, t: Any, rate: Any, k: Any, s: Any, v: Any) -> Any:
    """By the number of supplies that work."""
    supply, p = m.exp(-rate * t), m.exp(-((t / s) ** k) - v * t)
    return supply**2 * vote(2, 3, p) + 2 * supply * (1 - supply) * p**2


def repaired(m: Any, t: Any, rate: Any, mu: Any) -> Any:
    """By the two roots."""
    root = m.sqrt(rate**2 + 6 * rate * mu + mu**2)
    slow, fast = (3 * rate + mu - root) / 2, (3 * rate + mu + root) / 2
    return (fast * m.exp(-slow * t) - slow * m.exp(-fast * t)) / root


def wearing_plant(m: Any, t: Any, k: Any, s: Any, n: Any, u: Any, rate: Any) -> Any:
    """A pair, a vote and a unit in series."""
    a, b, c = (
        m.exp(-((t / scale) ** shape)) for shape, scale in [(k, s), (n, u), (n, s)]
    )
    return (a + b - a * b) * vote(2, 3, c) * m.exp(-rate * t)


def lognormal_pair(m: Any, t: Any, median: Any, sigma: Any, rate: Any) -> Any:
    """CasADi has no `erfc`."""
    return vote(1, 2, (1 - m.erf(m.log(t / median) / sigma * 0.5**0.5)) / 2) * m.exp(
        -rate * t
    )


def covered_spare(m: Any, t: Any, a: Any, b: Any, c: Any) -> Any:
    """The main unit, and the spare after a covered failure."""
    return m.exp(-a * t) + c * a / (a - b) * (m.exp(-b * t) - m.exp(-a * t))


def pump_station(m: Any, t: Any, k: Any, s: Any, v: Any, rate: Any, b: Any) -> Any:
    """A vote, a warm pair and a cold pair in series."""
    pumps = vote(3, 5, m.exp(-((t / s) ** k) - v * t))
    return pumps * spares(m, t, 1, rate, b) * (1 + v * t) * m.exp(-v * t)


def three_in_turn(m: Any, t: Any, *rates: Any) -> Any:
    """A standby and a hot pair in series."""
    return fractions(m, t, *rates[:3]) * vote(1, 2, m.exp(-rates[3] * t))


def typed_pair(m: Any, t: Any, a: Any, c: Any, s: Any, k: Any) -> Any:
    """A Gompertz and a log-logistic unit in parallel."""
    first, second = m.exp(-a / c * (m.exp(c * t) - 1)), 1 / (1 + (t / s) ** k)
    return first + second - first * second


def erlang(m: Any, t: Any, n: int, rate: Any) -> Any:
    """The Poisson sum."""
    return m.exp(-rate * t) * sum((rate * t) ** i / math.factorial(i) for i in range(n))


def weibull(m: Any, t: Any, shape: Any, scale: Any) -> Any:
    """The Weibull law."""
    return m.exp(-((t / scale) ** shape))


def normal_tail(m: Any, z: Any) -> Any:
    """CasADi has no `erfc`."""
    return (1 - m.erf(z * 0.5**0.5)) / 2


def three_roots(m: Any, t: Any, total: Any, pairs: Any, product: Any) -> Any:
    """Partial fractions over the roots of a cubic, by the trigonometric solution."""
    radius = m.sqrt(total**2 - 3 * pairs)
    angle = m.acos((2 * total**3 - 9 * total * pairs + 27 * product) / (2 * radius**3))
    fast, middle = (
        (total + 2 * radius * m.cos((angle - 2 * math.pi * j) / 3)) / 3 for j in (0, 1)
    )
    return fractions(m, t, fast, middle, product / (fast * middle))


def storage_shelf(m: Any, t: Any, a: Any, mu: Any, controller: Any, fan: Any) -> Any:
    """A chain of three states, a pair and a vote."""
    pairs = 146 * a**2 + 14 * a * mu + mu**2
    disks = three_roots(m, t, 21 * a + 2 * mu, pairs, 336 * a**3)
    return disks * vote(1, 2, m.exp(-controller * t)) * vote(2, 3, m.exp(-fan * t))


def duplex_controller(m: Any, t: Any, a: Any, mu: Any, c: Any, supply: Any) -> Any:
    """By the two roots."""
    root, early = m.sqrt((a - mu) ** 2 + 8 * c * a * mu), 2 * (1 - c) * a
    slow, fast = (3 * a + mu - root) / 2, (3 * a + mu + root) / 2
    pair = (fast - early) * m.exp(-slow * t) - (slow - early) * m.exp(-fast * t)
    return pair / root * m.exp(-supply * t)


def degrading_pump(m: Any, t: Any, wear: Any, crack: Any, c: Any, shock: Any) -> Any:
    """The chances of the three states."""
    a, b = wear + shock, crack + 2 * shock
    x, y, z = (m.exp(-rate * t) for rate in (a, b, c))
    last = x / ((b - a) * (c - a)) + y / ((a - b) * (c - b)) + z / ((a - c) * (b - c))
    return x + wear * (x - y) / (b - a) + wear * crack * last


def backed_supply(m: Any, t: Any, a: Any, b: Any, p: Any, k: Any, s: Any) -> Any:
    """The pair alone, or the pair and then the generator."""
    alone, both = fractions(m, t, 2 * a, a), fractions(m, t, 2 * a, a, b)
    return ((1 - p) * alone + p * both) * weibull(m, t, k, s)


def ladder(m: Any, t: Any, k: Any, s: Any, n: Any, u: Any, rate: Any) -> Any:
    """By the states of the two rungs."""
    a, c, x = weibull(m, t, k, s), weibull(m, t, n, u), m.exp(-rate * t)
    ends, middle = vote(1, 2, a), vote(1, 2, c)
    one, none = ends * vote(1, 2, a * c), vote(1, 2, a * a * c)
    return x**2 * ends**2 * middle + 2 * x * (1 - x) * one + (1 - x) ** 2 * none


def diverse_sensors(m: Any, t: Any, *x: Any) -> Any:
    """The chances that none and one work, unit by unit."""
    lognormal, none, one = normal_tail(m, m.log(t / x[2]) / x[3]), 1, 0
    for p in weibull(m, t, *x[:2]), lognormal, m.exp(-x[4] * t), erlang(m, t, 2, x[5]):
        none, one = none * (1 - p), one * (1 - p) + none * p
    return 1 - none - one


def gearbox(m: Any, t: Any, weak: Any, *x: Any) -> Any:
    """A pair from a mixture, and the law of Birnbaum and Saunders."""
    bearing = weak * weibull(m, t, *x[:2]) + (1 - weak) * weibull(m, t, *x[2:4])
    shaft = normal_tail(m, (m.sqrt(t / x[4]) - m.sqrt(x[4] / t)) / x[5])
    return vote(1, 2, bearing) * shaft


def battery_pack(m: Any, t: Any, needed: int, strings: int, cells: int, *x: Any) -> Any:
    """A vote of strings, and cold spares."""
    string = m.exp(-cells * (t / x[1]) ** x[0])
    return vote(needed, strings, string) * erlang(m, t, *x[2:])


def trip_system(m: Any, t: Any, rate: Any, c: Any, a: Any, b: Any, g: Any) -> Any:
    """The binomial sum over covered failures, and a pair."""
    p, valve = m.exp(-rate * t), m.exp(-a * t - b * (m.exp(g * t) - 1) / g)
    covered = sum(math.comb(4, i) * (c * (1 - p)) ** i * p ** (4 - i) for i in range(3))
    return covered * vote(1, 2, valve)


def server_rack(m: Any, t: Any, board: Any, k: Any, s: Any, a: Any, mu: Any) -> Any:
    """A vote, and the two roots of a vote with repair."""
    root = m.sqrt(a**2 + 10 * a * mu + mu**2)
    switches = fractions(m, t, (5 * a + mu - root) / 2, (5 * a + mu + root) / 2)
    return vote(12, 16, m.exp(-board * t - (t / s) ** k)) * switches


def bilge_pumps(m: Any, t: Any, a: Any, b: Any, c: Any, median: Any, sigma: Any) -> Any:
    """Partial fractions with one double pole."""
    second, third = c / (c - b) * (a / (a - b)) ** 2, b / (b - c) * (a / (a - c)) ** 2
    first = 1 - second - third + a * t * b * c / ((b - a) * (c - a))
    pumps = first * m.exp(-a * t) + second * m.exp(-b * t) + third * m.exp(-c * t)
    return pumps * normal_tail(m, m.log(t / median) / sigma)


def substation(m: Any, t: Any, source: Any, k: Any, s: Any, *rates: Any) -> Any:
    """By whether the tie can be closed."""
    supply = m.exp(-source * t - (t / s) ** k)
    link, breaker, relay = (m.exp(-rate * t) for rate in rates)
    tie, joined = link * vote(1, 2, relay), vote(1, 2, supply) * vote(1, 2, breaker)
    return tie * joined + (1 - tie) * vote(1, 2, supply * breaker)


def wind_farm(m: Any, t: Any, needed: int, turbines: int, *x: Any) -> Any:
    """A vote, and warm spares."""
    turbine = weibull(m, t, *x[:2]) * normal_tail(m, m.log(t / x[2]) / x[3])
    return vote(needed, turbines, turbine) * spares(m, t, *x[4:])


def flight_control(m: Any, t: Any, a: Any, c: Any, backup: Any, *x: Any) -> Any:
    """The first stage alone or all three, beside a Burr law."""
    covered = fractions(m, t, 3 * a, 2 * a, backup)
    computer = (1 - c) * m.exp(-3 * a * t) + c * covered
    linkage = (1 + (t / x[0]) ** x[1]) ** -x[2]
    return computer + linkage - computer * linkage


def telecom_site(m: Any, t: Any, a: Any, b: Any, k: Any, s: Any, radio: Any) -> Any:
    """Partial fractions with one double pole, a vote and a pair."""
    first = (b / (b - a)) ** 2
    power = first * m.exp(-a * t) + (1 - first + a * b * t / (a - b)) * m.exp(-b * t)
    return power * vote(2, 3, weibull(m, t, k, s)) * vote(1, 2, m.exp(-radio * t))


def cooling_loop(m: Any, t: Any, a: Any, mu: Any, median: Any, sigma: Any) -> Any:
    """A chain of three states, and a lognormal law."""
    pairs = 11 * a**2 + 4 * a * mu + mu**2
    chillers = three_roots(m, t, 6 * a + 2 * mu, pairs, 6 * a**3)
    return chillers * normal_tail(m, m.log(t / median) / sigma)


def backbone(m: Any, t: Any, k: Any, s: Any, median: Any, sigma: Any, *x: Any) -> Any:
    """By the state of the middle link."""
    a, b = weibull(m, t, k, s), normal_tail(m, m.log(t / median) / sigma)
    cross = spares(m, t, 1, *x)
    return cross * vote(1, 2, a) * vote(1, 2, b) + (1 - cross) * vote(1, 2, a * b)


def sensor_array(m: Any, t: Any, *x: Any) -> Any:
    """The chances that up to three have failed, unit by unit."""
    failed = [1, 0, 0, 0]
    for p in 2 * [*(m.exp(-rate * t) for rate in x[:3]), weibull(m, t, *x[3:5])]:
        failed = [a * p + b * (1 - p) for a, b in zip(failed, [0, *failed])]
    return sum(failed) * m.exp(-x[5] * t)


def conveyor(m: Any, t: Any, drives: int, a: Any, p: Any, *x: Any) -> Any:
    """A power of a switched pair, cold spares and a normal law."""
    motors = ((1 + p * a * t) * m.exp(-a * t)) ** drives
    return motors * erlang(m, t, *x[:2]) * normal_tail(m, (t - x[2]) / x[3])


@dataclass
class Model:
    """A block, its formula, its parameters (an `int` is a count), and the length of its mission."""

    name: str
    formula: Callable[..., Any]
    parameters: list[float]
    span: float = 1000.0

    def traced(
        self, m: Any, symbol: Callable[[str], Any]
    ) -> tuple[Any, Any, list[Any]]:
        """The formula in the symbols of `m`, its time, and its continuous parameters."""
        x = [
            v if isinstance(v, int) else symbol(f"x{i}")
            for i, v in enumerate(self.parameters)
        ]
        t = symbol("t")
        return self.formula(m, t, *x), t, [v for v in x if not isinstance(v, int)]


CRAFT = [
    2e-7,
    2.5,
    4e5,
    1e-7,
    1e-6,
    2e-6,
    0.1,
    1.8,
    6e5,
    1.5e-6,
    1e-6,
    0.05,
    1e-6,
    0.99,
    2e-7,
    3,
]
FIRST = [
    Model("craft", craft, [*CRAFT, 4e-6, 1.5, 9e5], 131400.0),
    Model("large_vote", lambda m, t, a: vote(45, 50, m.exp(-a * t)), [1e-4]),
    Model("unlike_vote", unlike_vote, [1e-4, 2e-4, 3e-4, 4e-4, 5e-4, 6e-4]),
    Model(
        "counted_vote", lambda m, t, k, n, a: vote(k, n, m.exp(-a * t)), [7, 10, 3e-4]
    ),
    Model("equal_standby", lambda m, t, a: erlang(m, t, 5, a), [4e-3]),
    Model("unequal_standby", fractions, [1e-3, 1.7e-3, 2.9e-3, 5e-3]),
    Model("counted_spares", spares, [3, 2e-3, 0.2]),
    Model("bridge", bridge, [1e-4, 2e-4, 3e-4, 4e-4, 5e-4]),
    Model("shared_supply", shared_supply, [1e-4, 1.7, 2000.0, 5e-5]),
    Model("repaired", repaired, [2e-3, 0.05]),
    Model("shared_load", lambda m, t, a, b: fractions(m, t, 2 * a, b), [4e-4, 1.1e-3]),
    Model("wearing_plant", wearing_plant, [2.2, 2000.0, 1.4, 3000.0, 5e-5]),
    Model("lognormal_pair", lognormal_pair, [1200.0, 0.7, 5e-5]),
    Model("covered_spare", covered_spare, [3e-4, 5e-4, 0.95]),
    Model("pump_station", pump_station, [1.8, 2500.0, 1e-4, 2e-4, 0.3]),
    Model("three_in_turn", three_in_turn, [4e-4, 7e-4, 1.2e-3, 1e-4]),
    Model("typed_pair", typed_pair, [2e-4, 1e-3, 1500.0, 4.0]),
]
SECOND = [
    Model("storage_shelf", storage_shelf, [2e-5, 0.02, 5e-6, 8e-6], 43800.0),
    Model("duplex_controller", duplex_controller, [1e-4, 0.1, 0.98, 2e-6], 87600.0),
    Model("degrading_pump", degrading_pump, [2e-4, 5e-4, 2e-3, 1e-5], 8760.0),
    Model("backed_supply", backed_supply, [2e-4, 1e-3, 0.97, 1.6, 30000.0], 8760.0),
    Model("ladder", ladder, [1.5, 4000.0, 2.4, 2500.0, 1e-4]),
    Model("diverse_sensors", diverse_sensors, [2.0, 1800.0, 1500.0, 0.6, 3e-4, 8e-4]),
    Model("gearbox", gearbox, [0.05, 0.7, 300.0, 2.5, 2000.0, 1800.0, 0.5]),
    Model("battery_pack", battery_pack, [5, 6, 12, 2.2, 9000.0, 3, 5e-4]),
    Model("trip_system", trip_system, [2e-4, 0.99, 5e-5, 1e-5, 3e-3]),
    Model("server_rack", server_rack, [4e-6, 1.9, 90000.0, 3e-5, 0.04], 43800.0),
    Model("bilge_pumps", bilge_pumps, [6e-4, 1e-3, 2.5e-3, 9000.0, 0.5], 8760.0),
    Model("substation", substation, [1e-5, 2.6, 2e5, 4e-6, 2e-6, 8e-6], 175200.0),
    Model(
        "wind_farm", wind_farm, [16, 20, 1.7, 2e5, 1.5e5, 0.6, 2, 1e-5, 0.15], 87600.0
    ),
    Model(
        "flight_control", flight_control, [1e-4, 0.995, 5e-4, 9000.0, 2.0, 1.5], 10000.0
    ),
]
UNTUNED = [
    Model("telecom_site", telecom_site, [3e-4, 8e-4, 1.4, 30000.0, 2e-5], 8760.0),
    Model("cooling_loop", cooling_loop, [5e-4, 0.02, 60000.0, 0.8], 43800.0),
    Model("backbone", backbone, [1.3, 1e5, 8e4, 0.9, 1e-5, 0.2], 87600.0),
    Model("sensor_array", sensor_array, [1e-5, 2e-5, 3.5e-5, 3.0, 4e4, 1e-6], 26280.0),
    Model("conveyor", conveyor, [6, 2e-5, 0.98, 3, 2e-4, 25000.0, 5000.0], 17520.0),
]

# The models of each file.
FILES = {"models": FIRST, "models_second": SECOND, "models_untuned": UNTUNED}
