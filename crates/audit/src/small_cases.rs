//! Claims that can be worked out only for given counts and lengths. Small ones refute, and never prove.

use relform_model::{Model, Stated};

use crate::domain::Domain;
use crate::points::Points;
use crate::verdict::judge_fully;
use crate::{Evidence, Finding, Judgement, Verdict};

/// The finding of a case that fails, or of all if they hold.
pub fn examine<'g>(model: &Model<'g>, stated: &Stated<'g>) -> Option<Finding<'g>> {
    let finding = |stated: &Stated<'g>, judgement| Finding {
        stated: stated.clone(),
        judgement,
        correction: None,
        slip: None,
    };
    let all = || {
        let (mut held, mut is_complete) = (0, true);
        for case in model.small_cases(stated) {
            let claim = case.claim.as_ref().ok()?;
            if Points::new(&Domain::of(claim), &[]).ordinary(1).is_empty() {
                continue;
            }
            let judgement = judge_fully(model, &case, None, claim, model.limits().verdict_steps);
            match judgement.verdict() {
                Verdict::Refuted => return Some(finding(&case, judgement)),
                Verdict::Undecided => is_complete = false,
                _ => held += 1,
            }
        }
        let tested = Judgement::tested(Evidence::SmallCases(held));
        (is_complete && held > 1).then(|| finding(stated, tested))
    };
    model
        .graph()
        .meter()
        .capped(model.limits().verdict_steps, all)
        .0
}
