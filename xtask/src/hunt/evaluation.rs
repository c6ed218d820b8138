//! `eval`: its values, its bounds and its simulation.

use relform_analysis::{Evaluation, Query, evaluate, simulate_lifetimes};
use relform_codegen::emit::Export;
use relform_model::{Model, Quantity};

use super::definitions::Place;
use super::{Bag, Call};
use crate::generated::Result;

/// What the manual promises of a figure that has no warning.
const PROMISED: f64 = 1e-10;

/// How many lifetimes are drawn, and by how many standard errors they may miss.
const LIFETIMES: u64 = 20_000;
const STANDARD_ERRORS: f64 = 5.0;

/// Holds `eval` at `place` to those of `calls` that were made there.
pub(super) fn check(
    model: &Model<'_>,
    export: &Export<'_>,
    place: Place,
    calls: &[Call],
    bag: &mut Bag,
) -> Result<()> {
    let (name, [l, k, p, n], t) = (&export.item.name, place.arguments, place.t);
    let calls = calls
        .iter()
        .filter(|call| call.place.arguments == place.arguments);
    let values = calls.filter(|call| call.references[0].by.is_none());
    let truths: Vec<_> = values.map(|call| call.references[0]).collect();
    let quantities: Vec<Quantity> = truths.iter().filter_map(|one| one.quantity).collect();
    let run = |text: &str, times: &[f64], quantities: &[Quantity]| -> Result<Evaluation> {
        let query = Query {
            times: times.to_vec(),
            quantities: quantities.to_vec(),
            shares: false,
        };
        Ok(evaluate(&model.evaluate(text)?, &query)?)
    };

    // The place is a vertex of the box of the uncertain inputs.
    let certain = format!("{name}({l:e}/h, {k:e}, {p:e}, {n})");
    let uncertain =
        format!("{name}({l:e}/h .. 1.25*{l:e}/h, 0.9*{k:e} .. {k:e}, {p:e}/2 .. {p:e}, {n})");
    for text in [&certain, &uncertain]
        .into_iter()
        .filter(|_| !truths.is_empty())
    {
        let found = run(text, &[t], &quantities)?;
        let is_trouble = |warning: &String| !warning.contains("bounds that hold");
        if found.warnings.iter().any(is_trouble) {
            bag.warned += 1;
            continue;
        }
        for (curve, reference) in found.curves.iter().zip(&truths) {
            let (figure, truth) = (&curve.figures[0], reference.truth);
            let slack = PROMISED * truth.abs() + 1e-290;
            let holds = figure.lower - slack <= truth && truth <= figure.upper + slack;
            bag.check(name, holds, || {
                let (what, lower, upper) = (curve.name(), figure.lower, figure.upper);
                format!("the {what} of {text} at {t:e} reaches {truth:e}, but `eval` has {lower:e} to {upper:e}")
            });
        }
    }

    if !export.is_block() {
        return Ok(());
    }
    let times = [0.03, 0.3, 1.0, 3.0, 30.0].map(|exposure| exposure / l);
    let found = run(&certain, &times, &[Quantity::Reliability])?;
    let drawn = simulate_lifetimes(&model.evaluate(&certain)?, &times, Some(LIFETIMES), 1);
    let (Ok(drawn), []) = (drawn, &found.warnings[..]) else {
        bag.warned += 1;
        return Ok(());
    };
    for (position, figure) in found.curves[0].figures.iter().enumerate() {
        let tally = drawn.tally(Quantity::Reliability, position);
        let distance = tally.map_or(f64::NAN, |tally| tally.distance_from(figure.value.min(1.0)));
        bag.check(name, distance.abs() < STANDARD_ERRORS, || {
            let t = times[position];
            format!("the simulation of {certain} at {t:e} is {distance:.1} standard errors off")
        });
    }
    Ok(())
}
