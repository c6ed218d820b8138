//! The findings of an audit, as sentences, as text for a terminal and as JSON.

mod json;
mod paper;
mod proof;
mod text;
mod words;

use relform_audit::{Evidence, Finding, LaterTerms, Shown, Verdict};

pub use json::json;
pub(crate) use paper::InPaper;
pub use paper::add_papers;
pub use proof::{Line, Piece, Sign, derivation, plain};
pub use text::{explanation, text};
pub use words::{evidence, slip, witness};

/// How many of the findings have this verdict.
pub fn count(findings: &[Finding], verdict: Verdict) -> usize {
    findings
        .iter()
        .filter(|finding| finding.verdict() == verdict)
        .count()
}

/// For an approximation that holds, whether the later terms that it prints do too.
pub fn later_terms(finding: &Finding) -> Option<LaterTerms> {
    match &finding.judgement.evidence {
        Evidence::Terms(terms) => terms.later_terms,
        _ => None,
    }
}

/// One step of an explanation, in the language's own notation.
pub fn shown<'g>(shown: &Shown<'g>) -> String {
    match shown {
        Shown::Expr(expr) => expr.to_string(),
        Shown::Value(value) => crate::number::full(*value),
        Shown::Omitted(why) => format!("({why})"),
        Shown::Series(terms, more) => {
            let term = |(place, term): (usize, &relform_algebra::Expr<'g>)| match (
                place,
                term.to_string(),
            ) {
                (0, text) => text,
                (_, text) => text
                    .strip_prefix('-')
                    .map_or(format!(" + {text}"), |rest| format!(" - {rest}")),
            };
            terms.iter().enumerate().map(term).collect::<String>()
                + if *more { " + ..." } else { "" }
        }
    }
}
