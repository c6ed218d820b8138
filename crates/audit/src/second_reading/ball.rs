//! Numbers that stay exact fractions for as long as they can, and are bounds after that.

use std::cmp::Ordering;
use std::ops::{Add, Mul, Neg, Sub};

use relform_algebra::{Interval, Rational};

/// A fraction gives way to bounds when its parts have this many machine words.
const MAX_WORDS: usize = 24;

/// Why a piece of text gives no number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stop {
    /// It takes a root or a logarithm of a negative number.
    Unreal,
    /// It divides by 0, leaves the domain of a callee, or asks what this reading cannot compute.
    Unread,
}

pub type Read<T> = Result<T, Stop>;

#[derive(Clone, Debug)]
pub enum Ball {
    /// A fraction, and the bits of the bounds that take its place when it has to be rounded.
    Exact(Rational, usize),
    Near(Interval),
}

impl Ball {
    pub fn integer(value: i64) -> Ball {
        Ball::Exact(value.into(), 64)
    }

    pub fn exact(&self) -> Option<&Rational> {
        match self {
            Ball::Exact(value, _) => Some(value),
            Ball::Near(_) => None,
        }
    }

    pub fn whole(&self) -> Read<i64> {
        let value = self.exact().filter(|value| value.is_int());
        value
            .and_then(|value| value.numerator().try_into().ok())
            .ok_or(Stop::Unread)
    }

    pub fn bounds(&self) -> Interval {
        self.with_bits(0)
    }

    /// Its bounds, with at least so many bits if it is exact.
    pub fn with_bits(&self, least: usize) -> Interval {
        match self {
            Ball::Exact(value, bits) => Interval::from_rational(value, least.max(*bits)),
            Ball::Near(bounds) => bounds.clone(),
        }
    }

    /// How it compares with 0, if that is sure.
    pub fn sign(&self) -> Option<Ordering> {
        match self {
            Ball::Exact(value, _) => Some(value.cmp(&Rational::ZERO)),
            Ball::Near(bounds) if bounds.is_zero() => Some(Ordering::Equal),
            Ball::Near(bounds) if bounds.is_positive() => Some(Ordering::Greater),
            Ball::Near(bounds) => bounds.is_negative().then_some(Ordering::Less),
        }
    }

    pub fn abs(&self) -> Ball {
        match self.sign() {
            Some(Ordering::Less) => -self,
            Some(_) => self.clone(),
            None => Ball::Near(self.bounds().abs()),
        }
    }

    pub fn hull(&self, other: &Ball) -> Ball {
        Ball::Near(self.bounds().hull(&other.bounds()))
    }

    /// With the greatest size of `error` added on both sides.
    pub fn widened(&self, error: &Ball) -> Ball {
        self + &error.hull(&-error)
    }

    pub fn over(&self, divisor: &Ball) -> Read<Ball> {
        divisor
            .sign()
            .filter(|sign| sign.is_ne())
            .ok_or(Stop::Unread)?;
        Ok(self.combined(divisor, |a, b| a / b, |a, b| a / b))
    }

    pub fn powi(&self, exponent: i64) -> Read<Ball> {
        match self {
            _ if exponent < 0 => Ball::integer(1).over(&self.powi(exponent.saturating_neg())?),
            _ if exponent == 0 => Ok(Ball::integer(1)),
            Ball::Exact(value, bits) if exponent <= 64 => {
                Ok(Ball::fraction(value.pow(exponent as isize), *bits))
            }
            _ => Ok(Ball::Near(self.bounds().powi(exponent))),
        }
    }

    fn fraction(value: Rational, bits: usize) -> Ball {
        let words =
            value.numerator().as_sign_words().1.len() + value.denominator().as_words().len();
        match words > MAX_WORDS {
            true => Ball::Near(Interval::from_rational(&value, bits.max(128))),
            false => Ball::Exact(value, bits),
        }
    }

    fn combined(
        &self,
        other: &Ball,
        exactly: fn(&Rational, &Rational) -> Rational,
        nearly: fn(Interval, Interval) -> Interval,
    ) -> Ball {
        match (self, other) {
            (Ball::Exact(a, first), Ball::Exact(b, second)) => {
                Ball::fraction(exactly(a, b), *first.max(second))
            }
            _ => Ball::Near(nearly(self.bounds(), other.bounds())),
        }
    }
}

impl Add for &Ball {
    type Output = Ball;
    fn add(self, other: &Ball) -> Ball {
        self.combined(other, |a, b| a + b, |a, b| a + b)
    }
}

impl Sub for &Ball {
    type Output = Ball;
    fn sub(self, other: &Ball) -> Ball {
        self.combined(other, |a, b| a - b, |a, b| a - b)
    }
}

impl Mul for &Ball {
    type Output = Ball;
    fn mul(self, other: &Ball) -> Ball {
        self.combined(other, |a, b| a * b, |a, b| a * b)
    }
}

impl Neg for &Ball {
    type Output = Ball;
    fn neg(self) -> Ball {
        &Ball::integer(0) - self
    }
}
