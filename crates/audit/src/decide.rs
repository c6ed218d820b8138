//! Equations and inequalities: a glance for a counterexample, then a proof, then a thorough search.

use relform_algebra::{Expr, Function, Kind, Rational};

use crate::Impasse;
use crate::domain::Point;
use crate::endless::is_endless;
use crate::points::{decade, rounded};
use crate::probe::{Question, Reading, Wanted};
use crate::prove::boxes::{Gap, cover};
use crate::prove::{by_algebra, by_tactics};
use crate::search::Search;
use crate::{Assignment, Evidence, Judgement, Proof, Rule};

/// A search that got an answer at fewer points than this, where the domain has more, shows nothing.
const LEAST_POINTS: usize = 8;

pub fn decide<'g>(question: Question<'_, 'g>) -> Judgement<'g> {
    decide_showing(question, question)
}

/// Decides `question`, and shows a counterexample by the sides of `shown`.
pub fn decide_showing<'g>(question: Question<'_, 'g>, shown: Question<'_, 'g>) -> Judgement<'g> {
    settle(question).unwrap_or_else(|point| {
        Judgement::refuted(Evidence::Counterexample, Some(shown.witness(&point)))
    })
}

/// A judgement that does not refute, or a point at which rigorous bounds do.
pub fn settle<'g>(question: Question<'_, 'g>) -> Result<Judgement<'g>, Point> {
    examine(question).or_else(|point| {
        let has_estimates = [question.left, question.right]
            .into_iter()
            .flat_map(Expr::nodes)
            .any(is_endless);
        let found = has_estimates.then(|| {
            question
                .domain
                .graph
                .meter()
                .exempt(|| question.sides_at(&point))
        });
        let Some(found) = found.filter(|found| found.estimate) else {
            return Err(point);
        };
        let fails = |point: &Point| {
            let budget = &question.domain.graph.large_budget();
            let exact = question
                .in_closed_form(point)
                .map(|exact| exact.read(point, 128, budget));
            matches!(exact, Some(Reading::Fails(_)))
        };
        let simpler = with_plain_exponents(&question, &point);
        match [Some(point), simpler].into_iter().flatten().find(fails) {
            Some(point) => Err(point),
            None => Ok(Judgement::undecided(Impasse::Estimated(
                found.point.iter().map(Assignment::named).collect(),
                [found.left, found.right],
            ))),
        }
    })
}

/// The point with 1 for each continuous variable in an exponent, where more integrals have a closed form.
fn with_plain_exponents(question: &Question, point: &Point) -> Option<Point> {
    let nodes = [question.left, question.right]
        .into_iter()
        .flat_map(Expr::nodes);
    let exponents: Vec<Expr> = nodes.map(|node| node.as_power().1).collect();
    let mut point = point.clone();
    for (variable, items) in question.domain.variables.iter().zip(&mut point) {
        if !variable.is_whole() && exponents.iter().any(|one| one.depends_on(variable.symbol)) {
            items.fill(Rational::ONE);
        }
    }
    question.domain.admit(point)
}

fn examine<'g>(question: Question<'_, 'g>) -> Result<Judgement<'g>, Point> {
    if question.difference.is_zero() && !question.is_strict {
        return Ok(Judgement::proved(
            Proof::by(Rule::NormalForm).of(question.statement()),
        ));
    }
    let passes = |failure: Option<Point>| failure.map_or(Ok(()), Err);
    let mut search = Search::new(question);
    passes(search.glance(if question.wanted == Wanted::Zero {
        2
    } else {
        6
    }))?;
    if search.is_empty() && question.has_conditions() {
        return Ok(Judgement::undecided(Impasse::NoPoint));
    }

    let by_algebra = by_algebra(&question);
    // A proof speaks only of the points at which both sides have a value, and a logarithm may have none.
    let is_plain = [question.left, question.right]
        .into_iter()
        .all(is_exponential_ratio);
    if by_algebra.is_none() || !is_plain {
        passes(search.survey())?;
    }
    if let Some(proof) = by_algebra.or_else(|| by_tactics(&question)) {
        return Ok(Judgement::proved(proof));
    }
    passes(search.thorough(hint(&question)))?;
    let points = search.survived().0;
    if let Some(why) = search.uncomputed {
        return Ok(Judgement::undecided(Impasse::Uncomputed(Box::new(why))));
    }
    Ok(match search.silence.clone() {
        Some(why) if points < LEAST_POINTS => Judgement::undecided(why),
        _ if points < LEAST_POINTS && question.domain.has_unsolved_equation() => {
            Judgement::undecided(Impasse::UnsolvedCondition)
        }
        None if points == 0 => Judgement::undecided(Impasse::NoPoint),
        _ => search.tested(),
    })
}

/// Whether `expr` is made by the four operations and `exp` alone.
fn is_exponential_ratio(expr: Expr) -> bool {
    expr.nodes().iter().all(|node| match node.kind() {
        Kind::Pow(_, exponent) => exponent.as_integer().is_some(),
        Kind::Apply(function, _) => *function == Function::Exp,
        kind => !matches!(kind, Kind::Bind(_)),
    })
}

/// Where interval arithmetic cannot clear an inequality. It sees dips too narrow for any sampling.
fn hint(question: &Question) -> Option<Point> {
    let variables = &question.domain.variables;
    if question.wanted == Wanted::Zero
        || variables
            .iter()
            .any(|variable| variable.is_list || variable.is_whole())
    {
        return None;
    }
    let end = |end: &Option<Rational>, far| end.as_ref().map_or(far, |end| end.to_f64().value());
    let sides = variables
        .iter()
        .map(|variable| [end(&variable.lower, -1e6), end(&variable.upper, 1e6)]);
    let symbols: Vec<Expr> = variables.iter().map(|variable| variable.symbol).collect();
    let Err(Gap::Near(place)) = cover(
        question.room(),
        &symbols,
        sides.collect(),
        &question.domain.graph.budget(300_000),
    ) else {
        return None;
    };
    let short = |value: f64| {
        Rational::try_from(value)
            .ok()
            .map(|value| vec![rounded(&value, decade(&value) - 15)])
    };
    place
        .into_iter()
        .map(short)
        .collect::<Option<Point>>()
        .filter(|point| point.len() == variables.len())
}
