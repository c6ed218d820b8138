//! Arithmetic in arbitrary (multiple) precision: as many digits as are asked for, any exponent, and a bound on the error.
//!
//! The numbers lie in one array `m`, each in a cell of `n + 2` floats: the exponent `e`, the logarithm of the
//! error, and `n` digits of either sign, of which the first has the weight `2^(24*e)`. An error of NaN
//! means that there is no value, and one of infinity that more digits may give one.

use super::*;

const MP_BASE: f64 = 16777216.0;

/// `ln(2^24)`
pub(crate) const MP_DIGIT: f64 = 16.635532333438686;

/// With more digits, a column of a product could pass `2^53`.
pub(crate) const MP_MOST_DIGITS: usize = 126;

/// The cells start here. Before them lie the columns of one operation, a mark, and a count of the work done.
pub(crate) const MP_FIRST_CELL: usize = 132;
/// It is 1 once a result has been lost to an exponential beyond the range of exponents.
pub(crate) const MP_OUT_OF_RANGE: usize = 130;
pub(crate) const MP_WORK: usize = 131;

/// `ln(e^a + e^b)`, or up to 0.01 more, without a call.
pub(crate) fn mp_either(a: f64, b: f64) -> f64 {
    let top = max(a, b);
    let gap = min(a, b) - top;
    if gap > -20.0 {
        // This power is at most e^-gap, and 1/ln(1 + y) is at least 0.44 + 1/y.
        let mut power = 1.0 - gap / 64.0;
        for _ in 0..6 {
            power *= power;
        }
        return top + 1.0 / (0.44 + power);
    }
    top
}

/// The whole number nearest to an `x` below `2^51`, without a call.
fn mp_round(x: f64) -> f64 {
    (x + 6755399441055744.0) - 6755399441055744.0
}

/// The first digits of a number, without its exponent.
fn mp_lead(m: &[f64], at: usize) -> f64 {
    m[at + 2] + (m[at + 3] + (m[at + 4] + m[at + 5] / MP_BASE) / MP_BASE) / MP_BASE
}

/// The logarithm of a number's magnitude.
pub(crate) fn mp_size(m: &[f64], at: usize) -> f64 {
    ln(abs(mp_lead(m, at))) + MP_DIGIT * m[at]
}

/// The logarithm of the greatest magnitude that a number may have.
pub(crate) fn mp_bound(m: &[f64], at: usize) -> f64 {
    mp_either(mp_size(m, at), m[at + 1])
}

/// The nearest float.
pub(crate) fn mp_float(m: &[f64], at: usize) -> f64 {
    let half = pow(2.0, 12.0 * m[at]);
    product0(mp_lead(m, at), half) * min(half, f64::MAX)
}

pub(crate) fn mp_is_zero(m: &[f64], at: usize) -> bool {
    m[at + 2] == 0.0 && m[at + 1] == f64::NEG_INFINITY
}

/// How many digits a number has, up to its last that is not 0.
fn mp_length(m: &[f64], n: usize, at: usize) -> usize {
    let mut count = n;
    while count > 0 && m[at + 1 + count] == 0.0 {
        count -= 1;
    }
    count
}

/// Whether a number is exactly a whole number below `2^47`.
pub(crate) fn mp_is_whole(m: &[f64], n: usize, at: usize) -> bool {
    m[at + 1] == f64::NEG_INFINITY && m[at] < 2.0 && mp_length(m, n, at) as f64 <= m[at] + 1.0
}

fn mp_clear(m: &mut [f64], n: usize) {
    for k in 0..n + 4 {
        m[k] = 0.0;
    }
}

/// Makes a number of the `n + 4` columns, of which the third has this exponent.
fn mp_settle(m: &mut [f64], n: usize, to: usize, exponent: f64, inherited: f64) {
    m[MP_WORK] += n as f64;
    for k in (1..n + 4).rev() {
        if abs(m[k]) > 0.5 * MP_BASE {
            let carry = mp_round(m[k] / MP_BASE);
            m[k] -= carry * MP_BASE;
            m[k - 1] += carry;
        }
    }
    let mut first = 0;
    while first < n + 4 && m[first] == 0.0 {
        first += 1;
    }
    m[to] = if first < n + 4 {
        exponent + 2.0 - first as f64
    } else {
        0.0
    };
    m[to + 1] = inherited;
    for j in 0..n {
        m[to + 2 + j] = if first + j < n + 4 { m[first + j] } else { 0.0 };
    }
    for dropped in first + n..n + 4 {
        if m[dropped] != 0.0 {
            m[to + 1] = mp_either(inherited, MP_DIGIT * (m[to] + 1.0 - n as f64));
            break;
        }
    }
}

