//! The standard library of blocks and formulas, ready made.
