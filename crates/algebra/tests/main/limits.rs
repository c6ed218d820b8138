//! Series and limits, against values from SymPy and from the tables.

use relform_algebra::{
    Conditional, Expr, Range, layered_series, limit, prove_zero, series, substitute_with_limits,
};

use crate::graph;

use crate::notation::{each_row, expect, read, symbol};

fn are_equal(a: Expr<'static>, b: Expr<'static>) -> bool {
    a == b || prove_zero(a - b, &graph().small_budget()) == Ok(true)
}

fn total(terms: &[(Expr<'static>, Expr<'static>)]) -> Expr<'static> {
    graph().sum(
        terms
            .iter()
            .map(|&(coefficient, exponent)| coefficient * symbol("t").pow(exponent)),
    )
}

#[test]
fn series_have_their_first_terms() {
    let table = "
        3 | (1 + b - exp(-b*l*t))*exp(-l*t)/b | 1 - (1 + b)*(l*t)^2/2 + (1 + b)*(2 + b)*(l*t)^3/6
        2 | 2*l*exp(-l*t)*(1 - exp(-l*t))/(1 - (1 - exp(-l*t))^2) | 2*l^2*t - 3*l^3*t^2
        1 | 1 - exp(-t)*(1 + t + t^2/2 + t^3/6 + t^4/24 + t^5/120) | t^6/720
        3 | exp(-(t/s)^k) | 1 - (t/s)^k + (t/s)^(2*k)/2
        2 | (1 - exp(-l*t))^n | (l*t)^n - n*(l*t)^(n + 1)/2
        2 | 1 - (1 - exp(-l*t))^n | 1 - (l*t)^n
        3 | exp(-x/c*(exp(c*t) - 1)) | 1 - x*t + x*(x - c)*t^2/2
        2 | 1/(1 + (t/s)^k) | 1 - (t/s)^k
        2 | t^t | 1 + t*ln(t)
        2 | ln(1 - exp(-t)) | ln(t) - t/2
        2 | sqrt(t + t^2)/t | 1/sqrt(t) + sqrt(t)/2
        2 | gamma(t) | 1/t + polygamma(0, 1)
        4 | polygamma(0, 1/t) | -ln(t) - t/2 - t^2/12 + t^4/120
        4 | polygamma(2, 1/t) | -t^2 - t^3 - t^4/2 + t^6/6
        2 | gamma_p(a, l*t) | (l*t)^a/gamma(a + 1) - a*(l*t)^(a + 1)/gamma(a + 2)
        2 | beta_i(N, M, exp(-l*t)) | 1 - binomial(N + M - 1, M)*(l*t)^M
        2 | gamma_q(a, c + t) | gamma_q(a, c) - c^(a - 1)*exp(-c)/gamma(a)*t
        2 | sum(i, 0, N - 1, t^i/factorial(i))*exp(-t) | 1 - t^N/factorial(N)
        2 | product(i, 1, n, 2*exp(-i*t) - exp(-2*i*t)) | 1 - n*(n + 1)*(2*n + 1)/6*t^2
        2 | integral(u, 0, t, exp(-u^2)) | t - t^3/3
        1 | integral(u, 0, t, k*u^(k - 1)*exp(-u^k)*(1 - exp(-(t - u)^k))) | t^(2*k)*gamma(k + 1)^2/gamma(2*k + 1)
        2 | matrix_exp(0, t, -x, x, 0, y, -x - y, x, 0, 0, 0) | x^2*t^2/2 - x^2*(2*x + y)*t^3/6
        2 | exp(-abs(t - c)) + max(t - x, 0) | exp(-c) + exp(-c)*t
    ";
    each_row(table, |row| {
        let found = series(
            read(row[1]),
            symbol("t"),
            row[0].parse().unwrap(),
            &graph().small_budget(),
        )
        .map(Conditional::in_general);
        expect(
            found
                .as_ref()
                .is_ok_and(|found| !found.exact && are_equal(total(&found.terms), read(row[2]))),
            found,
        )
    });
}

#[test]
fn a_series_that_ends_says_so() {
    let table = "
        (1 + t)^2 | 1 + 2*t + t^2
        l*(exp(-t) + exp(-2*t))/(exp(-t)*(1 + exp(-t))) | l
        (1 - exp(-t))^2 - 1 + 2*exp(-t) - exp(-2*t) | 0
    ";
    each_row(table, |row| {
        let found = series(read(row[0]), symbol("t"), 4, &graph().small_budget())
            .map(Conditional::in_general);
        expect(
            found
                .as_ref()
                .is_ok_and(|found| found.exact && total(&found.terms) == read(row[1])),
            found,
        )
    });
}

#[test]
fn terms_without_an_order_share_a_layer() {
    let (expr, t) = (read("exp(-l*t - t^k)"), symbol("t"));
    assert!(series(expr, t, 2, &graph().small_budget()).is_err());
    let layers = layered_series(expr, t, 2, &graph().small_budget())
        .map(Conditional::in_general)
        .unwrap()
        .layers;
    assert_eq!(total(&layers[1]), read("-l*t - t^k"));
    // At `N = 1` the second term is as large as the first.
    assert!(series(read("1 - l*t - t^N"), t, 2, &graph().small_budget()).is_err());
}

