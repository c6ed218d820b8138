// Written by `cargo xtask regen`. Do not edit.

use crate::__private as rt;

/// Two powered units, of which one is enough.
///
/// # Accuracy
/// - reliability: proved, to 28 x roundings; gradient: proved, to 10 x roundings
/// - unreliability: proved, to 11 roundings; gradient: proved, to 10 x roundings
/// - density: proved, to 10 x roundings; gradient: probes alone
/// - hazard: proved, to 31 x roundings; gradient: probes alone
/// - mttf: proved, to 2 roundings; gradient: proved, to 3 roundings
/// - linearized reliability: as written, with no bound
/// - linearized unreliability: proved, to 3 roundings
/// - linearized density: proved, to 2 roundings
/// - linearized hazard: proved, to 2 roundings
///
/// A rounding is 1.1e-16, and x is the greatest exponent or count, or 1 if that is more.
#[derive(Clone, Copy, Debug)]
pub struct HotPair {
    lambda: f64,
}

impl HotPair {
    /// Checks the parameters, and works out all that does not depend on time.
    ///
    /// # Errors
    /// Unless all of this holds:
    /// - `lambda` is a finite rate per hour, 0 or more
    #[inline]
    pub fn new(lambda: f64) -> ::core::result::Result<Self, rt::DomainError> {
        let lambda = rt::nonnegative("lambda", lambda)?;
        Ok(HotPair { lambda })
    }

    /// Its forms to leading order in the rates.
    #[inline]
    #[must_use]
    pub fn linearized(&self) -> HotPairLinearized {
        let lambda_lambda = self.lambda * self.lambda;
        let two_lambda_lambda = 2.0 * lambda_lambda;
        HotPairLinearized { lambda: self.lambda, lambda_lambda, two_lambda_lambda }
    }

    /// Its derivatives by the continuous parameters.
    #[inline]
    #[must_use]
    pub fn gradient(&self) -> HotPairGradient {
        HotPairGradient { lambda: self.lambda }
    }
}

#[doc(hidden)]
impl rt::Curve<0, 1> for HotPair {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let exp_1 = R::exp(-R::product0(t, R::splat(self.lambda)));
        [exp_1 * (R::splat(1.0) + (R::splat(1.0) - exp_1))]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 1> for HotPair {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let exp_m1_1 = R::exp_m1(-R::product0(t, R::splat(self.lambda)));
        [exp_m1_1 * exp_m1_1]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 1> for HotPair {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let v1 = -R::product0(t, R::splat(self.lambda));
        let v2 = R::splat(self.lambda) * R::exp(v1) * (R::splat(2.0) * R::exp_m1(v1));
        [-v2]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 1> for HotPair {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let v1 = -R::product0(t, R::splat(self.lambda));
        let v2 = R::splat(self.lambda) * (R::splat(2.0) * R::exp_m1(v1)) / (R::splat(1.0) + (R::splat(1.0) - R::exp(v1)));
        [-v2]
    }
}

impl rt::Block for HotPair {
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
        1.5 * (1.0 / self.lambda)
    }
}

/// The forms of `hot_pair` to leading order in the rates.
///
/// One that has no such order is exact. `relform derive` says how far each holds.
#[derive(Clone, Copy, Debug)]
pub struct HotPairLinearized {
    lambda: f64,
    lambda_lambda: f64,
    two_lambda_lambda: f64,
}

impl HotPairLinearized {
    /// The linearized reliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        1.0 - t * t * self.lambda_lambda
    }

    /// The linearized unreliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        t * t * self.lambda_lambda
    }

    /// The linearized density at `t` hours.
    #[must_use]
    #[inline]
    pub fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        t * self.two_lambda_lambda
    }

    /// The linearized hazard at `t` hours.
    #[must_use]
    #[inline]
    pub fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        t * self.two_lambda_lambda
    }
}

/// The derivatives by the parameters of `hot_pair`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct HotPairSlopes<T = f64> {
    /// The derivative by `lambda`.
    pub lambda: T,
}

/// The gradient of each quantity of `hot_pair`.
#[derive(Clone, Copy, Debug)]
pub struct HotPairGradient {
    lambda: f64,
}

#[doc(hidden)]
impl rt::Curve<0, 2> for HotPairGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 2]) -> [R; 2] {
        let v1 = -R::product0(t, R::splat(self.lambda));
        let exp_v1 = R::exp(v1);
        let branch_1 = if wanted[1] {
            let v2 = R::splat(2.0) * R::exp_m1(v1) * R::product0(t, exp_v1);
            [v2]
        } else { [t; 1] };
        [exp_v1 * (R::splat(1.0) + (R::splat(1.0) - exp_v1)), branch_1[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 2> for HotPairGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 2]) -> [R; 2] {
        let v1 = -R::product0(t, R::splat(self.lambda));
        let exp_m1_v1 = R::exp_m1(v1);
        let branch_1 = if wanted[1] {
            let v2 = R::splat(2.0) * exp_m1_v1 * R::product0(t, R::exp(v1));
            [-v2]
        } else { [t; 1] };
        [exp_m1_v1 * exp_m1_v1, branch_1[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 2> for HotPairGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 2]) -> [R; 2] {
        let v1 = -R::product0(t, R::splat(self.lambda));
        let exp_v1 = R::exp(v1);
        let lambda_exp_v1 = R::splat(self.lambda) * exp_v1;
        let v2 = R::splat(2.0) * R::exp_m1(v1);
        let product0_1 = R::product0(t, exp_v1);
        let v3 = v2 * (exp_v1 - R::splat(self.lambda) * product0_1) - lambda_exp_v1 * (R::splat(2.0) * product0_1);
        [-(lambda_exp_v1 * v2), -v3]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 2> for HotPairGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 2]) -> [R; 2] {
        let v1 = -R::product0(t, R::splat(self.lambda));
        let exp_v1 = R::exp(v1);
        let v2 = R::splat(1.0) + (R::splat(1.0) - exp_v1);
        let v3 = R::splat(2.0) * R::exp_m1(v1);
        let lambda_v3_over_v2 = R::splat(self.lambda) * v3 / v2;
        let branch_1 = if wanted[1] {
            let product0_1 = R::product0(t, exp_v1);
            let v4 = v3 - R::splat(self.lambda) * (R::splat(2.0) * product0_1) - lambda_v3_over_v2 * product0_1;
            [-(v4 / v2)]
        } else { [t; 1] };
        [-lambda_v3_over_v2, branch_1[0]]
    }
}

impl HotPairGradient {
    const UNDEFINED: (f64, HotPairSlopes) = (f64::NAN, HotPairSlopes { lambda: f64::NAN });

    /// The derivatives of the reliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn reliability(&self, t: f64) -> HotPairSlopes {
        self.reliability_with_value(t).1
    }

    /// The value and the derivatives of the reliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn reliability_with_value(&self, t: f64) -> (f64, HotPairSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<0, 2>::at(self, t, [true; 2]);
        (out[0], HotPairSlopes { lambda: out[1] })
    }

    /// Writes the reliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn reliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: HotPairSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda];
        rt::fill::<0, 2>(self, times, out);
    }

    /// The derivatives of the unreliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn unreliability(&self, t: f64) -> HotPairSlopes {
        self.unreliability_with_value(t).1
    }

    /// The value and the derivatives of the unreliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn unreliability_with_value(&self, t: f64) -> (f64, HotPairSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<1, 2>::at(self, t, [true; 2]);
        (out[0], HotPairSlopes { lambda: out[1] })
    }

    /// Writes the unreliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn unreliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: HotPairSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda];
        rt::fill::<1, 2>(self, times, out);
    }

    /// The derivatives of the density at `t` hours.
    #[inline]
    #[must_use]
    pub fn density(&self, t: f64) -> HotPairSlopes {
        self.density_with_value(t).1
    }

    /// The value and the derivatives of the density at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn density_with_value(&self, t: f64) -> (f64, HotPairSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<2, 2>::at(self, t, [true; 2]);
        (out[0], HotPairSlopes { lambda: out[1] })
    }

    /// Writes the density at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn density_into(
        &self, times: &[f64], values: &mut [f64], slopes: HotPairSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda];
        rt::fill::<2, 2>(self, times, out);
    }

    /// The derivatives of the hazard at `t` hours.
    #[inline]
    #[must_use]
    pub fn hazard(&self, t: f64) -> HotPairSlopes {
        self.hazard_with_value(t).1
    }

    /// The value and the derivatives of the hazard at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn hazard_with_value(&self, t: f64) -> (f64, HotPairSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<3, 2>::at(self, t, [true; 2]);
        (out[0], HotPairSlopes { lambda: out[1] })
    }

    /// Writes the hazard at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn hazard_into(
        &self, times: &[f64], values: &mut [f64], slopes: HotPairSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda];
        rt::fill::<3, 2>(self, times, out);
    }

    /// The derivatives of the mean time to failure.
    #[inline]
    #[must_use]
    pub fn mttf(&self) -> HotPairSlopes {
        self.mttf_with_value().1
    }

    /// The value and the derivatives of the mean time to failure, which share their work.
    #[inline]
    #[must_use]
    pub fn mttf_with_value(&self) -> (f64, HotPairSlopes) {
        let one_over_lambda = 1.0 / self.lambda;
        (1.5 * one_over_lambda, HotPairSlopes { lambda: -(1.5 * (one_over_lambda / self.lambda)) })
    }
}

/// One powered unit and an unpowered spare that ages at `b` times its rate. It is the cold pair at
/// `b = 0`, and the hot pair at `b = 1`.
///
/// Source: Kulbak 2016, formula 28.
///
/// # Accuracy
/// - reliability: proved, to 14 x roundings; gradient: proved, to 28 x roundings
/// - unreliability: proved, to 26 x roundings; gradient: proved, to 28 x roundings
/// - density: proved, to 16 x roundings; gradient: probes alone
/// - hazard: proved, to 23 x roundings; gradient: probes alone
/// - mttf: proved, to 4 roundings; gradient: proved, to 9 roundings
/// - linearized reliability: as written, with no bound
/// - linearized unreliability: proved, to 5 roundings
/// - linearized density: proved, to 4 roundings
/// - linearized hazard: proved, to 4 roundings
///
/// A rounding is 1.1e-16, and x is the greatest exponent or count, or 1 if that is more.
#[derive(Clone, Copy, Debug)]
pub struct WarmPair {
    lambda: f64,
    b: f64,
    lambda_b: f64,
    v1: f64,
    v2: f64,
}

impl WarmPair {
    /// Checks the parameters, and works out all that does not depend on time.
    ///
    /// # Errors
    /// Unless all of this holds:
    /// - `lambda` is a finite rate per hour, 0 or more
    /// - `b` is a fraction, from 0 to 1
    #[inline]
    pub fn new(lambda: f64, b: f64) -> ::core::result::Result<Self, rt::DomainError> {
        let lambda = rt::nonnegative("lambda", lambda)?;
        let b = rt::fraction("b", b)?;
        let lambda_b = lambda * b;
        let one_plus_b = 1.0 + b;
        let v1 = lambda * one_plus_b;
        let v2 = one_plus_b * (lambda * lambda);
        Ok(WarmPair { lambda, b, lambda_b, v1, v2 })
    }

    /// Its forms to leading order in the rates.
    #[inline]
    #[must_use]
    pub fn linearized(&self) -> WarmPairLinearized {
        let v3 = (1.0 + self.b) * (0.5 * (self.lambda * self.lambda));
        WarmPairLinearized { lambda: self.lambda, b: self.b, v2: self.v2, v3 }
    }

    /// Its derivatives by the continuous parameters.
    #[inline]
    #[must_use]
    pub fn gradient(&self) -> WarmPairGradient {
        let lambda_lambda = self.lambda * self.lambda;
        let v3 = (1.0 + self.b) * (self.lambda + self.lambda);
        WarmPairGradient {
            lambda: self.lambda, b: self.b, lambda_b: self.lambda_b, v1: self.v1, lambda_lambda,
            v2: self.v2, v3
        }
    }
}

#[doc(hidden)]
impl rt::Curve<0, 1> for WarmPair {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let v3 = R::splat(self.lambda) * (t * R::exprel(-(t * R::splat(self.lambda_b))));
        let product0_1 = R::product0(R::exp(-(t * R::splat(self.lambda))), R::splat(1.0) + v3);
        [product0_1]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 1> for WarmPair {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let neg_t_lambda = -(t * R::splat(self.lambda));
        let v3 = R::splat(self.lambda) * (t * R::exprel(-(t * R::splat(self.lambda_b))));
        let product0_1 = R::product0(R::exp(neg_t_lambda), R::splat(1.0) + v3);
        let branch_1 = if !R::all_less(product0_1, R::splat(0.5)) {
            let exp_divided2_1 = R::exp_divided2(neg_t_lambda, -(t * R::splat(self.v1)));
            [exp_divided2_1 * (t * t) * R::splat(self.v2)]
        } else { [t; 1] };
        let v4 = R::select_less(product0_1, R::splat(0.5), R::splat(1.0) - product0_1, branch_1[0]);
        [v4]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 1> for WarmPair {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let v3 = t * R::exprel(-(t * R::splat(self.lambda_b))) * R::splat(self.v2);
        let product0_1 = R::product0(R::exp(-(t * R::splat(self.lambda))), v3);
        [product0_1]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 1> for WarmPair {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let v3 = t * R::exprel(-(t * R::splat(self.lambda_b)));
        [v3 * R::splat(self.v2) / (R::splat(1.0) + R::splat(self.lambda) * v3)]
    }
}

impl rt::Block for WarmPair {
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
        1.0 / self.v1 + 1.0 / self.lambda
    }
}

/// The forms of `warm_pair` to leading order in the rates.
///
/// One that has no such order is exact. `relform derive` says how far each holds.
#[derive(Clone, Copy, Debug)]
pub struct WarmPairLinearized {
    lambda: f64,
    b: f64,
    v2: f64,
    v3: f64,
}

impl WarmPairLinearized {
    /// The linearized reliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        1.0 - t * t * self.v3
    }

    /// The linearized unreliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        t * t * self.v3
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

/// The derivatives by the parameters of `warm_pair`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct WarmPairSlopes<T = f64> {
    /// The derivative by `lambda`.
    pub lambda: T,
    /// The derivative by `b`.
    pub b: T,
}

/// The gradient of each quantity of `warm_pair`.
#[derive(Clone, Copy, Debug)]
pub struct WarmPairGradient {
    lambda: f64,
    b: f64,
    lambda_b: f64,
    v1: f64,
    lambda_lambda: f64,
    v2: f64,
    v3: f64,
}

#[doc(hidden)]
impl rt::Curve<0, 3> for WarmPairGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let exp_neg_t_lambda = R::exp(-(t * R::splat(self.lambda)));
        let neg_t_lambda_b = -(t * R::splat(self.lambda_b));
        let exprel_neg_t_lambda_b = R::exprel(neg_t_lambda_b);
        let t_t = t * t;
        let v4 = R::splat(1.0) + R::splat(self.lambda) * (t * exprel_neg_t_lambda_b);
        let product0_1 = R::product0(exp_neg_t_lambda, R::splat(self.v1) * (exprel_neg_t_lambda_b * t_t));
        let branch_1 = if wanted[2] {
            let exp_divided2_1 = R::exp_divided2(neg_t_lambda_b, neg_t_lambda_b);
            let product0_2 = R::product0(exp_neg_t_lambda, R::splat(self.lambda_lambda) * (t_t * exp_divided2_1));
            [-product0_2]
        } else { [t; 1] };
        [R::product0(exp_neg_t_lambda, v4), -product0_1, branch_1[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 3> for WarmPairGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let neg_t_lambda = -(t * R::splat(self.lambda));
        let exp_neg_t_lambda = R::exp(neg_t_lambda);
        let neg_t_lambda_b = -(t * R::splat(self.lambda_b));
        let exprel_neg_t_lambda_b = R::exprel(neg_t_lambda_b);
        let t_t = t * t;
        let branch_2 = if wanted[0] {
            let v4 = R::splat(1.0) + R::splat(self.lambda) * (t * exprel_neg_t_lambda_b);
            let product0_1 = R::product0(exp_neg_t_lambda, v4);
            let branch_1 = if !R::all_less(product0_1, R::splat(0.5)) {
                let exp_divided2_1 = R::exp_divided2(neg_t_lambda, -(t * R::splat(self.v1)));
                [exp_divided2_1 * t_t * R::splat(self.v2)]
            } else { [t; 1] };
            let v5 = R::select_less(product0_1, R::splat(0.5), R::splat(1.0) - product0_1, branch_1[0]);
            [v5]
        } else { [t; 1] };
        let product0_2 = R::product0(exp_neg_t_lambda, R::splat(self.v1) * (exprel_neg_t_lambda_b * t_t));
        let branch_3 = if wanted[2] {
            let exp_divided2_2 = R::exp_divided2(neg_t_lambda_b, neg_t_lambda_b);
            let product0_3 = R::product0(exp_neg_t_lambda, R::splat(self.lambda_lambda) * (t_t * exp_divided2_2));
            [product0_3]
        } else { [t; 1] };
        [branch_2[0], product0_2, branch_3[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 3> for WarmPairGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let exp_neg_t_lambda = R::exp(-(t * R::splat(self.lambda)));
        let neg_t_lambda_b = -(t * R::splat(self.lambda_b));
        let v4 = t * R::exprel(neg_t_lambda_b);
        let exp_divided2_1 = R::exp_divided2(neg_t_lambda_b, neg_t_lambda_b);
        let v4_v2 = v4 * R::splat(self.v2);
        let branch_1 = if wanted[1] {
            let v5 = t * (exp_divided2_1 * R::product0(t, R::splat(self.b)));
            let product0_1 = R::product0(v4_v2, R::product0(t, exp_neg_t_lambda));
            let product0_2 = R::product0(exp_neg_t_lambda, R::product0(v4, R::splat(self.v3)) - R::splat(self.v2) * v5);
            [product0_2 - product0_1]
        } else { [t; 1] };
        let v6 = exp_divided2_1 * R::product0(t, R::splat(self.lambda));
        let v7 = R::product0(v4, R::splat(self.lambda_lambda)) - R::splat(self.v2) * (t * v6);
        [R::product0(exp_neg_t_lambda, v4_v2), branch_1[0], R::product0(exp_neg_t_lambda, v7)]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 3> for WarmPairGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let neg_t_lambda_b = -(t * R::splat(self.lambda_b));
        let exprel_neg_t_lambda_b = R::exprel(neg_t_lambda_b);
        let v4 = t * exprel_neg_t_lambda_b;
        let one_plus_lambda_v4 = R::splat(1.0) + R::splat(self.lambda) * v4;
        let v5 = v4 * R::splat(self.v2) / one_plus_lambda_v4;
        let branch_1 = if wanted[1] {
            let exp_divided2_1 = R::exp_divided2(neg_t_lambda_b, neg_t_lambda_b);
            let v6 = t * (exp_divided2_1 * R::product0(t, R::splat(self.b)));
            let v7 = R::product0(v4, R::splat(self.v3)) - R::splat(self.v2) * v6 - v5 * (v4 - R::splat(self.lambda) * v6);
            [v7 / one_plus_lambda_v4]
        } else { [t; 1] };
        let branch_2 = if wanted[2] {
            let v8 = R::splat(self.v1) * (t * R::exp_divided2(neg_t_lambda_b, R::splat(0.0)));
            let v9 = R::splat(self.lambda_lambda) * (t * (exprel_neg_t_lambda_b + v8));
            let v10 = R::product0(R::exp(neg_t_lambda_b), v9) / (one_plus_lambda_v4 * one_plus_lambda_v4);
            [v10]
        } else { [t; 1] };
        [v5, branch_1[0], branch_2[0]]
    }
}

impl WarmPairGradient {
    const UNDEFINED: (f64, WarmPairSlopes) = (f64::NAN, WarmPairSlopes {
        lambda: f64::NAN, b: f64::NAN
    });

    /// The derivatives of the reliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn reliability(&self, t: f64) -> WarmPairSlopes {
        self.reliability_with_value(t).1
    }

    /// The value and the derivatives of the reliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn reliability_with_value(&self, t: f64) -> (f64, WarmPairSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<0, 3>::at(self, t, [true; 3]);
        (out[0], WarmPairSlopes { lambda: out[1], b: out[2] })
    }

    /// Writes the reliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn reliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: WarmPairSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.b];
        rt::fill::<0, 3>(self, times, out);
    }

    /// The derivatives of the unreliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn unreliability(&self, t: f64) -> WarmPairSlopes {
        self.unreliability_with_value(t).1
    }

    /// The value and the derivatives of the unreliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn unreliability_with_value(&self, t: f64) -> (f64, WarmPairSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<1, 3>::at(self, t, [true; 3]);
        (out[0], WarmPairSlopes { lambda: out[1], b: out[2] })
    }

    /// Writes the unreliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn unreliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: WarmPairSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.b];
        rt::fill::<1, 3>(self, times, out);
    }

    /// The derivatives of the density at `t` hours.
    #[inline]
    #[must_use]
    pub fn density(&self, t: f64) -> WarmPairSlopes {
        self.density_with_value(t).1
    }

    /// The value and the derivatives of the density at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn density_with_value(&self, t: f64) -> (f64, WarmPairSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<2, 3>::at(self, t, [true; 3]);
        (out[0], WarmPairSlopes { lambda: out[1], b: out[2] })
    }

    /// Writes the density at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn density_into(
        &self, times: &[f64], values: &mut [f64], slopes: WarmPairSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.b];
        rt::fill::<2, 3>(self, times, out);
    }

    /// The derivatives of the hazard at `t` hours.
    #[inline]
    #[must_use]
    pub fn hazard(&self, t: f64) -> WarmPairSlopes {
        self.hazard_with_value(t).1
    }

    /// The value and the derivatives of the hazard at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn hazard_with_value(&self, t: f64) -> (f64, WarmPairSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<3, 3>::at(self, t, [true; 3]);
        (out[0], WarmPairSlopes { lambda: out[1], b: out[2] })
    }

    /// Writes the hazard at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn hazard_into(
        &self, times: &[f64], values: &mut [f64], slopes: WarmPairSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.b];
        rt::fill::<3, 3>(self, times, out);
    }

    /// The derivatives of the mean time to failure.
    #[inline]
    #[must_use]
    pub fn mttf(&self) -> WarmPairSlopes {
        self.mttf_with_value().1
    }

    /// The value and the derivatives of the mean time to failure, which share their work.
    #[inline]
    #[must_use]
    pub fn mttf_with_value(&self) -> (f64, WarmPairSlopes) {
        let one_over_v1 = 1.0 / self.v1;
        let one_over_lambda = 1.0 / self.lambda;
        let v4 = (1.0 + self.b) * one_over_v1 / self.v1 + one_over_lambda / self.lambda;
        (one_over_v1 + one_over_lambda, WarmPairSlopes {
            lambda: -v4, b: -(self.lambda * one_over_v1 / self.v1)
        })
    }
}

/// One powered unit and a spare that does not age.
///
/// # Accuracy
/// - reliability: proved, to 6 x roundings; gradient: probes alone
/// - unreliability: proved, to 22 x roundings; gradient: probes alone
/// - density: proved, to 6 x roundings; gradient: probes alone
/// - hazard: proved, to 5 roundings; gradient: probes alone
/// - mttf: proved, to 1 rounding; gradient: proved, to 2 roundings
/// - linearized reliability: as written, with no bound
/// - linearized unreliability: proved, to 3 roundings
/// - linearized density: proved, to 2 roundings
/// - linearized hazard: proved, to 2 roundings
///
/// A rounding is 1.1e-16, and x is the greatest exponent or count, or 1 if that is more.
#[derive(Clone, Copy, Debug)]
pub struct ColdPair {
    lambda: f64,
    lambda_lambda: f64,
}

impl ColdPair {
    /// Checks the parameters, and works out all that does not depend on time.
    ///
    /// # Errors
    /// Unless all of this holds:
    /// - `lambda` is a finite rate per hour, 0 or more
    #[inline]
    pub fn new(lambda: f64) -> ::core::result::Result<Self, rt::DomainError> {
        let lambda = rt::nonnegative("lambda", lambda)?;
        let lambda_lambda = lambda * lambda;
        Ok(ColdPair { lambda, lambda_lambda })
    }

    /// Its forms to leading order in the rates.
    #[inline]
    #[must_use]
    pub fn linearized(&self) -> ColdPairLinearized {
        let half_lambda_lambda = 0.5 * self.lambda_lambda;
        ColdPairLinearized {
            lambda: self.lambda, lambda_lambda: self.lambda_lambda, half_lambda_lambda
        }
    }

    /// Its derivatives by the continuous parameters.
    #[inline]
    #[must_use]
    pub fn gradient(&self) -> ColdPairGradient {
        let lambda_plus_lambda = self.lambda + self.lambda;
        ColdPairGradient {
            lambda: self.lambda, lambda_lambda: self.lambda_lambda, lambda_plus_lambda
        }
    }
}

#[doc(hidden)]
impl rt::Curve<0, 1> for ColdPair {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let t_lambda = t * R::splat(self.lambda);
        let product0_1 = R::product0(R::exp(-t_lambda), R::splat(1.0) + t_lambda);
        [product0_1]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 1> for ColdPair {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let t_lambda = t * R::splat(self.lambda);
        let neg_t_lambda = -t_lambda;
        let product0_1 = R::product0(R::exp(neg_t_lambda), R::splat(1.0) + t_lambda);
        let branch_1 = if !R::all_less(product0_1, R::splat(0.5)) {
            let v1 = R::exp_divided2(neg_t_lambda, neg_t_lambda) * (t * t);
            [R::splat(self.lambda_lambda) * v1]
        } else { [t; 1] };
        let v2 = R::select_less(product0_1, R::splat(0.5), R::splat(1.0) - product0_1, branch_1[0]);
        [v2]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 1> for ColdPair {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let product0_1 = R::product0(R::exp(-(t * R::splat(self.lambda))), t * R::splat(self.lambda_lambda));
        [product0_1]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 1> for ColdPair {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let v1 = t * R::splat(self.lambda_lambda) / (R::splat(1.0) + t * R::splat(self.lambda));
        [v1]
    }
}

impl rt::Block for ColdPair {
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
        2.0 * (1.0 / self.lambda)
    }
}

/// The forms of `cold_pair` to leading order in the rates.
///
/// One that has no such order is exact. `relform derive` says how far each holds.
#[derive(Clone, Copy, Debug)]
pub struct ColdPairLinearized {
    lambda: f64,
    lambda_lambda: f64,
    half_lambda_lambda: f64,
}

impl ColdPairLinearized {
    /// The linearized reliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        1.0 - t * t * self.half_lambda_lambda
    }

    /// The linearized unreliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        t * t * self.half_lambda_lambda
    }

    /// The linearized density at `t` hours.
    #[must_use]
    #[inline]
    pub fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        t * self.lambda_lambda
    }

    /// The linearized hazard at `t` hours.
    #[must_use]
    #[inline]
    pub fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        t * self.lambda_lambda
    }
}

/// The derivatives by the parameters of `cold_pair`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct ColdPairSlopes<T = f64> {
    /// The derivative by `lambda`.
    pub lambda: T,
}

/// The gradient of each quantity of `cold_pair`.
#[derive(Clone, Copy, Debug)]
pub struct ColdPairGradient {
    lambda: f64,
    lambda_lambda: f64,
    lambda_plus_lambda: f64,
}

#[doc(hidden)]
impl rt::Curve<0, 2> for ColdPairGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 2]) -> [R; 2] {
        let t_lambda = t * R::splat(self.lambda);
        let neg_t_lambda = -t_lambda;
        let exp_neg_t_lambda = R::exp(neg_t_lambda);
        let one_plus_t_lambda = R::splat(1.0) + t_lambda;
        let product0_1 = R::product0(exp_neg_t_lambda, one_plus_t_lambda);
        let branch_2 = if wanted[1] {
            let product0_2 = R::product0(t, exp_neg_t_lambda);
            let v1 = product0_2 - R::product0(one_plus_t_lambda, product0_2);
            let branch_1 = if !R::all_less(product0_1, R::splat(0.5)) {
                let t_t = t * t;
                let v2 = R::exp_divided2(neg_t_lambda, neg_t_lambda) * t_t;
                let exp_divided_1 = R::map([R::splat(0.0), neg_t_lambda, neg_t_lambda, neg_t_lambda], |x| rt::exp_divided(&mut [x[0], x[1], x[2], x[3]]));
                let t_exp_divided_1 = t * exp_divided_1;
                let v3 = R::splat(self.lambda_lambda) * (t_t * (t_exp_divided_1 + t_exp_divided_1));
                let v4 = R::product0(v2, R::splat(self.lambda_plus_lambda)) - v3;
                [-v4]
            } else { [t; 1] };
            let v5 = R::select_less(product0_1, R::splat(0.5), v1, branch_1[0]);
            [v5]
        } else { [t; 1] };
        [product0_1, branch_2[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 2> for ColdPairGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 2]) -> [R; 2] {
        let t_lambda = t * R::splat(self.lambda);
        let neg_t_lambda = -t_lambda;
        let exp_neg_t_lambda = R::exp(neg_t_lambda);
        let one_plus_t_lambda = R::splat(1.0) + t_lambda;
        let product0_1 = R::product0(exp_neg_t_lambda, one_plus_t_lambda);
        let t_t = t * t;
        let v1 = R::exp_divided2(neg_t_lambda, neg_t_lambda) * t_t;
        let v2 = R::select_less(product0_1, R::splat(0.5), R::splat(1.0) - product0_1, R::splat(self.lambda_lambda) * v1);
        let branch_2 = if wanted[1] {
            let product0_2 = R::product0(t, exp_neg_t_lambda);
            let v3 = product0_2 - R::product0(one_plus_t_lambda, product0_2);
            let branch_1 = if !R::all_less(product0_1, R::splat(0.5)) {
                let exp_divided_1 = R::map([R::splat(0.0), neg_t_lambda, neg_t_lambda, neg_t_lambda], |x| rt::exp_divided(&mut [x[0], x[1], x[2], x[3]]));
                let t_exp_divided_1 = t * exp_divided_1;
                let v4 = R::splat(self.lambda_lambda) * (t_t * (t_exp_divided_1 + t_exp_divided_1));
                let v5 = R::product0(v1, R::splat(self.lambda_plus_lambda)) - v4;
                [-v5]
            } else { [t; 1] };
            let v6 = R::select_less(product0_1, R::splat(0.5), v3, branch_1[0]);
            [-v6]
        } else { [t; 1] };
        [v2, branch_2[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 2> for ColdPairGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 2]) -> [R; 2] {
        let exp_neg_t_lambda = R::exp(-(t * R::splat(self.lambda)));
        let t_lambda_lambda = t * R::splat(self.lambda_lambda);
        let product0_1 = R::product0(exp_neg_t_lambda, t_lambda_lambda);
        let product0_2 = R::product0(t_lambda_lambda, R::product0(t, exp_neg_t_lambda));
        let product0_3 = R::product0(exp_neg_t_lambda, R::product0(t, R::splat(self.lambda_plus_lambda)));
        [product0_1, product0_3 - product0_2]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 2> for ColdPairGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 2]) -> [R; 2] {
        let one_plus_t_lambda = R::splat(1.0) + t * R::splat(self.lambda);
        let v1 = t * R::splat(self.lambda_lambda) / one_plus_t_lambda;
        let v2 = R::product0(t, R::splat(self.lambda_plus_lambda)) - t * v1;
        [v1, v2 / one_plus_t_lambda]
    }
}

impl ColdPairGradient {
    const UNDEFINED: (f64, ColdPairSlopes) = (f64::NAN, ColdPairSlopes { lambda: f64::NAN });

    /// The derivatives of the reliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn reliability(&self, t: f64) -> ColdPairSlopes {
        self.reliability_with_value(t).1
    }

    /// The value and the derivatives of the reliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn reliability_with_value(&self, t: f64) -> (f64, ColdPairSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<0, 2>::at(self, t, [true; 2]);
        (out[0], ColdPairSlopes { lambda: out[1] })
    }

    /// Writes the reliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn reliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: ColdPairSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda];
        rt::fill::<0, 2>(self, times, out);
    }

    /// The derivatives of the unreliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn unreliability(&self, t: f64) -> ColdPairSlopes {
        self.unreliability_with_value(t).1
    }

    /// The value and the derivatives of the unreliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn unreliability_with_value(&self, t: f64) -> (f64, ColdPairSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<1, 2>::at(self, t, [true; 2]);
        (out[0], ColdPairSlopes { lambda: out[1] })
    }

    /// Writes the unreliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn unreliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: ColdPairSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda];
        rt::fill::<1, 2>(self, times, out);
    }

    /// The derivatives of the density at `t` hours.
    #[inline]
    #[must_use]
    pub fn density(&self, t: f64) -> ColdPairSlopes {
        self.density_with_value(t).1
    }

    /// The value and the derivatives of the density at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn density_with_value(&self, t: f64) -> (f64, ColdPairSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<2, 2>::at(self, t, [true; 2]);
        (out[0], ColdPairSlopes { lambda: out[1] })
    }

    /// Writes the density at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn density_into(
        &self, times: &[f64], values: &mut [f64], slopes: ColdPairSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda];
        rt::fill::<2, 2>(self, times, out);
    }

    /// The derivatives of the hazard at `t` hours.
    #[inline]
    #[must_use]
    pub fn hazard(&self, t: f64) -> ColdPairSlopes {
        self.hazard_with_value(t).1
    }

    /// The value and the derivatives of the hazard at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn hazard_with_value(&self, t: f64) -> (f64, ColdPairSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<3, 2>::at(self, t, [true; 2]);
        (out[0], ColdPairSlopes { lambda: out[1] })
    }

    /// Writes the hazard at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn hazard_into(
        &self, times: &[f64], values: &mut [f64], slopes: ColdPairSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda];
        rt::fill::<3, 2>(self, times, out);
    }

    /// The derivatives of the mean time to failure.
    #[inline]
    #[must_use]
    pub fn mttf(&self) -> ColdPairSlopes {
        self.mttf_with_value().1
    }

    /// The value and the derivatives of the mean time to failure, which share their work.
    #[inline]
    #[must_use]
    pub fn mttf_with_value(&self) -> (f64, ColdPairSlopes) {
        let one_over_lambda = 1.0 / self.lambda;
        (2.0 * one_over_lambda, ColdPairSlopes { lambda: -(2.0 * (one_over_lambda / self.lambda)) })
    }
}

/// `n` powered units, of which `k` must work.
///
/// # Accuracy
/// - reliability: checked at run time; gradient: checked at run time
/// - unreliability: checked at run time; gradient: checked at run time
/// - density: checked at run time; gradient: probes alone
/// - hazard: checked at run time; gradient: probes alone
/// - mttf: proved, to 3 x roundings; gradient: proved, to 4 x roundings
/// - linearized reliability: checked at run time
/// - linearized unreliability: checked at run time
/// - linearized density: checked at run time
/// - linearized hazard: checked at run time
///
/// A rounding is 1.1e-16, and x is the greatest exponent or count, or 1 if that is more.
#[derive(Clone, Copy, Debug)]
pub struct KOutOfN {
    k: f64,
    n: f64,
    lambda: f64,
    n_minus_k: f64,
    v1: f64,
    max_1: f64,
    min_1: f64,
    k_minus_one: f64,
    v2: f64,
    v3: f64,
    v4: f64,
    v5: f64,
    v6: f64,
    v7: f64,
    v8: f64,
    v9: f64,
    v10: f64,
    v11: f64,
    v12: f64,
    v13: f64,
    v14: f64,
    v15: f64,
    v16: f64,
    v17: f64,
    k_product_1: f64,
    v20: f64,
    v23: f64,
    min_2: f64,
    k_lambda: f64,
}

