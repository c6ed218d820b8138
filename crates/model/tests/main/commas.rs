//! A comma between digits is refused, doubted or taken for a separator, by what else it could mean.

use std::path::Path;

const DEFINITIONS: &str = "
let x = 0.25
let B = fixed(0.9)
formula f(a: real, b: real) = a + b
formula g(a: real, b: real, c: real) = a + b + c
formula total(counts: [count]) = sum(counts)
";

/// The message about `expression`, if there is one.
fn message(expression: &str) -> Result<Option<String>, String> {
    let text = format!("{DEFINITIONS}let tried = {expression}");
    match crate::context().load_text("test.rel", &text, Path::new(".")) {
        Ok(model) => Ok(model.warnings().first().map(|one| one.message.clone())),
        Err(failure) => Err(failure.diagnostics[0].message.clone()),
    }
}

#[test]
fn what_can_have_one_meaning_only_is_read() {
    for expression in [
        "binomial(5,2)",
        "sum(i,0,3,x)",
        "sum(i, 0,3, x)",
        "integral(u,0,1,u^2)",
        "at_least(2,B,B,B)",
        "series(repeat(2,B))",
        "weibull(2,1000 h)",
        "weibull(1.5,2 yr)",
        "warm_pair(1e-4/h,0.1)",
        "max(0,1 - x)",
        "if_less(x,0,1,2)",
        "g(x,1,5)",
        "total([1,5,2,5])",
        "[1.5,2.5]",
        "[1e-6,2e-6]",
    ] {
        assert_eq!(message(expression), Ok(None), "{expression}");
    }
}

#[test]
fn what_fits_only_as_two_numbers_is_read_with_a_warning() {
    for expression in ["f(1,5)", "weibull(1,5 h)", "max(1,5)", "[1,5,3]"] {
        let warning = "`1,5` is read as two numbers".to_owned();
        assert_eq!(message(expression), Ok(Some(warning)), "{expression}");
    }
}

#[test]
fn what_may_well_be_a_decimal_comma_is_refused() {
    for expression in [
        "1,5",
        "f(0,95)",
        "f(1,05)",
        "f(1,5, 2)",
        "g(1,5, x)",
        "gamma_p(0,5)",
        "weibull(1,5, 1000 h)",
        "weibull(2, 1,000 h)",
        "warm_pair(1e-4/h, 0,1)",
        "exponential(1,5e-6/h)",
        "exponential(2e-6/h +- 2,5%)",
        "exponential(1,5 FIT .. 2,5 FIT)",
        "max(0,5, x)",
        "min(x,0,5)",
        "sum(i,1,000,x)",
        "at(x*t, t = 1,5 h)",
        "[1,5]",
        "[1,5,2,5]",
        "[1,5, 2]",
        "[1,5e-6/h]",
        "if_less(1, 2, 3, max(0,5, x))",
        "states { up a; down b; a -> b: 1,5e-6/h }",
    ] {
        let error = message(expression).expect_err(expression);
        assert!(error.contains("decimal comma"), "{expression}: {error}");
    }
}
