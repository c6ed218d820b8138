//! The pieces of an expression, and the places at which it may break: its breakpoints, zeros and poles.

use relform_algebra::{Expr, Function, Interval, Kind, Range, Rational, enclose};

/// Whether `expr` can jump.
pub fn has_steps(expr: Expr) -> bool {
    use Function::{Ceil, Floor, IfLess};
    expr.nodes()
        .iter()
        .any(|node| matches!(node.kind(), Kind::Apply(Floor | Ceil | IfLess, _)))
}

/// The expressions whose signs choose the branches of `expr`.
pub fn switches(expr: Expr) -> Vec<Expr> {
    let mut found = Vec::new();
    for node in expr.nodes() {
        match node.kind() {
            Kind::Apply(Function::Abs, arguments) => found.push(arguments[0]),
            Kind::Apply(Function::IfLess, arguments) => found.push(arguments[0] - arguments[1]),
            Kind::Apply(Function::Min | Function::Max, arguments) => {
                found.extend(arguments.windows(2).map(|pair| pair[0] - pair[1]));
            }
            _ => {}
        }
    }
    found.retain(|switch| !switch.has_bound_variable());
    found
}

/// Whether `part` has a value wherever `expr` has one. Only then do cases by its sign cover the domain: in a
/// branch that is not taken, or in a sum that is empty, it may have none.
pub fn has_value_with<'g>(part: Expr<'g>, expr: Expr<'g>) -> bool {
    let may_lack_value = |node: &Expr<'g>| match node.kind() {
        Kind::Pow(base, exponent) => {
            let (base, exponent) = (base.range(), exponent.range());
            !((exponent.whole || base.is_nonnegative())
                && (exponent.is_nonnegative() || base.is_nonzero()))
        }
        Kind::Apply(Function::Ln | Function::Gamma | Function::Polygamma, x) => {
            !x[x.len() - 1].range().is_positive()
        }
        Kind::Apply(function, x) if !x.is_empty() => {
            (function.domain(x).iter()).any(|bound| !bound.range().is_nonnegative())
        }
        _ => false,
    };
    let mut doubtful = part.nodes();
    doubtful.retain(may_lack_value);
    let (mut pending, mut seen) = (vec![expr], std::collections::HashSet::new());
    while let Some(node) = pending.pop().filter(|_| !doubtful.is_empty()) {
        doubtful.retain(|&one| one != node);
        match node.kind() {
            _ if !seen.insert(node) => {}
            Kind::Apply(Function::IfLess, x) => pending.extend(&x[..2]),
            Kind::Bind(of) => pending.extend([of.lower, of.upper]),
            kind => kind.for_each_child(|child| pending.push(child)),
        }
    }
    doubtful.is_empty()
}

/// The [`switches`] by which the domain of `expr` may be split.
pub fn sure_switches(expr: Expr) -> impl Iterator<Item = Expr> {
    (switches(expr).into_iter()).filter(move |&switch| has_value_with(switch, expr))
}

/// The parts of `expr` at whose zeros it may have a breakpoint, a pole, an extreme or the end of its domain.
pub fn critical_parts(expr: Expr) -> Vec<Expr> {
    let mut found = switches(expr);
    for node in expr.nodes() {
        match node.kind() {
            Kind::Pow(base, _) => found.push(*base),
            Kind::Apply(Function::Exp | Function::MatrixExp, _) => {}
            Kind::Apply(function, _) if function.takes_list() => {}
            Kind::Apply(_, arguments) => found.extend(arguments),
            _ => {}
        }
    }
    found.retain(|part| {
        part.as_symbol().is_none() && !part.range().is_nonzero() && !part.has_bound_variable()
    });
    found
}

/// Numbers within a ten-millionth of the first few zeros of `expr`, whose only symbol is `symbol`.
/// Spans are halved until their bounds exclude 0.
pub fn isolated_zeros<'g>(expr: Expr<'g>, symbol: Expr<'g>) -> Vec<Rational> {
    const FAR: f64 = 1e6;
    let Range { lower, upper, .. } = symbol.range();
    let (mut pending, mut zeros) = (
        vec![[lower.value.max(-FAR), upper.value.min(FAR)]],
        Vec::<f64>::new(),
    );
    let budget = expr.graph().budget(3_000);
    while let Some([low, high]) = pending.pop().filter(|_| zeros.len() < 3) {
        let Ok(bounds) = enclose(
            expr,
            &[(symbol, Interval::from_f64s(low, high))],
            64,
            &budget,
        ) else {
            continue;
        };
        let (middle, size) = (low / 2.0 + high / 2.0, low.abs().max(high.abs()).max(1e-3));
        if bounds.contains_zero() && high - low > 1e-7 * size && !bounds.is_zero() {
            pending.extend([[middle, high], [low, middle]]);
        } else if bounds.contains_zero()
            && zeros.last().is_none_or(|last| middle - last > 1e-4 * size)
        {
            zeros.push(middle);
        }
    }
    zeros
        .into_iter()
        .filter_map(|zero| zero.try_into().ok())
        .collect()
}
