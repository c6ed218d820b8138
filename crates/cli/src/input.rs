//! The model that a command works on.

use std::path::PathBuf;

use relform_model::Model;
use relform_syntax::Diagnostic;

use crate::outcome::Error;
use crate::output;

/// Reads files, and shows their warnings.
fn load(files: &[PathBuf]) -> Result<Model, Error> {
    let model = Model::load(files)?;
    for warning in model.warnings() {
        output::note(&warning.render(model.sources(), output::note_style()));
    }
    Ok(model)
}

/// The model of these files, or with none that of the built-in papers.
pub fn files_or_papers(files: &[PathBuf]) -> Result<Model, Error> {
    match files.is_empty() {
        true => Ok(Model::built_in_sources()?),
        false => load(files),
    }
}

/// The model in which `command` reads `expression`, whose warnings are shown too.
pub fn for_expression(command: &str, expression: &str, files: &[PathBuf]) -> Result<Model, Error> {
    if expression.ends_with(".rel") {
        let mend = format!(
            "name a block or a formula, and the file after `-f`: relform {command} NAME -f {expression}"
        );
        return Err(Diagnostic::error("a file is no expression")
            .help(mend)
            .into());
    }
    let model = load(files)?;
    for warning in model.warnings_in(expression, output::note_style()) {
        output::note(&warning);
    }
    Ok(model)
}