impl KOutOfN {
    /// Checks the parameters, and works out all that does not depend on time.
    ///
    /// # Errors
    /// Unless all of this holds:
    /// - `k` is a count
    /// - `n` is a count
    /// - `lambda` is a finite rate per hour, 0 or more
    /// - `1 <= k`
    /// - `k <= n`
    #[inline]
    pub fn new(k: u32, n: u32, lambda: f64) -> ::core::result::Result<Self, rt::DomainError> {
        let k = f64::from(k);
        let n = f64::from(n);
        let lambda = rt::nonnegative("lambda", lambda)?;
        if !(1.0 <= k) {
            return Err(rt::DomainError::new("k", k, "1 <= k"));
        }
        if !(k <= n) {
            return Err(rt::DomainError::new("k", k, "k <= n"));
        }
        let n_minus_k = n - k;
        let v1 = 1.0 + n_minus_k;
        let max_1 = rt::max(v1, 0.0);
        let min_1 = rt::min(k, max_1);
        let k_minus_one = k - 1.0;
        let v2 = if 7.0 < n_minus_k { 0.125 * (7.0 + k) } else { 0.0 };
        let v3 = if 6.0 < n_minus_k { 0.14285714285714285 * (6.0 + k) } else { 0.0 };
        let v4 = if 5.0 < n_minus_k { 0.16666666666666666 * (5.0 + k) } else { 0.0 };
        let v5 = if 4.0 < n_minus_k { 0.2 * (4.0 + k) } else { 0.0 };
        let v6 = if 3.0 < n_minus_k { 0.25 * (3.0 + k) } else { 0.0 };
        let v7 = if 2.0 < n_minus_k { 0.3333333333333333 * (2.0 + k) } else { 0.0 };
        let one_plus_k = 1.0 + k;
        let v8 = if 1.0 < n_minus_k { 0.5 * one_plus_k } else { 0.0 };
        let v9 = if 0.0 < n_minus_k { k } else { 0.0 };
        let v10 = if 7.0 < k_minus_one { 0.125 * (7.0 + v1) } else { 0.0 };
        let v11 = if 6.0 < k_minus_one { 0.14285714285714285 * (6.0 + v1) } else { 0.0 };
        let v12 = if 5.0 < k_minus_one { 0.16666666666666666 * (5.0 + v1) } else { 0.0 };
        let v13 = if 4.0 < k_minus_one { 0.2 * (4.0 + v1) } else { 0.0 };
        let v14 = if 3.0 < k_minus_one { 0.25 * (3.0 + v1) } else { 0.0 };
        let v15 = if 2.0 < k_minus_one { 0.3333333333333333 * (2.0 + v1) } else { 0.0 };
        let v16 = if 1.0 < k_minus_one { 0.5 * (1.0 + v1) } else { 0.0 };
        let v17 = if 0.0 < k_minus_one { v1 } else { 0.0 };
        let v18 = n_minus_k - 1.0;
        let product_1 = rt::product(0.0, if v18 < 8.0 { v18 } else { 0.0 }, |i| (one_plus_k + i) / (1.0 + i));
        let k_product_1 = k * product_1;
        let v19 = if n_minus_k < -0.5 { -f64::INFINITY } else { if n_minus_k < 8.5 { -1e-290 } else { -f64::INFINITY } };
        let v20 = if k < 0.5 { -f64::INFINITY } else { v19 };
        let v21 = if k_minus_one < 8.5 { -1e-290 } else { -f64::INFINITY };
        let v22 = if n_minus_k < -0.5 { -f64::INFINITY } else { if k_minus_one < -0.5 { -f64::INFINITY } else { v21 } };
        let v23 = if n_minus_k < 64.0 { v22 } else { -f64::INFINITY };
        let min_2 = rt::min(n_minus_k, 400.0);
        let k_lambda = k * lambda;
        Ok(KOutOfN {
            k, n, lambda, n_minus_k, v1, max_1, min_1, k_minus_one, v2, v3, v4, v5, v6, v7, v8, v9,
            v10, v11, v12, v13, v14, v15, v16, v17, k_product_1, v20, v23, min_2, k_lambda
        })
    }

    /// Its forms to leading order in the rates.
    #[inline]
    #[must_use]
    pub fn linearized(&self) -> KOutOfNLinearized {
        let v24 = self.n + (1.0 - self.k);
        let binomial_1 = rt::binomial(self.n, v24);
        let abs_binomial_1 = rt::abs(binomial_1);
        let v25 = 4.450147717014403e-308 + 24.0 * abs_binomial_1;
        let pow_1 = rt::pow(self.lambda, v24);
        let v24_pow_1 = v24 * pow_1;
        let binomial_1_v24_pow_1 = binomial_1 * v24_pow_1;
        let v26 = 4.450147717014403e-308 + 2.0 * rt::abs(pow_1);
        let abs_v24_pow_1 = rt::abs(v24_pow_1);
        let v27 = v26 * rt::abs(v24) + (4.450147717014403e-308 + abs_v24_pow_1);
        let abs_1 = rt::abs(binomial_1_v24_pow_1);
        let v28 = v25 * abs_v24_pow_1 + abs_binomial_1 * v27;
        let v29 = 4.450147717014403e-308 + abs_1 + v28;
        KOutOfNLinearized {
            k: self.k, n: self.n, lambda: self.lambda, n_minus_k: self.n_minus_k, v24, binomial_1,
            abs_binomial_1, v25, binomial_1_v24_pow_1, abs_1, v29
        }
    }

    /// Its derivatives by the continuous parameters.
    #[inline]
    #[must_use]
    pub fn gradient(&self) -> KOutOfNGradient {
        let v24 = self.n_minus_k - 1.0;
        let v25 = self.max_1 + self.k_minus_one;
        let max_1_minus_one = self.max_1 - 1.0;
        let v26 = self.k + max_1_minus_one;
        KOutOfNGradient {
            k: self.k, n: self.n, lambda: self.lambda, n_minus_k: self.n_minus_k, v1: self.v1,
            max_1: self.max_1, min_1: self.min_1, k_minus_one: self.k_minus_one, v2: self.v2,
            v3: self.v3, v4: self.v4, v5: self.v5, v6: self.v6, v7: self.v7, v8: self.v8,
            v9: self.v9, v10: self.v10, v11: self.v11, v12: self.v12, v13: self.v13, v14: self.v14,
            v15: self.v15, v16: self.v16, v17: self.v17, v24, k_product_1: self.k_product_1,
            v20: self.v20, v23: self.v23, min_2: self.min_2, k_lambda: self.k_lambda, v25,
            max_1_minus_one, v26
        }
    }
}

#[doc(hidden)]
impl rt::Curve<0, 1> for KOutOfN {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let product0_1 = R::product0(t, R::splat(self.lambda));
        let neg_product0_1 = -product0_1;
        let exp_m1_neg_product0_1 = R::exp_m1(neg_product0_1);
        let exp_1 = R::exp(-R::product0(R::splat(self.k), product0_1));
        let neg_exp_1 = -exp_1;
        let branch_1 = if R::any_less(neg_exp_1, R::splat(self.v20)) {
            let v24 = (R::splat(1.0) - exp_m1_neg_product0_1 * R::splat(self.v2)) * (exp_m1_neg_product0_1 * R::splat(self.v3));
            let v25 = (R::splat(1.0) - v24) * (exp_m1_neg_product0_1 * R::splat(self.v4));
            let v26 = (R::splat(1.0) - v25) * (exp_m1_neg_product0_1 * R::splat(self.v5));
            let v27 = (R::splat(1.0) - v26) * (exp_m1_neg_product0_1 * R::splat(self.v6));
            let v28 = (R::splat(1.0) - v27) * (exp_m1_neg_product0_1 * R::splat(self.v7));
            let v29 = (R::splat(1.0) - v28) * (exp_m1_neg_product0_1 * R::splat(self.v8));
            let v30 = (R::splat(1.0) - v29) * (exp_m1_neg_product0_1 * R::splat(self.v9));
            [R::min((R::splat(1.0) - v30) * exp_1, R::splat(1.0))]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(neg_exp_1, R::splat(self.v20)) {
            let beta_i_1 = R::map([R::splat(self.k), R::splat(self.max_1), R::exp(neg_product0_1), -exp_m1_neg_product0_1], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_1]
        } else { [t; 1] };
        let v31 = R::select_less(neg_exp_1, R::splat(self.v20), branch_1[0], branch_2[0]);
        [v31]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 1> for KOutOfN {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let v24 = -R::product0(t, R::splat(self.lambda));
        let exp_v24 = R::exp(v24);
        let v25 = -R::exp_m1(v24);
        let pow_1 = R::pow(v25, R::splat(self.v1));
        let neg_pow_1 = -pow_1;
        let branch_1 = if R::any_less(neg_pow_1, R::splat(self.v23)) {
            let v26 = (R::splat(1.0) + exp_v24 * R::splat(self.v10)) * (exp_v24 * R::splat(self.v11));
            let v27 = (R::splat(1.0) + (R::splat(1.0) + v26) * (exp_v24 * R::splat(self.v12))) * (exp_v24 * R::splat(self.v13));
            let v28 = (R::splat(1.0) + (R::splat(1.0) + v27) * (exp_v24 * R::splat(self.v14))) * (exp_v24 * R::splat(self.v15));
            let v29 = (R::splat(1.0) + (R::splat(1.0) + v28) * (exp_v24 * R::splat(self.v16))) * (exp_v24 * R::splat(self.v17));
            [R::min((R::splat(1.0) + v29) * pow_1, R::splat(1.0))]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(neg_pow_1, R::splat(self.v23)) {
            let beta_i_1 = R::map([R::splat(self.max_1), R::splat(self.k), v25, exp_v24], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_1]
        } else { [t; 1] };
        let v30 = R::select_less(neg_pow_1, R::splat(self.v23), branch_1[0], branch_2[0]);
        [v30]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 1> for KOutOfN {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let product0_1 = R::product0(t, R::splat(self.lambda));
        let neg_product0_1 = -product0_1;
        let exp_neg_product0_1 = R::exp(neg_product0_1);
        let v24 = -R::exp_m1(neg_product0_1);
        let exp_1 = R::exp(-R::product0(product0_1, R::splat(self.k_minus_one)));
        let v25 = exp_1 * R::pow(v24, R::splat(self.n_minus_k));
        let neg_v25 = -v25;
        let branch_2 = if !R::all_less(neg_v25, R::splat(self.v20)) {
            let branch_1 = if !R::all_less(R::splat(self.min_1), R::splat(0.5)) {
                let beta_density_1 = R::map([R::splat(self.k), R::splat(self.max_1), exp_neg_product0_1, v24], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
                [beta_density_1]
            } else { [t; 1] };
            let v26 = R::select_less(R::splat(self.min_1), R::splat(0.5), R::splat(0.0), branch_1[0]);
            [v26]
        } else { [t; 1] };
        let v27 = R::select_less(neg_v25, R::splat(self.v20), R::splat(self.k_product_1) * v25, branch_2[0]);
        [R::splat(self.lambda) * exp_neg_product0_1 * v27]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 1> for KOutOfN {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let product0_1 = R::product0(t, R::splat(self.lambda));
        let neg_product0_1 = -product0_1;
        let exp_m1_neg_product0_1 = R::exp_m1(neg_product0_1);
        let v24 = -exp_m1_neg_product0_1;
        let v25 = (R::splat(1.0) - exp_m1_neg_product0_1 * R::splat(self.v2)) * (exp_m1_neg_product0_1 * R::splat(self.v3));
        let v26 = (R::splat(1.0) - v25) * (exp_m1_neg_product0_1 * R::splat(self.v4));
        let v27 = (R::splat(1.0) - v26) * (exp_m1_neg_product0_1 * R::splat(self.v5));
        let v28 = (R::splat(1.0) - v27) * (exp_m1_neg_product0_1 * R::splat(self.v6));
        let v29 = (R::splat(1.0) - v28) * (exp_m1_neg_product0_1 * R::splat(self.v7));
        let v30 = (R::splat(1.0) - v29) * (exp_m1_neg_product0_1 * R::splat(self.v8));
        let v31 = (R::splat(1.0) - v30) * (exp_m1_neg_product0_1 * R::splat(self.v9));
        let one_minus_v31 = R::splat(1.0) - v31;
        let exp_1 = R::exp(-R::product0(product0_1, R::splat(self.k_minus_one)));
        let pow_1 = R::pow(v24, R::splat(self.n_minus_k));
        let exp_1_pow_1 = exp_1 * pow_1;
        let neg_exp_1_pow_1 = -exp_1_pow_1;
        let v32 = R::splat(self.lambda) * (pow_1 * R::splat(self.k_product_1)) / one_minus_v31;
        let branch_6 = if !R::all_less(neg_exp_1_pow_1, R::splat(self.v20)) {
            let exp_neg_product0_1 = R::exp(neg_product0_1);
            let exp_2 = R::exp(-R::product0(R::splat(self.k), product0_1));
            let neg_exp_2 = -exp_2;
            let branch_1 = if !R::all_less(neg_exp_2, R::splat(self.v20)) {
                let beta_i_1 = R::map([R::splat(self.k), R::splat(self.max_1), exp_neg_product0_1, v24], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
                [beta_i_1]
            } else { [t; 1] };
            let v33 = R::select_less(neg_exp_2, R::splat(self.v20), R::min(one_minus_v31 * exp_2, R::splat(1.0)), branch_1[0]);
            let branch_2 = if R::any_less(v33, R::splat(1e-280)) {
                let v34 = exp_neg_product0_1 / exp_m1_neg_product0_1;
                let v35 = R::select_less(v33, R::splat(1e-280), R::splat(self.min_2), R::splat(0.0));
                let each_1 = R::map_many([v34, v35], |[x1, x2]| {
                    let sum_1 = rt::sum(0.0, x2, |i_1| {
                        let product_2 = rt::product(1.0, i_1, |i_2| -(x1 * ((self.v1 - i_2) / (self.k + i_2))));
                        product_2
                    });
                    [sum_1]
                });
                [R::splat(self.k_lambda) / each_1[0]]
            } else { [t; 1] };
            let branch_5 = if !R::all_less(v33, R::splat(1e-280)) {
                let branch_4 = if !R::all_less(neg_exp_1_pow_1, R::splat(self.v20)) {
                    let branch_3 = if !R::all_less(R::splat(self.min_1), R::splat(0.5)) {
                        let beta_density_1 = R::map([R::splat(self.k), R::splat(self.max_1), exp_neg_product0_1, v24], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
                        [beta_density_1]
                    } else { [t; 1] };
                    let v36 = R::select_less(R::splat(self.min_1), R::splat(0.5), R::splat(0.0), branch_3[0]);
                    [v36]
                } else { [t; 1] };
                let v37 = R::select_less(neg_exp_1_pow_1, R::splat(self.v20), R::splat(self.k_product_1) * exp_1_pow_1, branch_4[0]);
                let v38 = R::splat(self.lambda) * exp_neg_product0_1 * v37 / v33;
                [v38]
            } else { [t; 1] };
            let v39 = R::select_less(v33, R::splat(1e-280), branch_2[0], branch_5[0]);
            [v39]
        } else { [t; 1] };
        let v40 = R::select_less(neg_exp_1_pow_1, R::splat(self.v20), v32, branch_6[0]);
        [v40]
    }
}

impl rt::Block for KOutOfN {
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
        let sum_1 = rt::sum(self.k, self.n, |i_1| 1.0 / i_1);
        let abs_lambda = rt::abs(self.lambda);
        let v24 = if abs_lambda < 2.2250738585072014e-308 { rt::product0(f64::INFINITY, sum_1) } else { sum_1 / self.lambda };
        v24
    }
}

/// The forms of `k_out_of_n` to leading order in the rates.
///
/// One that has no such order is exact. `relform derive` says how far each holds.
#[derive(Clone, Copy, Debug)]
pub struct KOutOfNLinearized {
    k: f64,
    n: f64,
    lambda: f64,
    n_minus_k: f64,
    v24: f64,
    binomial_1: f64,
    abs_binomial_1: f64,
    v25: f64,
    binomial_1_v24_pow_1: f64,
    abs_1: f64,
    v29: f64,
}

impl KOutOfNLinearized {
    /// The linearized reliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let t_lambda = t * self.lambda;
        let pow_2 = rt::pow(t_lambda, self.v24);
        let product0_1 = rt::product0(self.binomial_1, pow_2);
        let one_minus_product0_1 = 1.0 - product0_1;
        let abs_2 = rt::abs(rt::product0(pow_2, self.v24 / t_lambda));
        let product0_2 = rt::product0(4.450147717014403e-308 + rt::abs(t_lambda), abs_2);
        let abs_pow_2 = rt::abs(pow_2);
        let v30 = product0_2 + (4.450147717014403e-308 + 2.0 * abs_pow_2);
        let v31 = 4.450147717014403e-308 + rt::abs(product0_1);
        let v32 = self.v25 * abs_pow_2 + self.abs_binomial_1 * v30;
        let v33 = v31 + v32 + rt::abs(one_minus_product0_1);
        let array_1 = [self.k, self.lambda, self.n, t];
        let results_1 = [rt::refine(&KOutOfN_tables::T0, &array_1, one_minus_product0_1, v33)];
        results_1[0]
    }

    /// The linearized unreliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let t_lambda = t * self.lambda;
        let pow_2 = rt::pow(t_lambda, self.v24);
        let product0_1 = rt::product0(self.binomial_1, pow_2);
        let abs_2 = rt::abs(rt::product0(pow_2, self.v24 / t_lambda));
        let product0_2 = rt::product0(4.450147717014403e-308 + rt::abs(t_lambda), abs_2);
        let abs_pow_2 = rt::abs(pow_2);
        let v30 = product0_2 + (4.450147717014403e-308 + 2.0 * abs_pow_2);
        let v31 = 4.450147717014403e-308 + rt::abs(product0_1);
        let v32 = self.v25 * abs_pow_2 + self.abs_binomial_1 * v30;
        let v31_plus_v32 = v31 + v32;
        let array_1 = [self.k, self.lambda, self.n, t];
        let results_1 = [rt::refine(&KOutOfN_tables::T1, &array_1, product0_1, v31_plus_v32)];
        results_1[0]
    }

    /// The linearized density at `t` hours.
    #[must_use]
    #[inline]
    pub fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let pow_2 = rt::pow(t, self.n_minus_k);
        let product0_1 = rt::product0(pow_2, self.binomial_1_v24_pow_1);
        let abs_pow_2 = rt::abs(pow_2);
        let v30 = (4.450147717014403e-308 + 2.0 * abs_pow_2) * self.abs_1;
        let v31 = 4.450147717014403e-308 + rt::abs(product0_1);
        let v32 = v31 + (v30 + abs_pow_2 * self.v29);
        let array_1 = [self.k, self.lambda, self.n, t];
        let results_1 = [rt::refine(&KOutOfN_tables::T2, &array_1, product0_1, v32)];
        results_1[0]
    }

    /// The linearized hazard at `t` hours.
    #[must_use]
    #[inline]
    pub fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let pow_2 = rt::pow(t, self.n_minus_k);
        let product0_1 = rt::product0(pow_2, self.binomial_1_v24_pow_1);
        let abs_pow_2 = rt::abs(pow_2);
        let v30 = (4.450147717014403e-308 + 2.0 * abs_pow_2) * self.abs_1;
        let v31 = 4.450147717014403e-308 + rt::abs(product0_1);
        let v32 = v31 + (v30 + abs_pow_2 * self.v29);
        let array_1 = [self.k, self.lambda, self.n, t];
        let results_1 = [rt::refine(&KOutOfN_tables::T2, &array_1, product0_1, v32)];
        results_1[0]
    }
}

/// The derivatives by the parameters of `k_out_of_n`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct KOutOfNSlopes<T = f64> {
    /// The derivative by `lambda`.
    pub lambda: T,
}

/// The gradient of each quantity of `k_out_of_n`.
#[derive(Clone, Copy, Debug)]
pub struct KOutOfNGradient {
    k: f64,
    n: f64,
    lambda: f64,
    n_minus_k: f64,
    v1: f64,
    max_1: f64,
    min_1: f64,
    k_minus_one: f64,
    v2: f64,
    v3: f64,
    v4: f64,
    v5: f64,
    v6: f64,
    v7: f64,
    v8: f64,
    v9: f64,
    v10: f64,
    v11: f64,
    v12: f64,
    v13: f64,
    v14: f64,
    v15: f64,
    v16: f64,
    v17: f64,
    v24: f64,
    k_product_1: f64,
    v20: f64,
    v23: f64,
    min_2: f64,
    k_lambda: f64,
    v25: f64,
    max_1_minus_one: f64,
    v26: f64,
}

#[doc(hidden)]
impl rt::Curve<0, 2> for KOutOfNGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 2]) -> [R; 2] {
        let product0_1 = R::product0(t, R::splat(self.lambda));
        let neg_product0_1 = -product0_1;
        let exp_neg_product0_1 = R::exp(neg_product0_1);
        let exp_m1_neg_product0_1 = R::exp_m1(neg_product0_1);
        let v27 = -exp_m1_neg_product0_1;
        let branch_3 = if wanted[0] {
            let exp_1 = R::exp(-R::product0(R::splat(self.k), product0_1));
            let neg_exp_1 = -exp_1;
            let branch_1 = if R::any_less(neg_exp_1, R::splat(self.v20)) {
                let v28 = (R::splat(1.0) - exp_m1_neg_product0_1 * R::splat(self.v2)) * (exp_m1_neg_product0_1 * R::splat(self.v3));
                let v29 = (R::splat(1.0) - v28) * (exp_m1_neg_product0_1 * R::splat(self.v4));
                let v30 = (R::splat(1.0) - v29) * (exp_m1_neg_product0_1 * R::splat(self.v5));
                let v31 = (R::splat(1.0) - v30) * (exp_m1_neg_product0_1 * R::splat(self.v6));
                let v32 = (R::splat(1.0) - v31) * (exp_m1_neg_product0_1 * R::splat(self.v7));
                let v33 = (R::splat(1.0) - v32) * (exp_m1_neg_product0_1 * R::splat(self.v8));
                let v34 = (R::splat(1.0) - v33) * (exp_m1_neg_product0_1 * R::splat(self.v9));
                [R::min((R::splat(1.0) - v34) * exp_1, R::splat(1.0))]
            } else { [t; 1] };
            let branch_2 = if !R::all_less(neg_exp_1, R::splat(self.v20)) {
                let beta_i_1 = R::map([R::splat(self.k), R::splat(self.max_1), exp_neg_product0_1, v27], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
                [beta_i_1]
            } else { [t; 1] };
            let v35 = R::select_less(neg_exp_1, R::splat(self.v20), branch_1[0], branch_2[0]);
            [v35]
        } else { [t; 1] };
        let branch_6 = if wanted[1] {
            let exp_2 = R::exp(-R::product0(product0_1, R::splat(self.k_minus_one)));
            let v36 = exp_2 * R::pow(v27, R::splat(self.n_minus_k));
            let neg_v36 = -v36;
            let branch_5 = if !R::all_less(neg_v36, R::splat(self.v20)) {
                let branch_4 = if !R::all_less(R::splat(self.min_1), R::splat(0.5)) {
                    let beta_density_1 = R::map([R::splat(self.k), R::splat(self.max_1), exp_neg_product0_1, v27], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
                    [beta_density_1]
                } else { [t; 1] };
                let v37 = R::select_less(R::splat(self.min_1), R::splat(0.5), R::splat(0.0), branch_4[0]);
                [v37]
            } else { [t; 1] };
            let v38 = R::select_less(neg_v36, R::splat(self.v20), R::splat(self.k_product_1) * v36, branch_5[0]);
            [-(v38 * R::product0(t, exp_neg_product0_1))]
        } else { [t; 1] };
        [branch_3[0], branch_6[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 2> for KOutOfNGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 2]) -> [R; 2] {
        let product0_1 = R::product0(t, R::splat(self.lambda));
        let neg_product0_1 = -product0_1;
        let exp_neg_product0_1 = R::exp(neg_product0_1);
        let v27 = -R::exp_m1(neg_product0_1);
        let branch_3 = if wanted[0] {
            let pow_1 = R::pow(v27, R::splat(self.v1));
            let neg_pow_1 = -pow_1;
            let branch_1 = if R::any_less(neg_pow_1, R::splat(self.v23)) {
                let v28 = (R::splat(1.0) + exp_neg_product0_1 * R::splat(self.v10)) * (exp_neg_product0_1 * R::splat(self.v11));
                let v29 = (R::splat(1.0) + v28) * (exp_neg_product0_1 * R::splat(self.v12));
                let v30 = (R::splat(1.0) + v29) * (exp_neg_product0_1 * R::splat(self.v13));
                let v31 = (R::splat(1.0) + v30) * (exp_neg_product0_1 * R::splat(self.v14));
                let v32 = (R::splat(1.0) + v31) * (exp_neg_product0_1 * R::splat(self.v15));
                let v33 = (R::splat(1.0) + v32) * (exp_neg_product0_1 * R::splat(self.v16));
                let v34 = (R::splat(1.0) + v33) * (exp_neg_product0_1 * R::splat(self.v17));
                [R::min((R::splat(1.0) + v34) * pow_1, R::splat(1.0))]
            } else { [t; 1] };
            let branch_2 = if !R::all_less(neg_pow_1, R::splat(self.v23)) {
                let beta_i_1 = R::map([R::splat(self.max_1), R::splat(self.k), v27, exp_neg_product0_1], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
                [beta_i_1]
            } else { [t; 1] };
            let v35 = R::select_less(neg_pow_1, R::splat(self.v23), branch_1[0], branch_2[0]);
            [v35]
        } else { [t; 1] };
        let branch_6 = if wanted[1] {
            let exp_1 = R::exp(-R::product0(product0_1, R::splat(self.k_minus_one)));
            let v36 = exp_1 * R::pow(v27, R::splat(self.n_minus_k));
            let neg_v36 = -v36;
            let branch_5 = if !R::all_less(neg_v36, R::splat(self.v20)) {
                let branch_4 = if !R::all_less(R::splat(self.min_1), R::splat(0.5)) {
                    let beta_density_1 = R::map([R::splat(self.k), R::splat(self.max_1), exp_neg_product0_1, v27], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
                    [beta_density_1]
                } else { [t; 1] };
                let v37 = R::select_less(R::splat(self.min_1), R::splat(0.5), R::splat(0.0), branch_4[0]);
                [v37]
            } else { [t; 1] };
            let v38 = R::select_less(neg_v36, R::splat(self.v20), R::splat(self.k_product_1) * v36, branch_5[0]);
            [v38 * R::product0(t, exp_neg_product0_1)]
        } else { [t; 1] };
        [branch_3[0], branch_6[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 2> for KOutOfNGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 2]) -> [R; 2] {
        let product0_1 = R::product0(t, R::splat(self.lambda));
        let neg_product0_1 = -product0_1;
        let exp_neg_product0_1 = R::exp(neg_product0_1);
        let exp_m1_neg_product0_1 = R::exp_m1(neg_product0_1);
        let v27 = -exp_m1_neg_product0_1;
        let v28 = R::splat(self.lambda) * exp_neg_product0_1;
        let beta_density_1 = R::map([R::splat(self.k), R::splat(self.max_1), exp_neg_product0_1, v27], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
        let exp_1 = R::exp(-R::product0(product0_1, R::splat(self.k_minus_one)));
        let pow_1 = R::pow(v27, R::splat(self.n_minus_k));
        let exp_1_pow_1 = exp_1 * pow_1;
        let neg_exp_1_pow_1 = -exp_1_pow_1;
        let v29 = R::select_less(R::splat(self.min_1), R::splat(0.5), R::splat(0.0), beta_density_1);
        let v30 = R::select_less(neg_exp_1_pow_1, R::splat(self.v20), R::splat(self.k_product_1) * exp_1_pow_1, v29);
        let branch_6 = if wanted[1] {
            let product0_2 = R::product0(t, exp_neg_product0_1);
            let v31 = exp_neg_product0_1 - R::splat(self.lambda) * product0_2;
            let branch_1 = if R::any_less(neg_exp_1_pow_1, R::splat(self.v20)) {
                let product0_3 = R::product0(exp_1, R::product0(t, R::splat(self.k_minus_one)));
                let product0_4 = R::product0(R::splat(self.n_minus_k), R::pow(v27, R::splat(self.v24)));
                let product0_5 = R::product0(exp_1, product0_2 * product0_4);
                let v32 = R::splat(self.k_product_1) * (product0_5 - pow_1 * product0_3);
                [v32]
            } else { [t; 1] };
            let branch_5 = if !R::all_less(neg_exp_1_pow_1, R::splat(self.v20)) {
                let branch_4 = if !R::all_less(R::splat(self.min_1), R::splat(0.5)) {
                    let branch_2 = if R::any_less(R::splat(1.0), R::splat(self.k)) {
                        let beta_density_2 = R::map([R::splat(self.k_minus_one), R::splat(self.max_1), exp_neg_product0_1, v27], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
                        [R::splat(self.v25) * beta_density_2]
                    } else { [t; 1] };
                    let product0_6 = R::product0(R::splat(self.k_minus_one), beta_density_1 / exp_neg_product0_1);
                    let v33 = R::select_less(R::splat(1.0), R::splat(self.k), branch_2[0], product0_6);
                    let branch_3 = if R::any_less(R::splat(1.0), R::splat(self.max_1)) {
                        let beta_density_3 = R::map([R::splat(self.max_1_minus_one), R::splat(self.k), v27, exp_neg_product0_1], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
                        [R::splat(self.v26) * beta_density_3]
                    } else { [t; 1] };
                    let product0_7 = R::product0(R::splat(self.max_1_minus_one), beta_density_1 / exp_m1_neg_product0_1);
                    let v34 = R::select_less(R::splat(1.0), R::splat(self.max_1), branch_3[0], -product0_7);
                    [-(product0_2 * (v33 - v34))]
                } else { [t; 1] };
                let v35 = R::select_less(R::splat(self.min_1), R::splat(0.5), R::splat(0.0), branch_4[0]);
                [v35]
            } else { [t; 1] };
            let v36 = R::select_less(neg_exp_1_pow_1, R::splat(self.v20), branch_1[0], branch_5[0]);
            [v30 * v31 + v28 * v36]
        } else { [t; 1] };
        [v28 * v30, branch_6[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 2> for KOutOfNGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 2]) -> [R; 2] {
        let product0_1 = R::product0(t, R::splat(self.lambda));
        let neg_product0_1 = -product0_1;
        let exp_neg_product0_1 = R::exp(neg_product0_1);
        let exp_m1_neg_product0_1 = R::exp_m1(neg_product0_1);
        let v27 = -exp_m1_neg_product0_1;
        let v28 = R::splat(self.lambda) * exp_neg_product0_1;
        let beta_density_1 = R::map([R::splat(self.k), R::splat(self.max_1), exp_neg_product0_1, v27], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
        let v29 = R::splat(1.0) - exp_m1_neg_product0_1 * R::splat(self.v2);
        let v30 = exp_m1_neg_product0_1 * R::splat(self.v3);
        let one_minus_v29_v30 = R::splat(1.0) - v29 * v30;
        let v31 = exp_m1_neg_product0_1 * R::splat(self.v4);
        let v32 = R::splat(1.0) - one_minus_v29_v30 * v31;
        let v33 = exp_m1_neg_product0_1 * R::splat(self.v5);
        let one_minus_v32_v33 = R::splat(1.0) - v32 * v33;
        let v34 = exp_m1_neg_product0_1 * R::splat(self.v6);
        let v35 = R::splat(1.0) - one_minus_v32_v33 * v34;
        let v36 = exp_m1_neg_product0_1 * R::splat(self.v7);
        let one_minus_v35_v36 = R::splat(1.0) - v35 * v36;
        let v37 = exp_m1_neg_product0_1 * R::splat(self.v8);
        let v38 = R::splat(1.0) - one_minus_v35_v36 * v37;
        let v39 = exp_m1_neg_product0_1 * R::splat(self.v9);
        let one_minus_v38_v39 = R::splat(1.0) - v38 * v39;
        let exp_1 = R::exp(-R::product0(R::splat(self.k), product0_1));
        let exp_2 = R::exp(-R::product0(product0_1, R::splat(self.k_minus_one)));
        let pow_1 = R::pow(v27, R::splat(self.n_minus_k));
        let exp_2_pow_1 = exp_2 * pow_1;
        let pow_1_k_product_1 = pow_1 * R::splat(self.k_product_1);
        let v40 = R::splat(self.lambda) * pow_1_k_product_1 / one_minus_v38_v39;
        let neg_exp_1 = -exp_1;
        let neg_exp_2_pow_1 = -exp_2_pow_1;
        let branch_1 = if !R::all_less(neg_exp_1, R::splat(self.v20)) {
            let beta_i_1 = R::map([R::splat(self.k), R::splat(self.max_1), exp_neg_product0_1, v27], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_1]
        } else { [t; 1] };
        let v41 = R::select_less(neg_exp_1, R::splat(self.v20), R::min(one_minus_v38_v39 * exp_1, R::splat(1.0)), branch_1[0]);
        let v42 = R::select_less(R::splat(self.min_1), R::splat(0.5), R::splat(0.0), beta_density_1);
        let v43 = R::select_less(neg_exp_2_pow_1, R::splat(self.v20), R::splat(self.k_product_1) * exp_2_pow_1, v42);
        let v44 = exp_neg_product0_1 / exp_m1_neg_product0_1;
        let v45 = R::select_less(v41, R::splat(1e-280), R::splat(self.min_2), R::splat(0.0));
        let each_1 = R::map_many([v44, v45], |[x1, x2]| {
            let sum_1 = rt::sum(0.0, x2, |i_1| {
                let product_2 = rt::product(1.0, i_1, |i_2| {
                    let v46 = (self.v1 - i_2) / (self.k + i_2);
                    let x1_v46 = x1 * v46;
                    -x1_v46
                });
                product_2
            });
            [sum_1]
        });
        let v47 = R::splat(self.k_lambda) / each_1[0];
        let v28_v43_over_v41 = v28 * v43 / v41;
        let v48 = R::select_less(v41, R::splat(1e-280), v47, v28_v43_over_v41);
        let v49 = R::select_less(neg_exp_2_pow_1, R::splat(self.v20), v40, v48);
        let branch_10 = if wanted[1] {
            let product0_2 = R::product0(t, exp_neg_product0_1);
            let product0_3 = R::product0(R::splat(self.n_minus_k), R::pow(v27, R::splat(self.v24)));
            let product0_2_product0_3 = product0_2 * product0_3;
            let branch_2 = if R::any_less(neg_exp_2_pow_1, R::splat(self.v20)) {
                let v50 = R::splat(self.lambda) * (R::splat(self.k_product_1) * product0_2_product0_3);
                let v51 = v30 * (R::splat(self.v2) * product0_2) - v29 * (R::splat(self.v3) * product0_2);
                let v52 = v31 * v51 + one_minus_v29_v30 * (R::splat(self.v4) * product0_2);
                let v53 = v34 * (v33 * v52 - v32 * (R::splat(self.v5) * product0_2));
                let v54 = v53 + one_minus_v32_v33 * (R::splat(self.v6) * product0_2);
                let v55 = v37 * (v36 * v54 - v35 * (R::splat(self.v7) * product0_2));
                let v56 = v55 + one_minus_v35_v36 * (R::splat(self.v8) * product0_2);
                let v57 = v40 * (v39 * v56 - v38 * (R::splat(self.v9) * product0_2));
                let v58 = (pow_1_k_product_1 + v50 + v57) / one_minus_v38_v39;
                [v58]
            } else { [t; 1] };
            let branch_9 = if !R::all_less(neg_exp_2_pow_1, R::splat(self.v20)) {
                let branch_3 = if R::any_less(v41, R::splat(1e-280)) {
                    let v59 = (v44 * product0_2 - product0_2) / exp_m1_neg_product0_1;
                    let each_2 = R::map_many([v44, v45, v59], |[x3, x4, x5]| {
                        let sum_3 = rt::sum(0.0, x4, |i_3| {
                            let product_3 = rt::product(1.0, i_3, |i_4| {
                                let v60 = (self.v1 - i_4) / (self.k + i_4);
                                let x3_v60 = x3 * v60;
                                -x3_v60
                            });
                            let sum_2 = rt::sum(1.0, i_3, |i_5| {
                                let v61 = (self.v1 - i_5) / (self.k + i_5);
                                let x3_v61 = x3 * v61;
                                rt::product0(v61 * x5, 1.0 / x3_v61)
                            });
                            product_3 * sum_2
                        });
                        [sum_3]
                    });
                    let v62 = (R::splat(self.k) - v47 * each_2[0]) / each_1[0];
                    [v62]
                } else { [t; 1] };
                let branch_8 = if !R::all_less(v41, R::splat(1e-280)) {
                    let v63 = exp_neg_product0_1 - R::splat(self.lambda) * product0_2;
                    let product0_4 = R::product0(exp_2, R::product0(t, R::splat(self.k_minus_one)));
                    let v64 = R::product0(exp_2, product0_2_product0_3) - pow_1 * product0_4;
                    let branch_7 = if !R::all_less(neg_exp_2_pow_1, R::splat(self.v20)) {
                        let branch_6 = if !R::all_less(R::splat(self.min_1), R::splat(0.5)) {
                            let branch_4 = if R::any_less(R::splat(1.0), R::splat(self.k)) {
                                let beta_density_2 = R::map([R::splat(self.k_minus_one), R::splat(self.max_1), exp_neg_product0_1, v27], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
                                [R::splat(self.v25) * beta_density_2]
                            } else { [t; 1] };
                            let product0_5 = R::product0(R::splat(self.k_minus_one), beta_density_1 / exp_neg_product0_1);
                            let v65 = R::select_less(R::splat(1.0), R::splat(self.k), branch_4[0], product0_5);
                            let branch_5 = if R::any_less(R::splat(1.0), R::splat(self.max_1)) {
                                let beta_density_3 = R::map([R::splat(self.max_1_minus_one), R::splat(self.k), v27, exp_neg_product0_1], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
                                [R::splat(self.v26) * beta_density_3]
                            } else { [t; 1] };
                            let product0_6 = R::product0(R::splat(self.max_1_minus_one), beta_density_1 / exp_m1_neg_product0_1);
                            let v66 = R::select_less(R::splat(1.0), R::splat(self.max_1), branch_5[0], -product0_6);
                            [-(product0_2 * (v65 - v66))]
                        } else { [t; 1] };
                        let v67 = R::select_less(R::splat(self.min_1), R::splat(0.5), R::splat(0.0), branch_6[0]);
                        [v67]
                    } else { [t; 1] };
                    let v68 = R::select_less(neg_exp_2_pow_1, R::splat(self.v20), R::splat(self.k_product_1) * v64, branch_7[0]);
                    let v69 = v43 * v63 + v28 * v68 + v28_v43_over_v41 * (v43 * product0_2);
                    [v69 / v41]
                } else { [t; 1] };
                let v70 = R::select_less(v41, R::splat(1e-280), branch_3[0], branch_8[0]);
                [v70]
            } else { [t; 1] };
            let v71 = R::select_less(neg_exp_2_pow_1, R::splat(self.v20), branch_2[0], branch_9[0]);
            [v71]
        } else { [t; 1] };
        [v49, branch_10[0]]
    }
}

impl KOutOfNGradient {
    const UNDEFINED: (f64, KOutOfNSlopes) = (f64::NAN, KOutOfNSlopes { lambda: f64::NAN });

    /// The derivatives of the reliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn reliability(&self, t: f64) -> KOutOfNSlopes {
        self.reliability_with_value(t).1
    }

    /// The value and the derivatives of the reliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn reliability_with_value(&self, t: f64) -> (f64, KOutOfNSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<0, 2>::at(self, t, [true; 2]);
        (out[0], KOutOfNSlopes { lambda: out[1] })
    }

    /// Writes the reliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn reliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: KOutOfNSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda];
        rt::fill::<0, 2>(self, times, out);
    }

    /// The derivatives of the unreliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn unreliability(&self, t: f64) -> KOutOfNSlopes {
        self.unreliability_with_value(t).1
    }

    /// The value and the derivatives of the unreliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn unreliability_with_value(&self, t: f64) -> (f64, KOutOfNSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<1, 2>::at(self, t, [true; 2]);
        (out[0], KOutOfNSlopes { lambda: out[1] })
    }

    /// Writes the unreliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn unreliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: KOutOfNSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda];
        rt::fill::<1, 2>(self, times, out);
    }

    /// The derivatives of the density at `t` hours.
    #[inline]
    #[must_use]
    pub fn density(&self, t: f64) -> KOutOfNSlopes {
        self.density_with_value(t).1
    }

    /// The value and the derivatives of the density at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn density_with_value(&self, t: f64) -> (f64, KOutOfNSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<2, 2>::at(self, t, [true; 2]);
        (out[0], KOutOfNSlopes { lambda: out[1] })
    }

    /// Writes the density at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn density_into(
        &self, times: &[f64], values: &mut [f64], slopes: KOutOfNSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda];
        rt::fill::<2, 2>(self, times, out);
    }

    /// The derivatives of the hazard at `t` hours.
    #[inline]
    #[must_use]
    pub fn hazard(&self, t: f64) -> KOutOfNSlopes {
        self.hazard_with_value(t).1
    }

    /// The value and the derivatives of the hazard at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn hazard_with_value(&self, t: f64) -> (f64, KOutOfNSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<3, 2>::at(self, t, [true; 2]);
        (out[0], KOutOfNSlopes { lambda: out[1] })
    }

    /// Writes the hazard at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn hazard_into(
        &self, times: &[f64], values: &mut [f64], slopes: KOutOfNSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda];
        rt::fill::<3, 2>(self, times, out);
    }

