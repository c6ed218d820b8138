//! The scalar kernels: each is good to a few units in the last place, or to what a rounding of its
//! arguments would change, and gives NaN outside its domain.
//!
//! The files in [`SOURCES`] are also the source of standalone Rust, C and Python. So they share one
//! namespace, call nothing but each other and the functions of `elementary.rs`, and keep to a plain
//! part of Rust: numbers, arrays and slices, indexed loops, and no name bound twice in a function.

#![allow(
    clippy::needless_range_loop,
    clippy::manual_range_contains,
    clippy::manual_memcpy,
    clippy::manual_swap
)]

#[cfg_attr(not(feature = "std"), path = "elementary_libm.rs")]
mod elementary;

mod arithmetic;
mod beta;
mod breakpoints;
mod chain;
mod convolve;
mod diagram;
mod distribution;
mod divided;
mod fit;
mod gamma;
mod incomplete_gamma;
mod integrate;
mod markov;
mod multiprecision;
mod multiprecision_functions;
mod normal;
mod piece;
mod refine;
mod root;
mod series;
mod sparse;
mod sparse_stages;
mod sparse_times;
mod tails;

pub use arithmetic::*;
pub use beta::*;
use breakpoints::*;
pub use chain::*;
pub use convolve::*;
pub use diagram::*;
pub use distribution::*;
pub use divided::*;
pub use elementary::*;
use fit::*;
pub use gamma::*;
pub use incomplete_gamma::*;
pub use integrate::*;
pub use markov::*;
use multiprecision::*;
use multiprecision_functions::*;
pub use normal::*;
pub(crate) use piece::*;
pub use refine::*;
pub use root::*;
pub use series::*;
pub use sparse::*;
use sparse_stages::*;
pub use sparse_times::*;
use tails::*;

/// The source of the elementary functions, over `std`.
pub const ELEMENTARY_SOURCE: &str = include_str!("elementary.rs");

/// The name and source of each file of kernels. Their only `use` is `use super::*`.
pub const SOURCES: &[(&str, &str)] = &[
    ("arithmetic", include_str!("arithmetic.rs")),
    ("divided", include_str!("divided.rs")),
    ("gamma", include_str!("gamma.rs")),
    ("incomplete_gamma", include_str!("incomplete_gamma.rs")),
    ("normal", include_str!("normal.rs")),
    ("beta", include_str!("beta.rs")),
    ("series", include_str!("series.rs")),
    ("chain", include_str!("chain.rs")),
    ("markov", include_str!("markov.rs")),
    ("sparse", include_str!("sparse.rs")),
    ("sparse_times", include_str!("sparse_times.rs")),
    ("sparse_stages", include_str!("sparse_stages.rs")),
    ("diagram", include_str!("diagram.rs")),
    ("integrate", include_str!("integrate.rs")),
    ("breakpoints", include_str!("breakpoints.rs")),
    ("piece", include_str!("piece.rs")),
    ("tails", include_str!("tails.rs")),
    ("distribution", include_str!("distribution.rs")),
    ("fit", include_str!("fit.rs")),
    ("convolve", include_str!("convolve.rs")),
    ("root", include_str!("root.rs")),
    ("multiprecision", include_str!("multiprecision.rs")),
    (
        "multiprecision_functions",
        include_str!("multiprecision_functions.rs"),
    ),
    ("refine", include_str!("refine.rs")),
];
