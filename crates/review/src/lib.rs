//! Everything that a report shows of some files: verdicts, forms, curves and figures, in the order
//! in which the files have them.
//!
//! This crate is internal to relform and promises no stable interface. It formats nothing.

mod comparison;
mod curves;
mod densities;
mod figure;

use relform_algebra::{Expr, tidy};
use relform_analysis::Evaluation;
use relform_analysis::derive::{Derivation, derive};
use relform_audit::{Evidence, Finding, Shown, Step, explain, finding};
use relform_model::{Definition, Failure, Model, Relation, Value};
use relform_syntax::FileId;
use relform_syntax::tree::{self, Keyword};

pub use comparison::Comparison;
pub use curves::{Period, curves, plotted};
pub use densities::{Densities, Density, densities};
pub use figure::Figure;

/// A comment that begins so is a heading.
const HEADING: &str = "// ----";

/// One named file.
pub struct Chapter<'g> {
    /// The file.
    pub file: FileId,
    /// Its `//!` comment.
    pub doc: String,
    /// What it holds, in order.
    pub entries: Vec<Entry<'g>>,
}

/// One thing in a file.
pub enum Entry<'g> {
    /// The words of a `// ----` comment.
    Heading(String),
    /// A block, a formula or a `let`.
    Definition(Box<Defined<'g>>),
    /// A `let` that asks for a figure, and the figure or why there is none.
    Figure(Box<tree::Definition>, Result<Figure<'g>, String>),
    /// A claim.
    Claim(Box<Judged<'g>>),
}

/// A definition, and what follows from it.
pub struct Defined<'g> {
    /// As it is written.
    pub written: tree::Definition,
    /// Its forms, or why there are none. A `let` of a number, and what takes a block, have neither.
    pub forms: Option<Result<Derivation<'g>, String>>,
    /// The curves of a block without parameters, or why there are none.
    pub curves: Option<Result<Evaluation, String>>,
}

/// A claim, and what the audit makes of it.
pub struct Judged<'g> {
    /// As it is written.
    pub written: tree::Claim,
    /// Its verdict.
    pub finding: Finding<'g>,
    /// What its left side comes to; for an approximation, its leading terms.
    pub derived: Option<Expr<'g>>,
    /// The steps to the verdict. A printed number needs none.
    pub steps: Vec<Step<'g>>,
    /// Both sides along one variable, if it is refuted and that shows the fault.
    pub comparison: Option<Comparison<'g>>,
}

impl<'g> Chapter<'g> {
    /// Its claims.
    pub fn claims(&self) -> impl Iterator<Item = &Judged<'g>> {
        self.entries.iter().filter_map(|entry| match entry {
            Entry::Claim(judged) => Some(&**judged),
            _ => None,
        })
    }
}

/// Reviews the model's named files. Without a `period`, each block's curves cover its own life.
pub fn review<'g>(model: &Model<'g>, period: Option<Period>) -> Result<Vec<Chapter<'g>>, Failure> {
    let (sources, claims) = (model.sources(), model.claims()?);
    let mut definitions = model.definitions();
    definitions.retain(|one| one.is_named);
    let defined = model.each(&definitions, |model, one| define(model, one, period));
    let judged = model.each(&claims, |model, one| {
        let judged = judge(model.written(one).clone(), finding(model, one)?);
        Ok(Entry::Claim(Box::new(judged)))
    });
    let spans = definitions.iter().map(|one| one.span);
    let mut placed: Vec<_> = spans.zip(defined).collect();
    for (claim, judged) in claims.iter().zip(judged) {
        placed.push((claim.span, judged?));
    }
    let chapter = |(file, doc): (FileId, &str)| {
        let own = placed.extract_if(.., |(span, _)| span.file == file);
        let own = own.map(|(span, entry)| (span.start as usize, entry));
        let mut entries: Vec<_> = own.chain(headings(sources.text(file))).collect();
        entries.sort_by_key(|entry| entry.0);
        Chapter {
            file,
            doc: doc.to_owned(),
            entries: entries.into_iter().map(|entry| entry.1).collect(),
        }
    };
    Ok(model.named_files().into_iter().map(chapter).collect())
}

fn headings<'g>(text: &str) -> Vec<(usize, Entry<'g>)> {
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

fn define<'g>(model: &Model<'g>, definition: &Definition<'_>, period: Option<Period>) -> Entry<'g> {
    let written = definition.written.clone();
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
            Some(curves::figures(item, period).map_err(|why| why.to_string()))
        }
        _ => None,
    };
    Entry::Definition(Box::new(Defined {
        written,
        forms: item.map(|item| item.map(|item| derive(&item).abridged())),
        curves,
    }))
}

fn judge<'g>(written: tree::Claim, finding: Finding<'g>) -> Judged<'g> {
    let steps = match &finding.stated.claim {
        Ok(claim) if !matches!(claim.relation, Relation::Prints { .. }) => explain(claim),
        _ => Vec::new(),
    };
    let left = |step: &Step<'g>| match step.shown {
        Shown::Expr(expr) if step.label.starts_with("left side") => Some(tidy(expr)),
        _ => None,
    };
    let derived = match &finding.judgement.evidence {
        Evidence::Terms(terms) => {
            (terms.left.limit.or(terms.left.term)).map(|term| terms.left.sum(term.graph()))
        }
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
