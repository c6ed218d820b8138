//! Rewrites of one sum or product that keep its value, and may or may not make it easier to read.

use crate::graph::separate;
use crate::normal::poly::is_negative;
use crate::{Binder, Binding, Expr, Function, Graph, Kind};

/// `t^k/s^k` as `(t/s)^k`, also where the exponents differ by whole numbers.
pub(super) fn join_powers<'g>(graph: Graph<'g>, factors: &[Expr<'g>]) -> Expr<'g> {
    let is_symbolic = |factor: &Expr<'g>| {
        let (base, power) = factor.as_power();
        power.as_integer().is_none()
            && base.range().is_nonnegative()
            && base.arguments_of(Function::Exp).is_none()
    };
    let (mut powers, mut result): (Vec<Expr>, Vec<Expr>) =
        factors.iter().partition(|factor| is_symbolic(factor));
    // The exponent of a base that may be 0 must stay whole, so such a base leads.
    powers.sort_by_key(|power| {
        (
            power.as_power().1.range().is_negative(),
            power.as_power().0.range().is_positive(),
        )
    });
    while !powers.is_empty() {
        let (mut joined, exponent) = powers.remove(0).as_power();
        powers.retain(|other| {
            let (base, own) = other.as_power();
            let fits = |direction: &i64| {
                (own - exponent * *direction)
                    .as_integer()
                    .is_some_and(|left| left == 0 || base.range().is_positive())
            };
            let Some(direction) = [1, -1].into_iter().find(fits) else {
                return true;
            };
            joined = joined * base.powi(direction);
            result.push(base.pow(own - exponent * direction));
            false
        });
        result.push(joined.pow(exponent));
    }
    graph.product(result)
}

/// `-(a - b)*c` as `(b - a)*c`.
pub(super) fn absorb_sign(product: Expr) -> Option<Expr> {
    let mut factors = product.factors();
    let place = factors.iter().position(|factor| {
        let terms = factor.terms();
        let subtracted = terms.iter().filter(|term| is_subtracted(term)).count();
        terms.len() > 1 && 2 * subtracted >= terms.len() && !factor.range().is_nonnegative()
    })?;
    factors[place] = product
        .graph()
        .sum(factors[place].terms().into_iter().map(|term| -term));
    is_subtracted(&product).then(|| -product.graph().product(factors))
}

/// `z*gamma(z)` as `gamma(z + 1)` and back, wherever that removes a factor.
pub(super) fn absorb_into_gammas<'g>(mut product: Expr<'g>) -> Expr<'g> {
    let step = |product: Expr<'g>| {
        let powers: Vec<_> = product.factors().into_iter().map(Expr::as_power).collect();
        powers.iter().find_map(|&(base, power)| {
            let z = base.arguments_of(Function::Gamma)?[0];
            let (shifted, used) = if powers.contains(&(z, power)) {
                (z + 1, z)
            } else if powers.contains(&(z - 1, -power)) && (z - 1).range().is_positive() {
                (z - 1, 1 / (z - 1))
            } else {
                return None;
            };
            Some(product * (shifted.gamma() / (base * used)).powi(power.as_integer()?))
        })
    };
    for _ in 0..product.factors().len() {
        let Some(shorter) = step(product) else { break };
        product = shorter;
    }
    product
}

/// Takes the factors that do not run out of a sum, an integral or a product.
pub(super) fn without_constants<'g>(binding: &Binding<'g>) -> Option<Expr<'g>> {
    let graph = binding.body.graph();
    let (variable, body) = binding.open();
    let (fixed, varying) = separate(body, variable);
    let over = |body| Expr::bind(binding.binder, variable, binding.lower, binding.upper, body);
    match binding.binder {
        Binder::Sum | Binder::Integral => Some(fixed * over(graph.product(varying))),
        Binder::Product => Some(over(fixed) * over(graph.product(varying))),
        Binder::Root => None,
    }
}

pub(super) fn is_subtracted(term: &Expr) -> bool {
    is_negative(term.split_coefficient().0)
}

/// Takes the other terms or factors into the branches of a choice.
pub(super) fn into_choice<'g>(expr: Expr<'g>) -> Option<Expr<'g>> {
    let is_sum = matches!(expr.kind(), Kind::Add(_));
    let operands = if is_sum { expr.terms() } else { expr.factors() };
    let choice = operands.iter().find_map(|operand| {
        let bare = operand.split_coefficient().1;
        Some((bare, bare.arguments_of(Function::IfLess)?))
    })?;
    let branch = |value: Expr<'g>| expr.substitute(&[(choice.0, value)]);
    Some(choice.1[0].if_less(choice.1[1], branch(choice.1[2]), branch(choice.1[3])))
}

/// `0.002*(1500 + t)` as `3 + 0.002*t`.
pub(super) fn absorb_number(product: Expr) -> Option<Expr> {
    let graph = product.graph();
    let size = graph.number(product.split_coefficient().0.clone()).abs();
    let mut factors = (product / size).factors();
    let place = factors
        .iter()
        .position(|factor| matches!(factor.kind(), Kind::Add(_)))?;
    factors[place] = graph.sum(factors[place].terms().into_iter().map(|term| term * size));
    (crate::normal::poly::bits(size.as_number()?) > 8).then(|| graph.product(factors))
}
