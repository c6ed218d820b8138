//! Each set of vector instructions that this processor has, against the scalar kernels.

use relform_runtime::kernel;
use relform_runtime::lanes::{Curve, Instructions, Real, fill, slices};

use crate::{assert_close, error, references};

/// Every kernel of `t` and a fixed second argument.
struct Kernels(f64);

impl Curve<18> for Kernels {
    #[inline(always)]
    fn at<R: Real>(&self, t: R) -> [R; 18] {
        let c = R::splat(self.0);
        [
            t.exp(),
            t.exp_m1(),
            t.exprel(),
            t.ln(),
            t.ln_1p(),
            t.sqrt(),
            t.abs(),
            t.floor(),
            t.ceil(),
            t.min(c),
            t.max(c),
            t.product0(c),
            t.pow(c),
            c.pow(t),
            t.exp_divided2(c),
            R::select_less(t, c, -t, t.ln()),
            (t + c) * t / (c - t),
            R::map([t, c], |[t, c]| t.atan2(c)),
        ]
    }
}

fn values(set: Instructions, curve: &Kernels, times: &[f64]) -> [Vec<f64>; 18] {
    let mut out = [(); 18].map(|()| vec![0.0; times.len()]);
    set.fill(curve, times, out.each_mut().map(|out| &mut out[..]));
    out
}

#[test]
fn lanes_agree_with_scalars() {
    let edges = [
        0.0,
        5e-324,
        1e-308,
        1.0,
        699.9,
        709.7,
        709.9,
        745.0,
        746.0,
        1e300,
        f64::MAX,
        f64::INFINITY,
        f64::NAN,
    ];
    let mut times: Vec<f64> = (-120..80).map(|i| 1.09f64.powi(i)).collect();
    times.extend((-30..30).map(|i| 7.3f64.powi(5 * i)).chain(edges));
    times.extend(times.clone().iter().map(|t| -t));
    for c in [
        0.0,
        -1e-9,
        0.3,
        -0.99,
        -2.0,
        3.0,
        -55.5,
        120.0,
        1e4,
        f64::NEG_INFINITY,
        f64::NAN,
    ] {
        for set in Instructions::available() {
            let out = values(set, &Kernels(c), &times);
            for (i, &t) in times.iter().enumerate() {
                for (k, expected) in Kernels(c).at(t).into_iter().enumerate() {
                    let found = out[k][i];
                    assert!(
                        error(found, expected) < 1.5e-15,
                        "{set:?}, kernel {k} of {t:e} and {c:e}: {found:e}, not {expected:e}"
                    );
                }
            }
        }
    }
}

#[test]
fn a_lane_does_not_depend_on_its_place() {
    let times: Vec<f64> = (0..21)
        .map(|i| [0.01, -3.0, 800.0][i % 3] * i as f64)
        .collect();
    for set in Instructions::available() {
        let whole = values(set, &Kernels(-0.2), &times);
        for start in 0..=times.len() {
            let tail = values(set, &Kernels(-0.2), &times[start..]);
            for (tail, whole) in tail.iter().zip(&whole) {
                assert_eq!(format!("{tail:?}"), format!("{:?}", &whole[start..]));
            }
        }
    }
}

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

struct Pair;

impl Curve<2> for Pair {
    #[inline(always)]
    fn at<R: Real>(&self, t: R) -> [R; 2] {
        R::map_many([t], |[t]| [kernel::gamma(t), -t])
    }
}

#[test]
fn an_empty_slice_is_left_out() {
    for set in Instructions::available() {
        let mut out = [0.0; 3];
        set.fill(&Pair, &[3.0, 4.0, 5.0], [&mut out, &mut []]);
        assert_eq!(out, [2.0, 6.0, 24.0]);
    }
}

#[test]
#[should_panic(expected = "there are 2 points, but the output slice has room for 1")]
fn a_short_slice_is_refused() {
    fill(&Pair, &[1.0, 2.0], [&mut [0.0; 2], &mut [0.0]]);
}
