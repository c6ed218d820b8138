//! Where a linearized form can be trusted.
//!
//! The error is estimated by the first dropped term, and by each later one that leads where all before it
//! vanish. A bound on its ratio to the varying term is then tried against the exact form at sample
//! values of the parameters, lopsided ones too, and tightened until it holds.

use relform_algebra::sample::within;
use relform_algebra::{
    Expr, Function, Kind, Range, Rational, Sign, factor, layered_series, prove_zero, sign,
    substitute_with_limits, tidy, value_of,
};
use relform_model::forms::{self, Approximation};
use relform_model::{Comparison, Item, Parameter, ParameterType, Value};

use super::{Form, LONG, Linearized, edges};

/// The error that is allowed in the varying term, relative to its exact counterpart.
pub const TOLERANCE: f64 = 0.01;

const SAMPLES: usize = 6;
/// How often a bound may be tightened.
const ROUNDS: usize = 6;
/// A bound that must be tightened by more than this factor measures the wrong thing.
const MOST_TIGHTENING: f64 = 100.0;
/// How many vanishing coefficients are followed, one behind the other.
const MAX_FACES: usize = 8;
const STEPS_PER_VALUE: usize = 100_000;
/// A larger exact form is not evaluated.
const MAX_NODES: usize = 5_000;

/// The varying term is within the [`TOLERANCE`] while `measure <= bound`.
#[derive(Clone, Copy, Debug)]
pub struct Validity<'g> {
    /// A multiple of a bound on the first dropped term, relative to the varying term.
    pub measure: Expr<'g>,
    /// With two significant digits.
    pub bound: f64,
    /// Whether the exact form confirmed the bound at sample values. If not, it is an estimate.
    pub is_confirmed: bool,

    /// The time up to which it holds, if all parameters have values; uncertain inputs are nominal.
    pub until: Option<f64>,
}

type Point<'g> = Vec<(Expr<'g>, Rational)>;

pub(super) fn examine<'g>(
    found: Approximation<'g>,
    exact: Option<Expr<'g>>,
    item: &Item<'g>,
) -> Linearized<'g> {
    let dropped = found.dropped.filter(|term| !term.is_zero());
    let is_equal =
        |exact: Expr<'g>| prove_zero(exact - found.kept, &item.graph().small_budget()) == Ok(true);
    Linearized {
        kept: Form::as_written(found.kept),
        is_exact: dropped.is_none() && exact.is_some_and(is_equal),
        dropped: found.dropped.map(Form::as_written),
        validity: dropped.and_then(|dropped| validity(found, dropped, exact, item)),
        vanishing: vanishing(found.varying, item),
    }
}

fn validity<'g>(
    found: Approximation<'g>,
    dropped: Expr<'g>,
    exact: Option<Expr<'g>>,
    item: &Item<'g>,
) -> Option<Validity<'g>> {
    let graph = dropped.graph();
    let budget = graph.small_budget();
    let factored = |expr: Expr<'g>| factor(expr, &budget).unwrap_or(expr);
    let is_quick = |exact: &Expr<'g>| {
        exact.nodes().len() <= MAX_NODES && !matches!(Form::as_written(*exact), Form::Implicit(_))
    };
    let exact = exact.filter(is_quick);
    let ratio = factored(dropped / found.varying);
    let is_mixed = |factor: &Expr<'g>| {
        factor.as_power().0.terms().len() > 1 && factor.depends_on(graph.time())
    };
    let ratio = match found.varying.terms()[..] {
        _ if !ratio.factors().iter().any(is_mixed) => factored(ceiling(ratio, item)),
        [only] => graph.sum(
            dropped
                .terms()
                .into_iter()
                .map(|term| ceiling(factored(term / only), item)),
        ),
        _ => ceiling(dropped, item) / magnitude(found.varying, item),
    };
    let later = exact.map_or(Vec::new(), |exact| later_leads(exact, found, dropped, item));
    let share = |term| ceiling(factored(term), item) / magnitude(found.varying, item);
    let ratio = ratio + graph.sum(later.into_iter().map(share));
    let (scale, measure) = ratio.split_coefficient();
    let measure = tidy(measure * graph.number(scale.signum()));
    let estimate = TOLERANCE / scale.to_f64().value().abs();
    let mut bound = estimate;
    let points = samples(item);
    let exact = exact.filter(|_| measure.depends_on(graph.time()));
    let mut is_confirmed = false;
    if let Some(exact) = exact {
        let error = (exact - found.kept) / (exact - found.kept + found.varying);
        let at_bound = |point: &Point<'g>, bound| {
            value(error, point, time_at(measure, bound, point)?).map(f64::abs)
        };
        for _ in 0..ROUNDS {
            let errors = points
                .iter()
                .filter_map(|point| at_bound(point, two_digits(bound)));
            match errors.reduce(f64::max) {
                Some(worst) if worst > TOLERANCE => {
                    bound = two_digits(bound) * (TOLERANCE / worst).clamp(0.1, 0.999)
                }
                worst => {
                    is_confirmed = worst.is_some();
                    break;
                }
            }
        }
    }
    // With no check, nothing says that a rate which the measure leaves out does no harm.
    let is_left_out =
        |one: &Parameter<'g>| one.kind == ParameterType::Rate && !measure.depends_on(one.symbol);
    if bound < estimate / MOST_TIGHTENING
        || (!is_confirmed && item.parameters.iter().any(is_left_out))
    {
        return None;
    }
    let bound = two_digits(bound);
    let until = points
        .first()
        .filter(|_| item.parameters.is_empty())
        .and_then(|point| time_at(measure, bound, point));
    (until.is_some() || measure.written_size() <= 2 * LONG).then_some(Validity {
        measure,
        bound,
        is_confirmed,
        until: until.map(two_digits),
    })
}

