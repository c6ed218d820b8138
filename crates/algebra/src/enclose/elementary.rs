//! `exp`, `ln`, powers and constants, by series in fixed point with counted rounding errors.

use std::sync::OnceLock;

use super::Interval;
use super::float::Round::{Down, Up};
use super::float::{Float, MAX_EXPONENT};
use crate::{Integer, TooHard};

/// `z + sign*z^3/3 + z^5/5 + ...` for `|z| <= 1/3`, all with so many binary places.
/// Each term is off by under 3 units, and there are fewer than `places/3 + 2` of them.
fn odd_series(z: Integer, alternating: bool, places: usize) -> Integer {
    let square = (&z * &z) >> places;
    let (mut power, mut sum) = (z.clone(), z);
    for divisor in (3u32..).step_by(2) {
        power = (power * &square) >> places;
        if alternating {
            power = -power;
        }
        let term = &power / divisor;
        if term.is_zero() {
            break;
        }
        sum += term;
    }
    sum
}

type Cache = [OnceLock<Integer>; usize::BITS as usize];

/// A constant with so many binary places, off by under 2 units.
/// It is kept for each power of two, so its last place never depends on what was asked before.
fn constant(cache: &Cache, places: usize, compute: fn(usize) -> Integer) -> Integer {
    let kept = (places + 32).next_power_of_two();
    cache[kept.ilog2() as usize].get_or_init(|| compute(kept)) >> (kept - places)
}

fn inverse(divisor: u32, places: usize) -> Integer {
    (Integer::ONE << places) / divisor
}

fn ln_2(places: usize) -> Integer {
    static CACHE: Cache = [const { OnceLock::new() }; _];
    constant(&CACHE, places, |places| {
        odd_series(inverse(3, places), false, places) << 1
    })
}

fn around(value: Integer, error: u64, exponent: i64, bits: usize) -> Interval {
    Interval::new(
        Float::new(&value - error, exponent).round(bits, Down),
        Float::new(value + error, exponent).round(bits, Up),
        bits,
    )
}

/// Machin's formula.
pub(super) fn pi(bits: usize) -> Interval {
    static CACHE: Cache = [const { OnceLock::new() }; _];
    let value = constant(&CACHE, bits + 8, |places| {
        let atan = |divisor| odd_series(inverse(divisor, places), true, places);
        (atan(5) << 4) - (atan(239) << 2)
    });
    around(value, 2, -(bits as i64 + 8), bits)
}

fn exp_at(x: &Float, bits: usize) -> Interval {
    if x.is_zero() {
        return Interval::point(Float::ONE, bits);
    }
    if x.top() > 59 {
        let (lower, upper) = match (x.is_negative(), x.is_finite()) {
            (true, true) => (Float::ZERO, Float::power_of_two(-MAX_EXPONENT / 2)),
            (true, false) => (Float::ZERO, Float::ZERO),
            (false, _) => (Float::power_of_two(MAX_EXPONENT / 2), Float::INFINITY),
        };
        return Interval::new(lower, upper, bits);
    }
    // x = twos*ln(2) + r with |r| < ln(2), and exp(r) = exp(r/2^halvings)^(2^halvings).
    let halvings = ((bits.isqrt() / 2) as i64 + x.top().min(0)).max(1) as usize;
    let places = bits + halvings + 26;
    let (twos, reduced) = if x.top() < 0 {
        (0, x.fixed((places - halvings) as i64))
    } else {
        let (wide, unit) = (x.fixed(places as i64 + 64), ln_2(places + 64));
        let twos = &wide / &unit;
        let rest = (wide - &twos * unit) >> (64 + halvings);
        (i64::try_from(twos).unwrap_or(0), rest)
    };
    let mut term = reduced.clone();
    let mut sum = (Integer::ONE << places) + &term;
    let mut count = 1u32;
    while !term.is_zero() {
        count += 1;
        term = ((term * &reduced) >> places) / count;
        sum += &term;
    }
    for _ in 0..halvings {
        sum = Integer::from(sum.sqr() >> places);
    }
    // A term is off by under 3 units, and each squaring doubles the relative error of a value in (1/2, 2).
    let error = 16 * (u64::from(count) + 4);
    let exponent = twos - (places - halvings) as i64;
    let value = around(sum >> halvings, error, exponent, bits);
    match x.is_negative() {
        true => value.clamped(&Float::ZERO, &Float::ONE),
        false => value.clamped(&Float::ONE, &Float::INFINITY),
    }
}

