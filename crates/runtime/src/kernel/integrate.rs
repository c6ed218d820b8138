//! Integrals of functions whose scale is not known.
//!
//! The range is cut in two sides. On each, the distance from its end is `reach*exp(1 - e^|u|)`, or
//! `reach*exp(e^u - 1)` towards infinity, so that a few panels in `u` see every scale. The panel with
//! the greatest error is halved until the whole is good. Closer to an end than floats can go, the
//! integrand is taken to be a power of the distance, perhaps times its logarithm.

use super::*;

/// Half of the 12-point Gauss-Lobatto rule on [0, 1]. It has nodes at the ends of a panel, so a kink
/// or a jump cannot hide between panels.
const LOBATTO_NODES: [f64; 6] = [
    0.0,
    0.027550363888558888,
    0.09036033917799666,
    0.18356192348406966,
    0.30023452951732554,
    0.43172353357253623,
];
const LOBATTO_WEIGHTS: [f64; 6] = [
    0.007575757575757576,
    0.04584225870659807,
    0.07898735278218506,
    0.10625420888051057,
    0.12563780159960064,
    0.1357026204553481,
];

const MOST_PANELS: usize = 400;

/// The integral of `f` from `lo` to `hi`, either of which may be infinite. It is infinite if it
/// diverges at an end, and NaN if its estimated error stays above 1e-10 of the integral of `|f|`,
/// and above what the spacing of floats in the range explains.
pub fn integrate(lo: f64, hi: f64, mut f: impl FnMut(f64) -> f64) -> f64 {
    let whole = integrate_between(lo, hi, &mut f);
    if !(whole.is_nan() && lo.is_finite() && lo < hi) {
        return whole;
    }
    // Far out, a power times an exponential is infinity times 0. Where the integrand has been 0 for
    // some way before it turns to NaN, the integral ends there.
    let mut valid = 0.0;
    let mut invalid = min(hi - lo, f64::MAX);
    for _ in 0..16 {
        let trial = root_middle(valid, invalid);
        if f(lo + trial).is_nan() {
            invalid = trial;
        } else {
            valid = trial;
        }
    }
    if f(lo + invalid).is_nan() && f(lo + valid) == 0.0 && f(lo + 0.75 * valid) == 0.0 {
        return integrate_between(lo, lo + valid, &mut f);
    }
    whole
}

fn integrate_between(lo: f64, hi: f64, f: &mut dyn FnMut(f64) -> f64) -> f64 {
    if lo.is_nan() || hi.is_nan() {
        return f64::NAN;
    }
    if lo == hi {
        return 0.0;
    }
    if lo > hi {
        return -integrate_between(hi, lo, f);
    }
    if lo < 0.0 && hi > 0.0 && hi - lo == f64::INFINITY {
        return integrate_between(lo, 0.0, f) + integrate_between(0.0, hi, f);
    }
    if hi - lo < 1e-11 * max(abs(lo), abs(hi)) || hi - lo < 1e-295 {
        return (hi - lo) * f(lo + 0.5 * (hi - lo));
    }
    let start = if lo.is_finite() { lo } else { hi };
    let inward = if lo.is_finite() { 1.0 } else { -1.0 };
    let bounded = (hi - lo).is_finite();
    let reach = if bounded {
        0.5 * (hi - lo)
    } else {
        max(1.0, abs(start))
    };
    let left = integral_side(start, inward, reach, -1.0, f);
    let right = if bounded {
        integral_side(hi, -1.0, reach, -1.0, f)
    } else {
        integral_side(start, inward, reach, 1.0, f)
    };
    let tails = left[6] + right[6];
    if !tails.is_finite() {
        return tails;
    }
    // A narrow range holds few floats, and no rule can do better than their spacing.
    let grain = if bounded {
        2e-15 * max(abs(lo), abs(hi)) / (hi - lo)
    } else {
        0.0
    };
    let inner = integral_panels(left, right, grain, f);
    let allowed = (1e-10 + 8.0 * grain) * (inner[2] + abs(tails));
    if inner[0].is_finite() && inner[1] + left[7] + right[7] > allowed {
        return f64::NAN;
    }
    inner[0] + tails
}

