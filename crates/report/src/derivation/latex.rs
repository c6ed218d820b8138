//! A derivation as a piece of a LaTeX document, which needs the package `amsmath`.

use relform_analysis::derive::Derivation;
use relform_notation::latex;

use super::{Entry, Piece, signature, typeset};
use crate::text::one_line;

/// The derivation as LaTeX.
pub fn latex(derivation: &Derivation) -> String {
    let mut lines = vec![format!(
        "\\subsection*{{\\texttt{{{}}}}}",
        escape(&signature(derivation))
    )];
    lines.extend(
        derivation
            .item
            .doc
            .lines()
            .map(|line| escape(&line.replace('`', ""))),
    );
    for section in typeset::sections(derivation) {
        lines.extend([
            String::new(),
            format!("\\subsubsection*{{{}}}", in_text(&section.title)),
        ]);
        lines.extend(section.lead.iter().map(|line| in_text(line) + "\\par"));
        if !section.entries.is_empty() {
            let rows: Vec<String> = section.entries.iter().flat_map(rows).collect();
            lines.extend([
                "\\begin{align*}".to_owned(),
                rows.join(" \\\\\n"),
                "\\end{align*}".to_owned(),
            ]);
        }
    }
    latex::with_letters(&(lines.join("\n") + "\n"))
}

fn rows(entry: &Entry) -> Vec<String> {
    let first = match typeset::sides(entry) {
        (left, Some(right)) => format!("  {} &{}", left.latex(), right.latex().trim_start()),
        (left, None) => format!(
            "  {} &\\quad \\text{{{}}}",
            left.latex(),
            in_text(&entry.form)
        ),
    };
    let notes = entry
        .notes
        .iter()
        .map(|note| format!("  &\\quad \\text{{{}}}", in_text(note)));
    [first].into_iter().chain(notes).collect()
}

fn in_text(line: &[Piece]) -> String {
    typeset::line(line, escape, |math| format!("${}$", math.latex()))
}

fn escape(words: &str) -> String {
    latex::escape(&one_line(words))
}
