//! Lists: written out, repeated or made for each index, and their items.

use std::sync::Arc;

use relform_algebra::{Binder, Expr, Function, Range};
use relform_syntax::{Diagnostic, Span, tree};

use super::Elaborator;
use super::arguments::counted;
use super::builtins::Builtin;
use super::domain::{Need, settle};
use super::fault::{Cause, Fault, Outcome};
use super::scope::Scope;
use super::term::{Entry, List, Number, Run, Term};
use crate::NoForm;
use crate::limits::MAX_COPIES;
use crate::{Comparison, Granted, ParameterType};

/// Up to so many numbers, an `each`, a sum or a product is written out item by item.
const MAX_WRITTEN: i64 = 2_000;

/// Up to so many items, a list that is written out can be indexed by a symbol.
const MAX_CHOICES: usize = 256;

pub(super) fn too_many(what: &str, span: Span) -> Fault {
    let message = format!("there are more {what} here than the limit of {MAX_COPIES}");
    Diagnostic::error(message).at(span).into()
}

/// The numbers of a list whose length is known.
pub(super) fn counted_numbers<'g>(term: &Term<'g>, span: Span) -> Outcome<Vec<Number<'g>>> {
    match term {
        Term::List(list) if !term.holds_blocks() => {
            (list.numbers()).ok_or_else(|| Fault::hard("this", NoForm::SymbolicLength, span))
        }
        _ => Err(Diagnostic::error("a list of numbers belongs here")
            .at(span)
            .into()),
    }
}

/// The value at `position`, counted from `first`, by halving.
fn choose<'g>(values: &[Expr<'g>], first: i64, position: Expr<'g>) -> Expr<'g> {
    let (low, high) = values.split_at(values.len() / 2);
    if low.is_empty() {
        return high[0];
    }
    let middle = first + low.len() as i64;
    let (low, high) = (choose(low, first, position), choose(high, middle, position));
    position.if_less(position.graph().integer(middle), low, high)
}

fn shares_parts<'g>(entries: &[Entry<'g>]) -> bool {
    let shares = |entry: &Entry<'g>| matches!(&entry.item, Term::Block(b) if b.shares.is_some());
    entries.iter().any(shares)
}

