//! Sums of exponentials as divided differences of `exp`, which have no singularity where rates meet
//! and no cancellation where time is short.

use relform_algebra::{Budget, ExpTerm, Expr, Kind, Range, Sign, TooHard, factor, sign};

use relform_tape::{Id, Kernel};

use super::Stabiliser;
use super::rational::common_factor;

/// `coefficient * t^k * exp[r_0*t, ..., r_k*t]`, whose Laplace transform is `coefficient/prod(s - r_i)`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Term<'g> {
    pub(crate) coefficient: Expr<'g>,
    /// Negative where they decay.
    pub(crate) rates: Vec<Expr<'g>>,
}

/// Newton's form of a sum `f` of exponentials, given its rates in some order, each as often as it
/// repeats. Term `k` has the first `k + 1` of them, and the coefficient `(D - r_0)...(D - r_(k-1)) f` at 0.
pub(crate) fn newton_terms<'g>(
    terms: &[ExpTerm<'g>],
    rates: &[Expr<'g>],
    budget: &Budget<'g>,
) -> Result<Vec<Term<'g>>, TooHard> {
    let (mut terms, mut form) = (terms.to_vec(), Vec::new());
    for (k, &rate) in rates.iter().enumerate() {
        budget.spend(terms.len())?;
        let at_zero = budget.graph().sum(
            terms
                .iter()
                .filter(|term| term.power == 0)
                .map(|term| term.coefficient),
        );
        let coefficient = factor(at_zero, budget)?;
        if !coefficient.is_zero() {
            form.push(Term {
                coefficient,
                rates: rates[..=k].to_vec(),
            });
        }
        let mut next: Vec<ExpTerm> = Vec::new();
        for term in terms {
            let kept = ExpTerm {
                coefficient: term.coefficient * (term.rate - rate),
                ..term
            };
            let lowered = ExpTerm {
                coefficient: term.coefficient * i64::from(term.power),
                power: term.power.saturating_sub(1),
                ..term
            };
            for new in [kept, lowered]
                .into_iter()
                .filter(|new| !new.coefficient.is_zero())
            {
                match next
                    .iter_mut()
                    .find(|old| (old.power, old.rate) == (new.power, new.rate))
                {
                    Some(old) => old.coefficient = old.coefficient + new.coefficient,
                    None => next.push(new),
                }
            }
        }
        terms = next;
    }
    Ok(form)
}

/// The same for a sum of terms, each of whose rates are among `rates`.
pub(crate) fn in_newton_form<'g>(
    terms: &[Term<'g>],
    rates: &[Expr<'g>],
    budget: &Budget<'g>,
) -> Result<Vec<Term<'g>>, TooHard> {
    let zeros = vec![budget.graph().zero(); rates.len()];
    let mut totals = zeros.clone();
    for term in terms {
        let (mut own, mut left) = (zeros.clone(), term.rates.clone());
        own[rates.len() - 1] = term.coefficient;
        // From the transform with every pole, each factor `s - r` takes out one that the term lacks.
        for &rate in rates {
            if let Some(place) = left.iter().position(|&other| other == rate) {
                left.swap_remove(place);
                continue;
            }
            budget.spend(rates.len())?;
            for k in 0..rates.len() {
                let kept = own[k] * (rates[k] - rate);
                own[k] = own.get(k + 1).map_or(kept, |&lowered| kept + lowered);
            }
        }
        (totals.iter_mut().zip(own)).for_each(|(total, own)| *total = *total + own);
    }
    let mut form = Vec::new();
    for (k, total) in totals.into_iter().enumerate() {
        let (coefficient, rates) = (factor(total, budget)?, rates[..=k].to_vec());
        form.extend((!coefficient.is_zero()).then_some(Term { coefficient, rates }));
    }
    Ok(form)
}

impl<'g> Stabiliser<'g> {
    /// The sum of `terms` at `clock`, with the slowest exponential as a factor of its own: what is
    /// left does not underflow.
    pub(super) fn spell(&mut self, terms: &[Term<'g>], clock: Expr<'g>) -> Expr<'g> {
        let mut all: Vec<Expr> = terms
            .iter()
            .flat_map(|term| term.rates.iter().copied())
            .collect();
        all.sort();
        all.dedup();
        if all.is_empty() {
            return self.graph.zero();
        }
        let (slowest, _) = self.take_slowest(&all);
        let mut spelled = Vec::new();
        for term in terms {
            let (top, rest) = self.take_slowest(&term.rates);
            let nodes: Vec<Expr> = rest
                .iter()
                .map(|&rate| self.product_of(rate - top, clock))
                .collect();
            let lag = self.product_of(top - slowest, clock).exp();
            spelled.push(
                term.coefficient * clock.powi(nodes.len() as i64) * lag * self.divided(&nodes),
            );
        }
        let (common, rest) = common_factor(self.graph, &spelled);
        self.product_of(slowest, clock).exp() * common * rest
    }

