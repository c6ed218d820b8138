//! The vector kernels one at a time, for an interpreter that works on blocks of points.
//!
//! Each panics if its slices differ in length.

use super::{Instructions, Lanewise, Real};

macro_rules! over_slices {
    ($($name:ident[$count:literal]($($argument:ident),+))*) => {$(
        #[doc = concat!("[`", stringify!($name), "`](crate::kernel::", stringify!($name), ") of each item.")]
        #[inline]
        #[track_caller]
        pub fn $name($($argument: &[f64],)+ out: &mut [f64]) {
            struct Kernel;
            impl Lanewise<$count, 1> for Kernel {
                #[inline(always)]
                fn apply<R: Real>(&self, [$($argument),+]: [R; $count]) -> [R; 1] {
                    [R::$name($($argument),+)]
                }
            }
            Instructions::best().run(&Kernel, [$($argument),+], [out]);
        }
    )*};
}

over_slices! {
    sqrt[1](x) exp[1](x) exp_m1[1](x) ln[1](x) ln_1p[1](x) exprel[1](x)
    pow[2](x, y) exp_divided2[2](a, b)
}
