//! Values from the tape, and from the exact form in higher precision where the tape loses digits.

use relform_algebra::{Budget, TooHard};
use relform_codegen::Program;
use relform_model::{Item, NoForm, Quantity};
use relform_tape::interpret::Interpreter;
use relform_tape::interval::Interval;
use relform_tape::rounding::{Evaluator, ROUNDING};
use relform_tape::{Accuracy, Fold, Id, Op, Routine, TOLERANCE};

use super::exact::{Exact, Form};
use super::{Figure, InputRange};

/// The estimated relative error above which a deviation is worked out again, since its last digits
/// matter to no one; and above which a figure that could not be worked out again gets a warning.
const SHOWN_TOLERANCE: f64 = 1e-10;

/// The steps for which rounding is followed on a tape that cannot cancel, and so loses digits only
/// by a large exponent or an overflow. If any point then does, it is followed at all.
const SAMPLED_STEPS: usize = 100_000;

/// Up to so many steps over all its times, a job is so small that every figure is taken from the
/// exact form: the range of `1/(1 - p)` then ends at 20, and not at 19.999999999999982.
const SMALL_JOB_STEPS: usize = 4_000;

/// The steps of algebra that a small job may spend on that.
const SMALL_JOB_BUDGET: usize = 100_000;

/// The numbers held at once. Longer tables are worked out piece by piece.
const TABLE_SIZE: usize = 4 << 20;

/// An output of the program, or its derivative by the input at a position.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Column {
    output: usize,
    by: Option<usize>,
    id: Id,
}

