//! Integrals of a power of `x`, alone or with a weight that makes them gamma or beta functions.

use super::Integral;
use crate::graph::separate;
use crate::{Expr, Function, Range, TooHard, factor, sign};

impl<'g> Integral<'_, 'g> {
    /// The integral of `x^(s - 1)`. An end that may be 0 needs `s` above 0, and infinity needs it below.
    pub(super) fn of_power(&self, s: Expr<'g>) -> Result<Expr<'g>, TooHard> {
        let end = |at: Expr<'g>| match at {
            _ if at.is_infinite() => self.is_positive(-s).then(|| s.graph().zero()),
            _ if s.is_zero() => self.is_positive(at).then(|| at.ln()),
            _ => (self.is_positive(at) || self.is_positive(s))
                .then(|| if at.is_zero() { at } else { at.pow(s) / s }),
        };
        Ok(end(self.upper).ok_or(TooHard::MayDiverge)?
            - end(self.lower).ok_or(TooHard::MayDiverge)?)
    }

    /// The `c` and `q` of `c*x^q`, with `q` above 0.
    fn monomial(&self, expr: Expr<'g>) -> Result<(Expr<'g>, Expr<'g>), TooHard> {
        let (fixed, varying) = separate(factor(expr, self.search.budget)?, self.x);
        match varying[..] {
            [only] => match only.as_power() {
                (base, q) if base == self.x && !q.depends_on(self.x) && self.is_positive(q) => {
                    Ok((fixed, q))
                }
                _ => Err(TooHard::NoAntiderivative),
            },
            _ => Err(TooHard::NoAntiderivative),
        }
    }

    /// The integral of `x^(s - 1) * weight`, for `s` above 0. What makes it converge at the other end must be
    /// proved inside the ranges, and a beta integral must not pass the zero of its base.
    pub(super) fn of_weighted(&self, s: Expr<'g>, weight: Expr<'g>) -> Result<Expr<'g>, TooHard> {
        let graph = s.graph();
        let is_half_line = self.lower.is_zero() && self.upper.is_infinite();
        let require = |holds: bool| {
            if holds {
                Ok(())
            } else {
                Err(TooHard::NoAntiderivative)
            }
        };
        require(self.is_positive(s))?;
        let at = |c: Expr<'g>, q: Expr<'g>, x: Expr<'g>| {
            if x.is_zero() || x.is_infinite() {
                x
            } else {
                c * x.pow(q)
            }
        };
        if let Some(exponent) = weight.arguments_of(Function::Exp) {
            let (varying, fixed): (Vec<_>, Vec<_>) = exponent[0]
                .terms()
                .into_iter()
                .partition(|t| t.depends_on(self.x));
            let (c, q) = self.monomial(-graph.sum(varying))?;
            require(self.is_positive(c))?;
            let part = |function, x: Expr<'g>| Expr::apply(function, vec![s / q, at(c, q, x)]);
            let share = match self.upper.is_infinite() {
                true if is_half_line => graph.one(),
                true => part(Function::GammaQ, self.lower),
                false if self.lower.is_zero() => part(Function::GammaP, self.upper),
                false => part(Function::GammaP, self.upper) - part(Function::GammaP, self.lower),
            };
            return Ok(graph.sum(fixed).exp()
                * share
                * (1 + s / q).gamma()
                * self.scale(c, s / q)?
                / s);
        }
        if let Some(&[a, z]) = weight.arguments_of(Function::GammaQ) {
            let (c, q) = self.monomial(z)?;
            require(
                is_half_line && !a.depends_on(self.x) && self.is_positive(a) && self.is_positive(c),
            )?;
            return Ok((a + s / q).gamma() / a.gamma() * self.scale(c, s / q)? / s);
        }
        let (base, m) = weight.as_power();
        require(!m.depends_on(self.x) && self.lower.is_zero())?;
        if let (Some(&[inner]), true) = (base.arguments_of(Function::Ln), self.upper.is_one()) {
            require(inner == self.x && Range::COUNT.contains(m.range()))?;
            return Ok(graph.integer(-1).pow(m) * (m + 1).gamma() / s.pow(m + 1));
        }
        let (varying, fixed): (Vec<_>, Vec<_>) =
            base.terms().into_iter().partition(|t| t.depends_on(self.x));
        let constant = graph.sum(fixed);
        require(self.is_positive(constant))?;
        let (c, q) = self.monomial(graph.sum(varying) / constant)?;
        let (a, front) = (s / q, constant.pow(m) * (1 + s / q).gamma() / s);
        if is_half_line {
            require(self.is_positive(c) && self.is_positive(-m - a))?;
            return Ok(front * self.scale(c, a)? * (-m - a).gamma() / (-m).gamma());
        }
        require(!self.upper.is_infinite() && self.is_positive(-c) && self.is_positive(m + 1))?;
        let end = factor(at(-c, q, self.upper), self.search.budget)?;
        require(sign(1 - end, self.search.budget).is_nonnegative())?;
        let share = if end.is_one() {
            end
        } else {
            Expr::apply(Function::BetaI, vec![a, m + 1, end])
        };
        Ok(front * self.scale(-c, a)? * share * (m + 1).gamma() / (a + m + 1).gamma())
    }

    fn scale(&self, c: Expr<'g>, power: Expr<'g>) -> Result<Expr<'g>, TooHard> {
        factor(c.pow(-power), self.search.budget)
    }
}
