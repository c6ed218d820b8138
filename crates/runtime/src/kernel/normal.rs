//! The error function and the normal law, with every digit in both tails.

use super::*;

/// A Chebyshev fit of `(1 + 2*x)*exp(x^2)*erfc(x)` for `x >= 0`, in powers of `(x - 3.75)/(x + 3.75)`.
/// The change of variable is Shepherd and Laframboise's (Mathematics of Computation 36, 1981).
pub(crate) const SCALED_ERFC_SERIES: [f64; 24] = [
    1.2375126308378275,
    -0.14024059858554702,
    0.003585415485479575,
    0.08227673849014977,
    -0.10880393014246645,
    0.09230432116025894,
    -0.05869339857631061,
    0.028362277420377335,
    -0.00974657968596217,
    0.001755625843431864,
    0.000293714390578856,
    -0.00029015404203352704,
    5.164649341002877e-05,
    2.2384138525656757e-05,
    -1.1437980374495534e-05,
    -9.733875167494142e-07,
    1.7419011945194367e-06,
    -5.741076073013916e-08,
    -2.4851108650210706e-07,
    2.3398534313040898e-08,
    3.195398612057818e-08,
    -3.798189797736207e-09,
    -2.618520156503145e-09,
    3.2052623379289157e-10,
];

#[allow(clippy::approx_constant)]
const TWO_OVER_SQRT_PI: f64 = 1.1283791670955126;

/// `exp(x^2)*erfc(x)` for `x >= 0`. Powers in groups of four make short chains of dependent steps.
#[inline]
pub(crate) fn scaled_erfc(x: f64) -> f64 {
    let y = (x - 3.75) / (x + 3.75);
    let square = y * y;
    let mut sum = 0.0;
    for group in (0..6).rev() {
        let k = 4 * group;
        let low = SCALED_ERFC_SERIES[k] + SCALED_ERFC_SERIES[k + 1] * y;
        let high = SCALED_ERFC_SERIES[k + 2] + SCALED_ERFC_SERIES[k + 3] * y;
        sum = (low + high * square) + sum * (square * square);
    }
    sum / (1.0 + 2.0 * x)
}

/// `erfc(x*sqrt(share))` for `x >= 0`, where `share` is 1 or 1/2. The exponent is kept in two floats,
/// since its rounding would cost up to 700 roundings of the result.
#[inline]
fn normal_tail(x: f64, share: f64) -> f64 {
    if x > 40.0 {
        return 0.0;
    }
    let rest = share * product_error(x, x);
    scaled_erfc(x * sqrt(share)) * (1.0 - rest) * exp(-share * (x * x))
}

/// `exp(x^2)*erfc(x)`, which is in range long after both factors have left it.
#[inline]
pub fn erfc_scaled(x: f64) -> f64 {
    if x > 1e9 {
        return 0.5 * TWO_OVER_SQRT_PI / x;
    }
    if x < -27.0 {
        return f64::INFINITY;
    }
    if x < 0.0 {
        return 2.0 * exp(x * x) * (1.0 + product_error(x, x)) - scaled_erfc(-x);
    }
    scaled_erfc(x)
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
#[inline]
pub fn erfc(x: f64) -> f64 {
    let tail = normal_tail(abs(x), 1.0);
    if x > 0.0 {
        tail
    } else if x == 0.0 {
        1.0
    } else {
        2.0 - tail
    }
}

/// The probability that a standard normal variable is below `x`. Calls at `x` and `-x` share their work.
#[inline]
pub fn normal_cdf(x: f64) -> f64 {
    let tail = 0.5 * normal_tail(abs(x), 0.5);
    if x < 0.0 {
        tail
    } else if x == 0.0 {
        0.5
    } else {
        1.0 - tail
    }
}
