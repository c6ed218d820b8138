//! Approximations: whether two sides have the same limit and the same first varying term.

mod approach;
mod fallback;
mod later;

use relform_algebra::{
    Budget, Conditional, Expr, Function, Kind, Obligations, Rational, TooHard, by_parity, expand,
    limit, prove_zero, series, tidy,
};

use crate::Impasse;
use relform_model::Limit;

use crate::decide::settle;
use crate::domain::{Domain, Point};
use crate::points::{Points, decimal};
use crate::probe::{Question, Reading, Wanted};
use crate::{Evidence, Judgement, Leading, Proof, Rule, Terms, Verdict, Witness};
pub use approach::Approach;
pub use later::partial_sums;

/// The sides of an approximation as functions of the distance, and the domain of the other variables.
struct Pair<'a, 'g> {
    domain: &'a Domain<'g>,
    approach: Approach<'a, 'g>,
    left: Expr<'g>,
    right: Expr<'g>,
    /// What its series and limits have taken to be other than 0.
    generic: &'a Obligations<'g>,
    /// Those of them at whose zeros it is not shown to hold.
    exceptions: &'a Obligations<'g>,
}

/// What two sides' leading terms are, and how they compare.
struct Comparison<'g> {
    left: Leading<'g>,
    right: Leading<'g>,
    limits_differ: bool,
    /// The first term of their difference, if they are known to differ by it.
    error: Option<later::Term<'g>>,
    outcome: Outcome<'g>,
}

/// A judgement that holds, or values of the other variables for which the terms differ.
type Outcome<'g> = Result<Judgement<'g>, Option<Point>>;

fn by_series<'g>() -> Judgement<'g> {
    Judgement::proved(Proof::by(Rule::Series))
}

fn is_power_of_zero(node: Expr) -> bool {
    matches!(node.kind(), Kind::Pow(base, _) if base.is_zero())
}

/// Whether an approximation says something of a place at which its `right` side is `there`. That must
/// still vary; or, if it never did, still be a constant other than 0.
pub fn still_speaks<'g>(
    right: Expr<'g>,
    there: Expr<'g>,
    varies: impl Fn(Expr<'g>) -> bool,
) -> bool {
    match varies(right) {
        true => varies(there),
        false => !there.is_undefined() && !there.is_zero(),
    }
}

/// Names in a proof the `factors` at whose zeros an approximation says nothing.
pub fn in_general<'g>(domain: &Domain<'g>, mut factors: Vec<Expr<'g>>) -> Judgement<'g> {
    let is_known = |symbol: &Expr<'g>| domain.variables.iter().any(|one| one.symbol == *symbol);
    factors.retain(|factor| factor.symbols().iter().all(is_known) && !factor.symbols().is_empty());
    let named = factors.into_iter().map(Rule::Generic).map(Proof::by);
    Judgement::proved(Proof::new(Rule::All, named.collect()))
}

pub fn judge<'g>(
    domain: &Domain<'g>,
    left: Expr<'g>,
    right: Expr<'g>,
    limit: &Limit<'g>,
) -> Judgement<'g> {
    let question = Question::new(domain, left, right, Wanted::Zero);
    let sides = [question.left, question.right];
    let whole = along(question, sides, limit, 0);
    // Where a sign turns with the count, the even and the odd counts are taken apart.
    let (&[count], Verdict::Undecided | Verdict::Tested) = (&limit.symbols[..], whole.verdict())
    else {
        return whole;
    };
    let cases = sides.map(|side| by_parity(side, count));
    if cases == [None, None] {
        return whole;
    }
    let [even, odd] = [0, 1].map(|parity| {
        let side = |place: usize| cases[place].map_or(sides[place], |both| both[parity]);
        along(question, [side(0), side(1)], limit, parity as i64)
    });
    even.and(odd)
}

