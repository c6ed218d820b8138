//! Regions in which a side has no value. The algebra speaks only of the points at which both have one,
//! so a claim holds only if no root or logarithm has a negative argument, and no divisor stays at 0.

use relform_algebra::{
    Binder, Conditional, Expr, Function, Kind, Obligations, TooHard, enclose, is_entire, series,
};
use relform_model::{Claim, Granted, Proviso, Relation};

use crate::Impasse;
use crate::approximation::{Approach, in_general};
use crate::decide::settle;
use crate::domain::{Domain, Point, exactly, intervals};
use crate::endless::{closed_with_sums, is_endless};
use crate::points::{Points, decimal};
use crate::printed::nominal;
use crate::probe::{Question, Wanted};
use crate::prove::{is_nonzero, vanishes_on_no_region};
use crate::search::Search;
use crate::{Assignment, Evidence, Judgement, Proof, Rule, Verdict};

/// `judgement`, or a weaker one if a side may have no value in some region.
pub fn with_provisos<'g>(claim: &Claim<'g>, mut judgement: Judgement<'g>) -> Judgement<'g> {
    if judgement.verdict().holds() {
        let finite = taken_as_finite(claim)
            .into_iter()
            .map(|one| finiteness(claim, one));
        judgement = finite.fold(judgement, Judgement::and);
        judgement = below_infinity(claim)
            .into_iter()
            .fold(judgement, Judgement::and);
        if claim
            .provisos
            .iter()
            .any(|one| one.granted == Granted::UnknownSign)
        {
            judgement = judgement.and(Judgement::undecided(Impasse::UnknownRadicand));
        }
    }
    let provisos = claim.provisos.iter();
    let provisos: Vec<&Proviso> = provisos
        .filter(|one| matches!(one.granted, Granted::NotNegative | Granted::Divisor))
        .collect();
    // Where a side has no value at all, what stands in for it shows nothing.
    let is_broken =
        |one: &&Proviso| one.granted == Granted::NotNegative && one.expr.range().is_negative();
    if !(judgement.verdict().holds() || provisos.iter().any(is_broken)) || provisos.is_empty() {
        return judgement;
    }
    let own = Domain::of(claim);
    let mut domain = own.clone();
    provisos.iter().for_each(|one| domain.include(one.expr));
    for proviso in &provisos {
        match examine(claim, &domain, proviso) {
            Ok(found) => judgement = judgement.and(found.serving(Rule::Defined, &[])),
            Err(point) => return without_value(claim, &domain, &own, proviso, &point),
        }
    }
    judgement
}

/// A claim that a side is below infinity is about its poles, so those are not left out. For each part that could
/// be infinite, whether it is proved not to be.
fn below_infinity<'g>(claim: &Claim<'g>) -> Vec<Judgement<'g>> {
    let side = match (&claim.relation, claim.left.0, claim.right.0) {
        (Relation::Less, side, other) | (Relation::Greater, other, side) if other.is_infinity() => {
            side
        }
        _ => return Vec::new(),
    };
    let mut domain = Domain::of(claim);
    let mut is_finite = |node: Expr<'g>| {
        let divisor = match node.kind() {
            Kind::Pow(base, power) if !power.range().is_nonnegative() => *base,
            Kind::Apply(Function::Ln | Function::Gamma, x) => x[0],
            Kind::Bind(of) if of.binder == Binder::Root && of.upper.is_infinite() => {
                node.graph().zero()
            }
            _ => return None,
        };
        domain.include(divisor);
        let proof = is_nonzero(&domain, domain.reduced(divisor));
        Some(proof.map_or(
            Judgement::undecided(Impasse::MayBeInfinite),
            Judgement::proved,
        ))
    };
    side.nodes()
        .into_iter()
        .filter_map(&mut is_finite)
        .collect()
}

/// Whether two infinite parts of `side` could meet in a difference or a quotient.
fn may_cancel(side: Expr) -> bool {
    let holds_one = |part: &Expr| part.nodes().into_iter().any(is_endless);
    let is_quotient =
        |node: Expr| holds_one(&node.as_power().0) && !node.as_power().1.range().is_positive();
    let is_negative = |term: Expr| holds_one(&term) && !term.range().is_nonnegative();
    let nodes = side.nodes();
    nodes.iter().filter(|node| is_endless(**node)).count() > 1
        && nodes.into_iter().any(|node| {
            is_quotient(node)
                || matches!(node.kind(), Kind::Add(terms) if terms.iter().copied().any(is_negative))
        })
}

