//! Sums, products, integrals and roots over intervals.

use relform_runtime::kernel;

use super::Interval;
use crate::interpret::{Number, steps_between};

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

/// The integrals of the body's two ends, and what the uncertain limits may add.
pub fn integral(lower: Interval, upper: Interval, body: Body) -> Interval {
    if lower.lower > upper.upper {
        return -integral(upper, lower, body);
    }
    if lower.upper > upper.lower {
        return (upper - lower) * body(lower.hull(upper));
    }
    let mut of_end = |end: fn(Interval) -> f64| {
        kernel::integrate(lower.upper, upper.lower, |u| end(body(Interval::point(u))))
    };
    // An upper end never falls below the least normal float, which would add up to infinity.
    let least = of_end(|value| flushed(value.lower));
    let most = of_end(|value| flushed(value.upper));
    let core = Interval::new(least, most);
    let mut margin = |limit: Interval| match limit.exactly() {
        Some(_) => Interval::ZERO,
        None => Interval::new(0.0, limit.width()).widened(f64::EPSILON) * body(limit),
    };
    core.widened(QUADRATURE) + margin(lower) + margin(upper)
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
