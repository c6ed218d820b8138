//! Errors together with the texts that they point into.

use std::fmt;

use relform_syntax::{Diagnostic, Sources, Style};

/// Why a model could not be read, or a piece of it used.
#[derive(Clone)]
pub struct Failure {
    /// The texts that the diagnostics point into.
    pub sources: Sources,
    /// The errors, in the order of their places. There is at least one.
    pub diagnostics: Vec<Diagnostic>,
}

impl Failure {
    /// One error.
    pub fn new(sources: &Sources, diagnostic: Diagnostic) -> Failure {
        Failure {
            sources: sources.clone(),
            diagnostics: vec![diagnostic],
        }
    }

    /// Each error with its source lines, without a final line break.
    pub fn render(&self, style: Style) -> String {
        let each = self.diagnostics.iter();
        let each: Vec<String> = each.map(|one| one.render(&self.sources, style)).collect();
        each.join("\n\n")
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.render(Style::Plain))
    }
}

impl fmt::Debug for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for Failure {}
