//! Functions in arbitrary precision. Each replaces the number in a cell, and overwrites the cells after it.

use super::*;

/// No function uses more cells after its own than this.
pub(crate) const MP_SPARE_CELLS: usize = 12;

/// The most factors of a factorial or a binomial coefficient.
const MP_MOST_FACTORS: f64 = 1e6;

/// The most terms of the series of a gamma function.
const MP_MOST_TERMS: f64 = 5e4;

/// The digits of `gamma(1/2)`, the square root of pi, on which every normal law rests.
const MP_ROOT_PI: [f64; 126] = [
    2.0, -3817591.0, 1789687.0, -5604924.0, -5221875.0, 6142264.0, 4187026.0, 1394422.0, 3876142.0,
    -3534836.0, -2889196.0, 7630551.0, 7339376.0, -7069922.0, -4534898.0, 7738398.0, 816967.0,
    7098900.0, 4644291.0, 5787986.0, 4493507.0, 4866583.0, 5098416.0, -2158435.0, 1784528.0,
    -4893778.0, -1808961.0, -5847805.0, 2795681.0, 1156647.0, -1915133.0, -973615.0, 7320489.0,
    756503.0, 1540956.0, 5119690.0, -4157631.0, -6038674.0, -8313996.0, 1877897.0, -6058374.0,
    6397947.0, 6008511.0, 8066670.0, -881827.0, 2943132.0, -1689920.0, 4242241.0, -6913968.0,
    -2962028.0, -8310853.0, 626827.0, 4238943.0, -1186679.0, 1414848.0, 718512.0, -6270058.0,
    -330040.0, 7192715.0, 4371179.0, 916282.0, 4748994.0, -5220269.0, -7121677.0, -2873039.0,
    -7528146.0, -217170.0, -4149177.0, -803786.0, 2446801.0, 1682164.0, 1501306.0, -3140621.0,
    -3607389.0, -2794068.0, -7583174.0, -7465443.0, -6661209.0, 8385157.0, -3932679.0, -7160049.0,
    3571804.0, 5967745.0, 4081587.0, 6566575.0, -6635591.0, -4006042.0, 2138948.0, -4779462.0,
    -4362480.0, -596910.0, 6165747.0, -175497.0, 6422996.0, -1511615.0, 1328676.0, 6672981.0,
    2789169.0, -6132319.0, -5078122.0, -6791505.0, 5707403.0, 1033839.0, 8153692.0, -7837962.0,
    -8125437.0, -7365640.0, 127315.0, -7971910.0, -4870711.0, 1011126.0, 4782544.0, -4847157.0,
    -7236646.0, 2704716.0, 607498.0, 5017340.0, -1283237.0, -1356025.0, 5518056.0, -8243750.0,
    1328951.0, 2328856.0, 3549140.0, 4831999.0, -198146.0,
];

/// Replaces a value by the number `x` in the next cell, if that is so small that the value is `x`
/// to within `x^2`, and has lost half of its digits.
pub(crate) fn mp_tangent(m: &mut [f64], n: usize, at: usize) {
    let size = mp_bound(m, at + n + 2);
    if size < -0.5 * MP_DIGIT * n as f64 {
        mp_copy(m, n, at, at + n + 2);
        m[at + 1] = mp_either(m[at + 1], 2.0 * size);
    }
}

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
            if error.is_nan() {
                m[MP_OUT_OF_RANGE] = 1.0;
            }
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
    // Horner's rule on `scale` times the sum, so that several terms share a division.
    let mut scale = 1.0;
    for j in (1..terms as usize + 1).rev() {
        if scale * j as f64 > 8e6 {
            mp_divide(m, n, sum, scale);
            scale = 1.0;
        }
        scale *= j as f64;
        mp_multiply(m, n, sum, sum, at);
        mp_offset(m, n, sum, scale, spare);
    }
    mp_divide(m, n, sum, scale);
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
    let mut is_whole = mp_is_whole(m, n, exponent);
    if !is_whole && m[at + 2] > 0.0 && m[at + 1] < mp_size(m, at) - 3.0 {
        // A power of a square root needs no logarithm.
        mp_add(m, n, base, exponent, exponent, 1.0);
        is_whole = mp_is_whole(m, n, base);
        if is_whole {
            mp_inverse_root(m, n, at);
            times *= -2.0;
        }
    }
    if is_whole {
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
    mp_set(m, n, at + n + 2, 0.5);
    mp_add(m, n, at + n + 2, at + n + 2, at, -1.0);
    if mp_is_zero(m, at + n + 2) {
        m[at] = 0.0;
        m[at + 1] = MP_DIGIT * (1.0 - n as f64);
        for k in 0..n {
            m[at + 2 + k] = MP_ROOT_PI[k];
        }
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
