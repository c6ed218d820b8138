//! The normal form proves true identities, and no false ones.

use relform_algebra::{ExpTerm, Expr, Range, TooHard, factor, fraction, prove_zero};

use crate::graph;

use crate::notation::{each_row, expect, keeps_value, read, symbol};

const TRUE: &str = "
    1 - (1 - exp(-l*t))^2 | 2*exp(-l*t) - exp(-2*l*t)
    (1 + b - exp(-b*l*t))*exp(-l*t)/b | ((1 + b)*exp(-l*t) - exp(-l*t*(1 + b)))/b
    exp(-l*t*(b + p*(1 - b))) | exp(-l*t*b)*exp(-l*t*p)/exp(-l*t*p*b)
    exp(-0.00000231*t)^3/(1 - exp(-0.00000231*t)) | 1/(exp(0.00000693*t) - exp(0.00000462*t))
    exp((x + y)^2) | exp(x^2)*exp(y^2)*exp(x*y)^2
    exp(t/(1 + b))*x + exp(-b*t/(1 + b))*exp(t) | (1 + x)*exp(t/(1 + b))
    1/(x - y) + 1/(x + y) | 2*x/(x^2 - y^2)
    exp(-(t/s)^k) | exp(-t^k*s^(-k))
    k/s*(t/s)^(k - 1) | k*t^(k - 1)/s^k
    (p^(1/N))^N | p
    exp(n*ln(p)) | p^n
    (1 - 2*p + p^2)^k | (1 - p)^(2*k)
    (r - z)^n | (-1)^n*(z - r)^n
    (-1)^(2*n + 1) | -1
    erf(r) + erfc(r) | 1
    erf(-r) | -erf(r)
    normal_cdf(r) + normal_cdf(-r) | 1
    normal_cdf(r) | erfc(-r/sqrt(2))/2
    erfc(x) | gamma_q(1/2, x^2)
    diff(erf(r^2), r) | 4*r*exp(-r^4)/sqrt(pi)
    4^x*3^x | 12^x
    ln(a*c^2/8) | ln(a) + 2*ln(c) - 3*ln(2)
    ln(exp(-x) - exp(-2*x)) | ln(1 - exp(-x)) - x
    ln(r^2) | 2*ln(abs(r))
    1/(sqrt(2) + 1) | sqrt(2) - 1
    sqrt(8*(1 + x))^3 | 16*(1 + x)*sqrt(2 + 2*x)
    (sqrt(x + y) - sqrt(y))*(sqrt(x + y) + sqrt(y)) | x
    sqrt(r^2 - 2*r*z + z^2) | abs(z - r)
    abs(diff(2*exp(-l*t) - exp(-2*l*t), l)) | 2*t*(exp(-l*t) - exp(-2*l*t))
    abs(diff((1 + b - exp(-b*l*t))*exp(-l*t)/b, l)) | (1 + b)*t/b*(exp(-l*t) - exp(-l*t*(1 + b)))
    min(x, y) + max(x, y) | x + y
    max(1 + x, exp(x)) | exp(x)
    gamma(a + 2) | a*(a + 1)*gamma(a)
    gamma(1 + 1/k) | gamma(1/k)/k
    gamma(5/2) | 3*sqrt(pi)/4
    polygamma(0, a + 1) | polygamma(0, a) + 1/a
    binomial(n, 3) | n*(n - 1)*(n - 2)/6
    binomial(n + 1, m + 1) | binomial(n, m) + binomial(n, m + 1)
    gamma_q(3, x) | exp(-x)*(1 + x + x^2/2)
    gamma_p(a, x) - gamma_p(a + 1, x) | x^a*exp(-x)/gamma(a + 1)
    beta_i(2, 2, p) | 3*p^2 - 2*p^3
    beta_i(a, c, p) + beta_i(c, a, 1 - p) | 1
    beta_i(a, c, p) | (a*beta_i(a + 1, c, p) + c*beta_i(a, c + 1, p))/(a + c)
    sum(i, 1, n, i^2) | n*(n + 1)*(2*n + 1)/6
    sum(i, 0, n - 1, p^i) | (1 - p^n)/(1 - p)
    sum(i, 1, n, i*p^(i - 1)) | (1 - (n + 1)*p^n + n*p^(n + 1))/(1 - p)^2
    sum(i, 0, N - 1, (l*t)^i/factorial(i))*exp(-l*t) | gamma_q(N, l*t)
    -diff(exp(-l*t)*sum(i, 0, N - 1, (l*t)^i/factorial(i)), t) | l*(l*t)^(N - 1)*exp(-l*t)/factorial(N - 1)
    sum(i, 0, n, i*binomial(n, i)*p^i*(1 - p)^(n - i)) | n*p
    sum(i, 1, n, binomial(n, i)*(-1)^(i + 1)*exp(-i*x)) | 1 - (1 - exp(-x))^n
    sum(i, N, N + m, binomial(N + m, i)*p^i*(1 - p)^(N + m - i)) | beta_i(N, m + 1, p)
    sum(i, 0, m, binomial(m + N, i)*p^i*(1 - p)^(m + N - i)) | 1 - beta_i(m + 1, N, p)
    sum(i, 1, n + 1, 1/(i*l)) | sum(j, 0, n - 1, 1/(j + 1))/l + 1/(l*(n + 1))
    product(i, 1, n, 2*i*exp(-i*x)) | 2^n*factorial(n)*exp(-x*n*(n + 1)/2)
    integral(u, 0, t, l*exp(-l*u)) | 1 - exp(-l*t)
    integral(q, 0, 1, q^n*(1 - q)^m) | 1/((n + m + 1)*binomial(n + m, m))