#[test]
fn there_is_no_series_where_there_is_none() {
    for text in [
        "exp(-1/t)",
        "exp(t^r)",
        "max(t, x - y)",
        "integral(u, 0, 1, 1 + t^5/(t^10 + u^2))",
    ] {
        let found = series(read(text), symbol("t"), 1, &graph().small_budget())
            .map(Conditional::in_general);
        assert!(found.is_err(), "{text}: {found:?}");
    }
}

#[test]
fn five_hundred_pairs_in_series_have_a_series() {
    let rates: Vec<Expr> = (0..500)
        .map(|i| graph().symbol(&format!("l{i}"), Range::NONNEGATIVE))
        .collect();
    let pairs = rates
        .iter()
        .map(|&rate| 1 - (1 - (-rate * symbol("t")).exp()).powi(2));
    let found = series(
        graph().product(pairs),
        symbol("t"),
        3,
        &graph().large_budget(),
    )
    .map(Conditional::in_general)
    .unwrap();
    assert!(are_equal(
        found.terms[1].0,
        -graph().sum(rates.iter().map(|rate| rate.powi(2)))
    ));
    assert!(are_equal(
        found.terms[2].0,
        graph().sum(rates.iter().map(|rate| rate.powi(3)))
    ));
}

#[test]
fn limits_are_found() {
    let table = "
        b | 0 | (1 + b - exp(-b*l*t))*exp(-l*t)/b | (1 + l*t)*exp(-l*t)
        y | x | (y*exp(-x*t) - x*exp(-y*t))/(y - x) | (1 + x*t)*exp(-x*t)
        p | 1 | (1 - p^n)/(1 - p) | n
        t | 0 | t*ln(t) | 0
        t | 0 | t^t | 1
        t | 0 | ln(t) | -infinity
        t | 0 | exp(-1/t)/t^5 | 0
        t | 0 | 1 - t^n | 1 - 0^n
        l | 0 | 3/(2*l) | infinity
        t | infinity | t^3*exp(-l*t) | 0
        t | infinity | 2*l*(exp(-l*t) - exp(-2*l*t))/(2*exp(-l*t) - exp(-2*l*t)) | l
        t | infinity | l*(1 + b)*(1 - exp(-b*l*t))/(1 + b - exp(-b*l*t)) | l
        t | infinity | l^2*t/(1 + l*t) | l
        t | infinity | (x*exp(-x*t) + (x + y)*exp(-(x + y)*t))/(exp(-x*t) + exp(-(x + y)*t)) | x
        t | infinity | x*y*(exp(-x*t) - exp(-y*t))/(y*exp(-x*t) - x*exp(-y*t)) | min(x, y)
        t | infinity | t^k*exp(-(t/s)^k) | 0
        t | infinity | exp(c*t - x*(exp(c*t) - 1)) | 0
        t | infinity | -ln(2*exp(-l*t) - exp(-2*l*t))/t | l
        t | infinity | l*(l*t)^(a - 1)*exp(-l*t)/(gamma(a)*gamma_q(a, l*t)) | l
        t | infinity | exp(t + exp(-t)) - exp(t) | 1
        t | infinity | (1 - exp(-l*t))^n | 1
        t | infinity | exp(-l*max(t - x, 0)) | 0
        t | infinity | ln(ln(t))/ln(t) | 0
        t | infinity | exp(t) - t^100 | infinity
        n | infinity | (1 - x/n)^n | exp(-x)
        n | infinity | 1 - (1 - p)^n | 1
        n | infinity | binomial(n, m)*(x/n)^m*(1 - x/n)^(n - m) | x^m*exp(-x)/factorial(m)
        n | infinity | sum(i, 0, n, p^i) | 1/(1 - p)
    ";
    each_row(table, |row| {
        let found = limit(
            read(row[2]),
            symbol(row[0]),
            read(row[1]),
            &graph().large_budget(),
        )
        .map(Conditional::in_general);
        expect(
            found.is_ok_and(|found| are_equal(found, read(row[3]))),
            found,
        )
    });
}

#[test]
fn no_limit_is_made_up() {
    let table = "
        r | 0 | 1/r
        r | 0 | abs(r)/r
        x | 1 | floor(x)
        n | infinity | (-1)^n
        t | infinity | t - floor(t)
    ";
    each_row(table, |row| {
        let found = limit(
            read(row[2]),
            symbol(row[0]),
            read(row[1]),
            &graph().small_budget(),
        )
        .map(Conditional::in_general);
        expect(found.is_err(), found)
    });
}

#[test]
fn substitution_takes_limits_at_edges() {
    let table = "
        (1 + b - exp(-b*l*t))*exp(-l*t)/b | (1 + 2*t)*exp(-2*t) | b | 0 | l | 2
        (y*exp(-x*t) - x*exp(-y*t))/(y - x) | (1 + l*t)*exp(-l*t) | x | l | y | l
        (y*exp(-x*t) - x*exp(-y*t))/(y - x) | 1 | x | 0 | y | 0
        (exp(x) - exp(y))/(x - y) | exp(l + b*l) | x | l*(1 + b) | y | l + b*l
        x - 2*y | y - 2*x | x | y | y | x
        (1 - exp(-t))*t^(k - 2) | 1 | t | 0 | k | 1
        1 - exp(-l*t) | 1 | t | infinity
    ";
    each_row(table, |row| {
        let values: Vec<_> = row[2..]
            .chunks(2)
            .map(|pair| (symbol(pair[0]), read(pair[1])))
            .collect();
        let found = substitute_with_limits(read(row[0]), &values);
        expect(
            found.is_ok_and(|found| are_equal(found, read(row[1]))),
            found,
        )
    });
}
