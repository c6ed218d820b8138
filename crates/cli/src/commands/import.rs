//! `relform import`.

use std::path::{Path, PathBuf};

use clap::Args;
use relform_import::Format as FileFormat;
use relform_model::Context;
use relform_report::{import as report, json};
use relform_syntax::Diagnostic;

use crate::input;
use crate::outcome::{Error, Outcome, Status};
use crate::output::{self, Format};

const EXAMPLES: &str = "\
Examples:
  relform import paper.tex -o paper.rel
  relform import paper.md --format json
  relform import tree.xml events.xml -o tree.rel";

/// Write a `.rel` file for a paper in Markdown or LaTeX, or for fault trees in Open-PSA XML
///
/// A paper's definitions become formulas, and each further link of a chain a claim; what is ambiguous or
/// not read stays as a comment. Each top gate of a fault tree becomes a block; what is not read is an error.
#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// The paper, a `.md` or a `.tex` file; or the `.xml` files of one model
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,

    /// Write the `.rel` text here, and not to standard output
    #[arg(short, long, value_name = "OUT.rel")]
    output: Option<PathBuf>,

    /// With `json`, print the text together with what was read
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

/// What any import gives.
struct Imported {
    /// The `.rel` text.
    text: String,
    /// The same with the details of its format, for `--format json`.
    json: json::Value,
    /// What was read, for people.
    summary: String,
    files_read: Vec<PathBuf>,
}

pub fn run<'g>(arguments: Arguments, context: &'g Context<'g>) -> Outcome {
    let imported = match (format_of(&arguments.files)?, &arguments.files[..]) {
        (FileFormat::Paper(markup), [path]) => {
            let paper = input::paper(path, markup)?;
            Imported {
                json: report::paper_json(&paper),
                summary: report::paper_summary(&paper, output::note_style()),
                files_read: paper.files_read().to_vec(),
                text: paper.text,
            }
        }
        (FileFormat::FaultTrees, paths) => {
            let trees = input::fault_trees(paths)?;
            // Only exact arithmetic shows some faults, such as a probability just above 1.
            context.load_text(&trees.name, &trees.text, Path::new(""))?;
            Imported {
                json: report::trees_json(&trees),
                summary: report::trees_summary(&trees),
                files_read: paths.to_vec(),
                text: trees.text,
            }
        }
        (FileFormat::Paper(_), _) => {
            let help = "name its main file alone; the files that it inputs are read with it";
            return Err(Diagnostic::error("a paper is one file").help(help).into());
        }
    };
    if let Some(path) = &arguments.output {
        output::write_file(path, &imported.text, &imported.files_read)?;
    }
    match (arguments.format, &arguments.output) {
        (Format::Json, _) => output::print(&json::render(&imported.json))?,
        (Format::Text, Some(_)) => output::print(&imported.summary)?,
        (Format::Text, None) => output::print(&imported.text)?,
    }
    Ok(Status::Fine)
}

/// The format of the first file, once each is seen to have one.
fn format_of(files: &[PathBuf]) -> Result<FileFormat, Error> {
    let format = |path: &PathBuf| {
        FileFormat::of(path).ok_or_else(|| {
            let endings = FileFormat::ALL.map(|(_, endings)| format!("`.{}`", endings[0]));
            let help = match path
                .extension()
                .is_some_and(|ending| ending.eq_ignore_ascii_case("pdf"))
            {
                true => {
                    "convert it to Markdown first, with a program that writes formulas in LaTeX"
                        .to_owned()
                }
                false => format!("its name must end in {}", endings.join(" or ")),
            };
            let cause = format!("`{}` is of no kind that is imported", path.display());
            Error::from(Diagnostic::error(cause).help(help))
        })
    };
    let formats: Vec<FileFormat> = files.iter().map(format).collect::<Result<_, _>>()?;
    Ok(formats[0])
}
