//! The quantity and the rate of one row.

use relform_syntax::Diagnostic;

use super::Reader;
use crate::cell::Cell;
use crate::parts::Rate;
use crate::parts::amount::{self, Amount, Basis, Measure, Suffix};
use crate::parts::grid::Row;
use crate::parts::header::{Header, RateColumn};
use crate::parts::number::{DecimalMark, Written};
use crate::parts::unit::{ANNUAL, Stated, Unit};
use crate::parts::words::{any_among, quoted, words};

const UNCLEAR_HELP: &str = "rewrite the header with FIT, /h, /1e6 h or /yr, and convert the rates if they are in none of these; --unit is only for a header that states no unit";
const PERIOD_HELP: &str =
    "state it in the header, as in `MTBF (h)` or `MTBF (years)`, or give --unit h or --unit yr";

/// A greater annual rate without a `%` may have been meant in percent.
const LIKELY_ANNUAL: f64 = 0.2;

const UNIT_HELP: &str = "state it in the header, as in `Failure rate (FIT)`, or give --unit FIT, --unit /h or --unit /1e6h";

/// Whether some number can be read only with a decimal point, and whether some only with a comma.
fn marks(header: &Header<'_>) -> [bool; 2] {
    let columns: Vec<_> = header.numbers().collect();
    let cells = header
        .body
        .iter()
        .flat_map(|row| columns.iter().map(|&column| row.cell(column)));
    let mut marks = [false; 2];
    for amount in cells.filter_map(|cell| {
        Amount::read(cell, Basis::Rate)
            .or(Amount::read(cell, Basis::Life))
            .ok()
    }) {
        for mark in amount.numbers().into_iter().filter_map(Written::evidence) {
            marks[mark as usize] = true;
        }
    }
    marks
}

