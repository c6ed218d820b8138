//! Warnings about parts that were read as the file has them, but hardly as its author meant them.

use std::ops::Range;

use super::grid::{Grid, Row};
use super::words::{is_garbled, quoted};
use super::{Options, Part};

/// The rates per hour that real parts have. Outside, the unit is the likely fault.
const LIKELY_RATES: Range<f64> = 1e-15..0.1;

/// A warning for the first name that shows a wrong guess of the encoding.
pub fn encoding(grid: &Grid, bytes: &[u8], parts: &[Part], options: &Options) -> Option<String> {
    let is_guessed = grid.separator.is_some()
        && options.encoding.is_none()
        && !bytes.contains(&0)
        && std::str::from_utf8(bytes).is_err();
    let part = (parts.iter()).find(|part| is_guessed && is_garbled(&part.name))?;
    Some(format!(
        "{}, row {}: the name {} may be in another encoding; name it with --encoding",
        grid.name,
        part.row,
        quoted(&part.name)
    ))
}

/// A warning for the first rate that no part has, as when FIT stand under a header of `1/h`.
pub fn unit(grid: &Grid, parts: &[Part]) -> Option<String> {
    let is_odd = |rate: f64| rate != 0.0 && !LIKELY_RATES.contains(&rate);
    let part = parts.iter().find(|part| is_odd(part.rate.value()))?;
    Some(format!(
        "{}, row {}: the rate of {} is read as {:.1e} per hour; see that its unit is right",
        grid.name,
        part.row,
        quoted(&part.name),
        part.rate.value()
    ))
}

/// For rows without quantities, a warning for the first that names several parts.
pub fn uncounted(grid: &Grid, rows: &[Row]) -> Option<String> {
    rows.iter().find_map(|row| {
        let mut cells = row.filled();
        let (column, cell) = cells.find(|(_, cell)| are_designators(&cell.text()))?;
        Some(format!(
            "{}: {} names several parts, but the row counts once; add a column `Qty`, or give --quantity-column none",
            grid.place(row, column),
            quoted(&cell.text())
        ))
    })
}

/// Whether it is like `R1, R2` or `C1-C10`.
fn are_designators(text: &str) -> bool {
    let pieces = text.split([',', ';', ' ', '-', '–', '.', '…']);
    let mut kinds = pieces.filter(|piece| !piece.is_empty()).map(|piece| {
        let kind = piece.trim_end_matches(|c: char| c.is_ascii_digit());
        let is_short = (1..=3).contains(&kind.chars().count()) && kind.len() < piece.len();
        (is_short && kind.chars().all(char::is_alphabetic)).then_some(kind)
    });
    match (kinds.next(), kinds.next()) {
        (Some(first @ Some(_)), Some(second)) => {
            first == second && kinds.all(|kind| kind.is_some())
        }
        _ => false,
    }
}
