//! Seeded random expressions: each operation agrees with values in high precision.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use relform_algebra::{
    Expr, Function, Range, Rational, Sign, enclose, expand, factor, normal_form, prove_zero,
    series, sign, tidy,
};

use crate::graph;

use crate::notation::{keeps_value, point, read, symbol, value};

fn config() -> Config {
    let default = Config::default();
    // The variable `PROPTEST_CASES` asks for a longer run.
    let cases = if default.cases == 256 {
        120
    } else {
        default.cases
    };
    Config {
        cases,
        rng_seed: RngSeed::Fixed(7),
        failure_persistence: None,
        max_global_rejects: u32::MAX,
        ..default
    }
}

fn leaf() -> impl Strategy<Value = Expr<'static>> {
    prop::sample::select(vec![
        "t",
        "t",
        "x",
        "p",
        "a",
        "r",
        "n",
        "1",
        "2",
        "3",
        "-1",
        "1/2",
        "exp(-x*t)",
        "1 - p",
    ])
    .prop_map(read)
}

/// Ratios of sums of `polynomial * exp(polynomial)`.
fn rational_exponential() -> impl Strategy<Value = Expr<'static>> {
    let polynomial = prop::collection::vec(
        prop::sample::select(vec!["t", "-x*t", "p*t/2", "-1", "(1 + p)*x", "(t - p)^2"]),
        1..3,
    );
    let exponential = polynomial.prop_map(|terms| graph().sum(terms.into_iter().map(read)).exp());
    prop_oneof![3 => leaf(), 1 => exponential].prop_recursive(3, 12, 2, |inner| {
        (0..6, inner.clone(), inner).prop_map(|(operation, a, b)| match operation {
            0 | 1 => a + b,
            2 => a - b,
            3 => a * b,
            4 => a / b,
            _ => a.powi(2),
        })
    })
}

fn any_expression() -> impl Strategy<Value = Expr<'static>> {
    leaf().prop_recursive(4, 14, 2, |inner| {
        (0..20, inner.clone(), inner).prop_map(|(operation, a, b)| match operation {
            0..=2 => a + b,
            3..=5 => a - b,
            6..=8 => a * b,
            9 | 10 => a / b,
            11 => a.powi(2),
            12 => a.sqrt(),
            13 => a.pow(symbol("a")),
            14 => a.pow(symbol("n")),
            15 => (-a).exp(),
            16 => a.ln(),
            17 => a.abs(),
            18 => Expr::apply(Function::Max, vec![a, b]),
            _ => Expr::apply(Function::GammaQ, vec![symbol("a") + 1, a.powi(2)]),
        })
    })
}

/// Bounds on the value, if it surely has one at that very point.
fn bounds(expr: Expr<'static>, at: &[(Expr<'static>, Rational)]) -> Option<(f64, f64)> {
    let exact: Vec<_> = at
        .iter()
        .map(|(symbol, value)| (*symbol, graph().number(value.clone())))
        .collect();
    let given = at
        .iter()
        .map(|(s, v)| (*s, relform_algebra::Interval::from_rational(v, 256)));
    let interval = enclose(
        expr,
        &given.collect::<Vec<_>>(),
        256,
        &graph().small_budget(),
    )
    .ok()?;
    (interval.is_defined() && !expr.substitute(&exact).is_undefined())
        .then(|| (interval.lower(), interval.upper()))
}

fn is_defined_somewhere(expr: Expr<'static>) -> bool {
    (0..3).all(|seed| {
        bounds(expr, &point(expr, seed)).is_some_and(|(low, high)| (high - low).is_finite())
    })
}

/// Moves some symbols to the ends of their ranges, or far out.
fn edge_point(expr: Expr<'static>, seed: i64) -> Vec<(Expr<'static>, Rational)> {
    let mut at = point(expr, seed);
    for (place, (symbol, value)) in at.iter_mut().enumerate() {
        let moved = match (seed >> (2 * place)) % 4 {
            0 => Rational::ZERO,
            1 if symbol.range() == Range::UNIT => Rational::ONE,
            1 => &*value * Rational::from(40),
            2 => &*value / Rational::from(1000),
            _ => continue,
        };
        if symbol.range().contains(Range::around(&moved)) {
            *value = moved;
        }
    }
    at
}

