//! When what holds for most values of the continuous symbols holds for all: nothing may jump, and the
//! exceptions must fill no region.

use super::{interiors, quick_sign, sign_inside};
use crate::{Binder, Budget, Expr, Function, Kind};

fn is_moved(expr: Expr) -> bool {
    expr.symbols().iter().any(|symbol| !symbol.range().whole)
}

/// If `node` jumps where an exponent or a shape is 0 together with its argument, as `x^y` does: that exponent.
pub fn jump_at_zero(node: Expr) -> Option<Expr> {
    let is_open = |exponent: &Expr| !exponent.range().is_nonzero() && is_moved(*exponent);
    let pairs = match node.kind() {
        &Kind::Pow(base, exponent) => vec![(base, exponent)],
        Kind::Apply(Function::GammaP | Function::GammaQ, x) => vec![(x[1], x[0])],
        Kind::Apply(Function::BetaI, x) => vec![(x[2], x[0]), (1 - x[2], x[1])],
        _ => return None,
    };
    let may_vanish = pairs
        .into_iter()
        .filter(|pair| !pair.0.range().is_nonzero());
    may_vanish.map(|pair| pair.1).find(is_open)
}

/// Whether `expr` may be discontinuous in its continuous symbols, at a point where it has a value.
pub fn may_jump(expr: Expr) -> bool {
    expr.nodes().into_iter().any(|node| match node.kind() {
        Kind::Apply(Function::Floor | Function::Ceil, x) => is_moved(x[0]),
        Kind::Apply(Function::IfLess, x) => is_moved(x[0]) || is_moved(x[1]),
        Kind::Bind(of) => {
            let is_endless = of.lower.is_infinite() || of.upper.is_infinite();
            let range = of.body.range();
            let is_bounded = range.lower.value.is_finite() && range.upper.value.is_finite();
            is_moved(node)
                && match of.binder {
                    Binder::Sum | Binder::Product => is_endless,
                    Binder::Integral => is_endless || !(is_bounded || is_entire(of.body)),
                    Binder::Root => true,
                }
        }
        _ => jump_at_zero(node).is_some(),
    })
}

/// Whether `expr` is smooth for all values of its symbols, so that no integral between finite ends can jump.
pub fn is_entire(expr: Expr) -> bool {
    expr.nodes().into_iter().all(|node| match node.kind() {
        Kind::Pow(base, power) => {
            base.range().is_positive() || crate::Range::COUNT.contains(power.range())
        }
        Kind::Apply(function, _) => {
            matches!(function, Function::Exp | Function::Pi)
                || function.has_definition()
                || function.takes_list()
        }
        Kind::Bind(of) => matches!(of.binder, Binder::Sum | Binder::Product),
        _ => !node.is_infinite(),
    })
}

/// Whether `expr` is proved to be 0 on no region of its continuous symbols, whatever its counts are. It
/// keeps a strict sign inside the ranges, or is without pieces and has a derivative that does.
pub fn is_seldom_zero<'g>(expr: Expr<'g>, budget: &Budget<'g>) -> bool {
    let inside = expr.substitute(&interiors(expr, &[]));
    if quick_sign(inside, budget).is_strict() {
        return true;
    }
    let nodes = inside.nodes();
    let is_list = |symbol: Expr<'g>| {
        (nodes.iter()).any(
            |node| matches!(node.kind(), Kind::Apply(f, x) if f.takes_list() && x[0] == symbol),
        )
    };
    let moves_it = |symbol: Expr<'g>| {
        let range = symbol.range();
        let is_free = !range.whole && range.lower.value < range.upper.value && !is_list(symbol);
        let mut derivative = inside;
        is_free
            && (0..3).any(|_| {
                derivative = derivative.diff(symbol);
                quick_sign(derivative, budget).is_strict()
            })
    };
    !nodes.iter().any(|node| node.is_switch()) && inside.symbols().into_iter().any(moves_it)
}

/// Whether the closed form of a sum or an integral divides by something that may stay 0, and that is no
/// divisor of its `body`. It would have no value on a region in which the sum or the integral has one.
pub(crate) fn loses_a_region<'g>(closed: Expr<'g>, body: Expr<'g>, budget: &Budget<'g>) -> bool {
    let divisors = |expr: Expr<'g>| {
        let powers = expr.parts().into_iter().map(Expr::as_power);
        powers.filter_map(|(base, power)| {
            (power.range().is_negative() && base.may_stay_zero()).then_some(base)
        })
    };
    divisors(closed)
        .any(|base| divisors(body).all(|own| own != base) && !sign_inside(base, budget).is_strict())
}
