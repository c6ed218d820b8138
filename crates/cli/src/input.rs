//! The model that a command works on.

use std::path::PathBuf;

use relform_model::{Context, Model};
use relform_syntax::Diagnostic;

use crate::outcome::Error;
use crate::output;

/// Reads files, and shows their warnings.
fn load<'g>(context: &'g Context<'g>, files: &[PathBuf]) -> Result<Model<'g>, Error> {
    let model = context.load(files)?;
    for warning in model.warnings() {
        output::note(&warning.render(model.sources(), output::note_style()));
    }
    Ok(model)
}

/// The model of these files, or with none that of the built-in papers.
pub fn files_or_papers<'g>(
    context: &'g Context<'g>,
    files: &[PathBuf],
) -> Result<Model<'g>, Error> {
    match files.is_empty() {
        true => Ok(context.built_in_sources()?),
        false => load(context, files),
    }
}

/// The model in which `command` reads `expression`, whose warnings are shown too.
pub fn for_expression<'g>(
    context: &'g Context<'g>,
    command: &str,
    expression: &str,
    files: &[PathBuf],
) -> Result<Model<'g>, Error> {
    if expression.ends_with(".rel") {
        let mend = format!(
            "name a block or a formula, and the file after `-f`: relform {command} NAME -f {expression}"
        );
        return Err(Diagnostic::error("a file is no expression")
            .help(mend)
            .into());
    }
    let model = load(context, files)?;
    for warning in model.warnings_in(expression, output::note_style()) {
        output::note(&warning);
    }
    Ok(model)
}
