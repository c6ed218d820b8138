//! The beta law. Both `x` and `y = 1 - x` are given, because the lesser holds digits that the
//! greater has lost.

use super::*;

/// `x^(a - 1) * y^(b - 1) / beta(a, b)`
pub fn beta_density(a: f64, b: f64, x: f64, y: f64) -> f64 {
    if !(a >= 0.0 && b >= 0.0 && x >= 0.0 && y >= 0.0) {
        return f64::NAN;
    }
    if x > y {
        return beta_density(b, a, y, x);
    }
    if a == 0.0 || b == 0.0 {
        return 0.0;
    }
    // A quotient of three gamma densities, none of which overflows. What rounding takes from their
    // arguments is put back to first order.
    let total = a + b;
    let left = x * total;
    let right = total - left;
    let total_slip = sum_error(a, b);
    let left_slip = product_error(x, total) + x * total_slip;
    let right_slip = sum_error(total, -left) + total_slip - left_slip;
    let left_change = product0(left_slip, (a - 1.0) / max(left, 1e-290) - 1.0);
    let right_change = right_slip * ((b - 1.0) / right - 1.0);
    let front = gamma_density(b, right) / stirling_ratio(total) * total;
    product0(front, gamma_density(a, left)) * (1.0 + left_change + right_change)
}

/// The regularised incomplete beta function.
pub fn beta_i(a: f64, b: f64, x: f64, y: f64) -> f64 {
    if !(a >= 0.0 && b >= 0.0 && x >= 0.0 && y >= 0.0) || a + b == 0.0 {
        return f64::NAN;
    }
    // With a shape of 0 all the mass is at one end. So at least 0 of n parts always work.
    if a == 0.0 {
        return 1.0;
    }
    if b == 0.0 || x == 0.0 {
        return 0.0;
    }
    if y == 0.0 {
        return 1.0;
    }
    if x * (b + 1.0) <= y * (a + 1.0) {
        return beta_by_fraction(a, b, x, y);
    }
    let other = beta_by_fraction(b, a, y, x);
    if other > 0.75 && b < 1.0 {
        return beta_past_pole(a, b, y);
    }
    1.0 - other
}

/// `beta_i` for a small `b` and `y < (b + 1)/(a + b + 2)`, from the power series of its complement
/// with the leading 1 cancelled by hand.
fn beta_past_pole(a: f64, b: f64, y: f64) -> f64 {
    // ln(gamma(a + b)/gamma(a)): by the recurrence up to where its Taylor series in b is short.
    let mut far = a;
    let mut exponent = -ln_gamma_1p(b);
    while far < 10.0 {
        exponent -= ln_1p(b / far);
        far += 1.0;
    }
    let mut power = 1.0;
    for n in 0..17 {
        power *= b / (n + 1) as f64;
        exponent += power * polygamma(n as f64, far);
    }
    exponent += b * ln(y);
    let mut term = 1.0;
    let mut sum = 0.0;
    for k in 1..120 {
        term *= (k as f64 - a) * y / k as f64;
        sum += term / (b + k as f64);
    }
    -exp_m1(exponent) - b * exp(exponent) * sum
}

/// Term `m >= 1` of the continued fraction of DiDonato and Morris: its numerator and denominator.
fn beta_fraction_term(a: f64, b: f64, x: f64, lead: f64, m: f64) -> [f64; 2] {
    let middle = a + (2.0 * m - 1.0);
    let shared = m * (b - m) * x / middle;
    [
        (a + (m - 1.0)) / middle * (a + b + (m - 1.0)) * x * shared,
        m + shared + (a + m) / (middle + 2.0) * (lead + m * (2.0 - x)),
    ]
}

/// `beta_i` for `x` up to about the mean.
fn beta_by_fraction(a: f64, b: f64, x: f64, y: f64) -> f64 {
    let lead = 1.0
        + if x < y {
            a - (a + b) * x
        } else {
            (a + b) * y - b
        };
    let first = a / (a + 1.0) * lead;
    let mut term = beta_fraction_term(a, b, x, lead, 1.0);
    let mut inverse = 1.0 / term[1];
    let mut change = term[0] * inverse;
    let mut depth = 1;
    while abs(change) > 0.1 * NEGLIGIBLE * first {
        depth += 1;
        if depth == MOST_STEPS {
            return f64::NAN;
        }
        term = beta_fraction_term(a, b, x, lead, depth as f64);
        let next = 1.0 / (term[1] + term[0] * inverse);
        change *= term[0] * inverse * next;
        inverse = next;
    }
    let mut tail = 0.0;
    for m in (1..=depth).rev() {
        term = beta_fraction_term(a, b, x, lead, m as f64);
        tail = term[0] / (term[1] + tail);
    }
    min(beta_density(a, b, x, y) * x * y / (first + tail), 1.0)
}