/// The terms that lead at places where the varying term and the first dropped one are both 0.
fn later_leads<'g>(
    exact: Expr<'g>,
    found: Approximation<'g>,
    dropped: Expr<'g>,
    item: &Item<'g>,
) -> Vec<Expr<'g>> {
    let graph = exact.graph();
    let (t, small) = (graph.time(), graph.fresh("small", Range::POSITIVE));
    let first_term = |error: Expr<'g>| {
        let scaled = error.substitute(&[(t, small * t)]);
        let series = layered_series(scaled, small, 1, &graph.small_budget()).ok()?;
        let terms = series.in_general().layers.concat();
        Some(
            graph
                .sum(terms.iter().map(|term| term.0))
                .substitute(&[(small, graph.one())]),
        )
    };
    let (mut leads, mut faces) = (
        Vec::new(),
        vec![(found.varying, exact - found.kept, dropped)],
    );
    for _ in 0..MAX_FACES {
        let Some((lead, error, counted)) = faces.pop() else {
            break;
        };
        for zeros in coefficients(lead)
            .into_iter()
            .filter_map(|part| zeros_of(part, item))
        {
            let there = |expr| substitute_with_limits(expr, &zeros).ok();
            let Some((error, counted)) = there(error).zip(there(counted)) else {
                continue;
            };
            let Some(next) = first_term(error).filter(|next| next.depends_on(t)) else {
                continue;
            };
            let is_new = prove_zero(counted, &graph.small_budget()) == Ok(true);
            if is_new && !leads.contains(&next) {
                leads.push(next);
            }
            faces.push((next, error, if is_new { next } else { counted }));
        }
    }
    leads
}

/// The short factors of a term that hold neither the time nor a function.
fn coefficients<'g>(term: Expr<'g>) -> Vec<Expr<'g>> {
    let graph = term.graph();
    let is_plain = |part: &Expr<'g>| {
        let is_function = |node: &Expr<'g>| matches!(node.kind(), Kind::Apply(..) | Kind::Bind(_));
        part.written_size() <= LONG
            && !part.depends_on(graph.time())
            && !part.nodes().iter().any(is_function)
    };
    let factors = factor(term, &graph.small_budget())
        .unwrap_or(term)
        .factors();
    let above = factors
        .into_iter()
        .map(Expr::as_power)
        .filter(|(_, power)| !power.range().is_negative());
    above.map(|(base, _)| base).filter(is_plain).collect()
}

/// Values in the domain that make a coefficient 0: its root, or else 0 for all its symbols.
fn zeros_of<'g>(part: Expr<'g>, item: &Item<'g>) -> Option<Vec<(Expr<'g>, Expr<'g>)>> {
    let zeros = match edges::root(part, item) {
        Some(root) => vec![root],
        None => part
            .symbols()
            .into_iter()
            .map(|symbol| (symbol, part.graph().zero()))
            .collect(),
    };
    let is_allowed = |(symbol, value): &(Expr<'g>, Expr<'g>)| {
        value.as_number().is_none() || symbol.range().contains(value.range())
    };
    (zeros.iter().all(is_allowed) && tidy(part.substitute(&zeros)).is_zero()).then_some(zeros)
}

