// Written by `cargo xtask regen`. Do not edit.

use crate::__private as rt;

/// Triple modular redundancy that drops one of the two sound units at the first failure, and goes on with the other.
///
/// Source: Mathur and de Sousa, Reliability Models of NMR Systems, 1975.
///
/// # Accuracy
/// - reliability: proved, to 11 x roundings; gradient: proved, to 11 x roundings
/// - unreliability: proved, to 24 x roundings; gradient: proved, to 11 x roundings
/// - density: proved, to 11 x roundings; gradient: probes alone
/// - hazard: proved, to 15 x roundings; gradient: probes alone
/// - mttf: proved, to 3 roundings; gradient: proved, to 4 roundings
/// - linearized reliability: as written, with no bound
/// - linearized unreliability: proved, to 4 roundings
/// - linearized density: proved, to 3 roundings
/// - linearized hazard: proved, to 3 roundings
///
/// A rounding is 1.1e-16, and x is the greatest exponent or count, or 1 if that is more.
/// A derivative on probes alone may lose digits where it is far below quantity/parameter.
#[derive(Clone, Copy, Debug)]
pub struct TmrSimplex {
    lambda: f64,
    two_lambda: f64,
    v1: f64,
    v2: f64,
    v3: f64,
}

impl TmrSimplex {
    /// Checks the parameters, and works out all that does not depend on time.
    ///
    /// # Errors
    /// Unless all of this holds:
    /// - `lambda` is a finite rate per hour, 0 or more
    #[inline(always)]
    pub fn new(lambda: f64) -> ::core::result::Result<Self, rt::DomainError> {
        let lambda = rt::nonnegative("lambda", lambda)?;
        let two_lambda = 2.0 * lambda;
        let v1 = 3.0 * lambda;
        let v2 = 3.0 * (lambda * lambda);
        let v3 = 1.5 * lambda;
        Ok(TmrSimplex { lambda, two_lambda, v1, v2, v3 })
    }

    /// Its forms to leading order in the rates.
    #[inline(always)]
    #[must_use]
    pub fn linearized(&self) -> TmrSimplexLinearized {
        let v4 = 1.5 * (self.lambda * self.lambda);
        TmrSimplexLinearized { lambda: self.lambda, v2: self.v2, v4 }
    }

    /// Its derivatives by the continuous parameters.
    #[inline(always)]
    #[must_use]
    pub fn gradient(&self) -> TmrSimplexGradient {
        TmrSimplexGradient {
            lambda: self.lambda, two_lambda: self.two_lambda, v1: self.v1, v2: self.v2, v3: self.v3
        }
    }
}

#[doc(hidden)]
impl rt::Curve<0, 1> for TmrSimplex {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let neg_t_two_lambda = -(t * R::splat(self.two_lambda));
        let v4 = R::exp(neg_t_two_lambda) - R::splat(1.5) * R::exp_m1(neg_t_two_lambda);
        let product0_1 = R::product0(R::exp(-(t * R::splat(self.lambda))), v4);
        [product0_1]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 1> for TmrSimplex {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let neg_t_two_lambda = -(t * R::splat(self.two_lambda));
        let neg_t_lambda = -(t * R::splat(self.lambda));
        let v4 = R::exp(neg_t_two_lambda) - R::splat(1.5) * R::exp_m1(neg_t_two_lambda);
        let product0_1 = R::product0(R::exp(neg_t_lambda), v4);
        let branch_1 = if !R::all_less(product0_1, R::splat(0.5)) {
            let exp_divided2_1 = R::exp_divided2(neg_t_lambda, -(t * R::splat(self.v1)));
            [R::splat(self.v2) * (exp_divided2_1 * (t * t))]
        } else { [t; 1] };
        let v5 = R::select_less(product0_1, R::splat(0.5), R::splat(1.0) - product0_1, branch_1[0]);
        [v5]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 1> for TmrSimplex {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let v4 = R::exp_m1(-(t * R::splat(self.two_lambda))) * R::splat(self.v3);
        let product0_1 = R::product0(R::exp(-(t * R::splat(self.lambda))), v4);
        [-product0_1]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 1> for TmrSimplex {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let neg_t_two_lambda = -(t * R::splat(self.two_lambda));
        let exp_m1_1 = R::exp_m1(neg_t_two_lambda);
        let v4 = R::exp(neg_t_two_lambda) - R::splat(1.5) * exp_m1_1;
        [-(exp_m1_1 * R::splat(self.v3) / v4)]
    }
}

impl rt::Block for TmrSimplex {
    #[inline]
    fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let out = rt::Curve::<0, 1>::at(self, t, [true; 1]);
        out[0]
    }

    #[inline]
    fn reliability_into(&self, times: &[f64], out: &mut [f64]) {
        rt::fill::<0, 1>(self, times, [out]);
    }

    #[inline]
    fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let out = rt::Curve::<1, 1>::at(self, t, [true; 1]);
        out[0]
    }

    #[inline]
    fn unreliability_into(&self, times: &[f64], out: &mut [f64]) {
        rt::fill::<1, 1>(self, times, [out]);
    }

    #[inline]
    fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let out = rt::Curve::<2, 1>::at(self, t, [true; 1]);
        out[0]
    }

    #[inline]
    fn density_into(&self, times: &[f64], out: &mut [f64]) {
        rt::fill::<2, 1>(self, times, [out]);
    }

    #[inline]
    fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let out = rt::Curve::<3, 1>::at(self, t, [true; 1]);
        out[0]
    }

    #[inline]
    fn hazard_into(&self, times: &[f64], out: &mut [f64]) {
        rt::fill::<3, 1>(self, times, [out]);
    }

    #[inline]
    fn mttf(&self) -> f64 {
        1.3333333333333333 * (1.0 / self.lambda)
    }
}

/// The forms of `tmr_simplex` to leading order in the rates.
///
/// One that has no such order is exact. `relform derive` says how far each holds.
#[derive(Clone, Copy, Debug)]
pub struct TmrSimplexLinearized {
    lambda: f64,
    v2: f64,
    v4: f64,
}

impl TmrSimplexLinearized {
    /// The linearized reliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        1.0 - t * t * self.v4
    }

    /// The linearized unreliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        t * t * self.v4
    }

    /// The linearized density at `t` hours.
    #[must_use]
    #[inline]
    pub fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        t * self.v2
    }

    /// The linearized hazard at `t` hours.
    #[must_use]
    #[inline]
    pub fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        t * self.v2
    }
}

/// The derivatives by the parameters of `tmr_simplex`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct TmrSimplexSlopes<T = f64> {
    /// The derivative by `lambda`.
    pub lambda: T,
}

impl<T> TmrSimplexSlopes<T> {
    /// The derivatives in the order of the parameters.
    #[inline]
    pub fn to_array(self) -> [T; 1] {
        [self.lambda]
    }
}

/// The gradient of each quantity of `tmr_simplex`.
#[derive(Clone, Copy, Debug)]
pub struct TmrSimplexGradient {
    lambda: f64,
    two_lambda: f64,
    v1: f64,
    v2: f64,
    v3: f64,
}

#[doc(hidden)]
impl rt::Curve<0, 2> for TmrSimplexGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 2]) -> [R; 2] {
        let neg_t_two_lambda = -(t * R::splat(self.two_lambda));
        let exp_neg_t_lambda = R::exp(-(t * R::splat(self.lambda)));
        let v4 = R::splat(1.5) * R::exp_m1(neg_t_two_lambda);
        let branch_1 = if wanted[0] {
            let product0_1 = R::product0(exp_neg_t_lambda, R::exp(neg_t_two_lambda) - v4);
            [product0_1]
        } else { [t; 1] };
        let product0_2 = R::product0(t, R::product0(exp_neg_t_lambda, v4));
        [branch_1[0], product0_2]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 2> for TmrSimplexGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 2]) -> [R; 2] {
        let neg_t_two_lambda = -(t * R::splat(self.two_lambda));
        let neg_t_lambda = -(t * R::splat(self.lambda));
        let exp_neg_t_lambda = R::exp(neg_t_lambda);
        let v4 = R::splat(1.5) * R::exp_m1(neg_t_two_lambda);
        let branch_2 = if wanted[0] {
            let product0_1 = R::product0(exp_neg_t_lambda, R::exp(neg_t_two_lambda) - v4);
            let branch_1 = if !R::all_less(product0_1, R::splat(0.5)) {
                let exp_divided2_1 = R::exp_divided2(neg_t_lambda, -(t * R::splat(self.v1)));
                [R::splat(self.v2) * (exp_divided2_1 * (t * t))]
            } else { [t; 1] };
            let v5 = R::select_less(product0_1, R::splat(0.5), R::splat(1.0) - product0_1, branch_1[0]);
            [v5]
        } else { [t; 1] };
        let product0_2 = R::product0(t, R::product0(exp_neg_t_lambda, v4));
        [branch_2[0], -product0_2]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 2> for TmrSimplexGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 2]) -> [R; 2] {
        let neg_t_two_lambda = -(t * R::splat(self.two_lambda));
        let exp_neg_t_lambda = R::exp(-(t * R::splat(self.lambda)));
        let exp_m1_1 = R::exp_m1(neg_t_two_lambda);
        let exp_m1_1_v3 = exp_m1_1 * R::splat(self.v3);
        let branch_1 = if wanted[1] {
            let product0_1 = R::product0(R::exp(neg_t_two_lambda), R::splat(2.0) * t);
            let product0_2 = R::product0(exp_m1_1_v3, R::product0(t, exp_neg_t_lambda));
            let product0_3 = R::product0(exp_neg_t_lambda, R::splat(1.5) * exp_m1_1 - R::splat(self.v3) * product0_1);
            [-(product0_3 - product0_2)]
        } else { [t; 1] };
        [-R::product0(exp_neg_t_lambda, exp_m1_1_v3), branch_1[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 2> for TmrSimplexGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 2]) -> [R; 2] {
        let neg_t_two_lambda = -(t * R::splat(self.two_lambda));
        let exp_m1_1 = R::exp_m1(neg_t_two_lambda);
        let v4 = R::splat(1.5) * exp_m1_1;
        let exp_neg_t_two_lambda = R::exp(neg_t_two_lambda);
        let v5 = exp_neg_t_two_lambda - v4;
        let exp_m1_1_v3_over_v5 = exp_m1_1 * R::splat(self.v3) / v5;
        let branch_1 = if wanted[1] {
            let product0_1 = R::product0(exp_neg_t_two_lambda, R::splat(2.0) * t);
            let v6 = exp_m1_1_v3_over_v5 * (R::splat(1.5) * product0_1 - product0_1);
            [-((v4 - R::splat(self.v3) * product0_1 - v6) / v5)]
        } else { [t; 1] };
        [-exp_m1_1_v3_over_v5, branch_1[0]]
    }
}

impl TmrSimplexGradient {
    const UNDEFINED: (f64, TmrSimplexSlopes) = (f64::NAN, TmrSimplexSlopes { lambda: f64::NAN });

    /// The derivatives of the reliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn reliability(&self, t: f64) -> TmrSimplexSlopes {
        self.reliability_with_value(t).1
    }

    /// The value and the derivatives of the reliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn reliability_with_value(&self, t: f64) -> (f64, TmrSimplexSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<0, 2>::at(self, t, [true; 2]);
        (out[0], TmrSimplexSlopes { lambda: out[1] })
    }

    /// Writes the reliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn reliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: TmrSimplexSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda];
        rt::fill::<0, 2>(self, times, out);
    }

    /// The derivatives of the unreliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn unreliability(&self, t: f64) -> TmrSimplexSlopes {
        self.unreliability_with_value(t).1
    }

    /// The value and the derivatives of the unreliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn unreliability_with_value(&self, t: f64) -> (f64, TmrSimplexSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<1, 2>::at(self, t, [true; 2]);
        (out[0], TmrSimplexSlopes { lambda: out[1] })
    }

    /// Writes the unreliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn unreliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: TmrSimplexSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda];
        rt::fill::<1, 2>(self, times, out);
    }

    /// The derivatives of the density at `t` hours.
    #[inline]
    #[must_use]
    pub fn density(&self, t: f64) -> TmrSimplexSlopes {
        self.density_with_value(t).1
    }

    /// The value and the derivatives of the density at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn density_with_value(&self, t: f64) -> (f64, TmrSimplexSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<2, 2>::at(self, t, [true; 2]);
        (out[0], TmrSimplexSlopes { lambda: out[1] })
    }

    /// Writes the density at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn density_into(
        &self, times: &[f64], values: &mut [f64], slopes: TmrSimplexSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda];
        rt::fill::<2, 2>(self, times, out);
    }

    /// The derivatives of the hazard at `t` hours.
    #[inline]
    #[must_use]
    pub fn hazard(&self, t: f64) -> TmrSimplexSlopes {
        self.hazard_with_value(t).1
    }

    /// The value and the derivatives of the hazard at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn hazard_with_value(&self, t: f64) -> (f64, TmrSimplexSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<3, 2>::at(self, t, [true; 2]);
        (out[0], TmrSimplexSlopes { lambda: out[1] })
    }

    /// Writes the hazard at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn hazard_into(
        &self, times: &[f64], values: &mut [f64], slopes: TmrSimplexSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda];
        rt::fill::<3, 2>(self, times, out);
    }

    /// The derivatives of the mean time to failure.
    #[inline]
    #[must_use]
    pub fn mttf(&self) -> TmrSimplexSlopes {
        self.mttf_with_value().1
    }

    /// The value and the derivatives of the mean time to failure, which share their work.
    #[inline]
    #[must_use]
    pub fn mttf_with_value(&self) -> (f64, TmrSimplexSlopes) {
        let one_over_lambda = 1.0 / self.lambda;
        let v4 = 1.3333333333333333 * (one_over_lambda / self.lambda);
        (1.3333333333333333 * one_over_lambda, TmrSimplexSlopes { lambda: -v4 })
    }
}

/// A vote of `k` out of `n`, whose failed units are replaced from `s` spares that age at `b` times the rate.
///
/// Source: Mathur and Avizienis, Reliability Analysis and Architecture of a Hybrid-Redundant Digital System, 1970.
///
/// # Accuracy
/// - reliability: proved, to 188 x^2 roundings; gradient: probes alone
/// - unreliability: proved, to 188 x^2 roundings; gradient: probes alone
/// - density: proved, to 188 x^2 roundings; gradient: probes alone
/// - hazard: proved, to 188 x^2 roundings; gradient: probes alone
/// - mttf: proved, to 6 x roundings; gradient: proved, to 13 x roundings
/// - linearized reliability: checked at run time
/// - linearized unreliability: checked at run time
/// - linearized density: checked at run time
/// - linearized hazard: checked at run time
///
/// A rounding is 1.1e-16, and x is the greatest exponent or count, or 1 if that is more.
/// A result that fails its check is NaN, unless it is known to 1e-10.
/// A derivative on probes alone may lose digits where it is far below quantity/parameter.
#[derive(Clone, Copy, Debug)]
pub struct HybridVoting {
    k: f64,
    n: f64,
    s: f64,
    lambda: f64,
    b: f64,
}

impl HybridVoting {
    /// Checks the parameters, and works out all that does not depend on time.
    ///
    /// # Errors
    /// Unless all of this holds:
    /// - `k` is a whole number, 0 or more
    /// - `n` is a whole number, 0 or more
    /// - `s` is a whole number, 0 or more
    /// - `lambda` is a finite rate per hour, 0 or more
    /// - `b` is a number from 0 to 1
    /// - `1 <= k`
    /// - `k <= n`
    /// - `at most 1024 units in standby`
    #[inline(always)]
    pub fn new(
        k: u32, n: u32, s: u32, lambda: f64, b: f64
    ) -> ::core::result::Result<Self, rt::DomainError> {
        let k = f64::from(k);
        let n = f64::from(n);
        let s = f64::from(s);
        let lambda = rt::nonnegative("lambda", lambda)?;
        let b = rt::fraction("b", b)?;
        if !(1.0 <= k) {
            return Err(rt::DomainError::new("k", k, "1 <= k"));
        }
        if !(k <= n) {
            return Err(rt::DomainError::new("k", k, "k <= n"));
        }
        if !(2.0 + (s - 1.0) + (n - k) <= 1024.0) {
            return Err(rt::DomainError::new("k", k, "at most 1024 units in standby"));
        }
        Ok(HybridVoting { k, n, s, lambda, b })
    }

    /// Its forms to leading order in the rates.
    #[inline(always)]
    #[must_use]
    pub fn linearized(&self) -> HybridVotingLinearized {
        let product_1 = rt::product(self.k, self.n, |i| {
            let lambda_i = self.lambda * i;
            lambda_i
        });
        let product_2 = rt::product(1.0, self.s, |i_1| {
            let b_i_1 = self.b * i_1;
            let n_plus_b_i_1 = self.n + b_i_1;
            let v1 = self.lambda * n_plus_b_i_1;
            v1
        });
        let max_1 = rt::max(0.0, self.n + (1.0 - self.k));
        let v2 = max_1 + (1.0 + self.s);
        let gamma_v2 = rt::gamma(v2);
        let s_plus_max_1 = self.s + max_1;
        let product_1_product_2 = product_1 * product_2;
        let v3 = product_1_product_2 / gamma_v2;
        let abs_lambda = rt::abs(self.lambda);
        let sum_1 = rt::sum(self.k, self.n, |i_2| {
            let lambda_i_2 = self.lambda * i_2;
            let abs_lambda_i_2 = rt::abs(lambda_i_2);
            let product0_1 = rt::product0(4.450147717014403e-308 + abs_lambda_i_2, 1.0 / abs_lambda_i_2);
            1.0 + product0_1
        });
        let abs_product_1 = rt::abs(product_1);
        let v4 = 4.450147717014403e-308 + sum_1 * abs_product_1;
        let sum_2 = rt::sum(1.0, self.s, |i_3| {
            let b_i_3 = self.b * i_3;
            let n_plus_b_i_3 = self.n + b_i_3;
            let v5 = self.lambda * n_plus_b_i_3;
            let v6 = 4.450147717014403e-308 + rt::abs(b_i_3) + rt::abs(n_plus_b_i_3);
            let abs_v5 = rt::abs(v5);
            let v7 = v6 * abs_lambda + (4.450147717014403e-308 + abs_v5);
            1.0 + rt::product0(v7, 1.0 / abs_v5)
        });
        let abs_product_2 = rt::abs(product_2);
        let v8 = 4.450147717014403e-308 + sum_2 * abs_product_2;
        let product0_2 = rt::product0(rt::abs(v2), rt::abs(gamma_v2 * rt::polygamma(0.0, v2)));
        let abs_gamma_v2 = rt::abs(gamma_v2);
        let v9 = 4.450147717014403e-308 + 16.0 * abs_gamma_v2;
        let product0_2_plus_v9 = product0_2 + v9;
        let abs_1 = rt::abs(s_plus_max_1);
        let abs_2 = rt::abs(product_1_product_2);
        let v10 = 4.450147717014403e-308 + abs_2 + (v4 * abs_product_2 + abs_product_1 * v8);
        let abs_v3 = rt::abs(v3);
        let v11 = (v10 + product0_2_plus_v9 * abs_v3) / abs_gamma_v2;
        let v12 = v11 + (4.450147717014403e-308 + abs_v3);
        let v13 = max_1 + (-1.0 + self.s);
        let v14 = s_plus_max_1 * product_1_product_2;
        let abs_v13 = rt::abs(v13);
        let abs_v14 = rt::abs(v14);
        let v15 = 4.450147717014403e-308 + abs_v14 + (abs_1 * abs_2 + abs_1 * v10);
        HybridVotingLinearized {
            k: self.k, n: self.n, s: self.s, lambda: self.lambda, b: self.b, gamma_v2, s_plus_max_1,
            v3, abs_gamma_v2, product0_2_plus_v9, abs_1, abs_v3, v12, v13, v14, abs_v13, abs_v14,
            v15
        }
    }

    /// Its derivatives by the continuous parameters.
    #[inline(always)]
    #[must_use]
    pub fn gradient(&self) -> HybridVotingGradient {
        HybridVotingGradient { k: self.k, n: self.n, s: self.s, lambda: self.lambda, b: self.b }
    }
}

