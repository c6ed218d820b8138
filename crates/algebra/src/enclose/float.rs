//! Binary floats with directed rounding: the ends of an interval.
//!
//! They sit directly on dashu's integers. An end must be able to overflow, underflow and be
//! infinite and still be a bound, where dashu's floats panic.

use std::cmp::Ordering;

use dashu_base::{BitTest, DivRem, Sign, SquareRoot, UnsignedAbs};

use crate::{Integer, Rational};

/// Magnitudes past `2^±MAX_EXPONENT` overflow or underflow. Two exponents add without wrapping.
pub(super) const MAX_EXPONENT: i64 = 1 << 60;

const INFINITE: i64 = 1 << 62;

/// The direction of rounding.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Round {
    Down,
    Up,
}

/// `mantissa * 2^exponent`, or an infinity with the sign of the mantissa.
#[derive(Clone, Debug)]
pub(super) struct Float {
    mantissa: Integer,
    exponent: i64,
}

fn length(value: &Integer) -> i64 {
    let words = value.as_sign_words().1;
    words.last().map_or(0, |top| {
        (size_of_val(words) * 8) as i64 - i64::from(top.leading_zeros())
    })
}

impl Float {
    pub const ZERO: Float = Float::new(Integer::ZERO, 0);
    pub const ONE: Float = Float::new(Integer::ONE, 0);
    pub const INFINITY: Float = Float::new(Integer::ONE, INFINITE);
    pub const NEG_INFINITY: Float = Float::new(Integer::NEG_ONE, INFINITE);

    pub const fn new(mantissa: Integer, exponent: i64) -> Float {
        Float { mantissa, exponent }
    }

    pub fn power_of_two(exponent: i64) -> Float {
        Float::new(Integer::ONE, exponent)
    }

    /// Exactly `value`, which is not NaN.
    pub fn from_f64(value: f64) -> Float {
        let sign = if value < 0.0 { -1 } else { 1 };
        if value.is_infinite() {
            return Float::new(sign.into(), INFINITE);
        }
        let raw = value.abs().to_bits() as i64;
        let (exponent, fraction) = (raw >> 52, raw & ((1 << 52) - 1));
        match exponent {
            0 => Float::new((sign * fraction).into(), -1074),
            _ => Float::new((sign * (fraction | 1 << 52)).into(), exponent - 1075),
        }
    }

    pub fn is_zero(&self) -> bool {
        self.mantissa.is_zero()
    }

    pub fn is_finite(&self) -> bool {
        self.exponent != INFINITE
    }

    pub fn is_negative(&self) -> bool {
        self.mantissa.sign() == Sign::Negative
    }

    pub fn is_positive(&self) -> bool {
        !self.is_zero() && !self.is_negative()
    }

    /// The least `k` with a magnitude below `2^k`; far below any other for zero.
    pub fn top(&self) -> i64 {
        if self.is_zero() {
            -2 * MAX_EXPONENT
        } else {
            self.exponent + length(&self.mantissa)
        }
    }

    pub fn neg(&self) -> Float {
        Float::new(-&self.mantissa, self.exponent)
    }

    pub fn abs(&self) -> Float {
        Float::new((&self.mantissa).unsigned_abs().into(), self.exponent)
    }

    /// Times `2^shift`, exactly. The caller keeps the result in range.
    pub fn scaled(&self, shift: i64) -> Float {
        let shift = if self.is_finite() { shift } else { 0 };
        Float::new(self.mantissa.clone(), self.exponent + shift)
    }

    pub fn round(mut self, bits: usize, round: Round) -> Float {
        if self.is_zero() {
            return Float::ZERO;
        }
        if !self.is_finite() {
            return self;
        }
        let extra = length(&self.mantissa) - bits as i64;

        if extra > 0 {
            let inexact = self.mantissa.trailing_zeros() < Some(extra as usize);
            self.mantissa >>= extra as usize;
            self.exponent += extra;
            if inexact && round == Round::Up {
                self.mantissa += 1u8;
            }
        }
        let outward = (round == Round::Up) != self.is_negative();
        match self.top() {
            top if top > MAX_EXPONENT => Float::new(
                self.mantissa.signum(),
                if outward { INFINITE } else { MAX_EXPONENT - 1 },
            ),
            top if top < -MAX_EXPONENT && outward => {
                Float::new(self.mantissa.signum(), -MAX_EXPONENT)
            }
            top if top < -MAX_EXPONENT => Float::ZERO,
            _ => self,
        }
    }

    /// The sum. Opposite infinities give the one that `round` points to.
    pub fn add(&self, other: &Float, bits: usize, round: Round) -> Float {
        let (large, small) = if self.top() >= other.top() {
            (self, other)
        } else {
            (other, self)
        };
        if !small.is_finite() {
            return match round {
                Round::Down => self.min(other).clone(),
                Round::Up => self.max(other).clone(),
            };
        }
        if small.is_zero() || !large.is_finite() {
            return large.clone().round(bits, round);
        }
        // Below this place only the sign of the smaller term can affect the rounded sum.
        let place = large.exponent.min(large.top() - bits as i64) - 2;
        let sum = if small.top() < place {
            let shifted = &large.mantissa << (large.exponent - place) as usize;
            Float::new(shifted + small.mantissa.signum(), place)
        } else {
            let (high, low) = if self.exponent >= other.exponent {
                (self, other)
            } else {
                (other, self)
            };
            let shifted = &high.mantissa << (high.exponent - low.exponent) as usize;
            Float::new(shifted + &low.mantissa, low.exponent)
        };
        sum.round(bits, round)
    }

