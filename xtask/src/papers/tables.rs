//! The papers' tables, with each printed number beside the computed one.

use relform_report::number::digits;
use relform_report::table::{Align, Table};

use super::{Audited, marked};
use crate::generated::Result;

const KEY: &str = "A cell is the printed number, with the computed one in brackets. \
    ✗ marks a miss by more than one unit of the last printed digit.";

pub fn table(titles: &[&str]) -> Table {
    Table::new(titles.iter().map(|title| (title, Align::Right)))
}

fn opening(title: &str, file: &str) -> String {
    format!(
        "# {title}\n\nComputed from [{file}.rel](../../formulas/sources/{file}.rel). \
         The [errata](../errata.md) explain the misses.\n"
    )
}

/// A row of some labels, and then the cells of the claims `stem-column`.
fn row(sources: &Audited, labels: &[u32], stem: &str, columns: &[&str]) -> Result<Vec<String>> {
    let cells = columns
        .iter()
        .map(|column| sources.cell(&format!("{stem}-{column}")));
    labels
        .iter()
        .map(|label| Ok(label.to_string()))
        .chain(cells)
        .collect()
}

pub fn lukin(sources: &Audited) -> Result<String> {
    let mut first = table(&[
        "tests",
        "failures of each element",
        "elements",
        "element P",
        "its sd",
        "P from elements",
        "its sd",
        "P from system tests",
        "its sd",
    ]);
    for (n, m) in [10, 15, 20].into_iter().flat_map(|n| [(n, 0), (n, 1)]) {
        for count in [5, 10] {
            let stem = format!("lukin-table1-n{n}-m{m}");
            let mut cells = row(sources, &[n, m, count], &stem, &["element-P", "element-sd"])?;
            let columns = ["elements-P", "elements-sd", "system-P", "system-sd"];
            cells.extend(row(sources, &[], &format!("{stem}-J{count}"), &columns)?);
            first.row(cells);
        }
    }

    let titles = [
        "elements J",
        "failures m",
        "required, %",
        "system tests",
        "element tests",
        "ratio",
    ];
    let (mut stated, mut swapped) = (table(&titles), table(&titles));
    for (count, m) in [(5, 0), (5, 1), (10, 0), (10, 1)] {
        for required in [90, 95, 98] {
            let stem = format!("lukin-table2-J{count}-m{m}-P{required}");
            let cells = |columns| row(sources, &[count, m, required], &stem, columns);
            stated.row(cells(&["system", "element", "ratio"])?);
            if m > 0 {
                swapped.row(cells(&[
                    "system-swapped",
                    "element-swapped",
                    "ratio-swapped",
                ])?);
            }
        }
    }

    let mut third = table(&[
        "elements",
        "failures",
        "of the element",
        "assembly P",
        "its sd",
        "element P",
        "its sd",
        "equivalent tests",
    ]);
    for count in [3, 5] {
        for (m, own) in [(0, 0), (1, 0), (1, 1), (2, 0), (2, 1)] {
            let stem = format!("lukin-table3-m{m}");
            let mut cells = row(
                sources,
                &[count, m, own],
                &stem,
                &["assembly-P", "assembly-sd"],
            )?;
            cells.extend(row(
                sources,
                &[],
                &format!("{stem}-own{own}-N{count}"),
                &["P", "sd", "tests"],
            )?);
            third.row(cells);
        }
    }
    Ok(format!(
        "{}{KEY}\n\n## Table 1: a system from its elements, and from its own tests\n\n{}\n\
         ## Table 2: tests needed\n\n\
         By the text, each element has `m` failures and the system `J*m`. The computed numbers are not rounded up.\n\n{}\n\
         With the counts swapped, so that the system has `m` failures and each element `J*m`:\n\n{}\n\
         ## Table 3: the credit for 15 tests of an assembly\n\n{}",
        opening("Lukin's tables", "lukin"),
        first.markdown(),
        stated.markdown(),
        swapped.markdown(),
        third.markdown(),
    ))
}

