//! Generated Rust against the command line: from the macro, and standalone from `relform gen`.

use std::process::Command;

use relform::__private::Instructions;
use relform::Block;

use crate::support::{Folder, Run, assert_close, relform, root};

relform::formulas!(
    r#"use "../formulas/sources/kulbak.rel"
    block object = four_blocks
    block first = first_block
    block second = second_block
    block third = third_block
    block fourth = fourth_block"#
);

relform::include_formulas!("benches/spacecraft.rel");

const KINDS: &str = "crates/relform/tests/formulas/kinds.rel";

#[test]
fn the_macro_gives_the_four_block_table() {
    // The reliabilities after a year, from mpmath.
    let blocks: [(&str, &dyn Block, f64); 5] = [
        ("first_block", &First::new().unwrap(), 0.9799677657),
        ("second_block", &Second::new().unwrap(), 0.9997552548),
        ("third_block", &Third::new().unwrap(), 0.9428319689),
        ("fourth_block", &Fourth::new().unwrap(), 0.9999495968),
        ("four_blocks", &Object::new().unwrap(), 0.9236722485),
    ];
    for (name, block, expected) in blocks {
        assert!(
            (block.reliability(8760.0) - expected).abs() < 1e-10,
            "{name}"
        );
        let file = "formulas/sources/kulbak.rel";
        let table = relform(&["eval", name, "-f", file, "--at", "1yr", "--format", "json"]).json();
        let point = &table["points"][0];
        assert_close(
            &point["reliability"]["value"],
            block.reliability(8760.0),
            1e-14,
        );
        assert_close(
            &point["unreliability"]["value"],
            block.unreliability(8760.0),
            1e-14,
        );
        assert_close(&point["hazard"]["value"], block.hazard(8760.0), 1e-14);
        assert_close(&table["mttf"]["value"], block.mttf(), 1e-12);
    }
    assert!((blocks[4].1.hazard(8760.0) - 9.096921654e-6).abs() < 1e-15);
}

#[test]
fn a_whole_model_agrees_with_eval_and_runs_on_vectors() {
    let craft = Spacecraft::new(
        2e-7, 2.5, 4e5, 1e-7, 1e-6, 2e-6, 0.1, 1.8, 6e5, 1.5e-6, 1e-6, 0.05, 1e-6, 0.99, 2e-7, 3,
        4e-6, 1.5, 9e5,
    )
    .unwrap();
    let call = "spacecraft(2e-7/h, 2.5, 4e5 h, 1e-7/h, 1e-6/h, 2e-6/h, 0.1, 1.8, 6e5 h, 1.5e-6/h, \
        1e-6/h, 0.05, 1e-6/h, 0.99, 2e-7/h, 3, 4e-6/h, 1.5, 9e5 h)";
    let times: Vec<f64> = (0..67).map(|i| 1e-3 * 1.37f64.powi(i)).collect();
    let at: Vec<String> = times.iter().map(f64::to_string).collect();
    let (file, at) = ("tests/benches/spacecraft.rel", at.join(","));
    let table = relform(&["eval", call, "-f", file, "--at", &at, "--format", "json"]).json();
    type Methods = (
        fn(&Spacecraft, f64) -> f64,
        fn(&Spacecraft, &[f64], &mut [f64]),
    );
    let curves: [(&str, Methods); 4] = [
        ("reliability", (Block::reliability, Block::reliability_into)),
        (
            "unreliability",
            (Block::unreliability, Block::unreliability_into),
        ),
        ("density", (Block::density, Block::density_into)),
        ("hazard", (Block::hazard, Block::hazard_into)),
    ];
    for (name, (one, many)) in curves {
        let mut out = vec![0.0; times.len()];
        many(&craft, &times, &mut out);
        for (i, &t) in times.iter().enumerate() {
            let value = &table["points"][i][name]["value"];
            assert_close(value, one(&craft, t), 1e-13);
            assert_close(value, out[i], 1e-13);
        }
        // Vector kernels round in their own way, so some last digit shows that they ran.
        let is_scalar = times.iter().zip(&out).all(|(&t, &x)| x == one(&craft, t));
        assert_eq!(
            is_scalar,
            Instructions::best() == Instructions::Scalar,
            "{name}"
        );
    }
    // From the textbook formula of each subsystem, in mpmath.
    assert_close(
        &craft.unreliability(1.0).into(),
        6.001677322561634e-08,
        1e-14,
    );
    assert_close(
        &craft.reliability(131400.0).into(),
        0.675172993234765,
        1e-14,
    );
}

/// The same block in Rust and on the command line.
const CALLS: [(&str, &str); 7] = [
    ("Warm::new(1e-9, 0.1)", "warm(1e-9/h, 0.1)"),
    ("Plant::new()", "plant"),
    (
        "DoubledBearing::new(0.7, 900.0)",
        "doubled_bearing(0.7, 900 h)",
    ),
    ("Voter::new(3, 5, 1e-3)", "voter(3, 5, 1e-3/h)"),
    (
        "Spares::new(&[1e-3, 1e-3, 2e-5])",
        "spares([1e-3/h, 1e-3/h, 2e-5/h])",
    ),
    ("Bridge::new(1e-6)", "bridge(1e-6/h)"),
    ("Repaired::new(1e-6, 0.1)", "repaired(1e-6/h, 0.1/h)"),
];