    /// The derivatives of the mean time to failure.
    #[inline]
    #[must_use]
    pub fn mttf(&self) -> KOutOfNSlopes {
        self.mttf_with_value().1
    }

    /// The value and the derivatives of the mean time to failure, which share their work.
    #[inline]
    #[must_use]
    pub fn mttf_with_value(&self) -> (f64, KOutOfNSlopes) {
        let sum_1 = rt::sum(self.k, self.n, |i_1| 1.0 / i_1);
        let abs_lambda = rt::abs(self.lambda);
        let product0_1 = rt::product0(f64::INFINITY, sum_1);
        let v27 = if abs_lambda < 2.2250738585072014e-308 { product0_1 } else { sum_1 / self.lambda };
        let v28 = if abs_lambda < 2.2250738585072014e-308 { -product0_1 } else { -(sum_1 / (self.lambda * self.lambda)) };
        (v27, KOutOfNSlopes { lambda: v28 })
    }
}

mod KOutOfN_tables {
    pub(super) static T0: [[u32; 3]; 22] = [
        [0, 0, 5], [0, 0, 1], [1, 1, 0], [3, 0, 0], [1, 3, 0], [3, 0, 0], [10, 0, 0], [0, 0, 1],
        [1, 0, 0], [9, 1, 0], [1, 2, 0], [9, 0, 0], [11, 0, 0], [1, 2, 0], [0, 0, 1], [1, 0, 0],
        [9, 1, 0], [1, 2, 0], [9, 0, 0], [13, 0, 0], [10, 0, 0], [9, 1, 0]
    ];
    pub(super) static T1: [[u32; 3]; 20] = [
        [0, 0, 4], [1, 1, 0], [3, 0, 0], [1, 3, 0], [3, 0, 0], [10, 0, 0], [0, 0, 1], [1, 0, 0],
        [9, 1, 0], [1, 2, 0], [9, 0, 0], [11, 0, 0], [1, 2, 0], [0, 0, 1], [1, 0, 0], [9, 1, 0],
        [1, 2, 0], [9, 0, 0], [13, 0, 0], [10, 0, 0]
    ];
    pub(super) static T2: [[u32; 3]; 34] = [
        [0, 0, 4], [0, 0, 1], [1, 0, 0], [9, 1, 0], [1, 2, 0], [9, 0, 0], [1, 3, 0], [3, 0, 0],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 0, 0], [10, 0, 0], [1, 2, 0], [9, 0, 0], [11, 0, 0],
        [10, 0, 0], [1, 1, 0], [3, 0, 0], [0, 0, 1], [1, 0, 0], [9, 1, 0], [1, 2, 0], [9, 0, 0],
        [11, 0, 0], [10, 0, 0], [1, 2, 0], [0, 0, 1], [1, 0, 0], [9, 1, 0], [1, 2, 0], [9, 0, 0],
        [13, 0, 0], [10, 0, 0]
    ];
}

/// Units with any rates, used one after another. Spares do not age, so their order does not matter.
///
/// Source: Kostylev and Slichenko.
///
/// # Accuracy
/// - reliability: proved, to 180 x^2 roundings
/// - unreliability: proved, to 180 x^2 roundings
/// - density: proved, to 180 x^2 roundings
/// - hazard: proved, to 180 x^2 roundings
/// - mttf: proved, to 2 x roundings
/// - linearized reliability: as written, with no bound
/// - linearized unreliability: proved, to 21 x roundings
/// - linearized density: proved, to 22 x roundings
/// - linearized hazard: proved, to 22 x roundings
///
/// A rounding is 1.1e-16, and x is the greatest exponent or count, or 1 if that is more.
#[derive(Clone, Copy, Debug)]
pub struct ColdStandby<'a> {
    rates: &'a [f64],
    rates_len: f64,
}

impl<'a> ColdStandby<'a> {
    /// Checks the parameters, and works out all that does not depend on time.
    ///
    /// # Errors
    /// Unless all of this holds:
    /// - each of `rates` is a finite rate per hour, 0 or more
    /// - `len(rates) >= 1`
    /// - `at most 1024 units in standby`
    #[inline]
    pub fn new(rates: &'a [f64]) -> ::core::result::Result<Self, rt::DomainError> {
        rt::each(rt::nonnegative, "rates", rates)?;
        if !(1.0 <= rt::length(rates)) {
            return Err(rt::DomainError::whole("rates", "len(rates) >= 1"));
        }
        if !(1.0 + (rt::length(rates) - 1.0) <= 1024.0) {
            return Err(rt::DomainError::whole("rates", "at most 1024 units in standby"));
        }
        let rates_len = rt::length(rates);
        Ok(ColdStandby { rates, rates_len })
    }

    /// Its forms to leading order in the rates.
    #[inline]
    #[must_use]
    pub fn linearized(&self) -> ColdStandbyLinearized<'a> {
        let product_1 = rt::product(1.0, self.rates_len, |i| rt::item(self.rates, i));
        let gamma_1 = rt::gamma(1.0 + self.rates_len);
        let product_1_over_gamma_1 = product_1 / gamma_1;
        let v1 = -1.0 + self.rates_len;
        let rates_len_product_1 = self.rates_len * product_1;
        ColdStandbyLinearized {
            rates: self.rates, rates_len: self.rates_len, gamma_1, product_1_over_gamma_1, v1,
            rates_len_product_1
        }
    }
}

#[doc(hidden)]
impl<'a> rt::Curve<0, 1> for ColdStandby<'a> {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let each_1 = R::map_many([t], |[x1]| {
            let mut array_1 = rt::Units::default();
            array_1.extend(1.0, self.rates_len, |i| rt::item(self.rates, i));
            let results_1 = rt::chain(&array_1, x1);
            [results_1[0]]
        });
        [each_1[0]]
    }
}

#[doc(hidden)]
impl<'a> rt::Curve<1, 1> for ColdStandby<'a> {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let each_1 = R::map_many([t], |[x1]| {
            let mut array_1 = rt::Units::default();
            array_1.extend(1.0, self.rates_len, |i| rt::item(self.rates, i));
            let results_1 = rt::chain(&array_1, x1);
            [results_1[1]]
        });
        [each_1[0]]
    }
}

#[doc(hidden)]
impl<'a> rt::Curve<2, 1> for ColdStandby<'a> {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let each_1 = R::map_many([t], |[x1]| {
            let mut array_1 = rt::Units::default();
            array_1.extend(1.0, self.rates_len, |i| rt::item(self.rates, i));
            let results_1 = rt::chain(&array_1, x1);
            [results_1[2]]
        });
        [each_1[0]]
    }
}

#[doc(hidden)]
impl<'a> rt::Curve<3, 1> for ColdStandby<'a> {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let each_1 = R::map_many([t], |[x1]| {
            let mut array_1 = rt::Units::default();
            array_1.extend(1.0, self.rates_len, |i| rt::item(self.rates, i));
            let results_1 = rt::chain(&array_1, x1);
            [results_1[3]]
        });
        [each_1[0]]
    }
}

impl<'a> rt::Block for ColdStandby<'a> {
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
        let sum_1 = rt::sum(1.0, self.rates_len, |i| 1.0 / rt::item(self.rates, i));
        sum_1
    }
}

/// The forms of `cold_standby` to leading order in the rates.
///
/// One that has no such order is exact. `relform derive` says how far each holds.
#[derive(Clone, Copy, Debug)]
pub struct ColdStandbyLinearized<'a> {
    rates: &'a [f64],
    rates_len: f64,
    gamma_1: f64,
    product_1_over_gamma_1: f64,
    v1: f64,
    rates_len_product_1: f64,
}

impl<'a> ColdStandbyLinearized<'a> {
    /// The linearized reliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let v2 = rt::pow(t, self.rates_len) * self.product_1_over_gamma_1;
        1.0 - v2
    }

    /// The linearized unreliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let v2 = rt::pow(t, self.rates_len) * self.product_1_over_gamma_1;
        v2
    }

    /// The linearized density at `t` hours.
    #[must_use]
    #[inline]
    pub fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let product0_1 = rt::product0(rt::pow(t, self.v1), self.rates_len_product_1);
        product0_1 / self.gamma_1
    }

    /// The linearized hazard at `t` hours.
    #[must_use]
    #[inline]
    pub fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let product0_1 = rt::product0(rt::pow(t, self.v1), self.rates_len_product_1);
        product0_1 / self.gamma_1
    }
}

/// One powered unit and `n` unpowered spares, each of which ages at `b` times its rate.
///
/// While `j` spares are left, the next failure comes at the rate `(1 + j*b)*lambda`. The life is the sum
/// of those stages.
///
/// # Accuracy
/// - reliability: checked at run time; gradient: probes alone
/// - unreliability: checked at run time; gradient: probes alone
/// - density: checked at run time; gradient: probes alone
/// - hazard: checked at run time; gradient: probes alone
/// - mttf: proved, to 5 x roundings; gradient: proved, to 12 x roundings
/// - linearized reliability: checked at run time
/// - linearized unreliability: checked at run time
/// - linearized density: checked at run time
/// - linearized hazard: checked at run time
///
/// A rounding is 1.1e-16, and x is the greatest exponent or count, or 1 if that is more.
#[derive(Clone, Copy, Debug)]
pub struct WarmSpares {
    n: f64,
    lambda: f64,
    b: f64,
    v2: f64,
    v3: f64,
    v4: f64,
    v5: f64,
    v6: f64,
    v7: f64,
    v8: f64,
    v9: f64,
    v10: f64,
    v11: f64,
    v12: f64,
    v13: f64,
    v14: f64,
    v15: f64,
    v17: f64,
    v19: f64,
    v21: f64,
    v23: f64,
    v25: f64,
    v27: f64,
    v29: f64,
    v31: f64,
    v33: f64,
    v35: f64,
    v37: f64,
    v39: f64,
    v41: f64,
    v43: f64,
    v45: f64,
    v47: f64,
    v48_v49: f64,
}

impl WarmSpares {
    /// Checks the parameters, and works out all that does not depend on time.
    ///
    /// # Errors
    /// Unless all of this holds:
    /// - `n` is a count
    /// - `lambda` is a finite rate per hour, 0 or more
    /// - `b` is a fraction, from 0 to 1
    /// - `at most 1024 units in standby`
    #[inline]
    pub fn new(n: u32, lambda: f64, b: f64) -> ::core::result::Result<Self, rt::DomainError> {
        let n = f64::from(n);
        let lambda = rt::nonnegative("lambda", lambda)?;
        let b = rt::fraction("b", b)?;
        if !(1.0 + (n - 0.0) <= 1024.0) {
            return Err(rt::DomainError::new("n", n, "at most 1024 units in standby"));
        }
        let v1 = if n < -0.5 { -f64::INFINITY } else { if n < 8.5 { 600.0 } else { -f64::INFINITY } };
        let v2 = if b < 1000000.0 { v1 } else { 0.0 };
        let v3 = if 7.0 < n { 0.125 * (1.0 + 7.0 * b) } else { 0.0 };
        let v4 = if 6.0 < n { 0.14285714285714285 * (1.0 + 6.0 * b) } else { 0.0 };
        let v5 = if 5.0 < n { 0.16666666666666666 * (1.0 + 5.0 * b) } else { 0.0 };
        let v6 = if 4.0 < n { 0.2 * (1.0 + 4.0 * b) } else { 0.0 };
        let v7 = if 3.0 < n { 0.25 * (1.0 + 3.0 * b) } else { 0.0 };
        let v8 = if 2.0 < n { 0.3333333333333333 * (1.0 + 2.0 * b) } else { 0.0 };
        let v9 = if 1.0 < n { 0.5 * (1.0 + b) } else { 0.0 };
        let v10 = if 0.0 < n { 1.0 } else { 0.0 };
        let n_minus_one = n - 1.0;
        let v11 = if n_minus_one < 8.0 { n_minus_one } else { 0.0 };
        let one_plus_n_b = 1.0 + n * b;
        let v12 = lambda * one_plus_n_b;
        let one_plus_n = 1.0 + n;
        let v13 = one_plus_n_b / one_plus_n;
        let v14 = (1.0 + b * one_plus_n) / (1.0 + one_plus_n);
        let two_plus_n = 2.0 + n;
        let v15 = (1.0 + b * two_plus_n) / (1.0 + two_plus_n);
        let v16 = 3.0 + n;
        let v17 = (1.0 + b * v16) / (1.0 + v16);
        let v18 = 4.0 + n;
        let v19 = (1.0 + b * v18) / (1.0 + v18);
        let v20 = 5.0 + n;
        let v21 = (1.0 + b * v20) / (1.0 + v20);
        let v22 = 6.0 + n;
        let v23 = (1.0 + b * v22) / (1.0 + v22);
        let v24 = 7.0 + n;
        let v25 = (1.0 + b * v24) / (1.0 + v24);
        let v26 = 8.0 + n;
        let v27 = (1.0 + b * v26) / (1.0 + v26);
        let v28 = 9.0 + n;
        let v29 = (1.0 + b * v28) / (1.0 + v28);
        let v30 = 10.0 + n;
        let v31 = (1.0 + b * v30) / (1.0 + v30);
        let v32 = 11.0 + n;
        let v33 = (1.0 + b * v32) / (1.0 + v32);
        let v34 = 12.0 + n;
        let v35 = (1.0 + b * v34) / (1.0 + v34);
        let v36 = 13.0 + n;
        let v37 = (1.0 + b * v36) / (1.0 + v36);
        let v38 = 14.0 + n;
        let v39 = (1.0 + b * v38) / (1.0 + v38);
        let v40 = 15.0 + n;
        let v41 = (1.0 + b * v40) / (1.0 + v40);
        let v42 = 16.0 + n;
        let v43 = (1.0 + b * v42) / (1.0 + v42);
        let v44 = 17.0 + n;
        let v45 = (1.0 + b * v44) / (1.0 + v44);
        let v46 = 18.0 + n;
        let v47 = (1.0 + b * v46) / (1.0 + v46);
        let v48 = v17 * (v14 * v15) * (v19 * v21) * (v23 * v25 * (v27 * v29));
        let v49 = v35 * (v31 * v33) * (v37 * v39) * (v41 * v43 * (v45 * v47));
        let v48_v49 = v48 * v49;
        Ok(WarmSpares {
            n, lambda, b, v2, v3, v4, v5, v6, v7, v8, v9, v10, v11, v12, v13, v14, v15, v17, v19,
            v21, v23, v25, v27, v29, v31, v33, v35, v37, v39, v41, v43, v45, v47, v48_v49
        })
    }

    /// Its forms to leading order in the rates.
    #[inline]
    #[must_use]
    pub fn linearized(&self) -> WarmSparesLinearized {
        let one_plus_n_1 = 1.0 + self.n;
        let product_1 = rt::product(0.0, self.n, |i| {
            let b_i = self.b * i;
            let one_plus_b_i = 1.0 + b_i;
            let v50 = self.lambda * one_plus_b_i;
            v50
        });
        let gamma_1 = rt::gamma(2.0 + self.n);
        let product_1_over_gamma_1 = product_1 / gamma_1;
        let abs_lambda = rt::abs(self.lambda);
        let sum_1 = rt::sum(0.0, self.n, |i_1| {
            let b_i_1 = self.b * i_1;
            let one_plus_b_i_1 = 1.0 + b_i_1;
            let v51 = self.lambda * one_plus_b_i_1;
            let v52 = 4.450147717014403e-308 + rt::abs(b_i_1) + rt::abs(one_plus_b_i_1);
            let abs_v51 = rt::abs(v51);
            let v53 = v52 * abs_lambda + (4.450147717014403e-308 + abs_v51);
            1.0 + rt::product0(v53, 1.0 / abs_v51)
        });
        let v54 = 4.450147717014403e-308 + sum_1 * rt::abs(product_1);
        let abs_gamma_1 = rt::abs(gamma_1);
        let v55 = 4.450147717014403e-308 + 16.0 * abs_gamma_1;
        let abs_1 = rt::abs(product_1_over_gamma_1);
        let v56 = (v54 + v55 * abs_1) / abs_gamma_1 + (4.450147717014403e-308 + abs_1);
        let gamma_2 = rt::gamma(one_plus_n_1);
        let product_1_over_gamma_2 = product_1 / gamma_2;
        let abs_gamma_2 = rt::abs(gamma_2);
        let v57 = 4.450147717014403e-308 + 16.0 * abs_gamma_2;
        let abs_2 = rt::abs(product_1_over_gamma_2);
        let v58 = (v54 + v57 * abs_2) / abs_gamma_2 + (4.450147717014403e-308 + abs_2);
        WarmSparesLinearized {
            n: self.n, lambda: self.lambda, b: self.b, one_plus_n_1, product_1_over_gamma_1, abs_1,
            v56, product_1_over_gamma_2, abs_2, v58
        }
    }

    /// Its derivatives by the continuous parameters.
    #[inline]
    #[must_use]
    pub fn gradient(&self) -> WarmSparesGradient {
        let one_plus_n_1 = 1.0 + self.n;
        let two_plus_n_1 = 2.0 + self.n;
        let v50 = 3.0 + self.n;
        let v51 = 4.0 + self.n;
        let v52 = 5.0 + self.n;
        let v53 = 6.0 + self.n;
        let v54 = 7.0 + self.n;
        let v55 = 8.0 + self.n;
        let v56 = 9.0 + self.n;
        let v57 = 10.0 + self.n;
        let v58 = 11.0 + self.n;
        let v59 = 12.0 + self.n;
        let v60 = 13.0 + self.n;
        let v61 = 14.0 + self.n;
        let v62 = 15.0 + self.n;
        let v63 = 16.0 + self.n;
        let v64 = 17.0 + self.n;
        let v65 = 18.0 + self.n;
        let v66 = if 7.0 < self.n { 0.875 } else { 0.0 };
        let v67 = if 6.0 < self.n { 6.0 * 0.14285714285714285 } else { 0.0 };
        let v68 = if 5.0 < self.n { 5.0 * 0.16666666666666666 } else { 0.0 };
        let v69 = if 4.0 < self.n { 4.0 * 0.2 } else { 0.0 };
        let v70 = if 3.0 < self.n { 0.75 } else { 0.0 };
        let v71 = if 2.0 < self.n { 2.0 * 0.3333333333333333 } else { 0.0 };
        let v72 = if 1.0 < self.n { 0.5 } else { 0.0 };
        let v73 = self.n / one_plus_n_1;
        let v74 = v65 / (1.0 + v65);
        let v75 = v64 / (1.0 + v64);
        let v76 = v63 / (1.0 + v63);
        let v77 = v62 / (1.0 + v62);
        let v78 = v61 / (1.0 + v61);
        let v79 = v60 / (1.0 + v60);
        let v80 = v59 / (1.0 + v59);
        let v81 = v58 / (1.0 + v58);
        let v82 = v57 / (1.0 + v57);
        let v83 = v56 / (1.0 + v56);
        let v84 = v55 / (1.0 + v55);
        let v85 = v54 / (1.0 + v54);
        let v86 = v53 / (1.0 + v53);
        let v87 = v52 / (1.0 + v52);
        let v88 = v51 / (1.0 + v51);
        let v89 = v50 / (1.0 + v50);
        let v90 = two_plus_n_1 / (1.0 + two_plus_n_1);
        let v91 = one_plus_n_1 / (1.0 + one_plus_n_1);
        WarmSparesGradient {
            n: self.n, lambda: self.lambda, b: self.b, v2: self.v2, v3: self.v3, v4: self.v4,
            v5: self.v5, v6: self.v6, v7: self.v7, v8: self.v8, v9: self.v9, v10: self.v10,
            v11: self.v11, v12: self.v12, v13: self.v13, v14: self.v14, v15: self.v15,
            v17: self.v17, v19: self.v19, v21: self.v21, v23: self.v23, v25: self.v25,
            v27: self.v27, v29: self.v29, v31: self.v31, v33: self.v33, v35: self.v35,
            v37: self.v37, v39: self.v39, v41: self.v41, v43: self.v43, v45: self.v45,
            v47: self.v47, v48_v49: self.v48_v49, v66, v67, v68, v69, v70, v71, v72, v73, v74, v75,
            v76, v77, v78, v79, v80, v81, v82, v83, v84, v85, v86, v87, v88, v89, v90, v91
        }
    }
}

#[doc(hidden)]
impl rt::Curve<0, 1> for WarmSpares {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let t_lambda = t * R::splat(self.lambda);
        let v50 = R::select_less(t_lambda, R::splat(1e-150), R::splat(f64::INFINITY), t_lambda);
        let branch_1 = if R::any_less(v50, R::splat(self.v2)) {
            let v51 = t_lambda * R::exprel(-(R::splat(self.b) * t_lambda));
            let v52 = R::splat(1.0) + (R::splat(1.0) + v51 * R::splat(self.v3)) * (v51 * R::splat(self.v4));
            let v53 = (R::splat(1.0) + v52 * (v51 * R::splat(self.v5))) * (v51 * R::splat(self.v6));
            let v54 = (R::splat(1.0) + (R::splat(1.0) + v53) * (v51 * R::splat(self.v7))) * (v51 * R::splat(self.v8));
            let v55 = (R::splat(1.0) + (R::splat(1.0) + v54) * (v51 * R::splat(self.v9))) * (v51 * R::splat(self.v10));
            let min_1 = R::min(R::exp(-t_lambda) * (R::splat(1.0) + v55), R::splat(1.0));
            [min_1]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(v50, R::splat(self.v2)) {
            let each_1 = R::map_many([
                R::select_less(v50, R::splat(self.v2), R::splat(0.0), t)
            ], |[x1]| {
                let mut array_1 = rt::Units::default();
                array_1.extend(0.0, self.n, |i| self.lambda * (1.0 + self.b * i));
                let results_1 = rt::chain(&array_1, x1);
                [results_1[0]]
            });
            [each_1[0]]
        } else { [t; 1] };
        let v56 = R::select_less(v50, R::splat(self.v2), branch_1[0], branch_2[0]);
        [v56]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 1> for WarmSpares {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let t_lambda = t * R::splat(self.lambda);
        let v50 = R::select_less(t_lambda, R::splat(1e-150), R::splat(f64::INFINITY), t_lambda);
        let exp_neg_t_lambda = R::exp(-t_lambda);
        let v51 = t_lambda * R::exprel(-(R::splat(self.b) * t_lambda));
        let v52 = R::splat(1.0) + (R::splat(1.0) + v51 * R::splat(self.v3)) * (v51 * R::splat(self.v4));
        let v53 = (R::splat(1.0) + v52 * (v51 * R::splat(self.v5))) * (v51 * R::splat(self.v6));
        let v54 = (R::splat(1.0) + (R::splat(1.0) + v53) * (v51 * R::splat(self.v7))) * (v51 * R::splat(self.v8));
        let v55 = (R::splat(1.0) + (R::splat(1.0) + v54) * (v51 * R::splat(self.v9))) * (v51 * R::splat(self.v10));
        let v56 = exp_neg_t_lambda * (R::splat(1.0) + v55);
        let v51_v51 = v51 * v51;
        let v51_v51_v51_v51 = v51_v51 * v51_v51;
        let v57 = v51 * (v51_v51_v51_v51 * v51_v51_v51_v51);
        let v58 = R::select_less(v56, R::splat(0.9375), R::splat(0.0), R::splat(self.v48_v49) * (v57 * v57));
        let v59 = R::select_less(v50, R::splat(self.v2), v58, R::splat(1.0));
        let branch_2 = if R::any_less(v59, R::splat(4e-18)) {
            let branch_1 = if !R::all_less(v56, R::splat(0.9375)) {
                let product_1 = rt::product_lanes(0.0, self.v11, #[inline(always)] |i| {
                    let one_plus_b_i = 1.0 + self.b * i;
                    v51 * R::splat(one_plus_b_i / (1.0 + i))
                });
                let v60 = R::splat(1.0) + (R::splat(1.0) + v51 * R::splat(self.v47)) * (v51 * R::splat(self.v45));
                let v61 = (R::splat(1.0) + v60 * (v51 * R::splat(self.v43))) * (v51 * R::splat(self.v41));
                let v62 = (R::splat(1.0) + (R::splat(1.0) + v61) * (v51 * R::splat(self.v39))) * (v51 * R::splat(self.v37));
                let v63 = (R::splat(1.0) + (R::splat(1.0) + v62) * (v51 * R::splat(self.v35))) * (v51 * R::splat(self.v33));
                let v64 = (R::splat(1.0) + (R::splat(1.0) + v63) * (v51 * R::splat(self.v31))) * (v51 * R::splat(self.v29));
                let v65 = (R::splat(1.0) + (R::splat(1.0) + v64) * (v51 * R::splat(self.v27))) * (v51 * R::splat(self.v25));
                let v66 = (R::splat(1.0) + (R::splat(1.0) + v65) * (v51 * R::splat(self.v23))) * (v51 * R::splat(self.v21));
                let v67 = (R::splat(1.0) + (R::splat(1.0) + v66) * (v51 * R::splat(self.v19))) * (v51 * R::splat(self.v17));
                let v68 = (R::splat(1.0) + (R::splat(1.0) + v67) * (v51 * R::splat(self.v15))) * (v51 * R::splat(self.v14));
                let v69 = product_1 * (v51 * R::splat(self.v13)) * (exp_neg_t_lambda * (R::splat(1.0) + v68));
                [v69]
            } else { [t; 1] };
            let v70 = R::select_less(v56, R::splat(0.9375), R::splat(1.0) - v56, branch_1[0]);
            [v70]
        } else { [t; 1] };
        let branch_3 = if !R::all_less(v59, R::splat(4e-18)) {
            let each_1 = R::map_many([
                R::select_less(v59, R::splat(4e-18), R::splat(0.0), t)
            ], |[x1]| {
                let mut array_1 = rt::Units::default();
                array_1.extend(0.0, self.n, |i_1| {
                    let one_plus_b_i_1 = 1.0 + self.b * i_1;
                    self.lambda * one_plus_b_i_1
                });
                let results_1 = rt::chain(&array_1, x1);
                [results_1[1]]
            });
            [each_1[0]]
        } else { [t; 1] };
        let v71 = R::select_less(v59, R::splat(4e-18), branch_2[0], branch_3[0]);
        [v71]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 1> for WarmSpares {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let t_lambda = t * R::splat(self.lambda);
        let v50 = R::select_less(t_lambda, R::splat(1e-150), R::splat(f64::INFINITY), t_lambda);
        let branch_1 = if R::any_less(v50, R::splat(self.v2)) {
            let v51 = t_lambda * R::exprel(-(R::splat(self.b) * t_lambda));
            let product_1 = rt::product_lanes(0.0, self.v11, #[inline(always)] |i| {
                let one_plus_b_i = 1.0 + self.b * i;
                v51 * R::splat(one_plus_b_i / (1.0 + i))
            });
            [R::exp(-t_lambda) * (product_1 * R::splat(self.v12))]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(v50, R::splat(self.v2)) {
            let each_1 = R::map_many([
                R::select_less(v50, R::splat(self.v2), R::splat(0.0), t)
            ], |[x1]| {
                let mut array_1 = rt::Units::default();
                array_1.extend(0.0, self.n, |i_1| {
                    let one_plus_b_i_1 = 1.0 + self.b * i_1;
                    self.lambda * one_plus_b_i_1
                });
                let results_1 = rt::chain(&array_1, x1);
                [results_1[2]]
            });
            [each_1[0]]
        } else { [t; 1] };
        let v52 = R::select_less(v50, R::splat(self.v2), branch_1[0], branch_2[0]);
        [v52]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 1> for WarmSpares {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let t_lambda = t * R::splat(self.lambda);
        let v50 = R::select_less(t_lambda, R::splat(1e-150), R::splat(f64::INFINITY), t_lambda);
        let branch_1 = if R::any_less(v50, R::splat(self.v2)) {
            let v51 = t_lambda * R::exprel(-(R::splat(self.b) * t_lambda));
            let v52 = R::splat(1.0) + (R::splat(1.0) + v51 * R::splat(self.v3)) * (v51 * R::splat(self.v4));
            let v53 = (R::splat(1.0) + v52 * (v51 * R::splat(self.v5))) * (v51 * R::splat(self.v6));
            let v54 = (R::splat(1.0) + (R::splat(1.0) + v53) * (v51 * R::splat(self.v7))) * (v51 * R::splat(self.v8));
            let v55 = (R::splat(1.0) + (R::splat(1.0) + v54) * (v51 * R::splat(self.v9))) * (v51 * R::splat(self.v10));
            let product_1 = rt::product_lanes(0.0, self.v11, #[inline(always)] |i| {
                let one_plus_b_i = 1.0 + self.b * i;
                v51 * R::splat(one_plus_b_i / (1.0 + i))
            });
            [product_1 * R::splat(self.v12) / (R::splat(1.0) + v55)]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(v50, R::splat(self.v2)) {
            let each_1 = R::map_many([
                R::select_less(v50, R::splat(self.v2), R::splat(0.0), t)
            ], |[x1]| {
                let mut array_1 = rt::Units::default();
                array_1.extend(0.0, self.n, |i_1| {
                    let one_plus_b_i_1 = 1.0 + self.b * i_1;
                    self.lambda * one_plus_b_i_1
                });
                let results_1 = rt::chain(&array_1, x1);
                [results_1[3]]
            });
            [each_1[0]]
        } else { [t; 1] };
        let v56 = R::select_less(v50, R::splat(self.v2), branch_1[0], branch_2[0]);
        [v56]
    }
}

impl rt::Block for WarmSpares {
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
        let sum_1 = rt::sum(0.0, self.n, |i| 1.0 / (self.lambda * (1.0 + self.b * i)));
        sum_1
    }
}

/// The forms of `warm_spares` to leading order in the rates.
///
/// One that has no such order is exact. `relform derive` says how far each holds.
#[derive(Clone, Copy, Debug)]
pub struct WarmSparesLinearized {
    n: f64,
    lambda: f64,
    b: f64,
    one_plus_n_1: f64,
    product_1_over_gamma_1: f64,
    abs_1: f64,
    v56: f64,
    product_1_over_gamma_2: f64,
    abs_2: f64,
    v58: f64,
}

impl WarmSparesLinearized {
    /// The linearized reliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let pow_1 = rt::pow(t, self.one_plus_n_1);
        let v59 = pow_1 * self.product_1_over_gamma_1;
        let one_minus_v59 = 1.0 - v59;
        let abs_pow_1 = rt::abs(pow_1);
        let v60 = (4.450147717014403e-308 + 2.0 * abs_pow_1) * self.abs_1;
        let v61 = 4.450147717014403e-308 + rt::abs(v59) + (v60 + abs_pow_1 * self.v56);
        let v62 = v61 + rt::abs(one_minus_v59);
        let array_1 = [self.b, self.lambda, self.n, t];
        let results_1 = [rt::refine(&WarmSpares_tables::T0, &array_1, one_minus_v59, v62)];
        results_1[0]
    }

    /// The linearized unreliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let pow_1 = rt::pow(t, self.one_plus_n_1);
        let v59 = pow_1 * self.product_1_over_gamma_1;
        let abs_pow_1 = rt::abs(pow_1);
        let v60 = (4.450147717014403e-308 + 2.0 * abs_pow_1) * self.abs_1;
        let v61 = 4.450147717014403e-308 + rt::abs(v59) + (v60 + abs_pow_1 * self.v56);
        let array_1 = [self.b, self.lambda, self.n, t];
        let results_1 = [rt::refine(&WarmSpares_tables::T1, &array_1, v59, v61)];
        results_1[0]
    }

    /// The linearized density at `t` hours.
    #[must_use]
    #[inline]
    pub fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let pow_1 = rt::pow(t, self.n);
        let v59 = pow_1 * self.product_1_over_gamma_2;
        let abs_pow_1 = rt::abs(pow_1);
        let v60 = (4.450147717014403e-308 + 2.0 * abs_pow_1) * self.abs_2;
        let v61 = 4.450147717014403e-308 + rt::abs(v59) + (v60 + abs_pow_1 * self.v58);
        let array_1 = [self.b, self.lambda, self.n, t];
        let results_1 = [rt::refine(&WarmSpares_tables::T2, &array_1, v59, v61)];
        results_1[0]
    }

    /// The linearized hazard at `t` hours.
    #[must_use]
    #[inline]
    pub fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let pow_1 = rt::pow(t, self.n);
        let v59 = pow_1 * self.product_1_over_gamma_2;
        let abs_pow_1 = rt::abs(pow_1);
        let v60 = (4.450147717014403e-308 + 2.0 * abs_pow_1) * self.abs_2;
        let v61 = 4.450147717014403e-308 + rt::abs(v59) + (v60 + abs_pow_1 * self.v58);
        let array_1 = [self.b, self.lambda, self.n, t];
        let results_1 = [rt::refine(&WarmSpares_tables::T2, &array_1, v59, v61)];
        results_1[0]
    }
}

/// The derivatives by the parameters of `warm_spares`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct WarmSparesSlopes<T = f64> {
    /// The derivative by `lambda`.
    pub lambda: T,
    /// The derivative by `b`.
    pub b: T,
}

/// The gradient of each quantity of `warm_spares`.
#[derive(Clone, Copy, Debug)]
pub struct WarmSparesGradient {
    n: f64,
    lambda: f64,
    b: f64,
    v2: f64,
    v3: f64,
    v4: f64,
    v5: f64,
    v6: f64,
    v7: f64,
    v8: f64,
    v9: f64,
    v10: f64,
    v11: f64,
    v12: f64,
    v13: f64,
    v14: f64,
    v15: f64,
    v17: f64,
    v19: f64,
    v21: f64,
    v23: f64,
    v25: f64,
    v27: f64,
    v29: f64,
    v31: f64,
    v33: f64,
    v35: f64,
    v37: f64,
    v39: f64,
    v41: f64,
    v43: f64,
    v45: f64,
    v47: f64,
    v48_v49: f64,
    v66: f64,
    v67: f64,
    v68: f64,
    v69: f64,
    v70: f64,
    v71: f64,
    v72: f64,
    v73: f64,
    v74: f64,
    v75: f64,
    v76: f64,
    v77: f64,
    v78: f64,
    v79: f64,
    v80: f64,
    v81: f64,
    v82: f64,
    v83: f64,
    v84: f64,
    v85: f64,
    v86: f64,
    v87: f64,
    v88: f64,
    v89: f64,
    v90: f64,
    v91: f64,
}

