// Written by `cargo xtask regen`. Do not edit.

use crate::__private as rt;

/// A unit that fails at the constant rate `lambda`.
///
/// # Accuracy
/// - reliability: proved, to 3 x roundings; gradient: proved, to 4 x roundings
/// - unreliability: proved, to 5 roundings; gradient: proved, to 4 x roundings
/// - density: proved, to 4 x roundings; gradient: probes alone
/// - hazard: proved, to 0 roundings; gradient: proved, to 0 roundings
/// - mttf: proved, to 1 rounding; gradient: proved, to 2 roundings
/// - linearized reliability: as written, with no bound
/// - linearized unreliability: proved, to 1 rounding
/// - linearized density: proved, to 0 roundings
/// - linearized hazard: proved, to 0 roundings
///
/// A rounding is 1.1e-16, and x is the greatest exponent or count, or 1 if that is more.
#[derive(Clone, Copy, Debug)]
pub struct Exponential {
    lambda: f64,
}

impl Exponential {
    /// Checks the parameters, and works out all that does not depend on time.
    ///
    /// # Errors
    /// Unless all of this holds:
    /// - `lambda` is a finite rate per hour, 0 or more
    #[inline(always)]
    pub fn new(lambda: f64) -> ::core::result::Result<Self, rt::DomainError> {
        let lambda = rt::nonnegative("lambda", lambda)?;
        Ok(Exponential { lambda })
    }

    /// Its forms to leading order in the rates.
    #[inline(always)]
    #[must_use]
    pub fn linearized(&self) -> ExponentialLinearized {
        ExponentialLinearized { lambda: self.lambda }
    }

    /// Its derivatives by the continuous parameters.
    #[inline(always)]
    #[must_use]
    pub fn gradient(&self) -> ExponentialGradient {
        ExponentialGradient { lambda: self.lambda }
    }
}

#[doc(hidden)]
impl rt::Curve<0, 1> for Exponential {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        [R::exp(-R::product0(t, R::splat(self.lambda)))]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 1> for Exponential {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        [-R::exp_m1(-R::product0(t, R::splat(self.lambda)))]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 1> for Exponential {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let v1 = R::splat(self.lambda) * R::exp(-R::product0(t, R::splat(self.lambda)));
        [v1]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 1> for Exponential {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        [R::splat(self.lambda)]
    }
}

impl rt::Block for Exponential {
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
        1.0 / self.lambda
    }
}

/// The forms of `exponential` to leading order in the rates.
///
/// One that has no such order is exact. `relform derive` says how far each holds.
#[derive(Clone, Copy, Debug)]
pub struct ExponentialLinearized {
    lambda: f64,
}

impl ExponentialLinearized {
    /// The linearized reliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        1.0 - t * self.lambda
    }

    /// The linearized unreliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        t * self.lambda
    }

    /// The linearized density at `t` hours.
    #[must_use]
    #[inline]
    pub fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        self.lambda
    }

    /// The linearized hazard at `t` hours.
    #[must_use]
    #[inline]
    pub fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        self.lambda
    }
}

/// The derivatives by the parameters of `exponential`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct ExponentialSlopes<T = f64> {
    /// The derivative by `lambda`.
    pub lambda: T,
}

/// The gradient of each quantity of `exponential`.
#[derive(Clone, Copy, Debug)]
pub struct ExponentialGradient {
    lambda: f64,
}

#[doc(hidden)]
impl rt::Curve<0, 2> for ExponentialGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 2]) -> [R; 2] {
        let exp_1 = R::exp(-R::product0(t, R::splat(self.lambda)));
        [exp_1, -R::product0(t, exp_1)]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 2> for ExponentialGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 2]) -> [R; 2] {
        let v1 = -R::product0(t, R::splat(self.lambda));
        let branch_1 = if wanted[0] {
            [-R::exp_m1(v1)]
        } else { [t; 1] };
        let branch_2 = if wanted[1] {
            [R::product0(t, R::exp(v1))]
        } else { [t; 1] };
        [branch_1[0], branch_2[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 2> for ExponentialGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 2]) -> [R; 2] {
        let exp_1 = R::exp(-R::product0(t, R::splat(self.lambda)));
        let v1 = exp_1 - R::splat(self.lambda) * R::product0(t, exp_1);
        [R::splat(self.lambda) * exp_1, v1]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 2> for ExponentialGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 2]) -> [R; 2] {
        [R::splat(self.lambda), R::splat(1.0)]
    }
}

impl ExponentialGradient {
    const UNDEFINED: (f64, ExponentialSlopes) = (f64::NAN, ExponentialSlopes { lambda: f64::NAN });

    /// The derivatives of the reliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn reliability(&self, t: f64) -> ExponentialSlopes {
        self.reliability_with_value(t).1
    }

    /// The value and the derivatives of the reliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn reliability_with_value(&self, t: f64) -> (f64, ExponentialSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<0, 2>::at(self, t, [true; 2]);
        (out[0], ExponentialSlopes { lambda: out[1] })
    }

    /// Writes the reliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn reliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: ExponentialSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda];
        rt::fill::<0, 2>(self, times, out);
    }

    /// The derivatives of the unreliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn unreliability(&self, t: f64) -> ExponentialSlopes {
        self.unreliability_with_value(t).1
    }

    /// The value and the derivatives of the unreliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn unreliability_with_value(&self, t: f64) -> (f64, ExponentialSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<1, 2>::at(self, t, [true; 2]);
        (out[0], ExponentialSlopes { lambda: out[1] })
    }

    /// Writes the unreliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn unreliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: ExponentialSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda];
        rt::fill::<1, 2>(self, times, out);
    }

    /// The derivatives of the density at `t` hours.
    #[inline]
    #[must_use]
    pub fn density(&self, t: f64) -> ExponentialSlopes {
        self.density_with_value(t).1
    }

    /// The value and the derivatives of the density at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn density_with_value(&self, t: f64) -> (f64, ExponentialSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<2, 2>::at(self, t, [true; 2]);
        (out[0], ExponentialSlopes { lambda: out[1] })
    }

    /// Writes the density at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn density_into(
        &self, times: &[f64], values: &mut [f64], slopes: ExponentialSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda];
        rt::fill::<2, 2>(self, times, out);
    }

    /// The derivatives of the hazard at `t` hours.
    #[inline]
    #[must_use]
    pub fn hazard(&self, t: f64) -> ExponentialSlopes {
        self.hazard_with_value(t).1
    }

    /// The value and the derivatives of the hazard at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn hazard_with_value(&self, t: f64) -> (f64, ExponentialSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<3, 2>::at(self, t, [true; 2]);
        (out[0], ExponentialSlopes { lambda: out[1] })
    }

    /// Writes the hazard at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn hazard_into(
        &self, times: &[f64], values: &mut [f64], slopes: ExponentialSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda];
        rt::fill::<3, 2>(self, times, out);
    }

    /// The derivatives of the mean time to failure.
    #[inline]
    #[must_use]
    pub fn mttf(&self) -> ExponentialSlopes {
        self.mttf_with_value().1
    }

    /// The value and the derivatives of the mean time to failure, which share their work.
    #[inline]
    #[must_use]
    pub fn mttf_with_value(&self) -> (f64, ExponentialSlopes) {
        let one_over_lambda = 1.0 / self.lambda;
        (one_over_lambda, ExponentialSlopes { lambda: -(one_over_lambda / self.lambda) })
    }
}

/// The Weibull law. A `shape` below 1 gives early failures, and one above 1 wear.
/// By the time `scale`, 63% of the units have failed.
///
/// # Accuracy
/// - reliability: proved, to 6 x^2 roundings; gradient: probes alone
/// - unreliability: proved, to 8 x roundings; gradient: probes alone
/// - density: proved, to 14 x^2 roundings; gradient: probes alone
/// - hazard: proved, to 7 x roundings; gradient: probes alone
/// - mttf: proved, to 21 x roundings; gradient: probes alone
/// - linearized reliability: as written, with no bound
/// - linearized unreliability: proved, to 4 x roundings
/// - linearized density: proved, to 7 x roundings
/// - linearized hazard: proved, to 7 x roundings
///
/// A rounding is 1.1e-16, and x is the greatest exponent or count, or 1 if that is more.
#[derive(Clone, Copy, Debug)]
pub struct Weibull {
    shape: f64,
    scale: f64,
    one_over_scale: f64,
    v1: f64,
}

impl Weibull {
    /// Checks the parameters, and works out all that does not depend on time.
    ///
    /// # Errors
    /// Unless all of this holds:
    /// - `shape` is finite and above 0
    /// - `scale` is a finite time in hours, 0 or more
    /// - `scale > 0`
    #[inline(always)]
    pub fn new(shape: f64, scale: f64) -> ::core::result::Result<Self, rt::DomainError> {
        let shape = rt::positive("shape", shape)?;
        let scale = rt::nonnegative("scale", scale)?;
        if !(0.0 < scale) {
            return Err(rt::DomainError::new("scale", scale, "scale > 0"));
        }
        let one_over_scale = 1.0 / scale;
        let v1 = -1.0 + shape;
        Ok(Weibull { shape, scale, one_over_scale, v1 })
    }

    /// Its forms to leading order in the rates.
    #[inline(always)]
    #[must_use]
    pub fn linearized(&self) -> WeibullLinearized {
        WeibullLinearized {
            shape: self.shape, scale: self.scale, one_over_scale: self.one_over_scale, v1: self.v1
        }
    }

    /// Its derivatives by the continuous parameters.
    #[inline(always)]
    #[must_use]
    pub fn gradient(&self) -> WeibullGradient {
        let scale_scale = self.scale * self.scale;
        let shape_shape = self.shape * self.shape;
        WeibullGradient {
            shape: self.shape, scale: self.scale, one_over_scale: self.one_over_scale, v1: self.v1,
            scale_scale, shape_shape
        }
    }
}

