//! Quick, rigorous bounds on an expression's value. Every node has them, and most signs come from them.

use std::hash::{Hash, Hasher};

use crate::{Binder, Expr, Function, Kind, Rational};

/// One end of a [`Range`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct End {
    /// Where it lies; may be infinite.
    pub value: f64,
    /// Whether the value itself is left out.
    pub open: bool,
}

/// An interval of real numbers, or the whole numbers in one.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Range {
    /// No value lies below this.
    pub lower: End,
    /// No value lies above this.
    pub upper: End,
    /// Whether every value is a whole number.
    pub whole: bool,
}

// An end is never NaN.
impl Eq for Range {}

impl Hash for Range {
    fn hash<H: Hasher>(&self, state: &mut H) {
        // Adding zero makes -0.0 hash as 0.0, which it equals.
        [self.lower.value + 0.0, self.upper.value + 0.0]
            .map(f64::to_bits)
            .hash(state);
    }
}

impl End {
    const fn closed(value: f64) -> End {
        End { value, open: false }
    }

    const fn open(value: f64) -> End {
        End { value, open: true }
    }

    fn negated(self) -> End {
        End {
            value: -self.value,
            ..self
        }
    }

    /// A lower end for the true value, which is `value + error`.
    fn below(value: f64, error: f64, open: bool) -> End {
        if value.is_nan() {
            End::open(f64::NEG_INFINITY)
        } else if error == 0.0 {
            End {
                value,
                open: open || value.is_infinite(),
            }
        } else if error > 0.0 && value.is_finite() {
            End::open(value)
        } else {
            End::open(value.next_down())
        }
    }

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

    /// The looser of two lower ends.
    fn least(a: End, b: End) -> End {
        if a.value < b.value || (a.value == b.value && !a.open) {
            a
        } else {
            b
        }
    }

    /// The tighter of two lower ends.
    fn greatest(a: End, b: End) -> End {
        if End::least(a, b) == a { b } else { a }
    }
}

impl Range {
    /// All real numbers.
    pub const REAL: Range = Range::new(End::open(f64::NEG_INFINITY), End::open(f64::INFINITY));
    /// Zero and above.
    pub const NONNEGATIVE: Range = Range::new(End::closed(0.0), Range::REAL.upper);
    /// Above zero.
    pub const POSITIVE: Range = Range::new(End::open(0.0), Range::REAL.upper);
    /// From 0 to 1, both included.
    pub const UNIT: Range = Range::new(End::closed(0.0), End::closed(1.0));
    /// 0, 1, 2 and so on.
    pub const COUNT: Range = Range {
        whole: true,
        ..Range::NONNEGATIVE
    };

    const fn new(lower: End, upper: End) -> Range {
        Range {
            lower,
            upper,
            whole: false,
        }
    }

    /// The tightest range that holds `value`.
    pub fn around(value: &Rational) -> Range {
        let (near, error) = match value.to_f64() {
            dashu_base::Approximation::Exact(near) => (near, 0.0),
            dashu_base::Approximation::Inexact(near, dashu_base::Sign::Positive) => (near, -1.0),
            dashu_base::Approximation::Inexact(near, dashu_base::Sign::Negative) => (near, 1.0),
        };
        let (lower, upper) = (
            End::below(near, error, false),
            End::below(-near, -error, false).negated(),
        );
        Range {
            lower,
            upper,
            whole: value.is_int(),
        }
    }

    /// The part of it that is at least `bound`, or above it if `strictly`.
    pub fn above(self, bound: Range, strictly: bool) -> Range {
        let mut end = End {
            open: bound.lower.open || strictly,
            ..bound.lower
        };
        if self.whole && end.value.abs() < 1e15 {
            end = End::closed(if end.open {
                end.value.floor() + 1.0
            } else {
                end.value.ceil()
            });
        }
        Range {
            lower: End::greatest(self.lower, end),
            ..self
        }
    }

    /// The part of it that is at most `bound`, or below it if `strictly`.
    pub fn below(self, bound: Range, strictly: bool) -> Range {
        self.negated().above(bound.negated(), strictly).negated()
    }

    /// The least range that holds both.
    pub fn hull(self, other: Range) -> Range {
        Range {
            lower: End::least(self.lower, other.lower),
            upper: End::least(self.upper.negated(), other.upper.negated()).negated(),
            whole: self.whole && other.whole,
        }
    }

    /// Whether every value of `other` is in it.
    pub fn contains(self, other: Range) -> bool {
        self.hull(other) == self
    }

    /// Whether every value is above zero.
    pub fn is_positive(self) -> bool {
        self.lower.value > 0.0 || (self.lower.value == 0.0 && self.lower.open)
    }

