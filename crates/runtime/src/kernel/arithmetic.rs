//! Small operations with exact edges, and numbers with more range or more digits than a float.

use super::*;

pub(crate) const PI: f64 = core::f64::consts::PI;

/// A term this much smaller than its sum can no longer change it.
pub(crate) const NEGLIGIBLE: f64 = 2e-17;

/// The lesser of two numbers; NaN if either is.
#[inline]
pub fn min(a: f64, b: f64) -> f64 {
    if a < b || a.is_nan() { a } else { b }
}

/// The greater of two numbers; NaN if either is.
#[inline]
pub fn max(a: f64, b: f64) -> f64 {
    if a > b || a.is_nan() { a } else { b }
}

/// `a*b`, where 0 times anything is 0, even infinity or NaN.
#[inline]
pub fn product0(a: f64, b: f64) -> f64 {
    if a == 0.0 || b == 0.0 { 0.0 } else { a * b }
}

/// The Taylor series of `ln(1 + x)` from its term in `x^k` on, divided by `x^k`, for a whole `k >= 1`.
pub fn ln_remainder(x: f64, k: f64) -> f64 {
    if x.is_nan() || x < -1.0 || k.is_nan() || k < 1.0 {
        return f64::NAN;
    }
    let sign = if floor(0.5 * k) == 0.5 * k { -1.0 } else { 1.0 };
    if x == f64::INFINITY {
        return 0.0;
    }
    if x > 2.0 || k * (1.0 + x) < 0.5 {
        // Here taking off one term at a time does not magnify the error.
        let mut rest = ln_1p(x) / x;
        for j in 1..k as usize {
            rest = (1.0 / j as f64 - rest) / x;
        }
        return sign * rest;
    }
    // The series of 2F1(1, k; k + 1; -x), after Pfaff's transformation if x > 0: no term is negative.
    let ratio = if x > 0.0 { x / (1.0 + x) } else { -x };
    let mut top = if x > 0.0 { 1.0 } else { k };
    let mut bottom = k + 1.0;
    let mut term = 1.0;
    let mut sum = 1.0;
    let mut lost = 0.0;
    while term > NEGLIGIBLE * (1.0 - ratio) {
        term *= ratio * top / bottom;
        let next = sum + term;
        lost += term - (next - sum);
        sum = next;
        top += 1.0;
        bottom += 1.0;
    }
    sign * (sum + lost) / (k * max(1.0, 1.0 + x))
}

/// What rounding takes from `a + b` (Knuth's two-sum).
#[inline]
pub(crate) fn sum_error(a: f64, b: f64) -> f64 {
    let sum = a + b;
    let part = sum - a;
    (a - (sum - part)) + (b - part)
}

/// What rounding takes from `a*b` (Dekker's product), for factors below 1e300.
#[inline]
pub(crate) fn product_error(a: f64, b: f64) -> f64 {
    let a_split = 134217729.0 * a;
    let a_high = a_split - (a_split - a);
    let a_low = a - a_high;
    let b_split = 134217729.0 * b;
    let b_high = b_split - (b_split - b);
    let b_low = b - b_high;
    ((a_high * b_high - a * b) + a_high * b_low + a_low * b_high) + a_low * b_low
}

/// `2^256`
const WIDE_STEP: f64 = 1.157920892373162e77;

/// `ln(2)` in two parts, of which the first has 32 bits, so that its multiples are exact.
pub(crate) const LN2_HIGH: f64 = 0.6931471803691238;
pub(crate) const LN2_LOW: f64 = 1.9082149292705877e-10;

/// `x * 2^twos` as a wide number: a pair of the same meaning whose first item is of moderate size.
pub(crate) fn widen(x: f64, twos: f64) -> [f64; 2] {
    let mut wide = [x, twos];
    while abs(wide[0]) > WIDE_STEP && wide[0].is_finite() {
        wide[0] /= WIDE_STEP;
        wide[1] += 256.0;
    }
    while abs(wide[0]) < 1.0 / WIDE_STEP && wide[0] != 0.0 {
        wide[0] *= WIDE_STEP;
        wide[1] -= 256.0;
    }
    wide
}

/// A wide number times `x`.
pub(crate) fn wide_times(wide: [f64; 2], x: f64) -> [f64; 2] {
    let factor = widen(x, wide[1]);
    widen(wide[0] * factor[0], factor[1])
}

/// A wide number times `e^x`.
pub(crate) fn wide_exp(wide: [f64; 2], x: f64) -> [f64; 2] {
    if abs(x) > 1e6 {
        return [product0(wide[0], exp(x)), 0.0];
    }
    let twos = floor(x / LN2_HIGH + 0.5);
    let rest = (x - twos * LN2_HIGH) - twos * LN2_LOW;
    widen(wide[0] * exp(rest), wide[1] + twos)
}

/// A wide number times `x`, as a float.
pub(crate) fn narrow(wide: [f64; 2], x: f64) -> f64 {
    let product = wide_times(wide, x);
    let half = floor(0.5 * product[1]);
    product0(product[0], pow(2.0, half)) * pow(2.0, min(product[1] - half, 1023.0))
}
