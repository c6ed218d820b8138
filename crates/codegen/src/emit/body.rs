//! Turns the steps of a tape into statements.
//!
//! A step that is used once is nested in its user, as long as the line stays short. Costly steps
//! that only one side of a choice needs go into a branch. In code for several points at once, a
//! step that has no wide form runs point by point, and the steps around it stay wide.

use relform_tape::{Fold, Id, Kernel, Loop, Op, Piece, Routine, Step, Tape};
use rustc_hash::{FxHashMap, FxHashSet};

use super::plan::{Guard, Plan, WORTH_SKIPPING, cost};
use super::{Assigned, Body, Condition, Group, Names, Pass, Purpose, Statement, Stretch, Term};

/// The widest term that is nested in another.
const NESTED_WIDTH: usize = 44;

/// The most steps over vectors in one function. Without optimisation each takes a kilobyte of stack.
const STEPS_IN_A_PART: usize = 256;

/// How many points the code works out at once.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Points {
    /// One.
    One,
    /// A vector of times. What does not depend on time is one number.
    Lanes,
    /// Arrays, in place of the time and of any parameter.
    Arrays,
}

/// What is known at one place in a function. A clone is a nested scope.
#[derive(Clone, Debug)]
pub struct Scope<'a> {
    /// The names in use.
    pub names: Names,
    /// What its statements work on.
    pub points: Points,
    /// Whether each lane has parameters of its own.
    pub has_wide_parameters: bool,
    tape: &'a Tape,
    variables: Vec<String>,
    time: String,
    known: FxHashMap<Id, Term>,
    /// The steps that are not to be nested in their users.
    named: FxHashSet<Id>,
}

