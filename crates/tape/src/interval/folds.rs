//! Sums, products, integrals and roots over intervals.

use super::Interval;
use crate::Layout;
use crate::interpret::{Number, Row, steps_between};

type Body<'a> = &'a mut dyn FnMut(Interval) -> Interval;

/// The relative error allowed for quadrature, whose integrands here have kinks.
const QUADRATURE: f64 = 1e-12;

/// How many pieces of a bracket are looked at to find each end of a root's range.
const ROOT_PIECES: usize = 300;

/// A sum or a product. Where its limits are uncertain, it covers every number of steps.
pub fn stepwise(
    lower: Interval,
    upper: Interval,
    empty: Interval,
    combine: fn(Interval, Interval) -> Interval,
    body: Body,
) -> Interval {
    let fewest = steps_between(lower.upper, upper.lower);
    let Some((fewest, most)) = fewest.zip(steps_between(lower.lower, upper.upper)) else {
        return Interval::REAL.with_pole(true);
    };
    let (mut partial, mut all) = (empty, (fewest == 0).then_some(empty));
    for step in 0..most {
        partial = combine(partial, body(lower + Interval::point(step as f64)));
        if step + 1 >= fewest {
            all = Some(all.map_or(partial, |all| all.hull(partial)));
        }
    }
    all.unwrap_or(partial).branching(fewest != most)
}

/// For each value of the row, the integrals of its two ends, and what the uncertain limits may add.
pub fn integral(
    layout: Layout,
    lower: Interval,
    upper: Interval,
    row: Row<Interval>,
) -> Vec<Interval> {
    if lower.lower > upper.upper {
        let reversed = integral(layout, upper, lower, row);
        return reversed.into_iter().map(|value| -value).collect();
    }
    let (count, mut values) = (layout.values as usize, vec![Interval::ZERO; layout.width()]);
    if lower.upper > upper.lower {
        row(lower.hull(upper), &mut values);
        return values[..count]
            .iter()
            .map(|&value| (upper - lower) * value)
            .collect();
    }
    // The ends of a value bend where either end of a switching function has a breakpoint.
    let doubled = Layout {
        switches: layout.switches.map(|count| 2 * count),
        has_speeds: false,
        ..layout
    };
    let ends = |value: &Interval| [value.lower, value.upper];
    let [least, most] = [0, 1].map(|end| {
        doubled.call(lower.upper, upper.lower, &mut |u, floats| {
            row(Interval::point(u), &mut values);
            let (own, switches) = values[..count + layout.switch_count()].split_at(count);
            // An upper end never falls below the least normal float, which would add up to infinity.
            let own = own.iter().map(|value| flushed(ends(value)[end]));
            let all = own.chain(switches.iter().flat_map(ends));
            floats.iter_mut().zip(all).for_each(|(place, x)| *place = x);
        })
    });
    let core = |k: usize| Interval::new(least[k] - least[count + k], most[k] + most[count + k]);
    let mut totals: Vec<Interval> = (0..count).map(|k| core(k).widened(QUADRATURE)).collect();
    for limit in [lower, upper]
        .into_iter()
        .filter(|limit| limit.exactly().is_none())
    {
        row(limit, &mut values);
        let width = Interval::new(0.0, limit.width()).widened(f64::EPSILON);
        for (total, &value) in totals.iter_mut().zip(&values) {
            *total = *total + width * value;
        }
    }
    totals
}

fn flushed(value: f64) -> f64 {
    if value.abs() < 1e-280 { 0.0 } else { value }
}

/// The stretch of the bracket outside which the body is seen not to vanish.
pub fn root(lower: Interval, upper: Interval, body: Body) -> Interval {
    let bracket = lower.hull(upper);
    let least = first_zero(bracket, body);
    let most = -first_zero(-bracket, &mut |x| body(-x));
    match least <= most {
        true => Interval::new(least, most),
        false => bracket,
    }
}

/// A point left of which the body is not zero.
fn first_zero(bracket: Interval, body: Body) -> f64 {
    let mut pieces = vec![bracket];
    for _ in 0..ROOT_PIECES {
        let Some(piece) = pieces.pop() else { break };
        let value = body(piece);
        if value.lower <= 0.0 && value.upper >= 0.0 {
            let middle = match (piece.lower, piece.upper) {
                (lower, f64::INFINITY) => 4.0 * lower.max(0.0) + 1.0,
                (f64::NEG_INFINITY, upper) => 4.0 * upper.min(0.0) - 1.0,
                (lower, upper) => lower.midpoint(upper),
            };
            if middle <= piece.lower || middle >= piece.upper {
                return piece.lower;
            }
            pieces.extend([
                Interval::new(middle, piece.upper),
                Interval::new(piece.lower, middle),
            ]);
        }
    }
    pieces.last().map_or(bracket.upper, |piece| piece.lower)
}
