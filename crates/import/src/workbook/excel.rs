//! Excel's workbooks. Where calamine can, it hands over the cells one by one: as a rectangle, a list and
//! one stray cell would fill gigabytes.

use std::io::{Cursor, Read};

use calamine::{
    Data, DataType, Dimensions, Reader, SheetType, SheetVisible, Sheets, Xls, Xlsb, Xlsx,
    XlsxFormulaMetadata,
};
use rustc_hash::FxHashMap;

use super::xls_formats::Formats;
use super::{Archive, Caveat, Count, Damage, Merge, Place, Sheet, Unsaved, format, xlsb_formats};
use crate::cell::Cell;

type Source<'a> = Cursor<&'a [u8]>;

/// A formula, and the value that the file gives it.
struct Formula {
    place: Place,
    value: Data,
    unsaved: Unsaved,
}

pub fn read(bytes: &[u8], is_wanted: &dyn Fn(&str, bool) -> bool) -> Result<Vec<Sheet>, Damage> {
    let mut book = match bytes.starts_with(b"PK") {
        true => calamine::open_workbook_auto_from_rs(Cursor::new(bytes))?,
        // Left to guess, calamine would not say that the rectangles of an xls file are too large.
        false => Sheets::Xls(Xls::new(Cursor::new(bytes))?),
    };
    let (mut sheets, mut count, mut formats) = (Vec::new(), Count::default(), None);
    for (position, about) in book.sheets_metadata().to_vec().into_iter().enumerate() {
        let is_shown = about.visible == SheetVisible::Visible && about.typ == SheetType::WorkSheet;
        let mut sheet = Sheet {
            is_read: is_wanted(&about.name, is_shown),
            name: about.name,
            ..Sheet::default()
        };
        match &mut book {
            _ if !sheet.is_read => {}
            Sheets::Xlsx(book) => sheet.read_xlsx(book, asks_for_calculation(bytes), &mut count)?,
            Sheets::Xlsb(book) => sheet.read_xlsb(book, bytes, &mut count)?,
            Sheets::Xls(book) => {
                let formats = formats
                    .get_or_insert_with(|| Formats::read(bytes).ok())
                    .as_ref();
                sheet.read_xls(
                    book,
                    formats.map(|formats| formats.of_sheet(position)),
                    &mut count,
                )?;
            }
            Sheets::Ods(_) => return Err("it has no content".into()),
        }
        sheets.push(sheet);
    }
    Ok(sheets)
}

/// Whether the writer of an xlsx file left its formulas to be calculated when it is opened.
fn asks_for_calculation(bytes: &[u8]) -> bool {
    let mut text = String::new();
    if let Ok(mut archive) = Archive::new(Cursor::new(bytes))
        && let Ok(member) = archive.by_name("xl/workbook.xml")
    {
        // What was read before a fault is all that there is to go by.
        let _ = member.take(16 << 20).read_to_string(&mut text);
    }
    let mut settings = text.split("fullCalcOnLoad=").skip(1);
    settings.any(|value| {
        value
            .trim_start_matches(['"', '\''])
            .starts_with(['1', 't'])
    })
}

impl Sheet {
    fn add(
        &mut self,
        place: Place,
        data: &Data,
        code: &str,
        count: &mut Count,
    ) -> Result<(), Damage> {
        let cell = match *data {
            Data::Int(value) => format::by_code(value as f64, code),
            Data::Float(value) => format::by_code(value, code),
            Data::DateTime(_) | Data::DateTimeIso(_) | Data::DurationIso(_) => {
                Cell::Date(data.to_string())
            }
            _ => Cell::of_text(&data.to_string()),
        };
        if !cell.is_empty() {
            count.add(1)?;
            self.cells.push((place, cell));
        }
        Ok(())
    }

    fn merge(&mut self, merges: Vec<Dimensions>) {
        let merge = |Dimensions { start, end }| Merge {
            rows: start.0..=end.0,
            columns: start.1..=end.1,
        };
        self.merges = merges.into_iter().map(merge).collect();
    }