/// One side of the range: `end`, `inward`, `reach` and `growth` (-1 towards the end, 1 towards
/// infinity); the greatest `|u|`; the power of a singular end, or 0; the integral beyond the
/// greatest `|u|`; and that integral's error.
fn integral_side(
    end: f64,
    inward: f64,
    reach: f64,
    growth: f64,
    f: &mut dyn FnMut(f64) -> f64,
) -> [f64; 8] {
    let mut side = [end, inward, reach, growth, 0.0, 0.0, 0.0, 0.0];
    let mut distance = if growth > 0.0 {
        1e280
    } else {
        max(max(1e-280 * reach, 1e-305), 4e-16 * abs(end))
    };
    // Far out an integrand may underflow, or overflow on the way to a small value: step back.
    let back = if growth > 0.0 { 1e-20 } else { 1e20 };
    let mut last = distance;
    let mut value = f(end + inward * distance);
    while (value == 0.0 || !value.is_finite()) && growth * ln(distance * back / reach) > 40.0 {
        last = distance;
        distance *= back;
        value = f(end + inward * distance);
    }
    if last != distance && distance > 1e100 {
        // A part of the integrand may be subnormal here, which would hide a slow tail.
        distance *= back;
        value = f(end + inward * distance);
    }
    side[4] = ln_1p(abs(ln(distance / reach)));
    if value == 0.0 || !value.is_finite() {
        side[6] = if value.is_nan() { 0.0 } else { value };
        return side;
    }
    let stride = if growth > 0.0 { 1.0 / 16.0 } else { 16.0 };
    let mut distances = [0.0; 3];
    let mut values = [0.0; 3];
    for k in 0..3 {
        let x = end + inward * (distance * pow(stride, k as f64));
        distances[k] = abs(x - end);
        values[k] = f(x);
    }
    let power = ln(values[1] / value) / ln(distances[1] / distances[0]);
    let doubt = abs(ln(values[2] / values[1]) / ln(distances[2] / distances[1]) - power);
    let decay = -growth * (power + 1.0);
    let mass = value * distances[0] * pow(distance / distances[0], power + 1.0);
    if doubt < 1e-6 && decay < 1e-12 {
        side[6] = value * f64::INFINITY;
    } else if doubt < 1e-6 || (last == distance && decay > doubt) {
        side[5] = if growth < 0.0 && power < -1e-3 {
            power
        } else {
            0.0
        };
        side[6] = mass / decay;
        side[7] = abs(side[6]) * doubt / decay;
    } else if last == distance {
        side[7] = abs(value * distance);
    } else {
        // No power law: the integrand dies out somewhere before the last point that was tried.
        side[4] = ln_1p(abs(ln(last / reach)));
    }
    if last == distance && abs(ln(distance / reach)) > 600.0 && abs(decay) < 0.1 {
        let tail = integral_slow_tail(end, inward * distance, growth, f);
        if tail[1] < max(side[7], 1e-13 * abs(tail[0])) {
            side[6] = tail[0];
            side[7] = tail[1];
        }
    }
    side
}

/// The integral beyond `end + offset`, and its error, if the integrand is a power there that barely
/// converges, or such a power times a logarithm, as its derivative by the exponent is.
fn integral_slow_tail(
    end: f64,
    offset: f64,
    growth: f64,
    f: &mut dyn FnMut(f64) -> f64,
) -> [f64; 2] {
    // The mass for each unit of the logarithm is `ratio^k*(1 - k*fall)`, at the `k`th stride inwards.
    let stride = pow(2.0, -100.0 * growth);
    let mut masses = [0.0; 4];
    let mut distance = offset;
    for k in 0..4 {
        masses[k] = f(end + distance) * abs(distance);
        distance *= stride;
    }
    let first = masses[1] / masses[0];
    let bend = 1.0 - masses[2] / masses[1] / first;
    let ratio = if bend > 1e-9 {
        first * (1.0 + sqrt(bend))
    } else {
        first
    };
    let fall = 1.0 - first / ratio;
    let doubt = abs(masses[3] / masses[0] / (ratio * ratio * ratio * (1.0 - 3.0 * fall)) - 1.0);
    let decay = ln(ratio);
    let tail = masses[0] * abs(ln(stride)) * (1.0 + fall / decay) / decay;
    [
        tail,
        if decay > 1e-10 {
            abs(tail) * doubt / decay
        } else {
            f64::NAN
        },
    ]
}

