//! Workbooks as their user sees them: with number formats, merged cells, and formulas that have no value.

mod excel;
mod format;
mod ods;
mod xls_formats;
mod xlsb_formats;

use std::io::Cursor;
use std::ops::RangeInclusive;

use crate::cell::{Cell, MAX_CELLS};

/// The most bytes that are unpacked from one member of an archive.
const MAX_UNPACKED: u64 = 1 << 30;

type Archive<'a> = zip::ZipArchive<Cursor<&'a [u8]>>;

/// Why a file is no workbook, in the words of the library that found it out.
pub type Damage = Box<dyn std::error::Error>;

/// A row and a column, from 0.
pub type Place = (u32, u32);

/// Cells that are shown as one, which has the value of the first.
pub struct Merge {
    pub rows: RangeInclusive<u32>,
    pub columns: RangeInclusive<u32>,
}

/// A formula for which the file holds no value.
#[derive(Clone, Copy, Debug)]
pub struct Unsaved {
    /// Whether it adds up a range of cells.
    pub is_sum: bool,
}

/// What may be wrong with a sheet's numbers, though no cell is known to be.
#[derive(Clone, Copy)]
pub enum Caveat {
    /// Every formula has the value 0, which some writers save in place of none.
    FormulasAreZero,
    /// The number formats could not be read.
    FormatsUnread,
}

#[derive(Default)]
pub struct Sheet {
    pub name: String,
    /// Whether its cells were asked for. If not, it has none.
    pub is_read: bool,
    /// The cells that hold something.
    pub cells: Vec<(Place, Cell)>,
    pub unsaved: Vec<(Place, Unsaved)>,
    pub merges: Vec<Merge>,
    pub caveat: Option<Caveat>,
}

impl Unsaved {
    fn of(formula: &str) -> Unsaved {
        let formula = formula.to_uppercase();
        let call = formula.trim_start_matches("OF:").trim_start_matches('=');
        let is_sum = ["SUM(", "SUBTOTAL(", "SUMPRODUCT("]
            .iter()
            .any(|sum| call.starts_with(sum));
        Unsaved {
            is_sum: is_sum && call.contains(':'),
        }
    }
}

/// Counts the cells of a file, since a small one can name any number of them.
#[derive(Default)]
struct Count(usize);

impl Count {
    fn add(&mut self, cells: usize) -> Result<(), Damage> {
        self.0 = self.0.saturating_add(cells);
        match self.0 <= MAX_CELLS {
            true => Ok(()),
            false => Err(format!("it passes the limit of {MAX_CELLS} cells").into()),
        }
    }
}

/// Whether the bytes begin as a zip archive does, or as the compound file of an older Excel.
pub fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"\xD0\xCF\x11\xE0")
}

/// Every sheet. `is_wanted` gets its name and whether it is a visible worksheet, and says whether to
/// read its cells.
pub fn read(bytes: &[u8], is_wanted: &dyn Fn(&str, bool) -> bool) -> Result<Vec<Sheet>, Damage> {
    match Archive::new(Cursor::new(bytes)) {
        Ok(archive) if archive.index_for_name("content.xml").is_some() => {
            ods::read(archive, is_wanted)
        }
        _ => excel::read(bytes, is_wanted),
    }
}
