//! Whole-product tests of relform.
