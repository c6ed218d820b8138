//! A hunt for faulty rules, with seeded terms of any kind that the language allows. No truth need be known
//! beforehand: what is worked out for symbols must agree with what is worked out for numbers.

mod bounds;
mod definitions;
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
    /// A value or a bound of `eval` that does not hold.
    Bounds,
}

/// What one valid term has shown.
#[derive(Default)]
struct Finding {
    compared: usize,
    refused: usize,
    fault: Option<String>,
}

impl Finding {
    /// Counts the comparison of a number. NaN is a refusal, and no fault.
    fn compare(&mut self, number: f64, holds: bool, fault: impl FnOnce() -> String) {
        self.compared += 1;
        self.refused += usize::from(number.is_nan());
        if !holds && !number.is_nan() {
            self.fault
                .get_or_insert_with(|| format!("\n    {}", fault()));
        }
    }
}

/// What a run has counted.
#[derive(Default)]
pub struct Tally {
    /// The terms that were valid and had a value.
    pub valid: usize,
    /// The proofs, or the numbers, that were checked.
    pub compared: usize,
    /// The numbers that were NaN though they have a value.
    pub refused: usize,
    /// The terms with a fault, which may be a panic.
    pub faults: usize,
}

/// Tries the term of each seed, and prints each fault as it is found.
pub fn run(seeds: Range<u64>, quarry: Quarry) -> Tally {
    let (subject, try_on): (fn(&mut _) -> _, fn(&_, &mut _) -> _) = match quarry {
        Quarry::Verdicts => (verdicts::subject, verdicts::try_on),
        Quarry::Numbers => (definitions::subject, numbers::try_on),
        Quarry::Bounds => (definitions::subject, bounds::try_on),
    };
    let mut tally = Tally::default();
    for seed in seeds {
        let random = &mut ChaCha8Rng::seed_from_u64(seed);
        let text = subject(random);
        let found = catch_unwind(AssertUnwindSafe(|| try_on(&text, random))).unwrap_or_else(|_| {
            let fault = Some("\n    a panic".to_owned());
            Some(Finding {
                fault,
                ..Finding::default()
            })
        });
        let Some(found) = found else { continue };
        tally.valid += 1;
        tally.refused += found.refused;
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
    for quarry in [Quarry::Verdicts, Quarry::Numbers, Quarry::Bounds] {
        let tally = crate::with_deep_stack(move || Ok(run(0..40, quarry))).unwrap();
        assert_eq!(tally.faults, 0);
        assert!(tally.compared > 40);
    }
}