/// A bound on the size of `expr` in which nothing cancels, and no fraction is a factor. Where the dropped
/// term itself is small for such a reason, later terms are not.
fn ceiling<'g>(expr: Expr<'g>, item: &Item<'g>) -> Expr<'g> {
    let graph = expr.graph();
    let factor = |factor: Expr<'g>| match (factor.as_power(), sign_in_domain(factor, item)) {
        ((base, power), _) if power.range().is_positive() && base.range() == Range::UNIT => {
            expr.graph().one()
        }
        (_, sign) if sign.is_nonnegative() => factor,
        (_, sign) if sign.is_nonpositive() => -factor,
        ((base, power), _) if power.range().is_positive() && base.terms().len() > 1 => graph
            .sum(base.terms().into_iter().map(|term| ceiling(term, item)))
            .pow(power),
        _ => factor.abs(),
    };
    graph.product(expr.factors().into_iter().map(factor))
}

fn magnitude<'g>(expr: Expr<'g>, item: &Item<'g>) -> Expr<'g> {
    match sign_in_domain(expr, item) {
        sign if sign.is_nonnegative() => expr,
        sign if sign.is_nonpositive() => -expr,
        _ => expr.abs(),
    }
}

/// Rounded down.
fn two_digits(value: f64) -> f64 {
    let exponent = value.log10().floor() - 1.0;
    let digits = (value / 10f64.powf(exponent) + 1e-9).floor();
    format!("{digits}e{exponent}").parse().unwrap_or(value)
}

fn value<'g>(expr: Expr<'g>, point: &Point<'g>, t: f64) -> Option<f64> {
    let graph = expr.graph();
    let mut values = point.clone();
    values.push((graph.time(), Rational::simplest_from_f64(t)?));
    value_of(expr, &values, &graph.budget(STEPS_PER_VALUE))
        .ok()
        .filter(|value| value.is_finite())
}

/// The time at which `measure`, which is nearly a power of it, reaches `bound`.
fn time_at<'g>(measure: Expr<'g>, bound: f64, point: &Point<'g>) -> Option<f64> {
    let miss =
        |log_time: f64| value(measure, point, log_time.exp()).map(|size| (size / bound).ln());
    let (mut last, mut next) = ((0.0, miss(0.0)?), -1.0);
    for _ in 0..20 {
        let now = (next, miss(next)?);
        if now.1.abs() < 1e-6 {
            return Some(next.exp());
        }
        next = Some(now.0 - now.1 * (now.0 - last.0) / (now.1 - last.1))
            .filter(|next| next.abs() < 300.0)?;
        last = now;
    }
    None
}

/// A few points of the domain, with each uncertain input at its nominal value and lists of three items.
/// In the last ones, each rate in turn is far below the others.
fn samples<'g>(item: &Item<'g>) -> Vec<Point<'g>> {
    let graph = item.graph();
    let nominal = item.inputs.iter().filter_map(|input| {
        let value = value_of(input.midpoint(), &[], &graph.small_budget()).ok()?;
        Some((input.symbol, Rational::simplest_from_f64(value)?))
    });
    let nominal: Point = nominal.collect();
    let point = |seed: usize| {
        let mut point = nominal.clone();
        for (place, parameter) in item.parameters.iter().enumerate() {
            let draw = |turn: usize| {
                let step = (seed * (2 * place + 1) + 3 * place + 2 * turn + seed / 7) % 7;
                inside(parameter.symbol, step, place + turn)
            };
            if parameter.is_list {
                let of_list = |function, index: Option<i64>| {
                    Expr::apply(
                        function,
                        [parameter.symbol]
                            .into_iter()
                            .chain(index.map(|value| graph.integer(value)))
                            .collect(),
                    )
                };
                point.push((of_list(Function::Length, None), 3.into()));
                point.extend((1..=3).map(|i| (of_list(Function::Item, Some(i)), draw(i as usize))));
            } else {
                point.push((parameter.symbol, draw(0)));
            }
        }
        point
    };
    let is_allowed = |point: &Point<'g>| {
        item.conditions.iter().all(|condition| {
            value(condition.right - condition.left, point, 1.0).is_some_and(|gap| {
                match condition.comparison {
                    Comparison::Less => gap > 0.0,
                    Comparison::AtMost => gap >= 0.0,
                    Comparison::Equal => gap == 0.0,
                    Comparison::Unequal => gap != 0.0,
                }
            })
        })
    };
    let count = if item.parameters.is_empty() {
        1
    } else {
        SAMPLES
    };
    let mut points: Vec<_> = (0..8 * count)
        .map(point)
        .filter(is_allowed)
        .take(count)
        .collect();
    let is_rate = |one: &&Parameter<'g>| one.kind == ParameterType::Rate && !one.is_list;
    let rates: Vec<_> = item.parameters.iter().filter(is_rate).collect();
    for rate in rates.iter().take(if rates.len() > 1 { SAMPLES } else { 0 }) {
        let mut lopsided = points.first().cloned().unwrap_or_default();
        let own = lopsided.iter_mut().filter(|value| value.0 == rate.symbol);
        own.for_each(|value| value.1 /= Rational::from(10_000));
        points.extend(Some(lopsided).filter(is_allowed));
    }
    points
}