fn ln_at(x: &Float, bits: usize) -> Interval {
    if x.is_zero() {
        return Interval::point(Float::NEG_INFINITY, bits);
    }
    if !x.is_finite() {
        return Interval::point(Float::INFINITY, bits);
    }
    // x = m*2^twos with m in [3/4, 3/2), and ln(m) = 2*atanh((m - 1)/(m + 1)).
    let twos = x.top() - i64::from(x.scaled(-x.top()) < Float::new(3.into(), -2));
    let m = x.scaled(-twos);
    let gap = m.add(&Float::ONE.neg(), 32, Up);
    if twos == 0 && gap.is_zero() {
        return Interval::point(Float::ZERO, bits);
    }
    let places = bits + 26 + if twos == 0 { -gap.top() as usize } else { 0 };
    let (m, one) = (m.fixed(places as i64), Integer::ONE << places);
    let z = ((&m - &one) << places) / (m + one);
    let sum = (odd_series(z, false, places) << 1) + ((ln_2(places + 64) * twos) >> 64);
    around(sum, 2 * places as u64 + 32, -(places as i64), bits)
}

impl Interval {
    /// The exponentials of its numbers.
    pub fn exp(&self) -> Interval {
        let (low, width) = (exp_at(&self.lower, self.bits), self.width());
        let upper = if width.top() < -(self.bits as i64) / 2 {
            // exp(w) <= 1 + 2*w for a small w, which saves the second series.
            let growth = Float::ONE.add(&width.scaled(1), self.bits, Up);
            low.upper.mul(&growth, self.bits, Up)
        } else {
            exp_at(&self.upper, self.bits).upper
        };
        let cap = if self.is_nonpositive() {
            Float::ONE
        } else {
            Float::INFINITY
        };
        self.with_ends(low.lower, upper.min(cap))
    }

    /// The logarithms of its positive numbers; an error if it has none.
    pub fn ln(&self) -> Result<Interval, TooHard> {
        if self.is_nonpositive() {
            return Err(TooHard::Undefined);
        }
        let low = ln_at((&self.lower).max(&Float::ZERO), self.bits);
        let thin =
            self.is_positive() && self.is_bounded() && self.accuracy() > self.bits as i64 / 2;
        let upper = if thin && self.upper != Float::ONE {
            low.upper
                .add(&self.width().div(&self.lower, 32, Up), self.bits, Up)
        } else {
            ln_at(&self.upper, self.bits).upper
        };
        Ok(self
            .with_ends(low.lower, upper)
            .partial_if(!self.is_positive()))
    }

    /// Its numbers to the powers in `exponent`; an error if none of those powers exists.
    pub(super) fn pow(&self, exponent: &Interval) -> Result<Interval, TooHard> {
        if self.is_zero() && exponent.is_negative() {
            return Err(TooHard::Undefined);
        }
        if let Some(whole) = exponent.as_integer() {
            return Ok(self.powi(whole).resting_on(exponent));
        }
        if !self.is_nonnegative() && exponent.lower.whole(Up) <= exponent.upper {
            // A negative base has powers at the whole exponents, of either sign.
            let size = self.abs().pow(exponent)?;
            return Ok(size.hull(&-&size).partial_if(true));
        }
        if self.is_negative() {
            return Err(TooHard::Undefined);
        }
        let base = self
            .clamped(&Float::ZERO, &Float::INFINITY)
            .partial_if(!self.is_nonnegative());
        let half = Float::power_of_two(-1);
        if exponent.lower == half && exponent.upper == half {
            let (lower, upper) = (
                base.lower.sqrt(base.bits, Down),
                base.upper.sqrt(base.bits, Up),
            );
            return Ok(base.joined(exponent, lower, upper));
        }
        let logarithm = match base.is_zero() {
            true => base.with_ends(Float::NEG_INFINITY, Float::NEG_INFINITY),
            false => Interval {
                partial: base.partial,
                ..base.ln()?
            },
        };
        Ok((logarithm * exponent)
            .exp()
            .partial_if(base.contains_zero() && !exponent.is_nonnegative()))
    }
}
