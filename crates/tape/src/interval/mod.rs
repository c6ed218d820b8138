//! Runs a tape on intervals.
//!
//! The exact algebra has enclosures too, but they take the form as it is written. On the stable
//! form nothing cancels, so these are both far quicker and far narrower.

mod chain;
mod diagram;
mod folds;
mod markov;
mod sparse;
mod tables;

use std::ops::{Add, Mul};

use crate::{Fold, Integrand, Kernel, Layout, Routine, Tape};

use crate::interpret::{Number, Row};

pub use crate::number::{Flaws, Interval};

impl Number for Interval {
    fn constant(value: f64) -> Interval {
        match value.to_bits().trailing_zeros() {
            // The tape has no value here, and so no derivative either.
            _ if value.is_nan() => Interval::REAL.with_pole(true),
            20.. => Interval::point(value),
            // A constant that fills its mantissa was rounded from a number that does not fit.
            _ => Interval::new(value.next_down(), value.next_up()),
        }
    }

    fn exactly(self) -> Option<f64> {
        self.is_point().then_some(self.lower)
    }

    fn square(self) -> Interval {
        self.abs() * self.abs()
    }

    fn select([a, b, then, otherwise]: [Interval; 4]) -> Interval {
        if a.upper < b.lower {
            then
        } else if a.lower >= b.upper {
            otherwise
        } else {
            then.hull(otherwise).branching(true)
        }
    }

    fn call(kernel: Kernel, arguments: &[Interval]) -> Interval {
        kernel.enclose(arguments).flawed_by(arguments)
    }

    fn fold(
        fold: Fold,
        lower: Interval,
        upper: Interval,
        body: &mut dyn FnMut(Interval) -> Interval,
    ) -> Interval {
        let mut flaws = lower.flaws.with(upper.flaws);
        let mut watched = |variable| {
            let value = body(variable);
            flaws = flaws.with(value.flaws);
            value
        };
        let result = match fold {
            Fold::Sum => folds::stepwise(lower, upper, Interval::ZERO, Add::add, &mut watched),
            Fold::Product => folds::stepwise(lower, upper, Interval::ONE, Mul::mul, &mut watched),
            Fold::Integral(_) => unreachable!("an integral has a row for its body"),
            Fold::Root => folds::root(lower, upper, &mut watched),
        };
        result.flawed(flaws)
    }

    fn integral(
        layout: Layout,
        lower: Interval,
        upper: Interval,
        row: Row<Interval>,
    ) -> Vec<Interval> {
        if layout.integrand == Integrand::Density {
            return tables::tabulate(layout, row);
        }
        let mut flaws = vec![lower.flaws.with(upper.flaws); layout.values as usize];
        let mut results = folds::integral(layout, lower, upper, &mut |variable, values| {
            row(variable, values);
            for (flaws, value) in flaws.iter_mut().zip(values) {
                *flaws = flaws.with(value.flaws);
            }
        });
        // What a moving jump adds to a derivative has no bounds here.
        if layout.has_speeds {
            results.truncate(1);
        }
        let flawed = |(result, flaws): (Interval, Flaws)| result.flawed(flaws);
        results.into_iter().zip(flaws).map(flawed).collect()
    }

    fn run(
        routine: Routine,
        tape: &Tape,
        arguments: &[&[Interval]],
        work: &mut usize,
    ) -> Vec<Interval> {
        let is_still = |directions: &[Interval]| directions.iter().all(|d| d.is_zero());
        let results = match (routine, arguments) {
            (Routine::Chain, [rates, [t]]) => chain::curves(tape, rates, *t, work).to_vec(),
            (Routine::ChainDerivative, [rates, directions, [t]]) => {
                chain::derivatives(tape, rates, directions, *t, work).to_vec()
            }
            (Routine::Markov(n), [rates, [t]]) => markov::curves(n, rates, *t, work).to_vec(),
            (Routine::MarkovMttf(n), [rates]) => vec![markov::mttf(n, rates, work)],
            (
                Routine::MarkovDerivative(_) | Routine::MarkovMttfDerivative(_),
                [_, directions, ..],
            ) if is_still(directions) => {
                vec![Interval::ZERO; 3]
            }
            (Routine::Convolve | Routine::ConvolveCopies | Routine::TableCurves, _) => {
                tables::run(routine, tape, arguments, work)
            }
            (Routine::Sparse(position), [numbers, directions, when]) => {
                sparse::rewards(tape, position, [numbers, directions, when], work)
            }
            (Routine::Diagram(position), [p, q]) => {
                diagram::values(tape.table(position), p, q, work)
            }
            (Routine::DiagramDerivative(position), [p, q, direction]) => {
                diagram::derivatives(tape.table(position), p, q, direction, work)
            }
            _ => Vec::new(),
        };
        let flaws = Interval::ZERO
            .flawed_by(arguments.iter().copied().flatten())
            .flaws;
        results
            .into_iter()
            .map(|result| result.flawed(flaws))
            .collect()
    }
}
