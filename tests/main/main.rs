//! Whole-product tests: what a user types, and what comes back.

mod eval;
mod frame;
mod generated_rust;
mod predict;
#[allow(dead_code)]
mod manual;
mod papers;
mod support;
mod trials;
