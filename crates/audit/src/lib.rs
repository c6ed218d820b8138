//! Claims to verdicts, with the evidence and, for a false claim, the correction.
//!
//! This crate is internal to relform and promises no stable interface. It returns data, and leaves
//! the words to the reports. Every search is seeded and every budget counts steps, so an audit gives
//! the same result on any machine and any number of threads.

mod advice;
mod approximation;
mod decide;
mod degenerate;
mod domain;
mod edges;
mod endless;
mod explain;
mod finding;
mod judge;
mod points;
mod printed;
mod probe;
mod prove;
mod regions;
mod search;
mod small_cases;

use rayon::prelude::*;
use relform_model::{Failure, Model, Stated};

pub use explain::{Shown, Step, explain};
pub use finding::{
    Assignment, Correction, Evidence, Finding, Judgement, Leading, Method, Printed, Reason, Slip,
    Terms, Verdict, Witness,
};
pub use judge::judge;

/// The algebra recurses as deep as an expression nests. Only the pages that it touches are ever used.
const STACK_BYTES: usize = 256 << 20;

/// Judges the claims of the model's named files, and returns the findings in their order.
pub fn audit(model: &Model) -> Result<Vec<Finding>, Failure> {
    Ok(examine(model, model.claims()?))
}

/// Judges some of the model's claims, and corrects those that are refuted.
pub fn examine(model: &Model, claims: Vec<Stated>) -> Vec<Finding> {
    let one = |stated: Stated| {
        let (judgement, (correction, slip)) = match &stated.claim {
            Err(why) => match small_cases::examine(model, &stated) {
                Some(finding) => return finding,
                None => (Judgement::undecided(&why.message), (None, None)),
            },
            Ok(claim) => {
                let judgement =
                    judge::judge_fully(model, &stated, None, claim, judge::STEPS_OF_A_VERDICT);
                let advice = advice::advise(model, &stated, claim, &judgement);
                (judgement, advice)
            }
        };
        Finding {
            stated,
            judgement,
            correction,
            slip,
        }
    };
    match rayon::ThreadPoolBuilder::new()
        .stack_size(STACK_BYTES)
        .build()
    {
        Ok(pool) => pool.install(|| claims.into_par_iter().with_max_len(8).map(one).collect()),
        Err(_) => claims.into_iter().map(one).collect(),
    }
}
