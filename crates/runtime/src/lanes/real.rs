//! The numbers that a curve is written in: a float, or several side by side.

use core::ops::{Add, Div, Mul, Neg, Sub};

use super::{scalar, series};
use crate::kernel;

/// The kernels that [`Real`] has. Any other runs lane by lane.
pub const KERNELS: &str = "sqrt abs floor ceil exp exp_m1 ln ln_1p exprel min max product0 pow exp_divided2 erfc erfc_scaled normal_cdf \
    exp_divided binomial_series binomial_series_derivative";

/// One float in each lane. Every method does to each lane what the kernel of its name does.
pub trait Real:
    Copy
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
    + Neg<Output = Self>
{
    /// `x` in every lane.
    fn splat(x: f64) -> Self;

    /// `x` where `a < b`, and `y` elsewhere. The value that is not taken may be NaN.
    fn select_less(a: Self, b: Self, x: Self, y: Self) -> Self;

    /// Whether `a < b` in every lane.
    fn all_less(a: Self, b: Self) -> bool;

    /// Whether `a < b` in some lane.
    fn any_less(a: Self, b: Self) -> bool;

    /// `self*b + c`, with one rounding or two.
    fn times_plus(self, b: Self, c: Self) -> Self;

    /// Runs a part of a long curve in a function of its own. Mark `part` `#[inline(always)]`.
    fn apart<T>(part: impl FnOnce() -> T) -> T;

    /// Applies scalar code with `M` results to each lane in turn.
    fn map_many<const K: usize, const M: usize>(
        arguments: [Self; K],
        f: impl FnMut([f64; K]) -> [f64; M],
    ) -> [Self; M];

    /// Applies scalar code to each lane in turn.
    #[inline(always)]
    fn map<const K: usize>(arguments: [Self; K], mut f: impl FnMut([f64; K]) -> f64) -> Self {
        let [result] = Self::map_many(arguments, |lane| [f(lane)]);
        result
    }

    /// See [`kernel::sqrt`].
    fn sqrt(self) -> Self;
    /// See [`kernel::abs`].
    fn abs(self) -> Self;
    /// See [`kernel::floor`].
    fn floor(self) -> Self;
    /// See [`kernel::ceil`].
    fn ceil(self) -> Self;
    /// See [`kernel::exp`].
    fn exp(self) -> Self;
    /// See [`kernel::exp_m1`].
    fn exp_m1(self) -> Self;
    /// See [`kernel::ln`].
    fn ln(self) -> Self;
    /// See [`kernel::ln_1p`].
    fn ln_1p(self) -> Self;
    /// See [`kernel::exprel`].
    fn exprel(self) -> Self;
    /// See [`kernel::erfc`].
    fn erfc(self) -> Self;
    /// See [`kernel::erfc_scaled`].
    fn erfc_scaled(self) -> Self;
    /// See [`kernel::normal_cdf`].
    fn normal_cdf(self) -> Self;
    /// See [`kernel::min`].
    fn min(self, other: Self) -> Self;
    /// See [`kernel::max`].
    fn max(self, other: Self) -> Self;
    /// See [`kernel::product0`].
    fn product0(self, other: Self) -> Self;
    /// See [`kernel::pow`].
    fn pow(self, other: Self) -> Self;
    /// See [`kernel::exp_divided2`].
    fn exp_divided2(self, other: Self) -> Self;

    /// See [`kernel::exp_divided`].
    #[inline(always)]
    fn exp_divided<const N: usize>(nodes: [Self; N]) -> Self {
        Self::apart(
            #[inline(always)]
            || series::exp_divided(nodes),
        )
    }

    /// See [`kernel::exp_divided_twice`].
    #[inline(always)]
    fn exp_divided_twice<const N: usize>(nodes: [Self; N]) -> [Self; N] {
        Self::apart(
            #[inline(always)]
            || series::exp_divided_twice(nodes),
        )
    }

    /// See [`kernel::exp_divided_prefixes`].
    #[inline(always)]
    fn exp_divided_prefixes<const N: usize>(nodes: [Self; N]) -> [Self; N] {
        Self::apart(
            #[inline(always)]
            || series::exp_divided_prefixes(nodes),
        )
    }

    /// See [`kernel::binomial_series`].
    #[inline(always)]
    fn binomial_series(first: Self, step: Self, from: Self, to: Self, x: Self) -> Self {
        let arguments = [first, step, from, to, x];
        let fast = Self::apart(
            #[inline(always)]
            || series::binomial_series(arguments),
        );
        match fast {
            Some(sum) => sum,
            None => Self::map(arguments, |[first, step, from, to, x]| {
                kernel::binomial_series(first, step, from, to, x)
            }),
        }
    }

    /// See [`kernel::binomial_series_derivative`].
    #[inline(always)]
    fn binomial_series_derivative(step: Self, from: Self, to: Self, x: Self, pace: Self) -> Self {
        let fast = Self::apart(
            #[inline(always)]
            || series::binomial_series_derivative([step, from, to, x, pace]),
        );
        match fast {
            Some(sum) => sum,
            None => Self::map([step, from, to, x, pace], |[step, from, to, x, pace]| {
                kernel::binomial_series_derivative(step, from, to, x, pace)
            }),
        }
    }
}

macro_rules! by_kernel {
    ($module:ident: $($name:ident($($other:ident),*))*) => {$(
        #[inline(always)]
        fn $name(self $(, $other: f64)*) -> f64 {
            $module::$name(self $(, $other)*)
        }
    )*};
}

impl Real for f64 {
    #[inline(always)]
    fn splat(x: f64) -> f64 {
        x
    }

    #[inline(always)]
    fn select_less(a: f64, b: f64, x: f64, y: f64) -> f64 {
        if a < b { x } else { y }
    }

    #[inline(always)]
    fn all_less(a: f64, b: f64) -> bool {
        a < b
    }

    #[inline(always)]
    fn any_less(a: f64, b: f64) -> bool {
        a < b
    }

    #[inline(always)]
    fn times_plus(self, b: f64, c: f64) -> f64 {
        self * b + c
    }

    #[inline(always)]
    fn apart<T>(part: impl FnOnce() -> T) -> T {
        part()
    }

    #[inline(always)]
    fn map_many<const K: usize, const M: usize>(
        arguments: [f64; K],
        mut f: impl FnMut([f64; K]) -> [f64; M],
    ) -> [f64; M] {
        f(arguments)
    }

    by_kernel! { scalar: exp() exp_m1() exprel() normal_cdf() product0(other) exp_divided2(other) }

    by_kernel! {
        kernel: sqrt() abs() floor() ceil() ln() ln_1p() erfc() erfc_scaled()
        min(other) max(other) pow(other)
    }

    #[inline(always)]
    fn binomial_series(first: f64, step: f64, from: f64, to: f64, x: f64) -> f64 {
        kernel::binomial_series(first, step, from, to, x)
    }

    #[inline(always)]
    fn binomial_series_derivative(step: f64, from: f64, to: f64, x: f64, pace: f64) -> f64 {
        kernel::binomial_series_derivative(step, from, to, x, pace)
    }
}
