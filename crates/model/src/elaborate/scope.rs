//! The names that belong to one call or claim: its parameters, `let`s and parts.

use std::cell::{Cell, RefCell};

use relform_syntax::{Diagnostic, Span, tree};
use rustc_hash::FxHashMap;

use super::Elaborator;
use super::fault::{Fault, Outcome};
use super::term::{Built, Entry, Number, Run, Term};
use crate::files::{Viewpoint, defined_twice};
use crate::limits::MAX_COPIES;
use crate::{Block, NoForm, ParameterType};

/// What an expression can see.
#[derive(Clone, Copy)]
pub(super) struct Scope<'a, 'g> {
    pub frame: &'a Frame<'a, 'g>,
    pub bound: Option<&'a Bound<'a, 'g>>,
    /// Whether a clash of dimensions is recorded and passed over, as it is in the side of a claim.
    pub lenient: bool,
    /// Whether the `h` of `2/h` is the unit although the user has an `h`.
    pub prefers_units: bool,
}

/// The variable of a sum, or a name that `at` has given a value.
pub(super) struct Bound<'a, 'g> {
    pub name: &'a str,
    pub number: Number<'g>,
    pub outer: Option<&'a Bound<'a, 'g>>,
    pub is_used: Cell<bool>,
}

pub(super) struct Frame<'a, 'g> {
    pub viewpoint: Viewpoint,
    /// How many calls enclose it.
    level: usize,
    names: FxHashMap<&'a str, usize>,
    slots: Vec<Slot<'a, 'g>>,
}

pub(super) struct Slot<'a, 'g> {
    pub name: &'a tree::Name,
    /// The type of a numeric parameter.
    pub kind: Option<ParameterType>,
    pub statement: Option<&'a tree::Statement>,
    /// The indices of a list of parts.
    range: Option<&'a tree::Expr>,
    state: RefCell<State<'g>>,
}

#[derive(Clone)]
enum State<'g> {
    Waiting,
    Busy,
    Known(Term<'g>),
}

impl<'a, 'g> Scope<'a, 'g> {
    pub fn of(frame: &'a Frame<'a, 'g>) -> Scope<'a, 'g> {
        Scope {
            frame,
            bound: None,
            lenient: false,
            prefers_units: false,
        }
    }

    pub fn variables(self) -> impl Iterator<Item = &'a Bound<'a, 'g>> {
        std::iter::successors(self.bound, |bound| bound.outer)
    }

    pub fn variable(self, name: &str) -> Option<Number<'g>> {
        let mut all = self.variables();
        let bound = all.find(|bound| bound.name == name)?;
        bound.is_used.set(true);
        Some(bound.number)
    }

    pub fn holds(self, name: &str) -> bool {
        self.variable(name).is_some() || self.frame.slot(name).is_some()
    }

    /// Runs `work` with one more variable.
    pub fn with<T>(
        self,
        name: &str,
        number: Number<'g>,
        work: impl FnOnce(Scope<'_, 'g>) -> T,
    ) -> T {
        work(Scope {
            bound: Some(&Bound {
                name,
                number,
                outer: self.bound,
                is_used: Cell::new(false),
            }),
            ..self
        })
    }
}

impl<'a, 'g> Frame<'a, 'g> {
    pub fn new(viewpoint: Viewpoint, level: usize) -> Frame<'a, 'g> {
        Frame {
            viewpoint,
            level,
            names: FxHashMap::default(),
            slots: Vec::new(),
        }
    }

    fn add(&mut self, slot: Slot<'a, 'g>) -> Outcome<()> {
        if let Some(first) = self.names.insert(&slot.name.text, self.slots.len()) {
            return Err(defined_twice(slot.name, self.slots[first].name.span).into());
        }
        self.slots.push(slot);
        Ok(())
    }

    pub fn add_parameter(
        &mut self,
        name: &'a tree::Name,
        kind: Option<ParameterType>,
        value: Term<'g>,
    ) -> Outcome<()> {
        self.add(Slot {
            name,
            kind,
            statement: None,
            range: None,
            state: RefCell::new(State::Known(value)),
        })
    }