#[doc(hidden)]
impl rt::Curve<0, 1> for HybridVoting {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let each_1 = R::map_many([t], |[x1]| {
            let mut array_1 = rt::Units::default();
            array_1.extend(1.0, self.s, |i| self.lambda * (self.n + self.b * i));
            array_1.extend(self.k, self.n, |i_1| self.lambda * i_1);
            let results_1 = rt::chain(&array_1, x1);
            [results_1[0]]
        });
        [each_1[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 1> for HybridVoting {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let each_1 = R::map_many([t], |[x1]| {
            let mut array_1 = rt::Units::default();
            array_1.extend(1.0, self.s, |i| self.lambda * (self.n + self.b * i));
            array_1.extend(self.k, self.n, |i_1| self.lambda * i_1);
            let results_1 = rt::chain(&array_1, x1);
            [results_1[1]]
        });
        [each_1[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 1> for HybridVoting {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let each_1 = R::map_many([t], |[x1]| {
            let mut array_1 = rt::Units::default();
            array_1.extend(1.0, self.s, |i| self.lambda * (self.n + self.b * i));
            array_1.extend(self.k, self.n, |i_1| self.lambda * i_1);
            let results_1 = rt::chain(&array_1, x1);
            [results_1[2]]
        });
        [each_1[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 1> for HybridVoting {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let each_1 = R::map_many([t], |[x1]| {
            let mut array_1 = rt::Units::default();
            array_1.extend(1.0, self.s, |i| self.lambda * (self.n + self.b * i));
            array_1.extend(self.k, self.n, |i_1| self.lambda * i_1);
            let results_1 = rt::chain(&array_1, x1);
            [results_1[3]]
        });
        [each_1[0]]
    }
}

impl rt::Block for HybridVoting {
    #[inline]
    fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let out = rt::Curve::<0, 1>::at(self, t, [true; 1]);
        out[0]
    }

    #[inline]
    fn reliability_into(&self, times: &[f64], out: &mut [f64]) {
        rt::fill::<0, 1>(self, times, [out]);
    }

    #[inline]
    fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let out = rt::Curve::<1, 1>::at(self, t, [true; 1]);
        out[0]
    }

    #[inline]
    fn unreliability_into(&self, times: &[f64], out: &mut [f64]) {
        rt::fill::<1, 1>(self, times, [out]);
    }

    #[inline]
    fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let out = rt::Curve::<2, 1>::at(self, t, [true; 1]);
        out[0]
    }

    #[inline]
    fn density_into(&self, times: &[f64], out: &mut [f64]) {
        rt::fill::<2, 1>(self, times, [out]);
    }

    #[inline]
    fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let out = rt::Curve::<3, 1>::at(self, t, [true; 1]);
        out[0]
    }

    #[inline]
    fn hazard_into(&self, times: &[f64], out: &mut [f64]) {
        rt::fill::<3, 1>(self, times, [out]);
    }

    #[inline]
    fn mttf(&self) -> f64 {
        let sum_1 = rt::sum(1.0, self.s, |i| 1.0 / (self.lambda * (self.n + self.b * i)));
        let sum_2 = rt::sum(self.k, self.n, |i_1| 1.0 / (self.lambda * i_1));
        sum_1 + sum_2
    }
}

/// The forms of `hybrid_voting` to leading order in the rates.
///
/// One that has no such order is exact. `relform derive` says how far each holds.
#[derive(Clone, Copy, Debug)]
pub struct HybridVotingLinearized {
    k: f64,
    n: f64,
    s: f64,
    lambda: f64,
    b: f64,
    gamma_v2: f64,
    s_plus_max_1: f64,
    v3: f64,
    abs_gamma_v2: f64,
    product0_2_plus_v9: f64,
    abs_1: f64,
    abs_v3: f64,
    v12: f64,
    v13: f64,
    v14: f64,
    abs_v13: f64,
    abs_v14: f64,
    v15: f64,
}

impl HybridVotingLinearized {
    /// The linearized reliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let pow_1 = rt::pow(t, self.s_plus_max_1);
        let pow_1_v3 = pow_1 * self.v3;
        let one_minus_pow_1_v3 = 1.0 - pow_1_v3;
        let product0_3 = rt::product0(self.abs_1, rt::abs(rt::product0(pow_1, rt::ln(t))));
        let abs_pow_1 = rt::abs(pow_1);
        let v16 = product0_3 + (4.450147717014403e-308 + 2.0 * abs_pow_1);
        let v17 = 4.450147717014403e-308 + rt::abs(pow_1_v3) + (v16 * self.abs_v3 + abs_pow_1 * self.v12);
        let abs_3 = rt::abs(one_minus_pow_1_v3);
        let v18 = (v17 + abs_3) * (if abs_3 < 1e-50 { 0.4 } else { 1.0 });
        let array_1 = [self.b, self.k, self.lambda, self.n, self.s, t];
        let results_1 = [rt::refine(
            &HybridVoting_tables::T0, &array_1, one_minus_pow_1_v3, v18, 0.0
        )];
        results_1[0]
    }

    /// The linearized unreliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let pow_1 = rt::pow(t, self.s_plus_max_1);
        let pow_1_v3 = pow_1 * self.v3;
        let product0_3 = rt::product0(self.abs_1, rt::abs(rt::product0(pow_1, rt::ln(t))));
        let abs_pow_1 = rt::abs(pow_1);
        let v16 = product0_3 + (4.450147717014403e-308 + 2.0 * abs_pow_1);
        let abs_pow_1_v3 = rt::abs(pow_1_v3);
        let v17 = 4.450147717014403e-308 + abs_pow_1_v3 + (v16 * self.abs_v3 + abs_pow_1 * self.v12);
        let v18 = v17 * (if abs_pow_1_v3 < 1e-50 { 0.4 } else { 1.0 });
        let array_1 = [self.b, self.k, self.lambda, self.n, self.s, t];
        let results_1 = [rt::refine(&HybridVoting_tables::T1, &array_1, pow_1_v3, v18, 0.0)];
        results_1[0]
    }

    /// The linearized density at `t` hours.
    #[must_use]
    #[inline]
    pub fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let pow_1 = rt::pow(t, self.v13);
        let product0_3 = rt::product0(pow_1, self.v14);
        let v16 = product0_3 / self.gamma_v2;
        let product0_4 = rt::product0(self.abs_v13, rt::abs(rt::product0(rt::ln(t), pow_1)));
        let abs_pow_1 = rt::abs(pow_1);
        let v17 = product0_4 + (4.450147717014403e-308 + 2.0 * abs_pow_1);
        let v18 = 4.450147717014403e-308 + rt::abs(product0_3);
        let v19 = v18 + (v17 * self.abs_v14 + abs_pow_1 * self.v15);
        let abs_v16 = rt::abs(v16);
        let v20 = (v19 + self.product0_2_plus_v9 * abs_v16) / self.abs_gamma_v2;
        let v21 = (v20 + (4.450147717014403e-308 + abs_v16)) * (if abs_v16 < 1e-50 { 0.4 } else { 1.0 });
        let array_1 = [self.b, self.k, self.lambda, self.n, self.s, t];
        let results_1 = [rt::refine(&HybridVoting_tables::T2, &array_1, v16, v21, 0.0)];
        results_1[0]
    }

    /// The linearized hazard at `t` hours.
    #[must_use]
    #[inline]
    pub fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let pow_1 = rt::pow(t, self.v13);
        let product0_3 = rt::product0(pow_1, self.v14);
        let v16 = product0_3 / self.gamma_v2;
        let product0_4 = rt::product0(self.abs_v13, rt::abs(rt::product0(rt::ln(t), pow_1)));
        let abs_pow_1 = rt::abs(pow_1);
        let v17 = product0_4 + (4.450147717014403e-308 + 2.0 * abs_pow_1);
        let v18 = 4.450147717014403e-308 + rt::abs(product0_3);
        let v19 = v18 + (v17 * self.abs_v14 + abs_pow_1 * self.v15);
        let abs_v16 = rt::abs(v16);
        let v20 = (v19 + self.product0_2_plus_v9 * abs_v16) / self.abs_gamma_v2;
        let v21 = (v20 + (4.450147717014403e-308 + abs_v16)) * (if abs_v16 < 1e-50 { 0.4 } else { 1.0 });
        let array_1 = [self.b, self.k, self.lambda, self.n, self.s, t];
        let results_1 = [rt::refine(&HybridVoting_tables::T2, &array_1, v16, v21, 0.0)];
        results_1[0]
    }
}

/// The derivatives by the parameters of `hybrid_voting`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct HybridVotingSlopes<T = f64> {
    /// The derivative by `lambda`.
    pub lambda: T,
    /// The derivative by `b`.
    pub b: T,
}

impl<T> HybridVotingSlopes<T> {
    /// The derivatives in the order of the parameters.
    #[inline]
    pub fn to_array(self) -> [T; 2] {
        [self.lambda, self.b]
    }
}

/// The gradient of each quantity of `hybrid_voting`.
#[derive(Clone, Copy, Debug)]
pub struct HybridVotingGradient {
    k: f64,
    n: f64,
    s: f64,
    lambda: f64,
    b: f64,
}

#[doc(hidden)]
impl rt::Curve<0, 3> for HybridVotingGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let branch_1 = if wanted[0] {
            let each_1 = R::map_many([t], |[x1]| {
                let mut array_1 = rt::Units::default();
                array_1.extend(1.0, self.s, |i| {
                    let n_plus_b_i = self.n + self.b * i;
                    self.lambda * n_plus_b_i
                });
                array_1.extend(self.k, self.n, |i_1| {
                    let lambda_i_1 = self.lambda * i_1;
                    lambda_i_1
                });
                let results_1 = rt::chain(&array_1, x1);
                [results_1[0]]
            });
            [each_1[0]]
        } else { [t; 1] };
        let branch_2 = if wanted[1] {
            let each_2 = R::map_many([t], |[x2]| {
                let mut array_2 = rt::Units::default();
                array_2.extend(1.0, self.s, |i_2| {
                    let n_plus_b_i_2 = self.n + self.b * i_2;
                    self.lambda * n_plus_b_i_2
                });
                array_2.extend(self.k, self.n, |i_3| {
                    let lambda_i_3 = self.lambda * i_3;
                    lambda_i_3
                });
                let mut array_3 = rt::Units::default();
                array_3.extend(1.0, self.s, |i_4| {
                    let n_plus_b_i_4 = self.n + self.b * i_4;
                    n_plus_b_i_4
                });
                array_3.extend(self.k, self.n, |i_5| i_5);
                let results_2 = rt::chain_derivative(&array_2, &array_3, x2);
                [results_2[0]]
            });
            [each_2[0]]
        } else { [t; 1] };
        let branch_3 = if wanted[2] {
            let each_3 = R::map_many([t], |[x3]| {
                let mut array_4 = rt::Units::default();
                array_4.extend(1.0, self.s, |i_6| {
                    let n_plus_b_i_6 = self.n + self.b * i_6;
                    self.lambda * n_plus_b_i_6
                });
                array_4.extend(self.k, self.n, |i_7| {
                    let lambda_i_7 = self.lambda * i_7;
                    lambda_i_7
                });
                let mut array_5 = rt::Units::default();
                array_5.extend(1.0, self.s, |i_8| {
                    let lambda_i_8 = self.lambda * i_8;
                    lambda_i_8
                });
                array_5.extend(self.k, self.n, |i_9| 0.0);
                let results_3 = rt::chain_derivative(&array_4, &array_5, x3);
                [results_3[0]]
            });
            [each_3[0]]
        } else { [t; 1] };
        [branch_1[0], branch_2[0], branch_3[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 3> for HybridVotingGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let branch_1 = if wanted[0] {
            let each_1 = R::map_many([t], |[x1]| {
                let mut array_1 = rt::Units::default();
                array_1.extend(1.0, self.s, |i| {
                    let n_plus_b_i = self.n + self.b * i;
                    self.lambda * n_plus_b_i
                });
                array_1.extend(self.k, self.n, |i_1| {
                    let lambda_i_1 = self.lambda * i_1;
                    lambda_i_1
                });
                let results_1 = rt::chain(&array_1, x1);
                [results_1[1]]
            });
            [each_1[0]]
        } else { [t; 1] };
        let branch_2 = if wanted[1] {
            let each_2 = R::map_many([t], |[x2]| {
                let mut array_2 = rt::Units::default();
                array_2.extend(1.0, self.s, |i_2| {
                    let n_plus_b_i_2 = self.n + self.b * i_2;
                    self.lambda * n_plus_b_i_2
                });
                array_2.extend(self.k, self.n, |i_3| {
                    let lambda_i_3 = self.lambda * i_3;
                    lambda_i_3
                });
                let mut array_3 = rt::Units::default();
                array_3.extend(1.0, self.s, |i_4| {
                    let n_plus_b_i_4 = self.n + self.b * i_4;
                    n_plus_b_i_4
                });
                array_3.extend(self.k, self.n, |i_5| i_5);
                let results_2 = rt::chain_derivative(&array_2, &array_3, x2);
                [results_2[0]]
            });
            [-each_2[0]]
        } else { [t; 1] };
        let branch_3 = if wanted[2] {
            let each_3 = R::map_many([t], |[x3]| {
                let mut array_4 = rt::Units::default();
                array_4.extend(1.0, self.s, |i_6| {
                    let n_plus_b_i_6 = self.n + self.b * i_6;
                    self.lambda * n_plus_b_i_6
                });
                array_4.extend(self.k, self.n, |i_7| {
                    let lambda_i_7 = self.lambda * i_7;
                    lambda_i_7
                });
                let mut array_5 = rt::Units::default();
                array_5.extend(1.0, self.s, |i_8| {
                    let lambda_i_8 = self.lambda * i_8;
                    lambda_i_8
                });
                array_5.extend(self.k, self.n, |i_9| 0.0);
                let results_3 = rt::chain_derivative(&array_4, &array_5, x3);
                [results_3[0]]
            });
            [-each_3[0]]
        } else { [t; 1] };
        [branch_1[0], branch_2[0], branch_3[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 3> for HybridVotingGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let branch_1 = if wanted[0] {
            let each_1 = R::map_many([t], |[x1]| {
                let mut array_1 = rt::Units::default();
                array_1.extend(1.0, self.s, |i| {
                    let n_plus_b_i = self.n + self.b * i;
                    self.lambda * n_plus_b_i
                });
                array_1.extend(self.k, self.n, |i_1| {
                    let lambda_i_1 = self.lambda * i_1;
                    lambda_i_1
                });
                let results_1 = rt::chain(&array_1, x1);
                [results_1[2]]
            });
            [each_1[0]]
        } else { [t; 1] };
        let branch_2 = if wanted[1] {
            let each_2 = R::map_many([t], |[x2]| {
                let mut array_2 = rt::Units::default();
                array_2.extend(1.0, self.s, |i_2| {
                    let n_plus_b_i_2 = self.n + self.b * i_2;
                    self.lambda * n_plus_b_i_2
                });
                array_2.extend(self.k, self.n, |i_3| {
                    let lambda_i_3 = self.lambda * i_3;
                    lambda_i_3
                });
                let mut array_3 = rt::Units::default();
                array_3.extend(1.0, self.s, |i_4| {
                    let n_plus_b_i_4 = self.n + self.b * i_4;
                    n_plus_b_i_4
                });
                array_3.extend(self.k, self.n, |i_5| i_5);
                let results_2 = rt::chain_derivative(&array_2, &array_3, x2);
                [results_2[1]]
            });
            [each_2[0]]
        } else { [t; 1] };
        let branch_3 = if wanted[2] {
            let each_3 = R::map_many([t], |[x3]| {
                let mut array_4 = rt::Units::default();
                array_4.extend(1.0, self.s, |i_6| {
                    let n_plus_b_i_6 = self.n + self.b * i_6;
                    self.lambda * n_plus_b_i_6
                });
                array_4.extend(self.k, self.n, |i_7| {
                    let lambda_i_7 = self.lambda * i_7;
                    lambda_i_7
                });
                let mut array_5 = rt::Units::default();
                array_5.extend(1.0, self.s, |i_8| {
                    let lambda_i_8 = self.lambda * i_8;
                    lambda_i_8
                });
                array_5.extend(self.k, self.n, |i_9| 0.0);
                let results_3 = rt::chain_derivative(&array_4, &array_5, x3);
                [results_3[1]]
            });
            [each_3[0]]
        } else { [t; 1] };
        [branch_1[0], branch_2[0], branch_3[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 3> for HybridVotingGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let branch_1 = if wanted[0] {
            let each_1 = R::map_many([t], |[x1]| {
                let mut array_1 = rt::Units::default();
                array_1.extend(1.0, self.s, |i| {
                    let n_plus_b_i = self.n + self.b * i;
                    self.lambda * n_plus_b_i
                });
                array_1.extend(self.k, self.n, |i_1| {
                    let lambda_i_1 = self.lambda * i_1;
                    lambda_i_1
                });
                let results_1 = rt::chain(&array_1, x1);
                [results_1[3]]
            });
            [each_1[0]]
        } else { [t; 1] };
        let branch_2 = if wanted[1] {
            let each_2 = R::map_many([t], |[x2]| {
                let mut array_2 = rt::Units::default();
                array_2.extend(1.0, self.s, |i_2| {
                    let n_plus_b_i_2 = self.n + self.b * i_2;
                    self.lambda * n_plus_b_i_2
                });
                array_2.extend(self.k, self.n, |i_3| {
                    let lambda_i_3 = self.lambda * i_3;
                    lambda_i_3
                });
                let mut array_3 = rt::Units::default();
                array_3.extend(1.0, self.s, |i_4| {
                    let n_plus_b_i_4 = self.n + self.b * i_4;
                    n_plus_b_i_4
                });
                array_3.extend(self.k, self.n, |i_5| i_5);
                let results_2 = rt::chain_derivative(&array_2, &array_3, x2);
                [results_2[2]]
            });
            [each_2[0]]
        } else { [t; 1] };
        let branch_3 = if wanted[2] {
            let each_3 = R::map_many([t], |[x3]| {
                let mut array_4 = rt::Units::default();
                array_4.extend(1.0, self.s, |i_6| {
                    let n_plus_b_i_6 = self.n + self.b * i_6;
                    self.lambda * n_plus_b_i_6
                });
                array_4.extend(self.k, self.n, |i_7| {
                    let lambda_i_7 = self.lambda * i_7;
                    lambda_i_7
                });
                let mut array_5 = rt::Units::default();
                array_5.extend(1.0, self.s, |i_8| {
                    let lambda_i_8 = self.lambda * i_8;
                    lambda_i_8
                });
                array_5.extend(self.k, self.n, |i_9| 0.0);
                let results_3 = rt::chain_derivative(&array_4, &array_5, x3);
                [results_3[2]]
            });
            [each_3[0]]
        } else { [t; 1] };
        [branch_1[0], branch_2[0], branch_3[0]]
    }
}

impl HybridVotingGradient {
    const UNDEFINED: (f64, HybridVotingSlopes) = (f64::NAN, HybridVotingSlopes {
        lambda: f64::NAN, b: f64::NAN
    });

    /// The derivatives of the reliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn reliability(&self, t: f64) -> HybridVotingSlopes {
        self.reliability_with_value(t).1
    }

    /// The value and the derivatives of the reliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn reliability_with_value(&self, t: f64) -> (f64, HybridVotingSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<0, 3>::at(self, t, [true; 3]);
        (out[0], HybridVotingSlopes { lambda: out[1], b: out[2] })
    }

    /// Writes the reliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn reliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: HybridVotingSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.b];
        rt::fill::<0, 3>(self, times, out);
    }

    /// The derivatives of the unreliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn unreliability(&self, t: f64) -> HybridVotingSlopes {
        self.unreliability_with_value(t).1
    }

    /// The value and the derivatives of the unreliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn unreliability_with_value(&self, t: f64) -> (f64, HybridVotingSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<1, 3>::at(self, t, [true; 3]);
        (out[0], HybridVotingSlopes { lambda: out[1], b: out[2] })
    }

    /// Writes the unreliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn unreliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: HybridVotingSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.b];
        rt::fill::<1, 3>(self, times, out);
    }

    /// The derivatives of the density at `t` hours.
    #[inline]
    #[must_use]
    pub fn density(&self, t: f64) -> HybridVotingSlopes {
        self.density_with_value(t).1
    }

    /// The value and the derivatives of the density at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn density_with_value(&self, t: f64) -> (f64, HybridVotingSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<2, 3>::at(self, t, [true; 3]);
        (out[0], HybridVotingSlopes { lambda: out[1], b: out[2] })
    }

    /// Writes the density at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn density_into(
        &self, times: &[f64], values: &mut [f64], slopes: HybridVotingSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.b];
        rt::fill::<2, 3>(self, times, out);
    }

    /// The derivatives of the hazard at `t` hours.
    #[inline]
    #[must_use]
    pub fn hazard(&self, t: f64) -> HybridVotingSlopes {
        self.hazard_with_value(t).1
    }

    /// The value and the derivatives of the hazard at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn hazard_with_value(&self, t: f64) -> (f64, HybridVotingSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<3, 3>::at(self, t, [true; 3]);
        (out[0], HybridVotingSlopes { lambda: out[1], b: out[2] })
    }

    /// Writes the hazard at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn hazard_into(
        &self, times: &[f64], values: &mut [f64], slopes: HybridVotingSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.b];
        rt::fill::<3, 3>(self, times, out);
    }

    /// The derivatives of the mean time to failure.
    #[inline]
    #[must_use]
    pub fn mttf(&self) -> HybridVotingSlopes {
        self.mttf_with_value().1
    }

    /// The value and the derivatives of the mean time to failure, which share their work.
    #[inline]
    #[must_use]
    pub fn mttf_with_value(&self) -> (f64, HybridVotingSlopes) {
        let sum_1 = rt::sum(1.0, self.s, |i| {
            let n_plus_b_i = self.n + self.b * i;
            let v1 = self.lambda * n_plus_b_i;
            let one_over_v1 = 1.0 / v1;
            one_over_v1
        });
        let sum_2 = rt::sum(self.k, self.n, |i_1| {
            let lambda_i_1 = self.lambda * i_1;
            let one_over_lambda_i_1 = 1.0 / lambda_i_1;
            one_over_lambda_i_1
        });
        let sum_3 = rt::sum(1.0, self.s, |i_2| {
            let n_plus_b_i_2 = self.n + self.b * i_2;
            let v2 = self.lambda * n_plus_b_i_2;
            let one_over_v2 = 1.0 / v2;
            -(n_plus_b_i_2 * one_over_v2 / v2)
        });
        let sum_4 = rt::sum(self.k, self.n, |i_3| {
            let lambda_i_3 = self.lambda * i_3;
            let one_over_lambda_i_3 = 1.0 / lambda_i_3;
            -(i_3 * one_over_lambda_i_3 / lambda_i_3)
        });
        let sum_5 = rt::sum(1.0, self.s, |i_4| {
            let n_plus_b_i_4 = self.n + self.b * i_4;
            let v3 = self.lambda * n_plus_b_i_4;
            let lambda_i_4 = self.lambda * i_4;
            let one_over_v3 = 1.0 / v3;
            -(lambda_i_4 * one_over_v3 / v3)
        });
        (sum_1 + sum_2, HybridVotingSlopes { lambda: sum_3 + sum_4, b: sum_5 })
    }
}

