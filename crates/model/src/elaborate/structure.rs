//! Series, parallel, voting and standby structures, and the quantities of a block.

use relform_algebra::{Conditional, Expr};
use relform_syntax::{Diagnostic, Span, tree};

use super::domain::Need;
use super::fault::{Cause, Fault, Outcome};
use super::provisos::is_piecewise;
use super::scope::Scope;
use super::term::{Built, Entry, Number, Run, Term};
use super::{Elaborator, too_deep};
use crate::limits::{MAX_DEPTH, MAX_UNITS};
use crate::{Block, Comparison, Connective, Member, NoForm, Quantity, QuantityKind, Shape, forms};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Joint {
    Series,
    Parallel,
    AtLeast,
    Standby,
    Xor,
}

impl<'g> Elaborator<'_, 'g> {
    pub(super) fn count_unit(&mut self, span: Span) -> Outcome<()> {
        self.units += 1;
        self.cache.results.new_units += 1;
        if self.units <= MAX_UNITS {
            return Ok(());
        }
        let message = format!("written out, this has more units than the limit of {MAX_UNITS}");
        let help = "`repeat(n, B)` counts as one unit, whatever `n` is";
        Err(Fault::new(
            Cause::Effort,
            Diagnostic::error(message).at(span).help(help),
        ))
    }

    pub(super) fn not_a_block(&self, found: &Term<'g>, span: Span) -> Fault {
        let text = self.quote(span);
        let help = match found {
            Term::Number(number) if number.value.depends_on(self.graph.time()) => {
                format!("make it the body of a block: `block unit = {text}`")
            }
            Term::Number(number) if number.power.as_integer() == Some(-1) => {
                format!("for a unit with this rate, write `exponential({text})`")
            }
            Term::Number(number) if number.power.is_one() => {
                format!("for a unit with this MTTF, write `exponential(1/({text}))`")
            }
            Term::Number(_) => {
                format!("for a unit that works with this probability, write `fixed({text})`")
            }
            _ => format!("join its items in a structure, such as `series({text})`"),
        };
        let message = format!("a block belongs here, not {}", found.noun());
        Diagnostic::error(message).at(span).help(help).into()
    }

    /// The value of an expression that must be a block.
    pub(super) fn block(&mut self, expr: &tree::Expr, scope: Scope<'_, 'g>) -> Outcome<Built<'g>> {
        match self.term(expr, scope)? {
            Term::Block(built) => Ok(built),
            other => Err(self.not_a_block(&other, expr.span)),
        }
    }

    /// A new structure over `inner`.
    pub(super) fn build(
        &mut self,
        shape: Shape<'g>,
        inner: &[Built<'g>],
        span: Span,
    ) -> Outcome<Term<'g>> {
        self.count_unit(span)?;
        let depth = inner.iter().map(|built| built.depth).max().unwrap_or(0) + 1;
        if depth > MAX_DEPTH {
            return Err(too_deep("structure", span));
        }
        Ok(Term::Block(Built {
            block: Block::new(self.graph, shape),
            depth,
            shares: inner.iter().filter_map(|built| built.shares).min(),
        }))
    }

    pub(super) fn join(
        &mut self,
        joint: Joint,
        all: &[&tree::Expr],
        span: Span,
        scope: Scope<'_, 'g>,
    ) -> Outcome<Term<'g>> {
        let needed = match joint {
            Joint::AtLeast => Some(self.count(all[0], "the `k` of `at_least`", scope)?),
            _ => None,
        };
        let (mut members, mut inner) = (Vec::new(), Vec::new());
        for expr in &all[usize::from(needed.is_some())..] {
            for Entry { item, run } in self.term(expr, scope)?.into_entries() {
                let Term::Block(built) = item else {
                    return Err(self.not_a_block(&item, expr.span));
                };
                let block = built.block.clone();
                members.push(match run {
                    Run::One => Member::One(block),
                    Run::Copies(count) => Member::Copies(count, block),
                    Run::Each {
                        index,
                        lower,
                        upper,
                    } => Member::Each {
                        index,
                        lower,
                        upper,
                        block,
                    },
                });
                inner.push(built);
            }
        }
        self.spend(members.len() / 2, span)?;
        let units: Expr = self.graph.sum(members.iter().map(Member::count));
        if units.is_zero() {
            let error = Diagnostic::error("this structure has no units").at(span);
            return Err(error.help("it needs at least one block").into());
        }
        self.needs_a_unit(units, span)?;
        let shape = match (joint, needed) {
            (_, Some(needed)) => {
                let demand = "`at_least` cannot need more units than it has".to_owned();
                let sides = (needed, Comparison::AtMost, units);
                self.require(Need::new(sides, self.graph.zero(), demand, all[0].span))?;
                Shape::AtLeast(needed, members)
            }
            (Joint::Series, _) => Shape::Series(members),
            (Joint::Parallel, _) => Shape::Parallel(members),
            (Joint::Xor, _) if units.as_integer().is_none() => {
                return Err(Fault::hard("this", NoForm::SymbolicCounts, span));
            }
            (Joint::Xor, _) => Shape::Connective(Connective::Xor, members),
            _ if inner.iter().any(|built| !built.block.is_coherent()) => {
                return Err(self.hard("a standby of this", NoForm::IncoherentLife, span));
            }
            _ => Shape::Standby(members),
        };
        self.build(shape, &inner, span)
    }

    pub(super) fn quantity(
        &mut self,
        quantity: Quantity,
        of: &tree::Expr,
        span: Span,
        scope: Scope<'_, 'g>,
    ) -> Outcome<Number<'g>> {
        let mark = self.needs.len();
        let block = self.block(of, scope)?.block;
        let what = || format!("this block's {}", quantity.name().replace('_', " "));
        (quantity.applies_to(&block)).map_err(|why| self.hard(&what(), why, span))?;
        if let Some(value) = self.expectation(&block, quantity, span)? {
            return Ok(Number::new(value, quantity.dimension()));
        }
        if quantity == Quantity::Mttf
            || (quantity.counts_repair() && !self.is_read_at_one_time(quantity))
        {
            self.note_limit();
            self.grant_at_all_times(mark);
        }
        if let (Some(late), QuantityKind::Point(reading)) = (&mut self.late, quantity.kind()) {
            return Ok(Number::new(
                late.stand_in(block, reading),
                quantity.dimension(),
            ));
        }
        let budget = self.graph.large_budget();
        let form = match self.is_linearized {
            true => forms::linearized(&block, quantity, &budget).map(|form| (form, Vec::new())),
            false => forms::conditional(&block, quantity, &budget).map(Conditional::into_parts),
        };
        let (value, factors) = form.map_err(|why| self.hard(&what(), why, span))?;
        self.spend(value.nodes().len(), span)?;
        self.within_stand_ins(quantity, value, span)?;
        if quantity.counts_repair() && !factors.is_empty() {
            self.grant_long_run(value, factors, span)?;
        } else if !factors.is_empty() {
            self.grant_mean(value, factors, span);
        }
        if matches!(quantity, Quantity::Hazard)
            && is_piecewise(value)
            && let Ok(works) = forms::reliability(&block, &budget)
        {
            self.grant_divisor(works, span);
        }
        Ok(Number::new(value, quantity.dimension()))
    }

    /// The value of `expr` with the linearized form in place of each quantity of a block.
    pub(super) fn linearized(
        &mut self,
        expr: &tree::Expr,
        scope: Scope<'_, 'g>,
    ) -> Outcome<Number<'g>> {
        let outer = std::mem::replace(&mut self.is_linearized, true);
        let result = self.afresh(scope, |this, scope| this.number(expr, scope));
        self.is_linearized = outer;
        result
    }

    /// Runs `work` where every `let` and call is worked out again, and is forgotten afterwards.
    pub(super) fn afresh<T>(
        &mut self,
        scope: Scope<'_, 'g>,
        work: impl FnOnce(&mut Self, Scope<'_, 'g>) -> T,
    ) -> T {
        let frame = &scope.frame.varied("", Number::pure(self.graph.zero()));
        let result = self.aside(|this| work(this, Scope { frame, ..scope }));
        self.close(frame);
        result
    }
}
