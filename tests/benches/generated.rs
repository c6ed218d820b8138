//! Generated code for `warm_pair` against the expressions that one would type.
//!
//! `cargo bench -p relform-tests --bench generated`; `models.py` times whole models.

use divan::counter::ItemsCount;
use divan::{Bencher, black_box};
use relform::Block;
use relform::library::{WarmPair, WarmPairSlopes};

const POINTS: usize = 10_000;
const LAMBDA: f64 = 1e-4;
const B: f64 = 0.1;

/// The greatest `lambda*t`: a mission, and a whole life.
const SPANS: [f64; 2] = [0.5, 10.0];

fn main() {
    divan::main();
}

/// Times `fill` on evenly spaced times and two slices for its results.
fn over_slices(bencher: Bencher, span: f64, fill: impl Fn(&[f64], &mut [f64], &mut [f64])) {
    let step = span / LAMBDA / POINTS as f64;
    let times: Vec<f64> = (1..=POINTS).map(|i| i as f64 * step).collect();
    let (mut first, mut second) = (vec![0.0; POINTS], vec![0.0; POINTS]);
    bencher.counter(ItemsCount::new(POINTS)).bench_local(|| {
        fill(black_box(&times), &mut first, &mut second);
        black_box((&mut first, &mut second));
    });
}

/// Times `point` called once for each time, in a loop that the compiler cannot vectorise.
fn over_points(bencher: Bencher, span: f64, point: impl Fn(f64) -> f64) {
    over_slices(bencher, span, |times, out, _| {
        for (out, &t) in out.iter_mut().zip(times) {
            *out = point(black_box(t));
        }
    });
}

fn pair() -> WarmPair {
    black_box(WarmPair::new(LAMBDA, B).expect("the parameters are in the domain"))
}

fn naive_reliability(lambda: f64, b: f64, t: f64) -> f64 {
    (1.0 + b - (-b * lambda * t).exp()) * (-lambda * t).exp() / b
}

#[divan::bench_group(sample_count = 2000)]
mod reliability_and_slope {
    use super::*;

    /// With both exponentials shared between the value and the derivative.
    #[divan::bench(args = SPANS)]
    fn naive(bencher: Bencher, span: f64) {
        let (lambda, b) = black_box((LAMBDA, B));
        over_slices(bencher, span, |times, values, slopes| {
            for ((value, slope), &t) in values.iter_mut().zip(slopes).zip(times) {
                let (spare, unit) = ((-b * lambda * t).exp(), (-lambda * t).exp());
                *value = (1.0 + b - spare) * unit / b;
                *slope = t * (spare * unit - *value);
            }
        });
    }

    #[divan::bench(args = SPANS)]
    fn generated(bencher: Bencher, span: f64) {
        let gradient = pair().gradient();
        over_slices(bencher, span, |times, values, lambda| {
            gradient.reliability_into(times, values, WarmPairSlopes { lambda, b: &mut [] });
        });
    }
}

#[divan::bench_group(sample_count = 2000)]
mod unreliability {
    use super::*;

    #[divan::bench(args = SPANS)]
    fn naive(bencher: Bencher, span: f64) {
        let (lambda, b) = black_box((LAMBDA, B));
        over_slices(bencher, span, |times, out, _| {
            for (out, &t) in out.iter_mut().zip(times) {
                *out = 1.0 - naive_reliability(lambda, b, t);
            }
        });
    }

    #[divan::bench(args = SPANS)]
    fn generated(bencher: Bencher, span: f64) {
        let pair = pair();
        over_slices(bencher, span, |times, out, _| {
            pair.unreliability_into(times, out)
        });
    }
}

#[divan::bench_group(sample_count = 2000)]
mod one_call {
    use super::*;

    #[divan::bench(args = SPANS)]
    fn naive(bencher: Bencher, span: f64) {
        let (lambda, b) = black_box((LAMBDA, B));
        over_points(bencher, span, |t| naive_reliability(lambda, b, t));
    }

    #[divan::bench(args = SPANS)]
    fn generated(bencher: Bencher, span: f64) {
        let pair = pair();
        over_points(bencher, span, |t| pair.reliability(t));
    }
}
