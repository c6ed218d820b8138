//! Draws of the assembly's reliability `p`, given its count of failures.
//!
//! The draws are of the cumulative hazard `y = -ln(p)`, which the elements share out, and which
//! keeps its digits where `p` is close to 1.

use relform_runtime::kernel::ln_gamma;

const CELLS: usize = 2048;

/// The density is ignored where it is below `exp(-CUT)` of its peak.
const CUT: f64 = 30.0;

/// A staircase that follows the density of `y`. Each draw's weight makes up the difference.
pub(super) struct Hazards {
    passes: f64,
    failures: f64,
    /// The least and the greatest draw.
    pub span: (f64, f64),
    /// The staircase's distribution function at the end of each cell.
    cumulative: Vec<f64>,
    /// For each cell, what turns the log density into the log weight.
    ln_factors: Vec<f64>,
}

impl Hazards {
    /// For a reliability that is uniform on `prior_low..1` before the tests.
    pub fn new(tests: u64, failures: u64, prior_low: f64) -> Hazards {
        let (passes, failures) = ((tests - failures) as f64, failures as f64);
        let density = |y| ln_density(passes, failures, y);
        // A uniform prior puts less than exp(-100) beyond a hazard of 100.
        let end = (-prior_low.ln()).min(100.0);
        let mode = (failures / (passes + 1.0)).ln_1p().min(end);
        let peak = density(mode);
        // The density is log-concave, so it crosses the cut once on each side of its mode.
        let edge = |mut outside: f64| {
            let mut inside = mode;
            for _ in 0..200 {
                let middle = (inside + outside) / 2.0;
                if density(middle) < peak - CUT {
                    outside = middle;
                } else {
                    inside = middle;
                }
            }
            outside
        };
        let span = (edge(0.0), edge(end));
        let width = (span.1 - span.0) / CELLS as f64;
        let heights: Vec<f64> = (0..CELLS)
            .map(|cell| density(span.0 + (cell as f64 + 0.5) * width) - peak)
            .collect();
        let total: f64 = heights.iter().map(|height| height.exp()).sum();
        let running = |sum: &mut f64, height: &f64| {
            *sum += height.exp() / total;
            Some(*sum)
        };
        let ln_scale = ln_binomial(passes, failures) + (total * width / (1.0 - prior_low)).ln();
        Hazards {
            passes,
            failures,
            span,
            cumulative: heights.iter().scan(0.0, running).collect(),
            ln_factors: heights.iter().map(|height| ln_scale - height).collect(),
        }
    }

    /// The hazard at the rank `u` in 0..1, and the log of its weight. The mean weight is the chance
    /// that a series of tests has the given count of failures.
    pub fn draw(&self, u: f64) -> (f64, f64) {
        let u = u * self.cumulative[CELLS - 1];
        let cell = self.cumulative[..CELLS - 1].partition_point(|&end| end < u);
        let start = cell.checked_sub(1).map_or(0.0, |c| self.cumulative[c]);
        let within = (u - start) / (self.cumulative[cell] - start);
        let y = self.span.0 + (self.span.1 - self.span.0) * (cell as f64 + within) / CELLS as f64;
        let ln_weight = ln_density(self.passes, self.failures, y) + self.ln_factors[cell];
        (y, ln_weight)
    }
}

/// The log of `p^passes * (1 - p)^failures * |dp/dy|`.
fn ln_density(passes: f64, failures: f64, y: f64) -> f64 {
    times_ln(failures, -(-y).exp_m1()) - (passes + 1.0) * y
}

/// `count * ln(chance)`, which is 0 for a count of 0 whatever the chance.
pub(super) fn times_ln(count: f64, chance: f64) -> f64 {
    if count == 0.0 {
        0.0
    } else {
        count * chance.ln()
    }
}

/// The log of the number of orders of `a` things of one kind and `b` of another.
pub(super) fn ln_binomial(a: f64, b: f64) -> f64 {
    ln_gamma(a + b + 1.0) - ln_gamma(a + 1.0) - ln_gamma(b + 1.0)
}