    /// Finds the formulas that were never calculated. A program that cannot calculate saves no value for
    /// them, or gives each the same placeholder.
    fn check(&mut self, formulas: Vec<Formula>, is_placeholder: impl Fn(&Data) -> bool) {
        let are_placeholders = formulas
            .iter()
            .all(|one| one.value.is_empty() || is_placeholder(&one.value));
        if !are_placeholders && formulas.iter().all(|one| is_zero(&one.value)) {
            self.caveat = Some(Caveat::FormulasAreZero);
        }
        let unsaved = formulas
            .into_iter()
            .filter(|one| are_placeholders || one.value.is_empty());
        let unsaved: FxHashMap<_, _> = unsaved.map(|one| (one.place, one.unsaved)).collect();
        self.cells.retain(|cell| !unsaved.contains_key(&cell.0));
        self.unsaved = unsaved.into_iter().collect();
    }

    fn read_xlsx(
        &mut self,
        book: &mut Xlsx<Source>,
        is_uncalculated: bool,
        count: &mut Count,
    ) -> Result<(), Damage> {
        let name = self.name.clone();
        let mut reader = book.worksheet_cells_reader(&name)?;
        while let Some((cell, style)) = reader.next_cell_with_style_id()? {
            let format = reader
                .styles()
                .get(style)
                .and_then(|style| style.number_format.as_ref());
            let code = format.map_or("", |format| &format.format_code);
            self.add(
                cell.get_position(),
                &cell.get_value().clone().into(),
                code,
                count,
            )?;
        }
        drop(reader);
        let (mut reader, mut formulas) = (book.worksheet_cells_reader(&name)?, Vec::new());
        while let Some(cell) = reader.next_cell_with_formula_metadata()? {
            if let Some(formula) = cell.formula {
                let text = match &formula {
                    XlsxFormulaMetadata::Normal { formula }
                    | XlsxFormulaMetadata::Shared { formula, .. } => formula,
                    _ => "",
                };
                count.add(1)?;
                formulas.push(Formula {
                    place: cell.pos,
                    value: cell.value.into(),
                    unsaved: Unsaved::of(text),
                });
            }
        }
        drop(reader);
        self.check(formulas, |value| is_uncalculated && is_zero(value));
        self.merge(book.merge_cells_by_sheet_name(&name)?);
        Ok(())
    }

    fn read_xlsb(
        &mut self,
        book: &mut Xlsb<Source>,
        bytes: &[u8],
        count: &mut Count,
    ) -> Result<(), Damage> {
        let name = self.name.clone();
        self.merge(book.merge_cells_by_sheet_name(&name)?);
        let mut formats = xlsb_formats::Formats::read(bytes).ok();
        let codes = formats.as_mut().and_then(|all| all.of_sheet(&name).ok());
        self.caveat = codes.is_none().then_some(Caveat::FormatsUnread);
        let mut reader = book.worksheet_cells_reader(&name)?;
        while let Some(cell) = reader.next_cell()? {
            let code = codes
                .as_ref()
                .and_then(|codes| codes.get(&cell.get_position()));
            self.add(
                cell.get_position(),
                &cell.get_value().clone().into(),
                code.unwrap_or(&""),
                count,
            )?;
        }
        Ok(())
    }

    fn read_xls(
        &mut self,
        book: &mut Xls<Source>,
        codes: Option<FxHashMap<Place, &str>>,
        count: &mut Count,
    ) -> Result<(), Damage> {
        let (values, texts) = (
            book.worksheet_range(&self.name)?,
            book.worksheet_formula(&self.name)?,
        );
        let placed = |start: Option<Place>, row: usize, column: usize| {
            let (top, left) = start.unwrap_or_default();
            (top + row as u32, left + column as u32)
        };
        for (row, column, data) in values.used_cells() {
            let place = placed(values.start(), row, column);
            let code = codes.as_ref().and_then(|codes| codes.get(&place));
            self.add(place, data, code.unwrap_or(&""), count)?;
        }
        let formula = |(row, column, text): (usize, usize, &String)| {
            let place = placed(texts.start(), row, column);
            let value = values.get_value(place).cloned().unwrap_or_default();
            Formula {
                place,
                value,
                unsaved: Unsaved::of(text),
            }
        };
        self.check(texts.used_cells().map(formula).collect(), |value| {
            value.get_string() == Some("")
        });
        self.caveat = self
            .caveat
            .or(codes.is_none().then_some(Caveat::FormatsUnread));
        self.merge(book.merge_cells_by_sheet_name(&self.name)?);
        Ok(())
    }
}

fn is_zero(value: &Data) -> bool {
    matches!(value, Data::Int(0) | Data::Float(0.0))
}