mod HybridVoting_tables {
    pub(super) static T0: [[u32; 3]; 63] = [
        [0, 3, 7], [0, 0, 1], [1, 5, 0], [3, 0, 0], [1, 4, 0], [0, 0, 1], [1, 1, 0], [9, 1, 0],
        [1, 3, 0], [9, 0, 0], [0, 0, 0], [0, 0, 1], [1, 1, 0], [9, 1, 0], [1, 3, 0], [9, 0, 0],
        [8, 0, 0], [5, 0, 0], [9, 0, 0], [11, 0, 0], [1, 3, 0], [1, 1, 0], [5, 1, 1], [5, 2, 1],
        [0, 0, 1], [6, 1, 32], [1, 2, 0], [3, 0, 0], [4, 1, 0], [10, 0, 0], [10, 0, 0], [7, 1, 25],
        [10, 0, 0], [1, 4, 0], [0, 0, 1], [5, 1, 1], [5, 2, 1], [0, 0, 1], [6, 1, 50], [1, 2, 0],
        [3, 0, 0], [4, 1, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0], [1, 3, 0], [9, 0, 0], [10, 0, 0],
        [10, 0, 0], [7, 1, 38], [10, 0, 0], [0, 0, 1], [1, 4, 0], [9, 0, 0], [4, 0, 0], [9, 0, 0],
        [16, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0]
    ];
    pub(super) static T1: [[u32; 3]; 61] = [
        [0, 3, 6], [1, 5, 0], [3, 0, 0], [1, 4, 0], [0, 0, 1], [1, 1, 0], [9, 1, 0], [1, 3, 0],
        [9, 0, 0], [0, 0, 0], [0, 0, 1], [1, 1, 0], [9, 1, 0], [1, 3, 0], [9, 0, 0], [8, 0, 0],
        [5, 0, 0], [9, 0, 0], [11, 0, 0], [1, 3, 0], [1, 1, 0], [5, 1, 1], [5, 2, 1], [0, 0, 1],
        [6, 1, 31], [1, 2, 0], [3, 0, 0], [4, 1, 0], [10, 0, 0], [10, 0, 0], [7, 1, 24], [10, 0, 0],
        [1, 4, 0], [0, 0, 1], [5, 1, 1], [5, 2, 1], [0, 0, 1], [6, 1, 49], [1, 2, 0], [3, 0, 0],
        [4, 1, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0], [1, 3, 0], [9, 0, 0], [10, 0, 0], [10, 0, 0],
        [7, 1, 37], [10, 0, 0], [0, 0, 1], [1, 4, 0], [9, 0, 0], [4, 0, 0], [9, 0, 0], [16, 0, 0],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0]
    ];
    pub(super) static T2: [[u32; 3]; 69] = [
        [0, 3, 7], [1, 3, 0], [1, 1, 0], [5, 0, 1], [5, 1, 1], [0, 0, 1], [6, 0, 13], [1, 2, 0],
        [3, 0, 0], [4, 0, 0], [10, 0, 0], [10, 0, 0], [7, 0, 6], [1, 5, 0], [3, 0, 0], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [1, 4, 0], [9, 0, 0], [0, 0, 1], [1, 1, 0], [9, 1, 0], [1, 3, 0],
        [9, 0, 0], [0, 0, 0], [0, 0, 1], [1, 1, 0], [9, 1, 0], [1, 3, 0], [9, 0, 0], [8, 0, 0],
        [5, 0, 0], [9, 0, 0], [11, 0, 0], [10, 0, 0], [1, 4, 0], [0, 0, 1], [5, 1, 1], [5, 2, 1],
        [0, 0, 1], [6, 1, 53], [1, 2, 0], [3, 0, 0], [4, 1, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0],
        [1, 3, 0], [9, 0, 0], [10, 0, 0], [10, 0, 0], [7, 1, 41], [10, 0, 0], [1, 4, 0], [4, 0, 0],
        [9, 0, 0], [10, 0, 0], [0, 0, 1], [1, 4, 0], [9, 0, 0], [4, 0, 0], [9, 0, 0], [16, 0, 0],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0]
    ];
}

/// `n` like units that must all work, and `s` spares that do not age and can take the place of any.
///
/// Source: Gnedenko, Belyayev and Solovyev, Mathematical Methods of Reliability Theory, 1969.
///
/// # Accuracy
/// - reliability: checked at run time; gradient: proved, to 56 x roundings
/// - unreliability: checked at run time; gradient: proved, to 56 x roundings
/// - density: checked at run time; gradient: probes alone
/// - hazard: checked at run time; gradient: probes alone
/// - mttf: proved, to 3 roundings; gradient: proved, to 6 roundings
/// - linearized reliability: checked at run time
/// - linearized unreliability: checked at run time
/// - linearized density: checked at run time
/// - linearized hazard: checked at run time
///
/// A rounding is 1.1e-16, and x is the greatest exponent or count, or 1 if that is more.
/// A result that fails its check is NaN, unless it is known to 1e-10.
/// A derivative on probes alone may lose digits where it is far below quantity/parameter.
#[derive(Clone, Copy, Debug)]
pub struct SlidingSpares {
    n: f64,
    s: f64,
    lambda: f64,
    n_lambda: f64,
    one_plus_s: f64,
    v1: f64,
}

impl SlidingSpares {
    /// Checks the parameters, and works out all that does not depend on time.
    ///
    /// # Errors
    /// Unless all of this holds:
    /// - `n` is a whole number, 0 or more
    /// - `s` is a whole number, 0 or more
    /// - `lambda` is a finite rate per hour, 0 or more
    /// - `n >= 1`
    #[inline(always)]
    pub fn new(n: u32, s: u32, lambda: f64) -> ::core::result::Result<Self, rt::DomainError> {
        let n = f64::from(n);
        let s = f64::from(s);
        let lambda = rt::nonnegative("lambda", lambda)?;
        if !(1.0 <= n) {
            return Err(rt::DomainError::new("n", n, "n >= 1"));
        }
        let n_lambda = n * lambda;
        let one_plus_s = 1.0 + s;
        let v1 = if s < -0.5 { -f64::INFINITY } else { if s < 48.5 { 600.0 } else { -f64::INFINITY } };
        Ok(SlidingSpares { n, s, lambda, n_lambda, one_plus_s, v1 })
    }

    /// Its forms to leading order in the rates.
    #[inline(always)]
    #[must_use]
    pub fn linearized(&self) -> SlidingSparesLinearized {
        let two_plus_s = 2.0 + self.s;
        let gamma_1 = rt::gamma(two_plus_s);
        let one_over_gamma_1 = 1.0 / gamma_1;
        let abs_gamma_1 = rt::abs(gamma_1);
        let abs_1 = rt::abs(one_over_gamma_1);
        let abs_2 = rt::abs(gamma_1 * rt::polygamma(0.0, two_plus_s));
        let v2 = 2.0 * self.one_plus_s;
        let v3 = abs_1 * (two_plus_s * abs_2) / abs_gamma_1;
        let v4 = if abs_gamma_1 < self.n_lambda { abs_gamma_1 } else { self.n_lambda };
        let v5 = if abs_1 < v4 { abs_1 } else { v4 };
        let pow_1 = rt::pow(self.lambda, self.one_plus_s);
        let gamma_2 = rt::gamma(self.one_plus_s);
        let n_pow_1 = self.n * pow_1;
        let n_pow_1_over_gamma_2 = n_pow_1 / gamma_2;
        let abs_gamma_2 = rt::abs(gamma_2);
        let abs_3 = rt::abs(n_pow_1_over_gamma_2);
        let v6 = self.one_plus_s * rt::abs(rt::ln(self.lambda));
        let v7 = gamma_2 * rt::polygamma(0.0, self.one_plus_s);
        let v8 = abs_3 * (self.one_plus_s * rt::abs(v7)) / abs_gamma_2;
        let s_plus_v6 = self.s + v6;
        let v9 = if n_pow_1 < pow_1 { n_pow_1 } else { pow_1 };
        let v10 = if abs_gamma_2 < v9 { abs_gamma_2 } else { v9 };
        let v11 = if abs_3 < v10 { abs_3 } else { v10 };
        SlidingSparesLinearized {
            n: self.n, s: self.s, lambda: self.lambda, n_lambda: self.n_lambda,
            one_plus_s: self.one_plus_s, one_over_gamma_1, v2, v3, v5, n_pow_1_over_gamma_2, v8,
            s_plus_v6, v11
        }
    }

    /// Its derivatives by the continuous parameters.
    #[inline(always)]
    #[must_use]
    pub fn gradient(&self) -> SlidingSparesGradient {
        let v2 = self.one_plus_s - 1.0;
        SlidingSparesGradient {
            n: self.n, s: self.s, lambda: self.lambda, n_lambda: self.n_lambda,
            one_plus_s: self.one_plus_s, v1: self.v1, v2
        }
    }
}

#[doc(hidden)]
impl rt::Curve<0, 1> for SlidingSpares {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let t_n_lambda = t * R::splat(self.n_lambda);
        let v2 = R::select_less(t_n_lambda, R::splat(1e-150), R::splat(f64::INFINITY), t_n_lambda);
        let branch_1 = if R::any_less(v2, R::splat(self.v1)) {
            let binomial_series_1 = R::binomial_series(R::splat(1.0), R::splat(0.0), R::splat(0.0), R::splat(self.s), t_n_lambda);
            let min_1 = R::min(R::exp(-t_n_lambda) * binomial_series_1, R::splat(1.0));
            [min_1]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(v2, R::splat(self.v1)) {
            let product0_1 = R::product0(R::splat(self.n_lambda), R::select_less(v2, R::splat(self.v1), R::splat(0.0), t));
            [R::map([R::splat(self.one_plus_s), product0_1], |x| rt::gamma_q(x[0], x[1]))]
        } else { [t; 1] };
        let v3 = R::select_less(v2, R::splat(self.v1), branch_1[0], branch_2[0]);
        [v3]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 1> for SlidingSpares {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let t_n_lambda = t * R::splat(self.n_lambda);
        let v2 = R::select_less(t_n_lambda, R::splat(1e-150), R::splat(f64::INFINITY), t_n_lambda);
        let v3 = R::select_less(v2, R::splat(self.v1), R::splat(0.0), R::splat(1.0));
        let branch_2 = if R::any_less(v3, R::splat(0.8)) {
            let exp_neg_t_n_lambda = R::exp(-t_n_lambda);
            let binomial_series_1 = R::binomial_series(R::splat(1.0), R::splat(0.0), R::splat(0.0), R::splat(self.s), t_n_lambda);
            let v4 = exp_neg_t_n_lambda * binomial_series_1;
            let branch_1 = if !R::all_less(v4, R::splat(0.9375)) {
                let binomial_series_2 = R::binomial_series(R::splat(1.0), R::splat(0.0), R::splat(self.one_plus_s), R::splat(f64::INFINITY), R::select_less(v4, R::splat(0.9375), R::splat(0.0), t_n_lambda));
                [exp_neg_t_n_lambda * binomial_series_2]
            } else { [t; 1] };
            let v5 = R::select_less(v4, R::splat(0.9375), R::splat(1.0) - v4, branch_1[0]);
            [v5]
        } else { [t; 1] };
        let branch_3 = if !R::all_less(v3, R::splat(0.8)) {
            let product0_1 = R::product0(R::splat(self.n_lambda), R::select_less(v3, R::splat(0.8), R::splat(0.0), t));
            [R::map([R::splat(self.one_plus_s), product0_1], |x| rt::gamma_p(x[0], x[1]))]
        } else { [t; 1] };
        let v6 = R::select_less(v3, R::splat(0.8), branch_2[0], branch_3[0]);
        [v6]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 1> for SlidingSpares {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let t_n_lambda = t * R::splat(self.n_lambda);
        let v2 = R::select_less(t_n_lambda, R::splat(1e-150), R::splat(f64::INFINITY), t_n_lambda);
        let branch_1 = if R::any_less(v2, R::splat(self.v1)) {
            let binomial_series_1 = R::binomial_series(R::splat(1.0), R::splat(0.0), R::splat(self.s), R::splat(self.s), t_n_lambda);
            let v3 = R::exp(-t_n_lambda) * (R::splat(self.n_lambda) * binomial_series_1);
            [v3]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(v2, R::splat(self.v1)) {
            let product0_1 = R::product0(R::splat(self.n_lambda), R::select_less(v2, R::splat(self.v1), R::splat(0.0), t));
            let gamma_density_1 = R::map([R::splat(self.one_plus_s), product0_1], |x| rt::gamma_density(x[0], x[1]));
            let product0_2 = R::product0(R::splat(self.n_lambda), gamma_density_1);
            [product0_2]
        } else { [t; 1] };
        let v4 = R::select_less(v2, R::splat(self.v1), branch_1[0], branch_2[0]);
        [v4]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 1> for SlidingSpares {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let t_n_lambda = t * R::splat(self.n_lambda);
        let v2 = R::select_less(t_n_lambda, R::splat(1e-150), R::splat(f64::INFINITY), t_n_lambda);
        let branch_1 = if R::any_less(v2, R::splat(self.v1)) {
            let binomial_series_1 = R::binomial_series(R::splat(1.0), R::splat(0.0), R::splat(0.0), R::splat(self.s), t_n_lambda);
            let binomial_series_2 = R::binomial_series(R::splat(1.0), R::splat(0.0), R::splat(self.s), R::splat(self.s), t_n_lambda);
            let v3 = R::splat(self.n_lambda) * binomial_series_2 / binomial_series_1;
            [v3]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(v2, R::splat(self.v1)) {
            let product0_1 = R::product0(R::splat(self.n_lambda), R::select_less(v2, R::splat(self.v1), R::splat(0.0), t));
            let gamma_hazard_1 = R::map([R::splat(self.one_plus_s), product0_1], |x| rt::gamma_hazard(x[0], x[1]));
            [R::product0(R::splat(self.n_lambda), gamma_hazard_1)]
        } else { [t; 1] };
        let v4 = R::select_less(v2, R::splat(self.v1), branch_1[0], branch_2[0]);
        [v4]
    }
}

impl rt::Block for SlidingSpares {
    #[inline]
    fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let out = rt::Curve::<0, 1>::at(self, t, [true; 1]);
        out[0]
    }

    #[inline]
    fn reliability_into(&self, times: &[f64], out: &mut [f64]) {
        rt::fill::<0, 1>(self, times, [out]);
    }

    #[inline]
    fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let out = rt::Curve::<1, 1>::at(self, t, [true; 1]);
        out[0]
    }

    #[inline]
    fn unreliability_into(&self, times: &[f64], out: &mut [f64]) {
        rt::fill::<1, 1>(self, times, [out]);
    }

    #[inline]
    fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let out = rt::Curve::<2, 1>::at(self, t, [true; 1]);
        out[0]
    }

    #[inline]
    fn density_into(&self, times: &[f64], out: &mut [f64]) {
        rt::fill::<2, 1>(self, times, [out]);
    }

    #[inline]
    fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let out = rt::Curve::<3, 1>::at(self, t, [true; 1]);
        out[0]
    }

    #[inline]
    fn hazard_into(&self, times: &[f64], out: &mut [f64]) {
        rt::fill::<3, 1>(self, times, [out]);
    }

    #[inline]
    fn mttf(&self) -> f64 {
        let product0_1 = rt::product0(self.one_plus_s, 1.0 / self.n_lambda);
        product0_1
    }
}

/// The forms of `sliding_spares` to leading order in the rates.
///
/// One that has no such order is exact. `relform derive` says how far each holds.
#[derive(Clone, Copy, Debug)]
pub struct SlidingSparesLinearized {
    n: f64,
    s: f64,
    lambda: f64,
    n_lambda: f64,
    one_plus_s: f64,
    one_over_gamma_1: f64,
    v2: f64,
    v3: f64,
    v5: f64,
    n_pow_1_over_gamma_2: f64,
    v8: f64,
    s_plus_v6: f64,
    v11: f64,
}

impl SlidingSparesLinearized {
    /// The linearized reliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let t_n_lambda = t * self.n_lambda;
        let pow_2 = rt::pow(t_n_lambda, self.one_plus_s);
        let v12 = pow_2 * self.one_over_gamma_1;
        let one_minus_v12 = 1.0 - v12;
        let abs_v12 = rt::abs(v12);
        let abs_4 = rt::abs(one_minus_v12);
        let v13 = self.one_plus_s * rt::abs(rt::ln(t_n_lambda));
        let v14 = pow_2 * self.v3 + abs_v12 * (20.0 + (self.v2 + v13));
        let min_1 = rt::min(rt::min(self.v5, t_n_lambda), pow_2);
        let v15 = if 1e-290 < min_1 { abs_4 * (3599.0 - 1e-100 * abs_4) } else { 0.0 };
        let branch_1 = if !(v14 < v15) {
            let v16 = 4.450147717014403e-308 + rt::abs(self.n_lambda);
            let v17 = 4.450147717014403e-308 + rt::abs(t_n_lambda);
            let abs_5 = rt::abs(rt::gamma(2.0 + self.s));
            let product0_1 = rt::product0(pow_2, self.one_plus_s / t_n_lambda);
            let product0_2 = rt::product0(v16 * rt::abs(t) + v17, rt::abs(product0_1));
            let abs_pow_2 = rt::abs(pow_2);
            let v18 = product0_2 + (4.450147717014403e-308 + 2.0 * abs_pow_2);
            let abs_6 = rt::abs(self.one_over_gamma_1);
            let v19 = (4.450147717014403e-308 + 16.0 * abs_5) * abs_6;
            let v20 = v19 / abs_5 + (4.450147717014403e-308 + abs_6);
            let v21 = 4.450147717014403e-308 + abs_v12 + (v18 * abs_6 + abs_pow_2 * v20);
            let v22 = (v21 + abs_4) * (if abs_4 < 1e-50 { 0.4 } else { 1.0 });
            let array_1 = [self.lambda, self.n, self.s, t];
            let results_1 = [rt::refine(
                &SlidingSpares_tables::T0, &array_1, one_minus_v12, v22, 0.0
            )];
            [results_1[0]]
        } else { [0.0; 1] };
        let v23 = if v14 < v15 { one_minus_v12 } else { branch_1[0] };
        v23
    }

    /// The linearized unreliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let t_n_lambda = t * self.n_lambda;
        let pow_2 = rt::pow(t_n_lambda, self.one_plus_s);
        let v12 = pow_2 * self.one_over_gamma_1;
        let abs_v12 = rt::abs(v12);
        let pow_2_v3 = pow_2 * self.v3;
        let min_1 = rt::min(rt::min(self.v5, t_n_lambda), pow_2);
        let branch_1 = if 1e-290 < min_1 {
            let v13 = self.one_plus_s * rt::abs(rt::ln(t_n_lambda));
            let v14 = 3580.0 - (self.v2 + v13 + 1e-100 * abs_v12);
            [abs_v12 * v14]
        } else { [0.0; 1] };
        let v15 = if 1e-290 < min_1 { branch_1[0] } else { 0.0 };
        let branch_2 = if !(pow_2_v3 < v15) {
            let v16 = 4.450147717014403e-308 + rt::abs(self.n_lambda);
            let v17 = 4.450147717014403e-308 + rt::abs(t_n_lambda);
            let abs_4 = rt::abs(rt::gamma(2.0 + self.s));
            let product0_1 = rt::product0(pow_2, self.one_plus_s / t_n_lambda);
            let product0_2 = rt::product0(v16 * rt::abs(t) + v17, rt::abs(product0_1));
            let abs_pow_2 = rt::abs(pow_2);
            let v18 = product0_2 + (4.450147717014403e-308 + 2.0 * abs_pow_2);
            let abs_5 = rt::abs(self.one_over_gamma_1);
            let v19 = (4.450147717014403e-308 + 16.0 * abs_4) * abs_5;
            let v20 = v19 / abs_4 + (4.450147717014403e-308 + abs_5);
            let v21 = 4.450147717014403e-308 + abs_v12 + (v18 * abs_5 + abs_pow_2 * v20);
            let v22 = v21 * (if abs_v12 < 1e-50 { 0.4 } else { 1.0 });
            let array_1 = [self.lambda, self.n, self.s, t];
            let results_1 = [rt::refine(&SlidingSpares_tables::T1, &array_1, v12, v22, 0.0)];
            [results_1[0]]
        } else { [0.0; 1] };
        let v23 = if pow_2_v3 < v15 { v12 } else { branch_2[0] };
        v23
    }

    /// The linearized density at `t` hours.
    #[must_use]
    #[inline]
    pub fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let t_n = t * self.n;
        let pow_2 = rt::pow(t_n, self.s);
        let v12 = pow_2 * self.n_pow_1_over_gamma_2;
        let abs_v12 = rt::abs(v12);
        let pow_2_v8 = pow_2 * self.v8;
        let min_1 = rt::min(rt::min(self.v11, t_n), pow_2);
        let v13 = 3577.0 - (self.s_plus_v6 + 1e-100 * abs_v12);
        let v14 = if 1e-290 < min_1 { abs_v12 * v13 } else { 0.0 };
        let branch_1 = if !(pow_2_v8 < v14) {
            let pow_3 = rt::pow(self.lambda, self.one_plus_s);
            let product0_1 = rt::product0(4.450147717014403e-308 + rt::abs(t_n), rt::abs(rt::product0(pow_2, self.s / t_n)));
            let abs_pow_2 = rt::abs(pow_2);
            let v15 = product0_1 + (4.450147717014403e-308 + 2.0 * abs_pow_2);
            let v16 = 4.450147717014403e-308 + 2.0 * rt::abs(pow_3);
            let abs_4 = rt::abs(rt::gamma(self.one_plus_s));
            let v17 = 4.450147717014403e-308 + rt::abs(self.n * pow_3);
            let abs_5 = rt::abs(self.n_pow_1_over_gamma_2);
            let v18 = (4.450147717014403e-308 + 16.0 * abs_4) * abs_5;
            let v19 = (rt::abs(self.n) * v16 + v17 + v18) / abs_4;
            let v20 = abs_pow_2 * (v19 + (4.450147717014403e-308 + abs_5));
            let v21 = 4.450147717014403e-308 + abs_v12 + (v15 * abs_5 + v20);
            let v22 = v21 * (if abs_v12 < 1e-50 { 0.4 } else { 1.0 });
            let array_1 = [self.lambda, self.n, self.s, t];
            let results_1 = [rt::refine(&SlidingSpares_tables::T2, &array_1, v12, v22, 0.0)];
            [results_1[0]]
        } else { [0.0; 1] };
        let v23 = if pow_2_v8 < v14 { v12 } else { branch_1[0] };
        v23
    }

    /// The linearized hazard at `t` hours.
    #[must_use]
    #[inline]
    pub fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let t_n = t * self.n;
        let pow_2 = rt::pow(t_n, self.s);
        let v12 = pow_2 * self.n_pow_1_over_gamma_2;
        let abs_v12 = rt::abs(v12);
        let pow_2_v8 = pow_2 * self.v8;
        let min_1 = rt::min(rt::min(self.v11, t_n), pow_2);
        let v13 = 3577.0 - (self.s_plus_v6 + 1e-100 * abs_v12);
        let v14 = if 1e-290 < min_1 { abs_v12 * v13 } else { 0.0 };
        let branch_1 = if !(pow_2_v8 < v14) {
            let pow_3 = rt::pow(self.lambda, self.one_plus_s);
            let product0_1 = rt::product0(4.450147717014403e-308 + rt::abs(t_n), rt::abs(rt::product0(pow_2, self.s / t_n)));
            let abs_pow_2 = rt::abs(pow_2);
            let v15 = product0_1 + (4.450147717014403e-308 + 2.0 * abs_pow_2);
            let v16 = 4.450147717014403e-308 + 2.0 * rt::abs(pow_3);
            let abs_4 = rt::abs(rt::gamma(self.one_plus_s));
            let v17 = 4.450147717014403e-308 + rt::abs(self.n * pow_3);
            let abs_5 = rt::abs(self.n_pow_1_over_gamma_2);
            let v18 = (4.450147717014403e-308 + 16.0 * abs_4) * abs_5;
            let v19 = (rt::abs(self.n) * v16 + v17 + v18) / abs_4;
            let v20 = abs_pow_2 * (v19 + (4.450147717014403e-308 + abs_5));
            let v21 = 4.450147717014403e-308 + abs_v12 + (v15 * abs_5 + v20);
            let v22 = v21 * (if abs_v12 < 1e-50 { 0.4 } else { 1.0 });
            let array_1 = [self.lambda, self.n, self.s, t];
            let results_1 = [rt::refine(&SlidingSpares_tables::T2, &array_1, v12, v22, 0.0)];
            [results_1[0]]
        } else { [0.0; 1] };
        let v23 = if pow_2_v8 < v14 { v12 } else { branch_1[0] };
        v23
    }
}

