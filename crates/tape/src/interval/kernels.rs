//! The runtime's scalar kernels over intervals.

use crate::Kernel;

use super::Interval;

/// The relative error allowed for `exp`, `ln` and their like.
const ELEMENTARY: f64 = 4.0 * f64::EPSILON;

/// The relative error allowed for every other kernel and routine.
pub const SPECIAL: f64 = 2e-14;

/// Where the gamma function is least among the positive numbers.
const GAMMA_MINIMUM: f64 = 1.461_632_144_968_362_3;

const FROM_MINUS_ONE: Interval = Interval::new(-1.0, f64::INFINITY);

/// Encloses a kernel over the part of its arguments that lies in its domain.
pub fn call(kernel: Kernel, arguments: &[Interval]) -> Interval {
    let nonnegative = |x: Interval| x.within(Interval::NONNEGATIVE);
    match (kernel, arguments) {
        (Kernel::Exp, &[x]) => exp(x),
        (Kernel::ExpM1, &[x]) => rising(kernel, &[x])
            .widened(ELEMENTARY)
            .within(FROM_MINUS_ONE),
        (Kernel::Ln, &[x]) => ln(x),
        (Kernel::Ln1p, &[x]) => rising(kernel, &[x.within(FROM_MINUS_ONE)]).widened(ELEMENTARY),
        (Kernel::Sqrt, &[x]) => rising(kernel, &[nonnegative(x)]).widened(f64::EPSILON),
        (Kernel::Pow, &[x, y]) => pow(x, y),
        (Kernel::Floor | Kernel::Ceil, _) => {
            let whole = rising(kernel, arguments);
            whole.branching(!whole.is_point())
        }
        (Kernel::Abs, &[x]) => x.abs(),
        (Kernel::Min | Kernel::Max, _) => rising(kernel, arguments),
        (Kernel::Product0, &[a, b]) => a * b,
        // A divided difference of `exp` is an average of exponentials, so it rises with each node.
        (Kernel::Exprel | Kernel::ExpDivided2 | Kernel::ExpDivided, _) => rising(kernel, arguments)
            .widened(SPECIAL / 4.0)
            .past_underflow(),
        (Kernel::LnRemainder, &[x, k]) => at_corners(kernel, &[x.within(FROM_MINUS_ONE), k]),
        (Kernel::Gamma, &[x]) => gamma(x),
        (Kernel::LnGamma, &[x]) => ln_gamma(x),
        (Kernel::Polygamma, &[_, x]) if x.lower > 0.0 || x.is_point() => {
            at_corners(kernel, arguments)
        }
        (Kernel::Binomial, &[n, k]) => binomial(n, k),
        (Kernel::GammaP | Kernel::GammaQ, &[a, x]) => {
            at_corners(kernel, &[nonnegative(a), nonnegative(x)])
                .past_underflow()
                .within(Interval::UNIT)
        }
        (Kernel::GammaHazard, &[a, x]) => {
            at_corners(kernel, &[nonnegative(a), nonnegative(x)]).past_underflow()
        }
        (Kernel::GammaDensity, &[a, x]) => exp((a - Interval::ONE) * ln(x) - x - ln_gamma(a)),
        (Kernel::BetaI, &[a, b, x, y]) => {
            let (x, y) = (x.within(Interval::UNIT), y.within(Interval::UNIT));
            let lower = kernel.call(&[a.upper, b.lower, x.lower, y.upper]);
            let upper = kernel.call(&[a.lower, b.upper, x.upper, y.lower]);
            Interval::new(lower, upper)
                .widened(SPECIAL)
                .past_underflow()
                .within(Interval::UNIT)
        }
        (Kernel::BetaDensity, &[a, b, x, y]) => {
            let scale = ln_gamma(a + b) - ln_gamma(a) - ln_gamma(b);
            exp((a - Interval::ONE) * ln(x) + (b - Interval::ONE) * ln(y) + scale)
        }
        _ => Interval::REAL.with_pole(true),
    }
}

/// For a kernel that rises with each argument.
fn rising(kernel: Kernel, arguments: &[Interval]) -> Interval {
    if let [x] = arguments {
        return Interval::new(kernel.call(&[x.lower]), kernel.call(&[x.upper]));
    }
    let (lower, upper): (Vec<f64>, Vec<f64>) = arguments.iter().map(|x| (x.lower, x.upper)).unzip();
    Interval::new(kernel.call(&lower), kernel.call(&upper))
}

