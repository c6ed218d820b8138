//! From a claim to its verdict.

use relform_algebra::{Binder, Expr, Kind, integrate};
use relform_model::{Claim, Model, Relation, Stated};

use crate::decide::decide;
use crate::domain::Domain;
use crate::probe::{Question, Wanted};
use crate::search::Search;
use crate::{Evidence, Judgement, Verdict, approximation, edges, printed, regions};

pub const NO_VALUE: &str = "has no value";

/// Judges a claim with its edges and provisos, within so many steps. `right` is its right side, if
/// not the written one.
pub fn judge_fully<'g>(
    model: &Model<'g>,
    stated: &Stated<'g>,
    right: Option<&str>,
    claim: &Claim<'g>,
    steps: usize,
) -> Judgement<'g> {
    let (judgement, sufficed) = claim.graph().meter().capped(steps, || {
        let judgement = edges::judge_throughout(model, stated, right, claim);
        regions::with_provisos(claim, judgement)
    });
    match judgement.evidence {
        // These stand by themselves, whatever was given up on the way to them.
        Evidence::Counterexample | Evidence::Dimensions(..) | Evidence::Clash(_) => judgement,
        _ if !sufficed => Judgement::undecided("it takes more steps than one claim is allowed"),
        _ if claim.is_sample && judgement.verdict.holds() => Judgement::undecided(
            "it holds for Weibull laws, but asks too much of its blocks to be judged for all",
        ),
        _ => judgement,
    }
}

/// Judges one claim by its sides as they stand; [`examine`](crate::examine) also works out its edges anew.
/// The same claim always gets the same judgement.
pub fn judge<'g>(claim: &Claim<'g>) -> Judgement<'g> {
    let claim = &Claim {
        left: (closed_form(claim.left.0), claim.left.1.clone()),
        right: (closed_form(claim.right.0), claim.right.1.clone()),
        ..claim.clone()
    };
    let domain = &Domain::of(claim);
    let (left, right) = (claim.left.0, claim.right.0);
    let question = |wanted| Question::new(domain, left, right, wanted);
    if let Some(evidence) = dimension_fault(claim) {
        // In hours the sides may even agree, so a witness is only an illustration.
        let is_equation = matches!(claim.relation, Relation::Equal);
        let point = is_equation
            .then(|| Search::new(question(Wanted::Zero)).glance(3))
            .flatten();
        let witness = point.map(|point| question(Wanted::Zero).witness(&point));
        return Judgement {
            verdict: Verdict::Refuted,
            evidence,
            witness,
        };
    }
    if let Some(side) = [("left", left), ("right", right)]
        .iter()
        .find(|side| domain.reduced(side.1).is_undefined())
    {
        return Judgement::undecided(format!("the {} side {NO_VALUE}", side.0));
    }
    match &claim.relation {
        Relation::Equal => decide(question(Wanted::Zero)),
        Relation::AtMost => decide(question(Wanted::AtMostZero)),
        Relation::AtLeast => decide(question(Wanted::AtLeastZero)),
        Relation::Approximately { symbol, towards } => {
            approximation::judge(domain, left, right, *symbol, *towards)
        }
        Relation::Prints { last_digit } => {
            printed::judge(claim, domain, last_digit).unwrap_or_else(Judgement::undecided)
        }
    }
}

pub fn dimension_fault<'g>(claim: &Claim<'g>) -> Option<Evidence<'g>> {
    let differ = || {
        (claim.left.1 != claim.right.1)
            .then(|| Evidence::Dimensions(claim.left.1.clone(), claim.right.1.clone()))
    };
    claim
        .faults
        .first()
        .cloned()
        .map(Evidence::Clash)
        .or_else(differ)
}

/// `expr` with a closed form for each integral that has one, since quadrature proves nothing.
pub fn closed_form<'g>(expr: Expr<'g>) -> Expr<'g> {
    let close = |node: Expr<'g>| {
        let Kind::Bind(binding) = node.kind() else {
            return None;
        };
        let (variable, body) = (binding.binder == Binder::Integral).then(|| binding.open())?;
        let area = integrate(
            body,
            variable,
            binding.lower,
            binding.upper,
            &expr.graph().budget(300_000),
        );
        Some((node, area.ok().filter(|area| !area.is_undefined())?))
    };
    expr.substitute(
        &expr
            .nodes()
            .into_iter()
            .filter_map(close)
            .take(32)
            .collect::<Vec<_>>(),
    )
}