/// The derivatives by the parameters of `sliding_spares`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct SlidingSparesSlopes<T = f64> {
    /// The derivative by `lambda`.
    pub lambda: T,
}

impl<T> SlidingSparesSlopes<T> {
    /// The derivatives in the order of the parameters.
    #[inline]
    pub fn to_array(self) -> [T; 1] {
        [self.lambda]
    }
}

/// The gradient of each quantity of `sliding_spares`.
#[derive(Clone, Copy, Debug)]
pub struct SlidingSparesGradient {
    n: f64,
    s: f64,
    lambda: f64,
    n_lambda: f64,
    one_plus_s: f64,
    v1: f64,
    v2: f64,
}

#[doc(hidden)]
impl rt::Curve<0, 2> for SlidingSparesGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 2]) -> [R; 2] {
        let t_n_lambda = t * R::splat(self.n_lambda);
        let v3 = R::select_less(t_n_lambda, R::splat(1e-150), R::splat(f64::INFINITY), t_n_lambda);
        let exp_neg_t_n_lambda = R::exp(-t_n_lambda);
        let branch_3 = if wanted[0] {
            let branch_1 = if R::any_less(v3, R::splat(self.v1)) {
                let binomial_series_1 = R::binomial_series(R::splat(1.0), R::splat(0.0), R::splat(0.0), R::splat(self.s), t_n_lambda);
                let min_1 = R::min(exp_neg_t_n_lambda * binomial_series_1, R::splat(1.0));
                [min_1]
            } else { [t; 1] };
            let branch_2 = if !R::all_less(v3, R::splat(self.v1)) {
                let product0_1 = R::product0(R::splat(self.n_lambda), R::select_less(v3, R::splat(self.v1), R::splat(0.0), t));
                [R::map([R::splat(self.one_plus_s), product0_1], |x| rt::gamma_q(x[0], x[1]))]
            } else { [t; 1] };
            let v4 = R::select_less(v3, R::splat(self.v1), branch_1[0], branch_2[0]);
            [v4]
        } else { [t; 1] };
        let branch_6 = if wanted[1] {
            let v5 = R::select_less(v3, R::splat(self.v1), R::splat(0.0), R::splat(1.0));
            let branch_4 = if R::any_less(v5, R::splat(0.8)) {
                let binomial_series_2 = R::binomial_series(R::splat(1.0), R::splat(0.0), R::splat(self.s), R::splat(self.s), t_n_lambda);
                let v6 = exp_neg_t_n_lambda * binomial_series_2 * R::product0(t, R::splat(self.n));
                [v6]
            } else { [t; 1] };
            let branch_5 = if !R::all_less(v5, R::splat(0.8)) {
                let v7 = R::select_less(v5, R::splat(0.8), R::splat(0.0), t);
                let gamma_density_1 = R::map([R::splat(self.one_plus_s), R::product0(R::splat(self.n_lambda), v7)], |x| rt::gamma_density(x[0], x[1]));
                [gamma_density_1 * R::product0(R::splat(self.n), v7)]
            } else { [t; 1] };
            let v8 = R::select_less(v5, R::splat(0.8), branch_4[0], branch_5[0]);
            [-v8]
        } else { [t; 1] };
        [branch_3[0], branch_6[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 2> for SlidingSparesGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 2]) -> [R; 2] {
        let t_n_lambda = t * R::splat(self.n_lambda);
        let v3 = R::select_less(t_n_lambda, R::splat(1e-150), R::splat(f64::INFINITY), t_n_lambda);
        let v4 = R::select_less(v3, R::splat(self.v1), R::splat(0.0), R::splat(1.0));
        let branch_2 = if R::any_less(v4, R::splat(0.8)) {
            let exp_neg_t_n_lambda = R::exp(-t_n_lambda);
            let binomial_series_1 = R::binomial_series(R::splat(1.0), R::splat(0.0), R::splat(0.0), R::splat(self.s), t_n_lambda);
            let v5 = exp_neg_t_n_lambda * binomial_series_1;
            let branch_1 = if !R::all_less(v5, R::splat(0.9375)) {
                let binomial_series_2 = R::binomial_series(R::splat(1.0), R::splat(0.0), R::splat(self.one_plus_s), R::splat(f64::INFINITY), R::select_less(v5, R::splat(0.9375), R::splat(0.0), t_n_lambda));
                [exp_neg_t_n_lambda * binomial_series_2]
            } else { [t; 1] };
            let v6 = R::select_less(v5, R::splat(0.9375), R::splat(1.0) - v5, branch_1[0]);
            [exp_neg_t_n_lambda, v6]
        } else { [t; 2] };
        let branch_3 = if !R::all_less(v4, R::splat(0.8)) {
            let v7 = R::select_less(v4, R::splat(0.8), R::splat(0.0), t);
            let product0_1 = R::product0(R::splat(self.n_lambda), v7);
            [
                v7, product0_1,
                R::map([R::splat(self.one_plus_s), product0_1], |x| rt::gamma_p(x[0], x[1]))
            ]
        } else { [t; 3] };
        let v8 = R::select_less(v4, R::splat(0.8), branch_2[1], branch_3[2]);
        let branch_4 = if R::any_less(v4, R::splat(0.8)) {
            let binomial_series_3 = R::binomial_series(R::splat(1.0), R::splat(0.0), R::splat(self.s), R::splat(self.s), t_n_lambda);
            let v9 = branch_2[0] * binomial_series_3 * R::product0(t, R::splat(self.n));
            [v9]
        } else { [t; 1] };
        let branch_5 = if !R::all_less(v4, R::splat(0.8)) {
            let gamma_density_1 = R::map([R::splat(self.one_plus_s), branch_3[1]], |x| rt::gamma_density(x[0], x[1]));
            let v10 = gamma_density_1 * R::product0(R::splat(self.n), branch_3[0]);
            [v10]
        } else { [t; 1] };
        let v11 = R::select_less(v4, R::splat(0.8), branch_4[0], branch_5[0]);
        [v8, v11]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 2> for SlidingSparesGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 2]) -> [R; 2] {
        let branch_3 = if wanted[0] {
            let t_n_lambda = t * R::splat(self.n_lambda);
            let v3 = R::select_less(t_n_lambda, R::splat(1e-150), R::splat(f64::INFINITY), t_n_lambda);
            let branch_1 = if R::any_less(v3, R::splat(self.v1)) {
                let binomial_series_1 = R::binomial_series(R::splat(1.0), R::splat(0.0), R::splat(self.s), R::splat(self.s), t_n_lambda);
                let v4 = R::exp(-t_n_lambda) * (R::splat(self.n_lambda) * binomial_series_1);
                [v4]
            } else { [t; 1] };
            let branch_2 = if !R::all_less(v3, R::splat(self.v1)) {
                let product0_1 = R::product0(R::splat(self.n_lambda), R::select_less(v3, R::splat(self.v1), R::splat(0.0), t));
                let gamma_density_1 = R::map([R::splat(self.one_plus_s), product0_1], |x| rt::gamma_density(x[0], x[1]));
                let product0_2 = R::product0(R::splat(self.n_lambda), gamma_density_1);
                [product0_2]
            } else { [t; 1] };
            let v5 = R::select_less(v3, R::splat(self.v1), branch_1[0], branch_2[0]);
            [v5]
        } else { [t; 1] };
        let branch_5 = if wanted[1] {
            let product0_3 = R::product0(t, R::splat(self.n_lambda));
            let gamma_density_2 = R::map([R::splat(self.one_plus_s), product0_3], |x| rt::gamma_density(x[0], x[1]));
            let branch_4 = if R::any_less(R::splat(1.0), R::splat(self.one_plus_s)) {
                let v6 = R::map([R::splat(self.v2), product0_3], |x| rt::gamma_density(x[0], x[1])) - gamma_density_2;
                [v6]
            } else { [t; 1] };
            let v7 = R::product0(R::splat(self.v2), R::splat(1.0) / product0_3) - R::splat(1.0);
            let v8 = R::select_less(R::splat(1.0), R::splat(self.one_plus_s), branch_4[0], gamma_density_2 * v7);
            let product0_4 = R::product0(R::splat(self.n_lambda), R::product0(t, R::splat(self.n)) * v8);
            let v9 = R::product0(R::splat(self.n), gamma_density_2) + product0_4;
            [v9]
        } else { [t; 1] };
        [branch_3[0], branch_5[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 2> for SlidingSparesGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 2]) -> [R; 2] {
        let branch_3 = if wanted[0] {
            let t_n_lambda = t * R::splat(self.n_lambda);
            let v3 = R::select_less(t_n_lambda, R::splat(1e-150), R::splat(f64::INFINITY), t_n_lambda);
            let branch_1 = if R::any_less(v3, R::splat(self.v1)) {
                let binomial_series_1 = R::binomial_series(R::splat(1.0), R::splat(0.0), R::splat(0.0), R::splat(self.s), t_n_lambda);
                let binomial_series_2 = R::binomial_series(R::splat(1.0), R::splat(0.0), R::splat(self.s), R::splat(self.s), t_n_lambda);
                let v4 = R::splat(self.n_lambda) * binomial_series_2 / binomial_series_1;
                [v4]
            } else { [t; 1] };
            let branch_2 = if !R::all_less(v3, R::splat(self.v1)) {
                let product0_1 = R::product0(R::splat(self.n_lambda), R::select_less(v3, R::splat(self.v1), R::splat(0.0), t));
                let gamma_hazard_1 = R::map([R::splat(self.one_plus_s), product0_1], |x| rt::gamma_hazard(x[0], x[1]));
                [R::product0(R::splat(self.n_lambda), gamma_hazard_1)]
            } else { [t; 1] };
            let v5 = R::select_less(v3, R::splat(self.v1), branch_1[0], branch_2[0]);
            [v5]
        } else { [t; 1] };
        let branch_6 = if wanted[1] {
            let product0_2 = R::product0(t, R::splat(self.n_lambda));
            let gamma_hazard_2 = R::map([R::splat(self.one_plus_s), product0_2], |x| rt::gamma_hazard(x[0], x[1]));
            let v6 = R::product0(R::splat(self.v2), R::splat(1.0) / product0_2) - R::splat(1.0);
            let branch_5 = if R::any_less(product0_2, R::splat(1.0)) {
                let gamma_density_1 = R::map([R::splat(self.one_plus_s), product0_2], |x| rt::gamma_density(x[0], x[1]));
                let branch_4 = if R::any_less(R::splat(1.0), R::splat(self.one_plus_s)) {
                    let v7 = R::map([R::splat(self.v2), product0_2], |x| rt::gamma_density(x[0], x[1])) - gamma_density_1;
                    [v7]
                } else { [t; 1] };
                let v8 = R::select_less(R::splat(1.0), R::splat(self.one_plus_s), branch_4[0], gamma_density_1 * v6);
                let v9 = v8 / R::map([R::splat(self.one_plus_s), product0_2], |x| rt::gamma_q(x[0], x[1]));
                [R::times_plus(gamma_hazard_2, gamma_hazard_2, v9)]
            } else { [t; 1] };
            let v10 = R::select_less(product0_2, R::splat(1.0), branch_5[0], gamma_hazard_2 * (gamma_hazard_2 + v6));
            let product0_3 = R::product0(R::splat(self.n_lambda), R::product0(t, R::splat(self.n)) * v10);
            let v11 = R::product0(R::splat(self.n), gamma_hazard_2) + product0_3;
            [v11]
        } else { [t; 1] };
        [branch_3[0], branch_6[0]]
    }
}

impl SlidingSparesGradient {
    const UNDEFINED: (f64, SlidingSparesSlopes) = (f64::NAN, SlidingSparesSlopes {
        lambda: f64::NAN
    });

    /// The derivatives of the reliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn reliability(&self, t: f64) -> SlidingSparesSlopes {
        self.reliability_with_value(t).1
    }

    /// The value and the derivatives of the reliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn reliability_with_value(&self, t: f64) -> (f64, SlidingSparesSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<0, 2>::at(self, t, [true; 2]);
        (out[0], SlidingSparesSlopes { lambda: out[1] })
    }

    /// Writes the reliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn reliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: SlidingSparesSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda];
        rt::fill::<0, 2>(self, times, out);
    }

    /// The derivatives of the unreliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn unreliability(&self, t: f64) -> SlidingSparesSlopes {
        self.unreliability_with_value(t).1
    }

    /// The value and the derivatives of the unreliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn unreliability_with_value(&self, t: f64) -> (f64, SlidingSparesSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<1, 2>::at(self, t, [true; 2]);
        (out[0], SlidingSparesSlopes { lambda: out[1] })
    }

    /// Writes the unreliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn unreliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: SlidingSparesSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda];
        rt::fill::<1, 2>(self, times, out);
    }

    /// The derivatives of the density at `t` hours.
    #[inline]
    #[must_use]
    pub fn density(&self, t: f64) -> SlidingSparesSlopes {
        self.density_with_value(t).1
    }

    /// The value and the derivatives of the density at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn density_with_value(&self, t: f64) -> (f64, SlidingSparesSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<2, 2>::at(self, t, [true; 2]);
        (out[0], SlidingSparesSlopes { lambda: out[1] })
    }

    /// Writes the density at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn density_into(
        &self, times: &[f64], values: &mut [f64], slopes: SlidingSparesSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda];
        rt::fill::<2, 2>(self, times, out);
    }

    /// The derivatives of the hazard at `t` hours.
    #[inline]
    #[must_use]
    pub fn hazard(&self, t: f64) -> SlidingSparesSlopes {
        self.hazard_with_value(t).1
    }

    /// The value and the derivatives of the hazard at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn hazard_with_value(&self, t: f64) -> (f64, SlidingSparesSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<3, 2>::at(self, t, [true; 2]);
        (out[0], SlidingSparesSlopes { lambda: out[1] })
    }

    /// Writes the hazard at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn hazard_into(
        &self, times: &[f64], values: &mut [f64], slopes: SlidingSparesSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda];
        rt::fill::<3, 2>(self, times, out);
    }

    /// The derivatives of the mean time to failure.
    #[inline]
    #[must_use]
    pub fn mttf(&self) -> SlidingSparesSlopes {
        self.mttf_with_value().1
    }

    /// The value and the derivatives of the mean time to failure, which share their work.
    #[inline]
    #[must_use]
    pub fn mttf_with_value(&self) -> (f64, SlidingSparesSlopes) {
        let one_over_n_lambda = 1.0 / self.n_lambda;
        let product0_1 = rt::product0(self.one_plus_s, one_over_n_lambda);
        let product0_2 = rt::product0(self.one_plus_s, self.n * one_over_n_lambda / self.n_lambda);
        (product0_1, SlidingSparesSlopes { lambda: -product0_2 })
    }
}

mod SlidingSpares_tables {
    pub(super) static T0: [[u32; 3]; 23] = [
        [0, 0, 5], [0, 0, 1], [1, 0, 0], [3, 0, 0], [1, 1, 0], [10, 0, 0], [1, 3, 0], [3, 0, 0],
        [10, 0, 0], [0, 0, 1], [1, 2, 0], [9, 0, 0], [11, 0, 0], [0, 0, 2], [1, 2, 0], [9, 0, 0],
        [16, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0]
    ];
    pub(super) static T1: [[u32; 3]; 21] = [
        [0, 0, 4], [1, 0, 0], [3, 0, 0], [1, 1, 0], [10, 0, 0], [1, 3, 0], [3, 0, 0], [10, 0, 0],
        [0, 0, 1], [1, 2, 0], [9, 0, 0], [11, 0, 0], [0, 0, 2], [1, 2, 0], [9, 0, 0], [16, 0, 0],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0]
    ];
    pub(super) static T2: [[u32; 3]; 25] = [
        [0, 0, 4], [1, 1, 0], [1, 0, 0], [3, 0, 0], [0, 0, 1], [1, 2, 0], [9, 0, 0], [11, 0, 0],
        [10, 0, 0], [1, 1, 0], [1, 3, 0], [3, 0, 0], [10, 0, 0], [1, 2, 0], [11, 0, 0], [10, 0, 0],
        [0, 0, 1], [1, 2, 0], [9, 0, 0], [16, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0]
    ];
}

/// The fewest `sliding_spares` with which `n` units last for `period` with at least that `confidence`.
///
/// # Accuracy
/// - value: probes alone; gradient: proved, to 0 roundings
///
/// # Errors
/// Unless all of this holds:
/// - `n` is a whole number, 0 or more
/// - `lambda` is a finite rate per hour, 0 or more
/// - `period` is a finite time in hours, 0 or more
/// - `confidence` is a number from 0 to 1
/// - `confidence < 1`
#[inline]
pub fn spares_needed(
    n: u32, lambda: f64, period: f64, confidence: f64
) -> ::core::result::Result<f64, rt::DomainError> {
    let n = f64::from(n);
    let lambda = rt::nonnegative("lambda", lambda)?;
    let period = rt::nonnegative("period", period)?;
    let confidence = rt::fraction("confidence", confidence)?;
    if !(confidence < 1.0) {
        return Err(rt::DomainError::new("confidence", confidence, "confidence < 1"));
    }
    let n_period = n * period;
    let exp_1 = rt::exp(-(lambda * n_period));
    let branch_3 = if exp_1 < confidence {
        let n_lambda_period = n * (lambda * period);
        let one_minus_confidence = 1.0 - confidence;
        let root_1 = rt::root(0.0, 100.0 + 10.0 * lambda * n_period, |u| {
            let one_plus_u = 1.0 + u;
            let branch_1 = if confidence < 0.5 {
                let v1 = rt::gamma_q(one_plus_u, n_lambda_period) - confidence;
                [v1]
            } else { [0.0; 1] };
            let branch_2 = if !(confidence < 0.5) {
                let v2 = one_minus_confidence - rt::gamma_p(one_plus_u, n_lambda_period);
                [v2]
            } else { [0.0; 1] };
            let v3 = if confidence < 0.5 { branch_1[0] } else { branch_2[0] };
            v3
        });
        [rt::ceil(root_1)]
    } else { [0.0; 1] };
    let v4 = if exp_1 < confidence { branch_3[0] } else { 0.0 };
    Ok(v4)
}

/// The derivatives by the parameters of `spares_needed`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct SparesNeededSlopes<T = f64> {
    /// The derivative by `lambda`.
    pub lambda: T,
    /// The derivative by `period`.
    pub period: T,
    /// The derivative by `confidence`.
    pub confidence: T,
}

impl<T> SparesNeededSlopes<T> {
    /// The derivatives in the order of the parameters.
    #[inline]
    pub fn to_array(self) -> [T; 3] {
        [self.lambda, self.period, self.confidence]
    }
}

