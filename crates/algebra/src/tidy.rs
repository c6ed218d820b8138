//! The way a textbook would write an expression: the shortest of several equal forms, part by part.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use crate::normal::{Purpose, Ring};
use crate::poly::{bits, is_negative};
use crate::{Budget, Expr, Function, Kind, TooHard, deeper};

const STEPS: usize = 150_000;
/// The most steps for the normal form of one part.
const PART_STEPS: usize = 15_000;
/// A longer part is not brought to normal form.
const MAX_SIZE: usize = 1_500;
const MAX_GROUPED_TERMS: usize = 64;

/// The same value, written as a textbook would. What is already as short stays as it is.
pub fn tidy(expr: Expr) -> Expr {
    let budget = Budget::new(STEPS);
    Tidier {
        budget: &budget,
        done: FxHashMap::default(),
        costs: FxHashMap::default(),
    }
    .best(expr)
}

struct Tidier<'a> {
    budget: &'a Budget,
    done: FxHashMap<Expr, Expr>,
    costs: FxHashMap<Expr, usize>,
}

impl Tidier<'_> {
    /// How hard it is to read: 4 for a name or a function, less for an exponent, more for a bracket.
    fn cost(&mut self, expr: Expr) -> usize {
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
            Kind::Add(terms) => terms.len() + 3 * usize::from(expr.range().is_nonpositive()),
            Kind::Pow(_, exponent) if exponent.as_number().is_none() => 4,
            Kind::Mul(_) | Kind::Pow(..) => 0,
            _ => 4,
        };
        deeper(|| {
            expr.kind()
                .for_each_child(|child| cost = cost.saturating_add(self.cost(child)))
        });
        if let Kind::Pow(base, exponent) = expr.kind() {
            // A fraction below the line of another is worse than its length.
            let is_fraction = |term: &Expr| {
                term.factors()
                    .iter()
                    .any(|f| f.as_power().1.range().is_negative())
            };
            if exponent.range().is_negative() && base.terms().iter().any(is_fraction) {
                cost = cost.saturating_add(8);
            }
        }
        self.costs.insert(expr, cost);
        cost
    }

    /// The first of the easiest to read.
    fn easiest(&mut self, first: Expr, others: impl IntoIterator<Item = Expr>) -> Expr {
        let others = others.into_iter().filter(|other| !other.is_undefined());
        others.fold(first, |best, other| {
            if self.cost(other) < self.cost(best) {
                other
            } else {
                best
            }
        })
    }

    fn best(&mut self, expr: Expr) -> Expr {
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
            let mut others = vec![self.regroup(best)];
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
    fn polish(&mut self, expr: Expr) -> Expr {
        let polished = match expr.kind() {
            Kind::Add(_) | Kind::Mul(_) => expr.map_children(|child| self.polish(child)),
            Kind::Pow(base, exponent) => self.polish(*base).pow(self.best(*exponent)),
            _ => expr.map_children(|child| self.best(child)),
        };
        self.regroup(polished)
    }

    fn regroup(&mut self, expr: Expr) -> Expr {
        match expr.kind() {
            Kind::Add(terms)
                if terms.len() <= MAX_GROUPED_TERMS
                    && self.budget.spend(8 * terms.len()).is_ok() =>
            {
                let others = [self.by_functions(terms), self.by_commonest_factor(terms)];
                self.easiest(expr, others.into_iter().flatten())
            }
            Kind::Mul(factors) => {
                let joined = self.easiest(expr, [join_powers(factors)]);
                let others = absorb_sign(joined);
                self.easiest(joined, others)
            }
            _ => expr,
        }
    }

    /// Collects the terms that hold the same exponentials and other functions.
    fn by_functions(&mut self, terms: &[Expr]) -> Option<Expr> {
        let mut groups: BTreeMap<Expr, Vec<Expr>> = BTreeMap::new();
        for term in terms {
            let is_function = |factor: &Expr| {
                let (base, power) = factor.as_power();
                power.as_integer().is_none()
                    || matches!(base.kind(), Kind::Apply(..) | Kind::Bind(_))
            };
            let (functions, rest): (Vec<_>, Vec<_>) =
                term.factors().into_iter().partition(is_function);
            groups
                .entry(Expr::product(functions))
                .or_default()
                .push(Expr::product(rest));
        }
        (1 < groups.len() && groups.len() < terms.len()).then(|| {
            groups
                .into_iter()
                .map(|(key, parts)| self.bracket(key, parts))
                .sum()
        })
    }

    /// Takes out the factor whose removal saves the most.
    fn by_commonest_factor(&mut self, terms: &[Expr]) -> Option<Expr> {
        let mut uses: BTreeMap<Expr, usize> = BTreeMap::new();
        for factor in terms
            .iter()
            .flat_map(|term| term.split_coefficient().1.factors())
            .filter(|f| !f.is_one())
        {
            *uses.entry(factor).or_default() += 1;
        }
        let shared = uses.into_iter().filter(|entry| entry.1 > 1);
        let (common, _) =
            shared.max_by_key(|&(factor, uses)| self.cost(factor).saturating_mul(uses - 1))?;
        let (with, without): (Vec<Expr>, Vec<Expr>) = terms
            .iter()
            .partition(|term| term.factors().contains(&common));
        let rest_of = |term: &Expr| {
            term.factors()
                .into_iter()
                .filter(|factor| *factor != common)
                .product()
        };
        Some(
            self.bracket(common, with.iter().map(rest_of).collect())
                + self.regroup(Expr::sum(without)),
        )
    }

    fn bracket(&mut self, common: Expr, parts: Vec<Expr>) -> Expr {
        let inside = self.best(Expr::sum(parts));
        self.regroup(common * inside)
    }
}