#[doc(hidden)]
impl rt::Curve<0, 3> for WarmSparesGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let t_lambda = t * R::splat(self.lambda);
        let v92 = R::select_less(t_lambda, R::splat(1e-150), R::splat(f64::INFINITY), t_lambda);
        let exp_neg_t_lambda = R::exp(-t_lambda);
        let neg_b_t_lambda = -(R::splat(self.b) * t_lambda);
        let exprel_neg_b_t_lambda = R::exprel(neg_b_t_lambda);
        let v93 = t_lambda * exprel_neg_b_t_lambda;
        let one_plus_v93_v3 = R::splat(1.0) + v93 * R::splat(self.v3);
        let v93_v4 = v93 * R::splat(self.v4);
        let v94 = R::splat(1.0) + one_plus_v93_v3 * v93_v4;
        let v93_v5 = v93 * R::splat(self.v5);
        let one_plus_v94_v93_v5 = R::splat(1.0) + v94 * v93_v5;
        let v93_v6 = v93 * R::splat(self.v6);
        let v95 = R::splat(1.0) + one_plus_v94_v93_v5 * v93_v6;
        let v93_v7 = v93 * R::splat(self.v7);
        let one_plus_v95_v93_v7 = R::splat(1.0) + v95 * v93_v7;
        let v93_v8 = v93 * R::splat(self.v8);
        let v96 = R::splat(1.0) + one_plus_v95_v93_v7 * v93_v8;
        let v93_v9 = v93 * R::splat(self.v9);
        let one_plus_v96_v93_v9 = R::splat(1.0) + v96 * v93_v9;
        let v93_v10 = v93 * R::splat(self.v10);
        let v97 = R::splat(1.0) + one_plus_v96_v93_v9 * v93_v10;
        let product_1 = rt::product_lanes(0.0, self.v11, #[inline(always)] |i| {
            let one_plus_b_i = 1.0 + self.b * i;
            let one_plus_i = 1.0 + i;
            let v98 = one_plus_b_i / one_plus_i;
            let v93_v98 = v93 * R::splat(v98);
            v93_v98
        });
        let exp_neg_t_lambda_v97 = exp_neg_t_lambda * v97;
        let one_plus_v93_v47 = R::splat(1.0) + v93 * R::splat(self.v47);
        let v93_v45 = v93 * R::splat(self.v45);
        let v99 = R::splat(1.0) + one_plus_v93_v47 * v93_v45;
        let v93_v43 = v93 * R::splat(self.v43);
        let one_plus_v99_v93_v43 = R::splat(1.0) + v99 * v93_v43;
        let v93_v41 = v93 * R::splat(self.v41);
        let v100 = R::splat(1.0) + one_plus_v99_v93_v43 * v93_v41;
        let v93_v39 = v93 * R::splat(self.v39);
        let one_plus_v100_v93_v39 = R::splat(1.0) + v100 * v93_v39;
        let v93_v37 = v93 * R::splat(self.v37);
        let v101 = R::splat(1.0) + one_plus_v100_v93_v39 * v93_v37;
        let v93_v35 = v93 * R::splat(self.v35);
        let one_plus_v101_v93_v35 = R::splat(1.0) + v101 * v93_v35;
        let v93_v33 = v93 * R::splat(self.v33);
        let v102 = R::splat(1.0) + one_plus_v101_v93_v35 * v93_v33;
        let v93_v31 = v93 * R::splat(self.v31);
        let one_plus_v102_v93_v31 = R::splat(1.0) + v102 * v93_v31;
        let v93_v29 = v93 * R::splat(self.v29);
        let v103 = R::splat(1.0) + one_plus_v102_v93_v31 * v93_v29;
        let v93_v27 = v93 * R::splat(self.v27);
        let one_plus_v103_v93_v27 = R::splat(1.0) + v103 * v93_v27;
        let v93_v25 = v93 * R::splat(self.v25);
        let v104 = R::splat(1.0) + one_plus_v103_v93_v27 * v93_v25;
        let v93_v23 = v93 * R::splat(self.v23);
        let one_plus_v104_v93_v23 = R::splat(1.0) + v104 * v93_v23;
        let v93_v21 = v93 * R::splat(self.v21);
        let v105 = R::splat(1.0) + one_plus_v104_v93_v23 * v93_v21;
        let v93_v19 = v93 * R::splat(self.v19);
        let one_plus_v105_v93_v19 = R::splat(1.0) + v105 * v93_v19;
        let v93_v17 = v93 * R::splat(self.v17);
        let v106 = R::splat(1.0) + one_plus_v105_v93_v19 * v93_v17;
        let v93_v15 = v93 * R::splat(self.v15);
        let one_plus_v106_v93_v15 = R::splat(1.0) + v106 * v93_v15;
        let v93_v14 = v93 * R::splat(self.v14);
        let v107 = R::splat(1.0) + one_plus_v106_v93_v15 * v93_v14;
        let v93_v13 = v93 * R::splat(self.v13);
        let product_1_v93_v13 = product_1 * v93_v13;
        let exp_neg_t_lambda_v107 = exp_neg_t_lambda * v107;
        let v93_v93 = v93 * v93;
        let v93_v93_v93_v93 = v93_v93 * v93_v93;
        let v108 = v93 * (v93_v93_v93_v93 * v93_v93_v93_v93);
        let v109 = R::select_less(exp_neg_t_lambda_v97, R::splat(0.99609375), R::splat(0.0), R::splat(self.v48_v49) * (v108 * v108));
        let v110 = R::select_less(v92, R::splat(self.v2), v109, R::splat(1.0));
        let v111 = R::select_less(v110, R::splat(3e-15), R::splat(0.0), t);
        let exp_divided2_1 = R::exp_divided2(neg_b_t_lambda, neg_b_t_lambda);
        let branch_2 = if wanted[0] {
            let branch_1 = if !R::all_less(v92, R::splat(self.v2)) {
                let each_1 = R::map_many([
                    R::select_less(v92, R::splat(self.v2), R::splat(0.0), t)
                ], |[x1]| {
                    let mut array_1 = rt::Units::default();
                    array_1.extend(0.0, self.n, |i_1| {
                        let one_plus_b_i_1 = 1.0 + self.b * i_1;
                        self.lambda * one_plus_b_i_1
                    });
                    let results_1 = rt::chain(&array_1, x1);
                    [results_1[0]]
                });
                [each_1[0]]
            } else { [t; 1] };
            let v112 = R::select_less(v92, R::splat(self.v2), R::min(exp_neg_t_lambda_v97, R::splat(1.0)), branch_1[0]);
            [v112]
        } else { [t; 1] };
        let branch_7 = if wanted[1] {
            let branch_5 = if R::any_less(v110, R::splat(3e-15)) {
                let product0_1 = R::product0(t, exp_neg_t_lambda);
                let v113 = t * exprel_neg_b_t_lambda - t_lambda * (t * R::splat(self.b) * exp_divided2_1);
                let branch_3 = if R::any_less(exp_neg_t_lambda_v97, R::splat(0.99609375)) {
                    let v114 = v93_v4 * (R::splat(self.v3) * v113) + one_plus_v93_v3 * (R::splat(self.v4) * v113);
                    let v115 = v93_v6 * (v93_v5 * v114 + v94 * (R::splat(self.v5) * v113));
                    let v116 = v115 + one_plus_v94_v93_v5 * (R::splat(self.v6) * v113);
                    let v117 = v93_v8 * (v93_v7 * v116 + v95 * (R::splat(self.v7) * v113));
                    let v118 = v117 + one_plus_v95_v93_v7 * (R::splat(self.v8) * v113);
                    let v119 = v93_v10 * (v93_v9 * v118 + v96 * (R::splat(self.v9) * v113));
                    let v120 = v119 + one_plus_v96_v93_v9 * (R::splat(self.v10) * v113);
                    let v121 = R::product0(exp_neg_t_lambda, v120) - v97 * product0_1;
                    [-v121]
                } else { [t; 1] };
                let branch_4 = if !R::all_less(exp_neg_t_lambda_v97, R::splat(0.99609375)) {
                    let sum_1 = rt::sum_lanes(0.0, self.v11, #[inline(always)] |i_2| {
                        let one_plus_b_i_2 = 1.0 + self.b * i_2;
                        let one_plus_i_2 = 1.0 + i_2;
                        let v122 = one_plus_b_i_2 / one_plus_i_2;
                        let v93_v122 = v93 * R::splat(v122);
                        let one_over_v93_v122 = R::splat(1.0) / v93_v122;
                        let product0_2 = R::product0(R::splat(v122) * v113, one_over_v93_v122);
                        product0_2
                    });
                    let v123 = v93_v13 * (product_1 * sum_1) + product_1 * (R::splat(self.v13) * v113);
                    let v124 = v93_v45 * (R::splat(self.v47) * v113) + one_plus_v93_v47 * (R::splat(self.v45) * v113);
                    let v125 = v93_v41 * (v93_v43 * v124 + v99 * (R::splat(self.v43) * v113));
                    let v126 = v125 + one_plus_v99_v93_v43 * (R::splat(self.v41) * v113);
                    let v127 = v93_v37 * (v93_v39 * v126 + v100 * (R::splat(self.v39) * v113));
                    let v128 = v127 + one_plus_v100_v93_v39 * (R::splat(self.v37) * v113);
                    let v129 = v93_v33 * (v93_v35 * v128 + v101 * (R::splat(self.v35) * v113));
                    let v130 = v129 + one_plus_v101_v93_v35 * (R::splat(self.v33) * v113);
                    let v131 = v93_v29 * (v93_v31 * v130 + v102 * (R::splat(self.v31) * v113));
                    let v132 = v131 + one_plus_v102_v93_v31 * (R::splat(self.v29) * v113);
                    let v133 = v93_v25 * (v93_v27 * v132 + v103 * (R::splat(self.v27) * v113));
                    let v134 = v133 + one_plus_v103_v93_v27 * (R::splat(self.v25) * v113);
                    let v135 = v93_v21 * (v93_v23 * v134 + v104 * (R::splat(self.v23) * v113));
                    let v136 = v135 + one_plus_v104_v93_v23 * (R::splat(self.v21) * v113);
                    let v137 = v93_v17 * (v93_v19 * v136 + v105 * (R::splat(self.v19) * v113));
                    let v138 = v137 + one_plus_v105_v93_v19 * (R::splat(self.v17) * v113);
                    let v139 = v93_v14 * (v93_v15 * v138 + v106 * (R::splat(self.v15) * v113));
                    let v140 = v139 + one_plus_v106_v93_v15 * (R::splat(self.v14) * v113);
                    let v141 = R::product0(exp_neg_t_lambda, v140) - v107 * product0_1;
                    let v142 = exp_neg_t_lambda_v107 * v123 + product_1_v93_v13 * v141;
                    [v142]
                } else { [t; 1] };
                let v143 = R::select_less(exp_neg_t_lambda_v97, R::splat(0.99609375), branch_3[0], branch_4[0]);
                [v143]
            } else { [t; 1] };
            let branch_6 = if !R::all_less(v110, R::splat(3e-15)) {
                let each_2 = R::map_many([v111], |[x2]| {
                    let mut array_2 = rt::Units::default();
                    array_2.extend(0.0, self.n, |i_3| {
                        let one_plus_b_i_3 = 1.0 + self.b * i_3;
                        self.lambda * one_plus_b_i_3
                    });
                    let mut array_3 = rt::Units::default();
                    array_3.extend(0.0, self.n, |i_4| {
                        let one_plus_b_i_4 = 1.0 + self.b * i_4;
                        one_plus_b_i_4
                    });
                    let results_2 = rt::chain_slope(&array_2, &array_3, x2);
                    [results_2[0]]
                });
                [-each_2[0]]
            } else { [t; 1] };
            let v144 = R::select_less(v110, R::splat(3e-15), branch_5[0], branch_6[0]);
            [-v144]
        } else { [t; 1] };
        let branch_12 = if wanted[2] {
            let branch_10 = if R::any_less(v110, R::splat(3e-15)) {
                let v145 = t_lambda * (t_lambda * exp_divided2_1);
                let branch_8 = if R::any_less(exp_neg_t_lambda_v97, R::splat(0.99609375)) {
                    let v146 = R::product0(v93, R::splat(self.v66)) - R::splat(self.v3) * v145;
                    let v147 = R::product0(v93, R::splat(self.v67)) - R::splat(self.v4) * v145;
                    let v148 = v93_v5 * (v93_v4 * v146 + one_plus_v93_v3 * v147);
                    let v149 = R::product0(v93, R::splat(self.v68)) - R::splat(self.v5) * v145;
                    let v150 = R::product0(v93, R::splat(self.v69)) - R::splat(self.v6) * v145;
                    let v151 = v93_v6 * (v148 + v94 * v149) + one_plus_v94_v93_v5 * v150;
                    let v152 = R::product0(v93, R::splat(self.v70)) - R::splat(self.v7) * v145;
                    let v153 = R::product0(v93, R::splat(self.v71)) - R::splat(self.v8) * v145;
                    let v154 = v93_v8 * (v93_v7 * v151 + v95 * v152) + one_plus_v95_v93_v7 * v153;
                    let v155 = R::product0(v93, R::splat(self.v72)) - R::splat(self.v9) * v145;
                    let v156 = v93_v10 * (v93_v9 * v154 + v96 * v155) - one_plus_v96_v93_v9 * (R::splat(self.v10) * v145);
                    [-R::product0(exp_neg_t_lambda, v156)]
                } else { [t; 1] };
                let branch_9 = if !R::all_less(exp_neg_t_lambda_v97, R::splat(0.99609375)) {
                    let sum_2 = rt::sum_lanes(0.0, self.v11, #[inline(always)] |i_5| {
                        let one_plus_b_i_5 = 1.0 + self.b * i_5;
                        let one_plus_i_5 = 1.0 + i_5;
                        let v157 = one_plus_b_i_5 / one_plus_i_5;
                        let v93_v157 = v93 * R::splat(v157);
                        let one_over_v93_v157 = R::splat(1.0) / v93_v157;
                        let product0_3 = R::product0(one_over_v93_v157, v93 * R::splat(i_5 / one_plus_i_5) - R::splat(v157) * v145);
                        product0_3
                    });
                    let v158 = R::product0(v93, R::splat(self.v73)) - R::splat(self.v13) * v145;
                    let v159 = v93_v13 * (product_1 * sum_2) + product_1 * v158;
                    let v160 = R::product0(v93, R::splat(self.v74)) - R::splat(self.v47) * v145;
                    let v161 = R::product0(v93, R::splat(self.v75)) - R::splat(self.v45) * v145;
                    let v162 = v93_v43 * (v93_v45 * v160 + one_plus_v93_v47 * v161);
                    let v163 = R::product0(v93, R::splat(self.v76)) - R::splat(self.v43) * v145;
                    let v164 = R::product0(v93, R::splat(self.v77)) - R::splat(self.v41) * v145;
                    let v165 = v93_v41 * (v162 + v99 * v163) + one_plus_v99_v93_v43 * v164;
                    let v166 = R::product0(v93, R::splat(self.v78)) - R::splat(self.v39) * v145;
                    let v167 = R::product0(v93, R::splat(self.v79)) - R::splat(self.v37) * v145;
                    let v168 = v93_v37 * (v93_v39 * v165 + v100 * v166) + one_plus_v100_v93_v39 * v167;
                    let v169 = R::product0(v93, R::splat(self.v80)) - R::splat(self.v35) * v145;
                    let v170 = R::product0(v93, R::splat(self.v81)) - R::splat(self.v33) * v145;
                    let v171 = v93_v33 * (v93_v35 * v168 + v101 * v169) + one_plus_v101_v93_v35 * v170;
                    let v172 = R::product0(v93, R::splat(self.v82)) - R::splat(self.v31) * v145;
                    let v173 = R::product0(v93, R::splat(self.v83)) - R::splat(self.v29) * v145;
                    let v174 = v93_v29 * (v93_v31 * v171 + v102 * v172) + one_plus_v102_v93_v31 * v173;
                    let v175 = R::product0(v93, R::splat(self.v84)) - R::splat(self.v27) * v145;
                    let v176 = R::product0(v93, R::splat(self.v85)) - R::splat(self.v25) * v145;
                    let v177 = v93_v25 * (v93_v27 * v174 + v103 * v175) + one_plus_v103_v93_v27 * v176;
                    let v178 = R::product0(v93, R::splat(self.v86)) - R::splat(self.v23) * v145;
                    let v179 = R::product0(v93, R::splat(self.v87)) - R::splat(self.v21) * v145;
                    let v180 = v93_v21 * (v93_v23 * v177 + v104 * v178) + one_plus_v104_v93_v23 * v179;
                    let v181 = R::product0(v93, R::splat(self.v88)) - R::splat(self.v19) * v145;
                    let v182 = R::product0(v93, R::splat(self.v89)) - R::splat(self.v17) * v145;
                    let v183 = v93_v17 * (v93_v19 * v180 + v105 * v181) + one_plus_v105_v93_v19 * v182;
                    let v184 = R::product0(v93, R::splat(self.v90)) - R::splat(self.v15) * v145;
                    let v185 = R::product0(v93, R::splat(self.v91)) - R::splat(self.v14) * v145;
                    let v186 = v93_v14 * (v93_v15 * v183 + v106 * v184) + one_plus_v106_v93_v15 * v185;
                    let v187 = product_1_v93_v13 * R::product0(exp_neg_t_lambda, v186);
                    [exp_neg_t_lambda_v107 * v159 + v187]
                } else { [t; 1] };
                let v188 = R::select_less(exp_neg_t_lambda_v97, R::splat(0.99609375), branch_8[0], branch_9[0]);
                [v188]
            } else { [t; 1] };
            let branch_11 = if !R::all_less(v110, R::splat(3e-15)) {
                let each_3 = R::map_many([v111], |[x3]| {
                    let mut array_4 = rt::Units::default();
                    array_4.extend(0.0, self.n, |i_6| {
                        let one_plus_b_i_6 = 1.0 + self.b * i_6;
                        self.lambda * one_plus_b_i_6
                    });
                    let mut array_5 = rt::Units::default();
                    array_5.extend(0.0, self.n, |i_7| self.lambda * i_7);
                    let results_3 = rt::chain_slope(&array_4, &array_5, x3);
                    [results_3[0]]
                });
                [-each_3[0]]
            } else { [t; 1] };
            let v189 = R::select_less(v110, R::splat(3e-15), branch_10[0], branch_11[0]);
            [-v189]
        } else { [t; 1] };
        [branch_2[0], branch_7[0], branch_12[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 3> for WarmSparesGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let t_lambda = t * R::splat(self.lambda);
        let v92 = R::select_less(t_lambda, R::splat(1e-150), R::splat(f64::INFINITY), t_lambda);
        let exp_neg_t_lambda = R::exp(-t_lambda);
        let neg_b_t_lambda = -(R::splat(self.b) * t_lambda);
        let exprel_neg_b_t_lambda = R::exprel(neg_b_t_lambda);
        let v93 = t_lambda * exprel_neg_b_t_lambda;
        let one_plus_v93_v3 = R::splat(1.0) + v93 * R::splat(self.v3);
        let v93_v4 = v93 * R::splat(self.v4);
        let v94 = R::splat(1.0) + one_plus_v93_v3 * v93_v4;
        let v93_v5 = v93 * R::splat(self.v5);
        let one_plus_v94_v93_v5 = R::splat(1.0) + v94 * v93_v5;
        let v93_v6 = v93 * R::splat(self.v6);
        let v95 = R::splat(1.0) + one_plus_v94_v93_v5 * v93_v6;
        let v93_v7 = v93 * R::splat(self.v7);
        let one_plus_v95_v93_v7 = R::splat(1.0) + v95 * v93_v7;
        let v93_v8 = v93 * R::splat(self.v8);
        let v96 = R::splat(1.0) + one_plus_v95_v93_v7 * v93_v8;
        let v93_v9 = v93 * R::splat(self.v9);
        let one_plus_v96_v93_v9 = R::splat(1.0) + v96 * v93_v9;
        let v93_v10 = v93 * R::splat(self.v10);
        let v97 = R::splat(1.0) + one_plus_v96_v93_v9 * v93_v10;
        let product_1 = rt::product_lanes(0.0, self.v11, #[inline(always)] |i| {
            let one_plus_b_i = 1.0 + self.b * i;
            let one_plus_i = 1.0 + i;
            let v98 = one_plus_b_i / one_plus_i;
            let v93_v98 = v93 * R::splat(v98);
            v93_v98
        });
        let exp_neg_t_lambda_v97 = exp_neg_t_lambda * v97;
        let one_plus_v93_v47 = R::splat(1.0) + v93 * R::splat(self.v47);
        let v93_v45 = v93 * R::splat(self.v45);
        let v99 = R::splat(1.0) + one_plus_v93_v47 * v93_v45;
        let v93_v43 = v93 * R::splat(self.v43);
        let one_plus_v99_v93_v43 = R::splat(1.0) + v99 * v93_v43;
        let v93_v41 = v93 * R::splat(self.v41);
        let v100 = R::splat(1.0) + one_plus_v99_v93_v43 * v93_v41;
        let v93_v39 = v93 * R::splat(self.v39);
        let one_plus_v100_v93_v39 = R::splat(1.0) + v100 * v93_v39;
        let v93_v37 = v93 * R::splat(self.v37);
        let v101 = R::splat(1.0) + one_plus_v100_v93_v39 * v93_v37;
        let v93_v35 = v93 * R::splat(self.v35);
        let one_plus_v101_v93_v35 = R::splat(1.0) + v101 * v93_v35;
        let v93_v33 = v93 * R::splat(self.v33);
        let v102 = R::splat(1.0) + one_plus_v101_v93_v35 * v93_v33;
        let v93_v31 = v93 * R::splat(self.v31);
        let one_plus_v102_v93_v31 = R::splat(1.0) + v102 * v93_v31;
        let v93_v29 = v93 * R::splat(self.v29);
        let v103 = R::splat(1.0) + one_plus_v102_v93_v31 * v93_v29;
        let v93_v27 = v93 * R::splat(self.v27);
        let one_plus_v103_v93_v27 = R::splat(1.0) + v103 * v93_v27;
        let v93_v25 = v93 * R::splat(self.v25);
        let v104 = R::splat(1.0) + one_plus_v103_v93_v27 * v93_v25;
        let v93_v23 = v93 * R::splat(self.v23);
        let one_plus_v104_v93_v23 = R::splat(1.0) + v104 * v93_v23;
        let v93_v21 = v93 * R::splat(self.v21);
        let v105 = R::splat(1.0) + one_plus_v104_v93_v23 * v93_v21;
        let v93_v19 = v93 * R::splat(self.v19);
        let one_plus_v105_v93_v19 = R::splat(1.0) + v105 * v93_v19;
        let v93_v17 = v93 * R::splat(self.v17);
        let v106 = R::splat(1.0) + one_plus_v105_v93_v19 * v93_v17;
        let v93_v15 = v93 * R::splat(self.v15);
        let one_plus_v106_v93_v15 = R::splat(1.0) + v106 * v93_v15;
        let v93_v14 = v93 * R::splat(self.v14);
        let v107 = R::splat(1.0) + one_plus_v106_v93_v15 * v93_v14;
        let v93_v13 = v93 * R::splat(self.v13);
        let product_1_v93_v13 = product_1 * v93_v13;
        let exp_neg_t_lambda_v107 = exp_neg_t_lambda * v107;
        let v93_v93 = v93 * v93;
        let v93_v93_v93_v93 = v93_v93 * v93_v93;
        let v108 = v93 * (v93_v93_v93_v93 * v93_v93_v93_v93);
        let v48_v49_v108_v108 = R::splat(self.v48_v49) * (v108 * v108);
        let v109 = R::select_less(exp_neg_t_lambda_v97, R::splat(0.99609375), R::splat(0.0), v48_v49_v108_v108);
        let v110 = R::select_less(v92, R::splat(self.v2), v109, R::splat(1.0));
        let v111 = R::select_less(v110, R::splat(3e-15), R::splat(0.0), t);
        let exp_divided2_1 = R::exp_divided2(neg_b_t_lambda, neg_b_t_lambda);
        let branch_2 = if wanted[0] {
            let v112 = R::select_less(exp_neg_t_lambda_v97, R::splat(0.9375), R::splat(0.0), v48_v49_v108_v108);
            let v113 = R::select_less(v92, R::splat(self.v2), v112, R::splat(1.0));
            let v114 = R::select_less(exp_neg_t_lambda_v97, R::splat(0.9375), R::splat(1.0) - exp_neg_t_lambda_v97, product_1_v93_v13 * exp_neg_t_lambda_v107);
            let branch_1 = if !R::all_less(v113, R::splat(4e-18)) {
                let each_1 = R::map_many([
                    R::select_less(v113, R::splat(4e-18), R::splat(0.0), t)
                ], |[x1]| {
                    let mut array_1 = rt::Units::default();
                    array_1.extend(0.0, self.n, |i_1| {
                        let one_plus_b_i_1 = 1.0 + self.b * i_1;
                        self.lambda * one_plus_b_i_1
                    });
                    let results_1 = rt::chain(&array_1, x1);
                    [results_1[1]]
                });
                [each_1[0]]
            } else { [t; 1] };
            let v115 = R::select_less(v113, R::splat(4e-18), v114, branch_1[0]);
            [v115]
        } else { [t; 1] };
        let branch_7 = if wanted[1] {
            let branch_5 = if R::any_less(v110, R::splat(3e-15)) {
                let product0_1 = R::product0(t, exp_neg_t_lambda);
                let v116 = t * exprel_neg_b_t_lambda - t_lambda * (t * R::splat(self.b) * exp_divided2_1);
                let branch_3 = if R::any_less(exp_neg_t_lambda_v97, R::splat(0.99609375)) {
                    let v117 = v93_v4 * (R::splat(self.v3) * v116) + one_plus_v93_v3 * (R::splat(self.v4) * v116);
                    let v118 = v93_v6 * (v93_v5 * v117 + v94 * (R::splat(self.v5) * v116));
                    let v119 = v118 + one_plus_v94_v93_v5 * (R::splat(self.v6) * v116);
                    let v120 = v93_v8 * (v93_v7 * v119 + v95 * (R::splat(self.v7) * v116));
                    let v121 = v120 + one_plus_v95_v93_v7 * (R::splat(self.v8) * v116);
                    let v122 = v93_v10 * (v93_v9 * v121 + v96 * (R::splat(self.v9) * v116));
                    let v123 = v122 + one_plus_v96_v93_v9 * (R::splat(self.v10) * v116);
                    let v124 = R::product0(exp_neg_t_lambda, v123) - v97 * product0_1;
                    [-v124]
                } else { [t; 1] };
                let branch_4 = if !R::all_less(exp_neg_t_lambda_v97, R::splat(0.99609375)) {
                    let sum_1 = rt::sum_lanes(0.0, self.v11, #[inline(always)] |i_2| {
                        let one_plus_b_i_2 = 1.0 + self.b * i_2;
                        let one_plus_i_2 = 1.0 + i_2;
                        let v125 = one_plus_b_i_2 / one_plus_i_2;
                        let v93_v125 = v93 * R::splat(v125);
                        let one_over_v93_v125 = R::splat(1.0) / v93_v125;
                        let product0_2 = R::product0(R::splat(v125) * v116, one_over_v93_v125);
                        product0_2
                    });
                    let v126 = v93_v13 * (product_1 * sum_1) + product_1 * (R::splat(self.v13) * v116);
                    let v127 = v93_v45 * (R::splat(self.v47) * v116) + one_plus_v93_v47 * (R::splat(self.v45) * v116);
                    let v128 = v93_v41 * (v93_v43 * v127 + v99 * (R::splat(self.v43) * v116));
                    let v129 = v128 + one_plus_v99_v93_v43 * (R::splat(self.v41) * v116);
                    let v130 = v93_v37 * (v93_v39 * v129 + v100 * (R::splat(self.v39) * v116));
                    let v131 = v130 + one_plus_v100_v93_v39 * (R::splat(self.v37) * v116);
                    let v132 = v93_v33 * (v93_v35 * v131 + v101 * (R::splat(self.v35) * v116));
                    let v133 = v132 + one_plus_v101_v93_v35 * (R::splat(self.v33) * v116);
                    let v134 = v93_v29 * (v93_v31 * v133 + v102 * (R::splat(self.v31) * v116));
                    let v135 = v134 + one_plus_v102_v93_v31 * (R::splat(self.v29) * v116);
                    let v136 = v93_v25 * (v93_v27 * v135 + v103 * (R::splat(self.v27) * v116));
                    let v137 = v136 + one_plus_v103_v93_v27 * (R::splat(self.v25) * v116);
                    let v138 = v93_v21 * (v93_v23 * v137 + v104 * (R::splat(self.v23) * v116));
                    let v139 = v138 + one_plus_v104_v93_v23 * (R::splat(self.v21) * v116);
                    let v140 = v93_v17 * (v93_v19 * v139 + v105 * (R::splat(self.v19) * v116));
                    let v141 = v140 + one_plus_v105_v93_v19 * (R::splat(self.v17) * v116);
                    let v142 = v93_v14 * (v93_v15 * v141 + v106 * (R::splat(self.v15) * v116));
                    let v143 = v142 + one_plus_v106_v93_v15 * (R::splat(self.v14) * v116);
                    let v144 = R::product0(exp_neg_t_lambda, v143) - v107 * product0_1;
                    let v145 = exp_neg_t_lambda_v107 * v126 + product_1_v93_v13 * v144;
                    [v145]
                } else { [t; 1] };
                let v146 = R::select_less(exp_neg_t_lambda_v97, R::splat(0.99609375), branch_3[0], branch_4[0]);
                [v146]
            } else { [t; 1] };
            let branch_6 = if !R::all_less(v110, R::splat(3e-15)) {
                let each_2 = R::map_many([v111], |[x2]| {
                    let mut array_2 = rt::Units::default();
                    array_2.extend(0.0, self.n, |i_3| {
                        let one_plus_b_i_3 = 1.0 + self.b * i_3;
                        self.lambda * one_plus_b_i_3
                    });
                    let mut array_3 = rt::Units::default();
                    array_3.extend(0.0, self.n, |i_4| {
                        let one_plus_b_i_4 = 1.0 + self.b * i_4;
                        one_plus_b_i_4
                    });
                    let results_2 = rt::chain_slope(&array_2, &array_3, x2);
                    [results_2[0]]
                });
                [-each_2[0]]
            } else { [t; 1] };
            let v147 = R::select_less(v110, R::splat(3e-15), branch_5[0], branch_6[0]);
            [v147]
        } else { [t; 1] };
        let branch_12 = if wanted[2] {
            let branch_10 = if R::any_less(v110, R::splat(3e-15)) {
                let v148 = t_lambda * (t_lambda * exp_divided2_1);
                let branch_8 = if R::any_less(exp_neg_t_lambda_v97, R::splat(0.99609375)) {
                    let v149 = R::product0(v93, R::splat(self.v66)) - R::splat(self.v3) * v148;
                    let v150 = R::product0(v93, R::splat(self.v67)) - R::splat(self.v4) * v148;
                    let v151 = v93_v5 * (v93_v4 * v149 + one_plus_v93_v3 * v150);
                    let v152 = R::product0(v93, R::splat(self.v68)) - R::splat(self.v5) * v148;
                    let v153 = R::product0(v93, R::splat(self.v69)) - R::splat(self.v6) * v148;
                    let v154 = v93_v6 * (v151 + v94 * v152) + one_plus_v94_v93_v5 * v153;
                    let v155 = R::product0(v93, R::splat(self.v70)) - R::splat(self.v7) * v148;
                    let v156 = R::product0(v93, R::splat(self.v71)) - R::splat(self.v8) * v148;
                    let v157 = v93_v8 * (v93_v7 * v154 + v95 * v155) + one_plus_v95_v93_v7 * v156;
                    let v158 = R::product0(v93, R::splat(self.v72)) - R::splat(self.v9) * v148;
                    let v159 = v93_v10 * (v93_v9 * v157 + v96 * v158) - one_plus_v96_v93_v9 * (R::splat(self.v10) * v148);
                    [-R::product0(exp_neg_t_lambda, v159)]
                } else { [t; 1] };
                let branch_9 = if !R::all_less(exp_neg_t_lambda_v97, R::splat(0.99609375)) {
                    let sum_2 = rt::sum_lanes(0.0, self.v11, #[inline(always)] |i_5| {
                        let one_plus_b_i_5 = 1.0 + self.b * i_5;
                        let one_plus_i_5 = 1.0 + i_5;
                        let v160 = one_plus_b_i_5 / one_plus_i_5;
                        let v93_v160 = v93 * R::splat(v160);
                        let one_over_v93_v160 = R::splat(1.0) / v93_v160;
                        let product0_3 = R::product0(one_over_v93_v160, v93 * R::splat(i_5 / one_plus_i_5) - R::splat(v160) * v148);
                        product0_3
                    });
                    let v161 = R::product0(v93, R::splat(self.v73)) - R::splat(self.v13) * v148;
                    let v162 = v93_v13 * (product_1 * sum_2) + product_1 * v161;
                    let v163 = R::product0(v93, R::splat(self.v74)) - R::splat(self.v47) * v148;
                    let v164 = R::product0(v93, R::splat(self.v75)) - R::splat(self.v45) * v148;
                    let v165 = v93_v43 * (v93_v45 * v163 + one_plus_v93_v47 * v164);
                    let v166 = R::product0(v93, R::splat(self.v76)) - R::splat(self.v43) * v148;
                    let v167 = R::product0(v93, R::splat(self.v77)) - R::splat(self.v41) * v148;
                    let v168 = v93_v41 * (v165 + v99 * v166) + one_plus_v99_v93_v43 * v167;
                    let v169 = R::product0(v93, R::splat(self.v78)) - R::splat(self.v39) * v148;
                    let v170 = R::product0(v93, R::splat(self.v79)) - R::splat(self.v37) * v148;
                    let v171 = v93_v37 * (v93_v39 * v168 + v100 * v169) + one_plus_v100_v93_v39 * v170;
                    let v172 = R::product0(v93, R::splat(self.v80)) - R::splat(self.v35) * v148;
                    let v173 = R::product0(v93, R::splat(self.v81)) - R::splat(self.v33) * v148;
                    let v174 = v93_v33 * (v93_v35 * v171 + v101 * v172) + one_plus_v101_v93_v35 * v173;
                    let v175 = R::product0(v93, R::splat(self.v82)) - R::splat(self.v31) * v148;
                    let v176 = R::product0(v93, R::splat(self.v83)) - R::splat(self.v29) * v148;
                    let v177 = v93_v29 * (v93_v31 * v174 + v102 * v175) + one_plus_v102_v93_v31 * v176;
                    let v178 = R::product0(v93, R::splat(self.v84)) - R::splat(self.v27) * v148;
                    let v179 = R::product0(v93, R::splat(self.v85)) - R::splat(self.v25) * v148;
                    let v180 = v93_v25 * (v93_v27 * v177 + v103 * v178) + one_plus_v103_v93_v27 * v179;
                    let v181 = R::product0(v93, R::splat(self.v86)) - R::splat(self.v23) * v148;
                    let v182 = R::product0(v93, R::splat(self.v87)) - R::splat(self.v21) * v148;
                    let v183 = v93_v21 * (v93_v23 * v180 + v104 * v181) + one_plus_v104_v93_v23 * v182;
                    let v184 = R::product0(v93, R::splat(self.v88)) - R::splat(self.v19) * v148;
                    let v185 = R::product0(v93, R::splat(self.v89)) - R::splat(self.v17) * v148;
                    let v186 = v93_v17 * (v93_v19 * v183 + v105 * v184) + one_plus_v105_v93_v19 * v185;
                    let v187 = R::product0(v93, R::splat(self.v90)) - R::splat(self.v15) * v148;
                    let v188 = R::product0(v93, R::splat(self.v91)) - R::splat(self.v14) * v148;
                    let v189 = v93_v14 * (v93_v15 * v186 + v106 * v187) + one_plus_v106_v93_v15 * v188;
                    let v190 = product_1_v93_v13 * R::product0(exp_neg_t_lambda, v189);
                    [exp_neg_t_lambda_v107 * v162 + v190]
                } else { [t; 1] };
                let v191 = R::select_less(exp_neg_t_lambda_v97, R::splat(0.99609375), branch_8[0], branch_9[0]);
                [v191]
            } else { [t; 1] };
            let branch_11 = if !R::all_less(v110, R::splat(3e-15)) {
                let each_3 = R::map_many([v111], |[x3]| {
                    let mut array_4 = rt::Units::default();
                    array_4.extend(0.0, self.n, |i_6| {
                        let one_plus_b_i_6 = 1.0 + self.b * i_6;
                        self.lambda * one_plus_b_i_6
                    });
                    let mut array_5 = rt::Units::default();
                    array_5.extend(0.0, self.n, |i_7| self.lambda * i_7);
                    let results_3 = rt::chain_slope(&array_4, &array_5, x3);
                    [results_3[0]]
                });
                [-each_3[0]]
            } else { [t; 1] };
            let v192 = R::select_less(v110, R::splat(3e-15), branch_10[0], branch_11[0]);
            [v192]
        } else { [t; 1] };
        [branch_2[0], branch_7[0], branch_12[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 3> for WarmSparesGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let branch_3 = if wanted[0] {
            let t_lambda = t * R::splat(self.lambda);
            let v92 = R::select_less(t_lambda, R::splat(1e-150), R::splat(f64::INFINITY), t_lambda);
            let branch_1 = if R::any_less(v92, R::splat(self.v2)) {
                let v93 = t_lambda * R::exprel(-(R::splat(self.b) * t_lambda));
                let product_1 = rt::product_lanes(0.0, self.v11, #[inline(always)] |i| {
                    let one_plus_b_i = 1.0 + self.b * i;
                    v93 * R::splat(one_plus_b_i / (1.0 + i))
                });
                [R::exp(-t_lambda) * (product_1 * R::splat(self.v12))]
            } else { [t; 1] };
            let branch_2 = if !R::all_less(v92, R::splat(self.v2)) {
                let each_1 = R::map_many([
                    R::select_less(v92, R::splat(self.v2), R::splat(0.0), t)
                ], |[x1]| {
                    let mut array_1 = rt::Units::default();
                    array_1.extend(0.0, self.n, |i_1| {
                        let one_plus_b_i_1 = 1.0 + self.b * i_1;
                        self.lambda * one_plus_b_i_1
                    });
                    let results_1 = rt::chain(&array_1, x1);
                    [results_1[2]]
                });
                [each_1[0]]
            } else { [t; 1] };
            let v94 = R::select_less(v92, R::splat(self.v2), branch_1[0], branch_2[0]);
            [v94]
        } else { [t; 1] };
        let branch_4 = if wanted[1] {
            let each_2 = R::map_many([t], |[x2]| {
                let mut array_2 = rt::Units::default();
                array_2.extend(0.0, self.n, |i_2| {
                    let one_plus_b_i_2 = 1.0 + self.b * i_2;
                    self.lambda * one_plus_b_i_2
                });
                let mut array_3 = rt::Units::default();
                array_3.extend(0.0, self.n, |i_3| {
                    let one_plus_b_i_3 = 1.0 + self.b * i_3;
                    one_plus_b_i_3
                });
                let results_2 = rt::chain_slope(&array_2, &array_3, x2);
                [results_2[1]]
            });
            [each_2[0]]
        } else { [t; 1] };
        let branch_5 = if wanted[2] {
            let each_3 = R::map_many([t], |[x3]| {
                let mut array_4 = rt::Units::default();
                array_4.extend(0.0, self.n, |i_4| {
                    let one_plus_b_i_4 = 1.0 + self.b * i_4;
                    self.lambda * one_plus_b_i_4
                });
                let mut array_5 = rt::Units::default();
                array_5.extend(0.0, self.n, |i_5| self.lambda * i_5);
                let results_3 = rt::chain_slope(&array_4, &array_5, x3);
                [results_3[1]]
            });
            [each_3[0]]
        } else { [t; 1] };
        [branch_3[0], branch_4[0], branch_5[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 3> for WarmSparesGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let branch_3 = if wanted[0] {
            let t_lambda = t * R::splat(self.lambda);
            let v92 = R::select_less(t_lambda, R::splat(1e-150), R::splat(f64::INFINITY), t_lambda);
            let branch_1 = if R::any_less(v92, R::splat(self.v2)) {
                let v93 = t_lambda * R::exprel(-(R::splat(self.b) * t_lambda));
                let v94 = R::splat(1.0) + (R::splat(1.0) + v93 * R::splat(self.v3)) * (v93 * R::splat(self.v4));
                let v95 = (R::splat(1.0) + v94 * (v93 * R::splat(self.v5))) * (v93 * R::splat(self.v6));
                let v96 = (R::splat(1.0) + (R::splat(1.0) + v95) * (v93 * R::splat(self.v7))) * (v93 * R::splat(self.v8));
                let v97 = (R::splat(1.0) + (R::splat(1.0) + v96) * (v93 * R::splat(self.v9))) * (v93 * R::splat(self.v10));
                let product_1 = rt::product_lanes(0.0, self.v11, #[inline(always)] |i| {
                    let one_plus_b_i = 1.0 + self.b * i;
                    v93 * R::splat(one_plus_b_i / (1.0 + i))
                });
                [product_1 * R::splat(self.v12) / (R::splat(1.0) + v97)]
            } else { [t; 1] };
            let branch_2 = if !R::all_less(v92, R::splat(self.v2)) {
                let each_1 = R::map_many([
                    R::select_less(v92, R::splat(self.v2), R::splat(0.0), t)
                ], |[x1]| {
                    let mut array_1 = rt::Units::default();
                    array_1.extend(0.0, self.n, |i_1| {
                        let one_plus_b_i_1 = 1.0 + self.b * i_1;
                        self.lambda * one_plus_b_i_1
                    });
                    let results_1 = rt::chain(&array_1, x1);
                    [results_1[3]]
                });
                [each_1[0]]
            } else { [t; 1] };
            let v98 = R::select_less(v92, R::splat(self.v2), branch_1[0], branch_2[0]);
            [v98]
        } else { [t; 1] };
        let branch_4 = if wanted[1] {
            let each_2 = R::map_many([t], |[x2]| {
                let mut array_2 = rt::Units::default();
                array_2.extend(0.0, self.n, |i_2| {
                    let one_plus_b_i_2 = 1.0 + self.b * i_2;
                    self.lambda * one_plus_b_i_2
                });
                let mut array_3 = rt::Units::default();
                array_3.extend(0.0, self.n, |i_3| {
                    let one_plus_b_i_3 = 1.0 + self.b * i_3;
                    one_plus_b_i_3
                });
                let results_2 = rt::chain_slope(&array_2, &array_3, x2);
                [results_2[2]]
            });
            [each_2[0]]
        } else { [t; 1] };
        let branch_5 = if wanted[2] {
            let each_3 = R::map_many([t], |[x3]| {
                let mut array_4 = rt::Units::default();
                array_4.extend(0.0, self.n, |i_4| {
                    let one_plus_b_i_4 = 1.0 + self.b * i_4;
                    self.lambda * one_plus_b_i_4
                });
                let mut array_5 = rt::Units::default();
                array_5.extend(0.0, self.n, |i_5| self.lambda * i_5);
                let results_3 = rt::chain_slope(&array_4, &array_5, x3);
                [results_3[2]]
            });
            [each_3[0]]
        } else { [t; 1] };
        [branch_3[0], branch_4[0], branch_5[0]]
    }
}

