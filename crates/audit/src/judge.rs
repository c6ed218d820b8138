//! The verdict on the sides of a claim as they stand.

use relform_algebra::{Expr, Obligations, sign};
use relform_model::{Claim, Comparison, Condition, Relation};

use crate::decide::{decide, decide_showing, settle};
use crate::domain::Domain;
use crate::endless::{closed_for_proof, closed_form};
use crate::probe::{Question, Wanted};
use crate::search::Search;
use crate::{Evidence, Impasse, Judgement, Rule, Side, approximation, printed};

/// Judges one claim by its sides as they stand; [`examine`](crate::examine) also works out its edges anew.
/// The same claim always gets the same judgement.
pub fn judge<'g>(claim: &Claim<'g>) -> Judgement<'g> {
    let closed = |side| match claim.relation {
        Relation::Approximately(_) => closed_form(side),
        _ => closed_for_proof(side, &Obligations::default()),
    };
    let claim = &Claim {
        left: (closed(claim.left.0), claim.left.1.clone()),
        right: (closed(claim.right.0), claim.right.1.clone()),
        ..claim.clone()
    };
    if let Some(judgement) = by_finite_and_infinite(claim) {
        return judgement;
    }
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
        return Judgement::refuted(evidence, witness);
    }
    if let Some(side) = [(Side::Left, left), (Side::Right, right)]
        .iter()
        .find(|side| domain.reduced(side.1).is_undefined())
    {
        return Judgement::undecided(Impasse::NoValue(side.0));
    }
    match &claim.relation {
        Relation::Equal => decide(question(Wanted::Zero)),
        Relation::AtMost => decide(question(Wanted::AtMostZero)),
        Relation::AtLeast => decide(question(Wanted::AtLeastZero)),
        Relation::Less => decide(question(Wanted::AtMostZero).strict()),
        Relation::Greater => decide(question(Wanted::AtLeastZero).strict()),
        Relation::Within(share) => {
            let (left, right) = (domain.reduced(left), domain.reduced(right));
            let size = if sign(left, &claim.graph().small_budget()).is_nonnegative() {
                left
            } else {
                left.abs()
            };
            let room = size * claim.graph().number(share.clone());
            // The witness shows the sides themselves.
            let bound = |gap| {
                decide_showing(
                    Question::new(domain, room, gap, Wanted::AtLeastZero),
                    question(Wanted::Zero),
                )
            };
            match bound(right - left) {
                above if above.reason().is_some() => above,
                above => above.and(bound(left - right)),
            }
        }
        Relation::Approximately(limit) => approximation::judge(domain, left, right, limit),
        Relation::Prints { last_digit } => {
            printed::judge(claim, domain, last_digit).unwrap_or_else(Judgement::undecided)
        }
    }
}

/// The algebra takes whatever is not plainly infinite to be finite. So where a side chooses between infinity and
/// something else, each case is judged by itself.
fn by_finite_and_infinite<'g>(claim: &Claim<'g>) -> Option<Judgement<'g>> {
    let sides = [claim.left.0, claim.right.0];
    let is_pointwise = claim.moving().is_empty() && dimension_fault(claim).is_none();
    let (node, choice) =
        (sides.into_iter().filter(|_| is_pointwise)).find_map(Expr::chosen_infinity)?;
    let domain = Domain::of(claim);
    let case = |[left, right, value]: [Expr<'g>; 3], comparison| {
        let opposite = Question::new(&domain, left, right, Wanted::AtLeastZero);
        let opposite = if comparison == Comparison::Less {
            opposite
        } else {
            opposite.strict()
        };
        if let Some(empty) = settle(opposite)
            .ok()
            .filter(|found| found.proof().is_some())
        {
            return empty;
        }
        let mut case = claim.clone();
        let text = String::new();
        case.conditions.push(Condition {
            left,
            comparison,
            right,
            text,
        });
        [case.left.0, case.right.0] = sides.map(|side| side.substitute(&[(node, value)]));
        judge(&case)
    };
    let below = case([choice[0], choice[1], choice[2]], Comparison::Less);
    let above = case([choice[1], choice[0], choice[3]], Comparison::AtMost);
    Some(below.and(above).serving(Rule::Cases, &[]))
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
