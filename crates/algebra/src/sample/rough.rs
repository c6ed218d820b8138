//! Rough values at fixed points. They steer searches away from what cannot succeed, and prove nothing.

use std::hash::BuildHasher;

use rustc_hash::{FxBuildHasher, FxHashMap};

use super::within;
use crate::{Budget, Expr, Function, Kind, Range};

const POINTS: u32 = 6;

/// A value inside `range` that depends only on `name` and on `point`.
fn value_of(name: &str, range: Range, point: u32) -> f64 {
    let bits = FxBuildHasher
        .hash_one((point, name))
        .wrapping_mul(0x9e37_79b9_7f4a_7c15);
    within(
        range,
        0.03 + 0.94 * (bits >> 40) as f64 / (1u64 << 24) as f64,
    )
}

/// The value of the last of `nodes`, and a bound on its error in units of one rounding. NaN where a
/// function is not handled.
fn evaluate<'g>(nodes: &[Expr<'g>], point: u32) -> (f64, f64) {
    let mut values: FxHashMap<Expr, (f64, f64)> = FxHashMap::default();
    let mut last = (f64::NAN, 0.0);
    for &node in nodes {
        let of = |operand: &Expr<'g>| values[operand];
        let (value, error) = match node.kind() {
            Kind::Number(_) => (node.as_f64().unwrap_or(f64::NAN), 0.0),
            Kind::Symbol(symbol) if !symbol.is_bound() => {
                (value_of(symbol.name(), symbol.range(), point), 0.0)
            }
            Kind::Add(terms) => terms
                .iter()
                .map(of)
                .fold((0.0, 0.0), |a, b| (a.0 + b.0, a.1 + b.1)),
            Kind::Mul(factors) => (factors.iter().map(of)).fold((1.0, 0.0), |a: (f64, f64), b| {
                (a.0 * b.0, a.1 * b.0.abs() + b.1 * a.0.abs())
            }),
            Kind::Pow(base, exponent) => {
                let (base, exponent) = (of(base), of(exponent));
                let power = base.0.powf(exponent.0);
                (
                    power,
                    (power * exponent.0 / base.0).abs() * base.1 + power.abs() * exponent.1,
                )
            }
            Kind::Apply(function, arguments) => match (function, arguments.first().map(of)) {
                (Function::Exp, Some((x, error))) => (x.exp(), x.exp() * error),
                (Function::Ln, Some((x, error))) => (x.ln(), error / x),
                (Function::Abs, Some((x, error))) => (x.abs(), error),
                (Function::Pi, _) => (std::f64::consts::PI, 0.0),
                (Function::Length, _) => (value_of("len", node.range(), point), 0.0),
                (Function::Min | Function::Max, Some(first)) => {
                    arguments.iter().map(of).fold(first, |best, rival| {
                        let wins = rival.0.is_nan()
                            || (!best.0.is_nan()
                                && (rival.0 < best.0) == (*function == Function::Min));
                        (if wins { rival.0 } else { best.0 }, best.1.max(rival.1))
                    })
                }
                _ => (f64::NAN, 0.0),
            },
            _ => (f64::NAN, 0.0),
        };
        last = (value, error + value.abs());
        values.insert(node, last);
    }
    last
}

/// Its value at the first point.
pub(crate) fn sample(expr: Expr) -> f64 {
    expr.as_f64()
        .unwrap_or_else(|| evaluate(&expr.nodes(), 0).0)
}

/// Whether it was clearly negative at one of the points, and whether clearly positive.
pub(crate) fn seen_signs<'g>(expr: Expr<'g>, budget: &Budget<'g>) -> (bool, bool) {
    let (nodes, mut seen) = (expr.nodes(), (false, false));
    if budget.spend(nodes.len()).is_ok() {
        for point in 0..POINTS {
            let (value, error) = evaluate(&nodes, point);
            seen = (
                seen.0 || value < -1e-10 * error,
                seen.1 || value > 1e-10 * error,
            );
            if seen == (true, true) {
                break;
            }
        }
    }
    seen
}
