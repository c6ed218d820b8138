//! Internal to relform: `.rel` text to a tree with spans, and the diagnostics that point into it.
//!
//! Only this crate sees pest's pairs. It knows nothing of what a name means.

mod brackets;
mod decode;
mod diagnostic;
mod dollars;
mod expressions;
mod faults;
mod given;
mod items;
pub mod latex;
pub mod limits;
mod notation;
mod numbers;
mod parse;
mod pasted;
mod plain;
mod reader;
mod source;
mod spelling;
mod states;
pub mod tree;

pub use brackets::token_count;
pub use decode::{DecodeError, decode};
pub use diagnostic::{Diagnostic, Label, Severity, Style};
pub use faults::decimal_comma;
pub use parse::{parse_expression, parse_expression_among, parse_file, parse_file_among};
pub use plain::Plain;
pub use source::{FileId, Location, Sources, Span};
pub use spelling::{explain_look_alike, outline, suggest, unit_meant};

/// Runs one step of a recursion, on a fresh piece of stack if little is left.
///
/// A proc-macro cannot choose the size of its thread's stack, so the limits on depth alone would not be enough.
pub fn with_stack<T>(step: impl FnOnce() -> T) -> T {
    stacker::maybe_grow(512 << 10, 16 << 20, step)
}
