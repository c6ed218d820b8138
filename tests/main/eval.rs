//! `relform eval` as a user types it. Expected values are closed forms, or come from mpmath.

use serde_json::{Value, json};

use crate::support::{Folder, assert_close, relform};

const FOUR_BLOCKS: [&str; 6] = [
    "eval",
    "four_blocks",
    "-f",
    "formulas/sources/kulbak.rel",
    "--at",
    "1yr",
];

fn eval(arguments: &[&str]) -> Value {
    relform(&[&["eval", "--format", "json"], arguments].concat()).json()
}

#[test]
fn the_four_blocks_have_their_true_values() {
    let result = eval(&[&FOUR_BLOCKS[1..], &["--parts"]].concat());
    let reliabilities = [0.9799677657, 0.9997552548, 0.9428319689, 0.9999495968];
    for (block, expected) in reliabilities.into_iter().enumerate() {
        assert_close(
            &result["parts"][block]["points"][0]["reliability"]["value"],
            expected,
            1e-10,
        );
    }
    let (reliability, hazard) = (
        &result["points"][0]["reliability"],
        &result["points"][0]["hazard"],
    );
    assert_close(&reliability["value"], 0.9236722485, 1e-10);
    assert_close(
        &reliability["deviation"],
        0.9236722485 * 0.00821387859,
        1e-9,
    );
    assert_close(&reliability["lower"], 0.9161129374, 1e-10);
    assert_close(&reliability["upper"], 0.9312869035, 1e-10);
    assert_close(&hazard["value"], 9.096921654e-6, 1e-10);
    assert_close(&hazard["deviation"], 9.451572183e-7, 1e-10);
    insta::assert_snapshot!(relform(&[&FOUR_BLOCKS[..], &["--parts"]].concat()).text());
}

#[test]
fn the_four_block_table_has_printed_beside_computed() {
    let page = std::fs::read_to_string(crate::support::root().join("docs/four-blocks.md")).unwrap();
    let rows: Vec<&str> = page.lines().filter(|line| line.starts_with('|')).collect();
    insta::assert_snapshot!(rows.join("\n"));
}

#[test]
fn a_number_has_four_keys() {
    assert_eq!(
        eval(&["1/2"]),
        json!({"value": 0.5, "deviation": 0.0, "lower": 0.5, "upper": 0.5})
    );
    assert_eq!(
        eval(&["-(1 .. 2)"]),
        json!({"value": -1.5, "deviation": 0.5, "lower": -2.0, "upper": -1.0})
    );
    assert_eq!(
        relform(&["eval", "mttf(cold_pair(1e-3/h))"]).text(),
        "2000 h\n"
    );
}

#[test]
fn a_number_may_depend_on_time() {
    let result = eval(&["t/1yr", "--at", "0..2yr:3"]);
    assert_eq!(result["points"][2]["t"], 17520.0);
    assert_close(&result["points"][2]["value"], 2.0, 1e-15);
    assert_close(&eval(&["t/1yr", "--at", "1yr"])["value"], 1.0, 1e-15);
}

#[test]
fn only_the_named_quantities_appear() {
    let result = eval(&[
        "exponential(0/h)",
        "--at",
        "5",
        "--quantities",
        "reliability,mttf",
    ]);
    let keys: Vec<&String> = result["points"][0].as_object().unwrap().keys().collect();
    assert_eq!(keys, ["t", "reliability"]);
    assert_eq!(result["mttf"]["value"], Value::Null);
}

#[test]
fn times_take_units_ranges_and_names() {
    let folder = Folder::with(&[("m.rel", "let mission = 36 h")]);
    let at = "30 min, 0..1:11, 1..1e4:3:log, max(mission, 1 day)";
    let result = folder
        .relform(&["eval", "t", "-f", "m.rel", "--at", at, "--format", "json"])
        .json();
    let times: Vec<f64> = result["points"]
        .as_array()
        .unwrap()
        .iter()
        .map(|point| point["t"].as_f64().unwrap())
        .collect();
    assert_eq!(
        (times[0], times[4], &times[12..]),
        (0.5, 0.3, &[1.0, 100.0, 1e4, 36.0][..])
    );
}

#[test]
fn small_probabilities_keep_their_digits() {
    let unreliability =
        |block| eval(&[block, "--at", "1"])["points"][0]["unreliability"]["value"].clone();
    assert_close(
        &unreliability("warm_pair(1e-9/h, 0.1)"),
        5.49999999615e-19,
        1e-12,
    );
    assert_close(
        &unreliability("warm_pair(1e-9/h, 0)"),
        4.999999996666667e-19,
        1e-12,
    );
}

