//! From a claim to the verdict that is shown.

use relform_model::{Claim, Model, Stated};

use crate::{Evidence, Impasse, Judgement, edges, regions, second_reading};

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
