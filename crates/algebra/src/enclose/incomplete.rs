//! The regularised incomplete gamma and beta functions.
//!
//! Both are monotonic in every argument, so two corners bound them over any intervals.

use super::float::Float;
use super::gamma::gamma;
use super::{Interval, MAX_BITS, spend};
use crate::{Budget, TooHard};

fn complement(x: &Interval) -> Interval {
    -x + 1
}

/// The part of `x` from 0 to `upper`; an error if there is none.
fn within(x: &Interval, upper: &Float) -> Result<Interval, TooHard> {
    if x.is_negative() || x.lower > *upper {
        return Err(TooHard::Undefined);
    }
    Ok(x.clamped(&Float::ZERO, upper)
        .partial_if(!x.is_nonnegative() || x.upper > *upper))
}

/// `1 + r(0) + r(0)*r(1) + ...` for positive ratios that move steadily towards `last_ratio`.
fn positive_series(
    ratio: impl Fn(i64) -> Interval,
    last_ratio: &Interval,
    budget: &Budget,
) -> Result<Interval, TooHard> {
    let (mut term, mut sum, mut k) = (Interval::integer(1), Interval::integer(1), 0);
    loop {
        let step = ratio(k);
        spend(budget, step.bits, 3)?;
        term = term * &step;
        if term.magnitude() < sum.magnitude() - step.bits as i64 {
            let room = complement(&step.hull(last_ratio));
            if room.is_positive() {
                return Ok(sum.widened(&(term / room)));
            }
        }
        sum = sum + &term;
        k += 1;
    }
}

/// `gamma_p` by DLMF 8.7.1.
fn lower_by_series(a: &Interval, x: &Interval, budget: &Budget) -> Result<Interval, TooHard> {
    let sum = positive_series(|k| x / (a + (k + 1)), &Interval::integer(0), budget)?;
    Ok((a * x.ln()? - x).exp() * sum / gamma(&(a + 1), budget)?)
}

/// `1 + r(0) + r(0)*r(1) + ...` for the falling ratios that repeated integration by parts gives, if
/// its terms get small enough. What is left after a term is below a geometric series from that term.
fn series_by_parts(
    ratio: impl Fn(i64) -> Interval,
    budget: &Budget,
) -> Result<Option<Interval>, TooHard> {
    let (mut term, mut sum, mut k) = (Interval::integer(1), Interval::integer(1), 0);
    loop {
        let step = ratio(k);
        spend(budget, step.bits, 3)?;
        if step.lower() <= -1.0 {
            return Ok(None);
        }
        term = term * &step;
        let room = complement(&step.clamped(&Float::ZERO, &Float::ONE));
        if term.magnitude() < -(step.bits as i64) && room.is_positive() {
            return Ok(Some(sum.widened(&(term / room))));
        }
        sum = sum + &term;
        k += 1;
    }
}

/// `gamma_p` and `gamma_q` for thin arguments.
fn gamma_pair(a: &Interval, x: &Interval, budget: &Budget) -> Result<[Interval; 2], TooHard> {
    let exactly = |p: i64| Ok([p, 1 - p].map(Interval::integer));
    if a.is_zero() || !x.is_bounded() {
        return exactly(1);
    }
    if x.is_zero() || !a.is_bounded() {
        return exactly(0);
    }
    let bits = x.bits + 24 + a.magnitude().clamp(0, 64) as usize;
    let (a, mut x) = (a.with_bits(bits), x.with_bits(bits));
    if x.lower > (&a + 1).upper {
        // DLMF 8.11.2
        if let Some(sum) = series_by_parts(|k| (&a - (k + 1)) / &x, budget)? {
            let upper = sum * ((&a - 1) * x.ln()? - &x).exp() / gamma(&a, budget)?;
            return Ok([complement(&upper), upper]);
        }
        // The complement cancels to about exp(-x), and x is below the number of bits here.
        x = x.with_bits(bits + (1.5 * x.upper()).min(bits as f64 * 2.0) as usize);
    }
    let lower = lower_by_series(&a.with_bits(x.bits), &x, budget)?;
    Ok([lower.clone(), complement(&lower)])
}

