//! The places in its domain at which a form divides by zero, and its limits there.

use relform_algebra::{Expr, Range, factor, substitute_with_limits, tidy};
use relform_model::Item;

const MAX_EDGES: usize = 3;

/// The limit of a form where one parameter takes a special value.
#[derive(Clone, Copy, Debug)]
pub struct Edge<'g> {
    /// The parameter.
    pub symbol: Expr<'g>,
    /// Its value, which may hold other parameters.
    pub value: Expr<'g>,
    /// The form there.
    pub limit: Expr<'g>,
}

/// The edges of `form`; none if it has so many that a list would not help.
pub(super) fn of<'g>(form: Expr<'g>, item: &Item<'g>) -> Vec<Edge<'g>> {
    let graph = form.graph();
    let mut places: Vec<(Expr, Expr)> = Vec::new();
    for (base, power) in form.nodes().into_iter().map(Expr::as_power) {
        if power.as_number().is_some()
            && power.range().is_negative()
            && !base.depends_on(graph.time())
        {
            let factors = factor(base, &graph.small_budget())
                .unwrap_or(base)
                .factors();
            for place in factors
                .into_iter()
                .filter_map(|part| root(part.as_power().0, item))
            {
                places.extend((!places.contains(&place)).then_some(place));
            }
        }
    }
    if places.len() > MAX_EDGES {
        return Vec::new();
    }
    let edge = |(symbol, value): (Expr<'g>, Expr<'g>)| {
        let limit = tidy(substitute_with_limits(form, &[(symbol, value)]).ok()?);
        (!limit.is_infinite() && limit.written_size() <= 3 * super::LONG).then_some(Edge {
            symbol,
            value,
            limit,
        })
    };
    places.into_iter().filter_map(edge).collect()
}

/// A parameter in which `expr` is linear, and the value in its range at which `expr` is 0.
pub(super) fn root<'g>(expr: Expr<'g>, item: &Item<'g>) -> Option<(Expr<'g>, Expr<'g>)> {
    if expr.range().is_nonzero() {
        return None;
    }
    let is_single = |symbol: &Expr<'g>| {
        item.parameters
            .iter()
            .any(|one| one.symbol == *symbol && !one.is_list)
    };
    let solve = |symbol: Expr<'g>| {
        let slope = expr.diff(symbol);
        let value = tidy(-expr.substitute(&[(symbol, expr.graph().zero())]) / slope);
        let is_allowed = match value.as_number() {
            Some(_) => symbol.range().contains(value.range()),
            None => !symbol.range().whole && Range::NONNEGATIVE.contains(value.range()),
        };
        (slope.as_number().is_some() && is_allowed).then_some((symbol, value))
    };
    let solutions = expr
        .symbols()
        .into_iter()
        .rev()
        .filter(is_single)
        .filter_map(solve);
    solutions.min_by_key(|solution| solution.1.written_size())
}
