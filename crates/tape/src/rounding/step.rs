//! The rounding error of one step, to first order.

use crate::{Kernel, Op, is_short};

/// The relative error of one correctly rounded operation.
pub const ROUNDING: f64 = f64::EPSILON / 2.0;

/// Below this a float has lost digits to underflow, so errors are judged against it.
const TINY: f64 = 1e-290;

/// A float, with an estimate of how far rounding has moved it.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Rounded {
    /// What the tape gives.
    pub value: f64,
    /// The absolute error. It is 0 for an infinity that comes from a pole, and infinite after an overflow.
    pub error: f64,
}

/// Whether to count the error that a function magnifies, however it is written: `exp(-700)` turns
/// one rounding of its argument into 700.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Conditioning {
    /// It counts.
    Counted,
    /// It does not.
    Forgiven,
    /// Counted; and a difference of rounded numbers that loses three bits loses all.
    Suspicious,
}

impl Rounded {
    /// A value with no error.
    pub fn exact(value: f64) -> Rounded {
        Rounded { value, error: 0.0 }
    }

    /// The relative error; infinite for NaN.
    pub fn relative_error(self) -> f64 {
        self.error_against(self.value)
    }

    /// The error relative to `scale`; infinite for NaN.
    pub fn error_against(self, scale: f64) -> f64 {
        let ratio = self.error / scale.abs().max(TINY);
        if ratio.is_nan() || self.value.is_nan() {
            f64::INFINITY
        } else {
            ratio
        }
    }

    /// A result, with the error that it inherits and so many roundings of its own.
    fn new(value: f64, inherited: f64, roundings: f64) -> Rounded {
        Rounded {
            value,
            error: inherited
                + roundings * ROUNDING * value.abs()
                + if roundings > 0.0 { 5e-324 } else { 0.0 },
        }
    }

    fn is_exactly(self, value: f64) -> bool {
        self.value == value && self.error == 0.0
    }

    fn is_pole(self) -> bool {
        self.value.is_infinite() && self.error == 0.0
    }

    /// Its negative.
    pub fn negated(self) -> Rounded {
        Rounded {
            value: -self.value,
            ..self
        }
    }

    /// The sum.
    pub fn plus(self, other: Rounded) -> Rounded {
        let sum = self.value + other.value;
        // The common case makes no call: a proc-macro runs this unoptimised, millions of times.
        let size = if sum < 0.0 { -sum } else { sum };
        if size < f64::INFINITY && (self.error > 0.0 || other.error > 0.0) {
            return Rounded {
                value: sum,
                error: self.error + other.error + ROUNDING * size,
            };
        }
        if self.is_pole() || other.is_pole() {
            return Rounded::exact(sum);
        }
        let part = sum - self.value;
        let is_exact = (self.value - (sum - part)) + (other.value - part) == 0.0;
        Rounded::new(
            sum,
            self.error + other.error,
            if is_exact { 0.0 } else { 1.0 },
        )
    }

    /// The product.
    pub fn times(self, other: Rounded) -> Rounded {
        let product = self.value * other.value;
        let size = if product < 0.0 { -product } else { product };
        if TINY < size && size < f64::INFINITY && self.error > 0.0 && other.error > 0.0 {
            let (a, b) = (self.error / self.value, other.error / other.value);
            let (a, b) = (if a < 0.0 { -a } else { a }, if b < 0.0 { -b } else { b });
            return Rounded {
                value: product,
                error: size * (a + b + a * b + ROUNDING),
            };
        }
        if self.is_exactly(0.0) || other.is_exactly(0.0) || self.is_pole() || other.is_pole() {
            return Rounded::exact(product);
        }
        let inherited =
            self.error * other.value.abs() + other.error * (self.value.abs() + self.error);
        let is_exact =
            [self, other].iter().any(|x| x.value.to_bits() << 12 == 0) && product.is_normal();
        Rounded::new(product, inherited, if is_exact { 0.0 } else { 1.0 })
    }

    fn over(self, other: Rounded) -> Rounded {
        let quotient = self.value / other.value;
        let is_sure = |x: Rounded| x.error < x.value.abs();
        if (self.is_exactly(0.0) || self.is_pole())
            || other.is_pole()
            || (other.is_exactly(0.0) && is_sure(self))
        {
            return Rounded::exact(quotient);
        }
        if other.value.is_infinite() {
            return Rounded::new(quotient, self.value.abs() / f64::MAX, 1.0);
        }
        let inherited = (self.error + quotient.abs() * other.error) / other.value.abs();
        let is_exact = self.value == other.value || other.value == 1.0;
        Rounded::new(
            quotient,
            if is_sure(other) {
                inherited
            } else {
                f64::INFINITY
            },
            if is_exact { 0.0 } else { 1.0 },
        )
    }
}

