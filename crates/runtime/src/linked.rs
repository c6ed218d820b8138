//! What generated Rust calls when it links this crate. Standalone code has no use for it.

use crate::lanes::Real;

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
