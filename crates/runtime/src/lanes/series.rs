//! The kernels that add up a series, for any number of lanes. Each lane takes the terms that it needs,
//! and the loop runs until all have theirs.

use super::Real;
use crate::kernel::{self, SERIES_MOST_TERMS, SERIES_REST, TAYLOR_SPREAD};

/// The highest order that the recurrence takes, as in the scalar kernel.
const MOST_LEVELS: usize = 6;

/// See [`kernel::exp_divided`].
#[inline(always)]
pub(super) fn exp_divided<R: Real, const N: usize>(given: [R; N]) -> R {
    let (mut nodes, mut total) = (given, given[0]);
    for i in 1..N {
        total = total + nodes[i];
        for j in (1..=i).rev() {
            let (a, b) = (nodes[j - 1], nodes[j]);
            (nodes[j - 1], nodes[j]) = (R::select_less(a, b, a, b), R::select_less(b, a, a, b));
        }
    }
    let (spread, limit) = (nodes[N - 1] - nodes[0], R::splat(600.0));
    // The product with 0 is NaN just where a node is not finite.
    let mut size = total * R::splat(0.0) + nodes[N - 1].abs();
    if N > MOST_LEVELS + 1 {
        let widest = if N <= 61 { TAYLOR_SPREAD } else { 0.0 };
        size = R::select_less(spread, R::splat(widest), size, limit);
    }
    let fast = match N {
        ..=3 => few(&nodes),
        _ if N > MOST_LEVELS + 1 || R::all_less(spread, widest_series(N - 1)) => {
            by_series::<R, N>(&nodes)
        }
        _ => sorted::<R, N>(&nodes),
    };
    if R::all_less(size, limit) {
        return fast;
    }
    let slow = R::map(given, |mut lane| kernel::exp_divided(&mut lane));
    R::select_less(size, limit, fast, slow)
}

/// The spread of nodes from which on the recurrence keeps its digits at this order.
#[inline(always)]
fn widest_series<R: Real>(order: usize) -> R {
    R::splat(match order {
        ..=MOST_LEVELS => 0.5 * (order * order) as f64,
        _ => TAYLOR_SPREAD,
    })
}

/// For up to three sorted nodes.
#[inline(always)]
fn few<R: Real>(nodes: &[R]) -> R {
    match *nodes {
        [low, top] => (low - top).exprel() * top.exp(),
        [low, middle, top] => (low - top).exp_divided2(middle - top) * top.exp(),
        _ => nodes[0].exp(),
    }
}

/// For at most `N` sorted nodes: by the series where they are close, and else by the recurrence.
#[inline(always)]
fn sorted<R: Real, const N: usize>(nodes: &[R]) -> R {
    R::apart(
        #[inline(always)]
        || {
            let order = nodes.len() - 1;
            if order <= 2 {
                return few(nodes);
            }
            let (spread, widest) = (nodes[order] - nodes[0], widest_series(order));
            let (mut close, mut far) = (spread, spread);
            if R::any_less(spread, widest) {
                close = by_series::<R, N>(nodes);
            }
            if !R::all_less(spread, widest) {
                far = (sorted::<R, N>(&nodes[1..]) - sorted::<R, N>(&nodes[..order])) / spread;
            }
            R::select_less(spread, widest, close, far)
        },
    )
}

/// The Taylor series about the least node, as the scalar kernel has it, in the lanes where that is short.
#[inline(always)]
fn by_series<R: Real, const N: usize>(nodes: &[R]) -> R {
    let (order, zero, one) = (nodes.len() - 1, R::splat(0.0), R::splat(1.0));
    let spread = nodes[order] - nodes[0];
    let spread = R::select_less(spread, widest_series(order), spread, zero);
    let terms = R::splat(6.5) + R::splat(11.5) * spread.sqrt() + R::splat(1.15) * spread;
    let mut power = 6.0;
    while R::any_less(R::splat(power + 1.0), terms) {
        power += 2.0;
    }
    let (mut rises, mut sums, mut weight) = ([zero; N], [zero; N], zero);
    for i in 1..=order {
        rises[i] = nodes[i] - nodes[0];
    }
    while power >= 0.0 {
        let start = R::select_less(R::splat(power), terms, one, zero);
        let grown = weight * R::splat(power + 1.0 + order as f64);
        weight = R::select_less(start, grown, grown, start);
        sums[0] = weight;
        for i in 1..=order {
            sums[i] = sums[i].times_plus(rises[i], sums[i - 1]);
        }
        power -= 1.0;
    }
    let mut factorial = 1.0;
    for i in 2..=order {
        factorial *= i as f64;
    }
    sums[order] / (weight * R::splat(factorial)) * nodes[0].exp()
}

/// See [`kernel::binomial_series`], and with a `pace` [`kernel::binomial_series_derivative`].
#[inline(always)]
pub(super) fn binomial_series<R: Real>(
    [first, step, from, to, x]: [R; 5],
    pace: Option<R>,
) -> Option<R> {
    let (zero, infinity) = (R::splat(0.0), R::splat(f64::INFINITY));
    let least = first.min(step).min(from).min(x);
    let is_ordinary = R::all_less(R::splat(-f64::from_bits(1)), least)
        && R::all_less(first + step + x + to.min(zero).abs(), infinity);
    if !is_ordinary {
        return None;
    }
    let (mut term, mut sum, mut change, mut total) = (R::splat(1.0), zero, zero, zero);
    let mut j = 0.0;
    while j <= SERIES_MOST_TERMS {
        // A lane that has ended goes on with terms of 0.
        let (power, next) = (R::splat(j), R::splat(j + 1.0));
        let limit = R::select_less(to, power, infinity, R::splat(SERIES_REST) * sum);
        if !R::any_less(limit, term) {
            let is_sound = R::all_less(sum + term * zero, infinity);
            return is_sound.then_some(if pace.is_some() { total } else { sum });
        }
        change = R::select_less(limit, term, change, zero);
        term = R::select_less(limit, term, term, zero);
        if pace.is_none() || j > 1.0 {
            sum = R::select_less(power, from, sum, sum + term);
        }
        if let Some(pace) = pace {
            total = R::select_less(power, from, total, total + change);
            let share = x / next;
            let ratio = (first + power * step) * share;
            change = change * ratio + term * (power * share + ratio * pace);
            term = term * ratio;
        } else {
            term = term * ((first + power * step) / next * x);
        }
        j += 1.0;
    }
    None
}
