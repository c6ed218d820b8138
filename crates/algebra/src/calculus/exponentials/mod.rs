//! Sums of terms `c * t^k * exp(-rate*t)`, which stay such sums when lifetimes are added.

use std::collections::BTreeMap;

mod read;

use crate::{Budget, Expr, Function, Graph, TooHard, canonical, neat};

/// One term `coefficient * t^power * exp(rate*t)`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ExpTerm<'g> {
    /// Free of `t`, and not identically 0.
    pub coefficient: Expr<'g>,
    /// The power of `t`.
    pub power: u32,
    /// Free of `t`; negative for a term that decays.
    pub rate: Expr<'g>,
}

/// What one product of two terms costs.
const STEPS_PER_TERM: usize = 10;

/// The coefficients of the powers of time, for each [canonical] rate of decay.
#[derive(Clone, Debug, Default)]
pub struct ExponentialSum<'g>(BTreeMap<Expr<'g>, Vec<Expr<'g>>>);

/// Terms on their way into a sum, each coefficient as a list still to be added up.
#[derive(Default)]
pub struct ExponentialTerms<'g>(BTreeMap<Expr<'g>, Vec<Vec<Expr<'g>>>>);

impl<'g> ExponentialTerms<'g> {
    /// Adds `coefficient * t^power * exp(-rate*t)`, whose rate is canonical.
    pub fn add(&mut self, coefficient: Expr<'g>, power: usize, rate: Expr<'g>) {
        let powers = self.0.entry(rate).or_default();
        powers.resize(powers.len().max(power + 1), Vec::new());
        powers[power].push(coefficient);
    }

    /// Adds `factor * sum`.
    pub fn add_multiple(&mut self, factor: Expr<'g>, sum: &ExponentialSum<'g>) {
        for (coefficient, power, rate) in sum.terms() {
            self.add(factor * coefficient, power, rate);
        }
    }

    /// Adds the integral of `first(u) * second(t - u)` from 0 to `t`.
    pub fn add_convolution(
        &mut self,
        first: &ExponentialSum<'g>,
        second: &ExponentialSum<'g>,
        budget: &Budget<'g>,
    ) -> Result<(), TooHard> {
        let graph = budget.graph();
        for (left, m, a) in first.terms() {
            for (right, n, b) in second.terms() {
                // The Laplace transform is scale/((s + a)^(m + 1)*(s + b)^(n + 1)).
                let scale = left * right * graph.factorial(m) * graph.factorial(n);
                if a == b {
                    budget.spend(STEPS_PER_TERM)?;
                    self.add(scale / graph.factorial(m + n + 1), m + n + 1, a);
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
                            scale * ways * gap.powi(-1 - other as i64 - j) / graph.factorial(power),
                            power,
                            rate,
                        );
                    }
                }
            }
        }
        Ok(())
    }

    /// Adds them up.
    pub fn sum(self, budget: &Budget<'g>) -> ExponentialSum<'g> {
        let total = |parts: Vec<Expr<'g>>| match parts[..] {
            [only] => only,
            _ => neat(budget.graph().sum(parts), budget),
        };
        let sums = self
            .0
            .into_iter()
            .map(|(rate, powers)| (rate, powers.into_iter().map(total).collect()));
        ExponentialSum(sums.collect())
    }
}

impl<'g> ExponentialSum<'g> {
    /// `exp(-rate*t)`.
    pub fn decay(rate: Expr<'g>, budget: &Budget<'g>) -> Result<Self, TooHard> {
        Ok(ExponentialSum(BTreeMap::from([(
            canonical(rate, budget)?,
            vec![rate.graph().one()],
        )])))
    }

    /// `form`, if it is such a sum.
    pub fn of(form: Expr<'g>, budget: &Budget<'g>) -> Result<Self, TooHard> {
        let mut terms = ExponentialTerms::default();
        for term in ExpTerm::all_of(form, form.graph().time(), budget)? {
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

    /// The survival function of the sum of two variables that have this one and `spare`.
    pub fn followed_by(&self, spare: &Self, budget: &Budget<'g>) -> Result<Self, TooHard> {
        let mut density = ExponentialTerms::default();
        for (coefficient, power, rate) in self.terms() {
            density.add(coefficient * rate, power, rate);
            if power > 0 {
                density.add(-coefficient * power as i64, power - 1, rate);
            }
        }
        let works_at_start: Expr = budget.graph().sum(self.0.values().map(|powers| powers[0]));
        let mut terms = ExponentialTerms::default();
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
