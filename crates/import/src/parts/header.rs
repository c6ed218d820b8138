//! Which row is the header, and what each of its columns holds.

use relform_syntax::Diagnostic;

use super::Options;
use super::amount::{self, Amount, Basis};
use super::grid::{Grid, Row};
use super::number::DecimalMark;
use super::titles::{
    CONDITION, FACTOR, MEASURE, NO_COUNT, REMARK, Role, TOTAL, is_rate, roles, same_title,
};
use super::unit::{self, Stated};
use super::words::{any_among, quoted, words};
use crate::cell::Cell;

/// How many rows that are not empty may come before the header.
pub const SEARCHED_ROWS: usize = 200;

/// A column of rates.
#[derive(Clone, Copy, Debug)]
pub struct RateColumn {
    pub column: usize,
    pub unit: Stated,
    pub basis: Basis,
}

/// The header and its columns.
pub struct Header<'a> {
    pub row: &'a Row,
    /// The rows below it.
    pub body: &'a [Row],
    pub name: Option<usize>,
    pub quantity: Option<usize>,
    pub rate: Option<RateColumn>,
    /// The columns of least and greatest rates.
    pub range: Option<[RateColumn; 2]>,
    /// The column of mean lives beside that of rates, for the parts that have no rate.
    pub life: Option<RateColumn>,
    pub units: Vec<usize>,
    pub warnings: Vec<String>,
}

impl Header<'_> {
    /// Every column of rates that is read.
    pub fn rates(&self) -> impl Iterator<Item = RateColumn> {
        self.rate
            .into_iter()
            .chain(self.range.into_iter().flatten())
    }

    /// Every column of numbers that is read, the rates first.
    pub fn numbers(&self) -> impl Iterator<Item = usize> {
        self.rates().map(|rate| rate.column).chain(self.quantity)
    }

    /// Whether the title of a column says that it holds numbers.
    pub fn is_for_numbers(&self, column: usize) -> bool {
        let title = words(&self.row.cell(column).text());
        [TOTAL, FACTOR, MEASURE]
            .iter()
            .any(|list| any_among(&title, list))
    }

    /// Whether a column is for remarks, in which a bare number is out of place.
    pub fn is_for_remarks(&self, column: usize) -> bool {
        let title = words(&self.row.cell(column).text());
        title.is_empty() || any_among(&title, REMARK)
    }
}

/// How much the row at `index` looks like a header: by its roles, then by the numbers below it.
fn score(grid: &Grid, index: usize, options: &Options) -> usize {
    let roles = roles(&grid.rows[index], options);
    let has =
        |wanted: &dyn Fn(Role) -> bool| usize::from(roles.iter().any(|known| wanted(known.1)));
    let heads_numbers = |row: &Row| {
        roles
            .iter()
            .any(|&(column, role, _)| is_rate(role) && Amount::of(row.cell(column)).is_ok())
    };
    let kinds = 3 * has(&is_rate)
        + 2 * has(&|role| role == Role::Quantity)
        + 2 * has(&|role| role == Role::Name);
    let has_only_lives = has(&|role| role == Role::Life) > has(&is_rate);
    4 * kinds
        + 2 * usize::from(has_only_lives)
        + usize::from(grid.rows.get(index + 1).is_some_and(heads_numbers))
}

/// The position of the row that looks most like a header, the first of equals, and its score.
fn best_row(grid: &Grid, options: &Options) -> Option<(usize, usize)> {
    let searched = 0..grid.rows.len().min(SEARCHED_ROWS);
    let scores = searched.map(|index| (index, score(grid, index, options)));
    scores.rev().filter(|row| row.1 > 0).max_by_key(|row| row.1)
}

/// How much the start of a grid looks like that of a parts list.
pub fn likeness(grid: &Grid, options: &Options) -> usize {
    best_row(grid, options).map_or(0, |row| row.1)
}

/// What a grid is a list of, the surest last.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Kind {
    Other,
    /// Mean lives, with names or quantities.
    Lives,
    /// Rates, with names or quantities.
    Rates,
}

pub fn kind(grid: &Grid, options: &Options) -> Kind {
    let roles = best_row(grid, options).map(|(index, _)| roles(&grid.rows[index], options));
    let has = |wanted: fn(Role) -> bool| roles.iter().flatten().any(|known| wanted(known.1));
    match has(|role| matches!(role, Role::Name | Role::Quantity)) {
        true if has(is_rate) => Kind::Rates,
        true if has(|role| role == Role::Life) && !options.dormant => Kind::Lives,
        _ => Kind::Other,
    }
}

