//! The syntax crate, from text to tree or message.

mod decoding;
mod errors;
mod latex;
mod notation;
mod trees;
