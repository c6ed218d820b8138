//! The rules of the source's layout that the compiler does not hold.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

use proc_macro2::{Delimiter, TokenStream, TokenTree};

use crate::support::root;

/// For each top-level module of a crate, the others that it names, each with one place that does.
type Imports = BTreeMap<String, BTreeMap<String, String>>;

fn entries(folder: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).unwrap();
    let entries: BTreeSet<PathBuf> = entries.map(|entry| entry.unwrap().path()).collect();
    entries.into_iter().collect()
}

fn source_folders() -> Vec<PathBuf> {
    let crates = entries(&root().join("crates")).into_iter();
    let crates = crates.chain([root().join("xtask")]);
    crates.map(|folder| folder.join("src")).collect()
}

fn rust_files(path: &Path) -> Vec<PathBuf> {
    match path.is_dir() {
        true => entries(path)
            .iter()
            .flat_map(|one| rust_files(one))
            .collect(),
        false => Vec::from_iter((path.extension() == Some("rs".as_ref())).then(|| path.to_owned())),
    }
}

fn tokens(text: &str) -> Vec<TokenTree> {
    text.parse::<TokenStream>().unwrap().into_iter().collect()
}

fn inside(token: &TokenTree) -> Vec<TokenTree> {
    match token {
        TokenTree::Group(group) => group.stream().into_iter().collect(),
        _ => Vec::new(),
    }
}

fn is(token: &TokenTree, text: &str) -> bool {
    !matches!(token, TokenTree::Group(_)) && token.to_string() == text
}

fn is_braced(token: &TokenTree) -> bool {
    matches!(token, TokenTree::Group(group) if group.delimiter() == Delimiter::Brace)
}

/// The paths with which `tokens` begin: `a::{b, c as d}` gives `a::b` and `a::d`.
fn paths(tokens: &[TokenTree]) -> Vec<Vec<String>> {
    match tokens {
        [TokenTree::Ident(head), a, b, rest @ ..] if is(a, ":") && is(b, ":") => {
            let rests = paths(rest).into_iter();
            rests
                .map(|rest| [vec![head.to_string()], rest].concat())
                .collect()
        }
        [TokenTree::Ident(_), word, name, ..] if is(word, "as") => vec![vec![name.to_string()]],
        [TokenTree::Ident(name), ..] => vec![vec![name.to_string()]],
        [group, ..] if is_braced(group) => inside(group)
            .split(|one| is(one, ","))
            .flat_map(paths)
            .collect(),
        _ => vec![Vec::new()],
    }
}

/// The names in the crate's root that a module so many levels below it mentions, tests aside.
fn root_names(tokens: &[TokenTree], depth: usize, found: &mut BTreeSet<String>) {
    for (place, token) in tokens.iter().enumerate() {
        match &tokens[..place] {
            [.., word, name] if is(word, "mod") && is(name, "tests") => {}
            [.., word, _] if is(word, "mod") => root_names(&inside(token), depth + 1, found),
            [.., a, b] if is(a, ":") && is(b, ":") => {}
            _ if is(token, "crate") || is(token, "super") => {
                for path in paths(&tokens[place..]) {
                    let ups = path.iter().take_while(|name| *name == "super").count();
                    if ups == 0 || ups == depth {
                        found.extend(path.get(ups.max(1)).cloned());
                    }
                }
            }
            _ => root_names(&inside(token), depth, found),
        }
    }
}

/// The imports among files, which are given by their paths below `src`.
fn imports(files: &[(PathBuf, String)]) -> Imports {
    let mut exported = BTreeMap::new();
    let mut named = Vec::new();
    for (file, text) in files {
        let (tokens, stem) = (tokens(text), file.with_extension(""));
        let module: Vec<&str> = stem
            .iter()
            .flat_map(|name| name.to_str())
            .filter(|name| *name != "mod")
            .collect();
        if matches!(module[..], ["lib" | "main"]) {
            let uses = (0..tokens.len()).filter(|&place| is(&tokens[place], "use"));
            for mut path in uses.flat_map(|place| paths(&tokens[place + 1..])) {
                path.retain(|name| name != "crate" && name != "self");
                exported.extend(path.last().cloned().zip(path.first().cloned()));
            }
        } else {
            let mut names = BTreeSet::new();
            root_names(&tokens, module.len(), &mut names);
            named.push((module[0].to_owned(), file, names));
        }
    }
    let modules: BTreeSet<&String> = named.iter().map(|one| &one.0).collect();
    let mut imports = Imports::new();
    for (module, file, names) in &named {
        for name in names {
            let owner = modules.get(name).copied().or(exported.get(name));
            if let Some(owner) = owner.filter(|owner| *owner != module) {
                let place = format!("{} names `{name}`", file.display());
                imports
                    .entry(module.clone())
                    .or_default()
                    .entry(owner.clone())
                    .or_insert(place);
            }
        }
    }
    imports
}

