//! Tries a program against high precision where its own estimate of rounding is poor.

use relform_algebra::{Budget, Expr, Rational, value_of};
use relform_model::{Comparison, Item, Quantity, Value, forms, time};

use crate::rounding::{Evaluator, Rounded};
use crate::stable::probes::{SWEEP, settings};
use crate::tape::{Fold, Id, Op, Step, Tape};
use crate::{Loss, Program};

/// The relative error that a generated form may have.
const TOLERANCE: f64 = 1e-12;

/// How many doubtful points of one form are tried in high precision.
const MAX_TRIALS: usize = 3;

/// The steps of tape that the whole search may run, and what one integral or root is worth of them.
const MAX_WORK: usize = 400_000;
const QUADRATURE_WORK: usize = 300;

/// One form of the program: an output, or its derivative by a variable.
struct Form {
    quantity: Option<Quantity>,
    by: Option<usize>,
    id: Id,
}

/// An estimated error, the scale that it is relative to, and the value of each variable and of time.
type Doubt = (f64, f64, Vec<f64>);

pub(crate) fn find(item: &Item, program: &Program) -> Vec<Loss> {
    if item.parameters.iter().any(|parameter| parameter.is_list) {
        return Vec::new();
    }
    let mut forms = Vec::new();
    for output in &program.outputs {
        let quantity = output.quantity;
        forms.push(Form {
            quantity,
            by: None,
            id: output.value,
        });
        // The derivatives of the unreliability are those of the reliability.
        let is_repeat = quantity == Some(Quantity::Unreliability)
            && program
                .outputs
                .iter()
                .any(|other| other.quantity == Some(Quantity::Reliability));
        forms.extend(
            output
                .slopes
                .iter()
                .filter(|_| !is_repeat)
                .map(|&(by, id)| Form {
                    quantity,
                    by: Some(by),
                    id,
                }),
        );
    }
    let (steady, varying): (Vec<Form>, Vec<Form>) = forms
        .into_iter()
        .partition(|form| !program.tape.needs_time(form.id));
    let mut losses = Search { item, program }.among(&varying, &times(program));
    losses.extend(Search { item, program }.among(&steady, &[0.0]));
    losses
}

/// The times to try, up to a hundred typical lifetimes.
fn times(program: &Program) -> Vec<f64> {
    let reliability = program
        .outputs
        .iter()
        .find(|output| output.quantity == Some(Quantity::Reliability));
    let scale = reliability.and_then(|reliability| {
        let evaluator = Evaluator::new(&program.tape, &[reliability.value]);
        let ordinary: Vec<Vec<f64>> = settings(&program.variables)[0]
            .iter()
            .map(|&value| vec![value])
            .collect();
        let start = evaluator.run(&ordinary, 0.0)[0].value;
        (-6..15)
            .map(|k| 10f64.powi(k))
            .find(|&t| evaluator.run(&ordinary, t)[0].value < 0.6 * start)
    });
    SWEEP
        .iter()
        .filter(|&&t| t < 200.0)
        .map(|t| t * scale.unwrap_or(1.0))
        .collect()
}

/// About how many steps one run takes.
fn work(tape: &Tape, steps: &[Step]) -> usize {
    let of_step = |step: &Step| {
        let passes = match tape.op(step.id) {
            Op::Fold(Fold::Integral | Fold::Root, _) => QUADRATURE_WORK,
            _ => 4,
        };
        step.bodies.iter().fold(1, |sum: usize, body| {
            sum.saturating_add(work(tape, body).saturating_mul(passes))
        })
    };
    steps.iter().map(of_step).fold(0, usize::saturating_add)
}

struct Search<'a> {
    item: &'a Item,
    program: &'a Program,
}

