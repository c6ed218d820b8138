//! The scalar kernels: each is good to a few units in the last place, or to what a rounding of its
//! arguments would change, and gives NaN outside its domain.
//!
//! The files in [`SOURCES`] are also the source of standalone Rust, C and Python. So they share one
//! namespace, call nothing but each other and the functions of `elementary.rs` and `native.rs`, and keep to a plain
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
mod bounds;
mod breakpoints;
mod chain;
mod convolve;
mod diagram;
mod distribution;
mod divided;
mod enclose;
mod enclose_loops;
mod enclose_states;
mod enclose_structures;
mod fit;
mod gamma;
mod incomplete_gamma;
mod integrate;
mod interval;
mod interval_kernels;
mod markov;
mod multiprecision;
mod multiprecision_functions;
mod native;
mod normal;
mod piece;
mod refine;
mod root;
mod search;
mod series;
mod sparse;
mod sparse_stages;
mod sparse_times;
mod tails;

pub use arithmetic::*;
pub use beta::*;
pub use bounds::*;
use breakpoints::*;
pub use chain::*;
pub use convolve::*;
pub use diagram::*;
pub use distribution::*;
pub use divided::*;
pub use elementary::*;
pub use enclose::*;
pub use enclose_loops::*;
pub use enclose_states::*;
pub use enclose_structures::*;
use fit::*;
pub use gamma::*;
pub use incomplete_gamma::*;
pub use integrate::*;
pub use interval::*;
pub use interval_kernels::*;
pub use markov::*;
use multiprecision::*;
use multiprecision_functions::*;
pub use native::*;
pub use normal::*;
pub(crate) use piece::*;
pub use refine::*;
pub use root::*;
pub use search::*;
pub use series::*;
pub use sparse::*;
use sparse_stages::*;
pub use sparse_times::*;
use tails::*;

/// The source of the elementary functions, over `std`.
pub const ELEMENTARY_SOURCE: &str = include_str!("elementary.rs");

/// The source of what each language has its own form of.
pub const NATIVE_SOURCE: &str = include_str!("native.rs");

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
    ("interval", include_str!("interval.rs")),
    ("interval_kernels", include_str!("interval_kernels.rs")),
    ("enclose", include_str!("enclose.rs")),
    ("enclose_loops", include_str!("enclose_loops.rs")),
    ("enclose_structures", include_str!("enclose_structures.rs")),
    ("enclose_states", include_str!("enclose_states.rs")),
    ("search", include_str!("search.rs")),
    ("bounds", include_str!("bounds.rs")),
];
