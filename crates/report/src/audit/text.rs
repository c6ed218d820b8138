//! An audit for the terminal: the counts, then the failures at their source lines, then the rest.

use std::fmt::Write;

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};
use relform_audit::{Evidence, Finding, LaterTerms, Slip, Step, Verdict};
use relform_import::paper::Paper;
use relform_model::Relation;
use relform_syntax::{Sources, Span};

use super::{InPaper, count, derivation, evidence, later_terms, plain, shown, slip, witness};
use crate::Style;
use crate::number::counted;
use crate::text::{Tone, one_line, paint};

/// With more claims than this, the proved ones are only counted and a known erratum takes one line.
const FEW_CLAIMS: usize = 60;

fn tone(verdict: Verdict) -> Tone {
    match verdict {
        Verdict::Refuted => Tone::Bad,
        Verdict::Undecided | Verdict::Tested => Tone::Doubtful,
        Verdict::Proved => Tone::Good,
    }
}

/// The whole audit.
pub fn text<'g>(
    findings: &[Finding<'g>],
    sources: &Sources,
    papers: &[Paper],
    style: Style,
) -> String {
    let is_short = findings.len() <= FEW_CLAIMS;
    let mut sorted: Vec<&Finding> = findings.iter().collect();
    sorted.sort_by_key(|finding| (!finding.is_unexpected(), finding.verdict()));
    let in_full = |finding: &&Finding<'g>| {
        finding.is_unexpected() || (is_short && finding.verdict() == Verdict::Refuted)
    };
    let (full, mut rest): (Vec<&Finding>, Vec<&Finding>) = sorted.into_iter().partition(in_full);
    rest.retain(|finding| {
        is_short
            || finding.verdict() != Verdict::Proved
            || later_terms(finding) == Some(LaterTerms::Differ)
|| matches!(&finding.judgement.evidence, relform_audit::Evidence::Terms(terms) if !terms.exceptions.is_empty())
    });

    let mut sections = vec![counts(findings, style)];
    sections.extend(
        full.iter()
            .map(|finding| at_source(finding, sources, papers, style)),
    );
    sections.extend((!rest.is_empty()).then(|| lines(&rest, sources, style)));
    if !is_short {
        sections.push(paint(
            style,
            Tone::Faint,
            "Proved claims are not listed. `--explain ID` shows any claim in full.",
        ));
    }
    sections.join("\n\n") + "\n"
}

/// Some claims, each in full and with its steps.
pub fn explanation<'g>(
    findings: &[Finding<'g>],
    steps: &[Vec<Step<'g>>],
    sources: &Sources,
    papers: &[Paper],
    style: Style,
) -> String {
    let explain = |(finding, steps): (&Finding<'g>, &Vec<Step<'g>>)| {
        let width = steps
            .iter()
            .map(|step| step.label.chars().count())
            .max()
            .unwrap_or(0);
        let mut text = at_source(finding, sources, papers, style) + "\n";
        for (place, step) in steps.iter().enumerate() {
            let label = paint(
                style,
                Tone::Strong,
                &format!("{:width$}", one_line(&step.label)),
            );
            let _ = writeln!(
                text,
                "{}{label}  {}",
                if place == 0 { "\n" } else { "" },
                one_line(&shown(&step.shown))
            );
        }
        text + &proof(finding, style)
    };
    findings
        .iter()
        .zip(steps)
        .map(explain)
        .collect::<Vec<_>>()
        .join("\n")
}

/// Each step under its number, with its domain and its reason below it.
fn proof(finding: &Finding, style: Style) -> String {
    let lines = derivation(finding);
    let width = lines.len().to_string().len() + 2;
    let mut text = match lines.is_empty() {
        true => String::new(),
        false => format!("\n{}\n", paint(style, Tone::Strong, "proof")),
    };
    for (line, number) in lines.iter().zip(1..) {
        let number = paint(
            style,
            Tone::Strong,
            &format!("{:width$}", format!("({number})")),
        );
        let _ = writeln!(text, "{number}  {}", one_line(&plain(&line.statement)));
        for part in [&line.domain, &line.reason]
            .into_iter()
            .filter(|part| !part.is_empty())
        {
            let part = paint(style, Tone::Faint, &one_line(&plain(part)));
            let _ = writeln!(text, "{:width$}    {part}", "");
        }
    }
    text
}

fn counts(findings: &[Finding], style: Style) -> String {
    let marked = |verdict| {
        findings
            .iter()
            .filter(|finding| finding.verdict() == verdict && finding.stated.erratum.is_some())
            .count()
    };
    let part = |verdict: Verdict| {
        let all = count(findings, verdict);
        let text = format!("{all} {}", verdict.name());
        let note = match (marked(verdict), verdict) {
            (0, _) | (_, Verdict::Undecided) => String::new(),
            (1, Verdict::Refuted) => " (1 known erratum)".to_owned(),
            (known, Verdict::Refuted) => format!(" ({known} known errata)"),
            (wrong, _) => format!(" ({wrong} wrongly marked as false)"),
        };
        paint(
            style,
            if all == 0 { Tone::Faint } else { tone(verdict) },
            &text,
        ) + &note
    };
    let parts = [
        Verdict::Proved,
        Verdict::Tested,
        Verdict::Refuted,
        Verdict::Undecided,
    ]
    .map(part);
    format!(
        "{}: {}",
        paint(style, Tone::Strong, &counted(findings.len(), "claim")),
        parts.join(", ")
    )
}

fn lines<'g>(findings: &[&Finding<'g>], sources: &Sources, style: Style) -> String {
    let width = findings
        .iter()
        .map(|finding| finding.stated.id.chars().count())
        .max()
        .unwrap_or(0)
        .min(32);
    let line = |finding: &&Finding<'g>| {
        let verdict = finding.verdict();
        let mut says = evidence(finding);
        if let Some(correction) = &finding.correction {
            says = match (&finding.judgement.evidence, slip(finding, sources)) {
                (Evidence::Printed(_), slip) => {
                    let hint = slip.map(|slip| format!("; {slip}")).unwrap_or_default();
                    format!(
                        "{} should be {}{hint}",
                        sources.slice(finding.stated.right_span),
                        correction.text
                    )
                }
                (_, slip) => slip.unwrap_or(says),
            };
        }
        let word = paint(style, tone(verdict), &format!("{:9}", verdict.name()));
        format!(
            "{word} {:width$}  {}",
            one_line(&finding.stated.id),
            one_line(&says)
        )
    };
    findings.iter().map(line).collect::<Vec<_>>().join("\n")
}

