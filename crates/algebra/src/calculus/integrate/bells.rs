//! Integrals of normal and lognormal densities over their whole range.

use super::{Integral, Search};
use crate::{Expr, Function, Range, TooHard, expand, factor};

fn exponents<'g>(expr: Expr<'g>) -> impl Iterator<Item = (Expr<'g>, Expr<'g>)> {
    let nodes = expr.parts().into_iter();
    nodes.filter_map(|node| Some((node, node.arguments_of(Function::Exp)?[0])))
}

/// The integral over all real `x`, as the two halves beside the top of a bell `exp(quadratic)`, or
/// beside 0 if there is none. Each half must converge by itself.
pub(super) fn over_the_line<'g>(
    expr: Expr<'g>,
    x: Expr<'g>,
    search: Search<'_, 'g>,
) -> Result<Expr<'g>, TooHard> {
    let graph = expr.graph();
    let (search, budget) = (search.deeper()?, search.budget);
    let top = exponents(expr).find_map(|(_, exponent)| {
        let slope = exponent.diff(x);
        let bend = slope.diff(x);
        (!bend.is_zero() && !bend.depends_on(x))
            .then(|| -slope.substitute(&[(x, graph.zero())]) / bend)
    });
    let top = factor(top.unwrap_or_else(|| graph.zero()), budget)?;
    let u = graph.fresh("u", Range::POSITIVE);
    let half = |direction: i64| {
        let body = expr.substitute(&[(x, top + u * direction)]);
        let plain = exponents(body).map(|(node, of)| Ok((node, expand(of, budget)?.exp())));
        let body = body.substitute(&plain.collect::<Result<Vec<_>, _>>()?);
        Integral::over(body, u, graph.zero(), graph.infinity(), search)
    };
    Ok(half(1)? + half(-1)?)
}

impl<'g> Integral<'_, 'g> {
    /// Changes to the variable `ln(x)`, if that stands in an exponent.
    pub(super) fn in_a_logarithm(&self, expr: Expr<'g>) -> Result<Expr<'g>, TooHard> {
        let is_logarithm = |node: &Expr<'g>| {
            node.arguments_of(Function::Ln)
                .is_some_and(|of| !(of[0] / self.x).depends_on(self.x))
        };
        let logarithm = exponents(expr)
            .find_map(|(_, exponent)| exponent.parts().into_iter().find(is_logarithm))
            .filter(|_| self.lower.is_zero() && self.upper.is_infinite())
            .ok_or(TooHard::NoAntiderivative)?;
        let scale = self.x
            / logarithm
                .arguments_of(Function::Ln)
                .ok_or(TooHard::NoAntiderivative)?[0];
        if !self.is_positive(scale) {
            return Err(TooHard::NoAntiderivative);
        }
        let u = expr.graph().fresh("u", Range::REAL);
        let x = scale * u.exp();
        let body = expr.substitute(&[(logarithm, u), (self.x, x)]) * x;
        over_the_line(body, u, self.search)
    }
}
