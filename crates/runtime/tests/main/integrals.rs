//! Integrals and roots with known values.

use std::f64::consts::PI;

use relform_runtime::kernel::{
    INTEGRAL_ANY, INTEGRAL_FALLING, gamma, quadrature, quadrature_scratch, root,
};

use crate::assert_close;

const INF: f64 = f64::INFINITY;

/// The integrals of the values of rows, and how many rows they took.
fn integrals<const N: usize>(
    lo: f64,
    hi: f64,
    layout: [f64; 5],
    f: impl Fn(f64) -> [f64; N],
) -> (Vec<f64>, usize) {
    let mut scratch = vec![f64::NAN; quadrature_scratch(layout)];
    let (mut out, mut calls) = (vec![0.0; 3 * layout[1] as usize], 0);
    quadrature(lo, hi, layout, &mut scratch, &mut out, |x, row| {
        calls += 1;
        row[..N].copy_from_slice(&f(x));
    });
    (out, calls)
}

/// The integral of the first of a row, whose others are switching functions with a breakpoint at 0.
fn piecewise<const N: usize>(lo: f64, hi: f64, f: impl Fn(f64) -> [f64; N]) -> f64 {
    integrals(lo, hi, [INTEGRAL_ANY, 1.0, N as f64 - 1.0, 0.0, 0.0], f).0[0]
}

fn integrate(lo: f64, hi: f64, f: impl Fn(f64) -> f64) -> f64 {
    piecewise(lo, hi, |x| [f(x)])
}

/// The area under a reliability, and how many of its values that took.
fn mean(reliability: impl Fn(f64) -> f64) -> (f64, usize) {
    let layout = [INTEGRAL_FALLING, 1.0, 0.0, 0.0, 0.0];
    let (out, calls) = integrals(0.0, INF, layout, |t| [reliability(t)]);
    (out[0], calls)
}

/// Seeded numbers from 0 to 1, by Knuth's linear congruence.
struct Random(u64);

impl Random {
    fn next(&mut self) -> f64 {
        self.0 = (self.0.wrapping_mul(6364136223846793005)).wrapping_add(1442695040888963407);
        (self.0 >> 11) as f64 / (1u64 << 53) as f64
    }

    /// A power of 10 with an exponent in this range.
    fn scale(&mut self, least: f64, most: f64) -> f64 {
        10f64.powf(least + (most - least) * self.next())
    }
}

#[test]
fn the_scale_of_a_lifetime_is_found() {
    for scale in [1e-30, 1e-6, 1.0, 8760.0, 1e9, 1e40] {
        for shape in [0.1, 0.5, 1.0, 3.7, 60.0] {
            let mean = integrate(0.0, INF, |t| (-(t / scale).powf(shape)).exp());
            assert_close(mean, scale * gamma(1.0 + 1.0 / shape), 2e-14);
        }
        // The integrand is NaN far out, where its factors overflow.
        let erlang = |t: f64| (t / scale).powi(9) * (-t / scale).exp();
        assert_close(integrate(0.0, INF, erlang), 362880.0 * scale, 2e-14);
        assert_close(
            integrate(0.0, 1e12 * scale, erlang),
            362880.0 * scale,
            2e-14,
        );
    }
    let mixture = |t: f64| (-t).exp() + 1e-12 * (-1e-12 * t).exp();
    assert_close(integrate(0.0, INF, mixture), 2.0, 1e-14);
    let peak = |t: f64| (-((t - 1000.0) / 5.0).powi(2)).exp();
    assert_close(integrate(0.0, INF, peak), 5.0 * PI.sqrt(), 1e-13);
    assert_close(integrate(-INF, INF, |x| 1.0 / (1.0 + x * x)), PI, 1e-14);
    assert_close(integrate(2.0, -INF, f64::exp), -2f64.exp(), 1e-14);
}

#[test]
fn singular_ends_and_heavy_tails() {
    assert_close(integrate(0.0, 1.0, |x| x.powf(-0.99)), 100.0, 1e-13);
    assert_close(integrate(0.0, 1.0, f64::ln), -1.0, 1e-14);
    assert_close(
        integrate(0.0, 3.0, |x| 1.0 / (x * (3.0 - x)).sqrt()),
        PI,
        1e-13,
    );
    assert_close(integrate(1.0, 2.0, |x| (x - 1.0).ln()), -1.0, 1e-13);
    assert_close(
        integrate(0.0, 1.0, |x| x.sin() / x),
        0.946083070367183,
        1e-14,
    );
    for shape in [1.01, 1.5, 4.0] {
        let mean = integrate(0.0, INF, |t| 1.0 / (1.0 + (t / 500.0).powf(shape)));
        assert_close(mean, 500.0 * PI / shape / (PI / shape).sin(), 1e-13);
    }
}

