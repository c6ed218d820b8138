//! Tests of the tape: its digits, its edges, its size and its warnings.

mod accuracy;
mod corners;
mod edges;
mod size;

use std::path::Path;

use relform_codegen::rounding::Evaluator;
use relform_codegen::{Program, Request, compile};
use relform_model::{Item, Model, Quantity};
use relform_syntax::Style;

/// The library, with the definitions of `laws.rel` and of `more`.
fn model(more: &str) -> Model {
    let text = format!("{}\n{more}", include_str!("laws.rel"));
    Model::from_text("laws.rel", &text, Path::new("."))
        .unwrap_or_else(|failure| panic!("{}", failure.render(Style::Plain)))
}

/// Every form of an item, with its derivatives.
fn whole(item: &Item) -> Program {
    let quantities = [&Quantity::CURVES[..], &[Quantity::Mttf]].concat();
    let request = Request {
        quantities,
        slopes: true,
        refined: true,
        ..Request::default()
    };
    compile(item, &request).unwrap_or_else(|cause| panic!("{}: {cause}", item.name))
}

/// One quantity of a block that has no parameters.
fn value(model: &Model, block: &str, quantity: Quantity, t: f64) -> f64 {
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

#[track_caller]
fn assert_close(found: f64, expected: f64, tolerance: f64) {
    assert!(
        found == expected || (found / expected - 1.0).abs() <= tolerance,
        "{found:e} is not {expected:e}"
    );
}
