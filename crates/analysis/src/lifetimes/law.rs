//! Draws lifetimes from any formula of reliability, by inverting a table of it.
//!
//! A unit fails when its cumulative hazard `-ln(P)` reaches a draw from the unit exponential law.
//! The table is linear in the logarithms of both, where exponential and Weibull laws are straight.

use crate::Infeasible;
use rand_chacha::ChaCha8Rng;
use rand_distr::{Distribution, Exp1};

use crate::structure::{Chances, Curves};

/// The relative error of the table's cumulative hazard, far below that of any sample.
const TOLERANCE: f64 = 1e-6;

/// No sample sees the cumulative hazard outside these bounds.
const SEEN: [f64; 2] = [1e-13, 40.0];

const MAX_KNOTS: usize = 200_000;

/// The time by which the cumulative hazard reaches each value.
pub(super) enum Inverse {
    /// The mean of an exponential law.
    Exponential(f64),
    /// Rising knots, of which the first is at time 0.
    Table(Vec<Knot>),
}

#[derive(Clone, Copy)]
pub(super) struct Knot {
    time: f64,
    hazard: f64,
}

impl Knot {
    fn new(time: f64, chances: Chances) -> Knot {
        let Chances {
            reliability,
            unreliability,
        } = chances;
        let hazard = if unreliability < 0.5 {
            -(-unreliability).ln_1p()
        } else {
            -reliability.abs().ln()
        };
        Knot { time, hazard }
    }
}

impl Inverse {
    /// The table has a knot at each of `times`, so that a step there falls on the right side.
    pub fn of(curves: &Curves, times: &[f64]) -> Result<Inverse, Infeasible> {
        let knots_at = |times: &[f64]| -> Vec<Knot> {
            times
                .iter()
                .zip(curves.at(times))
                .map(|(&time, chances)| Knot::new(time, chances))
                .collect()
        };
        let scales = (-250..=250).map(|power| 16f64.powi(power));
        let mut start: Vec<f64> = scales
            .chain([0.0])
            .chain(times.iter().copied().take(1_000))
            .collect();
        start.retain(|time| time.is_finite());
        start.sort_by(f64::total_cmp);
        start.dedup();
        let mut knots = knots_at(&start);
        // A formula may overflow at times that no lifetime comes near.
        knots.retain(|knot| !knot.hazard.is_nan());
        knots.truncate(
            knots
                .iter()
                .position(|knot| knot.hazard > SEEN[1])
                .map_or(knots.len(), |last| last + 1),
        );
        let mut open: Vec<[Knot; 2]> = knots.windows(2).map(|pair| [pair[0], pair[1]]).collect();
        while !open.is_empty() {
            open.retain(|[a, b]| {
                b.hazard > SEEN[0]
                    && a.hazard < SEEN[1]
                    && (b.hazard - a.hazard).abs() > SEEN[0]
                    && a.time > 0.0
                    && b.time > a.time * (1.0 + 1e-12)
            });
            // Off centre, where a curve that is symmetric about the middle cannot pass for straight.
            let inner = knots_at(
                &open
                    .iter()
                    .map(|[a, b]| a.time * (b.time / a.time).powf(0.45))
                    .collect::<Vec<_>>(),
            );
            let spans = std::mem::take(&mut open);
            for ([a, b], knot) in spans
                .into_iter()
                .zip(inner)
                .filter(|(_, knot)| !knot.hazard.is_nan())
            {
                let straight = a.hazard * (b.hazard / a.hazard).powf(0.45);
                // A knot too low to be seen says nothing of the rest of its span.
                if straight.is_nan()
                    || knot.hazard < SEEN[0] / TOLERANCE && b.hazard > 2.0 * knot.hazard
                    || (straight - knot.hazard).abs() > TOLERANCE * knot.hazard + SEEN[0]
                {
                    knots.push(knot);
                    open.extend([[a, knot], [knot, b]]);
                }
            }
            if knots.len() > MAX_KNOTS {
                return Err(Infeasible::RaggedLaw);
            }
        }
        knots.sort_by(|a, b| a.time.total_cmp(&b.time));
        Inverse::from_knots(knots)
    }

    fn from_knots(mut knots: Vec<Knot>) -> Result<Inverse, Infeasible> {
        let mut highest = 0.0;
        for knot in &mut knots {
            if (-knot.hazard).exp() > f64::exp(-highest) + 1e-9 {
                return Err(Infeasible::NoLifetimeLaw);
            }
            highest = knot.hazard.max(highest);
            knot.hazard = highest;
        }
        let last = *knots.last().ok_or(Infeasible::UndefinedLaw)?;
        let mean = last.time / last.hazard;
        let is_on_line =
            |knot: &Knot| (knot.time / mean - knot.hazard).abs() <= 1e-12 * knot.hazard + 1e-100;
        if last.hazard > SEEN[1] && mean.is_normal() && knots.iter().all(is_on_line) {
            return Ok(Inverse::Exponential(mean));
        }
        Ok(Inverse::Table(knots))
    }

    pub fn draw(&self, random: &mut ChaCha8Rng) -> f64 {
        let hazard: f64 = Exp1.sample(random);
        let knots = match self {
            Inverse::Exponential(mean) => return hazard * mean,
            Inverse::Table(knots) => knots,
        };
        let next = knots.partition_point(|knot| knot.hazard < hazard);
        let Some(b) = knots.get(next) else {
            return f64::INFINITY;
        };
        let a = knots[next.saturating_sub(1)];
        let share = (hazard / a.hazard).ln() / (b.hazard / a.hazard).ln();
        let time = a.time * (b.time / a.time).powf(share);
        // At a step, or where the hazard starts or becomes infinite, there is no line to follow.
        if a.time < time && time < b.time {
            time
        } else {
            b.time
        }
    }
}
