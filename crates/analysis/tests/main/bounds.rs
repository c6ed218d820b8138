//! Bounds hold every value over the ranges, and are no wider than they need be.

use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use relform_algebra::{Expr, Rational, value_of};
use relform_analysis::{Evaluation, Figure, Query, evaluate};
use relform_model::{Item, Quantity, Value, forms};

const GRAPHS: &str = "
block repaired(lambda: rate, mu: rate) {
    states {
        up both, one
        down none
        both -> one: 2*lambda
        one -> both: mu
        one -> none: lambda
    }
}
block bridge(x: rate, y: rate) {
    part a, d = exponential(x)
    part b, c, e = exponential(y)
    network {
        junction m, n
        in -- a -- m -- c -- out
        in -- b -- n -- d -- out
        m -- e -- n
    }
}
block vote(p: probability) = at_least(2, repeat(3, fixed(p)))
formula hump(x: real) = x*(1 - x)
formula saddle(x: real, y: real) = x^2 - 2*x*y + 2*y^2 - y
formula step(x: real) = x - floor(x)
formula lobe(x: real) = 1/(1 + exp(1/x))
";

fn item(text: &str) -> Item<'static> {
    crate::context()
        .load_text("graphs.rel", GRAPHS, ".".as_ref())
        .unwrap()
        .evaluate(text)
        .unwrap()
}

fn evaluated(item: &Item, times: &[f64], quantities: &[Quantity]) -> Evaluation {
    evaluate(
        item,
        &Query {
            times: times.to_vec(),
            quantities: quantities.to_vec(),
            shares: true,
        },
    )
    .unwrap()
}

fn figure(text: &str, t: f64, quantity: Quantity) -> Figure {
    evaluated(&item(text), &[t], &[quantity]).curves[0].figures[0].clone()
}

#[track_caller]
fn assert_range(figure: Figure, lower: f64, upper: f64) {
    let is_near =
        |found: f64, expected: f64| (found - expected).abs() <= 1e-8 * expected.abs() + 1e-300;
    let is_right = is_near(figure.lower, lower) && is_near(figure.upper, upper);
    assert!(
        figure.is_tight && is_right,
        "{figure:?} is not {lower} to {upper}"
    );
}

#[test]
fn two_of_three_stays_below_one() {
    let three = "at_least(2, fixed(0.9 .. 0.99), fixed(0.9 .. 0.99), fixed(0.9 .. 0.99))";
    for text in [three, "vote(0.9 .. 0.99)"] {
        assert_range(figure(text, 1.0, Quantity::Reliability), 0.972, 0.999702);
        assert_range(figure(text, 1.0, Quantity::Unreliability), 0.000298, 0.028);
    }
}

#[test]
fn an_extreme_inside_the_ranges_is_found() {
    let number = |text| figure(text, 0.0, Quantity::Mttf);
    assert_range(number("hump(0.2 .. 0.9)"), 0.09, 0.25);
    assert_range(number("saddle(0 .. 2, 0 .. 1)"), -0.25, 4.0);
    assert_range(number("gamma(1 .. 3)"), 0.885_603_194_410_888_7, 2.0);
    // The density `lambda*exp(-lambda*t)` is greatest at `lambda = 1/t`.
    let density = figure("exponential(5e-4/h .. 3e-3/h)", 1000.0, Quantity::Density);
    assert_range(density, 3e-3 * (-3f64).exp(), 1e-3 * (-1f64).exp());
}

#[test]
fn a_derivative_is_not_trusted_across_a_jump_or_a_pole() {
    for text in ["step(0.5 .. 1.75)", "lobe(-1 .. 2)"] {
        let Figure { lower, upper, .. } = figure(text, 0.0, Quantity::Mttf);
        assert!(lower <= 0.0 && upper >= 1.0, "{text}: {lower} to {upper}");
    }
    assert_eq!(
        figure("1/(-1 .. 2)", 0.0, Quantity::Mttf).upper,
        f64::INFINITY
    );
}

#[test]
fn a_fast_and_uncertain_repair_keeps_its_bounds_narrow() {
    let block = "repaired(1e-6/h .. 2e-6/h, 0.1/h .. 1/h)";
    let mttf = |lambda: f64, mu: f64| (3.0 * lambda + mu) / (2.0 * lambda * lambda);
    assert_range(
        figure(block, 0.0, Quantity::Mttf),
        mttf(2e-6, 0.1),
        mttf(1e-6, 1.0),
    );
    // Long after the first repair, the hazard is the lesser root of the characteristic equation.
    let hazard = |lambda: f64, mu: f64| {
        let sum = 3.0 * lambda + mu;
        4.0 * lambda * lambda / (sum + (sum * sum - 8.0 * lambda * lambda).sqrt())
    };
    assert_range(
        figure(block, 1e5, Quantity::Hazard),
        hazard(1e-6, 1.0),
        hazard(2e-6, 0.1),
    );
}

