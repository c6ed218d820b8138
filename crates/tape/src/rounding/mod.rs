//! Runs a tape at one point, and estimates the rounding error as it goes.

mod step;

use rustc_hash::FxHashMap;

use relform_runtime::kernel;

use crate::{Fold, Id, Loop, Op, Piece, Routine, Step, Tape, is_short};

pub use step::{Conditioning, of_step};
pub use step::{ROUNDING, Rounded};

/// The relative error of the routines and of quadrature, in roundings.
const ROUTINE_ROUNDINGS: f64 = 50.0;

/// A loop with more passes than this gives NaN.
const MAX_PASSES: f64 = 1e7;

/// A slow, careful interpreter for some results of a tape.
pub struct Evaluator<'a> {
    tape: &'a Tape,
    results: Vec<Id>,
    steps: Vec<Step>,
    given: fn(f64) -> Rounded,
}

impl<'a> Evaluator<'a> {
    /// Prepares to work out `results`.
    pub fn new(tape: &'a Tape, results: &[Id]) -> Self {
        Evaluator {
            tape,
            results: results.to_vec(),
            steps: tape.schedule(results, &|_| false),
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
        let mut run = Run {
            tape: self.tape,
            variables,
            t,
            given: self.given,
            values: vec![Rounded::default(); self.tape.size()],
            arrays: FxHashMap::default(),
        };
        run.steps(&self.steps, 0.0);
        self.results
            .iter()
            .map(|id| run.values[id.index()])
            .collect()
    }
}

struct Run<'a> {
    tape: &'a Tape,
    variables: &'a [Vec<f64>],
    t: f64,
    given: fn(f64) -> Rounded,
    values: Vec<Rounded>,
    arrays: FxHashMap<Id, Vec<Rounded>>,
}

impl Run<'_> {
    fn get(&self, id: Id) -> Rounded {
        self.values[id.index()]
    }

    /// Carries out the steps of one scope, whose loop variable is `running`.
    fn steps(&mut self, steps: &[Step], running: f64) {
        let mut operands = Vec::new();
        for step in steps {
            let op = self.tape.op(step.id);
            self.values[step.id.index()] = match op {
                Op::Parameter(position) => (self.given)(self.variables[*position][0]),
                Op::Time => (self.given)(self.t),
                Op::Running(_) => Rounded::exact(running),
                Op::Length(list) => Rounded::exact(self.variables[*list].len() as f64),
                Op::Item(list, index) => {
                    let item = self.variables[*list]
                        .get((self.get(*index).value as usize).wrapping_sub(1));
                    Rounded::exact(item.copied().unwrap_or(f64::NAN))
                }
                Op::Fold(fold, each) => self.fold(*fold, each, &step.bodies[0]),
                Op::Pick(run, position) => self.arrays[run][*position],
                Op::Array(_) | Op::Run(..) => {
                    let array = self.array(op, &step.bodies);
                    self.arrays.insert(step.id, array);
                    continue;
                }
                _ => {
                    operands.clear();
                    op.for_each_operand(|id, _| operands.push(self.get(id)));
                    of_step(op, &operands, Conditioning::Counted).unwrap_or_default()
                }
            };
        }
    }

    fn pass(&mut self, each: &Loop, body: &[Step], running: f64) -> Rounded {
        self.steps(body, running);
        self.get(each.body)
    }

    fn passes(&mut self, each: &Loop, body: &[Step]) -> Vec<Rounded> {
        let (lower, upper) = (self.get(each.lower).value, self.get(each.upper).value);
        match (upper - lower).floor() + 1.0 {
            count if count <= MAX_PASSES => (0..count as usize)
                .map(|i| self.pass(each, body, lower + i as f64))
                .collect(),
            _ => vec![Rounded::exact(f64::NAN)],
        }
    }

    fn fold(&mut self, fold: Fold, each: &Loop, body: &[Step]) -> Rounded {
        let (lower, upper) = (self.get(each.lower).value, self.get(each.upper).value);
        match fold {
            Fold::Sum => self
                .passes(each, body)
                .into_iter()
                .fold(Rounded::exact(0.0), Rounded::plus),
            Fold::Product => self
                .passes(each, body)
                .into_iter()
                .fold(Rounded::exact(1.0), Rounded::times),
            Fold::Integral => {
                let (mut size, mut error) = (0.0, 0.0);
                let value = kernel::integrate(lower, upper, |u| {
                    let sample = self.pass(each, body, u);
                    // The nodes of the rule lie about as densely as their distance from an end is small.
                    let weight = (u - lower).abs().min((upper - u).abs());
                    if (weight * sample.error).is_finite() {
                        size += weight * sample.value.abs();
                        error += weight * sample.error;
                    }
                    sample.value
                });
                with_relative_error(value, if size > 0.0 { error / size } else { 0.0 })
            }
            Fold::Root => {
                let value = kernel::root(lower, upper, |x| self.pass(each, body, x).value);
                let step = 1e-7 * value.abs();
                let nearby = if value + step < upper {
                    value + step
                } else {
                    value - step
                };
                let (here, there) = (self.pass(each, body, value), self.pass(each, body, nearby));
                with_relative_error(
                    value,
                    if step > 0.0 {
                        1e-7 * here.error / (there.value - here.value).abs()
                    } else {
                        0.0
                    },
                )
            }
        }
    }

    fn array(&mut self, op: &Op, bodies: &[Vec<Step>]) -> Vec<Rounded> {
        let mut items = Vec::new();
        match op {
            Op::Array(pieces) => {
                let mut bodies = bodies.iter();
                for piece in pieces {
                    match piece {
                        Piece::One(id) => items.push(self.get(*id)),
                        Piece::Each(each) => items.extend(
                            bodies
                                .next()
                                .map(|body| self.passes(each, body))
                                .unwrap_or_default(),
                        ),
                    }
                }
            }
            Op::Run(routine, operands) => {
                let whole = |id: &Id| {
                    self.arrays
                        .get(id)
                        .cloned()
                        .unwrap_or_else(|| vec![self.get(*id)])
                };
                let arguments: Vec<Vec<Rounded>> = operands.iter().map(whole).collect();
                // A refined value keeps only the error of its inputs.
                let counted = match routine {
                    Routine::Refine(_) => &arguments[..1],
                    _ => &arguments,
                };
                let worst = counted
                    .iter()
                    .flatten()
                    .map(|x| x.relative_error())
                    .fold(0.0, f64::max);
                let values: Vec<Vec<f64>> = arguments
                    .iter()
                    .map(|array| array.iter().map(|x| x.value).collect())
                    .collect();
                let slices: Vec<&[f64]> = values.iter().map(Vec::as_slice).collect();
                items.extend(
                    routine
                        .call(self.tape, &slices)
                        .into_iter()
                        .map(|value| with_relative_error(value, worst)),
                );
            }
            _ => {}
        }
        items
    }
}

fn with_relative_error(value: f64, inherited: f64) -> Rounded {
    match value.is_finite() {
        true => Rounded {
            value,
            error: value.abs() * (inherited + ROUTINE_ROUNDINGS * ROUNDING),
        },
        false => Rounded::exact(value),
    }
}
