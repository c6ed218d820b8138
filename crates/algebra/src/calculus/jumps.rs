//! Where a form jumps, and what that adds to the derivative of its integral.

use crate::{Binder, Expr, Function, Kind, prove_zero};

const STEPS_TO_MEET: usize = 2_000;

/// The one place where `gap` can change sign, if it is linear in `variable` or in a logarithm of such a form.
pub fn only_zero<'g>(gap: Expr<'g>, variable: Expr<'g>) -> Option<Expr<'g>> {
    let graph = gap.graph();
    is_one_piece(gap, variable).then_some(())?;
    let rise = gap.diff(variable);
    if !rise.depends_on(variable) {
        return Some(-gap.substitute(&[(variable, graph.zero())]) / rise)
            .filter(|zero| !zero.is_undefined());
    }
    let is_log =
        |node: &Expr<'g>| node.arguments_of(Function::Ln).is_some() && node.depends_on(variable);
    let log = gap.parts().into_iter().find(is_log)?;
    let stand_in = graph.fresh("log", crate::Range::REAL);
    let outer =
        Some(gap.substitute(&[(log, stand_in)])).filter(|outer| !outer.depends_on(variable))?;
    let inner = log.arguments_of(Function::Ln)?[0];
    only_zero(inner - only_zero(outer, stand_in)?.exp(), variable)
}

/// The derivative of `form`, if `form` is linear in `variable`. A constant derivative alone does not show
/// that: `x + floor(x)` has one.
pub fn constant_derivative<'g>(form: Expr<'g>, variable: Expr<'g>) -> Option<Expr<'g>> {
    let rise = is_one_piece(form, variable).then(|| form.diff(variable))?;
    (!rise.is_undefined() && !rise.depends_on(variable)).then_some(rise)
}

/// Whether a form has no step and no breakpoint, so that its derivative tells all that it does.
fn is_one_piece<'g>(form: Expr<'g>, variable: Expr<'g>) -> bool {
    let breaks = |node: Expr<'g>| node.is_switch() && node.depends_on(variable);
    !form.nodes().into_iter().any(breaks)
}

/// If a node may itself jump as `variable` moves, the form whose value says where. A choice between
/// two sides that meet does not jump.
pub fn jump_of<'g>(node: Expr<'g>, variable: Expr<'g>) -> Option<Expr<'g>> {
    let (gap, fall) = match node.kind() {
        Kind::Apply(Function::Floor | Function::Ceil, x) => (x[0], None),
        Kind::Apply(Function::IfLess, x) => (x[0] - x[1], Some(x[2] - x[3])),
        _ => return None,
    };
    let sides_meet = || {
        let fall = fall?.substitute(&[(variable, only_zero(gap, variable)?)]);
        Some(
            fall.is_zero()
                || !fall.is_undefined()
                    && prove_zero(fall, &node.graph().budget(STEPS_TO_MEET)) == Ok(true),
        )
    };
    (gap.depends_on(variable) && sides_meet() != Some(true)).then_some(gap)
}

/// `form` where `side` is not negative, without the roots of squares that this settles. The two
/// halves of a normal law then have one derivative, which has a value where they meet.
pub(crate) fn on_side<'g>(form: Expr<'g>, side: Expr<'g>) -> Expr<'g> {
    let magnitude = |x: Expr<'g>| {
        side.symbols().into_iter().find_map(|symbol| {
            (only_zero(x, symbol)? == only_zero(side, symbol)?).then_some(())?;
            match (side.diff(symbol) / x.diff(symbol)).range() {
                ratio if ratio.is_positive() => Some(x),
                ratio => ratio.is_negative().then(|| -x),
            }
        })
    };
    let settled = |node: Expr<'g>| match node.kind() {
        Kind::Apply(Function::Abs, x) => Some((node, magnitude(x[0])?)),
        &Kind::Pow(base, exponent)
            if exponent.as_integer().is_none() && (exponent * 2).as_integer().is_some() =>
        {
            let is_square = |factor: &Expr<'g>| factor.as_power().1.as_integer() == Some(2);
            base.factors()
                .into_iter()
                .filter(is_square)
                .find_map(|square| {
                    let root = magnitude(square.as_power().0)?;
                    Some((node, (base / square).pow(exponent) * root.pow(exponent * 2)))
                })
        }
        _ => None,
    };
    let changes: Vec<(Expr, Expr)> = form.parts().into_iter().filter_map(settled).collect();
    form.substitute(&changes)
}

/// A choice between two forms, by the sign of `gap`: `below` where that is negative.
struct Switch<'g> {
    node: Expr<'g>,
    gap: Expr<'g>,
    below: Expr<'g>,
    above: Expr<'g>,
    place: Expr<'g>,
}

/// The sum, over the jumps of `body` in `variable` between the limits, of the fall times the speed at
/// which `symbol` moves it. Undefined if a jump moves whose place cannot be named.
pub(crate) fn moving_jumps<'g>(
    body: Expr<'g>,
    variable: Expr<'g>,
    [lower, upper]: [Expr<'g>; 2],
    symbol: Expr<'g>,
) -> Expr<'g> {
    let graph = body.graph();
    let at = |form: Expr<'g>, place: Expr<'g>| form.substitute(&[(variable, place)]);
    let Some(switches) = switches(body, variable, [lower, upper], symbol) else {
        return graph.undefined();
    };
    let zero = graph.zero();
    let mut total = zero;
    for (position, switch) in switches.iter().enumerate() {
        let is_here = |other: &&Switch<'g>| other.place == switch.place;
        if switches[..position].iter().any(|other| is_here(&other)) {
            continue;
        }
        let [before, after] = [1, -1].map(|way| {
            let chosen = |one: &Switch<'g>| {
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
        let inside = |from: Expr<'g>, to: Expr<'g>, term| match switch.place.kind() {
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
fn switches<'g>(
    body: Expr<'g>,
    variable: Expr<'g>,
    [lower, upper]: [Expr<'g>; 2],
    symbol: Expr<'g>,
) -> Option<Vec<Switch<'g>>> {
    let nodes = body.nodes();
    let is_bound = |gap: Expr<'g>, is_smoothed: bool| {
        nodes.iter().any(|node| {
            matches!(node.kind(), Kind::Bind(inner)
                if (inner.binder == Binder::Integral) == is_smoothed && gap.depends_on(inner.variable))
        })
    };
    let mut all = Vec::new();
    for &node in &nodes {
        // An inner integral smooths what jumps in its own variable.
        let is_moved = |&gap: &Expr<'g>| gap.depends_on(symbol) && !is_bound(gap, true);
        let Some(gap) = jump_of(node, variable).filter(is_moved) else {
            continue;
        };
        let &[_, _, below, above] = node
            .arguments_of(Function::IfLess)
            .filter(|_| !is_bound(gap, false))?
        else {
            return None;
        };
        let rise = gap.diff(variable);
        let place = if let Some(place) = only_zero(gap, variable) {
            place
        } else if (rise.range().is_nonnegative() || rise.range().is_nonpositive())
            && is_one_piece(gap, variable)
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
