//! Functions in arbitrary precision. Each replaces the number in a cell, and overwrites the cells after it.

use super::*;

/// No function uses more cells after its own than this.
pub(crate) const MP_SPARE_CELLS: usize = 12;

/// The most factors of a factorial or a binomial coefficient.
const MP_MOST_FACTORS: f64 = 1e6;

/// The most terms of the series of a gamma function.
const MP_MOST_TERMS: f64 = 5e4;

pub(crate) fn mp_exp(m: &mut [f64], n: usize, at: usize) {
    let size = mp_bound(m, at);
    if size == f64::NEG_INFINITY {
        mp_set(m, n, at, 1.0);
        return;
    }
    if m[at + 1].is_nan() || size > 27.0 {
        // Past e^27 an exponent would no longer be a whole float.
        if mp_is_clear_of_zero(m, at) {
            let error = if m[at + 2] < 0.0 { -4e11 } else { f64::NAN };
            mp_blur(m, n, at, error);
        }
        return;
    }
    let sum = at + n + 2;
    let spare = sum + n + 2;
    let precision = MP_DIGIT * n as f64;
    let halvings = max(ceil((size + sqrt(0.5 * precision)) / LN2_HIGH), 0.0);
    mp_scale(m, n, at, pow(0.5, halvings), spare);
    let small = mp_bound(m, at);
    let terms = ceil(precision / -small);
    mp_set(m, n, sum, 1.0);
    for j in (1..terms as usize + 1).rev() {
        mp_multiply(m, n, sum, sum, at);
        mp_divide(m, n, sum, j as f64);
        mp_offset(m, n, sum, 1.0, spare);
    }
    m[sum + 1] = mp_either(m[sum + 1], small * (terms + 1.0));
    for _ in 0..halvings as usize {
        mp_multiply(m, n, sum, sum, sum);
    }
    mp_copy(m, n, at, sum);
}

pub(crate) fn mp_ln(m: &mut [f64], n: usize, at: usize) {
    if !mp_is_clear_of_zero(m, at) {
        return;
    }
    if m[at + 2] < 0.0 {
        m[at + 1] = f64::NAN;
        return;
    }
    // With a guess y and r = 1 - x*exp(-y), the logarithm is y - r - r^2/2 - r^3/3 - ...
    let guess = mp_size(m, at);
    let rest = at + n + 2;
    let power = rest + n + 2;
    let term = power + n + 2;
    mp_set(m, n, rest, -guess);
    mp_exp(m, n, rest);
    mp_multiply(m, n, rest, rest, at);
    mp_set(m, n, power, 1.0);
    mp_add(m, n, rest, power, rest, -1.0);
    mp_set(m, n, at, guess);
    mp_copy(m, n, power, rest);
    let mut order = 1.0;
    while mp_bound(m, power) > -MP_DIGIT * n as f64 && order < 4.0 * n as f64 {
        mp_copy(m, n, term, power);
        mp_divide(m, n, term, order);
        mp_add(m, n, at, at, term, -1.0);
        mp_multiply(m, n, power, power, rest);
        order += 1.0;
    }
    m[at + 1] = mp_either(m[at + 1], mp_bound(m, power) + 1.0);
}

/// Raises a number to the power in the next cell.
pub(crate) fn mp_pow(m: &mut [f64], n: usize, at: usize) {
    let exponent = at + n + 2;
    let base = exponent + n + 2;
    let mut times = mp_float(m, exponent);
    if mp_is_whole(m, n, exponent) {
        if times < 0.0 {
            mp_invert(m, n, at);
            times = -times;
        }
        mp_copy(m, n, base, at);
        mp_set(m, n, at, 1.0);
        while times > 0.0 {
            let half = floor(0.5 * times);
            if times > 2.0 * half {
                mp_multiply(m, n, at, at, base);
            }
            if half > 0.0 {
                mp_multiply(m, n, base, base, base);
            }
            times = half;
        }
    } else if !(mp_is_zero(m, at) && times > 0.0 && m[exponent + 1] < ln(times)) {
        mp_copy(m, n, base, at);
        mp_ln(m, n, base);
        mp_multiply(m, n, at, base, exponent);
        mp_exp(m, n, at);
    }
}

/// Sets a number to the product of the whole numbers from `first` to `last`.
fn mp_factors(m: &mut [f64], n: usize, at: usize, first: f64, last: f64) {
    mp_set(m, n, at, 1.0);
    let mut batch = 1.0;
    let mut next = first;
    while next <= last {
        if batch * next > 9e15 {
            mp_scale(m, n, at, batch, at + n + 2);
            batch = 1.0;
        }
        batch *= next;
        next += 1.0;
    }
    mp_scale(m, n, at, batch, at + n + 2);
}

