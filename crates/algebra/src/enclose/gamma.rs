//! The gamma function, its logarithmic derivatives, and binomial coefficients.
//!
//! For a real, positive argument the error of Stirling's series and of its derivatives is below the
//! first term left out (DLMF 5.11(ii)).

use std::sync::{Mutex, PoisonError};

use super::elementary::pi;
use super::float::Float;
use super::float::Round::{Down, Up};
use super::{Interval, spend};
use crate::{Budget, Integer, Rational, TooHard};

/// Bernoulli numbers cost the cube of the precision, so these functions stop gaining digits here.
const MAX_GAMMA_BITS: usize = 4096;

/// The Bernoulli number of index `2*k`, from the tangent numbers by Brent and Harvey's recurrence.
pub(crate) fn bernoulli(k: usize) -> Rational {
    static TABLE: Mutex<Vec<Rational>> = Mutex::new(Vec::new());
    let mut table = TABLE.lock().unwrap_or_else(PoisonError::into_inner);
    if table.len() < k {
        let count = k.next_power_of_two().max(32);
        let mut tangent = vec![Integer::ONE; count];
        for i in 1..count {
            tangent[i] = &tangent[i - 1] * i;
        }
        for i in 1..count {
            for j in i..count {
                tangent[j] = &tangent[j - 1] * (j - i) + &tangent[j] * (j - i + 2);
            }
        }
        let number = |(tangent, n): (Integer, usize)| {
            let power = Integer::ONE << (2 * n);
            let signed = if n % 2 == 0 { -tangent } else { tangent };
            Rational::from_parts_signed(signed * (2 * n), (&power - 1u8) * power)
        };
        *table = tangent.into_iter().zip(1..).map(number).collect();
    }
    table[k - 1].clone()
}

/// How many steps of 1 bring `x` up to `least`.
fn steps_up_to(x: &Interval, least: usize, budget: &Budget) -> Result<i64, TooHard> {
    let steps = (least as f64 - x.lower()).ceil().clamp(0.0, 1e12);
    spend(budget, x.bits, steps as usize + x.bits / 2)?;
    Ok(steps as i64)
}

/// Adds `B(2k) * weight(k)` for k = 1, 2, ... to `sum`, and then the bound on the rest.
fn add_bernoulli_series(mut sum: Interval, mut weight: impl FnMut(i64) -> Interval) -> Interval {
    let bits = sum.bits.min(MAX_GAMMA_BITS);
    let negligible = sum.magnitude().min(0) - bits as i64;
    let mut k = 1;
    loop {
        let term = weight(k as i64) * Interval::from_rational(&bernoulli(k), bits);
        if term.magnitude() < negligible || k > bits / 8 + 16 {
            return sum.widened(&term);
        }
        sum = sum + term;
        k += 1;
    }
}

fn holds_pole(x: &Interval) -> bool {
    x.lower.whole(Up) <= Float::ZERO.min(x.upper.whole(Down))
}

fn is_pole(x: &Interval) -> bool {
    x.lower == x.upper && holds_pole(x)
}

/// Tight only for a thin `x`.
fn by_stirling(x: &Interval, budget: &Budget) -> Result<Interval, TooHard> {
    if let Some(n @ 1..=200) = x.as_integer() {
        let factorial = Float::new((1..n).map(Integer::from).product(), 0);
        return Ok(x.with_ends(factorial.clone(), factorial).with_bits(x.bits));
    }
    if x.lower.top() > 50 && x.is_positive() {
        return Ok(x.with_ends(Float::power_of_two(1 << 50), Float::INFINITY));
    }
    let wide = x.with_bits(x.bits + 24 + x.magnitude().clamp(0, 64) as usize);
    let steps = steps_up_to(x, x.bits.min(MAX_GAMMA_BITS) / 2, budget)?;
    let rising = (0..steps).fold(Interval::integer(1), |product, i| product * (&wide + i));
    let z = &wide + steps;
    let main = (&z - Interval::from_f64(0.5)) * z.ln()? - &z + (pi(z.bits) * 2).ln()?.scaled(-1);
    let (step, mut power) = (z.powi(-2), z.clone());
    let logarithm = add_bernoulli_series(main, |k| {
        power = &power * &step;
        &power / (2 * k * (2 * k - 1))
    });
    Ok((logarithm.exp() / rising).with_bits(x.bits))
}

