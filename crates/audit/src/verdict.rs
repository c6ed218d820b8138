//! From a claim to the verdict that is shown.

use relform_model::{Claim, Model, Stated};

use crate::domain::Domain;
use crate::points::Points;
use crate::{
    Evidence, Finding, Impasse, Judgement, Proof, Rule, Verdict, edges, regions, second_reading,
};

/// The finding on a claim, as yet without advice, and whether it is about the claim as a whole and
/// not about one case of it.
pub fn of<'g>(model: &Model<'g>, stated: &Stated<'g>) -> (Finding<'g>, bool) {
    let finding = |(stated, judgement)| Finding {
        stated,
        judgement,
        correction: None,
        slip: None,
    };
    let steps = model.limits().verdict_steps;
    let all = || {
        if let Some(proved) = by_lifetimes(model, stated) {
            return (finding(proved), false);
        }
        match &stated.claim {
            Ok(claim) => {
                let judgement = judge_fully(model, stated, None, claim, steps);
                (finding((stated.clone(), judgement)), true)
            }
            Err(why) => {
                let unknown = || Judgement::undecided(Impasse::Unelaborated(why.clone()));
                let found = by_small_cases(model, stated).or_else(|| by_instances(model, stated));
                (
                    finding(found.unwrap_or_else(|| (stated.clone(), unknown()))),
                    false,
                )
            }
        }
    };
    model.graph().meter().capped(steps, all).0
}

/// A claim or one of its cases, and the judgement on it.
type Judged<'g> = (Stated<'g>, Judgement<'g>);

/// The judgement on a case, unless it has no point.
fn of_case<'g>(model: &Model<'g>, case: &Stated<'g>) -> Option<Judgement<'g>> {
    let claim = case.claim.as_ref().ok()?;
    Points::new(&Domain::of(claim), &[]).ordinary(1).pop()?;
    Some(judge_fully(
        model,
        case,
        None,
        claim,
        model.limits().verdict_steps,
    ))
}

/// A claim about all blocks holds if it does for all their lifetimes. The converse is false.
fn by_lifetimes<'g>(model: &Model<'g>, stated: &Stated<'g>) -> Option<Judged<'g>> {
    let general = model.about_lifetimes(stated)?;
    let proof = of_case(model, &general)?.proof()?.clone();
    Some((
        general,
        Judgement::proved(Proof::new(Rule::Lifetimes, vec![proof])),
    ))
}

/// For a claim that can be worked out only for given counts and lengths: a case that fails, or all if they
/// hold. Small cases refute, and never prove.
fn by_small_cases<'g>(model: &Model<'g>, stated: &Stated<'g>) -> Option<Judged<'g>> {
    let (mut held, mut is_complete) = (0, true);
    for case in model.small_cases(stated) {
        match of_case(model, &case) {
            Some(found) if found.verdict() == Verdict::Refuted => return Some((case, found)),
            Some(found) if found.verdict() == Verdict::Undecided => is_complete = false,
            found => held += usize::from(found.is_some()),
        }
    }
    let tested = Judgement::tested(Evidence::SmallCases(held));
    (is_complete && held > 1).then(|| (stated.clone(), tested))
}

/// A case with numbers for the continuous parameters, in which the claim fails.
fn by_instances<'g>(model: &Model<'g>, stated: &Stated<'g>) -> Option<Judged<'g>> {
    model.instances(stated).into_iter().find_map(|case| {
        let found = of_case(model, &case)?;
        (found.verdict() == Verdict::Refuted).then_some((case, found))
    })
}

/// Judges a claim with its edges and provisos, within so many steps, and reads it a second time.
/// `right` is its right side, if not the written one.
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
    let judgement = match judgement.evidence {
        // These stand by themselves, whatever was given up on the way to them.
        Evidence::Counterexample | Evidence::Dimensions(..) | Evidence::Clash(_) => judgement,
        _ if !sufficed => Judgement::undecided(Impasse::Steps),
        _ if claim.is_sample && judgement.verdict().holds() => {
            Judgement::undecided(Impasse::SampleBlocks)
        }
        _ => judgement,
    };
    let objection = || second_reading::objection(model, stated, right, claim, &judgement);
    claim
        .graph()
        .meter()
        .exempt(objection)
        .map_or(judgement, Judgement::undecided)
}
