//! State graphs over intervals of their rates.
//!
//! Plain intervals forget that what leaves one state enters another, and so grow as
//! `exp(width * t)`: with a fast, uncertain repair they say nothing. Here every row of a transition
//! matrix is held to its sum of 1, which keeps the widths in proportion to those of the rates.

use super::Interval;
use crate::steps::kernel::exp;

/// A larger graph, or a time that needs more squarings, gets only the plainest bounds.
pub(super) const MAX_STATES: usize = 60;
pub(super) const MAX_HALVINGS: f64 = 120.0;

/// Square, over the up states and then failure.
pub(super) type Matrix = Vec<Vec<Interval>>;

/// The rates of each up state, with none to itself.
fn rows(n: usize, rates: &[Interval]) -> Matrix {
    let clean = |rate: &Interval| rate.within(Interval::NONNEGATIVE);
    let mut rows: Matrix = rates
        .chunks(n + 1)
        .map(|row| row.iter().map(clean).collect())
        .collect();
    for (state, row) in rows.iter_mut().enumerate() {
        row[state] = Interval::ZERO;
    }
    rows
}

/// `[P, Q, f, h]` of a graph with `n` up states.
pub fn curves(n: usize, given: &[Interval], t: Interval, work: &mut usize) -> [Interval; 4] {
    let mut rates = rows(n, given);
    let failing: Vec<Interval> = rates.iter().map(|row| row[n]).collect();
    let any_failing = failing
        .iter()
        .copied()
        .reduce(Interval::hull)
        .unwrap_or(Interval::ZERO);
    rates.push(vec![Interval::ZERO; n + 1]);
    let t = t.within(Interval::NONNEGATIVE);
    let fastest = rates
        .iter()
        .map(|row| row.iter().map(|rate| rate.upper).sum())
        .fold(0.0, f64::max);
    let halvings = (8.0 * fastest * t.upper).log2().ceil().max(0.0);
    if n > MAX_STATES || halvings > MAX_HALVINGS {
        // The reliability only falls, so an earlier one bounds it.
        let earlier = Interval::point((MAX_HALVINGS - 5.0).exp2() / fastest);
        let most = match n <= MAX_STATES && earlier.upper <= t.lower && earlier.upper > 0.0 {
            true => curves(n, given, earlier, work)[0].upper,
            false => 1.0,
        };
        let reliability = Interval::new(0.0, most);
        return [
            reliability,
            Interval::ONE - reliability,
            reliability * any_failing,
            any_failing,
        ];
    }
    let mut transitions = short_step(&rates, t * Interval::point((-halvings).exp2()));
    *work += (n + 1).pow(3) * 2 * (n + EXTRA_TERMS);
    for _ in 0..halvings as usize {
        // Once the graph has surely failed, more time changes nothing.
        if transitions[..n]
            .iter()
            .all(|row| row[..n].iter().all(|p| p.upper < 1e-300))
        {
            transitions[0][..n].fill(Interval::new(0.0, 1e-300));
            transitions[0][n].upper = 1.0;
            break;
        }
        transitions = squared(&transitions);
        *work += 6 * (n + 1).pow(3);
    }
    let (up, unreliability) = (&transitions[0][..n], transitions[0][n]);
    let reliability = up
        .iter()
        .copied()
        .sum::<Interval>()
        .within(Interval::ONE - unreliability);
    let density = up.iter().zip(&failing).map(|(&p, &rate)| p * rate).sum();
    let hazard = average(&shares(up), &failing);
    [
        reliability,
        unreliability,
        density,
        hazard.within(any_failing),
    ]
}

/// Terms of the series beyond the longest way between two states. What is left is below 1e-18.
const EXTRA_TERMS: usize = 14;

/// The transition matrix over a time in which no state is left more than 1/8 of the time.
pub(super) fn short_step(rates: &Matrix, step: Interval) -> Matrix {
    let size = rates.len();
    // Shifted by 1/4, the generator has no negative entry.
    let shift = Interval::point(0.25);
    let mut shifted: Matrix = rates
        .iter()
        .map(|row| row.iter().map(|&rate| rate * step).collect())
        .collect();
    for (state, row) in shifted.iter_mut().enumerate() {
        row[state] = shift - row.iter().copied().sum();
    }
    let row = |start: usize| {
        let mut term = vec![Interval::ZERO; size];
        term[start] = exp(-shift);
        let mut total = term.clone();
        for order in 1..=size + EXTRA_TERMS {
            let entry = |to: usize| {
                (0..size)
                    .filter(|&via| !shifted[via][to].is_zero())
                    .map(|via| term[via] * shifted[via][to])
                    .sum::<Interval>()
            };
            term = (0..size)
                .map(|to| entry(to) / Interval::point(order as f64))
                .collect();
            total
                .iter_mut()
                .zip(&term)
                .for_each(|(sum, &term)| *sum = *sum + term);
        }
        summing_to_one(
            total
                .into_iter()
                .map(|entry| entry.widened(f64::EPSILON))
                .collect(),
        )
    };
    (0..size - 1).map(row).chain([failed(size)]).collect()
}

