//! Curves, error bounds, importance, simulation and test statistics.
//!
//! This crate is internal to relform and promises no stable interface. It formats nothing.

mod evaluate;
mod interpret;
mod interval;
mod parts;
pub mod predict;
pub mod trials;

pub use evaluate::{Curve, EvaluateError, Evaluation, Figure, InputRange, Query, evaluate};
pub use parts::parts;
