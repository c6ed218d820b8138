//! The steps of a tape as the statements of a function, in no particular language.
//!
//! A step that is used once is nested in its user, as long as the line stays short.

use relform_tape::{Fold, Id, Loop, Op, Piece, Routine, Step, Tape};
use rustc_hash::{FxHashMap, FxHashSet};

use super::{Names, Term};

/// The widest term that is nested in another.
const NESTED_WIDTH: usize = 44;

/// Statements, and the results that follow from them.
#[derive(Clone, Debug)]
pub struct Body {
    /// The statements, in order.
    pub statements: Vec<Statement>,
    /// One for each result asked for.
    pub results: Vec<Term>,
}

/// Gives a new name its value.
#[derive(Clone, Debug)]
pub struct Statement {
    /// The name, which is unique in its function.
    pub name: String,
    /// The value.
    pub value: Assigned,
}

/// The right side of a [`Statement`].
#[derive(Clone, Debug)]
pub enum Assigned {
    /// A number.
    Term(Term),
    /// A sum, product, integral or root.
    Fold(Fold, Pass),
    /// An array.
    Array(Vec<Stretch>),
    /// The results of a routine. An argument that is an array is a [`Term::Name`].
    Run(Routine, Vec<Term>),
}

/// A stretch of an array.
#[derive(Clone, Debug)]
pub enum Stretch {
    /// One number.
    One(Term),
    /// One number for each step of 1.
    Each(Pass),
}

/// A loop.
#[derive(Clone, Debug)]
pub struct Pass {
    /// The name of its variable, which is a float.
    pub variable: String,
    /// The first value.
    pub lower: Term,
    /// The last value.
    pub upper: Term,
    /// What is done for each value.
    pub statements: Vec<Statement>,
    /// The result for one value.
    pub result: Term,
}

/// What is known at one place in a function. A clone is a nested scope.
#[derive(Clone, Debug)]
pub struct Scope<'a> {
    /// The names in use.
    pub names: Names,
    tape: &'a Tape,
    variables: Vec<String>,
    time: String,
    known: FxHashMap<Id, Term>,
}

