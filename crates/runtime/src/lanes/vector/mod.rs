//! What the sets of vector instructions have in common.
//!
//! The vector types are private, and [`run`] makes one only after it has found that the processor
//! has its instructions. That is the reason for every `unsafe` block around an intrinsic here.

#![allow(unsafe_code)]

#[macro_use]
mod pair;

use super::{Instructions, Lanewise, Real};
use pair::Pair;

/// The most lanes of any vector.
const MOST_LANES: usize = 16;

/// The steps from which [`math`] builds the kernels.
trait Vector: Real {
    const LANES: usize;
    /// Whether a choice between lanes and [`Vector::times_two_to`] are one step each. If not, it pays
    /// to look first whether any lane needs them.
    const IS_RICH: bool;

    /// The first `LANES` items.
    fn load(from: &[f64]) -> Self;
    fn store(self, to: &mut [f64]);
    /// `self*b + c` with one rounding.
    fn mul_add(self, b: Self, c: Self) -> Self;
    /// `x` where `a == b`, and `y` elsewhere.
    fn select_equal(a: Self, b: Self, x: Self, y: Self) -> Self;
    /// In how many lanes `self < other`.
    fn count_less(self, other: Self) -> usize;
    /// `self`, or `floor` if it is less. NaN stays.
    fn at_least(self, floor: Self) -> Self;
    /// `self`, or `ceiling` if it is more. NaN stays.
    fn at_most(self, ceiling: Self) -> Self;
    /// The item that the low four bits name, if these instructions can look one up in registers.
    fn look_up(self, table: &[f64; 16]) -> Option<Self>;
    /// `2^self` for a whole number that is the exponent of a normal float.
    fn two_to(self) -> Self;
    /// `self * 2^floor(k)` for `|k| <= 2000`. Without [`Vector::look_up`], `k` must be whole.
    fn times_two_to(self, k: Self) -> Self;
    /// `floor(log2(self))` for a positive normal number.
    fn exponent(self) -> Self;
}

/// Implements the operators for a register, and [`Real`] for a pair of them.
macro_rules! vector {
    (
        $vector:ident, $features:literal,
        operators { $($trait:ident $method:ident $intrinsic:ident,)* }
    ) => {
        $(impl core::ops::$trait for $vector {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                Self(unsafe { $intrinsic(self.0, other.0) })
            }
        })*

        impl super::Real for super::Pair<$vector> {
            #[inline(always)]
            fn splat(x: f64) -> Self {
                Self($vector::splat(x), $vector::splat(x))
            }

            #[inline(always)]
            fn all_less(a: Self, b: Self) -> bool {
                (a.0.count_less(b.0) == $vector::LANES) & (a.1.count_less(b.1) == $vector::LANES)
            }

            #[inline(always)]
            fn any_less(a: Self, b: Self) -> bool {
                (a.0.count_less(b.0) > 0) | (a.1.count_less(b.1) > 0)
            }

            #[inline(always)]
            fn times_plus(self, b: Self, c: Self) -> Self {
                super::Vector::mul_add(self, b, c)
            }

            #[inline(always)]
            fn apart<T>(part: impl FnOnce() -> T) -> T {
                #[target_feature(enable = $features)]
                fn apart<T>(part: impl FnOnce() -> T) -> T {
                    part()
                }
                unsafe { apart(part) }
            }

            both! { $vector: select_less(a, b, x, y) }
            both! { $vector: self sqrt() abs() floor() ceil() }

            #[inline(always)]
            fn map_many<const K: usize, const M: usize>(
                arguments: [Self; K],
                f: impl FnMut([f64; K]) -> [f64; M],
            ) -> [Self; M] {
                super::map_lanes(arguments, f)
            }

            vector! {
                @kernels super::Pair<$vector>, $features,
                exp() exp_m1() ln() ln_1p() exprel() erfc() erfc_scaled() normal_cdf()
                min(other) max(other) product0(other) pow(other) exp_divided2(other)
            }
        }

        #[inline]
        #[target_feature(enable = $features)]
        pub(super) fn run<const K: usize, const N: usize>(
            body: &impl super::Lanewise<K, N>,
            inputs: [&[f64]; K],
            out: &mut [&mut [f64]; N],
        ) {
            super::run_in::<super::Pair<$vector>, K, N>(body, inputs, out);
        }
    };
    // Each kernel is a function of its own, so that the compiler may keep one copy for a long curve.
    (@kernels $vector:ty, $features:literal, $($name:ident($($other:ident)?))*) => {$(
        #[inline(always)]
        fn $name(self $(, $other: Self)?) -> Self {
            #[inline]
            #[target_feature(enable = $features)]
            fn $name(x: $vector $(, $other: $vector)?) -> $vector {
                super::math::$name(x $(, $other)?)
            }
            unsafe { $name(self $(, $other)?) }
        }
    )*};
}

