//! Functions that solve linear differential equations with constant coefficients, as those of state
//! graphs do.

use std::collections::BTreeMap;

use relform_algebra::{ExpTerm, Expr, Function, Kind, constant_derivative};

use super::Prover;
use super::goal::{Goal, finite, scalars};
use crate::{Proof, Rule};

const MAX_ORDER: usize = 40;

/// Spaces of functions that are closed under the derivative, by a member of each, with bounds on their
/// dimensions.
type Spaces<'g> = BTreeMap<Expr<'g>, usize>;

fn product<'g>(a: &Spaces<'g>, b: &Spaces<'g>) -> Option<Spaces<'g>> {
    let mut spaces = Spaces::new();
    for ((first, m), (second, n)) in a.iter().flat_map(|a| b.iter().map(move |b| (a, b))) {
        let size = spaces.entry(*first * *second).or_default();
        *size = (m * n).max(*size);
    }
    (spaces.values().sum::<usize>() <= MAX_ORDER).then_some(spaces)
}

/// Spaces in whose sum `expr` lies, as a function of `t`.
fn spaces<'g>(expr: Expr<'g>, t: Expr<'g>) -> Option<Spaces<'g>> {
    let graph = t.graph();
    let constants = Spaces::from([(graph.one(), 1)]);
    let is_linear = |inner: Expr<'g>| constant_derivative(inner, t).is_some();
    match expr.kind() {
        _ if !expr.depends_on(t) => Some(constants),
        Kind::Symbol(_) => Some(Spaces::from([(t, 2)])),
        Kind::Add(terms) => {
            let mut all = Spaces::new();
            for &term in terms {
                all.extend(spaces(term, t)?);
            }
            Some(all)
        }
        Kind::Mul(factors) => {
            (factors.iter()).try_fold(constants, |all, &factor| product(&all, &spaces(factor, t)?))
        }
        Kind::Pow(base, power) => {
            let power = power.as_integer().filter(|power| (1..=8).contains(power))?;
            let base = spaces(*base, t)?;
            (0..power).try_fold(constants, |all, _| product(&all, &base))
        }
        Kind::Apply(Function::Exp, x) if is_linear(x[0]) => Some(Spaces::from([(expr, 1)])),
        Kind::Apply(Function::MatrixExp, x) => {
            let is_steady = |entry: &Expr<'g>| !entry.depends_on(t);
            let is_plain =
                x[0].as_integer().is_some() && is_linear(x[1]) && x[2..].iter().all(is_steady);
            let first = Function::MatrixExp.of([&[graph.zero()], &x[1..]].concat());
            is_plain.then(|| Spaces::from([(first, (x.len() - 2).isqrt())]))
        }
        _ => None,
    }
}

/// An exponential in `expr` whose rate holds a root, as those of two states with repair do.
pub(super) fn with_a_root(expr: Expr) -> Option<Expr> {
    let is_root = |node: Expr| {
        node.as_power()
            .1
            .as_number()
            .is_some_and(|power| !power.is_int())
    };
    let mut parts = expr.parts().into_iter();
    parts.find(|node| {
        (node.arguments_of(Function::Exp)).is_some_and(|x| x[0].nodes().into_iter().any(is_root))
    })
}

impl<'g> Prover<'g> {
    /// A function in a space of dimension `n` that is closed under the derivative solves an equation of
    /// order `n`. It is 0 throughout if its first `n` derivatives are at one place.
    pub(super) fn by_differential_equation(&mut self, goal: &Goal<'g>) -> Option<Proof<'g>> {
        let mut nodes = goal.expr.parts().into_iter();
        let time = nodes.find_map(|node| Some(node.arguments_of(Function::MatrixExp)?[1]));
        let mut variables = scalars(time.filter(|_| goal.is_equation)?).into_iter();
        let (t, spaces) = variables.find_map(|t| Some((t, spaces(goal.expr, t)?)))?;
        let order = Some(spaces.values().sum()).filter(|order| *order <= MAX_ORDER)?;
        let (mut derivative, mut starts) = (goal.expr, Vec::new());
        for _ in 0..order {
            self.budget.spend(10 * derivative.nodes().len()).ok()?;
            let start = derivative.substitute(&[(t, t.graph().zero())]);
            starts.push(self.prove(goal.about(start))?);
            derivative = derivative.diff(t);
        }
        Some(Proof::new(Rule::DifferentialEquation(t, order), starts))
    }

    /// For a sum of exponentials in a variable, from its least value. Each step takes one of them out, and
    /// those whose rates hold a root go first, since a pair of them takes the root along.
    pub(super) fn by_integrating_factor(&mut self, goal: &Goal<'g>) -> Option<Proof<'g>> {
        let exponential = with_a_root(goal.expr)?;
        scalars(exponential).into_iter().find_map(|t| {
            let rate = constant_derivative(exponential.arguments_of(Function::Exp)?[0], t)?;
            let least = finite(t.graph(), t.range().lower)?;
            if t.range().whole || !self.is_smooth(goal.expr, t) {
                return None;
            }
            let terms = self.algebra(|budget| {
                ExpTerm::all_of(goal.expr.diff(t) - rate * goal.expr, t, budget)
            })?;
            let term = |term: &ExpTerm<'g>| {
                let coefficient = relform_algebra::neat(term.coefficient, &self.budget);
                coefficient * t.powi(term.power.into()) * (term.rate * t).exp()
            };
            let rest = goal.about(t.graph().sum(terms.iter().map(term)));
            let start = goal.substitute(&[(t, least)]);
            self.all(Rule::IntegratingFactor(t, (rate * t).exp()), [start, rest])
        })
    }
}
