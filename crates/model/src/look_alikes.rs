//! Names that look the same but are in different alphabets, so that a use may reach the wrong one.

use relform_syntax::{Diagnostic, explain_look_alike, outline, tree};
use rustc_hash::FxHashMap;

use crate::files::{Files, Viewpoint};

/// Names by their looks.
type Looks<'a> = FxHashMap<String, Vec<&'a str>>;

fn looks<'a>(names: impl Iterator<Item = &'a str>) -> Looks<'a> {
    let mut looks = Looks::default();
    for name in names {
        looks.entry(outline(name).collect()).or_default().push(name);
    }
    looks.values_mut().for_each(|names| names.sort_unstable());
    looks
}

fn warning(name: &tree::Name, scopes: [&Looks<'_>; 2]) -> Option<Diagnostic> {
    let look: String = outline(&name.text).collect();
    let mut alike = scopes
        .into_iter()
        .filter_map(|scope| scope.get(&look))
        .flatten();
    let other = alike.find(|other| **other != name.text)?;
    let message = format!(
        "`{}` and `{other}` look the same, but are two names",
        name.text
    );
    let help = explain_look_alike(&name.text, other)?;
    Some(Diagnostic::warning(message).at(name.span).help(help))
}

/// A warning for each name that a file gives, if another that looks like it can be seen from there.
pub(crate) fn in_file(files: &Files, file: usize) -> Vec<Diagnostic> {
    if files.sources.text(files.id(file)).is_ascii() {
        return Vec::new();
    }
    let (tree, mut found) = (files.tree(file), Vec::new());
    let global = looks(files.visible_names(Viewpoint::File(file)).chain(["t"]));
    let foreign = tree
        .definitions
        .iter()
        .filter(|one| !one.name.text.is_ascii());
    found.extend(foreign.filter_map(|one| warning(&one.name, [&global; 2])));
    let scopes = (tree
        .definitions
        .iter()
        .map(|one| (&one.signature, &one.statements[..])))
    .chain(tree.claims.iter().map(|one| (&one.signature, &[][..])));
    for (signature, statements) in scopes {
        let names = (signature.parameters.iter().map(|one| &one.name))
            .chain(statements.iter().flat_map(|one| &one.names));
        let local = looks(names.clone().map(|name| name.text.as_str()));
        found.extend(
            names
                .clone()
                .find_map(|name| warning(name, [&local, &global])),
        );
    }
    found
}
