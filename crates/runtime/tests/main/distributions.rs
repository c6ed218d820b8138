//! Tables of lifetime laws and of their sums, against laws whose sums are known.

use relform_runtime::kernel::*;

use crate::assert_close;

/// The table of a law that gives its density, reliability and unreliability, and its switching functions.
fn table<const N: usize>(law: impl Fn(f64) -> [f64; N]) -> Vec<f64> {
    let layout = [INTEGRAL_ANY, 3.0, N as f64 - 3.0, 0.0, 0.0];
    let (mut scratch, mut out) = (vec![0.0; quadrature_scratch(layout)], vec![0.0; TABLE_SIZE]);
    tabulate(
        0.0,
        f64::INFINITY,
        layout,
        &mut scratch,
        &mut out,
        |t, row| row[..N].copy_from_slice(&law(t)),
    );
    out
}

fn sum(first: &[f64], second: &[f64]) -> Vec<f64> {
    let mut out = vec![0.0; TABLE_SIZE];
    convolve(first, second, &mut [0.0; CONVOLVE_SCRATCH], &mut out);
    out
}

fn copies(unit: &[f64], count: f64) -> Vec<f64> {
    let (mut spare, mut out) = (vec![0.0; TABLE_SIZE], vec![0.0; TABLE_SIZE]);
    convolve_copies(
        unit,
        count,
        &mut [0.0; CONVOLVE_SCRATCH],
        &mut spare,
        &mut out,
    );
    out
}

fn gamma_law(shape: f64, scale: f64, t: f64) -> [f64; 3] {
    let x = t / scale;
    [
        gamma_density(shape, x) / scale,
        gamma_q(shape, x),
        gamma_p(shape, x),
    ]
}

fn weibull(shape: f64, scale: f64) -> Vec<f64> {
    table(|t| {
        let hazard = (t / scale).powf(shape);
        let works = (-hazard).exp();
        [shape * hazard * works / t, works, -(-hazard).exp_m1()]
    })
}

fn uniform(end: f64) -> Vec<f64> {
    table(|t| {
        [
            f64::from(t < end) / end,
            (1.0 - t / end).max(0.0),
            (t / end).min(1.0),
            t - end,
        ]
    })
}

/// The error may grow with the exponent of a tail.
#[track_caller]
fn assert_curves(table: &[f64], t: f64, [f, p, q]: [f64; 3], tolerance: f64) {
    let (found, tail) = (table_curves(table, t), p.min(q));
    for (found, expected) in found.into_iter().zip([p, q, f]).filter(|_| tail > 1e-245) {
        assert_close(found, expected, tolerance * (1.0 - tail.ln() / 10.0));
    }
}

#[test]
fn gamma_laws_add_their_shapes() {
    for (a, b, scale) in [
        (0.1, 0.25, 1.0),
        (0.5, 3.0, 8760.0),
        (2.0, 700.0, 1e-9),
        (1.0, 1.0, 1e20),
    ] {
        let both = sum(
            &table(|t| gamma_law(a, scale, t)),
            &table(|t| gamma_law(b, scale, t)),
        );
        for power in -300..90 {
            let t = scale * (a + b) * 1.1f64.powi(power);
            assert_curves(&both, t, gamma_law(a + b, scale, t), 2e-13);
        }
    }
}

#[test]
fn any_number_of_copies() {
    let unit = table(|t| gamma_law(0.7, 100.0, t));
    for count in [1.0, 5.0, 100.0, 12345.0] {
        let (all, shape) = (copies(&unit, count), 0.7 * count);
        for step in -20..=20 {
            let t = 100.0 * shape * (f64::from(step) / shape.sqrt()).exp();
            assert_curves(&all, t, gamma_law(shape, 100.0, t), 2e-13 * count.sqrt());
        }
    }
    assert_eq!(table_curves(&copies(&unit, 0.0), 1.0)[..3], [0.0, 1.0, 0.0]);
}

#[test]
fn heavy_tails() {
    // The square roots of the scales of Levy's laws add up.
    let levy = |c: f64, t: f64| {
        let [f, p, q] = gamma_law(0.5, 1.0, c / t);
        [f * c / t / t, q, p]
    };
    let both = sum(&table(|t| levy(1.0, t)), &table(|t| levy(1e6, t)));
    for power in 3..150 {
        let t = 10f64.powi(power);
        assert_curves(&both, t, levy(1001.0 * 1001.0, t), 2e-13);
    }
}

