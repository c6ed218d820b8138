//! Proofs that an expression is 0, or at least 0, throughout a domain.
//!
//! The algebra's normal form and sign rules close a goal. The tactics here turn a goal that they
//! cannot close into simpler ones. A goal that fails at a few points is dropped at once, which is
//! what keeps the search small. Throughout, a goal need hold only where its expression has a value.

pub mod boxes;
mod calculus;
mod cases;
mod induction;
mod inverse;
mod scale;
mod strict;

use std::collections::HashMap;

use relform_algebra::{
    Budget, Expr, Function, Kind, Range, Sign, TooHard, factor, prove_zero_if, sign,
};
use relform_model::Comparison;

use crate::domain::{Constraint, Domain};
use crate::points::Points;
use crate::probe::{Question, Reading, Wanted};
use crate::{Proof, Rule};
pub use strict::{is_nonzero, is_positive, vanishes_on_no_region};

const MAX_GOALS: usize = 250;
const MAX_DEPTH: usize = 14;

const STEPS_OF_A_PROOF: usize = 1_500_000;
const STEPS_OF_A_GOAL: usize = 60_000;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
struct Goal<'g> {
    expr: Expr<'g>,
    /// Whether `expr` is to be 0, and not only at least 0.
    is_equation: bool,
    given: Vec<Constraint<'g>>,
}

struct Prover<'g> {
    budget: Budget<'g>,
    /// Every goal that has been taken up. One that is still open counts as failed.
    known: HashMap<Goal<'g>, Option<Proof>>,
    depth: usize,
    inducting: bool,
}

/// A proof that the answer to `question` is yes, by the algebra alone and without the conditions.
pub fn by_algebra(question: &Question) -> Option<Proof> {
    let (expr, budget) = (question.room(), &question.domain.graph.large_budget());
    let rule = match question.wanted {
        _ if expr.is_undefined() => None,
        _ if question.is_strict => (sign(expr, budget) == Sign::Positive).then_some(Rule::Signs),
        Wanted::Zero => (closes_to_zero(expr, budget) == Ok(true)).then_some(Rule::NormalForm),
        _ if !expr.is_zero()
            && expr.symbols().is_empty()
            && boxes::is_nonnegative(expr, budget) =>
        {
            Some(Rule::Bounds)
        }
        _ => match sign(expr, budget) {
            Sign::Zero => Some(Rule::NormalForm),
            sign => sign.is_nonnegative().then_some(Rule::Signs),
        },
    };
    rule.map(Proof::by)
}

/// Whether `expr` is 0. Where the closed form of an integral or an endless sum has an obligation that
/// fails, [`degenerate`](crate::degenerate) has the claim worked out anew.
fn closes_to_zero<'g>(expr: Expr<'g>, budget: &Budget<'g>) -> Result<bool, TooHard> {
    Ok(prove_zero_if(expr, budget)?.in_general())
}

