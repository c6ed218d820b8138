//! Integration by parts, which turns a distribution function into its density.

use super::Integral;
use crate::calculus::sign::interiors;
use crate::graph::separate;
use crate::{Expr, Function, Kind, Sign, TooHard, jump_of, sign};

impl<'g> Integral<'_, 'g> {
    /// For a power of `x` times a function that holds an incomplete gamma, beta or error function. That
    /// function must be continuous, and its product with the next power must have finite limits at the ends.
    pub(super) fn by_parts(&self, expr: Expr<'g>) -> Result<Expr<'g>, TooHard> {
        use Function::{BetaI, GammaP, GammaQ};
        let (x, search) = (self.x, self.search.deeper()?);
        let (fixed, mut varying) = separate(expr, x);
        let own = varying.iter().position(|one| one.as_power().0 == x);
        let power = 1 + own.map_or(x.graph().zero(), |place| varying.remove(place).as_power().1);
        let is_incomplete = |node: Expr<'g>| {
            matches!(node.kind(), Kind::Apply(function, _)
                if function.has_definition() || [GammaP, GammaQ, BetaI].contains(function))
                && node.depends_on(x)
        };
        let [function] = varying[..] else {
            return Err(TooHard::NoAntiderivative);
        };
        let derivative = match function.nodes().into_iter().any(is_incomplete) {
            true => function.diff(x),
            false => return Err(TooHard::NoAntiderivative),
        };
        // Between other ends the two parts cancel, which matters if the result is computed.
        let is_wanted = search.is_for_proof || (self.lower.is_zero() && self.upper.is_infinite());
        if !is_wanted
            || derivative.nodes().into_iter().any(is_incomplete)
            || power.depends_on(x)
            || !self.is_positive(power)
            || !(power.range().whole || x.range().is_positive())
            || !self.is_continuous(function.substitute(&interiors(function, &[])))
        {
            return Err(TooHard::NoAntiderivative);
        }
        let front = x.pow(power) / power;
        let rest = Integral::over(front * derivative, x, self.lower, self.upper, search)?;
        Ok(fixed * (self.rise(front * function)? - rest))
    }

    /// Whether `expr` is continuous in `x` and made of analytic pieces, and so the integral of its derivative.
    fn is_continuous(&self, expr: Expr<'g>) -> bool {
        let sign = |part: Expr<'g>| sign(part, self.search.budget);
        let is_shape = |a: &Expr<'g>| !a.depends_on(self.x) && sign(*a) == Sign::Positive;
        let mut nodes = expr.nodes().into_iter();
        nodes.all(|node| match node.kind() {
            _ if !node.depends_on(self.x) => true,
            Kind::Pow(_, power) if crate::Range::COUNT.contains(power.range()) => true,
            Kind::Pow(base, _) => sign(*base) == Sign::Positive,
            Kind::Apply(function, arguments) => match (function, &arguments[..]) {
                (Function::Ln, &[z]) => sign(z) == Sign::Positive,
                (Function::GammaP | Function::GammaQ, [a, z]) => {
                    is_shape(a) && sign(*z).is_nonnegative()
                }
                (Function::BetaI, [a, b, z]) => {
                    let is_inside = sign(*z).is_nonnegative() && sign(1 - *z).is_nonnegative();
                    is_shape(a) && is_shape(b) && is_inside
                }
                (Function::IfLess, _) => jump_of(node, self.x).is_none(),
                _ => *function == Function::Exp || function.has_definition(),
            },
            kind => !matches!(kind, Kind::Bind(_)),
        })
    }
}
