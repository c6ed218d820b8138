//! Formulas that run over several lines.

use super::pieces::{Kind, Piece};

/// The environments that only arrange lines.
const ARRANGEMENTS: [&str; 15] = [
    "aligned",
    "alignedat",
    "align",
    "alignat",
    "split",
    "gathered",
    "gather",
    "multline",
    "multlined",
    "eqnarray",
    "IEEEeqnarraybox",
    "equation",
    "array",
    "matrix",
    "cases",
];

/// The pieces with the lines of such environments in their place. Cases that follow a relation are a
/// value, and stay; those that follow none are a system of equations.
pub(super) fn unwrapped(given: Vec<Piece>) -> Vec<Piece> {
    let (mut pieces, mut has_lines) = (Vec::<Piece>::new(), false);
    for mut piece in given {
        let has_relation = |inside: &[Piece]| inside.iter().any(|one| one.relation().is_some());
        let opens_line = || {
            (pieces.iter().rfind(|one| !matches!(one.kind, Kind::Tab)))
                .is_none_or(|last| last.is_layout() || last.is(',') || last.is('⇒'))
        };
        match &mut piece.kind {
            Kind::Environment(name, inside)
                if ARRANGEMENTS.contains(&name.as_str())
                    && match name.as_str() {
                        "cases" => opens_line() && is_system(inside),
                        "array" | "matrix" => opens_line() || has_relation(inside),
                        _ => true,
                    } =>
            {
                has_lines = true;
                pieces.extend(unwrapped(std::mem::take(inside)));
            }
            // A brace may stand to the right of a system.
            Kind::Mark('}') if has_lines => {}
            _ => pieces.push(piece),
        }
    }
    pieces
}

/// Whether the first line has a relation before anything that may bring in a condition.
fn is_system(inside: &[Piece]) -> bool {
    let ends =
        |one: &&Piece| one.relation().is_some() || one.is(',') || matches!(one.kind, Kind::Break);
    (inside.iter().find(ends)).is_some_and(|first| first.relation().is_some())
}

/// Whether `next`, which opens a line, only repeats the sign that closed the line before. After a `+`
/// or before a relation, that sign only said that more would follow.
pub(super) fn repeats(last: &Piece, next: &Piece) -> bool {
    match (&last.kind, &next.kind) {
        (Kind::Mark('+'), Kind::Mark('-')) | (Kind::Relation(_), Kind::Relation(_)) => true,
        (Kind::Mark(a), Kind::Mark(b)) => a == b && last.is_operator(),
        _ => false,
    }
}

/// The pieces as one line.
pub(super) fn joined(given: Vec<Piece>) -> Vec<Piece> {
    let (mut pieces, mut is_broken, mut is_spaced) = (Vec::<Piece>::new(), false, false);
    for mut piece in given {
        match piece.kind {
            Kind::Break => is_broken = true,
            Kind::Wide | Kind::Tab => is_spaced = true,
            _ => {
                if !piece.is_script() {
                    pieces.pop_if(|last| matches!(last.kind, Kind::Empty));
                }
                if std::mem::take(&mut is_broken) {
                    pieces.pop_if(|last| repeats(last, &piece));
                }
                piece.is_spaced |= std::mem::take(&mut is_spaced);
                pieces.push(piece);
            }
        }
    }
    pieces.pop_if(|last| matches!(last.kind, Kind::Empty));
    pieces
}