#[doc(hidden)]
impl rt::Curve<0, 1> for Weibull {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let pow_1 = R::pow(t * R::splat(self.one_over_scale), R::splat(self.shape));
        [R::exp(-pow_1)]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 1> for Weibull {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let pow_1 = R::pow(t * R::splat(self.one_over_scale), R::splat(self.shape));
        [-R::exp_m1(-pow_1)]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 1> for Weibull {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let v2 = t * R::splat(self.one_over_scale);
        let product0_1 = R::product0(R::splat(self.shape), R::pow(v2, R::splat(self.v1)));
        let product0_2 = R::product0(R::exp(-R::pow(v2, R::splat(self.shape))), product0_1 / R::splat(self.scale));
        [product0_2]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 1> for Weibull {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let product0_1 = R::product0(R::splat(self.shape), R::pow(t * R::splat(self.one_over_scale), R::splat(self.v1)));
        [product0_1 / R::splat(self.scale)]
    }
}

impl rt::Block for Weibull {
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
        let v2 = self.scale * rt::gamma(1.0 + 1.0 / self.shape);
        v2
    }
}

/// The forms of `weibull` to leading order in the rates.
///
/// One that has no such order is exact. `relform derive` says how far each holds.
#[derive(Clone, Copy, Debug)]
pub struct WeibullLinearized {
    shape: f64,
    scale: f64,
    one_over_scale: f64,
    v1: f64,
}

impl WeibullLinearized {
    /// The linearized reliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let pow_1 = rt::pow(t * self.one_over_scale, self.shape);
        1.0 - pow_1
    }

    /// The linearized unreliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let pow_1 = rt::pow(t * self.one_over_scale, self.shape);
        pow_1
    }

    /// The linearized density at `t` hours.
    #[must_use]
    #[inline]
    pub fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let product0_1 = rt::product0(self.shape, rt::pow(t * self.one_over_scale, self.v1));
        product0_1 / self.scale
    }

    /// The linearized hazard at `t` hours.
    #[must_use]
    #[inline]
    pub fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let product0_1 = rt::product0(self.shape, rt::pow(t * self.one_over_scale, self.v1));
        product0_1 / self.scale
    }
}

/// The derivatives by the parameters of `weibull`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct WeibullSlopes<T = f64> {
    /// The derivative by `shape`.
    pub shape: T,
    /// The derivative by `scale`.
    pub scale: T,
}

/// The gradient of each quantity of `weibull`.
#[derive(Clone, Copy, Debug)]
pub struct WeibullGradient {
    shape: f64,
    scale: f64,
    one_over_scale: f64,
    v1: f64,
    scale_scale: f64,
    shape_shape: f64,
}

#[doc(hidden)]
impl rt::Curve<0, 3> for WeibullGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let v2 = t * R::splat(self.one_over_scale);
        let pow_1 = R::pow(v2, R::splat(self.shape));
        let exp_neg_pow_1 = R::exp(-pow_1);
        let branch_1 = if wanted[1] {
            let product0_1 = R::product0(exp_neg_pow_1, R::product0(pow_1, R::ln(v2)));
            [-product0_1]
        } else { [t; 1] };
        let v3 = R::product0(R::splat(self.shape), pow_1) / R::splat(self.scale);
        [exp_neg_pow_1, branch_1[0], R::product0(exp_neg_pow_1, v3)]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 3> for WeibullGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let v2 = t * R::splat(self.one_over_scale);
        let pow_1 = R::pow(v2, R::splat(self.shape));
        let neg_pow_1 = -pow_1;
        let exp_neg_pow_1 = R::exp(neg_pow_1);
        let branch_1 = if wanted[0] {
            [-R::exp_m1(neg_pow_1)]
        } else { [t; 1] };
        let branch_2 = if wanted[1] {
            let product0_1 = R::product0(exp_neg_pow_1, R::product0(pow_1, R::ln(v2)));
            [product0_1]
        } else { [t; 1] };
        let v3 = R::product0(R::splat(self.shape), pow_1) / R::splat(self.scale);
        [branch_1[0], branch_2[0], -R::product0(exp_neg_pow_1, v3)]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 3> for WeibullGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let v2 = t * R::splat(self.one_over_scale);
        let pow_1 = R::pow(v2, R::splat(self.shape));
        let exp_neg_pow_1 = R::exp(-pow_1);
        let pow_2 = R::pow(v2, R::splat(self.v1));
        let v3 = R::product0(R::splat(self.shape), pow_2) / R::splat(self.scale);
        let branch_1 = if wanted[1] {
            let ln_v2 = R::ln(v2);
            let product0_1 = R::product0(exp_neg_pow_1, R::product0(pow_1, ln_v2));
            let product0_2 = R::product0(pow_2, R::splat(1.0) + R::product0(R::splat(self.shape), ln_v2));
            let product0_3 = R::product0(exp_neg_pow_1, product0_2 / R::splat(self.scale));
            [product0_3 - R::product0(v3, product0_1)]
        } else { [t; 1] };
        let branch_2 = if wanted[2] {
            let v4 = R::product0(R::splat(self.shape), pow_1) / R::splat(self.scale);
            let v5 = R::product0(pow_2, R::splat(self.shape_shape)) / R::splat(self.scale_scale);
            let product0_4 = R::product0(v3, R::product0(exp_neg_pow_1, v4));
            let v6 = product0_4 - R::product0(exp_neg_pow_1, v5);
            [v6]
        } else { [t; 1] };
        [R::product0(exp_neg_pow_1, v3), branch_1[0], branch_2[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 3> for WeibullGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let v2 = t * R::splat(self.one_over_scale);
        let pow_1 = R::pow(v2, R::splat(self.v1));
        let v3 = R::product0(R::splat(self.shape), pow_1) / R::splat(self.scale);
        let branch_1 = if wanted[1] {
            let v4 = R::splat(1.0) + R::product0(R::splat(self.shape), R::ln(v2));
            [R::product0(pow_1, v4) / R::splat(self.scale)]
        } else { [t; 1] };
        let v5 = R::product0(pow_1, R::splat(self.shape_shape)) / R::splat(self.scale_scale);
        [v3, branch_1[0], -v5]
    }
}

impl WeibullGradient {
    const UNDEFINED: (f64, WeibullSlopes) = (f64::NAN, WeibullSlopes {
        shape: f64::NAN, scale: f64::NAN
    });

    /// The derivatives of the reliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn reliability(&self, t: f64) -> WeibullSlopes {
        self.reliability_with_value(t).1
    }

    /// The value and the derivatives of the reliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn reliability_with_value(&self, t: f64) -> (f64, WeibullSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<0, 3>::at(self, t, [true; 3]);
        (out[0], WeibullSlopes { shape: out[1], scale: out[2] })
    }

    /// Writes the reliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn reliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: WeibullSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.shape, slopes.scale];
        rt::fill::<0, 3>(self, times, out);
    }

    /// The derivatives of the unreliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn unreliability(&self, t: f64) -> WeibullSlopes {
        self.unreliability_with_value(t).1
    }

    /// The value and the derivatives of the unreliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn unreliability_with_value(&self, t: f64) -> (f64, WeibullSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<1, 3>::at(self, t, [true; 3]);
        (out[0], WeibullSlopes { shape: out[1], scale: out[2] })
    }

    /// Writes the unreliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn unreliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: WeibullSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.shape, slopes.scale];
        rt::fill::<1, 3>(self, times, out);
    }

    /// The derivatives of the density at `t` hours.
    #[inline]
    #[must_use]
    pub fn density(&self, t: f64) -> WeibullSlopes {
        self.density_with_value(t).1
    }

    /// The value and the derivatives of the density at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn density_with_value(&self, t: f64) -> (f64, WeibullSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<2, 3>::at(self, t, [true; 3]);
        (out[0], WeibullSlopes { shape: out[1], scale: out[2] })
    }

    /// Writes the density at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn density_into(
        &self, times: &[f64], values: &mut [f64], slopes: WeibullSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.shape, slopes.scale];
        rt::fill::<2, 3>(self, times, out);
    }

    /// The derivatives of the hazard at `t` hours.
    #[inline]
    #[must_use]
    pub fn hazard(&self, t: f64) -> WeibullSlopes {
        self.hazard_with_value(t).1
    }

    /// The value and the derivatives of the hazard at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn hazard_with_value(&self, t: f64) -> (f64, WeibullSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<3, 3>::at(self, t, [true; 3]);
        (out[0], WeibullSlopes { shape: out[1], scale: out[2] })
    }

    /// Writes the hazard at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn hazard_into(
        &self, times: &[f64], values: &mut [f64], slopes: WeibullSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.shape, slopes.scale];
        rt::fill::<3, 3>(self, times, out);
    }

    /// The derivatives of the mean time to failure.
    #[inline]
    #[must_use]
    pub fn mttf(&self) -> WeibullSlopes {
        self.mttf_with_value().1
    }

    /// The value and the derivatives of the mean time to failure, which share their work.
    #[inline]
    #[must_use]
    pub fn mttf_with_value(&self) -> (f64, WeibullSlopes) {
        let v2 = 1.0 + 1.0 / self.shape;
        let gamma_v2 = rt::gamma(v2);
        let v3 = self.scale * (gamma_v2 * rt::polygamma(0.0, v2));
        (self.scale * gamma_v2, WeibullSlopes { shape: -(v3 / self.shape_shape), scale: gamma_v2 })
    }
}

/// The Weibull law in the form `exp(-t^shape/divisor)`, with the time and the divisor taken as numbers
/// of hours. Unless `shape` is 1, the divisor is not the scale: that is `divisor^(1/shape)`.
///
/// Source: Slyusarenko, formula 7.
///
/// # Accuracy
/// - reliability: proved, to 6 x roundings; gradient: proved, to 13 x roundings
/// - unreliability: proved, to 8 roundings; gradient: proved, to 13 x roundings
/// - density: proved, to 12 x roundings; gradient: probes alone
/// - hazard: proved, to 5 x roundings; gradient: probes alone
/// - mttf: proved, to 24 x roundings; gradient: probes alone
/// - linearized reliability: as written, with no bound
/// - linearized unreliability: proved, to 4 roundings
/// - linearized density: proved, to 5 x roundings
/// - linearized hazard: proved, to 5 x roundings
///
/// A rounding is 1.1e-16, and x is the greatest exponent or count, or 1 if that is more.
#[derive(Clone, Copy, Debug)]
pub struct WeibullPower {
    shape: f64,
    divisor: f64,
    one_over_divisor: f64,
    v1: f64,
}

