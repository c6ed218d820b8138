//! Kernels over intervals: the common rules, and those of single entries of the table.

use super::{Kernel, Range};
use crate::number::{Interval, ROUNDING};

/// Where the gamma function is least among the positive numbers.
const GAMMA_MINIMUM: f64 = 1.461_632_144_968_362_3;

impl Kernel {
    /// All its values over the part of a box that lies in its domain.
    pub(crate) fn enclose(self, arguments: &[Interval]) -> Interval {
        let entry = self.entry();
        let (mut few, mut many) = ([Interval::ZERO; 4], Vec::new());
        let inside = few.get_mut(..arguments.len()).unwrap_or_else(|| {
            many.resize(arguments.len(), Interval::ZERO);
            &mut many
        });
        inside.copy_from_slice(arguments);
        for (x, &domain) in inside.iter_mut().zip(entry.domain) {
            *x = x.within(domain);
        }
        let values = match entry.range {
            Range::Rising => self.rising(inside),
            Range::Monotone => self.monotone(inside[0], inside[1]),
            Range::Falling => {
                self.between(self.call(&[inside[0].upper]), self.call(&[inside[0].lower]))
            }
            Range::Rule(rule) => rule(inside),
        };
        match entry.image.lower {
            0.0 => values.past_underflow().within(entry.image),
            _ => values.within(entry.image),
        }
    }

    /// The argument at `position`, with all that the kernel's rounding may make of it.
    fn moved(self, position: usize, x: Interval) -> Interval {
        wider(x, self.entry().error.of_argument(position))
    }

    /// Two of its results, with room for their rounding.
    fn between(self, lower: f64, upper: f64) -> Interval {
        wider(Interval::new(lower, upper), self.entry().error.result)
    }

    fn rising(self, arguments: &[Interval]) -> Interval {
        if let [x] = arguments {
            let x = self.moved(0, *x);
            return self.between(self.call(&[x.lower]), self.call(&[x.upper]));
        }
        let moved = arguments
            .iter()
            .enumerate()
            .map(|(position, &x)| self.moved(position, x));
        let (lower, upper): (Vec<f64>, Vec<f64>) = moved.map(|x| (x.lower, x.upper)).unzip();
        self.between(self.call(&lower), self.call(&upper))
    }

    fn monotone(self, a: Interval, b: Interval) -> Interval {
        let ends = |x: Interval| {
            [x.lower, x.upper]
                .into_iter()
                .take(if x.is_point() { 1 } else { 2 })
        };
        let (a, b) = (self.moved(0, a), self.moved(1, b));
        let corners = ends(a).flat_map(|a| ends(b).map(move |b| [a, b]));
        let values = corners.map(|corner| Interval::point(self.call(&corner)));
        let all = values.reduce(Interval::hull).unwrap_or(Interval::REAL);
        self.between(all.lower, all.upper)
    }
}

/// Wider by so many roundings, and by those of the widening itself.
fn wider(x: Interval, roundings: f64) -> Interval {
    match roundings {
        0.0 => x,
        _ => x.widened((roundings + 2.0) * ROUNDING),
    }
}

/// For `floor` and `ceil`.
pub(super) fn whole(kernel: Kernel, arguments: &[Interval]) -> Interval {
    let whole = kernel.rising(arguments);
    whole.branching(!whole.is_point())
}

pub(crate) fn exp(x: Interval) -> Interval {
    let least = if x.lower >= 0.0 { 1.0 } else { 0.0 };
    let most = if x.upper <= 0.0 { 1.0 } else { f64::INFINITY };
    let value = Kernel::Exp.rising(&[x]).past_underflow();
    value.within(Interval::new(least, most))
}

fn ln(x: Interval) -> Interval {
    Kernel::Ln.enclose(&[x])
}

pub(super) fn pow(x: Interval, y: Interval) -> Interval {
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
    let power = Kernel::Pow
        .monotone(x.within(Interval::NONNEGATIVE), y)
        .past_underflow();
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
    let x = kernel.moved(0, x);
    let at = |x: f64| kernel.call(&[x]);
    let least = at(GAMMA_MINIMUM.max(x.lower).min(x.upper));
    kernel.between(least, at(x.lower.abs()).max(at(x.upper)))
}

pub(super) fn gamma(x: Interval) -> Interval {
    match x.lower {
        0.0.. => around_minimum(Kernel::Gamma, x),
        -200.0.. => gamma(x + Interval::ONE) / x,
        _ => Interval::REAL.with_pole(true),
    }
}

pub(super) fn ln_gamma(x: Interval) -> Interval {
    match x.lower >= 0.0 {
        true => around_minimum(Kernel::LnGamma, x),
        false => ln(gamma(x).abs()).with_pole(x.lower.ceil() <= x.upper),
    }
}

pub(super) fn binomial(n: Interval, k: Interval) -> Interval {
    let [above, below] = [k, n - k].map(|x| x + Interval::ONE);
    if k.is_point() && n.is_point() && k.lower.fract() == 0.0 && n.lower.fract() == 0.0 {
        // Whole numbers are not rounded on the way.
        let value = Kernel::Binomial.call(&[n.lower, k.lower]);
        return Kernel::Binomial.between(value, value);
    }
    if k.is_point() && (n.is_point() || k.lower >= 0.0 && below.lower > 0.0) {
        return Kernel::Binomial.monotone(n, k);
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

/// Between two poles it is monotone if its order is even, and otherwise has one minimum.
pub(super) fn polygamma(order: Interval, x: Interval) -> Interval {
    let moved = Kernel::Polygamma.moved(1, x);
    if moved.lower <= 0.0 && moved.lower.ceil() <= moved.upper {
        return Interval::REAL.with_pole(true);
    }
    let ends = Kernel::Polygamma.monotone(order, x);
    match x.lower > 0.0 || x.is_point() || order.lower % 2.0 == 0.0 {
        true => ends,
        false => ends.hull(Interval::ZERO),
    }
}

pub(super) fn gamma_density(a: Interval, x: Interval) -> Interval {
    exp((a - Interval::ONE) * ln(x) - x - ln_gamma(a))
}

pub(super) fn beta_i(arguments: &[Interval]) -> Interval {
    let [a, b, x, y] = std::array::from_fn(|i| arguments[i]);
    let lower = Kernel::BetaI.call(&[a.upper, b.lower, x.lower, y.upper]);
    let upper = Kernel::BetaI.call(&[a.lower, b.upper, x.upper, y.lower]);
    Kernel::BetaI.between(lower, upper)
}

pub(super) fn beta_density(arguments: &[Interval]) -> Interval {
    let [a, b, x, y] = std::array::from_fn(|i| arguments[i]);
    let scale = ln_gamma(a + b) - ln_gamma(a) - ln_gamma(b);
    exp((a - Interval::ONE) * ln(x) + (b - Interval::ONE) * ln(y) + scale)
}
