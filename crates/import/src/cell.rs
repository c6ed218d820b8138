//! One cell of a table, from a text file or a workbook.

use std::borrow::Cow;

/// The cells of a file, with the empty ones that lie before a filled one in its row.
pub const MAX_CELLS: usize = 20_000_000;

#[derive(Clone, Debug, PartialEq)]
pub enum Cell {
    /// Trimmed; empty if the cell is.
    Text(String),
    /// A number as a workbook shows it, though with all its digits, and the signs and words that
    /// its format adds: 0.0005 in percent is 0.05 and `%`.
    Number(f64, String),
    /// A number that its format shows in thousands or millions without saying so.
    Scaled(f64),
    Date(String),
}

impl Cell {
    pub const EMPTY: Cell = Cell::Text(String::new());

    pub fn of_text(text: &str) -> Cell {
        let is_blank =
            |c: char| c.is_whitespace() || matches!(c, '\u{200B}' | '\u{FEFF}' | '\u{1A}');
        Cell::Text(text.trim_matches(is_blank).to_owned())
    }

    pub fn text(&self) -> Cow<'_, str> {
        match self {
            Cell::Text(text) | Cell::Date(text) => text.into(),
            Cell::Number(value, suffix) if suffix.starts_with('%') => {
                format!("{value}{suffix}").into()
            }
            Cell::Number(value, _) | Cell::Scaled(value) => value.to_string().into(),
        }
    }

    pub fn is_empty(&self) -> bool {
        matches!(self, Cell::Text(text) if text.is_empty())
    }

    /// Whether it is what a spreadsheet shows for a formula that failed, in any language: `#REF!`,
    /// `#N/A`, `#ЗНАЧ!`, `Err:502`.
    pub fn is_error(&self) -> bool {
        let is_code = |code: &str| {
            code.chars().filter(|c| c.is_uppercase()).count() >= 2
                && code
                    .chars()
                    .all(|c| c.is_uppercase() || "/0!?¡¿_.".contains(c))
        };
        matches!(self, Cell::Text(text) if text.strip_prefix('#').is_some_and(is_code) || text.starts_with("Err:"))
    }
}

/// `value * 10^tens`. The point is moved in decimal, so 0.07 in percent is 7 and no neighbour of it.
pub fn shifted(value: f64, tens: i32) -> f64 {
    let text = format!("{value:e}");
    let moved = text.split_once('e').and_then(|(digits, exponent)| {
        format!("{digits}e{}", exponent.parse::<i32>().ok()? + tens)
            .parse()
            .ok()
    });
    moved.unwrap_or(value)
}