impl WarmSparesGradient {
    const UNDEFINED: (f64, WarmSparesSlopes) = (f64::NAN, WarmSparesSlopes {
        lambda: f64::NAN, b: f64::NAN
    });

    /// The derivatives of the reliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn reliability(&self, t: f64) -> WarmSparesSlopes {
        self.reliability_with_value(t).1
    }

    /// The value and the derivatives of the reliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn reliability_with_value(&self, t: f64) -> (f64, WarmSparesSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<0, 3>::at(self, t, [true; 3]);
        (out[0], WarmSparesSlopes { lambda: out[1], b: out[2] })
    }

    /// Writes the reliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn reliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: WarmSparesSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.b];
        rt::fill::<0, 3>(self, times, out);
    }

    /// The derivatives of the unreliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn unreliability(&self, t: f64) -> WarmSparesSlopes {
        self.unreliability_with_value(t).1
    }

    /// The value and the derivatives of the unreliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn unreliability_with_value(&self, t: f64) -> (f64, WarmSparesSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<1, 3>::at(self, t, [true; 3]);
        (out[0], WarmSparesSlopes { lambda: out[1], b: out[2] })
    }

    /// Writes the unreliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn unreliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: WarmSparesSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.b];
        rt::fill::<1, 3>(self, times, out);
    }

    /// The derivatives of the density at `t` hours.
    #[inline]
    #[must_use]
    pub fn density(&self, t: f64) -> WarmSparesSlopes {
        self.density_with_value(t).1
    }

    /// The value and the derivatives of the density at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn density_with_value(&self, t: f64) -> (f64, WarmSparesSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<2, 3>::at(self, t, [true; 3]);
        (out[0], WarmSparesSlopes { lambda: out[1], b: out[2] })
    }

    /// Writes the density at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn density_into(
        &self, times: &[f64], values: &mut [f64], slopes: WarmSparesSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.b];
        rt::fill::<2, 3>(self, times, out);
    }

    /// The derivatives of the hazard at `t` hours.
    #[inline]
    #[must_use]
    pub fn hazard(&self, t: f64) -> WarmSparesSlopes {
        self.hazard_with_value(t).1
    }

    /// The value and the derivatives of the hazard at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn hazard_with_value(&self, t: f64) -> (f64, WarmSparesSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<3, 3>::at(self, t, [true; 3]);
        (out[0], WarmSparesSlopes { lambda: out[1], b: out[2] })
    }

    /// Writes the hazard at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn hazard_into(
        &self, times: &[f64], values: &mut [f64], slopes: WarmSparesSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.b];
        rt::fill::<3, 3>(self, times, out);
    }

    /// The derivatives of the mean time to failure.
    #[inline]
    #[must_use]
    pub fn mttf(&self) -> WarmSparesSlopes {
        self.mttf_with_value().1
    }

    /// The value and the derivatives of the mean time to failure, which share their work.
    #[inline]
    #[must_use]
    pub fn mttf_with_value(&self) -> (f64, WarmSparesSlopes) {
        let sum_1 = rt::sum(0.0, self.n, |i| {
            let one_plus_b_i = 1.0 + self.b * i;
            let v92 = self.lambda * one_plus_b_i;
            let one_over_v92 = 1.0 / v92;
            one_over_v92
        });
        let sum_2 = rt::sum(0.0, self.n, |i_1| {
            let one_plus_b_i_1 = 1.0 + self.b * i_1;
            let v93 = self.lambda * one_plus_b_i_1;
            let one_over_v93 = 1.0 / v93;
            -(one_plus_b_i_1 * one_over_v93 / v93)
        });
        let sum_3 = rt::sum(0.0, self.n, |i_2| {
            let one_plus_b_i_2 = 1.0 + self.b * i_2;
            let v94 = self.lambda * one_plus_b_i_2;
            let one_over_v94 = 1.0 / v94;
            -(one_over_v94 * (self.lambda * i_2) / v94)
        });
        (sum_1, WarmSparesSlopes { lambda: sum_2, b: sum_3 })
    }
}

mod WarmSpares_tables {
    pub(super) static T0: [[u32; 3]; 36] = [
        [0, 2, 7], [0, 0, 1], [1, 3, 0], [3, 0, 0], [0, 0, 1], [1, 2, 0], [9, 0, 0], [11, 0, 0],
        [1, 2, 0], [0, 0, 0], [5, 0, 1], [5, 1, 1], [0, 0, 1], [6, 0, 25], [1, 1, 0], [3, 0, 0],
        [0, 0, 1], [4, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0], [9, 0, 0], [10, 0, 0], [10, 0, 0],
        [7, 0, 13], [10, 0, 0], [0, 0, 2], [1, 2, 0], [9, 0, 0], [16, 0, 0], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0]
    ];
    pub(super) static T1: [[u32; 3]; 34] = [
        [0, 2, 6], [1, 3, 0], [3, 0, 0], [0, 0, 1], [1, 2, 0], [9, 0, 0], [11, 0, 0], [1, 2, 0],
        [0, 0, 0], [5, 0, 1], [5, 1, 1], [0, 0, 1], [6, 0, 24], [1, 1, 0], [3, 0, 0], [0, 0, 1],
        [4, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0], [9, 0, 0], [10, 0, 0], [10, 0, 0], [7, 0, 12],
        [10, 0, 0], [0, 0, 2], [1, 2, 0], [9, 0, 0], [16, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [11, 0, 0], [10, 0, 0]
    ];
    pub(super) static T2: [[u32; 3]; 32] = [
        [0, 2, 5], [1, 2, 0], [0, 0, 0], [5, 0, 1], [5, 1, 1], [0, 0, 1], [6, 0, 18], [1, 1, 0],
        [3, 0, 0], [0, 0, 1], [4, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0], [9, 0, 0], [10, 0, 0],
        [10, 0, 0], [7, 0, 6], [1, 3, 0], [3, 0, 0], [1, 2, 0], [11, 0, 0], [10, 0, 0], [0, 0, 1],
        [1, 2, 0], [9, 0, 0], [16, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0]
    ];
}

/// A cold pair whose switch works, when it is called on, with the probability `p`.
///
/// # Accuracy
/// - reliability: proved, to 7 x roundings; gradient: probes alone
/// - unreliability: proved, to 24 x roundings; gradient: probes alone
/// - density: proved, to 8 x roundings; gradient: probes alone
/// - hazard: proved, to 8 roundings; gradient: probes alone
/// - mttf: proved, to 3 roundings; gradient: proved, to 4 roundings
/// - linearized reliability: as written, with no bound
/// - linearized unreliability: proved, to 3 roundings
/// - linearized density: proved, to 2 roundings
/// - linearized hazard: proved, to 2 roundings
///
/// A rounding is 1.1e-16, and x is the greatest exponent or count, or 1 if that is more.
#[derive(Clone, Copy, Debug)]
pub struct ImperfectSwitch {
    lambda: f64,
    p: f64,
    lambda_p: f64,
    one_minus_p: f64,
}

impl ImperfectSwitch {
    /// Checks the parameters, and works out all that does not depend on time.
    ///
    /// # Errors
    /// Unless all of this holds:
    /// - `lambda` is a finite rate per hour, 0 or more
    /// - `p` is a probability, from 0 to 1
    #[inline]
    pub fn new(lambda: f64, p: f64) -> ::core::result::Result<Self, rt::DomainError> {
        let lambda = rt::nonnegative("lambda", lambda)?;
        let p = rt::fraction("p", p)?;
        let lambda_p = lambda * p;
        let one_minus_p = 1.0 - p;
        Ok(ImperfectSwitch { lambda, p, lambda_p, one_minus_p })
    }

    /// Its forms to leading order in the rates.
    #[inline]
    #[must_use]
    pub fn linearized(&self) -> ImperfectSwitchLinearized {
        let v1 = self.lambda * self.one_minus_p;
        ImperfectSwitchLinearized { lambda: self.lambda, p: self.p, v1 }
    }

    /// Its derivatives by the continuous parameters.
    #[inline]
    #[must_use]
    pub fn gradient(&self) -> ImperfectSwitchGradient {
        ImperfectSwitchGradient {
            lambda: self.lambda, p: self.p, lambda_p: self.lambda_p, one_minus_p: self.one_minus_p
        }
    }
}

#[doc(hidden)]
impl rt::Curve<0, 1> for ImperfectSwitch {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let product0_1 = R::product0(R::exp(-(t * R::splat(self.lambda))), R::splat(1.0) + t * R::splat(self.lambda_p));
        [product0_1]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 1> for ImperfectSwitch {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let neg_t_lambda = -(t * R::splat(self.lambda));
        let product0_1 = R::product0(R::exp(neg_t_lambda), R::splat(1.0) + t * R::splat(self.lambda_p));
        let branch_1 = if !R::all_less(product0_1, R::splat(0.5)) {
            let v1 = R::exprel(neg_t_lambda) * R::splat(self.one_minus_p);
            let v2 = t * R::exp_divided2(neg_t_lambda, neg_t_lambda);
            let v3 = R::splat(self.lambda) * (t * (v1 + R::splat(self.lambda_p) * v2));
            [v3]
        } else { [t; 1] };
        let v4 = R::select_less(product0_1, R::splat(0.5), R::splat(1.0) - product0_1, branch_1[0]);
        [v4]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 1> for ImperfectSwitch {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let v1 = R::splat(self.lambda) * (t * R::splat(self.lambda_p) + R::splat(self.one_minus_p));
        let product0_1 = R::product0(R::exp(-(t * R::splat(self.lambda))), v1);
        [product0_1]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 1> for ImperfectSwitch {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let t_lambda_p = t * R::splat(self.lambda_p);
        let v1 = R::splat(self.lambda) * (t_lambda_p + R::splat(self.one_minus_p));
        [v1 / (R::splat(1.0) + t_lambda_p)]
    }
}

impl rt::Block for ImperfectSwitch {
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
        let one_over_lambda = 1.0 / self.lambda;
        let v1 = one_over_lambda + rt::product0(self.p, one_over_lambda);
        v1
    }
}

/// The forms of `imperfect_switch` to leading order in the rates.
///
/// One that has no such order is exact. `relform derive` says how far each holds.
#[derive(Clone, Copy, Debug)]
pub struct ImperfectSwitchLinearized {
    lambda: f64,
    p: f64,
    v1: f64,
}

impl ImperfectSwitchLinearized {
    /// The linearized reliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        1.0 - t * self.v1
    }

    /// The linearized unreliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        t * self.v1
    }

    /// The linearized density at `t` hours.
    #[must_use]
    #[inline]
    pub fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        self.v1
    }

    /// The linearized hazard at `t` hours.
    #[must_use]
    #[inline]
    pub fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        self.v1
    }
}

/// The derivatives by the parameters of `imperfect_switch`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct ImperfectSwitchSlopes<T = f64> {
    /// The derivative by `lambda`.
    pub lambda: T,
    /// The derivative by `p`.
    pub p: T,
}

/// The gradient of each quantity of `imperfect_switch`.
#[derive(Clone, Copy, Debug)]
pub struct ImperfectSwitchGradient {
    lambda: f64,
    p: f64,
    lambda_p: f64,
    one_minus_p: f64,
}

#[doc(hidden)]
impl rt::Curve<0, 3> for ImperfectSwitchGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let neg_t_lambda = -(t * R::splat(self.lambda));
        let exprel_neg_t_lambda = R::exprel(neg_t_lambda);
        let exp_neg_t_lambda = R::exp(neg_t_lambda);
        let one_plus_t_lambda_p = R::splat(1.0) + t * R::splat(self.lambda_p);
        let product0_1 = R::product0(exp_neg_t_lambda, one_plus_t_lambda_p);
        let v1 = t * R::exp_divided2(neg_t_lambda, neg_t_lambda);
        let branch_2 = if wanted[1] {
            let product0_2 = R::product0(one_plus_t_lambda_p, R::product0(t, exp_neg_t_lambda));
            let product0_3 = R::product0(exp_neg_t_lambda, R::product0(t, R::splat(self.p)));
            let branch_1 = if !R::all_less(product0_1, R::splat(0.5)) {
                let v2 = exprel_neg_t_lambda * R::splat(self.one_minus_p) + R::splat(self.lambda_p) * v1;
                let exp_divided_1 = R::map([R::splat(0.0), neg_t_lambda, neg_t_lambda, neg_t_lambda], |x| rt::exp_divided(&mut [x[0], x[1], x[2], x[3]]));
                let t_exp_divided_1 = t * exp_divided_1;
                let v3 = R::splat(self.lambda_p) * (t * (t_exp_divided_1 + t_exp_divided_1));
                let v4 = R::product0(R::splat(self.p), v1) - v3 - R::splat(self.one_minus_p) * v1;
                [-(t * v2 + R::splat(self.lambda) * (t * v4))]
            } else { [t; 1] };
            let v5 = R::select_less(product0_1, R::splat(0.5), product0_3 - product0_2, branch_1[0]);
            [v5]
        } else { [t; 1] };
        let product0_4 = R::product0(exp_neg_t_lambda, R::product0(t, R::splat(self.lambda)));
        let v6 = R::product0(R::splat(self.lambda), v1) - exprel_neg_t_lambda;
        let v7 = R::select_less(product0_1, R::splat(0.5), product0_4, -(R::splat(self.lambda) * (t * v6)));
        [product0_1, branch_2[0], v7]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 3> for ImperfectSwitchGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let neg_t_lambda = -(t * R::splat(self.lambda));
        let exprel_neg_t_lambda = R::exprel(neg_t_lambda);
        let exp_neg_t_lambda = R::exp(neg_t_lambda);
        let one_plus_t_lambda_p = R::splat(1.0) + t * R::splat(self.lambda_p);
        let product0_1 = R::product0(exp_neg_t_lambda, one_plus_t_lambda_p);
        let v1 = t * R::exp_divided2(neg_t_lambda, neg_t_lambda);
        let v2 = exprel_neg_t_lambda * R::splat(self.one_minus_p) + R::splat(self.lambda_p) * v1;
        let t_v2 = t * v2;
        let v3 = R::select_less(product0_1, R::splat(0.5), R::splat(1.0) - product0_1, R::splat(self.lambda) * t_v2);
        let branch_2 = if wanted[1] {
            let product0_2 = R::product0(one_plus_t_lambda_p, R::product0(t, exp_neg_t_lambda));
            let product0_3 = R::product0(exp_neg_t_lambda, R::product0(t, R::splat(self.p)));
            let branch_1 = if !R::all_less(product0_1, R::splat(0.5)) {
                let exp_divided_1 = R::map([R::splat(0.0), neg_t_lambda, neg_t_lambda, neg_t_lambda], |x| rt::exp_divided(&mut [x[0], x[1], x[2], x[3]]));
                let t_exp_divided_1 = t * exp_divided_1;
                let v4 = R::splat(self.lambda_p) * (t * (t_exp_divided_1 + t_exp_divided_1));
                let v5 = R::product0(R::splat(self.p), v1) - v4 - R::splat(self.one_minus_p) * v1;
                [-(t_v2 + R::splat(self.lambda) * (t * v5))]
            } else { [t; 1] };
            let v6 = R::select_less(product0_1, R::splat(0.5), product0_3 - product0_2, branch_1[0]);
            [-v6]
        } else { [t; 1] };
        let branch_3 = if wanted[2] {
            let product0_4 = R::product0(exp_neg_t_lambda, R::product0(t, R::splat(self.lambda)));
            let v7 = R::product0(R::splat(self.lambda), v1) - exprel_neg_t_lambda;
            let v8 = R::select_less(product0_1, R::splat(0.5), product0_4, -(R::splat(self.lambda) * (t * v7)));
            [-v8]
        } else { [t; 1] };
        [v3, branch_2[0], branch_3[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 3> for ImperfectSwitchGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let exp_neg_t_lambda = R::exp(-(t * R::splat(self.lambda)));
        let v1 = t * R::splat(self.lambda_p) + R::splat(self.one_minus_p);
        let lambda_v1 = R::splat(self.lambda) * v1;
        let v2 = v1 + R::splat(self.lambda) * R::product0(t, R::splat(self.p));
        let product0_1 = R::product0(lambda_v1, R::product0(t, exp_neg_t_lambda));
        let v3 = R::product0(exp_neg_t_lambda, v2) - product0_1;
        let v4 = R::splat(self.lambda) * (R::splat(-1.0) + R::product0(t, R::splat(self.lambda)));
        [R::product0(exp_neg_t_lambda, lambda_v1), v3, R::product0(exp_neg_t_lambda, v4)]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 3> for ImperfectSwitchGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let t_lambda_p = t * R::splat(self.lambda_p);
        let one_plus_t_lambda_p = R::splat(1.0) + t_lambda_p;
        let v1 = t_lambda_p + R::splat(self.one_minus_p);
        let v2 = R::splat(self.lambda) * v1 / one_plus_t_lambda_p;
        let product0_1 = R::product0(t, R::splat(self.p));
        let v3 = v1 + R::splat(self.lambda) * product0_1 - v2 * product0_1;
        let product0_2 = R::product0(t, R::splat(self.lambda));
        let v4 = R::splat(self.lambda) * (R::splat(-1.0) + product0_2) - v2 * product0_2;
        [v2, v3 / one_plus_t_lambda_p, v4 / one_plus_t_lambda_p]
    }
}

impl ImperfectSwitchGradient {
    const UNDEFINED: (f64, ImperfectSwitchSlopes) = (f64::NAN, ImperfectSwitchSlopes {
        lambda: f64::NAN, p: f64::NAN
    });

    /// The derivatives of the reliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn reliability(&self, t: f64) -> ImperfectSwitchSlopes {
        self.reliability_with_value(t).1
    }

    /// The value and the derivatives of the reliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn reliability_with_value(&self, t: f64) -> (f64, ImperfectSwitchSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<0, 3>::at(self, t, [true; 3]);
        (out[0], ImperfectSwitchSlopes { lambda: out[1], p: out[2] })
    }

    /// Writes the reliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn reliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: ImperfectSwitchSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.p];
        rt::fill::<0, 3>(self, times, out);
    }

    /// The derivatives of the unreliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn unreliability(&self, t: f64) -> ImperfectSwitchSlopes {
        self.unreliability_with_value(t).1
    }

    /// The value and the derivatives of the unreliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn unreliability_with_value(&self, t: f64) -> (f64, ImperfectSwitchSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<1, 3>::at(self, t, [true; 3]);
        (out[0], ImperfectSwitchSlopes { lambda: out[1], p: out[2] })
    }

    /// Writes the unreliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn unreliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: ImperfectSwitchSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.p];
        rt::fill::<1, 3>(self, times, out);
    }

    /// The derivatives of the density at `t` hours.
    #[inline]
    #[must_use]
    pub fn density(&self, t: f64) -> ImperfectSwitchSlopes {
        self.density_with_value(t).1
    }

    /// The value and the derivatives of the density at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn density_with_value(&self, t: f64) -> (f64, ImperfectSwitchSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<2, 3>::at(self, t, [true; 3]);
        (out[0], ImperfectSwitchSlopes { lambda: out[1], p: out[2] })
    }

    /// Writes the density at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn density_into(
        &self, times: &[f64], values: &mut [f64], slopes: ImperfectSwitchSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.p];
        rt::fill::<2, 3>(self, times, out);
    }

    /// The derivatives of the hazard at `t` hours.
    #[inline]
    #[must_use]
    pub fn hazard(&self, t: f64) -> ImperfectSwitchSlopes {
        self.hazard_with_value(t).1
    }

    /// The value and the derivatives of the hazard at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn hazard_with_value(&self, t: f64) -> (f64, ImperfectSwitchSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<3, 3>::at(self, t, [true; 3]);
        (out[0], ImperfectSwitchSlopes { lambda: out[1], p: out[2] })
    }

    /// Writes the hazard at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn hazard_into(
        &self, times: &[f64], values: &mut [f64], slopes: ImperfectSwitchSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.p];
        rt::fill::<3, 3>(self, times, out);
    }

    /// The derivatives of the mean time to failure.
    #[inline]
    #[must_use]
    pub fn mttf(&self) -> ImperfectSwitchSlopes {
        self.mttf_with_value().1
    }

    /// The value and the derivatives of the mean time to failure, which share their work.
    #[inline]
    #[must_use]
    pub fn mttf_with_value(&self) -> (f64, ImperfectSwitchSlopes) {
        let one_over_lambda = 1.0 / self.lambda;
        let v1 = one_over_lambda + rt::product0(self.p, one_over_lambda);
        let v2 = one_over_lambda / self.lambda;
        (v1, ImperfectSwitchSlopes { lambda: -(v2 + rt::product0(self.p, v2)), p: one_over_lambda })
    }
}

/// Two units that share a load. Each fails at `shared` while both work, and at `alone` after that.
///
/// # Accuracy
/// - reliability: proved, to 14 x roundings; gradient: probes alone
/// - unreliability: proved, to 22 x roundings; gradient: probes alone
/// - density: proved, to 14 x roundings; gradient: probes alone
/// - hazard: proved, to 21 x roundings; gradient: probes alone
/// - mttf: proved, to 2 roundings; gradient: proved, to 2 roundings
/// - linearized reliability: as written, with no bound
/// - linearized unreliability: proved, to 3 roundings
/// - linearized density: proved, to 2 roundings
/// - linearized hazard: proved, to 2 roundings
///
/// A rounding is 1.1e-16, and x is the greatest exponent or count, or 1 if that is more.
#[derive(Clone, Copy, Debug)]
pub struct LoadSharing {
    shared: f64,
    alone: f64,
    two_shared: f64,
    v2: f64,
    v1_minus_v2: f64,
    two_shared_plus_v2: f64,
    shared_two_alone: f64,
}

impl LoadSharing {
    /// Checks the parameters, and works out all that does not depend on time.
    ///
    /// # Errors
    /// Unless all of this holds:
    /// - `shared` is a finite rate per hour, 0 or more
    /// - `alone` is a finite rate per hour, 0 or more
    #[inline]
    pub fn new(shared: f64, alone: f64) -> ::core::result::Result<Self, rt::DomainError> {
        let shared = rt::nonnegative("shared", shared)?;
        let alone = rt::nonnegative("alone", alone)?;
        let two_shared = 2.0 * shared;
        let neg_two_shared = -two_shared;
        let neg_alone = -alone;
        let v1 = if neg_two_shared < neg_alone { neg_two_shared } else { neg_alone };
        let v2 = if neg_two_shared < neg_alone { neg_alone } else { neg_two_shared };
        let v1_minus_v2 = v1 - v2;
        let two_shared_plus_v2 = two_shared + v2;
        let shared_two_alone = shared * (2.0 * alone);
        Ok(LoadSharing {
            shared, alone, two_shared, v2, v1_minus_v2, two_shared_plus_v2, shared_two_alone
        })
    }

    /// Its forms to leading order in the rates.
    #[inline]
    #[must_use]
    pub fn linearized(&self) -> LoadSharingLinearized {
        let shared_alone = self.shared * self.alone;
        LoadSharingLinearized {
            shared: self.shared, alone: self.alone, shared_two_alone: self.shared_two_alone,
            shared_alone
        }
    }

    /// Its derivatives by the continuous parameters.
    #[inline]
    #[must_use]
    pub fn gradient(&self) -> LoadSharingGradient {
        let neg_two_shared_1 = -self.two_shared;
        let neg_alone_1 = -self.alone;
        let two_alone = 2.0 * self.alone;
        let v3 = if neg_two_shared_1 < neg_alone_1 { 0.0 } else { -2.0 };
        let two_plus_v3 = 2.0 + v3;
        let v4 = if neg_two_shared_1 < neg_alone_1 { -2.0 } else { 0.0 };
        let v4_minus_v3 = v4 - v3;
        let v5 = if neg_two_shared_1 < neg_alone_1 { -1.0 } else { 0.0 };
        let v6 = if neg_two_shared_1 < neg_alone_1 { 0.0 } else { -1.0 };
        let v6_minus_v5 = v6 - v5;
        LoadSharingGradient {
            shared: self.shared, alone: self.alone, two_shared: self.two_shared, v2: self.v2,
            v1_minus_v2: self.v1_minus_v2, two_shared_plus_v2: self.two_shared_plus_v2, two_alone,
            shared_two_alone: self.shared_two_alone, v3, two_plus_v3, v4_minus_v3, v5, v6_minus_v5
        }
    }
}

#[doc(hidden)]
impl rt::Curve<0, 1> for LoadSharing {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let v3 = R::splat(self.two_shared) * (t * R::exprel(t * R::splat(self.v1_minus_v2)));
        let v4 = R::exp(-(t * R::splat(self.two_shared_plus_v2))) + v3;
        [R::product0(v4, R::exp(t * R::splat(self.v2)))]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 1> for LoadSharing {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let v3 = R::splat(self.two_shared) * (t * R::exprel(t * R::splat(self.v1_minus_v2)));
        let v4 = R::exp(-(t * R::splat(self.two_shared_plus_v2))) + v3;
        let product0_1 = R::product0(v4, R::exp(t * R::splat(self.v2)));
        let branch_1 = if !R::all_less(product0_1, R::splat(0.5)) {
            let exp_divided2_1 = R::exp_divided2(-(t * R::splat(self.two_shared)), -(t * R::splat(self.alone)));
            let v5 = R::splat(self.shared_two_alone) * (exp_divided2_1 * (t * t));
            [v5]
        } else { [t; 1] };
        let v6 = R::select_less(product0_1, R::splat(0.5), R::splat(1.0) - product0_1, branch_1[0]);
        [v6]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 1> for LoadSharing {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let v3 = t * R::exprel(t * R::splat(self.v1_minus_v2)) * R::splat(self.shared_two_alone);
        [R::product0(R::exp(t * R::splat(self.v2)), v3)]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 1> for LoadSharing {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let v3 = t * R::exprel(t * R::splat(self.v1_minus_v2));
        let v4 = R::exp(-(t * R::splat(self.two_shared_plus_v2))) + R::splat(self.two_shared) * v3;
        [v3 * R::splat(self.shared_two_alone) / v4]
    }
}

impl rt::Block for LoadSharing {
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
        let v3 = 1.0 / self.alone + 0.5 * (1.0 / self.shared);
        v3
    }
}

/// The forms of `load_sharing` to leading order in the rates.
///
/// One that has no such order is exact. `relform derive` says how far each holds.
#[derive(Clone, Copy, Debug)]
pub struct LoadSharingLinearized {
    shared: f64,
    alone: f64,
    shared_two_alone: f64,
    shared_alone: f64,
}

impl LoadSharingLinearized {
    /// The linearized reliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        1.0 - t * t * self.shared_alone
    }

    /// The linearized unreliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        t * t * self.shared_alone
    }

    /// The linearized density at `t` hours.
    #[must_use]
    #[inline]
    pub fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        t * self.shared_two_alone
    }

    /// The linearized hazard at `t` hours.
    #[must_use]
    #[inline]
    pub fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        t * self.shared_two_alone
    }
}

/// The derivatives by the parameters of `load_sharing`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct LoadSharingSlopes<T = f64> {
    /// The derivative by `shared`.
    pub shared: T,
    /// The derivative by `alone`.
    pub alone: T,
}

/// The gradient of each quantity of `load_sharing`.
#[derive(Clone, Copy, Debug)]
pub struct LoadSharingGradient {
    shared: f64,
    alone: f64,
    two_shared: f64,
    v2: f64,
    v1_minus_v2: f64,
    two_shared_plus_v2: f64,
    two_alone: f64,
    shared_two_alone: f64,
    v3: f64,
    two_plus_v3: f64,
    v4_minus_v3: f64,
    v5: f64,
    v6_minus_v5: f64,
}

