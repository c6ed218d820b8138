//! Repair, proof tests and indices. `tests/references/repair.py` holds many more such models to mpmath.

use relform::{Block, Repairable};
use serde_json::Value;

use crate::c_and_python::{run_c, run_python};
use crate::support::{Folder, assert_close, relform};

relform::include_formulas!("main/repair.rel");

const FILE: &str = "tests/main/repair.rel";

fn eval(what: &str, at: &str) -> Value {
    relform(&["eval", what, "-f", FILE, "--at", at, "--format", "json"]).json()
}

/// The long-run share of the time in which all six units of one of `groups` have failed.
fn group_is_down(ratio: f64) -> f64 {
    ratio.powi(6) / (0..=6).map(|i| ratio.powi(i)).sum::<f64>()
}

#[test]
fn long_run_values_are_those_of_closed_forms_and_mpmath() {
    let (crews, two) = ("crews(3, 5, 2, 1e-3/h, 0.1/h)", "two(1e-3/h, 0.1/h)");
    let rare = group_is_down(1e-6);
    for (what, key, expected) in [
        (crews, "long_run_unavailability", 1.44153488074729e-5),
        (crews, "mttf", 355783.333333333),
        (crews, "mean_down_time", 5.05025),
        (two, "mttf", 51500.0),
        (two, "mean_up_time", 51000.0),
        (two, "long_run_unavailability", 1.0 / 10201.0),
        ("groups(1e-6/h, 1/h)", "long_run_unavailability", 2.0 * rare),
        (
            "together(2e-6/h, 3e-6/h, 0.125/h)",
            "long_run_unavailability",
            TOGETHER,
        ),
        (
            "staggered(2e-6/h, 3e-6/h, 0.125/h)",
            "long_run_unavailability",
            STAGGERED,
        ),
    ] {
        assert_close(&eval(what, "1")[key]["value"], expected, 1e-13);
    }
}

/// From mpmath: the mean unavailability of two channels that are tested together, and half a year apart.
const TOGETHER: f64 = 0.00010139220659796288;
const STAGGERED: f64 = 6.369264713811181e-05;

#[test]
fn arrays_quantiles_and_ages() {
    let value = |what: &str| eval(what, "1")["points"][0]["value"].clone();
    let rate = "-ln(0.9)/(1 h)";
    let line = format!("reliability(consecutive(3, 10, {rate}))");
    assert_close(&value(&line), 0.99270846, 1e-13);
    let tenth = -1e3 * (1.0 - 0.1f64.sqrt()).ln();
    assert_close(&value("b10(1e-3/h)"), tenth, 1e-13);
    assert_close(&b10(1e-3).unwrap().into(), tenth, 1e-13);
    assert_close(&value("spares_needed(20, 2e-5/h, 1 yr, 0.95)"), 7.0, 0.0);
    // The pair's reliability at this age is exp(-10000), and one unit is left.
    let left = (-2.0001f64).exp();
    assert_close(&value("reliability(worn(1e4 h))"), left, 1e-11);
    assert_close(
        &Worn::new(1e4).unwrap().reliability(1.0).into(),
        left,
        1e-11,
    );
}

#[test]
fn generated_rust_takes_the_size_at_run_time() {
    for (k, n, r) in [(3, 5, 2), (1, 1, 1), (22, 30, 3)] {
        let shop = Shop::new(k, n, r, 1e-3, 0.1).unwrap();
        let table = eval(&format!("crews({k}, {n}, {r}, 1e-3/h, 0.1/h)"), "40");
        let point = &table["points"][0];
        for (cell, found) in [
            (&table["mttf"], shop.mttf()),
            (
                &table["long_run_unavailability"],
                shop.long_run_unavailability(),
            ),
            (&table["mean_down_time"], shop.mean_down_time()),
            (&point["unavailability"], shop.unavailability(40.0)),
            (&point["failure_frequency"], shop.failure_frequency(40.0)),
            (&point["unreliability"], shop.unreliability(40.0)),
        ] {
            assert_close(&cell["value"], found, 1e-12);
        }
    }
    // With no hidden failure the long run is 1/2, which the form for all other rates does not show.
    assert!(settled(1e-9, 1.0) == Ok(0.0) && settled(0.0, 1.0).is_err());
    assert_close(&eval("settled(0, 1/h)", "1")["value"], 0.5, 1e-15);
    assert!(left(1e-9) == Ok(0.0) && left(0.0).is_err());
    // Tests do not change when a constant rate first fails, even at the very time of one.
    let tested_once = relform::library::TestedVote::new(1, 1, 1e-4, 0.0, 100.0).unwrap();
    assert!(tested_once.gradient().reliability(300.0).interval.abs() < 1e-18);
    assert!(Shop::new(1, 5000, 1, 1e-3, 0.1).is_err());
    // The unavailability of the pair is (l/(l + m))^2 in the long run.
    let by = Two::new(1e-3, 0.1)
        .unwrap()
        .gradient()
        .long_run_unavailability();
    assert_close(&by.l.into(), 2e-4 / 0.101f64.powi(3), 1e-13);
    assert_close(&by.m.into(), -2e-6 / 0.101f64.powi(3), 1e-13);
    let tested = Staggered::new(2e-6, 3e-6, 0.125).unwrap();
    assert_close(&tested.long_run_unavailability().into(), STAGGERED, 1e-13);
}