    /// `rate*clock`, with the rate in its stable form.
    fn product_of(&mut self, rate: Expr<'g>, clock: Expr<'g>) -> Expr<'g> {
        let (common, rest) = common_factor(self.graph, &rate.terms());
        let rest = if rest
            .terms()
            .iter()
            .all(|term| term.range().is_nonpositive())
        {
            -self.graph.sum(rest.terms().into_iter().map(|term| -term))
        } else {
            rest
        };
        // A polynomial in the parameters loses only what its terms' roundings already cost the exponent.
        let is_polynomial = |node: &Expr<'g>| {
            !matches!(node.kind(), Kind::Apply(..)) && node.as_power().1.as_integer().is_some()
        };
        let improve = |factor: Expr<'g>| {
            if factor.nodes().iter().all(is_polynomial) {
                factor
            } else {
                self.improve(factor)
            }
        };
        clock.graph().product([common, rest].map(improve)) * clock
    }

    /// The divided difference of `exp` at zero and `nodes`.
    fn divided(&mut self, nodes: &[Expr<'g>]) -> Expr<'g> {
        match nodes {
            _ if nodes.iter().all(|node| node.is_zero()) => {
                1 / self.graph.integer(nodes.len() as i64 + 1).gamma()
            }
            &[node] => self.factored(Kernel::ExpM1, node) / node,
            _ => {
                let is_step = |&&step: &&Expr<'g>| {
                    !step.is_zero()
                        && (1..=nodes.len() as i64).all(|k| {
                            nodes
                                .iter()
                                .any(|&node| (node / step).as_integer() == Some(k))
                        })
                };
                let id = match nodes.iter().find(is_step) {
                    // At evenly spaced nodes it is a power of the first difference, over a factorial.
                    Some(&step) => {
                        let (step, order) = (self.plain(step), nodes.len() as u64);
                        let first = self.tape.divided_from_zero(&[step]);
                        let (power, factorial) = (
                            self.tape.powi(first, order),
                            (1..=order).map(|k| k as f64).product(),
                        );
                        let factorial = self.tape.constant(factorial);
                        self.tape.div(power, factorial)
                    }
                    None => {
                        let nodes: Vec<Id> = nodes.iter().map(|&node| self.plain(node)).collect();
                        self.tape.divided_from_zero(&nodes)
                    }
                };
                self.sealed(id, Range::POSITIVE)
            }
        }
    }

    fn is_at_least(&self, a: Expr<'g>, b: Expr<'g>) -> bool {
        let lead = a - b;
        if lead.range().is_nonnegative() || lead.range().is_nonpositive() {
            return lead.range().is_nonnegative();
        }
        let is_mixed = lead.symbols().len() > lead.terms().len() || lead.terms().len() > 2;
        is_mixed
            && matches!(
                sign(lead, &self.graph.budget(300)),
                Sign::Zero | Sign::Positive | Sign::Nonnegative
            )
    }

    /// The greatest of `rates`, and the others. Where the domain does not settle it, the tape does.
    fn take_slowest(&mut self, rates: &[Expr<'g>]) -> (Expr<'g>, Vec<Expr<'g>>) {
        let mut rates = rates.to_vec();
        rates.sort();
        let (mut contenders, mut others): (Vec<Expr>, Vec<Expr>) = (Vec::new(), Vec::new());
        for rate in rates {
            if contenders
                .iter()
                .any(|&rival| self.is_at_least(rival, rate))
            {
                others.push(rate);
            } else {
                others.extend(contenders.extract_if(.., |rival| self.is_at_least(rate, *rival)));
                contenders.push(rate);
            }
        }
        let mut top = contenders[0];
        for &rival in &contenders[1..] {
            let [a, b] = [top, rival].map(|rate| {
                let rate = self.product_of(rate, self.graph.one());
                self.plain(rate)
            });
            let (lower, upper) = self.tape.sorted(a, b);
            let range = top.range().hull(rival.range());
            others.push(self.sealed(lower, range));
            top = self.sealed(upper, range);
        }
        (top, others)
    }
}
