//! Reliability formulas written once, as Rust that keeps its digits.
