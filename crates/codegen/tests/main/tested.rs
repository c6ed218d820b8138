//! Blocks with proof tests, whose derivatives by the schedule pass through the time since the last test.

use relform_model::Quantity;

use crate::{assert_all_close, model, with_derivatives};

const BLOCKS: &str = "
block worn(interval: time, first: time) where interval > 0 = proof_tested(weibull(2, 1 h), interval, first)
block spared(l: rate, m: rate) = proof_tested(load_sharing(l, m), 1 h, 1 h)
block copies(n: count, b: fraction) = proof_tested(parallel(repeat(n, warm_pair(0.1/h, b))), 1 h, 1 h)
block dead(q: probability) = proof_tested(fixed(q), 1 h, 1 h)
block beside(l: rate, m: rate) = series(proof_tested(weibull(2, 1 h), 1 h, 1 h), crews(1, 2, 1, l, m))";

fn at(name: &str, quantity: Quantity, arguments: &[f64], t: f64) -> Vec<f64> {
    let model = model(BLOCKS);
    let quantities = model.item(name).unwrap().quantities();
    let output = quantities.iter().position(|&one| one == quantity).unwrap();
    with_derivatives(&model, name, output, arguments, t)
}

#[test]
fn a_law_is_differentiated_by_its_schedule() {
    // Two whole intervals have followed the first test, and the last was 0.25 h ago.
    let (interval, first, age) = (0.5, 1.0, 0.25f64);
    let of = |quantity| at("worn", quantity, &[interval, first], 2.25);
    let lasts = (-age * age).exp();
    let rise = 2.0 * age * lasts;
    assert_all_close(
        &of(Quantity::Unavailability),
        &[1.0 - lasts, -2.0 * rise, -rise],
    );
    assert_all_close(&of(Quantity::Hazard), &[2.0 * age, -4.0, -2.0]);
    let p = lasts * (-first * first - 2.0 * interval * interval).exp();
    let expected = [p, 4.0 * p * (age - interval), 2.0 * p * (age - first)];
    assert_all_close(&of(Quantity::Reliability), &expected);
}

#[test]
fn a_graph_that_starts_sound_has_a_failure_frequency() {
    // Two stages of the rates 2 and 3, half an hour after a test.
    let expected = 6.0 * ((-1.0f64).exp() - (-1.5f64).exp());
    assert_all_close(
        &at("spared", Quantity::FailureFrequency, &[1.0, 3.0], 1.5)[..1],
        &[expected],
    );
}

#[test]
fn what_has_no_value_has_no_derivative() {
    assert!(
        at("dead", Quantity::FailureFrequency, &[0.5], 1.5)
            .iter()
            .all(|x| x.is_nan())
    );
    assert!(at("beside", Quantity::LongRunAvailability, &[0.0, 0.0], 0.0)[0].is_nan());
}

#[test]
fn a_vote_of_any_size_has_a_failure_frequency() {
    // One of two, with no common cause, half an interval after a test.
    let found = at(
        "tested_vote",
        Quantity::FailureFrequency,
        &[1.0, 2.0, 1.0, 0.0, 1.0],
        1.5,
    );
    let works = (-0.5f64).exp();
    assert_all_close(&found[..1], &[2.0 * works * (1.0 - works)]);
}

#[test]
fn the_long_run_of_one_copy_is_that_of_the_unit() {
    let area = |rate: f64| -(-rate).exp_m1() / rate;
    let found = at("copies", Quantity::LongRunAvailability, &[1.0, 0.5], 0.0);
    assert_all_close(&found[..1], &[3.0 * area(0.1) - 2.0 * area(0.15)]);
}
