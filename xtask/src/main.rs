//! Regenerates the library's Rust, the tables and the generated pages.

fn main() {}
