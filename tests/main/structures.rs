//! Structures from the command line: steps, cut sets, importance and simulation.

use std::collections::BTreeSet;

use relform_model::{ParameterType, Value as Meaning};
use serde_json::Value;

use crate::support::{Folder, Run, assert_close, command};

const SYSTEMS: &str = "
block plant {
    part power = fixed(0.99)
    part left = fixed(0.9)
    part right = fixed(0.8)
    part idle = fixed(0.5)
    parallel(series(power, left), series(power, right), series(power, left, idle))
}
block bridge(unit: block) {
    part a, b, c, d, e = unit
    network {
        junction m, n
        in -- a -- m -- c -- out
        in -- b -- n -- d -- out
        m -- e -- n
    }
}
block pump {
    part motor, seal = exponential(1e-3/h)
    series(motor, seal)
}
block station {
    part left, right = pump
    part valve = hot_pair(1e-4/h)
    series(parallel(left, right), valve, repeat(2, fixed(0.999)))
}
block mended(l: rate, m: rate) {
    states {
        up s3, s2, s1
        down s0
        s3 -> s2: 3*l
        s2 -> s1: 2*l
        s1 -> s0: l
        s1 -> s2: m
        s2 -> s3: m
        s1 -> s3: m/2
    }
}
block unit(l: rate) = exp(-l*t)
block lecture = series(
    parallel(repeat(2, series(unit(2e-3/h), unit(1e-3/h)))),
    unit(1e-4/h),
    hot_pair(1e-3/h),
)
block narrow = if_less(t, 1000 h, 1 - gamma_q(1/2, 50*ln(t/1000 h)^2)/2, gamma_q(1/2, 50*ln(t/1000 h)^2)/2)
block switched = 0.9*exp(-t/1000 h)*if_less(t, 500 h, 1, 0.5)
";

fn folder() -> Folder {
    Folder::with(&[("systems.rel", SYSTEMS)])
}

fn run(expression: &str, flags: &str) -> Run {
    let flags: Vec<&str> = flags.split(' ').collect();
    folder().relform(&[&["eval", expression, "-f", "systems.rel"], &flags[..]].concat())
}

fn json(expression: &str, flags: &str) -> Value {
    run(expression, &format!("{flags} --format json")).json()
}

fn named<'a>(list: &'a Value, name: &str) -> &'a Value {
    let found = list
        .as_array()
        .unwrap()
        .iter()
        .find(|entry| entry["name"] == name);
    found.unwrap_or_else(|| panic!("no {name} in {list}"))
}

#[test]
fn importance_follows_its_definitions() {
    let result = json("plant", "--at 1 --importance");
    let whole = 0.01 + 0.99 * 0.1 * 0.2;
    for (name, own, if_failed, if_working) in [
        ("power", 0.01, 1.0, 0.02),
        ("left", 0.1, 0.01 + 0.99 * 0.2, 0.01),
        ("right", 0.2, 0.01 + 0.99 * 0.1, 0.01),
        ("idle", 0.5, whole, whole),
    ] {
        let part = named(&result["importance"][0]["parts"], name);
        assert_close(&part["birnbaum"], if_failed - if_working, 1e-14);
        assert_close(
            &part["criticality"],
            (if_failed - if_working) * own / whole,
            1e-14,
        );
        assert_close(&part["risk_achievement"], if_failed / whole, 1e-14);
        assert_close(&part["risk_reduction"], whole / if_working, 1e-14);
    }
}

#[test]
fn importance_keeps_its_digits_where_failure_is_rare() {
    let q: f64 = 1e-12;
    let result = json("bridge(fixed(1 - 1e-12))", "--at 1 --importance");
    let [side, middle] = ["a", "e"].map(|name| named(&result["importance"][0]["parts"], name));
    assert_close(&middle["birnbaum"], 2.0 * (q * (1.0 - q)).powi(2), 1e-13);
    assert_close(&side["risk_reduction"], 2.0, 1e-11);
    assert_close(&side["risk_achievement"], 0.5 / q, 1e-11);
}