#[test]
fn kinks_and_jumps() {
    for i in 1..60 {
        let end = 1.37f64.powi(i) / 50.0;
        assert_close(
            integrate(0.0, INF, |t| (1.0 - t / end).max(0.0)),
            end / 2.0,
            1e-12,
        );
        assert_close(integrate(0.0, INF, |t| f64::from(t < end)), end, 1e-12);
    }
}

#[test]
fn narrow_pieces_are_found_from_their_switching_functions() {
    let mut random = Random(1);
    for _ in 0..150 {
        let c = random.scale(-6.0, 8.0);
        let w = c * random.scale(-7.0, -0.5);
        let hi = [INF, c * (2.0 + random.scale(-2.0, 6.0))][(2.0 * random.next()) as usize];
        // One rounding of `c` is this share of the width.
        let tolerance = 1e-13 + 4e-16 * c / w;
        let check = |found: f64, expected: f64| assert_close(found, expected, tolerance);
        let tent = |x: f64| w - (x - c).abs();
        check(
            piecewise(0.0, hi, |x| [tent(x).max(0.0), tent(x), x - c]),
            w * w,
        );
        // Two close zeros, and no other switching function between them.
        let dome = |x: f64| w * w - (x - c) * (x - c);
        let area = 4.0 / 3.0 * w * w * w;
        check(piecewise(0.0, hi, |x| [dome(x).max(0.0), dome(x)]), area);
        let on_background = |x: f64| [f64::from(dome(x) > 0.0) + w / c * (-x / c).exp(), -dome(x)];
        let background = -w * (-hi / c).exp_m1();
        check(piecewise(0.0, hi, on_background), 2.0 * w + background);
        // Three close zeros, of which a grid sees one.
        let wave = |x: f64| (x - c) * dome(x);
        let lobe = |x: f64| {
            [
                f64::from(wave(x) < 0.0 && x < c + w / 2.0),
                wave(x),
                x - c - w / 2.0,
            ]
        };
        check(piecewise(0.0, hi, lobe), w);
        // A double zero, at the top of a peak that no rule would meet.
        let square = |x: f64| ((x - c) / w).powi(2);
        let peak = |x: f64| [(-square(x)).exp() + w / c * (-x / c).exp(), square(x)];
        if w > 1e-4 * c && w < 0.1 * c {
            check(piecewise(0.0, hi, peak), w * PI.sqrt() + background);
        }
    }
}

#[test]
fn a_pole_at_a_breakpoint() {
    for c in [0.3, 5.0, 7777.7] {
        let pole = |x: f64| [(x - c).abs().powf(-0.5), x - c];
        assert_close(piecewise(0.0, 2.0 * c, pole), 4.0 * c.sqrt(), 1e-13);
    }
    assert_eq!(
        piecewise(0.0, 1.0, |x| [1.0 / (x - 0.3).abs(), x - 0.3]),
        INF
    );
}

#[test]
fn noise_around_a_double_zero_is_passed() {
    let square = |x: f64| x * x - 2.2 * x + 1.21;
    let area = piecewise(0.0, 3.0, |x| [square(x).abs(), square(x)]);
    assert_close(area, (1.9f64.powi(3) + 1.1f64.powi(3)) / 3.0, 1e-14);
}

#[test]
fn staircases() {
    let stairs = |lo, hi, f: fn(f64) -> f64| {
        integrals(lo, hi, [INTEGRAL_ANY, 1.0, 0.0, 1.0, 0.0], |x| [f(x), x]).0[0]
    };
    assert_close(stairs(0.0, 300.5, f64::floor), 45000.0, 1e-14);
    assert_close(stairs(0.0, INF, |x| 0.5f64.powf(x.floor())), 2.0, 1e-14);
    assert_close(stairs(-INF, 0.0, |x| 2f64.powf(x.floor())), 1.0, 1e-14);
    assert!(stairs(0.0, 1e6, |x| x - x.floor()).is_nan());
}

#[test]
fn a_jump_that_moves_adds_to_the_derivative() {
    // The integrand is `exp(-x)` up to `c` and half of that beyond.
    let row = |x: f64| {
        [
            (-x).exp() * if x < 0.7 { 1.0 } else { 0.5 },
            0.0,
            x - 0.7,
            1.0,
        ]
    };
    let (out, _) = integrals(0.0, INF, [INTEGRAL_FALLING, 2.0, 1.0, 0.0, 1.0], row);
    assert_close(out[0], 1.0 - 0.5 * (-0.7f64).exp(), 1e-14);
    assert_close(out[1], 0.5 * (-0.7f64).exp(), 1e-14);
}

