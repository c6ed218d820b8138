//! Everything that a report shows of some files: verdicts, forms, curves and figures, in the order
//! in which the files have them.
//!
//! This crate is internal to relform and promises no stable interface. It formats nothing.

mod comparison;
mod curves;
mod densities;
mod figure;

use std::collections::HashMap;

use rayon::prelude::*;
use relform_algebra::{Expr, tidy};
use relform_analysis::Evaluation;
use relform_analysis::derive::{Derivation, derive};
use relform_audit::{Evidence, Finding, Shown, Step, audit, explain};
use relform_model::{Definition, Failure, Model, Relation, Value};
use relform_syntax::tree::{self, Keyword};
use relform_syntax::{FileId, parse_file};

pub use comparison::Comparison;
pub use curves::{PLOTTED, Period, curves};
pub use densities::{Densities, Density, densities};
pub use figure::Figure;

/// A comment that begins so is a heading.
const HEADING: &str = "// ----";

/// One named file.
pub struct Chapter {
    /// The file.
    pub file: FileId,
    /// Its `//!` comment.
    pub doc: String,
    /// What it holds, in order.
    pub entries: Vec<Entry>,
}

/// One thing in a file.
pub enum Entry {
    /// The words of a `// ----` comment.
    Heading(String),
    /// A block, a formula or a `let`.
    Definition(Box<Defined>),
    /// A `let` that asks for a figure, and the figure or why there is none.
    Figure(Box<tree::Definition>, Result<Figure, String>),
    /// A claim.
    Claim(Box<Judged>),
}

/// A definition, and what follows from it.
pub struct Defined {
    /// As it is written.
    pub written: tree::Definition,
    /// Its forms, or why there are none. A `let` of a number, and what takes a block, have neither.
    pub forms: Option<Result<Derivation, String>>,
    /// The curves of a block without parameters, or why there are none.
    pub curves: Option<Result<Evaluation, String>>,
}

/// A claim, and what the audit makes of it.
pub struct Judged {
    /// As it is written.
    pub written: tree::Claim,
    /// Its verdict.
    pub finding: Finding,
    /// What its left side comes to; for an approximation, its leading terms.
    pub derived: Option<Expr>,
    /// The steps to the verdict. A printed number needs none.
    pub steps: Vec<Step>,
    /// Both sides along one variable, if it is refuted and that shows the fault.
    pub comparison: Option<Comparison>,
}

impl Chapter {
    /// Its claims.
    pub fn claims(&self) -> impl Iterator<Item = &Judged> {
        self.entries.iter().filter_map(|entry| match entry {
            Entry::Claim(judged) => Some(&**judged),
            _ => None,
        })
    }
}

/// Reviews the model's named files. Without a `period`, each block's curves cover its own life.
pub fn review(model: &Model, period: Option<Period>) -> Result<Vec<Chapter>, Failure> {
    let place = |span: relform_syntax::Span| (span.file, span.start);
    let findings = audit(model)?.into_iter();
    let findings: HashMap<_, _> = findings.map(|one| (place(one.stated.span), one)).collect();
    let definitions = model.definitions().into_iter();
    let definitions: HashMap<_, _> = definitions.map(|one| (place(one.span), one)).collect();
    let chapter = |(file, doc): (FileId, &str)| {
        let sources = model.sources();
        let tree = parse_file(sources, file).map_err(|diagnostics| Failure {
            sources: sources.clone(),
            diagnostics,
        })?;
        let defined = tree.definitions.into_par_iter().filter_map(|written| {
            let definition = definitions.get(&place(written.span))?;
            let start = written.span.start as usize;
            Some((start, define(model, definition, written, period)))
        });
        let judged = tree.claims.into_par_iter().filter_map(|written| {
            let finding = findings.get(&place(written.span))?.clone();
            let start = written.span.start as usize;
            Some((start, Entry::Claim(Box::new(judge(written, finding)))))
        });
        let mut entries: Vec<(usize, Entry)> = defined.chain(judged).collect();
        entries.extend(headings(sources.text(file)));
        entries.sort_by_key(|entry| entry.0);
        Ok(Chapter {
            file,
            doc: doc.to_owned(),
            entries: entries.into_iter().map(|entry| entry.1).collect(),
        })
    };
    model.named_files().into_par_iter().map(chapter).collect()
}

fn headings(text: &str) -> Vec<(usize, Entry)> {
    let (mut start, mut found) = (0, Vec::new());
    for line in text.split_inclusive('\n') {
        let words = line.strip_prefix(HEADING).unwrap_or_default();
        let words = words.trim_matches(|c: char| c == '-' || c.is_whitespace());
        if !words.is_empty() {
            found.push((start, Entry::Heading(words.to_owned())));
        }
        start += line.len();
    }
    found
}

fn cause(failure: Failure) -> String {
    let first = failure.diagnostics.into_iter().next();
    first.map(|one| one.message).unwrap_or_default()
}

fn define(
    model: &Model,
    definition: &Definition<'_>,
    written: tree::Definition,
    period: Option<Period>,
) -> Entry {
    if let Some(figure) = figure::asked_for(model, &written, period) {
        return Entry::Figure(Box::new(written), figure);
    }
    let item = (!definition.takes_block).then(|| model.item_of(definition).map_err(cause));
    let item = item.filter(|item| {
        let is_block = matches!(item, Ok(item) if matches!(item.value, Value::Block(_)));
        is_block || written.keyword != Keyword::Let
    });
    let curves = match &item {
        Some(Ok(item)) if item.parameters.is_empty() && matches!(item.value, Value::Block(_)) => {
            Some(curves(item, &PLOTTED, period).map_err(|why| why.to_string()))
        }
        _ => None,
    };
    Entry::Definition(Box::new(Defined {
        written,
        forms: item.map(|item| item.map(|item| derive(&item).abridged())),
        curves,
    }))
}

fn judge(written: tree::Claim, finding: Finding) -> Judged {
    let steps = match &finding.stated.claim {
        Ok(claim) if !matches!(claim.relation, Relation::Prints { .. }) => explain(claim),
        _ => Vec::new(),
    };
    let left = |step: &Step| match step.shown {
        Shown::Expr(expr) if step.label.starts_with("left side") => Some(tidy(expr)),
        _ => None,
    };
    let derived = match &finding.judgement.evidence {
        Evidence::Terms(terms) => (terms.left.limit.or(terms.left.term)).map(|_| terms.left.sum()),
        _ => (steps.iter().filter_map(left)).min_by_key(|expr| expr.written_size()),
    };
    Judged {
        comparison: comparison::of(&finding),
        written,
        finding,
        derived,
        steps,
    }
}
