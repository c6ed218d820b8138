//! The terms of an approximation after the first: those that it names with `to order`, those that it
//! merely prints, and those that lead where the first one vanishes.

use relform_algebra::{Expr, Kind, Range, factor, prove_zero, series, sign_inside, tidy};
use relform_model::{Comparison as Sign, Limit};

use super::{Approach, Comparison, Outcome, Pair, by_series, still_speaks};
use crate::domain::Domain;
use crate::points::Points;
use crate::prove::{is_nonzero, is_positive};
use crate::{Impasse, Judgement, LaterTerms};

/// No series is followed for more terms.
const MAX_TERMS: usize = 24;

/// A coefficient and the exponent of the distance.
pub(super) type Term<'g> = (Expr<'g>, Expr<'g>);

/// The first terms of `expr` near the limit, one more each time. They are proposals, to be judged anew.
pub fn partial_sums<'g>(expr: Expr<'g>, limit: &Limit<'g>) -> impl Iterator<Item = Expr<'g>> {
    let (graph, approach) = (expr.graph(), Approach::all(limit)[0]);
    (1..=8).map_while(move |count| {
        let found = series(
            approach.inward(expr),
            approach.distance,
            count,
            &graph.budget(300_000),
        )
        .ok()?
        .in_general();
        let term = |&(coefficient, exponent): &Term<'g>| {
            tidy(approach.outward(coefficient * approach.distance.pow(exponent)))
        };
        (found.terms.len() == count).then(|| graph.sum(found.terms.iter().map(term)))
    })
}

/// Expressions of which one is 0 wherever `expr` is.
fn vanishing_parts(expr: Expr) -> Vec<Expr> {
    let factored = factor(expr, &expr.graph().small_budget()).unwrap_or(expr);
    let powers = factored.factors().into_iter().map(Expr::as_power);
    let bases = powers
        .filter(|(base, exponent)| !base.range().is_nonzero() && !exponent.range().is_negative());
    bases
        .flat_map(|(base, _)| match base.kind() {
            Kind::Add(terms) if terms.iter().all(|term| term.range().is_nonnegative()) => {
                vanishing_parts(terms[0])
            }
            _ => vec![base],
        })
        .collect()
}

