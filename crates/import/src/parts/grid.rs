//! A file as rows of cells.

use relform_syntax::Diagnostic;

use crate::cell::{Cell, MAX_CELLS};
use crate::workbook::Unsaved;

/// The rows of a file that are not empty.
const MAX_ROWS: usize = 1_000_000;

/// A row that is not empty.
#[derive(Default)]
pub struct Row {
    /// Its line in a text file, or its number in a sheet.
    pub number: usize,
    pub cells: Vec<Cell>,
    /// The columns whose formulas have no saved value. Their cells are empty.
    pub unsaved: Vec<(usize, Unsaved)>,
    /// The columns whose cells are merged with one above, and what that one holds. They are empty too.
    pub merged: Vec<(usize, Cell)>,
}

pub struct Grid {
    /// The file, and the sheet if there is one.
    pub name: String,
    /// What separates the cells of a text file.
    pub separator: Option<u8>,
    pub rows: Vec<Row>,
    pub warnings: Vec<String>,
}

impl Row {
    pub fn cell(&self, column: usize) -> &Cell {
        self.cells.get(column).unwrap_or(const { &Cell::EMPTY })
    }

    /// What the merged cell holds that reaches down into this column.
    pub fn above(&self, column: usize) -> Option<&Cell> {
        self.merged
            .iter()
            .find(|one| one.0 == column)
            .map(|one| &one.1)
    }

    /// The cells that hold something, with their columns.
    pub fn filled(&self) -> impl Iterator<Item = (usize, &Cell)> {
        self.cells
            .iter()
            .enumerate()
            .filter(|(_, cell)| !cell.is_empty())
    }
}

impl Grid {
    /// A cell as a spreadsheet names it, after its file: `parts.csv, row 4, cell C4`.
    pub fn place(&self, row: &Row, column: usize) -> String {
        format!(
            "{}, row {}, cell {}{1}",
            self.name,
            row.number,
            letters(column)
        )
    }

    pub fn error(&self, row: &Row, column: usize, cause: impl AsRef<str>) -> Diagnostic {
        Diagnostic::error(format!("{}: {}", self.place(row, column), cause.as_ref()))
    }
}

fn letters(column: usize) -> String {
    let before = if column < 26 {
        String::new()
    } else {
        letters(column / 26 - 1)
    };
    format!("{before}{}", char::from(b'A' + (column % 26) as u8))
}

pub fn check_size(name: &str, rows: usize, cells: usize) -> Result<(), Diagnostic> {
    if rows <= MAX_ROWS && cells <= MAX_CELLS {
        return Ok(());
    }
    let message = format!("{name} passes the limit of {MAX_ROWS} rows or {MAX_CELLS} cells");
    Err(Diagnostic::error(message).help("give like parts one row, with their quantity"))
}