/// One of seven values across the range of `symbol`. It differs a little for each `place`, since
/// equal rates would call for limits.
fn inside(symbol: Expr, step: usize, place: usize) -> Rational {
    let share = [0.02, 0.2, 0.35, 0.5, 0.65, 0.8, 0.9][step] * (1.0 - place as f64 / 1021.0);
    let value = within(symbol.range(), share) as f32;
    Rational::simplest_from_f32(value).unwrap_or_default()
}

/// The sign under the item's conditions. Each `a <= x` puts `a` plus a new symbol in place of `x`.
fn sign_in_domain<'g>(expr: Expr<'g>, item: &Item<'g>) -> Sign {
    let graph = expr.graph();
    let plain = sign(expr, &graph.small_budget());
    let mut pairs: Vec<(Expr, Expr)> = Vec::new();
    for condition in item.conditions.iter().filter(|_| !plain.is_strict()) {
        let margin = match condition.comparison {
            Comparison::Less => Range::POSITIVE,
            Comparison::AtMost => Range::NONNEGATIVE,
            Comparison::Equal | Comparison::Unequal => continue,
        };
        let (x, bound) = (condition.right, condition.left);
        if x.as_symbol().is_some() && bound.as_number().is_none() && !bound.depends_on(x) {
            let whole = x.range().whole && bound.range().whole;
            pairs.push((
                x,
                bound
                    + graph.fresh(
                        "margin",
                        Range {
                            whole,
                            ..Range::REAL
                        }
                        .above(margin, false),
                    ),
            ));
        }
    }
    let within = pairs
        .iter()
        .fold(expr, |expr, &pair| expr.substitute(&[pair]));
    match if within == expr {
        plain
    } else {
        sign(within, &graph.small_budget())
    } {
        Sign::Unknown => plain,
        sign => sign,
    }
}

/// The equations under which `varying` is 0 although the item is no constant.
fn vanishing<'g>(varying: Expr<'g>, item: &Item<'g>) -> Vec<(Expr<'g>, Expr<'g>)> {
    let graph = varying.graph();
    let budget = graph.small_budget();
    let whole = match &item.value {
        Value::Number(formula, _) => Ok(*formula),
        Value::Block(block) => forms::reliability(block, &budget),
    };
    let still_varies = |there: Expr<'g>| match item.value {
        Value::Number(..) => !tidy(there).symbols().is_empty(),
        Value::Block(_) => {
            let at = |t| {
                samples(item)
                    .first()
                    .and_then(|point| value(there, point, t))
            };
            there.depends_on(graph.time()) && at(0.5) != at(1.0)
        }
    };
    let whole = whole.ok().filter(|whole| whole.nodes().len() <= MAX_NODES);
    let matters = |&part: &Expr<'g>| match sign_in_domain(part, item) {
        sign if sign.is_strict() || item.parameters.is_empty() => false,
        Sign::Unknown if edges::root(part, item).is_none() => true,
        _ => whole
            .zip(zeros_of(part, item))
            .is_some_and(|(whole, zeros)| {
                substitute_with_limits(whole, &zeros).is_ok_and(still_varies)
            }),
    };
    (coefficients(varying).into_iter().filter(matters))
        .map(|part| edges::root(part, item).unwrap_or((tidy(part), graph.zero())))
        .collect()
}
