//! Runs a tape: one point at a time in any kind of [`Number`], or in floats over blocks of times.

mod blocks;

use std::ops::{Add, Div, Mul, Neg, Sub};

use crate::{Fold, Id, Kernel, Layout, Loop, Op, Piece, Routine, Step, Tape};
use relform_runtime::kernel;
use rustc_hash::FxHashMap;

pub use blocks::Interpreter;

/// A longer sum or product has no value, rather than taking hours.
const MAX_LOOP_STEPS: f64 = 1e8;

/// How many steps of 1 lead from `lower` to `upper`, both included, unless they are too many.
pub fn steps_between(lower: f64, upper: f64) -> Option<u64> {
    let steps = (upper - lower).floor() + 1.0;
    (steps <= MAX_LOOP_STEPS).then_some(steps as u64)
}

/// Fills the row of an integral at a point.
pub type Row<'a, N> = &'a mut dyn FnMut(N, &mut [N]);

/// What a tape can be run in.
pub trait Number:
    Copy
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
    + Neg<Output = Self>
{
    /// A constant of the tape. NaN is a value of which nothing is known.
    fn constant(value: f64) -> Self;
    /// The one float that it is, if it is one.
    fn exactly(self) -> Option<f64>;
    /// Its product with itself.
    fn square(self) -> Self;
    /// See [`Op::Select`].
    fn select(operands: [Self; 4]) -> Self;
    /// See [`Op::Call`].
    fn call(kernel: Kernel, arguments: &[Self]) -> Self;
    /// See [`Op::Fold`].
    fn fold(fold: Fold, lower: Self, upper: Self, body: &mut dyn FnMut(Self) -> Self) -> Self;
    /// See [`Fold::Integral`]. Results that are missing are unknown.
    fn integral(layout: Layout, lower: Self, upper: Self, row: Row<Self>) -> Vec<Self>;
    /// Results that are missing are unknown.
    fn run(routine: Routine, tape: &Tape, arguments: &[&[Self]]) -> Vec<Self>;
}

impl Number for f64 {
    fn constant(value: f64) -> f64 {
        value
    }

    fn exactly(self) -> Option<f64> {
        Some(self)
    }

    fn square(self) -> f64 {
        self * self
    }

    fn select([a, b, then, otherwise]: [f64; 4]) -> f64 {
        if a < b { then } else { otherwise }
    }

    fn call(kernel: Kernel, arguments: &[f64]) -> f64 {
        kernel.call(arguments)
    }

    fn fold(fold: Fold, lower: f64, upper: f64, body: &mut dyn FnMut(f64) -> f64) -> f64 {
        let values =
            steps_between(lower, upper).map(|steps| (0..steps).map(|step| lower + step as f64));
        match fold {
            Fold::Sum => values.map_or(f64::NAN, |values| values.map(body).sum()),
            Fold::Product => values.map_or(f64::NAN, |values| values.map(body).product()),
            Fold::Integral(_) => unreachable!("an integral has a row for its body"),
            Fold::Root => kernel::root(lower, upper, body),
        }
    }

    fn integral(layout: Layout, lower: f64, upper: f64, row: Row<f64>) -> Vec<f64> {
        layout.call(lower, upper, row)
    }

    fn run(routine: Routine, tape: &Tape, arguments: &[&[f64]]) -> Vec<f64> {
        routine.call(tape, arguments)
    }
}

/// The values of a tape's steps at one point.
#[derive(Clone)]
pub struct Machine<'a, N> {
    tape: &'a Tape,
    /// The value of each variable.
    pub variables: Vec<N>,
    /// At the position of each variable that is a list, its items.
    pub lists: Vec<Vec<N>>,
    /// The time.
    pub time: N,
    values: Vec<N>,
    arrays: FxHashMap<Id, Vec<N>>,
    running: [N; 64],
    arguments: Vec<N>,
}

impl<'a, N: Number> Machine<'a, N> {
    /// A machine that has run nothing, and has no time yet.
    pub fn new(tape: &'a Tape, variables: Vec<N>) -> Self {
        let unknown = N::constant(f64::NAN);
        Machine {
            tape,
            variables,
            lists: Vec::new(),
            time: unknown,
            values: vec![unknown; tape.size()],
            arrays: FxHashMap::default(),
            running: [unknown; 64],
            arguments: Vec::new(),
        }
    }

    /// The value that a step had when it was last run.
    pub fn value(&self, id: Id) -> N {
        self.values[id.index()]
    }

