//! What holds inside sums, products and integrals: signs that follow from the ends of their variables,
//! and whether an expression has a value at every index.

use relform_algebra::{Binder, Expr, Function, Kind, Sign, is_seldom_zero, may_jump, sign_inside};

use super::Prover;
use super::goal::{Goal, scalars};
use crate::domain::linear;

/// The variables around a place, the innermost last, each with its least and its greatest value.
#[derive(Clone)]
pub(super) struct Scope<'g> {
    variables: Vec<[Expr<'g>; 3]>,
    /// Whether the goal is continuous and has no conditions. It then follows from any dense set of points.
    is_continuous: bool,
}

impl<'g> Scope<'g> {
    pub fn of(goal: &Goal<'g>) -> Self {
        Scope {
            variables: Vec::new(),
            is_continuous: goal.given.is_empty() && !may_jump(goal.expr),
        }
    }

    /// For a goal that must hold at each point by itself.
    pub fn pointwise() -> Self {
        Scope {
            variables: Vec::new(),
            is_continuous: false,
        }
    }

    pub fn with(&self, variable: Expr<'g>, lower: Expr<'g>, upper: Expr<'g>) -> Self {
        let mut inner = self.clone();
        inner.variables.push([variable, lower, upper]);
        inner
    }

    pub fn holds(&self, expr: Expr<'g>) -> bool {
        (self.variables.iter()).any(|[variable, ..]| expr.depends_on(*variable))
    }

    /// Whether `gap` is 0 for a single value of the variable of an integral.
    pub fn passes_by(&self, gap: Expr<'g>) -> bool {
        self.variables.iter().any(|&[variable, ..]| {
            !variable.range().whole
                && linear(gap, variable).is_some_and(|(slope, _)| slope.range().is_nonzero())
        })
    }

    /// A lower bound on `expr`, with each variable in which it is linear at the worse end.
    fn least(&self, mut expr: Expr<'g>) -> Expr<'g> {
        for &[variable, lower, upper] in self.variables.iter().rev() {
            let slope = (expr.depends_on(variable)).then(|| linear(expr, variable));
            let end = match slope.flatten().map(|found| found.0.range()) {
                Some(slope) if slope.is_nonnegative() => lower,
                Some(slope) if slope.is_nonpositive() => upper,
                _ => continue,
            };
            if !end.is_infinite() {
                expr = expr.substitute(&[(variable, end)]);
            }
        }
        expr
    }
}

impl<'g> Prover<'g> {
    pub(super) fn is_nonnegative_in(&self, scope: &Scope<'g>, expr: Expr<'g>) -> bool {
        expr.range().is_nonnegative() || self.sign(scope.least(expr)).is_nonnegative()
    }

    pub(super) fn is_positive_in(&self, scope: &Scope<'g>, expr: Expr<'g>) -> bool {
        expr.range().is_positive() || self.sign(scope.least(expr)) == Sign::Positive
    }

    /// The same, but for edges that continuity makes up for.
    fn is_mostly_positive(&self, scope: &Scope<'g>, expr: Expr<'g>) -> bool {
        let inside = || self.algebra(|budget| Ok(sign_inside(scope.least(expr), budget)));
        self.is_positive_in(scope, expr)
            || (scope.is_continuous && inside() == Some(Sign::Positive))
    }

    fn is_mostly_nonzero(&self, scope: &Scope<'g>, expr: Expr<'g>) -> bool {
        let is_nonzero = |base: Expr<'g>| match base.kind() {
            &Kind::Apply(Function::Binomial, ref x) => [x[1] + 1, x[0] - x[1] + 1]
                .iter()
                .all(|&one| self.is_mostly_positive(scope, one)),
            Kind::Apply(Function::Gamma, _) => true,
            Kind::Bind(of) if of.binder == Binder::Product => {
                let (index, body) = of.open();
                self.is_mostly_nonzero(&scope.with(index, of.lower, of.upper), body)
            }
            _ => {
                [base, -base]
                    .iter()
                    .any(|&one| self.is_mostly_positive(scope, one))
                    || steps_over_zero(base)
                    || (scope.is_continuous
                        && self.algebra(|budget| Ok(is_seldom_zero(base, budget))) == Some(true))
            }
        };
        (expr.factors().into_iter()).all(|factor| is_nonzero(factor.as_power().0))
    }

