//! Proofs that an expression is not 0. Continuity and limits, which the other tactics lean on, keep
//! `>= 0` and lose `> 0`, so these have rules of their own.

use relform_algebra::{Expr, Function, Kind, Sign, closed_sum, factor};
use relform_model::Comparison;

use super::Prover;
use super::cases::{FRACTION, branch, rounding};
use super::goal::{Goal, finite, may_vanish, ranging, scalars};
use super::scope::Scope;
use crate::domain::Domain;
use crate::pieces::sure_switches;
use crate::{Proof, Rule};

/// How many rules may lie above one another, and how many breakpoints a divisor may have.
const DEPTH: usize = 5;

/// A proof that `expr` is above 0 wherever it has a value.
pub fn is_positive<'g>(domain: &Domain<'g>, expr: Expr<'g>) -> Option<Proof<'g>> {
    Prover::new(domain).positive(Goal::over(domain, expr, false), DEPTH)
}

/// A proof that `expr` is nowhere 0.
pub fn is_nonzero<'g>(domain: &Domain<'g>, expr: Expr<'g>) -> Option<Proof<'g>> {
    let goal = Goal::over(domain, expr, false);
    let mut prover = Prover::new(domain);
    prover.excluded(&goal).or_else(|| {
        [goal.expr, -goal.expr]
            .into_iter()
            .find_map(|expr| prover.positive(goal.about(expr), 2))
    })
}

/// A proof that `divisor` is 0 on no open set of its continuous variables.
pub fn vanishes_on_no_region<'g>(domain: &Domain<'g>, divisor: Expr<'g>) -> Option<Proof<'g>> {
    if !divisor.is_zero() && divisor.symbols().iter().all(|symbol| symbol.range().whole) {
        return Some(Proof::by(Rule::Range));
    }
    Prover::new(domain)
        .by_pieces(Goal::over(domain, divisor, false), DEPTH)
        .or_else(|| is_nonzero(domain, divisor))
}

