//! Proofs that an expression is 0, or at least 0, throughout a domain.
//!
//! The algebra's normal form and sign rules close a goal. The tactics here turn a goal that they
//! cannot close into simpler ones. A goal that fails at a few points is dropped at once, which is
//! what keeps the search small. Throughout, a goal need hold only where its expression has a value.

mod binders;
pub mod boxes;
mod calculus;
mod cases;
mod conditions;
mod differential;
mod goal;
mod induction;
mod inverse;
mod runs;
mod scale;
mod scope;
mod strict;
mod termwise;

use std::collections::HashMap;

use relform_algebra::{
    Budget, Expr, Kind, Sign, TooHard, factor, jump_at_zero, prove_zero_if, sign,
};
use relform_model::Comparison;

use crate::domain::Domain;
use crate::probe::{Question, Wanted};
use crate::{Proof, Rule};
use goal::{Goal, may_vanish, scalars};
pub use strict::{is_nonzero, is_positive, vanishes_on_no_region};

const MAX_GOALS: usize = 400;
const MAX_DEPTH: usize = 20;

const STEPS_OF_A_PROOF: usize = 1_200_000;
const STEPS_OF_A_GOAL: usize = 60_000;

struct Prover<'g> {
    budget: Budget<'g>,
    /// Every goal that has been taken up. One that is still open counts as failed.
    known: HashMap<Goal<'g>, Option<Proof<'g>>>,
    depth: usize,
    /// The binder depth of the goal whose inductive step is being proved. Each step is a new goal in
    /// the count, so another induction there must be on something shallower.
    inducting: Option<u32>,
    /// Whether a tactic is running on a share of the budget.
    is_sharing: bool,
}

/// A proof that the answer to `question` is yes, by the algebra alone and without the conditions.
pub fn by_algebra<'g>(question: &Question<'_, 'g>) -> Option<Proof<'g>> {
    let (expr, budget) = (question.room(), &question.domain.graph.large_budget());
    let proof = match question.wanted {
        _ if expr.is_undefined() => return None,
        _ if question.is_strict => {
            (sign(expr, budget) == Sign::Positive).then(|| Proof::by(Rule::Signs))?
        }
        Wanted::Zero if boxes::is_zero(expr, budget) => Proof::by(Rule::Bounds),
        // These are the obligations of the sides' own integrals and endless sums, which
        // `degenerate` finds again, so that the claim is worked out anew where they fail.
        Wanted::Zero => {
            let (is_zero, factors) = prove_zero_if(expr, budget).ok()?.into_parts();
            let generic = factors.into_iter().map(Rule::Generic).map(Proof::by);
            is_zero.then(|| Proof::new(Rule::NormalForm, generic.collect()))?
        }
        _ if !expr.is_zero()
            && expr.symbols().is_empty()
            && boxes::is_nonnegative(expr, budget) =>
        {
            Proof::by(Rule::Bounds)
        }
        _ => match sign(expr, budget) {
            Sign::Zero => Proof::by(Rule::NormalForm),
            sign => sign.is_nonnegative().then(|| Proof::by(Rule::Signs))?,
        },
    };
    Some(proof.of(question.statement()))
}

/// A proof by all the tactics.
pub fn by_tactics<'g>(question: &Question<'_, 'g>) -> Option<Proof<'g>> {
    let domain = question.domain;
    if question.is_strict {
        return is_positive(domain, question.room());
    }
    let goal = Goal::over(domain, question.room(), question.wanted == Wanted::Zero);
    let mut prover = Prover::new(domain);
    let proof = match scale::without_scale(&goal, domain) {
        Some((pivot, goals)) => {
            (prover.all(Rule::Scale(pivot), goals)?).of(goal.statement(Comparison::AtMost))
        }
        None => prover.prove(goal)?,
    };
    let plain = if question.wanted == Wanted::Zero {
        Rule::NormalForm
    } else {
        Rule::Signs
    };
    Some(if proof.methods().is_empty() {
        Proof::new(plain, vec![proof])
    } else {
        proof
    })
}

impl<'g> Prover<'g> {
    fn new(domain: &Domain<'g>) -> Self {
        Prover {
            budget: domain.graph.budget(STEPS_OF_A_PROOF),
            known: HashMap::new(),
            depth: 0,
            inducting: None,
            is_sharing: false,
        }
    }

