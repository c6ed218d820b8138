//! The kinds of number that a tape is run in beside floats, with their arithmetic. They know no step.

mod interval;
mod rounded;

pub use interval::Interval;
pub use rounded::{Conditioning, ROUNDING, Rounded};
