//! Intervals of floats, rounded outwards.

use std::ops::{Add, Div, Mul, Neg, Sub};

/// All that a step can be over a box of inputs, wherever it is defined. Neither end is NaN.
#[derive(Clone, Copy, Debug)]
pub struct Interval {
    /// The least value.
    pub lower: f64,
    /// The greatest value.
    pub upper: f64,
    /// What else is known of the way to it.
    pub flaws: Flaws,
}

/// Why the sign of a derivative may not show where the extremes lie.
#[derive(Clone, Copy, Debug, Default)]
pub struct Flaws {
    /// A choice or a rounding to whole numbers does not fall the same way all over the box.
    pub branches: bool,
    /// A divisor may pass through zero, or the tape may have no value.
    pub pole: bool,
}

impl Flaws {
    pub(crate) fn with(self, other: Flaws) -> Flaws {
        Flaws {
            branches: self.branches | other.branches,
            pole: self.pole | other.pole,
        }
    }
}

/// The greatest float that is not above `rounded + error`.
fn below(rounded: f64, error: f64) -> f64 {
    if error >= 0.0 {
        rounded
    } else {
        rounded.next_down()
    }
}

fn sum_below(a: f64, b: f64) -> f64 {
    let sum = a + b;
    let part = sum - a;
    below(sum, (a - (sum - part)) + (b - part))
}

/// Below this, the rounding error of a product may itself be rounded.
const TINY: f64 = 1e-290;

fn tiny_below(rounded: f64) -> f64 {
    match rounded.is_sign_positive() {
        true => rounded.next_down().max(0.0),
        false => rounded.next_down(),
    }
}

fn product_below(a: f64, b: f64) -> f64 {
    match a * b {
        _ if a == 0.0 || b == 0.0 => 0.0,
        product if product.abs() < TINY => tiny_below(product),
        product => below(product, a.mul_add(b, -product)),
    }
}

/// For a divisor that is not negative.
fn quotient_below(a: f64, b: f64) -> f64 {
    match a / b {
        _ if a == 0.0 => 0.0,
        quotient if quotient.abs() < TINY || a.abs() < TINY => tiny_below(quotient),
        quotient => below(quotient, (-quotient).mul_add(b, a)),
    }
}

impl Interval {
    /// 0
    pub const ZERO: Interval = Interval::point(0.0);
    /// 1
    pub const ONE: Interval = Interval::point(1.0);
    /// From 0 to 1.
    pub const UNIT: Interval = Interval::new(0.0, 1.0);
    /// From 0 up.
    pub const NONNEGATIVE: Interval = Interval::new(0.0, f64::INFINITY);
    /// All numbers.
    pub const REAL: Interval = Interval::point(f64::NAN);

    /// An end that is NaN is taken as unknown.
    pub const fn new(lower: f64, upper: f64) -> Interval {
        Interval {
            lower: if lower.is_nan() {
                f64::NEG_INFINITY
            } else {
                lower
            },
            upper: if upper.is_nan() { f64::INFINITY } else { upper },
            flaws: Flaws {
                branches: false,
                pole: false,
            },
        }
    }

    /// One float.
    pub const fn point(value: f64) -> Interval {
        Interval::new(value, value)
    }

    /// Whether it is one float.
    pub fn is_point(self) -> bool {
        self.lower == self.upper
    }

    pub(crate) fn is_zero(self) -> bool {
        self.lower == 0.0 && self.upper == 0.0
    }

    /// The distance between its ends.
    pub fn width(self) -> f64 {
        if self.is_point() {
            0.0
        } else {
            self.upper - self.lower
        }
    }

    /// The greatest absolute value in it.
    pub fn magnitude(self) -> f64 {
        self.lower.abs().max(self.upper.abs())
    }

    pub(crate) fn flawed(self, flaws: Flaws) -> Interval {
        Interval {
            flaws: self.flaws.with(flaws),
            ..self
        }
    }