#[test]
fn a_graph_with_repair_does_not_blunt_the_derivatives_of_its_neighbours() {
    let block = "series(exponential(5e-4/h .. 3e-3/h), repaired(1e-4/h +- 10%, 0.1/h))";
    let density = figure(block, 1000.0, Quantity::Density);
    let peak = 1e-3 * (-1f64).exp();
    assert!(
        density.is_tight && (density.upper / peak - 1.0).abs() < 1e-3,
        "{density:?}"
    );
}

#[test]
fn the_hazards_of_a_long_series_are_bounded_one_by_one() {
    let pairs: Vec<String> = (1..=60)
        .map(|i| format!("hot_pair({i}e-6/h .. {i}e-4/h)"))
        .collect();
    let hazard = |scale: f64| {
        let of_pair = |lambda: f64| {
            2.0 * lambda * (lambda * 500.0).exp_m1() / (2.0 * (lambda * 500.0).exp() - 1.0)
        };
        (1..=60).map(|i| of_pair(f64::from(i) * scale)).sum()
    };
    let figure = figure(
        &format!("series({})", pairs.join(", ")),
        500.0,
        Quantity::Hazard,
    );
    assert!((figure.shares.iter().sum::<f64>() - 1.0).abs() < 1e-12);
    assert_range(figure, hazard(1e-6), hazard(1e-4));
}

#[test]
fn shares_are_in_proportion_to_derivative_times_width() {
    let figure = figure(
        "series(exponential(2e-3/h +- 1e-3/h), repeat(3, exponential(2e-3/h +- 1e-3/h)))",
        1.0,
        Quantity::Hazard,
    );
    assert!((figure.deviation - 4e-3).abs() < 1e-17);
    assert!((figure.shares[0] - 0.25).abs() < 1e-15 && (figure.shares[1] - 0.75).abs() < 1e-15);
}

#[test]
fn the_rounding_of_an_input_is_not_its_range() {
    let figure = figure("fixed(1 - (1e-13 .. 2e-13))", 1.0, Quantity::Unreliability);
    assert_range(figure, 1e-13, 2e-13);
    assert_range(
        self::figure(
            "fixed(0.9999999999998 .. 0.9999999999999)",
            1.0,
            Quantity::Unreliability,
        ),
        1e-13,
        2e-13,
    );
    assert_range(
        self::figure(
            "1 - (0.9999999999998 .. 0.9999999999999)",
            1.0,
            Quantity::Mttf,
        ),
        1e-13,
        2e-13,
    );
}

#[test]
fn the_last_digit_of_a_bound_is_on_the_safe_side() {
    let odds = item("t/1h/(1 - (0.9 .. 0.95))");
    let ends = |times: &[f64]| {
        let figure = &evaluated(&odds, times, &[]).curves[0].figures[0];
        (figure.lower, figure.upper)
    };
    assert_eq!(ends(&[1.0]), (10.0, 20.0));
    let (lower, upper) = ends(&[1.0; 5000]);
    assert!((10.0 - 1e-12..=10.0).contains(&lower) && (20.0..20.0 + 1e-12).contains(&upper));
}

#[test]
fn a_hazard_keeps_its_errors_past_underflow() {
    let vote = "at_least(2, exponential(1/h), exponential(2/h +- 1%), exponential(3/h))";
    let figure = figure(vote, 1000.0, Quantity::Hazard);
    assert!(
        (figure.deviation - 0.02).abs() < 1e-12 && figure.lower <= 2.98 && figure.upper >= 3.02,
        "{figure:?}"
    );
}

/// Checks values, deviations and bounds against the exact form in high precision, at a
/// few of the times.
fn check_against_exact_form(
    text: &str,
    times: &[f64],
    quantities: &[Quantity],
    random: &mut ChaCha8Rng,
) {
    let item = item(text);
    for curve in evaluated(&item, times, quantities).curves {
        let form = match (&item.value, curve.quantity) {
            (Value::Block(block), Some(quantity)) => {
                forms::quantity(block, quantity, &block.graph().large_budget()).unwrap()
            }
            (Value::Number(expr, _), _) => *expr,
            _ => unreachable!(),
        };
        for (figure, &t) in curve.figures.iter().zip(times).step_by(131) {
            let exact = |form: Expr<'static>, hundredths: &mut dyn FnMut() -> i64| {
                let inputs = item.inputs.iter();
                let values =
                    inputs.map(|x| (x.symbol, x.lower + (x.upper - x.lower) * hundredths() / 100));
                let mut values: Vec<_> = values
                    .map(|(symbol, x)| (symbol, x.as_number().unwrap().clone()))
                    .collect();
                values.push((form.graph().time(), Rational::simplest_from_f64(t).unwrap()));
                value_of(form, &values, &form.graph().large_budget()).unwrap()
            };
            let place = format!("the {} of {text} at {t}: {figure:?}", curve.name());
            let nominal = exact(form, &mut || 50);
            assert!(
                (figure.value - nominal).abs() <= 1e-12 * nominal.abs() + 1e-300,
                "{place} is not {nominal}"
            );
            let terms = item
                .inputs
                .iter()
                .map(|x| exact(form.diff(x.symbol) * (x.upper - x.lower) / 2, &mut || 50).abs());
            let deviation: f64 = terms.sum();
            assert!(
                (figure.deviation - deviation).abs() <= 1e-9 * deviation + 1e-300,
                "{place} is not {deviation}"
            );
            for _ in 0..6 {
                let value = exact(form, &mut || random.random_range(-50..150i64).clamp(0, 100));
                let rounding = 1e-11 * value.abs() + 1e-300;
                assert!(
                    figure.lower - rounding <= value && value <= figure.upper + rounding,
                    "{place} misses {value}"
                );
            }
        }
    }
}

