//! What `relform check` reports about a model that has loaded.

mod curve;
mod law;

use std::collections::HashMap;

use relform_model::{Definition, Model, Value, restored};
use relform_syntax::Diagnostic;
use relform_syntax::tree::Keyword;

/// Every error and warning about the named files' definitions and claims.
pub fn check(model: &Model) -> Vec<Diagnostic> {
    let definitions = model.definitions();
    let named = definitions.iter().filter(|one| one.is_named);
    let mut found: Vec<Diagnostic> = named
        .filter_map(|one| check_definition(model, one))
        .collect();
    found.extend_from_slice(model.warnings());
    for definition in definitions.iter().filter(|one| one.is_named) {
        found.extend(unused_parts(model, definition));
    }
    match model.claims() {
        Ok(claims) => {
            let hard = claims.into_iter().filter_map(|stated| stated.claim.err());
            found.extend(hard.map(|error| warning(error).help("the audit will call it undecided")));
        }
        Err(failure) => found.extend(failure.diagnostics),
    }
    found.sort_by_key(Diagnostic::span);
    found.dedup();
    found
}

fn warning(error: Diagnostic) -> Diagnostic {
    Diagnostic {
        severity: relform_syntax::Severity::Warning,
        ..error
    }
}

/// A part that is named nowhere else has most likely been left out of the structure by mistake.
fn unused_parts(model: &Model, definition: &Definition<'_>) -> Vec<Diagnostic> {
    let mut uses: HashMap<&str, usize> = HashMap::default();
    let text = model.sources().slice(definition.span);
    for word in text.split(|c: char| !c.is_alphanumeric() && c != '_') {
        *uses.entry(word).or_default() += 1;
    }
    let parts = definition
        .written
        .statements
        .iter()
        .filter(|one| one.is_part);
    let names = parts.flat_map(|one| &one.names);
    let unused = names.filter(|name| uses.get(name.text.as_str()) == Some(&1));
    unused
        .map(|name| {
            Diagnostic::warning(format!("the part `{}` is never used", name.text)).at(name.span)
        })
        .collect()
}

fn check_definition(model: &Model, definition: &Definition<'_>) -> Option<Diagnostic> {
    let item = match model.examine(definition) {
        Ok(item) => item?,
        Err(error) => return Some(error),
    };
    let Value::Block(block) = &item.value else {
        return None;
    };
    let (name, place) = (definition.name, definition.name_span);
    // A block with repair may have an availability, and no first failure that can be found.
    if let Err(reason) = restored(block) {
        return Some(Diagnostic::error(format!("`{name}` cannot be solved: {reason}")).at(place));
    }
    let fault = (definition.keyword == Keyword::Block && !block.has_repair())
        .then(|| law::fault(&item))??;
    let error = Diagnostic::error(format!(
        "`{name}` is no lifetime law: {} {}",
        fault.subject, fault.flaw
    ));
    Some(error.label(place, fault.witness).help(
        "a reliability lies in [0, 1] and never rises; mend the formula, or narrow its domain with `where`",
    ))
}
