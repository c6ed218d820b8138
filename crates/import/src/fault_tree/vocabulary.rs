//! The format's elements that are not read, and the attributes of those that are.

use relform_syntax::Diagnostic;

use super::xml::Element;

/// The beginnings of tags, what they belong to, and the mend.
const UNREAD: [(&[&str], &str, &str); 6] = [
    (
        &[
            "define-event-tree",
            "define-initiating-event",
            "define-consequence",
            "define-rule",
            "test-initiating-event",
            "test-functional-event",
        ],
        "event trees",
        "import the fault trees alone; a sequence is then a `parallel` of their top events, with `not` for each success",
    ),
    (
        &["define-substitution"],
        "substitutions",
        "say it with gates: a delete term is an `and` of the top event with the `not` of its hypothesis",
    ),
    (
        &["define-alignment", "define-mission"],
        "alignments and phases",
        "import the trees without it, and set the house events of each phase in the result",
    ),
    (
        &["define-extern", "extern-function"],
        "extern functions",
        "write the value, or its formula, in the model",
    ),
    (
        &["include"],
        "files that a file names",
        "take this out, and name that file beside this one",
    ),
    (
        &["inhibit", "priority", "pand", "spare", "fdep"],
        "dynamic gates",
        "write an `and`, or draw the order of failures as `states` in the result",
    ),
];

/// The error for an element that stands where one of the kind `wanted` should.
pub(super) fn unexpected(element: &Element, wanted: &str) -> Diagnostic {
    let tag = &element.tag;
    let is_among = |tags: &[&str]| tags.iter().any(|start| tag.starts_with(start));
    match UNREAD.iter().find(|row| is_among(row.0)) {
        Some((_, what, mend)) => {
            let name = element.get("name").or(element.get("file"));
            let name = name.map(|name| format!(" `{name}`")).unwrap_or_default();
            let cause = format!("{what} are not read, and this is the `{tag}`{name}");
            element.error(cause).help(*mend)
        }
        None => element.error(format!("{wanted} belongs here, not `{tag}`")),
    }
}

fn attributes_of(tag: &str) -> &'static [&'static str] {
    match tag {
        "define-parameter" => &["name", "role", "unit"],
        "define-CCF-group" => &["name", "role", "model"],
        "parameter" => &["name", "unit"],
        "system-mission-time" => &["unit"],
        "event" => &["name", "type"],
        "gate" | "basic-event" | "house-event" | "model-data" => &["name"],
        "attribute" => &["name", "value", "type"],
        "atleast" => &["min"],
        "cardinality" => &["min", "max"],
        "factor" => &["level"],
        "constant" | "bool" | "int" | "float" => &["value"],
        _ if tag.starts_with("define-") => &["name", "role"],
        _ => &[],
    }
}

/// An error for each attribute below `root` that the format does not have, since it may change the meaning.
pub(super) fn unknown_attributes(root: &Element) -> impl Iterator<Item = Diagnostic> {
    let mut waiting: Vec<&Element> = root.children.iter().rev().collect();
    let elements = std::iter::from_fn(move || {
        let next = waiting.pop()?;
        waiting.extend(next.children.iter().rev());
        Some(next)
    });
    elements.filter_map(|element| {
        let known = attributes_of(&element.tag);
        let (name, _) = (element.attributes.iter()).find(|one| !known.contains(&&*one.0))?;
        let error = element.error(format!("`{}` has no attribute `{name}`", element.tag));
        Some(error.help("take it out, or if it is a remark, put it in `attributes`"))
    })
}
