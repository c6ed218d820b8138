//! Texts that would run away are refused, on a small stack, and large honest ones are not.

use std::path::Path;

use relform_model::Limits;

use crate::elaboration::model;

/// `first`, and then `line` for each `{i}` up to `count`, with `{j}` for the number after it.
fn lines(first: &str, line: &str, count: usize) -> String {
    let numbered =
        |i: usize| (line.replace("{i}", &i.to_string())).replace("{j}", &(i + 1).to_string());
    let rest: Vec<String> = (0..count).map(numbered).collect();
    format!("{first}\n{}", rest.join("\n"))
}

#[track_caller]
fn assert_refused(text: &str, cause: &str) {
    let failure = crate::context()
        .load_text("test.rel", text, Path::new("."))
        .err()
        .expect("a refusal");
    let causes: Vec<&str> = failure
        .diagnostics
        .iter()
        .map(|one| &*one.message)
        .collect();
    assert!(causes.len() == 1 && causes[0].contains(cause), "{causes:?}");
}

#[test]
fn what_doubles_is_refused() {
    assert_refused(
        &lines("let a0 = 3", "let a{j} = a{i}*a{i} + 1", 60),
        "more digits",
    );
    assert_refused("let a = sum(i, 1, 9e5, sum(j, 1, 9e5, i/j))", "more terms");
    assert_refused("let a = binomial(1e900, 9000)", "more digits");
    assert_refused("let a = sum(i, 1, 2000, 1/(i^9000 + 1))", "limit");
    let failing = lines(
        "formula f0(x: real) = 1/(x - x)",
        "formula f{j}(x: real) = f{i}(x + 1)",
        60,
    );
    assert_refused(&failing, "has no value");
}

#[test]
fn a_text_is_measured_before_it_is_parsed() {
    let dense = format!("let a = {}1", "1+".repeat(Limits::default().tokens / 2));
    assert_refused(&dense, "names, numbers and signs");
    let text = "let λ_1 = 0.5/* a b */h // c d\nclaim \"e f\"";
    assert_eq!(relform_syntax::token_count(text), 7);
}

#[test]
fn what_nests_too_deeply_is_refused() {
    let blocks = lines(
        "block b1100 = fixed(0.9)",
        "block b{i} = series(b{j}, fixed(0.9))",
        1100,
    );
    assert_refused(&blocks, "structure nests deeper");
    let sums = format!(
        "formula f(n: count) = {}1{}",
        "sum(i, 1, n, i + ".repeat(40),
        ")".repeat(40)
    );
    assert_refused(&sums, "inside one another");
    let formulas = lines("let x0 = 1", "let x{j} = 1 + exp(x{i})", 600);
    assert_refused(&formulas, "formula nests deeper");
    assert_refused(
        &lines("let x2000 = x0", "let x{i} = x{j}", 2000),
        "in terms of itself",
    );
}

#[test]
fn a_long_chain_of_definitions_works() {
    let model = model(&lines("", "let x{i} = x{j} + 1", 3000).replace("x3000", "0"));
    let relform_model::Value::Number(value, _) = model.item("x0").unwrap().value else {
        panic!("x0 is a block");
    };
    assert_eq!(value.as_integer(), Some(3000));
}