pub(crate) fn mp_gamma(m: &mut [f64], n: usize, at: usize) {
    let x = mp_float(m, at);
    if !(abs(x) < MP_MOST_FACTORS && m[at + 1] < 0.0) {
        m[at + 1] = if m[at + 1] >= 0.0 {
            f64::INFINITY
        } else {
            f64::NAN
        };
        return;
    }
    if mp_is_whole(m, n, at) && x >= 1.0 {
        mp_factors(m, n, at, 2.0, x - 1.0);
        return;
    }
    // At this place the series and the continued fraction are about equally short.
    let place = ceil(max(x + 1.0, 0.25 * MP_DIGIT * n as f64));
    let shape = at + n + 2;
    let next = shape + n + 2;
    mp_copy(m, n, shape, at);
    mp_set(m, n, next, place);
    mp_gamma_part(m, n, shape, true);
    mp_copy(m, n, next, at);
    mp_copy(m, n, at, shape);
    mp_copy(m, n, shape, next);
    mp_set(m, n, next, place);
    mp_gamma_part(m, n, shape, false);
    mp_add(m, n, at, at, shape, 1.0);
}

/// Replaces `gamma(a)`, with `a` and `x` in the next two cells, by the regularised upper or lower
/// incomplete gamma function. A far tail is never found by subtraction.
pub(crate) fn mp_incomplete_gamma(m: &mut [f64], n: usize, at: usize, is_upper: bool) {
    let shape = at + n + 2;
    let next = shape + n + 2;
    let is_far = mp_float(m, next) > max(mp_float(m, shape) + 1.0, 0.25 * MP_DIGIT * n as f64);
    mp_gamma_part(m, n, shape, is_far);
    mp_copy(m, n, next, at);
    mp_invert(m, n, next);
    mp_multiply(m, n, at, shape, next);
    if is_far != is_upper {
        mp_set(m, n, next, 1.0);
        mp_add(m, n, at, next, at, -1.0);
    }
}

/// The integral of `u^(a - 1)*exp(-u)` from 0 to `x`, or from `x >= a + 1` on, for a number `a` and
/// the `x` in the next cell.
fn mp_gamma_part(m: &mut [f64], n: usize, at: usize, is_upper: bool) {
    let place = at + n + 2;
    let above = place + n + 2;
    let below = above + n + 2;
    let spare = below + n + 2;
    if is_upper {
        mp_gamma_fraction(m, n, at);
    } else {
        mp_gamma_series(m, n, at);
    }
    // What is left is the factor x^a*exp(-x).
    mp_invert(m, n, below);
    mp_multiply(m, n, above, above, below);
    mp_copy(m, n, below, place);
    mp_copy(m, n, spare, at);
    mp_pow(m, n, below);
    mp_multiply(m, n, at, above, below);
    mp_scale(m, n, place, -1.0, above);
    mp_exp(m, n, place);
    mp_multiply(m, n, at, at, place);
}

/// Puts `(1 + x/(a + 1)*(1 + x/(a + 2)*(...)))/a` as one fraction in the two cells after `a` and `x`.
fn mp_gamma_series(m: &mut [f64], n: usize, at: usize) {
    let place = at + n + 2;
    let above = place + n + 2;
    let below = above + n + 2;
    let spare = below + n + 2;
    let a = mp_float(m, at);
    let x = abs(mp_float(m, place)) + 1e-300;
    // The logarithms of the last term, of the greatest, and of a bound on all from the last on.
    let mut last = 0.0;
    let mut greatest = 0.0;
    let mut rest = f64::INFINITY;
    let mut terms = 0.0;
    while rest > greatest - MP_DIGIT * n as f64 && terms < MP_MOST_TERMS {
        terms += 1.0;
        last += ln(x / (abs(a + terms) + 1e-300));
        greatest = max(greatest, last);
        if a + terms > x {
            rest = last - ln_1p(-x / (a + terms));
        }
    }
    mp_set(m, n, above, 1.0);
    mp_set(m, n, below, 1.0);
    if terms >= MP_MOST_TERMS || !rest.is_finite() {
        m[above + 1] = f64::NAN;
        return;
    }
    for k in (1..terms as usize).rev() {
        mp_set(m, n, spare, k as f64);
        mp_add(m, n, spare, spare, at, 1.0);
        mp_multiply(m, n, below, below, spare);
        mp_multiply(m, n, above, above, place);
        mp_add(m, n, above, above, below, 1.0);
    }
    m[above + 1] = mp_either(m[above + 1], mp_bound(m, below) + rest + 1.0);
    mp_multiply(m, n, below, below, at);
}