#[cfg(target_arch = "x86_64")]
mod avx2;
#[cfg(target_arch = "x86_64")]
mod avx512;
mod math;
#[cfg(target_arch = "aarch64")]
mod neon;

#[cfg(target_arch = "x86_64")]
macro_rules! detected {
    ($feature:tt) => {{
        #[cfg(feature = "std")]
        let found = std::arch::is_x86_feature_detected!($feature);
        #[cfg(not(feature = "std"))]
        let found = cfg!(target_feature = $feature);
        found
    }};
}

/// Whether the processor has these vector instructions.
#[inline]
pub(super) fn has(set: Instructions) -> bool {
    match set {
        #[cfg(target_arch = "x86_64")]
        Instructions::Avx512 => detected!("avx512f") && detected!("popcnt"),
        #[cfg(target_arch = "x86_64")]
        Instructions::Avx2 => detected!("avx2") && detected!("fma") && detected!("popcnt"),
        #[cfg(target_arch = "aarch64")]
        Instructions::Neon => true,
        _ => false,
    }
}

/// Runs `body` over slices of one length, and says whether the processor could.
#[inline]
pub(super) fn run<const K: usize, const N: usize>(
    set: Instructions,
    body: &impl Lanewise<K, N>,
    inputs: [&[f64]; K],
    out: &mut [&mut [f64]; N],
) -> bool {
    // SAFETY: each arm is taken only if the processor has the features that its function enables.
    match set {
        #[cfg(target_arch = "x86_64")]
        Instructions::Avx512 if has(set) => unsafe { avx512::run(body, inputs, out) },
        #[cfg(target_arch = "x86_64")]
        Instructions::Avx2 if has(set) => unsafe { avx2::run(body, inputs, out) },
        #[cfg(target_arch = "aarch64")]
        Instructions::Neon => unsafe { neon::run(body, inputs, out) },
        _ => return false,
    }
    true
}

// The loops below use no closures, which would not be compiled for the wide instructions.

#[inline(always)]
fn run_in<V: Vector, const K: usize, const N: usize>(
    body: &impl Lanewise<K, N>,
    inputs: [&[f64]; K],
    out: &mut [&mut [f64]; N],
) {
    let length = inputs[0].len();
    let mut start = 0;
    while start < length {
        let whole = length - start >= V::LANES;
        let mut arguments = [V::splat(0.0); K];
        for (argument, input) in arguments.iter_mut().zip(&inputs) {
            *argument = match whole {
                true => V::load(&input[start..]),
                false => V::load(&padded(&input[start..])),
            };
        }
        let values = body.apply(arguments);
        for (value, out) in values.iter().zip(out.iter_mut()) {
            if N > 1 && out.is_empty() {
                continue;
            }
            if whole {
                value.store(&mut out[start..]);
            } else {
                let mut lanes = [0.0; MOST_LANES];
                value.store(&mut lanes);
                out[start..].copy_from_slice(&lanes[..length - start]);
            }
        }
        start += V::LANES;
    }
}

/// A ragged tail, filled up with its last value, which work lane by lane does not repeat.
#[cold]
fn padded(tail: &[f64]) -> [f64; MOST_LANES] {
    let mut lanes = [tail[tail.len() - 1]; MOST_LANES];
    lanes[..tail.len()].copy_from_slice(tail);
    lanes
}

#[inline(always)]
fn map_lanes<V: Vector, const K: usize, const M: usize>(
    arguments: [V; K],
    f: impl FnMut([f64; K]) -> [f64; M],
) -> [V; M] {
    let mut columns = [[0.0; MOST_LANES]; K];
    for (argument, column) in arguments.iter().zip(&mut columns) {
        argument.store(column);
    }
    let results = map_columns(V::LANES, &columns, f);
    let mut values = [V::splat(0.0); M];
    for (value, result) in values.iter_mut().zip(&results) {
        *value = V::load(result);
    }
    values
}

#[inline(never)]
fn map_columns<const K: usize, const M: usize>(
    lanes: usize,
    columns: &[[f64; MOST_LANES]; K],
    mut f: impl FnMut([f64; K]) -> [f64; M],
) -> [[f64; MOST_LANES]; M] {
    let mut results = [[0.0; MOST_LANES]; M];
    let mut values = [0.0; M];
    for lane in 0..lanes {
        let differs =
            |column: &[f64; MOST_LANES]| column[lane].to_bits() != column[lane - 1].to_bits();
        if lane == 0 || columns.iter().any(differs) {
            values = f(core::array::from_fn(|k| columns[k][lane]));
        }
        for (result, value) in results.iter_mut().zip(values) {
            result[lane] = value;
        }
    }
    results
}
