//! How many pass/fail tests a required reliability needs.

use super::formulas::Formulas;
use super::{MAX_FAILURES, MAX_TESTS, Probability, TrialError};

/// What a plan must show.
#[derive(Clone, Debug)]
pub struct Requirement {
    /// The system's reliability.
    pub reliability: Probability,
    /// The failures allowed to each item that is tested, be it the system or an element.
    pub failures: u64,
    /// The confidence of a classical plan. Without it, the plan goes by the posterior mean.
    pub confidence: Option<Probability>,
    /// The number of elements in series, to plan their separate tests too.
    pub elements: Option<u64>,
}

/// The tests of one item.
#[derive(Clone, Copy, Debug)]
pub struct ItemPlan {
    /// The reliability that it must reach.
    pub reliability: f64,
    /// The fewest tests that do.
    pub tests: u64,
    /// The posterior probability, after those tests, that it has that reliability.
    pub assurance: f64,
    /// The classical confidence of the same.
    pub confidence: f64,
}

/// The tests of the system, and those of each element if it is tested alone.
#[derive(Clone, Debug)]
pub struct Plan {
    /// What was asked for.
    pub requirement: Requirement,
    /// The tests of the whole.
    pub system: ItemPlan,
    /// The tests of each element, which gets an equal share of the requirement.
    pub element: Option<ItemPlan>,
}

impl Plan {
    /// The tests of each element for one test of the system, if that needs any.
    pub fn ratio(&self) -> Option<f64> {
        let element = self.element.filter(|_| self.system.tests > 0)?;
        Some(element.tests as f64 / self.system.tests as f64)
    }
}

/// Plans the tests. The whole numbers are exact, also where a requirement is met with nothing to spare.
pub fn plan(requirement: Requirement) -> Result<Plan, TrialError> {
    if requirement.failures > MAX_FAILURES {
        return Err(TrialError(format!(
            "the failures may number at most {MAX_FAILURES}"
        )));
    }
    if requirement.elements == Some(0) {
        return Err(TrialError("a system has at least 1 element".to_owned()));
    }
    let context = relform_model::Context::default();
    let formulas = Formulas::new(&context)?;
    let required = &requirement.reliability;
    let item = |reliability: String| plan_item(&formulas, &reliability, &requirement);
    let element = |count| item(format!("equal_share({required}, {count})"));
    Ok(Plan {
        system: item(required.to_string())?,
        element: requirement.elements.map(element).transpose()?,
        requirement,
    })
}

fn plan_item(
    formulas: &Formulas,
    p: &str,
    requirement: &Requirement,
) -> Result<ItemPlan, TrialError> {
    let m = requirement.failures;
    let n = match &requirement.confidence {
        None => formulas.value(&format!("tests_needed({p}, {m})"))? as u64,
        Some(confidence) => least_above(m, |n| {
            let margin = format!("classical_confidence({n}, {m}, {p}) - {confidence}");
            if let Some(is_enough) = formulas.is_nonnegative(&margin)? {
                return Ok(is_enough);
            }
            // A tie, which the finite sum settles in fractions.
            let margin = format!("1 - acceptance_chance({n}, {m}, {p}) - {confidence}");
            Ok(formulas.value(&margin)? >= 0.0)
        })?,
    };
    if n > MAX_TESTS {
        return Err(TrialError(format!(
            "this needs more than {MAX_TESTS:e} tests"
        )));
    }
    Ok(ItemPlan {
        reliability: formulas.value(p)?,
        tests: n,
        assurance: formulas.value(&format!("trial_assurance({n}, {m}, {p})"))?,
        confidence: match n > m {
            true => formulas.value(&format!("classical_confidence({n}, {m}, {p})"))?,
            false => 0.0,
        },
    })
}

/// The least number of tests above `too_few` that is enough, or some number past the limit.
fn least_above(
    mut too_few: u64,
    is_enough: impl Fn(u64) -> Result<bool, TrialError>,
) -> Result<u64, TrialError> {
    let mut enough = too_few + 1;
    while !is_enough(enough)? {
        if enough > MAX_TESTS {
            return Ok(enough);
        }
        (too_few, enough) = (enough, 2 * enough);
    }
    while enough - too_few > 1 {
        let middle = too_few.midpoint(enough);
        if is_enough(middle)? {
            enough = middle;
        } else {
            too_few = middle;
        }
    }
    Ok(enough)
}
