//! The true mean life: the trapezoidal rule over the exact reliability. It shares neither its rule nor
//! its arithmetic with the quadrature kernel.

use relform_algebra::{Expr, Rational, value_of};
use relform_codegen::accuracy::Reference;
use relform_codegen::emit::Export;
use relform_model::{Quantity, Value, forms};

use super::STEPS;

/// The step in the logarithm of time.
const STEP: f64 = 0.125;

/// The rule of twice the step must agree to this. That of the step itself has about twice its digits.
const AGREEMENT: f64 = 1e-9;

/// The mean life and its derivatives, as far as the rule settles them.
pub(super) fn references(export: &Export<'_>, arguments: [f64; 4]) -> Vec<Reference> {
    let (graph, variables) = (export.item.graph(), &export.program.variables);
    let Value::Block(block) = &export.item.value else {
        return Vec::new();
    };
    let Ok(reliability) = forms::reliability(block, &graph.budget(STEPS)) else {
        return Vec::new();
    };
    let area = |curve, size, least| area(curve, variables, arguments, size, least);
    let Some((mean, points)) = area(reliability, 0.0, 0) else {
        return Vec::new();
    };
    let reference = |by: Option<usize>| {
        let floor = by.map_or(0.0, |by| 0.1 * mean / arguments[by].max(1.0));
        let truth = match by {
            None => mean,
            // Each law here is one of the rate times the time.
            Some(0) => -mean / arguments[0],
            Some(by) => area(reliability.diff(variables[by]), floor, points)?.0,
        };
        Some(Reference {
            quantity: Some(Quantity::Mttf),
            by,
            truth,
            floor,
            is_late: false,
        })
    };
    let all = [None, Some(0), Some(1), Some(2)];
    all.into_iter().filter_map(reference).collect()
}

/// The integral of a curve over all time, if it settles beside itself or beside `size`, and the points that it
/// took. It takes at `least` so many, since a derivative may be small for long before it rises.
fn area<'g>(
    curve: Expr<'g>,
    variables: &[Expr<'g>],
    arguments: [f64; 4],
    size: f64,
    least: i32,
) -> Option<(f64, i32)> {
    let graph = curve.graph();
    let (mut sums, mut quiet) = ([0.0f64; 2], 0);
    for i in 0..600 {
        // The first times crowd towards 0 at a double exponential pace.
        let w = f64::from(i) * STEP - 11.0;
        let squeeze = (-w - 7.0).exp();
        let t = (w - squeeze).exp() / arguments[0];
        let symbols = variables.iter().copied().chain([graph.time()]);
        let values = symbols.zip(arguments.into_iter().chain([t]));
        let exactly = |(symbol, x)| Some((symbol, Rational::try_from(x).ok()?));
        let values: Vec<(Expr, Rational)> = values.map(exactly).collect::<Option<_>>()?;
        let term = value_of(curve, &values, &graph.budget(STEPS)).ok()? * t * (1.0 + squeeze);
        sums[i as usize % 2] += STEP * term;
        let scale = (sums[0] + sums[1]).abs().max(size);
        quiet = if w > 2.0 && term.abs() <= 1e-17 * scale {
            quiet + 1
        } else {
            0
        };
        // A part that fails with the small probability `p` may outlast the rest by its inverse.
        if quiet > 8 && i >= least && (term == 0.0 || w > 4.0 - arguments[2].ln()) {
            let is_settled = (sums[0] - sums[1]).abs() <= AGREEMENT * scale;
            return is_settled.then_some((sums[0] + sums[1], i));
        }
    }
    None
}