#[test]
fn a_part_in_every_cut_set_has_an_infinite_risk_reduction() {
    let pair = "parallel(fixed(0.9), fixed(0.8))";
    assert!(
        json(pair, "--at 1 --importance")["importance"][0]["parts"][0]["risk_reduction"].is_null()
    );
    assert!(
        run(pair, "--at 1 --importance --format csv")
            .text()
            .contains(",inf\n")
    );
}

fn cut_sets(expression: &str) -> BTreeSet<String> {
    let names = |set: &Value| {
        set["parts"]
            .as_array()
            .unwrap()
            .iter()
            .map(|name| name.as_str().unwrap())
            .collect::<Vec<_>>()
            .join(" ")
    };
    json(expression, "--cut-sets")["cut_sets"]["sets"]
        .as_array()
        .unwrap()
        .iter()
        .map(names)
        .collect()
}

#[test]
fn cut_sets_name_each_physical_unit() {
    let set = |names: &[&str]| {
        names
            .iter()
            .map(|name| name.to_string())
            .collect::<BTreeSet<_>>()
    };
    assert_eq!(cut_sets("plant"), set(&["power", "left right"]));
    assert_eq!(
        cut_sets("bridge(fixed(0.9))"),
        set(&["a b", "c d", "a d e", "c b e"])
    );
    let pairs = [
        "left.motor right.motor",
        "left.motor right.seal",
        "left.seal right.motor",
        "left.seal right.seal",
    ];
    assert_eq!(
        cut_sets("station"),
        set(&[&pairs[..], &["valve", "fixed#1", "fixed#2"]].concat())
    );
    let many = json(
        "at_least(10, repeat(40, fixed(0.9)))",
        "--cut-sets --max-sets 2",
    );
    assert_eq!(many["cut_sets"]["count"], 273_438_880);
    assert_eq!(many["cut_sets"]["sets"].as_array().unwrap().len(), 2);
}

#[test]
fn steps_give_each_equivalent_block() {
    let result = json("lecture", "--at 100 --steps");
    let value = |name: &str| &named(&result["steps"], name)["points"][0]["reliability"];
    assert_close(value("1.1"), f64::exp(-0.3), 1e-14);
    assert_close(value("2.1"), 2.0 * f64::exp(-0.3) - f64::exp(-0.6), 1e-14);
    assert_close(value("lecture"), 0.915179514222, 1e-12);
    assert_eq!(
        named(&result["steps"], "unit#1")["is"],
        "unit with l = 0.002"
    );
    assert_eq!(
        named(&result["steps"], "2.1")["is"],
        "parallel(repeat(2, 1.1))"
    );
}

const TIMES: &str = "0,100,500,1000,3000,1e4";

/// Asserts that a simulation is within five standard errors of every exact figure.
fn simulation_agrees(expression: &str, times: &str) {
    agrees_in("reliability,mttf", expression, times);
}

fn agrees_in(quantities: &str, expression: &str, times: &str) {
    let table = run(
        expression,
        &format!("--at {times} --quantities {quantities} --simulate --samples 10000 --format csv"),
    )
    .text();
    for row in table.lines().skip(1) {
        let numbers: Vec<f64> = row
            .split(',')
            .skip(2)
            .map(|field| field.parse().unwrap_or(f64::NAN))
            .collect();
        let [exact, simulated, error] = numbers[..] else {
            panic!("{row}")
        };
        let error = if row.starts_with("mttf") {
            error
        } else {
            (exact * (1.0 - exact) / 1e4).sqrt() + 5e-5
        };
        assert!(
            exact == simulated || (exact - simulated).abs() <= 5.0 * error,
            "{expression}: {row}"
        );
    }
}

