//! The number format of each cell of an xlsb file, which calamine does not hand over. The records are
//! those of Microsoft's [MS-XLSB].

use std::io::{Cursor, Read};

use quick_xml::events::Event;
use rustc_hash::FxHashMap;

use super::{Archive, Damage, MAX_UNPACKED, Place, format};
use crate::cell::MAX_CELLS;

const ROW: usize = 0;
const FIRST_CELL: usize = 1;
const LAST_CELL: usize = 11;
/// A short cell names no column, and follows the cell before it.
const FIRST_SHORT_CELL: usize = 12;
const LAST_SHORT_CELL: usize = 18;
const FORMAT: usize = 44;
const STYLE: usize = 47;
const SHEET: usize = 156;
const BEGINNING_OF_CELL_STYLES: usize = 617;
const END_OF_CELL_STYLES: usize = 618;

pub struct Formats<'a> {
    archive: Archive<'a>,
    /// The code of each style's format, if it can change a meaning.
    styles: Vec<Option<String>>,
}

/// The kind and the data of each record.
fn records(mut stream: &[u8]) -> impl Iterator<Item = (usize, &[u8])> {
    // Seven bits to a byte, the lowest first.
    let number = |stream: &mut &[u8]| {
        let length = 1 + stream.iter().take(4).position(|byte| byte & 0x80 == 0)?;
        let bytes = stream.split_off(..length)?.iter().rev();
        Some(bytes.fold(0, |high, byte| high << 7 | usize::from(byte & 0x7F)))
    };
    std::iter::from_fn(move || {
        let (kind, length) = (number(&mut stream)?, number(&mut stream)?);
        Some((kind, stream.split_off(..length)?))
    })
}

/// The number in so many bytes from a place, with 0 for those past the end.
fn number(data: &[u8], at: usize, length: usize) -> u32 {
    let bytes = data.iter().skip(at).take(length).rev();
    bytes.fold(0, |high, &byte| high << 8 | u32::from(byte))
}

/// The string at a place, and the place after it.
fn string(data: &[u8], at: usize) -> (String, usize) {
    let length = (number(data, at, 4) as usize).min(data.len() / 2);
    let units = (0..length).map(|unit| number(data, at + 4 + 2 * unit, 2) as u16);
    let text = String::from_utf16_lossy(&Vec::from_iter(units));
    (text, at + 4 + 2 * length)
}

fn unpacked(archive: &mut Archive, name: &str) -> Result<Vec<u8>, Damage> {
    let mut bytes = Vec::new();
    (archive.by_name(name)?.take(MAX_UNPACKED)).read_to_end(&mut bytes)?;
    Ok(bytes)
}

impl<'a> Formats<'a> {
    pub fn read(bytes: &'a [u8]) -> Result<Self, Damage> {
        let mut archive = Archive::new(Cursor::new(bytes))?;
        let (mut codes, mut styles, mut is_of_cells) = (format::built_in(), Vec::new(), false);
        for (kind, data) in records(&unpacked(&mut archive, "xl/styles.bin")?) {
            match kind {
                FORMAT => drop(codes.insert(number(data, 0, 2) as u16, string(data, 2).0)),
                BEGINNING_OF_CELL_STYLES => is_of_cells = true,
                END_OF_CELL_STYLES => break,
                STYLE if is_of_cells && styles.len() <= usize::from(u16::MAX) => {
                    let code = codes.get(&(number(data, 2, 2) as u16));
                    styles.push(code.filter(|code| code.len() <= 1_024).cloned());
                }
                _ => {}
            }
        }
        Ok(Formats { archive, styles })
    }

    /// The member of the archive that holds the sheet of this name.
    fn member(&mut self, name: &str) -> Result<String, Damage> {
        let book = unpacked(&mut self.archive, "xl/workbook.bin")?;
        let sheets = records(&book).filter(|record| record.0 == SHEET);
        let mut sheets = sheets.map(|(_, data)| (data, string(data, 8)));
        let sheet = sheets.find(|(data, (_, end))| string(data, *end).0 == name);
        let (_, (id, _)) = sheet.ok_or("the sheet is not listed")?;
        let links = unpacked(&mut self.archive, "xl/_rels/workbook.bin.rels")?;
        let mut reader = quick_xml::Reader::from_str(std::str::from_utf8(&links)?);
        loop {
            match reader.read_event()? {
                Event::Start(link) | Event::Empty(link) => {
                    let [own, target] = ["Id", "Target"].map(|key| link.try_get_attribute(key));
                    if let Some((_, target)) = own?.filter(|own| own.value == id).zip(target?) {
                        let path = target.value.trim_start_matches("/xl/");
                        return Ok(format!("xl/{path}"));
                    }
                }
                Event::Eof => return Err("the sheet has no member".into()),
                _ => {}
            }
        }
    }

    /// The codes of the cells in the sheet of this name.
    pub fn of_sheet(&mut self, name: &str) -> Result<FxHashMap<Place, &str>, Damage> {
        let member = self.member(name)?;
        let (mut found, mut row, mut next) = (FxHashMap::default(), 0, 0);
        for (kind, data) in records(&unpacked(&mut self.archive, &member)?) {
            let (column, style) = match kind {
                ROW => {
                    (row, next) = (number(data, 0, 4), 0);
                    continue;
                }
                FIRST_CELL..=LAST_CELL => (number(data, 0, 4), number(data, 4, 3)),
                FIRST_SHORT_CELL..=LAST_SHORT_CELL => (next, number(data, 0, 3)),
                _ => continue,
            };
            next = column.saturating_add(1);
            if let Some(Some(code)) = self.styles.get(style as usize) {
                found.insert((row, column), code.as_str());
            }
            if found.len() > MAX_CELLS {
                return Err("it has too many cells".into());
            }
        }
        Ok(found)
    }
}