/// The value of `spares_needed`, and its derivatives.
///
/// # Errors
/// Unless all of this holds:
/// - `n` is a whole number, 0 or more
/// - `lambda` is a finite rate per hour, 0 or more
/// - `period` is a finite time in hours, 0 or more
/// - `confidence` is a number from 0 to 1
/// - `confidence < 1`
#[inline]
pub fn spares_needed_gradient(
    n: u32, lambda: f64, period: f64, confidence: f64
) -> ::core::result::Result<(f64, SparesNeededSlopes), rt::DomainError> {
    let n = f64::from(n);
    let lambda = rt::nonnegative("lambda", lambda)?;
    let period = rt::nonnegative("period", period)?;
    let confidence = rt::fraction("confidence", confidence)?;
    if !(confidence < 1.0) {
        return Err(rt::DomainError::new("confidence", confidence, "confidence < 1"));
    }
    let n_period = n * period;
    let exp_1 = rt::exp(-(lambda * n_period));
    let branch_3 = if exp_1 < confidence {
        let n_lambda_period = n * (lambda * period);
        let one_minus_confidence = 1.0 - confidence;
        let root_1 = rt::root(0.0, 100.0 + 10.0 * lambda * n_period, |u| {
            let one_plus_u = 1.0 + u;
            let branch_1 = if confidence < 0.5 {
                let v1 = rt::gamma_q(one_plus_u, n_lambda_period) - confidence;
                [v1]
            } else { [0.0; 1] };
            let branch_2 = if !(confidence < 0.5) {
                let v2 = one_minus_confidence - rt::gamma_p(one_plus_u, n_lambda_period);
                [v2]
            } else { [0.0; 1] };
            let v3 = if confidence < 0.5 { branch_1[0] } else { branch_2[0] };
            v3
        });
        [rt::ceil(root_1)]
    } else { [0.0; 1] };
    let v4 = if exp_1 < confidence { branch_3[0] } else { 0.0 };
    Ok((v4, SparesNeededSlopes { lambda: 0.0, period: 0.0, confidence: 0.0 }))
}

/// `k` out of `n` units that share a load. While `i` work, each fails at `lambda*(n/i)^power`.
///
/// Source: Scheuer, Reliability of an m-out-of-n System When Component Failure Induces Higher Failure Rates in
/// Survivors, 1988.
///
/// # Accuracy
/// - reliability: proved, to 190 x^3 roundings; gradient: probes alone
/// - unreliability: proved, to 190 x^3 roundings; gradient: probes alone
/// - density: proved, to 190 x^3 roundings; gradient: probes alone
/// - hazard: proved, to 190 x^3 roundings; gradient: probes alone
/// - mttf: proved, to 7 x roundings; gradient: probes alone
/// - linearized reliability: checked at run time
/// - linearized unreliability: checked at run time
/// - linearized density: checked at run time
/// - linearized hazard: checked at run time
///
/// A rounding is 1.1e-16, and x is the greatest exponent or count, or 1 if that is more.
/// A result that fails its check is NaN, unless it is known to 1e-10.
/// A derivative on probes alone may lose digits where it is far below quantity/parameter.
#[derive(Clone, Copy, Debug)]
pub struct SharedLoad {
    k: f64,
    n: f64,
    lambda: f64,
    power: f64,
}

impl SharedLoad {
    /// Checks the parameters, and works out all that does not depend on time.
    ///
    /// # Errors
    /// Unless all of this holds:
    /// - `k` is a whole number, 0 or more
    /// - `n` is a whole number, 0 or more
    /// - `lambda` is a finite rate per hour, 0 or more
    /// - `power` is a finite number
    /// - `1 <= k`
    /// - `k <= n`
    /// - `at most 1024 units in standby`
    #[inline(always)]
    pub fn new(
        k: u32, n: u32, lambda: f64, power: f64
    ) -> ::core::result::Result<Self, rt::DomainError> {
        let k = f64::from(k);
        let n = f64::from(n);
        let lambda = rt::nonnegative("lambda", lambda)?;
        let power = rt::finite("power", power)?;
        if !(1.0 <= k) {
            return Err(rt::DomainError::new("k", k, "1 <= k"));
        }
        if !(k <= n) {
            return Err(rt::DomainError::new("k", k, "k <= n"));
        }
        if !(1.0 + (n - k) <= 1024.0) {
            return Err(rt::DomainError::new("k", k, "at most 1024 units in standby"));
        }
        Ok(SharedLoad { k, n, lambda, power })
    }

    /// Its forms to leading order in the rates.
    #[inline(always)]
    #[must_use]
    pub fn linearized(&self) -> SharedLoadLinearized {
        let product_1 = rt::product(self.k, self.n, |i| {
            let n_over_i = self.n / i;
            let pow_1 = rt::pow(n_over_i, self.power);
            let lambda_pow_1 = self.lambda * pow_1;
            let i_lambda_pow_1 = i * lambda_pow_1;
            i_lambda_pow_1
        });
        let max_1 = rt::max(0.0, self.n + (1.0 - self.k));
        let one_plus_max_1 = 1.0 + max_1;
        let gamma_1 = rt::gamma(one_plus_max_1);
        let product_1_over_gamma_1 = product_1 / gamma_1;
        let abs_lambda = rt::abs(self.lambda);
        let sum_1 = rt::sum(self.k, self.n, |i_1| {
            let n_over_i_1 = self.n / i_1;
            let pow_2 = rt::pow(n_over_i_1, self.power);
            let lambda_pow_2 = self.lambda * pow_2;
            let i_1_lambda_pow_2 = i_1 * lambda_pow_2;
            let v1 = 4.450147717014403e-308 + rt::abs(n_over_i_1);
            let product0_1 = rt::product0(pow_2, self.power / n_over_i_1);
            let v2 = 4.450147717014403e-308 + 2.0 * rt::abs(pow_2);
            let v3 = (rt::product0(v1, rt::abs(product0_1)) + v2) * abs_lambda;
            let v4 = 4.450147717014403e-308 + rt::abs(lambda_pow_2);
            let abs_i_1_lambda_pow_2 = rt::abs(i_1_lambda_pow_2);
            let v5 = 4.450147717014403e-308 + abs_i_1_lambda_pow_2;
            let product0_2 = rt::product0(rt::abs(i_1) * (v3 + v4) + v5, 1.0 / abs_i_1_lambda_pow_2);
            1.0 + product0_2
        });
        let v6 = 4.450147717014403e-308 + sum_1 * rt::abs(product_1);
        let v7 = gamma_1 * rt::polygamma(0.0, one_plus_max_1);
        let product0_3 = rt::product0(rt::abs(one_plus_max_1), rt::abs(v7));
        let abs_gamma_1 = rt::abs(gamma_1);
        let v8 = 4.450147717014403e-308 + 16.0 * abs_gamma_1;
        let product0_3_plus_v8 = product0_3 + v8;
        let abs_1 = rt::abs(product_1_over_gamma_1);
        let v9 = (v6 + product0_3_plus_v8 * abs_1) / abs_gamma_1;
        let v10 = v9 + (4.450147717014403e-308 + abs_1);
        let v11 = -1.0 + max_1;
        let product_1_max_1 = product_1 * max_1;
        let abs_v11 = rt::abs(v11);
        let abs_product_1_max_1 = rt::abs(product_1_max_1);
        let v12 = 4.450147717014403e-308 + abs_product_1_max_1;
        let v13 = v6 * rt::abs(max_1) + v12;
        SharedLoadLinearized {
            k: self.k, n: self.n, lambda: self.lambda, power: self.power, max_1, gamma_1,
            product_1_over_gamma_1, abs_gamma_1, product0_3_plus_v8, abs_1, v10, v11,
            product_1_max_1, abs_v11, abs_product_1_max_1, v13
        }
    }

    /// Its derivatives by the continuous parameters.
    #[inline(always)]
    #[must_use]
    pub fn gradient(&self) -> SharedLoadGradient {
        SharedLoadGradient { k: self.k, n: self.n, lambda: self.lambda, power: self.power }
    }
}

#[doc(hidden)]
impl rt::Curve<0, 1> for SharedLoad {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let each_1 = R::map_many([t], |[x1]| {
            let mut array_1 = rt::Units::default();
            array_1.extend(self.k, self.n, |i| {
                let v1 = self.lambda * rt::pow(self.n / i, self.power);
                i * v1
            });
            let results_1 = rt::chain(&array_1, x1);
            [results_1[0]]
        });
        [each_1[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 1> for SharedLoad {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let each_1 = R::map_many([t], |[x1]| {
            let mut array_1 = rt::Units::default();
            array_1.extend(self.k, self.n, |i| {
                let v1 = self.lambda * rt::pow(self.n / i, self.power);
                i * v1
            });
            let results_1 = rt::chain(&array_1, x1);
            [results_1[1]]
        });
        [each_1[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 1> for SharedLoad {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let each_1 = R::map_many([t], |[x1]| {
            let mut array_1 = rt::Units::default();
            array_1.extend(self.k, self.n, |i| {
                let v1 = self.lambda * rt::pow(self.n / i, self.power);
                i * v1
            });
            let results_1 = rt::chain(&array_1, x1);
            [results_1[2]]
        });
        [each_1[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 1> for SharedLoad {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let each_1 = R::map_many([t], |[x1]| {
            let mut array_1 = rt::Units::default();
            array_1.extend(self.k, self.n, |i| {
                let v1 = self.lambda * rt::pow(self.n / i, self.power);
                i * v1
            });
            let results_1 = rt::chain(&array_1, x1);
            [results_1[3]]
        });
        [each_1[0]]
    }
}

impl rt::Block for SharedLoad {
    #[inline]
    fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let out = rt::Curve::<0, 1>::at(self, t, [true; 1]);
        out[0]
    }

    #[inline]
    fn reliability_into(&self, times: &[f64], out: &mut [f64]) {
        rt::fill::<0, 1>(self, times, [out]);
    }

    #[inline]
    fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let out = rt::Curve::<1, 1>::at(self, t, [true; 1]);
        out[0]
    }

    #[inline]
    fn unreliability_into(&self, times: &[f64], out: &mut [f64]) {
        rt::fill::<1, 1>(self, times, [out]);
    }

    #[inline]
    fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let out = rt::Curve::<2, 1>::at(self, t, [true; 1]);
        out[0]
    }

    #[inline]
    fn density_into(&self, times: &[f64], out: &mut [f64]) {
        rt::fill::<2, 1>(self, times, [out]);
    }

    #[inline]
    fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let out = rt::Curve::<3, 1>::at(self, t, [true; 1]);
        out[0]
    }

    #[inline]
    fn hazard_into(&self, times: &[f64], out: &mut [f64]) {
        rt::fill::<3, 1>(self, times, [out]);
    }

    #[inline]
    fn mttf(&self) -> f64 {
        let sum_1 = rt::sum(self.k, self.n, |i| {
            let v1 = self.lambda * rt::pow(self.n / i, self.power);
            1.0 / (i * v1)
        });
        sum_1
    }
}

/// The forms of `shared_load` to leading order in the rates.
///
/// One that has no such order is exact. `relform derive` says how far each holds.
#[derive(Clone, Copy, Debug)]
pub struct SharedLoadLinearized {
    k: f64,
    n: f64,
    lambda: f64,
    power: f64,
    max_1: f64,
    gamma_1: f64,
    product_1_over_gamma_1: f64,
    abs_gamma_1: f64,
    product0_3_plus_v8: f64,
    abs_1: f64,
    v10: f64,
    v11: f64,
    product_1_max_1: f64,
    abs_v11: f64,
    abs_product_1_max_1: f64,
    v13: f64,
}

impl SharedLoadLinearized {
    /// The linearized reliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let pow_3 = rt::pow(t, self.max_1);
        let v14 = pow_3 * self.product_1_over_gamma_1;
        let one_minus_v14 = 1.0 - v14;
        let abs_pow_3 = rt::abs(pow_3);
        let v15 = (4.450147717014403e-308 + 2.0 * abs_pow_3) * self.abs_1;
        let v16 = 4.450147717014403e-308 + rt::abs(v14) + (v15 + abs_pow_3 * self.v10);
        let abs_2 = rt::abs(one_minus_v14);
        let v17 = (v16 + abs_2) * (if abs_2 < 1e-50 { 0.4 } else { 1.0 });
        let array_1 = [self.k, self.lambda, self.n, self.power, t];
        let results_1 = [rt::refine(&SharedLoad_tables::T0, &array_1, one_minus_v14, v17, 0.0)];
        results_1[0]
    }

    /// The linearized unreliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let pow_3 = rt::pow(t, self.max_1);
        let v14 = pow_3 * self.product_1_over_gamma_1;
        let abs_pow_3 = rt::abs(pow_3);
        let v15 = (4.450147717014403e-308 + 2.0 * abs_pow_3) * self.abs_1;
        let abs_v14 = rt::abs(v14);
        let v16 = 4.450147717014403e-308 + abs_v14 + (v15 + abs_pow_3 * self.v10);
        let v17 = v16 * (if abs_v14 < 1e-50 { 0.4 } else { 1.0 });
        let array_1 = [self.k, self.lambda, self.n, self.power, t];
        let results_1 = [rt::refine(&SharedLoad_tables::T1, &array_1, v14, v17, 0.0)];
        results_1[0]
    }

    /// The linearized density at `t` hours.
    #[must_use]
    #[inline]
    pub fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let pow_3 = rt::pow(t, self.v11);
        let product0_4 = rt::product0(pow_3, self.product_1_max_1);
        let v14 = product0_4 / self.gamma_1;
        let product0_5 = rt::product0(self.abs_v11, rt::abs(rt::product0(pow_3, rt::ln(t))));
        let abs_pow_3 = rt::abs(pow_3);
        let v15 = product0_5 + (4.450147717014403e-308 + 2.0 * abs_pow_3);
        let v16 = 4.450147717014403e-308 + rt::abs(product0_4);
        let v17 = v15 * self.abs_product_1_max_1 + abs_pow_3 * self.v13;
        let abs_v14 = rt::abs(v14);
        let v18 = v16 + v17 + self.product0_3_plus_v8 * abs_v14;
        let v19 = v18 / self.abs_gamma_1 + (4.450147717014403e-308 + abs_v14);
        let v20 = v19 * (if abs_v14 < 1e-50 { 0.4 } else { 1.0 });
        let array_1 = [self.k, self.lambda, self.n, self.power, t];
        let results_1 = [rt::refine(&SharedLoad_tables::T2, &array_1, v14, v20, 0.0)];
        results_1[0]
    }

    /// The linearized hazard at `t` hours.
    #[must_use]
    #[inline]
    pub fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let pow_3 = rt::pow(t, self.v11);
        let product0_4 = rt::product0(pow_3, self.product_1_max_1);
        let v14 = product0_4 / self.gamma_1;
        let product0_5 = rt::product0(self.abs_v11, rt::abs(rt::product0(pow_3, rt::ln(t))));
        let abs_pow_3 = rt::abs(pow_3);
        let v15 = product0_5 + (4.450147717014403e-308 + 2.0 * abs_pow_3);
        let v16 = 4.450147717014403e-308 + rt::abs(product0_4);
        let v17 = v15 * self.abs_product_1_max_1 + abs_pow_3 * self.v13;
        let abs_v14 = rt::abs(v14);
        let v18 = v16 + v17 + self.product0_3_plus_v8 * abs_v14;
        let v19 = v18 / self.abs_gamma_1 + (4.450147717014403e-308 + abs_v14);
        let v20 = v19 * (if abs_v14 < 1e-50 { 0.4 } else { 1.0 });
        let array_1 = [self.k, self.lambda, self.n, self.power, t];
        let results_1 = [rt::refine(&SharedLoad_tables::T2, &array_1, v14, v20, 0.0)];
        results_1[0]
    }
}

/// The derivatives by the parameters of `shared_load`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct SharedLoadSlopes<T = f64> {
    /// The derivative by `lambda`.
    pub lambda: T,
    /// The derivative by `power`.
    pub power: T,
}

impl<T> SharedLoadSlopes<T> {
    /// The derivatives in the order of the parameters.
    #[inline]
    pub fn to_array(self) -> [T; 2] {
        [self.lambda, self.power]
    }
}

/// The gradient of each quantity of `shared_load`.
#[derive(Clone, Copy, Debug)]
pub struct SharedLoadGradient {
    k: f64,
    n: f64,
    lambda: f64,
    power: f64,
}

