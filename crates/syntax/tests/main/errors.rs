//! What a syntax error says.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use relform_syntax::{Sources, Style, parse_file};

fn messages(text: &str) -> String {
    let mut sources = Sources::new();
    let id = sources.add("bad.rel", text);
    let errors = parse_file(&sources, id).err().unwrap_or_default();
    errors
        .iter()
        .map(|error| error.render(&sources, Style::Plain) + "\n")
        .collect()
}

#[test]
fn each_slip_is_named() {
    let slips = [
        "let a = 0,5",
        "formula f(p: real) where p < 0,5 = p",
        "let a = 1 +\nlet b = exp(2\nlet c = 3)",
        "let a = [1, 2)",
        "let a = 2 lambda",
        "let a = 5 hours",
        "let a = 10 000 h",
        "let a = 1е-6/h",
        "formula f(x: real) where x > 0 and x < 1 = x",
        "let a = x**2",
        "let a = 0...1",
        "let a = 1 .. 2 +- 3",
        "let a = 1e999999999",
        "let a = 1 \u{2603}",
        "let f(x: real) = x",
        "# note",
        "/* note",
        "blok a = b",
        "blоck a = b",
        "block a(lambda) = b",
        "block a exponential(1/h)",
        "block a { part p = q }",
        "block a {\n  part p = q\n  p\n  q\n}",
        "block a { network { in - a } }",
        "block a { states { a -> b 1/h } }",
        "part p = q",
        "use other",
        "claim \"a: 1 == 1",
        "claim \"a\": 1 = 1",
        "claim \"a\": 1 != 2",
        "claim \"a\": 1 == 1 == 1",
        "claim \"a\" (x: real): x ~ 1",
    ];
    insta::assert_snapshot!(slips.map(messages).join("\n"));
}

#[test]
fn typeset_text_is_not_taken_for_other_arithmetic() {
    for (value, cause) in [
        ("2·10 −6", "no longer raised"),
        ("2 × 10 -6", "no longer raised"),
        ("1 − 10−6", "no longer raised"),
        ("1.0e-6–1.2e-6", "`1.0e-6 .. 1.2e-6`"),
        ("1,000.5", "thousands"),
        ("1.000.000", "thousands"),
        ("1'000", "thousands"),
        ("1 // An editor ends the line here.\u{2028}+", "missing"),
    ] {
        let shown = messages(&format!("let a = {value}"));
        assert!(shown.contains(cause), "{value}: {shown}");
    }
    for value in ["2*10-6", "2·10 − 6", "10-6", "x^10−1", "1–0.9", "1 – 2"] {
        assert_eq!(messages(&format!("let a = {value}")), "");
    }
}

#[test]
fn every_kind_of_depth_is_refused() {
    for (open, close) in [("(", ")"), ("-", ""), ("2^", ""), ("", "[1]"), ("f(", "")] {
        let text = format!("let a = {}x{}", open.repeat(5000), close.repeat(5000));
        assert!(
            messages(&text).contains("deeper than the limit"),
            "{open}{close}"
        );
    }
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn any_run_of_tokens_gives_a_tree_or_a_placed_error(
        text in r#"(let a = |block b|claim "c"|\nlet |part |states|network|where |prints|as|->|--|\.\.|1|0,5|h|λ|²|[-+*/^(){}\[\],:=<~"%; \n]){0,24}"#
    ) {
        let rendered = messages(&text);
        prop_assert!(rendered.is_empty() || rendered.contains("bad.rel:"), "{}", rendered);
        prop_assert!(!rendered.contains("intricate"), "{}", rendered);
    }
}