/// A proof by all the tactics.
pub fn by_tactics(question: &Question) -> Option<Proof> {
    let domain = question.domain;
    if question.is_strict {
        return is_positive(domain, question.room());
    }
    let goal = Goal::over(domain, question.room(), question.wanted == Wanted::Zero);
    let (rule, goals) = scale::without_scale(&goal, domain)
        .map_or((Rule::All, vec![goal]), |goals| (Rule::Scale, goals));
    let proof = Prover::new(domain).all(rule, goals.iter().map(|goal| goal.renamed(domain)))?;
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

impl<'g> Goal<'g> {
    fn over(domain: &Domain<'g>, expr: Expr<'g>, is_equation: bool) -> Goal<'g> {
        Goal {
            expr,
            is_equation,
            given: domain.constraints.clone(),
        }
    }

    fn about(&self, expr: Expr<'g>) -> Goal<'g> {
        Goal {
            expr,
            ..self.clone()
        }
    }

    fn substitute(&self, pairs: &[(Expr<'g>, Expr<'g>)]) -> Goal<'g> {
        let change = |old: &Constraint<'g>| Constraint {
            margin: old.margin.substitute(pairs),
            ..*old
        };
        Goal {
            expr: self.expr.substitute(pairs),
            given: self.given.iter().map(change).collect(),
            ..*self
        }
    }

    fn assuming(&self, margin: Expr<'g>, comparison: Comparison) -> Goal<'g> {
        let mut goal = self.clone();
        goal.given.insert(0, Constraint { margin, comparison });
        goal
    }

    /// With a name of its own for each variable, so that a name and a range make a new symbol.
    /// The length of a list becomes a count like any other.
    fn renamed(&self, domain: &Domain<'g>) -> Goal<'g> {
        let pair = |(place, variable): (usize, &crate::domain::Variable<'g>)| {
            let old = match variable.is_list {
                true => Expr::apply(Function::Length, vec![variable.symbol]),
                false => variable.symbol,
            };
            (old, domain.graph.symbol(&format!("#{place}"), old.range()))
        };
        self.substitute(
            &domain
                .variables
                .iter()
                .enumerate()
                .map(pair)
                .collect::<Vec<_>>(),
        )
    }

    /// Without the conditions that the ranges imply or that cannot matter; `None` if one never holds.
    fn pruned(mut self) -> Option<Goal<'g>> {
        let breaks = |constraint: &Constraint<'g>| match (
            constraint.comparison,
            constraint.margin.range(),
        ) {
            (Comparison::Less, range) => range.is_nonpositive(),
            (Comparison::AtMost, range) => range.is_negative(),
            (Comparison::Equal, range) => range.is_nonzero(),
            (Comparison::Unequal, _) => constraint.margin.is_zero(),
        };
        if self.given.iter().any(breaks) {
            return None;
        }
        self.given.retain(
            |constraint| match (constraint.comparison, constraint.margin.range()) {
                _ if constraint.margin.is_undefined() || constraint.margin.symbols().is_empty() => {
                    false
                }
                (Comparison::Less, range) => !range.is_positive(),
                (Comparison::AtMost, range) => !range.is_nonnegative(),
                _ => false,
            },
        );
        Some(self)
    }

    /// Whether it survives a few points.
    fn is_plausible(&self, budget: &Budget<'g>) -> bool {
        let graph = budget.graph();
        let all = self
            .given
            .iter()
            .map(|constraint| constraint.margin)
            .chain([self.expr]);
        let mut symbols: Vec<Expr> = all.flat_map(scalars).collect();
        symbols.sort();
        symbols.dedup();
        let domain = Domain::over(graph, &symbols, &self.given);
        let wanted = if self.is_equation {
            Wanted::Zero
        } else {
            Wanted::AtLeastZero
        };
        let question = Question::new(&domain, self.expr, graph.zero(), wanted);
        let mut source = Points::new(&domain, &[]);
        let mut points = source.ordinary(if self.is_equation { 2 } else { 6 });
        points.extend(
            (0..if self.is_equation { 0 } else { 12 })
                .filter_map(|_| domain.admit(source.scattered())),
        );
        let fails = |budget: &Budget<'g>| {
            points
                .iter()
                .any(|point| matches!(question.read(point, 64, budget), Reading::Fails(_)))
        };
        !budget.attempt(STEPS_OF_A_GOAL, fails)
    }
}

/// The symbols of `expr` that are no lists.
fn scalars<'g>(expr: Expr<'g>) -> Vec<Expr<'g>> {
    let list = |node: Expr<'g>| match node.kind() {
        Kind::Apply(Function::Item | Function::Length, arguments) => Some(arguments[0]),
        _ => None,
    };
    let lists: Vec<Expr> = expr.nodes().into_iter().filter_map(list).collect();
    expr.symbols()
        .into_iter()
        .filter(|symbol| !lists.contains(symbol))
        .collect()
}

