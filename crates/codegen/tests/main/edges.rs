//! Values where the written formula fails. Each is a closed form, or comes from mpmath at 60 digits.

use std::f64::consts::{E, PI};

use relform_model::Quantity::{Density, Hazard, Mttf, Reliability, Unreliability};
use relform_tape::rounding::Evaluator;

use crate::{assert_close, model, value};

#[test]
fn short_times_keep_their_digits() {
    let model = model("");
    let q = |block, t| value(&model, block, Unreliability, t);
    assert_close(
        q("warm_pair(1e-9/h, 0.1)", 1.0),
        5.499_999_996_15e-19,
        1e-14,
    );
    assert_close(q("triple_pole(1e-20/h)", 1.0), 1e-60 / 6.0, 1e-14);
    assert_close(q("erlang_sum(4, 1e-20/h)", 1.0), 1e-80 / 24.0, 1e-13);
    assert_close(q("vote_sum(2, 3, 1e-20/h)", 1.0), 3e-40, 1e-13);
    assert_close(q("fixed(0.9999999999999999999)", 1.0), 1e-19, 1e-15);
    let listed = "formula growth(v: [fraction]) = exp(sum(j, 1, len(v), ln(1 + v[j]))) - 1";
    let program = crate::whole(&crate::model(listed).item("growth").unwrap());
    let growth =
        Evaluator::new(&program.tape, &[program.outputs[0].value]).run(&[vec![1e-17, 2e-17]], 0.0);
    assert_close(growth[0].value, 3e-17, 1e-15);
    let close =
        "standby(exponential(1e-3/h), exponential(1.000001e-3/h), exponential(1.000002e-3/h))";
    assert_close(q(close, 1000.0), 0.080_301_581_011_130_11, 1e-14);
}

#[test]
fn a_removable_pole_takes_its_limit() {
    let model = model("");
    let p = |block| value(&model, block, Reliability, 1.0);
    assert_close(p("warm_pair(1/h, 0)"), 2.0 / E, 1e-15);
    assert_close(p("three_stages(1/h, 1/h, 1/h)"), 2.5 / E, 1e-15);
    assert_close(p("gompertz(1/h, 0)"), 1.0 / E, 1e-15);
    // A pole in an exponent, whose base is 1 there.
    assert_close(p("pareto(1/h, 0)"), 1.0 / E, 1e-15);
    assert_close(
        value(&model, "hjorth(0, 1/h, 0)", Unreliability, 1.0),
        1.0 - 1.0 / E,
        1e-15,
    );
    assert_close(
        value(&model, "switched(2/h, 2/h, 0.5)", Mttf, 0.0),
        0.75,
        1e-15,
    );
    assert_close(
        value(&model, "pareto(1/h, 1e-9)", Mttf, 0.0),
        1.0 / (1.0 - 1e-9),
        1e-15,
    );
}

#[test]
fn the_hazard_outlasts_the_reliability() {
    let model = model("");
    for (block, hazard) in [
        ("two_of_three(1/h)", 2.0),
        ("warm_pair(1/h, 0.5)", 1.0),
        ("mixed_lot(0.5, 3/h, 2/h)", 2.0),
        ("parallel(hot_pair(3/h), exponential(2/h))", 2.0),
        ("cold_three(3/h, 2/h, 5/h)", 2.0),
        ("vote_of_many(30, 50, 1/h)", 30.0),
        ("cold_spares(2, 1/h)", 5000.0 / 5001.0),
    ] {
        assert_eq!(value(&model, block, Reliability, 5000.0), 0.0, "{block}");
        assert_close(value(&model, block, Hazard, 5000.0), hazard, 1e-13);
    }
}

#[test]
fn infinite_densities_meet_at_time_zero() {
    // Two units have the unreliability t^(2*shape) at first.
    let model = model("");
    for (shape, density) in [
        ("0.3", f64::INFINITY),
        ("0.5", 0.25),
        ("0.7", 0.0),
        ("2", 0.0),
    ] {
        assert_close(
            value(&model, &format!("worn_pair({shape}, 4 h)"), Density, 0.0),
            density,
            1e-15,
        );
    }
}

