//! What every part of the parser needs: the text, and the places and names of pest's pairs in it.

use relform_grammar::Rule;
use unicode_normalization::UnicodeNormalization;

use crate::latex::Vocabulary;
use crate::limits::MAX_NESTING;
use crate::tree::Name;
use crate::{Diagnostic, FileId, Span};

pub(crate) type Pair<'a> = pest::iterators::Pair<'a, Rule>;

/// A text, and the offset in it at which pest was started.
#[derive(Clone, Copy)]
pub(crate) struct Reader<'a> {
    pub text: &'a str,
    pub file: FileId,
    pub offset: usize,
    /// What the symbols of LaTeX may mean.
    pub names: &'a Vocabulary<'a>,
}

/// The next pair, where the grammar leaves no doubt that there is one.
pub(crate) fn next<'a>(pairs: &mut impl Iterator<Item = Pair<'a>>) -> Pair<'a> {
    pairs
        .next()
        .expect("the grammar requires another piece here")
}

impl<'a> Reader<'a> {
    pub(crate) fn span(&self, pair: &Pair<'a>) -> Span {
        let span = pair.as_span();
        Span::new(
            self.file,
            self.offset + span.start()..self.offset + span.end(),
        )
    }

    /// A name, with the subscripts, ligatures, italics and split accents of typeset text spelled plainly.
    pub(crate) fn name(&self, pair: &Pair<'a>) -> Name {
        let written = pair.as_str();
        let text = match written.is_ascii() {
            true => written.to_owned(),
            // Typeset text has the sign of an increment where it means the letter.
            false => written.replace('∆', "Δ").nfkc().collect(),
        };
        Name {
            text,
            span: self.span(pair),
        }
    }
}

pub(crate) fn too_deep(span: Span) -> Diagnostic {
    Diagnostic::error(format!(
        "the nesting here is deeper than the limit of {MAX_NESTING}"
    ))
    .at(span)
    .help("give the inner pieces names with `let`")
}