impl<'g> Elaborator<'_, 'g> {
    pub(super) fn list(
        &mut self,
        items: &[tree::Expr],
        span: Span,
        scope: Scope<'_, 'g>,
    ) -> Outcome<Term<'g>> {
        let mut entries = Vec::with_capacity(items.len());
        for item in items {
            let more = self.term(item, scope)?.into_entries();
            self.spend(more.len() / 2, span)?;
            entries.extend(more.into_iter().map(|entry| (entry, item.span)));
        }
        if entries.len() > MAX_COPIES as usize {
            return Err(too_many("items", span));
        }
        let mut numbers = Vec::new();
        for (entry, span) in &entries {
            if let Term::Number(number) = entry.item {
                numbers.push((number, *span));
            }
            if entry.item.holds_blocks() != entries[0].0.item.holds_blocks() {
                return Err(
                    Diagnostic::error("a list holds numbers or blocks, not both")
                        .label(*span, entry.item.noun())
                        .label(entries[0].1, entries[0].0.item.noun())
                        .into(),
                );
            }
        }
        let power = self.agree_all(&numbers, "be in one list", scope)?;
        let list = Term::list(entries.into_iter().map(|(entry, _)| entry).collect());
        Ok(list.map_numbers(&mut |number| Number { power, ..number }))
    }

    /// The value of an expression that must be a list, and is only looked at.
    pub(super) fn listed(
        &mut self,
        expr: &tree::Expr,
        scope: Scope<'_, 'g>,
    ) -> Outcome<Arc<List<'g>>> {
        match self.peek(expr, scope)? {
            Term::List(list) => Ok(list),
            other => {
                let message = format!("a list belongs here, not {}", other.noun());
                Err(Diagnostic::error(message).at(expr.span).into())
            }
        }
    }

    pub(super) fn whole(
        &mut self,
        expr: &tree::Expr,
        what: &str,
        scope: Scope<'_, 'g>,
    ) -> Outcome<Expr<'g>> {
        let found = (self.number(expr, scope)?, expr.span);
        let value = self
            .expect(found, self.graph.zero(), || what.to_owned(), scope)?
            .value;
        self.defined(value)?;
        if value.is_infinite() {
            let error = Diagnostic::error(format!("{what} must be finite")).at(expr.span);
            let help = "only a sum or product in a claim itself can run without end";
            return Err(Fault::new(Cause::Hard, error.help(help)));
        }
        let mark = self.needs.len();
        self.require_whole(value, expr.span, || what.to_owned())?;
        // What a claim itself writes must not narrow its domain unsaid.
        if scope.lenient && self.needs.len() > mark {
            self.needs.truncate(mark);
            let rest = Expr::apply(Function::Floor, vec![value]) - value;
            let is_said = |need: &Need<'g>| {
                need.comparison == Comparison::Equal && [rest, -rest].contains(&need.gap())
            };
            if !self.assumed.iter().any(is_said) {
                self.grant(Granted::NotNegative, rest, expr.span);
            }
        }
        Ok(value)
    }

    pub(super) fn index(
        &mut self,
        list: &tree::Expr,
        at: &tree::Expr,
        scope: Scope<'_, 'g>,
    ) -> Outcome<Term<'g>> {
        let span = at.span;
        let (parts, list) = (self.range_of_parts(list, scope)?, self.listed(list, scope)?);
        let mut position = self.whole(at, "a position in a list", scope)?;
        if let (Some([first, last]), Some(index)) = (parts, position.as_integer())
            && !(first..=last).contains(&index)
        {
            let error =
                Diagnostic::error(format!("there is no part with the index {index}")).at(span);
            return Err(error
                .help(format!("these parts run from {first} to {last}"))
                .into());
        }
        if let Some([first, _]) = parts {
            position = position + (1 - first);
        }
        let length = list.length(self.graph);
        if let (Some(place), Some(length)) = (position.as_integer(), length.as_integer()) {
            if !(1..=length).contains(&place) {
                let items = counted(length as usize, "item");
                let error =
                    Diagnostic::error(format!("there is no item {place} in a list of {items}"));
                return Err(error.at(span).help("items are counted from 1").into());
            }
            let mut entries = list.entries.iter().scan(0, |last, entry| {
                *last += entry.run.count(self.graph).as_integer()?;
                Some((*last, entry))
            });
            let entry = match list.is_plain {
                true => list.entries.get(place as usize - 1),
                false => entries
                    .find(|(last, _)| *last >= place)
                    .map(|(_, entry)| entry),
            };
            if let Some(entry) = entry.filter(|entry| !matches!(entry.run, Run::Each { .. })) {
                return self.copy(&entry.item, span);
            }
        }
        for (low, high) in [(self.graph.one(), position), (position, length)] {
            let demand = "a position must lie between 1 and the length of its list".to_owned();
            self.require(Need::new(
                (low, Comparison::AtMost, high),
                self.graph.zero(),
                demand,
                span,
            ))?;
        }
        match (&list.entries[..], list.numbers()) {
            (
                [
                    Entry {
                        item,
                        run: Run::Each { index, lower, .. },
                    },
                ],
                _,
            ) => self.term_at(item, &[(*index, *lower + position - 1)], span),
            ([only], _) => self.copy(&only.item, span),
            (_, Some(numbers))
                if (1..=MAX_CHOICES).contains(&numbers.len())
                    && numbers
                        .iter()
                        .all(|number| number.power == numbers[0].power) =>
            {
                let values: Vec<Expr> = numbers.iter().map(|number| number.value).collect();
                Ok(Term::Number(
                    numbers[0].map(|_| choose(&values, 1, position)),
                ))
            }
            _ => Err(Fault::hard("this", NoForm::SymbolicPosition, span)),
        }
    }

    /// The value of an expression that counts units.
    pub(super) fn count(
        &mut self,
        expr: &tree::Expr,
        what: &str,
        scope: Scope<'_, 'g>,
    ) -> Outcome<Expr<'g>> {
        let found = (self.number(expr, scope)?, expr.span);
        let what = || what.to_owned();
        let count = self.typed(found, ParameterType::Count, &what, scope)?.value;
        self.steady(count, expr.span, &what)?;
        Ok(count)
    }

    pub(super) fn repeat(
        &mut self,
        count: &tree::Expr,
        item: &tree::Expr,
        scope: Scope<'_, 'g>,
    ) -> Outcome<Term<'g>> {
        let (span, count) = (
            count.span,
            self.count(count, "the number of copies", scope)?,
        );
        let term = self.term(item, scope)?;
        if matches!(&term, Term::Block(built) if self.parts.contains_key(&built.block)) {
            return Err(
                Diagnostic::error("a part is one physical unit, and has no copies")
                    .at(item.span)
                    .help(
                        "repeat the block that it is made of, or name each unit: `part a, b = ...`",
                    )
                    .into(),
            );
        }
        let is_one = !matches!(term, Term::List(_));
        let pattern = term.clone().into_entries();
        if (count * pattern.len().max(1) as i64).range().lower.value > MAX_COPIES as f64 {
            return Err(too_many("copies", span));
        }
        let is_apart = is_one && !shares_parts(&pattern);
        match count.as_integer() {
            Some(copies) if !(is_apart && term.holds_blocks()) => {
                let mut entries = Vec::new();
                self.spend(copies as usize * pattern.len().max(1) / 2, span)?;
                for _ in 0..copies {
                    entries.extend(self.copy(&term, span)?.into_entries());
                }
                Ok(Term::list(entries))
            }
            _ if is_apart => Ok(Term::list(vec![Entry {
                item: term,
                run: Run::Copies(count),
            }])),
            _ => Err(Fault::hard("this", NoForm::SymbolicCopies, span)),
        }
    }

    /// The list of `item` for each whole `i` from `first` to `last`.
    pub(super) fn each(
        &mut self,
        builtin: Builtin,
        all: &[&tree::Expr],
        span: Span,
        scope: Scope<'_, 'g>,
    ) -> Outcome<Term<'g>> {
        let (name, item) = (builtin.variable(all[0])?, all[3]);
        let lower = self.whole(all[1], "the first index", scope)?;
        // A claim may sum without end. Generated code may not, so no definition does.
        let is_endless = match &all[2].kind {
            tree::ExprKind::Infinity | tree::ExprKind::Name(_) => {
                self.number(all[2], scope)?.value.is_infinity()
            }
            _ => false,
        };
        if is_endless && scope.lenient && builtin.is_number() {
            return self.each_in_symbols(name, [lower, self.graph.infinity()], item, scope);
        }
        let upper = self.whole(all[2], "the last index", scope)?;
        let count = upper - lower + 1;
        if count.range().lower.value > MAX_COPIES as f64 {
            return Err(too_many("terms", all[1].span.to(all[2].span)));
        }
        let count = (count.range().is_nonpositive().then_some(0)).or(count.as_integer());
        if count.is_none_or(|count| builtin.is_number() && count > MAX_WRITTEN) {
            let mark = self.needs.len();
            match self.each_in_symbols(name, [lower, upper], item, scope) {
                Err(fault) if fault.cause == Cause::Hard && count.is_some() => {}
                outcome => return outcome,
            }
            self.needs.truncate(mark);
        }
        let mut entries = Vec::new();
        for step in 0..count.unwrap_or(0) {
            let index = Number::pure(lower + step);
            let more = scope.with(name, index, |scope| self.term(item, scope))?;
            entries.extend(more.into_entries());
            if entries.len() > MAX_COPIES as usize {
                return Err(too_many("items", span));
            }
        }
        Ok(Term::list(entries))
    }

    fn each_in_symbols(
        &mut self,
        name: &str,
        [lower, upper]: [Expr<'g>; 2],
        item: &tree::Expr,
        scope: Scope<'_, 'g>,
    ) -> Outcome<Term<'g>> {
        let whole = Range {
            whole: true,
            ..Range::REAL
        };
        let range = whole
            .above(lower.range(), false)
            .below(upper.range(), false);
        let index = self.graph.fresh(name, range);
        let (mark, span) = (self.needs.len(), item.span);
        let item = scope.with(name, Number::pure(index), |scope| self.term(item, scope))?;
        self.needs_for_each(mark, index, [lower, upper])?;
        if let Some(term) = item.as_number().filter(|_| upper.is_infinite()) {
            self.note_limit();
            self.grant_limit(&[term.value], Vec::new(), span);
        }
        let is_list = matches!(item, Term::List(_));
        let entries = vec![Entry {
            item,
            run: Run::Each {
                index,
                lower,
                upper,
            },
        }];
        if is_list || shares_parts(&entries) {
            return Err(Fault::hard("this", NoForm::SymbolicLimits, span));
        }
        Ok(Term::list(entries))
    }

    /// Turns what has been needed of `index` since `mark` into needs for all its values.
    pub(super) fn needs_for_each(
        &mut self,
        mark: usize,
        index: Expr<'g>,
        ends: [Expr<'g>; 2],
    ) -> Outcome<()> {
        self.grant_between(mark, index, ends);
        for need in self.needs.split_off(mark) {
            let gap = need.gap();
            if !gap.depends_on(index) || need.granted.is_some() {
                self.needs.push(need);
                continue;
            }
            // A factor that is straight in the index lies between its values at the ends.
            let is_nonnegative = |factor: Expr<'g>| {
                let at_end = |end| factor.substitute(&[(index, end)]).range().is_nonnegative();
                factor.range().is_nonnegative()
                    || !(factor - index * factor.diff(index)).depends_on(index)
                        && ends.into_iter().all(at_end)
            };
            if need.comparison == Comparison::AtMost
                && gap.factors().into_iter().all(is_nonnegative)
            {
                continue;
            }
            let derivative = gap
                .diff(index)
                .as_f64()
                .filter(|derivative| *derivative != 0.0);
            let is_straight =
                derivative.is_some() && !(gap - index * gap.diff(index)).depends_on(index);
            let is_order = matches!(need.comparison, Comparison::Less | Comparison::AtMost);
            if is_straight && is_order {
                let worst = [(index, ends[usize::from(derivative < Some(0.0))])];
                if settle(need.comparison, gap.substitute(&worst)) == Some(true) {
                    continue;
                }
                if settle(Comparison::AtMost, ends[1] - ends[0]) == Some(true) {
                    self.require(need.map(|side| side.substitute(&worst)))?;
                    continue;
                }
            }
            let (zero, one) = (self.graph.zero(), self.graph.one());
            let is_broken = match need.comparison {
                Comparison::Less => zero.if_less(gap, zero, one),
                Comparison::AtMost => gap.if_less(zero, one, zero),
                Comparison::Equal => zero.if_less(gap.abs(), one, zero),
                Comparison::Unequal => zero.if_less(gap.abs(), zero, one),
            };
            let breaches = Expr::bind(Binder::Sum, index, ends[0], ends[1], is_broken);
            let text = format!("{} for each {index}", need.clone().into_condition().text);
            self.require(Need {
                text: Some(text),
                ..Need::new(
                    (breaches, Comparison::AtMost, zero),
                    zero,
                    need.demand,
                    need.span,
                )
            })?;
        }
        Ok(())
    }
}
