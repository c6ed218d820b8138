//! Internal to relform: the [`Block`] trait and the kernels that generated code calls.
//!
//! Nothing here allocates, and nothing needs `std` unless the feature of that name is on.

#![no_std]

#[cfg(feature = "std")]
extern crate std;

mod block;
mod error;
mod estimate;
pub mod kernel;
pub mod lanes;
pub mod linked;
mod members;
mod repairable;
mod structures;
pub mod support;

pub use block::{Aged, Block, check_lengths};
pub use error::DomainError;
pub use estimate::{Ends, Estimate};
pub use repairable::Repairable;
pub use structures::{AtLeast, Parallel, Series};

/// The source of [`Block`], for standalone code.
pub const BLOCK_SOURCE: &str = concat!(include_str!("block/mod.rs"), include_str!("block/life.rs"));

/// The source of [`Repairable`], for standalone code.
pub const REPAIRABLE_SOURCE: &str = include_str!("repairable.rs");

/// The source of [`Estimate`], for standalone code.
pub const ESTIMATE_SOURCE: &str = include_str!("estimate.rs");

/// The source of [`support`], for standalone code.
pub const SUPPORT_SOURCE: &str = include_str!("support.rs");

/// The source of [`DomainError`], for standalone code.
pub const ERROR_SOURCE: &str = include_str!("error.rs");
