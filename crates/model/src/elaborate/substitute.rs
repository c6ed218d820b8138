//! New copies of blocks, and values with their symbols replaced. Where plain replacement is
//! undefined, a formula takes its limit.

use crate::NoForm;
use relform_algebra::{Conditional, Expr, Range, TooHard, by_continuity};
use relform_syntax::{Span, with_stack};
use rustc_hash::{FxHashMap, FxHashSet};

use super::Elaborator;
use super::fault::{Cause, Fault, Outcome};
use super::term::{Built, Entry, Number, Run, Term};

use crate::Block;

type Pairs<'a, 'g> = &'a [(Expr<'g>, Expr<'g>)];

fn lacks_value(outcome: &Outcome<Term>) -> bool {
    match outcome {
        Ok(term) => term.as_number().is_some_and(|n| n.value.is_undefined()),
        Err(fault) => fault.cause == Cause::Undefined,
    }
}

impl<'g> Elaborator<'_, 'g> {
    /// Another use of a value: its blocks are new units, but for the parts that are being shared.
    pub(super) fn copy(&mut self, term: &Term<'g>, span: Span) -> Outcome<Term<'g>> {
        match term.holds_blocks() {
            true => self.term_at(term, &[], span),
            false => Ok(term.clone()),
        }
    }

    /// A copy of a value, with values for some of its symbols.
    pub(super) fn term_at(
        &mut self,
        term: &Term<'g>,
        pairs: Pairs<'_, 'g>,
        span: Span,
    ) -> Outcome<Term<'g>> {
        Ok(match term {
            Term::Number(number) => Term::Number(self.number_at(*number, pairs, span)?),
            Term::Block(built) => Term::Block(Built {
                block: self.block_at(&built.block, pairs, span, &mut FxHashMap::default())?,
                ..*built
            }),
            Term::List(list) => {
                let mut entries = Vec::with_capacity(list.entries.len());
                for Entry { item, run } in &list.entries {
                    let run = match *run {
                        Run::One => Run::One,
                        Run::Copies(count) => Run::Copies(count.substitute(pairs)),
                        Run::Each {
                            index,
                            lower,
                            upper,
                        } => Run::Each {
                            index,
                            lower: lower.substitute(pairs),
                            upper: upper.substitute(pairs),
                        },
                    };
                    let item = self.term_at(item, pairs, span)?;
                    entries.push(Entry { item, run });
                }
                Term::list(entries)
            }
        })
    }

    fn block_at(
        &mut self,
        block: &Block<'g>,
        pairs: Pairs<'_, 'g>,
        span: Span,
        done: &mut FxHashMap<Block<'g>, Block<'g>>,
    ) -> Outcome<Block<'g>> {
        // Only a part can be reached twice.
        let is_part = block.part().is_some();
        if is_part && self.parts.contains_key(block) {
            return Ok(block.clone());
        }
        if let Some(known) = is_part.then(|| done.get(block)).flatten() {
            return Ok(known.clone());
        }
        self.count_unit(span)?;
        let mut shape = block.shape().clone();
        if !pairs.is_empty() {
            for number in shape.numbers_mut() {
                *number = self.value_at(*number, pairs, span)?;
                self.defined(*number)?;
            }
        }
        let inner = shape.blocks_mut();
        self.spend(inner.len() / 8, span)?;
        for inner in inner {
            *inner = with_stack(|| self.block_at(inner, pairs, span, done))?;
        }
        let new = block.with_shape(shape);
        if is_part {
            done.insert(block.clone(), new.clone());
        }
        Ok(new)
    }

    pub(super) fn number_at(
        &mut self,
        of: Number<'g>,
        pairs: Pairs<'_, 'g>,
        span: Span,
    ) -> Outcome<Number<'g>> {
        Ok(Number {
            value: self.value_at(of.value, pairs, span)?,
            power: of.power.substitute(pairs),
        })
    }

    /// A value at a point, or its limit there; undefined if it has neither.
    pub(super) fn value_at(
        &mut self,
        value: Expr<'g>,
        pairs: Pairs<'_, 'g>,
        span: Span,
    ) -> Outcome<Expr<'g>> {
        if value.is_undefined() || pairs.is_empty() {
            return Ok(value);
        }
        if pairs.iter().any(|(_, to)| to.is_undefined()) {
            return Ok(value.substitute(pairs));
        }
        self.spend(value.nodes().len() / 4, span)?;
        match by_continuity(value, pairs).map(Conditional::into_parts) {
            Ok((value, factors)) if !value.is_undefined() => {
                if !factors.is_empty() {
                    self.note_limit();
                    self.grant_limit(&factors.clone(), factors, span);
                }
                Ok(value)
            }
            Err(why) if why != TooHard::Undefined => Err(self.hard("the limit here", why, span)),
            _ => {
                self.undefined = (span, self.undefined.1 + 1);
                Ok(self.graph.undefined())
            }
        }
    }

    /// The fault for algebra that gave up. It has used its whole budget, which counts as effort.
    pub(super) fn hard(&mut self, what: &str, why: impl Into<NoForm>, span: Span) -> Fault {
        let why = why.into();
        if why == NoForm::Algebra(TooHard::Budget) {
            self.steps += self.limits.elaboration_steps / 4;
        }
        let mut fault = Fault::hard(what, why, span);
        // These hold at every size, so a definition that runs into one is wrong.
        if matches!(
            why,
            NoForm::NoLongRun
                | NoForm::NoRepair
                | NoForm::NeverSoOld
                | NoForm::IncoherentLife
                | NoForm::IncoherentFrequency
        ) {
            fault.cause = Cause::Mistake;
        }
        fault
    }

    /// Requires again, at a point, what has been needed since `mark`.
    pub(super) fn needs_at(&mut self, mark: usize, pairs: Pairs<'_, 'g>) -> Outcome<()> {
        let needs = self.needs.split_off(mark);
        (needs.iter()).try_for_each(|need| self.require(need.map(|side| side.substitute(pairs))))
    }

    /// Runs `work` on `values`. If the result is undefined, runs it on symbols instead, and takes the
    /// limit as they tend to the values. A value can move only if it comes with a range.
    pub(super) fn with_limits(
        &mut self,
        values: &[Term<'g>],
        ranges: &[Option<Range>],
        span: Span,
        mut work: impl FnMut(&mut Self, &[Term<'g>]) -> Outcome<Term<'g>>,
    ) -> Outcome<Term<'g>> {
        let mark = self.needs.len();
        let first = work(self, values);
        if !lacks_value(&first) {
            return first;
        }
        let mut pairs = Vec::new();
        let general: Vec<Term> = (values.iter().zip(ranges))
            .map(|(value, range)| match (value, range) {
                (Term::List(list), _) if !list.is_plain => value.clone(),
                (_, None) => value.clone(),
                (_, Some(range)) => value.map_numbers(&mut |number| {
                    pairs.push((self.graph.fresh("x", *range), number.value));
                    number.map(|_| pairs[pairs.len() - 1].0)
                }),
            })
            .collect();
        let mut seen = FxHashSet::default();
        let is_general = (pairs.iter()).all(|(_, to)| to.as_symbol().is_some() && seen.insert(*to));
        let place = self.undefined.0;
        if is_general
            || self.hopeless.contains(&(span, place))
            || pairs.iter().any(|(_, to)| to.is_undefined())
        {
            return first;
        }
        self.needs.truncate(mark);
        let second = work(self, &general);
        if lacks_value(&second) {
            self.hopeless.insert((span, place));
        }
        let term = second?;
        self.needs_at(mark, &pairs)?;
        let result = self.term_at(&term, &pairs, span);
        if !self.files.library.holds(place.file) {
            self.undefined.0 = place;
        }
        result
    }
}
