//! Bounds on the value of an expression, at any precision.
//!
//! The bounds are rigorous, except that an integral or an endless sum gives an
//! [estimate](Interval::is_estimate).

mod elementary;
mod float;
mod gamma;
mod graph;
mod incomplete;
mod interval;
mod matrix;
mod quadrature;
mod root;
mod sums;

pub(crate) use gamma::bernoulli;
pub use interval::Interval;

use crate::{Budget, Expr, Rational, TooHard, normal_form, substitute_with_limits};
use graph::Enclosures;

/// A request for more bits gets this many.
const MAX_BITS: usize = 1 << 16;

/// The failure of an expression that surely has no value, such as `1/0` or `ln(-1)`.
pub const UNDEFINED: TooHard = TooHard::Outside("it has no value there");

/// Pays for so many operations at this precision.
fn spend(budget: &Budget, bits: usize, operations: usize) -> Result<(), TooHard> {
    let size = bits / 512;
    budget.spend(operations.saturating_mul(1 + size + size * size / 4))
}

/// Bounds on `expr` for all values of its symbols in the given intervals, working with so many bits.
///
/// Where it may have no value for some of them, the result [says so](Interval::is_defined); where it
/// surely has none, the error is [`UNDEFINED`]. A list is given as its length and its items, each
/// under the node that names it.
pub fn enclose<'g>(
    expr: Expr<'g>,
    values: &[(Expr<'g>, Interval)],
    bits: usize,
    budget: &Budget<'g>,
) -> Result<Interval, TooHard> {
    Enclosures::new(values, bits.clamp(64, MAX_BITS), budget).value(expr)
}

/// Like [`enclose`], for several expressions at once. What they share is computed once.
pub fn enclose_all<'g>(
    exprs: &[Expr<'g>],
    values: &[(Expr<'g>, Interval)],
    bits: usize,
    budget: &Budget<'g>,
) -> Vec<Result<Interval, TooHard>> {
    let mut all = Enclosures::new(values, bits.clamp(64, MAX_BITS), budget);
    exprs.iter().map(|&expr| all.value(expr)).collect()
}

/// The float nearest to `expr` at the given values, or to its limit there if it has no value.
///
/// A value that rests on an estimate is good to about 15 digits.
pub fn value_of<'g>(
    expr: Expr<'g>,
    values: &[(Expr<'g>, Rational)],
    budget: &Budget<'g>,
) -> Result<f64, TooHard> {
    if let Some(value) = expr.as_f64() {
        return Ok(value);
    }
    let float = |expr, values: &[(Expr<'g>, Rational)], bits| {
        let given = |(symbol, value): &(Expr<'g>, Rational)| {
            (*symbol, Interval::from_rational(value, bits))
        };
        let value = enclose(
            expr,
            &values.iter().map(given).collect::<Vec<_>>(),
            bits,
            budget,
        )?;
        // A value halfway between two floats never rounds to one of them alone.
        let close = value.accuracy() > if value.is_estimate() { 52 } else { 200 };
        let float = value.to_f64().or(close.then(|| value.midpoint()));
        Ok((float.filter(|_| value.is_defined()), value.is_estimate()))
    };
    for bits in [128, 256] {
        match float(expr, values, bits) {
            Ok((Some(value), _)) => return Ok(value),
            Ok(_) => {}
            Err(UNDEFINED) => break,
            Err(error) => return Err(error),
        }
    }
    // Exact arithmetic settles zeros, steps and edges, which no precision can.
    let exact =
        |(symbol, value): &(Expr<'g>, Rational)| (*symbol, expr.graph().number(value.clone()));
    let expr = substitute_with_limits(expr, &values.iter().map(exact).collect::<Vec<_>>())?;
    if let Some(value) = expr.as_f64() {
        return Ok(value);
    }
    // So does the normal form for a step such as `floor(ln(8)/ln(2))`.
    let simpler = budget
        .attempt(20_000, |budget| normal_form(expr, budget))
        .unwrap_or(expr);
    for (expr, bits) in [
        (expr, 128),
        (simpler, 256),
        (expr, 512),
        (expr, 2048),
        (expr, 8192),
    ] {
        match float(expr, &[], bits)? {
            (Some(value), _) => return Ok(value),
            (None, true) if bits > 256 => break,
            _ => {}
        }
    }
    Err(TooHard::Outside("no precision settles its value"))
}
