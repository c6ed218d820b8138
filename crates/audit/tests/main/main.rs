//! Tests of the audit, from the text of a claim to its finding.

mod corpus;
mod laws;
mod properties;
mod second_reading;

use std::path::Path;

use relform_audit::{Evidence, Finding, Impasse, audit};
use relform_model::Model;
use relform_syntax::Style;

fn model(text: &str) -> Model<'static> {
    loaded(context(), text)
}

fn loaded(context: &'static relform_model::Context<'static>, text: &str) -> Model<'static> {
    context
        .load_text("claims.rel", text, Path::new("."))
        .unwrap_or_else(|failure| panic!("{}", failure.render(Style::Plain)))
}

fn findings(model: &Model<'static>) -> Vec<Finding<'static>> {
    audit(model).unwrap_or_else(|failure| panic!("{}", failure.render(Style::Plain)))
}

/// It shows a fault in a rule, whatever verdict a test allows.
fn readings_differ(finding: &Finding) -> bool {
    matches!(
        finding.judgement.evidence,
        Evidence::Undecided(Impasse::ReadingsDiffer(_))
    )
}

/// The source of each claim whose finding fails `test`, with its judgement.
fn exceptions(
    model: &Model<'static>,
    findings: &[Finding<'static>],
    test: impl Fn(&Finding<'static>) -> bool,
) -> String {
    let describe = |finding: &Finding<'static>| {
        format!(
            "{}\n  {:?}: {:?}\n",
            model.sources().slice(finding.stated.span),
            finding.verdict(),
            finding.judgement.evidence
        )
    };
    findings
        .iter()
        .filter(|finding| !test(finding) || readings_differ(finding))
        .map(describe)
        .collect()
}

/// Asserts that the finding of every claim in `text` passes `test`.
#[track_caller]
fn assert_all(text: &str, test: impl Fn(&Finding<'static>) -> bool) {
    let model = model(text);
    let findings = findings(&model);
    assert!(!findings.is_empty());
    let wrong = exceptions(&model, &findings, test);
    assert!(wrong.is_empty(), "{wrong}");
}

/// A context that outlives the test, so that helpers can return what it holds.
fn context() -> &'static relform_model::Context<'static> {
    Box::leak(Box::new(
        relform_model::Context::default().with_processors(2),
    ))
}
