//! The rows below the header, as parts.

mod splits;
mod values;
mod workbook;

use std::cell::OnceCell;

use relform_syntax::Diagnostic;
use rustc_hash::FxHashMap;

use super::amount::{Amount, Basis};
use super::grid::{Grid, Row};
use super::header::Header;
use super::totals::{self, Label, Sums};
use super::unit::Stated;
use super::words::quoted;
use super::{Options, Part, tables};
use crate::cell::Cell;

/// The warnings that are shown for one file.
const MOST_WARNINGS: usize = 10;

/// How far a printed total may be from the sum, as a fraction.
const ROUNDING: f64 = 0.005;

/// The parts, and the warnings about them.
pub fn read(
    grid: &Grid,
    mut header: Header<'_>,
    options: &Options,
) -> Result<(Vec<Part>, Vec<String>), Diagnostic> {
    let mut reader = Reader {
        grid,
        options,
        marks: OnceCell::new(),
        columns: FxHashMap::default(),
        has_doubted_comma: false,
        has_doubted_percent: false,
        warnings: std::mem::take(&mut header.warnings),
        header: &header,
        sums: Sums::default(),
        parts: Vec::new(),
    };
    reader.check_units()?;
    for (index, row) in header.body.iter().enumerate() {
        let read = match row.merged.is_empty() {
            true => reader.row(row),
            false => reader.unmerged(row)?.map_or(Ok(()), |row| reader.row(&row)),
        };
        read.map_err(|error| match tables::headed(header.body, index, options).first() {
            Some(&column) => grid.error(row, column, "another table begins here").help(
                "leave an empty row between the tables and choose one by a title of its own with --name-column or --rate-column, or give both the same header",
            ),
            None => error,
        })?;
    }
    let Reader {
        parts,
        mut warnings,
        ..
    } = reader;
    if parts.is_empty() {
        return Err(Diagnostic::error(format!(
            "{} has no parts below its header in row {}",
            grid.name, header.row.number
        ))
        .help("give each part a row with its name, quantity and rate"));
    }
    if header.rates().next().is_none() && !options.dormant {
        warnings.insert(0, format!("{} has no rates, so each part has the dormant rate of its name; --dormant says that this is meant", grid.name));
    }
    if warnings.len() > MOST_WARNINGS {
        let more = warnings.split_off(MOST_WARNINGS - 1).len();
        warnings.push(format!("there are {more} more warnings"));
    }
    Ok((parts, warnings))
}

struct Reader<'a> {
    grid: &'a Grid,
    header: &'a Header<'a>,
    options: &'a Options,
    /// The decimal marks that the file shows, found when a number first needs them.
    marks: OnceCell<[bool; 2]>,
    /// The columns into which decimals may have moved, each surveyed when first needed.
    columns: FxHashMap<usize, splits::Column>,
    has_doubted_comma: bool,
    has_doubted_percent: bool,
    sums: Sums,
    parts: Vec<Part>,
    warnings: Vec<String>,
}

