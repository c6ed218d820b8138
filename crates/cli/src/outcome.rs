//! How a command ends.

use std::fmt;

use relform_model::Failure;
use relform_syntax::{Diagnostic, Sources};

use crate::style;

/// The exit status.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    /// All is well.
    Fine = 0,
    /// A claim is refuted and not marked as an erratum, or is marked and holds.
    Refuted = 1,
    /// The input or the usage is wrong.
    BadInput = 2,
}

/// What a command returns. An error goes to standard error and gives [`Status::BadInput`].
pub type Outcome = Result<Status, Error>;

/// Why a command could not do its work, ready for standard error.
#[derive(Debug)]
pub struct Error(String);

impl Error {
    /// An error that is only a cause. For one with a mend, convert a [`Diagnostic`].
    pub fn new(cause: impl fmt::Display) -> Error {
        Diagnostic::error(cause.to_string()).into()
    }
}

/// For a diagnostic that underlines nothing.
impl From<Diagnostic> for Error {
    fn from(mut diagnostic: Diagnostic) -> Error {
        diagnostic.labels.clear();
        Error(diagnostic.render(&Sources::new(), style::note_style()))
    }
}

impl From<Failure> for Error {
    fn from(failure: Failure) -> Error {
        Error(failure.render(style::note_style()))
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}
