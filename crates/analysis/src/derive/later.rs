//! The terms of a series that can outweigh the first dropped one, where some rates or fractions are far below others.

use std::collections::BTreeMap;

use relform_algebra::{
    Expr, Kind, Range, expand, factor, layered_series, prove_zero, substitute_with_limits, tidy,
};
use relform_model::forms::Approximation;
use relform_model::{Item, ParameterType};

use super::sizes::{ceiling, sign_in_domain};
use super::{LONG, edges};

/// How many vanishing coefficients are followed, one behind the other.
const MAX_FACES: usize = 8;

/// How many orders of the error are searched term by term.
const ORDERS: usize = 3;
const STEPS: usize = 400_000;

/// A bound on the size of a term.
fn bound<'g>(term: Expr<'g>, item: &Item<'g>) -> Expr<'g> {
    ceiling(
        factor(term, &item.graph().small_budget()).unwrap_or(term),
        item,
    )
}

/// Bounds on the terms of the next orders that the bound `counted` does not cover, if there are any.
pub(super) fn uncovered<'g>(
    exact: Expr<'g>,
    found: Approximation<'g>,
    counted: Expr<'g>,
    item: &Item<'g>,
) -> Option<Vec<Expr<'g>>> {
    let mut known = monomials(counted, item);
    let count = known.len();
    for term in orders(exact, found, item)?
        .into_iter()
        .flat_map(|order| monomials(order, item))
    {
        if !known.iter().any(|&other| is_small(term / other, item)) {
            known.push(bound(term, item));
        }
    }
    Some(known.split_off(count)).filter(|added| !added.is_empty())
}

/// The type of a parameter, or `Time` for the time.
fn kind_of<'g>(symbol: Expr<'g>, item: &Item<'g>) -> Option<ParameterType> {
    let parameter = item.parameters.iter().find(|one| one.symbol == symbol);
    let time = (symbol == item.graph().time()).then_some(ParameterType::Time);
    parameter.map(|one| one.kind).or(time)
}

fn has_dimension<'g>(expr: Expr<'g>, item: &Item<'g>) -> bool {
    let mut kinds = expr
        .symbols()
        .into_iter()
        .filter_map(|one| kind_of(one, item));
    kinds.any(|kind| matches!(kind, ParameterType::Rate | ParameterType::Time))
}

/// The orders of `exact` after those that are kept.
fn orders<'g>(exact: Expr<'g>, found: Approximation<'g>, item: &Item<'g>) -> Option<Vec<Expr<'g>>> {
    let graph = item.graph();
    let small = graph.fresh("small", Range::POSITIVE);
    let scaled = exact.substitute(&[(graph.time(), small * graph.time())]);
    let kept = 1 + usize::from(found.kept != found.varying);
    let series = layered_series(scaled, small, kept + ORDERS, &graph.budget(STEPS)).ok()?;
    let whole = |layer: Vec<(Expr<'g>, _)>| graph.sum(layer.into_iter().map(|term| term.0));
    let orders = series.in_general().layers.into_iter().skip(kept).map(whole);
    Some(
        orders
            .map(|order| order.substitute(&[(small, graph.one())]))
            .collect(),
    )
}

/// `expr` as terms of which each is one product of rates and times, times a pure number.
fn monomials<'g>(expr: Expr<'g>, item: &Item<'g>) -> Vec<Expr<'g>> {
    let (graph, budget) = (item.graph(), &item.graph().small_budget());
    let mut groups: BTreeMap<Expr, Vec<Expr>> = BTreeMap::new();
    for term in expand(expr, budget).unwrap_or(expr).terms() {
        let factors = term.factors().into_iter();
        let (own, pure): (Vec<_>, Vec<_>) = factors.partition(|&one| has_dimension(one, item));
        groups
            .entry(graph.product(own))
            .or_default()
            .push(graph.product(pure));
    }
    let joined = |(own, pure): (Expr<'g>, Vec<Expr<'g>>)| {
        let pure = graph.sum(pure);
        own * factor(pure, budget).unwrap_or(pure)
    };
    groups
        .into_iter()
        .map(joined)
        .filter(|term| !term.is_zero())
        .collect()
}

