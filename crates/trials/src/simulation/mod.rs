//! The simulation of Lukin, Sukhoruchenkov and Bashilov (2014, section 4.2): what the tests of an
//! assembly say of one of its elements.
//!
//! The paper draws a reliability and the elements' shares of it, plays the tests, and keeps the
//! series whose counts of failures match the observed ones. Here every series is kept, weighted by
//! its chance to match, which samples the same densities however rare the counts are. The elements
//! are alike before the tests, so each of them takes its turn as the studied one.

mod blame;
mod hazard;
mod tally;
#[cfg(test)]
mod tests;

use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use rayon::prelude::*;

use super::formulas::Formulas;
use super::{Record, TrialError};
use blame::UniformBlame;
use hazard::{Hazards, ln_binomial, times_ln};
use tally::{Tally, pool};

/// The work is cut into this many batches whatever the number of threads, each with its own stream
/// of random numbers, so the result depends on the seed alone.
const BATCHES: u64 = 32;

/// With fewer series a batch is too small to show its own error.
const MIN_SERIES: u64 = 1_000;

/// The most series times elements: about an hour on one core.
const MAX_DRAWS: u64 = 10_000_000_000;

/// Below this many effective series the standard errors are themselves unreliable.
const FEW_SERIES: f64 = 200.0;

/// Which element a failure of the assembly is laid on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Blame {
    /// The paper's formula 21, which blames almost evenly whatever the shares are.
    Paper,
    /// In proportion to the elements' shares of the hazard.
    Proportional,
}

/// What is simulated, and for how long.
#[derive(Clone, Debug)]
pub struct Settings {
    /// How many series are drawn.
    pub series: u64,
    /// The seed of the random numbers.
    pub seed: u64,
    /// The rule of blame.
    pub blame: Blame,
    /// The least reliability that the assembly may have before the tests.
    pub prior_low: f64,
    /// The range of each element's share before the shares are scaled to sum to 1, if not the default.
    pub shares: Option<(f64, f64)>,
    /// The probability with which each one-sided bound holds.
    pub confidence: f64,
}

/// A simulated figure.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Estimate {
    /// The figure.
    pub value: f64,
    /// Its standard error.
    pub standard_error: f64,
}

/// The distribution of one reliability after the tests.
#[derive(Clone, Debug, PartialEq)]
pub struct Posterior {
    /// The item's count of failures.
    pub failures: u64,
    /// The mean.
    pub mean: Estimate,
    /// The standard deviation.
    pub sd: Estimate,
    /// The one-sided lower bound.
    pub lower: Estimate,
    /// The one-sided upper bound.
    pub upper: Estimate,
    /// Evenly spaced reliabilities that cover 99.9% of the distribution, each with the density there.
    pub density: Vec<(f64, f64)>,
    /// How many series of equal weight the weighted ones are worth (Kish's measure).
    pub effective_series: f64,
    /// The part of its series that the paper's plain rejection keeps.
    pub match_chance: f64,
    /// How many tests of the item alone would give its mean.
    pub equivalent_tests: Estimate,
}

impl Posterior {
    /// Whether so few series carry the weight that the figures are not to be trusted.
    pub fn is_thin(&self) -> bool {
        self.effective_series < FEW_SERIES
    }
}

/// The result of a simulation.
#[derive(Clone, Debug)]
pub struct Simulation {
    /// What was asked for.
    pub settings: Settings,
    /// The range from which the shares were drawn.
    pub shares: (f64, f64),
    /// The assembly's reliability, given its own count.
    pub assembly: Posterior,
    /// Each element's reliability, given the assembly's count and its own.
    pub elements: Vec<Posterior>,
}

impl Settings {
    fn check(&self, elements: usize) -> Result<(), TrialError> {
        let most = MAX_DRAWS / elements as u64;
        let fault = if !(MIN_SERIES..=most).contains(&self.series) {
            format!("with {elements} elements the series must number from {MIN_SERIES} to {most}")
        } else if !(0.0..1.0).contains(&self.prior_low) {
            "the prior's lower end must be at least 0 and below 1".to_owned()
        } else if !(self.confidence > 0.0 && self.confidence < 1.0) {
            "the confidence must lie between 0 and 1".to_owned()
        } else if self.shares.is_some_and(|(low, high)| {
            !(0.0 <= low && low <= high && high.is_normal() && high <= 1.0)
        }) {
            "the shares must be a range within 0..1, the lower end first, such as 0.05..0.55"
                .to_owned()
        } else {
            return Ok(());
        };
        Err(TrialError(fault))
    }
}

/// The paper's range, which is centred on an equal share. It is empty from 20 elements on; there
/// the range keeps the proportions that it has for 10.
fn default_shares(elements: usize) -> (f64, f64) {
    let equal = 1.0 / elements as f64;
    match elements {
        1 => (1.0, 1.0),
        2..20 => (0.05, 2.0 * equal - 0.05),
        _ => (0.5 * equal, 1.5 * equal),
    }
}

