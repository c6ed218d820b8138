//! Intervals of floats, rounded outwards.
//!
//! An interval is its least value, its greatest value and its flaws. It holds all that a step can be over a box of
//! inputs, wherever the step is defined. Neither end is NaN. A flaw says why the sign of a derivative may not show
//! where the extremes lie; it is 0 if there is none.

use super::*;

/// A choice, or a rounding to whole numbers, does not fall the same way all over the box.
pub const FLAW_BRANCHES: f64 = 1.0;

/// A divisor may pass through zero, or the step may have no value.
pub const FLAW_POLE: f64 = 2.0;

/// The relative error of one correctly rounded operation.
pub(crate) const ONE_ROUNDING: f64 = 1.1102230246251565e-16;

/// Below this, the rounding error of a product may itself be rounded.
const INTERVAL_TINY: f64 = 1e-290;

/// An end that is NaN is taken as unknown.
#[inline]
pub fn interval(lower: f64, upper: f64, flaws: f64) -> [f64; 3] {
    let least = if lower.is_nan() {
        f64::NEG_INFINITY
    } else {
        lower
    };
    let most = if upper.is_nan() { f64::INFINITY } else { upper };
    [least, most, flaws]
}

#[inline]
pub(crate) fn interval_point(x: f64) -> [f64; 3] {
    interval(x, x, 0.0)
}

/// What is known of a step that may have no value.
pub(crate) fn interval_unknown(flaws: f64) -> [f64; 3] {
    [f64::NEG_INFINITY, f64::INFINITY, max(flaws, FLAW_POLE)]
}

/// A float that fills its digits was rounded from a number that does not fit.
pub fn interval_constant(x: f64) -> [f64; 3] {
    let split = 1048577.0 * x;
    if x.is_nan() {
        interval_unknown(0.0)
    } else if !x.is_finite() || split - (split - x) == x {
        [x, x, 0.0]
    } else {
        [float_below(x), -float_below(-x), 0.0]
    }
}

#[inline]
pub(crate) fn interval_at(memory: &[f64], place: usize) -> [f64; 3] {
    [memory[place], memory[place + 1], memory[place + 2]]
}

#[inline]
pub(crate) fn interval_set(memory: &mut [f64], place: usize, x: [f64; 3]) {
    memory[place] = x[0];
    memory[place + 1] = x[1];
    memory[place + 2] = x[2];
}

/// Gives so many intervals in a row one value.
pub(crate) fn interval_fill(memory: &mut [f64], first: usize, count: usize, x: [f64; 3]) {
    for i in 0..count {
        interval_set(memory, first + 3 * i, x);
    }
}

/// The worst flaw of so many intervals in a row.
pub(crate) fn interval_flaws(memory: &[f64], first: usize, count: usize) -> f64 {
    let mut flaws = 0.0;
    for i in 0..count {
        flaws = max(flaws, memory[first + 3 * i + 2]);
    }
    flaws
}

/// Adds a flaw to so many intervals in a row.
pub(crate) fn interval_blame(memory: &mut [f64], first: usize, count: usize, flaws: f64) {
    for i in 0..count {
        memory[first + 3 * i + 2] = max(memory[first + 3 * i + 2], flaws);
    }
}

/// The next float down, by Rump's formula.
#[inline]
fn float_below(x: f64) -> f64 {
    let step = abs(x) * 1.1102230246251568e-16;
    if x == f64::INFINITY {
        f64::MAX
    } else if step < 1e-300 {
        x - (step + 5e-324)
    } else {
        x - step
    }
}

/// The greatest float that is not above `rounded + error`.
#[inline]
fn rounded_down(rounded: f64, error: f64) -> f64 {
    if error >= 0.0 {
        rounded
    } else {
        float_below(rounded)
    }
}

/// The same for a result that may have underflowed, and whose sign is known.
fn tiny_down(rounded: f64, is_positive: bool) -> f64 {
    if is_positive {
        max(float_below(rounded), 0.0)
    } else {
        float_below(rounded)
    }
}

#[inline]
fn product_down(a: f64, b: f64) -> f64 {
    if a == 0.0 || b == 0.0 {
        0.0
    } else if abs(a * b) < INTERVAL_TINY {
        tiny_down(a * b, (a > 0.0) == (b > 0.0))
    } else {
        rounded_down(a * b, product_error(a, b))
    }
}

/// For a divisor that is not negative.
fn quotient_down(a: f64, b: f64) -> f64 {
    let quotient = a / b;
    if a == 0.0 {
        0.0
    } else if abs(quotient) < INTERVAL_TINY || abs(a) < INTERVAL_TINY {
        tiny_down(quotient, a > 0.0)
    } else {
        rounded_down(quotient, (a - quotient * b) - product_error(quotient, b))
    }
}

/// `-x`
#[inline]
pub fn interval_neg(x: [f64; 3]) -> [f64; 3] {
    [-x[1], -x[0], x[2]]
}

/// `a + b`
#[inline]
pub fn interval_add(a: [f64; 3], b: [f64; 3]) -> [f64; 3] {
    let lower = rounded_down(a[0] + b[0], sum_error(a[0], b[0]));
    let upper = -rounded_down(-a[1] - b[1], -sum_error(a[1], b[1]));
    interval(lower, upper, max(a[2], b[2]))
}

