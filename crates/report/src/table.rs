//! Tables with aligned columns, for a terminal or for Markdown.

use unicode_width::UnicodeWidthStr;

use crate::Style;
use crate::text::{Tone, one_line, paint};

/// The side of its column that a cell keeps to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Align {
    /// For words.
    Left,
    /// For numbers.
    Right,
}

/// The text of one cell, with its tone.
#[derive(Clone, Debug, Default)]
pub struct Cell(String, Tone);

impl Cell {
    /// A cell that stands out.
    pub fn toned(tone: Tone, text: impl AsRef<str>) -> Cell {
        Cell(one_line(text.as_ref()), tone)
    }
}

impl<T: AsRef<str>> From<T> for Cell {
    fn from(text: T) -> Cell {
        Cell::toned(Tone::Normal, text)
    }
}

/// A header and its rows.
#[derive(Clone, Debug)]
pub struct Table {
    aligns: Vec<Align>,
    header: Vec<Cell>,
    /// `None` is a rule.
    rows: Vec<Option<Vec<Cell>>>,
}

impl Table {
    /// A table with these columns and no rows.
    pub fn new(columns: impl IntoIterator<Item = (impl AsRef<str>, Align)>) -> Table {
        let (header, aligns) = columns
            .into_iter()
            .map(|(title, align)| (Cell::toned(Tone::Strong, title), align))
            .unzip();
        Table {
            aligns,
            header,
            rows: Vec::new(),
        }
    }

    /// Adds a row. Cells that are missing at its end are empty.
    pub fn row(&mut self, cells: impl IntoIterator<Item = impl Into<Cell>>) {
        let mut row: Vec<Cell> = cells.into_iter().map(Into::into).collect();
        row.resize(self.header.len(), Cell::default());
        self.rows.push(Some(row));
    }

    /// Adds a rule, as above a total. Markdown has none.
    pub fn rule(&mut self) {
        self.rows.push(None);
    }

    /// The table for a terminal. Each line ends with a line break.
    pub fn text(&self, style: Style) -> String {
        let widths = self.widths();
        let rule = widths
            .iter()
            .map(|&width| Cell("─".repeat(width), Tone::Faint));
        let rule: Vec<Cell> = rule.collect();
        let body = self.rows.iter().map(|row| row.as_ref().unwrap_or(&rule));
        let lines = [&self.header, &rule].into_iter().chain(body).map(|row| {
            let line = self.padded(row, &widths, style).join("  ");
            format!("{}\n", line.trim_end())
        });
        lines.collect()
    }

    /// The table for a Markdown page. Cells are Markdown already: pass a user's words through
    /// [`markdown`](crate::text::markdown) or [`markdown_code`](crate::text::markdown_code).
    pub fn markdown(&self) -> String {
        let line = |cells: Vec<String>| format!("| {} |\n", cells.join(" | "));
        let escaped = |row: &Vec<Cell>| line(row.iter().map(|c| c.0.replace('|', "\\|")).collect());
        let rule = self.aligns.iter().map(|align| match align {
            Align::Left => "---".to_owned(),
            Align::Right => "---:".to_owned(),
        });
        let body: String = self.rows.iter().flatten().map(escaped).collect();
        escaped(&self.header) + &line(rule.collect()) + &body
    }

    fn widths(&self) -> Vec<usize> {
        let rows = || self.rows.iter().flatten().chain([&self.header]);
        let widest = |column: usize| rows().map(|row| row[column].0.width()).max().unwrap_or(0);
        (0..self.header.len()).map(widest).collect()
    }

    fn padded(&self, row: &[Cell], widths: &[usize], style: Style) -> Vec<String> {
        let cells = row.iter().zip(widths).zip(&self.aligns);
        cells
            .map(|((Cell(text, tone), width), align)| {
                let gap = " ".repeat(width.saturating_sub(text.width()));
                match align {
                    Align::Left => paint(style, *tone, text) + &gap,
                    Align::Right => gap + &paint(style, *tone, text),
                }
            })
            .collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn columns_line_up_whatever_the_script() {
        let mut table = Table::new([("part", Align::Left), ("n", Align::Right)]);
        table.row(["泵", "10"]);
        table.row(["λ|μ", "2"]);
        let text = "part   n\n────  ──\n泵    10\nλ|μ    2\n";
        assert_eq!(table.text(Style::Plain), text);
        let markdown = "| part | n |\n| --- | ---: |\n| 泵 | 10 |\n| λ\\|μ | 2 |\n";
        assert_eq!(table.markdown(), markdown);
    }
}
