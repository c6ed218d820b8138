//! Tests of the analyses, through the crate's interface.

mod bounds;
