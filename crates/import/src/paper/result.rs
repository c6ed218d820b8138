//! What an import says of each equation and each claim.

use relform_syntax::{Plain, Span};

/// One display equation.
#[derive(Clone, Debug)]
pub struct Equation {
    /// The paper's number for it.
    pub number: Option<String>,
    /// The file that holds it, which is another than the paper's own after an `\input`.
    pub file: String,
    /// The line on which it starts.
    pub line: usize,
    /// Why it is not read, if it is not.
    pub reason: Option<String>,
}

/// A link of a chain that the draft has as a claim.
#[derive(Clone, Debug)]
pub struct Link {
    /// The claim's id.
    pub id: String,
    /// Its sign, in LaTeX.
    pub sign: String,
    /// The claim's left and right side. The right is the earlier in the paper if the fault is there.
    pub sides: [Side; 2],
    /// What was assumed in reading it, in sentences.
    pub notes: Vec<String>,
}

/// One side of a [`Link`].
#[derive(Clone, Debug, Default)]
pub struct Side {
    /// Its place in the paper.
    pub span: Span,
    /// Its LaTeX, on one line and with the paper's macros replaced.
    pub latex: String,
    /// Its text in the draft, and where that starts.
    pub(super) plain: Plain,
    pub(super) start: usize,
    /// Its place in the expanded text.
    pub(super) in_text: Span,
}

/// Something that is no claim, and that a reviewer should still see.
#[derive(Clone, Debug)]
pub struct Remark {
    /// What it is about.
    pub kind: RemarkKind,
    /// The equation's number or line, with the link if it is about one.
    pub id: String,
    /// Its place in the paper.
    pub span: Span,
    /// A clause, without its capital and full stop.
    pub text: String,
}

/// What a [`Remark`] is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RemarkKind {
    /// An equation that is not read.
    Unread,
    /// Something that seems false, where that may be the reading's fault.
    Doubt,
}
