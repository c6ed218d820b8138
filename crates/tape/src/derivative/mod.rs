//! Derivatives of the steps of a tape. The derivative of a stable form has no removable
//! singularity either; where it would still cancel, a [`Rule`] gives a better one.

mod backward;
mod integral;

pub use backward::Adjoints;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::{Fold, Id, Kernel, Loop, Op, Piece, Routine, Tape};

/// An identity for the derivative of a step, by any variable.
#[derive(Clone, Debug)]
pub enum Rule {
    /// The sum of each weight, which comes first, times the derivative of its step.
    Weighted(Vec<(Id, Id)>),
    /// The step is 1 minus this one.
    Complement(Id),
    /// The step is a probability, and this is 1 minus it. The lesser of the two has the better derivative.
    Lesser(Id),
}

/// The rules of a tape.
pub type Rules = FxHashMap<Id, Rule>;

/// Takes derivatives by one variable after another.
pub struct Derivatives<'a> {
    pub(crate) tape: &'a mut Tape,
    pub(crate) rules: &'a Rules,
    /// For each step, the first and last parameter on which it depends. The variables of one member
    /// of a structure are neighbours, so this prunes nearly all of a large one.
    spans: Vec<(usize, usize)>,
    variable: Id,
    done: FxHashMap<Id, Id>,
    open: FxHashSet<Id>,
}

impl<'a> Derivatives<'a> {
    /// Derivatives on `tape`, which follow `rules` where there are any.
    pub fn new(tape: &'a mut Tape, rules: &'a Rules) -> Self {
        let variable = tape.zero();
        Derivatives {
            tape,
            rules,
            spans: Vec::new(),
            variable,
            done: FxHashMap::default(),
            open: FxHashSet::default(),
        }
    }

    /// The tape as it stands.
    pub fn tape(&self) -> &Tape {
        self.tape
    }

    /// The derivative of `id` by a parameter, by time, or by the variable of a loop.
    pub fn by(&mut self, variable: Id, id: Id) -> Id {
        self.turn_to(variable);
        self.of(id)
    }

    pub(crate) fn turn_to(&mut self, variable: Id) {
        if variable != self.variable {
            self.variable = variable;
            self.done = FxHashMap::default();
        }
    }

    /// The first and the last parameter on which a step depends.
    pub(crate) fn span(&mut self, id: Id) -> (usize, usize) {
        while self.spans.len() <= id.index() {
            let op = self.tape.op(Id(self.spans.len() as u32));
            let mut span = match op {
                Op::Parameter(position) => (*position, *position),
                _ => (usize::MAX, 0),
            };
            op.for_each_operand(|operand, _| {
                let (first, last) = self.spans[operand.index()];
                span = (span.0.min(first), span.1.max(last));
            });
            self.spans.push(span);
        }
        self.spans[id.index()]
    }

    pub(super) fn may_vary(&mut self, id: Id) -> bool {
        match *self.tape.op(self.variable) {
            Op::Parameter(position) => {
                let (first, last) = self.span(id);
                (first..=last).contains(&position)
            }
            Op::Running(level) => self.tape.level(id) >= Some(level),
            _ => self.tape.needs_time(id),
        }
    }

    pub(crate) fn of(&mut self, id: Id) -> Id {
        if id == self.variable {
            return self.tape.one();
        }
        if self.tape.value(id).is_some_and(f64::is_nan) {
            return id;
        }
        if !self.may_vary(id) {
            return self.tape.zero();
        }
        if let Some(&known) = self.done.get(&id) {
            return known;
        }
        // Two rules may lead to each other; the step's own operands always lead downwards.
        let rule = self.rules.get(&id).filter(|_| self.open.insert(id));
        let derivative = stacker::maybe_grow(512 << 10, 16 << 20, || match rule {
            Some(rule) => self.by_rule(id, rule),
            None => self.by_operands(id),
        });
        if rule.is_some() {
            self.open.remove(&id);
        }
        self.done.insert(id, derivative);
        derivative
    }

    /// The sum of each weight, which comes first, times the derivative of its step.
    pub(crate) fn weighted(&mut self, pairs: &[(Id, Id)]) -> Id {
        let term = |&(weight, of): &(Id, Id)| self.chain(of, |_| weight);
        let mut terms: Vec<Id> = pairs.iter().map(term).collect();
        terms.retain(|&term| !self.tape.is(term, 0.0));
        self.tape.sum(&terms)
    }

