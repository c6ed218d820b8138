//! A derivation as a piece of a LaTeX document, which needs the package `amsmath`.

use relform_algebra::latex_name;
use relform_analysis::derive::Derivation;

use super::{Entry, Piece, Subject, sections, signature};
use crate::number;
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
    for section in sections(derivation) {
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
    lines.join("\n") + "\n"
}

fn rows(entry: &Entry) -> Vec<String> {
    let slope = |name: &str, by: &relform_algebra::Expr| {
        format!(
            "\\frac{{\\partial\\, {}}}{{\\partial {}}}",
            latex_name(name),
            by.latex()
        )
    };
    let (left, relation) = match &entry.subject {
        Subject::Exact(name) => (latex_name(name), "="),
        Subject::Abbreviation(symbol) => (symbol.latex(), "="),
        Subject::Approximate(name) => (latex_name(name), "\\approx"),
        Subject::Absolute(name, by) => (slope(name, by), "="),
        Subject::Relative(name, by) => (
            format!("\\frac{{1}}{{{}}} {}", latex_name(name), slope(name, by)),
            "=",
        ),
        Subject::Weight(group, order) => (format!("\\beta_{{{group},{order}}}"), "="),
        Subject::Transition(from, to) => (
            format!("\\text{{{}}} \\to \\text{{{}}}", escape(from), escape(to)),
            ":",
        ),
    };
    let first = match &entry.form[..] {
        [Piece::Formula(expr)] => format!("  {left} &{relation} {}", expr.latex()),
        words => format!("  {left} &\\quad \\text{{{}}}", in_text(words)),
    };
    let notes = entry
        .notes
        .iter()
        .map(|note| format!("  &\\quad \\text{{{}}}", in_text(note)));
    [first].into_iter().chain(notes).collect()
}

fn in_text(line: &[Piece]) -> String {
    let in_mathematics = |piece: &Piece| match piece {
        Piece::Words(_) => None,
        Piece::Formula(expr) => Some(expr.latex()),
        Piece::Number(value) => Some(match number::short(*value, 6).split_once('e') {
            Some((digits, power)) => format!("{digits} \\cdot 10^{{{power}}}"),
            None => number::short(*value, 6),
        }),
        Piece::Equals => Some(" = ".to_owned()),
        Piece::AtMost => Some(" \\le ".to_owned()),
    };
    let is_words = |piece: &Piece| matches!(piece, Piece::Words(_));
    let run = |run: &[Piece]| match run {
        [Piece::Words(words)] => escape(words),
        _ => format!(
            "${}$",
            run.iter().filter_map(in_mathematics).collect::<String>()
        ),
    };
    line.chunk_by(|a, b| !is_words(a) && !is_words(b))
        .map(run)
        .collect()
}

/// Words in which no character is markup.
fn escape(words: &str) -> String {
    let escaped = |c: char| match c {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{c}"),
        '\\' => "\\textbackslash{}".to_owned(),
        '^' => "\\textasciicircum{}".to_owned(),
        '~' => "\\textasciitilde{}".to_owned(),
        '<' => "\\textless{}".to_owned(),
        '>' => "\\textgreater{}".to_owned(),
        '|' => "\\textbar{}".to_owned(),
        _ => match latex_name(&c.to_string()) {
            greek if !c.is_ascii() && !greek.starts_with("\\text") => format!("${greek}$"),
            _ => c.to_string(),
        },
    };
    one_line(words).chars().map(escaped).collect()
}
