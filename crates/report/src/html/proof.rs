//! The proof of a claim, as a numbered list.

use relform_audit::Finding;
use relform_notation::Math;

use super::{derived, folded};
use crate::audit::{Line, Piece, derivation};
use crate::markup::escape;

fn typeset(pieces: &[Piece]) -> String {
    let piece = |piece: &Piece| match *piece {
        Piece::Words(ref words) => escape(words),
        Piece::Expr(expr) => derived(expr).html(),
        Piece::Relation(left, sign, right) => Math::run([
            derived(left),
            Math::row([Math::sign(sign.1), derived(right)]),
        ])
        .html(),
    };
    pieces.iter().map(piece).collect()
}

/// Folded away; nothing if the finding has no proof, or one of a single step that its evidence names.
pub(super) fn proof(finding: &Finding) -> String {
    let lines = derivation(finding);
    if lines.is_empty()
        || (lines.len() == 1
            && finding
                .judgement
                .proof()
                .is_some_and(|proof| proof.statement().is_some()))
    {
        return String::new();
    }
    let item = |line: &Line| {
        let parts = [&line.domain, &line.reason].map(|part| typeset(part));
        let why: Vec<String> = parts.into_iter().filter(|part| !part.is_empty()).collect();
        format!(
            "<li><p>{}</p><p class=\"soft\">{}</p></li>\n",
            typeset(&line.statement),
            why.join("; ")
        )
    };
    let items: String = lines.iter().map(item).collect();
    folded(
        "steps",
        "Proof",
        &format!("<ol class=\"proof\">\n{items}</ol>\n"),
    )
}
