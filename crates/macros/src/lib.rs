//! Internal to relform: the procedural half of `include_formulas!` and `formulas!`.
//!
//! `relform` wraps each in a macro of its own, which passes the path of that crate first.

mod cache;
mod expand;

use proc_macro::TokenStream;

use expand::{Source, expand};

/// Expands a `.rel` file.
#[proc_macro]
pub fn include_formulas(input: TokenStream) -> TokenStream {
    expand(input.into(), Source::File).into()
}

/// Expands `.rel` text.
#[proc_macro]
pub fn formulas(input: TokenStream) -> TokenStream {
    expand(input.into(), Source::Text).into()
}
