//! The Laplace transform of a lifetime of a few states, as polynomials in `s` and in the factors of its rates.
//! They are multiplied out exactly, so terms that cancel in a derivative never reach the tape.

use std::collections::BTreeMap;

use relform_algebra::{Expr, Kind};
use relform_model::StateGraph;

use super::stages::Stages;
use crate::stable::Term;

/// The most terms in one polynomial.
const MAX_TERMS: usize = 160;

/// The most up states of a graph, and the most ways for them all to choose an exit.
const MAX_STATES: usize = 6;
const MAX_CHOICES: usize = 20_000;

/// A power of `s`, and the other factors in order.
pub(super) type Monomial<'g> = (usize, Vec<Expr<'g>>);

/// A polynomial with whole coefficients. Its methods give `None` where it would grow too large.
#[derive(Clone, Default)]
pub(super) struct Polynomial<'g>(pub(super) BTreeMap<Monomial<'g>, i64>);

impl<'g> Polynomial<'g> {
    fn term(coefficient: i64, monomial: Monomial<'g>) -> Self {
        Polynomial(BTreeMap::from_iter(
            (coefficient != 0).then_some((monomial, coefficient)),
        ))
    }

    fn power_of_s(power: usize) -> Self {
        Self::term(1, (power, Vec::new()))
    }

    /// A sum that holds a difference, such as `1 - c`, stays one factor.
    fn of(expr: Expr<'g>) -> Option<Self> {
        if let Some(whole) = expr.as_integer() {
            return Some(Self::term(whole, Monomial::default()));
        }
        let (base, exponent) = expr.as_power();
        match (expr.kind(), exponent.as_integer()) {
            (Kind::Add(terms), _) if terms.iter().all(|term| term.range().is_nonnegative()) => {
                (terms.iter()).try_fold(Self::default(), |sum, &term| sum.plus(&Self::of(term)?))
            }
            (Kind::Add(terms), _) if terms.iter().all(|term| term.range().is_nonpositive()) => {
                let negated = expr.graph().sum(terms.iter().map(|&term| -term));
                Self::of(negated)?.negated()
            }
            (Kind::Mul(factors), _) => Self::product(factors.iter().map(|&one| Self::of(one))),
            (_, Some(power @ 2..=4)) => Self::product((0..power).map(|_| Self::of(base))),
            _ => Some(Self::term(1, (0, vec![expr]))),
        }
    }

    fn product(factors: impl IntoIterator<Item = Option<Self>>) -> Option<Self> {
        (factors.into_iter()).try_fold(Self::power_of_s(0), |all, factor| all.times(&factor?))
    }

    fn plus(mut self, other: &Self) -> Option<Self> {
        for (monomial, &coefficient) in &other.0 {
            let own = self.0.entry(monomial.clone()).or_default();
            *own = own.checked_add(coefficient)?;
        }
        self.0.retain(|_, coefficient| *coefficient != 0);
        (self.0.len() <= 4 * MAX_TERMS).then_some(self)
    }

    fn times(&self, other: &Self) -> Option<Self> {
        let mut sum = Self::default();
        for ((power, factors), &coefficient) in &self.0 {
            let mut row = BTreeMap::new();
            for ((more, others), &weight) in &other.0 {
                let mut all = [&factors[..], others].concat();
                all.sort();
                row.insert((power + more, all), coefficient.checked_mul(weight)?);
            }
            sum = sum.plus(&Polynomial(row))?;
        }
        Some(sum)
    }

    fn negated(&self) -> Option<Self> {
        self.times(&Self::term(-1, Monomial::default()))
    }

    fn derivative(&self, by: Expr<'g>) -> Option<Self> {
        let mut sum = Self::default();
        for ((power, factors), &coefficient) in &self.0 {
            for (i, factor) in factors.iter().enumerate() {
                let others = [&factors[..i], &factors[i + 1..]].concat();
                let change = Some(factor.diff(by)).filter(|change| !change.is_undefined())?;
                let rest = Self::term(coefficient, (*power, others));
                sum = sum.plus(&rest.times(&Self::of(change)?)?)?;
            }
        }
        Some(sum)
    }

    fn is_short(&self) -> bool {
        self.0.len() <= MAX_TERMS
    }

    /// Every factor of every term.
    fn factors(&self) -> impl Iterator<Item = Expr<'g>> {
        self.0.keys().flat_map(|monomial| monomial.1.clone())
    }
}

/// The transforms of the reliability and of the time of failure are these over [`Transform::denominator`].
/// No term of either is negative.
pub(super) struct Transform<'g> {
    working: Polynomial<'g>,
    pub(super) failing: Polynomial<'g>,
}

