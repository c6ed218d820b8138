//! Calls of blocks, formulas and `let`s.

use relform_algebra::{Expr, Graph, Range};
use relform_syntax::tree::{self, Keyword};
use relform_syntax::{Diagnostic, Span};

use super::arguments::in_order;
use super::domain::{Need, without_repeats};
use super::fault::{Cause, Fault, Outcome};
use super::scope::{Frame, Scope, not_time};
use super::signature::{frame_of, is_time, type_of};
use super::term::{Built, Number, Term};
use super::{Elaborator, Results};
use crate::files::Viewpoint;
use crate::library::DefinitionId;

use crate::limits::MAX_UNITS;
use crate::{Block, ParameterType};

/// What a call costs, beyond its arguments and its body.
const STEPS_PER_CALL: usize = 6;

/// A definition and its numeric arguments. The items of a list come after their number.
#[derive(PartialEq, Eq, Hash)]
pub(super) struct Key<'g>(DefinitionId, Vec<Expr<'g>>);

/// What a call gave, and what it needed.
#[derive(Clone)]
pub(super) struct Remembered<'g> {
    term: Term<'g>,
    needs: Vec<Need<'g>>,
    /// Where it became undefined, if it is.
    undefined: Span,
    /// Whether the call has been made again.
    is_reused: bool,
}

impl Results<'_> {
    /// Now and then forgets the structures that were built only once. Each use of a block is a
    /// copy, so many small definitions on a large one would otherwise fill the memory.
    pub(super) fn thin(&mut self) {
        if self.new_units > MAX_UNITS {
            (self.calls).retain(|_, known| known.is_reused || !known.term.holds_blocks());
            self.new_units = 0;
        }
    }
}

impl<'g> Key<'g> {
    /// A call that takes a block has no key, and nor has one that takes part of a list symbol.
    pub fn of(graph: Graph<'g>, id: DefinitionId, values: &[Term<'g>]) -> Option<Key<'g>> {
        let mut numbers = Vec::with_capacity(values.len());
        for value in values {
            match value {
                Term::Number(number) => numbers.push(number.value),
                Term::List(list) if list.is_plain => {
                    numbers.push(list.length(graph));
                    numbers.extend(list.numbers()?.iter().map(|number| number.value));
                }
                Term::List(list) => numbers.push(list.symbol()?.value),
                Term::Block(_) => return None,
            }
        }
        Some(Key(id, numbers))
    }
}