/// The places to underline, each with a few words.
fn marks(finding: &Finding, sources: &Sources) -> Vec<(Span, String)> {
    let stated = &finding.stated;
    let inside = |mark: &(Span, String)| stated.span.contains(mark.0);
    let mut marks: Vec<(Span, String)> = match (&finding.slip, &finding.judgement.evidence) {
        (Some(Slip::Sign(place) | Slip::Surplus(place) | Slip::Replace(place, _)), _) => {
            vec![(*place, slip(finding, sources).unwrap_or_default())]
        }
        (None, Evidence::Clash(fault)) => fault
            .diagnostic
            .labels
            .iter()
            .map(|label| (label.span, label.text.clone()))
            .filter(inside)
            .collect(),
        _ => Vec::new(),
    };
    if marks.is_empty() {
        marks.push((
            stated.right_span,
            slip(finding, sources).unwrap_or_default(),
        ));
    }
    marks
}

fn at_source(finding: &Finding, sources: &Sources, papers: &[Paper], style: Style) -> String {
    let (stated, verdict) = (&finding.stated, finding.verdict());
    let (level, name) = match verdict {
        Verdict::Refuted if stated.erratum.is_some() => {
            (Level::WARNING, "refuted, a known erratum")
        }
        _ if finding.is_unexpected() => (Level::ERROR, verdict.name()),
        Verdict::Proved => (Level::NOTE, verdict.name()),
        _ => (Level::WARNING, verdict.name()),
    };
    let mut notes = vec![("why", evidence(finding))];
    if !matches!(finding.judgement.evidence, Evidence::Counterexample) {
        notes.extend(witness(finding).map(|example| ("example", example)));
    }
    if let (Some(correction), Ok(claim)) = (&finding.correction, &stated.claim) {
        let is_bound = matches!(
            claim.relation,
            Relation::AtMost | Relation::AtLeast | Relation::Within(_)
        );
        let is_exact = is_bound && correction.expr.as_number().is_none();
        notes.push((
            if is_exact {
                "exact value"
            } else {
                "correction"
            },
            correction.text.clone(),
        ));
    }
    if stated.erratum.is_some() && verdict.holds() {
        notes.push((
            "help",
            "it is marked as an erratum, but it holds; remove the mark".to_owned(),
        ));
    }
    let (mut marks, mut sources, mut whole) = (marks(finding, sources), sources, stated.span);
    if let Some(found) = InPaper::of(finding, sources, papers) {
        (notes, marks, whole) = (found.notes(notes), found.marks(marks), found.whole());
        sources = &found.paper.sources;
    }
    let lines = sources.lines(whole);
    let within =
        |span: Span| (span.start - lines.start) as usize..(span.end - lines.start) as usize;
    let marks = marks.into_iter().map(|(span, text)| {
        AnnotationKind::Primary
            .span(within(span))
            .label((!text.is_empty()).then(|| one_line(&text)))
    });
    let snippet = Snippet::source(sources.slice(lines))
        .path(sources.name(lines.file))
        .line_start(sources.location(lines).line)
        .fold(false)
        .annotations(marks);
    let notes = notes
        .iter()
        .map(|(name, text)| Level::NOTE.with_name(*name).message(one_line(text)));
    let group = Group::with_title(level.with_name(name).primary_title(one_line(&stated.id)))
        .element(snippet)
        .elements(notes);
    let renderer = match style {
        Style::Plain => Renderer::plain(),
        Style::Coloured => Renderer::styled(),
    };
    renderer.render(&[group])
}
