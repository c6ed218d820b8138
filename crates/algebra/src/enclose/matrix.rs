//! The matrix exponential, by scaling, a Taylor series and squaring.

use super::float::Float;
use super::{Interval, spend};
use crate::{Budget, TooHard};

fn product(
    a: &[Interval],
    b: &[Interval],
    size: usize,
    budget: &Budget,
) -> Result<Vec<Interval>, TooHard> {
    let mut result = vec![Interval::integer(0); a.len()];
    for (place, left) in a.iter().enumerate().filter(|(_, entry)| !entry.is_zero()) {
        let (row, inner) = (place / size, place % size);
        let mut products = 0;
        for (column, right) in b[inner * size..][..size].iter().enumerate() {
            if !right.is_zero() {
                let entry = &mut result[row * size + column];
                *entry = left * right + &*entry;
                products += 1;
            }
        }
        spend(budget, left.bits, products)?;
        // Each product is added too.
        budget.graph().meter().charge(2 * products);
    }
    Ok(result)
}

/// The last entry of the first row of `A^power * exp(A*t)`.
pub(super) fn matrix_exp(
    power: &Interval,
    t: &Interval,
    entries: &[Interval],
    budget: &Budget,
) -> Result<Interval, TooHard> {
    let size = entries.len().isqrt();
    let Some(power @ 0..=1000) = power.as_integer().filter(|_| size > 0) else {
        return Err(TooHard::MatrixPower);
    };
    // The series has over `size` terms, and each passes over every entry, even those that are 0.
    budget.spend(size.saturating_pow(3) / 4)?;
    let caveats = entries.iter().fold(t.clone(), Interval::resting_on);
    let largest = entries
        .iter()
        .map(|entry| (entry * t).magnitude())
        .max()
        .unwrap_or(0);
    if largest > 2000 {
        return Ok(caveats.everything());
    }
    // After this many halvings, no row of the shifted matrix sums to more than 2^-7.
    let halvings = (largest + i64::from(size.ilog2()) + 9).max(0);
    let bits = t.bits + halvings as usize + 16;
    let step = t.with_bits(bits).scaled(-halvings);
    let mut scaled: Vec<Interval> = entries.iter().map(|entry| entry * &step).collect();
    // With its diagonal lifted to 0 or more, a matrix of rates has a series that never subtracts.
    let least = scaled
        .iter()
        .step_by(size + 1)
        .map(|entry| &entry.lower)
        .min();
    let lift = Interval::point(least.map_or(Float::ZERO, Float::neg), bits);
    let mut term = vec![Interval::integer(0); size * size];
    for place in (0..size * size).step_by(size + 1) {
        scaled[place] = &scaled[place] + &lift;
        term[place] = Interval::point(Float::ONE, bits);
    }
    let (mut sum, mut rest) = (term.clone(), Interval::point(Float::ONE, bits));
    let mut k = 1;
    // An entry that only a long path reaches is small, and needs the further terms.
    while k <= size as i64 || rest.magnitude() > -(bits as i64) - 8 * size as i64 {
        term = product(&term, &scaled, size, budget)?
            .iter()
            .map(|entry| entry / k)
            .collect();
        sum = sum
            .iter()
            .zip(&term)
            .map(|(sum, term)| sum + term)
            .collect();
        rest = rest.scaled(-7) / k;
        k += 1;
    }
    let (mut reached, shrink) = (vec![false; size * size], (-&lift).exp());
    for (place, reached) in reached.iter_mut().enumerate() {
        *reached = place % (size + 1) == 0 || !scaled[place].is_zero();
    }
    for via in 0..size {
        for place in 0..size * size {
            reached[place] |=
                reached[place / size * size + via] && reached[via * size + place % size];
        }
    }
    for (entry, _) in sum.iter_mut().zip(reached).filter(|(_, reached)| *reached) {
        *entry = entry.widened(&rest) * &shrink;
    }
    for _ in 0..halvings {
        sum = product(&sum, &sum, size, budget)?;
    }
    sum.truncate(size);
    for _ in 0..power {
        sum = product(&sum, entries, size, budget)?;
    }
    Ok(sum[size - 1].with_bits(t.bits).resting_on(&caveats))
}
