//! `relform derive`. `tests/references/derive.py` checks the same forms against SymPy.

use serde_json::Value;

use crate::support::{Folder, relform};

const LAWS: &str = "tests/references/laws.rel";

fn forms(name: &str) -> Value {
    relform(&["derive", name, "-f", LAWS, "--format", "json"]).json()
}

#[test]
fn the_warm_pair_reads_like_a_textbook() {
    insta::assert_snapshot!(relform(&["derive", "warm_pair"]).text());
}

#[test]
fn the_weibull_law_in_latex() {
    insta::assert_snapshot!(relform(&["derive", "weibull", "--format", "latex"]).text());
}

#[test]
fn a_formula_is_linearized_in_its_rates() {
    insta::assert_snapshot!(relform(&["derive", "mean_downtime_share", "-f", LAWS]).text());
}

#[test]
fn each_law_has_its_first_varying_term() {
    let table = [
        ("gompertz", "1 - a*t"),
        ("log_logistic", "1 - (t/s)^k"),
        ("delayed", "1 - l*max(t - d, 0)"),
        ("on_demand", "p - p*(l*t)^2"),
        (
            "weibull_spare",
            "1 - gamma(1 + k)^2*(t/s)^(2*k)/gamma(1 + 2*k)",
        ),
        ("bridge", "1 - 2*(l*t)^2"),
        ("repaired_triple", "1 - (l*t)^3"),
        ("k_out_of_n(2, 200, lambda)", "1 - 200*(lambda*t)^199"),
        ("erlang", "1 - (lambda*t)^n/factorial(n)"),
        (
            "k_out_of_n",
            "1 - binomial(n, n - k + 1)*(lambda*t)^(n - k + 1)",
        ),
        ("adverse_conditions", "1 - t^shape/divisor - external*t"),
    ];
    for (name, expected) in table {
        let found = &forms(name)["quantities"]["reliability"]["linearized"]["form"];
        assert_eq!(found, expected, "{name}");
    }
}

#[test]
fn a_coefficient_that_can_vanish_is_named() {
    let linearized = |name| forms(name)["quantities"]["unreliability"]["linearized"].clone();
    assert_eq!(linearized("imperfect_switch")["vanishes_at"][0], "p == 1");
    assert_eq!(
        linearized("repaired_triple")["vanishes_at"],
        Value::Array(vec![])
    );
}

#[test]
fn the_stated_range_is_where_the_error_reaches_one_percent() {
    let range = &forms("hot_pair(1e-3/h)")["quantities"]["unreliability"]["linearized"]["range"];
    let error = |t: f64| (1e-3 * t / (-1e-3 * t).exp_m1()).powi(2) - 1.0;
    let until = range["at_most"].as_f64().unwrap();
    assert!(
        error(until) <= 0.01 && error(1.05 * until) > 0.01,
        "{range}"
    );
}

#[test]
fn a_standby_shows_its_gamma_mixture() {
    let mixture = forms("cold_standby([1e-3/h, 2e-3/h, 2e-3/h])")["mixture"].clone();
    let weights: Vec<_> = mixture
        .as_array()
        .unwrap()
        .iter()
        .map(|term| &term["weight"])
        .collect();
    assert_eq!(weights, ["4", "-2", "-1"]);
}

#[test]
fn what_has_no_closed_form_says_so() {
    let text = relform(&["derive", "repaired_triple", "-f", LAWS]).text();
    assert!(
        text.contains("reliability    evaluated numerically: no closed form was found"),
        "{text}"
    );
    assert!(
        text.contains("mttf           (11*l^2 + 4*l*m + m^2)/(6*l^3)"),
        "{text}"
    );
}

#[test]
fn a_large_structure_stays_short() {
    let pairs = "block many = series(each(i, 1, 300, hot_pair(i*1e-6/h)))";
    let text = Folder::with(&[("many.rel", pairs)])
        .relform(&["derive", "many", "-f", "many.rel"])
        .text();
    // The sum of the squares up to 300 is 9045050.
    assert!(
        text.contains("1 - 9.04505e-6*t^2") && text.contains("too long to show"),
        "{text}"
    );
    assert!(text.lines().count() < 40, "{text}");
}

#[test]
fn a_comment_stays_text_in_latex() {
    let file = "/// 100% \\input{x} $\nblock a_b = exponential(1/h)";
    let run = Folder::with(&[("a.rel", file)])
        .relform(&["derive", "a_b", "-f", "a.rel", "--format", "latex"]);
    assert!(
        run.text().starts_with(
            "\\subsection*{\\texttt{a\\_b}}\n100\\% \\textbackslash{}input\\{x\\} \\$\n"
        )
    );
}

#[test]
fn a_life_that_may_be_endless_is_no_product_with_infinity() {
    let text = relform(&["derive", "fixed(p)", "--format", "latex"]).text();
    assert!(
        text.contains(r"\text{mttf} &= \infty\text{ if }p > 0"),
        "{text}"
    );
}

#[test]
fn each_section_of_latex_explains_its_own_abbreviations() {
    let run = relform(&["derive", "repaired_pair", "--format", "latex"]);
    let text = run.text();
    let users: Vec<&str> = text
        .split("subsubsection")
        .filter(|section| section.contains("x_{1}"))
        .collect();
    assert!(users.len() > 1, "{text}");
    assert!(
        users
            .iter()
            .all(|section| section.contains(r"\text{where }x_{1} &=")),
        "{text}"
    );
}

#[test]
fn a_wrong_name_gets_a_mend() {
    assert!(
        relform(&["derive", "warm_par"])
            .refusal()
            .contains("warm_pair")
    );
    assert!(
        relform(&["derive", "mine.rel"])
            .refusal()
            .contains("-f mine.rel")
    );
}

#[test]
fn a_law_in_phases_is_said_to_be_linearized_in_the_first() {
    let law = "block phased(a: rate, b: rate, end: time) = if_less(t, end, exp(-a*t), exp(-a*end - b*(t - end)))";
    let folder = Folder::with(&[("laws.rel", law)]);
    let says_so = |name| {
        folder
            .relform(&["derive", name, "-f", "laws.rel"])
            .text()
            .contains("first changes sides")
    };
    assert!(says_so("phased") && !says_so("hot_pair"));
}
