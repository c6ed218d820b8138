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

/// `1/(j + 1)` for each power `j` of a binomial series.
static INVERSES: [f64; SERIES_MOST_TERMS as usize + TERMS_AT_ONCE] = {
    let (mut all, mut j) = ([0.0; SERIES_MOST_TERMS as usize + TERMS_AT_ONCE], 0);
    while j < all.len() {
        all[j] = 1.0 / (j + 1) as f64;
        j += 1;
    }
    all
};

static INVERSE_FACTORIALS: [f64; 140] = {
    let (mut all, mut factorial, mut k) = ([1.0; 140], 1.0, 1);
    while k < all.len() {
        factorial *= k as f64;
        all[k] = 1.0 / factorial;
        k += 1;
    }
    all
};

/// Each power of a Taylor series, as a float.
static POWERS: [f64; 80] = {
    let (mut all, mut k) = ([0.0; 80], 0);
    while k < all.len() {
        all[k] = k as f64;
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

/// The terms that each lane needs for its spread of nodes, and a number of them that is enough for all.
#[inline(always)]
fn taylor_terms<R: Real>(spread: R) -> (R, usize) {
    let terms = R::splat(6.5) + R::splat(11.5) * spread.sqrt() + R::splat(1.15) * spread;
    let mut count = 8;
    while R::any_less(R::splat(f64::from(count)), terms) {
        count += 4;
    }
    (terms, count as usize)
}

/// Nodes that are to share one Taylor series about the least.
struct Close<R, const N: usize> {
    least: R,
    rises: [R; N],
    /// It is below [`TAYLOR_SPREAD`] in the lanes that can take the series.
    spread: R,
    /// As [`taylor_terms`] gives them.
    terms: (R, usize),
}

impl<R: Real, const N: usize> Close<R, N> {
    #[inline(always)]
    fn new(nodes: [R; N]) -> Self {
        let (zero, limit) = (R::splat(0.0), R::splat(TAYLOR_SPREAD));
        let (mut least, mut top, mut total) = (nodes[0], nodes[0], zero);
        for node in nodes {
            least = R::select_less(node, least, node, least);
            top = R::select_less(top, node, node, top);
            total = total + node;
        }
        // The product with 0 is NaN just where a node is not finite.
        let spread = R::select_less(
            top.abs(),
            R::splat(600.0),
            total * zero + (top - least),
            limit,
        );
        let mut rises = nodes;
        for rise in &mut rises {
            *rise = *rise - least;
        }
        let terms = taylor_terms(R::select_less(spread, limit, spread, zero));
        Close {
            least,
            rises,
            spread,
            terms,
        }
    }

    /// Each power of the series for an `order`, from the last, with its coefficient.
    #[inline(always)]
    fn weights(&self, order: usize) -> impl Iterator<Item = (f64, f64)> {
        let all = INVERSE_FACTORIALS[order..][..self.terms.1].iter().copied();
        POWERS[..self.terms.1].iter().copied().zip(all).rev()
    }

    /// That coefficient, in the lanes that need it.
    #[inline(always)]
    fn if_needed(&self, (power, weight): (f64, f64)) -> R {
        R::select_less(
            R::splat(power),
            self.terms.0,
            R::splat(weight),
            R::splat(0.0),
        )
    }

    /// `sums` times the exponential of the least node, or where the series does not hold, the results of `kernel`.
    #[inline(always)]
    fn finish<const M: usize>(
        &self,
        mut sums: [R; N],
        nodes: [R; N],
        kernel: fn(&[f64]) -> [f64; M],
    ) -> [R; N] {
        let (scale, limit) = (self.least.exp(), R::splat(TAYLOR_SPREAD));
        for sum in &mut sums {
            *sum = *sum * scale;
        }
        if !R::all_less(self.spread, limit) {
            let wide: [R; N] = R::map_many(nodes, |lane| {
                let all = kernel(&lane);
                core::array::from_fn(|i| all[i])
            });
            for i in 0..N {
                sums[i] = R::select_less(self.spread, limit, sums[i], wide[i]);
            }
        }
        sums
    }
}

/// See [`kernel::exp_divided_twice`].
#[inline(always)]
pub(super) fn exp_divided_twice<R: Real, const N: usize>(nodes: [R; N]) -> [R; N] {
    let (close, zero) = (Close::new(nodes), R::splat(0.0));
    let (mut shared, mut own) = ([zero; N], [zero; N]);
    for weight in close.weights(N) {
        let mut carried = close.if_needed(weight);
        for (sum, &rise) in shared.iter_mut().zip(&close.rises) {
            carried = sum.times_plus(rise, carried);
            *sum = carried;
        }
        for (sum, &rise) in own.iter_mut().zip(&close.rises) {
            *sum = sum.times_plus(rise, carried);
        }
    }
    close.finish(own, nodes, kernel::exp_divided_twice)
}

/// See [`kernel::exp_divided_prefixes`].
#[inline(always)]
pub(super) fn exp_divided_prefixes<R: Real, const N: usize>(nodes: [R; N]) -> [R; N] {
    let (close, mut sums) = (Close::new(nodes), [R::splat(0.0); N]);
    for weight in close.weights(N - 1) {
        let mut carried = close.if_needed(weight);
        for (sum, &rise) in sums.iter_mut().zip(&close.rises) {
            carried = sum.times_plus(rise, carried);
            *sum = carried;
        }
    }
    for last in (0..N - 1).rev() {
        let mut carried = R::splat(INVERSE_FACTORIALS[last]);
        for (sum, &rise) in sums[..=last].iter_mut().zip(&close.rises) {
            carried = sum.times_plus(rise, carried);
            *sum = carried;
        }
    }
    close.finish(sums, nodes, kernel::exp_divided_prefixes)
}

/// The Taylor series about the least node, as the scalar kernel has it, in the lanes where that is short.
#[inline(always)]
fn by_series<R: Real, const N: usize>(nodes: &[R]) -> R {
    let (order, zero) = (nodes.len() - 1, R::splat(0.0));
    let spread = nodes[order] - nodes[0];
    let spread = R::select_less(spread, widest_series(order), spread, zero);
    let (terms, count) = taylor_terms(spread);
    let (mut rises, mut sums) = ([zero; N], [zero; N]);
    for i in 1..=order {
        rises[i] = nodes[i] - nodes[0];
    }
    for (power, &weight) in INVERSE_FACTORIALS[order..][..count]
        .iter()
        .enumerate()
        .rev()
    {
        sums[0] = R::select_less(
            R::splat(f64::from(power as i32)),
            terms,
            R::splat(weight),
            zero,
        );
        for i in 1..=order {
            sums[i] = sums[i].times_plus(rises[i], sums[i - 1]);
        }
    }
    sums[order] * nodes[0].exp()
}

/// Whether the scalar kernels would take these arguments in every lane, and find them finite.
#[inline(always)]
fn is_ordinary<R: Real>([first, step, from, to, x]: [R; 5]) -> bool {
    let zero = R::splat(0.0);
    let size = first + step + x + from + R::select_less(zero, to, zero, -to);
    R::all_less(size, R::splat(f64::INFINITY))
        && !(R::any_less(first, zero)
            | R::any_less(step, zero)
            | R::any_less(from, zero)
            | R::any_less(x, zero))
}

/// See [`kernel::binomial_series`]. Once a lane has ended, its further terms are too small to change its sum.
#[inline(always)]
pub(super) fn binomial_series<R: Real>(arguments: [R; 5]) -> Option<R> {
    let ([first, step, from, to, x], zero) = (arguments, R::splat(0.0));
    if !is_ordinary(arguments) {
        return None;
    }
    let (start, rise) = (first * x, step * x);
    let (mut term, mut sum) = (R::select_less(to, zero, zero, R::splat(1.0)), zero);
    let (mut power, one) = (zero, R::splat(1.0));
    let mut blocks = INVERSES.chunks_exact(TERMS_AT_ONCE);
    // Only the first terms lie before `from`, and most series have no `to`.
    let is_endless = !R::any_less(to, R::splat(f64::INFINITY));
    loop {
        let limit = R::splat(SERIES_REST) * sum;
        if !R::any_less(limit, term) {
            return R::all_less(sum + term * zero, R::splat(f64::INFINITY)).then_some(sum);
        }
        // A lane that has ended must not go on into the slow arithmetic near underflow.
        term = R::select_less(limit, term, term, zero);
        let inverses = blocks.next()?;
        if is_endless && !R::any_less(power, from) {
            for &inverse in inverses {
                sum = sum + term;
                term = term * (power.times_plus(rise, start) * R::splat(inverse));
                power = power + one;
            }
            continue;
        }
        for &inverse in inverses {
            sum = sum + R::select_less(power, from, zero, term);
            let ratio = power.times_plus(rise, start) * R::splat(inverse);
            power = power + one;
            term = term * R::select_less(to, power, zero, ratio);
        }
    }
}

/// See [`kernel::binomial_series_derivative`].
#[inline(always)]
pub(super) fn binomial_series_derivative<R: Real>([step, from, to, x, pace]: [R; 5]) -> Option<R> {
    let (zero, one) = (R::splat(0.0), R::splat(1.0));
    if !is_ordinary([one, step, from, to, x]) {
        return None;
    }
    let mut term = R::select_less(to, zero, zero, one);
    let (mut sum, mut change, mut total, mut j) = (zero, zero, zero, 0.0);
    for inverses in INVERSES.chunks_exact(TERMS_AT_ONCE) {
        // A lane that has ended goes on with terms of 0.
        let limit = R::splat(SERIES_REST) * sum;
        if !R::any_less(limit, term) {
            return R::all_less(sum + term * zero, R::splat(f64::INFINITY)).then_some(total);
        }
        change = R::select_less(limit, term, change, zero);
        term = R::select_less(limit, term, term, zero);
        for &inverse in inverses {
            let (power, next) = (R::splat(j), j + 1.0);
            if j > 1.0 {
                sum = sum + R::select_less(power, from, zero, term);
            }
            total = total + R::select_less(power, from, zero, change);
            let share = R::select_less(to, R::splat(next), zero, x) * R::splat(inverse);
            let ratio = (one + power * step) * share;
            change = change * ratio + term * (power * share + ratio * pace);
            term = term * ratio;
            j = next;
        }
    }
    None
}