impl WeibullPower {
    /// Checks the parameters, and works out all that does not depend on time.
    ///
    /// # Errors
    /// Unless all of this holds:
    /// - `shape` is finite and above 0
    /// - `divisor` is a finite time in hours, 0 or more
    /// - `divisor > 0`
    #[inline(always)]
    pub fn new(shape: f64, divisor: f64) -> ::core::result::Result<Self, rt::DomainError> {
        let shape = rt::positive("shape", shape)?;
        let divisor = rt::nonnegative("divisor", divisor)?;
        if !(0.0 < divisor) {
            return Err(rt::DomainError::new("divisor", divisor, "divisor > 0"));
        }
        let one_over_divisor = 1.0 / divisor;
        let v1 = -1.0 + shape;
        Ok(WeibullPower { shape, divisor, one_over_divisor, v1 })
    }

    /// Its forms to leading order in the rates.
    #[inline(always)]
    #[must_use]
    pub fn linearized(&self) -> WeibullPowerLinearized {
        WeibullPowerLinearized {
            shape: self.shape, divisor: self.divisor, one_over_divisor: self.one_over_divisor,
            v1: self.v1
        }
    }

    /// Its derivatives by the continuous parameters.
    #[inline(always)]
    #[must_use]
    pub fn gradient(&self) -> WeibullPowerGradient {
        let v2 = 1.0 / (self.divisor * self.divisor);
        WeibullPowerGradient {
            shape: self.shape, divisor: self.divisor, one_over_divisor: self.one_over_divisor,
            v1: self.v1, v2
        }
    }
}

#[doc(hidden)]
impl rt::Curve<0, 1> for WeibullPower {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let v2 = R::pow(t, R::splat(self.shape)) * R::splat(self.one_over_divisor);
        [R::exp(-v2)]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 1> for WeibullPower {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let v2 = R::pow(t, R::splat(self.shape)) * R::splat(self.one_over_divisor);
        [-R::exp_m1(-v2)]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 1> for WeibullPower {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let v2 = R::pow(t, R::splat(self.shape)) * R::splat(self.one_over_divisor);
        let product0_1 = R::product0(R::splat(self.shape), R::pow(t, R::splat(self.v1)));
        let product0_2 = R::product0(R::exp(-v2), product0_1 / R::splat(self.divisor));
        [product0_2]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 1> for WeibullPower {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let product0_1 = R::product0(R::splat(self.shape), R::pow(t, R::splat(self.v1)));
        [product0_1 / R::splat(self.divisor)]
    }
}

impl rt::Block for WeibullPower {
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
        let one_over_shape = 1.0 / self.shape;
        let v2 = rt::gamma(1.0 + one_over_shape) * rt::pow(self.divisor, one_over_shape);
        v2
    }
}

/// The forms of `weibull_power` to leading order in the rates.
///
/// One that has no such order is exact. `relform derive` says how far each holds.
#[derive(Clone, Copy, Debug)]
pub struct WeibullPowerLinearized {
    shape: f64,
    divisor: f64,
    one_over_divisor: f64,
    v1: f64,
}

impl WeibullPowerLinearized {
    /// The linearized reliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let v2 = rt::pow(t, self.shape) * self.one_over_divisor;
        1.0 - v2
    }

    /// The linearized unreliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let v2 = rt::pow(t, self.shape) * self.one_over_divisor;
        v2
    }

    /// The linearized density at `t` hours.
    #[must_use]
    #[inline]
    pub fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let product0_1 = rt::product0(self.shape, rt::pow(t, self.v1));
        product0_1 / self.divisor
    }

    /// The linearized hazard at `t` hours.
    #[must_use]
    #[inline]
    pub fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let product0_1 = rt::product0(self.shape, rt::pow(t, self.v1));
        product0_1 / self.divisor
    }
}

/// The derivatives by the parameters of `weibull_power`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct WeibullPowerSlopes<T = f64> {
    /// The derivative by `shape`.
    pub shape: T,
    /// The derivative by `divisor`.
    pub divisor: T,
}

/// The gradient of each quantity of `weibull_power`.
#[derive(Clone, Copy, Debug)]
pub struct WeibullPowerGradient {
    shape: f64,
    divisor: f64,
    one_over_divisor: f64,
    v1: f64,
    v2: f64,
}

#[doc(hidden)]
impl rt::Curve<0, 3> for WeibullPowerGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let pow_1 = R::pow(t, R::splat(self.shape));
        let exp_1 = R::exp(-(pow_1 * R::splat(self.one_over_divisor)));
        let branch_1 = if wanted[1] {
            let v3 = R::product0(pow_1, R::ln(t)) / R::splat(self.divisor);
            [-R::product0(exp_1, v3)]
        } else { [t; 1] };
        [exp_1, branch_1[0], R::product0(exp_1, pow_1 * R::splat(self.v2))]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 3> for WeibullPowerGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let pow_1 = R::pow(t, R::splat(self.shape));
        let v3 = -(pow_1 * R::splat(self.one_over_divisor));
        let exp_v3 = R::exp(v3);
        let branch_1 = if wanted[0] {
            [-R::exp_m1(v3)]
        } else { [t; 1] };
        let branch_2 = if wanted[1] {
            let v4 = R::product0(pow_1, R::ln(t)) / R::splat(self.divisor);
            [R::product0(exp_v3, v4)]
        } else { [t; 1] };
        [branch_1[0], branch_2[0], -R::product0(exp_v3, pow_1 * R::splat(self.v2))]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 3> for WeibullPowerGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let pow_1 = R::pow(t, R::splat(self.shape));
        let exp_1 = R::exp(-(pow_1 * R::splat(self.one_over_divisor)));
        let pow_2 = R::pow(t, R::splat(self.v1));
        let v3 = R::product0(R::splat(self.shape), pow_2) / R::splat(self.divisor);
        let branch_1 = if wanted[1] {
            let ln_t = R::ln(t);
            let product0_1 = R::product0(exp_1, R::product0(pow_1, ln_t) / R::splat(self.divisor));
            let product0_2 = R::product0(pow_2, R::splat(1.0) + R::product0(R::splat(self.shape), ln_t));
            let product0_3 = R::product0(exp_1, product0_2 / R::splat(self.divisor));
            [product0_3 - R::product0(v3, product0_1)]
        } else { [t; 1] };
        let branch_2 = if wanted[2] {
            let product0_4 = R::product0(v3, R::product0(exp_1, pow_1 * R::splat(self.v2)));
            let v4 = product0_4 - R::product0(exp_1, v3 / R::splat(self.divisor));
            [v4]
        } else { [t; 1] };
        [R::product0(exp_1, v3), branch_1[0], branch_2[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 3> for WeibullPowerGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let pow_1 = R::pow(t, R::splat(self.v1));
        let v3 = R::product0(R::splat(self.shape), pow_1) / R::splat(self.divisor);
        let branch_1 = if wanted[1] {
            let product0_1 = R::product0(pow_1, R::splat(1.0) + R::product0(R::splat(self.shape), R::ln(t)));
            [product0_1 / R::splat(self.divisor)]
        } else { [t; 1] };
        [v3, branch_1[0], -(v3 / R::splat(self.divisor))]
    }
}

impl WeibullPowerGradient {
    const UNDEFINED: (f64, WeibullPowerSlopes) = (f64::NAN, WeibullPowerSlopes {
        shape: f64::NAN, divisor: f64::NAN
    });

    /// The derivatives of the reliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn reliability(&self, t: f64) -> WeibullPowerSlopes {
        self.reliability_with_value(t).1
    }

    /// The value and the derivatives of the reliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn reliability_with_value(&self, t: f64) -> (f64, WeibullPowerSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<0, 3>::at(self, t, [true; 3]);
        (out[0], WeibullPowerSlopes { shape: out[1], divisor: out[2] })
    }

    /// Writes the reliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn reliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: WeibullPowerSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.shape, slopes.divisor];
        rt::fill::<0, 3>(self, times, out);
    }

    /// The derivatives of the unreliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn unreliability(&self, t: f64) -> WeibullPowerSlopes {
        self.unreliability_with_value(t).1
    }

    /// The value and the derivatives of the unreliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn unreliability_with_value(&self, t: f64) -> (f64, WeibullPowerSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<1, 3>::at(self, t, [true; 3]);
        (out[0], WeibullPowerSlopes { shape: out[1], divisor: out[2] })
    }

    /// Writes the unreliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn unreliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: WeibullPowerSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.shape, slopes.divisor];
        rt::fill::<1, 3>(self, times, out);
    }

    /// The derivatives of the density at `t` hours.
    #[inline]
    #[must_use]
    pub fn density(&self, t: f64) -> WeibullPowerSlopes {
        self.density_with_value(t).1
    }

    /// The value and the derivatives of the density at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn density_with_value(&self, t: f64) -> (f64, WeibullPowerSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<2, 3>::at(self, t, [true; 3]);
        (out[0], WeibullPowerSlopes { shape: out[1], divisor: out[2] })
    }

    /// Writes the density at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn density_into(
        &self, times: &[f64], values: &mut [f64], slopes: WeibullPowerSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.shape, slopes.divisor];
        rt::fill::<2, 3>(self, times, out);
    }

    /// The derivatives of the hazard at `t` hours.
    #[inline]
    #[must_use]
    pub fn hazard(&self, t: f64) -> WeibullPowerSlopes {
        self.hazard_with_value(t).1
    }

    /// The value and the derivatives of the hazard at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn hazard_with_value(&self, t: f64) -> (f64, WeibullPowerSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<3, 3>::at(self, t, [true; 3]);
        (out[0], WeibullPowerSlopes { shape: out[1], divisor: out[2] })
    }

    /// Writes the hazard at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn hazard_into(
        &self, times: &[f64], values: &mut [f64], slopes: WeibullPowerSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.shape, slopes.divisor];
        rt::fill::<3, 3>(self, times, out);
    }

    /// The derivatives of the mean time to failure.
    #[inline]
    #[must_use]
    pub fn mttf(&self) -> WeibullPowerSlopes {
        self.mttf_with_value().1
    }

    /// The value and the derivatives of the mean time to failure, which share their work.
    #[inline]
    #[must_use]
    pub fn mttf_with_value(&self) -> (f64, WeibullPowerSlopes) {
        let one_over_shape = 1.0 / self.shape;
        let v3 = 1.0 + one_over_shape;
        let gamma_v3 = rt::gamma(v3);
        let pow_1 = rt::pow(self.divisor, one_over_shape);
        let pow_2 = rt::pow(self.divisor, -1.0 + one_over_shape);
        let shape_shape = self.shape * self.shape;
        let v4 = gamma_v3 * rt::product0(pow_1, rt::ln(self.divisor));
        let v5 = pow_1 * (gamma_v3 * rt::polygamma(0.0, v3)) / shape_shape;
        (gamma_v3 * pow_1, WeibullPowerSlopes {
            shape: -(v4 / shape_shape + v5), divisor: gamma_v3 * pow_2 / self.shape
        })
    }
}

