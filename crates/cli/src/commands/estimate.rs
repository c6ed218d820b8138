//! `relform estimate`.

use std::path::PathBuf;
use std::time::Duration;

use clap::{Args, ValueEnum};
use indicatif::{ProgressBar, ProgressStyle};
use relform_report::json;
use relform_report::trials::{estimates_json, estimates_text, simulation_text};
use relform_trials::simulation::{self, Blame, Posterior, Settings, Simulation};
use relform_trials::{self as trials, Probability, Record};

use super::plan::count;
use crate::outcome::{Error, Outcome, Status};
use crate::output::{self, Format};
use crate::plot;

const EXAMPLES: &str = "\
Examples:
  relform estimate --tests 15 --failures 1,0,0
  relform estimate --tests 1000 --failures 4,2,1 --simulate --blame proportional";

/// A run that ends sooner shows no progress bar.
const PATIENCE: Duration = Duration::from_millis(500);

/// Estimate an assembly and its elements from pass/fail tests
#[derive(Args)]
#[command(after_help = EXAMPLES, allow_negative_numbers = true)]
pub struct Arguments {
    /// How often the assembly was tested
    #[arg(long, value_name = "N", value_parser = count)]
    tests: u64,
    /// The failures of each element, one count for each, with commas between
    #[arg(long, value_name = "M1,M2,...", required = true, value_delimiter = ',', value_parser = count)]
    failures: Vec<u64>,
    /// The confidence of the one-sided bounds
    #[arg(long, value_name = "C", default_value = "0.9")]
    confidence: Probability,
    /// Also simulate the elements' shares of the assembly's unreliability
    #[arg(long)]
    simulate: bool,
    /// How many series of tests to simulate
    #[arg(long, value_name = "S", default_value = "100000", value_parser = count, requires = "simulate")]
    series: u64,
    /// The seed of the simulation
    #[arg(long, default_value = "1", value_parser = count, requires = "simulate")]
    seed: u64,
    /// Which element a simulated failure is laid on
    #[arg(long, value_enum, default_value = "paper", requires = "simulate")]
    blame: Rule,
    /// The least reliability that the simulated assembly may have before the tests
    #[arg(long, value_name = "P", default_value = "0", requires = "simulate")]
    prior_low: f64,
    /// The range from which each element's share is drawn, if not 0.05 to 2/elements - 0.05
    #[arg(long, value_name = "LOW..HIGH", value_parser = range, requires = "simulate")]
    shares: Option<(f64, f64)>,
    /// Also draw the densities of the assembly's reliability and of the elements'
    #[arg(long, value_name = "FILE.svg", value_parser = plot::path)]
    plot: Option<PathBuf>,
    /// How to print the estimates
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

#[derive(Clone, Copy, ValueEnum)]
enum Rule {
    /// Lukin's formula 21, which blames almost evenly
    Paper,
    /// In proportion to the elements' shares
    Proportional,
}

fn range(text: &str) -> Result<(f64, f64), &'static str> {
    let number = |end: &str| end.trim().parse().ok();
    let ends = text.split_once("..");
    ends.and_then(|(low, high)| number(low).zip(number(high)))
        .ok_or("expected a range such as 0.05..0.55")
}

pub fn run(arguments: Arguments) -> Outcome {
    let record = Record::new(arguments.tests, arguments.failures.clone()).map_err(Error::new)?;
    let estimates = trials::estimate(&record, &arguments.confidence).map_err(Error::new)?;
    let simulation = arguments
        .simulate
        .then(|| simulate(&record, &arguments))
        .transpose()?;
    if let Some(path) = &arguments.plot {
        plot::densities(path, &estimates, simulation.as_ref())?;
    }
    output::print(&match arguments.format {
        Format::Text => {
            let style = output::style();
            let simulated = simulation.map(|one| format!("\n{}", simulation_text(&one, style)));
            estimates_text(&estimates, style) + &simulated.unwrap_or_default()
        }
        Format::Json => {
            if estimates.credit.is_none() {
                output::warn(
                    "there are more failures than the model can credit, so each element keeps its own figures",
                );
            }
            json::render(&estimates_json(&estimates, simulation.as_ref()))
        }
    })?;
    Ok(Status::Fine)
}

fn simulate(record: &Record, arguments: &Arguments) -> Result<Simulation, Error> {
    let settings = Settings {
        series: arguments.series,
        seed: arguments.seed,
        blame: match arguments.blame {
            Rule::Paper => Blame::Paper,
            Rule::Proportional => Blame::Proportional,
        },
        prior_low: arguments.prior_low,
        shares: arguments.shares,
        confidence: arguments.confidence.value(),
    };
    let style = |template| ProgressStyle::with_template(template).map_err(Error::new);
    let shown = style("{wide_bar} {percent}% of {human_len} series, {eta} left")?;
    let bar = ProgressBar::new(settings.series).with_style(style("")?);
    let reveal = std::sync::Once::new();
    let result = simulation::simulate(record, &settings, &|series| {
        if bar.elapsed() > PATIENCE {
            reveal.call_once(|| bar.set_style(shown.clone()));
        }
        bar.inc(series);
    });
    bar.finish_and_clear();
    let simulation = result.map_err(Error::new)?;
    if simulation.elements.iter().any(Posterior::is_thin) {
        output::warn(
            "a few series carry all the weight, so the simulated figures and their errors are unreliable; \
             raise --series, or widen --shares if the counts are too uneven for them",
        );
    }
    Ok(simulation)
}
