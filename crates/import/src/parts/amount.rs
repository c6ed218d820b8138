//! What one cell says: a quantity, or a rate that may be a range and may have a unit.

use super::number::Written;
use super::unit::{self, Stated, Unit};
use super::words::{among, plain};
use crate::cell::Cell;

const SCALED: &str =
    "has a number format that shows it in thousands or millions, so it may be either";

/// What follows a number in its cell.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Suffix {
    Unit(Unit),
    /// A `%` alone, which leaves the period to the column.
    Percent,
}

/// What the numbers of a column are.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Basis {
    Rate,
    /// A mean time between failures.
    Life,
}

/// A number with the unit that follows it.
#[derive(Clone, Copy, Debug)]
pub struct Measure {
    pub number: Written,
    pub unit: Option<Suffix>,
}

/// A rate as it is written.
#[derive(Clone, Copy, Debug)]
pub enum Amount {
    One(Measure),
    /// `low .. high`
    Range(Measure, Measure),
    /// `x +- dx`
    Within(Measure, Measure),
    /// `x +- 10%`
    WithinPercent(Measure, Written),
}

impl Basis {
    /// The unit that is all of `text`.
    pub fn unit_alone(self, text: &str) -> Stated {
        match self {
            Basis::Rate => unit::alone(text),
            Basis::Life => unit::period_alone(text),
        }
    }
}

impl Amount {
    /// What a cell holds that looks like a rate in whatever column, or what is wrong with the cell, as the
    /// end of a sentence. A number's format plays no part.
    pub fn of(cell: &Cell) -> Result<Amount, &'static str> {
        Amount::parse(cell, &|text| {
            suffix(text, Basis::Rate).filter(|suffix| *suffix != Some(Suffix::Percent))
        })
    }

    /// Whether a cell holds a rate or a life.
    pub fn is_in(cell: &Cell) -> bool {
        [Basis::Rate, Basis::Life]
            .into_iter()
            .any(|basis| Amount::parse(cell, &|text| suffix(text, basis)).is_ok())
    }

    /// What a cell shows in a column of rates or of lives.
    pub fn read(cell: &Cell, basis: Basis) -> Result<Amount, &'static str> {
        let amount = Amount::parse(cell, &|text| suffix(text, basis))?;
        let (Amount::One(Measure { number, .. }), Cell::Number(_, words)) = (amount, cell) else {
            return if matches!(cell, Cell::Scaled(_)) {
                Err(SCALED)
            } else {
                Ok(amount)
            };
        };
        let stated = match basis {
            Basis::Rate => unit::within(words),
            Basis::Life => unit::period_within(words),
        };
        let unit = match stated {
            _ if words.trim() == "%" && basis == Basis::Rate => Some(Suffix::Percent),
            Stated::Nothing => None,
            Stated::Unit(unit) => Some(Suffix::Unit(unit)),
            Stated::Unclear => {
                return Err("has a number format that adds a scale or a unit which is not known");
            }
        };
        Ok(Amount::One(Measure { number, unit }))
    }

    fn parse(
        cell: &Cell,
        unit_of: &dyn Fn(&str) -> Option<Option<Suffix>>,
    ) -> Result<Amount, &'static str> {
        let text = match text_of(cell)? {
            Ok(text) => text,
            Err(number) => return Ok(Amount::One(Measure { number, unit: None })),
        };
        let text = text.replace("+/-", "+-");
        let (number, rest) = Written::leading(&text).ok_or("is not a number")?;
        if let Some(unit) = unit_of(rest) {
            return Ok(Amount::One(Measure { number, unit }));
        }
        // A dash may also be in the first unit, as in `h^-1`, so each sign is tried in turn.
        for (at, _) in rest.char_indices().take(80) {
            let signs = ["+-", "...", "..", "-", "to ", "~", "÷"];
            let Some(sign) = signs.into_iter().find(|sign| rest[at..].starts_with(sign)) else {
                continue;
            };
            let second = Written::leading(rest[at + sign.len()..].trim_start());
            let (Some(unit), Some((second, after))) = (unit_of(&rest[..at]), second) else {
                continue;
            };
            if let ("+-", Some(own)) = (sign, after.strip_prefix('%').and_then(unit_of))
                && (unit.is_none() || own.is_none())
                && unit != Some(Suffix::Percent)
            {
                return Ok(Amount::WithinPercent(
                    Measure {
                        number,
                        unit: unit.or(own),
                    },
                    second,
                ));
            }
            if let Some(own) = unit_of(after) {
                let first = Measure {
                    number,
                    unit: unit.or(own),
                };
                let second = Measure {
                    number: second,
                    unit: own.or(unit),
                };
                return Ok(match sign {
                    "+-" => Amount::Within(first, second),
                    _ => Amount::Range(first, second),
                });
            }
        }
        Err("is not a rate, a range of rates, or a rate with a known unit")
    }

    /// The numbers in it.
    pub fn numbers(self) -> [Written; 2] {
        match self {
            Amount::One(a) => [a.number; 2],
            Amount::Range(a, b) | Amount::Within(a, b) => [a.number, b.number],
            Amount::WithinPercent(a, b) => [a.number, b],
        }
    }
}