/// Wear by `weibull_power`, under conditions that add the constant rate `external`.
///
/// Source: Slyusarenko, formula 8, read as `exp(-(t^(shape - 1)/divisor + external)*t)`.
///
/// # Accuracy
/// - reliability: proved, to 7 x roundings; gradient: proved, to 15 x roundings
/// - unreliability: proved, to 9 roundings; gradient: proved, to 15 x roundings
/// - density: proved, to 14 x roundings; gradient: probes alone
/// - hazard: proved, to 6 x roundings; gradient: probes alone
/// - mttf: checked at run time; gradient: probes alone
/// - linearized reliability: as written, with no bound
/// - linearized unreliability: proved, to 5 roundings
/// - linearized density: proved, to 6 x roundings
/// - linearized hazard: proved, to 6 x roundings
///
/// A rounding is 1.1e-16, and x is the greatest exponent or count, or 1 if that is more.
#[derive(Clone, Copy, Debug)]
pub struct AdverseConditions {
    shape: f64,
    divisor: f64,
    external: f64,
    one_over_divisor: f64,
    v1: f64,
}

impl AdverseConditions {
    /// Checks the parameters, and works out all that does not depend on time.
    ///
    /// # Errors
    /// Unless all of this holds:
    /// - `shape` is finite and above 0
    /// - `divisor` is a finite time in hours, 0 or more
    /// - `external` is a finite rate per hour, 0 or more
    /// - `divisor > 0`
    #[inline(always)]
    pub fn new(
        shape: f64, divisor: f64, external: f64
    ) -> ::core::result::Result<Self, rt::DomainError> {
        let shape = rt::positive("shape", shape)?;
        let divisor = rt::nonnegative("divisor", divisor)?;
        let external = rt::nonnegative("external", external)?;
        if !(0.0 < divisor) {
            return Err(rt::DomainError::new("divisor", divisor, "divisor > 0"));
        }
        let one_over_divisor = 1.0 / divisor;
        let v1 = -1.0 + shape;
        Ok(AdverseConditions { shape, divisor, external, one_over_divisor, v1 })
    }

    /// Its forms to leading order in the rates.
    #[inline(always)]
    #[must_use]
    pub fn linearized(&self) -> AdverseConditionsLinearized {
        AdverseConditionsLinearized {
            shape: self.shape, divisor: self.divisor, external: self.external,
            one_over_divisor: self.one_over_divisor, v1: self.v1
        }
    }

    /// Its derivatives by the continuous parameters.
    #[inline(always)]
    #[must_use]
    pub fn gradient(&self) -> AdverseConditionsGradient {
        let v2 = self.one_over_divisor / self.divisor;
        AdverseConditionsGradient {
            shape: self.shape, divisor: self.divisor, external: self.external,
            one_over_divisor: self.one_over_divisor, v1: self.v1, v2
        }
    }
}

#[doc(hidden)]
impl rt::Curve<0, 1> for AdverseConditions {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let v2 = R::pow(t, R::splat(self.shape)) * R::splat(self.one_over_divisor);
        let exp_1 = R::exp(-(v2 + R::product0(t, R::splat(self.external))));
        [exp_1]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 1> for AdverseConditions {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let v2 = R::pow(t, R::splat(self.shape)) * R::splat(self.one_over_divisor);
        let exp_m1_1 = R::exp_m1(-(v2 + R::product0(t, R::splat(self.external))));
        [-exp_m1_1]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 1> for AdverseConditions {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let v2 = R::pow(t, R::splat(self.shape)) * R::splat(self.one_over_divisor);
        let product0_1 = R::product0(R::splat(self.shape), R::pow(t, R::splat(self.v1)));
        let v3 = R::splat(self.external) + product0_1 / R::splat(self.divisor);
        let exp_1 = R::exp(-(v2 + R::product0(t, R::splat(self.external))));
        [R::product0(v3, exp_1)]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 1> for AdverseConditions {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let product0_1 = R::product0(R::splat(self.shape), R::pow(t, R::splat(self.v1)));
        let v2 = R::splat(self.external) + product0_1 / R::splat(self.divisor);
        [v2]
    }
}

impl rt::Block for AdverseConditions {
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
            let v2 = self.one_over_divisor * rt::pow(u, self.shape);
            let exp_1 = rt::exp(-(v2 + rt::product0(self.external, u)));
            let array_1 = [exp_1];
            row[..1].copy_from_slice(&array_1);
        });
        integral_1[0]
    }
}

/// The forms of `adverse_conditions` to leading order in the rates.
///
/// One that has no such order is exact. `relform derive` says how far each holds.
#[derive(Clone, Copy, Debug)]
pub struct AdverseConditionsLinearized {
    shape: f64,
    divisor: f64,
    external: f64,
    one_over_divisor: f64,
    v1: f64,
}

impl AdverseConditionsLinearized {
    /// The linearized reliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let v2 = rt::pow(t, self.shape) * self.one_over_divisor;
        1.0 - (v2 + t * self.external)
    }

    /// The linearized unreliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let v2 = rt::pow(t, self.shape) * self.one_over_divisor;
        v2 + t * self.external
    }

    /// The linearized density at `t` hours.
    #[must_use]
    #[inline]
    pub fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let product0_1 = rt::product0(self.shape, rt::pow(t, self.v1));
        self.external + product0_1 / self.divisor
    }

    /// The linearized hazard at `t` hours.
    #[must_use]
    #[inline]
    pub fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let product0_1 = rt::product0(self.shape, rt::pow(t, self.v1));
        self.external + product0_1 / self.divisor
    }
}

/// The derivatives by the parameters of `adverse_conditions`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct AdverseConditionsSlopes<T = f64> {
    /// The derivative by `shape`.
    pub shape: T,
    /// The derivative by `divisor`.
    pub divisor: T,
    /// The derivative by `external`.
    pub external: T,
}

/// The gradient of each quantity of `adverse_conditions`.
#[derive(Clone, Copy, Debug)]
pub struct AdverseConditionsGradient {
    shape: f64,
    divisor: f64,
    external: f64,
    one_over_divisor: f64,
    v1: f64,
    v2: f64,
}

#[doc(hidden)]
impl rt::Curve<0, 4> for AdverseConditionsGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 4]) -> [R; 4] {
        let pow_1 = R::pow(t, R::splat(self.shape));
        let v3 = pow_1 * R::splat(self.one_over_divisor) + R::product0(t, R::splat(self.external));
        let exp_neg_v3 = R::exp(-v3);
        let branch_1 = if wanted[1] {
            let v4 = R::splat(self.one_over_divisor) * R::product0(pow_1, R::ln(t));
            [-R::product0(exp_neg_v3, v4)]
        } else { [t; 1] };
        let product0_1 = R::product0(exp_neg_v3, R::product0(pow_1, R::splat(self.v2)));
        [exp_neg_v3, branch_1[0], product0_1, -R::product0(t, exp_neg_v3)]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 4> for AdverseConditionsGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 4]) -> [R; 4] {
        let pow_1 = R::pow(t, R::splat(self.shape));
        let v3 = pow_1 * R::splat(self.one_over_divisor) + R::product0(t, R::splat(self.external));
        let neg_v3 = -v3;
        let exp_neg_v3 = R::exp(neg_v3);
        let branch_1 = if wanted[0] {
            [-R::exp_m1(neg_v3)]
        } else { [t; 1] };
        let branch_2 = if wanted[1] {
            let v4 = R::splat(self.one_over_divisor) * R::product0(pow_1, R::ln(t));
            [R::product0(exp_neg_v3, v4)]
        } else { [t; 1] };
        let product0_1 = R::product0(exp_neg_v3, R::product0(pow_1, R::splat(self.v2)));
        [branch_1[0], branch_2[0], -product0_1, R::product0(t, exp_neg_v3)]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 4> for AdverseConditionsGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 4]) -> [R; 4] {
        let pow_1 = R::pow(t, R::splat(self.shape));
        let pow_2 = R::pow(t, R::splat(self.v1));
        let v3 = R::product0(R::splat(self.shape), pow_2) / R::splat(self.divisor);
        let v4 = pow_1 * R::splat(self.one_over_divisor) + R::product0(t, R::splat(self.external));
        let external_plus_v3 = R::splat(self.external) + v3;
        let exp_neg_v4 = R::exp(-v4);
        let branch_1 = if wanted[1] {
            let ln_t = R::ln(t);
            let product0_1 = R::product0(pow_2, R::splat(1.0) + R::product0(R::splat(self.shape), ln_t));
            let v5 = R::splat(self.one_over_divisor) * R::product0(pow_1, ln_t);
            let product0_2 = R::product0(product0_1 / R::splat(self.divisor), exp_neg_v4);
            let product0_3 = R::product0(external_plus_v3, R::product0(exp_neg_v4, v5));
            [product0_2 - product0_3]
        } else { [t; 1] };
        let branch_2 = if wanted[2] {
            let product0_4 = R::product0(exp_neg_v4, R::product0(pow_1, R::splat(self.v2)));
            let product0_5 = R::product0(v3 / R::splat(self.divisor), exp_neg_v4);
            let v6 = R::product0(external_plus_v3, product0_4) - product0_5;
            [v6]
        } else { [t; 1] };
        let product0_6 = R::product0(external_plus_v3, R::product0(t, exp_neg_v4));
        [
            R::product0(external_plus_v3, exp_neg_v4), branch_1[0], branch_2[0],
            exp_neg_v4 - product0_6
        ]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 4> for AdverseConditionsGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 4]) -> [R; 4] {
        let pow_1 = R::pow(t, R::splat(self.v1));
        let v3 = R::product0(R::splat(self.shape), pow_1) / R::splat(self.divisor);
        let branch_1 = if wanted[1] {
            let product0_1 = R::product0(pow_1, R::splat(1.0) + R::product0(R::splat(self.shape), R::ln(t)));
            [product0_1 / R::splat(self.divisor)]
        } else { [t; 1] };
        [R::splat(self.external) + v3, branch_1[0], -(v3 / R::splat(self.divisor)), R::splat(1.0)]
    }
}