#[test]
fn a_constant_beyond_the_floats_is_not_taken_for_zero() {
    for (sum, expected) in [
        ("sum(i, 0, 2000, binomial(2000, i)*0.5^2000)", 1.0),
        (
            "sum(i, 0, 2500, binomial(5000, i)*0.5^5000)",
            0.50564161374774,
        ),
        ("1 + sum(i, 0, 2000, binomial(2000, i)*0.5^2000*i)", 1001.0),
    ] {
        assert_close(&eval(&[sum])["value"], expected, 1e-12);
    }
}

#[test]
fn a_narrow_piece_of_an_integrand_is_found() {
    let laws = "block uniform_life(end: time) where end > 0 = max(0, 1 - t/end)";
    let folder = Folder::with(&[("laws.rel", laws)]);
    let pair = "standby(uniform_life(10 h), uniform_life(20 h))";
    let flags = [
        "-f",
        "laws.rel",
        "--format",
        "json",
        "--at",
        "29.99,29.999,31",
    ];
    let result = folder
        .relform(&[&["eval", pair], &flags[..]].concat())
        .json();
    for (position, left) in [0.01, 0.001].into_iter().enumerate() {
        let point = &result["points"][position];
        assert_close(&point["reliability"]["value"], left * left / 400.0, 1e-10);
        assert_close(&point["density"]["value"], left / 200.0, 1e-10);
        assert_close(&point["hazard"]["value"], 2.0 / left, 1e-10);
    }
    assert_eq!(result["points"][2]["reliability"]["value"], 0.0);
    let spike = "integral(x, 0, 10, 1 + max(0, 1 - 1000*abs(x - 3.3)))";
    assert_close(&eval(&[spike])["value"], 10.001, 1e-12);
}

#[test]
fn a_jump_that_moves_counts_in_the_derivative_of_an_integral() {
    let laws = "block domed(end: time, k: positive) where end > 0 = max(0, 1 - (t/end)^k)
        let a = 10 h
        let x = 0.3";
    let folder = Folder::with(&[("laws.rel", laws)]);
    let run =
        |expression| folder.relform(&["eval", expression, "-f", "laws.rel", "--format", "json"]);
    for (expression, expected) in [
        // The reliability is 1 - (t - a/2)/(20 h) there.
        (
            "diff(at(reliability(standby(domed(a, 1), domed(20 h, 1))), t = 15 h), a)",
            0.025,
        ),
        // The area under 3*u^2/a^3 is 1, wherever it ends.
        (
            "diff(a*integral(u, 0 h, 20 h, at(density(domed(a, 3)), t = u)), a)",
            1.0,
        ),
        (
            "diff(diff(integral(u, 0, 1, exp(u^2)*abs(u - x)), x), x)",
            2.0 * 0.09f64.exp(),
        ),
        (
            "diff(diff(integral(u, 1, 0, exp(u^2)*abs(x - u)), x), x)",
            -2.0 * 0.09f64.exp(),
        ),
    ] {
        assert_close(&run(expression).json()["value"], expected, 1e-12);
    }
    // These have many jumps, and no one of them may pass for all.
    for steps in [
        "diff(integral(u, 0, 1, floor(u + x)), x)",
        "diff(integral(u, 0, 3, if_less(u - floor(u), x, exp(u^3), 0)), x)",
    ] {
        assert!(run(steps).refusal().contains("has no value"), "{steps}");
    }
}

#[test]
fn a_standby_may_have_many_units_of_any_law() {
    let flags = ["--at", "3000", "--quantities", "reliability"];
    let five = "standby(repeat(5, weibull(2, 1000 h)))";
    let exposed = format!("series({five}, weibull(2 +- 0.2, 6000 h))");
    let table = eval(&[&[exposed.as_str()][..], &flags].concat());
    let figure = |key: &str| table["points"][0]["reliability"][key].as_f64().unwrap();
    // The standby's reliability is from a convolution on a fine grid, extrapolated to a step of 0.
    let at = |shape: f64| 0.923_871_357_029 * (-0.5f64.powf(shape)).exp();
    assert!((figure("value") - at(2.0)).abs() < 1e-11, "{table}");
    assert!(figure("lower") <= at(1.8), "{table}");
    assert!(figure("upper") >= at(2.2), "{table}");
}

#[test]
fn the_slower_of_two_chains_gives_the_hazard_past_underflow() {
    let chain = |rate| {
        format!(
            "standby(exponential({rate}/h), exponential(3/h), exponential(4/h), exponential(7/h))"
        )
    };
    let both = format!("parallel({}, {})", chain(2), chain(1));
    // So many times take the job past the size at which every figure is from the exact form.
    let table = eval(&[&both, "--at", "1..3000:100", "--quantities", "hazard"]);
    assert_close(&table["points"][99]["hazard"]["value"], 1.0, 1e-13);
}