/// The imports that lie on a circle.
fn circles(imports: &Imports) -> Vec<String> {
    let leads_to = |from: &String, to: &String| {
        let (mut seen, mut stack) = (BTreeSet::new(), vec![from]);
        while let Some(module) = stack.pop() {
            if seen.insert(module) {
                stack.extend(imports.get(module).into_iter().flat_map(BTreeMap::keys));
            }
        }
        seen.contains(to)
    };
    let all = imports
        .iter()
        .flat_map(|(from, others)| others.iter().map(move |(to, place)| (from, to, place)));
    let closed = all.filter(|(from, to, _)| leads_to(to, from));
    closed
        .map(|(from, to, place)| format!("{from} -> {to}: {place}"))
        .collect()
}

#[test]
fn a_circle_is_found_through_groups_parents_and_exports() {
    let files = [
        (
            "lib.rs",
            "mod a; mod b; mod c; mod d; pub use a::{First as One, Two};",
        ),
        ("a/mod.rs", "use crate::{b::{self, B}, d};"),
        ("b/deep.rs", "use super::d; fn f() { super::super::c::g() }"),
        ("c.rs", "pub(crate) fn g() -> crate::One { /* crate::d */ }"),
        ("d.rs", "mod tests { use crate::a; }"),
    ];
    let files = files.map(|(file, text)| (file.into(), text.to_owned()));
    assert_eq!(
        circles(&imports(&files)),
        [
            "a -> b: a/mod.rs names `b`",
            "b -> c: b/deep.rs names `c`",
            "c -> a: c.rs names `One`"
        ]
    );
}

#[test]
fn no_other_crate_has_a_circle_of_imports() {
    let mut found = String::new();
    for source in source_folders() {
        let read = |file: PathBuf| {
            (
                file.strip_prefix(&source).unwrap().to_owned(),
                fs::read_to_string(&file).unwrap(),
            )
        };
        let files: Vec<_> = rust_files(&source).into_iter().map(read).collect();
        let circles = circles(&imports(&files));
        if !circles.is_empty() {
            found += &format!("{}\n  {}\n", source.display(), circles.join("\n  "));
        }
    }
    assert!(found.is_empty(), "{found}");
}

/// Whether a `match` among `tokens` has an arm that names a quantity, and one that takes any.
fn has_wildcard_over_quantities(tokens: &[TokenTree]) -> bool {
    let arrows = (2..tokens.len()).filter(|&at| is(&tokens[at - 1], "=") && is(&tokens[at], ">"));
    let (mut names_one, mut takes_any) = (false, false);
    for end in arrows.map(|at| at - 1) {
        let start = tokens[..end]
            .iter()
            .rposition(|one| is(one, ",") || is_braced(one));
        let arm = &tokens[start.map_or(0, |at| at + 1)..end];
        let pattern = arm.split(|one| is(one, "if")).next().unwrap_or_default();
        let text = TokenStream::from_iter(pattern.iter().cloned()).to_string();
        names_one |= text.contains("Quantity ::");
        takes_any |= matches!(arm, [TokenTree::Ident(name)] if name != "None");
    }
    names_one && takes_any
        || tokens
            .iter()
            .any(|one| has_wildcard_over_quantities(&inside(one)))
}

#[test]
fn no_match_over_quantities_has_a_wildcard_arm() {
    let has =
        |text: &str| text.contains("Quantity::") && has_wildcard_over_quantities(&tokens(text));
    assert!(has("match q { Some(Quantity::Mttf) => {} _ => 2 }"));
    assert!(!has(
        "match q { _ if a => 0, Some(Quantity::Mttf) => 1, None => 2 }"
    ));
    for file in source_folders()
        .iter()
        .flat_map(|folder| rust_files(folder))
    {
        assert!(
            !has(&fs::read_to_string(&file).unwrap()),
            "{}",
            file.display()
        );
    }
}

#[test]
fn each_published_package_has_its_licences_and_a_readme() {
    let others = ["grammar", "formulas"].map(|name| root().join(name));
    for package in entries(&root().join("crates")).into_iter().chain(others) {
        let read = |folder: &Path, name| fs::read_to_string(folder.join(name)).unwrap_or_default();
        assert!(
            read(&package, "README.md").starts_with("# relform"),
            "{package:?}"
        );
        for licence in ["LICENSE-MIT", "LICENSE-APACHE"] {
            assert!(
                read(&package, licence) == read(&root(), licence),
                "{package:?}"
            );
        }
    }
}
