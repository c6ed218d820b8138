//! Expressions as a textbook would write them: in the language's own syntax, or as LaTeX.

mod latex;
mod layout;
mod number;
mod text;

use std::fmt;

use crate::Expr;

pub use latex::latex_name;

/// Valid text of the language.
impl fmt::Display for Expr {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&text::write(&layout::arrange(*self)))
    }
}

impl Expr {
    /// As LaTeX, for use in mathematics mode.
    pub fn latex(self) -> String {
        latex::write(&layout::arrange(self))
    }
}
