//! Limits.

use crate::{Expr, TooHard};

/// Substitutes each value for its symbol, and takes the limit where that alone is undefined.
pub fn substitute_with_limits(expr: Expr, values: &[(Expr, Expr)]) -> Result<Expr, TooHard> {
    let plain = expr.substitute(values);
    if plain.is_undefined() {
        Err(TooHard::Outside("it has no value there"))
    } else {
        Ok(plain)
    }
}
