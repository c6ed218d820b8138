//! The edges of a claim's domain. A limit or an integral is taken for parameters inside their ranges,
//! and can jump where a rate is 0 or a weight is 1, so there the claim is worked out anew.

use std::collections::VecDeque;

use relform_algebra::{Expr, Rational, may_jump};
use relform_model::{Claim, Comparison, Condition, Model, Relation, Stated};

use crate::approximation::still_speaks;
use crate::degenerate::{self, Pins};
use crate::domain::{Domain, Variable, exactly};
use crate::endless::is_endless;
use crate::judge::{dimension_fault, judge};
use crate::points::Points;
use crate::{Evidence, Impasse, Judgement, Rule, Verdict};

const MAX_EDGES: usize = 256;

/// What working the sides out anew is charged, since its true cost depends on what the model remembers.
const STEPS_OF_AN_EDGE: usize = 20_000;

/// Judges a claim inside its domain and at its edges. `right` is its right side, if not the written one.
pub fn judge_throughout<'g>(
    model: &Model<'g>,
    stated: &Stated<'g>,
    right: Option<&str>,
    claim: &Claim<'g>,
) -> Judgement<'g> {
    let is_printed = matches!(claim.relation, Relation::Prints { .. });
    if !claim.takes_limit || is_printed || dimension_fault(claim).is_some() {
        return judge(claim);
    }
    let domain = Domain::of(claim);
    let scalars = &domain.variables[..claim.parameters.len()];
    let scalars = || scalars.iter().filter(|variable| !variable.is_list);
    let fixed: Pins = scalars()
        .filter_map(|variable| Some((variable.symbol, variable.fixed?)))
        .collect();
    let mut ends: Pins = scalars()
        .filter(|variable| variable.fixed.is_none())
        .flat_map(ends)
        .collect();
    let is_free = |side: Expr<'g>| {
        scalars().any(|variable| variable.symbol == side && variable.fixed.is_none())
    };
    let borders = claim.conditions.iter().filter(|condition| {
        condition.comparison == Comparison::AtMost
            && is_free(condition.left)
            && is_free(condition.right)
    });
    // They go first, so that a later pin can give a value to the symbol that they leave.
    let mut first: Pins = borders
        .map(|condition| (condition.right, condition.left))
        .collect();
    let degenerate = degenerate::find(claim, &domain);
    for place in &degenerate.places {
        if !first.contains(place) && !ends.contains(place) {
            first.push(*place);
        }
    }
    ends.splice(..0, first);
    let moves = |expr: Expr<'g>| claim.moving().iter().any(|&symbol| expr.depends_on(symbol));
    ends.retain(|end| !moves(end.0) && !moves(end.1));

    let at = |chosen: &[(Expr<'g>, Expr<'g>)]| {
        let fixed = fixed
            .iter()
            .map(|&(symbol, value)| (symbol, value.substitute(chosen)));
        let pins: Pins = fixed.chain(chosen.iter().copied()).collect();
        let mut edge = assuming(claim, chosen, Comparison::Equal);
        if pins.is_empty() {
            return Ok(Some(edge));
        }
        if Points::new(&Domain::of(&edge), &[]).ordinary(1).is_empty() {
            return Ok(None);
        }
        if !claim.graph().meter().charge(STEPS_OF_AN_EDGE) {
            return Err(Impasse::Steps.at(&pins));
        }
        let anew = model
            .pinned(stated, right, &pins)
            .map_err(|_| Impasse::HardEdge.at(&pins))?;
        Ok::<_, Impasse>(anew.map(|anew| {
            (edge.left.0, edge.right.0) = (anew.left.0, anew.right.0);
            edge.conditions.extend(anew.conditions);
            edge.provisos = anew.provisos;
            for input in anew.inputs {
                if edge.inputs.iter().all(|old| old.symbol != input.symbol) {
                    edge.inputs.push(input);
                }
            }
            edge
        }))
    };
    let whole = match at(&Vec::new()) {
        Ok(whole) => whole.unwrap_or_else(|| claim.clone()),
        Err(why) => return Judgement::undecided(why),
    };
    let (mut weakest, covers_ends) = judge_inside(&whole, &ends);
    if weakest.verdict() == Verdict::Refuted {
        return weakest;
    }
    // A proof closes an integral or an endless sum for the inside alone.
    let mut nodes = [whole.left.0, whole.right.0]
        .into_iter()
        .flat_map(Expr::nodes);
    let is_closed_inside = |node| is_endless(node) && (claim.moving().is_empty() || may_jump(node));
    let covers_ends =
        covers_ends && !(weakest.verdict() == Verdict::Proved && nodes.any(is_closed_inside));
    let is_pointwise = claim.moving().is_empty();
    let mut is_incomplete = degenerate.is_incomplete && is_pointwise;
    let lists = domain
        .variables
        .iter()
        .filter(|one| one.is_list && is_incomplete);
    for pins in lists.flat_map(degenerate::short_lists) {
        if let Ok(Some(edge)) = at(&pins)
            && let judgement = judge_inside(&edge, &ends).0
            && judgement.verdict() == Verdict::Refuted
        {
            return judgement;
        }
    }

    // Single edges come first, so that a witness is as ordinary as it can be.
    let mut pending: VecDeque<(Pins, usize)> =
        (0..ends.len()).map(|i| (vec![ends[i]], i)).collect();
    let mut tried = 0;
    while let Some((pins, last)) = pending.pop_front() {
        let sides = [whole.left.0, whole.right.0];
        let expected = sides.map(|side| side.substitute(&pins));
        let divides_by_zero = |i: usize| {
            expected[i].is_undefined() && !sides[i].nodes().iter().any(|node| node.is_infinite())
        };
        let is_void = !is_pointwise && !still_speaks(sides[1], expected[1], moves);
        if divides_by_zero(0) || divides_by_zero(1) || is_void {
            continue;
        }
        tried += 1;
        if tried > MAX_EDGES {
            return Judgement::undecided(Impasse::ManyEdges(MAX_EDGES));
        }
        let edge = at(&pins);
        if is_pointwise && let Ok(Some(edge)) = &edge {
            // With one coefficient gone, the next may vanish at places of its own.
            let deeper = degenerate::find(edge, &Domain::of(edge));
            let is_known = |new: &(Expr<'g>, Expr<'g>)| {
                let there = |end: &(Expr<'g>, Expr<'g>)| (end.0, end.1.substitute(&pins));
                ends.iter().any(|end| there(end) == *new)
            };
            is_incomplete |= deeper.is_incomplete || !deeper.places.iter().all(is_known);
        }
        let judgement = match edge {
            Ok(None) => None,
            Ok(Some(edge)) if covers_ends && [edge.left.0, edge.right.0] == expected => None,
            Ok(Some(edge)) => {
                let is_free = |end: &(Expr<'g>, Expr<'g>)| pins.iter().all(|pin| pin.0 != end.0);
                let others: Pins = ends.iter().copied().filter(is_free).collect();
                let judgement = judge_inside(&edge, &others).0;
                match judgement.evidence {
                    Evidence::Undecided(why) if why.is_no_value() => None,
                    Evidence::Undecided(why) => Some(Judgement::undecided(why.at(&pins))),
                    _ => Some(judgement.serving(Rule::All, &pins)),
                }
            }
            Err(why) => Some(Judgement::undecided(why)),
        };
        match judgement {
            Some(judgement)
                if !is_pointwise
                    && judgement.proof().is_none()
                    && is_excused(&mut weakest, pins[0]) => {}
            Some(judgement) if judgement.verdict() == Verdict::Refuted => return judgement,
            Some(judgement) => weakest = weakest.and(judgement),
            None => {}
        }
        for (next, &(symbol, value)) in ends.iter().enumerate().skip(last + 1) {
            if is_pointwise && pins.iter().all(|pin| pin.0 != symbol) {
                let new = [(symbol, value.substitute(&pins))];
                let old = pins.iter().map(|pin| (pin.0, pin.1.substitute(&new)));
                pending.push_back((old.chain(new).collect(), next));
            }
        }
    }
    match is_incomplete && weakest.verdict().holds() {
        true => Judgement::undecided(Impasse::UnlistedEdges),
        false => weakest,
    }
}

