//! The failure rate of a system in series, from its parts list in CSV or a workbook.
//!
//! A file is read only where it has one meaning. Otherwise the error names the cell.

mod amount;
mod dormant;
mod doubts;
mod file;
mod grid;
mod header;
mod number;
mod rows;
mod sheet;
mod tables;
mod titles;
mod totals;
mod unit;
mod words;

use relform_syntax::Diagnostic;

pub use dormant::DormantRates;
pub use number::DecimalMark;
pub use unit::Unit;

/// The size of a parts list, in bytes.
pub const MAX_PARTS_BYTES: usize = 64 << 20;

/// What the user says about a file that does not say it itself.
#[derive(Clone, Debug, Default)]
pub struct Options {
    /// The unit of the rates that have none.
    pub unit: Option<Unit>,
    /// The decimal mark.
    pub decimal: Option<DecimalMark>,
    /// The encoding of a text file.
    pub encoding: Option<String>,
    /// The sheet of a workbook.
    pub sheet: Option<String>,
    /// The header of the column of names.
    pub name_column: Option<String>,
    /// The header of the column of quantities, or `none`.
    pub quantity_column: Option<String>,
    /// The header of the column of rates.
    pub rate_column: Option<String>,
    /// Whether a part with no rate takes the dormant rate of its name.
    pub dormant: bool,
    /// The dormant rates that are known by name.
    pub dormant_rates: DormantRates,
}

/// A failure rate per hour. Its ends are equal if it is certain.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Rate {
    /// Its least value.
    pub lower: f64,
    /// Its greatest value.
    pub upper: f64,
}

/// One row of a parts list.
#[derive(Clone, Debug, PartialEq)]
pub struct Part {
    /// Its name.
    pub name: String,
    /// Its row in the file, from 1.
    pub row: usize,
    /// How many there are: a whole number.
    pub quantity: f64,
    /// The rate of one.
    pub rate: Rate,
}

/// A parts list that has been read.
#[derive(Clone, Debug)]
pub struct PartsList {
    /// The parts, in the file's order. There is at least one.
    pub parts: Vec<Part>,
    /// The rate of them all.
    pub rate: Rate,
    /// What the reader of the result must know.
    pub warnings: Vec<String>,
}

impl Rate {
    /// Its nominal value, the midpoint.
    pub fn value(self) -> f64 {
        self.lower + self.deviation()
    }

    /// Half the distance between its ends.
    pub fn deviation(self) -> f64 {
        (self.upper - self.lower) / 2.0
    }
}

impl Part {
    /// The rate of all the parts of this row.
    pub fn total(&self) -> Rate {
        Rate {
            lower: self.quantity * self.rate.lower,
            upper: self.quantity * self.rate.upper,
        }
    }
}

impl PartsList {
    /// Reads the contents of a file, which errors call `name`.
    pub fn read(name: &str, bytes: &[u8], options: &Options) -> Result<PartsList, Diagnostic> {
        let mut grid = file::read(name, bytes, options)?;
        tables::choose(&mut grid, options);
        let header = header::find(&grid, options)?;
        let counts_once = header.quantity.is_none() && options.quantity_column.is_none();
        let uncounted = if counts_once { header.body } else { &[] };
        let (parts, mut warnings) = rows::read(&grid, header, options)?;
        warnings.splice(..0, grid.warnings.iter().cloned());
        warnings.extend(doubts::encoding(&grid, bytes, &parts, options));
        warnings.extend(doubts::unit(&grid, &parts));
        warnings.extend(doubts::uncounted(&grid, uncounted));
        let rate = Rate {
            lower: sum(parts.iter().map(|part| part.total().lower)),
            upper: sum(parts.iter().map(|part| part.total().upper)),
        };
        if !rate.upper.is_finite() {
            return Err(Diagnostic::error(format!(
                "{name}: the rates add up to more than any number"
            )));
        }
        Ok(PartsList {
            parts,
            rate,
            warnings,
        })
    }

    /// The fraction of the nominal rate that is due to `part`; NaN if nothing ever fails.
    pub fn share(&self, part: &Part) -> f64 {
        part.total().value() / self.rate.value()
    }

    /// The system as a block of the language.
    pub fn block(&self) -> String {
        let Rate { lower, upper } = self.rate;
        match lower == upper {
            true => format!("exponential({lower:e}/h)"),
            false => format!("exponential({lower:e}/h .. {upper:e}/h)"),
        }
    }
}

/// A compensated sum, so that neither the number of rows nor their order costs digits.
fn sum(terms: impl Iterator<Item = f64>) -> f64 {
    let (mut sum, mut lost) = (0.0f64, 0.0);
    for term in terms {
        let next = sum + term;
        lost += (sum.max(term) - next) + sum.min(term);
        sum = next;
    }
    sum + lost
}
