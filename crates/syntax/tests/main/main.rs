//! The syntax crate, from text to tree or message.

mod decoding;
mod errors;
mod notation;
mod trees;
