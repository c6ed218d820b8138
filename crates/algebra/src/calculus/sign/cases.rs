//! Signs by cases, which together cover the domain.

use super::{Prover, Sign, renamed};
use crate::normal::Ring;
use crate::normal::poly::Power;
use crate::{Expr, Function, Kind, Range, TooHard};

impl<'g> Prover<'_, 'g> {
    /// What holds of `expr` under each of the substitutions, which together cover its domain.
    pub(super) fn in_all_cases(
        &mut self,
        expr: Expr<'g>,
        cases: &[(Expr<'g>, Expr<'g>)],
        depth: u32,
    ) -> Sign {
        let mut total: Option<Sign> = None;
        for &case in cases {
            if total != Some(Sign::Unknown) {
                let sign = self.sign(
                    crate::calculus::edges::substitute_regular(expr, &[case]),
                    depth,
                );
                total = Some(total.map_or(sign, |total| total.or(sign)));
            }
        }
        total.unwrap_or(Sign::Unknown)
    }

    /// Tries each branch of a choice in turn, or else takes the least value of a count apart.
    pub(super) fn by_branches(&mut self, expr: Expr<'g>, depth: u32) -> Sign {
        let graph = expr.graph();
        let nodes = expr.nodes();
        let is_free = |node: &Expr<'g>| !node.has_bound_variable();
        for &node in &nodes {
            let branches = match node.kind() {
                Kind::Apply(Function::Min | Function::Max, arguments) => arguments.clone(),
                Kind::Apply(Function::IfLess, arguments) => arguments[2..].to_vec(),
                Kind::Apply(Function::Abs, arguments) => vec![arguments[0], -arguments[0]],
                Kind::Apply(Function::Floor, arguments) => {
                    vec![arguments[0] - graph.fresh("u", Range::UNIT)]
                }
                Kind::Apply(Function::Ceil, arguments) => {
                    vec![arguments[0] + graph.fresh("u", Range::UNIT)]
                }
                _ => continue,
            };
            if is_free(&node) {
                let branches: Vec<_> = branches.into_iter().map(|branch| (node, branch)).collect();
                return match (
                    self.in_all_cases(expr, &branches, depth),
                    breakpoint_cases(node),
                ) {
                    (Sign::Unknown, Some(cases)) => self.in_all_cases(expr, &cases, depth),
                    (sign, _) => sign,
                };
            }
        }
        let in_exponent = |count: &Expr<'g>| {
            nodes
                .iter()
                .any(|node| node.as_power().1.depends_on(*count))
        };
        let is_count = |symbol: &Expr<'g>| {
            symbol.range().whole && (0.0..=1.0).contains(&symbol.range().lower.value)
        };
        let is_list = |symbol: &Expr<'g>| {
            nodes
                .iter()
                .any(|n| matches!(n.kind(), Kind::Apply(f, a) if f.takes_list() && a[0] == *symbol))
        };
        match expr
            .symbols()
            .into_iter()
            .find(|s| is_count(s) && in_exponent(s) && !is_list(s))
        {
            Some(count) if count.range().upper.value > 2.0 => {
                let least = graph.integer(count.range().lower.value as i64);
                let above = renamed(count, count.range().above(least.range(), true));
                self.in_all_cases(expr, &[(count, least), (count, above)], depth)
            }
            _ => Sign::Unknown,
        }
    }
}

/// Substitutions that put a symbol on either side of `bound`.
pub(super) fn either_side<'g>(
    symbol: Expr<'g>,
    bound: Expr<'g>,
) -> Option<Vec<(Expr<'g>, Expr<'g>)>> {
    let graph = symbol.graph();
    let (range, place) = (
        symbol.range(),
        Range {
            whole: false,
            ..bound.range()
        },
    );
    let sides = if bound.as_number().is_some() && range.contains(place) {
        [range.above(place, false), range.below(place, false)].map(|side| renamed(symbol, side))
    } else {
        let beyond = graph.fresh("u", Range::NONNEGATIVE);
        match range.is_nonnegative() {
            true if place.is_nonnegative() => {
                [bound + beyond, bound * graph.fresh("v", Range::UNIT)]
            }
            true => return None,
            false => [bound + beyond, bound - beyond],
        }
    };
    Some(sides.map(|side| (symbol, side)).to_vec())
}

/// For an expression that is linear in a continuous symbol, the cases in which it has one sign.
fn linear_cases<'g>(expr: Expr<'g>) -> Option<Vec<(Expr<'g>, Expr<'g>)>> {
    let plain =
        |node: &Expr<'g>| !matches!(node.kind(), Kind::Apply(function, _) if function.takes_list());
    let mut symbols = expr.symbols();
    symbols.retain(|s| expr.nodes().iter().all(plain) && !s.range().whole);
    // A symbol with no upper bound loses nothing by the substitution.
    symbols.sort_by_key(|symbol| symbol.range().upper.value.is_finite());
    symbols.into_iter().find_map(|symbol| {
        let slope = expr.diff(symbol);
        let root = -expr.substitute(&[(symbol, expr.graph().zero())]) / slope;
        let is_linear = slope.range().is_nonzero() && !slope.depends_on(symbol);
        is_linear.then(|| either_side(symbol, root))?
    })
}

pub(super) fn sides_of<'g>(
    ring: &Ring<'_, 'g>,
    factor: usize,
) -> Result<Option<Vec<(Expr<'g>, Expr<'g>)>>, TooHard> {
    let poly = ring.poly(factor);
    let is_symbol =
        |atom| ring.atom_expr(atom).as_symbol().is_some() && poly.degree(atom) == Power::ONE;
    match poly.atoms().into_iter().all(is_symbol) {
        true => Ok(linear_cases(ring.write_poly(&poly)?)),
        false => Ok(None),
    }
}

/// The cases on either side of the breakpoint of a `min`, `max` or `abs`, which keep what the branch
/// says of the symbols.
fn breakpoint_cases<'g>(node: Expr<'g>) -> Option<Vec<(Expr<'g>, Expr<'g>)>> {
    let gap = match node.kind() {
        Kind::Apply(Function::Min | Function::Max, arguments) if arguments.len() == 2 => {
            arguments[0] - arguments[1]
        }
        Kind::Apply(Function::Abs, arguments) => arguments[0],
        _ => return None,
    };
    let is_polynomial = |node: &Expr<'g>| {
        matches!(
            node.kind(),
            Kind::Number(_) | Kind::Symbol(_) | Kind::Add(_) | Kind::Mul(_)
        )
    };
    gap.nodes()
        .iter()
        .all(is_polynomial)
        .then(|| linear_cases(gap))?
}
