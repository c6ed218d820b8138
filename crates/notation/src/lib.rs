//! Formulas as they are written: in the language's own text, in LaTeX and in MathML.
//!
//! This crate is internal to relform and promises no stable interface. A [`Formula`] is built from an
//! exact expression or from a syntax tree, and knows neither. It prints as text. [`Formula::typeset`]
//! chooses its brackets and the notation of its functions once, and the resulting [`Math`] prints as
//! LaTeX or MathML.

mod contrast;
mod formula;
pub mod latex;
mod letters;
mod math;
pub mod mathml;
mod text;
mod typeset;

pub use formula::Formula;
pub use letters::{greek_letter, spelled as greek_name, with_greek};
pub use math::Math;

/// Runs one level of a recursion over a formula, on more stack if little is left.
fn deeper<T>(work: impl FnOnce() -> T) -> T {
    stacker::maybe_grow(256 << 10, 4 << 20, work)
}
