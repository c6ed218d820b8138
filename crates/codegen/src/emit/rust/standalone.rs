//! Rust that needs no crate: the items, and the text of the part of the runtime that they call.

use relform_runtime::kernel::{ELEMENTARY_SOURCE, NATIVE_SOURCE, SOURCES};
use relform_runtime::{
    BLOCK_SOURCE, ERROR_SOURCE, ESTIMATE_SOURCE, REPAIRABLE_SOURCE, SUPPORT_SOURCE,
};
use rustc_hash::{FxHashMap, FxHashSet};

use super::Rust;
use crate::emit::{Code, Export, errors};

/// Large arrays go on the heap, as they do in the runtime when it has `std`.
const ZEROS: &str = "pub fn zeros<const N: usize>() -> Vec<f64> {\n    vec![0.0; N]\n}";

impl Rust {
    /// The text for a crate without dependencies. It can be a module's file, or be included.
    pub fn standalone(exports: &[Export]) -> String {
        let rust = Rust::build(exports, false, "Block DomainError");
        // A type of the user's may have had this name before the trait did.
        let shows_trait = rust.items.contains("rt::Repairable")
            && !rust.public.iter().any(|name| name == "Repairable");
        let traits = ["Block", "DomainError", "Repairable"];
        rust.file(&traits[..2 + usize::from(shows_trait)], |code| {
            code.line(Rust::PRELUDE);
            // Only the glob exports it, so it gives way to any other item of that name.
            if rust.items.contains("rt::Estimate")
                && !rust.public.iter().any(|name| name == "Estimate")
            {
                code.line("pub use self::rt::Estimate;");
            }
            code.block("pub(crate) mod rt {", "}", |code| {
                runtime(code, &rust.items, exports)
            });
        })
    }
}

fn runtime(code: &mut Code, items: &str, exports: &[Export]) {
    let sources = [
        BLOCK_SOURCE,
        REPAIRABLE_SOURCE,
        ERROR_SOURCE,
        ESTIMATE_SOURCE,
        SUPPORT_SOURCE,
        ZEROS,
        NATIVE_SOURCE,
        ELEMENTARY_SOURCE,
    ];
    let sources = sources
        .into_iter()
        .chain(SOURCES.iter().map(|source| source.1));
    let sources: Vec<String> = sources
        .map(|source| errors::trimmed(source, exports))
        .collect();
    let pieces: Vec<Piece> = sources.iter().flat_map(|source| pieces(source)).collect();

    let calls = items
        .split("rt::")
        .skip(1)
        .filter_map(|rest| words(rest).next());
    let mut places: FxHashMap<&str, Vec<usize>> = FxHashMap::default();
    for (place, piece) in pieces.iter().enumerate() {
        places.entry(piece.name).or_default().push(place);
    }
    let mut wanted: Vec<&str> = calls.chain(["Block", "DomainError"]).collect();
    let mut is_taken = vec![false; pieces.len()];
    while let Some(name) = wanted.pop() {
        for place in places.remove(name).unwrap_or_default() {
            is_taken[place] = true;
            wanted.extend(pieces[place].needs());
        }
    }
    code.line("use ::std::{assert, fmt, prelude::v1::*, vec, write};");
    for (piece, _) in pieces
        .iter()
        .zip(is_taken)
        .filter(|(_, is_taken)| *is_taken)
    {
        code.gap();
        // The comments of the kernels are for those who change them.
        let is_shown =
            ["Aged", "Block", "DomainError", "Estimate", "Repairable"].contains(&piece.name);
        let lines = piece
            .lines
            .iter()
            .filter(|line| is_shown || !is_comment(line));
        lines.for_each(|line| code.line(line));
    }
}

/// An item of the runtime, with its comments and attributes.
struct Piece<'a> {
    /// What it defines, or for an `impl` the type.
    name: &'a str,
    lines: Vec<&'a str>,
}

impl<'a> Piece<'a> {
    /// The names that it may take from other items. A variable of its own is none, unless it is called.
    fn needs(&self) -> Vec<&'a str> {
        let lines = || self.lines.iter().copied().filter(|line| !is_comment(line));
        let is_there = |text: String| lines().any(|line| line.contains(&text));
        let is_variable = |word: &str| {
            let declared = [
                format!("let {word} "),
                format!("mut {word} "),
                format!("{word}: "),
                format!("for {word} in"),
            ];
            declared.into_iter().any(is_there) && !is_there(format!("{word}("))
        };
        let all: FxHashSet<&str> = lines().flat_map(words).collect();
        all.into_iter()
            .filter(|word| word.starts_with(char::is_uppercase) || !is_variable(word))
            .collect()
    }
}

fn is_comment(line: &str) -> bool {
    line.trim_start().starts_with("//")
}

/// The items of a file that rustfmt has laid out, but for `use`.
fn pieces(source: &str) -> Vec<Piece<'_>> {
    let (mut pieces, mut lines) = (Vec::new(), Vec::new());
    for line in source.lines().filter(|line| !line.starts_with("//!")) {
        if line.is_empty() && lines.is_empty() {
            continue;
        }
        lines.push(line);
        // Only a constant's last line may be indented.
        let is_code = |line: &str| line.starts_with(char::is_alphabetic);
        let Some(head) = lines.iter().copied().find(|line| is_code(line)) else {
            continue;
        };
        let is_constant =
            || head.contains("const ") && !head.contains("<const ") && !head.contains("fn ");
        if line.ends_with(['}', ';']) && (!line.starts_with(' ') || is_constant()) {
            let lines = std::mem::take(&mut lines);
            pieces.extend(defined(head).map(|name| Piece { name, lines }));
        }
    }
    pieces
}

fn defined(head: &str) -> Option<&str> {
    const KINDS: [&str; 7] = ["fn", "const", "static", "struct", "enum", "trait", "type"];
    match words(head).next()? {
        _ if words(head).any(|word| word == "use") => None,
        "mod" => None,
        // The type is the last name that is no parameter of it.
        "impl" => words(head).filter(|word| word.len() > 1).last(),
        _ => words(head)
            .find(|word| !["pub", "crate", "super"].contains(word) && !KINDS.contains(word)),
    }
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    let is_gap = |c: char| !c.is_alphanumeric() && c != '_';
    text.split(is_gap).filter(|word| !word.is_empty())
}