impl<'g> Pair<'_, 'g> {
    /// Whether the series of the sides agree through a power, and the first term of their difference if not.
    pub(super) fn through(
        &self,
        order: Expr<'g>,
    ) -> Result<(Outcome<'g>, Option<Term<'g>>), Impasse<'g>> {
        let (graph, x, mut held) = (order.graph(), self.approach.distance, by_series());
        for count in 1..=MAX_TERMS {
            let gap = series(self.left - self.right, x, count, &graph.large_budget())?
                .assumed(self.generic);
            let Some(&(coefficient, exponent)) = gap.terms.get(count - 1) else {
                return Ok((Ok(held), None));
            };
            let excess = exponent - order;
            if let Some(proof) = (!excess.range().is_nonpositive())
                .then(|| is_positive(self.domain, excess))
                .flatten()
            {
                return Ok((Ok(held.and(Judgement::proved(proof))), None));
            }
            let domain = &self.domain.assuming(-excess, Sign::AtMost);
            let sample = coefficient.substitute(&[(x, graph.ratio(1, 16))]);
            match (Pair { domain, ..*self }).equal(sample, graph.zero())? {
                Ok(_) if self.varies(coefficient) => break,
                Ok(zero) => held = held.and(zero),
                differ => return Ok((differ, Some((coefficient, exponent)))),
            }
        }
        Err(Impasse::IncomparableTerms)
    }

    /// The last exponent of a right side that is a sum of powers, with more than one that varies.
    fn last_printed(&self) -> Option<Expr<'g>> {
        let x = self.approach.distance;
        let is_power = |node: Expr<'g>| match node.kind() {
            Kind::Pow(base, exponent) if !self.varies(*exponent) => {
                Range::COUNT.contains(exponent.range())
                    || !self.varies(*base / x)
                    || !self.varies(*base * x)
            }
            kind => matches!(kind, Kind::Add(_) | Kind::Mul(_) | Kind::Symbol(_)),
        };
        let mut varying = self
            .right
            .nodes()
            .into_iter()
            .filter(|node| self.varies(*node));
        let found = varying
            .all(is_power)
            .then(|| series(self.right, x, MAX_TERMS, &x.graph().budget(300_000)))?
            .ok()?
            .assumed(self.generic);
        let mut exponents = found.terms.iter().map(|term| term.1);
        let first = exponents.find(|exponent| !exponent.is_zero());
        first.and(exponents.next_back()).filter(|_| found.exact)
    }

    pub(super) fn later_terms(&self) -> Option<LaterTerms> {
        Some(match self.through(self.last_printed()?).ok()?.0 {
            Ok(_) => LaterTerms::Agree,
            Err(_) => LaterTerms::Differ,
        })
    }

    /// Compares the sides anew wherever `term`, their common first varying one, is 0 and the right
    /// side still varies. The error is a comparison that fails there.
    pub(super) fn where_it_vanishes(
        &self,
        limit: Option<Expr<'g>>,
        term: Expr<'g>,
    ) -> Result<Judgement<'g>, Box<Comparison<'g>>> {
        let graph = term.graph();
        let is_zero = |expr| prove_zero(expr, &graph.small_budget()) == Ok(true);
        let mut held = by_series();
        if is_zero(self.right - limit.unwrap_or(graph.zero()) - term)
            || is_zero(self.left - self.right)
        {
            return Ok(held);
        }
        for part in vanishing_parts(term) {
            if self.speaks_without(part) {
                held = held.and(self.apart_from(part, || {
                    match self.last_printed().map(|order| self.through(order)) {
                        Some(Ok((Ok(held), _))) => Ok(held),
                        _ => self.where_zero(part),
                    }
                })?);
            }
        }
        Ok(held)
    }

    /// Compares the sides anew wherever one of `factors` is 0 and the right side still varies. An approximation
    /// speaks of its terms as expressions, so a failure there is an exception, and an error only where `term`,
    /// the first varying one, vanishes.
    pub(super) fn where_series_fail(
        &self,
        factors: Vec<Expr<'g>>,
        term: Option<Expr<'g>>,
    ) -> Result<Judgement<'g>, Box<Comparison<'g>>> {
        let (mut held, mut seen) = (by_series(), Vec::new());
        if self.left == self.right {
            return Ok(held);
        }

        let leading = term
            .filter(|_| !factors.is_empty())
            .map(vanishing_parts)
            .unwrap_or_default();
        for part in factors.into_iter().flat_map(vanishing_parts) {
            if seen.contains(&part) {
                continue;
            }
            seen.push(part);
            if !self.speaks_without(part) {
                self.generic.nonzero(part);
                continue;
            }
            match self.apart_from(part, || self.where_zero(part)) {
                there if leading.contains(&part) || leading.contains(&-part) => {
                    held = held.and(there?)
                }
                Ok(there) if there.proof().is_some() => held = held.and(there),
                _ => self.exceptions.nonzero(part),
            }
        }
        Ok(held)
    }

    /// Whether the approximation says something where `part`, which is free of the distance, is 0.
    fn speaks_without(&self, part: Expr<'g>) -> bool {
        let there = || self.right.substitute(&[(part, part.graph().zero())]);
        !self.varies(part) && still_speaks(self.right, there(), |side| self.varies(side))
    }

    /// A proof that `part` is nowhere 0, or else what holds where it is.
    fn apart_from(
        &self,
        part: Expr<'g>,
        there: impl FnOnce() -> Result<Judgement<'g>, Box<Comparison<'g>>>,
    ) -> Result<Judgement<'g>, Box<Comparison<'g>>> {
        is_nonzero(self.domain, part).map_or_else(there, |proof| Ok(Judgement::proved(proof)))
    }

    fn where_zero(&self, part: Expr<'g>) -> Result<Judgement<'g>, Box<Comparison<'g>>> {
        let graph = part.graph();
        let domain = self.domain.assuming(part, Sign::Equal);
        if prove_zero(domain.reduced(part), &graph.small_budget()) == Ok(true)
            && let Some(found) = self.within(&domain)
        {
            return found;
        }
        // A part that keeps its sign inside the ranges is 0 only at their ends.
        let own: Vec<_> = (self.domain.variables.iter())
            .filter(|one| part.depends_on(one.symbol))
            .collect();
        if own.iter().all(|one| !one.is_list)
            && sign_inside(part, &graph.small_budget()).is_strict()
        {
            let mut held = Some(by_series());
            for variable in own.iter().filter(|one| !one.is_whole()) {
                for end in variable.symbol.range().closed_ends() {
                    let (symbol, end) = (variable.symbol, graph.number(end));
                    if !part.substitute(&[(symbol, end)]).range().is_nonzero() {
                        let there = self
                            .within(&self.domain.assuming(symbol - end, Sign::Equal))
                            .transpose()?;
                        held = held.zip(there).map(|(held, there)| held.and(there));
                    }
                }
            }
            if let Some(held) = held {
                return Ok(held);
            }
        }

        // The place is no value of one variable, so only some of its points can be tried.
        let mut source = Points::new(&domain, &[part]);
        let mut points = source.ordinary(3);
        let zeros = Points::new(self.domain, &[]).critical(&[part.abs(), part], 12);
        points.extend(zeros.into_iter().filter_map(|point| domain.admit(point)));
        for point in points.iter().take(4) {
            let own = domain
                .values(point)
                .into_iter()
                .filter(|value| part.depends_on(value.0));
            let there = own.fold(domain.clone(), |domain, (symbol, value)| {
                domain.assuming(symbol - graph.number(value), Sign::Equal)
            });
            self.within(&there).transpose()?;
        }
        Ok(Judgement::undecided(Impasse::VanishingTerm))
    }

    /// The comparison in a part of the domain that fixes more variables, unless it is too hard.
    fn within(&self, domain: &Domain<'g>) -> Option<Result<Judgement<'g>, Box<Comparison<'g>>>> {
        let [left, right] = [self.left, self.right].map(|side| domain.reduced(side));
        // A point at which a side divides by 0 is left out.
        if !still_speaks(self.right, right, |side| self.varies(side))
            || left.is_undefined()
            || left.is_infinite()
        {
            return Some(Ok(by_series()));
        }
        if [left, right] == [self.left, self.right] {
            return None;
        }
        let comparison = Pair {
            domain,
            left,
            right,
            ..*self
        }
        .judged()
        .ok()?;
        Some(match comparison.outcome {
            Ok(held) => Ok(held),
            Err(point) => {
                let point = point.or_else(|| Points::new(domain, &[]).ordinary(1).pop())?;
                Err(Box::new(Comparison {
                    outcome: Err(Some(point)),
                    ..comparison
                }))
            }
        })
    }
}
