//! A file as rows of cells: text with any usual separator, or the one sheet of a workbook that
//! holds a parts list.

use std::borrow::Cow;
use std::io::Cursor;

use calamine::{Data, Reader, SheetVisible};
use relform_syntax::{Diagnostic, decode};

use super::words::{plain, quoted};
use super::{MAX_PARTS_BYTES, Options, header};

/// The rows of a file that are not empty.
const MAX_ROWS: usize = 1_000_000;

/// The cells of a file, with the empty ones.
const MAX_CELLS: usize = 20_000_000;

#[derive(Clone, Debug, PartialEq)]
pub enum Cell {
    /// Trimmed; empty if the cell is.
    Text(String),
    Number(f64),
    Date(String),
}

/// A row that is not empty.
pub struct Row {
    /// Its line in a text file, or its number in a sheet.
    pub number: usize,
    pub cells: Vec<Cell>,
}

pub struct Grid {
    /// The file, and the sheet if there is one.
    pub name: String,
    /// What separates the cells of a text file.
    pub separator: Option<u8>,
    pub rows: Vec<Row>,
}

impl Cell {
    pub fn text(&self) -> Cow<'_, str> {
        match self {
            Cell::Text(text) | Cell::Date(text) => text.into(),
            Cell::Number(value) => value.to_string().into(),
        }
    }

    pub fn is_empty(&self) -> bool {
        matches!(self, Cell::Text(text) if text.is_empty())
    }

    fn of_text(text: &str) -> Cell {
        let is_blank =
            |c: char| c.is_whitespace() || matches!(c, '\u{200B}' | '\u{FEFF}' | '\u{1A}');
        Cell::Text(text.trim_matches(is_blank).to_owned())
    }
}

impl Row {
    pub fn cell(&self, column: usize) -> &Cell {
        static EMPTY: Cell = Cell::Text(String::new());
        self.cells.get(column).unwrap_or(&EMPTY)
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

fn check_size(name: &str, rows: usize, cells: usize) -> Result<(), Diagnostic> {
    if rows <= MAX_ROWS && cells <= MAX_CELLS {
        return Ok(());
    }
    let message = format!("{name} passes the limit of {MAX_ROWS} rows or {MAX_CELLS} cells");
    Err(Diagnostic::error(message).help("give like parts one row, with their quantity"))
}

pub fn read(name: &str, bytes: &[u8], options: &Options) -> Result<Grid, Diagnostic> {
    if bytes.len() > MAX_PARTS_BYTES {
        return Err(Diagnostic::error(format!(
            "{name} is larger than the limit of {} MiB",
            MAX_PARTS_BYTES >> 20
        )));
    }
    // A zip archive, or the compound file of an older Excel.
    if bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"\xD0\xCF\x11\xE0") {
        return workbook(name, bytes, options);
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

fn workbook(name: &str, bytes: &[u8], options: &Options) -> Result<Grid, Diagnostic> {
    let unreadable = |cause: calamine::Error| {
        Diagnostic::error(format!("cannot read {name} as a workbook: {cause}"))
            .help("it may be damaged or have a password; save it again as xlsx or CSV")
    };
    let mut book = calamine::open_workbook_auto_from_rs(Cursor::new(bytes)).map_err(unreadable)?;
    let sheets = book.sheets_metadata().to_vec();
    let is_wanted = |sheet: &&calamine::Sheet| match &options.sheet {
        Some(wanted) => plain(&sheet.name).to_lowercase() == plain(wanted).to_lowercase(),
        None => {
            sheet.visible == SheetVisible::Visible && sheet.typ == calamine::SheetType::WorkSheet
        }
    };
    let (mut grids, mut cells) = (Vec::new(), 0);
    for sheet in sheets.iter().filter(is_wanted) {
        let range = book.worksheet_range(&sheet.name).map_err(unreadable)?;
        let (top, left) = range.start().unwrap_or_default();
        let mut rows: Vec<Row> = Vec::new();
        for (row, column, data) in range.used_cells() {
            let cell = match data {
                Data::Int(value) => Cell::Number(*value as f64),
                Data::Float(value) => Cell::Number(*value),
                Data::DateTime(_) | Data::DateTimeIso(_) | Data::DurationIso(_) => {
                    Cell::Date(data.to_string())
                }
                _ => Cell::of_text(&data.to_string()),
            };
            let number = top as usize + row + 1;
            if cell.is_empty() {
                continue;
            }
            if rows.last().is_none_or(|last| last.number != number) {
                rows.push(Row {
                    number,
                    cells: Vec::new(),
                });
            }
            let last = rows.len() - 1;
            cells += left as usize + column + 1 - rows[last].cells.len();
            check_size(name, last, cells)?;
            rows[last]
                .cells
                .resize(left as usize + column, Cell::Text(String::new()));
            rows[last].cells.push(cell);
        }
        let grid = Grid {
            name: format!("{name}, sheet {}", quoted(&sheet.name)),
            separator: None,
            rows,
        };
        grids.push((
            header::has_rates(&grid, options),
            header::likeness(&grid, options),
            &sheet.name,
            grid,
        ));
    }
    let listed = |names: Vec<&String>| {
        names
            .iter()
            .map(|name| quoted(name))
            .collect::<Vec<_>>()
            .join(", ")
    };
    let lists: Vec<_> = grids
        .iter()
        .filter(|grid| grid.0)
        .map(|grid| grid.2)
        .collect();
    if lists.len() > 1 {
        return Err(Diagnostic::error(format!(
            "{name} has a parts list on each of the sheets {}",
            listed(lists)
        ))
        .help("choose one with --sheet"));
    }
    let best = grids.into_iter().rev().max_by_key(|grid| (grid.0, grid.1));
    best.map(|grid| grid.3).ok_or_else(|| {
        let wanted = options
            .sheet
            .as_deref()
            .map_or("that is not hidden".to_owned(), quoted);
        Diagnostic::error(format!("{name} has no sheet {wanted}")).help(format!(
            "give --sheet one of {}",
            listed(sheets.iter().map(|sheet| &sheet.name).collect())
        ))
    })
}
