//! Whole-product tests: what a user types, and what comes back.

mod audit;
mod c_and_python;
mod compatibility;
mod derive;
mod eval;
mod frame;
mod generated_rust;
mod manual;
mod papers;
mod predict;
mod report;
mod structures;
mod support;
mod trials;