/// The row of failure, which is never left.
fn failed(size: usize) -> Vec<Interval> {
    let mut row = vec![Interval::ZERO; size];
    row[size - 1] = Interval::ONE;
    row
}

pub(super) fn squared(matrix: &Matrix) -> Matrix {
    let column = |to: usize| matrix.iter().map(|row| row[to]).collect();
    let columns: Matrix = (0..matrix.len()).map(column).collect();
    let row = |weights: &Vec<Interval>| {
        summing_to_one(
            columns
                .iter()
                .map(|column| average(weights, column))
                .collect(),
        )
    };
    let size = matrix.len();
    matrix[..size - 1]
        .iter()
        .map(row)
        .chain([failed(size)])
        .collect()
}

/// The sum of all entries but one.
fn others(row: &[Interval], left_out: usize) -> Interval {
    row[..left_out]
        .iter()
        .chain(&row[left_out + 1..])
        .copied()
        .sum()
}

fn summing_to_one(row: Vec<Interval>) -> Vec<Interval> {
    let narrowed = |at: usize| {
        row[at]
            .within(Interval::ONE - others(&row, at))
            .within(Interval::UNIT)
    };
    (0..row.len()).map(narrowed).collect()
}

/// Each entry over the sum of all, written so that it occurs once.
pub(super) fn shares(row: &[Interval]) -> Vec<Interval> {
    let share = |at: usize| match row[at].is_zero() {
        true => Interval::ZERO,
        false => {
            (Interval::ONE / (Interval::ONE + others(row, at) / row[at])).within(Interval::UNIT)
        }
    };
    (0..row.len()).map(share).collect()
}

/// The average of `values` under `weights` that add up to 1.
pub(super) fn average(weights: &[Interval], values: &[Interval]) -> Interval {
    // As the weights add up to 1, any level may be taken out of the values and added again. The
    // best is their median under the widths of the weights; that of the heaviest one is near it.
    let heaviest =
        (0..weights.len()).max_by(|&a, &b| weights[a].upper.total_cmp(&weights[b].upper));
    let Some(heaviest) = heaviest else {
        return Interval::REAL;
    };
    let with_ends = |end: fn(Interval) -> f64| {
        let level = Interval::point(end(values[heaviest]));
        let pairs = weights.iter().zip(values);
        level
            + pairs
                .map(|(&weight, &value)| weight * (Interval::point(end(value)) - level))
                .sum()
    };
    let levelled = Interval::new(with_ends(|x| x.lower).lower, with_ends(|x| x.upper).upper);
    let plain: Interval = weights
        .iter()
        .zip(values)
        .map(|(&weight, &value)| weight * value)
        .sum();
    let any = values
        .iter()
        .copied()
        .reduce(Interval::hull)
        .unwrap_or(Interval::REAL);
    plain.within(levelled).within(any)
}

/// The mean time to failure, by taking out one state after another. Nothing is subtracted.
pub fn mttf(n: usize, rates: &[Interval], work: &mut usize) -> Interval {
    *work += 4 * (n + 1).pow(3);
    let mut rates = rows(n, rates);
    // The time spent for each unit of time in a state, the visits to those taken out included.
    let mut spent = vec![Interval::ONE; n];
    for gone in (1..n).rev() {
        let onward = shares(&rates[gone]);
        let stay = spent[gone] / rates[gone].iter().copied().sum();
        for (state, row) in rates[..gone].iter_mut().enumerate() {
            let entering = std::mem::replace(&mut row[gone], Interval::ZERO);
            spent[state] = spent[state] + entering * stay;
            row.iter_mut()
                .zip(&onward)
                .for_each(|(rate, &share)| *rate = *rate + entering * share);
            row[state] = Interval::ZERO;
        }
    }
    (spent[0] / rates[0][n]).within(Interval::NONNEGATIVE)
}
