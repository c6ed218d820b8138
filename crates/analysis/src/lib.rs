//! Internal to relform: curves, error bounds, importance, simulation and test statistics.

pub mod trials;
