//! A limit or an integral is taken for symbols inside their ranges, and may jump at an end, as the limit of
//! `exp(-l*t)` in `l` does at the time 0. So it is worked out anew there.

use relform_algebra::{Conditional, Expr, Function, TooHard, prove_zero};
use relform_syntax::Span;

use super::Elaborator;
use super::scope::Scope;

/// A symbol, and a closed end of its range.
type Edge<'g> = (Expr<'g>, Expr<'g>);

impl<'g> Elaborator<'_, 'g> {
    /// The edges of `parts`. In a claim that is only the time 0, since the audit visits those of the parameters.
    pub(super) fn edges(&self, parts: &[Expr<'g>], scope: Scope<'_, 'g>) -> Vec<Edge<'g>> {
        let nodes: Vec<Expr> = parts.iter().flat_map(|part| part.nodes()).collect();
        let is_list = |symbol: Expr<'g>| {
            let of = |node: &Expr<'g>, function| {
                node.arguments_of(function).is_some_and(|x| x[0] == symbol)
            };
            nodes
                .iter()
                .any(|node| of(node, Function::Item) || of(node, Function::Length))
        };
        let mut symbols: Vec<Expr> = parts.iter().flat_map(|part| part.symbols()).collect();
        symbols.sort();
        symbols.dedup();
        symbols.retain(|&one| {
            one == self.graph.time() || !(scope.lenient || one.range().whole || is_list(one))
        });
        let ends = |symbol: Expr<'g>| {
            (symbol.range().closed_ends()).map(move |end| (symbol, symbol.graph().number(end)))
        };
        symbols.into_iter().flat_map(ends).collect()
    }

    /// `value`, with what `anew` finds at one edge if that differs.
    pub(super) fn with_edge(
        &mut self,
        value: Expr<'g>,
        parts: &[Expr<'g>],
        edge @ (symbol, end): Edge<'g>,
        anew: impl FnOnce(&dyn Fn(Expr<'g>) -> Expr<'g>) -> Result<Conditional<'g>, TooHard>,
        span: Span,
    ) -> Result<Expr<'g>, TooHard> {
        let there = |expr: Expr<'g>| expr.substitute(&[edge]);
        let (expected, parts): (_, Vec<Expr>) =
            (there(value), parts.iter().copied().map(there).collect());
        // A pole is left out, but infinity times a factor that is 0 there is no pole.
        if (expected.is_undefined() && !value.is_infinite())
            || parts.iter().any(|part| part.is_undefined())
        {
            return Ok(value);
        }
        let (found, factors) = anew(&there)?.into_parts();
        self.grant_limit(&parts, factors, span);
        let budget = self.graph.small_budget();
        Ok(match (symbol - end).range().is_nonnegative() {
            _ if found == expected || prove_zero(found - expected, &budget) == Ok(true) => value,
            true => end.if_less(symbol, value, found),
            false => symbol.if_less(end, value, found),
        })
    }
}
