//! Reads an invocation, and wraps the generated items for the place where it stands.

use std::path::PathBuf;

use proc_macro2::{TokenStream, TokenTree};
use quote::{quote, quote_spanned};
use relform_codegen::emit::{Expansion, Rust};
use syn::parse::{Parse, ParseStream};
use syn::{Attribute, LitStr, Token};

use crate::cache::cached;

/// What the string of an invocation is.
#[derive(Clone, Copy, Debug)]
pub enum Source {
    File,
    Text,
}

/// `$crate #[allow(deprecated)] "..."`
struct Invocation {
    relform: TokenTree,
    lint_levels: Vec<Attribute>,
    string: LitStr,
}

impl Parse for Invocation {
    fn parse(input: ParseStream) -> syn::Result<Invocation> {
        let relform = input.parse()?;
        let lint_levels = Attribute::parse_outer(input)?;
        let is_level = |one: &&Attribute| {
            ["allow", "expect", "warn", "deny"]
                .iter()
                .any(|level| one.path().is_ident(level))
        };
        if let Some(other) = lint_levels.iter().find(|one| !is_level(one)) {
            let cause = "only a lint level can stand here, such as `#[allow(deprecated)]`";
            return Err(syn::Error::new_spanned(other, cause));
        }
        let string = input.parse()?;
        input.parse::<Option<Token![,]>>()?;
        Ok(Invocation {
            relform,
            lint_levels,
            string,
        })
    }
}

pub fn expand(input: TokenStream, source: Source) -> TokenStream {
    let expanded = syn::parse2(input).and_then(|invocation: Invocation| {
        items(&invocation, source).map_err(|cause| syn::Error::new(invocation.string.span(), cause))
    });
    expanded.unwrap_or_else(syn::Error::into_compile_error)
}

fn items(invocation: &Invocation, source: Source) -> Result<TokenStream, String> {
    let string = invocation.string.value();
    let folder = PathBuf::from(std::env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default());
    let Expansion {
        rust,
        files,
        warnings,
    } = cached(&format!("{source:?} {folder:?} {string}"), |files| {
        Expansion::of(files, |context| match source {
            Source::File => context.load(&[folder.join(&string)]),
            Source::Text => context.load_text("formulas!", &string, &folder),
        })
    })?;

    // The compiler's own lexer is optimised; that of `proc_macro2` would first run unoptimised too.
    let tokens = |text: &str| {
        let tokens = text.parse::<proc_macro::TokenStream>();
        tokens
            .map(TokenStream::from)
            .map_err(|cause| cause.to_string())
    };
    let (allowances, items) = (tokens(&Rust::allowances())?, tokens(&rust.items)?);
    let (module, public) = (tokens(&rust.module())?, tokens(&rust.public.join(","))?);
    let (relform, prelude) = (&invocation.relform, tokens(Rust::PRELUDE)?);
    let definitions = (!rust.public.is_empty()).then(|| {
        quote! {
            #allowances
            mod #module {
                use #relform::__private as rt;
                #prelude
                #items
            }
            pub use #module::{#public};
            #[allow(unreachable_pub, unused_imports, clippy::wildcard_imports)]
            pub use #module::*;
        }
    });
    // This is how the compiler learns that the crate depends on the files.
    let files = files.iter().map(|path| path.to_string_lossy());
    let warnings = warnings.iter().map(|text| warning(invocation, text));
    Ok(quote! {
        #definitions
        #(const _: &[::core::primitive::u8] = ::core::include_bytes!(#files);)*
        #(#warnings)*
    })
}

/// A macro cannot warn on stable Rust, but it can use something deprecated.
fn warning(invocation: &Invocation, text: &str) -> TokenStream {
    let place = invocation.string.span();

    let used = quote_spanned!(place=> lossy::formula);
    let levels = &invocation.lint_levels;
    let note = format!(
        "{text}\n  = help: to accept this, put `#[allow(deprecated)]` before the macro's string"
    );
    quote! {
        #(#levels)*
        const _: () = {
            mod lossy {
                #[deprecated(note = #note)]
                pub const fn formula() {}
            }
            #used();
        };
    }
}