#[doc(hidden)]
impl rt::Curve<0, 3> for LoadSharingGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let v7 = t * R::splat(self.v1_minus_v2);
        let neg_t_two_shared = -(t * R::splat(self.two_shared));
        let neg_t_alone = -(t * R::splat(self.alone));
        let exp_divided2_1 = R::exp_divided2(neg_t_two_shared, neg_t_alone);
        let exp_1 = R::exp(-(t * R::splat(self.two_shared_plus_v2)));
        let v8 = t * R::exprel(v7);
        let v9 = exp_1 + R::splat(self.two_shared) * v8;
        let exp_t_v2 = R::exp(t * R::splat(self.v2));
        let product0_1 = R::product0(v9, exp_t_v2);
        let t_t = t * t;
        let exp_divided2_1_t_t = exp_divided2_1 * t_t;
        let exp_divided2_2 = R::exp_divided2(v7, v7);
        let branch_3 = if wanted[1] {
            let branch_1 = if R::any_less(product0_1, R::splat(0.5)) {
                let product0_2 = R::product0(exp_1, R::product0(t, R::splat(self.two_plus_v3)));
                let v10 = R::product0(t, R::splat(self.v4_minus_v3)) * exp_divided2_2;
                let v11 = R::splat(2.0) * v8 + R::splat(self.two_shared) * (t * v10) - product0_2;
                let product0_3 = R::product0(exp_t_v2, R::product0(t, R::splat(self.v3)));
                let v12 = R::product0(exp_t_v2, v11) + R::product0(v9, product0_3);
                [v12]
            } else { [t; 1] };
            let branch_2 = if !R::all_less(product0_1, R::splat(0.5)) {
                let product0_4 = R::product0(R::splat(self.two_alone), exp_divided2_1_t_t);
                let exp_divided_1 = R::map([R::splat(0.0), neg_t_two_shared, neg_t_two_shared, neg_t_alone], |x| rt::exp_divided(&mut [x[0], x[1], x[2], x[3]]));
                let v13 = R::splat(self.shared_two_alone) * (t_t * (R::splat(2.0) * t * exp_divided_1));
                [-(product0_4 - v13)]
            } else { [t; 1] };
            let v14 = R::select_less(product0_1, R::splat(0.5), branch_1[0], branch_2[0]);
            [v14]
        } else { [t; 1] };
        let branch_6 = if wanted[2] {
            let branch_4 = if R::any_less(product0_1, R::splat(0.5)) {
                let product0_5 = R::product0(t, R::splat(self.v5));
                let v15 = exp_divided2_2 * R::product0(t, R::splat(self.v6_minus_v5));
                let v16 = R::splat(self.two_shared) * (t * v15) - R::product0(exp_1, product0_5);
                let product0_6 = R::product0(v9, R::product0(exp_t_v2, product0_5));
                [R::product0(exp_t_v2, v16) + product0_6]
            } else { [t; 1] };
            let branch_5 = if !R::all_less(product0_1, R::splat(0.5)) {
                let product0_7 = R::product0(R::splat(self.two_shared), exp_divided2_1_t_t);
                let exp_divided_2 = R::map([R::splat(0.0), neg_t_two_shared, neg_t_alone, neg_t_alone], |x| rt::exp_divided(&mut [x[0], x[1], x[2], x[3]]));
                let v17 = R::splat(self.shared_two_alone) * (t_t * (t * exp_divided_2));
                [-(product0_7 - v17)]
            } else { [t; 1] };
            let v18 = R::select_less(product0_1, R::splat(0.5), branch_4[0], branch_5[0]);
            [v18]
        } else { [t; 1] };
        [product0_1, branch_3[0], branch_6[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 3> for LoadSharingGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let v7 = t * R::splat(self.v1_minus_v2);
        let neg_t_two_shared = -(t * R::splat(self.two_shared));
        let neg_t_alone = -(t * R::splat(self.alone));
        let exp_divided2_1 = R::exp_divided2(neg_t_two_shared, neg_t_alone);
        let exp_1 = R::exp(-(t * R::splat(self.two_shared_plus_v2)));
        let v8 = t * R::exprel(v7);
        let v9 = exp_1 + R::splat(self.two_shared) * v8;
        let exp_t_v2 = R::exp(t * R::splat(self.v2));
        let product0_1 = R::product0(v9, exp_t_v2);
        let t_t = t * t;
        let exp_divided2_1_t_t = exp_divided2_1 * t_t;
        let exp_divided2_2 = R::exp_divided2(v7, v7);
        let v10 = R::select_less(product0_1, R::splat(0.5), R::splat(1.0) - product0_1, R::splat(self.shared_two_alone) * exp_divided2_1_t_t);
        let branch_3 = if wanted[1] {
            let branch_1 = if R::any_less(product0_1, R::splat(0.5)) {
                let product0_2 = R::product0(exp_1, R::product0(t, R::splat(self.two_plus_v3)));
                let v11 = R::product0(t, R::splat(self.v4_minus_v3)) * exp_divided2_2;
                let v12 = R::splat(2.0) * v8 + R::splat(self.two_shared) * (t * v11) - product0_2;
                let product0_3 = R::product0(exp_t_v2, R::product0(t, R::splat(self.v3)));
                let v13 = R::product0(exp_t_v2, v12) + R::product0(v9, product0_3);
                [v13]
            } else { [t; 1] };
            let branch_2 = if !R::all_less(product0_1, R::splat(0.5)) {
                let product0_4 = R::product0(R::splat(self.two_alone), exp_divided2_1_t_t);
                let exp_divided_1 = R::map([R::splat(0.0), neg_t_two_shared, neg_t_two_shared, neg_t_alone], |x| rt::exp_divided(&mut [x[0], x[1], x[2], x[3]]));
                let v14 = R::splat(self.shared_two_alone) * (t_t * (R::splat(2.0) * t * exp_divided_1));
                [-(product0_4 - v14)]
            } else { [t; 1] };
            let v15 = R::select_less(product0_1, R::splat(0.5), branch_1[0], branch_2[0]);
            [-v15]
        } else { [t; 1] };
        let branch_6 = if wanted[2] {
            let branch_4 = if R::any_less(product0_1, R::splat(0.5)) {
                let product0_5 = R::product0(t, R::splat(self.v5));
                let v16 = exp_divided2_2 * R::product0(t, R::splat(self.v6_minus_v5));
                let v17 = R::splat(self.two_shared) * (t * v16) - R::product0(exp_1, product0_5);
                let product0_6 = R::product0(v9, R::product0(exp_t_v2, product0_5));
                [R::product0(exp_t_v2, v17) + product0_6]
            } else { [t; 1] };
            let branch_5 = if !R::all_less(product0_1, R::splat(0.5)) {
                let product0_7 = R::product0(R::splat(self.two_shared), exp_divided2_1_t_t);
                let exp_divided_2 = R::map([R::splat(0.0), neg_t_two_shared, neg_t_alone, neg_t_alone], |x| rt::exp_divided(&mut [x[0], x[1], x[2], x[3]]));
                let v18 = R::splat(self.shared_two_alone) * (t_t * (t * exp_divided_2));
                [-(product0_7 - v18)]
            } else { [t; 1] };
            let v19 = R::select_less(product0_1, R::splat(0.5), branch_4[0], branch_5[0]);
            [-v19]
        } else { [t; 1] };
        [v10, branch_3[0], branch_6[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 3> for LoadSharingGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let v7 = t * R::splat(self.v1_minus_v2);
        let v8 = t * R::exprel(v7);
        let exp_t_v2 = R::exp(t * R::splat(self.v2));
        let v8_shared_two_alone = v8 * R::splat(self.shared_two_alone);
        let exp_divided2_1 = R::exp_divided2(v7, v7);
        let branch_1 = if wanted[1] {
            let v9 = R::product0(t, R::splat(self.v4_minus_v3)) * exp_divided2_1;
            let product0_1 = R::product0(exp_t_v2, R::product0(t, R::splat(self.v3)));
            let v10 = R::splat(self.shared_two_alone) * (t * v9) + R::product0(v8, R::splat(self.two_alone));
            let product0_2 = R::product0(v8_shared_two_alone, product0_1);
            [product0_2 + R::product0(exp_t_v2, v10)]
        } else { [t; 1] };
        let branch_2 = if wanted[2] {
            let v11 = exp_divided2_1 * R::product0(t, R::splat(self.v6_minus_v5));
            let product0_3 = R::product0(exp_t_v2, R::product0(t, R::splat(self.v5)));
            let v12 = R::splat(self.shared_two_alone) * (t * v11) + R::product0(R::splat(self.two_shared), v8);
            let product0_4 = R::product0(v8_shared_two_alone, product0_3);
            [product0_4 + R::product0(exp_t_v2, v12)]
        } else { [t; 1] };
        [R::product0(exp_t_v2, v8_shared_two_alone), branch_1[0], branch_2[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 3> for LoadSharingGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let v7 = t * R::splat(self.v1_minus_v2);
        let exp_1 = R::exp(-(t * R::splat(self.two_shared_plus_v2)));
        let v8 = t * R::exprel(v7);
        let v9 = exp_1 + R::splat(self.two_shared) * v8;
        let v10 = v8 * R::splat(self.shared_two_alone) / v9;
        let exp_divided2_1 = R::exp_divided2(v7, v7);
        let branch_1 = if wanted[1] {
            let product0_1 = R::product0(exp_1, R::product0(t, R::splat(self.two_plus_v3)));
            let v11 = R::product0(t, R::splat(self.v4_minus_v3)) * exp_divided2_1;
            let t_v11 = t * v11;
            let v12 = R::splat(2.0) * v8 + R::splat(self.two_shared) * t_v11 - product0_1;
            let v13 = R::splat(self.shared_two_alone) * t_v11 + R::product0(v8, R::splat(self.two_alone));
            [(v13 - v10 * v12) / v9]
        } else { [t; 1] };
        let branch_2 = if wanted[2] {
            let product0_2 = R::product0(exp_1, R::product0(t, R::splat(self.v5)));
            let v14 = exp_divided2_1 * R::product0(t, R::splat(self.v6_minus_v5));
            let t_v14 = t * v14;
            let v15 = R::splat(self.shared_two_alone) * t_v14 + R::product0(R::splat(self.two_shared), v8);
            let v16 = v10 * (R::splat(self.two_shared) * t_v14 - product0_2);
            [(v15 - v16) / v9]
        } else { [t; 1] };
        [v10, branch_1[0], branch_2[0]]
    }
}

impl LoadSharingGradient {
    const UNDEFINED: (f64, LoadSharingSlopes) = (f64::NAN, LoadSharingSlopes {
        shared: f64::NAN, alone: f64::NAN
    });

    /// The derivatives of the reliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn reliability(&self, t: f64) -> LoadSharingSlopes {
        self.reliability_with_value(t).1
    }

    /// The value and the derivatives of the reliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn reliability_with_value(&self, t: f64) -> (f64, LoadSharingSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<0, 3>::at(self, t, [true; 3]);
        (out[0], LoadSharingSlopes { shared: out[1], alone: out[2] })
    }

    /// Writes the reliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn reliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: LoadSharingSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.shared, slopes.alone];
        rt::fill::<0, 3>(self, times, out);
    }

    /// The derivatives of the unreliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn unreliability(&self, t: f64) -> LoadSharingSlopes {
        self.unreliability_with_value(t).1
    }

    /// The value and the derivatives of the unreliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn unreliability_with_value(&self, t: f64) -> (f64, LoadSharingSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<1, 3>::at(self, t, [true; 3]);
        (out[0], LoadSharingSlopes { shared: out[1], alone: out[2] })
    }

    /// Writes the unreliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn unreliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: LoadSharingSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.shared, slopes.alone];
        rt::fill::<1, 3>(self, times, out);
    }

    /// The derivatives of the density at `t` hours.
    #[inline]
    #[must_use]
    pub fn density(&self, t: f64) -> LoadSharingSlopes {
        self.density_with_value(t).1
    }

    /// The value and the derivatives of the density at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn density_with_value(&self, t: f64) -> (f64, LoadSharingSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<2, 3>::at(self, t, [true; 3]);
        (out[0], LoadSharingSlopes { shared: out[1], alone: out[2] })
    }

    /// Writes the density at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn density_into(
        &self, times: &[f64], values: &mut [f64], slopes: LoadSharingSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.shared, slopes.alone];
        rt::fill::<2, 3>(self, times, out);
    }

    /// The derivatives of the hazard at `t` hours.
    #[inline]
    #[must_use]
    pub fn hazard(&self, t: f64) -> LoadSharingSlopes {
        self.hazard_with_value(t).1
    }

    /// The value and the derivatives of the hazard at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn hazard_with_value(&self, t: f64) -> (f64, LoadSharingSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<3, 3>::at(self, t, [true; 3]);
        (out[0], LoadSharingSlopes { shared: out[1], alone: out[2] })
    }

    /// Writes the hazard at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn hazard_into(
        &self, times: &[f64], values: &mut [f64], slopes: LoadSharingSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.shared, slopes.alone];
        rt::fill::<3, 3>(self, times, out);
    }

    /// The derivatives of the mean time to failure.
    #[inline]
    #[must_use]
    pub fn mttf(&self) -> LoadSharingSlopes {
        self.mttf_with_value().1
    }

    /// The value and the derivatives of the mean time to failure, which share their work.
    #[inline]
    #[must_use]
    pub fn mttf_with_value(&self) -> (f64, LoadSharingSlopes) {
        let one_over_alone = 1.0 / self.alone;
        let one_over_shared = 1.0 / self.shared;
        (one_over_alone + 0.5 * one_over_shared, LoadSharingSlopes {
            shared: -(0.5 * (one_over_shared / self.shared)), alone: -(one_over_alone / self.alone)
        })
    }
}

/// `k` out of `n` with common-cause failures, by the beta-factor model: the share `beta` of each unit's
/// rate is due to one cause that fails all units at once.
///
/// # Accuracy
/// - reliability: checked at run time; gradient: probes alone
/// - unreliability: checked at run time; gradient: probes alone
/// - density: checked at run time; gradient: probes alone
/// - hazard: checked at run time; gradient: probes alone
/// - mttf: checked at run time; gradient: probes alone
/// - linearized reliability: checked at run time
/// - linearized unreliability: checked at run time
/// - linearized density: checked at run time
/// - linearized hazard: checked at run time
#[derive(Clone, Copy, Debug)]
pub struct BetaFactor {
    k: f64,
    n: f64,
    lambda: f64,
    beta: f64,
    v1: f64,
    n_minus_k: f64,
    v2: f64,
    max_1: f64,
    min_1: f64,
    k_minus_one: f64,
    v3: f64,
    v4: f64,
    v5: f64,
    v6: f64,
    v7: f64,
    v8: f64,
    v9: f64,
    v10: f64,
    v11: f64,
    v12: f64,
    v13: f64,
    v14: f64,
    v15: f64,
    v16: f64,
    v17: f64,
    v18: f64,
    k_product_1: f64,
    v21: f64,
    v24: f64,
    min_2: f64,
    k_v1: f64,
    lambda_beta: f64,
}

impl BetaFactor {
    /// Checks the parameters, and works out all that does not depend on time.
    ///
    /// # Errors
    /// Unless all of this holds:
    /// - `k` is a count
    /// - `n` is a count
    /// - `lambda` is a finite rate per hour, 0 or more
    /// - `beta` is a fraction, from 0 to 1
    /// - `1 <= k`
    /// - `k <= n`
    #[inline]
    pub fn new(
        k: u32, n: u32, lambda: f64, beta: f64
    ) -> ::core::result::Result<Self, rt::DomainError> {
        let k = f64::from(k);
        let n = f64::from(n);
        let lambda = rt::nonnegative("lambda", lambda)?;
        let beta = rt::fraction("beta", beta)?;
        if !(1.0 <= k) {
            return Err(rt::DomainError::new("k", k, "1 <= k"));
        }
        if !(k <= n) {
            return Err(rt::DomainError::new("k", k, "k <= n"));
        }
        let v1 = lambda * (1.0 - beta);
        let n_minus_k = n - k;
        let v2 = 1.0 + n_minus_k;
        let max_1 = rt::max(v2, 0.0);
        let min_1 = rt::min(k, max_1);
        let k_minus_one = k - 1.0;
        let v3 = if 7.0 < n_minus_k { 0.125 * (7.0 + k) } else { 0.0 };
        let v4 = if 6.0 < n_minus_k { 0.14285714285714285 * (6.0 + k) } else { 0.0 };
        let v5 = if 5.0 < n_minus_k { 0.16666666666666666 * (5.0 + k) } else { 0.0 };
        let v6 = if 4.0 < n_minus_k { 0.2 * (4.0 + k) } else { 0.0 };
        let v7 = if 3.0 < n_minus_k { 0.25 * (3.0 + k) } else { 0.0 };
        let v8 = if 2.0 < n_minus_k { 0.3333333333333333 * (2.0 + k) } else { 0.0 };
        let one_plus_k = 1.0 + k;
        let v9 = if 1.0 < n_minus_k { 0.5 * one_plus_k } else { 0.0 };
        let v10 = if 0.0 < n_minus_k { k } else { 0.0 };
        let v11 = if 7.0 < k_minus_one { 0.125 * (7.0 + v2) } else { 0.0 };
        let v12 = if 6.0 < k_minus_one { 0.14285714285714285 * (6.0 + v2) } else { 0.0 };
        let v13 = if 5.0 < k_minus_one { 0.16666666666666666 * (5.0 + v2) } else { 0.0 };
        let v14 = if 4.0 < k_minus_one { 0.2 * (4.0 + v2) } else { 0.0 };
        let v15 = if 3.0 < k_minus_one { 0.25 * (3.0 + v2) } else { 0.0 };
        let v16 = if 2.0 < k_minus_one { 0.3333333333333333 * (2.0 + v2) } else { 0.0 };
        let v17 = if 1.0 < k_minus_one { 0.5 * (1.0 + v2) } else { 0.0 };
        let v18 = if 0.0 < k_minus_one { v2 } else { 0.0 };
        let v19 = n_minus_k - 1.0;
        let product_1 = rt::product(0.0, if v19 < 8.0 { v19 } else { 0.0 }, |i| (one_plus_k + i) / (1.0 + i));
        let k_product_1 = k * product_1;
        let v20 = if n_minus_k < -0.5 { -f64::INFINITY } else { if n_minus_k < 8.5 { -1e-290 } else { -f64::INFINITY } };
        let v21 = if k < 0.5 { -f64::INFINITY } else { v20 };
        let v22 = if k_minus_one < 8.5 { -1e-290 } else { -f64::INFINITY };
        let v23 = if n_minus_k < -0.5 { -f64::INFINITY } else { if k_minus_one < -0.5 { -f64::INFINITY } else { v22 } };
        let v24 = if n_minus_k < 64.0 { v23 } else { -f64::INFINITY };
        let min_2 = rt::min(n_minus_k, 400.0);
        let k_v1 = k * v1;
        let lambda_beta = lambda * beta;
        Ok(BetaFactor {
            k, n, lambda, beta, v1, n_minus_k, v2, max_1, min_1, k_minus_one, v3, v4, v5, v6, v7,
            v8, v9, v10, v11, v12, v13, v14, v15, v16, v17, v18, k_product_1, v21, v24, min_2, k_v1,
            lambda_beta
        })
    }

    /// Its forms to leading order in the rates.
    #[inline]
    #[must_use]
    pub fn linearized(&self) -> BetaFactorLinearized {
        let v25 = self.n + (1.0 - self.k);
        let binomial_1 = rt::binomial(self.n, v25);
        let v26 = rt::abs(1.0 - self.beta) * rt::abs(self.lambda);
        let v27 = v26 + (4.450147717014403e-308 + rt::abs(self.v1));
        let v28 = 4.450147717014403e-308 + rt::abs(self.lambda_beta);
        let abs_binomial_1 = rt::abs(binomial_1);
        let v29 = 4.450147717014403e-308 + 24.0 * abs_binomial_1;
        let pow_1 = rt::pow(self.v1, v25);
        let v25_pow_1 = v25 * pow_1;
        let binomial_1_v25_pow_1 = binomial_1 * v25_pow_1;
        let product0_1 = rt::product0(v27, rt::abs(rt::product0(pow_1, v25 / self.v1)));
        let v30 = 4.450147717014403e-308 + 2.0 * rt::abs(pow_1);
        let abs_v25_pow_1 = rt::abs(v25_pow_1);
        let v31 = (product0_1 + v30) * rt::abs(v25) + (4.450147717014403e-308 + abs_v25_pow_1);
        let abs_1 = rt::abs(binomial_1_v25_pow_1);
        let v32 = v29 * abs_v25_pow_1 + abs_binomial_1 * v31;
        let v33 = 4.450147717014403e-308 + abs_1 + v32;
        BetaFactorLinearized {
            k: self.k, n: self.n, lambda: self.lambda, beta: self.beta, v1: self.v1,
            n_minus_k: self.n_minus_k, lambda_beta: self.lambda_beta, v25, binomial_1, v27, v28,
            abs_binomial_1, v29, binomial_1_v25_pow_1, abs_1, v33
        }
    }

    /// Its derivatives by the continuous parameters.
    #[inline]
    #[must_use]
    pub fn gradient(&self) -> BetaFactorGradient {
        let one_minus_beta = 1.0 - self.beta;
        let v25 = self.n_minus_k - 1.0;
        let v26 = self.max_1 + self.k_minus_one;
        let max_1_minus_one = self.max_1 - 1.0;
        let v27 = self.k + max_1_minus_one;
        let v28 = self.k * one_minus_beta;
        let k_lambda = self.k * self.lambda;
        BetaFactorGradient {
            k: self.k, n: self.n, lambda: self.lambda, beta: self.beta, one_minus_beta, v1: self.v1,
            n_minus_k: self.n_minus_k, v2: self.v2, max_1: self.max_1, min_1: self.min_1,
            k_minus_one: self.k_minus_one, v3: self.v3, v4: self.v4, v5: self.v5, v6: self.v6,
            v7: self.v7, v8: self.v8, v9: self.v9, v10: self.v10, v11: self.v11, v12: self.v12,
            v13: self.v13, v14: self.v14, v15: self.v15, v16: self.v16, v17: self.v17,
            v18: self.v18, v25, k_product_1: self.k_product_1, v21: self.v21, v24: self.v24,
            min_2: self.min_2, k_v1: self.k_v1, lambda_beta: self.lambda_beta, v26, max_1_minus_one,
            v27, v28, k_lambda
        }
    }
}