/// `gamma_q` if `upper`, and otherwise `gamma_p`.
pub(super) fn incomplete_gamma(
    upper: bool,
    a: &Interval,
    x: &Interval,
    budget: &Budget,
) -> Result<Interval, TooHard> {
    let (a, x) = (within(a, &Float::INFINITY)?, within(x, &Float::INFINITY)?);
    let at = |a, x| gamma_pair(a, x, budget).map(|pair| pair[usize::from(upper)].clone());
    let ([a0, a1], [x0, x1]) = (a.corners(), x.corners());
    let mut value = at(&a1, &x0)?;
    if a.lower != a.upper || x.lower != x.upper {
        value = value.hull(&at(&a0, &x1)?);
    }
    Ok(probability(&value, x.bits).resting_on(&a).resting_on(&x))
}

fn probability(value: &Interval, bits: usize) -> Interval {
    value.clamped(&Float::ZERO, &Float::ONE).with_bits(bits)
}

fn is_whole(x: &Interval) -> bool {
    x.ends()
        .is_some_and(|(lower, upper)| lower == upper && lower.is_int())
}

/// `beta_i` by DLMF 8.17.8, with `y = 1 - x`.
fn beta_by_series(
    [a, b, x, y]: [&Interval; 4],
    bits: usize,
    budget: &Budget,
) -> Result<Interval, TooHard> {
    let [a, b, x, y] = [a, b, x, y].map(|value| value.with_bits(bits));
    let total = &a + &b;
    // DLMF 8.17.9 ends after `b` terms if that is whole, and is at its quickest when `x` is near 1.
    let odds = &x / &y;
    let by_parts = match y.is_positive() && (is_whole(&b) || odds.lower() > 16.0) {
        true => series_by_parts(|k| (&b - (k + 1)) * &odds / (&a + (k + 1)), budget)?,
        false => None,
    };
    let sum = match by_parts {
        Some(sum) => sum / &y,
        None => positive_series(|k| (&total + k) * &x / (&a + (k + 1)), &x, budget)?,
    };
    let scale = gamma(&total, budget)? / (gamma(&(&a + 1), budget)? * gamma(&b, budget)?);
    Ok((a * x.ln()? + b * y.ln()?).exp() * scale * sum)
}

fn beta_at(a: &Interval, b: &Interval, x: &Interval, budget: &Budget) -> Result<Interval, TooHard> {
    let y = complement(x);
    if a.is_zero() || y.is_zero() {
        return Ok(Interval::integer(1));
    }
    if b.is_zero() || x.is_zero() {
        return Ok(Interval::integer(0));
    }
    if !a.is_bounded() || !b.is_bounded() {
        return Ok(Interval::from_f64s(0.0, 1.0));
    }
    let total = (a + b).upper();
    let mut bits = x.bits + 24 + (a + b).magnitude().clamp(0, 64) as usize;
    let y = complement(&x.with_bits(bits + x.lower.top().unsigned_abs().min(4096) as usize));
    // The series of the smaller tail keeps its digits, but crawls when its variable is near 1.
    let mut direct = x.upper() * (total + 2.0) < a.upper() + 1.0;
    let other = if direct { y.upper() } else { x.upper() };
    let ends = is_whole(if direct { b } else { a });
    if !ends && other < 0.02 && other * total < 2000.0 {
        bits = (bits
            + if direct {
                (1.5 * other * total) as usize
            } else {
                0
            })
        .min(MAX_BITS);
        direct = !direct;
    }
    match direct {
        true => beta_by_series([a, b, x, &y], bits, budget),
        false => Ok(complement(&beta_by_series([b, a, &y, x], bits, budget)?)),
    }
}

pub(super) fn incomplete_beta(
    a: &Interval,
    b: &Interval,
    x: &Interval,
    budget: &Budget,
) -> Result<Interval, TooHard> {
    let (a, b) = (within(a, &Float::INFINITY)?, within(b, &Float::INFINITY)?);
    let x = within(x, &Float::ONE)?;
    let ([a0, a1], [b0, b1], [x0, x1]) = (a.corners(), b.corners(), x.corners());
    let mut value = beta_at(&a1, &b0, &x0, budget)?;
    if [&a, &b, &x].iter().any(|v| v.lower != v.upper) {
        value = value.hull(&beta_at(&a0, &b1, &x1, budget)?);
    }
    Ok(probability(&value, x.bits)
        .resting_on(&a)
        .resting_on(&b)
        .resting_on(&x))
}