    fn prove(&mut self, stated: Goal<'g>) -> Option<Proof<'g>> {
        let Some(goal) = stated.clone().pruned() else {
            return Some(Proof::by(Rule::Vacuous).of(stated.statement(Comparison::AtMost)));
        };
        let statement = goal.statement(Comparison::AtMost);
        if goal.expr.is_zero() || (!goal.is_equation && goal.expr.range().is_nonnegative()) {
            return Some(Proof::by(Rule::Range).of(statement));
        }
        if let Some(known) = self.known.get(&goal) {
            return known.clone();
        }
        let spent = self.known.len() >= MAX_GOALS || self.budget.spend(100).is_err();
        if spent || self.depth >= MAX_DEPTH || goal.expr.is_undefined() {
            return None;
        }
        self.known.insert(goal.clone(), None);
        self.depth += 1;
        let proof = goal
            .is_plausible(&self.budget)
            .then(|| self.by_any_means(&goal))
            .flatten()
            .map(|proof| match proof.statement() {
                None => proof.of(statement),
                Some(_) => Proof::new(Rule::Condition, vec![proof]).of(statement),
            });
        self.depth -= 1;
        self.known.insert(goal, proof.clone());
        proof
    }

    /// Applies `rule`, if each of its premises can be proved.
    fn all(
        &mut self,
        rule: Rule<'g>,
        goals: impl IntoIterator<Item = Goal<'g>>,
    ) -> Option<Proof<'g>> {
        let premises = goals.into_iter().map(|goal| self.prove(goal));
        Some(Proof::new(rule, premises.collect::<Option<_>>()?))
    }

