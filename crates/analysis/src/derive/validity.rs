//! Where a linearized form can be trusted.
//!
//! The ratio of the first dropped term to the varying term estimates the error. A bound on that ratio
//! is then tried against the exact form at sample values of the parameters, and tightened until it holds.

use relform_algebra::{
    Expr, Function, Kind, Range, Rational, Sign, factor, prove_zero, sign, substitute_with_limits,
    tidy, value_of,
};
use relform_model::forms::{self, Approximation};
use relform_model::{Comparison, Item, Value};

use super::{Form, LONG, Linearized, edges};

/// The error that is allowed in the varying term, relative to its exact counterpart.
pub const TOLERANCE: f64 = 0.01;

const SAMPLES: usize = 6;
/// How often a bound may be tightened.
const ROUNDS: usize = 6;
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
    let (scale, measure) = (
        ratio.split_coefficient().0,
        tidy(ratio.split_coefficient().1),
    );
    let mut bound = TOLERANCE / scale.to_f64().value().abs();
    let points = samples(item);
    let is_quick = |exact: &Expr<'g>| {
        exact.nodes().len() <= MAX_NODES && !matches!(Form::as_written(*exact), Form::Implicit(_))
    };
    let exact = exact.filter(|exact| measure.depends_on(graph.time()) && is_quick(exact));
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
    (0..8 * count)
        .map(point)
        .filter(is_allowed)
        .take(count)
        .collect()
}

/// One of seven values across the range of `symbol`. It differs a little for each `place`, since
/// equal rates would call for limits.
fn inside(symbol: Expr, step: usize, place: usize) -> Rational {
    let range = symbol.range();
    let share = [0.02, 0.2, 0.35, 0.5, 0.65, 0.8, 0.98][step];
    let reach = [0.25, 0.5, 0.75, 1.25, 2.0, 3.0, 5.0][step] * (1.0 - place as f64 / 1021.0);
    let value = match (range.lower.value, range.upper.value) {
        (lower, upper) if lower.is_finite() && upper.is_finite() => lower + share * (upper - lower),
        (lower, _) if lower.is_finite() => lower + reach,
        (_, upper) => upper.min(1.5) - reach,
    };
    Rational::simplest_from_f64(if range.whole { value.ceil() } else { value }).unwrap_or_default()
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
    let matters = |part: &Expr<'g>| {
        let zeros: Vec<_> = match (sign_in_domain(*part, item), edges::root(*part, item)) {
            (sign, _) if sign.is_strict() => return false,
            (_, Some(root)) => vec![root],
            (Sign::Unknown, None) => return true,
            (_, None) => part
                .symbols()
                .into_iter()
                .map(|symbol| (symbol, graph.zero()))
                .collect(),
        };
        let is_allowed = |(symbol, value): &(Expr<'g>, Expr<'g>)| {
            value.as_number().is_none() || symbol.range().contains(value.range())
        };
        let whole = whole.ok().filter(|whole| whole.nodes().len() <= MAX_NODES);
        zeros.iter().all(is_allowed)
            && tidy(part.substitute(&zeros)).is_zero()
            && whole
                .is_some_and(|whole| substitute_with_limits(whole, &zeros).is_ok_and(still_varies))
    };
    let is_plain = |part: &Expr<'g>| {
        let is_function = |node: &Expr<'g>| matches!(node.kind(), Kind::Apply(..) | Kind::Bind(_));
        part.written_size() <= LONG
            && !part.depends_on(graph.time())
            && !part.nodes().iter().any(is_function)
    };
    let factors = factor(varying, &budget)
        .unwrap_or(varying)
        .factors()
        .into_iter()
        .map(Expr::as_power);
    let above =
        factors.filter(|(_, power)| !item.parameters.is_empty() && !power.range().is_negative());
    above
        .map(|(base, _)| base)
        .filter(is_plain)
        .filter(matters)
        .map(|part| edges::root(part, item).unwrap_or((tidy(part), graph.zero())))
        .collect()
}
