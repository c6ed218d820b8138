//! Evaluate, derive and audit reliability formulas from the command line.

fn main() {}
