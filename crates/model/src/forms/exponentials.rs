//! Sums of terms `c * t^k * exp(-rate*t)`, which stay such sums when lifetimes are added.

use std::collections::BTreeMap;

use relform_algebra::{
    Budget, Expr, Function, Graph, TooHard, exponential_sum, fraction, normal_form,
};

/// The steps that one attempt at a neater coefficient may take.
const STEPS_TO_NEATEN: usize = 20_000;

/// What one product of two terms costs.
const STEPS_PER_TERM: usize = 10;

/// A larger expression is not worth an attempt to neaten it.
const MAX_NEATENED_NODES: usize = 400;

/// The coefficients of the powers of time, for each [canonical] rate of decay.
#[derive(Clone, Debug, Default)]
pub(super) struct Exponentials<'g>(BTreeMap<Expr<'g>, Vec<Expr<'g>>>);

/// The form in which rates that are always equal are one expression.
pub(super) fn canonical<'g>(rate: Expr<'g>, budget: &Budget<'g>) -> Result<Expr<'g>, TooHard> {
    if rate.as_number().is_some() || rate.as_symbol().is_some() {
        return Ok(rate);
    }
    match normal_form(rate, budget) {
        Err(TooHard::Outside(_)) => Ok(rate),
        other => other,
    }
}

/// `expr` cancelled and factored, unless that is longer or too much work.
pub(super) fn neat<'g>(expr: Expr<'g>, budget: &Budget<'g>) -> Expr<'g> {
    if expr.as_number().is_some() || expr.nodes().len() > MAX_NEATENED_NODES {
        return expr;
    }
    match budget.attempt(STEPS_TO_NEATEN, |budget| fraction(expr, budget)) {
        Ok((above, below)) if (above / below).written_size() <= expr.written_size() => {
            above / below
        }
        _ => expr,
    }
}

/// The constant failure rate of a unit that has this reliability, if it has one.
pub fn constant_rate(reliability: Expr) -> Option<Expr> {
    let graph = reliability.graph();
    if reliability.is_one() {
        return Some(graph.zero());
    }
    let exponent = reliability.arguments_of(Function::Exp)?[0];
    let rate = super::negated(exponent.diff(graph.time()));
    let starts_whole = || {
        exponent
            .substitute(&[(graph.time(), graph.zero())])
            .is_zero()
    };
    let has_jumps = super::may_jump(exponent);
    (!rate.depends_on(graph.time()) && !has_jumps && starts_whole()).then_some(rate)
}

pub(super) fn factorial(graph: Graph, n: usize) -> Expr {
    graph.integer(n as i64 + 1).gamma()
}

/// Terms on their way into a sum, each coefficient as a list still to be added up.
#[derive(Default)]
pub(super) struct Terms<'g>(BTreeMap<Expr<'g>, Vec<Vec<Expr<'g>>>>);

impl<'g> Terms<'g> {
    /// Adds `coefficient * t^power * exp(-rate*t)`, whose rate is canonical.
    pub fn add(&mut self, coefficient: Expr<'g>, power: usize, rate: Expr<'g>) {
        let powers = self.0.entry(rate).or_default();
        powers.resize(powers.len().max(power + 1), Vec::new());
        powers[power].push(coefficient);
    }

    /// Adds `factor * sum`.
    pub fn add_multiple(&mut self, factor: Expr<'g>, sum: &Exponentials<'g>) {
        for (coefficient, power, rate) in sum.terms() {
            self.add(factor * coefficient, power, rate);
        }
    }

