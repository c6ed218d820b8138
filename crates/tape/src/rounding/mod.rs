//! Runs a tape on floats that carry an estimate of their rounding error.

mod step;

use relform_runtime::kernel;

use crate::interpret::{Machine, Number, Row, steps_between};
use crate::{Fold, Id, Integrand, Kernel, Layout, Routine, Step, Tape, is_short};

pub use crate::number::{Conditioning, ROUNDING, Rounded};
pub use step::of_step;

/// Quadrature's estimate is that of a far coarser rule than it uses, so this much of it is no error.
const SETTLED: f64 = 2e-13;

/// Some results of a tape with their errors, at one point after another.
pub struct Evaluator<'a> {
    tape: &'a Tape,
    results: Vec<Id>,
    fixed: Vec<Step>,
    timed: Vec<Step>,
    given: fn(f64) -> Rounded,
}

impl<'a> Evaluator<'a> {
    /// Prepares to work out `results`.
    pub fn new(tape: &'a Tape, results: &[Id]) -> Self {
        let steps = tape.schedule(results, &|_| false).into_iter();
        let (fixed, timed) = steps.partition(|step| tape.is_fixed(step.id));
        Evaluator {
            tape,
            results: results.to_vec(),
            fixed,
            timed,
            given: Rounded::exact,
        }
    }

    /// Takes the variables and the time for the floats nearest to what a user typed, whose own
    /// rounding counts: `1 - p` has three digits left at `p = 0.9999999999998`.
    pub fn for_decimals(self) -> Self {
        let given = |value: f64| Rounded {
            value,
            error: if is_short(value) {
                0.0
            } else {
                ROUNDING * value.abs()
            },
        };
        Evaluator { given, ..self }
    }

    /// The results at time `t`. Each variable is a list, of one number unless it is a list parameter.
    pub fn run(&self, variables: &[Vec<f64>], t: f64) -> Vec<Rounded> {
        self.over_time(variables)(t)
    }

    /// The same for one time after another. What does not depend on time is worked out once.
    pub fn over_time(&self, variables: &[Vec<f64>]) -> impl FnMut(f64) -> Vec<Rounded> {
        let given = |list: &Vec<f64>| list.iter().copied().map(self.given).collect();
        let first = |list: &Vec<f64>| (self.given)(list.first().copied().unwrap_or(f64::NAN));
        let mut machine = Machine::new(self.tape, variables.iter().map(first).collect());
        machine.lists = variables.iter().map(given).collect();
        machine.run(&self.fixed);
        move |t| {
            machine.time = (self.given)(t);
            machine.run(&self.timed);
            self.results.iter().map(|&id| machine.value(id)).collect()
        }
    }
}

type Body<'a> = &'a mut dyn FnMut(Rounded) -> Rounded;

impl Number for Rounded {
    fn constant(value: f64) -> Rounded {
        match is_short(value) {
            true => Rounded::exact(value),
            false => Rounded::new(value, 0.0, 0.5),
        }
    }

    fn exactly(self) -> Option<f64> {
        Some(self.value)
    }

    fn square(self) -> Rounded {
        self * self
    }

    fn select([a, b, x, y]: [Rounded; 4]) -> Rounded {
        let mut taken = if a.value < b.value { x } else { y };
        if (a.value - b.value).abs() < a.error + b.error && (x.value - y.value).is_finite() {
            taken.error += (x.value - y.value).abs();
        }
        taken
    }

    fn call(kernel: Kernel, arguments: &[Rounded]) -> Rounded {
        step::of_call(kernel, arguments, Conditioning::Counted)
    }

    fn fold(fold: Fold, lower: Rounded, upper: Rounded, body: Body) -> Rounded {
        let (lower, upper) = (lower.value, upper.value);
        let places = steps_between(lower, upper)
            .map(|steps| (0..steps).map(|step| Rounded::exact(lower + step as f64)));
        match (fold, places) {
            (Fold::Integral(_), _) => unreachable!("an integral has a row for its body"),
            (Fold::Root, _) => root(lower, upper, body),
            (_, None) => Rounded::exact(f64::NAN),
            (Fold::Sum, Some(places)) => places.fold(Rounded::exact(0.0), |sum, x| sum + body(x)),
            (Fold::Product, Some(places)) => {
                places.fold(Rounded::exact(1.0), |all, x| all * body(x))
            }
        }
    }