impl<'g> Transform<'g> {
    fn new(working: Polynomial<'g>, failing: Polynomial<'g>) -> Option<Self> {
        let is_plain = |own: &Polynomial<'g>| {
            own.is_short()
                && own.0.values().all(|&coefficient| coefficient > 0)
                && own.factors().all(|factor| factor.range().is_nonnegative())
        };
        (is_plain(&working) && is_plain(&failing) && !failing.0.is_empty())
            .then_some(Transform { working, failing })
    }

    /// By the matrix-tree theorem. Each up state takes one of its exits or stops, at the rate `s`. Every choice
    /// without a cycle is a term, of the one polynomial or the other by how the path from the first state ends.
    pub(super) fn of_graph(graph: &StateGraph<'g>) -> Option<Self> {
        let is_up = |state: usize| graph.states[state].is_up;
        let up: Vec<usize> = (0..graph.states.len()).filter(|&i| is_up(i)).collect();
        (up.len() <= MAX_STATES).then_some(())?;
        let (failure, stop) = (up.len(), up.len() + 1);
        let mut exits = vec![BTreeMap::from([(stop, Polynomial::power_of_s(1))]); up.len()];
        for step in graph.transitions.iter().filter(|step| is_up(step.from)) {
            let [from, to] = [step.from, step.to].map(|i| up.binary_search(&i).unwrap_or(failure));
            let known = exits[from].remove(&to).unwrap_or_default();
            exits[from].insert(to, known.plus(&Polynomial::of(step.rate)?)?);
        }
        let count: usize = exits.iter().map(BTreeMap::len).product();
        (count <= MAX_CHOICES).then_some(())?;
        let mut sums = [Polynomial::default(), Polynomial::default()];
        for mut code in 0..count {
            let mut taken = Vec::new();
            for own in &exits {
                taken.extend(own.iter().nth(code % own.len()));
                code /= own.len();
            }
            let step = |state: usize, _| taken.get(state).map_or(state, |exit| *exit.0);
            let end = |state: usize| (0..up.len()).fold(state, step);
            if (0..up.len()).all(|state| end(state) >= failure) {
                let term = Polynomial::product(taken.iter().map(|exit| Some(exit.1.clone())))?;
                let sum = &mut sums[end(0) - failure];
                *sum = std::mem::take(sum).plus(&term)?;
            }
        }
        let [failing, stopped] = sums;
        let lowered = |((power, factors), coefficient)| ((power - 1, factors), coefficient);
        Self::new(
            Polynomial(stopped.0.into_iter().map(lowered).collect()),
            failing,
        )
    }

    /// Over the product of `s` plus each of `poles`, which hold the rates of every term.
    pub(super) fn of_stages(stages: &Stages<'g>, poles: &[Expr<'g>]) -> Option<Self> {
        let numerator = |terms: &[Term<'g>]| {
            terms.iter().try_fold(Polynomial::default(), |sum, term| {
                let mut missing = poles.to_vec();
                for &rate in &term.rates {
                    missing.swap_remove(missing.iter().position(|&pole| pole == -rate)?);
                }
                let factor = |pole| Polynomial::of(pole)?.plus(&Polynomial::power_of_s(1));
                let rest = Polynomial::product(missing.into_iter().map(factor))?;
                sum.plus(&rest.times(&Polynomial::of(term.coefficient)?)?)
            })
        };
        Self::new(
            numerator(&stages.reliability)?,
            numerator(&stages.failures())?,
        )
    }

    /// The symbols on which it depends.
    pub(super) fn symbols(&self) -> Vec<Expr<'g>> {
        let factors = self.working.factors().chain(self.failing.factors());
        let mut symbols: Vec<Expr> = factors.flat_map(Expr::symbols).collect();
        symbols.sort();
        symbols.dedup();
        symbols
    }

    /// Its first coefficient is 1, and its roots are the negated rates of decay.
    pub(super) fn denominator(&self) -> Option<Polynomial<'g>> {
        (self.working.times(&Polynomial::power_of_s(1))?).plus(&self.failing)
    }

    /// Over the square of the denominator, the transform of the derivative of the reliability.
    pub(super) fn derivative(&self, by: Expr<'g>) -> Option<Polynomial<'g>> {
        let gain = self.working.derivative(by)?.times(&self.failing)?;
        let loss = self.failing.derivative(by)?.times(&self.working)?;
        gain.plus(&loss.negated()?).filter(Polynomial::is_short)
    }
}