/// The number in a cell of quantities, or what is wrong with the cell.
pub fn quantity(cell: &Cell) -> Result<Written, &'static str> {
    match cell {
        Cell::Scaled(_) => return Err(SCALED),
        Cell::Number(_, words) if words.contains('%') || words.eq_ignore_ascii_case("k") => {
            return Err("has a number format that scales it");
        }
        _ => {}
    }
    let text = match text_of(cell)? {
        Ok(text) => text,
        Err(number) => return Ok(number),
    };
    match Written::leading(text.trim_start_matches(['x', '*', ' '])) {
        Some((number, "")) => Ok(number),
        Some((number, rest)) if is_piece(rest) => Ok(number),
        _ => Err("is not a number"),
    }
}

/// Whether `text` is a unit of quantities.
pub fn is_piece(text: &str) -> bool {
    among(
        text.to_lowercase().trim_end_matches('.'),
        "x * - pc pcs piece pieces ea each off set unit units st stk stück шт",
    )
}

/// The plain text of a cell, or the number that a workbook has stored in it.
fn text_of(cell: &Cell) -> Result<Result<String, Written>, &'static str> {
    match cell {
        Cell::Number(value, _) | Cell::Scaled(value) if *value < 0.0 => Err("is negative"),
        Cell::Number(value, _) | Cell::Scaled(value) => Ok(Err(Written::exactly(*value))),
        Cell::Date(_) => Err("is stored as a date, as a spreadsheet does with a range such as 1-2"),
        Cell::Text(text) => {
            let text = plain(text).to_lowercase();
            // `'12` and `="12"` are how a spreadsheet is told to leave a number alone.
            let inner = text
                .strip_prefix("=\"")
                .and_then(|rest| rest.strip_suffix('"'));
            let text = inner.unwrap_or(text.trim_start_matches('\''));
            match text
                .strip_prefix('-')
                .map(str::trim_start)
                .and_then(Written::leading)
            {
                Some(_) => Err("is negative"),
                None => Ok(Ok(text.to_owned())),
            }
        }
    }
}

/// The unit that is all of `text`, if it is a unit or is empty.
fn suffix(text: &str, basis: Basis) -> Option<Option<Suffix>> {
    let text = text.trim();
    // A sign or a second number is no part of a unit, unless that is the 1 of `1/h`.
    let opens_well = !text.starts_with(|c: char| c.is_ascii_digit() || "+-.,~<>".contains(c))
        || text.starts_with("1/");
    match text {
        "" => Some(None),
        _ if !opens_well || text.contains("..") || text.contains("+-") || text.contains(" -") => {
            None
        }
        "%" if basis == Basis::Rate => Some(Some(Suffix::Percent)),
        _ => match basis.unit_alone(text) {
            Stated::Unit(unit) => Some(Some(Suffix::Unit(unit))),
            _ => None,
        },
    }
}
