//! The one sheet of a workbook that holds a parts list, as a grid.

use std::collections::BTreeMap;

use relform_syntax::Diagnostic;

use super::Options;
use super::grid::{Grid, Row, check_size};
use super::header::{self, Kind};
use super::words::{plain, quoted};
use crate::cell::Cell;
use crate::workbook::{self, Caveat, Sheet};

pub fn read(name: &str, bytes: &[u8], options: &Options) -> Result<Grid, Diagnostic> {
    let is_wanted = |sheet: &str, is_shown: bool| match &options.sheet {
        Some(wanted) => plain(sheet).to_lowercase() == plain(wanted).to_lowercase(),
        None => is_shown,
    };
    let sheets = workbook::read(bytes, &is_wanted).map_err(|cause| {
        Diagnostic::error(format!("cannot read {name} as a workbook: {cause}"))
            .help("it may be damaged or have a password; save it again as xlsx or CSV")
    })?;
    let names: Vec<String> = sheets.iter().map(|sheet| quoted(&sheet.name)).collect();
    let (mut grids, mut cells) = (Vec::new(), 0);
    for (sheet, title) in sheets
        .into_iter()
        .zip(&names)
        .filter(|(sheet, _)| sheet.is_read)
    {
        let grid = grid(format!("{name}, sheet {title}"), sheet, &mut cells)?;
        grids.push((
            header::kind(&grid, options),
            header::likeness(&grid, options),
            title.as_str(),
            grid,
        ));
    }
    let best = grids
        .iter()
        .map(|grid| grid.0)
        .max()
        .filter(|&kind| kind != Kind::Other);
    let lists: Vec<&str> = grids
        .iter()
        .filter(|grid| Some(grid.0) == best)
        .map(|grid| grid.2)
        .collect();
    if lists.len() > 1 {
        let cause = format!(
            "{name} has a parts list on each of the sheets {}",
            lists.join(", ")
        );
        return Err(Diagnostic::error(cause).help("choose one with --sheet"));
    }
    let best = grids.into_iter().rev().max_by_key(|grid| (grid.0, grid.1));
    best.map(|grid| grid.3).ok_or_else(|| {
        let wanted = options
            .sheet
            .as_deref()
            .map_or("that is not hidden".to_owned(), quoted);
        Diagnostic::error(format!("{name} has no sheet {wanted}"))
            .help(format!("give --sheet one of {}", names.join(", ")))
    })
}

/// `count` has the cells of the workbook so far.
fn grid(name: String, sheet: Sheet, count: &mut usize) -> Result<Grid, Diagnostic> {
    let mut rows = BTreeMap::<u32, Row>::new();
    for ((row, column), cell) in sheet.cells {
        let (above, column) = (rows.len(), column as usize);
        let cells = &mut rows.entry(row).or_default().cells;
        *count += (column + 1).saturating_sub(cells.len());
        check_size(&name, above, *count)?;
        cells.resize(cells.len().max(column + 1), Cell::EMPTY);
        cells[column] = cell;
    }
    for ((row, column), unsaved) in sheet.unsaved {
        rows.entry(row)
            .or_default()
            .unsaved
            .push((column as usize, unsaved));
    }
    for merge in sheet
        .merges
        .into_iter()
        .filter(|merge| !merge.rows.is_empty())
    {
        let (top, left) = (*merge.rows.start(), *merge.columns.start() as usize);
        let shown = rows
            .get(&top)
            .map_or(Cell::EMPTY, |row| row.cell(left).clone());
        for (&number, row) in rows.range_mut(merge.rows) {
            // A cell that a merge covers may still hold a value, which nobody sees.
            let covered = left + usize::from(number == top)..=*merge.columns.end() as usize;
            let cells = row
                .cells
                .iter_mut()
                .take(covered.end() + 1)
                .skip(*covered.start());
            *count += 1 + cells.map(|cell| *cell = Cell::EMPTY).count() + shown.text().len() / 64;
            check_size(&name, 0, *count)?;
            row.unsaved.retain(|one| !covered.contains(&one.0));
            if number > top && !shown.is_empty() {
                row.merged.push((left, shown.clone()));
            }
        }
    }
    let rows = rows.into_iter().map(|(index, row)| Row {
        number: index as usize + 1,
        ..row
    });
    let rows = rows.filter(|row| row.filled().next().is_some() || !row.unsaved.is_empty());
    let warning = sheet.caveat.map(|caveat| match caveat {
        Caveat::FormulasAreZero => format!("{name}: every formula has the saved value 0; if it was never calculated, recalculate and save it"),
        Caveat::FormatsUnread => format!("{name}: its number formats are not read, so a cell that shows 5% counts as 0.05; save it as xlsx"),
    });
    Ok(Grid {
        name,
        separator: None,
        rows: rows.collect(),
        warnings: warning.into_iter().collect(),
    })
}
