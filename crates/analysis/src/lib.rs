//! Curves, error bounds, importance and simulation.
//!
//! This crate is internal to relform and promises no stable interface. It formats nothing.

pub mod derive;
mod evaluate;
mod infeasible;
mod lifetimes;
mod parts;
mod structure;

pub use evaluate::{Curve, EvaluateError, Evaluation, Figure, InputRange, Query, evaluate};
pub use infeasible::Infeasible;
pub use lifetimes::{Estimate, Lifetimes, Tally, simulate_lifetimes};
pub use parts::parts;
pub use structure::{
    Chances, CutSet, CutSets, Importance, PartImportance, Step, cut_sets, importance, steps,
};
