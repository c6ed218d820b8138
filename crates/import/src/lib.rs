//! The readers of files that other programs wrote.
//!
//! This crate is internal to relform and promises no stable interface. It opens no file: the caller
//! hands over the bytes.

mod cell;
pub mod parts;
mod workbook;
