//! Exact expressions over the rationals: derivatives, normal forms, series, limits and signs.
//!
//! This crate is internal to relform and promises no stable interface. It does no input or
//! output, and knows nothing of reliability.

mod calculus;
mod enclose;
mod graph;
mod normal;
mod print;
pub mod sample;

pub use calculus::{
    ExpTerm, ExponentialSum, ExponentialTerms, Layers, Series, Telescoping, by_continuity,
    by_parity, cancelling, canonical, closed_product, closed_sum, closed_sums, constant_derivative,
    expand, factor, fraction, integrate, integrate_for_proof, is_entire, is_seldom_zero,
    jump_at_zero, jump_of, layered_series, limit, may_jump, neat, normal_form, only_zero,
    prove_zero, prove_zero_if, quotient, series, sign, sign_inside, substitute_with_limits,
    telescope, tidy, value_of,
};
pub use enclose::{Interval, enclose, enclose_all};
pub use graph::{
    Arena, Binder, Binding, Budget, Conditional, End, Expr, ExprId, Function, Graph, Kind, Markov,
    Meter, Obligations, Range, Sign, Symbol, TooHard,
};
pub use print::number_text;

/// An exact whole number of any size.
pub type Integer = dashu_int::IBig;

/// An exact fraction of any size.
pub type Rational = dashu_ratio::RBig;

/// Runs one level of a recursion over an expression, on more stack if little is left.
fn deeper<T>(work: impl FnOnce() -> T) -> T {
    stacker::maybe_grow(256 << 10, 4 << 20, work)
}
