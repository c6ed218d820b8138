//! The flags of `relform eval` that look inside a structure.

use clap::Args;
use relform_analysis::{Query, cut_sets, importance, simulate_lifetimes, steps};
use relform_model::{Item, Quantity, Value};
use relform_report::structure::Section;
use relform_syntax::Diagnostic;

use crate::outcome::Error;
use crate::output::TableFormat;

#[derive(Args)]
#[command(next_help_heading = "Inside a block")]
pub struct Flags {
    /// Show each stage of the reduction, with its equivalent block and value
    #[arg(long)]
    steps: bool,

    /// Count the minimal cut sets, and list those that are likeliest at the last time
    #[arg(long)]
    cut_sets: bool,

    /// How many cut sets to list; 1000 unless given
    #[arg(long, value_name = "N", requires = "cut_sets", value_parser = clap::value_parser!(u32).range(..=100_000))]
    max_sets: Option<u32>,

    /// List the smallest cut sets, and not the likeliest
    #[arg(long, requires = "cut_sets")]
    by_size: bool,

    /// Show each part's Birnbaum importance, criticality, risk achievement and risk reduction
    #[arg(long)]
    importance: bool,

    /// Draw lifetimes from the structure, and show what they give beside the exact values
    #[arg(long)]
    simulate: bool,

    /// How many lifetimes to draw; a million unless given, or fewer of a large block
    #[arg(long, value_name = "N", requires = "simulate", value_parser = whole_number)]
    samples: Option<u64>,

    /// The seed of the simulation; 1 unless given
    #[arg(long, value_name = "N", requires = "simulate")]
    seed: Option<u64>,
}

fn whole_number(text: &str) -> Result<u64, &'static str> {
    let number = text
        .parse::<f64>()
        .ok()
        .filter(|number| number.fract() == 0.0 && *number >= 2.0);
    number
        .map(|number| number as u64)
        .ok_or("give a whole number of 2 or more, such as 50000 or 1e7")
}

impl Flags {
    /// The sections that were asked for, in the order in which they are shown.
    pub fn sections(
        &self,
        item: &Item,
        query: &Query,
        format: TableFormat,
    ) -> Result<Vec<Section>, Error> {
        let flags = [
            (self.steps, "--steps"),
            (self.cut_sets, "--cut-sets"),
            (self.importance, "--importance"),
            (self.simulate, "--simulate"),
        ];
        let asked: Vec<&str> = flags
            .into_iter()
            .filter_map(|(is_set, flag)| is_set.then_some(flag))
            .collect();
        let refusal = |cause: String, mend: &str| Err(Diagnostic::error(cause).help(mend).into());
        let is_simulated =
            |one: &Quantity| *one == Quantity::Mttf || one.is_curve() && one.is_probability();
        match asked[..] {
            [flag, ..] if matches!(item.value, Value::Number(..)) => {
                return refusal(
                    format!("`{flag}` is for a block, and `{}` is a number", item.name),
                    "give the block itself",
                );
            }
            [first, second, ..] if format == TableFormat::Csv => {
                return refusal(
                    format!("a CSV file holds one table, and `{first}` and `{second}` make two"),
                    "ask for one at a time, or for JSON",
                );
            }
            _ if self.importance && query.times.is_empty() => {
                return refusal(
                    "importance depends on the time `t`".to_owned(),
                    "give the times, as in `--at 1yr`",
                );
            }
            _ if self.simulate && !query.quantities.iter().any(is_simulated) => {
                return refusal(
                    "a simulation gives the MTTF, and the reliability, the availability and their complements at given times".to_owned(),
                    "add one of them to `--quantities`",
                );
            }
            _ => {}
        }
        let times = &query.times;
        let sections = [
            self.steps.then(|| steps(item, times).map(Section::Steps)),
            self.cut_sets.then(|| {
                let most = self.max_sets.unwrap_or(1_000) as usize;
                cut_sets(item, times, most, self.by_size).map(Section::CutSets)
            }),
            self.importance
                .then(|| importance(item, times).map(Section::Importance)),
            self.simulate.then(|| {
                simulate_lifetimes(item, times, self.samples, self.seed.unwrap_or(1))
                    .map(Section::Simulation)
            }),
        ];
        let explained = |(section, flag): (Result<Section, _>, &str)| {
            section.map_err(|cause| {
                Error::new(format!(
                    "`{flag}` cannot be done for `{}`: {cause}",
                    item.name
                ))
            })
        };
        sections
            .into_iter()
            .flatten()
            .zip(asked)
            .map(explained)
            .collect()
    }
}
