//! A term becomes a formula or a block. Its tape, which is made for symbols, must give what the exact road
//! does when the numbers are put in before any algebra.

use std::path::Path;

use rand::RngExt;
use rand::seq::IndexedRandom;
use rand_chacha::ChaCha8Rng;
use relform_algebra::{Binder, Kind, value_of};
use relform_codegen::Check;
use relform_codegen::emit::{Only, chosen_exports};
use relform_model::{Comparison, Context, Model, Quantity, Value};
use relform_tape::interpret::Interpreter;

use super::{Finding, draw};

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

const POINTS: usize = 4;

/// The steps for one true value.
const STEPS: usize = 40_000;

/// Far above any loss of digits that goes without a warning, since this hunt is for faults of logic.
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
fn exactly(model: &Model, text: &str, allows_estimate: bool) -> Option<f64> {
    let Value::Number(expr, _) = model.evaluate(text).ok()?.value else {
        return None;
    };
    let is_estimate = expr.nodes().iter().any(|node| {
        matches!(node.kind(), Kind::Bind(of) if of.binder == Binder::Integral || of.upper.is_infinite())
    });
    (allows_estimate || !is_estimate)
        .then(|| value_of(expr, &[], &expr.graph().budget(STEPS)).ok())?
}

/// The text of one quantity of `f`, with one argument moved if `shift` says so.
fn call(
    quantity: Option<Quantity>,
    arguments: &[f64],
    t: f64,
    shift: Option<(usize, &str)>,
) -> String {
    let text = |(place, value): (usize, &f64)| match shift {
        Some((moved, by)) if moved == place => format!("{value} {by}"),
        _ => value.to_string(),
    };
    let arguments: Vec<_> = arguments.iter().enumerate().map(text).collect();
    let call = format!("f({})", arguments.join(", "));
    let value = match quantity.map(Quantity::name) {
        None => call,
        Some(name) => match name.strip_prefix("long_run_") {
            Some(reading) => format!("long_run({reading}({call}))"),
            None => format!("{name}({call})"),
        },
    };
    format!("at({value}, t = {t} h)")
}

/// Compares each value at a few points, and at the general ones a derivative too.
pub fn try_on(definition: &str, random: &mut ChaCha8Rng) -> Option<Finding> {
    let (context, text) = (
        Context::default(),
        format!("let kh = 1024 h{}{definition}", draw::PRELUDE),
    );
    let model = context.load_text("terms.rel", &text, Path::new(".")).ok()?;
    let only = Only {
        names: &["f".to_owned()],
        ..Only::default()
    };
    let export = chosen_exports(&model, &only).ok()?.0.pop()?;
    let program = &export.program;
    let mut found = program.losses.is_empty().then(Finding::default)?;
    for point in 0..POINTS {
        let is_general = point % 2;
        let mut value = |name: &str| {
            let row = PARAMETERS.iter().find(|one| one.0 == name)?;
            let value = *row.2[is_general].choose(random)?;
            // No two general values may meet.
            let is_moved = is_general == 1 && matches!(name, "w" | "z" | "q");
            Some(if is_moved { value * 0.9375 } else { value })
        };
        let names = export.item.parameters.iter().map(|one| &*one.name);
        let arguments: Vec<f64> = names.map(&mut value).collect::<Option<_>>()?;
        let t = *TIMES[is_general].choose(random)?;
        let run = |id| Interpreter::new(&program.tape, &[id], &arguments).run(&[t])[0];
        let fails = |check: &Check| {
            let [left, right] = [check.left, check.right].map(run);
            !match check.comparison {
                Comparison::Less => left < right,
                Comparison::AtMost => left <= right,
                Comparison::Equal => left == right,
                Comparison::Unequal => left != right,
            }
        };
        if program.checks.iter().any(fails) {
            continue;
        }
        for output in &program.outputs {
            // A hazard means nothing once a unit has surely failed.
            let works = || call(Some(Quantity::Reliability), &arguments, t, None);
            if output.quantity == Some(Quantity::Hazard)
                && exactly(&model, &works(), true) == Some(0.0)
            {
                continue;
            }
            let text = |shift| call(output.quantity, &arguments, t, shift);
            let Some(truth) = exactly(&model, &text(None), true) else {
                continue;
            };
            let mut checks = vec![(output.value, text(None), truth, 0.0)];
            if let Some(&(by, id)) = output.derivatives.choose(random)
                && is_general == 1
                && truth.is_finite()
            {
                let [up, down] = ["+ 1e-20", "- 1e-20"].map(|way| text(Some((by, way))));
                let quotient = format!("({up} - {down})/2e-20");
                let derivative = exactly(&model, &quotient, false);
                checks.extend(derivative.map(|derivative| (id, quotient, derivative, truth.abs())));
            }
            for (id, text, truth, floor) in checks {
                let value = run(id);
                // At a round point the code may refuse, and so it may where its comment says so.
                if value.is_nan() && (is_general == 0 || program.gap.is_some()) {
                    continue;
                }
                let room = TOLERANCE * truth.abs().max(floor) + 1e-15;
                found.compared += 1;
                let agrees = |truth: f64| {
                    value == truth || (truth.is_finite() && (value - truth).abs() <= room)
                };
                // At a breakpoint a density is that of the times after it.
                let later = || exactly(&model, &text.replace(" h)", " h + 1e-30 h)"), true);
                if !agrees(truth) && !later().is_some_and(agrees) {
                    found.fault = Some(format!(
                        "\n    {text} is {truth:e}, but the tape has {value:e}"
                    ));
                    return Some(found);
                }
            }
        }
    }
    Some(found)
}