    pub(crate) fn flawed_by<'a>(
        self,
        operands: impl IntoIterator<Item = &'a Interval>,
    ) -> Interval {
        operands
            .into_iter()
            .fold(self, |result, operand| result.flawed(operand.flaws))
    }

    pub(crate) fn branching(self, branches: bool) -> Interval {
        self.flawed(Flaws {
            branches,
            pole: false,
        })
    }

    pub(crate) fn with_pole(self, pole: bool) -> Interval {
        self.flawed(Flaws {
            branches: false,
            pole,
        })
    }

    pub(crate) fn hull(self, other: Interval) -> Interval {
        Interval::new(self.lower.min(other.lower), self.upper.max(other.upper))
            .flawed_by([&self, &other])
    }

    /// Its part within `limits`, or the nearer limit if it has none.
    pub(crate) fn within(self, limits: Interval) -> Interval {
        let clamped = |end: f64| end.max(limits.lower).min(limits.upper);
        Interval::new(clamped(self.lower), clamped(self.upper)).flawed(self.flaws)
    }

    /// Wider by a relative `error`. The signs of its ends stay as they are.
    pub(crate) fn widened(self, error: f64) -> Interval {
        let lowered = |end: f64| (end * (1.0 - error.copysign(end))).min(f64::MAX);
        Interval::new(lowered(self.lower), -lowered(-self.upper)).flawed(self.flaws)
    }

    /// For a function that is never negative, and whose 0 may be an underflow.
    pub(crate) fn past_underflow(self) -> Interval {
        let lower = if self.lower < f64::MIN_POSITIVE {
            0.0
        } else {
            self.lower
        };
        Interval::new(lower, self.upper.max(f64::MIN_POSITIVE)).flawed(self.flaws)
    }

    pub(crate) fn abs(self) -> Interval {
        Interval::new(self.lower.max(-self.upper).max(0.0), self.magnitude()).flawed(self.flaws)
    }

    pub(crate) fn powi(self, exponent: u32) -> Interval {
        let of_end = |end: f64| {
            let bits = (0..u32::BITS - exponent.leading_zeros()).rev();
            bits.fold(Interval::ONE, |power, bit| match exponent >> bit & 1 {
                0 => power * power,
                _ => power * power * Interval::point(end),
            })
        };
        let base = if exponent.is_multiple_of(2) {
            self.abs()
        } else {
            self
        };
        Interval::new(of_end(base.lower).lower, of_end(base.upper).upper).flawed(self.flaws)
    }
}

impl Neg for Interval {
    type Output = Interval;

    fn neg(self) -> Interval {
        Interval {
            lower: -self.upper,
            upper: -self.lower,
            ..self
        }
    }
}

impl Add for Interval {
    type Output = Interval;

    fn add(self, other: Interval) -> Interval {
        let (lower, upper) = (
            sum_below(self.lower, other.lower),
            -sum_below(-self.upper, -other.upper),
        );
        Interval::new(lower, upper).flawed(self.flaws.with(other.flaws))
    }
}

impl Sub for Interval {
    type Output = Interval;

    fn sub(self, other: Interval) -> Interval {
        self + -other
    }
}

impl Mul for Interval {
    type Output = Interval;

    fn mul(self, other: Interval) -> Interval {
        // Probabilities and rates are the usual case.
        if self.lower >= 0.0 && other.lower >= 0.0 {
            return Interval {
                lower: product_below(self.lower, other.lower),
                upper: -product_below(-self.upper, other.upper),
                flaws: self.flaws.with(other.flaws),
            };
        }
        let least = |a: Interval, b: Interval| {
            let with = |end: f64| product_below(end, if end < 0.0 { b.upper } else { b.lower });
            match (b.lower >= 0.0, b.upper <= 0.0) {
                (true, _) => with(a.lower),
                (_, true) => with(a.upper),
                _ => with(a.lower).min(with(a.upper)),
            }
        };
        Interval::new(least(self, other), -least(-self, other)).flawed(self.flaws.with(other.flaws))
    }
}

impl Div for Interval {
    type Output = Interval;

    fn div(self, divisor: Interval) -> Interval {
        let quotient = if divisor.lower >= 0.0 && divisor.upper > 0.0 {
            let least = |end: f64| {
                quotient_below(
                    end,
                    if end < 0.0 {
                        divisor.lower.abs()
                    } else {
                        divisor.upper
                    },
                )
            };
            Interval::new(least(self.lower), -least(-self.upper))
        } else if divisor.upper <= 0.0 && divisor.lower < 0.0 {
            -self / -divisor
        } else {
            Interval::REAL.with_pole(true)
        };
        quotient.flawed(self.flaws.with(divisor.flaws))
    }
}

impl std::iter::Sum for Interval {
    fn sum<I: Iterator<Item = Interval>>(terms: I) -> Interval {
        terms.fold(Interval::ZERO, Add::add)
    }
}
