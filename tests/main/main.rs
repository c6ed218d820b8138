//! Whole-product tests: what a user types, and what comes back.

mod eval;
mod frame;
mod generated_rust;
mod papers;
#[allow(dead_code)]
mod manual;
mod support;
mod trials;