    fn by_rule(&mut self, id: Id, rule: &Rule) -> Id {
        match rule {
            Rule::Weighted(pairs) => self.weighted(pairs),
            Rule::Complement(other) => {
                let derivative = self.of(*other);
                self.tape.neg(derivative)
            }
            Rule::Lesser(other) => {
                let (own, others) = (self.by_operands(id), self.by_operands(*other));
                let others = self.tape.neg(others);
                self.tape.below(id, 0.5, own, others)
            }
        }
    }

    /// One term of the chain rule. A factor that is 0 for all time, or an exponential that has
    /// underflowed, makes it 0; any other 0 times infinity is left as NaN.
    pub(crate) fn chain(&mut self, inner: Id, outer: impl FnOnce(&mut Tape) -> Id) -> Id {
        let derivative = self.of(inner);
        if self.tape.is(derivative, 0.0) {
            return derivative;
        }
        let outer = outer(self.tape);
        let tape = &mut *self.tape;
        let is_decay = matches!(tape.op(outer), Op::Call(Kernel::Exp, _));
        if is_decay || (tape.is_fixed(derivative) && !tape.is_fixed(outer)) {
            tape.mul0(outer, derivative)
        } else {
            tape.mul(outer, derivative)
        }
    }

    fn by_operands(&mut self, id: Id) -> Id {
        match self.tape.op(id).clone() {
            Op::Add(a, b) => {
                let (a, b) = (self.of(a), self.of(b));
                self.tape.add(a, b)
            }
            Op::Sub(a, b) => {
                let (a, b) = (self.of(a), self.of(b));
                self.tape.sub(a, b)
            }
            Op::Mul(a, b) => {
                let (first, second) = (self.chain(a, |_| b), self.chain(b, |_| a));
                self.tape.add(first, second)
            }
            Op::Div(a, b) => {
                let (top, bottom) = (self.of(a), self.chain(b, |_| id));
                let difference = self.tape.sub(top, bottom);
                self.tape.div(difference, b)
            }
            Op::Neg(a) => {
                let a = self.of(a);
                self.tape.neg(a)
            }
            Op::Select([a, b, x, y]) => {
                let (x, y) = (self.of(x), self.of(y));
                self.tape.select(a, b, x, y)
            }
            Op::Call(kernel, arguments) => self.of_kernel(id, kernel, &arguments),
            Op::Fold(fold, each) => self.of_fold(id, fold, each),
            Op::Array(pieces) => {
                let mut derivative = |piece: &Piece| match *piece {
                    Piece::One(item) => Piece::One(self.of(item)),
                    Piece::Each(each) => Piece::Each(Loop {
                        body: self.of(each.body),
                        ..each
                    }),
                };
                let derivatives = pieces.iter().map(&mut derivative).collect();
                self.tape.push(Op::Array(derivatives))
            }
            Op::Pick(run, _) if matches!(self.tape.op(run), Op::Fold(..)) => {
                self.of_integral(id, &[self.variable])[0]
            }
            Op::Pick(run, position) => self.of_result(run, position),
            _ => self.tape.zero(),
        }
    }

    fn of_kernel(&mut self, id: Id, kernel: Kernel, arguments: &[Id]) -> Id {
        match (kernel, arguments) {
            // In these three, a derivative that is not used may be NaN.
            (Kernel::Product0, &[a, b]) => {
                let (of_a, of_b) = (self.of(a), self.of(b));
                let (first, second) = (self.tape.mul0(of_a, b), self.tape.mul0(a, of_b));
                self.tape.add(first, second)
            }
            (Kernel::Min, &[a, b]) => {
                let (x, y) = (self.of(a), self.of(b));
                self.tape.select(a, b, x, y)
            }
            (Kernel::Max, &[a, b]) => {
                let (x, y) = (self.of(a), self.of(b));
                self.tape.select(b, a, x, y)
            }
            _ => {
                let term = |i: usize| {
                    self.chain(arguments[i], |tape| tape.partial(id, kernel, arguments, i))
                };
                let terms: Vec<Id> = (0..arguments.len()).map(term).collect();
                self.tape.sum(&terms)
            }
        }
    }