/// For a kernel of two arguments that is monotone in each while the other is held.
fn at_corners(kernel: Kernel, arguments: &[Interval]) -> Interval {
    let ends = |x: Interval| {
        [x.lower, x.upper]
            .into_iter()
            .take(if x.is_point() { 1 } else { 2 })
    };
    let corners = ends(arguments[0]).flat_map(|a| ends(arguments[1]).map(move |b| [a, b]));
    let values = corners.map(|corner| Interval::point(kernel.call(&corner)));
    let error = if kernel == Kernel::Pow {
        ELEMENTARY
    } else {
        SPECIAL
    };
    values
        .reduce(Interval::hull)
        .unwrap_or(Interval::REAL)
        .widened(error)
}

pub fn exp(x: Interval) -> Interval {
    let least = if x.lower >= 0.0 { 1.0 } else { 0.0 };
    let most = if x.upper <= 0.0 { 1.0 } else { f64::INFINITY };
    let value = rising(Kernel::Exp, &[x])
        .widened(ELEMENTARY)
        .past_underflow();
    value.within(Interval::new(least, most))
}

fn ln(x: Interval) -> Interval {
    rising(Kernel::Ln, &[x.within(Interval::NONNEGATIVE)]).widened(ELEMENTARY)
}

fn pow(x: Interval, y: Interval) -> Interval {
    if y.is_point()
        && y.lower.fract() == 0.0
        && y.magnitude() < 1e9
        && (x.lower <= 0.0 || y.magnitude() < 8.0)
    {
        let power = x.powi(y.magnitude() as u32);
        return if y.lower < 0.0 {
            Interval::ONE / power
        } else {
            power
        };
    }
    let power = at_corners(Kernel::Pow, &[x.within(Interval::NONNEGATIVE), y]).past_underflow();
    if x.lower < 0.0 && y.lower.ceil() <= y.upper {
        // A negative base has a power wherever the exponent is whole.
        let size = pow(x.abs(), y);
        size.hull(-size).with_pole(true)
    } else if x.upper <= 1.0 && y.lower >= 0.0 {
        power.within(Interval::UNIT)
    } else {
        power
    }
}

/// `gamma` or `ln_gamma` for arguments that are not negative.
fn around_minimum(kernel: Kernel, x: Interval) -> Interval {
    let at = |x: f64| kernel.call(&[x]);
    let least = at(GAMMA_MINIMUM.max(x.lower).min(x.upper));
    Interval::new(least, at(x.lower.abs()).max(at(x.upper))).widened(SPECIAL)
}

fn gamma(x: Interval) -> Interval {
    match x.lower {
        0.0.. => around_minimum(Kernel::Gamma, x),
        -200.0.. => gamma(x + Interval::ONE) / x,
        _ => Interval::REAL.with_pole(true),
    }
}

fn ln_gamma(x: Interval) -> Interval {
    match x.lower >= 0.0 {
        true => around_minimum(Kernel::LnGamma, x),
        false => ln(gamma(x).abs()).with_pole(x.lower.ceil() <= x.upper),
    }
}

fn binomial(n: Interval, k: Interval) -> Interval {
    let [above, below] = [k, n - k].map(|x| x + Interval::ONE);
    if k.is_point() && (n.is_point() || k.lower >= 0.0 && below.lower > 0.0) {
        return at_corners(Kernel::Binomial, &[n, k]);
    }
    if k.is_point() && k.lower.fract() == 0.0 && (0.0..1e4).contains(&k.lower) {
        let factor = |i: u32| (n - Interval::point(i.into())) / Interval::point((i + 1).into());
        return (0..k.lower as u32)
            .map(factor)
            .fold(Interval::ONE, |a, b| a * b);
    }
    match n.lower > -1.0 && above.lower > 0.0 && below.lower > 0.0 {
        true => exp(ln_gamma(n + Interval::ONE) - ln_gamma(above) - ln_gamma(below)),
        false => gamma(n + Interval::ONE) / gamma(above) / gamma(below),
    }
}
