//! The number format of each cell of an xls file, which calamine does not hand over. The records are
//! those of Microsoft's [MS-XLS].

use std::io::{Cursor, Read};

use rustc_hash::FxHashMap;

use super::{Damage, Place, format};

const FORMULA: u16 = 0x0006;
const END: u16 = 0x000A;
const SHEET: u16 = 0x0085;
const SEVERAL_SHORT_NUMBERS: u16 = 0x00BD;
const STYLE: u16 = 0x00E0;
const NUMBER: u16 = 0x0203;
const SHORT_NUMBER: u16 = 0x027E;
const FORMAT: u16 = 0x041E;
const BEGINNING: u16 = 0x0809;

/// The version of Excel 97 and later, whose strings may be in UTF-16.
const BIFF8: u16 = 0x0600;

pub struct Formats {
    stream: Vec<u8>,
    /// The code of each format that can change a meaning, by its number.
    codes: FxHashMap<u16, String>,
    /// The number of each style's format.
    styles: Vec<u16>,
    /// Where in the stream each sheet begins.
    sheets: Vec<usize>,
}

/// The 16-bit word at a place, or 0 past the end.
fn word(data: &[u8], at: usize) -> u16 {
    data.get(at..at + 2)
        .map_or(0, |pair| u16::from_le_bytes([pair[0], pair[1]]))
}

/// The kind and the data of each record of one part of the stream, without those of its charts.
fn records(mut stream: &[u8]) -> impl Iterator<Item = (u16, &[u8])> {
    let mut depth = 0;
    std::iter::from_fn(move || {
        loop {
            let (kind, data) = (
                word(stream, 0),
                stream.get(4..4 + usize::from(word(stream, 2)))?,
            );
            stream = &stream[4 + data.len()..];
            depth += i32::from(kind == BEGINNING) - i32::from(kind == END);
            if depth <= 1 {
                return (depth == 1).then_some((kind, data));
            }
        }
    })
}

fn code(data: &[u8], version: u16) -> String {
    let narrow = |from: usize| {
        data.iter()
            .skip(from)
            .map(|&byte| char::from(byte))
            .collect()
    };
    match (version, data.get(4)) {
        (BIFF8, Some(1)) => String::from_utf16_lossy(
            &data[5..]
                .chunks(2)
                .map(|pair| word(pair, 0))
                .collect::<Vec<_>>(),
        ),
        (BIFF8, _) => narrow(5),
        _ => narrow(3),
    }
}

impl Formats {
    pub fn read(bytes: &[u8]) -> Result<Formats, Damage> {
        let mut file = cfb::CompoundFile::open(Cursor::new(bytes))?;
        let name = if file.exists("Workbook") {
            "Workbook"
        } else {
            "Book"
        };
        let mut stream = Vec::new();
        file.open_stream(name)?
            .take(bytes.len() as u64)
            .read_to_end(&mut stream)?;
        let mut codes = format::built_in();
        let (mut version, mut styles, mut sheets) = (BIFF8, Vec::new(), Vec::new());
        for (kind, data) in records(&stream) {
            match kind {
                BEGINNING => version = word(data, 0),
                FORMAT => drop(codes.insert(word(data, 0), code(data, version))),
                STYLE => styles.push(word(data, 2)),
                SHEET => sheets.push(usize::from(word(data, 0)) | usize::from(word(data, 2)) << 16),
                _ => {}
            }
        }
        Ok(Formats {
            stream,
            codes,
            styles,
            sheets,
        })
    }

    /// The codes of the numbers in the sheet at this position.
    pub fn of_sheet(&self, sheet: usize) -> FxHashMap<Place, &str> {
        let start = self
            .sheets
            .get(sheet)
            .and_then(|&start| self.stream.get(start..));
        let mut found = FxHashMap::default();
        for (kind, data) in records(start.unwrap_or_default()) {
            let cells = match kind {
                NUMBER | SHORT_NUMBER | FORMULA => 1,
                SEVERAL_SHORT_NUMBERS => data.len().saturating_sub(6) / 6,
                _ => 0,
            };
            for cell in 0..cells {
                let place = (word(data, 0).into(), u32::from(word(data, 2)) + cell as u32);
                let format = self.styles.get(usize::from(word(data, 4 + 6 * cell)));
                found.extend(
                    format
                        .and_then(|format| self.codes.get(format))
                        .map(|code| (place, code.as_str())),
                );
            }
        }
        found
    }
}
