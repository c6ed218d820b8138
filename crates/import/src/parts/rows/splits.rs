//! Rows of a text file whose cells are not where their writer meant them to be.

use relform_syntax::Diagnostic;

use super::Reader;
use crate::cell::Cell;
use crate::parts::amount::Amount;
use crate::parts::grid::Row;
use crate::parts::header::Header;
use crate::parts::number::DecimalMark;
use crate::parts::words::quoted;

const SPLIT_HELP: &str =
    "write a decimal point, put the number in quotes, or separate the cells with semicolons";

/// Whether a decimal comma has cut a number in two.
enum Split {
    No,
    Perhaps,
    Likely,
}

/// What the rows of a list say about one column.
#[derive(Clone, Copy, Default)]
pub(super) struct Column {
    /// It holds a number that no decimal comma can have put there.
    has_own_numbers: bool,
    /// A part has no number in it.
    has_other_cells: bool,
}

/// Whether decimals could follow: they could follow `2` and `1..2`, but not `1.5` or `1e-6`.
fn ends_in_whole_number(text: &str) -> bool {
    let lead = text.trim_end_matches(|c: char| c.is_ascii_digit());
    let is_continued = lead
        .trim_end_matches(['-', '+', '−'])
        .ends_with(['e', 'E', '^'])
        || lead.ends_with(['.', ',']) && !lead.ends_with("..");
    lead.len() < text.len() && !is_continued
}

fn is_number(cell: &Cell) -> bool {
    Amount::of(cell).is_ok()
}

/// Whether the cells before `column` may have been moved by a comma inside a rate.
fn may_have_moved(header: &Header<'_>, row: &Row, column: usize) -> bool {
    header
        .rates()
        .any(|rate| rate.column < column && ends_in_whole_number(&row.cell(rate.column).text()))
}

fn survey(header: &Header<'_>, column: usize) -> Column {
    let mut found = Column::default();
    let is_part = |row: &&Row| header.rates().any(|rate| is_number(row.cell(rate.column)));
    for row in header.body.iter().filter(is_part) {
        let cell = row.cell(column);
        let has_point = || cell.text().contains('.') && !cell.text().contains("..");
        match is_number(cell) {
            true => found.has_own_numbers |= has_point() || !may_have_moved(header, row, column),
            false => found.has_other_cells = true,
        }
    }
    found
}

impl Reader<'_> {
    /// Whether the cell after `column` holds the decimals of that one. If it does, either the row is too
    /// long, or it had left out its last cell and a number has moved into the next column that is not read.
    fn split(&mut self, row: &Row, column: usize) -> Split {
        let (header, width) = (self.header, self.header.row.cells.len());
        let is_read = |at: usize| header.numbers().any(|read| read == at);
        let is_quantity = header.quantity == Some(column);
        if row.cells.len() > width {
            let is_surplus = row.filled().any(|(at, _)| at >= width);
            if !is_read(column + 1) || is_surplus && !is_quantity {
                return Split::Likely;
            }
        }
        let next = row.cell(column + 1).text();
        let digits = next.bytes().take_while(u8::is_ascii_digit).count();
        let Some(spare) = (column + 1..width).find(|&at| !is_read(at)) else {
            return Split::No;
        };
        // The comma of a quantity marks thousands.
        let is_tail = !next[digits..].starts_with('.') || next[digits..].starts_with("..");
        if !is_tail || is_quantity && digits != 3 || !is_number(row.cell(spare)) {
            return Split::No;
        }
        if self.options.decimal == Some(DecimalMark::Point) {
            return Split::No;
        }
        let found = *(self.columns.entry(spare)).or_insert_with(|| survey(header, spare));
        let is_for_text = header.is_for_remarks(spare) || header.name == Some(spare);
        let is_for_numbers = header.is_for_numbers(spare);
        let has_leading_zero = digits > 1 && next.starts_with('0');
        match () {
            _ if found.has_own_numbers => Split::No,
            _ if is_for_text || has_leading_zero && !is_for_numbers => Split::Likely,
            _ if found.has_other_cells && !is_for_numbers => Split::Likely,
            _ if is_for_numbers && !found.has_other_cells && !has_leading_zero => Split::No,
            _ => Split::Perhaps,
        }
    }

    /// A quote that is never closed swallows the rows after it.
    pub(super) fn check_quotes(&self, row: &Row) -> Result<(), Diagnostic> {
        let (Some(separator), Some(numeric)) = (self.grid.separator, self.header.numbers().next())
        else {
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
    pub(super) fn check_cells(&mut self, row: &Row) -> Result<(), Diagnostic> {
        let (header, width) = (self.header, self.header.row.cells.len());
        let is_shifted = |column| {
            (header.quantity).is_some_and(|at| at < column && Amount::of(row.cell(at)).is_err())
        };
        let may_be_split = |&column: &usize| {
            self.grid.separator == Some(b',')
                && ends_in_whole_number(&row.cell(column).text())
                && (row.cell(column + 1).text()).starts_with(|c: char| c.is_ascii_digit())
                && !is_shifted(column)
        };
        let suspects: Vec<usize> = header.numbers().filter(may_be_split).collect();
        for column in suspects {
            let joined = format!(
                "{},{}",
                row.cell(column).text(),
                row.cell(column + 1).text()
            );
            let cause = || {
                format!(
                    "{} may be one number, but its comma separates two cells",
                    quoted(&joined)
                )
            };
            match self.split(row, column) {
                Split::No => {}
                Split::Perhaps if std::mem::replace(&mut self.has_doubted_comma, true) => {}
                Split::Perhaps => self.warn(
                    row,
                    column,
                    cause() + "; --decimal point says that it is two",
                ),
                Split::Likely => {
                    let error = self.grid.error(row, column, cause()).help(SPLIT_HELP);
                    return Err(match row.cells.len() > width {
                        true => error,
                        false => error.help("if they are two numbers, give --decimal point"),
                    });
                }
            }
        }
        match row.filled().find(|&(column, _)| column >= width && self.grid.separator.is_some()) {
            Some((column, _)) => Err(self.fault(row, column, "the cell", &format!("is beyond the {width} columns of the header"))
                .help("put quotes around a name or a number that holds the separator, or give the column a title")),
            None => Ok(()),
        }
    }
}