";

#[test]
fn true_identities_are_proved() {
    each_row(TRUE, |row| {
        let proved = prove_zero(read(row[0]) - read(row[1]), &graph().small_budget());
        expect(proved == Ok(true), proved)
    });
}

#[test]
fn the_identities_hold_in_numbers() {
    each_row(TRUE, |row| {
        expect(keeps_value(read(row[1]), read(row[0])), "other values")
    });
}

#[test]
fn a_small_slip_is_never_proved() {
    each_row(TRUE, |row| {
        let slip = 1 + graph().integer(10).powi(-30);
        let proved = prove_zero(read(row[0]) * slip - read(row[1]), &graph().small_budget());
        expect(proved == Ok(false), proved)
    });
}

#[test]
fn rewrites_wait_for_their_conditions() {
    let table = "
        sqrt(r^2) | r
        (r^2)^x | r^(2*x)*r/abs(r)
        sqrt(r^2*z^2) | r*z
        sqrt((x - y)^2) | x - y
        ((-1)^n)^x | 1
        (-1)^n | 1
        (r^(2*n))^(1/2) | r^n
        abs(x - y) | x - y
        abs(1 - 2*exp(-x)) | 1 - 2*exp(-x)
        0^n | 0
        max(x, y) | x
        floor(x + y) | floor(x) + floor(y)
        sum(i, m, n, i) | (n*(n + 1) - m*(m - 1))/2
        sum(i, m, n, p^i) | (p^m - p^(n + 1))/(1 - p)
        sum(i, 0, x, i) | x*(x + 1)/2
        sum(i, 0, infinity, x^i) | 1/(1 - x)
        binomial(n - 1, m) | binomial(n - 1, n - 1 - m)
        integral(u, 0, infinity, exp((y - x)*u)) | 1/(x - y)
        integral(z, -1, 1, 1/z^2) | -2
        integral(u, 0, 1, u^(x - 2)) | 1/(x - 1)
    ";
    each_row(table, |row| {
        let proved = prove_zero(read(row[0]) - read(row[1]), &graph().small_budget());
        expect(proved != Ok(true), proved)
    });
}

#[test]
fn factors_are_found_and_cancelled() {
    let table = "
        n^2 + 5*n + 6 | (2 + n)*(3 + n)
        x^2 + 3*x*y + 2*y^2 | (x + y)*(x + 2*y)
        1 - 3*exp(-2*x) + 2*exp(-3*x) | (1 + 2*exp(-x))*(1 - exp(-x))^2
        (x^4 + x^2*y + y^2)/(x^6 - y^3) | 1/(x^2 - y)
        (x^4 + 3*x^2 + 2)/(x^4 + 4*x^2 + 3) | (2 + x^2)/(3 + x^2)
        1/l + 1/(l + b*l) | (2 + b)/(l*(1 + b))
    ";
    each_row(table, |row| {
        let factored = factor(read(row[0]), &graph().small_budget());
        expect(
            factored.map(Expr::written_size) == Ok(read(row[1]).written_size()),
            factored,
        )?;
        expect(keeps_value(read(row[0]), factored.unwrap()), factored)
    });
    let parts = fraction(read("1/x + 1/(x + y)"), &graph().small_budget());
    assert_eq!(parts, Ok((read("2*x + y"), read("x*(x + y)"))));
}

#[test]
fn a_sum_of_exponentials_lists_each_rate_once() {
    let terms = ExpTerm::all_of(
        read("(1 + l*t)*exp(-l*t)*(2 - exp(-l*t*b))"),
        symbol("t"),
        &graph().small_budget(),
    );
    let mut terms: Vec<_> = terms
        .unwrap()
        .iter()
        .map(|t| format!("{} {} {}", t.rate, t.power, t.coefficient))
        .collect();
    terms.sort();
    assert_eq!(
        terms,
        ["-(1 + b)*l 0 -1", "-(1 + b)*l 1 -l", "-l 0 2", "-l 1 2*l"]
    );
    for other in ["exp(-t^2)", "1/(2 - exp(-t))", "sqrt(t)", "1/t"] {
        assert!(
            ExpTerm::all_of(read(other), symbol("t"), &graph().small_budget()).is_err(),
            "{other}"
        );
    }
}

#[test]
fn a_large_product_is_not_multiplied_out() {
    let pair = |i: usize| {
        let unit = (-graph().symbol(&format!("l{i}"), Range::NONNEGATIVE) * symbol("t")).exp();
        (1 - (1 - unit).powi(2), 2 * unit - unit.powi(2))
    };
    let (a, b): (Vec<_>, Vec<_>) = (0..500).map(pair).unzip();
    let (a, b) = (graph().product(a), graph().product(b));
    assert_eq!(prove_zero(a - b, &graph().large_budget()), Ok(true));
    assert_eq!(
        prove_zero(a - symbol("x"), &graph().small_budget()),
        Err(TooHard::Budget)
    );
}
