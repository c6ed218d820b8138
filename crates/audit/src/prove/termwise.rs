//! Sums and integrals by their terms, sums by integrals, and lists by their extreme items.

use relform_algebra::{Binder, Expr, Function, Kind, Range, Sign, integrate_for_proof};
use relform_model::Comparison;

use super::Prover;
use super::goal::Goal;
use super::runs::Run;
use super::scope::{Scope, outside_binders};
use crate::domain::linear;
use crate::{Proof, Rule};

/// No more first terms are added exactly before the rest is compared with an integral.
const MAX_EXACT_TERMS: f64 = 64.0;

impl<'g> Prover<'g> {
    /// The coefficient of `node` in `expr` and the rest, if it is linear in it.
    pub(super) fn linear_in(&self, expr: Expr<'g>, node: Expr<'g>) -> Option<(Expr<'g>, Expr<'g>)> {
        let unknown = expr.graph().fresh("S", Range::REAL);
        linear(expr.substitute(&[(node, unknown)]), unknown)
    }

    /// Joins the sums that have one length, or the integrals that have the same ends, and proves the goal
    /// for each term. What else there is must meet the goal too, or is shared out among the terms.
    pub(super) fn by_terms(&mut self, goal: &Goal<'g>) -> Option<Proof<'g>> {
        let graph = goal.expr.graph();
        let bindings =
            outside_binders(goal.expr)
                .into_iter()
                .filter_map(|node| match node.kind() {
                    Kind::Bind(of) if matches!(of.binder, Binder::Sum | Binder::Integral) => {
                        Some((node, of))
                    }
                    _ => None,
                });
        let bindings: Vec<_> = bindings.filter(|(_, of)| !of.lower.is_infinite()).collect();
        let first = bindings.first()?.1;
        let (is_sum, span) = (first.binder == Binder::Sum, first.upper - first.lower);
        let length = span + i64::from(is_sum);
        let index = match is_sum {
            true => goal.new_symbol("i", Range::COUNT),
            false => goal.new_symbol("u", Range::POSITIVE),
        };
        let (mut rest, mut term) = (goal.expr, graph.zero());
        for (node, of) in bindings {
            if of.binder == first.binder
                && of.upper - of.lower == span
                && let Some((weight, others)) = self.linear_in(rest, node)
                && weight.binder_depth() == 0
            {
                let (variable, body) = of.open();
                (rest, term) = (
                    others,
                    term + weight * body.substitute(&[(variable, of.lower + index)]),
                );
            }
        }
        if rest == goal.expr
            || !self.sign(length).is_nonnegative()
            || (is_sum && !(span.range().whole || span.is_infinity()))
        {
            return None;
        }
        let each = |term| match span.is_infinite() {
            true => goal.about(term),
            false => goal.about(term).assuming(
                span - index,
                if is_sum {
                    Comparison::AtMost
                } else {
                    Comparison::Less
                },
            ),
        };
        self.all(Rule::Termwise, [goal.about(rest), each(term)])
            .or_else(|| {
                let is_shared = !rest.is_zero() && !span.is_infinite() && rest.binder_depth() == 0;
                match self.sign(length) {
                    _ if !is_shared => None,
                    Sign::Positive => self.all(Rule::Termwise, [each(term + rest / length)]),
                    _ => None,
                }
            })
    }

    /// A sum of terms that fall lies between two integrals, once its first terms are taken out. The terms
    /// must be smooth between the whole numbers, and the sum must not be empty.
    pub(super) fn by_integral_test(&mut self, goal: &Goal<'g>) -> Option<Proof<'g>> {
        let graph = goal.expr.graph();
        let x = goal.new_symbol("u", Range::NONNEGATIVE);
        let (node, run) =
            outside_binders(goal.expr)
                .into_iter()
                .find_map(|node| match node.kind() {
                    Kind::Bind(of) if of.binder == Binder::Sum => Some((node, Run::of(of, x)?)),
                    _ => None,
                })?;
        let (weight, rest) = self.linear_in(goal.expr, node)?;
        let exact = (run.count.range().lower.value - 1.0).min(MAX_EXACT_TERMS);
        let (term, exact) = (weight * run.term, graph.integer(exact as i64));
        if exact.range().is_negative() || term.binder_depth() > 0 || !self.is_smooth(term, x) {
            return None;
        }
        let at = |place: Expr<'g>| term.substitute(&[(x, place)]);
        let (slope, last) = (term.diff(x), run.count - 1);
        let (slope, end, loose) = match self.sign(slope) {
            sign if sign.is_nonnegative() => (slope, last, at(exact)),
            sign if sign.is_nonpositive() => (-slope, run.count, graph.zero()),
            _ => return None,
        };
        let area = self.algebra(|budget| integrate_for_proof(term, x, exact, end, budget))?;
        let start = (0..exact.as_integer()?).map(|place| at(graph.integer(place)));
        let area = area
            .unconditional()
            .filter(|&area| self.is_regular(&Scope::of(goal), area, &|_| true))?;
        let bound = rest + graph.sum(start) + loose + area;
        self.all(Rule::IntegralTest, [goal.about(slope), goal.about(bound)])
    }

    /// Each item of a list is its greatest less something, or its least and something more.
    pub(super) fn by_extreme_items(&mut self, goal: &Goal<'g>) -> Option<Proof<'g>> {
        let parts = outside_binders(goal.expr);
        let (item, list) =
            (parts.iter()).find_map(|&node| Some((node, node.arguments_of(Function::Item)?[0])))?;
        let gap = goal.new_symbol("d", Range::NONNEGATIVE);
        let extremes = [(Function::Greatest, -1), (Function::Least, 1)];
        extremes.into_iter().find_map(|(function, direction)| {
            let extreme = Some(function.of([list])).filter(|extreme| parts.contains(extreme))?;
            let pair = [(item, extreme + gap * direction)];
            let changed = goal.substitute(&pair);
            Some(self.all(Rule::Generalisation, [changed])?.putting(&pair))
        })
    }
}
