//! Standby of many units that have no closed form together, against laws whose sums are known.

use relform_model::Quantity::{Hazard, Mttf, Reliability, Unreliability};
use relform_runtime::kernel::{gamma_density, gamma_p, gamma_q};

use crate::{assert_all_close, assert_close, model, value, with_derivatives};

const LAWS: &str = "
    block worn(k: positive, l: rate) = gamma_q(k, l*t)
    block spares(n: count, l: rate) = standby(repeat(n, worn(1.5, l)))
    block warm_worn(k: positive, busy: time, idle: time) where busy > 0, idle > 0 =
        exp(-(t/busy)^k)
        + integral(x, 0, t, at(density(weibull(k, busy)), t = x)*exp(-((x*busy/idle + t - x)/busy)^k))
    block three(a: time) where a > 0 = standby(weibull(2, a), weibull(0.7, 3*a), wears_out(a))";

#[test]
fn a_normal_tail_that_is_spelled_as_a_choice_is_no_step() {
    let model = model(
        "formula beyond(z: real) = if_less(z, 0, 1 - gamma_q(1/2, z^2/2)/2, gamma_q(1/2, z^2/2)/2)
        block spread_life = beyond(ln(t/(1 h)))",
    );
    let found = value(
        &model,
        "standby(spread_life, spread_life)",
        Reliability,
        2.0,
    );
    assert_close(found, 0.605_844_567_693_371_2, 1e-13);
}

#[test]
fn a_pole_too_steep_to_follow_gives_no_infinite_probability() {
    let pair = "standby(exponential(1e-3/h), weibull(3e-9, 1 h))";
    let found = value(&model(""), pair, Reliability, 0.01);
    assert!(found.is_nan() || (0.99999..1.0).contains(&found), "{found}");
}

#[test]
fn unlike_units_keep_their_digits_in_both_tails() {
    let model = model(LAWS);
    let all =
        "standby(worn(0.3, 1/h), worn(2.5, 1/h), exponential(1/h), repeat(6, worn(1.2, 1/h)))";
    assert_close(
        value(&model, all, Unreliability, 1e-6),
        gamma_p(11.0, 1e-6),
        1e-12,
    );
    assert_close(
        value(&model, all, Reliability, 300.0),
        gamma_q(11.0, 300.0),
        1e-12,
    );
    // With nothing else to fail, the mean of the whole is the area under the table's curve.
    let exposed = format!("series({all}, exponential(0.1/h))");
    assert_close(
        value(&model, &exposed, Mttf, 0.0),
        10.0 * (1.0 - 1.1f64.powi(-11)),
        1e-12,
    );
}

#[test]
fn the_count_may_be_a_parameter() {
    let model = model(LAWS);
    for n in [1.0, 40.0] {
        let x = 1.4 * n;
        assert_all_close(
            &with_derivatives(&model, "spares", 0, &[n, 0.01], 100.0 * x),
            &[gamma_q(1.5 * n, x), -100.0 * x * gamma_density(1.5 * n, x)],
        );
    }
}

#[test]
fn a_common_scale_moves_the_sum_as_time_does() {
    let model = model(LAWS);
    let at = |output, t| with_derivatives(&model, "three", output, &[1.0], t);
    let (works, density) = (at(0, 2.0), at(2, 2.0));
    assert_close(works[1], 2.0 * density[0], 1e-12);
    let rise = (at(2, 2.0001)[0] - at(2, 1.9999)[0]) / 0.0002;
    assert_close(density[1], -density[0] - 2.0 * rise, 1e-7);
}

#[test]
fn state_graphs_are_joined() {
    // Without repair, a pair is a stage at twice the rate and one at the rate.
    let model = model(LAWS);
    let graphs = "standby(repeat(4, repaired_pair(1/h, 1e-30/h)), exponential(3/h))";
    let stages =
        "standby(repeat(4, exponential(2/h)), repeat(4, exponential(1/h)), exponential(3/h))";
    for (quantity, t) in [(Unreliability, 1e-3), (Reliability, 50.0), (Hazard, 5000.0)] {
        assert_close(
            value(&model, graphs, quantity, t),
            value(&model, stages, quantity, t),
            1e-12,
        );
    }
}

#[test]
fn a_spare_that_is_written_as_an_integral_keeps_its_digits() {
    // At first this is `(t/busy)^6` times the integral of `3*u^2*(1 - 0.8*u)^3` up to 1, which is 0.096.
    let model = model(LAWS);
    let at = |output| with_derivatives(&model, "warm_worn", output, &[3.0, 1e5, 5e5], 1.0);
    let failed = at(1);
    assert_close(failed[0], 9.6e-32, 1e-12);
    // By the idle scale, the integral is that of `-9*u^3*(1 - 0.8*u)^2*0.2/idle`, which is -0.066/idle.
    assert_close(failed[3], -6.6e-32 / 5e5, 1e-11);
    assert_close(at(2)[0], 6.0 * 9.6e-32, 1e-12);
}
