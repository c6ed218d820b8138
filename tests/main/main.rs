//! Whole-product tests: what a user types, and what comes back.

mod frame;
pub mod support;
