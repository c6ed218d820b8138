//! `relform derive`.

use std::path::PathBuf;

use clap::{Args, ValueEnum};
use relform_analysis::derive::derive;
use relform_model::Context;
use relform_report::{derivation, json};

use crate::input;
use crate::outcome::{Outcome, Status};
use crate::output;

const EXAMPLES: &str = "\
Examples:
  relform derive warm_pair
  relform derive plant -f plant.rel --format latex
  relform derive \"standby(exponential(a), repeat(2, exponential(b)))\"";

/// Show the exact, linearized and derivative forms of a block or a formula
#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// A block or a formula: its name, or an expression whose unknown names are parameters
    #[arg(value_name = "NAME", allow_hyphen_values = true)]
    name: String,

    /// A `.rel` file whose definitions may be named; may be repeated
    #[arg(short, long = "file", value_name = "FILE")]
    files: Vec<PathBuf>,

    /// How to print the forms
    #[arg(long, value_enum, default_value_t)]
    format: Notation,
}

#[derive(Clone, Copy, Default, ValueEnum)]
enum Notation {
    /// For people, with each form as text of the language
    #[default]
    Text,
    /// A piece of a document that uses the package amsmath
    Latex,
    /// One JSON value, with each form as text of the language
    Json,
}

pub fn run<'g>(arguments: Arguments, context: &'g Context<'g>) -> Outcome {
    let model = input::for_expression(context, "derive", &arguments.name, &arguments.files)?;
    let forms = derive(&model.evaluate_free(&arguments.name)?);
    output::print(&match arguments.format {
        Notation::Text => derivation::text(&forms.abridged(), output::style()),
        Notation::Latex => derivation::latex(&forms.abridged()),
        Notation::Json => json::render(&derivation::json(&forms)),
    })?;
    Ok(Status::Fine)
}
