//! What the tests of an assembly say of it and of its elements, in closed form.

use std::collections::BTreeMap;

use super::formulas::Formulas;
use super::{Probability, Record, TrialError};

/// The assembly's reliability from its own count of failures.
#[derive(Clone, Copy, Debug)]
pub struct Assembly {
    /// The posterior mean.
    pub mean: f64,
    /// The posterior standard deviation.
    pub sd: f64,
    /// The posterior lower bound.
    pub lower: f64,
    /// The lower bound of Clopper and Pearson, which assumes no prior.
    pub classical_lower: f64,
}

/// The assembly's reliability as the product of its elements', each taken as tested alone.
#[derive(Clone, Copy, Debug)]
pub struct FromElements {
    /// The mean.
    pub mean: f64,
    /// The exact standard deviation.
    pub sd: f64,
    /// The standard deviation to first order.
    pub sd_linearized: f64,
}

/// One element's reliability.
#[derive(Clone, Copy, Debug)]
pub struct Element {
    /// Its count of failures.
    pub failures: u64,
    /// The mean, had it been tested alone.
    pub own_mean: f64,
    /// The standard deviation, had it been tested alone.
    pub own_sd: f64,
    /// The mean with the assembly's credit.
    pub mean: f64,
    /// The standard deviation with the assembly's credit.
    pub sd: f64,
    /// How many tests of the element alone would give that mean.
    pub equivalent_tests: f64,
}

/// All the estimates from one record, under a uniform prior.
#[derive(Clone, Debug)]
pub struct Estimates {
    /// The results of the tests.
    pub record: Record,
    /// The confidence of the lower bounds.
    pub confidence: f64,
    /// The assembly from its own count.
    pub assembly: Assembly,
    /// The assembly from its elements.
    pub from_elements: FromElements,
    /// The part of each element's unreliability that is written off. There is none if the elements'
    /// means already multiply to more than the assembly's; they then keep their own figures.
    pub credit: Option<f64>,
    /// The elements, in the order of their counts in the record.
    pub elements: Vec<Element>,
}

/// Estimates an assembly and its elements.
pub fn estimate(record: &Record, confidence: &Probability) -> Result<Estimates, TrialError> {
    let context = relform_model::Context::default();
    let formulas = Formulas::new(&context)?;
    let value = |call: String| formulas.value(&call);
    let (n, m) = (record.tests(), record.total_failures());
    let list = |name: &str| {
        let calls = record
            .failures()
            .iter()
            .map(|own| format!("{name}({n}, {own})"));
        format!("[{}]", calls.collect::<Vec<_>>().join(", "))
    };
    let (means, variances) = (list("trial_mean"), list("trial_variance"));

    let shortfall = value(format!("trial_mean({n}, {m}) - series_mean({means})"))?;
    let credit = match shortfall {
        0.0 => Some(0.0),
        ..0.0 => None,
        _ => Some(value(format!(
            "assembly_credit({means}, trial_mean({n}, {m}))"
        ))?),
    };
    let q = credit.unwrap_or(0.0);
    let mut by_count = BTreeMap::new();
    for &own in record.failures() {
        if by_count.contains_key(&own) {
            continue;
        }
        let (mean, variance) = (
            format!("trial_mean({n}, {own})"),
            format!("trial_variance({n}, {own})"),
        );
        let element = Element {
            failures: own,
            mean: value(format!("credited_mean({mean}, {q})"))?,
            sd: value(format!("sqrt(credited_variance({variance}, {q}))"))?,
            equivalent_tests: value(format!(
                "equivalent_tests(credited_mean({mean}, {q}), {own})"
            ))?,
            own_mean: value(mean)?,
            own_sd: value(format!("sqrt({variance})"))?,
        };
        by_count.insert(own, element);
    }
    Ok(Estimates {
        record: record.clone(),
        confidence: confidence.value(),
        assembly: Assembly {
            mean: value(format!("trial_mean({n}, {m})"))?,
            sd: value(format!("sqrt(trial_variance({n}, {m}))"))?,
            lower: value(format!("trial_lower_bound({n}, {m}, {confidence})"))?,
            classical_lower: match m < n {
                true => value(format!("classical_lower_bound({n}, {m}, {confidence})"))?,
                false => 0.0,
            },
        },
        from_elements: FromElements {
            mean: value(format!("series_mean({means})"))?,
            sd: value(format!("series_variance({means}, {variances})"))?.sqrt(),
            sd_linearized: value(format!("series_variance_linearized({means}, {variances})"))?
                .sqrt(),
        },
        credit,
        elements: record.failures().iter().map(|own| by_count[own]).collect(),
    })
}
