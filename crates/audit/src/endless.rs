//! Integrals and endless sums: their closed forms, and where they are infinite, which quadrature cannot tell.

use relform_algebra::{
    Binder, Expr, Function, Kind, Obligations, Range, Rational, closed_sum, integrate,
    integrate_for_proof, limit, sign,
};

use crate::domain::{Domain, Point, exactly};
use crate::pieces::has_steps;
use crate::points::decade;

/// An estimate is not trusted where a variable is beyond 10 to this power, or to its negative.
pub const ESTIMATE_DECADES: i64 = 12;

/// Exact arithmetic with a greater count than 10 to this power is too dear.
const COUNT_DECADES: i64 = 2;

pub fn is_endless(node: Expr) -> bool {
    matches!(node.kind(), Kind::Bind(binding)
        if binding.binder == Binder::Integral || (binding.binder == Binder::Sum && binding.upper.is_infinite()))
}

fn may_be_infinite(sides: [Expr; 2]) -> bool {
    (sides.iter()).any(|side| side.is_infinite() || side.nodes().into_iter().any(is_endless))
}

/// Whether a side may be infinite, and `point` is too ordinary to be passed over if it gives no value.
pub fn matters(sides: [Expr; 2], domain: &Domain, point: &Point) -> bool {
    let mut variables = domain.variables.iter().zip(point);
    may_be_infinite(sides)
        && variables.all(|(variable, items)| {
            let decades = if variable.dimension.0.is_zero() {
                2
            } else {
                ESTIMATE_DECADES
            };
            items
                .iter()
                .all(|value| (-decades..decades).contains(&decade(value)))
        })
}

/// The sides with the values put in and infinity for what diverges, if anything is infinite there.
pub fn resolved<'g>(
    sides: [Expr<'g>; 2],
    values: &[(Expr<'g>, Rational)],
) -> Option<[Expr<'g>; 2]> {
    let is_tame = |(symbol, value): &(Expr<'g>, Rational)| {
        decade(value).abs()
            <= if symbol.range().whole {
                COUNT_DECADES
            } else {
                ESTIMATE_DECADES
            }
    };
    if !may_be_infinite(sides) || !values.iter().all(is_tame) {
        return None;
    }
    let mut found = false;
    let sides = sides.map(|side| {
        found |= side.is_infinite();
        let side = exactly(side, values);
        let nodes = side.nodes().into_iter().filter(|node| is_endless(*node));
        let pairs: Vec<_> = nodes
            .filter_map(|node| Some((node, divergence(node)?)))
            .collect();
        found |= side.is_infinite() || !pairs.is_empty();
        side.substitute(&pairs)
    });
    found.then_some(sides)
}

/// The infinity to which an integral or a sum surely diverges, by comparison with `1/x` at its ends.
fn divergence<'g>(node: Expr<'g>) -> Option<Expr<'g>> {
    let graph = node.graph();
    let Kind::Bind(binding) = node.kind() else {
        return None;
    };
    let (lower, upper) = (binding.lower, binding.upper);
    let (variable, body) = binding.open();
    let is_sum = binding.binder == Binder::Sum;
    // These can differ between the whole numbers from what they are on them.
    let is_jagged = |body: Expr<'g>| {
        has_steps(body)
            || body
                .nodes()
                .iter()
                .any(|node| node.arguments_of(Function::Binomial).is_some())
    };
    let is_ordered =
        upper.is_infinity() || lower == -graph.infinity() || (upper - lower).range().is_positive();
    let is_nested = body
        .nodes()
        .iter()
        .any(|node| matches!(node.kind(), Kind::Bind(_)));
    if !is_ordered
        || is_nested
        || [lower, upper, body]
            .into_iter()
            .any(Expr::has_bound_variable)
        || (is_sum && is_jagged(body))
    {
        return None;
    }
    let x = graph.fresh("x", Range::POSITIVE);
    let at_end = |(end, inward): (Expr<'g>, i64)| {
        let (place, towards) = match end.is_infinite() {
            true => (-x * inward, graph.infinity()),
            false if is_sum => return None,
            false => (end + x * inward, graph.zero()),
        };
        let weight = x * body.substitute(&[(variable, place)]);
        let (value, factors) =
            (limit(weight, x, towards, &graph.small_budget()).ok()?).into_parts();
        let is_nonzero = |factor| sign(factor, &graph.small_budget()).is_strict();
        let range = factors.into_iter().all(is_nonzero).then(|| value.range())?;
        (range.is_positive() || range.is_negative()).then(|| range.is_positive())
    };
    let signs: Vec<bool> = [(lower, 1), (upper, -1)]
        .into_iter()
        .filter_map(at_end)
        .collect();
    match signs[..] {
        [true] | [true, true] => Some(graph.infinity()),
        [false] | [false, false] => Some(-graph.infinity()),
        _ => None,
    }
}

/// `expr` with a closed form for each integral that has one, since quadrature proves nothing.
pub fn closed_form(expr: Expr) -> Expr {
    closed(expr, false, &Obligations::default())
}

/// The same, also in forms that are fit for neither showing nor a series.
pub fn closed_for_proof<'g>(expr: Expr<'g>, obligations: &Obligations<'g>) -> Expr<'g> {
    closed(expr, true, obligations)
}

/// The same, and with a closed form for each endless sum that has one. Those may divide by 0 where the sum does not.
pub fn closed_with_sums<'g>(expr: Expr<'g>, obligations: &Obligations<'g>) -> Expr<'g> {
    let expr = closed_for_proof(expr, obligations);
    let close = |node: Expr<'g>| match node.kind() {
        Kind::Bind(of) if is_endless(node) => Some((
            node,
            closed_sum(of, &expr.graph().small_budget())?.assumed(obligations),
        )),
        _ => None,
    };
    let closed: Vec<_> = expr.parts().into_iter().filter_map(close).collect();
    expr.substitute(&closed)
}

fn closed<'g>(expr: Expr<'g>, is_for_proof: bool, obligations: &Obligations<'g>) -> Expr<'g> {
    let method = if is_for_proof {
        integrate_for_proof
    } else {
        integrate
    };
    let close = |node: Expr<'g>| {
        let Kind::Bind(binding) = node.kind() else {
            return None;
        };
        let (variable, body) = (binding.binder == Binder::Integral).then(|| binding.open())?;
        let area = method(
            body,
            variable,
            binding.lower,
            binding.upper,
            &expr.graph().budget(300_000),
        );
        Some((node, area.ok()?.assumed(obligations)))
    };
    expr.substitute(
        &expr
            .parts()
            .into_iter()
            .filter_map(close)
            .take(32)
            .collect::<Vec<_>>(),
    )
}
