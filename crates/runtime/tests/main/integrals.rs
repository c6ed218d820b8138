//! Integrals and roots with known values.

use std::f64::consts::PI;

use relform_runtime::kernel::{gamma, integrate, root};

use crate::assert_close;

const INF: f64 = f64::INFINITY;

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
