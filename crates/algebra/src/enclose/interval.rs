//! Intervals and their arithmetic.

use std::ops::{Add, Div, Mul, Neg, Sub};

use super::MAX_BITS;
use super::float::Float;
use super::float::Round::{Down, Up};
use crate::Rational;

/// Two bounds on a real number. Arithmetic rounds outward, at the finer precision of its operands.
#[derive(Clone, Debug)]
pub struct Interval {
    pub(super) lower: Float,
    pub(super) upper: Float,
    pub(super) bits: usize,
    pub(super) estimate: bool,
    pub(super) partial: bool,
}

impl Interval {
    pub(super) fn new(lower: Float, upper: Float, bits: usize) -> Interval {
        Interval {
            lower,
            upper,
            bits,
            estimate: false,
            partial: false,
        }
    }

    pub(super) fn point(value: Float, bits: usize) -> Interval {
        Interval::new(value.clone(), value, bits)
    }

    /// Exactly `value`.
    pub fn integer(value: i64) -> Interval {
        Interval::point(Float::new(value.into(), 0), 64)
    }

    /// The tightest bounds on `value` with so many bits.
    pub fn from_rational(value: &Rational, bits: usize) -> Interval {
        let bits = bits.clamp(64, MAX_BITS);
        let above = Float::new(value.numerator().clone(), 0);
        if value.is_int() {
            return Interval::point(above, bits).with_bits(bits);
        }
        let below = Float::new(value.denominator().clone().into(), 0);
        let end = |round| above.div(&below, bits, round);
        Interval::new(end(Down), end(Up), bits)
    }

    /// From `lower` to `upper`, rounded outward to so many bits.
    pub fn from_rationals(lower: &Rational, upper: &Rational, bits: usize) -> Interval {
        Interval::from_rational(lower, bits).hull(&Interval::from_rational(upper, bits))
    }

    /// Exactly `value`; every number if it is NaN.
    pub fn from_f64(value: f64) -> Interval {
        Interval::from_f64s(value, value)
    }

    /// Exactly from `lower` to `upper`, which may be infinite; every number if either is NaN.
    pub fn from_f64s(lower: f64, upper: f64) -> Interval {
        if lower.is_nan() || upper.is_nan() {
            return Interval::new(Float::NEG_INFINITY, Float::INFINITY, 64);
        }
        let [lower, upper] = [lower.min(upper), lower.max(upper)].map(Float::from_f64);
        Interval::new(lower, upper, 64)
    }

    /// The greatest float that is not above it.
    pub fn lower(&self) -> f64 {
        self.lower.bound_f64(Down)
    }

    /// The least float that is not below it.
    pub fn upper(&self) -> f64 {
        self.upper.bound_f64(Up)
    }

    /// The float nearest to its middle.
    pub fn midpoint(&self) -> f64 {
        match (self.lower.is_finite(), self.upper.is_finite()) {
            (false, false) if self.contains_zero() => f64::NAN,
            _ => self.middle().to_f64(),
        }
    }

    /// Its ends as fractions, unless one is infinite or has an exponent of absurd size.
    pub fn ends(&self) -> Option<(Rational, Rational)> {
        self.lower.to_rational().zip(self.upper.to_rational())
    }

    /// The float that every number in it rounds to, if there is one.
    pub fn to_f64(&self) -> Option<f64> {
        Some(self.lower.to_f64()).filter(|near| *near == self.upper.to_f64())
    }

    /// Whether it rests on a quadrature or an infinite sum, whose error is estimated and not proved.
    pub fn is_estimate(&self) -> bool {
        self.estimate
    }

    /// Whether the value surely exists. If not, the bounds hold wherever it does.
    pub fn is_defined(&self) -> bool {
        !self.partial
    }

    /// Whether both ends are finite.
    pub fn is_bounded(&self) -> bool {
        self.lower.is_finite() && self.upper.is_finite()
    }

    /// Whether all of it is above zero.
    pub fn is_positive(&self) -> bool {
        self.lower.is_positive()
    }

    /// Whether all of it is below zero.
    pub fn is_negative(&self) -> bool {
        self.upper.is_negative()
    }

    /// Whether none of it is below zero.
    pub fn is_nonnegative(&self) -> bool {
        !self.lower.is_negative()
    }

