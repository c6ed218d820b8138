//! The kernels that add up a series, for any number of lanes. Each lane takes the terms that it needs,
//! and the loop runs until all have theirs.

use super::Real;
use crate::kernel::{self, SERIES_MOST_TERMS, SERIES_REST, TAYLOR_SPREAD};

/// The highest order that the recurrence takes, as in the scalar kernel.
const MOST_LEVELS: usize = 6;

/// So many terms of a binomial series are taken between two looks at whether it has ended.
const TERMS_AT_ONCE: usize = 4;

/// The most nodes that the series takes. With its most terms, that needs the factorial of 136.
const MOST_NODES: usize = 61;

static INVERSE_FACTORIALS: [f64; 140] = {
    let (mut all, mut factorial, mut k) = ([1.0; 140], 1.0, 1);
    while k < all.len() {
        factorial *= k as f64;
        all[k] = 1.0 / factorial;
        k += 1;
    }
    all
};

/// See [`kernel::exp_divided`].
#[inline(always)]
pub(super) fn exp_divided<R: Real, const N: usize>(given: [R; N]) -> R {
    if N > MOST_NODES {
        return R::map(given, |mut lane| kernel::exp_divided(&mut lane));
    }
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
        size = R::select_less(spread, R::splat(TAYLOR_SPREAD), size, limit);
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
    let (order, zero) = (nodes.len() - 1, R::splat(0.0));
    let spread = nodes[order] - nodes[0];
    let spread = R::select_less(spread, widest_series(order), spread, zero);
    let terms = R::splat(6.5) + R::splat(11.5) * spread.sqrt() + R::splat(1.15) * spread;
    let mut count = 8;
    while R::any_less(R::splat(count as f64), terms) {
        count += 4;
    }
    let (mut rises, mut sums) = ([zero; N], [zero; N]);
    for i in 1..=order {
        rises[i] = nodes[i] - nodes[0];
    }
    for (power, &weight) in INVERSE_FACTORIALS[order..][..count]
        .iter()
        .enumerate()
        .rev()
    {
        sums[0] = R::select_less(R::splat(power as f64), terms, R::splat(weight), zero);
        for i in 1..=order {
            sums[i] = sums[i].times_plus(rises[i], sums[i - 1]);
        }
    }
    sums[order] * nodes[0].exp()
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
    term = R::select_less(to, zero, zero, term);
    let mut j = 0.0;
    while j <= SERIES_MOST_TERMS {
        // A lane that has ended goes on with terms of 0.
        let limit = R::splat(SERIES_REST) * sum;
        if !R::any_less(limit, term) {
            let is_sound = R::all_less(sum + term * zero, infinity);
            return is_sound.then_some(if pace.is_some() { total } else { sum });
        }
        change = R::select_less(limit, term, change, zero);
        term = R::select_less(limit, term, term, zero);
        for _ in 0..TERMS_AT_ONCE {
            let (power, next) = (R::splat(j), j + 1.0);
            let x = R::select_less(to, R::splat(next), zero, x);
            if pace.is_none() || j > 1.0 {
                sum = sum + R::select_less(power, from, zero, term);
            }
            if let Some(pace) = pace {
                total = total + R::select_less(power, from, zero, change);
                let share = quotient(x, next);
                let ratio = (first + power * step) * share;
                change = change * ratio + term * (power * share + ratio * pace);
                term = term * ratio;
            } else {
                term = term * (quotient(first + power * step, next) * x);
            }
            j = next;
        }
    }
    None
}

/// `top/bottom`, by a product and its correction, which vectors do sooner than a division.
#[inline(always)]
fn quotient<R: Real>(top: R, bottom: f64) -> R {
    let inverse = R::splat(1.0 / bottom);
    let rough = top * inverse;
    (rough.times_plus(R::splat(-bottom), top)).times_plus(inverse, rough)
}
