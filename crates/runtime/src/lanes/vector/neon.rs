//! Two lanes of NEON.

use core::arch::aarch64::*;

use super::pair::Register;

#[derive(Clone, Copy)]
struct Neon(float64x2_t);

vector! {
    Neon, "neon",
    operators {
        Add add vaddq_f64,
        Sub sub vsubq_f64,
        Mul mul vmulq_f64,
        Div div vdivq_f64,
    }
}

impl Register for Neon {
    const LANES: usize = 2;

    #[inline(always)]
    fn splat(x: f64) -> Self {
        Self(unsafe { vdupq_n_f64(x) })
    }

    #[inline(always)]
    fn select_less(a: Self, b: Self, x: Self, y: Self) -> Self {
        Self(unsafe { vbslq_f64(vcltq_f64(a.0, b.0), x.0, y.0) })
    }

    #[inline(always)]
    fn sqrt(self) -> Self {
        Self(unsafe { vsqrtq_f64(self.0) })
    }

    #[inline(always)]
    fn abs(self) -> Self {
        Self(unsafe { vabsq_f64(self.0) })
    }

    #[inline(always)]
    fn floor(self) -> Self {
        Self(unsafe { vrndmq_f64(self.0) })
    }

    #[inline(always)]
    fn ceil(self) -> Self {
        Self(unsafe { vrndpq_f64(self.0) })
    }

    #[inline(always)]
    fn load(from: &[f64]) -> Self {
        Self(unsafe { vld1q_f64(from[..Self::LANES].as_ptr()) })
    }

    #[inline(always)]
    fn store(self, to: &mut [f64]) {
        unsafe { vst1q_f64(to[..Self::LANES].as_mut_ptr(), self.0) }
    }

    #[inline(always)]
    fn mul_add(self, b: Self, c: Self) -> Self {
        Self(unsafe { vfmaq_f64(c.0, self.0, b.0) })
    }

    #[inline(always)]
    fn select_equal(a: Self, b: Self, x: Self, y: Self) -> Self {
        Self(unsafe { vbslq_f64(vceqq_f64(a.0, b.0), x.0, y.0) })
    }

    #[inline(always)]
    fn count_less(self, other: Self) -> usize {
        unsafe { vaddvq_u64(vshrq_n_u64::<63>(vcltq_f64(self.0, other.0))) as usize }
    }

    #[inline(always)]
    fn two_to(self) -> Self {
        let biased = self + Self::splat(1023.0);
        Self(unsafe { vreinterpretq_f64_u64(vshlq_n_u64::<52>(vcvtq_u64_f64(biased.0))) })
    }

    #[inline(always)]
    fn times_two_to(self, k: Self) -> Self {
        // In two steps, since 2^k itself may be out of range.
        let half = (k * Self::splat(0.5)).floor();
        self * half.two_to() * (k - half).two_to()
    }

    #[inline(always)]
    fn exponent(self) -> Self {
        Self(unsafe { vcvtq_f64_u64(vshrq_n_u64::<52>(vreinterpretq_u64_f64(self.0))) })
            - Self::splat(1023.0)
    }
}