    /// Whether none of it is above zero.
    pub fn is_nonpositive(&self) -> bool {
        !self.upper.is_positive()
    }

    /// Whether it is zero and nothing else.
    pub fn is_zero(&self) -> bool {
        self.lower.is_zero() && self.upper.is_zero()
    }

    /// Whether zero is in it.
    pub fn contains_zero(&self) -> bool {
        !self.is_positive() && !self.is_negative()
    }

    /// Whether the two have a number in common.
    pub fn overlaps(&self, other: &Interval) -> bool {
        self.lower <= other.upper && other.lower <= self.upper
    }

    /// The least `k` for which all magnitudes in it are below `2^k`.
    pub fn magnitude(&self) -> i64 {
        self.lower.top().max(self.upper.top())
    }

    /// About how many leading bits its ends share: negative or 0 if none, huge if they are equal.
    pub fn accuracy(&self) -> i64 {
        match self.width() {
            width if width.is_zero() => i64::MAX,
            width if !width.is_finite() => 0,
            width => self.magnitude() - width.top(),
        }
    }

    /// The least interval that holds both.
    pub fn hull(&self, other: &Interval) -> Interval {
        let (lower, upper) = (
            (&self.lower).min(&other.lower),
            (&self.upper).max(&other.upper),
        );
        self.joined(other, lower.clone(), upper.clone())
    }

    /// The magnitudes of its numbers.
    pub fn abs(&self) -> Interval {
        match (self.is_nonnegative(), self.is_nonpositive()) {
            (true, _) => self.clone(),
            (_, true) => -self,
            _ => self.with_ends(Float::ZERO, self.lower.neg().max(self.upper.clone())),
        }
    }

    /// Its numbers to the power `exponent`.
    pub fn powi(&self, exponent: i64) -> Interval {
        if exponent < 0 {
            return self.powi(exponent.saturating_neg()).reciprocal();
        }
        if exponent % 2 == 0 && !self.is_nonnegative() {
            return self.abs().powi(exponent);
        }
        let length = 64 - exponent.leading_zeros();
        let bits = self.bits + if length > 4 { length as usize } else { 0 };
        let end = |x: &Float, round| {
            let inner = if x.is_negative() == (round == Up) {
                Down
            } else {
                Up
            };
            let (base, mut power) = (x.abs(), Float::ONE);
            for place in (0..length).rev() {
                power = power.mul(&power, bits, inner);
                if exponent >> place & 1 == 1 {
                    power = power.mul(&base, bits, inner);
                }
            }
            if x.is_negative() { power.neg() } else { power }
        };
        self.with_ends(end(&self.lower, Down), end(&self.upper, Up))
    }

    pub(super) fn reciprocal(&self) -> Interval {
        let inverse = |x: &Float, round| Float::ONE.div(x, self.bits, round);
        let (lower, upper) = match (self.lower.is_zero(), self.upper.is_zero()) {
            _ if !self.contains_zero() => (inverse(&self.upper, Down), inverse(&self.lower, Up)),
            (true, false) => (inverse(&self.upper, Down), Float::INFINITY),
            (false, true) => (Float::NEG_INFINITY, inverse(&self.lower, Up)),
            _ => (Float::NEG_INFINITY, Float::INFINITY),
        };
        self.with_ends(lower, upper)
            .partial_if(self.contains_zero())
    }

    pub(super) fn with_bits(&self, bits: usize) -> Interval {
        Interval {
            lower: self.lower.clone().round(bits, Down),
            upper: self.upper.clone().round(bits, Up),
            bits,
            ..*self
        }
    }

    /// Other ends, with the same precision and the same caveats.
    pub(super) fn with_ends(&self, lower: Float, upper: Float) -> Interval {
        Interval {
            lower,
            upper,
            ..*self
        }
    }

    /// Other ends, with the precision and the caveats of both.
    pub(super) fn joined(&self, other: &Interval, lower: Float, upper: Float) -> Interval {
        Interval {
            lower,
            upper,
            bits: self.bits.max(other.bits),
            estimate: self.estimate || other.estimate,
            partial: self.partial || other.partial,
        }
    }

    /// The same ends, with the caveats of `cause` too.
    pub(super) fn resting_on(mut self, cause: &Interval) -> Interval {
        self.estimate |= cause.estimate;
        self.partial_if(cause.partial)
    }

