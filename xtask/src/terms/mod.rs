//! A hunt for faulty rules, with seeded terms of any kind that the language allows. No truth need be known
//! beforehand: what is worked out for symbols must agree with what is worked out for numbers.

mod draw;
mod numbers;
mod verdicts;

use std::ops::Range;
use std::panic::{AssertUnwindSafe, catch_unwind};

use rand::SeedableRng;
use rand_chacha::ChaCha8Rng;

/// What is looked for.
#[derive(Clone, Copy)]
pub enum Quarry {
    /// A wrong verdict of the audit.
    Verdicts,
    /// A wrong number in generated code.
    Numbers,
}

/// What one valid term has shown.
#[derive(Default)]
struct Finding {
    compared: usize,
    fault: Option<String>,
}

/// What a run has counted.
#[derive(Default)]
pub struct Tally {
    /// The terms that were valid and had a value.
    pub valid: usize,
    /// The proofs, or the numbers, that were checked.
    pub compared: usize,
    /// The terms with a fault, which may be a panic.
    pub faults: usize,
}

/// Tries the term of each seed, and prints each fault as it is found.
pub fn run(seeds: Range<u64>, quarry: Quarry) -> Tally {
    let (subject, try_on): (fn(&mut _) -> _, fn(&_, &mut _) -> _) = match quarry {
        Quarry::Verdicts => (verdicts::subject, verdicts::try_on),
        Quarry::Numbers => (numbers::subject, numbers::try_on),
    };
    let mut tally = Tally::default();
    for seed in seeds {
        let random = &mut ChaCha8Rng::seed_from_u64(seed);
        let text = subject(random);
        if std::env::var("SHOW").is_ok() {
            println!("{seed} {text}");
        }
        let started = std::time::Instant::now();
        let found = catch_unwind(AssertUnwindSafe(|| try_on(&text, random))).unwrap_or_else(|_| {
            let fault = Some("\n    a panic".to_owned());
            Some(Finding { compared: 0, fault })
        });
        if started.elapsed().as_secs_f64() > 5.0 {
            println!("SLOW {seed} {:?} {text}", started.elapsed());
        }
        let Some(found) = found else { continue };
        tally.valid += 1;
        tally.compared += found.compared;
        if let Some(fault) = found.fault {
            tally.faults += 1;
            println!("seed {seed}: {text} {fault}");
        }
    }
    tally
}

#[test]
fn a_few_terms_show_no_faulty_rule() {
    for quarry in [Quarry::Verdicts, Quarry::Numbers] {
        let tally = crate::with_deep_stack(move || Ok(run(0..40, quarry))).unwrap();
        assert_eq!(tally.faults, 0);
        assert!(tally.compared > 40);
    }
}
