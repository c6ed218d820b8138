//! An evaluation for another program to read.

use relform_analysis::{Curve, Evaluation, Figure};

use crate::csv::Field;
use crate::json::{Map, Value, json};

/// The four numbers of a figure; its shares if it has them; and `tight` if that is false.
pub fn figure_json(figure: &Figure) -> Value {
    let mut object = json!({
        "value": figure.value,
        "deviation": figure.deviation,
        "lower": figure.lower,
        "upper": figure.upper,
    });
    if !figure.is_tight {
        object["tight"] = false.into();
    }
    if !figure.shares.is_empty() {
        object["shares"] = json!(figure.shares);
    }
    object
}

/// The figures of a block under their quantities' names, or the keys of a number's figure.
fn entries<'a>(curves: impl Iterator<Item = &'a Curve>, position: usize) -> Map<String, Value> {
    let mut entries = Map::new();
    for curve in curves {
        match (curve.quantity, figure_json(curve.at(position))) {
            (None, Value::Object(keys)) => entries.extend(keys),
            (_, figure) => entries.extend([(curve.name().to_owned(), figure)]),
        }
    }
    entries
}

/// Whether it is a number for which times were given. Then it has a figure at each, even where `t`
/// cancels, so that the shape of the output does not depend on the algebra.
fn is_number_at_times(evaluation: &Evaluation) -> bool {
    !evaluation.times.is_empty() && (evaluation.curves.iter()).any(|curve| curve.quantity.is_none())
}

/// One JSON object. A number has `points` like a block if there are times, and its own four keys
/// if it has but one value.
pub fn json(whole: &Evaluation, parts: &[Evaluation]) -> Value {
    let curves = || whole.curves.iter();
    let is_number = curves().any(|curve| curve.quantity.is_none());
    let is_single = is_number && whole.times.len() == 1;
    let mut object = entries(curves().filter(|curve| !curve.is_timed || is_single), 0);
    if !is_number || is_number_at_times(whole) {
        let point = |(position, &t): (usize, &f64)| {
            let mut point = Map::from_iter([("t".to_owned(), json!(t))]);
            let timed = curves().filter(|curve| curve.is_timed || is_number);
            point.extend(entries(timed, position));
            Value::Object(point)
        };
        object.insert(
            "points".to_owned(),
            whole.times.iter().enumerate().map(point).collect(),
        );
    }
    if curves().any(|curve| curve.figures.iter().any(|figure| !figure.shares.is_empty())) {
        let inputs = whole.inputs.iter();
        let inputs = inputs
            .map(|input| json!({"name": input.name, "lower": input.lower, "upper": input.upper}));
        object.insert("inputs".to_owned(), inputs.collect());
    }
    if !parts.is_empty() {
        let named = |part: &Evaluation| {
            let mut object = json(part, &[]);
            object["name"] = json!(part.name);
            object
        };
        object.insert("parts".to_owned(), parts.iter().map(named).collect());
    }
    Value::Object(object)
}

/// A row for each time, of each part and then of the whole. Shares are those of the whole alone.
pub fn csv(whole: &Evaluation, parts: &[Evaluation]) -> String {
    let is_timed = is_number_at_times(whole) || whole.curves.iter().any(|curve| curve.is_timed);
    let mut header: Vec<Field> = Vec::new();
    header.extend((!parts.is_empty()).then(|| "part".into()));
    header.extend(is_timed.then(|| "t".into()));
    for curve in &whole.curves {
        let prefix = curve
            .quantity
            .map_or(String::new(), |_| format!("{}_", curve.name()));
        header.push(curve.name().into());
        header.extend(["deviation", "lower", "upper"].map(|key| format!("{prefix}{key}").into()));
        let sharing = whole.inputs.iter().take(curve.at(0).shares.len());
        header.extend(sharing.map(|input| format!("{prefix}share_{}", input.name).into()));
    }
    let mut rows = vec![header];
    for (place, evaluation) in parts.iter().chain([whole]).enumerate() {
        let is_whole = place == parts.len();
        for position in 0..if is_timed { whole.times.len() } else { 1 } {
            let mut row: Vec<Field> = Vec::new();
            row.extend(
                (!parts.is_empty())
                    .then(|| if is_whole { "total" } else { &evaluation.name }.into()),
            );
            row.extend(is_timed.then(|| whole.times[position].into()));
            for (curve, of_whole) in evaluation.curves.iter().zip(&whole.curves) {
                let figure = curve.at(position);
                row.extend(
                    [figure.value, figure.deviation, figure.lower, figure.upper].map(Field::from),
                );
                let shares = of_whole.at(position).shares.iter();
                row.extend(
                    shares.map(|&share| Field::from(if is_whole { share } else { f64::NAN })),
                );
            }
            rows.push(row);
        }
    }
    crate::csv::render(rows)
}