#[doc(hidden)]
impl rt::Curve<0, 3> for SharedLoadGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let branch_1 = if wanted[0] {
            let each_1 = R::map_many([t], |[x1]| {
                let mut array_1 = rt::Units::default();
                array_1.extend(self.k, self.n, |i| {
                    let n_over_i = self.n / i;
                    let pow_1 = rt::pow(n_over_i, self.power);
                    i * (self.lambda * pow_1)
                });
                let results_1 = rt::chain(&array_1, x1);
                [results_1[0]]
            });
            [each_1[0]]
        } else { [t; 1] };
        let branch_2 = if wanted[1] {
            let each_2 = R::map_many([t], |[x2]| {
                let mut array_2 = rt::Units::default();
                array_2.extend(self.k, self.n, |i_1| {
                    let n_over_i_1 = self.n / i_1;
                    let pow_2 = rt::pow(n_over_i_1, self.power);
                    i_1 * (self.lambda * pow_2)
                });
                let mut array_3 = rt::Units::default();
                array_3.extend(self.k, self.n, |i_2| {
                    let n_over_i_2 = self.n / i_2;
                    let pow_3 = rt::pow(n_over_i_2, self.power);
                    i_2 * pow_3
                });
                let results_2 = rt::chain_derivative(&array_2, &array_3, x2);
                [results_2[0]]
            });
            [each_2[0]]
        } else { [t; 1] };
        let branch_3 = if wanted[2] {
            let each_3 = R::map_many([t], |[x3]| {
                let mut array_4 = rt::Units::default();
                array_4.extend(self.k, self.n, |i_3| {
                    let n_over_i_3 = self.n / i_3;
                    let pow_4 = rt::pow(n_over_i_3, self.power);
                    i_3 * (self.lambda * pow_4)
                });
                let mut array_5 = rt::Units::default();
                array_5.extend(self.k, self.n, |i_4| {
                    let n_over_i_4 = self.n / i_4;
                    let pow_5 = rt::pow(n_over_i_4, self.power);
                    let v1 = self.lambda * rt::product0(pow_5, rt::ln(n_over_i_4));
                    i_4 * v1
                });
                let results_3 = rt::chain_derivative(&array_4, &array_5, x3);
                [results_3[0]]
            });
            [each_3[0]]
        } else { [t; 1] };
        [branch_1[0], branch_2[0], branch_3[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 3> for SharedLoadGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let branch_1 = if wanted[0] {
            let each_1 = R::map_many([t], |[x1]| {
                let mut array_1 = rt::Units::default();
                array_1.extend(self.k, self.n, |i| {
                    let n_over_i = self.n / i;
                    let pow_1 = rt::pow(n_over_i, self.power);
                    i * (self.lambda * pow_1)
                });
                let results_1 = rt::chain(&array_1, x1);
                [results_1[1]]
            });
            [each_1[0]]
        } else { [t; 1] };
        let branch_2 = if wanted[1] {
            let each_2 = R::map_many([t], |[x2]| {
                let mut array_2 = rt::Units::default();
                array_2.extend(self.k, self.n, |i_1| {
                    let n_over_i_1 = self.n / i_1;
                    let pow_2 = rt::pow(n_over_i_1, self.power);
                    i_1 * (self.lambda * pow_2)
                });
                let mut array_3 = rt::Units::default();
                array_3.extend(self.k, self.n, |i_2| {
                    let n_over_i_2 = self.n / i_2;
                    let pow_3 = rt::pow(n_over_i_2, self.power);
                    i_2 * pow_3
                });
                let results_2 = rt::chain_derivative(&array_2, &array_3, x2);
                [results_2[0]]
            });
            [-each_2[0]]
        } else { [t; 1] };
        let branch_3 = if wanted[2] {
            let each_3 = R::map_many([t], |[x3]| {
                let mut array_4 = rt::Units::default();
                array_4.extend(self.k, self.n, |i_3| {
                    let n_over_i_3 = self.n / i_3;
                    let pow_4 = rt::pow(n_over_i_3, self.power);
                    i_3 * (self.lambda * pow_4)
                });
                let mut array_5 = rt::Units::default();
                array_5.extend(self.k, self.n, |i_4| {
                    let n_over_i_4 = self.n / i_4;
                    let pow_5 = rt::pow(n_over_i_4, self.power);
                    let v1 = self.lambda * rt::product0(pow_5, rt::ln(n_over_i_4));
                    i_4 * v1
                });
                let results_3 = rt::chain_derivative(&array_4, &array_5, x3);
                [results_3[0]]
            });
            [-each_3[0]]
        } else { [t; 1] };
        [branch_1[0], branch_2[0], branch_3[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 3> for SharedLoadGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let branch_1 = if wanted[0] {
            let each_1 = R::map_many([t], |[x1]| {
                let mut array_1 = rt::Units::default();
                array_1.extend(self.k, self.n, |i| {
                    let n_over_i = self.n / i;
                    let pow_1 = rt::pow(n_over_i, self.power);
                    i * (self.lambda * pow_1)
                });
                let results_1 = rt::chain(&array_1, x1);
                [results_1[2]]
            });
            [each_1[0]]
        } else { [t; 1] };
        let branch_2 = if wanted[1] {
            let each_2 = R::map_many([t], |[x2]| {
                let mut array_2 = rt::Units::default();
                array_2.extend(self.k, self.n, |i_1| {
                    let n_over_i_1 = self.n / i_1;
                    let pow_2 = rt::pow(n_over_i_1, self.power);
                    i_1 * (self.lambda * pow_2)
                });
                let mut array_3 = rt::Units::default();
                array_3.extend(self.k, self.n, |i_2| {
                    let n_over_i_2 = self.n / i_2;
                    let pow_3 = rt::pow(n_over_i_2, self.power);
                    i_2 * pow_3
                });
                let results_2 = rt::chain_derivative(&array_2, &array_3, x2);
                [results_2[1]]
            });
            [each_2[0]]
        } else { [t; 1] };
        let branch_3 = if wanted[2] {
            let each_3 = R::map_many([t], |[x3]| {
                let mut array_4 = rt::Units::default();
                array_4.extend(self.k, self.n, |i_3| {
                    let n_over_i_3 = self.n / i_3;
                    let pow_4 = rt::pow(n_over_i_3, self.power);
                    i_3 * (self.lambda * pow_4)
                });
                let mut array_5 = rt::Units::default();
                array_5.extend(self.k, self.n, |i_4| {
                    let n_over_i_4 = self.n / i_4;
                    let pow_5 = rt::pow(n_over_i_4, self.power);
                    let v1 = self.lambda * rt::product0(pow_5, rt::ln(n_over_i_4));
                    i_4 * v1
                });
                let results_3 = rt::chain_derivative(&array_4, &array_5, x3);
                [results_3[1]]
            });
            [each_3[0]]
        } else { [t; 1] };
        [branch_1[0], branch_2[0], branch_3[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 3> for SharedLoadGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let branch_1 = if wanted[0] {
            let each_1 = R::map_many([t], |[x1]| {
                let mut array_1 = rt::Units::default();
                array_1.extend(self.k, self.n, |i| {
                    let n_over_i = self.n / i;
                    let pow_1 = rt::pow(n_over_i, self.power);
                    i * (self.lambda * pow_1)
                });
                let results_1 = rt::chain(&array_1, x1);
                [results_1[3]]
            });
            [each_1[0]]
        } else { [t; 1] };
        let branch_2 = if wanted[1] {
            let each_2 = R::map_many([t], |[x2]| {
                let mut array_2 = rt::Units::default();
                array_2.extend(self.k, self.n, |i_1| {
                    let n_over_i_1 = self.n / i_1;
                    let pow_2 = rt::pow(n_over_i_1, self.power);
                    i_1 * (self.lambda * pow_2)
                });
                let mut array_3 = rt::Units::default();
                array_3.extend(self.k, self.n, |i_2| {
                    let n_over_i_2 = self.n / i_2;
                    let pow_3 = rt::pow(n_over_i_2, self.power);
                    i_2 * pow_3
                });
                let results_2 = rt::chain_derivative(&array_2, &array_3, x2);
                [results_2[2]]
            });
            [each_2[0]]
        } else { [t; 1] };
        let branch_3 = if wanted[2] {
            let each_3 = R::map_many([t], |[x3]| {
                let mut array_4 = rt::Units::default();
                array_4.extend(self.k, self.n, |i_3| {
                    let n_over_i_3 = self.n / i_3;
                    let pow_4 = rt::pow(n_over_i_3, self.power);
                    i_3 * (self.lambda * pow_4)
                });
                let mut array_5 = rt::Units::default();
                array_5.extend(self.k, self.n, |i_4| {
                    let n_over_i_4 = self.n / i_4;
                    let pow_5 = rt::pow(n_over_i_4, self.power);
                    let v1 = self.lambda * rt::product0(pow_5, rt::ln(n_over_i_4));
                    i_4 * v1
                });
                let results_3 = rt::chain_derivative(&array_4, &array_5, x3);
                [results_3[2]]
            });
            [each_3[0]]
        } else { [t; 1] };
        [branch_1[0], branch_2[0], branch_3[0]]
    }
}

impl SharedLoadGradient {
    const UNDEFINED: (f64, SharedLoadSlopes) = (f64::NAN, SharedLoadSlopes {
        lambda: f64::NAN, power: f64::NAN
    });

    /// The derivatives of the reliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn reliability(&self, t: f64) -> SharedLoadSlopes {
        self.reliability_with_value(t).1
    }

    /// The value and the derivatives of the reliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn reliability_with_value(&self, t: f64) -> (f64, SharedLoadSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<0, 3>::at(self, t, [true; 3]);
        (out[0], SharedLoadSlopes { lambda: out[1], power: out[2] })
    }

    /// Writes the reliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn reliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: SharedLoadSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.power];
        rt::fill::<0, 3>(self, times, out);
    }

    /// The derivatives of the unreliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn unreliability(&self, t: f64) -> SharedLoadSlopes {
        self.unreliability_with_value(t).1
    }

    /// The value and the derivatives of the unreliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn unreliability_with_value(&self, t: f64) -> (f64, SharedLoadSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<1, 3>::at(self, t, [true; 3]);
        (out[0], SharedLoadSlopes { lambda: out[1], power: out[2] })
    }

    /// Writes the unreliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn unreliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: SharedLoadSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.power];
        rt::fill::<1, 3>(self, times, out);
    }

    /// The derivatives of the density at `t` hours.
    #[inline]
    #[must_use]
    pub fn density(&self, t: f64) -> SharedLoadSlopes {
        self.density_with_value(t).1
    }

    /// The value and the derivatives of the density at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn density_with_value(&self, t: f64) -> (f64, SharedLoadSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<2, 3>::at(self, t, [true; 3]);
        (out[0], SharedLoadSlopes { lambda: out[1], power: out[2] })
    }

    /// Writes the density at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn density_into(
        &self, times: &[f64], values: &mut [f64], slopes: SharedLoadSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.power];
        rt::fill::<2, 3>(self, times, out);
    }

    /// The derivatives of the hazard at `t` hours.
    #[inline]
    #[must_use]
    pub fn hazard(&self, t: f64) -> SharedLoadSlopes {
        self.hazard_with_value(t).1
    }

    /// The value and the derivatives of the hazard at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn hazard_with_value(&self, t: f64) -> (f64, SharedLoadSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<3, 3>::at(self, t, [true; 3]);
        (out[0], SharedLoadSlopes { lambda: out[1], power: out[2] })
    }

    /// Writes the hazard at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn hazard_into(
        &self, times: &[f64], values: &mut [f64], slopes: SharedLoadSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.power];
        rt::fill::<3, 3>(self, times, out);
    }

    /// The derivatives of the mean time to failure.
    #[inline]
    #[must_use]
    pub fn mttf(&self) -> SharedLoadSlopes {
        self.mttf_with_value().1
    }

    /// The value and the derivatives of the mean time to failure, which share their work.
    #[inline]
    #[must_use]
    pub fn mttf_with_value(&self) -> (f64, SharedLoadSlopes) {
        let sum_1 = rt::sum(self.k, self.n, |i| {
            let n_over_i = self.n / i;
            let pow_1 = rt::pow(n_over_i, self.power);
            let i_lambda_pow_1 = i * (self.lambda * pow_1);
            let v1 = 1.0 / i_lambda_pow_1;
            v1
        });
        let sum_2 = rt::sum(self.k, self.n, |i_1| {
            let n_over_i_1 = self.n / i_1;
            let pow_2 = rt::pow(n_over_i_1, self.power);
            let i_1_lambda_pow_2 = i_1 * (self.lambda * pow_2);
            let v2 = 1.0 / i_1_lambda_pow_2;
            -(v2 * (i_1 * pow_2) / i_1_lambda_pow_2)
        });
        let sum_3 = rt::sum(self.k, self.n, |i_2| {
            let n_over_i_2 = self.n / i_2;
            let pow_3 = rt::pow(n_over_i_2, self.power);
            let i_2_lambda_pow_3 = i_2 * (self.lambda * pow_3);
            let v3 = 1.0 / i_2_lambda_pow_3;
            let v4 = self.lambda * rt::product0(pow_3, rt::ln(n_over_i_2));
            -(v3 * (i_2 * v4) / i_2_lambda_pow_3)
        });
        (sum_1, SharedLoadSlopes { lambda: sum_2, power: sum_3 })
    }
}

mod SharedLoad_tables {
    pub(super) static T0: [[u32; 3]; 52] = [
        [0, 2, 7], [0, 0, 1], [1, 2, 0], [1, 0, 0], [5, 0, 1], [5, 1, 1], [0, 0, 1], [6, 0, 25],
        [1, 1, 0], [3, 0, 0], [1, 2, 0], [4, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [1, 3, 0], [3, 0, 0], [11, 0, 0], [10, 0, 0], [4, 0, 0], [10, 0, 0], [10, 0, 0],
        [7, 0, 7], [1, 4, 0], [3, 0, 0], [0, 0, 1], [1, 0, 0], [9, 1, 0], [1, 2, 0], [9, 0, 0],
        [0, 0, 0], [0, 0, 1], [1, 0, 0], [9, 1, 0], [1, 2, 0], [9, 0, 0], [8, 0, 0], [5, 0, 0],
        [11, 0, 0], [10, 0, 0], [0, 0, 1], [4, 0, 0], [9, 0, 0], [16, 0, 0], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0]
    ];
    pub(super) static T1: [[u32; 3]; 50] = [
        [0, 2, 6], [1, 2, 0], [1, 0, 0], [5, 0, 1], [5, 1, 1], [0, 0, 1], [6, 0, 24], [1, 1, 0],
        [3, 0, 0], [1, 2, 0], [4, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [1, 3, 0], [3, 0, 0], [11, 0, 0], [10, 0, 0], [4, 0, 0], [10, 0, 0], [10, 0, 0], [7, 0, 6],
        [1, 4, 0], [3, 0, 0], [0, 0, 1], [1, 0, 0], [9, 1, 0], [1, 2, 0], [9, 0, 0], [0, 0, 0],
        [0, 0, 1], [1, 0, 0], [9, 1, 0], [1, 2, 0], [9, 0, 0], [8, 0, 0], [5, 0, 0], [11, 0, 0],
        [10, 0, 0], [0, 0, 1], [4, 0, 0], [9, 0, 0], [16, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [11, 0, 0], [10, 0, 0]
    ];
    pub(super) static T2: [[u32; 3]; 56] = [
        [0, 2, 7], [1, 2, 0], [1, 0, 0], [5, 0, 1], [5, 1, 1], [0, 0, 1], [6, 0, 24], [1, 1, 0],
        [3, 0, 0], [1, 2, 0], [4, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [1, 3, 0], [3, 0, 0], [11, 0, 0], [10, 0, 0], [4, 0, 0], [10, 0, 0], [10, 0, 0], [7, 0, 6],
        [1, 4, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [0, 0, 1], [1, 0, 0], [9, 1, 0],
        [1, 2, 0], [9, 0, 0], [0, 0, 0], [0, 0, 1], [1, 0, 0], [9, 1, 0], [1, 2, 0], [9, 0, 0],
        [8, 0, 0], [5, 0, 0], [9, 0, 0], [11, 0, 0], [10, 0, 0], [4, 0, 0], [10, 0, 0], [0, 0, 1],
        [4, 0, 0], [9, 0, 0], [16, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0]
    ];
}

rt::stored! { both
    /// The parameters of `tmr_simplex`.
    #[derive(Clone, Copy, Debug, PartialEq)]
    pub struct TmrSimplexParameters {
        /// The parameter `lambda`.
        pub lambda: f64,
    }
}

impl TmrSimplexParameters {
    /// The names of the continuous ones, in the order of the arrays here and of the derivatives.
    pub const NAMES: [&'static str; 1] = ["lambda"];

    /// The continuous ones.
    #[inline]
    #[must_use]
    pub fn to_array(self) -> [f64; 1] {
        [self.lambda]
    }

    /// The same counts and lists, with other values for the continuous ones.
    #[inline]
    #[must_use]
    pub fn with_array(mut self, array: [f64; 1]) -> Self {
        self.lambda = array[0];
        self
    }
}

impl TmrSimplex {
    /// As `new`, with the parameters by name.
    ///
    /// # Errors
    /// As for `new`.
    #[inline(always)]
    pub fn from_parameters(set: TmrSimplexParameters) -> ::core::result::Result<Self, rt::DomainError> {
        Self::new(set.lambda)
    }

    /// The parameters that it was made of.
    #[inline]
    #[must_use]
    pub fn parameters(&self) -> TmrSimplexParameters {
        TmrSimplexParameters { lambda: self.lambda }
    }

    /// The block for each of many sets of parameters.
    #[inline]
    #[must_use]
    pub fn sweep<'a>(sets: &'a [TmrSimplexParameters]) -> TmrSimplexSweep<'a> {
        TmrSimplexSweep { sets }
    }
}

impl ::core::cmp::PartialEq for TmrSimplex {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.parameters() == other.parameters()
    }
}

/// `tmr_simplex` for many sets of parameters. Each method writes one number for each set, and NaN for a
/// set outside the domain. It panics if `out` has another length.
#[derive(Clone, Copy, Debug)]
pub struct TmrSimplexSweep<'a> {
    sets: &'a [TmrSimplexParameters],
}

#[doc(hidden)]
impl rt::Swept<0, 1> for TmrSimplexParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [lambda]: [R; 1]) -> R {
        let neg_t_two_lambda = -(t * (R::splat(2.0) * lambda));
        let v1 = R::exp(neg_t_two_lambda) - R::splat(1.5) * R::exp_m1(neg_t_two_lambda);
        R::product0(R::exp(-(t * lambda)), v1)
    }
}

#[doc(hidden)]
impl rt::Swept<1, 1> for TmrSimplexParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [lambda]: [R; 1]) -> R {
        let neg_t_two_lambda = -(t * (R::splat(2.0) * lambda));
        let neg_t_lambda = -(t * lambda);
        let v1 = R::exp(neg_t_two_lambda) - R::splat(1.5) * R::exp_m1(neg_t_two_lambda);
        let product0_1 = R::product0(R::exp(neg_t_lambda), v1);
        let branch_1 = if !R::all_less(product0_1, R::splat(0.5)) {
            let exp_divided2_1 = R::exp_divided2(neg_t_lambda, -(t * (R::splat(3.0) * lambda)));
            let v2 = R::splat(3.0) * (lambda * lambda) * (exp_divided2_1 * (t * t));
            [v2]
        } else { [t; 1] };
        let v3 = R::select_less(product0_1, R::splat(0.5), R::splat(1.0) - product0_1, branch_1[0]);
        v3
    }
}

#[doc(hidden)]
impl rt::Swept<2, 1> for TmrSimplexParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [lambda]: [R; 1]) -> R {
        let v1 = R::exp_m1(-(t * (R::splat(2.0) * lambda))) * (R::splat(1.5) * lambda);
        -R::product0(R::exp(-(t * lambda)), v1)
    }
}

#[doc(hidden)]
impl rt::Swept<3, 1> for TmrSimplexParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [lambda]: [R; 1]) -> R {
        let neg_t_two_lambda = -(t * (R::splat(2.0) * lambda));
        let exp_m1_1 = R::exp_m1(neg_t_two_lambda);
        let v1 = R::exp(neg_t_two_lambda) - R::splat(1.5) * exp_m1_1;
        -(exp_m1_1 * (R::splat(1.5) * lambda) / v1)
    }
}

#[doc(hidden)]
impl rt::Swept<4, 1> for TmrSimplexParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [lambda]: [R; 1]) -> R {
        R::splat(1.3333333333333333) * (R::splat(1.0) / lambda)
    }
}

impl TmrSimplexSweep<'_> {
    #[inline(always)]
    fn checked(TmrSimplexParameters {
        lambda
    }: TmrSimplexParameters) -> ::core::result::Result<[f64; 1], rt::DomainError> {
        let lambda = rt::nonnegative("lambda", lambda)?;
        Ok([lambda])
    }

    /// The reliability.
    #[inline]
    pub fn reliability_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep_lanes::<0, 1, _>(self.sets, t, out, Self::checked);
    }

    /// The unreliability.
    #[inline]
    pub fn unreliability_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep_lanes::<1, 1, _>(self.sets, t, out, Self::checked);
    }

    /// The density.
    #[inline]
    pub fn density_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep_lanes::<2, 1, _>(self.sets, t, out, Self::checked);
    }

    /// The hazard.
    #[inline]
    pub fn hazard_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep_lanes::<3, 1, _>(self.sets, t, out, Self::checked);
    }

    /// The mean time to failure.
    #[inline]
    pub fn mttf_into(&self, out: &mut [f64]) {
        rt::sweep_lanes::<4, 1, _>(self.sets, 0.0, out, Self::checked);
    }
}

/// `tmr_simplex` with its inputs between two ends. Each method gives a result with its errors.
#[derive(Clone, Copy, Debug)]
pub struct TmrSimplexErrors {
    set: TmrSimplexParameters,
    ends: rt::Ends<1>,
    middle: ::core::option::Option<TmrSimplexGradient>,
}

impl TmrSimplex {
    /// Its results with the errors that the ranges in its file give them.
    #[inline]
    #[must_use]
    pub fn errors(&self) -> TmrSimplexErrors {
        let ends = rt::Ends([
            [self.lambda],
            [self.lambda],
        ]);
        TmrSimplexErrors::new(self.parameters(), ends)
    }

    /// Its results with their errors, where each continuous parameter may lie anywhere from `low` to `high`.
    ///
    /// # Errors
    /// If a point between them is outside the domain, if `low` is above `high`, or if a count or a list differs.
    #[inline]
    pub fn between(low: TmrSimplexParameters, high: TmrSimplexParameters) -> ::core::result::Result<TmrSimplexErrors, rt::DomainError> {
        let (low, high) = (Self::from_parameters(low)?.parameters(), Self::from_parameters(high)?.parameters());
        let ends = rt::Ends([
            [low.lambda],
            [high.lambda],
        ]).ordered(TmrSimplexErrors::NAMES)?;
        let errors = TmrSimplexErrors::new(low, ends);
        Ok(errors)
    }
}

impl TmrSimplexErrors {
    /// The inputs, in the order of the shares: the continuous parameters, and then the ranges in the file.
    pub const NAMES: [&'static str; 1] = ["lambda"];

    #[inline]
    fn at(set: &TmrSimplexParameters, x: &[f64]) -> ::core::option::Option<TmrSimplex> {
        TmrSimplex::new(x[0]).ok()
    }

    #[inline]
    fn new(set: TmrSimplexParameters, ends: rt::Ends<1>) -> Self {
        let middle = Self::at(&set, &ends.middle()).map(|one| one.gradient());
        Self { set, ends, middle }
    }

    #[inline]
    fn call(&self, code: f64, x: &mut [f64], form: &dyn ::core::ops::Fn(&TmrSimplex) -> f64) {
        let set = &self.set;
        x[0] = match code as i32 {
            0 => rt::exp_m1(x[0]),
            _ => Self::at(set, x).as_ref().map_or(f64::NAN, form),
        };
    }

    /// The reliability.
    #[inline]
    #[must_use]
    pub fn reliability(&self, t: f64) -> rt::Estimate<1> {
        let program = b"##$#####,##+#####/##2##$#####*##/##)#####$######";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.reliability_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 1]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 15],
            &mut |code, x| self.call(code, x, &|one| rt::Block::reliability(one, t))
        )
    }

    /// The unreliability.
    #[inline]
    #[must_use]
    pub fn unreliability(&self, t: f64) -> rt::Estimate<1> {
        let program = b"##$#####,##+#####/##2########*##/##)#####$######";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.unreliability_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 1]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 15],
            &mut |code, x| self.call(code, x, &|one| rt::Block::unreliability(one, t))
        )
    }

    /// The density.
    #[inline]
    #[must_use]
    pub fn density(&self, t: f64) -> rt::Estimate<1> {
        let program = b"\
            ##$####%'##1##$##/#%&##%##$##6#$.#$>##,#%###&##5##2##%#####&##8##2##,##&##;##%##8##%##A##>##;##&##D\
            ##%##,##%##G##>##D##-##S##(##J##G##-#$&##(##V##A##&#$,#$)##,##&#$/#$&#$,##-#$;##)#$2##S#$/##%#$>##>\
            #$;#####&#$A#$)#$&##-#$D##(##J##A##-#$G##)#$2##%##S##-#$J##)#$2#$D##5##&#$M#$,#$J##%#$P#$A#$M##-#$S\
            ##)#$2#$/#$G##-#$V##)#$2##S#$P##%#$Y#$V#$S##%#%###>#$Y#####*##/##)####4B#####)##2##'##%##)##>##'###\
            ##*##J##/##R#####$##%##$####4C#4B#####*##V##2##L#####$##'##$####Z5##########4B#####)#$)##*#Z47.TXG5\
            :?U##*#$2##/##Q#####%##$##%####4C#4B######\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.density_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 1]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8309],
            &mut |code, x| self.call(code, x, &|one| rt::Block::density(one, t))
        )
    }

    /// The hazard.
    #[inline]
    #[must_use]
    pub fn hazard(&self, t: f64) -> rt::Estimate<1> {
        let program = b"\
            ##$####$S##1##$##/#%###%##$##6#$,#$5##,#$Y##&##5##2##%#####&##8##2##,##&##;##%##8##%##A##>##;##-##M\
            ##(##D##A##&##S##P##M##-#$&##(##V##A##%#$)#$&##S##&#$,##P##,##&#$/##M#$,##'#$2#$/#$)##%#$5##>#$2###\
            ##-#$A##)#$8#$&##5##&#$D#$,#$A##%#$G##S#$D##&#$J##P#$A##%#$M#$J#$A##&#$P#$2#$M##%#$S#$G#$P##'#$V#$S\
            #$)##%#$Y##>#$V#####*##/##)####4B#####)##2##'##%##)##>##'#####*##D##2##L#####$##'##$####Z5#########\
            #4B#####)##P##*#Z47.TXG5:?U##*##V##/##R#####$##%##$####4C#4B#####*#$8##/##Q#####%##$##%####4C#4B###\
            ###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.hazard_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 1]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8306],
            &mut |code, x| self.call(code, x, &|one| rt::Block::hazard(one, t))
        )
    }

    /// The mean time to failure.
    #[inline]
    #[must_use]
    pub fn mttf(&self) -> rt::Estimate<1> {
        let program = b"##$#####,##+#####/##2##$#####*##/##)####4B######";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.mttf_with_value(); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 1]),
        };
        self.ends.estimate(
            program, 0.0, middle, &mut [0.0; 15],
            &mut |code, x| self.call(code, x, &|one| rt::Block::mttf(one))
        )
    }
}

