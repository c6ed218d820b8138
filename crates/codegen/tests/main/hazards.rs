//! The hazard late in life, and past the underflow of the reliability. The values are from mpmath.

use crate::{assert_all_close, assert_close, model, whole, with_derivatives};

const HAZARD: usize = 3;

const BLOCKS: &str = "
block lognormal_unit(l: rate, k: positive) where l > 0 = (1 - erf(k*ln(l*t)))/2
block dhillon_unit(l: rate, k: positive) where l > 0 = exp(-ln(1 + l*t)^k)
block shares_parts(l: rate, k: positive) where l > 0 {
    part u, v = lognormal_unit(l, k)
    part w = dhillon_unit(l, k)
    at_least(2, u, series(v, w), parallel(series(u, v), w))
}
block four_in_turn(l: rate) = standby(exponential(l), exponential(3/h), exponential(4/h), exponential(7/h))
block either_chain(a: rate, b: rate) = parallel(four_in_turn(a), four_in_turn(b))
block one_of_three(a: rate, b: rate) = at_least(2, exponential(b), four_in_turn(a), fixed(1))";

#[test]
fn the_hazard_of_shared_parts_keeps_the_digits_of_its_derivatives() {
    let found = with_derivatives(
        &model(BLOCKS),
        "shares_parts",
        HAZARD,
        &[6.67e-4, 2.11],
        1.14e5,
    );
    let expected = [
        4.335_826_324_143_894e-4,
        0.153_509_626_139_454_53,
        5.019_114_636_182_105e-4,
    ];
    for (found, expected) in found.into_iter().zip(expected) {
        assert_close(found, expected, 5e-14);
    }
}

#[test]
fn a_member_that_has_underflowed_is_not_taken_for_failed() {
    let model = model(BLOCKS);
    for (name, arguments) in [("either_chain", [2.0, 1.0]), ("one_of_three", [1.0, 2.0])] {
        let hazard = |t| with_derivatives(&model, name, HAZARD, &arguments, t)[0];
        assert_close(hazard(600.0), 1.0, 1e-13);
        assert!(hazard(3000.0).is_nan(), "{name}");
        assert!(whole(&model.item(name).unwrap()).hazard_fades, "{name}");
    }
    for name in ["shares_parts", "four_in_turn"] {
        assert!(!whole(&model.item(name).unwrap()).hazard_fades, "{name}");
    }
}

#[test]
fn a_row_of_states_has_its_hazard_past_underflow() {
    // The least eigenvalue of the three up states, and its derivatives.
    let expected = [
        0.090_938_168_448_258_33,
        0.800_602_676_450_123_3,
        -0.054_606_250_332_136_25,
    ];
    let found = with_derivatives(&model(""), "raid", HAZARD, &[5.0, 2.0, 0.25, 2.0], 2e4);
    assert_all_close(&found, &expected);
}
