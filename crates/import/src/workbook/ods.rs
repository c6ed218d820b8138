//! OpenDocument spreadsheets. They are read here since calamine gives neither their merged cells nor
//! their percentages, and spreads each sheet over a rectangle.

use std::io::{BufReader, Read};

use quick_xml::escape::{resolve_predefined_entity, unescape};
use quick_xml::events::{BytesStart, Event};
use rustc_hash::{FxHashMap, FxHashSet};

use super::{Archive, Caveat, Count, Damage, MAX_UNPACKED, Merge, Sheet, Unsaved, format};
use crate::cell::Cell;

/// An element's attributes, by their names without a prefix.
#[derive(Default)]
struct Attributes(FxHashMap<String, String>);

impl Attributes {
    fn of(element: &BytesStart) -> Result<Attributes, Damage> {
        let mut all = FxHashMap::default();
        for attribute in element.attributes() {
            let attribute = attribute?;
            let name: &str = attribute.key.local_name().into_inner();
            // LibreOffice states a second `value-type` after the first, and only it can be `error`.
            all.insert(name.to_owned(), unescape(&attribute.value)?.into_owned());
        }
        Ok(Attributes(all))
    }

    fn get(&self, name: &str) -> Option<&str> {
        self.0.get(name).map(String::as_str)
    }

    fn count(&self, name: &str) -> Result<u32, Damage> {
        Ok(self.get(name).map_or(Ok(1), str::parse)?.max(1))
    }

    /// The cell that has these attributes and shows `text`.
    fn cell(&self, text: &str) -> Result<Cell, Damage> {
        let kind = self.get("value-type");
        Ok(
            match (
                self.get("value"),
                self.get("date-value").or(self.get("time-value")),
            ) {
                _ if kind == Some("error") => {
                    Cell::of_text(if text.trim().is_empty() { "#N/A" } else { text })
                }
                (Some(value), _) => {
                    format::by_text(value.parse()?, kind == Some("percentage"), text)
                }
                (_, Some(date)) => Cell::Date(date.to_owned()),
                _ => Cell::of_text(
                    self.get("string-value")
                        .filter(|value| !value.is_empty())
                        .unwrap_or(text),
                ),
            },
        )
    }
}

#[derive(Default)]
struct Reader {
    sheet: Sheet,
    count: Count,
    row: u32,
    column: u32,
    /// How many equal rows the open element of a row stands for.
    rows: u32,
    /// Whether the sheet has a formula with the value 0, and whether it has one with another.
    formulas: [bool; 2],
}

impl Reader {
    fn add(&mut self, attributes: &Attributes, text: &str) -> Result<(), Damage> {
        let first = self.column;
        self.column = first.saturating_add(attributes.count("number-columns-repeated")?);
        let (cell, formula) = (attributes.cell(text)?, attributes.get("formula"));
        let spans = [
            attributes.count("number-rows-spanned")?,
            attributes.count("number-columns-spanned")?,
        ];
        if !self.sheet.is_read || cell.is_empty() && formula.is_none() {
            return Ok(());
        }
        // LibreOffice saves an empty result as an empty paragraph.
        let unsaved = formula.filter(|_| {
            text.is_empty() && cell.is_empty() && attributes.get("value-type") != Some("string")
        });
        if formula.is_some() && unsaved.is_none() {
            self.formulas[usize::from(!matches!(cell, Cell::Number(0.0, _)))] = true;
        }
        let size = (self.rows as usize).saturating_mul((self.column - first) as usize);
        self.count.add(size.saturating_mul(1 + text.len() / 64))?;
        for row in self.row..self.row.saturating_add(self.rows) {
            for column in first..self.column {
                match unsaved {
                    Some(formula) => self
                        .sheet
                        .unsaved
                        .push(((row, column), Unsaved::of(formula))),
                    None if cell.is_empty() => {}
                    None => self.sheet.cells.push(((row, column), cell.clone())),
                }
                if spans != [1, 1] {
                    let [rows, columns] = [(row, spans[0]), (column, spans[1])]
                        .map(|(start, span)| start..=start.saturating_add(span - 1));
                    self.sheet.merges.push(Merge { rows, columns });
                }
            }
        }
        Ok(())
    }
}

pub fn read(
    mut archive: Archive,
    is_wanted: &dyn Fn(&str, bool) -> bool,
) -> Result<Vec<Sheet>, Damage> {
    let content = archive.by_name("content.xml")?.take(MAX_UNPACKED);
    let mut xml = quick_xml::Reader::from_reader(BufReader::new(content));
    xml.config_mut().expand_empty_elements = true;
    let (mut sheets, mut reader) = (Vec::new(), Reader::default());
    let (mut style, mut hidden) = (String::new(), FxHashSet::default());
    let (mut buffer, mut skipped) = (Vec::new(), Vec::new());
    let (mut cell, mut text, mut in_paragraph) = (Attributes::default(), String::new(), false);
    loop {
        buffer.clear();
        match xml.read_event_into(&mut buffer)? {
            Event::Start(element) => match element.local_name().into_inner() {
                "style" => {
                    style = Attributes::of(&element)?
                        .get("name")
                        .unwrap_or_default()
                        .to_owned()
                }
                "table-properties" if Attributes::of(&element)?.get("display") == Some("false") => {
                    hidden.insert(style.clone());
                }
                "table" => {
                    let attributes = Attributes::of(&element)?;
                    let name = attributes.get("name").unwrap_or_default().to_owned();
                    let is_read = is_wanted(
                        &name,
                        !attributes
                            .get("style-name")
                            .is_some_and(|style| hidden.contains(style)),
                    );
                    let sheet = Sheet {
                        name,
                        is_read,
                        ..Sheet::default()
                    };
                    reader = Reader {
                        sheet,
                        count: reader.count,
                        ..Reader::default()
                    };
                }
                "table-row" => {
                    (reader.rows, reader.column) =
                        (Attributes::of(&element)?.count("number-rows-repeated")?, 0)
                }
                "table-cell" | "covered-table-cell" => {
                    (cell, text) = (Attributes::of(&element)?, String::new())
                }
                "p" => (in_paragraph, text) = (true, text + "\n"),
                "s" | "tab" | "line-break" => text.push(' '),
                // Comments, drawings, and copies of other files' tables are not what the cells show.
                "annotation" | "frame" | "shapes" | "custom-shape" | "dde-links"
                | "tracked-changes" => {
                    xml.read_to_end_into(element.name(), &mut skipped)?;
                    skipped.clear();
                }
                _ => {}
            },
            Event::Text(piece) if in_paragraph => text += &piece.xml10_content(),
            Event::GeneralRef(name) if in_paragraph => match name.resolve_char_ref()? {
                Some(character) => text.push(character),
                None => text += resolve_predefined_entity(&name).unwrap_or_default(),
            },
            Event::End(element) => match element.local_name().into_inner() {
                "p" => in_paragraph = false,
                "table-cell" | "covered-table-cell" => reader.add(&cell, &text)?,
                "table-row" => reader.row = reader.row.saturating_add(reader.rows),
                "table" => {
                    reader.sheet.caveat =
                        (reader.formulas == [true, false]).then_some(Caveat::FormulasAreZero);
                    sheets.push(std::mem::take(&mut reader.sheet));
                }
                "spreadsheet" => return Ok(sheets),
                _ => {}
            },
            Event::Eof => return Err("it holds no whole spreadsheet".into()),
            _ => {}
        }
    }
}
