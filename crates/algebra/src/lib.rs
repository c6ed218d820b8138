//! Exact expressions over the rationals: derivatives, normal forms, series, limits and signs.
//!
//! This crate is internal to relform and promises no stable interface. It does no input or
//! output, and knows nothing of reliability.

mod apply;
mod arithmetic;
mod bind;
mod budget;
mod diff;
mod enclose;
mod expr;
mod limit;
mod pending;
mod print;
mod range;
mod substitute;
mod symbol;

pub use budget::{Budget, TooHard};
pub use enclose::{Interval, UNDEFINED, enclose, enclose_all, value_of};
pub use expr::{Binder, Binding, Expr, Function, Kind};
pub use limit::substitute_with_limits;
pub use pending::*;
pub use print::latex_name;
pub use range::{End, Range};
pub use symbol::Symbol;

/// An exact whole number of any size.
pub type Integer = dashu_int::IBig;

/// An exact fraction of any size.
pub type Rational = dashu_ratio::RBig;