#[test]
fn an_endless_time_leaves_nothing() {
    let model = model("");
    for block in [
        "warm_pair(1/h, 0.5)",
        "warm_pair(1/h, 0)",
        "cold_pair(1/h)",
        "triple_pole(1/h)",
        "weibull(2, 1 h)",
        "nested(1/h, 1/h, 1/h)",
    ] {
        for t in [1e200, f64::INFINITY] {
            let found = [Reliability, Unreliability, Density]
                .map(|quantity| value(&model, block, quantity, t));
            assert_eq!(found, [0.0, 1.0, 0.0], "{block} at {t}");
        }
    }
}

#[test]
fn other_laws_in_standby_are_convolved() {
    let model = model("");
    // Two gamma lives of shape 1/2 make an exponential one, though each density has a pole.
    let halves = "standby(repeat(2, gamma_life(0.5, 1/h)))";
    for t in [1e-9, 0.7, 30.0] {
        assert_close(value(&model, halves, Reliability, t), f64::exp(-t), 1e-12);
        assert_close(
            value(&model, halves, Unreliability, t),
            -f64::exp_m1(-t),
            1e-12,
        );
        assert_close(value(&model, halves, Hazard, t), 1.0, 1e-12);
    }
    assert_close(
        value(&model, "standby(repeat(2, weibull(2, 1 h)))", Mttf, 0.0),
        PI.sqrt(),
        1e-14,
    );
    // A spare that may be found dead is an imperfect switch.
    let switched = "standby(exponential(1/h), series(fixed(0.5), exponential(1/h)))";
    assert_close(value(&model, switched, Reliability, 1.0), 1.5 / E, 1e-12);
    assert_close(value(&model, switched, Density, 1.0), 1.0 / E, 1e-12);
    let typed = "standby(series(fixed(0.5), gamma_life(1.5, 1/h)), gamma_life(0.5, 1/h))";
    // Half of the lives are those of shape 2, and half those of the spare alone: erfc(1).
    assert_close(
        value(&model, typed, Reliability, 1.0),
        1.0 / E + 0.157_299_207_050_285_13 / 2.0,
        1e-12,
    );
    assert_eq!(
        value(
            &model,
            "standby(repeat(4, weibull(2, 1 h)))",
            Unreliability,
            1e17
        ),
        1.0
    );
}

#[test]
fn far_weights_and_thresholds_keep_their_digits() {
    let model = model(
        "block delayed(g: time, k: positive) = exp(-(max(0,t/h - g/h))^k)
         block tilted(l: rate, w: positive) = (1 + l*t/(1 + w))*exp(-l*t)
         formula floor_of_one(n: count) = max(n-1,1)",
    );
    let p = value(&model, "marshall_olkin(1e-12/h, 1e-9)", Reliability, 1.0);
    assert_close(p, 1.0 / (1.0 + 1e-3 * (1.0 + 5e-13)), 1e-14);
    // l*(w + l*t)/(1 + w)*exp(-l*t)
    assert_close(
        value(&model, "tilted(1/h, 1e-9)", Density, 1e-9),
        2e-9 * (1.0 - 2e-9),
        1e-14,
    );
    assert_eq!(value(&model, "delayed(10 h, 0.5)", Density, 5.0), 0.0);
    assert_close(
        value(&model, "delayed(10 h, 0.5)", Hazard, 14.0),
        0.25,
        1e-14,
    );
    assert_eq!(value(&model, "mixed_lot(1, 2/h, 0)", Mttf, 0.0), 0.5);
    assert_eq!(value(&model, "floor_of_one(0)", Mttf, 0.0), 1.0);
}

#[test]
fn exponents_in_series_keep_their_own_digits() {
    let model = model("block stretched(l: rate, k: positive) = exp(1 - (1 + l*t)^k)");
    let pair = "series(stretched(1/h, 0.9), exponential(1/h))";
    assert_close(value(&model, pair, Unreliability, 1e-20), 1.9e-20, 1e-14);
}

