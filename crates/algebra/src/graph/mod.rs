//! The graph of expressions: its nodes, the constructors that keep them canonical, and the counts of work.

mod apply;
mod arena;
mod arithmetic;
mod bind;
mod budget;
mod expr;
mod function;
mod markov;
mod meter;
mod obligations;
mod range;
mod sign;
mod substitute;
mod symbol;
mod too_hard;

pub(crate) use apply::rising;
pub use arena::{Arena, Graph};
pub(crate) use arithmetic::separate;
pub use budget::Budget;
pub use expr::{Binder, Binding, Expr, ExprId, Kind};
pub use function::Function;
pub use markov::Markov;
pub(crate) use markov::as_matrix;
pub use meter::Meter;
pub use obligations::{Conditional, Obligations};
pub use range::{End, Range};
pub use sign::Sign;
pub use symbol::Symbol;
pub use too_hard::TooHard;