    /// Whether `expr` has a value for all values of the counts and indices, and is analytic there in the
    /// arguments of its gamma functions and binomial coefficients. If the goal is continuous, a dense set of
    /// the continuous variables is enough. Only the parts for which `matters` holds are looked at.
    pub(super) fn is_regular(
        &self,
        scope: &Scope<'g>,
        expr: Expr<'g>,
        matters: &dyn Fn(Expr<'g>) -> bool,
    ) -> bool {
        let is_fine = |node: Expr<'g>| match node.kind() {
            Kind::Undefined => false,
            _ if !scope.holds(node) && !matters(node) => true,
            &Kind::Pow(base, exponent) if exponent.range().whole => {
                self.is_nonnegative_in(scope, exponent) || self.is_mostly_nonzero(scope, base)
            }
            &Kind::Pow(base, exponent) => {
                self.is_mostly_positive(scope, base)
                    || (self.is_nonnegative_in(scope, base) && self.is_positive_in(scope, exponent))
            }
            Kind::Apply(Function::Ln | Function::Gamma | Function::Polygamma, x) => {
                self.is_mostly_positive(scope, x[x.len() - 1])
            }
            Kind::Apply(Function::Binomial, x) => {
                // With a whole number below, it is a polynomial in a top that is seldom whole.
                let is_moved = |symbol: Expr<'g>| {
                    !symbol.range().whole && x[0].diff(symbol).range().is_nonzero()
                };
                self.is_mostly_positive(scope, x[0] + 1)
                    || (scope.is_continuous
                        && x[1].range().whole
                        && !x[0].nodes().into_iter().any(Expr::is_switch)
                        && scalars(x[0]).into_iter().any(is_moved))
            }
            Kind::Apply(Function::GammaP | Function::GammaQ | Function::BetaI, x) => {
                let (shapes, argument) = x.split_at(x.len() - 1);
                let above = (x.len() == 3).then(|| 1 - argument[0]);
                let mut bounds = argument.iter().copied().chain(above);
                shapes
                    .iter()
                    .all(|&shape| self.is_mostly_positive(scope, shape))
                    && bounds.all(|bound| self.is_nonnegative_in(scope, bound))
            }
            Kind::Bind(of) => {
                let (index, body) = of.open();
                matches!(of.binder, Binder::Sum | Binder::Product)
                    && of.lower.range().whole
                    && of.upper.range().whole
                    && self.is_regular(&scope.with(index, of.lower, of.upper), body, matters)
            }
            _ => true,
        };
        self.budget.spend(expr.nodes().len()).is_ok()
            && outside_binders(expr).into_iter().all(is_fine)
    }
}

/// Whether `expr` is a whole multiple of some number, and a constant that is no such multiple, as `2*n - 9` is.
fn steps_over_zero(expr: Expr) -> bool {
    let terms = expr.terms();
    let [constant, first, ..] = terms[..] else {
        return false;
    };
    let unit = expr.graph().number(first.split_coefficient().0.clone());
    let steps = terms[1..].iter().map(|&term| term / unit);
    (constant / unit)
        .as_number()
        .is_some_and(|start| !start.is_int())
        && expr.graph().sum(steps).range().whole
}

/// The nodes of `expr` that are reached without entering the body of a sum, product, integral or root.
pub(super) fn outside_binders(expr: Expr) -> Vec<Expr> {
    let (mut found, mut pending) = (Vec::new(), vec![expr]);
    let mut seen = std::collections::HashSet::new();
    while let Some(node) = pending.pop() {
        if seen.insert(node) {
            found.push(node);
            match node.kind() {
                Kind::Bind(of) => pending.extend([of.lower, of.upper]),
                kind => kind.for_each_child(|child| pending.push(child)),
            }
        }
    }
    found
}
