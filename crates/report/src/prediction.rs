//! A parts list with each part's share, and the system that it makes.

use relform_analysis::Evaluation;
use relform_import::parts::{Part, PartsList, Rate};

use crate::csv::Field;
use crate::evaluation::{self, Layout};
use crate::json::{Value, json};
use crate::number;
use crate::table::{Align, Cell, Table};
use crate::text::Tone;

/// The digits of a rate in the table of parts.
const DIGITS: usize = 6;

/// The parts, the greatest share first, and then the system.
pub fn text(list: &PartsList, system: &Evaluation, layout: Layout) -> String {
    let in_fit =
        |rate: Rate| match [rate.lower, rate.upper].map(|end| number::short(end * 1e9, DIGITS)) {
            [lower, upper] if lower == upper => lower,
            [lower, upper] => format!("{lower} .. {upper}"),
        };
    let numbers =
        ["quantity", "each (FIT)", "all (FIT)", "share"].map(|title| (title, Align::Right));
    let mut table = Table::new([("part", Align::Left)].into_iter().chain(numbers));
    let mut parts: Vec<&Part> = list.parts.iter().collect();
    parts.sort_by(|a, b| b.total().value().total_cmp(&a.total().value()));
    for part in parts {
        let share = number::percent(list.share(part), 3);
        table.row([
            part.name.clone(),
            number::full(part.quantity),
            in_fit(part.rate),
            in_fit(part.total()),
            share,
        ]);
    }
    table.rule();
    let quantity = number::full(list.parts.iter().map(|part| part.quantity).sum());
    let total = [
        "total".to_owned(),
        quantity,
        String::new(),
        in_fit(list.rate),
    ];
    table.row(total.map(|text| Cell::toned(Tone::Strong, text)));
    format!(
        "{}\n{}",
        table.text(layout.style),
        evaluation::text(system, &[], layout)
    )
}

fn rate_json(rate: Rate) -> Value {
    json!({"value": rate.value(), "deviation": rate.deviation(), "lower": rate.lower, "upper": rate.upper})
}

/// The JSON of the system as a block, with its `rate` and its `parts` in the file's order.
pub fn json(list: &PartsList, system: &Evaluation) -> Value {
    let part = |part: &Part| {
        json!({
            "name": part.name,
            "row": part.row,
            "quantity": part.quantity as u64,
            "rate": rate_json(part.rate),
            "share": list.share(part),
        })
    };
    let mut object = evaluation::json(system, &[]);
    object["rate"] = rate_json(list.rate);
    object["parts"] = list.parts.iter().map(part).collect();
    object
}

/// A row for each part, in the file's order. It can be read as a parts list again.
pub fn csv(list: &PartsList) -> String {
    let header = [
        "part",
        "quantity",
        "rate (1/h)",
        "lower (1/h)",
        "upper (1/h)",
        "total (1/h)",
        "share",
    ];
    let row = |part: &Part| {
        let rate = part.rate;
        let numbers = [
            part.quantity,
            rate.value(),
            rate.lower,
            rate.upper,
            part.total().value(),
            list.share(part),
        ];
        [Field::from(&*part.name)]
            .into_iter()
            .chain(numbers.map(Field::from))
            .collect()
    };
    crate::csv::render(
        [header.map(Field::from).into()]
            .into_iter()
            .chain(list.parts.iter().map(row)),
    )
}
