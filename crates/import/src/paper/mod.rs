//! A paper in Markdown or LaTeX, as a draft in the language that judges the paper against itself.
//!
//! `text` finds the formulas, `meaning` what they define, `judge` which of their links are
//! claims, and `draft` writes those down.

mod correction;
mod draft;
mod judge;
mod meaning;
mod result;
mod text;

use std::ops::Range;
use std::path::{Path, PathBuf};

use relform_model::{Context, Failure, FileSource};
use relform_notation::Formula;
use relform_syntax::{Diagnostic, FileId, Sources, Span};

use self::correction::Glossary;
use self::judge::Judge;
use self::meaning::{Binder, Definitions, Document};
use crate::Markup;

pub use result::{Equation, Link, Remark, RemarkKind, Side};

/// An imported paper.
pub struct Paper {
    /// The draft, which is valid text of the language.
    pub text: String,
    /// The name under which the draft is to be loaded.
    pub name: String,
    /// The paper's files, into which the spans here point.
    pub sources: Sources,
    /// Its display equations, in order.
    pub equations: Vec<Equation>,
    /// The draft's claims, in order.
    pub links: Vec<Link>,
    /// What is not read, or in doubt, in order.
    pub remarks: Vec<Remark>,
    document: Document,
    glossary: Glossary,
}

/// Reads the paper at `path`, and the files in its folder that it inputs.
pub fn import(path: &Path, markup: Markup, source: &dyn FileSource) -> Result<Paper, Failure> {
    let mut sources = Sources::new();
    let mut expanded = match text::expand(path, markup, source, &mut sources) {
        Ok(expanded) => expanded,
        Err(error) => {
            return Err(Failure {
                sources,
                diagnostics: vec![error],
            });
        }
    };
    let layout = text::scan(&mut expanded, markup);
    let document = Document::read(expanded, layout);
    let (definitions, context) = (Definitions::of(&document), Context::default());
    let mut judge = Judge {
        binder: Binder::new(&document, &definitions),
        context: &context,
    };
    let file = path.file_name().unwrap_or_default().to_string_lossy();
    let draft = draft::write(&mut judge, &sources, &file);
    let Binder {
        functions,
        inventions,
        types,
        ..
    } = judge.binder;
    let symbol = |one: meaning::Function| {
        (
            one.name,
            (definitions.all[one.definition].symbol.clone(), one.written),
        )
    };
    let glossary = Glossary {
        formulas: functions.into_iter().map(symbol).collect(),
        inventions,
        has_own_h: types.has_own_h,
    };
    Ok(Paper {
        text: draft.text,
        name: format!("the draft of {}", path.display()),
        sources,
        equations: draft.equations,
        links: draft.links,
        remarks: draft.remarks,
        document,
        glossary,
    })
}

impl Paper {
    /// The path of its main file, as that was named.
    pub fn file(&self) -> &str {
        self.sources.name(FileId::default())
    }

    /// The full path of each file that was read.
    pub fn files_read(&self) -> &[PathBuf] {
        &self.document.expanded.files
    }

    /// The files that were asked for and not read.
    pub fn warnings(&self) -> &[Diagnostic] {
        &self.document.expanded.warnings
    }

    /// The link whose claim has its right side at this place in the draft.
    pub fn link(&self, right: Span) -> Option<&Link> {
        let place = self
            .links
            .binary_search_by_key(&(right.start as usize), |link| link.sides[1].start);
        self.links.get(place.ok()?)
    }

    /// Where a stretch of a link's claim in the draft stands in the paper.
    pub fn origin(&self, link: &Link, range: Range<usize>) -> Option<Span> {
        let side = link.sides.iter().rfind(|side| side.start <= range.start)?;
        let (_, place) = side
            .plain
            .origin(&(range.start - side.start..range.end - side.start))?;
        let text = &self.document.expanded.text[place.range()];
        let start = place.end as usize - text.trim_start().len();
        let origin = self
            .document
            .expanded
            .origin(start..start + text.trim().len());
        Some(origin).filter(|origin| side.span.contains(*origin))
    }

    /// A correction of a link's right side, in the paper's own LaTeX.
    pub fn latex(&self, link: &Link, correction: &str) -> Option<String> {
        self.glossary
            .corrected(&link.sides[1], correction, &self.document)
    }

    /// A piece of a link's claim in LaTeX, with the paper's symbols.
    pub fn fragment(&self, link: &Link, text: &str) -> Option<String> {
        self.glossary.latex(text, &link.sides[1], &self.document)
    }

    /// A side with the paper's symbols, as it was read or with other text of the language in its place.
    pub fn formula(&self, side: &Side, text: Option<&str>) -> Option<Formula> {
        self.glossary
            .formula(text.unwrap_or(&side.plain.text), side, &self.document)
    }
}