#[test]
fn a_derivative_may_underflow_long_before_its_heavy_tail_ends() {
    for shape in [1.003, 1.01, 1.03, 1.05, 1.07, 1.1, 1.15, 1.2, 1.3, 1.5] {
        let row = |t: f64| {
            let (log, scaled) = ((t / 1e3).ln_1p(), t / 1e3);
            let works = (-shape * log).exp() / 1e3;
            [
                works,
                shape * scaled * ((-1.0 - shape) * log).exp() / 1e3,
                works * log,
            ]
        };
        let (out, _) = integrals(0.0, INF, [INTEGRAL_FALLING, 3.0, 0.0, 0.0, 0.0], row);
        assert_close(out[2], (shape - 1.0).powi(-2), 1e-12);
        assert_close(out[0], 1.0 / (shape - 1.0), 1e-12);
        assert_close(out[1], 1.0 / (shape - 1.0), 1e-12);
    }
}

#[test]
fn a_mean_life_takes_few_values() {
    let mut random = Random(2);
    for _ in 0..300 {
        let (scale, shape) = (random.scale(-20.0, 20.0), random.scale(-0.3, 0.7));
        let unit = |t: f64| (-(t / scale).powf(shape)).exp();
        let (found, calls) = mean(|t| unit(t).powi(2) * (3.0 - 2.0 * unit(t)));
        let votes = 3.0 * 2f64.powf(-1.0 / shape) - 2.0 * 3f64.powf(-1.0 / shape);
        assert_close(found, votes * scale * gamma(1.0 + 1.0 / shape), 1e-14);
        assert!(calls <= 300, "{calls} values at shape {shape}");
    }
}

#[test]
fn a_mean_life_misses_no_rare_long_life() {
    let mut random = Random(3);
    for _ in 0..200 {
        let (share, long) = (random.scale(-14.0, -1.0), random.scale(-12.0, 20.0));
        let shape = random.scale(-1.0, 2.0);
        let mixed = |t: f64| (-t).exp() + share * (-(t / long).powf(shape)).exp();
        assert_close(
            mean(mixed).0,
            1.0 + share * long * gamma(1.0 + 1.0 / shape),
            1e-13,
        );
    }
    assert_close(mean(|t| (1.0 + t).powf(-1.01)).0, 100.0, 1e-12);
    assert_eq!(mean(|t| 0.9 + 0.1 * (-t).exp()).0, INF);
    assert_eq!(mean(|t| 0.1 + 0.9 * (-t).exp()).0, INF);
    assert_eq!(mean(|_| 0.0).0, 0.0);
}

#[test]
fn what_diverges_is_infinite_and_what_fails_is_nan() {
    assert_eq!(integrate(0.0, INF, |t| 0.1 + (-t).exp()), INF);
    assert_eq!(integrate(0.0, INF, |t| 1.0 / (1.0 + t)), INF);
    assert_eq!(integrate(0.0, INF, |t| t.powi(3) / (1.0 + t.powi(4))), INF);
    assert_eq!(integrate(0.0, 1.0, |t| -1.0 / t), -INF);
    assert_eq!(integrate(0.0, INF, f64::exp), INF);
    assert_eq!(integrate(0.0, INF, |_| 0.0), 0.0);
    assert!(integrate(0.0, INF, |t| (10.0 - t).sqrt()).is_nan());
    assert!(integrate(0.0, INF, f64::sin).is_nan());
    assert!(!integrate(2.0, INF, |t| 1.0 / (t * t.ln())).is_finite());
    assert!(!integrate(0.0, 1.0, |t| 1.0 / (t - 0.3).abs()).is_finite());
}

#[test]
fn roots_at_any_scale() {
    for rate in [1e-200, 1e-9, 1.0, 1e30] {
        let median = root(0.0, INF, |t| (-rate * t).exp() - 0.5);
        assert_close(median, 2f64.ln() / rate, 1e-15);
    }
    assert_close(root(0.0, 1.0, |p| p.powi(20) - 1e-200), 1e-10, 1e-15);
    assert_close(root(-INF, INF, |x| x * x * x + 27.0), -3.0, 1e-15);
    assert_close(root(0.0, 2.0, |x| x * x.ln()), 1.0, 1e-15);
    assert_close(
        root(0.0, 1.0, |x| if x < 0.3 { -1.0 } else { 1e9 }),
        0.3,
        1e-15,
    );
    assert!(root(0.0, 1.0, |x| x + 1.0).is_nan());
    assert!(root(0.0, INF, |x| x + 1.0).is_nan());
}
