//! Arithmetic on ranges, in floats that round outward.

use super::{End, Range};
use crate::Expr;

impl End {
    fn sum_below(a: End, b: End) -> End {
        let sum = a.value + b.value;
        let part = sum - a.value;
        End::below(
            sum,
            (a.value - (sum - part)) + (b.value - part),
            a.open || b.open,
        )
    }

    fn product_below(a: End, b: End) -> End {
        if a.value == 0.0 || b.value == 0.0 {
            let reached = (a.value == 0.0 && !a.open) || (b.value == 0.0 && !b.open);
            return End {
                value: 0.0,
                open: !reached,
            };
        }
        let product = a.value * b.value;
        if product.abs() < 1e-290 {
            // Too small for the rounding error to be exact.
            return End::open(if (a.value > 0.0) == (b.value > 0.0) {
                0.0
            } else {
                -2e-290
            });
        }
        End::below(
            product,
            a.value.mul_add(b.value, -product),
            a.open || b.open,
        )
    }
}

impl Range {
    pub(crate) fn plus(self, other: Range) -> Range {
        Range {
            lower: End::sum_below(self.lower, other.lower),
            upper: End::sum_below(self.upper.negated(), other.upper.negated()).negated(),
            whole: self.whole && other.whole,
        }
    }

    pub(crate) fn times(self, other: Range) -> Range {
        let least = |a: Range| {
            let row = |end| {
                End::least(
                    End::product_below(end, other.lower),
                    End::product_below(end, other.upper),
                )
            };
            End::least(row(a.lower), row(a.upper))
        };
        Range {
            lower: least(self),
            upper: least(self.negated()).negated(),
            whole: self.whole && other.whole,
        }
    }

    pub(crate) fn magnitude(self) -> Range {
        if self.is_nonnegative() {
            self
        } else if self.is_nonpositive() {
            self.negated()
        } else {
            Range {
                lower: End::closed(0.0),
                ..self.hull(self.negated())
            }
        }
    }

    /// The image under a rising function that the platform computes to within a few roundings,
    /// and exactly where `exact` says so.
    fn through(self, function: fn(f64) -> f64, exact: fn(f64) -> bool) -> Range {
        let end = |end: End, outward: f64| {
            let value = function(end.value);
            if exact(end.value) || end.value.is_infinite() {
                End {
                    value,
                    open: end.open || value.is_infinite(),
                }
            } else {
                let value = value.clamp(f64::MIN, f64::MAX);
                End::open(value + outward * (value.abs() * 1e-14 + f64::MIN_POSITIVE))
            }
        };
        Range::new(end(self.lower, -1.0), end(self.upper, 1.0))
    }

    pub(crate) fn exp(self) -> Range {
        let image = self
            .through(f64::exp, |x| x == 0.0)
            .above(Range::POSITIVE, true);
        if self.is_negative() {
            image.below(Range::UNIT, true)
        } else {
            image
        }
    }

    pub(crate) fn ln(self) -> Range {
        if self.is_nonpositive() {
            return Range::REAL;
        }
        self.above(Range::POSITIVE, true)
            .through(f64::ln, |x| x == 0.0 || x == 1.0)
    }

    fn reciprocal(self) -> Range {
        if self.is_nonnegative() {
            let from_zero = Range {
                lower: End {
                    value: self.lower.value.abs(),
                    ..self.lower
                },
                ..self
            };
            let is_power_of_two = |x: f64| x.to_bits() << 12 == 0;
            from_zero
                .through(|x| -1.0 / x, is_power_of_two)
                .negated()
                .above(Range::POSITIVE, true)
        } else if self.is_nonpositive() {
            self.negated().reciprocal().negated()
        } else {
            Range::REAL
        }
    }

    pub(crate) fn power(self, exponent: Expr) -> Range {
        if let Some(n) = exponent.as_integer().filter(|n| n.unsigned_abs() <= 64) {
            let base = if n % 2 == 0 { self.magnitude() } else { self };
            let power = (1..n.abs()).fold(base, |power, _| power.times(base));
            return if n < 0 { power.reciprocal() } else { power };
        }
        let is_root = exponent.as_number().is_some_and(|value| !value.is_int());
        if !self.is_nonnegative() && !is_root {
            return Range::REAL;
        }
        let power = exponent.range().times(self.ln()).exp();
        if self.is_positive() {
            power
        } else if exponent.range().is_nonzero() {
            Range {
                lower: End::closed(0.0),
                ..power
            }
        } else {
            power.hull(Range::UNIT)
        }
    }
}
