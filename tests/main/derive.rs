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

const HARD_TO_LINEARIZE: &str = "
/// A failure is handled with the probability `c`.
block covered(k: count, n: count, l: rate, c: probability) where 1 <= k <= n =
    sum(i, k, n, binomial(n, i)*exp(-i*l*t)*(c*(1 - exp(-l*t)))^(n - i))
block two_modes(n: count, open: rate, short: rate) where n >= 1, open + short > 0 {
    let F = 1 - exp(-(open + short)*t)
    (1 - short/(open + short)*F)^n - (open/(open + short)*F)^n
}
block late(a: rate, b: rate) = series(exponential(a), erlang(3, b))
block shared_cause(b: rate, c: rate, p: fraction) =
    series(beta_factor(1, 2, c, p), parallel(beta_factor(1, 2, b, p), exponential(c)))
block later(a: rate, b: rate, c: rate) = series(exponential(a), hot_pair(b), erlang(5, c))
";

/// A part of the linearized reliability of a block, and its value where `at` says.
fn linearized_at(name: &str, part: impl Fn(&Value) -> &Value, at: &str) -> f64 {
    let folder = Folder::with(&[("hard.rel", HARD_TO_LINEARIZE)]);
    let forms = folder
        .relform(&["derive", name, "-f", "hard.rel", "--format", "json"])
        .json();
    let form = part(&forms["quantities"]["reliability"]["linearized"]);
    // The forms are in hours, so the names stand for pure numbers.
    let text = form.as_str().unwrap();
    let words = text.split_inclusive(|c: char| !c.is_alphanumeric());
    let valued = words.map(|word| {
        let name = word.trim_end_matches(|c: char| !c.is_alphanumeric());
        let value = (at.split(", ")).find_map(|pair| pair.strip_prefix(name)?.strip_prefix(" = "));
        value.map_or(word.to_owned(), |value| {
            format!("({value}){}", &word[name.len()..])
        })
    });
    let result = relform(&["eval", &valued.collect::<String>(), "--format", "json"]).json();
    result["value"].as_f64().unwrap()
}

#[test]
fn a_term_of_unknown_order_does_not_push_out_one_that_leads() {
    let at = "k = 2, n = 3, l = 1e-6, c = 0.9, t = 1000";
    let value = linearized_at("covered", |forms| &forms["form"], at);
    // 1 - n*(1 - c)*l*t - 3*(c*l*t)^2
    assert!((value - 0.99969757).abs() < 1e-12, "{value}");
}

#[test]
fn a_range_leaves_out_the_points_where_the_form_is_far_off() {
    // The true unreliabilities are 0.86, 1.7e-14, 2.0e-5 and 2.5e-9; the forms give 3.0, 1e-15, 5e-8 and 5e-11.
    let cases = [
        ("two_modes", "n = 2, open = 1e-3, short = 1e-3, t = 1000"),
        ("shared_cause", "b = 0.4, c = 1e-7, p = 1e-6, t = 0.01"),
        ("late", "a = 1e-9, b = 1e-3, t = 50"),
        ("later", "a = 1e-12, b = 1e-12, c = 1e-3, t = 50"),
    ];
    for (name, at) in cases {
        let measure = linearized_at(name, |forms| &forms["range"]["measure"], at);
        assert!(measure > 1.0, "{name}: {measure}");
    }
}

#[test]
fn a_law_in_numbers_of_hours_reads_back() {
    let text = relform(&["derive", "weibull_power"]).text();
    let exact = text.lines().skip_while(|line| *line != "Exact").skip(1);
    let claim = |line: &str| {
        let (quantity, form) = line.trim().split_once(' ').unwrap();
        format!("claim \"{quantity}\": {quantity}(weibull_power(shape, divisor)) == {form}\n")
    };
    let file = "given shape: positive, divisor: time where divisor > 0\n".to_owned()
        + &exact.take(5).map(claim).collect::<String>();
    let audit = Folder::with(&[("back.rel", &file)]).relform(&["audit", "back.rel"]);
    assert!(audit.text().starts_with("5 claims: 5 proved"));
}
