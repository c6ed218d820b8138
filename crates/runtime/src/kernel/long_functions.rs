//! Functions of long numbers. Each replaces the number in a cell, and overwrites the cells after it.

use super::*;

/// No function uses more cells after its own than this.
pub(crate) const LONG_SPARE_CELLS: usize = 12;

/// The most factors of a factorial or a binomial coefficient.
const LONG_MOST_FACTORS: f64 = 1e6;

/// The most terms of the series of a gamma function.
const LONG_MOST_TERMS: f64 = 5e4;

pub(crate) fn long_exp(m: &mut [f64], n: usize, at: usize) {
    let size = long_bound(m, at);
    if size == f64::NEG_INFINITY {
        long_set(m, n, at, 1.0);
        return;
    }
    if m[at + 1].is_nan() || size > 27.0 {
        // Past e^27 an exponent would no longer be a whole float.
        if long_is_clear_of_zero(m, at) {
            let error = if m[at + 2] < 0.0 { -4e11 } else { f64::NAN };
            long_blur(m, n, at, error);
        }
        return;
    }
    let sum = at + n + 2;
    let spare = sum + n + 2;
    let precision = LONG_DIGIT * n as f64;
    let halvings = max(ceil((size + sqrt(0.5 * precision)) / LN2_HIGH), 0.0);
    long_scale(m, n, at, pow(0.5, halvings), spare);
    let small = long_bound(m, at);
    let terms = ceil(precision / -small);
    long_set(m, n, sum, 1.0);
    for j in (1..terms as usize + 1).rev() {
        long_multiply(m, n, sum, sum, at);
        long_divide(m, n, sum, j as f64);
        long_offset(m, n, sum, 1.0, spare);
    }
    m[sum + 1] = long_either(m[sum + 1], small * (terms + 1.0));
    for _ in 0..halvings as usize {
        long_multiply(m, n, sum, sum, sum);
    }
    long_copy(m, n, at, sum);
}

pub(crate) fn long_ln(m: &mut [f64], n: usize, at: usize) {
    if !long_is_clear_of_zero(m, at) {
        return;
    }
    if m[at + 2] < 0.0 {
        m[at + 1] = f64::NAN;
        return;
    }
    // With a guess y and r = 1 - x*exp(-y), the logarithm is y - r - r^2/2 - r^3/3 - ...
    let guess = long_size(m, at);
    let rest = at + n + 2;
    let power = rest + n + 2;
    let term = power + n + 2;
    long_set(m, n, rest, -guess);
    long_exp(m, n, rest);
    long_multiply(m, n, rest, rest, at);
    long_set(m, n, power, 1.0);
    long_add(m, n, rest, power, rest, -1.0);
    long_set(m, n, at, guess);
    long_copy(m, n, power, rest);
    let mut order = 1.0;
    while long_bound(m, power) > -LONG_DIGIT * n as f64 && order < 4.0 * n as f64 {
        long_copy(m, n, term, power);
        long_divide(m, n, term, order);
        long_add(m, n, at, at, term, -1.0);
        long_multiply(m, n, power, power, rest);
        order += 1.0;
    }
    m[at + 1] = long_either(m[at + 1], long_bound(m, power) + 1.0);
}

/// Raises a number to the power in the next cell.
pub(crate) fn long_pow(m: &mut [f64], n: usize, at: usize) {
    let exponent = at + n + 2;
    let base = exponent + n + 2;
    let mut times = long_float(m, exponent);
    if long_is_whole(m, n, exponent) {
        if times < 0.0 {
            long_invert(m, n, at);
            times = -times;
        }
        long_copy(m, n, base, at);
        long_set(m, n, at, 1.0);
        while times > 0.0 {
            let half = floor(0.5 * times);
            if times > 2.0 * half {
                long_multiply(m, n, at, at, base);
            }
            if half > 0.0 {
                long_multiply(m, n, base, base, base);
            }
            times = half;
        }
    } else if !(long_is_zero(m, at) && times > 0.0 && m[exponent + 1] < ln(times)) {
        long_copy(m, n, base, at);
        long_ln(m, n, base);
        long_multiply(m, n, at, base, exponent);
        long_exp(m, n, at);
    }
}

/// Sets a number to the product of the whole numbers from `first` to `last`.
fn long_factors(m: &mut [f64], n: usize, at: usize, first: f64, last: f64) {
    long_set(m, n, at, 1.0);
    let mut batch = 1.0;
    let mut next = first;
    while next <= last {
        if batch * next > 9e15 {
            long_scale(m, n, at, batch, at + n + 2);
            batch = 1.0;
        }
        batch *= next;
        next += 1.0;
    }
    long_scale(m, n, at, batch, at + n + 2);
}

