//! Internal to relform: text to syntax tree, and diagnostics.