    pub fn add_statements(&mut self, statements: &'a [tree::Statement]) -> Outcome<()> {
        for statement in statements {
            for (name, range) in statement.names.iter().zip(&statement.ranges) {
                if !statement.is_part {
                    not_time(name)?;
                }
                self.add(Slot {
                    name,
                    kind: None,
                    statement: Some(statement),
                    range: range.as_ref(),
                    state: RefCell::new(State::Waiting),
                })?;
            }
        }
        Ok(())
    }

    pub fn slot(&self, name: &str) -> Option<&Slot<'a, 'g>> {
        self.names.get(name).map(|&place| &self.slots[place])
    }

    pub fn slots(&self) -> &[Slot<'a, 'g>] {
        &self.slots
    }

    /// The same frame with another value for `name`. Its statements will run again.
    pub fn varied(&self, name: &str, value: Number<'g>) -> Frame<'a, 'g> {
        let vary = |slot: &Slot<'a, 'g>| Slot {
            state: RefCell::new(match &*slot.state.borrow() {
                _ if slot.name.text == name => State::Known(Term::Number(value)),
                State::Known(_) if slot.statement.is_some() => State::Waiting,
                state => state.clone(),
            }),
            ..*slot
        };
        Frame {
            names: self.names.clone(),
            slots: self.slots.iter().map(vary).collect(),
            ..*self
        }
    }
}

/// A `let t` would make every law near it a constant, without a word.
pub(super) fn not_time(name: &tree::Name) -> Outcome<()> {
    if name.text != "t" {
        return Ok(());
    }
    Err(Diagnostic::error("`t` is the time, and cannot be defined")
        .at(name.span)
        .help("choose another name; for a value at one time, write `at(..., t = 8760 h)`")
        .into())
}

