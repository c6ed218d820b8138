//! Kulbak's four-block table: each printed cell beside what `relform eval` computes.

use relform_analysis::{Evaluation, Figure, Query, evaluate, parts};
use relform_model::{Context, Quantity};
use relform_report::number;
use relform_report::table::{Align, Table};

use crate::generated::{Generated, Result};

const YEAR: f64 = 8760.0;
const DIGITS: usize = 10;

const INTRODUCTION: &str = "\
# The four-block example

L. I. Kulbak's 2016 paper on errors in the initial data ends with an object of four blocks in series, \
each with a rate that is known only between two bounds. It is the block `four_blocks` in \
[`kulbak.rel`](../formulas/sources/kulbak.rel). The printed columns are the paper's, and the computed ones come from:

```text
relform eval four_blocks -f formulas/sources/kulbak.rel --at 1yr --parts
```

The [errata](errata.md) judge each cell.
";

pub fn generate() -> Result<Vec<Generated>> {
    let context = Context::default().with_processors(usize::MAX);
    let model = context.built_in_sources()?;
    let claims = model.claims()?;
    let printed = |id: String| -> Result<String> {
        let claim = claims.iter().find(|claim| claim.id == id);
        let claim = claim.ok_or_else(|| format!("the sources have no claim \"{id}\""))?;
        Ok(model
            .sources()
            .slice(claim.right_span)
            .trim_end_matches("/h")
            .to_owned())
    };

    let object = model.item("four_blocks")?;
    let query = Query {
        times: vec![YEAR],
        quantities: vec![Quantity::Hazard, Quantity::Reliability],
        shares: false,
    };
    let mut rows: Vec<(String, Evaluation)> = Vec::new();
    for (place, part) in parts(&object).iter().enumerate() {
        rows.push(((place + 1).to_string(), evaluate(part, &query)?));
    }
    let whole = evaluate(&object, &query)?;
    rows.push(("all".to_owned(), whole.clone()));

    let mut page = INTRODUCTION.to_owned();
    let deviation: fn(&Figure) -> f64 = |figure| figure.deviation;
    let sections = [
        (
            "Hazard `L` and its deviation `dL`, per hour",
            "L",
            "dL",
            deviation,
        ),
        (
            "Reliability `P` and its relative deviation `D`",
            "P",
            "D",
            Figure::relative_deviation,
        ),
    ];
    let mut results = table(["result", "printed", "first order", "true range"]);
    for (curve, (title, value, error, error_of)) in sections.into_iter().enumerate() {
        let columns = [value, error]
            .map(|name| ["printed", "computed"].map(|side| format!("{side} `{name}`")));
        let mut cells = table(
            ["block"]
                .into_iter()
                .chain(columns.iter().flatten().map(String::as_str)),
        );
        for (block, evaluation) in &rows {
            let figure = evaluation.curves[curve].at(0);
            cells.row([
                block.clone(),
                printed(format!("kulbak-table-{block}-{value}"))?,
                number::digits(figure.value, DIGITS),
                printed(format!("kulbak-table-{block}-{error}"))?,
                number::digits(error_of(figure), DIGITS),
            ]);
        }
        page += &format!("\n## {title}\n\n{}", cells.markdown());

        let total = whole.curves[curve].at(0);
        for (end, first_order, exact) in [
            ("lower", total.value - total.deviation, total.lower),
            ("middle", total.value, total.value),
            ("upper", total.value + total.deviation, total.upper),
        ] {
            let computed = [first_order, exact].map(|x| number::digits(x, DIGITS));
            let stated = [
                format!("`{value}`, {end}"),
                printed(format!("kulbak-result-{value}-{end}"))?,
            ];
            results.row(stated.into_iter().chain(computed));
        }
    }
    page += "\n## The object's results\n\nThe paper's bounds are the value minus and plus its deviation. \
             Those are right to first order only: the true range reaches above them.\n\n";
    Ok(vec![Generated::page(
        "docs/four-blocks.md",
        &(page + &results.markdown()),
    )])
}

fn table<'a>(titles: impl IntoIterator<Item = &'a str>) -> Table {
    let aligns = [Align::Left]
        .into_iter()
        .chain(std::iter::repeat(Align::Right));
    Table::new(titles.into_iter().zip(aligns))
}
