//! Tests of the algebra.

mod enclose;