#[test]
fn every_kind_of_structure_agrees_with_its_simulation() {
    for expression in [
        "plant",
        "station",
        "switched",
        "standby(repeat(5, weibull(2, 500 h)))",
        "bridge(weibull(0.7, 2000 h))",
        "standby(weibull(2, 500 h), hot_pair(1e-3/h))",
        "standby(hot_pair(1e-3/h), series(fixed(0.9), unit(2e-3/h)))",
        "at_least(3, repeat(4, unit(1e-3/h)), cold_pair(1e-3/h))",
        "mended(1e-3/h, 1e-2/h)",
    ] {
        simulation_agrees(expression, TIMES);
    }
    simulation_agrees("narrow", "1000");
    // These lifetimes have too many jumps to follow.
    simulation_agrees("mended(1e-3/h, 1/h)", "1e7,1e8,1e9");
    simulation_agrees("mended(1e-9/h, 1/h)", "1e25,1e26,1e27");
}

#[test]
fn the_whole_library_agrees_with_its_simulation() {
    let library = crate::context().library().unwrap();
    let mut blocks = 0;
    for definition in library.definitions() {
        let Some(item) = library
            .item_of(&definition)
            .ok()
            .filter(|item| matches!(item.value, Meaning::Block(_)))
        else {
            continue;
        };
        let call = |rising: bool| {
            let argument = |(place, parameter): (usize, &relform_model::Parameter<'static>)| {
                let size = if rising {
                    2 + place
                } else {
                    1 + item.parameters.len() - place
                };
                let value = |size: usize| match parameter.kind {
                    ParameterType::Rate => format!("{size}e-4/h"),
                    ParameterType::Time => format!("{size}00 h"),
                    ParameterType::Fraction | ParameterType::Probability => format!("0.{size}"),
                    ParameterType::Count => size.to_string(),
                    _ => format!("1.{size}"),
                };
                if parameter.is_list {
                    format!("[{}, {}]", value(size), value(size + 1))
                } else {
                    value(size)
                }
            };
            let arguments: Vec<String> = item.parameters.iter().enumerate().map(argument).collect();
            if arguments.is_empty() {
                item.name.clone()
            } else {
                format!("{}({})", item.name, arguments.join(", "))
            }
        };
        let inside_domain = [call(true), call(false)]
            .into_iter()
            .find(|call| library.evaluate(call).is_ok());
        let quantities = match &item.value {
            Meaning::Block(block) if relform_model::reduce(block).is_err() => "availability",
            Meaning::Block(block) if block.has_repair() => "reliability,mttf,availability",
            _ => "reliability,mttf",
        };
        agrees_in(
            quantities,
            &inside_domain.unwrap_or_else(|| panic!("{} is outside its domain", call(true))),
            TIMES,
        );
        blocks += 1;
    }
    assert!(blocks > 20, "only {blocks} blocks were simulated");
}

#[test]
fn a_simulation_depends_on_its_seed_and_not_on_the_threads() {
    let folder = folder();
    let simulate = |threads: &str, seed: &str| {
        let arguments = [
            "eval",
            "station",
            "-f",
            "systems.rel",
            "--at",
            "500",
            "--simulate",
            "--samples",
            "9500",
            "--seed",
            seed,
            "--format",
            "json",
        ];
        Run::of(command(folder.path(), &arguments).env("RAYON_NUM_THREADS", threads)).json()["simulation"]["mttf"].clone()
    };
    assert_eq!(simulate("1", "7"), simulate("5", "7"));
    assert_ne!(simulate("1", "7"), simulate("1", "8"));
}

#[test]
fn what_cannot_be_done_is_explained() {
    for (expression, flags, cause) in [
        ("1 + 1", "--steps", "`--steps` is for a block"),
        ("plant", "--importance", "give the times"),
        (
            "plant",
            "--at 1 --steps --cut-sets --format csv",
            "one table",
        ),
        (
            "plant",
            "--at 1 --simulate --quantities hazard",
            "add one of them",
        ),
        ("plant", "--simulate --samples 1e15", "fewer samples"),
        (
            "series(repeat(1000000, unit(1/h)))",
            "--cut-sets",
            "more than 200,000 parts",
        ),
    ] {
        let refusal = run(expression, flags).refusal();
        assert!(refusal.contains(cause), "{refusal}");
    }
}
