//! Claims to verdicts, with the evidence and, for a false claim, the correction.
//!
//! This crate is internal to relform and promises no stable interface. It returns data, and leaves
//! the words to the reports. Every search is seeded and every budget counts steps, so an audit gives
//! the same result on any machine and any number of threads.

mod advice;
mod approximation;
mod check;
mod decide;
mod degenerate;
mod domain;
mod edges;
mod endless;
mod evidence;
mod explain;
mod finding;
mod impasse;
mod judge;
mod judgement;
mod pieces;
mod points;
mod printed;
mod probe;
mod proof;
mod prove;
mod regions;
mod search;
mod second_reading;
mod verdict;

use relform_model::{Failure, Model, Stated};

pub use check::check;
pub use evidence::{
    Assignment, Evidence, LaterTerms, Leading, Method, Printed, Reason, Terms, Verdict, Witness,
};
pub use explain::{Shown, Step, explain};
pub use finding::{Correction, Finding, Slip};
pub use impasse::{Impasse, Side};
pub use judge::judge;
pub use judgement::Judgement;
pub use proof::{Fact, Proof, Rule, Statement};
pub use second_reading::{fails_as_written, objection_at_round_points};

/// Judges the claims of the model's named files, and returns the findings in their order.
pub fn audit<'g>(model: &Model<'g>) -> Result<Vec<Finding<'g>>, Failure> {
    examine(model, &model.claims()?)
}

/// Judges some of the model's claims, and corrects those that are refuted.
pub fn examine<'g>(model: &Model<'g>, claims: &[Stated<'g>]) -> Result<Vec<Finding<'g>>, Failure> {
    model.each(claims, finding).into_iter().collect()
}

/// The finding on one claim, which may come from another model of the same files.
pub fn finding<'g>(model: &Model<'g>, stated: &Stated<'g>) -> Result<Finding<'g>, Failure> {
    let (mut finding, is_whole) = verdict::of(model, &model.claim(stated)?);
    if let (Ok(claim), true) = (&finding.stated.claim, is_whole) {
        (finding.correction, finding.slip) =
            advice::advise(model, &finding.stated, claim, &finding.judgement);
    }
    Ok(finding)
}

/// The verdict on one of the model's own claims, without the search for a correction.
pub fn verdict<'g>(model: &Model<'g>, stated: &Stated<'g>) -> Judgement<'g> {
    verdict::of(model, stated).0.judgement
}
