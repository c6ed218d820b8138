//! Floats with an estimate of their rounding error, to first order.

use std::ops::{Add, Div, Mul, Neg, Sub};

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
    pub(crate) fn new(value: f64, inherited: f64, roundings: f64) -> Rounded {
        Rounded {
            value,
            error: inherited
                + roundings * ROUNDING * value.abs()
                + if roundings > 0.0 { 5e-324 } else { 0.0 },
        }
    }

    pub(crate) fn is_exactly(self, value: f64) -> bool {
        self.value == value && self.error == 0.0
    }

    pub(crate) fn is_pole(self) -> bool {
        self.value.is_infinite() && self.error == 0.0
    }
}

impl Neg for Rounded {
    type Output = Rounded;

    fn neg(self) -> Rounded {
        Rounded {
            value: -self.value,
            ..self
        }
    }
}

impl Sub for Rounded {
    type Output = Rounded;

    fn sub(self, other: Rounded) -> Rounded {
        self + -other
    }
}

impl Add for Rounded {
    type Output = Rounded;

    fn add(self, other: Rounded) -> Rounded {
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
}

impl Mul for Rounded {
    type Output = Rounded;

    fn mul(self, other: Rounded) -> Rounded {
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
}

impl Div for Rounded {
    type Output = Rounded;

    fn div(self, other: Rounded) -> Rounded {
        let quotient = self.value / other.value;
        let is_nonzero = |x: Rounded| x.error < x.value.abs();
        if (self.is_exactly(0.0) || self.is_pole())
            || other.is_pole()
            || (other.is_exactly(0.0) && is_nonzero(self))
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
            if is_nonzero(other) {
                inherited
            } else {
                f64::INFINITY
            },
            if is_exact { 0.0 } else { 1.0 },
        )
    }
}
