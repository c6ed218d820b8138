//! `relform check`.

use std::path::PathBuf;

use clap::Args;
use relform_model::limits::MAX_ERRORS;
use relform_model::{Context, Model};
use relform_report::number::counted;
use relform_syntax::Diagnostic;
use serde_json::{Value, json};

use crate::input;
use crate::outcome::{Outcome, Status};
use crate::output::{self, Format};

const EXAMPLES: &str = "\
Examples:
  relform check mine.rel
  relform check formulas/*.rel --format json";

/// Report the errors in files, and the blocks that are no lifetime law
///
/// Claims are checked for mistakes, but not judged: `relform audit` does that.
#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// The `.rel` files, or fault trees in XML
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// The form of the result
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

pub fn run<'g>(arguments: Arguments, context: &'g Context<'g>) -> Outcome {
    let (sources, found, summary) = match input::files(context, &arguments.files) {
        Ok(input::Input { model, .. }) => (
            model.sources().clone(),
            relform_audit::check(&model),
            summary(&model),
        ),
        Err(failure) => (failure.sources, failure.diagnostics, String::new()),
    };
    for diagnostic in found.iter().take(MAX_ERRORS) {
        output::note(&(diagnostic.render(&sources, output::note_style()) + "\n\n"));
    }
    if found.len() > MAX_ERRORS {
        output::note(&format!("and {} more", found.len() - MAX_ERRORS));
    }
    let is_fine = !found.iter().any(Diagnostic::is_error);
    match arguments.format {
        Format::Text if is_fine => output::print(&summary)?,
        Format::Text => {}
        Format::Json => {
            let describe = |diagnostic: &Diagnostic| {
                let place = diagnostic.span().map(|span| sources.location(span));
                json!({
                    "severity": if diagnostic.is_error() { "error" } else { "warning" },
                    "message": diagnostic.message,
                    "file": place.map(|place| place.file),
                    "line": place.map(|place| place.line),
                    "column": place.map(|place| place.column),
                    "help": diagnostic.help,
                })
            };
            let diagnostics: Vec<Value> = found.iter().map(describe).collect();
            output::print(&relform_report::json::render(
                &json!({ "diagnostics": diagnostics }),
            ))?;
        }
    }
    Ok(if is_fine {
        Status::Fine
    } else {
        Status::BadInput
    })
}

fn summary(model: &Model) -> String {
    let definitions = model
        .definitions()
        .iter()
        .filter(|one| one.is_named)
        .count();
    format!(
        "no errors in {} and {}",
        counted(definitions, "definition"),
        counted(model.claim_count(), "claim")
    )
}