impl AdverseConditionsGradient {
    const UNDEFINED: (f64, AdverseConditionsSlopes) = (f64::NAN, AdverseConditionsSlopes {
        shape: f64::NAN, divisor: f64::NAN, external: f64::NAN
    });

    /// The derivatives of the reliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn reliability(&self, t: f64) -> AdverseConditionsSlopes {
        self.reliability_with_value(t).1
    }

    /// The value and the derivatives of the reliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn reliability_with_value(&self, t: f64) -> (f64, AdverseConditionsSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<0, 4>::at(self, t, [true; 4]);
        (out[0], AdverseConditionsSlopes { shape: out[1], divisor: out[2], external: out[3] })
    }

    /// Writes the reliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn reliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: AdverseConditionsSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.shape, slopes.divisor, slopes.external];
        rt::fill::<0, 4>(self, times, out);
    }

    /// The derivatives of the unreliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn unreliability(&self, t: f64) -> AdverseConditionsSlopes {
        self.unreliability_with_value(t).1
    }

    /// The value and the derivatives of the unreliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn unreliability_with_value(&self, t: f64) -> (f64, AdverseConditionsSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<1, 4>::at(self, t, [true; 4]);
        (out[0], AdverseConditionsSlopes { shape: out[1], divisor: out[2], external: out[3] })
    }

    /// Writes the unreliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn unreliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: AdverseConditionsSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.shape, slopes.divisor, slopes.external];
        rt::fill::<1, 4>(self, times, out);
    }

    /// The derivatives of the density at `t` hours.
    #[inline]
    #[must_use]
    pub fn density(&self, t: f64) -> AdverseConditionsSlopes {
        self.density_with_value(t).1
    }

    /// The value and the derivatives of the density at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn density_with_value(&self, t: f64) -> (f64, AdverseConditionsSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<2, 4>::at(self, t, [true; 4]);
        (out[0], AdverseConditionsSlopes { shape: out[1], divisor: out[2], external: out[3] })
    }

    /// Writes the density at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn density_into(
        &self, times: &[f64], values: &mut [f64], slopes: AdverseConditionsSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.shape, slopes.divisor, slopes.external];
        rt::fill::<2, 4>(self, times, out);
    }

    /// The derivatives of the hazard at `t` hours.
    #[inline]
    #[must_use]
    pub fn hazard(&self, t: f64) -> AdverseConditionsSlopes {
        self.hazard_with_value(t).1
    }

    /// The value and the derivatives of the hazard at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn hazard_with_value(&self, t: f64) -> (f64, AdverseConditionsSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<3, 4>::at(self, t, [true; 4]);
        (out[0], AdverseConditionsSlopes { shape: out[1], divisor: out[2], external: out[3] })
    }

    /// Writes the hazard at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn hazard_into(
        &self, times: &[f64], values: &mut [f64], slopes: AdverseConditionsSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.shape, slopes.divisor, slopes.external];
        rt::fill::<3, 4>(self, times, out);
    }

    /// The derivatives of the mean time to failure.
    #[inline]
    #[must_use]
    pub fn mttf(&self) -> AdverseConditionsSlopes {
        self.mttf_with_value().1
    }

    /// The value and the derivatives of the mean time to failure, which share their work.
    #[inline]
    #[must_use]
    pub fn mttf_with_value(&self) -> (f64, AdverseConditionsSlopes) {
        let mut integral_1 = [0.0; 3];
        rt::quadrature(0.0, f64::INFINITY, [1.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_1, |u, row| {
            let pow_1 = rt::pow(u, self.shape);
            let v3 = self.one_over_divisor * pow_1 + rt::product0(self.external, u);
            let exp_neg_v3 = rt::exp(-v3);
            let array_1 = [exp_neg_v3];
            row[..1].copy_from_slice(&array_1);
        });
        let max_1 = rt::max(rt::abs(self.shape), 1.0);
        let max_2 = rt::max(rt::abs(self.divisor), 1.0);
        let max_3 = rt::max(rt::abs(self.external), 1.0);
        let mut integral_2 = [0.0; 12];
        rt::quadrature(0.0, f64::INFINITY, [1.0, 4.0, 0.0, 0.0, 0.0], &mut [0.0; 2060], &mut integral_2, |u_1, row_1| {
            let pow_2 = rt::pow(u_1, self.shape);
            let v4 = self.one_over_divisor * pow_2 + rt::product0(self.external, u_1);
            let exp_neg_v4 = rt::exp(-v4);
            let v5 = self.one_over_divisor * rt::product0(pow_2, rt::ln(u_1));
            let product0_1 = rt::product0(exp_neg_v4, rt::product0(pow_2, self.v2));
            let array_2 = [
                exp_neg_v4, -(rt::product0(exp_neg_v4, v5) * max_1), product0_1 * max_2,
                -(rt::product0(u_1, exp_neg_v4) * max_3)
            ];
            row_1[..4].copy_from_slice(&array_2);
        });
        (integral_1[0], AdverseConditionsSlopes {
            shape: integral_2[1] / max_1, divisor: integral_2[2] / max_2,
            external: integral_2[3] / max_3
        })
    }
}

/// The Erlang law: a life of `n` stages, each of which ends at the rate `lambda`. It is also one powered
/// unit with `n - 1` spares that do not age.
///
/// # Accuracy
/// - reliability: checked at run time; gradient: proved, to 52 x roundings
/// - unreliability: checked at run time; gradient: proved, to 52 x roundings
/// - density: checked at run time; gradient: probes alone
/// - hazard: checked at run time; gradient: probes alone
/// - mttf: proved, to 2 roundings; gradient: proved, to 3 roundings
/// - linearized reliability: checked at run time
/// - linearized unreliability: checked at run time
/// - linearized density: checked at run time
/// - linearized hazard: checked at run time
///
/// A rounding is 1.1e-16, and x is the greatest exponent or count, or 1 if that is more.
#[derive(Clone, Copy, Debug)]
pub struct Erlang {
    n: f64,
    lambda: f64,
    v1: f64,
    v2: f64,
    one_plus_v1: f64,
}

impl Erlang {
    /// Checks the parameters, and works out all that does not depend on time.
    ///
    /// # Errors
    /// Unless all of this holds:
    /// - `n` is a count
    /// - `lambda` is a finite rate per hour, 0 or more
    /// - `n >= 1`
    #[inline(always)]
    pub fn new(n: u32, lambda: f64) -> ::core::result::Result<Self, rt::DomainError> {
        let n = f64::from(n);
        let lambda = rt::nonnegative("lambda", lambda)?;
        if !(1.0 <= n) {
            return Err(rt::DomainError::new("n", n, "n >= 1"));
        }
        let v1 = -1.0 + n;
        let v2 = if v1 < -0.5 { -f64::INFINITY } else { if v1 < 48.5 { 600.0 } else { -f64::INFINITY } };
        let one_plus_v1 = 1.0 + v1;
        Ok(Erlang { n, lambda, v1, v2, one_plus_v1 })
    }

    /// Its forms to leading order in the rates.
    #[inline(always)]
    #[must_use]
    pub fn linearized(&self) -> ErlangLinearized {
        let gamma_1 = rt::gamma(1.0 + self.n);
        let one_over_gamma_1 = 1.0 / gamma_1;
        let abs_gamma_1 = rt::abs(gamma_1);
        let v3 = 4.450147717014403e-308 + 16.0 * abs_gamma_1;
        let abs_1 = rt::abs(one_over_gamma_1);
        let v4 = v3 * abs_1 / abs_gamma_1 + (4.450147717014403e-308 + abs_1);
        let pow_1 = rt::pow(self.lambda, self.n);
        let gamma_n = rt::gamma(self.n);
        let pow_1_over_gamma_n = pow_1 / gamma_n;
        let v5 = 4.450147717014403e-308 + 2.0 * rt::abs(pow_1);
        let abs_gamma_n = rt::abs(gamma_n);
        let v6 = 4.450147717014403e-308 + 16.0 * abs_gamma_n;
        let abs_2 = rt::abs(pow_1_over_gamma_n);
        let v7 = (v5 + v6 * abs_2) / abs_gamma_n + (4.450147717014403e-308 + abs_2);
        ErlangLinearized {
            n: self.n, lambda: self.lambda, v1: self.v1, one_over_gamma_1, abs_1, v4,
            pow_1_over_gamma_n, abs_2, v7
        }
    }

    /// Its derivatives by the continuous parameters.
    #[inline(always)]
    #[must_use]
    pub fn gradient(&self) -> ErlangGradient {
        let n_minus_one = self.n - 1.0;
        ErlangGradient {
            n: self.n, lambda: self.lambda, v1: self.v1, v2: self.v2, n_minus_one,
            one_plus_v1: self.one_plus_v1
        }
    }
}

