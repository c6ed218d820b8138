//! Steps that bound the rounding error of other steps, to first order, when the code runs.

mod relative;

use rustc_hash::FxHashMap;

use crate::steps::kernel::Call;
use crate::{Fold, Id, Kernel, Loop, Op, Routine, Tape, is_short};

/// The least subnormal float, in roundings: what an underflow can lose.
const UNDERFLOW: f64 = 2.0 * f64::MIN_POSITIVE;

/// Finds the absolute errors of steps, in units of one relative rounding. An overflow on the way
/// makes the error infinite or NaN.
pub struct Errors<'a> {
    tape: &'a mut Tape,
    /// For each step, its error and whether it is a whole number.
    known: FxHashMap<Id, (Id, bool)>,
}

impl<'a> Errors<'a> {
    /// `given` are the steps that count as exact, each with whether it is a whole number.
    pub fn new(tape: &'a mut Tape, given: &[(Id, bool)]) -> Self {
        let zero = tape.zero();
        let exact = |&(id, is_whole): &(Id, bool)| (id, (zero, is_whole));
        Errors {
            known: given.iter().map(exact).collect(),
            tape,
        }
    }

    /// The step that bounds the error of `id`.
    pub fn of(&mut self, id: Id) -> Id {
        for step in self.tape.reach(&[id], &|id| self.known.contains_key(&id)) {
            let is_whole = self.is_whole(step);
            let error = match is_whole {
                true => self.tape.zero(),
                false => self.of_step(step),
            };
            self.known.insert(step, (error, is_whole));
        }
        self.known[&id].0
    }

    fn is_whole(&self, id: Id) -> bool {
        match *self.tape.op(id) {
            Op::Constant(bits) => {
                f64::from_bits(bits).fract() == 0.0 && f64::from_bits(bits).abs() < 1e6
            }
            Op::Running(_) | Op::Length(_) | Op::Call(Kernel::Floor | Kernel::Ceil, _) => true,
            Op::Neg(a) => self.known[&a].1,
            Op::Add(a, b) | Op::Sub(a, b) | Op::Mul(a, b) => self.known[&a].1 && self.known[&b].1,
            _ => false,
        }
    }

    fn size(&mut self, id: Id) -> Id {
        match *self.tape.op(id) {
            Op::Constant(bits) => self.tape.constant(f64::from_bits(bits).abs()),
            Op::Neg(inner) => self.size(inner),
            Op::Call(Kernel::Exp | Kernel::Exprel | Kernel::Abs | Kernel::Sqrt, _) => id,
            _ => self.tape.call(Kernel::Abs, &[id]),
        }
    }

    /// The error of `id` times the magnitude of `factor`.
    fn times(&mut self, id: Id, factor: Id) -> Id {
        let size = self.size(factor);
        self.tape.mul(self.known[&id].0, size)
    }

    /// What a step inherits, with so many roundings of its own.
    fn rounded(&mut self, id: Id, inherited: &[Id], roundings: f64) -> Id {
        let size = self.size(id);
        let own = self.tape.scaled(roundings, size);
        let own = self.tape.offset(own, UNDERFLOW);
        self.tape.sum(&[inherited, &[own]].concat())
    }

    fn of_step(&mut self, id: Id) -> Id {
        match self.tape.op(id).clone() {
            Op::Constant(bits) if !is_short(f64::from_bits(bits)) => self.size(id),
            Op::Neg(a) => self.known[&a].0,
            Op::Add(a, b) | Op::Sub(a, b) => {
                let parts = [self.known[&a].0, self.known[&b].0, self.size(id)];
                self.tape.sum(&parts)
            }
            Op::Mul(a, b) => self.of_product(id, a, b),
            Op::Div(a, b) => {
                let (parts, below) = ([self.known[&a].0, self.times(b, id)], self.size(b));
                let above = self.tape.sum(&parts);
                let inherited = self.tape.div(above, below);
                self.rounded(id, &[inherited], 1.0)
            }
            Op::Select([a, b, x, y]) => self.tape.select(a, b, self.known[&x].0, self.known[&y].0),
            Op::Call(kernel, arguments) => self.of_call(id, kernel, &arguments),
            Op::Fold(Fold::Sum, each) => {
                let parts = [self.known[&each.body].0, self.size(each.body)];
                let body = self.tape.sum(&parts);
                self.tape.fold(Fold::Sum, Loop { body, ..each })
            }
            Op::Fold(Fold::Product, each) => {
                let (one, size) = (self.tape.one(), self.size(each.body));
                let inverse = self.tape.div(one, size);
                let relative = self.tape.mul0(self.known[&each.body].0, inverse);
                let body = self.tape.add(one, relative);
                let (total, size) = (
                    self.tape.fold(Fold::Sum, Loop { body, ..each }),
                    self.size(id),
                );
                let inherited = self.tape.mul(total, size);
                self.rounded(id, &[inherited], 0.0)
            }
            Op::Fold(Fold::Root, _) | Op::Pick(..) => self.rounded(id, &[], Routine::ROUNDINGS),
            _ => self.tape.zero(),
        }
    }

    fn of_product(&mut self, id: Id, a: Id, b: Id) -> Id {
        let inherited = [self.times(a, b), self.times(b, a)];
        self.rounded(id, &inherited, 1.0)
    }

    fn of_call(&mut self, id: Id, kernel: Kernel, arguments: &[Id]) -> Id {
        let mut inherited = Vec::new();
        match (kernel, arguments) {
            (Kernel::Product0, &[a, b]) => return self.of_product(id, a, b),
            (Kernel::Abs, [a]) => return self.known[a].0,
            (Kernel::Min, &[a, b]) => {
                return self.tape.select(a, b, self.known[&a].0, self.known[&b].0);
            }
            (Kernel::Max, &[a, b]) => {
                return self.tape.select(b, a, self.known[&a].0, self.known[&b].0);
            }
            _ => {}
        }
        let entry = kernel.entry();
        for (by, &argument) in arguments.iter().enumerate() {
            let mut error = self.known[&argument].0;
            // No kernel rounds a whole number.
            if entry.error.of_argument(by) > 0.0 && !self.known[&argument].1 {
                let size = self.size(argument);
                let own = self.tape.scaled(entry.error.of_argument(by), size);
                error = self.tape.add(error, own);
            }
            if !self.tape.is(error, 0.0) {
                let call = Call {
                    id,
                    kernel,
                    arguments,
                    by,
                };
                let derivative = entry.majorant.unwrap_or(entry.derivative)(self.tape, call);
                let size = self.size(derivative);
                inherited.push(self.tape.mul0(error, size));
            }
        }
        self.rounded(id, &inherited, entry.error.result)
    }
}
