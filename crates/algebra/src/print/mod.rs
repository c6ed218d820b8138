//! Expressions as a textbook would write them.

mod layout;
mod number;

use std::fmt;

use relform_notation::Formula;

use crate::Expr;

/// Valid text of the language.
impl fmt::Display for Expr<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.formula().fmt(f)
    }
}

impl Expr<'_> {
    /// Its terms and factors in the order of writing, for any notation.
    pub fn formula(self) -> Formula {
        layout::arrange(self)
    }
}

/// An exact number as text of the language.
pub fn number_text(value: &crate::Rational) -> String {
    crate::Arena::default()
        .graph()
        .number(value.clone())
        .to_string()
}
