//! The functions that take numbers and give a number.

use crate::NoForm;
use relform_algebra::{Expr, Function};
use relform_syntax::{Diagnostic, Span, tree};

use super::builtins::Builtin;
use super::domain::{Need, settle};
use super::fault::{Fault, Outcome};
use super::lists::counted_numbers;
use super::scope::Scope;
use super::term::{Number, Term};
use super::{Elaborator, arithmetic};
use crate::limits::MAX_NUMBER_DIGITS;
use crate::{Comparison, Granted, ParameterType, forms};

impl<'g> Elaborator<'_, 'g> {
    fn numbers(
        &mut self,
        all: &[&tree::Expr],
        scope: Scope<'_, 'g>,
    ) -> Outcome<Vec<(Number<'g>, Span)>> {
        let each = all.iter();
        each.map(|expr| Ok((self.number(expr, scope)?, expr.span)))
            .collect()
    }

    pub(super) fn pure_numbers(
        &mut self,
        all: &[&tree::Expr],
        of: &str,
        scope: Scope<'_, 'g>,
    ) -> Outcome<Vec<Expr<'g>>> {
        let place = || format!("the argument of `{of}`");
        (self.numbers(all, scope)?.into_iter())
            .map(|found| Ok(self.expect(found, self.graph.zero(), place, scope)?.value))
            .collect()
    }

    pub(super) fn function(
        &mut self,
        function: Function,
        values: Vec<Expr<'g>>,
        span: Span,
    ) -> Outcome<Expr<'g>> {
        match (function, &values[..]) {
            (Function::Polygamma, &[order, _]) => {
                let what = || "the order of `polygamma`".to_owned();
                self.require_type((Number::pure(order), span), ParameterType::Count, what)?;
            }
            // The exact product would be worked out before its size could be seen.
            (Function::Binomial, &[n, k]) => {
                let factors = [k, n - k].into_iter().filter_map(Expr::as_integer);
                let factors = factors
                    .filter_map(|count| usize::try_from(count).ok())
                    .min();
                let each = n.as_number().map_or(0, arithmetic::digits);
                if factors.is_some_and(|n| n <= 10_000 && n * each > MAX_NUMBER_DIGITS) {
                    return Err(arithmetic::too_many_digits(span));
                }
            }
            _ => {}
        }
        self.grant_arguments(function, &values, span);
        Ok(Expr::apply(function, values))
    }

    pub(super) fn extreme(
        &mut self,
        function: Function,
        all: &[&tree::Expr],
        span: Span,
        scope: Scope<'_, 'g>,
    ) -> Outcome<Number<'g>> {
        let mut numbers = Vec::new();
        for expr in all {
            match self.term(expr, scope)? {
                Term::Number(number) => numbers.push((number, expr.span)),
                term @ Term::List(_) if !term.holds_blocks() => {
                    let items = match self.extreme_item(function, &term, expr.span)? {
                        Some(item) => vec![item],
                        None => counted_numbers(&term, expr.span)?,
                    };
                    numbers.extend(items.into_iter().map(|number| (number, expr.span)));
                }
                other => return Err(self.not_a_number(&other, expr.span)),
            }
        }
        if numbers.is_empty() {
            return Err(
                Diagnostic::error("an empty list has no least or greatest item")
                    .at(span)
                    .into(),
            );
        }
        let power = self.agree_all(&numbers, "be compared", scope)?;
        let values = numbers.iter().map(|(number, _)| number.value).collect();
        Ok(Number {
            value: Expr::apply(function, values),
            power,
        })
    }

    pub(super) fn if_less(
        &mut self,
        all: &[&tree::Expr],
        scope: Scope<'_, 'g>,
    ) -> Outcome<Number<'g>> {
        let mut numbers = self.numbers(&all[..2], scope)?;
        self.agree([numbers[0], numbers[1]], "be compared", scope)?;
        let (a, b) = (numbers[0].0.value, numbers[1].0.value);
        // A branch counts only where it is taken.
        if let Some(is_less) = settle(Comparison::Less, b - a) {
            return self.number(all[if is_less { 2 } else { 3 }], scope);
        }
        for (branch, is_then) in [(all[2], true), (all[3], false)] {
            let mark = self.needs.len();
            numbers.push((self.number(branch, scope)?, branch.span));
            let needs = self.needs[mark..].iter_mut();
            for need in needs.filter(|need| !need.granted.is_some_and(Granted::is_generic)) {
                let met = match need.comparison {
                    Comparison::Less | Comparison::Unequal => need.left + 1,
                    Comparison::AtMost | Comparison::Equal => need.left,
                };
                let (then, otherwise) = if is_then {
                    (need.right, met)
                } else {
                    (met, need.right)
                };
                (need.right, need.text) = (a.if_less(b, then, otherwise), None);
            }
        }
        Ok(Number {
            power: self.agree(
                [numbers[2], numbers[3]],
                "be the branches of one value",
                scope,
            )?,
            value: a.if_less(b, numbers[2].0.value, numbers[3].0.value),
        })
    }

    pub(super) fn matrix_exp(
        &mut self,
        builtin: Builtin,
        all: &[&tree::Expr],
        span: Span,
        scope: Scope<'_, 'g>,
    ) -> Outcome<Number<'g>> {
        let numbers = self.numbers(all, scope)?;
        let entries = numbers.len() - 2;
        let order = numbers[0].0.value;
        if entries.isqrt().pow(2) != entries || !matches!(order.as_integer(), Some(0..=100)) {
            let message =
                "`matrix_exp` takes a whole `k` from 0 to 100, and a square matrix by rows";
            return Err(builtin.misused(message.to_owned(), span));
        }
        let values = numbers.iter().map(|(number, _)| number.value).collect();
        Ok(Number {
            value: Expr::apply(Function::MatrixExp, values),
            power: -order * numbers[1].0.power,
        })
    }

    pub(super) fn mixture_weight(
        &mut self,
        builtin: Builtin,
        all: &[&tree::Expr],
        span: Span,
        scope: Scope<'_, 'g>,
    ) -> Outcome<Number<'g>> {
        let mut lists = Vec::new();
        for (expr, kind) in [
            (all[0], ParameterType::Rate),
            (all[1], ParameterType::Count),
        ] {
            let list = Term::List(self.listed(expr, scope)?);
            let what = || format!("each {} of `mixture_weight`", kind.name());
            let typed = |number| Ok(self.typed((number, expr.span), kind, &what, scope)?.value);
            let items = counted_numbers(&list, expr.span)?;
            lists.push(
                items
                    .into_iter()
                    .map(typed)
                    .collect::<Outcome<Vec<Expr>>>()?,
            );
        }
        let (rates, places) = (
            &lists[0],
            self.pure_numbers(&all[2..], "mixture_weight", scope)?,
        );
        let size = |count: &Expr<'g>| match count.as_number() {
            Some(_) => Ok(count
                .as_integer()
                .and_then(|n| n.try_into().ok())
                .unwrap_or(0)),
            None => Err(Fault::hard("this", NoForm::SymbolicCounts, span)),
        };
        let counts: Vec<usize> = lists[1].iter().map(size).collect::<Outcome<_>>()?;
        let (group, order) = (size(&places[0])?, size(&places[1])?);
        let units = counts.get(group.wrapping_sub(1));
        if counts.len() != rates.len() || units.is_none_or(|&units| !(1..=units).contains(&order)) {
            let message = "`mixture_weight` takes a count for each rate, a group from 1 to their \
                           number, and an order from 1 to that group's count";
            return Err(builtin.misused(message.to_owned(), span));
        }
        self.spend(rates.len().saturating_pow(2), span)?;
        for (place, &rate) in rates.iter().enumerate() {
            for &other in &rates[..place] {
                let demand = "the rates of `mixture_weight` must all differ".to_owned();
                let sides = (other, Comparison::Unequal, rate);
                self.require(Need::new(sides, -self.graph.one(), demand, all[0].span))?;
            }
        }
        let groups: Vec<(Expr, usize)> = rates.iter().copied().zip(counts).collect();
        let weight = forms::mixture_weight(&groups, group, order, &self.graph.large_budget());
        Ok(Number::pure(
            weight.map_err(|why| self.hard("this weight", why, span))?,
        ))
    }
}