impl<'g> Elaborator<'_, 'g> {
    /// The value of a parameter, `let` or part. Statements may come in any order.
    pub(super) fn slot(
        &mut self,
        slot: &Slot<'_, 'g>,
        at: Span,
        frame: &Frame<'_, 'g>,
    ) -> Outcome<Term<'g>> {
        let statement = match (&*slot.state.borrow(), slot.statement) {
            (State::Known(term), _) => return Ok(term.clone()),
            (State::Waiting, Some(statement)) => statement,
            _ => {
                let message = format!("`{}` is defined in terms of itself", slot.name.text);
                return Err(Diagnostic::error(message)
                    .label(at, "needed here")
                    .label(slot.name.span, "while this is being worked out")
                    .into());
            }
        };
        slot.state.replace(State::Busy);
        let value = &statement.value;
        let result = self.held_by(statement.names[0].span, value.span, |this| {
            let term = this.term(value, Scope::of(frame))?;
            match (statement.is_part, slot.range) {
                (_, Some(range)) => this.parts_over(range, term, (slot.name, value.span), frame),
                (true, _) => this.part(term, &slot.name.text, value.span, frame.level),
                (false, _) => Ok(term),
            }
        });
        slot.state.replace(match &result {
            Ok(term) => State::Known(term.clone()),
            Err(_) => State::Waiting,
        });
        result
    }

    fn ends_of_parts(&mut self, range: &tree::Expr, frame: &Frame<'_, 'g>) -> Outcome<[i64; 2]> {
        if !matches!(range.kind, tree::ExprKind::Range(_)) {
            let help = "write both ends, as in `part u[1 .. n]`";
            return Err(Diagnostic::error("a range belongs here")
                .at(range.span)
                .help(help)
                .into());
        }
        let mut numbers = [0; 2];
        for (number, end) in numbers.iter_mut().zip(super::loops::ends(range)) {
            let value = self.whole(end, "an index", Scope::of(frame))?;
            *number = match value.as_integer().filter(|index| index.abs() <= MAX_COPIES) {
                None if value.as_number().is_some() => {
                    return Err(super::lists::too_many("parts", end.span));
                }
                index => {
                    index.ok_or_else(|| Fault::hard("this", NoForm::SymbolicLength, end.span))?
                }
            };
        }
        Ok(numbers)
    }

    /// The first and the last index, if `list` names a list of parts.
    pub(super) fn range_of_parts(
        &mut self,
        list: &tree::Expr,
        scope: Scope<'_, 'g>,
    ) -> Outcome<Option<[i64; 2]>> {
        let tree::ExprKind::Name(name) = &list.kind else {
            return Ok(None);
        };
        let range = scope.frame.slot(name).and_then(|slot| slot.range);
        range
            .map(|range| self.ends_of_parts(range, scope.frame))
            .transpose()
    }

    /// A part for each index: a copy of one block, or an item of a list.
    fn parts_over(
        &mut self,
        range: &tree::Expr,
        term: Term<'g>,
        (name, span): (&tree::Name, Span),
        frame: &Frame<'_, 'g>,
    ) -> Outcome<Term<'g>> {
        let [first, last] = self.ends_of_parts(range, frame)?;
        let count = (last - first + 1).max(0) as usize;
        let mut items = Vec::new();
        for Entry { item, run } in Term::clone(&term).into_entries() {
            let copies = match term {
                Term::List(_) => run
                    .count(self.graph)
                    .as_integer()
                    .filter(|_| !matches!(run, Run::Each { .. })),
                _ => Some(count as i64),
            };
            for _ in 0..copies.ok_or_else(|| Fault::hard("this", NoForm::SymbolicLength, span))? {
                items.push(self.copy(&item, span)?);
            }
        }
        if items.len() != count {
            let error = Diagnostic::error(format!(
                "there are {count} parts, and {} blocks for them",
                items.len()
            ));
            return Err(error
                .at(span)
                .help("give one block for them all, or a list with one for each")
                .into());
        }
        let part = |(index, item)| {
            self.part(item, &format!("{}[{index}]", name.text), span, frame.level)
                .map(Entry::one)
        };
        Ok(Term::list(
            (first..).zip(items).map(part).collect::<Outcome<_>>()?,
        ))
    }

    fn part(&mut self, term: Term<'g>, name: &str, span: Span, level: usize) -> Outcome<Term<'g>> {
        let Term::Block(built) = term else {
            return Err(self.not_a_block(&term, span));
        };
        if self.parts.contains_key(&built.block) {
            return Ok(Term::Block(built));
        }
        let origin = built.block.origin().map(str::to_owned);
        let block = Block::named(
            self.graph,
            Some(name.to_owned()),
            origin,
            built.block.shape().clone(),
        );
        self.parts.insert(block.clone(), level);
        Ok(Term::Block(Built {
            block,
            shares: Some(built.shares.unwrap_or(level)),
            ..built
        }))
    }

    /// Runs the statements of a frame, and then its result.
    pub(super) fn run(&mut self, frame: &Frame<'_, 'g>, result: &tree::Expr) -> Outcome<Term<'g>> {
        let mut slots = frame.slots.iter().filter(|slot| slot.statement.is_some());
        let outcome = slots
            .try_for_each(|slot| self.slot(slot, slot.name.span, frame).map(drop))
            .and_then(|()| self.term(result, Scope::of(frame)));
        self.close(frame);
        outcome.map(|term| match term {
            Term::Block(built) => Term::Block(Built {
                shares: built.shares.filter(|&level| level < frame.level),
                ..built
            }),
            other => other,
        })
    }

    /// Ends the sharing of a frame's own parts: from now on a copy of their structure copies them.
    pub(super) fn close(&mut self, frame: &Frame<'_, 'g>) {
        for slot in &frame.slots {
            let (State::Known(term), Some(true)) =
                (&*slot.state.borrow(), slot.statement.map(|one| one.is_part))
            else {
                continue;
            };
            for entry in term.clone().into_entries() {
                if let Term::Block(built) = entry.item
                    && self.parts.get(&built.block) == Some(&frame.level)
                {
                    self.parts.remove(&built.block);
                }
            }
        }
    }
}