    /// A proof of `goal` with values for some of its variables, which says what they are.
    fn at(&mut self, goal: &Goal<'g>, pairs: &[(Expr<'g>, Expr<'g>)]) -> Option<Proof<'g>> {
        Some(
            self.all(Rule::Change, [goal.substitute(pairs)])?
                .putting(pairs),
        )
    }

    /// Runs a tactic that may never come to an end, and keeps some steps for those after it.
    fn with_a_share<T>(&mut self, tactic: impl FnOnce(&mut Self) -> T) -> T {
        let kept = if self.is_sharing {
            0
        } else {
            self.budget.left() * 2 / 5
        };
        let was_sharing = std::mem::replace(&mut self.is_sharing, true);
        self.budget.forfeit(kept);
        let result = tactic(self);
        self.budget = self.budget.graph().budget(self.budget.left() + kept);
        self.is_sharing = was_sharing;
        result
    }

    /// The result of some algebra, if a goal's share of the budget is enough for it.
    fn algebra<T>(&self, work: impl FnOnce(&Budget<'g>) -> Result<T, TooHard>) -> Option<T> {
        self.budget.attempt(STEPS_OF_A_GOAL, work).ok()
    }

    fn sign(&self, expr: Expr<'g>) -> Sign {
        self.algebra(|budget| Ok(sign(expr, budget)))
            .unwrap_or(Sign::Unknown)
    }

    /// Whether `expr` has the normal form 0, and every obligation of a closed form in it is met.
    fn is_zero(&self, expr: Expr<'g>) -> bool {
        let found = self.algebra(|budget| prove_zero_if(expr, budget));
        found.map(|found| found.into_parts()).is_some_and(|found| {
            found.0 && (found.1.into_iter()).all(|factor| self.sign(factor).is_strict())
        })
    }

    fn by_any_means(&mut self, goal: &Goal<'g>) -> Option<Proof<'g>> {
        if self.is_zero(goal.expr) {
            return Some(Proof::by(Rule::NormalForm));
        }
        if !goal.is_equation
            && scalars(goal.expr).is_empty()
            && boxes::is_nonnegative(goal.expr, &self.budget)
        {
            return Some(Proof::by(Rule::Bounds));
        }
        if !goal.is_equation && self.sign(goal.expr).is_nonnegative() {
            return Some(Proof::by(Rule::Signs));
        }
        if let proof @ Some(_) = self
            .by_arguments(goal)
            .or_else(|| self.by_common_factor(goal))
            .or_else(|| self.by_few_values(goal))
            .or_else(|| self.by_conditions(goal))
            .or_else(|| self.by_branches(goal))
            .or_else(|| self.by_remainders(goal))
            .or_else(|| self.by_whole_parts(goal))
            .or_else(|| self.by_root(goal))
        {
            return proof;
        }
        if !goal.given.is_empty() {
            return self.all(Rule::Condition, [goal.without_conditions()]);
        }
        if let proof @ Some(_) = self.by_differential_equation(goal) {
            return proof;
        }
        let exponents = goal.expr.nodes().into_iter().filter_map(jump_at_zero);
        if let Some(symbol) = exponents.flat_map(scalars).find(may_vanish) {
            return self.with_least_apart(goal, symbol);
        }
        if let proof @ Some(_) = self.by_ends(goal) {
            return proof;
        }
        if let Some(inside) = calculus::interior(goal) {
            return self.all(Rule::Interior, [inside]);
        }
        if let Some(outcome) = self.by_simpler_binders(goal) {
            return outcome;
        }
        if goal.is_equation {
            return self
                .by_sums(goal)
                .or_else(|| self.by_terms(goal))
                .or_else(|| self.by_constancy(goal))
                .or_else(|| self.by_powers(goal))
                .or_else(|| self.by_first_count(goal));
        }
        if goal.expr.binder_depth() > 0
            && let proof @ Some(_) = self
                .by_terms(goal)
                .or_else(|| self.by_sums(goal))
                .or_else(|| self.by_integral_test(goal))
        {
            return proof;
        }
        self.by_extreme_items(goal)
            .or_else(|| self.by_integrating_factor(goal))
            .or_else(|| self.by_poles(goal))
            .or_else(|| self.by_parity(goal))
            .or_else(|| self.with_a_share(|this| this.by_reciprocal(goal)))
            .or_else(|| self.with_a_share(|this| this.by_minimum(goal)))
            .or_else(|| self.by_factors(goal))
            .or_else(|| self.by_boxes(goal))
            .or_else(|| self.by_powers(goal))
            .or_else(|| self.by_logarithms(goal))
            .or_else(|| self.with_a_share(|this| this.by_monotony(goal)))
            .or_else(|| self.by_turning_point(goal))
            .or_else(|| self.with_a_share(|this| this.by_first_count(goal)))
            .or_else(|| (goal.expr.binder_depth() == 0).then(|| self.by_sums(goal))?)
            .or_else(|| self.by_stretches(goal))
    }

    /// Divides out what every term holds, and has a strict sign. That comes early, since the other tactics
    /// are blinded by it, so only factors that stand in plain sight are taken.
    fn by_common_factor(&mut self, goal: &Goal<'g>) -> Option<Proof<'g>> {
        let (graph, terms) = (goal.expr.graph(), goal.expr.terms());
        let mut common = terms[0].factors();
        common.retain(|factor| {
            let is_shared = terms.iter().all(|term| term.factors().contains(factor));
            is_shared && factor.as_number().is_none() && factor.range().is_positive()
        });
        let common = Some(graph.product(common)).filter(|common| !common.is_one())?;
        let rest = graph.sum(terms.into_iter().map(|term| term / common));
        self.all(Rule::Division(common), [goal.about(rest)])
    }

    /// Proves the sign of each factor that keeps one, and then that of the product of the others.
    fn by_factors(&mut self, goal: &Goal<'g>) -> Option<Proof<'g>> {
        let factored = self.algebra(|budget| factor(goal.expr, budget))?;
        let (mut goals, mut mixed, mut negative) = (Vec::new(), Vec::new(), false);
        for factor in factored
            .factors()
            .into_iter()
            .filter(|factor| !factor.range().is_nonnegative())
        {
            let (base, exponent) = factor.as_power();
            let base = if exponent.as_integer().is_some_and(|power| power % 2 != 0) {
                base
            } else {
                factor
            };
            match [base, -base]
                .map(|signed| goal.about(signed))
                .into_iter()
                .position(|part| part.is_plausible(&self.budget))
            {
                Some(turned) => {
                    negative ^= turned == 1;
                    goals.push(goal.about(if turned == 1 { -base } else { base }));
                }
                None => mixed.push(base),
            }
        }
        goals.push(goal.about(goal.expr.graph().product(mixed) * if negative { -1 } else { 1 }));
        // A form that is only written another way would use up the search and gain nothing.
        let whole = factored
            .factors()
            .iter()
            .filter(|factor| factor.as_number().is_none())
            .count()
            == 1;
        if whole
            && !matches!(factored.split_coefficient().1.kind(), Kind::Pow(..))
            && factored.written_size() >= goal.expr.written_size()
        {
            return None;
        }
        self.all(Rule::Factors, goals)
    }

    /// Needs bounded ranges.
    fn by_boxes(&mut self, goal: &Goal<'g>) -> Option<Proof<'g>> {
        let covered = self
            .budget
            .attempt(400_000, |budget| boxes::is_nonnegative(goal.expr, budget));
        covered.then(|| Proof::by(Rule::Bounds))
    }
}

#[cfg(test)]
mod tests {
    //! False goals that a search would stop before they reached the tactic that they test.

    use relform_algebra::{Arena, Range};

    use super::*;

    fn at_least_zero(expr: Expr) -> (Prover, Goal) {
        let domain = Domain::over(expr.graph(), &expr.symbols(), &[]);
        (Prover::new(&domain), Goal::over(&domain, expr, false))
    }

    #[test]
    fn an_integrating_factor_starts_inside_the_range() {
        let arena = Arena::default();
        let graph = arena.graph();
        let x = graph.symbol("x", Range::REAL.above(graph.integer(5).range(), false));
        for (zero, holds) in [(5, true), (6, false)] {
            let (mut prover, goal) =
                at_least_zero((-graph.integer(2).sqrt() * x).exp() * x * (x - zero));
            assert_eq!(prover.by_integrating_factor(&goal).is_some(), holds);
        }
    }

    #[test]
    fn no_case_rests_on_a_breakpoint_that_may_have_no_value() {
        let arena = Arena::default();
        let graph = arena.graph();
        let (n, y) = (
            graph.symbol("n", Range::COUNT),
            graph.symbol("y", Range::REAL),
        );
        let inner = (y - 1 / n).abs();
        let switches = |expr| crate::pieces::sure_switches(expr).collect::<Vec<_>>();
        assert_eq!(switches(graph.zero().if_less(n, inner, -y.exp())), [-n]);
        assert_eq!(switches(inner), [y - 1 / n]);
    }
}
