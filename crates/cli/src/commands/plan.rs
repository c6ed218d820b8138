//! `relform plan`.

use clap::Args;
use relform_report::json;
use relform_report::trials::{plan_json, plan_text};
use relform_trials::{self as trials, Probability, Requirement};

use crate::outcome::{Error, Outcome, Status};
use crate::output::{self, Format};

const EXAMPLES: &str = "\
Examples:
  relform plan --reliability 0.95
  relform plan --reliability 0.95 --confidence 0.95 --failures 1
  relform plan --reliability 0.95 --elements 5";

/// Find how many pass/fail tests a required reliability needs
#[derive(Args)]
#[command(after_help = EXAMPLES, allow_negative_numbers = true)]
pub struct Arguments {
    /// The reliability that the system must reach, such as 0.95 or 95%
    #[arg(long, value_name = "P")]
    reliability: Probability,
    /// The failures allowed in the tests of the system, and in those of each element
    #[arg(long, value_name = "M", default_value = "0", value_parser = count)]
    failures: u64,
    /// Plan by the classical binomial bound at this confidence, not by the posterior mean
    #[arg(long, value_name = "C")]
    confidence: Option<Probability>,
    /// Also plan separate tests of so many elements in series, with equal shares of the requirement
    #[arg(long, value_name = "J", value_parser = count)]
    elements: Option<u64>,
    /// How to print the plan
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

/// Reads a whole number, also as `1e6` or `1_000_000`.
pub fn count(text: &str) -> Result<u64, &'static str> {
    let text = text.trim().replace('_', "");
    let is_whole = |value: &f64| value.fract() == 0.0 && (0.0..9e15).contains(value);
    let as_float = || text.parse().ok().filter(is_whole).map(|value| value as u64);
    (text.parse().ok().or_else(as_float)).ok_or("expected a whole number, 0 or more")
}

pub fn run(arguments: Arguments) -> Outcome {
    let requirement = Requirement {
        reliability: arguments.reliability,
        failures: arguments.failures,
        confidence: arguments.confidence,
        elements: arguments.elements,
    };
    let plan = trials::plan(requirement).map_err(Error::new)?;
    output::print(&match arguments.format {
        Format::Text => plan_text(&plan, output::style()),
        Format::Json => json::render(&plan_json(&plan)),
    })?;
    Ok(Status::Fine)
}
