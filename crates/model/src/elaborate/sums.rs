//! Sums, products and extremes over the items of a list.

use relform_algebra::{Binder, Expr, Function, Graph, Kind};
use relform_syntax::{Diagnostic, Span, tree};
use rustc_hash::FxHashMap;

use super::domain::Need;
use super::fault::Outcome;
use super::lists::too_many;
use super::scope::Scope;
use super::term::{Entry, Number, Run, Term};
use super::{Elaborator, dimension};
use crate::Comparison;
use crate::limits::MAX_COPIES;

/// How many terms the longest sum or product in `value` has, counting those inside it.
fn most_terms(value: Expr) -> f64 {
    let mut terms: FxHashMap<Expr, f64> = FxHashMap::default();
    for node in value.nodes() {
        let mut inner = 1.0;
        node.kind()
            .for_each_child(|child| inner = terms[&child].max(inner));
        let own = match node.kind() {
            Kind::Bind(of) if matches!(of.binder, Binder::Sum | Binder::Product) => {
                let span = (of.upper - of.lower).range();
                // A count that grows with a parameter is the caller's to choose.
                let most = if span.upper.value.is_finite() {
                    span.upper
                } else {
                    span.lower
                };
                (most.value + 1.0).max(1.0)
            }
            _ => 1.0,
        };
        terms.insert(node, own * inner);
    }
    terms[&value]
}

impl<'g> Elaborator<'_, 'g> {
    pub(super) fn over_list(
        &mut self,
        binder: Binder,
        list: &tree::Expr,
        scope: Scope<'_, 'g>,
    ) -> Outcome<Number<'g>> {
        let entries = Term::List(self.listed(list, scope)?).into_entries();
        self.spend(entries.len(), list.span)?;
        self.over_entries(binder, entries, list.span, scope)
    }

    /// The `min` or `max` of a list parameter, in a claim itself. No code is generated for it.
    pub(super) fn extreme_item(
        &mut self,
        function: Function,
        term: &Term<'g>,
        span: Span,
    ) -> Outcome<Option<Number<'g>>> {
        let list = match term {
            Term::List(list) if self.stand_ins.is_some() && self.calls.is_empty() => list.symbol(),
            _ => None,
        };
        let Some(list) = list else {
            return Ok(None);
        };
        let (length, graph) = (Function::Length.of([list.value]), self.graph);
        let demand = "an empty list has no least or greatest item".to_owned();
        self.require(Need::new(
            (graph.one(), Comparison::AtMost, length),
            graph.zero(),
            demand,
            span,
        ))?;
        let function = match function {
            Function::Min => Function::Least,
            _ => Function::Greatest,
        };
        Ok(Some(list.map(|list| function.of([list]))))
    }

    /// The sum or the product of the items of a list.
    pub(super) fn over_entries(
        &mut self,
        binder: Binder,
        entries: Vec<Entry<'g>>,
        span: Span,
        scope: Scope<'_, 'g>,
    ) -> Outcome<Number<'g>> {
        let is_sum = binder == Binder::Sum;
        let mut numbers = Vec::with_capacity(entries.len());
        for Entry { item, run } in entries {
            let Term::Number(number) = item else {
                return Err(self.not_a_number(&item, span));
            };
            let total = |binder, of: Expr<'g>| match run {
                Run::One => of,
                Run::Copies(count) if binder == Binder::Sum => of * count,
                Run::Copies(count) => of.pow(count),
                Run::Each {
                    index,
                    lower,
                    upper,
                } => Expr::bind(binder, index, lower, upper, of),
            };
            let power = match run {
                Run::Each { index, lower, .. } if is_sum => {
                    let first = number.power.substitute(&[(index, lower)]);
                    if !dimension::same(first, number.power) {
                        let message = "the terms of this sum differ in dimension";
                        let label = dimension::noun(number.power);
                        self.clash(Diagnostic::error(message).label(span, label), scope)?;
                    }
                    first
                }
                _ if is_sum => number.power,
                // Counted without `max`, so that `lambda^(n - 1)` and `n - 1` factors of it agree.
                Run::Each {
                    index,
                    lower,
                    upper,
                } if !number.power.depends_on(index) => number.power * (upper - lower + 1),
                _ => total(Binder::Sum, number.power),
            };
            let value = total(binder, number.value);
            let is_constant = run.count(self.graph).as_number().is_some();
            if is_constant
                && matches!(run, Run::Each { .. })
                && most_terms(value) > MAX_COPIES as f64
            {
                return Err(too_many("terms", span));
            }
            numbers.push((Number { value, power }, span));
        }
        let values = numbers.iter().map(|(number, _)| number.value).collect();
        Ok(match is_sum {
            true => Number {
                power: self.agree_all(&numbers, "be terms of one sum", scope)?,
                value: self.combine(values, Graph::sum, span)?,
            },
            false => Number {
                power: self
                    .graph
                    .sum(numbers.iter().map(|(number, _)| number.power)),
                value: self.combine(values, Graph::product, span)?,
            },
        })
    }
}
