//! Printing an expression and reading it back gives the same expression.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use relform_algebra::{Binder, Expr, Function, Range};
use relform_model::Value;

use crate::graphs::{copied, graph};

use crate::elaboration::model;

/// Names that are also units, functions and keywords are among them.
const PARAMETERS: &str = "x: real, λ: positive, gamma: fraction, block: real, n: count";

fn leaf() -> impl Strategy<Value = Expr<'static>> {
    let symbols = vec![
        graph().symbol("x", Range::REAL),
        graph().symbol("λ", Range::POSITIVE),
        graph().symbol("gamma", Range::UNIT),
        graph().symbol("block", Range::REAL),
        graph().symbol("n", Range::COUNT),
        graph().pi(),
    ];
    let scaled = |(digits, power): (i64, i64)| digits * graph().integer(10).powi(power);
    prop_oneof![
        4 => proptest::sample::select(symbols),
        2 => (-9..10i64, 1..8i64).prop_map(|(above, below)| graph().ratio(above, below)),
        1 => (-999..999i64, -12..4i64).prop_map(scaled),
    ]
}

fn expression() -> impl Strategy<Value = Expr<'static>> {
    leaf().prop_recursive(4, 24, 2, |inner| {
        (0..20, inner.clone(), inner, -3..4i64).prop_map(|(choice, a, b, small)| {
            let apply = Expr::apply;
            let (x, n) = (
                graph().symbol("x", Range::REAL),
                graph().symbol("n", Range::COUNT),
            );
            match choice {
                0 | 1 => a + b,
                2 => a - b,
                3 | 4 => a * b,
                5 | 6 => a / b,
                7 => a.powi(small),
                8 => a.pow(graph().ratio(small, 2)),
                9 => a.abs().pow(b * x),
                10 => a.exp(),
                11 => a.ln(),
                12 => apply(Function::Min, vec![a, b]),
                13 => apply(Function::Floor, vec![a]),
                14 => (n + 1).gamma() * (a * x).gamma(),
                15 => apply(Function::GammaQ, vec![a, b]),
                16 => a.if_less(x, b, -a),
                17 => apply(Function::Binomial, vec![n, a]),
                _ => {
                    let binder = if choice == 18 {
                        Binder::Sum
                    } else {
                        Binder::Product
                    };
                    let i = graph().fresh("i", Range::COUNT);
                    Expr::bind(binder, i, graph().zero(), n, (a + i) * b)
                }
            }
        })
    })
}

proptest! {
    #![proptest_config(Config {
        cases: 600,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn printing_then_parsing_changes_nothing(expr in expression()) {
        prop_assume!(!expr.nodes().iter().any(|node| node.is_undefined()));
        let item = model(&format!("formula f({PARAMETERS}) = {expr}")).item("f").unwrap();
        let Value::Number(read, _) = item.value else {
            panic!("{expr} is read as a block");
        };
        prop_assert_eq!(copied(read), expr);
    }
}
