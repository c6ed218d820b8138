//! Differences of square roots and of logarithms, which the exact fraction treats as opaque.

use relform_algebra::{Expr, Function, expand};

use super::Stabiliser;

impl<'g> Stabiliser<'g> {
    /// `a + b*sqrt(c)` as `(a^2 - b^2*c)/(a - b*sqrt(c))`: the slow root of a quadratic, as in a pair with repair.
    pub(super) fn by_conjugate(&mut self, sum: Expr<'g>) -> Option<Expr<'g>> {
        let is_root = |factor: &Expr<'g>| factor.as_power().1.as_f64() == Some(0.5);
        let has_root = |term: &Expr<'g>| term.factors().iter().any(is_root);
        let (roots, others): (Vec<Expr>, Vec<Expr>) = sum.terms().into_iter().partition(has_root);
        let (root, rest) = (
            *roots.first()?,
            self.graph.sum(roots[1..].iter().chain(&others).copied()),
        );
        let conjugate = rest - root;
        if roots.len() > 2
            || !conjugate.range().is_nonnegative() && !conjugate.range().is_nonpositive()
        {
            return None;
        }
        let above = self.attempt(|budget| expand(rest.powi(2) - root.powi(2), budget))?;
        Some(self.improve(above) / conjugate)
    }

    /// `c*ln(a) - c*ln(b)` as `c*ln(a/b)`.
    pub(super) fn by_ratio_of_logarithms(&mut self, sum: Expr<'g>) -> Option<Expr<'g>> {
        let split = |term: Expr<'g>| {
            let argument = term
                .factors()
                .into_iter()
                .find_map(|factor| factor.arguments_of(Function::Ln))?[0];
            Some((term / argument.ln(), argument))
        };
        let logs: Vec<(Expr, Expr)> = sum.terms().into_iter().filter_map(split).collect();
        let opposite = |&(weight, a): &(Expr<'g>, Expr<'g>)| {
            Some((weight, a, logs.iter().find(|other| other.0 == -weight)?.1))
        };
        let (weight, a, b) = logs.iter().find_map(opposite)?;
        Some(self.improve(sum - weight * a.ln() + weight * b.ln() + weight * (a / b).ln()))
    }
}
