//! What the ranges and the intervals take for granted of dashu, against plain multiplication.

use dashu_base::{SquareRoot, UnsignedAbs};
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use relform_algebra::{Integer, Range, Rational};

use crate::graph;

/// Up to five words, with the runs of zeros and ones at which carries and roundings go wrong.
fn integer(random: &mut ChaCha8Rng) -> Integer {
    let word = |sum: Integer, _| {
        let words = [0, 1, 1 << 63, u64::MAX, random.random()];
        (sum << 64) + words[random.random_range(0..words.len())]
    };
    let size = (0..5).fold(Integer::ZERO, word) >> random.random_range(0..320);
    size * [1, -1][random.random_range(0..2)]
}

fn two_to(power: isize) -> Rational {
    Rational::from(2).pow(power)
}

#[test]
fn a_shift_rounds_down_and_a_root_is_the_floor() {
    let mut random = ChaCha8Rng::seed_from_u64(1);
    for _ in 0..3000 {
        let (value, shift) = (integer(&mut random), random.random_range(0..400));
        let (unit, floor) = (Integer::from(2).pow(shift), &value >> shift);
        assert!(&floor * &unit <= value && value < (&floor + 1) * &unit);
        let mut in_place = value.clone();
        in_place >>= shift;
        assert_eq!(in_place, floor);

        let size = value.unsigned_abs();
        for (degree, root) in [
            (2, size.sqrt()),
            (3, size.nth_root(3)),
            (7, size.nth_root(7)),
        ] {
            assert!(root.pow(degree) <= size && size < (root + 1u8).pow(degree));
        }
    }
}

#[test]
fn the_range_of_a_number_holds_it_tightly_at_every_size() {
    let mut random = ChaCha8Rng::seed_from_u64(2);
    for _ in 0..5000 {
        let below = [Integer::ONE, integer(&mut random)][random.random_range(0..2)].clone();
        let near = [0, -1074, -1022, 1024][random.random_range(0..4)];
        let scale = two_to((near + random.random_range(-200..200i32)) as isize);
        if below.is_zero() {
            continue;
        }
        let value = Rational::from_parts_signed(integer(&mut random), below) * scale;
        let Range { lower, upper, .. } = Range::around(&value);
        assert!(upper.value <= lower.value.next_up(), "{value}");
        for (end, side) in [(lower, -1), (upper, 1)] {
            match Rational::try_from(end.value) {
                Ok(exact) if end.open => {
                    assert_eq!((exact - &value).signum(), side.into(), "{value}");
                }
                Ok(exact) => assert!((exact - &value).signum() != (-side).into(), "{value}"),
                Err(_) => assert_eq!(end.value, f64::from(side) * f64::INFINITY, "{value}"),
            }
        }
    }
}

#[test]
fn what_dashu_would_panic_on_never_reaches_it() {
    let [zero, two, huge] = [0, 2, i64::MAX].map(|value| graph().integer(value));
    assert!(zero.powi(-1).is_undefined());
    assert!((-two).sqrt().is_undefined());
    assert_eq!(zero.powi(0), graph().one());
    assert_eq!(zero.pow(1 / huge), zero);
    assert_eq!(graph().integer(-1).pow(huge), -graph().one());
    for exponent in [huge, -huge - 1, 1 / huge, huge * huge] {
        assert_eq!(two.pow(exponent).as_power(), (two, exponent));
    }
}