#[doc(hidden)]
impl rt::Curve<0, 1> for Erlang {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let t_lambda = t * R::splat(self.lambda);
        let v3 = R::select_less(t_lambda, R::splat(1e-150), R::splat(f64::INFINITY), t_lambda);
        let branch_1 = if R::any_less(v3, R::splat(self.v2)) {
            let binomial_series_1 = R::binomial_series(R::splat(1.0), R::splat(0.0), R::splat(0.0), R::splat(self.v1), t_lambda);
            let min_1 = R::min(R::exp(-t_lambda) * binomial_series_1, R::splat(1.0));
            [min_1]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(v3, R::splat(self.v2)) {
            let product0_1 = R::product0(R::splat(self.lambda), R::select_less(v3, R::splat(self.v2), R::splat(0.0), t));
            [R::map([R::splat(self.n), product0_1], |x| rt::gamma_q(x[0], x[1]))]
        } else { [t; 1] };
        let v4 = R::select_less(v3, R::splat(self.v2), branch_1[0], branch_2[0]);
        [v4]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 1> for Erlang {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let t_lambda = t * R::splat(self.lambda);
        let v3 = R::select_less(t_lambda, R::splat(1e-150), R::splat(f64::INFINITY), t_lambda);
        let v4 = R::select_less(v3, R::splat(self.v2), R::splat(0.0), R::splat(1.0));
        let branch_2 = if R::any_less(v4, R::splat(0.8)) {
            let exp_neg_t_lambda = R::exp(-t_lambda);
            let binomial_series_1 = R::binomial_series(R::splat(1.0), R::splat(0.0), R::splat(0.0), R::splat(self.v1), t_lambda);
            let v5 = exp_neg_t_lambda * binomial_series_1;
            let branch_1 = if !R::all_less(v5, R::splat(0.9375)) {
                let binomial_series_2 = R::binomial_series(R::splat(1.0), R::splat(0.0), R::splat(self.one_plus_v1), R::splat(f64::INFINITY), R::select_less(v5, R::splat(0.9375), R::splat(0.0), t_lambda));
                [exp_neg_t_lambda * binomial_series_2]
            } else { [t; 1] };
            let v6 = R::select_less(v5, R::splat(0.9375), R::splat(1.0) - v5, branch_1[0]);
            [v6]
        } else { [t; 1] };
        let branch_3 = if !R::all_less(v4, R::splat(0.8)) {
            let product0_1 = R::product0(R::splat(self.lambda), R::select_less(v4, R::splat(0.8), R::splat(0.0), t));
            [R::map([R::splat(self.n), product0_1], |x| rt::gamma_p(x[0], x[1]))]
        } else { [t; 1] };
        let v7 = R::select_less(v4, R::splat(0.8), branch_2[0], branch_3[0]);
        [v7]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 1> for Erlang {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let t_lambda = t * R::splat(self.lambda);
        let v3 = R::select_less(t_lambda, R::splat(1e-150), R::splat(f64::INFINITY), t_lambda);
        let branch_1 = if R::any_less(v3, R::splat(self.v2)) {
            let binomial_series_1 = R::binomial_series(R::splat(1.0), R::splat(0.0), R::splat(self.v1), R::splat(self.v1), t_lambda);
            let v4 = R::exp(-t_lambda) * (R::splat(self.lambda) * binomial_series_1);
            [v4]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(v3, R::splat(self.v2)) {
            let product0_1 = R::product0(R::splat(self.lambda), R::select_less(v3, R::splat(self.v2), R::splat(0.0), t));
            let product0_2 = R::product0(R::splat(self.lambda), R::map([R::splat(self.n), product0_1], |x| rt::gamma_density(x[0], x[1])));
            [product0_2]
        } else { [t; 1] };
        let v5 = R::select_less(v3, R::splat(self.v2), branch_1[0], branch_2[0]);
        [v5]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 1> for Erlang {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let t_lambda = t * R::splat(self.lambda);
        let v3 = R::select_less(t_lambda, R::splat(1e-150), R::splat(f64::INFINITY), t_lambda);
        let branch_1 = if R::any_less(v3, R::splat(self.v2)) {
            let binomial_series_1 = R::binomial_series(R::splat(1.0), R::splat(0.0), R::splat(0.0), R::splat(self.v1), t_lambda);
            let binomial_series_2 = R::binomial_series(R::splat(1.0), R::splat(0.0), R::splat(self.v1), R::splat(self.v1), t_lambda);
            let v4 = R::splat(self.lambda) * binomial_series_2 / binomial_series_1;
            [v4]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(v3, R::splat(self.v2)) {
            let product0_1 = R::product0(R::splat(self.lambda), R::select_less(v3, R::splat(self.v2), R::splat(0.0), t));
            let product0_2 = R::product0(R::splat(self.lambda), R::map([R::splat(self.n), product0_1], |x| rt::gamma_hazard(x[0], x[1])));
            [product0_2]
        } else { [t; 1] };
        let v5 = R::select_less(v3, R::splat(self.v2), branch_1[0], branch_2[0]);
        [v5]
    }
}

impl rt::Block for Erlang {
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
        rt::product0(self.n, 1.0 / self.lambda)
    }
}

/// The forms of `erlang` to leading order in the rates.
///
/// One that has no such order is exact. `relform derive` says how far each holds.
#[derive(Clone, Copy, Debug)]
pub struct ErlangLinearized {
    n: f64,
    lambda: f64,
    v1: f64,
    one_over_gamma_1: f64,
    abs_1: f64,
    v4: f64,
    pow_1_over_gamma_n: f64,
    abs_2: f64,
    v7: f64,
}

impl ErlangLinearized {
    /// The linearized reliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let t_lambda = t * self.lambda;
        let pow_2 = rt::pow(t_lambda, self.n);
        let v8 = pow_2 * self.one_over_gamma_1;
        let one_minus_v8 = 1.0 - v8;
        let abs_3 = rt::abs(rt::product0(pow_2, self.n / t_lambda));
        let product0_1 = rt::product0(4.450147717014403e-308 + rt::abs(t_lambda), abs_3);
        let abs_pow_2 = rt::abs(pow_2);
        let v9 = product0_1 + (4.450147717014403e-308 + 2.0 * abs_pow_2);
        let v10 = 4.450147717014403e-308 + rt::abs(v8) + (v9 * self.abs_1 + abs_pow_2 * self.v4);
        let abs_4 = rt::abs(one_minus_v8);
        let v11 = (v10 + abs_4) * (if abs_4 < 1e-50 { 0.0625 } else { 1.0 });
        let array_1 = [self.lambda, self.n, t];
        let results_1 = [rt::refine(&Erlang_tables::T0, &array_1, one_minus_v8, v11)];
        results_1[0]
    }

    /// The linearized unreliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let t_lambda = t * self.lambda;
        let pow_2 = rt::pow(t_lambda, self.n);
        let v8 = pow_2 * self.one_over_gamma_1;
        let abs_3 = rt::abs(rt::product0(pow_2, self.n / t_lambda));
        let product0_1 = rt::product0(4.450147717014403e-308 + rt::abs(t_lambda), abs_3);
        let abs_pow_2 = rt::abs(pow_2);
        let v9 = product0_1 + (4.450147717014403e-308 + 2.0 * abs_pow_2);
        let abs_v8 = rt::abs(v8);
        let v10 = 4.450147717014403e-308 + abs_v8 + (v9 * self.abs_1 + abs_pow_2 * self.v4);
        let v11 = v10 * (if abs_v8 < 1e-50 { 0.0625 } else { 1.0 });
        let array_1 = [self.lambda, self.n, t];
        let results_1 = [rt::refine(&Erlang_tables::T1, &array_1, v8, v11)];
        results_1[0]
    }

    /// The linearized density at `t` hours.
    #[must_use]
    #[inline]
    pub fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let pow_2 = rt::pow(t, self.v1);
        let v8 = pow_2 * self.pow_1_over_gamma_n;
        let abs_pow_2 = rt::abs(pow_2);
        let v9 = (4.450147717014403e-308 + 2.0 * abs_pow_2) * self.abs_2;
        let abs_v8 = rt::abs(v8);
        let v10 = 4.450147717014403e-308 + abs_v8 + (v9 + abs_pow_2 * self.v7);
        let v11 = v10 * (if abs_v8 < 1e-50 { 0.0625 } else { 1.0 });
        let array_1 = [self.lambda, self.n, t];
        let results_1 = [rt::refine(&Erlang_tables::T2, &array_1, v8, v11)];
        results_1[0]
    }

    /// The linearized hazard at `t` hours.
    #[must_use]
    #[inline]
    pub fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let pow_2 = rt::pow(t, self.v1);
        let v8 = pow_2 * self.pow_1_over_gamma_n;
        let abs_pow_2 = rt::abs(pow_2);
        let v9 = (4.450147717014403e-308 + 2.0 * abs_pow_2) * self.abs_2;
        let abs_v8 = rt::abs(v8);
        let v10 = 4.450147717014403e-308 + abs_v8 + (v9 + abs_pow_2 * self.v7);
        let v11 = v10 * (if abs_v8 < 1e-50 { 0.0625 } else { 1.0 });
        let array_1 = [self.lambda, self.n, t];
        let results_1 = [rt::refine(&Erlang_tables::T2, &array_1, v8, v11)];
        results_1[0]
    }
}

/// The derivatives by the parameters of `erlang`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct ErlangSlopes<T = f64> {
    /// The derivative by `lambda`.
    pub lambda: T,
}

/// The gradient of each quantity of `erlang`.
#[derive(Clone, Copy, Debug)]
pub struct ErlangGradient {
    n: f64,
    lambda: f64,
    v1: f64,
    v2: f64,
    n_minus_one: f64,
    one_plus_v1: f64,
}

