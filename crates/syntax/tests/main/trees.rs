//! How text is grouped.

use relform_syntax::tree::{Expr, ExprKind, File, Operand};
use relform_syntax::{Sources, parse_expression, parse_file};

fn bracketed(expr: &Expr) -> String {
    let run = |operands: &[Operand], signs: [&str; 2]| {
        let text: String = operands
            .iter()
            .map(|o| format!("{}{}", signs[o.inverse as usize], bracketed(&o.value)))
            .collect();
        format!("({})", &text[1..])
    };
    let two = |pair: &[Expr; 2], sign: &str| {
        format!("({}{sign}{})", bracketed(&pair[0]), bracketed(&pair[1]))
    };
    match &expr.kind {
        ExprKind::Number(number) if number.exponent == 0 => number.digits.clone(),
        ExprKind::Number(number) => format!("{}e{}", number.digits, number.exponent),
        ExprKind::Percent(number) => format!("{}%", number.digits),
        ExprKind::Unit(unit) => format!("{unit:?}"),
        ExprKind::Name(name) => name.clone(),
        ExprKind::Negative(inner) => format!("(-{})", bracketed(inner)),
        ExprKind::Sum(terms) => run(terms, ["+", "-"]),
        ExprKind::Product(factors) => run(factors, ["*", "/"]),
        ExprKind::Power(pair) => two(pair, "^"),
        ExprKind::Range(pair) => two(pair, ".."),
        ExprKind::Tolerance(pair) => two(pair, "+-"),
        ExprKind::Index(pair) => two(pair, "@"),
        ExprKind::Call(call) => {
            let arguments: Vec<_> = call
                .arguments
                .iter()
                .map(|argument| bracketed(&argument.value))
                .collect();
            format!("{}[{}]", call.name.text, arguments.join(" "))
        }
        other => format!("{other:?}"),
    }
}

fn file(text: &str) -> File {
    let mut sources = Sources::new();
    let id = sources.add("test.rel", text);
    parse_file(&sources, id).unwrap()
}

#[test]
fn precedence_and_units() {
    for (text, expected) in [
        ("-x^2", "(-(x^2))"),
        ("a^b^c", "(a^(b^c))"),
        ("x^-1*y", "((x^(-1))*y)"),
        ("0..1", "(0..1)"),
        ("1.0e-6/h .. 1.20e−6/h", "((10e-7/Hour)..(120e-8/Hour))"),
        ("1yr", "(1*Year)"),
        ("8760\nh", "(8760*Hour)"),
        ("50 FIT ± 10%", "((50*Fit)+-10%)"),
        ("(1 .. 2) FIT", "((1..2)*Fit)"),
        ("1/2 h", "(1/(2*Hour))"),
        ("2 h^2", "(2*(Hour^2))"),
        ("10^6 h", "((10^6)*Hour)"),
        ("2×10⁻⁶ h⁻¹", "(2*((10^(-6))*(Hour^(-1))))"),
        ("x/2/h", "(x/2/Hour)"),
        ("x^2/h + 1/(h) + 2*h", "(((x^2)/h)+(1/h)+(2*h))"),
        ("2/min(a, b)", "(2/min[a b])"),
        ("λ₁·t²\u{A0}− насос", "((λ1*(t^2))-насос)"),
        ("at(x[1], t = 1 yr,)", "at[(x@1) (1*Year)]"),
        ("sum(i,0,5,i)", "sum[i 0 5 i]"),
    ] {
        let mut sources = Sources::new();
        let id = sources.add("test", text);
        let tree = parse_expression(&sources, id).unwrap();
        assert_eq!(bracketed(&tree), expected, "{text}");
        assert_eq!(sources.slice(tree.span), text);
    }
}

#[test]
fn a_statement_ends_before_a_line_that_opens_with_a_name_or_a_bracket() {
    for (result, expected) in [
        ("s", "s"),
        ("min(1, 2)", "min[1 2]"),
        ("(1 + s)*2", "((1+s)*2)"),
    ] {
        for value in ["2", "x"] {
            let tree = file(&format!("formula f {{\n let s = {value}\n {result}\n}}"));
            assert_eq!(bracketed(&tree.definitions[0].result), expected);
        }
    }
}

#[test]
fn keywords_are_names_too() {
    let tree = file(
        "let let = 1 let where = let block block(part: rate) { part part = claim network { junction junction in -- junction -> out } }
         block b { states { up up, s down down up -> s: x*2 s -> down: 1/h } }
         claim \"a\" (prints: real) where 0 < prints < 1: prints prints 1 h erratum \"no\"",
    );
    assert_eq!(tree.definitions.len(), 4);
    assert_eq!(tree.claims[0].signature.conditions.len(), 2);
    let ExprKind::States(graph) = &tree.definitions[3].result.kind else {
        panic!("not a state graph")
    };
    let arrows = graph.lines.iter().filter(|line| line.target().is_some());
    assert_eq!((graph.lines.len(), arrows.count()), (5, 2));
}

#[test]
fn docs_belong_to_what_follows() {
    let tree = file(
        "//! File.\r\n\r\n/// One.\r\n/// Two.\r\nblock a {\r\n  /// Part.\r\n  part p = q\r\n  p /// stray\r\n}\r\nlet b = 1",
    );
    assert_eq!(tree.doc, "File.");
    assert_eq!(tree.definitions[0].doc, "One.\nTwo.");
    assert_eq!(tree.definitions[0].statements[0].doc, "Part.");
    assert_eq!(tree.definitions[1].doc, "");
}

#[test]
fn long_sums_are_flat_and_the_deepest_nesting_fits() {
    let tree = file(&format!("let a = 1{}", " + 1".repeat(20_000)));
    assert!(
        matches!(&tree.definitions[0].result.kind, ExprKind::Sum(terms) if terms.len() == 20_001)
    );
    let depth = relform_syntax::limits::MAX_NESTING;
    assert_eq!(
        file(&format!(
            "let a = {}1{}",
            "f(".repeat(depth),
            ")".repeat(depth)
        ))
        .definitions
        .len(),
        1
    );
}
