//! The gamma function, its logarithm's derivatives, and binomial coefficients.

use super::*;

/// `1 - Euler's constant`, then `(-1)^k (zeta(k) - 1)/k` from `k = 2`: `ln(gamma(2 + z))/z` in powers of `z`.
const LN_GAMMA_SERIES: [f64; 28] = [
    0.42278433509846713,
    0.3224670334241132,
    -0.0673523010531981,
    0.020580808427784546,
    -0.007385551028673986,
    0.0028905103307415234,
    -0.001192753911703261,
    0.0005096695247430425,
    -0.00022315475845357939,
    9.945751278180853e-05,
    -4.492623673813314e-05,
    2.050721277567069e-05,
    -9.439488275268397e-06,
    4.374866789907488e-06,
    -2.039215753801366e-06,
    9.55141213040742e-07,
    -4.492469198764566e-07,
    2.1207184805554665e-07,
    -1.0043224823968099e-07,
    4.7698101693639804e-08,
    -2.2711094608943164e-08,
    1.0838659214896955e-08,
    -5.183475041970047e-09,
    2.4836745438024785e-09,
    -1.1921401405860912e-09,
    5.731367241678862e-10,
    -2.7595228851242334e-10,
    1.330476437424449e-10,
];

/// The Bernoulli numbers `B(2)`, `B(4)` and so on.
const BERNOULLI: [f64; 9] = [
    1.0 / 6.0,
    -1.0 / 30.0,
    1.0 / 42.0,
    -1.0 / 30.0,
    5.0 / 66.0,
    -691.0 / 2730.0,
    7.0 / 6.0,
    -3617.0 / 510.0,
    43867.0 / 798.0,
];

/// From here on, Stirling's series is good to a float's precision.
const STIRLING_FROM: f64 = 10.0;

pub(crate) const SQRT_TAU: f64 = 2.5066282746310007;

/// `ln(gamma(2 + z))` for `|z| <= 1/2`.
fn ln_gamma_near_2(z: f64) -> f64 {
    let mut sum = 0.0;
    for k in (0..28).rev() {
        sum = sum * z + LN_GAMMA_SERIES[k];
    }
    sum * z
}

/// `ln(gamma(1 + z))` for `-1/2 <= z <= 3/2`.
pub(crate) fn ln_gamma_1p(z: f64) -> f64 {
    if z < 0.5 {
        ln_gamma_near_2(z) - ln_1p(z)
    } else {
        ln_gamma_near_2(z - 1.0)
    }
}

/// What Stirling's formula lacks of `ln(gamma(x))`, for large `x`.
fn stirling_series(x: f64) -> f64 {
    let mut sum = 0.0;
    for k in (0..9).rev() {
        sum = sum / (x * x) + BERNOULLI[k] / ((2 * k + 2) * (2 * k + 1)) as f64;
    }
    sum / x
}

/// `x^(x - 1) * e^-x / gamma(x)` for `x > 0`, which is near `1/sqrt(2*pi*x)`.
pub(crate) fn stirling_ratio(x: f64) -> f64 {
    if x < STIRLING_FROM {
        pow(x, x) * exp(-x) / (x * gamma(x))
    } else {
        exp(-stirling_series(x)) / (SQRT_TAU * sqrt(x))
    }
}

/// `sin(pi*x)`, exactly 0 at whole numbers.
fn sin_pi(x: f64) -> f64 {
    let whole = floor(x + 0.5);
    let sine = sin(PI * (x - whole));
    if floor(0.5 * whole) == 0.5 * whole {
        sine
    } else {
        -sine
    }
}

/// The gamma function. It is infinite at 0, and NaN at the poles below.
pub fn gamma(x: f64) -> f64 {
    if x.is_nan() || (x < 0.0 && x == floor(x)) {
        return f64::NAN;
    }
    if x < -0.5 {
        return -PI / (x * sin_pi(x)) / gamma(-x);
    }
    if x < 0.5 {
        return exp(ln_gamma_near_2(x)) / (1.0 + x) / x;
    }
    if x < 1.5 {
        return exp(ln_gamma_near_2(x - 1.0)) / x;
    }
    // Factorials are exact up to 22!.
    if x < STIRLING_FROM || (x <= 23.0 && x == floor(x)) {
        let mut rest = x;
        let mut product = 1.0;
        while rest >= 2.5 {
            rest -= 1.0;
            product *= rest;
        }
        return product * exp(ln_gamma_near_2(rest - 2.0));
    }
    if x > 172.0 {
        return f64::INFINITY;
    }
    let half = pow(x, 0.5 * x - 0.25);
    half * exp(-x) * SQRT_TAU * exp(stirling_series(x)) * half
}

