//! A reliability that is given by a formula, and what the formula shows of it.

use std::sync::Arc;

use relform_algebra::{Expr, Function, Graph, Range, TooHard, jump_of, substitute_with_limits};

/// A reliability as a formula. Calls of one definition share one law, so it is analysed once.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Law<'g> {
    /// Every symbol of `reliability` but the time. An argument for a list symbol is a list symbol.
    pub parameters: Vec<Expr<'g>>,
    /// The reliability at the time.
    pub reliability: Expr<'g>,
}

impl<'g> Law<'g> {
    /// The law whose one argument is its reliability.
    pub fn blank(graph: Graph<'g>) -> Arc<Law<'g>> {
        let works = graph.symbol("works", Range::UNIT);
        Arc::new(Law {
            parameters: vec![works],
            reliability: works,
        })
    }

    /// The law whose one argument is its constant rate.
    pub(crate) fn exponential(graph: Graph<'g>) -> Arc<Law<'g>> {
        let rate = graph.symbol("lambda", Range::NONNEGATIVE);
        Arc::new(Law {
            parameters: vec![rate],
            reliability: (-rate * graph.time()).exp(),
        })
    }
}

/// A form in a law's parameters, at the arguments of one call.
pub(crate) fn with_arguments<'g>(
    form: Expr<'g>,
    law: &Law<'g>,
    arguments: &[Expr<'g>],
) -> Result<Expr<'g>, TooHard> {
    let values: Vec<_> = (law.parameters.iter().copied())
        .zip(arguments.iter().copied())
        .collect();
    substitute_with_limits(form, &values)
}

/// `-expr`, with the sign taken into each term of a sum.
pub(crate) fn negated(expr: Expr) -> Expr {
    expr.graph().sum(expr.terms().into_iter().map(|term| -term))
}

/// Whether `form` may step as time passes, which its derivative would not show.
pub fn may_jump(form: Expr) -> bool {
    (form.nodes().into_iter()).any(|node| jump_of(node, form.graph().time()).is_some())
}

/// The constant failure rate of a unit that has this reliability, if it has one.
pub fn constant_rate(reliability: Expr) -> Option<Expr> {
    let graph = reliability.graph();
    if reliability.is_one() {
        return Some(graph.zero());
    }
    let exponent = reliability.arguments_of(Function::Exp)?[0];
    let rate = negated(exponent.diff(graph.time()));
    let starts_whole = || (exponent.substitute(&[(graph.time(), graph.zero())])).is_zero();
    (!rate.depends_on(graph.time()) && !may_jump(exponent) && starts_whole()).then_some(rate)
}
