//! The kinds of file that become `.rel` text.

use std::path::Path;

/// What a file is, going by its name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    /// A paper, whose formulas are in LaTeX.
    Paper(Markup),
    /// Fault trees in the Open-PSA Model Exchange Format.
    FaultTrees,
}

/// What stands around a paper's formulas.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Markup {
    /// Markdown, as typed or as a program reads it from a PDF.
    Markdown,
    /// LaTeX.
    Latex,
}

impl Format {
    /// Each format with the endings of its files.
    pub const ALL: [(Format, &[&str]); 3] = [
        (Format::Paper(Markup::Markdown), &["md", "markdown", "mmd"]),
        (Format::Paper(Markup::Latex), &["tex", "latex", "ltx"]),
        (Format::FaultTrees, &["xml", "opsa"]),
    ];

    /// The format of a file, unless it is none that is imported.
    pub fn of(path: &Path) -> Option<Format> {
        let ending = path.extension()?.to_str()?.to_ascii_lowercase();
        let found = Format::ALL
            .iter()
            .find(|row| row.1.contains(&ending.as_str()));
        found.map(|row| row.0)
    }
}
