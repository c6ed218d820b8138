//! What the title of a column says that it holds.

use super::Options;
use super::amount::Amount;
use super::grid::Row;
use super::unit::{self, ANNUAL, Stated};
use super::words::{among, any_among, plain, words};
use crate::cell::Cell;

const RATE: &str = "lambda λ лямбда fr fit fits fpmh failurerate hazard интенсивность інтенсивність ausfallrate fehlerrate";
const WEAK_RATE: &str = "rate rates taux tasa failures отказов";
const NO_RATE: &str =
    "repair source reference ref basis share contribution mode modes note notes comment mtbf mttf";
const LIFE: &str = "mtbf mttf наработка";
/// Words beside those of [`LIFE`] that make it no figure of one part.
const NO_LIFE: &str =
    "system required requirement target goal source reference ref note notes comment dangerous d";
pub const TOTAL: &str = "total totals sum subtotal extended ext line combined cumulative summe gesamt суммарная сумма итого всего";
const LOW: &str = "min minimum low lower lo from мин";
const HIGH: &str = "max maximum high upper hi to макс";
const QUANTITY: &str = "qty quantity quantities qnty quant pcs pieces anzahl menge stück stk stückzahl quantité qté cantidad количество кол кількість шт";
const WEAK_QUANTITY: &str = "n ni number num amount units число";
const NAME: &str =
    "name names bezeichnung benennung наименование название назва найменування nom nombre";
const WEAK_NAME: &str = "part parts component components item items element device description designation equipment bauteil komponente composant désignation элемент компонент деталь елемент";
const LAST_NAME: &str = "type id ref reference refdes designator pn mpn тип";
pub const FACTOR: &str = "factor multiplier pi π duty uncertainty coefficient коэффициент";
/// Words of a column which says that a row counts for less, or not at all.
pub const CONDITION: &str = "dnp dni dnf fitted populated populate mounted redundancy redundant";
pub const MEASURE: &str = "fit fits fpmh rate lambda λ mtbf mttf share percent temp temperature price cost mass weight number no pn id code year";
/// Words of a column whose whole numbers are no quantities.
pub const NO_COUNT: &str =
    "area mass weight price cost temp temperature voltage power pins gates transistors year";
pub const REMARK: &str = "note notes comment comments remark remarks source description";

/// What a column holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Name,
    Quantity,
    Rate,
    Low,
    High,
    /// A rate that is already multiplied by the quantity, or may be.
    Total,
    /// A mean time between failures.
    Life,
    Unit,
}

/// The role that a title suggests, and how strongly.
fn role(title: &str, options: &Options) -> Option<(Role, u8)> {
    let is_given =
        |given: &Option<String>| given.as_ref().is_some_and(|given| same_title(given, title));
    let given = [
        (&options.rate_column, Role::Rate),
        (&options.quantity_column, Role::Quantity),
        (&options.name_column, Role::Name),
    ];
    let words = words(title);
    let has = |list| any_among(&words, list);
    let is_life = has(LIFE) && !has(RATE) && !has("rate rates")
        || has("mean") && has("time") && has("failure failures");
    if let Some((_, role)) = given.into_iter().find(|given| is_given(given.0)) {
        return Some((
            if role == Role::Rate && is_life {
                Role::Life
            } else {
                role
            },
            9,
        ));
    }
    let only = |lists: &[&str]| {
        !words.is_empty()
            && words
                .iter()
                .all(|word| lists.iter().any(|list| among(word, list)))
    };
    // An `Hourly rate` may well be a wage, so such a word does not make a title surer.
    let is_by_word = (has(ANNUAL) || has("daily hourly")) && !title.contains('/');
    let has_unit = matches!(unit::within(title), Stated::Unit(_)) && !is_by_word;
    let is_bound = (has(LOW) || has(HIGH))
        && words.iter().all(|word| {
            among(word, LOW)
                || among(word, HIGH)
                || among(word, "bound limit")
                || unit::is_unit_word(word)
        });
    // `Starts per hour` has a rate's unit, and `Pin count` a quantity's word.
    let is_unit = has_unit
        && words.iter().all(|word| {
            unit::is_unit_word(word)
                || among(word, "f failure nominal value mean typical")
                || among(word, TOTAL)
        });
    let is_count = has("count cnt") && only(&["count cnt unit units total", WEAK_NAME]);
    let is_rate = has(RATE)
        || has(WEAK_RATE)
        || is_unit
        || is_bound
        || words.iter().any(|word| word.starts_with('λ'));
    Some(match () {
        _ if words.len() > 14 => return None,
        _ if words
            .last()
            .is_some_and(|last| among(last, "unit units uom einheit единица"))
            && is_rate
            && !has_unit
            && !has("per")
            && !title.contains('/') =>
        {
            (Role::Unit, 1)
        }
        _ if is_life && !has(NO_LIFE) && !has(TOTAL) && !has(QUANTITY) => (Role::Life, 1),
        _ if is_rate && has(NO_RATE) => return None,
        _ if is_rate && (has(TOTAL) || has(QUANTITY) || has("n nλ count")) => (Role::Total, 1),
        _ if is_rate && has(LOW) => (Role::Low, 1 + u8::from(!is_bound)),
        _ if is_rate && has(HIGH) => (Role::High, 1 + u8::from(!is_bound)),
        _ if is_rate => (
            Role::Rate,
            match has("failure failures") {
                // `Safe failures` and `Failures seen` give way to a title that can only be a rate's.
                true if !(has(RATE) || has("rate rates") || has_unit) => 2,
                is_failure if is_failure || has(RATE) || has_unit => 3,
                _ => 1,
            },
        ),
        _ if has("afr") && !has(TOTAL) => (Role::Rate, 0),
        _ if has(QUANTITY) || is_count => (Role::Quantity, 2),
        _ if has("number no nr num")
            && has("of")
            && only(&["number no nr num of units", WEAK_NAME]) =>
        {
            (Role::Quantity, 2)
        }
        _ if only(&["unit uom einheit единица ед изм"]) => (Role::Unit, 1),
        _ if only(&[WEAK_QUANTITY, "i used"]) && has(WEAK_QUANTITY) => (Role::Quantity, 1),
        _ if has(NAME) => (Role::Name, 3 + u8::from(only(&[NAME, WEAK_NAME]))),
        _ if only(&[WEAK_NAME, "type"]) && has(WEAK_NAME) => (Role::Name, 2),
        _ if has(WEAK_NAME) || has(LAST_NAME) => (Role::Name, 1),
        _ => return None,
    })
}

pub fn same_title(a: &str, b: &str) -> bool {
    plain(a).to_lowercase() == plain(b).to_lowercase()
}

/// The columns of a row that have a role, if the row can be a header.
pub fn roles(row: &Row, options: &Options) -> Vec<(usize, Role, u8)> {
    // A cell such as `50 FIT` has a rate's words, but it is a value.
    let is_value = |cell: &Cell| Amount::of(cell).is_ok() && !cell.text().starts_with("1/");
    let titles = row.filled().take(1000).filter(|(_, cell)| !is_value(cell));
    let known = |(column, cell): (usize, &Cell)| {
        role(&cell.text(), options).map(|(role, strength)| (column, role, strength))
    };
    match row.filled().count() {
        0 | 1 => Vec::new(),
        _ => titles.filter_map(known).collect(),
    }
}

pub fn is_rate(role: Role) -> bool {
    matches!(role, Role::Rate | Role::Low | Role::High | Role::Total)
}