/// Factored; in lowest terms; and expanded over one denominator, or term by term.
fn normal_forms(expr: Expr, budget: &Budget) -> Result<Vec<Expr>, TooHard> {
    let mut ring = Ring::new(Purpose::Rewriting, budget);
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
        forms.push(Expr::sum(terms.clone()) * reciprocal);
        forms.push(terms.into_iter().map(|term| term * reciprocal).sum());
    }
    forms.dedup();
    Ok(forms)
}

/// `t^k/s^k` as `(t/s)^k`, also where the exponents differ by whole numbers.
fn join_powers(factors: &[Expr]) -> Expr {
    let is_symbolic = |factor: &Expr| {
        let (base, power) = factor.as_power();
        power.as_integer().is_none()
            && base.range().is_nonnegative()
            && base.arguments_of(Function::Exp).is_none()
    };
    let (mut powers, mut result): (Vec<Expr>, Vec<Expr>) =
        factors.iter().partition(|factor| is_symbolic(factor));
    // The exponent of a base that may be 0 must stay whole, so such a base leads.
    powers.sort_by_key(|power| {
        (
            power.as_power().1.range().is_negative(),
            power.as_power().0.range().is_positive(),
        )
    });
    while !powers.is_empty() {
        let (mut joined, exponent) = powers.remove(0).as_power();
        powers.retain(|other| {
            let (base, own) = other.as_power();
            let fits = |direction: &i64| {
                (own - exponent * *direction)
                    .as_integer()
                    .is_some_and(|left| left == 0 || base.range().is_positive())
            };
            let Some(direction) = [1, -1].into_iter().find(fits) else {
                return true;
            };
            joined = joined * base.powi(direction);
            result.push(base.pow(own - exponent * direction));
            false
        });
        result.push(joined.pow(exponent));
    }
    Expr::product(result)
}

/// `-(a - b)*c` as `(b - a)*c`.
fn absorb_sign(product: Expr) -> Option<Expr> {
    let is_subtracted = |term: &Expr| is_negative(term.split_coefficient().0);
    let mut factors = product.factors();
    let place = factors.iter().position(|factor| {
        let terms = factor.terms();
        let subtracted = terms.iter().filter(|term| is_subtracted(term)).count();
        terms.len() > 1 && 2 * subtracted >= terms.len() && !factor.range().is_nonnegative()
    })?;
    factors[place] = factors[place].terms().into_iter().map(|term| -term).sum();
    is_subtracted(&product).then(|| -Expr::product(factors))
}
