//! The signs and sizes of forms within the domain of a definition.

use relform_algebra::{Expr, Range, Sign, sign};
use relform_model::{Comparison, Item};

/// A bound on the size of `expr` in which nothing cancels, and no fraction is a factor. Where the dropped
/// term itself is small for such a reason, later terms are not.
pub(super) fn ceiling<'g>(expr: Expr<'g>, item: &Item<'g>) -> Expr<'g> {
    let graph = expr.graph();
    let factor = |factor: Expr<'g>| match (factor.as_power(), sign_in_domain(factor, item)) {
        ((base, power), _) if power.range().is_positive() && base.range() == Range::UNIT => {
            expr.graph().one()
        }
        (_, sign) if sign.is_nonnegative() => factor,
        (_, sign) if sign.is_nonpositive() => -factor,
        ((base, power), _) if power.range().is_positive() && base.terms().len() > 1 => graph
            .sum(base.terms().into_iter().map(|term| ceiling(term, item)))
            .pow(power),
        _ => factor.abs(),
    };
    graph.product(expr.factors().into_iter().map(factor))
}

pub(super) fn magnitude<'g>(expr: Expr<'g>, item: &Item<'g>) -> Expr<'g> {
    match sign_in_domain(expr, item) {
        sign if sign.is_nonnegative() => expr,
        sign if sign.is_nonpositive() => -expr,
        _ => expr.abs(),
    }
}

/// The sign under the item's conditions. Each `a <= x` puts `a` plus a new symbol in place of `x`.
pub(super) fn sign_in_domain<'g>(expr: Expr<'g>, item: &Item<'g>) -> Sign {
    let graph = expr.graph();
    let plain = sign(expr, &graph.small_budget());
    let mut pairs: Vec<(Expr, Expr)> = Vec::new();
    for condition in item.conditions.iter().filter(|_| !plain.is_strict()) {
        let margin = match condition.comparison {
            Comparison::Less => Range::POSITIVE,
            Comparison::AtMost => Range::NONNEGATIVE,
            Comparison::Equal | Comparison::Unequal => continue,
        };
        let (x, bound) = (condition.right, condition.left);
        if x.as_symbol().is_some() && bound.as_number().is_none() && !bound.depends_on(x) {
            let whole = x.range().whole && bound.range().whole;
            pairs.push((
                x,
                bound
                    + graph.fresh(
                        "margin",
                        Range {
                            whole,
                            ..Range::REAL
                        }
                        .above(margin, false),
                    ),
            ));
        }
    }
    let within = pairs
        .iter()
        .fold(expr, |expr, &pair| expr.substitute(&[pair]));
    match if within == expr {
        plain
    } else {
        sign(within, &graph.small_budget())
    } {
        Sign::Unknown => plain,
        sign => sign,
    }
}
