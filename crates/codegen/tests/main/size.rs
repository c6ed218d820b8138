//! How much work a tape does.

use relform_codegen::{Program, Request, compile};
use relform_model::Quantity;
use relform_tape::{Id, Op};

use crate::{model, whole};

/// The kernels that `results` call at each time, but for the guard of a product.
fn kernels(program: &Program, results: &[Id]) -> Vec<&'static str> {
    let tape = &program.tape;
    let name = |id| match tape.op(id) {
        Op::Call(kernel, _) if kernel.name() != "product0" => Some(kernel.name()),
        _ => None,
    };
    let mut names: Vec<_> = tape
        .reach(results, &|id| tape.is_fixed(id))
        .into_iter()
        .filter_map(name)
        .collect();
    names.sort_unstable();
    names
}

#[test]
fn a_warm_pair_and_its_derivative_share_two_kernels() {
    let program = whole(&model("").item("warm_pair").unwrap());
    let reliability = &program.outputs[0];
    assert_eq!(
        kernels(&program, &[reliability.value, reliability.derivatives[0].1]),
        ["exp", "exprel"]
    );
}

#[test]
fn exponential_units_in_series_take_one_exponential() {
    let model = model(
        "block chain(a: rate, b: rate, n: count) = series(exponential(a), repeat(n, exponential(b)), exponential(1/yr))",
    );
    let program = whole(&model.item("chain").unwrap());
    assert_eq!(kernels(&program, &[program.outputs[0].value]), ["exp"]);
}

#[test]
fn the_gradient_of_a_long_series_grows_nearly_in_line() {
    let size = |count: usize| {
        let pairs: Vec<String> = (1..=count)
            .map(|i| format!("hot_pair({i}e-6/h +- 10%)"))
            .collect();
        let item = model("")
            .evaluate(&format!("series({})", pairs.join(", ")))
            .unwrap();
        let request = Request {
            quantities: Quantity::curves(),
            vary_inputs: true,
            derivatives: true,
            ..Request::default()
        };
        compile(&item, &request).unwrap().tape.size()
    };
    assert!(size(500) < 14 * size(50));
}
