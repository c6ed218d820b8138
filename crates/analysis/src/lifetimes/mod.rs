//! A second opinion on a block: its lifetime, drawn many times from the structure as it is written.
//!
//! Neither the reduction nor a derived form takes part. Only a unit that is given by a formula is
//! drawn through that formula.

mod law;
mod plan;
mod states;
mod visits;

use crate::Infeasible;
use rand::SeedableRng;
use rand_chacha::ChaCha8Rng;
use rayon::prelude::*;
use relform_model::Item;

use crate::structure::Nominal;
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
    /// Their mean, which is infinite if one never ended.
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

impl Lifetimes {
    /// The share that outlived the time at this position.
    pub fn reliability(&self, position: usize) -> Estimate {
        self.share(self.count - self.failures[position])
    }

    /// The share that had ended by the time at this position.
    pub fn unreliability(&self, position: usize) -> Estimate {
        self.share(self.failures[position])
    }

    /// How many standard errors the simulated reliability at this position lies above an exact one.
    ///
    /// It is the signed root of the likelihood ratio, which is that distance in a large sample and
    /// keeps its meaning where failures are few or none.
    pub fn distance_from(&self, position: usize, reliability: f64) -> f64 {
        let (count, failed) = (self.count as f64, self.failures[position] as f64);
        let term = |seen: f64, chance: f64| {
            if seen == 0.0 {
                0.0
            } else {
                seen * (seen / (count * chance)).ln()
            }
        };
        let deviance = 2.0 * (term(failed, 1.0 - reliability) + term(count - failed, reliability));
        deviance
            .abs()
            .sqrt()
            .copysign(count - failed - count * reliability)
    }

    fn share(&self, part: u64) -> Estimate {
        let (part, count) = (part as f64, self.count as f64);
        Estimate {
            value: part / count,
            standard_error: (part * (count - part) / count).sqrt() / count,
        }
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
    let plan = Plan::of(&Nominal::of(item)?, times)?;
    let affordable = |count: &u64| *count as f64 * plan.cost <= USUAL_DRAWS;
    let count = count.unwrap_or_else(|| {
        [1_000_000, 100_000, 10_000, 1_000]
            .into_iter()
            .find(affordable)
            .unwrap_or(100)
    });
    if count < 2 {
        return Err(Infeasible::TooFewSamples);
    }
    if count as f64 * plan.cost > MAX_DRAWS {
        return Err(Infeasible::TooManySamples);
    }
    let batch = |number: u64| {
        let (mut random, mut scratch) = (ChaCha8Rng::seed_from_u64(seed), Vec::new());
        random.set_stream(number);
        (0..BATCH.min(count - number * BATCH))
            .map(|_| plan.draw(&mut random, &mut scratch))
            .collect::<Vec<f64>>()
    };
    let (mut failures, mut moments) = (vec![0; times.len()], Moments::default());
    let batches = count.div_ceil(BATCH);
    for first in (0..batches).step_by(BATCHES_AT_ONCE) {
        let numbers = first..batches.min(first + BATCHES_AT_ONCE as u64);
        let mut drawn: Vec<f64> = numbers.into_par_iter().flat_map_iter(batch).collect();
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
}

impl Moments {
    fn add(&mut self, value: f64) {
        let gap = value - self.mean;
        self.count += 1.0;
        self.mean += gap / self.count;
        self.squares += gap * (value - self.mean);
    }

    fn mean(&self) -> Estimate {
        let value = if self.mean.is_finite() {
            self.mean
        } else {
            f64::INFINITY
        };
        Estimate {
            value,
            standard_error: (self.squares / (self.count - 1.0) / self.count).sqrt(),
        }
    }
}
