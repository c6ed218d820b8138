//! The value of an expression as a float.

use crate::{
    Budget, Expr, Interval, Rational, TooHard, enclose, normal_form, substitute_with_limits,
};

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
            Err(TooHard::Undefined) => break,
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
    Err(TooHard::UnsettledValue)
}
