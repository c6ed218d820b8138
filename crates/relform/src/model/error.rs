//! Errors as values.

use std::string::{String, ToString};
use std::{fmt, format};

use relform_model::Failure;
use relform_syntax::{Sources, Span};

/// Where something starts, as an editor counts.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Place {
    /// The file's path, or a name for a text or an expression.
    pub file: String,
    /// The line, from 1.
    pub line: usize,
    /// The character in the line, from 1.
    pub column: usize,
}

impl Place {
    pub(super) fn of(sources: &Sources, span: Span) -> Place {
        let location = sources.location(span);
        Place {
            file: location.file.into(),
            line: location.line,
            column: location.column,
        }
    }
}

/// Why a model could not be read or used. It displays each mistake with its line and its mend.
#[derive(Clone, PartialEq, Eq)]
pub struct Error {
    message: String,
    place: Option<Place>,
    shown: String,
}

impl Error {
    /// The cause of the first mistake, in one line.
    pub fn message(&self) -> &str {
        &self.message
    }

    /// Where the first mistake is, unless it concerns a file or an expression as a whole.
    pub fn place(&self) -> Option<&Place> {
        self.place.as_ref()
    }

    pub(super) fn plain(message: String) -> Error {
        Error {
            shown: message.clone(),
            message,
            place: None,
        }
    }

    pub(super) fn about(expression: &str, matter: &str) -> Error {
        Error::plain(format!("`{expression}` {matter}"))
    }
}

#[doc(hidden)]
impl From<Failure> for Error {
    fn from(failure: Failure) -> Error {
        let first = &failure.diagnostics[0];
        Error {
            message: first.message.clone(),
            place: first.span().map(|span| Place::of(&failure.sources, span)),
            shown: failure.to_string(),
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.shown)
    }
}

/// As `Display`, since this is what a `main` that returns the error prints.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.shown)
    }
}

impl std::error::Error for Error {}
