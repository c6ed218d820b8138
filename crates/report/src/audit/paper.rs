//! A finding on an imported paper, in the paper's own places and LaTeX.

use relform_audit::{Finding, Slip};
use relform_import::paper::{Link, Paper};
use relform_syntax::{Sources, Span};

use super::words;
use crate::json::{Value, json};

/// A finding, with the link of a paper that its claim was written for.
#[derive(Clone, Copy)]
pub(crate) struct InPaper<'a, 'g> {
    pub paper: &'a Paper,
    pub link: &'a Link,
    finding: &'a Finding<'g>,
    /// The texts of the model, among them the draft.
    sources: &'a Sources,
}

impl<'a, 'g> InPaper<'a, 'g> {
    /// `None` for a claim of any other file.
    pub fn of(finding: &'a Finding<'g>, sources: &'a Sources, papers: &'a [Paper]) -> Option<Self> {
        let right = finding.stated.right_span;
        let paper = papers
            .iter()
            .find(|paper| paper.name == sources.name(right.file))?;
        Some(InPaper {
            paper,
            link: paper.link(right)?,
            finding,
            sources,
        })
    }

    /// Where a place in the claim stands in the paper, or else where its right side does.
    pub fn origin(self, span: Span) -> Span {
        (self.paper.origin(self.link, span.range())).unwrap_or(self.link.sides[1].span)
    }

    /// Both sides in the paper.
    pub fn whole(self) -> Span {
        let [left, right] = self.link.sides.each_ref().map(|side| side.span);
        match left.file == right.file {
            true => Span {
                start: left.start.min(right.start),
                end: left.end.max(right.end),
                ..right
            },
            false => right,
        }
    }

    /// The underlined places of the claim, each with its words, as places of the paper.
    pub fn marks(self, marks: Vec<(Span, String)>) -> Vec<(Span, String)> {
        let moved = |(span, words): (Span, String)| {
            let place = Some(self.origin(span)).filter(|place| self.whole().contains(*place));
            (
                place.unwrap_or(self.link.sides[1].span),
                self.slip().unwrap_or(words),
            )
        };
        marks.into_iter().map(moved).collect()
    }

    /// The claim in the language, from its conditions on.
    pub fn reading(self) -> String {
        let text = self.sources.slice(self.finding.stated.span);
        let rest = text
            .splitn(3, '"')
            .nth(2)
            .unwrap_or(text)
            .trim_start_matches([':', ' ']);
        rest.split_whitespace().collect::<Vec<_>>().join(" ")
    }

    /// The corrected side in LaTeX.
    pub fn correction(self) -> Option<String> {
        self.paper
            .latex(self.link, &self.finding.correction.as_ref()?.text)
    }

    /// The slip, with what it quotes in LaTeX.
    pub fn slip(self) -> Option<String> {
        let quoted = |span: Span| self.paper.fragment(self.link, self.sources.slice(span));
        let in_latex = match &self.finding.slip {
            Some(Slip::Replace(place, text)) => (quoted(*place)
                .zip(self.paper.fragment(self.link, text)))
            .map(|(old, new)| format!("`{old}` should be `{new}`")),
            Some(Slip::Surplus(place)) => {
                quoted(*place).map(|old| format!("`{old}` does not belong"))
            }
            _ => None,
        };
        in_latex.or_else(|| words::slip(self.finding, self.sources))
    }

    /// The notes of a finding for a terminal, with the reading first and the correction in LaTeX.
    pub fn notes(self, own: Vec<(&'static str, String)>) -> Vec<(&'static str, String)> {
        let mut notes = vec![("read as", self.reading())];
        notes.extend(self.link.notes.iter().map(|note| ("note", note.clone())));
        let in_latex = |(name, text): (&'static str, String)| match name {
            "correction" | "exact value" => (name, self.correction().unwrap_or(text)),
            _ => (name, text),
        };
        notes.extend(own.into_iter().map(in_latex));
        notes
    }
}

/// Moves the claims of an audit's JSON to their places in the papers, and adds their LaTeX.
pub fn add_papers(audit: &mut Value, findings: &[Finding], sources: &Sources, papers: &[Paper]) {
    for (place, finding) in findings.iter().enumerate() {
        let Some(found) = InPaper::of(finding, sources, papers) else {
            continue;
        };
        let ([left, right], claim) = (&found.link.sides, &mut audit["claims"][place]);
        let at = match &finding.slip {
            Some(Slip::Sign(place) | Slip::Surplus(place) | Slip::Replace(place, _)) => {
                found.origin(*place)
            }
            _ => right.span,
        };
        let at = found.paper.sources.location(at);
        (claim["file"], claim["line"]) = (json!(at.file), json!(at.line));
        claim["slip"] = json!(found.slip());
        claim["reading"] = json!(found.reading());
        claim["left_latex"] = json!(left.latex);
        claim["right_latex"] = json!(right.latex);
        claim["correction_latex"] = json!(found.correction());
    }
    let remarks = papers.iter().flat_map(|paper| {
        paper.remarks.iter().map(|remark| {
            let at = paper.sources.location(remark.span);
            let kind = crate::import::kind_of(remark);
            json!({"id": remark.id, "kind": kind, "text": remark.text, "file": at.file, "line": at.line})
        })
    });
    if !papers.is_empty() {
        audit["remarks"] = remarks.collect();
    }
}