/// The symbol of the same name with another range.
fn ranging(symbol: Expr, range: Range) -> Expr {
    symbol
        .graph()
        .symbol(symbol.as_symbol().map_or("", |symbol| symbol.name()), range)
}

impl<'g> Prover<'g> {
    fn new(domain: &Domain<'g>) -> Self {
        Prover {
            budget: domain.graph.budget(STEPS_OF_A_PROOF),
            known: HashMap::new(),
            depth: 0,
            inducting: false,
        }
    }

    fn prove(&mut self, goal: Goal<'g>) -> Option<Proof> {
        let Some(goal) = goal.pruned() else {
            return Some(Proof::by(Rule::Vacuous));
        };
        if goal.expr.is_zero() || (!goal.is_equation && goal.expr.range().is_nonnegative()) {
            return Some(Proof::by(Rule::Range));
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
            .flatten();
        self.depth -= 1;
        self.known.insert(goal, proof.clone());
        proof
    }

    /// Applies `rule`, if each of its premises can be proved.
    fn all(&mut self, rule: Rule, goals: impl IntoIterator<Item = Goal<'g>>) -> Option<Proof> {
        let premises = goals.into_iter().map(|goal| self.prove(goal));
        Some(Proof::new(rule, premises.collect::<Option<_>>()?))
    }

    /// The result of some algebra, if a goal's share of the budget is enough for it.
    fn algebra<T>(&self, work: impl FnOnce(&Budget<'g>) -> Result<T, TooHard>) -> Option<T> {
        self.budget.attempt(STEPS_OF_A_GOAL, work).ok()
    }

    fn sign(&self, expr: Expr<'g>) -> Sign {
        self.algebra(|budget| Ok(sign(expr, budget)))
            .unwrap_or(Sign::Unknown)
    }

    fn is_zero(&self, expr: Expr<'g>) -> bool {
        self.algebra(|budget| closes_to_zero(expr, budget)) == Some(true)
    }

    fn by_any_means(&mut self, goal: &Goal<'g>) -> Option<Proof> {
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
            .by_few_values(goal)
            .or_else(|| self.by_conditions(goal))
            .or_else(|| self.by_branches(goal))
            .or_else(|| self.by_remainders(goal))
            .or_else(|| self.by_root(goal))
        {
            return proof;
        }
        if !goal.given.is_empty() {
            return self.all(
                Rule::Condition,
                [Goal {
                    given: Vec::new(),
                    ..goal.clone()
                }],
            );
        }
        let mut in_exponents = calculus::jumps(goal.expr).into_iter().flat_map(scalars);
        if let Some(symbol) = in_exponents.find(cases::may_vanish) {
            return self.with_least_apart(goal, symbol);
        }
        if let Some(inside) = calculus::interior(goal) {
            return self.all(Rule::Interior, [inside]);
        }
        if goal.is_equation {
            return self
                .by_induction(goal)
                .or_else(|| self.by_constancy(goal))
                .or_else(|| self.by_powers(goal))
                .or_else(|| self.by_first_count(goal));
        }
        self.by_factors(goal)
            .or_else(|| self.by_boxes(goal))
            .or_else(|| self.by_powers(goal))
            .or_else(|| self.by_logarithms(goal))
            .or_else(|| self.by_monotony(goal))
            .or_else(|| self.by_turning_point(goal))
            .or_else(|| self.by_first_count(goal))
            .or_else(|| self.by_induction(goal))
            .or_else(|| self.by_stretches(goal))
    }

    /// Proves the sign of each factor that keeps one, and then that of the product of the others.
    fn by_factors(&mut self, goal: &Goal<'g>) -> Option<Proof> {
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

    fn by_boxes(&mut self, goal: &Goal<'g>) -> Option<Proof> {
        let covered = self
            .budget
            .attempt(400_000, |budget| boxes::is_nonnegative(goal.expr, budget));
        covered.then(|| Proof::by(Rule::Bounds))
    }
}
