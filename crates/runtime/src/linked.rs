//! What generated Rust calls when it links this crate. Standalone code has no use for it.

use crate::kernel::{REFINE_ROUNDINGS, REFINE_UNDERFLOW, refine};
use crate::lanes::{MOST_LANES, Real};

/// `values` in the lanes where `t` is 0 or more, and NaN in the others.
#[inline(always)]
pub fn within<R: Real, const N: usize>(t: R, mut values: [R; N]) -> [R; N] {
    let just_below_zero = R::splat(-f64::from_bits(1));
    if !R::all_less(just_below_zero, t) {
        for value in &mut values {
            *value = R::select_less(just_below_zero, t, *value, R::splat(f64::NAN));
        }
    }
    values
}

/// [`refine`] in each lane.
#[inline(always)]
pub fn refine_lanes<R: Real, const K: usize>(
    formula: &[[u32; 3]],
    inputs: [R; K],
    value: R,
    roundings: R,
) -> R {
    let allowed = R::splat(REFINE_ROUNDINGS) * value.abs() + R::splat(REFINE_UNDERFLOW);
    if R::all_less(roundings, allowed) && R::all_less(allowed, R::splat(f64::INFINITY)) {
        return value;
    }
    let mut lanes = [[0.0; K]; MOST_LANES];
    let mut places = lanes.iter_mut();
    let [] = R::map_many(inputs, |lane| {
        places.by_ref().take(1).for_each(|place| *place = lane);
        []
    });
    let mut lanes = lanes.iter();
    R::map([value, roundings], |[value, roundings]| {
        lanes
            .next()
            .map_or(f64::NAN, |inputs| refine(formula, inputs, value, roundings))
    })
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