impl<'m, 'g> Elaborator<'m, 'g> {
    pub(super) fn call_definition(
        &mut self,
        id: DefinitionId,
        arguments: &[tree::Argument],
        span: Span,
        scope: Scope<'_, 'g>,
    ) -> Outcome<Term<'g>> {
        if let Some(&(_, number)) = self.varied.iter().rfind(|(varied, _)| *varied == id) {
            return Ok(Term::Number(number));
        }
        if self.called.contains(&id) {
            return Err(self.cycle(id, span));
        }
        let callee = self.files.definition(id);
        let mut values = Vec::with_capacity(arguments.len());
        let ordered = in_order(callee, arguments, span)?;
        for (expr, parameter) in ordered.into_iter().zip(&callee.signature.parameters) {
            values.push(self.argument(expr, parameter, callee, scope)?);
        }
        let result = self.apply(id, &values, span);
        match values.is_empty() {
            true if !id.is_in_library() => result,
            _ => result.map_err(|fault| fault.through_call(span, &self.files.library)),
        }
    }

    /// The value of a definition for arguments that are of its parameters' types.
    pub(super) fn apply(
        &mut self,
        id: DefinitionId,
        values: &[Term<'g>],
        span: Span,
    ) -> Outcome<Term<'g>> {
        if self.cache.limiting.contains(&id) {
            self.note_limit();
        }
        let callee = self.files.definition(id);
        if !callee.signature.conditions.is_empty() {
            self.inside(id, span, |this| {
                let frame = this.frame(id, values)?;
                let call = Some((callee.name.text.as_str(), span));
                let needs = this.conditions(&callee.signature, call, &frame)?;
                needs.into_iter().try_for_each(|need| this.require(need))
            })?;
        }
        let key = Key::of(self.graph, id, values);
        let known = key
            .as_ref()
            .and_then(|key| self.cache.results.calls.get_mut(key));
        let known = known.map(|known| {
            known.is_reused = true;
            known.clone()
        });
        let (term, mut needs) = match known {
            Some(known) => {
                let is_undefined = known
                    .term
                    .as_number()
                    .is_some_and(|n| n.value.is_undefined());
                if is_undefined && values.is_empty() {
                    self.undefined = (known.undefined, self.undefined.1 + 1);
                }
                (self.copy(&known.term, span)?, known.needs)
            }
            None => {
                self.spend(STEPS_PER_CALL, span)?;
                let mark = self.needs.len();
                let term = self.inside(id, span, |this| this.body(id, values, span))?;
                let new = Remembered {
                    term,
                    needs: without_repeats(self.needs.split_off(mark)),
                    undefined: self.undefined.0,
                    is_reused: false,
                };
                if let Some(key) = key {
                    self.cache.results.calls.insert(key, new.clone());
                }
                (new.term, new.needs)
            }
        };
        self.spend(needs.len(), span)?;
        for need in &mut needs {
            if self.files.library.holds(need.span.file) {
                need.span = span;
            }
        }
        self.needs.extend(needs);
        Ok(term)
    }

    /// Runs `work` as a call of a definition.
    fn inside<T>(
        &mut self,
        id: DefinitionId,
        span: Span,
        work: impl FnOnce(&mut Self) -> Outcome<T>,
    ) -> Outcome<T> {
        let callee = self.files.definition(id);
        self.called.insert(id);
        self.calls.push((id, span));
        let divisors = self.own_divisors;
        let result = self.held_by(callee.name.span, callee.result.span, work);
        self.own_divisors = divisors;
        self.calls.pop();
        self.called.remove(&id);
        if result
            .as_ref()
            .is_err_and(|fault| fault.cause == Cause::Mistake)
        {
            self.faulty.insert(id);
        }
        result
    }

    fn cycle(&self, id: DefinitionId, span: Span) -> Fault {
        let start = self.calls.iter().position(|(called, _)| *called == id);
        let mut ring = self.calls[start.unwrap_or(0)..].to_vec();
        ring[0].1 = span;
        // From wherever a cycle is entered, it is one error.
        let first = (0..ring.len()).min_by_key(|&place| ring[place].0);
        ring.rotate_left(first.unwrap_or(0));
        ring.push(ring[0]);
        let name = |&(id, _): &(DefinitionId, Span)| self.files.definition(id).name.text.as_str();
        let mut names: Vec<&str> = ring.iter().map(name).collect();
        if names.len() > 8 {
            names.splice(4..names.len() - 2, ["..."]);
        }
        let message = format!("`{}` is defined in terms of itself", names[0]);
        let error = Diagnostic::error(message).at(ring[1].1);
        match names[..] {
            [name, _] if self.files.library.names.contains_key(name) => error.help(format!(
                "your `{name}` hides the library's, here too; give yours another name"
            )),
            [_, _] => error.help("to build from many like pieces, use `repeat`, `each` or `sum`"),
            _ => error.help(format!("the cycle is {}", names.join(" -> "))),
        }
        .into()
    }

    pub(super) fn frame(&self, id: DefinitionId, values: &[Term<'g>]) -> Outcome<Frame<'m, 'g>> {
        let callee = self.files.definition(id);
        let viewpoint = Viewpoint::File(id.file);
        let mut frame = frame_of(&callee.signature, values, viewpoint, self.calls.len())?;
        frame.add_statements(&callee.statements)?;
        Ok(frame)
    }

    fn body(&mut self, id: DefinitionId, values: &[Term<'g>], span: Span) -> Outcome<Term<'g>> {
        let callee = self.files.definition(id);
        let parameters = &callee.signature.parameters;
        not_time(&callee.name)?;
        if callee.keyword == Keyword::Block {
            if let Some(parameter) = parameters.iter().find(|one| one.name.text == "t") {
                return Err(Diagnostic::error("a block cannot have a parameter `t`")
                    .at(parameter.name.span)
                    .help("`t` is the time, which the body of a block can use as it is")
                    .into());
            }
            if let Some(built) = self.shared_law(id, values, span)? {
                return Ok(Term::Block(built));
            }
        }
        let range = |parameter| {
            let kind = type_of(parameter).ok().flatten();
            (kind.filter(|kind| *kind != ParameterType::Count)).map(ParameterType::range)
        };
        let ranges: Vec<Option<Range>> = parameters.iter().map(range).collect();
        let mark = self.needs.len();
        let term = self.with_limits(values, &ranges, span, |this, values| {
            match parameters.iter().position(is_time) {
                Some(place) => this.at_own_time(id, values, place, span),
                None => this.run(&this.frame(id, values)?, &callee.result),
            }
        })?;
        let place = callee.result.span;
        match (callee.keyword, term) {
            (Keyword::Block, Term::Number(number)) => {
                self.timeless_needs(mark);
                self.own_law(callee, number).map(Term::Block)
            }
            (Keyword::Block, Term::Block(built)) => Ok(Term::Block(self.made_by(callee, built))),
            (Keyword::Block, other) => Err(self.not_a_block(&other, place)),
            (Keyword::Formula, term) if term.holds_blocks() => {
                let name = &callee.name.text;
                Err(Diagnostic::error("a formula is a number, not a block")
                    .at(place)
                    .help(format!(
                        "write `block {name}`, or take `reliability(...)` of this"
                    ))
                    .into())
            }
            (_, term) => Ok(term),
        }
    }

    /// The value of a formula that has a parameter `t: time`.
    fn at_own_time(
        &mut self,
        id: DefinitionId,
        values: &[Term<'g>],
        place: usize,
        span: Span,
    ) -> Outcome<Term<'g>> {
        self.late.iter_mut().for_each(|late| late.is_spoiled = true);
        // The caller's time, where it is in the arguments, is not the callee's.
        let hidden = self.graph.fresh("t", Range::NONNEGATIVE);
        let hide = &mut |number: Number<'g>| {
            number.map(|value| value.substitute(&[(self.graph.time(), hidden)]))
        };
        let mut values: Vec<Term> = values.iter().map(|value| value.map_numbers(hide)).collect();
        let own = Term::Number(Number::new(self.graph.time(), 1));
        let Term::Number(moment) = std::mem::replace(&mut values[place], own) else {
            unreachable!("a parameter of the type `time` has been given a number")
        };
        let mark = self.needs.len();
        let mut term = self.run(&self.frame(id, &values)?, &self.files.definition(id).result)?;
        for pair in [
            (self.graph.time(), moment.value),
            (hidden, self.graph.time()),
        ] {
            self.needs_at(mark, &[pair])?;
            term = self.term_at(&term, &[pair], span)?;
        }
        Ok(term)
    }

    /// Marks a block with the name of the definition that made it, unless it is the caller's part.
    fn made_by(&self, callee: &tree::Definition, built: Built<'g>) -> Built<'g> {
        if self.parts.contains_key(&built.block) {
            return built;
        }
        let part = built.block.part().map(str::to_owned);
        let origin = Some(callee.name.text.clone());
        Built {
            block: Block::named(self.graph, part, origin, built.block.shape().clone()),
            ..built
        }
    }
}