/// The integrand in `u` on one side.
fn integral_value(side: [f64; 8], u: f64, f: &mut dyn FnMut(f64) -> f64) -> f64 {
    let stretch = exp_m1(abs(u));
    let distance = side[2] * exp(side[3] * stretch);
    let x = side[0] + side[1] * distance;
    let mut value = f(x);
    if side[5] != 0.0 {
        // x was rounded, and next to a singular end that matters.
        value *= pow(distance / abs(x - side[0]), side[5]);
    }
    value * distance * (1.0 + stretch)
}

/// The rule on one panel of `u`, which is on the left side if it is below 0.
fn integral_rule(
    left: [f64; 8],
    right: [f64; 8],
    from: f64,
    to: f64,
    f: &mut dyn FnMut(f64) -> f64,
) -> f64 {
    let side = if from < 0.0 { left } else { right };
    let width = to - from;
    let mut sum = 0.0;
    for k in 0..6 {
        let inset = width * LOBATTO_NODES[k];
        sum += LOBATTO_WEIGHTS[k]
            * (integral_value(side, from + inset, f) + integral_value(side, to - inset, f));
    }
    sum * width
}

/// The integral over both sides, its error, and about the integral of its magnitude.
fn integral_panels(
    left: [f64; 8],
    right: [f64; 8],
    grain: f64,
    f: &mut dyn FnMut(f64) -> f64,
) -> [f64; 3] {
    // Each panel has its ends, the rule on each half, and how far their sum is from the rule on the whole.
    let mut from = [0.0; MOST_PANELS];
    let mut to = [0.0; MOST_PANELS];
    let mut lower = [0.0; MOST_PANELS];
    let mut upper = [0.0; MOST_PANELS];
    let mut errors = [0.0; MOST_PANELS];
    let edges = [
        -left[4],
        -min(3.0, 0.8 * left[4]),
        -min(1.5, 0.4 * left[4]),
        0.0,
        min(1.5, 0.4 * right[4]),
        min(3.0, 0.8 * right[4]),
        right[4],
    ];
    let mut count = 6;
    for first in 0..count {
        from[first] = edges[first];
        to[first] = edges[first + 1];
        let whole = integral_rule(left, right, from[first], to[first], f);
        let centre = 0.5 * (from[first] + to[first]);
        lower[first] = integral_rule(left, right, from[first], centre, f);
        upper[first] = integral_rule(left, right, centre, to[first], f);
        errors[first] = abs(lower[first] + upper[first] - whole);
    }
    loop {
        let mut total = [0.0; 3];
        let mut worst = 0;
        let mut widest = 0;
        for i in 0..count {
            total[0] += lower[i] + upper[i];
            total[1] += errors[i];
            total[2] += abs(lower[i]) + abs(upper[i]);
            if errors[i] > errors[worst] {
                worst = i;
            }
            if to[i] - from[i] > to[widest] - from[widest] {
                widest = i;
            }
        }
        // The goal eases as panels multiply, so that noise in the integrand ends the work.
        let goal = max(1e-14, grain) * (1.0 + (count * count) as f64 / 4096.0);
        if total[2] == 0.0 && count < 128 {
            // All zeros so far: look for a narrow peak.
            worst = widest;
        } else if !total[0].is_finite() || total[1] <= goal * total[2] || count == MOST_PANELS {
            return total;
        }
        from[count] = 0.5 * (from[worst] + to[worst]);
        to[count] = to[worst];
        to[worst] = from[count];
        let halves = [lower[worst], upper[worst]];
        for half in 0..2 {
            let j = if half == 0 { worst } else { count };
            let middle = 0.5 * (from[j] + to[j]);
            lower[j] = integral_rule(left, right, from[j], middle, f);
            upper[j] = integral_rule(left, right, middle, to[j], f);
            errors[j] = abs(lower[j] + upper[j] - halves[half]);
        }
        count += 1;
    }
}
