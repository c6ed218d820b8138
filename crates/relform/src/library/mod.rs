// Written by `cargo xtask regen`. Do not edit.

//! The standard library of blocks and formulas, ready made.

#![allow(
    dead_code, non_camel_case_types, non_snake_case, unreachable_pub, unused, clippy::all,
    clippy::nursery, clippy::pedantic, clippy::restriction, rustdoc::bare_urls
)]

mod laws;
pub use laws::*;

mod modes;
pub use modes::*;

mod prediction;
pub use prediction::*;

mod redundancy;
pub use redundancy::*;

mod repair;
pub use repair::*;

mod safety;
pub use safety::*;

mod schemes;
pub use schemes::*;

mod trials;
pub use trials::*;