/// Judges `sides`, which are those of `question` on the way to the limit, or at its counts of one `parity`.
fn along<'g>(
    question: Question<'_, 'g>,
    sides: [Expr<'g>; 2],
    limit: &Limit<'g>,
    parity: i64,
) -> Judgement<'g> {
    let domain = question.domain;
    let from = |approach: Approach<'_, 'g>| {
        let pair = Pair {
            domain: &approach.others(domain),
            approach,
            left: approach.inward(sides[0]),
            right: approach.inward(sides[1]),
            generic: &Obligations::default(),
            exceptions: &Obligations::default(),
        };
        let found = match (pair.judged(), limit.order) {
            (Err(why), None) => pair
                .with_ordered_counts()
                .or_else(|| pair.by_instances())
                .ok_or(why),
            (found, _) => found,
        };
        let found = found.map(|comparison| (pair.terms(&comparison), comparison.outcome));
        match found {
            Err(why) => limit
                .order
                .is_none()
                .then(|| pair.by_numbers())
                .flatten()
                .unwrap_or_else(|| Judgement::undecided(why)),
            Ok((_, Ok(open))) if !open.verdict().holds() => open,
            Ok((terms, Ok(held))) => held
                .and(in_general(pair.domain, pair.generic.clone().into_factors()))
                .showing(Evidence::Terms(Box::new(terms))),
            Ok((_, Err(point))) if !is_reached(domain, approach, point.as_ref()) => {
                Judgement::undecided(Impasse::Unreached)
            }
            Ok((terms, Err(point))) => Judgement::refuted(
                Evidence::Terms(Box::new(terms)),
                witness(question, approach, point.as_ref(), parity),
            ),
        }
    };
    let judgements = Approach::all(limit).into_iter().map(from);
    judgements
        .reduce(Judgement::and)
        .unwrap_or_else(|| Judgement::undecided(Impasse::NoPoint))
}

/// Whether the conditions let the variables come near their limit, at `others` or else at an ordinary point.
fn is_reached<'g>(domain: &Domain<'g>, approach: Approach<'_, 'g>, others: Option<&Point>) -> bool {
    let free = approach.others(domain);
    let admits = |others: &Point| {
        approach
            .moved(domain, others, &decimal(1, -30))
            .and_then(|point| domain.admit(point))
            .is_some()
    };
    free.constraints.len() == domain.constraints.len()
        || match others {
            Some(others) => admits(others),
            None => Points::new(&free, &[]).ordinary(6).iter().any(admits),
        }
}

/// A point near the limit, at which the sides can be told apart in the digits of a report.
fn witness<'g>(
    question: Question<'_, 'g>,
    approach: Approach<'_, 'g>,
    preferred: Option<&Point>,
    parity: i64,
) -> Option<Witness<'g>> {
    let domain = question.domain;
    let Some(variable) = (domain.variables.iter())
        .find(|variable| approach.limit.symbols.contains(&variable.symbol))
    else {
        return Some(question.witness(preferred?));
    };
    let start = match (&variable.dimension.0, approach.is_endless()) {
        _ if approach.is_joint() => -3,
        (power, false) if *power < Rational::ZERO => -6,
        (power, true) if *power > Rational::ZERO => -5,
        (power, _) if !power.is_zero() => 0,
        _ => -3,
    };
    let mut faint = None;
    let ordinary = Points::new(&approach.others(domain), &[]).ordinary(3);
    for others in preferred.into_iter().chain(&ordinary) {
        for power in [0, 1, 2, -1, -2, -3, -6, -9, -12] {
            let distance = Rational::ONE / (decimal(1, -start - power) + Rational::from(parity));
            let Some(point) = domain.admit(approach.moved(domain, others, &distance)?) else {
                continue;
            };
            match question.read(&point, 256, &domain.graph.large_budget()) {
                Reading::Fails(-36..) => return Some(question.witness(&point)),
                Reading::Fails(_) => faint = faint.or(Some(point)),
                _ => {}
            }
        }
        if faint.is_some() {
            break;
        }
    }
    Some(question.witness(&faint?))
}