/// Likewise Legendre's `1/(x - a + 1 + (a - 1)/(x - a + 3 + 2*(a - 2)/(x - a + 5 + ...)))`.
fn mp_gamma_fraction(m: &mut [f64], n: usize, at: usize) {
    let place = at + n + 2;
    let above = place + n + 2;
    let below = above + n + 2;
    let factor = below + n + 2;
    let spare = factor + n + 2;
    let a = mp_float(m, at);
    let gap = min(mp_float(m, place), 1e300) - a;
    // Steed's method, in logarithms, finds the depth at which a level no longer counts.
    let mut inverse = 1.0 / (gap + 3.0);
    let mut change = ln((abs(a - 1.0) + 1e-15) * inverse);
    let mut depth = 1.0;
    while change + ln(depth) > -MP_DIGIT * n as f64 && depth < MP_MOST_TERMS {
        depth += 1.0;
        let next = 1.0 / (gap + 2.0 * depth + 1.0 + depth * (a - depth) * inverse);
        change += ln(depth * (abs(a - depth) + 1e-15 * depth) * inverse) + ln(next);
        inverse = next;
    }
    mp_set(m, n, above, 0.0);
    mp_set(m, n, below, 1.0);
    if depth >= MP_MOST_TERMS || change.is_nan() {
        m[above + 1] = f64::NAN;
        return;
    }
    for k in (0..depth as usize + 1).rev() {
        mp_add(m, n, factor, place, at, -1.0);
        mp_offset(m, n, factor, (2 * k + 1) as f64, spare);
        mp_multiply(m, n, factor, factor, below);
        mp_add(m, n, factor, factor, above, 1.0);
        mp_copy(m, n, above, below);
        mp_copy(m, n, below, factor);
        if k > 0 {
            mp_copy(m, n, factor, at);
            mp_offset(m, n, factor, -(k as f64), spare);
            mp_scale(m, n, factor, k as f64, spare);
            mp_multiply(m, n, above, above, factor);
        }
    }
    m[above + 1] = mp_either(m[above + 1], mp_size(m, above) + change + ln(depth) + 1.0);
}

/// The binomial coefficient of a number and the whole number in the next cell.
pub(crate) fn mp_binomial(m: &mut [f64], n: usize, at: usize) {
    let product = at + n + 2;
    let spare = product + n + 2;
    let all = mp_float(m, at);
    let mut chosen = mp_float(m, product);
    let is_count = mp_is_whole(m, n, at) && all >= 0.0;
    if is_count {
        chosen = min(chosen, all - chosen);
    }
    if !mp_is_whole(m, n, product) || chosen > MP_MOST_FACTORS {
        m[at + 1] = f64::NAN;
        return;
    }
    if chosen < 0.0 {
        mp_set(m, n, at, 0.0);
        return;
    }
    if is_count {
        mp_factors(m, n, product, all - chosen + 1.0, all);
    } else {
        mp_set(m, n, product, 1.0);
        for j in 0..chosen as usize {
            mp_set(m, n, spare, j as f64);
            mp_add(m, n, spare, at, spare, -1.0);
            mp_multiply(m, n, product, product, spare);
        }
    }
    // Whole divisors keep a coefficient exact for as long as it fits.
    let mut batch = 1.0;
    for k in 1..chosen as usize + 1 {
        if batch * k as f64 > 16e6 {
            mp_divide(m, n, product, batch);
            batch = 1.0;
        }
        batch *= k as f64;
    }
    mp_divide(m, n, product, batch);
    mp_copy(m, n, at, product);
}

/// Whether a number is below 0. One that cannot be told from 0 counts as 0.
pub(crate) fn mp_is_negative(m: &[f64], at: usize) -> bool {
    m[at + 2] < 0.0 && m[at + 1] < mp_size(m, at)
}

pub(crate) fn mp_floor(m: &mut [f64], n: usize, at: usize) {
    let nearest = floor(mp_float(m, at) + 0.5);
    if !(m[at + 1] < -60.0 && abs(nearest) < 1e15) {
        m[at + 1] = mp_either(m[at + 1], 0.0);
        return;
    }
    mp_offset(m, n, at, -nearest, at + n + 2);
    let step = if mp_is_negative(m, at) { 1.0 } else { 0.0 };
    mp_set(m, n, at, nearest - step);
}
