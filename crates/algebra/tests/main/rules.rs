//! Rules just outside what they need, where the audit's search would find the fault before the rule was asked.

use relform_algebra::{
    Binder, Expr, Function, Range, Sign, constant_derivative, integrate, prove_zero, sign,
    substitute_with_limits,
};

use crate::graph;

fn symbol(name: &str, range: Range) -> Expr<'static> {
    graph().symbol(name, range)
}

#[test]
fn no_closed_form_divides_by_what_is_zero_on_a_region() {
    let (n, i, y) = (
        symbol("n", Range::COUNT),
        symbol("i", Range::COUNT),
        symbol("y", Range::REAL),
    );
    let (zero, budget) = (graph().zero(), graph().large_budget());
    let sum =
        |last| Expr::bind(Binder::Sum, i, zero, last, (1 + y.abs() + y).pow(i)) * (y.abs() - y);
    assert_eq!(prove_zero(sum(n + 1) - sum(n), &budget), Ok(false));

    let u = symbol("u", Range::UNIT);
    let area = |rate: Expr<'static>| integrate((rate * u).exp(), u, zero, graph().one(), &budget);
    assert!(area(y).is_ok() && area(Function::Max.of([y, zero])).is_err());
}

/// In halves of the exponent it is a square, but they are imaginary. At `n = 1` it is -4.
#[test]
fn a_power_of_a_negative_base_has_only_real_parts() {
    let (n, turn) = (symbol("n", Range::COUNT), graph().integer(-1));
    let expr = turn.pow(n) + 2 * turn.pow((n * n + n) / 2) + turn.pow(n * n);
    assert!(!sign(expr.abs() - expr, &graph().large_budget()).is_nonpositive());
}

#[test]
fn an_endless_product_of_positive_factors_may_be_zero() {
    let (i, n) = (symbol("i", Range::POSITIVE), symbol("n", Range::COUNT));
    let product = |last| Expr::bind(Binder::Product, i, graph().one(), last, i / (i + 1));
    let budget = graph().small_budget();
    assert_eq!(sign(product(n), &budget), Sign::Positive);
    assert_eq!(
        sign(product(graph().infinity()), &budget),
        Sign::Nonnegative
    );
}

#[test]
fn a_constant_derivative_does_not_make_a_line() {
    let (i, x, list) = (
        symbol("i", Range::COUNT),
        symbol("x", Range::POSITIVE),
        symbol("a", Range::REAL),
    );
    assert_eq!(
        constant_derivative(i * x + Function::Floor.of([x]), i),
        Some(x)
    );
    assert_eq!(constant_derivative(x + Function::Floor.of([x]), x), None);
    assert_eq!(
        constant_derivative(i + Function::Item.of([list, i]), i),
        None
    );
    assert_eq!(
        constant_derivative(i + Function::Polygamma.of([i, x]), i),
        None
    );
}

#[test]
fn infinity_is_not_put_where_it_would_meet_zero() {
    let (x, u) = (symbol("x", Range::POSITIVE), symbol("u", Range::POSITIVE));
    let area = Expr::bind(
        Binder::Integral,
        u,
        graph().zero(),
        x,
        (2 + (-u.powi(3)).exp()).ln(),
    );
    let far = |expr| substitute_with_limits(expr, &[(x, graph().infinity())]);
    assert!(far(area).is_ok() && far(area / x).is_err());
}