#[test]
fn a_long_structure_keeps_its_digits() {
    let rates = (1000..3000).map(|rate| f64::from(rate) * 1e-8);
    let log: f64 = rates
        .map(|rate| (-(-1000.0 * rate).exp_m1().powi(2)).ln_1p())
        .sum();
    let system = "series(each(i, 1000, 2999, hot_pair(i*1e-8/h)))";
    let result = eval(&[system, "--at", "1000", "--quantities", "reliability"]);
    assert_close(
        &result["points"][0]["reliability"]["value"],
        log.exp(),
        1e-12,
    );
}

#[test]
fn each_layout_of_a_table() {
    let pair = "series(hot_pair(1e-4/h +- 10%), exponential(1e-5/h .. 2e-5/h))";
    let commands: [&[&str]; 6] = [
        &["exponential(1e-3/h)", "--at", "0,1000"],
        &["exponential(1e-3/h)", "--at", "1000"],
        &["2 h +- 5%"],
        &[pair, "--at", "1000", "--digits", "6"],
        &[
            pair,
            "--at",
            "1000,2000",
            "--quantities",
            "reliability,mttf",
            "--digits",
            "6",
        ],
        &[
            "series(fixed(0.5 .. 1), fixed(0.5))",
            "--at",
            "1",
            "--quantities",
            "reliability",
            "--parts",
            "--format",
            "csv",
        ],
    ];
    insta::assert_snapshot!(
        commands
            .map(|words| relform(&[&["eval"], words].concat()).text())
            .join("\n\n")
    );
}

#[test]
fn each_slip_is_named() {
    let unit = "exponential(1e-3/h)";
    let commands: [&[&str]; 12] = [
        &["plant.rel"],
        &["hazard(exponential(t/1 h^2))"],
        &["t"],
        &["ln(-1 - (1 .. 2))"],
        &["1", "--quantities", "hazard"],
        &[unit, "--quantities", "hazard"],
        &[unit, "--parts"],
        &[unit, "--at", "-5"],
        &[unit, "--at", "1,000"],
        &[unit, "--at", "0..100"],
        &[unit, "--at", "1yr..5:3"],
        &[unit, "--at", "2/h"],
    ];
    insta::assert_snapshot!(
        commands
            .map(|words| relform(&[&["eval"], words].concat()).refusal())
            .join("\n")
    );
}

#[test]
fn an_integrand_that_overflows_is_not_taken_for_zero() {
    let result = eval(&["integral(x, 800, 801, exp(x)*(gamma_q(1/2, x) + gamma_q(1/3, x)))"]);
    assert_close(&result["value"], 0.024_254_606_407_031_3, 1e-13);
}

#[test]
fn a_steep_law_is_simulated_with_its_mean() {
    let laws =
        "formula tail(z: real) = if_less(z, 0, 1 - gamma_q(1/2, z^2/2)/2, gamma_q(1/2, z^2/2)/2)
        block wald(m: time, k: positive) where m > 0 =
            tail(sqrt(k*m/t)*(t/m - 1)) - exp(2*k)*tail(sqrt(k*m/t)*(t/m + 1))";
    let options =
        "-f m.rel --at 1000 --quantities reliability,mttf --simulate --samples 10000 --format csv";
    let arguments: Vec<&str> = ["eval", "wald(1000 h, 100)"]
        .into_iter()
        .chain(options.split(' '))
        .collect();
    let table = Folder::with(&[("m.rel", laws)]).relform(&arguments).text();
    let row = table.lines().find(|row| row.starts_with("mttf")).unwrap();
    // The standard error is 1 h.
    let simulated: f64 = row.split(',').nth(3).unwrap().parse().unwrap();
    assert!((simulated - 1000.0).abs() < 4.0, "{row}");
}

/// The sum of two lifetimes is an integral, and the mean integrates over that again.
#[test]
fn a_mean_over_a_convolution_keeps_its_variables_apart() {
    let block = "series(standby(weibull(2, 2290 h), exponential(3e-3/h)), exponential(1e-4/h))";
    let result = eval(&[&format!("mttf({block})")]);
    assert_close(&result["value"], 2056.51559291179, 1e-11);
}

#[test]
fn the_normal_law_keeps_its_digits_in_both_tails() {
    let cases = [
        ("erf(1e-20)", 1.1283791670955126e-20),
        ("1 - erf(10)", 2.088487583762545e-45),
        ("1 + erf(-10)", 2.088487583762545e-45),
        ("erfc(26)", 5.663192408856143e-296),
        ("2 - erfc(-10)", 2.088487583762545e-45),
        ("normal_cdf(-37)", 5.725571222524577e-300),
        ("1 - normal_cdf(9)", 1.1285884059538405e-19),
    ];
    for (text, expected) in cases {
        assert_close(&eval(&[text])["value"], expected, 1e-13);
    }
}