impl<'a> Scope<'a> {
    /// The top of a function, in which the program's variables and the time have these texts.
    /// `names` must hold every name that a local may not hide.
    pub fn new(tape: &'a Tape, names: Names, variables: Vec<String>, time: &str) -> Scope<'a> {
        Scope {
            names,
            tape,
            variables,
            time: time.to_owned(),
            known: FxHashMap::default(),
        }
    }

    /// Says that a step has been worked out elsewhere, and goes by this text.
    pub fn bind(&mut self, id: Id, text: String) {
        self.known.insert(id, Term::Name(text));
    }

    /// Whether a step has a name here.
    pub fn knows(&self, id: Id) -> bool {
        self.known.contains_key(&id)
    }

    /// Works out `results`. Steps that get a name stay known.
    pub fn body(&mut self, results: &[Id]) -> Body {
        self.work_out(results, FxHashSet::default())
    }

    /// As [`Scope::body`], but each result that is neither a variable nor a constant gets a name.
    pub fn define(&mut self, results: &[Id]) -> Body {
        self.work_out(results, results.iter().copied().collect())
    }

    fn work_out(&mut self, results: &[Id], mut named: FxHashSet<Id>) -> Body {
        let tape = self.tape;
        let needed = tape.reach(results, &|id| self.knows(id));
        let mut used = FxHashSet::default();
        let mut count = |id: Id, level: Option<u32>| {
            // Nested in a loop to which it does not belong, a step would be done at each pass.
            if !used.insert(id) || tape.level(id) != level {
                named.insert(id);
            }
        };
        results.iter().for_each(|&id| count(id, None));
        for &id in &needed {
            tape.op(id)
                .for_each_operand(|operand, level| count(operand, level.or(tape.level(id))));
        }
        let steps = tape.schedule(results, &|id| self.knows(id));
        let statements = self.statements(&steps, &named, "");
        let results = results.iter().map(|&id| self.term(id)).collect();
        for id in needed {
            if !matches!(self.known.get(&id), Some(Term::Name(_))) {
                self.known.remove(&id);
            }
        }
        Body {
            statements,
            results,
        }
    }

    fn term(&self, id: Id) -> Term {
        self.known[&id].clone()
    }

    fn statements(
        &mut self,
        steps: &[Step],
        named: &FxHashSet<Id>,
        running: &str,
    ) -> Vec<Statement> {
        let mut statements = Vec::new();
        for step in steps {
            let value = self.assigned(step, named, running);
            let name = match &value {
                Assigned::Term(term) => {
                    let is_leaf = matches!(term, Term::Number(_) | Term::Name(_));
                    let is_last = steps.last().is_some_and(|last| last.id == step.id);
                    let room = if is_last {
                        2 * NESTED_WIDTH
                    } else {
                        NESTED_WIDTH
                    };
                    if is_leaf || !named.contains(&step.id) && term.width() <= room {
                        self.known.insert(step.id, term.clone());
                        continue;
                    }
                    match (term.description(), term) {
                        (Some(name), _) => self.names.fresh(&name),
                        (None, Term::Call(kernel, _)) => {
                            self.names.numbered(&format!("{}_", kernel.name()))
                        }
                        (None, _) => self.names.numbered("v"),
                    }
                }
                Assigned::Fold(Fold::Sum, _) => self.names.numbered("sum_"),
                Assigned::Fold(Fold::Product, _) => self.names.numbered("product_"),
                Assigned::Fold(Fold::Integral, _) => self.names.numbered("integral_"),
                Assigned::Fold(Fold::Root, _) => self.names.numbered("root_"),
                Assigned::Array(_) => self.names.numbered("array_"),
                Assigned::Run(..) => self.names.numbered("results_"),
            };
            self.bind(step.id, name.clone());
            statements.push(Statement { name, value });
        }
        statements
    }

    fn assigned(&mut self, step: &Step, named: &FxHashSet<Id>, running: &str) -> Assigned {
        let binary =
            |sign, a: &Id, b: &Id| Term::Binary(sign, Box::new([self.term(*a), self.term(*b)]));
        let terms = |ids: &[Id]| ids.iter().map(|&id| self.term(id)).collect();
        Assigned::Term(match self.tape.op(step.id) {
            Op::Constant(bits) => Term::Number(f64::from_bits(*bits)),
            Op::Parameter(position) => Term::Name(self.variables[*position].clone()),
            Op::Time => Term::Name(self.time.clone()),
            Op::Running(_) => Term::Name(running.to_owned()),
            Op::Item(list, index) => {
                Term::Item(self.variables[*list].clone(), Box::new(self.term(*index)))
            }
            Op::Length(list) => Term::Length(self.variables[*list].clone()),
            Op::Add(a, b) => binary('+', a, b),
            Op::Sub(a, b) => binary('-', a, b),
            Op::Mul(a, b) => binary('*', a, b),
            Op::Div(a, b) => binary('/', a, b),
            Op::Neg(a) => Term::Neg(Box::new(self.term(*a))),
            Op::Select(operands) => Term::Select(Box::new(operands.map(|id| self.term(id)))),
            Op::Call(kernel, arguments) => Term::Call(*kernel, terms(arguments)),
            Op::Pick(run, position) => match self.term(*run) {
                Term::Name(name) => Term::Pick(name, *position),
                _ => unreachable!("the results of a routine always have a name"),
            },
            Op::Run(routine, arguments) => return Assigned::Run(*routine, terms(arguments)),
            Op::Fold(fold, each) => {
                let is_whole = matches!(fold, Fold::Sum | Fold::Product);
                let stem = if is_whole { "i" } else { "u" };
                return Assigned::Fold(*fold, self.pass(each, &step.bodies[0], named, stem));
            }
            Op::Array(pieces) => {
                let mut loops = 0;
                let stretch = |piece: &Piece| match piece {
                    Piece::One(id) => Stretch::One(self.term(*id)),
                    Piece::Each(each) => {
                        loops += 1;
                        Stretch::Each(self.pass(each, &step.bodies[loops - 1], named, "i"))
                    }
                };
                return Assigned::Array(pieces.iter().map(stretch).collect());
            }
        })
    }

    fn pass(&mut self, each: &Loop, steps: &[Step], named: &FxHashSet<Id>, stem: &str) -> Pass {
        let (lower, upper) = (self.term(each.lower), self.term(each.upper));
        // Loops of one level share steps, and may be nested.
        let hidden: Vec<_> = steps
            .iter()
            .map(|step| self.known.remove(&step.id))
            .collect();
        let variable = self.names.fresh(stem);
        let statements = self.statements(steps, named, &variable);
        let result = self.term(each.body);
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
