//! Mathematics in LaTeX, read into the tree of the language.
//!
//! [`Latex::parse`] finds what stands inside what, and needs no context. Whether `\lambda(1+b)` is a
//! product or a call depends on what is declared, so each reading takes a [`Vocabulary`]. What has two
//! meanings is refused.

mod build;
mod calculus;
mod cases;
mod chains;
mod dots;
mod functions;
mod numbers;
mod pieces;
mod rows;
mod symbols;
mod terms;
mod tokens;
mod vocabulary;

use crate::tree::Expr;
use crate::{Diagnostic, Span};

pub use build::Build;
pub use chains::{Chain, Member, Remainder};
pub use numbers::unit_of_words;
pub use terms::{Guess, Usage, Use};
pub use tokens::Sign;
pub use vocabulary::{BUILT_IN, Meaning, Role, Vocabulary, likeness, subscripted};

/// A stretch of mathematics mode, whose names have no meaning yet.
#[derive(Clone, Debug)]
pub struct Latex {
    pieces: Vec<pieces::Piece>,
    span: Span,
}

impl Latex {
    /// Parses the part `span` of `text`.
    pub fn parse(text: &str, span: Span) -> Result<Latex, Diagnostic> {
        Ok(Latex {
            pieces: pieces::parse(text, span)?,
            span,
        })
    }

    /// All of it as one expression.
    pub fn expression(&self, vocabulary: &Vocabulary<'_>) -> Result<Expr, Diagnostic> {
        let pieces = rows::joined(rows::unwrapped(self.pieces.clone()));
        terms::Reader::new(vocabulary).whole(&pieces, self.span)
    }

    /// The chains of relations in it, as in `a = b \approx c, \quad d = e`.
    pub fn chains(&self, vocabulary: &Vocabulary<'_>) -> Vec<Chain> {
        chains::read(rows::unwrapped(self.pieces.clone()), vocabulary)
    }
}
