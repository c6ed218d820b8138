//! Hands the parameters of a file's `given` lines to the claims that name them.

use std::collections::HashSet;

use crate::tree::{Claim, Condition, Expr, ExprKind, File, Relation, Signature, Unit};

pub(crate) fn hand_out(file: &mut File) {
    if file.given.parameters.is_empty() {
        return;
    }
    for claim in &mut file.claims {
        let more = needed(claim, &file.given);
        claim.signature.parameters.extend(more.parameters);
        claim.signature.conditions.extend(more.conditions);
    }
}

/// The given parameters that `claim` names, the conditions on them, and what those name in turn.
fn needed(claim: &Claim, given: &Signature) -> Signature {
    let is_own = |name: &str| {
        claim
            .signature
            .parameters
            .iter()
            .any(|one| one.name.text == name)
    };
    let is_given = |name: &str| given.parameters.iter().any(|one| one.name.text == name);
    let own = claim.signature.conditions.iter().flat_map(sides);
    let mut named = names(own.chain([&claim.left, &claim.right]));
    if let Relation::Approximately(way) = &claim.relation {
        named.extend(
            way.variables
                .iter()
                .chain(&way.divisor)
                .map(|name| &*name.text),
        );
    }
    let mut open: Vec<(&Condition, HashSet<&str>)> = Vec::new();
    for condition in &given.conditions {
        let mut about = names(sides(condition));
        // A condition on a name that the claim declares anew is about another quantity.
        if !about.iter().any(|name| is_own(name) && *name != "t") {
            about.retain(|name| is_given(name));
            open.push((condition, about));
        }
    }
    let mut conditions = Vec::new();
    while let Some(place) = (open.iter()).position(|(_, about)| {
        about.is_empty() || about.contains("t") && about.len() == 1 || !about.is_disjoint(&named)
    }) {
        let (condition, about) = open.remove(place);
        named.extend(about);
        conditions.push(condition.clone());
    }
    let parameters = given
        .parameters
        .iter()
        .filter(|one| named.contains(&*one.name.text) && !is_own(&one.name.text));
    Signature {
        parameters: parameters.cloned().collect(),
        conditions,
    }
}

fn sides(condition: &Condition) -> [&Expr; 2] {
    [&condition.left, &condition.right]
}

/// Every word in `roots` that may be a parameter.
fn names<'a>(roots: impl IntoIterator<Item = &'a Expr>) -> HashSet<&'a str> {
    let (mut pending, mut found) = (Vec::from_iter(roots), HashSet::new());
    while let Some(expr) = pending.pop() {
        match &expr.kind {
            ExprKind::Name(name) => found.extend([name.as_str()]),
            ExprKind::Unit(unit) => found.extend(
                Unit::ALL
                    .iter()
                    .filter(|one| one.1 == *unit)
                    .map(|one| one.0),
            ),
            ExprKind::Call(call) => found.extend(
                call.arguments
                    .iter()
                    .flat_map(|one| &one.name)
                    .map(|name| &*name.text),
            ),
            ExprKind::Network(network) => found.extend(
                network
                    .links
                    .iter()
                    .flat_map(|link| [&*link.from.text, &*link.to.text]),
            ),
            _ => {}
        }
        pending.extend(expr.children());
    }
    found
}