    /// The numbers that a step which is an array had when it was last run.
    pub fn array(&self, id: Id) -> &[N] {
        self.arrays.get(&id).map_or(&[], Vec::as_slice)
    }

    /// Carries out `steps`.
    pub fn run(&mut self, steps: &[Step]) {
        for step in steps {
            self.values[step.id.index()] = self.result(step);
        }
    }

    fn result(&mut self, step: &Step) -> N {
        let unknown = || N::constant(f64::NAN);
        match self.tape.op(step.id) {
            Op::Constant(bits) => N::constant(f64::from_bits(*bits)),
            Op::Parameter(position) => self.variables[*position],
            Op::Time => self.time,
            Op::Running(level) => self.running[*level as usize],
            Op::Item(list, index) => self.item(*list, *index).unwrap_or_else(unknown),
            Op::Length(list) => {
                let length = self.lists.get(*list).map(|items| items.len() as f64);
                N::constant(length.unwrap_or(f64::NAN))
            }
            Op::Add(a, b) => self.value(*a) + self.value(*b),
            Op::Sub(a, b) => self.value(*a) - self.value(*b),
            Op::Mul(a, b) if a == b => self.value(*a).square(),
            Op::Mul(a, b) => self.value(*a) * self.value(*b),
            Op::Div(a, b) => self.value(*a) / self.value(*b),
            Op::Neg(a) => -self.value(*a),
            Op::Select(operands) => N::select(operands.map(|operand| self.value(operand))),
            Op::Call(kernel, operands) => {
                self.arguments.clear();
                self.arguments
                    .extend(operands.iter().map(|operand| self.values[operand.index()]));
                N::call(*kernel, &self.arguments)
            }
            Op::Fold(Fold::Integral(layout), each) => {
                let results = self.integral(*layout, each, &step.bodies[0]);
                self.arrays.insert(step.id, results);
                unknown()
            }
            Op::Fold(fold, each) => {
                let (lower, upper) = (self.value(each.lower), self.value(each.upper));
                N::fold(*fold, lower, upper, &mut |variable| {
                    self.pass(each, &step.bodies[0], variable)
                })
            }
            Op::Array(pieces) => {
                let array = self
                    .gather(pieces, &step.bodies)
                    .unwrap_or_else(|| vec![unknown()]);
                self.arrays.insert(step.id, array);
                unknown()
            }
            Op::Run(routine, operands) => {
                let slice = |id: &Id| match self.arrays.get(id) {
                    Some(array) => array.as_slice(),
                    None => std::slice::from_ref(&self.values[id.index()]),
                };
                let arguments: Vec<&[N]> = operands.iter().map(slice).collect();
                let results = N::run(*routine, self.tape, &arguments);
                self.arrays.insert(step.id, results);
                unknown()
            }
            Op::Pick(run, position) => self.arrays[run]
                .get(*position)
                .copied()
                .unwrap_or_else(unknown),
        }
    }

    fn item(&self, list: usize, index: Id) -> Option<N> {
        let place = self.value(index).exactly().filter(|x| x.fract() == 0.0)?;
        let position = (place as usize).checked_sub(1)?;
        self.lists.get(list)?.get(position).copied()
    }

    fn pass(&mut self, each: &Loop, body: &[Step], variable: N) -> N {
        let outer = std::mem::replace(&mut self.running[each.level as usize], variable);
        self.run(body);
        self.running[each.level as usize] = outer;
        self.value(each.body)
    }

    fn integral(&mut self, layout: Layout, each: &Loop, body: &[Step]) -> Vec<N> {
        // The row is read from its numbers, and never built.
        let ids = self.tape.row(each);
        let body = &body[..body.len().saturating_sub(1)];
        let (lower, upper) = (self.value(each.lower), self.value(each.upper));
        N::integral(layout, lower, upper, &mut |variable, row| {
            self.pass(each, body, variable);
            for (place, &id) in row.iter_mut().zip(&ids) {
                *place = self.value(id);
            }
        })
    }

    fn gather(&mut self, pieces: &[Piece], bodies: &[Vec<Step>]) -> Option<Vec<N>> {
        let (mut array, mut bodies) = (Vec::with_capacity(pieces.len()), bodies.iter());
        for piece in pieces {
            match piece {
                Piece::One(id) => array.push(self.value(*id)),
                Piece::Each(each) => {
                    let (lower, body) = (self.value(each.lower).exactly()?, bodies.next()?);
                    for step in 0..steps_between(lower, self.value(each.upper).exactly()?)? {
                        array.push(self.pass(each, body, N::constant(lower + step as f64)));
                    }
                }
            }
        }
        Some(array)
    }
}