    /// The product. Zero times infinity is zero, as the ends of intervals need.
    pub fn mul(&self, other: &Float, bits: usize, round: Round) -> Float {
        let mantissa = &self.mantissa * &other.mantissa;
        if self.is_finite() && other.is_finite() {
            Float::new(mantissa, self.exponent + other.exponent).round(bits, round)
        } else {
            Float::new(mantissa.signum(), INFINITE).round(bits, round)
        }
    }

    /// The quotient of a finite number by any but zero.
    pub fn div(&self, other: &Float, bits: usize, round: Round) -> Float {
        if !other.is_finite() || self.is_zero() {
            return Float::ZERO;
        }
        let shift = (bits as i64 + 2 + length(&other.mantissa) - length(&self.mantissa)).max(0);
        let (quotient, rest) = (&self.mantissa << shift as usize).div_rem(&other.mantissa);
        let sticky = match rest.is_zero() {
            true => Integer::ZERO,
            false => quotient.signum(),
        };
        let exponent = self.exponent - other.exponent - shift - 1;
        Float::new((quotient << 1) + sticky, exponent).round(bits, round)
    }

    /// The square root of a number that is not negative.
    pub fn sqrt(&self, bits: usize, round: Round) -> Float {
        if self.is_zero() || !self.is_finite() {
            return self.clone();
        }
        let shift = 2 * bits as i64 + 4 + (self.exponent & 1);
        let square = (&self.mantissa).unsigned_abs() << shift as usize;
        let root = square.sqrt();
        let sticky = u8::from(root.sqr() != square);
        Float::new(
            ((root << 1) + sticky).into(),
            (self.exponent - shift) / 2 - 1,
        )
        .round(bits, round)
    }

    /// The whole number next to it in the direction of `round`.
    pub fn whole(&self, round: Round) -> Float {
        match round {
            _ if self.exponent >= 0 => self.clone(),
            Round::Down => Float::new(self.fixed(0), 0),
            Round::Up => Float::new(-self.neg().fixed(0), 0),
        }
    }

    /// `floor(self * 2^places)`. The caller has checked that this is of bearable size.
    pub fn fixed(&self, places: i64) -> Integer {
        match self.exponent + places {
            _ if self.is_zero() => Integer::ZERO,
            shift if shift >= 0 => &self.mantissa << shift as usize,
            shift => &self.mantissa >> (-shift).min(length(&self.mantissa) + 1) as usize,
        }
    }

    pub fn as_integer(&self) -> Option<i64> {
        (self.top() < 63 && self.whole(Round::Down) == *self)
            .then(|| self.fixed(0).try_into().ok())?
    }

    /// Exactly, unless it is infinite or has an exponent of absurd size.
    pub fn to_rational(&self) -> Option<Rational> {
        let shift = self.exponent.unsigned_abs() as usize;
        match self.exponent {
            _ if self.is_zero() => Some(Rational::ZERO),
            _ if shift > 1 << 20 => None,
            0.. => Some((&self.mantissa << shift).into()),
            _ => Some(Rational::from_parts(
                self.mantissa.clone(),
                dashu_int::UBig::ONE << shift,
            )),
        }
    }

    /// The nearest `f64`; a tie goes to the even one.
    pub fn to_f64(&self) -> f64 {
        let sign = if self.is_negative() { -1.0 } else { 1.0 };
        let top = self.top();
        if !(-1075..=1024).contains(&top) {
            return if top < 0 { 0.0 } else { sign * f64::INFINITY };
        }
        let last = (top - 53).max(-1074);
        let magnitude = self.abs();
        let halves = magnitude.fixed(1 - last);
        let tie = Float::new(halves.clone(), last - 1) == magnitude;
        let up = halves.bit(0) && (!tie || halves.bit(1));
        let units = u64::try_from(halves >> 1).unwrap_or(0) + u64::from(up);
        // The leading bit of `units` carries into the exponent field, as a rounding up does.
        sign * f64::from_bits((((last + 1074) as u64) << 52) + units) + 0.0
    }

    /// The next `f64` in the direction of `round`.
    pub fn bound_f64(&self, round: Round) -> f64 {
        let near = self.to_f64();
        match (Float::from_f64(near).cmp(self), round) {
            (Ordering::Greater, Round::Down) => near.next_down(),
            (Ordering::Less, Round::Up) => near.next_up(),
            _ => near,
        }
    }
}

impl Ord for Float {
    fn cmp(&self, other: &Float) -> Ordering {
        let sign = |x: &Float| i8::from(x.is_positive()) - i8::from(x.is_negative());
        if sign(self) != sign(other) || self.is_zero() {
            return sign(self).cmp(&sign(other));
        }
        match self.top().cmp(&other.top()) {
            Ordering::Equal => match self.exponent - other.exponent {
                0 => self.mantissa.cmp(&other.mantissa),
                shift @ 1.. => (&self.mantissa << shift as usize).cmp(&other.mantissa),
                shift => self.mantissa.cmp(&(&other.mantissa << -shift as usize)),
            },
            order if self.is_negative() => order.reverse(),
            order => order,
        }
    }
}

impl PartialOrd for Float {
    fn partial_cmp(&self, other: &Float) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Float {
    fn eq(&self, other: &Float) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Float {}