#[test]
fn the_failure_of_a_long_chain_need_not_be_taken_out_last() {
    let model = crate::model(
        "block long_row(a: rate) = states {
            up s[0 .. 98]
            down s[99]
            for i in 0 .. 98: s[i] -> s[i + 1]: a
            for i in 1 .. 98: s[i] -> s[i - 1]: a
        }",
    );
    // A walk that turns back at 0 takes 99*100/2 mean stays to reach 99.
    let found = crate::with_derivatives(&model, "long_row", 4, &[0.5], 0.0);
    crate::assert_all_close(&found, &[9900.0, -19800.0]);
}

#[test]
fn a_rate_of_0_bars_a_path_from_whose_mean_it_cancels() {
    let model = model(
        "block worn(l: rate, m: rate) {
            states { up sound, worn; down failed; sound -> worn: l; worn -> failed: l; sound -> failed: m }
        }
        block never(p: probability) = p",
    );
    let mean = |name, arguments| crate::with_derivatives(&model, name, 4, arguments, 0.0)[0];
    assert_close(mean("worn", &[1.0, 4.0]), 0.4, 1e-15);
    assert_close(mean("worn", &[0.0, 4.0]), 0.25, 1e-15);
    assert_eq!(mean("never", &[0.0]), 0.0);
    assert_eq!(mean("never", &[0.5]), f64::INFINITY);
}

#[test]
fn a_spare_that_has_failed_from_the_start_adds_nothing() {
    let model = model("block alone(k: positive) = standby(weibull(k, 1 h), fixed(0))");
    let curve = |output| crate::with_derivatives(&model, "alone", output, &[2.0], 1.0)[0];
    assert_close(curve(0), 1.0 / E, 1e-13);
    assert_close(curve(2), 2.0 / E, 1e-13);
}

#[test]
fn a_limit_or_an_integral_jumps_at_a_rate_of_0() {
    let model = model(
        "formula lasts(l: rate) = limit(exp(-l*t), t = infinity)
        formula fails(l: rate) = integral(u, 0, infinity, l*exp(-l*u))",
    );
    let at = |name, rate| crate::with_derivatives(&model, name, 0, &[rate], 0.0)[0];
    assert_eq!([at("lasts", 0.0), at("lasts", 1.0)], [1.0, 0.0]);
    assert_eq!([at("fails", 0.0), at("fails", 1.0)], [0.0, 1.0]);
}

#[test]
fn the_last_failure_of_an_endless_life_never_comes() {
    let model = model("formula by(q: probability, l: rate) = quantile(cold_pair(l), q)");
    let at = |q| crate::with_derivatives(&model, "by", 0, &[q, 1.0], 0.0)[0];
    assert_eq!(at(1.0), f64::INFINITY);
    assert_close(at(1.0 - 2.0 / E), 1.0, 1e-14);
}

#[test]
fn the_derivative_of_a_formula_checks_itself() {
    let model =
        model("formula share(l: rate, k: positive) where l > 0 = (1 - (1 + l*t)^(-k))/(l*t)");
    let found = crate::with_derivatives(&model, "share", 0, &[8.98e-6, 5.22e-7], 1.55e7);
    assert_close(found[1], -1.649_670_852_103_027_5e-3, 1e-12);
}

#[test]
fn a_mean_life_takes_its_limit_where_a_weight_is_0_over_0() {
    let model = model(
        "block old(l: rate, b: fraction) = aged(warm_pair(l, b), 1 h)
        block either(y: real) = imperfect_switch(abs(y)/h, 1)",
    );
    let mean = |name, arguments| crate::with_derivatives(&model, name, 4, arguments, 0.0)[0];
    assert_close(mean("old", &[1.0, 0.0]), 1.5, 1e-12);
    assert_eq!(mean("either", &[0.0]), f64::INFINITY);
}
