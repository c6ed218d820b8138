//! Eight lanes of AVX-512.

use core::arch::x86_64::*;

use super::pair::Register;

#[derive(Clone, Copy)]
struct Avx512(__m512d);

vector! {
    Avx512, "avx512f,popcnt",
    operators {
        Add add _mm512_add_pd,
        Sub sub _mm512_sub_pd,
        Mul mul _mm512_mul_pd,
        Div div _mm512_div_pd,
    }
}

impl Register for Avx512 {
    const LANES: usize = 8;
    const IS_RICH: bool = true;

    #[inline(always)]
    fn splat(x: f64) -> Self {
        Self(unsafe { _mm512_set1_pd(x) })
    }

    #[inline(always)]
    fn select_less(a: Self, b: Self, x: Self, y: Self) -> Self {
        Self(unsafe { _mm512_mask_blend_pd(_mm512_cmp_pd_mask::<_CMP_LT_OQ>(a.0, b.0), y.0, x.0) })
    }

    #[inline(always)]
    fn sqrt(self) -> Self {
        Self(unsafe { _mm512_sqrt_pd(self.0) })
    }

    #[inline(always)]
    fn abs(self) -> Self {
        Self(unsafe { _mm512_abs_pd(self.0) })
    }

    #[inline(always)]
    fn floor(self) -> Self {
        Self(unsafe {
            _mm512_roundscale_pd::<{ _MM_FROUND_TO_NEG_INF | _MM_FROUND_NO_EXC }>(self.0)
        })
    }

    #[inline(always)]
    fn ceil(self) -> Self {
        Self(unsafe {
            _mm512_roundscale_pd::<{ _MM_FROUND_TO_POS_INF | _MM_FROUND_NO_EXC }>(self.0)
        })
    }

    #[inline(always)]
    fn load(from: &[f64]) -> Self {
        Self(unsafe { _mm512_loadu_pd(from[..Self::LANES].as_ptr()) })
    }

    #[inline(always)]
    fn store(self, to: &mut [f64]) {
        unsafe { _mm512_storeu_pd(to[..Self::LANES].as_mut_ptr(), self.0) }
    }

    #[inline(always)]
    fn mul_add(self, b: Self, c: Self) -> Self {
        Self(unsafe { _mm512_fmadd_pd(self.0, b.0, c.0) })
    }

    #[inline(always)]
    fn select_equal(a: Self, b: Self, x: Self, y: Self) -> Self {
        Self(unsafe { _mm512_mask_blend_pd(_mm512_cmp_pd_mask::<_CMP_EQ_OQ>(a.0, b.0), y.0, x.0) })
    }

    #[inline(always)]
    fn count_less(self, other: Self) -> usize {
        unsafe { _mm512_cmp_pd_mask::<_CMP_LT_OQ>(self.0, other.0) }.count_ones() as usize
    }

    #[inline(always)]
    fn at_most(self, ceiling: Self) -> Self {
        Self(unsafe { _mm512_min_pd(ceiling.0, self.0) })
    }

    #[inline(always)]
    fn at_least(self, floor: Self) -> Self {
        Self(unsafe { _mm512_max_pd(floor.0, self.0) })
    }

    #[inline(always)]
    fn look_up(self, table: &[f64; 16]) -> Option<Self> {
        let (low, high) = (Self::load(table), Self::load(&table[8..]));
        Some(Self(unsafe {
            _mm512_permutex2var_pd(low.0, _mm512_castpd_si512(self.0), high.0)
        }))
    }

    #[inline(always)]
    fn times_two_to(self, k: Self) -> Self {
        Self(unsafe { _mm512_scalef_pd(self.0, k.0) })
    }

    #[inline(always)]
    fn exponent(self) -> Self {
        Self(unsafe { _mm512_getexp_pd(self.0) })
    }
}
