//! Stand-ins for the `block` parameters of a claim.
//!
//! At one time, a block is its reliability and its hazard, and any pair of them belongs to some block.
//! A claim that asks no more is thus a claim about two numbers for each block. Any other claim, as on
//! a mean life, is tried on Weibull laws, which can refute it and never prove it.

use relform_algebra::{Expr, Range};
use relform_syntax::tree;

use super::term::{Built, Term};
use crate::{Claim, Parameter, ParameterType, Relation, time};

/// The time at which the two numbers hold.
fn moment() -> Expr {
    Expr::symbol("the moment", Range::NONNEGATIVE)
}

/// It shapes a stand-in away from the moment, and so is left in whatever looks further.
fn elsewhere() -> Expr {
    Expr::symbol("other times", Range::REAL)
}

/// Gives each `block` parameter its stand-in, and returns the numbers that describe them.
pub(super) fn stand_in(
    signature: &tree::Signature,
    values: &mut [Term],
    is_sample: bool,
) -> Vec<Parameter> {
    let mut parameters = Vec::new();
    let mut number = |name: String, kind: ParameterType, range: Range| {
        let symbol = Expr::symbol(&name, range);
        parameters.push(Parameter {
            name,
            kind,
            is_list: false,
            symbol,
        });
        symbol
    };
    for (written, value) in signature.parameters.iter().zip(values) {
        let (name, Term::Block(_)) = (&written.name.text, &value) else {
            continue;
        };
        let reliability = if is_sample {
            let shape = number(
                format!("the Weibull shape of {name}"),
                ParameterType::Positive,
                Range::POSITIVE,
            );
            let scale = number(
                format!("the Weibull scale of {name}"),
                ParameterType::Time,
                Range::POSITIVE,
            );
            (-(time() / scale).pow(shape)).exp()
        } else {
            let works = number(
                format!("reliability({name})"),
                ParameterType::Probability,
                Range::UNIT,
            );
            let hazard = number(
                format!("hazard({name})"),
                ParameterType::Rate,
                Range::NONNEGATIVE,
            );
            let since = time() - moment();
            let bend = elsewhere() * since.powi(2) * (elsewhere().powi(2) * since).exp();
            works * (bend - hazard * since).exp()
        };
        *value = Term::Block(Built::of_law(reliability));
    }
    parameters
}

/// The claim at the moment of the stand-ins, unless it asks what they do at other times.
pub(super) fn at_one_time(mut claim: Claim) -> Option<Claim> {
    if claim.takes_limit || matches!(claim.relation, Relation::Approximately { .. }) {
        return None;
    }
    let conditions = claim.conditions.iter_mut();
    let parts = (conditions.flat_map(|one| [&mut one.left, &mut one.right]))
        .chain(claim.provisos.iter_mut().map(|one| &mut one.expr))
        .chain([&mut claim.left.0, &mut claim.right.0]);
    for part in parts {
        *part = Some(part.substitute(&[(moment(), time())]))
            .filter(|part| !part.depends_on(elsewhere()) && !part.is_undefined())?;
    }
    Some(claim)
}