/// Runs the simulation. `progress` is told of series as they are finished, from any thread.
pub fn simulate(
    record: &Record,
    settings: &Settings,
    progress: &(dyn Fn(u64) + Sync),
) -> Result<Simulation, TrialError> {
    let elements = record.failures().len();
    settings.check(elements)?;
    let mut counts = record.failures().to_vec();
    counts.sort_unstable();
    counts.dedup();
    let run = Run {
        settings,
        elements,
        failures: record.total_failures() as f64,
        counts: &counts,
        shares: settings.shares.unwrap_or_else(|| default_shares(elements)),
        hazards: Hazards::new(record.tests(), record.total_failures(), settings.prior_low),
    };
    let (assembly, mut by_count): (Vec<_>, Vec<_>) = (0..BATCHES)
        .into_par_iter()
        .map(|batch| run.batch(batch, progress))
        .unzip();
    let context = relform_model::Context::default();
    let formulas = Formulas::new(&context)?;
    let pooled = |batches, count: u64| {
        pool(batches, count, settings.confidence, &|unreliability| {
            let call = format!("equivalent_tests(1 - {unreliability:e}, {count})");
            formulas.value(&call).unwrap_or(f64::INFINITY)
        })
    };
    let mut next_tallies = || {
        by_count
            .iter_mut()
            .map(|tallies| tallies.remove(0))
            .collect()
    };
    let posteriors: Vec<Posterior> = counts
        .iter()
        .map(|&count| pooled(next_tallies(), count))
        .collect();
    let of_count = |own: &u64| posteriors[counts.partition_point(|count| count < own)].clone();
    Ok(Simulation {
        settings: settings.clone(),
        shares: run.shares,
        assembly: pooled(assembly, record.total_failures()),
        elements: record.failures().iter().map(of_count).collect(),
    })
}

/// What all batches have in common.
struct Run<'a> {
    settings: &'a Settings,
    elements: usize,
    failures: f64,
    /// The elements' distinct counts of failures.
    counts: &'a [u64],
    shares: (f64, f64),
    hazards: Hazards,
}

impl Run<'_> {
    /// The assembly's tally, and one for each distinct count.
    fn batch(&self, batch: u64, progress: &(dyn Fn(u64) + Sync)) -> (Tally, Vec<Tally>) {
        let series = (self.settings.series + batch) / BATCHES;
        let mut random = ChaCha8Rng::seed_from_u64(self.settings.seed);
        random.set_stream(batch);

        let ((low, high), (least, greatest)) = (self.shares, self.hazards.span);
        let others = (self.elements - 1) as f64;
        let mut assembly = Tally::new(least, greatest);
        let empty = Tally::new(
            least * low / (low + others * high).max(f64::MIN_POSITIVE),
            greatest * high / (high + others * low),
        );
        let mut tallies = vec![empty; self.counts.len()];
        let splits: Vec<[f64; 3]> = (self.counts.iter())
            .map(|&own| (own as f64, self.failures - own as f64))
            .map(|(own, rest)| [own, rest, ln_binomial(own, rest)])
            .collect();
        let by_paper = self.settings.blame == Blame::Paper && self.failures > 0.0;
        let mut blame = UniformBlame::new(self.elements);
        let [mut shares, mut unreliabilities, mut chances] =
            [0; 3].map(|_| vec![0.0; self.elements]);

        for done in 1..=series {
            // One draw from each of `series` equally likely slices of the assembly's reliability.
            let rank = (done as f64 - random.random::<f64>()) / series as f64;
            let (hazard, ln_weight) = self.hazards.draw(rank);
            assembly.add(hazard, -(-hazard).exp_m1(), ln_weight);
            assembly.end_series();

            shares.fill_with(|| high - (high - low) * random.random::<f64>());
            let total: f64 = shares.iter().sum();
            for (share, unreliability) in shares.iter_mut().zip(&mut unreliabilities) {
                *share /= total;
                *unreliability = -(-*share * hazard).exp_m1();
            }
            if by_paper {
                blame.chances(&unreliabilities, &mut chances);
            }
            let chances = if by_paper { &chances } else { &shares };
            for (tally, &[own, rest, ln_orders]) in tallies.iter_mut().zip(&splits) {
                for (j, &chance) in chances.iter().enumerate() {
                    let ln_match = ln_orders + times_ln(own, chance) + times_ln(rest, 1.0 - chance);
                    tally.add(shares[j] * hazard, unreliabilities[j], ln_weight + ln_match);
                }
                tally.end_series();
            }
            if done % 256 == 0 {
                progress(256);
            }
        }
        progress(series % 256);
        (assembly, tallies)
    }
}
