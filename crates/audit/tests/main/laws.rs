//! Formulas that are no lifetime law are found, and those that are raise no alarm.

use relform_audit::check;

fn fault(definition: &str) -> Option<String> {
    let found = check(&crate::model(&format!("block it{definition}")))
        .into_iter()
        .next()?;
    Some(format!("{}: {}", found.message, found.labels[0].text))
}

#[test]
fn faults_are_found_with_a_witness() {
    for (definition, expected) in [
        ("(l: rate) = exp(l*t)", "is above 1"),
        ("(l: rate) = 1 - l*t", "is below 0"),
        ("(l: rate) = 1 - exp(-l*t)", "rises"),
        ("(l: rate) = 2*exp(-l*t) - 2*exp(-2*l*t)", "rises"),
        ("(l: rate) = 3*exp(-l*t) - 2*exp(-2*l*t)", "is above 1"),
        (
            "(l: rate, c: positive) = (1 + c*l*t)*exp(-l*t)",
            "is above 1",
        ),
        (
            "(l: rate, b: fraction) = (1 + 1.001*b*l*t)*exp(-l*t)",
            "b = 1",
        ),
        ("(p: real) = p", "p = "),
        (" = exp(-t/1000 h) + 1e-20", "1 + 1e-20"),
        (
            " = 0.8*exp(-t/1000 h) + 0.1*exp(-((t - 1700 h)/20 h)^2)",
            "rises",
        ),
        (" = if_less(t, 500 h, 0.5, 0.6)", "rises"),
        (" = exp(-t/1000 h)*(0.9 .. 1.1)", "is above 1"),
        (
            "(w: [probability], l: rate) = sum(i, 1, len(w), w[i]*exp(-i*l*t))",
            "is above 1",
        ),
        (
            " = series(exponential(1e-3/h), rising(1e-3/h))\nblock rising(l: rate) = 1 - exp(-l*t)",
            "`rising` rises",
        ),
    ] {
        let found =
            fault(definition).unwrap_or_else(|| panic!("nothing was found in {definition}"));
        assert!(found.contains(expected), "{definition}: {found}");
    }
    let found = fault("(l: rate) = 1 - l*t").unwrap();
    assert_eq!(
        found,
        "`it` is no lifetime law: its reliability is below 0: with l = 0.001/h, it is -2 at t = 3000 h"
    );
}

#[test]
fn laws_raise_no_alarm() {
    for definition in [
        "(l: rate, b: fraction) = (1 + b - exp(-b*l*t))*exp(-l*t)/b",
        "(a: rate, b: rate) = (a*exp(-b*t) - b*exp(-a*t))/(a - b)",
        "(l: rate) = 3*exp(-2*l*t) - 2*exp(-3*l*t)",
        "(l: rate, c: positive) where c <= 1 = (1 + c*l*t)*exp(-l*t)",
        "(l: rate, p: fraction, q: fraction) where p + q <= 1 = p*exp(-l*t) + q*exp(-2*l*t)",
        "(l: rate) = max(0, 1 - l*t)",
        "(a: rate, b: rate) = exp(-a/b*(exp(b*t) - 1))",
        "(s: time, k: positive) = 1/(1 + (t/s)^k)",
        "(l: rate, n: count) = sum(i, 0, n, (l*t)^i/factorial(i))*exp(-l*t)",
        "(p: probability, cycle: time) = p^floor(t/cycle)",
    ] {
        assert_eq!(fault(definition), None, "{definition}");
    }
}

#[test]
fn a_part_that_is_left_out_gets_a_warning() {
    let text = "block pair { part a, b, c = fixed(0.9); parallel(a, c) }";
    let found = check(&crate::model(text));
    let shown: Vec<_> = found
        .iter()
        .map(|one| (one.is_error(), &*one.message))
        .collect();
    assert_eq!(shown, [(false, "the part `b` is never used")]);
}

#[test]
fn the_library_is_clean() {
    assert_eq!(check(&crate::context().library().ok().unwrap()), []);
}
