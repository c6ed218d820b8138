//! An audit as JSON.

use relform_audit::{Assignment, Evidence, Finding, LaterTerms, Reason, Step, Verdict};
use relform_syntax::Sources;

use super::{Line, count, derivation, evidence, later_terms, plain, shown, slip};
use crate::json::{Map, Value, json};

/// The findings in their order. `steps` holds the explanation of each, or is empty.
pub fn json<'g>(findings: &[Finding<'g>], steps: &[Vec<Step<'g>>], sources: &Sources) -> Value {
    let describe = |(place, finding): (usize, &Finding<'g>)| {
        let mut described = claim(finding, sources);
        if let Some(steps) = steps.get(place) {
            let step = |step: &Step<'g>| json!({"label": step.label, "text": shown(&step.shown)});
            described["steps"] = steps.iter().map(step).collect();
            let line = |line: &Line<'g>| {
                json!({
                    "statement": plain(&line.statement),
                    "domain": plain(&line.domain),
                    "reason": plain(&line.reason),
                })
            };
            described["proof"] = derivation(finding).iter().map(line).collect();
        }
        described
    };
    let counts =
        Verdict::ALL.map(|verdict| (verdict.name().to_owned(), count(findings, verdict).into()));
    json!({
        "counts": Map::from_iter(counts),
        "passed": !findings.iter().any(Finding::is_unexpected),
        "claims": findings.iter().enumerate().map(describe).collect::<Value>(),
    })
}

fn claim(finding: &Finding, sources: &Sources) -> Value {
    let Finding {
        stated,
        judgement,
        correction,
        ..
    } = finding;
    let place = sources.location(stated.span);
    let sides = match (&judgement.evidence, &judgement.witness) {
        (Evidence::Printed(printed), _) => Some((printed.computed, printed.printed)),
        (_, witness) => witness
            .as_ref()
            .map(|witness| (witness.left, witness.right)),
    };
    let point = judgement
        .witness
        .as_ref()
        .map(|witness| witness.point.iter().map(assignment).collect::<Map<_, _>>());
    // A false number has no parameters, and so its counterexample is the empty one.
    let point = point.or_else(|| (judgement.reason() == Some(Reason::Value)).then(Map::new));
    json!({
        "id": stated.id,
        "verdict": judgement.verdict().name(),
        "reason": judgement.reason().map(Reason::name),
        "counterexample": point,
        "left": sides.map(|sides| sides.0),
        "right": sides.map(|sides| sides.1),
        "correction": correction.as_ref().map(|correction| &correction.text),
        "later_terms": later_terms(finding).map(|terms| match terms {
            LaterTerms::Agree => "agree",
            LaterTerms::Differ => "differ",
        }),
        "evidence": evidence(finding),
        "slip": slip(finding, sources),
        "erratum": stated.erratum,
        "file": place.file,
        "line": place.line,
    })
}

fn assignment(assignment: &Assignment) -> (String, Value) {
    let is_count = assignment.symbol.range().whole;
    let mut values = assignment
        .values
        .iter()
        .map(|value| match i64::try_from(value.numerator()) {
            Ok(count) if is_count => json!(count),
            _ => json!(value.to_f64().value()),
        });
    let value = if assignment.is_list {
        values.collect()
    } else {
        values.next().unwrap_or_default()
    };
    (assignment.name.clone(), value)
}
