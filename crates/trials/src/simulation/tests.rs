//! The weighted simulation against the paper's algorithm, played step by step with plain rejection.

use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

use super::{Blame, Posterior, Record, Settings, Simulation, simulate};

fn settings(blame: Blame) -> Settings {
    Settings {
        series: 4_000,
        seed: 1,
        blame,
        prior_low: 0.0,
        shares: None,
        confidence: 0.9,
    }
}

fn run(tests: u64, failures: &[u64], settings: &Settings) -> Simulation {
    simulate(
        &Record::new(tests, failures.to_vec()).unwrap(),
        settings,
        &|_| (),
    )
    .unwrap()
}

const PLAYED: usize = 150_000;

/// For each count of the first of three elements, its reliability in the series with `failures`.
fn reject(tests: u64, failures: usize, settings: &Settings) -> Vec<Vec<f64>> {
    let mut random = ChaCha8Rng::seed_from_u64(7);
    let mut uniform = move |low: f64, high: f64| low + (high - low) * random.random::<f64>();
    let (low, high) = settings.shares.unwrap();
    let mut kept = vec![Vec::new(); failures + 1];
    for _ in 0..PLAYED {
        let p = uniform(settings.prior_low, 1.0);
        if (0..tests).filter(|_| uniform(0.0, 1.0) > p).count() != failures {
            continue;
        }
        let shares = [0; 3].map(|_| uniform(low, high));
        let shares = shares.map(|share| share / shares.iter().sum::<f64>());
        let is_blamed = |_: &usize| {
            let b = match settings.blame {
                Blame::Paper => shares.map(|share| 1.0 - uniform(0.0, p.powf(share))),
                Blame::Proportional => shares,
            };
            uniform(0.0, b.iter().sum()) < b[0]
        };
        kept[(0..failures).filter(is_blamed).count()].push(p.powf(shares[0]));
    }
    kept
}

#[track_caller]
fn assert_same_law(posterior: &Posterior, sample: &[f64]) {
    let count = sample.len() as f64;
    let mean_of = |f: &dyn Fn(f64) -> f64| sample.iter().map(|&p| f(p)).sum::<f64>() / count;
    let agrees = |what: &str, f: &dyn Fn(f64) -> f64, expected: f64| {
        let mean = mean_of(f);
        let error = (mean_of(&|p| (f(p) - mean).powi(2)) / count).sqrt();
        assert!(
            (mean - expected).abs() < 4.0 * error,
            "{what}: {mean} +- {error}, not {expected}"
        );
    };
    let mean = posterior.mean.value;
    agrees("mean", &|p| p, mean);
    agrees(
        "variance",
        &|p| (p - mean).powi(2),
        posterior.sd.value.powi(2),
    );
    agrees("lower", &|p| f64::from(p > posterior.lower.value), 0.9);
    agrees("upper", &|p| f64::from(p < posterior.upper.value), 0.9);
    let expected = posterior.match_chance * PLAYED as f64;
    assert!(
        (count - expected).abs() < 4.0 * count.sqrt(),
        "kept {count}, not {expected}"
    );
}

#[test]
fn weighting_gives_what_plain_rejection_gives() {
    // Few tests and wide shares, so that the two rules differ by many standard errors.
    for blame in [Blame::Paper, Blame::Proportional] {
        let settings = Settings {
            prior_low: 0.1,
            shares: Some((0.0, 1.0)),
            ..settings(blame)
        };
        let kept = reject(5, 3, &settings);
        for element in run(5, &[2, 1, 0], &settings).elements {
            assert_same_law(&element, &kept[element.failures as usize]);
        }
    }
}

#[test]
fn rare_counts_give_the_beta_law_of_the_assembly() {
    for (tests, failures) in [(1_000, 7), (1_000_000_000, 7), (40, 40), (0, 0)] {
        let assembly = run(tests, &[failures, 0], &settings(Blame::Paper)).assembly;
        let (n, m) = (tests as f64, failures as f64);
        let sd = ((1.0 + m) * (n + 1.0 - m) / (n + 3.0)).sqrt() / (n + 2.0);
        assert!((assembly.mean.value - (n + 1.0 - m) / (n + 2.0)).abs() < 0.01 * sd);
        assert!((assembly.sd.value / sd - 1.0).abs() < 0.02);
        assert!((assembly.match_chance * (n + 1.0) - 1.0).abs() < 0.001);
        let step = assembly.density[1].0 - assembly.density[0].0;
        let area: f64 = assembly.density.iter().map(|point| point.1 * step).sum();
        assert!((area - 0.999).abs() < 0.001, "{area}");
    }
}

#[test]
fn the_standard_error_is_the_scatter_between_seeds() {
    let element = |seed| {
        let settings = Settings {
            seed,
            series: 1_000,
            ..settings(Blame::Proportional)
        };
        run(15, &[2, 0, 0], &settings).elements[0].mean
    };
    let runs: Vec<_> = (0..30).map(element).collect();
    let mean = runs.iter().map(|run| run.value).sum::<f64>() / 30.0;
    let scores = runs
        .iter()
        .map(|run| ((run.value - mean) / run.standard_error).powi(2));
    let spread = (scores.sum::<f64>() / 29.0).sqrt();
    assert!((0.65..1.45).contains(&spread), "{spread}");
}

#[test]
fn counts_that_the_shares_cannot_explain_are_called_thin() {
    let simulation = run(5_000, &[3_000, 0, 0], &settings(Blame::Proportional));
    let element = &simulation.elements[0];
    assert!(element.is_thin() && (0.0..1.0).contains(&element.mean.value));
}