/// Sets a number to a finite float.
pub(crate) fn mp_set(m: &mut [f64], n: usize, to: usize, x: f64) {
    if abs(x) <= 0.5 * MP_BASE && x == mp_round(x) {
        for place in to..to + n + 2 {
            m[place] = 0.0;
        }
        m[to + 1] = f64::NEG_INFINITY;
        m[to + 2] = x + 0.0;
        return;
    }
    let mut rest = x;
    let mut exponent = 0.0;
    while abs(rest) >= MP_BASE {
        rest /= MP_BASE;
        exponent += 1.0;
    }
    while abs(rest) < 1.0 && rest != 0.0 {
        rest *= MP_BASE;
        exponent -= 1.0;
    }
    mp_clear(m, n);
    for k in 2..6 {
        m[k] = mp_round(rest);
        rest = (rest - m[k]) * MP_BASE;
    }
    mp_settle(m, n, to, exponent, f64::NEG_INFINITY);
}

/// Sets a number to 0 with this error.
pub(crate) fn mp_blur(m: &mut [f64], n: usize, to: usize, error: f64) {
    mp_set(m, n, to, 0.0);
    m[to + 1] = error;
}

pub(crate) fn mp_copy(m: &mut [f64], n: usize, to: usize, a: usize) {
    for k in 0..n + 2 {
        m[to + k] = m[a + k];
    }
}

/// `a + sign*b`, where `sign` is 1 or -1.
pub(crate) fn mp_add(m: &mut [f64], n: usize, to: usize, a: usize, b: usize, sign: f64) {
    let top = if m[b + 2] == 0.0 || (m[a + 2] != 0.0 && m[a] > m[b]) {
        m[a]
    } else {
        m[b]
    };
    let mut error = mp_either(m[a + 1], m[b + 1]);
    mp_clear(m, n);
    for side in 0..2 {
        let at = if side == 0 { a } else { b };
        let factor = if side == 0 { 1.0 } else { sign };
        let shift = min(max(top - m[at], 0.0), n as f64 + 2.0) as usize;
        for k in 0..mp_length(m, n, at) {
            if shift + k >= n + 2 {
                error = mp_either(error, MP_DIGIT * (m[at] + 1.0 - k as f64));
                break;
            }
            m[2 + shift + k] += factor * m[at + 2 + k];
        }
    }
    mp_settle(m, n, to, top, error);
}

/// `a*b`
pub(crate) fn mp_multiply(m: &mut [f64], n: usize, to: usize, a: usize, b: usize) {
    let exponent = m[a] + m[b];
    let mut error = f64::NEG_INFINITY;
    if m[a + 1] != f64::NEG_INFINITY {
        error = m[a + 1] + mp_bound(m, b);
    }
    if m[b + 1] != f64::NEG_INFINITY {
        error = mp_either(error, m[b + 1] + mp_size(m, a));
    }
    if (m[a + 1] == f64::INFINITY && !m[b + 1].is_nan())
        || (m[b + 1] == f64::INFINITY && !m[a + 1].is_nan())
    {
        error = f64::INFINITY;
    }
    let rows = mp_length(m, n, a);
    let columns = mp_length(m, n, b);
    if rows + columns > n + 3 {
        error = mp_either(error, MP_DIGIT * (exponent + 1.0 - n as f64));
    }
    m[MP_WORK] += 0.1 * (rows * columns) as f64;
    mp_clear(m, n);
    for i in 0..rows {
        let digit = m[a + 2 + i];
        let end = if i + columns > n + 2 {
            n + 2 - i
        } else {
            columns
        };
        for j in 0..end {
            m[2 + i + j] += digit * m[b + 2 + j];
        }
    }
    mp_settle(m, n, to, exponent, error);
}

