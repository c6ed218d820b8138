//! Whatever parses gets a meaning or an error with a place, and never a panic.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

const WORDS: &[&str] = &[
    "0",
    "1",
    "2",
    "0.5",
    "-1",
    "1 h",
    "2/h",
    "infinity",
    "t",
    "x",
    "n",
    "l",
    "i",
    "rates",
    "[]",
    "(0 .. 1)",
    "(1/h +- 10%)",
    "unit",
    "exponential(l)",
    "fixed(0.5)",
    "shared",
];

/// Each `A` and `B` is a smaller text.
const PATTERNS: &[&str] = &[
    "(A + B)",
    "(A - B)",
    "(A*B)",
    "(A/B)",
    "(A)^(B)",
    "(A .. B)",
    "(A +- B)",
    "[A, B]",
    "(A)[B]",
    "exp(A)",
    "ln(A)",
    "sqrt(A)",
    "floor(A)",
    "min(A, B)",
    "if_less(A, B, A, x)",
    "binomial(A, B)",
    "gamma_q(A, B)",
    "beta_i(A, B, x)",
    "polygamma(A, B)",
    "matrix_exp(A, t, B)",
    "len(A)",
    "sum(A)",
    "sum(i, 0, A, B)",
    "product(i, A, n, B)",
    "each(i, 1, A, B)",
    "repeat(A, B)",
    "integral(i, 0, A, B)",
    "root(t, 0, A, B)",
    "diff(A, x)",
    "diff(A, t)",
    "diff(A, n)",
    "at(A, t = B)",
    "at(A, l = B)",
    "at(A, n = B)",
    "limit(A, x = B)",
    "nominal(A)",
    "deviation(A)",
    "linearized(A)",
    "reliability(A)",
    "hazard(A)",
    "mttf(A)",
    "mixture_weight(A, [1], B, 1)",
    "series(A, B)",
    "parallel(A, B)",
    "standby(A, B)",
    "at_least(A, B)",
    "exponential(A)",
    "warm_pair(A, B)",
    "cold_standby(A)",
    "states { up a; down b; a -> b: A }",
];

fn text() -> impl Strategy<Value = String> {
    let word = proptest::sample::select(WORDS).prop_map(str::to_owned);
    word.prop_recursive(3, 10, 2, |inner| {
        let fill =
            |(pattern, a, b): (&str, String, String)| pattern.replace('A', &a).replace('B', &b);
        (proptest::sample::select(PATTERNS), inner.clone(), inner).prop_map(fill)
    })
}

proptest! {
    // For a longer search, set `PROPTEST_CASES`.
    #![proptest_config(Config {
        rng_seed: RngSeed::Fixed(2),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn nonsense_is_refused_calmly(body in text(), keyword in proptest::sample::select(&["block", "formula"][..])) {
        let file = format!(
            "block unit = hot_pair(1/h)
             {keyword} f(x: fraction, n: count, l: rate, rates: [rate]) {{
                 let i = 2
                 part shared = unit;
                 {body}
             }}
             let given = f(0, 0, 0, [1/h, 1/h])"
        );
        let outcome = crate::context().load_text("test.rel", &file, ".".as_ref());
        if let Err(failure) = outcome.and_then(|model| model.item("given")) {
            prop_assert!(failure.diagnostics.iter().all(|error| error.span().is_some()));
            prop_assert!(failure.to_string().contains("test.rel"), "{failure}");
        }
    }
}
