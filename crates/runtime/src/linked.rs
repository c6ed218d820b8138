//! What generated Rust calls when it links this crate. Standalone code has no use for it.

use crate::kernel::{PANEL_POINTS, REFINE_ROUNDINGS, REFINE_UNDERFLOW, quadrature};
use crate::lanes::{Curve, Real, fill};
use crate::support::steps;

/// `value` if its error of so many `roundings` is small in every lane, and else `refine` of each lane.
#[inline(always)]
pub fn refine_lanes<R: Real, const K: usize>(
    value: R,
    roundings: R,
    inputs: [R; K],
    refine: impl FnMut([f64; K]) -> [f64; 1],
) -> [R; 1] {
    let allowed = R::splat(REFINE_ROUNDINGS) * value.abs() + R::splat(REFINE_UNDERFLOW);
    match R::all_less(roundings, allowed) && R::all_less(allowed, R::splat(f64::INFINITY)) {
        true => [value],
        false => R::map_many(inputs, refine),
    }
}

/// [`sum`](crate::support::sum) in each lane. Mark `term` `#[inline(always)]`.
#[inline(always)]
pub fn sum_lanes<R: Real>(lower: f64, upper: f64, mut term: impl FnMut(f64) -> R) -> R {
    let Some(indices) = steps(lower, upper) else {
        return R::splat(f64::NAN);
    };
    let (mut total, mut lost) = (R::splat(0.0), R::splat(0.0));
    for i in indices {
        let next = term(i);
        let sum = total + next;
        let part = sum - total;
        lost = lost + ((total - (sum - part)) + (next - part));
        total = sum;
    }
    R::select_less(total.abs(), R::splat(f64::INFINITY), total + lost, total)
}

/// [`product`](crate::support::product) in each lane. Mark `factor` `#[inline(always)]`.
#[inline(always)]
pub fn product_lanes<R: Real>(lower: f64, upper: f64, mut factor: impl FnMut(f64) -> R) -> R {
    let Some(indices) = steps(lower, upper) else {
        return R::splat(f64::NAN);
    };
    let mut total = R::splat(1.0);
    for i in indices {
        total = total * factor(i);
    }
    total
}

/// The [`quadrature`] of each value of a curve over all time, with the points of a panel as one slice.
#[inline]
pub fn area<const N: usize>(
    layout: [f64; 5],
    scratch: &mut [f64],
    curve: &impl Curve<0, N>,
) -> [f64; N] {
    // One more point fills the last vector.
    let (mut times, mut columns) = ([0.0; PANEL_POINTS + 1], [[0.0; PANEL_POINTS + 1]; N]);
    let (first, mut next, mut out) = (scratch.len() - PANEL_POINTS, PANEL_POINTS, [[0.0; N]; 3]);
    quadrature(
        0.0,
        f64::INFINITY,
        layout,
        scratch,
        out.as_flattened_mut(),
        |t, row| {
            if next == PANEL_POINTS || t != times[next] {
                if t != row[first] {
                    return row[..N].copy_from_slice(&curve.at(t, [true; N]));
                }
                times[..PANEL_POINTS].copy_from_slice(&row[first..]);
                (times[PANEL_POINTS], next) = (times[PANEL_POINTS - 1], 0);
                fill(
                    curve,
                    &times,
                    columns.each_mut().map(|column| &mut column[..]),
                );
            }
            for (value, column) in row.iter_mut().zip(&columns) {
                *value = column[next];
            }
            next += 1;
        },
    );
    out[0]
}

/// An array that might overflow the stack, and so is on the heap.
#[cfg(feature = "std")]
#[inline]
pub fn zeros<const N: usize>() -> std::vec::Vec<f64> {
    std::vec![0.0; N]
}

/// A large array, for which there is only the stack.
#[cfg(not(feature = "std"))]
#[inline]
pub fn zeros<const N: usize>() -> [f64; N] {
    [0.0; N]
}
