//! Values from the tape, and from the exact form in higher precision where the tape loses digits.

use relform_algebra::{Budget, Expr, Rational, TooHard, UNDEFINED, value_of};
use relform_codegen::Program;
use relform_codegen::rounding::Evaluator;
use relform_codegen::tape::Id;
use relform_model::{Item, Quantity, Value, forms, time};
use rustc_hash::FxHashMap;

use super::{Figure, InputRange};
use crate::interpret::Interpreter;

/// The estimated relative error above which a value is worked out again.
const VALUE_TOLERANCE: f64 = 5e-13;

/// Likewise for a deviation, whose last digits matter to no one.
const DEVIATION_TOLERANCE: f64 = 1e-10;

/// The estimated relative error above which a value that could not be mended gets a warning.
const WARNING_TOLERANCE: f64 = 1e-8;

/// The steps for which rounding is followed on a tape that is not known to lose digits. If any
/// point then does, it is followed at all.
const SAMPLED_STEPS: usize = 100_000;

/// The numbers held at once. Longer tables are worked out piece by piece.
const TABLE_SIZE: usize = 4 << 20;

/// An output of the program, or its slope by the input at a position.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Column {
    output: usize,
    by: Option<usize>,
    id: Id,
}

/// A program's outputs at given times.
pub struct Precise<'a> {
    pub item: &'a Item,
    pub program: &'a Program,
    pub inputs: &'a [InputRange],
    /// One time of no meaning if the outputs do not depend on it.
    pub times: &'a [f64],
    is_timed: bool,
    /// The exact forms met so far. One that was too hard once is not tried again.
    forms: FxHashMap<(usize, Option<usize>), Result<Expr, TooHard>>,
    /// The first of each kind of trouble with each output.
    warnings: Vec<((usize, &'static str), String)>,
}

impl<'a> Precise<'a> {
    pub fn new(
        item: &'a Item,
        program: &'a Program,
        inputs: &'a [InputRange],
        times: Option<&'a [f64]>,
    ) -> Self {
        Precise {
            item,
            program,
            inputs,
            times: times.unwrap_or(&[0.0]),
            is_timed: times.is_some(),
            forms: FxHashMap::default(),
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
            let slopes = form.slopes.iter().map(|&(by, id)| Column {
                output,
                by: Some(by),
                id,
            });
            columns.extend([self.column(output)].into_iter().chain(slopes));
        }
        let inputs = self.inputs;
        let point: Vec<f64> = inputs.iter().map(|input| input.nominal).collect();
        let mut figures = vec![Vec::new(); self.program.outputs.len()];
        self.for_each_row(&columns, &point, |row| {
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

    /// One output at each time, with the inputs at `point`.
    pub fn values(&mut self, output: usize, point: &[f64]) -> Vec<f64> {
        let mut values = Vec::new();
        self.for_each_row(&[self.column(output)], point, |row| values.push(row[0]));
        values
    }

    fn for_each_row(&mut self, columns: &[Column], point: &[f64], mut take: impl FnMut(&[f64])) {
        let (tape, times) = (&self.program.tape, self.times);
        let ids: Vec<Id> = columns.iter().map(|column| column.id).collect();
        let interpreter = Interpreter::new(tape, &ids, point);
        let evaluator = Evaluator::new(tape, &ids).for_decimals();
        let variables: Vec<Vec<f64>> = point.iter().map(|&value| vec![value]).collect();
        let errors_at = |t: f64| -> Vec<f64> {
            evaluator
                .run(&variables, t)
                .iter()
                .map(|rounded| rounded.error)
                .collect()
        };
        let stride = times
            .len()
            .div_ceil((SAMPLED_STEPS / tape.size().max(1)).max(2));
        for times in times.chunks((TABLE_SIZE / ids.len()).max(1)) {
            let mut table = interpreter.run(times);
            let mut pending: Vec<(usize, &mut [f64])> =
                table.chunks_mut(ids.len()).enumerate().collect();
            let mut is_lossy = !self.program.losses.is_empty();
            // First the sample, then the rest if the sample asks for it.
            for is_sample in [true, false] {
                pending.retain_mut(|(position, row)| {
                    let t = times[*position];
                    let is_due = *position % stride == 0 || *position + 1 == times.len();
                    let is_due = is_due || row.iter().any(|value| !value.is_finite());
                    let looks = if is_sample { is_due } else { is_lossy };
                    if looks {
                        is_lossy |= self.mend(columns, point, t, row, &errors_at(t));
                    }
                    !looks
                });
            }
            table.chunks(ids.len()).for_each(&mut take);
        }
    }

    /// Replaces what is doubtful in a row. Returns whether a finite value was.
    fn mend(
        &mut self,
        columns: &[Column],
        point: &[f64],
        t: f64,
        row: &mut [f64],
        errors: &[f64],
    ) -> bool {
        let (mut is_lossy, mut start) = (false, 0);
        for own in columns.chunk_by(|a, b| a.output == b.output) {
            let terms = terms(self.inputs, own, &row[start..]).map(|(_, term)| term);
            let deviation: f64 = terms.filter(|term| term.is_finite()).sum();
            for (position, column) in (start..).zip(own) {
                let (value, error) = (row[position], errors[position]);
                let (scale, tolerance) = match column.by {
                    None => (value.abs(), VALUE_TOLERANCE),
                    // No slope is to blame for an infinite value.
                    Some(by) if self.inputs[by].half_width == 0.0 || !row[start].is_finite() => {
                        continue;
                    }
                    Some(by) => (deviation / self.inputs[by].half_width, DEVIATION_TOLERANCE),
                };
                let is_within = |tolerance: f64| error <= tolerance * scale + f64::MIN_POSITIVE;
                if value.is_finite() && is_within(tolerance) {
                    continue;
                }
                is_lossy |= value.is_finite();
                match self.exact(*column, point, t) {
                    Ok(exact) => row[position] = exact,
                    Err(_) if value.is_infinite() || is_within(WARNING_TOLERANCE) => {}
                    Err(UNDEFINED) if column.by.is_none() => row[position] = f64::NAN,
                    Err(_) if value.is_nan() => {}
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

    /// One output from its exact form.
    pub fn exact_value(&mut self, output: usize, point: &[f64], t: f64) -> Result<f64, TooHard> {
        self.exact(self.column(output), point, t)
    }

    fn form(&mut self, output: usize, by: Option<usize>) -> Result<Expr, TooHard> {
        if let Some(&known) = self.forms.get(&(output, by)) {
            return known;
        }
        let form = match (by, &self.item.value) {
            (Some(by), _) => self
                .form(output, None)
                .map(|form| form.diff(self.item.inputs[by].symbol)),
            (None, Value::Number(expr, _)) => Ok(*expr),
            (None, Value::Block(block)) => {
                let quantity = self.program.outputs[output]
                    .quantity
                    .unwrap_or(Quantity::Reliability);
                forms::quantity(block, quantity, &Budget::large())
            }
        };
        self.forms.insert((output, by), form);
        form
    }

    fn exact(&mut self, column: Column, point: &[f64], t: f64) -> Result<f64, TooHard> {
        let form = self.form(column.output, column.by)?;
        // A float stands for the simplest number that rounds to it: 0.1 for one tenth.
        let simplest = |value: f64| {
            Rational::simplest_from_f64(value)
                .map(Expr::number)
                .ok_or(UNDEFINED)
        };
        let mut values = Vec::new();
        for ((input, range), &value) in self.item.inputs.iter().zip(self.inputs).zip(point) {
            let exact = match value {
                _ if value == range.nominal => input.midpoint(),
                _ if value == range.lower => input.lower,
                _ if value == range.upper => input.upper,
                _ => simplest(value)?,
            };
            values.push((input.symbol, exact));
        }
        values.push((time(), simplest(t)?));
        let (rational, other): (Vec<_>, Vec<_>) = values
            .into_iter()
            .partition(|(_, value)| value.as_number().is_some());
        let as_rational =
            |(symbol, value): (Expr, Expr)| Some((symbol, value.as_number()?.clone()));
        let rational: Vec<_> = rational.into_iter().filter_map(as_rational).collect();
        let value = value_of(form.substitute(&other), &rational, &Budget::large());
        if value == Err(TooHard::Budget) {
            let all = (0..self.inputs.len())
                .map(Some)
                .chain(column.by.is_none().then_some(None));
            self.forms
                .extend(all.map(|by| ((column.output, by), Err(TooHard::Budget))));
        }
        value
    }
}

/// Each input's `|slope| * half-width`, from the columns of one output.
fn terms<'a>(
    inputs: &'a [InputRange],
    columns: &'a [Column],
    row: &'a [f64],
) -> impl Iterator<Item = (usize, f64)> + 'a {
    columns.iter().zip(row).filter_map(|(column, slope)| {
        let (by, half_width) = column.by.map(|by| (by, inputs[by].half_width))?;
        (half_width != 0.0).then(|| (by, slope.abs() * half_width))
    })
}
