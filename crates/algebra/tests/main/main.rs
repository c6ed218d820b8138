//! Tests of the algebra.

mod effort;
mod enclose;
mod identities;
mod integrals;
mod limits;
mod notation;
mod numbers;
mod properties;
mod signs;
mod writing;