/// The result of a step that is no loop, array or variable, from its operands in order.
pub fn of_step(op: &Op, operands: &[Rounded], conditioning: Conditioning) -> Option<Rounded> {
    Some(match op {
        Op::Add(..) | Op::Sub(..) if conditioning == Conditioning::Suspicious => {
            let mut sum = of_step(op, operands, Conditioning::Counted)?;
            let (a, b) = (operands[0], operands[1]);
            if a.error + b.error > 0.0 && 7.0 * sum.value.abs() < a.value.abs() + b.value.abs() {
                sum.error = f64::INFINITY;
            }
            sum
        }
        Op::Mul(..) => operands[0].times(operands[1]),
        Op::Add(..) => operands[0].plus(operands[1]),
        Op::Sub(..) => operands[0].plus(operands[1].negated()),
        Op::Div(..) => operands[0].over(operands[1]),
        Op::Neg(_) => operands[0].negated(),
        Op::Constant(bits) => match f64::from_bits(*bits) {
            value if is_short(value) => Rounded::exact(value),
            value => Rounded::new(value, 0.0, 0.5),
        },
        Op::Select(_) => {
            let &[a, b, x, y] = operands else { return None };
            let mut taken = if a.value < b.value { x } else { y };
            if (a.value - b.value).abs() < a.error + b.error && (x.value - y.value).is_finite() {
                taken.error += (x.value - y.value).abs();
            }
            taken
        }
        Op::Call(kernel, _) => match operands {
            [x] => of_call(*kernel, operands, &mut [x.value], conditioning),
            [x, y] => of_call(*kernel, operands, &mut [x.value, y.value], conditioning),
            _ => of_call(
                *kernel,
                operands,
                &mut operands.iter().map(|x| x.value).collect::<Vec<f64>>(),
                conditioning,
            ),
        },
        _ => return None,
    })
}

fn of_call(
    kernel: Kernel,
    arguments: &[Rounded],
    values: &mut [f64],
    conditioning: Conditioning,
) -> Rounded {
    let value = kernel.call(values);
    let (x, y, size) = (arguments[0], arguments[arguments.len() - 1], value.abs());
    // An error in an exponent, as a relative error of the power.
    let in_exponent = |exponent: f64, error: f64| match conditioning {
        Conditioning::Forgiven => error / exponent.abs().max(1.0),
        _ => error,
    };
    let inherited = match kernel {
        Kernel::Product0 => {
            let product = x.times(y);
            return match [x, y].into_iter().find(|factor| factor.value == 0.0) {
                // An underflow times an overflow may be anything.
                Some(zero) if product.value.is_nan() && zero.error == 0.0 => {
                    Rounded { value, ..zero }
                }
                Some(_) if product.value.is_nan() => Rounded {
                    value,
                    error: f64::INFINITY,
                },
                _ => Rounded { value, ..product },
            };
        }
        Kernel::Abs => return Rounded { value, ..x },
        Kernel::Min | Kernel::Max => return if value == x.value { x } else { y },
        Kernel::Floor | Kernel::Ceil => {
            let [low, high] = [-2.0, 2.0].map(|side| kernel.call(&[x.value + side * x.error]));
            return Rounded {
                value,
                error: if low == high { 0.0 } else { high - low },
            };
        }
        _ if is_exact_point(kernel, arguments, value) => return Rounded::exact(value),
        Kernel::Exp | Kernel::Pow if value == 0.0 => 0.0,
        Kernel::Exp => size * in_exponent(x.value, x.error),
        Kernel::ExpM1 if value == -1.0 => 0.0,
        Kernel::ExpM1 => (1.0 + value) * in_exponent(x.value, x.error),
        Kernel::Ln => x.error / x.value.abs(),
        Kernel::Ln1p => x.error / (1.0 + x.value),
        Kernel::Sqrt => (0.5 * x.error / size).min(x.error.sqrt()),
        Kernel::Pow => {
            let log = x.value.abs().ln();
            let by_base = match conditioning {
                Conditioning::Forgiven if log.abs() > 0.1 => y.value.abs().min(1.0),
                _ => y.value.abs(),
            };
            size * (by_base * x.error / x.value.abs()
                + in_exponent(y.value * log, y.error * log.abs()))
        }
        Kernel::Exprel | Kernel::ExpDivided2 | Kernel::ExpDivided => {
            let start = if kernel == Kernel::ExpDivided {
                f64::NEG_INFINITY
            } else {
                0.0
            };
            let top = values.iter().copied().fold(start, f64::max);
            let share = |node: &Rounded| in_exponent(top, node.error / (top - node.value).max(1.0));
            size * arguments.iter().map(share).fold(0.0, f64::max)
        }
        Kernel::LnRemainder if x.value < -0.5 => x.error / (1.0 + x.value),
        _ if conditioning == Conditioning::Forgiven => {
            size * arguments
                .iter()
                .map(|x| x.relative_error())
                .fold(0.0, f64::max)
        }
        _ => by_nudging(kernel, arguments, values, value),
    };
    Rounded::new(value, inherited, if kernel.cost() < 50 { 1.5 } else { 4.0 })
}

/// Whether exact arguments give a value that no rounding touches: `exp(0)`, `0^y`, `ln(0)`.
fn is_exact_point(kernel: Kernel, arguments: &[Rounded], value: f64) -> bool {
    if value != 0.0 && value != 1.0 && value != -1.0 && value.is_finite() {
        return false;
    }
    let is_special = |x: &Rounded| x.is_exactly(0.0) || x.is_pole();
    let is_fixed_point =
        matches!(kernel, Kernel::Ln | Kernel::Pow | Kernel::Sqrt) && arguments[0].is_exactly(1.0);
    is_fixed_point || arguments.iter().any(is_special)
}

/// The inherited error of a kernel, from its change when each argument moves a little.
fn by_nudging(kernel: Kernel, arguments: &[Rounded], values: &mut [f64], value: f64) -> f64 {
    let mut error = 0.0;
    for (position, argument) in arguments.iter().enumerate().filter(|(_, x)| x.error > 0.0) {
        let step = argument.error.max(1e-9 * argument.value.abs());
        values[position] = if argument.value > step {
            argument.value - step
        } else {
            argument.value + step
        };
        error += (kernel.call(values) - value).abs() * (argument.error / step);
        values[position] = argument.value;
    }
    error
}
