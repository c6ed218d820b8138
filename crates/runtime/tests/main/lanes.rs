//! Slices. The vector kernels are held to the scalar ones by the generator's conformance suite.

use relform_runtime::kernel;
use relform_runtime::lanes::{Curve, Instructions, Real, fill, fill_one_by_one, scalar, slices};

use crate::{assert_close, references};

#[test]
fn slices_agree_with_mpmath() {
    let mut tried = 0;
    for (name, lists, expected) in references::cases() {
        let ((x, y), out) = (lists[0].split_at(1), &mut [0.0]);
        match name {
            "exp" => slices::exp(x, out),
            "exp_m1" => slices::exp_m1(x, out),
            "exprel" => slices::exprel(x, out),
            "ln" => slices::ln(x, out),
            "ln_1p" => slices::ln_1p(x, out),
            "pow" => slices::pow(x, y, out),
            "exp_divided2" => slices::exp_divided2(x, y, out),
            _ => continue,
        }
        assert_close(out[0], expected[0], 1e-15);
        tried += 1;
    }
    assert!(tried > 200);
}

#[test]
fn inlined_exponentials_agree_with_the_platform() {
    // Each entry of the table is met on both sides of 0, near it and far from it.
    let near = (-4000..4000).map(|i| f64::from(i) * 3.7e-4);
    for x in near.chain((-4000..4000).map(|i| f64::from(i) * 0.1771)) {
        assert_close(scalar::exp(x), x.exp(), 2.3e-16);
        assert_close(scalar::exp_m1(x), x.exp_m1(), 5e-16);
        assert_close(scalar::normal_cdf(x), kernel::normal_cdf(x), 7e-16);
        for (a, b) in [(x, 0.0), (0.0, x), (x, x)] {
            assert_close(
                scalar::exp_divided2(a, b),
                kernel::exp_divided2(a, b),
                1.7e-15,
            );
        }
    }
    assert!(scalar::exp_m1(-0.0).is_sign_negative());
}

#[derive(Clone, Copy)]
struct Pair;

impl Curve<0, 2> for Pair {
    #[inline(always)]
    fn at<R: Real>(&self, t: R, wanted: [bool; 2]) -> [R; 2] {
        assert_eq!(wanted, [true, false]);
        R::map_many([t], |[t]| [kernel::gamma(t), -t])
    }
}

#[test]
fn an_empty_slice_is_left_out_and_a_negative_time_gives_nan() {
    let (times, mut out) = ([3.0, -4.0, 5.0], [0.0; 3]);
    fill_one_by_one(&Pair, &times, [&mut out, &mut []]);
    assert_eq!(format!("{out:?}"), "[2.0, NaN, 24.0]");
    for set in Instructions::available() {
        let mut out = [0.0; 3];
        set.fill(&Pair, &times, [&mut out, &mut []]);
        assert_eq!(format!("{out:?}"), "[2.0, NaN, 24.0]");
    }
}

#[test]
#[should_panic(expected = "there are 2 points, but the output slice has room for 1")]
fn a_short_slice_is_refused() {
    fill(&Pair, &[1.0, 2.0], [&mut [0.0; 2], &mut [0.0]]);
}
