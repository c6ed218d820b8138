//! The table of each library form's worst error. The last digit of an error, and so its place,
//! depends on the platform's `exp`, so this is a measurement and no part of `regen`.

use relform_codegen::accuracy::{Worst, survey};
use relform_codegen::{Request, compile};
use relform_model::{Context, Quantity};
use relform_report::number::short;
use relform_report::table::{Align, Table};

use crate::generated::{Generated, Result};

/// The steps of high-precision work for one reference.
const STEPS: usize = 300_000;

const INTRODUCTION: &str = "\
# Accuracy of the library

Written by `cargo xtask accuracy`. Each row is one quantity of one definition: its worst relative
error over the domain, and the worst of its derivatives. [Accuracy](accuracy.md) gives the method.
";

/// The error and its point, for the worst of some forms.
fn cells<'a>(forms: impl Iterator<Item = &'a Worst>) -> [String; 2] {
    let worst = forms
        .filter_map(|form| form.loss.as_ref())
        .max_by(|a, b| a.error.total_cmp(&b.error));
    worst.map_or(Default::default(), |loss| {
        let place: Vec<String> = loss
            .point
            .iter()
            .map(|(name, value)| format!("{name} = {}", short(*value, 10)))
            .collect();
        match loss.error > 0.0 {
            true => [format!("{:.0e}", loss.error), place.join(", ")],
            false => ["0".to_owned(), String::new()],
        }
    })
}

pub(crate) fn measure() -> Result<Vec<Generated>> {
    let context = Context::default().with_processors(usize::MAX);
    let model = context.library()?;
    let headings = ["definition", "quantity", "value", "at", "derivatives", "at"];
    let mut table = Table::new(headings.map(|heading| (heading, Align::Left)));
    let (mut all, mut left_out) = (Vec::new(), Vec::new());
    for definition in model
        .definitions()
        .iter()
        .filter(|definition| !definition.takes_block)
    {
        let item = model
            .item_of(definition)
            .ok()
            .filter(|item| !item.parameters.iter().any(|parameter| parameter.is_list));
        let Some(item) = item else {
            left_out.push(format!("`{}`", definition.name));
            continue;
        };
        if item.parameters.is_empty() {
            continue;
        }
        let request = Request {
            quantities: item.quantities(),
            derivatives: true,
            refined: true,
            ..Request::default()
        };
        let program = compile(&item, &request)?;
        let forms = survey(&item, &program, 1, STEPS);
        for output in &program.outputs {
            let of = |is_derivative| {
                forms.iter().filter(move |form| {
                    form.quantity == output.quantity && form.by.is_some() == is_derivative
                })
            };
            let names = [
                item.name.clone(),
                output.quantity.map_or("value", Quantity::name).to_owned(),
            ];
            table.row([names, cells(of(false)), cells(of(true))].concat());
        }
        all.extend(forms);
    }
    let points: usize = all.iter().map(|form| form.points).sum();
    let [value, derivative] = [false, true].map(|is_derivative| {
        cells(all.iter().filter(|form| form.by.is_some() == is_derivative))[0].clone()
    });
    let text = format!(
        "{INTRODUCTION}\nOver {points} comparisons on {} {}, the worst value is off by {value} and the worst derivative by {derivative}.\n\
         The derivatives of the unreliability are those of the reliability. An empty cell has no finite reference.\n\
         Definitions that take lists or need a given size are not in this table: {}.\n\n{}",
        std::env::consts::ARCH,
        std::env::consts::OS,
        left_out.join(", "),
        table.markdown(),
    );
    Ok(vec![Generated {
        path: "docs/accuracy-table.md".to_owned(),
        contents: text,
    }])
}