rt::stored! { both
    /// The parameters of `hybrid_voting`.
    #[derive(Clone, Copy, Debug, PartialEq)]
    pub struct HybridVotingParameters {
        /// The parameter `k`.
        pub k: u32,
        /// The parameter `n`.
        pub n: u32,
        /// The parameter `s`.
        pub s: u32,
        /// The parameter `lambda`.
        pub lambda: f64,
        /// The parameter `b`.
        pub b: f64,
    }
}

impl HybridVotingParameters {
    /// The names of the continuous ones, in the order of the arrays here and of the derivatives.
    pub const NAMES: [&'static str; 2] = ["lambda", "b"];

    /// The continuous ones.
    #[inline]
    #[must_use]
    pub fn to_array(self) -> [f64; 2] {
        [self.lambda, self.b]
    }

    /// The same counts and lists, with other values for the continuous ones.
    #[inline]
    #[must_use]
    pub fn with_array(mut self, array: [f64; 2]) -> Self {
        self.lambda = array[0];
        self.b = array[1];
        self
    }
}

impl HybridVoting {
    /// As `new`, with the parameters by name.
    ///
    /// # Errors
    /// As for `new`.
    #[inline(always)]
    pub fn from_parameters(set: HybridVotingParameters) -> ::core::result::Result<Self, rt::DomainError> {
        Self::new(set.k, set.n, set.s, set.lambda, set.b)
    }

    /// The parameters that it was made of.
    #[inline]
    #[must_use]
    pub fn parameters(&self) -> HybridVotingParameters {
        HybridVotingParameters {
            k: self.k as u32, n: self.n as u32, s: self.s as u32, lambda: self.lambda, b: self.b
        }
    }

    /// The block for each of many sets of parameters.
    #[inline]
    #[must_use]
    pub fn sweep<'a>(sets: &'a [HybridVotingParameters]) -> HybridVotingSweep<'a> {
        HybridVotingSweep { sets }
    }
}

impl ::core::cmp::PartialEq for HybridVoting {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.parameters() == other.parameters()
    }
}

/// `hybrid_voting` for many sets of parameters. Each method writes one number for each set, and NaN for a
/// set outside the domain. It panics if `out` has another length.
#[derive(Clone, Copy, Debug)]
pub struct HybridVotingSweep<'a> {
    sets: &'a [HybridVotingParameters],
}

#[doc(hidden)]
impl rt::Swept<4, 5> for HybridVotingParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [k, n, s, lambda, b]: [R; 5]) -> R {
        let each_1 = R::map_many([n, s, lambda, b], |[x1, x2, x3, x4]| {
            let sum_1 = rt::sum(1.0, x2, |i| 1.0 / (x3 * (x1 + x4 * i)));
            [sum_1]
        });
        let each_2 = R::map_many([k, n, lambda], |[x5, x6, x7]| {
            let sum_2 = rt::sum(x5, x6, |i_1| 1.0 / (x7 * i_1));
            [sum_2]
        });
        each_1[0] + each_2[0]
    }
}

impl HybridVotingSweep<'_> {
    #[inline(always)]
    fn checked(HybridVotingParameters {
        k, n, s, lambda, b
    }: HybridVotingParameters) -> ::core::result::Result<[f64; 5], rt::DomainError> {
        let k = f64::from(k);
        let n = f64::from(n);
        let s = f64::from(s);
        let lambda = rt::nonnegative("lambda", lambda)?;
        let b = rt::fraction("b", b)?;
        if !(1.0 <= k) {
            return Err(rt::DomainError::new("k", k, "1 <= k"));
        }
        if !(k <= n) {
            return Err(rt::DomainError::new("k", k, "k <= n"));
        }
        if !(2.0 + (s - 1.0) + (n - k) <= 1024.0) {
            return Err(rt::DomainError::new("k", k, "at most 1024 units in standby"));
        }
        Ok([k, n, s, lambda, b])
    }

    /// The reliability.
    #[inline]
    pub fn reliability_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep(self.sets, out, HybridVoting::from_parameters, |one| rt::Block::reliability(one, t));
    }

    /// The unreliability.
    #[inline]
    pub fn unreliability_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep(self.sets, out, HybridVoting::from_parameters, |one| rt::Block::unreliability(one, t));
    }

    /// The density.
    #[inline]
    pub fn density_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep(self.sets, out, HybridVoting::from_parameters, |one| rt::Block::density(one, t));
    }

    /// The hazard.
    #[inline]
    pub fn hazard_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep(self.sets, out, HybridVoting::from_parameters, |one| rt::Block::hazard(one, t));
    }

    /// The mean time to failure.
    #[inline]
    pub fn mttf_into(&self, out: &mut [f64]) {
        rt::sweep_lanes::<4, 5, _>(self.sets, 0.0, out, Self::checked);
    }
}

/// `hybrid_voting` with its inputs between two ends. Each method gives a result with its errors.
#[derive(Clone, Copy, Debug)]
pub struct HybridVotingErrors {
    set: HybridVotingParameters,
    ends: rt::Ends<2>,
    middle: ::core::option::Option<HybridVotingGradient>,
}

impl HybridVoting {
    /// Its results with the errors that the ranges in its file give them.
    #[inline]
    #[must_use]
    pub fn errors(&self) -> HybridVotingErrors {
        let ends = rt::Ends([
            [self.lambda, self.b],
            [self.lambda, self.b],
        ]);
        HybridVotingErrors::new(self.parameters(), ends)
    }

    /// Its results with their errors, where each continuous parameter may lie anywhere from `low` to `high`.
    ///
    /// # Errors
    /// If a point between them is outside the domain, if `low` is above `high`, or if a count or a list differs.
    #[inline]
    pub fn between(low: HybridVotingParameters, high: HybridVotingParameters) -> ::core::result::Result<HybridVotingErrors, rt::DomainError> {
        let (low, high) = (Self::from_parameters(low)?.parameters(), Self::from_parameters(high)?.parameters());
        if low.k != high.k {
            return Err(rt::DomainError::whole("k", "one value at both ends"));
        }
        if low.n != high.n {
            return Err(rt::DomainError::whole("n", "one value at both ends"));
        }
        if low.s != high.s {
            return Err(rt::DomainError::whole("s", "one value at both ends"));
        }
        let ends = rt::Ends([
            [low.lambda, low.b],
            [high.lambda, high.b],
        ]).ordered(HybridVotingErrors::NAMES)?;
        let errors = HybridVotingErrors::new(low, ends);
        Ok(errors)
    }
}

impl HybridVotingErrors {
    /// The inputs, in the order of the shares: the continuous parameters, and then the ranges in the file.
    pub const NAMES: [&'static str; 2] = ["lambda", "b"];

    #[inline]
    fn at(set: &HybridVotingParameters, x: &[f64]) -> ::core::option::Option<HybridVoting> {
        HybridVoting::new(set.k, set.n, set.s, x[0], x[1]).ok()
    }

    #[inline]
    fn new(set: HybridVotingParameters, ends: rt::Ends<2>) -> Self {
        let middle = Self::at(&set, &ends.middle()).map(|one| one.gradient());
        Self { set, ends, middle }
    }

    #[inline]
    fn call(&self, code: f64, x: &mut [f64], form: &dyn ::core::ops::Fn(&HybridVoting) -> f64) {
        let set = &self.set;
        x[0] = match code as i32 {
            0 => set.s as f64,
            1 => set.n as f64,
            2 => set.k as f64,
            _ => Self::at(set, x).as_ref().map_or(f64::NAN, form),
        };
    }

    /// The reliability.
    #[inline]
    #[must_use]
    pub fn reliability(&self, t: f64) -> rt::Estimate<2> {
        let program = b"##%#####-##,#####2##5##$##$#####*##2##)#####$######";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.reliability_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 18],
            &mut |code, x| self.call(code, x, &|one| rt::Block::reliability(one, t))
        )
    }

    /// The unreliability.
    #[inline]
    #[must_use]
    pub fn unreliability(&self, t: f64) -> rt::Estimate<2> {
        let program = b"##%#####-##,#####2##5###########*##2##)#####$######";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.unreliability_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 18],
            &mut |code, x| self.call(code, x, &|one| rt::Block::unreliability(one, t))
        )
    }

    /// The density.
    #[inline]
    #[must_use]
    pub fn density(&self, t: f64) -> rt::Estimate<2> {
        let program = b"\
            ##%####%7##4##$##2#0@##%##%##%##5#$)#(Y##,#,K##/#0:#####*##5##'#####3##5##8#&K#&Q#&T#''#$*##&#&W##/\
            #&T##$#'$#&Z#&W##&#''##,#'$#####3##5##0#'*#&Z#'-#'0#$*##&#'0##,#'-#####5#(S##)##5##%#'3#####*#)&##'\
            #####3#)&##4#&K#&Q#,<#,B#$*##&#,?##/#,<##$#,B#&Z#,?#####3#)&##,#'*#&Z#,E#,E#$*#####6#,H##*##5##%#'3\
            #)&##*#,Q##'#####3#,Q##0#&K#&Q#0.#01#$*##&#01##,#0.#####3#,Q##,#'*#&Z#04#&N#$*#####6#07##*##5##%#'3\
            #,Q#####*##2##)####4B#####)#&K##'##$##)#&N##'#####.#&Q##(####&N##.#&Z##(##$#&N##.#'*##(##%#&N###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.density_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8962],
            &mut |code, x| self.call(code, x, &|one| rt::Block::density(one, t))
        )
    }

    /// The hazard.
    #[inline]
    #[must_use]
    pub fn hazard(&self, t: f64) -> rt::Estimate<2> {
        let program = b"\
            ##%####%7##4##$##2#0@##%##%##%##5#$)#)###,#,N##/#0=#####*##5##'#####3##5##8#&K#&Q#&T#''#$*##&#&W##/\
            #&T##$#'$#&Z#&W##&#''##,#'$#####3##5##0#'*#&Z#'-#'0#$*##&#'0##,#'-#####5#(S##)##5##%#'3#####*#)&##'\
            #####3#)&##4#&K#&Q#,<#,B#$*##&#,?##/#,<##$#,B#&Z#,?#####3#)&##,#'*#&Z#,E#,E#$*#####6#,H##*##5##%#'3\
            #)&##*#,Q##'#####3#,Q##0#&K#&Q#0.#01#$*##&#01##,#0.#####3#,Q##,#'*#&Z#04#&N#$*#####6#07##*##5##%#'3\
            #,Q#####*##2##)####4B#####)#&K##'##$##)#&N##'#####.#&Q##(####&N##.#&Z##(##$#&N##.#'*##(##%#&N###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.hazard_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8962],
            &mut |code, x| self.call(code, x, &|one| rt::Block::hazard(one, t))
        )
    }

    /// The mean time to failure.
    #[inline]
    #[must_use]
    pub fn mttf(&self) -> rt::Estimate<2> {
        let program = b"##%#####-##,#####2##5##$##$#####*##2##)####4B######";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.mttf_with_value(); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, 0.0, middle, &mut [0.0; 18],
            &mut |code, x| self.call(code, x, &|one| rt::Block::mttf(one))
        )
    }
}

rt::stored! { both
    /// The parameters of `sliding_spares`.
    #[derive(Clone, Copy, Debug, PartialEq)]
    pub struct SlidingSparesParameters {
        /// The parameter `n`.
        pub n: u32,
        /// The parameter `s`.
        pub s: u32,
        /// The parameter `lambda`.
        pub lambda: f64,
    }
}

impl SlidingSparesParameters {
    /// The names of the continuous ones, in the order of the arrays here and of the derivatives.
    pub const NAMES: [&'static str; 1] = ["lambda"];

    /// The continuous ones.
    #[inline]
    #[must_use]
    pub fn to_array(self) -> [f64; 1] {
        [self.lambda]
    }

    /// The same counts and lists, with other values for the continuous ones.
    #[inline]
    #[must_use]
    pub fn with_array(mut self, array: [f64; 1]) -> Self {
        self.lambda = array[0];
        self
    }
}

impl SlidingSpares {
    /// As `new`, with the parameters by name.
    ///
    /// # Errors
    /// As for `new`.
    #[inline(always)]
    pub fn from_parameters(set: SlidingSparesParameters) -> ::core::result::Result<Self, rt::DomainError> {
        Self::new(set.n, set.s, set.lambda)
    }

    /// The parameters that it was made of.
    #[inline]
    #[must_use]
    pub fn parameters(&self) -> SlidingSparesParameters {
        SlidingSparesParameters { n: self.n as u32, s: self.s as u32, lambda: self.lambda }
    }

    /// The block for each of many sets of parameters.
    #[inline]
    #[must_use]
    pub fn sweep<'a>(sets: &'a [SlidingSparesParameters]) -> SlidingSparesSweep<'a> {
        SlidingSparesSweep { sets }
    }
}

impl ::core::cmp::PartialEq for SlidingSpares {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.parameters() == other.parameters()
    }
}

/// `sliding_spares` for many sets of parameters. Each method writes one number for each set, and NaN for a
/// set outside the domain. It panics if `out` has another length.
#[derive(Clone, Copy, Debug)]
pub struct SlidingSparesSweep<'a> {
    sets: &'a [SlidingSparesParameters],
}

#[doc(hidden)]
impl rt::Swept<0, 3> for SlidingSparesParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, s, lambda]: [R; 3]) -> R {
        let n_lambda = n * lambda;
        let v1 = R::select_less(s, R::splat(-0.5), R::splat(-f64::INFINITY), R::select_less(s, R::splat(48.5), R::splat(600.0), R::splat(-f64::INFINITY)));
        let t_n_lambda = t * n_lambda;
        let v2 = R::select_less(t_n_lambda, R::splat(1e-150), R::splat(f64::INFINITY), t_n_lambda);
        let branch_1 = if R::any_less(v2, v1) {
            let binomial_series_1 = R::binomial_series(R::splat(1.0), R::splat(0.0), R::splat(0.0), s, t_n_lambda);
            let min_1 = R::min(R::exp(-t_n_lambda) * binomial_series_1, R::splat(1.0));
            [min_1]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(v2, v1) {
            let product0_1 = R::product0(n_lambda, R::select_less(v2, v1, R::splat(0.0), t));
            [R::map([R::splat(1.0) + s, product0_1], |x| rt::gamma_q(x[0], x[1]))]
        } else { [t; 1] };
        let v3 = R::select_less(v2, v1, branch_1[0], branch_2[0]);
        v3
    }
}

#[doc(hidden)]
impl rt::Swept<1, 3> for SlidingSparesParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, s, lambda]: [R; 3]) -> R {
        let n_lambda = n * lambda;
        let one_plus_s = R::splat(1.0) + s;
        let v1 = R::select_less(s, R::splat(-0.5), R::splat(-f64::INFINITY), R::select_less(s, R::splat(48.5), R::splat(600.0), R::splat(-f64::INFINITY)));
        let t_n_lambda = t * n_lambda;
        let v2 = R::select_less(t_n_lambda, R::splat(1e-150), R::splat(f64::INFINITY), t_n_lambda);
        let v3 = R::select_less(v2, v1, R::splat(0.0), R::splat(1.0));
        let branch_2 = if R::any_less(v3, R::splat(0.8)) {
            let exp_neg_t_n_lambda = R::exp(-t_n_lambda);
            let binomial_series_1 = R::binomial_series(R::splat(1.0), R::splat(0.0), R::splat(0.0), s, t_n_lambda);
            let v4 = exp_neg_t_n_lambda * binomial_series_1;
            let branch_1 = if !R::all_less(v4, R::splat(0.9375)) {
                let binomial_series_2 = R::binomial_series(R::splat(1.0), R::splat(0.0), one_plus_s, R::splat(f64::INFINITY), R::select_less(v4, R::splat(0.9375), R::splat(0.0), t_n_lambda));
                [exp_neg_t_n_lambda * binomial_series_2]
            } else { [t; 1] };
            let v5 = R::select_less(v4, R::splat(0.9375), R::splat(1.0) - v4, branch_1[0]);
            [v5]
        } else { [t; 1] };
        let branch_3 = if !R::all_less(v3, R::splat(0.8)) {
            let product0_1 = R::product0(n_lambda, R::select_less(v3, R::splat(0.8), R::splat(0.0), t));
            [R::map([one_plus_s, product0_1], |x| rt::gamma_p(x[0], x[1]))]
        } else { [t; 1] };
        let v6 = R::select_less(v3, R::splat(0.8), branch_2[0], branch_3[0]);
        v6
    }
}

#[doc(hidden)]
impl rt::Swept<2, 3> for SlidingSparesParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, s, lambda]: [R; 3]) -> R {
        let n_lambda = n * lambda;
        let v1 = R::select_less(s, R::splat(-0.5), R::splat(-f64::INFINITY), R::select_less(s, R::splat(48.5), R::splat(600.0), R::splat(-f64::INFINITY)));
        let t_n_lambda = t * n_lambda;
        let v2 = R::select_less(t_n_lambda, R::splat(1e-150), R::splat(f64::INFINITY), t_n_lambda);
        let branch_1 = if R::any_less(v2, v1) {
            let binomial_series_1 = R::binomial_series(R::splat(1.0), R::splat(0.0), s, s, t_n_lambda);
            let v3 = R::exp(-t_n_lambda) * (n_lambda * binomial_series_1);
            [v3]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(v2, v1) {
            let product0_1 = R::product0(n_lambda, R::select_less(v2, v1, R::splat(0.0), t));
            let product0_2 = R::product0(n_lambda, R::map([R::splat(1.0) + s, product0_1], |x| rt::gamma_density(x[0], x[1])));
            [product0_2]
        } else { [t; 1] };
        let v4 = R::select_less(v2, v1, branch_1[0], branch_2[0]);
        v4
    }
}

#[doc(hidden)]
impl rt::Swept<3, 3> for SlidingSparesParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, s, lambda]: [R; 3]) -> R {
        let n_lambda = n * lambda;
        let v1 = R::select_less(s, R::splat(-0.5), R::splat(-f64::INFINITY), R::select_less(s, R::splat(48.5), R::splat(600.0), R::splat(-f64::INFINITY)));
        let t_n_lambda = t * n_lambda;
        let v2 = R::select_less(t_n_lambda, R::splat(1e-150), R::splat(f64::INFINITY), t_n_lambda);
        let branch_1 = if R::any_less(v2, v1) {
            let binomial_series_1 = R::binomial_series(R::splat(1.0), R::splat(0.0), R::splat(0.0), s, t_n_lambda);
            let binomial_series_2 = R::binomial_series(R::splat(1.0), R::splat(0.0), s, s, t_n_lambda);
            let v3 = n_lambda * binomial_series_2 / binomial_series_1;
            [v3]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(v2, v1) {
            let product0_1 = R::product0(n_lambda, R::select_less(v2, v1, R::splat(0.0), t));
            let product0_2 = R::product0(n_lambda, R::map([R::splat(1.0) + s, product0_1], |x| rt::gamma_hazard(x[0], x[1])));
            [product0_2]
        } else { [t; 1] };
        let v4 = R::select_less(v2, v1, branch_1[0], branch_2[0]);
        v4
    }
}

#[doc(hidden)]
impl rt::Swept<4, 3> for SlidingSparesParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, s, lambda]: [R; 3]) -> R {
        R::product0(R::splat(1.0) + s, R::splat(1.0) / (n * lambda))
    }
}

impl SlidingSparesSweep<'_> {
    #[inline(always)]
    fn checked(SlidingSparesParameters {
        n, s, lambda
    }: SlidingSparesParameters) -> ::core::result::Result<[f64; 3], rt::DomainError> {
        let n = f64::from(n);
        let s = f64::from(s);
        let lambda = rt::nonnegative("lambda", lambda)?;
        if !(1.0 <= n) {
            return Err(rt::DomainError::new("n", n, "n >= 1"));
        }
        Ok([n, s, lambda])
    }

    /// The reliability.
    #[inline]
    pub fn reliability_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep_lanes::<0, 3, _>(self.sets, t, out, Self::checked);
    }

    /// The unreliability.
    #[inline]
    pub fn unreliability_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep_lanes::<1, 3, _>(self.sets, t, out, Self::checked);
    }

    /// The density.
    #[inline]
    pub fn density_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep_lanes::<2, 3, _>(self.sets, t, out, Self::checked);
    }

    /// The hazard.
    #[inline]
    pub fn hazard_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep_lanes::<3, 3, _>(self.sets, t, out, Self::checked);
    }

    /// The mean time to failure.
    #[inline]
    pub fn mttf_into(&self, out: &mut [f64]) {
        rt::sweep_lanes::<4, 3, _>(self.sets, 0.0, out, Self::checked);
    }
}

/// `sliding_spares` with its inputs between two ends. Each method gives a result with its errors.
#[derive(Clone, Copy, Debug)]
pub struct SlidingSparesErrors {
    set: SlidingSparesParameters,
    ends: rt::Ends<1>,
    middle: ::core::option::Option<SlidingSparesGradient>,
}

impl SlidingSpares {
    /// Its results with the errors that the ranges in its file give them.
    #[inline]
    #[must_use]
    pub fn errors(&self) -> SlidingSparesErrors {
        let ends = rt::Ends([
            [self.lambda],
            [self.lambda],
        ]);
        SlidingSparesErrors::new(self.parameters(), ends)
    }

