//! Bounds on the value of an expression, at any precision.
//!
//! The bounds are rigorous, except that an integral or an endless sum gives an
//! [estimate](Interval::is_estimate).

mod elementary;
mod float;
mod gamma;
mod graph;
pub(crate) mod harmonic;
mod incomplete;
mod interval;
mod matrix;
mod quadrature;
mod root;
mod sums;

pub(crate) use gamma::bernoulli;
pub use interval::Interval;

use crate::{Budget, Expr, TooHard};
use graph::Enclosures;

/// A request for more bits gets this many.
const MAX_BITS: usize = 1 << 16;

/// Pays for so many operations at this precision.
fn spend(budget: &Budget, bits: usize, operations: usize) -> Result<(), TooHard> {
    let size = bits / 512;
    let steps = operations.saturating_mul(1 + size + size * size / 4);
    // One takes twice as long as a step of the algebra, and the task's cap stands for time.
    budget.graph().meter().charge(steps);
    budget.spend(steps)
}

/// Bounds on `expr` for all values of its symbols in the given intervals, working with so many bits.
///
/// Where it may have no value for some of them, the result [says so](Interval::is_defined); where it
/// surely has none, the error is [`TooHard::Undefined`]. A list is given as its length and its items, each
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