pub fn find<'a>(grid: &'a Grid, options: &Options) -> Result<Header<'a>, Diagnostic> {
    let Some((index, _)) = best_row(grid, options) else {
        let cause = if grid.rows.is_empty() {
            "is empty"
        } else {
            "has no header"
        };
        return Err(Diagnostic::error(format!("{} {cause}", grid.name))
            .help("start the list with a row such as `Part,Quantity,Failure rate (FIT)`, or name its columns with --name-column, --quantity-column and --rate-column"));
    };
    let row = &grid.rows[index];
    let first = grid.rows.iter().position(|other| other.cells == row.cells);
    let (index, row) = first.map_or((index, row), |first| (first, &grid.rows[first]));
    let finder = Finder {
        grid,
        row,
        body: &grid.rows[index + 1..],
        roles: roles(row, options),
        options,
    };
    finder.check_given()?;
    let mut header = finder.header()?;
    finder.check_above(&header, &grid.rows[..index])?;
    finder.check_unread(&mut header)?;
    Ok(header)
}

struct Finder<'a, 'b> {
    grid: &'a Grid,
    row: &'a Row,
    body: &'a [Row],
    roles: Vec<(usize, Role, u8)>,
    options: &'b Options,
}

impl<'a> Finder<'a, '_> {
    fn title(&self, column: usize) -> String {
        quoted(&self.row.cell(column).text())
    }

    fn check_given(&self) -> Result<(), Diagnostic> {
        let quantity = self
            .options
            .quantity_column
            .as_ref()
            .filter(|_| !self.is_uncounted());
        for given in [
            self.options.name_column.as_ref(),
            quantity,
            self.options.rate_column.as_ref(),
        ]
        .into_iter()
        .flatten()
        {
            if !self
                .row
                .filled()
                .any(|(_, cell)| same_title(given, &cell.text()))
            {
                let titles: Vec<_> = self
                    .row
                    .filled()
                    .take(30)
                    .map(|(column, _)| self.title(column))
                    .collect();
                return Err(Diagnostic::error(format!(
                    "{}, row {}: the header has no column {}",
                    self.grid.name,
                    self.row.number,
                    quoted(given)
                ))
                .help(format!("its columns are {}", titles.join(", "))));
            }
        }
        Ok(())
    }

    fn is_uncounted(&self) -> bool {
        self.options.quantity_column.as_deref() == Some("none")
    }

    /// Whether a column has percentages, and no period that would make rates of them.
    fn holds_shares(&self, column: usize) -> bool {
        let mut cells = self
            .body
            .iter()
            .take(1000)
            .map(|row| row.cell(column))
            .filter(|cell| Amount::is_in(cell))
            .peekable();
        !matches!(unit::within(&self.row.cell(column).text()), Stated::Unit(_))
            && cells.peek().is_some()
            && cells.all(|cell| cell.text().ends_with('%') && !cell.text().contains(['±', '+']))
    }

    /// The columns that have `role` most strongly.
    fn strongest(&self, role: Role) -> Vec<usize> {
        let has_rates = |known: &&(usize, Role, u8)| known.1 == role && !self.holds_shares(known.0);
        let drops_shares = role == Role::Rate
            && self
                .roles
                .iter()
                .all(|known| known.1 != role || known.2 < 9)
            && self.roles.iter().any(|known| has_rates(&known));
        let all = || {
            self.roles
                .iter()
                .filter(|known| known.1 == role && (!drops_shares || has_rates(known)))
        };
        let most = all().map(|known| known.2).max();
        all()
            .filter(|known| Some(known.2) == most)
            .map(|known| known.0)
            .collect()
    }

    fn only(&self, role: Role, what: &str, flag: &str) -> Result<Option<usize>, Diagnostic> {
        match self.strongest(role)[..] {
            [first, second, ..] => Err(self
                .grid
                .error(
                    self.row,
                    second,
                    format!(
                        "both {} and {} may hold {what}",
                        self.title(first),
                        self.title(second)
                    ),
                )
                .help(format!(
                    "choose one with {flag}, or give the other a different title"
                ))),
            ref columns => Ok(columns.first().copied()),
        }
    }

    /// The whole numbers in a column, if it holds little else.
    fn counts(&self, column: usize) -> Option<Vec<f64>> {
        let cells = || {
            self.body
                .iter()
                .map(|row| row.cell(column))
                .filter(|cell| !cell.is_empty())
                .take(1000)
        };
        let values = cells()
            .filter_map(|cell| amount::quantity(cell).ok())
            .map(|number| number.value(DecimalMark::Point));
        let counts: Vec<f64> = values.filter(|value| value.fract() == 0.0).collect();
        (2 * counts.len() > cells().count()).then_some(counts)
    }

    fn numbers_the_rows(&self, column: usize) -> bool {
        self.counts(column).is_some_and(|counts| {
            counts
                .iter()
                .zip(1..)
                .all(|(&count, place)| count == f64::from(place))
        })
    }

    fn header(&self) -> Result<Header<'a>, Diagnostic> {
        let mut body = self.body;
        let is_units = |row: &&Row| {
            row.filled()
                .all(|(_, cell)| Amount::of(cell).is_err() || cell.text().starts_with("1/"))
                && self.roles.iter().any(|&(column, role, _)| {
                    let basis = if role == Role::Life {
                        Basis::Life
                    } else {
                        Basis::Rate
                    };
                    (is_rate(role) || role == Role::Life)
                        && matches!(basis.unit_alone(&row.cell(column).text()), Stated::Unit(_))
                })
        };
        let units_row = body.first().filter(is_units);
        body = &body[usize::from(units_row.is_some())..];
        let rate_column = |column: usize| {
            let below = units_row
                .map(|row| row.cell(column).text())
                .unwrap_or_default();
            let title = format!("{} {below}", self.row.cell(column).text());
            let (unit, basis) = match self
                .roles
                .iter()
                .any(|known| (known.0, known.1) == (column, Role::Life))
            {
                true => (unit::period_within(&title), Basis::Life),
                false => (unit::within(&title), Basis::Rate),
            };
            RateColumn {
                column,
                unit,
                basis,
            }
        };

        let mut units: Vec<_> = self
            .roles
            .iter()
            .filter(|known| known.1 == Role::Unit)
            .map(|known| known.0)
            .collect();
        let mut quantity = match self.is_uncounted() {
            true => None,
            false => self.only(Role::Quantity, "the quantity", "--quantity-column")?,
        };
        // `Units` heads either the quantities or the units of the rates.
        for &(column, role, _) in &self.roles {
            if role == Role::Quantity
                && words(&self.row.cell(column).text()) == ["units"]
                && self.counts(column).is_none()
            {
                units.push(column);
                quantity = quantity.filter(|&other| other != column);
            }
        }

        let given_life = self
            .roles
            .iter()
            .any(|known| (known.1, known.2) == (Role::Life, 9));
        let role = if given_life { Role::Life } else { Role::Rate };
        let mut rate = self
            .only(role, "the rate", "--rate-column")?
            .map(rate_column);
        let low = self.only(Role::Low, "the least rate", "--rate-column");
        let high = self.only(Role::High, "the greatest rate", "--rate-column");
        let mut range = None;
        if self.options.rate_column.is_none() {
            match (low?, high?) {
                (Some(low), Some(high)) => range = Some([low, high].map(rate_column)),
                (Some(one), None) | (None, Some(one)) if rate.is_none() => {
                    rate = Some(rate_column(one))
                }
                _ => {}
            }
        }
        if let Some(ends) = &mut range {
            // One title may state the unit for its neighbours.
            let stated = ends
                .iter()
                .chain(&rate)
                .map(|column| column.unit)
                .find(|&unit| unit != Stated::Nothing);
            for column in ends
                .iter_mut()
                .chain(&mut rate)
                .filter(|column| column.unit == Stated::Nothing)
            {
                column.unit = stated.unwrap_or(Stated::Nothing);
            }
        }
        if rate.is_none() && range.is_none() {
            let total = self.only(Role::Total, "the rate", "--rate-column")?;
            if let (Some(total), Some(_)) = (total, quantity) {
                return Err(self.grid.error(self.row, total, format!("{} may be the rate of one part or of the whole row", self.title(total)))
                    .help("if it is of one part, name it with --rate-column; if of the row, give --quantity-column none"));
            }
            rate = total.map(rate_column);
        }
        let mut life = None;
        if !self.options.dormant && self.options.rate_column.is_none() {
            let lives = self.only(Role::Life, "the mean life", "--rate-column");
            match rate.is_none() && range.is_none() {
                true => rate = lives?.map(rate_column),
                false => life = lives.ok().flatten().map(rate_column),
            }
        }

        // `Item` often heads the numbers of the rows.
        let mut names: Vec<_> = self
            .roles
            .iter()
            .filter(|known| known.1 == Role::Name)
            .collect();
        names.sort_by_key(|known| {
            (
                known.2 < 9 && self.counts(known.0).is_some(),
                u8::MAX - known.2,
            )
        });
        let has_no_role = |column: &usize| {
            self.roles.iter().all(|known| known.0 != *column) && self.counts(*column).is_none()
        };
        let name = names.first().map(|known| known.0).or_else(|| {
            // Where a rate is merged over a part's failure modes, so is the part's name.
            let is_merged = |row: &&Row| rate.is_some_and(|rate| row.above(rate.column).is_some());
            let merged = body
                .iter()
                .find(is_merged)
                .into_iter()
                .flat_map(|row| &row.merged);
            let columns = merged
                .map(|one| one.0)
                .min_by_key(|column| (!has_no_role(column), *column));
            (columns.into_iter().chain(0..self.row.cells.len()))
                .filter(has_no_role)
                .find(|&column| body.iter().any(|row| !row.cell(column).is_empty()))
        });
        Ok(Header {
            row: self.row,
            body,
            name,
            quantity,
            rate,
            range,
            life,
            units,
            warnings: Vec::new(),
        })
    }

    /// Parts above the header would be left out.
    fn check_above(&self, header: &Header<'_>, above: &[Row]) -> Result<(), Diagnostic> {
        let has_lives = header.rates().any(|rate| rate.basis == Basis::Life);
        let mut earlier: Vec<usize> = Vec::new();
        for row in above {
            let is_counted = header
                .quantity
                .is_some_and(|column| amount::quantity(row.cell(column)).is_ok());
            let own = header
                .rates()
                .map(|rate| rate.column)
                .filter(|_| is_counted);
            if let Some(column) = own
                .chain(earlier)
                .find(|&column| Amount::of(row.cell(column)).is_ok())
            {
                return Err(self
                    .grid
                    .error(
                        row,
                        column,
                        format!(
                            "this looks like a rate, but the header is below it, in row {}",
                            self.row.number
                        ),
                    )
                    .help("put the header above all its parts; of several tables, choose one by a title of its own with --name-column or --rate-column"));
            }
            let roles = roles(row, self.options);
            let has = |role| roles.iter().any(|known| known.1 == role);
            let has_unit =
                |(_, cell): (usize, &Cell)| unit::within(&cell.text()) != Stated::Nothing;
            let is_header = has(Role::Quantity) || has(Role::Name) && row.filled().any(has_unit);
            earlier = roles
                .iter()
                .filter(|known| {
                    is_header && (is_rate(known.1) || known.1 == Role::Life && has_lives)
                })
                .map(|known| known.0)
                .collect();
        }
        Ok(())
    }

    /// Columns that are not read, but may have been meant to count.
    fn check_unread(&self, header: &mut Header<'_>) -> Result<(), Diagnostic> {
        let is_weak = |column| self.roles.contains(&(column, Role::Quantity, 1));
        let rises =
            |counts: Vec<f64>| counts.len() > 2 && counts.is_sorted_by(|a, b| a + 1.0 == *b);
        if let Some(column) = header
            .quantity
            .filter(|&column| is_weak(column) && self.counts(column).is_some_and(rises))
        {
            header.warnings.push(format!(
                "{}: {} is read as the quantity, though it rises by 1; if it numbers the rows, give --quantity-column none",
                self.grid.place(self.row, column),
                self.title(column)
            ));
        }
        for column in 0..self.row.cells.len().min(1000) {
            let role = self
                .roles
                .iter()
                .find(|known| known.0 == column)
                .map(|known| known.1);
            if [header.name, header.quantity].contains(&Some(column))
                || header.rates().any(|rate| rate.column == column)
            {
                continue;
            }
            let title = self.row.cell(column).text();
            let has = |list| any_among(&words(&title), list);
            let may_count = role.is_none()
                && !has(NO_COUNT)
                && header.quantity.is_none()
                && !self.is_uncounted()
                && header.rates().next().is_some();
            if may_count && self.counts(column).is_some() && !self.numbers_the_rows(column) {
                return Err(self.grid.error(self.row, column, format!("no column is titled as the quantity, but {} holds whole numbers", self.title(column)))
                    .help("name the quantities with --quantity-column, or give --quantity-column none if each row is one part"));
            }
            let is_factor = has(FACTOR) || has(CONDITION) || title.contains(['π', '±']);
            let is_other_rate = matches!(role, Some(Role::Rate | Role::Low | Role::High))
                && self.options.rate_column.is_none();
            if is_factor || is_other_rate {
                header.warnings.push(format!(
                    "{}: the column {} is not used",
                    self.grid.place(self.row, column),
                    self.title(column)
                ));
            }
        }
        Ok(())
    }
}