    /// Its results with their errors, where each continuous parameter may lie anywhere from `low` to `high`.
    ///
    /// # Errors
    /// If a point between them is outside the domain, if `low` is above `high`, or if a count or a list differs.
    #[inline]
    pub fn between(low: SlidingSparesParameters, high: SlidingSparesParameters) -> ::core::result::Result<SlidingSparesErrors, rt::DomainError> {
        let (low, high) = (Self::from_parameters(low)?.parameters(), Self::from_parameters(high)?.parameters());
        if low.n != high.n {
            return Err(rt::DomainError::whole("n", "one value at both ends"));
        }
        if low.s != high.s {
            return Err(rt::DomainError::whole("s", "one value at both ends"));
        }
        let ends = rt::Ends([
            [low.lambda],
            [high.lambda],
        ]).ordered(SlidingSparesErrors::NAMES)?;
        let errors = SlidingSparesErrors::new(low, ends);
        Ok(errors)
    }
}

impl SlidingSparesErrors {
    /// The inputs, in the order of the shares: the continuous parameters, and then the ranges in the file.
    pub const NAMES: [&'static str; 1] = ["lambda"];

    #[inline]
    fn at(set: &SlidingSparesParameters, x: &[f64]) -> ::core::option::Option<SlidingSpares> {
        SlidingSpares::new(set.n, set.s, x[0]).ok()
    }

    #[inline]
    fn new(set: SlidingSparesParameters, ends: rt::Ends<1>) -> Self {
        let middle = Self::at(&set, &ends.middle()).map(|one| one.gradient());
        Self { set, ends, middle }
    }

    #[inline]
    fn call(&self, code: f64, x: &mut [f64], form: &dyn ::core::ops::Fn(&SlidingSpares) -> f64) {
        let set = &self.set;
        x[0] = match code as i32 {
            0 => set.s as f64,
            1 => set.n as f64,
            2 => rt::gamma_hazard(x[0], x[1]),
            3 => rt::gamma_q(x[0], x[1]),
            _ => Self::at(set, x).as_ref().map_or(f64::NAN, form),
        };
    }

    /// The reliability.
    #[inline]
    #[must_use]
    pub fn reliability(&self, t: f64) -> rt::Estimate<1> {
        let program = b"##$#####,##+#####/##2##$#####*##/##)#####$######";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.reliability_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 1]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 15],
            &mut |code, x| self.call(code, x, &|one| rt::Block::reliability(one, t))
        )
    }

    /// The unreliability.
    #[inline]
    #[must_use]
    pub fn unreliability(&self, t: f64) -> rt::Estimate<1> {
        let program = b"##$#####,##+#####/##2########*##/##)#####$######";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.unreliability_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 1]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 15],
            &mut |code, x| self.call(code, x, &|one| rt::Block::unreliability(one, t))
        )
    }

    /// The density.
    #[inline]
    #[must_use]
    pub fn density(&self, t: f64) -> rt::Estimate<1> {
        let program = b"\
            ##$####$N##1##$##/#$Q##%##$##8##O#$-##,#$N##-##M##)##A##%##J#####&##P##J##,##-##S##)##A##%##P##-#$*\
            ##)##V##;##S##-#$-##)##A##P#$*#####'#$0##2##S##-#$3##)##A##>#$0##%#$6#$3##2##&#$9#$*#$6##-#$<##)##V\
            ##>##S##%#$?#$<#$*##,#$B##*##2##;#$?#$9##&#$E##M#$B##-#$H##)##A##J#$*##-#$K##)##A##P#$E##$#$N#$H#$K\
            #####*##/##)####4B#####)##2##'##$##)##5##'#####.##8##(#####5##*##A##/##Q#####%##$##%####4C#4B#####.\
            ##J##(##$##5##*##V##3##X#####%##C##$##'####4B##%####4B####4B##$##;##2##8##%##>##;##2###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.density_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 1]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8295],
            &mut |code, x| self.call(code, x, &|one| rt::Block::density(one, t))
        )
    }

    /// The hazard.
    #[inline]
    #[must_use]
    pub fn hazard(&self, t: f64) -> rt::Estimate<1> {
        let program = b"\
            ##$####%<##1##$##/#%J##%##$##8##O#$-##,#%G##-##M##)##A##%##J#####&##P##J##,##-##S##)##A##%##P##-#$*\
            ##)##V##;##S##-#$-##)##A##P#$*#####-#$=##)#$0##;##S##-#$M##)#$@##;##S##'#$P##2##S##-#$S##)##A##>#$P\
            ##%#$V#$S##2##&#$Y#$M#$V##-#%###)#$@##>##S##%#%&#%##$M##,#%)##*##2##;#%&#$Y##&#%,#$*#$*##'#%/#%)#$=\
            ##$#%2#%,#%/##$#%5#$*#$V##&#%8#$*#%5##,#%;##*##S##2#%2#%8##&#%>##M#%;##-#%A##)##A##J#$*##-#%D##)##A\
            ##P#%>##$#%G#%A#%D#####*##/##)####4B#####)##2##'##$##)##5##'#####.##8##(#####5##*##A##/##Q#####%##$\
            ##%####4C#4B#####.##J##(##$##5##*##V##3##N##%##%##C##$##'####4B##%####4B####4B##*#$0##3##N##&##%##C\
            ##$##'#####$##%####4B####4B##*#$@##3##X#####%##C##$##'####4B##%####4B####4B##$##;##2##8##%##>##;##2\
            ###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.hazard_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 1]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8345],
            &mut |code, x| self.call(code, x, &|one| rt::Block::hazard(one, t))
        )
    }

    /// The mean time to failure.
    #[inline]
    #[must_use]
    pub fn mttf(&self) -> rt::Estimate<1> {
        let program = b"##$#####,##+#####/##2##$#####*##/##)####4B######";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.mttf_with_value(); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 1]),
        };
        self.ends.estimate(
            program, 0.0, middle, &mut [0.0; 15],
            &mut |code, x| self.call(code, x, &|one| rt::Block::mttf(one))
        )
    }
}

/// `spares_needed` with its errors. Each continuous parameter is given as its least and its greatest value.
///
/// The shares are those of lambda, period, confidence.
///
/// # Errors
/// If a point of the ranges is outside the domain, or if one's ends are the wrong way round.
#[inline]
pub fn spares_needed_errors(
    n: u32, lambda: [f64; 2], period: [f64; 2], confidence: [f64; 2]
) -> ::core::result::Result<rt::Estimate<3>, rt::DomainError> {
    let ends = rt::Ends([
        [lambda[0], period[0], confidence[0]],
        [lambda[1], period[1], confidence[1]],
    ]).ordered(["lambda", "period", "confidence"])?;
    for x in ends.0 {
        self::spares_needed(n, x[0], x[1], x[2])?;
    }
    let call = &mut |code: f64, x: &mut [f64]| {
        x[0] = match code as i32 {
            0 => n as f64,
            1 => rt::gamma_q(x[0], x[1]),
            2 => rt::gamma_p(x[0], x[1]),
            3 => rt::ceil(x[0]),
            _ => self::spares_needed(n, x[0], x[1], x[2]).unwrap_or(f64::NAN),
        };
    };
    let x = ends.middle();
    let (value, derivatives) = self::spares_needed_gradient(n, x[0], x[1], x[2])?;
    let program = b"\
        ##&##$#%%##7##$##5#*Q##%##%##%##&##8#%$#*N##,##>##/##>##2##>#####&##;##8##,##&##D##A##/##&##G##;##D\
        ##$##M##J##G##&##P##,##/##&##S##A##P##%##Y##V##2##2#*-##K##>##M#)4#**#$###$#)7##V#)4##-#)G##)#):#)7\
        ##S##-#)W##)#)J#)7##S##%#)Z#)G##2##%#*$##Y#)W##,#**##*##2#*'#)Z#*$#####&#*0##,##D##%#*3##>#*0##-#*?\
        ##(#*6#*3##-#*K##(#*B#*-##,#*N##*#*?##2#*K##>########*##5##)####4B#####)##8##'##-##)##>##'#####.##A\
        ##(#####>##)##J##'#$N##)##V##'##$##*#):##3##N##$##%##C##$##'#####$##%####4B####4B##*#)J##3##N##%##%\
        ##C##$##'#####$##%####4B####4B##)#*'##*#Z2###########*#*6##/##R#####$##%##$####4C#4B#####*#*B##/##O\
        ##&##$#####$####4C#4B######\
    ";
    Ok(ends.estimate(program, 0.0, (value, derivatives.to_array()), &mut [0.0; 8637], call))
}

rt::stored! { both
    /// The parameters of `shared_load`.
    #[derive(Clone, Copy, Debug, PartialEq)]
    pub struct SharedLoadParameters {
        /// The parameter `k`.
        pub k: u32,
        /// The parameter `n`.
        pub n: u32,
        /// The parameter `lambda`.
        pub lambda: f64,
        /// The parameter `power`.
        pub power: f64,
    }
}

impl SharedLoadParameters {
    /// The names of the continuous ones, in the order of the arrays here and of the derivatives.
    pub const NAMES: [&'static str; 2] = ["lambda", "power"];

    /// The continuous ones.
    #[inline]
    #[must_use]
    pub fn to_array(self) -> [f64; 2] {
        [self.lambda, self.power]
    }

    /// The same counts and lists, with other values for the continuous ones.
    #[inline]
    #[must_use]
    pub fn with_array(mut self, array: [f64; 2]) -> Self {
        self.lambda = array[0];
        self.power = array[1];
        self
    }
}

impl SharedLoad {
    /// As `new`, with the parameters by name.
    ///
    /// # Errors
    /// As for `new`.
    #[inline(always)]
    pub fn from_parameters(set: SharedLoadParameters) -> ::core::result::Result<Self, rt::DomainError> {
        Self::new(set.k, set.n, set.lambda, set.power)
    }

    /// The parameters that it was made of.
    #[inline]
    #[must_use]
    pub fn parameters(&self) -> SharedLoadParameters {
        SharedLoadParameters {
            k: self.k as u32, n: self.n as u32, lambda: self.lambda, power: self.power
        }
    }

    /// The block for each of many sets of parameters.
    #[inline]
    #[must_use]
    pub fn sweep<'a>(sets: &'a [SharedLoadParameters]) -> SharedLoadSweep<'a> {
        SharedLoadSweep { sets }
    }
}

impl ::core::cmp::PartialEq for SharedLoad {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.parameters() == other.parameters()
    }
}

/// `shared_load` for many sets of parameters. Each method writes one number for each set, and NaN for a
/// set outside the domain. It panics if `out` has another length.
#[derive(Clone, Copy, Debug)]
pub struct SharedLoadSweep<'a> {
    sets: &'a [SharedLoadParameters],
}

#[doc(hidden)]
impl rt::Swept<4, 4> for SharedLoadParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [k, n, lambda, power]: [R; 4]) -> R {
        let each_1 = R::map_many([k, n, lambda, power], |[x1, x2, x3, x4]| {
            let sum_1 = rt::sum(x1, x2, |i| 1.0 / (i * (x3 * rt::pow(x2 / i, x4))));
            [sum_1]
        });
        each_1[0]
    }
}

impl SharedLoadSweep<'_> {
    #[inline(always)]
    fn checked(SharedLoadParameters {
        k, n, lambda, power
    }: SharedLoadParameters) -> ::core::result::Result<[f64; 4], rt::DomainError> {
        let k = f64::from(k);
        let n = f64::from(n);
        let lambda = rt::nonnegative("lambda", lambda)?;
        let power = rt::finite("power", power)?;
        if !(1.0 <= k) {
            return Err(rt::DomainError::new("k", k, "1 <= k"));
        }
        if !(k <= n) {
            return Err(rt::DomainError::new("k", k, "k <= n"));
        }
        if !(1.0 + (n - k) <= 1024.0) {
            return Err(rt::DomainError::new("k", k, "at most 1024 units in standby"));
        }
        Ok([k, n, lambda, power])
    }

    /// The reliability.
    #[inline]
    pub fn reliability_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep(self.sets, out, SharedLoad::from_parameters, |one| rt::Block::reliability(one, t));
    }

    /// The unreliability.
    #[inline]
    pub fn unreliability_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep(self.sets, out, SharedLoad::from_parameters, |one| rt::Block::unreliability(one, t));
    }

    /// The density.
    #[inline]
    pub fn density_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep(self.sets, out, SharedLoad::from_parameters, |one| rt::Block::density(one, t));
    }

    /// The hazard.
    #[inline]
    pub fn hazard_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep(self.sets, out, SharedLoad::from_parameters, |one| rt::Block::hazard(one, t));
    }

    /// The mean time to failure.
    #[inline]
    pub fn mttf_into(&self, out: &mut [f64]) {
        rt::sweep_lanes::<4, 4, _>(self.sets, 0.0, out, Self::checked);
    }
}

/// `shared_load` with its inputs between two ends. Each method gives a result with its errors.
#[derive(Clone, Copy, Debug)]
pub struct SharedLoadErrors {
    set: SharedLoadParameters,
    ends: rt::Ends<2>,
    middle: ::core::option::Option<SharedLoadGradient>,
}

impl SharedLoad {
    /// Its results with the errors that the ranges in its file give them.
    #[inline]
    #[must_use]
    pub fn errors(&self) -> SharedLoadErrors {
        let ends = rt::Ends([
            [self.lambda, self.power],
            [self.lambda, self.power],
        ]);
        SharedLoadErrors::new(self.parameters(), ends)
    }

    /// Its results with their errors, where each continuous parameter may lie anywhere from `low` to `high`.
    ///
    /// # Errors
    /// If a point between them is outside the domain, if `low` is above `high`, or if a count or a list differs.
    #[inline]
    pub fn between(low: SharedLoadParameters, high: SharedLoadParameters) -> ::core::result::Result<SharedLoadErrors, rt::DomainError> {
        let (low, high) = (Self::from_parameters(low)?.parameters(), Self::from_parameters(high)?.parameters());
        if low.k != high.k {
            return Err(rt::DomainError::whole("k", "one value at both ends"));
        }
        if low.n != high.n {
            return Err(rt::DomainError::whole("n", "one value at both ends"));
        }
        let ends = rt::Ends([
            [low.lambda, low.power],
            [high.lambda, high.power],
        ]).ordered(SharedLoadErrors::NAMES)?;
        let errors = SharedLoadErrors::new(low, ends);
        Ok(errors)
    }
}

impl SharedLoadErrors {
    /// The inputs, in the order of the shares: the continuous parameters, and then the ranges in the file.
    pub const NAMES: [&'static str; 2] = ["lambda", "power"];

    #[inline]
    fn at(set: &SharedLoadParameters, x: &[f64]) -> ::core::option::Option<SharedLoad> {
        SharedLoad::new(set.k, set.n, x[0], x[1]).ok()
    }

    #[inline]
    fn new(set: SharedLoadParameters, ends: rt::Ends<2>) -> Self {
        let middle = Self::at(&set, &ends.middle()).map(|one| one.gradient());
        Self { set, ends, middle }
    }

    #[inline]
    fn call(&self, code: f64, x: &mut [f64], form: &dyn ::core::ops::Fn(&SharedLoad) -> f64) {
        let set = &self.set;
        x[0] = match code as i32 {
            0 => set.k as f64,
            1 => set.n as f64,
            2 => rt::ln(x[0]),
            _ => Self::at(set, x).as_ref().map_or(f64::NAN, form),
        };
    }

    /// The reliability.
    #[inline]
    #[must_use]
    pub fn reliability(&self, t: f64) -> rt::Estimate<2> {
        let program = b"\
            ##%####$R##2##$##2#-5##$##%##$##3##Y#(S##/#-,#####*##5##'#####3##5##>#&N#&Q#&T#'0#$*##'#&W#&Q#&T##-\
            #'*##)#&Z#&W##/##&#'-##,#'*##&#'0#&T#'-#####5#(S##)##5##%#'3#####*#)&##'#####3#)&##I#&N#&Q#,<#-)#$*\
            ##'#,?#&Q#,<##-#,B##)#&Z#,?##/##-#,P##(#,E#,?##-#-###)#,S#,B#,P##&#-&##,#-###&#-)#,<#-&#####6#-,##*\
            ##5##%#'3#)&#####*##2##)#####$#####)#&K##'#####.#&N##(####&K##.#&Q##(##$#&K##*#&Z##/##S#####%##%##%\
            ####4C#4B#####*#,E##1##L##%##$##%##$####4C#4B##$####4B##*#,S##/##Q#####%##$##%####4C#4B######\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.reliability_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8780],
            &mut |code, x| self.call(code, x, &|one| rt::Block::reliability(one, t))
        )
    }

    /// The unreliability.
    #[inline]
    #[must_use]
    pub fn unreliability(&self, t: f64) -> rt::Estimate<2> {
        let program = b"\
            ##%####$V##2##$##2#-8#####%##$##3##Y#(V##/#-5#####*##5##'#####3##5##>#&N#&Q#&T#'0#$*##'#&W#&Q#&T##-\
            #'*##)#&Z#&W##/##&#'-##,#'*##&#'0#&T#'-#####5#(S##)##5##%#'3#####*#)&##'#####3#)&##I#&N#&Q#,<#-)#$*\
            ##'#,?#&Q#,<##-#,B##)#&Z#,?##/##-#,P##(#,E#,?##-#-###)#,S#,B#,P##&#-&##,#-###&#-)#,<#-&#####6#-,##*\
            ##5##%#'3#)&##%#-5#&K#-,#####*##2##)#####$#####)#&K##'#####.#&N##(####&K##.#&Q##(##$#&K##*#&Z##/##S\
            #####%##%##%####4C#4B#####*#,E##1##L##%##$##%##$####4C#4B##$####4B##*#,S##/##Q#####%##$##%####4C#4B\
            ######\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.unreliability_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8783],
            &mut |code, x| self.call(code, x, &|one| rt::Block::unreliability(one, t))
        )
    }

    /// The density.
    #[inline]
    #[must_use]
    pub fn density(&self, t: f64) -> rt::Estimate<2> {
        let program = b"\
            ##%####%=##4##$##2#1'##%##%##%##5##[#(Y##,#,K##/#0Z#####*##5##'#####3##5##>#&N#&Q#&T#'0#$*##'#&W#&Q\
            #&T##-#'*##)#&Z#&W##/##&#'-##,#'*##&#'0#&T#'-#####5#(S##)##5##%#'3#####*#)&##'#####3#)&##:#&N#&Q#,<\
            #,E#$*##'#,?#&Q#,<##-#,B##)#&Z#,?##/##&#,E#,<#,B#####6#,H##*##5##%#'3#)&##*#,Q##'#####3#,Q##I#&N#&Q\
            #0.#0T#$*##'#01#&Q#0.##-#04##)#&Z#01##/##-#0B##(#07#01##-#0N##)#0E#04#0B##&#0Q##,#0N##&#0T#0.#0Q###\
            ##6#0W##*##5##%#'3#,Q#####*##2##)####4B#####)#&K##'#####.#&N##(####&K##.#&Q##(##$#&K##*#&Z##/##S###\
            ##%##%##%####4C#4B#####*#07##1##L##%##$##%##$####4C#4B##$####4B##*#0E##/##Q#####%##$##%####4C#4B###\
            ###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.density_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8994],
            &mut |code, x| self.call(code, x, &|one| rt::Block::density(one, t))
        )
    }

    /// The hazard.
    #[inline]
    #[must_use]
    pub fn hazard(&self, t: f64) -> rt::Estimate<2> {
        let program = b"\
            ##%####%=##4##$##2#1'##%##%##%##5##[#)###,#,N##/#1$#####*##5##'#####3##5##>#&N#&Q#&T#'0#$*##'#&W#&Q\
            #&T##-#'*##)#&Z#&W##/##&#'-##,#'*##&#'0#&T#'-#####5#(S##)##5##%#'3#####*#)&##'#####3#)&##:#&N#&Q#,<\
            #,E#$*##'#,?#&Q#,<##-#,B##)#&Z#,?##/##&#,E#,<#,B#####6#,H##*##5##%#'3#)&##*#,Q##'#####3#,Q##I#&N#&Q\
            #0.#0T#$*##'#01#&Q#0.##-#04##)#&Z#01##/##-#0B##(#07#01##-#0N##)#0E#04#0B##&#0Q##,#0N##&#0T#0.#0Q###\
            ##6#0W##*##5##%#'3#,Q#####*##2##)####4B#####)#&K##'#####.#&N##(####&K##.#&Q##(##$#&K##*#&Z##/##S###\
            ##%##%##%####4C#4B#####*#07##1##L##%##$##%##$####4C#4B##$####4B##*#0E##/##Q#####%##$##%####4C#4B###\
            ###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.hazard_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8994],
            &mut |code, x| self.call(code, x, &|one| rt::Block::hazard(one, t))
        )
    }

    /// The mean time to failure.
    #[inline]
    #[must_use]
    pub fn mttf(&self) -> rt::Estimate<2> {
        let program = b"\
            ##%####$Y##2##$##2#%+##$##%##$##3##S#$###/#%(#####0#$###B##8##;##>##Y#####'##A##;##>##-##M##)##D##A\
            ##/##&##P##,##M##&##S##>##P##'##Y##V##S########0#%(#$(##8##;#$&#%%#####'#$)##;#$&##-#$,##)##D#$)##/\
            ##&#$/##,#$,##&#$2#$&#$/##'#$5##V#$2##-#$C##(#$8#$)##-#$O##)#$F#$,#$C##&#$R##,#$O##&#$U#$&#$R##&#$X\
            #$5#$U##'#$[#$X#$2##%#%%##5#$[########*##2##)####4B#####)##5##'#####.##8##(#####5##.##;##(##$##5##*\
            ##D##/##S#####%##%##%####4C#4B#####)##V##'##$##*#$8##1##L##%##$##%##$####4C#4B##$####4B##*#$F##/##Q\
            #####%##$##%####4C#4B######\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.mttf_with_value(); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, 0.0, middle, &mut [0.0; 8314],
            &mut |code, x| self.call(code, x, &|one| rt::Block::mttf(one))
        )
    }
}