/// Judges a claim, and says whether that covers `ends`. Its sides may be wrong at those, so a
/// counterexample there does not count.
fn judge_inside<'g>(claim: &Claim<'g>, ends: &Pins<'g>) -> (Judgement<'g>, bool) {
    if !claim.moving().is_empty() {
        return (judge(claim), true);
    }
    let judgement = with_the_start(claim, judge(claim));
    let point = judgement.witness.iter().flat_map(|witness| &witness.point);
    let values: Vec<_> = (point.filter(|one| !one.is_list))
        .map(|one| (one.symbol, one.values[0].clone()))
        .collect();
    match (ends.iter()).any(|end| exactly(end.0 - end.1, &values).is_zero()) {
        false => (judgement, true),
        true => {
            let inside = assuming(claim, ends, Comparison::Unequal);
            match Points::new(&Domain::of(&inside), &[])
                .ordinary(1)
                .is_empty()
            {
                true => (judgement, true),
                false => (with_the_start(&inside, judge(&inside)), false),
            }
        }
    }
}

/// Makes an edge an exception of an approximation that holds in general, unless its first varying term vanishes there.
fn is_excused<'g>(general: &mut Judgement<'g>, (symbol, value): (Expr<'g>, Expr<'g>)) -> bool {
    let Evidence::Terms(terms) = &mut general.evidence else {
        return true;
    };
    let vanishes =
        (terms.right.term).is_some_and(|term| term.substitute(&[(symbol, value)]).is_zero());
    if !vanishes && !terms.exceptions.contains(&(symbol - value)) {
        terms.exceptions.push(symbol - value);
    }
    !vanishes
}

