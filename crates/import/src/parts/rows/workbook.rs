//! Rows whose cells a spreadsheet has merged, or has failed to calculate.

use relform_syntax::Diagnostic;

use super::Reader;
use crate::cell::Cell;
use crate::parts::grid::Row;

impl Reader<'_> {
    /// Refuses a row with an error or an uncalculated formula where a number is read. Says whether it is
    /// no part but a total that was never calculated.
    pub(super) fn check_formulas(&self, row: &Row, may_be_total: bool) -> Result<bool, Diagnostic> {
        let header = self.header;
        let life = header
            .life
            .filter(|_| header.rates().all(|rate| row.cell(rate.column).is_empty()));
        let read: Vec<usize> = header
            .numbers()
            .chain(life.map(|life| life.column))
            .chain(header.units.iter().copied())
            .collect();
        if let Some(&column) = read
            .iter()
            .filter(|&&column| row.cell(column).is_error())
            .min()
        {
            return Err(self
                .fault(row, column, "the formula failed with", "")
                .help("mend it in the spreadsheet, or write the value"));
        }
        let unsaved = || row.unsaved.iter().filter(|one| read.contains(&one.0));
        let Some(column) = unsaved().map(|one| one.0).min() else {
            return Ok(false);
        };
        if may_be_total
            && unsaved().all(|one| one.1.is_sum)
            && row.unsaved.iter().all(|one| Some(one.0) != header.name)
        {
            return Ok(true);
        }
        let error = self
            .grid
            .error(row, column, "the formula has no saved value");
        Err(error
            .help("open the workbook in a spreadsheet program, recalculate all of it and save it"))
    }

    /// The row with the values of the merged cells that reach down into it; `None` if it only goes on
    /// with the part above, as a further failure mode does.
    pub(super) fn unmerged(&self, row: &Row) -> Result<Option<Row>, Diagnostic> {
        let header = self.header;
        let is_own = |column: usize| !row.cell(column).is_empty();
        let is_merged = |column: &usize| row.above(*column).is_some();
        let merged_rate = header.rates().map(|rate| rate.column).find(is_merged);
        let merged_quantity = header.quantity.filter(is_merged);
        let has_rate = header.rates().any(|rate| is_own(rate.column));
        let has_quantity = header.quantity.is_some_and(is_own);
        let has_name = header.name.is_some_and(is_own);
        if merged_rate.is_some()
            && !has_rate
            && !has_quantity
            && (!has_name || merged_quantity.is_some())
        {
            return Ok(None);
        }
        let shared = merged_rate.or(merged_quantity.filter(|_| has_rate));
        if let Some(column) = shared.filter(|_| has_name) {
            let cause = "this cell is merged over several parts, so its value may be that of each or of all together";
            return Err(self
                .grid
                .error(row, column, cause)
                .help("unmerge it, and give each part its own value"));
        }
        let mut cells = row.cells.clone();
        // A row with no number of its own is a remark on the part above, and takes nothing from it.
        for (column, cell) in row.merged.iter().filter(|_| has_rate || has_quantity) {
            cells.resize(cells.len().max(column + 1), Cell::EMPTY);
            cells[*column] = cell.clone();
        }
        Ok(Some(Row {
            number: row.number,
            cells,
            unsaved: row.unsaved.clone(),
            merged: Vec::new(),
        }))
    }
}
