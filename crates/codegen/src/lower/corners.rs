//! Where a lifetime or an integrand has a corner, a jump or a narrow peak.

use relform_algebra::{Binder, Expr, Function, Kind, Range, jump_of, only_zero};
use relform_model::{Block, Member, Shape};

/// The most corners at which one integral is cut.
pub(super) const MAX_CORNERS: usize = 32;

/// The same for an integral that a formula writes out, whose body is repeated for each piece.
const MAX_LANDMARKS: usize = 4;

/// The corners of a block, and perhaps some times that are none. It stops once it has too many.
pub(super) fn corners<'g>(block: &Block<'g>) -> Vec<Expr<'g>> {
    let mut all = Vec::new();
    match block.shape() {
        Shape::Law(law, arguments) => {
            let given = law.parameters.iter().copied().zip(arguments.to_vec());
            let given: Vec<(Expr, Expr)> = given.collect();
            let zeros = gaps(law.reliability, block.graph().time())
                .into_iter()
                .map(zero_of);
            add(&mut all, zeros.map(|zero| zero.substitute(&given)));
        }
        Shape::Standby(members) => {
            let copies = |member: &Member<'g>| member.count().as_integer().unwrap_or(1).clamp(0, 4);
            let units = members
                .iter()
                .flat_map(|member| (0..copies(member)).map(|_| member.block().clone()));
            return corners_of_sum(&units.collect::<Vec<Block>>());
        }
        shape => {
            for inner in shape.blocks() {
                add(&mut all, relform_syntax::with_stack(|| corners(inner)));
            }
        }
    }
    all
}

/// The corners of the sum of these lifetimes.
pub(super) fn corners_of_sum<'g>(blocks: &[Block<'g>]) -> Vec<Expr<'g>> {
    let mut all: Vec<Expr> = Vec::new();
    for block in blocks {
        let before = all.clone();
        for corner in relform_syntax::with_stack(|| corners(block)) {
            add(&mut all, [corner]);
            add(&mut all, before.iter().map(|&other| other + corner));
        }
    }
    all
}

/// The arguments of a block's laws that move a place where its reliability jumps.
pub(super) fn jump_movers<'g>(block: &Block<'g>) -> Vec<Expr<'g>> {
    let Shape::Law(law, arguments) = block.shape() else {
        let inner = |block| relform_syntax::with_stack(|| jump_movers(block));
        return block.shape().blocks().into_iter().flat_map(inner).collect();
    };
    let nodes = law.reliability.nodes().into_iter();
    let steps: Vec<Expr> = nodes
        .filter_map(|node| jump_of(node, block.graph().time()))
        .collect();
    let moves = |(&parameter, &argument)| {
        steps
            .iter()
            .any(|step| step.depends_on(parameter))
            .then_some(argument)
    };
    law.parameters
        .iter()
        .zip(arguments)
        .filter_map(moves)
        .collect()
}

fn add<'g>(all: &mut Vec<Expr<'g>>, more: impl IntoIterator<Item = Expr<'g>>) {
    for one in more {
        if all.len() <= MAX_CORNERS && !all.contains(&one) && !one.is_undefined() {
            all.push(one);
        }
    }
}

/// If a node chooses by `variable`: what changes sign when it does, and what it chooses from.
fn switch<'g>(node: Expr<'g>, variable: Expr<'g>) -> Option<(Vec<Expr<'g>>, Vec<Expr<'g>>)> {
    let Kind::Apply(function, arguments) = node.kind() else {
        return None;
    };
    let (mut gaps, choices) = match (function, &arguments[..]) {
        (Function::Abs, &[x]) => (vec![x], vec![x, -x]),
        (Function::IfLess, &[a, b, x, y]) => (vec![a - b], vec![x, y]),
        (Function::Min | Function::Max, all) => {
            let later = |(i, &a): (usize, &Expr<'g>)| all[i + 1..].iter().map(move |&b| a - b);
            let gaps = all.iter().enumerate().flat_map(later);
            (gaps.take(MAX_CORNERS).collect(), all.to_vec())
        }
        _ => return None,
    };
    gaps.retain(|gap| gap.depends_on(variable) && gap.binder_depth() == 0);
    (!gaps.is_empty()).then_some((gaps, choices))
}

/// Smooth functions of `variable`, one of which is 0 at each corner of a form.
fn gaps<'g>(form: Expr<'g>, variable: Expr<'g>) -> Vec<Expr<'g>> {
    let switches = form
        .nodes()
        .into_iter()
        .filter_map(|node| switch(node, variable));
    let mut open: Vec<Expr> = switches.flat_map(|(gaps, _)| gaps).collect();
    let mut smooth = Vec::new();
    for _ in 0..8 * MAX_CORNERS {
        let Some(gap) = open.pop() else { break };
        let inner = |node: Expr<'g>| Some((node, switch(node, variable)?.1));
        match gap.nodes().into_iter().find_map(inner) {
            Some((node, choices)) => {
                open.extend(choices.iter().map(|&one| gap.substitute(&[(node, one)])));
            }
            None if gap.depends_on(variable) => add(&mut smooth, [gap]),
            None => {}
        }
    }
    smooth
}

/// The corners of an integrand, and the tops of its bells, as far as they have a closed form.
pub(super) fn landmarks<'g>(body: Expr<'g>, variable: Expr<'g>) -> Vec<Expr<'g>> {
    let nodes = body.nodes();
    let exponents = nodes
        .iter()
        .filter_map(|node| node.arguments_of(Function::Exp));
    let parts = exponents
        .flat_map(|exponent| exponent[0].nodes())
        .map(Expr::as_power);
    let squares =
        parts.filter(|(base, power)| power.as_integer() == Some(2) && base.as_symbol().is_none());
    let all = gaps(body, variable)
        .into_iter()
        .chain(squares.map(|(base, _)| base));
    let mut places = Vec::new();
    add(
        &mut places,
        all.filter_map(|gap| only_zero(gap, variable))
            .filter(|place| !place.is_zero()),
    );
    places.truncate(MAX_LANDMARKS);
    places
}

fn zero_of(gap: Expr) -> Expr {
    let graph = gap.graph();
    only_zero(gap, graph.time()).unwrap_or_else(|| {
        let x = graph.fresh("x", Range::NONNEGATIVE);
        let gap = gap.substitute(&[(graph.time(), x)]);
        Expr::bind(Binder::Root, x, graph.zero(), graph.infinity(), gap)
    })
}
