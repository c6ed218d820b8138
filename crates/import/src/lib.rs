//! The readers of files that other programs wrote.
//!
//! This crate is internal to relform and promises no stable interface. It opens no file: the caller
//! hands over the bytes, or a source of files.

mod cell;
pub mod fault_tree;
mod format;
pub mod paper;
pub mod parts;
mod workbook;

pub use format::{Format, Markup};
