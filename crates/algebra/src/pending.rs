//! The signatures of the deeper algebra, until each has a module of its own.

use crate::{Budget, Expr, TooHard};

const PENDING: TooHard = TooHard::Outside("the algebra cannot do this");

/// Whether `expr` is 0 wherever it is defined. `false` says only that its normal form is not 0.
pub fn prove_zero(expr: Expr, _budget: &Budget) -> Result<bool, TooHard> {
    if expr.is_zero() {
        Ok(true)
    } else {
        Err(PENDING)
    }
}

/// One expanded numerator over a factored denominator.
pub fn normal_form(_expr: Expr, _budget: &Budget) -> Result<Expr, TooHard> {
    Err(PENDING)
}

/// The numerator and denominator, cancelled and factored.
pub fn fraction(_expr: Expr, _budget: &Budget) -> Result<(Expr, Expr), TooHard> {
    Err(PENDING)
}

/// A sum of products, with every bracket above the line multiplied out.
pub fn expand(_expr: Expr, _budget: &Budget) -> Result<Expr, TooHard> {
    Err(PENDING)
}

/// A product of powers of sums.
pub fn factor(_expr: Expr, _budget: &Budget) -> Result<Expr, TooHard> {
    Err(PENDING)
}

/// The same value, written as a textbook would.
pub fn tidy(expr: Expr) -> Expr {
    expr
}

/// What is proved of an expression's sign, wherever it is defined.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sign {
    /// It is 0.
    Zero,
    /// It is above 0.
    Positive,
    /// It is below 0.
    Negative,
    /// It is never below 0.
    Nonnegative,
    /// It is never above 0.
    Nonpositive,
    /// Nothing was proved.
    Unknown,
}

/// Proves what it can of the sign of `expr` over the ranges of its symbols.
pub fn sign(expr: Expr, _budget: &Budget) -> Sign {
    match expr.range() {
        _ if expr.is_zero() => Sign::Zero,
        range if range.is_positive() => Sign::Positive,
        range if range.is_negative() => Sign::Negative,
        range if range.is_nonnegative() => Sign::Nonnegative,
        range if range.is_nonpositive() => Sign::Nonpositive,
        _ => Sign::Unknown,
    }
}

/// The leading terms of an expression as a symbol falls to 0.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Series {
    /// Each coefficient, which is not identically 0, and its exponent; the largest term first.
    pub terms: Vec<(Expr, Expr)>,
    /// Whether nothing follows these terms.
    pub exact: bool,
}

/// The first `terms` nonzero terms of `expr` as `x` falls to 0.
pub fn series(_expr: Expr, _x: Expr, _terms: usize, _budget: &Budget) -> Result<Series, TooHard> {
    Err(PENDING)
}

/// The limit of `expr` as `x` goes to `point`, which may be infinity, from inside its range.
pub fn limit(_expr: Expr, _x: Expr, _point: Expr, _budget: &Budget) -> Result<Expr, TooHard> {
    Err(PENDING)
}

/// One term `coefficient * t^power * exp(rate*t)`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ExpTerm {
    /// Free of `t`, and not identically 0.
    pub coefficient: Expr,
    /// The power of `t`.
    pub power: u32,
    /// Free of `t`; negative for a term that decays.
    pub rate: Expr,
}

/// `expr` as a sum of such terms, no two with the same power and identical rates.
pub fn exponential_sum(_expr: Expr, _t: Expr, _budget: &Budget) -> Result<Vec<ExpTerm>, TooHard> {
    Err(PENDING)
}

/// The integral of `expr` over `x` in closed form.
pub fn integrate(
    _expr: Expr,
    _x: Expr,
    _lower: Expr,
    _upper: Expr,
    _budget: &Budget,
) -> Result<Expr, TooHard> {
    Err(PENDING)
}
