//! Whole-product tests: what a user types, and what comes back.

mod frame;
mod generated_rust;
#[allow(dead_code)]
mod support;
mod trials;
