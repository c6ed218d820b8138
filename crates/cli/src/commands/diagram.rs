//! `relform diagram`.

use std::path::PathBuf;

use clap::{Args, ValueEnum};
use relform_model::{Context, Value};
use relform_report::diagram;
use relform_report::svg::Drawing;
use relform_syntax::Diagnostic;

use crate::input;
use crate::outcome::{Outcome, Status};
use crate::output;

const EXAMPLES: &str = "\
Examples:
  relform diagram plant -f plant.rel -o plant.svg
  relform diagram \"at_least(2, repeat(3, exponential(lambda)))\" --format mermaid";

/// Draw a block's diagram, network or state graph
#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// A block: its name, or an expression whose unknown names are parameters
    #[arg(value_name = "NAME")]
    name: String,

    /// A `.rel` file or a fault tree whose definitions may be named; may be repeated
    #[arg(short, long = "file", value_name = "FILE")]
    files: Vec<PathBuf>,

    /// Write the diagram here, and not to standard output
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,

    /// The notation; without it, Mermaid for a file that ends in `.mmd`, and otherwise SVG
    #[arg(long, value_enum)]
    format: Option<Notation>,
}

#[derive(Clone, Copy, ValueEnum)]
enum Notation {
    /// A picture
    Svg,
    /// The text of a flowchart, which many Markdown viewers draw
    Mermaid,
}

pub fn run<'g>(mut arguments: Arguments, context: &'g Context<'g>) -> Outcome {
    let input = input::for_expression(context, "diagram", &mut arguments.name, &arguments.files)?;
    let (model, name) = (&input.model, &arguments.name);
    let Value::Block(block) = model.evaluate_free(name)?.value else {
        let error = Diagnostic::error(format!("`{name}` is a number, which has no diagram"));
        return Err(error.help("name a block").into());
    };
    let ending = arguments.output.as_ref().and_then(|path| path.extension());
    let by_ending = match ending.is_some_and(|ending| ending == "mmd") {
        true => Notation::Mermaid,
        false => Notation::Svg,
    };
    let text = match arguments.format.unwrap_or(by_ending) {
        Notation::Svg => {
            Drawing::sheet(&[&[diagram::drawing(&block)]]).file(&format!("The diagram of {name}"))
        }
        Notation::Mermaid => {
            let (text, warning) = diagram::mermaid(&block);
            warning.iter().for_each(|warning| output::warn(warning));
            text
        }
    };
    match &arguments.output {
        Some(path) => output::write_file(path, &text, &input.files_read)?,
        None => output::print(&text)?,
    }
    Ok(Status::Fine)
}
