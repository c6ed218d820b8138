//! Results as text, CSV, JSON, LaTeX, SVG and HTML.
//!
//! This crate is internal to relform and promises no stable interface. It computes nothing, and
//! writes to no file or stream.

pub mod audit;
pub mod csv;
pub mod derivation;
pub mod diagram;
pub mod evaluation;
pub mod html;
pub mod import;
pub mod json;
mod markup;
pub mod number;
pub mod prediction;
pub mod structure;
pub mod svg;
pub mod table;
pub mod text;
pub mod trials;

pub use relform_syntax::Style;