pub(crate) fn long_gamma(m: &mut [f64], n: usize, at: usize) {
    let x = long_float(m, at);
    if !(abs(x) < LONG_MOST_FACTORS && m[at + 1] < 0.0) {
        m[at + 1] = if m[at + 1] >= 0.0 {
            f64::INFINITY
        } else {
            f64::NAN
        };
        return;
    }
    if long_is_whole(m, n, at) && x >= 1.0 {
        long_factors(m, n, at, 2.0, x - 1.0);
        return;
    }
    // Past this place, the rest of the integral is lost in the last digit.
    let precision = LONG_DIGIT * n as f64;
    long_set(m, n, at + n + 2, ceil(2.0 * (abs(x) + 1.0 + precision)));
    long_lower_gamma(m, n, at);
    m[at + 1] = long_either(m[at + 1], long_size(m, at) - precision);
}

/// The integral of `u^(a - 1)*exp(-u)` up to `x`, for a number `a` and the `x` in the next cell.
pub(crate) fn long_lower_gamma(m: &mut [f64], n: usize, at: usize) {
    let place = at + n + 2;
    let above = place + n + 2;
    let below = above + n + 2;
    let spare = below + n + 2;
    let precision = LONG_DIGIT * n as f64;
    let terms = 2.3 * abs(long_float(m, place)) + abs(long_float(m, at)) + 2.0 * precision;
    if terms.is_nan() || terms > LONG_MOST_TERMS {
        m[at + 1] = f64::NAN;
        return;
    }
    // It is x^a*exp(-x)/a*(1 + x/(a + 1)*(1 + x/(a + 2)*(...))), which is kept as one fraction.
    long_set(m, n, above, 1.0);
    long_set(m, n, below, 1.0);
    for k in (1..terms as usize).rev() {
        long_set(m, n, spare, k as f64);
        long_add(m, n, spare, spare, at, 1.0);
        long_multiply(m, n, below, below, spare);
        long_multiply(m, n, above, above, place);
        long_add(m, n, above, above, below, 1.0);
    }
    m[above + 1] = long_either(m[above + 1], long_size(m, above) - precision);
    long_multiply(m, n, below, below, at);
    long_invert(m, n, below);
    long_multiply(m, n, above, above, below);
    long_copy(m, n, below, place);
    long_copy(m, n, spare, at);
    long_pow(m, n, below);
    long_multiply(m, n, at, above, below);
    long_scale(m, n, place, -1.0, above);
    long_exp(m, n, place);
    long_multiply(m, n, at, at, place);
}

/// The binomial coefficient of a number and the whole number in the next cell.
pub(crate) fn long_binomial(m: &mut [f64], n: usize, at: usize) {
    let product = at + n + 2;
    let spare = product + n + 2;
    let all = long_float(m, at);
    let mut chosen = long_float(m, product);
    let is_count = long_is_whole(m, n, at) && all >= 0.0;
    if is_count {
        chosen = min(chosen, all - chosen);
    }
    if !long_is_whole(m, n, product) || chosen > LONG_MOST_FACTORS {
        m[at + 1] = f64::NAN;
        return;
    }
    if chosen < 0.0 {
        long_set(m, n, at, 0.0);
        return;
    }
    if is_count {
        long_factors(m, n, product, all - chosen + 1.0, all);
    } else {
        long_set(m, n, product, 1.0);
        for j in 0..chosen as usize {
            long_set(m, n, spare, j as f64);
            long_add(m, n, spare, at, spare, -1.0);
            long_multiply(m, n, product, product, spare);
        }
    }
    // Whole divisors keep a coefficient exact for as long as it fits.
    let mut batch = 1.0;
    for k in 1..chosen as usize + 1 {
        if batch * k as f64 > 16e6 {
            long_divide(m, n, product, batch);
            batch = 1.0;
        }
        batch *= k as f64;
    }
    long_divide(m, n, product, batch);
    long_copy(m, n, at, product);
}

/// Whether a number is below 0. One that cannot be told from 0 counts as 0.
pub(crate) fn long_is_negative(m: &[f64], at: usize) -> bool {
    m[at + 2] < 0.0 && m[at + 1] < long_size(m, at)
}

pub(crate) fn long_floor(m: &mut [f64], n: usize, at: usize) {
    let nearest = floor(long_float(m, at) + 0.5);
    if !(m[at + 1] < -60.0 && abs(nearest) < 1e15) {
        m[at + 1] = long_either(m[at + 1], 0.0);
        return;
    }
    long_offset(m, n, at, -nearest, at + n + 2);
    let step = if long_is_negative(m, at) { 1.0 } else { 0.0 };
    long_set(m, n, at, nearest - step);
}
