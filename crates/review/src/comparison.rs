//! Both sides of a refuted claim along one variable, through its counterexample.

use relform_algebra::{Expr, Rational, value_of};
use relform_audit::{Assignment, Evidence, Finding};
use relform_model::{Claim, Comparison as Sign, Relation};

const STEPS: u32 = 36;

/// An approximation is followed so many powers of ten to either side of the counterexample.
const DECADES: f64 = 1.5;

/// The true and the printed side of a claim.
#[derive(Clone, Debug)]
pub struct Comparison<'g> {
    /// The variable, at the counterexample.
    pub variable: Assignment<'g>,
    /// The other names, which keep their values from there.
    pub held: Vec<Assignment<'g>>,
    /// Whether the variable runs over powers of ten.
    pub is_log: bool,
    /// The common limit, which has been taken from both sides since it would hide their difference.
    pub limit: Option<Expr<'g>>,
    /// The variable, the left side and the right side.
    pub points: Vec<[f64; 3]>,
}

/// An approximation is followed along its own variable, and anything else along time.
pub(crate) fn of<'g>(finding: &Finding<'g>) -> Option<Comparison<'g>> {
    let claim = finding.stated.claim.as_ref().ok()?;
    let graph = claim.graph();
    let witness = finding.judgement.witness.as_ref()?;
    let (symbol, is_log, limit) = match (&claim.relation, &finding.judgement.evidence) {
        (Relation::Approximately(way), _)
            if way.symbols.len() > 1 || !(way.towards.is_zero() || way.towards.is_infinite()) =>
        {
            return None;
        }
        (Relation::Approximately(way), Evidence::Terms(terms)) => {
            let limit = terms.left.limit.filter(|limit| !limit.is_zero());
            (way.symbols[0], true, limit.filter(|_| !terms.limits_differ))
        }
        (Relation::Approximately(way), _) => (way.symbols[0], true, None),
        (_, Evidence::Counterexample) => (graph.time(), false, None),
        _ => return None,
    };
    if witness.estimate || witness.point.iter().any(|one| one.is_list) {
        return None;
    }
    let (mut along, held): (Vec<_>, Vec<_>) =
        (witness.point.iter().cloned()).partition(|one| one.symbol == symbol);
    let variable = along.pop()?;
    let float = |one: &Assignment<'g>| Some(one.values.first()?.to_f64().value());
    let middle = float(&variable)?;
    // Over time, it is the slowest rate that decides how long there is something to see.
    let rates = held
        .iter()
        .filter(|one| one.dimension.0 == Rational::NEG_ONE);
    let slowest = (rates.filter_map(float).filter(|rate| *rate > 0.0)).reduce(f64::min);
    let end = slowest.map_or(0.0, |rate| 3.0 / rate).max(2.0 * middle);
    let end = if end > 0.0 { end } else { 1000.0 };

    let mut values: Vec<(Expr, Rational)> = Vec::new();
    for one in held.iter().chain([&variable]) {
        values.push((one.symbol, one.values.first()?.clone()));
    }
    let sides =
        [claim.left.0, claim.right.0].map(|side| side - limit.unwrap_or_else(|| graph.zero()));
    let mut points = Vec::new();
    for step in 0..=STEPS {
        let share = f64::from(step) / f64::from(STEPS);
        let x = match is_log {
            true => middle * 10f64.powf(DECADES * (2.0 * share - 1.0)),
            false => end * share,
        };
        let x = if symbol.range().whole { x.round() } else { x };
        values.last_mut()?.1 = Rational::try_from(x).ok()?;
        if x <= symbol.range().upper.value && is_in_domain(claim, &values) {
            let [left, right] = sides.map(|side| value(side, &values));
            points.push([x, left, right]);
        }
    }
    let drawn = |point: &&[f64; 3]| point[0] != points[0][0] && point[1].is_finite();
    (points.iter().filter(drawn).count() > 2).then_some(Comparison {
        variable,
        held,
        is_log,
        limit,
        points,
    })
}

fn value<'g>(expr: Expr<'g>, values: &[(Expr<'g>, Rational)]) -> f64 {
    value_of(expr, values, &expr.graph().large_budget()).unwrap_or(f64::NAN)
}

fn is_in_domain<'g>(claim: &Claim<'g>, values: &[(Expr<'g>, Rational)]) -> bool {
    claim.conditions.iter().all(|condition| {
        let gap = value(condition.right - condition.left, values);
        match condition.comparison {
            Sign::Less => gap > 0.0,
            Sign::AtMost => gap >= 0.0,
            Sign::Equal => gap == 0.0,
            Sign::Unequal => gap != 0.0,
        }
    })
}
