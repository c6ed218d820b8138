//! Tests of the tape: its digits, its edges, its size and its warnings.

mod accuracy;
mod breakpoints;
mod conformance;
mod edges;
mod hazards;
mod overflow;
mod shortcuts;
mod size;
mod standby;
mod tested;
mod textbook;

use std::path::Path;

use relform_codegen::{Program, Request, compile};
use relform_model::{Item, Model, Quantity};
use relform_syntax::Style;
use relform_tape::rounding::Evaluator;

/// The library, with the definitions of `laws.rel` and of `more`.
fn model(more: &str) -> Model<'static> {
    let text = format!("{}\n{more}", include_str!("laws.rel"));
    context()
        .load_text("laws.rel", &text, Path::new("."))
        .unwrap_or_else(|failure| panic!("{}", failure.render(Style::Plain)))
}

/// Every form of an item, with its derivatives.
fn whole(item: &Item<'static>) -> Program<'static> {
    let quantities = item.quantities();
    let request = Request {
        quantities,
        derivatives: true,
        refined: true,
        ..Request::default()
    };
    compile(item, &request).unwrap_or_else(|cause| panic!("{}: {cause}", item.name))
}

/// One quantity of a block that has no parameters.
fn value(model: &Model<'static>, block: &str, quantity: Quantity, t: f64) -> f64 {
    let item = model
        .evaluate(block)
        .unwrap_or_else(|failure| panic!("{}", failure.render(Style::Plain)));
    let request = Request {
        quantities: vec![quantity],
        ..Request::default()
    };
    let program = compile(&item, &request).unwrap();
    Evaluator::new(&program.tape, &[program.outputs[0].value]).run(&[], t)[0].value
}

/// One output of a definition as generated code has it, and then its derivatives.
fn with_derivatives(
    model: &Model<'static>,
    name: &str,
    output: usize,
    arguments: &[f64],
    t: f64,
) -> Vec<f64> {
    let program = whole(&model.item(name).unwrap());
    let output = &program.outputs[output];
    let derivatives = output.derivatives.iter().map(|derivative| derivative.1);
    let ids: Vec<_> = [output.value].into_iter().chain(derivatives).collect();
    let arguments: Vec<Vec<f64>> = arguments.iter().map(|&x| vec![x]).collect();
    let results = Evaluator::new(&program.tape, &ids).run(&arguments, t);
    results.iter().map(|result| result.value).collect()
}

#[track_caller]
fn assert_all_close(found: &[f64], expected: &[f64]) {
    assert_eq!(found.len(), expected.len());
    for (&found, &expected) in found.iter().zip(expected) {
        assert_close(found, expected, 1e-12);
    }
}

#[track_caller]
fn assert_close(found: f64, expected: f64, tolerance: f64) {
    assert!(
        found == expected || (found / expected - 1.0).abs() <= tolerance,
        "{found:e} is not {expected:e}"
    );
}

/// A context that outlives the test, so that helpers can return what it holds.
fn context() -> &'static relform_model::Context<'static> {
    Box::leak(Box::new(
        relform_model::Context::default().with_processors(2),
    ))
}