proptest! {
    #![proptest_config(config())]

    #[test]
    fn rewriting_keeps_the_value(expr in any_expression()) {
        prop_assume!(is_defined_somewhere(expr));
        let budget = graph().large_budget();
        let forms = [normal_form(expr, &budget), expand(expr, &budget), factor(expr, &budget), Ok(tidy(expr))];
        for form in forms {
            prop_assert!(form.is_ok_and(|form| keeps_value(expr, form)), "{form:?}");
        }
    }

    #[test]
    fn true_identities_are_proved_and_their_mutants_are_not(a in rational_exponential(), b in rational_exponential()) {
        prop_assume!(is_defined_somewhere(a) && is_defined_somewhere(b));
        let (t, budget) = (symbol("t"), graph().large_budget());
        let left = expand(a * b, &budget).unwrap().diff(t);
        let right = tidy(a.diff(t)) * b + factor(a, &budget).unwrap() * b.diff(t);
        prop_assert_eq!(prove_zero(left - right, &budget), Ok(true));
        prop_assert_eq!(prove_zero(left - right + (-100 * t).exp(), &budget), Ok(false));
    }

    #[test]
    fn ranges_and_signs_hold_at_every_point(expr in any_expression(), other in rational_exponential()) {
        for expr in [expr, other] {
            let (sign, range) = (sign(expr, &graph().small_budget()), expr.range());
            for seed in (0..12).map(|i| i * 341 % 1024) {
                let Some((low, high)) = bounds(expr, &edge_point(expr, seed)) else { continue };
                prop_assert!(low <= range.upper.value && high >= range.lower.value);
                prop_assert!(!(sign.is_nonnegative() && high < 0.0 || sign.is_nonpositive() && low > 0.0), "{sign:?}");
                prop_assert!(!(matches!(sign, Sign::Positive | Sign::Negative) && low == 0.0 && high == 0.0), "{sign:?}");
            }
        }
    }

    #[test]
    fn derivatives_agree_with_differences(expr in any_expression(), name in prop::sample::select(vec!["t", "x", "p", "r"])) {
        prop_assume!(is_defined_somewhere(expr));
        let (x, step) = (symbol(name), graph().integer(10).powi(-25));
        let at = [point(expr, 1), point(x, 1)].concat();
        let place = graph().number(point(x, 1).remove(0).1);
        let shifted = |by: Expr<'static>| expr.substitute(&[(x, place + by)]);
        if let Some(difference) = value((shifted(step) - shifted(-step)) / (2 * step), &at) {
            let derivative = value(expr.diff(x), &at);
            prop_assert!(derivative.is_some_and(|derivative| (derivative - difference).abs() <= 1e-12 * derivative.abs() + 1e-20), "{derivative:?} {difference}");
        }
    }

    #[test]
    fn a_series_leaves_less_than_its_last_term(expr in any_expression(), other in rational_exponential()) {
        let t = symbol("t");
        for expr in [expr, other] {
            let Ok(found) = series(expr, t, 3, &graph().small_budget()).map(relform_algebra::Conditional::in_general) else { continue };
            let terms: Vec<Expr> = found.terms.iter().map(|&(c, e)| c * t.pow(e)).collect();
            let mut at = point(expr, 2);
            at.retain(|entry| entry.0 != t);
            at.iter_mut().filter(|entry| entry.0.range().whole).for_each(|entry| entry.1 = 3.into());
            at.push((t, graph().integer(10).powi(-30).as_number().unwrap().clone()));
            let Some(&last) = terms.last().filter(|_| bounds(expr, &at).is_some()) else { continue };
            let share = value((expr - graph().sum(terms.clone())) / last, &at);
            prop_assert!(share.is_none_or(|share| share.abs() < 1e-2), "{found:?} leaves {share:?}");
        }
    }

    #[test]
    fn printing_then_reading_keeps_the_value(expr in any_expression()) {
        let text = expr.to_string();
        prop_assume!(is_defined_somewhere(expr));
        prop_assert!(keeps_value(expr, read(&text)));
    }
}
