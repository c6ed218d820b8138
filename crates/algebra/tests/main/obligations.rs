//! What a rewrite takes for granted, and what it must leave inside a binder.

use relform_algebra::{Binder, Expr, Kind, Range, integrate, limit, prove_zero, prove_zero_if};

use crate::graph;

#[test]
fn a_limit_names_the_coefficient_that_it_divides_by() {
    let (a, x) = (
        graph().symbol("a", Range::REAL),
        graph().symbol("x", Range::POSITIVE),
    );
    let found = limit(
        (a * x + 1) / (a * x + 2),
        x,
        graph().infinity(),
        &graph().small_budget(),
    );
    assert_eq!(found.unwrap().into_parts(), (graph().one(), vec![a]));
}

#[test]
fn an_identity_that_fails_at_a_rate_of_zero_is_proved_only_with_that_obligation() {
    let (rate, t) = (graph().symbol("l", Range::NONNEGATIVE), graph().time());
    let density = rate * (-rate * t).exp();
    let area = Expr::bind(
        Binder::Integral,
        t,
        graph().zero(),
        graph().infinity(),
        density,
    );
    let budget = graph().small_budget();
    assert_eq!(prove_zero(area - 1, &budget), Ok(false));
    let found = prove_zero_if(area - 1, &budget).unwrap();
    assert_eq!(found.into_parts(), (true, vec![rate]));
}

/// The integrand's only exponential lies under a sum, and holds that sum's index.
#[test]
fn an_antiderivative_is_not_guessed_from_inside_a_binder() {
    let (n, x) = (
        graph().symbol("n", Range::COUNT),
        graph().symbol("x", Range::POSITIVE),
    );
    let i = graph().fresh("i", Range::COUNT);
    let term = (-(i * x).powi(2)).exp() / (1 + i * x);
    let sum = Expr::bind(Binder::Sum, i, graph().one(), n, term);
    let Kind::Bind(binding) = sum.kind() else {
        panic!("{sum} is written out");
    };
    assert!(binding.body.is_open() && !sum.is_open());
    assert!(sum.parts().iter().all(|part| !part.is_open()));
    assert!(sum.parts().contains(&x));
    let area = integrate(
        sum,
        x,
        graph().zero(),
        graph().one(),
        &graph().large_budget(),
    );
    assert!(area.is_err());
}
