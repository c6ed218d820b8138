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
/// A derivative on probes alone may lose digits where it is far below quantity/parameter.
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
    #[inline(always)]
    pub fn new(lambda: f64) -> ::core::result::Result<Self, rt::DomainError> {
        let lambda = rt::nonnegative("lambda", lambda)?;
        Ok(HotPair { lambda })
    }

    /// Its forms to leading order in the rates.
    #[inline(always)]
    #[must_use]
    pub fn linearized(&self) -> HotPairLinearized {
        let lambda_lambda = self.lambda * self.lambda;
        let two_lambda_lambda = 2.0 * lambda_lambda;
        HotPairLinearized { lambda: self.lambda, lambda_lambda, two_lambda_lambda }
    }

    /// Its derivatives by the continuous parameters.
    #[inline(always)]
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

impl<T> HotPairSlopes<T> {
    /// The derivatives in the order of the parameters.
    #[inline]
    pub fn to_array(self) -> [T; 1] {
        [self.lambda]
    }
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
/// A derivative on probes alone may lose digits where it is far below quantity/parameter.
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
    /// - `b` is a number from 0 to 1
    #[inline(always)]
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
    #[inline(always)]
    #[must_use]
    pub fn linearized(&self) -> WarmPairLinearized {
        let v3 = (1.0 + self.b) * (0.5 * (self.lambda * self.lambda));
        WarmPairLinearized { lambda: self.lambda, b: self.b, v2: self.v2, v3 }
    }

    /// Its derivatives by the continuous parameters.
    #[inline(always)]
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
        [v3 * R::splat(self.v2) / R::times_plus(R::splat(self.lambda), v3, R::splat(1.0))]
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

impl<T> WarmPairSlopes<T> {
    /// The derivatives in the order of the parameters.
    #[inline]
    pub fn to_array(self) -> [T; 2] {
        [self.lambda, self.b]
    }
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
        let v4 = R::times_plus(R::splat(self.lambda), t * exprel_neg_t_lambda_b, R::splat(1.0));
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
            let v4 = R::times_plus(R::splat(self.lambda), t * exprel_neg_t_lambda_b, R::splat(1.0));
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
        let one_plus_lambda_v4 = R::times_plus(R::splat(self.lambda), v4, R::splat(1.0));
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
/// - reliability: proved, to 6 x roundings; gradient: proved, to 6 x roundings
/// - unreliability: proved, to 22 x roundings; gradient: proved, to 6 x roundings
/// - density: proved, to 6 x roundings; gradient: probes alone
/// - hazard: proved, to 5 roundings; gradient: probes alone
/// - mttf: proved, to 1 rounding; gradient: proved, to 2 roundings
/// - linearized reliability: as written, with no bound
/// - linearized unreliability: proved, to 3 roundings
/// - linearized density: proved, to 2 roundings
/// - linearized hazard: proved, to 2 roundings
///
/// A rounding is 1.1e-16, and x is the greatest exponent or count, or 1 if that is more.
/// A derivative on probes alone may lose digits where it is far below quantity/parameter.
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
    #[inline(always)]
    pub fn new(lambda: f64) -> ::core::result::Result<Self, rt::DomainError> {
        let lambda = rt::nonnegative("lambda", lambda)?;
        let lambda_lambda = lambda * lambda;
        Ok(ColdPair { lambda, lambda_lambda })
    }

    /// Its forms to leading order in the rates.
    #[inline(always)]
    #[must_use]
    pub fn linearized(&self) -> ColdPairLinearized {
        let half_lambda_lambda = 0.5 * self.lambda_lambda;
        ColdPairLinearized {
            lambda: self.lambda, lambda_lambda: self.lambda_lambda, half_lambda_lambda
        }
    }

    /// Its derivatives by the continuous parameters.
    #[inline(always)]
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
        let v1 = t * R::splat(self.lambda_lambda) / R::times_plus(t, R::splat(self.lambda), R::splat(1.0));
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

impl<T> ColdPairSlopes<T> {
    /// The derivatives in the order of the parameters.
    #[inline]
    pub fn to_array(self) -> [T; 1] {
        [self.lambda]
    }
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
        let exp_neg_t_lambda = R::exp(-t_lambda);
        let product0_1 = R::product0(exp_neg_t_lambda, R::splat(1.0) + t_lambda);
        let product0_2 = R::product0(t, R::product0(t_lambda, exp_neg_t_lambda));
        [product0_1, -product0_2]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 2> for ColdPairGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 2]) -> [R; 2] {
        let t_lambda = t * R::splat(self.lambda);
        let neg_t_lambda = -t_lambda;
        let exp_neg_t_lambda = R::exp(neg_t_lambda);
        let branch_2 = if wanted[0] {
            let product0_1 = R::product0(exp_neg_t_lambda, R::splat(1.0) + t_lambda);
            let branch_1 = if !R::all_less(product0_1, R::splat(0.5)) {
                let v1 = R::exp_divided2(neg_t_lambda, neg_t_lambda) * (t * t);
                [R::splat(self.lambda_lambda) * v1]
            } else { [t; 1] };
            let v2 = R::select_less(product0_1, R::splat(0.5), R::splat(1.0) - product0_1, branch_1[0]);
            [v2]
        } else { [t; 1] };
        let product0_2 = R::product0(t, R::product0(t_lambda, exp_neg_t_lambda));
        [branch_2[0], product0_2]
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
        let one_plus_t_lambda = R::times_plus(t, R::splat(self.lambda), R::splat(1.0));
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
/// A result that fails its check is NaN, unless it is known to 1e-10.
/// A derivative on probes alone may lose digits where it is far below quantity/parameter.
#[derive(Clone, Copy, Debug)]
pub struct KOutOfN {
    k: f64,
    n: f64,
    lambda: f64,
    n_minus_k: f64,
    v1: f64,
    k_minus_one: f64,
    one_plus_k: f64,
    v3: f64,
    v6: f64,
}

impl KOutOfN {
    /// Checks the parameters, and works out all that does not depend on time.
    ///
    /// # Errors
    /// Unless all of this holds:
    /// - `k` is a whole number, 0 or more
    /// - `n` is a whole number, 0 or more
    /// - `lambda` is a finite rate per hour, 0 or more
    /// - `1 <= k`
    /// - `k <= n`
    #[inline(always)]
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
        let k_minus_one = k - 1.0;
        let one_plus_k = 1.0 + k;
        let v2 = if n_minus_k < -0.5 { -f64::INFINITY } else { if n_minus_k < 48.5 { -1e-290 } else { -f64::INFINITY } };
        let v3 = if k < 0.5 { -f64::INFINITY } else { v2 };
        let v4 = if k_minus_one < 48.5 { -1e-290 } else { -f64::INFINITY };
        let v5 = if n_minus_k < -0.5 { -f64::INFINITY } else { if k_minus_one < -0.5 { -f64::INFINITY } else { v4 } };
        let v6 = if k_minus_one < 48.5 { if n_minus_k < 64.0 { v5 } else { -f64::INFINITY } } else { v3 };
        Ok(KOutOfN { k, n, lambda, n_minus_k, v1, k_minus_one, one_plus_k, v3, v6 })
    }

    /// Its forms to leading order in the rates.
    #[inline(always)]
    #[must_use]
    pub fn linearized(&self) -> KOutOfNLinearized {
        let one_minus_k = 1.0 - self.k;
        let v7 = self.n + one_minus_k;
        let binomial_1 = rt::binomial(self.n, v7);
        let abs_binomial_1 = rt::abs(binomial_1);
        let abs_1 = rt::abs(one_minus_k);
        let polygamma_1 = rt::polygamma(0.0, 1.0 + (self.n - v7));
        let v8 = rt::polygamma(0.0, 1.0 + self.n) - polygamma_1;
        let abs_v7 = rt::abs(v7);
        let abs_1_plus_abs_v7 = abs_1 + abs_v7;
        let v9 = binomial_1 * (polygamma_1 - rt::polygamma(0.0, 1.0 + v7));
        let v10 = 4.0 * self.n * rt::abs(binomial_1 * v8) + abs_1_plus_abs_v7 * rt::abs(v9);
        let pow_1 = rt::pow(self.lambda, v7);
        let v7_pow_1 = v7 * pow_1;
        let binomial_1_v7_pow_1 = binomial_1 * v7_pow_1;
        let abs_v7_pow_1 = rt::abs(v7_pow_1);
        let abs_2 = rt::abs(binomial_1_v7_pow_1);
        let v11 = abs_1_plus_abs_v7 * rt::abs(rt::ln(self.lambda));
        let abs_3 = rt::abs(self.n_minus_k);
        let v12 = v10 * abs_v7_pow_1 + abs_binomial_1 * (abs_1 * pow_1);
        let v13 = if pow_1 < abs_binomial_1 { pow_1 } else { abs_binomial_1 };
        let v14 = if abs_v7_pow_1 < v13 { abs_v7_pow_1 } else { v13 };
        let v15 = if abs_2 < v14 { abs_2 } else { v14 };
        KOutOfNLinearized {
            k: self.k, n: self.n, lambda: self.lambda, n_minus_k: self.n_minus_k, v7, binomial_1,
            abs_binomial_1, abs_v7, abs_1_plus_abs_v7, v10, binomial_1_v7_pow_1, v11, abs_3, v12,
            v15
        }
    }

    /// Its derivatives by the continuous parameters.
    #[inline(always)]
    #[must_use]
    pub fn gradient(&self) -> KOutOfNGradient {
        let v7 = self.n_minus_k - 1.0;
        let v8 = 1.0 + self.one_plus_k;
        let v9 = if v7 < 0.0 { 0.0 } else { v7 };
        KOutOfNGradient {
            k: self.k, n: self.n, lambda: self.lambda, n_minus_k: self.n_minus_k, v1: self.v1,
            k_minus_one: self.k_minus_one, one_plus_k: self.one_plus_k, v3: self.v3, v6: self.v6,
            v7, v8, v9
        }
    }
}

#[doc(hidden)]
impl rt::Curve<0, 1> for KOutOfN {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let product0_1 = R::product0(t, R::splat(self.lambda));
        let neg_product0_1 = -product0_1;
        let exp_neg_product0_1 = R::exp(neg_product0_1);
        let v7 = -R::exp_m1(neg_product0_1);
        let exp_1 = R::exp(-R::product0(product0_1, R::splat(self.k_minus_one)));
        let v8 = exp_neg_product0_1 * exp_1;
        let neg_v8 = -v8;
        let branch_1 = if R::any_less(neg_v8, R::splat(self.v3)) {
            let binomial_series_1 = R::binomial_series(R::splat(self.k), R::splat(1.0), R::splat(0.0), R::splat(self.n_minus_k), v7);
            [R::min(binomial_series_1 * v8, R::splat(1.0))]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(neg_v8, R::splat(self.v3)) {
            let beta_i_1 = R::map([R::splat(self.k), R::splat(rt::max(self.v1, 0.0)), exp_neg_product0_1, v7], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_1]
        } else { [t; 1] };
        let v9 = R::select_less(neg_v8, R::splat(self.v3), branch_1[0], branch_2[0]);
        [v9]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 1> for KOutOfN {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let product0_1 = R::product0(t, R::splat(self.lambda));
        let neg_product0_1 = -product0_1;
        let exp_neg_product0_1 = R::exp(neg_product0_1);
        let v7 = -R::exp_m1(neg_product0_1);
        let exp_1 = R::exp(-R::product0(product0_1, R::splat(self.k_minus_one)));
        let pow_1 = R::pow(v7, R::splat(self.v1));
        let v8 = exp_neg_product0_1 * exp_1;
        let v9 = R::select_less(R::splat(self.k_minus_one), R::splat(48.5), -pow_1, -v8);
        let branch_4 = if R::any_less(v9, R::splat(self.v6)) {
            let branch_1 = if R::any_less(R::splat(self.k_minus_one), R::splat(48.5)) {
                let binomial_series_1 = R::binomial_series(R::splat(self.v1), R::splat(1.0), R::splat(0.0), R::splat(self.k_minus_one), exp_neg_product0_1);
                [R::min(binomial_series_1 * pow_1, R::splat(1.0))]
            } else { [t; 1] };
            let branch_3 = if !R::all_less(R::splat(self.k_minus_one), R::splat(48.5)) {
                let binomial_series_2 = R::binomial_series(R::splat(self.k), R::splat(1.0), R::splat(0.0), R::splat(self.n_minus_k), v7);
                let min_1 = R::min(binomial_series_2 * v8, R::splat(1.0));
                let branch_2 = if !R::all_less(min_1, R::splat(0.9375)) {
                    let v10 = R::select_less(min_1, R::splat(0.9375), R::splat(0.0), v7);
                    let binomial_series_3 = R::binomial_series(R::splat(self.k), R::splat(1.0), R::splat(self.v1), R::splat(f64::INFINITY), R::select_less(v10, R::splat(0.8), v10, R::splat(0.0)));
                    [v8 * binomial_series_3]
                } else { [t; 1] };
                let v11 = R::select_less(min_1, R::splat(0.9375), R::splat(1.0) - min_1, branch_2[0]);
                [v11]
            } else { [t; 1] };
            let v12 = R::select_less(R::splat(self.k_minus_one), R::splat(48.5), branch_1[0], branch_3[0]);
            [v12]
        } else { [t; 1] };
        let branch_5 = if !R::all_less(v9, R::splat(self.v6)) {
            let beta_i_1 = R::map([R::splat(rt::max(self.v1, 0.0)), R::splat(self.k), v7, exp_neg_product0_1], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_1]
        } else { [t; 1] };
        let v13 = R::select_less(v9, R::splat(self.v6), branch_4[0], branch_5[0]);
        [v13]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 1> for KOutOfN {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let product0_1 = R::product0(t, R::splat(self.lambda));
        let neg_product0_1 = -product0_1;
        let exp_neg_product0_1 = R::exp(neg_product0_1);
        let v7 = -R::exp_m1(neg_product0_1);
        let exp_1 = R::exp(-R::product0(product0_1, R::splat(self.k_minus_one)));
        let v8 = -(exp_neg_product0_1 * exp_1);
        let branch_1 = if R::any_less(v8, R::splat(self.v3)) {
            let binomial_series_1 = R::binomial_series(R::splat(self.one_plus_k), R::splat(1.0), R::splat(self.n_minus_k), R::splat(self.n_minus_k), v7);
            [exp_1 * (R::splat(self.k) * binomial_series_1)]
        } else { [t; 1] };
        let branch_3 = if !R::all_less(v8, R::splat(self.v3)) {
            let max_1 = rt::max(self.v1, 0.0);
            let min_1 = rt::min(self.k, max_1);
            let branch_2 = if !R::all_less(R::splat(min_1), R::splat(0.5)) {
                let beta_density_1 = R::map([R::splat(self.k), R::splat(max_1), exp_neg_product0_1, v7], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
                [beta_density_1]
            } else { [t; 1] };
            let v9 = R::select_less(R::splat(min_1), R::splat(0.5), R::splat(0.0), branch_2[0]);
            [v9]
        } else { [t; 1] };
        let v10 = R::select_less(v8, R::splat(self.v3), branch_1[0], branch_3[0]);
        [R::splat(self.lambda) * exp_neg_product0_1 * v10]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 1> for KOutOfN {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let product0_1 = R::product0(t, R::splat(self.lambda));
        let neg_product0_1 = -product0_1;
        let exp_neg_product0_1 = R::exp(neg_product0_1);
        let exp_m1_neg_product0_1 = R::exp_m1(neg_product0_1);
        let v7 = -exp_m1_neg_product0_1;
        let binomial_series_1 = R::binomial_series(R::splat(self.k), R::splat(1.0), R::splat(0.0), R::splat(self.n_minus_k), v7);
        let binomial_series_2 = R::binomial_series(R::splat(self.one_plus_k), R::splat(1.0), R::splat(self.n_minus_k), R::splat(self.n_minus_k), v7);
        let exp_1 = R::exp(-R::product0(product0_1, R::splat(self.k_minus_one)));
        let v8 = exp_neg_product0_1 * exp_1;
        let k_binomial_series_2 = R::splat(self.k) * binomial_series_2;
        let neg_v8 = -v8;
        let v9 = R::splat(self.lambda) * k_binomial_series_2 / binomial_series_1;
        let branch_6 = if !R::all_less(neg_v8, R::splat(self.v3)) {
            let max_1 = rt::max(self.v1, 0.0);
            let branch_1 = if !R::all_less(neg_v8, R::splat(self.v3)) {
                let beta_i_1 = R::map([R::splat(self.k), R::splat(max_1), exp_neg_product0_1, v7], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
                [beta_i_1]
            } else { [t; 1] };
            let v10 = R::select_less(neg_v8, R::splat(self.v3), R::min(binomial_series_1 * v8, R::splat(1.0)), branch_1[0]);
            let branch_2 = if R::any_less(v10, R::splat(1e-280)) {
                let v11 = exp_neg_product0_1 / exp_m1_neg_product0_1;
                let v12 = R::select_less(v10, R::splat(1e-280), R::splat(rt::min(self.n_minus_k, 400.0)), R::splat(0.0));
                let each_1 = R::map_many([v11, v12], |[x1, x2]| {
                    let sum_1 = rt::sum(0.0, x2, |i| {
                        let product_1 = rt::product(1.0, i, |i_1| -(x1 * ((self.v1 - i_1) / (self.k + i_1))));
                        product_1
                    });
                    [sum_1]
                });
                [R::splat(self.k * self.lambda) / each_1[0]]
            } else { [t; 1] };
            let branch_5 = if !R::all_less(v10, R::splat(1e-280)) {
                let branch_4 = if !R::all_less(neg_v8, R::splat(self.v3)) {
                    let min_1 = rt::min(self.k, max_1);
                    let branch_3 = if !R::all_less(R::splat(min_1), R::splat(0.5)) {
                        let beta_density_1 = R::map([R::splat(self.k), R::splat(max_1), exp_neg_product0_1, v7], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
                        [beta_density_1]
                    } else { [t; 1] };
                    let v13 = R::select_less(R::splat(min_1), R::splat(0.5), R::splat(0.0), branch_3[0]);
                    [v13]
                } else { [t; 1] };
                let v14 = R::select_less(neg_v8, R::splat(self.v3), exp_1 * k_binomial_series_2, branch_4[0]);
                let v15 = R::splat(self.lambda) * exp_neg_product0_1 * v14 / v10;
                [v15]
            } else { [t; 1] };
            let v16 = R::select_less(v10, R::splat(1e-280), branch_2[0], branch_5[0]);
            [v16]
        } else { [t; 1] };
        let v17 = R::select_less(neg_v8, R::splat(self.v3), v9, branch_6[0]);
        [v17]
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
        let sum_1 = rt::sum(self.k, self.n, |i| 1.0 / i);
        let abs_lambda = rt::abs(self.lambda);
        let v7 = if abs_lambda < 2.2250738585072014e-308 { rt::product0(f64::INFINITY, sum_1) } else { sum_1 / self.lambda };
        v7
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
    v7: f64,
    binomial_1: f64,
    abs_binomial_1: f64,
    abs_v7: f64,
    abs_1_plus_abs_v7: f64,
    v10: f64,
    binomial_1_v7_pow_1: f64,
    v11: f64,
    abs_3: f64,
    v12: f64,
    v15: f64,
}

impl KOutOfNLinearized {
    /// The linearized reliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let t_lambda = t * self.lambda;
        let pow_2 = rt::pow(t_lambda, self.v7);
        let product0_1 = rt::product0(self.binomial_1, pow_2);
        let one_minus_product0_1 = 1.0 - product0_1;
        let abs_product0_1 = rt::abs(product0_1);
        let abs_4 = rt::abs(one_minus_product0_1);
        let v16 = self.abs_1_plus_abs_v7 * rt::abs(rt::ln(t_lambda));
        let v17 = pow_2 * self.v10 + abs_product0_1 * (27.0 + (self.abs_v7 + v16));
        let min_1 = rt::min(rt::min(self.abs_binomial_1, t_lambda), pow_2);
        let v18 = if 1e-290 < min_1 { abs_4 * (3599.0 - 1e-100 * abs_4) } else { 0.0 };
        let branch_1 = if !(v17 < v18) {
            let v19 = 4.450147717014403e-308 + 24.0 * self.abs_binomial_1;
            let abs_5 = rt::abs(rt::product0(pow_2, self.v7 / t_lambda));
            let product0_2 = rt::product0(4.450147717014403e-308 + rt::abs(t_lambda), abs_5);
            let abs_pow_2 = rt::abs(pow_2);
            let v20 = product0_2 + (4.450147717014403e-308 + 2.0 * abs_pow_2);
            let v21 = v19 * abs_pow_2 + self.abs_binomial_1 * v20;
            let v22 = 4.450147717014403e-308 + abs_product0_1 + v21;
            let v23 = (v22 + abs_4) * (if abs_4 < 1e-50 { 0.4 } else { 1.0 });
            let array_1 = [self.k, self.lambda, self.n, t];
            let results_1 = [rt::refine(
                &KOutOfN_tables::T0, &array_1, one_minus_product0_1, v23, 0.0
            )];
            [results_1[0]]
        } else { [0.0; 1] };
        let v24 = if v17 < v18 { one_minus_product0_1 } else { branch_1[0] };
        v24
    }

    /// The linearized unreliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let t_lambda = t * self.lambda;
        let pow_2 = rt::pow(t_lambda, self.v7);
        let product0_1 = rt::product0(self.binomial_1, pow_2);
        let abs_product0_1 = rt::abs(product0_1);
        let pow_2_v10 = pow_2 * self.v10;
        let min_1 = rt::min(rt::min(self.abs_binomial_1, t_lambda), pow_2);
        let branch_1 = if 1e-290 < min_1 {
            let v16 = self.abs_1_plus_abs_v7 * rt::abs(rt::ln(t_lambda));
            let v17 = self.abs_v7 + v16 + 1e-100 * abs_product0_1;
            [abs_product0_1 * (3573.0 - v17)]
        } else { [0.0; 1] };
        let v18 = if 1e-290 < min_1 { branch_1[0] } else { 0.0 };
        let branch_2 = if !(pow_2_v10 < v18) {
            let v19 = 4.450147717014403e-308 + 24.0 * self.abs_binomial_1;
            let abs_4 = rt::abs(rt::product0(pow_2, self.v7 / t_lambda));
            let product0_2 = rt::product0(4.450147717014403e-308 + rt::abs(t_lambda), abs_4);
            let abs_pow_2 = rt::abs(pow_2);
            let v20 = product0_2 + (4.450147717014403e-308 + 2.0 * abs_pow_2);
            let v21 = v19 * abs_pow_2 + self.abs_binomial_1 * v20;
            let v22 = 4.450147717014403e-308 + abs_product0_1 + v21;
            let v23 = if abs_product0_1 < 1e-50 { 0.4 } else { 1.0 };
            let v22_v23 = v22 * v23;
            let array_1 = [self.k, self.lambda, self.n, t];
            let results_1 = [rt::refine(&KOutOfN_tables::T1, &array_1, product0_1, v22_v23, 0.0)];
            [results_1[0]]
        } else { [0.0; 1] };
        let v24 = if pow_2_v10 < v18 { product0_1 } else { branch_2[0] };
        v24
    }

    /// The linearized density at `t` hours.
    #[must_use]
    #[inline]
    pub fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let pow_2 = rt::pow(t, self.n_minus_k);
        let product0_1 = rt::product0(pow_2, self.binomial_1_v7_pow_1);
        let abs_product0_1 = rt::abs(product0_1);
        let pow_2_v12 = pow_2 * self.v12;
        let min_1 = rt::min(self.v15, pow_2);
        let branch_1 = if 1e-290 < min_1 {
            let v16 = self.v11 + self.abs_3 * rt::abs(rt::ln(t)) + 1e-100 * abs_product0_1;
            [abs_product0_1 * (3568.0 - v16)]
        } else { [0.0; 1] };
        let v17 = if 1e-290 < min_1 { branch_1[0] } else { 0.0 };
        let branch_2 = if !(pow_2_v12 < v17) {
            let v18 = 4.450147717014403e-308 + 24.0 * self.abs_binomial_1;
            let pow_3 = rt::pow(self.lambda, self.v7);
            let v19 = 4.450147717014403e-308 + 2.0 * rt::abs(pow_3);
            let abs_pow_2 = rt::abs(pow_2);
            let abs_v7_pow_3 = rt::abs(self.v7 * pow_3);
            let v20 = self.abs_v7 * v19 + (4.450147717014403e-308 + abs_v7_pow_3);
            let abs_4 = rt::abs(self.binomial_1_v7_pow_1);
            let v21 = v18 * abs_v7_pow_3 + self.abs_binomial_1 * v20;
            let v22 = (4.450147717014403e-308 + 2.0 * abs_pow_2) * abs_4;
            let v23 = abs_pow_2 * (4.450147717014403e-308 + abs_4 + v21);
            let v24 = 4.450147717014403e-308 + abs_product0_1 + (v22 + v23);
            let v25 = if abs_product0_1 < 1e-50 { 0.4 } else { 1.0 };
            let v24_v25 = v24 * v25;
            let array_1 = [self.k, self.lambda, self.n, t];
            let results_1 = [rt::refine(&KOutOfN_tables::T2, &array_1, product0_1, v24_v25, 0.0)];
            [results_1[0]]
        } else { [0.0; 1] };
        let v26 = if pow_2_v12 < v17 { product0_1 } else { branch_2[0] };
        v26
    }

    /// The linearized hazard at `t` hours.
    #[must_use]
    #[inline]
    pub fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let pow_2 = rt::pow(t, self.n_minus_k);
        let product0_1 = rt::product0(pow_2, self.binomial_1_v7_pow_1);
        let abs_product0_1 = rt::abs(product0_1);
        let pow_2_v12 = pow_2 * self.v12;
        let min_1 = rt::min(self.v15, pow_2);
        let branch_1 = if 1e-290 < min_1 {
            let v16 = self.v11 + self.abs_3 * rt::abs(rt::ln(t)) + 1e-100 * abs_product0_1;
            [abs_product0_1 * (3568.0 - v16)]
        } else { [0.0; 1] };
        let v17 = if 1e-290 < min_1 { branch_1[0] } else { 0.0 };
        let branch_2 = if !(pow_2_v12 < v17) {
            let v18 = 4.450147717014403e-308 + 24.0 * self.abs_binomial_1;
            let pow_3 = rt::pow(self.lambda, self.v7);
            let v19 = 4.450147717014403e-308 + 2.0 * rt::abs(pow_3);
            let abs_pow_2 = rt::abs(pow_2);
            let abs_v7_pow_3 = rt::abs(self.v7 * pow_3);
            let v20 = self.abs_v7 * v19 + (4.450147717014403e-308 + abs_v7_pow_3);
            let abs_4 = rt::abs(self.binomial_1_v7_pow_1);
            let v21 = v18 * abs_v7_pow_3 + self.abs_binomial_1 * v20;
            let v22 = (4.450147717014403e-308 + 2.0 * abs_pow_2) * abs_4;
            let v23 = abs_pow_2 * (4.450147717014403e-308 + abs_4 + v21);
            let v24 = 4.450147717014403e-308 + abs_product0_1 + (v22 + v23);
            let v25 = if abs_product0_1 < 1e-50 { 0.4 } else { 1.0 };
            let v24_v25 = v24 * v25;
            let array_1 = [self.k, self.lambda, self.n, t];
            let results_1 = [rt::refine(&KOutOfN_tables::T2, &array_1, product0_1, v24_v25, 0.0)];
            [results_1[0]]
        } else { [0.0; 1] };
        let v26 = if pow_2_v12 < v17 { product0_1 } else { branch_2[0] };
        v26
    }
}

/// The derivatives by the parameters of `k_out_of_n`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct KOutOfNSlopes<T = f64> {
    /// The derivative by `lambda`.
    pub lambda: T,
}

impl<T> KOutOfNSlopes<T> {
    /// The derivatives in the order of the parameters.
    #[inline]
    pub fn to_array(self) -> [T; 1] {
        [self.lambda]
    }
}

/// The gradient of each quantity of `k_out_of_n`.
#[derive(Clone, Copy, Debug)]
pub struct KOutOfNGradient {
    k: f64,
    n: f64,
    lambda: f64,
    n_minus_k: f64,
    v1: f64,
    k_minus_one: f64,
    one_plus_k: f64,
    v3: f64,
    v6: f64,
    v7: f64,
    v8: f64,
    v9: f64,
}

#[doc(hidden)]
impl rt::Curve<0, 2> for KOutOfNGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 2]) -> [R; 2] {
        let product0_1 = R::product0(t, R::splat(self.lambda));
        let neg_product0_1 = -product0_1;
        let exp_neg_product0_1 = R::exp(neg_product0_1);
        let v10 = -R::exp_m1(neg_product0_1);
        let exp_1 = R::exp(-R::product0(product0_1, R::splat(self.k_minus_one)));
        let v11 = exp_neg_product0_1 * exp_1;
        let neg_v11 = -v11;
        let branch_3 = if wanted[0] {
            let branch_1 = if R::any_less(neg_v11, R::splat(self.v3)) {
                let binomial_series_1 = R::binomial_series(R::splat(self.k), R::splat(1.0), R::splat(0.0), R::splat(self.n_minus_k), v10);
                [R::min(binomial_series_1 * v11, R::splat(1.0))]
            } else { [t; 1] };
            let branch_2 = if !R::all_less(neg_v11, R::splat(self.v3)) {
                let max_1 = rt::max(self.v1, 0.0);
                let beta_i_1 = R::map([R::splat(self.k), R::splat(max_1), exp_neg_product0_1, v10], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
                [beta_i_1]
            } else { [t; 1] };
            let v12 = R::select_less(neg_v11, R::splat(self.v3), branch_1[0], branch_2[0]);
            [v12]
        } else { [t; 1] };
        let branch_7 = if wanted[1] {
            let branch_4 = if R::any_less(neg_v11, R::splat(self.v3)) {
                let binomial_series_2 = R::binomial_series(R::splat(self.one_plus_k), R::splat(1.0), R::splat(self.n_minus_k), R::splat(self.n_minus_k), v10);
                [exp_1 * (R::splat(self.k) * binomial_series_2)]
            } else { [t; 1] };
            let branch_6 = if !R::all_less(neg_v11, R::splat(self.v3)) {
                let max_2 = rt::max(self.v1, 0.0);
                let min_1 = rt::min(self.k, max_2);
                let branch_5 = if !R::all_less(R::splat(min_1), R::splat(0.5)) {
                    let beta_density_1 = R::map([R::splat(self.k), R::splat(max_2), exp_neg_product0_1, v10], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
                    [beta_density_1]
                } else { [t; 1] };
                let v13 = R::select_less(R::splat(min_1), R::splat(0.5), R::splat(0.0), branch_5[0]);
                [v13]
            } else { [t; 1] };
            let v14 = R::select_less(neg_v11, R::splat(self.v3), branch_4[0], branch_6[0]);
            [-(v14 * R::product0(t, exp_neg_product0_1))]
        } else { [t; 1] };
        [branch_3[0], branch_7[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 2> for KOutOfNGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 2]) -> [R; 2] {
        let product0_1 = R::product0(t, R::splat(self.lambda));
        let neg_product0_1 = -product0_1;
        let exp_neg_product0_1 = R::exp(neg_product0_1);
        let v10 = -R::exp_m1(neg_product0_1);
        let exp_1 = R::exp(-R::product0(product0_1, R::splat(self.k_minus_one)));
        let v11 = exp_neg_product0_1 * exp_1;
        let neg_v11 = -v11;
        let branch_6 = if wanted[0] {
            let pow_1 = R::pow(v10, R::splat(self.v1));
            let v12 = R::select_less(R::splat(self.k_minus_one), R::splat(48.5), -pow_1, neg_v11);
            let branch_4 = if R::any_less(v12, R::splat(self.v6)) {
                let branch_1 = if R::any_less(R::splat(self.k_minus_one), R::splat(48.5)) {
                    let binomial_series_1 = R::binomial_series(R::splat(self.v1), R::splat(1.0), R::splat(0.0), R::splat(self.k_minus_one), exp_neg_product0_1);
                    [R::min(binomial_series_1 * pow_1, R::splat(1.0))]
                } else { [t; 1] };
                let branch_3 = if !R::all_less(R::splat(self.k_minus_one), R::splat(48.5)) {
                    let binomial_series_2 = R::binomial_series(R::splat(self.k), R::splat(1.0), R::splat(0.0), R::splat(self.n_minus_k), v10);
                    let min_1 = R::min(binomial_series_2 * v11, R::splat(1.0));
                    let branch_2 = if !R::all_less(min_1, R::splat(0.9375)) {
                        let v13 = R::select_less(min_1, R::splat(0.9375), R::splat(0.0), v10);
                        let binomial_series_3 = R::binomial_series(R::splat(self.k), R::splat(1.0), R::splat(self.v1), R::splat(f64::INFINITY), R::select_less(v13, R::splat(0.8), v13, R::splat(0.0)));
                        [v11 * binomial_series_3]
                    } else { [t; 1] };
                    let v14 = R::select_less(min_1, R::splat(0.9375), R::splat(1.0) - min_1, branch_2[0]);
                    [v14]
                } else { [t; 1] };
                let v15 = R::select_less(R::splat(self.k_minus_one), R::splat(48.5), branch_1[0], branch_3[0]);
                [v15]
            } else { [t; 1] };
            let branch_5 = if !R::all_less(v12, R::splat(self.v6)) {
                let max_1 = rt::max(self.v1, 0.0);
                let beta_i_1 = R::map([R::splat(max_1), R::splat(self.k), v10, exp_neg_product0_1], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
                [beta_i_1]
            } else { [t; 1] };
            let v16 = R::select_less(v12, R::splat(self.v6), branch_4[0], branch_5[0]);
            [v16]
        } else { [t; 1] };
        let branch_10 = if wanted[1] {
            let branch_7 = if R::any_less(neg_v11, R::splat(self.v3)) {
                let binomial_series_4 = R::binomial_series(R::splat(self.one_plus_k), R::splat(1.0), R::splat(self.n_minus_k), R::splat(self.n_minus_k), v10);
                [exp_1 * (R::splat(self.k) * binomial_series_4)]
            } else { [t; 1] };
            let branch_9 = if !R::all_less(neg_v11, R::splat(self.v3)) {
                let max_2 = rt::max(self.v1, 0.0);
                let min_2 = rt::min(self.k, max_2);
                let branch_8 = if !R::all_less(R::splat(min_2), R::splat(0.5)) {
                    let beta_density_1 = R::map([R::splat(self.k), R::splat(max_2), exp_neg_product0_1, v10], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
                    [beta_density_1]
                } else { [t; 1] };
                let v17 = R::select_less(R::splat(min_2), R::splat(0.5), R::splat(0.0), branch_8[0]);
                [v17]
            } else { [t; 1] };
            let v18 = R::select_less(neg_v11, R::splat(self.v3), branch_7[0], branch_9[0]);
            [v18 * R::product0(t, exp_neg_product0_1)]
        } else { [t; 1] };
        [branch_6[0], branch_10[0]]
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
        let v10 = -exp_m1_neg_product0_1;
        let v11 = R::splat(self.lambda) * exp_neg_product0_1;
        let exp_1 = R::exp(-R::product0(product0_1, R::splat(self.k_minus_one)));
        let v12 = -(exp_neg_product0_1 * exp_1);
        let branch_1 = if R::any_less(v12, R::splat(self.v3)) {
            let binomial_series_1 = R::binomial_series(R::splat(self.one_plus_k), R::splat(1.0), R::splat(self.n_minus_k), R::splat(self.n_minus_k), v10);
            let k_binomial_series_1 = R::splat(self.k) * binomial_series_1;
            [k_binomial_series_1, exp_1 * k_binomial_series_1]
        } else { [t; 2] };
        let branch_3 = if !R::all_less(v12, R::splat(self.v3)) {
            let max_1 = rt::max(self.v1, 0.0);
            let min_1 = rt::min(self.k, max_1);
            let branch_2 = if !R::all_less(R::splat(min_1), R::splat(0.5)) {
                let beta_density_1 = R::map([R::splat(self.k), R::splat(max_1), exp_neg_product0_1, v10], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
                [beta_density_1]
            } else { [t; 1] };
            let v13 = R::select_less(R::splat(min_1), R::splat(0.5), R::splat(0.0), branch_2[0]);
            [branch_2[0], v13]
        } else { [t; 2] };
        let v14 = R::select_less(v12, R::splat(self.v3), branch_1[1], branch_3[1]);
        let product0_2 = R::product0(t, exp_neg_product0_1);
        let branch_4 = if R::any_less(v12, R::splat(self.v3)) {
            let product0_3 = R::product0(exp_1, R::product0(t, R::splat(self.k_minus_one)));
            let binomial_series_2 = R::binomial_series(R::splat(self.v8), R::splat(1.0), R::splat(self.v9), R::splat(self.v7), v10);
            let v15 = product0_2 * (R::splat(self.one_plus_k) * binomial_series_2);
            let v16 = R::product0(exp_1, R::splat(self.k) * v15) - branch_1[0] * product0_3;
            [v16]
        } else { [t; 1] };
        let branch_8 = if !R::all_less(v12, R::splat(self.v3)) {
            let max_2 = rt::max(self.v1, 0.0);
            let min_2 = rt::min(self.k, max_2);
            let branch_7 = if !R::all_less(R::splat(min_2), R::splat(0.5)) {
                let branch_5 = if R::any_less(R::splat(1.0), R::splat(self.k)) {
                    let beta_density_2 = R::map([R::splat(self.k_minus_one), R::splat(max_2), exp_neg_product0_1, v10], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
                    [R::splat(max_2 + self.k_minus_one) * beta_density_2]
                } else { [t; 1] };
                let product0_4 = R::product0(R::splat(self.k_minus_one), branch_3[0] / exp_neg_product0_1);
                let v17 = R::select_less(R::splat(1.0), R::splat(self.k), branch_5[0], product0_4);
                let max_2_minus_one = max_2 - 1.0;
                let branch_6 = if R::any_less(R::splat(1.0), R::splat(max_2)) {
                    let beta_density_3 = R::map([R::splat(max_2_minus_one), R::splat(self.k), v10, exp_neg_product0_1], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
                    [R::splat(self.k + max_2_minus_one) * beta_density_3]
                } else { [t; 1] };
                let product0_5 = R::product0(R::splat(max_2_minus_one), branch_3[0] / exp_m1_neg_product0_1);
                let v18 = R::select_less(R::splat(1.0), R::splat(max_2), branch_6[0], -product0_5);
                [-(product0_2 * (v17 - v18))]
            } else { [t; 1] };
            let v19 = R::select_less(R::splat(min_2), R::splat(0.5), R::splat(0.0), branch_7[0]);
            [v19]
        } else { [t; 1] };
        let v20 = R::select_less(v12, R::splat(self.v3), branch_4[0], branch_8[0]);
        let v21 = exp_neg_product0_1 - R::splat(self.lambda) * product0_2;
        [v11 * v14, R::times_plus(v14, v21, v11 * v20)]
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
        let v10 = -exp_m1_neg_product0_1;
        let binomial_series_1 = R::binomial_series(R::splat(self.k), R::splat(1.0), R::splat(0.0), R::splat(self.n_minus_k), v10);
        let binomial_series_2 = R::binomial_series(R::splat(self.one_plus_k), R::splat(1.0), R::splat(self.n_minus_k), R::splat(self.n_minus_k), v10);
        let exp_1 = R::exp(-R::product0(product0_1, R::splat(self.k_minus_one)));
        let v11 = exp_neg_product0_1 * exp_1;
        let k_binomial_series_2 = R::splat(self.k) * binomial_series_2;
        let neg_v11 = -v11;
        let v12 = R::splat(self.lambda) * k_binomial_series_2 / binomial_series_1;
        let branch_6 = if !R::all_less(neg_v11, R::splat(self.v3)) {
            let max_1 = rt::max(self.v1, 0.0);
            let branch_1 = if !R::all_less(neg_v11, R::splat(self.v3)) {
                let beta_i_1 = R::map([R::splat(self.k), R::splat(max_1), exp_neg_product0_1, v10], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
                [beta_i_1]
            } else { [t; 1] };
            let v13 = R::select_less(neg_v11, R::splat(self.v3), R::min(binomial_series_1 * v11, R::splat(1.0)), branch_1[0]);
            let branch_2 = if R::any_less(v13, R::splat(1e-280)) {
                let v14 = exp_neg_product0_1 / exp_m1_neg_product0_1;
                let v15 = R::select_less(v13, R::splat(1e-280), R::splat(rt::min(self.n_minus_k, 400.0)), R::splat(0.0));
                let each_1 = R::map_many([v14, v15], |[x1, x2]| {
                    let sum_1 = rt::sum(0.0, x2, |i| {
                        let product_1 = rt::product(1.0, i, |i_1| {
                            let v16 = (self.v1 - i_1) / (self.k + i_1);
                            let x1_v16 = x1 * v16;
                            -x1_v16
                        });
                        product_1
                    });
                    [sum_1]
                });
                let v17 = R::splat(self.k * self.lambda) / each_1[0];
                [v14, v15, each_1[0], v17]
            } else { [t; 4] };
            let branch_5 = if !R::all_less(v13, R::splat(1e-280)) {
                let v18 = R::splat(self.lambda) * exp_neg_product0_1;
                let branch_4 = if !R::all_less(neg_v11, R::splat(self.v3)) {
                    let min_1 = rt::min(self.k, max_1);
                    let branch_3 = if !R::all_less(R::splat(min_1), R::splat(0.5)) {
                        let beta_density_1 = R::map([R::splat(self.k), R::splat(max_1), exp_neg_product0_1, v10], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
                        [beta_density_1]
                    } else { [t; 1] };
                    let v19 = R::select_less(R::splat(min_1), R::splat(0.5), R::splat(0.0), branch_3[0]);
                    [branch_3[0], v19]
                } else { [t; 2] };
                let v20 = R::select_less(neg_v11, R::splat(self.v3), exp_1 * k_binomial_series_2, branch_4[1]);
                let v18_v20_over_v13 = v18 * v20 / v13;
                [v18, branch_4[0], v20, v18_v20_over_v13]
            } else { [t; 4] };
            let v21 = R::select_less(v13, R::splat(1e-280), branch_2[3], branch_5[3]);
            [
                v13, branch_2[0], branch_2[1], branch_2[2], branch_2[3], branch_5[0], branch_5[1],
                branch_5[2], branch_5[3], v21
            ]
        } else { [t; 10] };
        let v22 = R::select_less(neg_v11, R::splat(self.v3), v12, branch_6[9]);
        let product0_2 = R::product0(t, exp_neg_product0_1);
        let binomial_series_3 = R::binomial_series(R::splat(self.v8), R::splat(1.0), R::splat(self.v9), R::splat(self.v7), v10);
        let v23 = product0_2 * (R::splat(self.one_plus_k) * binomial_series_3);
        let k_v23 = R::splat(self.k) * v23;
        let branch_7 = if R::any_less(neg_v11, R::splat(self.v3)) {
            let binomial_series_4 = R::binomial_series(R::splat(self.one_plus_k), R::splat(1.0), R::splat(0.0), R::splat(self.v7), v10);
            let v24 = v12 * (product0_2 * (R::splat(self.k) * binomial_series_4));
            let v25 = R::times_plus(R::splat(self.lambda), k_v23, k_binomial_series_2) - v24;
            [v25 / binomial_series_1]
        } else { [t; 1] };
        let branch_14 = if !R::all_less(neg_v11, R::splat(self.v3)) {
            let max_2 = rt::max(self.v1, 0.0);
            let branch_8 = if R::any_less(branch_6[0], R::splat(1e-280)) {
                let v26 = (branch_6[1] * product0_2 - product0_2) / exp_m1_neg_product0_1;
                let each_2 = R::map_many([branch_6[1], branch_6[2], v26], |[x3, x4, x5]| {
                    let sum_3 = rt::sum(0.0, x4, |i_2| {
                        let product_2 = rt::product(1.0, i_2, |i_3| {
                            let v27 = (self.v1 - i_3) / (self.k + i_3);
                            let x3_v27 = x3 * v27;
                            -x3_v27
                        });
                        let sum_2 = rt::sum(1.0, i_2, |i_4| {
                            let v28 = (self.v1 - i_4) / (self.k + i_4);
                            let x3_v28 = x3 * v28;
                            rt::product0(v28 * x5, 1.0 / x3_v28)
                        });
                        product_2 * sum_2
                    });
                    [sum_3]
                });
                let v29 = (R::splat(self.k) - branch_6[4] * each_2[0]) / branch_6[3];
                [v29]
            } else { [t; 1] };
            let branch_13 = if !R::all_less(branch_6[0], R::splat(1e-280)) {
                let v30 = exp_neg_product0_1 - R::splat(self.lambda) * product0_2;
                let product0_3 = R::product0(exp_1, R::product0(t, R::splat(self.k_minus_one)));
                let v31 = R::product0(exp_1, k_v23) - k_binomial_series_2 * product0_3;
                let branch_12 = if !R::all_less(neg_v11, R::splat(self.v3)) {
                    let min_2 = rt::min(self.k, max_2);
                    let branch_11 = if !R::all_less(R::splat(min_2), R::splat(0.5)) {
                        let branch_9 = if R::any_less(R::splat(1.0), R::splat(self.k)) {
                            let beta_density_2 = R::map([R::splat(self.k_minus_one), R::splat(max_2), exp_neg_product0_1, v10], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
                            [R::splat(max_2 + self.k_minus_one) * beta_density_2]
                        } else { [t; 1] };
                        let product0_4 = R::product0(R::splat(self.k_minus_one), branch_6[6] / exp_neg_product0_1);
                        let v32 = R::select_less(R::splat(1.0), R::splat(self.k), branch_9[0], product0_4);
                        let max_2_minus_one = max_2 - 1.0;
                        let branch_10 = if R::any_less(R::splat(1.0), R::splat(max_2)) {
                            let beta_density_3 = R::map([R::splat(max_2_minus_one), R::splat(self.k), v10, exp_neg_product0_1], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
                            [R::splat(self.k + max_2_minus_one) * beta_density_3]
                        } else { [t; 1] };
                        let product0_5 = R::product0(R::splat(max_2_minus_one), branch_6[6] / exp_m1_neg_product0_1);
                        let v33 = R::select_less(R::splat(1.0), R::splat(max_2), branch_10[0], -product0_5);
                        [-(product0_2 * (v32 - v33))]
                    } else { [t; 1] };
                    let v34 = R::select_less(R::splat(min_2), R::splat(0.5), R::splat(0.0), branch_11[0]);
                    [v34]
                } else { [t; 1] };
                let v35 = R::select_less(neg_v11, R::splat(self.v3), v31, branch_12[0]);
                let v36 = R::times_plus(branch_6[7], v30, branch_6[5] * v35);
                let v37 = branch_6[8] * (branch_6[7] * product0_2);
                [(v36 + v37) / branch_6[0]]
            } else { [t; 1] };
            let v38 = R::select_less(branch_6[0], R::splat(1e-280), branch_8[0], branch_13[0]);
            [v38]
        } else { [t; 1] };
        let v39 = R::select_less(neg_v11, R::splat(self.v3), branch_7[0], branch_14[0]);
        [v22, v39]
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
        let sum_1 = rt::sum(self.k, self.n, |i| 1.0 / i);
        let abs_lambda = rt::abs(self.lambda);
        let product0_1 = rt::product0(f64::INFINITY, sum_1);
        let v10 = if abs_lambda < 2.2250738585072014e-308 { product0_1 } else { sum_1 / self.lambda };
        let v11 = if abs_lambda < 2.2250738585072014e-308 { -product0_1 } else { -(sum_1 / (self.lambda * self.lambda)) };
        (v10, KOutOfNSlopes { lambda: v11 })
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
    #[inline(always)]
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
    #[inline(always)]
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
/// A result that fails its check is NaN, unless it is known to 1e-10.
/// A derivative on probes alone may lose digits where it is far below quantity/parameter.
#[derive(Clone, Copy, Debug)]
pub struct WarmSpares {
    n: f64,
    lambda: f64,
    b: f64,
    v2: f64,
    v3: f64,
    one_plus_n: f64,
}

impl WarmSpares {
    /// Checks the parameters, and works out all that does not depend on time.
    ///
    /// # Errors
    /// Unless all of this holds:
    /// - `n` is a whole number, 0 or more
    /// - `lambda` is a finite rate per hour, 0 or more
    /// - `b` is a number from 0 to 1
    /// - `at most 1024 units in standby`
    #[inline(always)]
    pub fn new(n: u32, lambda: f64, b: f64) -> ::core::result::Result<Self, rt::DomainError> {
        let n = f64::from(n);
        let lambda = rt::nonnegative("lambda", lambda)?;
        let b = rt::fraction("b", b)?;
        if !(1.0 + (n - 0.0) <= 1024.0) {
            return Err(rt::DomainError::new("n", n, "at most 1024 units in standby"));
        }
        let v1 = if n < -0.5 { -f64::INFINITY } else { if n < 48.5 { 600.0 } else { -f64::INFINITY } };
        let v2 = if b < 1000000.0 { v1 } else { 0.0 };
        let v3 = lambda * (1.0 + n * b);
        let one_plus_n = 1.0 + n;
        Ok(WarmSpares { n, lambda, b, v2, v3, one_plus_n })
    }

    /// Its forms to leading order in the rates.
    #[inline(always)]
    #[must_use]
    pub fn linearized(&self) -> WarmSparesLinearized {
        let product_1 = rt::product(0.0, self.n, |i| {
            let b_i = self.b * i;
            let one_plus_b_i = 1.0 + b_i;
            let v4 = self.lambda * one_plus_b_i;
            v4
        });
        let gamma_1 = rt::gamma(2.0 + self.n);
        let product_1_over_gamma_1 = product_1 / gamma_1;
        let abs_lambda = rt::abs(self.lambda);
        let sum_1 = rt::sum(0.0, self.n, |i_1| {
            let b_i_1 = self.b * i_1;
            let one_plus_b_i_1 = 1.0 + b_i_1;
            let v5 = self.lambda * one_plus_b_i_1;
            let v6 = 4.450147717014403e-308 + rt::abs(b_i_1) + rt::abs(one_plus_b_i_1);
            let abs_v5 = rt::abs(v5);
            let v7 = v6 * abs_lambda + (4.450147717014403e-308 + abs_v5);
            1.0 + rt::product0(v7, 1.0 / abs_v5)
        });
        let v8 = 4.450147717014403e-308 + sum_1 * rt::abs(product_1);
        let abs_gamma_1 = rt::abs(gamma_1);
        let v9 = 4.450147717014403e-308 + 16.0 * abs_gamma_1;
        let abs_1 = rt::abs(product_1_over_gamma_1);
        let v10 = (v8 + v9 * abs_1) / abs_gamma_1 + (4.450147717014403e-308 + abs_1);
        let gamma_2 = rt::gamma(self.one_plus_n);
        let product_1_over_gamma_2 = product_1 / gamma_2;
        let abs_gamma_2 = rt::abs(gamma_2);
        let v11 = 4.450147717014403e-308 + 16.0 * abs_gamma_2;
        let abs_2 = rt::abs(product_1_over_gamma_2);
        let v12 = (v8 + v11 * abs_2) / abs_gamma_2 + (4.450147717014403e-308 + abs_2);
        WarmSparesLinearized {
            n: self.n, lambda: self.lambda, b: self.b, one_plus_n: self.one_plus_n,
            product_1_over_gamma_1, abs_1, v10, product_1_over_gamma_2, abs_2, v12
        }
    }

    /// Its derivatives by the continuous parameters.
    #[inline(always)]
    #[must_use]
    pub fn gradient(&self) -> WarmSparesGradient {
        let one_plus_n_b = 1.0 + self.n * self.b;
        WarmSparesGradient {
            n: self.n, lambda: self.lambda, b: self.b, v2: self.v2, one_plus_n_b, v3: self.v3,
            one_plus_n: self.one_plus_n
        }
    }
}

#[doc(hidden)]
impl rt::Curve<0, 1> for WarmSpares {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let t_lambda = t * R::splat(self.lambda);
        let v4 = R::select_less(t_lambda, R::splat(1e-150), R::splat(f64::INFINITY), t_lambda);
        let branch_1 = if R::any_less(v4, R::splat(self.v2)) {
            let binomial_series_1 = R::binomial_series(R::splat(1.0), R::splat(self.b), R::splat(0.0), R::splat(self.n), t_lambda * R::exprel(-(R::splat(self.b) * t_lambda)));
            let min_1 = R::min(R::exp(-t_lambda) * binomial_series_1, R::splat(1.0));
            [min_1]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(v4, R::splat(self.v2)) {
            let each_1 = R::map_many([
                R::select_less(v4, R::splat(self.v2), R::splat(0.0), t)
            ], |[x1]| {
                let mut array_1 = rt::Units::default();
                array_1.extend(0.0, self.n, |i| self.lambda * (1.0 + self.b * i));
                let results_1 = rt::chain(&array_1, x1);
                [results_1[0]]
            });
            [each_1[0]]
        } else { [t; 1] };
        let v5 = R::select_less(v4, R::splat(self.v2), branch_1[0], branch_2[0]);
        [v5]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 1> for WarmSpares {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let t_lambda = t * R::splat(self.lambda);
        let v4 = R::select_less(t_lambda, R::splat(1e-150), R::splat(f64::INFINITY), t_lambda);
        let exp_neg_t_lambda = R::exp(-t_lambda);
        let v5 = t_lambda * R::exprel(-(R::splat(self.b) * t_lambda));
        let binomial_series_1 = R::binomial_series(R::splat(1.0), R::splat(self.b), R::splat(0.0), R::splat(self.n), v5);
        let v6 = exp_neg_t_lambda * binomial_series_1;
        let v7 = R::select_less(v6, R::splat(0.9375), R::splat(0.0), v5);
        let b_v7 = R::splat(self.b) * v7;
        let v8 = R::select_less(v4, R::splat(self.v2), b_v7, R::splat(1.0));
        let branch_2 = if R::any_less(v8, R::splat(0.8)) {
            let branch_1 = if !R::all_less(v6, R::splat(0.9375)) {
                let binomial_series_2 = R::binomial_series(R::splat(1.0), R::splat(self.b), R::splat(self.one_plus_n), R::splat(f64::INFINITY), R::select_less(b_v7, R::splat(0.8), v7, R::splat(0.0)));
                [exp_neg_t_lambda * binomial_series_2]
            } else { [t; 1] };
            let v9 = R::select_less(v6, R::splat(0.9375), R::splat(1.0) - v6, branch_1[0]);
            [v9]
        } else { [t; 1] };
        let branch_3 = if !R::all_less(v8, R::splat(0.8)) {
            let each_1 = R::map_many([R::select_less(v8, R::splat(0.8), R::splat(0.0), t)], |[x1]| {
                let mut array_1 = rt::Units::default();
                array_1.extend(0.0, self.n, |i| self.lambda * (1.0 + self.b * i));
                let results_1 = rt::chain(&array_1, x1);
                [results_1[1]]
            });
            [each_1[0]]
        } else { [t; 1] };
        let v10 = R::select_less(v8, R::splat(0.8), branch_2[0], branch_3[0]);
        [v10]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 1> for WarmSpares {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let t_lambda = t * R::splat(self.lambda);
        let v4 = R::select_less(t_lambda, R::splat(1e-150), R::splat(f64::INFINITY), t_lambda);
        let branch_1 = if R::any_less(v4, R::splat(self.v2)) {
            let binomial_series_1 = R::binomial_series(R::splat(1.0), R::splat(self.b), R::splat(self.n), R::splat(self.n), t_lambda * R::exprel(-(R::splat(self.b) * t_lambda)));
            let v5 = R::exp(-t_lambda) * (binomial_series_1 * R::splat(self.v3));
            [v5]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(v4, R::splat(self.v2)) {
            let each_1 = R::map_many([
                R::select_less(v4, R::splat(self.v2), R::splat(0.0), t)
            ], |[x1]| {
                let mut array_1 = rt::Units::default();
                array_1.extend(0.0, self.n, |i| self.lambda * (1.0 + self.b * i));
                let results_1 = rt::chain(&array_1, x1);
                [results_1[2]]
            });
            [each_1[0]]
        } else { [t; 1] };
        let v6 = R::select_less(v4, R::splat(self.v2), branch_1[0], branch_2[0]);
        [v6]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 1> for WarmSpares {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let t_lambda = t * R::splat(self.lambda);
        let v4 = R::select_less(t_lambda, R::splat(1e-150), R::splat(f64::INFINITY), t_lambda);
        let branch_1 = if R::any_less(v4, R::splat(self.v2)) {
            let v5 = t_lambda * R::exprel(-(R::splat(self.b) * t_lambda));
            let binomial_series_1 = R::binomial_series(R::splat(1.0), R::splat(self.b), R::splat(0.0), R::splat(self.n), v5);
            let binomial_series_2 = R::binomial_series(R::splat(1.0), R::splat(self.b), R::splat(self.n), R::splat(self.n), v5);
            let v6 = binomial_series_2 * R::splat(self.v3) / binomial_series_1;
            [v6]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(v4, R::splat(self.v2)) {
            let each_1 = R::map_many([
                R::select_less(v4, R::splat(self.v2), R::splat(0.0), t)
            ], |[x1]| {
                let mut array_1 = rt::Units::default();
                array_1.extend(0.0, self.n, |i| self.lambda * (1.0 + self.b * i));
                let results_1 = rt::chain(&array_1, x1);
                [results_1[3]]
            });
            [each_1[0]]
        } else { [t; 1] };
        let v7 = R::select_less(v4, R::splat(self.v2), branch_1[0], branch_2[0]);
        [v7]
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
    one_plus_n: f64,
    product_1_over_gamma_1: f64,
    abs_1: f64,
    v10: f64,
    product_1_over_gamma_2: f64,
    abs_2: f64,
    v12: f64,
}

impl WarmSparesLinearized {
    /// The linearized reliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let pow_1 = rt::pow(t, self.one_plus_n);
        let v13 = pow_1 * self.product_1_over_gamma_1;
        let one_minus_v13 = 1.0 - v13;
        let abs_pow_1 = rt::abs(pow_1);
        let v14 = (4.450147717014403e-308 + 2.0 * abs_pow_1) * self.abs_1;
        let v15 = 4.450147717014403e-308 + rt::abs(v13) + (v14 + abs_pow_1 * self.v10);
        let abs_3 = rt::abs(one_minus_v13);
        let v16 = (v15 + abs_3) * (if abs_3 < 1e-50 { 0.4 } else { 1.0 });
        let array_1 = [self.b, self.lambda, self.n, t];
        let results_1 = [rt::refine(&WarmSpares_tables::T0, &array_1, one_minus_v13, v16, 0.0)];
        results_1[0]
    }

    /// The linearized unreliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let pow_1 = rt::pow(t, self.one_plus_n);
        let v13 = pow_1 * self.product_1_over_gamma_1;
        let abs_pow_1 = rt::abs(pow_1);
        let v14 = (4.450147717014403e-308 + 2.0 * abs_pow_1) * self.abs_1;
        let abs_v13 = rt::abs(v13);
        let v15 = 4.450147717014403e-308 + abs_v13 + (v14 + abs_pow_1 * self.v10);
        let v16 = v15 * (if abs_v13 < 1e-50 { 0.4 } else { 1.0 });
        let array_1 = [self.b, self.lambda, self.n, t];
        let results_1 = [rt::refine(&WarmSpares_tables::T1, &array_1, v13, v16, 0.0)];
        results_1[0]
    }

    /// The linearized density at `t` hours.
    #[must_use]
    #[inline]
    pub fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let pow_1 = rt::pow(t, self.n);
        let v13 = pow_1 * self.product_1_over_gamma_2;
        let abs_pow_1 = rt::abs(pow_1);
        let v14 = (4.450147717014403e-308 + 2.0 * abs_pow_1) * self.abs_2;
        let abs_v13 = rt::abs(v13);
        let v15 = 4.450147717014403e-308 + abs_v13 + (v14 + abs_pow_1 * self.v12);
        let v16 = v15 * (if abs_v13 < 1e-50 { 0.4 } else { 1.0 });
        let array_1 = [self.b, self.lambda, self.n, t];
        let results_1 = [rt::refine(&WarmSpares_tables::T2, &array_1, v13, v16, 0.0)];
        results_1[0]
    }

    /// The linearized hazard at `t` hours.
    #[must_use]
    #[inline]
    pub fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let pow_1 = rt::pow(t, self.n);
        let v13 = pow_1 * self.product_1_over_gamma_2;
        let abs_pow_1 = rt::abs(pow_1);
        let v14 = (4.450147717014403e-308 + 2.0 * abs_pow_1) * self.abs_2;
        let abs_v13 = rt::abs(v13);
        let v15 = 4.450147717014403e-308 + abs_v13 + (v14 + abs_pow_1 * self.v12);
        let v16 = v15 * (if abs_v13 < 1e-50 { 0.4 } else { 1.0 });
        let array_1 = [self.b, self.lambda, self.n, t];
        let results_1 = [rt::refine(&WarmSpares_tables::T2, &array_1, v13, v16, 0.0)];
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

impl<T> WarmSparesSlopes<T> {
    /// The derivatives in the order of the parameters.
    #[inline]
    pub fn to_array(self) -> [T; 2] {
        [self.lambda, self.b]
    }
}

/// The gradient of each quantity of `warm_spares`.
#[derive(Clone, Copy, Debug)]
pub struct WarmSparesGradient {
    n: f64,
    lambda: f64,
    b: f64,
    v2: f64,
    one_plus_n_b: f64,
    v3: f64,
    one_plus_n: f64,
}

#[doc(hidden)]
impl rt::Curve<0, 3> for WarmSparesGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let t_lambda = t * R::splat(self.lambda);
        let v4 = R::select_less(t_lambda, R::splat(1e-150), R::splat(f64::INFINITY), t_lambda);
        let exp_neg_t_lambda = R::exp(-t_lambda);
        let neg_b_t_lambda = -(R::splat(self.b) * t_lambda);
        let exprel_neg_b_t_lambda = R::exprel(neg_b_t_lambda);
        let v5 = t_lambda * exprel_neg_b_t_lambda;
        let binomial_series_1 = R::binomial_series(R::splat(1.0), R::splat(self.b), R::splat(0.0), R::splat(self.n), v5);
        let v6 = exp_neg_t_lambda * binomial_series_1;
        let v7 = R::splat(self.b) * (R::select_less(v6, R::splat(0.9375), R::splat(0.0), v5));
        let v8 = R::select_less(v4, R::splat(self.v2), v7, R::splat(1.0));
        let branch_2 = if wanted[0] {
            let branch_1 = if !R::all_less(v4, R::splat(self.v2)) {
                let each_1 = R::map_many([
                    R::select_less(v4, R::splat(self.v2), R::splat(0.0), t)
                ], |[x1]| {
                    let mut array_1 = rt::Units::default();
                    array_1.extend(0.0, self.n, |i| {
                        let one_plus_b_i = 1.0 + self.b * i;
                        self.lambda * one_plus_b_i
                    });
                    let results_1 = rt::chain(&array_1, x1);
                    [results_1[0]]
                });
                [each_1[0]]
            } else { [t; 1] };
            let v9 = R::select_less(v4, R::splat(self.v2), R::min(v6, R::splat(1.0)), branch_1[0]);
            [v9]
        } else { [t; 1] };
        let branch_5 = if wanted[1] {
            let branch_3 = if R::any_less(v8, R::splat(0.8)) {
                let binomial_series_2 = R::binomial_series(R::splat(1.0), R::splat(self.b), R::splat(self.n), R::splat(self.n), v5);
                let v10 = exp_neg_t_lambda * (binomial_series_2 * R::splat(self.one_plus_n_b));
                [t * v10]
            } else { [t; 1] };
            let branch_4 = if !R::all_less(v8, R::splat(0.8)) {
                let each_2 = R::map_many([t, v8], |[x2, x3]| {
                    let mut array_2 = rt::Units::default();
                    array_2.extend(0.0, self.n, |i_1| {
                        let one_plus_b_i_1 = 1.0 + self.b * i_1;
                        self.lambda * one_plus_b_i_1
                    });
                    let mut array_3 = rt::Units::default();
                    array_3.extend(0.0, self.n, |i_2| {
                        let one_plus_b_i_2 = 1.0 + self.b * i_2;
                        one_plus_b_i_2
                    });
                    let v11 = if x3 < 0.8 { 0.0 } else { x2 };
                    let results_2 = rt::chain_derivative(&array_2, &array_3, v11);
                    [v11, results_2[0]]
                });
                [-each_2[1]]
            } else { [t; 1] };
            let v12 = R::select_less(v8, R::splat(0.8), branch_3[0], branch_4[0]);
            [-v12]
        } else { [t; 1] };
        let branch_10 = if wanted[2] {
            let branch_8 = if R::any_less(v8, R::splat(0.8)) {
                let exp_divided2_1 = R::exp_divided2(neg_b_t_lambda, neg_b_t_lambda);
                let v13 = t_lambda * exp_divided2_1 / exprel_neg_b_t_lambda;
                let neg_v13 = -v13;
                let branch_6 = if R::any_less(v6, R::splat(0.99609375)) {
                    let binomial_series_derivative_1 = R::binomial_series_derivative(R::splat(self.b), R::splat(0.0), R::splat(self.n), R::select_less(v6, R::splat(0.99609375), v5, R::splat(0.0)), neg_v13);
                    [-binomial_series_derivative_1]
                } else { [t; 1] };
                let branch_7 = if !R::all_less(v6, R::splat(0.99609375)) {
                    let binomial_series_derivative_2 = R::binomial_series_derivative(R::splat(self.b), R::splat(self.one_plus_n), R::splat(f64::INFINITY), R::select_less(v6, R::splat(0.99609375), R::splat(0.0), v5), neg_v13);
                    [binomial_series_derivative_2]
                } else { [t; 1] };
                let v14 = R::select_less(v6, R::splat(0.99609375), branch_6[0], branch_7[0]);
                [exp_neg_t_lambda * v14]
            } else { [t; 1] };
            let branch_9 = if !R::all_less(v8, R::splat(0.8)) {
                let each_3 = R::map_many([t, v8], |[x4, x5]| {
                    let mut array_4 = rt::Units::default();
                    array_4.extend(0.0, self.n, |i_3| {
                        let one_plus_b_i_3 = 1.0 + self.b * i_3;
                        self.lambda * one_plus_b_i_3
                    });
                    let mut array_5 = rt::Units::default();
                    array_5.extend(0.0, self.n, |i_4| self.lambda * i_4);
                    let v15 = if x5 < 0.8 { 0.0 } else { x4 };
                    let results_3 = rt::chain_derivative(&array_4, &array_5, v15);
                    [results_3[0]]
                });
                [-each_3[0]]
            } else { [t; 1] };
            let v16 = R::select_less(v8, R::splat(0.8), branch_8[0], branch_9[0]);
            [-v16]
        } else { [t; 1] };
        [branch_2[0], branch_5[0], branch_10[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 3> for WarmSparesGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let t_lambda = t * R::splat(self.lambda);
        let v4 = R::select_less(t_lambda, R::splat(1e-150), R::splat(f64::INFINITY), t_lambda);
        let exp_neg_t_lambda = R::exp(-t_lambda);
        let neg_b_t_lambda = -(R::splat(self.b) * t_lambda);
        let exprel_neg_b_t_lambda = R::exprel(neg_b_t_lambda);
        let v5 = t_lambda * exprel_neg_b_t_lambda;
        let binomial_series_1 = R::binomial_series(R::splat(1.0), R::splat(self.b), R::splat(0.0), R::splat(self.n), v5);
        let v6 = exp_neg_t_lambda * binomial_series_1;
        let v7 = R::select_less(v6, R::splat(0.9375), R::splat(0.0), v5);
        let b_v7 = R::splat(self.b) * v7;
        let v8 = R::select_less(v4, R::splat(self.v2), b_v7, R::splat(1.0));
        let branch_4 = if wanted[0] {
            let branch_2 = if R::any_less(v8, R::splat(0.8)) {
                let branch_1 = if !R::all_less(v6, R::splat(0.9375)) {
                    let binomial_series_2 = R::binomial_series(R::splat(1.0), R::splat(self.b), R::splat(self.one_plus_n), R::splat(f64::INFINITY), R::select_less(b_v7, R::splat(0.8), v7, R::splat(0.0)));
                    [exp_neg_t_lambda * binomial_series_2]
                } else { [t; 1] };
                let v9 = R::select_less(v6, R::splat(0.9375), R::splat(1.0) - v6, branch_1[0]);
                [v9]
            } else { [t; 1] };
            let branch_3 = if !R::all_less(v8, R::splat(0.8)) {
                let each_1 = R::map_many([t, v8], |[x1, x2]| {
                    let mut array_1 = rt::Units::default();
                    array_1.extend(0.0, self.n, |i| {
                        let one_plus_b_i = 1.0 + self.b * i;
                        self.lambda * one_plus_b_i
                    });
                    let v10 = if x2 < 0.8 { 0.0 } else { x1 };
                    let results_1 = rt::chain(&array_1, v10);
                    [v10, results_1[1]]
                });
                [each_1[1]]
            } else { [t; 1] };
            let v11 = R::select_less(v8, R::splat(0.8), branch_2[0], branch_3[0]);
            [v11]
        } else { [t; 1] };
        let branch_7 = if wanted[1] {
            let branch_5 = if R::any_less(v8, R::splat(0.8)) {
                let binomial_series_3 = R::binomial_series(R::splat(1.0), R::splat(self.b), R::splat(self.n), R::splat(self.n), v5);
                let v12 = exp_neg_t_lambda * (binomial_series_3 * R::splat(self.one_plus_n_b));
                [t * v12]
            } else { [t; 1] };
            let branch_6 = if !R::all_less(v8, R::splat(0.8)) {
                let each_2 = R::map_many([t, v8], |[x3, x4]| {
                    let mut array_2 = rt::Units::default();
                    array_2.extend(0.0, self.n, |i_1| {
                        let one_plus_b_i_1 = 1.0 + self.b * i_1;
                        self.lambda * one_plus_b_i_1
                    });
                    let mut array_3 = rt::Units::default();
                    array_3.extend(0.0, self.n, |i_2| {
                        let one_plus_b_i_2 = 1.0 + self.b * i_2;
                        one_plus_b_i_2
                    });
                    let v13 = if x4 < 0.8 { 0.0 } else { x3 };
                    let results_2 = rt::chain_derivative(&array_2, &array_3, v13);
                    [v13, results_2[0]]
                });
                [-each_2[1]]
            } else { [t; 1] };
            let v14 = R::select_less(v8, R::splat(0.8), branch_5[0], branch_6[0]);
            [v14]
        } else { [t; 1] };
        let branch_12 = if wanted[2] {
            let branch_10 = if R::any_less(v8, R::splat(0.8)) {
                let exp_divided2_1 = R::exp_divided2(neg_b_t_lambda, neg_b_t_lambda);
                let v15 = t_lambda * exp_divided2_1 / exprel_neg_b_t_lambda;
                let neg_v15 = -v15;
                let branch_8 = if R::any_less(v6, R::splat(0.99609375)) {
                    let binomial_series_derivative_1 = R::binomial_series_derivative(R::splat(self.b), R::splat(0.0), R::splat(self.n), R::select_less(v6, R::splat(0.99609375), v5, R::splat(0.0)), neg_v15);
                    [-binomial_series_derivative_1]
                } else { [t; 1] };
                let branch_9 = if !R::all_less(v6, R::splat(0.99609375)) {
                    let binomial_series_derivative_2 = R::binomial_series_derivative(R::splat(self.b), R::splat(self.one_plus_n), R::splat(f64::INFINITY), R::select_less(v6, R::splat(0.99609375), R::splat(0.0), v5), neg_v15);
                    [binomial_series_derivative_2]
                } else { [t; 1] };
                let v16 = R::select_less(v6, R::splat(0.99609375), branch_8[0], branch_9[0]);
                [exp_neg_t_lambda * v16]
            } else { [t; 1] };
            let branch_11 = if !R::all_less(v8, R::splat(0.8)) {
                let each_3 = R::map_many([t, v8], |[x5, x6]| {
                    let mut array_4 = rt::Units::default();
                    array_4.extend(0.0, self.n, |i_3| {
                        let one_plus_b_i_3 = 1.0 + self.b * i_3;
                        self.lambda * one_plus_b_i_3
                    });
                    let mut array_5 = rt::Units::default();
                    array_5.extend(0.0, self.n, |i_4| self.lambda * i_4);
                    let v17 = if x6 < 0.8 { 0.0 } else { x5 };
                    let results_3 = rt::chain_derivative(&array_4, &array_5, v17);
                    [results_3[0]]
                });
                [-each_3[0]]
            } else { [t; 1] };
            let v18 = R::select_less(v8, R::splat(0.8), branch_10[0], branch_11[0]);
            [v18]
        } else { [t; 1] };
        [branch_4[0], branch_7[0], branch_12[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 3> for WarmSparesGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let branch_3 = if wanted[0] {
            let t_lambda = t * R::splat(self.lambda);
            let v4 = R::select_less(t_lambda, R::splat(1e-150), R::splat(f64::INFINITY), t_lambda);
            let branch_1 = if R::any_less(v4, R::splat(self.v2)) {
                let binomial_series_1 = R::binomial_series(R::splat(1.0), R::splat(self.b), R::splat(self.n), R::splat(self.n), t_lambda * R::exprel(-(R::splat(self.b) * t_lambda)));
                let v5 = R::exp(-t_lambda) * (binomial_series_1 * R::splat(self.v3));
                [v5]
            } else { [t; 1] };
            let branch_2 = if !R::all_less(v4, R::splat(self.v2)) {
                let each_1 = R::map_many([
                    R::select_less(v4, R::splat(self.v2), R::splat(0.0), t)
                ], |[x1]| {
                    let mut array_1 = rt::Units::default();
                    array_1.extend(0.0, self.n, |i| {
                        let one_plus_b_i = 1.0 + self.b * i;
                        self.lambda * one_plus_b_i
                    });
                    let results_1 = rt::chain(&array_1, x1);
                    [results_1[2]]
                });
                [each_1[0]]
            } else { [t; 1] };
            let v6 = R::select_less(v4, R::splat(self.v2), branch_1[0], branch_2[0]);
            [v6]
        } else { [t; 1] };
        let branch_4 = if wanted[1] {
            let each_2 = R::map_many([t], |[x2]| {
                let mut array_2 = rt::Units::default();
                array_2.extend(0.0, self.n, |i_1| {
                    let one_plus_b_i_1 = 1.0 + self.b * i_1;
                    self.lambda * one_plus_b_i_1
                });
                let mut array_3 = rt::Units::default();
                array_3.extend(0.0, self.n, |i_2| {
                    let one_plus_b_i_2 = 1.0 + self.b * i_2;
                    one_plus_b_i_2
                });
                let results_2 = rt::chain_derivative(&array_2, &array_3, x2);
                [results_2[1]]
            });
            [each_2[0]]
        } else { [t; 1] };
        let branch_5 = if wanted[2] {
            let each_3 = R::map_many([t], |[x3]| {
                let mut array_4 = rt::Units::default();
                array_4.extend(0.0, self.n, |i_3| {
                    let one_plus_b_i_3 = 1.0 + self.b * i_3;
                    self.lambda * one_plus_b_i_3
                });
                let mut array_5 = rt::Units::default();
                array_5.extend(0.0, self.n, |i_4| self.lambda * i_4);
                let results_3 = rt::chain_derivative(&array_4, &array_5, x3);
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
            let v4 = R::select_less(t_lambda, R::splat(1e-150), R::splat(f64::INFINITY), t_lambda);
            let branch_1 = if R::any_less(v4, R::splat(self.v2)) {
                let v5 = t_lambda * R::exprel(-(R::splat(self.b) * t_lambda));
                let binomial_series_1 = R::binomial_series(R::splat(1.0), R::splat(self.b), R::splat(0.0), R::splat(self.n), v5);
                let binomial_series_2 = R::binomial_series(R::splat(1.0), R::splat(self.b), R::splat(self.n), R::splat(self.n), v5);
                let v6 = binomial_series_2 * R::splat(self.v3) / binomial_series_1;
                [v6]
            } else { [t; 1] };
            let branch_2 = if !R::all_less(v4, R::splat(self.v2)) {
                let each_1 = R::map_many([
                    R::select_less(v4, R::splat(self.v2), R::splat(0.0), t)
                ], |[x1]| {
                    let mut array_1 = rt::Units::default();
                    array_1.extend(0.0, self.n, |i| {
                        let one_plus_b_i = 1.0 + self.b * i;
                        self.lambda * one_plus_b_i
                    });
                    let results_1 = rt::chain(&array_1, x1);
                    [results_1[3]]
                });
                [each_1[0]]
            } else { [t; 1] };
            let v7 = R::select_less(v4, R::splat(self.v2), branch_1[0], branch_2[0]);
            [v7]
        } else { [t; 1] };
        let branch_4 = if wanted[1] {
            let each_2 = R::map_many([t], |[x2]| {
                let mut array_2 = rt::Units::default();
                array_2.extend(0.0, self.n, |i_1| {
                    let one_plus_b_i_1 = 1.0 + self.b * i_1;
                    self.lambda * one_plus_b_i_1
                });
                let mut array_3 = rt::Units::default();
                array_3.extend(0.0, self.n, |i_2| {
                    let one_plus_b_i_2 = 1.0 + self.b * i_2;
                    one_plus_b_i_2
                });
                let results_2 = rt::chain_derivative(&array_2, &array_3, x2);
                [results_2[2]]
            });
            [each_2[0]]
        } else { [t; 1] };
        let branch_5 = if wanted[2] {
            let each_3 = R::map_many([t], |[x3]| {
                let mut array_4 = rt::Units::default();
                array_4.extend(0.0, self.n, |i_3| {
                    let one_plus_b_i_3 = 1.0 + self.b * i_3;
                    self.lambda * one_plus_b_i_3
                });
                let mut array_5 = rt::Units::default();
                array_5.extend(0.0, self.n, |i_4| self.lambda * i_4);
                let results_3 = rt::chain_derivative(&array_4, &array_5, x3);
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
            let v4 = self.lambda * one_plus_b_i;
            let one_over_v4 = 1.0 / v4;
            one_over_v4
        });
        let sum_2 = rt::sum(0.0, self.n, |i_1| {
            let one_plus_b_i_1 = 1.0 + self.b * i_1;
            let v5 = self.lambda * one_plus_b_i_1;
            let one_over_v5 = 1.0 / v5;
            -(one_plus_b_i_1 * one_over_v5 / v5)
        });
        let sum_3 = rt::sum(0.0, self.n, |i_2| {
            let one_plus_b_i_2 = 1.0 + self.b * i_2;
            let v6 = self.lambda * one_plus_b_i_2;
            let one_over_v6 = 1.0 / v6;
            -(one_over_v6 * (self.lambda * i_2) / v6)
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
/// - reliability: proved, to 7 x roundings; gradient: proved, to 8 x roundings
/// - unreliability: proved, to 24 x roundings; gradient: proved, to 8 x roundings
/// - density: proved, to 8 x roundings; gradient: probes alone
/// - hazard: proved, to 8 roundings; gradient: probes alone
/// - mttf: proved, to 3 roundings; gradient: proved, to 4 roundings
/// - linearized reliability: as written, with no bound
/// - linearized unreliability: proved, to 3 roundings
/// - linearized density: proved, to 2 roundings
/// - linearized hazard: proved, to 2 roundings
///
/// A rounding is 1.1e-16, and x is the greatest exponent or count, or 1 if that is more.
/// A derivative on probes alone may lose digits where it is far below quantity/parameter.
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
    /// - `p` is a number from 0 to 1
    #[inline(always)]
    pub fn new(lambda: f64, p: f64) -> ::core::result::Result<Self, rt::DomainError> {
        let lambda = rt::nonnegative("lambda", lambda)?;
        let p = rt::fraction("p", p)?;
        let lambda_p = lambda * p;
        let one_minus_p = 1.0 - p;
        Ok(ImperfectSwitch { lambda, p, lambda_p, one_minus_p })
    }

    /// Its forms to leading order in the rates.
    #[inline(always)]
    #[must_use]
    pub fn linearized(&self) -> ImperfectSwitchLinearized {
        let v1 = self.lambda * self.one_minus_p;
        ImperfectSwitchLinearized { lambda: self.lambda, p: self.p, v1 }
    }

    /// Its derivatives by the continuous parameters.
    #[inline(always)]
    #[must_use]
    pub fn gradient(&self) -> ImperfectSwitchGradient {
        let v1 = -1.0 + self.p;
        ImperfectSwitchGradient {
            lambda: self.lambda, p: self.p, lambda_p: self.lambda_p, one_minus_p: self.one_minus_p,
            v1
        }
    }
}

#[doc(hidden)]
impl rt::Curve<0, 1> for ImperfectSwitch {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let product0_1 = R::product0(R::exp(-(t * R::splat(self.lambda))), R::times_plus(t, R::splat(self.lambda_p), R::splat(1.0)));
        [product0_1]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 1> for ImperfectSwitch {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let neg_t_lambda = -(t * R::splat(self.lambda));
        let product0_1 = R::product0(R::exp(neg_t_lambda), R::times_plus(t, R::splat(self.lambda_p), R::splat(1.0)));
        let branch_1 = if !R::all_less(product0_1, R::splat(0.5)) {
            let v1 = R::exprel(neg_t_lambda) * R::splat(self.one_minus_p);
            let v2 = t * R::exp_divided2(neg_t_lambda, neg_t_lambda);
            let v3 = R::splat(self.lambda) * (t * R::times_plus(R::splat(self.lambda_p), v2, v1));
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
        let v1 = R::splat(self.lambda) * R::times_plus(t, R::splat(self.lambda_p), R::splat(self.one_minus_p));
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

impl<T> ImperfectSwitchSlopes<T> {
    /// The derivatives in the order of the parameters.
    #[inline]
    pub fn to_array(self) -> [T; 2] {
        [self.lambda, self.p]
    }
}

/// The gradient of each quantity of `imperfect_switch`.
#[derive(Clone, Copy, Debug)]
pub struct ImperfectSwitchGradient {
    lambda: f64,
    p: f64,
    lambda_p: f64,
    one_minus_p: f64,
    v1: f64,
}

#[doc(hidden)]
impl rt::Curve<0, 3> for ImperfectSwitchGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let t_lambda = t * R::splat(self.lambda);
        let exp_neg_t_lambda = R::exp(-t_lambda);
        let t_lambda_p = t * R::splat(self.lambda_p);
        let product0_1 = R::product0(exp_neg_t_lambda, R::splat(1.0) + t_lambda_p);
        let product0_2 = R::product0(exp_neg_t_lambda, R::splat(self.v1) - t_lambda_p);
        [product0_1, R::product0(t, product0_2), R::product0(t_lambda, exp_neg_t_lambda)]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 3> for ImperfectSwitchGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let t_lambda = t * R::splat(self.lambda);
        let neg_t_lambda = -t_lambda;
        let exp_neg_t_lambda = R::exp(neg_t_lambda);
        let t_lambda_p = t * R::splat(self.lambda_p);
        let branch_2 = if wanted[0] {
            let product0_1 = R::product0(exp_neg_t_lambda, R::splat(1.0) + t_lambda_p);
            let branch_1 = if !R::all_less(product0_1, R::splat(0.5)) {
                let v2 = R::exprel(neg_t_lambda) * R::splat(self.one_minus_p);
                let v3 = t * R::exp_divided2(neg_t_lambda, neg_t_lambda);
                let v4 = R::splat(self.lambda) * (t * R::times_plus(R::splat(self.lambda_p), v3, v2));
                [v4]
            } else { [t; 1] };
            let v5 = R::select_less(product0_1, R::splat(0.5), R::splat(1.0) - product0_1, branch_1[0]);
            [v5]
        } else { [t; 1] };
        let product0_2 = R::product0(exp_neg_t_lambda, R::splat(self.v1) - t_lambda_p);
        [branch_2[0], -R::product0(t, product0_2), -R::product0(t_lambda, exp_neg_t_lambda)]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 3> for ImperfectSwitchGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let exp_neg_t_lambda = R::exp(-(t * R::splat(self.lambda)));
        let v2 = R::times_plus(t, R::splat(self.lambda_p), R::splat(self.one_minus_p));
        let lambda_v2 = R::splat(self.lambda) * v2;
        let v3 = R::times_plus(R::splat(self.lambda), R::product0(t, R::splat(self.p)), v2);
        let product0_1 = R::product0(lambda_v2, R::product0(t, exp_neg_t_lambda));
        let v4 = R::product0(exp_neg_t_lambda, v3) - product0_1;
        let v5 = R::splat(self.lambda) * (R::splat(-1.0) + R::product0(t, R::splat(self.lambda)));
        [R::product0(exp_neg_t_lambda, lambda_v2), v4, R::product0(exp_neg_t_lambda, v5)]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 3> for ImperfectSwitchGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let t_lambda_p = t * R::splat(self.lambda_p);
        let one_plus_t_lambda_p = R::splat(1.0) + t_lambda_p;
        let v2 = t_lambda_p + R::splat(self.one_minus_p);
        let v3 = R::splat(self.lambda) * v2 / one_plus_t_lambda_p;
        let product0_1 = R::product0(t, R::splat(self.p));
        let v4 = R::times_plus(R::splat(self.lambda), product0_1, v2) - v3 * product0_1;
        let product0_2 = R::product0(t, R::splat(self.lambda));
        let v5 = R::splat(self.lambda) * (R::splat(-1.0) + product0_2) - v3 * product0_2;
        [v3, v4 / one_plus_t_lambda_p, v5 / one_plus_t_lambda_p]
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
        let v2 = one_over_lambda + rt::product0(self.p, one_over_lambda);
        let v3 = one_over_lambda / self.lambda;
        (v2, ImperfectSwitchSlopes { lambda: -(v3 + rt::product0(self.p, v3)), p: one_over_lambda })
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
/// A derivative on probes alone may lose digits where it is far below quantity/parameter.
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
    #[inline(always)]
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
    #[inline(always)]
    #[must_use]
    pub fn linearized(&self) -> LoadSharingLinearized {
        let shared_alone = self.shared * self.alone;
        LoadSharingLinearized {
            shared: self.shared, alone: self.alone, shared_two_alone: self.shared_two_alone,
            shared_alone
        }
    }

    /// Its derivatives by the continuous parameters.
    #[inline(always)]
    #[must_use]
    pub fn gradient(&self) -> LoadSharingGradient {
        let neg_two_shared_1 = -self.two_shared;
        let neg_alone_1 = -self.alone;
        let two_alone = 2.0 * self.alone;
        let v3 = if self.two_shared < self.alone { self.two_shared } else { self.alone };
        let v4 = if self.two_shared < self.alone { self.alone } else { self.two_shared };
        let v4_minus_v3 = v4 - v3;
        let v5 = if neg_two_shared_1 < neg_alone_1 { 0.0 } else { -2.0 };
        let v6 = if neg_two_shared_1 < neg_alone_1 { -2.0 } else { 0.0 };
        let v6_minus_v5 = v6 - v5;
        let two_plus_v5 = 2.0 + v5;
        let v7 = if neg_two_shared_1 < neg_alone_1 { -1.0 } else { 0.0 };
        let v8 = if neg_two_shared_1 < neg_alone_1 { 0.0 } else { -1.0 };
        let v8_minus_v7 = v8 - v7;
        LoadSharingGradient {
            shared: self.shared, alone: self.alone, two_shared: self.two_shared, v2: self.v2,
            v1_minus_v2: self.v1_minus_v2, two_shared_plus_v2: self.two_shared_plus_v2, two_alone,
            shared_two_alone: self.shared_two_alone, v3, v4_minus_v3, v5, v6_minus_v5, two_plus_v5,
            v7, v8_minus_v7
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
        let v4 = R::times_plus(R::splat(self.two_shared), v3, R::exp(-(t * R::splat(self.two_shared_plus_v2))));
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

impl<T> LoadSharingSlopes<T> {
    /// The derivatives in the order of the parameters.
    #[inline]
    pub fn to_array(self) -> [T; 2] {
        [self.shared, self.alone]
    }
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
    v4_minus_v3: f64,
    v5: f64,
    v6_minus_v5: f64,
    two_plus_v5: f64,
    v7: f64,
    v8_minus_v7: f64,
}

#[doc(hidden)]
impl rt::Curve<0, 3> for LoadSharingGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let v9 = -R::product0(t, R::splat(self.v4_minus_v3));
        let exp_1 = R::exp(-R::product0(t, R::splat(self.v3)));
        let exp_divided2_1 = R::exp_divided2(v9, R::splat(0.0));
        let branch_1 = if R::any_less(v9, R::splat(-2.0)) {
            [R::exp_divided2(v9, v9)]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(v9, R::splat(-2.0)) {
            [R::exprel(v9) - exp_divided2_1]
        } else { [t; 1] };
        let v10 = R::select_less(v9, R::splat(-2.0), branch_1[0], branch_2[0]);
        let branch_3 = if wanted[0] {
            let v11 = R::splat(self.two_shared) * (t * R::exprel(t * R::splat(self.v1_minus_v2)));
            let v12 = R::exp(-(t * R::splat(self.two_shared_plus_v2))) + v11;
            [R::product0(v12, R::exp(t * R::splat(self.v2)))]
        } else { [t; 1] };
        let v13 = R::select_less(R::splat(self.two_shared), R::splat(self.alone), exp_divided2_1, v10);
        let product0_1 = R::product0(exp_1 * v13, t * R::product0(t, R::splat(self.alone)));
        let v14 = R::select_less(R::splat(self.two_shared), R::splat(self.alone), v10, exp_divided2_1);
        let product0_2 = R::product0(exp_1 * v14, t * R::product0(t, R::splat(self.two_shared)));
        [branch_3[0], -(R::splat(2.0) * product0_1), -product0_2]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 3> for LoadSharingGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let v9 = -R::product0(t, R::splat(self.v4_minus_v3));
        let exp_1 = R::exp(-R::product0(t, R::splat(self.v3)));
        let exp_divided2_1 = R::exp_divided2(v9, R::splat(0.0));
        let branch_1 = if R::any_less(v9, R::splat(-2.0)) {
            [R::exp_divided2(v9, v9)]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(v9, R::splat(-2.0)) {
            [R::exprel(v9) - exp_divided2_1]
        } else { [t; 1] };
        let v10 = R::select_less(v9, R::splat(-2.0), branch_1[0], branch_2[0]);
        let branch_4 = if wanted[0] {
            let v11 = R::splat(self.two_shared) * (t * R::exprel(t * R::splat(self.v1_minus_v2)));
            let v12 = R::exp(-(t * R::splat(self.two_shared_plus_v2))) + v11;
            let product0_1 = R::product0(v12, R::exp(t * R::splat(self.v2)));
            let branch_3 = if !R::all_less(product0_1, R::splat(0.5)) {
                let exp_divided2_2 = R::exp_divided2(-(t * R::splat(self.two_shared)), -(t * R::splat(self.alone)));
                let v13 = R::splat(self.shared_two_alone) * (exp_divided2_2 * (t * t));
                [v13]
            } else { [t; 1] };
            let v14 = R::select_less(product0_1, R::splat(0.5), R::splat(1.0) - product0_1, branch_3[0]);
            [v14]
        } else { [t; 1] };
        let v15 = R::select_less(R::splat(self.two_shared), R::splat(self.alone), exp_divided2_1, v10);
        let product0_2 = R::product0(exp_1 * v15, t * R::product0(t, R::splat(self.alone)));
        let v16 = R::select_less(R::splat(self.two_shared), R::splat(self.alone), v10, exp_divided2_1);
        let product0_3 = R::product0(exp_1 * v16, t * R::product0(t, R::splat(self.two_shared)));
        [branch_4[0], R::splat(2.0) * product0_2, product0_3]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 3> for LoadSharingGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let v9 = t * R::splat(self.v1_minus_v2);
        let v10 = t * R::exprel(v9);
        let exp_t_v2 = R::exp(t * R::splat(self.v2));
        let v10_shared_two_alone = v10 * R::splat(self.shared_two_alone);
        let exp_divided2_1 = R::exp_divided2(v9, v9);
        let branch_1 = if wanted[1] {
            let product0_1 = R::product0(exp_t_v2, R::product0(t, R::splat(self.v5)));
            let v11 = R::product0(t, R::splat(self.v6_minus_v5)) * exp_divided2_1;
            let v12 = R::times_plus(R::splat(self.shared_two_alone), t * v11, R::product0(v10, R::splat(self.two_alone)));
            let product0_2 = R::product0(v10_shared_two_alone, product0_1);
            [product0_2 + R::product0(exp_t_v2, v12)]
        } else { [t; 1] };
        let branch_2 = if wanted[2] {
            let product0_3 = R::product0(exp_t_v2, R::product0(t, R::splat(self.v7)));
            let v13 = exp_divided2_1 * R::product0(t, R::splat(self.v8_minus_v7));
            let v14 = R::times_plus(R::splat(self.shared_two_alone), t * v13, R::product0(R::splat(self.two_shared), v10));
            let product0_4 = R::product0(v10_shared_two_alone, product0_3);
            [product0_4 + R::product0(exp_t_v2, v14)]
        } else { [t; 1] };
        [R::product0(exp_t_v2, v10_shared_two_alone), branch_1[0], branch_2[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 3> for LoadSharingGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let v9 = t * R::splat(self.v1_minus_v2);
        let exp_1 = R::exp(-(t * R::splat(self.two_shared_plus_v2)));
        let v10 = t * R::exprel(v9);
        let v11 = R::times_plus(R::splat(self.two_shared), v10, exp_1);
        let v12 = v10 * R::splat(self.shared_two_alone) / v11;
        let exp_divided2_1 = R::exp_divided2(v9, v9);
        let branch_1 = if wanted[1] {
            let v13 = R::product0(t, R::splat(self.v6_minus_v5)) * exp_divided2_1;
            let t_v13 = t * v13;
            let v14 = R::times_plus(R::splat(self.shared_two_alone), t_v13, R::product0(v10, R::splat(self.two_alone)));
            let product0_1 = R::product0(exp_1, R::product0(t, R::splat(self.two_plus_v5)));
            let v15 = R::times_plus(R::splat(2.0), v10, R::splat(self.two_shared) * t_v13) - product0_1;
            [(v14 - v12 * v15) / v11]
        } else { [t; 1] };
        let branch_2 = if wanted[2] {
            let v16 = exp_divided2_1 * R::product0(t, R::splat(self.v8_minus_v7));
            let t_v16 = t * v16;
            let v17 = R::times_plus(R::splat(self.shared_two_alone), t_v16, R::product0(R::splat(self.two_shared), v10));
            let product0_2 = R::product0(exp_1, R::product0(t, R::splat(self.v7)));
            let v18 = v12 * (R::splat(self.two_shared) * t_v16 - product0_2);
            [(v17 - v18) / v11]
        } else { [t; 1] };
        [v12, branch_1[0], branch_2[0]]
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
///
/// A result that fails its check is NaN, unless it is known to 1e-10.
/// A derivative on probes alone may lose digits where it is far below quantity/parameter.
#[derive(Clone, Copy, Debug)]
pub struct BetaFactor {
    k: f64,
    n: f64,
    lambda: f64,
    beta: f64,
    v1: f64,
    n_minus_k: f64,
    v2: f64,
    k_minus_one: f64,
    one_plus_k: f64,
    v4: f64,
    v7: f64,
    lambda_beta: f64,
}

impl BetaFactor {
    /// Checks the parameters, and works out all that does not depend on time.
    ///
    /// # Errors
    /// Unless all of this holds:
    /// - `k` is a whole number, 0 or more
    /// - `n` is a whole number, 0 or more
    /// - `lambda` is a finite rate per hour, 0 or more
    /// - `beta` is a number from 0 to 1
    /// - `1 <= k`
    /// - `k <= n`
    #[inline(always)]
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
        let k_minus_one = k - 1.0;
        let one_plus_k = 1.0 + k;
        let v3 = if n_minus_k < -0.5 { -f64::INFINITY } else { if n_minus_k < 48.5 { -1e-290 } else { -f64::INFINITY } };
        let v4 = if k < 0.5 { -f64::INFINITY } else { v3 };
        let v5 = if k_minus_one < 48.5 { -1e-290 } else { -f64::INFINITY };
        let v6 = if n_minus_k < -0.5 { -f64::INFINITY } else { if k_minus_one < -0.5 { -f64::INFINITY } else { v5 } };
        let v7 = if k_minus_one < 48.5 { if n_minus_k < 64.0 { v6 } else { -f64::INFINITY } } else { v4 };
        let lambda_beta = lambda * beta;
        Ok(BetaFactor {
            k, n, lambda, beta, v1, n_minus_k, v2, k_minus_one, one_plus_k, v4, v7, lambda_beta
        })
    }

    /// Its forms to leading order in the rates.
    #[inline(always)]
    #[must_use]
    pub fn linearized(&self) -> BetaFactorLinearized {
        let one_minus_k = 1.0 - self.k;
        let v8 = self.n + one_minus_k;
        let binomial_1 = rt::binomial(self.n, v8);
        let abs_v1 = rt::abs(self.v1);
        let abs_binomial_1 = rt::abs(binomial_1);
        let abs_1 = rt::abs(one_minus_k);
        let polygamma_1 = rt::polygamma(0.0, 1.0 + (self.n - v8));
        let v9 = rt::polygamma(0.0, 1.0 + self.n) - polygamma_1;
        let abs_v8 = rt::abs(v8);
        let abs_1_plus_abs_v8 = abs_1 + abs_v8;
        let v10 = binomial_1 * (polygamma_1 - rt::polygamma(0.0, 1.0 + v8));
        let v11 = 4.0 * self.n * rt::abs(binomial_1 * v9) + abs_1_plus_abs_v8 * rt::abs(v10);
        let v12 = 3.0 * abs_v8;
        let v13 = if abs_v1 < self.lambda_beta { abs_v1 } else { self.lambda_beta };
        let v14 = if abs_binomial_1 < v13 { abs_binomial_1 } else { v13 };
        let pow_1 = rt::pow(self.v1, v8);
        let v8_pow_1 = v8 * pow_1;
        let binomial_1_v8_pow_1 = binomial_1 * v8_pow_1;
        let abs_pow_1 = rt::abs(pow_1);
        let abs_v8_pow_1 = rt::abs(v8_pow_1);
        let abs_2 = rt::abs(binomial_1_v8_pow_1);
        let abs_3 = rt::abs(self.n_minus_k);
        let v15 = abs_1_plus_abs_v8 * rt::abs(rt::ln(self.v1));
        let two_abs_v8_plus_v15 = 2.0 * abs_v8 + v15;
        let v16 = v11 * abs_v8_pow_1 + abs_binomial_1 * (abs_1 * abs_pow_1);
        let v17 = if abs_binomial_1 < abs_v1 { abs_binomial_1 } else { abs_v1 };
        let v18 = if abs_pow_1 < v17 { abs_pow_1 } else { v17 };
        let v19 = if abs_v8_pow_1 < v18 { abs_v8_pow_1 } else { v18 };
        let v20 = if abs_2 < v19 { abs_2 } else { v19 };
        BetaFactorLinearized {
            k: self.k, n: self.n, lambda: self.lambda, beta: self.beta, v1: self.v1,
            n_minus_k: self.n_minus_k, lambda_beta: self.lambda_beta, v8, binomial_1,
            abs_1_plus_abs_v8, v11, v12, v14, binomial_1_v8_pow_1, abs_3, two_abs_v8_plus_v15, v16,
            v20
        }
    }

    /// Its derivatives by the continuous parameters.
    #[inline(always)]
    #[must_use]
    pub fn gradient(&self) -> BetaFactorGradient {
        let one_minus_beta = 1.0 - self.beta;
        let v8 = self.n_minus_k - 1.0;
        let v9 = 1.0 + self.one_plus_k;
        let v10 = if v8 < 0.0 { 0.0 } else { v8 };
        BetaFactorGradient {
            k: self.k, n: self.n, lambda: self.lambda, beta: self.beta, one_minus_beta, v1: self.v1,
            n_minus_k: self.n_minus_k, v2: self.v2, k_minus_one: self.k_minus_one,
            one_plus_k: self.one_plus_k, v4: self.v4, v7: self.v7, lambda_beta: self.lambda_beta,
            v8, v9, v10
        }
    }
}

#[doc(hidden)]
impl rt::Curve<0, 1> for BetaFactor {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let product0_1 = R::product0(t, R::splat(self.v1));
        let neg_product0_1 = -product0_1;
        let exp_neg_product0_1 = R::exp(neg_product0_1);
        let v8 = -R::exp_m1(neg_product0_1);
        let exp_1 = R::exp(-R::product0(product0_1, R::splat(self.k_minus_one)));
        let v9 = exp_neg_product0_1 * exp_1;
        let neg_v9 = -v9;
        let branch_1 = if R::any_less(neg_v9, R::splat(self.v4)) {
            let binomial_series_1 = R::binomial_series(R::splat(self.k), R::splat(1.0), R::splat(0.0), R::splat(self.n_minus_k), v8);
            [R::min(binomial_series_1 * v9, R::splat(1.0))]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(neg_v9, R::splat(self.v4)) {
            let beta_i_1 = R::map([R::splat(self.k), R::splat(rt::max(self.v2, 0.0)), exp_neg_product0_1, v8], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_1]
        } else { [t; 1] };
        let v10 = R::select_less(neg_v9, R::splat(self.v4), branch_1[0], branch_2[0]);
        let v11 = v10 * R::exp(-R::product0(t, R::splat(self.lambda_beta)));
        [v11]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 1> for BetaFactor {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let product0_1 = R::product0(t, R::splat(self.v1));
        let neg_product0_1 = -product0_1;
        let exp_neg_product0_1 = R::exp(neg_product0_1);
        let v8 = -R::exp_m1(neg_product0_1);
        let binomial_series_1 = R::binomial_series(R::splat(self.k), R::splat(1.0), R::splat(0.0), R::splat(self.n_minus_k), v8);
        let exp_1 = R::exp(-R::product0(product0_1, R::splat(self.k_minus_one)));
        let pow_1 = R::pow(v8, R::splat(self.v2));
        let v9 = exp_neg_product0_1 * exp_1;
        let min_1 = R::min(binomial_series_1 * v9, R::splat(1.0));
        let neg_v9 = -v9;
        let v10 = R::select_less(R::splat(self.k_minus_one), R::splat(48.5), -pow_1, neg_v9);
        let branch_1 = if !R::all_less(neg_v9, R::splat(self.v4)) {
            let max_1 = rt::max(self.v2, 0.0);
            let beta_i_1 = R::map([R::splat(self.k), R::splat(max_1), exp_neg_product0_1, v8], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_1]
        } else { [t; 1] };
        let v11 = R::select_less(neg_v9, R::splat(self.v4), min_1, branch_1[0]);
        let branch_5 = if R::any_less(v10, R::splat(self.v7)) {
            let branch_2 = if R::any_less(R::splat(self.k_minus_one), R::splat(48.5)) {
                let binomial_series_2 = R::binomial_series(R::splat(self.v2), R::splat(1.0), R::splat(0.0), R::splat(self.k_minus_one), exp_neg_product0_1);
                [R::min(binomial_series_2 * pow_1, R::splat(1.0))]
            } else { [t; 1] };
            let branch_4 = if !R::all_less(R::splat(self.k_minus_one), R::splat(48.5)) {
                let branch_3 = if !R::all_less(min_1, R::splat(0.9375)) {
                    let v12 = R::select_less(min_1, R::splat(0.9375), R::splat(0.0), v8);
                    let binomial_series_3 = R::binomial_series(R::splat(self.k), R::splat(1.0), R::splat(self.v2), R::splat(f64::INFINITY), R::select_less(v12, R::splat(0.8), v12, R::splat(0.0)));
                    [v9 * binomial_series_3]
                } else { [t; 1] };
                let v13 = R::select_less(min_1, R::splat(0.9375), R::splat(1.0) - min_1, branch_3[0]);
                [v13]
            } else { [t; 1] };
            let v14 = R::select_less(R::splat(self.k_minus_one), R::splat(48.5), branch_2[0], branch_4[0]);
            [v14]
        } else { [t; 1] };
        let branch_6 = if !R::all_less(v10, R::splat(self.v7)) {
            let max_2 = rt::max(self.v2, 0.0);
            let beta_i_2 = R::map([R::splat(max_2), R::splat(self.k), v8, exp_neg_product0_1], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_2]
        } else { [t; 1] };
        let v15 = R::select_less(v10, R::splat(self.v7), branch_5[0], branch_6[0]);
        let exp_m1_1 = R::exp_m1(-R::product0(t, R::splat(self.lambda_beta)));
        [v15 - v11 * exp_m1_1]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 1> for BetaFactor {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let product0_1 = R::product0(t, R::splat(self.v1));
        let neg_product0_1 = -product0_1;
        let exp_neg_product0_1 = R::exp(neg_product0_1);
        let v8 = -R::exp_m1(neg_product0_1);
        let exp_1 = R::exp(-R::product0(product0_1, R::splat(self.k_minus_one)));
        let v9 = exp_neg_product0_1 * exp_1;
        let neg_v9 = -v9;
        let branch_1 = if R::any_less(neg_v9, R::splat(self.v4)) {
            let binomial_series_1 = R::binomial_series(R::splat(self.k), R::splat(1.0), R::splat(0.0), R::splat(self.n_minus_k), v8);
            [R::min(binomial_series_1 * v9, R::splat(1.0))]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(neg_v9, R::splat(self.v4)) {
            let max_1 = rt::max(self.v2, 0.0);
            let beta_i_1 = R::map([R::splat(self.k), R::splat(max_1), exp_neg_product0_1, v8], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_1]
        } else { [t; 1] };
        let v10 = R::select_less(neg_v9, R::splat(self.v4), branch_1[0], branch_2[0]);
        let branch_3 = if R::any_less(neg_v9, R::splat(self.v4)) {
            let binomial_series_2 = R::binomial_series(R::splat(self.one_plus_k), R::splat(1.0), R::splat(self.n_minus_k), R::splat(self.n_minus_k), v8);
            [exp_1 * (R::splat(self.k) * binomial_series_2)]
        } else { [t; 1] };
        let branch_5 = if !R::all_less(neg_v9, R::splat(self.v4)) {
            let max_2 = rt::max(self.v2, 0.0);
            let min_1 = rt::min(self.k, max_2);
            let branch_4 = if !R::all_less(R::splat(min_1), R::splat(0.5)) {
                let beta_density_1 = R::map([R::splat(self.k), R::splat(max_2), exp_neg_product0_1, v8], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
                [beta_density_1]
            } else { [t; 1] };
            let v11 = R::select_less(R::splat(min_1), R::splat(0.5), R::splat(0.0), branch_4[0]);
            [v11]
        } else { [t; 1] };
        let v12 = R::select_less(neg_v9, R::splat(self.v4), branch_3[0], branch_5[0]);
        let exp_2 = R::exp(-R::product0(t, R::splat(self.lambda_beta)));
        let v13 = R::splat(self.v1) * exp_neg_product0_1 * v12 * exp_2;
        [R::times_plus(v10, R::splat(self.lambda_beta) * exp_2, v13)]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 1> for BetaFactor {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let product0_1 = R::product0(t, R::splat(self.v1));
        let neg_product0_1 = -product0_1;
        let exp_neg_product0_1 = R::exp(neg_product0_1);
        let exp_m1_neg_product0_1 = R::exp_m1(neg_product0_1);
        let v8 = -exp_m1_neg_product0_1;
        let binomial_series_1 = R::binomial_series(R::splat(self.k), R::splat(1.0), R::splat(0.0), R::splat(self.n_minus_k), v8);
        let binomial_series_2 = R::binomial_series(R::splat(self.one_plus_k), R::splat(1.0), R::splat(self.n_minus_k), R::splat(self.n_minus_k), v8);
        let exp_1 = R::exp(-R::product0(product0_1, R::splat(self.k_minus_one)));
        let v9 = exp_neg_product0_1 * exp_1;
        let k_binomial_series_2 = R::splat(self.k) * binomial_series_2;
        let neg_v9 = -v9;
        let v10 = R::splat(self.v1) * k_binomial_series_2 / binomial_series_1;
        let branch_6 = if !R::all_less(neg_v9, R::splat(self.v4)) {
            let max_1 = rt::max(self.v2, 0.0);
            let branch_1 = if !R::all_less(neg_v9, R::splat(self.v4)) {
                let beta_i_1 = R::map([R::splat(self.k), R::splat(max_1), exp_neg_product0_1, v8], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
                [beta_i_1]
            } else { [t; 1] };
            let v11 = R::select_less(neg_v9, R::splat(self.v4), R::min(binomial_series_1 * v9, R::splat(1.0)), branch_1[0]);
            let branch_2 = if R::any_less(v11, R::splat(1e-280)) {
                let v12 = exp_neg_product0_1 / exp_m1_neg_product0_1;
                let v13 = R::select_less(v11, R::splat(1e-280), R::splat(rt::min(self.n_minus_k, 400.0)), R::splat(0.0));
                let each_1 = R::map_many([v12, v13], |[x1, x2]| {
                    let sum_1 = rt::sum(0.0, x2, |i| {
                        let product_1 = rt::product(1.0, i, |i_1| -(x1 * ((self.v2 - i_1) / (self.k + i_1))));
                        product_1
                    });
                    [sum_1]
                });
                [R::splat(self.k * self.v1) / each_1[0]]
            } else { [t; 1] };
            let branch_5 = if !R::all_less(v11, R::splat(1e-280)) {
                let branch_4 = if !R::all_less(neg_v9, R::splat(self.v4)) {
                    let min_1 = rt::min(self.k, max_1);
                    let branch_3 = if !R::all_less(R::splat(min_1), R::splat(0.5)) {
                        let beta_density_1 = R::map([R::splat(self.k), R::splat(max_1), exp_neg_product0_1, v8], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
                        [beta_density_1]
                    } else { [t; 1] };
                    let v14 = R::select_less(R::splat(min_1), R::splat(0.5), R::splat(0.0), branch_3[0]);
                    [v14]
                } else { [t; 1] };
                let v15 = R::select_less(neg_v9, R::splat(self.v4), exp_1 * k_binomial_series_2, branch_4[0]);
                [R::splat(self.v1) * exp_neg_product0_1 * v15 / v11]
            } else { [t; 1] };
            let v16 = R::select_less(v11, R::splat(1e-280), branch_2[0], branch_5[0]);
            [v16]
        } else { [t; 1] };
        let v17 = R::select_less(neg_v9, R::splat(self.v4), v10, branch_6[0]);
        [v17 + R::splat(self.lambda_beta)]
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
        let integral_1 = {
            #[derive(Clone, Copy, Debug)]
            pub struct Integrand {
                k: f64,
                n: f64,
                lambda: f64,
                beta: f64,
                v1: f64,
                n_minus_k: f64,
                k_minus_one: f64,
                v4: f64,
                lambda_beta: f64,
            }

            #[doc(hidden)]
            impl rt::Curve<0, 1> for Integrand {
                #[inline(always)]
                fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
                    let product0_1 = R::product0(t, R::splat(self.v1));
                    let neg_product0_1 = -product0_1;
                    let exp_neg_product0_1 = R::exp(neg_product0_1);
                    let v8 = -R::exp_m1(neg_product0_1);
                    let exp_1 = R::exp(-R::product0(product0_1, R::splat(self.k_minus_one)));
                    let v9 = exp_neg_product0_1 * exp_1;
                    let neg_v9 = -v9;
                    let branch_1 = if R::any_less(neg_v9, R::splat(self.v4)) {
                        let binomial_series_1 = R::binomial_series(R::splat(self.k), R::splat(1.0), R::splat(0.0), R::splat(self.n_minus_k), v8);
                        [R::min(binomial_series_1 * v9, R::splat(1.0))]
                    } else { [t; 1] };
                    let branch_2 = if !R::all_less(neg_v9, R::splat(self.v4)) {
                        let beta_i_1 = R::map([R::splat(self.k), R::splat(rt::max(1.0 + self.n_minus_k, 0.0)), exp_neg_product0_1, v8], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
                        [beta_i_1]
                    } else { [t; 1] };
                    let v10 = R::select_less(neg_v9, R::splat(self.v4), branch_1[0], branch_2[0]);
                    let v11 = v10 * R::exp(-R::product0(t, R::splat(self.lambda_beta)));
                    [v11]
                }
            }
            rt::area([1.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 846], &Integrand {
                k: self.k, n: self.n, lambda: self.lambda, beta: self.beta, v1: self.v1,
                n_minus_k: self.n_minus_k, k_minus_one: self.k_minus_one, v4: self.v4,
                lambda_beta: self.lambda_beta
            })
        };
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
    v8: f64,
    binomial_1: f64,
    abs_1_plus_abs_v8: f64,
    v11: f64,
    v12: f64,
    v14: f64,
    binomial_1_v8_pow_1: f64,
    abs_3: f64,
    two_abs_v8_plus_v15: f64,
    v16: f64,
    v20: f64,
}

impl BetaFactorLinearized {
    /// The linearized reliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let t_lambda_beta = t * self.lambda_beta;
        let t_v1 = t * self.v1;
        let pow_2 = rt::pow(t_v1, self.v8);
        let product0_1 = rt::product0(self.binomial_1, pow_2);
        let v21 = t_lambda_beta + product0_1;
        let one_minus_v21 = 1.0 - v21;
        let abs_t_v1 = rt::abs(t_v1);
        let abs_pow_2 = rt::abs(pow_2);
        let abs_product0_1 = rt::abs(product0_1);
        let abs_v21 = rt::abs(v21);
        let abs_4 = rt::abs(one_minus_v21);
        let v22 = self.abs_1_plus_abs_v8 * rt::abs(rt::ln(t_v1));
        let v23 = abs_pow_2 * self.v11 + abs_product0_1 * (27.0 + (self.v12 + v22));
        let v24 = abs_v21 + (2.0 * t_lambda_beta + v23);
        let min_1 = rt::min(rt::min(self.v14, abs_t_v1), abs_pow_2);
        let v25 = if 1e-290 < min_1 { abs_4 * (3599.0 - 1e-100 * abs_4) } else { 0.0 };
        let branch_1 = if !(v24 < v25) {
            let v26 = rt::abs(1.0 - self.beta) * rt::abs(self.lambda);
            let v27 = v26 + (4.450147717014403e-308 + rt::abs(self.v1));
            let v28 = 4.450147717014403e-308 + rt::abs(self.lambda_beta);
            let abs_t = rt::abs(t);
            let v29 = 4.450147717014403e-308 + rt::abs(t_lambda_beta);
            let abs_binomial_1_1 = rt::abs(self.binomial_1);
            let v30 = 4.450147717014403e-308 + 24.0 * abs_binomial_1_1;
            let v31 = v27 * abs_t + (4.450147717014403e-308 + abs_t_v1);
            let abs_5 = rt::abs(rt::product0(pow_2, self.v8 / t_v1));
            let v32 = rt::product0(v31, abs_5) + (4.450147717014403e-308 + 2.0 * abs_pow_2);
            let v33 = 4.450147717014403e-308 + abs_product0_1 + (v30 * abs_pow_2 + abs_binomial_1_1 * v32);
            let v34 = abs_v21 + (v28 * abs_t + v29 + v33) + abs_4;
            let v35 = v34 * (if abs_4 < 1e-50 { 0.4 } else { 1.0 });
            let array_1 = [self.beta, self.k, self.lambda, self.n, t];
            let results_1 = [rt::refine(&BetaFactor_tables::T0, &array_1, one_minus_v21, v35, 0.0)];
            [results_1[0]]
        } else { [0.0; 1] };
        let v36 = if v24 < v25 { one_minus_v21 } else { branch_1[0] };
        v36
    }

    /// The linearized unreliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let t_lambda_beta = t * self.lambda_beta;
        let t_v1 = t * self.v1;
        let pow_2 = rt::pow(t_v1, self.v8);
        let product0_1 = rt::product0(self.binomial_1, pow_2);
        let v21 = t_lambda_beta + product0_1;
        let abs_t_v1 = rt::abs(t_v1);
        let abs_pow_2 = rt::abs(pow_2);
        let abs_product0_1 = rt::abs(product0_1);
        let abs_v21 = rt::abs(v21);
        let v22 = self.abs_1_plus_abs_v8 * rt::abs(rt::ln(t_v1));
        let v23 = abs_pow_2 * self.v11 + abs_product0_1 * (27.0 + (self.v12 + v22));
        let v24 = 2.0 * t_lambda_beta + v23;
        let min_1 = rt::min(rt::min(self.v14, abs_t_v1), abs_pow_2);
        let v25 = if 1e-290 < min_1 { abs_v21 * (3599.0 - 1e-100 * abs_v21) } else { 0.0 };
        let branch_1 = if !(v24 < v25) {
            let v26 = rt::abs(1.0 - self.beta) * rt::abs(self.lambda);
            let v27 = v26 + (4.450147717014403e-308 + rt::abs(self.v1));
            let v28 = 4.450147717014403e-308 + rt::abs(self.lambda_beta);
            let abs_t = rt::abs(t);
            let v29 = 4.450147717014403e-308 + rt::abs(t_lambda_beta);
            let abs_binomial_1_1 = rt::abs(self.binomial_1);
            let v30 = 4.450147717014403e-308 + 24.0 * abs_binomial_1_1;
            let v31 = v27 * abs_t + (4.450147717014403e-308 + abs_t_v1);
            let abs_4 = rt::abs(rt::product0(pow_2, self.v8 / t_v1));
            let v32 = rt::product0(v31, abs_4) + (4.450147717014403e-308 + 2.0 * abs_pow_2);
            let v33 = 4.450147717014403e-308 + abs_product0_1 + (v30 * abs_pow_2 + abs_binomial_1_1 * v32);
            let v34 = (abs_v21 + (v28 * abs_t + v29 + v33)) * (if abs_v21 < 1e-50 { 0.4 } else { 1.0 });
            let array_1 = [self.beta, self.k, self.lambda, self.n, t];
            let results_1 = [rt::refine(&BetaFactor_tables::T1, &array_1, v21, v34, 0.0)];
            [results_1[0]]
        } else { [0.0; 1] };
        if v24 < v25 { v21 } else { branch_1[0] }
    }

    /// The linearized density at `t` hours.
    #[must_use]
    #[inline]
    pub fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let pow_2 = rt::pow(t, self.n_minus_k);
        let product0_1 = rt::product0(pow_2, self.binomial_1_v8_pow_1);
        let v21 = self.lambda_beta + product0_1;
        let abs_product0_1 = rt::abs(product0_1);
        let abs_v21 = rt::abs(v21);
        let v22 = self.abs_3 * rt::abs(rt::ln(t)) + self.two_abs_v8_plus_v15;
        let v23 = pow_2 * self.v16 + abs_product0_1 * (32.0 + v22);
        let lambda_beta_plus_v23 = self.lambda_beta + v23;
        let min_1 = rt::min(self.v20, pow_2);
        let v24 = if 1e-290 < min_1 { abs_v21 * (3599.0 - 1e-100 * abs_v21) } else { 0.0 };
        let branch_1 = if !(lambda_beta_plus_v23 < v24) {
            let v25 = rt::abs(1.0 - self.beta) * rt::abs(self.lambda);
            let v26 = v25 + (4.450147717014403e-308 + rt::abs(self.v1));
            let v27 = 4.450147717014403e-308 + rt::abs(self.lambda_beta);
            let abs_binomial_1_1 = rt::abs(self.binomial_1);
            let v28 = 4.450147717014403e-308 + 24.0 * abs_binomial_1_1;
            let pow_3 = rt::pow(self.v1, self.v8);
            let abs_pow_2 = rt::abs(pow_2);
            let abs_4 = rt::abs(rt::product0(pow_3, self.v8 / self.v1));
            let v29 = 4.450147717014403e-308 + 2.0 * rt::abs(pow_3);
            let v30 = rt::abs(self.v8) * (rt::product0(v26, abs_4) + v29);
            let abs_v8_pow_3 = rt::abs(self.v8 * pow_3);
            let v31 = v30 + (4.450147717014403e-308 + abs_v8_pow_3);
            let abs_5 = rt::abs(self.binomial_1_v8_pow_1);
            let v32 = v28 * abs_v8_pow_3 + abs_binomial_1_1 * v31;
            let v33 = (4.450147717014403e-308 + 2.0 * abs_pow_2) * abs_5;
            let v34 = abs_pow_2 * (4.450147717014403e-308 + abs_5 + v32);
            let v35 = 4.450147717014403e-308 + abs_product0_1 + (v33 + v34);
            let v36 = (abs_v21 + (v27 + v35)) * (if abs_v21 < 1e-50 { 0.4 } else { 1.0 });
            let array_1 = [self.beta, self.k, self.lambda, self.n, t];
            let results_1 = [rt::refine(&BetaFactor_tables::T2, &array_1, v21, v36, 0.0)];
            [results_1[0]]
        } else { [0.0; 1] };
        let v37 = if lambda_beta_plus_v23 < v24 { v21 } else { branch_1[0] };
        v37
    }

    /// The linearized hazard at `t` hours.
    #[must_use]
    #[inline]
    pub fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let pow_2 = rt::pow(t, self.n_minus_k);
        let product0_1 = rt::product0(pow_2, self.binomial_1_v8_pow_1);
        let v21 = self.lambda_beta + product0_1;
        let abs_product0_1 = rt::abs(product0_1);
        let abs_v21 = rt::abs(v21);
        let v22 = self.abs_3 * rt::abs(rt::ln(t)) + self.two_abs_v8_plus_v15;
        let v23 = pow_2 * self.v16 + abs_product0_1 * (32.0 + v22);
        let lambda_beta_plus_v23 = self.lambda_beta + v23;
        let min_1 = rt::min(self.v20, pow_2);
        let v24 = if 1e-290 < min_1 { abs_v21 * (3599.0 - 1e-100 * abs_v21) } else { 0.0 };
        let branch_1 = if !(lambda_beta_plus_v23 < v24) {
            let v25 = rt::abs(1.0 - self.beta) * rt::abs(self.lambda);
            let v26 = v25 + (4.450147717014403e-308 + rt::abs(self.v1));
            let v27 = 4.450147717014403e-308 + rt::abs(self.lambda_beta);
            let abs_binomial_1_1 = rt::abs(self.binomial_1);
            let v28 = 4.450147717014403e-308 + 24.0 * abs_binomial_1_1;
            let pow_3 = rt::pow(self.v1, self.v8);
            let abs_pow_2 = rt::abs(pow_2);
            let abs_4 = rt::abs(rt::product0(pow_3, self.v8 / self.v1));
            let v29 = 4.450147717014403e-308 + 2.0 * rt::abs(pow_3);
            let v30 = rt::abs(self.v8) * (rt::product0(v26, abs_4) + v29);
            let abs_v8_pow_3 = rt::abs(self.v8 * pow_3);
            let v31 = v30 + (4.450147717014403e-308 + abs_v8_pow_3);
            let abs_5 = rt::abs(self.binomial_1_v8_pow_1);
            let v32 = v28 * abs_v8_pow_3 + abs_binomial_1_1 * v31;
            let v33 = (4.450147717014403e-308 + 2.0 * abs_pow_2) * abs_5;
            let v34 = abs_pow_2 * (4.450147717014403e-308 + abs_5 + v32);
            let v35 = 4.450147717014403e-308 + abs_product0_1 + (v33 + v34);
            let v36 = (abs_v21 + (v27 + v35)) * (if abs_v21 < 1e-50 { 0.4 } else { 1.0 });
            let array_1 = [self.beta, self.k, self.lambda, self.n, t];
            let results_1 = [rt::refine(&BetaFactor_tables::T2, &array_1, v21, v36, 0.0)];
            [results_1[0]]
        } else { [0.0; 1] };
        let v37 = if lambda_beta_plus_v23 < v24 { v21 } else { branch_1[0] };
        v37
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

impl<T> BetaFactorSlopes<T> {
    /// The derivatives in the order of the parameters.
    #[inline]
    pub fn to_array(self) -> [T; 2] {
        [self.lambda, self.beta]
    }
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
    k_minus_one: f64,
    one_plus_k: f64,
    v4: f64,
    v7: f64,
    lambda_beta: f64,
    v8: f64,
    v9: f64,
    v10: f64,
}

#[doc(hidden)]
impl rt::Curve<0, 3> for BetaFactorGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let product0_1 = R::product0(t, R::splat(self.v1));
        let neg_product0_1 = -product0_1;
        let exp_neg_product0_1 = R::exp(neg_product0_1);
        let v11 = -R::exp_m1(neg_product0_1);
        let exp_1 = R::exp(-R::product0(product0_1, R::splat(self.k_minus_one)));
        let v12 = exp_neg_product0_1 * exp_1;
        let neg_v12 = -v12;
        let branch_1 = if R::any_less(neg_v12, R::splat(self.v4)) {
            let binomial_series_1 = R::binomial_series(R::splat(self.k), R::splat(1.0), R::splat(0.0), R::splat(self.n_minus_k), v11);
            [R::min(binomial_series_1 * v12, R::splat(1.0))]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(neg_v12, R::splat(self.v4)) {
            let max_1 = rt::max(self.v2, 0.0);
            let beta_i_1 = R::map([R::splat(self.k), R::splat(max_1), exp_neg_product0_1, v11], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_1]
        } else { [t; 1] };
        let v13 = R::select_less(neg_v12, R::splat(self.v4), branch_1[0], branch_2[0]);
        let branch_3 = if R::any_less(neg_v12, R::splat(self.v4)) {
            let binomial_series_2 = R::binomial_series(R::splat(self.one_plus_k), R::splat(1.0), R::splat(self.n_minus_k), R::splat(self.n_minus_k), v11);
            [exp_1 * (R::splat(self.k) * binomial_series_2)]
        } else { [t; 1] };
        let branch_5 = if !R::all_less(neg_v12, R::splat(self.v4)) {
            let max_2 = rt::max(self.v2, 0.0);
            let min_1 = rt::min(self.k, max_2);
            let branch_4 = if !R::all_less(R::splat(min_1), R::splat(0.5)) {
                let beta_density_1 = R::map([R::splat(self.k), R::splat(max_2), exp_neg_product0_1, v11], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
                [beta_density_1]
            } else { [t; 1] };
            let v14 = R::select_less(R::splat(min_1), R::splat(0.5), R::splat(0.0), branch_4[0]);
            [v14]
        } else { [t; 1] };
        let v15 = R::select_less(neg_v12, R::splat(self.v4), branch_3[0], branch_5[0]);
        let exp_2 = R::exp(-R::product0(t, R::splat(self.lambda_beta)));
        let v15_exp_2 = v15 * exp_2;
        let branch_6 = if wanted[1] {
            let product0_2 = R::product0(exp_neg_product0_1, R::product0(t, R::splat(self.one_minus_beta)));
            let product0_3 = R::product0(exp_2, R::product0(t, R::splat(self.beta)));
            let v16 = -R::times_plus(v15_exp_2, product0_2, v13 * product0_3);
            [v16]
        } else { [t; 1] };
        let product0_4 = R::product0(t, R::splat(self.lambda));
        let v17 = v15_exp_2 * R::product0(exp_neg_product0_1, product0_4);
        let v18 = v17 - v13 * R::product0(exp_2, product0_4);
        [v13 * exp_2, branch_6[0], v18]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 3> for BetaFactorGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let product0_1 = R::product0(t, R::splat(self.v1));
        let neg_product0_1 = -product0_1;
        let exp_neg_product0_1 = R::exp(neg_product0_1);
        let v11 = -R::exp_m1(neg_product0_1);
        let binomial_series_1 = R::binomial_series(R::splat(self.k), R::splat(1.0), R::splat(0.0), R::splat(self.n_minus_k), v11);
        let exp_1 = R::exp(-R::product0(product0_1, R::splat(self.k_minus_one)));
        let v12 = exp_neg_product0_1 * exp_1;
        let min_1 = R::min(binomial_series_1 * v12, R::splat(1.0));
        let neg_v12 = -v12;
        let branch_1 = if !R::all_less(neg_v12, R::splat(self.v4)) {
            let max_1 = rt::max(self.v2, 0.0);
            let beta_i_1 = R::map([R::splat(self.k), R::splat(max_1), exp_neg_product0_1, v11], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_1]
        } else { [t; 1] };
        let v13 = R::select_less(neg_v12, R::splat(self.v4), min_1, branch_1[0]);
        let branch_2 = if R::any_less(neg_v12, R::splat(self.v4)) {
            let binomial_series_2 = R::binomial_series(R::splat(self.one_plus_k), R::splat(1.0), R::splat(self.n_minus_k), R::splat(self.n_minus_k), v11);
            [exp_1 * (R::splat(self.k) * binomial_series_2)]
        } else { [t; 1] };
        let branch_4 = if !R::all_less(neg_v12, R::splat(self.v4)) {
            let max_2 = rt::max(self.v2, 0.0);
            let min_2 = rt::min(self.k, max_2);
            let branch_3 = if !R::all_less(R::splat(min_2), R::splat(0.5)) {
                let beta_density_1 = R::map([R::splat(self.k), R::splat(max_2), exp_neg_product0_1, v11], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
                [beta_density_1]
            } else { [t; 1] };
            let v14 = R::select_less(R::splat(min_2), R::splat(0.5), R::splat(0.0), branch_3[0]);
            [v14]
        } else { [t; 1] };
        let v15 = R::select_less(neg_v12, R::splat(self.v4), branch_2[0], branch_4[0]);
        let v16 = -R::product0(t, R::splat(self.lambda_beta));
        let exp_v16 = R::exp(v16);
        let v15_exp_v16 = v15 * exp_v16;
        let branch_10 = if wanted[0] {
            let pow_1 = R::pow(v11, R::splat(self.v2));
            let v17 = R::select_less(R::splat(self.k_minus_one), R::splat(48.5), -pow_1, neg_v12);
            let branch_8 = if R::any_less(v17, R::splat(self.v7)) {
                let branch_5 = if R::any_less(R::splat(self.k_minus_one), R::splat(48.5)) {
                    let binomial_series_3 = R::binomial_series(R::splat(self.v2), R::splat(1.0), R::splat(0.0), R::splat(self.k_minus_one), exp_neg_product0_1);
                    [R::min(binomial_series_3 * pow_1, R::splat(1.0))]
                } else { [t; 1] };
                let branch_7 = if !R::all_less(R::splat(self.k_minus_one), R::splat(48.5)) {
                    let branch_6 = if !R::all_less(min_1, R::splat(0.9375)) {
                        let v18 = R::select_less(min_1, R::splat(0.9375), R::splat(0.0), v11);
                        let binomial_series_4 = R::binomial_series(R::splat(self.k), R::splat(1.0), R::splat(self.v2), R::splat(f64::INFINITY), R::select_less(v18, R::splat(0.8), v18, R::splat(0.0)));
                        [v12 * binomial_series_4]
                    } else { [t; 1] };
                    let v19 = R::select_less(min_1, R::splat(0.9375), R::splat(1.0) - min_1, branch_6[0]);
                    [v19]
                } else { [t; 1] };
                let v20 = R::select_less(R::splat(self.k_minus_one), R::splat(48.5), branch_5[0], branch_7[0]);
                [v20]
            } else { [t; 1] };
            let branch_9 = if !R::all_less(v17, R::splat(self.v7)) {
                let max_3 = rt::max(self.v2, 0.0);
                let beta_i_2 = R::map([R::splat(max_3), R::splat(self.k), v11, exp_neg_product0_1], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
                [beta_i_2]
            } else { [t; 1] };
            let v21 = R::select_less(v17, R::splat(self.v7), branch_8[0], branch_9[0]);
            [v21 - v13 * R::exp_m1(v16)]
        } else { [t; 1] };
        let product0_2 = R::product0(exp_neg_product0_1, R::product0(t, R::splat(self.one_minus_beta)));
        let product0_3 = R::product0(exp_v16, R::product0(t, R::splat(self.beta)));
        let v22 = R::times_plus(v15_exp_v16, product0_2, v13 * product0_3);
        let product0_4 = R::product0(t, R::splat(self.lambda));
        let v23 = v15_exp_v16 * R::product0(exp_neg_product0_1, product0_4);
        let v24 = v13 * R::product0(exp_v16, product0_4) - v23;
        [branch_10[0], v22, v24]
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
        let v11 = -exp_m1_neg_product0_1;
        let v1_exp_neg_product0_1 = R::splat(self.v1) * exp_neg_product0_1;
        let exp_1 = R::exp(-R::product0(product0_1, R::splat(self.k_minus_one)));
        let v12 = exp_neg_product0_1 * exp_1;
        let neg_v12 = -v12;
        let branch_1 = if R::any_less(neg_v12, R::splat(self.v4)) {
            let binomial_series_1 = R::binomial_series(R::splat(self.k), R::splat(1.0), R::splat(0.0), R::splat(self.n_minus_k), v11);
            [R::min(binomial_series_1 * v12, R::splat(1.0))]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(neg_v12, R::splat(self.v4)) {
            let max_1 = rt::max(self.v2, 0.0);
            let beta_i_1 = R::map([R::splat(self.k), R::splat(max_1), exp_neg_product0_1, v11], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_1]
        } else { [t; 1] };
        let v13 = R::select_less(neg_v12, R::splat(self.v4), branch_1[0], branch_2[0]);
        let branch_3 = if R::any_less(neg_v12, R::splat(self.v4)) {
            let binomial_series_2 = R::binomial_series(R::splat(self.one_plus_k), R::splat(1.0), R::splat(self.n_minus_k), R::splat(self.n_minus_k), v11);
            let k_binomial_series_2 = R::splat(self.k) * binomial_series_2;
            [k_binomial_series_2, exp_1 * k_binomial_series_2]
        } else { [t; 2] };
        let branch_5 = if !R::all_less(neg_v12, R::splat(self.v4)) {
            let max_2 = rt::max(self.v2, 0.0);
            let min_1 = rt::min(self.k, max_2);
            let branch_4 = if !R::all_less(R::splat(min_1), R::splat(0.5)) {
                let beta_density_1 = R::map([R::splat(self.k), R::splat(max_2), exp_neg_product0_1, v11], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
                [beta_density_1]
            } else { [t; 1] };
            let v14 = R::select_less(R::splat(min_1), R::splat(0.5), R::splat(0.0), branch_4[0]);
            [branch_4[0], v14]
        } else { [t; 2] };
        let v15 = R::select_less(neg_v12, R::splat(self.v4), branch_3[1], branch_5[1]);
        let v16 = v1_exp_neg_product0_1 * v15;
        let exp_2 = R::exp(-R::product0(t, R::splat(self.lambda_beta)));
        let lambda_beta_exp_2 = R::splat(self.lambda_beta) * exp_2;
        let product0_2 = R::product0(t, R::splat(self.one_minus_beta));
        let product0_3 = R::product0(exp_neg_product0_1, product0_2);
        let branch_6 = if R::any_less(neg_v12, R::splat(self.v4)) {
            let product0_4 = R::product0(exp_1, R::product0(R::splat(self.k_minus_one), product0_2));
            let binomial_series_3 = R::binomial_series(R::splat(self.v9), R::splat(1.0), R::splat(self.v10), R::splat(self.v8), v11);
            let v17 = R::splat(self.one_plus_k) * binomial_series_3;
            let product0_5 = R::product0(exp_1, R::splat(self.k) * (product0_3 * v17));
            [v17, product0_5 - branch_3[0] * product0_4]
        } else { [t; 2] };
        let branch_10 = if !R::all_less(neg_v12, R::splat(self.v4)) {
            let max_3 = rt::max(self.v2, 0.0);
            let min_2 = rt::min(self.k, max_3);
            let branch_9 = if !R::all_less(R::splat(min_2), R::splat(0.5)) {
                let branch_7 = if R::any_less(R::splat(1.0), R::splat(self.k)) {
                    let beta_density_2 = R::map([R::splat(self.k_minus_one), R::splat(max_3), exp_neg_product0_1, v11], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
                    [R::splat(max_3 + self.k_minus_one) * beta_density_2]
                } else { [t; 1] };
                let product0_6 = R::product0(R::splat(self.k_minus_one), branch_5[0] / exp_neg_product0_1);
                let v18 = R::select_less(R::splat(1.0), R::splat(self.k), branch_7[0], product0_6);
                let max_3_minus_one = max_3 - 1.0;
                let branch_8 = if R::any_less(R::splat(1.0), R::splat(max_3)) {
                    let beta_density_3 = R::map([R::splat(max_3_minus_one), R::splat(self.k), v11, exp_neg_product0_1], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
                    [R::splat(self.k + max_3_minus_one) * beta_density_3]
                } else { [t; 1] };
                let product0_7 = R::product0(R::splat(max_3_minus_one), branch_5[0] / exp_m1_neg_product0_1);
                let v19 = R::select_less(R::splat(1.0), R::splat(max_3), branch_8[0], -product0_7);
                let v18_minus_v19 = v18 - v19;
                [v18_minus_v19, -(product0_3 * v18_minus_v19)]
            } else { [t; 2] };
            let v20 = R::select_less(R::splat(min_2), R::splat(0.5), R::splat(0.0), branch_9[1]);
            [branch_9[0], v20]
        } else { [t; 2] };
        let v21 = R::select_less(neg_v12, R::splat(self.v4), branch_6[1], branch_10[1]);
        let product0_8 = R::product0(t, R::splat(self.lambda));
        let product0_9 = R::product0(exp_neg_product0_1, product0_8);
        let product0_10 = R::product0(exp_1, R::product0(R::splat(self.k_minus_one), product0_8));
        let product0_11 = R::product0(exp_1, R::splat(self.k) * (branch_6[0] * product0_9));
        let max_4 = rt::max(self.v2, 0.0);
        let min_3 = rt::min(self.k, max_4);
        let v22 = R::select_less(R::splat(min_3), R::splat(0.5), R::splat(0.0), branch_10[0] * product0_9);
        let v23 = R::select_less(neg_v12, R::splat(self.v4), branch_3[0] * product0_10 - product0_11, v22);
        let branch_11 = if wanted[1] {
            let product0_12 = R::product0(exp_2, R::product0(t, R::splat(self.beta)));
            let product0_13 = R::product0(R::splat(self.one_minus_beta), exp_neg_product0_1);
            let v24 = R::times_plus(v15, product0_13 - R::splat(self.v1) * product0_3, v1_exp_neg_product0_1 * v21);
            let v25 = R::product0(exp_2, v24) - v16 * product0_12;
            let v26 = R::product0(R::splat(self.beta), exp_2) - R::splat(self.lambda_beta) * product0_12;
            let v27 = v13 * v26 - lambda_beta_exp_2 * (v15 * product0_3);
            [v25 + v27]
        } else { [t; 1] };
        let branch_12 = if wanted[2] {
            let product0_14 = R::product0(exp_2, product0_8);
            let product0_15 = R::product0(R::splat(self.lambda), exp_neg_product0_1);
            let v28 = R::times_plus(v15, R::splat(self.v1) * product0_9 - product0_15, v1_exp_neg_product0_1 * v23);
            let v29 = R::product0(exp_2, v28) - v16 * product0_14;
            let v30 = R::product0(R::splat(self.lambda), exp_2) - R::splat(self.lambda_beta) * product0_14;
            let v31 = R::times_plus(lambda_beta_exp_2, v15 * product0_9, v13 * v30);
            [v29 + v31]
        } else { [t; 1] };
        [R::times_plus(v16, exp_2, v13 * lambda_beta_exp_2), branch_11[0], branch_12[0]]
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
        let v11 = -exp_m1_neg_product0_1;
        let binomial_series_1 = R::binomial_series(R::splat(self.k), R::splat(1.0), R::splat(0.0), R::splat(self.n_minus_k), v11);
        let binomial_series_2 = R::binomial_series(R::splat(self.one_plus_k), R::splat(1.0), R::splat(self.n_minus_k), R::splat(self.n_minus_k), v11);
        let exp_1 = R::exp(-R::product0(product0_1, R::splat(self.k_minus_one)));
        let v12 = exp_neg_product0_1 * exp_1;
        let k_binomial_series_2 = R::splat(self.k) * binomial_series_2;
        let neg_v12 = -v12;
        let v13 = R::splat(self.v1) * k_binomial_series_2 / binomial_series_1;
        let branch_6 = if !R::all_less(neg_v12, R::splat(self.v4)) {
            let max_1 = rt::max(self.v2, 0.0);
            let branch_1 = if !R::all_less(neg_v12, R::splat(self.v4)) {
                let beta_i_1 = R::map([R::splat(self.k), R::splat(max_1), exp_neg_product0_1, v11], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
                [beta_i_1]
            } else { [t; 1] };
            let v14 = R::select_less(neg_v12, R::splat(self.v4), R::min(binomial_series_1 * v12, R::splat(1.0)), branch_1[0]);
            let branch_2 = if R::any_less(v14, R::splat(1e-280)) {
                let v15 = exp_neg_product0_1 / exp_m1_neg_product0_1;
                let v16 = R::select_less(v14, R::splat(1e-280), R::splat(rt::min(self.n_minus_k, 400.0)), R::splat(0.0));
                let each_1 = R::map_many([v15, v16], |[x1, x2]| {
                    let sum_1 = rt::sum(0.0, x2, |i| {
                        let product_1 = rt::product(1.0, i, |i_1| {
                            let v17 = (self.v2 - i_1) / (self.k + i_1);
                            let x1_v17 = x1 * v17;
                            -x1_v17
                        });
                        product_1
                    });
                    [sum_1]
                });
                let v18 = R::splat(self.k * self.v1) / each_1[0];
                [v15, v16, each_1[0], v18]
            } else { [t; 4] };
            let branch_5 = if !R::all_less(v14, R::splat(1e-280)) {
                let v1_exp_neg_product0_1 = R::splat(self.v1) * exp_neg_product0_1;
                let branch_4 = if !R::all_less(neg_v12, R::splat(self.v4)) {
                    let min_1 = rt::min(self.k, max_1);
                    let branch_3 = if !R::all_less(R::splat(min_1), R::splat(0.5)) {
                        let beta_density_1 = R::map([R::splat(self.k), R::splat(max_1), exp_neg_product0_1, v11], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
                        [beta_density_1]
                    } else { [t; 1] };
                    let v19 = R::select_less(R::splat(min_1), R::splat(0.5), R::splat(0.0), branch_3[0]);
                    [branch_3[0], v19]
                } else { [t; 2] };
                let v20 = R::select_less(neg_v12, R::splat(self.v4), exp_1 * k_binomial_series_2, branch_4[1]);
                let v21 = v1_exp_neg_product0_1 * v20 / v14;
                [v1_exp_neg_product0_1, branch_4[0], v20, v21]
            } else { [t; 4] };
            let v22 = R::select_less(v14, R::splat(1e-280), branch_2[3], branch_5[3]);
            [
                v14, branch_2[0], branch_2[1], branch_2[2], branch_2[3], branch_5[0], branch_5[1],
                branch_5[2], branch_5[3], v22
            ]
        } else { [t; 10] };
        let v23 = R::select_less(neg_v12, R::splat(self.v4), v13, branch_6[9]);
        let product0_2 = R::product0(t, R::splat(self.one_minus_beta));
        let product0_3 = R::product0(exp_neg_product0_1, product0_2);
        let binomial_series_3 = R::binomial_series(R::splat(self.v9), R::splat(1.0), R::splat(self.v10), R::splat(self.v8), v11);
        let v24 = R::splat(self.one_plus_k) * binomial_series_3;
        let k_product0_3_v24 = R::splat(self.k) * (product0_3 * v24);
        let branch_7 = if R::any_less(neg_v12, R::splat(self.v4)) {
            let product0_4 = R::product0(R::splat(self.one_minus_beta), k_binomial_series_2);
            let binomial_series_4 = R::binomial_series(R::splat(self.one_plus_k), R::splat(1.0), R::splat(0.0), R::splat(self.v8), v11);
            let k_binomial_series_4 = R::splat(self.k) * binomial_series_4;
            let v25 = R::times_plus(R::splat(self.v1), k_product0_3_v24, product0_4) - v13 * (product0_3 * k_binomial_series_4);
            [k_binomial_series_4, v25 / binomial_series_1]
        } else { [t; 2] };
        let branch_14 = if !R::all_less(neg_v12, R::splat(self.v4)) {
            let max_2 = rt::max(self.v2, 0.0);
            let branch_8 = if R::any_less(branch_6[0], R::splat(1e-280)) {
                let v26 = (branch_6[1] * product0_3 - product0_3) / exp_m1_neg_product0_1;
                let each_2 = R::map_many([branch_6[1], branch_6[2], v26], |[x3, x4, x5]| {
                    let sum_3 = rt::sum(0.0, x4, |i_2| {
                        let product_2 = rt::product(1.0, i_2, |i_3| {
                            let v27 = (self.v2 - i_3) / (self.k + i_3);
                            let x3_v27 = x3 * v27;
                            -x3_v27
                        });
                        let sum_2 = rt::sum(1.0, i_2, |i_4| {
                            let v28 = (self.v2 - i_4) / (self.k + i_4);
                            let x3_v28 = x3 * v28;
                            let one_over_x3_v28 = 1.0 / x3_v28;
                            rt::product0(v28 * x5, one_over_x3_v28)
                        });
                        product_2 * sum_2
                    });
                    [sum_3]
                });
                let v29 = R::splat(self.k * self.one_minus_beta) - branch_6[4] * each_2[0];
                [v29 / branch_6[3]]
            } else { [t; 1] };
            let branch_13 = if !R::all_less(branch_6[0], R::splat(1e-280)) {
                let product0_5 = R::product0(R::splat(self.one_minus_beta), exp_neg_product0_1);
                let v30 = branch_6[7] * (product0_5 - R::splat(self.v1) * product0_3);
                let product0_6 = R::product0(exp_1, R::product0(R::splat(self.k_minus_one), product0_2));
                let v31 = R::product0(exp_1, k_product0_3_v24) - k_binomial_series_2 * product0_6;
                let branch_12 = if !R::all_less(neg_v12, R::splat(self.v4)) {
                    let min_2 = rt::min(self.k, max_2);
                    let branch_11 = if !R::all_less(R::splat(min_2), R::splat(0.5)) {
                        let branch_9 = if R::any_less(R::splat(1.0), R::splat(self.k)) {
                            let beta_density_2 = R::map([R::splat(self.k_minus_one), R::splat(max_2), exp_neg_product0_1, v11], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
                            [R::splat(max_2 + self.k_minus_one) * beta_density_2]
                        } else { [t; 1] };
                        let product0_7 = R::product0(R::splat(self.k_minus_one), branch_6[6] / exp_neg_product0_1);
                        let v32 = R::select_less(R::splat(1.0), R::splat(self.k), branch_9[0], product0_7);
                        let max_2_minus_one = max_2 - 1.0;
                        let branch_10 = if R::any_less(R::splat(1.0), R::splat(max_2)) {
                            let beta_density_3 = R::map([R::splat(max_2_minus_one), R::splat(self.k), v11, exp_neg_product0_1], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
                            [R::splat(self.k + max_2_minus_one) * beta_density_3]
                        } else { [t; 1] };
                        let product0_8 = R::product0(R::splat(max_2_minus_one), branch_6[6] / exp_m1_neg_product0_1);
                        let v33 = R::select_less(R::splat(1.0), R::splat(max_2), branch_10[0], -product0_8);
                        let v32_minus_v33 = v32 - v33;
                        [v32_minus_v33, -(product0_3 * v32_minus_v33)]
                    } else { [t; 2] };
                    let v34 = R::select_less(R::splat(min_2), R::splat(0.5), R::splat(0.0), branch_11[1]);
                    [branch_11[0], v34]
                } else { [t; 2] };
                let v35 = R::select_less(neg_v12, R::splat(self.v4), v31, branch_12[1]);
                let v36 = branch_6[8] * (branch_6[7] * product0_3);
                let v37 = (R::times_plus(branch_6[5], v35, v30) + v36) / branch_6[0];
                [branch_12[0], v37]
            } else { [t; 2] };
            let v38 = R::select_less(branch_6[0], R::splat(1e-280), branch_8[0], branch_13[1]);
            [branch_13[0], v38]
        } else { [t; 2] };
        let v39 = R::select_less(neg_v12, R::splat(self.v4), branch_7[1], branch_14[1]);
        let product0_9 = R::product0(t, R::splat(self.lambda));
        let product0_10 = R::product0(exp_neg_product0_1, product0_9);
        let k_v24_product0_10 = R::splat(self.k) * (v24 * product0_10);
        let product0_11 = R::product0(R::splat(self.lambda), k_binomial_series_2);
        let v40 = v13 * (branch_7[0] * product0_10) - R::times_plus(R::splat(self.v1), k_v24_product0_10, product0_11);
        let branch_17 = if !R::all_less(neg_v12, R::splat(self.v4)) {
            let max_3 = rt::max(self.v2, 0.0);
            let branch_15 = if R::any_less(branch_6[0], R::splat(1e-280)) {
                let v41 = (product0_10 - branch_6[1] * product0_10) / exp_m1_neg_product0_1;
                let each_3 = R::map_many([branch_6[1], branch_6[2], v41], |[x6, x7, x8]| {
                    let sum_5 = rt::sum(0.0, x7, |i_5| {
                        let product_3 = rt::product(1.0, i_5, |i_6| {
                            let v42 = (self.v2 - i_6) / (self.k + i_6);
                            let x6_v42 = x6 * v42;
                            -x6_v42
                        });
                        let sum_4 = rt::sum(1.0, i_5, |i_7| {
                            let v43 = (self.v2 - i_7) / (self.k + i_7);
                            let x6_v43 = x6 * v43;
                            let one_over_x6_v43 = 1.0 / x6_v43;
                            rt::product0(one_over_x6_v43, v43 * x8)
                        });
                        product_3 * sum_4
                    });
                    [sum_5]
                });
                let v44 = R::times_plus(branch_6[4], each_3[0], R::splat(self.k * self.lambda));
                [-(v44 / branch_6[3])]
            } else { [t; 1] };
            let branch_16 = if !R::all_less(branch_6[0], R::splat(1e-280)) {
                let product0_12 = R::product0(R::splat(self.lambda), exp_neg_product0_1);
                let v45 = branch_6[7] * (R::splat(self.v1) * product0_10 - product0_12);
                let product0_13 = R::product0(exp_1, R::product0(R::splat(self.k_minus_one), product0_9));
                let v46 = k_binomial_series_2 * product0_13 - R::product0(exp_1, k_v24_product0_10);
                let min_3 = rt::min(self.k, max_3);
                let v47 = R::select_less(R::splat(min_3), R::splat(0.5), R::splat(0.0), branch_14[0] * product0_10);
                let v48 = branch_6[5] * (R::select_less(neg_v12, R::splat(self.v4), v46, v47));
                let v49 = branch_6[8] * (branch_6[7] * product0_10);
                [(v45 + v48 - v49) / branch_6[0]]
            } else { [t; 1] };
            let v50 = R::select_less(branch_6[0], R::splat(1e-280), branch_15[0], branch_16[0]);
            [v50]
        } else { [t; 1] };
        let v51 = R::select_less(neg_v12, R::splat(self.v4), v40 / binomial_series_1, branch_17[0]);
        [v23 + R::splat(self.lambda_beta), R::splat(self.beta) + v39, R::splat(self.lambda) + v51]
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
        let integral_1 = {
            #[derive(Clone, Copy, Debug)]
            pub struct Integrand {
                k: f64,
                n: f64,
                lambda: f64,
                beta: f64,
                v1: f64,
                n_minus_k: f64,
                k_minus_one: f64,
                v4: f64,
                lambda_beta: f64,
            }

            #[doc(hidden)]
            impl rt::Curve<0, 1> for Integrand {
                #[inline(always)]
                fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
                    let product0_1 = R::product0(t, R::splat(self.v1));
                    let neg_product0_1 = -product0_1;
                    let exp_neg_product0_1 = R::exp(neg_product0_1);
                    let v11 = -R::exp_m1(neg_product0_1);
                    let exp_1 = R::exp(-R::product0(product0_1, R::splat(self.k_minus_one)));
                    let v12 = exp_neg_product0_1 * exp_1;
                    let neg_v12 = -v12;
                    let branch_1 = if R::any_less(neg_v12, R::splat(self.v4)) {
                        let binomial_series_1 = R::binomial_series(R::splat(self.k), R::splat(1.0), R::splat(0.0), R::splat(self.n_minus_k), v11);
                        [R::min(binomial_series_1 * v12, R::splat(1.0))]
                    } else { [t; 1] };
                    let branch_2 = if !R::all_less(neg_v12, R::splat(self.v4)) {
                        let beta_i_1 = R::map([R::splat(self.k), R::splat(rt::max(1.0 + self.n_minus_k, 0.0)), exp_neg_product0_1, v11], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
                        [beta_i_1]
                    } else { [t; 1] };
                    let v13 = R::select_less(neg_v12, R::splat(self.v4), branch_1[0], branch_2[0]);
                    let v14 = v13 * R::exp(-R::product0(t, R::splat(self.lambda_beta)));
                    [v14]
                }
            }
            rt::area([1.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 846], &Integrand {
                k: self.k, n: self.n, lambda: self.lambda, beta: self.beta, v1: self.v1,
                n_minus_k: self.n_minus_k, k_minus_one: self.k_minus_one, v4: self.v4,
                lambda_beta: self.lambda_beta
            })
        };
        let integral_2 = {
            #[derive(Clone, Copy, Debug)]
            pub struct Integrand {
                k: f64,
                n: f64,
                lambda: f64,
                beta: f64,
                one_minus_beta: f64,
                v1: f64,
                n_minus_k: f64,
                k_minus_one: f64,
                one_plus_k: f64,
                v4: f64,
                lambda_beta: f64,
                max_1: f64,
                max_2: f64,
            }

            #[doc(hidden)]
            impl rt::Curve<0, 3> for Integrand {
                #[inline(always)]
                fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
                    let product0_1 = R::product0(t, R::splat(self.v1));
                    let neg_product0_1 = -product0_1;
                    let exp_neg_product0_1 = R::exp(neg_product0_1);
                    let v11 = -R::exp_m1(neg_product0_1);
                    let exp_1 = R::exp(-R::product0(product0_1, R::splat(self.k_minus_one)));
                    let v12 = exp_neg_product0_1 * exp_1;
                    let neg_v12 = -v12;
                    let branch_1 = if R::any_less(neg_v12, R::splat(self.v4)) {
                        let binomial_series_1 = R::binomial_series(R::splat(self.k), R::splat(1.0), R::splat(0.0), R::splat(self.n_minus_k), v11);
                        [R::min(binomial_series_1 * v12, R::splat(1.0))]
                    } else { [t; 1] };
                    let branch_2 = if !R::all_less(neg_v12, R::splat(self.v4)) {
                        let max_3 = rt::max(1.0 + self.n_minus_k, 0.0);
                        let beta_i_1 = R::map([R::splat(self.k), R::splat(max_3), exp_neg_product0_1, v11], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
                        [beta_i_1]
                    } else { [t; 1] };
                    let v13 = R::select_less(neg_v12, R::splat(self.v4), branch_1[0], branch_2[0]);
                    let branch_3 = if R::any_less(neg_v12, R::splat(self.v4)) {
                        let binomial_series_2 = R::binomial_series(R::splat(self.one_plus_k), R::splat(1.0), R::splat(self.n_minus_k), R::splat(self.n_minus_k), v11);
                        [exp_1 * (R::splat(self.k) * binomial_series_2)]
                    } else { [t; 1] };
                    let branch_5 = if !R::all_less(neg_v12, R::splat(self.v4)) {
                        let max_4 = rt::max(1.0 + self.n_minus_k, 0.0);
                        let min_1 = rt::min(self.k, max_4);
                        let branch_4 = if !R::all_less(R::splat(min_1), R::splat(0.5)) {
                            let beta_density_1 = R::map([R::splat(self.k), R::splat(max_4), exp_neg_product0_1, v11], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
                            [beta_density_1]
                        } else { [t; 1] };
                        let v14 = R::select_less(R::splat(min_1), R::splat(0.5), R::splat(0.0), branch_4[0]);
                        [v14]
                    } else { [t; 1] };
                    let v15 = R::select_less(neg_v12, R::splat(self.v4), branch_3[0], branch_5[0]);
                    let exp_2 = R::exp(-R::product0(t, R::splat(self.lambda_beta)));
                    let v15_exp_2 = v15 * exp_2;
                    let branch_6 = if wanted[1] {
                        let product0_2 = R::product0(exp_neg_product0_1, R::product0(t, R::splat(self.one_minus_beta)));
                        let product0_3 = R::product0(exp_2, R::product0(t, R::splat(self.beta)));
                        let v16 = R::splat(self.max_1) * R::times_plus(v15_exp_2, product0_2, v13 * product0_3);
                        [-v16]
                    } else { [t; 1] };
                    let product0_4 = R::product0(t, R::splat(self.lambda));
                    let v17 = v15_exp_2 * R::product0(exp_neg_product0_1, product0_4);
                    let v18 = v17 - v13 * R::product0(exp_2, product0_4);
                    [v13 * exp_2, branch_6[0], R::splat(self.max_2) * v18]
                }
            }
            let max_1 = rt::max(rt::abs(self.lambda), 1.0);
            let max_2 = rt::max(rt::abs(self.beta), 1.0);
            rt::area([1.0, 3.0, 0.0, 0.0, 0.0], &mut [0.0; 1676], &Integrand {
                k: self.k, n: self.n, lambda: self.lambda, beta: self.beta,
                one_minus_beta: self.one_minus_beta, v1: self.v1, n_minus_k: self.n_minus_k,
                k_minus_one: self.k_minus_one, one_plus_k: self.one_plus_k, v4: self.v4,
                lambda_beta: self.lambda_beta, max_1, max_2
            })
        };
        let v11 = integral_2[1] / rt::max(rt::abs(self.lambda), 1.0);
        let v12 = integral_2[2] / rt::max(rt::abs(self.beta), 1.0);
        (integral_1[0], BetaFactorSlopes { lambda: v11, beta: v12 })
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
///
/// A result that fails its check is NaN, unless it is known to 1e-10.
/// A derivative on probes alone may lose digits where it is far below quantity/parameter.
#[derive(Clone, Copy, Debug)]
pub struct RepairedPair {
    lambda: f64,
    mu: f64,
    half_v1_plus_sqrt_1: f64,
    v4: f64,
    v9: f64,
    v10: f64,
    v11: f64,
    v12: f64,
    v4_v13: f64,
    v15: f64,
    v16: f64,
    v17: f64,
    v18: f64,
    v19: f64,
}

impl RepairedPair {
    /// Checks the parameters, and works out all that does not depend on time.
    ///
    /// # Errors
    /// Unless all of this holds:
    /// - `lambda` is a finite rate per hour, 0 or more
    /// - `mu` is a finite rate per hour, 0 or more
    #[inline(always)]
    pub fn new(lambda: f64, mu: f64) -> ::core::result::Result<Self, rt::DomainError> {
        let lambda = rt::nonnegative("lambda", lambda)?;
        let mu = rt::nonnegative("mu", mu)?;
        let two_lambda_lambda = 2.0 * (lambda * lambda);
        let v1 = mu + 3.0 * lambda;
        let v2 = if lambda + mu < 1e35 { 1e-150 } else { f64::INFINITY };
        let v3 = two_lambda_lambda + v2;
        let half_v1 = 0.5 * v1;
        let sqrt_1 = rt::sqrt(half_v1 * half_v1 - two_lambda_lambda);
        let half_v1_plus_sqrt_1 = half_v1 + sqrt_1;
        let v4 = two_lambda_lambda / half_v1_plus_sqrt_1;
        let v5 = half_v1_plus_sqrt_1 - v4;
        let v4_v5 = v4 * v5;
        let v6 = half_v1_plus_sqrt_1 * (v1 + half_v1_plus_sqrt_1);
        let v7 = half_v1_plus_sqrt_1 * v5;
        let v8 = two_lambda_lambda + (if lambda < 1e17 { 1e-150 } else { f64::INFINITY });
        let one_over_v4_v5 = 1.0 / v4_v5;
        let v9 = two_lambda_lambda * one_over_v4_v5;
        let v10 = v8 * rt::abs(one_over_v4_v5);
        let one_over_v7 = 1.0 / v7;
        let v11 = two_lambda_lambda * one_over_v7;
        let v12 = v8 * rt::abs(one_over_v7);
        let v13 = 0.0625 * rt::abs((v3 + v4 * (v1 + v4)) / v4_v5);
        let v14 = 0.0625 * rt::abs((v3 + v6) / v7);
        let v4_v13 = v4 * v13;
        let v10_v13_plus_v12_v14 = v10 * v13 + v12 * v14;
        let v15 = 0.375 * v10_v13_plus_v12_v14 + (v10 + v12);
        let v16 = v4 * v10_v13_plus_v12_v14;
        let v17 = half_v1_plus_sqrt_1 * v14;
        let one_over_v5 = 1.0 / v5;
        let v18 = two_lambda_lambda * one_over_v5;
        let v19 = v8 * rt::abs(one_over_v5);
        Ok(RepairedPair {
            lambda, mu, half_v1_plus_sqrt_1, v4, v9, v10, v11, v12, v4_v13, v15, v16, v17, v18, v19
        })
    }

    /// Its forms to leading order in the rates.
    #[inline(always)]
    #[must_use]
    pub fn linearized(&self) -> RepairedPairLinearized {
        let lambda_lambda = self.lambda * self.lambda;
        let two_lambda_lambda_1 = 2.0 * lambda_lambda;
        RepairedPairLinearized {
            lambda: self.lambda, mu: self.mu, lambda_lambda, two_lambda_lambda_1
        }
    }

    /// Its derivatives by the continuous parameters.
    #[inline(always)]
    #[must_use]
    pub fn gradient(&self) -> RepairedPairGradient {
        let two_lambda = 2.0 * self.lambda;
        let lambda_lambda = self.lambda * self.lambda;
        let two_lambda_lambda_1 = 2.0 * lambda_lambda;
        let v20 = 1.0 / (self.half_v1_plus_sqrt_1 - self.v4);
        let abs_v20 = rt::abs(v20);
        let v21 = if self.v4 < self.half_v1_plus_sqrt_1 { self.half_v1_plus_sqrt_1 } else { self.v4 };
        let v22 = 6.0 * lambda_lambda + 4.0 * (self.lambda * self.mu);
        let v23 = 4.0 * self.lambda;
        let v24 = if self.lambda + self.mu < 100000000000.0 { 1e-150 } else { f64::INFINITY };
        let v22_plus_v24 = v22 + v24;
        let v4_v23 = self.v4 * v23;
        let v4_v23_minus_v22 = v4_v23 - v22;
        let v25 = v22_plus_v24 + v4_v23;
        let v20_v20 = v20 * v20;
        let abs_v20_abs_v20 = abs_v20 * abs_v20;
        let v26 = v20 * (v20_v20 + v20_v20);
        let v27 = abs_v20 * (abs_v20_abs_v20 + abs_v20_abs_v20);
        let v23_v20_v20 = v23 * v20_v20;
        let v23_abs_v20_abs_v20 = v23 * abs_v20_abs_v20;
        let v28 = v4_v23_minus_v22 * v26 + v23_v20_v20;
        let v29 = v25 * v27 + v23_abs_v20_abs_v20;
        let v30 = v4_v23_minus_v22 * v20_v20;
        let v25_abs_v20_abs_v20 = v25 * abs_v20_abs_v20;
        let v31 = self.half_v1_plus_sqrt_1 * v23;
        let v31_minus_v22 = v31 - v22;
        let v32 = v22_plus_v24 + v31;
        let v33 = v26 * v31_minus_v22 - v23_v20_v20;
        let v34 = v23_abs_v20_abs_v20 + v27 * v32;
        let v35 = v20_v20 * v31_minus_v22;
        let abs_v20_abs_v20_v32 = abs_v20_abs_v20 * v32;
        let v36 = if self.lambda < 100000000000.0 { 1e-150 } else { f64::INFINITY };
        let v37 = two_lambda_lambda_1 + v36;
        let v38 = two_lambda_lambda_1 * v26;
        let v27_v37 = v27 * v37;
        let v39 = two_lambda_lambda_1 * v20_v20;
        let abs_v20_abs_v20_v37 = abs_v20_abs_v20 * v37;
        RepairedPairGradient {
            lambda: self.lambda, mu: self.mu, two_lambda,
            half_v1_plus_sqrt_1: self.half_v1_plus_sqrt_1, v4: self.v4, v9: self.v9, v10: self.v10,
            v11: self.v11, v12: self.v12, v4_v13: self.v4_v13, v15: self.v15, v16: self.v16,
            v17: self.v17, v18: self.v18, v19: self.v19, v21, v28, v29, v30, v25_abs_v20_abs_v20,
            v33, v34, v35, abs_v20_abs_v20_v32, v38, v27_v37, v39, abs_v20_abs_v20_v37
        }
    }
}

#[doc(hidden)]
impl rt::Curve<0, 1> for RepairedPair {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let exp_neg_t_v4 = R::exp(-(t * R::splat(self.v4)));
        let v20 = exp_neg_t_v4 * R::times_plus(t, R::splat(self.v16), R::splat(self.v15));
        let v21 = R::splat(self.v11) * R::exp(-(t * R::splat(self.half_v1_plus_sqrt_1)));
        let abs_1 = R::abs(R::splat(self.v9) * exp_neg_t_v4 - v21);
        let v22 = R::times_plus(R::splat(64.0), abs_1, R::splat(1e-280));
        let branch_3 = if !R::all_less(v20, v22) {
            let two_lambda = 2.0 * self.lambda;
            let v23 = R::select_less(v20, v22, R::splat(0.0), t);
            let v24 = two_lambda - (self.lambda + self.mu);
            let mu_two_lambda = self.mu * two_lambda;
            let sqrt_2 = rt::sqrt(v24 * v24 + 4.0 * mu_two_lambda);
            let v25 = if v24 < 0.0 { 0.5 * (sqrt_2 - v24) } else { 2.0 * (mu_two_lambda / (v24 + sqrt_2)) };
            let two_lambda_plus_v25 = two_lambda + v25;
            let v26 = self.lambda * two_lambda / two_lambda_plus_v25;
            let v27 = if two_lambda_plus_v25 < 8.0 * sqrt_2 { 1e100 } else { 0.0 };
            let v28 = if two_lambda_plus_v25 < 1e50 { v27 } else { 0.0 };
            let v29 = if 1e-50 < two_lambda_plus_v25 { if 1e-50 < v26 { v28 } else { 0.0 } } else { 0.0 };
            let v30 = if self.mu < 0.0 { 0.0 } else { if two_lambda < 0.0 { 0.0 } else { v29 } };
            let v31 = if self.lambda < 0.0 { 0.0 } else { v30 };
            let branch_1 = if R::any_less(v23, R::splat(v31)) {
                let exp_neg_v23_sqrt_2 = R::exp(-(v23 * R::splat(sqrt_2)));
                let v32 = R::splat(two_lambda_plus_v25 / sqrt_2) * (R::splat(1.0) - exp_neg_v23_sqrt_2);
                let v33 = R::exp(-(v23 * R::splat(v26))) * (exp_neg_v23_sqrt_2 + v32);
                [R::min(v33, R::splat(1.0))]
            } else { [t; 1] };
            let branch_2 = if !R::all_less(v23, R::splat(v31)) {
                let each_1 = R::map_many([
                    R::select_less(v23, R::splat(v31), R::splat(0.0), v23)
                ], |[x1]| {
                    let array_1 = [0.0, two_lambda, 0.0, self.mu, 0.0, self.lambda];
                    let results_1 = rt::markov(2, &array_1, x1, &mut [0.0; 39]);
                    [results_1[0]]
                });
                [each_1[0]]
            } else { [t; 1] };
            let v34 = R::select_less(v23, R::splat(v31), branch_1[0], branch_2[0]);
            [v34]
        } else { [t; 1] };
        let v35 = R::select_less(v20, v22, R::min(abs_1, R::splat(1.0)), branch_3[0]);
        [v35]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 1> for RepairedPair {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let neg_t_v4 = -(t * R::splat(self.v4));
        let v20 = -(t * R::splat(self.half_v1_plus_sqrt_1));
        let exp_m1_neg_t_v4 = R::exp_m1(neg_t_v4);
        let v21 = R::splat(self.v4_v13) * (t * (R::splat(1.0) + exp_m1_neg_t_v4)) - exp_m1_neg_t_v4;
        let exp_m1_v20 = R::exp_m1(v20);
        let v22 = R::splat(self.v17) * (t * (R::splat(1.0) + exp_m1_v20)) - exp_m1_v20;
        let v23 = R::splat(self.v11) * exp_m1_v20 - R::splat(self.v9) * exp_m1_neg_t_v4;
        let v10_v21_plus_v12_v22 = R::times_plus(R::splat(self.v10), v21, R::splat(self.v12) * v22);
        let abs_v23 = R::abs(v23);
        let v24 = R::times_plus(R::splat(64.0), abs_v23, R::splat(1e-280));
        let branch_5 = if !R::all_less(v10_v21_plus_v12_v22, v24) {
            let two_lambda_lambda_1 = 2.0 * (self.lambda * self.lambda);
            let exp_divided_1 = R::exp_divided([R::splat(0.0), neg_t_v4, v20]);
            let v25 = t * (t * (R::splat(two_lambda_lambda_1) * exp_divided_1));
            let abs_v25 = R::abs(v25);
            let v26 = R::times_plus(R::splat(64.0), abs_v25, R::splat(1e-280));
            let v27 = if self.v4 < self.half_v1_plus_sqrt_1 { self.half_v1_plus_sqrt_1 } else { self.v4 };
            let t_v27 = t * R::splat(v27);
            let v28 = two_lambda_lambda_1 + (if self.lambda < 1e17 { 1e-150 } else { f64::INFINITY });
            let v29 = R::select_less(t_v27, R::splat(12.0), t * (t * (R::splat(v28) * exp_divided_1)), v26);
            let branch_4 = if !R::all_less(v29, v26) {
                let two_lambda = 2.0 * self.lambda;
                let v30 = two_lambda - (self.lambda + self.mu);
                let mu_two_lambda = self.mu * two_lambda;
                let sqrt_2 = rt::sqrt(v30 * v30 + 4.0 * mu_two_lambda);
                let v31 = if v30 < 0.0 { 0.5 * (sqrt_2 - v30) } else { 2.0 * (mu_two_lambda / (v30 + sqrt_2)) };
                let two_lambda_plus_v31 = two_lambda + v31;
                let lambda_two_lambda = self.lambda * two_lambda;
                let v32 = lambda_two_lambda / two_lambda_plus_v31;
                let v33 = if two_lambda_plus_v31 < 8.0 * sqrt_2 { 1e100 } else { 0.0 };
                let v34 = if two_lambda_plus_v31 < 1e50 { v33 } else { 0.0 };
                let v35 = if 1e-50 < two_lambda_plus_v31 { if 1e-50 < v32 { v34 } else { 0.0 } } else { 0.0 };
                let v36 = if self.mu < 0.0 { 0.0 } else { if two_lambda < 0.0 { 0.0 } else { v35 } };
                let v37 = if self.lambda < 0.0 { 0.0 } else { v36 };
                let v38 = R::select_less(v29, v26, R::splat(0.0), t);
                let branch_2 = if R::any_less(v38, R::splat(v37)) {
                    let neg_v32_v38 = -(R::splat(v32) * v38);
                    let exp_neg_sqrt_2_v38 = R::exp(-(R::splat(sqrt_2) * v38));
                    let v39 = R::splat(two_lambda_plus_v31 / sqrt_2) * (R::splat(1.0) - exp_neg_sqrt_2_v38);
                    let v40 = R::exp(neg_v32_v38) * (exp_neg_sqrt_2_v38 + v39);
                    let branch_1 = if !R::all_less(v40, R::splat(0.5)) {
                        let exp_divided2_1 = R::exp_divided2(neg_v32_v38, -(R::splat(two_lambda_plus_v31) * v38));
                        let v41 = R::splat(lambda_two_lambda) * (v38 * (v38 * exp_divided2_1));
                        [v41]
                    } else { [t; 1] };
                    let v42 = R::select_less(v40, R::splat(0.5), R::splat(1.0) - v40, branch_1[0]);
                    [v42]
                } else { [t; 1] };
                let branch_3 = if !R::all_less(v38, R::splat(v37)) {
                    let each_1 = R::map_many([
                        R::select_less(v38, R::splat(v37), R::splat(0.0), v38)
                    ], |[x1]| {
                        let array_1 = [0.0, two_lambda, 0.0, self.mu, 0.0, self.lambda];
                        let results_1 = rt::markov(2, &array_1, x1, &mut [0.0; 39]);
                        [results_1[1]]
                    });
                    [each_1[0]]
                } else { [t; 1] };
                let v43 = R::select_less(v38, R::splat(v37), branch_2[0], branch_3[0]);
                [v43]
            } else { [t; 1] };
            let v44 = R::select_less(v29, v26, abs_v25, branch_4[0]);
            [v44]
        } else { [t; 1] };
        let v45 = R::select_less(v10_v21_plus_v12_v22, v24, R::min(abs_v23, R::splat(1.0)), branch_5[0]);
        [v45]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 1> for RepairedPair {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let neg_t_v4 = -(t * R::splat(self.v4));
        let exp_neg_t_v4 = R::exp(neg_t_v4);
        let v20 = R::splat(1e-290) + exp_neg_t_v4;
        let v21 = -(t * R::splat(self.half_v1_plus_sqrt_1));
        let exp_v21 = R::exp(v21);
        let v22 = R::splat(1e-290) + exp_v21;
        let v23 = exp_neg_t_v4 * R::splat(self.v18) - exp_v21 * R::splat(self.v18);
        let v24 = R::times_plus(R::times_plus(R::splat(self.v4_v13), t * v20, v20), R::splat(self.v19), R::times_plus(R::splat(self.v17), t * v22, v22) * R::splat(self.v19));
        let abs_v23 = R::abs(v23);
        let v25 = R::times_plus(R::splat(64.0), abs_v23, R::splat(1e-280));
        let branch_4 = if !R::all_less(v24, v25) {
            let two_lambda_lambda_1 = 2.0 * (self.lambda * self.lambda);
            let v26 = if self.v4 < self.half_v1_plus_sqrt_1 { self.half_v1_plus_sqrt_1 } else { self.v4 };
            let t_v26 = t * R::splat(v26);
            let exp_divided_1 = R::exp_divided([neg_t_v4, v21]);
            let abs_1 = R::abs(t * (R::splat(two_lambda_lambda_1) * exp_divided_1));
            let v27 = R::times_plus(R::splat(64.0), abs_1, R::splat(1e-280));
            let v28 = two_lambda_lambda_1 + (if self.lambda < 1e17 { 1e-150 } else { f64::INFINITY });
            let v29 = R::select_less(t_v26, R::splat(12.0), t * (R::splat(v28) * exp_divided_1), v27);
            let branch_3 = if !R::all_less(v29, v27) {
                let two_lambda = 2.0 * self.lambda;
                let v30 = two_lambda - (self.lambda + self.mu);
                let mu_two_lambda = self.mu * two_lambda;
                let sqrt_2 = rt::sqrt(v30 * v30 + 4.0 * mu_two_lambda);
                let v31 = if v30 < 0.0 { 0.5 * (sqrt_2 - v30) } else { 2.0 * (mu_two_lambda / (v30 + sqrt_2)) };
                let two_lambda_plus_v31 = two_lambda + v31;
                let v32 = self.lambda * two_lambda / two_lambda_plus_v31;
                let v33 = if two_lambda_plus_v31 < 8.0 * sqrt_2 { 1e100 } else { 0.0 };
                let v34 = if two_lambda_plus_v31 < 1e50 { v33 } else { 0.0 };
                let v35 = if 1e-50 < two_lambda_plus_v31 { if 1e-50 < v32 { v34 } else { 0.0 } } else { 0.0 };
                let v36 = if self.mu < 0.0 { 0.0 } else { if two_lambda < 0.0 { 0.0 } else { v35 } };
                let v37 = if self.lambda < 0.0 { 0.0 } else { v36 };
                let v38 = R::select_less(v29, v27, R::splat(0.0), t);
                let branch_1 = if R::any_less(v38, R::splat(v37)) {
                    let v39 = R::splat(v32 * (two_lambda_plus_v31 / sqrt_2)) * R::exp_m1(-(R::splat(sqrt_2) * v38));
                    [-(R::exp(-(R::splat(v32) * v38)) * v39)]
                } else { [t; 1] };
                let branch_2 = if !R::all_less(v38, R::splat(v37)) {
                    let each_1 = R::map_many([
                        R::select_less(v38, R::splat(v37), R::splat(0.0), v38)
                    ], |[x1]| {
                        let array_1 = [0.0, two_lambda, 0.0, self.mu, 0.0, self.lambda];
                        let results_1 = rt::markov(2, &array_1, x1, &mut [0.0; 39]);
                        [results_1[2]]
                    });
                    [each_1[0]]
                } else { [t; 1] };
                let v40 = R::select_less(v38, R::splat(v37), branch_1[0], branch_2[0]);
                [v40]
            } else { [t; 1] };
            let v41 = R::select_less(v29, v27, abs_1, branch_3[0]);
            [v41]
        } else { [t; 1] };
        let v42 = R::select_less(v24, v25, abs_v23, branch_4[0]);
        [v42]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 1> for RepairedPair {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let neg_t_v4 = -(t * R::splat(self.v4));
        let exp_neg_t_v4 = R::exp(neg_t_v4);
        let v20 = exp_neg_t_v4 * R::times_plus(t, R::splat(self.v16), R::splat(self.v15));
        let v21 = -(t * R::splat(self.half_v1_plus_sqrt_1));
        let exp_v21 = R::exp(v21);
        let v22 = R::splat(self.v9) * exp_neg_t_v4 - R::splat(self.v11) * exp_v21;
        let abs_v22 = R::abs(v22);
        let v23 = R::times_plus(R::splat(64.0), abs_v22, R::splat(1e-280));
        let branch_6 = if !R::all_less(v20, v23) {
            let v24 = R::select_less(v20, v23, R::splat(0.0), t);
            let branch_3 = if !R::all_less(R::splat(self.lambda), R::splat(0.0)) {
                let branch_2 = if !(self.mu < 0.0) {
                    let two_lambda = 2.0 * self.lambda;
                    let branch_1 = if !(two_lambda < 0.0) {
                        let v25 = two_lambda - (self.lambda + self.mu);
                        let mu_two_lambda = self.mu * two_lambda;
                        let sqrt_2 = rt::sqrt(v25 * v25 + 4.0 * mu_two_lambda);
                        let v26 = if v25 < 0.0 { 0.5 * (sqrt_2 - v25) } else { 2.0 * (mu_two_lambda / (v25 + sqrt_2)) };
                        let two_lambda_plus_v26 = two_lambda + v26;
                        let v27 = self.lambda * two_lambda / two_lambda_plus_v26;
                        let v28 = if two_lambda_plus_v26 < 8.0 * sqrt_2 { 1e100 } else { 0.0 };
                        let v29 = if two_lambda_plus_v26 < 1e50 { v28 } else { 0.0 };
                        let v30 = if 1e-50 < two_lambda_plus_v26 { if 1e-50 < v27 { v29 } else { 0.0 } } else { 0.0 };
                        [v30]
                    } else { [0.0; 1] };
                    let v31 = if two_lambda < 0.0 { 0.0 } else { branch_1[0] };
                    [v31]
                } else { [0.0; 1] };
                let v32 = if self.mu < 0.0 { 0.0 } else { branch_2[0] };
                [v32]
            } else { [0.0; 1] };
            let v33 = if self.lambda < 0.0 { 0.0 } else { branch_3[0] };
            let branch_4 = if R::any_less(v24, R::splat(v33)) {
                let two_lambda_1 = 2.0 * self.lambda;
                let v34 = two_lambda_1 - (self.lambda + self.mu);
                let mu_two_lambda_1 = self.mu * two_lambda_1;
                let sqrt_3 = rt::sqrt(v34 * v34 + 4.0 * mu_two_lambda_1);
                let v35 = if v34 < 0.0 { 0.5 * (sqrt_3 - v34) } else { 2.0 * (mu_two_lambda_1 / (v34 + sqrt_3)) };
                let two_lambda_1_plus_v35 = two_lambda_1 + v35;
                let v36 = self.lambda * two_lambda_1 / two_lambda_1_plus_v35;
                let exp_neg_v24_sqrt_3 = R::exp(-(v24 * R::splat(sqrt_3)));
                let v37 = two_lambda_1_plus_v35 / sqrt_3;
                let v38 = R::times_plus(R::splat(v37), R::splat(1.0) - exp_neg_v24_sqrt_3, exp_neg_v24_sqrt_3);
                [R::min(R::exp(-(v24 * R::splat(v36))) * v38, R::splat(1.0))]
            } else { [t; 1] };
            let branch_5 = if !R::all_less(v24, R::splat(v33)) {
                let each_1 = R::map_many([
                    R::select_less(v24, R::splat(v33), R::splat(0.0), v24)
                ], |[x1]| {
                    let two_lambda_2 = 2.0 * self.lambda;
                    let array_1 = [0.0, two_lambda_2, 0.0, self.mu, 0.0, self.lambda];
                    let results_1 = rt::markov(2, &array_1, x1, &mut [0.0; 39]);
                    [results_1[0]]
                });
                [each_1[0]]
            } else { [t; 1] };
            let v39 = R::select_less(v24, R::splat(v33), branch_4[0], branch_5[0]);
            [v39]
        } else { [t; 1] };
        let v40 = R::select_less(v20, v23, R::min(abs_v22, R::splat(1.0)), branch_6[0]);
        let branch_14 = if R::any_less(R::splat(1e-150), v40) {
            let v41 = R::splat(1e-290) + exp_neg_t_v4;
            let v42 = R::splat(1e-290) + exp_v21;
            let v43 = exp_neg_t_v4 * R::splat(self.v18) - exp_v21 * R::splat(self.v18);
            let v44 = R::times_plus(R::times_plus(R::splat(self.v4_v13), t * v41, v41), R::splat(self.v19), R::times_plus(R::splat(self.v17), t * v42, v42) * R::splat(self.v19));
            let abs_v43 = R::abs(v43);
            let v45 = R::times_plus(R::splat(64.0), abs_v43, R::splat(1e-280));
            let branch_13 = if !R::all_less(v44, v45) {
                let two_lambda_lambda_1 = 2.0 * (self.lambda * self.lambda);
                let v46 = if self.v4 < self.half_v1_plus_sqrt_1 { self.half_v1_plus_sqrt_1 } else { self.v4 };
                let t_v46 = t * R::splat(v46);
                let exp_divided_1 = R::exp_divided([neg_t_v4, v21]);
                let abs_1 = R::abs(t * (R::splat(two_lambda_lambda_1) * exp_divided_1));
                let v47 = R::times_plus(R::splat(64.0), abs_1, R::splat(1e-280));
                let v48 = two_lambda_lambda_1 + (if self.lambda < 1e17 { 1e-150 } else { f64::INFINITY });
                let v49 = R::select_less(t_v46, R::splat(12.0), t * (R::splat(v48) * exp_divided_1), v47);
                let branch_12 = if !R::all_less(v49, v47) {
                    let v50 = R::select_less(v49, v47, R::splat(0.0), t);
                    let branch_9 = if !R::all_less(R::splat(self.lambda), R::splat(0.0)) {
                        let branch_8 = if !(self.mu < 0.0) {
                            let two_lambda_3 = 2.0 * self.lambda;
                            let branch_7 = if !(two_lambda_3 < 0.0) {
                                let v51 = two_lambda_3 - (self.lambda + self.mu);
                                let mu_two_lambda_3 = self.mu * two_lambda_3;
                                let sqrt_4 = rt::sqrt(v51 * v51 + 4.0 * mu_two_lambda_3);
                                let v52 = if v51 < 0.0 { 0.5 * (sqrt_4 - v51) } else { 2.0 * (mu_two_lambda_3 / (v51 + sqrt_4)) };
                                let two_lambda_3_plus_v52 = two_lambda_3 + v52;
                                let v53 = self.lambda * two_lambda_3 / two_lambda_3_plus_v52;
                                let v54 = if two_lambda_3_plus_v52 < 8.0 * sqrt_4 { 1e100 } else { 0.0 };
                                let v55 = if two_lambda_3_plus_v52 < 1e50 { v54 } else { 0.0 };
                                let v56 = if 1e-50 < two_lambda_3_plus_v52 { if 1e-50 < v53 { v55 } else { 0.0 } } else { 0.0 };
                                [v56]
                            } else { [0.0; 1] };
                            let v57 = if two_lambda_3 < 0.0 { 0.0 } else { branch_7[0] };
                            [v57]
                        } else { [0.0; 1] };
                        let v58 = if self.mu < 0.0 { 0.0 } else { branch_8[0] };
                        [v58]
                    } else { [0.0; 1] };
                    let v59 = if self.lambda < 0.0 { 0.0 } else { branch_9[0] };
                    let branch_10 = if R::any_less(v50, R::splat(v59)) {
                        let two_lambda_4 = 2.0 * self.lambda;
                        let v60 = two_lambda_4 - (self.lambda + self.mu);
                        let mu_two_lambda_4 = self.mu * two_lambda_4;
                        let sqrt_5 = rt::sqrt(v60 * v60 + 4.0 * mu_two_lambda_4);
                        let v61 = if v60 < 0.0 { 0.5 * (sqrt_5 - v60) } else { 2.0 * (mu_two_lambda_4 / (v60 + sqrt_5)) };
                        let two_lambda_4_plus_v61 = two_lambda_4 + v61;
                        let v62 = self.lambda * two_lambda_4 / two_lambda_4_plus_v61;
                        let v63 = two_lambda_4_plus_v61 / sqrt_5;
                        let v62_v63 = v62 * v63;
                        let v64 = R::exp(-(R::splat(v62) * v50)) * (R::splat(v62_v63) * R::exp_m1(-(R::splat(sqrt_5) * v50)));
                        [-v64]
                    } else { [t; 1] };
                    let branch_11 = if !R::all_less(v50, R::splat(v59)) {
                        let each_2 = R::map_many([
                            R::select_less(v50, R::splat(v59), R::splat(0.0), v50)
                        ], |[x2]| {
                            let two_lambda_5 = 2.0 * self.lambda;
                            let array_2 = [0.0, two_lambda_5, 0.0, self.mu, 0.0, self.lambda];
                            let results_2 = rt::markov(2, &array_2, x2, &mut [0.0; 39]);
                            [results_2[2]]
                        });
                        [each_2[0]]
                    } else { [t; 1] };
                    let v65 = R::select_less(v50, R::splat(v59), branch_10[0], branch_11[0]);
                    [v65]
                } else { [t; 1] };
                let v66 = R::select_less(v49, v47, abs_1, branch_12[0]);
                [v66]
            } else { [t; 1] };
            let v67 = R::select_less(v44, v45, abs_v43, branch_13[0]);
            [v67 / v40]
        } else { [t; 1] };
        let branch_20 = if !R::all_less(R::splat(1e-150), v40) {
            let v68 = R::select_less(R::splat(1e-150), v40, R::splat(0.0), t);
            let branch_17 = if !R::all_less(R::splat(self.lambda), R::splat(0.0)) {
                let branch_16 = if !(self.mu < 0.0) {
                    let two_lambda_6 = 2.0 * self.lambda;
                    let branch_15 = if !(two_lambda_6 < 0.0) {
                        let v69 = two_lambda_6 - (self.lambda + self.mu);
                        let mu_two_lambda_6 = self.mu * two_lambda_6;
                        let sqrt_6 = rt::sqrt(v69 * v69 + 4.0 * mu_two_lambda_6);
                        let v70 = if v69 < 0.0 { 0.5 * (sqrt_6 - v69) } else { 2.0 * (mu_two_lambda_6 / (v69 + sqrt_6)) };
                        let two_lambda_6_plus_v70 = two_lambda_6 + v70;
                        let v71 = self.lambda * two_lambda_6 / two_lambda_6_plus_v70;
                        let v72 = if two_lambda_6_plus_v70 < 8.0 * sqrt_6 { 1e100 } else { 0.0 };
                        let v73 = if two_lambda_6_plus_v70 < 1e50 { v72 } else { 0.0 };
                        let v74 = if 1e-50 < two_lambda_6_plus_v70 { if 1e-50 < v71 { v73 } else { 0.0 } } else { 0.0 };
                        [v74]
                    } else { [0.0; 1] };
                    let v75 = if two_lambda_6 < 0.0 { 0.0 } else { branch_15[0] };
                    [v75]
                } else { [0.0; 1] };
                let v76 = if self.mu < 0.0 { 0.0 } else { branch_16[0] };
                [v76]
            } else { [0.0; 1] };
            let v77 = if self.lambda < 0.0 { 0.0 } else { branch_17[0] };
            let branch_18 = if R::any_less(v68, R::splat(v77)) {
                let two_lambda_7 = 2.0 * self.lambda;
                let v78 = two_lambda_7 - (self.lambda + self.mu);
                let mu_two_lambda_7 = self.mu * two_lambda_7;
                let sqrt_7 = rt::sqrt(v78 * v78 + 4.0 * mu_two_lambda_7);
                let neg_sqrt_7_v68 = -(R::splat(sqrt_7) * v68);
                let exp_neg_sqrt_7_v68 = R::exp(neg_sqrt_7_v68);
                let v79 = if v78 < 0.0 { 0.5 * (sqrt_7 - v78) } else { 2.0 * (mu_two_lambda_7 / (v78 + sqrt_7)) };
                let two_lambda_7_plus_v79 = two_lambda_7 + v79;
                let v80 = two_lambda_7_plus_v79 / sqrt_7;
                let v81 = R::times_plus(R::splat(v80), R::splat(1.0) - exp_neg_sqrt_7_v68, exp_neg_sqrt_7_v68);
                let v82 = self.lambda * two_lambda_7 / two_lambda_7_plus_v79;
                let v82_v80 = v82 * v80;
                let v83 = R::splat(v82_v80) * R::exp_m1(neg_sqrt_7_v68) / v81;
                [-v83]
            } else { [t; 1] };
            let branch_19 = if !R::all_less(v68, R::splat(v77)) {
                let each_3 = R::map_many([
                    R::select_less(v68, R::splat(v77), R::splat(0.0), v68)
                ], |[x3]| {
                    let two_lambda_8 = 2.0 * self.lambda;
                    let array_3 = [0.0, two_lambda_8, 0.0, self.mu, 0.0, self.lambda];
                    let results_3 = rt::markov(2, &array_3, x3, &mut [0.0; 39]);
                    [results_3[3]]
                });
                [each_3[0]]
            } else { [t; 1] };
            let v84 = R::select_less(v68, R::splat(v77), branch_18[0], branch_19[0]);
            [v84]
        } else { [t; 1] };
        let v85 = R::select_less(R::splat(1e-150), v40, branch_14[0], branch_20[0]);
        [v85]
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
        let array_1 = [0.0, 2.0 * self.lambda, 0.0, self.mu, 0.0, self.lambda];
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
    two_lambda_lambda_1: f64,
}

impl RepairedPairLinearized {
    /// The linearized reliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        1.0 - self.lambda_lambda * (t * t)
    }

    /// The linearized unreliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        self.lambda_lambda * (t * t)
    }

    /// The linearized density at `t` hours.
    #[must_use]
    #[inline]
    pub fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        t * self.two_lambda_lambda_1
    }

    /// The linearized hazard at `t` hours.
    #[must_use]
    #[inline]
    pub fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        t * self.two_lambda_lambda_1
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

impl<T> RepairedPairSlopes<T> {
    /// The derivatives in the order of the parameters.
    #[inline]
    pub fn to_array(self) -> [T; 2] {
        [self.lambda, self.mu]
    }
}

/// The gradient of each quantity of `repaired_pair`.
#[derive(Clone, Copy, Debug)]
pub struct RepairedPairGradient {
    lambda: f64,
    mu: f64,
    two_lambda: f64,
    half_v1_plus_sqrt_1: f64,
    v4: f64,
    v9: f64,
    v10: f64,
    v11: f64,
    v12: f64,
    v4_v13: f64,
    v15: f64,
    v16: f64,
    v17: f64,
    v18: f64,
    v19: f64,
    v21: f64,
    v28: f64,
    v29: f64,
    v30: f64,
    v25_abs_v20_abs_v20: f64,
    v33: f64,
    v34: f64,
    v35: f64,
    abs_v20_abs_v20_v32: f64,
    v38: f64,
    v27_v37: f64,
    v39: f64,
    abs_v20_abs_v20_v37: f64,
}

#[doc(hidden)]
impl rt::Curve<0, 3> for RepairedPairGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let neg_t_v4 = -(t * R::splat(self.v4));
        let exp_neg_t_v4 = R::exp(neg_t_v4);
        let v40 = exp_neg_t_v4 * R::times_plus(t, R::splat(self.v16), R::splat(self.v15));
        let v41 = -(t * R::splat(self.half_v1_plus_sqrt_1));
        let exp_v41 = R::exp(v41);
        let v42 = R::splat(self.v9) * exp_neg_t_v4 - R::splat(self.v11) * exp_v41;
        let abs_v42 = R::abs(v42);
        let v43 = R::times_plus(R::splat(64.0), abs_v42, R::splat(1e-280));
        let t_v21 = t * R::splat(self.v21);
        let branch_6 = if !R::all_less(v40, v43) {
            let v44 = R::select_less(v40, v43, R::splat(0.0), t);
            let branch_3 = if !R::all_less(R::splat(self.lambda), R::splat(0.0)) {
                let branch_2 = if !(self.mu < 0.0) {
                    let branch_1 = if !(self.two_lambda < 0.0) {
                        let lambda_plus_mu = self.lambda + self.mu;
                        let v45 = self.two_lambda - lambda_plus_mu;
                        let mu_two_lambda = self.mu * self.two_lambda;
                        let sqrt_2 = rt::sqrt(v45 * v45 + 4.0 * mu_two_lambda);
                        let v45_plus_sqrt_2 = v45 + sqrt_2;
                        let v46 = mu_two_lambda / v45_plus_sqrt_2;
                        let v47 = if v45 < 0.0 { 0.5 * (sqrt_2 - v45) } else { 2.0 * v46 };
                        let two_lambda_plus_v47 = self.two_lambda + v47;
                        let lambda_two_lambda = self.lambda * self.two_lambda;
                        let v48 = lambda_two_lambda / two_lambda_plus_v47;
                        let v49 = if two_lambda_plus_v47 < 8.0 * sqrt_2 { 1e100 } else { 0.0 };
                        let v50 = if two_lambda_plus_v47 < 1e50 { v49 } else { 0.0 };
                        let v51 = if 1e-50 < two_lambda_plus_v47 { if 1e-50 < v48 { v50 } else { 0.0 } } else { 0.0 };
                        [v51]
                    } else { [0.0; 1] };
                    let v52 = if self.two_lambda < 0.0 { 0.0 } else { branch_1[0] };
                    [v52]
                } else { [0.0; 1] };
                let v53 = if self.mu < 0.0 { 0.0 } else { branch_2[0] };
                [v53]
            } else { [0.0; 1] };
            let v54 = if self.lambda < 0.0 { 0.0 } else { branch_3[0] };
            let branch_4 = if R::any_less(v44, R::splat(v54)) {
                let lambda_two_lambda_1 = self.lambda * self.two_lambda;
                let lambda_plus_mu_1 = self.lambda + self.mu;
                let v55 = self.two_lambda - lambda_plus_mu_1;
                let mu_two_lambda_1 = self.mu * self.two_lambda;
                let sqrt_3 = rt::sqrt(v55 * v55 + 4.0 * mu_two_lambda_1);
                let v55_plus_sqrt_3 = v55 + sqrt_3;
                let v56 = mu_two_lambda_1 / v55_plus_sqrt_3;
                let v57 = if v55 < 0.0 { 0.5 * (sqrt_3 - v55) } else { 2.0 * v56 };
                let two_lambda_plus_v57 = self.two_lambda + v57;
                let v58 = lambda_two_lambda_1 / two_lambda_plus_v57;
                let exp_neg_v44_sqrt_3 = R::exp(-(v44 * R::splat(sqrt_3)));
                let v59 = two_lambda_plus_v57 / sqrt_3;
                let v60 = R::times_plus(R::splat(v59), R::splat(1.0) - exp_neg_v44_sqrt_3, exp_neg_v44_sqrt_3);
                [R::min(R::exp(-(v44 * R::splat(v58))) * v60, R::splat(1.0))]
            } else { [t; 1] };
            let branch_5 = if !R::all_less(v44, R::splat(v54)) {
                let each_1 = R::map_many([
                    R::select_less(v44, R::splat(v54), R::splat(0.0), v44)
                ], |[x1]| {
                    let array_1 = [0.0, self.two_lambda, 0.0, self.mu, 0.0, self.lambda];
                    let results_1 = rt::markov(2, &array_1, x1, &mut [0.0; 39]);
                    [results_1[0]]
                });
                [each_1[0]]
            } else { [t; 1] };
            let v61 = R::select_less(v44, R::splat(v54), branch_4[0], branch_5[0]);
            [v61]
        } else { [t; 1] };
        let v62 = R::select_less(v40, v43, R::min(abs_v42, R::splat(1.0)), branch_6[0]);
        let v63 = R::times_plus(exp_neg_t_v4, t * R::splat(self.v30) - R::splat(self.v28), exp_v41 * R::times_plus(t, R::splat(self.v35), R::splat(self.v33)));
        let v64 = R::select_less(t_v21, R::splat(2.0), R::splat(0.0), v63);
        let branch_8 = if !R::all_less(t_v21, R::splat(2.0)) {
            let branch_7 = if !R::all_less(v62, R::splat(5e-324)) {
                let v65 = R::splat(1e-290) + exp_neg_t_v4;
                let v65_plus_v4_v13_t_v65 = R::times_plus(R::splat(self.v4_v13), t * v65, v65);
                let v66 = R::splat(1e-290) + exp_v41;
                let v66_plus_v17_t_v66 = R::times_plus(R::splat(self.v17), t * v66, v66);
                let v67 = v65_plus_v4_v13_t_v65 * R::times_plus(t, R::splat(self.v25_abs_v20_abs_v20), R::splat(self.v29));
                let v68 = v66_plus_v17_t_v66 * R::times_plus(t, R::splat(self.abs_v20_abs_v20_v32), R::splat(self.v34));
                [v65_plus_v4_v13_t_v65, v66_plus_v17_t_v66, v67 + v68]
            } else { [t; 3] };
            let v69 = R::select_less(v62, R::splat(5e-324), R::abs(v63), branch_7[2]);
            [branch_7[0], branch_7[1], v69]
        } else { [t; 3] };
        let v70 = R::select_less(t_v21, R::splat(2.0), R::splat(1.0), branch_8[2]);
        let t_v39 = t * R::splat(self.v39);
        let v71 = R::times_plus(exp_neg_t_v4, t_v39 - R::splat(self.v38), exp_v41 * (R::splat(self.v38) + t_v39));
        let v72 = R::select_less(t_v21, R::splat(2.0), R::splat(0.0), v71);
        let v73 = R::times_plus(t, R::splat(self.abs_v20_abs_v20_v37), R::splat(self.v27_v37));
        let v74 = R::times_plus(branch_8[0], v73, branch_8[1] * v73);
        let v75 = R::select_less(v62, R::splat(5e-324), R::abs(v71), v74);
        let v76 = (R::select_less(t_v21, R::splat(2.0), R::splat(1.0), v75)) - R::times_plus(R::splat(256.0), R::abs(v72), R::splat(1e-280));
        let max_1 = R::max(v70 - R::times_plus(R::splat(256.0), R::abs(v64), R::splat(1e-280)), v76);
        let branch_22 = if !R::all_less(max_1, R::splat(0.0)) {
            let lambda_lambda_1 = self.lambda * self.lambda;
            let two_lambda_lambda_1_1 = 2.0 * lambda_lambda_1;
            let v77 = 6.0 * lambda_lambda_1 + 4.0 * (self.lambda * self.mu);
            let v78 = 4.0 * self.lambda;
            let v79 = self.half_v1_plus_sqrt_1 * v78;
            let results_2 = R::exp_divided_prefixes([neg_t_v4, neg_t_v4, v41, v41]);
            let v80 = results_2[3];
            let v81 = R::splat(v78) * results_2[2];
            let v82 = t * (t * (t * (R::splat(v79 - v77) * v80) - v81));
            let exp_divided_1 = R::exp_divided([neg_t_v4, neg_t_v4, v41, v41]);
            let v83 = t * (t * (R::splat(two_lambda_lambda_1_1) * exp_divided_1));
            let t_v83 = t * v83;
            let branch_9 = if R::any_less(t_v21, R::splat(12.0)) {
                let lambda_plus_mu_2 = self.lambda + self.mu;
                let v84 = if lambda_plus_mu_2 < 100000000000.0 { 1e-150 } else { f64::INFINITY };
                let v85 = t * (t * R::times_plus(t, R::splat(v77 + v84 + v79) * v80, v81));
                let v86 = if self.lambda < 100000000000.0 { 1e-150 } else { f64::INFINITY };
                let v87 = R::splat(two_lambda_lambda_1_1 + v86) * exp_divided_1;
                let v88 = t * (t * (t * v87)) - R::times_plus(R::splat(256.0), R::abs(t_v83), R::splat(1e-280));
                let max_2 = R::max(v85 - R::times_plus(R::splat(256.0), R::abs(v82), R::splat(1e-280)), v88);
                [max_2]
            } else { [t; 1] };
            let v89 = R::select_less(t_v21, R::splat(12.0), branch_9[0], R::splat(0.0));
            let branch_21 = if !R::all_less(v89, R::splat(0.0)) {
                let v90 = R::select_less(v89, R::splat(0.0), R::splat(0.0), t);
                let branch_12 = if !R::all_less(R::splat(self.lambda), R::splat(0.0)) {
                    let branch_11 = if !(self.mu < 0.0) {
                        let branch_10 = if !(self.two_lambda < 0.0) {
                            let lambda_plus_mu_3 = self.lambda + self.mu;
                            let v91 = self.two_lambda - lambda_plus_mu_3;
                            let mu_two_lambda_2 = self.mu * self.two_lambda;
                            let sqrt_4 = rt::sqrt(v91 * v91 + 4.0 * mu_two_lambda_2);
                            let v91_plus_sqrt_4 = v91 + sqrt_4;
                            let v92 = mu_two_lambda_2 / v91_plus_sqrt_4;
                            let v93 = if v91 < 0.0 { 0.5 * (sqrt_4 - v91) } else { 2.0 * v92 };
                            let two_lambda_plus_v93 = self.two_lambda + v93;
                            let lambda_two_lambda_2 = self.lambda * self.two_lambda;
                            let v94 = lambda_two_lambda_2 / two_lambda_plus_v93;
                            let v95 = if two_lambda_plus_v93 < 8.0 * sqrt_4 { 1e100 } else { 0.0 };
                            let v96 = if two_lambda_plus_v93 < 1e50 { v95 } else { 0.0 };
                            let v97 = if 1e-50 < two_lambda_plus_v93 { if 1e-50 < v94 { v96 } else { 0.0 } } else { 0.0 };
                            [v97]
                        } else { [0.0; 1] };
                        let v98 = if self.two_lambda < 0.0 { 0.0 } else { branch_10[0] };
                        [v98]
                    } else { [0.0; 1] };
                    let v99 = if self.mu < 0.0 { 0.0 } else { branch_11[0] };
                    [v99]
                } else { [0.0; 1] };
                let v100 = if self.lambda < 0.0 { 0.0 } else { branch_12[0] };
                let branch_19 = if R::any_less(v90, R::splat(v100)) {
                    let lambda_two_lambda_3 = self.lambda * self.two_lambda;
                    let lambda_plus_mu_4 = self.lambda + self.mu;
                    let v101 = self.two_lambda - lambda_plus_mu_4;
                    let mu_two_lambda_3 = self.mu * self.two_lambda;
                    let sqrt_5 = rt::sqrt(v101 * v101 + 4.0 * mu_two_lambda_3);
                    let v101_plus_sqrt_5 = v101 + sqrt_5;
                    let v102 = mu_two_lambda_3 / v101_plus_sqrt_5;
                    let v103 = if v101 < 0.0 { 0.5 * (sqrt_5 - v101) } else { 2.0 * v102 };
                    let two_lambda_plus_v103 = self.two_lambda + v103;
                    let v104 = lambda_two_lambda_3 / two_lambda_plus_v103;
                    let neg_v104_v90 = -(R::splat(v104) * v90);
                    let sqrt_5_v90 = R::splat(sqrt_5) * v90;
                    let neg_sqrt_5_v90 = -sqrt_5_v90;
                    let exp_neg_v104_v90 = R::exp(neg_v104_v90);
                    let exp_neg_sqrt_5_v90 = R::exp(neg_sqrt_5_v90);
                    let v105 = R::splat(1.0) - exp_neg_sqrt_5_v90;
                    let v106 = two_lambda_plus_v103 / sqrt_5;
                    let v107 = R::times_plus(R::splat(v106), v105, exp_neg_sqrt_5_v90);
                    let exp_neg_v104_v90_v107 = exp_neg_v104_v90 * v107;
                    let v108 = self.two_lambda + self.two_lambda;
                    let v101_plus_v101 = v101 + v101;
                    let two_mu = 2.0 * self.mu;
                    let half_over_sqrt_5 = 0.5 / sqrt_5;
                    let v109 = (v101_plus_v101 + 4.0 * two_mu) * half_over_sqrt_5;
                    let v110 = (two_mu - v102 * (1.0 + v109)) / v101_plus_sqrt_5;
                    let v111 = if v101 < 0.0 { 0.5 * (v109 - 1.0) } else { 2.0 * v110 };
                    let two_plus_v111 = 2.0 + v111;
                    let v112 = (v108 - v104 * two_plus_v111) / two_lambda_plus_v103;
                    let product0_1 = R::product0(v90, R::splat(v112));
                    let branch_13 = if R::any_less(exp_neg_v104_v90_v107, R::splat(0.5)) {
                        let v113 = v107 * R::product0(exp_neg_v104_v90, product0_1);
                        let product0_2 = R::product0(exp_neg_sqrt_5_v90, R::product0(v90, R::splat(v109)));
                        let product0_3 = R::product0(v105, R::splat((two_plus_v111 - v106 * v109) / sqrt_5));
                        let v114 = R::times_plus(R::splat(v106), product0_2, product0_3) - product0_2;
                        let v115 = -(R::product0(exp_neg_v104_v90, v114) - v113);
                        [v115]
                    } else { [t; 1] };
                    let branch_18 = if !R::all_less(exp_neg_v104_v90_v107, R::splat(0.5)) {
                        let v116 = -(R::splat(two_lambda_plus_v103) * v90);
                        let exp_divided2_1 = R::exp_divided2(neg_v104_v90, v116);
                        let branch_14 = if R::any_less(neg_sqrt_5_v90, R::splat(-1.0)) {
                            let v117 = R::exp_divided2(neg_v104_v90, neg_v104_v90) - exp_divided2_1;
                            [v117 / sqrt_5_v90]
                        } else { [t; 1] };
                        let branch_15 = if !R::all_less(neg_sqrt_5_v90, R::splat(-1.0)) {
                            let exp_divided_2 = R::exp_divided([R::splat(0.0), neg_v104_v90, neg_v104_v90, v116]);
                            [exp_divided_2]
                        } else { [t; 1] };
                        let v118 = R::select_less(neg_sqrt_5_v90, R::splat(-1.0), branch_14[0], branch_15[0]);
                        let branch_16 = if R::any_less(neg_sqrt_5_v90, R::splat(-1.0)) {
                            let v119 = R::exp_divided2(v116, v116) - exp_divided2_1;
                            [-(v119 / sqrt_5_v90)]
                        } else { [t; 1] };
                        let branch_17 = if !R::all_less(neg_sqrt_5_v90, R::splat(-1.0)) {
                            let exp_divided_3 = R::exp_divided([R::splat(0.0), neg_v104_v90, v116, v116]);
                            [exp_divided_3]
                        } else { [t; 1] };
                        let v120 = R::select_less(neg_sqrt_5_v90, R::splat(-1.0), branch_16[0], branch_17[0]);
                        let product0_4 = R::product0(v90 * (v90 * exp_divided2_1), R::splat(v108));
                        let v121 = R::times_plus(v118, product0_1, v120 * R::product0(v90, R::splat(two_plus_v111)));
                        let v122 = product0_4 - R::splat(lambda_two_lambda_3) * (v90 * (v90 * v121));
                        [v118, v120, v122]
                    } else { [t; 3] };
                    let v123 = R::select_less(exp_neg_v104_v90_v107, R::splat(0.5), branch_13[0], branch_18[2]);
                    [
                        exp_neg_v104_v90, exp_neg_sqrt_5_v90, v105, v107, exp_neg_v104_v90_v107,
                        branch_18[0], branch_18[1], -v123
                    ]
                } else { [t; 8] };
                let branch_20 = if !R::all_less(v90, R::splat(v100)) {
                    let v124 = R::select_less(v90, R::splat(v100), R::splat(0.0), v90);
                    let each_2 = R::map_many([v124], |[x2]| {
                        let array_2 = [0.0, self.two_lambda, 0.0, self.mu, 0.0, self.lambda];
                        let array_3 = [0.0, 2.0, 0.0, 0.0, 0.0, 1.0];
                        let results_3 = rt::markov_derivative(
                            2, &array_2, &array_3, x2, &mut [0.0; 39]
                        );
                        [results_3[0]]
                    });
                    [v124, each_2[0]]
                } else { [t; 2] };
                let v125 = R::select_less(v90, R::splat(v100), branch_19[7], branch_20[1]);
                [
                    v90, branch_19[0], branch_19[1], branch_19[2], branch_19[3], branch_19[4],
                    branch_19[5], branch_19[6], branch_20[0], v125
                ]
            } else { [t; 10] };
            let v126 = R::select_less(v89, R::splat(0.0), v82, branch_21[9]);
            [
                t_v83, v89, branch_21[0], branch_21[1], branch_21[2], branch_21[3], branch_21[4],
                branch_21[5], branch_21[6], branch_21[7], branch_21[8], v126
            ]
        } else { [t; 12] };
        let v127 = R::select_less(max_1, R::splat(0.0), v64, branch_22[11]);
        let branch_31 = if !R::all_less(max_1, R::splat(0.0)) {
            let branch_30 = if !R::all_less(branch_22[1], R::splat(0.0)) {
                let branch_25 = if !R::all_less(R::splat(self.lambda), R::splat(0.0)) {
                    let branch_24 = if !(self.mu < 0.0) {
                        let branch_23 = if !(self.two_lambda < 0.0) {
                            let lambda_plus_mu_5 = self.lambda + self.mu;
                            let v128 = self.two_lambda - lambda_plus_mu_5;
                            let mu_two_lambda_4 = self.mu * self.two_lambda;
                            let sqrt_6 = rt::sqrt(v128 * v128 + 4.0 * mu_two_lambda_4);
                            let v128_plus_sqrt_6 = v128 + sqrt_6;
                            let v129 = mu_two_lambda_4 / v128_plus_sqrt_6;
                            let v130 = if v128 < 0.0 { 0.5 * (sqrt_6 - v128) } else { 2.0 * v129 };
                            let two_lambda_plus_v130 = self.two_lambda + v130;
                            let lambda_two_lambda_4 = self.lambda * self.two_lambda;
                            let v131 = lambda_two_lambda_4 / two_lambda_plus_v130;
                            let v132 = if two_lambda_plus_v130 < 8.0 * sqrt_6 { 1e100 } else { 0.0 };
                            let v133 = if two_lambda_plus_v130 < 1e50 { v132 } else { 0.0 };
                            let v134 = if 1e-50 < two_lambda_plus_v130 { if 1e-50 < v131 { v133 } else { 0.0 } } else { 0.0 };
                            [v134]
                        } else { [0.0; 1] };
                        let v135 = if self.two_lambda < 0.0 { 0.0 } else { branch_23[0] };
                        [v135]
                    } else { [0.0; 1] };
                    let v136 = if self.mu < 0.0 { 0.0 } else { branch_24[0] };
                    [v136]
                } else { [0.0; 1] };
                let v137 = if self.lambda < 0.0 { 0.0 } else { branch_25[0] };
                let branch_28 = if R::any_less(branch_22[2], R::splat(v137)) {
                    let lambda_plus_mu_6 = self.lambda + self.mu;
                    let v138 = self.two_lambda - lambda_plus_mu_6;
                    let v138_plus_v138 = v138 + v138;
                    let mu_two_lambda_5 = self.mu * self.two_lambda;
                    let sqrt_7 = rt::sqrt(v138 * v138 + 4.0 * mu_two_lambda_5);
                    let half_over_sqrt_7 = 0.5 / sqrt_7;
                    let v139 = half_over_sqrt_7 * (4.0 * self.two_lambda - v138_plus_v138);
                    let branch_26 = if !R::all_less(R::splat(v138), R::splat(0.0)) {
                        let v138_plus_sqrt_7 = v138 + sqrt_7;
                        let v140 = mu_two_lambda_5 / v138_plus_sqrt_7;
                        let v141 = (self.two_lambda - v140 * (-1.0 + v139)) / v138_plus_sqrt_7;
                        [2.0 * v141]
                    } else { [0.0; 1] };
                    let v142 = if v138 < 0.0 { 0.5 * (v139 - -1.0) } else { branch_26[0] };
                    let lambda_two_lambda_5 = self.lambda * self.two_lambda;
                    let v138_plus_sqrt_7_1 = v138 + sqrt_7;
                    let v143 = mu_two_lambda_5 / v138_plus_sqrt_7_1;
                    let v144 = if v138 < 0.0 { 0.5 * (sqrt_7 - v138) } else { 2.0 * v143 };
                    let two_lambda_plus_v144 = self.two_lambda + v144;
                    let v145 = lambda_two_lambda_5 / two_lambda_plus_v144;
                    let product0_5 = R::product0(branch_22[2], R::splat(v145 * v142 / two_lambda_plus_v144));
                    let branch_27 = if R::any_less(branch_22[7], R::splat(0.5)) {
                        let v146 = branch_22[6] * R::product0(branch_22[3], product0_5);
                        let product0_6 = R::product0(branch_22[4], R::product0(branch_22[2], R::splat(v139)));
                        let v147 = two_lambda_plus_v144 / sqrt_7;
                        let product0_7 = R::product0(branch_22[5], R::splat((v142 - v147 * v139) / sqrt_7));
                        let v148 = R::times_plus(R::splat(v147), product0_6, product0_7) - product0_6;
                        [-(v146 + R::product0(branch_22[3], v148))]
                    } else { [t; 1] };
                    let v149 = branch_22[9] * R::product0(branch_22[2], R::splat(v142));
                    let v150 = branch_22[2] * (branch_22[8] * product0_5 - v149);
                    let v151 = R::splat(lambda_two_lambda_5) * (branch_22[2] * v150);
                    let v152 = R::select_less(branch_22[7], R::splat(0.5), branch_27[0], v151);
                    [-v152]
                } else { [t; 1] };
                let branch_29 = if !R::all_less(branch_22[2], R::splat(v137)) {
                    let each_3 = R::map_many([branch_22[10]], |[x3]| {
                        let array_4 = [0.0, self.two_lambda, 0.0, self.mu, 0.0, self.lambda];
                        let array_5 = [0.0, 0.0, 0.0, 1.0, 0.0, 0.0];
                        let results_4 = rt::markov_derivative(
                            2, &array_4, &array_5, x3, &mut [0.0; 39]
                        );
                        [results_4[0]]
                    });
                    [each_3[0]]
                } else { [t; 1] };
                let v153 = R::select_less(branch_22[2], R::splat(v137), branch_28[0], branch_29[0]);
                [v153]
            } else { [t; 1] };
            let v154 = R::select_less(branch_22[1], R::splat(0.0), branch_22[0], branch_30[0]);
            [v154]
        } else { [t; 1] };
        let v155 = R::select_less(max_1, R::splat(0.0), v72, branch_31[0]);
        [v62, v127, v155]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 3> for RepairedPairGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let neg_t_v4 = -(t * R::splat(self.v4));
        let v40 = -(t * R::splat(self.half_v1_plus_sqrt_1));
        let t_v21 = t * R::splat(self.v21);
        let branch_1 = if !R::all_less(t_v21, R::splat(2.0)) {
            let exp_neg_t_v4 = R::exp(neg_t_v4);
            let exp_v40 = R::exp(v40);
            let v41 = R::times_plus(exp_neg_t_v4, t * R::splat(self.v30) - R::splat(self.v28), exp_v40 * R::times_plus(t, R::splat(self.v35), R::splat(self.v33)));
            [exp_neg_t_v4, exp_v40, v41]
        } else { [t; 3] };
        let v42 = R::select_less(t_v21, R::splat(2.0), R::splat(0.0), branch_1[2]);
        let branch_9 = if !R::all_less(t_v21, R::splat(2.0)) {
            let v43 = branch_1[0] * R::times_plus(t, R::splat(self.v16), R::splat(self.v15));
            let v44 = R::splat(self.v9) * branch_1[0] - R::splat(self.v11) * branch_1[1];
            let abs_v44 = R::abs(v44);
            let v45 = R::times_plus(R::splat(64.0), abs_v44, R::splat(1e-280));
            let branch_7 = if !R::all_less(v43, v45) {
                let v46 = R::select_less(v43, v45, R::splat(0.0), t);
                let branch_4 = if !R::all_less(R::splat(self.lambda), R::splat(0.0)) {
                    let branch_3 = if !(self.mu < 0.0) {
                        let branch_2 = if !(self.two_lambda < 0.0) {
                            let lambda_plus_mu = self.lambda + self.mu;
                            let v47 = self.two_lambda - lambda_plus_mu;
                            let mu_two_lambda = self.mu * self.two_lambda;
                            let sqrt_2 = rt::sqrt(v47 * v47 + 4.0 * mu_two_lambda);
                            let v47_plus_sqrt_2 = v47 + sqrt_2;
                            let v48 = mu_two_lambda / v47_plus_sqrt_2;
                            let v49 = if v47 < 0.0 { 0.5 * (sqrt_2 - v47) } else { 2.0 * v48 };
                            let two_lambda_plus_v49 = self.two_lambda + v49;
                            let lambda_two_lambda = self.lambda * self.two_lambda;
                            let v50 = lambda_two_lambda / two_lambda_plus_v49;
                            let v51 = if two_lambda_plus_v49 < 8.0 * sqrt_2 { 1e100 } else { 0.0 };
                            let v52 = if two_lambda_plus_v49 < 1e50 { v51 } else { 0.0 };
                            let v53 = if 1e-50 < two_lambda_plus_v49 { if 1e-50 < v50 { v52 } else { 0.0 } } else { 0.0 };
                            [v53]
                        } else { [0.0; 1] };
                        let v54 = if self.two_lambda < 0.0 { 0.0 } else { branch_2[0] };
                        [v54]
                    } else { [0.0; 1] };
                    let v55 = if self.mu < 0.0 { 0.0 } else { branch_3[0] };
                    [v55]
                } else { [0.0; 1] };
                let v56 = if self.lambda < 0.0 { 0.0 } else { branch_4[0] };
                let branch_5 = if R::any_less(v46, R::splat(v56)) {
                    let lambda_two_lambda_1 = self.lambda * self.two_lambda;
                    let lambda_plus_mu_1 = self.lambda + self.mu;
                    let v57 = self.two_lambda - lambda_plus_mu_1;
                    let mu_two_lambda_1 = self.mu * self.two_lambda;
                    let sqrt_3 = rt::sqrt(v57 * v57 + 4.0 * mu_two_lambda_1);
                    let v57_plus_sqrt_3 = v57 + sqrt_3;
                    let v58 = mu_two_lambda_1 / v57_plus_sqrt_3;
                    let v59 = if v57 < 0.0 { 0.5 * (sqrt_3 - v57) } else { 2.0 * v58 };
                    let two_lambda_plus_v59 = self.two_lambda + v59;
                    let v60 = lambda_two_lambda_1 / two_lambda_plus_v59;
                    let exp_neg_v46_sqrt_3 = R::exp(-(v46 * R::splat(sqrt_3)));
                    let v61 = two_lambda_plus_v59 / sqrt_3;
                    let v62 = R::times_plus(R::splat(v61), R::splat(1.0) - exp_neg_v46_sqrt_3, exp_neg_v46_sqrt_3);
                    [R::min(R::exp(-(v46 * R::splat(v60))) * v62, R::splat(1.0))]
                } else { [t; 1] };
                let branch_6 = if !R::all_less(v46, R::splat(v56)) {
                    let each_1 = R::map_many([
                        R::select_less(v46, R::splat(v56), R::splat(0.0), v46)
                    ], |[x1]| {
                        let array_1 = [0.0, self.two_lambda, 0.0, self.mu, 0.0, self.lambda];
                        let results_1 = rt::markov(2, &array_1, x1, &mut [0.0; 39]);
                        [results_1[0]]
                    });
                    [each_1[0]]
                } else { [t; 1] };
                let v63 = R::select_less(v46, R::splat(v56), branch_5[0], branch_6[0]);
                [v63]
            } else { [t; 1] };
            let v64 = R::select_less(v43, v45, R::min(abs_v44, R::splat(1.0)), branch_7[0]);
            let branch_8 = if !R::all_less(v64, R::splat(5e-324)) {
                let v65 = R::splat(1e-290) + branch_1[0];
                let v65_plus_v4_v13_t_v65 = R::times_plus(R::splat(self.v4_v13), t * v65, v65);
                let v66 = R::splat(1e-290) + branch_1[1];
                let v66_plus_v17_t_v66 = R::times_plus(R::splat(self.v17), t * v66, v66);
                let v67 = v65_plus_v4_v13_t_v65 * R::times_plus(t, R::splat(self.v25_abs_v20_abs_v20), R::splat(self.v29));
                let v68 = v66_plus_v17_t_v66 * R::times_plus(t, R::splat(self.abs_v20_abs_v20_v32), R::splat(self.v34));
                [v65_plus_v4_v13_t_v65, v66_plus_v17_t_v66, v67 + v68]
            } else { [t; 3] };
            let v69 = R::select_less(v64, R::splat(5e-324), R::abs(branch_1[2]), branch_8[2]);
            [v64, branch_8[0], branch_8[1], v69]
        } else { [t; 4] };
        let v70 = R::select_less(t_v21, R::splat(2.0), R::splat(1.0), branch_9[3]);
        let t_v39 = t * R::splat(self.v39);
        let v71 = R::times_plus(branch_1[0], t_v39 - R::splat(self.v38), branch_1[1] * (R::splat(self.v38) + t_v39));
        let v72 = R::select_less(t_v21, R::splat(2.0), R::splat(0.0), v71);
        let v73 = R::times_plus(t, R::splat(self.abs_v20_abs_v20_v37), R::splat(self.v27_v37));
        let v74 = R::times_plus(branch_9[1], v73, branch_9[2] * v73);
        let v75 = R::select_less(branch_9[0], R::splat(5e-324), R::abs(v71), v74);
        let v76 = (R::select_less(t_v21, R::splat(2.0), R::splat(1.0), v75)) - R::times_plus(R::splat(256.0), R::abs(v72), R::splat(1e-280));
        let max_1 = R::max(v70 - R::times_plus(R::splat(256.0), R::abs(v42), R::splat(1e-280)), v76);
        let branch_23 = if !R::all_less(max_1, R::splat(0.0)) {
            let lambda_lambda_1 = self.lambda * self.lambda;
            let v77 = 6.0 * lambda_lambda_1 + 4.0 * (self.lambda * self.mu);
            let v78 = 4.0 * self.lambda;
            let v79 = self.half_v1_plus_sqrt_1 * v78;
            let results_2 = R::exp_divided_prefixes([neg_t_v4, neg_t_v4, v40, v40]);
            let v80 = results_2[3];
            let v81 = R::splat(v78) * results_2[2];
            let v82 = t * (t * (t * (R::splat(v79 - v77) * v80) - v81));
            let exp_divided_1 = R::exp_divided([neg_t_v4, neg_t_v4, v40, v40]);
            let two_lambda_lambda_1_1 = 2.0 * lambda_lambda_1;
            let v83 = t * (t * (R::splat(two_lambda_lambda_1_1) * exp_divided_1));
            let t_v83 = t * v83;
            let branch_10 = if R::any_less(t_v21, R::splat(12.0)) {
                let lambda_plus_mu_2 = self.lambda + self.mu;
                let v84 = if lambda_plus_mu_2 < 100000000000.0 { 1e-150 } else { f64::INFINITY };
                let v85 = t * (t * R::times_plus(t, R::splat(v77 + v84 + v79) * v80, v81));
                let v86 = if self.lambda < 100000000000.0 { 1e-150 } else { f64::INFINITY };
                let v87 = R::splat(two_lambda_lambda_1_1 + v86) * exp_divided_1;
                let v88 = t * (t * (t * v87)) - R::times_plus(R::splat(256.0), R::abs(t_v83), R::splat(1e-280));
                let max_2 = R::max(v85 - R::times_plus(R::splat(256.0), R::abs(v82), R::splat(1e-280)), v88);
                [max_2]
            } else { [t; 1] };
            let v89 = R::select_less(t_v21, R::splat(12.0), branch_10[0], R::splat(0.0));
            let branch_22 = if !R::all_less(v89, R::splat(0.0)) {
                let v90 = R::select_less(v89, R::splat(0.0), R::splat(0.0), t);
                let branch_13 = if !R::all_less(R::splat(self.lambda), R::splat(0.0)) {
                    let branch_12 = if !(self.mu < 0.0) {
                        let branch_11 = if !(self.two_lambda < 0.0) {
                            let lambda_plus_mu_3 = self.lambda + self.mu;
                            let v91 = self.two_lambda - lambda_plus_mu_3;
                            let mu_two_lambda_2 = self.mu * self.two_lambda;
                            let sqrt_4 = rt::sqrt(v91 * v91 + 4.0 * mu_two_lambda_2);
                            let v91_plus_sqrt_4 = v91 + sqrt_4;
                            let v92 = mu_two_lambda_2 / v91_plus_sqrt_4;
                            let v93 = if v91 < 0.0 { 0.5 * (sqrt_4 - v91) } else { 2.0 * v92 };
                            let two_lambda_plus_v93 = self.two_lambda + v93;
                            let lambda_two_lambda_2 = self.lambda * self.two_lambda;
                            let v94 = lambda_two_lambda_2 / two_lambda_plus_v93;
                            let v95 = if two_lambda_plus_v93 < 8.0 * sqrt_4 { 1e100 } else { 0.0 };
                            let v96 = if two_lambda_plus_v93 < 1e50 { v95 } else { 0.0 };
                            let v97 = if 1e-50 < two_lambda_plus_v93 { if 1e-50 < v94 { v96 } else { 0.0 } } else { 0.0 };
                            [v97]
                        } else { [0.0; 1] };
                        let v98 = if self.two_lambda < 0.0 { 0.0 } else { branch_11[0] };
                        [v98]
                    } else { [0.0; 1] };
                    let v99 = if self.mu < 0.0 { 0.0 } else { branch_12[0] };
                    [v99]
                } else { [0.0; 1] };
                let v100 = if self.lambda < 0.0 { 0.0 } else { branch_13[0] };
                let branch_20 = if R::any_less(v90, R::splat(v100)) {
                    let lambda_two_lambda_3 = self.lambda * self.two_lambda;
                    let lambda_plus_mu_4 = self.lambda + self.mu;
                    let v101 = self.two_lambda - lambda_plus_mu_4;
                    let mu_two_lambda_3 = self.mu * self.two_lambda;
                    let sqrt_5 = rt::sqrt(v101 * v101 + 4.0 * mu_two_lambda_3);
                    let v101_plus_sqrt_5 = v101 + sqrt_5;
                    let v102 = mu_two_lambda_3 / v101_plus_sqrt_5;
                    let v103 = if v101 < 0.0 { 0.5 * (sqrt_5 - v101) } else { 2.0 * v102 };
                    let two_lambda_plus_v103 = self.two_lambda + v103;
                    let v104 = lambda_two_lambda_3 / two_lambda_plus_v103;
                    let neg_v104_v90 = -(R::splat(v104) * v90);
                    let sqrt_5_v90 = R::splat(sqrt_5) * v90;
                    let neg_sqrt_5_v90 = -sqrt_5_v90;
                    let exp_neg_v104_v90 = R::exp(neg_v104_v90);
                    let exp_neg_sqrt_5_v90 = R::exp(neg_sqrt_5_v90);
                    let v105 = R::splat(1.0) - exp_neg_sqrt_5_v90;
                    let v106 = two_lambda_plus_v103 / sqrt_5;
                    let v107 = R::times_plus(R::splat(v106), v105, exp_neg_sqrt_5_v90);
                    let exp_neg_v104_v90_v107 = exp_neg_v104_v90 * v107;
                    let v108 = self.two_lambda + self.two_lambda;
                    let v101_plus_v101 = v101 + v101;
                    let two_mu = 2.0 * self.mu;
                    let half_over_sqrt_5 = 0.5 / sqrt_5;
                    let v109 = (v101_plus_v101 + 4.0 * two_mu) * half_over_sqrt_5;
                    let v110 = (two_mu - v102 * (1.0 + v109)) / v101_plus_sqrt_5;
                    let v111 = if v101 < 0.0 { 0.5 * (v109 - 1.0) } else { 2.0 * v110 };
                    let two_plus_v111 = 2.0 + v111;
                    let v112 = (v108 - v104 * two_plus_v111) / two_lambda_plus_v103;
                    let product0_1 = R::product0(v90, R::splat(v112));
                    let branch_14 = if R::any_less(exp_neg_v104_v90_v107, R::splat(0.5)) {
                        let v113 = v107 * R::product0(exp_neg_v104_v90, product0_1);
                        let product0_2 = R::product0(exp_neg_sqrt_5_v90, R::product0(v90, R::splat(v109)));
                        let product0_3 = R::product0(v105, R::splat((two_plus_v111 - v106 * v109) / sqrt_5));
                        let v114 = R::times_plus(R::splat(v106), product0_2, product0_3) - product0_2;
                        let v115 = -(R::product0(exp_neg_v104_v90, v114) - v113);
                        [v115]
                    } else { [t; 1] };
                    let branch_19 = if !R::all_less(exp_neg_v104_v90_v107, R::splat(0.5)) {
                        let v116 = -(R::splat(two_lambda_plus_v103) * v90);
                        let exp_divided2_1 = R::exp_divided2(neg_v104_v90, v116);
                        let branch_15 = if R::any_less(neg_sqrt_5_v90, R::splat(-1.0)) {
                            let v117 = R::exp_divided2(neg_v104_v90, neg_v104_v90) - exp_divided2_1;
                            [v117 / sqrt_5_v90]
                        } else { [t; 1] };
                        let branch_16 = if !R::all_less(neg_sqrt_5_v90, R::splat(-1.0)) {
                            let exp_divided_2 = R::exp_divided([R::splat(0.0), neg_v104_v90, neg_v104_v90, v116]);
                            [exp_divided_2]
                        } else { [t; 1] };
                        let v118 = R::select_less(neg_sqrt_5_v90, R::splat(-1.0), branch_15[0], branch_16[0]);
                        let branch_17 = if R::any_less(neg_sqrt_5_v90, R::splat(-1.0)) {
                            let v119 = R::exp_divided2(v116, v116) - exp_divided2_1;
                            [-(v119 / sqrt_5_v90)]
                        } else { [t; 1] };
                        let branch_18 = if !R::all_less(neg_sqrt_5_v90, R::splat(-1.0)) {
                            let exp_divided_3 = R::exp_divided([R::splat(0.0), neg_v104_v90, v116, v116]);
                            [exp_divided_3]
                        } else { [t; 1] };
                        let v120 = R::select_less(neg_sqrt_5_v90, R::splat(-1.0), branch_17[0], branch_18[0]);
                        let product0_4 = R::product0(v90 * (v90 * exp_divided2_1), R::splat(v108));
                        let v121 = R::times_plus(v118, product0_1, v120 * R::product0(v90, R::splat(two_plus_v111)));
                        let v122 = product0_4 - R::splat(lambda_two_lambda_3) * (v90 * (v90 * v121));
                        [v118, v120, v122]
                    } else { [t; 3] };
                    let v123 = R::select_less(exp_neg_v104_v90_v107, R::splat(0.5), branch_14[0], branch_19[2]);
                    [
                        exp_neg_v104_v90, exp_neg_sqrt_5_v90, v105, v107, exp_neg_v104_v90_v107,
                        branch_19[0], branch_19[1], -v123
                    ]
                } else { [t; 8] };
                let branch_21 = if !R::all_less(v90, R::splat(v100)) {
                    let v124 = R::select_less(v90, R::splat(v100), R::splat(0.0), v90);
                    let each_2 = R::map_many([v124], |[x2]| {
                        let array_2 = [0.0, self.two_lambda, 0.0, self.mu, 0.0, self.lambda];
                        let array_3 = [0.0, 2.0, 0.0, 0.0, 0.0, 1.0];
                        let results_3 = rt::markov_derivative(
                            2, &array_2, &array_3, x2, &mut [0.0; 39]
                        );
                        [results_3[0]]
                    });
                    [v124, each_2[0]]
                } else { [t; 2] };
                let v125 = R::select_less(v90, R::splat(v100), branch_20[7], branch_21[1]);
                [
                    v90, branch_20[0], branch_20[1], branch_20[2], branch_20[3], branch_20[4],
                    branch_20[5], branch_20[6], branch_21[0], v125
                ]
            } else { [t; 10] };
            let v126 = R::select_less(v89, R::splat(0.0), v82, branch_22[9]);
            [
                t_v83, v89, branch_22[0], branch_22[1], branch_22[2], branch_22[3], branch_22[4],
                branch_22[5], branch_22[6], branch_22[7], branch_22[8], v126
            ]
        } else { [t; 12] };
        let v127 = R::select_less(max_1, R::splat(0.0), v42, branch_23[11]);
        let branch_32 = if !R::all_less(max_1, R::splat(0.0)) {
            let branch_31 = if !R::all_less(branch_23[1], R::splat(0.0)) {
                let branch_26 = if !R::all_less(R::splat(self.lambda), R::splat(0.0)) {
                    let branch_25 = if !(self.mu < 0.0) {
                        let branch_24 = if !(self.two_lambda < 0.0) {
                            let lambda_plus_mu_5 = self.lambda + self.mu;
                            let v128 = self.two_lambda - lambda_plus_mu_5;
                            let mu_two_lambda_4 = self.mu * self.two_lambda;
                            let sqrt_6 = rt::sqrt(v128 * v128 + 4.0 * mu_two_lambda_4);
                            let v128_plus_sqrt_6 = v128 + sqrt_6;
                            let v129 = mu_two_lambda_4 / v128_plus_sqrt_6;
                            let v130 = if v128 < 0.0 { 0.5 * (sqrt_6 - v128) } else { 2.0 * v129 };
                            let two_lambda_plus_v130 = self.two_lambda + v130;
                            let lambda_two_lambda_4 = self.lambda * self.two_lambda;
                            let v131 = lambda_two_lambda_4 / two_lambda_plus_v130;
                            let v132 = if two_lambda_plus_v130 < 8.0 * sqrt_6 { 1e100 } else { 0.0 };
                            let v133 = if two_lambda_plus_v130 < 1e50 { v132 } else { 0.0 };
                            let v134 = if 1e-50 < two_lambda_plus_v130 { if 1e-50 < v131 { v133 } else { 0.0 } } else { 0.0 };
                            [v134]
                        } else { [0.0; 1] };
                        let v135 = if self.two_lambda < 0.0 { 0.0 } else { branch_24[0] };
                        [v135]
                    } else { [0.0; 1] };
                    let v136 = if self.mu < 0.0 { 0.0 } else { branch_25[0] };
                    [v136]
                } else { [0.0; 1] };
                let v137 = if self.lambda < 0.0 { 0.0 } else { branch_26[0] };
                let branch_29 = if R::any_less(branch_23[2], R::splat(v137)) {
                    let lambda_plus_mu_6 = self.lambda + self.mu;
                    let v138 = self.two_lambda - lambda_plus_mu_6;
                    let v138_plus_v138 = v138 + v138;
                    let mu_two_lambda_5 = self.mu * self.two_lambda;
                    let sqrt_7 = rt::sqrt(v138 * v138 + 4.0 * mu_two_lambda_5);
                    let half_over_sqrt_7 = 0.5 / sqrt_7;
                    let v139 = half_over_sqrt_7 * (4.0 * self.two_lambda - v138_plus_v138);
                    let branch_27 = if !R::all_less(R::splat(v138), R::splat(0.0)) {
                        let v138_plus_sqrt_7 = v138 + sqrt_7;
                        let v140 = mu_two_lambda_5 / v138_plus_sqrt_7;
                        let v141 = (self.two_lambda - v140 * (-1.0 + v139)) / v138_plus_sqrt_7;
                        [2.0 * v141]
                    } else { [0.0; 1] };
                    let v142 = if v138 < 0.0 { 0.5 * (v139 - -1.0) } else { branch_27[0] };
                    let lambda_two_lambda_5 = self.lambda * self.two_lambda;
                    let v138_plus_sqrt_7_1 = v138 + sqrt_7;
                    let v143 = mu_two_lambda_5 / v138_plus_sqrt_7_1;
                    let v144 = if v138 < 0.0 { 0.5 * (sqrt_7 - v138) } else { 2.0 * v143 };
                    let two_lambda_plus_v144 = self.two_lambda + v144;
                    let v145 = lambda_two_lambda_5 / two_lambda_plus_v144;
                    let product0_5 = R::product0(branch_23[2], R::splat(v145 * v142 / two_lambda_plus_v144));
                    let branch_28 = if R::any_less(branch_23[7], R::splat(0.5)) {
                        let v146 = branch_23[6] * R::product0(branch_23[3], product0_5);
                        let product0_6 = R::product0(branch_23[4], R::product0(branch_23[2], R::splat(v139)));
                        let v147 = two_lambda_plus_v144 / sqrt_7;
                        let product0_7 = R::product0(branch_23[5], R::splat((v142 - v147 * v139) / sqrt_7));
                        let v148 = R::times_plus(R::splat(v147), product0_6, product0_7) - product0_6;
                        [-(v146 + R::product0(branch_23[3], v148))]
                    } else { [t; 1] };
                    let v149 = branch_23[9] * R::product0(branch_23[2], R::splat(v142));
                    let v150 = branch_23[2] * (branch_23[8] * product0_5 - v149);
                    let v151 = R::splat(lambda_two_lambda_5) * (branch_23[2] * v150);
                    let v152 = R::select_less(branch_23[7], R::splat(0.5), branch_28[0], v151);
                    [-v152]
                } else { [t; 1] };
                let branch_30 = if !R::all_less(branch_23[2], R::splat(v137)) {
                    let each_3 = R::map_many([branch_23[10]], |[x3]| {
                        let array_4 = [0.0, self.two_lambda, 0.0, self.mu, 0.0, self.lambda];
                        let array_5 = [0.0, 0.0, 0.0, 1.0, 0.0, 0.0];
                        let results_4 = rt::markov_derivative(
                            2, &array_4, &array_5, x3, &mut [0.0; 39]
                        );
                        [results_4[0]]
                    });
                    [each_3[0]]
                } else { [t; 1] };
                let v153 = R::select_less(branch_23[2], R::splat(v137), branch_29[0], branch_30[0]);
                [v153]
            } else { [t; 1] };
            let v154 = R::select_less(branch_23[1], R::splat(0.0), branch_23[0], branch_31[0]);
            [v154]
        } else { [t; 1] };
        let v155 = R::select_less(max_1, R::splat(0.0), v72, branch_32[0]);
        let branch_41 = if wanted[0] {
            let exp_m1_neg_t_v4 = R::exp_m1(neg_t_v4);
            let v156 = R::splat(self.v4_v13) * (t * (R::splat(1.0) + exp_m1_neg_t_v4)) - exp_m1_neg_t_v4;
            let exp_m1_v40 = R::exp_m1(v40);
            let v157 = R::splat(self.v17) * (t * (R::splat(1.0) + exp_m1_v40)) - exp_m1_v40;
            let v158 = R::splat(self.v11) * exp_m1_v40 - R::splat(self.v9) * exp_m1_neg_t_v4;
            let v10_v156_plus_v12_v157 = R::times_plus(R::splat(self.v10), v156, R::splat(self.v12) * v157);
            let abs_v158 = R::abs(v158);
            let v159 = R::times_plus(R::splat(64.0), abs_v158, R::splat(1e-280));
            let branch_40 = if !R::all_less(v10_v156_plus_v12_v157, v159) {
                let exp_divided_4 = R::exp_divided([R::splat(0.0), neg_t_v4, v40]);
                let lambda_lambda_2 = self.lambda * self.lambda;
                let two_lambda_lambda_2 = 2.0 * lambda_lambda_2;
                let v160 = t * (t * (R::splat(two_lambda_lambda_2) * exp_divided_4));
                let abs_v160 = R::abs(v160);
                let v161 = R::times_plus(R::splat(64.0), abs_v160, R::splat(1e-280));
                let v162 = two_lambda_lambda_2 + (if self.lambda < 1e17 { 1e-150 } else { f64::INFINITY });
                let v163 = R::select_less(t_v21, R::splat(12.0), t * (t * (R::splat(v162) * exp_divided_4)), v161);
                let branch_39 = if !R::all_less(v163, v161) {
                    let v164 = R::select_less(v163, v161, R::splat(0.0), t);
                    let branch_35 = if !R::all_less(R::splat(self.lambda), R::splat(0.0)) {
                        let branch_34 = if !(self.mu < 0.0) {
                            let branch_33 = if !(self.two_lambda < 0.0) {
                                let lambda_plus_mu_7 = self.lambda + self.mu;
                                let v165 = self.two_lambda - lambda_plus_mu_7;
                                let mu_two_lambda_6 = self.mu * self.two_lambda;
                                let sqrt_8 = rt::sqrt(v165 * v165 + 4.0 * mu_two_lambda_6);
                                let v165_plus_sqrt_8 = v165 + sqrt_8;
                                let v166 = mu_two_lambda_6 / v165_plus_sqrt_8;
                                let v167 = if v165 < 0.0 { 0.5 * (sqrt_8 - v165) } else { 2.0 * v166 };
                                let two_lambda_plus_v167 = self.two_lambda + v167;
                                let lambda_two_lambda_6 = self.lambda * self.two_lambda;
                                let v168 = lambda_two_lambda_6 / two_lambda_plus_v167;
                                let v169 = if two_lambda_plus_v167 < 8.0 * sqrt_8 { 1e100 } else { 0.0 };
                                let v170 = if two_lambda_plus_v167 < 1e50 { v169 } else { 0.0 };
                                let v171 = if 1e-50 < two_lambda_plus_v167 { if 1e-50 < v168 { v170 } else { 0.0 } } else { 0.0 };
                                [v171]
                            } else { [0.0; 1] };
                            let v172 = if self.two_lambda < 0.0 { 0.0 } else { branch_33[0] };
                            [v172]
                        } else { [0.0; 1] };
                        let v173 = if self.mu < 0.0 { 0.0 } else { branch_34[0] };
                        [v173]
                    } else { [0.0; 1] };
                    let v174 = if self.lambda < 0.0 { 0.0 } else { branch_35[0] };
                    let branch_37 = if R::any_less(v164, R::splat(v174)) {
                        let lambda_two_lambda_7 = self.lambda * self.two_lambda;
                        let lambda_plus_mu_8 = self.lambda + self.mu;
                        let v175 = self.two_lambda - lambda_plus_mu_8;
                        let mu_two_lambda_7 = self.mu * self.two_lambda;
                        let sqrt_9 = rt::sqrt(v175 * v175 + 4.0 * mu_two_lambda_7);
                        let v175_plus_sqrt_9 = v175 + sqrt_9;
                        let v176 = mu_two_lambda_7 / v175_plus_sqrt_9;
                        let v177 = if v175 < 0.0 { 0.5 * (sqrt_9 - v175) } else { 2.0 * v176 };
                        let two_lambda_plus_v177 = self.two_lambda + v177;
                        let v178 = lambda_two_lambda_7 / two_lambda_plus_v177;
                        let neg_v178_v164 = -(R::splat(v178) * v164);
                        let exp_neg_sqrt_9_v164 = R::exp(-(R::splat(sqrt_9) * v164));
                        let v179 = two_lambda_plus_v177 / sqrt_9;
                        let v180 = R::times_plus(R::splat(v179), R::splat(1.0) - exp_neg_sqrt_9_v164, exp_neg_sqrt_9_v164);
                        let v181 = R::exp(neg_v178_v164) * v180;
                        let branch_36 = if !R::all_less(v181, R::splat(0.5)) {
                            let exp_divided2_2 = R::exp_divided2(neg_v178_v164, -(R::splat(two_lambda_plus_v177) * v164));
                            let v182 = R::splat(lambda_two_lambda_7) * (v164 * (v164 * exp_divided2_2));
                            [v182]
                        } else { [t; 1] };
                        let v183 = R::select_less(v181, R::splat(0.5), R::splat(1.0) - v181, branch_36[0]);
                        [v183]
                    } else { [t; 1] };
                    let branch_38 = if !R::all_less(v164, R::splat(v174)) {
                        let each_4 = R::map_many([
                            R::select_less(v164, R::splat(v174), R::splat(0.0), v164)
                        ], |[x4]| {
                            let array_6 = [0.0, self.two_lambda, 0.0, self.mu, 0.0, self.lambda];
                            let results_5 = rt::markov(2, &array_6, x4, &mut [0.0; 39]);
                            [results_5[1]]
                        });
                        [each_4[0]]
                    } else { [t; 1] };
                    let v184 = R::select_less(v164, R::splat(v174), branch_37[0], branch_38[0]);
                    [v184]
                } else { [t; 1] };
                let v185 = R::select_less(v163, v161, abs_v160, branch_39[0]);
                [v185]
            } else { [t; 1] };
            let v186 = R::select_less(v10_v156_plus_v12_v157, v159, R::min(abs_v158, R::splat(1.0)), branch_40[0]);
            [v186]
        } else { [t; 1] };
        [branch_41[0], -v127, -v155]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 3> for RepairedPairGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let branch_5 = if wanted[0] {
            let neg_t_v4 = -(t * R::splat(self.v4));
            let exp_neg_t_v4 = R::exp(neg_t_v4);
            let v40 = R::splat(1e-290) + exp_neg_t_v4;
            let v41 = -(t * R::splat(self.half_v1_plus_sqrt_1));
            let exp_v41 = R::exp(v41);
            let v42 = R::splat(1e-290) + exp_v41;
            let v43 = exp_neg_t_v4 * R::splat(self.v18) - exp_v41 * R::splat(self.v18);
            let v44 = R::times_plus(R::times_plus(R::splat(self.v4_v13), t * v40, v40), R::splat(self.v19), R::times_plus(R::splat(self.v17), t * v42, v42) * R::splat(self.v19));
            let abs_v43 = R::abs(v43);
            let v45 = R::times_plus(R::splat(64.0), abs_v43, R::splat(1e-280));
            let branch_4 = if !R::all_less(v44, v45) {
                let two_lambda_lambda_2 = 2.0 * (self.lambda * self.lambda);
                let t_v21 = t * R::splat(self.v21);
                let exp_divided_1 = R::exp_divided([neg_t_v4, v41]);
                let abs_1 = R::abs(t * (R::splat(two_lambda_lambda_2) * exp_divided_1));
                let v46 = R::times_plus(R::splat(64.0), abs_1, R::splat(1e-280));
                let v47 = two_lambda_lambda_2 + (if self.lambda < 1e17 { 1e-150 } else { f64::INFINITY });
                let v48 = R::select_less(t_v21, R::splat(12.0), t * (R::splat(v47) * exp_divided_1), v46);
                let branch_3 = if !R::all_less(v48, v46) {
                    let v49 = self.two_lambda - (self.lambda + self.mu);
                    let mu_two_lambda = self.mu * self.two_lambda;
                    let sqrt_2 = rt::sqrt(v49 * v49 + 4.0 * mu_two_lambda);
                    let v50 = if v49 < 0.0 { 0.5 * (sqrt_2 - v49) } else { 2.0 * (mu_two_lambda / (v49 + sqrt_2)) };
                    let two_lambda_plus_v50 = self.two_lambda + v50;
                    let v51 = self.lambda * self.two_lambda / two_lambda_plus_v50;
                    let v52 = if two_lambda_plus_v50 < 8.0 * sqrt_2 { 1e100 } else { 0.0 };
                    let v53 = if two_lambda_plus_v50 < 1e50 { v52 } else { 0.0 };
                    let v54 = if 1e-50 < two_lambda_plus_v50 { if 1e-50 < v51 { v53 } else { 0.0 } } else { 0.0 };
                    let v55 = if self.mu < 0.0 { 0.0 } else { if self.two_lambda < 0.0 { 0.0 } else { v54 } };
                    let v56 = if self.lambda < 0.0 { 0.0 } else { v55 };
                    let v57 = R::select_less(v48, v46, R::splat(0.0), t);
                    let branch_1 = if R::any_less(v57, R::splat(v56)) {
                        let v58 = R::splat(v51 * (two_lambda_plus_v50 / sqrt_2)) * R::exp_m1(-(R::splat(sqrt_2) * v57));
                        [-(R::exp(-(R::splat(v51) * v57)) * v58)]
                    } else { [t; 1] };
                    let branch_2 = if !R::all_less(v57, R::splat(v56)) {
                        let each_1 = R::map_many([
                            R::select_less(v57, R::splat(v56), R::splat(0.0), v57)
                        ], |[x1]| {
                            let array_1 = [0.0, self.two_lambda, 0.0, self.mu, 0.0, self.lambda];
                            let results_1 = rt::markov(2, &array_1, x1, &mut [0.0; 39]);
                            [results_1[2]]
                        });
                        [each_1[0]]
                    } else { [t; 1] };
                    let v59 = R::select_less(v57, R::splat(v56), branch_1[0], branch_2[0]);
                    [v59]
                } else { [t; 1] };
                let v60 = R::select_less(v48, v46, abs_1, branch_3[0]);
                [v60]
            } else { [t; 1] };
            let v61 = R::select_less(v44, v45, abs_v43, branch_4[0]);
            [v61]
        } else { [t; 1] };
        let branch_6 = if wanted[1] {
            let each_2 = R::map_many([t], |[x2]| {
                let array_2 = [0.0, self.two_lambda, 0.0, self.mu, 0.0, self.lambda];
                let array_3 = [0.0, 2.0, 0.0, 0.0, 0.0, 1.0];
                let results_2 = rt::markov_derivative(2, &array_2, &array_3, x2, &mut [0.0; 39]);
                [results_2[1]]
            });
            [each_2[0]]
        } else { [t; 1] };
        let branch_7 = if wanted[2] {
            let each_3 = R::map_many([t], |[x3]| {
                let array_4 = [0.0, self.two_lambda, 0.0, self.mu, 0.0, self.lambda];
                let array_5 = [0.0, 0.0, 0.0, 1.0, 0.0, 0.0];
                let results_3 = rt::markov_derivative(2, &array_4, &array_5, x3, &mut [0.0; 39]);
                [results_3[1]]
            });
            [each_3[0]]
        } else { [t; 1] };
        [branch_5[0], branch_6[0], branch_7[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 3> for RepairedPairGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let branch_21 = if wanted[0] {
            let neg_t_v4 = -(t * R::splat(self.v4));
            let exp_neg_t_v4 = R::exp(neg_t_v4);
            let v40 = exp_neg_t_v4 * R::times_plus(t, R::splat(self.v16), R::splat(self.v15));
            let v41 = -(t * R::splat(self.half_v1_plus_sqrt_1));
            let exp_v41 = R::exp(v41);
            let v42 = R::splat(self.v9) * exp_neg_t_v4 - R::splat(self.v11) * exp_v41;
            let abs_v42 = R::abs(v42);
            let v43 = R::times_plus(R::splat(64.0), abs_v42, R::splat(1e-280));
            let branch_6 = if !R::all_less(v40, v43) {
                let v44 = R::select_less(v40, v43, R::splat(0.0), t);
                let branch_3 = if !R::all_less(R::splat(self.lambda), R::splat(0.0)) {
                    let branch_2 = if !(self.mu < 0.0) {
                        let branch_1 = if !(self.two_lambda < 0.0) {
                            let v45 = self.two_lambda - (self.lambda + self.mu);
                            let mu_two_lambda = self.mu * self.two_lambda;
                            let sqrt_2 = rt::sqrt(v45 * v45 + 4.0 * mu_two_lambda);
                            let v46 = if v45 < 0.0 { 0.5 * (sqrt_2 - v45) } else { 2.0 * (mu_two_lambda / (v45 + sqrt_2)) };
                            let two_lambda_plus_v46 = self.two_lambda + v46;
                            let v47 = self.lambda * self.two_lambda / two_lambda_plus_v46;
                            let v48 = if two_lambda_plus_v46 < 8.0 * sqrt_2 { 1e100 } else { 0.0 };
                            let v49 = if two_lambda_plus_v46 < 1e50 { v48 } else { 0.0 };
                            let v50 = if 1e-50 < two_lambda_plus_v46 { if 1e-50 < v47 { v49 } else { 0.0 } } else { 0.0 };
                            [v50]
                        } else { [0.0; 1] };
                        let v51 = if self.two_lambda < 0.0 { 0.0 } else { branch_1[0] };
                        [v51]
                    } else { [0.0; 1] };
                    let v52 = if self.mu < 0.0 { 0.0 } else { branch_2[0] };
                    [v52]
                } else { [0.0; 1] };
                let v53 = if self.lambda < 0.0 { 0.0 } else { branch_3[0] };
                let branch_4 = if R::any_less(v44, R::splat(v53)) {
                    let v54 = self.two_lambda - (self.lambda + self.mu);
                    let mu_two_lambda_1 = self.mu * self.two_lambda;
                    let sqrt_3 = rt::sqrt(v54 * v54 + 4.0 * mu_two_lambda_1);
                    let v55 = if v54 < 0.0 { 0.5 * (sqrt_3 - v54) } else { 2.0 * (mu_two_lambda_1 / (v54 + sqrt_3)) };
                    let two_lambda_plus_v55 = self.two_lambda + v55;
                    let v56 = self.lambda * self.two_lambda / two_lambda_plus_v55;
                    let exp_neg_v44_sqrt_3 = R::exp(-(v44 * R::splat(sqrt_3)));
                    let v57 = two_lambda_plus_v55 / sqrt_3;
                    let v58 = R::times_plus(R::splat(v57), R::splat(1.0) - exp_neg_v44_sqrt_3, exp_neg_v44_sqrt_3);
                    [R::min(R::exp(-(v44 * R::splat(v56))) * v58, R::splat(1.0))]
                } else { [t; 1] };
                let branch_5 = if !R::all_less(v44, R::splat(v53)) {
                    let each_1 = R::map_many([
                        R::select_less(v44, R::splat(v53), R::splat(0.0), v44)
                    ], |[x1]| {
                        let array_1 = [0.0, self.two_lambda, 0.0, self.mu, 0.0, self.lambda];
                        let results_1 = rt::markov(2, &array_1, x1, &mut [0.0; 39]);
                        [results_1[0]]
                    });
                    [each_1[0]]
                } else { [t; 1] };
                let v59 = R::select_less(v44, R::splat(v53), branch_4[0], branch_5[0]);
                [v59]
            } else { [t; 1] };
            let v60 = R::select_less(v40, v43, R::min(abs_v42, R::splat(1.0)), branch_6[0]);
            let branch_14 = if R::any_less(R::splat(1e-150), v60) {
                let v61 = R::splat(1e-290) + exp_neg_t_v4;
                let v62 = R::splat(1e-290) + exp_v41;
                let v63 = exp_neg_t_v4 * R::splat(self.v18) - exp_v41 * R::splat(self.v18);
                let v64 = R::times_plus(R::times_plus(R::splat(self.v4_v13), t * v61, v61), R::splat(self.v19), R::times_plus(R::splat(self.v17), t * v62, v62) * R::splat(self.v19));
                let abs_v63 = R::abs(v63);
                let v65 = R::times_plus(R::splat(64.0), abs_v63, R::splat(1e-280));
                let branch_13 = if !R::all_less(v64, v65) {
                    let two_lambda_lambda_2 = 2.0 * (self.lambda * self.lambda);
                    let t_v21 = t * R::splat(self.v21);
                    let exp_divided_1 = R::exp_divided([neg_t_v4, v41]);
                    let abs_1 = R::abs(t * (R::splat(two_lambda_lambda_2) * exp_divided_1));
                    let v66 = R::times_plus(R::splat(64.0), abs_1, R::splat(1e-280));
                    let v67 = two_lambda_lambda_2 + (if self.lambda < 1e17 { 1e-150 } else { f64::INFINITY });
                    let v68 = R::select_less(t_v21, R::splat(12.0), t * (R::splat(v67) * exp_divided_1), v66);
                    let branch_12 = if !R::all_less(v68, v66) {
                        let v69 = R::select_less(v68, v66, R::splat(0.0), t);
                        let branch_9 = if !R::all_less(R::splat(self.lambda), R::splat(0.0)) {
                            let branch_8 = if !(self.mu < 0.0) {
                                let branch_7 = if !(self.two_lambda < 0.0) {
                                    let v70 = self.two_lambda - (self.lambda + self.mu);
                                    let mu_two_lambda_2 = self.mu * self.two_lambda;
                                    let sqrt_4 = rt::sqrt(v70 * v70 + 4.0 * mu_two_lambda_2);
                                    let v71 = if v70 < 0.0 { 0.5 * (sqrt_4 - v70) } else { 2.0 * (mu_two_lambda_2 / (v70 + sqrt_4)) };
                                    let two_lambda_plus_v71 = self.two_lambda + v71;
                                    let v72 = self.lambda * self.two_lambda / two_lambda_plus_v71;
                                    let v73 = if two_lambda_plus_v71 < 8.0 * sqrt_4 { 1e100 } else { 0.0 };
                                    let v74 = if two_lambda_plus_v71 < 1e50 { v73 } else { 0.0 };
                                    let v75 = if 1e-50 < two_lambda_plus_v71 { if 1e-50 < v72 { v74 } else { 0.0 } } else { 0.0 };
                                    [v75]
                                } else { [0.0; 1] };
                                let v76 = if self.two_lambda < 0.0 { 0.0 } else { branch_7[0] };
                                [v76]
                            } else { [0.0; 1] };
                            let v77 = if self.mu < 0.0 { 0.0 } else { branch_8[0] };
                            [v77]
                        } else { [0.0; 1] };
                        let v78 = if self.lambda < 0.0 { 0.0 } else { branch_9[0] };
                        let branch_10 = if R::any_less(v69, R::splat(v78)) {
                            let v79 = self.two_lambda - (self.lambda + self.mu);
                            let mu_two_lambda_3 = self.mu * self.two_lambda;
                            let sqrt_5 = rt::sqrt(v79 * v79 + 4.0 * mu_two_lambda_3);
                            let v80 = if v79 < 0.0 { 0.5 * (sqrt_5 - v79) } else { 2.0 * (mu_two_lambda_3 / (v79 + sqrt_5)) };
                            let two_lambda_plus_v80 = self.two_lambda + v80;
                            let v81 = self.lambda * self.two_lambda / two_lambda_plus_v80;
                            let v82 = two_lambda_plus_v80 / sqrt_5;
                            let v81_v82 = v81 * v82;
                            let v83 = R::exp(-(R::splat(v81) * v69)) * (R::splat(v81_v82) * R::exp_m1(-(R::splat(sqrt_5) * v69)));
                            [-v83]
                        } else { [t; 1] };
                        let branch_11 = if !R::all_less(v69, R::splat(v78)) {
                            let each_2 = R::map_many([
                                R::select_less(v69, R::splat(v78), R::splat(0.0), v69)
                            ], |[x2]| {
                                let array_2 = [
                                    0.0, self.two_lambda, 0.0, self.mu, 0.0, self.lambda
                                ];
                                let results_2 = rt::markov(2, &array_2, x2, &mut [0.0; 39]);
                                [results_2[2]]
                            });
                            [each_2[0]]
                        } else { [t; 1] };
                        let v84 = R::select_less(v69, R::splat(v78), branch_10[0], branch_11[0]);
                        [v84]
                    } else { [t; 1] };
                    let v85 = R::select_less(v68, v66, abs_1, branch_12[0]);
                    [v85]
                } else { [t; 1] };
                let v86 = R::select_less(v64, v65, abs_v63, branch_13[0]);
                [v86 / v60]
            } else { [t; 1] };
            let branch_20 = if !R::all_less(R::splat(1e-150), v60) {
                let v87 = R::select_less(R::splat(1e-150), v60, R::splat(0.0), t);
                let branch_17 = if !R::all_less(R::splat(self.lambda), R::splat(0.0)) {
                    let branch_16 = if !(self.mu < 0.0) {
                        let branch_15 = if !(self.two_lambda < 0.0) {
                            let v88 = self.two_lambda - (self.lambda + self.mu);
                            let mu_two_lambda_4 = self.mu * self.two_lambda;
                            let sqrt_6 = rt::sqrt(v88 * v88 + 4.0 * mu_two_lambda_4);
                            let v89 = if v88 < 0.0 { 0.5 * (sqrt_6 - v88) } else { 2.0 * (mu_two_lambda_4 / (v88 + sqrt_6)) };
                            let two_lambda_plus_v89 = self.two_lambda + v89;
                            let v90 = self.lambda * self.two_lambda / two_lambda_plus_v89;
                            let v91 = if two_lambda_plus_v89 < 8.0 * sqrt_6 { 1e100 } else { 0.0 };
                            let v92 = if two_lambda_plus_v89 < 1e50 { v91 } else { 0.0 };
                            let v93 = if 1e-50 < two_lambda_plus_v89 { if 1e-50 < v90 { v92 } else { 0.0 } } else { 0.0 };
                            [v93]
                        } else { [0.0; 1] };
                        let v94 = if self.two_lambda < 0.0 { 0.0 } else { branch_15[0] };
                        [v94]
                    } else { [0.0; 1] };
                    let v95 = if self.mu < 0.0 { 0.0 } else { branch_16[0] };
                    [v95]
                } else { [0.0; 1] };
                let v96 = if self.lambda < 0.0 { 0.0 } else { branch_17[0] };
                let branch_18 = if R::any_less(v87, R::splat(v96)) {
                    let v97 = self.two_lambda - (self.lambda + self.mu);
                    let mu_two_lambda_5 = self.mu * self.two_lambda;
                    let sqrt_7 = rt::sqrt(v97 * v97 + 4.0 * mu_two_lambda_5);
                    let neg_sqrt_7_v87 = -(R::splat(sqrt_7) * v87);
                    let exp_neg_sqrt_7_v87 = R::exp(neg_sqrt_7_v87);
                    let v98 = if v97 < 0.0 { 0.5 * (sqrt_7 - v97) } else { 2.0 * (mu_two_lambda_5 / (v97 + sqrt_7)) };
                    let two_lambda_plus_v98 = self.two_lambda + v98;
                    let v99 = two_lambda_plus_v98 / sqrt_7;
                    let v100 = R::times_plus(R::splat(v99), R::splat(1.0) - exp_neg_sqrt_7_v87, exp_neg_sqrt_7_v87);
                    let v101 = self.lambda * self.two_lambda / two_lambda_plus_v98;
                    let v101_v99 = v101 * v99;
                    let v102 = R::splat(v101_v99) * R::exp_m1(neg_sqrt_7_v87) / v100;
                    [-v102]
                } else { [t; 1] };
                let branch_19 = if !R::all_less(v87, R::splat(v96)) {
                    let each_3 = R::map_many([
                        R::select_less(v87, R::splat(v96), R::splat(0.0), v87)
                    ], |[x3]| {
                        let array_3 = [0.0, self.two_lambda, 0.0, self.mu, 0.0, self.lambda];
                        let results_3 = rt::markov(2, &array_3, x3, &mut [0.0; 39]);
                        [results_3[3]]
                    });
                    [each_3[0]]
                } else { [t; 1] };
                let v103 = R::select_less(v87, R::splat(v96), branch_18[0], branch_19[0]);
                [v103]
            } else { [t; 1] };
            let v104 = R::select_less(R::splat(1e-150), v60, branch_14[0], branch_20[0]);
            [v104]
        } else { [t; 1] };
        let branch_22 = if wanted[1] {
            let each_4 = R::map_many([t], |[x4]| {
                let array_4 = [0.0, self.two_lambda, 0.0, self.mu, 0.0, self.lambda];
                let array_5 = [0.0, 2.0, 0.0, 0.0, 0.0, 1.0];
                let results_4 = rt::markov_derivative(2, &array_4, &array_5, x4, &mut [0.0; 39]);
                [results_4[2]]
            });
            [each_4[0]]
        } else { [t; 1] };
        let branch_23 = if wanted[2] {
            let each_5 = R::map_many([t], |[x5]| {
                let array_6 = [0.0, self.two_lambda, 0.0, self.mu, 0.0, self.lambda];
                let array_7 = [0.0, 0.0, 0.0, 1.0, 0.0, 0.0];
                let results_5 = rt::markov_derivative(2, &array_6, &array_7, x5, &mut [0.0; 39]);
                [results_5[2]]
            });
            [each_5[0]]
        } else { [t; 1] };
        [branch_21[0], branch_22[0], branch_23[0]]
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
        let results_2 = [rt::markov_mttf_derivative(2, &array_1, &array_2, &mut [0.0; 39])];
        let array_3 = [0.0, 0.0, 0.0, 1.0, 0.0, 0.0];
        let results_3 = [rt::markov_mttf_derivative(2, &array_1, &array_3, &mut [0.0; 39])];
        (results_1[0], RepairedPairSlopes { lambda: results_2[0], mu: results_3[0] })
    }
}

rt::stored! { both
    /// The parameters of `hot_pair`.
    #[derive(Clone, Copy, Debug, PartialEq)]
    pub struct HotPairParameters {
        /// The parameter `lambda`.
        pub lambda: f64,
    }
}

impl HotPairParameters {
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

impl HotPair {
    /// As `new`, with the parameters by name.
    ///
    /// # Errors
    /// As for `new`.
    #[inline(always)]
    pub fn from_parameters(set: HotPairParameters) -> ::core::result::Result<Self, rt::DomainError> {
        Self::new(set.lambda)
    }

    /// The parameters that it was made of.
    #[inline]
    #[must_use]
    pub fn parameters(&self) -> HotPairParameters {
        HotPairParameters { lambda: self.lambda }
    }

    /// The block for each of many sets of parameters.
    #[inline]
    #[must_use]
    pub fn sweep<'a>(sets: &'a [HotPairParameters]) -> HotPairSweep<'a> {
        HotPairSweep { sets }
    }
}

impl ::core::cmp::PartialEq for HotPair {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.parameters() == other.parameters()
    }
}

/// `hot_pair` for many sets of parameters. Each method writes one number for each set, and NaN for a
/// set outside the domain. It panics if `out` has another length.
#[derive(Clone, Copy, Debug)]
pub struct HotPairSweep<'a> {
    sets: &'a [HotPairParameters],
}

#[doc(hidden)]
impl rt::Swept<0, 1> for HotPairParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [lambda]: [R; 1]) -> R {
        let exp_1 = R::exp(-R::product0(t, lambda));
        exp_1 * (R::splat(1.0) + (R::splat(1.0) - exp_1))
    }
}

#[doc(hidden)]
impl rt::Swept<1, 1> for HotPairParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [lambda]: [R; 1]) -> R {
        let exp_m1_1 = R::exp_m1(-R::product0(t, lambda));
        exp_m1_1 * exp_m1_1
    }
}

#[doc(hidden)]
impl rt::Swept<2, 1> for HotPairParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [lambda]: [R; 1]) -> R {
        let v1 = -R::product0(t, lambda);
        let v2 = lambda * R::exp(v1) * (R::splat(2.0) * R::exp_m1(v1));
        -v2
    }
}

#[doc(hidden)]
impl rt::Swept<3, 1> for HotPairParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [lambda]: [R; 1]) -> R {
        let v1 = -R::product0(t, lambda);
        let v2 = lambda * (R::splat(2.0) * R::exp_m1(v1)) / (R::splat(1.0) + (R::splat(1.0) - R::exp(v1)));
        -v2
    }
}

#[doc(hidden)]
impl rt::Swept<4, 1> for HotPairParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [lambda]: [R; 1]) -> R {
        R::splat(1.5) * (R::splat(1.0) / lambda)
    }
}

impl HotPairSweep<'_> {
    #[inline(always)]
    fn checked(HotPairParameters {
        lambda
    }: HotPairParameters) -> ::core::result::Result<[f64; 1], rt::DomainError> {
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

/// `hot_pair` with its inputs between two ends. Each method gives a result with its errors.
#[derive(Clone, Copy, Debug)]
pub struct HotPairErrors {
    set: HotPairParameters,
    ends: rt::Ends<1>,
    middle: ::core::option::Option<HotPairGradient>,
}

impl HotPair {
    /// Its results with the errors that the ranges in its file give them.
    #[inline]
    #[must_use]
    pub fn errors(&self) -> HotPairErrors {
        let ends = rt::Ends([
            [self.lambda],
            [self.lambda],
        ]);
        HotPairErrors::new(self.parameters(), ends)
    }

    /// Its results with their errors, where each continuous parameter may lie anywhere from `low` to `high`.
    ///
    /// # Errors
    /// If a point between them is outside the domain, if `low` is above `high`, or if a count or a list differs.
    #[inline]
    pub fn between(low: HotPairParameters, high: HotPairParameters) -> ::core::result::Result<HotPairErrors, rt::DomainError> {
        let (low, high) = (Self::from_parameters(low)?.parameters(), Self::from_parameters(high)?.parameters());
        let ends = rt::Ends([
            [low.lambda],
            [high.lambda],
        ]).ordered(HotPairErrors::NAMES)?;
        let errors = HotPairErrors::new(low, ends);
        Ok(errors)
    }
}

impl HotPairErrors {
    /// The inputs, in the order of the shares: the continuous parameters, and then the ranges in the file.
    pub const NAMES: [&'static str; 1] = ["lambda"];

    #[inline]
    fn at(set: &HotPairParameters, x: &[f64]) -> ::core::option::Option<HotPair> {
        HotPair::new(x[0]).ok()
    }

    #[inline]
    fn new(set: HotPairParameters, ends: rt::Ends<1>) -> Self {
        let middle = Self::at(&set, &ends.middle()).map(|one| one.gradient());
        Self { set, ends, middle }
    }

    #[inline]
    fn call(&self, code: f64, x: &mut [f64], form: &dyn ::core::ops::Fn(&HotPair) -> f64) {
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
            ##$####$A##1##$##/#$J##%##$##2##W#$/##,#$G#####-##;##)##2##%##,##%##A##>##;##-##M##(##D##A##-##Y##(\
            ##P##A##&#$###,##M##&#$)#$&##Y##&#$,#$##$)##%#$/##>#$,#####-#$2##)##2##%##M##&#$5##,#$2##%#$8##M#$5\
            ##&#$;#$)#$8##&#$>#$&#$2##&#$A#$##$>##%#$D#$;#$A##%#$G##>#$D#####*##/##)####4B#####*##2##/##Q#####%\
            ##$##%####4C#4B#####)##>##'#####*##D##/##R#####$##%##$####4C#4B#####*##P##2##L#####$##'##$####Z5###\
            #######4B#####)#$&##'##%###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.density_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 1]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8288],
            &mut |code, x| self.call(code, x, &|one| rt::Block::density(one, t))
        )
    }

    /// The hazard.
    #[inline]
    #[must_use]
    pub fn hazard(&self, t: f64) -> rt::Estimate<1> {
        let program = b"\
            ##$####$I##1##$##/#$S##%##$##2#$&#$8##,#$P#####-##;##)##2##%##,##%##A##>##;##-##M##(##D##A##-##Y##(\
            ##P##A##%#$&#$###M##$#$)#$##$&##&#$/#$,##Y##&#$2##,#$/##'#$5#$2#$)##%#$8##>#$5#####-#$;##)##2##%##M\
            ##&#$>#$,#$;##&#$A##,#$>##%#$D#$/#$A##&#$G#$5#$;##%#$J#$D#$G##'#$M#$J#$)##%#$P##>#$M#####*##/##)###\
            #4B#####*##2##/##Q#####%##$##%####4C#4B#####)##>##'#####*##D##/##R#####$##%##$####4C#4B#####*##P##2\
            ##L#####$##'##$####Z5##########4B#####)#$###'##$##)#$,##'##%###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.hazard_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 1]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8297],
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
    /// The parameters of `warm_pair`.
    #[derive(Clone, Copy, Debug, PartialEq)]
    pub struct WarmPairParameters {
        /// The parameter `lambda`.
        pub lambda: f64,
        /// The parameter `b`.
        pub b: f64,
    }
}

impl WarmPairParameters {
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

impl WarmPair {
    /// As `new`, with the parameters by name.
    ///
    /// # Errors
    /// As for `new`.
    #[inline(always)]
    pub fn from_parameters(set: WarmPairParameters) -> ::core::result::Result<Self, rt::DomainError> {
        Self::new(set.lambda, set.b)
    }

    /// The parameters that it was made of.
    #[inline]
    #[must_use]
    pub fn parameters(&self) -> WarmPairParameters {
        WarmPairParameters { lambda: self.lambda, b: self.b }
    }

    /// The block for each of many sets of parameters.
    #[inline]
    #[must_use]
    pub fn sweep<'a>(sets: &'a [WarmPairParameters]) -> WarmPairSweep<'a> {
        WarmPairSweep { sets }
    }
}

impl ::core::cmp::PartialEq for WarmPair {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.parameters() == other.parameters()
    }
}

/// `warm_pair` for many sets of parameters. Each method writes one number for each set, and NaN for a
/// set outside the domain. It panics if `out` has another length.
#[derive(Clone, Copy, Debug)]
pub struct WarmPairSweep<'a> {
    sets: &'a [WarmPairParameters],
}

#[doc(hidden)]
impl rt::Swept<0, 2> for WarmPairParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [lambda, b]: [R; 2]) -> R {
        let v1 = R::times_plus(lambda, t * R::exprel(-(t * (lambda * b))), R::splat(1.0));
        R::product0(R::exp(-(t * lambda)), v1)
    }
}

#[doc(hidden)]
impl rt::Swept<1, 2> for WarmPairParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [lambda, b]: [R; 2]) -> R {
        let neg_t_lambda = -(t * lambda);
        let v1 = R::times_plus(lambda, t * R::exprel(-(t * (lambda * b))), R::splat(1.0));
        let product0_1 = R::product0(R::exp(neg_t_lambda), v1);
        let branch_1 = if !R::all_less(product0_1, R::splat(0.5)) {
            let one_plus_b = R::splat(1.0) + b;
            let exp_divided2_1 = R::exp_divided2(neg_t_lambda, -(t * (lambda * one_plus_b)));
            let v2 = exp_divided2_1 * (t * t) * (one_plus_b * (lambda * lambda));
            [v2]
        } else { [t; 1] };
        let v3 = R::select_less(product0_1, R::splat(0.5), R::splat(1.0) - product0_1, branch_1[0]);
        v3
    }
}

#[doc(hidden)]
impl rt::Swept<2, 2> for WarmPairParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [lambda, b]: [R; 2]) -> R {
        let v1 = t * R::exprel(-(t * (lambda * b))) * ((R::splat(1.0) + b) * (lambda * lambda));
        R::product0(R::exp(-(t * lambda)), v1)
    }
}

#[doc(hidden)]
impl rt::Swept<3, 2> for WarmPairParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [lambda, b]: [R; 2]) -> R {
        let v1 = t * R::exprel(-(t * (lambda * b)));
        let v2 = v1 * ((R::splat(1.0) + b) * (lambda * lambda)) / R::times_plus(lambda, v1, R::splat(1.0));
        v2
    }
}

#[doc(hidden)]
impl rt::Swept<4, 2> for WarmPairParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [lambda, b]: [R; 2]) -> R {
        let v1 = R::splat(1.0) / (lambda * (R::splat(1.0) + b)) + R::splat(1.0) / lambda;
        v1
    }
}

impl WarmPairSweep<'_> {
    #[inline(always)]
    fn checked(WarmPairParameters {
        lambda, b
    }: WarmPairParameters) -> ::core::result::Result<[f64; 2], rt::DomainError> {
        let lambda = rt::nonnegative("lambda", lambda)?;
        let b = rt::fraction("b", b)?;
        Ok([lambda, b])
    }

    /// The reliability.
    #[inline]
    pub fn reliability_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep_lanes::<0, 2, _>(self.sets, t, out, Self::checked);
    }

    /// The unreliability.
    #[inline]
    pub fn unreliability_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep_lanes::<1, 2, _>(self.sets, t, out, Self::checked);
    }

    /// The density.
    #[inline]
    pub fn density_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep_lanes::<2, 2, _>(self.sets, t, out, Self::checked);
    }

    /// The hazard.
    #[inline]
    pub fn hazard_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep_lanes::<3, 2, _>(self.sets, t, out, Self::checked);
    }

    /// The mean time to failure.
    #[inline]
    pub fn mttf_into(&self, out: &mut [f64]) {
        rt::sweep_lanes::<4, 2, _>(self.sets, 0.0, out, Self::checked);
    }
}

/// `warm_pair` with its inputs between two ends. Each method gives a result with its errors.
#[derive(Clone, Copy, Debug)]
pub struct WarmPairErrors {
    set: WarmPairParameters,
    ends: rt::Ends<2>,
    middle: ::core::option::Option<WarmPairGradient>,
}

impl WarmPair {
    /// Its results with the errors that the ranges in its file give them.
    #[inline]
    #[must_use]
    pub fn errors(&self) -> WarmPairErrors {
        let ends = rt::Ends([
            [self.lambda, self.b],
            [self.lambda, self.b],
        ]);
        WarmPairErrors::new(self.parameters(), ends)
    }

    /// Its results with their errors, where each continuous parameter may lie anywhere from `low` to `high`.
    ///
    /// # Errors
    /// If a point between them is outside the domain, if `low` is above `high`, or if a count or a list differs.
    #[inline]
    pub fn between(low: WarmPairParameters, high: WarmPairParameters) -> ::core::result::Result<WarmPairErrors, rt::DomainError> {
        let (low, high) = (Self::from_parameters(low)?.parameters(), Self::from_parameters(high)?.parameters());
        let ends = rt::Ends([
            [low.lambda, low.b],
            [high.lambda, high.b],
        ]).ordered(WarmPairErrors::NAMES)?;
        let errors = WarmPairErrors::new(low, ends);
        Ok(errors)
    }
}

impl WarmPairErrors {
    /// The inputs, in the order of the shares: the continuous parameters, and then the ranges in the file.
    pub const NAMES: [&'static str; 2] = ["lambda", "b"];

    #[inline]
    fn at(set: &WarmPairParameters, x: &[f64]) -> ::core::option::Option<WarmPair> {
        WarmPair::new(x[0], x[1]).ok()
    }

    #[inline]
    fn new(set: WarmPairParameters, ends: rt::Ends<2>) -> Self {
        let middle = Self::at(&set, &ends.middle()).map(|one| one.gradient());
        Self { set, ends, middle }
    }

    #[inline]
    fn call(&self, code: f64, x: &mut [f64], form: &dyn ::core::ops::Fn(&WarmPair) -> f64) {
        let set = &self.set;
        x[0] = match code as i32 {
            0 => rt::exprel(x[0]),
            1 => rt::exp_divided2(x[0], x[1]),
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
            ##%####&&##4##$##2#%P##%##%##%##5#$5#$A##,#%8##/#%M#####&##5##%##,##%##;##8##5##-##G##(##>##;##&##J\
            ##,##/##&##M##%##J##%##P##8##M##$##V##S##/##-#$)##(##Y##P##&#$,##%#$)##&#$/##,##,##&#$2##V#$/##&#$5\
            #$,#$2##-#$A##)#$8##G#$5#####-#$M##)#$D##P##P##-#$P##)#$8##%##G##-#$S##)#$8##%##/##&#$V#$M#$S##&#$Y\
            ##%#$V##$#%###,##,##&#%&##V#%###&#%)#$2#$Y##-#%,##)#$8#$,#%&##%#%/#%,#%)##-#%2##)#$8#$5#$P##-#%5##)\
            #$8##G#%/##%#%8#%5#%2##-#%;##)#$8##%##,##&#%>#$M#%;##&#%A##%#%>##&#%D#$2#%A##-#%G##)#$8#$,#$/##%#%J\
            #%G#%D##-#%M##)#$8##G#%J#####*##2##)####4B#####)##8##'#####*##>##/##R#####$##%##$####4C#4B#####)##S\
            ##'##$##*##Y##/##L#####$##(##$#######4B#####*#$8##/##Q#####%##$##%####4C#4B#####*#$D##/##L##$##%##3\
            ##%#######4B######\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.density_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8351],
            &mut |code, x| self.call(code, x, &|one| rt::Block::density(one, t))
        )
    }

    /// The hazard.
    #[inline]
    #[must_use]
    pub fn hazard(&self, t: f64) -> rt::Estimate<2> {
        let program = b"\
            ##%####&,##4##$##2#&###%##%##%##5#$.#$,##,#%>##/#%Y#####&##5##,##/##&##8##%##5##%##>##;##8##$##D##A\
            ##/##-##P##(##G##>##&##S##%##P##&##V##,##S##$##Y##A##V##&#$###,##,##&#$&##D#$###&#$)##S#$&##'#$,#$)\
            ##Y#####-#$8##(#$/##>##&#$;##,##D##-#$G##)#$>##>##>##-#$S##)#$J##%##/##&#$V#$G#$S##&#$Y##%#$V##&#%#\
            ##,#$Y##%#%&##S#%###$#%)##,##,##&#%,##D#%)##&#%/#$&#$Y##-#%2##)#$J##S#%,##%#%5#%2#%/##&#%8#$,#%&##%\
            #%;#%5#%8##'#%>#%;##Y##-#%A##)#$>##>##;##&#%D##%#%A##&#%G#$;#%D##$#%J##P#%G##&#%M##%#%J##&#%P##Y##Y\
            ##&#%S#$##%M##-#%V##)#$J#$8#%S##'#%Y#%V#%P#####*##2##)####4B#####)##;##'#####)##A##'##$##*##G##/##L\
            #####$##(##$#######4B#####*#$/##/##R#####$##%##$####4C#4B#####*#$>##/##L##$##%##3##%#######4B#####*\
            #$J##/##Q#####%##$##%####4C#4B######\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.hazard_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8363],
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
    /// The parameters of `cold_pair`.
    #[derive(Clone, Copy, Debug, PartialEq)]
    pub struct ColdPairParameters {
        /// The parameter `lambda`.
        pub lambda: f64,
    }
}

impl ColdPairParameters {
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

impl ColdPair {
    /// As `new`, with the parameters by name.
    ///
    /// # Errors
    /// As for `new`.
    #[inline(always)]
    pub fn from_parameters(set: ColdPairParameters) -> ::core::result::Result<Self, rt::DomainError> {
        Self::new(set.lambda)
    }

    /// The parameters that it was made of.
    #[inline]
    #[must_use]
    pub fn parameters(&self) -> ColdPairParameters {
        ColdPairParameters { lambda: self.lambda }
    }

    /// The block for each of many sets of parameters.
    #[inline]
    #[must_use]
    pub fn sweep<'a>(sets: &'a [ColdPairParameters]) -> ColdPairSweep<'a> {
        ColdPairSweep { sets }
    }
}

impl ::core::cmp::PartialEq for ColdPair {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.parameters() == other.parameters()
    }
}

/// `cold_pair` for many sets of parameters. Each method writes one number for each set, and NaN for a
/// set outside the domain. It panics if `out` has another length.
#[derive(Clone, Copy, Debug)]
pub struct ColdPairSweep<'a> {
    sets: &'a [ColdPairParameters],
}

#[doc(hidden)]
impl rt::Swept<0, 1> for ColdPairParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [lambda]: [R; 1]) -> R {
        let t_lambda = t * lambda;
        let product0_1 = R::product0(R::exp(-t_lambda), R::splat(1.0) + t_lambda);
        product0_1
    }
}

#[doc(hidden)]
impl rt::Swept<1, 1> for ColdPairParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [lambda]: [R; 1]) -> R {
        let t_lambda = t * lambda;
        let neg_t_lambda = -t_lambda;
        let product0_1 = R::product0(R::exp(neg_t_lambda), R::splat(1.0) + t_lambda);
        let branch_1 = if !R::all_less(product0_1, R::splat(0.5)) {
            let v1 = R::exp_divided2(neg_t_lambda, neg_t_lambda) * (t * t);
            [lambda * lambda * v1]
        } else { [t; 1] };
        let v2 = R::select_less(product0_1, R::splat(0.5), R::splat(1.0) - product0_1, branch_1[0]);
        v2
    }
}

#[doc(hidden)]
impl rt::Swept<2, 1> for ColdPairParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [lambda]: [R; 1]) -> R {
        let product0_1 = R::product0(R::exp(-(t * lambda)), t * (lambda * lambda));
        product0_1
    }
}

#[doc(hidden)]
impl rt::Swept<3, 1> for ColdPairParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [lambda]: [R; 1]) -> R {
        t * (lambda * lambda) / R::times_plus(t, lambda, R::splat(1.0))
    }
}

#[doc(hidden)]
impl rt::Swept<4, 1> for ColdPairParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [lambda]: [R; 1]) -> R {
        R::splat(2.0) * (R::splat(1.0) / lambda)
    }
}

impl ColdPairSweep<'_> {
    #[inline(always)]
    fn checked(ColdPairParameters {
        lambda
    }: ColdPairParameters) -> ::core::result::Result<[f64; 1], rt::DomainError> {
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

/// `cold_pair` with its inputs between two ends. Each method gives a result with its errors.
#[derive(Clone, Copy, Debug)]
pub struct ColdPairErrors {
    set: ColdPairParameters,
    ends: rt::Ends<1>,
    middle: ::core::option::Option<ColdPairGradient>,
}

impl ColdPair {
    /// Its results with the errors that the ranges in its file give them.
    #[inline]
    #[must_use]
    pub fn errors(&self) -> ColdPairErrors {
        let ends = rt::Ends([
            [self.lambda],
            [self.lambda],
        ]);
        ColdPairErrors::new(self.parameters(), ends)
    }

    /// Its results with their errors, where each continuous parameter may lie anywhere from `low` to `high`.
    ///
    /// # Errors
    /// If a point between them is outside the domain, if `low` is above `high`, or if a count or a list differs.
    #[inline]
    pub fn between(low: ColdPairParameters, high: ColdPairParameters) -> ::core::result::Result<ColdPairErrors, rt::DomainError> {
        let (low, high) = (Self::from_parameters(low)?.parameters(), Self::from_parameters(high)?.parameters());
        let ends = rt::Ends([
            [low.lambda],
            [high.lambda],
        ]).ordered(ColdPairErrors::NAMES)?;
        let errors = ColdPairErrors::new(low, ends);
        Ok(errors)
    }
}

impl ColdPairErrors {
    /// The inputs, in the order of the shares: the continuous parameters, and then the ranges in the file.
    pub const NAMES: [&'static str; 1] = ["lambda"];

    #[inline]
    fn at(set: &ColdPairParameters, x: &[f64]) -> ::core::option::Option<ColdPair> {
        ColdPair::new(x[0]).ok()
    }

    #[inline]
    fn new(set: ColdPairParameters, ends: rt::Ends<1>) -> Self {
        let middle = Self::at(&set, &ends.middle()).map(|one| one.gradient());
        Self { set, ends, middle }
    }

    #[inline]
    fn call(&self, code: f64, x: &mut [f64], form: &dyn ::core::ops::Fn(&ColdPair) -> f64) {
        let set = &self.set;
        x[0] = match code as i32 {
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
            ##$####$6##1##$##/#$2##%##$##2##N##V##,#$/#####&##2##%##,##%##8##5##2##-##D##(##;##8##&##G##,##,##&\
            ##J##%##G##-##V##)##M##D##J#####-##Y##)##M##%##D##$#$###,##,##-#$&##)##M##%#$###-#$)##)##M##J##Y##-\
            #$,##)##M##D#$&##%#$/#$,#$)#####*##/##)####4B#####)##5##'#####*##;##/##R#####$##%##$####4C#4B#####*\
            ##M##/##Q#####%##$##%####4C#4B######\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.density_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 1]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8264],
            &mut |code, x| self.call(code, x, &|one| rt::Block::density(one, t))
        )
    }

    /// The hazard.
    #[inline]
    #[must_use]
    pub fn hazard(&self, t: f64) -> rt::Estimate<1> {
        let program = b"\
            ##$####$%##1##$##/#$&##%##$##2##G##A##,#$######&##2##%##,##$##8##5##2##&##;##,##,##&##>##%##;##'##A\
            ##>##8#####$##G##,##,##-##S##)##J##%##G##&##V##%##A##%##Y##S##V##'#$###Y##8#####*##/##)####4B#####)\
            ##5##'##$##)##D##'#####*##J##/##Q#####%##$##%####4C#4B######\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.hazard_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 1]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8252],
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
    /// The parameters of `k_out_of_n`.
    #[derive(Clone, Copy, Debug, PartialEq)]
    pub struct KOutOfNParameters {
        /// The parameter `k`.
        pub k: u32,
        /// The parameter `n`.
        pub n: u32,
        /// The parameter `lambda`.
        pub lambda: f64,
    }
}

impl KOutOfNParameters {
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

impl KOutOfN {
    /// As `new`, with the parameters by name.
    ///
    /// # Errors
    /// As for `new`.
    #[inline(always)]
    pub fn from_parameters(set: KOutOfNParameters) -> ::core::result::Result<Self, rt::DomainError> {
        Self::new(set.k, set.n, set.lambda)
    }

    /// The parameters that it was made of.
    #[inline]
    #[must_use]
    pub fn parameters(&self) -> KOutOfNParameters {
        KOutOfNParameters { k: self.k as u32, n: self.n as u32, lambda: self.lambda }
    }

    /// The block for each of many sets of parameters.
    #[inline]
    #[must_use]
    pub fn sweep<'a>(sets: &'a [KOutOfNParameters]) -> KOutOfNSweep<'a> {
        KOutOfNSweep { sets }
    }
}

impl ::core::cmp::PartialEq for KOutOfN {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.parameters() == other.parameters()
    }
}

/// `k_out_of_n` for many sets of parameters. Each method writes one number for each set, and NaN for a
/// set outside the domain. It panics if `out` has another length.
#[derive(Clone, Copy, Debug)]
pub struct KOutOfNSweep<'a> {
    sets: &'a [KOutOfNParameters],
}

#[doc(hidden)]
impl rt::Swept<0, 3> for KOutOfNParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [k, n, lambda]: [R; 3]) -> R {
        let product0_1 = R::product0(t, lambda);
        let neg_product0_1 = -product0_1;
        let exp_neg_product0_1 = R::exp(neg_product0_1);
        let v1 = -R::exp_m1(neg_product0_1);
        let n_minus_k = n - k;
        let exp_1 = R::exp(-R::product0(product0_1, k - R::splat(1.0)));
        let v2 = exp_neg_product0_1 * exp_1;
        let neg_v2 = -v2;
        let v3 = R::select_less(n_minus_k, R::splat(48.5), R::splat(-1e-290), R::splat(-f64::INFINITY));
        let v4 = R::select_less(k, R::splat(0.5), R::splat(-f64::INFINITY), R::select_less(n_minus_k, R::splat(-0.5), R::splat(-f64::INFINITY), v3));
        let branch_1 = if R::any_less(neg_v2, v4) {
            let binomial_series_1 = R::binomial_series(k, R::splat(1.0), R::splat(0.0), n_minus_k, v1);
            [R::min(binomial_series_1 * v2, R::splat(1.0))]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(neg_v2, v4) {
            let beta_i_1 = R::map([k, R::max(R::splat(1.0) + n_minus_k, R::splat(0.0)), exp_neg_product0_1, v1], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_1]
        } else { [t; 1] };
        let v5 = R::select_less(neg_v2, v4, branch_1[0], branch_2[0]);
        v5
    }
}

#[doc(hidden)]
impl rt::Swept<1, 3> for KOutOfNParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [k, n, lambda]: [R; 3]) -> R {
        let product0_1 = R::product0(t, lambda);
        let neg_product0_1 = -product0_1;
        let exp_neg_product0_1 = R::exp(neg_product0_1);
        let v1 = -R::exp_m1(neg_product0_1);
        let n_minus_k = n - k;
        let v2 = R::splat(1.0) + n_minus_k;
        let k_minus_one = k - R::splat(1.0);
        let exp_1 = R::exp(-R::product0(product0_1, k_minus_one));
        let pow_1 = R::pow(v1, v2);
        let v3 = exp_neg_product0_1 * exp_1;
        let v4 = R::select_less(k_minus_one, R::splat(48.5), -pow_1, -v3);
        let v5 = R::select_less(k_minus_one, R::splat(48.5), R::splat(-1e-290), R::splat(-f64::INFINITY));
        let v6 = R::select_less(n_minus_k, R::splat(-0.5), R::splat(-f64::INFINITY), R::select_less(k_minus_one, R::splat(-0.5), R::splat(-f64::INFINITY), v5));
        let v7 = R::select_less(n_minus_k, R::splat(48.5), R::splat(-1e-290), R::splat(-f64::INFINITY));
        let v8 = R::select_less(k, R::splat(0.5), R::splat(-f64::INFINITY), R::select_less(n_minus_k, R::splat(-0.5), R::splat(-f64::INFINITY), v7));
        let v9 = R::select_less(k_minus_one, R::splat(48.5), R::select_less(n_minus_k, R::splat(64.0), v6, R::splat(-f64::INFINITY)), v8);
        let branch_4 = if R::any_less(v4, v9) {
            let branch_1 = if R::any_less(k_minus_one, R::splat(48.5)) {
                let binomial_series_1 = R::binomial_series(v2, R::splat(1.0), R::splat(0.0), k_minus_one, exp_neg_product0_1);
                [R::min(binomial_series_1 * pow_1, R::splat(1.0))]
            } else { [t; 1] };
            let branch_3 = if !R::all_less(k_minus_one, R::splat(48.5)) {
                let binomial_series_2 = R::binomial_series(k, R::splat(1.0), R::splat(0.0), n_minus_k, v1);
                let min_1 = R::min(binomial_series_2 * v3, R::splat(1.0));
                let branch_2 = if !R::all_less(min_1, R::splat(0.9375)) {
                    let v10 = R::select_less(min_1, R::splat(0.9375), R::splat(0.0), v1);
                    let binomial_series_3 = R::binomial_series(k, R::splat(1.0), v2, R::splat(f64::INFINITY), R::select_less(v10, R::splat(0.8), v10, R::splat(0.0)));
                    [v3 * binomial_series_3]
                } else { [t; 1] };
                let v11 = R::select_less(min_1, R::splat(0.9375), R::splat(1.0) - min_1, branch_2[0]);
                [v11]
            } else { [t; 1] };
            let v12 = R::select_less(k_minus_one, R::splat(48.5), branch_1[0], branch_3[0]);
            [v12]
        } else { [t; 1] };
        let branch_5 = if !R::all_less(v4, v9) {
            let beta_i_1 = R::map([R::max(v2, R::splat(0.0)), k, v1, exp_neg_product0_1], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_1]
        } else { [t; 1] };
        let v13 = R::select_less(v4, v9, branch_4[0], branch_5[0]);
        v13
    }
}

#[doc(hidden)]
impl rt::Swept<2, 3> for KOutOfNParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [k, n, lambda]: [R; 3]) -> R {
        let product0_1 = R::product0(t, lambda);
        let neg_product0_1 = -product0_1;
        let exp_neg_product0_1 = R::exp(neg_product0_1);
        let v1 = -R::exp_m1(neg_product0_1);
        let n_minus_k = n - k;
        let exp_1 = R::exp(-R::product0(product0_1, k - R::splat(1.0)));
        let v2 = -(exp_neg_product0_1 * exp_1);
        let v3 = R::select_less(n_minus_k, R::splat(48.5), R::splat(-1e-290), R::splat(-f64::INFINITY));
        let v4 = R::select_less(k, R::splat(0.5), R::splat(-f64::INFINITY), R::select_less(n_minus_k, R::splat(-0.5), R::splat(-f64::INFINITY), v3));
        let branch_1 = if R::any_less(v2, v4) {
            let binomial_series_1 = R::binomial_series(R::splat(1.0) + k, R::splat(1.0), n_minus_k, n_minus_k, v1);
            [exp_1 * (k * binomial_series_1)]
        } else { [t; 1] };
        let branch_3 = if !R::all_less(v2, v4) {
            let max_1 = R::max(R::splat(1.0) + n_minus_k, R::splat(0.0));
            let min_1 = R::min(k, max_1);
            let branch_2 = if !R::all_less(min_1, R::splat(0.5)) {
                let beta_density_1 = R::map([k, max_1, exp_neg_product0_1, v1], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
                [beta_density_1]
            } else { [t; 1] };
            let v5 = R::select_less(min_1, R::splat(0.5), R::splat(0.0), branch_2[0]);
            [v5]
        } else { [t; 1] };
        let v6 = R::select_less(v2, v4, branch_1[0], branch_3[0]);
        lambda * exp_neg_product0_1 * v6
    }
}

#[doc(hidden)]
impl rt::Swept<3, 3> for KOutOfNParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [k, n, lambda]: [R; 3]) -> R {
        let product0_1 = R::product0(t, lambda);
        let neg_product0_1 = -product0_1;
        let exp_neg_product0_1 = R::exp(neg_product0_1);
        let exp_m1_neg_product0_1 = R::exp_m1(neg_product0_1);
        let v1 = -exp_m1_neg_product0_1;
        let n_minus_k = n - k;
        let binomial_series_1 = R::binomial_series(k, R::splat(1.0), R::splat(0.0), n_minus_k, v1);
        let binomial_series_2 = R::binomial_series(R::splat(1.0) + k, R::splat(1.0), n_minus_k, n_minus_k, v1);
        let exp_1 = R::exp(-R::product0(product0_1, k - R::splat(1.0)));
        let v2 = exp_neg_product0_1 * exp_1;
        let k_binomial_series_2 = k * binomial_series_2;
        let neg_v2 = -v2;
        let v3 = R::select_less(n_minus_k, R::splat(48.5), R::splat(-1e-290), R::splat(-f64::INFINITY));
        let v4 = R::select_less(k, R::splat(0.5), R::splat(-f64::INFINITY), R::select_less(n_minus_k, R::splat(-0.5), R::splat(-f64::INFINITY), v3));
        let v5 = lambda * k_binomial_series_2 / binomial_series_1;
        let branch_6 = if !R::all_less(neg_v2, v4) {
            let v6 = R::splat(1.0) + n_minus_k;
            let max_1 = R::max(v6, R::splat(0.0));
            let branch_1 = if !R::all_less(neg_v2, v4) {
                [R::map([k, max_1, exp_neg_product0_1, v1], |x| rt::beta_i(x[0], x[1], x[2], x[3]))]
            } else { [t; 1] };
            let v7 = R::select_less(neg_v2, v4, R::min(binomial_series_1 * v2, R::splat(1.0)), branch_1[0]);
            let branch_2 = if R::any_less(v7, R::splat(1e-280)) {
                let v8 = exp_neg_product0_1 / exp_m1_neg_product0_1;
                let v9 = R::select_less(v7, R::splat(1e-280), R::min(n_minus_k, R::splat(400.0)), R::splat(0.0));
                let each_1 = R::map_many([k, v6, v8, v9], |[x1, x2, x3, x4]| {
                    let sum_1 = rt::sum(0.0, x4, |i| {
                        let product_1 = rt::product(1.0, i, |i_1| -(x3 * ((x2 - i_1) / (x1 + i_1))));
                        product_1
                    });
                    [sum_1]
                });
                [k * lambda / each_1[0]]
            } else { [t; 1] };
            let branch_5 = if !R::all_less(v7, R::splat(1e-280)) {
                let branch_4 = if !R::all_less(neg_v2, v4) {
                    let min_1 = R::min(k, max_1);
                    let branch_3 = if !R::all_less(min_1, R::splat(0.5)) {
                        let beta_density_1 = R::map([k, max_1, exp_neg_product0_1, v1], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
                        [beta_density_1]
                    } else { [t; 1] };
                    let v10 = R::select_less(min_1, R::splat(0.5), R::splat(0.0), branch_3[0]);
                    [v10]
                } else { [t; 1] };
                let v11 = R::select_less(neg_v2, v4, exp_1 * k_binomial_series_2, branch_4[0]);
                [lambda * exp_neg_product0_1 * v11 / v7]
            } else { [t; 1] };
            let v12 = R::select_less(v7, R::splat(1e-280), branch_2[0], branch_5[0]);
            [v12]
        } else { [t; 1] };
        R::select_less(neg_v2, v4, v5, branch_6[0])
    }
}

#[doc(hidden)]
impl rt::Swept<4, 3> for KOutOfNParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [k, n, lambda]: [R; 3]) -> R {
        let each_1 = R::map_many([k, n], |[x1, x2]| {
            let sum_1 = rt::sum(x1, x2, |i| 1.0 / i);
            [sum_1]
        });
        let abs_lambda = R::abs(lambda);
        let v1 = R::select_less(abs_lambda, R::splat(2.2250738585072014e-308), R::product0(R::splat(f64::INFINITY), each_1[0]), each_1[0] / lambda);
        v1
    }
}

impl KOutOfNSweep<'_> {
    #[inline(always)]
    fn checked(KOutOfNParameters {
        k, n, lambda
    }: KOutOfNParameters) -> ::core::result::Result<[f64; 3], rt::DomainError> {
        let k = f64::from(k);
        let n = f64::from(n);
        let lambda = rt::nonnegative("lambda", lambda)?;
        if !(1.0 <= k) {
            return Err(rt::DomainError::new("k", k, "1 <= k"));
        }
        if !(k <= n) {
            return Err(rt::DomainError::new("k", k, "k <= n"));
        }
        Ok([k, n, lambda])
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

/// `k_out_of_n` with its inputs between two ends. Each method gives a result with its errors.
#[derive(Clone, Copy, Debug)]
pub struct KOutOfNErrors {
    set: KOutOfNParameters,
    ends: rt::Ends<1>,
    middle: ::core::option::Option<KOutOfNGradient>,
}

impl KOutOfN {
    /// Its results with the errors that the ranges in its file give them.
    #[inline]
    #[must_use]
    pub fn errors(&self) -> KOutOfNErrors {
        let ends = rt::Ends([
            [self.lambda],
            [self.lambda],
        ]);
        KOutOfNErrors::new(self.parameters(), ends)
    }

    /// Its results with their errors, where each continuous parameter may lie anywhere from `low` to `high`.
    ///
    /// # Errors
    /// If a point between them is outside the domain, if `low` is above `high`, or if a count or a list differs.
    #[inline]
    pub fn between(low: KOutOfNParameters, high: KOutOfNParameters) -> ::core::result::Result<KOutOfNErrors, rt::DomainError> {
        let (low, high) = (Self::from_parameters(low)?.parameters(), Self::from_parameters(high)?.parameters());
        if low.k != high.k {
            return Err(rt::DomainError::whole("k", "one value at both ends"));
        }
        if low.n != high.n {
            return Err(rt::DomainError::whole("n", "one value at both ends"));
        }
        let ends = rt::Ends([
            [low.lambda],
            [high.lambda],
        ]).ordered(KOutOfNErrors::NAMES)?;
        let errors = KOutOfNErrors::new(low, ends);
        Ok(errors)
    }
}

impl KOutOfNErrors {
    /// The inputs, in the order of the shares: the continuous parameters, and then the ranges in the file.
    pub const NAMES: [&'static str; 1] = ["lambda"];

    #[inline]
    fn at(set: &KOutOfNParameters, x: &[f64]) -> ::core::option::Option<KOutOfN> {
        KOutOfN::new(set.k, set.n, x[0]).ok()
    }

    #[inline]
    fn new(set: KOutOfNParameters, ends: rt::Ends<1>) -> Self {
        let middle = Self::at(&set, &ends.middle()).map(|one| one.gradient());
        Self { set, ends, middle }
    }

    #[inline]
    fn call(&self, code: f64, x: &mut [f64], form: &dyn ::core::ops::Fn(&KOutOfN) -> f64) {
        let set = &self.set;
        x[0] = match code as i32 {
            0 => set.n as f64,
            1 => set.k as f64,
            2 => rt::max(x[0], x[1]),
            3 => rt::min(x[0], x[1]),
            4 => rt::exp_m1(x[0]),
            5 => rt::beta_i(x[0], x[1], x[2], x[3]),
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
            ##$####&###1##$##/#&>##%##$##2#$)#%5##,#&;#####-#$8##)#$/##%##,##%#$;##2#$8##-#$G##(#$>#$;##-#$S##(\
            #$J#$;##%#$V##2#$S##&#$Y##,#$G##-#%,##+#%###8##M#$G#$V##,#%2##*##Y#%/##2#%,##&#%5#$Y#%2#####-#%8##)\
            #$/##%#$G##&#%;##,#%8##%#%>#$G#%;##&#%A#%2#%>##-#%D##+#%##$###M#$G#$V##&#%G#$&#%D##'#%J#%,#$G##-#%M\
            ##)#$/#$##%J##,#%P##*##>##8#%G#%M##-#%S##+#%##$)##8#$V#$G##&#%V#$,#%S##'#%Y#%,#$S##-#&###)#$/#$)#%Y\
            ##%#&&##2#&###,#&)##*##>##M#%V#&&##%#&,#%P#&)##&#&/#%8#&,##%#&2##2#&/##,#&5##*##Y#%/##2#&2##&#&8#$Y\
            #&5##$#&;#%A#&8#####*##/##)####4B#####)##2##'#####.##5##(#####2##.##8##(##$##2##)##>##'##$##*##D##/\
            ##L##%##%#####%####4C#4B#####*##P##/##L##&##%#####%####4C#4B#####*#$/##/##Q#####%##$##%####4C#4B###\
            ##*#$>##/##R#####$##%##$####4C#4B#####*#$J##2##L##'##$##'##$####Z5##########4B#####*#%###/##Z#####'\
            #$D##'####4C#4B#####)#%/##*#Z2###########%##;##5##8##$##A##>##;##-##M##)##D##A##2##-##Y##)##P##8##M\
            ##%#$###8##>##$#$&##M#$###%#$)##M##>##$#$,##8#$)###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.density_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 1]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8390],
            &mut |code, x| self.call(code, x, &|one| rt::Block::density(one, t))
        )
    }

    /// The hazard.
    #[inline]
    #[must_use]
    pub fn hazard(&self, t: f64) -> rt::Estimate<1> {
        let program = b"\
            ##$####)D##1##$##/#)7##%##$##2#%<#&F##,#)4#####-#$>##)#$5##%##,##%#$A##2#$>##-#$M##(#$D#$A##-#$Y##(\
            #$P#$A##%#%###2#$Y##&#%&##,#$M##-#%:##+#%)##8##M#$M#%###-#%F##+#%=##8##M#$M#%###,#%L##*##Y#%I##2#%F\
            ##&#%O#%&#%L##'#%R#$M#$Y##,#%X##*#%:#%U#$&##2##0#&:##I##2#%X#%[#&7#####1#&7##@##>#%[#&%#&4#####%#&(\
            ##A#&%##$#&+##8#&%##'#&.#&(#&+##&#&1#%R#&.##%#&4##2#&1########&#&=##8##,##'#&@#&=#&:##'#&C#%O#%:##,\
            #&F##*#%:#%U#&@#&C#####-#&I##)#$5##%#$M##&#&L##,#&I##%#&O#$M#&L##&#&R#%L#&O##-#&U##+#%=#$)##M#$M#%#\
            ##&#&X#$,#&U##'#&[#%F#$M##-#'%##)#$5#$)#&[##,#'(##*##>##8#&X#'%##-#'+##+#%=#$/##8#%##$M##&#'.#$2#'+\
            ##'#'1#%F#$Y##-#'4##)#$5#$/#'1##%#'7##2#'4##,#':##*##>##M#'.#'7##%#'=#'(#':##&#'@#&I#'=##%#'C##2#'@\
            ##,#'F##*##Y#%I##2#'C##&#'I#%&#'F##$#'L#&R#'I##&#'O#%R#&I##%#'R#'O#&I##'#'U#'R#$Y##0#(U#$;##2#%X#'X\
            #(R#####1#(4##@##>#'X#'[#(1#####%#(%##A#'[##$#((##8#'[##'#(+#(%#((##&#(.#%R#(+##%#(1##2#(.#####0#(O\
            ##J##>#'X#(7#(L#####%#(:##A#(7##$#(=##8#(7##'#(@#(:#(=##&#(C#%R#(@##&#(F#(@#'U##'#(I##>#(C##-#(L##)\
            #$5#(F#(I#####&#(R#(4#(O#####&#(X#&@#(U##%#([##8#(X##'#)%#([#&:##&#)(#%L#&I##&#)+#&C#)(##$#).#'L#)+\
            ##'#)1#).#%:##,#)4##*#%:#%U#)%#)1#####*##/##)####4B#####)##2##'#####.##5##(#####2##.##8##(##$##2##)\
            ##>##'##$##*##D##/##L##%##%#####%####4C#4B#####*##P##/##L##&##%#####%####4C#4B#####)#$###'#*$##*#$5\
            ##/##Q#####%##$##%####4C#4B#####*#$D##/##R#####$##%##$####4C#4B#####*#$P##2##L##'##$##'##$####Z5###\
            #######4B#####*#%)##7##Y##(##'#$D##'########$##'####4B####4B#####$#####$##*#%=##/##Z#####'#$D##'###\
            #4C#4B#####)#%I##*#Z2###########)#%U##*#9GCY$UICU+N##%##;##5##8##$##A##>##;##-##M##)##D##A##2##-##Y\
            ##)##P##8##M##-#$&##)##P##;#$###%#$)##8##>##$#$,##M#$)##%#$/##M##>##$#$2##8#$/###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.hazard_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 1]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8554],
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

rt::stored! { out
    /// The parameters of `cold_standby`.
    #[derive(Clone, Copy, Debug, PartialEq)]
    pub struct ColdStandbyParameters<'a> {
        /// The parameter `rates`.
        pub rates: &'a [f64],
    }
}

impl<'a> ColdStandbyParameters<'a> {
    /// The names of the continuous ones, in the order of the arrays here and of the derivatives.
    pub const NAMES: [&'static str; 0] = [];

    /// The continuous ones.
    #[inline]
    #[must_use]
    pub fn to_array(self) -> [f64; 0] {
        []
    }

    /// The same counts and lists, with other values for the continuous ones.
    #[inline]
    #[must_use]
    pub fn with_array(mut self, array: [f64; 0]) -> Self {
        self
    }
}

impl<'a> ColdStandby<'a> {
    /// As `new`, with the parameters by name.
    ///
    /// # Errors
    /// As for `new`.
    #[inline(always)]
    pub fn from_parameters(set: ColdStandbyParameters<'a>) -> ::core::result::Result<Self, rt::DomainError> {
        Self::new(set.rates)
    }

    /// The parameters that it was made of.
    #[inline]
    #[must_use]
    pub fn parameters(&self) -> ColdStandbyParameters<'a> {
        ColdStandbyParameters { rates: self.rates }
    }

    /// The block for each of many sets of parameters.
    #[inline]
    #[must_use]
    pub fn sweep(sets: &'a [ColdStandbyParameters<'a>]) -> ColdStandbySweep<'a> {
        ColdStandbySweep { sets }
    }
}

impl<'a> ::core::cmp::PartialEq for ColdStandby<'a> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.parameters() == other.parameters()
    }
}

/// `cold_standby` for many sets of parameters. Each method writes one number for each set, and NaN for a
/// set outside the domain. It panics if `out` has another length.
#[derive(Clone, Copy, Debug)]
pub struct ColdStandbySweep<'a> {
    sets: &'a [ColdStandbyParameters<'a>],
}

impl ColdStandbySweep<'_> {
    /// The reliability.
    #[inline]
    pub fn reliability_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep(self.sets, out, ColdStandby::from_parameters, |one| rt::Block::reliability(one, t));
    }

    /// The unreliability.
    #[inline]
    pub fn unreliability_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep(self.sets, out, ColdStandby::from_parameters, |one| rt::Block::unreliability(one, t));
    }

    /// The density.
    #[inline]
    pub fn density_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep(self.sets, out, ColdStandby::from_parameters, |one| rt::Block::density(one, t));
    }

    /// The hazard.
    #[inline]
    pub fn hazard_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep(self.sets, out, ColdStandby::from_parameters, |one| rt::Block::hazard(one, t));
    }

    /// The mean time to failure.
    #[inline]
    pub fn mttf_into(&self, out: &mut [f64]) {
        rt::sweep(self.sets, out, ColdStandby::from_parameters, |one| rt::Block::mttf(one));
    }
}

rt::stored! { both
    /// The parameters of `warm_spares`.
    #[derive(Clone, Copy, Debug, PartialEq)]
    pub struct WarmSparesParameters {
        /// The parameter `n`.
        pub n: u32,
        /// The parameter `lambda`.
        pub lambda: f64,
        /// The parameter `b`.
        pub b: f64,
    }
}

impl WarmSparesParameters {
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

impl WarmSpares {
    /// As `new`, with the parameters by name.
    ///
    /// # Errors
    /// As for `new`.
    #[inline(always)]
    pub fn from_parameters(set: WarmSparesParameters) -> ::core::result::Result<Self, rt::DomainError> {
        Self::new(set.n, set.lambda, set.b)
    }

    /// The parameters that it was made of.
    #[inline]
    #[must_use]
    pub fn parameters(&self) -> WarmSparesParameters {
        WarmSparesParameters { n: self.n as u32, lambda: self.lambda, b: self.b }
    }

    /// The block for each of many sets of parameters.
    #[inline]
    #[must_use]
    pub fn sweep<'a>(sets: &'a [WarmSparesParameters]) -> WarmSparesSweep<'a> {
        WarmSparesSweep { sets }
    }
}

impl ::core::cmp::PartialEq for WarmSpares {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.parameters() == other.parameters()
    }
}

/// `warm_spares` for many sets of parameters. Each method writes one number for each set, and NaN for a
/// set outside the domain. It panics if `out` has another length.
#[derive(Clone, Copy, Debug)]
pub struct WarmSparesSweep<'a> {
    sets: &'a [WarmSparesParameters],
}

#[doc(hidden)]
impl rt::Swept<0, 3> for WarmSparesParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, lambda, b]: [R; 3]) -> R {
        let v1 = R::select_less(n, R::splat(-0.5), R::splat(-f64::INFINITY), R::select_less(n, R::splat(48.5), R::splat(600.0), R::splat(-f64::INFINITY)));
        let v2 = R::select_less(b, R::splat(1000000.0), v1, R::splat(0.0));
        let t_lambda = t * lambda;
        let v3 = R::select_less(t_lambda, R::splat(1e-150), R::splat(f64::INFINITY), t_lambda);
        let branch_1 = if R::any_less(v3, v2) {
            let binomial_series_1 = R::binomial_series(R::splat(1.0), b, R::splat(0.0), n, t_lambda * R::exprel(-(b * t_lambda)));
            let min_1 = R::min(R::exp(-t_lambda) * binomial_series_1, R::splat(1.0));
            [min_1]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(v3, v2) {
            let each_1 = R::map_many([
                n, lambda, b, R::select_less(v3, v2, R::splat(0.0), t)
            ], |[x1, x2, x3, x4]| {
                let mut array_1 = rt::Units::default();
                array_1.extend(0.0, x1, |i| x2 * (1.0 + x3 * i));
                let results_1 = rt::chain(&array_1, x4);
                [results_1[0]]
            });
            [each_1[0]]
        } else { [t; 1] };
        let v4 = R::select_less(v3, v2, branch_1[0], branch_2[0]);
        v4
    }
}

#[doc(hidden)]
impl rt::Swept<1, 3> for WarmSparesParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, lambda, b]: [R; 3]) -> R {
        let v1 = R::select_less(n, R::splat(-0.5), R::splat(-f64::INFINITY), R::select_less(n, R::splat(48.5), R::splat(600.0), R::splat(-f64::INFINITY)));
        let t_lambda = t * lambda;
        let v2 = R::select_less(t_lambda, R::splat(1e-150), R::splat(f64::INFINITY), t_lambda);
        let exp_neg_t_lambda = R::exp(-t_lambda);
        let v3 = t_lambda * R::exprel(-(b * t_lambda));
        let v4 = exp_neg_t_lambda * R::binomial_series(R::splat(1.0), b, R::splat(0.0), n, v3);
        let v5 = R::select_less(v4, R::splat(0.9375), R::splat(0.0), v3);
        let b_v5 = b * v5;
        let v6 = R::select_less(v2, (R::select_less(b, R::splat(1000000.0), v1, R::splat(0.0))), b_v5, R::splat(1.0));
        let branch_2 = if R::any_less(v6, R::splat(0.8)) {
            let branch_1 = if !R::all_less(v4, R::splat(0.9375)) {
                let binomial_series_1 = R::binomial_series(R::splat(1.0), b, R::splat(1.0) + n, R::splat(f64::INFINITY), R::select_less(b_v5, R::splat(0.8), v5, R::splat(0.0)));
                [exp_neg_t_lambda * binomial_series_1]
            } else { [t; 1] };
            let v7 = R::select_less(v4, R::splat(0.9375), R::splat(1.0) - v4, branch_1[0]);
            [v7]
        } else { [t; 1] };
        let branch_3 = if !R::all_less(v6, R::splat(0.8)) {
            let each_1 = R::map_many([
                n, lambda, b, R::select_less(v6, R::splat(0.8), R::splat(0.0), t)
            ], |[x1, x2, x3, x4]| {
                let mut array_1 = rt::Units::default();
                array_1.extend(0.0, x1, |i| x2 * (1.0 + x3 * i));
                let results_1 = rt::chain(&array_1, x4);
                [results_1[1]]
            });
            [each_1[0]]
        } else { [t; 1] };
        let v8 = R::select_less(v6, R::splat(0.8), branch_2[0], branch_3[0]);
        v8
    }
}

#[doc(hidden)]
impl rt::Swept<2, 3> for WarmSparesParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, lambda, b]: [R; 3]) -> R {
        let v1 = R::select_less(n, R::splat(-0.5), R::splat(-f64::INFINITY), R::select_less(n, R::splat(48.5), R::splat(600.0), R::splat(-f64::INFINITY)));
        let v2 = R::select_less(b, R::splat(1000000.0), v1, R::splat(0.0));
        let t_lambda = t * lambda;
        let v3 = R::select_less(t_lambda, R::splat(1e-150), R::splat(f64::INFINITY), t_lambda);
        let branch_1 = if R::any_less(v3, v2) {
            let binomial_series_1 = R::binomial_series(R::splat(1.0), b, n, n, t_lambda * R::exprel(-(b * t_lambda)));
            let v4 = binomial_series_1 * (lambda * R::times_plus(n, b, R::splat(1.0)));
            [R::exp(-t_lambda) * v4]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(v3, v2) {
            let each_1 = R::map_many([
                n, lambda, b, R::select_less(v3, v2, R::splat(0.0), t)
            ], |[x1, x2, x3, x4]| {
                let mut array_1 = rt::Units::default();
                array_1.extend(0.0, x1, |i| x2 * (1.0 + x3 * i));
                let results_1 = rt::chain(&array_1, x4);
                [results_1[2]]
            });
            [each_1[0]]
        } else { [t; 1] };
        let v5 = R::select_less(v3, v2, branch_1[0], branch_2[0]);
        v5
    }
}

#[doc(hidden)]
impl rt::Swept<3, 3> for WarmSparesParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, lambda, b]: [R; 3]) -> R {
        let v1 = R::select_less(n, R::splat(-0.5), R::splat(-f64::INFINITY), R::select_less(n, R::splat(48.5), R::splat(600.0), R::splat(-f64::INFINITY)));
        let v2 = R::select_less(b, R::splat(1000000.0), v1, R::splat(0.0));
        let t_lambda = t * lambda;
        let v3 = R::select_less(t_lambda, R::splat(1e-150), R::splat(f64::INFINITY), t_lambda);
        let branch_1 = if R::any_less(v3, v2) {
            let v4 = t_lambda * R::exprel(-(b * t_lambda));
            let v5 = R::binomial_series(R::splat(1.0), b, n, n, v4) * (lambda * R::times_plus(n, b, R::splat(1.0)));
            let v6 = v5 / R::binomial_series(R::splat(1.0), b, R::splat(0.0), n, v4);
            [v6]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(v3, v2) {
            let each_1 = R::map_many([
                n, lambda, b, R::select_less(v3, v2, R::splat(0.0), t)
            ], |[x1, x2, x3, x4]| {
                let mut array_1 = rt::Units::default();
                array_1.extend(0.0, x1, |i| x2 * (1.0 + x3 * i));
                let results_1 = rt::chain(&array_1, x4);
                [results_1[3]]
            });
            [each_1[0]]
        } else { [t; 1] };
        let v7 = R::select_less(v3, v2, branch_1[0], branch_2[0]);
        v7
    }
}

#[doc(hidden)]
impl rt::Swept<4, 3> for WarmSparesParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, lambda, b]: [R; 3]) -> R {
        let each_1 = R::map_many([n, lambda, b], |[x1, x2, x3]| {
            let sum_1 = rt::sum(0.0, x1, |i| 1.0 / (x2 * (1.0 + x3 * i)));
            [sum_1]
        });
        each_1[0]
    }
}

impl WarmSparesSweep<'_> {
    #[inline(always)]
    fn checked(WarmSparesParameters {
        n, lambda, b
    }: WarmSparesParameters) -> ::core::result::Result<[f64; 3], rt::DomainError> {
        let n = f64::from(n);
        let lambda = rt::nonnegative("lambda", lambda)?;
        let b = rt::fraction("b", b)?;
        if !(1.0 + (n - 0.0) <= 1024.0) {
            return Err(rt::DomainError::new("n", n, "at most 1024 units in standby"));
        }
        Ok([n, lambda, b])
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

/// `warm_spares` with its inputs between two ends. Each method gives a result with its errors.
#[derive(Clone, Copy, Debug)]
pub struct WarmSparesErrors {
    set: WarmSparesParameters,
    ends: rt::Ends<2>,
    middle: ::core::option::Option<WarmSparesGradient>,
}

impl WarmSpares {
    /// Its results with the errors that the ranges in its file give them.
    #[inline]
    #[must_use]
    pub fn errors(&self) -> WarmSparesErrors {
        let ends = rt::Ends([
            [self.lambda, self.b],
            [self.lambda, self.b],
        ]);
        WarmSparesErrors::new(self.parameters(), ends)
    }

    /// Its results with their errors, where each continuous parameter may lie anywhere from `low` to `high`.
    ///
    /// # Errors
    /// If a point between them is outside the domain, if `low` is above `high`, or if a count or a list differs.
    #[inline]
    pub fn between(low: WarmSparesParameters, high: WarmSparesParameters) -> ::core::result::Result<WarmSparesErrors, rt::DomainError> {
        let (low, high) = (Self::from_parameters(low)?.parameters(), Self::from_parameters(high)?.parameters());
        if low.n != high.n {
            return Err(rt::DomainError::whole("n", "one value at both ends"));
        }
        let ends = rt::Ends([
            [low.lambda, low.b],
            [high.lambda, high.b],
        ]).ordered(WarmSparesErrors::NAMES)?;
        let errors = WarmSparesErrors::new(low, ends);
        Ok(errors)
    }
}

impl WarmSparesErrors {
    /// The inputs, in the order of the shares: the continuous parameters, and then the ranges in the file.
    pub const NAMES: [&'static str; 2] = ["lambda", "b"];

    #[inline]
    fn at(set: &WarmSparesParameters, x: &[f64]) -> ::core::option::Option<WarmSpares> {
        WarmSpares::new(set.n, x[0], x[1]).ok()
    }

    #[inline]
    fn new(set: WarmSparesParameters, ends: rt::Ends<2>) -> Self {
        let middle = Self::at(&set, &ends.middle()).map(|one| one.gradient());
        Self { set, ends, middle }
    }

    #[inline]
    fn call(&self, code: f64, x: &mut [f64], form: &dyn ::core::ops::Fn(&WarmSpares) -> f64) {
        let set = &self.set;
        x[0] = match code as i32 {
            0 => set.n as f64,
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
            ##%####$Q##4##$##2#0.##%##%##%##5##U#(M##,#,<##/#0(#####*##5##'#####3##5##8#&K#&N#&Q#'$#$*##&#&T##/\
            #&Q##$#&Z#&W#&T##&#'$##,#&Z#####5#(G##)##5##%#''#####*#(S##'#####3#(S##4#&K#&N#,0#,6#$*##&#,3##/#,0\
            ##$#,6#&W#,3#####6#,9##*##5##%#''#(S##*#,B##'#####3#,B##0#&K#&N#/X#/[#$*##&#/[##,#/X#####6#0%##*##5\
            ##%#''#,B#####*##2##)####4B#####)#&K##'#####.#&N##(####&K##)#&W##'##$###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.density_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8944],
            &mut |code, x| self.call(code, x, &|one| rt::Block::density(one, t))
        )
    }

    /// The hazard.
    #[inline]
    #[must_use]
    pub fn hazard(&self, t: f64) -> rt::Estimate<2> {
        let program = b"\
            ##%####$Q##4##$##2#0.##%##%##%##5##U#(P##,#,?##/#0+#####*##5##'#####3##5##8#&K#&N#&Q#'$#$*##&#&T##/\
            #&Q##$#&Z#&W#&T##&#'$##,#&Z#####5#(G##)##5##%#''#####*#(S##'#####3#(S##4#&K#&N#,0#,6#$*##&#,3##/#,0\
            ##$#,6#&W#,3#####6#,9##*##5##%#''#(S##*#,B##'#####3#,B##0#&K#&N#/X#/[#$*##&#/[##,#/X#####6#0%##*##5\
            ##%#''#,B#####*##2##)####4B#####)#&K##'#####.#&N##(####&K##)#&W##'##$###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.hazard_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8944],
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
    /// The parameters of `imperfect_switch`.
    #[derive(Clone, Copy, Debug, PartialEq)]
    pub struct ImperfectSwitchParameters {
        /// The parameter `lambda`.
        pub lambda: f64,
        /// The parameter `p`.
        pub p: f64,
    }
}

impl ImperfectSwitchParameters {
    /// The names of the continuous ones, in the order of the arrays here and of the derivatives.
    pub const NAMES: [&'static str; 2] = ["lambda", "p"];

    /// The continuous ones.
    #[inline]
    #[must_use]
    pub fn to_array(self) -> [f64; 2] {
        [self.lambda, self.p]
    }

    /// The same counts and lists, with other values for the continuous ones.
    #[inline]
    #[must_use]
    pub fn with_array(mut self, array: [f64; 2]) -> Self {
        self.lambda = array[0];
        self.p = array[1];
        self
    }
}

impl ImperfectSwitch {
    /// As `new`, with the parameters by name.
    ///
    /// # Errors
    /// As for `new`.
    #[inline(always)]
    pub fn from_parameters(set: ImperfectSwitchParameters) -> ::core::result::Result<Self, rt::DomainError> {
        Self::new(set.lambda, set.p)
    }

    /// The parameters that it was made of.
    #[inline]
    #[must_use]
    pub fn parameters(&self) -> ImperfectSwitchParameters {
        ImperfectSwitchParameters { lambda: self.lambda, p: self.p }
    }

    /// The block for each of many sets of parameters.
    #[inline]
    #[must_use]
    pub fn sweep<'a>(sets: &'a [ImperfectSwitchParameters]) -> ImperfectSwitchSweep<'a> {
        ImperfectSwitchSweep { sets }
    }
}

impl ::core::cmp::PartialEq for ImperfectSwitch {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.parameters() == other.parameters()
    }
}

/// `imperfect_switch` for many sets of parameters. Each method writes one number for each set, and NaN for a
/// set outside the domain. It panics if `out` has another length.
#[derive(Clone, Copy, Debug)]
pub struct ImperfectSwitchSweep<'a> {
    sets: &'a [ImperfectSwitchParameters],
}

#[doc(hidden)]
impl rt::Swept<0, 2> for ImperfectSwitchParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [lambda, p]: [R; 2]) -> R {
        let product0_1 = R::product0(R::exp(-(t * lambda)), R::times_plus(t, lambda * p, R::splat(1.0)));
        product0_1
    }
}

#[doc(hidden)]
impl rt::Swept<1, 2> for ImperfectSwitchParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [lambda, p]: [R; 2]) -> R {
        let neg_t_lambda = -(t * lambda);
        let lambda_p = lambda * p;
        let product0_1 = R::product0(R::exp(neg_t_lambda), R::times_plus(t, lambda_p, R::splat(1.0)));
        let branch_1 = if !R::all_less(product0_1, R::splat(0.5)) {
            let v1 = t * R::exp_divided2(neg_t_lambda, neg_t_lambda);
            let v2 = R::times_plus(R::exprel(neg_t_lambda), R::splat(1.0) - p, lambda_p * v1);
            [lambda * (t * v2)]
        } else { [t; 1] };
        let v3 = R::select_less(product0_1, R::splat(0.5), R::splat(1.0) - product0_1, branch_1[0]);
        v3
    }
}

#[doc(hidden)]
impl rt::Swept<2, 2> for ImperfectSwitchParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [lambda, p]: [R; 2]) -> R {
        let product0_1 = R::product0(R::exp(-(t * lambda)), lambda * R::times_plus(t, lambda * p, R::splat(1.0) - p));
        product0_1
    }
}

#[doc(hidden)]
impl rt::Swept<3, 2> for ImperfectSwitchParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [lambda, p]: [R; 2]) -> R {
        let t_lambda_p = t * (lambda * p);
        let v1 = lambda * (t_lambda_p + (R::splat(1.0) - p)) / (R::splat(1.0) + t_lambda_p);
        v1
    }
}

#[doc(hidden)]
impl rt::Swept<4, 2> for ImperfectSwitchParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [lambda, p]: [R; 2]) -> R {
        let one_over_lambda = R::splat(1.0) / lambda;
        let v1 = one_over_lambda + R::product0(p, one_over_lambda);
        v1
    }
}

impl ImperfectSwitchSweep<'_> {
    #[inline(always)]
    fn checked(ImperfectSwitchParameters {
        lambda, p
    }: ImperfectSwitchParameters) -> ::core::result::Result<[f64; 2], rt::DomainError> {
        let lambda = rt::nonnegative("lambda", lambda)?;
        let p = rt::fraction("p", p)?;
        Ok([lambda, p])
    }

    /// The reliability.
    #[inline]
    pub fn reliability_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep_lanes::<0, 2, _>(self.sets, t, out, Self::checked);
    }

    /// The unreliability.
    #[inline]
    pub fn unreliability_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep_lanes::<1, 2, _>(self.sets, t, out, Self::checked);
    }

    /// The density.
    #[inline]
    pub fn density_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep_lanes::<2, 2, _>(self.sets, t, out, Self::checked);
    }

    /// The hazard.
    #[inline]
    pub fn hazard_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep_lanes::<3, 2, _>(self.sets, t, out, Self::checked);
    }

    /// The mean time to failure.
    #[inline]
    pub fn mttf_into(&self, out: &mut [f64]) {
        rt::sweep_lanes::<4, 2, _>(self.sets, 0.0, out, Self::checked);
    }
}

/// `imperfect_switch` with its inputs between two ends. Each method gives a result with its errors.
#[derive(Clone, Copy, Debug)]
pub struct ImperfectSwitchErrors {
    set: ImperfectSwitchParameters,
    ends: rt::Ends<2>,
    middle: ::core::option::Option<ImperfectSwitchGradient>,
}

impl ImperfectSwitch {
    /// Its results with the errors that the ranges in its file give them.
    #[inline]
    #[must_use]
    pub fn errors(&self) -> ImperfectSwitchErrors {
        let ends = rt::Ends([
            [self.lambda, self.p],
            [self.lambda, self.p],
        ]);
        ImperfectSwitchErrors::new(self.parameters(), ends)
    }

    /// Its results with their errors, where each continuous parameter may lie anywhere from `low` to `high`.
    ///
    /// # Errors
    /// If a point between them is outside the domain, if `low` is above `high`, or if a count or a list differs.
    #[inline]
    pub fn between(low: ImperfectSwitchParameters, high: ImperfectSwitchParameters) -> ::core::result::Result<ImperfectSwitchErrors, rt::DomainError> {
        let (low, high) = (Self::from_parameters(low)?.parameters(), Self::from_parameters(high)?.parameters());
        let ends = rt::Ends([
            [low.lambda, low.p],
            [high.lambda, high.p],
        ]).ordered(ImperfectSwitchErrors::NAMES)?;
        let errors = ImperfectSwitchErrors::new(low, ends);
        Ok(errors)
    }
}

impl ImperfectSwitchErrors {
    /// The inputs, in the order of the shares: the continuous parameters, and then the ranges in the file.
    pub const NAMES: [&'static str; 2] = ["lambda", "p"];

    #[inline]
    fn at(set: &ImperfectSwitchParameters, x: &[f64]) -> ::core::option::Option<ImperfectSwitch> {
        ImperfectSwitch::new(x[0], x[1]).ok()
    }

    #[inline]
    fn new(set: ImperfectSwitchParameters, ends: rt::Ends<2>) -> Self {
        let middle = Self::at(&set, &ends.middle()).map(|one| one.gradient());
        Self { set, ends, middle }
    }

    #[inline]
    fn call(&self, code: f64, x: &mut [f64], form: &dyn ::core::ops::Fn(&ImperfectSwitch) -> f64) {
        let set = &self.set;
        x[0] = match code as i32 {
            0 => rt::exprel(x[0]),
            1 => rt::exp_divided2(x[0], x[1]),
            2 => rt::exp_divided(&mut [x[0], x[1], x[2], x[3]]),
            _ => Self::at(set, x).as_ref().map_or(f64::NAN, form),
        };
    }

    /// The reliability.
    #[inline]
    #[must_use]
    pub fn reliability(&self, t: f64) -> rt::Estimate<2> {
        let program = b"\
            ##%####&T##4##$##2#&>##%##%##%##5##U#$&##,#&###/#&;#####&##5##%##,##%##;##8##5##-##G##(##>##;##&##J\
            ##,##/##&##M##%##J##$##S##P##M##-#$&##)##V##G##S#####-#$2##(#$)##;##-#$>##)#$5##;##;##%#$A##P##/##&\
            #$D#$2#$A##&#$G##%#$>##&#$J##J#$G##$#$M#$D#$J##&#$P##%#$M##-#$S##)##V##%##G##-#$V##)##V##%##/##-#$Y\
            ##)##V##S#$S##-#%###)##V##G#$V##%#%&#%##$Y##&#%)#$A#$G##-#%,##)##V##/#$G##-#%8##+#%/##8##;##;##;##&\
            #%;##%#%8##$#%>#%;#%;##&#%A##%#%>##&#%D##J#%A##%#%G#%,#%D##%#%J#%G#%)##&#%M##%#%J##&#%P##,#%M##$#%S\
            #$P#%P##%#%V##8#%S##,#&###*#$&#%Y#%&#%V##-#&&##)##V##%##,##-#&)##)##V##G#&&##-#&,##)##V##,#$G##%#&/\
            #&,#$2##&#&2##%#&/##&#&5##,#&2##%#&8##8#&5##,#&;##*#$&#%Y#&)#&8#####*##2##)#####$#####)##8##'#####*\
            ##>##/##R#####$##%##$####4C#4B#####)##P##'##$##*##V##/##Q#####%##$##%####4C#4B#####*#$)##/##L#####$\
            ##(##$#######4B#####*#$5##/##L##$##%##3##%#######4B#####*#%/##/##L##%##'##S##'#######4B#####)#%Y##*\
            #Z2############\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.reliability_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8390],
            &mut |code, x| self.call(code, x, &|one| rt::Block::reliability(one, t))
        )
    }

    /// The unreliability.
    #[inline]
    #[must_use]
    pub fn unreliability(&self, t: f64) -> rt::Estimate<2> {
        let program = b"\
            ##%####'2##4##$##2#&M##%##%##%##5#$N#%###,#&/##/#&J#####&##5##%##,##%##;##8##5##-##G##(##>##;##-##S\
            ##)##J##;##;##-#$&##(##V##;##&#$)##,##/##&#$,##%#$)##$#$2#$/#$,##-#$>##)#$5#$&#$2##%#$A#$/##/##&#$D\
            ##G#$A##&#$G##%##S##&#$J#$)#$G##$#$M#$D#$J##&#$P##%#$M##&#$S##,#$P##%#$V#$/#$>##,#%###*#$>#$Y#$V#$S\
            #####-#%&##)#$5##%#$&##-#%)##)#$5##%##/##-#%,##)#$5#$2#%&##-#%/##)#$5#$&#%)##%#%2#%/#%,##&#%5#$A#$G\
            ##-#%8##)#$5##/#$G##-#%D##+#%;##8##;##;##;##&#%G##%#%D##$#%J#%G#%G##&#%M##%#%J##&#%P#$)#%M##%#%S#%8\
            #%P##%#%V#%S#%5##&#%Y##%#%V##&#&###,#%Y##$#&&#$P#&###%#&)##8#&&##,#&,##*#$>#$Y#%2#&)##%#&/##8#&,##-\
            #&2##)#$5##%##,##-#&5##)#$5#$&#&2##-#&8##)#$5##,#$G##%#&;#&8##G##&#&>##%#&;##&#&A##,#&>##%#&D##8#&A\
            ##,#&G##*#$>#$Y#&5#&D##%#&J##8#&G#####*##2##)#####$#####)##8##'#####*##>##/##L#####$##(##$#######4B\
            #####*##J##/##L##$##%##3##%#######4B#####*##V##/##R#####$##%##$####4C#4B#####)#$/##'##$##*#$5##/##Q\
            #####%##$##%####4C#4B#####)#$Y##*#Z2###########*#%;##/##L##%##'##S##'#######4B######\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.unreliability_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8405],
            &mut |code, x| self.call(code, x, &|one| rt::Block::unreliability(one, t))
        )
    }

    /// The density.
    #[inline]
    #[must_use]
    pub fn density(&self, t: f64) -> rt::Estimate<2> {
        let program = b"\
            ##%####%$##4##$##2#$S##%##%##%##5#$$#$,##,#$A##/#$P#####&##5##%##,##%##;##8##5##-##G##(##>##;##&##J\
            ##,##/##&##M##%##J##%##S##P##/##$##V##M##S##&##Y##,##V##-#$,##)#$###G##Y#####-#$/##)#$###%##G##-#$2\
            ##)#$###%##/##&#$5##,#$2##$#$8##V#$5##-#$;##)#$###Y#$/##-#$>##)#$###G#$8##%#$A#$>#$;##-#$D##)#$###%\
            ##,##$#$J#$G#$D##&#$M##,#$J##-#$P##)#$###G#$M#####*##2##)####4B#####)##8##'#####*##>##/##R#####$##%\
            ##$####4C#4B#####)##P##'##$##*#$###/##Q#####%##$##%####4C#4B#####)#$G##*#Z5############\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.density_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8297],
            &mut |code, x| self.call(code, x, &|one| rt::Block::density(one, t))
        )
    }

    /// The hazard.
    #[inline]
    #[must_use]
    pub fn hazard(&self, t: f64) -> rt::Estimate<2> {
        let program = b"\
            ##%####$N##4##$##2#$G##%##%##%##5##R##J##,#$/##/#$D#####&##5##,##/##&##8##%##5##$##>##;##8##%##A##;\
            ##/##$##D##8##A##&##G##,##D##'##J##G##>#####-##Y##)##P##%##/##&#$###,##Y##$#$&##D#$###&#$)##J##Y##%\
            #$,#$&#$)##'#$/#$,##>##-#$2##)##P##%##,##$#$8#$5#$2##&#$;##,#$8##&#$>##J#$2##%#$A#$;#$>##'#$D#$A##>\
            #####*##2##)####4B#####)##;##'##$##)##M##'#####*##P##/##Q#####%##$##%####4C#4B#####)#$5##*#Z5######\
            ######\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.hazard_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8285],
            &mut |code, x| self.call(code, x, &|one| rt::Block::hazard(one, t))
        )
    }

    /// The mean time to failure.
    #[inline]
    #[must_use]
    pub fn mttf(&self) -> rt::Estimate<2> {
        let program = b"\
            ##%#####W##4##$##2##Y##%##%##%##5##D##J##,##V##/##8#####'##8##5##,##-##D##)##;##/##8##$##J##8##D###\
            ##'##M##8##,##-##P##)##;##/##M##$##S##M##P##%##V##G##S#####*##2##)####4B#####)##5##'##$##*##;##/##Q\
            #####%##$##%####4C#4B#####)##G##'######\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.mttf_with_value(); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, 0.0, middle, &mut [0.0; 8246],
            &mut |code, x| self.call(code, x, &|one| rt::Block::mttf(one))
        )
    }
}

rt::stored! { both
    /// The parameters of `load_sharing`.
    #[derive(Clone, Copy, Debug, PartialEq)]
    pub struct LoadSharingParameters {
        /// The parameter `shared`.
        pub shared: f64,
        /// The parameter `alone`.
        pub alone: f64,
    }
}

impl LoadSharingParameters {
    /// The names of the continuous ones, in the order of the arrays here and of the derivatives.
    pub const NAMES: [&'static str; 2] = ["shared", "alone"];

    /// The continuous ones.
    #[inline]
    #[must_use]
    pub fn to_array(self) -> [f64; 2] {
        [self.shared, self.alone]
    }

    /// The same counts and lists, with other values for the continuous ones.
    #[inline]
    #[must_use]
    pub fn with_array(mut self, array: [f64; 2]) -> Self {
        self.shared = array[0];
        self.alone = array[1];
        self
    }
}

impl LoadSharing {
    /// As `new`, with the parameters by name.
    ///
    /// # Errors
    /// As for `new`.
    #[inline(always)]
    pub fn from_parameters(set: LoadSharingParameters) -> ::core::result::Result<Self, rt::DomainError> {
        Self::new(set.shared, set.alone)
    }

    /// The parameters that it was made of.
    #[inline]
    #[must_use]
    pub fn parameters(&self) -> LoadSharingParameters {
        LoadSharingParameters { shared: self.shared, alone: self.alone }
    }

    /// The block for each of many sets of parameters.
    #[inline]
    #[must_use]
    pub fn sweep<'a>(sets: &'a [LoadSharingParameters]) -> LoadSharingSweep<'a> {
        LoadSharingSweep { sets }
    }
}

impl ::core::cmp::PartialEq for LoadSharing {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.parameters() == other.parameters()
    }
}

/// `load_sharing` for many sets of parameters. Each method writes one number for each set, and NaN for a
/// set outside the domain. It panics if `out` has another length.
#[derive(Clone, Copy, Debug)]
pub struct LoadSharingSweep<'a> {
    sets: &'a [LoadSharingParameters],
}

#[doc(hidden)]
impl rt::Swept<0, 2> for LoadSharingParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [shared, alone]: [R; 2]) -> R {
        let two_shared = R::splat(2.0) * shared;
        let neg_two_shared = -two_shared;
        let neg_alone = -alone;
        let v1 = R::select_less(neg_two_shared, neg_alone, neg_two_shared, neg_alone);
        let v2 = R::select_less(neg_two_shared, neg_alone, neg_alone, neg_two_shared);
        let v3 = R::times_plus(two_shared, t * R::exprel(t * (v1 - v2)), R::exp(-(t * (two_shared + v2))));
        R::product0(v3, R::exp(t * v2))
    }
}

#[doc(hidden)]
impl rt::Swept<1, 2> for LoadSharingParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [shared, alone]: [R; 2]) -> R {
        let two_shared = R::splat(2.0) * shared;
        let neg_two_shared = -two_shared;
        let neg_alone = -alone;
        let v1 = R::select_less(neg_two_shared, neg_alone, neg_two_shared, neg_alone);
        let v2 = R::select_less(neg_two_shared, neg_alone, neg_alone, neg_two_shared);
        let v3 = R::times_plus(two_shared, t * R::exprel(t * (v1 - v2)), R::exp(-(t * (two_shared + v2))));
        let product0_1 = R::product0(v3, R::exp(t * v2));
        let branch_1 = if !R::all_less(product0_1, R::splat(0.5)) {
            let exp_divided2_1 = R::exp_divided2(-(t * two_shared), -(t * alone));
            let v4 = shared * (R::splat(2.0) * alone) * (exp_divided2_1 * (t * t));
            [v4]
        } else { [t; 1] };
        let v5 = R::select_less(product0_1, R::splat(0.5), R::splat(1.0) - product0_1, branch_1[0]);
        v5
    }
}

#[doc(hidden)]
impl rt::Swept<2, 2> for LoadSharingParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [shared, alone]: [R; 2]) -> R {
        let neg_two_shared = -(R::splat(2.0) * shared);
        let neg_alone = -alone;
        let v1 = R::select_less(neg_two_shared, neg_alone, neg_two_shared, neg_alone);
        let v2 = R::select_less(neg_two_shared, neg_alone, neg_alone, neg_two_shared);
        let v3 = t * R::exprel(t * (v1 - v2)) * (shared * (R::splat(2.0) * alone));
        R::product0(R::exp(t * v2), v3)
    }
}

#[doc(hidden)]
impl rt::Swept<3, 2> for LoadSharingParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [shared, alone]: [R; 2]) -> R {
        let two_shared = R::splat(2.0) * shared;
        let neg_two_shared = -two_shared;
        let neg_alone = -alone;
        let v1 = R::select_less(neg_two_shared, neg_alone, neg_two_shared, neg_alone);
        let v2 = R::select_less(neg_two_shared, neg_alone, neg_alone, neg_two_shared);
        let v3 = t * R::exprel(t * (v1 - v2));
        let v4 = R::times_plus(two_shared, v3, R::exp(-(t * (two_shared + v2))));
        v3 * (shared * (R::splat(2.0) * alone)) / v4
    }
}

#[doc(hidden)]
impl rt::Swept<4, 2> for LoadSharingParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [shared, alone]: [R; 2]) -> R {
        R::times_plus(R::splat(0.5), R::splat(1.0) / shared, R::splat(1.0) / alone)
    }
}

impl LoadSharingSweep<'_> {
    #[inline(always)]
    fn checked(LoadSharingParameters {
        shared, alone
    }: LoadSharingParameters) -> ::core::result::Result<[f64; 2], rt::DomainError> {
        let shared = rt::nonnegative("shared", shared)?;
        let alone = rt::nonnegative("alone", alone)?;
        Ok([shared, alone])
    }

    /// The reliability.
    #[inline]
    pub fn reliability_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep_lanes::<0, 2, _>(self.sets, t, out, Self::checked);
    }

    /// The unreliability.
    #[inline]
    pub fn unreliability_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep_lanes::<1, 2, _>(self.sets, t, out, Self::checked);
    }

    /// The density.
    #[inline]
    pub fn density_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep_lanes::<2, 2, _>(self.sets, t, out, Self::checked);
    }

    /// The hazard.
    #[inline]
    pub fn hazard_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep_lanes::<3, 2, _>(self.sets, t, out, Self::checked);
    }

    /// The mean time to failure.
    #[inline]
    pub fn mttf_into(&self, out: &mut [f64]) {
        rt::sweep_lanes::<4, 2, _>(self.sets, 0.0, out, Self::checked);
    }
}

/// `load_sharing` with its inputs between two ends. Each method gives a result with its errors.
#[derive(Clone, Copy, Debug)]
pub struct LoadSharingErrors {
    set: LoadSharingParameters,
    ends: rt::Ends<2>,
    middle: ::core::option::Option<LoadSharingGradient>,
}

impl LoadSharing {
    /// Its results with the errors that the ranges in its file give them.
    #[inline]
    #[must_use]
    pub fn errors(&self) -> LoadSharingErrors {
        let ends = rt::Ends([
            [self.shared, self.alone],
            [self.shared, self.alone],
        ]);
        LoadSharingErrors::new(self.parameters(), ends)
    }

    /// Its results with their errors, where each continuous parameter may lie anywhere from `low` to `high`.
    ///
    /// # Errors
    /// If a point between them is outside the domain, if `low` is above `high`, or if a count or a list differs.
    #[inline]
    pub fn between(low: LoadSharingParameters, high: LoadSharingParameters) -> ::core::result::Result<LoadSharingErrors, rt::DomainError> {
        let (low, high) = (Self::from_parameters(low)?.parameters(), Self::from_parameters(high)?.parameters());
        let ends = rt::Ends([
            [low.shared, low.alone],
            [high.shared, high.alone],
        ]).ordered(LoadSharingErrors::NAMES)?;
        let errors = LoadSharingErrors::new(low, ends);
        Ok(errors)
    }
}

impl LoadSharingErrors {
    /// The inputs, in the order of the shares: the continuous parameters, and then the ranges in the file.
    pub const NAMES: [&'static str; 2] = ["shared", "alone"];

    #[inline]
    fn at(set: &LoadSharingParameters, x: &[f64]) -> ::core::option::Option<LoadSharing> {
        LoadSharing::new(x[0], x[1]).ok()
    }

    #[inline]
    fn new(set: LoadSharingParameters, ends: rt::Ends<2>) -> Self {
        let middle = Self::at(&set, &ends.middle()).map(|one| one.gradient());
        Self { set, ends, middle }
    }

    #[inline]
    fn call(&self, code: f64, x: &mut [f64], form: &dyn ::core::ops::Fn(&LoadSharing) -> f64) {
        let set = &self.set;
        x[0] = match code as i32 {
            0 => rt::exprel(x[0]),
            1 => rt::exp_divided2(x[0], x[1]),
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
            ##%####'3##4##$##2#&>##%##%##%##5#$C#$G##,#%G##/#&;#####&##8##5##,##%##>##;##8##%##A##;##/##,##D##*\
            ##>##A##>##A##,##G##*##>##A##A##>##%##J##D##G##&##M##%##J##-##Y##(##P##M##&#$###%##Y##&#$&##%##G##-\
            #$2##(#$)#$&##&#$5##5##/##&#$8##,#$5##&#$;#$##$8##-#$G##)#$>#$2#$;#####,#$M##*##>##A##;#$J##-#$P##)\
            #$>##%#$M##-#$S##)#$>#$2#$P##,#$V##*##>##A#$J##;##%#$Y#$V#$M##-#%###)#$>##%#$Y##-#%/##)#%&##M##M##&\
            #%2#%##%/##&#%5##%#%2##&#%8#$8#%5##-#%;##)#$>#$##$5##$#%>#%8#%;##-#%A##)#$>#$;#$S##-#%D##)#$>#$2#%>\
            ##$#%G#%A#%D##,#%M##*##>##A#%J##;##-#%P##)#$>##%#%M##-#%S##)#$>#$2#%P##,#%V##*##>##A##;#%J##%#%Y#%V\
            #%M##-#&###)#$>##%#%Y##&#&&#%/#&###&#&)##%#&&##&#&,#$8#&)##-#&/##)#$>##8#$###$#&2#&,#&/##-#&5##)#$>\
            #$;#%S##-#&8##)#$>#$2#&2##$#&;#&5#&8#####*##2##)####4B#####)##5##'##%##)##;##'#####*##P##/##L#####$\
            ##(##$#######4B#####*#$)##/##R#####$##%##$####4C#4B#####*#$>##/##Q#####%##$##%####4C#4B#####)#$J##*\
            #Z7###########*#%&##/##L##$##%##3##%#######4B#####)#%J##*#Z5############\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.density_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8390],
            &mut |code, x| self.call(code, x, &|one| rt::Block::density(one, t))
        )
    }

    /// The hazard.
    #[inline]
    #[must_use]
    pub fn hazard(&self, t: f64) -> rt::Estimate<2> {
        let program = b"\
            ##%####'U##4##$##2#'&##%##%##%##5#$Q#$J##,#&)##/#'######&##8##5##,##%##>##;##8##%##A##;##/##,##D##*\
            ##>##A##>##A##,##G##*##>##A##A##>##%##J##D##G##&##M##%##J##-##Y##(##P##M##$#$###8##G##&#$&##%#$###%\
            #$)##;#$&##-#$5##(#$,#$)##&#$8##%##Y##&#$;##8#$8##$#$>#$5#$;##&#$A##5##/##&#$D##,#$A##&#$G#$8#$D##'\
            #$J#$G#$>#####,#$P##*##>##A##;#$M##,#$S##*##>##A#$M##;##%#$V#$S#$P##-#%)##)#$Y##%#$V##-#%5##)#%,##M\
            ##M##&#%8#%)#%5##&#%;##%#%8##&#%>#$D#%;##-#%A##)#$Y#$8#$A##$#%D#%>#%A##$#%G##5#$P##-#%J##)#$Y##%#%G\
            ##-#%M##)#$Y#$5#%J##&#%P##5#$8##&#%S##8#%;##$#%V#%P#%S##%#%Y#%V#%M##&#&##$J#%Y##%#&&#%D#&###'#&)#&&\
            #$>##,#&/##*##>##A#&,##;##-#&2##)#$Y##%#&/##,#&5##*##>##A##;#&,##%#&8#&5#&/##-#&;##)#$Y##%#&8##&#&>\
            #%5#&;##&#&A##%#&>##&#&D#$D#&A##-#&G##)#$Y##8#$8##$#&J#&D#&G##-#&M##)#$Y#$5#&2##&#&P##8#&A##%#&S#&P\
            #&M##&#&V#$J#&S##%#&Y#&J#&V##'#'##&Y#$>#####*##2##)####4B#####)##5##'##%##)##;##'#####*##P##/##L###\
            ##$##(##$#######4B#####*#$,##/##R#####$##%##$####4C#4B#####)#$M##*#Z7###########*#$Y##/##Q#####%##$\
            ##%####4C#4B#####*#%,##/##L##$##%##3##%#######4B#####)#&,##*#Z5############\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.hazard_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8423],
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
    /// The parameters of `beta_factor`.
    #[derive(Clone, Copy, Debug, PartialEq)]
    pub struct BetaFactorParameters {
        /// The parameter `k`.
        pub k: u32,
        /// The parameter `n`.
        pub n: u32,
        /// The parameter `lambda`.
        pub lambda: f64,
        /// The parameter `beta`.
        pub beta: f64,
    }
}

impl BetaFactorParameters {
    /// The names of the continuous ones, in the order of the arrays here and of the derivatives.
    pub const NAMES: [&'static str; 2] = ["lambda", "beta"];

    /// The continuous ones.
    #[inline]
    #[must_use]
    pub fn to_array(self) -> [f64; 2] {
        [self.lambda, self.beta]
    }

    /// The same counts and lists, with other values for the continuous ones.
    #[inline]
    #[must_use]
    pub fn with_array(mut self, array: [f64; 2]) -> Self {
        self.lambda = array[0];
        self.beta = array[1];
        self
    }
}

impl BetaFactor {
    /// As `new`, with the parameters by name.
    ///
    /// # Errors
    /// As for `new`.
    #[inline(always)]
    pub fn from_parameters(set: BetaFactorParameters) -> ::core::result::Result<Self, rt::DomainError> {
        Self::new(set.k, set.n, set.lambda, set.beta)
    }

    /// The parameters that it was made of.
    #[inline]
    #[must_use]
    pub fn parameters(&self) -> BetaFactorParameters {
        BetaFactorParameters {
            k: self.k as u32, n: self.n as u32, lambda: self.lambda, beta: self.beta
        }
    }

    /// The block for each of many sets of parameters.
    #[inline]
    #[must_use]
    pub fn sweep<'a>(sets: &'a [BetaFactorParameters]) -> BetaFactorSweep<'a> {
        BetaFactorSweep { sets }
    }
}

impl ::core::cmp::PartialEq for BetaFactor {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.parameters() == other.parameters()
    }
}

/// `beta_factor` for many sets of parameters. Each method writes one number for each set, and NaN for a
/// set outside the domain. It panics if `out` has another length.
#[derive(Clone, Copy, Debug)]
pub struct BetaFactorSweep<'a> {
    sets: &'a [BetaFactorParameters],
}

#[doc(hidden)]
impl rt::Swept<0, 4> for BetaFactorParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [k, n, lambda, beta]: [R; 4]) -> R {
        let product0_1 = R::product0(t, lambda * (R::splat(1.0) - beta));
        let neg_product0_1 = -product0_1;
        let exp_neg_product0_1 = R::exp(neg_product0_1);
        let v1 = -R::exp_m1(neg_product0_1);
        let n_minus_k = n - k;
        let exp_1 = R::exp(-R::product0(product0_1, k - R::splat(1.0)));
        let v2 = exp_neg_product0_1 * exp_1;
        let neg_v2 = -v2;
        let v3 = R::select_less(n_minus_k, R::splat(48.5), R::splat(-1e-290), R::splat(-f64::INFINITY));
        let v4 = R::select_less(k, R::splat(0.5), R::splat(-f64::INFINITY), R::select_less(n_minus_k, R::splat(-0.5), R::splat(-f64::INFINITY), v3));
        let branch_1 = if R::any_less(neg_v2, v4) {
            let binomial_series_1 = R::binomial_series(k, R::splat(1.0), R::splat(0.0), n_minus_k, v1);
            [R::min(binomial_series_1 * v2, R::splat(1.0))]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(neg_v2, v4) {
            let beta_i_1 = R::map([k, R::max(R::splat(1.0) + n_minus_k, R::splat(0.0)), exp_neg_product0_1, v1], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_1]
        } else { [t; 1] };
        let v5 = R::select_less(neg_v2, v4, branch_1[0], branch_2[0]);
        let v6 = v5 * R::exp(-R::product0(t, lambda * beta));
        v6
    }
}

#[doc(hidden)]
impl rt::Swept<1, 4> for BetaFactorParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [k, n, lambda, beta]: [R; 4]) -> R {
        let product0_1 = R::product0(t, lambda * (R::splat(1.0) - beta));
        let neg_product0_1 = -product0_1;
        let exp_neg_product0_1 = R::exp(neg_product0_1);
        let v1 = -R::exp_m1(neg_product0_1);
        let n_minus_k = n - k;
        let v2 = R::splat(1.0) + n_minus_k;
        let k_minus_one = k - R::splat(1.0);
        let binomial_series_1 = R::binomial_series(k, R::splat(1.0), R::splat(0.0), n_minus_k, v1);
        let exp_1 = R::exp(-R::product0(product0_1, k_minus_one));
        let pow_1 = R::pow(v1, v2);
        let v3 = exp_neg_product0_1 * exp_1;
        let min_1 = R::min(binomial_series_1 * v3, R::splat(1.0));
        let neg_v3 = -v3;
        let v4 = R::select_less(n_minus_k, R::splat(48.5), R::splat(-1e-290), R::splat(-f64::INFINITY));
        let v5 = R::select_less(k, R::splat(0.5), R::splat(-f64::INFINITY), R::select_less(n_minus_k, R::splat(-0.5), R::splat(-f64::INFINITY), v4));
        let v6 = R::select_less(k_minus_one, R::splat(48.5), -pow_1, neg_v3);
        let v7 = R::select_less(k_minus_one, R::splat(48.5), R::splat(-1e-290), R::splat(-f64::INFINITY));
        let v8 = R::select_less(n_minus_k, R::splat(-0.5), R::splat(-f64::INFINITY), R::select_less(k_minus_one, R::splat(-0.5), R::splat(-f64::INFINITY), v7));
        let v9 = R::select_less(k_minus_one, R::splat(48.5), R::select_less(n_minus_k, R::splat(64.0), v8, R::splat(-f64::INFINITY)), v5);
        let branch_1 = if !R::all_less(neg_v3, v5) {
            let max_1 = R::max(v2, R::splat(0.0));
            [R::map([k, max_1, exp_neg_product0_1, v1], |x| rt::beta_i(x[0], x[1], x[2], x[3]))]
        } else { [t; 1] };
        let v10 = R::select_less(neg_v3, v5, min_1, branch_1[0]);
        let branch_5 = if R::any_less(v6, v9) {
            let branch_2 = if R::any_less(k_minus_one, R::splat(48.5)) {
                let binomial_series_2 = R::binomial_series(v2, R::splat(1.0), R::splat(0.0), k_minus_one, exp_neg_product0_1);
                [R::min(binomial_series_2 * pow_1, R::splat(1.0))]
            } else { [t; 1] };
            let branch_4 = if !R::all_less(k_minus_one, R::splat(48.5)) {
                let branch_3 = if !R::all_less(min_1, R::splat(0.9375)) {
                    let v11 = R::select_less(min_1, R::splat(0.9375), R::splat(0.0), v1);
                    let binomial_series_3 = R::binomial_series(k, R::splat(1.0), v2, R::splat(f64::INFINITY), R::select_less(v11, R::splat(0.8), v11, R::splat(0.0)));
                    [v3 * binomial_series_3]
                } else { [t; 1] };
                let v12 = R::select_less(min_1, R::splat(0.9375), R::splat(1.0) - min_1, branch_3[0]);
                [v12]
            } else { [t; 1] };
            let v13 = R::select_less(k_minus_one, R::splat(48.5), branch_2[0], branch_4[0]);
            [v13]
        } else { [t; 1] };
        let branch_6 = if !R::all_less(v6, v9) {
            let max_2 = R::max(v2, R::splat(0.0));
            [R::map([max_2, k, v1, exp_neg_product0_1], |x| rt::beta_i(x[0], x[1], x[2], x[3]))]
        } else { [t; 1] };
        let v14 = R::select_less(v6, v9, branch_5[0], branch_6[0]);
        let v15 = v10 * R::exp_m1(-R::product0(t, lambda * beta));
        v14 - v15
    }
}

#[doc(hidden)]
impl rt::Swept<2, 4> for BetaFactorParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [k, n, lambda, beta]: [R; 4]) -> R {
        let v1 = lambda * (R::splat(1.0) - beta);
        let product0_1 = R::product0(t, v1);
        let neg_product0_1 = -product0_1;
        let exp_neg_product0_1 = R::exp(neg_product0_1);
        let v2 = -R::exp_m1(neg_product0_1);
        let n_minus_k = n - k;
        let exp_1 = R::exp(-R::product0(product0_1, k - R::splat(1.0)));
        let v3 = exp_neg_product0_1 * exp_1;
        let neg_v3 = -v3;
        let v4 = R::select_less(n_minus_k, R::splat(48.5), R::splat(-1e-290), R::splat(-f64::INFINITY));
        let v5 = R::select_less(k, R::splat(0.5), R::splat(-f64::INFINITY), R::select_less(n_minus_k, R::splat(-0.5), R::splat(-f64::INFINITY), v4));
        let branch_1 = if R::any_less(neg_v3, v5) {
            let binomial_series_1 = R::binomial_series(k, R::splat(1.0), R::splat(0.0), n_minus_k, v2);
            [R::min(binomial_series_1 * v3, R::splat(1.0))]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(neg_v3, v5) {
            let max_1 = R::max(R::splat(1.0) + n_minus_k, R::splat(0.0));
            [
                max_1,
                R::map([k, max_1, exp_neg_product0_1, v2], |x| rt::beta_i(x[0], x[1], x[2], x[3]))
            ]
        } else { [t; 2] };
        let v6 = R::select_less(neg_v3, v5, branch_1[0], branch_2[1]);
        let branch_3 = if R::any_less(neg_v3, v5) {
            let binomial_series_2 = R::binomial_series(R::splat(1.0) + k, R::splat(1.0), n_minus_k, n_minus_k, v2);
            [exp_1 * (k * binomial_series_2)]
        } else { [t; 1] };
        let branch_5 = if !R::all_less(neg_v3, v5) {
            let min_1 = R::min(k, branch_2[0]);
            let branch_4 = if !R::all_less(min_1, R::splat(0.5)) {
                let beta_density_1 = R::map([k, branch_2[0], exp_neg_product0_1, v2], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
                [beta_density_1]
            } else { [t; 1] };
            let v7 = R::select_less(min_1, R::splat(0.5), R::splat(0.0), branch_4[0]);
            [v7]
        } else { [t; 1] };
        let v8 = R::select_less(neg_v3, v5, branch_3[0], branch_5[0]);
        let lambda_beta = lambda * beta;
        let exp_2 = R::exp(-R::product0(t, lambda_beta));
        let v9 = R::times_plus(v1 * exp_neg_product0_1 * v8, exp_2, v6 * (lambda_beta * exp_2));
        v9
    }
}

#[doc(hidden)]
impl rt::Swept<3, 4> for BetaFactorParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [k, n, lambda, beta]: [R; 4]) -> R {
        let v1 = lambda * (R::splat(1.0) - beta);
        let product0_1 = R::product0(t, v1);
        let neg_product0_1 = -product0_1;
        let exp_neg_product0_1 = R::exp(neg_product0_1);
        let exp_m1_neg_product0_1 = R::exp_m1(neg_product0_1);
        let v2 = -exp_m1_neg_product0_1;
        let n_minus_k = n - k;
        let binomial_series_1 = R::binomial_series(k, R::splat(1.0), R::splat(0.0), n_minus_k, v2);
        let binomial_series_2 = R::binomial_series(R::splat(1.0) + k, R::splat(1.0), n_minus_k, n_minus_k, v2);
        let exp_1 = R::exp(-R::product0(product0_1, k - R::splat(1.0)));
        let v3 = exp_neg_product0_1 * exp_1;
        let k_binomial_series_2 = k * binomial_series_2;
        let neg_v3 = -v3;
        let v4 = R::select_less(n_minus_k, R::splat(48.5), R::splat(-1e-290), R::splat(-f64::INFINITY));
        let v5 = R::select_less(k, R::splat(0.5), R::splat(-f64::INFINITY), R::select_less(n_minus_k, R::splat(-0.5), R::splat(-f64::INFINITY), v4));
        let v6 = v1 * k_binomial_series_2 / binomial_series_1;
        let branch_6 = if !R::all_less(neg_v3, v5) {
            let v7 = R::splat(1.0) + n_minus_k;
            let max_1 = R::max(v7, R::splat(0.0));
            let branch_1 = if !R::all_less(neg_v3, v5) {
                [R::map([k, max_1, exp_neg_product0_1, v2], |x| rt::beta_i(x[0], x[1], x[2], x[3]))]
            } else { [t; 1] };
            let v8 = R::select_less(neg_v3, v5, R::min(binomial_series_1 * v3, R::splat(1.0)), branch_1[0]);
            let branch_2 = if R::any_less(v8, R::splat(1e-280)) {
                let v9 = exp_neg_product0_1 / exp_m1_neg_product0_1;
                let v10 = R::select_less(v8, R::splat(1e-280), R::min(n_minus_k, R::splat(400.0)), R::splat(0.0));
                let each_1 = R::map_many([k, v7, v9, v10], |[x1, x2, x3, x4]| {
                    let sum_1 = rt::sum(0.0, x4, |i| {
                        let product_1 = rt::product(1.0, i, |i_1| -(x3 * ((x2 - i_1) / (x1 + i_1))));
                        product_1
                    });
                    [sum_1]
                });
                [k * v1 / each_1[0]]
            } else { [t; 1] };
            let branch_5 = if !R::all_less(v8, R::splat(1e-280)) {
                let branch_4 = if !R::all_less(neg_v3, v5) {
                    let min_1 = R::min(k, max_1);
                    let branch_3 = if !R::all_less(min_1, R::splat(0.5)) {
                        let beta_density_1 = R::map([k, max_1, exp_neg_product0_1, v2], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
                        [beta_density_1]
                    } else { [t; 1] };
                    let v11 = R::select_less(min_1, R::splat(0.5), R::splat(0.0), branch_3[0]);
                    [v11]
                } else { [t; 1] };
                let v12 = R::select_less(neg_v3, v5, exp_1 * k_binomial_series_2, branch_4[0]);
                [v1 * exp_neg_product0_1 * v12 / v8]
            } else { [t; 1] };
            let v13 = R::select_less(v8, R::splat(1e-280), branch_2[0], branch_5[0]);
            [v13]
        } else { [t; 1] };
        let v14 = R::times_plus(lambda, beta, R::select_less(neg_v3, v5, v6, branch_6[0]));
        v14
    }
}

impl BetaFactorSweep<'_> {
    #[inline(always)]
    fn checked(BetaFactorParameters {
        k, n, lambda, beta
    }: BetaFactorParameters) -> ::core::result::Result<[f64; 4], rt::DomainError> {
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
        Ok([k, n, lambda, beta])
    }

    /// The reliability.
    #[inline]
    pub fn reliability_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep_lanes::<0, 4, _>(self.sets, t, out, Self::checked);
    }

    /// The unreliability.
    #[inline]
    pub fn unreliability_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep_lanes::<1, 4, _>(self.sets, t, out, Self::checked);
    }

    /// The density.
    #[inline]
    pub fn density_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep_lanes::<2, 4, _>(self.sets, t, out, Self::checked);
    }

    /// The hazard.
    #[inline]
    pub fn hazard_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep_lanes::<3, 4, _>(self.sets, t, out, Self::checked);
    }

    /// The mean time to failure.
    #[inline]
    pub fn mttf_into(&self, out: &mut [f64]) {
        rt::sweep(self.sets, out, BetaFactor::from_parameters, |one| rt::Block::mttf(one));
    }
}

/// `beta_factor` with its inputs between two ends. Each method gives a result with its errors.
#[derive(Clone, Copy, Debug)]
pub struct BetaFactorErrors {
    set: BetaFactorParameters,
    ends: rt::Ends<2>,
    middle: ::core::option::Option<BetaFactorGradient>,
}

impl BetaFactor {
    /// Its results with the errors that the ranges in its file give them.
    #[inline]
    #[must_use]
    pub fn errors(&self) -> BetaFactorErrors {
        let ends = rt::Ends([
            [self.lambda, self.beta],
            [self.lambda, self.beta],
        ]);
        BetaFactorErrors::new(self.parameters(), ends)
    }

    /// Its results with their errors, where each continuous parameter may lie anywhere from `low` to `high`.
    ///
    /// # Errors
    /// If a point between them is outside the domain, if `low` is above `high`, or if a count or a list differs.
    #[inline]
    pub fn between(low: BetaFactorParameters, high: BetaFactorParameters) -> ::core::result::Result<BetaFactorErrors, rt::DomainError> {
        let (low, high) = (Self::from_parameters(low)?.parameters(), Self::from_parameters(high)?.parameters());
        if low.k != high.k {
            return Err(rt::DomainError::whole("k", "one value at both ends"));
        }
        if low.n != high.n {
            return Err(rt::DomainError::whole("n", "one value at both ends"));
        }
        let ends = rt::Ends([
            [low.lambda, low.beta],
            [high.lambda, high.beta],
        ]).ordered(BetaFactorErrors::NAMES)?;
        let errors = BetaFactorErrors::new(low, ends);
        Ok(errors)
    }
}

impl BetaFactorErrors {
    /// The inputs, in the order of the shares: the continuous parameters, and then the ranges in the file.
    pub const NAMES: [&'static str; 2] = ["lambda", "beta"];

    #[inline]
    fn at(set: &BetaFactorParameters, x: &[f64]) -> ::core::option::Option<BetaFactor> {
        BetaFactor::new(set.k, set.n, x[0], x[1]).ok()
    }

    #[inline]
    fn new(set: BetaFactorParameters, ends: rt::Ends<2>) -> Self {
        let middle = Self::at(&set, &ends.middle()).map(|one| one.gradient());
        Self { set, ends, middle }
    }

    #[inline]
    fn call(&self, code: f64, x: &mut [f64], form: &dyn ::core::ops::Fn(&BetaFactor) -> f64) {
        let set = &self.set;
        x[0] = match code as i32 {
            0 => set.n as f64,
            1 => set.k as f64,
            2 => rt::max(x[0], x[1]),
            3 => rt::min(x[0], x[1]),
            4 => rt::exp_m1(x[0]),
            5 => rt::beta_i(x[0], x[1], x[2], x[3]),
            _ => Self::at(set, x).as_ref().map_or(f64::NAN, form),
        };
    }

    /// The reliability.
    #[inline]
    #[must_use]
    pub fn reliability(&self, t: f64) -> rt::Estimate<2> {
        let program = b"\
            ##%####%3##2##$##2#&.##$##%##$##9#$@#%@##/#&+##-#$/##)#$&##%##,#####%#$2##A##/##&#$5##,#$2##-#$8##)\
            #$&##%#$5##%#$;##5#$8##-#$G##(#$>#$;##-#$S##(#$J#$;##%#$V##5#$S##-#%1##+#$Y##;##P#$G#$V##&#%4##,##/\
            ##-#%7##)#$&##%#%4##%#%:##5#%7##-#%=##(#$>#%:##&#%@#%1#%=#####-#%L##+#%C##;##P#$G#$V##,#%R##*#$##%O\
            ##5#%L##&#%U#%R#%=##-#%X##)#$&#$G#$/##&#%[#%U#%X##-#&%##)#$&#%=#$/##&#&(#%1#&%##%#&+#%[#&(#####*##2\
            ##)#####$#####)##5##'#####.##8##(#####5##.##;##(##$##5##)##A##'##$##*##G##/##L##%##%#####%####4C#4B\
            #####*##S##/##L##&##%#####%####4C#4B#####*#$&##/##Q#####%##$##%####4C#4B#####*#$>##/##R#####$##%##$\
            ####4C#4B#####*#$J##2##L##'##$##'##$####Z5##########4B#####*#$Y##7##Y##(##'#$D##'########$##'####4B\
            ####4B#####$#####$##*#%C##/##Z#####'#$D##'####4C#4B#####)#%O##*#Z2###########%##>##8##;##$##D##A##>\
            ##-##P##)##G##D##5##-#$###)##S##;##P###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.reliability_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8374],
            &mut |code, x| self.call(code, x, &|one| rt::Block::reliability(one, t))
        )
    }

    /// The unreliability.
    #[inline]
    #[must_use]
    pub fn unreliability(&self, t: f64) -> rt::Estimate<2> {
        let program = b"\
            ##%####%D##2##$##2#&7#####%##$##9#$L#%F##/#&4##-#$/##)#$&##%##,#####%#$2##A##/##&#$5##,#$2##-#$8##)\
            #$&##%#$5##%#$;##5#$8##-#$G##(#$>#$;##-#$S##(#$J#$;##%#$V##5#$S##-#%1##+#$Y##;##P#$G#$V##-#%4##+#$Y\
            ##P##;#$V#$G##&#%7##,##/##-#%:##)#$&##%#%7##%#%=##5#%:##-#%@##(#$J#%=##&#%C#%1#%@##%#%F#%4#%C#####-\
            #%R##+#%I##;##P#$G#$V##,#%X##*#$##%U##5#%R##-#%[##(#$>#%=##&#&%#%X#%[##-#&(##)#$&#$G#$/##&#&+#&%#&(\
            ##-#&.##)#$&#%[#$/##&#&1#%1#&.##%#&4#&1#&+#####*##2##)#####$#####)##5##'#####.##8##(#####5##.##;##(\
            ##$##5##)##A##'##$##*##G##/##L##%##%#####%####4C#4B#####*##S##/##L##&##%#####%####4C#4B#####*#$&##/\
            ##Q#####%##$##%####4C#4B#####*#$>##/##R#####$##%##$####4C#4B#####*#$J##2##L##'##$##'##$####Z5######\
            ####4B#####*#$Y##7##Y##(##'#$D##'########$##'####4B####4B#####$#####$##*#%I##/##Z#####'#$D##'####4C\
            #4B#####)#%U##*#Z2###########%##>##8##;##$##D##A##>##-##P##)##G##D##5##-#$###)##S##;##P###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.unreliability_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8383],
            &mut |code, x| self.call(code, x, &|one| rt::Block::unreliability(one, t))
        )
    }

    /// The density.
    #[inline]
    #[must_use]
    pub fn density(&self, t: f64) -> rt::Estimate<2> {
        let program = b"\
            ##%####*$##4##$##2#)7##%##%##%##5#%&#&1##,#(+##/#)4#####%#$2##A##/##&#$5##,#$2##-#$A##)#$8##%#$5##%\
            #$D##5#$A##-#$P##(#$G#$D##-#%###(#$S#$D##%#%&##5#%###&#%)#$5#$P##-#%=##+#%,##;##P#$P#%&##-#%I##+#%@\
            ##;##P#$P#%&##,#%O##*#$##%L##5#%I##&#%R#%)#%O##&#%U##,##/##-#%X##)#$8##%#%U##%#%[##5#%X##-#&%##(#$G\
            #%[##&#&(#%U#&%##&#&+#%R#&%##&#&.#%=#&(##$#&1#&+#&.#####-#&4##)#$8##%#$2##-#&7##)#$8#$P#&4##-#&:##)\
            #$8##%##/##-#&=##)#$8#&%#&:##-#&@##)#$8#$2#$P##&#&C#$5#&7##%#&F#&@#&C##&#&I#%O#&F##-#&L##+#%@#$&##P\
            #$P#%&##&#&O#$)#&L##'#&R#%I#$P##-#&U##)#$8#$&#&R##,#&X##*##A##;#&O#&U##-#&[##+#%@#$,##;#%&#$P##&#'%\
            #$/#&[##'#'(#%I#%###-#'+##)#$8#$,#'(##%#'.##5#'+##,#'1##*##A##P#'%#'.##%#'4#&X#'1##&#'7#&7#'4##%#':\
            ##5#'7##,#'=##*#$##%L##5#':##&#'@#%)#'=##$#'C#&I#'@##-#'F##)#$8#&%#'C##&#'I#%R#&=##%#'L#'F#'I##&#'O\
            #%O#&7##&#'R#&(#'O##-#'U##)#$8##/#&%##&#'X#%U#&=##%#'[#'U#'X##&#(%#%=#'[##%#((#(%#'R##$#(+#'L#((##-\
            #(.##)#$8##%##,##-#(1##)#$8#$P#(.##-#(4##)#$8#&%#(.##-#(7##)#$8##,#$P##&#(:#$5#(1##%#(=#(:#(7##&#(@\
            #%O#(=##&#(C#'4#(1##,#(F##*#$##%L##5#(C##&#(I#%)#(F##$#(L#(@#(I##-#(O##)#$8#&%#(L##&#(R#%R#(4##%#(U\
            #(O#(R##&#(X#%O#(1##&#([#&(#(X##-#)%##)#$8##,#&%##&#)(#%U#(4##%#)+#)%#)(##&#).#%=#)+##$#)1#([#).##$\
            #)4#(U#)1#####*##2##)####4B#####)##5##'#####.##8##(#####5##.##;##(##$##5##)##A##'##$##*##G##/##L##%\
            ##%#####%####4C#4B#####*##S##/##L##&##%#####%####4C#4B#####*#$8##/##Q#####%##$##%####4C#4B#####*#$G\
            ##/##R#####$##%##$####4C#4B#####*#$S##2##L##'##$##'##$####Z5##########4B#####*#%,##7##Y##(##'#$D##'\
            ########$##'####4B####4B#####$#####$##*#%@##/##Z#####'#$D##'####4C#4B#####)#%L##*#Z2###########%##>\
            ##8##;##$##D##A##>##-##P##)##G##D##5##-#$###)##S##;##P##%#$&##;##A##$#$)##P#$&##%#$,##P##A##$#$/##;\
            #$,###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.density_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8554],
            &mut |code, x| self.call(code, x, &|one| rt::Block::density(one, t))
        )
    }

    /// The hazard.
    #[inline]
    #[must_use]
    pub fn hazard(&self, t: f64) -> rt::Estimate<2> {
        let program = b"\
            ##%####-D##4##$##2#,(##%##%##%##5#%O#&U##,#)O##/#,%#####%#$8##A##/##&#$;##,#$8##-#$G##)#$>##%#$;##%\
            #$J##5#$G##-#$V##(#$M#$J##-#%)##(#$Y#$J##%#%,##5#%)##&#%/#$;#$V##-#%C##+#%2##;##P#$V#%,##-#%O##+#%F\
            ##;##P#$V#%,##,#%U##*#$##%R##5#%O##&#%X#%/#%U##'#%[#$V#%)##,#&(##*#%C#&%#$)##5##0#&C##I##5#&(#&+#&@\
            #####1#&@##@##A#&+#&.#&=#####%#&1##D#&.##$#&4##;#&.##'#&7#&1#&4##&#&:#%[#&7##%#&=##5#&:########&#&F\
            ##;#$;##'#&I#&F#&C##'#&L#%X#%C##,#&O##*#%C#&%#&I#&L##&#&R##,##/##$#&U#&O#&R#####-#&X##)#$>##%#$8##-\
            #&[##)#$>#$V#&X##-#'%##)#$>#$8#$V##&#'(#$;#&[##%#'+#'%#'(##&#'.#%U#'+##-#'1##+#%F#$,##P#$V#%,##&#'4\
            #$/#'1##'#'7#%O#$V##-#':##)#$>#$,#'7##,#'=##*##A##;#'4#':##-#'@##+#%F#$2##;#%,#$V##&#'C#$5#'@##'#'F\
            #%O#%)##-#'I##)#$>#$2#'F##%#'L##5#'I##,#'O##*##A##P#'C#'L##%#'R#'=#'O##&#'U#&[#'R##%#'X##5#'U##,#'[\
            ##*#$##%R##5#'X##&#(%#%/#'[##$#((#'.#(%##&#(+#%U#&[##&#(.##;#$8##&#(1#%[#&[##%#(4#(1#&[##'#(7#(4#%)\
            ##0#)7#$;##5#&(#(:#)4#####1#(O##@##A#(:#(=#(L#####%#(@##D#(=##$#(C##;#(=##'#(F#(@#(C##&#(I#%[#(F##%\
            #(L##5#(I#####0#)1##J##A#(:#(R#).#####%#(U##D#(R##$#(X##;#(R##'#([#(U#(X##&#)%#%[#([##&#)(#([#(7##'\
            #)+##A#)%##-#).##)#$>#)(#)+#####&#)4#(O#)1#####&#):#&I#)7##%#)=#(.#):##'#)@#)=#&C##&#)C#&L#(+##$#)F\
            #((#)C##'#)I#)F#%C##,#)L##*#%C#&%#)@#)I##$#)O##/#)L##-#)R##)#$>##%##,##-#)U##)#$>#$V#)R##-#)X##)#$>\
            ##,#$V##&#)[#$;#)U##%#*%#)[#)X##&#*(#%U#*%##&#*+#'R#)U##,#*.##*#$##%R##5#*+##&#*1#%/#*.##$#*4#*(#*1\
            ##&#*7#%U#)U##&#*:##;##,##&#*=#%[#)U##%#*@#)U#*=##'#*C#*@#%)##0#+C#$;##5#&(#*F#+@#####1#*[##@##A#*F\
            #*I#*X#####%#*L##D#*I##$#*O##;#*I##'#*R#*L#*O##&#*U#%[#*R##%#*X##5#*U#####0#+=##J##A#*F#+%#+:#####%\
            #+(##D#+%##$#++##;#+%##'#+.#+(#++##&#+1#%[#+.##'#+4##A#+1##&#+7#+.#*C##-#+:##)#$>#+4#+7#####&#+@#*[\
            #+=#####&#+F#&I#+C##$#+I#*:#+F##'#+L#+I#&C##%#+O##5#+L##&#+R#&L#*7##%#+U#*4#+R##'#+X#+U#%C##,#+[##*\
            #%C#&%#+O#+X##$#,%##,#+[#####*##2##)####4B#####)##5##'#####.##8##(#####5##.##;##(##$##5##)##A##'##$\
            ##*##G##/##L##%##%#####%####4C#4B#####*##S##/##L##&##%#####%####4C#4B#####)#$&##'#*$##*#$>##/##Q###\
            ##%##$##%####4C#4B#####*#$M##/##R#####$##%##$####4C#4B#####*#$Y##2##L##'##$##'##$####Z5##########4B\
            #####*#%2##7##Y##(##'#$D##'########$##'####4B####4B#####$#####$##*#%F##/##Z#####'#$D##'####4C#4B###\
            ##)#%R##*#Z2###########)#&%##*#9GCY$UICU+N##%##>##8##;##$##D##A##>##-##P##)##G##D##5##-#$###)##S##;\
            ##P##-#$)##)##S##>#$&##%#$,##;##A##$#$/##P#$,##%#$2##P##A##$#$5##;#$2###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.hazard_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8710],
            &mut |code, x| self.call(code, x, &|one| rt::Block::hazard(one, t))
        )
    }

    /// The mean time to failure.
    #[inline]
    #[must_use]
    pub fn mttf(&self) -> rt::Estimate<2> {
        let program = b"\
            ##%####'-##2##$##2#LG##$##%##$##>#$R#%U##/#LD##-#$/##(#$&##,##-#$2##)##G#$/##A#####%#$5##A##/##&#$8\
            ##,#$5##&#$;##,##/##4#%U#$*##5#$>#$A#%X##$##$#######%R##-#$M##)#$D#$8#$A##%#$P##5#$M##-#%###(#$S#$P\
            ##-#%/##(#%&#$P##%#%2##5#%/##-#%F##+#%5##;##P#%##%2##-#%I##)#$D#$A#$;##%#%L##5#%I##-#%O##(#$S#%L##&\
            #%R#%F#%O########-#4R##(#$&##/##-#4U##)##G#4R##A##4#61#%'##5#$>#4X#67##$##%#######5O#6.##-#4[##)#$D\
            #$8#4X##%#5%##5#4[##-#5(##(#$S#5%##-#5+##(#%&#5%##%#5.##5#5+##-#51##+#%5##;##P#5(#5.##-#5=##+#54##;\
            ##P#5(#5.##,#5C##*#$##5@##5#5=##-#5F##)#$D#4X#$;##%#5I##5#5F##-#5L##(#$S#5I##&#5O#51#5L##&#5R#5C#5L\
            ##-#5U##)#$D##,#4X##-#5X##)#$D#5(#5U##&#5[#5R#5X##-#6%##)#$D#5L#5U##&#6(#51#6%##%#6+#5[#6(##&#6.#6+\
            #4U#####'#LD#64#4U#####*##2##)####4B#####)##5##'#####.##8##(#####5##.##;##(##$##5##)##A##'##$##*##G\
            ##/##L##%##%#####%####4C#4B#####*##S##/##L##&##%#####%####4C#4B#####*#$&##/##P#####$#####$####4C#4B\
            #####)#$>##'#4B##*#$D##/##Q#####%##$##%####4C#4B#####*#$S##/##R#####$##%##$####4C#4B#####*#%&##2##L\
            ##'##$##'##$####Z5##########4B#####*#%5##7##Y##(##'#$D##'########$##'####4B####4B#####$#####$##*#54\
            ##/##Z#####'#$D##'####4C#4B#####)#5@##*#Z2###########%##>##8##;##$##D##A##>##-##P##)##G##D##5##-#$#\
            ##)##S##;##P###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.mttf_with_value(); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, 0.0, middle, &mut [0.0; 10565],
            &mut |code, x| self.call(code, x, &|one| rt::Block::mttf(one))
        )
    }
}

rt::stored! { both
    /// The parameters of `repaired_pair`.
    #[derive(Clone, Copy, Debug, PartialEq)]
    pub struct RepairedPairParameters {
        /// The parameter `lambda`.
        pub lambda: f64,
        /// The parameter `mu`.
        pub mu: f64,
    }
}

impl RepairedPairParameters {
    /// The names of the continuous ones, in the order of the arrays here and of the derivatives.
    pub const NAMES: [&'static str; 2] = ["lambda", "mu"];

    /// The continuous ones.
    #[inline]
    #[must_use]
    pub fn to_array(self) -> [f64; 2] {
        [self.lambda, self.mu]
    }

    /// The same counts and lists, with other values for the continuous ones.
    #[inline]
    #[must_use]
    pub fn with_array(mut self, array: [f64; 2]) -> Self {
        self.lambda = array[0];
        self.mu = array[1];
        self
    }
}

impl RepairedPair {
    /// As `new`, with the parameters by name.
    ///
    /// # Errors
    /// As for `new`.
    #[inline(always)]
    pub fn from_parameters(set: RepairedPairParameters) -> ::core::result::Result<Self, rt::DomainError> {
        Self::new(set.lambda, set.mu)
    }

    /// The parameters that it was made of.
    #[inline]
    #[must_use]
    pub fn parameters(&self) -> RepairedPairParameters {
        RepairedPairParameters { lambda: self.lambda, mu: self.mu }
    }

    /// The block for each of many sets of parameters.
    #[inline]
    #[must_use]
    pub fn sweep<'a>(sets: &'a [RepairedPairParameters]) -> RepairedPairSweep<'a> {
        RepairedPairSweep { sets }
    }
}

impl ::core::cmp::PartialEq for RepairedPair {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.parameters() == other.parameters()
    }
}

/// `repaired_pair` for many sets of parameters. Each method writes one number for each set, and NaN for a
/// set outside the domain. It panics if `out` has another length.
#[derive(Clone, Copy, Debug)]
pub struct RepairedPairSweep<'a> {
    sets: &'a [RepairedPairParameters],
}

#[doc(hidden)]
impl rt::Swept<0, 2> for RepairedPairParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [lambda, mu]: [R; 2]) -> R {
        let two_lambda_lambda = R::splat(2.0) * (lambda * lambda);
        let v1 = R::times_plus(R::splat(3.0), lambda, mu);
        let lambda_plus_mu = lambda + mu;
        let v2 = R::select_less(lambda_plus_mu, R::splat(1e35), R::splat(1e-150), R::splat(f64::INFINITY));
        let v3 = two_lambda_lambda + v2;
        let half_v1 = R::splat(0.5) * v1;
        let sqrt_1 = R::sqrt(half_v1 * half_v1 - two_lambda_lambda);
        let half_v1_plus_sqrt_1 = half_v1 + sqrt_1;
        let v4 = two_lambda_lambda / half_v1_plus_sqrt_1;
        let v5 = half_v1_plus_sqrt_1 - v4;
        let v4_v5 = v4 * v5;
        let v6 = half_v1_plus_sqrt_1 * (v1 + half_v1_plus_sqrt_1);
        let v7 = half_v1_plus_sqrt_1 * v5;
        let v8 = two_lambda_lambda + (R::select_less(lambda, R::splat(1e17), R::splat(1e-150), R::splat(f64::INFINITY)));
        let one_over_v4_v5 = R::splat(1.0) / v4_v5;
        let v9 = v8 * R::abs(one_over_v4_v5);
        let one_over_v7 = R::splat(1.0) / v7;
        let v10 = v8 * R::abs(one_over_v7);
        let v11 = R::splat(0.0625) * R::abs(R::times_plus(v4, v1 + v4, v3) / v4_v5);
        let exp_neg_t_v4 = R::exp(-(t * v4));
        let v12 = R::times_plus(v9, v11, v10 * (R::splat(0.0625) * R::abs((v3 + v6) / v7)));
        let v13 = exp_neg_t_v4 * R::times_plus(t, v4 * v12, R::times_plus(R::splat(0.375), v12, v9 + v10));
        let v14 = two_lambda_lambda * one_over_v4_v5 * exp_neg_t_v4;
        let v15 = two_lambda_lambda * one_over_v7 * R::exp(-(t * half_v1_plus_sqrt_1));
        let abs_1 = R::abs(v14 - v15);
        let v16 = R::times_plus(R::splat(64.0), abs_1, R::splat(1e-280));
        let branch_3 = if !R::all_less(v13, v16) {
            let two_lambda = R::splat(2.0) * lambda;
            let v17 = R::select_less(v13, v16, R::splat(0.0), t);
            let v18 = two_lambda - lambda_plus_mu;
            let mu_two_lambda = mu * two_lambda;
            let sqrt_2 = R::sqrt(R::times_plus(v18, v18, R::splat(4.0) * mu_two_lambda));
            let v19 = R::select_less(v18, R::splat(0.0), R::splat(0.5) * (sqrt_2 - v18), R::splat(2.0) * (mu_two_lambda / (v18 + sqrt_2)));
            let two_lambda_plus_v19 = two_lambda + v19;
            let v20 = lambda * two_lambda / two_lambda_plus_v19;
            let v21 = R::select_less(two_lambda_plus_v19, R::splat(8.0) * sqrt_2, R::splat(1e100), R::splat(0.0));
            let v22 = R::select_less(two_lambda_plus_v19, R::splat(1e50), v21, R::splat(0.0));
            let v23 = R::select_less(R::splat(1e-50), two_lambda_plus_v19, R::select_less(R::splat(1e-50), v20, v22, R::splat(0.0)), R::splat(0.0));
            let v24 = R::select_less(mu, R::splat(0.0), R::splat(0.0), R::select_less(two_lambda, R::splat(0.0), R::splat(0.0), v23));
            let v25 = R::select_less(lambda, R::splat(0.0), R::splat(0.0), v24);
            let branch_1 = if R::any_less(v17, v25) {
                let exp_neg_v17_sqrt_2 = R::exp(-(v17 * sqrt_2));
                let v26 = two_lambda_plus_v19 / sqrt_2 * (R::splat(1.0) - exp_neg_v17_sqrt_2);
                let v27 = R::exp(-(v17 * v20)) * (exp_neg_v17_sqrt_2 + v26);
                [R::min(v27, R::splat(1.0))]
            } else { [t; 1] };
            let branch_2 = if !R::all_less(v17, v25) {
                let each_1 = R::map_many([
                    lambda, mu, two_lambda, R::select_less(v17, v25, R::splat(0.0), v17)
                ], |[x1, x2, x3, x4]| {
                    let array_1 = [0.0, x3, 0.0, x2, 0.0, x1];
                    let results_1 = rt::markov(2, &array_1, x4, &mut [0.0; 39]);
                    [results_1[0]]
                });
                [each_1[0]]
            } else { [t; 1] };
            let v28 = R::select_less(v17, v25, branch_1[0], branch_2[0]);
            [v28]
        } else { [t; 1] };
        let v29 = R::select_less(v13, v16, R::min(abs_1, R::splat(1.0)), branch_3[0]);
        v29
    }
}

#[doc(hidden)]
impl rt::Swept<1, 2> for RepairedPairParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [lambda, mu]: [R; 2]) -> R {
        let two_lambda_lambda = R::splat(2.0) * (lambda * lambda);
        let v1 = R::times_plus(R::splat(3.0), lambda, mu);
        let lambda_plus_mu = lambda + mu;
        let v2 = R::select_less(lambda_plus_mu, R::splat(1e35), R::splat(1e-150), R::splat(f64::INFINITY));
        let v3 = two_lambda_lambda + v2;
        let half_v1 = R::splat(0.5) * v1;
        let sqrt_1 = R::sqrt(half_v1 * half_v1 - two_lambda_lambda);
        let half_v1_plus_sqrt_1 = half_v1 + sqrt_1;
        let v4 = two_lambda_lambda / half_v1_plus_sqrt_1;
        let v5 = half_v1_plus_sqrt_1 - v4;
        let v4_v5 = v4 * v5;
        let v6 = half_v1_plus_sqrt_1 * (v1 + half_v1_plus_sqrt_1);
        let v7 = half_v1_plus_sqrt_1 * v5;
        let v8 = two_lambda_lambda + (R::select_less(lambda, R::splat(1e17), R::splat(1e-150), R::splat(f64::INFINITY)));
        let one_over_v4_v5 = R::splat(1.0) / v4_v5;
        let one_over_v7 = R::splat(1.0) / v7;
        let v9 = R::splat(0.0625) * R::abs(R::times_plus(v4, v1 + v4, v3) / v4_v5);
        let neg_t_v4 = -(t * v4);
        let v10 = -(t * half_v1_plus_sqrt_1);
        let v11 = half_v1_plus_sqrt_1 * (R::splat(0.0625) * R::abs((v3 + v6) / v7));
        let exp_m1_neg_t_v4 = R::exp_m1(neg_t_v4);
        let v12 = v4 * v9 * (t * (R::splat(1.0) + exp_m1_neg_t_v4)) - exp_m1_neg_t_v4;
        let v13 = two_lambda_lambda * one_over_v4_v5 * exp_m1_neg_t_v4;
        let exp_m1_v10 = R::exp_m1(v10);
        let v14 = two_lambda_lambda * one_over_v7 * exp_m1_v10;
        let v15 = v8 * R::abs(one_over_v7) * (v11 * (t * (R::splat(1.0) + exp_m1_v10)) - exp_m1_v10);
        let v16 = R::times_plus(v8 * R::abs(one_over_v4_v5), v12, v15);
        let abs_1 = R::abs(v14 - v13);
        let v17 = R::times_plus(R::splat(64.0), abs_1, R::splat(1e-280));
        let branch_5 = if !R::all_less(v16, v17) {
            let exp_divided_1 = R::exp_divided([R::splat(0.0), neg_t_v4, v10]);
            let abs_2 = R::abs(t * (t * (two_lambda_lambda * exp_divided_1)));
            let v18 = R::times_plus(R::splat(64.0), abs_2, R::splat(1e-280));
            let v19 = R::select_less(v4, half_v1_plus_sqrt_1, half_v1_plus_sqrt_1, v4);
            let t_v19 = t * v19;
            let v20 = R::select_less(t_v19, R::splat(12.0), t * (t * (v8 * exp_divided_1)), v18);
            let branch_4 = if !R::all_less(v20, v18) {
                let two_lambda = R::splat(2.0) * lambda;
                let v21 = two_lambda - lambda_plus_mu;
                let mu_two_lambda = mu * two_lambda;
                let sqrt_2 = R::sqrt(R::times_plus(v21, v21, R::splat(4.0) * mu_two_lambda));
                let v22 = R::select_less(v21, R::splat(0.0), R::splat(0.5) * (sqrt_2 - v21), R::splat(2.0) * (mu_two_lambda / (v21 + sqrt_2)));
                let two_lambda_plus_v22 = two_lambda + v22;
                let lambda_two_lambda = lambda * two_lambda;
                let v23 = lambda_two_lambda / two_lambda_plus_v22;
                let v24 = R::select_less(two_lambda_plus_v22, R::splat(8.0) * sqrt_2, R::splat(1e100), R::splat(0.0));
                let v25 = R::select_less(two_lambda_plus_v22, R::splat(1e50), v24, R::splat(0.0));
                let v26 = R::select_less(R::splat(1e-50), two_lambda_plus_v22, R::select_less(R::splat(1e-50), v23, v25, R::splat(0.0)), R::splat(0.0));
                let v27 = R::select_less(mu, R::splat(0.0), R::splat(0.0), R::select_less(two_lambda, R::splat(0.0), R::splat(0.0), v26));
                let v28 = R::select_less(lambda, R::splat(0.0), R::splat(0.0), v27);
                let v29 = R::select_less(v20, v18, R::splat(0.0), t);
                let branch_2 = if R::any_less(v29, v28) {
                    let neg_v23_v29 = -(v23 * v29);
                    let exp_neg_sqrt_2_v29 = R::exp(-(sqrt_2 * v29));
                    let v30 = two_lambda_plus_v22 / sqrt_2 * (R::splat(1.0) - exp_neg_sqrt_2_v29);
                    let v31 = R::exp(neg_v23_v29) * (exp_neg_sqrt_2_v29 + v30);
                    let branch_1 = if !R::all_less(v31, R::splat(0.5)) {
                        let exp_divided2_1 = R::exp_divided2(neg_v23_v29, -(two_lambda_plus_v22 * v29));
                        let v32 = lambda_two_lambda * (v29 * (v29 * exp_divided2_1));
                        [v32]
                    } else { [t; 1] };
                    let v33 = R::select_less(v31, R::splat(0.5), R::splat(1.0) - v31, branch_1[0]);
                    [v33]
                } else { [t; 1] };
                let branch_3 = if !R::all_less(v29, v28) {
                    let each_1 = R::map_many([
                        lambda, mu, two_lambda, R::select_less(v29, v28, R::splat(0.0), v29)
                    ], |[x1, x2, x3, x4]| {
                        let array_1 = [0.0, x3, 0.0, x2, 0.0, x1];
                        let results_1 = rt::markov(2, &array_1, x4, &mut [0.0; 39]);
                        [results_1[1]]
                    });
                    [each_1[0]]
                } else { [t; 1] };
                let v34 = R::select_less(v29, v28, branch_2[0], branch_3[0]);
                [v34]
            } else { [t; 1] };
            let v35 = R::select_less(v20, v18, abs_2, branch_4[0]);
            [v35]
        } else { [t; 1] };
        let v36 = R::select_less(v16, v17, R::min(abs_1, R::splat(1.0)), branch_5[0]);
        v36
    }
}

#[doc(hidden)]
impl rt::Swept<2, 2> for RepairedPairParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [lambda, mu]: [R; 2]) -> R {
        let two_lambda_lambda = R::splat(2.0) * (lambda * lambda);
        let v1 = R::times_plus(R::splat(3.0), lambda, mu);
        let lambda_plus_mu = lambda + mu;
        let v2 = R::select_less(lambda_plus_mu, R::splat(1e35), R::splat(1e-150), R::splat(f64::INFINITY));
        let v3 = two_lambda_lambda + v2;
        let half_v1 = R::splat(0.5) * v1;
        let sqrt_1 = R::sqrt(half_v1 * half_v1 - two_lambda_lambda);
        let half_v1_plus_sqrt_1 = half_v1 + sqrt_1;
        let v4 = two_lambda_lambda / half_v1_plus_sqrt_1;
        let v5 = half_v1_plus_sqrt_1 - v4;
        let v6 = half_v1_plus_sqrt_1 * (v1 + half_v1_plus_sqrt_1);
        let abs_1 = R::abs((v3 + v6) / (half_v1_plus_sqrt_1 * v5));
        let v7 = two_lambda_lambda + (R::select_less(lambda, R::splat(1e17), R::splat(1e-150), R::splat(f64::INFINITY)));
        let v8 = R::splat(0.0625) * R::abs(R::times_plus(v4, v1 + v4, v3) / (v4 * v5));
        let neg_t_v4 = -(t * v4);
        let exp_neg_t_v4 = R::exp(neg_t_v4);
        let v9 = R::splat(1e-290) + exp_neg_t_v4;
        let v10 = -(t * half_v1_plus_sqrt_1);
        let exp_v10 = R::exp(v10);
        let v11 = R::splat(1e-290) + exp_v10;
        let v12 = half_v1_plus_sqrt_1 * (R::splat(0.0625) * abs_1) * (t * v11);
        let one_over_v5 = R::splat(1.0) / v5;
        let v13 = two_lambda_lambda * one_over_v5;
        let v14 = v7 * R::abs(one_over_v5);
        let v15 = R::times_plus(R::times_plus(v4 * v8, t * v9, v9), v14, (v11 + v12) * v14);
        let abs_2 = R::abs(exp_neg_t_v4 * v13 - exp_v10 * v13);
        let v16 = R::times_plus(R::splat(64.0), abs_2, R::splat(1e-280));
        let branch_4 = if !R::all_less(v15, v16) {
            let v17 = R::select_less(v4, half_v1_plus_sqrt_1, half_v1_plus_sqrt_1, v4);
            let t_v17 = t * v17;
            let exp_divided_1 = R::exp_divided([neg_t_v4, v10]);
            let abs_3 = R::abs(t * (two_lambda_lambda * exp_divided_1));
            let v18 = R::times_plus(R::splat(64.0), abs_3, R::splat(1e-280));
            let v19 = R::select_less(t_v17, R::splat(12.0), t * (v7 * exp_divided_1), v18);
            let branch_3 = if !R::all_less(v19, v18) {
                let two_lambda = R::splat(2.0) * lambda;
                let v20 = two_lambda - lambda_plus_mu;
                let mu_two_lambda = mu * two_lambda;
                let sqrt_2 = R::sqrt(R::times_plus(v20, v20, R::splat(4.0) * mu_two_lambda));
                let v21 = R::select_less(v20, R::splat(0.0), R::splat(0.5) * (sqrt_2 - v20), R::splat(2.0) * (mu_two_lambda / (v20 + sqrt_2)));
                let two_lambda_plus_v21 = two_lambda + v21;
                let v22 = lambda * two_lambda / two_lambda_plus_v21;
                let v23 = R::select_less(two_lambda_plus_v21, R::splat(8.0) * sqrt_2, R::splat(1e100), R::splat(0.0));
                let v24 = R::select_less(two_lambda_plus_v21, R::splat(1e50), v23, R::splat(0.0));
                let v25 = R::select_less(R::splat(1e-50), two_lambda_plus_v21, R::select_less(R::splat(1e-50), v22, v24, R::splat(0.0)), R::splat(0.0));
                let v26 = R::select_less(mu, R::splat(0.0), R::splat(0.0), R::select_less(two_lambda, R::splat(0.0), R::splat(0.0), v25));
                let v27 = R::select_less(lambda, R::splat(0.0), R::splat(0.0), v26);
                let v28 = R::select_less(v19, v18, R::splat(0.0), t);
                let branch_1 = if R::any_less(v28, v27) {
                    let v29 = v22 * (two_lambda_plus_v21 / sqrt_2) * R::exp_m1(-(sqrt_2 * v28));
                    [-(R::exp(-(v22 * v28)) * v29)]
                } else { [t; 1] };
                let branch_2 = if !R::all_less(v28, v27) {
                    let each_1 = R::map_many([
                        lambda, mu, two_lambda, R::select_less(v28, v27, R::splat(0.0), v28)
                    ], |[x1, x2, x3, x4]| {
                        let array_1 = [0.0, x3, 0.0, x2, 0.0, x1];
                        let results_1 = rt::markov(2, &array_1, x4, &mut [0.0; 39]);
                        [results_1[2]]
                    });
                    [each_1[0]]
                } else { [t; 1] };
                let v30 = R::select_less(v28, v27, branch_1[0], branch_2[0]);
                [v30]
            } else { [t; 1] };
            let v31 = R::select_less(v19, v18, abs_3, branch_3[0]);
            [v31]
        } else { [t; 1] };
        let v32 = R::select_less(v15, v16, abs_2, branch_4[0]);
        v32
    }
}

#[doc(hidden)]
impl rt::Swept<3, 2> for RepairedPairParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [lambda, mu]: [R; 2]) -> R {
        let two_lambda_lambda = R::splat(2.0) * (lambda * lambda);
        let v1 = R::times_plus(R::splat(3.0), lambda, mu);
        let lambda_plus_mu = lambda + mu;
        let v2 = R::select_less(lambda_plus_mu, R::splat(1e35), R::splat(1e-150), R::splat(f64::INFINITY));
        let v3 = two_lambda_lambda + v2;
        let half_v1 = R::splat(0.5) * v1;
        let sqrt_1 = R::sqrt(half_v1 * half_v1 - two_lambda_lambda);
        let half_v1_plus_sqrt_1 = half_v1 + sqrt_1;
        let v4 = two_lambda_lambda / half_v1_plus_sqrt_1;
        let v5 = half_v1_plus_sqrt_1 - v4;
        let v4_v5 = v4 * v5;
        let v6 = half_v1_plus_sqrt_1 * (v1 + half_v1_plus_sqrt_1);
        let v7 = half_v1_plus_sqrt_1 * v5;
        let v8 = two_lambda_lambda + (R::select_less(lambda, R::splat(1e17), R::splat(1e-150), R::splat(f64::INFINITY)));
        let one_over_v4_v5 = R::splat(1.0) / v4_v5;
        let v9 = v8 * R::abs(one_over_v4_v5);
        let one_over_v7 = R::splat(1.0) / v7;
        let v10 = v8 * R::abs(one_over_v7);
        let v11 = R::splat(0.0625) * R::abs(R::times_plus(v4, v1 + v4, v3) / v4_v5);
        let v12 = R::splat(0.0625) * R::abs((v3 + v6) / v7);
        let neg_t_v4 = -(t * v4);
        let exp_neg_t_v4 = R::exp(neg_t_v4);
        let v9_v11_plus_v10_v12 = R::times_plus(v9, v11, v10 * v12);
        let v13 = R::times_plus(t, v4 * v9_v11_plus_v10_v12, R::times_plus(R::splat(0.375), v9_v11_plus_v10_v12, v9 + v10));
        let exp_neg_t_v4_v13 = exp_neg_t_v4 * v13;
        let v14 = two_lambda_lambda * one_over_v4_v5 * exp_neg_t_v4;
        let v15 = -(t * half_v1_plus_sqrt_1);
        let exp_v15 = R::exp(v15);
        let v16 = v14 - two_lambda_lambda * one_over_v7 * exp_v15;
        let abs_v16 = R::abs(v16);
        let v17 = R::times_plus(R::splat(64.0), abs_v16, R::splat(1e-280));
        let branch_6 = if !R::all_less(exp_neg_t_v4_v13, v17) {
            let v18 = R::select_less(exp_neg_t_v4_v13, v17, R::splat(0.0), t);
            let branch_3 = if !R::all_less(lambda, R::splat(0.0)) {
                let branch_2 = if !R::all_less(mu, R::splat(0.0)) {
                    let two_lambda = R::splat(2.0) * lambda;
                    let branch_1 = if !R::all_less(two_lambda, R::splat(0.0)) {
                        let v19 = two_lambda - lambda_plus_mu;
                        let mu_two_lambda = mu * two_lambda;
                        let sqrt_2 = R::sqrt(R::times_plus(v19, v19, R::splat(4.0) * mu_two_lambda));
                        let v20 = R::select_less(v19, R::splat(0.0), R::splat(0.5) * (sqrt_2 - v19), R::splat(2.0) * (mu_two_lambda / (v19 + sqrt_2)));
                        let two_lambda_plus_v20 = two_lambda + v20;
                        let v21 = lambda * two_lambda / two_lambda_plus_v20;
                        let v22 = R::select_less(two_lambda_plus_v20, R::splat(8.0) * sqrt_2, R::splat(1e100), R::splat(0.0));
                        let v23 = R::select_less(two_lambda_plus_v20, R::splat(1e50), v22, R::splat(0.0));
                        let v24 = R::select_less(R::splat(1e-50), two_lambda_plus_v20, R::select_less(R::splat(1e-50), v21, v23, R::splat(0.0)), R::splat(0.0));
                        [v24]
                    } else { [t; 1] };
                    let v25 = R::select_less(two_lambda, R::splat(0.0), R::splat(0.0), branch_1[0]);
                    [v25]
                } else { [t; 1] };
                [R::select_less(mu, R::splat(0.0), R::splat(0.0), branch_2[0])]
            } else { [t; 1] };
            let v26 = R::select_less(lambda, R::splat(0.0), R::splat(0.0), branch_3[0]);
            let branch_4 = if R::any_less(v18, v26) {
                let two_lambda_1 = R::splat(2.0) * lambda;
                let v27 = two_lambda_1 - lambda_plus_mu;
                let mu_two_lambda_1 = mu * two_lambda_1;
                let sqrt_3 = R::sqrt(R::times_plus(v27, v27, R::splat(4.0) * mu_two_lambda_1));
                let v28 = R::select_less(v27, R::splat(0.0), R::splat(0.5) * (sqrt_3 - v27), R::splat(2.0) * (mu_two_lambda_1 / (v27 + sqrt_3)));
                let two_lambda_1_plus_v28 = two_lambda_1 + v28;
                let v29 = lambda * two_lambda_1 / two_lambda_1_plus_v28;
                let exp_neg_v18_sqrt_3 = R::exp(-(v18 * sqrt_3));
                let v30 = two_lambda_1_plus_v28 / sqrt_3;
                let v31 = R::times_plus(v30, R::splat(1.0) - exp_neg_v18_sqrt_3, exp_neg_v18_sqrt_3);
                [R::min(R::exp(-(v18 * v29)) * v31, R::splat(1.0))]
            } else { [t; 1] };
            let branch_5 = if !R::all_less(v18, v26) {
                let each_1 = R::map_many([
                    lambda, mu, R::select_less(v18, v26, R::splat(0.0), v18)
                ], |[x1, x2, x3]| {
                    let two_x1 = 2.0 * x1;
                    let array_1 = [0.0, two_x1, 0.0, x2, 0.0, x1];
                    let results_1 = rt::markov(2, &array_1, x3, &mut [0.0; 39]);
                    [two_x1, results_1[0]]
                });
                [each_1[1]]
            } else { [t; 1] };
            let v32 = R::select_less(v18, v26, branch_4[0], branch_5[0]);
            [v32]
        } else { [t; 1] };
        let v33 = R::select_less(exp_neg_t_v4_v13, v17, R::min(abs_v16, R::splat(1.0)), branch_6[0]);
        let branch_14 = if R::any_less(R::splat(1e-150), v33) {
            let v34 = R::splat(1e-290) + exp_neg_t_v4;
            let v35 = R::splat(1e-290) + exp_v15;
            let v36 = R::times_plus(half_v1_plus_sqrt_1 * v12, t * v35, v35);
            let one_over_v5 = R::splat(1.0) / v5;
            let v37 = two_lambda_lambda * one_over_v5;
            let v38 = v8 * R::abs(one_over_v5);
            let v39 = R::times_plus(R::times_plus(v4 * v11, t * v34, v34), v38, v36 * v38);
            let abs_1 = R::abs(exp_neg_t_v4 * v37 - exp_v15 * v37);
            let v40 = R::times_plus(R::splat(64.0), abs_1, R::splat(1e-280));
            let branch_13 = if !R::all_less(v39, v40) {
                let v41 = R::select_less(v4, half_v1_plus_sqrt_1, half_v1_plus_sqrt_1, v4);
                let t_v41 = t * v41;
                let exp_divided_1 = R::exp_divided([neg_t_v4, v15]);
                let abs_2 = R::abs(t * (two_lambda_lambda * exp_divided_1));
                let v42 = R::times_plus(R::splat(64.0), abs_2, R::splat(1e-280));
                let v43 = R::select_less(t_v41, R::splat(12.0), t * (v8 * exp_divided_1), v42);
                let branch_12 = if !R::all_less(v43, v42) {
                    let v44 = R::select_less(v43, v42, R::splat(0.0), t);
                    let branch_9 = if !R::all_less(lambda, R::splat(0.0)) {
                        let branch_8 = if !R::all_less(mu, R::splat(0.0)) {
                            let two_lambda_2 = R::splat(2.0) * lambda;
                            let branch_7 = if !R::all_less(two_lambda_2, R::splat(0.0)) {
                                let v45 = two_lambda_2 - lambda_plus_mu;
                                let mu_two_lambda_2 = mu * two_lambda_2;
                                let sqrt_4 = R::sqrt(R::times_plus(v45, v45, R::splat(4.0) * mu_two_lambda_2));
                                let v46 = R::select_less(v45, R::splat(0.0), R::splat(0.5) * (sqrt_4 - v45), R::splat(2.0) * (mu_two_lambda_2 / (v45 + sqrt_4)));
                                let two_lambda_2_plus_v46 = two_lambda_2 + v46;
                                let v47 = lambda * two_lambda_2 / two_lambda_2_plus_v46;
                                let v48 = R::select_less(two_lambda_2_plus_v46, R::splat(8.0) * sqrt_4, R::splat(1e100), R::splat(0.0));
                                let v49 = R::select_less(two_lambda_2_plus_v46, R::splat(1e50), v48, R::splat(0.0));
                                let v50 = R::select_less(R::splat(1e-50), two_lambda_2_plus_v46, R::select_less(R::splat(1e-50), v47, v49, R::splat(0.0)), R::splat(0.0));
                                [v50]
                            } else { [t; 1] };
                            let v51 = R::select_less(two_lambda_2, R::splat(0.0), R::splat(0.0), branch_7[0]);
                            [v51]
                        } else { [t; 1] };
                        [R::select_less(mu, R::splat(0.0), R::splat(0.0), branch_8[0])]
                    } else { [t; 1] };
                    let v52 = R::select_less(lambda, R::splat(0.0), R::splat(0.0), branch_9[0]);
                    let branch_10 = if R::any_less(v44, v52) {
                        let two_lambda_3 = R::splat(2.0) * lambda;
                        let v53 = two_lambda_3 - lambda_plus_mu;
                        let mu_two_lambda_3 = mu * two_lambda_3;
                        let sqrt_5 = R::sqrt(R::times_plus(v53, v53, R::splat(4.0) * mu_two_lambda_3));
                        let v54 = R::select_less(v53, R::splat(0.0), R::splat(0.5) * (sqrt_5 - v53), R::splat(2.0) * (mu_two_lambda_3 / (v53 + sqrt_5)));
                        let two_lambda_3_plus_v54 = two_lambda_3 + v54;
                        let v55 = lambda * two_lambda_3 / two_lambda_3_plus_v54;
                        let v56 = two_lambda_3_plus_v54 / sqrt_5;
                        let v55_v56 = v55 * v56;
                        let v57 = R::exp(-(v55 * v44)) * (v55_v56 * R::exp_m1(-(sqrt_5 * v44)));
                        [-v57]
                    } else { [t; 1] };
                    let branch_11 = if !R::all_less(v44, v52) {
                        let each_2 = R::map_many([
                            lambda, mu, R::select_less(v44, v52, R::splat(0.0), v44)
                        ], |[x4, x5, x6]| {
                            let two_x4 = 2.0 * x4;
                            let array_2 = [0.0, two_x4, 0.0, x5, 0.0, x4];
                            let results_2 = rt::markov(2, &array_2, x6, &mut [0.0; 39]);
                            [two_x4, results_2[2]]
                        });
                        [each_2[1]]
                    } else { [t; 1] };
                    let v58 = R::select_less(v44, v52, branch_10[0], branch_11[0]);
                    [v58]
                } else { [t; 1] };
                let v59 = R::select_less(v43, v42, abs_2, branch_12[0]);
                [v59]
            } else { [t; 1] };
            let v60 = R::select_less(v39, v40, abs_1, branch_13[0]);
            [v60 / v33]
        } else { [t; 1] };
        let branch_20 = if !R::all_less(R::splat(1e-150), v33) {
            let v61 = R::select_less(R::splat(1e-150), v33, R::splat(0.0), t);
            let branch_17 = if !R::all_less(lambda, R::splat(0.0)) {
                let branch_16 = if !R::all_less(mu, R::splat(0.0)) {
                    let two_lambda_4 = R::splat(2.0) * lambda;
                    let branch_15 = if !R::all_less(two_lambda_4, R::splat(0.0)) {
                        let v62 = two_lambda_4 - lambda_plus_mu;
                        let mu_two_lambda_4 = mu * two_lambda_4;
                        let sqrt_6 = R::sqrt(R::times_plus(v62, v62, R::splat(4.0) * mu_two_lambda_4));
                        let v63 = R::select_less(v62, R::splat(0.0), R::splat(0.5) * (sqrt_6 - v62), R::splat(2.0) * (mu_two_lambda_4 / (v62 + sqrt_6)));
                        let two_lambda_4_plus_v63 = two_lambda_4 + v63;
                        let v64 = lambda * two_lambda_4 / two_lambda_4_plus_v63;
                        let v65 = R::select_less(two_lambda_4_plus_v63, R::splat(8.0) * sqrt_6, R::splat(1e100), R::splat(0.0));
                        let v66 = R::select_less(two_lambda_4_plus_v63, R::splat(1e50), v65, R::splat(0.0));
                        let v67 = R::select_less(R::splat(1e-50), two_lambda_4_plus_v63, R::select_less(R::splat(1e-50), v64, v66, R::splat(0.0)), R::splat(0.0));
                        [v67]
                    } else { [t; 1] };
                    let v68 = R::select_less(two_lambda_4, R::splat(0.0), R::splat(0.0), branch_15[0]);
                    [v68]
                } else { [t; 1] };
                let v69 = R::select_less(mu, R::splat(0.0), R::splat(0.0), branch_16[0]);
                [v69]
            } else { [t; 1] };
            let v70 = R::select_less(lambda, R::splat(0.0), R::splat(0.0), branch_17[0]);
            let branch_18 = if R::any_less(v61, v70) {
                let two_lambda_5 = R::splat(2.0) * lambda;
                let v71 = two_lambda_5 - lambda_plus_mu;
                let mu_two_lambda_5 = mu * two_lambda_5;
                let sqrt_7 = R::sqrt(R::times_plus(v71, v71, R::splat(4.0) * mu_two_lambda_5));
                let neg_sqrt_7_v61 = -(sqrt_7 * v61);
                let exp_neg_sqrt_7_v61 = R::exp(neg_sqrt_7_v61);
                let v72 = R::select_less(v71, R::splat(0.0), R::splat(0.5) * (sqrt_7 - v71), R::splat(2.0) * (mu_two_lambda_5 / (v71 + sqrt_7)));
                let two_lambda_5_plus_v72 = two_lambda_5 + v72;
                let v73 = two_lambda_5_plus_v72 / sqrt_7;
                let v74 = R::times_plus(v73, R::splat(1.0) - exp_neg_sqrt_7_v61, exp_neg_sqrt_7_v61);
                let v75 = lambda * two_lambda_5 / two_lambda_5_plus_v72;
                let v75_v73 = v75 * v73;
                let v76 = -(v75_v73 * R::exp_m1(neg_sqrt_7_v61) / v74);
                [v76]
            } else { [t; 1] };
            let branch_19 = if !R::all_less(v61, v70) {
                let each_3 = R::map_many([
                    lambda, mu, R::select_less(v61, v70, R::splat(0.0), v61)
                ], |[x7, x8, x9]| {
                    let two_x7 = 2.0 * x7;
                    let array_3 = [0.0, two_x7, 0.0, x8, 0.0, x7];
                    let results_3 = rt::markov(2, &array_3, x9, &mut [0.0; 39]);
                    [results_3[3]]
                });
                [each_3[0]]
            } else { [t; 1] };
            let v77 = R::select_less(v61, v70, branch_18[0], branch_19[0]);
            [v77]
        } else { [t; 1] };
        let v78 = R::select_less(R::splat(1e-150), v33, branch_14[0], branch_20[0]);
        v78
    }
}

impl RepairedPairSweep<'_> {
    #[inline(always)]
    fn checked(RepairedPairParameters {
        lambda, mu
    }: RepairedPairParameters) -> ::core::result::Result<[f64; 2], rt::DomainError> {
        let lambda = rt::nonnegative("lambda", lambda)?;
        let mu = rt::nonnegative("mu", mu)?;
        Ok([lambda, mu])
    }

    /// The reliability.
    #[inline]
    pub fn reliability_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep_lanes::<0, 2, _>(self.sets, t, out, Self::checked);
    }

    /// The unreliability.
    #[inline]
    pub fn unreliability_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep_lanes::<1, 2, _>(self.sets, t, out, Self::checked);
    }

    /// The density.
    #[inline]
    pub fn density_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep_lanes::<2, 2, _>(self.sets, t, out, Self::checked);
    }

    /// The hazard.
    #[inline]
    pub fn hazard_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep_lanes::<3, 2, _>(self.sets, t, out, Self::checked);
    }

    /// The mean time to failure.
    #[inline]
    pub fn mttf_into(&self, out: &mut [f64]) {
        rt::sweep(self.sets, out, RepairedPair::from_parameters, |one| rt::Block::mttf(one));
    }
}

/// `repaired_pair` with its inputs between two ends. Each method gives a result with its errors.
#[derive(Clone, Copy, Debug)]
pub struct RepairedPairErrors {
    set: RepairedPairParameters,
    ends: rt::Ends<2>,
    middle: ::core::option::Option<RepairedPairGradient>,
}

impl RepairedPair {
    /// Its results with the errors that the ranges in its file give them.
    #[inline]
    #[must_use]
    pub fn errors(&self) -> RepairedPairErrors {
        let ends = rt::Ends([
            [self.lambda, self.mu],
            [self.lambda, self.mu],
        ]);
        RepairedPairErrors::new(self.parameters(), ends)
    }

    /// Its results with their errors, where each continuous parameter may lie anywhere from `low` to `high`.
    ///
    /// # Errors
    /// If a point between them is outside the domain, if `low` is above `high`, or if a count or a list differs.
    #[inline]
    pub fn between(low: RepairedPairParameters, high: RepairedPairParameters) -> ::core::result::Result<RepairedPairErrors, rt::DomainError> {
        let (low, high) = (Self::from_parameters(low)?.parameters(), Self::from_parameters(high)?.parameters());
        let ends = rt::Ends([
            [low.lambda, low.mu],
            [high.lambda, high.mu],
        ]).ordered(RepairedPairErrors::NAMES)?;
        let errors = RepairedPairErrors::new(low, ends);
        Ok(errors)
    }
}

impl RepairedPairErrors {
    /// The inputs, in the order of the shares: the continuous parameters, and then the ranges in the file.
    pub const NAMES: [&'static str; 2] = ["lambda", "mu"];

    #[inline]
    fn at(set: &RepairedPairParameters, x: &[f64]) -> ::core::option::Option<RepairedPair> {
        RepairedPair::new(x[0], x[1]).ok()
    }

    #[inline]
    fn new(set: RepairedPairParameters, ends: rt::Ends<2>) -> Self {
        let middle = Self::at(&set, &ends.middle()).map(|one| one.gradient());
        Self { set, ends, middle }
    }

    #[inline]
    fn call(&self, code: f64, x: &mut [f64], form: &dyn ::core::ops::Fn(&RepairedPair) -> f64) {
        let set = &self.set;
        x[0] = match code as i32 {
            0 => rt::sqrt(x[0]),
            1 => rt::exp_m1(x[0]),
            _ => Self::at(set, x).as_ref().map_or(f64::NAN, form),
        };
    }

    /// The reliability.
    #[inline]
    #[must_use]
    pub fn reliability(&self, t: f64) -> rt::Estimate<2> {
        let program = b"##%#####-##,#####2##5##$########*##2##)#####$######";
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
        let program = b"##%#####-##,#####2##5#####$#####*##2##)#####$######";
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
            ##%####''##4##$##2#):##%##%##%##5#'&#)4##,#)7##/#)7#####&##8##5##,##$##;##,##/##%##>##8##;##&##A##/\
            ##8##&##D##>##>##&##J##G##A##$##M##D##J##-##[##(##P##M##%#$%##[##>##$#$(##>##[##&#$.#$+#$%##'#$1##A\
            #$(##&#$4##5#$1##,#$:##*##>#$7#$.#$4##$#$=##8#$:##&#$@##,##8##'#$C#$@#$=##'#$F#$=##[##&#$I##%#$C##%\
            #$L#$7#$I##&#$O##%##[##%#$R#$7#$O##-#%%##(#$U#$L##-#%1##(#%(#$R##&#%4#$C#$F##&#%7#%1#%4##&#%:#%%#%7\
            ##%#%=#$7#%:##&#%C#%@##[##,#%I##*#$=#%C#%F#$7##,#%O##*#$=#%L#%I#$7##,#%U##*#%R#$C#%O#$7##,#%X##*#%R\
            #$=#%U#$7##,#%[##*##8#$7#$7#%X##,#&%##*##/#$7#$7#%[##,#&(##*##,#$7#$7#&%##,#&+##*##%#&(#$7##%##+#&=\
            ##(##8#$7##$#&X#&X#&:##$#&@#&@##8##$#&F#&F##/##$#&L#&L##,##9#&.##)#&=##&#&+##,#)4##*##%#&(#%=#&4###\
            #####*##2##)####4B#####)##5##'##%##)##G##'##'##*##P##1##L#####$##$##$####4C#4B##$####4B##)#$+##*#Z2\
            ###########)#$7##'#####*#$U##/##R#####$##%##$####4C#4B#####*#%(##2##L##$##$##'##$####Z5##########4B\
            #####)#%@##'##+##)#%F##*$,Y(O:0':8D2##)#%L##*$'*%P.C$F:CH##)#%R##*#T<F-WV/8PW<##)#&:##'##$##)#)7##'\
            #4D###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.density_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8557],
            &mut |code, x| self.call(code, x, &|one| rt::Block::density(one, t))
        )
    }

    /// The hazard.
    #[inline]
    #[must_use]
    pub fn hazard(&self, t: f64) -> rt::Estimate<2> {
        let program = b"\
            ##%####'+##4##$##2#)=##%##%##%##5#'*#)7##,#):##/#):#####&##8##5##,##$##;##,##/##%##>##8##;##&##A##/\
            ##8##&##D##>##>##&##J##G##A##$##M##D##J##-##[##(##P##M##%#$%##[##>##$#$(##>##[##&#$.#$+#$%##'#$1##A\
            #$(##&#$4##5#$1##,#$:##*##>#$7#$.#$4##$#$=##8#$:##&#$@##,##8##'#$C#$@#$=##'#$F#$=##[##&#$I##%##[##%\
            #$L#$7#$I##-#$X##(#$O#$L##-#%+##(#$[#$L##%#%1#%.#$X##&#%4#$F#%1##$#%7#$X#%4##&#%:#$C#$F##&#%=#%+#%:\
            ##'#%@#%=#%7##%#%C#$7#%@##&#%I#%F##[##,#%O##*#$=#%I#%L#$7##,#%U##*#$=#%R#%O#$7##,#%[##*#%X#$C#%U#$7\
            ##,#&%##*#%X#$=#%[#$7##,#&(##*##8#$7#$7#&%##,#&+##*##/#$7#$7#&(##,#&.##*##,#$7#$7#&+##,#&1##*##%#&.\
            #$7##%##+#&@##(##8#$7##$#&[#&[#%.##$#&C#&C##8##$#&I#&I##/##$#&O#&O##,##9#&4##)#&@##&#&1##,#)7##*##%\
            #&.#%C#&=########*##2##)####4B#####)##5##'##%##)##G##'##'##*##P##1##L#####$##$##$####4C#4B##$####4B\
            ##)#$+##*#Z2###########)#$7##'#####*#$O##/##R#####$##%##$####4C#4B#####*#$[##2##L##$##$##'##$####Z5\
            ##########4B#####)#%.##'##$##)#%F##'##+##)#%L##*$,Y(O:0':8D2##)#%R##*$'*%P.C$F:CH##)#%X##*#T<F-WV/8\
            PW<##)#):##'#4D###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.hazard_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8560],
            &mut |code, x| self.call(code, x, &|one| rt::Block::hazard(one, t))
        )
    }

    /// The mean time to failure.
    #[inline]
    #[must_use]
    pub fn mttf(&self) -> rt::Estimate<2> {
        let program = b"##%#####-##,#####2##5##$########*##2##)####4B######";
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