    fn of_fold(&mut self, id: Id, fold: Fold, each: Loop) -> Id {
        let derivative = self.of(each.body);
        let over = |tape: &mut Tape, fold, body| tape.fold(fold, Loop { body, ..each });
        match fold {
            Fold::Sum => over(self.tape, fold, derivative),
            Fold::Product => {
                let one = self.tape.one();
                let inverse = self.tape.div(one, each.body);
                let relative = self.tape.mul0(derivative, inverse);
                let sum = over(self.tape, Fold::Sum, relative);
                self.tape.mul(id, sum)
            }
            Fold::Integral(_) => unreachable!("only what is picked from an integral is a number"),
            Fold::Root if self.tape.is(derivative, 0.0) => derivative,
            Fold::Root => {
                let running = self.tape.push(Op::Running(each.level));
                let steepness = Derivatives::new(self.tape, self.rules).by(running, each.body);
                let ratio = self.tape.div(derivative, steepness);
                let at_root = self.tape.body_at(ratio, each.level, id);
                self.tape.neg(at_root)
            }
        }
    }

    /// Whether each number of an array is 0.
    fn is_still(&self, array: Id) -> bool {
        let is_zero = |piece: &Piece| match *piece {
            Piece::One(item) | Piece::Each(Loop { body: item, .. }) => self.tape.is(item, 0.0),
        };
        matches!(self.tape.op(array), Op::Array(pieces) if pieces.iter().all(is_zero))
    }

    /// The same routine again, with the derivatives of its numbers and of its time.
    fn of_reward(&mut self, routine: Routine, mut arguments: Vec<Id>, position: usize) -> Id {
        let arrays = arguments.len() / 2;
        for array in 0..arrays {
            arguments[arrays + array] = self.by_operands(arguments[array]);
        }
        let Op::Array(mut when) = self.tape.op(arguments[2 * arrays]).clone() else {
            return self.tape.constant(f64::NAN);
        };
        if let Piece::One(time) = when[0] {
            (when[1], when[3]) = (Piece::One(self.of(time)), Piece::One(self.tape.one()));
        }
        arguments[2 * arrays] = self.tape.push(Op::Array(when));
        let run = self.tape.push(Op::Run(routine, arguments));
        self.tape.push(Op::Pick(run, position + 3))
    }

    /// The results of a diagram have rules. What has neither is NaN, never a wrong number.
    fn of_result(&mut self, run: Id, position: usize) -> Id {
        let Op::Run(routine, mut arguments) = self.tape.op(run).clone() else {
            return self.tape.constant(f64::NAN);
        };
        let of_curve = position.saturating_sub(1);
        let (routine, result) = match routine {
            Routine::Chain => (Routine::ChainDerivative, of_curve),
            Routine::Markov(size) => (Routine::MarkovDerivative(size), of_curve),
            Routine::MarkovMttf(size) => (Routine::MarkovMttfDerivative(size), 0),
            Routine::DiagramLate(_) if position < 2 => {
                (arguments[3], arguments[4]) = (
                    self.by_operands(arguments[1]),
                    self.by_operands(arguments[2]),
                );
                let run = self.tape.push(Op::Run(routine, arguments));
                return self.tape.push(Op::Pick(run, position + 2));
            }
            Routine::Sparse(_) | Routine::BirthDeath(_) if position < 3 => {
                return self.of_reward(routine, arguments, position);
            }
            Routine::Refine(_) => return self.of(arguments[1]),
            _ => return self.tape.constant(f64::NAN),
        };
        let by_time = arguments.get(1).map(|&time| {
            self.chain(time, |tape| match position {
                0 | 1 => {
                    let density = tape.push(Op::Pick(run, 2));
                    tape.neg(density)
                }
                _ => tape.constant(f64::NAN),
            })
        });
        let directions = self.by_operands(arguments[0]);
        arguments.insert(1, directions);
        let run = self.tape.push(Op::Run(routine, arguments));
        let by_rates = match self.is_still(directions) {
            true => self.tape.zero(),
            false => self.tape.push(Op::Pick(run, result)),
        };
        let derivative = by_time.map_or(by_rates, |by_time| self.tape.add(by_rates, by_time));
        if position == 1 {
            self.tape.neg(derivative)
        } else {
            derivative
        }
    }
}