    /// Whether no value is below zero.
    pub fn is_nonnegative(self) -> bool {
        self.lower.value >= 0.0
    }

    /// Whether every value is below zero.
    pub fn is_negative(self) -> bool {
        self.negated().is_positive()
    }

    /// Whether no value is above zero.
    pub fn is_nonpositive(self) -> bool {
        self.upper.value <= 0.0
    }

    /// Whether no value is zero.
    pub fn is_nonzero(self) -> bool {
        self.is_positive() || self.is_negative()
    }

    fn negated(self) -> Range {
        Range {
            lower: self.upper.negated(),
            upper: self.lower.negated(),
            whole: self.whole,
        }
    }

    fn plus(self, other: Range) -> Range {
        Range {
            lower: End::sum_below(self.lower, other.lower),
            upper: End::sum_below(self.upper.negated(), other.upper.negated()).negated(),
            whole: self.whole && other.whole,
        }
    }

    fn times(self, other: Range) -> Range {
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

    fn magnitude(self) -> Range {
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

    fn exp(self) -> Range {
        let image = self
            .through(f64::exp, |x| x == 0.0)
            .above(Range::POSITIVE, true);
        if self.is_negative() {
            image.below(Range::UNIT, true)
        } else {
            image
        }
    }

    fn ln(self) -> Range {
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

    fn power(self, exponent: Expr) -> Range {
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

    /// The range of a new node, from those of its operands.
    pub(crate) fn of(kind: &Kind) -> Range {
        let combine = |operands: &[Expr], step: fn(Range, Range) -> Range| {
            operands
                .iter()
                .map(|operand| operand.range())
                .reduce(step)
                .unwrap_or(Range::REAL)
        };
        match kind {
            Kind::Number(value) => Range::around(value),
            Kind::Symbol(symbol) => symbol.range(),
            Kind::Add(terms) => combine(terms, Range::plus),
            Kind::Mul(factors) => combine(factors, Range::times),
            Kind::Pow(base, exponent) => base.range().power(*exponent),
            Kind::Apply(Function::Min, operands) => {
                combine(operands, |a, b| a.hull(b).below(a, false).below(b, false))
            }
            Kind::Apply(Function::Max, operands) => {
                combine(operands, |a, b| a.hull(b).above(a, false).above(b, false))
            }
            Kind::Apply(function, operands) => Range::of_function(*function, operands),
            Kind::Bind(binding) => {
                let body = binding.body.range();
                let forward =
                    binding.upper.range().lower.value >= binding.lower.range().upper.value;
                let whole = body.whole && binding.binder != Binder::Integral;
                match binding.binder {
                    Binder::Root => Range {
                        whole: false,
                        ..binding.lower.range().hull(binding.upper.range())
                    },
                    Binder::Product if Range::UNIT.contains(body) => Range::UNIT,
                    Binder::Product if body.is_positive() => Range {
                        whole,
                        ..Range::POSITIVE
                    },
                    Binder::Integral if !forward => Range::REAL,
                    _ if body.is_nonnegative() => Range {
                        whole,
                        ..Range::NONNEGATIVE
                    },
                    Binder::Sum if body.is_nonpositive() => Range::NONNEGATIVE.negated(),
                    _ => Range::REAL,
                }
            }
            Kind::Infinity => Range::new(End::open(f64::MAX), Range::REAL.upper),
            Kind::Undefined => Range::REAL,
        }
    }

    fn of_function(function: Function, operands: &[Expr]) -> Range {
        let first = operands
            .first()
            .map_or(Range::REAL, |operand| operand.range());
        let rounded = |round: fn(f64) -> f64| {
            let end = |end: End| End {
                value: round(end.value),
                open: end.value.is_infinite(),
            };
            Range {
                lower: end(first.lower),
                upper: end(first.upper),
                whole: true,
            }
        };
        match function {
            Function::Exp => first.exp(),
            Function::Ln => first.ln(),
            Function::Abs => first.magnitude(),
            Function::Floor => rounded(f64::floor),
            Function::Ceil => rounded(f64::ceil),
            Function::IfLess => operands[2].range().hull(operands[3].range()),
            Function::Pi => Range::new(
                End::open(std::f64::consts::PI),
                End::open(std::f64::consts::PI.next_up()),
            ),
            Function::Gamma if first.is_nonnegative() => Range::POSITIVE,
            Function::Binomial if Range::COUNT.contains(first) && operands[1].range().whole => {
                Range::COUNT
            }
            Function::GammaP | Function::GammaQ | Function::BetaI => Range::UNIT,
            Function::Item => first,
            Function::Length => Range::COUNT,
            _ => Range::REAL,
        }
    }
}