/// A program's outputs at given times.
pub struct Precise<'a, 'g> {
    pub item: &'a Item<'g>,
    pub program: &'a Program<'g>,
    pub inputs: &'a [InputRange],
    /// One time of no meaning if the outputs do not depend on it.
    pub times: &'a [f64],
    is_timed: bool,
    /// Whether it holds a standby whose exact form nests integrals, which would take minutes.
    pub is_tabled: bool,
    /// The estimated relative error above which one of its values is worked out again.
    tolerance: f64,
    exact: Exact<'a, 'g>,
    /// What is left for the last digits of a small job.
    spare: Option<Budget<'g>>,
    /// The first of each kind of trouble with each output.
    warnings: Vec<((usize, &'static str), String)>,
}

impl<'a, 'g> Precise<'a, 'g> {
    pub fn new(
        item: &'a Item<'g>,
        program: &'a Program<'g>,
        inputs: &'a [InputRange],
        times: Option<&'a [f64]>,
    ) -> Self {
        let values: Vec<Id> = program.outputs.iter().map(|output| output.value).collect();
        let is_slow = |&id: &Id| matches!(program.tape.op(id), Op::Fold(Fold::Integral(_), _));
        let steps = program.tape.reach(&values, &|_| false);
        // A decision diagram is one step of the tape, and three of its exact form for each node.
        let hidden = steps.iter().map(|&id| match *program.tape.op(id) {
            Op::Run(Routine::Diagram(table), _) => 3 * program.tape.table(table).len(),
            _ => 0,
        });
        let size = program.tape.size() + hidden.sum::<usize>();
        let is_small =
            size * times.map_or(1, <[f64]>::len) <= SMALL_JOB_STEPS && !steps.iter().any(is_slow);
        Precise {
            item,
            program,
            inputs,
            times: times.unwrap_or(&[0.0]),
            is_timed: times.is_some(),
            is_tabled: (steps.iter())
                .any(|&id| matches!(program.tape.op(id), Op::Run(Routine::TableCurves, _))),
            tolerance: value_tolerance(program, &steps),
            exact: Exact::new(item, inputs),
            spare: is_small.then(|| item.graph().budget(SMALL_JOB_BUDGET)),
            warnings: Vec::new(),
        }
    }

    pub fn warnings(self) -> impl Iterator<Item = String> + use<> {
        self.warnings.into_iter().map(|(_, text)| text)
    }

    /// Notes that something is the matter with an output, unless that has been said of it.
    pub fn warn(&mut self, output: usize, t: f64, matter: &'static str) {
        if self
            .warnings
            .iter()
            .all(|(said, _)| *said != (output, matter))
        {
            let name = self.program.outputs[output]
                .quantity
                .map_or("value", Quantity::name);
            let when = if self.is_timed {
                format!(" at t = {t:?} h")
            } else {
                String::new()
            };
            self.warnings.push((
                (output, matter),
                format!("the {name}{when} {matter}").replace(".0 h", " h"),
            ));
        }
    }

    fn column(&self, output: usize) -> Column {
        Column {
            output,
            by: None,
            id: self.program.outputs[output].value,
        }
    }

    /// For each output, its figure at each time, with the value for both bounds.
    pub fn nominal(&mut self, keep_shares: bool) -> Vec<Vec<Figure>> {
        let mut columns = Vec::new();
        for (output, form) in self.program.outputs.iter().enumerate() {
            let derivatives = form.derivatives.iter().map(|&(by, id)| Column {
                output,
                by: Some(by),
                id,
            });
            columns.extend([self.column(output)].into_iter().chain(derivatives));
        }
        let inputs = self.inputs;
        let point: Vec<f64> = inputs.iter().map(|input| input.nominal).collect();
        let mut figures = vec![Vec::new(); self.program.outputs.len()];
        self.for_each_row(&columns, &point, |row, _| {
            let mut rest = row;
            for own in columns.chunk_by(|a, b| a.output == b.output) {
                let (values, others) = rest.split_at(own.len());
                rest = others;
                let deviation = terms(inputs, own, values).fold(0.0, |sum, (_, term)| sum + term);
                let mut shares = vec![0.0; if keep_shares { inputs.len() } else { 0 }];
                for (by, term) in
                    terms(inputs, own, values).filter(|&(_, term)| keep_shares && term != 0.0)
                {
                    shares[by] = term / deviation;
                }
                let value = values[0] + 0.0;
                let figure = Figure {
                    value,
                    deviation,
                    lower: value,
                    upper: value,
                    is_tight: true,
                    shares,
                };
                figures[own[0].output].push(figure);
            }
        });
        figures
    }

    /// One output at each time, with the inputs at `point`, and wider by what rounding is left.
    pub fn values(&mut self, output: usize, point: &[f64]) -> Vec<Interval> {
        let (mut values, mut worst) = (Vec::new(), 0.0f64);
        self.for_each_row(&[self.column(output)], point, |row, error| {
            values.push((row[0], error))
        });
        for &(value, error) in values.iter().filter(|(value, _)| value.is_normal()) {
            worst = worst.max(error.unwrap_or(0.0) / value.abs());
        }
        let unsampled = worst.clamp(f64::EPSILON, self.tolerance);
        let widened = |(value, error): (f64, Option<f64>)| {
            let error = if value.is_finite() {
                2.0 * error.unwrap_or(unsampled * value.abs())
            } else {
                0.0
            };
            Interval::new(value - error, value + error)
        };
        values.into_iter().map(widened).collect()
    }

    /// Hands over each time's row, with the error of its first column if that was followed.
    fn for_each_row(
        &mut self,
        columns: &[Column],
        point: &[f64],
        mut take: impl FnMut(&[f64], Option<f64>),
    ) {
        let (tape, times) = (&self.program.tape, self.times);
        let ids: Vec<Id> = columns.iter().map(|column| column.id).collect();
        let interpreter = Interpreter::new(tape, &ids, point);
        let evaluator = Evaluator::new(tape, &ids).for_decimals();
        let variables: Vec<Vec<f64>> = point.iter().map(|&value| vec![value]).collect();
        let may_cancel = (columns.iter())
            .any(|column| self.program.outputs[column.output].accuracy == Accuracy::UNKNOWN);
        let mut rounded = evaluator.over_time(&variables);
        let stride = times
            .len()
            .div_ceil((SAMPLED_STEPS / tape.size().max(1)).max(2));
        for times in times.chunks((TABLE_SIZE / ids.len()).max(1)) {
            let mut table = interpreter.run(times);
            let mut followed = vec![None; times.len()];
            let mut is_lossy = may_cancel || !self.program.losses.is_empty();
            // First the sample, then the rest if the sample asks for it.
            for is_sample in [true, false] {
                for (position, (row, &t)) in table.chunks_mut(ids.len()).zip(times).enumerate() {
                    let is_due = match is_sample {
                        true => {
                            position % stride == 0
                                || position + 1 == times.len()
                                || row.iter().any(|x| !x.is_finite())
                        }
                        false => is_lossy && followed[position].is_none(),
                    };
                    if is_due {
                        let mut errors: Vec<f64> = rounded(t).iter().map(|x| x.error).collect();
                        is_lossy |= self.mend(columns, point, t, row, &mut errors);
                        followed[position] = Some(errors[0]);
                    }
                }
            }
            table
                .chunks(ids.len())
                .zip(followed)
                .for_each(|(row, error)| take(row, error));
        }
    }

    /// Replaces what has lost digits in a row, and its errors. Returns whether a finite value was.
    fn mend(
        &mut self,
        columns: &[Column],
        point: &[f64],
        t: f64,
        row: &mut [f64],
        errors: &mut [f64],
    ) -> bool {
        let (mut is_lossy, mut start) = (false, 0);
        for own in columns.chunk_by(|a, b| a.output == b.output) {
            let terms = terms(self.inputs, own, &row[start..]).map(|(_, term)| term);
            let deviation: f64 = terms.filter(|term| term.is_finite()).sum();
            // Where the tape has no value, its derivatives mean nothing.
            let is_void = row[start].is_nan();
            for (position, &column) in (start..).zip(own) {
                let (value, error) = (
                    if is_void { f64::NAN } else { row[position] },
                    errors[position],
                );
                let (scale, tolerance) = match column.by {
                    None => (value.abs(), self.tolerance),
                    Some(by) if self.inputs[by].half_width == 0.0 || row[start].is_infinite() => {
                        continue;
                    }
                    Some(by) => (deviation / self.inputs[by].half_width, SHOWN_TOLERANCE),
                };
                let is_within = |tolerance: f64| error <= tolerance * scale + f64::MIN_POSITIVE;
                let is_sound = value.is_finite() && is_within(tolerance);
                is_lossy |= value.is_finite() && !is_sound;
                row[position] = value;
                match self.exact(column, point, t, is_sound) {
                    Ok(exact) => (row[position], errors[position]) = (exact, 0.0),
                    Err(_) if !value.is_finite() || is_within(SHOWN_TOLERANCE) => {}
                    Err(NoForm::Algebra(TooHard::Undefined)) if column.by.is_none() => {
                        row[position] = f64::NAN
                    }
                    Err(_) if column.by.is_some() => self.warn(
                        column.output,
                        t,
                        "has a deviation that may have lost digits",
                    ),
                    Err(_) => self.warn(
                        column.output,
                        t,
                        "may have lost digits, and is too hard for higher precision",
                    ),
                }
            }
            start += own.len();
        }
        is_lossy
    }

    /// Whether values that are sound already may get their last digits from [`Precise::exact_value`].
    pub fn is_small(&self) -> bool {
        self.spare.is_some()
    }

    /// One output from its exact form. If the tape's value `is_sound`, that gets little effort.
    pub fn exact_value(
        &mut self,
        output: usize,
        point: &[f64],
        t: f64,
        is_sound: bool,
    ) -> Result<f64, NoForm> {
        self.exact(self.column(output), point, t, is_sound)
    }

    fn exact(
        &mut self,
        column: Column,
        point: &[f64],
        t: f64,
        is_sound: bool,
    ) -> Result<f64, NoForm> {
        let form = Form {
            quantity: self.program.outputs[column.output].quantity,
            by: column.by,
        };
        if self.is_tabled {
            return Err(TooHard::Budget.into());
        }
        if !is_sound {
            return self.exact.value(form, point, t);
        }
        let budget = self.spare.take().ok_or(TooHard::Budget)?;
        let value = self.exact.value_within(form, point, t, &budget);
        self.spare = (value != Err(NoForm::Algebra(TooHard::Budget))).then_some(budget);
        value
    }
}

/// The estimate adds up the worst case of every step, so it grows with the length of a tape even if
/// nothing cancels, while the true errors mostly offset each other. What the steps round by
/// themselves is no loss.
fn value_tolerance(program: &Program, steps: &[Id]) -> f64 {
    let own = match program.losses.is_empty() {
        true => steps
            .iter()
            .map(|&id| program.tape.op(id).roundings())
            .sum(),
        false => 0.0,
    };
    (TOLERANCE.max(own) * ROUNDING).min(SHOWN_TOLERANCE)
}

/// Each input's `|derivative| * half-width`, from the columns of one output.
fn terms<'a>(
    inputs: &'a [InputRange],
    columns: &'a [Column],
    row: &'a [f64],
) -> impl Iterator<Item = (usize, f64)> + 'a {
    columns.iter().zip(row).filter_map(|(column, derivative)| {
        let (by, half_width) = column.by.map(|by| (by, inputs[by].half_width))?;
        (half_width != 0.0).then(|| (by, derivative.abs() * half_width))
    })
}