impl Search<'_> {
    fn among(&self, forms: &[Form], times: &[f64]) -> Vec<Loss> {
        let tape = &self.program.tape;
        let mut ids: Vec<Id> = forms.iter().map(|form| form.id).collect();
        let per_setting = work(tape, &tape.schedule(&ids, &|_| false)).saturating_mul(times.len());
        ids.extend(
            self.program
                .checks
                .iter()
                .flat_map(|check| [check.left, check.right]),
        );
        let evaluator = Evaluator::new(tape, &ids);

        let mut doubts: Vec<Vec<Doubt>> = forms.iter().map(|_| Vec::new()).collect();
        for setting in settings(&self.program.variables)
            .into_iter()
            .take(MAX_WORK / per_setting.max(1))
        {
            let variables: Vec<Vec<f64>> = setting.iter().map(|&value| vec![value]).collect();
            let rows: Vec<Vec<Rounded>> = times
                .iter()
                .map(|&t| evaluator.run(&variables, t))
                .collect();
            for (row, (results, &t)) in rows
                .iter()
                .zip(times)
                .enumerate()
                .filter(|(_, (results, _))| self.is_inside(&results[forms.len()..]))
            {
                for (column, form) in forms.iter().enumerate() {
                    let scale = self.scale(
                        form,
                        forms,
                        results,
                        &setting,
                        &rows[row.saturating_sub(1)..rows.len().min(row + 2)],
                        column,
                    );
                    let estimate = results[column].error_against(scale);
                    if estimate > TOLERANCE {
                        doubts[column].push((estimate, scale, [&setting[..], &[t]].concat()));
                    }
                }
            }
        }
        let confirmed = |(column, (form, mut doubts)): (usize, (&Form, Vec<Doubt>))| {
            doubts.sort_by(|a, b| b.0.total_cmp(&a.0));
            // Where there is no value there may truly be none, so those points must not crowd out the rest.
            let holes = doubts.partition_point(|doubt| doubt.0.is_infinite());
            let chosen = doubts[..holes]
                .iter()
                .take(MAX_TRIALS)
                .chain(doubts[holes..].iter().take(MAX_TRIALS));
            let exact = if doubts.is_empty() {
                None
            } else {
                self.exact(form)
            }?;
            chosen.into_iter().find_map(|(_, scale, point)| {
                let variables: Vec<Vec<f64>> = point.iter().map(|&value| vec![value]).collect();
                self.confirm(
                    form,
                    exact,
                    point,
                    evaluator.run(&variables, point[point.len() - 1])[column].value,
                    *scale,
                )
            })
        };
        forms
            .iter()
            .zip(doubts)
            .enumerate()
            .filter_map(confirmed)
            .collect()
    }

    /// What an error is measured against. A derivative near its zero, or one that dies away faster
    /// than its quantity, is judged by the size that it has elsewhere.
    fn scale(
        &self,
        form: &Form,
        forms: &[Form],
        results: &[Rounded],
        setting: &[f64],
        near: &[Vec<Rounded>],
        column: usize,
    ) -> f64 {
        let own = results[column].value.abs();
        let Some(by) = form.by else { return own };
        let of = |quantity| {
            forms
                .iter()
                .position(|other| other.by.is_none() && other.quantity == quantity)
                .map(|i| results[i].value.abs())
        };
        let size = match form.quantity {
            Some(Quantity::Reliability | Quantity::Unreliability) => {
                [Quantity::Reliability, Quantity::Unreliability]
                    .into_iter()
                    .filter_map(|quantity| of(Some(quantity)))
                    .fold(1.0, f64::min)
            }
            quantity => of(quantity).unwrap_or(0.0),
        };
        let (first, last) = (near[0][column].value, near[near.len() - 1][column].value);
        let across = if first * last < 0.0 {
            first.abs().min(last.abs())
        } else {
            0.0
        };
        own.max(across).max(0.1 * size / setting[by].abs().max(1.0))
    }

    fn is_inside(&self, sides: &[Rounded]) -> bool {
        self.program
            .checks
            .iter()
            .zip(sides.chunks(2))
            .all(|(check, sides)| match check.comparison {
                Comparison::Less => sides[0].value < sides[1].value,
                Comparison::AtMost => sides[0].value <= sides[1].value,
                Comparison::Equal => sides[0].value == sides[1].value,
                Comparison::Unequal => sides[0].value != sides[1].value,
            })
    }

    fn exact(&self, form: &Form) -> Option<Expr> {
        let value = match (&self.item.value, form.quantity) {
            (Value::Number(expr, _), _) => *expr,
            (Value::Block(block), quantity) => {
                forms::quantity(block, quantity?, &Budget::small()).ok()?
            }
        };
        let fixed = self
            .item
            .inputs
            .iter()
            .filter(|input| !self.program.variables.contains(&input.symbol));
        let value = value.substitute(
            &fixed
                .map(|input| (input.symbol, input.midpoint()))
                .collect::<Vec<_>>(),
        );
        Some(
            form.by
                .map_or(value, |by| value.diff(self.program.variables[by])),
        )
    }

    fn confirm(
        &self,
        form: &Form,
        exact: Expr,
        point: &[f64],
        value: f64,
        scale: f64,
    ) -> Option<Loss> {
        let symbols: Vec<Expr> = self
            .program
            .variables
            .iter()
            .copied()
            .chain([time()])
            .collect();
        let values: Option<Vec<(Expr, Rational)>> = symbols
            .iter()
            .zip(point)
            .map(|(&symbol, &x)| Some((symbol, Rational::try_from(x).ok()?)))
            .collect();
        let truth = value_of(exact, &values?, &Budget::small())
            .ok()
            .filter(|truth| truth.is_finite())?;
        let scale = if scale.is_finite() && form.by.is_some() {
            scale.max(truth.abs())
        } else {
            truth.abs()
        };
        let error = Rounded {
            value,
            error: (value - truth).abs(),
        }
        .error_against(scale);
        let name = |symbol: &Expr| {
            symbol
                .as_symbol()
                .map_or(String::new(), |symbol| symbol.name().to_owned())
        };
        let subject = format!(
            "the {} of `{}`",
            form.quantity.map_or("value", Quantity::name),
            self.item.name
        );
        let is_used = |(symbol, _): &(&Expr, &f64)| {
            **symbol != time() || self.program.tape.needs_time(form.id)
        };
        (error > TOLERANCE).then(|| Loss {
            form: form.by.map_or(subject.clone(), |by| {
                format!("the derivative by `{}` of {subject}", name(&symbols[by]))
            }),
            point: symbols
                .iter()
                .zip(point)
                .filter(is_used)
                .map(|(symbol, &x)| (name(symbol), x))
                .collect(),
            error,
        })
    }
}