    /// Adds the integral of `first(u) * second(t - u)` from 0 to `t`.
    pub fn add_convolution(
        &mut self,
        first: &Exponentials<'g>,
        second: &Exponentials<'g>,
        budget: &Budget<'g>,
    ) -> Result<(), TooHard> {
        let graph = budget.graph();
        for (left, m, a) in first.terms() {
            for (right, n, b) in second.terms() {
                // The Laplace transform is scale/((s + a)^(m + 1)*(s + b)^(n + 1)).
                let scale = left * right * factorial(graph, m) * factorial(graph, n);
                if a == b {
                    budget.spend(STEPS_PER_TERM)?;
                    self.add(scale / factorial(graph, m + n + 1), m + n + 1, a);
                    continue;
                }
                budget.spend(STEPS_PER_TERM * (m + n + 2))?;
                let gap = neat(b - a, budget);
                for (rate, own, other, gap) in [(a, m, n, gap), (b, n, m, -gap)] {
                    for j in 0..=own {
                        let (j, power) = (j as i64, own - j);
                        let ways = Expr::apply(
                            Function::Binomial,
                            vec![graph.integer(-1 - other as i64), graph.integer(j)],
                        );
                        self.add(
                            scale * ways * gap.powi(-1 - other as i64 - j)
                                / factorial(graph, power),
                            power,
                            rate,
                        );
                    }
                }
            }
        }
        Ok(())
    }

    pub fn sum(self, budget: &Budget<'g>) -> Exponentials<'g> {
        let total = |parts: Vec<Expr<'g>>| match parts[..] {
            [only] => only,
            _ => neat(budget.graph().sum(parts), budget),
        };
        let sums = self
            .0
            .into_iter()
            .map(|(rate, powers)| (rate, powers.into_iter().map(total).collect()));
        Exponentials(sums.collect())
    }
}

impl<'g> Exponentials<'g> {
    /// `exp(-rate*t)`.
    pub fn decay(rate: Expr<'g>, budget: &Budget<'g>) -> Result<Self, TooHard> {
        Ok(Exponentials(BTreeMap::from([(
            canonical(rate, budget)?,
            vec![rate.graph().one()],
        )])))
    }

    /// `form`, if it is such a sum.
    pub fn of(form: Expr<'g>, budget: &Budget<'g>) -> Result<Self, TooHard> {
        let mut terms = Terms::default();
        for term in exponential_sum(form, form.graph().time(), budget)? {
            terms.add(
                term.coefficient,
                term.power as usize,
                canonical(-term.rate, budget)?,
            );
        }
        Ok(terms.sum(budget))
    }

    fn terms(&self) -> impl Iterator<Item = (Expr<'g>, usize, Expr<'g>)> {
        let of_rate = |(&rate, powers): (&Expr<'g>, &Vec<Expr<'g>>)| {
            powers
                .clone()
                .into_iter()
                .enumerate()
                .map(move |(power, c)| (c, power, rate))
        };
        self.0
            .iter()
            .flat_map(of_rate)
            .filter(|term| !term.0.is_zero())
    }

    /// The reliability of this unit and then `spare`.
    pub fn followed_by(&self, spare: &Self, budget: &Budget<'g>) -> Result<Self, TooHard> {
        let mut density = Terms::default();
        for (coefficient, power, rate) in self.terms() {
            density.add(coefficient * rate, power, rate);
            if power > 0 {
                density.add(-coefficient * power as i64, power - 1, rate);
            }
        }
        let works_at_start: Expr = budget.graph().sum(self.0.values().map(|powers| powers[0]));
        let mut terms = Terms::default();
        terms.add_multiple(budget.graph().one(), self);
        terms.add_multiple(neat(1 - works_at_start, budget), spare);
        terms.add_convolution(&density.sum(budget), spare, budget)?;
        Ok(terms.sum(budget))
    }

    /// The sum with each exponential written once.
    pub fn form(&self, graph: Graph<'g>) -> Expr<'g> {
        let t = graph.time();
        let group = |(&rate, powers): (&Expr<'g>, &Vec<Expr<'g>>)| {
            let polynomial: Expr =
                graph.sum((0..).zip(powers).map(|(power, &c)| c * t.powi(power)));
            polynomial * (-rate * t).exp()
        };
        graph.sum(self.0.iter().map(group))
    }
}
