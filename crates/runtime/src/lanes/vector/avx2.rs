//! Four lanes of AVX2, with fused multiply-add.

use core::arch::x86_64::*;

use super::pair::Register;

#[derive(Clone, Copy)]
struct Avx2(__m256d);

/// `2^52`: added to a whole number, it leaves that number in the low bits.
const WHOLE: f64 = 4503599627370496.0;

vector! {
    Avx2, "avx2,fma,popcnt",
    operators {
        Add add _mm256_add_pd,
        Sub sub _mm256_sub_pd,
        Mul mul _mm256_mul_pd,
        Div div _mm256_div_pd,
    }
}

impl Register for Avx2 {
    const LANES: usize = 4;

    #[inline(always)]
    fn splat(x: f64) -> Self {
        Self(unsafe { _mm256_set1_pd(x) })
    }

    #[inline(always)]
    fn select_less(a: Self, b: Self, x: Self, y: Self) -> Self {
        Self(unsafe { _mm256_blendv_pd(y.0, x.0, _mm256_cmp_pd::<_CMP_LT_OQ>(a.0, b.0)) })
    }

    #[inline(always)]
    fn sqrt(self) -> Self {
        Self(unsafe { _mm256_sqrt_pd(self.0) })
    }

    #[inline(always)]
    fn abs(self) -> Self {
        Self(unsafe { _mm256_andnot_pd(_mm256_set1_pd(-0.0), self.0) })
    }

    #[inline(always)]
    fn floor(self) -> Self {
        Self(unsafe { _mm256_floor_pd(self.0) })
    }

    #[inline(always)]
    fn ceil(self) -> Self {
        Self(unsafe { _mm256_ceil_pd(self.0) })
    }

    #[inline(always)]
    fn load(from: &[f64]) -> Self {
        Self(unsafe { _mm256_loadu_pd(from[..Self::LANES].as_ptr()) })
    }

    #[inline(always)]
    fn store(self, to: &mut [f64]) {
        unsafe { _mm256_storeu_pd(to[..Self::LANES].as_mut_ptr(), self.0) }
    }

    #[inline(always)]
    fn mul_add(self, b: Self, c: Self) -> Self {
        Self(unsafe { _mm256_fmadd_pd(self.0, b.0, c.0) })
    }

    #[inline(always)]
    fn select_equal(a: Self, b: Self, x: Self, y: Self) -> Self {
        Self(unsafe { _mm256_blendv_pd(y.0, x.0, _mm256_cmp_pd::<_CMP_EQ_OQ>(a.0, b.0)) })
    }

    #[inline(always)]
    fn count_less(self, other: Self) -> usize {
        unsafe { _mm256_movemask_pd(_mm256_cmp_pd::<_CMP_LT_OQ>(self.0, other.0)) }.count_ones()
            as usize
    }

    #[inline(always)]
    fn at_most(self, ceiling: Self) -> Self {
        Self(unsafe { _mm256_min_pd(ceiling.0, self.0) })
    }

    #[inline(always)]
    fn at_least(self, floor: Self) -> Self {
        Self(unsafe { _mm256_max_pd(floor.0, self.0) })
    }

    #[inline(always)]
    fn two_to(self) -> Self {
        let biased = self + Self::splat(WHOLE + 1023.0);
        Self(unsafe { _mm256_castsi256_pd(_mm256_slli_epi64::<52>(_mm256_castpd_si256(biased.0))) })
    }

    #[inline(always)]
    fn times_two_to(self, k: Self) -> Self {
        // In two steps, since 2^k itself may be out of range.
        let half = (k * Self::splat(0.5)).floor();
        self * half.two_to() * (k - half).two_to()
    }

    #[inline(always)]
    fn exponent(self) -> Self {
        let field =
            unsafe { _mm256_castsi256_pd(_mm256_srli_epi64::<52>(_mm256_castpd_si256(self.0))) };
        Self(unsafe { _mm256_or_pd(field, _mm256_set1_pd(WHOLE)) }) - Self::splat(WHOLE + 1023.0)
    }
}