#[test]
fn generated_c_and_python_keep_every_digit() {
    let calls = [
        (
            "shop_long_run_unavailability(3, 5, 2, 1e-3, 0.1)",
            1.44153488074729e-5,
        ),
        ("shop_mttf(3, 5, 2, 1e-3, 0.1)", 355783.333333333),
        ("two_mttf(1e-3, 0.1)", 51500.0),
        ("two_unavailability(1e-20, 1.0, 1e3)", 1e-40),
        (
            "groups_long_run_unavailability(1e-6, 1.0)",
            2.0 * group_is_down(1e-6),
        ),
        (
            "groups_unavailability(1e-6, 1.0, 1e3)",
            2.0 * group_is_down(1e-6),
        ),
        (
            "together_long_run_unavailability(2e-6, 3e-6, 0.125)",
            TOGETHER,
        ),
        (
            "staggered_long_run_unavailability(2e-6, 3e-6, 0.125)",
            STAGGERED,
        ),
    ];
    let only = calls
        .map(|(call, _)| call.split('(').next().unwrap())
        .join(",");
    let generate =
        |more: &[&str]| relform(&[&["gen", FILE, "--only", &only], more].concat()).text();
    let in_c = calls
        .map(|(call, _)| format!("printf(\"%.17g\\n\", {call});"))
        .concat();
    let in_python = calls.map(|(call, _)| format!("print({call})\n")).concat();
    for more in [
        &["--lang", "c"][..],
        &["--lang", "c", "--bounded"],
        &["--lang", "python"],
    ] {
        let code = generate(more);
        let printed = match more[1] {
            "c" => {
                let main =
                    format!("{code}\n#include <stdio.h>\nint main(void) {{ {in_c} return 0; }}\n");
                run_c(&Folder::with(&[("main.c", &main)]), &[])
            }
            _ => run_python(&Folder::with(&[(
                "main.py",
                &format!("{code}\n{in_python}"),
            )])),
        };
        assert_eq!(printed.len(), calls.len());
        for (found, (_, expected)) in printed.iter().zip(calls) {
            assert_close(&found[0].into(), expected, 1e-13);
        }
    }
}

#[test]
fn what_has_no_answer_is_refused_at_its_place() {
    let graph = |lines: &str| format!("block it {{ states {{\n{lines}\n}} }}");
    let texts = [
        graph("up s[0 .. 2]\ndown s[3]\nfor i in 0 .. 3: s[i] -> s[i + 1]: 1/h"),
        graph("up a, b\ndown c\nstart a: 0.9, b: 0.2\na -> c: 1/h\nb -> c: 1/h"),
        graph("up s[0 .. 2000, 0 .. 2000]\ndown c\ns[0, 0] -> c: 1/h"),
        "block it {\npart u[1 .. 3] = exponential(1/h)\nseries(each(i, 1, 3, u[i + 1]))\n}"
            .to_owned(),
        "formula it = long_run(exp(t/h))".to_owned(),
        "formula it = mean_up_time(exponential(1/h))".to_owned(),
        "formula it = mttf(parallel(repairable(1/h, 1/h), weibull(2, 1 h)))".to_owned(),
        "formula it = long_run(reliability(exponential(0/h .. 1/h)))".to_owned(),
        "formula it = quantile(fixed(0.9), 0.5)".to_owned(),
    ];
    let refusal = |text: &String| {
        let folder = Folder::with(&[("it.rel", text)]);
        folder
            .relform(&["eval", "it", "-f", "it.rel", "--at", "1"])
            .refusal()
    };
    insta::assert_snapshot!(texts.iter().map(refusal).collect::<String>());
}