impl<'g> Prover<'g> {
    fn positive(&mut self, goal: Goal<'g>, depth: usize) -> Option<Proof<'g>> {
        let statement = goal.statement(Comparison::Less);
        Some(self.strictly(goal, depth)?.of(statement))
    }

    fn strictly(&mut self, goal: Goal<'g>, depth: usize) -> Option<Proof<'g>> {
        let graph = goal.expr.graph();
        if self.sign(goal.expr) == Sign::Positive {
            return Some(Proof::by(Rule::Signs));
        }
        let excluded = self.excluded(&goal);
        let Some(goal) = goal.pruned() else {
            return Some(Proof::by(Rule::Vacuous));
        };
        let depth = depth.checked_sub(1)?;
        if goal.expr.is_undefined()
            || self.budget.spend(1_000).is_err()
            || !goal.is_plausible(&self.budget)
        {
            return None;
        }
        if let Some((gap, true)) = self.of_arguments(goal.expr)
            && let Some(proof) = self.positive(goal.about(gap), depth)
        {
            return Some(Proof::new(Rule::Arguments, vec![proof]));
        }
        if let Some(nonzero) = excluded {
            return Some(Proof::new(Rule::Factors, vec![self.prove(goal)?, nonzero]));
        }
        let strict = goal
            .given
            .iter()
            .filter(|one| one.comparison == Comparison::Less);
        let margins = [-10, -100].map(|power| graph.integer(2).powi(power));
        let mut margins = strict.map(|one| one.margin).chain(margins);
        margins
            .find_map(|margin| self.all(Rule::Margin, [goal.about(goal.expr - margin)]))
            .or_else(|| self.positive_by_conditions(&goal, depth))
            .or_else(|| self.positive_by_pieces(&goal, depth))
            .or_else(|| self.positive_by_closed_sums(&goal, depth))
            .or_else(|| self.positive_by_monotony(&goal, depth))
            .or_else(|| {
                let symbol = scalars(goal.expr).into_iter().find(may_vanish)?;
                let rest = ranging(symbol, symbol.range().above(graph.zero().range(), true));
                let cases = [graph.zero(), rest].map(|value| goal.substitute(&[(symbol, value)]));
                let cases = cases.into_iter().filter(|case| !case.expr.is_undefined());
                Some(Proof::new(
                    Rule::Cases,
                    cases
                        .map(|case| self.positive(case, depth))
                        .collect::<Option<_>>()?,
                ))
            })
    }

    /// Each factor has a strict sign, or is kept from 0 by a condition.
    fn excluded(&self, goal: &Goal<'g>) -> Option<Proof<'g>> {
        let strict = || {
            (goal.given.iter())
                .filter(|one| matches!(one.comparison, Comparison::Less | Comparison::Unequal))
        };
        let powers = |expr: Expr<'g>| {
            self.algebra(|budget| factor(expr, budget))
                .unwrap_or(expr)
                .factors()
                .into_iter()
                .map(Expr::as_power)
        };
        let kept = strict()
            .flat_map(|one| powers(one.margin))
            .filter(|power| power.1.range().is_positive());
        let kept: Vec<Expr> = kept.flat_map(|(base, _)| [base, -base]).collect();
        let is_nonzero = |(base, exponent): (Expr<'g>, Expr<'g>)| {
            exponent.range().is_negative() || kept.contains(&base) || self.sign(base).is_strict()
        };
        powers(goal.expr)
            .all(is_nonzero)
            .then(|| Proof::by(Rule::Factors).of(goal.statement(Comparison::Unequal)))
    }

    /// After a change of variable that covers all the values which a condition leaves.
    fn positive_by_conditions(&mut self, goal: &Goal<'g>, depth: usize) -> Option<Proof<'g>> {
        let mut changed = Vec::new();
        for (place, &constraint) in goal.given.iter().enumerate() {
            let mut rest = goal.clone();
            rest.given.remove(place);
            changed.extend(
                scalars(constraint.margin)
                    .into_iter()
                    .filter_map(|symbol| self.narrowed(&rest, constraint, symbol)),
            );
        }
        changed.into_iter().take(3).find_map(|(goal, pair)| {
            Some(Proof::new(Rule::Change, vec![self.positive(goal, depth)?]).putting(&pair))
        })
    }

    /// With closed forms for its sums. They must have no obligation, and a value at every point.
    fn positive_by_closed_sums(&mut self, goal: &Goal<'g>, depth: usize) -> Option<Proof<'g>> {
        let closed = |node: Expr<'g>| {
            let Kind::Bind(of) = node.kind() else {
                return None;
            };
            let form = self
                .algebra(|budget| Ok(closed_sum(of, budget)))??
                .unconditional()?;
            self.is_regular(&Scope::pointwise(), form, &|_| true)
                .then_some((node, form))
        };
        let forms: Vec<_> = goal.expr.parts().into_iter().filter_map(closed).collect();
        let closed = (!forms.is_empty()).then(|| goal.about(goal.expr.substitute(&forms)))?;
        Some(Proof::new(
            Rule::Rewriting,
            vec![self.positive(closed, depth)?],
        ))
    }

    /// On each side of a breakpoint, or whatever fraction a `floor` or a `ceil` takes away.
    fn positive_by_pieces(&mut self, goal: &Goal<'g>, depth: usize) -> Option<Proof<'g>> {
        if let Some(switch) = sure_switches(goal.expr).next() {
            let sides = goal.either_side(switch).into_iter().zip([false, true]);
            let sides = sides.map(|(side, below)| {
                self.positive(side.about(branch(goal.expr, switch, below)), depth)
            });
            return Some(Proof::new(Rule::Cases, sides.collect::<Option<_>>()?));
        }
        let (node, function, argument) = goal.expr.parts().into_iter().find_map(rounding)?;
        let way = if function == Function::Floor { 1 } else { -1 };
        let pair = [(node, argument - goal.new_symbol("f", FRACTION) * way)];
        let proof = self.positive(goal.substitute(&pair), depth)?;
        Some(Proof::new(Rule::Generalisation, vec![proof]).putting(&pair))
    }

    /// It rises strictly from an end that is left out, where its limit is at least 0, or from one at which
    /// its value is above 0.
    fn positive_by_monotony(&mut self, goal: &Goal<'g>, depth: usize) -> Option<Proof<'g>> {
        let goal = &Goal {
            given: Vec::new(),
            ..goal.clone()
        };
        let mut ways = (self.smooth_ways(goal).into_iter())
            .flat_map(|way| [(way.clone(), false), (way, true)]);
        ways.find_map(|((goal, symbol), falls)| {
            let end = if falls {
                symbol.range().upper
            } else {
                symbol.range().lower
            };
            let start = match finite(symbol.graph(), end).filter(|_| !end.open) {
                Some(end) => self.positive(goal.substitute(&[(symbol, end)]), depth)?,
                None => self.prove(self.at_end(&goal, symbol, falls)?)?,
            };
            let derivative = goal.expr.diff(symbol) * if falls { -1 } else { 1 };
            Some(Proof::new(
                Rule::Monotony(symbol),
                vec![start, self.positive(goal.about(derivative), depth)?],
            ))
        })
    }

    /// An analytic piece that is 0 on an open set is 0 throughout, so one point that shows otherwise
    /// is enough. A piece that is 0 throughout must apply on a breakpoint at most.
    fn by_pieces(&mut self, goal: Goal<'g>, depth: usize) -> Option<Proof<'g>> {
        if self.sign(goal.expr).is_strict() {
            return Some(Proof::by(Rule::Signs));
        }
        let is_analytic = |expr: Expr<'g>| {
            let is_broken = |node: Expr<'g>| {
                node.is_switch() && node.symbols().iter().any(|symbol| !symbol.range().whole)
            };
            let question = Goal {
                expr,
                is_equation: true,
                given: Vec::new(),
            };
            !expr.nodes().into_iter().any(is_broken) && !question.is_plausible(&self.budget)
        };
        if is_analytic(goal.expr) {
            return Some(Proof::by(Rule::Bounds));
        }
        let switch = sure_switches(goal.expr).find(|&switch| is_analytic(switch))?;
        let depth = depth.checked_sub(1)?;
        let side = |(below, margin): (bool, Expr<'g>)| {
            let piece = goal
                .about(branch(goal.expr, switch, below))
                .assuming(margin, Comparison::Less);
            self.by_pieces(piece, depth)
                .or_else(|| self.prove(goal.about(-margin)))
        };
        let sides = [(true, -switch), (false, switch)].into_iter().map(side);
        Some(Proof::new(Rule::Pieces, sides.collect::<Option<_>>()?))
    }
}
