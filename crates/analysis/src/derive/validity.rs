//! Where a linearized form can be trusted.
//!
//! The error is estimated by the first dropped term, and by each later one that leads where all before it
//! vanish. A bound on its ratio to the varying term is then tried against the exact form at sample
//! values of the parameters, lopsided ones too, and tightened until it holds. If it cannot be, more terms are counted.

use relform_algebra::{Expr, Sign, factor, prove_zero, substitute_with_limits, tidy};
use relform_model::forms::{self, Approximation};
use relform_model::{Item, Parameter, ParameterType, Value};

use super::later::{coefficients, later_leads, uncovered, zeros_of};
use super::samples::{Point, early, lopsided, samples, time_at, value};
use super::sizes::{ceiling, magnitude, sign_in_domain};
use super::{Form, LONG, Linearized, edges};

/// The error that is allowed in the varying term, relative to its exact counterpart.
pub const TOLERANCE: f64 = 0.01;

/// A bound that must be tightened by more than this factor measures the wrong thing.
const MOST_TIGHTENING: f64 = 100.0;
/// So does one that lopsided values tighten further by more than this, since others are more lopsided still.
const MOST_LOPSIDED_TIGHTENING: f64 = 3.0;
/// For all the lopsided values of one range together.
const LOPSIDED_STEPS: usize = 600_000;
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
    let size = magnitude(found.varying, item);
    let with = |terms: Vec<Expr<'g>>| ratio + graph.sum(terms.into_iter().map(|term| term / size));
    let Some(exact) = exact else {
        return bounded(ratio, None, item);
    };
    let error = Some((exact - found.kept) / (exact - found.kept + found.varying));
    let leads = later_leads(exact, found, dropped, item);
    bounded(with(leads.clone()), error, item).or_else(|| {
        let others = uncovered(exact, found, with(leads.clone()) * size, item)?;
        bounded(with([leads, others].concat()), error, item)
    })
}

/// The range in which `ratio` stays below the tolerance, as far as the relative `error` bears that out.
fn bounded<'g>(ratio: Expr<'g>, error: Option<Expr<'g>>, item: &Item<'g>) -> Option<Validity<'g>> {
    let graph = ratio.graph();
    let (scale, measure) = ratio.split_coefficient();
    let measure = tidy(measure * graph.number(scale.signum()));
    let mut bound = two_digits(TOLERANCE / scale.to_f64().value().abs());
    let (points, mut is_confirmed) = (samples(item), false);
    if let Some(error) = error.filter(|_| measure.depends_on(graph.time())) {
        let mut tighten = |points: &[Point<'g>], latest: &dyn Fn(&Point<'g>) -> f64, most: f64| {
            let least = bound / most;
            for point in points {
                let at = |bound| {
                    value(
                        error,
                        point,
                        time_at(measure, bound, point)?.min(latest(point)),
                    )
                };
                while let Some(found) = at(bound).map(f64::abs) {
                    is_confirmed = true;
                    if found <= TOLERANCE {
                        break;
                    }
                    bound = two_digits(bound * (TOLERANCE / found).clamp(0.1, 0.999));
                    (bound >= least).then_some(())?;
                }
            }
            Some(())
        };
        tighten(&points, &|_| f64::INFINITY, MOST_TIGHTENING)?;
        let (others, latest) = (lopsided(&points, item), |point: &_| early(point, item));
        let trial = || tighten(&others, &latest, MOST_LOPSIDED_TIGHTENING);
        graph.meter().capped(LOPSIDED_STEPS, trial).0?;
    }
    // With no check, nothing says that a rate which the measure leaves out does no harm.
    let is_left_out =
        |one: &Parameter<'g>| one.kind == ParameterType::Rate && !measure.depends_on(one.symbol);
    if !is_confirmed && item.parameters.iter().any(is_left_out) {
        return None;
    }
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

/// Rounded down.
fn two_digits(value: f64) -> f64 {
    let exponent = value.log10().floor() - 1.0;
    let digits = (value / 10f64.powf(exponent) + 1e-9).floor();
    format!("{digits}e{exponent}").parse().unwrap_or(value)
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
