//! Curves over slices, several points at a time, with the widest instructions that the processor has.
//!
//! Generated code writes its arithmetic once, over [`Real`]; [`fill`] runs it. A lane never depends
//! on its neighbours or on its place in the slice. It may differ from the scalar kernel in the last
//! digits.

mod real;
pub mod slices;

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

pub use real::Real;

/// The most lanes of any vector.
pub(crate) const MOST_LANES: usize = 16;

use crate::block::check_lengths;

/// `N` functions of time that are worked out together.
pub trait Curve<const N: usize> {
    /// Their values. Mark it `#[inline(always)]`: only then is it compiled for the wide instructions.
    fn at<R: Real>(&self, t: R) -> [R; N];
}

/// Writes the values of `curve` at each of `times` to the slices of `out`. Of several
/// slices, an empty one means that its value is not wanted.
///
/// # Panics
/// If the slices differ in length.
#[inline]
#[track_caller]
pub fn fill<const N: usize>(curve: &impl Curve<N>, times: &[f64], out: [&mut [f64]; N]) {
    Instructions::best().fill(curve, times, out);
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
    pub fn fill<const N: usize>(self, curve: &impl Curve<N>, times: &[f64], out: [&mut [f64]; N]) {
        self.run(curve, [times], out);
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

impl<C: Curve<N>, const N: usize> Lanewise<1, N> for C {
    #[inline(always)]
    fn apply<R: Real>(&self, [t]: [R; 1]) -> [R; N] {
        self.at(t)
    }
}