/// A proof closes an integral or an endless sum for times above 0, so the time 0 is judged by itself.
fn with_the_start<'g>(claim: &Claim<'g>, judgement: Judgement<'g>) -> Judgement<'g> {
    let start = [(claim.graph().time(), claim.graph().zero())];
    let jumps = |node: Expr<'g>| is_endless(node) && node.depends_on(start[0].0) && may_jump(node);
    let mut nodes = [claim.left.0, claim.right.0]
        .into_iter()
        .flat_map(Expr::nodes);
    if judgement.verdict() != Verdict::Proved || !nodes.any(jumps) {
        return judgement;
    }
    let mut edge = assuming(claim, &start, Comparison::Equal);
    (edge.left.0, edge.right.0) = (
        edge.left.0.substitute(&start),
        edge.right.0.substitute(&start),
    );
    if edge.left.0.is_undefined()
        || edge.right.0.is_undefined()
        || Points::new(&Domain::of(&edge), &[]).ordinary(1).is_empty()
    {
        return judgement;
    }
    judgement.and(judge(&edge).serving(Rule::All, &start))
}

/// The closed ends of a variable's range, and 0. A count's second value is one too, since `n - 1` is 0 there.
fn ends<'g>(variable: &Variable<'g>) -> Pins<'g> {
    let graph = variable.symbol.graph();
    let second = variable.lower.as_ref().filter(|_| variable.is_whole());
    let second = second.map(|least| least + Rational::ONE);
    let mut values: Vec<Rational> = [variable.lower.clone(), second, variable.upper.clone()]
        .into_iter()
        .flatten()
        .collect();
    values.push(Rational::ZERO);
    values.sort();
    values.dedup();
    values.retain(|value| variable.allows(value));
    (values.into_iter())
        .map(|value| (variable.symbol, graph.number(value)))
        .collect()
}

fn assuming<'g>(
    claim: &Claim<'g>,
    pins: &[(Expr<'g>, Expr<'g>)],
    comparison: Comparison,
) -> Claim<'g> {
    let mut claim = claim.clone();
    let conditions = pins.iter().map(|&(left, right)| Condition {
        left,
        comparison,
        right,
        text: String::new(),
    });
    claim.conditions.splice(..0, conditions);
    claim
}
