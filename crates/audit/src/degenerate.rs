//! The places inside a domain at which a limit may jump, since a leading coefficient is 0 there.

use relform_algebra::{
    Expr, Function, Kind, Obligations, Range, Rational, factor, prove_zero_if, sign_inside,
};
use relform_model::{Claim, Comparison};

use crate::domain::{Domain, Variable, linear};
use crate::endless::{closed_for_proof, is_endless};

/// The symbols of some parameters, or lengths and items of lists, each with its value.
pub type Pins<'g> = Vec<(Expr<'g>, Expr<'g>)>;

/// Where the provisos of a claim's limits fail.
#[derive(Default)]
pub struct Degenerate<'g> {
    /// Each place that one parameter's value describes.
    pub places: Pins<'g>,
    /// Whether there may be others.
    pub is_incomplete: bool,
}

/// `expr` with the list itself for each item whose position is not a number.
fn for_any_item<'g>(expr: Expr<'g>) -> Expr<'g> {
    let general = |node: Expr<'g>| match node.arguments_of(Function::Item)? {
        &[list, position] if position.as_number().is_none() => Some((node, list)),
        _ => None,
    };
    expr.substitute(
        &expr
            .nodes()
            .into_iter()
            .filter_map(general)
            .collect::<Vec<_>>(),
    )
}

fn bases(expr: Expr) -> Vec<Expr> {
    let factored = factor(expr, &expr.graph().small_budget()).unwrap_or(expr);
    let powers = factored.factors().into_iter().map(Expr::as_power);
    powers
        .map(|power| power.0)
        .filter(|base| !base.range().is_nonzero())
        .collect()
}

/// The provisos under which a proof would close the integrals and endless sums that are left in `side`.
fn of_closing<'g>(side: Expr<'g>) -> Vec<Expr<'g>> {
    let graph = side.graph();
    if !side.nodes().into_iter().any(is_endless) {
        return Vec::new();
    }
    let unknown = graph.fresh("x", Range::REAL);
    let obligations = Obligations::default();
    let closed = closed_for_proof(side, &obligations);
    if let Ok(attempt) = prove_zero_if(closed - unknown, &graph.large_budget()) {
        attempt.assumed(&obligations);
    }
    let mut factors = obligations.into_factors();
    let is_free = |symbol: &Expr<'g>| side.depends_on(*symbol);
    factors.retain(|factor| factor.symbols().iter().all(is_free));
    factors
}

/// The places at which the provisos of the claim's limits fail.
pub fn find<'g>(claim: &Claim<'g>, domain: &Domain<'g>) -> Degenerate<'g> {
    let graph = claim.graph();
    let mut found = Degenerate::default();
    let provisos = claim.provisos.iter().filter(|one| one.granted.is_generic());
    let factors: Vec<Expr> = (provisos.map(|one| one.expr))
        .chain(
            [claim.left.0, claim.right.0]
                .into_iter()
                .flat_map(of_closing),
        )
        .flat_map(|expr| bases(domain.reduced(expr)))
        .filter(|factor| {
            claim
                .moving()
                .iter()
                .all(|&symbol| !factor.depends_on(symbol))
        })
        .collect();
    if factors.is_empty() {
        return found;
    }
    // A point at which a side divides by 0 is left out, as is one that a condition excludes.
    let nodes = [claim.left.0, claim.right.0]
        .into_iter()
        .flat_map(Expr::nodes);
    let divisors = nodes.filter_map(|node| match node.kind() {
        Kind::Pow(base, power) if power.range().is_negative() => Some(*base),
        _ => None,
    });
    let strict = (domain.constraints.iter())
        .filter(|one| matches!(one.comparison, Comparison::Less | Comparison::Unequal));
    let excluded: Vec<Expr> = (divisors.chain(strict.map(|one| one.margin)))
        .flat_map(|expr| bases(for_any_item(expr)))
        .collect();
    let free = || {
        let parameters = domain.variables[..claim.parameters.len()].iter();
        parameters.filter(|variable| !variable.is_list && variable.fixed.is_none())
    };
    for factor in factors {
        let general = for_any_item(factor);
        // One that keeps its sign inside is 0 on an edge only, and those of parameters are worked out.
        let is_worked_out =
            |symbol: &Expr<'g>| *symbol == graph.time() || free().any(|one| one.symbol == *symbol);
        let has_edges = factor.symbols().iter().all(is_worked_out);
        if excluded
            .iter()
            .any(|&other| general == other || (general + other).is_zero())
            || (has_edges && sign_inside(factor, &graph.small_budget()).is_strict())
        {
            continue;
        }
        let solve = |variable: &Variable<'g>| {
            let (coefficient, rest) = linear(factor, variable.symbol)?;
            let value = -rest / coefficient;
            let is_known = |symbol: &Expr<'g>| free().any(|one| one.symbol == *symbol);
            let is_steady = sign_inside(coefficient, &graph.small_budget()).is_strict();
            (is_steady && value.symbols().iter().all(is_known)).then_some((variable.symbol, value))
        };
        match free()
            .filter_map(solve)
            .max_by_key(|pin| !pin.0.range().whole)
        {
            Some(pin) if found.places.contains(&pin) => {}
            Some(pin) => found.places.push(pin),
            None => found.is_incomplete = true,
        }
    }
    found
}

/// Short lists whose items are at an end of their range, or equal.
pub fn short_lists<'g>(list: &Variable<'g>) -> Vec<Pins<'g>> {
    let graph = list.symbol.graph();
    let length = |n| {
        (
            Expr::apply(Function::Length, vec![list.symbol]),
            graph.integer(n),
        )
    };
    let item = |i| Expr::apply(Function::Item, vec![list.symbol, graph.integer(i)]);
    let mut lists = vec![vec![length(2), (item(2), item(1))]];
    let ends = [&list.lower, &list.upper].into_iter().flatten();
    for end in ends.filter(|end: &&Rational| list.allows(end)) {
        let at = |i| (item(i), graph.number(end.clone()));
        lists.push(vec![length(1), at(1)]);
        lists.extend([1, 2].map(|i| vec![length(2), at(i)]));
        lists.push(vec![length(2), at(1), at(2)]);
    }
    lists
}