#[test]
fn standalone_rust_is_clean_and_needs_no_crate() {
    let calls = CALLS
        .map(|(call, _)| format!("show(&kinds::{call}.unwrap());"))
        .concat();
    let program = format!(
        r#"use kinds::Block;
        mod kinds;
        mod faults {{ include!("faults.rs"); }}
        mod hard;
        mod names;
        fn show(b: &dyn Block) {{
            let (t, mut out) = (700.0, [0.0]);
            b.density_into(&[t], &mut out);
            println!("{{:?}}", [b.reliability(t), b.unreliability(t), out[0], b.hazard(t), b.mttf()]);
        }}
        fn main() {{ {calls} }}"#
    );
    let folder = Folder::with(&[("main.rs", &program)]);
    for name in ["kinds", "faults", "hard", "names"] {
        let source = root().join(KINDS).with_file_name(format!("{name}.rel"));
        let arguments = [
            "gen",
            source.to_str().unwrap(),
            "--lang",
            "rust",
            "-o",
            &format!("{name}.rs"),
        ];
        assert_eq!(folder.relform(&arguments).text(), "");
    }
    // Clippy's driver is a whole compiler.
    let mut compiler = Command::new("clippy-driver");
    compiler.args([
        "--edition=2018",
        "-Dwarnings",
        "-Dclippy::pedantic",
        "main.rs",
    ]);
    Run::of(compiler.current_dir(folder.path())).text();
    let printed = Run::of(&mut Command::new(folder.path().join("main"))).text();

    assert_eq!(printed.lines().count(), CALLS.len());
    for (line, (_, block)) in printed.lines().zip(CALLS) {
        let found: [f64; 5] = serde_json::from_str(line).unwrap();
        let table = relform(&[
            "eval", block, "-f", KINDS, "--at", "700", "--format", "json",
        ])
        .json();
        for (name, found) in ["reliability", "unreliability", "density", "hazard"]
            .iter()
            .zip(found)
        {
            assert_close(&table["points"][0][name]["value"], found, 1e-13);
        }
        assert_close(&table["mttf"]["value"], found[4], 1e-12);
    }
}

#[test]
fn code_grows_in_step_with_the_structure() {
    let size = |pairs: usize| {
        let pair = |i| format!("warm_pair({i}*lambda, b)");
        let members: Vec<String> = (1..=pairs).map(pair).collect();
        let text = format!(
            "block line(lambda: rate, b: fraction) = series({})",
            members.join(", ")
        );
        let folder = Folder::with(&[("line.rel", &text)]);
        folder
            .relform(&["gen", "line.rel", "--lang", "rust"])
            .text()
            .len()
    };
    assert!(size(60) < 12 * size(6));
}

#[test]
fn a_long_function_opens_few_scopes() {
    let terms: Vec<String> = (1..=400)
        .map(|i| format!("abs(n - {i})*sqrt(n + {i})"))
        .collect();
    let text = format!("formula long(n: count) = {}", terms.join(" + "));
    let program = r#"mod long; fn main() { print!("{}", long::long(7).unwrap()); }"#;
    let folder = Folder::with(&[("long.rel", &text), ("main.rs", program)]);
    folder
        .relform(&["gen", "long.rel", "--lang", "rust", "-o", "long.rs"])
        .text();
    Run::of(
        Command::new("rustc")
            .args(["-g", "--edition=2021", "main.rs"])
            .current_dir(folder.path()),
    )
    .text();
    // With debug information, rustc overflows its stack on some thousands of `let`s in a row.
    let code = std::fs::read_to_string(folder.path().join("long.rs")).unwrap();
    let own = code.split("mod rt {").next().unwrap();
    assert!(own.matches("let ").count() < 20);
    let printed = Run::of(&mut Command::new(folder.path().join("main"))).json();
    let sum = (1..=400)
        .map(|i| f64::from(i - 7).abs() * f64::from(i + 7).sqrt())
        .sum();
    assert_close(&printed, sum, 1e-12);
}

#[test]
fn gen_refuses_what_would_lose_or_yield_nothing() {
    let files = [
        ("one.rel", "block one = fixed(1)"),
        ("none.rel", "let x = 1"),
        ("bad.rel", "block x ="),
    ];
    let folder = Folder::with(&files);
    let refusal = |file, out| {
        folder
            .relform(&["gen", file, "--lang", "rust", "-o", out])
            .refusal()
    };
    assert!(refusal("one.rel", "one.rel").contains("is an input"));
    assert!(refusal("none.rel", "out.rs").contains("nothing to generate"));
    assert!(refusal("bad.rel", "out.rs").contains("bad.rel:1:"));
    assert!(!folder.path().join("out.rs").exists());
}