/// The integrals and endless sums that the algebra has treated as numbers where infinity would not do: those
/// that have left their side or may cancel in it, and those below a strict inequality with one, or infinity, above it.
fn taken_as_finite<'g>(claim: &Claim<'g>) -> Vec<Expr<'g>> {
    let mut found = Vec::new();
    for (in_left, side, other) in [
        (true, claim.left.0, claim.right.0),
        (false, claim.right.0, claim.left.0),
    ] {
        let present: Vec<Expr> = side
            .nodes()
            .into_iter()
            .filter(|node| is_endless(*node))
            .collect();
        let own = |one: &&Proviso<'g>| one.granted == Granted::Finite && one.in_left == in_left;
        let granted = claim.provisos.iter().filter(own).map(|one| one.expr);
        let (choices, written): (Vec<Expr>, Vec<Expr>) =
            granted.partition(|one| one.chosen_infinity().is_some());
        found.extend(
            choices
                .into_iter()
                .filter(|one| !side.nodes().contains(one)),
        );
        // One that is differentiated or summed stays in the side under another form.
        if written.len() > present.len() {
            found.extend(written.into_iter().filter(|one| !present.contains(one)));
        }
        let is_lesser = matches!(
            (&claim.relation, in_left),
            (Relation::Less, true) | (Relation::Greater, false)
        );
        let may_be_infinite = |node: Expr<'g>| is_endless(node) || node.is_infinite();
        if may_cancel(side) || (is_lesser && other.nodes().into_iter().any(may_be_infinite)) {
            found.extend(present.into_iter().filter(|node| !node.is_open()));
        }
    }
    found
}

/// How surely an integral or an endless sum is finite.
fn finiteness<'g>(claim: &Claim<'g>, endless: Expr<'g>) -> Judgement<'g> {
    if let Kind::Bind(of) = endless.kind()
        && !of.lower.is_infinite()
        && !of.upper.is_infinite()
        && (of.body.abs().range().upper.value.is_finite() || is_entire(of.body))
    {
        return Judgement::proved(Proof::by(Rule::Range));
    }
    let closed = closed_with_sums(endless, &Obligations::default());
    if is_endless(endless) && !closed.is_infinite() && !closed.nodes().into_iter().any(is_endless) {
        return Judgement::proved(Proof::by(Rule::Rewriting));
    }
    let mut domain = Domain::of(claim);
    domain.include(endless);
    let is_finite = |point: &Point| {
        let expr = exactly(domain.reduced(endless), &domain.values(point));
        enclose(expr, &[], 64, &claim.graph().large_budget()).is_ok_and(|value| value.is_bounded())
    };
    let points = Points::new(&domain, &[]).ordinary(6);
    match points.iter().all(is_finite) {
        true => Judgement::tested(Evidence::Survived {
            points: points.len(),
            estimate: true,
        }),
        false => Judgement::undecided(Impasse::CancelledInfinity),
    }
}

/// How surely a proviso holds, or a point of a region in which it does not.
fn examine<'g>(
    claim: &Claim<'g>,
    domain: &Domain<'g>,
    proviso: &Proviso<'g>,
) -> Result<Judgement<'g>, Point> {
    let graph = claim.graph();
    let proved = || Judgement::proved(Proof::by(Rule::All));
    let throughout = |domain: &Domain<'g>, expr: Expr<'g>| match proviso.granted {
        Granted::Divisor => divisor(domain, domain.reduced(expr)),
        _ => settle(Question::new(
            domain,
            expr,
            graph.zero(),
            Wanted::AtLeastZero,
        ))
        .map(|found| match found.verdict() {
            Verdict::Undecided => Judgement::undecided(Impasse::UnknownRadicand),
            _ => found,
        }),
    };
    match &claim.relation {
        Relation::Approximately(limit)
            if limit
                .symbols
                .iter()
                .any(|&symbol| proviso.expr.depends_on(symbol)) =>
        {
            let mut weakest = proved();
            for approach in Approach::all(limit) {
                let others = approach.others(domain);
                let (expr, x) = (
                    approach.inward(domain.reduced(proviso.expr)),
                    approach.distance,
                );
                let near = graph.number(decimal(1, -30));
                let first = series(expr, x, 1, &graph.small_budget()).ok();
                let found = match first.map(Conditional::into_parts) {
                    Some((found, factors)) => {
                        let first = found.terms.first().map_or(graph.zero(), |term| term.0);
                        throughout(&others, first.substitute(&[(x, near)]))
                            .map(|found| found.and(in_general(&others, factors)))
                    }
                    None if proviso.granted == Granted::Divisor => {
                        divisor(&others, expr.substitute(&[(x, near)])).map(|found| {
                            found.and(Judgement::tested(Evidence::Survived {
                                points: 1,
                                estimate: false,
                            }))
                        })
                    }
                    None => {
                        let expr = expr.substitute(&[(x, near)]);
                        let mut search = Search::new(Question::new(
                            &others,
                            expr,
                            graph.zero(),
                            Wanted::AtLeastZero,
                        ));
                        search.glance(6).map_or_else(|| Ok(search.tested()), Err)
                    }
                };
                match found {
                    Ok(found) => weakest = weakest.and(found),
                    Err(point) => {
                        return Err(approach
                            .moved(domain, &point, &decimal(1, -30))
                            .unwrap_or(point));
                    }
                }
            }
            Ok(weakest)
        }
        Relation::Prints { .. } => {
            throughout(domain, nominal(claim, proviso.expr).unwrap_or(proviso.expr))
        }
        _ => throughout(domain, proviso.expr),
    }
}

