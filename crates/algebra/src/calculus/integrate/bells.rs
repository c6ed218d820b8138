//! Integrals of normal and lognormal densities.

use super::{Integral, Search};
use crate::{ExpTerm, Expr, Function, Range, TooHard, expand, factor};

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
    /// For a polynomial times `exp(quadratic)`, where the quadratic is proved to open downwards.
    pub(super) fn of_a_bell(&self, expr: Expr<'g>) -> Result<Expr<'g>, TooHard> {
        let (graph, x, budget) = (expr.graph(), self.x, self.search.budget);
        let mut bells = exponents(expr).filter(|one| one.1.depends_on(x));
        let (bell, exponent) = bells.next().ok_or(TooHard::NoAntiderivative)?;
        let at_zero = |expr: Expr<'g>| expr.substitute(&[(x, graph.zero())]);
        let steepness = -exponent.diff(x).diff(x) / 2;
        let is_piecewise = exponent.nodes().into_iter().any(Expr::is_switch);
        if is_piecewise || steepness.depends_on(x) || !self.is_positive(steepness) {
            return Err(TooHard::NoAntiderivative);
        }
        let top = factor(at_zero(exponent.diff(x)) / (2 * steepness), budget)?;
        let u = graph.fresh("u", Range::REAL);
        let polynomial = factor(expr / bell, budget)?.substitute(&[(x, top + u)]);
        let terms = ExpTerm::all_of(polynomial, u, budget)?;
        if terms
            .iter()
            .any(|term| !term.rate.is_zero() || term.power > 32)
        {
            return Err(TooHard::NoAntiderivative);
        }
        // Each power's antiderivative follows from that of the power two below it.
        let up_to = |end: Expr<'g>| {
            let u = end - top;
            let edge = |power: i64| match end.is_infinite() {
                true => graph.zero(),
                false => -u.powi(power) * (-steepness * u.powi(2)).exp() / (2 * steepness),
            };
            let share = match end.is_infinite() {
                true => graph.one(),
                false => Function::Erf.of([steepness.sqrt() * u]),
            };
            let of_power = |power: i64| {
                let first = match power % 2 {
                    0 => share * (graph.pi() / steepness).sqrt() / 2,
                    _ => edge(0),
                };
                let lower_powers = (1 + power % 2..power).step_by(2);
                lower_powers.fold(first, |area, k| edge(k) + area * k / (2 * steepness))
            };
            graph.sum((terms.iter()).map(|term| term.coefficient * of_power(term.power.into())))
        };
        let height = factor(exponent.substitute(&[(x, top)]), budget)?.exp();
        Ok(height * (up_to(self.upper) - up_to(self.lower)))
    }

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
