//! Reliability from pass/fail tests: plans, estimates, and the simulation of an assembly's tests.
//!
//! This crate is internal to relform and promises no stable interface. The closed forms are those of
//! `formulas/library/trials.rel`, evaluated in exact arithmetic.

mod estimate;
mod formulas;
mod plan;
pub mod simulation;

pub use estimate::{Assembly, Element, Estimates, FromElements, estimate};
pub use formulas::Probability;
pub use plan::{ItemPlan, Plan, Requirement, plan};

/// The most tests. Whole numbers up to here are exact in JSON's floats.
const MAX_TESTS: u64 = 1_000_000_000_000_000;

/// The most failures. The incomplete beta function costs more with each.
const MAX_FAILURES: u64 = 100_000;

/// The most elements whose results are listed one by one.
const MAX_ELEMENTS: usize = 1_000;

/// Why a plan or an estimate cannot be made.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct TrialError(String);

/// The results of an assembly's tests. Each failed test is laid on one element.
#[derive(Clone, Debug)]
pub struct Record {
    tests: u64,
    failures: Vec<u64>,
}

impl Record {
    /// So many tests, with a count of failures for each element.
    pub fn new(tests: u64, failures: Vec<u64>) -> Result<Record, TrialError> {
        let total: u128 = failures.iter().map(|&count| u128::from(count)).sum();
        let fault = if !(1..=MAX_ELEMENTS).contains(&failures.len()) {
            format!("give a count of failures for each of 1 to {MAX_ELEMENTS} elements")
        } else if tests > MAX_TESTS {
            format!("the tests may number at most {MAX_TESTS:e}")
        } else if total > tests.into() {
            format!(
                "there are more failures ({total}) than tests ({tests}); \
                 count each failed test of the assembly once, against the element that caused it"
            )
        } else if total > MAX_FAILURES.into() {
            format!("the failures may number at most {MAX_FAILURES}")
        } else {
            return Ok(Record { tests, failures });
        };
        Err(TrialError(fault))
    }

    /// How often the assembly was tested.
    pub fn tests(&self) -> u64 {
        self.tests
    }

    /// Each element's count of failures.
    pub fn failures(&self) -> &[u64] {
        &self.failures
    }

    /// The assembly's count of failures.
    pub fn total_failures(&self) -> u64 {
        self.failures.iter().sum()
    }
}