#[doc(hidden)]
impl rt::Curve<0, 2> for ErlangGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 2]) -> [R; 2] {
        let t_lambda = t * R::splat(self.lambda);
        let v3 = R::select_less(t_lambda, R::splat(1e-150), R::splat(f64::INFINITY), t_lambda);
        let exp_neg_t_lambda = R::exp(-t_lambda);
        let branch_3 = if wanted[0] {
            let branch_1 = if R::any_less(v3, R::splat(self.v2)) {
                let binomial_series_1 = R::binomial_series(R::splat(1.0), R::splat(0.0), R::splat(0.0), R::splat(self.v1), t_lambda);
                let min_1 = R::min(exp_neg_t_lambda * binomial_series_1, R::splat(1.0));
                [min_1]
            } else { [t; 1] };
            let branch_2 = if !R::all_less(v3, R::splat(self.v2)) {
                let product0_1 = R::product0(R::splat(self.lambda), R::select_less(v3, R::splat(self.v2), R::splat(0.0), t));
                [R::map([R::splat(self.n), product0_1], |x| rt::gamma_q(x[0], x[1]))]
            } else { [t; 1] };
            let v4 = R::select_less(v3, R::splat(self.v2), branch_1[0], branch_2[0]);
            [v4]
        } else { [t; 1] };
        let branch_6 = if wanted[1] {
            let v5 = R::select_less(v3, R::splat(self.v2), R::splat(0.0), R::splat(1.0));
            let branch_4 = if R::any_less(v5, R::splat(0.8)) {
                let binomial_series_2 = R::binomial_series(R::splat(1.0), R::splat(0.0), R::splat(self.v1), R::splat(self.v1), t_lambda);
                [t * (exp_neg_t_lambda * binomial_series_2)]
            } else { [t; 1] };
            let branch_5 = if !R::all_less(v5, R::splat(0.8)) {
                let v6 = R::select_less(v5, R::splat(0.8), R::splat(0.0), t);
                let gamma_density_1 = R::map([R::splat(self.n), R::product0(R::splat(self.lambda), v6)], |x| rt::gamma_density(x[0], x[1]));
                [v6 * gamma_density_1]
            } else { [t; 1] };
            let v7 = R::select_less(v5, R::splat(0.8), branch_4[0], branch_5[0]);
            [-v7]
        } else { [t; 1] };
        [branch_3[0], branch_6[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 2> for ErlangGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 2]) -> [R; 2] {
        let t_lambda = t * R::splat(self.lambda);
        let v3 = R::select_less(t_lambda, R::splat(1e-150), R::splat(f64::INFINITY), t_lambda);
        let exp_neg_t_lambda = R::exp(-t_lambda);
        let v4 = R::select_less(v3, R::splat(self.v2), R::splat(0.0), R::splat(1.0));
        let v5 = R::select_less(v4, R::splat(0.8), R::splat(0.0), t);
        let product0_1 = R::product0(R::splat(self.lambda), v5);
        let branch_4 = if wanted[0] {
            let branch_2 = if R::any_less(v4, R::splat(0.8)) {
                let binomial_series_1 = R::binomial_series(R::splat(1.0), R::splat(0.0), R::splat(0.0), R::splat(self.v1), t_lambda);
                let v6 = exp_neg_t_lambda * binomial_series_1;
                let branch_1 = if !R::all_less(v6, R::splat(0.9375)) {
                    let binomial_series_2 = R::binomial_series(R::splat(1.0), R::splat(0.0), R::splat(self.one_plus_v1), R::splat(f64::INFINITY), R::select_less(v6, R::splat(0.9375), R::splat(0.0), t_lambda));
                    [exp_neg_t_lambda * binomial_series_2]
                } else { [t; 1] };
                let v7 = R::select_less(v6, R::splat(0.9375), R::splat(1.0) - v6, branch_1[0]);
                [v7]
            } else { [t; 1] };
            let branch_3 = if !R::all_less(v4, R::splat(0.8)) {
                [R::map([R::splat(self.n), product0_1], |x| rt::gamma_p(x[0], x[1]))]
            } else { [t; 1] };
            let v8 = R::select_less(v4, R::splat(0.8), branch_2[0], branch_3[0]);
            [v8]
        } else { [t; 1] };
        let branch_7 = if wanted[1] {
            let branch_5 = if R::any_less(v4, R::splat(0.8)) {
                let binomial_series_3 = R::binomial_series(R::splat(1.0), R::splat(0.0), R::splat(self.v1), R::splat(self.v1), t_lambda);
                [t * (exp_neg_t_lambda * binomial_series_3)]
            } else { [t; 1] };
            let branch_6 = if !R::all_less(v4, R::splat(0.8)) {
                [v5 * R::map([R::splat(self.n), product0_1], |x| rt::gamma_density(x[0], x[1]))]
            } else { [t; 1] };
            let v9 = R::select_less(v4, R::splat(0.8), branch_5[0], branch_6[0]);
            [v9]
        } else { [t; 1] };
        [branch_4[0], branch_7[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 2> for ErlangGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 2]) -> [R; 2] {
        let branch_3 = if wanted[0] {
            let t_lambda = t * R::splat(self.lambda);
            let v3 = R::select_less(t_lambda, R::splat(1e-150), R::splat(f64::INFINITY), t_lambda);
            let branch_1 = if R::any_less(v3, R::splat(self.v2)) {
                let binomial_series_1 = R::binomial_series(R::splat(1.0), R::splat(0.0), R::splat(self.v1), R::splat(self.v1), t_lambda);
                let v4 = R::exp(-t_lambda) * (R::splat(self.lambda) * binomial_series_1);
                [v4]
            } else { [t; 1] };
            let branch_2 = if !R::all_less(v3, R::splat(self.v2)) {
                let product0_1 = R::product0(R::splat(self.lambda), R::select_less(v3, R::splat(self.v2), R::splat(0.0), t));
                let product0_2 = R::product0(R::splat(self.lambda), R::map([R::splat(self.n), product0_1], |x| rt::gamma_density(x[0], x[1])));
                [product0_2]
            } else { [t; 1] };
            let v5 = R::select_less(v3, R::splat(self.v2), branch_1[0], branch_2[0]);
            [v5]
        } else { [t; 1] };
        let branch_5 = if wanted[1] {
            let product0_3 = R::product0(t, R::splat(self.lambda));
            let gamma_density_1 = R::map([R::splat(self.n), product0_3], |x| rt::gamma_density(x[0], x[1]));
            let branch_4 = if R::any_less(R::splat(1.0), R::splat(self.n)) {
                let gamma_density_2 = R::map([R::splat(self.n_minus_one), product0_3], |x| rt::gamma_density(x[0], x[1]));
                [gamma_density_2 - gamma_density_1]
            } else { [t; 1] };
            let product0_4 = R::product0(R::splat(self.n_minus_one), R::splat(1.0) / product0_3);
            let v6 = R::select_less(R::splat(1.0), R::splat(self.n), branch_4[0], gamma_density_1 * (product0_4 - R::splat(1.0)));
            let v7 = gamma_density_1 + R::product0(R::splat(self.lambda), t * v6);
            [v7]
        } else { [t; 1] };
        [branch_3[0], branch_5[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 2> for ErlangGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 2]) -> [R; 2] {
        let branch_3 = if wanted[0] {
            let t_lambda = t * R::splat(self.lambda);
            let v3 = R::select_less(t_lambda, R::splat(1e-150), R::splat(f64::INFINITY), t_lambda);
            let branch_1 = if R::any_less(v3, R::splat(self.v2)) {
                let binomial_series_1 = R::binomial_series(R::splat(1.0), R::splat(0.0), R::splat(0.0), R::splat(self.v1), t_lambda);
                let binomial_series_2 = R::binomial_series(R::splat(1.0), R::splat(0.0), R::splat(self.v1), R::splat(self.v1), t_lambda);
                let v4 = R::splat(self.lambda) * binomial_series_2 / binomial_series_1;
                [v4]
            } else { [t; 1] };
            let branch_2 = if !R::all_less(v3, R::splat(self.v2)) {
                let product0_1 = R::product0(R::splat(self.lambda), R::select_less(v3, R::splat(self.v2), R::splat(0.0), t));
                let product0_2 = R::product0(R::splat(self.lambda), R::map([R::splat(self.n), product0_1], |x| rt::gamma_hazard(x[0], x[1])));
                [product0_2]
            } else { [t; 1] };
            let v5 = R::select_less(v3, R::splat(self.v2), branch_1[0], branch_2[0]);
            [v5]
        } else { [t; 1] };
        let branch_6 = if wanted[1] {
            let product0_3 = R::product0(t, R::splat(self.lambda));
            let gamma_hazard_1 = R::map([R::splat(self.n), product0_3], |x| rt::gamma_hazard(x[0], x[1]));
            let product0_4 = R::product0(R::splat(self.n_minus_one), R::splat(1.0) / product0_3);
            let product0_4_minus_one = product0_4 - R::splat(1.0);
            let branch_5 = if R::any_less(product0_3, R::splat(1.0)) {
                let gamma_density_1 = R::map([R::splat(self.n), product0_3], |x| rt::gamma_density(x[0], x[1]));
                let branch_4 = if R::any_less(R::splat(1.0), R::splat(self.n)) {
                    let gamma_density_2 = R::map([R::splat(self.n_minus_one), product0_3], |x| rt::gamma_density(x[0], x[1]));
                    [gamma_density_2 - gamma_density_1]
                } else { [t; 1] };
                let v6 = R::select_less(R::splat(1.0), R::splat(self.n), branch_4[0], gamma_density_1 * product0_4_minus_one);
                let v7 = gamma_hazard_1 * gamma_hazard_1 + v6 / R::map([R::splat(self.n), product0_3], |x| rt::gamma_q(x[0], x[1]));
                [v7]
            } else { [t; 1] };
            let v8 = gamma_hazard_1 * (gamma_hazard_1 + product0_4_minus_one);
            let v9 = R::select_less(product0_3, R::splat(1.0), branch_5[0], v8);
            let v10 = gamma_hazard_1 + R::product0(R::splat(self.lambda), t * v9);
            [v10]
        } else { [t; 1] };
        [branch_3[0], branch_6[0]]
    }
}

impl ErlangGradient {
    const UNDEFINED: (f64, ErlangSlopes) = (f64::NAN, ErlangSlopes { lambda: f64::NAN });

    /// The derivatives of the reliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn reliability(&self, t: f64) -> ErlangSlopes {
        self.reliability_with_value(t).1
    }

    /// The value and the derivatives of the reliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn reliability_with_value(&self, t: f64) -> (f64, ErlangSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<0, 2>::at(self, t, [true; 2]);
        (out[0], ErlangSlopes { lambda: out[1] })
    }

