//! The error that kernels inherit from their arguments, for the entries of their table.

use crate::Kernel;
use crate::number::{Conditioning, ROUNDING, Rounded};

/// An error in an exponent, as a relative error of the power.
fn in_exponent(exponent: f64, error: f64, conditioning: Conditioning) -> f64 {
    match conditioning {
        Conditioning::Forgiven => error / exponent.abs().max(1.0),
        Conditioning::Counted => error,
    }
}

pub(crate) fn exp(arguments: &[Rounded], value: f64, conditioning: Conditioning) -> f64 {
    match value {
        0.0 => 0.0,
        _ => value * in_exponent(arguments[0].value, arguments[0].error, conditioning),
    }
}

pub(crate) fn exp_m1(arguments: &[Rounded], value: f64, conditioning: Conditioning) -> f64 {
    exp(arguments, 1.0 + value, conditioning)
}

pub(crate) fn pow(arguments: &[Rounded], value: f64, conditioning: Conditioning) -> f64 {
    if value == 0.0 {
        return 0.0;
    }
    let (x, y) = (arguments[0], arguments[1]);
    let log = x.value.abs().ln();
    let by_base = match conditioning {
        Conditioning::Forgiven if log.abs() > 0.1 => y.value.abs().min(1.0),
        _ => y.value.abs(),
    };
    let by_exponent = in_exponent(y.value * log, y.error * log.abs(), conditioning);
    value.abs() * (by_base * x.error / x.value.abs() + by_exponent)
}

/// For `floor` and `ceil`.
pub(crate) fn whole(round: fn(f64) -> f64, x: Rounded) -> f64 {
    let [low, high] = [-2.0, 2.0].map(|side| round(x.value + side * x.error));
    if low == high { 0.0 } else { high - low }
}

/// For `min` and `max`.
pub(crate) fn choice(arguments: &[Rounded], value: f64, _: Conditioning) -> f64 {
    arguments[usize::from(value != arguments[0].value)].error
}

/// For a divided difference of `exp` at `nodes`, and at one more that is exact.
pub(crate) fn divided(exact: f64, nodes: &[Rounded], value: f64, how: Conditioning) -> f64 {
    let top = nodes.iter().map(|node| node.value).fold(exact, f64::max);
    let share = |node: &Rounded| in_exponent(top, node.error / (top - node.value).max(1.0), how);
    value * nodes.iter().map(share).fold(0.0, f64::max)
}

pub(crate) fn ln_remainder(arguments: &[Rounded], value: f64, _: Conditioning) -> f64 {
    match arguments[0] {
        x if x.value < -0.5 => x.error / (1.0 + x.value),
        x => value.abs() * x.error / (1.0 + x.value),
    }
}

/// For any kernel, from its change when each argument moves a little. What its own rounding amounts
/// to in an argument is counted too.
pub(crate) fn by_differences(kernel: Kernel, arguments: &[Rounded], value: f64) -> f64 {
    let mut values: Vec<f64> = arguments.iter().map(|x| x.value).collect();
    let mut total = 0.0;
    for (position, x) in arguments.iter().enumerate() {
        let own = kernel.entry().error.of_argument(position) * ROUNDING * x.value.abs();
        let error = x.error + if own.is_finite() { own } else { 0.0 };
        if error > 0.0 {
            let step = error.max(1e-9 * x.value.abs());
            values[position] = if x.value > step {
                x.value - step
            } else {
                x.value + step
            };
            total += (kernel.call(&values) - value).abs() * (error / step);
            values[position] = x.value;
        }
    }
    total
}
