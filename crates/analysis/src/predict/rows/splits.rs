//! Rows of a text file whose cells are not where their writer meant them to be.

use relform_syntax::Diagnostic;

use super::Reader;
use crate::predict::amount::Amount;
use crate::predict::grid::{Cell, Row};
use crate::predict::words::quoted;

impl Reader<'_> {
    /// A quote that is never closed swallows the rows after it.
    pub(super) fn check_quotes(&self, row: &Row) -> Result<(), Diagnostic> {
        let (Some(separator), Some(numeric)) = (
            self.grid.separator,
            self.header
                .rates()
                .map(|rate| rate.column)
                .chain(self.header.quantity)
                .next(),
        ) else {
            return Ok(());
        };
        let is_part = |line: &str| {
            let cell = line.split(char::from(separator)).nth(numeric);
            line.contains(char::from(separator))
                && cell.is_some_and(|cell| Amount::of(&Cell::Text(cell.to_owned())).is_ok())
        };
        for (column, cell) in row.filled() {
            let text = cell.text();
            if text.contains(['\n', '\r']) && text.split(['\n', '\r']).any(is_part) {
                return Err(self
                    .grid
                    .error(
                        row,
                        column,
                        "a quote opens here and takes in the rows that follow",
                    )
                    .help("close it, or remove it"));
            }
        }
        Ok(())
    }

    /// In a text file, a separator inside a value moves every cell after it.
    pub(super) fn check_cells(&self, row: &Row) -> Result<(), Diagnostic> {
        let width = self.header.row.cells.len();
        let is_digits = |column: usize| {
            !row.cell(column).is_empty()
                && row
                    .cell(column)
                    .text()
                    .bytes()
                    .all(|byte| byte.is_ascii_digit())
        };
        let columns = self
            .header
            .rates()
            .map(|rate| rate.column)
            .chain(self.header.quantity);
        for column in
            columns.filter(|&column| self.grid.separator == Some(b',') && is_digits(column))
        {
            let next = row.cell(column + 1).text();
            let is_surplus =
                row.cells.len() > width && row.filled().any(|(column, _)| column >= width);
            let is_stray =
                self.header.is_for_remarks(column + 1) && Amount::of(row.cell(column + 1)).is_ok();
            let is_read = self.header.rates().any(|rate| rate.column == column + 1)
                || self.header.quantity == Some(column + 1);
            let is_longer = row.cells.len() > width
                && (!is_read || is_surplus && self.header.quantity != Some(column));
            let is_shifted = self.header.quantity.is_some_and(|quantity| {
                quantity < column && Amount::of(row.cell(quantity)).is_err()
            });
            if next.starts_with(|c: char| c.is_ascii_digit())
                && !is_shifted
                && (is_stray || is_longer)
            {
                let joined = quoted(&format!("{},{next}", row.cell(column).text()));
                return Err(self.grid.error(row, column, format!("{joined} may be one number, but its comma separates two cells"))
                    .help("write a decimal point, put the number in quotes, or separate the cells with semicolons"));
            }
        }
        match row.filled().find(|&(column, _)| column >= width && self.grid.separator.is_some()) {
            Some((column, _)) => Err(self.fault(row, column, "the cell", &format!("is beyond the {width} columns of the header"))
                .help("put quotes around a name or a number that holds the separator, or give the column a title")),
            None => Ok(()),
        }
    }
}
