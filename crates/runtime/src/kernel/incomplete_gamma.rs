//! The gamma law of shape `a` and scale 1: both tails, the density and the hazard.

use super::*;

/// A series or continued fraction that needs more steps than this gives NaN. They need about
/// `sqrt(a)` steps near the mean.
pub(crate) const MOST_STEPS: usize = 2_000_000;

/// `x^(a - 1) * e^-x / gamma(a)`
pub fn gamma_density(a: f64, x: f64) -> f64 {
    if !(a >= 0.0 && x >= 0.0) {
        return f64::NAN;
    }
    if a == 0.0 || a == f64::INFINITY || x == f64::INFINITY {
        return 0.0;
    }
    if x == 0.0 {
        return pow(0.0, a - 1.0);
    }
    if a < 10.0 && x < 700.0 {
        // Below 1/2, a - 1 would be rounded.
        let power = if a < 0.5 {
            pow(x, a) / x
        } else {
            pow(x, a - 1.0)
        };
        return power / gamma(a) * exp(-x);
    }
    // The rest is (x/a)^(a - 1) * e^(a - x), whose factors may each be out of range.
    let ratio = x / a;
    let excess = (x - a) / a;
    let size = max(abs((a - 1.0) * ln(ratio)), abs(x - a));
    if ratio > 0.5 && ratio < 2.0 {
        let exponent = (x - a) * excess * ln_remainder(excess, 2.0);
        if -exponent < max(1.0, size / 500.0) {
            return stirling_ratio(a) * exp(exponent) / ratio;
        }
    }
    if size > 1e9 {
        return 0.0;
    }
    let mut pieces = 1.0;
    while size > 700.0 * pieces {
        pieces *= 2.0;
    }
    let piece = pow(ratio, (a - 1.0) / pieces) * exp((a - x) / pieces);
    let slip = ((x - ratio * a) - product_error(ratio, a)) / x;
    stirling_ratio(a) * pow(piece, pieces) * exp((a - 1.0) * slip + sum_error(a, -x))
}

/// The regularised lower incomplete gamma function.
pub fn gamma_p(a: f64, x: f64) -> f64 {
    if !(a >= 0.0 && x >= 0.0) {
        return f64::NAN;
    }
    if x == 0.0 {
        return 0.0;
    }
    if a == 0.0 || (x > a && x > 1.0) {
        return 1.0 - gamma_q(a, x);
    }
    let front = if a < 10.0 {
        pow(x, a) / (a * gamma(a)) * exp(-x)
    } else {
        gamma_density(a, x) * (x / a)
    };
    let mut term = 1.0;
    let mut sum = 1.0;
    let mut lost = 0.0;
    for k in 1..MOST_STEPS {
        let bottom = a + k as f64;
        term *= x / bottom;
        let next = sum + term;
        lost += term - (next - sum);
        sum = next;
        if term <= NEGLIGIBLE * sum * (1.0 - x / bottom) {
            return min(front * (sum + lost), 1.0);
        }
    }
    f64::NAN
}

/// The regularised upper incomplete gamma function.
pub fn gamma_q(a: f64, x: f64) -> f64 {
    if !(a >= 0.0 && x >= 0.0) {
        return f64::NAN;
    }
    if x == 0.0 {
        return 1.0;
    }
    if a == 0.0 {
        return 0.0;
    }
    if x > a && x > 1.0 {
        return gamma_density(a, x) / gamma_tail_hazard(a, x);
    }
    if a >= 1.0 {
        return 1.0 - gamma_p(a, x);
    }
    // For a small shape nearly all the mass is below x, so the leading 1 is cancelled by hand.
    let exponent = a * ln(x) - ln_gamma_1p(a);
    let mut term = 1.0;
    let mut sum = 0.0;
    for k in 1..22 {
        term *= -x / k as f64;
        sum += term / (a + k as f64);
    }
    -exp_m1(exponent) - a * exp(exponent) * sum
}

/// `e^x` times [`gamma_q`], which is in range long after both factors have left it.
pub fn gamma_q_scaled(a: f64, x: f64) -> f64 {
    if a == 0.5 && x > 0.0 && x.is_finite() {
        return erfc_scaled(sqrt(x));
    }
    if !(a > 0.0 && x > a && x > 1.0) {
        return product0(exp(x), gamma_q(a, x));
    }
    let hazard = gamma_tail_hazard(a, x);
    if a >= 10.0 {
        let half = pow(x / a, 0.5 * (a - 1.0)) * exp(0.5 * a);
        return stirling_ratio(a) / hazard * half * half;
    }
    // Below 1/2, a - 1 would be rounded.
    let power = if a < 0.5 && x.is_finite() {
        pow(x, a) / x
    } else {
        pow(x, a - 1.0)
    };
    power / gamma(a) / hazard
}

/// [`gamma_density`] over [`gamma_q`], which stays right after both have underflowed.
pub fn gamma_hazard(a: f64, x: f64) -> f64 {
    if a >= 0.0 && x > a && x > 1.0 {
        return gamma_tail_hazard(a, x);
    }
    gamma_density(a, x) / gamma_q(a, x)
}

/// The hazard for `x > max(a, 1)`, by Legendre's continued fraction. Summing it backwards rounds less.
fn gamma_tail_hazard(a: f64, x: f64) -> f64 {
    if x > 1e17 * max(a, 1.0) {
        return 1.0;
    }
    let depth = gamma_tail_depth(a, x);
    if depth == MOST_STEPS {
        return f64::NAN;
    }
    let gap = x - a;
    let mut tail = 0.0;
    for k in (1..=depth).rev() {
        tail = k as f64 * (a - k as f64) / (gap + (2 * k + 1) as f64 + tail);
    }
    (gap + 1.0 + tail) / x
}

/// How deep that fraction must go, by Steed's method.
fn gamma_tail_depth(a: f64, x: f64) -> usize {
    let gap = x - a;
    let mut inverse = 1.0 / (gap + 3.0);
    let mut change = (a - 1.0) * inverse;
    let mut depth = 1;
    while abs(change) > 0.1 * NEGLIGIBLE * (gap + 1.0) && depth < MOST_STEPS {
        depth += 1;
        let top = depth as f64 * (a - depth as f64);
        let next = 1.0 / (gap + (2 * depth + 1) as f64 + top * inverse);
        change *= top * inverse * next;
        inverse = next;
    }
    depth
}
