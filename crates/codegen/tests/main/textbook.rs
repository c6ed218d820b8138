//! Textbook formulas that hold an integral, a root or a special function. Each value is a closed form,
//! or comes from mpmath.

use std::f64::consts::PI;

use relform_model::Quantity::{Density, Hazard, Mttf, Reliability, Unreliability};

use crate::{assert_all_close, assert_close, model, value, whole, with_derivatives};

const LAWS: &str = include_str!("textbook.rel");

/// The value and the derivatives of a form, by its place among the outputs.
fn form(name: &str, output: usize, arguments: &[f64], t: f64) -> Vec<f64> {
    with_derivatives(&model(LAWS), name, output, arguments, t)
}

#[test]
fn a_lognormal_law_is_smooth_at_its_median() {
    let top = 1.0 / (500.0 * (2.0 * PI).sqrt());
    let at_median = |output| form("lognormal", output, &[1000.0, 0.5], 1000.0);
    assert_all_close(&at_median(0), &[0.5, top, 0.0]);
    assert_all_close(&at_median(2), &[top, 0.0, -2.0 * top]);
    assert_all_close(&at_median(3), &[2.0 * top, -4.0 * top * top, -4.0 * top]);
    let mean = 1000.0 * 0.125f64.exp();
    assert_all_close(&at_median(4), &[mean, mean / 1000.0, mean / 2.0]);
}

#[test]
fn a_choice_whose_sides_meet_is_no_jump() {
    let spared = "standby(waits(5 h, 0.5), exponential(0.1/h))";
    assert_close(
        value(&model(LAWS), spared, Reliability, 17.0),
        0.620_324_472_858_657_1,
        1e-12,
    );
    // Moving the end adds the reliability just before it.
    let mean = form("cut_off", 4, &[1.0], 0.0);
    assert_close(mean[1], 0.5 * (-1f64).exp(), 1e-12);
}

#[test]
fn a_law_may_be_given_by_its_hazard() {
    let block = "by_hazard(1e-3/h, 2)";
    assert_close(
        value(&model(LAWS), block, Unreliability, 1e-9),
        1e-12 * (1.0 - 1e-12),
        1e-13,
    );
}

#[test]
fn the_complement_of_a_mean_keeps_its_digits() {
    let found = form("mean_unavailability", 0, &[2.0, 1e6, 1e-9, 1.0], 0.0);
    assert_close(found[0], 2.499_999_998_999_167e-22, 1e-12);
    assert_close(found[4], 7.499_999_995_995_833e-22, 1e-11);
}

#[test]
fn a_loss_around_an_integral_is_reported() {
    let losses = whole(&model(LAWS).item("gain").unwrap()).losses;
    assert_eq!(losses[0].form, "the value of `gain`");
    // A list has no probes, so there the difference itself is reported.
    let listed = "formula gap(v: [positive]) = integral(x, 0, 1, (1 + x^3)^v[1])^2 - v[2]";
    let losses = whole(&model(listed).item("gap").unwrap()).losses;
    assert!(
        losses[0]
            .to_string()
            .ends_with("could not be tried for that")
    );
}

#[test]
fn a_narrow_bell_is_found() {
    let found = value(&model(LAWS), "interference(30000, 10, 1e-6)", Mttf, 0.0);
    assert_close(found, -f64::exp_m1(-0.03 + 5e-11), 1e-12);
}

#[test]
fn a_renewed_unit_has_its_mean_life() {
    let found = value(&model(LAWS), "maintained(2, 1000 h, 300 h)", Mttf, 0.0);
    assert_close(found, 3_383.779_404_593_195_5, 1e-13);
}

#[test]
fn the_gamma_law_has_its_derivatives_at_far_shapes() {
    let quantile = [
        149.666_798_674_609_03,
        0.999_999_117_807_795_4,
        30.659_990_022_302_186,
    ];
    assert_all_close(&form("gamma_quantile", 0, &[150.0, 0.5], 0.0), &quantile);
    assert_close(
        form("gamma_life", 0, &[1e-3, 1e-3], 1e-9)[1],
        26.333_287_046_457_94,
        1e-12,
    );
}

#[test]
fn a_power_that_underflows_may_still_count() {
    // The hazard at first is 1 over the Weibull law's mean.
    for (shape, t, hazard) in [(0.5, 0.0, 5e-4), (30.0, 1e-9, 1.018_510_416_951_256e-3)] {
        assert_close(
            form("equilibrium", 3, &[shape, 1000.0], t)[0],
            hazard,
            2e-12,
        );
    }
}

#[test]
fn a_mean_life_has_its_derivatives_at_the_edges() {
    for shape in [1.01, 1.03, 1.05, 1.07, 1.1] {
        let (mean, more) = (1000.0 / (shape - 1.0), shape - 1.0);
        assert_all_close(
            &form("lomax", 4, &[1000.0, shape], 0.0),
            &[mean, 1.0 / more, -mean / more],
        );
    }
    // Without a shock that it can survive, the chance to do so has no effect.
    assert!(form("shocked", 4, &[1e-3, 0.5, 0.0], 0.0)[2].abs() < 1e-12);
    assert_close(
        form("marshall_olkin", 4, &[1e-3, 1e-6], 0.0)[0],
        0.013_815_524_373_488_647,
        1e-13,
    );
}

#[test]
fn poles_meet_at_time_zero_in_votes_and_in_standby() {
    assert_close(form("worn_vote", 2, &[2.0, 3.0, 0.5], 0.0)[0], 3.0, 1e-14);
    assert_close(form("worn_vote", 3, &[1.0, 4.0, 0.25], 0.0)[0], 1.0, 1e-14);
    let model = model(LAWS);
    for (shapes, hazard) in [
        ([0.5, 0.5], 1.0),
        ([0.1, 0.2], f64::INFINITY),
        ([0.5, 0.7], 0.0),
    ] {
        let [a, b] = shapes.map(|shape| format!("gamma_life({shape}, 1/h)"));
        assert_close(
            value(&model, &format!("standby({a}, {b})"), Hazard, 0.0),
            hazard,
            1e-14,
        );
    }
    assert_close(
        value(
            &model,
            "standby(repeat(2, weibull(0.5, 1 h)))",
            Density,
            0.0,
        ),
        PI / 4.0,
        1e-14,
    );
}

#[test]
fn integrals_that_would_run_for_hours_are_refused() {
    let deep = (0..4).fold(
        "exp(-(x0*x1*x2*x3)^3)/(1 + x0 + x1 + x2 + x3)".to_owned(),
        |inner, i| format!("integral(x{i}, 0, 1, {inner})"),
    );
    let item = model("").evaluate(&deep).unwrap();
    let refusal = relform_codegen::compile(&item, &Default::default()).unwrap_err();
    assert!(refusal.to_string().contains("nest more than 3 deep"));
}
