//! Undoing a function that stands alone on one side: a root, an exponential or a logarithm.

use relform_algebra::{Binder, Expr, Function, Kind, Range, Sign, fraction, normal_form};

use super::calculus::opened;
use super::{Goal, Prover};
use crate::domain::linear;
use crate::{Proof, Rule};

impl<'g> Prover<'g> {
    /// The `value` and the sign, 1 or -1, for which `expr` has the sign of `sign*(node - value)`.
    fn isolated(&self, expr: Expr<'g>, node: Expr<'g>) -> Option<(Expr<'g>, i64)> {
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
    pub(super) fn by_powers(&mut self, goal: &Goal<'g>) -> Option<Proof> {
        let radical = |node: Expr<'g>| {
            let degree = i64::try_from(node.as_power().1.as_number()?.denominator()).ok()?;
            let (value, sign) = ((2..=6).contains(&degree) && !node.has_bound_variable())
                .then(|| self.isolated(goal.expr, node))??;
            Some([
                Goal {
                    is_equation: false,
                    ..goal.about(value)
                },
                goal.about((node.powi(degree) - value.powi(degree)) * sign),
            ])
        };
        let goals = goal.expr.nodes().into_iter().rev().find_map(radical)?;
        self.all(Rule::Powers, goals)
    }

    /// Compares the logarithms of two positive products, if one has a variable exponent.
    pub(super) fn by_logarithms(&mut self, goal: &Goal<'g>) -> Option<Proof> {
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
            .any(|(_, exponent)| exponent.as_number().is_none());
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

    /// A root makes its body 0, and so any multiple of that. And a value is the root of a strictly monotonic body if it lies between the limits and makes the body 0.
    pub(super) fn by_root(&mut self, goal: &Goal<'g>) -> Option<Proof> {
        let root = |node: Expr<'g>| match node.kind() {
            Kind::Bind(binding) if binding.binder == Binder::Root && goal.is_equation => {
                Some((node, binding))
            }
            _ => None,
        };
        let (node, binding) = goal.expr.nodes().into_iter().rev().find_map(root)?;
        let (variable, body) = binding.open();
        let outer = goal.expr.substitute(&[(node, variable)]);
        let multiple =
            self.algebra(|budget| normal_form(outer.diff(variable) / body.diff(variable), budget));
        if multiple.is_some_and(|multiple| {
            multiple.as_number().is_some() && self.is_zero(outer - multiple * body)
        }) {
            return Some(Proof::by(Rule::NormalForm));
        }
        let inside = goal.expr.graph().fresh("x", opened(variable.range()));
        let within = body.substitute(&[(variable, inside)]);
        if !self.is_smooth(within, inside) || !self.sign(within.diff(inside)).is_strict() {
            return None;
        }
        let (value, _) = self.isolated(goal.expr, node)?;
        let between = [value - binding.lower, binding.upper - value].map(|room| Goal {
            is_equation: false,
            ..goal.about(room)
        });
        self.all(
            Rule::Root,
            between
                .into_iter()
                .chain([goal.about(body.substitute(&[(variable, value)]))]),
        )
    }
}
