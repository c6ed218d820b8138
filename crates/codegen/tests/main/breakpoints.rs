//! Laws with breakpoints, in standby and in a mean life. Each value is a closed form, or comes from mpmath.

use relform_model::Quantity::{Density, Mttf, Reliability};

use crate::{
    Evaluator, Request, assert_all_close, assert_close, compile, model, value, with_derivatives,
};

const LAWS: &str = "
    block delayed(g: time, k: positive) = exp(-(max(0, t - g)/(10 h))^k)
    block domed(end: time, k: positive) where end > 0 = max(0, 1 - (t/end)^k)
    block retired(age: time) where age > 0 = max(0, 1 - floor(t/age))
    block retired_early(age: time, l: rate) where age > 0 = series(retired(age), weibull(2, 1/l))
    block bounded_pair(a: time, b: time) where a > 0, b > 0 = standby(wears_out(a), wears_out(b))
    block delayed_pair(g: time, k: positive) = standby(delayed(g, k), exponential(0.1/h))
    block worn_spares(k: positive, a: time) where a > 0 = standby(weibull(k, a), weibull(0.5, a))
    block shocked(c: positive) = exp(-t/h)*if_less((t/h)^3 + t/h, c, 1, 1/2)
    formula bump(c: positive, w: positive) = integral(x, 0, 10, max(0, w - abs(x^3 + x - c)))
    formula tents(n: count, w: positive) = integral(x, 0, 9, sum(i, 1, n, max(0, w - abs(x - i))))
    formula spike(c: positive, w: positive) = integral(x, 0, 1e6, exp(-x) + exp(-((x - c)/w)^4))
    block exposed(a: time, l: rate) where a > 0 = series(bounded_pair(a, 2*a), exponential(l))";

#[test]
fn a_narrow_piece_is_neither_missed_nor_refused() {
    let model = model(LAWS);
    let pair = |quantity, t| value(&model, "bounded_pair(10 h, 20 h)", quantity, t);
    assert_close(pair(Density, 29.99), 0.01 / 200.0, 1e-11);
    assert_close(pair(Reliability, 30.0 - 1e-8), 1e-16 / 400.0, 1e-5);
    assert_close(pair(Reliability, 10.0 + 1e-9), 0.75 - 5e-11, 1e-14);
    assert_eq!(pair(Reliability, 31.0), 0.0);
    let three = "standby(repeat(3, wears_out(1 h)))";
    assert_close(value(&model, three, Reliability, 2.99), 1e-6 / 6.0, 1e-11);
    // A breakpoint that only a root gives. Near the end each density is 2.
    let domes = "standby(repeat(2, domed(1 h, 2)))";
    assert_close(value(&model, domes, Reliability, 2.0 - 1e-6), 2e-12, 1e-5);
}

#[test]
fn a_breakpoint_may_move() {
    assert_all_close(
        &with_derivatives(&model(LAWS), "bounded_pair", 0, &[10.0, 20.0], 15.0),
        &[0.5, 0.025, 0.025],
    );
    assert_all_close(
        &with_derivatives(&model(LAWS), "delayed_pair", 0, &[5.0, 0.5], 17.0),
        &[
            0.620_324_472_858_657_1,
            0.028_593_374_137_484_3,
            0.103_022_813_359_083_8,
        ],
    );
    assert_all_close(
        &with_derivatives(&model(LAWS), "exposed", 4, &[10.0, 0.0], 0.0),
        &[15.0, 1.5, -400.0 / 3.0],
    );
}

#[test]
fn a_density_has_a_derivative_by_a_breakpoint() {
    // Between the two ends the density is `1/b`, and past both it is `(a + b - t)/(a*b)`.
    let pair = |t| with_derivatives(&model(LAWS), "bounded_pair", 2, &[10.0, 20.0], t);
    assert_close(pair(15.0)[2], -1.0 / 400.0, 1e-12);
    assert_all_close(&pair(25.0), &[0.025, 0.0025, 0.00375]);
    // A delay moves the density as time does: with shape 1 that is `0.01*(t - g)*exp(-0.1*(t - g))`.
    let delayed = with_derivatives(&model(LAWS), "delayed_pair", 2, &[5.0, 1.0], 17.0);
    assert_close(delayed[1], 0.002 * (-1.2f64).exp(), 1e-12);
    // The same where the jump lies at time 0, and at half the time.
    for (g, t) in [(0.0, 12.0), (12.0, 24.0)] {
        let found = with_derivatives(&model(LAWS), "delayed_pair", 2, &[g, 1.0], t);
        assert_close(found[1], delayed[1], 1e-12);
    }
}

#[test]
fn a_mean_life_has_a_derivative_by_a_jump_that_only_a_search_finds() {
    // The jump lies where `t^3 + t = c`, at 1 h, and moves a quarter as fast as `c`.
    let found = with_derivatives(&model(LAWS), "shocked", 4, &[2.0], 0.0);
    assert_all_close(&found, &[1.0 - 0.5 * (-1f64).exp(), 0.125 * (-1f64).exp()]);
}

#[test]
fn an_integral_finds_narrow_pieces_and_peaks() {
    let model = model(LAWS);
    let of = |name, arguments: &[f64]| {
        let program = compile(&model.item(name).unwrap(), &Request::default()).unwrap();
        let arguments: Vec<Vec<f64>> = arguments.iter().map(|&x| vec![x]).collect();
        Evaluator::new(&program.tape, &[program.outputs[0].value]).run(&arguments, 0.0)[0].value
    };
    assert_close(of("bump", &[300.0, 0.5]), 0.001_873_366_668_134_39, 1e-12);
    // Each of the 8 tents has the area `w^2`.
    assert_close(of("tents", &[8.0, 0.001]), 8e-6, 1e-11);
    // `2*gamma(5/4)*w` on top of the 1 of the background.
    assert_close(of("spike", &[3000.0, 0.5]), 1.906_402_477_055_477, 1e-12);
}

#[test]
fn a_mean_life_follows_a_step() {
    let found = with_derivatives(&model(LAWS), "retired_early", 4, &[1.0, 1.0], 0.0);
    // The integral of exp(-u^2) up to 1.
    assert_close(found[0], 0.746_824_132_812_427, 1e-12);
    assert_close(found[1], (-1f64).exp(), 1e-12);
    assert_close(found[2], (-1f64).exp() - found[0], 1e-11);
}

#[test]
fn a_scale_moves_a_convolution_as_time_does() {
    let [of_reliability, of_density] = [0, 2]
        .map(|output| with_derivatives(&model(LAWS), "worn_spares", output, &[0.7, 1.0], 2.0));
    assert_close(of_reliability[2], 2.0 * of_density[0], 1e-12);
}

#[test]
fn a_mean_life_is_cut_at_its_breakpoints() {
    let cut = "series(delayed(3 h, 1), domed(2 h, 3))";
    assert_close(value(&model(LAWS), cut, Mttf, 0.0), 1.5, 1e-14);
}
