//! Curves over slices, several points at a time, with the widest instructions that the processor has.
//!
//! Generated code writes its arithmetic once, over [`Real`]; [`fill`] runs it. A lane never depends
//! on its neighbours or on its place in the slice. It may differ from the scalar kernel in the last
//! digits.

mod real;
pub mod scalar;
mod series;
pub mod slices;
mod sweep;

#[cfg(any(
    all(target_arch = "x86_64", any(feature = "std", target_feature = "fma")),
    all(target_arch = "aarch64", target_feature = "neon")
))]
mod vector;

/// Without vector instructions, or a way to ask for them, everything is scalar.
#[cfg(not(any(
    all(target_arch = "x86_64", any(feature = "std", target_feature = "fma")),
    all(target_arch = "aarch64", target_feature = "neon")
)))]
mod vector {
    use super::{Instructions, Lanewise};

    pub(super) fn has(_: Instructions) -> bool {
        false
    }

    pub(super) fn run<const K: usize, const N: usize>(
        _: Instructions,
        _: &impl Lanewise<K, N>,
        _: [&[f64]; K],
        _: &mut [&mut [f64]; N],
    ) -> bool {
        false
    }
}

pub use real::{KERNELS, Real};
pub use sweep::{Swept, sweep_lanes};

use crate::block::check_lengths;

/// `N` functions of time that are worked out together. `KEY` tells the curves of one type apart.
pub trait Curve<const KEY: usize, const N: usize>: Copy {
    /// Their values at times that are not negative. One that is not `wanted` may be anything.
    /// Mark it `#[inline(always)]`: only then is it compiled for the wide instructions.
    fn at<R: Real>(&self, t: R, wanted: [bool; N]) -> [R; N];
}

/// Writes the values of `curve` at each of `times` to the slices of `out`, and NaN where the time
/// is negative. Of several slices, an empty one means that its value is not wanted.
///
/// # Panics
/// If the slices differ in length.
#[inline]
#[track_caller]
pub fn fill<const KEY: usize, const N: usize>(
    curve: &impl Curve<KEY, N>,
    times: &[f64],
    out: [&mut [f64]; N],
) {
    Instructions::best().fill(curve, times, out);
}

/// [`fill`] for a curve whose vectors would not fit on the stack.
#[inline]
#[track_caller]
pub fn fill_one_by_one<const KEY: usize, const N: usize>(
    curve: &impl Curve<KEY, N>,
    times: &[f64],
    out: [&mut [f64]; N],
) {
    let timed = Timed::new(curve, &out);
    if N == 1 {
        check_lengths(times.len(), out[0].len());
    }
    crate::support::rows(times, out, |t| timed.apply([t]));
}

/// A set of instructions. Tests and benchmarks name one; everything else takes the best.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Instructions {
    /// Eight lanes on x86-64.
    Avx512,
    /// Four lanes on x86-64, with fused multiply-add.
    Avx2,
    /// Two lanes on AArch64.
    Neon,
    /// One point at a time.
    Scalar,
}

impl Instructions {
    /// Those that this processor has, the widest first. Without `std` they are those of the build.
    #[inline]
    pub fn available() -> impl Iterator<Item = Instructions> {
        [Self::Avx512, Self::Avx2, Self::Neon, Self::Scalar]
            .into_iter()
            .filter(|&set| set == Self::Scalar || vector::has(set))
    }

    /// The widest that this processor has.
    #[inline]
    pub fn best() -> Instructions {
        Self::available().next().unwrap_or(Self::Scalar)
    }

    /// [`fill`] with these instructions, or with scalar ones if the processor lacks them.
    #[inline]
    #[track_caller]
    pub fn fill<const KEY: usize, const N: usize>(
        self,
        curve: &impl Curve<KEY, N>,
        times: &[f64],
        out: [&mut [f64]; N],
    ) {
        self.run(&Timed::new(curve, &out), [times], out);
    }

    #[inline]
    #[track_caller]
    fn run<const K: usize, const N: usize>(
        self,
        body: &impl Lanewise<K, N>,
        inputs: [&[f64]; K],
        mut out: [&mut [f64]; N],
    ) {
        let length = inputs[0].len();
        for other in inputs {
            check_lengths(length, other.len());
        }
        for other in out.iter().filter(|out| N == 1 || !out.is_empty()) {
            check_lengths(length, other.len());
        }
        if vector::run(self, body, inputs, &mut out) {
            return;
        }
        for i in 0..length {
            let values = body.apply(inputs.map(|input| input[i]));
            for (out, value) in out.iter_mut().zip(values) {
                if let Some(out) = out.get_mut(i) {
                    *out = value;
                }
            }
        }
    }
}

/// `N` functions of `K` arguments.
trait Lanewise<const K: usize, const N: usize> {
    fn apply<R: Real>(&self, arguments: [R; K]) -> [R; N];
}

/// A curve, and which of its values are wanted. The compiler knows that no output can change this copy.
struct Timed<C, const KEY: usize, const N: usize>(C, [bool; N]);

impl<C: Curve<KEY, N>, const KEY: usize, const N: usize> Timed<C, KEY, N> {
    #[inline]
    fn new(curve: &C, out: &[&mut [f64]; N]) -> Self {
        Timed(*curve, out.each_ref().map(|slice| !slice.is_empty()))
    }
}

impl<C: Curve<KEY, N>, const KEY: usize, const N: usize> Lanewise<1, N> for Timed<C, KEY, N> {
    #[inline(always)]
    fn apply<R: Real>(&self, [t]: [R; 1]) -> [R; N] {
        let mut values = self.0.at(t.abs(), self.1);
        let just_below_zero = R::splat(-f64::from_bits(1));
        if !R::all_less(just_below_zero, t) {
            for value in &mut values {
                *value = R::select_less(just_below_zero, t, *value, R::splat(f64::NAN));
            }
        }
        values
    }
}
