//! The way a textbook would write an expression: the shortest of several equal forms, part by part.

mod moves;

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use crate::normal::Purpose;
use crate::normal::poly::{bits, is_negative};
use crate::{Budget, Expr, Function, Kind, TooHard, deeper};
use moves::{
    absorb_into_gammas, absorb_number, absorb_sign, into_choice, is_subtracted, join_powers,
    without_constants,
};

const STEPS: usize = 150_000;
/// The most steps for the normal form of one part.
const PART_STEPS: usize = 15_000;
/// A longer part is not brought to normal form.
const MAX_SIZE: usize = 1_500;
const MAX_GROUPED_TERMS: usize = 64;

/// The same value, written as a textbook would. What is already as short stays as it is.
pub fn tidy(expr: Expr) -> Expr {
    let budget = expr.graph().budget(STEPS);
    Tidier {
        budget: &budget,
        done: FxHashMap::default(),
        costs: FxHashMap::default(),
    }
    .best(expr)
}

struct Tidier<'a, 'g> {
    budget: &'a Budget<'g>,
    done: FxHashMap<Expr<'g>, Expr<'g>>,
    costs: FxHashMap<Expr<'g>, usize>,
}

impl<'g> Tidier<'_, 'g> {
    /// How hard it is to read: 4 for a name or a function, less for an exponent, more for a bracket.
    fn cost(&mut self, expr: Expr<'g>) -> usize {
        if let Some(&known) = self.costs.get(&expr) {
            return known;
        }
        let mut cost = match expr.kind() {
            Kind::Number(_) if expr.as_integer() == Some(-1) => 1,
            Kind::Number(value) if value.is_one() => 1,
            Kind::Number(value) => {
                3 + usize::from(!value.is_int())
                    + usize::from(is_negative(value))
                    + bits(value) / 16
            }
            Kind::Add(terms) => {
                // A sum whose sign can be seen is easier, and a positive one easiest.
                let range = expr.range();
                terms.len()
                    + if range.is_nonnegative() {
                        0
                    } else {
                        4 + 2 * usize::from(range.is_nonpositive())
                    }
            }
            Kind::Pow(_, exponent) if exponent.as_number().is_none() => 4,
            Kind::Mul(_) | Kind::Pow(..) => 0,
            _ => 4,
        };
        deeper(|| {
            expr.kind()
                .for_each_child(|child| cost = cost.saturating_add(self.cost(child)))
        });
        // `exp(-3*x)` is as plain as `exp(-x)`.
        if let Some(&[exponent]) = expr.arguments_of(Function::Exp)
            && exponent.split_coefficient().0.is_int()
        {
            cost = self.cost(exponent.split_coefficient().1).saturating_add(5);
        }
        // One fraction is easier than a sum of them, and far easier than such a sum in brackets.
        let fractions = |sum: Expr<'g>| match sum.kind() {
            Kind::Add(terms) => terms.iter().map(|&term| fraction_weight(term)).sum(),
            _ => 0,
        };
        cost = cost.saturating_add(match expr.kind() {
            Kind::Add(_) => fractions(expr) / 2,
            Kind::Mul(factors) => {
                let brackets = factors
                    .iter()
                    .filter(|factor| matches!(factor.kind(), Kind::Add(_)));
                brackets
                    .map(|&sum| 3 + fractions(sum) + 4 * usize::from(fractions(sum) > 0))
                    .sum()
            }
            Kind::Pow(base, exponent) if exponent.as_integer().is_some() => 2 * fractions(*base),
            _ => 0,
        });
        self.costs.insert(expr, cost);
        cost
    }

    /// The first of the easiest to read.
    fn easiest(&mut self, first: Expr<'g>, others: impl IntoIterator<Item = Expr<'g>>) -> Expr<'g> {
        let others = others.into_iter().filter(|other| !other.is_undefined());
        others.fold(first, |best, other| {
            if self.cost(other) < self.cost(best) {
                other
            } else {
                best
            }
        })
    }

    fn best(&mut self, expr: Expr<'g>) -> Expr<'g> {
        if expr.depth() == 1 || self.budget.spend(4).is_err() {
            return expr;
        }
        if let Some(&known) = self.done.get(&expr) {
            return known;
        }
        // The parts of another form may lead back here.
        self.done.insert(expr, expr);
        let mut best = deeper(|| expr.map_children(|child| self.best(child)));
        if self.cost(best) <= 4 * MAX_SIZE {
            let forms = self
                .budget
                .attempt(PART_STEPS, |budget| normal_forms(expr, budget));
            best = self.regroup(best);
            let mut others = Vec::new();
            for form in forms.unwrap_or_default() {
                if self.cost(form) <= 8 * self.cost(best) + 200 {
                    others.push(self.polish(form));
                }
            }
            best = self.easiest(best, others);
        }
        self.done.insert(expr, best);
        self.done.insert(best, best);
        best
    }

    /// Improves a normal form without undoing it.
    fn polish(&mut self, expr: Expr<'g>) -> Expr<'g> {
        let polished = match expr.kind() {
            Kind::Add(_) | Kind::Mul(_) => expr.map_children(|child| self.polish(child)),
            Kind::Pow(base, exponent) => self.polish(*base).pow(self.best(*exponent)),
            _ => expr.map_children(|child| self.best(child)),
        };
        self.regroup(polished)
    }

    fn regroup(&mut self, expr: Expr<'g>) -> Expr<'g> {
        let graph = expr.graph();
        match expr.kind() {
            Kind::Add(terms)
                if terms.len() <= MAX_GROUPED_TERMS
                    && self.budget.spend(8 * terms.len()).is_ok() =>
            {
                let negative = terms
                    .iter()
                    .all(is_subtracted)
                    .then(|| -graph.sum(terms.iter().map(|&term| -term)));
                let others = [
                    self.by_functions(terms),
                    self.by_commonest_factor(terms),
                    negative,
                    into_choice(expr),
                ];
                self.easiest(expr, others.into_iter().flatten())
            }
            Kind::Mul(factors) => {
                let joined =
                    absorb_into_gammas(self.easiest(expr, [join_powers(expr.graph(), factors)]));
                self.easiest(
                    absorb_sign(joined).unwrap_or(joined),
                    [Some(joined), into_choice(joined), absorb_number(joined)]
                        .into_iter()
                        .flatten(),
                )
            }
            Kind::Apply(Function::IfLess, arguments) => {
                let (right, left): (Vec<_>, Vec<_>) = (arguments[0] - arguments[1])
                    .terms()
                    .into_iter()
                    .partition(is_subtracted);
                let right = graph.sum(right.into_iter().map(|term| -term));
                self.easiest(
                    expr,
                    [expr
                        .graph()
                        .sum(left)
                        .if_less(right, arguments[2], arguments[3])],
                )
            }
            Kind::Bind(binding) => self.easiest(without_constants(binding).unwrap_or(expr), [expr]),
            _ => expr,
        }
    }

    /// Collects the terms that hold the same exponentials and other functions.
    fn by_functions(&mut self, terms: &[Expr<'g>]) -> Option<Expr<'g>> {
        let graph = self.budget.graph();
        let mut groups: BTreeMap<Expr, Vec<Expr>> = BTreeMap::new();
        for term in terms {
            let is_function = |factor: &Expr<'g>| {
                let (base, power) = factor.as_power();
                power.as_integer().is_none()
                    || matches!(base.kind(), Kind::Apply(..) | Kind::Bind(_))
            };
            let (functions, rest): (Vec<_>, Vec<_>) =
                term.factors().into_iter().partition(is_function);
            groups
                .entry(graph.product(functions))
                .or_default()
                .push(graph.product(rest));
        }
        (1 < groups.len() && groups.len() < terms.len()).then(|| {
            graph.sum(
                groups
                    .into_iter()
                    .map(|(key, parts)| self.bracket(key, parts)),
            )
        })
    }

    /// Takes out the factor whose removal saves the most.
    fn by_commonest_factor(&mut self, terms: &[Expr<'g>]) -> Option<Expr<'g>> {
        let graph = self.budget.graph();
        let mut uses: BTreeMap<Expr, usize> = BTreeMap::new();
        for factor in terms
            .iter()
            .flat_map(|term| term.split_coefficient().1.factors())
            .filter(|f| !f.is_one())
        {
            *uses.entry(factor).or_default() += 1;
        }
        let is_below = |factor: Expr<'g>| factor.as_power().1.range().is_negative();
        let shared = uses
            .into_iter()
            .filter(|&(factor, uses)| uses == terms.len() || (uses > 1 && !is_below(factor)));
        let (common, _) =
            shared.max_by_key(|&(factor, uses)| self.cost(factor).saturating_mul(uses - 1))?;
        let (with, without): (Vec<Expr>, Vec<Expr>) = terms
            .iter()
            .partition(|term| term.factors().contains(&common));
        let rest_of = |term: &Expr<'g>| {
            graph.product(
                term.factors()
                    .into_iter()
                    .filter(|factor| *factor != common),
            )
        };
        Some(
            self.bracket(common, with.iter().map(rest_of).collect())
                + self.regroup(self.budget.graph().sum(without)),
        )
    }

    fn bracket(&mut self, common: Expr<'g>, parts: Vec<Expr<'g>>) -> Expr<'g> {
        let inside = self.best(common.graph().sum(parts));
        self.regroup(common * inside)
    }
}

/// Factored; in lowest terms; and expanded over one denominator, or term by term.
fn normal_forms<'g>(expr: Expr<'g>, budget: &Budget<'g>) -> Result<Vec<Expr<'g>>, TooHard> {
    let mut ring = crate::calculus::rewrite::ring(Purpose::Rewriting, budget);
    let form = ring.form(expr)?;
    let form = ring.lowest_terms(&form)?;
    let mut forms = vec![ring.write_factored(&form)?, ring.write(&form)?];
    let length = form
        .factors
        .iter()
        .map(|&(factor, power)| ring.poly(factor).len().saturating_pow(power.max(0) as u32));
    if length.fold(1, usize::saturating_mul) <= MAX_GROUPED_TERMS
        && let Ok((terms, reciprocal)) = ring.write_expanded(&form)
    {
        forms.push(expr.graph().sum(terms.clone()) * reciprocal);
        forms.push(
            expr.graph()
                .sum(terms.into_iter().map(|term| term * reciprocal)),
        );
    }
    forms.dedup();
    Ok(forms)
}

/// What the line of a fraction adds to a term of a sum.
fn fraction_weight<'g>(term: Expr<'g>) -> usize {
    let holds_function = |part: Expr<'g>| {
        part.nodes()
            .iter()
            .any(|node| matches!(node.kind(), Kind::Apply(..)))
    };
    // A sum of exponentials, each with its own coefficient, is a form that readers know.
    let is_weighted = term
        .factors()
        .iter()
        .any(|factor| factor.arguments_of(Function::Exp).is_some());
    let weight = |factor: Expr<'g>| match factor.as_power() {
        (_, power) if !power.range().is_negative() => 0,
        (base, _) if base.depth() == 1 || (is_weighted && !holds_function(base)) => 1,
        _ => 12,
    };
    term.factors().into_iter().map(weight).max().unwrap_or(0)
}