    pub(super) fn partial_if(mut self, partial: bool) -> Interval {
        self.partial |= partial;
        self
    }

    pub(super) fn everything(&self) -> Interval {
        self.with_ends(Float::NEG_INFINITY, Float::INFINITY)
    }

    /// Each end as an interval of its own.
    pub(super) fn corners(&self) -> [Interval; 2] {
        [&self.lower, &self.upper].map(|end| self.with_ends(end.clone(), end.clone()))
    }

    /// With each end moved into `lower..=upper`.
    pub(super) fn clamped(&self, lower: &Float, upper: &Float) -> Interval {
        let end = |x: &Float| x.clamp(lower, upper).clone();
        self.with_ends(end(&self.lower), end(&self.upper))
    }

    /// Widened on both sides by the greatest magnitude in `error`.
    pub(super) fn widened(&self, error: &Interval) -> Interval {
        self + &error.hull(&-error)
    }

    pub(super) fn scaled(&self, shift: i64) -> Interval {
        self.with_ends(self.lower.scaled(shift), self.upper.scaled(shift))
    }

    pub(super) fn width(&self) -> Float {
        match self.lower == self.upper {
            true => Float::ZERO,
            false => self.upper.add(&self.lower.neg(), 32, Up),
        }
    }

    pub(super) fn middle(&self) -> Float {
        self.lower.add(&self.upper, self.bits + 1, Up).scaled(-1)
    }

    pub(super) fn as_integer(&self) -> Option<i64> {
        (self.lower == self.upper).then(|| self.lower.as_integer())?
    }
}

impl Neg for &Interval {
    type Output = Interval;
    fn neg(self) -> Interval {
        self.with_ends(self.upper.neg(), self.lower.neg())
    }
}

fn add(a: &Interval, b: &Interval) -> Interval {
    let bits = a.bits.max(b.bits);
    a.joined(
        b,
        a.lower.add(&b.lower, bits, Down),
        a.upper.add(&b.upper, bits, Up),
    )
}

fn mul(a: &Interval, b: &Interval) -> Interval {
    let bits = a.bits.max(b.bits);
    let (a, b) = if a.contains_zero() { (b, a) } else { (a, b) };
    let down = |x: &Float, y: &Float| x.mul(y, bits, Down);
    let up = |x: &Float, y: &Float| x.mul(y, bits, Up);
    let by = |negative: bool| if negative { &a.upper } else { &a.lower };
    let (lower, upper) = if a.is_nonnegative() {
        (
            down(by(b.lower.is_negative()), &b.lower),
            up(by(!b.upper.is_negative()), &b.upper),
        )
    } else if a.is_nonpositive() {
        (
            down(by(b.upper.is_negative()), &b.upper),
            up(by(!b.lower.is_negative()), &b.lower),
        )
    } else {
        (
            down(&a.lower, &b.upper).min(down(&a.upper, &b.lower)),
            up(&a.lower, &b.lower).max(up(&a.upper, &b.upper)),
        )
    };
    a.joined(b, lower, upper)
}

fn div(a: &Interval, b: &Interval) -> Interval {
    mul(a, &b.with_bits(a.bits.max(b.bits)).reciprocal())
}

macro_rules! operator {
    ($trait:ident, $method:ident, $body:expr) => {
        operator!($trait, $method, $body, &Interval);
        operator!($trait, $method, $body, Interval);
    };
    ($trait:ident, $method:ident, $body:expr, $left:ty) => {
        impl $trait<&Interval> for $left {
            type Output = Interval;
            fn $method(self, other: &Interval) -> Interval {
                $body(&self, other)
            }
        }
        impl $trait<Interval> for $left {
            type Output = Interval;
            fn $method(self, other: Interval) -> Interval {
                $body(&self, &other)
            }
        }
        impl $trait<i64> for $left {
            type Output = Interval;
            fn $method(self, other: i64) -> Interval {
                $body(&self, &Interval::integer(other))
            }
        }
    };
}

fn sub(a: &Interval, b: &Interval) -> Interval {
    add(a, &-b)
}

operator!(Add, add, add);
operator!(Sub, sub, sub);
operator!(Mul, mul, mul);
operator!(Div, div, div);