pub fn slyusarenko(sources: &Audited) -> Result<String> {
    let mut steps = table(&[
        "at 5 h",
        "from the printed values",
        "from the inputs",
        "with law 8 read literally",
    ]);
    for name in [
        "unit-exponential",
        "unit-weibull",
        "unit-adverse",
        "step-11",
        "step-12",
        "step-13",
        "step-21",
        "step-22",
        "step-31",
        "step-system",
    ] {
        // A unit has no printed values before it, and only some rows hold law 8.
        let reading = |suffix| sources.cell(&format!("slyusarenko-{name}{suffix}"));
        steps.row([
            name.replace('-', " "),
            reading("-from-printed").unwrap_or_default(),
            reading("")?,
            reading("-literal").unwrap_or_default(),
        ]);
    }
    Ok(format!(
        "{}{KEY}\n\n{}",
        opening("Slyusarenko's reduction", "slyusarenko"),
        steps.markdown()
    ))
}

pub fn lecture(sources: &Audited) -> Result<String> {
    let formula = sources
        .findings
        .iter()
        .find(|finding| finding.stated.id == "lecture-exercise-P");
    let formula = sources.text(
        formula
            .ok_or("the exercise's formula is missing")?
            .stated
            .right_span,
    );
    let mut answers = table(&["t, h", "reliability", "by the printed formula"]);
    for time in [0, 100, 200, 500, 1000] {
        let at = |what: &str| sources.value(&format!("at({what}, t = {time} h)"));
        answers.row([
            time.to_string(),
            digits(at("reliability(exercise)")?, 9),
            digits(at(&formula)?, 9),
        ]);
    }
    Ok(format!(
        "{}The notes leave the values blank.\n\n{}\nThe MTTF is {} h.\n",
        opening("The lecture's exercise", "lecture"),
        answers.markdown(),
        digits(sources.value("mttf(exercise)")?, 9),
    ))
}

pub fn kostylev(sources: &Audited) -> Result<String> {
    let mut weights = table(&[
        "K",
        "i",
        "k",
        "beta",
        "by 7 and 8",
        "with the Pochhammer factor",
        "mended",
    ]);
    for units in [&[1, 1][..], &[2, 1], &[3, 2, 1]] {
        let rates = ["1e-3/h", "3e-3/h", "4e-3/h"][..units.len()].join(", ");
        for (i, &count) in (1..).zip(units) {
            for k in 1..=count {
                let arguments = format!("[{rates}], {units:?}, {i}, {k}");
                let truth = sources.value(&format!("mixture_weight({arguments})"))?;
                let reading = |call: String| -> Result<String> {
                    let value = sources.value(&call)?;
                    Ok(marked(digits(value, 5), value == truth))
                };
                weights.row([
                    format!("{units:?}"),
                    i.to_string(),
                    k.to_string(),
                    digits(truth, 5),
                    reading(format!("printed_7({arguments}, linear)"))?,
                    reading(format!("printed_7({arguments}, pochhammer)"))?,
                    reading(format!("mended_7({arguments})"))?,
                ]);
            }
        }
    }
    let mut figures = table(&[
        "t, h",
        "P, mixed",
        "P, least",
        "P, mean",
        "P, greatest",
        "hazard, mixed",
        "hazard, mean",
    ]);
    let mixed = "groups([1e-3/h, 3e-3/h], [1, 1])";
    let [least, mean, greatest] = [1, 2, 3].map(|rate| format!("cold_pair({rate}e-3/h)"));
    for time in [250, 500, 1000, 2000, 4000] {
        let reliabilities =
            [mixed, &least, &mean, &greatest].map(|block| format!("reliability({block})"));
        let mut cells = vec![time.to_string()];
        for quantity in reliabilities
            .into_iter()
            .chain([mixed, &mean].map(|block| format!("hazard({block})")))
        {
            cells.push(digits(
                sources.value(&format!("at({quantity}, t = {time} h)"))?,
                4,
            ));
        }
        figures.row(cells);
    }
    Ok(format!(
        "{}The paper prints no numbers, so the rates here are examples.\n\n\
         ## The weights of the gamma mixture\n\n\
         `K[i]` units have the rate 1e-3/h, 3e-3/h or 4e-3/h. ✗ marks a value that is not the true `beta[i, k]`.\n\n{}\n\
         ## The two figures\n\n\
         Two units at 1e-3/h and 3e-3/h, beside two equal units at the least, the mean and the greatest of these \
         rates. Hazards are per hour.\n\n{}",
        opening("Kostylev's weights and conclusions", "kostylev"),
        weights.markdown(),
        figures.markdown(),
    ))
}
