//! Two registers as one vector.
//!
//! A kernel is one long chain of steps that wait for each other. With two such chains side by side,
//! the processor works on one while the other waits.

use core::ops::{Add, Div, Mul, Neg, Sub};

use super::{Real, Vector};

/// One register of an instruction set. Each method is that of [`Real`] or [`Vector`].
pub(super) trait Register:
    Copy + Add<Output = Self> + Sub<Output = Self> + Mul<Output = Self> + Div<Output = Self>
{
    const LANES: usize;
    const IS_RICH: bool = false;

    fn splat(x: f64) -> Self;
    fn select_less(a: Self, b: Self, x: Self, y: Self) -> Self;
    fn sqrt(self) -> Self;
    fn abs(self) -> Self;
    fn floor(self) -> Self;
    fn ceil(self) -> Self;
    fn load(from: &[f64]) -> Self;
    fn store(self, to: &mut [f64]);
    fn mul_add(self, b: Self, c: Self) -> Self;
    fn select_equal(a: Self, b: Self, x: Self, y: Self) -> Self;
    fn count_less(self, other: Self) -> usize;
    fn times_two_to(self, k: Self) -> Self;
    fn exponent(self) -> Self;

    #[inline(always)]
    fn at_least(self, floor: Self) -> Self {
        Self::select_less(self, floor, floor, self)
    }

    #[inline(always)]
    fn at_most(self, ceiling: Self) -> Self {
        Self::select_less(ceiling, self, ceiling, self)
    }

    #[inline(always)]
    fn two_to(self) -> Self {
        Self::splat(1.0).times_two_to(self)
    }

    #[inline(always)]
    fn look_up(self, _table: &[f64; 16]) -> Option<Self> {
        None
    }
}

#[derive(Clone, Copy)]
pub(super) struct Pair<R>(pub R, pub R);

/// Methods of a pair that do the same to each of its registers.
macro_rules! both {
    ($register:ty: self $($name:ident($($other:ident),*))*) => {$(
        #[inline(always)]
        fn $name(self $(, $other: Self)*) -> Self {
            Self(<$register>::$name(self.0 $(, $other.0)*), <$register>::$name(self.1 $(, $other.1)*))
        }
    )*};
    ($register:ty: $name:ident($($operand:ident),*)) => {
        #[inline(always)]
        fn $name($($operand: Self),*) -> Self {
            Self(<$register>::$name($($operand.0),*), <$register>::$name($($operand.1),*))
        }
    };
}

macro_rules! operators {
    ($($trait:ident $method:ident)*) => {$(
        impl<R: Register> $trait for Pair<R> {
            type Output = Self;

            both! { R: self $method(other) }
        }
    )*};
}

operators! { Add add Sub sub Mul mul Div div }

impl<R: Register> Neg for Pair<R> {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        Pair(R::splat(-0.0), R::splat(-0.0)) - self
    }
}

impl<R: Register> Vector for Pair<R>
where
    Self: Real,
{
    const LANES: usize = 2 * R::LANES;
    const IS_RICH: bool = R::IS_RICH;

    #[inline(always)]
    fn load(from: &[f64]) -> Self {
        Pair(R::load(from), R::load(&from[R::LANES..]))
    }

    #[inline(always)]
    fn store(self, to: &mut [f64]) {
        self.0.store(to);
        self.1.store(&mut to[R::LANES..]);
    }

    #[inline(always)]
    fn count_less(self, other: Self) -> usize {
        self.0.count_less(other.0) + self.1.count_less(other.1)
    }

    #[inline(always)]
    fn look_up(self, table: &[f64; 16]) -> Option<Self> {
        Some(Pair(self.0.look_up(table)?, self.1.look_up(table)?))
    }

    both! { R: select_equal(a, b, x, y) }
    both! { R: self mul_add(b, c) at_least(floor) at_most(ceiling) two_to() times_two_to(k) exponent() }
}
