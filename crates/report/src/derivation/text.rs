//! A derivation for a terminal. Each form is valid text of the language.

use relform_analysis::derive::Derivation;
use unicode_width::UnicodeWidthStr;

use super::{Piece, Subject, sections, signature};
use crate::text::{Tone, one_line, paint};
use crate::{Style, number};

const WIDTH: usize = 110;

/// The derivation as text.
pub fn text(derivation: &Derivation, style: Style) -> String {
    let mut lines = vec![paint(
        style,
        Tone::Strong,
        &one_line(&signature(derivation)),
    )];
    lines.extend(
        derivation
            .item
            .doc
            .lines()
            .map(|line| paint(style, Tone::Faint, &one_line(line))),
    );
    for section in sections(derivation) {
        lines.extend([
            String::new(),
            paint(style, Tone::Strong, &write(&section.title)),
        ]);
        lines.extend(section.lead.iter().map(|line| format!("  {}", write(line))));
        let labels: Vec<String> = section
            .entries
            .iter()
            .map(|entry| label(&entry.subject))
            .collect();
        let margin = labels.iter().map(|label| label.width()).max().unwrap_or(0) + 4;
        for (entry, label) in section.entries.iter().zip(labels) {
            let mut start = format!("  {label}");
            let notes = entry.notes.iter().map(|note| (Tone::Faint, note));
            for (tone, line) in [(Tone::Normal, &entry.form)].into_iter().chain(notes) {
                for row in wrap(&write(line), WIDTH.saturating_sub(margin).max(40)) {
                    let gap = " ".repeat(margin - start.width());
                    lines.push(format!(
                        "{}{gap}{}",
                        std::mem::take(&mut start),
                        paint(style, tone, &row)
                    ));
                }
            }
        }
    }
    lines.join("\n") + "\n"
}

fn label(subject: &Subject) -> String {
    match subject {
        Subject::Exact(name) | Subject::Approximate(name) | Subject::Absolute(name, _) => {
            (*name).to_owned()
        }
        Subject::Abbreviation(symbol) => symbol.to_string(),
        Subject::Relative(..) => "  relative".to_owned(),
        Subject::Weight(group, order) => format!("beta[{group}, {order}]"),
        Subject::Transition(from, to) => one_line(&format!("{from} -> {to}")),
    }
}

fn write<'g>(line: &[Piece<'g>]) -> String {
    let piece = |piece: &Piece<'g>| match piece {
        Piece::Words(words) => one_line(words),
        Piece::Formula(expr) => expr.to_string(),
        Piece::Number(value) => number::short(*value, 6),
        Piece::Equals => " = ".to_owned(),
        Piece::AtMost => " <= ".to_owned(),
    };
    line.iter().map(piece).collect()
}

/// Breaks before the operator that lies in the fewest brackets, as late as fits.
fn wrap(text: &str, width: usize) -> Vec<String> {
    let (mut rows, mut rest, mut depth) = (Vec::new(), text, 0);
    loop {
        let indent = if rows.is_empty() { "" } else { "    " };
        let (room, mut level, mut best) = (width - indent.len(), depth, None::<(i32, usize, i32)>);
        for (column, (place, c)) in rest.char_indices().enumerate().take(room) {
            level += i32::from(c == '(') - i32::from(c == ')');
            let is_sum = rest[place..].starts_with(" + ") || rest[place..].starts_with(" - ");
            let cost = 2 * level + i32::from(!is_sum);
            if column > room / 3
                && (is_sum || matches!(c, '*' | '/'))
                && best.is_none_or(|(least, ..)| cost <= least)
            {
                best = Some((cost, place, level));
            }
        }
        match best.filter(|_| rest.chars().count() > room) {
            Some((_, place, level)) => {
                rows.push(format!("{indent}{}", &rest[..place]));
                (rest, depth) = (rest[place..].trim_start(), level);
            }
            None => {
                rows.push(format!("{indent}{rest}"));
                return rows;
            }
        }
    }
}