    fn integral(layout: Layout, lower: Rounded, upper: Rounded, row: Row<Rounded>) -> Vec<Rounded> {
        let (lower, upper, count) = (lower.value, upper.value, layout.values as usize);
        let (mut sums, mut samples) = (
            vec![[0.0; 2]; count],
            vec![Rounded::default(); layout.width()],
        );
        let mut seen = Vec::new();
        let results = layout.call(lower, upper, &mut |u, floats| {
            row(Rounded::exact(u), &mut samples);
            floats
                .iter_mut()
                .zip(&samples)
                .for_each(|(place, sample)| *place = sample.value);
            // The nodes of the rule lie about as densely as their distance from an end is small.
            let weight = (u - lower).abs().min((upper - u).abs());
            seen.push((u, weight, samples[0]));
            for (sum, sample) in sums.iter_mut().zip(&samples) {
                // A table checks by its total that it has lost nothing where its density underflows.
                let is_gone = layout.integrand == Integrand::Density && sample.value == 0.0;
                if (weight * (sample.error + sample.value)).is_finite() && !is_gone {
                    *sum = [
                        sum[0] + weight * sample.value.abs(),
                        sum[1] + weight * sample.error,
                    ];
                }
            }
        });
        if layout.integrand == Integrand::Density {
            let share = sums[0][1] / sums[0][0].max(f64::MIN_POSITIVE);
            return results
                .into_iter()
                .map(|x| with_relative_error(x, share))
                .collect();
        }
        let unseen = lost_area(seen);
        let rounded = |(k, &[size, error]): (usize, &[f64; 2])| {
            let [value, own, magnitude] = [0, 1, 2].map(|part| results[part * count + k]);
            let share = if size > 0.0 { error / size } else { 0.0 };
            let error = magnitude * (share + ROUNDING) + (own - SETTLED * magnitude).max(0.0);
            let error = error + if k == 0 { unseen } else { 0.0 };
            let mut rounded = with_relative_error(value, 0.0);
            rounded.error += if value.is_finite() { error } else { 0.0 };
            rounded
        };
        sums.iter().enumerate().map(rounded).collect()
    }

    fn run(routine: Routine, tape: &Tape, arguments: &[&[Rounded]]) -> Vec<Rounded> {
        // A refined value keeps only the error of its inputs.
        let counted = match routine {
            Routine::Refine(_) => &arguments[..1],
            _ => arguments,
        };
        let errors = counted
            .iter()
            .copied()
            .flatten()
            .map(|x| x.relative_error());
        let worst = errors.fold(0.0, f64::max);
        let floats = |array: &&[Rounded]| array.iter().map(|x| x.value).collect();
        let values: Vec<Vec<f64>> = arguments.iter().map(floats).collect();
        let results = routine.call(tape, &values.iter().map(Vec::as_slice).collect::<Vec<_>>());
        results
            .into_iter()
            .map(|value| with_relative_error(value, worst))
            .collect()
    }
}

/// About how much of an integral lies where its integrand has a value but no digit, as after an
/// overflow times an underflow. Each sample comes with its place and its distance from an end.
fn lost_area(mut samples: Vec<(f64, f64, Rounded)>) -> f64 {
    let is_lost = |sample: &(f64, f64, Rounded)| !sample.2.error.is_finite();
    samples.retain(|(_, distance, sample)| distance.is_normal() && sample.value.is_finite());
    if !samples.iter().any(is_lost) {
        return 0.0;
    }
    if samples
        .iter()
        .all(|sample| is_lost(sample) || sample.2.value == 0.0)
    {
        return f64::INFINITY;
    }
    samples.sort_unstable_by(|a, b| a.0.total_cmp(&b.0));
    let runs: Vec<_> = samples.chunk_by(|a, b| is_lost(a) == is_lost(b)).collect();
    // The integrand is taken to go on as it was beside the stretch.
    let beside = |pair: &[&[(f64, f64, Rounded)]]| {
        let (lost, (_, distance, edge)) = match is_lost(&pair[0][0]) {
            true => (pair[0], pair[1][0]),
            false => (pair[1], pair[0][pair[0].len() - 1]),
        };
        (lost[lost.len() - 1].0 - lost[0].0).min(distance) * edge.value.abs()
    };
    runs.windows(2).map(beside).sum()
}

fn root(lower: f64, upper: f64, body: Body) -> Rounded {
    let value = kernel::root(lower, upper, |x| body(Rounded::exact(x)).value);
    let step = 1e-7 * value.abs();
    let nearby = if value + step < upper {
        value + step
    } else {
        value - step
    };
    let [here, there] = [value, nearby].map(|x| body(Rounded::exact(x)));
    let inherited = 1e-7 * here.error / (there.value - here.value).abs();
    with_relative_error(value, if step > 0.0 { inherited } else { 0.0 })
}

fn with_relative_error(value: f64, inherited: f64) -> Rounded {
    match value.is_finite() {
        true => Rounded {
            value,
            error: value.abs() * (inherited + Routine::ROUNDINGS * ROUNDING),
        },
        false => Rounded::exact(value),
    }
}
