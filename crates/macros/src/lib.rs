//! Internal to relform: the macros that expand formulas to Rust.
