//! Reliability formulas, written once, as Rust that keeps its digits.
//!
//! ```
//! use relform::Block;
//!
//! let pair = relform::library::WarmPair::new(1e-9, 0.1)?;
//! assert_eq!(pair.reliability(1.0), 1.0);
//! assert!((pair.unreliability(1.0) / 5.49999999615e-19 - 1.0).abs() < 1e-13);
//! # Ok::<(), relform::DomainError>(())
//! ```
//!
//! Times are in hours and rates are per hour. [`library`] is ready made; `include_formulas!` and
//! `formulas!` generate the same kind of code from your own formulas.
//!
//! # What is generated
//!
//! For `block warm(lambda: rate, b: fraction)`:
//!
//! | call | gives |
//! | --- | --- |
//! | `Warm::new(lambda, b)?` | a [`Block`], or a [`DomainError`] |
//! | `Warm::from_parameters(WarmParameters { lambda, b })?` | the same, by name |
//! | `Warm::sweep(&sets).hazard_into(t, out)` | one time, and many sets of parameters |
//! | `Warm::between(low, high)?.hazard(t)` | an [`Estimate`]: the value, its deviation, and bounds over the ranges |
//! | `.errors().hazard(t)` | the same from the ranges in the file |
//! | `.linearized().hazard(t)` | a curve to leading order in the rates |
//! | `.gradient().hazard(t)` | `WarmSlopes { lambda, b }`, the derivatives |
//! | `.gradient().hazard_with_value(t)` | the value and the derivatives |
//! | `.gradient().hazard_into(times, values, slopes)` | the same over slices |
//!
//! A `formula` is a function that returns a `Result`. A `count` is a `u32`, and a list is a slice.
//!
//! # Later releases
//!
//! All that is documented here keeps working in every later release, and so does each `.rel` file.
//! The crates named `relform-...` are internal, and promise nothing.
//!
//! # Features
//!
//! | feature | default | adds |
//! | --- | --- | --- |
//! | `std` | yes | vector instructions chosen at run time, and the system's `exp` and `ln` |
//! | `macros` | yes | `include_formulas!` and `formulas!` |
//! | `build` | no | the module `build`, for build scripts |
//! | `serde` | no | `Serialize` and `Deserialize` for each struct of parameters |
//! | `model` | no | `Model`, which reads `.rel` text at run time |

#![no_std]

#[cfg(any(feature = "build", feature = "model"))]
extern crate std;

#[cfg(feature = "build")]
pub mod build;
#[rustfmt::skip]
pub mod library;
#[cfg(feature = "model")]
pub mod model;

#[cfg(feature = "model")]
pub use model::Model;
#[doc(inline)]
pub use relform_runtime::{
    Aged, AtLeast, Block, DomainError, Estimate, Parallel, Repairable, Series,
};

/// Generates a struct for each block of a `.rel` file, and a function for each formula.
///
/// The path is relative to the crate's `Cargo.toml`: `include_formulas!("formulas/mine.rel")`.
/// An edit to the file, or to one that it names by `use`, rebuilds the crate.
///
/// A form that loses digits somewhere gives a warning of the lint `deprecated`. To accept it, write
/// `include_formulas!(#[allow(deprecated)] "formulas/mine.rel")`.
#[cfg(feature = "macros")]
#[macro_export]
macro_rules! include_formulas {
    ($($input:tt)*) => {
        $crate::__private::include_formulas! { $crate $($input)* }
    };
}

/// As [`include_formulas!`], from `.rel` text.
///
/// ```
/// use relform::Block;
///
/// relform::formulas!("block twin(lambda: rate) = parallel(repeat(2, exponential(lambda)))");
///
/// assert!((Twin::new(1e-3)?.mttf() - 1500.0).abs() < 1e-9);
/// # Ok::<(), relform::DomainError>(())
/// ```
#[cfg(feature = "macros")]
#[macro_export]
macro_rules! formulas {
    ($($input:tt)*) => {
        $crate::__private::formulas! { $crate $($input)* }
    };
}

/// A generated struct, which serde can write `out`, or `both` write and read.
#[cfg(feature = "serde")]
#[doc(hidden)]
#[macro_export]
macro_rules! __stored {
    (both $(#[$attribute:meta])* pub struct $($rest:tt)*) => {
        $crate::__stored! { out #[derive($crate::__private::serde::Deserialize)] $(#[$attribute])* pub struct $($rest)* }
    };
    (out $(#[$attribute:meta])* pub struct $($rest:tt)*) => {
        #[derive($crate::__private::serde::Serialize)]
        $(#[$attribute])*
        #[serde(crate = "rt::serde", deny_unknown_fields)]
        pub struct $($rest)*
    };
}

/// A generated struct, as it is.
#[cfg(not(feature = "serde"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __stored {
    ($ways:ident $item:item) => {
        $item
    };
}

/// What generated code calls. It is no part of the interface.
#[doc(hidden)]
pub mod __private {
    pub use crate::__stored as stored;
    #[cfg(feature = "macros")]
    pub use relform_macros::{formulas, include_formulas};
    pub use relform_runtime::kernel::*;
    pub use relform_runtime::lanes::scalar::{exp, exp_m1, exprel, product0};
    pub use relform_runtime::lanes::{
        Curve, Instructions, Real, Swept, fill, fill_one_by_one, sweep_lanes,
    };
    pub use relform_runtime::linked::*;
    pub use relform_runtime::support::*;
    pub use relform_runtime::{Block, DomainError, Ends, Estimate, Repairable, check_lengths};
    #[cfg(feature = "serde")]
    pub use serde;
}
