//! `relform report`.

use std::path::PathBuf;

use clap::Args;
use relform_model::Context;
use relform_report::html;
use relform_report::number::counted;
use relform_review::{Chapter, review};

use crate::input;
use crate::outcome::{Outcome, Status};
use crate::{output, plot, times};

const EXAMPLES: &str = "\
Examples:
  relform report -o papers.html
  relform report paper.tex -o paper.html
  relform report plant.rel --at 10yr --title \"Pump station, design review\" -o plant.html";

/// Write one self-contained page with the forms, diagrams, plots and verdicts
#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// The files to report on, fault trees in XML, or papers in Markdown or LaTeX; with none, the built-in papers
    #[arg(value_name = "FILE")]
    files: Vec<PathBuf>,

    /// Write the page here, and not to standard output
    #[arg(short, long, value_name = "PAGE.html")]
    output: Option<PathBuf>,

    /// The time at which the curves end, or the times that they span; without it, each block's life
    #[arg(long, value_name = "TIMES", allow_hyphen_values = true)]
    at: Vec<String>,

    /// The title of the page
    #[arg(long, default_value = "Reliability report")]
    title: String,
}

pub fn run<'g>(arguments: Arguments, context: &'g Context<'g>) -> Outcome {
    let input::Input {
        model,
        papers,
        files_read,
        ..
    } = input::files_or_papers(context, &arguments.files)?;
    let chapters = review(&model, plot::period(&times::parse(&arguments.at, &model)?)?)?;
    let page = html::page(&arguments.title, &chapters, model.sources(), &papers);
    match &arguments.output {
        Some(path) => output::write_file(path, &page, &files_read)?,
        None => output::print(&page)?,
    }
    let claims = chapters.iter().flat_map(Chapter::claims);
    match claims.filter(|one| one.finding.is_unexpected()).count() {
        0 => Ok(Status::Fine),
        count => {
            let claims = counted(count, "claim");
            output::warn(&format!(
                "{claims} did not get the expected verdict; see the top of the page"
            ));
            Ok(Status::Refuted)
        }
    }
}