/// Whether a quotient of two terms is bounded while no rate times a time nears 1, whatever the fractions are.
fn is_small<'g>(quotient: Expr<'g>, item: &Item<'g>) -> bool {
    let quotient = factor(quotient, &item.graph().small_budget()).unwrap_or(quotient);
    let is_fraction = |one: Expr<'g>| one.range().upper.value.is_finite();
    let is_bounded = |(base, power): (Expr<'g>, Expr<'g>)| match kind_of(base, item) {
        // The scale of a law is 1 over a rate.
        Some(ParameterType::Time) if base != item.graph().time() => power.range().is_nonpositive(),
        _ if power.range().is_nonnegative() => true,
        _ if has_dimension(base, item) => false,
        _ => !base.symbols().into_iter().any(is_fraction) || sign_in_domain(base, item).is_strict(),
    };
    quotient
        .factors()
        .into_iter()
        .map(Expr::as_power)
        .all(is_bounded)
}

/// Bounds on the terms that lead at places where the varying term and the first dropped one are both 0.
pub(super) fn later_leads<'g>(
    exact: Expr<'g>,
    found: Approximation<'g>,
    dropped: Expr<'g>,
    item: &Item<'g>,
) -> Vec<Expr<'g>> {
    let graph = exact.graph();
    let (t, small) = (graph.time(), graph.fresh("small", Range::POSITIVE));
    let first_term = |error: Expr<'g>| {
        let scaled = error.substitute(&[(t, small * t)]);
        let series = layered_series(scaled, small, 1, &graph.small_budget()).ok()?;
        let terms = series.in_general().layers.concat();
        Some(
            graph
                .sum(terms.iter().map(|term| term.0))
                .substitute(&[(small, graph.one())]),
        )
    };
    let (mut leads, mut faces) = (
        Vec::new(),
        vec![(found.varying, exact - found.kept, dropped)],
    );
    for _ in 0..MAX_FACES {
        let Some((lead, error, counted)) = faces.pop() else {
            break;
        };
        for zeros in coefficients(lead)
            .into_iter()
            .filter_map(|part| zeros_of(part, item))
        {
            let there = |expr| substitute_with_limits(expr, &zeros).ok();
            let Some((error, counted)) = there(error).zip(there(counted)) else {
                continue;
            };
            let Some(next) = first_term(error).filter(|next| next.depends_on(t)) else {
                continue;
            };
            let is_new = prove_zero(counted, &graph.small_budget()) == Ok(true);
            if is_new && !leads.contains(&next) {
                leads.push(next);
            }
            faces.push((next, error, if is_new { next } else { counted }));
        }
    }
    leads.into_iter().map(|lead| bound(lead, item)).collect()
}

/// The short factors of a term that hold neither the time nor a function.
pub(super) fn coefficients<'g>(term: Expr<'g>) -> Vec<Expr<'g>> {
    let graph = term.graph();
    let is_plain = |part: &Expr<'g>| {
        let is_function = |node: &Expr<'g>| matches!(node.kind(), Kind::Apply(..) | Kind::Bind(_));
        part.written_size() <= LONG
            && !part.depends_on(graph.time())
            && !part.nodes().iter().any(is_function)
    };
    let factors = factor(term, &graph.small_budget())
        .unwrap_or(term)
        .factors();
    let above = factors
        .into_iter()
        .map(Expr::as_power)
        .filter(|(_, power)| !power.range().is_negative());
    above.map(|(base, _)| base).filter(is_plain).collect()
}

/// Values in the domain that make a coefficient 0: its root, or else 0 for all its symbols.
pub(super) fn zeros_of<'g>(part: Expr<'g>, item: &Item<'g>) -> Option<Vec<(Expr<'g>, Expr<'g>)>> {
    let zeros = match edges::root(part, item) {
        Some(root) => vec![root],
        None => part
            .symbols()
            .into_iter()
            .map(|symbol| (symbol, part.graph().zero()))
            .collect(),
    };
    let is_allowed = |(symbol, value): &(Expr<'g>, Expr<'g>)| {
        value.as_number().is_none() || symbol.range().contains(value.range())
    };
    (zeros.iter().all(is_allowed) && tidy(part.substitute(&zeros)).is_zero()).then_some(zeros)
}
