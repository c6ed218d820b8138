//! The grid of a file: a workbook, or text with any usual separator.

use relform_syntax::{Diagnostic, decode};

use super::grid::{Grid, Row, check_size};
use super::{MAX_PARTS_BYTES, Options, header, sheet};
use crate::cell::Cell;
use crate::workbook;

pub fn read(name: &str, bytes: &[u8], options: &Options) -> Result<Grid, Diagnostic> {
    if bytes.len() > MAX_PARTS_BYTES {
        return Err(Diagnostic::error(format!(
            "{name} is larger than the limit of {} MiB",
            MAX_PARTS_BYTES >> 20
        )));
    }
    if workbook::is_workbook(bytes) {
        return sheet::read(name, bytes, options);
    }
    if options.sheet.is_some() {
        return Err(
            Diagnostic::error(format!("{name} is a text file, and has no sheets"))
                .help("leave out --sheet"),
        );
    }
    let text = decode(bytes, options.encoding.as_deref())
        .map_err(|cause| Diagnostic::error(format!("cannot read {name}: {cause}")))?;
    // The separator is the one under which a row looks most like a header. Of equals the last wins,
    // since a comma is the likeliest to be there for another reason.
    let mut best = ((0, false), b',');
    for &separator in b",|;\t" {
        let start = delimited(name, &text, separator, header::SEARCHED_ROWS)?;
        let widest = start.rows.iter().map(|row| row.cells.len()).max();
        let likeness = (header::likeness(&start, options), widest > Some(1));
        if likeness >= best.0 {
            best = (likeness, separator);
        }
    }
    delimited(name, &text, best.1, usize::MAX)
}

fn delimited(name: &str, text: &str, separator: u8, most_rows: usize) -> Result<Grid, Diagnostic> {
    let bytes = without_space_before_quotes(text.as_bytes(), separator);
    let mut reader = csv::ReaderBuilder::new()
        .delimiter(separator)
        .has_headers(false)
        .flexible(true)
        .from_reader(&bytes[..]);
    let mut rows = Vec::new();
    let (mut line, mut counted, mut cells) = (1, 0, 0);
    // Text in memory gives the reader nothing to fail on.
    for record in reader.records().map_while(Result::ok) {
        cells += record.len();
        check_size(name, rows.len(), cells)?;
        // The reader's own count of lines leaves out blank ones, and those that end in CR alone.
        let start = record
            .position()
            .map_or(0, |position| position.byte() as usize);
        while counted < start || matches!(bytes.get(counted), Some(b'\r' | b'\n')) {
            line += usize::from(
                matches!(bytes[counted..], [b'\n', ..] | [b'\r', ..])
                    && !bytes[counted..].starts_with(b"\r\n"),
            );
            counted += 1;
        }
        let row = Row {
            number: line,
            cells: record.iter().map(Cell::of_text).collect(),
            ..Row::default()
        };
        if row.filled().next().is_some() {
            rows.push(row);
        }
        if rows.len() == most_rows {
            break;
        }
    }
    Ok(Grid {
        name: name.to_owned(),
        separator: Some(separator),
        rows,
        warnings: Vec::new(),
    })
}

/// People type `a, "b, c"`, but a quote opens a cell only straight after the separator.
fn without_space_before_quotes(bytes: &[u8], separator: u8) -> Vec<u8> {
    let mut kept = Vec::with_capacity(bytes.len());
    for &byte in bytes {
        if byte == b'"' {
            let end = kept
                .iter()
                .rposition(|&byte| byte != b' ')
                .map_or(0, |last| last + 1);
            if end == 0 || [separator, b'\n', b'\r'].contains(&kept[end - 1]) {
                kept.truncate(end);
            }
        }
        kept.push(byte);
    }
    kept
}