    /// Writes the reliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn reliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: ErlangSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda];
        rt::fill::<0, 2>(self, times, out);
    }

    /// The derivatives of the unreliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn unreliability(&self, t: f64) -> ErlangSlopes {
        self.unreliability_with_value(t).1
    }

    /// The value and the derivatives of the unreliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn unreliability_with_value(&self, t: f64) -> (f64, ErlangSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<1, 2>::at(self, t, [true; 2]);
        (out[0], ErlangSlopes { lambda: out[1] })
    }

    /// Writes the unreliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn unreliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: ErlangSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda];
        rt::fill::<1, 2>(self, times, out);
    }

    /// The derivatives of the density at `t` hours.
    #[inline]
    #[must_use]
    pub fn density(&self, t: f64) -> ErlangSlopes {
        self.density_with_value(t).1
    }

    /// The value and the derivatives of the density at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn density_with_value(&self, t: f64) -> (f64, ErlangSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<2, 2>::at(self, t, [true; 2]);
        (out[0], ErlangSlopes { lambda: out[1] })
    }

    /// Writes the density at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn density_into(
        &self, times: &[f64], values: &mut [f64], slopes: ErlangSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda];
        rt::fill::<2, 2>(self, times, out);
    }

    /// The derivatives of the hazard at `t` hours.
    #[inline]
    #[must_use]
    pub fn hazard(&self, t: f64) -> ErlangSlopes {
        self.hazard_with_value(t).1
    }

    /// The value and the derivatives of the hazard at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn hazard_with_value(&self, t: f64) -> (f64, ErlangSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<3, 2>::at(self, t, [true; 2]);
        (out[0], ErlangSlopes { lambda: out[1] })
    }

    /// Writes the hazard at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn hazard_into(&self, times: &[f64], values: &mut [f64], slopes: ErlangSlopes<&mut [f64]>) {
        let out = [values, slopes.lambda];
        rt::fill::<3, 2>(self, times, out);
    }

    /// The derivatives of the mean time to failure.
    #[inline]
    #[must_use]
    pub fn mttf(&self) -> ErlangSlopes {
        self.mttf_with_value().1
    }

    /// The value and the derivatives of the mean time to failure, which share their work.
    #[inline]
    #[must_use]
    pub fn mttf_with_value(&self) -> (f64, ErlangSlopes) {
        let one_over_lambda = 1.0 / self.lambda;
        let product0_1 = rt::product0(self.n, one_over_lambda / self.lambda);
        (rt::product0(self.n, one_over_lambda), ErlangSlopes { lambda: -product0_1 })
    }
}

mod Erlang_tables {
    pub(super) static T0: [[u32; 3]; 19] = [
        [0, 0, 5], [0, 0, 1], [1, 0, 0], [3, 0, 0], [1, 2, 0], [3, 0, 0], [10, 0, 0], [1, 1, 0],
        [11, 0, 0], [0, 0, 1], [1, 1, 0], [9, 0, 0], [16, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [11, 0, 0], [10, 0, 0], [9, 1, 0]
    ];
    pub(super) static T1: [[u32; 3]; 17] = [
        [0, 0, 4], [1, 0, 0], [3, 0, 0], [1, 2, 0], [3, 0, 0], [10, 0, 0], [1, 1, 0], [11, 0, 0],
        [0, 0, 1], [1, 1, 0], [9, 0, 0], [16, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0]
    ];
    pub(super) static T2: [[u32; 3]; 21] = [
        [0, 0, 4], [1, 2, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 1, 0], [9, 0, 0],
        [11, 0, 0], [1, 0, 0], [3, 0, 0], [1, 1, 0], [11, 0, 0], [10, 0, 0], [1, 1, 0], [16, 0, 0],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0]
    ];
}

/// A unit that works with the probability `p`, whatever the time.
///
/// # Accuracy
/// - reliability: proved, to 0 roundings; gradient: proved, to 0 roundings
/// - unreliability: proved, to 1 rounding; gradient: proved, to 0 roundings
/// - density: proved, to 0 roundings; gradient: proved, to 0 roundings
/// - hazard: proved, to 0 roundings; gradient: proved, to 0 roundings
/// - mttf: checked at run time; gradient: checked at run time
/// - linearized reliability: proved, to 0 roundings
/// - linearized unreliability: proved, to 1 rounding
/// - linearized density: proved, to 0 roundings
/// - linearized hazard: proved, to 0 roundings
#[derive(Clone, Copy, Debug)]
pub struct Fixed {
    p: f64,
    one_minus_p: f64,
}

impl Fixed {
    /// Checks the parameters, and works out all that does not depend on time.
    ///
    /// # Errors
    /// Unless all of this holds:
    /// - `p` is a probability, from 0 to 1
    #[inline(always)]
    pub fn new(p: f64) -> ::core::result::Result<Self, rt::DomainError> {
        let p = rt::fraction("p", p)?;
        let one_minus_p = 1.0 - p;
        Ok(Fixed { p, one_minus_p })
    }

    /// Its forms to leading order in the rates.
    #[inline(always)]
    #[must_use]
    pub fn linearized(&self) -> FixedLinearized {
        FixedLinearized { p: self.p, one_minus_p: self.one_minus_p }
    }

    /// Its derivatives by the continuous parameters.
    #[inline(always)]
    #[must_use]
    pub fn gradient(&self) -> FixedGradient {
        FixedGradient { p: self.p, one_minus_p: self.one_minus_p }
    }
}

#[doc(hidden)]
impl rt::Curve<0, 1> for Fixed {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        [R::splat(self.p)]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 1> for Fixed {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        [R::splat(self.one_minus_p)]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 1> for Fixed {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        [R::splat(0.0)]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 1> for Fixed {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        [R::splat(0.0)]
    }
}

impl rt::Block for Fixed {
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
        let array_1 = [self.p];
        let mut integral_1 = [0.0; 3];
        rt::quadrature(0.0, f64::INFINITY, [1.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_1, |u, row| {
            row[..1].copy_from_slice(&array_1);
        });
        integral_1[0]
    }
}

/// The forms of `fixed` to leading order in the rates.
///
/// One that has no such order is exact. `relform derive` says how far each holds.
#[derive(Clone, Copy, Debug)]
pub struct FixedLinearized {
    p: f64,
    one_minus_p: f64,
}

impl FixedLinearized {
    /// The linearized reliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        self.p
    }

    /// The linearized unreliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        self.one_minus_p
    }

    /// The linearized density at `t` hours.
    #[must_use]
    #[inline]
    pub fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        0.0
    }

    /// The linearized hazard at `t` hours.
    #[must_use]
    #[inline]
    pub fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        0.0
    }
}

/// The derivatives by the parameters of `fixed`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct FixedSlopes<T = f64> {
    /// The derivative by `p`.
    pub p: T,
}

/// The gradient of each quantity of `fixed`.
#[derive(Clone, Copy, Debug)]
pub struct FixedGradient {
    p: f64,
    one_minus_p: f64,
}

#[doc(hidden)]
impl rt::Curve<0, 2> for FixedGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 2]) -> [R; 2] {
        [R::splat(self.p), R::splat(1.0)]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 2> for FixedGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 2]) -> [R; 2] {
        [R::splat(self.one_minus_p), R::splat(-1.0)]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 2> for FixedGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 2]) -> [R; 2] {
        [R::splat(0.0), R::splat(0.0)]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 2> for FixedGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 2]) -> [R; 2] {
        [R::splat(0.0), R::splat(0.0)]
    }
}

impl FixedGradient {
    const UNDEFINED: (f64, FixedSlopes) = (f64::NAN, FixedSlopes { p: f64::NAN });

    /// The derivatives of the reliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn reliability(&self, t: f64) -> FixedSlopes {
        self.reliability_with_value(t).1
    }

    /// The value and the derivatives of the reliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn reliability_with_value(&self, t: f64) -> (f64, FixedSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<0, 2>::at(self, t, [true; 2]);
        (out[0], FixedSlopes { p: out[1] })
    }

    /// Writes the reliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn reliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: FixedSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.p];
        rt::fill::<0, 2>(self, times, out);
    }

    /// The derivatives of the unreliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn unreliability(&self, t: f64) -> FixedSlopes {
        self.unreliability_with_value(t).1
    }

    /// The value and the derivatives of the unreliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn unreliability_with_value(&self, t: f64) -> (f64, FixedSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<1, 2>::at(self, t, [true; 2]);
        (out[0], FixedSlopes { p: out[1] })
    }

    /// Writes the unreliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn unreliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: FixedSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.p];
        rt::fill::<1, 2>(self, times, out);
    }

    /// The derivatives of the density at `t` hours.
    #[inline]
    #[must_use]
    pub fn density(&self, t: f64) -> FixedSlopes {
        self.density_with_value(t).1
    }

    /// The value and the derivatives of the density at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn density_with_value(&self, t: f64) -> (f64, FixedSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<2, 2>::at(self, t, [true; 2]);
        (out[0], FixedSlopes { p: out[1] })
    }

    /// Writes the density at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn density_into(&self, times: &[f64], values: &mut [f64], slopes: FixedSlopes<&mut [f64]>) {
        let out = [values, slopes.p];
        rt::fill::<2, 2>(self, times, out);
    }

    /// The derivatives of the hazard at `t` hours.
    #[inline]
    #[must_use]
    pub fn hazard(&self, t: f64) -> FixedSlopes {
        self.hazard_with_value(t).1
    }

    /// The value and the derivatives of the hazard at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn hazard_with_value(&self, t: f64) -> (f64, FixedSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<3, 2>::at(self, t, [true; 2]);
        (out[0], FixedSlopes { p: out[1] })
    }

    /// Writes the hazard at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn hazard_into(&self, times: &[f64], values: &mut [f64], slopes: FixedSlopes<&mut [f64]>) {
        let out = [values, slopes.p];
        rt::fill::<3, 2>(self, times, out);
    }

    /// The derivatives of the mean time to failure.
    #[inline]
    #[must_use]
    pub fn mttf(&self) -> FixedSlopes {
        self.mttf_with_value().1
    }

    /// The value and the derivatives of the mean time to failure, which share their work.
    #[inline]
    #[must_use]
    pub fn mttf_with_value(&self) -> (f64, FixedSlopes) {
        let array_1 = [self.p];
        let mut integral_1 = [0.0; 3];
        rt::quadrature(0.0, f64::INFINITY, [1.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_1, |u, row| {
            row[..1].copy_from_slice(&array_1);
        });
        let max_1 = rt::max(rt::abs(self.p), 1.0);
        let array_2 = [self.p, max_1];
        let mut integral_2 = [0.0; 6];
        rt::quadrature(0.0, f64::INFINITY, [1.0, 2.0, 0.0, 0.0, 0.0], &mut [0.0; 1230], &mut integral_2, |u_1, row_1| {
            row_1[..2].copy_from_slice(&array_2);
        });
        (integral_1[0], FixedSlopes { p: integral_2[1] / max_1 })
    }
}