pub(super) fn gamma(x: &Interval, budget: &Budget) -> Result<Interval, TooHard> {
    if is_pole(x) {
        return Err(TooHard::Undefined);
    }
    if !x.is_nonnegative() && holds_pole(x) {
        return Ok(x.everything().partial_if(true));
    }
    if x.accuracy() > 40 || x.is_negative() {
        return by_stirling(x, budget);
    }
    // On the positive numbers it falls to 0.88560 at 1.46163, and rises from there.
    let [low, high] = x.corners().map(|end| match end.is_zero() {
        true => Ok(end
            .with_ends(Float::INFINITY, Float::INFINITY)
            .partial_if(true)),
        false => by_stirling(&end, budget),
    });
    let ends = low?.hull(&high?);
    Ok(
        match x.overlaps(&Interval::from_f64s(1.461632144, 1.461632145)) {
            true => ends.hull(&Interval::from_f64(0.8856031944)),
            false => ends,
        },
    )
}

pub(super) fn polygamma(
    order: &Interval,
    x: &Interval,
    budget: &Budget,
) -> Result<Interval, TooHard> {
    let Some(n @ 0..=1000) = order.as_integer() else {
        return Err(TooHard::PolygammaOrder);
    };
    if is_pole(x) {
        return Err(TooHard::Undefined);
    }
    if holds_pole(x) || !x.is_bounded() {
        return Ok(x.everything().partial_if(holds_pole(x)));
    }
    if x.is_positive() && x.accuracy() <= 40 {
        let [low, high] = x.corners().map(|end| polygamma(order, &end, budget));
        return Ok(low?.hull(&high?));
    }
    let wide = x.with_bits(x.bits + 24);
    let steps = steps_up_to(x, x.bits.min(MAX_GAMMA_BITS) / 2 + 2 * n as usize, budget)?;
    // Each step takes a power of the order.
    spend(
        budget,
        x.bits,
        steps as usize * 2 * (n + 1).ilog2() as usize,
    )?;
    let z = &wide + steps;
    // The sum of (x + i)^-(n + 1) over all i, which for n = 0 stands for -polygamma (DLMF 5.15.8).
    let leading = if n == 0 { -&z.ln()? } else { z.powi(-n) / n };
    let main = (0..steps).fold(leading + z.powi(-n - 1).scaled(-1), |sum, i| {
        sum + (&wide + i).powi(-n - 1)
    });
    let (step, mut weight) = (z.powi(-2), z.powi(-n));
    let sum = add_bernoulli_series(main, |k| {
        let growth = if k == 1 {
            n + 1
        } else {
            (2 * k + n - 1) * (2 * k + n - 2)
        };
        weight = &weight * &step * growth / (2 * k * (2 * k - 1));
        weight.clone()
    });
    Ok((1..=n)
        .fold(-&sum, |product, i| product * -i)
        .with_bits(x.bits))
}

pub(super) fn binomial(n: &Interval, k: &Interval, budget: &Budget) -> Result<Interval, TooHard> {
    let rest = n - k;
    let natural = n.is_nonnegative();
    let factors = [k.as_integer(), rest.as_integer().filter(|_| natural)];
    match factors.into_iter().flatten().min() {
        Some(..0) => Ok(n.joined(k, Float::ZERO, Float::ZERO)),
        Some(count @ ..=300) => {
            spend(budget, n.bits, count as usize)?;
            let n = n.with_bits(n.bits + 16).resting_on(k);
            let one = n.with_ends(Float::ONE, Float::ONE);
            let (above, below) = (0..count).fold((one.clone(), one), |(above, below), i| {
                (above * (&n - i), below * (i + 1))
            });
            Ok(above / below)
        }
        _ => {
            Ok(gamma(&(n + 1), budget)? / (gamma(&(k + 1), budget)? * gamma(&(rest + 1), budget)?))
        }
    }
}
