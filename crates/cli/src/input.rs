//! The model that a command works on.

use std::path::{Path, PathBuf};

use relform_import::paper::{self, Paper};
use relform_import::{Format, Markup};
use relform_model::{Context, Disk, Model};
use relform_syntax::Diagnostic;

use crate::outcome::Error;
use crate::output;

/// A model, once its warnings are shown.
fn with_warnings(model: Model<'_>) -> Model<'_> {
    for warning in model.warnings() {
        output::note(&warning.render(model.sources(), output::note_style()));
    }
    model
}

/// Imports a paper, and shows its warnings.
pub fn paper(path: &Path, markup: Markup) -> Result<Paper, Error> {
    let paper = paper::import(path, markup, &Disk)?;
    for warning in paper.warnings() {
        output::note(&warning.render(&paper.sources, output::note_style()));
    }
    if paper.equations.is_empty() && paper.links.is_empty() {
        output::warn(&format!(
            "`{}` has no display equation in LaTeX",
            path.display()
        ));
    }
    Ok(paper)
}

/// The model of these files, or with none that of the built-in papers. A paper among them is imported,
/// and its draft stands in its place.
pub fn files_or_papers<'g>(
    context: &'g Context<'g>,
    files: &[PathBuf],
) -> Result<(Model<'g>, Vec<Paper>), Error> {
    if files.is_empty() {
        return Ok((context.built_in_sources()?, Vec::new()));
    }
    let mut papers: Vec<(&PathBuf, Paper)> = Vec::new();
    for path in files {
        match Format::of(path) {
            Some(Format::Paper(_)) if papers.iter().any(|known| known.0 == path) => {}
            Some(Format::Paper(markup)) => papers.push((path, paper(path, markup)?)),
            None => {}
        }
    }
    let mut texts: Vec<(PathBuf, Option<&str>)> = Vec::new();
    for path in files {
        let draft = papers.iter().find(|known| known.0 == path);
        let text = draft.map_or((path.clone(), None), |(_, paper)| {
            (paper.name.clone().into(), Some(&*paper.text))
        });
        texts.extend((!texts.contains(&text)).then_some(text));
    }
    let model = with_warnings(context.load_with(&texts)?);
    Ok((model, papers.into_iter().map(|known| known.1).collect()))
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
    let model = with_warnings(context.load(files)?);
    for warning in model.warnings_in(expression, output::note_style()) {
        output::note(&warning);
    }
    Ok(model)
}