/// How surely `divisor` is 0 on no region, or a point at which it is 0, as it is after a small step of
/// every continuous variable.
fn divisor<'g>(domain: &Domain<'g>, divisor: Expr<'g>) -> Result<Judgement<'g>, Point> {
    // Bounds rule most points out, and unlike exact arithmetic they stop at their budget.
    let is_zero = |point: &Point| {
        let values = domain.values(point);
        let bounds = enclose(
            divisor,
            &intervals(&values, 64),
            64,
            &domain.graph.budget(5_000),
        );
        bounds.is_ok_and(|bounds| bounds.contains_zero()) && exactly(divisor, &values).is_zero()
    };
    let stepped = |point: &Point| {
        let (mut next, mut turn) = (point.clone(), 0);
        for (variable, items) in domain.variables.iter().zip(&mut next) {
            for item in items.iter_mut().filter(|_| !variable.is_whole()) {
                turn += 1;
                let size = if item.is_zero() {
                    decimal(1, -60)
                } else {
                    item.clone()
                };
                let step = size * decimal(turn * turn + 6, -50);
                *item += if variable.allows(&(&*item + &step)) {
                    step
                } else {
                    -step
                };
            }
        }
        domain.admit(next).filter(|_| {
            divisor.symbols().iter().any(|symbol| !symbol.range().whole) || divisor.is_zero()
        })
    };
    let mut source = Points::new(domain, &[divisor]);
    let mut points = source.ordinary(12);
    points.extend((0..60).filter_map(|_| domain.admit(source.scattered())));
    points.extend(source.critical(&[divisor], 48));
    let tested = Judgement::tested(Evidence::Survived {
        points: points.len(),
        estimate: false,
    });
    let mut points = points.into_iter();
    match points.find(|point| is_zero(point) && stepped(point).is_some_and(|next| is_zero(&next))) {
        Some(point) => Err(point),
        None => Ok(vanishes_on_no_region(domain, divisor).map_or(tested, Judgement::proved)),
    }
}

/// The judgement for a point at which `proviso` fails. `own` is the domain without bound variables.
fn without_value<'g>(
    claim: &Claim<'g>,
    domain: &Domain<'g>,
    own: &Domain<'g>,
    proviso: &Proviso<'g>,
    point: &Point,
) -> Judgement<'g> {
    let graph = claim.graph();
    let values = domain.values(point);
    let value = |expr| {
        enclose(
            exactly(domain.reduced(expr), &values),
            &[],
            256,
            &graph.large_budget(),
        )
    };
    let fails = |other: &Proviso<'g>| match other.granted {
        _ if other.in_left == proviso.in_left => false,
        Granted::NotNegative => value(other.expr).is_ok_and(|value| value.is_negative()),
        Granted::Divisor => value(other.expr).is_ok_and(|value| value.is_zero()),
        Granted::Generic | Granted::LongRun | Granted::Finite | Granted::UnknownSign => false,
    };
    let other = if proviso.in_left {
        claim.right.0
    } else {
        claim.left.0
    };
    let question = Question::new(domain, claim.left.0, claim.right.0, Wanted::Zero);
    let mut witness = question.witness(point);
    let is_own = |symbol| own.variables.iter().any(|one| one.symbol == symbol);
    (witness.point).retain(|one| is_own(one.symbol) || one.symbol == graph.time());
    if claim.provisos.iter().any(fails) || matches!(value(other), Err(TooHard::Undefined)) {
        let point = witness.point.iter().map(Assignment::named);
        return Judgement::undecided(Impasse::NeitherDefined(point.collect()));
    }
    *if proviso.in_left {
        &mut witness.left
    } else {
        &mut witness.right
    } = f64::NAN;
    witness.difference = f64::NAN;
    Judgement::refuted(Evidence::Counterexample, Some(witness))
}
