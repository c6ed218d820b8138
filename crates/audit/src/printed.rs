//! Printed numbers: whether a value is within one unit of the last printed digit.

use relform_algebra::{Expr, Interval, Rational, TooHard, enclose, normal_form};
use relform_model::Claim;

use crate::Impasse;
use crate::decide::decide;
use crate::domain::{Domain, continued};
use crate::probe::{ESTIMATE_MARGIN, Question, Wanted};
use crate::prove::by_algebra;
use crate::{Evidence, Judgement, Printed, Proof, Rule};

/// `expr` at the midpoints of the claim's uncertain inputs.
pub fn nominal<'g>(claim: &Claim<'g>, expr: Expr<'g>) -> Result<Expr<'g>, TooHard> {
    let midpoints: Vec<_> = claim
        .inputs
        .iter()
        .map(|input| (input.symbol, input.midpoint()))
        .collect();
    continued(expr, &midpoints)
}

/// Bounds on a constant that are tight beside `unit`.
pub fn tight<'g>(value: Expr<'g>, unit: &Rational) -> Result<Interval, Impasse<'g>> {
    let graph = value.graph();
    let (budget, fine) = (
        graph.budget(20_000_000),
        Interval::from_rational(unit, 64).magnitude() - 30,
    );
    for bits in [128, 512, 2048, 8192] {
        // A value that lies exactly on a step is settled by algebra, or never.
        let value = if bits == 512 {
            normal_form(value, &graph.small_budget()).unwrap_or(value)
        } else {
            value
        };
        let bounds = enclose(value, &[], bits, &budget)?;
        let error = bounds.magnitude().saturating_sub(bounds.accuracy());
        if bounds.is_defined()
            && (bounds.is_estimate() || (error < fine && (bounds.accuracy() > 60 || bits > 512)))
        {
            return Ok(bounds);
        }
    }
    Err(Impasse::Unsettled)
}

pub fn judge<'g>(
    claim: &Claim<'g>,
    domain: &Domain<'g>,
    unit: &Rational,
) -> Result<Judgement<'g>, Impasse<'g>> {
    let (value, printed) = (nominal(claim, domain.reduced(claim.left.0))?, claim.right.0);
    let step = claim.graph().number(unit.clone());
    let ends = [
        (printed - step, Wanted::AtLeastZero),
        (printed + step, Wanted::AtMostZero),
    ];
    let ends = ends.map(|(end, wanted)| Question::new(domain, value, end, wanted));
    if !value.symbols().is_empty() {
        // It must hold for every value of the parameters that are left.
        let [low, high] = ends.map(decide);
        let mut worse = low.and(high);
        if let Some(witness) = &mut worse.witness {
            witness.right = printed.as_f64().unwrap_or(f64::NAN);
            witness.difference = witness.left - witness.right;
        }
        return Ok(worse);
    }
    let computed = tight(value, unit)?;
    let miss = match computed.is_estimate() {
        true => (tight(printed, unit)? - &computed) / Interval::from_rational(unit, 128),
        false => tight((printed - value) / step, &Rational::ONE)
            .unwrap_or_else(|_| Interval::from_f64(f64::NAN)),
    };
    let (excess, estimate) = (miss.abs() - 1, computed.is_estimate());
    let is_sure = !estimate || excess.accuracy() > ESTIMATE_MARGIN;
    let found = Printed {
        computed: computed.midpoint(),
        printed: printed.as_f64().unwrap_or(f64::NAN),
        miss: miss.midpoint(),
        estimate,
    };
    let (sides, evidence) = ([found.computed, found.printed], Evidence::Printed(found));
    Ok(match (excess.is_nonpositive(), excess.is_positive()) {
        (true, _) if estimate => Judgement::tested(evidence),
        (true, _) => Judgement::proved(Proof::by(Rule::Bounds)).showing(evidence),
        (_, true) if !estimate => Judgement::refuted(evidence, None),
        (_, true) if is_sure => return Err(Impasse::Estimated(Vec::new(), sides)),
        _ if value.is_infinite() => Judgement::refuted(evidence, None),
        _ => {
            let proofs = ends.iter().map(by_algebra).collect::<Option<_>>();
            Judgement::proved(Proof::new(Rule::All, proofs.ok_or(Impasse::LastDigit)?))
                .showing(evidence)
        }
    })
}