/// `a - b`
#[inline]
pub fn interval_sub(a: [f64; 3], b: [f64; 3]) -> [f64; 3] {
    interval_add(a, interval_neg(b))
}

/// The least product of a float and an interval.
#[inline]
fn least_multiple(end: f64, x: [f64; 3]) -> f64 {
    product_down(end, if end < 0.0 { x[1] } else { x[0] })
}

fn least_product(a: [f64; 3], b: [f64; 3]) -> f64 {
    if b[0] >= 0.0 {
        least_multiple(a[0], b)
    } else if b[1] <= 0.0 {
        least_multiple(a[1], b)
    } else {
        min(least_multiple(a[0], b), least_multiple(a[1], b))
    }
}

/// `a*b`, where 0 times anything is 0.
#[inline]
pub fn interval_mul(a: [f64; 3], b: [f64; 3]) -> [f64; 3] {
    let flaws = max(a[2], b[2]);
    // Probabilities and rates are the usual case.
    if a[0] >= 0.0 && b[0] >= 0.0 {
        return [product_down(a[0], b[0]), -product_down(-a[1], b[1]), flaws];
    }
    interval(
        least_product(a, b),
        -least_product(interval_neg(a), b),
        flaws,
    )
}

/// `a/b`
pub fn interval_div(a: [f64; 3], b: [f64; 3]) -> [f64; 3] {
    let top = if b[0] < 0.0 { interval_neg(a) } else { a };
    let bottom = if b[0] < 0.0 { interval_neg(b) } else { b };
    if bottom[0] < 0.0 || bottom[1] == 0.0 {
        return interval_unknown(0.0);
    }
    let lower = quotient_down(
        top[0],
        if top[0] < 0.0 {
            abs(bottom[0])
        } else {
            bottom[1]
        },
    );
    let upper = -quotient_down(
        -top[1],
        if top[1] > 0.0 {
            abs(bottom[0])
        } else {
            bottom[1]
        },
    );
    interval(lower, upper, max(a[2], b[2]))
}

/// `1 - x`
pub(crate) fn interval_complement(x: [f64; 3]) -> [f64; 3] {
    interval_sub([1.0, 1.0, 0.0], x)
}

/// `|x|`
pub fn interval_abs(x: [f64; 3]) -> [f64; 3] {
    [max(max(x[0], -x[1]), 0.0), interval_magnitude(x), x[2]]
}

/// The greatest absolute value in it.
pub fn interval_magnitude(x: [f64; 3]) -> f64 {
    max(abs(x[0]), abs(x[1]))
}

/// The distance between its ends.
pub fn interval_width(x: [f64; 3]) -> f64 {
    if x[0] == x[1] { 0.0 } else { x[1] - x[0] }
}

/// The least interval that holds both.
pub fn interval_hull(a: [f64; 3], b: [f64; 3]) -> [f64; 3] {
    [min(a[0], b[0]), max(a[1], b[1]), max(a[2], b[2])]
}

/// Its part within `limits`, or the nearer limit if it has none.
pub fn interval_within(x: [f64; 3], limits: [f64; 3]) -> [f64; 3] {
    let lower = min(max(x[0], limits[0]), limits[1]);
    [lower, min(max(x[1], limits[0]), limits[1]), x[2]]
}

pub(crate) fn interval_nonnegative(x: [f64; 3]) -> [f64; 3] {
    interval_within(x, [0.0, f64::INFINITY, 0.0])
}

pub(crate) fn interval_probability(x: [f64; 3]) -> [f64; 3] {
    interval_within(x, [0.0, 1.0, 0.0])
}

/// `then` where `a < b`, and `otherwise` elsewhere.
pub fn interval_select(a: [f64; 3], b: [f64; 3], then: [f64; 3], otherwise: [f64; 3]) -> [f64; 3] {
    let either = interval_hull(then, otherwise);
    if a[1] < b[0] {
        then
    } else if a[0] >= b[1] {
        otherwise
    } else {
        [either[0], either[1], max(either[2], FLAW_BRANCHES)]
    }
}

/// Wider by so many roundings, and by those of the widening itself. The signs of its ends stay as they are.
pub fn interval_wider(x: [f64; 3], roundings: f64) -> [f64; 3] {
    if roundings == 0.0 {
        return x;
    }
    let error = (roundings + 2.0) * ONE_ROUNDING;
    let lower = x[0] * (if x[0] > 0.0 { 1.0 - error } else { 1.0 + error });
    let upper = x[1] * (if x[1] < 0.0 { 1.0 - error } else { 1.0 + error });
    [min(lower, f64::MAX), max(upper, -f64::MAX), x[2]]
}

/// For a function that is never negative, and whose 0 may be an underflow.
pub(crate) fn interval_past_underflow(x: [f64; 3]) -> [f64; 3] {
    let lower = if x[0] < f64::MIN_POSITIVE { 0.0 } else { x[0] };
    [lower, max(x[1], f64::MIN_POSITIVE), x[2]]
}
