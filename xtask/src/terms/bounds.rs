//! With a range for some arguments of a definition, the bounds of `eval` must hold its true values in that box.

use rand::RngExt;
use rand::seq::IndexedRandom;
use rand_chacha::ChaCha8Rng;
use relform_analysis::{Query, evaluate};
use relform_model::{Context, Value};

use super::Finding;
use super::definitions::{is_between, loaded, truths, value};

/// The points of the box at which the bounds are tried.
const POINTS: usize = 5;

/// Compares one quantity at the middle of a box, and its bounds at a few points of it.
pub fn try_on(definition: &str, random: &mut ChaCha8Rng) -> Option<Finding> {
    let context = Context::default();
    let model = loaded(&context, definition)?;
    let mut sides = Vec::new();
    for parameter in model.item("f").ok()?.parameters {
        let is_range = parameter.is_continuous() && random.random_bool(0.6);
        let [a, b] = [true, false].map(|is_general| value(&parameter.name, is_general, random));
        sides.push(if is_range {
            [a.min(b), a.max(b)]
        } else {
            [a; 2]
        });
    }
    let written = |&[low, high]: &[f64; 2]| match low == high {
        true => low.to_string(),
        false => format!("{low} .. {high}"),
    };
    let text = format!(
        "f({})",
        Vec::from_iter(sides.iter().map(written)).join(", ")
    );
    let (item, t) = (model.evaluate(&text).ok()?, value("t", true, random));
    let quantity = match item.value {
        Value::Block(_) => item.quantities().choose(random).copied(),
        Value::Number(..) => None,
    };
    let query = Query {
        times: vec![t],
        quantities: Vec::from_iter(quantity),
        shares: false,
    };
    let figure = evaluate(&item, &query).ok()?.curves.pop()?.figures.pop()?;
    let mut found = Finding::default();
    for point in 0..=POINTS {
        let mut share = || [0.0, 1.0, 0.0, 1.0, 0.25, 0.75][random.random_range(0..6)];
        let within =
            |&[low, high]: &[f64; 2]| low + (high - low) * if point == 0 { 0.5 } else { share() };
        let arguments: Vec<f64> = sides.iter().map(within).collect();
        let bounds = match point {
            0 => [figure.value; 2],
            _ => [figure.lower, figure.upper],
        };
        if let Some(truths) = truths(&model, quantity, &arguments, t) {
            let holds = truths.iter().any(|&truth| is_between(truth, bounds, 0.0));
            found.compare(bounds[0], holds, || {
                format!(
                    "{quantity:?} of {text} at t = {t} is in {bounds:?}, but {:e} at {arguments:?}",
                    truths[0]
                )
            });
        }
    }
    Some(found)
}
