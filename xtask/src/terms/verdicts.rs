//! The algebra says what a term comes to, the audit is asked to prove that, and the second reading tries each
//! proof where parts of the term vanish or meet.

use std::path::Path;

use rand::RngExt;
use rand_chacha::ChaCha8Rng;
use relform_algebra::{Expr, Kind, Obligations, Range, closed_sum, factor, series};
use relform_audit::{Evidence, Impasse, Verdict, objection_at_round_points, verdict};
use relform_model::{Context, Limits, Model, Stated};

use super::{Finding, draw};

/// At so many points a proof is tried.
const POINTS: usize = 16;

/// A proof seldom takes more, and the time is better spent on other terms.
const VERDICT_STEPS: usize = 300_000;

/// A claim and its model, if it is valid.
fn loaded<'g>(context: &'g Context<'g>, claim: &str) -> Option<(Model<'g>, Stated<'g>)> {
    let text = format!("let kh = 1000 h{}{claim}", draw::PRELUDE);
    let model = context.load_text("terms.rel", &text, Path::new(".")).ok()?;
    let stated = model.claims().ok()?.pop()?;
    Some((model, stated))
}

/// The text of a pure number, in which the time is a number of hours.
fn written(expr: Expr) -> String {
    let hours = expr.graph().symbol("(t/h)", expr.graph().time().range());
    expr.substitute(&[(expr.graph().time(), hours)]).to_string()
}

/// What the algebra says of a term, each as a relation and its right side.
fn statements(term: Expr, with_bounds: bool) -> Vec<String> {
    let (graph, budget) = (term.graph(), &term.graph().small_budget());
    let closed = match term.kind() {
        Kind::Bind(of) => closed_sum(of, budget),
        _ => None,
    };
    let closed = closed.map_or(term, |closed| closed.assumed(&Obligations::default()));
    let forms = [term, factor(closed, budget).unwrap_or(closed)];
    let mut found = Vec::from(forms.map(|form| format!("== {}", written(form))));
    found.dedup();
    let bounds = [">= 0", "< 1", "< infinity"]
        .into_iter()
        .filter(|_| with_bounds);
    found.extend(bounds.map(str::to_owned));
    let distance = graph.fresh("d", Range::POSITIVE);
    for (name, is_endless) in [("x", false), ("p", false), ("x", true), ("n", true)] {
        let turned = |expr| if is_endless { 1 / expr } else { expr };
        let mut symbols = term.symbols().into_iter();
        let Some(symbol) = symbols.find(|symbol| symbol.to_string() == name) else {
            continue;
        };
        let near = term.substitute(&[(symbol, turned(distance))]);
        if let Ok(first) = series(near, distance, 2, budget) {
            let terms = first.in_general().terms.into_iter();
            let sum = graph.sum(terms.map(|(factor, power)| factor * distance.pow(power)));
            let sum = written(sum.substitute(&[(distance, turned(symbol))]));
            let end = if is_endless { "infinity" } else { "0" };
            found.push(format!("~ {sum} as {name} -> {end}"));
        }
    }
    found
}

/// The verdict on a claim, and why it is a fault if it is one.
fn examine<'g>(model: &Model<'g>, stated: &Stated<'g>) -> (Verdict, Option<String>) {
    let judgement = verdict(model, stated);
    let fault = match &judgement.evidence {
        Evidence::Undecided(why @ Impasse::ReadingsDiffer(_)) => Some(why.to_string()),
        _ if judgement.verdict() != Verdict::Proved => None,
        _ => objection_at_round_points(model, stated, &judgement, POINTS)
            .map(|why| format!("proved, but {why}")),
    };
    (judgement.verdict(), fault)
}

/// A term, as the left side of a claim.
pub fn subject(random: &mut ChaCha8Rng) -> String {
    format!("claim \"term\": {}", draw::term("W", random))
}

/// Judges what the algebra says of a term. Each proof counts as a comparison.
pub fn try_on(head: &str, random: &mut ChaCha8Rng) -> Option<Finding> {
    let limits = Limits {
        verdict_steps: VERDICT_STEPS,
        ..Limits::default()
    };
    let context = Context::default().with_limits(limits);
    let term = loaded(&context, &format!("{head} == 0"))?
        .1
        .claim
        .ok()?
        .left
        .0;
    let mut found = (!term.is_undefined()).then(Finding::default)?;
    found.fault = statements(term, random.random_bool(0.5))
        .into_iter()
        .find_map(|statement| {
            let (model, stated) = loaded(&context, &format!("{head} {statement}"))?;
            let (verdict, fault) = examine(&model, &stated);
            found.compared += usize::from(verdict == Verdict::Proved);
            Some(format!("{statement}\n    {}", fault?))
        });
    Some(found)
}
