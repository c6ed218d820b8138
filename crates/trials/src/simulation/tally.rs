//! Weighted draws of one reliability, and what is read from them.

use super::{Estimate, Posterior};

const BINS: usize = 2048;

/// How many steps the reported density has.
const DENSITY_STEPS: usize = 50;

/// Sums over weighted draws. The weights are kept relative to `exp(ln_unit)`, since those of rare
/// counts lie far below the least float.
#[derive(Clone)]
pub(super) struct Tally {
    /// The square roots of the least and the greatest hazard. The bins are even in that root, which
    /// makes them fine where the reliability is close to 1.
    span: (f64, f64),
    ln_unit: f64,
    draws: u64,
    weight: f64,
    /// The weighted sums of the unreliability and of its square.
    moments: [f64; 2],
    /// The weight of the series in hand, and the sum of the squares of those before it.
    series_weight: f64,
    series_squares: f64,
    bins: Vec<f64>,
}

impl Tally {
    /// For cumulative hazards between these two.
    pub fn new(least: f64, greatest: f64) -> Tally {
        Tally {
            span: (least.sqrt(), greatest.sqrt()),
            ln_unit: f64::MIN,
            draws: 0,
            weight: 0.0,
            moments: [0.0; 2],
            series_weight: 0.0,
            series_squares: 0.0,
            bins: vec![0.0; BINS],
        }
    }

    /// Counts one draw, given both as a cumulative hazard and as an unreliability.
    pub fn add(&mut self, hazard: f64, unreliability: f64, ln_weight: f64) {
        if ln_weight > self.ln_unit + 50.0 {
            self.rescale(ln_weight);
        }
        let weight = (ln_weight - self.ln_unit).exp();
        self.draws += 1;
        self.weight += weight;
        self.series_weight += weight;
        self.moments[0] += weight * unreliability;
        self.moments[1] += weight * unreliability * unreliability;
        let bin = (self.position(hazard) as usize).min(BINS - 1);
        self.bins[bin] += weight;
    }

    /// Closes a series, whose draws are not independent of each other.
    pub fn end_series(&mut self) {
        self.series_squares += self.series_weight * self.series_weight;
        self.series_weight = 0.0;
    }

    fn rescale(&mut self, ln_unit: f64) {
        let factor = (self.ln_unit - ln_unit).exp();
        self.ln_unit = ln_unit;
        self.series_squares *= factor * factor;
        let sums = [&mut self.weight, &mut self.series_weight].into_iter();
        (sums.chain(&mut self.moments).chain(&mut self.bins)).for_each(|sum| *sum *= factor);
    }

    fn absorb(&mut self, other: &Tally) {
        self.draws += other.draws;
        self.weight += other.weight;
        self.series_squares += other.series_squares;
        let theirs = other.moments.iter().chain(&other.bins);
        let ours = self.moments.iter_mut().chain(&mut self.bins);
        ours.zip(theirs).for_each(|(sum, more)| *sum += more);
    }

    /// Where a hazard lies, in bins from the first.
    fn position(&self, hazard: f64) -> f64 {
        (hazard.sqrt() - self.span.0) / (self.span.1 - self.span.0) * BINS as f64
    }

    fn mean_unreliability(&self) -> f64 {
        self.moments[0] / self.weight
    }

    fn sd(&self) -> f64 {
        let variance = self.moments[1] / self.weight - self.mean_unreliability().powi(2);
        variance.max(0.0).sqrt()
    }

    /// The reliability that the part `share` of the weight exceeds.
    fn exceeded_by(&self, share: f64) -> f64 {
        let (mut left, mut position) = (share * self.weight, 0.0);
        for (bin, &weight) in self.bins.iter().enumerate().filter(|(_, w)| **w > 0.0) {
            position = bin as f64 + (left / weight).min(1.0);
            left -= weight;
            if left <= 0.0 {
                break;
            }
        }
        let root = self.span.0 + (self.span.1 - self.span.0) * position / BINS as f64;
        (-root * root).exp()
    }

    /// The part of the weight above a reliability.
    fn share_above(&self, reliability: f64) -> f64 {
        let position = self
            .position(-reliability.ln().min(0.0))
            .clamp(0.0, BINS as f64);
        let bin = (position as usize).min(BINS - 1);
        let whole: f64 = self.bins[..bin].iter().sum();
        (whole + self.bins[bin] * (position - bin as f64)) / self.weight
    }

    fn density(&self) -> Vec<(f64, f64)> {
        let (low, high) = (self.exceeded_by(0.999), self.exceeded_by(1e-6));
        let width = (high - low) / DENSITY_STEPS as f64;
        let step = |i: usize| {
            let start = low + width * i as f64;
            let share = self.share_above(start) - self.share_above(start + width);
            (start + width / 2.0, share.max(0.0) / width)
        };
        (0..DENSITY_STEPS)
            .filter(|_| width > 0.0)
            .map(step)
            .collect()
    }
}

/// Pools independent batches. Their scatter gives the standard errors. `tests_for` turns a mean
/// unreliability into an equivalent number of tests.
pub(super) fn pool(
    mut batches: Vec<Tally>,
    failures: u64,
    confidence: f64,
    tests_for: &dyn Fn(f64) -> f64,
) -> Posterior {
    let ln_unit = batches.iter().fold(f64::MIN, |most, b| most.max(b.ln_unit));
    batches.iter_mut().for_each(|batch| batch.rescale(ln_unit));
    let mut all = batches[0].clone();
    batches[1..].iter().for_each(|batch| all.absorb(batch));
    let estimate = |read: &dyn Fn(&Tally) -> f64| {
        let value = read(&all);
        let squares: f64 = (batches.iter().filter(|batch| batch.weight > 0.0))
            .map(|batch| (batch.weight / all.weight * (read(batch) - value)).powi(2))
            .sum();
        let count = batches.len() as f64;
        Estimate {
            value,
            standard_error: (squares * count / (count - 1.0)).sqrt(),
        }
    };
    let unreliability = estimate(&Tally::mean_unreliability);
    let tests = tests_for(unreliability.value);
    Posterior {
        equivalent_tests: Estimate {
            value: tests,
            standard_error: tests - tests_for(unreliability.value + unreliability.standard_error),
        },
        failures,
        mean: Estimate {
            value: 1.0 - unreliability.value,
            ..unreliability
        },
        sd: estimate(&Tally::sd),
        lower: estimate(&|tally| tally.exceeded_by(confidence)),
        upper: estimate(&|tally| tally.exceeded_by(1.0 - confidence)),
        density: all.density(),
        effective_series: all.weight * all.weight / all.series_squares,
        match_chance: (ln_unit + (all.weight / all.draws as f64).ln())
            .exp()
            .min(1.0),
    }
}
