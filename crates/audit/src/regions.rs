//! Regions in which a side has no value. The algebra speaks only of the points at which both have one,
//! so a claim holds only if no root or logarithm has a negative argument, and no divisor stays at 0.

use relform_algebra::{Conditional, Expr, Rational, TooHard, enclose, series};
use relform_model::{Claim, Granted, Proviso, Relation};

use crate::Impasse;
use crate::approximation::Approach;
use crate::decide::settle;
use crate::domain::{Domain, Point, exactly};
use crate::endless::is_endless;
use crate::points::{Points, decimal};
use crate::printed::nominal;
use crate::probe::{Question, Wanted};
use crate::search::Search;
use crate::{Evidence, Judgement, Verdict};

/// `judgement`, or a weaker one if a side may have no value in some region.
pub fn with_provisos<'g>(claim: &Claim<'g>, mut judgement: Judgement<'g>) -> Judgement<'g> {
    if judgement.verdict.holds() && cancels_infinity(claim) {
        return Judgement::undecided(Impasse::CancelledInfinity);
    }
    let provisos = claim.provisos.iter();
    let provisos: Vec<&Proviso> = provisos
        .filter(|one| matches!(one.granted, Granted::NotNegative | Granted::Divisor))
        .collect();
    if !judgement.verdict.holds() || provisos.is_empty() {
        return judgement;
    }
    let own = Domain::of(claim);
    let mut domain = own.clone();
    provisos.iter().for_each(|one| domain.include(one.expr));
    for proviso in &provisos {
        match examine(claim, &domain, proviso) {
            Ok(found) if found.verdict < judgement.verdict => judgement = found,
            Ok(_) => {}
            Err(point) => return without_value(claim, &domain, &own, proviso, &point),
        }
    }
    judgement
}

/// Whether an integral or an endless sum has left its side, and has no finite value at an ordinary point.
fn cancels_infinity<'g>(claim: &Claim<'g>) -> bool {
    let is_cancelled = |proviso: &&Proviso<'g>| {
        let side = if proviso.in_left {
            &claim.left
        } else {
            &claim.right
        };
        proviso.granted == Granted::Finite && !side.0.nodes().into_iter().any(is_endless)
    };
    claim.provisos.iter().filter(is_cancelled).any(|proviso| {
        let mut domain = Domain::of(claim);
        domain.include(proviso.expr);
        let is_finite = |point: &Point| {
            let expr = exactly(domain.reduced(proviso.expr), &domain.values(point));
            enclose(expr, &[], 64, &claim.graph().large_budget())
                .is_ok_and(|value| value.is_bounded())
        };
        !Points::new(&domain, &[]).ordinary(6).iter().all(is_finite)
    })
}

/// How surely a proviso holds, or a point of a region in which it does not.
fn examine<'g>(
    claim: &Claim<'g>,
    domain: &Domain<'g>,
    proviso: &Proviso<'g>,
) -> Result<Judgement<'g>, Point> {
    let graph = claim.graph();
    let proved = || Judgement::new(Verdict::Proved, Evidence::Proof(Vec::new()));
    let throughout = |domain: &Domain<'g>, expr: Expr<'g>| match proviso.granted {
        Granted::Divisor => vanishing(domain, domain.reduced(expr)).map_or(Ok(proved()), Err),
        _ => settle(Question::new(
            domain,
            expr,
            graph.zero(),
            Wanted::AtLeastZero,
        ))
        .map(|found| match found.verdict {
            Verdict::Undecided => Judgement::undecided(Impasse::UnknownRadicand),
            _ => found,
        }),
    };
    match claim.relation {
        Relation::Approximately { symbol, towards } if proviso.expr.depends_on(symbol) => {
            let (others, mut weakest) = (domain.ignoring(symbol), proved());
            for approach in Approach::all(symbol, towards) {
                let (expr, x) = (
                    approach.inward(domain.reduced(proviso.expr)),
                    approach.distance,
                );
                let near = graph.number(decimal(1, -30));
                let first = series(expr, x, 1, &graph.small_budget())
                    .map(Conditional::in_general)
                    .ok()
                    .map(|found| found.terms.first().map_or(graph.zero(), |term| term.0));
                let found = match first {
                    Some(first) => throughout(&others, first.substitute(&[(x, near)])),
                    None if proviso.granted == Granted::Divisor => Ok(proved()),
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
                    Ok(found) if found.verdict < weakest.verdict => weakest = found,
                    Ok(_) => {}
                    Err(mut point) => {
                        let place = domain.variables.iter().position(|one| one.symbol == symbol);
                        if let Some((place, value)) = place.zip(approach.place(near).as_number()) {
                            point[place] = vec![value.clone()];
                        }
                        return Err(point);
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

/// A point at which `divisor` is 0, as it is after a small step of every continuous variable.
fn vanishing<'g>(domain: &Domain<'g>, divisor: Expr<'g>) -> Option<Point> {
    let is_zero = |point: &Point| exactly(divisor, &domain.values(point)).is_zero();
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
    (points.into_iter())
        .find(|point| is_zero(point) && stepped(point).is_some_and(|next| is_zero(&next)))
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
        Granted::Generic | Granted::Finite => false,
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
        let shown = |value: &Rational| graph.number(value.clone());
        let point = witness
            .point
            .iter()
            .map(|one| (one.name.clone(), one.values.iter().map(shown).collect()));
        return Judgement::undecided(Impasse::NeitherDefined(point.collect()));
    }
    *if proviso.in_left {
        &mut witness.left
    } else {
        &mut witness.right
    } = f64::NAN;
    witness.difference = f64::NAN;
    Judgement {
        witness: Some(witness),
        ..Judgement::new(Verdict::Refuted, Evidence::Counterexample)
    }
}
