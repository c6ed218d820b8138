//! Tests of the table of kernels, and of the analysis of rounding errors.

mod accuracy;
mod kernels;
