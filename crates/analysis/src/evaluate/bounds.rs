//! Bounds over the inputs' ranges: corners where the structure proves them, a search elsewhere.

use rayon::prelude::*;
use relform_algebra::{Expr, TooHard};
use relform_codegen::ranges::{Ask, Form, Host, Runner, Table, trends};
use relform_model::NoForm;
use relform_runtime::kernel::{self, MEMORY_TIME, MEMORY_VARIABLES, SEARCH_STEPS};
use relform_tape::interval::Interval;

use super::Figure;
use super::precise::Precise;

/// The steps that the searches for one bound of one quantity may take, over all times.
const CURVE_STEPS: f64 = 20e6;

/// The most floats that the boxes of one search take.
const SEARCH_ROOM: f64 = 1e6;

/// The relative width of the enclosure at a point above which its value is worked out again.
const CORNER_TOLERANCE: f64 = 1e-10;

/// One bound, negated if it is the upper one.
#[derive(Clone)]
struct End {
    /// From the bound to a value that is reached.
    range: Interval,
    /// The point at which it lies, if that is worth the exact form, and whether the tape is sound there.
    point: Option<(Vec<f64>, bool)>,
}

/// The search for the least value of one output times `sign`.
struct Side<'a> {
    output: usize,
    table: &'a Table,
    asks: &'a [Ask],
    /// The least value of each input, and then the greatest.
    ends: &'a [f64],
    sign: f64,
}

/// Widens each output's figures from their values to their bounds.
pub fn add(precise: &mut Precise<'_, '_>, figures: &mut [Vec<Figure>]) {
    let (item, program, inputs) = (precise.item, precise.program, precise.inputs);
    let symbols: Vec<Expr> = item.inputs.iter().map(|input| input.symbol).collect();
    let (trends, variables) = (trends(item, &symbols), Vec::from_iter(0..symbols.len()));
    let uppers = inputs.iter().map(|input| input.upper);
    let ends: Vec<f64> = inputs
        .iter()
        .map(|input| input.lower)
        .chain(uppers)
        .collect();
    for (position, (output, figures)) in program.outputs.iter().zip(figures).enumerate() {
        let (form, mut asks) = (Form::of(item, output.quantity, &trends), Vec::new());
        let table = Table::new(
            &form,
            (&program.tape, output),
            &variables,
            Runner::Eval,
            &mut asks,
        );
        let [lower, upper] = [1.0, -1.0].map(|sign| {
            let side = Side {
                output: position,
                table: &table,
                asks: &asks,
                ends: &ends,
                sign,
            };
            match form.is_monotone() {
                true => side.at_corner(precise),
                false => side.searched(precise),
            }
        });
        for (((figure, lower), upper), &t) in
            figures.iter_mut().zip(lower).zip(upper).zip(precise.times)
        {
            let found = [lower.lower, lower.upper, upper.lower, upper.upper];
            let [least, most, tight] =
                kernel::bounds_settle(figure.value, found, form.limits.into());
            (figure.lower, figure.upper, figure.is_tight) = (least, most, tight > 0.0);
            if !figure.is_tight {
                precise.warn(
                    position,
                    t,
                    "has bounds that hold, but may be wider than its true range",
                );
            }
        }
    }
}

impl Side<'_> {
    fn signed(&self, value: Interval) -> Interval {
        if self.sign < 0.0 { -value } else { value }
    }

    /// The lower end of each variable in `memory`.
    fn point(&self, memory: &[f64]) -> Vec<f64> {
        let lower_ends = memory[MEMORY_VARIABLES..].iter().step_by(3);
        lower_ends.take(self.ends.len() / 2).copied().collect()
    }

    /// Where the inputs lie whose effect is known.
    fn corner(&self) -> Vec<f64> {
        let mut memory = vec![0.0; MEMORY_VARIABLES + 2 * self.ends.len()];
        kernel::bounds_enter(self.table.program(), 0.0, self.ends, self.sign, &mut memory);
        self.point(&memory)
    }

    fn at_corner(&self, precise: &mut Precise<'_, '_>) -> Vec<Interval> {
        let values = precise.values(self.output, &self.corner());
        values.into_iter().map(|value| self.signed(value)).collect()
    }

    fn searched(&self, precise: &mut Precise<'_, '_>) -> Vec<Interval> {
        let (times, is_small) = (precise.times, precise.is_small());
        let steps = (CURVE_STEPS / times.len() as f64).min(SEARCH_STEPS);
        let host = Host::new(&precise.program.tape, self.asks, self.corner());
        let start = || {
            let mut memory = vec![0.0; self.table.memory(steps.min(SEARCH_ROOM) as usize)];
            let (program, call) = (self.table.program(), &mut |code, x: &mut [f64]| {
                host.call(code, x)
            });
            kernel::bounds_start(program, &mut memory, call);
            memory
        };
        let search =
            |memory: &mut Vec<f64>, &t: &f64| self.search(&host, memory, t, steps, is_small);
        let ends: Vec<End> = times.par_iter().map_init(start, search).collect();
        let polished = |(End { range, point }, &t): (End, &f64)| {
            match point
                .map(|(point, is_sound)| precise.exact_value(self.output, &point, t, is_sound))
            {
                Some(Ok(value)) => return Interval::point(self.sign * value),
                // At a pole the bound is infinite, which says it all.
                Some(Err(NoForm::Algebra(TooHard::Undefined))) if range.magnitude().is_finite() => {
                    precise.warn(self.output, t, "is undefined for some values of its inputs");
                }
                _ => {}
            }
            range
        };
        ends.into_iter().zip(times).map(polished).collect()
    }

    fn search(&self, host: &Host, memory: &mut [f64], t: f64, steps: f64, is_small: bool) -> End {
        let (program, call) = (self.table.program(), &mut |code, x: &mut [f64]| {
            host.call(code, x)
        });
        kernel::bounds_enter(program, t, self.ends, self.sign, memory);
        let [bound, reached, is_point] =
            kernel::bounds_least(program, self.sign, steps, memory.len(), memory, call);
        if is_point == 0.0 {
            return End {
                range: Interval::new(bound, reached),
                point: None,
            };
        }
        // The point stands for decimals, whose own rounding counts too.
        let point = self.point(memory);
        let places = (MEMORY_VARIABLES..).step_by(3).zip(point.iter().copied());
        for (place, x) in places.chain([(MEMORY_TIME, t)]) {
            memory[place..place + 3].copy_from_slice(&kernel::interval_constant(x));
        }
        let range = self.signed(self.table.value(memory, call));
        let is_sound = range.width() <= CORNER_TOLERANCE * range.magnitude().min(f64::MAX) + 1e-300;
        End {
            range,
            point: (is_small || !is_sound).then_some((point, is_sound)),
        }
    }
}