impl Reader<'_> {
    fn warn(&mut self, row: &Row, column: usize, text: String) {
        self.warnings
            .push(format!("{}: {text}", self.grid.place(row, column)));
    }

    /// An error about what a cell holds. `cause` follows the cell's text.
    fn fault(&self, row: &Row, column: usize, what: &str, cause: &str) -> Diagnostic {
        self.grid.error(
            row,
            column,
            format!("{what} {} {cause}", quoted(&row.cell(column).text())).trim_end(),
        )
    }

    fn check_units(&self) -> Result<(), Diagnostic> {
        for rate in self.header.rates() {
            if matches!((rate.unit, self.options.unit), (Stated::Unit(stated), Some(given)) if stated != given && rate.basis == Basis::Rate)
            {
                return Err(self
                    .fault(
                        self.header.row,
                        rate.column,
                        "the header",
                        "states another unit than --unit",
                    )
                    .help("leave out --unit, or correct the header"));
            }
        }
        Ok(())
    }

    fn row(&mut self, row: &Row) -> Result<(), Diagnostic> {
        let header = self.header;
        let is_filled = |column: usize| !row.cell(column).is_empty();
        let has_rate = header.rates().any(|rate| is_filled(rate.column));
        let has_quantity = header.quantity.is_some_and(is_filled);
        let Some((first, opening)) = row.filled().next() else {
            return self.check_formulas(row, true).map(drop);
        };
        self.check_quotes(row)?;
        // A printed report repeats its header on each page.
        if row.filled().eq(header.row.filled()) {
            return Ok(());
        }
        let name = header
            .name
            .map(|column| row.cell(column).text())
            .unwrap_or_default();
        let label = match name.is_empty() {
            true => row
                .filled()
                .map(|(_, cell)| totals::label(&cell.text()))
                .max()
                .unwrap_or(Label::Other),
            false if header.name == Some(first) => totals::label(&name),
            false => totals::label(&name).max(totals::label(&opening.text())),
        };
        if label >= Label::Derived {
            if label == Label::Total
                && has_rate
                && self
                    .rate(row, &name)
                    .is_ok_and(|rate| !self.sums.stated_by(rate, None, 0, ROUNDING))
            {
                self.warn(
                    row,
                    first,
                    "this total is left out, and is not the sum of the rows above it".to_owned(),
                );
            }
            self.sums.close_section();
            return Ok(());
        }
        if self.check_formulas(row, name.is_empty() || label == Label::MaybeTotal)? {
            self.sums.close_section();
            return Ok(());
        }
        let is_remark = opening.text().starts_with('#') && !opening.is_error()
            || opening.text().starts_with("//");
        let is_rule = row
            .filled()
            .all(|(_, cell)| cell.text().chars().all(|c| "-=_:+ ".contains(c)));
        let has_numbers = || {
            header
                .numbers()
                .any(|column| Amount::is_in(row.cell(column)))
        };
        if is_rule || is_remark && !has_numbers() {
            return Ok(());
        }
        let is_alone = row.filled().count() == 1
            && Amount::of(opening).is_err()
            && !(has_rate && Amount::is_in(opening));
        let has_life = header
            .life
            .is_some_and(|life| Amount::is_in(row.cell(life.column)));
        let is_bare = !has_rate && !has_quantity;
        // A form has rows to spare, which hold only their numbers.
        if is_bare
            && name.is_empty()
            && !is_alone
            && row.filled().count() == 1
            && Some(first) < header.name
        {
            return Ok(());
        }
        let is_heading = match header.quantity {
            Some(_) => is_bare || is_alone,
            None => {
                is_alone && (name.is_empty() || name.ends_with([':', '.']))
                    || is_bare && !has_life && name.is_empty() && header.name.is_some()
            }
        };
        if is_heading {
            // With another separator, a whole part lies in the first cell.
            if opening
                .text()
                .split([';', '\t', ',', '|'])
                .skip(1)
                .filter(|piece| Amount::of(&Cell::Text((*piece).to_owned())).is_ok())
                .count()
                >= 2
            {
                return Err(self
                    .fault(
                        row,
                        first,
                        "the row",
                        "is not split into cells as the header is",
                    )
                    .help("use one separator throughout, and no quotes around a whole row"));
            }
            if label == Label::Other {
                self.warn(
                    row,
                    first,
                    format!(
                        "{} has no quantity and no rate, and is left out",
                        quoted(&opening.text())
                    ),
                );
            }
            return Ok(());
        }
        self.check_cells(row)?;
        if name.is_empty() && header.name.is_some() || label == Label::MaybeTotal {
            let quantity = has_quantity.then(|| self.quantity(row).ok()).flatten();
            let is_sum = match has_rate {
                true => {
                    let rate = self.rate(row, &name)?;
                    self.sums.stated_by(rate, quantity, 2, ROUNDING)
                        || !has_quantity
                            && label == Label::MaybeTotal
                            && self.sums.stated_by(rate, None, 1, ROUNDING)
                        || quantity == Some(1.0)
                            && label == Label::MaybeTotal
                            && self.sums.stated_by(rate, None, 2, 1e-9)
                }
                false => self.sums.counted_by(quantity),
            };
            if is_sum {
                self.warn(
                    row,
                    first,
                    "this row is the sum of those above it, and is left out as a total".to_owned(),
                );
                self.sums.close_section();
                return Ok(());
            }
        }
        let part = Part {
            quantity: self.quantity(row)?,
            rate: self.rate(row, &name)?,
            name: if name.is_empty() {
                format!("row {}", row.number)
            } else {
                name.into_owned()
            },
            row: row.number,
        };
        let is_last = header
            .body
            .last()
            .is_some_and(|last| last.number == row.number);
        let several = Some(part.quantity).filter(|&quantity| quantity != 1.0);
        let looks_summed = is_last && self.sums.stated_by(part.rate, several, 3, 1e-9);
        if is_remark || looks_summed || label == Label::MaybeTotal {
            let other = if is_remark { "a remark" } else { "a total" };
            self.warn(
                row,
                first,
                format!(
                    "{} is counted as a part; if it is {other}, delete the row",
                    quoted(&part.name)
                ),
            );
        }
        self.sums.add(&part);
        self.parts.push(part);
        Ok(())
    }
}