#[test]
fn bounded_lives() {
    let three = sum(&sum(&uniform(0.1), &uniform(0.2)), &uniform(0.3));
    assert_curves(&three, 0.3, [1.0 / 0.3, 0.5, 0.5], 1e-12);
    for d in [1e-30, 1e-3, 0.09] {
        let tail = d * d * d / 0.036;
        assert_curves(&three, d, [3.0 * tail / d, 1.0 - tail, tail], 1e-13);
        assert_curves(
            &three,
            0.599,
            [1e-6 / 0.012, 1e-9 / 0.036, 1.0 - 1e-9 / 0.036],
            1e-12,
        );
    }
    assert_eq!(table_curves(&three, 0.7)[..3], [0.0, 1.0, 0.0]);
    let twelve = copies(&uniform(1.0), 12.0);
    assert_close(table_curves(&twelve, 11.0)[0], 1.0 / gamma(13.0), 1e-13);
    // A density that falls to 0, and is all rounding noise there.
    let wedge = table(|t| {
        let left = (1.0 - t / 3.0).max(0.0);
        [2.0 * left / 3.0, left * left, 1.0 - left * left, t - 3.0]
    });
    assert_close(
        table_curves(&copies(&wedge, 3.0), 8.7)[0],
        8e-6 / 720.0,
        1e-12,
    );
}

#[test]
fn a_pole_after_a_delay() {
    let delayed = |shape: f64, delay: f64| {
        table(|t| {
            let [f, p, q] = gamma_law(shape, 10.0, (t - delay).max(0.0));
            [if t > delay { f } else { 0.0 }, p, q, t - delay]
        })
    };
    let all = sum(&copies(&delayed(0.5, 5.0), 2.0), &delayed(1.3, 2.5));
    for t in [12.75, 20.0, 1000.0] {
        assert_curves(&all, t, gamma_law(2.3, 10.0, t - 12.5), 1e-12);
    }
    assert_eq!(table_curves(&all, 12.0)[..3], [1.0, 0.0, 0.0]);
}

#[test]
fn units_that_are_dead_at_once_or_never_fail() {
    let unit = table(|t| {
        [
            0.5 * (-t).exp(),
            0.2 + 0.5 * (-t).exp(),
            0.8 - 0.5 * (-t).exp(),
        ]
    });
    let both = sum(&unit, &unit);
    for t in [0.0, 1e-9, 1.0, 50.0] {
        let late = (0.55 + 0.25 * t) * exp(-t);
        assert_curves(
            &both,
            t,
            [(0.3 + 0.25 * t) * exp(-t), 0.36 + late, 0.64 - late],
            1e-13,
        );
    }
}

#[test]
fn weibull_laws_of_all_shapes_and_scales() {
    assert_close(
        table_curves(&copies(&weibull(2.0, 1000.0), 5.0), 3000.0)[0],
        0.923_871_357_029,
        1e-6,
    );
    for (a, b, scale) in [
        (0.2, 9.0, 1e-3),
        (500.0, 1.0, 1e8),
        (3.0, 60.0, 1.0),
        (0.5, 0.4, 1e-12),
    ] {
        let both = sum(&weibull(a, 1.0), &weibull(b, scale));
        let layout = [INTEGRAL_FALLING, 1.0, 0.0, 0.0, 0.0];
        let (mut scratch, mut mean) = (vec![0.0; quadrature_scratch(layout)], [0.0; 3]);
        quadrature(
            0.0,
            f64::INFINITY,
            layout,
            &mut scratch,
            &mut mean,
            |t, row| row[0] = table_curves(&both, t)[0],
        );
        assert_close(
            mean[0],
            gamma(1.0 + 1.0 / a) + scale * gamma(1.0 + 1.0 / b),
            1e-13,
        );
    }
}

#[test]
fn a_density_that_misses_mass_has_no_table() {
    let short = table(|t| [0.9 * exp(-t), exp(-t), 1.0 - exp(-t)]);
    assert!(table_curves(&sum(&short, &uniform(1.0)), 1.0)[0].is_nan());
}
