//! Values of the parameters at which a linearized form is tried.

use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use relform_algebra::sample::within;
use relform_algebra::{Expr, Function, Rational, value_of};
use relform_model::{Comparison, Item, ParameterType};

const SAMPLES: usize = 6;
/// The lopsided points for each continuous parameter but one, up to five of them.
const LOPSIDED: usize = 12;
/// The greatest product of a rate and a time of which a range speaks.
const EARLY: f64 = 0.1;
const STEPS_PER_VALUE: usize = 100_000;

pub(super) type Point<'g> = Vec<(Expr<'g>, Rational)>;

pub(super) fn value<'g>(expr: Expr<'g>, point: &Point<'g>, t: f64) -> Option<f64> {
    let graph = expr.graph();
    let mut values = point.clone();
    values.push((graph.time(), Rational::simplest_from_f64(t)?));
    value_of(expr, &values, &graph.budget(STEPS_PER_VALUE))
        .ok()
        .filter(|value| value.is_finite())
}

/// The time at which `measure`, which is nearly a power of it, reaches `bound`.
pub(super) fn time_at<'g>(measure: Expr<'g>, bound: f64, point: &Point<'g>) -> Option<f64> {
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
pub(super) fn samples<'g>(item: &Item<'g>) -> Vec<Point<'g>> {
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
    let count = if item.parameters.is_empty() {
        1
    } else {
        SAMPLES
    };
    let points = (0..8 * count).map(point);
    let mut points: Vec<Point> = points
        .filter(|point| is_allowed(point, item))
        .take(count)
        .collect();
    let rates = item
        .parameters
        .iter()
        .filter(|one| one.kind == ParameterType::Rate && !one.is_list);
    for rate in rates
        .clone()
        .take(if rates.count() > 1 { SAMPLES } else { 0 })
    {
        let mut point = points.first().cloned().unwrap_or_default();
        let own = point.iter_mut().filter(|value| value.0 == rate.symbol);
        own.for_each(|value| value.1 /= Rational::from(10_000));
        points.extend(Some(point).filter(|point| is_allowed(point, item)));
    }
    points
}

fn is_allowed<'g>(point: &Point<'g>, item: &Item<'g>) -> bool {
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
}

/// Points like the `ordinary` ones, in which some rates are far below others, and fractions near 0 or 1.
pub(super) fn lopsided<'g>(ordinary: &[Point<'g>], item: &Item<'g>) -> Vec<Point<'g>> {
    let random = &mut ChaCha8Rng::seed_from_u64(0);
    let continuous = item.parameters.iter().filter(|one| one.is_continuous());
    let count = (LOPSIDED * continuous.count().saturating_sub(1)).min(4 * LOPSIDED);
    let mut points: Vec<Point> = ordinary.iter().cycle().take(count).cloned().collect();
    for (symbol, value) in points.iter_mut().flatten() {
        let far = Rational::from(1_000).pow(random.random_range(0..3u8).into());
        match item
            .parameters
            .iter()
            .find(|one| one.symbol == *symbol)
            .map(|one| one.kind)
        {
            Some(ParameterType::Time) => *value *= far,
            Some(ParameterType::Fraction | ParameterType::Probability)
                if random.random_bool(0.3) =>
            {
                *value = Rational::ONE - &*value / far
            }
            Some(ParameterType::Rate | ParameterType::Fraction | ParameterType::Probability) => {
                *value /= far
            }
            _ => {}
        }
    }
    points.retain(|point| is_allowed(point, item));
    points
}

/// The time up to which no rate times it nears 1.
pub(super) fn early<'g>(point: &Point<'g>, item: &Item<'g>) -> f64 {
    let is_rate = |symbol: Expr<'g>| {
        (item.parameters.iter()).any(|one| one.symbol == symbol && one.kind == ParameterType::Rate)
    };
    let rates = point.iter().filter(|one| is_rate(one.0));
    EARLY / rates.map(|one| one.1.to_f64().value()).fold(0.0, f64::max)
}

/// One of seven values across the range of `symbol`. It differs a little for each `place`, since
/// equal rates would call for limits.
fn inside(symbol: Expr, step: usize, place: usize) -> Rational {
    let share = [0.02, 0.2, 0.35, 0.5, 0.65, 0.8, 0.9][step] * (1.0 - place as f64 / 1021.0);
    let value = within(symbol.range(), share) as f32;
    Rational::simplest_from_f32(value).unwrap_or_default()
}