impl<'a> Scope<'a> {
    /// The top of a function, in which the program's variables and the time have these texts.
    /// `names` must hold every name that a local may not hide.
    pub fn new(tape: &'a Tape, names: Names, variables: Vec<String>, time: &str) -> Scope<'a> {
        Scope {
            names,
            points: Points::One,
            has_wide_parameters: false,
            tape,
            variables,
            time: time.to_owned(),
            known: FxHashMap::default(),
            named: FxHashSet::default(),
        }
    }

    /// Says that a step has been worked out elsewhere, and goes by this text.
    pub fn bind(&mut self, id: Id, text: String) {
        self.known.insert(id, Term::Name(text));
    }

    fn knows(&self, id: Id) -> bool {
        self.known.contains_key(&id)
    }

    /// Works out `results`. Steps that get a name stay known. Of several results over lanes, each
    /// is worked out only if it is wanted.
    pub fn body(&mut self, results: &[Id]) -> Body {
        let tape = self.tape;
        let needed = tape.reach(results, &|id| self.knows(id));
        let mut used = FxHashSet::default();
        let mut count = |id: Id, level: Option<u32>| {
            // Nested in a loop to which it does not belong, a step would be done at each pass.
            if !used.insert(id) || tape.level(id) != level {
                self.named.insert(id);
            }
        };
        results.iter().for_each(|&id| count(id, None));
        for &id in &needed {
            tape.op(id)
                .for_each_operand(|operand, level| count(operand, level.or(tape.level(id))));
        }
        let steps = tape.schedule(results, &|id| self.knows(id));
        let is_optional = self.points == Points::Lanes && results.len() > 1;
        let mut plan = Plan::new(tape, &steps, results, is_optional);
        let mut statements = self.always(&mut plan, &steps, "");
        for (position, &id) in results.iter().enumerate() {
            let wanted = Condition::Wanted(position);
            self.branch(&mut plan, &mut statements, Guard::ALWAYS, wanted, id);
            self.step(&mut plan, &mut statements, id);
        }
        let results = results.iter().map(|&id| self.widened(id)).collect();
        for id in needed {
            let is_sure = plan.place(id) == Some(Guard::ALWAYS);
            if !(is_sure && matches!(self.known.get(&id), Some(Term::Name(_)))) {
                self.known.remove(&id);
            }
        }
        self.named.clear();
        Body {
            statements,
            results,
        }
    }

    /// As [`Scope::body`], but each result that is neither a variable nor a constant gets a name.
    pub fn define(&mut self, results: &[Id]) -> Body {
        self.named.extend(results);
        self.body(results)
    }

    fn is_wide(&self, id: Id) -> bool {
        match self.points {
            Points::One => false,
            Points::Lanes => {
                self.tape.needs_time(id)
                    || self.has_wide_parameters && self.tape.needs_parameter(id)
            }
            Points::Arrays => self.tape.op(id).constant().is_none(),
        }
    }

    /// Whether a wide step has no wide form.
    fn is_pointwise(&self, op: &Op) -> bool {
        match op {
            Op::Fold(Fold::Sum | Fold::Product, each) => {
                self.points == Points::Lanes
                    && (self.is_wide(each.lower) || self.is_wide(each.upper))
            }
            Op::Run(routine, _) => !routine.takes_nodes(),
            _ => matches!(op, Op::Fold(..)),
        }
    }

    fn term(&self, id: Id) -> Term {
        self.known[&id].clone()
    }

    /// Its term, as an operand of a wide step if there are any here.
    fn widened(&self, id: Id) -> Term {
        match self.points == Points::Lanes && !self.is_wide(id) {
            true => Term::Splat(Box::new(self.term(id))),
            false => self.term(id),
        }
    }

    /// Writes the steps of a plan that no condition guards. `running` is the variable of its loop.
    fn always(&mut self, plan: &mut Plan, steps: &[Step], running: &str) -> Vec<Statement> {
        let mut ids = Vec::new();
        for id in steps.iter().map(|step| step.id) {
            let leaf = match self.tape.op(id) {
                Op::Constant(bits) => Term::Number(f64::from_bits(*bits)),
                Op::Parameter(position) => Term::Name(self.variables[*position].clone()),
                Op::Time => Term::Name(self.time.clone()),
                Op::Running(_) => Term::Name(running.to_owned()),
                op => {
                    // A branch reads its condition a second time, and so does a refinement.
                    let is_lazy = |side| {
                        (plan.get(side))
                            .is_some_and(|own| Some(own.guard) != plan.place(id) || own.is_deferred)
                            && cost(self.tape.op(side)) > 0
                    };
                    match op {
                        &Op::Select([a, b, x, y]) if is_lazy(x) || is_lazy(y) => {
                            self.named.extend([a, b]);
                        }
                        Op::Run(Routine::Refine(_), arguments) => self.named.extend(arguments),
                        _ => {}
                    }
                    ids.extend((plan.place(id) == Some(Guard::ALWAYS)).then_some(id));
                    continue;
                }
            };
            self.known.insert(id, leaf);
        }
        self.sequence(plan, &ids)
    }

    fn sequence(&mut self, plan: &mut Plan, ids: &[Id]) -> Vec<Statement> {
        let mut statements = Vec::new();
        if self.points == Points::Lanes && ids.len() > STEPS_IN_A_PART {
            for part in ids.chunks(ids.len().div_ceil(ids.len().div_ceil(STEPS_IN_A_PART))) {
                self.group(plan, &mut statements, Purpose::Part, Guard::ALWAYS, part);
            }
            return statements;
        }
        // An array is made where it is used, since it cannot leave a group.
        for &id in ids {
            if !matches!(self.tape.op(id), Op::Array(_)) {
                self.step(plan, &mut statements, id);
            }
        }
        statements
    }

    /// Writes a step, after any of its inputs that are not in scope.
    fn step(&mut self, plan: &mut Plan, statements: &mut Vec<Statement>, id: Id) {
        let Some(entry) = plan.get(id).filter(|one| one.users > 0 && !self.knows(id)) else {
            return;
        };
        let (op, step, guard) = (self.tape.op(id), entry.step, entry.guard);
        let (inputs, picks) = (entry.inputs.clone(), entry.picks.clone());
        if self.is_wide(id) && self.is_pointwise(op) {
            let kept = match op {
                Op::Run(Routine::Refine(_), arguments) => {
                    let sides = [arguments[1], arguments[2]];
                    (sides.iter()).for_each(|&side| self.step(plan, statements, side));
                    Some(sides.map(|side| self.widened(side)))
                }
                _ => None,
            };
            return self.group(
                plan,
                statements,
                Purpose::EachPoint(kept),
                Guard::ALWAYS,
                &[id],
            );
        }
        let mut lent = Vec::new();
        for (position, input) in inputs.into_iter().enumerate() {
            if let (&Op::Select([a, b, ..]), 2 | 3) = (op, position) {
                let condition = [Condition::Less(a, b), Condition::NotLess(a, b)][position - 2];
                if let Some(term) = self.branch(plan, statements, guard, condition, input) {
                    lent.push((input, term));
                    continue;
                }
            }
            self.step(plan, statements, input);
        }
        // A routine brings its results with it, and this may have been one.
        if self.knows(id) {
            return;
        }
        lent.retain(|(side, _)| !self.knows(*side));
        self.known.extend(lent.iter().cloned());
        let value = self.assigned(step);
        for (side, _) in lent {
            self.known.remove(&side);
        }
        plan.note_written(id);
        self.assign(statements, id, value);
        for pick in picks {
            self.step(plan, statements, pick);
        }
    }

    /// Writes the steps that `side` needs, and that only `condition` within `around` calls for. If other
    /// branches must work `side` out again, it does not become known, and this gives its term instead.
    fn branch(
        &mut self,
        plan: &mut Plan,
        statements: &mut Vec<Statement>,
        around: Guard,
        condition: Condition<Id>,
        side: Id,
    ) -> Option<Term> {
        let guard = plan.within(around, condition)?;
        let [mut ids, _] = plan.missing(&[side], |id| self.knows(id));
        let costs: usize = ids.iter().map(|&id| cost(self.tape.op(id))).sum();
        let is_deferred = plan.get(side).is_some_and(|entry| entry.is_deferred);
        ids.retain(|&id| plan.place(id) == Some(guard) || (id == side && is_deferred));
        if costs < WORTH_SKIPPING || ids.is_empty() {
            statements.extend(self.sequence(plan, &ids));
            return None;
        }
        let condition = match condition {
            Condition::Less(a, b) => Condition::Less(self.widened(a), self.widened(b)),
            Condition::NotLess(a, b) => Condition::NotLess(self.widened(a), self.widened(b)),
            Condition::Wanted(position) => Condition::Wanted(position),
        };
        let (points, mut purpose) = (self.points, Purpose::Branch(condition.clone()));
        if points == Points::Lanes && !self.is_wide(side) {
            (self.points, purpose) = (Points::One, Purpose::SharedBranch(condition));
        }
        self.group(plan, statements, purpose, guard, &ids);
        self.points = points;

        (is_deferred && !plan.is_within(side, guard)).then_some(())?;
        plan.written.retain(|&id| id != side);
        plan.write_again(side, &|input| self.knows(input));
        self.known.remove(&side)
    }

    /// Writes `ids` in a scope of their own. Of the numbers that are needed later, it hands on the last of them
    /// and those that are needed only under `guard`.
    fn group(
        &mut self,
        plan: &mut Plan,
        all: &mut Vec<Statement>,
        purpose: Purpose,
        guard: Guard,
        ids: &[Id],
    ) {
        let (points, first) = (self.points, plan.written.len());
        let is_pointwise = matches!(purpose, Purpose::EachPoint(_));
        let (mut inputs, mut outside) = (Vec::new(), Vec::new());
        if is_pointwise || points == Points::Arrays {
            let [_, read] = plan.missing(ids, |id| self.knows(id));
            for id in read {
                if self.is_wide(id) {
                    let name = self.names.numbered("x");
                    inputs.push((name.clone(), self.term(id)));
                    outside.push((id, self.term(id)));
                    self.bind(id, name);
                }
            }
        }
        self.points = if is_pointwise { Points::One } else { points };
        let statements = self.sequence(plan, ids);
        self.points = points;
        self.known.extend(outside);

        let mut leaving = Vec::new();
        for id in plan.written.split_off(first).into_iter().rev() {
            let is_number = !self.tape.op(id).is_array();
            let can_leave = is_number
                && (points == Points::One || self.is_wide(id))
                && (plan.is_within(id, guard) || ids.last() == Some(&id));
            match self.known.remove(&id) {
                _ if plan.get(id).is_none_or(|entry| entry.users == 0) => {}
                Some(term) if can_leave => leaving.push((id, term)),
                _ => plan.write_again(id, &|input| self.knows(input)),
            }
        }
        if leaving.is_empty() {
            return;
        }
        let name = self.names.numbered(match purpose {
            Purpose::Branch(_) | Purpose::SharedBranch(_) => "branch_",
            Purpose::EachPoint(_) => "each_",
            Purpose::Part => "part_",
        });
        let mut results = Vec::new();
        for (position, (id, term)) in leaving.into_iter().rev().enumerate() {
            self.known.insert(id, Term::Pick(name.clone(), position));
            plan.written.push(id);
            results.push(term);
        }
        let body = Body {
            statements,
            results,
        };
        all.push(Statement {
            name,
            value: Assigned::Group(Group {
                purpose,
                inputs,
                body,
            }),
            is_wide: points != Points::One,
        });
    }

    /// Makes a step known: by a new name, or as a term for its one user.
    fn assign(&mut self, statements: &mut Vec<Statement>, id: Id, value: Assigned) {
        let name = match &value {
            Assigned::Term(term) if !self.named.contains(&id) && term.width() <= NESTED_WIDTH => {
                self.known.insert(id, term.clone());
                return;
            }
            Assigned::Term(term) => match (term.description(), term) {
                (Some(name), _) => self.names.fresh(&name),
                (None, Term::Call(kernel, _)) => {
                    self.names.numbered(&format!("{}_", kernel.name()))
                }
                (None, _) => self.names.numbered("v"),
            },
            Assigned::Fold(Fold::Sum, _) => self.names.numbered("sum_"),
            Assigned::Fold(Fold::Product, _) => self.names.numbered("product_"),
            Assigned::Fold(Fold::Integral(_), _) | Assigned::Integral(..) => {
                self.names.numbered("integral_")
            }
            Assigned::Fold(Fold::Root, _) => self.names.numbered("root_"),
            Assigned::Array(_) => self.names.numbered("array_"),
            Assigned::Run(..) | Assigned::Group(_) => self.names.numbered("results_"),
        };
        self.bind(id, name.clone());
        statements.push(Statement {
            name,
            value,
            is_wide: self.is_wide(id),
        });
    }

    fn assigned(&mut self, step: &Step) -> Assigned {
        let operand = |id: Id| match self.is_wide(step.id) {
            true => self.widened(id),
            false => self.term(id),
        };
        let binary = |sign, a: &Id, b: &Id| Term::Binary(sign, Box::new([*a, *b].map(operand)));
        let terms = |ids: &[Id]| ids.iter().copied().map(operand).collect();
        Assigned::Term(match self.tape.op(step.id) {
            Op::Constant(_) | Op::Parameter(_) | Op::Time | Op::Running(_) => self.term(step.id),
            Op::Item(list, index) => {
                Term::Item(self.variables[*list].clone(), Box::new(operand(*index)))
            }
            Op::Length(list) => Term::Length(self.variables[*list].clone()),
            Op::Add(a, b) => binary('+', a, b),
            Op::Sub(a, b) => binary('-', a, b),
            Op::Mul(a, b) => binary('*', a, b),
            Op::Div(a, b) => binary('/', a, b),
            Op::Neg(a) => self.negated(*a, operand(*a)),
            Op::Select(operands) => Term::Select(Box::new(operands.map(operand))),
            Op::Call(kernel, arguments) => Term::Call(*kernel, terms(arguments)),
            Op::Pick(run, position) => match self.term(*run) {
                Term::Name(name) => Term::Pick(name, *position),
                _ => unreachable!("the results of a routine always have a name"),
            },
            Op::Run(routine, arguments) => return Assigned::Run(*routine, terms(arguments)),
            Op::Fold(Fold::Integral(layout), each) => {
                let pass = self.pass(step.id, each, &step.bodies[0], "u");
                return Assigned::Integral(*layout, pass, self.names.fresh("row"));
            }
            Op::Fold(fold, each) => {
                let is_whole = matches!(fold, Fold::Sum | Fold::Product);
                let stem = if is_whole { "i" } else { "u" };
                return Assigned::Fold(*fold, self.pass(step.id, each, &step.bodies[0], stem));
            }
            Op::Array(pieces) => {
                let mut loops = 0;
                let stretch = |piece: &Piece| match piece {
                    Piece::One(id) => Stretch::One(self.term(*id)),
                    Piece::Each(each) => {
                        loops += 1;
                        Stretch::Each(self.pass(step.id, each, &step.bodies[loops - 1], "i"))
                    }
                };
                return Assigned::Array(pieces.iter().map(stretch).collect());
            }
        })
    }

    /// `-term`, which is that of `id`. Over arrays a step is a pass, so the sign of a product goes to a fixed factor.
    fn negated(&self, id: Id, mut term: Term) -> Term {
        let mut steps = Vec::new();
        (self.tape.op(id)).for_each_operand(|operand, _| steps.push(operand));
        let factors = match &mut term {
            Term::Binary('*', factors) => &mut factors[..],
            Term::Call(Kernel::Product0, factors) => factors,
            _ => &mut [],
        };
        let fixed = (factors.iter_mut().zip(steps)).find(|one| self.tape.is_fixed(one.1));
        match fixed.filter(|_| self.points == Points::Arrays && !self.tape.is_fixed(id)) {
            Some((factor, _)) => *factor = Term::Neg(Box::new(factor.clone())),
            None => term = Term::Neg(Box::new(term)),
        }
        term
    }

    fn pass(&mut self, owner: Id, each: &Loop, steps: &[Step], stem: &str) -> Pass {
        let (lower, upper) = (self.term(each.lower), self.term(each.upper));
        // Loops of one level share steps, and may be nested.
        let hidden: Vec<_> = steps
            .iter()
            .map(|step| self.known.remove(&step.id))
            .collect();
        let points = self.points;
        if !self.is_wide(owner) {
            self.points = Points::One;
        }
        let variable = self.names.fresh(stem);
        let mut plan = Plan::new(self.tape, steps, &[each.body], false);
        let mut statements = self.always(&mut plan, steps, &variable);
        self.step(&mut plan, &mut statements, each.body);
        let result = self.widened(each.body);
        self.points = points;
        for (step, outer) in steps.iter().zip(hidden) {
            match outer {
                Some(term) => self.known.insert(step.id, term),
                None => self.known.remove(&step.id),
            };
        }
        Pass {
            variable,
            lower,
            upper,
            statements,
            result,
        }
    }
}
