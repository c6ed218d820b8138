//! `relform plan` and `relform estimate`. The expected numbers are from mpmath.

use serde_json::{Value, json};

use crate::support::{Run, assert_close, command, relform, root};

fn run(line: &str) -> Run {
    relform(&line.split(' ').collect::<Vec<_>>())
}

fn answer(line: &str) -> Value {
    run(&format!("{line} --format json")).json()
}

#[test]
fn plans_are_exact_at_the_edge() {
    for (options, tests, element_tests) in [
        ("0.95", 18_u64, None),
        ("0.9500000000000000000000001", 19, None),
        ("95% --elements 5", 18, Some(96)),
        ("0.81 --elements 2", 4, Some(8)),
        ("0.98 --failures 1", 98, None),
        ("0.999999999", 999_999_998, None),
        ("0.3", 0, None),
        ("0.1 --failures 3", 3, None),
        ("0.95 --confidence 0.95 --elements 5", 59, Some(293)),
        ("0.95 --confidence 0.95 --failures 1", 93, None),
        ("0.999 --confidence 0.99 --failures 3", 10_042, None),
        ("0.999999999 --confidence 0.9", 2_302_585_092, None),
        ("0.9 --confidence 0.19", 2, None),
        ("0.81 --confidence 0.19 --elements 2", 1, Some(2)),
        ("0.9 --confidence 0.028 --failures 1", 3, None),
        ("0.9 --confidence 0.0523 --failures 1", 4, None),
        ("0.5 --confidence 0.5 --failures 10", 21, None),
    ] {
        let plan = answer(&format!("plan --reliability {options}"));
        let found = json!([plan["tests"], plan["element_tests"]]);
        assert_eq!(found, json!([tests, element_tests]), "{options}");
    }
    let assurance = 1.0 - 0.95_f64.powi(19);
    assert_close(
        &answer("plan --reliability 0.95")["assurance"],
        assurance,
        1e-14,
    );
}

#[test]
fn an_assembly_and_its_elements_are_estimated() {
    let found = answer("estimate --tests 15 --failures 1,0,0");
    for (pointer, expected) in [
        ("/assembly/mean", 15.0 / 17.0),
        ("/assembly/lower", 0.777_827_973_678_594_8),
        ("/assembly/classical_lower", 0.764_431_145_982_196_8),
        ("/from_elements/sd", 0.093_842_242_797_371_45),
        ("/from_elements/sd_linearized", 0.093_635_046_731_953_37),
        ("/credit", 0.480_390_193_409_320_4),
        ("/elements/0/mean", 0.938_869_434_518_743_6),
        ("/elements/0/equivalent_tests", 30.716_857_504_176_55),
        ("/elements/2/sd", 0.028_817_224_926_376_47),
    ] {
        assert_close(found.pointer(pointer).unwrap(), expected, 1e-14);
    }
}

#[test]
fn failures_past_the_credit_are_explained() {
    let line = "estimate --tests 15 --failures 5,5,5";
    assert!(run(line).text().contains("No credit"));
    let found = answer(line);
    assert!(found["credit"].is_null());
    assert_close(&found["elements"][0]["mean"], 11.0 / 17.0, 1e-15);
    assert_close(&found["elements"][0]["equivalent_tests"], 15.0, 1e-15);
}

#[test]
fn edges_give_numbers() {
    for record in [
        "0 --failures 0,0",
        "1 --failures 1",
        "3 --failures 3,0",
        "1e12 --failures 1,0",
    ] {
        let text = run(&format!(
            "estimate --tests {record} --simulate --series 1000"
        ))
        .text();
        let faults = ["NaN", "undefined", "inf"];
        assert!(!faults.iter().any(|fault| text.contains(fault)), "{text}");
    }
}

#[test]
fn bad_input_is_refused_with_its_cause() {
    let simulate = "estimate --tests 9 --failures 1,0 --simulate";
    for (line, cause) in [
        ("plan --reliability 1", "below 1"),
        ("plan --reliability 95", "between 0 and 1"),
        ("plan --reliability 0,95", "decimal point"),
        ("plan --reliability 0.9 --failures -1", "whole number"),
        ("plan --reliability 0.9 --elements 0", "at least 1"),
        ("plan --reliability 1-1e-30", "more than 1e15 tests"),
        (
            "plan --reliability 1-1e-30 --confidence 0.9",
            "more than 1e15 tests",
        ),
        (
            "estimate --tests 5 --failures 3,3",
            "more failures (6) than tests (5)",
        ),
        ("estimate --tests 5 --failures 1.5", "whole number"),
        ("estimate --tests 5 --failures 1 --seed 2", "--simulate"),
        (&format!("{simulate} --series 10"), "from 1000"),
        (&format!("{simulate} --prior-low nan"), "below 1"),
        (&format!("{simulate} --shares 0.5..0.1"), "lower end first"),
    ] {
        let refusal = run(line).refusal();
        assert!(refusal.contains(cause), "{line}: {refusal}");
    }
}

#[test]
fn a_simulation_depends_on_its_seed_and_not_on_the_threads() {
    let simulate = |threads: &str, seed: &str| {
        let line =
            "estimate --tests 1000 --failures 4,2,1 --simulate --series 2000 --format json --seed";
        let arguments: Vec<&str> = line.split(' ').chain([seed]).collect();
        let found = Run::of(command(&root(), &arguments).env("RAYON_NUM_THREADS", threads)).json();
        found["simulation"]["elements"].clone()
    };
    assert_eq!(simulate("1", "5"), simulate("3", "5"));
    assert_ne!(simulate("1", "5"), simulate("1", "6"));
}