impl Reader<'_> {
    /// The value of a number, with the decimal mark that the file shows elsewhere if it needs one.
    fn number(&mut self, row: &Row, column: usize, written: Written) -> Result<f64, Diagnostic> {
        if let Some(given) = self.options.decimal {
            return match written.evidence() {
                Some(shown) if shown != given => Err(self.fault(
                    row,
                    column,
                    "the number",
                    "has another decimal mark than --decimal",
                )),
                _ => Ok(written.value(given)),
            };
        }
        let Some((with_point, with_comma)) = written.readings() else {
            return Ok(written.value(DecimalMark::Point));
        };
        let (is_count, has_point) = (
            self.header.quantity == Some(column),
            with_point < with_comma,
        );
        let mark = match (
            *self.marks.get_or_init(|| marks(self.header)),
            self.grid.separator,
        ) {
            ([true, false], _) => DecimalMark::Point,
            ([false, true], _) => DecimalMark::Comma,
            ([false, false], Some(b',')) if has_point || is_count => DecimalMark::Point,
            _ => {
                return Err(self
                    .fault(
                        row,
                        column,
                        "the number",
                        &format!(
                            "is ambiguous: it may be {} or {}",
                            with_point.min(with_comma),
                            with_point.max(with_comma)
                        ),
                    )
                    .help("give --decimal point or --decimal comma"));
            }
        };
        let value = written.value(mark);
        if value == with_point.max(with_comma) && !is_count {
            self.warn(row, column, format!("{} is read as {value}, by the decimal mark of the other rows; --decimal settles it", quoted(&row.cell(column).text())));
        }
        Ok(value)
    }

    pub(super) fn quantity(&mut self, row: &Row) -> Result<f64, Diagnostic> {
        let Some(column) = self.header.quantity else {
            return Ok(1.0);
        };
        if row.cell(column).is_empty() {
            return Err(self
                .grid
                .error(row, column, "the quantity is missing")
                .help("write it, or 0 for a part that is not fitted"));
        }
        let written = amount::quantity(row.cell(column)).map_err(|cause| {
            self.fault(row, column, "the quantity", cause)
                .help("write a whole number, 0 or more")
        })?;
        match self.number(row, column, written)? {
            value if value > 1e15 => {
                Err(self.fault(row, column, "the quantity", "is above the limit of 1e15"))
            }
            value if value.fract() == 0.0 => Ok(value),
            _ => Err(self
                .fault(row, column, "the quantity", "is not a whole number")
                .help("count whole parts, and put any factor into the rate")),
        }
    }

    pub(super) fn rate(&mut self, row: &Row, name: &str) -> Result<Rate, Diagnostic> {
        let is_filled = |rate: &RateColumn| !row.cell(rate.column).is_empty();
        let single = self.header.rate.filter(is_filled);
        let ends = self.header.range.filter(|ends| ends.iter().any(is_filled));
        let Some([low, high]) = ends else {
            return match single.or(self.header.life.filter(is_filled)) {
                Some(column) => self.rate_in(row, column, name),
                None => self.missing_rate(row, name),
            };
        };
        if let Some(empty) = [low, high].iter().find(|end| !is_filled(end)) {
            return Err(self
                .grid
                .error(row, empty.column, "this end of the range is missing")
                .help("give both ends; they may be equal"));
        }
        let rate = Rate {
            lower: self.rate_in(row, low, name)?.lower,
            upper: self.rate_in(row, high, name)?.upper,
        };
        if rate.lower > rate.upper {
            return Err(self
                .fault(row, low.column, "the least rate", "is above the greatest")
                .help("the range is reversed: swap its ends"));
        }
        if let Some(column) = single {
            let stated = self.rate_in(row, column, name)?.value();
            if !(rate.lower..=rate.upper).contains(&stated) {
                return Err(self
                    .fault(
                        row,
                        column.column,
                        "the rate",
                        "is outside the range beside it",
                    )
                    .help("correct one of them, or use this column alone with --rate-column"));
            }
            if (stated - rate.value()).abs() > 1e-9 * stated {
                self.warn(row, column.column, "the midpoint of the range is used, not this rate; --rate-column uses this column alone".to_owned());
            }
        }
        Ok(rate)
    }

    fn missing_rate(&self, row: &Row, name: &str) -> Result<Rate, Diagnostic> {
        let column = self.header.rates().next().map(|rate| rate.column);
        let has_other_numbers = || {
            row.filled().any(|(other, cell)| {
                Some(other) != self.header.quantity && Amount::of(cell).is_ok()
            })
        };
        match (column, self.options.dormant_rates.rate(name)) {
            _ if self.options.dormant => self.dormant_rate(row, self.header.name.unwrap_or(0), name),
            (None, Some(rate)) if !has_other_numbers() => Ok(Rate { lower: rate, upper: rate }),
            (None, _) => Err(Diagnostic::error(format!("{}, row {}: the header has no column of failure rates", self.grid.name, self.header.row.number))
                .help("title one `Failure rate (FIT)`, name it with --rate-column, or give --dormant for the library's rates of unloaded parts")),
            (Some(column), known) => Err(self.grid.error(row, column, format!("the rate of {} is missing", quoted(name))).help(match known {
                Some(_) => "write it, or give --dormant for the library's rate of this part when unloaded",
                None => "write it, or 0 for a part that never fails",
            })),
        }
    }

    fn dormant_rate(&self, row: &Row, column: usize, name: &str) -> Result<Rate, Diagnostic> {
        let rate = self.options.dormant_rates.rate(name).ok_or_else(|| {
            self.grid
                .error(
                    row,
                    column,
                    format!("the library has no dormant rate for {}", quoted(name)),
                )
                .help(
                    self.options
                        .dormant_rates
                        .suggestion(name)
                        .unwrap_or("write the part's rate".to_owned()),
                )
        })?;
        Ok(Rate {
            lower: rate,
            upper: rate,
        })
    }

    fn rate_in(&mut self, row: &Row, source: RateColumn, name: &str) -> Result<Rate, Diagnostic> {
        let column = source.column;
        let text = row.cell(column).text();
        let (is_life, what) = match source.basis {
            Basis::Rate => (false, "the rate"),
            Basis::Life => (true, "the mean life"),
        };
        let amount = match Amount::read(row.cell(column), source.basis) {
            Ok(amount) => amount,
            Err(cause)
                if Amount::of(row.cell(column)).is_ok()
                    && !matches!(row.cell(column), Cell::Text(_)) =>
            {
                return Err(self
                    .fault(row, column, what, cause)
                    .help("give the cell a plain format, and state the unit in the header"));
            }
            Err(_) if is_life => {
                return Err(self
                    .fault(row, column, what, "is not a time")
                    .help("write one such as `50000`, `50000 h`, `5 yr` or `4e4..6e4`"));
            }
            Err(_) if words(&text) == ["dormant"] => return self.dormant_rate(row, column, name),
            Err(_) if self.options.dormant_rates.rate(&text).is_some() => {
                return self.dormant_rate(row, column, &text);
            }
            Err(cause) => {
                let usual =
                    "write a rate such as `50`, `50 FIT`, `1.2e-6/h`, `40..60` or `50 +- 10%`";
                return Err(self.fault(row, column, "the rate", cause).help(
                    self.options
                        .dormant_rates
                        .suggestion(&text)
                        .unwrap_or(usual.to_owned()),
                ));
            }
        };
        // A rate per hour, or a life in hours.
        let mut in_hours = |measure: Measure| -> Result<f64, Diagnostic> {
            let value = self.number(row, column, measure.number)?;
            let unit = match measure.unit {
                Some(Suffix::Unit(unit)) => unit,
                _ if value == 0.0 => return Ok(0.0),
                _ => self.unit(row, source)?,
            };
            match measure.unit {
                _ if is_life => Ok(unit.hours(value)),
                Some(Suffix::Percent) => unit.percent_per_hour(value).ok_or_else(|| {
                    self.fault(row, column, what, "is a percentage, which its unit is not")
                        .help("write the plain number, or state a unit such as `%/1000 h`")
                }),
                Some(Suffix::Unit(_)) => Ok(unit.per_hour(value)),
                None => {
                    self.doubt_annual(row, column, value, unit);
                    Ok(unit.per_hour(value))
                }
            }
        };
        let around = |middle: f64, half: f64| (middle - half, middle + half);
        let (lower, upper) = match amount {
            Amount::One(one) => around(in_hours(one)?, 0.0),
            Amount::Range(low, high) => (in_hours(low)?, in_hours(high)?),
            Amount::Within(middle, half) => around(in_hours(middle)?, in_hours(half)?),
            Amount::WithinPercent(middle, percent) => {
                let middle = in_hours(middle)?;
                around(
                    middle,
                    middle * (self.number(row, column, percent)? / 100.0),
                )
            }
        };
        match () {
            _ if !(upper.is_finite() && lower.is_finite()) => {
                Err(self.fault(row, column, what, "is too large"))
            }
            _ if lower < 0.0 => Err(self
                .fault(row, column, "the range", "reaches below 0")
                .help("write its ends, as in `0..60`")),
            _ if lower > upper => Err(self
                .fault(row, column, "the range", "is reversed")
                .help("write the least rate first, and each end in full, as in `1e-6..2e-6`")),
            _ if !is_life => Ok(Rate { lower, upper }),
            _ if lower.recip().is_finite() => Ok(Rate {
                lower: upper.recip(),
                upper: lower.recip(),
            }),
            _ => Err(self
                .fault(row, column, what, "is not above 0")
                .help("write the mean life; for a part that is not fitted, give the quantity 0")),
        }
    }

    /// Data sheets give an annual rate in percent, and lists often leave out the sign.
    fn doubt_annual(&mut self, row: &Row, column: usize, value: f64, unit: Unit) {
        if value >= LIKELY_ANNUAL
            && unit.is_unscaled()
            && self.options.unit.is_none()
            && !self.has_doubted_percent
            && any_among(&words(&self.header.row.cell(column).text()), ANNUAL)
        {
            self.has_doubted_percent = true;
            self.warn(row, column, format!("this is read as {value} failures a year; if it is {value}%, put `%` into the header"));
        }
    }

    /// The unit of a bare number: that of its row, of its column, or of the command line.
    fn unit(&self, row: &Row, source: RateColumn) -> Result<Unit, Diagnostic> {
        for &column in self
            .header
            .units
            .iter()
            .filter(|&&column| !row.cell(column).is_empty())
        {
            let text = row.cell(column).text();
            match (source.basis.unit_alone(&text), source.unit) {
                // It is the unit of the rates beside the lives.
                _ if source.basis == Basis::Life && self.header.life.is_some() => {}
                (Stated::Unit(own), Stated::Unit(stated)) if own != stated => {
                    return Err(self
                        .fault(row, column, "the unit", "is not the one in the header")
                        .help("take the unit out of the header"));
                }
                (Stated::Unit(_), Stated::Unclear) => {}
                (Stated::Unit(own), _) => return Ok(own),
                // Such a column may also give the unit of the quantity.
                (Stated::Nothing | Stated::Unclear, _) if amount::is_piece(&text) => {}
                _ => {
                    return Err(self
                        .fault(row, column, "the unit", "is not known")
                        .help("write FIT, /h, /1e6 h or /yr"));
                }
            }
        }
        let given = self.options.unit;
        if source.basis == Basis::Life {
            return match (
                source.unit,
                given.filter(|unit| unit.is_unscaled() && self.header.life.is_none()),
            ) {
                (Stated::Unit(unit), _) | (Stated::Nothing, Some(unit)) => Ok(unit),
                _ => Err(self
                    .fault(
                        self.header.row,
                        source.column,
                        "the header",
                        "states no known unit of time",
                    )
                    .help(PERIOD_HELP)),
            };
        }
        match (source.unit, given) {
            (Stated::Unit(unit), _) | (Stated::Nothing, Some(unit)) => Ok(unit),
            (Stated::Unclear, _) => Err(self
                .fault(
                    self.header.row,
                    source.column,
                    "the unit in",
                    "is not clear",
                )
                .help(UNCLEAR_HELP)),
            (Stated::Nothing, None) => Err(self
                .fault(row, source.column, "the rate", "has no unit")
                .help(UNIT_HELP)),
        }
    }
}
