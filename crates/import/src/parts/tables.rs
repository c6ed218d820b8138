//! Several tables in one grid, of which the titles that the user names choose one.

use std::ops::Range;

use super::Options;
use super::amount::Amount;
use super::grid::{Grid, Row};
use super::titles::{Role, is_rate, roles, same_title};
use crate::cell::Cell;

/// The columns of rates or lives that the row at `index` heads, if it is the header of a table.
pub fn headed(rows: &[Row], index: usize, options: &Options) -> Vec<usize> {
    let row = &rows[index];
    if row
        .filled()
        .any(|(_, cell)| cell.text().parse::<f64>().is_ok())
    {
        return Vec::new();
    }
    // A row of units may come before the first part.
    let has_numbers = |&column: &usize| {
        rows[index + 1..]
            .iter()
            .take(2)
            .any(|below| Amount::is_in(below.cell(column)))
    };
    let roles = roles(row, options).into_iter();
    let rates = roles.filter(|known| is_rate(known.1) || known.1 == Role::Life);
    rates.map(|known| known.0).filter(has_numbers).collect()
}

/// Leaves only the table that has every title that the user named, if others lie above, below or beside it.
pub fn choose(grid: &mut Grid, options: &Options) {
    let quantity = options
        .quantity_column
        .as_ref()
        .filter(|title| *title != "none");
    let given: Vec<&String> = [
        options.name_column.as_ref(),
        quantity,
        options.rate_column.as_ref(),
    ]
    .into_iter()
    .flatten()
    .collect();
    if given.is_empty() {
        return;
    }
    let has_titles = |cells: &[Cell]| {
        given
            .iter()
            .all(|title| cells.iter().any(|cell| same_title(title, &cell.text())))
    };
    // A part with words in place of its numbers must not end the list, so a table has to stand apart.
    let stands_apart = |&index: &usize| match grid.rows[..=index] {
        [.., ref above, ref row] => {
            above.number + 1 < row.number || above.filled().count() == 1 || has_titles(&row.cells)
        }
        _ => true,
    };
    let headers = (0..grid.rows.len())
        .filter(stands_apart)
        .map(|index| (index, headed(&grid.rows, index, options)));
    let headers: Vec<_> = headers.filter(|header| !header.1.is_empty()).collect();
    let Some((first, rates)) = headers
        .iter()
        .find(|header| has_titles(&grid.rows[header.0].cells))
    else {
        return;
    };
    let (number, titles) = (grid.rows[*first].number, grid.rows[*first].cells.clone());
    let mut left_out = Vec::new();
    let tables: Vec<_> = runs(&titles)
        .filter(|run| rates.iter().any(|rate| run.contains(rate)))
        .collect();
    let mut named = tables
        .iter()
        .filter(|run| has_titles(&titles[(*run).clone()]));
    // Only a table with names of its own stands apart from the columns beside it.
    let names = roles(&grid.rows[*first], options);
    let has_names = |run: &Range<usize>| {
        names
            .iter()
            .any(|known| known.1 == Role::Name && run.contains(&known.0))
    };
    let mut rates = rates.clone();
    if let (Some(kept), None, 2..) = (named.next().cloned(), named.next(), tables.len())
        && tables.iter().all(has_names)
    {
        left_out.extend(
            tables
                .iter()
                .filter(|run| **run != kept)
                .map(|run| grid.place(&grid.rows[*first], run.start)),
        );
        for row in &mut grid.rows {
            row.cells.truncate(kept.end);
            row.merged.retain(|one| kept.contains(&one.0));
            row.cells
                .iter_mut()
                .take(kept.start)
                .for_each(|cell| *cell = Cell::EMPTY);
        }
        rates.retain(|rate| kept.contains(rate));
    }
    let mut is_kept = vec![true; grid.rows.len()];
    let mut from = None;
    for &(index, _) in &headers {
        let row = &grid.rows[index];
        let is_other = !has_titles(&row.cells)
            && (row.number < number || rates.iter().any(|&rate| !row.cell(rate).is_empty()));
        if is_other {
            left_out.push(grid.place(row, row.filled().next().map_or(0, |cell| cell.0)));
            // The caption of a table goes with it.
            let captions = grid.rows[..index]
                .iter()
                .rev()
                .take_while(|row| row.filled().count() == 1);
            from.get_or_insert(index - captions.take(1).count());
        } else if let Some(from) = from.take_if(|_| has_titles(&row.cells)) {
            is_kept[from..index].fill(false);
        }
    }
    is_kept[from.unwrap_or(grid.rows.len())..].fill(false);
    let mut is_kept = is_kept.into_iter();
    grid.rows.retain(|row| {
        is_kept.next() == Some(true) && (row.filled().next().is_some() || !row.unsaved.is_empty())
    });
    let warning = |place: &String| format!("{place}: the table that begins here is left out");
    grid.warnings.extend(left_out.iter().take(3).map(warning));
}

/// The runs of filled cells.
fn runs(cells: &[Cell]) -> impl Iterator<Item = Range<usize>> {
    let mut start = 0;
    cells.split(Cell::is_empty).map(move |run| {
        let run = start..start + run.len();
        start = run.end + 1;
        run
    })
}
