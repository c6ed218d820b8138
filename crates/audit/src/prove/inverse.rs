//! Undoing a function that stands alone on one side: a root, an exponential or a logarithm.

use relform_algebra::{Binder, Expr, Function, Kind, Range, Sign, factor, fraction, normal_form};

use super::Prover;
use super::calculus::opened;
use super::goal::Goal;
use super::scope::outside_binders;
use crate::domain::linear;
use crate::{Proof, Rule};

impl<'g> Prover<'g> {
    /// The `value` and the sign, 1 or -1, for which `expr` has the sign of `sign*(node - value)`.
    pub(super) fn isolated(&self, expr: Expr<'g>, node: Expr<'g>) -> Option<(Expr<'g>, i64)> {
        let unknown = expr.graph().fresh("y", Range::REAL);
        let (coefficient, rest) = linear(expr.substitute(&[(node, unknown)]), unknown)?;
        match self.sign(coefficient) {
            Sign::Positive => Some((-rest / coefficient, 1)),
            Sign::Negative => Some((-rest / coefficient, -1)),
            _ => None,
        }
    }

    /// An expression with the sign of `margin`, and with one function fewer around its variables.
    pub(super) fn unwrapped(&self, margin: Expr<'g>) -> Option<Expr<'g>> {
        if let Some((above, below)) = self.algebra(|budget| fraction(margin, budget))
            && !below.symbols().is_empty()
            && below.range().is_nonnegative()
        {
            return Some(above);
        }
        let candidates = margin
            .nodes()
            .into_iter()
            .filter(|node| !node.symbols().is_empty() && !node.has_bound_variable());
        candidates.rev().find_map(|node| {
            let (inner, inverse): (Expr, Box<dyn Fn(Expr<'g>) -> Expr<'g>>) = match node.kind() {
                Kind::Apply(Function::Exp, arguments) => (arguments[0], Box::new(Expr::ln)),
                Kind::Apply(Function::Ln, arguments) => (arguments[0], Box::new(Expr::exp)),
                Kind::Pow(base, exponent)
                    if base.range().is_nonnegative() && exponent.range().is_positive() =>
                {
                    (*base, Box::new(|value| value.pow(1 / *exponent)))
                }
                _ => return None,
            };
            let (value, sign) = self.isolated(margin, node)?;
            let is_reached =
                node.arguments_of(Function::Ln).is_some() || value.range().is_positive();
            (is_reached && value.symbols().is_empty()).then(|| (inner - inverse(value)) * sign)
        })
    }

    /// Raises both sides to the power that clears a root.
    pub(super) fn by_powers(&mut self, goal: &Goal<'g>) -> Option<Proof<'g>> {
        let radical = |node: Expr<'g>| {
            let degree = i64::try_from(node.as_power().1.as_number()?.denominator()).ok()?;
            let (value, sign) = ((2..=6).contains(&degree) && !node.has_bound_variable())
                .then(|| self.isolated(goal.expr, node))??;
            Some([
                goal.at_least_zero(value),
                goal.about((node.powi(degree) - value.powi(degree)) * sign),
            ])
        };
        let goals = goal.expr.nodes().into_iter().rev().find_map(radical)?;
        self.all(Rule::Powers, goals)
    }

    /// Compares the logarithms of two positive products, if one has a variable exponent or a gamma function.
    pub(super) fn by_logarithms(&mut self, goal: &Goal<'g>) -> Option<Proof<'g>> {
        let &[a, b] = &goal.expr.terms()[..] else {
            return None;
        };
        let (greater, lesser) = if a.range().is_positive() {
            (a, -b)
        } else {
            (b, -a)
        };
        let powers = |side: Expr<'g>| side.factors().into_iter().map(Expr::as_power);
        let is_worth_it = powers(greater)
            .chain(powers(lesser))
            .any(|(base, exponent)| {
                exponent.as_number().is_none()
                    || matches!(base.kind(), Kind::Apply(Function::Gamma | Function::Exp, _))
            });
        let logarithm = |side: Expr<'g>| -> Option<Expr<'g>> {
            let terms = powers(side)
                .map(|(base, exponent)| base.range().is_positive().then(|| exponent * base.ln()));
            Some(side.graph().sum(terms.collect::<Option<Vec<_>>>()?))
        };
        let difference = logarithm(greater)
            .zip(logarithm(lesser))
            .filter(|_| is_worth_it)
            .map(|(a, b)| a - b)?;
        self.all(Rule::Logarithms, [goal.about(difference)])
    }

    /// Compares two calls of one function by the one argument in which they differ.
    pub(super) fn by_arguments(&mut self, goal: &Goal<'g>) -> Option<Proof<'g>> {
        let gap = self.of_arguments(goal.expr)?.0;
        self.all(Rule::Arguments, [goal.about(gap)])
    }

    /// If `expr` is a multiple of the difference of two such calls, and the function is monotonic in that
    /// argument between them: what `expr` is 0 or not negative with, and whether it is positive with that too.
    pub(super) fn of_arguments(&self, expr: Expr<'g>) -> Option<(Expr<'g>, bool)> {
        use Function::{BetaI, Erf, Erfc, Exp, Gamma, GammaP, GammaQ, Ln, NormalCdf, Polygamma};
        let parts = outside_binders(expr);
        let gap = |node: Expr<'g>| {
            let Kind::Apply(function, own) = node.kind() else {
                return None;
            };
            let partners = parts.iter().filter(|&&other| other != node);
            let mut partners =
                partners.filter_map(|&other| Some((other, other.arguments_of(*function)?)));
            let (value, sign) = partners
                .clone()
                .next()
                .and_then(|_| self.isolated(expr, node))?;
            let other = partners
                .find(|other| value == other.0 || self.is_zero(value - other.0))?
                .1;
            let both = |place: usize, test: fn(Range) -> bool| {
                test(own[place].range()) && test(other[place].range())
            };
            let directions: &[i64] = match function {
                Exp | Ln | Erf | NormalCdf => &[1],
                Erfc => &[-1],
                // It falls between 1 and 2, but has the same value at both.
                Gamma if both(0, |x| x.lower.value >= if x.whole { 1.0 } else { 2.0 }) => &[1],
                GammaP if both(0, Range::is_positive) => &[-1, 1],
                GammaQ if both(0, Range::is_positive) => &[1, -1],
                BetaI if both(0, Range::is_positive) && both(1, Range::is_positive) => &[-1, 1, 1],
                Polygamma if own[0].is_zero() && both(1, Range::is_positive) => &[0, 1],
                _ => return None,
            };
            let mut places =
                (0..own.len()).filter(|&place| !self.is_zero(own[place] - other[place]));
            let place = places
                .next()
                .filter(|&place| directions[place] != 0 && places.next().is_none())?;
            let is_strict = own.len() == 1 && *function != Gamma;
            Some((
                (own[place] - other[place]) * (sign * directions[place]),
                is_strict,
            ))
        };
        parts.iter().copied().take(40).find_map(gap)
    }

    /// A root makes a body that is smooth between the limits 0, and so any multiple of that. And a value is
    /// the root if it lies between the limits and makes the body 0, which is strictly monotonic but for
    /// factors that are nowhere 0.
    pub(super) fn by_root(&mut self, goal: &Goal<'g>) -> Option<Proof<'g>> {
        let root = |node: Expr<'g>| match node.kind() {
            Kind::Bind(binding) if binding.binder == Binder::Root && goal.is_equation => {
                Some((node, binding))
            }
            _ => None,
        };
        let (node, binding) = goal.expr.parts().into_iter().rev().find_map(root)?;
        let (variable, body) = binding.open();
        let inside = goal.expr.graph().fresh("x", opened(variable.range()));
        let within = body.substitute(&[(variable, inside)]);
        if !self.is_smooth(within, inside) {
            return None;
        }
        let outer = goal.expr.substitute(&[(node, variable)]);
        let multiple =
            self.algebra(|budget| normal_form(outer.diff(variable) / body.diff(variable), budget));
        if multiple.is_some_and(|multiple| {
            multiple.as_number().is_some() && self.is_zero(outer - multiple * body)
        }) {
            return Some(Proof::by(Rule::NormalForm));
        }
        let is_monotonic = |part: Expr<'g>| {
            let part = part.substitute(&[(variable, inside)]);
            self.is_smooth(part, inside) && self.sign(part.diff(inside)).is_strict()
        };
        let but_for_factors = || {
            let mut factors = self.algebra(|budget| factor(body, budget))?.factors();
            factors.retain(|&factor| !self.sign(factor).is_strict());
            Some(goal.expr.graph().product(factors))
        };
        if !is_monotonic(body) && !but_for_factors().is_some_and(is_monotonic) {
            return None;
        }
        let (value, _) = self.isolated(goal.expr, node)?;
        let between =
            [value - binding.lower, binding.upper - value].map(|room| goal.at_least_zero(room));
        self.all(
            Rule::Root,
            between
                .into_iter()
                .chain([goal.about(body.substitute(&[(variable, value)]))]),
        )
    }
}
