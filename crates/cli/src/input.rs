//! The model that a command works on.

use std::path::{Path, PathBuf};

use relform_import::fault_tree::{self, FaultTrees, Top};
use relform_import::paper::{self, Paper};
use relform_import::{Format, Markup};
use relform_model::{Context, Disk, Failure, Model};
use relform_syntax::Diagnostic;

use crate::outcome::Error;
use crate::output;

/// A model, once its warnings are shown.
fn with_warnings(input: Input<'_>) -> Input<'_> {
    for warning in input.model.warnings() {
        output::note(&warning.render(input.model.sources(), output::note_style()));
    }
    input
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

/// Imports the files of one model of fault trees, and shows its warnings.
pub fn fault_trees(paths: &[PathBuf]) -> Result<FaultTrees, Failure> {
    let trees = fault_tree::import(paths, &Disk)?;
    for warning in &trees.warnings {
        output::note(&warning.render(&trees.sources, output::note_style()));
    }
    Ok(trees)
}

fn is_fault_tree(path: &Path) -> bool {
    Format::of(path) == Some(Format::FaultTrees)
}

/// A model, and what it was made of.
pub struct Input<'g> {
    pub model: Model<'g>,
    pub papers: Vec<Paper>,
    /// The top gates of its fault trees.
    pub tops: Vec<Top>,
    /// The files that no output may replace.
    pub files_read: Vec<PathBuf>,
}

/// The model of these files. The fault trees among them are one model, whose draft stands in their place.
pub fn files<'g>(context: &'g Context<'g>, files: &[PathBuf]) -> Result<Input<'g>, Failure> {
    with_drafts(context, files, Vec::new())
}

fn with_drafts<'g>(
    context: &'g Context<'g>,
    files: &[PathBuf],
    papers: Vec<(&PathBuf, Paper)>,
) -> Result<Input<'g>, Failure> {
    let mut files_read = files.to_vec();
    files_read.retain(|path| is_fault_tree(path));
    let trees = (!files_read.is_empty()).then(|| fault_trees(&files_read));
    let trees = trees.transpose()?;
    let mut texts: Vec<(PathBuf, Option<&str>)> = Vec::new();
    for path in files {
        let text = match (papers.iter().find(|known| known.0 == path), &trees) {
            (Some((_, paper)), _) => (paper.name.clone().into(), Some(&*paper.text)),
            (_, Some(trees)) if is_fault_tree(path) => {
                (trees.name.clone().into(), Some(&*trees.text))
            }
            _ => (path.clone(), None),
        };
        texts.extend((!texts.contains(&text)).then_some(text));
    }
    let model = context.load_with(&texts)?;
    let papers: Vec<Paper> = papers.into_iter().map(|known| known.1).collect();
    let others = papers.iter().flat_map(Paper::files_read);
    files_read.extend(others.chain(model.files_read()).cloned());
    Ok(Input {
        model,
        papers,
        tops: trees.map(|trees| trees.tops).unwrap_or_default(),
        files_read,
    })
}

/// The same with a draft for each paper too; or with no file, the model of the built-in papers.
pub fn files_or_papers<'g>(
    context: &'g Context<'g>,
    files: &[PathBuf],
) -> Result<Input<'g>, Error> {
    if files.is_empty() {
        let (papers, tops, files_read) = Default::default();
        let model = context.built_in_sources()?;
        return Ok(Input {
            model,
            papers,
            tops,
            files_read,
        });
    }
    let mut papers: Vec<(&PathBuf, Paper)> = Vec::new();
    for path in files {
        if let Some(Format::Paper(markup)) = Format::of(path)
            && papers.iter().all(|known| known.0 != path)
        {
            papers.push((path, paper(path, markup)?));
        }
    }
    Ok(with_warnings(with_drafts(context, files, papers)?))
}

/// The model in which `command` reads `expression`, whose warnings are shown too. The name of a top gate, or of
/// a file with one top gate, becomes that of its block.
pub fn for_expression<'g>(
    context: &'g Context<'g>,
    command: &str,
    expression: &mut String,
    named: &[PathBuf],
) -> Result<Input<'g>, Error> {
    let mend = format!("and the file after `-f`: relform {command} NAME -f {expression}");
    if expression.ends_with(".rel") {
        let error = Diagnostic::error("a file is no expression");
        return Err(error
            .help(format!("name a block or a formula, {mend}"))
            .into());
    }
    let file = Some(PathBuf::from(&expression)).filter(|path| is_fault_tree(path));
    let paths: Vec<PathBuf> = file.iter().chain(named).cloned().collect();
    let input = with_warnings(files(context, &paths)?);
    let is_meant = |top: &&Top| match file {
        Some(_) => !top.is_transfer,
        None => top.gate == *expression && input.model.definition(expression).is_err(),
    };
    match input.tops.iter().filter(is_meant).collect::<Vec<_>>()[..] {
        [] => {}
        [only] => expression.clone_from(&only.block),
        ref tops => {
            let mut names: Vec<&str> = tops.iter().take(10).map(|top| &*top.block).collect();
            names.extend((tops.len() > names.len()).then_some("..."));
            let cause = format!("there are {} top gates: {}", tops.len(), names.join(", "));
            let error = Diagnostic::error(cause);
            return Err(file
                .iter()
                .fold(error, |error, _| error.help(format!("name one, {mend}")))
                .into());
        }
    }
    for warning in input.model.warnings_in(expression, output::note_style()) {
        output::note(&warning);
    }
    Ok(input)
}