fn range(random: &mut ChaCha8Rng, unit: &str) -> String {
    let lower = random.random_range(1..40);
    format!(
        "{lower}{unit} .. {}{unit}",
        lower + random.random_range(1..=lower)
    )
}

fn block(random: &mut ChaCha8Rng, depth: u32) -> String {
    let [a, b] = [(); 2].map(|()| range(random, "e-4/h"));
    match random.random_range(if depth == 0 { 0..7 } else { 5..11 }) {
        0 => format!("exponential({a})"),
        1 => format!(
            "weibull({}, {})",
            range(random, "e-1"),
            range(random, "e2 h")
        ),
        2 => format!("warm_pair({a}, {})", range(random, "e-2")),
        3 => format!("series(fixed({}), hot_pair({a}))", range(random, "e-2")),
        4 => format!("bridge({a}, {b})"),
        5 => format!("standby(exponential({a}), exponential({b}), exponential(7.77e-4/h))"),
        6 => format!("repaired({a}, {})", range(random, "e-3/h")),
        7 | 8 => format!(
            "series({}, {})",
            block(random, depth - 1),
            block(random, depth - 1)
        ),
        9 => format!(
            "parallel({}, {})",
            block(random, depth - 1),
            block(random, depth - 1)
        ),
        _ => format!("at_least(2, repeat(3, {}))", block(random, depth - 1)),
    }
}

#[test]
fn random_structures_agree_with_their_exact_forms() {
    let mut random = ChaCha8Rng::seed_from_u64(1);
    for case in 0..16 {
        let text = block(&mut random, case % 2);
        let t = [1e-3, 10.0, 700.0][random.random_range(0..3)];
        check_against_exact_form(&text, &[t], &Quantity::curves(), &mut random);
    }
}

/// A short table gets its last digits from the exact form; a long one is the tape's alone.
#[test]
fn long_tables_agree_with_their_exact_forms() {
    let mut random = ChaCha8Rng::seed_from_u64(3);
    let times: Vec<f64> = (1..=300)
        .map(|step| f64::from(step * step) / 50.0)
        .collect();
    for case in 0..12 {
        let text = block(&mut random, case % 2);
        let (lower_ends, ..) =
            text.split(" .. ")
                .fold((String::new(), false), |(done, is_upper), piece| {
                    let start = if is_upper {
                        piece.find([',', ')']).unwrap()
                    } else {
                        0
                    };
                    (done + &piece[start..], true)
                });
        check_against_exact_form(&lower_ends, &times, &Quantity::curves(), &mut random);
        check_against_exact_form(&text, &times, &[Quantity::Unreliability], &mut random);
    }
}

#[test]
fn the_derivatives_of_a_mean_by_many_inputs_add_up() {
    // A mean is inversely proportional to all its rates together.
    let pairs: Vec<String> = (1..=40)
        .map(|i| format!("hot_pair({i}e-5/h +- 10%)"))
        .collect();
    let mean = figure(
        &format!("series({})", pairs.join(", ")),
        0.0,
        Quantity::Mttf,
    );
    assert!((mean.relative_deviation() - 0.1).abs() < 1e-10, "{mean:?}");
    assert_range(mean.clone(), mean.value / 1.1, mean.value / 0.9);
}

#[test]
fn every_function_agrees_with_its_exact_form() {
    let mut random = ChaCha8Rng::seed_from_u64(2);
    for text in [
        "abs(hump(-1 .. 3)) + min(hump(0 .. 1), 0.2) - max(0 .. 1, 0.3)",
        "hump(ln(0.5 .. 4))*sqrt(1 .. 2)",
        "hump((0 .. 2)^(0.5 .. 3)) + (-2 .. 1)^3",
        "hump(gamma(-0.9 .. -0.2)) + binomial(4 .. 9, 3)",
        "hump(gamma_p(2.5, 1 .. 4)) + hump(beta_i(2, 3.5, 0.1 .. 0.9))",
        "ceil(1.2 .. 3.7)*hump(0.1 .. 0.7)",
        "hump(root(x, 0, 2, x^3 + x - (0.2 .. 1.5)))",
        "hump(integral(x, 0, 0.3 .. 1, exp(-x^3)))",
    ] {
        check_against_exact_form(text, &[0.0], &[], &mut random);
    }
}
