//! Exact expressions over the rationals: derivatives, normal forms, series, limits and signs.
//!
//! This crate is internal to relform and promises no stable interface. It does no input or
//! output, and knows nothing of reliability.

mod apply;
mod arithmetic;
mod bind;
mod budget;
mod diff;
mod edges;

mod enclose;
mod exponential_sum;
mod expr;
mod graph;
mod harmonic;
mod integrate;
mod jumps;
mod limit;
mod meter;
mod normal;
mod poly;
mod print;
mod proviso;
mod range;
mod sample;
mod series;
mod sign;
mod substitute;
mod sums;
mod symbol;
mod tidy;

pub use budget::{Budget, TooHard};
pub use edges::substitute_with_limits;
pub use enclose::{Interval, UNDEFINED, enclose, enclose_all, value_of};
pub use exponential_sum::{ExpTerm, exponential_sum};
pub use expr::{Binder, Binding, Expr, ExprId, Function, Kind};
pub use graph::{Arena, Graph};
pub use integrate::integrate;
pub use jumps::{jump_of, only_zero};
pub use limit::limit;
pub use meter::Meter;
pub use normal::{expand, factor, fraction, normal_form, prove_zero};
pub use print::number_text;
pub use proviso::{note as note_proviso, with_provisos};
pub use range::{End, Range};
pub use series::{Layers, Series, layered_series, series};
pub use sign::{Sign, sign, sign_inside};
pub use symbol::Symbol;
pub use tidy::tidy;

/// An exact whole number of any size.
pub type Integer = dashu_int::IBig;

/// An exact fraction of any size.
pub type Rational = dashu_ratio::RBig;

/// Runs one level of a recursion over an expression, on more stack if little is left.
fn deeper<T>(work: impl FnOnce() -> T) -> T {
    stacker::maybe_grow(256 << 10, 4 << 20, work)
}
