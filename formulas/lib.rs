//! Internal to relform: the standard library and the audited sources, as text.

/// The name and the text of each file in `library/`, in the order of their names.
pub const LIBRARY: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/library.rs"));

/// The name and the text of each file in `sources/`, in the order of their names.
pub const SOURCES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/sources.rs"));