impl<'g> Pair<'_, 'g> {
    fn varies(&self, expr: Expr<'g>) -> bool {
        expr.depends_on(self.approach.distance)
    }

    /// Whether two expressions in the other variables are equal, or a point at which they are not.
    fn equal(&self, a: Expr<'g>, b: Expr<'g>) -> Result<Outcome<'g>, Impasse<'g>> {
        if a == b {
            return Ok(Ok(by_series()));
        }
        match settle(Question::new(self.domain, a, b, Wanted::Zero)) {
            Ok(judgement) if judgement.verdict().holds() => Ok(Ok(judgement)),
            Ok(_) => Err(Impasse::IncomparableTerms),
            Err(point) => Ok(Err(Some(point))),
        }
    }

    fn limit(&self, expr: Expr<'g>, budget: &Budget<'g>) -> Result<Expr<'g>, Impasse<'g>> {
        let at_zero = |expr| {
            limit(expr, self.approach.distance, expr.graph().zero(), budget)
                .map(|found| found.assumed(self.generic))
        };
        // A limit holds inside the ranges.
        for variable in (self.domain.variables.iter())
            .filter(|one| !one.is_list && !one.is_whole() && expr.depends_on(one.symbol))
        {
            for end in variable.symbol.range().closed_ends() {
                self.generic
                    .nonzero(variable.symbol - expr.graph().number(end));
            }
        }
        // Which of two exponentials lasts longer may be known from the conditions alone.
        let value = at_zero(expr).or_else(|why| {
            let changes = Some(self.domain.orderings())
                .filter(|changes| !changes.is_empty())
                .ok_or(why)?;
            let value = at_zero(
                changes
                    .iter()
                    .fold(expr, |expr, change| expr.substitute(&change[..1])),
            )?;
            Ok::<_, TooHard>(
                changes
                    .iter()
                    .rfold(value, |value, change| value.substitute(&change[1..])),
            )
        })?;
        (!value.is_undefined())
            .then_some(value)
            .ok_or(Impasse::NoLimit)
    }

    /// The leading terms of one side, and the coefficient and exponent of its term if that is a power.
    fn leading(
        &self,
        expr: Expr<'g>,
    ) -> Result<(Leading<'g>, Option<(Expr<'g>, Expr<'g>)>), Impasse<'g>> {
        let graph = expr.graph();
        let (budget, x) = (&graph.large_budget(), self.approach.distance);
        if !self.varies(expr) {
            return Ok((
                Leading {
                    limit: Some(expr),
                    term: None,
                },
                None,
            ));
        }
        if let Ok(found) = budget.attempt(2_000_000, |budget| {
            series(expr, x, 2, budget).map(|found| found.assumed(self.generic))
        }) {
            let mut terms = found.terms.into_iter().peekable();
            let constant = terms.next_if(|&(coefficient, exponent)| {
                exponent.is_zero() && !self.varies(coefficient)
            });
            let term = terms.next();
            let vanishes = term.is_none_or(|(_, exponent)| exponent.range().is_positive());
            let limit = constant
                .map(|constant| constant.0)
                .or(vanishes.then(|| graph.zero()));
            // A function of the logarithm alone may have any limit.
            let is_logarithmic = term.is_some_and(|(_, exponent)| exponent.is_zero());
            if !is_logarithmic && (term.is_some() || found.exact) {
                let leading = Leading {
                    limit,
                    term: term.map(|(coefficient, exponent)| coefficient * x.pow(exponent)),
                };
                return Ok((
                    leading,
                    term.filter(|&(coefficient, _)| !self.varies(coefficient)),
                ));
            }
        }
        // Beyond every power, as `exp(-1/x)` and `1/ln(x)` are, the term is the greatest of those written out.
        let limit = match self.limit(expr, budget)? {
            limit if limit.is_infinite() => None,
            // A power of 0 stands for a limit that an exponent of unknown sign leaves open.
            limit if limit.factors().into_iter().any(is_power_of_zero) => None,
            limit if limit.nodes().into_iter().any(is_power_of_zero) => {
                return Err(Impasse::NoLimit);
            }
            limit => Some(limit),
        };
        let rest = expr - limit.unwrap_or_else(|| graph.zero());
        if prove_zero(rest, budget) == Ok(true) {
            return Ok((Leading { limit, term: None }, None));
        }
        let leads = |term: &Expr<'g>| {
            self.limit(*term / rest, &graph.small_budget())
                .is_ok_and(Expr::is_one)
        };
        let written = expand(rest, &graph.small_budget())
            .map(Expr::terms)
            .unwrap_or_default();
        Ok((
            Leading {
                limit,
                term: Some(written.into_iter().take(20).find(leads).unwrap_or(rest)),
            },
            None,
        ))
    }

    fn compare(&self) -> Result<Comparison<'g>, Impasse<'g>> {
        let graph = self.left.graph();
        let (right, right_power) = self.leading(self.right)?;
        // Where its exponent is 0, another term is the first that varies.
        if let Some((_, exponent)) = right_power {
            self.generic.nonzero(exponent);
        }
        let limit_is_enough = right.term.is_none()
            && right
                .limit
                .is_some_and(|limit| prove_zero(limit, &graph.small_budget()) != Ok(true));
        let (left, left_power) = match self.leading(self.left) {
            Err(_) if limit_is_enough => {
                let limit = Some(self.limit(self.left, &graph.large_budget())?)
                    .filter(|limit| !limit.is_infinite());
                (Leading { limit, term: None }, None)
            }
            other => other?,
        };
        // Each of these is taken below to be other than 0.
        let leads = [
            left.term.filter(|_| !limit_is_enough),
            right.term,
            left.limit.xor(right.limit),
        ];
        if leads
            .into_iter()
            .flatten()
            .any(|lead| self.hides_zero(lead))
        {
            return Err(Impasse::MayBeZero);
        }
        let limits = match (left.limit, right.limit) {
            (Some(a), Some(b)) => self.equal(a, b)?,
            (None, Some(b)) if b.is_infinite() => {
                self.equal(self.limit(self.left, &graph.large_budget())?, b)?
            }
            // An exponent of unknown sign leaves the limit open, and the terms decide.
            _ if left.term.is_some()
                && right.term.is_some()
                && [left.limit, right.limit]
                    .iter()
                    .flatten()
                    .all(|limit| limit.is_zero()) =>
            {
                Ok(by_series())
            }
            _ => Err(None),
        };
        let terms = || match (left.term, right.term, left_power, right_power) {
            (None, None, ..) => Ok(Ok(by_series())),
            (_, None, ..) if limit_is_enough => Ok(Ok(by_series())),
            (Some(term), None, ..) | (None, Some(term), ..) => self.is_nonzero(term).map(Err),
            (Some(a), Some(b), Some(left), Some(right)) => {
                Ok(match self.equal(left.1, right.1)? {
                    Ok(first) => self.equal(left.0, right.0)?.map(|second| first.and(second)),
                    // The orders must differ where neither term is 0.
                    Err(_) => Err(self.is_nonzero((left.1 - right.1) * a * b)?),
                })
            }
            (Some(a), Some(b), ..) => match self.limit(a / b, &graph.large_budget())? {
                ratio if ratio.is_infinite() => Ok(Err(None)),
                ratio => self.equal(ratio, graph.one()),
            },
        };
        let limits_differ = limits.is_err();
        let outcome = match limits {
            Ok(first) => terms()?.map(|second| first.and(second)),
            differ => differ,
        };
        let outcome = match (outcome, right.term) {
            (Ok(held), Some(term)) => match self.where_it_vanishes(right.limit, term) {
                Ok(there) => Ok(held.and(there)),
                Err(failure) => return Ok(*failure),
            },
            (outcome, _) => outcome,
        };
        Ok(Comparison {
            left,
            right,
            limits_differ,
            error: None,
            outcome,
        })
    }

    /// A point at which a term is not 0. A term whose form only hides a 0 must refute nothing.
    fn is_nonzero(&self, term: Expr<'g>) -> Result<Option<Point>, Impasse<'g>> {
        let graph = term.graph();
        let sample = term.substitute(&[(self.approach.distance, graph.ratio(1, 16))]);
        self.equal(sample, graph.zero())?
            .err()
            .ok_or(Impasse::MayBeZero)
    }

    /// Whether a term is 0 at most points, by an identity of sums or functions that the algebra missed.
    fn hides_zero(&self, term: Expr<'g>) -> bool {
        let graph = term.graph();
        let is_special = |node: &Expr<'g>| match node.kind() {
            Kind::Apply(function, _) => !matches!(function, Function::Exp),
            kind => matches!(kind, Kind::Bind(_)),
        };
        if term.range().is_nonzero() || !term.nodes().iter().any(is_special) {
            return false;
        }
        let sample = term.substitute(&[(self.approach.distance, graph.ratio(1, 16))]);
        let question = Question::new(self.domain, sample, graph.zero(), Wanted::Zero);
        let vote = |point: &Point| match question.read(point, 128, &graph.small_budget()) {
            Reading::Holds { .. } => 1,
            Reading::Fails(_) => -1,
            Reading::Silent(_) => 0,
        };
        let points = Points::new(self.domain, &[]).ordinary(4);
        points.iter().map(vote).sum::<i32>() > 0
    }

    fn to_order(&self, order: i64) -> Result<Comparison<'g>, Impasse<'g>> {
        let (outcome, error) = self.through(self.left.graph().integer(order))?;
        // The leading terms are only shown.
        let shown = Pair {
            generic: &Obligations::default(),
            ..*self
        };
        let (left, right) = (shown.leading(self.left)?.0, shown.leading(self.right)?.0);
        Ok(Comparison {
            left,
            right,
            limits_differ: false,
            error,
            outcome,
        })
    }

    /// Compares the sides in general, and again wherever a series or a limit has taken something to be other than 0.
    fn judged(&self) -> Result<Comparison<'g>, Impasse<'g>> {
        let taken = Obligations::default();
        let general = Pair {
            generic: &taken,
            ..*self
        };
        let mut comparison = match self.approach.limit.order {
            Some(order) => general.to_order(order)?,
            None => general.compare()?,
        };
        if let Ok(held) = &mut comparison.outcome {
            match self.where_series_fail(taken.into_factors(), comparison.right.term) {
                Ok(there) => *held = held.clone().and(there),
                Err(failure) => return Ok(*failure),
            }
        }
        Ok(comparison)
    }

    /// What is shown of a comparison.
    fn terms(&self, comparison: &Comparison<'g>) -> Terms<'g> {
        let graph = self.left.graph();
        let shown = |expr: Expr<'g>| tidy(self.approach.outward(expr));
        let show = |side: Leading<'g>| Leading {
            limit: side.limit.map(shown),
            term: side.term.map(shown),
        };
        let x = self.approach.distance;
        // The error is only shown.
        let gap = comparison
            .outcome
            .is_ok()
            .then(|| {
                series(self.left - self.right, x, 1, &graph.budget(300_000))
                    .map(Conditional::in_general)
                    .ok()
            })
            .flatten();
        let (error, error_order) = match gap
            .map(|gap| (gap.terms.first().copied(), gap.exact))
            .or(Some((comparison.error, false)))
        {
            Some((Some((coefficient, exponent)), _)) => {
                let order = if self.approach.is_endless() {
                    -exponent
                } else {
                    exponent
                };
                (Some(shown(coefficient * x.pow(exponent))), Some(order))
            }
            Some((None, true)) => (Some(graph.zero()), None),
            _ => (None, None),
        };
        Terms {
            left: show(comparison.left),
            right: show(comparison.right),
            limits_differ: comparison.limits_differ,
            error,
            error_order,
            exceptions: self.exceptions.clone().into_factors(),
            later_terms: comparison
                .outcome
                .is_ok()
                .then(|| {
                    Pair {
                        generic: &Obligations::default(),
                        ..*self
                    }
                    .later_terms()
                })
                .flatten(),
        }
    }
}
