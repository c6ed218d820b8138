//! `relform gen`.

use std::path::PathBuf;

use clap::{Args, ValueEnum};
use relform_codegen::emit::{self, Rust};
use relform_model::Context;
use relform_syntax::Diagnostic;

use crate::outcome::{Outcome, Status};
use crate::output;

const EXAMPLES: &str = "\
Examples:
  relform gen mine.rel --lang rust -o src/mine.rs
  relform gen mine.rel --lang c -o mine.c
  relform gen mine.rel --lang python > mine.py";

/// Write standalone code for the blocks and formulas of a file
#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// The `.rel` file
    file: PathBuf,
    /// The language of the code
    #[arg(long)]
    lang: Language,
    /// Write to this file, and not to standard output
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

#[derive(Clone, Copy, ValueEnum)]
enum Language {
    /// A module that needs no crate
    Rust,
    /// C99 that needs only libm
    C,
    /// A module that needs only the standard library, and takes NumPy arrays
    Python,
}

pub fn run<'g>(arguments: Arguments, context: &'g Context<'g>) -> Outcome {
    let model = context.load(std::slice::from_ref(&arguments.file))?;
    let (exports, warnings) = emit::exports(&model)?;
    for warning in warnings {
        output::note(&warning.render(model.sources(), output::note_style()));
    }
    if exports.is_empty() {
        let cause = format!(
            "{} has nothing to generate code for",
            arguments.file.display()
        );
        let mend = "code is for each `block` and `formula` of the file itself that takes no block";
        return Err(Diagnostic::error(cause).help(mend).into());
    }
    let code = match arguments.lang {
        Language::Rust => Rust::standalone(&exports),
        Language::C => emit::c(&exports),
        Language::Python => emit::python(&exports),
    };
    match &arguments.output {
        Some(path) => output::write_file(path, &code, model.files_read())?,
        None => output::print(&code)?,
    }
    Ok(Status::Fine)
}