#[doc(hidden)]
impl rt::Curve<0, 1> for BetaFactor {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let product0_1 = R::product0(t, R::splat(self.v1));
        let neg_product0_1 = -product0_1;
        let exp_m1_neg_product0_1 = R::exp_m1(neg_product0_1);
        let exp_1 = R::exp(-R::product0(R::splat(self.k), product0_1));
        let neg_exp_1 = -exp_1;
        let branch_1 = if R::any_less(neg_exp_1, R::splat(self.v21)) {
            let v25 = (R::splat(1.0) - exp_m1_neg_product0_1 * R::splat(self.v3)) * (exp_m1_neg_product0_1 * R::splat(self.v4));
            let v26 = (R::splat(1.0) - v25) * (exp_m1_neg_product0_1 * R::splat(self.v5));
            let v27 = (R::splat(1.0) - v26) * (exp_m1_neg_product0_1 * R::splat(self.v6));
            let v28 = (R::splat(1.0) - v27) * (exp_m1_neg_product0_1 * R::splat(self.v7));
            let v29 = (R::splat(1.0) - v28) * (exp_m1_neg_product0_1 * R::splat(self.v8));
            let v30 = (R::splat(1.0) - v29) * (exp_m1_neg_product0_1 * R::splat(self.v9));
            let v31 = (R::splat(1.0) - v30) * (exp_m1_neg_product0_1 * R::splat(self.v10));
            [R::min((R::splat(1.0) - v31) * exp_1, R::splat(1.0))]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(neg_exp_1, R::splat(self.v21)) {
            let beta_i_1 = R::map([R::splat(self.k), R::splat(self.max_1), R::exp(neg_product0_1), -exp_m1_neg_product0_1], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_1]
        } else { [t; 1] };
        let v32 = R::select_less(neg_exp_1, R::splat(self.v21), branch_1[0], branch_2[0]);
        let v33 = v32 * R::exp(-R::product0(t, R::splat(self.lambda_beta)));
        [v33]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 1> for BetaFactor {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let product0_1 = R::product0(t, R::splat(self.v1));
        let neg_product0_1 = -product0_1;
        let exp_neg_product0_1 = R::exp(neg_product0_1);
        let exp_m1_neg_product0_1 = R::exp_m1(neg_product0_1);
        let v25 = -exp_m1_neg_product0_1;
        let exp_1 = R::exp(-R::product0(R::splat(self.k), product0_1));
        let pow_1 = R::pow(v25, R::splat(self.v2));
        let neg_exp_1 = -exp_1;
        let neg_pow_1 = -pow_1;
        let branch_1 = if R::any_less(neg_exp_1, R::splat(self.v21)) {
            let v26 = (R::splat(1.0) - exp_m1_neg_product0_1 * R::splat(self.v3)) * (exp_m1_neg_product0_1 * R::splat(self.v4));
            let v27 = (R::splat(1.0) - v26) * (exp_m1_neg_product0_1 * R::splat(self.v5));
            let v28 = (R::splat(1.0) - v27) * (exp_m1_neg_product0_1 * R::splat(self.v6));
            let v29 = (R::splat(1.0) - v28) * (exp_m1_neg_product0_1 * R::splat(self.v7));
            let v30 = (R::splat(1.0) - v29) * (exp_m1_neg_product0_1 * R::splat(self.v8));
            let v31 = (R::splat(1.0) - v30) * (exp_m1_neg_product0_1 * R::splat(self.v9));
            let v32 = (R::splat(1.0) - v31) * (exp_m1_neg_product0_1 * R::splat(self.v10));
            [R::min((R::splat(1.0) - v32) * exp_1, R::splat(1.0))]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(neg_exp_1, R::splat(self.v21)) {
            let beta_i_1 = R::map([R::splat(self.k), R::splat(self.max_1), exp_neg_product0_1, v25], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_1]
        } else { [t; 1] };
        let v33 = R::select_less(neg_exp_1, R::splat(self.v21), branch_1[0], branch_2[0]);
        let branch_3 = if R::any_less(neg_pow_1, R::splat(self.v24)) {
            let v34 = (R::splat(1.0) + exp_neg_product0_1 * R::splat(self.v11)) * (exp_neg_product0_1 * R::splat(self.v12));
            let v35 = (R::splat(1.0) + v34) * (exp_neg_product0_1 * R::splat(self.v13));
            let v36 = (R::splat(1.0) + v35) * (exp_neg_product0_1 * R::splat(self.v14));
            let v37 = (R::splat(1.0) + v36) * (exp_neg_product0_1 * R::splat(self.v15));
            let v38 = (R::splat(1.0) + v37) * (exp_neg_product0_1 * R::splat(self.v16));
            let v39 = (R::splat(1.0) + v38) * (exp_neg_product0_1 * R::splat(self.v17));
            let v40 = (R::splat(1.0) + v39) * (exp_neg_product0_1 * R::splat(self.v18));
            [R::min((R::splat(1.0) + v40) * pow_1, R::splat(1.0))]
        } else { [t; 1] };
        let branch_4 = if !R::all_less(neg_pow_1, R::splat(self.v24)) {
            let beta_i_2 = R::map([R::splat(self.max_1), R::splat(self.k), v25, exp_neg_product0_1], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_2]
        } else { [t; 1] };
        let v41 = R::select_less(neg_pow_1, R::splat(self.v24), branch_3[0], branch_4[0]);
        let exp_m1_1 = R::exp_m1(-R::product0(t, R::splat(self.lambda_beta)));
        [v41 - v33 * exp_m1_1]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 1> for BetaFactor {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let product0_1 = R::product0(t, R::splat(self.v1));
        let neg_product0_1 = -product0_1;
        let exp_neg_product0_1 = R::exp(neg_product0_1);
        let exp_m1_neg_product0_1 = R::exp_m1(neg_product0_1);
        let v25 = -exp_m1_neg_product0_1;
        let exp_1 = R::exp(-R::product0(R::splat(self.k), product0_1));
        let exp_2 = R::exp(-R::product0(product0_1, R::splat(self.k_minus_one)));
        let v26 = exp_2 * R::pow(v25, R::splat(self.n_minus_k));
        let neg_exp_1 = -exp_1;
        let neg_v26 = -v26;
        let branch_1 = if R::any_less(neg_exp_1, R::splat(self.v21)) {
            let v27 = (R::splat(1.0) - exp_m1_neg_product0_1 * R::splat(self.v3)) * (exp_m1_neg_product0_1 * R::splat(self.v4));
            let v28 = (R::splat(1.0) - v27) * (exp_m1_neg_product0_1 * R::splat(self.v5));
            let v29 = (R::splat(1.0) - v28) * (exp_m1_neg_product0_1 * R::splat(self.v6));
            let v30 = (R::splat(1.0) - v29) * (exp_m1_neg_product0_1 * R::splat(self.v7));
            let v31 = (R::splat(1.0) - v30) * (exp_m1_neg_product0_1 * R::splat(self.v8));
            let v32 = (R::splat(1.0) - v31) * (exp_m1_neg_product0_1 * R::splat(self.v9));
            let v33 = (R::splat(1.0) - v32) * (exp_m1_neg_product0_1 * R::splat(self.v10));
            [R::min((R::splat(1.0) - v33) * exp_1, R::splat(1.0))]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(neg_exp_1, R::splat(self.v21)) {
            let beta_i_1 = R::map([R::splat(self.k), R::splat(self.max_1), exp_neg_product0_1, v25], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_1]
        } else { [t; 1] };
        let v34 = R::select_less(neg_exp_1, R::splat(self.v21), branch_1[0], branch_2[0]);
        let branch_4 = if !R::all_less(neg_v26, R::splat(self.v21)) {
            let branch_3 = if !R::all_less(R::splat(self.min_1), R::splat(0.5)) {
                let beta_density_1 = R::map([R::splat(self.k), R::splat(self.max_1), exp_neg_product0_1, v25], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
                [beta_density_1]
            } else { [t; 1] };
            let v35 = R::select_less(R::splat(self.min_1), R::splat(0.5), R::splat(0.0), branch_3[0]);
            [v35]
        } else { [t; 1] };
        let v36 = R::select_less(neg_v26, R::splat(self.v21), R::splat(self.k_product_1) * v26, branch_4[0]);
        let exp_3 = R::exp(-R::product0(t, R::splat(self.lambda_beta)));
        let v37 = R::splat(self.v1) * exp_neg_product0_1 * v36 * exp_3;
        [v37 + v34 * (R::splat(self.lambda_beta) * exp_3)]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 1> for BetaFactor {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let product0_1 = R::product0(t, R::splat(self.v1));
        let neg_product0_1 = -product0_1;
        let exp_m1_neg_product0_1 = R::exp_m1(neg_product0_1);
        let v25 = -exp_m1_neg_product0_1;
        let v26 = (R::splat(1.0) - exp_m1_neg_product0_1 * R::splat(self.v3)) * (exp_m1_neg_product0_1 * R::splat(self.v4));
        let v27 = (R::splat(1.0) - v26) * (exp_m1_neg_product0_1 * R::splat(self.v5));
        let v28 = (R::splat(1.0) - v27) * (exp_m1_neg_product0_1 * R::splat(self.v6));
        let v29 = (R::splat(1.0) - v28) * (exp_m1_neg_product0_1 * R::splat(self.v7));
        let v30 = (R::splat(1.0) - v29) * (exp_m1_neg_product0_1 * R::splat(self.v8));
        let v31 = (R::splat(1.0) - v30) * (exp_m1_neg_product0_1 * R::splat(self.v9));
        let v32 = (R::splat(1.0) - v31) * (exp_m1_neg_product0_1 * R::splat(self.v10));
        let one_minus_v32 = R::splat(1.0) - v32;
        let exp_1 = R::exp(-R::product0(product0_1, R::splat(self.k_minus_one)));
        let pow_1 = R::pow(v25, R::splat(self.n_minus_k));
        let exp_1_pow_1 = exp_1 * pow_1;
        let neg_exp_1_pow_1 = -exp_1_pow_1;
        let v33 = R::splat(self.v1) * (pow_1 * R::splat(self.k_product_1)) / one_minus_v32;
        let branch_6 = if !R::all_less(neg_exp_1_pow_1, R::splat(self.v21)) {
            let exp_neg_product0_1 = R::exp(neg_product0_1);
            let exp_2 = R::exp(-R::product0(R::splat(self.k), product0_1));
            let neg_exp_2 = -exp_2;
            let branch_1 = if !R::all_less(neg_exp_2, R::splat(self.v21)) {
                let beta_i_1 = R::map([R::splat(self.k), R::splat(self.max_1), exp_neg_product0_1, v25], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
                [beta_i_1]
            } else { [t; 1] };
            let v34 = R::select_less(neg_exp_2, R::splat(self.v21), R::min(one_minus_v32 * exp_2, R::splat(1.0)), branch_1[0]);
            let branch_2 = if R::any_less(v34, R::splat(1e-280)) {
                let v35 = exp_neg_product0_1 / exp_m1_neg_product0_1;
                let v36 = R::select_less(v34, R::splat(1e-280), R::splat(self.min_2), R::splat(0.0));
                let each_1 = R::map_many([v35, v36], |[x1, x2]| {
                    let sum_1 = rt::sum(0.0, x2, |i_1| {
                        let product_2 = rt::product(1.0, i_1, |i_2| -(x1 * ((self.v2 - i_2) / (self.k + i_2))));
                        product_2
                    });
                    [sum_1]
                });
                [R::splat(self.k_v1) / each_1[0]]
            } else { [t; 1] };
            let branch_5 = if !R::all_less(v34, R::splat(1e-280)) {
                let branch_4 = if !R::all_less(neg_exp_1_pow_1, R::splat(self.v21)) {
                    let branch_3 = if !R::all_less(R::splat(self.min_1), R::splat(0.5)) {
                        let beta_density_1 = R::map([R::splat(self.k), R::splat(self.max_1), exp_neg_product0_1, v25], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
                        [beta_density_1]
                    } else { [t; 1] };
                    let v37 = R::select_less(R::splat(self.min_1), R::splat(0.5), R::splat(0.0), branch_3[0]);
                    [v37]
                } else { [t; 1] };
                let v38 = R::select_less(neg_exp_1_pow_1, R::splat(self.v21), R::splat(self.k_product_1) * exp_1_pow_1, branch_4[0]);
                [R::splat(self.v1) * exp_neg_product0_1 * v38 / v34]
            } else { [t; 1] };
            let v39 = R::select_less(v34, R::splat(1e-280), branch_2[0], branch_5[0]);
            [v39]
        } else { [t; 1] };
        let v40 = R::select_less(neg_exp_1_pow_1, R::splat(self.v21), v33, branch_6[0]);
        [v40 + R::splat(self.lambda_beta)]
    }
}

impl rt::Block for BetaFactor {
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
        let mut integral_1 = [0.0; 3];
        rt::quadrature(0.0, f64::INFINITY, [1.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_1, |u, row| {
            let product0_1 = rt::product0(self.v1, u);
            let neg_product0_1 = -product0_1;
            let exp_m1_neg_product0_1 = rt::exp_m1(neg_product0_1);
            let exp_1 = rt::exp(-rt::product0(self.k, product0_1));
            let neg_exp_1 = -exp_1;
            let branch_1 = if neg_exp_1 < self.v21 {
                let v25 = (1.0 - self.v3 * exp_m1_neg_product0_1) * (self.v4 * exp_m1_neg_product0_1);
                let v26 = (1.0 - v25) * (self.v5 * exp_m1_neg_product0_1);
                let v27 = (1.0 - v26) * (self.v6 * exp_m1_neg_product0_1);
                let v28 = (1.0 - v27) * (self.v7 * exp_m1_neg_product0_1);
                let v29 = (1.0 - v28) * (self.v8 * exp_m1_neg_product0_1);
                let v30 = (1.0 - v29) * (self.v9 * exp_m1_neg_product0_1);
                let v31 = (1.0 - v30) * (self.v10 * exp_m1_neg_product0_1);
                [rt::min((1.0 - v31) * exp_1, 1.0)]
            } else { [0.0; 1] };
            let branch_2 = if !(neg_exp_1 < self.v21) {
                let beta_i_1 = rt::beta_i(self.k, self.max_1, rt::exp(neg_product0_1), -exp_m1_neg_product0_1);
                [beta_i_1]
            } else { [0.0; 1] };
            let v32 = if neg_exp_1 < self.v21 { branch_1[0] } else { branch_2[0] };
            let v33 = v32 * rt::exp(-rt::product0(u, self.lambda_beta));
            let array_1 = [v33];
            row[..1].copy_from_slice(&array_1);
        });
        integral_1[0]
    }
}

/// The forms of `beta_factor` to leading order in the rates.
///
/// One that has no such order is exact. `relform derive` says how far each holds.
#[derive(Clone, Copy, Debug)]
pub struct BetaFactorLinearized {
    k: f64,
    n: f64,
    lambda: f64,
    beta: f64,
    v1: f64,
    n_minus_k: f64,
    lambda_beta: f64,
    v25: f64,
    binomial_1: f64,
    v27: f64,
    v28: f64,
    abs_binomial_1: f64,
    v29: f64,
    binomial_1_v25_pow_1: f64,
    abs_1: f64,
    v33: f64,
}

impl BetaFactorLinearized {
    /// The linearized reliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let t_lambda_beta = t * self.lambda_beta;
        let t_v1 = t * self.v1;
        let pow_2 = rt::pow(t_v1, self.v25);
        let product0_2 = rt::product0(self.binomial_1, pow_2);
        let v34 = t_lambda_beta + product0_2;
        let one_minus_v34 = 1.0 - v34;
        let abs_t = rt::abs(t);
        let v35 = 4.450147717014403e-308 + rt::abs(t_lambda_beta);
        let v36 = self.v27 * abs_t + (4.450147717014403e-308 + rt::abs(t_v1));
        let abs_2 = rt::abs(rt::product0(pow_2, self.v25 / t_v1));
        let abs_pow_2 = rt::abs(pow_2);
        let v37 = rt::product0(v36, abs_2) + (4.450147717014403e-308 + 2.0 * abs_pow_2);
        let v38 = 4.450147717014403e-308 + rt::abs(product0_2);
        let v39 = self.v29 * abs_pow_2 + self.abs_binomial_1 * v37;
        let v40 = rt::abs(v34) + (self.v28 * abs_t + v35 + (v38 + v39));
        let v41 = v40 + rt::abs(one_minus_v34);
        let array_1 = [self.beta, self.k, self.lambda, self.n, t];
        let results_1 = [rt::refine(&BetaFactor_tables::T0, &array_1, one_minus_v34, v41)];
        results_1[0]
    }

    /// The linearized unreliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let t_lambda_beta = t * self.lambda_beta;
        let t_v1 = t * self.v1;
        let pow_2 = rt::pow(t_v1, self.v25);
        let product0_2 = rt::product0(self.binomial_1, pow_2);
        let v34 = t_lambda_beta + product0_2;
        let abs_t = rt::abs(t);
        let v35 = 4.450147717014403e-308 + rt::abs(t_lambda_beta);
        let v36 = self.v27 * abs_t + (4.450147717014403e-308 + rt::abs(t_v1));
        let abs_2 = rt::abs(rt::product0(pow_2, self.v25 / t_v1));
        let abs_pow_2 = rt::abs(pow_2);
        let v37 = rt::product0(v36, abs_2) + (4.450147717014403e-308 + 2.0 * abs_pow_2);
        let v38 = 4.450147717014403e-308 + rt::abs(product0_2);
        let v39 = self.v29 * abs_pow_2 + self.abs_binomial_1 * v37;
        let v40 = rt::abs(v34) + (self.v28 * abs_t + v35 + (v38 + v39));
        let array_1 = [self.beta, self.k, self.lambda, self.n, t];
        let results_1 = [rt::refine(&BetaFactor_tables::T1, &array_1, v34, v40)];
        results_1[0]
    }

    /// The linearized density at `t` hours.
    #[must_use]
    #[inline]
    pub fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let pow_2 = rt::pow(t, self.n_minus_k);
        let product0_2 = rt::product0(pow_2, self.binomial_1_v25_pow_1);
        let v34 = self.lambda_beta + product0_2;
        let abs_pow_2 = rt::abs(pow_2);
        let v35 = (4.450147717014403e-308 + 2.0 * abs_pow_2) * self.abs_1;
        let v36 = 4.450147717014403e-308 + rt::abs(product0_2);
        let v37 = self.v28 + (v36 + (v35 + abs_pow_2 * self.v33));
        let v38 = rt::abs(v34) + v37;
        let array_1 = [self.beta, self.k, self.lambda, self.n, t];
        let results_1 = [rt::refine(&BetaFactor_tables::T2, &array_1, v34, v38)];
        results_1[0]
    }

    /// The linearized hazard at `t` hours.
    #[must_use]
    #[inline]
    pub fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let pow_2 = rt::pow(t, self.n_minus_k);
        let product0_2 = rt::product0(pow_2, self.binomial_1_v25_pow_1);
        let v34 = self.lambda_beta + product0_2;
        let abs_pow_2 = rt::abs(pow_2);
        let v35 = (4.450147717014403e-308 + 2.0 * abs_pow_2) * self.abs_1;
        let v36 = 4.450147717014403e-308 + rt::abs(product0_2);
        let v37 = self.v28 + (v36 + (v35 + abs_pow_2 * self.v33));
        let v38 = rt::abs(v34) + v37;
        let array_1 = [self.beta, self.k, self.lambda, self.n, t];
        let results_1 = [rt::refine(&BetaFactor_tables::T2, &array_1, v34, v38)];
        results_1[0]
    }
}

/// The derivatives by the parameters of `beta_factor`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct BetaFactorSlopes<T = f64> {
    /// The derivative by `lambda`.
    pub lambda: T,
    /// The derivative by `beta`.
    pub beta: T,
}

/// The gradient of each quantity of `beta_factor`.
#[derive(Clone, Copy, Debug)]
pub struct BetaFactorGradient {
    k: f64,
    n: f64,
    lambda: f64,
    beta: f64,
    one_minus_beta: f64,
    v1: f64,
    n_minus_k: f64,
    v2: f64,
    max_1: f64,
    min_1: f64,
    k_minus_one: f64,
    v3: f64,
    v4: f64,
    v5: f64,
    v6: f64,
    v7: f64,
    v8: f64,
    v9: f64,
    v10: f64,
    v11: f64,
    v12: f64,
    v13: f64,
    v14: f64,
    v15: f64,
    v16: f64,
    v17: f64,
    v18: f64,
    v25: f64,
    k_product_1: f64,
    v21: f64,
    v24: f64,
    min_2: f64,
    k_v1: f64,
    lambda_beta: f64,
    v26: f64,
    max_1_minus_one: f64,
    v27: f64,
    v28: f64,
    k_lambda: f64,
}

#[doc(hidden)]
impl rt::Curve<0, 3> for BetaFactorGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let product0_1 = R::product0(t, R::splat(self.v1));
        let neg_product0_1 = -product0_1;
        let exp_neg_product0_1 = R::exp(neg_product0_1);
        let exp_m1_neg_product0_1 = R::exp_m1(neg_product0_1);
        let v29 = -exp_m1_neg_product0_1;
        let exp_1 = R::exp(-R::product0(R::splat(self.k), product0_1));
        let exp_2 = R::exp(-R::product0(product0_1, R::splat(self.k_minus_one)));
        let v30 = exp_2 * R::pow(v29, R::splat(self.n_minus_k));
        let neg_exp_1 = -exp_1;
        let neg_v30 = -v30;
        let branch_1 = if R::any_less(neg_exp_1, R::splat(self.v21)) {
            let v31 = (R::splat(1.0) - exp_m1_neg_product0_1 * R::splat(self.v3)) * (exp_m1_neg_product0_1 * R::splat(self.v4));
            let v32 = (R::splat(1.0) - v31) * (exp_m1_neg_product0_1 * R::splat(self.v5));
            let v33 = (R::splat(1.0) - v32) * (exp_m1_neg_product0_1 * R::splat(self.v6));
            let v34 = (R::splat(1.0) - v33) * (exp_m1_neg_product0_1 * R::splat(self.v7));
            let v35 = (R::splat(1.0) - v34) * (exp_m1_neg_product0_1 * R::splat(self.v8));
            let v36 = (R::splat(1.0) - v35) * (exp_m1_neg_product0_1 * R::splat(self.v9));
            let v37 = (R::splat(1.0) - v36) * (exp_m1_neg_product0_1 * R::splat(self.v10));
            [R::min((R::splat(1.0) - v37) * exp_1, R::splat(1.0))]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(neg_exp_1, R::splat(self.v21)) {
            let beta_i_1 = R::map([R::splat(self.k), R::splat(self.max_1), exp_neg_product0_1, v29], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_1]
        } else { [t; 1] };
        let v38 = R::select_less(neg_exp_1, R::splat(self.v21), branch_1[0], branch_2[0]);
        let branch_4 = if !R::all_less(neg_v30, R::splat(self.v21)) {
            let branch_3 = if !R::all_less(R::splat(self.min_1), R::splat(0.5)) {
                let beta_density_1 = R::map([R::splat(self.k), R::splat(self.max_1), exp_neg_product0_1, v29], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
                [beta_density_1]
            } else { [t; 1] };
            let v39 = R::select_less(R::splat(self.min_1), R::splat(0.5), R::splat(0.0), branch_3[0]);
            [v39]
        } else { [t; 1] };
        let v40 = R::select_less(neg_v30, R::splat(self.v21), R::splat(self.k_product_1) * v30, branch_4[0]);
        let exp_3 = R::exp(-R::product0(t, R::splat(self.lambda_beta)));
        let v40_exp_3 = v40 * exp_3;
        let branch_5 = if wanted[1] {
            let product0_2 = R::product0(exp_neg_product0_1, R::product0(t, R::splat(self.one_minus_beta)));
            let product0_3 = R::product0(exp_3, R::product0(t, R::splat(self.beta)));
            let v41 = -(v40_exp_3 * product0_2 + v38 * product0_3);
            [v41]
        } else { [t; 1] };
        let product0_4 = R::product0(t, R::splat(self.lambda));
        let v42 = v40_exp_3 * R::product0(exp_neg_product0_1, product0_4);
        let v43 = v42 - v38 * R::product0(exp_3, product0_4);
        [v38 * exp_3, branch_5[0], v43]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 3> for BetaFactorGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let product0_1 = R::product0(t, R::splat(self.v1));
        let neg_product0_1 = -product0_1;
        let exp_neg_product0_1 = R::exp(neg_product0_1);
        let exp_m1_neg_product0_1 = R::exp_m1(neg_product0_1);
        let v29 = -exp_m1_neg_product0_1;
        let exp_1 = R::exp(-R::product0(R::splat(self.k), product0_1));
        let exp_2 = R::exp(-R::product0(product0_1, R::splat(self.k_minus_one)));
        let v30 = exp_2 * R::pow(v29, R::splat(self.n_minus_k));
        let neg_exp_1 = -exp_1;
        let neg_v30 = -v30;
        let branch_1 = if R::any_less(neg_exp_1, R::splat(self.v21)) {
            let v31 = (R::splat(1.0) - exp_m1_neg_product0_1 * R::splat(self.v3)) * (exp_m1_neg_product0_1 * R::splat(self.v4));
            let v32 = (R::splat(1.0) - v31) * (exp_m1_neg_product0_1 * R::splat(self.v5));
            let v33 = (R::splat(1.0) - v32) * (exp_m1_neg_product0_1 * R::splat(self.v6));
            let v34 = (R::splat(1.0) - v33) * (exp_m1_neg_product0_1 * R::splat(self.v7));
            let v35 = (R::splat(1.0) - v34) * (exp_m1_neg_product0_1 * R::splat(self.v8));
            let v36 = (R::splat(1.0) - v35) * (exp_m1_neg_product0_1 * R::splat(self.v9));
            let v37 = (R::splat(1.0) - v36) * (exp_m1_neg_product0_1 * R::splat(self.v10));
            [R::min((R::splat(1.0) - v37) * exp_1, R::splat(1.0))]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(neg_exp_1, R::splat(self.v21)) {
            let beta_i_1 = R::map([R::splat(self.k), R::splat(self.max_1), exp_neg_product0_1, v29], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_1]
        } else { [t; 1] };
        let v38 = R::select_less(neg_exp_1, R::splat(self.v21), branch_1[0], branch_2[0]);
        let branch_4 = if !R::all_less(neg_v30, R::splat(self.v21)) {
            let branch_3 = if !R::all_less(R::splat(self.min_1), R::splat(0.5)) {
                let beta_density_1 = R::map([R::splat(self.k), R::splat(self.max_1), exp_neg_product0_1, v29], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
                [beta_density_1]
            } else { [t; 1] };
            let v39 = R::select_less(R::splat(self.min_1), R::splat(0.5), R::splat(0.0), branch_3[0]);
            [v39]
        } else { [t; 1] };
        let v40 = R::select_less(neg_v30, R::splat(self.v21), R::splat(self.k_product_1) * v30, branch_4[0]);
        let v41 = -R::product0(t, R::splat(self.lambda_beta));
        let exp_v41 = R::exp(v41);
        let v40_exp_v41 = v40 * exp_v41;
        let branch_7 = if wanted[0] {
            let pow_1 = R::pow(v29, R::splat(self.v2));
            let neg_pow_1 = -pow_1;
            let branch_5 = if R::any_less(neg_pow_1, R::splat(self.v24)) {
                let v42 = (R::splat(1.0) + exp_neg_product0_1 * R::splat(self.v11)) * (exp_neg_product0_1 * R::splat(self.v12));
                let v43 = (R::splat(1.0) + v42) * (exp_neg_product0_1 * R::splat(self.v13));
                let v44 = (R::splat(1.0) + v43) * (exp_neg_product0_1 * R::splat(self.v14));
                let v45 = (R::splat(1.0) + v44) * (exp_neg_product0_1 * R::splat(self.v15));
                let v46 = (R::splat(1.0) + v45) * (exp_neg_product0_1 * R::splat(self.v16));
                let v47 = (R::splat(1.0) + v46) * (exp_neg_product0_1 * R::splat(self.v17));
                let v48 = (R::splat(1.0) + v47) * (exp_neg_product0_1 * R::splat(self.v18));
                [R::min((R::splat(1.0) + v48) * pow_1, R::splat(1.0))]
            } else { [t; 1] };
            let branch_6 = if !R::all_less(neg_pow_1, R::splat(self.v24)) {
                let beta_i_2 = R::map([R::splat(self.max_1), R::splat(self.k), v29, exp_neg_product0_1], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
                [beta_i_2]
            } else { [t; 1] };
            let v49 = R::select_less(neg_pow_1, R::splat(self.v24), branch_5[0], branch_6[0]);
            [v49 - v38 * R::exp_m1(v41)]
        } else { [t; 1] };
        let product0_2 = R::product0(exp_neg_product0_1, R::product0(t, R::splat(self.one_minus_beta)));
        let product0_3 = R::product0(exp_v41, R::product0(t, R::splat(self.beta)));
        let v50 = v40_exp_v41 * product0_2 + v38 * product0_3;
        let product0_4 = R::product0(t, R::splat(self.lambda));
        let v51 = v40_exp_v41 * R::product0(exp_neg_product0_1, product0_4);
        let v52 = v38 * R::product0(exp_v41, product0_4) - v51;
        [branch_7[0], v50, v52]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 3> for BetaFactorGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let product0_1 = R::product0(t, R::splat(self.v1));
        let neg_product0_1 = -product0_1;
        let exp_neg_product0_1 = R::exp(neg_product0_1);
        let exp_m1_neg_product0_1 = R::exp_m1(neg_product0_1);
        let v29 = -exp_m1_neg_product0_1;
        let v1_exp_neg_product0_1 = R::splat(self.v1) * exp_neg_product0_1;
        let beta_density_1 = R::map([R::splat(self.k), R::splat(self.max_1), exp_neg_product0_1, v29], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
        let exp_1 = R::exp(-R::product0(R::splat(self.k), product0_1));
        let exp_2 = R::exp(-R::product0(product0_1, R::splat(self.k_minus_one)));
        let pow_1 = R::pow(v29, R::splat(self.n_minus_k));
        let exp_2_pow_1 = exp_2 * pow_1;
        let neg_exp_1 = -exp_1;
        let neg_exp_2_pow_1 = -exp_2_pow_1;
        let branch_1 = if R::any_less(neg_exp_1, R::splat(self.v21)) {
            let v30 = (R::splat(1.0) - exp_m1_neg_product0_1 * R::splat(self.v3)) * (exp_m1_neg_product0_1 * R::splat(self.v4));
            let v31 = (R::splat(1.0) - v30) * (exp_m1_neg_product0_1 * R::splat(self.v5));
            let v32 = (R::splat(1.0) - v31) * (exp_m1_neg_product0_1 * R::splat(self.v6));
            let v33 = (R::splat(1.0) - v32) * (exp_m1_neg_product0_1 * R::splat(self.v7));
            let v34 = (R::splat(1.0) - v33) * (exp_m1_neg_product0_1 * R::splat(self.v8));
            let v35 = (R::splat(1.0) - v34) * (exp_m1_neg_product0_1 * R::splat(self.v9));
            let v36 = (R::splat(1.0) - v35) * (exp_m1_neg_product0_1 * R::splat(self.v10));
            [R::min((R::splat(1.0) - v36) * exp_1, R::splat(1.0))]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(neg_exp_1, R::splat(self.v21)) {
            let beta_i_1 = R::map([R::splat(self.k), R::splat(self.max_1), exp_neg_product0_1, v29], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_1]
        } else { [t; 1] };
        let v37 = R::select_less(neg_exp_1, R::splat(self.v21), branch_1[0], branch_2[0]);
        let v38 = R::select_less(R::splat(self.min_1), R::splat(0.5), R::splat(0.0), beta_density_1);
        let v39 = R::select_less(neg_exp_2_pow_1, R::splat(self.v21), R::splat(self.k_product_1) * exp_2_pow_1, v38);
        let v40 = v1_exp_neg_product0_1 * v39;
        let exp_3 = R::exp(-R::product0(t, R::splat(self.lambda_beta)));
        let lambda_beta_exp_3 = R::splat(self.lambda_beta) * exp_3;
        let product0_2 = R::product0(R::splat(self.n_minus_k), R::pow(v29, R::splat(self.v25)));
        let branch_3 = if R::any_less(R::splat(1.0), R::splat(self.k)) {
            let beta_density_2 = R::map([R::splat(self.k_minus_one), R::splat(self.max_1), exp_neg_product0_1, v29], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
            [R::splat(self.v26) * beta_density_2]
        } else { [t; 1] };
        let product0_3 = R::product0(R::splat(self.k_minus_one), beta_density_1 / exp_neg_product0_1);
        let v41 = R::select_less(R::splat(1.0), R::splat(self.k), branch_3[0], product0_3);
        let branch_4 = if R::any_less(R::splat(1.0), R::splat(self.max_1)) {
            let beta_density_3 = R::map([R::splat(self.max_1_minus_one), R::splat(self.k), v29, exp_neg_product0_1], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
            [R::splat(self.v27) * beta_density_3]
        } else { [t; 1] };
        let product0_4 = R::product0(R::splat(self.max_1_minus_one), beta_density_1 / exp_m1_neg_product0_1);
        let v42 = R::select_less(R::splat(1.0), R::splat(self.max_1), branch_4[0], -product0_4);
        let v41_minus_v42 = v41 - v42;
        let branch_5 = if wanted[1] {
            let product0_5 = R::product0(t, R::splat(self.one_minus_beta));
            let product0_6 = R::product0(exp_neg_product0_1, product0_5);
            let product0_7 = R::product0(exp_3, R::product0(t, R::splat(self.beta)));
            let product0_8 = R::product0(R::splat(self.one_minus_beta), exp_neg_product0_1);
            let product0_9 = R::product0(exp_2, R::product0(R::splat(self.k_minus_one), product0_5));
            let product0_10 = R::product0(exp_2, product0_6 * product0_2);
            let v43 = R::splat(self.k_product_1) * (product0_10 - pow_1 * product0_9);
            let v44 = R::select_less(R::splat(self.min_1), R::splat(0.5), R::splat(0.0), -(product0_6 * v41_minus_v42));
            let v45 = R::select_less(neg_exp_2_pow_1, R::splat(self.v21), v43, v44);
            let v46 = v39 * (product0_8 - R::splat(self.v1) * product0_6) + v1_exp_neg_product0_1 * v45;
            let v47 = R::product0(exp_3, v46) - v40 * product0_7;
            let v48 = R::product0(R::splat(self.beta), exp_3) - R::splat(self.lambda_beta) * product0_7;
            let v49 = v37 * v48 - lambda_beta_exp_3 * (v39 * product0_6);
            [v47 + v49]
        } else { [t; 1] };
        let branch_6 = if wanted[2] {
            let product0_11 = R::product0(t, R::splat(self.lambda));
            let product0_12 = R::product0(exp_neg_product0_1, product0_11);
            let product0_13 = R::product0(exp_3, product0_11);
            let product0_14 = R::product0(R::splat(self.lambda), exp_neg_product0_1);
            let v50 = v39 * (R::splat(self.v1) * product0_12 - product0_14);
            let product0_15 = R::product0(exp_2, R::product0(R::splat(self.k_minus_one), product0_11));
            let product0_16 = R::product0(exp_2, product0_2 * product0_12);
            let v51 = R::splat(self.k_product_1) * (pow_1 * product0_15 - product0_16);
            let v52 = R::select_less(R::splat(self.min_1), R::splat(0.5), R::splat(0.0), v41_minus_v42 * product0_12);
            let v53 = R::select_less(neg_exp_2_pow_1, R::splat(self.v21), v51, v52);
            let product0_17 = R::product0(exp_3, v50 + v1_exp_neg_product0_1 * v53);
            let v54 = R::product0(R::splat(self.lambda), exp_3) - R::splat(self.lambda_beta) * product0_13;
            let v55 = lambda_beta_exp_3 * (v39 * product0_12) + v37 * v54;
            [product0_17 - v40 * product0_13 + v55]
        } else { [t; 1] };
        [v40 * exp_3 + v37 * lambda_beta_exp_3, branch_5[0], branch_6[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 3> for BetaFactorGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let product0_1 = R::product0(t, R::splat(self.v1));
        let neg_product0_1 = -product0_1;
        let exp_neg_product0_1 = R::exp(neg_product0_1);
        let exp_m1_neg_product0_1 = R::exp_m1(neg_product0_1);
        let v29 = -exp_m1_neg_product0_1;
        let v1_exp_neg_product0_1 = R::splat(self.v1) * exp_neg_product0_1;
        let beta_density_1 = R::map([R::splat(self.k), R::splat(self.max_1), exp_neg_product0_1, v29], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
        let v30 = R::splat(1.0) - exp_m1_neg_product0_1 * R::splat(self.v3);
        let v31 = exp_m1_neg_product0_1 * R::splat(self.v4);
        let one_minus_v30_v31 = R::splat(1.0) - v30 * v31;
        let v32 = exp_m1_neg_product0_1 * R::splat(self.v5);
        let v33 = R::splat(1.0) - one_minus_v30_v31 * v32;
        let v34 = exp_m1_neg_product0_1 * R::splat(self.v6);
        let one_minus_v33_v34 = R::splat(1.0) - v33 * v34;
        let v35 = exp_m1_neg_product0_1 * R::splat(self.v7);
        let v36 = R::splat(1.0) - one_minus_v33_v34 * v35;
        let v37 = exp_m1_neg_product0_1 * R::splat(self.v8);
        let one_minus_v36_v37 = R::splat(1.0) - v36 * v37;
        let v38 = exp_m1_neg_product0_1 * R::splat(self.v9);
        let v39 = R::splat(1.0) - one_minus_v36_v37 * v38;
        let v40 = exp_m1_neg_product0_1 * R::splat(self.v10);
        let one_minus_v39_v40 = R::splat(1.0) - v39 * v40;
        let exp_1 = R::exp(-R::product0(R::splat(self.k), product0_1));
        let exp_2 = R::exp(-R::product0(product0_1, R::splat(self.k_minus_one)));
        let pow_1 = R::pow(v29, R::splat(self.n_minus_k));
        let exp_2_pow_1 = exp_2 * pow_1;
        let pow_1_k_product_1 = pow_1 * R::splat(self.k_product_1);
        let v41 = R::splat(self.v1) * pow_1_k_product_1 / one_minus_v39_v40;
        let neg_exp_1 = -exp_1;
        let neg_exp_2_pow_1 = -exp_2_pow_1;
        let branch_1 = if !R::all_less(neg_exp_1, R::splat(self.v21)) {
            let beta_i_1 = R::map([R::splat(self.k), R::splat(self.max_1), exp_neg_product0_1, v29], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_1]
        } else { [t; 1] };
        let v42 = R::select_less(neg_exp_1, R::splat(self.v21), R::min(one_minus_v39_v40 * exp_1, R::splat(1.0)), branch_1[0]);
        let v43 = R::select_less(R::splat(self.min_1), R::splat(0.5), R::splat(0.0), beta_density_1);
        let v44 = R::select_less(neg_exp_2_pow_1, R::splat(self.v21), R::splat(self.k_product_1) * exp_2_pow_1, v43);
        let v45 = exp_neg_product0_1 / exp_m1_neg_product0_1;
        let v46 = R::select_less(v42, R::splat(1e-280), R::splat(self.min_2), R::splat(0.0));
        let each_1 = R::map_many([v45, v46], |[x1, x2]| {
            let sum_1 = rt::sum(0.0, x2, |i_1| {
                let product_2 = rt::product(1.0, i_1, |i_2| {
                    let v47 = (self.v2 - i_2) / (self.k + i_2);
                    let x1_v47 = x1 * v47;
                    -x1_v47
                });
                product_2
            });
            [sum_1]
        });
        let v48 = R::splat(self.k_v1) / each_1[0];
        let v49 = v1_exp_neg_product0_1 * v44 / v42;
        let product0_2 = R::product0(R::splat(self.n_minus_k), R::pow(v29, R::splat(self.v25)));
        let branch_2 = if R::any_less(R::splat(1.0), R::splat(self.k)) {
            let beta_density_2 = R::map([R::splat(self.k_minus_one), R::splat(self.max_1), exp_neg_product0_1, v29], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
            [R::splat(self.v26) * beta_density_2]
        } else { [t; 1] };
        let product0_3 = R::product0(R::splat(self.k_minus_one), beta_density_1 / exp_neg_product0_1);
        let v50 = R::select_less(R::splat(1.0), R::splat(self.k), branch_2[0], product0_3);
        let branch_3 = if R::any_less(R::splat(1.0), R::splat(self.max_1)) {
            let beta_density_3 = R::map([R::splat(self.max_1_minus_one), R::splat(self.k), v29, exp_neg_product0_1], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
            [R::splat(self.v27) * beta_density_3]
        } else { [t; 1] };
        let product0_4 = R::product0(R::splat(self.max_1_minus_one), beta_density_1 / exp_m1_neg_product0_1);
        let v51 = R::select_less(R::splat(1.0), R::splat(self.max_1), branch_3[0], -product0_4);
        let v50_minus_v51 = v50 - v51;
        let v52 = R::select_less(neg_exp_2_pow_1, R::splat(self.v21), v41, R::select_less(v42, R::splat(1e-280), v48, v49));
        let branch_8 = if wanted[1] {
            let product0_5 = R::product0(t, R::splat(self.one_minus_beta));
            let product0_6 = R::product0(exp_neg_product0_1, product0_5);
            let product0_6_product0_2 = product0_6 * product0_2;
            let branch_4 = if R::any_less(neg_exp_2_pow_1, R::splat(self.v21)) {
                let product0_7 = R::product0(R::splat(self.one_minus_beta), pow_1_k_product_1);
                let v53 = R::splat(self.v1) * (R::splat(self.k_product_1) * product0_6_product0_2);
                let v54 = v31 * (R::splat(self.v3) * product0_6) - v30 * (R::splat(self.v4) * product0_6);
                let v55 = v32 * v54 + one_minus_v30_v31 * (R::splat(self.v5) * product0_6);
                let v56 = v35 * (v34 * v55 - v33 * (R::splat(self.v6) * product0_6));
                let v57 = v56 + one_minus_v33_v34 * (R::splat(self.v7) * product0_6);
                let v58 = v38 * (v37 * v57 - v36 * (R::splat(self.v8) * product0_6));
                let v59 = v58 + one_minus_v36_v37 * (R::splat(self.v9) * product0_6);
                let v60 = v41 * (v40 * v59 - v39 * (R::splat(self.v10) * product0_6));
                let v61 = (product0_7 + v53 + v60) / one_minus_v39_v40;
                [v61]
            } else { [t; 1] };
            let branch_7 = if !R::all_less(neg_exp_2_pow_1, R::splat(self.v21)) {
                let branch_5 = if R::any_less(v42, R::splat(1e-280)) {
                    let v62 = (v45 * product0_6 - product0_6) / exp_m1_neg_product0_1;
                    let each_2 = R::map_many([v45, v46, v62], |[x3, x4, x5]| {
                        let sum_3 = rt::sum(0.0, x4, |i_3| {
                            let product_3 = rt::product(1.0, i_3, |i_4| {
                                let v63 = (self.v2 - i_4) / (self.k + i_4);
                                let x3_v63 = x3 * v63;
                                -x3_v63
                            });
                            let sum_2 = rt::sum(1.0, i_3, |i_5| {
                                let v64 = (self.v2 - i_5) / (self.k + i_5);
                                let x3_v64 = x3 * v64;
                                let one_over_x3_v64 = 1.0 / x3_v64;
                                rt::product0(v64 * x5, one_over_x3_v64)
                            });
                            product_3 * sum_2
                        });
                        [sum_3]
                    });
                    let v65 = (R::splat(self.v28) - v48 * each_2[0]) / each_1[0];
                    [v65]
                } else { [t; 1] };
                let branch_6 = if !R::all_less(v42, R::splat(1e-280)) {
                    let product0_8 = R::product0(R::splat(self.one_minus_beta), exp_neg_product0_1);
                    let product0_9 = R::product0(exp_2, R::product0(R::splat(self.k_minus_one), product0_5));
                    let v66 = R::product0(exp_2, product0_6_product0_2) - pow_1 * product0_9;
                    let v67 = R::select_less(R::splat(self.min_1), R::splat(0.5), R::splat(0.0), -(product0_6 * v50_minus_v51));
                    let v68 = R::select_less(neg_exp_2_pow_1, R::splat(self.v21), R::splat(self.k_product_1) * v66, v67);
                    let v69 = v44 * (product0_8 - R::splat(self.v1) * product0_6) + v1_exp_neg_product0_1 * v68;
                    [(v69 + v49 * (v44 * product0_6)) / v42]
                } else { [t; 1] };
                let v70 = R::select_less(v42, R::splat(1e-280), branch_5[0], branch_6[0]);
                [v70]
            } else { [t; 1] };
            let v71 = R::select_less(neg_exp_2_pow_1, R::splat(self.v21), branch_4[0], branch_7[0]);
            [R::splat(self.beta) + v71]
        } else { [t; 1] };
        let branch_13 = if wanted[2] {
            let product0_10 = R::product0(t, R::splat(self.lambda));
            let product0_11 = R::product0(exp_neg_product0_1, product0_10);
            let product0_2_product0_11 = product0_2 * product0_11;
            let branch_9 = if R::any_less(neg_exp_2_pow_1, R::splat(self.v21)) {
                let product0_12 = R::product0(R::splat(self.lambda), pow_1_k_product_1);
                let v72 = R::splat(self.v1) * (R::splat(self.k_product_1) * product0_2_product0_11);
                let v73 = v30 * (R::splat(self.v4) * product0_11) - v31 * (R::splat(self.v3) * product0_11);
                let v74 = one_minus_v30_v31 * (R::splat(self.v5) * product0_11) - v32 * v73;
                let v75 = v35 * (v33 * (R::splat(self.v6) * product0_11) - v34 * v74);
                let v76 = one_minus_v33_v34 * (R::splat(self.v7) * product0_11) - v75;
                let v77 = v38 * (v36 * (R::splat(self.v8) * product0_11) - v37 * v76);
                let v78 = one_minus_v36_v37 * (R::splat(self.v9) * product0_11) - v77;
                let v79 = v39 * (R::splat(self.v10) * product0_11) - v40 * v78;
                let v80 = (v41 * v79 - (product0_12 + v72)) / one_minus_v39_v40;
                [v80]
            } else { [t; 1] };
            let branch_12 = if !R::all_less(neg_exp_2_pow_1, R::splat(self.v21)) {
                let branch_10 = if R::any_less(v42, R::splat(1e-280)) {
                    let v81 = (product0_11 - v45 * product0_11) / exp_m1_neg_product0_1;
                    let each_3 = R::map_many([v45, v46, v81], |[x6, x7, x8]| {
                        let sum_5 = rt::sum(0.0, x7, |i_6| {
                            let product_4 = rt::product(1.0, i_6, |i_7| {
                                let v82 = (self.v2 - i_7) / (self.k + i_7);
                                let x6_v82 = x6 * v82;
                                -x6_v82
                            });
                            let sum_4 = rt::sum(1.0, i_6, |i_8| {
                                let v83 = (self.v2 - i_8) / (self.k + i_8);
                                let x6_v83 = x6 * v83;
                                let one_over_x6_v83 = 1.0 / x6_v83;
                                rt::product0(one_over_x6_v83, v83 * x8)
                            });
                            product_4 * sum_4
                        });
                        [sum_5]
                    });
                    let v84 = (R::splat(self.k_lambda) + v48 * each_3[0]) / each_1[0];
                    [-v84]
                } else { [t; 1] };
                let branch_11 = if !R::all_less(v42, R::splat(1e-280)) {
                    let product0_13 = R::product0(R::splat(self.lambda), exp_neg_product0_1);
                    let v85 = v44 * (R::splat(self.v1) * product0_11 - product0_13);
                    let product0_14 = R::product0(exp_2, R::product0(R::splat(self.k_minus_one), product0_10));
                    let v86 = pow_1 * product0_14 - R::product0(exp_2, product0_2_product0_11);
                    let v87 = R::select_less(R::splat(self.min_1), R::splat(0.5), R::splat(0.0), v50_minus_v51 * product0_11);
                    let v88 = R::select_less(neg_exp_2_pow_1, R::splat(self.v21), R::splat(self.k_product_1) * v86, v87);
                    let v89 = v85 + v1_exp_neg_product0_1 * v88 - v49 * (v44 * product0_11);
                    [v89 / v42]
                } else { [t; 1] };
                let v90 = R::select_less(v42, R::splat(1e-280), branch_10[0], branch_11[0]);
                [v90]
            } else { [t; 1] };
            let v91 = R::select_less(neg_exp_2_pow_1, R::splat(self.v21), branch_9[0], branch_12[0]);
            [R::splat(self.lambda) + v91]
        } else { [t; 1] };
        [v52 + R::splat(self.lambda_beta), branch_8[0], branch_13[0]]
    }
}

impl BetaFactorGradient {
    const UNDEFINED: (f64, BetaFactorSlopes) = (f64::NAN, BetaFactorSlopes {
        lambda: f64::NAN, beta: f64::NAN
    });

    /// The derivatives of the reliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn reliability(&self, t: f64) -> BetaFactorSlopes {
        self.reliability_with_value(t).1
    }

    /// The value and the derivatives of the reliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn reliability_with_value(&self, t: f64) -> (f64, BetaFactorSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<0, 3>::at(self, t, [true; 3]);
        (out[0], BetaFactorSlopes { lambda: out[1], beta: out[2] })
    }

    /// Writes the reliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn reliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: BetaFactorSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.beta];
        rt::fill::<0, 3>(self, times, out);
    }

    /// The derivatives of the unreliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn unreliability(&self, t: f64) -> BetaFactorSlopes {
        self.unreliability_with_value(t).1
    }

    /// The value and the derivatives of the unreliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn unreliability_with_value(&self, t: f64) -> (f64, BetaFactorSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<1, 3>::at(self, t, [true; 3]);
        (out[0], BetaFactorSlopes { lambda: out[1], beta: out[2] })
    }

    /// Writes the unreliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn unreliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: BetaFactorSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.beta];
        rt::fill::<1, 3>(self, times, out);
    }

    /// The derivatives of the density at `t` hours.
    #[inline]
    #[must_use]
    pub fn density(&self, t: f64) -> BetaFactorSlopes {
        self.density_with_value(t).1
    }

    /// The value and the derivatives of the density at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn density_with_value(&self, t: f64) -> (f64, BetaFactorSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<2, 3>::at(self, t, [true; 3]);
        (out[0], BetaFactorSlopes { lambda: out[1], beta: out[2] })
    }

    /// Writes the density at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn density_into(
        &self, times: &[f64], values: &mut [f64], slopes: BetaFactorSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.beta];
        rt::fill::<2, 3>(self, times, out);
    }

    /// The derivatives of the hazard at `t` hours.
    #[inline]
    #[must_use]
    pub fn hazard(&self, t: f64) -> BetaFactorSlopes {
        self.hazard_with_value(t).1
    }

    /// The value and the derivatives of the hazard at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn hazard_with_value(&self, t: f64) -> (f64, BetaFactorSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<3, 3>::at(self, t, [true; 3]);
        (out[0], BetaFactorSlopes { lambda: out[1], beta: out[2] })
    }

    /// Writes the hazard at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn hazard_into(
        &self, times: &[f64], values: &mut [f64], slopes: BetaFactorSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.beta];
        rt::fill::<3, 3>(self, times, out);
    }

    /// The derivatives of the mean time to failure.
    #[inline]
    #[must_use]
    pub fn mttf(&self) -> BetaFactorSlopes {
        self.mttf_with_value().1
    }

    /// The value and the derivatives of the mean time to failure, which share their work.
    #[inline]
    #[must_use]
    pub fn mttf_with_value(&self) -> (f64, BetaFactorSlopes) {
        let one_plus_k_1 = 1.0 + self.k;
        let product_2 = rt::product(0.0, if self.v25 < 8.0 { self.v25 } else { 0.0 }, |i_1| (one_plus_k_1 + i_1) / (1.0 + i_1));
        let k_product_2 = self.k * product_2;
        let mut integral_1 = [0.0; 3];
        rt::quadrature(0.0, f64::INFINITY, [1.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_1, |u, row| {
            let product0_1 = rt::product0(self.v1, u);
            let neg_product0_1 = -product0_1;
            let exp_m1_neg_product0_1 = rt::exp_m1(neg_product0_1);
            let exp_1 = rt::exp(-rt::product0(self.k, product0_1));
            let neg_exp_1 = -exp_1;
            let branch_1 = if neg_exp_1 < self.v21 {
                let v29 = (1.0 - self.v3 * exp_m1_neg_product0_1) * (self.v4 * exp_m1_neg_product0_1);
                let v30 = (1.0 - v29) * (self.v5 * exp_m1_neg_product0_1);
                let v31 = (1.0 - v30) * (self.v6 * exp_m1_neg_product0_1);
                let v32 = (1.0 - v31) * (self.v7 * exp_m1_neg_product0_1);
                let v33 = (1.0 - v32) * (self.v8 * exp_m1_neg_product0_1);
                let v34 = (1.0 - v33) * (self.v9 * exp_m1_neg_product0_1);
                let v35 = (1.0 - v34) * (self.v10 * exp_m1_neg_product0_1);
                [rt::min((1.0 - v35) * exp_1, 1.0)]
            } else { [0.0; 1] };
            let branch_2 = if !(neg_exp_1 < self.v21) {
                let exp_neg_product0_1 = rt::exp(neg_product0_1);
                let v36 = -exp_m1_neg_product0_1;
                let beta_i_1 = rt::beta_i(self.k, self.max_1, exp_neg_product0_1, v36);
                [beta_i_1]
            } else { [0.0; 1] };
            let v37 = if neg_exp_1 < self.v21 { branch_1[0] } else { branch_2[0] };
            let exp_2 = rt::exp(-rt::product0(u, self.lambda_beta));
            let v37_exp_2 = v37 * exp_2;
            let array_1 = [v37_exp_2];
            row[..1].copy_from_slice(&array_1);
        });
        let max_2 = rt::max(rt::abs(self.lambda), 1.0);
        let max_3 = rt::max(rt::abs(self.beta), 1.0);
        let mut integral_2 = [0.0; 9];
        rt::quadrature(0.0, f64::INFINITY, [1.0, 3.0, 0.0, 0.0, 0.0], &mut [0.0; 1645], &mut integral_2, |u_1, row_1| {
            let product0_2 = rt::product0(self.v1, u_1);
            let neg_product0_2 = -product0_2;
            let exp_neg_product0_2 = rt::exp(neg_product0_2);
            let exp_m1_neg_product0_2 = rt::exp_m1(neg_product0_2);
            let v38 = -exp_m1_neg_product0_2;
            let exp_3 = rt::exp(-rt::product0(self.k, product0_2));
            let exp_4 = rt::exp(-rt::product0(self.k_minus_one, product0_2));
            let v39 = exp_4 * rt::pow(v38, self.n_minus_k);
            let neg_exp_3 = -exp_3;
            let neg_v39 = -v39;
            let branch_3 = if neg_exp_3 < self.v21 {
                let v40 = (1.0 - self.v3 * exp_m1_neg_product0_2) * (self.v4 * exp_m1_neg_product0_2);
                let v41 = (1.0 - v40) * (self.v5 * exp_m1_neg_product0_2);
                let v42 = (1.0 - v41) * (self.v6 * exp_m1_neg_product0_2);
                let v43 = (1.0 - v42) * (self.v7 * exp_m1_neg_product0_2);
                let v44 = (1.0 - v43) * (self.v8 * exp_m1_neg_product0_2);
                let v45 = (1.0 - v44) * (self.v9 * exp_m1_neg_product0_2);
                let v46 = (1.0 - v45) * (self.v10 * exp_m1_neg_product0_2);
                [rt::min((1.0 - v46) * exp_3, 1.0)]
            } else { [0.0; 1] };
            let branch_4 = if !(neg_exp_3 < self.v21) {
                let beta_i_2 = rt::beta_i(self.k, self.max_1, exp_neg_product0_2, v38);
                [beta_i_2]
            } else { [0.0; 1] };
            let v47 = if neg_exp_3 < self.v21 { branch_3[0] } else { branch_4[0] };
            let branch_6 = if !(neg_v39 < self.v21) {
                let branch_5 = if !(self.min_1 < 0.5) {
                    let beta_density_1 = rt::beta_density(self.k, self.max_1, exp_neg_product0_2, v38);
                    [beta_density_1]
                } else { [0.0; 1] };
                let v48 = if self.min_1 < 0.5 { 0.0 } else { branch_5[0] };
                [v48]
            } else { [0.0; 1] };
            let v49 = if neg_v39 < self.v21 { k_product_2 * v39 } else { branch_6[0] };
            let exp_5 = rt::exp(-rt::product0(u_1, self.lambda_beta));
            let v47_exp_5 = v47 * exp_5;
            let product0_3 = rt::product0(exp_neg_product0_2, rt::product0(self.one_minus_beta, u_1));
            let product0_4 = rt::product0(exp_5, rt::product0(self.beta, u_1));
            let v50 = rt::product0(exp_5, v49 * product0_3) + v47 * product0_4;
            let product0_5 = rt::product0(self.lambda, u_1);
            let v51 = v49 * rt::product0(exp_neg_product0_2, product0_5);
            let v52 = rt::product0(exp_5, v51) - v47 * rt::product0(exp_5, product0_5);
            let array_2 = [v47_exp_5, -(v50 * max_2), v52 * max_3];
            row_1[..3].copy_from_slice(&array_2);
        });
        (integral_1[0], BetaFactorSlopes {
            lambda: integral_2[1] / max_2, beta: integral_2[2] / max_3
        })
    }
}

mod BetaFactor_tables {
    pub(super) static T0: [[u32; 3]; 36] = [
        [0, 0, 5], [0, 0, 1], [1, 2, 0], [3, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0], [1, 4, 0],
        [3, 0, 0], [10, 0, 0], [9, 1, 0], [1, 2, 0], [3, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0],
        [9, 1, 0], [10, 0, 0], [1, 4, 0], [3, 0, 0], [10, 0, 0], [0, 0, 1], [1, 1, 0], [9, 1, 0],
        [1, 3, 0], [9, 0, 0], [11, 0, 0], [1, 3, 0], [0, 0, 1], [1, 1, 0], [9, 1, 0], [1, 3, 0],
        [9, 0, 0], [13, 0, 0], [10, 0, 0], [9, 1, 0]
    ];
    pub(super) static T1: [[u32; 3]; 34] = [
        [0, 0, 5], [1, 2, 0], [3, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0], [1, 4, 0], [3, 0, 0],
        [10, 0, 0], [1, 2, 0], [3, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0],
        [1, 4, 0], [3, 0, 0], [10, 0, 0], [0, 0, 1], [1, 1, 0], [9, 1, 0], [1, 3, 0], [9, 0, 0],
        [11, 0, 0], [1, 3, 0], [0, 0, 1], [1, 1, 0], [9, 1, 0], [1, 3, 0], [9, 0, 0], [13, 0, 0],
        [10, 0, 0], [9, 0, 0]
    ];
    pub(super) static T2: [[u32; 3]; 45] = [
        [0, 0, 4], [1, 2, 0], [3, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0],
        [0, 0, 1], [1, 1, 0], [9, 1, 0], [1, 3, 0], [9, 0, 0], [11, 0, 0], [0, 0, 1], [1, 1, 0],
        [9, 1, 0], [1, 3, 0], [9, 0, 0], [10, 0, 0], [1, 4, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [1, 1, 0], [10, 0, 0], [1, 3, 0], [9, 0, 0], [11, 0, 0], [10, 0, 0], [1, 3, 0],
        [0, 0, 1], [1, 1, 0], [9, 1, 0], [1, 3, 0], [9, 0, 0], [13, 0, 0], [10, 0, 0], [1, 2, 0],
        [3, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0], [9, 0, 0]
    ];
}

/// A hot pair whose failed unit is repaired at the rate `mu` while the other works.
///
/// # Accuracy
/// - reliability: checked at run time; gradient: probes alone
/// - unreliability: checked at run time; gradient: probes alone
/// - density: checked at run time; gradient: probes alone
/// - hazard: checked at run time; gradient: probes alone
/// - mttf: proved, to 180 roundings; gradient: probes alone
/// - linearized reliability: as written, with no bound
/// - linearized unreliability: proved, to 3 roundings
/// - linearized density: proved, to 2 roundings
/// - linearized hazard: proved, to 2 roundings
#[derive(Clone, Copy, Debug)]
pub struct RepairedPair {
    lambda: f64,
    mu: f64,
    two_lambda: f64,
    sqrt_1: f64,
    two_lambda_plus_v2: f64,
    lambda_two_lambda: f64,
    v3: f64,
    v4: f64,
    v3_v4: f64,
    v9: f64,
}

impl RepairedPair {
    /// Checks the parameters, and works out all that does not depend on time.
    ///
    /// # Errors
    /// Unless all of this holds:
    /// - `lambda` is a finite rate per hour, 0 or more
    /// - `mu` is a finite rate per hour, 0 or more
    #[inline]
    pub fn new(lambda: f64, mu: f64) -> ::core::result::Result<Self, rt::DomainError> {
        let lambda = rt::nonnegative("lambda", lambda)?;
        let mu = rt::nonnegative("mu", mu)?;
        let two_lambda = 2.0 * lambda;
        let v1 = two_lambda - (lambda + mu);
        let mu_two_lambda = mu * two_lambda;
        let sqrt_1 = rt::sqrt(v1 * v1 + 4.0 * mu_two_lambda);
        let v2 = if v1 < 0.0 { 0.5 * (sqrt_1 - v1) } else { 2.0 * (mu_two_lambda / (v1 + sqrt_1)) };
        let two_lambda_plus_v2 = two_lambda + v2;
        let lambda_two_lambda = lambda * two_lambda;
        let v3 = lambda_two_lambda / two_lambda_plus_v2;
        let v4 = two_lambda_plus_v2 / sqrt_1;
        let v3_v4 = v3 * v4;
        let v5 = if two_lambda_plus_v2 < 8.0 * sqrt_1 { 1e100 } else { 0.0 };
        let v6 = if two_lambda_plus_v2 < 1e50 { v5 } else { 0.0 };
        let v7 = if 1e-50 < two_lambda_plus_v2 { if 1e-50 < v3 { v6 } else { 0.0 } } else { 0.0 };
        let v8 = if mu < 0.0 { 0.0 } else { if two_lambda < 0.0 { 0.0 } else { v7 } };
        let v9 = if lambda < 0.0 { 0.0 } else { v8 };
        Ok(RepairedPair {
            lambda, mu, two_lambda, sqrt_1, two_lambda_plus_v2, lambda_two_lambda, v3, v4, v3_v4,
            v9
        })
    }

    /// Its forms to leading order in the rates.
    #[inline]
    #[must_use]
    pub fn linearized(&self) -> RepairedPairLinearized {
        let lambda_lambda = self.lambda * self.lambda;
        let two_lambda_lambda = 2.0 * lambda_lambda;
        RepairedPairLinearized {
            lambda: self.lambda, mu: self.mu, lambda_lambda, two_lambda_lambda
        }
    }

    /// Its derivatives by the continuous parameters.
    #[inline]
    #[must_use]
    pub fn gradient(&self) -> RepairedPairGradient {
        let v10 = self.two_lambda - (self.lambda + self.mu);
        let v11 = self.two_lambda + self.two_lambda;
        let v10_plus_v10 = v10 + v10;
        let two_mu = 2.0 * self.mu;
        let half_over_sqrt_1 = 0.5 / self.sqrt_1;
        let v12 = (v10_plus_v10 + 4.0 * two_mu) * half_over_sqrt_1;
        let branch_1 = if !(v10 < 0.0) {
            let v10_plus_sqrt_1 = v10 + self.sqrt_1;
            let v13 = self.mu * self.two_lambda / v10_plus_sqrt_1;
            let v14 = (two_mu - v13 * (1.0 + v12)) / v10_plus_sqrt_1;
            [v10_plus_sqrt_1, v13, 2.0 * v14]
        } else { [0.0; 3] };
        let v15 = if v10 < 0.0 { 0.5 * (v12 - 1.0) } else { branch_1[2] };
        let two_plus_v15 = 2.0 + v15;
        let v16 = (v11 - self.v3 * two_plus_v15) / self.two_lambda_plus_v2;
        let v17 = (two_plus_v15 - self.v4 * v12) / self.sqrt_1;
        let v18 = half_over_sqrt_1 * (4.0 * self.two_lambda - v10_plus_v10);
        let v19 = self.two_lambda - branch_1[1] * (-1.0 + v18);
        let v20 = if v10 < 0.0 { 0.5 * (v18 - -1.0) } else { 2.0 * (v19 / branch_1[0]) };
        let v21 = self.v3 * v20 / self.two_lambda_plus_v2;
        let v22 = (v20 - self.v4 * v18) / self.sqrt_1;
        RepairedPairGradient {
            lambda: self.lambda, mu: self.mu, two_lambda: self.two_lambda, sqrt_1: self.sqrt_1,
            two_lambda_plus_v2: self.two_lambda_plus_v2, lambda_two_lambda: self.lambda_two_lambda,
            v3: self.v3, v4: self.v4, v3_v4: self.v3_v4, v9: self.v9, v11, v12, two_plus_v15, v16,
            v17, v18, v20, v21, v22
        }
    }
}

#[doc(hidden)]
impl rt::Curve<0, 1> for RepairedPair {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let branch_1 = if R::any_less(t, R::splat(self.v9)) {
            let exp_neg_t_sqrt_1 = R::exp(-(t * R::splat(self.sqrt_1)));
            let v10 = exp_neg_t_sqrt_1 + R::splat(self.v4) * (R::splat(1.0) - exp_neg_t_sqrt_1);
            let min_1 = R::min(R::exp(-(t * R::splat(self.v3))) * v10, R::splat(1.0));
            [min_1]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(t, R::splat(self.v9)) {
            let each_1 = R::map_many([
                R::select_less(t, R::splat(self.v9), R::splat(0.0), t)
            ], |[x1]| {
                let array_1 = [0.0, self.two_lambda, 0.0, self.mu, 0.0, self.lambda];
                let results_1 = rt::markov(2, &array_1, x1, &mut [0.0; 39]);
                [results_1[0]]
            });
            [each_1[0]]
        } else { [t; 1] };
        let v11 = R::select_less(t, R::splat(self.v9), branch_1[0], branch_2[0]);
        [v11]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 1> for RepairedPair {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let branch_2 = if R::any_less(t, R::splat(self.v9)) {
            let neg_t_v3 = -(t * R::splat(self.v3));
            let exp_neg_t_sqrt_1 = R::exp(-(t * R::splat(self.sqrt_1)));
            let v10 = exp_neg_t_sqrt_1 + R::splat(self.v4) * (R::splat(1.0) - exp_neg_t_sqrt_1);
            let v11 = R::exp(neg_t_v3) * v10;
            let branch_1 = if !R::all_less(v11, R::splat(0.5)) {
                let exp_divided2_1 = R::exp_divided2(neg_t_v3, -(t * R::splat(self.two_lambda_plus_v2)));
                let v12 = R::splat(self.lambda_two_lambda) * (t * (t * exp_divided2_1));
                [v12]
            } else { [t; 1] };
            let v13 = R::select_less(v11, R::splat(0.5), R::splat(1.0) - v11, branch_1[0]);
            [v13]
        } else { [t; 1] };
        let branch_3 = if !R::all_less(t, R::splat(self.v9)) {
            let each_1 = R::map_many([
                R::select_less(t, R::splat(self.v9), R::splat(0.0), t)
            ], |[x1]| {
                let array_1 = [0.0, self.two_lambda, 0.0, self.mu, 0.0, self.lambda];
                let results_1 = rt::markov(2, &array_1, x1, &mut [0.0; 39]);
                [results_1[1]]
            });
            [each_1[0]]
        } else { [t; 1] };
        let v14 = R::select_less(t, R::splat(self.v9), branch_2[0], branch_3[0]);
        [v14]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 1> for RepairedPair {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let branch_1 = if R::any_less(t, R::splat(self.v9)) {
            let v10 = R::exp_m1(-(t * R::splat(self.sqrt_1))) * R::splat(self.v3_v4);
            [-(R::exp(-(t * R::splat(self.v3))) * v10)]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(t, R::splat(self.v9)) {
            let each_1 = R::map_many([
                R::select_less(t, R::splat(self.v9), R::splat(0.0), t)
            ], |[x1]| {
                let array_1 = [0.0, self.two_lambda, 0.0, self.mu, 0.0, self.lambda];
                let results_1 = rt::markov(2, &array_1, x1, &mut [0.0; 39]);
                [results_1[2]]
            });
            [each_1[0]]
        } else { [t; 1] };
        let v11 = R::select_less(t, R::splat(self.v9), branch_1[0], branch_2[0]);
        [v11]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 1> for RepairedPair {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let branch_1 = if R::any_less(t, R::splat(self.v9)) {
            let neg_t_sqrt_1 = -(t * R::splat(self.sqrt_1));
            let exp_neg_t_sqrt_1 = R::exp(neg_t_sqrt_1);
            let v10 = exp_neg_t_sqrt_1 + R::splat(self.v4) * (R::splat(1.0) - exp_neg_t_sqrt_1);
            let v11 = R::exp_m1(neg_t_sqrt_1) * R::splat(self.v3_v4) / v10;
            [-v11]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(t, R::splat(self.v9)) {
            let each_1 = R::map_many([
                R::select_less(t, R::splat(self.v9), R::splat(0.0), t)
            ], |[x1]| {
                let array_1 = [0.0, self.two_lambda, 0.0, self.mu, 0.0, self.lambda];
                let results_1 = rt::markov(2, &array_1, x1, &mut [0.0; 39]);
                [results_1[3]]
            });
            [each_1[0]]
        } else { [t; 1] };
        let v12 = R::select_less(t, R::splat(self.v9), branch_1[0], branch_2[0]);
        [v12]
    }
}

impl rt::Block for RepairedPair {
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
        let array_1 = [0.0, self.two_lambda, 0.0, self.mu, 0.0, self.lambda];
        let results_1 = [rt::markov_mttf(2, &array_1, &mut [0.0; 39])];
        results_1[0]
    }
}

/// The forms of `repaired_pair` to leading order in the rates.
///
/// One that has no such order is exact. `relform derive` says how far each holds.
#[derive(Clone, Copy, Debug)]
pub struct RepairedPairLinearized {
    lambda: f64,
    mu: f64,
    lambda_lambda: f64,
    two_lambda_lambda: f64,
}

impl RepairedPairLinearized {
    /// The linearized reliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        1.0 - t * t * self.lambda_lambda
    }

    /// The linearized unreliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        t * t * self.lambda_lambda
    }

    /// The linearized density at `t` hours.
    #[must_use]
    #[inline]
    pub fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        t * self.two_lambda_lambda
    }

    /// The linearized hazard at `t` hours.
    #[must_use]
    #[inline]
    pub fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        t * self.two_lambda_lambda
    }
}

/// The derivatives by the parameters of `repaired_pair`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct RepairedPairSlopes<T = f64> {
    /// The derivative by `lambda`.
    pub lambda: T,
    /// The derivative by `mu`.
    pub mu: T,
}

/// The gradient of each quantity of `repaired_pair`.
#[derive(Clone, Copy, Debug)]
pub struct RepairedPairGradient {
    lambda: f64,
    mu: f64,
    two_lambda: f64,
    sqrt_1: f64,
    two_lambda_plus_v2: f64,
    lambda_two_lambda: f64,
    v3: f64,
    v4: f64,
    v3_v4: f64,
    v9: f64,
    v11: f64,
    v12: f64,
    two_plus_v15: f64,
    v16: f64,
    v17: f64,
    v18: f64,
    v20: f64,
    v21: f64,
    v22: f64,
}

#[doc(hidden)]
impl rt::Curve<0, 3> for RepairedPairGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let neg_t_v3 = -(t * R::splat(self.v3));
        let v23 = -(t * R::splat(self.two_lambda_plus_v2));
        let exp_neg_t_v3 = R::exp(neg_t_v3);
        let exp_neg_t_sqrt_1 = R::exp(-(t * R::splat(self.sqrt_1)));
        let v24 = R::splat(1.0) - exp_neg_t_sqrt_1;
        let v25 = exp_neg_t_sqrt_1 + R::splat(self.v4) * v24;
        let exp_neg_t_v3_v25 = exp_neg_t_v3 * v25;
        let v26 = R::select_less(t, R::splat(self.v9), R::splat(0.0), t);
        let exp_divided_1 = R::map([R::splat(0.0), neg_t_v3, neg_t_v3, v23], |x| rt::exp_divided(&mut [x[0], x[1], x[2], x[3]]));
        let exp_divided_2 = R::map([R::splat(0.0), neg_t_v3, v23, v23], |x| rt::exp_divided(&mut [x[0], x[1], x[2], x[3]]));
        let branch_3 = if wanted[0] {
            let branch_2 = if !R::all_less(t, R::splat(self.v9)) {
                let each_1 = R::map_many([v26], |[x1]| {
                    let array_1 = [0.0, self.two_lambda, 0.0, self.mu, 0.0, self.lambda];
                    let results_1 = rt::markov(2, &array_1, x1, &mut [0.0; 39]);
                    [results_1[0]]
                });
                [each_1[0]]
            } else { [t; 1] };
            let v27 = R::select_less(t, R::splat(self.v9), R::min(exp_neg_t_v3_v25, R::splat(1.0)), branch_2[0]);
            [v27]
        } else { [t; 1] };
        let branch_8 = if wanted[1] {
            let branch_6 = if R::any_less(t, R::splat(self.v9)) {
                let product0_1 = R::product0(t, R::splat(self.v16));
                let branch_4 = if R::any_less(exp_neg_t_v3_v25, R::splat(0.5)) {
                    let v28 = v25 * R::product0(exp_neg_t_v3, product0_1);
                    let product0_2 = R::product0(exp_neg_t_sqrt_1, R::product0(t, R::splat(self.v12)));
                    let v29 = R::product0(v24, R::splat(self.v17)) + R::splat(self.v4) * product0_2;
                    let product0_3 = R::product0(exp_neg_t_v3, v29 - product0_2);
                    [-(product0_3 - v28)]
                } else { [t; 1] };
                let branch_5 = if !R::all_less(exp_neg_t_v3_v25, R::splat(0.5)) {
                    let product0_4 = R::product0(t * (t * R::exp_divided2(neg_t_v3, v23)), R::splat(self.v11));
                    let v30 = R::product0(t, R::splat(self.two_plus_v15)) * exp_divided_2;
                    let v31 = R::splat(self.lambda_two_lambda) * (t * (t * (product0_1 * exp_divided_1 + v30)));
                    [product0_4 - v31]
                } else { [t; 1] };
                let v32 = R::select_less(exp_neg_t_v3_v25, R::splat(0.5), branch_4[0], branch_5[0]);
                [-v32]
            } else { [t; 1] };
            let branch_7 = if !R::all_less(t, R::splat(self.v9)) {
                let each_2 = R::map_many([v26], |[x2]| {
                    let array_2 = [0.0, self.two_lambda, 0.0, self.mu, 0.0, self.lambda];
                    let array_3 = [0.0, 2.0, 0.0, 0.0, 0.0, 1.0];
                    let results_2 = rt::markov_slope(2, &array_2, &array_3, x2, &mut [0.0; 39]);
                    [results_2[0]]
                });
                [each_2[0]]
            } else { [t; 1] };
            let v33 = R::select_less(t, R::splat(self.v9), branch_6[0], branch_7[0]);
            [v33]
        } else { [t; 1] };
        let branch_12 = if wanted[2] {
            let branch_10 = if R::any_less(t, R::splat(self.v9)) {
                let product0_5 = R::product0(t, R::splat(self.v21));
                let branch_9 = if R::any_less(exp_neg_t_v3_v25, R::splat(0.5)) {
                    let v34 = v25 * R::product0(exp_neg_t_v3, product0_5);
                    let product0_6 = R::product0(exp_neg_t_sqrt_1, R::product0(t, R::splat(self.v18)));
                    let v35 = R::product0(v24, R::splat(self.v22)) + R::splat(self.v4) * product0_6;
                    let product0_7 = R::product0(exp_neg_t_v3, v35 - product0_6);
                    [-(v34 + product0_7)]
                } else { [t; 1] };
                let v36 = exp_divided_1 * product0_5 - exp_divided_2 * R::product0(t, R::splat(self.v20));
                let v37 = R::select_less(exp_neg_t_v3_v25, R::splat(0.5), branch_9[0], R::splat(self.lambda_two_lambda) * (t * (t * v36)));
                [-v37]
            } else { [t; 1] };
            let branch_11 = if !R::all_less(t, R::splat(self.v9)) {
                let each_3 = R::map_many([v26], |[x3]| {
                    let array_4 = [0.0, self.two_lambda, 0.0, self.mu, 0.0, self.lambda];
                    let array_5 = [0.0, 0.0, 0.0, 1.0, 0.0, 0.0];
                    let results_3 = rt::markov_slope(2, &array_4, &array_5, x3, &mut [0.0; 39]);
                    [results_3[0]]
                });
                [each_3[0]]
            } else { [t; 1] };
            let v38 = R::select_less(t, R::splat(self.v9), branch_10[0], branch_11[0]);
            [v38]
        } else { [t; 1] };
        [branch_3[0], branch_8[0], branch_12[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 3> for RepairedPairGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let neg_t_v3 = -(t * R::splat(self.v3));
        let v23 = -(t * R::splat(self.two_lambda_plus_v2));
        let exp_neg_t_v3 = R::exp(neg_t_v3);
        let exp_neg_t_sqrt_1 = R::exp(-(t * R::splat(self.sqrt_1)));
        let v24 = R::splat(1.0) - exp_neg_t_sqrt_1;
        let v25 = exp_neg_t_sqrt_1 + R::splat(self.v4) * v24;
        let exp_neg_t_v3_v25 = exp_neg_t_v3 * v25;
        let v26 = t * (t * R::exp_divided2(neg_t_v3, v23));
        let v27 = R::select_less(t, R::splat(self.v9), R::splat(0.0), t);
        let exp_divided_1 = R::map([R::splat(0.0), neg_t_v3, neg_t_v3, v23], |x| rt::exp_divided(&mut [x[0], x[1], x[2], x[3]]));
        let exp_divided_2 = R::map([R::splat(0.0), neg_t_v3, v23, v23], |x| rt::exp_divided(&mut [x[0], x[1], x[2], x[3]]));
        let branch_3 = if wanted[0] {
            let v28 = R::select_less(exp_neg_t_v3_v25, R::splat(0.5), R::splat(1.0) - exp_neg_t_v3_v25, R::splat(self.lambda_two_lambda) * v26);
            let branch_2 = if !R::all_less(t, R::splat(self.v9)) {
                let each_1 = R::map_many([v27], |[x1]| {
                    let array_1 = [0.0, self.two_lambda, 0.0, self.mu, 0.0, self.lambda];
                    let results_1 = rt::markov(2, &array_1, x1, &mut [0.0; 39]);
                    [results_1[1]]
                });
                [each_1[0]]
            } else { [t; 1] };
            let v29 = R::select_less(t, R::splat(self.v9), v28, branch_2[0]);
            [v29]
        } else { [t; 1] };
        let branch_7 = if wanted[1] {
            let branch_5 = if R::any_less(t, R::splat(self.v9)) {
                let product0_1 = R::product0(t, R::splat(self.v16));
                let branch_4 = if R::any_less(exp_neg_t_v3_v25, R::splat(0.5)) {
                    let v30 = v25 * R::product0(exp_neg_t_v3, product0_1);
                    let product0_2 = R::product0(exp_neg_t_sqrt_1, R::product0(t, R::splat(self.v12)));
                    let v31 = R::product0(v24, R::splat(self.v17)) + R::splat(self.v4) * product0_2;
                    let product0_3 = R::product0(exp_neg_t_v3, v31 - product0_2);
                    [-(product0_3 - v30)]
                } else { [t; 1] };
                let v32 = R::product0(t, R::splat(self.two_plus_v15)) * exp_divided_2;
                let v33 = R::splat(self.lambda_two_lambda) * (t * (t * (product0_1 * exp_divided_1 + v32)));
                let v34 = R::select_less(exp_neg_t_v3_v25, R::splat(0.5), branch_4[0], R::product0(v26, R::splat(self.v11)) - v33);
                [v34]
            } else { [t; 1] };
            let branch_6 = if !R::all_less(t, R::splat(self.v9)) {
                let each_2 = R::map_many([v27], |[x2]| {
                    let array_2 = [0.0, self.two_lambda, 0.0, self.mu, 0.0, self.lambda];
                    let array_3 = [0.0, 2.0, 0.0, 0.0, 0.0, 1.0];
                    let results_2 = rt::markov_slope(2, &array_2, &array_3, x2, &mut [0.0; 39]);
                    [results_2[0]]
                });
                [-each_2[0]]
            } else { [t; 1] };
            let v35 = R::select_less(t, R::splat(self.v9), branch_5[0], branch_6[0]);
            [v35]
        } else { [t; 1] };
        let branch_11 = if wanted[2] {
            let branch_9 = if R::any_less(t, R::splat(self.v9)) {
                let product0_4 = R::product0(t, R::splat(self.v21));
                let branch_8 = if R::any_less(exp_neg_t_v3_v25, R::splat(0.5)) {
                    let v36 = v25 * R::product0(exp_neg_t_v3, product0_4);
                    let product0_5 = R::product0(exp_neg_t_sqrt_1, R::product0(t, R::splat(self.v18)));
                    let v37 = R::product0(v24, R::splat(self.v22)) + R::splat(self.v4) * product0_5;
                    let product0_6 = R::product0(exp_neg_t_v3, v37 - product0_5);
                    [-(v36 + product0_6)]
                } else { [t; 1] };
                let v38 = exp_divided_1 * product0_4 - exp_divided_2 * R::product0(t, R::splat(self.v20));
                let v39 = R::select_less(exp_neg_t_v3_v25, R::splat(0.5), branch_8[0], R::splat(self.lambda_two_lambda) * (t * (t * v38)));
                [v39]
            } else { [t; 1] };
            let branch_10 = if !R::all_less(t, R::splat(self.v9)) {
                let each_3 = R::map_many([v27], |[x3]| {
                    let array_4 = [0.0, self.two_lambda, 0.0, self.mu, 0.0, self.lambda];
                    let array_5 = [0.0, 0.0, 0.0, 1.0, 0.0, 0.0];
                    let results_3 = rt::markov_slope(2, &array_4, &array_5, x3, &mut [0.0; 39]);
                    [results_3[0]]
                });
                [-each_3[0]]
            } else { [t; 1] };
            let v40 = R::select_less(t, R::splat(self.v9), branch_9[0], branch_10[0]);
            [v40]
        } else { [t; 1] };
        [branch_3[0], branch_7[0], branch_11[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 3> for RepairedPairGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let branch_4 = if wanted[0] {
            let branch_2 = if R::any_less(t, R::splat(self.v9)) {
                let v23 = R::exp_m1(-(t * R::splat(self.sqrt_1))) * R::splat(self.v3_v4);
                [-(R::exp(-(t * R::splat(self.v3))) * v23)]
            } else { [t; 1] };
            let branch_3 = if !R::all_less(t, R::splat(self.v9)) {
                let each_1 = R::map_many([
                    R::select_less(t, R::splat(self.v9), R::splat(0.0), t)
                ], |[x1]| {
                    let array_1 = [0.0, self.two_lambda, 0.0, self.mu, 0.0, self.lambda];
                    let results_1 = rt::markov(2, &array_1, x1, &mut [0.0; 39]);
                    [results_1[2]]
                });
                [each_1[0]]
            } else { [t; 1] };
            let v24 = R::select_less(t, R::splat(self.v9), branch_2[0], branch_3[0]);
            [v24]
        } else { [t; 1] };
        let branch_5 = if wanted[1] {
            let each_2 = R::map_many([t], |[x2]| {
                let array_2 = [0.0, self.two_lambda, 0.0, self.mu, 0.0, self.lambda];
                let array_3 = [0.0, 2.0, 0.0, 0.0, 0.0, 1.0];
                let results_2 = rt::markov_slope(2, &array_2, &array_3, x2, &mut [0.0; 39]);
                [results_2[1]]
            });
            [each_2[0]]
        } else { [t; 1] };
        let branch_6 = if wanted[2] {
            let each_3 = R::map_many([t], |[x3]| {
                let array_4 = [0.0, self.two_lambda, 0.0, self.mu, 0.0, self.lambda];
                let array_5 = [0.0, 0.0, 0.0, 1.0, 0.0, 0.0];
                let results_3 = rt::markov_slope(2, &array_4, &array_5, x3, &mut [0.0; 39]);
                [results_3[1]]
            });
            [each_3[0]]
        } else { [t; 1] };
        [branch_4[0], branch_5[0], branch_6[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 3> for RepairedPairGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let branch_4 = if wanted[0] {
            let branch_2 = if R::any_less(t, R::splat(self.v9)) {
                let neg_t_sqrt_1 = -(t * R::splat(self.sqrt_1));
                let exp_neg_t_sqrt_1 = R::exp(neg_t_sqrt_1);
                let v23 = exp_neg_t_sqrt_1 + R::splat(self.v4) * (R::splat(1.0) - exp_neg_t_sqrt_1);
                let v24 = R::exp_m1(neg_t_sqrt_1) * R::splat(self.v3_v4) / v23;
                [-v24]
            } else { [t; 1] };
            let branch_3 = if !R::all_less(t, R::splat(self.v9)) {
                let each_1 = R::map_many([
                    R::select_less(t, R::splat(self.v9), R::splat(0.0), t)
                ], |[x1]| {
                    let array_1 = [0.0, self.two_lambda, 0.0, self.mu, 0.0, self.lambda];
                    let results_1 = rt::markov(2, &array_1, x1, &mut [0.0; 39]);
                    [results_1[3]]
                });
                [each_1[0]]
            } else { [t; 1] };
            let v25 = R::select_less(t, R::splat(self.v9), branch_2[0], branch_3[0]);
            [v25]
        } else { [t; 1] };
        let branch_5 = if wanted[1] {
            let each_2 = R::map_many([t], |[x2]| {
                let array_2 = [0.0, self.two_lambda, 0.0, self.mu, 0.0, self.lambda];
                let array_3 = [0.0, 2.0, 0.0, 0.0, 0.0, 1.0];
                let results_2 = rt::markov_slope(2, &array_2, &array_3, x2, &mut [0.0; 39]);
                [results_2[2]]
            });
            [each_2[0]]
        } else { [t; 1] };
        let branch_6 = if wanted[2] {
            let each_3 = R::map_many([t], |[x3]| {
                let array_4 = [0.0, self.two_lambda, 0.0, self.mu, 0.0, self.lambda];
                let array_5 = [0.0, 0.0, 0.0, 1.0, 0.0, 0.0];
                let results_3 = rt::markov_slope(2, &array_4, &array_5, x3, &mut [0.0; 39]);
                [results_3[2]]
            });
            [each_3[0]]
        } else { [t; 1] };
        [branch_4[0], branch_5[0], branch_6[0]]
    }
}

impl RepairedPairGradient {
    const UNDEFINED: (f64, RepairedPairSlopes) = (f64::NAN, RepairedPairSlopes {
        lambda: f64::NAN, mu: f64::NAN
    });

    /// The derivatives of the reliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn reliability(&self, t: f64) -> RepairedPairSlopes {
        self.reliability_with_value(t).1
    }

    /// The value and the derivatives of the reliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn reliability_with_value(&self, t: f64) -> (f64, RepairedPairSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<0, 3>::at(self, t, [true; 3]);
        (out[0], RepairedPairSlopes { lambda: out[1], mu: out[2] })
    }

    /// Writes the reliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn reliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: RepairedPairSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.mu];
        rt::fill::<0, 3>(self, times, out);
    }

    /// The derivatives of the unreliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn unreliability(&self, t: f64) -> RepairedPairSlopes {
        self.unreliability_with_value(t).1
    }

    /// The value and the derivatives of the unreliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn unreliability_with_value(&self, t: f64) -> (f64, RepairedPairSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<1, 3>::at(self, t, [true; 3]);
        (out[0], RepairedPairSlopes { lambda: out[1], mu: out[2] })
    }

    /// Writes the unreliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn unreliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: RepairedPairSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.mu];
        rt::fill::<1, 3>(self, times, out);
    }

    /// The derivatives of the density at `t` hours.
    #[inline]
    #[must_use]
    pub fn density(&self, t: f64) -> RepairedPairSlopes {
        self.density_with_value(t).1
    }

    /// The value and the derivatives of the density at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn density_with_value(&self, t: f64) -> (f64, RepairedPairSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<2, 3>::at(self, t, [true; 3]);
        (out[0], RepairedPairSlopes { lambda: out[1], mu: out[2] })
    }

    /// Writes the density at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn density_into(
        &self, times: &[f64], values: &mut [f64], slopes: RepairedPairSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.mu];
        rt::fill::<2, 3>(self, times, out);
    }

    /// The derivatives of the hazard at `t` hours.
    #[inline]
    #[must_use]
    pub fn hazard(&self, t: f64) -> RepairedPairSlopes {
        self.hazard_with_value(t).1
    }

    /// The value and the derivatives of the hazard at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn hazard_with_value(&self, t: f64) -> (f64, RepairedPairSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<3, 3>::at(self, t, [true; 3]);
        (out[0], RepairedPairSlopes { lambda: out[1], mu: out[2] })
    }

    /// Writes the hazard at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn hazard_into(
        &self, times: &[f64], values: &mut [f64], slopes: RepairedPairSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.mu];
        rt::fill::<3, 3>(self, times, out);
    }

    /// The derivatives of the mean time to failure.
    #[inline]
    #[must_use]
    pub fn mttf(&self) -> RepairedPairSlopes {
        self.mttf_with_value().1
    }

    /// The value and the derivatives of the mean time to failure, which share their work.
    #[inline]
    #[must_use]
    pub fn mttf_with_value(&self) -> (f64, RepairedPairSlopes) {
        let array_1 = [0.0, self.two_lambda, 0.0, self.mu, 0.0, self.lambda];
        let results_1 = [rt::markov_mttf(2, &array_1, &mut [0.0; 39])];
        let array_2 = [0.0, 2.0, 0.0, 0.0, 0.0, 1.0];
        let results_2 = [rt::markov_mttf_slope(2, &array_1, &array_2, &mut [0.0; 39])];
        let array_3 = [0.0, 0.0, 0.0, 1.0, 0.0, 0.0];
        let results_3 = [rt::markov_mttf_slope(2, &array_1, &array_3, &mut [0.0; 39])];
        (results_1[0], RepairedPairSlopes { lambda: results_2[0], mu: results_3[0] })
    }
}
