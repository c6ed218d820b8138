//! Quick, rigorous bounds on an expression's value. Every node has them, and most signs come from them.

mod arithmetic;
mod node;

use std::hash::{Hash, Hasher};

use crate::Rational;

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
    /// Its exact value, if it is finite.
    pub(crate) fn finite(self) -> Option<Rational> {
        Rational::try_from(self.value).ok()
    }

    const fn closed(value: f64) -> End {
        End { value, open: false }
    }

    const fn open(value: f64) -> End {
        End { value, open: true }
    }

    pub(crate) fn negated(self) -> End {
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

    pub(crate) const fn new(lower: End, upper: End) -> Range {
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

    /// The ends that belong to it.
    pub fn closed_ends(self) -> impl Iterator<Item = Rational> {
        let ends = [self.lower, self.upper].into_iter();
        ends.filter(|end| !end.open).filter_map(End::finite)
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

    pub(crate) fn negated(self) -> Range {
        Range {
            lower: self.upper.negated(),
            upper: self.lower.negated(),
            whole: self.whole,
        }
    }
}
