//! `relform derive`.

use std::path::PathBuf;

use clap::{Args, ValueEnum};
use relform_algebra::Expr;
use relform_analysis::derive::{derive, derive_in, variables};
use relform_model::{Context, Item};
use relform_report::{derivation, json};
use relform_syntax::Diagnostic;

use crate::input;
use crate::outcome::{Error, Outcome, Status};
use crate::output;

const EXAMPLES: &str = "\
Examples:
  relform derive warm_pair
  relform derive repaired_pair --small lambda
  relform derive plant -f plant.rel --format latex
  relform derive \"standby(exponential(a), repeat(2, exponential(b)))\"";

/// Show the exact, linearized and derivative forms of a block or a formula
#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// A block or a formula: its name, or an expression whose unknown names are parameters
    #[arg(value_name = "NAME", allow_hyphen_values = true)]
    name: String,

    /// A `.rel` file or a fault tree whose definitions may be named; may be repeated
    #[arg(short, long = "file", value_name = "FILE")]
    files: Vec<PathBuf>,

    /// Linearize in these parameters alone, separated by commas, in place of all the rates
    #[arg(long, value_name = "NAMES", value_delimiter = ',')]
    small: Vec<String>,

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

pub fn run<'g>(mut arguments: Arguments, context: &'g Context<'g>) -> Outcome {
    let input = input::for_expression(context, "derive", &mut arguments.name, &arguments.files)?;
    let item = input.model.evaluate_free(&arguments.name)?;
    let forms = match arguments.small.is_empty() {
        true => derive(&item),
        false => derive_in(&item, small(&item, &arguments.small)?),
    };
    output::print(&match arguments.format {
        Notation::Text => derivation::text(&forms.abridged(), output::style()),
        Notation::Latex => derivation::latex(&forms.abridged()),
        Notation::Json => json::render(&derivation::json(&forms)),
    })?;
    Ok(Status::Fine)
}

fn small<'g>(item: &Item<'g>, names: &[String]) -> Result<Vec<Expr<'g>>, Error> {
    let mut known = variables(item);
    known.push(("t", item.graph().time()));
    if let Some(unknown) = names
        .iter()
        .find(|name| known.iter().all(|one| one.0 != name.trim()))
    {
        let all: Vec<&str> = known.iter().map(|one| one.0).collect();
        let error = Diagnostic::error(format!(
            "`--small` names `{unknown}`, which is no continuous parameter of `{}`",
            item.name
        ));
        return Err(error.help(format!("it can be {}", all.join(", "))).into());
    }
    known.retain(|one| names.iter().any(|name| name.trim() == one.0));
    Ok(known.into_iter().map(|one| one.1).collect())
}
