//! What the jumps of an integrand add to the derivative of its integral, as they move.

use crate::{Binder, Expr, Function, Kind};

/// A choice between two forms, by the sign of `gap`: `below` where that is negative.
struct Switch {
    node: Expr,
    gap: Expr,
    below: Expr,
    above: Expr,
    place: Expr,
}

/// The sum, over the jumps of `body` in `variable` between the limits, of the fall times the speed at
/// which `symbol` moves it. Undefined if a jump moves whose place cannot be named.
pub(crate) fn moving_jumps(
    body: Expr,
    variable: Expr,
    [lower, upper]: [Expr; 2],
    symbol: Expr,
) -> Expr {
    let at = |form: Expr, place: Expr| form.substitute(&[(variable, place)]);
    let Some(switches) = switches(body, variable, [lower, upper], symbol) else {
        return Expr::undefined();
    };
    let zero = Expr::zero();
    let mut total = zero;
    for (position, switch) in switches.iter().enumerate() {
        let is_here = |other: &&Switch| other.place == switch.place;
        if switches[..position].iter().any(|other| is_here(&other)) {
            continue;
        }
        let [before, after] = [1, -1].map(|way| {
            let chosen = |one: &Switch| {
                let rise = at(one.gap.diff(variable), one.place) * way;
                (one.node, zero.if_less(rise, one.below, one.above))
            };
            let choices: Vec<_> = switches.iter().filter(is_here).map(chosen).collect();
            at(body.substitute(&choices), switch.place)
        });
        let speed = at(
            -switch.gap.diff(symbol) / switch.gap.diff(variable),
            switch.place,
        );
        let term = (before - after) * speed;
        let inside = |from: Expr, to: Expr, term| match switch.place.kind() {
            Kind::Bind(_) => (at(switch.gap, from) * at(switch.gap, to)).if_less(zero, term, zero),
            _ => from.if_less(switch.place, switch.place.if_less(to, term, zero), zero),
        };
        total = total
            + lower.if_less(
                upper,
                inside(lower, upper, term),
                inside(upper, lower, -term),
            );
    }
    total
}

/// The choices in `body` that both `variable` and `symbol` move; `None` if one has no single place.
fn switches(
    body: Expr,
    variable: Expr,
    [lower, upper]: [Expr; 2],
    symbol: Expr,
) -> Option<Vec<Switch>> {
    let nodes = body.nodes();
    let moves = |gap: Expr| gap.depends_on(variable) && gap.depends_on(symbol);
    let is_bound = |gap: Expr, is_smoothed: bool| {
        nodes.iter().any(|node| {
            matches!(node.kind(), Kind::Bind(inner)
                if (inner.binder == Binder::Integral) == is_smoothed && gap.depends_on(inner.variable))
        })
    };
    let mut all = Vec::new();
    for &node in &nodes {
        let (gap, sides) = match node.kind() {
            Kind::Apply(Function::Floor | Function::Ceil, arguments) => (arguments[0], None),
            Kind::Apply(Function::IfLess, x) => (x[0] - x[1], Some((x[2], x[3]))),
            _ => continue,
        };
        // An inner integral smooths what jumps in its own variable.
        if !moves(gap) || is_bound(gap, true) {
            continue;
        }
        let (below, above) = sides.filter(|_| !is_bound(gap, false))?;
        let rise = gap.diff(variable);
        let is_smooth = |part: &Expr| part.arguments_of(Function::IfLess).is_none();
        let place = if !rise.depends_on(variable) {
            -gap.substitute(&[(variable, Expr::zero())]) / rise
        } else if (rise.range().is_nonnegative() || rise.range().is_nonpositive())
            && rise.nodes().iter().all(is_smooth)
        {
            Expr::bind(Binder::Root, variable, lower, upper, gap)
        } else {
            return None;
        };
        all.push(Switch {
            node,
            gap,
            below,
            above,
            place,
        });
    }
    Some(all)
}
