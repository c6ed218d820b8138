//! A term as a formula or a block called `f`, and its true values: those that the exact road gives when the numbers
//! are put in before any algebra.

use std::path::Path;

use rand::RngExt;
use rand::seq::IndexedRandom;
use rand_chacha::ChaCha8Rng;
use relform_algebra::{Binder, Kind, value_of};
use relform_model::{Context, Model, Quantity, Value};

use super::draw;

/// Each parameter, with its type, its round values and its general ones. Floats hold them all exactly.
const PARAMETERS: [(&str, &str, [&[f64]; 2]); 8] = [
    ("x", "positive", [&[0.5, 1.0, 1.0, 2.0], SIZES]),
    ("w", "positive", [&[0.5, 1.0, 2.0], SIZES]),
    ("y", "real", [&[-1.0, 0.0, 1.0, 2.0], REALS]),
    ("z", "real", [&[-2.0, 0.0, 1.0], REALS]),
    ("p", "probability", [&[0.0, 0.5, 1.0], SHARES]),
    ("q", "probability", [&[0.0, 0.5, 1.0], SHARES]),
    ("n", "count", [COUNTS, COUNTS]),
    ("k", "count", [COUNTS, COUNTS]),
];
const SIZES: &[f64] = &[0.3671875, 0.828125, 1.421875, 2.6953125];
const REALS: &[f64] = &[-2.3046875, -0.6640625, 0.2890625, 1.7265625];
const SHARES: &[f64] = &[0.0703125, 0.3359375, 0.6171875, 0.9453125];
const COUNTS: &[f64] = &[0.0, 1.0, 2.0, 3.0];
const TIMES: [&[f64]; 2] = [&[0.0, 512.0, 1024.0, 2048.0], &[37.0, 701.0, 2917.0]];

/// The steps for one true value.
const STEPS: usize = 40_000;

/// Far above any loss of digits that goes without a warning, since these hunts are for faults of logic.
const TOLERANCE: f64 = 1e-9;

/// A formula or a block, with the parameters that it names.
pub fn subject(random: &mut ChaCha8Rng) -> String {
    let kinds = [
        ("formula", "W"),
        ("formula", "C"),
        ("block", "B"),
        ("block", "A"),
    ];
    let (keyword, section) = kinds[random.random_range(0..kinds.len())];
    let term = draw::term(section, random);
    let is_named = |name: &str| {
        term.split(|c: char| !c.is_alphanumeric())
            .any(|word| word == name)
    };
    let named = PARAMETERS
        .iter()
        .filter(|one| one.0 == "x" || is_named(one.0));
    let parameters: Vec<_> = named.map(|one| format!("{}: {}", one.0, one.1)).collect();
    format!("{keyword} f({}) = {term}", parameters.join(", "))
}

/// The value of a closed expression, if it is sure. For a difference quotient no estimate will do.
pub fn exactly(model: &Model, text: &str, allows_estimate: bool) -> Option<f64> {
    let Value::Number(expr, _) = model.evaluate(text).ok()?.value else {
        return None;
    };
    let is_estimate = expr.nodes().iter().any(|node| {
        matches!(node.kind(), Kind::Bind(of) if of.binder == Binder::Integral || of.upper.is_infinite())
    });
    (allows_estimate || !is_estimate)
        .then(|| value_of(expr, &[], &expr.graph().budget(STEPS)).ok())?
}

/// The model of a definition, if it is valid.
pub fn loaded<'g>(context: &'g Context<'g>, definition: &str) -> Option<Model<'g>> {
    let text = format!("let kh = 1024 h{}{definition}", draw::PRELUDE);
    context.load_text("terms.rel", &text, Path::new(".")).ok()
}

/// A round or a general value of the parameter `name`, or of the time `t`.
pub fn value(name: &str, is_general: bool, random: &mut ChaCha8Rng) -> f64 {
    let row = PARAMETERS.iter().find(|one| one.0 == name);
    let values = row.map_or(TIMES, |row| row.2)[usize::from(is_general)];
    let value = values.choose(random).copied().unwrap_or_default();
    // No two general values may meet.
    match is_general && matches!(name, "w" | "z" | "q") {
        true => value * 0.9375,
        false => value,
    }
}

/// The text of one quantity of `f`.
pub fn call(quantity: Option<Quantity>, arguments: &[String], t: &str) -> String {
    let call = format!("f({})", arguments.join(", "));
    let value = match quantity.map(Quantity::name) {
        None => call,
        Some(name) => match name.strip_prefix("long_run_") {
            Some(reading) => format!("long_run({reading}({call}))"),
            None => format!("{name}({call})"),
        },
    };
    format!("at({value}, t = ({t})*1 h)")
}

/// The true value of a quantity, and its value just after `t`, which a density has at a breakpoint.
pub fn truths(
    model: &Model,
    quantity: Option<Quantity>,
    arguments: &[f64],
    t: f64,
) -> Option<[f64; 2]> {
    let arguments: Vec<String> = arguments.iter().map(f64::to_string).collect();
    let at = |quantity, t: &str| exactly(model, &call(quantity, &arguments, t), true);
    let (now, later) = (t.to_string(), format!("{t} + 1e-30"));
    // A hazard means nothing once a unit has surely failed.
    if quantity == Some(Quantity::Hazard) && at(Some(Quantity::Reliability), &now) == Some(0.0) {
        return None;
    }
    let truth = at(quantity, &now)?;
    let may_jump = quantity.is_none_or(|one| one.is_curve() && !one.is_probability());
    Some([
        truth,
        may_jump
            .then(|| at(quantity, &later))
            .flatten()
            .unwrap_or(truth),
    ])
}

/// Whether `truth` lies between two bounds, but for their rounding. That is judged against `floor` at least.
pub fn is_between(truth: f64, [lower, upper]: [f64; 2], floor: f64) -> bool {
    let room = match truth.is_finite() {
        true => TOLERANCE * truth.abs().max(floor) + 1e-15,
        false => 0.0,
    };
    lower <= truth + room && truth - room <= upper
}
