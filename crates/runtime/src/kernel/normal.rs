//! The error function and the normal law, with every digit in both tails.

use super::*;

/// Chebyshev coefficients of `(1 + 2*x)*exp(x^2)*erfc(x)` in `(x - 3.75)/(x + 3.75)`, for `x >= 0`. The
/// change of variable is Shepherd and Laframboise's (Mathematics of Computation 36, 1981).
pub(crate) const SCALED_ERFC_SERIES: [f64; 25] = [
    1.1775789345674017,
    -0.004590054580646478,
    -0.08424913336651792,
    0.05920993999819189,
    -0.026658668435305753,
    0.009074997670705265,
    -0.002413163540417608,
    0.0004907758365258086,
    -6.916973302501207e-05,
    4.13902798607301e-06,
    7.74038306619849e-07,
    -2.1886401049234397e-07,
    1.076499946567091e-08,
    4.521959811218287e-09,
    -7.754400208831351e-10,
    -6.318088340886684e-11,
    2.86879501093067e-11,
    1.9455868545777347e-13,
    -9.65469674843344e-13,
    3.25254814814874e-14,
    3.3478119482868056e-14,
    -1.864562880419313e-15,
    -1.2507950530688648e-15,
    7.418235256624044e-17,
    5.068148904796111e-17,
];

#[allow(clippy::approx_constant)]
const TWO_OVER_SQRT_PI: f64 = 1.1283791670955126;

/// `exp(x^2)*erfc(x)` for `x >= 0`, by Clenshaw's recurrence.
fn scaled_erfc(x: f64) -> f64 {
    let y = (x - 3.75) / (x + 3.75);
    let mut near = 0.0;
    let mut far = 0.0;
    for k in (1..25).rev() {
        let next = 2.0 * y * near - far + SCALED_ERFC_SERIES[k];
        far = near;
        near = next;
    }
    (y * near - far + SCALED_ERFC_SERIES[0]) / (1.0 + 2.0 * x)
}

/// `erfc(x*sqrt(share))` for `x >= 0`, where `share` is 1 or 1/2. The exponent is kept in two floats,
/// since its rounding would cost up to 700 roundings of the result.
fn normal_tail(x: f64, share: f64) -> f64 {
    if x > 40.0 {
        return 0.0;
    }
    let rest = share * product_error(x, x);
    scaled_erfc(x * sqrt(share)) * (1.0 - rest) * exp(-share * (x * x))
}

/// The error function.
pub fn erf(x: f64) -> f64 {
    if x >= 0.75 {
        return 1.0 - normal_tail(x, 1.0);
    }
    if x <= -0.75 {
        return normal_tail(-x, 1.0) - 1.0;
    }
    // DLMF 7.6.1
    let mut sum = 0.0;
    for k in (1..17).rev() {
        let order = k as f64;
        sum = -(x * x) / order * (1.0 / (2.0 * order + 1.0) + sum);
    }
    x * (TWO_OVER_SQRT_PI + TWO_OVER_SQRT_PI * sum)
}

/// `1 - erf(x)`
pub fn erfc(x: f64) -> f64 {
    if x < 0.25 {
        1.0 - erf(x)
    } else {
        normal_tail(x, 1.0)
    }
}

/// The probability that a standard normal variable is below `x`.
pub fn normal_cdf(x: f64) -> f64 {
    if x < -0.25 {
        0.5 * normal_tail(-x, 0.5)
    } else {
        0.5 + 0.5 * erf(x * sqrt(0.5))
    }
}
