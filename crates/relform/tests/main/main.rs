//! The crate as another crate uses it.

#![cfg(feature = "macros")]
#![allow(mixed_script_confusables)]

mod api;
mod faults;
mod hard;
mod names;
mod user_crate;

/// Asserts that `found` is within 1e-13 of `expected`, relatively.
#[track_caller]
fn close(found: f64, expected: f64) {
    let is_close = found == expected || (found / expected - 1.0).abs() <= 1e-13;
    assert!(is_close, "{found:e} is not {expected:e}");
}
