//! Exact forms to one numerically stable tape, and the tape to Rust, C and Python.
//!
//! This crate is internal to relform and promises no stable interface.

pub mod accuracy;
mod bytecode;
pub mod emit;
mod lower;
mod program;
pub mod ranges;
mod stable;
mod unsupported;

pub use lower::compile;
pub use program::{Check, Loss, Output, Program, Request};
pub use unsupported::Unsupported;