/// Divides a number by a whole `divisor` from 1 to `2^24`.
pub(crate) fn mp_divide(m: &mut [f64], n: usize, at: usize, divisor: f64) {
    let exponent = m[at];
    let mut error = m[at + 1] - ln(divisor);
    let mut rest = 0.0;
    mp_clear(m, n);
    for k in 0..n + 2 {
        rest = rest * MP_BASE + (if k < n { m[at + 2 + k] } else { 0.0 });
        m[2 + k] = mp_round(rest / divisor);
        rest -= m[2 + k] * divisor;
    }
    if rest != 0.0 {
        error = mp_either(error, MP_DIGIT * (exponent - 1.0 - n as f64));
    }
    mp_settle(m, n, at, exponent, error);
}

/// Adds a float to a number. The cell `spare` is overwritten.
pub(crate) fn mp_offset(m: &mut [f64], n: usize, at: usize, x: f64, spare: usize) {
    mp_set(m, n, spare, x);
    mp_add(m, n, at, at, spare, 1.0);
}

/// Multiplies a number by a float. The cell `spare` is overwritten.
pub(crate) fn mp_scale(m: &mut [f64], n: usize, at: usize, x: f64, spare: usize) {
    mp_set(m, n, spare, x);
    mp_multiply(m, n, at, at, spare);
}

/// Whether a number is surely not 0. If it may be, it is given the error that says why.
pub(crate) fn mp_is_clear_of_zero(m: &mut [f64], at: usize) -> bool {
    if m[at + 1] < mp_size(m, at) - 3.0 {
        return true;
    }
    // An exponential that is beyond the range of exponents stays so at any precision.
    if m[at + 1].is_finite() && m[at + 1] <= -1e11 {
        m[MP_OUT_OF_RANGE] = 1.0;
    }
    m[at + 1] = if m[at + 1] > -1e11 {
        f64::INFINITY
    } else {
        f64::NAN
    };
    false
}

/// Replaces a number by its reciprocal, and overwrites the two cells after it.
pub(crate) fn mp_invert(m: &mut [f64], n: usize, at: usize) {
    if !mp_is_clear_of_zero(m, at) {
        return;
    }
    let rest = at + n + 2;
    let factor = rest + n + 2;
    mp_set(m, n, factor, -1.0 / mp_lead(m, at));
    m[factor] -= m[at];
    mp_multiply(m, n, rest, at, factor);
    mp_copy(m, n, at, factor);
    mp_scale(m, n, at, -1.0, factor);
    mp_offset(m, n, rest, 1.0, factor);
    // With a guess y and r = 1 - x*y, the reciprocal is y*(1 + r)*(1 + r^2)*(1 + r^4)...
    while mp_bound(m, rest) > -MP_DIGIT * n as f64 {
        mp_multiply(m, n, factor, at, rest);
        mp_add(m, n, at, at, factor, 1.0);
        mp_multiply(m, n, rest, rest, rest);
    }
    m[at + 1] = mp_either(m[at + 1], mp_size(m, at) + mp_bound(m, rest) + 1.0);
}

/// Replaces a number that is surely positive by the reciprocal of its square root, and overwrites the three cells after it.
pub(crate) fn mp_inverse_root(m: &mut [f64], n: usize, at: usize) {
    let rest = at + n + 2;
    let term = rest + n + 2;
    let half = floor(0.5 * m[at]);
    let odd = if m[at] > 2.0 * half { MP_BASE } else { 1.0 };
    mp_set(m, n, term, 1.0 / sqrt(mp_lead(m, at) * odd));
    m[term] -= half;
    mp_multiply(m, n, rest, term, term);
    mp_multiply(m, n, rest, rest, at);
    mp_set(m, n, at, 1.0);
    mp_add(m, n, rest, at, rest, -1.0);
    // With a guess y and r = 1 - x*y^2, the result is y*(1 + r/2 + 3*r^2/8 + ...).
    mp_copy(m, n, at, term);
    mp_multiply(m, n, term, term, rest);
    let least = mp_size(m, at) - MP_DIGIT * n as f64;
    let mut order = 1.0;
    while mp_bound(m, term) > least && order < 4.0 * n as f64 {
        mp_scale(m, n, term, 2.0 * order - 1.0, term + n + 2);
        mp_divide(m, n, term, 2.0 * order);
        mp_add(m, n, at, at, term, 1.0);
        mp_multiply(m, n, term, term, rest);
        order += 1.0;
    }
    m[at + 1] = mp_either(m[at + 1], mp_bound(m, term) + 1.0);
}