/// `ln(|gamma(x)|)`
pub fn ln_gamma(x: f64) -> f64 {
    if x < -0.5 {
        return ln(abs(PI / (x * sin_pi(x)))) - ln_gamma(-x);
    }
    if x < 0.5 {
        return ln_gamma_1p(x) - ln(abs(x));
    }
    if x < 2.5 {
        return ln_gamma_1p(x - 1.0);
    }
    if x < STIRLING_FROM {
        return ln(gamma(x));
    }
    (x - 0.5) * (ln(x) - 1.0) + (ln(SQRT_TAU) - 0.5) + stirling_series(x)
}

/// Derivative `n + 1` of `ln(gamma(x))`, for a whole `n >= 0` and `x > -1e6`.
pub fn polygamma(n: f64, x: f64) -> f64 {
    if !(n >= 0.0 && n <= 170.0 && x > -1e6) || (x < 0.0 && x == floor(x)) {
        return f64::NAN;
    }
    let steps = ceil(max(STIRLING_FROM + 2.0 + 2.0 * n - x, 0.0));
    let far = x + steps;
    // The asymptotic series, divided by n!/far^n.
    let mut weight = 1.0 / max(n, 1.0);
    let mut series = 0.0;
    for k in 0..9 {
        let even = (2 * k + 2) as f64;
        weight *= max(n + even - 2.0, 1.0) * (n + even - 1.0) / (even * (even - 1.0) * far * far);
        series += BERNOULLI[k] * weight;
    }
    series += 0.5 / far;
    let mut sum = if n == 0.0 {
        series - ln(far)
    } else {
        (series + 1.0 / n) * pow(far, -n)
    };
    for j in (0..steps as usize).rev() {
        sum += pow(x + j as f64, -n - 1.0);
    }
    let sign = if floor(0.5 * n) == 0.5 * n { -1.0 } else { 1.0 };
    sign * gamma(n + 1.0) * sum
}

/// The binomial coefficient, exact where it is a whole number below `2^53`.
pub fn binomial(n: f64, k: f64) -> f64 {
    if !(n.is_finite() && k.is_finite()) {
        return f64::NAN;
    }
    let counting = n >= 0.0 && n == floor(n);
    if k == floor(k) {
        let chosen = if counting { min(k, n - k) } else { k };
        if chosen < 0.0 {
            return 0.0;
        }
        if chosen <= 1e5 || counting {
            return binomial_by_product(n, chosen);
        }
    }
    let rest = n - k;
    if k > 0.0 && rest > 0.0 {
        let few = min(k, rest);
        let many = max(k, rest);
        return pow(n / few, few)
            * (stirling_ratio(k) * stirling_ratio(rest) / stirling_ratio(n))
            * exp(many * ln_1p(few / many));
    }
    if (k < 0.0 && k == floor(k)) || (rest < 0.0 && rest == floor(rest)) {
        return 0.0;
    }
    if n > 0.0 && rest < 0.0 {
        // By reflection, since the three gamma functions may be out of range.
        return sin_pi(n - (k - 2.0 * floor(0.5 * k))) / (PI * rest) / binomial(k, n);
    }
    gamma(n + 1.0) / gamma(k + 1.0) / gamma(rest + 1.0)
}

/// `n(n - 1)...(n - k + 1)/k!`, with what each step rounds away carried beside it.
fn binomial_by_product(n: f64, k: f64) -> f64 {
    let mut value: f64 = 1.0;
    let mut lost = 0.0;
    let mut taken = 0.0;
    while taken < k && value.is_finite() {
        let top = n - taken;
        let top_slip = sum_error(n, -taken);
        taken += 1.0;
        let ratio = top / taken;
        if abs(value * ratio) < 1e290 {
            let slip = ((top - ratio * taken) - product_error(ratio, taken) + top_slip) / taken;
            lost = lost * ratio + value * slip + product_error(value, ratio);
        } else {
            lost = if value.is_finite() { lost * ratio } else { 0.0 };
        }
        value *= ratio;
    }
    if value.is_finite() {
        value + lost
    } else {
        value
    }
}
