//! A second opinion on a block: its lifetime, drawn many times from the structure as it is written.
//!
//! Neither the reduction nor a derived form takes part. Only a unit that is given by a formula is
//! drawn through that formula.

mod history;
mod law;
mod plan;
mod states;
mod visits;

use crate::Infeasible;
use rand::SeedableRng;
use rand_chacha::ChaCha8Rng;
use rayon::prelude::*;
use relform_model::{Item, Quantity};

use crate::structure::Nominal;
use history::History;
use plan::Plan;

/// Each batch has a random stream of its own, so the result does not depend on the threads.
const BATCH: u64 = 1_000;

/// How many batches are drawn before their lifetimes are counted and let go.
const BATCHES_AT_ONCE: usize = 1_000;

/// About how many units are drawn in all, unless the number of lifetimes is given.
const USUAL_DRAWS: f64 = 1e8;

/// About how many units may be drawn in all.
const MAX_DRAWS: f64 = 1e10;

/// What so many simulated lifetimes gave.
#[derive(Clone, Debug, PartialEq)]
pub struct Lifetimes {
    /// How many were drawn.
    pub count: u64,
    /// The seed of the random numbers.
    pub seed: u64,
    /// How many had ended by each time.
    pub failures: Vec<u64>,
    /// How many were down at each time. Without repair, those are the failures.
    pub down: Vec<u64>,
    /// Their mean, which is infinite if one never ended, and NaN if they were too long to follow to their ends.
    pub mean: Estimate,
}

/// A simulated figure.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Estimate {
    /// Its value.
    pub value: f64,
    /// Its standard error, as the same sample estimates it.
    pub standard_error: f64,
}

impl Estimate {
    /// How many standard errors it lies above `exact`.
    pub fn distance_from(self, exact: f64) -> f64 {
        if self.value == exact {
            0.0
        } else {
            (self.value - exact) / self.standard_error
        }
    }
}

/// How many of some trials had an outcome.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Tally {
    part: u64,
    count: u64,
}

impl Lifetimes {
    /// The count behind a probability at the time of this position; `None` for any other quantity.
    pub fn tally(&self, quantity: Quantity, position: usize) -> Option<Tally> {
        let (count, failed, down) = (self.count, self.failures[position], self.down[position]);
        let parts = [
            (Quantity::Reliability, count - failed),
            (Quantity::Unreliability, failed),
            (Quantity::Availability, count - down),
            (Quantity::Unavailability, down),
        ];
        let part = parts.into_iter().find(|one| one.0 == quantity)?.1;
        Some(Tally { part, count })
    }
}

impl Tally {
    /// The share of the trials.
    pub fn share(self) -> Estimate {
        let (part, count) = (self.part as f64, self.count as f64);
        Estimate {
            value: part / count,
            standard_error: (part * (count - part) / count).sqrt() / count,
        }
    }

    /// How many standard errors it lies above an exact probability.
    ///
    /// It is the signed root of the likelihood ratio, which is that distance in a large sample and
    /// keeps its meaning where the outcome is rare.
    pub fn distance_from(self, exact: f64) -> f64 {
        let (part, count) = (self.part as f64, self.count as f64);
        let term = |seen: f64, chance: f64| match seen {
            0.0 => 0.0,
            _ => seen * (seen / (count * chance)).ln(),
        };
        let deviance = 2.0 * (term(part, exact) + term(count - part, 1.0 - exact));
        deviance.abs().sqrt().copysign(part - count * exact)
    }
}

/// Draws lifetimes of a block, with its uncertain inputs at their midpoints.
///
/// Without a `count`, it draws a million, or fewer of a block that has very many units.
pub fn simulate_lifetimes(
    item: &Item,
    times: &[f64],
    count: Option<u64>,
    seed: u64,
) -> Result<Lifetimes, Infeasible> {
    let nominal = Nominal::of(item)?;
    let (plan, history) = match nominal.block.has_repair() {
        true => (Plan::default(), Some(History::of(&nominal, times)?)),
        false => (Plan::of(&nominal, nominal.block, times)?, None),
    };
    let cost = history.as_ref().map_or(plan.cost, |history| history.cost);
    let affordable = |count: &u64| *count as f64 * cost <= USUAL_DRAWS;
    let count = count.unwrap_or_else(|| {
        [1_000_000, 100_000, 10_000, 1_000]
            .into_iter()
            .find(affordable)
            .unwrap_or(100)
    });
    if count < 2 {
        return Err(Infeasible::TooFewSamples);
    }
    if count as f64 * cost > MAX_DRAWS {
        return Err(Infeasible::TooManySamples);
    }
    let batch = |number: u64| {
        let (mut random, mut scratch) = (ChaCha8Rng::seed_from_u64(seed), Vec::new());
        random.set_stream(number);
        let mut down = vec![0; history.as_ref().map_or(0, |_| times.len())];
        let draw = |_| match &history {
            Some(history) => history.draw(&mut random, &mut down),
            None => plan.draw(&mut random, &mut scratch),
        };
        let lifetimes: Vec<f64> = (0..BATCH.min(count - number * BATCH)).map(draw).collect();
        (lifetimes, down)
    };
    let (mut failures, mut moments) = (vec![0; times.len()], Moments::default());
    let mut down = vec![0; times.len()];
    let batches = count.div_ceil(BATCH);
    for first in (0..batches).step_by(BATCHES_AT_ONCE) {
        let numbers = first..batches.min(first + BATCHES_AT_ONCE as u64);
        let (drawn, counts): (Vec<_>, Vec<_>) = numbers.into_par_iter().map(batch).unzip();
        for counts in counts {
            down.iter_mut()
                .zip(counts)
                .for_each(|(total, more)| *total += more);
        }
        let mut drawn = drawn.concat();
        moments.is_cut_short |= drawn.iter().any(|lifetime| lifetime.is_nan());
        drawn.iter().for_each(|&lifetime| moments.add(lifetime));
        drawn.par_sort_unstable_by_key(|lifetime| lifetime.to_bits());
        for (failed, &time) in failures.iter_mut().zip(times) {
            *failed +=
                drawn.partition_point(|&lifetime| lifetime <= time && lifetime.is_finite()) as u64;
        }
    }
    Ok(Lifetimes {
        count,
        seed,
        down: if history.is_some() {
            down
        } else {
            failures.clone()
        },
        failures,
        mean: moments.mean(),
    })
}

/// Welford's running mean and sum of squared deviations.
#[derive(Default)]
struct Moments {
    count: f64,
    mean: f64,
    squares: f64,
    /// Whether some lifetime was not followed to its end.
    is_cut_short: bool,
}

impl Moments {
    fn add(&mut self, value: f64) {
        let gap = value - self.mean;
        self.count += 1.0;
        self.mean += gap / self.count;
        self.squares += gap * (value - self.mean);
    }

    fn mean(&self) -> Estimate {
        let value = match self.mean.is_finite() {
            _ if self.is_cut_short => f64::NAN,
            true => self.mean,
            false => f64::INFINITY,
        };
        Estimate {
            value,
            standard_error: (self.squares / (self.count - 1.0) / self.count).sqrt(),
        }
    }
}
