//! The second reading by itself: it must compute each construct, or it would guard nothing.

use relform_audit::fails_as_written;

const DEFINITIONS: &str = "
    given l: rate, m: rate, x: positive, n: count, p: probability, r: [rate], A: block
    let scale = 3
    let wide = 2 .. 4
    formula tripled(y: real) = scale*y
    formula works(B: block, t: time) = reliability(B)
    block supplied(n: count, l: rate, m: rate) {
        part supply = exponential(m)
        parallel(repeat(n, series(supply, exponential(l))))
    }
    block bridge(p: probability) {
        part a, b, c, d, e = fixed(p)
        network { in -- a -- b -- out; in -- c -- d -- out; a -- e -- d; c -- e -- b }
    }
";

/// Pairs of sides that are equal.
const IDENTITIES: [(&str, &str); 35] = [
    ("integral(y, 0, 2*x, abs(y - x/3))", "13*x^2/9"),
    ("integral(y, 0, 5/2, floor(y))", "2"),
    ("integral(y, 0, infinity, max(1 - y/x, 0))", "x/2"),
    (
        "average(unavailability(proof_tested(fixed(p), 2 h, 1 h)), 2 h)",
        "1 - p",
    ),
    ("sum(i, 1, infinity, 1/i^2)", "pi^2/6"),
    ("sum(i, 1, infinity, (-1)^(i + 1)/i)", "ln(2)"),
    (
        "reliability(standby(repeat(6, weibull(1, 1/(8*l)))))",
        "gamma_q(6, 8*l*t)",
    ),
    ("mixture_weight([l, 2*l, 4*l], [2, 1, 1], 1, 1)", "-32/9"),
    ("deviation(scale*(2 .. 4)^2 - (10 +- 20%))", "20"),
    ("deviation(wide*wide - nominal(wide)*(1 +- 1))", "9"),
    ("linearized(unreliability(hot_pair(l)))", "(l*t)^2"),
    ("linearized(m/(l + m), l)", "1 - l/m"),
    ("sum(i, 1, n, i^2)", "n*(n + 1)*(2*n + 1)/6"),
    ("product(i, 1, n, i + x)", "gamma(n + x + 1)/gamma(x + 1)"),
    ("sum(each(i, 1, len(r), 2*r[i]))", "2*sum(r)"),
    ("max(x, 1) + min(x, 1) + floor(n + 1/2)", "x + 1 + n"),
    ("diff(diff(x^3, x), x)", "6*x"),
    ("diff(tripled(x), scale)", "x"),
    ("at(exp(-l*t), l = m, t = 1 yr)", "exp(-8760 h*m)"),
    ("limit((1 + x/y)^y, y = infinity)", "exp(x)"),
    ("integral(y, 0, x, ln(y))", "x*ln(x) - x"),
    ("works(weibull(2, 1 h/x), 2 h)", "exp(-4*x^2)"),
    ("hazard(series(A, exponential(l)))", "hazard(A) + l"),
    ("reliability(erlang(3, l))", "gamma_q(3, l*t)"),
    (
        "reliability(k_out_of_n(2, 3, l))",
        "3*exp(-2*l*t) - 2*exp(-3*l*t)",
    ),
    ("mttf(repaired_pair(l, m))", "(3*l + m)/(2*l^2)"),
    ("mttf(standby(hot_pair(l), exponential(m)))", "1.5/l + 1/m"),
    (
        "reliability(series(repeat(2, supplied(2, l, m))))",
        "(exp(-m*t)*(1 - (1 - exp(-l*t))^2))^2",
    ),
    ("root(y, 0, x + 2, y^2 - x)", "sqrt(x)"),
    ("sum(i, 0, infinity, x^i/factorial(i))", "exp(x)"),
    (
        "integral(y, 1, infinity, y*exp(-x*y))",
        "(1 + x)*exp(-x)/x^2",
    ),
    ("mttf(weibull(2, 1/l))", "sqrt(pi)/(2*l)"),
    (
        "mttf(standby(warm_pair(l, 1/2), weibull(1, 1/m)))",
        "5/(3*l) + 1/m",
    ),
    (
        "reliability(standby(weibull(1, 4/l), fixed(p), weibull(1, 4/l)))",
        "p + (1 - p)*(1 + l*t/4)*exp(-l*t/4)",
    ),
    ("reliability(bridge(p))", "2*p^2 + 2*p^3 - 5*p^4 + 2*p^5"),
];

/// The claims for which the second reading does not give `expected`.
fn misread(claims: impl Iterator<Item = String>, expected: bool) -> Vec<String> {
    let model = crate::model(&(DEFINITIONS.to_owned() + &claims.collect::<String>()));
    let claims = model.claims().unwrap().into_iter();
    let wrong = claims.filter(|stated| fails_as_written(&model, stated) != expected);
    wrong
        .map(|stated| model.sources().slice(stated.span).to_owned())
        .collect()
}

#[test]
fn it_accepts_identities_and_sees_a_small_change() {
    for (factor, fails) in [("1", false), ("1.001", true)] {
        let claim = |(left, right)| format!("claim \"\": {left} == ({right})*{factor}\n");
        assert_eq!(misread(IDENTITIES.into_iter().map(claim), fails), [""; 0]);
    }
}

#[test]
fn it_goes_to_poles_edges_and_limits() {
    let false_claims = [
        "1/(20 - 2*n) >= -0.4",
        "(x^2 - 200)^2 >= 1e-3",
        "abs(x - 7.3) > 0",
        "sum(i, 1, n, 1) >= 1",
        "len(r) >= 1",
        "sqrt(p - 0.01)^2 == p - 0.01",
        "exp(-l*t) ~ 1 - 2*l*t as l -> 0",
        "exp(-l*t) ~ 1 - l*t as l -> 0 to order 2",
        "1 - 1/ln(x) ~ 1 + 1/ln(x)^2 as x -> infinity",
        "1 - p^3 ~ 2*(1 - p) as p -> 1",
    ];
    let claims = false_claims
        .into_iter()
        .map(|claim| format!("claim \"\": {claim}\n"));
    assert_eq!(misread(claims, true), [""; 0]);
}

#[test]
fn it_waits_for_what_turns_late() {
    let true_claims = [
        "limit(x*normal_cdf(-ln(x/8)/(9 + 1/4)), x = infinity) == 0",
        "limit(x^2*normal_cdf(-ln(x)/40), x = infinity) == 0",
        "limit(x*exp(-x/1e30), x = infinity) == 0",
        "limit(1/x + x/(x + 1e60), x = infinity) == 1",
    ];
    let claims = |all: &[&str]| {
        all.iter()
            .map(|claim| format!("claim \"\": {claim}\n"))
            .collect::<Vec<_>>()
            .into_iter()
    };
    assert_eq!(misread(claims(&true_claims), false), [""; 0]);
    let false_claims = [
        "limit(x/ln(x), x = infinity) == 0",
        "limit(exp(sqrt(x)), x = infinity) == 0",
    ];
    assert_eq!(misread(claims(&false_claims), true), [""; 0]);
}
