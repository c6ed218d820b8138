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
/// A derivative on probes alone may lose digits where it is far below quantity/parameter.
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

impl<T> ExponentialSlopes<T> {
    /// The derivatives in the order of the parameters.
    #[inline]
    pub fn to_array(self) -> [T; 1] {
        [self.lambda]
    }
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
/// A derivative on probes alone may lose digits where it is far below quantity/parameter.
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
    /// - `shape` is a finite number above 0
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

impl<T> WeibullSlopes<T> {
    /// The derivatives in the order of the parameters.
    #[inline]
    pub fn to_array(self) -> [T; 2] {
        [self.shape, self.scale]
    }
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
/// A derivative on probes alone may lose digits where it is far below quantity/parameter.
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
    /// - `shape` is a finite number above 0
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

impl<T> WeibullPowerSlopes<T> {
    /// The derivatives in the order of the parameters.
    #[inline]
    pub fn to_array(self) -> [T; 2] {
        [self.shape, self.divisor]
    }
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
/// A result that fails its check is NaN, unless it is known to 1e-10.
/// A derivative on probes alone may lose digits where it is far below quantity/parameter.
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
    /// - `shape` is a finite number above 0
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

impl<T> AdverseConditionsSlopes<T> {
    /// The derivatives in the order of the parameters.
    #[inline]
    pub fn to_array(self) -> [T; 3] {
        [self.shape, self.divisor, self.external]
    }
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
        let v3 = R::times_plus(pow_1, R::splat(self.one_over_divisor), R::product0(t, R::splat(self.external)));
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
        let v3 = R::times_plus(pow_1, R::splat(self.one_over_divisor), R::product0(t, R::splat(self.external)));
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
        let v4 = R::times_plus(pow_1, R::splat(self.one_over_divisor), R::product0(t, R::splat(self.external)));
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
/// A result that fails its check is NaN, unless it is known to 1e-10.
/// A derivative on probes alone may lose digits where it is far below quantity/parameter.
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
    /// - `n` is a whole number, 0 or more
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
        let v11 = (v10 + abs_4) * (if abs_4 < 1e-50 { 0.4 } else { 1.0 });
        let array_1 = [self.lambda, self.n, t];
        let results_1 = [rt::refine(&Erlang_tables::T0, &array_1, one_minus_v8, v11, 0.0)];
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
        let v11 = v10 * (if abs_v8 < 1e-50 { 0.4 } else { 1.0 });
        let array_1 = [self.lambda, self.n, t];
        let results_1 = [rt::refine(&Erlang_tables::T1, &array_1, v8, v11, 0.0)];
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
        let v11 = v10 * (if abs_v8 < 1e-50 { 0.4 } else { 1.0 });
        let array_1 = [self.lambda, self.n, t];
        let results_1 = [rt::refine(&Erlang_tables::T2, &array_1, v8, v11, 0.0)];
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
        let v11 = v10 * (if abs_v8 < 1e-50 { 0.4 } else { 1.0 });
        let array_1 = [self.lambda, self.n, t];
        let results_1 = [rt::refine(&Erlang_tables::T2, &array_1, v8, v11, 0.0)];
        results_1[0]
    }
}

/// The derivatives by the parameters of `erlang`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct ErlangSlopes<T = f64> {
    /// The derivative by `lambda`.
    pub lambda: T,
}

impl<T> ErlangSlopes<T> {
    /// The derivatives in the order of the parameters.
    #[inline]
    pub fn to_array(self) -> [T; 1] {
        [self.lambda]
    }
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
                let v7 = R::times_plus(gamma_hazard_1, gamma_hazard_1, v6 / R::map([R::splat(self.n), product0_3], |x| rt::gamma_q(x[0], x[1])));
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

/// The gamma law, which is the Erlang law for any `shape`.
///
/// # Accuracy
/// - reliability: proved, to 47 x roundings; gradient: probes alone
/// - unreliability: proved, to 48 x roundings; gradient: probes alone
/// - density: proved, to 48 x roundings; gradient: probes alone
/// - hazard: proved, to 48 x roundings; gradient: probes alone
/// - mttf: checked at run time; gradient: checked at run time
/// - linearized reliability: as written, with no bound
/// - linearized unreliability: proved, to 23 x roundings
/// - linearized density: proved, to 23 x roundings
/// - linearized hazard: proved, to 23 x roundings
///
/// A rounding is 1.1e-16, and x is the greatest exponent or count, or 1 if that is more.
/// A result that fails its check is NaN, unless it is known to 1e-10.
/// A derivative on probes alone may lose digits where it is far below quantity/parameter.
#[derive(Clone, Copy, Debug)]
pub struct GammaLaw {
    shape: f64,
    lambda: f64,
}

impl GammaLaw {
    /// Checks the parameters, and works out all that does not depend on time.
    ///
    /// # Errors
    /// Unless all of this holds:
    /// - `shape` is a finite number above 0
    /// - `lambda` is a finite rate per hour, 0 or more
    #[inline(always)]
    pub fn new(shape: f64, lambda: f64) -> ::core::result::Result<Self, rt::DomainError> {
        let shape = rt::positive("shape", shape)?;
        let lambda = rt::nonnegative("lambda", lambda)?;
        Ok(GammaLaw { shape, lambda })
    }

    /// Its forms to leading order in the rates.
    #[inline(always)]
    #[must_use]
    pub fn linearized(&self) -> GammaLawLinearized {
        let gamma_shape = rt::gamma(self.shape);
        let v1 = 1.0 / rt::gamma(1.0 + self.shape);
        let v2 = -1.0 + self.shape;
        let pow_1 = rt::pow(self.lambda, self.shape);
        GammaLawLinearized { shape: self.shape, lambda: self.lambda, gamma_shape, v1, v2, pow_1 }
    }

    /// Its derivatives by the continuous parameters.
    #[inline(always)]
    #[must_use]
    pub fn gradient(&self) -> GammaLawGradient {
        let shape_minus_one = self.shape - 1.0;
        let polygamma_1 = rt::polygamma(0.0, self.shape);
        let v1 = shape_minus_one - 1.0;
        let abs_lambda = rt::abs(self.lambda);
        let v2 = 0.1 / rt::max(abs_lambda, 1.0);
        let abs_1 = rt::abs(shape_minus_one);
        let v3 = 1.0 / shape_minus_one;
        let v4 = 3.0 * v3;
        let v5 = 2.0 * rt::sqrt(v3);
        GammaLawGradient {
            shape: self.shape, lambda: self.lambda, shape_minus_one, polygamma_1, v1, abs_lambda,
            v2, abs_1, v4, v5
        }
    }
}

#[doc(hidden)]
impl rt::Curve<0, 1> for GammaLaw {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        [R::map([R::splat(self.shape), t * R::splat(self.lambda)], |x| rt::gamma_q(x[0], x[1]))]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 1> for GammaLaw {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let t_lambda = t * R::splat(self.lambda);
        let gamma_q_1 = R::map([R::splat(self.shape), t_lambda], |x| rt::gamma_q(x[0], x[1]));
        let branch_1 = if !R::all_less(gamma_q_1, R::splat(0.5)) {
            [R::map([R::splat(self.shape), t_lambda], |x| rt::gamma_p(x[0], x[1]))]
        } else { [t; 1] };
        let v1 = R::select_less(gamma_q_1, R::splat(0.5), R::splat(1.0) - gamma_q_1, branch_1[0]);
        [v1]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 1> for GammaLaw {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let gamma_density_1 = R::map([R::splat(self.shape), t * R::splat(self.lambda)], |x| rt::gamma_density(x[0], x[1]));
        [R::product0(R::splat(self.lambda), gamma_density_1)]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 1> for GammaLaw {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let gamma_hazard_1 = R::map([R::splat(self.shape), t * R::splat(self.lambda)], |x| rt::gamma_hazard(x[0], x[1]));
        [R::product0(R::splat(self.lambda), gamma_hazard_1)]
    }
}

impl rt::Block for GammaLaw {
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
        let gamma_shape = rt::gamma(self.shape);
        let one_plus_shape = 1.0 + self.shape;
        let gamma_1 = rt::gamma(one_plus_shape);
        let lambda_gamma_shape = self.lambda * gamma_shape;
        let v1 = gamma_1 / lambda_gamma_shape;
        let v2 = gamma_1 * rt::polygamma(0.0, one_plus_shape);
        let v3 = 4.450147717014403e-308 + 16.0 * rt::abs(gamma_shape);
        let product0_1 = rt::product0(rt::abs(one_plus_shape), rt::abs(v2));
        let v4 = 4.450147717014403e-308 + 16.0 * rt::abs(gamma_1);
        let abs_lambda_gamma_shape = rt::abs(lambda_gamma_shape);
        let v5 = 4.450147717014403e-308 + abs_lambda_gamma_shape;
        let abs_v1 = rt::abs(v1);
        let v6 = product0_1 + v4 + (rt::abs(self.lambda) * v3 + v5) * abs_v1;
        let v7 = v6 / abs_lambda_gamma_shape + (4.450147717014403e-308 + abs_v1);
        let v8 = v7 * (if abs_v1 < 1e-50 { 0.4 } else { 1.0 });
        let array_1 = [self.lambda, self.shape];
        let results_1 = [rt::refine(&GammaLaw_tables::T4, &array_1, v1, v8, 0.0)];
        results_1[0]
    }
}

/// The forms of `gamma_law` to leading order in the rates.
///
/// One that has no such order is exact. `relform derive` says how far each holds.
#[derive(Clone, Copy, Debug)]
pub struct GammaLawLinearized {
    shape: f64,
    lambda: f64,
    gamma_shape: f64,
    v1: f64,
    v2: f64,
    pow_1: f64,
}

impl GammaLawLinearized {
    /// The linearized reliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let v3 = rt::pow(t * self.lambda, self.shape) * self.v1;
        1.0 - v3
    }

    /// The linearized unreliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let v3 = rt::pow(t * self.lambda, self.shape) * self.v1;
        v3
    }

    /// The linearized density at `t` hours.
    #[must_use]
    #[inline]
    pub fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let product0_1 = rt::product0(rt::pow(t, self.v2), self.pow_1);
        product0_1 / self.gamma_shape
    }

    /// The linearized hazard at `t` hours.
    #[must_use]
    #[inline]
    pub fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let product0_1 = rt::product0(rt::pow(t, self.v2), self.pow_1);
        product0_1 / self.gamma_shape
    }
}

/// The derivatives by the parameters of `gamma_law`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct GammaLawSlopes<T = f64> {
    /// The derivative by `shape`.
    pub shape: T,
    /// The derivative by `lambda`.
    pub lambda: T,
}

impl<T> GammaLawSlopes<T> {
    /// The derivatives in the order of the parameters.
    #[inline]
    pub fn to_array(self) -> [T; 2] {
        [self.shape, self.lambda]
    }
}

/// The gradient of each quantity of `gamma_law`.
#[derive(Clone, Copy, Debug)]
pub struct GammaLawGradient {
    shape: f64,
    lambda: f64,
    shape_minus_one: f64,
    polygamma_1: f64,
    v1: f64,
    abs_lambda: f64,
    v2: f64,
    abs_1: f64,
    v4: f64,
    v5: f64,
}

#[doc(hidden)]
impl rt::Curve<0, 3> for GammaLawGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let t_lambda = t * R::splat(self.lambda);
        let gamma_q_1 = R::map([R::splat(self.shape), t_lambda], |x| rt::gamma_q(x[0], x[1]));
        let gamma_p_1 = R::map([R::splat(self.shape), t_lambda], |x| rt::gamma_p(x[0], x[1]));
        let gamma_density_1 = R::map([R::splat(self.shape), t_lambda], |x| rt::gamma_density(x[0], x[1]));
        let branch_1 = if wanted[1] {
            let v6 = R::ln(t_lambda) - R::splat(self.polygamma_1);
            let v7 = R::select_less(gamma_p_1, R::splat(0.5), R::splat(-1.0), R::splat(1.0));
            let each_1 = R::map_many([t_lambda, v6, v7], |[x1, x2, x3]| {
                let mut integral_1 = [0.0; 3];
                rt::quadrature(0.0, f64::INFINITY, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_1, |u, row| {
                    let x3_u = x3 * u;
                    let v8 = self.shape * x3_u - rt::product0(x1, rt::exp_m1(x3_u));
                    let array_1 = [rt::product0(rt::exp(v8), x2 + x3_u)];
                    row[..1].copy_from_slice(&array_1);
                });
                [integral_1[0]]
            });
            let product0_1 = R::product0(R::product0(t_lambda, gamma_density_1), each_1[0]);
            [v7 * product0_1]
        } else { [t; 1] };
        let branch_6 = if wanted[2] {
            let v9 = R::select_less(gamma_q_1, R::splat(0.5), R::splat(1.0) - gamma_q_1, gamma_p_1);
            let branch_2 = if R::any_less(t, R::splat(5e-324)) {
                let pow_1 = rt::pow(self.lambda, self.shape_minus_one);
                let v10 = 1.0 + self.shape_minus_one;
                let gamma_v10 = rt::gamma(v10);
                let pow_1_over_gamma_v10 = pow_1 / gamma_v10;
                let product0_2 = rt::product0(f64::INFINITY, pow_1_over_gamma_v10);
                let v11 = if 3.552713678800501e-15 < v10 { 0.0 } else { -pow_1_over_gamma_v10 };
                let v12 = if v10 < -3.552713678800501e-15 { -product0_2 } else { v11 };
                [pow_1, v10, gamma_v10, pow_1_over_gamma_v10, product0_2, v12]
            } else { [0.0; 6] };
            let t_gamma_density_1 = t * gamma_density_1;
            let v13 = R::select_less(t, R::splat(5e-324), R::splat(branch_2[5]), -t_gamma_density_1);
            let abs_2 = R::abs(R::select_less(gamma_q_1, v9, gamma_q_1, v9));
            let v14 = R::splat(3600.0) * (R::splat(self.v2) * abs_2);
            let branch_3 = if R::any_less(t, R::splat(5e-324)) {
                let abs_3 = rt::abs(branch_2[3]);
                let product0_3 = rt::product0(branch_2[0], rt::ln(self.lambda));
                let product0_4 = rt::product0(self.abs_1, rt::abs(product0_3));
                let v15 = 4.450147717014403e-308 + 2.0 * rt::abs(branch_2[0]);
                let v16 = branch_2[2] * rt::polygamma(0.0, branch_2[1]);
                let product0_5 = rt::product0(self.abs_1 + rt::abs(branch_2[1]), rt::abs(v16));
                let abs_4 = rt::abs(branch_2[2]);
                let v17 = product0_5 + (4.450147717014403e-308 + 16.0 * abs_4);
                let v18 = (product0_4 + v15 + abs_3 * v17) / abs_4 + (4.450147717014403e-308 + abs_3);
                let v19 = 4.450147717014403e-308 + rt::abs(branch_2[4]);
                let v20 = if 3.552713678800501e-15 < branch_2[1] { 0.0 } else { v18 };
                let v21 = if branch_2[1] < -3.552713678800501e-15 { f64::INFINITY * v18 + v19 } else { v20 };
                [v21]
            } else { [0.0; 1] };
            let branch_5 = if !R::all_less(t, R::splat(5e-324)) {
                let branch_4 = if R::any_less(R::splat(1.0), R::splat(self.shape)) {
                    let gamma_density_2 = R::map([R::splat(self.shape_minus_one), t_lambda], |x| rt::gamma_density(x[0], x[1]));
                    [gamma_density_2 - gamma_density_1]
                } else { [t; 1] };
                let product0_6 = R::product0(R::splat(self.shape_minus_one), R::splat(1.0) / t_lambda);
                let v22 = R::select_less(R::splat(1.0), R::splat(self.shape), branch_4[0], gamma_density_1 * (product0_6 - R::splat(1.0)));
                let abs_t_lambda = R::abs(t_lambda);
                let v23 = R::times_plus(R::splat(4.0), abs_t_lambda, R::splat(4.450147717014403e-308) + abs_t_lambda);
                let v24 = R::times_plus(R::splat(32.0), R::abs(gamma_density_1), R::splat(4.450147717014403e-308));
                let v25 = R::abs(t) * (R::product0(v23, R::abs(v22)) + v24);
                let v26 = R::splat(4.450147717014403e-308) + R::abs(t_gamma_density_1);
                [v25 + v26]
            } else { [t; 1] };
            let v27 = R::select_less(t, R::splat(5e-324), R::splat(branch_3[0]), branch_5[0]);
            let v28 = R::splat(0.4) * v27;
            let v29 = R::select_less(v28, v14, R::splat(0.0), v28);
            let each_2 = rt::refine_lanes(v13, v29, [t, v13, v14, v29], |[x4, x5, x6, x7]| {
                let array_2 = [self.lambda, self.shape, x4];
                let results_1 = [rt::refine(&GammaLaw_tables::T1, &array_2, x5, x7, x6)];
                [results_1[0]]
            });
            [each_2[0]]
        } else { [t; 1] };
        [gamma_q_1, branch_1[0], branch_6[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 3> for GammaLawGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let t_lambda = t * R::splat(self.lambda);
        let gamma_q_1 = R::map([R::splat(self.shape), t_lambda], |x| rt::gamma_q(x[0], x[1]));
        let gamma_p_1 = R::map([R::splat(self.shape), t_lambda], |x| rt::gamma_p(x[0], x[1]));
        let v6 = R::select_less(gamma_q_1, R::splat(0.5), R::splat(1.0) - gamma_q_1, gamma_p_1);
        let gamma_density_1 = R::map([R::splat(self.shape), t_lambda], |x| rt::gamma_density(x[0], x[1]));
        let branch_1 = if wanted[1] {
            let v7 = R::ln(t_lambda) - R::splat(self.polygamma_1);
            let v8 = R::select_less(gamma_p_1, R::splat(0.5), R::splat(-1.0), R::splat(1.0));
            let each_1 = R::map_many([t_lambda, v7, v8], |[x1, x2, x3]| {
                let mut integral_1 = [0.0; 3];
                rt::quadrature(0.0, f64::INFINITY, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_1, |u, row| {
                    let x3_u = x3 * u;
                    let v9 = self.shape * x3_u - rt::product0(x1, rt::exp_m1(x3_u));
                    let array_1 = [rt::product0(rt::exp(v9), x2 + x3_u)];
                    row[..1].copy_from_slice(&array_1);
                });
                [integral_1[0]]
            });
            let product0_1 = R::product0(R::product0(t_lambda, gamma_density_1), each_1[0]);
            [-(v8 * product0_1)]
        } else { [t; 1] };
        let branch_6 = if wanted[2] {
            let branch_2 = if R::any_less(t, R::splat(5e-324)) {
                let pow_1 = rt::pow(self.lambda, self.shape_minus_one);
                let v10 = 1.0 + self.shape_minus_one;
                let gamma_v10 = rt::gamma(v10);
                let pow_1_over_gamma_v10 = pow_1 / gamma_v10;
                let product0_2 = rt::product0(f64::INFINITY, pow_1_over_gamma_v10);
                let v11 = if 3.552713678800501e-15 < v10 { 0.0 } else { -pow_1_over_gamma_v10 };
                let v12 = if v10 < -3.552713678800501e-15 { -product0_2 } else { v11 };
                [pow_1, v10, gamma_v10, pow_1_over_gamma_v10, product0_2, v12]
            } else { [0.0; 6] };
            let t_gamma_density_1 = t * gamma_density_1;
            let v13 = R::select_less(t, R::splat(5e-324), R::splat(branch_2[5]), -t_gamma_density_1);
            let abs_2 = R::abs(R::select_less(gamma_q_1, v6, gamma_q_1, v6));
            let v14 = R::splat(3600.0) * (R::splat(self.v2) * abs_2);
            let branch_3 = if R::any_less(t, R::splat(5e-324)) {
                let abs_3 = rt::abs(branch_2[3]);
                let product0_3 = rt::product0(branch_2[0], rt::ln(self.lambda));
                let product0_4 = rt::product0(self.abs_1, rt::abs(product0_3));
                let v15 = 4.450147717014403e-308 + 2.0 * rt::abs(branch_2[0]);
                let v16 = branch_2[2] * rt::polygamma(0.0, branch_2[1]);
                let product0_5 = rt::product0(self.abs_1 + rt::abs(branch_2[1]), rt::abs(v16));
                let abs_4 = rt::abs(branch_2[2]);
                let v17 = product0_5 + (4.450147717014403e-308 + 16.0 * abs_4);
                let v18 = (product0_4 + v15 + abs_3 * v17) / abs_4 + (4.450147717014403e-308 + abs_3);
                let v19 = 4.450147717014403e-308 + rt::abs(branch_2[4]);
                let v20 = if 3.552713678800501e-15 < branch_2[1] { 0.0 } else { v18 };
                let v21 = if branch_2[1] < -3.552713678800501e-15 { f64::INFINITY * v18 + v19 } else { v20 };
                [v21]
            } else { [0.0; 1] };
            let branch_5 = if !R::all_less(t, R::splat(5e-324)) {
                let branch_4 = if R::any_less(R::splat(1.0), R::splat(self.shape)) {
                    let gamma_density_2 = R::map([R::splat(self.shape_minus_one), t_lambda], |x| rt::gamma_density(x[0], x[1]));
                    [gamma_density_2 - gamma_density_1]
                } else { [t; 1] };
                let product0_6 = R::product0(R::splat(self.shape_minus_one), R::splat(1.0) / t_lambda);
                let v22 = R::select_less(R::splat(1.0), R::splat(self.shape), branch_4[0], gamma_density_1 * (product0_6 - R::splat(1.0)));
                let abs_t_lambda = R::abs(t_lambda);
                let v23 = R::times_plus(R::splat(4.0), abs_t_lambda, R::splat(4.450147717014403e-308) + abs_t_lambda);
                let v24 = R::times_plus(R::splat(32.0), R::abs(gamma_density_1), R::splat(4.450147717014403e-308));
                let v25 = R::abs(t) * (R::product0(v23, R::abs(v22)) + v24);
                let v26 = R::splat(4.450147717014403e-308) + R::abs(t_gamma_density_1);
                [v25 + v26]
            } else { [t; 1] };
            let v27 = R::select_less(t, R::splat(5e-324), R::splat(branch_3[0]), branch_5[0]);
            let v28 = R::splat(0.4) * v27;
            let v29 = R::select_less(v28, v14, R::splat(0.0), v28);
            let each_2 = rt::refine_lanes(v13, v29, [t, v13, v14, v29], |[x4, x5, x6, x7]| {
                let array_2 = [self.lambda, self.shape, x4];
                let results_1 = [rt::refine(&GammaLaw_tables::T1, &array_2, x5, x7, x6)];
                [results_1[0]]
            });
            [-each_2[0]]
        } else { [t; 1] };
        [v6, branch_1[0], branch_6[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 3> for GammaLawGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let t_lambda = t * R::splat(self.lambda);
        let gamma_density_1 = R::map([R::splat(self.shape), t_lambda], |x| rt::gamma_density(x[0], x[1]));
        let product0_1 = R::product0(R::splat(self.lambda), gamma_density_1);
        let branch_1 = if wanted[1] {
            let product0_2 = R::product0(gamma_density_1, R::ln(t_lambda) - R::splat(self.polygamma_1));
            [R::product0(R::splat(self.lambda), product0_2)]
        } else { [t; 1] };
        let branch_13 = if wanted[2] {
            let branch_2 = if R::any_less(t, R::splat(5e-324)) {
                let pow_1 = rt::pow(self.lambda, self.shape_minus_one);
                let v6 = 1.0 + self.shape_minus_one;
                let gamma_v6 = rt::gamma(v6);
                let pow_1_over_gamma_v6 = pow_1 / gamma_v6;
                let v7 = -pow_1_over_gamma_v6;
                let one_over_lambda = 1.0 / self.lambda;
                let product0_3 = rt::product0(self.shape_minus_one, one_over_lambda);
                let abs_product0_3 = rt::abs(product0_3);
                let v8 = if 0.0 < abs_product0_3 { -1.0 } else { 1.7976931348623157e308 };
                let v9 = -1.0 + product0_3;
                let v10 = if v8 < 0.0 { product0_3 } else { if 0.0 < v8 { -1.0 } else { v9 } };
                let product0_4 = rt::product0(pow_1_over_gamma_v6, v10);
                let pow_2 = rt::pow(self.lambda, self.v1);
                let one_plus_v1 = 1.0 + self.v1;
                let gamma_1 = rt::gamma(one_plus_v1);
                let pow_2_over_gamma_1 = pow_2 / gamma_1;
                let abs_2 = rt::abs(pow_2_over_gamma_1);
                let v11 = if 0.0 < abs_2 { self.v1 } else { 1.7976931348623157e308 };
                let v12 = if 0.0 < rt::abs(v7) { self.shape_minus_one } else { 1.7976931348623157e308 };
                let v13 = pow_2_over_gamma_1 - pow_1_over_gamma_v6;
                let v14 = if v11 < v12 { pow_2_over_gamma_1 } else { if v12 < v11 { v7 } else { v13 } };
                let v15 = if 1.0 < self.shape { v14 } else { product0_4 };
                let v16 = if v12 < v11 { self.shape_minus_one } else { self.v1 };
                let v17 = if v8 < 0.0 { -1.0 } else { if 0.0 < v8 { 0.0 } else { -1.0 } };
                let v18 = if 1.0 < self.shape { if v11 < v12 { self.v1 } else { v16 } } else { self.shape_minus_one + v17 };
                let abs_3 = rt::abs(pow_1_over_gamma_v6);
                let v19 = if 0.0 < abs_3 { self.shape_minus_one } else { 1.7976931348623157e308 };
                let one_plus_v18 = 1.0 + v18;
                let product0_5 = rt::product0(self.lambda, v15);
                let abs_product0_5 = rt::abs(product0_5);
                let v20 = if 0.0 < abs_product0_5 { one_plus_v18 } else { 1.7976931348623157e308 };
                let v21 = pow_1_over_gamma_v6 + product0_5;
                let v22 = if v19 < v20 { pow_1_over_gamma_v6 } else { if v20 < v19 { product0_5 } else { v21 } };
                let v23 = if v20 < v19 { one_plus_v18 } else { self.shape_minus_one };
                let v24 = if v19 < v20 { self.shape_minus_one } else { v23 };
                let product0_6 = rt::product0(f64::INFINITY, v22);
                let v25 = if 3.552713678800501e-15 < v24 { 0.0 } else { v22 };
                let v26 = if v24 < -3.552713678800501e-15 { product0_6 } else { v25 };
                [
                    pow_1, v6, gamma_v6, one_over_lambda, abs_product0_3, v8, v9, v10, product0_4,
                    pow_2, one_plus_v1, gamma_1, abs_2, v11, v12, v13, abs_3, v19, abs_product0_5,
                    v20, v21, v24, product0_6, v26
                ]
            } else { [0.0; 24] };
            let branch_4 = if !R::all_less(t, R::splat(5e-324)) {
                let one_over_t_lambda = R::splat(1.0) / t_lambda;
                let branch_3 = if R::any_less(R::splat(1.0), R::splat(self.shape)) {
                    let gamma_density_2 = R::map([R::splat(self.shape_minus_one), t_lambda], |x| rt::gamma_density(x[0], x[1]));
                    let v27 = gamma_density_2 - gamma_density_1;
                    [gamma_density_2, v27]
                } else { [t; 2] };
                let product0_7 = R::product0(R::splat(self.shape_minus_one), one_over_t_lambda);
                let product0_7_minus_one = product0_7 - R::splat(1.0);
                let v28 = gamma_density_1 * product0_7_minus_one;
                let v29 = R::select_less(R::splat(1.0), R::splat(self.shape), branch_3[1], v28);
                let t_v29 = t * v29;
                let product0_8 = R::product0(R::splat(self.lambda), t_v29);
                let v30 = gamma_density_1 + product0_8;
                [
                    one_over_t_lambda, branch_3[0], branch_3[1], product0_7, product0_7_minus_one,
                    v28, v29, t_v29, product0_8, v30
                ]
            } else { [t; 10] };
            let v31 = R::select_less(t, R::splat(5e-324), R::splat(branch_2[23]), branch_4[9]);
            let v32 = R::splat(3600.0) * (R::splat(self.v2) * R::abs(product0_1));
            let branch_8 = if R::any_less(t, R::splat(5e-324)) {
                let ln_lambda = rt::ln(self.lambda);
                let abs_4 = rt::abs(rt::product0(branch_2[0], ln_lambda));
                let v33 = 4.450147717014403e-308 + 2.0 * rt::abs(branch_2[0]);
                let v34 = branch_2[2] * rt::polygamma(0.0, branch_2[1]);
                let product0_9 = rt::product0(self.abs_1 + rt::abs(branch_2[1]), rt::abs(v34));
                let abs_5 = rt::abs(branch_2[2]);
                let v35 = product0_9 + (4.450147717014403e-308 + 16.0 * abs_5);
                let v36 = rt::product0(self.abs_1, abs_4) + v33 + branch_2[16] * v35;
                let v37 = v36 / abs_5 + (4.450147717014403e-308 + branch_2[16]);
                let branch_7 = if !(branch_2[17] < branch_2[19]) {
                    let branch_5 = if 1.0 < self.shape {
                        let v38 = self.abs_1 + rt::abs(self.v1);
                        let abs_6 = rt::abs(rt::product0(branch_2[9], ln_lambda));
                        let v39 = 4.450147717014403e-308 + 2.0 * rt::abs(branch_2[9]);
                        let v40 = branch_2[11] * rt::polygamma(0.0, branch_2[10]);
                        let product0_10 = rt::product0(v38 + rt::abs(branch_2[10]), rt::abs(v40));
                        let abs_7 = rt::abs(branch_2[11]);
                        let v41 = product0_10 + (4.450147717014403e-308 + 16.0 * abs_7);
                        let v42 = rt::product0(v38, abs_6) + v39 + branch_2[12] * v41;
                        let v43 = v42 / abs_7 + (4.450147717014403e-308 + branch_2[12]);
                        let v44 = if branch_2[14] < branch_2[13] { v37 } else { rt::abs(branch_2[15]) + (v37 + v43) };
                        let v45 = if branch_2[13] < branch_2[14] { v43 } else { v44 };
                        [v45]
                    } else { [0.0; 1] };
                    let branch_6 = if !(1.0 < self.shape) {
                        let abs_8 = rt::abs(branch_2[3]);
                        let v46 = self.abs_1 * (4.450147717014403e-308 + abs_8);
                        let v47 = 4.450147717014403e-308 + branch_2[4] + (self.abs_1 * abs_8 + v46);
                        let v48 = if 0.0 < branch_2[5] { 0.0 } else { v47 + rt::abs(branch_2[6]) };
                        let v49 = branch_2[16] * (if branch_2[5] < 0.0 { v47 } else { v48 });
                        let v50 = 4.450147717014403e-308 + rt::abs(branch_2[8]);
                        [v50 + (v37 * rt::abs(branch_2[7]) + v49)]
                    } else { [0.0; 1] };
                    let v51 = if 1.0 < self.shape { branch_5[0] } else { branch_6[0] };
                    let v52 = self.abs_lambda * v51 + (4.450147717014403e-308 + branch_2[18]);
                    let v53 = if branch_2[19] < branch_2[17] { v52 } else { rt::abs(branch_2[20]) + (v37 + v52) };
                    [v53]
                } else { [0.0; 1] };
                let v54 = if branch_2[17] < branch_2[19] { v37 } else { branch_7[0] };
                let v55 = 4.450147717014403e-308 + rt::abs(branch_2[22]);
                let v56 = if 3.552713678800501e-15 < branch_2[21] { 0.0 } else { v54 };
                let v57 = if branch_2[21] < -3.552713678800501e-15 { f64::INFINITY * v54 + v55 } else { v56 };
                [v57]
            } else { [0.0; 1] };
            let branch_12 = if !R::all_less(t, R::splat(5e-324)) {
                let abs_t_lambda = R::abs(t_lambda);
                let v58 = R::splat(4.450147717014403e-308) + abs_t_lambda;
                let v59 = R::times_plus(R::splat(4.0), abs_t_lambda, v58);
                let abs_gamma_density_1 = R::abs(gamma_density_1);
                let v60 = R::times_plus(R::splat(32.0), abs_gamma_density_1, R::splat(4.450147717014403e-308));
                let v61 = R::product0(v59, R::abs(branch_4[6])) + v60;
                let branch_10 = if R::any_less(R::splat(1.0), R::splat(self.shape)) {
                    let abs_9 = R::abs(R::ln(t_lambda / R::splat(self.shape_minus_one)));
                    let product0_11 = R::product0(branch_4[1], R::splat(self.v5) + (abs_9 + R::splat(self.v4)));
                    let product0_12 = R::product0(R::splat(self.abs_1), R::abs(product0_11));
                    let branch_9 = if R::any_less(R::splat(1.0), R::splat(self.shape_minus_one)) {
                        let v62 = R::map([R::splat(self.v1), t_lambda], |x| rt::gamma_density(x[0], x[1])) - branch_4[1];
                        [v62]
                    } else { [t; 1] };
                    let v63 = R::product0(branch_4[0], R::splat(self.v1)) - R::splat(1.0);
                    let v64 = R::select_less(R::splat(1.0), R::splat(self.shape_minus_one), branch_9[0], branch_4[1] * v63);
                    let v65 = R::times_plus(R::splat(32.0), R::abs(branch_4[1]), R::splat(4.450147717014403e-308));
                    let v66 = product0_12 + R::product0(v59, R::abs(v64));
                    [R::abs(branch_4[2]) + (v61 + (v65 + v66))]
                } else { [t; 1] };
                let branch_11 = if !R::all_less(R::splat(1.0), R::splat(self.shape)) {
                    let abs_10 = R::abs(branch_4[0]);
                    let v67 = v58 * abs_10 / abs_t_lambda + (R::splat(4.450147717014403e-308) + abs_10);
                    let v68 = R::splat(4.450147717014403e-308) + R::abs(branch_4[3]);
                    let v69 = v68 + R::times_plus(R::splat(self.abs_1), abs_10, R::splat(self.abs_1) * v67);
                    let abs_11 = R::abs(branch_4[4]);
                    let v70 = R::splat(4.450147717014403e-308) + R::abs(branch_4[5]);
                    let v71 = R::times_plus(v61, abs_11, abs_gamma_density_1 * (v69 + abs_11));
                    [v70 + v71]
                } else { [t; 1] };
                let v72 = R::select_less(R::splat(1.0), R::splat(self.shape), branch_10[0], branch_11[0]);
                let v73 = R::splat(4.450147717014403e-308) + R::abs(branch_4[7]);
                let v74 = R::splat(4.450147717014403e-308) + R::abs(branch_4[8]);
                let v75 = R::times_plus(R::splat(self.abs_lambda), R::times_plus(R::abs(t), v72, v73), v74);
                [R::abs(branch_4[9]) + (v61 + v75)]
            } else { [t; 1] };
            let v76 = R::select_less(t, R::splat(5e-324), R::splat(branch_8[0]), branch_12[0]);
            let v77 = R::splat(0.4) * v76;
            let v78 = R::select_less(v77, v32, R::splat(0.0), v77);
            let each_1 = rt::refine_lanes(v31, v78, [t, v31, v32, v78], |[x1, x2, x3, x4]| {
                let array_1 = [self.lambda, self.shape, x1];
                let results_1 = [rt::refine(&GammaLaw_tables::T2, &array_1, x2, x4, x3)];
                [results_1[0]]
            });
            [each_1[0]]
        } else { [t; 1] };
        [product0_1, branch_1[0], branch_13[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 3> for GammaLawGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let t_lambda = t * R::splat(self.lambda);
        let gamma_hazard_1 = R::map([R::splat(self.shape), t_lambda], |x| rt::gamma_hazard(x[0], x[1]));
        let product0_1 = R::product0(R::splat(self.lambda), gamma_hazard_1);
        let branch_2 = if wanted[1] {
            let gamma_p_1 = R::map([R::splat(self.shape), t_lambda], |x| rt::gamma_p(x[0], x[1]));
            let v6 = R::select_less(gamma_p_1, R::splat(0.5), R::splat(-1.0), R::splat(1.0));
            let branch_1 = if R::any_less(gamma_p_1, R::splat(0.5)) {
                [R::ln(t_lambda) - R::splat(self.polygamma_1)]
            } else { [t; 1] };
            let v7 = R::select_less(gamma_p_1, R::splat(0.5), branch_1[0], R::splat(0.0));
            let each_1 = R::map_many([t_lambda, v6, v7], |[x1, x2, x3]| {
                let mut integral_1 = [0.0; 3];
                rt::quadrature(0.0, f64::INFINITY, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_1, |u, row| {
                    let x2_u = x2 * u;
                    let v8 = self.shape * x2_u - rt::product0(x1, rt::exp_m1(x2_u));
                    let array_1 = [rt::product0(rt::exp(v8), x2_u + x3)];
                    row[..1].copy_from_slice(&array_1);
                });
                [integral_1[0]]
            });
            let product0_2 = R::product0(R::product0(t_lambda, gamma_hazard_1), each_1[0]);
            let product0_3 = R::product0(gamma_hazard_1, v7 - v6 * product0_2);
            [R::product0(R::splat(self.lambda), product0_3)]
        } else { [t; 1] };
        let branch_16 = if wanted[2] {
            let branch_3 = if R::any_less(t, R::splat(5e-324)) {
                let pow_1 = rt::pow(self.lambda, self.shape_minus_one);
                let v9 = 1.0 + self.shape_minus_one;
                let gamma_v9 = rt::gamma(v9);
                let pow_1_over_gamma_v9 = pow_1 / gamma_v9;
                let v10 = -pow_1_over_gamma_v9;
                let gamma_q_1 = rt::gamma_q(self.shape, 0.0);
                let one_over_lambda = 1.0 / self.lambda;
                let product0_4 = rt::product0(self.shape_minus_one, one_over_lambda);
                let abs_product0_4 = rt::abs(product0_4);
                let v11 = if 0.0 < abs_product0_4 { -1.0 } else { 1.7976931348623157e308 };
                let v12 = -1.0 + product0_4;
                let v13 = if v11 < 0.0 { product0_4 } else { if 0.0 < v11 { -1.0 } else { v12 } };
                let product0_5 = rt::product0(pow_1_over_gamma_v9, v13);
                let pow_2 = rt::pow(self.lambda, self.v1);
                let one_plus_v1 = 1.0 + self.v1;
                let gamma_1 = rt::gamma(one_plus_v1);
                let pow_2_over_gamma_1 = pow_2 / gamma_1;
                let abs_2 = rt::abs(pow_2_over_gamma_1);
                let v14 = if 0.0 < abs_2 { self.v1 } else { 1.7976931348623157e308 };
                let v15 = if 0.0 < rt::abs(v10) { self.shape_minus_one } else { 1.7976931348623157e308 };
                let v16 = pow_2_over_gamma_1 - pow_1_over_gamma_v9;
                let v17 = if v14 < v15 { pow_2_over_gamma_1 } else { if v15 < v14 { v10 } else { v16 } };
                let v18 = if 1.0 < self.shape { v17 } else { product0_5 };
                let v19 = if v15 < v14 { self.shape_minus_one } else { self.v1 };
                let v20 = if v11 < 0.0 { -1.0 } else { if 0.0 < v11 { 0.0 } else { -1.0 } };
                let v21 = if 1.0 < self.shape { if v14 < v15 { self.v1 } else { v19 } } else { self.shape_minus_one + v20 };
                let product0_6 = rt::product0(pow_1_over_gamma_v9, pow_1_over_gamma_v9);
                let v22 = self.shape_minus_one + self.shape_minus_one;
                let v18_over_gamma_q_1 = v18 / gamma_q_1;
                let abs_product0_6 = rt::abs(product0_6);
                let v23 = if 0.0 < abs_product0_6 { v22 } else { 1.7976931348623157e308 };
                let abs_3 = rt::abs(v18_over_gamma_q_1);
                let v24 = if 0.0 < abs_3 { v21 } else { 1.7976931348623157e308 };
                let v25 = product0_6 + v18_over_gamma_q_1;
                let v26 = if v24 < v23 { v18_over_gamma_q_1 } else { v25 };
                let v27 = if v23 < v24 { v22 } else { if v24 < v23 { v21 } else { v22 } };
                let abs_4 = rt::abs(pow_1_over_gamma_v9);
                let v28 = if 0.0 < abs_4 { self.shape_minus_one } else { 1.7976931348623157e308 };
                let one_plus_v27 = 1.0 + v27;
                let product0_7 = rt::product0(self.lambda, if v23 < v24 { product0_6 } else { v26 });
                let abs_product0_7 = rt::abs(product0_7);
                let v29 = if 0.0 < abs_product0_7 { one_plus_v27 } else { 1.7976931348623157e308 };
                let v30 = pow_1_over_gamma_v9 + product0_7;
                let v31 = if v28 < v29 { pow_1_over_gamma_v9 } else { if v29 < v28 { product0_7 } else { v30 } };
                let v32 = if v29 < v28 { one_plus_v27 } else { self.shape_minus_one };
                let v33 = if v28 < v29 { self.shape_minus_one } else { v32 };
                let product0_8 = rt::product0(f64::INFINITY, v31);
                let v34 = if 3.552713678800501e-15 < v33 { 0.0 } else { v31 };
                let v35 = if v33 < -3.552713678800501e-15 { product0_8 } else { v34 };
                [
                    pow_1, v9, gamma_v9, gamma_q_1, one_over_lambda, abs_product0_4, v11, v12, v13,
                    product0_5, pow_2, one_plus_v1, gamma_1, abs_2, v14, v15, v16, abs_product0_6,
                    v23, abs_3, v24, v25, abs_4, v28, abs_product0_7, v29, v30, v33, product0_8,
                    v35
                ]
            } else { [0.0; 30] };
            let branch_6 = if !R::all_less(t, R::splat(5e-324)) {
                let one_over_t_lambda = R::splat(1.0) / t_lambda;
                let product0_9 = R::product0(R::splat(self.shape_minus_one), one_over_t_lambda);
                let product0_9_minus_one = product0_9 - R::splat(1.0);
                let branch_5 = if R::any_less(t_lambda, R::splat(1.0)) {
                    let gamma_q_2 = R::map([R::splat(self.shape), t_lambda], |x| rt::gamma_q(x[0], x[1]));
                    let gamma_density_1 = R::map([R::splat(self.shape), t_lambda], |x| rt::gamma_density(x[0], x[1]));
                    let branch_4 = if R::any_less(R::splat(1.0), R::splat(self.shape)) {
                        let gamma_density_2 = R::map([R::splat(self.shape_minus_one), t_lambda], |x| rt::gamma_density(x[0], x[1]));
                        let v36 = gamma_density_2 - gamma_density_1;
                        [gamma_density_2, v36]
                    } else { [t; 2] };
                    let v37 = gamma_density_1 * product0_9_minus_one;
                    let v38 = R::select_less(R::splat(1.0), R::splat(self.shape), branch_4[1], v37);
                    let v39 = gamma_hazard_1 * gamma_hazard_1;
                    let v38_over_gamma_q_2 = v38 / gamma_q_2;
                    let v40 = v39 + v38_over_gamma_q_2;
                    [
                        gamma_q_2, gamma_density_1, branch_4[0], branch_4[1], v37, v38, v39,
                        v38_over_gamma_q_2, v40
                    ]
                } else { [t; 9] };
                let v41 = product0_9_minus_one + gamma_hazard_1;
                let gamma_hazard_1_v41 = gamma_hazard_1 * v41;
                let v42 = R::select_less(t_lambda, R::splat(1.0), branch_5[8], gamma_hazard_1_v41);
                let t_v42 = t * v42;
                let product0_10 = R::product0(R::splat(self.lambda), t_v42);
                let v43 = gamma_hazard_1 + product0_10;
                [
                    one_over_t_lambda, product0_9, product0_9_minus_one, branch_5[0], branch_5[1],
                    branch_5[2], branch_5[3], branch_5[4], branch_5[5], branch_5[6], branch_5[7],
                    branch_5[8], v41, gamma_hazard_1_v41, v42, t_v42, product0_10, v43
                ]
            } else { [t; 18] };
            let v44 = R::select_less(t, R::splat(5e-324), R::splat(branch_3[29]), branch_6[17]);
            let v45 = R::splat(3600.0) * (R::splat(self.v2) * R::abs(product0_1));
            let branch_11 = if R::any_less(t, R::splat(5e-324)) {
                let ln_lambda = rt::ln(self.lambda);
                let abs_5 = rt::abs(rt::product0(branch_3[0], ln_lambda));
                let v46 = 4.450147717014403e-308 + 2.0 * rt::abs(branch_3[0]);
                let v47 = branch_3[2] * rt::polygamma(0.0, branch_3[1]);
                let product0_11 = rt::product0(self.abs_1 + rt::abs(branch_3[1]), rt::abs(v47));
                let abs_6 = rt::abs(branch_3[2]);
                let v48 = product0_11 + (4.450147717014403e-308 + 16.0 * abs_6);
                let v49 = rt::product0(self.abs_1, abs_5) + v46 + branch_3[22] * v48;
                let v50 = v49 / abs_6 + (4.450147717014403e-308 + branch_3[22]);
                let branch_10 = if !(branch_3[23] < branch_3[25]) {
                    let v51 = branch_3[22] * v50;
                    let v52 = 4.450147717014403e-308 + branch_3[17] + (v51 + v51);
                    let branch_9 = if !(branch_3[18] < branch_3[20]) {
                        let branch_7 = if 1.0 < self.shape {
                            let v53 = self.abs_1 + rt::abs(self.v1);
                            let abs_7 = rt::abs(rt::product0(branch_3[10], ln_lambda));
                            let v54 = 4.450147717014403e-308 + 2.0 * rt::abs(branch_3[10]);
                            let v55 = branch_3[12] * rt::polygamma(0.0, branch_3[11]);
                            let product0_12 = rt::product0(v53 + rt::abs(branch_3[11]), rt::abs(v55));
                            let abs_8 = rt::abs(branch_3[12]);
                            let v56 = product0_12 + (4.450147717014403e-308 + 16.0 * abs_8);
                            let v57 = rt::product0(v53, abs_7) + v54 + branch_3[13] * v56;
                            let v58 = v57 / abs_8 + (4.450147717014403e-308 + branch_3[13]);
                            let v59 = if branch_3[15] < branch_3[14] { v50 } else { rt::abs(branch_3[16]) + (v50 + v58) };
                            let v60 = if branch_3[14] < branch_3[15] { v58 } else { v59 };
                            [v60]
                        } else { [0.0; 1] };
                        let branch_8 = if !(1.0 < self.shape) {
                            let abs_9 = rt::abs(branch_3[4]);
                            let v61 = self.abs_1 * (4.450147717014403e-308 + abs_9);
                            let v62 = 4.450147717014403e-308 + branch_3[5] + (self.abs_1 * abs_9 + v61);
                            let v63 = if 0.0 < branch_3[6] { 0.0 } else { v62 + rt::abs(branch_3[7]) };
                            let v64 = branch_3[22] * (if branch_3[6] < 0.0 { v62 } else { v63 });
                            let v65 = 4.450147717014403e-308 + rt::abs(branch_3[9]);
                            [v65 + (v50 * rt::abs(branch_3[8]) + v64)]
                        } else { [0.0; 1] };
                        let v66 = if 1.0 < self.shape { branch_7[0] } else { branch_8[0] };
                        let abs_10 = rt::abs(branch_3[3]);
                        let v67 = branch_3[19] * (4.450147717014403e-308 + 32.0 * abs_10);
                        let v68 = (v66 + v67) / abs_10 + (4.450147717014403e-308 + branch_3[19]);
                        let v69 = if branch_3[20] < branch_3[18] { v68 } else { rt::abs(branch_3[21]) + (v52 + v68) };
                        [v69]
                    } else { [0.0; 1] };
                    let v70 = if branch_3[18] < branch_3[20] { v52 } else { branch_9[0] };
                    let v71 = self.abs_lambda * v70 + (4.450147717014403e-308 + branch_3[24]);
                    let v72 = if branch_3[25] < branch_3[23] { v71 } else { rt::abs(branch_3[26]) + (v50 + v71) };
                    [v72]
                } else { [0.0; 1] };
                let v73 = if branch_3[23] < branch_3[25] { v50 } else { branch_10[0] };
                let v74 = 4.450147717014403e-308 + rt::abs(branch_3[28]);
                let v75 = if 3.552713678800501e-15 < branch_3[27] { 0.0 } else { v73 };
                let v76 = if branch_3[27] < -3.552713678800501e-15 { f64::INFINITY * v73 + v74 } else { v75 };
                [v76]
            } else { [0.0; 1] };
            let branch_15 = if !R::all_less(t, R::splat(5e-324)) {
                let abs_t_lambda = R::abs(t_lambda);
                let v77 = R::splat(4.450147717014403e-308) + abs_t_lambda;
                let v78 = R::times_plus(R::splat(4.0), abs_t_lambda, v77);
                let abs_11 = R::abs(branch_6[0]);
                let v79 = v77 * abs_11 / abs_t_lambda + (R::splat(4.450147717014403e-308) + abs_11);
                let v80 = R::splat(4.450147717014403e-308) + R::abs(branch_6[1]);
                let v81 = v80 + R::times_plus(R::splat(self.abs_1), abs_11, R::splat(self.abs_1) * v79);
                let abs_12 = R::abs(branch_6[2]);
                let v81_plus_abs_12 = v81 + abs_12;
                let abs_gamma_hazard_1 = R::abs(gamma_hazard_1);
                let v82 = R::times_plus(R::splat(32.0), abs_gamma_hazard_1, R::splat(4.450147717014403e-308));
                let v83 = R::product0(v78, R::abs(branch_6[14])) + v82;
                let branch_14 = if R::any_less(t_lambda, R::splat(1.0)) {
                    let abs_13 = R::abs(branch_6[4]);
                    let v84 = R::product0(v78, R::abs(branch_6[8])) + R::times_plus(R::splat(32.0), abs_13, R::splat(4.450147717014403e-308));
                    let branch_13 = if R::any_less(R::splat(1.0), R::splat(self.shape)) {
                        let abs_14 = R::abs(R::ln(t_lambda / R::splat(self.shape_minus_one)));
                        let product0_13 = R::product0(branch_6[5], R::splat(self.v5) + (abs_14 + R::splat(self.v4)));
                        let product0_14 = R::product0(R::splat(self.abs_1), R::abs(product0_13));
                        let branch_12 = if R::any_less(R::splat(1.0), R::splat(self.shape_minus_one)) {
                            let v85 = R::map([R::splat(self.v1), t_lambda], |x| rt::gamma_density(x[0], x[1])) - branch_6[5];
                            [v85]
                        } else { [t; 1] };
                        let v86 = R::product0(branch_6[0], R::splat(self.v1)) - R::splat(1.0);
                        let v87 = R::select_less(R::splat(1.0), R::splat(self.shape_minus_one), branch_12[0], branch_6[5] * v86);
                        let v88 = R::times_plus(R::splat(32.0), R::abs(branch_6[5]), R::splat(4.450147717014403e-308));
                        let v89 = product0_14 + R::product0(v78, R::abs(v87));
                        [R::abs(branch_6[6]) + (v84 + (v88 + v89))]
                    } else { [t; 1] };
                    let v90 = R::splat(4.450147717014403e-308) + R::abs(branch_6[7]);
                    let v91 = v90 + R::times_plus(v84, abs_12, abs_13 * v81_plus_abs_12);
                    let v92 = R::select_less(R::splat(1.0), R::splat(self.shape), branch_13[0], v91);
                    let abs_15 = R::abs(branch_6[3]);
                    let v93 = R::product0(v78, abs_13) + R::times_plus(R::splat(32.0), abs_15, R::splat(4.450147717014403e-308));
                    let abs_gamma_hazard_1_v83 = abs_gamma_hazard_1 * v83;
                    let v94 = R::splat(4.450147717014403e-308) + R::abs(branch_6[9]);
                    let v95 = abs_gamma_hazard_1_v83 + abs_gamma_hazard_1_v83;
                    let abs_16 = R::abs(branch_6[10]);
                    let v96 = R::times_plus(v93, abs_16, v92) / abs_15 + (R::splat(4.450147717014403e-308) + abs_16);
                    [R::abs(branch_6[11]) + (v94 + v95 + v96)]
                } else { [t; 1] };
                let abs_17 = R::abs(branch_6[12]);
                let v97 = abs_gamma_hazard_1 * (abs_17 + (v81_plus_abs_12 + v83));
                let v98 = R::splat(4.450147717014403e-308) + R::abs(branch_6[13]);
                let v99 = R::select_less(t_lambda, R::splat(1.0), branch_14[0], v98 + R::times_plus(v83, abs_17, v97));
                let v100 = R::splat(4.450147717014403e-308) + R::abs(branch_6[15]);
                let v101 = R::splat(self.abs_lambda) * R::times_plus(R::abs(t), v99, v100);
                let v102 = R::splat(4.450147717014403e-308) + R::abs(branch_6[16]);
                let v103 = R::abs(branch_6[17]) + (v83 + (v101 + v102));
                [v103]
            } else { [t; 1] };
            let v104 = R::select_less(t, R::splat(5e-324), R::splat(branch_11[0]), branch_15[0]);
            let v105 = R::splat(0.4) * v104;
            let v106 = R::select_less(v105, v45, R::splat(0.0), v105);
            let each_2 = rt::refine_lanes(v44, v106, [t, v44, v45, v106], |[x4, x5, x6, x7]| {
                let array_2 = [self.lambda, self.shape, x4];
                let results_1 = [rt::refine(&GammaLaw_tables::T3, &array_2, x5, x7, x6)];
                [results_1[0]]
            });
            [each_2[0]]
        } else { [t; 1] };
        [product0_1, branch_2[0], branch_16[0]]
    }
}

impl GammaLawGradient {
    const UNDEFINED: (f64, GammaLawSlopes) = (f64::NAN, GammaLawSlopes {
        shape: f64::NAN, lambda: f64::NAN
    });

    /// The derivatives of the reliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn reliability(&self, t: f64) -> GammaLawSlopes {
        self.reliability_with_value(t).1
    }

    /// The value and the derivatives of the reliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn reliability_with_value(&self, t: f64) -> (f64, GammaLawSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<0, 3>::at(self, t, [true; 3]);
        (out[0], GammaLawSlopes { shape: out[1], lambda: out[2] })
    }

    /// Writes the reliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn reliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: GammaLawSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.shape, slopes.lambda];
        rt::fill::<0, 3>(self, times, out);
    }

    /// The derivatives of the unreliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn unreliability(&self, t: f64) -> GammaLawSlopes {
        self.unreliability_with_value(t).1
    }

    /// The value and the derivatives of the unreliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn unreliability_with_value(&self, t: f64) -> (f64, GammaLawSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<1, 3>::at(self, t, [true; 3]);
        (out[0], GammaLawSlopes { shape: out[1], lambda: out[2] })
    }

    /// Writes the unreliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn unreliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: GammaLawSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.shape, slopes.lambda];
        rt::fill::<1, 3>(self, times, out);
    }

    /// The derivatives of the density at `t` hours.
    #[inline]
    #[must_use]
    pub fn density(&self, t: f64) -> GammaLawSlopes {
        self.density_with_value(t).1
    }

    /// The value and the derivatives of the density at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn density_with_value(&self, t: f64) -> (f64, GammaLawSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<2, 3>::at(self, t, [true; 3]);
        (out[0], GammaLawSlopes { shape: out[1], lambda: out[2] })
    }

    /// Writes the density at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn density_into(
        &self, times: &[f64], values: &mut [f64], slopes: GammaLawSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.shape, slopes.lambda];
        rt::fill::<2, 3>(self, times, out);
    }

    /// The derivatives of the hazard at `t` hours.
    #[inline]
    #[must_use]
    pub fn hazard(&self, t: f64) -> GammaLawSlopes {
        self.hazard_with_value(t).1
    }

    /// The value and the derivatives of the hazard at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn hazard_with_value(&self, t: f64) -> (f64, GammaLawSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<3, 3>::at(self, t, [true; 3]);
        (out[0], GammaLawSlopes { shape: out[1], lambda: out[2] })
    }

    /// Writes the hazard at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn hazard_into(
        &self, times: &[f64], values: &mut [f64], slopes: GammaLawSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.shape, slopes.lambda];
        rt::fill::<3, 3>(self, times, out);
    }

    /// The derivatives of the mean time to failure.
    #[inline]
    #[must_use]
    pub fn mttf(&self) -> GammaLawSlopes {
        self.mttf_with_value().1
    }

    /// The value and the derivatives of the mean time to failure, which share their work.
    #[inline]
    #[must_use]
    pub fn mttf_with_value(&self) -> (f64, GammaLawSlopes) {
        let gamma_shape = rt::gamma(self.shape);
        let one_plus_shape = 1.0 + self.shape;
        let gamma_1 = rt::gamma(one_plus_shape);
        let lambda_gamma_shape = self.lambda * gamma_shape;
        let v6 = gamma_1 / lambda_gamma_shape;
        let gamma_shape_v6 = gamma_shape * v6;
        let v7 = gamma_shape_v6 / lambda_gamma_shape;
        let neg_v7 = -v7;
        let polygamma_2 = rt::polygamma(0.0, one_plus_shape);
        let gamma_1_polygamma_2 = gamma_1 * polygamma_2;
        let v8 = self.polygamma_1 * gamma_shape;
        let lambda_v8 = self.lambda * v8;
        let v6_lambda_v8 = v6 * lambda_v8;
        let v9 = gamma_1_polygamma_2 - v6_lambda_v8;
        let v10 = v9 / lambda_gamma_shape;
        let abs_gamma_shape = rt::abs(gamma_shape);
        let v11 = 4.450147717014403e-308 + 16.0 * abs_gamma_shape;
        let abs_2 = rt::abs(one_plus_shape);
        let abs_3 = rt::abs(gamma_1_polygamma_2);
        let abs_gamma_1 = rt::abs(gamma_1);
        let v12 = 4.450147717014403e-308 + 16.0 * abs_gamma_1;
        let v13 = rt::product0(abs_2, abs_3) + v12;
        let abs_lambda_gamma_shape = rt::abs(lambda_gamma_shape);
        let v14 = 4.450147717014403e-308 + abs_lambda_gamma_shape;
        let v15 = self.abs_lambda * v11 + v14;
        let abs_v6 = rt::abs(v6);
        let v16 = (v13 + v15 * abs_v6) / abs_lambda_gamma_shape;
        let v17 = v16 + (4.450147717014403e-308 + abs_v6);
        let v18 = v17 * (if abs_v6 < 1e-50 { 0.4 } else { 1.0 });
        let array_1 = [self.lambda, self.shape];
        let results_1 = [rt::refine(&GammaLaw_tables::T4, &array_1, v6, v18, 0.0)];
        let v19 = results_1[0];
        let abs_v19 = rt::abs(v19);
        let v20 = 3600.0 * (self.v2 * abs_v19);
        let v21 = 4.450147717014403e-308 + rt::abs(gamma_shape_v6);
        let v22 = v21 + (v11 * abs_v6 + abs_gamma_shape * v17);
        let abs_v7 = rt::abs(v7);
        let v23 = (v22 + v15 * abs_v7) / abs_lambda_gamma_shape;
        let v24 = 0.4 * (v23 + (4.450147717014403e-308 + abs_v7));
        let v25 = if v24 < v20 { 0.0 } else { v24 };
        let results_2 = [rt::refine(&GammaLaw_tables::T5, &array_1, neg_v7, v25, v20)];
        let abs_shape = rt::abs(self.shape);
        let v26 = 3600.0 * (abs_v19 * (0.1 / rt::max(abs_shape, 1.0)));
        let product0_1 = rt::product0(12.0 * abs_shape, rt::abs(rt::polygamma(1.0, self.shape)));
        let abs_polygamma_1 = rt::abs(self.polygamma_1);
        let v27 = 4.450147717014403e-308 + 16.0 * abs_polygamma_1;
        let product0_2 = rt::product0(abs_2 + 12.0 * abs_2, rt::abs(rt::polygamma(1.0, one_plus_shape)));
        let abs_polygamma_2 = rt::abs(polygamma_2);
        let v28 = 4.450147717014403e-308 + 16.0 * abs_polygamma_2;
        let v29 = v13 * abs_polygamma_2 + abs_gamma_1 * (product0_2 + v28);
        let v30 = abs_gamma_shape * (product0_1 + v27) + v11 * abs_polygamma_1;
        let v31 = self.abs_lambda * (4.450147717014403e-308 + rt::abs(v8) + v30);
        let abs_lambda_v8 = rt::abs(lambda_v8);
        let v32 = v31 + (4.450147717014403e-308 + abs_lambda_v8);
        let v33 = 4.450147717014403e-308 + rt::abs(v6_lambda_v8);
        let v34 = 4.450147717014403e-308 + abs_3 + v29 + (v33 + (v17 * abs_lambda_v8 + abs_v6 * v32));
        let abs_v10 = rt::abs(v10);
        let v35 = (rt::abs(v9) + v34 + v15 * abs_v10) / abs_lambda_gamma_shape;
        let v36 = 0.4 * (v35 + (4.450147717014403e-308 + abs_v10));
        let v37 = if v36 < v26 { 0.0 } else { v36 };
        let results_3 = [rt::refine(&GammaLaw_tables::T6, &array_1, v10, v37, v26)];
        (v19, GammaLawSlopes { shape: results_3[0], lambda: results_2[0] })
    }
}

mod GammaLaw_tables {
    pub(super) static T1: [[u32; 3]; 39] = [
        [0, 0, 4], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 0, 0], [3, 0, 0], [1, 2, 0], [3, 0, 0],
        [10, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 1, 0], [3, 0, 0], [9, 0, 0], [11, 0, 0],
        [10, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0], [1, 2, 0],
        [3, 0, 0], [10, 0, 0], [14, 0, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0], [10, 0, 0], [1, 1, 0],
        [3, 0, 0], [16, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0]
    ];
    pub(super) static T2: [[u32; 3]; 76] = [
        [0, 2, 5], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0],
        [3, 0, 0], [1, 2, 0], [3, 0, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 1, 0],
        [3, 0, 0], [9, 0, 0], [11, 0, 0], [5, 0, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [1, 0, 0], [3, 0, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0], [10, 0, 0], [14, 0, 0], [5, 1, 0],
        [10, 0, 0], [1, 2, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [1, 1, 0], [3, 0, 0], [9, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0], [1, 2, 0],
        [3, 0, 0], [10, 0, 0], [0, 0, 0], [0, 0, 2], [9, 1, 0], [1, 1, 0], [3, 0, 0], [9, 0, 0],
        [11, 0, 0], [10, 0, 0], [4, 1, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0], [10, 0, 0], [9, 0, 0],
        [4, 0, 0], [4, 1, 0], [10, 0, 0], [9, 0, 0], [1, 1, 0], [3, 0, 0], [16, 0, 0], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0]
    ];
    pub(super) static T3: [[u32; 3]; 142] = [
        [0, 4, 6], [1, 0, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 1, 0], [3, 0, 0],
        [9, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0], [1, 2, 0], [3, 0, 0], [10, 0, 0], [0, 0, 0],
        [0, 0, 2], [9, 1, 0], [1, 1, 0], [3, 0, 0], [9, 0, 0], [11, 0, 0], [10, 0, 0], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0], [10, 0, 0],
        [14, 0, 0], [5, 0, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0],
        [16, 0, 0], [5, 1, 0], [1, 1, 0], [3, 0, 0], [1, 0, 0], [3, 0, 0], [1, 2, 0], [3, 0, 0],
        [10, 0, 0], [12, 1, 0], [5, 2, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [1, 0, 0], [3, 0, 0], [1, 0, 0], [3, 0, 0], [1, 2, 0], [3, 0, 0], [10, 0, 0], [0, 0, 0],
        [0, 0, 2], [9, 1, 0], [0, 0, 2], [1, 1, 0], [3, 0, 0], [10, 0, 0], [9, 0, 0], [11, 0, 0],
        [10, 0, 0], [0, 0, 0], [0, 0, 2], [9, 1, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0], [1, 2, 0],
        [3, 0, 0], [10, 0, 0], [14, 0, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0], [10, 0, 0], [4, 2, 0],
        [0, 0, 2], [11, 0, 0], [4, 1, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [9, 0, 0], [1, 0, 0], [3, 0, 0], [1, 0, 0], [3, 0, 0], [1, 2, 0], [3, 0, 0],
        [10, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 1, 0], [3, 0, 0], [9, 0, 0], [11, 0, 0],
        [5, 3, 0], [10, 0, 0], [4, 0, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0], [10, 0, 0], [4, 2, 0],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0], [4, 3, 0], [4, 0, 0],
        [10, 0, 0], [4, 2, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 0, 0],
        [4, 1, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0]
    ];
    pub(super) static T4: [[u32; 3]; 17] = [
        [0, 0, 4], [0, 0, 1], [1, 1, 0], [3, 0, 0], [9, 0, 0], [16, 0, 0], [1, 0, 0], [3, 0, 0],
        [1, 1, 0], [3, 0, 0], [16, 0, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0]
    ];
    pub(super) static T5: [[u32; 3]; 23] = [
        [0, 0, 4], [0, 0, 0], [0, 0, 1], [9, 1, 0], [0, 0, 1], [1, 1, 0], [3, 0, 0], [9, 0, 0],
        [16, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [16, 0, 0], [1, 0, 0], [3, 0, 0], [0, 0, 2],
        [11, 0, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0]
    ];
    pub(super) static T6: [[u32; 3]; 111] = [
        [0, 0, 7], [0, 0, 5], [0, 5960464, 8011776], [10, 0, 0], [0, 0, 0], [9, 0, 0], [0, 0, 1],
        [0, 0, 10], [0, 5960464, 8011776], [10, 0, 0], [0, 0, 1], [9, 0, 0], [0, 0, 10],
        [0, 5960464, 8011776], [10, 0, 0], [0, 0, 0], [9, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [11, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [9, 0, 0], [16, 0, 0], [1, 0, 0],
        [3, 0, 0], [0, 0, 10], [0, 5960464, 8011776], [10, 0, 0], [0, 0, 1], [9, 0, 0], [0, 0, 10],
        [0, 5960464, 8011776], [10, 0, 0], [0, 0, 0], [9, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [11, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [16, 0, 0], [10, 0, 0], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 9], [0, 5960464, 8011776],
        [10, 0, 0], [0, 5960464, 8011775], [9, 0, 0], [0, 0, 10], [0, 5960464, 8011776], [10, 0, 0],
        [0, 0, 0], [9, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [1, 1, 0],
        [3, 0, 0], [10, 0, 0], [9, 0, 0], [16, 0, 0], [0, 0, 9], [0, 5960464, 8011776], [10, 0, 0],
        [0, 5960464, 8011775], [9, 0, 0], [0, 0, 10], [0, 5960464, 8011776], [10, 0, 0], [0, 0, 0],
        [9, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0],
        [10, 0, 0], [16, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [11, 0, 0], [10, 0, 0], [9, 1, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [11, 0, 0], [10, 0, 0]
    ];
}

/// The lognormal law. `sigma` is the standard deviation of the logarithm of the life.
///
/// # Accuracy
/// - reliability: checked at run time; gradient: checked at run time
/// - unreliability: checked at run time; gradient: checked at run time
/// - density: checked at run time; gradient: checked at run time
/// - hazard: checked at run time; gradient: checked at run time
/// - mttf: proved, to 24 x roundings; gradient: proved, to 59 x roundings
/// - linearized reliability: checked at run time
/// - linearized unreliability: checked at run time
/// - linearized density: checked at run time
/// - linearized hazard: checked at run time
///
/// A rounding is 1.1e-16, and x is the greatest exponent or count, or 1 if that is more.
/// A result that fails its check is NaN, unless it is known to 1e-10.
#[derive(Clone, Copy, Debug)]
pub struct Lognormal {
    median: f64,
    sigma: f64,
    one_over_median: f64,
    half_over_sigma_sigma: f64,
    pow_1_over_sigma: f64,
    v2: f64,
    abs_sigma: f64,
    abs_1: f64,
    v4: f64,
    abs_2: f64,
    v6: f64,
}

impl Lognormal {
    /// Checks the parameters, and works out all that does not depend on time.
    ///
    /// # Errors
    /// Unless all of this holds:
    /// - `median` is a finite time in hours, 0 or more
    /// - `sigma` is a finite number above 0
    /// - `median > 0`
    #[inline(always)]
    pub fn new(median: f64, sigma: f64) -> ::core::result::Result<Self, rt::DomainError> {
        let median = rt::nonnegative("median", median)?;
        let sigma = rt::positive("sigma", sigma)?;
        if !(0.0 < median) {
            return Err(rt::DomainError::new("median", median, "median > 0"));
        }
        let one_over_median = 1.0 / median;
        let sigma_sigma = sigma * sigma;
        let half_over_sigma_sigma = 0.5 / sigma_sigma;
        let v1 = 2.0 * 3.141592653589793;
        let pow_1 = rt::pow(v1, -0.5);
        let pow_1_over_sigma = pow_1 / sigma;
        let v2 = 4.450147717014403e-308 + rt::abs(one_over_median);
        let abs_sigma = rt::abs(sigma);
        let abs_sigma_sigma = rt::abs(sigma_sigma);
        let abs_1 = rt::abs(half_over_sigma_sigma);
        let v3 = (4.450147717014403e-308 + abs_sigma_sigma) * abs_1;
        let v4 = v3 / abs_sigma_sigma + (4.450147717014403e-308 + abs_1);
        let product0_1 = rt::product0(v1 + (4.450147717014403e-308 + rt::abs(v1)), rt::abs(rt::product0(pow_1, 0.5 / v1)));
        let v5 = 4.450147717014403e-308 + 2.0 * rt::abs(pow_1);
        let abs_2 = rt::abs(pow_1_over_sigma);
        let v6 = (product0_1 + v5) / abs_sigma + (4.450147717014403e-308 + abs_2);
        Ok(Lognormal {
            median, sigma, one_over_median, half_over_sigma_sigma, pow_1_over_sigma, v2, abs_sigma,
            abs_1, v4, abs_2, v6
        })
    }

    /// Its forms to leading order in the rates.
    #[inline(always)]
    #[must_use]
    pub fn linearized(&self) -> LognormalLinearized {
        LognormalLinearized {
            median: self.median, sigma: self.sigma, one_over_median: self.one_over_median,
            half_over_sigma_sigma: self.half_over_sigma_sigma,
            pow_1_over_sigma: self.pow_1_over_sigma, v2: self.v2, abs_sigma: self.abs_sigma,
            abs_1: self.abs_1, v4: self.v4, abs_2: self.abs_2, v6: self.v6
        }
    }

    /// Its derivatives by the continuous parameters.
    #[inline(always)]
    #[must_use]
    pub fn gradient(&self) -> LognormalGradient {
        let sigma_sigma_1 = self.sigma * self.sigma;
        let v7 = 2.0 * 3.141592653589793;
        let pow_2 = rt::pow(v7, -0.5);
        let v8 = self.one_over_median / self.median;
        let median_sigma = self.median * self.sigma;
        let v9 = pow_2 / median_sigma;
        let v10 = self.pow_1_over_sigma / self.sigma;
        let sigma_plus_sigma = self.sigma + self.sigma;
        let v11 = self.half_over_sigma_sigma * sigma_plus_sigma;
        let v11_over_sigma_sigma_1 = v11 / sigma_sigma_1;
        let abs_median = rt::abs(self.median);
        let abs_sigma_sigma_1 = rt::abs(sigma_sigma_1);
        let v12 = 4.450147717014403e-308 + abs_sigma_sigma_1;
        let product0_2 = rt::product0(v7 + (4.450147717014403e-308 + rt::abs(v7)), rt::abs(rt::product0(pow_2, 0.5 / v7)));
        let abs_pow_2 = rt::abs(pow_2);
        let v13 = product0_2 + (4.450147717014403e-308 + 2.0 * abs_pow_2);
        let v14 = 0.1 / rt::max(abs_median, 1.0);
        let abs_median_sigma = rt::abs(median_sigma);
        let abs_v9 = rt::abs(v9);
        let v15 = (4.450147717014403e-308 + abs_median_sigma) * abs_v9;
        let v16 = (v13 + v15) / abs_median_sigma + (4.450147717014403e-308 + abs_v9);
        let v17 = self.v2 / abs_median + (4.450147717014403e-308 + rt::abs(v8));
        let v18 = 0.1 / rt::max(self.abs_sigma, 1.0);
        let abs_v10 = rt::abs(v10);
        let v19 = self.v6 / self.abs_sigma + (4.450147717014403e-308 + abs_v10);
        let abs_3 = rt::abs(sigma_plus_sigma);
        let v20 = 4.450147717014403e-308 + rt::abs(v11) + (self.v4 * abs_3 + self.abs_1 * abs_3);
        let abs_4 = rt::abs(v11_over_sigma_sigma_1);
        let v21 = (v20 + v12 * abs_4) / abs_sigma_sigma_1 + (4.450147717014403e-308 + abs_4);
        LognormalGradient {
            median: self.median, sigma: self.sigma, one_over_median: self.one_over_median,
            sigma_sigma_1, half_over_sigma_sigma: self.half_over_sigma_sigma, pow_2,
            pow_1_over_sigma: self.pow_1_over_sigma, v8, v9, v10, v11_over_sigma_sigma_1,
            v2: self.v2, abs_sigma: self.abs_sigma, abs_sigma_sigma_1, v12, abs_1: self.abs_1,
            v4: self.v4, abs_pow_2, v13, abs_2: self.abs_2, v6: self.v6, v14, abs_v9, v16, v17, v18,
            abs_v10, v19, abs_4, v21
        }
    }
}

#[doc(hidden)]
impl rt::Curve<0, 1> for Lognormal {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let v7 = t * R::splat(self.one_over_median);
        let ln_v7 = R::ln(v7);
        let ln_v7_over_sigma = ln_v7 / R::splat(self.sigma);
        let v8 = -ln_v7_over_sigma;
        let normal_cdf_v8 = R::normal_cdf(v8);
        let v9 = R::splat(1.0) - normal_cdf_v8;
        let v10 = R::times_plus(R::splat(self.v2), R::abs(t), R::splat(4.450147717014403e-308) + R::abs(v7));
        let v11 = R::times_plus(R::splat(2.0), R::abs(ln_v7), R::splat(4.450147717014403e-308));
        let v12 = R::product0(v10, R::abs(R::splat(1.0) / v7)) + v11;
        let v13 = R::splat(4.450147717014403e-308) + R::abs(ln_v7_over_sigma);
        let v14 = R::select_less(normal_cdf_v8, v9, normal_cdf_v8, v9);
        let product0_2 = R::product0(v12 / R::splat(self.abs_sigma) + v13, R::abs(v14 * (R::splat(0.8) + R::abs(v8))));
        let abs_normal_cdf_v8 = R::abs(normal_cdf_v8);
        let v15 = R::times_plus(R::splat(12.0), abs_normal_cdf_v8, R::splat(4.450147717014403e-308));
        let v16 = R::select_less(abs_normal_cdf_v8, R::splat(1e-50), R::splat(0.4), R::splat(1.0));
        let v17 = (product0_2 + v15) * v16;
        let each_1 = rt::refine_lanes(normal_cdf_v8, v17, [t, normal_cdf_v8, v17], |[x1, x2, x3]| {
            let array_1 = [self.median, self.sigma, x1];
            let results_1 = [rt::refine(&Lognormal_tables::T0, &array_1, x2, x3, 0.0)];
            [results_1[0]]
        });
        [each_1[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 1> for Lognormal {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let v7 = t * R::splat(self.one_over_median);
        let ln_v7 = R::ln(v7);
        let ln_v7_over_sigma = ln_v7 / R::splat(self.sigma);
        let v8 = -ln_v7_over_sigma;
        let normal_cdf_v8 = R::normal_cdf(v8);
        let v9 = R::splat(1.0) - normal_cdf_v8;
        let branch_1 = if !R::all_less(normal_cdf_v8, R::splat(0.5)) {
            let normal_cdf_1 = R::normal_cdf(ln_v7_over_sigma);
            [normal_cdf_1]
        } else { [t; 1] };
        let v10 = R::select_less(normal_cdf_v8, R::splat(0.5), v9, branch_1[0]);
        let v11 = R::times_plus(R::splat(self.v2), R::abs(t), R::splat(4.450147717014403e-308) + R::abs(v7));
        let v12 = R::times_plus(R::splat(2.0), R::abs(ln_v7), R::splat(4.450147717014403e-308));
        let v13 = R::product0(v11, R::abs(R::splat(1.0) / v7)) + v12;
        let abs_3 = R::abs(ln_v7_over_sigma);
        let v14 = v13 / R::splat(self.abs_sigma) + (R::splat(4.450147717014403e-308) + abs_3);
        let branch_2 = if R::any_less(normal_cdf_v8, R::splat(0.5)) {
            let v15 = R::select_less(normal_cdf_v8, v9, normal_cdf_v8, v9);
            let product0_2 = R::product0(v14, R::abs(v15 * (R::splat(0.8) + R::abs(v8))));
            let v16 = R::times_plus(R::splat(12.0), R::abs(normal_cdf_v8), R::splat(4.450147717014403e-308));
            [product0_2 + v16 + R::abs(v9)]
        } else { [t; 1] };
        let v17 = R::splat(1.0) - branch_1[0];
        let v18 = R::select_less(branch_1[0], v17, branch_1[0], v17);
        let product0_3 = R::product0(v14, R::abs(v18 * (R::splat(0.8) + abs_3)));
        let v19 = R::times_plus(R::splat(12.0), R::abs(branch_1[0]), R::splat(4.450147717014403e-308));
        let v20 = R::select_less(normal_cdf_v8, R::splat(0.5), branch_2[0], product0_3 + v19);
        let v21 = R::select_less(R::abs(v10), R::splat(1e-50), R::splat(0.4), R::splat(1.0));
        let v20_v21 = v20 * v21;
        let each_1 = rt::refine_lanes(v10, v20_v21, [t, v10, v20_v21], |[x1, x2, x3]| {
            let array_1 = [self.median, self.sigma, x1];
            let results_1 = [rt::refine(&Lognormal_tables::T1, &array_1, x2, x3, 0.0)];
            [results_1[0]]
        });
        [each_1[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 1> for Lognormal {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let branch_1 = if R::any_less(t, R::splat(5e-324)) {
            let v7 = -9.094947017729282e-13 + -9.094947017729282e-13;
            let product0_2 = rt::product0(f64::INFINITY, self.half_over_sigma_sigma);
            let v8 = if 3.552713678800501e-15 < v7 { 0.0 } else { -self.half_over_sigma_sigma };
            let v9 = if v7 < -3.552713678800501e-15 { -product0_2 } else { v8 };
            let exp_v9 = rt::exp(v9);
            let product0_3 = rt::product0(self.pow_1_over_sigma, exp_v9);
            let product0_4 = rt::product0(f64::INFINITY, product0_3);
            [v7, product0_2, exp_v9, product0_3, product0_4]
        } else { [0.0; 5] };
        let branch_2 = if !R::all_less(t, R::splat(5e-324)) {
            let v10 = t * R::splat(self.one_over_median);
            let ln_v10 = R::ln(v10);
            let ln_v10_ln_v10 = ln_v10 * ln_v10;
            let v11 = ln_v10_ln_v10 * R::splat(self.half_over_sigma_sigma);
            let exp_neg_v11 = R::exp(-v11);
            let v12 = exp_neg_v11 * R::splat(self.pow_1_over_sigma);
            let v12_over_t = v12 / t;
            [v10, ln_v10, ln_v10_ln_v10, v11, exp_neg_v11, v12, v12_over_t]
        } else { [t; 7] };
        let v13 = R::select_less(t, R::splat(5e-324), R::splat(branch_1[4]), branch_2[6]);
        let branch_3 = if R::any_less(t, R::splat(5e-324)) {
            let v14 = 4.450147717014403e-308 + rt::abs(branch_1[1]);
            let v15 = if 3.552713678800501e-15 < branch_1[0] { 0.0 } else { self.v4 };
            let v16 = if branch_1[0] < -3.552713678800501e-15 { f64::INFINITY * self.v4 + v14 } else { v15 };
            let v17 = 4.450147717014403e-308 + 2.0 * branch_1[2];
            let v18 = self.abs_2 * (rt::product0(branch_1[2], v16) + v17);
            let v19 = 4.450147717014403e-308 + rt::abs(branch_1[3]);
            let v20 = f64::INFINITY * (v19 + (branch_1[2] * self.v6 + v18));
            let v21 = 4.450147717014403e-308 + rt::abs(branch_1[4]);
            [v20 + v21]
        } else { [0.0; 1] };
        let branch_4 = if !R::all_less(t, R::splat(5e-324)) {
            let abs_t = R::abs(t);
            let v22 = R::splat(4.450147717014403e-308) + R::abs(branch_2[0]);
            let product0_5 = R::product0(R::times_plus(R::splat(self.v2), abs_t, v22), R::abs(R::splat(1.0) / branch_2[0]));
            let abs_3 = R::abs(branch_2[1]);
            let v23 = product0_5 + R::times_plus(R::splat(2.0), abs_3, R::splat(4.450147717014403e-308));
            let abs_3_v23 = abs_3 * v23;
            let abs_4 = R::abs(branch_2[2]);
            let v24 = R::splat(4.450147717014403e-308) + abs_4 + (abs_3_v23 + abs_3_v23);
            let v25 = R::splat(4.450147717014403e-308) + R::abs(branch_2[3]);
            let v26 = v25 + R::times_plus(v24, R::splat(self.abs_1), abs_4 * R::splat(self.v4));
            let v27 = R::times_plus(R::splat(2.0), branch_2[4], R::splat(4.450147717014403e-308));
            let v28 = (R::product0(branch_2[4], v26) + v27) * R::splat(self.abs_2);
            let v29 = R::splat(4.450147717014403e-308) + R::abs(branch_2[5]);
            let v30 = (v29 + R::times_plus(branch_2[4], R::splat(self.v6), v28)) / abs_t;
            let v31 = R::splat(4.450147717014403e-308) + R::abs(branch_2[6]);
            [v30 + v31]
        } else { [t; 1] };
        let v32 = R::select_less(t, R::splat(5e-324), R::splat(branch_3[0]), branch_4[0]);
        let v33 = R::select_less(R::abs(v13), R::splat(1e-50), R::splat(0.4), R::splat(1.0));
        let v32_v33 = v32 * v33;
        let each_1 = rt::refine_lanes(v13, v32_v33, [t, v13, v32_v33], |[x1, x2, x3]| {
            let array_1 = [self.median, self.sigma, x1];
            let results_1 = [rt::refine(&Lognormal_tables::T2, &array_1, x2, x3, 0.0)];
            [results_1[0]]
        });
        [each_1[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 1> for Lognormal {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let v7 = t * R::splat(self.one_over_median);
        let ln_v7 = R::ln(v7);
        let ln_v7_over_sigma = ln_v7 / R::splat(self.sigma);
        let v8 = -ln_v7_over_sigma;
        let normal_cdf_v8 = R::normal_cdf(v8);
        let v9 = R::splat(1.0) - normal_cdf_v8;
        let branch_1 = if R::any_less(t, R::splat(5e-324)) {
            let v10 = -9.094947017729282e-13 + -9.094947017729282e-13;
            let product0_2 = rt::product0(f64::INFINITY, self.half_over_sigma_sigma);
            let v11 = if 3.552713678800501e-15 < v10 { 0.0 } else { -self.half_over_sigma_sigma };
            let v12 = if v10 < -3.552713678800501e-15 { -product0_2 } else { v11 };
            let exp_v12 = rt::exp(v12);
            let product0_3 = rt::product0(self.pow_1_over_sigma, exp_v12);
            let product0_4 = rt::product0(f64::INFINITY, product0_3);
            [v10, product0_2, exp_v12, product0_3, product0_4]
        } else { [0.0; 5] };
        let branch_2 = if !R::all_less(t, R::splat(5e-324)) {
            let ln_v7_ln_v7 = ln_v7 * ln_v7;
            let v13 = ln_v7_ln_v7 * R::splat(self.half_over_sigma_sigma);
            let exp_neg_v13 = R::exp(-v13);
            let v14 = exp_neg_v13 * R::splat(self.pow_1_over_sigma);
            let v14_over_t = v14 / t;
            [ln_v7_ln_v7, v13, exp_neg_v13, v14, v14_over_t]
        } else { [t; 5] };
        let v15 = R::select_less(t, R::splat(5e-324), R::splat(branch_1[4]), branch_2[4]);
        let v15_over_normal_cdf_v8 = v15 / normal_cdf_v8;
        let abs_t = R::abs(t);
        let v16 = R::times_plus(R::splat(self.v2), abs_t, R::splat(4.450147717014403e-308) + R::abs(v7));
        let abs_ln_v7 = R::abs(ln_v7);
        let v17 = R::product0(v16, R::abs(R::splat(1.0) / v7)) + R::times_plus(R::splat(2.0), abs_ln_v7, R::splat(4.450147717014403e-308));
        let v18 = R::splat(4.450147717014403e-308) + R::abs(ln_v7_over_sigma);
        let v19 = R::select_less(normal_cdf_v8, v9, normal_cdf_v8, v9);
        let product0_5 = R::product0(v17 / R::splat(self.abs_sigma) + v18, R::abs(v19 * (R::splat(0.8) + R::abs(v8))));
        let abs_normal_cdf_v8 = R::abs(normal_cdf_v8);
        let v20 = R::times_plus(R::splat(12.0), abs_normal_cdf_v8, R::splat(4.450147717014403e-308));
        let branch_3 = if R::any_less(t, R::splat(5e-324)) {
            let v21 = 4.450147717014403e-308 + rt::abs(branch_1[1]);
            let v22 = if 3.552713678800501e-15 < branch_1[0] { 0.0 } else { self.v4 };
            let v23 = if branch_1[0] < -3.552713678800501e-15 { f64::INFINITY * self.v4 + v21 } else { v22 };
            let v24 = 4.450147717014403e-308 + 2.0 * branch_1[2];
            let v25 = self.abs_2 * (rt::product0(branch_1[2], v23) + v24);
            let v26 = 4.450147717014403e-308 + rt::abs(branch_1[3]);
            let v27 = f64::INFINITY * (v26 + (branch_1[2] * self.v6 + v25));
            let v28 = 4.450147717014403e-308 + rt::abs(branch_1[4]);
            [v27 + v28]
        } else { [0.0; 1] };
        let branch_4 = if !R::all_less(t, R::splat(5e-324)) {
            let abs_ln_v7_v17 = abs_ln_v7 * v17;
            let abs_3 = R::abs(branch_2[0]);
            let v29 = R::splat(4.450147717014403e-308) + abs_3 + (abs_ln_v7_v17 + abs_ln_v7_v17);
            let v30 = R::splat(4.450147717014403e-308) + R::abs(branch_2[1]);
            let v31 = v30 + R::times_plus(v29, R::splat(self.abs_1), abs_3 * R::splat(self.v4));
            let v32 = R::times_plus(R::splat(2.0), branch_2[2], R::splat(4.450147717014403e-308));
            let v33 = (R::product0(branch_2[2], v31) + v32) * R::splat(self.abs_2);
            let v34 = R::splat(4.450147717014403e-308) + R::abs(branch_2[3]);
            let v35 = (v34 + R::times_plus(branch_2[2], R::splat(self.v6), v33)) / abs_t;
            let v36 = R::splat(4.450147717014403e-308) + R::abs(branch_2[4]);
            [v35 + v36]
        } else { [t; 1] };
        let v37 = R::select_less(t, R::splat(5e-324), R::splat(branch_3[0]), branch_4[0]);
        let abs_4 = R::abs(v15_over_normal_cdf_v8);
        let v38 = R::times_plus(product0_5 + v20, abs_4, v37) / abs_normal_cdf_v8;
        let v39 = (v38 + (R::splat(4.450147717014403e-308) + abs_4)) * (R::select_less(abs_4, R::splat(1e-50), R::splat(0.4), R::splat(1.0)));
        let each_1 = rt::refine_lanes(v15_over_normal_cdf_v8, v39, [
            t, v15_over_normal_cdf_v8, v39
        ], |[x1, x2, x3]| {
            let array_1 = [self.median, self.sigma, x1];
            let results_1 = [rt::refine(&Lognormal_tables::T3, &array_1, x2, x3, 0.0)];
            [results_1[0]]
        });
        [each_1[0]]
    }
}

impl rt::Block for Lognormal {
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
        let sigma_sigma_1 = self.sigma * self.sigma;
        let v7 = rt::exp_divided2(0.5 * sigma_sigma_1, 0.0) * (sigma_sigma_1 * sigma_sigma_1);
        let v8 = (2.0 * sigma_sigma_1 + (4.0 + v7)) * (0.25 * self.median);
        v8
    }
}

/// The forms of `lognormal` to leading order in the rates.
///
/// One that has no such order is exact. `relform derive` says how far each holds.
#[derive(Clone, Copy, Debug)]
pub struct LognormalLinearized {
    median: f64,
    sigma: f64,
    one_over_median: f64,
    half_over_sigma_sigma: f64,
    pow_1_over_sigma: f64,
    v2: f64,
    abs_sigma: f64,
    abs_1: f64,
    v4: f64,
    abs_2: f64,
    v6: f64,
}

impl LognormalLinearized {
    /// The linearized reliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let v7 = t * self.one_over_median;
        let ln_v7 = rt::ln(v7);
        let ln_v7_over_sigma = ln_v7 / self.sigma;
        let v8 = -ln_v7_over_sigma;
        let normal_cdf_v8 = rt::normal_cdf(v8);
        let v9 = 1.0 - normal_cdf_v8;
        let v10 = self.v2 * rt::abs(t) + (4.450147717014403e-308 + rt::abs(v7));
        let v11 = 4.450147717014403e-308 + 2.0 * rt::abs(ln_v7);
        let v12 = (rt::product0(v10, rt::abs(1.0 / v7)) + v11) / self.abs_sigma;
        let v13 = 4.450147717014403e-308 + rt::abs(ln_v7_over_sigma);
        let v14 = if normal_cdf_v8 < v9 { normal_cdf_v8 } else { v9 };
        let product0_2 = rt::product0(v12 + v13, rt::abs(v14 * (0.8 + rt::abs(v8))));
        let abs_normal_cdf_v8 = rt::abs(normal_cdf_v8);
        let v15 = 4.450147717014403e-308 + 12.0 * abs_normal_cdf_v8;
        let v16 = if abs_normal_cdf_v8 < 1e-50 { 0.4 } else { 1.0 };
        let v17 = (product0_2 + v15) * v16;
        let array_1 = [self.median, self.sigma, t];
        let results_1 = [rt::refine(&Lognormal_tables::T0, &array_1, normal_cdf_v8, v17, 0.0)];
        results_1[0]
    }

    /// The linearized unreliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let v7 = t * self.one_over_median;
        let ln_v7 = rt::ln(v7);
        let ln_v7_over_sigma = ln_v7 / self.sigma;
        let v8 = -ln_v7_over_sigma;
        let normal_cdf_v8 = rt::normal_cdf(v8);
        let v9 = 1.0 - normal_cdf_v8;
        let branch_1 = if !(normal_cdf_v8 < 0.5) {
            let normal_cdf_1 = rt::normal_cdf(ln_v7_over_sigma);
            [normal_cdf_1]
        } else { [0.0; 1] };
        let v10 = if normal_cdf_v8 < 0.5 { v9 } else { branch_1[0] };
        let v11 = self.v2 * rt::abs(t) + (4.450147717014403e-308 + rt::abs(v7));
        let v12 = 4.450147717014403e-308 + 2.0 * rt::abs(ln_v7);
        let abs_3 = rt::abs(ln_v7_over_sigma);
        let v13 = (rt::product0(v11, rt::abs(1.0 / v7)) + v12) / self.abs_sigma;
        let v14 = v13 + (4.450147717014403e-308 + abs_3);
        let branch_2 = if normal_cdf_v8 < 0.5 {
            let v15 = if normal_cdf_v8 < v9 { normal_cdf_v8 } else { v9 };
            let product0_2 = rt::product0(v14, rt::abs(v15 * (0.8 + rt::abs(v8))));
            let v16 = 4.450147717014403e-308 + 12.0 * rt::abs(normal_cdf_v8);
            [product0_2 + v16 + rt::abs(v9)]
        } else { [0.0; 1] };
        let v17 = 1.0 - branch_1[0];
        let v18 = if branch_1[0] < v17 { branch_1[0] } else { v17 };
        let product0_3 = rt::product0(v14, rt::abs(v18 * (0.8 + abs_3)));
        let v19 = 4.450147717014403e-308 + 12.0 * rt::abs(branch_1[0]);
        let v20 = if normal_cdf_v8 < 0.5 { branch_2[0] } else { product0_3 + v19 };
        let v21 = v20 * (if rt::abs(v10) < 1e-50 { 0.4 } else { 1.0 });
        let array_1 = [self.median, self.sigma, t];
        let results_1 = [rt::refine(&Lognormal_tables::T1, &array_1, v10, v21, 0.0)];
        results_1[0]
    }

    /// The linearized density at `t` hours.
    #[must_use]
    #[inline]
    pub fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let branch_1 = if t < 5e-324 {
            let v7 = -9.094947017729282e-13 + -9.094947017729282e-13;
            let product0_2 = rt::product0(f64::INFINITY, self.half_over_sigma_sigma);
            let v8 = if 3.552713678800501e-15 < v7 { 0.0 } else { -self.half_over_sigma_sigma };
            let v9 = if v7 < -3.552713678800501e-15 { -product0_2 } else { v8 };
            let exp_v9 = rt::exp(v9);
            let product0_3 = rt::product0(self.pow_1_over_sigma, exp_v9);
            let product0_4 = rt::product0(f64::INFINITY, product0_3);
            [v7, product0_2, exp_v9, product0_3, product0_4]
        } else { [0.0; 5] };
        let branch_2 = if !(t < 5e-324) {
            let v10 = t * self.one_over_median;
            let ln_v10 = rt::ln(v10);
            let ln_v10_ln_v10 = ln_v10 * ln_v10;
            let v11 = ln_v10_ln_v10 * self.half_over_sigma_sigma;
            let exp_neg_v11 = rt::exp(-v11);
            let v12 = exp_neg_v11 * self.pow_1_over_sigma;
            let v12_over_t = v12 / t;
            [v10, ln_v10, ln_v10_ln_v10, v11, exp_neg_v11, v12, v12_over_t]
        } else { [0.0; 7] };
        let v13 = if t < 5e-324 { branch_1[4] } else { branch_2[6] };
        let branch_3 = if t < 5e-324 {
            let v14 = 4.450147717014403e-308 + rt::abs(branch_1[1]);
            let v15 = if 3.552713678800501e-15 < branch_1[0] { 0.0 } else { self.v4 };
            let v16 = if branch_1[0] < -3.552713678800501e-15 { f64::INFINITY * self.v4 + v14 } else { v15 };
            let v17 = 4.450147717014403e-308 + 2.0 * branch_1[2];
            let v18 = self.abs_2 * (rt::product0(branch_1[2], v16) + v17);
            let v19 = 4.450147717014403e-308 + rt::abs(branch_1[3]);
            let v20 = f64::INFINITY * (v19 + (branch_1[2] * self.v6 + v18));
            let v21 = 4.450147717014403e-308 + rt::abs(branch_1[4]);
            [v20 + v21]
        } else { [0.0; 1] };
        let branch_4 = if !(t < 5e-324) {
            let abs_t = rt::abs(t);
            let v22 = 4.450147717014403e-308 + rt::abs(branch_2[0]);
            let product0_5 = rt::product0(self.v2 * abs_t + v22, rt::abs(1.0 / branch_2[0]));
            let abs_3 = rt::abs(branch_2[1]);
            let v23 = product0_5 + (4.450147717014403e-308 + 2.0 * abs_3);
            let abs_3_v23 = abs_3 * v23;
            let abs_4 = rt::abs(branch_2[2]);
            let v24 = 4.450147717014403e-308 + abs_4 + (abs_3_v23 + abs_3_v23);
            let v25 = 4.450147717014403e-308 + rt::abs(branch_2[3]);
            let product0_6 = rt::product0(branch_2[4], v25 + (v24 * self.abs_1 + abs_4 * self.v4));
            let v26 = 4.450147717014403e-308 + 2.0 * branch_2[4];
            let v27 = 4.450147717014403e-308 + rt::abs(branch_2[5]);
            let v28 = (product0_6 + v26) * self.abs_2 + branch_2[4] * self.v6;
            let v29 = 4.450147717014403e-308 + rt::abs(branch_2[6]);
            [(v27 + v28) / abs_t + v29]
        } else { [0.0; 1] };
        let v30 = if t < 5e-324 { branch_3[0] } else { branch_4[0] };
        let v31 = v30 * (if rt::abs(v13) < 1e-50 { 0.4 } else { 1.0 });
        let array_1 = [self.median, self.sigma, t];
        let results_1 = [rt::refine(&Lognormal_tables::T2, &array_1, v13, v31, 0.0)];
        results_1[0]
    }

    /// The linearized hazard at `t` hours.
    #[must_use]
    #[inline]
    pub fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let v7 = t * self.one_over_median;
        let ln_v7 = rt::ln(v7);
        let ln_v7_over_sigma = ln_v7 / self.sigma;
        let v8 = -ln_v7_over_sigma;
        let normal_cdf_v8 = rt::normal_cdf(v8);
        let v9 = 1.0 - normal_cdf_v8;
        let branch_1 = if t < 5e-324 {
            let v10 = -9.094947017729282e-13 + -9.094947017729282e-13;
            let product0_2 = rt::product0(f64::INFINITY, self.half_over_sigma_sigma);
            let v11 = if 3.552713678800501e-15 < v10 { 0.0 } else { -self.half_over_sigma_sigma };
            let v12 = if v10 < -3.552713678800501e-15 { -product0_2 } else { v11 };
            let exp_v12 = rt::exp(v12);
            let product0_3 = rt::product0(self.pow_1_over_sigma, exp_v12);
            let product0_4 = rt::product0(f64::INFINITY, product0_3);
            [v10, product0_2, exp_v12, product0_3, product0_4]
        } else { [0.0; 5] };
        let branch_2 = if !(t < 5e-324) {
            let ln_v7_ln_v7 = ln_v7 * ln_v7;
            let v13 = ln_v7_ln_v7 * self.half_over_sigma_sigma;
            let exp_neg_v13 = rt::exp(-v13);
            let v14 = exp_neg_v13 * self.pow_1_over_sigma;
            let v14_over_t = v14 / t;
            [ln_v7_ln_v7, v13, exp_neg_v13, v14, v14_over_t]
        } else { [0.0; 5] };
        let v15 = if t < 5e-324 { branch_1[4] } else { branch_2[4] };
        let v15_over_normal_cdf_v8 = v15 / normal_cdf_v8;
        let abs_t = rt::abs(t);
        let v16 = self.v2 * abs_t + (4.450147717014403e-308 + rt::abs(v7));
        let abs_ln_v7 = rt::abs(ln_v7);
        let v17 = rt::product0(v16, rt::abs(1.0 / v7)) + (4.450147717014403e-308 + 2.0 * abs_ln_v7);
        let v18 = 4.450147717014403e-308 + rt::abs(ln_v7_over_sigma);
        let v19 = if normal_cdf_v8 < v9 { normal_cdf_v8 } else { v9 };
        let product0_5 = rt::product0(v17 / self.abs_sigma + v18, rt::abs(v19 * (0.8 + rt::abs(v8))));
        let abs_normal_cdf_v8 = rt::abs(normal_cdf_v8);
        let v20 = 4.450147717014403e-308 + 12.0 * abs_normal_cdf_v8;
        let branch_3 = if t < 5e-324 {
            let v21 = 4.450147717014403e-308 + rt::abs(branch_1[1]);
            let v22 = if 3.552713678800501e-15 < branch_1[0] { 0.0 } else { self.v4 };
            let v23 = if branch_1[0] < -3.552713678800501e-15 { f64::INFINITY * self.v4 + v21 } else { v22 };
            let v24 = 4.450147717014403e-308 + 2.0 * branch_1[2];
            let v25 = self.abs_2 * (rt::product0(branch_1[2], v23) + v24);
            let v26 = 4.450147717014403e-308 + rt::abs(branch_1[3]);
            let v27 = f64::INFINITY * (v26 + (branch_1[2] * self.v6 + v25));
            let v28 = 4.450147717014403e-308 + rt::abs(branch_1[4]);
            [v27 + v28]
        } else { [0.0; 1] };
        let branch_4 = if !(t < 5e-324) {
            let abs_ln_v7_v17 = abs_ln_v7 * v17;
            let abs_3 = rt::abs(branch_2[0]);
            let v29 = 4.450147717014403e-308 + abs_3 + (abs_ln_v7_v17 + abs_ln_v7_v17);
            let v30 = 4.450147717014403e-308 + rt::abs(branch_2[1]);
            let product0_6 = rt::product0(branch_2[2], v30 + (v29 * self.abs_1 + abs_3 * self.v4));
            let v31 = 4.450147717014403e-308 + 2.0 * branch_2[2];
            let v32 = 4.450147717014403e-308 + rt::abs(branch_2[3]);
            let v33 = (product0_6 + v31) * self.abs_2 + branch_2[2] * self.v6;
            let v34 = 4.450147717014403e-308 + rt::abs(branch_2[4]);
            [(v32 + v33) / abs_t + v34]
        } else { [0.0; 1] };
        let v35 = if t < 5e-324 { branch_3[0] } else { branch_4[0] };
        let abs_4 = rt::abs(v15_over_normal_cdf_v8);
        let v36 = (v35 + (product0_5 + v20) * abs_4) / abs_normal_cdf_v8;
        let v37 = (v36 + (4.450147717014403e-308 + abs_4)) * (if abs_4 < 1e-50 { 0.4 } else { 1.0 });
        let array_1 = [self.median, self.sigma, t];
        let results_1 = [rt::refine(
            &Lognormal_tables::T3, &array_1, v15_over_normal_cdf_v8, v37, 0.0
        )];
        results_1[0]
    }
}

/// The derivatives by the parameters of `lognormal`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct LognormalSlopes<T = f64> {
    /// The derivative by `median`.
    pub median: T,
    /// The derivative by `sigma`.
    pub sigma: T,
}

impl<T> LognormalSlopes<T> {
    /// The derivatives in the order of the parameters.
    #[inline]
    pub fn to_array(self) -> [T; 2] {
        [self.median, self.sigma]
    }
}

/// The gradient of each quantity of `lognormal`.
#[derive(Clone, Copy, Debug)]
pub struct LognormalGradient {
    median: f64,
    sigma: f64,
    one_over_median: f64,
    sigma_sigma_1: f64,
    half_over_sigma_sigma: f64,
    pow_2: f64,
    pow_1_over_sigma: f64,
    v8: f64,
    v9: f64,
    v10: f64,
    v11_over_sigma_sigma_1: f64,
    v2: f64,
    abs_sigma: f64,
    abs_sigma_sigma_1: f64,
    v12: f64,
    abs_1: f64,
    v4: f64,
    abs_pow_2: f64,
    v13: f64,
    abs_2: f64,
    v6: f64,
    v14: f64,
    abs_v9: f64,
    v16: f64,
    v17: f64,
    v18: f64,
    abs_v10: f64,
    v19: f64,
    abs_4: f64,
    v21: f64,
}

#[doc(hidden)]
impl rt::Curve<0, 3> for LognormalGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let v22 = t * R::splat(self.one_over_median);
        let ln_v22 = R::ln(v22);
        let ln_v22_over_sigma = ln_v22 / R::splat(self.sigma);
        let v23 = -ln_v22_over_sigma;
        let normal_cdf_v23 = R::normal_cdf(v23);
        let v24 = R::splat(1.0) - normal_cdf_v23;
        let branch_1 = if !R::all_less(normal_cdf_v23, R::splat(0.5)) {
            let normal_cdf_1 = R::normal_cdf(ln_v22_over_sigma);
            [normal_cdf_1]
        } else { [t; 1] };
        let v25 = R::select_less(normal_cdf_v23, R::splat(0.5), v24, branch_1[0]);
        let ln_v22_ln_v22 = ln_v22 * ln_v22;
        let v26 = ln_v22_ln_v22 * R::splat(self.half_over_sigma_sigma);
        let exp_neg_v26 = R::exp(-v26);
        let v27 = R::times_plus(R::splat(self.v2), R::abs(t), R::splat(4.450147717014403e-308) + R::abs(v22));
        let abs_ln_v22 = R::abs(ln_v22);
        let v28 = R::times_plus(R::splat(2.0), abs_ln_v22, R::splat(4.450147717014403e-308));
        let v29 = R::product0(v27, R::abs(R::splat(1.0) / v22)) + v28;
        let abs_5 = R::abs(ln_v22_over_sigma);
        let v30 = v29 / R::splat(self.abs_sigma) + (R::splat(4.450147717014403e-308) + abs_5);
        let v31 = R::select_less(normal_cdf_v23, v24, normal_cdf_v23, v24);
        let product0_3 = R::product0(v30, R::abs(v31 * (R::splat(0.8) + R::abs(v23))));
        let abs_normal_cdf_v23 = R::abs(normal_cdf_v23);
        let v32 = R::times_plus(R::splat(12.0), abs_normal_cdf_v23, R::splat(4.450147717014403e-308));
        let product0_3_plus_v32 = product0_3 + v32;
        let v33 = R::select_less(abs_normal_cdf_v23, R::splat(1e-50), R::splat(0.4), R::splat(1.0));
        let v34 = product0_3_plus_v32 * v33;
        let each_1 = rt::refine_lanes(normal_cdf_v23, v34, [
            t, normal_cdf_v23, v34
        ], |[x1, x2, x3]| {
            let array_1 = [self.median, self.sigma, x1];
            let results_1 = [rt::refine(&Lognormal_tables::T0, &array_1, x2, x3, 0.0)];
            let v35 = results_1[0];
            [v35]
        });
        let v36 = R::splat(1.0) - branch_1[0];
        let v37 = R::select_less(branch_1[0], v36, branch_1[0], v36);
        let product0_4 = R::product0(v30, R::abs(v37 * (R::splat(0.8) + abs_5)));
        let v38 = R::times_plus(R::splat(12.0), R::abs(branch_1[0]), R::splat(4.450147717014403e-308));
        let v39 = R::select_less(normal_cdf_v23, R::splat(0.5), product0_3_plus_v32 + R::abs(v24), product0_4 + v38);
        let v40 = R::select_less(R::abs(v25), R::splat(1e-50), R::splat(0.4), R::splat(1.0));
        let v39_v40 = v39 * v40;
        let each_2 = rt::refine_lanes(v25, v39_v40, [t, v25, v39_v40], |[x4, x5, x6]| {
            let array_2 = [self.median, self.sigma, x4];
            let results_2 = [rt::refine(&Lognormal_tables::T1, &array_2, x5, x6, 0.0)];
            let v41 = results_2[0];
            [v41]
        });
        let abs_ln_v22_v29 = abs_ln_v22 * v29;
        let abs_ln_v22_ln_v22 = R::abs(ln_v22_ln_v22);
        let v42 = R::splat(4.450147717014403e-308) + abs_ln_v22_ln_v22 + (abs_ln_v22_v29 + abs_ln_v22_v29);
        let v43 = R::times_plus(v42, R::splat(self.abs_1), abs_ln_v22_ln_v22 * R::splat(self.v4));
        let v44 = R::splat(4.450147717014403e-308) + R::abs(v26) + v43;
        let v45 = R::times_plus(R::splat(2.0), exp_neg_v26, R::splat(4.450147717014403e-308));
        let v46 = R::product0(exp_neg_v26, v44) + v45;
        let v47 = R::select_less(each_1[0], each_2[0], each_1[0], each_2[0]);
        let abs_v47 = R::abs(v47);
        let branch_2 = if wanted[1] {
            let exp_neg_v26_v9 = exp_neg_v26 * R::splat(self.v9);
            let v48 = R::splat(3600.0) * (R::splat(self.v14) * abs_v47);
            let v49 = R::splat(4.450147717014403e-308) + R::abs(exp_neg_v26_v9);
            let v50 = R::times_plus(v46, R::splat(self.abs_v9), exp_neg_v26 * R::splat(self.v16));
            let v51 = R::splat(0.4) * (v49 + v50);
            let v52 = R::select_less(v51, v48, R::splat(0.0), v51);
            let each_3 = rt::refine_lanes(exp_neg_v26_v9, v52, [
                t, exp_neg_v26_v9, v48, v52
            ], |[x7, x8, x9, x10]| {
                let array_3 = [self.median, self.sigma, x7];
                let results_3 = [rt::refine(&Lognormal_tables::T5, &array_3, x8, x10, x9)];
                [results_3[0]]
            });
            [each_3[0]]
        } else { [t; 1] };
        let branch_3 = if wanted[2] {
            let product0_5 = R::product0(ln_v22, exp_neg_v26);
            let product0_6 = R::product0(R::splat(self.pow_2), product0_5);
            let v53 = product0_6 / R::splat(self.sigma_sigma_1);
            let v54 = R::splat(3600.0) * (abs_v47 * R::splat(self.v18));
            let abs_product0_5 = R::abs(product0_5);
            let v55 = R::splat(4.450147717014403e-308) + abs_product0_5 + R::times_plus(exp_neg_v26, v29, abs_ln_v22 * v46);
            let v56 = R::splat(4.450147717014403e-308) + R::abs(product0_6);
            let v57 = R::times_plus(R::splat(self.v13), abs_product0_5, R::splat(self.abs_pow_2) * v55);
            let abs_v53 = R::abs(v53);
            let v58 = R::times_plus(R::splat(self.v12), abs_v53, v56 + v57) / R::splat(self.abs_sigma_sigma_1);
            let v59 = R::splat(0.4) * (v58 + (R::splat(4.450147717014403e-308) + abs_v53));
            let v60 = R::select_less(v59, v54, R::splat(0.0), v59);
            let each_4 = rt::refine_lanes(v53, v60, [t, v53, v54, v60], |[x11, x12, x13, x14]| {
                let array_4 = [self.median, self.sigma, x11];
                let results_4 = [rt::refine(&Lognormal_tables::T8, &array_4, x12, x14, x13)];
                [results_4[0]]
            });
            [each_4[0]]
        } else { [t; 1] };
        [each_1[0], branch_2[0], branch_3[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 3> for LognormalGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let v22 = t * R::splat(self.one_over_median);
        let ln_v22 = R::ln(v22);
        let ln_v22_over_sigma = ln_v22 / R::splat(self.sigma);
        let v23 = -ln_v22_over_sigma;
        let normal_cdf_v23 = R::normal_cdf(v23);
        let v24 = R::splat(1.0) - normal_cdf_v23;
        let branch_1 = if !R::all_less(normal_cdf_v23, R::splat(0.5)) {
            let normal_cdf_1 = R::normal_cdf(ln_v22_over_sigma);
            [normal_cdf_1]
        } else { [t; 1] };
        let v25 = R::select_less(normal_cdf_v23, R::splat(0.5), v24, branch_1[0]);
        let ln_v22_ln_v22 = ln_v22 * ln_v22;
        let v26 = ln_v22_ln_v22 * R::splat(self.half_over_sigma_sigma);
        let exp_neg_v26 = R::exp(-v26);
        let v27 = R::times_plus(R::splat(self.v2), R::abs(t), R::splat(4.450147717014403e-308) + R::abs(v22));
        let abs_ln_v22 = R::abs(ln_v22);
        let v28 = R::times_plus(R::splat(2.0), abs_ln_v22, R::splat(4.450147717014403e-308));
        let v29 = R::product0(v27, R::abs(R::splat(1.0) / v22)) + v28;
        let abs_5 = R::abs(ln_v22_over_sigma);
        let v30 = v29 / R::splat(self.abs_sigma) + (R::splat(4.450147717014403e-308) + abs_5);
        let v31 = R::select_less(normal_cdf_v23, v24, normal_cdf_v23, v24);
        let product0_3 = R::product0(v30, R::abs(v31 * (R::splat(0.8) + R::abs(v23))));
        let abs_normal_cdf_v23 = R::abs(normal_cdf_v23);
        let v32 = R::times_plus(R::splat(12.0), abs_normal_cdf_v23, R::splat(4.450147717014403e-308));
        let product0_3_plus_v32 = product0_3 + v32;
        let v33 = R::select_less(abs_normal_cdf_v23, R::splat(1e-50), R::splat(0.4), R::splat(1.0));
        let v34 = product0_3_plus_v32 * v33;
        let each_1 = rt::refine_lanes(normal_cdf_v23, v34, [
            t, normal_cdf_v23, v34
        ], |[x1, x2, x3]| {
            let array_1 = [self.median, self.sigma, x1];
            let results_1 = [rt::refine(&Lognormal_tables::T0, &array_1, x2, x3, 0.0)];
            let v35 = results_1[0];
            [v35]
        });
        let v36 = R::splat(1.0) - branch_1[0];
        let v37 = R::select_less(branch_1[0], v36, branch_1[0], v36);
        let product0_4 = R::product0(v30, R::abs(v37 * (R::splat(0.8) + abs_5)));
        let v38 = R::times_plus(R::splat(12.0), R::abs(branch_1[0]), R::splat(4.450147717014403e-308));
        let v39 = R::select_less(normal_cdf_v23, R::splat(0.5), product0_3_plus_v32 + R::abs(v24), product0_4 + v38);
        let v40 = R::select_less(R::abs(v25), R::splat(1e-50), R::splat(0.4), R::splat(1.0));
        let v39_v40 = v39 * v40;
        let each_2 = rt::refine_lanes(v25, v39_v40, [t, v25, v39_v40], |[x4, x5, x6]| {
            let array_2 = [self.median, self.sigma, x4];
            let results_2 = [rt::refine(&Lognormal_tables::T1, &array_2, x5, x6, 0.0)];
            let v41 = results_2[0];
            [v41]
        });
        let abs_ln_v22_v29 = abs_ln_v22 * v29;
        let abs_ln_v22_ln_v22 = R::abs(ln_v22_ln_v22);
        let v42 = R::splat(4.450147717014403e-308) + abs_ln_v22_ln_v22 + (abs_ln_v22_v29 + abs_ln_v22_v29);
        let v43 = R::times_plus(v42, R::splat(self.abs_1), abs_ln_v22_ln_v22 * R::splat(self.v4));
        let v44 = R::splat(4.450147717014403e-308) + R::abs(v26) + v43;
        let v45 = R::times_plus(R::splat(2.0), exp_neg_v26, R::splat(4.450147717014403e-308));
        let v46 = R::product0(exp_neg_v26, v44) + v45;
        let v47 = R::select_less(each_1[0], each_2[0], each_1[0], each_2[0]);
        let abs_v47 = R::abs(v47);
        let branch_2 = if wanted[1] {
            let exp_neg_v26_v9 = exp_neg_v26 * R::splat(self.v9);
            let v48 = R::splat(3600.0) * (R::splat(self.v14) * abs_v47);
            let v49 = R::splat(4.450147717014403e-308) + R::abs(exp_neg_v26_v9);
            let v50 = R::times_plus(v46, R::splat(self.abs_v9), exp_neg_v26 * R::splat(self.v16));
            let v51 = R::splat(0.4) * (v49 + v50);
            let v52 = R::select_less(v51, v48, R::splat(0.0), v51);
            let each_3 = rt::refine_lanes(exp_neg_v26_v9, v52, [
                t, exp_neg_v26_v9, v48, v52
            ], |[x7, x8, x9, x10]| {
                let array_3 = [self.median, self.sigma, x7];
                let results_3 = [rt::refine(&Lognormal_tables::T5, &array_3, x8, x10, x9)];
                [results_3[0]]
            });
            [-each_3[0]]
        } else { [t; 1] };
        let branch_3 = if wanted[2] {
            let product0_5 = R::product0(ln_v22, exp_neg_v26);
            let product0_6 = R::product0(R::splat(self.pow_2), product0_5);
            let v53 = product0_6 / R::splat(self.sigma_sigma_1);
            let v54 = R::splat(3600.0) * (abs_v47 * R::splat(self.v18));
            let abs_product0_5 = R::abs(product0_5);
            let v55 = R::splat(4.450147717014403e-308) + abs_product0_5 + R::times_plus(exp_neg_v26, v29, abs_ln_v22 * v46);
            let v56 = R::splat(4.450147717014403e-308) + R::abs(product0_6);
            let v57 = R::times_plus(R::splat(self.v13), abs_product0_5, R::splat(self.abs_pow_2) * v55);
            let abs_v53 = R::abs(v53);
            let v58 = R::times_plus(R::splat(self.v12), abs_v53, v56 + v57) / R::splat(self.abs_sigma_sigma_1);
            let v59 = R::splat(0.4) * (v58 + (R::splat(4.450147717014403e-308) + abs_v53));
            let v60 = R::select_less(v59, v54, R::splat(0.0), v59);
            let each_4 = rt::refine_lanes(v53, v60, [t, v53, v54, v60], |[x11, x12, x13, x14]| {
                let array_4 = [self.median, self.sigma, x11];
                let results_4 = [rt::refine(&Lognormal_tables::T8, &array_4, x12, x14, x13)];
                [results_4[0]]
            });
            [-each_4[0]]
        } else { [t; 1] };
        [each_2[0], branch_2[0], branch_3[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 3> for LognormalGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let v22 = t * R::splat(self.one_over_median);
        let ln_v22 = R::ln(v22);
        let one_over_v22 = R::splat(1.0) / v22;
        let ln_v22_ln_v22 = ln_v22 * ln_v22;
        let v23 = ln_v22_ln_v22 * R::splat(self.half_over_sigma_sigma);
        let exp_neg_v23 = R::exp(-v23);
        let v24 = -9.094947017729282e-13 + -9.094947017729282e-13;
        let product0_3 = rt::product0(f64::INFINITY, self.half_over_sigma_sigma);
        let v25 = if 3.552713678800501e-15 < v24 { 0.0 } else { -self.half_over_sigma_sigma };
        let v26 = if v24 < -3.552713678800501e-15 { -product0_3 } else { v25 };
        let exp_v26 = rt::exp(v26);
        let product0_4 = rt::product0(self.pow_1_over_sigma, exp_v26);
        let product0_5 = rt::product0(f64::INFINITY, product0_4);
        let v27 = exp_neg_v23 * R::splat(self.pow_1_over_sigma);
        let v27_over_t = v27 / t;
        let v28 = R::select_less(t, R::splat(5e-324), R::splat(product0_5), v27_over_t);
        let abs_t = R::abs(t);
        let abs_v22 = R::abs(v22);
        let v29 = R::times_plus(R::splat(self.v2), abs_t, R::splat(4.450147717014403e-308) + abs_v22);
        let abs_5 = R::abs(one_over_v22);
        let abs_ln_v22 = R::abs(ln_v22);
        let v30 = R::times_plus(R::splat(2.0), abs_ln_v22, R::splat(4.450147717014403e-308));
        let v31 = R::product0(v29, abs_5) + v30;
        let abs_ln_v22_v31 = abs_ln_v22 * v31;
        let abs_ln_v22_ln_v22 = R::abs(ln_v22_ln_v22);
        let v32 = R::splat(4.450147717014403e-308) + abs_ln_v22_ln_v22 + (abs_ln_v22_v31 + abs_ln_v22_v31);
        let v33 = R::times_plus(v32, R::splat(self.abs_1), abs_ln_v22_ln_v22 * R::splat(self.v4));
        let v34 = R::splat(4.450147717014403e-308) + R::abs(v23) + v33;
        let v35 = R::times_plus(R::splat(2.0), exp_neg_v23, R::splat(4.450147717014403e-308));
        let v36 = R::product0(exp_neg_v23, v34) + v35;
        let v37 = 4.450147717014403e-308 + rt::abs(product0_3);
        let v38 = if 3.552713678800501e-15 < v24 { 0.0 } else { self.v4 };
        let v39 = if v24 < -3.552713678800501e-15 { f64::INFINITY * self.v4 + v37 } else { v38 };
        let v40 = rt::product0(exp_v26, v39) + (4.450147717014403e-308 + 2.0 * exp_v26);
        let v41 = 4.450147717014403e-308 + rt::abs(product0_4);
        let v42 = v41 + (exp_v26 * self.v6 + self.abs_2 * v40);
        let v43 = 4.450147717014403e-308 + rt::abs(product0_5);
        let branch_1 = if !R::all_less(t, R::splat(5e-324)) {
            let v44 = R::times_plus(v36, R::splat(self.abs_2), exp_neg_v23 * R::splat(self.v6));
            let v45 = R::splat(4.450147717014403e-308) + R::abs(v27) + v44;
            let v46 = R::splat(4.450147717014403e-308) + R::abs(v27_over_t);
            [v45 / abs_t + v46]
        } else { [t; 1] };
        let v47 = R::select_less(t, R::splat(5e-324), R::splat(f64::INFINITY * v42 + v43), branch_1[0]);
        let v48 = R::select_less(R::abs(v28), R::splat(1e-50), R::splat(0.4), R::splat(1.0));
        let v47_v48 = v47 * v48;
        let each_1 = rt::refine_lanes(v28, v47_v48, [t, v28, v47_v48], |[x1, x2, x3]| {
            let array_1 = [self.median, self.sigma, x1];
            let results_1 = [rt::refine(&Lognormal_tables::T2, &array_1, x2, x3, 0.0)];
            let v49 = results_1[0];
            [v49]
        });
        let abs_6 = R::abs(each_1[0]);
        let branch_4 = if wanted[1] {
            let branch_2 = if !R::all_less(t, R::splat(5e-324)) {
                let product0_6 = R::product0(t, R::splat(self.v8));
                let v50 = one_over_v22 * product0_6;
                let ln_v22_v50 = ln_v22 * v50;
                let v51 = ln_v22_v50 + ln_v22_v50;
                let v52 = R::splat(self.half_over_sigma_sigma) * v51;
                let product0_7 = R::product0(exp_neg_v23, v52);
                let v53 = R::splat(self.pow_1_over_sigma) * product0_7;
                let v53_over_t = v53 / t;
                [product0_6, v50, ln_v22_v50, v51, v52, product0_7, v53, v53_over_t]
            } else { [t; 8] };
            let v54 = R::select_less(t, R::splat(5e-324), R::splat(0.0), branch_2[7]);
            let v55 = R::splat(3600.0) * (R::splat(self.v14) * abs_6);
            let branch_3 = if !R::all_less(t, R::splat(5e-324)) {
                let v56 = v29 * abs_5 / abs_v22 + (R::splat(4.450147717014403e-308) + abs_5);
                let abs_7 = R::abs(branch_2[0]);
                let v57 = R::times_plus(abs_t, R::splat(self.v17), R::splat(4.450147717014403e-308) + abs_7);
                let abs_8 = R::abs(branch_2[1]);
                let v58 = R::splat(4.450147717014403e-308) + abs_8 + R::times_plus(v56, abs_7, abs_5 * v57);
                let v59 = R::splat(4.450147717014403e-308) + R::abs(branch_2[2]);
                let v60 = v59 + R::times_plus(v31, abs_8, abs_ln_v22 * v58);
                let abs_9 = R::abs(branch_2[3]);
                let abs_10 = R::abs(branch_2[4]);
                let v61 = R::times_plus(R::splat(self.v4), abs_9, R::splat(self.abs_1) * (abs_9 + (v60 + v60)));
                let v62 = exp_neg_v23 * (R::splat(4.450147717014403e-308) + abs_10 + v61);
                let abs_11 = R::abs(branch_2[5]);
                let v63 = R::splat(4.450147717014403e-308) + abs_11 + R::times_plus(v36, abs_10, v62);
                let v64 = R::splat(4.450147717014403e-308) + R::abs(branch_2[6]);
                let v65 = v64 + R::times_plus(R::splat(self.v6), abs_11, R::splat(self.abs_2) * v63);
                let v66 = R::splat(4.450147717014403e-308) + R::abs(branch_2[7]);
                [v65 / abs_t + v66]
            } else { [t; 1] };
            let v67 = R::select_less(t, R::splat(5e-324), R::splat(0.0), branch_3[0]);
            let v68 = R::splat(0.4) * v67;
            let v69 = R::select_less(v68, v55, R::splat(0.0), v68);
            let each_2 = rt::refine_lanes(v54, v69, [t, v54, v55, v69], |[x4, x5, x6, x7]| {
                let array_2 = [self.median, self.sigma, x4];
                let results_2 = [rt::refine(&Lognormal_tables::T6, &array_2, x5, x7, x6)];
                [results_2[0]]
            });
            [each_2[0]]
        } else { [t; 1] };
        let branch_9 = if wanted[2] {
            let branch_5 = if R::any_less(t, R::splat(5e-324)) {
                let product0_8 = rt::product0(f64::INFINITY, self.v11_over_sigma_sigma_1);
                let v70 = if 3.552713678800501e-15 < v24 { 0.0 } else { self.v11_over_sigma_sigma_1 };
                let v71 = if v24 < -3.552713678800501e-15 { product0_8 } else { v70 };
                let product0_9 = rt::product0(exp_v26, v71);
                let product0_10 = rt::product0(exp_v26, self.v10);
                let product0_11 = rt::product0(self.pow_1_over_sigma, product0_9);
                let v72 = product0_11 - product0_10;
                let product0_12 = rt::product0(f64::INFINITY, v72);
                [product0_8, v71, product0_9, product0_10, product0_11, v72, product0_12]
            } else { [0.0; 7] };
            let branch_6 = if !R::all_less(t, R::splat(5e-324)) {
                let product0_13 = R::product0(ln_v22_ln_v22, R::splat(self.v11_over_sigma_sigma_1));
                let product0_14 = R::product0(exp_neg_v23, product0_13);
                let v73 = R::splat(self.pow_1_over_sigma) * product0_14;
                let product0_15 = R::product0(exp_neg_v23, R::splat(self.v10));
                let v73_minus_product0_15 = v73 - product0_15;
                let v74 = v73_minus_product0_15 / t;
                [product0_13, product0_14, v73, product0_15, v73_minus_product0_15, v74]
            } else { [t; 6] };
            let v75 = R::select_less(t, R::splat(5e-324), R::splat(branch_5[6]), branch_6[5]);
            let v76 = R::splat(3600.0) * (abs_6 * R::splat(self.v18));
            let branch_7 = if R::any_less(t, R::splat(5e-324)) {
                let v77 = 4.450147717014403e-308 + rt::abs(branch_5[0]);
                let v78 = if 3.552713678800501e-15 < v24 { 0.0 } else { self.v21 };
                let v79 = if v24 < -3.552713678800501e-15 { f64::INFINITY * self.v21 + v77 } else { v78 };
                let abs_12 = rt::abs(branch_5[2]);
                let v80 = v40 * rt::abs(branch_5[1]) + exp_v26 * v79;
                let v81 = 4.450147717014403e-308 + rt::abs(branch_5[3]);
                let v82 = v81 + (v40 * self.abs_v10 + exp_v26 * self.v19);
                let v83 = self.abs_2 * (4.450147717014403e-308 + abs_12 + v80);
                let v84 = 4.450147717014403e-308 + rt::abs(branch_5[4]);
                let v85 = rt::abs(branch_5[5]) + (v82 + (v84 + (self.v6 * abs_12 + v83)));
                let v86 = 4.450147717014403e-308 + rt::abs(branch_5[6]);
                [f64::INFINITY * v85 + v86]
            } else { [0.0; 1] };
            let branch_8 = if !R::all_less(t, R::splat(5e-324)) {
                let abs_13 = R::abs(branch_6[0]);
                let v87 = R::times_plus(v32, R::splat(self.abs_4), abs_ln_v22_ln_v22 * R::splat(self.v21));
                let v88 = exp_neg_v23 * (R::splat(4.450147717014403e-308) + abs_13 + v87);
                let abs_14 = R::abs(branch_6[1]);
                let v89 = R::splat(4.450147717014403e-308) + abs_14 + R::times_plus(v36, abs_13, v88);
                let v90 = R::splat(4.450147717014403e-308) + R::abs(branch_6[2]);
                let v91 = v90 + R::times_plus(R::splat(self.v6), abs_14, R::splat(self.abs_2) * v89);
                let v92 = R::splat(4.450147717014403e-308) + R::abs(branch_6[3]);
                let v93 = R::times_plus(v36, R::splat(self.abs_v10), exp_neg_v23 * R::splat(self.v19));
                let v94 = (R::abs(branch_6[4]) + (v91 + (v92 + v93))) / abs_t;
                let v95 = R::splat(4.450147717014403e-308) + R::abs(branch_6[5]);
                [v94 + v95]
            } else { [t; 1] };
            let v96 = R::select_less(t, R::splat(5e-324), R::splat(branch_7[0]), branch_8[0]);
            let v97 = R::splat(0.4) * v96;
            let v98 = R::select_less(v97, v76, R::splat(0.0), v97);
            let each_3 = rt::refine_lanes(v75, v98, [t, v75, v76, v98], |[x8, x9, x10, x11]| {
                let array_3 = [self.median, self.sigma, x8];
                let results_3 = [rt::refine(&Lognormal_tables::T9, &array_3, x9, x11, x10)];
                [results_3[0]]
            });
            [each_3[0]]
        } else { [t; 1] };
        [each_1[0], branch_4[0], branch_9[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 3> for LognormalGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let v22 = t * R::splat(self.one_over_median);
        let ln_v22 = R::ln(v22);
        let ln_v22_over_sigma = ln_v22 / R::splat(self.sigma);
        let v23 = -ln_v22_over_sigma;
        let normal_cdf_v23 = R::normal_cdf(v23);
        let v24 = R::splat(1.0) - normal_cdf_v23;
        let one_over_v22 = R::splat(1.0) / v22;
        let ln_v22_ln_v22 = ln_v22 * ln_v22;
        let v25 = ln_v22_ln_v22 * R::splat(self.half_over_sigma_sigma);
        let exp_neg_v25 = R::exp(-v25);
        let v26 = -9.094947017729282e-13 + -9.094947017729282e-13;
        let product0_3 = rt::product0(f64::INFINITY, self.half_over_sigma_sigma);
        let v27 = if 3.552713678800501e-15 < v26 { 0.0 } else { -self.half_over_sigma_sigma };
        let v28 = if v26 < -3.552713678800501e-15 { -product0_3 } else { v27 };
        let exp_v28 = rt::exp(v28);
        let product0_4 = rt::product0(self.pow_1_over_sigma, exp_v28);
        let product0_5 = rt::product0(f64::INFINITY, product0_4);
        let v29 = exp_neg_v25 * R::splat(self.pow_1_over_sigma);
        let v29_over_t = v29 / t;
        let v30 = R::select_less(t, R::splat(5e-324), R::splat(product0_5), v29_over_t);
        let v31 = v30 / normal_cdf_v23;
        let abs_t = R::abs(t);
        let abs_v22 = R::abs(v22);
        let v32 = R::times_plus(R::splat(self.v2), abs_t, R::splat(4.450147717014403e-308) + abs_v22);
        let abs_5 = R::abs(one_over_v22);
        let abs_ln_v22 = R::abs(ln_v22);
        let v33 = R::times_plus(R::splat(2.0), abs_ln_v22, R::splat(4.450147717014403e-308));
        let v34 = R::product0(v32, abs_5) + v33;
        let v35 = R::splat(4.450147717014403e-308) + R::abs(ln_v22_over_sigma);
        let v36 = R::select_less(normal_cdf_v23, v24, normal_cdf_v23, v24);
        let product0_6 = R::product0(v34 / R::splat(self.abs_sigma) + v35, R::abs(v36 * (R::splat(0.8) + R::abs(v23))));
        let abs_normal_cdf_v23 = R::abs(normal_cdf_v23);
        let v37 = R::times_plus(R::splat(12.0), abs_normal_cdf_v23, R::splat(4.450147717014403e-308));
        let product0_6_plus_v37 = product0_6 + v37;
        let abs_ln_v22_v34 = abs_ln_v22 * v34;
        let abs_ln_v22_ln_v22 = R::abs(ln_v22_ln_v22);
        let v38 = R::splat(4.450147717014403e-308) + abs_ln_v22_ln_v22 + (abs_ln_v22_v34 + abs_ln_v22_v34);
        let v39 = R::times_plus(v38, R::splat(self.abs_1), abs_ln_v22_ln_v22 * R::splat(self.v4));
        let v40 = R::splat(4.450147717014403e-308) + R::abs(v25) + v39;
        let v41 = R::times_plus(R::splat(2.0), exp_neg_v25, R::splat(4.450147717014403e-308));
        let v42 = R::product0(exp_neg_v25, v40) + v41;
        let v43 = 4.450147717014403e-308 + rt::abs(product0_3);
        let v44 = if 3.552713678800501e-15 < v26 { 0.0 } else { self.v4 };
        let v45 = if v26 < -3.552713678800501e-15 { f64::INFINITY * self.v4 + v43 } else { v44 };
        let v46 = rt::product0(exp_v28, v45) + (4.450147717014403e-308 + 2.0 * exp_v28);
        let v47 = 4.450147717014403e-308 + rt::abs(product0_4);
        let v48 = v47 + (exp_v28 * self.v6 + self.abs_2 * v46);
        let v49 = 4.450147717014403e-308 + rt::abs(product0_5);
        let branch_1 = if !R::all_less(t, R::splat(5e-324)) {
            let v50 = R::times_plus(v42, R::splat(self.abs_2), exp_neg_v25 * R::splat(self.v6));
            let v51 = R::splat(4.450147717014403e-308) + R::abs(v29) + v50;
            let v52 = R::splat(4.450147717014403e-308) + R::abs(v29_over_t);
            [v51 / abs_t + v52]
        } else { [t; 1] };
        let v53 = R::select_less(t, R::splat(5e-324), R::splat(f64::INFINITY * v48 + v49), branch_1[0]);
        let abs_v31 = R::abs(v31);
        let v54 = R::times_plus(product0_6_plus_v37, abs_v31, v53) / abs_normal_cdf_v23;
        let v55 = v54 + (R::splat(4.450147717014403e-308) + abs_v31);
        let v56 = v55 * (R::select_less(abs_v31, R::splat(1e-50), R::splat(0.4), R::splat(1.0)));
        let each_1 = rt::refine_lanes(v31, v56, [t, v31, v56], |[x1, x2, x3]| {
            let array_1 = [self.median, self.sigma, x1];
            let results_1 = [rt::refine(&Lognormal_tables::T3, &array_1, x2, x3, 0.0)];
            let v57 = results_1[0];
            [v57]
        });
        let abs_6 = R::abs(each_1[0]);
        let branch_4 = if wanted[1] {
            let exp_neg_v25_v9 = exp_neg_v25 * R::splat(self.v9);
            let branch_2 = if !R::all_less(t, R::splat(5e-324)) {
                let product0_7 = R::product0(t, R::splat(self.v8));
                let v58 = one_over_v22 * product0_7;
                let ln_v22_v58 = ln_v22 * v58;
                let v59 = ln_v22_v58 + ln_v22_v58;
                let v60 = R::splat(self.half_over_sigma_sigma) * v59;
                let product0_8 = R::product0(exp_neg_v25, v60);
                let v61 = R::splat(self.pow_1_over_sigma) * product0_8;
                let v61_over_t = v61 / t;
                [product0_7, v58, ln_v22_v58, v59, v60, product0_8, v61, v61_over_t]
            } else { [t; 8] };
            let v62 = R::select_less(t, R::splat(5e-324), R::splat(0.0), branch_2[7]);
            let v31_exp_neg_v25_v9 = v31 * exp_neg_v25_v9;
            let v63 = v62 - v31_exp_neg_v25_v9;
            let v64 = v63 / normal_cdf_v23;
            let abs_exp_neg_v25_v9 = R::abs(exp_neg_v25_v9);
            let v65 = R::splat(4.450147717014403e-308) + abs_exp_neg_v25_v9;
            let v66 = R::times_plus(v42, R::splat(self.abs_v9), exp_neg_v25 * R::splat(self.v16));
            let branch_3 = if !R::all_less(t, R::splat(5e-324)) {
                let v67 = v32 * abs_5 / abs_v22 + (R::splat(4.450147717014403e-308) + abs_5);
                let abs_7 = R::abs(branch_2[0]);
                let v68 = R::times_plus(abs_t, R::splat(self.v17), R::splat(4.450147717014403e-308) + abs_7);
                let abs_8 = R::abs(branch_2[1]);
                let v69 = R::splat(4.450147717014403e-308) + abs_8 + R::times_plus(v67, abs_7, abs_5 * v68);
                let v70 = R::splat(4.450147717014403e-308) + R::abs(branch_2[2]);
                let v71 = v70 + R::times_plus(v34, abs_8, abs_ln_v22 * v69);
                let abs_9 = R::abs(branch_2[3]);
                let abs_10 = R::abs(branch_2[4]);
                let v72 = R::times_plus(R::splat(self.v4), abs_9, R::splat(self.abs_1) * (abs_9 + (v71 + v71)));
                let v73 = exp_neg_v25 * (R::splat(4.450147717014403e-308) + abs_10 + v72);
                let abs_11 = R::abs(branch_2[5]);
                let v74 = R::splat(4.450147717014403e-308) + abs_11 + R::times_plus(v42, abs_10, v73);
                let v75 = R::splat(4.450147717014403e-308) + R::abs(branch_2[6]);
                let v76 = v75 + R::times_plus(R::splat(self.v6), abs_11, R::splat(self.abs_2) * v74);
                let v77 = R::splat(4.450147717014403e-308) + R::abs(branch_2[7]);
                [v76 / abs_t + v77]
            } else { [t; 1] };
            let v78 = R::select_less(t, R::splat(5e-324), R::splat(0.0), branch_3[0]);
            let v79 = R::splat(3600.0) * (R::splat(self.v14) * abs_6);
            let v80 = R::splat(4.450147717014403e-308) + R::abs(v31_exp_neg_v25_v9);
            let v81 = R::times_plus(v55, abs_exp_neg_v25_v9, abs_v31 * (v65 + v66));
            let abs_v64 = R::abs(v64);
            let v82 = R::times_plus(product0_6_plus_v37, abs_v64, R::abs(v63) + (v78 + (v80 + v81)));
            let v83 = v82 / abs_normal_cdf_v23 + (R::splat(4.450147717014403e-308) + abs_v64);
            let v84 = R::splat(0.4) * v83;
            let v85 = R::select_less(v84, v79, R::splat(0.0), v84);
            let each_2 = rt::refine_lanes(v64, v85, [t, v64, v79, v85], |[x4, x5, x6, x7]| {
                let array_2 = [self.median, self.sigma, x4];
                let results_2 = [rt::refine(&Lognormal_tables::T7, &array_2, x5, x7, x6)];
                [results_2[0]]
            });
            [each_2[0]]
        } else { [t; 1] };
        let branch_9 = if wanted[2] {
            let product0_9 = R::product0(ln_v22, exp_neg_v25);
            let product0_10 = R::product0(R::splat(self.pow_2), product0_9);
            let v86 = product0_10 / R::splat(self.sigma_sigma_1);
            let branch_5 = if R::any_less(t, R::splat(5e-324)) {
                let product0_11 = rt::product0(f64::INFINITY, self.v11_over_sigma_sigma_1);
                let v87 = if 3.552713678800501e-15 < v26 { 0.0 } else { self.v11_over_sigma_sigma_1 };
                let v88 = if v26 < -3.552713678800501e-15 { product0_11 } else { v87 };
                let product0_12 = rt::product0(exp_v28, v88);
                let product0_13 = rt::product0(exp_v28, self.v10);
                let product0_14 = rt::product0(self.pow_1_over_sigma, product0_12);
                let v89 = product0_14 - product0_13;
                let product0_15 = rt::product0(f64::INFINITY, v89);
                [product0_11, v88, product0_12, product0_13, product0_14, v89, product0_15]
            } else { [0.0; 7] };
            let branch_6 = if !R::all_less(t, R::splat(5e-324)) {
                let product0_16 = R::product0(ln_v22_ln_v22, R::splat(self.v11_over_sigma_sigma_1));
                let product0_17 = R::product0(exp_neg_v25, product0_16);
                let v90 = R::splat(self.pow_1_over_sigma) * product0_17;
                let product0_18 = R::product0(exp_neg_v25, R::splat(self.v10));
                let v90_minus_product0_18 = v90 - product0_18;
                let v91 = v90_minus_product0_18 / t;
                [product0_16, product0_17, v90, product0_18, v90_minus_product0_18, v91]
            } else { [t; 6] };
            let v92 = R::select_less(t, R::splat(5e-324), R::splat(branch_5[6]), branch_6[5]);
            let v31_v86 = v31 * v86;
            let v92_minus_v31_v86 = v92 - v31_v86;
            let v93 = v92_minus_v31_v86 / normal_cdf_v23;
            let abs_product0_9 = R::abs(product0_9);
            let v94 = R::splat(4.450147717014403e-308) + abs_product0_9 + R::times_plus(exp_neg_v25, v34, abs_ln_v22 * v42);
            let v95 = R::splat(4.450147717014403e-308) + R::abs(product0_10);
            let v96 = R::times_plus(R::splat(self.v13), abs_product0_9, R::splat(self.abs_pow_2) * v94);
            let abs_v86 = R::abs(v86);
            let v97 = R::times_plus(R::splat(self.v12), abs_v86, v95 + v96) / R::splat(self.abs_sigma_sigma_1);
            let branch_7 = if R::any_less(t, R::splat(5e-324)) {
                let v98 = 4.450147717014403e-308 + rt::abs(branch_5[0]);
                let v99 = if 3.552713678800501e-15 < v26 { 0.0 } else { self.v21 };
                let v100 = if v26 < -3.552713678800501e-15 { f64::INFINITY * self.v21 + v98 } else { v99 };
                let abs_12 = rt::abs(branch_5[2]);
                let v101 = v46 * rt::abs(branch_5[1]) + exp_v28 * v100;
                let v102 = 4.450147717014403e-308 + rt::abs(branch_5[3]);
                let v103 = v102 + (v46 * self.abs_v10 + exp_v28 * self.v19);
                let v104 = self.abs_2 * (4.450147717014403e-308 + abs_12 + v101);
                let v105 = 4.450147717014403e-308 + rt::abs(branch_5[4]);
                let v106 = rt::abs(branch_5[5]) + (v103 + (v105 + (self.v6 * abs_12 + v104)));
                let v107 = 4.450147717014403e-308 + rt::abs(branch_5[6]);
                [f64::INFINITY * v106 + v107]
            } else { [0.0; 1] };
            let branch_8 = if !R::all_less(t, R::splat(5e-324)) {
                let abs_13 = R::abs(branch_6[0]);
                let v108 = R::times_plus(v38, R::splat(self.abs_4), abs_ln_v22_ln_v22 * R::splat(self.v21));
                let v109 = exp_neg_v25 * (R::splat(4.450147717014403e-308) + abs_13 + v108);
                let abs_14 = R::abs(branch_6[1]);
                let v110 = R::splat(4.450147717014403e-308) + abs_14 + R::times_plus(v42, abs_13, v109);
                let v111 = R::splat(4.450147717014403e-308) + R::abs(branch_6[2]);
                let v112 = v111 + R::times_plus(R::splat(self.v6), abs_14, R::splat(self.abs_2) * v110);
                let v113 = R::splat(4.450147717014403e-308) + R::abs(branch_6[3]);
                let v114 = R::times_plus(v42, R::splat(self.abs_v10), exp_neg_v25 * R::splat(self.v19));
                let v115 = R::abs(branch_6[4]) + (v112 + (v113 + v114));
                let v116 = R::splat(4.450147717014403e-308) + R::abs(branch_6[5]);
                [v115 / abs_t + v116]
            } else { [t; 1] };
            let v117 = R::select_less(t, R::splat(5e-324), R::splat(branch_7[0]), branch_8[0]);
            let v118 = R::splat(3600.0) * (abs_6 * R::splat(self.v18));
            let v119 = abs_v31 * (v97 + (R::splat(4.450147717014403e-308) + abs_v86));
            let v120 = R::splat(4.450147717014403e-308) + R::abs(v31_v86) + R::times_plus(v55, abs_v86, v119);
            let abs_v93 = R::abs(v93);
            let v121 = R::times_plus(product0_6_plus_v37, abs_v93, R::abs(v92_minus_v31_v86) + (v117 + v120));
            let v122 = v121 / abs_normal_cdf_v23 + (R::splat(4.450147717014403e-308) + abs_v93);
            let v123 = R::splat(0.4) * v122;
            let v124 = R::select_less(v123, v118, R::splat(0.0), v123);
            let each_3 = rt::refine_lanes(v93, v124, [t, v93, v118, v124], |[x8, x9, x10, x11]| {
                let array_3 = [self.median, self.sigma, x8];
                let results_3 = [rt::refine(&Lognormal_tables::T10, &array_3, x9, x11, x10)];
                [results_3[0]]
            });
            [each_3[0]]
        } else { [t; 1] };
        [each_1[0], branch_4[0], branch_9[0]]
    }
}

impl LognormalGradient {
    const UNDEFINED: (f64, LognormalSlopes) = (f64::NAN, LognormalSlopes {
        median: f64::NAN, sigma: f64::NAN
    });

    /// The derivatives of the reliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn reliability(&self, t: f64) -> LognormalSlopes {
        self.reliability_with_value(t).1
    }

    /// The value and the derivatives of the reliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn reliability_with_value(&self, t: f64) -> (f64, LognormalSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<0, 3>::at(self, t, [true; 3]);
        (out[0], LognormalSlopes { median: out[1], sigma: out[2] })
    }

    /// Writes the reliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn reliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: LognormalSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.median, slopes.sigma];
        rt::fill::<0, 3>(self, times, out);
    }

    /// The derivatives of the unreliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn unreliability(&self, t: f64) -> LognormalSlopes {
        self.unreliability_with_value(t).1
    }

    /// The value and the derivatives of the unreliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn unreliability_with_value(&self, t: f64) -> (f64, LognormalSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<1, 3>::at(self, t, [true; 3]);
        (out[0], LognormalSlopes { median: out[1], sigma: out[2] })
    }

    /// Writes the unreliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn unreliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: LognormalSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.median, slopes.sigma];
        rt::fill::<1, 3>(self, times, out);
    }

    /// The derivatives of the density at `t` hours.
    #[inline]
    #[must_use]
    pub fn density(&self, t: f64) -> LognormalSlopes {
        self.density_with_value(t).1
    }

    /// The value and the derivatives of the density at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn density_with_value(&self, t: f64) -> (f64, LognormalSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<2, 3>::at(self, t, [true; 3]);
        (out[0], LognormalSlopes { median: out[1], sigma: out[2] })
    }

    /// Writes the density at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn density_into(
        &self, times: &[f64], values: &mut [f64], slopes: LognormalSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.median, slopes.sigma];
        rt::fill::<2, 3>(self, times, out);
    }

    /// The derivatives of the hazard at `t` hours.
    #[inline]
    #[must_use]
    pub fn hazard(&self, t: f64) -> LognormalSlopes {
        self.hazard_with_value(t).1
    }

    /// The value and the derivatives of the hazard at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn hazard_with_value(&self, t: f64) -> (f64, LognormalSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<3, 3>::at(self, t, [true; 3]);
        (out[0], LognormalSlopes { median: out[1], sigma: out[2] })
    }

    /// Writes the hazard at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn hazard_into(
        &self, times: &[f64], values: &mut [f64], slopes: LognormalSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.median, slopes.sigma];
        rt::fill::<3, 3>(self, times, out);
    }

    /// The derivatives of the mean time to failure.
    #[inline]
    #[must_use]
    pub fn mttf(&self) -> LognormalSlopes {
        self.mttf_with_value().1
    }

    /// The value and the derivatives of the mean time to failure, which share their work.
    #[inline]
    #[must_use]
    pub fn mttf_with_value(&self) -> (f64, LognormalSlopes) {
        let sigma_plus_sigma_1 = self.sigma + self.sigma;
        let half_sigma_sigma_1 = 0.5 * self.sigma_sigma_1;
        let exp_divided2_1 = rt::exp_divided2(half_sigma_sigma_1, 0.0);
        let v22 = self.sigma_sigma_1 * self.sigma_sigma_1;
        let v23 = 2.0 * self.sigma_sigma_1 + (4.0 + exp_divided2_1 * v22);
        let v24 = 0.25 * self.median;
        let exp_divided_1 = rt::exp_divided(&mut [0.0, half_sigma_sigma_1, half_sigma_sigma_1, 0.0]);
        let v25 = v22 * (0.5 * sigma_plus_sigma_1 * exp_divided_1);
        let v26 = self.sigma_sigma_1 * sigma_plus_sigma_1;
        let v27 = 2.0 * sigma_plus_sigma_1 + (v25 + exp_divided2_1 * (v26 + v26));
        (v23 * v24, LognormalSlopes { median: 0.25 * v23, sigma: v24 * v27 })
    }
}

mod Lognormal_tables {
    pub(super) static T0: [[u32; 3]; 131] = [
        [0, 1, 10], [1, 2, 0], [3, 0, 0], [1, 0, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [11, 0, 0], [10, 0, 0], [15, 0, 0], [1, 1, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [11, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [11, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [16, 0, 0], [0, 0, 2], [11, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [11, 0, 0], [10, 0, 0], [11, 0, 0], [5, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [11, 0, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0], [1, 0, 0], [3, 0, 0], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [15, 0, 0], [0, 0, 2], [11, 0, 0], [10, 0, 0],
        [1, 1, 0], [3, 0, 0], [0, 0, 2], [11, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [12, 1, 0], [10, 0, 0], [9, 1, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [11, 0, 0], [10, 0, 0], [4, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [11, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [11, 0, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0], [1, 0, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [11, 0, 0], [10, 0, 0], [15, 0, 0], [0, 0, 2], [11, 0, 0], [10, 0, 0], [1, 1, 0],
        [3, 0, 0], [0, 0, 2], [11, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [12, 1, 0], [10, 0, 0], [8, 0, 0]
    ];
    pub(super) static T1: [[u32; 3]; 135] = [
        [0, 1, 10], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 2, 0], [3, 0, 0], [1, 0, 0], [3, 0, 0],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [15, 0, 0], [10, 0, 0], [1, 1, 0],
        [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 1],
        [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [16, 0, 0], [0, 0, 2], [11, 0, 0],
        [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [11, 0, 0],
        [5, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [1, 2, 0],
        [3, 0, 0], [1, 0, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [15, 0, 0], [0, 0, 2], [11, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [0, 0, 2], [11, 0, 0],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [12, 1, 0], [10, 0, 0], [9, 1, 0],
        [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [4, 0, 0],
        [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [0, 0, 1],
        [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0],
        [1, 0, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [15, 0, 0],
        [0, 0, 2], [11, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [0, 0, 2], [11, 0, 0], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [12, 1, 0], [10, 0, 0], [8, 0, 0]
    ];
    pub(super) static T2: [[u32; 3]; 66] = [
        [0, 0, 6], [0, 0, 2], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [16, 0, 0], [0, 0, 2], [11, 0, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [0, 0, 2],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0], [11, 0, 0], [0, 0, 0],
        [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0],
        [1, 2, 0], [3, 0, 0], [1, 0, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [15, 0, 0], [0, 0, 2], [11, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [0, 0, 2],
        [11, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [14, 0, 0], [10, 0, 0],
        [1, 2, 0], [3, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [11, 0, 0], [10, 0, 0]
    ];
    pub(super) static T3: [[u32; 3]; 171] = [
        [0, 2, 11], [0, 0, 2], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [16, 0, 0], [0, 0, 2], [11, 0, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [0, 0, 2],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0], [11, 0, 0], [0, 0, 0],
        [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0],
        [1, 2, 0], [3, 0, 0], [1, 0, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [15, 0, 0], [5, 0, 0], [0, 0, 2], [11, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0],
        [0, 0, 2], [11, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [14, 0, 0],
        [10, 0, 0], [1, 2, 0], [3, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [4, 0, 0], [1, 1, 0],
        [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 1],
        [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [16, 0, 0], [0, 0, 2], [11, 0, 0],
        [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [11, 0, 0],
        [5, 1, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [4, 0, 0],
        [0, 0, 2], [11, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [0, 0, 2], [11, 0, 0], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [12, 1, 0], [10, 0, 0], [9, 1, 0], [0, 0, 1],
        [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [4, 1, 0], [0, 0, 1],
        [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [4, 0, 0], [0, 0, 2], [11, 0, 0],
        [10, 0, 0], [1, 1, 0], [3, 0, 0], [0, 0, 2], [11, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [11, 0, 0], [10, 0, 0], [12, 1, 0], [10, 0, 0], [8, 0, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [11, 0, 0], [10, 0, 0]
    ];
    pub(super) static T5: [[u32; 3]; 66] = [
        [0, 0, 6], [0, 0, 2], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [16, 0, 0], [0, 0, 2], [11, 0, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [0, 0, 2],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0], [11, 0, 0], [0, 0, 0],
        [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0],
        [1, 2, 0], [3, 0, 0], [1, 0, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [15, 0, 0], [0, 0, 2], [11, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [0, 0, 2],
        [11, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [14, 0, 0], [10, 0, 0],
        [1, 1, 0], [3, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [11, 0, 0], [10, 0, 0]
    ];
    pub(super) static T6: [[u32; 3]; 74] = [
        [0, 1, 6], [0, 0, 2], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [16, 0, 0], [0, 0, 2], [11, 0, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [0, 0, 2],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0], [11, 0, 0], [0, 0, 0],
        [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0],
        [1, 2, 0], [3, 0, 0], [1, 0, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [15, 0, 0], [5, 0, 0], [0, 0, 2], [11, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0],
        [0, 0, 2], [11, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [14, 0, 0],
        [10, 0, 0], [4, 0, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0], [1, 1, 0], [3, 0, 0], [0, 0, 3],
        [11, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [11, 0, 0], [10, 0, 0]
    ];
    pub(super) static T7: [[u32; 3]; 220] = [
        [0, 5, 11], [0, 0, 2], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [16, 0, 0], [0, 0, 2], [11, 0, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [0, 0, 2],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0], [11, 0, 0], [5, 0, 0],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 2, 0], [3, 0, 0],
        [1, 0, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [15, 0, 0],
        [5, 1, 0], [0, 0, 2], [11, 0, 0], [5, 2, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [0, 0, 2],
        [11, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [14, 0, 0], [10, 0, 0],
        [4, 0, 0], [10, 0, 0], [4, 1, 0], [1, 1, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [11, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [11, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [16, 0, 0], [0, 0, 2], [11, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [11, 0, 0], [10, 0, 0], [11, 0, 0], [5, 3, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [11, 0, 0], [10, 0, 0], [4, 2, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [0, 0, 2],
        [11, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [12, 1, 0], [10, 0, 0],
        [9, 1, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [4, 3, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [4, 2, 0],
        [10, 0, 0], [1, 1, 0], [3, 0, 0], [0, 0, 2], [11, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [11, 0, 0], [10, 0, 0], [12, 1, 0], [10, 0, 0], [8, 0, 0], [5, 4, 0], [0, 0, 2], [11, 0, 0],
        [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [11, 0, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0], [4, 2, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0],
        [0, 0, 2], [11, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [14, 0, 0],
        [4, 1, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [0, 0, 2], [11, 0, 0], [1, 0, 0], [3, 0, 0],
        [10, 0, 0], [4, 4, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [9, 0, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0]
    ];
    pub(super) static T8: [[u32; 3]; 68] = [
        [0, 1, 6], [0, 0, 2], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [16, 0, 0], [0, 0, 2], [11, 0, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [0, 0, 2],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0], [11, 0, 0], [0, 0, 0],
        [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0],
        [1, 2, 0], [3, 0, 0], [1, 0, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [15, 0, 0], [5, 0, 0], [0, 0, 2], [11, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0],
        [0, 0, 2], [11, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [14, 0, 0],
        [10, 0, 0], [4, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [0, 0, 2], [11, 0, 0], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0]
    ];
    pub(super) static T9: [[u32; 3]; 87] = [
        [0, 2, 6], [0, 0, 2], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [16, 0, 0], [0, 0, 2], [11, 0, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [0, 0, 2],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0], [11, 0, 0], [0, 0, 0],
        [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0],
        [1, 2, 0], [3, 0, 0], [1, 0, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [15, 0, 0], [0, 0, 2], [11, 0, 0], [5, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0],
        [0, 0, 2], [11, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [14, 0, 0],
        [5, 1, 0], [4, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [0, 0, 4], [11, 0, 0], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [4, 1, 0], [1, 1, 0], [3, 0, 0], [0, 0, 2],
        [11, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0], [10, 0, 0],
        [1, 2, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0]
    ];
    pub(super) static T10: [[u32; 3]; 229] = [
        [0, 6, 12], [0, 0, 2], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [16, 0, 0], [0, 0, 2], [11, 0, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [0, 0, 2],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0], [11, 0, 0], [5, 0, 0],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 2, 0], [3, 0, 0],
        [1, 0, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [15, 0, 0],
        [5, 1, 0], [0, 0, 2], [11, 0, 0], [5, 2, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [0, 0, 2],
        [11, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [14, 0, 0], [10, 0, 0],
        [4, 0, 0], [10, 0, 0], [4, 1, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [0, 0, 3], [11, 0, 0],
        [4, 1, 0], [1, 1, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [0, 0, 1], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [16, 0, 0],
        [0, 0, 2], [11, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [11, 0, 0], [5, 3, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [11, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [4, 2, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [0, 0, 2], [11, 0, 0], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [12, 1, 0], [10, 0, 0], [9, 1, 0], [0, 0, 1],
        [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [4, 3, 0], [0, 0, 1],
        [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [4, 2, 0], [10, 0, 0], [1, 1, 0],
        [3, 0, 0], [0, 0, 2], [11, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [12, 1, 0], [10, 0, 0], [8, 0, 0], [5, 4, 0], [0, 0, 2], [11, 0, 0], [10, 0, 0], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0], [4, 2, 0], [10, 0, 0], [1, 1, 0],
        [3, 0, 0], [0, 0, 2], [11, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [14, 0, 0], [5, 5, 0], [4, 2, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [0, 0, 4], [11, 0, 0],
        [4, 4, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 0, 0],
        [4, 5, 0], [1, 1, 0], [3, 0, 0], [0, 0, 2], [11, 0, 0], [4, 4, 0], [10, 0, 0], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0]
    ];
}

/// The normal law. What it puts before time 0 has failed at the start, so keep `mean` above some 5 times `sigma`.
///
/// # Accuracy
/// - reliability: proved, to 21 x roundings; gradient: proved, to 16 x roundings
/// - unreliability: proved, to 22 x roundings; gradient: proved, to 16 x roundings
/// - density: proved, to 13 x roundings; gradient: checked at run time
/// - hazard: proved, to 35 x roundings; gradient: checked at run time
/// - mttf: checked at run time; gradient: probes alone
/// - linearized reliability: as written, with no bound
/// - linearized unreliability: as written, with no bound
/// - linearized density: proved, to 12 x roundings
/// - linearized hazard: proved, to 28 x roundings
///
/// A rounding is 1.1e-16, and x is the greatest exponent or count, or 1 if that is more.
/// A result that fails its check is NaN, unless it is known to 1e-10.
/// A derivative on probes alone may lose digits where it is far below quantity/parameter.
#[derive(Clone, Copy, Debug)]
pub struct Normal {
    mean: f64,
    sigma: f64,
    one_over_sigma: f64,
    half_over_sigma_sigma: f64,
    v1: f64,
}

impl Normal {
    /// Checks the parameters, and works out all that does not depend on time.
    ///
    /// # Errors
    /// Unless all of this holds:
    /// - `mean` is a finite time in hours, 0 or more
    /// - `sigma` is a finite time in hours, 0 or more
    /// - `sigma > 0`
    #[inline(always)]
    pub fn new(mean: f64, sigma: f64) -> ::core::result::Result<Self, rt::DomainError> {
        let mean = rt::nonnegative("mean", mean)?;
        let sigma = rt::nonnegative("sigma", sigma)?;
        if !(0.0 < sigma) {
            return Err(rt::DomainError::new("sigma", sigma, "sigma > 0"));
        }
        let one_over_sigma = 1.0 / sigma;
        let half_over_sigma_sigma = 0.5 / (sigma * sigma);
        let v1 = rt::pow(2.0 * 3.141592653589793, -0.5) / sigma;
        Ok(Normal { mean, sigma, one_over_sigma, half_over_sigma_sigma, v1 })
    }

    /// Its forms to leading order in the rates.
    #[inline(always)]
    #[must_use]
    pub fn linearized(&self) -> NormalLinearized {
        let normal_cdf_1 = rt::normal_cdf(self.mean / self.sigma);
        let v2 = 0.5 * (self.mean * self.mean) / (self.sigma * self.sigma);
        let exp_neg_v2 = rt::exp(-v2);
        let v3 = rt::pow(3.141592653589793, -0.5) * (0.5 * rt::sqrt(2.0));
        let v3_over_sigma = v3 / self.sigma;
        let one_minus_normal_cdf_1 = 1.0 - normal_cdf_1;
        let v4 = exp_neg_v2 * v3_over_sigma;
        let v5 = exp_neg_v2 * (v3 / (self.sigma * normal_cdf_1));
        NormalLinearized {
            mean: self.mean, sigma: self.sigma, normal_cdf_1, exp_neg_v2, v3_over_sigma,
            one_minus_normal_cdf_1, v4, v5
        }
    }

    /// Its derivatives by the continuous parameters.
    #[inline(always)]
    #[must_use]
    pub fn gradient(&self) -> NormalGradient {
        let sigma_sigma = self.sigma * self.sigma;
        let v2 = 2.0 * 3.141592653589793;
        let pow_1 = rt::pow(v2, -0.5);
        let pow_1_over_sigma_sigma = pow_1 / sigma_sigma;
        let sigma_plus_sigma = self.sigma + self.sigma;
        let v3 = self.half_over_sigma_sigma * sigma_plus_sigma;
        let v3_over_sigma_sigma = v3 / sigma_sigma;
        let v1_over_sigma = self.v1 / self.sigma;
        let v4 = 0.1 / rt::max(rt::abs(self.mean), 1.0);
        let abs_sigma = rt::abs(self.sigma);
        let abs_sigma_sigma = rt::abs(sigma_sigma);
        let v5 = 4.450147717014403e-308 + abs_sigma_sigma;
        let abs_1 = rt::abs(self.half_over_sigma_sigma);
        let v6 = v5 * abs_1 / abs_sigma_sigma + (4.450147717014403e-308 + abs_1);
        let product0_1 = rt::product0(v2 + (4.450147717014403e-308 + rt::abs(v2)), rt::abs(rt::product0(pow_1, 0.5 / v2)));
        let v7 = 4.450147717014403e-308 + 2.0 * rt::abs(pow_1);
        let product0_1_plus_v7 = product0_1 + v7;
        let abs_v1 = rt::abs(self.v1);
        let v8 = product0_1_plus_v7 / abs_sigma + (4.450147717014403e-308 + abs_v1);
        let abs_2 = rt::abs(self.one_over_sigma);
        let v9 = 4.450147717014403e-308 + abs_2;
        let v10 = 0.1 / rt::max(abs_sigma, 1.0);
        let abs_3 = rt::abs(sigma_plus_sigma);
        let v11 = 4.450147717014403e-308 + rt::abs(v3) + (v6 * abs_3 + abs_1 * abs_3);
        let abs_4 = rt::abs(v3_over_sigma_sigma);
        let v12 = (v11 + v5 * abs_4) / abs_sigma_sigma + (4.450147717014403e-308 + abs_4);
        let abs_5 = rt::abs(v1_over_sigma);
        let v13 = v8 / abs_sigma + (4.450147717014403e-308 + abs_5);
        let abs_6 = rt::abs(pow_1_over_sigma_sigma);
        let v14 = (product0_1_plus_v7 + v5 * abs_6) / abs_sigma_sigma;
        let v15 = v14 + (4.450147717014403e-308 + abs_6);
        NormalGradient {
            mean: self.mean, sigma: self.sigma, one_over_sigma: self.one_over_sigma,
            half_over_sigma_sigma: self.half_over_sigma_sigma, v1: self.v1, pow_1_over_sigma_sigma,
            v3_over_sigma_sigma, v1_over_sigma, v4, abs_1, v6, abs_v1, v8, abs_2, v9, v10, abs_4,
            v12, abs_5, v13, abs_6, v15
        }
    }
}

#[doc(hidden)]
impl rt::Curve<0, 1> for Normal {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let normal_cdf_1 = R::normal_cdf((R::splat(self.mean) - t) * R::splat(self.one_over_sigma));
        [normal_cdf_1]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 1> for Normal {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let v2 = (R::splat(self.mean) - t) * R::splat(self.one_over_sigma);
        let normal_cdf_v2 = R::normal_cdf(v2);
        let branch_1 = if !R::all_less(normal_cdf_v2, R::splat(0.5)) {
            [R::normal_cdf(-v2)]
        } else { [t; 1] };
        let v3 = R::select_less(normal_cdf_v2, R::splat(0.5), R::splat(1.0) - normal_cdf_v2, branch_1[0]);
        [v3]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 1> for Normal {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let mean_minus_t = R::splat(self.mean) - t;
        let v2 = mean_minus_t * mean_minus_t * R::splat(self.half_over_sigma_sigma);
        [R::exp(-v2) * R::splat(self.v1)]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 1> for Normal {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let mean_minus_t = R::splat(self.mean) - t;
        let normal_cdf_1 = R::normal_cdf(mean_minus_t * R::splat(self.one_over_sigma));
        let v2 = mean_minus_t * mean_minus_t * R::splat(self.half_over_sigma_sigma);
        let v3 = R::exp(-v2) * R::splat(self.v1) / normal_cdf_1;
        let v4 = R::select_less(normal_cdf_1, R::splat(1e-280), R::splat(f64::INFINITY), R::splat(0.0));
        let each_1 = rt::refine_lanes(v3, v4, [t, v3, v4], |[x1, x2, x3]| {
            let array_1 = [self.mean, self.sigma, x1];
            let results_1 = [rt::refine(&Normal_tables::T0, &array_1, x2, x3, 0.0)];
            [results_1[0]]
        });
        [each_1[0]]
    }
}

impl rt::Block for Normal {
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
            let normal_cdf_1 = rt::normal_cdf(self.one_over_sigma * (self.mean - u));
            let array_1 = [normal_cdf_1];
            row[..1].copy_from_slice(&array_1);
        });
        integral_1[0]
    }
}

/// The forms of `normal` to leading order in the rates.
///
/// One that has no such order is exact. `relform derive` says how far each holds.
#[derive(Clone, Copy, Debug)]
pub struct NormalLinearized {
    mean: f64,
    sigma: f64,
    normal_cdf_1: f64,
    exp_neg_v2: f64,
    v3_over_sigma: f64,
    one_minus_normal_cdf_1: f64,
    v4: f64,
    v5: f64,
}

impl NormalLinearized {
    /// The linearized reliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let product0_1 = rt::product0(self.exp_neg_v2, t * self.v3_over_sigma);
        self.normal_cdf_1 - product0_1
    }

    /// The linearized unreliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let product0_1 = rt::product0(self.exp_neg_v2, t * self.v3_over_sigma);
        product0_1 + self.one_minus_normal_cdf_1
    }

    /// The linearized density at `t` hours.
    #[must_use]
    #[inline]
    pub fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        self.v4
    }

    /// The linearized hazard at `t` hours.
    #[must_use]
    #[inline]
    pub fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        self.v5
    }
}

/// The derivatives by the parameters of `normal`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct NormalSlopes<T = f64> {
    /// The derivative by `mean`.
    pub mean: T,
    /// The derivative by `sigma`.
    pub sigma: T,
}

impl<T> NormalSlopes<T> {
    /// The derivatives in the order of the parameters.
    #[inline]
    pub fn to_array(self) -> [T; 2] {
        [self.mean, self.sigma]
    }
}

/// The gradient of each quantity of `normal`.
#[derive(Clone, Copy, Debug)]
pub struct NormalGradient {
    mean: f64,
    sigma: f64,
    one_over_sigma: f64,
    half_over_sigma_sigma: f64,
    v1: f64,
    pow_1_over_sigma_sigma: f64,
    v3_over_sigma_sigma: f64,
    v1_over_sigma: f64,
    v4: f64,
    abs_1: f64,
    v6: f64,
    abs_v1: f64,
    v8: f64,
    abs_2: f64,
    v9: f64,
    v10: f64,
    abs_4: f64,
    v12: f64,
    abs_5: f64,
    v13: f64,
    abs_6: f64,
    v15: f64,
}

#[doc(hidden)]
impl rt::Curve<0, 3> for NormalGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let mean_minus_t = R::splat(self.mean) - t;
        let v16 = mean_minus_t * mean_minus_t * R::splat(self.half_over_sigma_sigma);
        let exp_neg_v16 = R::exp(-v16);
        let branch_1 = if wanted[0] {
            let normal_cdf_1 = R::normal_cdf(mean_minus_t * R::splat(self.one_over_sigma));
            [normal_cdf_1]
        } else { [t; 1] };
        let product0_2 = R::product0(exp_neg_v16, mean_minus_t * R::splat(self.pow_1_over_sigma_sigma));
        [branch_1[0], exp_neg_v16 * R::splat(self.v1), -product0_2]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 3> for NormalGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let mean_minus_t = R::splat(self.mean) - t;
        let v16 = mean_minus_t * mean_minus_t * R::splat(self.half_over_sigma_sigma);
        let exp_neg_v16 = R::exp(-v16);
        let branch_2 = if wanted[0] {
            let v17 = mean_minus_t * R::splat(self.one_over_sigma);
            let normal_cdf_v17 = R::normal_cdf(v17);
            let branch_1 = if !R::all_less(normal_cdf_v17, R::splat(0.5)) {
                [R::normal_cdf(-v17)]
            } else { [t; 1] };
            let v18 = R::select_less(normal_cdf_v17, R::splat(0.5), R::splat(1.0) - normal_cdf_v17, branch_1[0]);
            [v18]
        } else { [t; 1] };
        let product0_2 = R::product0(exp_neg_v16, mean_minus_t * R::splat(self.pow_1_over_sigma_sigma));
        [branch_2[0], -(exp_neg_v16 * R::splat(self.v1)), product0_2]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 3> for NormalGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let mean_minus_t = R::splat(self.mean) - t;
        let v16 = mean_minus_t * mean_minus_t;
        let v17 = v16 * R::splat(self.half_over_sigma_sigma);
        let exp_neg_v17 = R::exp(-v17);
        let exp_neg_v17_v1 = exp_neg_v17 * R::splat(self.v1);
        let abs_exp_neg_v17_v1 = R::abs(exp_neg_v17_v1);
        let abs_7 = R::abs(mean_minus_t);
        let abs_7_abs_7 = abs_7 * abs_7;
        let abs_v16 = R::abs(v16);
        let v18 = R::splat(4.450147717014403e-308) + abs_v16 + (abs_7_abs_7 + abs_7_abs_7);
        let v19 = R::splat(4.450147717014403e-308) + R::abs(v17) + R::times_plus(v18, R::splat(self.abs_1), abs_v16 * R::splat(self.v6));
        let v20 = R::times_plus(R::splat(2.0), exp_neg_v17, R::splat(4.450147717014403e-308));
        let v21 = R::product0(exp_neg_v17, v19) + v20;
        let branch_1 = if wanted[1] {
            let v22 = mean_minus_t + mean_minus_t;
            let v23 = R::splat(self.half_over_sigma_sigma) * v22;
            let product0_2 = R::product0(exp_neg_v17, v23);
            let v1_product0_2 = R::splat(self.v1) * product0_2;
            let neg_v1_product0_2 = -v1_product0_2;
            let v24 = R::splat(3600.0) * (R::splat(self.v4) * abs_exp_neg_v17_v1);
            let abs_v22 = R::abs(v22);
            let abs_v23 = R::abs(v23);
            let v25 = R::times_plus(R::splat(self.v6), abs_v22, R::splat(self.abs_1) * (abs_v22 + (abs_7 + abs_7)));
            let v26 = exp_neg_v17 * (R::splat(4.450147717014403e-308) + abs_v23 + v25);
            let abs_product0_2 = R::abs(product0_2);
            let v27 = R::splat(4.450147717014403e-308) + abs_product0_2 + R::times_plus(v21, abs_v23, v26);
            let v28 = R::splat(4.450147717014403e-308) + R::abs(v1_product0_2);
            let v29 = R::times_plus(R::splat(self.v8), abs_product0_2, R::splat(self.abs_v1) * v27);
            let v30 = R::splat(0.4) * (v28 + v29);
            let v31 = R::select_less(v30, v24, R::splat(0.0), v30);
            let each_1 = rt::refine_lanes(neg_v1_product0_2, v31, [
                t, neg_v1_product0_2, v24, v31
            ], |[x1, x2, x3, x4]| {
                let array_1 = [self.mean, self.sigma, x1];
                let results_1 = [rt::refine(&Normal_tables::T2, &array_1, x2, x4, x3)];
                [results_1[0]]
            });
            [each_1[0]]
        } else { [t; 1] };
        let branch_2 = if wanted[2] {
            let product0_3 = R::product0(v16, R::splat(self.v3_over_sigma_sigma));
            let product0_4 = R::product0(exp_neg_v17, product0_3);
            let v1_product0_4 = R::splat(self.v1) * product0_4;
            let product0_5 = R::product0(exp_neg_v17, R::splat(self.v1_over_sigma));
            let v32 = v1_product0_4 - product0_5;
            let v33 = R::splat(3600.0) * (abs_exp_neg_v17_v1 * R::splat(self.v10));
            let abs_product0_3 = R::abs(product0_3);
            let v34 = R::splat(4.450147717014403e-308) + abs_product0_3 + R::times_plus(v18, R::splat(self.abs_4), abs_v16 * R::splat(self.v12));
            let abs_product0_4 = R::abs(product0_4);
            let v35 = R::splat(4.450147717014403e-308) + abs_product0_4 + R::times_plus(v21, abs_product0_3, exp_neg_v17 * v34);
            let v36 = R::splat(4.450147717014403e-308) + R::abs(v1_product0_4);
            let v37 = R::times_plus(R::splat(self.v8), abs_product0_4, R::splat(self.abs_v1) * v35);
            let v38 = R::splat(4.450147717014403e-308) + R::abs(product0_5);
            let v39 = R::times_plus(v21, R::splat(self.abs_5), exp_neg_v17 * R::splat(self.v13));
            let v40 = R::splat(0.4) * (R::abs(v32) + (v36 + v37 + (v38 + v39)));
            let v41 = R::select_less(v40, v33, R::splat(0.0), v40);
            let each_2 = rt::refine_lanes(v32, v41, [t, v32, v33, v41], |[x5, x6, x7, x8]| {
                let array_2 = [self.mean, self.sigma, x5];
                let results_2 = [rt::refine(&Normal_tables::T4, &array_2, x6, x8, x7)];
                [results_2[0]]
            });
            [each_2[0]]
        } else { [t; 1] };
        [exp_neg_v17_v1, branch_1[0], branch_2[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 3> for NormalGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let mean_minus_t = R::splat(self.mean) - t;
        let v16 = mean_minus_t * R::splat(self.one_over_sigma);
        let normal_cdf_v16 = R::normal_cdf(v16);
        let v17 = R::splat(1.0) - normal_cdf_v16;
        let v18 = mean_minus_t * mean_minus_t;
        let v19 = v18 * R::splat(self.half_over_sigma_sigma);
        let exp_neg_v19 = R::exp(-v19);
        let exp_neg_v19_v1 = exp_neg_v19 * R::splat(self.v1);
        let v20 = exp_neg_v19_v1 / normal_cdf_v16;
        let v21 = R::select_less(normal_cdf_v16, R::splat(1e-280), R::splat(f64::INFINITY), R::splat(0.0));
        let each_1 = rt::refine_lanes(v20, v21, [t, v20, v21], |[x1, x2, x3]| {
            let array_1 = [self.mean, self.sigma, x1];
            let results_1 = [rt::refine(&Normal_tables::T0, &array_1, x2, x3, 0.0)];
            let v22 = results_1[0];
            [v22]
        });
        let abs_exp_neg_v19_v1 = R::abs(exp_neg_v19_v1);
        let abs_7 = R::abs(mean_minus_t);
        let abs_7_abs_7 = abs_7 * abs_7;
        let abs_v18 = R::abs(v18);
        let v23 = R::splat(4.450147717014403e-308) + abs_v18 + (abs_7_abs_7 + abs_7_abs_7);
        let v24 = R::splat(4.450147717014403e-308) + R::abs(v19) + R::times_plus(v23, R::splat(self.abs_1), abs_v18 * R::splat(self.v6));
        let v25 = R::times_plus(R::splat(2.0), exp_neg_v19, R::splat(4.450147717014403e-308));
        let v26 = R::product0(exp_neg_v19, v24) + v25;
        let abs_8 = R::abs(each_1[0]);
        let abs_v16 = R::abs(v16);
        let v27 = R::splat(4.450147717014403e-308) + abs_v16 + R::times_plus(abs_7, R::splat(self.abs_2), abs_7 * R::splat(self.v9));
        let v28 = R::select_less(normal_cdf_v16, v17, normal_cdf_v16, v17);
        let product0_2 = R::product0(v27, R::abs(v28 * (R::splat(0.8) + abs_v16)));
        let abs_normal_cdf_v16 = R::abs(normal_cdf_v16);
        let v29 = R::times_plus(R::splat(12.0), abs_normal_cdf_v16, R::splat(4.450147717014403e-308));
        let product0_2_plus_v29 = product0_2 + v29;
        let v30 = R::splat(4.450147717014403e-308) + abs_exp_neg_v19_v1;
        let v31 = R::times_plus(v26, R::splat(self.abs_v1), exp_neg_v19 * R::splat(self.v8));
        let v30_plus_v31 = v30 + v31;
        let abs_v20 = R::abs(v20);
        let v32 = R::times_plus(product0_2_plus_v29, abs_v20, v30_plus_v31);
        let v33 = v32 / abs_normal_cdf_v16 + (R::splat(4.450147717014403e-308) + abs_v20);
        let branch_1 = if wanted[1] {
            let v34 = mean_minus_t + mean_minus_t;
            let v35 = R::splat(self.half_over_sigma_sigma) * v34;
            let product0_3 = R::product0(exp_neg_v19, v35);
            let v1_product0_3 = R::splat(self.v1) * product0_3;
            let exp_neg_v19_v1_v20 = exp_neg_v19_v1 * v20;
            let v36 = v1_product0_3 + exp_neg_v19_v1_v20;
            let v37 = v36 / normal_cdf_v16;
            let neg_v37 = -v37;
            let abs_v34 = R::abs(v34);
            let abs_v35 = R::abs(v35);
            let v38 = R::times_plus(R::splat(self.v6), abs_v34, R::splat(self.abs_1) * (abs_v34 + (abs_7 + abs_7)));
            let v39 = exp_neg_v19 * (R::splat(4.450147717014403e-308) + abs_v35 + v38);
            let abs_product0_3 = R::abs(product0_3);
            let v40 = R::splat(4.450147717014403e-308) + abs_product0_3 + R::times_plus(v26, abs_v35, v39);
            let v41 = R::splat(4.450147717014403e-308) + R::abs(v1_product0_3);
            let v42 = R::times_plus(R::splat(self.v8), abs_product0_3, R::splat(self.abs_v1) * v40);
            let v43 = R::splat(3600.0) * (R::splat(self.v4) * abs_8);
            let v44 = R::splat(4.450147717014403e-308) + R::abs(exp_neg_v19_v1_v20);
            let v45 = R::times_plus(v30_plus_v31, abs_v20, abs_exp_neg_v19_v1 * v33);
            let abs_v37 = R::abs(v37);
            let v46 = R::times_plus(product0_2_plus_v29, abs_v37, R::abs(v36) + (v41 + v42 + (v44 + v45)));
            let v47 = v46 / abs_normal_cdf_v16 + (R::splat(4.450147717014403e-308) + abs_v37);
            let v48 = R::splat(0.4) * v47;
            let v49 = R::select_less(v48, v43, R::splat(0.0), v48);
            let each_2 = rt::refine_lanes(neg_v37, v49, [t, neg_v37, v43, v49], |[x4, x5, x6, x7]| {
                let array_2 = [self.mean, self.sigma, x4];
                let results_2 = [rt::refine(&Normal_tables::T3, &array_2, x5, x7, x6)];
                [results_2[0]]
            });
            [each_2[0]]
        } else { [t; 1] };
        let branch_2 = if wanted[2] {
            let v50 = mean_minus_t * R::splat(self.pow_1_over_sigma_sigma);
            let product0_4 = R::product0(exp_neg_v19, v50);
            let product0_5 = R::product0(v18, R::splat(self.v3_over_sigma_sigma));
            let product0_6 = R::product0(exp_neg_v19, product0_5);
            let v1_product0_6 = R::splat(self.v1) * product0_6;
            let product0_7 = R::product0(exp_neg_v19, R::splat(self.v1_over_sigma));
            let v51 = v1_product0_6 - product0_7;
            let v20_product0_4 = v20 * product0_4;
            let v52 = v51 + v20_product0_4;
            let v53 = v52 / normal_cdf_v16;
            let abs_product0_5 = R::abs(product0_5);
            let v54 = R::splat(4.450147717014403e-308) + abs_product0_5 + R::times_plus(v23, R::splat(self.abs_4), abs_v18 * R::splat(self.v12));
            let abs_product0_6 = R::abs(product0_6);
            let v55 = R::splat(4.450147717014403e-308) + abs_product0_6 + R::times_plus(v26, abs_product0_5, exp_neg_v19 * v54);
            let v56 = R::splat(4.450147717014403e-308) + R::abs(v1_product0_6);
            let v57 = R::times_plus(R::splat(self.v8), abs_product0_6, R::splat(self.abs_v1) * v55);
            let v58 = R::splat(4.450147717014403e-308) + R::abs(product0_7);
            let v59 = R::times_plus(v26, R::splat(self.abs_5), exp_neg_v19 * R::splat(self.v13));
            let v60 = R::splat(3600.0) * (abs_8 * R::splat(self.v10));
            let abs_v50 = R::abs(v50);
            let v61 = R::splat(4.450147717014403e-308) + abs_v50 + R::times_plus(abs_7, R::splat(self.abs_6), abs_7 * R::splat(self.v15));
            let abs_product0_4 = R::abs(product0_4);
            let v62 = R::splat(4.450147717014403e-308) + abs_product0_4 + R::times_plus(v26, abs_v50, exp_neg_v19 * v61);
            let v63 = R::splat(4.450147717014403e-308) + R::abs(v20_product0_4);
            let v64 = v63 + R::times_plus(v33, abs_product0_4, abs_v20 * v62);
            let v65 = R::abs(v51) + (v56 + v57 + (v58 + v59)) + v64;
            let abs_v53 = R::abs(v53);
            let v66 = R::times_plus(product0_2_plus_v29, abs_v53, R::abs(v52) + v65);
            let v67 = v66 / abs_normal_cdf_v16 + (R::splat(4.450147717014403e-308) + abs_v53);
            let v68 = R::splat(0.4) * v67;
            let v69 = R::select_less(v68, v60, R::splat(0.0), v68);
            let each_3 = rt::refine_lanes(v53, v69, [t, v53, v60, v69], |[x8, x9, x10, x11]| {
                let array_3 = [self.mean, self.sigma, x8];
                let results_3 = [rt::refine(&Normal_tables::T5, &array_3, x9, x11, x10)];
                [results_3[0]]
            });
            [each_3[0]]
        } else { [t; 1] };
        [each_1[0], branch_1[0], branch_2[0]]
    }
}

impl NormalGradient {
    const UNDEFINED: (f64, NormalSlopes) = (f64::NAN, NormalSlopes {
        mean: f64::NAN, sigma: f64::NAN
    });

    /// The derivatives of the reliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn reliability(&self, t: f64) -> NormalSlopes {
        self.reliability_with_value(t).1
    }

    /// The value and the derivatives of the reliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn reliability_with_value(&self, t: f64) -> (f64, NormalSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<0, 3>::at(self, t, [true; 3]);
        (out[0], NormalSlopes { mean: out[1], sigma: out[2] })
    }

    /// Writes the reliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn reliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: NormalSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.mean, slopes.sigma];
        rt::fill::<0, 3>(self, times, out);
    }

    /// The derivatives of the unreliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn unreliability(&self, t: f64) -> NormalSlopes {
        self.unreliability_with_value(t).1
    }

    /// The value and the derivatives of the unreliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn unreliability_with_value(&self, t: f64) -> (f64, NormalSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<1, 3>::at(self, t, [true; 3]);
        (out[0], NormalSlopes { mean: out[1], sigma: out[2] })
    }

    /// Writes the unreliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn unreliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: NormalSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.mean, slopes.sigma];
        rt::fill::<1, 3>(self, times, out);
    }

    /// The derivatives of the density at `t` hours.
    #[inline]
    #[must_use]
    pub fn density(&self, t: f64) -> NormalSlopes {
        self.density_with_value(t).1
    }

    /// The value and the derivatives of the density at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn density_with_value(&self, t: f64) -> (f64, NormalSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<2, 3>::at(self, t, [true; 3]);
        (out[0], NormalSlopes { mean: out[1], sigma: out[2] })
    }

    /// Writes the density at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn density_into(
        &self, times: &[f64], values: &mut [f64], slopes: NormalSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.mean, slopes.sigma];
        rt::fill::<2, 3>(self, times, out);
    }

    /// The derivatives of the hazard at `t` hours.
    #[inline]
    #[must_use]
    pub fn hazard(&self, t: f64) -> NormalSlopes {
        self.hazard_with_value(t).1
    }

    /// The value and the derivatives of the hazard at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn hazard_with_value(&self, t: f64) -> (f64, NormalSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<3, 3>::at(self, t, [true; 3]);
        (out[0], NormalSlopes { mean: out[1], sigma: out[2] })
    }

    /// Writes the hazard at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn hazard_into(&self, times: &[f64], values: &mut [f64], slopes: NormalSlopes<&mut [f64]>) {
        let out = [values, slopes.mean, slopes.sigma];
        rt::fill::<3, 3>(self, times, out);
    }

    /// The derivatives of the mean time to failure.
    #[inline]
    #[must_use]
    pub fn mttf(&self) -> NormalSlopes {
        self.mttf_with_value().1
    }

    /// The value and the derivatives of the mean time to failure, which share their work.
    #[inline]
    #[must_use]
    pub fn mttf_with_value(&self) -> (f64, NormalSlopes) {
        let max_1 = rt::max(rt::abs(self.mean), 1.0);
        let max_2 = rt::max(rt::abs(self.sigma), 1.0);
        let mut integral_1 = [0.0; 3];
        rt::quadrature(0.0, f64::INFINITY, [1.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_1, |u, row| {
            let mean_minus_u = self.mean - u;
            let normal_cdf_1 = rt::normal_cdf(self.one_over_sigma * mean_minus_u);
            let array_1 = [normal_cdf_1];
            row[..1].copy_from_slice(&array_1);
        });
        let mut integral_2 = [0.0; 9];
        rt::quadrature(0.0, f64::INFINITY, [1.0, 3.0, 0.0, 0.0, 0.0], &mut [0.0; 1645], &mut integral_2, |u_1, row_1| {
            let mean_minus_u_1 = self.mean - u_1;
            let normal_cdf_2 = rt::normal_cdf(self.one_over_sigma * mean_minus_u_1);
            let v16 = self.half_over_sigma_sigma * (mean_minus_u_1 * mean_minus_u_1);
            let exp_neg_v16 = rt::exp(-v16);
            let v17 = self.pow_1_over_sigma_sigma * mean_minus_u_1;
            let array_2 = [
                normal_cdf_2, max_1 * (self.v1 * exp_neg_v16),
                -(max_2 * rt::product0(exp_neg_v16, v17))
            ];
            row_1[..3].copy_from_slice(&array_2);
        });
        (integral_1[0], NormalSlopes { mean: integral_2[1] / max_1, sigma: integral_2[2] / max_2 })
    }
}

mod Normal_tables {
    pub(super) static T0: [[u32; 3]; 178] = [
        [0, 1, 10], [0, 0, 2], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [16, 0, 0], [0, 0, 2], [11, 0, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [0, 0, 2],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0], [11, 0, 0], [0, 0, 0],
        [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0],
        [1, 0, 0], [3, 0, 0], [1, 2, 0], [3, 0, 0], [9, 1, 0], [0, 0, 2], [11, 0, 0], [10, 0, 0],
        [1, 1, 0], [3, 0, 0], [0, 0, 2], [11, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [14, 0, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 0, 0], [3, 0, 0],
        [1, 2, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [11, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [11, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [11, 0, 0], [10, 0, 0], [16, 0, 0], [0, 0, 2], [11, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [11, 0, 0], [5, 0, 0], [0, 0, 1], [0, 0, 2],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0], [1, 2, 0], [3, 0, 0],
        [9, 1, 0], [0, 0, 2], [11, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [0, 0, 2], [11, 0, 0],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [12, 1, 0], [10, 0, 0], [9, 1, 0],
        [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [4, 0, 0],
        [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [0, 0, 1],
        [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0],
        [1, 2, 0], [3, 0, 0], [9, 1, 0], [0, 0, 2], [11, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0],
        [0, 0, 2], [11, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [12, 1, 0],
        [10, 0, 0], [8, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [11, 0, 0], [10, 0, 0]
    ];
    pub(super) static T2: [[u32; 3]; 70] = [
        [0, 0, 7], [0, 0, 0], [0, 0, 1], [9, 1, 0], [0, 0, 2], [0, 0, 1], [0, 0, 2], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [16, 0, 0], [0, 0, 2], [11, 0, 0], [10, 0, 0],
        [0, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [9, 1, 0], [11, 0, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0], [1, 0, 0], [3, 0, 0], [1, 2, 0], [3, 0, 0],
        [9, 1, 0], [0, 0, 2], [11, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [0, 0, 2], [11, 0, 0],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [14, 0, 0], [10, 0, 0], [1, 0, 0],
        [3, 0, 0], [1, 2, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [0, 0, 3],
        [11, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0]
    ];
    pub(super) static T3: [[u32; 3]; 217] = [
        [0, 4, 11], [0, 0, 2], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [16, 0, 0], [0, 0, 2], [11, 0, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [0, 0, 2],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0], [11, 0, 0], [5, 0, 0],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [0, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0], [1, 0, 0], [3, 0, 0], [1, 2, 0], [3, 0, 0],
        [9, 1, 0], [0, 0, 2], [11, 0, 0], [5, 1, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [0, 0, 2],
        [11, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [14, 0, 0], [10, 0, 0],
        [1, 0, 0], [3, 0, 0], [1, 2, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [1, 0, 0], [3, 0, 0], [1, 2, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0], [1, 1, 0],
        [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 1],
        [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [16, 0, 0], [0, 0, 2], [11, 0, 0],
        [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [11, 0, 0],
        [5, 2, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [4, 1, 0],
        [10, 0, 0], [1, 1, 0], [3, 0, 0], [0, 0, 2], [11, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [11, 0, 0], [10, 0, 0], [12, 1, 0], [10, 0, 0], [9, 1, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [4, 2, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [11, 0, 0], [10, 0, 0], [4, 1, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [0, 0, 2],
        [11, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [12, 1, 0], [10, 0, 0],
        [8, 0, 0], [5, 3, 0], [1, 1, 0], [3, 0, 0], [0, 0, 2], [11, 0, 0], [10, 0, 0], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [4, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [4, 1, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [0, 0, 2], [11, 0, 0], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [11, 0, 0], [10, 0, 0], [14, 0, 0], [10, 0, 0], [4, 3, 0], [0, 0, 2], [11, 0, 0],
        [1, 1, 0], [3, 0, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [9, 1, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0]
    ];
    pub(super) static T4: [[u32; 3]; 79] = [
        [0, 2, 7], [0, 0, 2], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [16, 0, 0], [0, 0, 2], [11, 0, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [0, 0, 2],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0], [11, 0, 0], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [0, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [11, 0, 0], [10, 0, 0], [9, 1, 0], [1, 0, 0], [3, 0, 0], [1, 2, 0], [3, 0, 0], [9, 1, 0],
        [0, 0, 2], [11, 0, 0], [5, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [0, 0, 2], [11, 0, 0],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [14, 0, 0], [5, 1, 0], [10, 0, 0],
        [1, 1, 0], [3, 0, 0], [0, 0, 2], [11, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [4, 0, 0], [4, 1, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [0, 0, 4], [11, 0, 0],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 0, 0], [10, 0, 0]
    ];
    pub(super) static T5: [[u32; 3]; 224] = [
        [0, 5, 12], [0, 0, 2], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [16, 0, 0], [0, 0, 2], [11, 0, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [0, 0, 2],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0], [11, 0, 0], [5, 0, 0],
        [4, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 0, 0], [3, 0, 0], [1, 2, 0], [3, 0, 0],
        [9, 1, 0], [0, 0, 2], [11, 0, 0], [5, 1, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [0, 0, 2],
        [11, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [14, 0, 0], [10, 0, 0],
        [1, 0, 0], [3, 0, 0], [1, 2, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0],
        [0, 0, 3], [11, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 0, 0], [3, 0, 0], [1, 2, 0],
        [3, 0, 0], [9, 1, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [11, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [11, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [16, 0, 0], [0, 0, 2], [11, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [11, 0, 0], [10, 0, 0], [11, 0, 0], [5, 2, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [11, 0, 0], [10, 0, 0], [4, 1, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [0, 0, 2],
        [11, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [12, 1, 0], [10, 0, 0],
        [9, 1, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [4, 2, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [4, 1, 0],
        [10, 0, 0], [1, 1, 0], [3, 0, 0], [0, 0, 2], [11, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [11, 0, 0], [10, 0, 0], [12, 1, 0], [10, 0, 0], [8, 0, 0], [5, 3, 0], [0, 0, 2], [11, 0, 0],
        [10, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [4, 1, 0], [0, 0, 0],
        [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0],
        [4, 1, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [0, 0, 2], [11, 0, 0], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [11, 0, 0], [10, 0, 0], [14, 0, 0], [5, 4, 0], [10, 0, 0], [4, 3, 0], [1, 1, 0],
        [3, 0, 0], [0, 0, 4], [11, 0, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [9, 0, 0], [4, 4, 0], [4, 3, 0], [1, 1, 0], [3, 0, 0], [0, 0, 2], [11, 0, 0],
        [10, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0], [10, 0, 0]
    ];
}

/// The inverse Gaussian law: the time that a random walk with a drift takes to reach a level. Its variance is
/// `mean^3/shape`.
///
/// Source: Tweedie, Statistical Properties of Inverse Gaussian Distributions, 1957.
///
/// # Accuracy
/// - reliability: checked at run time; gradient: checked at run time
/// - unreliability: checked at run time; gradient: checked at run time
/// - density: checked at run time; gradient: checked at run time
/// - hazard: checked at run time; gradient: checked at run time
/// - mttf: checked at run time; gradient: probes alone
/// - linearized reliability: checked at run time
/// - linearized unreliability: checked at run time
/// - linearized density: checked at run time
/// - linearized hazard: checked at run time
///
/// A result that fails its check is NaN, unless it is known to 1e-10.
/// A derivative on probes alone may lose digits where it is far below quantity/parameter.
#[derive(Clone, Copy, Debug)]
pub struct InverseGaussian {
    mean: f64,
    shape: f64,
    one_over_mean: f64,
    half_shape: f64,
    v1: f64,
    sqrt_half: f64,
    exp_1: f64,
    exp_2: f64,
    abs_one: f64,
    sqrt_shape_pow_1: f64,
    v3: f64,
    abs_half_shape: f64,
    v4: f64,
    abs_v1: f64,
    v6: f64,
    v7: f64,
    v10: f64,
    v11: f64,
    abs_sqrt_shape_pow_1: f64,
    v15: f64,
}

impl InverseGaussian {
    /// Checks the parameters, and works out all that does not depend on time.
    ///
    /// # Errors
    /// Unless all of this holds:
    /// - `mean` is a finite time in hours, 0 or more
    /// - `shape` is a finite time in hours, 0 or more
    /// - `mean > 0`
    /// - `shape > 0`
    #[inline(always)]
    pub fn new(mean: f64, shape: f64) -> ::core::result::Result<Self, rt::DomainError> {
        let mean = rt::nonnegative("mean", mean)?;
        let shape = rt::nonnegative("shape", shape)?;
        if !(0.0 < mean) {
            return Err(rt::DomainError::new("mean", mean, "mean > 0"));
        }
        if !(0.0 < shape) {
            return Err(rt::DomainError::new("shape", shape, "shape > 0"));
        }
        let one_over_mean = 1.0 / mean;
        let half_shape = 0.5 * shape;
        let two_shape = 2.0 * shape;
        let two_shape_over_mean = two_shape / mean;
        let mean_mean = mean * mean;
        let v1 = half_shape / mean_mean;
        let sqrt_half = rt::sqrt(0.5);
        let exp_1 = rt::exp(-two_shape_over_mean);
        let exp_2 = rt::exp(two_shape_over_mean);
        let abs_one = rt::abs(1.0);
        let sqrt_shape = rt::sqrt(shape);
        let v2 = 2.0 * 3.141592653589793;
        let pow_1 = rt::pow(v2, -0.5);
        let sqrt_shape_pow_1 = sqrt_shape * pow_1;
        let v3 = 4.450147717014403e-308 + rt::abs(one_over_mean);
        let abs_half_shape = rt::abs(half_shape);
        let v4 = 4.450147717014403e-308 + abs_half_shape;
        let abs_mean_mean = rt::abs(mean_mean);
        let abs_v1 = rt::abs(v1);
        let v5 = (4.450147717014403e-308 + abs_mean_mean) * abs_v1;
        let v6 = (v4 + v5) / abs_mean_mean + (4.450147717014403e-308 + abs_v1);
        let v7 = 4.450147717014403e-308 + sqrt_half;
        let v8 = (4.450147717014403e-308 + rt::abs(two_shape)) / rt::abs(mean);
        let v9 = 4.450147717014403e-308 + rt::abs(two_shape_over_mean);
        let v8_plus_v9 = v8 + v9;
        let v10 = rt::product0(exp_1, v8_plus_v9) + (4.450147717014403e-308 + 2.0 * exp_1);
        let v11 = rt::product0(exp_2, v8_plus_v9) + (4.450147717014403e-308 + 2.0 * exp_2);
        let product0_1 = rt::product0(v2 + (4.450147717014403e-308 + rt::abs(v2)), rt::abs(rt::product0(pow_1, 0.5 / v2)));
        let abs_pow_1 = rt::abs(pow_1);
        let v12 = product0_1 + (4.450147717014403e-308 + 2.0 * abs_pow_1);
        let v13 = (4.450147717014403e-308 + sqrt_shape) * abs_pow_1;
        let abs_sqrt_shape_pow_1 = rt::abs(sqrt_shape_pow_1);
        let v14 = 4.450147717014403e-308 + abs_sqrt_shape_pow_1;
        let v15 = v14 + (v13 + sqrt_shape * v12);
        Ok(InverseGaussian {
            mean, shape, one_over_mean, half_shape, v1, sqrt_half, exp_1, exp_2, abs_one,
            sqrt_shape_pow_1, v3, abs_half_shape, v4, abs_v1, v6, v7, v10, v11,
            abs_sqrt_shape_pow_1, v15
        })
    }

    /// Its forms to leading order in the rates.
    #[inline(always)]
    #[must_use]
    pub fn linearized(&self) -> InverseGaussianLinearized {
        InverseGaussianLinearized {
            mean: self.mean, shape: self.shape, one_over_mean: self.one_over_mean,
            half_shape: self.half_shape, v1: self.v1, sqrt_half: self.sqrt_half, exp_1: self.exp_1,
            exp_2: self.exp_2, abs_one: self.abs_one, sqrt_shape_pow_1: self.sqrt_shape_pow_1,
            v3: self.v3, abs_half_shape: self.abs_half_shape, v4: self.v4, abs_v1: self.abs_v1,
            v6: self.v6, v7: self.v7, v10: self.v10, v11: self.v11,
            abs_sqrt_shape_pow_1: self.abs_sqrt_shape_pow_1, v15: self.v15
        }
    }

    /// Its derivatives by the continuous parameters.
    #[inline(always)]
    #[must_use]
    pub fn gradient(&self) -> InverseGaussianGradient {
        let two_shape_1 = 2.0 * self.shape;
        let two_shape_1_over_mean = two_shape_1 / self.mean;
        let mean_mean_1 = self.mean * self.mean;
        let sqrt_shape_1 = rt::sqrt(self.shape);
        let v16 = 2.0 * 3.141592653589793;
        let pow_2 = rt::pow(v16, -0.5);
        let shape_over_mean = self.shape / self.mean;
        let shape_mean_mean_1 = self.shape * mean_mean_1;
        let two_mean = 2.0 * self.mean;
        let shape_two_mean = self.shape * two_mean;
        let v17 = self.one_over_mean / self.mean;
        let shape_over_mean_mean_1 = self.shape / mean_mean_1;
        let pow_3 = rt::pow(self.shape, 1.5);
        let pow_4 = rt::pow(3.141592653589793, -0.5);
        let sqrt_two = rt::sqrt(2.0);
        let sqrt_half_sqrt_shape_1 = self.sqrt_half * sqrt_shape_1;
        let pow_2_pow_3 = pow_2 * pow_3;
        let mean_sqrt_two = self.mean * sqrt_two;
        let sqrt_1 = rt::sqrt(3.141592653589793);
        let pow_5 = rt::pow(self.shape, -0.5);
        let half_pow_4 = 0.5 * pow_4;
        let pow_5_half_pow_4 = pow_5 * half_pow_4;
        let two_sqrt_1 = 2.0 * sqrt_1;
        let v18 = sqrt_shape_1 * two_sqrt_1;
        let half_over_sqrt_shape_1 = 0.5 / sqrt_shape_1;
        let v19 = pow_2 * half_over_sqrt_shape_1;
        let half_pow_5 = 0.5 * pow_5;
        let pow_2_half_pow_5 = pow_2 * half_pow_5;
        let abs_mean = rt::abs(self.mean);
        let abs_shape = rt::abs(self.shape);
        let abs_mean_mean_1 = rt::abs(mean_mean_1);
        let v20 = 4.450147717014403e-308 + abs_mean_mean_1;
        let v21 = 4.450147717014403e-308 + rt::abs(two_shape_1);
        let v22 = 4.450147717014403e-308 + rt::abs(two_shape_1_over_mean);
        let v23 = v21 / abs_mean + v22;
        let v24 = 4.450147717014403e-308 + sqrt_shape_1;
        let v25 = v16 + (4.450147717014403e-308 + rt::abs(v16));
        let product0_2 = rt::product0(v25, rt::abs(rt::product0(pow_2, 0.5 / v16)));
        let abs_pow_2 = rt::abs(pow_2);
        let v26 = product0_2 + (4.450147717014403e-308 + 2.0 * abs_pow_2);
        let v27 = 0.1 / rt::max(abs_mean, 1.0);
        let abs_1 = rt::abs(shape_over_mean_mean_1);
        let v28 = v20 * abs_1 / abs_mean_mean_1 + (4.450147717014403e-308 + abs_1);
        let abs_pow_3 = rt::abs(pow_3);
        let v29 = abs_pow_2 * (4.450147717014403e-308 + 2.0 * abs_pow_3);
        let abs_pow_2_pow_3 = rt::abs(pow_2_pow_3);
        let v30 = 4.450147717014403e-308 + abs_pow_2_pow_3 + (v26 * abs_pow_3 + v29);
        let v31 = self.v3 / abs_mean + (4.450147717014403e-308 + rt::abs(v17));
        let v32 = 0.1 / rt::max(abs_shape, 1.0);
        let product0_3 = rt::product0(pow_4, 0.5 / 3.141592653589793);
        let v33 = 4.450147717014403e-308 + 2.0 * rt::abs(pow_4);
        let v34 = 3.141592653589793 * rt::abs(product0_3) + v33;
        let abs_2 = rt::abs(sqrt_half_sqrt_shape_1);
        let v35 = sqrt_shape_1 * self.v7 + self.sqrt_half * v24;
        let v36 = 4.450147717014403e-308 + abs_2 + v35;
        let v37 = abs_mean * (4.450147717014403e-308 + sqrt_two);
        let v38 = 4.450147717014403e-308 + rt::abs(mean_sqrt_two);
        let v37_plus_v38 = v37 + v38;
        let v39 = 3.141592653589793 * rt::abs(0.5 / sqrt_1) + (4.450147717014403e-308 + sqrt_1);
        let abs_pow_5 = rt::abs(pow_5);
        let v40 = 4.450147717014403e-308 + 2.0 * abs_pow_5;
        let abs_half_pow_4 = rt::abs(half_pow_4);
        let v41 = 0.5 * v34 + (4.450147717014403e-308 + abs_half_pow_4);
        let abs_pow_5_half_pow_4 = rt::abs(pow_5_half_pow_4);
        let v42 = 4.450147717014403e-308 + abs_pow_5_half_pow_4;
        let v43 = v42 + (v40 * abs_half_pow_4 + abs_pow_5 * v41);
        let abs_two_sqrt_1 = rt::abs(two_sqrt_1);
        let v44 = 2.0 * v39 + (4.450147717014403e-308 + abs_two_sqrt_1);
        let abs_v18 = rt::abs(v18);
        let v45 = 4.450147717014403e-308 + abs_v18 + (v24 * abs_two_sqrt_1 + sqrt_shape_1 * v44);
        let v46 = 4.450147717014403e-308 + rt::abs(shape_over_mean);
        let v47 = 4.450147717014403e-308 + rt::abs(shape_mean_mean_1);
        let abs_shape_v20_plus_v47 = abs_shape * v20 + v47;
        let v48 = abs_shape * (4.450147717014403e-308 + rt::abs(two_mean));
        let v49 = 4.450147717014403e-308 + rt::abs(shape_two_mean);
        let v48_plus_v49 = v48 + v49;
        let abs_half_pow_5 = rt::abs(half_pow_5);
        let v50 = 0.5 * v40 + (4.450147717014403e-308 + abs_half_pow_5);
        let abs_pow_2_half_pow_5 = rt::abs(pow_2_half_pow_5);
        let v51 = 4.450147717014403e-308 + abs_pow_2_half_pow_5;
        let v52 = v51 + (v26 * abs_half_pow_5 + abs_pow_2 * v50);
        let abs_3 = rt::abs(half_over_sqrt_shape_1);
        let v53 = v24 * abs_3 / sqrt_shape_1 + (4.450147717014403e-308 + abs_3);
        let abs_v19 = rt::abs(v19);
        let v54 = 4.450147717014403e-308 + abs_v19 + (v26 * abs_3 + abs_pow_2 * v53);
        InverseGaussianGradient {
            mean: self.mean, shape: self.shape, one_over_mean: self.one_over_mean,
            half_shape: self.half_shape, two_shape_1_over_mean, mean_mean_1, v1: self.v1,
            sqrt_half: self.sqrt_half, exp_1: self.exp_1, exp_2: self.exp_2, abs_one: self.abs_one,
            sqrt_shape_pow_1: self.sqrt_shape_pow_1, shape_over_mean, shape_mean_mean_1,
            shape_two_mean, v17, shape_over_mean_mean_1, sqrt_half_sqrt_shape_1, pow_2_pow_3,
            mean_sqrt_two, pow_5_half_pow_4, v18, v19, pow_2_half_pow_5, abs_mean, v3: self.v3,
            abs_shape, abs_half_shape: self.abs_half_shape, v4: self.v4, abs_mean_mean_1, v20,
            abs_v1: self.abs_v1, v6: self.v6, v7: self.v7, v23, v10: self.v10, v11: self.v11,
            abs_sqrt_shape_pow_1: self.abs_sqrt_shape_pow_1, v15: self.v15, v27, abs_1, v28,
            abs_pow_2_pow_3, v30, v31, v32, abs_2, v36, v37_plus_v38, abs_pow_5_half_pow_4, v43,
            abs_v18, v45, v46, abs_shape_v20_plus_v47, v48_plus_v49, abs_pow_2_half_pow_5, v52,
            abs_v19, v54
        }
    }
}

#[doc(hidden)]
impl rt::Curve<0, 1> for InverseGaussian {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let v16 = t * R::splat(self.one_over_mean);
        let one_plus_v16 = R::splat(1.0) + v16;
        let one_minus_v16 = R::splat(1.0) - v16;
        let shape_over_t = R::splat(self.shape) / t;
        let sqrt_1 = R::sqrt(shape_over_t);
        let v17 = one_minus_v16 * sqrt_1;
        let v17_sqrt_half = v17 * R::splat(self.sqrt_half);
        let neg_v17_sqrt_half = -v17_sqrt_half;
        let branch_1 = if R::any_less(neg_v17_sqrt_half, R::splat(0.0)) {
            let v18 = one_plus_v16 * one_plus_v16;
            let v18_half_shape = v18 * R::splat(self.half_shape);
            let v18_half_shape_over_t = v18_half_shape / t;
            let gamma_q_scaled_1 = R::map([R::splat(0.5), v18_half_shape_over_t], |x| rt::gamma_q_scaled(x[0], x[1]));
            let mean_minus_t = R::splat(self.mean) - t;
            let v19 = mean_minus_t * mean_minus_t;
            let v19_v1 = v19 * R::splat(self.v1);
            let v19_v1_over_t = v19_v1 / t;
            let exp_3 = R::exp(-v19_v1_over_t);
            let half_gamma_q_scaled_1 = R::splat(0.5) * gamma_q_scaled_1;
            let product0_2 = R::product0(exp_3, half_gamma_q_scaled_1);
            let normal_cdf_v17 = R::normal_cdf(v17);
            let v20 = normal_cdf_v17 - product0_2;
            [
                v18, v18_half_shape, v18_half_shape_over_t, gamma_q_scaled_1, mean_minus_t, v19,
                v19_v1, v19_v1_over_t, exp_3, half_gamma_q_scaled_1, product0_2, normal_cdf_v17,
                v20
            ]
        } else { [t; 13] };
        let branch_2 = if !R::all_less(neg_v17_sqrt_half, R::splat(0.0)) {
            let v21 = one_plus_v16 * sqrt_1;
            let sqrt_half_v21 = R::splat(self.sqrt_half) * v21;
            let erfc_scaled_1 = R::erfc_scaled(sqrt_half_v21);
            let erfc_scaled_2 = R::erfc_scaled(neg_v17_sqrt_half);
            let v22 = one_minus_v16 * one_minus_v16;
            let half_shape_v22 = R::splat(self.half_shape) * v22;
            let half_shape_v22_over_t = half_shape_v22 / t;
            let half_erfc_scaled_2 = R::splat(0.5) * erfc_scaled_2;
            let half_erfc_scaled_1 = R::splat(0.5) * erfc_scaled_1;
            let v23 = half_erfc_scaled_2 - half_erfc_scaled_1;
            let exp_4 = R::exp(-half_shape_v22_over_t);
            let product0_3 = R::product0(v23, exp_4);
            [
                v21, sqrt_half_v21, erfc_scaled_1, erfc_scaled_2, v22, half_shape_v22,
                half_shape_v22_over_t, half_erfc_scaled_2, half_erfc_scaled_1, v23, exp_4,
                product0_3
            ]
        } else { [t; 12] };
        let v24 = R::select_less(neg_v17_sqrt_half, R::splat(0.0), branch_1[12], branch_2[11]);
        let abs_t = R::abs(t);
        let v25 = R::times_plus(R::splat(self.v3), abs_t, R::splat(4.450147717014403e-308) + R::abs(v16));
        let abs_1 = R::abs(one_plus_v16);
        let v25_plus_abs_1 = v25 + abs_1;
        let abs_2 = R::abs(one_minus_v16);
        let v25_plus_abs_2 = v25 + abs_2;
        let v26 = R::splat(4.450147717014403e-308) + R::abs(shape_over_t);
        let v27 = R::product0(v26, R::abs(R::splat(0.5) / sqrt_1)) + (R::splat(4.450147717014403e-308) + sqrt_1);
        let abs_v17 = R::abs(v17);
        let v28 = R::splat(4.450147717014403e-308) + abs_v17 + R::times_plus(sqrt_1, v25_plus_abs_2, abs_2 * v27);
        let branch_3 = if R::any_less(neg_v17_sqrt_half, R::splat(0.0)) {
            let v29 = abs_1 * v25_plus_abs_1;
            let abs_3 = R::abs(branch_1[0]);
            let v30 = R::splat(4.450147717014403e-308) + abs_3 + (v29 + v29);
            let v31 = R::splat(4.450147717014403e-308) + R::abs(branch_1[1]);
            let v32 = R::times_plus(v30, R::splat(self.abs_half_shape), abs_3 * R::splat(self.v4));
            let abs_4 = R::abs(branch_1[2]);
            let v33 = (v31 + v32) / abs_t + (R::splat(4.450147717014403e-308) + abs_4);
            let product0_4 = R::product0(branch_1[3], R::splat(0.5) / branch_1[2]);
            let product0_5 = R::product0(R::times_plus(R::splat(4.0), abs_4, v33), R::abs(product0_4));
            let v34 = R::times_plus(R::splat(32.0), R::abs(branch_1[3]), R::splat(4.450147717014403e-308));
            let abs_5 = R::abs(branch_1[4]);
            let abs_5_abs_5 = abs_5 * abs_5;
            let abs_6 = R::abs(branch_1[5]);
            let v35 = R::splat(4.450147717014403e-308) + abs_6 + (abs_5_abs_5 + abs_5_abs_5);
            let v36 = R::splat(4.450147717014403e-308) + R::abs(branch_1[6]);
            let v37 = v36 + R::times_plus(v35, R::splat(self.abs_v1), abs_6 * R::splat(self.v6));
            let v38 = R::splat(4.450147717014403e-308) + R::abs(branch_1[7]);
            let product0_6 = R::product0(branch_1[8], v37 / abs_t + v38);
            let v39 = R::times_plus(R::splat(2.0), branch_1[8], R::splat(4.450147717014403e-308));
            let abs_7 = R::abs(branch_1[9]);
            let v40 = R::times_plus(R::splat(0.5), product0_5 + v34, R::splat(4.450147717014403e-308) + abs_7);
            let v41 = R::splat(4.450147717014403e-308) + R::abs(branch_1[10]);
            let v42 = R::times_plus(product0_6 + v39, abs_7, branch_1[8] * v40);
            let v43 = R::splat(1.0) - branch_1[11];
            let v44 = R::select_less(branch_1[11], v43, branch_1[11], v43);
            let product0_7 = R::product0(v28, R::abs(v44 * (R::splat(0.8) + abs_v17)));
            let v45 = R::times_plus(R::splat(12.0), R::abs(branch_1[11]), R::splat(4.450147717014403e-308));
            let v46 = R::abs(branch_1[12]) + (v41 + v42 + (product0_7 + v45));
            [v46]
        } else { [t; 1] };
        let branch_4 = if !R::all_less(neg_v17_sqrt_half, R::splat(0.0)) {
            let abs_8 = R::abs(branch_2[0]);
            let v47 = R::splat(4.450147717014403e-308) + abs_8 + R::times_plus(sqrt_1, v25_plus_abs_1, abs_1 * v27);
            let v48 = R::splat(4.450147717014403e-308) + R::abs(branch_2[1]);
            let v49 = v48 + R::times_plus(R::splat(self.v7), abs_8, R::splat(self.sqrt_half) * v47);
            let v50 = R::splat(2.0) * (branch_2[1] * branch_2[2]) - R::splat(1.1283791670955126);
            let v51 = R::select_less(branch_2[1], R::splat(0.0), v50, branch_2[2] / (R::splat(0.5) + branch_2[1]));
            let v52 = R::times_plus(R::splat(8.0), R::abs(branch_2[2]), R::splat(4.450147717014403e-308));
            let v53 = R::splat(4.450147717014403e-308) + R::abs(v17_sqrt_half);
            let v54 = R::times_plus(R::splat(self.sqrt_half), v28, abs_v17 * R::splat(self.v7));
            let v55 = R::times_plus(R::splat(2.0), v17_sqrt_half * branch_2[3], R::splat(1.1283791670955126));
            let v56 = R::select_less(neg_v17_sqrt_half, R::splat(0.0), -v55, branch_2[3] / (R::splat(0.5) - v17_sqrt_half));
            let v57 = R::times_plus(R::splat(8.0), R::abs(branch_2[3]), R::splat(4.450147717014403e-308));
            let v58 = R::product0(v53 + v54, R::abs(v56)) + v57;
            let v59 = abs_2 * v25_plus_abs_2;
            let abs_9 = R::abs(branch_2[4]);
            let v60 = R::splat(4.450147717014403e-308) + abs_9 + (v59 + v59);
            let v61 = R::splat(4.450147717014403e-308) + R::abs(branch_2[5]);
            let v62 = R::times_plus(R::splat(self.v4), abs_9, R::splat(self.abs_half_shape) * v60);
            let v63 = R::splat(4.450147717014403e-308) + R::abs(branch_2[6]);
            let v64 = R::splat(4.450147717014403e-308) + R::abs(branch_2[7]);
            let v65 = R::splat(0.5) * (R::product0(v49, R::abs(v51)) + v52);
            let v66 = R::splat(4.450147717014403e-308) + R::abs(branch_2[8]);
            let abs_10 = R::abs(branch_2[9]);
            let product0_8 = R::product0(branch_2[10], (v61 + v62) / abs_t + v63);
            let v67 = R::times_plus(R::splat(2.0), branch_2[10], R::splat(4.450147717014403e-308));
            let v68 = branch_2[10] * (abs_10 + (R::times_plus(R::splat(0.5), v58, v64) + (v65 + v66)));
            let v69 = R::splat(4.450147717014403e-308) + R::abs(branch_2[11]);
            [v69 + R::times_plus(abs_10, product0_8 + v67, v68)]
        } else { [t; 1] };
        let v70 = R::select_less(neg_v17_sqrt_half, R::splat(0.0), branch_3[0], branch_4[0]);
        let v71 = R::select_less(R::abs(v24), R::splat(1e-50), R::splat(0.4), R::splat(1.0));
        let v70_v71 = v70 * v71;
        let each_1 = rt::refine_lanes(v24, v70_v71, [t, v24, v70_v71], |[x1, x2, x3]| {
            let array_1 = [self.mean, self.shape, x1];
            let results_1 = [rt::refine(&InverseGaussian_tables::T0, &array_1, x2, x3, 0.0)];
            [results_1[0]]
        });
        [each_1[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 1> for InverseGaussian {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let v16 = t * R::splat(self.one_over_mean);
        let one_plus_v16 = R::splat(1.0) + v16;
        let v17 = one_plus_v16 * one_plus_v16;
        let v17_half_shape = v17 * R::splat(self.half_shape);
        let v17_half_shape_over_t = v17_half_shape / t;
        let gamma_q_scaled_1 = R::map([R::splat(0.5), v17_half_shape_over_t], |x| rt::gamma_q_scaled(x[0], x[1]));
        let mean_minus_t = R::splat(self.mean) - t;
        let v18 = mean_minus_t * mean_minus_t;
        let v18_v1 = v18 * R::splat(self.v1);
        let v18_v1_over_t = v18_v1 / t;
        let exp_3 = R::exp(-v18_v1_over_t);
        let half_gamma_q_scaled_1 = R::splat(0.5) * gamma_q_scaled_1;
        let product0_2 = R::product0(exp_3, half_gamma_q_scaled_1);
        let one_minus_v16 = R::splat(1.0) - v16;
        let shape_over_t = R::splat(self.shape) / t;
        let sqrt_1 = R::sqrt(shape_over_t);
        let v19 = one_minus_v16 * sqrt_1;
        let normal_cdf_v19 = R::normal_cdf(v19);
        let v20 = normal_cdf_v19 - product0_2;
        let v21 = one_plus_v16 * sqrt_1;
        let sqrt_half_v21 = R::splat(self.sqrt_half) * v21;
        let erfc_scaled_1 = R::erfc_scaled(sqrt_half_v21);
        let v19_sqrt_half = v19 * R::splat(self.sqrt_half);
        let neg_v19_sqrt_half = -v19_sqrt_half;
        let erfc_scaled_2 = R::erfc_scaled(neg_v19_sqrt_half);
        let v22 = one_minus_v16 * one_minus_v16;
        let half_shape_v22 = R::splat(self.half_shape) * v22;
        let half_shape_v22_over_t = half_shape_v22 / t;
        let half_erfc_scaled_2 = R::splat(0.5) * erfc_scaled_2;
        let half_erfc_scaled_1 = R::splat(0.5) * erfc_scaled_1;
        let v23 = half_erfc_scaled_2 - half_erfc_scaled_1;
        let exp_4 = R::exp(-half_shape_v22_over_t);
        let product0_3 = R::product0(v23, exp_4);
        let v24 = R::select_less(neg_v19_sqrt_half, R::splat(0.0), v20, product0_3);
        let abs_product0_2 = R::abs(product0_2);
        let one_minus_v24 = R::splat(1.0) - v24;
        let branch_2 = if !R::all_less(v24, R::splat(0.5)) {
            let v25 = product0_2 - normal_cdf_v19;
            let one_plus_v25 = R::splat(1.0) + v25;
            let abs_1 = R::abs(one_plus_v25);
            let v26 = R::abs(-normal_cdf_v19) + (R::splat(self.abs_one) + abs_product0_2);
            let v27 = R::splat(0.125) * v26;
            let branch_1 = if !R::all_less(v27, abs_1) {
                let neg_v21 = -v21;
                let normal_cdf_neg_v21 = R::normal_cdf(neg_v21);
                let neg_v19 = -v19;
                let normal_cdf_neg_v19 = R::normal_cdf(neg_v19);
                let product0_4 = R::product0(R::splat(self.exp_1), normal_cdf_neg_v19);
                let v28 = normal_cdf_neg_v21 + product0_4;
                let product0_5 = R::product0(v28, R::splat(self.exp_2));
                [
                    neg_v21, normal_cdf_neg_v21, neg_v19, normal_cdf_neg_v19, product0_4, v28,
                    product0_5
                ]
            } else { [t; 7] };
            let v29 = R::select_less(v27, abs_1, one_plus_v25, branch_1[6]);
            [
                v25, abs_1, v27, branch_1[0], branch_1[1], branch_1[2], branch_1[3], branch_1[4],
                branch_1[5], branch_1[6], v29
            ]
        } else { [t; 11] };
        let v30 = R::select_less(v24, R::splat(0.5), one_minus_v24, branch_2[10]);
        let abs_t = R::abs(t);
        let v31 = R::times_plus(R::splat(self.v3), abs_t, R::splat(4.450147717014403e-308) + R::abs(v16));
        let abs_2 = R::abs(one_plus_v16);
        let v31_plus_abs_2 = v31 + abs_2;
        let v32 = abs_2 * v31_plus_abs_2;
        let abs_v17 = R::abs(v17);
        let v33 = R::splat(4.450147717014403e-308) + abs_v17 + (v32 + v32);
        let v34 = R::splat(4.450147717014403e-308) + R::abs(v17_half_shape);
        let v35 = R::times_plus(v33, R::splat(self.abs_half_shape), abs_v17 * R::splat(self.v4));
        let abs_3 = R::abs(v17_half_shape_over_t);
        let v36 = (v34 + v35) / abs_t + (R::splat(4.450147717014403e-308) + abs_3);
        let product0_6 = R::product0(gamma_q_scaled_1, R::splat(0.5) / v17_half_shape_over_t);
        let product0_7 = R::product0(R::times_plus(R::splat(4.0), abs_3, v36), R::abs(product0_6));
        let v37 = R::times_plus(R::splat(32.0), R::abs(gamma_q_scaled_1), R::splat(4.450147717014403e-308));
        let abs_4 = R::abs(mean_minus_t);
        let abs_4_abs_4 = abs_4 * abs_4;
        let abs_v18 = R::abs(v18);
        let v38 = R::splat(4.450147717014403e-308) + abs_v18 + (abs_4_abs_4 + abs_4_abs_4);
        let v39 = R::splat(4.450147717014403e-308) + R::abs(v18_v1) + R::times_plus(v38, R::splat(self.abs_v1), abs_v18 * R::splat(self.v6));
        let v40 = R::splat(4.450147717014403e-308) + R::abs(v18_v1_over_t);
        let v41 = R::product0(exp_3, v39 / abs_t + v40) + R::times_plus(R::splat(2.0), exp_3, R::splat(4.450147717014403e-308));
        let abs_5 = R::abs(half_gamma_q_scaled_1);
        let v42 = R::times_plus(R::splat(0.5), product0_7 + v37, R::splat(4.450147717014403e-308) + abs_5);
        let v43 = R::splat(4.450147717014403e-308) + abs_product0_2 + R::times_plus(v41, abs_5, exp_3 * v42);
        let abs_6 = R::abs(one_minus_v16);
        let v31_plus_abs_6 = v31 + abs_6;
        let v44 = R::splat(4.450147717014403e-308) + R::abs(shape_over_t);
        let v45 = R::product0(v44, R::abs(R::splat(0.5) / sqrt_1)) + (R::splat(4.450147717014403e-308) + sqrt_1);
        let abs_v19 = R::abs(v19);
        let v46 = R::splat(4.450147717014403e-308) + abs_v19 + R::times_plus(sqrt_1, v31_plus_abs_6, abs_6 * v45);
        let v47 = R::splat(1.0) - normal_cdf_v19;
        let v48 = R::select_less(normal_cdf_v19, v47, normal_cdf_v19, v47);
        let product0_8 = R::product0(v46, R::abs(v48 * (R::splat(0.8) + abs_v19)));
        let v49 = R::times_plus(R::splat(12.0), R::abs(normal_cdf_v19), R::splat(4.450147717014403e-308));
        let v50 = v43 + (product0_8 + v49);
        let abs_v21 = R::abs(v21);
        let v51 = R::splat(4.450147717014403e-308) + abs_v21 + R::times_plus(sqrt_1, v31_plus_abs_2, abs_2 * v45);
        let branch_4 = if R::any_less(v24, R::splat(0.5)) {
            let branch_3 = if !R::all_less(neg_v19_sqrt_half, R::splat(0.0)) {
                let v52 = R::splat(4.450147717014403e-308) + R::abs(sqrt_half_v21);
                let v53 = R::times_plus(R::splat(self.v7), abs_v21, R::splat(self.sqrt_half) * v51);
                let v54 = R::splat(2.0) * (sqrt_half_v21 * erfc_scaled_1) - R::splat(1.1283791670955126);
                let v55 = R::select_less(sqrt_half_v21, R::splat(0.0), v54, erfc_scaled_1 / (R::splat(0.5) + sqrt_half_v21));
                let v56 = R::times_plus(R::splat(8.0), R::abs(erfc_scaled_1), R::splat(4.450147717014403e-308));
                let v57 = R::product0(v52 + v53, R::abs(v55)) + v56;
                let v58 = R::splat(4.450147717014403e-308) + R::abs(v19_sqrt_half);
                let v59 = R::times_plus(R::splat(self.sqrt_half), v46, abs_v19 * R::splat(self.v7));
                let v60 = R::times_plus(R::splat(2.0), v19_sqrt_half * erfc_scaled_2, R::splat(1.1283791670955126));
                let v61 = R::select_less(neg_v19_sqrt_half, R::splat(0.0), -v60, erfc_scaled_2 / (R::splat(0.5) - v19_sqrt_half));
                let v62 = R::times_plus(R::splat(8.0), R::abs(erfc_scaled_2), R::splat(4.450147717014403e-308));
                let v63 = R::product0(v58 + v59, R::abs(v61)) + v62;
                let v64 = abs_6 * v31_plus_abs_6;
                let abs_v22 = R::abs(v22);
                let v65 = R::splat(4.450147717014403e-308) + abs_v22 + (v64 + v64);
                let v66 = R::splat(4.450147717014403e-308) + R::abs(half_shape_v22);
                let v67 = R::times_plus(R::splat(self.v4), abs_v22, R::splat(self.abs_half_shape) * v65);
                let v68 = R::splat(4.450147717014403e-308) + R::abs(half_shape_v22_over_t);
                let v69 = R::splat(4.450147717014403e-308) + R::abs(half_erfc_scaled_2);
                let v70 = R::splat(4.450147717014403e-308) + R::abs(half_erfc_scaled_1);
                let abs_v23 = R::abs(v23);
                let v71 = abs_v23 + (R::times_plus(R::splat(0.5), v63, v69) + R::times_plus(R::splat(0.5), v57, v70));
                let product0_9 = R::product0(exp_4, (v66 + v67) / abs_t + v68);
                let v72 = product0_9 + R::times_plus(R::splat(2.0), exp_4, R::splat(4.450147717014403e-308));
                let v73 = R::splat(4.450147717014403e-308) + R::abs(product0_3);
                [v73 + R::times_plus(exp_4, v71, abs_v23 * v72)]
            } else { [t; 1] };
            let v74 = R::select_less(neg_v19_sqrt_half, R::splat(0.0), R::abs(v20) + v50, branch_3[0]);
            [v74 + R::abs(one_minus_v24)]
        } else { [t; 1] };
        let branch_6 = if !R::all_less(v24, R::splat(0.5)) {
            let v75 = branch_2[1] + (v50 + R::abs(branch_2[0]));
            let branch_5 = if !R::all_less(branch_2[2], branch_2[1]) {
                let v76 = R::splat(1.0) - branch_2[4];
                let v77 = R::select_less(branch_2[4], v76, branch_2[4], v76);
                let abs_7 = R::abs(v77 * (R::splat(0.8) + R::abs(branch_2[3])));
                let v78 = R::times_plus(R::splat(12.0), R::abs(branch_2[4]), R::splat(4.450147717014403e-308));
                let v79 = R::splat(1.0) - branch_2[6];
                let v80 = R::select_less(branch_2[6], v79, branch_2[6], v79);
                let abs_8 = R::abs(v80 * (R::splat(0.8) + R::abs(branch_2[5])));
                let abs_9 = R::abs(branch_2[6]);
                let v81 = R::product0(v46, abs_8) + R::times_plus(R::splat(12.0), abs_9, R::splat(4.450147717014403e-308));
                let v82 = R::splat(4.450147717014403e-308) + R::abs(branch_2[7]);
                let v83 = v82 + R::times_plus(R::splat(self.v10), abs_9, R::splat(self.exp_1) * v81);
                let abs_10 = R::abs(branch_2[8]);
                let v84 = abs_10 + (R::product0(v51, abs_7) + v78 + v83);
                let v85 = R::splat(4.450147717014403e-308) + R::abs(branch_2[9]);
                let v86 = v85 + R::times_plus(R::splat(self.exp_2), v84, abs_10 * R::splat(self.v11));
                [v86]
            } else { [t; 1] };
            let v87 = R::select_less(branch_2[2], branch_2[1], v75, branch_5[0]);
            [v87]
        } else { [t; 1] };
        let v88 = R::select_less(v24, R::splat(0.5), branch_4[0], branch_6[0]);
        let v89 = R::select_less(R::abs(v30), R::splat(1e-50), R::splat(0.4), R::splat(1.0));
        let v88_v89 = v88 * v89;
        let each_1 = rt::refine_lanes(v30, v88_v89, [t, v30, v88_v89], |[x1, x2, x3]| {
            let array_1 = [self.mean, self.shape, x1];
            let results_1 = [rt::refine(&InverseGaussian_tables::T1, &array_1, x2, x3, 0.0)];
            [results_1[0]]
        });
        [each_1[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 1> for InverseGaussian {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let v16 = t * R::splat(self.one_over_mean);
        let one_minus_v16 = R::splat(1.0) - v16;
        let v17 = one_minus_v16 * one_minus_v16;
        let half_shape_v17 = R::splat(self.half_shape) * v17;
        let half_shape_v17_over_t = half_shape_v17 / t;
        let exp_3 = R::exp(-half_shape_v17_over_t);
        let pow_2 = R::pow(t, R::splat(-1.5));
        let product0_2 = R::product0(exp_3, pow_2);
        let product0_3 = R::product0(R::splat(self.sqrt_shape_pow_1), product0_2);
        let abs_t = R::abs(t);
        let v18 = R::times_plus(R::splat(self.v3), abs_t, R::splat(4.450147717014403e-308) + R::abs(v16));
        let abs_1 = R::abs(one_minus_v16);
        let v19 = abs_1 * (v18 + abs_1);
        let abs_v17 = R::abs(v17);
        let v20 = R::splat(4.450147717014403e-308) + abs_v17 + (v19 + v19);
        let v21 = R::splat(4.450147717014403e-308) + R::abs(half_shape_v17);
        let v22 = R::times_plus(R::splat(self.v4), abs_v17, R::splat(self.abs_half_shape) * v20);
        let v23 = R::splat(4.450147717014403e-308) + R::abs(half_shape_v17_over_t);
        let product0_4 = R::product0(exp_3, (v21 + v22) / abs_t + v23);
        let v24 = product0_4 + R::times_plus(R::splat(2.0), exp_3, R::splat(4.450147717014403e-308));
        let abs_pow_2 = R::abs(pow_2);
        let v25 = exp_3 * R::times_plus(R::splat(2.0), abs_pow_2, R::splat(4.450147717014403e-308));
        let abs_product0_2 = R::abs(product0_2);
        let v26 = R::splat(4.450147717014403e-308) + abs_product0_2 + R::times_plus(v24, abs_pow_2, v25);
        let abs_product0_3 = R::abs(product0_3);
        let v27 = R::times_plus(R::splat(self.v15), abs_product0_2, R::splat(self.abs_sqrt_shape_pow_1) * v26);
        let v28 = R::splat(4.450147717014403e-308) + abs_product0_3 + v27;
        let v29 = R::select_less(abs_product0_3, R::splat(1e-50), R::splat(0.4), R::splat(1.0));
        let v28_v29 = v28 * v29;
        let each_1 = rt::refine_lanes(product0_3, v28_v29, [
            t, product0_3, v28_v29
        ], |[x1, x2, x3]| {
            let array_1 = [self.mean, self.shape, x1];
            let results_1 = [rt::refine(&InverseGaussian_tables::T2, &array_1, x2, x3, 0.0)];
            [results_1[0]]
        });
        [each_1[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 1> for InverseGaussian {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let v16 = t * R::splat(self.one_over_mean);
        let one_plus_v16 = R::splat(1.0) + v16;
        let one_minus_v16 = R::splat(1.0) - v16;
        let shape_over_t = R::splat(self.shape) / t;
        let sqrt_1 = R::sqrt(shape_over_t);
        let v17 = one_minus_v16 * sqrt_1;
        let v17_sqrt_half = v17 * R::splat(self.sqrt_half);
        let neg_v17_sqrt_half = -v17_sqrt_half;
        let v18 = one_minus_v16 * one_minus_v16;
        let half_shape_v18 = R::splat(self.half_shape) * v18;
        let half_shape_v18_over_t = half_shape_v18 / t;
        let exp_3 = R::exp(-half_shape_v18_over_t);
        let branch_1 = if R::any_less(neg_v17_sqrt_half, R::splat(0.0)) {
            let v19 = one_plus_v16 * one_plus_v16;
            let v19_half_shape = v19 * R::splat(self.half_shape);
            let v19_half_shape_over_t = v19_half_shape / t;
            let gamma_q_scaled_1 = R::map([R::splat(0.5), v19_half_shape_over_t], |x| rt::gamma_q_scaled(x[0], x[1]));
            let mean_minus_t = R::splat(self.mean) - t;
            let v20 = mean_minus_t * mean_minus_t;
            let v20_v1 = v20 * R::splat(self.v1);
            let v20_v1_over_t = v20_v1 / t;
            let exp_4 = R::exp(-v20_v1_over_t);
            let half_gamma_q_scaled_1 = R::splat(0.5) * gamma_q_scaled_1;
            let product0_2 = R::product0(exp_4, half_gamma_q_scaled_1);
            let normal_cdf_v17 = R::normal_cdf(v17);
            let v21 = normal_cdf_v17 - product0_2;
            [
                v19, v19_half_shape, v19_half_shape_over_t, gamma_q_scaled_1, mean_minus_t, v20,
                v20_v1, v20_v1_over_t, exp_4, half_gamma_q_scaled_1, product0_2, normal_cdf_v17,
                v21
            ]
        } else { [t; 13] };
        let branch_2 = if !R::all_less(neg_v17_sqrt_half, R::splat(0.0)) {
            let v22 = one_plus_v16 * sqrt_1;
            let sqrt_half_v22 = R::splat(self.sqrt_half) * v22;
            let erfc_scaled_1 = R::erfc_scaled(sqrt_half_v22);
            let erfc_scaled_2 = R::erfc_scaled(neg_v17_sqrt_half);
            let half_erfc_scaled_2 = R::splat(0.5) * erfc_scaled_2;
            let half_erfc_scaled_1 = R::splat(0.5) * erfc_scaled_1;
            let v23 = half_erfc_scaled_2 - half_erfc_scaled_1;
            let product0_3 = R::product0(v23, exp_3);
            [
                v22, sqrt_half_v22, erfc_scaled_1, erfc_scaled_2, half_erfc_scaled_2,
                half_erfc_scaled_1, v23, product0_3
            ]
        } else { [t; 8] };
        let v24 = R::select_less(neg_v17_sqrt_half, R::splat(0.0), branch_1[12], branch_2[7]);
        let pow_2 = R::pow(t, R::splat(-1.5));
        let product0_4 = R::product0(exp_3, pow_2);
        let product0_5 = R::product0(R::splat(self.sqrt_shape_pow_1), product0_4);
        let product0_5_over_v24 = product0_5 / v24;
        let abs_t = R::abs(t);
        let v25 = R::times_plus(R::splat(self.v3), abs_t, R::splat(4.450147717014403e-308) + R::abs(v16));
        let abs_1 = R::abs(one_plus_v16);
        let v25_plus_abs_1 = v25 + abs_1;
        let abs_2 = R::abs(one_minus_v16);
        let v25_plus_abs_2 = v25 + abs_2;
        let v26 = R::splat(4.450147717014403e-308) + R::abs(shape_over_t);
        let v27 = R::product0(v26, R::abs(R::splat(0.5) / sqrt_1)) + (R::splat(4.450147717014403e-308) + sqrt_1);
        let abs_v17 = R::abs(v17);
        let v28 = R::splat(4.450147717014403e-308) + abs_v17 + R::times_plus(sqrt_1, v25_plus_abs_2, abs_2 * v27);
        let v29 = abs_2 * v25_plus_abs_2;
        let abs_v18 = R::abs(v18);
        let v30 = R::splat(4.450147717014403e-308) + abs_v18 + (v29 + v29);
        let v31 = R::splat(4.450147717014403e-308) + R::abs(half_shape_v18);
        let v32 = R::times_plus(R::splat(self.v4), abs_v18, R::splat(self.abs_half_shape) * v30);
        let v33 = R::splat(4.450147717014403e-308) + R::abs(half_shape_v18_over_t);
        let product0_6 = R::product0(exp_3, (v31 + v32) / abs_t + v33);
        let v34 = product0_6 + R::times_plus(R::splat(2.0), exp_3, R::splat(4.450147717014403e-308));
        let branch_3 = if R::any_less(neg_v17_sqrt_half, R::splat(0.0)) {
            let v35 = abs_1 * v25_plus_abs_1;
            let abs_3 = R::abs(branch_1[0]);
            let v36 = R::splat(4.450147717014403e-308) + abs_3 + (v35 + v35);
            let v37 = R::splat(4.450147717014403e-308) + R::abs(branch_1[1]);
            let v38 = R::times_plus(v36, R::splat(self.abs_half_shape), abs_3 * R::splat(self.v4));
            let abs_4 = R::abs(branch_1[2]);
            let v39 = (v37 + v38) / abs_t + (R::splat(4.450147717014403e-308) + abs_4);
            let product0_7 = R::product0(branch_1[3], R::splat(0.5) / branch_1[2]);
            let product0_8 = R::product0(R::times_plus(R::splat(4.0), abs_4, v39), R::abs(product0_7));
            let v40 = R::times_plus(R::splat(32.0), R::abs(branch_1[3]), R::splat(4.450147717014403e-308));
            let abs_5 = R::abs(branch_1[4]);
            let abs_5_abs_5 = abs_5 * abs_5;
            let abs_6 = R::abs(branch_1[5]);
            let v41 = R::splat(4.450147717014403e-308) + abs_6 + (abs_5_abs_5 + abs_5_abs_5);
            let v42 = R::splat(4.450147717014403e-308) + R::abs(branch_1[6]);
            let v43 = v42 + R::times_plus(v41, R::splat(self.abs_v1), abs_6 * R::splat(self.v6));
            let v44 = R::splat(4.450147717014403e-308) + R::abs(branch_1[7]);
            let product0_9 = R::product0(branch_1[8], v43 / abs_t + v44);
            let v45 = R::times_plus(R::splat(2.0), branch_1[8], R::splat(4.450147717014403e-308));
            let abs_7 = R::abs(branch_1[9]);
            let v46 = R::times_plus(R::splat(0.5), product0_8 + v40, R::splat(4.450147717014403e-308) + abs_7);
            let v47 = R::splat(4.450147717014403e-308) + R::abs(branch_1[10]);
            let v48 = R::times_plus(product0_9 + v45, abs_7, branch_1[8] * v46);
            let v49 = R::splat(1.0) - branch_1[11];
            let v50 = R::select_less(branch_1[11], v49, branch_1[11], v49);
            let product0_10 = R::product0(v28, R::abs(v50 * (R::splat(0.8) + abs_v17)));
            let v51 = R::times_plus(R::splat(12.0), R::abs(branch_1[11]), R::splat(4.450147717014403e-308));
            let v52 = R::abs(branch_1[12]) + (v47 + v48 + (product0_10 + v51));
            [v52]
        } else { [t; 1] };
        let branch_4 = if !R::all_less(neg_v17_sqrt_half, R::splat(0.0)) {
            let abs_8 = R::abs(branch_2[0]);
            let v53 = R::splat(4.450147717014403e-308) + abs_8 + R::times_plus(sqrt_1, v25_plus_abs_1, abs_1 * v27);
            let v54 = R::splat(4.450147717014403e-308) + R::abs(branch_2[1]);
            let v55 = v54 + R::times_plus(R::splat(self.v7), abs_8, R::splat(self.sqrt_half) * v53);
            let v56 = R::splat(2.0) * (branch_2[1] * branch_2[2]) - R::splat(1.1283791670955126);
            let v57 = R::select_less(branch_2[1], R::splat(0.0), v56, branch_2[2] / (R::splat(0.5) + branch_2[1]));
            let v58 = R::times_plus(R::splat(8.0), R::abs(branch_2[2]), R::splat(4.450147717014403e-308));
            let v59 = R::splat(4.450147717014403e-308) + R::abs(v17_sqrt_half);
            let v60 = R::times_plus(R::splat(self.sqrt_half), v28, abs_v17 * R::splat(self.v7));
            let v61 = R::times_plus(R::splat(2.0), v17_sqrt_half * branch_2[3], R::splat(1.1283791670955126));
            let v62 = R::select_less(neg_v17_sqrt_half, R::splat(0.0), -v61, branch_2[3] / (R::splat(0.5) - v17_sqrt_half));
            let v63 = R::times_plus(R::splat(8.0), R::abs(branch_2[3]), R::splat(4.450147717014403e-308));
            let v64 = R::product0(v59 + v60, R::abs(v62)) + v63;
            let v65 = R::splat(4.450147717014403e-308) + R::abs(branch_2[4]);
            let v66 = R::splat(0.5) * (R::product0(v55, R::abs(v57)) + v58);
            let v67 = R::splat(4.450147717014403e-308) + R::abs(branch_2[5]);
            let abs_9 = R::abs(branch_2[6]);
            let v68 = exp_3 * (abs_9 + (R::times_plus(R::splat(0.5), v64, v65) + (v66 + v67)));
            let v69 = R::splat(4.450147717014403e-308) + R::abs(branch_2[7]);
            [v69 + R::times_plus(abs_9, v34, v68)]
        } else { [t; 1] };
        let v70 = R::select_less(neg_v17_sqrt_half, R::splat(0.0), branch_3[0], branch_4[0]);
        let abs_pow_2 = R::abs(pow_2);
        let v71 = exp_3 * R::times_plus(R::splat(2.0), abs_pow_2, R::splat(4.450147717014403e-308));
        let abs_product0_4 = R::abs(product0_4);
        let v72 = R::splat(4.450147717014403e-308) + abs_product0_4 + R::times_plus(v34, abs_pow_2, v71);
        let v73 = R::splat(4.450147717014403e-308) + R::abs(product0_5);
        let v74 = R::times_plus(R::splat(self.v15), abs_product0_4, R::splat(self.abs_sqrt_shape_pow_1) * v72);
        let abs_10 = R::abs(product0_5_over_v24);
        let v75 = R::times_plus(v70, abs_10, v73 + v74) / R::abs(v24) + (R::splat(4.450147717014403e-308) + abs_10);
        let v76 = v75 * (R::select_less(abs_10, R::splat(1e-50), R::splat(0.4), R::splat(1.0)));
        let each_1 = rt::refine_lanes(product0_5_over_v24, v76, [
            t, product0_5_over_v24, v76
        ], |[x1, x2, x3]| {
            let array_1 = [self.mean, self.shape, x1];
            let results_1 = [rt::refine(&InverseGaussian_tables::T3, &array_1, x2, x3, 0.0)];
            [results_1[0]]
        });
        [each_1[0]]
    }
}

impl rt::Block for InverseGaussian {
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
        let sum_1 = rt::sum(-8.0, 16.0, |i| {
            let pow_2 = rt::pow(10.0, i);
            let v16 = self.one_over_mean * pow_2;
            let one_plus_v16 = 1.0 + v16;
            let one_minus_v16 = 1.0 - v16;
            let shape_over_pow_2 = self.shape / pow_2;
            let sqrt_1 = rt::sqrt(shape_over_pow_2);
            let v17 = one_minus_v16 * sqrt_1;
            let sqrt_half_v17 = self.sqrt_half * v17;
            let neg_sqrt_half_v17 = -sqrt_half_v17;
            let branch_1 = if neg_sqrt_half_v17 < 0.0 {
                let v18 = one_plus_v16 * one_plus_v16;
                let half_shape_v18 = self.half_shape * v18;
                let v19 = half_shape_v18 / pow_2;
                let gamma_q_scaled_1 = rt::gamma_q_scaled(0.5, v19);
                let mean_minus_pow_2 = self.mean - pow_2;
                let v20 = mean_minus_pow_2 * mean_minus_pow_2;
                let v1_v20 = self.v1 * v20;
                let v1_v20_over_pow_2 = v1_v20 / pow_2;
                let exp_3 = rt::exp(-v1_v20_over_pow_2);
                let half_gamma_q_scaled_1 = 0.5 * gamma_q_scaled_1;
                let product0_2 = rt::product0(exp_3, half_gamma_q_scaled_1);
                let normal_cdf_v17 = rt::normal_cdf(v17);
                let v21 = normal_cdf_v17 - product0_2;
                [
                    v18, half_shape_v18, v19, gamma_q_scaled_1, mean_minus_pow_2, v20, v1_v20,
                    v1_v20_over_pow_2, exp_3, half_gamma_q_scaled_1, product0_2, normal_cdf_v17,
                    v21
                ]
            } else { [0.0; 13] };
            let branch_2 = if !(neg_sqrt_half_v17 < 0.0) {
                let v22 = one_plus_v16 * sqrt_1;
                let sqrt_half_v22 = self.sqrt_half * v22;
                let erfc_scaled_1 = rt::erfc_scaled(sqrt_half_v22);
                let erfc_scaled_2 = rt::erfc_scaled(neg_sqrt_half_v17);
                let v23 = one_minus_v16 * one_minus_v16;
                let half_shape_v23 = self.half_shape * v23;
                let v24 = half_shape_v23 / pow_2;
                let half_erfc_scaled_2 = 0.5 * erfc_scaled_2;
                let half_erfc_scaled_1 = 0.5 * erfc_scaled_1;
                let v25 = half_erfc_scaled_2 - half_erfc_scaled_1;
                let exp_neg_v24 = rt::exp(-v24);
                let product0_3 = rt::product0(v25, exp_neg_v24);
                [
                    v22, sqrt_half_v22, erfc_scaled_1, erfc_scaled_2, v23, half_shape_v23, v24,
                    half_erfc_scaled_2, half_erfc_scaled_1, v25, exp_neg_v24, product0_3
                ]
            } else { [0.0; 12] };
            let v26 = if neg_sqrt_half_v17 < 0.0 { branch_1[12] } else { branch_2[11] };
            let abs_pow_2 = rt::abs(pow_2);
            let v27 = self.v3 * abs_pow_2 + (4.450147717014403e-308 + rt::abs(v16));
            let abs_1 = rt::abs(one_plus_v16);
            let v27_plus_abs_1 = v27 + abs_1;
            let abs_2 = rt::abs(one_minus_v16);
            let v27_plus_abs_2 = v27 + abs_2;
            let v28 = 4.450147717014403e-308 + rt::abs(shape_over_pow_2);
            let v29 = rt::product0(v28, rt::abs(0.5 / sqrt_1)) + (4.450147717014403e-308 + sqrt_1);
            let abs_v17 = rt::abs(v17);
            let v30 = 4.450147717014403e-308 + abs_v17 + (sqrt_1 * v27_plus_abs_2 + abs_2 * v29);
            let branch_3 = if neg_sqrt_half_v17 < 0.0 {
                let v31 = abs_1 * v27_plus_abs_1;
                let abs_3 = rt::abs(branch_1[0]);
                let v32 = 4.450147717014403e-308 + abs_3 + (v31 + v31);
                let v33 = 4.450147717014403e-308 + rt::abs(branch_1[1]);
                let v34 = self.v4 * abs_3 + self.abs_half_shape * v32;
                let abs_4 = rt::abs(branch_1[2]);
                let v35 = (v33 + v34) / abs_pow_2 + (4.450147717014403e-308 + abs_4);
                let product0_4 = rt::product0(branch_1[3], 0.5 / branch_1[2]);
                let product0_5 = rt::product0(v35 + 4.0 * abs_4, rt::abs(product0_4));
                let v36 = 4.450147717014403e-308 + 32.0 * rt::abs(branch_1[3]);
                let abs_5 = rt::abs(branch_1[4]);
                let abs_5_abs_5 = abs_5 * abs_5;
                let abs_6 = rt::abs(branch_1[5]);
                let v37 = 4.450147717014403e-308 + abs_6 + (abs_5_abs_5 + abs_5_abs_5);
                let v38 = 4.450147717014403e-308 + rt::abs(branch_1[6]);
                let v39 = v38 + (self.v6 * abs_6 + self.abs_v1 * v37);
                let v40 = 4.450147717014403e-308 + rt::abs(branch_1[7]);
                let product0_6 = rt::product0(branch_1[8], v39 / abs_pow_2 + v40);
                let v41 = 4.450147717014403e-308 + 2.0 * branch_1[8];
                let abs_7 = rt::abs(branch_1[9]);
                let v42 = 0.5 * (product0_5 + v36) + (4.450147717014403e-308 + abs_7);
                let v43 = 4.450147717014403e-308 + rt::abs(branch_1[10]);
                let v44 = (product0_6 + v41) * abs_7 + branch_1[8] * v42;
                let v45 = 1.0 - branch_1[11];
                let v46 = if branch_1[11] < v45 { branch_1[11] } else { v45 };
                let product0_7 = rt::product0(v30, rt::abs(v46 * (0.8 + abs_v17)));
                let v47 = 4.450147717014403e-308 + 12.0 * rt::abs(branch_1[11]);
                let v48 = rt::abs(branch_1[12]) + (v43 + v44 + (product0_7 + v47));
                [v48]
            } else { [0.0; 1] };
            let branch_4 = if !(neg_sqrt_half_v17 < 0.0) {
                let abs_8 = rt::abs(branch_2[0]);
                let v49 = 4.450147717014403e-308 + abs_8 + (sqrt_1 * v27_plus_abs_1 + abs_1 * v29);
                let v50 = 4.450147717014403e-308 + rt::abs(branch_2[1]);
                let v51 = v50 + (self.v7 * abs_8 + self.sqrt_half * v49);
                let v52 = 2.0 * (branch_2[1] * branch_2[2]) - 1.1283791670955126;
                let v53 = if branch_2[1] < 0.0 { v52 } else { branch_2[2] / (0.5 + branch_2[1]) };
                let v54 = 4.450147717014403e-308 + 8.0 * rt::abs(branch_2[2]);
                let v55 = 4.450147717014403e-308 + rt::abs(sqrt_half_v17);
                let v56 = v55 + (self.v7 * abs_v17 + self.sqrt_half * v30);
                let v57 = 1.1283791670955126 + 2.0 * (sqrt_half_v17 * branch_2[3]);
                let v58 = if neg_sqrt_half_v17 < 0.0 { -v57 } else { branch_2[3] / (0.5 - sqrt_half_v17) };
                let v59 = 4.450147717014403e-308 + 8.0 * rt::abs(branch_2[3]);
                let v60 = abs_2 * v27_plus_abs_2;
                let abs_9 = rt::abs(branch_2[4]);
                let v61 = 4.450147717014403e-308 + abs_9 + (v60 + v60);
                let v62 = 4.450147717014403e-308 + rt::abs(branch_2[5]);
                let v63 = self.v4 * abs_9 + self.abs_half_shape * v61;
                let v64 = 4.450147717014403e-308 + rt::abs(branch_2[6]);
                let v65 = 0.5 * (rt::product0(v56, rt::abs(v58)) + v59);
                let v66 = 4.450147717014403e-308 + rt::abs(branch_2[7]);
                let v67 = 0.5 * (rt::product0(v51, rt::abs(v53)) + v54);
                let v68 = 4.450147717014403e-308 + rt::abs(branch_2[8]);
                let abs_10 = rt::abs(branch_2[9]);
                let product0_8 = rt::product0(branch_2[10], (v62 + v63) / abs_pow_2 + v64);
                let v69 = 4.450147717014403e-308 + 2.0 * branch_2[10];
                let v70 = branch_2[10] * (abs_10 + (v65 + v66 + (v67 + v68)));
                let v71 = 4.450147717014403e-308 + rt::abs(branch_2[11]);
                [v71 + (v70 + abs_10 * (product0_8 + v69))]
            } else { [0.0; 1] };
            let v72 = if neg_sqrt_half_v17 < 0.0 { branch_3[0] } else { branch_4[0] };
            let v73 = v26 - 1.1102230246251565e-16 * v72;
            if 0.01 < v73 { 0.009 * pow_2 } else { 0.0 }
        });
        let mut integral_1 = [0.0; 3];
        rt::quadrature(0.0, f64::INFINITY, [1.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_1, |u, row| {
            let v74 = self.one_over_mean * u;
            let one_plus_v74 = 1.0 + v74;
            let one_minus_v74 = 1.0 - v74;
            let shape_over_u = self.shape / u;
            let sqrt_2 = rt::sqrt(shape_over_u);
            let v75 = one_minus_v74 * sqrt_2;
            let sqrt_half_v75 = self.sqrt_half * v75;
            let neg_sqrt_half_v75 = -sqrt_half_v75;
            let branch_5 = if neg_sqrt_half_v75 < 0.0 {
                let v76 = one_plus_v74 * one_plus_v74;
                let half_shape_v76 = self.half_shape * v76;
                let half_shape_v76_over_u = half_shape_v76 / u;
                let gamma_q_scaled_2 = rt::gamma_q_scaled(0.5, half_shape_v76_over_u);
                let mean_minus_u = self.mean - u;
                let v77 = mean_minus_u * mean_minus_u;
                let v1_v77 = self.v1 * v77;
                let v1_v77_over_u = v1_v77 / u;
                let exp_4 = rt::exp(-v1_v77_over_u);
                let half_gamma_q_scaled_2 = 0.5 * gamma_q_scaled_2;
                let product0_9 = rt::product0(exp_4, half_gamma_q_scaled_2);
                let normal_cdf_v75 = rt::normal_cdf(v75);
                let v78 = normal_cdf_v75 - product0_9;
                [
                    v76, half_shape_v76, half_shape_v76_over_u, gamma_q_scaled_2, mean_minus_u, v77,
                    v1_v77, v1_v77_over_u, exp_4, half_gamma_q_scaled_2, product0_9, normal_cdf_v75,
                    v78
                ]
            } else { [0.0; 13] };
            let branch_6 = if !(neg_sqrt_half_v75 < 0.0) {
                let v79 = one_plus_v74 * sqrt_2;
                let sqrt_half_v79 = self.sqrt_half * v79;
                let erfc_scaled_3 = rt::erfc_scaled(sqrt_half_v79);
                let erfc_scaled_4 = rt::erfc_scaled(neg_sqrt_half_v75);
                let v80 = one_minus_v74 * one_minus_v74;
                let half_shape_v80 = self.half_shape * v80;
                let half_shape_v80_over_u = half_shape_v80 / u;
                let half_erfc_scaled_4 = 0.5 * erfc_scaled_4;
                let half_erfc_scaled_3 = 0.5 * erfc_scaled_3;
                let v81 = half_erfc_scaled_4 - half_erfc_scaled_3;
                let exp_5 = rt::exp(-half_shape_v80_over_u);
                let product0_10 = rt::product0(v81, exp_5);
                [
                    v79, sqrt_half_v79, erfc_scaled_3, erfc_scaled_4, v80, half_shape_v80,
                    half_shape_v80_over_u, half_erfc_scaled_4, half_erfc_scaled_3, v81, exp_5,
                    product0_10
                ]
            } else { [0.0; 12] };
            let v82 = if neg_sqrt_half_v75 < 0.0 { branch_5[12] } else { branch_6[11] };
            let sum_1_over_u = sum_1 / u;
            let v83 = if sum_1_over_u < 1.0 { sum_1_over_u } else { 1.0 };
            let v84 = if v82 < 0.001 { v83 } else { 0.0 };
            let abs_u = rt::abs(u);
            let v85 = self.v3 * abs_u + (4.450147717014403e-308 + rt::abs(v74));
            let abs_11 = rt::abs(one_plus_v74);
            let v85_plus_abs_11 = v85 + abs_11;
            let abs_12 = rt::abs(one_minus_v74);
            let v85_plus_abs_12 = v85 + abs_12;
            let v86 = 4.450147717014403e-308 + rt::abs(shape_over_u);
            let v87 = rt::product0(v86, rt::abs(0.5 / sqrt_2)) + (4.450147717014403e-308 + sqrt_2);
            let abs_v75 = rt::abs(v75);
            let v88 = 4.450147717014403e-308 + abs_v75 + (sqrt_2 * v85_plus_abs_12 + abs_12 * v87);
            let branch_7 = if neg_sqrt_half_v75 < 0.0 {
                let v89 = abs_11 * v85_plus_abs_11;
                let abs_13 = rt::abs(branch_5[0]);
                let v90 = 4.450147717014403e-308 + abs_13 + (v89 + v89);
                let v91 = 4.450147717014403e-308 + rt::abs(branch_5[1]);
                let v92 = self.v4 * abs_13 + self.abs_half_shape * v90;
                let abs_14 = rt::abs(branch_5[2]);
                let v93 = (v91 + v92) / abs_u + (4.450147717014403e-308 + abs_14);
                let product0_11 = rt::product0(branch_5[3], 0.5 / branch_5[2]);
                let product0_12 = rt::product0(v93 + 4.0 * abs_14, rt::abs(product0_11));
                let v94 = 4.450147717014403e-308 + 32.0 * rt::abs(branch_5[3]);
                let abs_15 = rt::abs(branch_5[4]);
                let abs_15_abs_15 = abs_15 * abs_15;
                let abs_16 = rt::abs(branch_5[5]);
                let v95 = 4.450147717014403e-308 + abs_16 + (abs_15_abs_15 + abs_15_abs_15);
                let v96 = 4.450147717014403e-308 + rt::abs(branch_5[6]);
                let v97 = v96 + (self.v6 * abs_16 + self.abs_v1 * v95);
                let v98 = 4.450147717014403e-308 + rt::abs(branch_5[7]);
                let product0_13 = rt::product0(branch_5[8], v97 / abs_u + v98);
                let v99 = 4.450147717014403e-308 + 2.0 * branch_5[8];
                let abs_17 = rt::abs(branch_5[9]);
                let v100 = 0.5 * (product0_12 + v94) + (4.450147717014403e-308 + abs_17);
                let v101 = 4.450147717014403e-308 + rt::abs(branch_5[10]);
                let v102 = (product0_13 + v99) * abs_17 + branch_5[8] * v100;
                let v103 = 1.0 - branch_5[11];
                let v104 = if branch_5[11] < v103 { branch_5[11] } else { v103 };
                let product0_14 = rt::product0(v88, rt::abs(v104 * (0.8 + abs_v75)));
                let v105 = 4.450147717014403e-308 + 12.0 * rt::abs(branch_5[11]);
                let v106 = rt::abs(branch_5[12]) + (v101 + v102 + (product0_14 + v105));
                [v106]
            } else { [0.0; 1] };
            let branch_8 = if !(neg_sqrt_half_v75 < 0.0) {
                let abs_18 = rt::abs(branch_6[0]);
                let v107 = 4.450147717014403e-308 + abs_18 + (sqrt_2 * v85_plus_abs_11 + abs_11 * v87);
                let v108 = 4.450147717014403e-308 + rt::abs(branch_6[1]);
                let v109 = v108 + (self.v7 * abs_18 + self.sqrt_half * v107);
                let v110 = 2.0 * (branch_6[1] * branch_6[2]) - 1.1283791670955126;
                let v111 = if branch_6[1] < 0.0 { v110 } else { branch_6[2] / (0.5 + branch_6[1]) };
                let v112 = 4.450147717014403e-308 + 8.0 * rt::abs(branch_6[2]);
                let v113 = 4.450147717014403e-308 + rt::abs(sqrt_half_v75);
                let v114 = v113 + (self.v7 * abs_v75 + self.sqrt_half * v88);
                let v115 = 1.1283791670955126 + 2.0 * (sqrt_half_v75 * branch_6[3]);
                let v116 = if neg_sqrt_half_v75 < 0.0 { -v115 } else { branch_6[3] / (0.5 - sqrt_half_v75) };
                let v117 = 4.450147717014403e-308 + 8.0 * rt::abs(branch_6[3]);
                let v118 = abs_12 * v85_plus_abs_12;
                let abs_19 = rt::abs(branch_6[4]);
                let v119 = 4.450147717014403e-308 + abs_19 + (v118 + v118);
                let v120 = 4.450147717014403e-308 + rt::abs(branch_6[5]);
                let v121 = self.v4 * abs_19 + self.abs_half_shape * v119;
                let v122 = 4.450147717014403e-308 + rt::abs(branch_6[6]);
                let v123 = 0.5 * (rt::product0(v114, rt::abs(v116)) + v117);
                let v124 = 4.450147717014403e-308 + rt::abs(branch_6[7]);
                let v125 = 0.5 * (rt::product0(v109, rt::abs(v111)) + v112);
                let v126 = 4.450147717014403e-308 + rt::abs(branch_6[8]);
                let abs_20 = rt::abs(branch_6[9]);
                let product0_15 = rt::product0(branch_6[10], (v120 + v121) / abs_u + v122);
                let v127 = 4.450147717014403e-308 + 2.0 * branch_6[10];
                let v128 = branch_6[10] * (abs_20 + (v123 + v124 + (v125 + v126)));
                let v129 = 4.450147717014403e-308 + rt::abs(branch_6[11]);
                let v130 = v129 + (v128 + abs_20 * (product0_15 + v127));
                [v130]
            } else { [0.0; 1] };
            let v131 = if neg_sqrt_half_v75 < 0.0 { branch_7[0] } else { branch_8[0] };
            let v132 = 0.4 * v131;
            let v133 = if v132 < v84 { 0.0 } else { v132 };
            let array_1 = [self.mean, self.shape, u];
            let results_1 = [rt::refine(&InverseGaussian_tables::T0, &array_1, v82, v133, v84)];
            let array_2 = [results_1[0]];
            row[..1].copy_from_slice(&array_2);
        });
        integral_1[0]
    }
}

/// The forms of `inverse_gaussian` to leading order in the rates.
///
/// One that has no such order is exact. `relform derive` says how far each holds.
#[derive(Clone, Copy, Debug)]
pub struct InverseGaussianLinearized {
    mean: f64,
    shape: f64,
    one_over_mean: f64,
    half_shape: f64,
    v1: f64,
    sqrt_half: f64,
    exp_1: f64,
    exp_2: f64,
    abs_one: f64,
    sqrt_shape_pow_1: f64,
    v3: f64,
    abs_half_shape: f64,
    v4: f64,
    abs_v1: f64,
    v6: f64,
    v7: f64,
    v10: f64,
    v11: f64,
    abs_sqrt_shape_pow_1: f64,
    v15: f64,
}

impl InverseGaussianLinearized {
    /// The linearized reliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let v16 = t * self.one_over_mean;
        let one_plus_v16 = 1.0 + v16;
        let one_minus_v16 = 1.0 - v16;
        let shape_over_t = self.shape / t;
        let sqrt_1 = rt::sqrt(shape_over_t);
        let v17 = one_minus_v16 * sqrt_1;
        let v17_sqrt_half = v17 * self.sqrt_half;
        let neg_v17_sqrt_half = -v17_sqrt_half;
        let branch_1 = if neg_v17_sqrt_half < 0.0 {
            let v18 = one_plus_v16 * one_plus_v16;
            let v18_half_shape = v18 * self.half_shape;
            let v18_half_shape_over_t = v18_half_shape / t;
            let gamma_q_scaled_1 = rt::gamma_q_scaled(0.5, v18_half_shape_over_t);
            let mean_minus_t = self.mean - t;
            let v19 = mean_minus_t * mean_minus_t;
            let v19_v1 = v19 * self.v1;
            let v19_v1_over_t = v19_v1 / t;
            let exp_3 = rt::exp(-v19_v1_over_t);
            let half_gamma_q_scaled_1 = 0.5 * gamma_q_scaled_1;
            let product0_2 = rt::product0(exp_3, half_gamma_q_scaled_1);
            let normal_cdf_v17 = rt::normal_cdf(v17);
            let v20 = normal_cdf_v17 - product0_2;
            [
                v18, v18_half_shape, v18_half_shape_over_t, gamma_q_scaled_1, mean_minus_t, v19,
                v19_v1, v19_v1_over_t, exp_3, half_gamma_q_scaled_1, product0_2, normal_cdf_v17,
                v20
            ]
        } else { [0.0; 13] };
        let branch_2 = if !(neg_v17_sqrt_half < 0.0) {
            let v21 = one_plus_v16 * sqrt_1;
            let sqrt_half_v21 = self.sqrt_half * v21;
            let erfc_scaled_1 = rt::erfc_scaled(sqrt_half_v21);
            let erfc_scaled_2 = rt::erfc_scaled(neg_v17_sqrt_half);
            let v22 = one_minus_v16 * one_minus_v16;
            let half_shape_v22 = self.half_shape * v22;
            let half_shape_v22_over_t = half_shape_v22 / t;
            let half_erfc_scaled_2 = 0.5 * erfc_scaled_2;
            let half_erfc_scaled_1 = 0.5 * erfc_scaled_1;
            let v23 = half_erfc_scaled_2 - half_erfc_scaled_1;
            let exp_4 = rt::exp(-half_shape_v22_over_t);
            let product0_3 = rt::product0(v23, exp_4);
            [
                v21, sqrt_half_v21, erfc_scaled_1, erfc_scaled_2, v22, half_shape_v22,
                half_shape_v22_over_t, half_erfc_scaled_2, half_erfc_scaled_1, v23, exp_4,
                product0_3
            ]
        } else { [0.0; 12] };
        let v24 = if neg_v17_sqrt_half < 0.0 { branch_1[12] } else { branch_2[11] };
        let abs_t = rt::abs(t);
        let v25 = self.v3 * abs_t + (4.450147717014403e-308 + rt::abs(v16));
        let abs_1 = rt::abs(one_plus_v16);
        let v25_plus_abs_1 = v25 + abs_1;
        let abs_2 = rt::abs(one_minus_v16);
        let v25_plus_abs_2 = v25 + abs_2;
        let v26 = 4.450147717014403e-308 + rt::abs(shape_over_t);
        let v27 = rt::product0(v26, rt::abs(0.5 / sqrt_1)) + (4.450147717014403e-308 + sqrt_1);
        let abs_v17 = rt::abs(v17);
        let v28 = 4.450147717014403e-308 + abs_v17 + (sqrt_1 * v25_plus_abs_2 + abs_2 * v27);
        let branch_3 = if neg_v17_sqrt_half < 0.0 {
            let v29 = abs_1 * v25_plus_abs_1;
            let abs_3 = rt::abs(branch_1[0]);
            let v30 = 4.450147717014403e-308 + abs_3 + (v29 + v29);
            let v31 = 4.450147717014403e-308 + rt::abs(branch_1[1]);
            let v32 = v30 * self.abs_half_shape + abs_3 * self.v4;
            let abs_4 = rt::abs(branch_1[2]);
            let v33 = (v31 + v32) / abs_t + (4.450147717014403e-308 + abs_4);
            let product0_4 = rt::product0(branch_1[3], 0.5 / branch_1[2]);
            let product0_5 = rt::product0(v33 + 4.0 * abs_4, rt::abs(product0_4));
            let v34 = 4.450147717014403e-308 + 32.0 * rt::abs(branch_1[3]);
            let abs_5 = rt::abs(branch_1[4]);
            let abs_5_abs_5 = abs_5 * abs_5;
            let abs_6 = rt::abs(branch_1[5]);
            let v35 = 4.450147717014403e-308 + abs_6 + (abs_5_abs_5 + abs_5_abs_5);
            let v36 = 4.450147717014403e-308 + rt::abs(branch_1[6]);
            let v37 = v36 + (v35 * self.abs_v1 + abs_6 * self.v6);
            let v38 = 4.450147717014403e-308 + rt::abs(branch_1[7]);
            let product0_6 = rt::product0(branch_1[8], v37 / abs_t + v38);
            let v39 = 4.450147717014403e-308 + 2.0 * branch_1[8];
            let abs_7 = rt::abs(branch_1[9]);
            let v40 = 0.5 * (product0_5 + v34) + (4.450147717014403e-308 + abs_7);
            let v41 = 4.450147717014403e-308 + rt::abs(branch_1[10]);
            let v42 = (product0_6 + v39) * abs_7 + branch_1[8] * v40;
            let v43 = 1.0 - branch_1[11];
            let v44 = if branch_1[11] < v43 { branch_1[11] } else { v43 };
            let product0_7 = rt::product0(v28, rt::abs(v44 * (0.8 + abs_v17)));
            let v45 = 4.450147717014403e-308 + 12.0 * rt::abs(branch_1[11]);
            let v46 = rt::abs(branch_1[12]) + (v41 + v42 + (product0_7 + v45));
            [v46]
        } else { [0.0; 1] };
        let branch_4 = if !(neg_v17_sqrt_half < 0.0) {
            let abs_8 = rt::abs(branch_2[0]);
            let v47 = 4.450147717014403e-308 + abs_8 + (sqrt_1 * v25_plus_abs_1 + abs_1 * v27);
            let v48 = 4.450147717014403e-308 + rt::abs(branch_2[1]);
            let v49 = v48 + (self.v7 * abs_8 + self.sqrt_half * v47);
            let v50 = 2.0 * (branch_2[1] * branch_2[2]) - 1.1283791670955126;
            let v51 = if branch_2[1] < 0.0 { v50 } else { branch_2[2] / (0.5 + branch_2[1]) };
            let v52 = 4.450147717014403e-308 + 8.0 * rt::abs(branch_2[2]);
            let v53 = 4.450147717014403e-308 + rt::abs(v17_sqrt_half);
            let v54 = v53 + (self.sqrt_half * v28 + abs_v17 * self.v7);
            let v55 = 1.1283791670955126 + 2.0 * (v17_sqrt_half * branch_2[3]);
            let v56 = if neg_v17_sqrt_half < 0.0 { -v55 } else { branch_2[3] / (0.5 - v17_sqrt_half) };
            let v57 = 4.450147717014403e-308 + 8.0 * rt::abs(branch_2[3]);
            let v58 = abs_2 * v25_plus_abs_2;
            let abs_9 = rt::abs(branch_2[4]);
            let v59 = 4.450147717014403e-308 + abs_9 + (v58 + v58);
            let v60 = 4.450147717014403e-308 + rt::abs(branch_2[5]);
            let v61 = self.v4 * abs_9 + self.abs_half_shape * v59;
            let v62 = 4.450147717014403e-308 + rt::abs(branch_2[6]);
            let v63 = 0.5 * (rt::product0(v54, rt::abs(v56)) + v57);
            let v64 = 4.450147717014403e-308 + rt::abs(branch_2[7]);
            let v65 = 0.5 * (rt::product0(v49, rt::abs(v51)) + v52);
            let v66 = 4.450147717014403e-308 + rt::abs(branch_2[8]);
            let abs_10 = rt::abs(branch_2[9]);
            let product0_8 = rt::product0(branch_2[10], (v60 + v61) / abs_t + v62);
            let v67 = 4.450147717014403e-308 + 2.0 * branch_2[10];
            let v68 = branch_2[10] * (abs_10 + (v63 + v64 + (v65 + v66)));
            let v69 = 4.450147717014403e-308 + rt::abs(branch_2[11]);
            [v69 + (v68 + abs_10 * (product0_8 + v67))]
        } else { [0.0; 1] };
        let v70 = if neg_v17_sqrt_half < 0.0 { branch_3[0] } else { branch_4[0] };
        let v71 = v70 * (if rt::abs(v24) < 1e-50 { 0.4 } else { 1.0 });
        let array_1 = [self.mean, self.shape, t];
        let results_1 = [rt::refine(&InverseGaussian_tables::T0, &array_1, v24, v71, 0.0)];
        results_1[0]
    }

    /// The linearized unreliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let v16 = t * self.one_over_mean;
        let one_plus_v16 = 1.0 + v16;
        let v17 = one_plus_v16 * one_plus_v16;
        let v17_half_shape = v17 * self.half_shape;
        let v17_half_shape_over_t = v17_half_shape / t;
        let gamma_q_scaled_1 = rt::gamma_q_scaled(0.5, v17_half_shape_over_t);
        let mean_minus_t = self.mean - t;
        let v18 = mean_minus_t * mean_minus_t;
        let v18_v1 = v18 * self.v1;
        let v18_v1_over_t = v18_v1 / t;
        let exp_3 = rt::exp(-v18_v1_over_t);
        let half_gamma_q_scaled_1 = 0.5 * gamma_q_scaled_1;
        let product0_2 = rt::product0(exp_3, half_gamma_q_scaled_1);
        let one_minus_v16 = 1.0 - v16;
        let shape_over_t = self.shape / t;
        let sqrt_1 = rt::sqrt(shape_over_t);
        let v19 = one_minus_v16 * sqrt_1;
        let normal_cdf_v19 = rt::normal_cdf(v19);
        let v20 = normal_cdf_v19 - product0_2;
        let v21 = one_plus_v16 * sqrt_1;
        let sqrt_half_v21 = self.sqrt_half * v21;
        let erfc_scaled_1 = rt::erfc_scaled(sqrt_half_v21);
        let v19_sqrt_half = v19 * self.sqrt_half;
        let neg_v19_sqrt_half = -v19_sqrt_half;
        let erfc_scaled_2 = rt::erfc_scaled(neg_v19_sqrt_half);
        let v22 = one_minus_v16 * one_minus_v16;
        let half_shape_v22 = self.half_shape * v22;
        let half_shape_v22_over_t = half_shape_v22 / t;
        let half_erfc_scaled_2 = 0.5 * erfc_scaled_2;
        let half_erfc_scaled_1 = 0.5 * erfc_scaled_1;
        let v23 = half_erfc_scaled_2 - half_erfc_scaled_1;
        let exp_4 = rt::exp(-half_shape_v22_over_t);
        let product0_3 = rt::product0(v23, exp_4);
        let v24 = if neg_v19_sqrt_half < 0.0 { v20 } else { product0_3 };
        let abs_product0_2 = rt::abs(product0_2);
        let one_minus_v24 = 1.0 - v24;
        let branch_2 = if !(v24 < 0.5) {
            let v25 = product0_2 - normal_cdf_v19;
            let one_plus_v25 = 1.0 + v25;
            let abs_1 = rt::abs(one_plus_v25);
            let v26 = rt::abs(-normal_cdf_v19) + (self.abs_one + abs_product0_2);
            let v27 = 0.125 * v26;
            let branch_1 = if !(v27 < abs_1) {
                let neg_v21 = -v21;
                let normal_cdf_neg_v21 = rt::normal_cdf(neg_v21);
                let neg_v19 = -v19;
                let normal_cdf_neg_v19 = rt::normal_cdf(neg_v19);
                let product0_4 = rt::product0(self.exp_1, normal_cdf_neg_v19);
                let v28 = normal_cdf_neg_v21 + product0_4;
                let product0_5 = rt::product0(v28, self.exp_2);
                [
                    neg_v21, normal_cdf_neg_v21, neg_v19, normal_cdf_neg_v19, product0_4, v28,
                    product0_5
                ]
            } else { [0.0; 7] };
            let v29 = if v27 < abs_1 { one_plus_v25 } else { branch_1[6] };
            [
                v25, abs_1, v27, branch_1[0], branch_1[1], branch_1[2], branch_1[3], branch_1[4],
                branch_1[5], branch_1[6], v29
            ]
        } else { [0.0; 11] };
        let v30 = if v24 < 0.5 { one_minus_v24 } else { branch_2[10] };
        let abs_t = rt::abs(t);
        let v31 = self.v3 * abs_t + (4.450147717014403e-308 + rt::abs(v16));
        let abs_2 = rt::abs(one_plus_v16);
        let v31_plus_abs_2 = v31 + abs_2;
        let v32 = abs_2 * v31_plus_abs_2;
        let abs_v17 = rt::abs(v17);
        let v33 = 4.450147717014403e-308 + abs_v17 + (v32 + v32);
        let v34 = 4.450147717014403e-308 + rt::abs(v17_half_shape);
        let v35 = v33 * self.abs_half_shape + abs_v17 * self.v4;
        let abs_3 = rt::abs(v17_half_shape_over_t);
        let v36 = (v34 + v35) / abs_t + (4.450147717014403e-308 + abs_3);
        let product0_6 = rt::product0(gamma_q_scaled_1, 0.5 / v17_half_shape_over_t);
        let product0_7 = rt::product0(v36 + 4.0 * abs_3, rt::abs(product0_6));
        let v37 = 4.450147717014403e-308 + 32.0 * rt::abs(gamma_q_scaled_1);
        let abs_4 = rt::abs(mean_minus_t);
        let abs_4_abs_4 = abs_4 * abs_4;
        let abs_v18 = rt::abs(v18);
        let v38 = 4.450147717014403e-308 + abs_v18 + (abs_4_abs_4 + abs_4_abs_4);
        let v39 = 4.450147717014403e-308 + rt::abs(v18_v1) + (v38 * self.abs_v1 + abs_v18 * self.v6);
        let v40 = 4.450147717014403e-308 + rt::abs(v18_v1_over_t);
        let v41 = rt::product0(exp_3, v39 / abs_t + v40) + (4.450147717014403e-308 + 2.0 * exp_3);
        let abs_5 = rt::abs(half_gamma_q_scaled_1);
        let v42 = 0.5 * (product0_7 + v37) + (4.450147717014403e-308 + abs_5);
        let v43 = 4.450147717014403e-308 + abs_product0_2 + (v41 * abs_5 + exp_3 * v42);
        let abs_6 = rt::abs(one_minus_v16);
        let v31_plus_abs_6 = v31 + abs_6;
        let v44 = 4.450147717014403e-308 + rt::abs(shape_over_t);
        let v45 = rt::product0(v44, rt::abs(0.5 / sqrt_1)) + (4.450147717014403e-308 + sqrt_1);
        let abs_v19 = rt::abs(v19);
        let v46 = 4.450147717014403e-308 + abs_v19 + (sqrt_1 * v31_plus_abs_6 + abs_6 * v45);
        let v47 = 1.0 - normal_cdf_v19;
        let v48 = if normal_cdf_v19 < v47 { normal_cdf_v19 } else { v47 };
        let product0_8 = rt::product0(v46, rt::abs(v48 * (0.8 + abs_v19)));
        let v49 = 4.450147717014403e-308 + 12.0 * rt::abs(normal_cdf_v19);
        let v50 = v43 + (product0_8 + v49);
        let abs_v21 = rt::abs(v21);
        let v51 = 4.450147717014403e-308 + abs_v21 + (sqrt_1 * v31_plus_abs_2 + abs_2 * v45);
        let branch_4 = if v24 < 0.5 {
            let branch_3 = if !(neg_v19_sqrt_half < 0.0) {
                let v52 = 4.450147717014403e-308 + rt::abs(sqrt_half_v21);
                let v53 = v52 + (self.v7 * abs_v21 + self.sqrt_half * v51);
                let v54 = 2.0 * (sqrt_half_v21 * erfc_scaled_1) - 1.1283791670955126;
                let v55 = if sqrt_half_v21 < 0.0 { v54 } else { erfc_scaled_1 / (0.5 + sqrt_half_v21) };
                let v56 = 4.450147717014403e-308 + 8.0 * rt::abs(erfc_scaled_1);
                let v57 = 4.450147717014403e-308 + rt::abs(v19_sqrt_half);
                let v58 = v57 + (self.sqrt_half * v46 + abs_v19 * self.v7);
                let v59 = 1.1283791670955126 + 2.0 * (v19_sqrt_half * erfc_scaled_2);
                let v60 = if neg_v19_sqrt_half < 0.0 { -v59 } else { erfc_scaled_2 / (0.5 - v19_sqrt_half) };
                let v61 = 4.450147717014403e-308 + 8.0 * rt::abs(erfc_scaled_2);
                let v62 = abs_6 * v31_plus_abs_6;
                let abs_v22 = rt::abs(v22);
                let v63 = 4.450147717014403e-308 + abs_v22 + (v62 + v62);
                let v64 = 4.450147717014403e-308 + rt::abs(half_shape_v22);
                let v65 = self.v4 * abs_v22 + self.abs_half_shape * v63;
                let v66 = 4.450147717014403e-308 + rt::abs(half_shape_v22_over_t);
                let v67 = 0.5 * (rt::product0(v58, rt::abs(v60)) + v61);
                let v68 = 4.450147717014403e-308 + rt::abs(half_erfc_scaled_2);
                let v69 = 0.5 * (rt::product0(v53, rt::abs(v55)) + v56);
                let v70 = 4.450147717014403e-308 + rt::abs(half_erfc_scaled_1);
                let abs_v23 = rt::abs(v23);
                let product0_9 = rt::product0(exp_4, (v64 + v65) / abs_t + v66);
                let v71 = product0_9 + (4.450147717014403e-308 + 2.0 * exp_4);
                let v72 = 4.450147717014403e-308 + rt::abs(product0_3);
                let v73 = exp_4 * (abs_v23 + (v67 + v68 + (v69 + v70))) + abs_v23 * v71;
                [v72 + v73]
            } else { [0.0; 1] };
            let v74 = if neg_v19_sqrt_half < 0.0 { rt::abs(v20) + v50 } else { branch_3[0] };
            [v74 + rt::abs(one_minus_v24)]
        } else { [0.0; 1] };
        let branch_6 = if !(v24 < 0.5) {
            let v75 = branch_2[1] + (v50 + rt::abs(branch_2[0]));
            let branch_5 = if !(branch_2[2] < branch_2[1]) {
                let v76 = 1.0 - branch_2[4];
                let v77 = if branch_2[4] < v76 { branch_2[4] } else { v76 };
                let abs_7 = rt::abs(v77 * (0.8 + rt::abs(branch_2[3])));
                let v78 = 4.450147717014403e-308 + 12.0 * rt::abs(branch_2[4]);
                let v79 = 1.0 - branch_2[6];
                let v80 = if branch_2[6] < v79 { branch_2[6] } else { v79 };
                let abs_8 = rt::abs(v80 * (0.8 + rt::abs(branch_2[5])));
                let abs_9 = rt::abs(branch_2[6]);
                let v81 = rt::product0(v46, abs_8) + (4.450147717014403e-308 + 12.0 * abs_9);
                let v82 = 4.450147717014403e-308 + rt::abs(branch_2[7]);
                let v83 = v82 + (self.v10 * abs_9 + self.exp_1 * v81);
                let abs_10 = rt::abs(branch_2[8]);
                let v84 = abs_10 + (rt::product0(v51, abs_7) + v78 + v83);
                let v85 = 4.450147717014403e-308 + rt::abs(branch_2[9]);
                let v86 = v85 + (self.exp_2 * v84 + abs_10 * self.v11);
                [v86]
            } else { [0.0; 1] };
            let v87 = if branch_2[2] < branch_2[1] { v75 } else { branch_5[0] };
            [v87]
        } else { [0.0; 1] };
        let v88 = if v24 < 0.5 { branch_4[0] } else { branch_6[0] };
        let v89 = v88 * (if rt::abs(v30) < 1e-50 { 0.4 } else { 1.0 });
        let array_1 = [self.mean, self.shape, t];
        let results_1 = [rt::refine(&InverseGaussian_tables::T1, &array_1, v30, v89, 0.0)];
        results_1[0]
    }

    /// The linearized density at `t` hours.
    #[must_use]
    #[inline]
    pub fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let v16 = t * self.one_over_mean;
        let one_minus_v16 = 1.0 - v16;
        let v17 = one_minus_v16 * one_minus_v16;
        let half_shape_v17 = self.half_shape * v17;
        let half_shape_v17_over_t = half_shape_v17 / t;
        let exp_3 = rt::exp(-half_shape_v17_over_t);
        let pow_2 = rt::pow(t, -1.5);
        let product0_2 = rt::product0(exp_3, pow_2);
        let product0_3 = rt::product0(self.sqrt_shape_pow_1, product0_2);
        let abs_t = rt::abs(t);
        let v18 = self.v3 * abs_t + (4.450147717014403e-308 + rt::abs(v16));
        let abs_1 = rt::abs(one_minus_v16);
        let v19 = abs_1 * (v18 + abs_1);
        let abs_v17 = rt::abs(v17);
        let v20 = 4.450147717014403e-308 + abs_v17 + (v19 + v19);
        let v21 = 4.450147717014403e-308 + rt::abs(half_shape_v17);
        let v22 = self.v4 * abs_v17 + self.abs_half_shape * v20;
        let v23 = 4.450147717014403e-308 + rt::abs(half_shape_v17_over_t);
        let product0_4 = rt::product0(exp_3, (v21 + v22) / abs_t + v23);
        let v24 = product0_4 + (4.450147717014403e-308 + 2.0 * exp_3);
        let abs_pow_2 = rt::abs(pow_2);
        let v25 = exp_3 * (4.450147717014403e-308 + 2.0 * abs_pow_2);
        let abs_product0_2 = rt::abs(product0_2);
        let v26 = 4.450147717014403e-308 + abs_product0_2 + (v24 * abs_pow_2 + v25);
        let abs_product0_3 = rt::abs(product0_3);
        let v27 = self.v15 * abs_product0_2 + self.abs_sqrt_shape_pow_1 * v26;
        let v28 = 4.450147717014403e-308 + abs_product0_3 + v27;
        let v29 = if abs_product0_3 < 1e-50 { 0.4 } else { 1.0 };
        let v28_v29 = v28 * v29;
        let array_1 = [self.mean, self.shape, t];
        let results_1 = [rt::refine(
            &InverseGaussian_tables::T2, &array_1, product0_3, v28_v29, 0.0
        )];
        results_1[0]
    }

    /// The linearized hazard at `t` hours.
    #[must_use]
    #[inline]
    pub fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let v16 = t * self.one_over_mean;
        let one_plus_v16 = 1.0 + v16;
        let one_minus_v16 = 1.0 - v16;
        let shape_over_t = self.shape / t;
        let sqrt_1 = rt::sqrt(shape_over_t);
        let v17 = one_minus_v16 * sqrt_1;
        let v17_sqrt_half = v17 * self.sqrt_half;
        let neg_v17_sqrt_half = -v17_sqrt_half;
        let v18 = one_minus_v16 * one_minus_v16;
        let half_shape_v18 = self.half_shape * v18;
        let half_shape_v18_over_t = half_shape_v18 / t;
        let exp_3 = rt::exp(-half_shape_v18_over_t);
        let branch_1 = if neg_v17_sqrt_half < 0.0 {
            let v19 = one_plus_v16 * one_plus_v16;
            let v19_half_shape = v19 * self.half_shape;
            let v19_half_shape_over_t = v19_half_shape / t;
            let gamma_q_scaled_1 = rt::gamma_q_scaled(0.5, v19_half_shape_over_t);
            let mean_minus_t = self.mean - t;
            let v20 = mean_minus_t * mean_minus_t;
            let v20_v1 = v20 * self.v1;
            let v20_v1_over_t = v20_v1 / t;
            let exp_4 = rt::exp(-v20_v1_over_t);
            let half_gamma_q_scaled_1 = 0.5 * gamma_q_scaled_1;
            let product0_2 = rt::product0(exp_4, half_gamma_q_scaled_1);
            let normal_cdf_v17 = rt::normal_cdf(v17);
            let v21 = normal_cdf_v17 - product0_2;
            [
                v19, v19_half_shape, v19_half_shape_over_t, gamma_q_scaled_1, mean_minus_t, v20,
                v20_v1, v20_v1_over_t, exp_4, half_gamma_q_scaled_1, product0_2, normal_cdf_v17,
                v21
            ]
        } else { [0.0; 13] };
        let branch_2 = if !(neg_v17_sqrt_half < 0.0) {
            let v22 = one_plus_v16 * sqrt_1;
            let sqrt_half_v22 = self.sqrt_half * v22;
            let erfc_scaled_1 = rt::erfc_scaled(sqrt_half_v22);
            let erfc_scaled_2 = rt::erfc_scaled(neg_v17_sqrt_half);
            let half_erfc_scaled_2 = 0.5 * erfc_scaled_2;
            let half_erfc_scaled_1 = 0.5 * erfc_scaled_1;
            let v23 = half_erfc_scaled_2 - half_erfc_scaled_1;
            let product0_3 = rt::product0(v23, exp_3);
            [
                v22, sqrt_half_v22, erfc_scaled_1, erfc_scaled_2, half_erfc_scaled_2,
                half_erfc_scaled_1, v23, product0_3
            ]
        } else { [0.0; 8] };
        let v24 = if neg_v17_sqrt_half < 0.0 { branch_1[12] } else { branch_2[7] };
        let pow_2 = rt::pow(t, -1.5);
        let product0_4 = rt::product0(exp_3, pow_2);
        let product0_5 = rt::product0(self.sqrt_shape_pow_1, product0_4);
        let product0_5_over_v24 = product0_5 / v24;
        let abs_t = rt::abs(t);
        let v25 = self.v3 * abs_t + (4.450147717014403e-308 + rt::abs(v16));
        let abs_1 = rt::abs(one_plus_v16);
        let v25_plus_abs_1 = v25 + abs_1;
        let abs_2 = rt::abs(one_minus_v16);
        let v25_plus_abs_2 = v25 + abs_2;
        let v26 = 4.450147717014403e-308 + rt::abs(shape_over_t);
        let v27 = rt::product0(v26, rt::abs(0.5 / sqrt_1)) + (4.450147717014403e-308 + sqrt_1);
        let abs_v17 = rt::abs(v17);
        let v28 = 4.450147717014403e-308 + abs_v17 + (sqrt_1 * v25_plus_abs_2 + abs_2 * v27);
        let v29 = abs_2 * v25_plus_abs_2;
        let abs_v18 = rt::abs(v18);
        let v30 = 4.450147717014403e-308 + abs_v18 + (v29 + v29);
        let v31 = 4.450147717014403e-308 + rt::abs(half_shape_v18);
        let v32 = self.v4 * abs_v18 + self.abs_half_shape * v30;
        let v33 = 4.450147717014403e-308 + rt::abs(half_shape_v18_over_t);
        let product0_6 = rt::product0(exp_3, (v31 + v32) / abs_t + v33);
        let v34 = product0_6 + (4.450147717014403e-308 + 2.0 * exp_3);
        let branch_3 = if neg_v17_sqrt_half < 0.0 {
            let v35 = abs_1 * v25_plus_abs_1;
            let abs_3 = rt::abs(branch_1[0]);
            let v36 = 4.450147717014403e-308 + abs_3 + (v35 + v35);
            let v37 = 4.450147717014403e-308 + rt::abs(branch_1[1]);
            let v38 = v36 * self.abs_half_shape + abs_3 * self.v4;
            let abs_4 = rt::abs(branch_1[2]);
            let v39 = (v37 + v38) / abs_t + (4.450147717014403e-308 + abs_4);
            let product0_7 = rt::product0(branch_1[3], 0.5 / branch_1[2]);
            let product0_8 = rt::product0(v39 + 4.0 * abs_4, rt::abs(product0_7));
            let v40 = 4.450147717014403e-308 + 32.0 * rt::abs(branch_1[3]);
            let abs_5 = rt::abs(branch_1[4]);
            let abs_5_abs_5 = abs_5 * abs_5;
            let abs_6 = rt::abs(branch_1[5]);
            let v41 = 4.450147717014403e-308 + abs_6 + (abs_5_abs_5 + abs_5_abs_5);
            let v42 = 4.450147717014403e-308 + rt::abs(branch_1[6]);
            let v43 = v42 + (v41 * self.abs_v1 + abs_6 * self.v6);
            let v44 = 4.450147717014403e-308 + rt::abs(branch_1[7]);
            let product0_9 = rt::product0(branch_1[8], v43 / abs_t + v44);
            let v45 = 4.450147717014403e-308 + 2.0 * branch_1[8];
            let abs_7 = rt::abs(branch_1[9]);
            let v46 = 0.5 * (product0_8 + v40) + (4.450147717014403e-308 + abs_7);
            let v47 = 4.450147717014403e-308 + rt::abs(branch_1[10]);
            let v48 = (product0_9 + v45) * abs_7 + branch_1[8] * v46;
            let v49 = 1.0 - branch_1[11];
            let v50 = if branch_1[11] < v49 { branch_1[11] } else { v49 };
            let product0_10 = rt::product0(v28, rt::abs(v50 * (0.8 + abs_v17)));
            let v51 = 4.450147717014403e-308 + 12.0 * rt::abs(branch_1[11]);
            let v52 = rt::abs(branch_1[12]) + (v47 + v48 + (product0_10 + v51));
            [v52]
        } else { [0.0; 1] };
        let branch_4 = if !(neg_v17_sqrt_half < 0.0) {
            let abs_8 = rt::abs(branch_2[0]);
            let v53 = 4.450147717014403e-308 + abs_8 + (sqrt_1 * v25_plus_abs_1 + abs_1 * v27);
            let v54 = 4.450147717014403e-308 + rt::abs(branch_2[1]);
            let v55 = v54 + (self.v7 * abs_8 + self.sqrt_half * v53);
            let v56 = 2.0 * (branch_2[1] * branch_2[2]) - 1.1283791670955126;
            let v57 = if branch_2[1] < 0.0 { v56 } else { branch_2[2] / (0.5 + branch_2[1]) };
            let v58 = 4.450147717014403e-308 + 8.0 * rt::abs(branch_2[2]);
            let v59 = 4.450147717014403e-308 + rt::abs(v17_sqrt_half);
            let v60 = v59 + (self.sqrt_half * v28 + abs_v17 * self.v7);
            let v61 = 1.1283791670955126 + 2.0 * (v17_sqrt_half * branch_2[3]);
            let v62 = if neg_v17_sqrt_half < 0.0 { -v61 } else { branch_2[3] / (0.5 - v17_sqrt_half) };
            let v63 = 4.450147717014403e-308 + 8.0 * rt::abs(branch_2[3]);
            let v64 = 0.5 * (rt::product0(v60, rt::abs(v62)) + v63);
            let v65 = 4.450147717014403e-308 + rt::abs(branch_2[4]);
            let v66 = 0.5 * (rt::product0(v55, rt::abs(v57)) + v58);
            let v67 = 4.450147717014403e-308 + rt::abs(branch_2[5]);
            let abs_9 = rt::abs(branch_2[6]);
            let v68 = 4.450147717014403e-308 + rt::abs(branch_2[7]);
            let v69 = exp_3 * (abs_9 + (v64 + v65 + (v66 + v67))) + abs_9 * v34;
            [v68 + v69]
        } else { [0.0; 1] };
        let v70 = if neg_v17_sqrt_half < 0.0 { branch_3[0] } else { branch_4[0] };
        let abs_pow_2 = rt::abs(pow_2);
        let v71 = exp_3 * (4.450147717014403e-308 + 2.0 * abs_pow_2);
        let abs_product0_4 = rt::abs(product0_4);
        let v72 = 4.450147717014403e-308 + abs_product0_4 + (v34 * abs_pow_2 + v71);
        let v73 = 4.450147717014403e-308 + rt::abs(product0_5);
        let v74 = self.v15 * abs_product0_4 + self.abs_sqrt_shape_pow_1 * v72;
        let abs_10 = rt::abs(product0_5_over_v24);
        let v75 = (v73 + v74 + v70 * abs_10) / rt::abs(v24) + (4.450147717014403e-308 + abs_10);
        let v76 = v75 * (if abs_10 < 1e-50 { 0.4 } else { 1.0 });
        let array_1 = [self.mean, self.shape, t];
        let results_1 = [rt::refine(
            &InverseGaussian_tables::T3, &array_1, product0_5_over_v24, v76, 0.0
        )];
        results_1[0]
    }
}

/// The derivatives by the parameters of `inverse_gaussian`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct InverseGaussianSlopes<T = f64> {
    /// The derivative by `mean`.
    pub mean: T,
    /// The derivative by `shape`.
    pub shape: T,
}

impl<T> InverseGaussianSlopes<T> {
    /// The derivatives in the order of the parameters.
    #[inline]
    pub fn to_array(self) -> [T; 2] {
        [self.mean, self.shape]
    }
}

/// The gradient of each quantity of `inverse_gaussian`.
#[derive(Clone, Copy, Debug)]
pub struct InverseGaussianGradient {
    mean: f64,
    shape: f64,
    one_over_mean: f64,
    half_shape: f64,
    two_shape_1_over_mean: f64,
    mean_mean_1: f64,
    v1: f64,
    sqrt_half: f64,
    exp_1: f64,
    exp_2: f64,
    abs_one: f64,
    sqrt_shape_pow_1: f64,
    shape_over_mean: f64,
    shape_mean_mean_1: f64,
    shape_two_mean: f64,
    v17: f64,
    shape_over_mean_mean_1: f64,
    sqrt_half_sqrt_shape_1: f64,
    pow_2_pow_3: f64,
    mean_sqrt_two: f64,
    pow_5_half_pow_4: f64,
    v18: f64,
    v19: f64,
    pow_2_half_pow_5: f64,
    abs_mean: f64,
    v3: f64,
    abs_shape: f64,
    abs_half_shape: f64,
    v4: f64,
    abs_mean_mean_1: f64,
    v20: f64,
    abs_v1: f64,
    v6: f64,
    v7: f64,
    v23: f64,
    v10: f64,
    v11: f64,
    abs_sqrt_shape_pow_1: f64,
    v15: f64,
    v27: f64,
    abs_1: f64,
    v28: f64,
    abs_pow_2_pow_3: f64,
    v30: f64,
    v31: f64,
    v32: f64,
    abs_2: f64,
    v36: f64,
    v37_plus_v38: f64,
    abs_pow_5_half_pow_4: f64,
    v43: f64,
    abs_v18: f64,
    v45: f64,
    v46: f64,
    abs_shape_v20_plus_v47: f64,
    v48_plus_v49: f64,
    abs_pow_2_half_pow_5: f64,
    v52: f64,
    abs_v19: f64,
    v54: f64,
}

#[doc(hidden)]
impl rt::Curve<0, 3> for InverseGaussianGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let v55 = t * R::splat(self.one_over_mean);
        let one_plus_v55 = R::splat(1.0) + v55;
        let v56 = one_plus_v55 * one_plus_v55;
        let v56_half_shape = v56 * R::splat(self.half_shape);
        let v56_half_shape_over_t = v56_half_shape / t;
        let gamma_q_scaled_1 = R::map([R::splat(0.5), v56_half_shape_over_t], |x| rt::gamma_q_scaled(x[0], x[1]));
        let mean_minus_t = R::splat(self.mean) - t;
        let v57 = mean_minus_t * mean_minus_t;
        let v57_v1 = v57 * R::splat(self.v1);
        let v57_v1_over_t = v57_v1 / t;
        let exp_3 = R::exp(-v57_v1_over_t);
        let half_gamma_q_scaled_1 = R::splat(0.5) * gamma_q_scaled_1;
        let product0_4 = R::product0(exp_3, half_gamma_q_scaled_1);
        let one_minus_v55 = R::splat(1.0) - v55;
        let shape_over_t = R::splat(self.shape) / t;
        let sqrt_2 = R::sqrt(shape_over_t);
        let v58 = one_minus_v55 * sqrt_2;
        let normal_cdf_v58 = R::normal_cdf(v58);
        let v59 = one_plus_v55 * sqrt_2;
        let v58_sqrt_half = v58 * R::splat(self.sqrt_half);
        let neg_v58_sqrt_half = -v58_sqrt_half;
        let v60 = normal_cdf_v58 - product0_4;
        let branch_1 = if !R::all_less(neg_v58_sqrt_half, R::splat(0.0)) {
            let sqrt_half_v59 = R::splat(self.sqrt_half) * v59;
            let erfc_scaled_1 = R::erfc_scaled(sqrt_half_v59);
            let erfc_scaled_2 = R::erfc_scaled(neg_v58_sqrt_half);
            let v61 = one_minus_v55 * one_minus_v55;
            let half_shape_v61 = R::splat(self.half_shape) * v61;
            let half_shape_v61_over_t = half_shape_v61 / t;
            let half_erfc_scaled_2 = R::splat(0.5) * erfc_scaled_2;
            let half_erfc_scaled_1 = R::splat(0.5) * erfc_scaled_1;
            let v62 = half_erfc_scaled_2 - half_erfc_scaled_1;
            let exp_4 = R::exp(-half_shape_v61_over_t);
            let product0_5 = R::product0(v62, exp_4);
            [
                sqrt_half_v59, erfc_scaled_1, erfc_scaled_2, v61, half_shape_v61,
                half_shape_v61_over_t, half_erfc_scaled_2, half_erfc_scaled_1, v62, exp_4,
                product0_5
            ]
        } else { [t; 11] };
        let v63 = R::select_less(neg_v58_sqrt_half, R::splat(0.0), v60, branch_1[10]);
        let abs_product0_4 = R::abs(product0_4);
        let one_minus_v63 = R::splat(1.0) - v63;
        let branch_3 = if !R::all_less(v63, R::splat(0.5)) {
            let v64 = product0_4 - normal_cdf_v58;
            let one_plus_v64 = R::splat(1.0) + v64;
            let abs_4 = R::abs(one_plus_v64);
            let v65 = R::abs(-normal_cdf_v58) + (R::splat(self.abs_one) + abs_product0_4);
            let v66 = R::splat(0.125) * v65;
            let branch_2 = if !R::all_less(v66, abs_4) {
                let neg_v59 = -v59;
                let normal_cdf_neg_v59 = R::normal_cdf(neg_v59);
                let neg_v58 = -v58;
                let normal_cdf_neg_v58 = R::normal_cdf(neg_v58);
                let product0_6 = R::product0(R::splat(self.exp_1), normal_cdf_neg_v58);
                let v67 = normal_cdf_neg_v59 + product0_6;
                let product0_7 = R::product0(v67, R::splat(self.exp_2));
                [
                    neg_v59, normal_cdf_neg_v59, neg_v58, normal_cdf_neg_v58, product0_6, v67,
                    product0_7
                ]
            } else { [t; 7] };
            let v68 = R::select_less(v66, abs_4, one_plus_v64, branch_2[6]);
            [
                v64, abs_4, v66, branch_2[0], branch_2[1], branch_2[2], branch_2[3], branch_2[4],
                branch_2[5], branch_2[6], v68
            ]
        } else { [t; 11] };
        let v69 = R::select_less(v63, R::splat(0.5), one_minus_v63, branch_3[10]);
        let abs_t = R::abs(t);
        let v70 = R::times_plus(R::splat(self.v3), abs_t, R::splat(4.450147717014403e-308) + R::abs(v55));
        let abs_5 = R::abs(one_plus_v55);
        let v70_plus_abs_5 = v70 + abs_5;
        let v71 = abs_5 * v70_plus_abs_5;
        let abs_v56 = R::abs(v56);
        let v72 = R::splat(4.450147717014403e-308) + abs_v56 + (v71 + v71);
        let v73 = R::splat(4.450147717014403e-308) + R::abs(v56_half_shape);
        let v74 = R::times_plus(v72, R::splat(self.abs_half_shape), abs_v56 * R::splat(self.v4));
        let abs_6 = R::abs(v56_half_shape_over_t);
        let v75 = (v73 + v74) / abs_t + (R::splat(4.450147717014403e-308) + abs_6);
        let product0_8 = R::product0(gamma_q_scaled_1, R::splat(0.5) / v56_half_shape_over_t);
        let product0_9 = R::product0(R::times_plus(R::splat(4.0), abs_6, v75), R::abs(product0_8));
        let abs_gamma_q_scaled_1 = R::abs(gamma_q_scaled_1);
        let v76 = R::times_plus(R::splat(32.0), abs_gamma_q_scaled_1, R::splat(4.450147717014403e-308));
        let product0_9_plus_v76 = product0_9 + v76;
        let abs_7 = R::abs(mean_minus_t);
        let abs_7_abs_7 = abs_7 * abs_7;
        let abs_v57 = R::abs(v57);
        let v77 = R::splat(4.450147717014403e-308) + abs_v57 + (abs_7_abs_7 + abs_7_abs_7);
        let v78 = R::splat(4.450147717014403e-308) + R::abs(v57_v1) + R::times_plus(v77, R::splat(self.abs_v1), abs_v57 * R::splat(self.v6));
        let v79 = R::splat(4.450147717014403e-308) + R::abs(v57_v1_over_t);
        let v80 = R::product0(exp_3, v78 / abs_t + v79) + R::times_plus(R::splat(2.0), exp_3, R::splat(4.450147717014403e-308));
        let abs_8 = R::abs(half_gamma_q_scaled_1);
        let v81 = R::times_plus(R::splat(0.5), product0_9_plus_v76, R::splat(4.450147717014403e-308) + abs_8);
        let v82 = R::splat(4.450147717014403e-308) + abs_product0_4 + R::times_plus(v80, abs_8, exp_3 * v81);
        let abs_9 = R::abs(one_minus_v55);
        let v70_plus_abs_9 = v70 + abs_9;
        let v83 = R::splat(4.450147717014403e-308) + R::abs(shape_over_t);
        let v84 = R::product0(v83, R::abs(R::splat(0.5) / sqrt_2)) + (R::splat(4.450147717014403e-308) + sqrt_2);
        let abs_v58 = R::abs(v58);
        let v85 = R::splat(4.450147717014403e-308) + abs_v58 + R::times_plus(sqrt_2, v70_plus_abs_9, abs_9 * v84);
        let v86 = R::splat(1.0) - normal_cdf_v58;
        let v87 = R::select_less(normal_cdf_v58, v86, normal_cdf_v58, v86);
        let product0_10 = R::product0(v85, R::abs(v87 * (R::splat(0.8) + abs_v58)));
        let v88 = R::times_plus(R::splat(12.0), R::abs(normal_cdf_v58), R::splat(4.450147717014403e-308));
        let v89 = v82 + (product0_10 + v88);
        let abs_v59 = R::abs(v59);
        let v90 = R::splat(4.450147717014403e-308) + abs_v59 + R::times_plus(sqrt_2, v70_plus_abs_5, abs_5 * v84);
        let branch_4 = if !R::all_less(neg_v58_sqrt_half, R::splat(0.0)) {
            let v91 = R::splat(4.450147717014403e-308) + R::abs(branch_1[0]);
            let v92 = R::times_plus(R::splat(self.v7), abs_v59, R::splat(self.sqrt_half) * v90);
            let v93 = R::splat(2.0) * (branch_1[0] * branch_1[1]) - R::splat(1.1283791670955126);
            let v94 = R::select_less(branch_1[0], R::splat(0.0), v93, branch_1[1] / (R::splat(0.5) + branch_1[0]));
            let v95 = R::times_plus(R::splat(8.0), R::abs(branch_1[1]), R::splat(4.450147717014403e-308));
            let v96 = R::product0(v91 + v92, R::abs(v94)) + v95;
            let v97 = R::splat(4.450147717014403e-308) + R::abs(v58_sqrt_half);
            let v98 = R::times_plus(R::splat(self.sqrt_half), v85, abs_v58 * R::splat(self.v7));
            let v99 = R::times_plus(R::splat(2.0), v58_sqrt_half * branch_1[2], R::splat(1.1283791670955126));
            let v100 = R::select_less(neg_v58_sqrt_half, R::splat(0.0), -v99, branch_1[2] / (R::splat(0.5) - v58_sqrt_half));
            let v101 = R::times_plus(R::splat(8.0), R::abs(branch_1[2]), R::splat(4.450147717014403e-308));
            let v102 = R::product0(v97 + v98, R::abs(v100)) + v101;
            let v103 = abs_9 * v70_plus_abs_9;
            let abs_10 = R::abs(branch_1[3]);
            let v104 = R::splat(4.450147717014403e-308) + abs_10 + (v103 + v103);
            let v105 = R::splat(4.450147717014403e-308) + R::abs(branch_1[4]);
            let v106 = R::times_plus(R::splat(self.v4), abs_10, R::splat(self.abs_half_shape) * v104);
            let v107 = R::splat(4.450147717014403e-308) + R::abs(branch_1[5]);
            let v108 = R::splat(4.450147717014403e-308) + R::abs(branch_1[6]);
            let v109 = R::splat(4.450147717014403e-308) + R::abs(branch_1[7]);
            let abs_11 = R::abs(branch_1[8]);
            let v110 = abs_11 + (R::times_plus(R::splat(0.5), v102, v108) + R::times_plus(R::splat(0.5), v96, v109));
            let product0_11 = R::product0(branch_1[9], (v105 + v106) / abs_t + v107);
            let v111 = R::times_plus(R::splat(2.0), branch_1[9], R::splat(4.450147717014403e-308));
            let v112 = R::splat(4.450147717014403e-308) + R::abs(branch_1[10]);
            let v113 = R::times_plus(branch_1[9], v110, abs_11 * (product0_11 + v111));
            [v112 + v113]
        } else { [t; 1] };
        let v114 = R::select_less(neg_v58_sqrt_half, R::splat(0.0), R::abs(v60) + v89, branch_4[0]);
        let v115 = R::select_less(R::abs(v63), R::splat(1e-50), R::splat(0.4), R::splat(1.0));
        let v114_v115 = v114 * v115;
        let each_1 = rt::refine_lanes(v63, v114_v115, [t, v63, v114_v115], |[x1, x2, x3]| {
            let array_1 = [self.mean, self.shape, x1];
            let results_1 = [rt::refine(&InverseGaussian_tables::T0, &array_1, x2, x3, 0.0)];
            let v116 = results_1[0];
            [v116]
        });
        let branch_6 = if !R::all_less(v63, R::splat(0.5)) {
            let v117 = branch_3[1] + (v89 + R::abs(branch_3[0]));
            let branch_5 = if !R::all_less(branch_3[2], branch_3[1]) {
                let v118 = R::splat(1.0) - branch_3[4];
                let v119 = R::select_less(branch_3[4], v118, branch_3[4], v118);
                let abs_12 = R::abs(v119 * (R::splat(0.8) + R::abs(branch_3[3])));
                let v120 = R::times_plus(R::splat(12.0), R::abs(branch_3[4]), R::splat(4.450147717014403e-308));
                let v121 = R::splat(1.0) - branch_3[6];
                let v122 = R::select_less(branch_3[6], v121, branch_3[6], v121);
                let abs_13 = R::abs(v122 * (R::splat(0.8) + R::abs(branch_3[5])));
                let abs_14 = R::abs(branch_3[6]);
                let v123 = R::product0(v85, abs_13) + R::times_plus(R::splat(12.0), abs_14, R::splat(4.450147717014403e-308));
                let v124 = R::splat(4.450147717014403e-308) + R::abs(branch_3[7]);
                let v125 = v124 + R::times_plus(R::splat(self.v10), abs_14, R::splat(self.exp_1) * v123);
                let abs_15 = R::abs(branch_3[8]);
                let v126 = abs_15 + (R::product0(v90, abs_12) + v120 + v125);
                let v127 = R::splat(4.450147717014403e-308) + R::abs(branch_3[9]);
                let v128 = v127 + R::times_plus(R::splat(self.exp_2), v126, abs_15 * R::splat(self.v11));
                [v128]
            } else { [t; 1] };
            let v129 = R::select_less(branch_3[2], branch_3[1], v117, branch_5[0]);
            [v129]
        } else { [t; 1] };
        let v130 = R::select_less(v63, R::splat(0.5), v114 + R::abs(one_minus_v63), branch_6[0]);
        let v131 = R::select_less(R::abs(v69), R::splat(1e-50), R::splat(0.4), R::splat(1.0));
        let v130_v131 = v130 * v131;
        let each_2 = rt::refine_lanes(v69, v130_v131, [t, v69, v130_v131], |[x4, x5, x6]| {
            let array_2 = [self.mean, self.shape, x4];
            let results_2 = [rt::refine(&InverseGaussian_tables::T1, &array_2, x5, x6, 0.0)];
            let v132 = results_2[0];
            [v132]
        });
        let v133 = R::select_less(each_1[0], each_2[0], each_1[0], each_2[0]);
        let abs_v133 = R::abs(v133);
        let branch_7 = if wanted[1] {
            let v134 = gamma_q_scaled_1 * R::splat(self.shape_over_mean_mean_1);
            let product0_12 = R::product0(exp_3, v134);
            let v135 = R::splat(3600.0) * (R::splat(self.v27) * abs_v133);
            let abs_v134 = R::abs(v134);
            let v136 = R::times_plus(product0_9_plus_v76, R::splat(self.abs_1), abs_gamma_q_scaled_1 * R::splat(self.v28));
            let v137 = exp_3 * (R::splat(4.450147717014403e-308) + abs_v134 + v136);
            let v138 = R::splat(4.450147717014403e-308) + R::abs(product0_12);
            let v139 = R::splat(0.4) * (v138 + R::times_plus(v80, abs_v134, v137));
            let v140 = R::select_less(v139, v135, R::splat(0.0), v139);
            let each_3 = rt::refine_lanes(product0_12, v140, [
                t, product0_12, v135, v140
            ], |[x7, x8, x9, x10]| {
                let array_3 = [self.mean, self.shape, x7];
                let results_3 = [rt::refine(&InverseGaussian_tables::T5, &array_3, x8, x10, x9)];
                [results_3[0]]
            });
            [each_3[0]]
        } else { [t; 1] };
        let branch_8 = if wanted[2] {
            let pow_6 = R::pow(t, R::splat(-0.5));
            let t_plus_mean = t + R::splat(self.mean);
            let v141 = pow_6 * t_plus_mean;
            let product0_13 = R::product0(v141, R::splat(self.sqrt_half_sqrt_shape_1));
            let product0_13_over_mean = product0_13 / R::splat(self.mean);
            let erfc_scaled_3 = R::erfc_scaled(product0_13_over_mean);
            let v142 = t_plus_mean * t_plus_mean;
            let v1_v142 = R::splat(self.v1) * v142;
            let v1_v142_over_t = v1_v142 / t;
            let sqrt_t = R::sqrt(t);
            let erfc_scaled_3_sqrt_t = erfc_scaled_3 * sqrt_t;
            let v143 = R::splat(self.v18) * erfc_scaled_3_sqrt_t;
            let v144 = R::splat(self.mean_sqrt_two) - v143;
            let v145 = R::splat(self.two_shape_1_over_mean) - v1_v142_over_t;
            let exp_v145 = R::exp(v145);
            let pow_6_v144 = pow_6 * v144;
            let product0_14 = R::product0(exp_v145, pow_6_v144);
            let product0_15 = R::product0(R::splat(self.pow_5_half_pow_4), product0_14);
            let product0_15_over_mean = product0_15 / R::splat(self.mean);
            let v146 = R::splat(3600.0) * (abs_v133 * R::splat(self.v32));
            let abs_pow_6 = R::abs(pow_6);
            let v147 = R::times_plus(R::splat(2.0), abs_pow_6, R::splat(4.450147717014403e-308));
            let abs_16 = R::abs(t_plus_mean);
            let abs_v141 = R::abs(v141);
            let v148 = R::splat(4.450147717014403e-308) + abs_v141 + R::times_plus(v147, abs_16, abs_pow_6 * abs_16);
            let v149 = R::splat(4.450147717014403e-308) + R::abs(product0_13);
            let v150 = v149 + R::times_plus(v148, R::splat(self.abs_2), abs_v141 * R::splat(self.v36));
            let v151 = R::splat(4.450147717014403e-308) + R::abs(product0_13_over_mean);
            let v152 = R::splat(2.0) * (product0_13_over_mean * erfc_scaled_3);
            let v153 = erfc_scaled_3 / (R::splat(0.5) + product0_13_over_mean);
            let v154 = R::select_less(product0_13_over_mean, R::splat(0.0), v152 - R::splat(1.1283791670955126), v153);
            let product0_16 = R::product0(v150 / R::splat(self.abs_mean) + v151, R::abs(v154));
            let abs_erfc_scaled_3 = R::abs(erfc_scaled_3);
            let v155 = R::times_plus(R::splat(8.0), abs_erfc_scaled_3, R::splat(4.450147717014403e-308));
            let abs_16_abs_16 = abs_16 * abs_16;
            let abs_v142 = R::abs(v142);
            let v156 = R::splat(4.450147717014403e-308) + abs_v142 + (abs_16_abs_16 + abs_16_abs_16);
            let v157 = R::splat(4.450147717014403e-308) + R::abs(v1_v142) + R::times_plus(R::splat(self.v6), abs_v142, R::splat(self.abs_v1) * v156);
            let v158 = R::splat(4.450147717014403e-308) + R::abs(v1_v142_over_t);
            let v159 = abs_erfc_scaled_3 * (R::splat(4.450147717014403e-308) + sqrt_t);
            let abs_17 = R::abs(erfc_scaled_3_sqrt_t);
            let v160 = R::splat(4.450147717014403e-308) + abs_17 + R::times_plus(sqrt_t, product0_16 + v155, v159);
            let v161 = R::splat(4.450147717014403e-308) + R::abs(v143) + R::times_plus(R::splat(self.v45), abs_17, R::splat(self.abs_v18) * v160);
            let abs_v144 = R::abs(v144);
            let v162 = R::abs(v145) + (R::splat(self.v23) + (v157 / abs_t + v158));
            let v163 = R::product0(exp_v145, v162) + R::times_plus(R::splat(2.0), exp_v145, R::splat(4.450147717014403e-308));
            let v164 = abs_pow_6 * (abs_v144 + (R::splat(self.v37_plus_v38) + v161));
            let abs_pow_6_v144 = R::abs(pow_6_v144);
            let v165 = R::splat(4.450147717014403e-308) + abs_pow_6_v144 + R::times_plus(v147, abs_v144, v164);
            let abs_product0_14 = R::abs(product0_14);
            let v166 = R::splat(4.450147717014403e-308) + abs_product0_14 + R::times_plus(v163, abs_pow_6_v144, exp_v145 * v165);
            let v167 = R::splat(4.450147717014403e-308) + R::abs(product0_15);
            let v168 = R::times_plus(R::splat(self.v43), abs_product0_14, R::splat(self.abs_pow_5_half_pow_4) * v166);
            let v169 = R::splat(4.450147717014403e-308) + R::abs(product0_15_over_mean);
            let v170 = R::splat(0.4) * ((v167 + v168) / R::splat(self.abs_mean) + v169);
            let v171 = R::select_less(v170, v146, R::splat(0.0), v170);
            let each_4 = rt::refine_lanes(product0_15_over_mean, v171, [
                t, product0_15_over_mean, v146, v171
            ], |[x11, x12, x13, x14]| {
                let array_4 = [self.mean, self.shape, x11];
                let results_4 = [rt::refine(&InverseGaussian_tables::T8, &array_4, x12, x14, x13)];
                [results_4[0]]
            });
            [each_4[0]]
        } else { [t; 1] };
        [each_1[0], branch_7[0], branch_8[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 3> for InverseGaussianGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let v55 = t * R::splat(self.one_over_mean);
        let one_plus_v55 = R::splat(1.0) + v55;
        let v56 = one_plus_v55 * one_plus_v55;
        let v56_half_shape = v56 * R::splat(self.half_shape);
        let v56_half_shape_over_t = v56_half_shape / t;
        let gamma_q_scaled_1 = R::map([R::splat(0.5), v56_half_shape_over_t], |x| rt::gamma_q_scaled(x[0], x[1]));
        let mean_minus_t = R::splat(self.mean) - t;
        let v57 = mean_minus_t * mean_minus_t;
        let v57_v1 = v57 * R::splat(self.v1);
        let v57_v1_over_t = v57_v1 / t;
        let exp_3 = R::exp(-v57_v1_over_t);
        let half_gamma_q_scaled_1 = R::splat(0.5) * gamma_q_scaled_1;
        let product0_4 = R::product0(exp_3, half_gamma_q_scaled_1);
        let one_minus_v55 = R::splat(1.0) - v55;
        let shape_over_t = R::splat(self.shape) / t;
        let sqrt_2 = R::sqrt(shape_over_t);
        let v58 = one_minus_v55 * sqrt_2;
        let normal_cdf_v58 = R::normal_cdf(v58);
        let v59 = one_plus_v55 * sqrt_2;
        let v58_sqrt_half = v58 * R::splat(self.sqrt_half);
        let neg_v58_sqrt_half = -v58_sqrt_half;
        let v60 = normal_cdf_v58 - product0_4;
        let branch_1 = if !R::all_less(neg_v58_sqrt_half, R::splat(0.0)) {
            let sqrt_half_v59 = R::splat(self.sqrt_half) * v59;
            let erfc_scaled_1 = R::erfc_scaled(sqrt_half_v59);
            let erfc_scaled_2 = R::erfc_scaled(neg_v58_sqrt_half);
            let v61 = one_minus_v55 * one_minus_v55;
            let half_shape_v61 = R::splat(self.half_shape) * v61;
            let half_shape_v61_over_t = half_shape_v61 / t;
            let half_erfc_scaled_2 = R::splat(0.5) * erfc_scaled_2;
            let half_erfc_scaled_1 = R::splat(0.5) * erfc_scaled_1;
            let v62 = half_erfc_scaled_2 - half_erfc_scaled_1;
            let exp_4 = R::exp(-half_shape_v61_over_t);
            let product0_5 = R::product0(v62, exp_4);
            [
                sqrt_half_v59, erfc_scaled_1, erfc_scaled_2, v61, half_shape_v61,
                half_shape_v61_over_t, half_erfc_scaled_2, half_erfc_scaled_1, v62, exp_4,
                product0_5
            ]
        } else { [t; 11] };
        let v63 = R::select_less(neg_v58_sqrt_half, R::splat(0.0), v60, branch_1[10]);
        let abs_product0_4 = R::abs(product0_4);
        let one_minus_v63 = R::splat(1.0) - v63;
        let branch_3 = if !R::all_less(v63, R::splat(0.5)) {
            let v64 = product0_4 - normal_cdf_v58;
            let one_plus_v64 = R::splat(1.0) + v64;
            let abs_4 = R::abs(one_plus_v64);
            let v65 = R::abs(-normal_cdf_v58) + (R::splat(self.abs_one) + abs_product0_4);
            let v66 = R::splat(0.125) * v65;
            let branch_2 = if !R::all_less(v66, abs_4) {
                let neg_v59 = -v59;
                let normal_cdf_neg_v59 = R::normal_cdf(neg_v59);
                let neg_v58 = -v58;
                let normal_cdf_neg_v58 = R::normal_cdf(neg_v58);
                let product0_6 = R::product0(R::splat(self.exp_1), normal_cdf_neg_v58);
                let v67 = normal_cdf_neg_v59 + product0_6;
                let product0_7 = R::product0(v67, R::splat(self.exp_2));
                [
                    neg_v59, normal_cdf_neg_v59, neg_v58, normal_cdf_neg_v58, product0_6, v67,
                    product0_7
                ]
            } else { [t; 7] };
            let v68 = R::select_less(v66, abs_4, one_plus_v64, branch_2[6]);
            [
                v64, abs_4, v66, branch_2[0], branch_2[1], branch_2[2], branch_2[3], branch_2[4],
                branch_2[5], branch_2[6], v68
            ]
        } else { [t; 11] };
        let v69 = R::select_less(v63, R::splat(0.5), one_minus_v63, branch_3[10]);
        let abs_t = R::abs(t);
        let v70 = R::times_plus(R::splat(self.v3), abs_t, R::splat(4.450147717014403e-308) + R::abs(v55));
        let abs_5 = R::abs(one_plus_v55);
        let v70_plus_abs_5 = v70 + abs_5;
        let v71 = abs_5 * v70_plus_abs_5;
        let abs_v56 = R::abs(v56);
        let v72 = R::splat(4.450147717014403e-308) + abs_v56 + (v71 + v71);
        let v73 = R::splat(4.450147717014403e-308) + R::abs(v56_half_shape);
        let v74 = R::times_plus(v72, R::splat(self.abs_half_shape), abs_v56 * R::splat(self.v4));
        let abs_6 = R::abs(v56_half_shape_over_t);
        let v75 = (v73 + v74) / abs_t + (R::splat(4.450147717014403e-308) + abs_6);
        let product0_8 = R::product0(gamma_q_scaled_1, R::splat(0.5) / v56_half_shape_over_t);
        let product0_9 = R::product0(R::times_plus(R::splat(4.0), abs_6, v75), R::abs(product0_8));
        let abs_gamma_q_scaled_1 = R::abs(gamma_q_scaled_1);
        let v76 = R::times_plus(R::splat(32.0), abs_gamma_q_scaled_1, R::splat(4.450147717014403e-308));
        let product0_9_plus_v76 = product0_9 + v76;
        let abs_7 = R::abs(mean_minus_t);
        let abs_7_abs_7 = abs_7 * abs_7;
        let abs_v57 = R::abs(v57);
        let v77 = R::splat(4.450147717014403e-308) + abs_v57 + (abs_7_abs_7 + abs_7_abs_7);
        let v78 = R::splat(4.450147717014403e-308) + R::abs(v57_v1) + R::times_plus(v77, R::splat(self.abs_v1), abs_v57 * R::splat(self.v6));
        let v79 = R::splat(4.450147717014403e-308) + R::abs(v57_v1_over_t);
        let v80 = R::product0(exp_3, v78 / abs_t + v79) + R::times_plus(R::splat(2.0), exp_3, R::splat(4.450147717014403e-308));
        let abs_8 = R::abs(half_gamma_q_scaled_1);
        let v81 = R::times_plus(R::splat(0.5), product0_9_plus_v76, R::splat(4.450147717014403e-308) + abs_8);
        let v82 = R::splat(4.450147717014403e-308) + abs_product0_4 + R::times_plus(v80, abs_8, exp_3 * v81);
        let abs_9 = R::abs(one_minus_v55);
        let v70_plus_abs_9 = v70 + abs_9;
        let v83 = R::splat(4.450147717014403e-308) + R::abs(shape_over_t);
        let v84 = R::product0(v83, R::abs(R::splat(0.5) / sqrt_2)) + (R::splat(4.450147717014403e-308) + sqrt_2);
        let abs_v58 = R::abs(v58);
        let v85 = R::splat(4.450147717014403e-308) + abs_v58 + R::times_plus(sqrt_2, v70_plus_abs_9, abs_9 * v84);
        let v86 = R::splat(1.0) - normal_cdf_v58;
        let v87 = R::select_less(normal_cdf_v58, v86, normal_cdf_v58, v86);
        let product0_10 = R::product0(v85, R::abs(v87 * (R::splat(0.8) + abs_v58)));
        let v88 = R::times_plus(R::splat(12.0), R::abs(normal_cdf_v58), R::splat(4.450147717014403e-308));
        let v89 = v82 + (product0_10 + v88);
        let abs_v59 = R::abs(v59);
        let v90 = R::splat(4.450147717014403e-308) + abs_v59 + R::times_plus(sqrt_2, v70_plus_abs_5, abs_5 * v84);
        let branch_4 = if !R::all_less(neg_v58_sqrt_half, R::splat(0.0)) {
            let v91 = R::splat(4.450147717014403e-308) + R::abs(branch_1[0]);
            let v92 = R::times_plus(R::splat(self.v7), abs_v59, R::splat(self.sqrt_half) * v90);
            let v93 = R::splat(2.0) * (branch_1[0] * branch_1[1]) - R::splat(1.1283791670955126);
            let v94 = R::select_less(branch_1[0], R::splat(0.0), v93, branch_1[1] / (R::splat(0.5) + branch_1[0]));
            let v95 = R::times_plus(R::splat(8.0), R::abs(branch_1[1]), R::splat(4.450147717014403e-308));
            let v96 = R::product0(v91 + v92, R::abs(v94)) + v95;
            let v97 = R::splat(4.450147717014403e-308) + R::abs(v58_sqrt_half);
            let v98 = R::times_plus(R::splat(self.sqrt_half), v85, abs_v58 * R::splat(self.v7));
            let v99 = R::times_plus(R::splat(2.0), v58_sqrt_half * branch_1[2], R::splat(1.1283791670955126));
            let v100 = R::select_less(neg_v58_sqrt_half, R::splat(0.0), -v99, branch_1[2] / (R::splat(0.5) - v58_sqrt_half));
            let v101 = R::times_plus(R::splat(8.0), R::abs(branch_1[2]), R::splat(4.450147717014403e-308));
            let v102 = R::product0(v97 + v98, R::abs(v100)) + v101;
            let v103 = abs_9 * v70_plus_abs_9;
            let abs_10 = R::abs(branch_1[3]);
            let v104 = R::splat(4.450147717014403e-308) + abs_10 + (v103 + v103);
            let v105 = R::splat(4.450147717014403e-308) + R::abs(branch_1[4]);
            let v106 = R::times_plus(R::splat(self.v4), abs_10, R::splat(self.abs_half_shape) * v104);
            let v107 = R::splat(4.450147717014403e-308) + R::abs(branch_1[5]);
            let v108 = R::splat(4.450147717014403e-308) + R::abs(branch_1[6]);
            let v109 = R::splat(4.450147717014403e-308) + R::abs(branch_1[7]);
            let abs_11 = R::abs(branch_1[8]);
            let v110 = abs_11 + (R::times_plus(R::splat(0.5), v102, v108) + R::times_plus(R::splat(0.5), v96, v109));
            let product0_11 = R::product0(branch_1[9], (v105 + v106) / abs_t + v107);
            let v111 = R::times_plus(R::splat(2.0), branch_1[9], R::splat(4.450147717014403e-308));
            let v112 = R::splat(4.450147717014403e-308) + R::abs(branch_1[10]);
            let v113 = R::times_plus(branch_1[9], v110, abs_11 * (product0_11 + v111));
            [v112 + v113]
        } else { [t; 1] };
        let v114 = R::select_less(neg_v58_sqrt_half, R::splat(0.0), R::abs(v60) + v89, branch_4[0]);
        let v115 = R::select_less(R::abs(v63), R::splat(1e-50), R::splat(0.4), R::splat(1.0));
        let v114_v115 = v114 * v115;
        let each_1 = rt::refine_lanes(v63, v114_v115, [t, v63, v114_v115], |[x1, x2, x3]| {
            let array_1 = [self.mean, self.shape, x1];
            let results_1 = [rt::refine(&InverseGaussian_tables::T0, &array_1, x2, x3, 0.0)];
            let v116 = results_1[0];
            [v116]
        });
        let branch_6 = if !R::all_less(v63, R::splat(0.5)) {
            let v117 = branch_3[1] + (v89 + R::abs(branch_3[0]));
            let branch_5 = if !R::all_less(branch_3[2], branch_3[1]) {
                let v118 = R::splat(1.0) - branch_3[4];
                let v119 = R::select_less(branch_3[4], v118, branch_3[4], v118);
                let abs_12 = R::abs(v119 * (R::splat(0.8) + R::abs(branch_3[3])));
                let v120 = R::times_plus(R::splat(12.0), R::abs(branch_3[4]), R::splat(4.450147717014403e-308));
                let v121 = R::splat(1.0) - branch_3[6];
                let v122 = R::select_less(branch_3[6], v121, branch_3[6], v121);
                let abs_13 = R::abs(v122 * (R::splat(0.8) + R::abs(branch_3[5])));
                let abs_14 = R::abs(branch_3[6]);
                let v123 = R::product0(v85, abs_13) + R::times_plus(R::splat(12.0), abs_14, R::splat(4.450147717014403e-308));
                let v124 = R::splat(4.450147717014403e-308) + R::abs(branch_3[7]);
                let v125 = v124 + R::times_plus(R::splat(self.v10), abs_14, R::splat(self.exp_1) * v123);
                let abs_15 = R::abs(branch_3[8]);
                let v126 = abs_15 + (R::product0(v90, abs_12) + v120 + v125);
                let v127 = R::splat(4.450147717014403e-308) + R::abs(branch_3[9]);
                let v128 = v127 + R::times_plus(R::splat(self.exp_2), v126, abs_15 * R::splat(self.v11));
                [v128]
            } else { [t; 1] };
            let v129 = R::select_less(branch_3[2], branch_3[1], v117, branch_5[0]);
            [v129]
        } else { [t; 1] };
        let v130 = R::select_less(v63, R::splat(0.5), v114 + R::abs(one_minus_v63), branch_6[0]);
        let v131 = R::select_less(R::abs(v69), R::splat(1e-50), R::splat(0.4), R::splat(1.0));
        let v130_v131 = v130 * v131;
        let each_2 = rt::refine_lanes(v69, v130_v131, [t, v69, v130_v131], |[x4, x5, x6]| {
            let array_2 = [self.mean, self.shape, x4];
            let results_2 = [rt::refine(&InverseGaussian_tables::T1, &array_2, x5, x6, 0.0)];
            let v132 = results_2[0];
            [v132]
        });
        let v133 = R::select_less(each_1[0], each_2[0], each_1[0], each_2[0]);
        let abs_v133 = R::abs(v133);
        let branch_7 = if wanted[1] {
            let v134 = gamma_q_scaled_1 * R::splat(self.shape_over_mean_mean_1);
            let product0_12 = R::product0(exp_3, v134);
            let v135 = R::splat(3600.0) * (R::splat(self.v27) * abs_v133);
            let abs_v134 = R::abs(v134);
            let v136 = R::times_plus(product0_9_plus_v76, R::splat(self.abs_1), abs_gamma_q_scaled_1 * R::splat(self.v28));
            let v137 = exp_3 * (R::splat(4.450147717014403e-308) + abs_v134 + v136);
            let v138 = R::splat(4.450147717014403e-308) + R::abs(product0_12);
            let v139 = R::splat(0.4) * (v138 + R::times_plus(v80, abs_v134, v137));
            let v140 = R::select_less(v139, v135, R::splat(0.0), v139);
            let each_3 = rt::refine_lanes(product0_12, v140, [
                t, product0_12, v135, v140
            ], |[x7, x8, x9, x10]| {
                let array_3 = [self.mean, self.shape, x7];
                let results_3 = [rt::refine(&InverseGaussian_tables::T5, &array_3, x8, x10, x9)];
                [results_3[0]]
            });
            [-each_3[0]]
        } else { [t; 1] };
        let branch_8 = if wanted[2] {
            let pow_6 = R::pow(t, R::splat(-0.5));
            let t_plus_mean = t + R::splat(self.mean);
            let v141 = pow_6 * t_plus_mean;
            let product0_13 = R::product0(v141, R::splat(self.sqrt_half_sqrt_shape_1));
            let product0_13_over_mean = product0_13 / R::splat(self.mean);
            let erfc_scaled_3 = R::erfc_scaled(product0_13_over_mean);
            let v142 = t_plus_mean * t_plus_mean;
            let v1_v142 = R::splat(self.v1) * v142;
            let v1_v142_over_t = v1_v142 / t;
            let sqrt_t = R::sqrt(t);
            let erfc_scaled_3_sqrt_t = erfc_scaled_3 * sqrt_t;
            let v143 = R::splat(self.v18) * erfc_scaled_3_sqrt_t;
            let v144 = R::splat(self.mean_sqrt_two) - v143;
            let v145 = R::splat(self.two_shape_1_over_mean) - v1_v142_over_t;
            let exp_v145 = R::exp(v145);
            let pow_6_v144 = pow_6 * v144;
            let product0_14 = R::product0(exp_v145, pow_6_v144);
            let product0_15 = R::product0(R::splat(self.pow_5_half_pow_4), product0_14);
            let product0_15_over_mean = product0_15 / R::splat(self.mean);
            let v146 = R::splat(3600.0) * (abs_v133 * R::splat(self.v32));
            let abs_pow_6 = R::abs(pow_6);
            let v147 = R::times_plus(R::splat(2.0), abs_pow_6, R::splat(4.450147717014403e-308));
            let abs_16 = R::abs(t_plus_mean);
            let abs_v141 = R::abs(v141);
            let v148 = R::splat(4.450147717014403e-308) + abs_v141 + R::times_plus(v147, abs_16, abs_pow_6 * abs_16);
            let v149 = R::splat(4.450147717014403e-308) + R::abs(product0_13);
            let v150 = v149 + R::times_plus(v148, R::splat(self.abs_2), abs_v141 * R::splat(self.v36));
            let v151 = R::splat(4.450147717014403e-308) + R::abs(product0_13_over_mean);
            let v152 = R::splat(2.0) * (product0_13_over_mean * erfc_scaled_3);
            let v153 = erfc_scaled_3 / (R::splat(0.5) + product0_13_over_mean);
            let v154 = R::select_less(product0_13_over_mean, R::splat(0.0), v152 - R::splat(1.1283791670955126), v153);
            let product0_16 = R::product0(v150 / R::splat(self.abs_mean) + v151, R::abs(v154));
            let abs_erfc_scaled_3 = R::abs(erfc_scaled_3);
            let v155 = R::times_plus(R::splat(8.0), abs_erfc_scaled_3, R::splat(4.450147717014403e-308));
            let abs_16_abs_16 = abs_16 * abs_16;
            let abs_v142 = R::abs(v142);
            let v156 = R::splat(4.450147717014403e-308) + abs_v142 + (abs_16_abs_16 + abs_16_abs_16);
            let v157 = R::splat(4.450147717014403e-308) + R::abs(v1_v142) + R::times_plus(R::splat(self.v6), abs_v142, R::splat(self.abs_v1) * v156);
            let v158 = R::splat(4.450147717014403e-308) + R::abs(v1_v142_over_t);
            let v159 = abs_erfc_scaled_3 * (R::splat(4.450147717014403e-308) + sqrt_t);
            let abs_17 = R::abs(erfc_scaled_3_sqrt_t);
            let v160 = R::splat(4.450147717014403e-308) + abs_17 + R::times_plus(sqrt_t, product0_16 + v155, v159);
            let v161 = R::splat(4.450147717014403e-308) + R::abs(v143) + R::times_plus(R::splat(self.v45), abs_17, R::splat(self.abs_v18) * v160);
            let abs_v144 = R::abs(v144);
            let v162 = R::abs(v145) + (R::splat(self.v23) + (v157 / abs_t + v158));
            let v163 = R::product0(exp_v145, v162) + R::times_plus(R::splat(2.0), exp_v145, R::splat(4.450147717014403e-308));
            let v164 = abs_pow_6 * (abs_v144 + (R::splat(self.v37_plus_v38) + v161));
            let abs_pow_6_v144 = R::abs(pow_6_v144);
            let v165 = R::splat(4.450147717014403e-308) + abs_pow_6_v144 + R::times_plus(v147, abs_v144, v164);
            let abs_product0_14 = R::abs(product0_14);
            let v166 = R::splat(4.450147717014403e-308) + abs_product0_14 + R::times_plus(v163, abs_pow_6_v144, exp_v145 * v165);
            let v167 = R::splat(4.450147717014403e-308) + R::abs(product0_15);
            let v168 = R::times_plus(R::splat(self.v43), abs_product0_14, R::splat(self.abs_pow_5_half_pow_4) * v166);
            let v169 = R::splat(4.450147717014403e-308) + R::abs(product0_15_over_mean);
            let v170 = R::splat(0.4) * ((v167 + v168) / R::splat(self.abs_mean) + v169);
            let v171 = R::select_less(v170, v146, R::splat(0.0), v170);
            let each_4 = rt::refine_lanes(product0_15_over_mean, v171, [
                t, product0_15_over_mean, v146, v171
            ], |[x11, x12, x13, x14]| {
                let array_4 = [self.mean, self.shape, x11];
                let results_4 = [rt::refine(&InverseGaussian_tables::T8, &array_4, x12, x14, x13)];
                [results_4[0]]
            });
            [-each_4[0]]
        } else { [t; 1] };
        [each_2[0], branch_7[0], branch_8[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 3> for InverseGaussianGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let v55 = t * R::splat(self.one_over_mean);
        let one_minus_v55 = R::splat(1.0) - v55;
        let v56 = one_minus_v55 * one_minus_v55;
        let half_shape_v56 = R::splat(self.half_shape) * v56;
        let half_shape_v56_over_t = half_shape_v56 / t;
        let exp_3 = R::exp(-half_shape_v56_over_t);
        let pow_6 = R::pow(t, R::splat(-1.5));
        let product0_4 = R::product0(exp_3, pow_6);
        let product0_5 = R::product0(R::splat(self.sqrt_shape_pow_1), product0_4);
        let abs_t = R::abs(t);
        let v57 = R::times_plus(R::splat(self.v3), abs_t, R::splat(4.450147717014403e-308) + R::abs(v55));
        let abs_4 = R::abs(one_minus_v55);
        let v57_plus_abs_4 = v57 + abs_4;
        let v58 = abs_4 * v57_plus_abs_4;
        let abs_v56 = R::abs(v56);
        let v59 = R::splat(4.450147717014403e-308) + abs_v56 + (v58 + v58);
        let v60 = R::splat(4.450147717014403e-308) + R::abs(half_shape_v56);
        let v61 = R::times_plus(R::splat(self.v4), abs_v56, R::splat(self.abs_half_shape) * v59);
        let v62 = R::splat(4.450147717014403e-308) + R::abs(half_shape_v56_over_t);
        let product0_6 = R::product0(exp_3, (v60 + v61) / abs_t + v62);
        let v63 = product0_6 + R::times_plus(R::splat(2.0), exp_3, R::splat(4.450147717014403e-308));
        let abs_pow_6 = R::abs(pow_6);
        let v64 = R::times_plus(R::splat(2.0), abs_pow_6, R::splat(4.450147717014403e-308));
        let abs_product0_4 = R::abs(product0_4);
        let v65 = R::splat(4.450147717014403e-308) + abs_product0_4 + R::times_plus(v63, abs_pow_6, exp_3 * v64);
        let abs_product0_5 = R::abs(product0_5);
        let v66 = R::times_plus(R::splat(self.v15), abs_product0_4, R::splat(self.abs_sqrt_shape_pow_1) * v65);
        let v67 = R::splat(4.450147717014403e-308) + abs_product0_5 + v66;
        let v68 = R::select_less(abs_product0_5, R::splat(1e-50), R::splat(0.4), R::splat(1.0));
        let v67_v68 = v67 * v68;
        let each_1 = rt::refine_lanes(product0_5, v67_v68, [
            t, product0_5, v67_v68
        ], |[x1, x2, x3]| {
            let array_1 = [self.mean, self.shape, x1];
            let results_1 = [rt::refine(&InverseGaussian_tables::T2, &array_1, x2, x3, 0.0)];
            let v69 = results_1[0];
            [v69]
        });
        let abs_5 = R::abs(each_1[0]);
        let branch_1 = if wanted[1] {
            let v70 = one_minus_v55 * pow_6;
            let product0_7 = R::product0(exp_3, v70);
            let product0_8 = R::product0(R::splat(self.pow_2_pow_3), product0_7);
            let v71 = product0_8 / R::splat(self.mean_mean_1);
            let neg_v71 = -v71;
            let v72 = R::splat(3600.0) * (R::splat(self.v27) * abs_5);
            let abs_v70 = R::abs(v70);
            let v73 = R::splat(4.450147717014403e-308) + abs_v70 + R::times_plus(v57_plus_abs_4, abs_pow_6, abs_4 * v64);
            let abs_product0_7 = R::abs(product0_7);
            let v74 = R::splat(4.450147717014403e-308) + abs_product0_7 + R::times_plus(v63, abs_v70, exp_3 * v73);
            let v75 = R::splat(4.450147717014403e-308) + R::abs(product0_8);
            let v76 = R::times_plus(R::splat(self.v30), abs_product0_7, R::splat(self.abs_pow_2_pow_3) * v74);
            let abs_v71 = R::abs(v71);
            let v77 = R::times_plus(R::splat(self.v20), abs_v71, v75 + v76) / R::splat(self.abs_mean_mean_1);
            let v78 = R::splat(0.4) * (v77 + (R::splat(4.450147717014403e-308) + abs_v71));
            let v79 = R::select_less(v78, v72, R::splat(0.0), v78);
            let each_2 = rt::refine_lanes(neg_v71, v79, [t, neg_v71, v72, v79], |[x4, x5, x6, x7]| {
                let array_2 = [self.mean, self.shape, x4];
                let results_2 = [rt::refine(&InverseGaussian_tables::T6, &array_2, x5, x7, x6)];
                [results_2[0]]
            });
            [each_2[0]]
        } else { [t; 1] };
        let branch_2 = if wanted[2] {
            let t_v1 = t * R::splat(self.v1);
            let half_shape_over_t = R::splat(self.half_shape) / t;
            let v80 = t_v1 + half_shape_over_t;
            let v81 = R::splat(self.shape_over_mean) - v80;
            let exp_v81 = R::exp(v81);
            let t_t = t * t;
            let pow_7 = R::pow(t, R::splat(-2.5));
            let shape_t_t = R::splat(self.shape) * t_t;
            let t_mean_mean_1 = t * R::splat(self.mean_mean_1);
            let t_shape_two_mean = t * R::splat(self.shape_two_mean);
            let v82 = shape_t_t - t_mean_mean_1;
            let v83 = v82 - t_shape_two_mean;
            let v84 = R::splat(self.shape_mean_mean_1) + v83;
            let pow_7_v84 = pow_7 * v84;
            let product0_9 = R::product0(exp_v81, pow_7_v84);
            let product0_10 = R::product0(R::splat(self.pow_2_half_pow_5), product0_9);
            let v85 = product0_10 / R::splat(self.mean_mean_1);
            let neg_v85 = -v85;
            let v86 = R::splat(3600.0) * (abs_5 * R::splat(self.v32));
            let v87 = R::times_plus(abs_t, R::splat(self.v6), R::splat(4.450147717014403e-308) + R::abs(t_v1));
            let v88 = R::splat(4.450147717014403e-308) + R::abs(half_shape_over_t);
            let v89 = R::abs(v80) + (v87 + (R::splat(self.v4) / abs_t + v88));
            let product0_11 = R::product0(exp_v81, R::abs(v81) + (R::splat(self.v46) + v89));
            let v90 = product0_11 + R::times_plus(R::splat(2.0), exp_v81, R::splat(4.450147717014403e-308));
            let abs_pow_7 = R::abs(pow_7);
            let v91 = R::splat(self.abs_shape) * (R::splat(4.450147717014403e-308) + R::abs(t_t));
            let v92 = R::splat(4.450147717014403e-308) + R::abs(shape_t_t);
            let v93 = R::splat(4.450147717014403e-308) + R::abs(t_mean_mean_1);
            let v94 = R::splat(4.450147717014403e-308) + R::abs(t_shape_two_mean);
            let v95 = R::abs(v82) + (v91 + v92 + R::times_plus(abs_t, R::splat(self.v20), v93));
            let v96 = R::abs(v83) + (R::times_plus(abs_t, R::splat(self.v48_plus_v49), v94) + v95);
            let abs_v84 = R::abs(v84);
            let v97 = abs_v84 + (R::splat(self.abs_shape_v20_plus_v47) + v96);
            let v98 = R::times_plus(R::splat(2.0), abs_pow_7, R::splat(4.450147717014403e-308)) * abs_v84;
            let abs_pow_7_v84 = R::abs(pow_7_v84);
            let v99 = R::splat(4.450147717014403e-308) + abs_pow_7_v84 + R::times_plus(abs_pow_7, v97, v98);
            let abs_product0_9 = R::abs(product0_9);
            let v100 = R::splat(4.450147717014403e-308) + abs_product0_9 + R::times_plus(v90, abs_pow_7_v84, exp_v81 * v99);
            let v101 = R::splat(4.450147717014403e-308) + R::abs(product0_10);
            let v102 = R::times_plus(R::splat(self.v52), abs_product0_9, R::splat(self.abs_pow_2_half_pow_5) * v100);
            let abs_v85 = R::abs(v85);
            let v103 = R::times_plus(R::splat(self.v20), abs_v85, v101 + v102) / R::splat(self.abs_mean_mean_1);
            let v104 = R::splat(0.4) * (v103 + (R::splat(4.450147717014403e-308) + abs_v85));
            let v105 = R::select_less(v104, v86, R::splat(0.0), v104);
            let each_3 = rt::refine_lanes(neg_v85, v105, [
                t, neg_v85, v86, v105
            ], |[x8, x9, x10, x11]| {
                let array_3 = [self.mean, self.shape, x8];
                let results_3 = [rt::refine(&InverseGaussian_tables::T9, &array_3, x9, x11, x10)];
                [results_3[0]]
            });
            [each_3[0]]
        } else { [t; 1] };
        [each_1[0], branch_1[0], branch_2[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 3> for InverseGaussianGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let v55 = t * R::splat(self.one_over_mean);
        let one_plus_v55 = R::splat(1.0) + v55;
        let v56 = one_plus_v55 * one_plus_v55;
        let v56_half_shape = v56 * R::splat(self.half_shape);
        let v56_half_shape_over_t = v56_half_shape / t;
        let gamma_q_scaled_1 = R::map([R::splat(0.5), v56_half_shape_over_t], |x| rt::gamma_q_scaled(x[0], x[1]));
        let mean_minus_t = R::splat(self.mean) - t;
        let v57 = mean_minus_t * mean_minus_t;
        let v57_v1 = v57 * R::splat(self.v1);
        let v57_v1_over_t = v57_v1 / t;
        let exp_3 = R::exp(-v57_v1_over_t);
        let one_minus_v55 = R::splat(1.0) - v55;
        let shape_over_t = R::splat(self.shape) / t;
        let sqrt_2 = R::sqrt(shape_over_t);
        let v58 = one_minus_v55 * sqrt_2;
        let v58_sqrt_half = v58 * R::splat(self.sqrt_half);
        let neg_v58_sqrt_half = -v58_sqrt_half;
        let v59 = one_minus_v55 * one_minus_v55;
        let half_shape_v59 = R::splat(self.half_shape) * v59;
        let half_shape_v59_over_t = half_shape_v59 / t;
        let exp_4 = R::exp(-half_shape_v59_over_t);
        let branch_1 = if R::any_less(neg_v58_sqrt_half, R::splat(0.0)) {
            let half_gamma_q_scaled_1 = R::splat(0.5) * gamma_q_scaled_1;
            let product0_4 = R::product0(exp_3, half_gamma_q_scaled_1);
            let normal_cdf_v58 = R::normal_cdf(v58);
            let v60 = normal_cdf_v58 - product0_4;
            [half_gamma_q_scaled_1, product0_4, normal_cdf_v58, v60]
        } else { [t; 4] };
        let branch_2 = if !R::all_less(neg_v58_sqrt_half, R::splat(0.0)) {
            let v61 = one_plus_v55 * sqrt_2;
            let sqrt_half_v61 = R::splat(self.sqrt_half) * v61;
            let erfc_scaled_1 = R::erfc_scaled(sqrt_half_v61);
            let erfc_scaled_2 = R::erfc_scaled(neg_v58_sqrt_half);
            let half_erfc_scaled_2 = R::splat(0.5) * erfc_scaled_2;
            let half_erfc_scaled_1 = R::splat(0.5) * erfc_scaled_1;
            let v62 = half_erfc_scaled_2 - half_erfc_scaled_1;
            let product0_5 = R::product0(v62, exp_4);
            [
                v61, sqrt_half_v61, erfc_scaled_1, erfc_scaled_2, half_erfc_scaled_2,
                half_erfc_scaled_1, v62, product0_5
            ]
        } else { [t; 8] };
        let v63 = R::select_less(neg_v58_sqrt_half, R::splat(0.0), branch_1[3], branch_2[7]);
        let pow_6 = R::pow(t, R::splat(-1.5));
        let product0_6 = R::product0(exp_4, pow_6);
        let product0_7 = R::product0(R::splat(self.sqrt_shape_pow_1), product0_6);
        let product0_7_over_v63 = product0_7 / v63;
        let abs_t = R::abs(t);
        let v64 = R::times_plus(R::splat(self.v3), abs_t, R::splat(4.450147717014403e-308) + R::abs(v55));
        let abs_4 = R::abs(one_plus_v55);
        let v64_plus_abs_4 = v64 + abs_4;
        let v65 = abs_4 * v64_plus_abs_4;
        let abs_v56 = R::abs(v56);
        let v66 = R::splat(4.450147717014403e-308) + abs_v56 + (v65 + v65);
        let v67 = R::splat(4.450147717014403e-308) + R::abs(v56_half_shape);
        let v68 = R::times_plus(v66, R::splat(self.abs_half_shape), abs_v56 * R::splat(self.v4));
        let abs_5 = R::abs(v56_half_shape_over_t);
        let v69 = (v67 + v68) / abs_t + (R::splat(4.450147717014403e-308) + abs_5);
        let product0_8 = R::product0(gamma_q_scaled_1, R::splat(0.5) / v56_half_shape_over_t);
        let product0_9 = R::product0(R::times_plus(R::splat(4.0), abs_5, v69), R::abs(product0_8));
        let abs_gamma_q_scaled_1 = R::abs(gamma_q_scaled_1);
        let v70 = R::times_plus(R::splat(32.0), abs_gamma_q_scaled_1, R::splat(4.450147717014403e-308));
        let product0_9_plus_v70 = product0_9 + v70;
        let abs_6 = R::abs(mean_minus_t);
        let abs_6_abs_6 = abs_6 * abs_6;
        let abs_v57 = R::abs(v57);
        let v71 = R::splat(4.450147717014403e-308) + abs_v57 + (abs_6_abs_6 + abs_6_abs_6);
        let v72 = R::splat(4.450147717014403e-308) + R::abs(v57_v1) + R::times_plus(v71, R::splat(self.abs_v1), abs_v57 * R::splat(self.v6));
        let v73 = R::splat(4.450147717014403e-308) + R::abs(v57_v1_over_t);
        let v74 = R::product0(exp_3, v72 / abs_t + v73) + R::times_plus(R::splat(2.0), exp_3, R::splat(4.450147717014403e-308));
        let abs_7 = R::abs(one_minus_v55);
        let v64_plus_abs_7 = v64 + abs_7;
        let v75 = R::splat(4.450147717014403e-308) + R::abs(shape_over_t);
        let v76 = R::product0(v75, R::abs(R::splat(0.5) / sqrt_2)) + (R::splat(4.450147717014403e-308) + sqrt_2);
        let abs_v58 = R::abs(v58);
        let v77 = R::splat(4.450147717014403e-308) + abs_v58 + R::times_plus(sqrt_2, v64_plus_abs_7, abs_7 * v76);
        let v78 = abs_7 * v64_plus_abs_7;
        let abs_v59 = R::abs(v59);
        let v79 = R::splat(4.450147717014403e-308) + abs_v59 + (v78 + v78);
        let v80 = R::splat(4.450147717014403e-308) + R::abs(half_shape_v59);
        let v81 = R::times_plus(R::splat(self.v4), abs_v59, R::splat(self.abs_half_shape) * v79);
        let v82 = R::splat(4.450147717014403e-308) + R::abs(half_shape_v59_over_t);
        let product0_10 = R::product0(exp_4, (v80 + v81) / abs_t + v82);
        let v83 = product0_10 + R::times_plus(R::splat(2.0), exp_4, R::splat(4.450147717014403e-308));
        let branch_3 = if R::any_less(neg_v58_sqrt_half, R::splat(0.0)) {
            let abs_8 = R::abs(branch_1[0]);
            let v84 = R::times_plus(R::splat(0.5), product0_9_plus_v70, R::splat(4.450147717014403e-308) + abs_8);
            let v85 = R::splat(4.450147717014403e-308) + R::abs(branch_1[1]);
            let v86 = R::splat(1.0) - branch_1[2];
            let v87 = R::select_less(branch_1[2], v86, branch_1[2], v86);
            let product0_11 = R::product0(v77, R::abs(v87 * (R::splat(0.8) + abs_v58)));
            let v88 = R::times_plus(R::splat(12.0), R::abs(branch_1[2]), R::splat(4.450147717014403e-308));
            let v89 = v85 + R::times_plus(v74, abs_8, exp_3 * v84) + (product0_11 + v88);
            [R::abs(branch_1[3]) + v89]
        } else { [t; 1] };
        let branch_4 = if !R::all_less(neg_v58_sqrt_half, R::splat(0.0)) {
            let abs_9 = R::abs(branch_2[0]);
            let v90 = R::splat(4.450147717014403e-308) + abs_9 + R::times_plus(sqrt_2, v64_plus_abs_4, abs_4 * v76);
            let v91 = R::splat(4.450147717014403e-308) + R::abs(branch_2[1]);
            let v92 = v91 + R::times_plus(R::splat(self.v7), abs_9, R::splat(self.sqrt_half) * v90);
            let v93 = R::splat(2.0) * (branch_2[1] * branch_2[2]) - R::splat(1.1283791670955126);
            let v94 = R::select_less(branch_2[1], R::splat(0.0), v93, branch_2[2] / (R::splat(0.5) + branch_2[1]));
            let v95 = R::times_plus(R::splat(8.0), R::abs(branch_2[2]), R::splat(4.450147717014403e-308));
            let v96 = R::splat(4.450147717014403e-308) + R::abs(v58_sqrt_half);
            let v97 = R::times_plus(R::splat(self.sqrt_half), v77, abs_v58 * R::splat(self.v7));
            let v98 = R::times_plus(R::splat(2.0), v58_sqrt_half * branch_2[3], R::splat(1.1283791670955126));
            let v99 = R::select_less(neg_v58_sqrt_half, R::splat(0.0), -v98, branch_2[3] / (R::splat(0.5) - v58_sqrt_half));
            let v100 = R::times_plus(R::splat(8.0), R::abs(branch_2[3]), R::splat(4.450147717014403e-308));
            let v101 = R::product0(v96 + v97, R::abs(v99)) + v100;
            let v102 = R::splat(4.450147717014403e-308) + R::abs(branch_2[4]);
            let v103 = R::splat(0.5) * (R::product0(v92, R::abs(v94)) + v95);
            let v104 = R::splat(4.450147717014403e-308) + R::abs(branch_2[5]);
            let abs_10 = R::abs(branch_2[6]);
            let v105 = abs_10 + (R::times_plus(R::splat(0.5), v101, v102) + (v103 + v104));
            let v106 = R::splat(4.450147717014403e-308) + R::abs(branch_2[7]);
            [v106 + R::times_plus(exp_4, v105, abs_10 * v83)]
        } else { [t; 1] };
        let v107 = R::select_less(neg_v58_sqrt_half, R::splat(0.0), branch_3[0], branch_4[0]);
        let abs_v63 = R::abs(v63);
        let abs_pow_6 = R::abs(pow_6);
        let v108 = R::times_plus(R::splat(2.0), abs_pow_6, R::splat(4.450147717014403e-308));
        let abs_product0_6 = R::abs(product0_6);
        let v109 = R::splat(4.450147717014403e-308) + abs_product0_6 + R::times_plus(v83, abs_pow_6, exp_4 * v108);
        let v110 = R::splat(4.450147717014403e-308) + R::abs(product0_7);
        let v111 = R::times_plus(R::splat(self.v15), abs_product0_6, R::splat(self.abs_sqrt_shape_pow_1) * v109);
        let abs_11 = R::abs(product0_7_over_v63);
        let v112 = R::times_plus(v107, abs_11, v110 + v111) / abs_v63 + (R::splat(4.450147717014403e-308) + abs_11);
        let v113 = v112 * (R::select_less(abs_11, R::splat(1e-50), R::splat(0.4), R::splat(1.0)));
        let each_1 = rt::refine_lanes(product0_7_over_v63, v113, [
            t, product0_7_over_v63, v113
        ], |[x1, x2, x3]| {
            let array_1 = [self.mean, self.shape, x1];
            let results_1 = [rt::refine(&InverseGaussian_tables::T3, &array_1, x2, x3, 0.0)];
            let v114 = results_1[0];
            [v114]
        });
        let abs_12 = R::abs(each_1[0]);
        let branch_5 = if wanted[1] {
            let product0_12 = R::product0(t, R::splat(self.v17));
            let v115 = one_minus_v55 * product0_12;
            let v115_plus_v115 = v115 + v115;
            let v116 = R::splat(self.half_shape) * v115_plus_v115;
            let v116_over_t = v116 / t;
            let product0_13 = R::product0(exp_4, v116_over_t);
            let v117 = gamma_q_scaled_1 * R::splat(self.shape_over_mean_mean_1);
            let product0_14 = R::product0(exp_3, v117);
            let product0_15 = R::product0(pow_6, product0_13);
            let product0_16 = R::product0(R::splat(self.sqrt_shape_pow_1), product0_15);
            let v118 = product0_7_over_v63 * product0_14;
            let product0_16_plus_v118 = product0_16 + v118;
            let v119 = product0_16_plus_v118 / v63;
            let neg_v119 = -v119;
            let abs_v117 = R::abs(v117);
            let v120 = R::times_plus(product0_9_plus_v70, R::splat(self.abs_1), abs_gamma_q_scaled_1 * R::splat(self.v28));
            let v121 = exp_3 * (R::splat(4.450147717014403e-308) + abs_v117 + v120);
            let abs_product0_14 = R::abs(product0_14);
            let v122 = R::splat(4.450147717014403e-308) + abs_product0_14 + R::times_plus(v74, abs_v117, v121);
            let v123 = R::splat(3600.0) * (R::splat(self.v27) * abs_12);
            let abs_product0_12 = R::abs(product0_12);
            let v124 = R::times_plus(abs_t, R::splat(self.v31), R::splat(4.450147717014403e-308) + abs_product0_12);
            let v125 = R::times_plus(v64_plus_abs_7, abs_product0_12, abs_7 * v124);
            let v126 = R::splat(4.450147717014403e-308) + R::abs(v115) + v125;
            let abs_13 = R::abs(v115_plus_v115);
            let v127 = R::splat(self.abs_half_shape) * (abs_13 + (v126 + v126));
            let v128 = R::splat(4.450147717014403e-308) + R::abs(v116) + R::times_plus(R::splat(self.v4), abs_13, v127);
            let abs_14 = R::abs(v116_over_t);
            let v129 = v128 / abs_t + (R::splat(4.450147717014403e-308) + abs_14);
            let abs_product0_13 = R::abs(product0_13);
            let v130 = R::splat(4.450147717014403e-308) + abs_product0_13 + R::times_plus(v83, abs_14, exp_4 * v129);
            let abs_product0_15 = R::abs(product0_15);
            let v131 = R::splat(4.450147717014403e-308) + abs_product0_15 + R::times_plus(v108, abs_product0_13, abs_pow_6 * v130);
            let v132 = R::splat(4.450147717014403e-308) + R::abs(product0_16);
            let v133 = R::times_plus(R::splat(self.v15), abs_product0_15, R::splat(self.abs_sqrt_shape_pow_1) * v131);
            let v134 = R::splat(4.450147717014403e-308) + R::abs(v118) + R::times_plus(v112, abs_product0_14, abs_11 * v122);
            let v135 = R::abs(product0_16_plus_v118) + (v132 + v133 + v134);
            let abs_v119 = R::abs(v119);
            let v136 = R::times_plus(v107, abs_v119, v135) / abs_v63 + (R::splat(4.450147717014403e-308) + abs_v119);
            let v137 = R::splat(0.4) * v136;
            let v138 = R::select_less(v137, v123, R::splat(0.0), v137);
            let each_2 = rt::refine_lanes(neg_v119, v138, [
                t, neg_v119, v123, v138
            ], |[x4, x5, x6, x7]| {
                let array_2 = [self.mean, self.shape, x4];
                let results_2 = [rt::refine(&InverseGaussian_tables::T7, &array_2, x5, x7, x6)];
                [results_2[0]]
            });
            [each_2[0]]
        } else { [t; 1] };
        let branch_6 = if wanted[2] {
            let pow_7 = R::pow(t, R::splat(-0.5));
            let t_plus_mean = t + R::splat(self.mean);
            let v139 = pow_7 * t_plus_mean;
            let product0_17 = R::product0(v139, R::splat(self.sqrt_half_sqrt_shape_1));
            let product0_17_over_mean = product0_17 / R::splat(self.mean);
            let erfc_scaled_3 = R::erfc_scaled(product0_17_over_mean);
            let v140 = t_plus_mean * t_plus_mean;
            let v1_v140 = R::splat(self.v1) * v140;
            let v1_v140_over_t = v1_v140 / t;
            let half_v59 = R::splat(0.5) * v59;
            let half_v59_over_t = half_v59 / t;
            let product0_18 = R::product0(exp_4, half_v59_over_t);
            let sqrt_t = R::sqrt(t);
            let erfc_scaled_3_sqrt_t = erfc_scaled_3 * sqrt_t;
            let v141 = R::splat(self.v18) * erfc_scaled_3_sqrt_t;
            let v142 = R::splat(self.mean_sqrt_two) - v141;
            let v143 = R::splat(self.two_shape_1_over_mean) - v1_v140_over_t;
            let exp_v143 = R::exp(v143);
            let pow_7_v142 = pow_7 * v142;
            let product0_19 = R::product0(exp_v143, pow_7_v142);
            let product0_20 = R::product0(R::splat(self.pow_5_half_pow_4), product0_19);
            let product0_20_over_mean = product0_20 / R::splat(self.mean);
            let product0_21 = R::product0(pow_6, product0_18);
            let product0_22 = R::product0(product0_6, R::splat(self.v19));
            let product0_23 = R::product0(R::splat(self.sqrt_shape_pow_1), product0_21);
            let v144 = product0_22 - product0_23;
            let v145 = product0_7_over_v63 * product0_20_over_mean;
            let v144_minus_v145 = v144 - v145;
            let v146 = v144_minus_v145 / v63;
            let abs_pow_7 = R::abs(pow_7);
            let v147 = R::times_plus(R::splat(2.0), abs_pow_7, R::splat(4.450147717014403e-308));
            let abs_15 = R::abs(t_plus_mean);
            let abs_v139 = R::abs(v139);
            let v148 = R::splat(4.450147717014403e-308) + abs_v139 + R::times_plus(v147, abs_15, abs_pow_7 * abs_15);
            let v149 = R::splat(4.450147717014403e-308) + R::abs(product0_17);
            let v150 = v149 + R::times_plus(v148, R::splat(self.abs_2), abs_v139 * R::splat(self.v36));
            let v151 = R::splat(4.450147717014403e-308) + R::abs(product0_17_over_mean);
            let v152 = R::splat(2.0) * (product0_17_over_mean * erfc_scaled_3);
            let v153 = erfc_scaled_3 / (R::splat(0.5) + product0_17_over_mean);
            let v154 = R::select_less(product0_17_over_mean, R::splat(0.0), v152 - R::splat(1.1283791670955126), v153);
            let product0_24 = R::product0(v150 / R::splat(self.abs_mean) + v151, R::abs(v154));
            let abs_erfc_scaled_3 = R::abs(erfc_scaled_3);
            let v155 = R::times_plus(R::splat(8.0), abs_erfc_scaled_3, R::splat(4.450147717014403e-308));
            let abs_15_abs_15 = abs_15 * abs_15;
            let abs_v140 = R::abs(v140);
            let v156 = R::splat(4.450147717014403e-308) + abs_v140 + (abs_15_abs_15 + abs_15_abs_15);
            let v157 = R::splat(4.450147717014403e-308) + R::abs(v1_v140) + R::times_plus(R::splat(self.v6), abs_v140, R::splat(self.abs_v1) * v156);
            let v158 = R::splat(4.450147717014403e-308) + R::abs(v1_v140_over_t);
            let v159 = abs_erfc_scaled_3 * (R::splat(4.450147717014403e-308) + sqrt_t);
            let abs_16 = R::abs(erfc_scaled_3_sqrt_t);
            let v160 = R::splat(4.450147717014403e-308) + abs_16 + R::times_plus(sqrt_t, product0_24 + v155, v159);
            let v161 = R::splat(4.450147717014403e-308) + R::abs(v141) + R::times_plus(R::splat(self.v45), abs_16, R::splat(self.abs_v18) * v160);
            let abs_v142 = R::abs(v142);
            let v162 = R::abs(v143) + (R::splat(self.v23) + (v157 / abs_t + v158));
            let v163 = R::product0(exp_v143, v162) + R::times_plus(R::splat(2.0), exp_v143, R::splat(4.450147717014403e-308));
            let v164 = abs_pow_7 * (abs_v142 + (R::splat(self.v37_plus_v38) + v161));
            let abs_pow_7_v142 = R::abs(pow_7_v142);
            let v165 = R::splat(4.450147717014403e-308) + abs_pow_7_v142 + R::times_plus(v147, abs_v142, v164);
            let abs_product0_19 = R::abs(product0_19);
            let v166 = R::splat(4.450147717014403e-308) + abs_product0_19 + R::times_plus(v163, abs_pow_7_v142, exp_v143 * v165);
            let v167 = R::splat(4.450147717014403e-308) + R::abs(product0_20);
            let v168 = R::times_plus(R::splat(self.v43), abs_product0_19, R::splat(self.abs_pow_5_half_pow_4) * v166);
            let abs_17 = R::abs(product0_20_over_mean);
            let v169 = (v167 + v168) / R::splat(self.abs_mean) + (R::splat(4.450147717014403e-308) + abs_17);
            let v170 = R::splat(3600.0) * (abs_12 * R::splat(self.v32));
            let v171 = R::times_plus(R::splat(0.5), v79, R::splat(4.450147717014403e-308) + R::abs(half_v59));
            let abs_18 = R::abs(half_v59_over_t);
            let v172 = v171 / abs_t + (R::splat(4.450147717014403e-308) + abs_18);
            let abs_product0_18 = R::abs(product0_18);
            let v173 = R::splat(4.450147717014403e-308) + abs_product0_18 + R::times_plus(v83, abs_18, exp_4 * v172);
            let abs_product0_21 = R::abs(product0_21);
            let v174 = R::splat(4.450147717014403e-308) + abs_product0_21 + R::times_plus(v108, abs_product0_18, abs_pow_6 * v173);
            let v175 = R::splat(4.450147717014403e-308) + R::abs(product0_22);
            let v176 = R::times_plus(v109, R::splat(self.abs_v19), abs_product0_6 * R::splat(self.v54));
            let v177 = R::splat(4.450147717014403e-308) + R::abs(product0_23);
            let v178 = R::times_plus(R::splat(self.v15), abs_product0_21, R::splat(self.abs_sqrt_shape_pow_1) * v174);
            let v179 = R::abs(v144) + (v175 + v176 + (v177 + v178));
            let v180 = R::splat(4.450147717014403e-308) + R::abs(v145) + R::times_plus(v112, abs_17, abs_11 * v169);
            let abs_v146 = R::abs(v146);
            let v181 = R::times_plus(v107, abs_v146, R::abs(v144_minus_v145) + (v179 + v180));
            let v182 = v181 / abs_v63 + (R::splat(4.450147717014403e-308) + abs_v146);
            let v183 = R::splat(0.4) * v182;
            let v184 = R::select_less(v183, v170, R::splat(0.0), v183);
            let each_3 = rt::refine_lanes(v146, v184, [t, v146, v170, v184], |[x8, x9, x10, x11]| {
                let array_3 = [self.mean, self.shape, x8];
                let results_3 = [rt::refine(&InverseGaussian_tables::T10, &array_3, x9, x11, x10)];
                [results_3[0]]
            });
            [each_3[0]]
        } else { [t; 1] };
        [each_1[0], branch_5[0], branch_6[0]]
    }
}

impl InverseGaussianGradient {
    const UNDEFINED: (f64, InverseGaussianSlopes) = (f64::NAN, InverseGaussianSlopes {
        mean: f64::NAN, shape: f64::NAN
    });

    /// The derivatives of the reliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn reliability(&self, t: f64) -> InverseGaussianSlopes {
        self.reliability_with_value(t).1
    }

    /// The value and the derivatives of the reliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn reliability_with_value(&self, t: f64) -> (f64, InverseGaussianSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<0, 3>::at(self, t, [true; 3]);
        (out[0], InverseGaussianSlopes { mean: out[1], shape: out[2] })
    }

    /// Writes the reliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn reliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: InverseGaussianSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.mean, slopes.shape];
        rt::fill::<0, 3>(self, times, out);
    }

    /// The derivatives of the unreliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn unreliability(&self, t: f64) -> InverseGaussianSlopes {
        self.unreliability_with_value(t).1
    }

    /// The value and the derivatives of the unreliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn unreliability_with_value(&self, t: f64) -> (f64, InverseGaussianSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<1, 3>::at(self, t, [true; 3]);
        (out[0], InverseGaussianSlopes { mean: out[1], shape: out[2] })
    }

    /// Writes the unreliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn unreliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: InverseGaussianSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.mean, slopes.shape];
        rt::fill::<1, 3>(self, times, out);
    }

    /// The derivatives of the density at `t` hours.
    #[inline]
    #[must_use]
    pub fn density(&self, t: f64) -> InverseGaussianSlopes {
        self.density_with_value(t).1
    }

    /// The value and the derivatives of the density at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn density_with_value(&self, t: f64) -> (f64, InverseGaussianSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<2, 3>::at(self, t, [true; 3]);
        (out[0], InverseGaussianSlopes { mean: out[1], shape: out[2] })
    }

    /// Writes the density at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn density_into(
        &self, times: &[f64], values: &mut [f64], slopes: InverseGaussianSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.mean, slopes.shape];
        rt::fill::<2, 3>(self, times, out);
    }

    /// The derivatives of the hazard at `t` hours.
    #[inline]
    #[must_use]
    pub fn hazard(&self, t: f64) -> InverseGaussianSlopes {
        self.hazard_with_value(t).1
    }

    /// The value and the derivatives of the hazard at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn hazard_with_value(&self, t: f64) -> (f64, InverseGaussianSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<3, 3>::at(self, t, [true; 3]);
        (out[0], InverseGaussianSlopes { mean: out[1], shape: out[2] })
    }

    /// Writes the hazard at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn hazard_into(
        &self, times: &[f64], values: &mut [f64], slopes: InverseGaussianSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.mean, slopes.shape];
        rt::fill::<3, 3>(self, times, out);
    }

    /// The derivatives of the mean time to failure.
    #[inline]
    #[must_use]
    pub fn mttf(&self) -> InverseGaussianSlopes {
        self.mttf_with_value().1
    }

    /// The value and the derivatives of the mean time to failure, which share their work.
    #[inline]
    #[must_use]
    pub fn mttf_with_value(&self) -> (f64, InverseGaussianSlopes) {
        let max_1 = rt::max(self.abs_mean, 1.0);
        let max_2 = rt::max(self.abs_shape, 1.0);
        let sum_1 = rt::sum(-8.0, 16.0, |i| {
            let pow_6 = rt::pow(10.0, i);
            let v55 = self.one_over_mean * pow_6;
            let one_plus_v55 = 1.0 + v55;
            let one_minus_v55 = 1.0 - v55;
            let shape_over_pow_6 = self.shape / pow_6;
            let sqrt_2 = rt::sqrt(shape_over_pow_6);
            let v56 = one_minus_v55 * sqrt_2;
            let sqrt_half_v56 = self.sqrt_half * v56;
            let neg_sqrt_half_v56 = -sqrt_half_v56;
            let branch_1 = if neg_sqrt_half_v56 < 0.0 {
                let v57 = one_plus_v55 * one_plus_v55;
                let half_shape_v57 = self.half_shape * v57;
                let v58 = half_shape_v57 / pow_6;
                let gamma_q_scaled_1 = rt::gamma_q_scaled(0.5, v58);
                let mean_minus_pow_6 = self.mean - pow_6;
                let v59 = mean_minus_pow_6 * mean_minus_pow_6;
                let v1_v59 = self.v1 * v59;
                let v1_v59_over_pow_6 = v1_v59 / pow_6;
                let exp_3 = rt::exp(-v1_v59_over_pow_6);
                let half_gamma_q_scaled_1 = 0.5 * gamma_q_scaled_1;
                let product0_4 = rt::product0(exp_3, half_gamma_q_scaled_1);
                let normal_cdf_v56 = rt::normal_cdf(v56);
                let v60 = normal_cdf_v56 - product0_4;
                [
                    v57, half_shape_v57, v58, gamma_q_scaled_1, mean_minus_pow_6, v59, v1_v59,
                    v1_v59_over_pow_6, exp_3, half_gamma_q_scaled_1, product0_4, normal_cdf_v56,
                    v60
                ]
            } else { [0.0; 13] };
            let branch_2 = if !(neg_sqrt_half_v56 < 0.0) {
                let v61 = one_plus_v55 * sqrt_2;
                let sqrt_half_v61 = self.sqrt_half * v61;
                let erfc_scaled_1 = rt::erfc_scaled(sqrt_half_v61);
                let erfc_scaled_2 = rt::erfc_scaled(neg_sqrt_half_v56);
                let v62 = one_minus_v55 * one_minus_v55;
                let half_shape_v62 = self.half_shape * v62;
                let v63 = half_shape_v62 / pow_6;
                let half_erfc_scaled_2 = 0.5 * erfc_scaled_2;
                let half_erfc_scaled_1 = 0.5 * erfc_scaled_1;
                let v64 = half_erfc_scaled_2 - half_erfc_scaled_1;
                let exp_neg_v63 = rt::exp(-v63);
                let product0_5 = rt::product0(v64, exp_neg_v63);
                [
                    v61, sqrt_half_v61, erfc_scaled_1, erfc_scaled_2, v62, half_shape_v62, v63,
                    half_erfc_scaled_2, half_erfc_scaled_1, v64, exp_neg_v63, product0_5
                ]
            } else { [0.0; 12] };
            let v65 = if neg_sqrt_half_v56 < 0.0 { branch_1[12] } else { branch_2[11] };
            let abs_pow_6 = rt::abs(pow_6);
            let v66 = self.v3 * abs_pow_6 + (4.450147717014403e-308 + rt::abs(v55));
            let abs_4 = rt::abs(one_plus_v55);
            let v66_plus_abs_4 = v66 + abs_4;
            let abs_5 = rt::abs(one_minus_v55);
            let v66_plus_abs_5 = v66 + abs_5;
            let v67 = 4.450147717014403e-308 + rt::abs(shape_over_pow_6);
            let v68 = rt::product0(v67, rt::abs(0.5 / sqrt_2)) + (4.450147717014403e-308 + sqrt_2);
            let abs_v56 = rt::abs(v56);
            let v69 = 4.450147717014403e-308 + abs_v56 + (sqrt_2 * v66_plus_abs_5 + abs_5 * v68);
            let branch_3 = if neg_sqrt_half_v56 < 0.0 {
                let v70 = abs_4 * v66_plus_abs_4;
                let abs_6 = rt::abs(branch_1[0]);
                let v71 = 4.450147717014403e-308 + abs_6 + (v70 + v70);
                let v72 = 4.450147717014403e-308 + rt::abs(branch_1[1]);
                let v73 = self.v4 * abs_6 + self.abs_half_shape * v71;
                let abs_7 = rt::abs(branch_1[2]);
                let v74 = (v72 + v73) / abs_pow_6 + (4.450147717014403e-308 + abs_7);
                let product0_6 = rt::product0(branch_1[3], 0.5 / branch_1[2]);
                let product0_7 = rt::product0(v74 + 4.0 * abs_7, rt::abs(product0_6));
                let v75 = 4.450147717014403e-308 + 32.0 * rt::abs(branch_1[3]);
                let abs_8 = rt::abs(branch_1[4]);
                let abs_8_abs_8 = abs_8 * abs_8;
                let abs_9 = rt::abs(branch_1[5]);
                let v76 = 4.450147717014403e-308 + abs_9 + (abs_8_abs_8 + abs_8_abs_8);
                let v77 = 4.450147717014403e-308 + rt::abs(branch_1[6]);
                let v78 = v77 + (self.v6 * abs_9 + self.abs_v1 * v76);
                let v79 = 4.450147717014403e-308 + rt::abs(branch_1[7]);
                let product0_8 = rt::product0(branch_1[8], v78 / abs_pow_6 + v79);
                let v80 = 4.450147717014403e-308 + 2.0 * branch_1[8];
                let abs_10 = rt::abs(branch_1[9]);
                let v81 = 0.5 * (product0_7 + v75) + (4.450147717014403e-308 + abs_10);
                let v82 = 4.450147717014403e-308 + rt::abs(branch_1[10]);
                let v83 = (product0_8 + v80) * abs_10 + branch_1[8] * v81;
                let v84 = 1.0 - branch_1[11];
                let v85 = if branch_1[11] < v84 { branch_1[11] } else { v84 };
                let product0_9 = rt::product0(v69, rt::abs(v85 * (0.8 + abs_v56)));
                let v86 = 4.450147717014403e-308 + 12.0 * rt::abs(branch_1[11]);
                let v87 = rt::abs(branch_1[12]) + (v82 + v83 + (product0_9 + v86));
                [v87]
            } else { [0.0; 1] };
            let branch_4 = if !(neg_sqrt_half_v56 < 0.0) {
                let abs_11 = rt::abs(branch_2[0]);
                let v88 = 4.450147717014403e-308 + abs_11 + (sqrt_2 * v66_plus_abs_4 + abs_4 * v68);
                let v89 = 4.450147717014403e-308 + rt::abs(branch_2[1]);
                let v90 = v89 + (self.v7 * abs_11 + self.sqrt_half * v88);
                let v91 = 2.0 * (branch_2[1] * branch_2[2]) - 1.1283791670955126;
                let v92 = if branch_2[1] < 0.0 { v91 } else { branch_2[2] / (0.5 + branch_2[1]) };
                let v93 = 4.450147717014403e-308 + 8.0 * rt::abs(branch_2[2]);
                let v94 = 4.450147717014403e-308 + rt::abs(sqrt_half_v56);
                let v95 = v94 + (self.v7 * abs_v56 + self.sqrt_half * v69);
                let v96 = 1.1283791670955126 + 2.0 * (sqrt_half_v56 * branch_2[3]);
                let v97 = if neg_sqrt_half_v56 < 0.0 { -v96 } else { branch_2[3] / (0.5 - sqrt_half_v56) };
                let v98 = 4.450147717014403e-308 + 8.0 * rt::abs(branch_2[3]);
                let v99 = abs_5 * v66_plus_abs_5;
                let abs_12 = rt::abs(branch_2[4]);
                let v100 = 4.450147717014403e-308 + abs_12 + (v99 + v99);
                let v101 = 4.450147717014403e-308 + rt::abs(branch_2[5]);
                let v102 = self.v4 * abs_12 + self.abs_half_shape * v100;
                let v103 = 4.450147717014403e-308 + rt::abs(branch_2[6]);
                let v104 = 0.5 * (rt::product0(v95, rt::abs(v97)) + v98);
                let v105 = 4.450147717014403e-308 + rt::abs(branch_2[7]);
                let v106 = 0.5 * (rt::product0(v90, rt::abs(v92)) + v93);
                let v107 = 4.450147717014403e-308 + rt::abs(branch_2[8]);
                let abs_13 = rt::abs(branch_2[9]);
                let product0_10 = rt::product0(branch_2[10], (v101 + v102) / abs_pow_6 + v103);
                let v108 = 4.450147717014403e-308 + 2.0 * branch_2[10];
                let v109 = branch_2[10] * (abs_13 + (v104 + v105 + (v106 + v107)));
                let v110 = 4.450147717014403e-308 + rt::abs(branch_2[11]);
                let v111 = v110 + (v109 + abs_13 * (product0_10 + v108));
                [v111]
            } else { [0.0; 1] };
            let v112 = if neg_sqrt_half_v56 < 0.0 { branch_3[0] } else { branch_4[0] };
            let v113 = v65 - 1.1102230246251565e-16 * v112;
            let v114 = if 0.01 < v113 { 0.009 * pow_6 } else { 0.0 };
            v114
        });
        let v115 = 1e-9 + self.abs_mean;
        let v116 = 1e-9 + self.abs_shape;
        let mut integral_1 = [0.0; 3];
        rt::quadrature(0.0, f64::INFINITY, [1.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_1, |u, row| {
            let v117 = self.one_over_mean * u;
            let one_plus_v117 = 1.0 + v117;
            let one_minus_v117 = 1.0 - v117;
            let shape_over_u = self.shape / u;
            let sqrt_3 = rt::sqrt(shape_over_u);
            let v118 = one_minus_v117 * sqrt_3;
            let sqrt_half_v118 = self.sqrt_half * v118;
            let neg_sqrt_half_v118 = -sqrt_half_v118;
            let branch_5 = if neg_sqrt_half_v118 < 0.0 {
                let v119 = one_plus_v117 * one_plus_v117;
                let half_shape_v119 = self.half_shape * v119;
                let half_shape_v119_over_u = half_shape_v119 / u;
                let gamma_q_scaled_2 = rt::gamma_q_scaled(0.5, half_shape_v119_over_u);
                let mean_minus_u = self.mean - u;
                let v120 = mean_minus_u * mean_minus_u;
                let v1_v120 = self.v1 * v120;
                let v1_v120_over_u = v1_v120 / u;
                let exp_4 = rt::exp(-v1_v120_over_u);
                let half_gamma_q_scaled_2 = 0.5 * gamma_q_scaled_2;
                let product0_11 = rt::product0(exp_4, half_gamma_q_scaled_2);
                let normal_cdf_v118 = rt::normal_cdf(v118);
                let v121 = normal_cdf_v118 - product0_11;
                [
                    v119, half_shape_v119, half_shape_v119_over_u, gamma_q_scaled_2, mean_minus_u,
                    v120, v1_v120, v1_v120_over_u, exp_4, half_gamma_q_scaled_2, product0_11,
                    normal_cdf_v118, v121
                ]
            } else { [0.0; 13] };
            let branch_6 = if !(neg_sqrt_half_v118 < 0.0) {
                let v122 = one_plus_v117 * sqrt_3;
                let sqrt_half_v122 = self.sqrt_half * v122;
                let erfc_scaled_3 = rt::erfc_scaled(sqrt_half_v122);
                let erfc_scaled_4 = rt::erfc_scaled(neg_sqrt_half_v118);
                let v123 = one_minus_v117 * one_minus_v117;
                let half_shape_v123 = self.half_shape * v123;
                let half_shape_v123_over_u = half_shape_v123 / u;
                let half_erfc_scaled_4 = 0.5 * erfc_scaled_4;
                let half_erfc_scaled_3 = 0.5 * erfc_scaled_3;
                let v124 = half_erfc_scaled_4 - half_erfc_scaled_3;
                let exp_5 = rt::exp(-half_shape_v123_over_u);
                let product0_12 = rt::product0(v124, exp_5);
                [
                    v122, sqrt_half_v122, erfc_scaled_3, erfc_scaled_4, v123, half_shape_v123,
                    half_shape_v123_over_u, half_erfc_scaled_4, half_erfc_scaled_3, v124, exp_5,
                    product0_12
                ]
            } else { [0.0; 12] };
            let v125 = if neg_sqrt_half_v118 < 0.0 { branch_5[12] } else { branch_6[11] };
            let sum_1_over_u = sum_1 / u;
            let v126 = if sum_1_over_u < 1.0 { sum_1_over_u } else { 1.0 };
            let v127 = if v125 < 0.001 { v126 } else { 0.0 };
            let abs_u = rt::abs(u);
            let v128 = self.v3 * abs_u + (4.450147717014403e-308 + rt::abs(v117));
            let abs_14 = rt::abs(one_plus_v117);
            let v128_plus_abs_14 = v128 + abs_14;
            let abs_15 = rt::abs(one_minus_v117);
            let v128_plus_abs_15 = v128 + abs_15;
            let v129 = 4.450147717014403e-308 + rt::abs(shape_over_u);
            let v130 = rt::product0(v129, rt::abs(0.5 / sqrt_3)) + (4.450147717014403e-308 + sqrt_3);
            let abs_v118 = rt::abs(v118);
            let v131 = 4.450147717014403e-308 + abs_v118 + (sqrt_3 * v128_plus_abs_15 + abs_15 * v130);
            let branch_7 = if neg_sqrt_half_v118 < 0.0 {
                let v132 = abs_14 * v128_plus_abs_14;
                let abs_16 = rt::abs(branch_5[0]);
                let v133 = 4.450147717014403e-308 + abs_16 + (v132 + v132);
                let v134 = 4.450147717014403e-308 + rt::abs(branch_5[1]);
                let v135 = self.v4 * abs_16 + self.abs_half_shape * v133;
                let abs_17 = rt::abs(branch_5[2]);
                let v136 = (v134 + v135) / abs_u + (4.450147717014403e-308 + abs_17);
                let product0_13 = rt::product0(branch_5[3], 0.5 / branch_5[2]);
                let product0_14 = rt::product0(v136 + 4.0 * abs_17, rt::abs(product0_13));
                let abs_18 = rt::abs(branch_5[3]);
                let v137 = product0_14 + (4.450147717014403e-308 + 32.0 * abs_18);
                let abs_19 = rt::abs(branch_5[4]);
                let abs_19_abs_19 = abs_19 * abs_19;
                let abs_20 = rt::abs(branch_5[5]);
                let v138 = 4.450147717014403e-308 + abs_20 + (abs_19_abs_19 + abs_19_abs_19);
                let v139 = 4.450147717014403e-308 + rt::abs(branch_5[6]);
                let v140 = v139 + (self.v6 * abs_20 + self.abs_v1 * v138);
                let v141 = 4.450147717014403e-308 + rt::abs(branch_5[7]);
                let product0_15 = rt::product0(branch_5[8], v140 / abs_u + v141);
                let v142 = 4.450147717014403e-308 + 2.0 * branch_5[8];
                let product0_15_plus_v142 = product0_15 + v142;
                let abs_21 = rt::abs(branch_5[9]);
                let v143 = 0.5 * v137 + (4.450147717014403e-308 + abs_21);
                let v144 = 4.450147717014403e-308 + rt::abs(branch_5[10]);
                let v145 = product0_15_plus_v142 * abs_21 + branch_5[8] * v143;
                let v146 = 1.0 - branch_5[11];
                let v147 = if branch_5[11] < v146 { branch_5[11] } else { v146 };
                let product0_16 = rt::product0(v131, rt::abs(v147 * (0.8 + abs_v118)));
                let v148 = 4.450147717014403e-308 + 12.0 * rt::abs(branch_5[11]);
                let v149 = rt::abs(branch_5[12]) + (v144 + v145 + (product0_16 + v148));
                [v149]
            } else { [0.0; 1] };
            let branch_8 = if !(neg_sqrt_half_v118 < 0.0) {
                let abs_22 = rt::abs(branch_6[0]);
                let v150 = 4.450147717014403e-308 + abs_22 + (sqrt_3 * v128_plus_abs_14 + abs_14 * v130);
                let v151 = 4.450147717014403e-308 + rt::abs(branch_6[1]);
                let v152 = v151 + (self.v7 * abs_22 + self.sqrt_half * v150);
                let v153 = 2.0 * (branch_6[1] * branch_6[2]) - 1.1283791670955126;
                let v154 = if branch_6[1] < 0.0 { v153 } else { branch_6[2] / (0.5 + branch_6[1]) };
                let v155 = 4.450147717014403e-308 + 8.0 * rt::abs(branch_6[2]);
                let v156 = 4.450147717014403e-308 + rt::abs(sqrt_half_v118);
                let v157 = self.v7 * abs_v118 + self.sqrt_half * v131;
                let v158 = 1.1283791670955126 + 2.0 * (sqrt_half_v118 * branch_6[3]);
                let v159 = if neg_sqrt_half_v118 < 0.0 { -v158 } else { branch_6[3] / (0.5 - sqrt_half_v118) };
                let v160 = 4.450147717014403e-308 + 8.0 * rt::abs(branch_6[3]);
                let v161 = rt::product0(v156 + v157, rt::abs(v159)) + v160;
                let v162 = abs_15 * v128_plus_abs_15;
                let abs_23 = rt::abs(branch_6[4]);
                let v163 = 4.450147717014403e-308 + abs_23 + (v162 + v162);
                let v164 = 4.450147717014403e-308 + rt::abs(branch_6[5]);
                let v165 = self.v4 * abs_23 + self.abs_half_shape * v163;
                let v166 = 4.450147717014403e-308 + rt::abs(branch_6[6]);
                let v167 = 4.450147717014403e-308 + rt::abs(branch_6[7]);
                let v168 = 0.5 * (rt::product0(v152, rt::abs(v154)) + v155);
                let v169 = 4.450147717014403e-308 + rt::abs(branch_6[8]);
                let abs_24 = rt::abs(branch_6[9]);
                let v170 = abs_24 + (0.5 * v161 + v167 + (v168 + v169));
                let product0_17 = rt::product0(branch_6[10], (v164 + v165) / abs_u + v166);
                let v171 = 4.450147717014403e-308 + 2.0 * branch_6[10];
                let v172 = 4.450147717014403e-308 + rt::abs(branch_6[11]);
                let v173 = branch_6[10] * v170 + abs_24 * (product0_17 + v171);
                [v172 + v173]
            } else { [0.0; 1] };
            let v174 = if neg_sqrt_half_v118 < 0.0 { branch_7[0] } else { branch_8[0] };
            let v175 = 0.4 * v174;
            let v176 = if v175 < v127 { 0.0 } else { v175 };
            let array_1 = [self.mean, self.shape, u];
            let results_1 = [rt::refine(&InverseGaussian_tables::T0, &array_1, v125, v176, v127)];
            let v177 = results_1[0];
            let array_2 = [v177];
            row[..1].copy_from_slice(&array_2);
        });
        let mut integral_2 = [0.0; 9];
        rt::quadrature(0.0, f64::INFINITY, [1.0, 3.0, 0.0, 0.0, 0.0], &mut [0.0; 1645], &mut integral_2, |u_1, row_1| {
            let v178 = self.one_over_mean * u_1;
            let one_plus_v178 = 1.0 + v178;
            let v179 = one_plus_v178 * one_plus_v178;
            let half_shape_v179 = self.half_shape * v179;
            let v180 = half_shape_v179 / u_1;
            let gamma_q_scaled_3 = rt::gamma_q_scaled(0.5, v180);
            let mean_minus_u_1 = self.mean - u_1;
            let v181 = mean_minus_u_1 * mean_minus_u_1;
            let v1_v181 = self.v1 * v181;
            let v1_v181_over_u_1 = v1_v181 / u_1;
            let exp_6 = rt::exp(-v1_v181_over_u_1);
            let one_minus_v178 = 1.0 - v178;
            let shape_over_u_1 = self.shape / u_1;
            let sqrt_4 = rt::sqrt(shape_over_u_1);
            let v182 = one_minus_v178 * sqrt_4;
            let sqrt_half_v182 = self.sqrt_half * v182;
            let neg_sqrt_half_v182 = -sqrt_half_v182;
            let branch_9 = if neg_sqrt_half_v182 < 0.0 {
                let half_gamma_q_scaled_3 = 0.5 * gamma_q_scaled_3;
                let product0_18 = rt::product0(exp_6, half_gamma_q_scaled_3);
                let normal_cdf_v182 = rt::normal_cdf(v182);
                let v183 = normal_cdf_v182 - product0_18;
                [half_gamma_q_scaled_3, product0_18, normal_cdf_v182, v183]
            } else { [0.0; 4] };
            let branch_10 = if !(neg_sqrt_half_v182 < 0.0) {
                let v184 = one_plus_v178 * sqrt_4;
                let sqrt_half_v184 = self.sqrt_half * v184;
                let erfc_scaled_5 = rt::erfc_scaled(sqrt_half_v184);
                let erfc_scaled_6 = rt::erfc_scaled(neg_sqrt_half_v182);
                let v185 = one_minus_v178 * one_minus_v178;
                let half_shape_v185 = self.half_shape * v185;
                let v186 = half_shape_v185 / u_1;
                let half_erfc_scaled_6 = 0.5 * erfc_scaled_6;
                let half_erfc_scaled_5 = 0.5 * erfc_scaled_5;
                let v187 = half_erfc_scaled_6 - half_erfc_scaled_5;
                let exp_neg_v186 = rt::exp(-v186);
                let product0_19 = rt::product0(v187, exp_neg_v186);
                [
                    v184, sqrt_half_v184, erfc_scaled_5, erfc_scaled_6, v185, half_shape_v185, v186,
                    half_erfc_scaled_6, half_erfc_scaled_5, v187, exp_neg_v186, product0_19
                ]
            } else { [0.0; 12] };
            let v188 = if neg_sqrt_half_v182 < 0.0 { branch_9[3] } else { branch_10[11] };
            let pow_7 = rt::pow(u_1, -0.5);
            let mean_plus_u_1 = self.mean + u_1;
            let v189 = self.shape_over_mean_mean_1 * gamma_q_scaled_3;
            let product0_20 = rt::product0(exp_6, v189);
            let v190 = pow_7 * mean_plus_u_1;
            let product0_21 = rt::product0(self.sqrt_half_sqrt_shape_1, v190);
            let product0_21_over_mean = product0_21 / self.mean;
            let erfc_scaled_7 = rt::erfc_scaled(product0_21_over_mean);
            let v191 = mean_plus_u_1 * mean_plus_u_1;
            let v1_v191 = self.v1 * v191;
            let v1_v191_over_u_1 = v1_v191 / u_1;
            let sqrt_u_1 = rt::sqrt(u_1);
            let erfc_scaled_7_sqrt_u_1 = erfc_scaled_7 * sqrt_u_1;
            let v192 = self.v18 * erfc_scaled_7_sqrt_u_1;
            let v193 = self.mean_sqrt_two - v192;
            let v194 = self.two_shape_1_over_mean - v1_v191_over_u_1;
            let exp_v194 = rt::exp(v194);
            let pow_7_v193 = pow_7 * v193;
            let product0_22 = rt::product0(exp_v194, pow_7_v193);
            let product0_23 = rt::product0(self.pow_5_half_pow_4, product0_22);
            let product0_23_over_mean = product0_23 / self.mean;
            let sum_1_over_u_1 = sum_1 / u_1;
            let v195 = if sum_1_over_u_1 < 1.0 { sum_1_over_u_1 } else { 1.0 };
            let v196 = if v188 < 0.001 { v195 } else { 0.0 };
            let abs_u_1 = rt::abs(u_1);
            let v197 = self.v3 * abs_u_1 + (4.450147717014403e-308 + rt::abs(v178));
            let abs_25 = rt::abs(one_plus_v178);
            let v197_plus_abs_25 = v197 + abs_25;
            let v198 = abs_25 * v197_plus_abs_25;
            let abs_v179 = rt::abs(v179);
            let v199 = 4.450147717014403e-308 + abs_v179 + (v198 + v198);
            let v200 = 4.450147717014403e-308 + rt::abs(half_shape_v179);
            let v201 = self.v4 * abs_v179 + self.abs_half_shape * v199;
            let abs_v180 = rt::abs(v180);
            let v202 = (v200 + v201) / abs_u_1 + (4.450147717014403e-308 + abs_v180);
            let abs_26 = rt::abs(rt::product0(gamma_q_scaled_3, 0.5 / v180));
            let product0_24 = rt::product0(v202 + 4.0 * abs_v180, abs_26);
            let abs_gamma_q_scaled_3 = rt::abs(gamma_q_scaled_3);
            let v203 = 4.450147717014403e-308 + 32.0 * abs_gamma_q_scaled_3;
            let product0_24_plus_v203 = product0_24 + v203;
            let abs_27 = rt::abs(mean_minus_u_1);
            let abs_27_abs_27 = abs_27 * abs_27;
            let abs_v181 = rt::abs(v181);
            let v204 = 4.450147717014403e-308 + abs_v181 + (abs_27_abs_27 + abs_27_abs_27);
            let v205 = 4.450147717014403e-308 + rt::abs(v1_v181) + (self.v6 * abs_v181 + self.abs_v1 * v204);
            let v206 = 4.450147717014403e-308 + rt::abs(v1_v181_over_u_1);
            let v207 = rt::product0(exp_6, v205 / abs_u_1 + v206) + (4.450147717014403e-308 + 2.0 * exp_6);
            let abs_28 = rt::abs(one_minus_v178);
            let v197_plus_abs_28 = v197 + abs_28;
            let v208 = 4.450147717014403e-308 + rt::abs(shape_over_u_1);
            let v209 = rt::product0(v208, rt::abs(0.5 / sqrt_4)) + (4.450147717014403e-308 + sqrt_4);
            let abs_v182 = rt::abs(v182);
            let v210 = 4.450147717014403e-308 + abs_v182 + (sqrt_4 * v197_plus_abs_28 + abs_28 * v209);
            let branch_11 = if neg_sqrt_half_v182 < 0.0 {
                let abs_29 = rt::abs(branch_9[0]);
                let v211 = 0.5 * product0_24_plus_v203 + (4.450147717014403e-308 + abs_29);
                let v212 = 4.450147717014403e-308 + rt::abs(branch_9[1]);
                let v213 = 1.0 - branch_9[2];
                let v214 = if branch_9[2] < v213 { branch_9[2] } else { v213 };
                let product0_25 = rt::product0(v210, rt::abs(v214 * (0.8 + abs_v182)));
                let v215 = 4.450147717014403e-308 + 12.0 * rt::abs(branch_9[2]);
                let v216 = v212 + (v207 * abs_29 + exp_6 * v211) + (product0_25 + v215);
                [rt::abs(branch_9[3]) + v216]
            } else { [0.0; 1] };
            let branch_12 = if !(neg_sqrt_half_v182 < 0.0) {
                let abs_30 = rt::abs(branch_10[0]);
                let v217 = 4.450147717014403e-308 + abs_30 + (sqrt_4 * v197_plus_abs_25 + abs_25 * v209);
                let v218 = 4.450147717014403e-308 + rt::abs(branch_10[1]);
                let v219 = v218 + (self.v7 * abs_30 + self.sqrt_half * v217);
                let v220 = 2.0 * (branch_10[1] * branch_10[2]) - 1.1283791670955126;
                let v221 = if branch_10[1] < 0.0 { v220 } else { branch_10[2] / (0.5 + branch_10[1]) };
                let v222 = 4.450147717014403e-308 + 8.0 * rt::abs(branch_10[2]);
                let v223 = 4.450147717014403e-308 + rt::abs(sqrt_half_v182);
                let v224 = self.v7 * abs_v182 + self.sqrt_half * v210;
                let v225 = 1.1283791670955126 + 2.0 * (sqrt_half_v182 * branch_10[3]);
                let v226 = if neg_sqrt_half_v182 < 0.0 { -v225 } else { branch_10[3] / (0.5 - sqrt_half_v182) };
                let v227 = 4.450147717014403e-308 + 8.0 * rt::abs(branch_10[3]);
                let v228 = rt::product0(v223 + v224, rt::abs(v226)) + v227;
                let v229 = abs_28 * v197_plus_abs_28;
                let abs_31 = rt::abs(branch_10[4]);
                let v230 = 4.450147717014403e-308 + abs_31 + (v229 + v229);
                let v231 = 4.450147717014403e-308 + rt::abs(branch_10[5]);
                let v232 = self.v4 * abs_31 + self.abs_half_shape * v230;
                let v233 = 4.450147717014403e-308 + rt::abs(branch_10[6]);
                let v234 = 4.450147717014403e-308 + rt::abs(branch_10[7]);
                let v235 = 0.5 * (rt::product0(v219, rt::abs(v221)) + v222);
                let v236 = 4.450147717014403e-308 + rt::abs(branch_10[8]);
                let abs_32 = rt::abs(branch_10[9]);
                let v237 = abs_32 + (0.5 * v228 + v234 + (v235 + v236));
                let product0_26 = rt::product0(branch_10[10], (v231 + v232) / abs_u_1 + v233);
                let v238 = 4.450147717014403e-308 + 2.0 * branch_10[10];
                let v239 = 4.450147717014403e-308 + rt::abs(branch_10[11]);
                let v240 = branch_10[10] * v237 + abs_32 * (product0_26 + v238);
                [v239 + v240]
            } else { [0.0; 1] };
            let v241 = if neg_sqrt_half_v182 < 0.0 { branch_11[0] } else { branch_12[0] };
            let v242 = 0.4 * v241;
            let v243 = if v242 < v196 { 0.0 } else { v242 };
            let array_3 = [self.mean, self.shape, u_1];
            let results_2 = [rt::refine(&InverseGaussian_tables::T0, &array_3, v188, v243, v196)];
            let v244 = results_2[0];
            let v245 = 36.0 * v244;
            let v246 = v196 / v115 + self.v27 * v245;
            let abs_v189 = rt::abs(v189);
            let v247 = self.v28 * abs_gamma_q_scaled_3 + self.abs_1 * product0_24_plus_v203;
            let v248 = exp_6 * (4.450147717014403e-308 + abs_v189 + v247);
            let v249 = 4.450147717014403e-308 + rt::abs(product0_20);
            let v250 = 0.4 * (v249 + (v207 * abs_v189 + v248));
            let v251 = if v250 < v246 { 0.0 } else { v250 };
            let results_3 = [rt::refine(
                &InverseGaussian_tables::T5, &array_3, product0_20, v251, v246
            )];
            let v252 = v196 / v116 + self.v32 * v245;
            let abs_pow_7 = rt::abs(pow_7);
            let v253 = 4.450147717014403e-308 + 2.0 * abs_pow_7;
            let abs_33 = rt::abs(mean_plus_u_1);
            let abs_v190 = rt::abs(v190);
            let v254 = 4.450147717014403e-308 + abs_v190 + (v253 * abs_33 + abs_pow_7 * abs_33);
            let v255 = 4.450147717014403e-308 + rt::abs(product0_21);
            let v256 = v255 + (self.v36 * abs_v190 + self.abs_2 * v254);
            let v257 = 4.450147717014403e-308 + rt::abs(product0_21_over_mean);
            let v258 = 2.0 * (product0_21_over_mean * erfc_scaled_7);
            let v259 = erfc_scaled_7 / (0.5 + product0_21_over_mean);
            let v260 = if product0_21_over_mean < 0.0 { v258 - 1.1283791670955126 } else { v259 };
            let product0_27 = rt::product0(v256 / self.abs_mean + v257, rt::abs(v260));
            let abs_erfc_scaled_7 = rt::abs(erfc_scaled_7);
            let v261 = 4.450147717014403e-308 + 8.0 * abs_erfc_scaled_7;
            let abs_33_abs_33 = abs_33 * abs_33;
            let abs_v191 = rt::abs(v191);
            let v262 = 4.450147717014403e-308 + abs_v191 + (abs_33_abs_33 + abs_33_abs_33);
            let v263 = 4.450147717014403e-308 + rt::abs(v1_v191) + (self.v6 * abs_v191 + self.abs_v1 * v262);
            let v264 = 4.450147717014403e-308 + rt::abs(v1_v191_over_u_1);
            let v265 = abs_erfc_scaled_7 * (4.450147717014403e-308 + sqrt_u_1);
            let abs_34 = rt::abs(erfc_scaled_7_sqrt_u_1);
            let v266 = 4.450147717014403e-308 + abs_34 + (sqrt_u_1 * (product0_27 + v261) + v265);
            let v267 = 4.450147717014403e-308 + rt::abs(v192) + (self.v45 * abs_34 + self.abs_v18 * v266);
            let abs_v193 = rt::abs(v193);
            let v268 = rt::abs(v194) + (self.v23 + (v263 / abs_u_1 + v264));
            let v269 = rt::product0(exp_v194, v268) + (4.450147717014403e-308 + 2.0 * exp_v194);
            let v270 = abs_pow_7 * (abs_v193 + (self.v37_plus_v38 + v267));
            let abs_pow_7_v193 = rt::abs(pow_7_v193);
            let v271 = 4.450147717014403e-308 + abs_pow_7_v193 + (v253 * abs_v193 + v270);
            let abs_product0_22 = rt::abs(product0_22);
            let v272 = 4.450147717014403e-308 + abs_product0_22 + (v269 * abs_pow_7_v193 + exp_v194 * v271);
            let v273 = 4.450147717014403e-308 + rt::abs(product0_23);
            let v274 = self.v43 * abs_product0_22 + self.abs_pow_5_half_pow_4 * v272;
            let v275 = 4.450147717014403e-308 + rt::abs(product0_23_over_mean);
            let v276 = 0.4 * ((v273 + v274) / self.abs_mean + v275);
            let v277 = if v276 < v252 { 0.0 } else { v276 };
            let results_4 = [rt::refine(
                &InverseGaussian_tables::T8, &array_3, product0_23_over_mean, v277, v252
            )];
            let array_4 = [v244, max_1 * results_3[0], max_2 * results_4[0]];
            row_1[..3].copy_from_slice(&array_4);
        });
        (integral_1[0], InverseGaussianSlopes {
            mean: integral_2[1] / max_1, shape: integral_2[2] / max_2
        })
    }
}

mod InverseGaussian_tables {
    pub(super) static T0: [[u32; 3]; 218] = [
        [0, 2, 12], [0, 0, 0], [0, 0, 1], [9, 1, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [11, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [11, 0, 0], [10, 0, 0], [16, 0, 0], [0, 0, 2], [11, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [11, 0, 0], [5, 0, 0], [0, 0, 1], [0, 0, 2],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [0, 0, 1], [1, 2, 0], [3, 0, 0], [1, 0, 0],
        [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 0, 0], [0, 0, 2],
        [11, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [12, 1, 0], [10, 0, 0], [10, 0, 0], [0, 0, 2],
        [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [11, 0, 0], [10, 0, 0], [14, 0, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 1, 0],
        [3, 0, 0], [1, 2, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [11, 0, 0],
        [5, 1, 0], [10, 0, 0], [0, 0, 1], [1, 2, 0], [3, 0, 0], [1, 0, 0], [3, 0, 0], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0], [10, 0, 0], [0, 0, 1], [0, 0, 1],
        [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [4, 0, 0], [0, 0, 1],
        [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [0, 0, 1], [1, 2, 0], [3, 0, 0],
        [1, 0, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0],
        [0, 0, 2], [11, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [12, 1, 0], [10, 0, 0], [9, 1, 0],
        [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [4, 0, 0],
        [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [0, 0, 1],
        [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [0, 0, 1], [1, 2, 0],
        [3, 0, 0], [1, 0, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [9, 1, 0], [0, 0, 2], [11, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 2, 0],
        [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [12, 1, 0], [10, 0, 0],
        [8, 0, 0], [9, 0, 0]
    ];
    pub(super) static T1: [[u32; 3]; 210] = [
        [0, 2, 12], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [16, 0, 0],
        [0, 0, 2], [11, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [11, 0, 0], [5, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [11, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [0, 0, 1], [1, 2, 0], [3, 0, 0], [1, 0, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 0, 0], [0, 0, 2], [11, 0, 0], [10, 0, 0], [1, 1, 0],
        [3, 0, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [12, 1, 0], [10, 0, 0], [0, 0, 2], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0],
        [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [14, 0, 0], [10, 0, 0],
        [1, 1, 0], [3, 0, 0], [1, 2, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [11, 0, 0], [5, 1, 0], [0, 0, 1], [1, 2, 0], [3, 0, 0], [1, 0, 0], [3, 0, 0], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0], [10, 0, 0], [0, 0, 1], [0, 0, 1],
        [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [4, 0, 0], [0, 0, 1],
        [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [0, 0, 1], [1, 2, 0], [3, 0, 0],
        [1, 0, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0],
        [0, 0, 2], [11, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [12, 1, 0], [10, 0, 0], [9, 1, 0],
        [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [4, 0, 0],
        [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [0, 0, 1],
        [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [0, 0, 1], [1, 2, 0],
        [3, 0, 0], [1, 0, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [9, 1, 0], [0, 0, 2], [11, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 2, 0],
        [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [12, 1, 0], [10, 0, 0],
        [8, 0, 0], [9, 0, 0]
    ];
    pub(super) static T2: [[u32; 3]; 213] = [
        [0, 6, 10], [0, 0, 0], [0, 0, 1], [9, 1, 0], [0, 0, 2], [0, 0, 1], [0, 0, 2], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [16, 0, 0], [0, 0, 2], [11, 0, 0], [10, 0, 0],
        [0, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [9, 1, 0], [11, 0, 0], [5, 0, 0], [0, 0, 2], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0],
        [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [0, 0, 1], [1, 2, 0], [3, 0, 0],
        [1, 0, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 0, 0],
        [5, 1, 0], [0, 0, 2], [11, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 2, 0],
        [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0], [14, 0, 0],
        [10, 0, 0], [0, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [9, 1, 0], [4, 1, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [1, 2, 0], [3, 0, 0],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [5, 2, 0], [0, 0, 0], [0, 0, 1],
        [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0], [11, 0, 0],
        [5, 3, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0], [0, 0, 2],
        [11, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [4, 2, 0], [0, 0, 1],
        [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [11, 0, 0], [5, 4, 0],
        [1, 0, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 0, 0],
        [10, 0, 0], [4, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [4, 4, 0], [10, 0, 0], [1, 0, 0],
        [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [0, 0, 1], [1, 2, 0], [3, 0, 0],
        [1, 0, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0],
        [5, 5, 0], [10, 0, 0], [4, 3, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 2, 0],
        [3, 0, 0], [0, 0, 2], [11, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [9, 1, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [11, 0, 0], [10, 0, 0], [9, 1, 0], [4, 5, 0], [0, 0, 2], [11, 0, 0], [10, 0, 0], [1, 1, 0],
        [3, 0, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [14, 0, 0], [10, 0, 0], [9, 0, 0], [10, 0, 0]
    ];
    pub(super) static T3: [[u32; 3]; 369] = [
        [0, 8, 11], [0, 0, 0], [0, 0, 1], [9, 1, 0], [0, 0, 2], [0, 0, 1], [0, 0, 2], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [16, 0, 0], [0, 0, 2], [11, 0, 0], [10, 0, 0],
        [0, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [9, 1, 0], [11, 0, 0], [5, 0, 0], [10, 0, 0], [0, 0, 2], [1, 1, 0], [3, 0, 0], [10, 0, 0],
        [1, 0, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [5, 1, 0],
        [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [0, 0, 1],
        [1, 2, 0], [3, 0, 0], [1, 0, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [9, 0, 0], [5, 2, 0], [0, 0, 2], [11, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0],
        [10, 0, 0], [1, 2, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [9, 1, 0], [14, 0, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0], [4, 2, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0],
        [1, 2, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [5, 3, 0],
        [0, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [9, 1, 0], [11, 0, 0], [5, 4, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 2, 0],
        [3, 0, 0], [0, 0, 2], [11, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [4, 3, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [11, 0, 0], [5, 5, 0], [1, 0, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [9, 0, 0], [10, 0, 0], [4, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [4, 5, 0],
        [10, 0, 0], [1, 0, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [0, 0, 1],
        [1, 2, 0], [3, 0, 0], [1, 0, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [9, 1, 0], [5, 6, 0], [10, 0, 0], [4, 4, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0],
        [10, 0, 0], [1, 2, 0], [3, 0, 0], [0, 0, 2], [11, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [11, 0, 0], [10, 0, 0], [9, 1, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0], [4, 6, 0], [0, 0, 2], [11, 0, 0],
        [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [11, 0, 0], [10, 0, 0], [14, 0, 0], [10, 0, 0], [9, 1, 0], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [16, 0, 0],
        [0, 0, 2], [11, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [11, 0, 0], [5, 7, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [11, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [4, 2, 0], [0, 0, 2], [11, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0],
        [1, 2, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [12, 1, 0],
        [10, 0, 0], [10, 0, 0], [4, 1, 0], [14, 0, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [4, 5, 0], [10, 0, 0], [4, 6, 0], [10, 0, 0], [0, 0, 1], [0, 0, 1], [0, 0, 2], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [4, 7, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [11, 0, 0], [10, 0, 0], [4, 6, 0], [0, 0, 2], [11, 0, 0], [10, 0, 0], [1, 1, 0],
        [3, 0, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [12, 1, 0], [10, 0, 0], [9, 1, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [11, 0, 0], [10, 0, 0], [4, 7, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [11, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [11, 0, 0], [10, 0, 0], [4, 6, 0], [0, 0, 2], [11, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0],
        [10, 0, 0], [1, 2, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [12, 1, 0], [10, 0, 0], [8, 0, 0], [9, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0]
    ];
    pub(super) static T5: [[u32; 3]; 227] = [
        [0, 5, 9], [0, 0, 2], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [16, 0, 0], [0, 0, 2], [11, 0, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [0, 0, 2],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0], [11, 0, 0], [5, 0, 0],
        [1, 1, 0], [3, 0, 0], [1, 2, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [11, 0, 0], [5, 1, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0], [0, 0, 1], [1, 2, 0], [3, 0, 0], [1, 0, 0],
        [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0], [0, 0, 2],
        [11, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [14, 0, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0],
        [10, 0, 0], [1, 0, 0], [3, 0, 0], [0, 0, 2], [11, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [11, 0, 0], [10, 0, 0], [4, 0, 0], [4, 1, 0], [10, 0, 0], [0, 0, 2], [1, 1, 0], [3, 0, 0],
        [10, 0, 0], [1, 0, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [5, 2, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [0, 0, 1], [1, 2, 0], [3, 0, 0], [1, 0, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [11, 0, 0], [10, 0, 0], [9, 0, 0], [5, 3, 0], [0, 0, 2], [11, 0, 0], [10, 0, 0], [1, 1, 0],
        [3, 0, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [9, 1, 0], [14, 0, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0],
        [3, 0, 0], [0, 0, 2], [11, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [9, 1, 0], [0, 0, 2], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [16, 0, 0], [0, 0, 2], [11, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [11, 0, 0], [10, 0, 0], [11, 0, 0], [5, 4, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [11, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [11, 0, 0], [10, 0, 0], [4, 3, 0], [0, 0, 2], [11, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0],
        [10, 0, 0], [1, 2, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [12, 1, 0], [10, 0, 0], [10, 0, 0], [4, 2, 0], [14, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0],
        [10, 0, 0], [1, 0, 0], [3, 0, 0], [0, 0, 2], [11, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [11, 0, 0], [10, 0, 0], [9, 0, 0]
    ];
    pub(super) static T6: [[u32; 3]; 339] = [
        [0, 8, 11], [0, 0, 0], [0, 0, 1], [9, 1, 0], [0, 0, 2], [0, 0, 1], [0, 0, 2], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [16, 0, 0], [0, 0, 2], [11, 0, 0], [10, 0, 0],
        [0, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [9, 1, 0], [11, 0, 0], [5, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [1, 1, 0], [3, 0, 0], [1, 2, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [11, 0, 0], [10, 0, 0], [5, 1, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [11, 0, 0], [10, 0, 0], [11, 0, 0], [5, 2, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [11, 0, 0], [10, 0, 0], [0, 0, 1], [1, 2, 0], [3, 0, 0], [1, 0, 0], [3, 0, 0],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0], [5, 3, 0], [10, 0, 0],
        [4, 1, 0], [0, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [9, 1, 0], [11, 0, 0], [5, 4, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0],
        [1, 2, 0], [3, 0, 0], [0, 0, 2], [11, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [9, 1, 0], [10, 0, 0], [4, 3, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [0, 0, 2],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0], [4, 3, 0], [0, 0, 2],
        [11, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [14, 0, 0], [5, 5, 0], [10, 0, 0], [1, 1, 0],
        [3, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0], [0, 0, 2], [11, 0, 0], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [11, 0, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0], [4, 4, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0],
        [10, 0, 0], [1, 0, 0], [3, 0, 0], [0, 0, 2], [11, 0, 0], [1, 2, 0], [3, 0, 0], [10, 0, 0],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [4, 2, 0], [1, 0, 0], [3, 0, 0],
        [0, 0, 2], [11, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 0, 0],
        [4, 5, 0], [10, 0, 0], [9, 0, 0], [10, 0, 0], [0, 0, 1], [1, 2, 0], [3, 0, 0], [1, 0, 0],
        [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 0, 0], [5, 6, 0],
        [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0], [0, 0, 2], [11, 0, 0], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [0, 0, 2], [1, 1, 0], [3, 0, 0], [10, 0, 0],
        [1, 0, 0], [3, 0, 0], [0, 0, 2], [11, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [9, 1, 0], [0, 0, 2], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [4, 6, 0], [0, 0, 2], [11, 0, 0], [10, 0, 0],
        [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [11, 0, 0], [10, 0, 0], [9, 1, 0], [14, 0, 0], [5, 7, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1],
        [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0], [4, 6, 0],
        [10, 0, 0], [4, 4, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0],
        [0, 0, 2], [11, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [4, 2, 0],
        [1, 0, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 0, 0],
        [10, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [4, 4, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0], [0, 0, 2],
        [11, 0, 0], [1, 2, 0], [3, 0, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [4, 2, 0], [1, 0, 0], [3, 0, 0], [0, 0, 2], [11, 0, 0], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0], [4, 7, 0], [10, 0, 0], [9, 0, 0], [4, 0, 0],
        [10, 0, 0], [9, 0, 0], [10, 0, 0]
    ];
    pub(super) static T7: [[u32; 3]; 582] = [
        [0, 15, 11], [0, 0, 0], [0, 0, 1], [9, 1, 0], [0, 0, 2], [0, 0, 1], [0, 0, 2], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [16, 0, 0], [0, 0, 2], [11, 0, 0], [10, 0, 0],
        [0, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [9, 1, 0], [11, 0, 0], [5, 0, 0], [1, 1, 0], [3, 0, 0], [1, 2, 0], [3, 0, 0], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [5, 1, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [11, 0, 0], [5, 2, 0], [10, 0, 0], [0, 0, 0],
        [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0],
        [0, 0, 1], [1, 2, 0], [3, 0, 0], [1, 0, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [11, 0, 0], [10, 0, 0], [9, 1, 0], [5, 3, 0], [0, 0, 2], [11, 0, 0], [10, 0, 0], [1, 1, 0],
        [3, 0, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [14, 0, 0], [5, 4, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0],
        [3, 0, 0], [0, 0, 2], [11, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [4, 0, 0], [4, 2, 0], [10, 0, 0], [0, 0, 2], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0],
        [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [5, 5, 0], [0, 0, 1],
        [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [0, 0, 1], [1, 2, 0],
        [3, 0, 0], [1, 0, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [9, 0, 0], [5, 6, 0], [0, 0, 2], [11, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0],
        [1, 2, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0],
        [14, 0, 0], [5, 7, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0],
        [0, 0, 2], [11, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0],
        [0, 0, 2], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [16, 0, 0],
        [0, 0, 2], [11, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [11, 0, 0], [5, 8, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [11, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [4, 6, 0], [0, 0, 2], [11, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0],
        [1, 2, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [12, 1, 0],
        [10, 0, 0], [5, 9, 0], [10, 0, 0], [4, 5, 0], [14, 0, 0], [5, 10, 0], [10, 0, 0], [1, 1, 0],
        [3, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0], [0, 0, 2], [11, 0, 0], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 0, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [4, 0, 0], [10, 0, 0], [4, 7, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0], [4, 6, 0], [10, 0, 0], [4, 1, 0],
        [0, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [9, 1, 0], [11, 0, 0], [5, 11, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 2, 0],
        [3, 0, 0], [0, 0, 2], [11, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [4, 2, 0], [1, 0, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [9, 0, 0], [5, 12, 0], [10, 0, 0], [4, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [4, 2, 0],
        [10, 0, 0], [1, 0, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [4, 3, 0],
        [10, 0, 0], [4, 11, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0],
        [0, 0, 2], [11, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0],
        [5, 13, 0], [10, 0, 0], [4, 4, 0], [10, 0, 0], [9, 1, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [4, 9, 0], [10, 0, 0], [4, 10, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [4, 2, 0], [10, 0, 0], [4, 3, 0], [10, 0, 0], [0, 0, 1], [0, 0, 1], [0, 0, 2], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [4, 8, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [11, 0, 0], [10, 0, 0], [4, 3, 0], [0, 0, 2], [11, 0, 0], [10, 0, 0], [1, 1, 0],
        [3, 0, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [12, 1, 0], [10, 0, 0], [9, 1, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [11, 0, 0], [10, 0, 0], [4, 8, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [11, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [11, 0, 0], [10, 0, 0], [4, 3, 0], [0, 0, 2], [11, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0],
        [10, 0, 0], [1, 2, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [12, 1, 0], [10, 0, 0], [8, 0, 0], [9, 0, 0], [5, 14, 0], [0, 0, 2], [11, 0, 0], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [4, 0, 0],
        [10, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [4, 13, 0], [10, 0, 0], [4, 3, 0], [10, 0, 0],
        [4, 4, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0], [0, 0, 2],
        [11, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1],
        [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0], [4, 11, 0],
        [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0], [0, 0, 2], [11, 0, 0],
        [1, 2, 0], [3, 0, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [4, 2, 0], [1, 0, 0], [3, 0, 0], [0, 0, 2], [11, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [11, 0, 0], [10, 0, 0], [9, 0, 0], [4, 4, 0], [10, 0, 0], [9, 0, 0], [10, 0, 0], [4, 6, 0],
        [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0], [0, 0, 2], [11, 0, 0], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [0, 0, 2], [1, 1, 0], [3, 0, 0], [10, 0, 0],
        [1, 0, 0], [3, 0, 0], [0, 0, 2], [11, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [9, 1, 0], [4, 7, 0], [10, 0, 0], [4, 12, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [4, 11, 0], [10, 0, 0], [1, 1, 0],
        [3, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0], [0, 0, 2], [11, 0, 0], [1, 2, 0], [3, 0, 0],
        [10, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [4, 2, 0], [1, 0, 0],
        [3, 0, 0], [0, 0, 2], [11, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [9, 1, 0], [4, 7, 0], [10, 0, 0], [9, 0, 0], [4, 0, 0], [10, 0, 0], [9, 1, 0], [4, 14, 0],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 0, 0]
    ];
    pub(super) static T8: [[u32; 3]; 238] = [
        [0, 7, 10], [0, 0, 0], [0, 0, 2], [9, 1, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [11, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [11, 0, 0], [10, 0, 0], [16, 0, 0], [0, 0, 2], [11, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [11, 0, 0], [5, 0, 0], [0, 0, 1], [0, 0, 2],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [0, 0, 1], [1, 2, 0], [3, 0, 0], [1, 0, 0],
        [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 0, 0], [5, 1, 0],
        [0, 0, 2], [11, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [12, 1, 0], [10, 0, 0], [10, 0, 0],
        [0, 0, 2], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [11, 0, 0], [10, 0, 0], [5, 2, 0], [14, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [0, 0, 2], [0, 0, 1], [0, 0, 2], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [16, 0, 0], [0, 0, 2], [11, 0, 0], [10, 0, 0],
        [0, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [9, 1, 0], [11, 0, 0], [5, 3, 0], [10, 0, 0], [4, 1, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0],
        [1, 2, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [5, 4, 0],
        [0, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [9, 1, 0], [11, 0, 0], [5, 5, 0], [10, 0, 0], [4, 2, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [4, 1, 0], [0, 0, 2], [11, 0, 0], [10, 0, 0],
        [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [11, 0, 0], [10, 0, 0], [9, 1, 0], [14, 0, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [4, 3, 0], [10, 0, 0], [0, 0, 1], [1, 2, 0],
        [3, 0, 0], [1, 0, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [9, 1, 0], [5, 6, 0], [10, 0, 0], [4, 5, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [0, 0, 2],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0], [4, 6, 0], [0, 0, 2],
        [11, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [14, 0, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 0, 0]
    ];
    pub(super) static T9: [[u32; 3]; 387] = [
        [0, 11, 12], [0, 0, 0], [0, 0, 1], [9, 1, 0], [0, 0, 2], [0, 0, 1], [0, 0, 2], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [16, 0, 0], [0, 0, 2], [11, 0, 0], [10, 0, 0],
        [0, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [9, 1, 0], [11, 0, 0], [5, 0, 0], [0, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 1, 0],
        [3, 0, 0], [1, 2, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [5, 1, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [11, 0, 0], [5, 2, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [11, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [0, 0, 1], [1, 2, 0], [3, 0, 0], [1, 0, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0], [5, 3, 0], [10, 0, 0], [4, 1, 0], [0, 0, 0],
        [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0],
        [11, 0, 0], [5, 4, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0],
        [0, 0, 2], [11, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0],
        [10, 0, 0], [4, 3, 0], [0, 0, 2], [11, 0, 0], [5, 5, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1],
        [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0], [4, 5, 0],
        [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [11, 0, 0], [10, 0, 0], [14, 0, 0], [5, 6, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [0, 0, 2],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0], [4, 4, 0], [10, 0, 0],
        [1, 2, 0], [3, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [11, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [4, 3, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0], [4, 1, 0], [0, 0, 0], [0, 0, 3], [0, 0, 2],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [11, 0, 0], [10, 0, 0], [4, 4, 0], [9, 0, 0], [5, 7, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0],
        [0, 0, 2], [11, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0],
        [4, 6, 0], [10, 0, 0], [9, 0, 0], [10, 0, 0], [4, 0, 0], [0, 0, 0], [0, 0, 1], [0, 0, 2],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0], [0, 0, 1], [1, 2, 0],
        [3, 0, 0], [1, 0, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [9, 0, 0], [5, 8, 0], [10, 0, 0], [4, 7, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0], [0, 0, 2],
        [11, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [4, 4, 0], [10, 0, 0], [1, 2, 0],
        [3, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [9, 0, 0], [0, 0, 2], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [4, 8, 0], [0, 0, 2], [11, 0, 0], [5, 9, 0],
        [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0], [14, 0, 0], [5, 10, 0], [10, 0, 0], [0, 0, 0],
        [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0],
        [4, 9, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [0, 0, 2], [1, 0, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [9, 0, 0], [4, 10, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0], [4, 8, 0], [10, 0, 0], [4, 4, 0],
        [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0], [0, 0, 2], [11, 0, 0],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [4, 2, 0], [1, 0, 0], [3, 0, 0],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 0, 0], [10, 0, 0], [9, 0, 0],
        [10, 0, 0], [9, 0, 0], [10, 0, 0]
    ];
    pub(super) static T10: [[u32; 3]; 631] = [
        [0, 18, 12], [0, 0, 0], [0, 0, 1], [9, 1, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [0, 0, 2],
        [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [16, 0, 0],
        [0, 0, 2], [11, 0, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0], [11, 0, 0], [5, 0, 0], [10, 0, 0], [0, 0, 2],
        [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [11, 0, 0], [10, 0, 0], [5, 1, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [11, 0, 0], [10, 0, 0], [0, 0, 1], [1, 2, 0], [3, 0, 0], [1, 0, 0], [3, 0, 0], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 0, 0], [5, 2, 0], [0, 0, 2], [11, 0, 0],
        [5, 3, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0], [14, 0, 0], [5, 4, 0], [10, 0, 0],
        [0, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [9, 1, 0], [4, 2, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [1, 2, 0], [3, 0, 0], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [5, 5, 0], [0, 0, 0], [0, 0, 1], [0, 0, 2],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0], [11, 0, 0], [5, 6, 0],
        [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0], [0, 0, 2], [11, 0, 0],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [4, 5, 0], [0, 0, 1], [0, 0, 2],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [11, 0, 0], [5, 7, 0], [1, 0, 0],
        [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 0, 0], [5, 8, 0],
        [10, 0, 0], [4, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [4, 7, 0], [10, 0, 0], [1, 0, 0],
        [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [0, 0, 1], [1, 2, 0], [3, 0, 0],
        [1, 0, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0],
        [5, 9, 0], [10, 0, 0], [4, 6, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 2, 0],
        [3, 0, 0], [0, 0, 2], [11, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [9, 1, 0], [5, 10, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0], [4, 9, 0], [0, 0, 2], [11, 0, 0], [5, 11, 0],
        [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [11, 0, 0], [10, 0, 0], [14, 0, 0], [5, 12, 0], [10, 0, 0], [9, 1, 0],
        [10, 0, 0], [0, 0, 0], [0, 0, 2], [9, 1, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [11, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [11, 0, 0], [10, 0, 0], [16, 0, 0], [0, 0, 2], [11, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [11, 0, 0], [5, 13, 0], [0, 0, 1], [0, 0, 2],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [4, 3, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0],
        [10, 0, 0], [1, 2, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [12, 1, 0], [10, 0, 0], [5, 14, 0], [10, 0, 0], [4, 1, 0], [14, 0, 0], [5, 15, 0],
        [10, 0, 0], [1, 0, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [4, 0, 0],
        [10, 0, 0], [4, 2, 0], [10, 0, 0], [4, 6, 0], [10, 0, 0], [4, 4, 0], [10, 0, 0], [1, 2, 0],
        [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 0, 0], [0, 0, 1],
        [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [4, 0, 0], [10, 0, 0],
        [4, 9, 0], [10, 0, 0], [4, 6, 0], [10, 0, 0], [4, 12, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 0, 0], [10, 0, 0], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [4, 14, 0], [10, 0, 0], [4, 15, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [4, 7, 0], [10, 0, 0], [4, 9, 0], [10, 0, 0], [0, 0, 1], [0, 0, 1], [0, 0, 2],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [4, 13, 0], [0, 0, 1], [0, 0, 2],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [4, 11, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0],
        [10, 0, 0], [1, 2, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [12, 1, 0], [10, 0, 0], [9, 1, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [11, 0, 0], [10, 0, 0], [4, 13, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [11, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [4, 11, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [12, 1, 0], [10, 0, 0], [8, 0, 0],
        [9, 0, 0], [5, 16, 0], [0, 0, 2], [11, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [4, 0, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1],
        [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0], [4, 10, 0],
        [10, 0, 0], [4, 11, 0], [10, 0, 0], [4, 12, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0], [4, 6, 0], [10, 0, 0], [1, 2, 0],
        [3, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [4, 9, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [11, 0, 0], [10, 0, 0], [9, 1, 0], [4, 5, 0], [0, 0, 0], [0, 0, 3], [0, 0, 2], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0], [11, 0, 0], [10, 0, 0], [1, 1, 0],
        [3, 0, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [4, 6, 0], [9, 0, 0], [5, 17, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0], [0, 0, 2],
        [11, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0], [4, 12, 0],
        [10, 0, 0], [9, 0, 0], [10, 0, 0], [4, 0, 0], [0, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0], [4, 2, 0], [10, 0, 0], [4, 17, 0],
        [10, 0, 0], [1, 2, 0], [3, 0, 0], [0, 0, 2], [11, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [11, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [4, 6, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 0, 0], [4, 4, 0], [10, 0, 0],
        [0, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [9, 1, 0], [4, 3, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [11, 0, 0], [10, 0, 0], [0, 0, 2], [1, 0, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [11, 0, 0], [10, 0, 0], [9, 0, 0], [4, 4, 0], [10, 0, 0], [4, 8, 0], [10, 0, 0], [9, 0, 0],
        [10, 0, 0], [9, 1, 0], [4, 16, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [9, 0, 0]
    ];
}

/// The Gompertz-Makeham law: the constant rate `lambda`, and wear that starts at `alpha` and grows at the rate `growth`.
///
/// Source: Makeham, On the Law of Mortality and the Construction of Annuity Tables, 1860.
///
/// # Accuracy
/// - reliability: proved, to 15 x^2 roundings; gradient: checked at run time
/// - unreliability: proved, to 17 x roundings; gradient: checked at run time
/// - density: proved, to 21 x^2 roundings; gradient: probes alone
/// - hazard: proved, to 5 x roundings; gradient: checked at run time
/// - mttf: checked at run time; gradient: checked at run time
/// - linearized reliability: as written, with no bound
/// - linearized unreliability: proved, to 2 roundings
/// - linearized density: proved, to 1 rounding
/// - linearized hazard: proved, to 1 rounding
///
/// A rounding is 1.1e-16, and x is the greatest exponent or count, or 1 if that is more.
/// A result that fails its check is NaN, unless it is known to 1e-10.
/// A derivative on probes alone may lose digits where it is far below quantity/parameter.
#[derive(Clone, Copy, Debug)]
pub struct GompertzMakeham {
    lambda: f64,
    alpha: f64,
    growth: f64,
}

impl GompertzMakeham {
    /// Checks the parameters, and works out all that does not depend on time.
    ///
    /// # Errors
    /// Unless all of this holds:
    /// - `lambda` is a finite rate per hour, 0 or more
    /// - `alpha` is a finite rate per hour, 0 or more
    /// - `growth` is a finite rate per hour, 0 or more
    #[inline(always)]
    pub fn new(
        lambda: f64, alpha: f64, growth: f64
    ) -> ::core::result::Result<Self, rt::DomainError> {
        let lambda = rt::nonnegative("lambda", lambda)?;
        let alpha = rt::nonnegative("alpha", alpha)?;
        let growth = rt::nonnegative("growth", growth)?;
        Ok(GompertzMakeham { lambda, alpha, growth })
    }

    /// Its forms to leading order in the rates.
    #[inline(always)]
    #[must_use]
    pub fn linearized(&self) -> GompertzMakehamLinearized {
        let lambda_plus_alpha = self.lambda + self.alpha;
        GompertzMakehamLinearized {
            lambda: self.lambda, alpha: self.alpha, growth: self.growth, lambda_plus_alpha
        }
    }

    /// Its derivatives by the continuous parameters.
    #[inline(always)]
    #[must_use]
    pub fn gradient(&self) -> GompertzMakehamGradient {
        let abs_alpha = rt::abs(self.alpha);
        let v1 = 0.1 / rt::max(abs_alpha, 1.0);
        GompertzMakehamGradient {
            lambda: self.lambda, alpha: self.alpha, growth: self.growth, abs_alpha, v1
        }
    }
}

#[doc(hidden)]
impl rt::Curve<0, 1> for GompertzMakeham {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let t_growth = t * R::splat(self.growth);
        let product0_1 = R::product0(R::exp(t_growth), t * R::exprel(-t_growth));
        let v1 = R::times_plus(t, R::splat(self.lambda), R::product0(R::splat(self.alpha), product0_1));
        [R::exp(-v1)]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 1> for GompertzMakeham {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let t_growth = t * R::splat(self.growth);
        let product0_1 = R::product0(R::exp(t_growth), t * R::exprel(-t_growth));
        let v1 = R::times_plus(t, R::splat(self.lambda), R::product0(R::splat(self.alpha), product0_1));
        [-R::exp_m1(-v1)]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 1> for GompertzMakeham {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let t_growth = t * R::splat(self.growth);
        let exp_t_growth = R::exp(t_growth);
        let product0_1 = R::product0(exp_t_growth, t * R::exprel(-t_growth));
        let v1 = R::times_plus(t, R::splat(self.lambda), R::product0(R::splat(self.alpha), product0_1));
        let v2 = R::splat(self.lambda) + R::product0(R::splat(self.alpha), exp_t_growth);
        [R::product0(R::exp(-v1), v2)]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 1> for GompertzMakeham {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let product0_1 = R::product0(R::splat(self.alpha), R::exp(t * R::splat(self.growth)));
        [R::splat(self.lambda) + product0_1]
    }
}

impl rt::Block for GompertzMakeham {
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
            let growth_u = self.growth * u;
            let product0_1 = rt::product0(rt::exp(growth_u), u * rt::exprel(-growth_u));
            let v1 = self.lambda * u + rt::product0(self.alpha, product0_1);
            let array_1 = [rt::exp(-v1)];
            row[..1].copy_from_slice(&array_1);
        });
        integral_1[0]
    }
}

/// The forms of `gompertz_makeham` to leading order in the rates.
///
/// One that has no such order is exact. `relform derive` says how far each holds.
#[derive(Clone, Copy, Debug)]
pub struct GompertzMakehamLinearized {
    lambda: f64,
    alpha: f64,
    growth: f64,
    lambda_plus_alpha: f64,
}

impl GompertzMakehamLinearized {
    /// The linearized reliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        1.0 - t * self.lambda_plus_alpha
    }

    /// The linearized unreliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        t * self.lambda_plus_alpha
    }

    /// The linearized density at `t` hours.
    #[must_use]
    #[inline]
    pub fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        self.lambda_plus_alpha
    }

    /// The linearized hazard at `t` hours.
    #[must_use]
    #[inline]
    pub fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        self.lambda_plus_alpha
    }
}

/// The derivatives by the parameters of `gompertz_makeham`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct GompertzMakehamSlopes<T = f64> {
    /// The derivative by `lambda`.
    pub lambda: T,
    /// The derivative by `alpha`.
    pub alpha: T,
    /// The derivative by `growth`.
    pub growth: T,
}

impl<T> GompertzMakehamSlopes<T> {
    /// The derivatives in the order of the parameters.
    #[inline]
    pub fn to_array(self) -> [T; 3] {
        [self.lambda, self.alpha, self.growth]
    }
}

/// The gradient of each quantity of `gompertz_makeham`.
#[derive(Clone, Copy, Debug)]
pub struct GompertzMakehamGradient {
    lambda: f64,
    alpha: f64,
    growth: f64,
    abs_alpha: f64,
    v1: f64,
}

#[doc(hidden)]
impl rt::Curve<0, 4> for GompertzMakehamGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 4]) -> [R; 4] {
        let t_lambda = t * R::splat(self.lambda);
        let t_growth = t * R::splat(self.growth);
        let exp_t_growth = R::exp(t_growth);
        let neg_t_growth = -t_growth;
        let exprel_neg_t_growth = R::exprel(neg_t_growth);
        let t_exprel_neg_t_growth = t * exprel_neg_t_growth;
        let product0_1 = R::product0(exp_t_growth, t_exprel_neg_t_growth);
        let product0_2 = R::product0(R::splat(self.alpha), product0_1);
        let v2 = t_lambda + product0_2;
        let neg_v2 = -v2;
        let exp_neg_v2 = R::exp(neg_v2);
        let branch_2 = if wanted[2] {
            let branch_1 = if !R::all_less(exp_neg_v2, R::splat(5e-324)) {
                let v3 = -R::exp_m1(neg_v2);
                let product0_3 = R::product0(product0_1, exp_neg_v2);
                let neg_product0_3 = -product0_3;
                let abs_1 = R::abs(R::select_less(exp_neg_v2, v3, exp_neg_v2, v3));
                let v4 = R::splat(3600.0) * (R::splat(self.v1) * abs_1);
                let v5 = R::splat(4.450147717014403e-308) + R::abs(t_growth);
                let v6 = R::times_plus(R::splat(2.0), exp_t_growth, R::splat(4.450147717014403e-308));
                let v7 = R::times_plus(R::splat(5.0), exprel_neg_t_growth, R::splat(4.450147717014403e-308));
                let v8 = R::abs(t) * (R::product0(exprel_neg_t_growth, v5) + v7);
                let abs_2 = R::abs(t_exprel_neg_t_growth);
                let v9 = (R::product0(exp_t_growth, v5) + v6) * abs_2;
                let v10 = exp_t_growth * (v8 + (R::splat(4.450147717014403e-308) + abs_2));
                let abs_product0_1 = R::abs(product0_1);
                let v11 = R::splat(4.450147717014403e-308) + abs_product0_1 + (v9 + v10);
                let v12 = R::splat(4.450147717014403e-308) + R::abs(product0_2);
                let v13 = R::splat(4.450147717014403e-308) + R::abs(t_lambda) + R::times_plus(R::splat(self.abs_alpha), v11, v12);
                let v14 = R::times_plus(R::splat(2.0), exp_neg_v2, R::splat(4.450147717014403e-308));
                let v15 = R::product0(exp_neg_v2, R::abs(v2) + v13) + v14;
                let v16 = R::splat(4.450147717014403e-308) + R::abs(product0_3);
                let v17 = v16 + R::times_plus(exp_neg_v2, v11, abs_product0_1 * v15);
                let v18 = R::splat(0.4) * v17;
                let v19 = R::select_less(v18, v4, R::splat(0.0), v18);
                let each_1 = rt::refine_lanes(neg_product0_3, v19, [
                    t, neg_product0_3, v4, v19
                ], |[x1, x2, x3, x4]| {
                    let array_1 = [self.alpha, self.growth, self.lambda, x1];
                    let results_1 = [rt::refine(&GompertzMakeham_tables::T0, &array_1, x2, x4, x3)];
                    [results_1[0]]
                });
                [each_1[0]]
            } else { [t; 1] };
            let v20 = R::select_less(exp_neg_v2, R::splat(5e-324), R::splat(0.0), branch_1[0]);
            [v20]
        } else { [t; 1] };
        let branch_3 = if wanted[3] {
            let v21 = R::exp_divided2(R::splat(0.0), neg_t_growth) * (t * t);
            let product0_4 = R::product0(R::splat(self.alpha), R::product0(exp_t_growth, v21));
            [-R::product0(exp_neg_v2, product0_4)]
        } else { [t; 1] };
        [exp_neg_v2, -R::product0(t, exp_neg_v2), branch_2[0], branch_3[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 4> for GompertzMakehamGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 4]) -> [R; 4] {
        let t_lambda = t * R::splat(self.lambda);
        let t_growth = t * R::splat(self.growth);
        let exp_t_growth = R::exp(t_growth);
        let neg_t_growth = -t_growth;
        let exprel_neg_t_growth = R::exprel(neg_t_growth);
        let t_exprel_neg_t_growth = t * exprel_neg_t_growth;
        let product0_1 = R::product0(exp_t_growth, t_exprel_neg_t_growth);
        let product0_2 = R::product0(R::splat(self.alpha), product0_1);
        let v2 = t_lambda + product0_2;
        let neg_v2 = -v2;
        let exp_neg_v2 = R::exp(neg_v2);
        let v3 = -R::exp_m1(neg_v2);
        let branch_2 = if wanted[2] {
            let branch_1 = if !R::all_less(exp_neg_v2, R::splat(5e-324)) {
                let product0_3 = R::product0(product0_1, exp_neg_v2);
                let neg_product0_3 = -product0_3;
                let abs_1 = R::abs(R::select_less(exp_neg_v2, v3, exp_neg_v2, v3));
                let v4 = R::splat(3600.0) * (R::splat(self.v1) * abs_1);
                let v5 = R::splat(4.450147717014403e-308) + R::abs(t_growth);
                let v6 = R::times_plus(R::splat(2.0), exp_t_growth, R::splat(4.450147717014403e-308));
                let v7 = R::times_plus(R::splat(5.0), exprel_neg_t_growth, R::splat(4.450147717014403e-308));
                let v8 = R::abs(t) * (R::product0(exprel_neg_t_growth, v5) + v7);
                let abs_2 = R::abs(t_exprel_neg_t_growth);
                let v9 = (R::product0(exp_t_growth, v5) + v6) * abs_2;
                let v10 = exp_t_growth * (v8 + (R::splat(4.450147717014403e-308) + abs_2));
                let abs_product0_1 = R::abs(product0_1);
                let v11 = R::splat(4.450147717014403e-308) + abs_product0_1 + (v9 + v10);
                let v12 = R::splat(4.450147717014403e-308) + R::abs(product0_2);
                let v13 = R::splat(4.450147717014403e-308) + R::abs(t_lambda) + R::times_plus(R::splat(self.abs_alpha), v11, v12);
                let v14 = R::times_plus(R::splat(2.0), exp_neg_v2, R::splat(4.450147717014403e-308));
                let v15 = R::product0(exp_neg_v2, R::abs(v2) + v13) + v14;
                let v16 = R::splat(4.450147717014403e-308) + R::abs(product0_3);
                let v17 = v16 + R::times_plus(exp_neg_v2, v11, abs_product0_1 * v15);
                let v18 = R::splat(0.4) * v17;
                let v19 = R::select_less(v18, v4, R::splat(0.0), v18);
                let each_1 = rt::refine_lanes(neg_product0_3, v19, [
                    t, neg_product0_3, v4, v19
                ], |[x1, x2, x3, x4]| {
                    let array_1 = [self.alpha, self.growth, self.lambda, x1];
                    let results_1 = [rt::refine(&GompertzMakeham_tables::T0, &array_1, x2, x4, x3)];
                    [results_1[0]]
                });
                [each_1[0]]
            } else { [t; 1] };
            let v20 = R::select_less(exp_neg_v2, R::splat(5e-324), R::splat(0.0), branch_1[0]);
            [-v20]
        } else { [t; 1] };
        let branch_3 = if wanted[3] {
            let v21 = R::exp_divided2(R::splat(0.0), neg_t_growth) * (t * t);
            let product0_4 = R::product0(R::splat(self.alpha), R::product0(exp_t_growth, v21));
            [R::product0(exp_neg_v2, product0_4)]
        } else { [t; 1] };
        [v3, R::product0(t, exp_neg_v2), branch_2[0], branch_3[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 4> for GompertzMakehamGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 4]) -> [R; 4] {
        let t_lambda = t * R::splat(self.lambda);
        let t_growth = t * R::splat(self.growth);
        let exp_t_growth = R::exp(t_growth);
        let neg_t_growth = -t_growth;
        let exprel_neg_t_growth = R::exprel(neg_t_growth);
        let t_exprel_neg_t_growth = t * exprel_neg_t_growth;
        let product0_1 = R::product0(exp_t_growth, t_exprel_neg_t_growth);
        let product0_2 = R::product0(R::splat(self.alpha), product0_1);
        let v2 = t_lambda + product0_2;
        let exp_neg_v2 = R::exp(-v2);
        let product0_3 = R::product0(R::splat(self.alpha), exp_t_growth);
        let lambda_plus_product0_3 = R::splat(self.lambda) + product0_3;
        let product0_4 = R::product0(exp_neg_v2, lambda_plus_product0_3);
        let product0_5 = R::product0(lambda_plus_product0_3, R::product0(t, exp_neg_v2));
        let branch_2 = if wanted[2] {
            let branch_1 = if !R::all_less(exp_neg_v2, R::splat(5e-324)) {
                let product0_6 = R::product0(product0_1, exp_neg_v2);
                let product0_7 = R::product0(lambda_plus_product0_3, product0_6);
                let product0_8 = R::product0(exp_t_growth, exp_neg_v2);
                let v3 = product0_8 - product0_7;
                let v4 = R::splat(4.450147717014403e-308) + R::abs(t_growth);
                let v5 = R::times_plus(R::splat(2.0), exp_t_growth, R::splat(4.450147717014403e-308));
                let v6 = R::product0(exp_t_growth, v4) + v5;
                let v7 = R::times_plus(R::splat(5.0), exprel_neg_t_growth, R::splat(4.450147717014403e-308));
                let v8 = R::abs(t) * (R::product0(exprel_neg_t_growth, v4) + v7);
                let abs_1 = R::abs(t_exprel_neg_t_growth);
                let v9 = exp_t_growth * (v8 + (R::splat(4.450147717014403e-308) + abs_1));
                let abs_product0_1 = R::abs(product0_1);
                let v10 = R::splat(4.450147717014403e-308) + abs_product0_1 + R::times_plus(v6, abs_1, v9);
                let v11 = R::splat(4.450147717014403e-308) + R::abs(product0_2);
                let v12 = R::splat(4.450147717014403e-308) + R::abs(t_lambda) + R::times_plus(R::splat(self.abs_alpha), v10, v11);
                let v13 = R::times_plus(R::splat(2.0), exp_neg_v2, R::splat(4.450147717014403e-308));
                let v14 = R::product0(exp_neg_v2, R::abs(v2) + v12) + v13;
                let abs_product0_6 = R::abs(product0_6);
                let v15 = R::splat(4.450147717014403e-308) + abs_product0_6 + R::times_plus(exp_neg_v2, v10, abs_product0_1 * v14);
                let v16 = R::splat(3600.0) * (R::splat(self.v1) * R::abs(product0_4));
                let v17 = R::splat(4.450147717014403e-308) + R::abs(product0_3);
                let abs_2 = R::abs(lambda_plus_product0_3);
                let v18 = abs_product0_6 * (R::times_plus(R::splat(self.abs_alpha), v6, v17) + abs_2);
                let v19 = R::splat(4.450147717014403e-308) + R::abs(product0_7);
                let v20 = R::splat(4.450147717014403e-308) + R::abs(product0_8);
                let v21 = v20 + R::times_plus(exp_neg_v2, v6, exp_t_growth * v14);
                let v22 = R::abs(v3) + (v19 + R::times_plus(v15, abs_2, v18) + v21);
                let v23 = R::splat(0.4) * v22;
                let v24 = R::select_less(v23, v16, R::splat(0.0), v23);
                let each_1 = rt::refine_lanes(v3, v24, [t, v3, v16, v24], |[x1, x2, x3, x4]| {
                    let array_1 = [self.alpha, self.growth, self.lambda, x1];
                    let results_1 = [rt::refine(&GompertzMakeham_tables::T1, &array_1, x2, x4, x3)];
                    [results_1[0]]
                });
                [each_1[0]]
            } else { [t; 1] };
            let v25 = R::select_less(exp_neg_v2, R::splat(5e-324), R::splat(0.0), branch_1[0]);
            [v25]
        } else { [t; 1] };
        let branch_3 = if wanted[3] {
            let v26 = R::exp_divided2(R::splat(0.0), neg_t_growth) * (t * t);
            let product0_9 = R::product0(R::splat(self.alpha), R::product0(exp_t_growth, v26));
            let product0_10 = R::product0(R::splat(self.alpha), R::product0(t, exp_t_growth));
            let product0_11 = R::product0(lambda_plus_product0_3, R::product0(exp_neg_v2, product0_9));
            let v27 = R::product0(exp_neg_v2, product0_10) - product0_11;
            [v27]
        } else { [t; 1] };
        [product0_4, exp_neg_v2 - product0_5, branch_2[0], branch_3[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 4> for GompertzMakehamGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 4]) -> [R; 4] {
        let t_growth = t * R::splat(self.growth);
        let exp_t_growth = R::exp(t_growth);
        let v2 = R::splat(self.lambda) + R::product0(R::splat(self.alpha), exp_t_growth);
        let branch_1 = if wanted[2] {
            let product0_1 = R::product0(exp_t_growth, R::splat(4.450147717014403e-308) + R::abs(t_growth));
            let v3 = R::times_plus(R::splat(2.0), exp_t_growth, R::splat(4.450147717014403e-308));
            let v4 = R::splat(3600.0) * (R::splat(self.v1) * R::abs(v2));
            let v5 = R::splat(0.4) * (product0_1 + v3);
            let v6 = R::select_less(v5, v4, R::splat(0.0), v5);
            let each_1 = rt::refine_lanes(exp_t_growth, v6, [
                t, exp_t_growth, v4, v6
            ], |[x1, x2, x3, x4]| {
                let array_1 = [self.growth, x1];
                let results_1 = [rt::refine(&GompertzMakeham_tables::T2, &array_1, x2, x4, x3)];
                [results_1[0]]
            });
            [each_1[0]]
        } else { [t; 1] };
        let product0_2 = R::product0(R::splat(self.alpha), R::product0(t, exp_t_growth));
        [v2, R::splat(1.0), branch_1[0], product0_2]
    }
}

impl GompertzMakehamGradient {
    const UNDEFINED: (f64, GompertzMakehamSlopes) = (f64::NAN, GompertzMakehamSlopes {
        lambda: f64::NAN, alpha: f64::NAN, growth: f64::NAN
    });

    /// The derivatives of the reliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn reliability(&self, t: f64) -> GompertzMakehamSlopes {
        self.reliability_with_value(t).1
    }

    /// The value and the derivatives of the reliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn reliability_with_value(&self, t: f64) -> (f64, GompertzMakehamSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<0, 4>::at(self, t, [true; 4]);
        (out[0], GompertzMakehamSlopes { lambda: out[1], alpha: out[2], growth: out[3] })
    }

    /// Writes the reliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn reliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: GompertzMakehamSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.alpha, slopes.growth];
        rt::fill::<0, 4>(self, times, out);
    }

    /// The derivatives of the unreliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn unreliability(&self, t: f64) -> GompertzMakehamSlopes {
        self.unreliability_with_value(t).1
    }

    /// The value and the derivatives of the unreliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn unreliability_with_value(&self, t: f64) -> (f64, GompertzMakehamSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<1, 4>::at(self, t, [true; 4]);
        (out[0], GompertzMakehamSlopes { lambda: out[1], alpha: out[2], growth: out[3] })
    }

    /// Writes the unreliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn unreliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: GompertzMakehamSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.alpha, slopes.growth];
        rt::fill::<1, 4>(self, times, out);
    }

    /// The derivatives of the density at `t` hours.
    #[inline]
    #[must_use]
    pub fn density(&self, t: f64) -> GompertzMakehamSlopes {
        self.density_with_value(t).1
    }

    /// The value and the derivatives of the density at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn density_with_value(&self, t: f64) -> (f64, GompertzMakehamSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<2, 4>::at(self, t, [true; 4]);
        (out[0], GompertzMakehamSlopes { lambda: out[1], alpha: out[2], growth: out[3] })
    }

    /// Writes the density at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn density_into(
        &self, times: &[f64], values: &mut [f64], slopes: GompertzMakehamSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.alpha, slopes.growth];
        rt::fill::<2, 4>(self, times, out);
    }

    /// The derivatives of the hazard at `t` hours.
    #[inline]
    #[must_use]
    pub fn hazard(&self, t: f64) -> GompertzMakehamSlopes {
        self.hazard_with_value(t).1
    }

    /// The value and the derivatives of the hazard at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn hazard_with_value(&self, t: f64) -> (f64, GompertzMakehamSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<3, 4>::at(self, t, [true; 4]);
        (out[0], GompertzMakehamSlopes { lambda: out[1], alpha: out[2], growth: out[3] })
    }

    /// Writes the hazard at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn hazard_into(
        &self, times: &[f64], values: &mut [f64], slopes: GompertzMakehamSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.alpha, slopes.growth];
        rt::fill::<3, 4>(self, times, out);
    }

    /// The derivatives of the mean time to failure.
    #[inline]
    #[must_use]
    pub fn mttf(&self) -> GompertzMakehamSlopes {
        self.mttf_with_value().1
    }

    /// The value and the derivatives of the mean time to failure, which share their work.
    #[inline]
    #[must_use]
    pub fn mttf_with_value(&self) -> (f64, GompertzMakehamSlopes) {
        let max_1 = rt::max(self.abs_alpha, 1.0);
        let sum_1 = rt::sum(-8.0, 16.0, |i| {
            let pow_1 = rt::pow(10.0, i);
            let lambda_pow_1 = self.lambda * pow_1;
            let growth_pow_1 = self.growth * pow_1;
            let exp_growth_pow_1 = rt::exp(growth_pow_1);
            let exprel_1 = rt::exprel(-growth_pow_1);
            let pow_1_exprel_1 = pow_1 * exprel_1;
            let product0_1 = rt::product0(exp_growth_pow_1, pow_1_exprel_1);
            let product0_2 = rt::product0(self.alpha, product0_1);
            let v2 = lambda_pow_1 + product0_2;
            let exp_neg_v2 = rt::exp(-v2);
            let v3 = 4.450147717014403e-308 + rt::abs(lambda_pow_1);
            let v4 = 4.450147717014403e-308 + rt::abs(growth_pow_1);
            let v5 = 4.450147717014403e-308 + 2.0 * exp_growth_pow_1;
            let v6 = rt::product0(exprel_1, v4) + (4.450147717014403e-308 + 5.0 * exprel_1);
            let abs_pow_1_exprel_1 = rt::abs(pow_1_exprel_1);
            let v7 = rt::abs(pow_1) * v6 + (4.450147717014403e-308 + abs_pow_1_exprel_1);
            let v8 = (rt::product0(exp_growth_pow_1, v4) + v5) * abs_pow_1_exprel_1;
            let v9 = 4.450147717014403e-308 + rt::abs(product0_1);
            let v10 = self.abs_alpha * (v9 + (v8 + exp_growth_pow_1 * v7));
            let v11 = 4.450147717014403e-308 + rt::abs(product0_2);
            let product0_3 = rt::product0(exp_neg_v2, rt::abs(v2) + (v3 + (v10 + v11)));
            let v12 = product0_3 + (4.450147717014403e-308 + 2.0 * exp_neg_v2);
            let v13 = exp_neg_v2 - 1.1102230246251565e-16 * v12;
            if 0.01 < v13 { 0.009 * pow_1 } else { 0.0 }
        });
        let v14 = 1e-9 + self.abs_alpha;
        let mut integral_1 = [0.0; 3];
        rt::quadrature(0.0, f64::INFINITY, [1.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_1, |u, row| {
            let lambda_u = self.lambda * u;
            let growth_u = self.growth * u;
            let exp_growth_u = rt::exp(growth_u);
            let neg_growth_u = -growth_u;
            let exprel_neg_growth_u = rt::exprel(neg_growth_u);
            let u_exprel_neg_growth_u = u * exprel_neg_growth_u;
            let product0_4 = rt::product0(exp_growth_u, u_exprel_neg_growth_u);
            let product0_5 = rt::product0(self.alpha, product0_4);
            let v15 = lambda_u + product0_5;
            let exp_neg_v15 = rt::exp(-v15);
            let array_1 = [exp_neg_v15];
            row[..1].copy_from_slice(&array_1);
        });
        let max_2 = rt::max(rt::abs(self.lambda), 1.0);
        let max_3 = rt::max(rt::abs(self.growth), 1.0);
        let mut integral_2 = [0.0; 12];
        rt::quadrature(0.0, f64::INFINITY, [1.0, 4.0, 0.0, 0.0, 0.0], &mut [0.0; 2060], &mut integral_2, |u_1, row_1| {
            let lambda_u_1 = self.lambda * u_1;
            let growth_u_1 = self.growth * u_1;
            let exp_growth_u_1 = rt::exp(growth_u_1);
            let neg_growth_u_1 = -growth_u_1;
            let exprel_neg_growth_u_1 = rt::exprel(neg_growth_u_1);
            let v16 = u_1 * exprel_neg_growth_u_1;
            let product0_6 = rt::product0(exp_growth_u_1, v16);
            let product0_7 = rt::product0(self.alpha, product0_6);
            let v17 = lambda_u_1 + product0_7;
            let exp_neg_v17 = rt::exp(-v17);
            let v18 = rt::exp_divided2(0.0, neg_growth_u_1) * (u_1 * u_1);
            let product0_8 = rt::product0(self.alpha, rt::product0(exp_growth_u_1, v18));
            let branch_1 = if !(exp_neg_v17 < 5e-324) {
                let product0_9 = rt::product0(product0_6, exp_neg_v17);
                let neg_product0_9 = -product0_9;
                let sum_1_over_u_1 = sum_1 / u_1;
                let v19 = if sum_1_over_u_1 < 1.0 { sum_1_over_u_1 } else { 1.0 };
                let v20 = (if exp_neg_v17 < 0.001 { v19 } else { 0.0 }) / v14;
                let v21 = v20 + self.v1 * (36.0 * exp_neg_v17);
                let v22 = 4.450147717014403e-308 + rt::abs(lambda_u_1);
                let v23 = 4.450147717014403e-308 + rt::abs(growth_u_1);
                let v24 = 4.450147717014403e-308 + 2.0 * exp_growth_u_1;
                let v25 = 4.450147717014403e-308 + 5.0 * exprel_neg_growth_u_1;
                let v26 = rt::product0(exprel_neg_growth_u_1, v23) + v25;
                let abs_v16 = rt::abs(v16);
                let v27 = rt::abs(u_1) * v26 + (4.450147717014403e-308 + abs_v16);
                let v28 = (rt::product0(exp_growth_u_1, v23) + v24) * abs_v16;
                let abs_product0_6 = rt::abs(product0_6);
                let v29 = 4.450147717014403e-308 + abs_product0_6 + (v28 + exp_growth_u_1 * v27);
                let v30 = 4.450147717014403e-308 + rt::abs(product0_7);
                let v31 = rt::abs(v17) + (v22 + (self.abs_alpha * v29 + v30));
                let v32 = rt::product0(exp_neg_v17, v31) + (4.450147717014403e-308 + 2.0 * exp_neg_v17);
                let v33 = 4.450147717014403e-308 + rt::abs(product0_9);
                let v34 = v33 + (exp_neg_v17 * v29 + abs_product0_6 * v32);
                let v35 = 0.4 * v34;
                let v36 = if v35 < v21 { 0.0 } else { v35 };
                let array_2 = [self.alpha, self.growth, self.lambda, u_1];
                let results_1 = [rt::refine(
                    &GompertzMakeham_tables::T0, &array_2, neg_product0_9, v36, v21
                )];
                [results_1[0]]
            } else { [0.0; 1] };
            let v37 = if exp_neg_v17 < 5e-324 { 0.0 } else { branch_1[0] };
            let v38 = rt::product0(exp_neg_v17, product0_8) * max_3;
            let array_3 = [
                exp_neg_v17, -(rt::product0(u_1, exp_neg_v17) * max_2), max_1 * v37, -v38
            ];
            row_1[..4].copy_from_slice(&array_3);
        });
        (integral_1[0], GompertzMakehamSlopes {
            lambda: integral_2[1] / max_2, alpha: integral_2[2] / max_1,
            growth: integral_2[3] / max_3
        })
    }
}

mod GompertzMakeham_tables {
    pub(super) static T0: [[u32; 3]; 52] = [
        [0, 1, 6], [0, 0, 0], [0, 0, 1], [9, 1, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 2, 0],
        [3, 0, 0], [10, 0, 0], [1, 3, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [1, 1, 0], [3, 0, 0], [1, 3, 0], [3, 0, 0], [10, 0, 0], [14, 0, 0],
        [9, 0, 0], [1, 1, 0], [3, 0, 0], [1, 3, 0], [3, 0, 0], [10, 0, 0], [18, 0, 0], [5, 0, 0],
        [10, 0, 0], [1, 1, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [9, 1, 0], [14, 0, 0], [10, 0, 0], [4, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0]
    ];
    pub(super) static T1: [[u32; 3]; 98] = [
        [0, 2, 8], [0, 0, 0], [0, 0, 1], [9, 1, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [1, 2, 0], [3, 0, 0], [10, 0, 0], [1, 3, 0], [3, 0, 0], [10, 0, 0],
        [1, 0, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 1, 0], [3, 0, 0], [1, 3, 0],
        [3, 0, 0], [10, 0, 0], [14, 0, 0], [5, 0, 0], [9, 0, 0], [1, 1, 0], [3, 0, 0], [1, 3, 0],
        [3, 0, 0], [10, 0, 0], [18, 0, 0], [5, 1, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0], [1, 1, 0], [3, 0, 0], [1, 3, 0],
        [3, 0, 0], [10, 0, 0], [9, 0, 0], [14, 0, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [1, 2, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0], [4, 0, 0], [10, 0, 0], [9, 1, 0],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 2, 0], [3, 0, 0], [10, 0, 0], [1, 3, 0], [3, 0, 0],
        [10, 0, 0], [1, 0, 0], [3, 0, 0], [4, 1, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0], [14, 0, 0], [10, 0, 0], [4, 1, 0],
        [10, 0, 0], [1, 1, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [9, 1, 0], [10, 0, 0]
    ];
    pub(super) static T2: [[u32; 3]; 7] = [
        [0, 0, 2], [1, 0, 0], [3, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [14, 0, 0]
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
///
/// A result that fails its check is NaN, unless it is known to 1e-10.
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
    /// - `p` is a number from 0 to 1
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

impl<T> FixedSlopes<T> {
    /// The derivatives in the order of the parameters.
    #[inline]
    pub fn to_array(self) -> [T; 1] {
        [self.p]
    }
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

rt::stored! { both
    /// The parameters of `exponential`.
    #[derive(Clone, Copy, Debug, PartialEq)]
    pub struct ExponentialParameters {
        /// The parameter `lambda`.
        pub lambda: f64,
    }
}

impl ExponentialParameters {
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

impl Exponential {
    /// As `new`, with the parameters by name.
    ///
    /// # Errors
    /// As for `new`.
    #[inline(always)]
    pub fn from_parameters(set: ExponentialParameters) -> ::core::result::Result<Self, rt::DomainError> {
        Self::new(set.lambda)
    }

    /// The parameters that it was made of.
    #[inline]
    #[must_use]
    pub fn parameters(&self) -> ExponentialParameters {
        ExponentialParameters { lambda: self.lambda }
    }

    /// The block for each of many sets of parameters.
    #[inline]
    #[must_use]
    pub fn sweep<'a>(sets: &'a [ExponentialParameters]) -> ExponentialSweep<'a> {
        ExponentialSweep { sets }
    }
}

impl ::core::cmp::PartialEq for Exponential {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.parameters() == other.parameters()
    }
}

/// `exponential` for many sets of parameters. Each method writes one number for each set, and NaN for a
/// set outside the domain. It panics if `out` has another length.
#[derive(Clone, Copy, Debug)]
pub struct ExponentialSweep<'a> {
    sets: &'a [ExponentialParameters],
}

#[doc(hidden)]
impl rt::Swept<0, 1> for ExponentialParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [lambda]: [R; 1]) -> R {
        R::exp(-R::product0(t, lambda))
    }
}

#[doc(hidden)]
impl rt::Swept<1, 1> for ExponentialParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [lambda]: [R; 1]) -> R {
        -R::exp_m1(-R::product0(t, lambda))
    }
}

#[doc(hidden)]
impl rt::Swept<2, 1> for ExponentialParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [lambda]: [R; 1]) -> R {
        lambda * R::exp(-R::product0(t, lambda))
    }
}

#[doc(hidden)]
impl rt::Swept<3, 1> for ExponentialParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [lambda]: [R; 1]) -> R {
        lambda
    }
}

#[doc(hidden)]
impl rt::Swept<4, 1> for ExponentialParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [lambda]: [R; 1]) -> R {
        R::splat(1.0) / lambda
    }
}

impl ExponentialSweep<'_> {
    #[inline(always)]
    fn checked(ExponentialParameters {
        lambda
    }: ExponentialParameters) -> ::core::result::Result<[f64; 1], rt::DomainError> {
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

/// `exponential` with its inputs between two ends. Each method gives a result with its errors.
#[derive(Clone, Copy, Debug)]
pub struct ExponentialErrors {
    set: ExponentialParameters,
    ends: rt::Ends<1>,
    middle: ::core::option::Option<ExponentialGradient>,
}

impl Exponential {
    /// Its results with the errors that the ranges in its file give them.
    #[inline]
    #[must_use]
    pub fn errors(&self) -> ExponentialErrors {
        let ends = rt::Ends([
            [self.lambda],
            [self.lambda],
        ]);
        ExponentialErrors::new(self.parameters(), ends)
    }

    /// Its results with their errors, where each continuous parameter may lie anywhere from `low` to `high`.
    ///
    /// # Errors
    /// If a point between them is outside the domain, if `low` is above `high`, or if a count or a list differs.
    #[inline]
    pub fn between(low: ExponentialParameters, high: ExponentialParameters) -> ::core::result::Result<ExponentialErrors, rt::DomainError> {
        let (low, high) = (Self::from_parameters(low)?.parameters(), Self::from_parameters(high)?.parameters());
        let ends = rt::Ends([
            [low.lambda],
            [high.lambda],
        ]).ordered(ExponentialErrors::NAMES)?;
        let errors = ExponentialErrors::new(low, ends);
        Ok(errors)
    }
}

impl ExponentialErrors {
    /// The inputs, in the order of the shares: the continuous parameters, and then the ranges in the file.
    pub const NAMES: [&'static str; 1] = ["lambda"];

    #[inline]
    fn at(set: &ExponentialParameters, x: &[f64]) -> ::core::option::Option<Exponential> {
        Exponential::new(x[0]).ok()
    }

    #[inline]
    fn new(set: ExponentialParameters, ends: rt::Ends<1>) -> Self {
        let middle = Self::at(&set, &ends.middle()).map(|one| one.gradient());
        Self { set, ends, middle }
    }

    #[inline]
    fn call(&self, code: f64, x: &mut [f64], form: &dyn ::core::ops::Fn(&Exponential) -> f64) {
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
            ##$#####U##1##$##/#$###%##$##2##F##P##,##Y#####-##;##)##2##%##,##%##A##>##;##-##M##(##D##A##&##P##,\
            ##M#####-##S##)##2##%##M##&##V##,##S##%##Y##M##V#####*##/##)####4B#####*##2##/##Q#####%##$##%####4C\
            #4B#####)##>##'#####*##D##/##R#####$##%##$####4C#4B######\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.density_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 1]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8249],
            &mut |code, x| self.call(code, x, &|one| rt::Block::density(one, t))
        )
    }

    /// The hazard.
    #[inline]
    #[must_use]
    pub fn hazard(&self, t: f64) -> rt::Estimate<1> {
        let program = b"\
            ##$#####4##1##$##/##8##%##$##2##3##,##,##5###########*##/##)####4B#####)##2##'#####)##5##'##$###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.hazard_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 1]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8213],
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
    /// The parameters of `weibull`.
    #[derive(Clone, Copy, Debug, PartialEq)]
    pub struct WeibullParameters {
        /// The parameter `shape`.
        pub shape: f64,
        /// The parameter `scale`.
        pub scale: f64,
    }
}

impl WeibullParameters {
    /// The names of the continuous ones, in the order of the arrays here and of the derivatives.
    pub const NAMES: [&'static str; 2] = ["shape", "scale"];

    /// The continuous ones.
    #[inline]
    #[must_use]
    pub fn to_array(self) -> [f64; 2] {
        [self.shape, self.scale]
    }

    /// The same counts and lists, with other values for the continuous ones.
    #[inline]
    #[must_use]
    pub fn with_array(mut self, array: [f64; 2]) -> Self {
        self.shape = array[0];
        self.scale = array[1];
        self
    }
}

impl Weibull {
    /// As `new`, with the parameters by name.
    ///
    /// # Errors
    /// As for `new`.
    #[inline(always)]
    pub fn from_parameters(set: WeibullParameters) -> ::core::result::Result<Self, rt::DomainError> {
        Self::new(set.shape, set.scale)
    }

    /// The parameters that it was made of.
    #[inline]
    #[must_use]
    pub fn parameters(&self) -> WeibullParameters {
        WeibullParameters { shape: self.shape, scale: self.scale }
    }

    /// The block for each of many sets of parameters.
    #[inline]
    #[must_use]
    pub fn sweep<'a>(sets: &'a [WeibullParameters]) -> WeibullSweep<'a> {
        WeibullSweep { sets }
    }
}

impl ::core::cmp::PartialEq for Weibull {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.parameters() == other.parameters()
    }
}

/// `weibull` for many sets of parameters. Each method writes one number for each set, and NaN for a
/// set outside the domain. It panics if `out` has another length.
#[derive(Clone, Copy, Debug)]
pub struct WeibullSweep<'a> {
    sets: &'a [WeibullParameters],
}

#[doc(hidden)]
impl rt::Swept<0, 2> for WeibullParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [shape, scale]: [R; 2]) -> R {
        R::exp(-R::pow(t * (R::splat(1.0) / scale), shape))
    }
}

#[doc(hidden)]
impl rt::Swept<1, 2> for WeibullParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [shape, scale]: [R; 2]) -> R {
        let exp_m1_1 = R::exp_m1(-R::pow(t * (R::splat(1.0) / scale), shape));
        -exp_m1_1
    }
}

#[doc(hidden)]
impl rt::Swept<2, 2> for WeibullParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [shape, scale]: [R; 2]) -> R {
        let v1 = t * (R::splat(1.0) / scale);
        let product0_1 = R::product0(shape, R::pow(v1, R::splat(-1.0) + shape));
        let product0_2 = R::product0(R::exp(-R::pow(v1, shape)), product0_1 / scale);
        product0_2
    }
}

#[doc(hidden)]
impl rt::Swept<3, 2> for WeibullParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [shape, scale]: [R; 2]) -> R {
        let product0_1 = R::product0(shape, R::pow(t * (R::splat(1.0) / scale), R::splat(-1.0) + shape));
        product0_1 / scale
    }
}

#[doc(hidden)]
impl rt::Swept<4, 2> for WeibullParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [shape, scale]: [R; 2]) -> R {
        scale * R::map([R::splat(1.0) + R::splat(1.0) / shape], |x| rt::gamma(x[0]))
    }
}

impl WeibullSweep<'_> {
    #[inline(always)]
    fn checked(WeibullParameters {
        shape, scale
    }: WeibullParameters) -> ::core::result::Result<[f64; 2], rt::DomainError> {
        let shape = rt::positive("shape", shape)?;
        let scale = rt::nonnegative("scale", scale)?;
        if !(0.0 < scale) {
            return Err(rt::DomainError::new("scale", scale, "scale > 0"));
        }
        Ok([shape, scale])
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

/// `weibull` with its inputs between two ends. Each method gives a result with its errors.
#[derive(Clone, Copy, Debug)]
pub struct WeibullErrors {
    set: WeibullParameters,
    ends: rt::Ends<2>,
    middle: ::core::option::Option<WeibullGradient>,
}

impl Weibull {
    /// Its results with the errors that the ranges in its file give them.
    #[inline]
    #[must_use]
    pub fn errors(&self) -> WeibullErrors {
        let ends = rt::Ends([
            [self.shape, self.scale],
            [self.shape, self.scale],
        ]);
        WeibullErrors::new(self.parameters(), ends)
    }

    /// Its results with their errors, where each continuous parameter may lie anywhere from `low` to `high`.
    ///
    /// # Errors
    /// If a point between them is outside the domain, if `low` is above `high`, or if a count or a list differs.
    #[inline]
    pub fn between(low: WeibullParameters, high: WeibullParameters) -> ::core::result::Result<WeibullErrors, rt::DomainError> {
        let (low, high) = (Self::from_parameters(low)?.parameters(), Self::from_parameters(high)?.parameters());
        let ends = rt::Ends([
            [low.shape, low.scale],
            [high.shape, high.scale],
        ]).ordered(WeibullErrors::NAMES)?;
        let errors = WeibullErrors::new(low, ends);
        Ok(errors)
    }
}

impl WeibullErrors {
    /// The inputs, in the order of the shares: the continuous parameters, and then the ranges in the file.
    pub const NAMES: [&'static str; 2] = ["shape", "scale"];

    #[inline]
    fn at(set: &WeibullParameters, x: &[f64]) -> ::core::option::Option<Weibull> {
        Weibull::new(x[0], x[1]).ok()
    }

    #[inline]
    fn new(set: WeibullParameters, ends: rt::Ends<2>) -> Self {
        let middle = Self::at(&set, &ends.middle()).map(|one| one.gradient());
        Self { set, ends, middle }
    }

    #[inline]
    fn call(&self, code: f64, x: &mut [f64], form: &dyn ::core::ops::Fn(&Weibull) -> f64) {
        let set = &self.set;
        x[0] = match code as i32 {
            0 => rt::ln(x[0]),
            1 => rt::exp_m1(x[0]),
            2 => rt::polygamma(x[0], x[1]),
            _ => Self::at(set, x).as_ref().map_or(f64::NAN, form),
        };
    }

    /// The reliability.
    #[inline]
    #[must_use]
    pub fn reliability(&self, t: f64) -> rt::Estimate<2> {
        let program = b"\
            ##%####$(##2##$##2#$C##%#####$##@##P#$.##,#$@##'##8##5##/##&##;##%##8##-##I##(##>##;#####-##U##)##L\
            ##;##,##%##[##X##U##-#$.##(#$%##[#####-#$:##)#$1##U##I##-#$=##)#$1#$.#$:##%#$@##X#$=#####*##2##)###\
            ##$#####)##5##'##$##*##>##1##L#####$##%##$####4C#4B##$####4B##*##L##/##S#####%##%##%####4C#4B#####)\
            ##X##'#####*#$%##/##R#####$##%##$####4C#4B#####*#$1##/##Q#####%##$##%####4C#4B######\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.reliability_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8281],
            &mut |code, x| self.call(code, x, &|one| rt::Block::reliability(one, t))
        )
    }

    /// The unreliability.
    #[inline]
    #[must_use]
    pub fn unreliability(&self, t: f64) -> rt::Estimate<2> {
        let program = b"\
            ##%####$-##2##$##2#$O##%##$##$##@##T#$1##,#$L##'##8##5##/##&##;##%##8##-##I##(##>##;#####-##U##)##L\
            ##;##,##%##[##X##U##-#$.##(#$%##[##%#$1##X#$.#####-#$=##(#$4##[##-#$I##)#$@##U##I##-#$L##)#$@#$=#$I\
            #####*##2##)#####$#####)##5##'##$##*##>##1##L#####$##%##$####4C#4B##$####4B##*##L##/##S#####%##%##%\
            ####4C#4B#####)##X##'#####*#$%##2##L##$##$##'##$####Z5##########4B#####*#$4##/##R#####$##%##$####4C\
            #4B#####*#$@##/##Q#####%##$##%####4C#4B######\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.unreliability_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8293],
            &mut |code, x| self.call(code, x, &|one| rt::Block::unreliability(one, t))
        )
    }

    /// The density.
    #[inline]
    #[must_use]
    pub fn density(&self, t: f64) -> rt::Estimate<2> {
        let program = b"\
            ##%####&$##4##$##2#%L##%##%##%##5#$.#$;##,#%+##/#%I#####'##8##5##/##&##;##%##8##-##G##)##>##;##,##%\
            ##M##J##G##-##Y##(##P##M##$#$&#$###,##-#$)##)##>##;#$&##-#$5##)#$,##,#$)##'#$8#$5##/##-#$;##)#$,##Y\
            #$8#####-#$I##(#$>##;##-#$L##)#$,##G#$I##-#$O##)#$,##Y#$L##-#$R##)#$,##,#$I##$#$U##5#$R##-#$X##)#$,\
            #$)#$U##'#$[#$X##/##-#%%##)#$,#$8#$O##-#%(##)#$,##Y#$[##%#%+#%(#%%##-#%.##)#$,##,##G##'#%1#%.##/##-\
            #%4##)#$,##Y#%1##&#%7##/##/##&#%:##,##,##-#%=##)#$,#$)#%:##'#%@#%=#%7##-#%C##)#$,#$8#%4##-#%F##)#$,\
            ##Y#%@##%#%I#%C#%F#####*##2##)####4B#####)##5##'##$##*##>##/##S#####%##%##%####4C#4B#####)##J##'###\
            ##*##P##/##R#####$##%##$####4C#4B#####)#$###*#Z5###########*#$,##/##Q#####%##$##%####4C#4B#####*#$>\
            ##1##L#####$##%##$####4C#4B##$####4B###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.density_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8347],
            &mut |code, x| self.call(code, x, &|one| rt::Block::density(one, t))
        )
    }

    /// The hazard.
    #[inline]
    #[must_use]
    pub fn hazard(&self, t: f64) -> rt::Estimate<2> {
        let program = b"\
            ##%####$I##4##$##2#$R##%##%##%##5##R#$###,#$@##/#$O#####'##8##5##/##&##;##%##8##$##A##>##,##-##M##)\
            ##D##;##A##-##Y##)##P##,##M##'#$###Y##/#####-#$4##(#$)##;##-#$7##)##P##,#$4##$#$:##5#$7##-#$=##)##P\
            ##M#$:##'#$@#$=##/##&#$C##/##/##&#$F##,##,##-#$I##)##P##M#$F##'#$L#$I#$C##%#$O#$&#$L#####*##2##)###\
            #4B#####)##5##'##$##)##>##*#Z5###########*##D##/##S#####%##%##%####4C#4B#####*##P##/##Q#####%##$##%\
            ####4C#4B#####)#$&##'#####*#$)##1##L#####$##%##$####4C#4B##$####4B###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.hazard_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8296],
            &mut |code, x| self.call(code, x, &|one| rt::Block::hazard(one, t))
        )
    }

    /// The mean time to failure.
    #[inline]
    #[must_use]
    pub fn mttf(&self) -> rt::Estimate<2> {
        let program = b"\
            ##%####$'##2##$##2#$2##%#####$##3##E##J##,#$/#####'##8##5##,##$##;##5##8##-##G##(##>##;##&##J##/##G\
            #####&##P##,##,##-#$###)##S##M##;##&#$&##G#$###&#$)##/#$&##'#$,#$)##P##%#$/##M#$,#####*##2##)####4B\
            #####)##5##'##$##*##>##/##T#####$##3##$####4C#4B#####)##M##'#####*##S##/##V##%##%##3##$##/#4C#4B###\
            ###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.mttf_with_value(); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, 0.0, middle, &mut [0.0; 8264],
            &mut |code, x| self.call(code, x, &|one| rt::Block::mttf(one))
        )
    }
}

rt::stored! { both
    /// The parameters of `weibull_power`.
    #[derive(Clone, Copy, Debug, PartialEq)]
    pub struct WeibullPowerParameters {
        /// The parameter `shape`.
        pub shape: f64,
        /// The parameter `divisor`.
        pub divisor: f64,
    }
}

impl WeibullPowerParameters {
    /// The names of the continuous ones, in the order of the arrays here and of the derivatives.
    pub const NAMES: [&'static str; 2] = ["shape", "divisor"];

    /// The continuous ones.
    #[inline]
    #[must_use]
    pub fn to_array(self) -> [f64; 2] {
        [self.shape, self.divisor]
    }

    /// The same counts and lists, with other values for the continuous ones.
    #[inline]
    #[must_use]
    pub fn with_array(mut self, array: [f64; 2]) -> Self {
        self.shape = array[0];
        self.divisor = array[1];
        self
    }
}

impl WeibullPower {
    /// As `new`, with the parameters by name.
    ///
    /// # Errors
    /// As for `new`.
    #[inline(always)]
    pub fn from_parameters(set: WeibullPowerParameters) -> ::core::result::Result<Self, rt::DomainError> {
        Self::new(set.shape, set.divisor)
    }

    /// The parameters that it was made of.
    #[inline]
    #[must_use]
    pub fn parameters(&self) -> WeibullPowerParameters {
        WeibullPowerParameters { shape: self.shape, divisor: self.divisor }
    }

    /// The block for each of many sets of parameters.
    #[inline]
    #[must_use]
    pub fn sweep<'a>(sets: &'a [WeibullPowerParameters]) -> WeibullPowerSweep<'a> {
        WeibullPowerSweep { sets }
    }
}

impl ::core::cmp::PartialEq for WeibullPower {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.parameters() == other.parameters()
    }
}

/// `weibull_power` for many sets of parameters. Each method writes one number for each set, and NaN for a
/// set outside the domain. It panics if `out` has another length.
#[derive(Clone, Copy, Debug)]
pub struct WeibullPowerSweep<'a> {
    sets: &'a [WeibullPowerParameters],
}

#[doc(hidden)]
impl rt::Swept<0, 2> for WeibullPowerParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [shape, divisor]: [R; 2]) -> R {
        let exp_1 = R::exp(-(R::pow(t, shape) * (R::splat(1.0) / divisor)));
        exp_1
    }
}

#[doc(hidden)]
impl rt::Swept<1, 2> for WeibullPowerParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [shape, divisor]: [R; 2]) -> R {
        let exp_m1_1 = R::exp_m1(-(R::pow(t, shape) * (R::splat(1.0) / divisor)));
        -exp_m1_1
    }
}

#[doc(hidden)]
impl rt::Swept<2, 2> for WeibullPowerParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [shape, divisor]: [R; 2]) -> R {
        let exp_1 = R::exp(-(R::pow(t, shape) * (R::splat(1.0) / divisor)));
        let product0_1 = R::product0(shape, R::pow(t, R::splat(-1.0) + shape));
        R::product0(exp_1, product0_1 / divisor)
    }
}

#[doc(hidden)]
impl rt::Swept<3, 2> for WeibullPowerParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [shape, divisor]: [R; 2]) -> R {
        let product0_1 = R::product0(shape, R::pow(t, R::splat(-1.0) + shape));
        product0_1 / divisor
    }
}

#[doc(hidden)]
impl rt::Swept<4, 2> for WeibullPowerParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [shape, divisor]: [R; 2]) -> R {
        let one_over_shape = R::splat(1.0) / shape;
        let v1 = R::map([R::splat(1.0) + one_over_shape], |x| rt::gamma(x[0])) * R::pow(divisor, one_over_shape);
        v1
    }
}

impl WeibullPowerSweep<'_> {
    #[inline(always)]
    fn checked(WeibullPowerParameters {
        shape, divisor
    }: WeibullPowerParameters) -> ::core::result::Result<[f64; 2], rt::DomainError> {
        let shape = rt::positive("shape", shape)?;
        let divisor = rt::nonnegative("divisor", divisor)?;
        if !(0.0 < divisor) {
            return Err(rt::DomainError::new("divisor", divisor, "divisor > 0"));
        }
        Ok([shape, divisor])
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

/// `weibull_power` with its inputs between two ends. Each method gives a result with its errors.
#[derive(Clone, Copy, Debug)]
pub struct WeibullPowerErrors {
    set: WeibullPowerParameters,
    ends: rt::Ends<2>,
    middle: ::core::option::Option<WeibullPowerGradient>,
}

impl WeibullPower {
    /// Its results with the errors that the ranges in its file give them.
    #[inline]
    #[must_use]
    pub fn errors(&self) -> WeibullPowerErrors {
        let ends = rt::Ends([
            [self.shape, self.divisor],
            [self.shape, self.divisor],
        ]);
        WeibullPowerErrors::new(self.parameters(), ends)
    }

    /// Its results with their errors, where each continuous parameter may lie anywhere from `low` to `high`.
    ///
    /// # Errors
    /// If a point between them is outside the domain, if `low` is above `high`, or if a count or a list differs.
    #[inline]
    pub fn between(low: WeibullPowerParameters, high: WeibullPowerParameters) -> ::core::result::Result<WeibullPowerErrors, rt::DomainError> {
        let (low, high) = (Self::from_parameters(low)?.parameters(), Self::from_parameters(high)?.parameters());
        let ends = rt::Ends([
            [low.shape, low.divisor],
            [high.shape, high.divisor],
        ]).ordered(WeibullPowerErrors::NAMES)?;
        let errors = WeibullPowerErrors::new(low, ends);
        Ok(errors)
    }
}

impl WeibullPowerErrors {
    /// The inputs, in the order of the shares: the continuous parameters, and then the ranges in the file.
    pub const NAMES: [&'static str; 2] = ["shape", "divisor"];

    #[inline]
    fn at(set: &WeibullPowerParameters, x: &[f64]) -> ::core::option::Option<WeibullPower> {
        WeibullPower::new(x[0], x[1]).ok()
    }

    #[inline]
    fn new(set: WeibullPowerParameters, ends: rt::Ends<2>) -> Self {
        let middle = Self::at(&set, &ends.middle()).map(|one| one.gradient());
        Self { set, ends, middle }
    }

    #[inline]
    fn call(&self, code: f64, x: &mut [f64], form: &dyn ::core::ops::Fn(&WeibullPower) -> f64) {
        let set = &self.set;
        x[0] = match code as i32 {
            0 => rt::ln(x[0]),
            1 => rt::exp_m1(x[0]),
            2 => rt::polygamma(x[0], x[1]),
            _ => Self::at(set, x).as_ref().map_or(f64::NAN, form),
        };
    }

    /// The reliability.
    #[inline]
    #[must_use]
    pub fn reliability(&self, t: f64) -> rt::Estimate<2> {
        let program = b"\
            ##%####$,##2##$##2#$F##%#####$##<##P#$.##,#$C##'##8##5##/##-##F##(##;##%#####-##R##)##I##%##,##&##U\
            ##R##8##%##[##X##U##-#$.##(#$%##[#####-#$:##)#$1##R##F##'#$=#$:##/##-#$@##)#$1#$.#$=##%#$C##X#$@###\
            ##*##2##)#####$#####)##5##'##$##*##;##1##L#####$##%##$####4C#4B##$####4B##*##I##/##S#####%##%##%###\
            #4C#4B#####)##X##'#####*#$%##/##R#####$##%##$####4C#4B#####*#$1##/##Q#####%##$##%####4C#4B######\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.reliability_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8284],
            &mut |code, x| self.call(code, x, &|one| rt::Block::reliability(one, t))
        )
    }

    /// The unreliability.
    #[inline]
    #[must_use]
    pub fn unreliability(&self, t: f64) -> rt::Estimate<2> {
        let program = b"\
            ##%####$1##2##$##2#$R##%##$##$##<##T#$1##,#$O##'##8##5##/##-##F##(##;##%#####-##R##)##I##%##,##&##U\
            ##R##8##%##[##X##U##-#$.##(#$%##[##%#$1##X#$.#####-#$=##(#$4##[##-#$I##)#$@##R##F##'#$L#$I##/##-#$O\
            ##)#$@#$=#$L#####*##2##)#####$#####)##5##'##$##*##;##1##L#####$##%##$####4C#4B##$####4B##*##I##/##S\
            #####%##%##%####4C#4B#####)##X##'#####*#$%##2##L##$##$##'##$####Z5##########4B#####*#$4##/##R#####$\
            ##%##$####4C#4B#####*#$@##/##Q#####%##$##%####4C#4B######\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.unreliability_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8296],
            &mut |code, x| self.call(code, x, &|one| rt::Block::unreliability(one, t))
        )
    }

    /// The density.
    #[inline]
    #[must_use]
    pub fn density(&self, t: f64) -> rt::Estimate<2> {
        let program = b"\
            ##%####%U##4##$##2#%I##%##%##%##:#$3#$I##,#%.##/#%F##-##@##(##5##%#####-##L##)##C##%##,##'##R##O##/\
            ##&##U##L##R##%##[##X##U##-#$.##(#$%##[##$#$4#$1##,##-#$7##)##C##%#$4##-#$C##)#$:##,#$7##'#$F#$C##/\
            ##-#$I##)#$:#$.#$F#####-#$L##)#$:##L##@##'#$O#$L##/##-#$R##)#$:#$.#$O##-#$U##)#$:##,##@##$#$X##O#$U\
            ##-#$[##)#$:#$7#$X##'#%%#$[##/##-#%(##)#$:#$F#$R##-#%+##)#$:#$.#%%##%#%.#%+#%(##&#%1##/##/##'#%4##O\
            #%1##&#%7##L#%4##-#%:##)#$:#$.#%7##'#%=#$F##/##-#%@##)#$:#$F#%:##-#%C##)#$:#$.#%=##%#%F#%@#%C#####*\
            ##2##)####4B#####*##5##1##L#####$##%##$####4C#4B##$####4B##*##C##/##S#####%##%##%####4C#4B#####)##O\
            ##'##$##)##X##'#####*#$%##/##R#####$##%##$####4C#4B#####)#$1##*#Z5###########*#$:##/##Q#####%##$##%\
            ####4C#4B######\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.density_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8344],
            &mut |code, x| self.call(code, x, &|one| rt::Block::density(one, t))
        )
    }

    /// The hazard.
    #[inline]
    #[must_use]
    pub fn hazard(&self, t: f64) -> rt::Estimate<2> {
        let program = b"\
            ##%####$3##4##$##2#$C##%##%##%##:##O#$(##,#$:##/#$@##-##@##(##5##%#####$##F##C##,##-##R##)##I##%##F\
            ##-#$%##)##U##,##R##'#$(#$%##/#####-#$.##)##U##,##@##$#$4#$1#$.##-#$7##)##U##R#$4##'#$:#$7##/##'#$=\
            #$(##/##%#$@#$+#$=#####*##2##)####4B#####*##5##1##L#####$##%##$####4C#4B##$####4B##)##C##*#Z5######\
            #####*##I##/##S#####%##%##%####4C#4B#####*##U##/##Q#####%##$##%####4C#4B#####)#$+##'#####)#$1##'##$\
            ###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.hazard_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8281],
            &mut |code, x| self.call(code, x, &|one| rt::Block::hazard(one, t))
        )
    }

    /// The mean time to failure.
    #[inline]
    #[must_use]
    pub fn mttf(&self) -> rt::Estimate<2> {
        let program = b"\
            ##%####$D##2##$##2#%(##%#####$##8##P#$+##,#%%##-##@##(##5##/#####'##F##C##,##$##I##C##F##-##U##(##L\
            ##I##-#$(##)##X##/##F##&#$+##U#$(#####-#$:##)#$1#$.##I##&#$=##U#$:##-#$I##)#$@#$(##@##&#$L##,##,##&\
            #$O##U#$I##'#$R#$O#$L##&#$U#$(#$=##'#$X#$U#$L##$#$[#$R#$X##%#%%#$.#$[#####*##2##)####4B#####*##5##1\
            ##L#####$##%##$####4C#4B##$####4B##)##C##'##$##*##L##/##T#####$##3##$####4C#4B#####*##X##/##S#####%\
            ##%##%####4C#4B#####)#$.##'#####*#$1##/##V##%##%##3##$##/#4C#4B#####*#$@##/##Q#####%##$##%####4C#4B\
            ######\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.mttf_with_value(); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, 0.0, middle, &mut [0.0; 8311],
            &mut |code, x| self.call(code, x, &|one| rt::Block::mttf(one))
        )
    }
}

rt::stored! { both
    /// The parameters of `adverse_conditions`.
    #[derive(Clone, Copy, Debug, PartialEq)]
    pub struct AdverseConditionsParameters {
        /// The parameter `shape`.
        pub shape: f64,
        /// The parameter `divisor`.
        pub divisor: f64,
        /// The parameter `external`.
        pub external: f64,
    }
}

impl AdverseConditionsParameters {
    /// The names of the continuous ones, in the order of the arrays here and of the derivatives.
    pub const NAMES: [&'static str; 3] = ["shape", "divisor", "external"];

    /// The continuous ones.
    #[inline]
    #[must_use]
    pub fn to_array(self) -> [f64; 3] {
        [self.shape, self.divisor, self.external]
    }

    /// The same counts and lists, with other values for the continuous ones.
    #[inline]
    #[must_use]
    pub fn with_array(mut self, array: [f64; 3]) -> Self {
        self.shape = array[0];
        self.divisor = array[1];
        self.external = array[2];
        self
    }
}

impl AdverseConditions {
    /// As `new`, with the parameters by name.
    ///
    /// # Errors
    /// As for `new`.
    #[inline(always)]
    pub fn from_parameters(set: AdverseConditionsParameters) -> ::core::result::Result<Self, rt::DomainError> {
        Self::new(set.shape, set.divisor, set.external)
    }

    /// The parameters that it was made of.
    #[inline]
    #[must_use]
    pub fn parameters(&self) -> AdverseConditionsParameters {
        AdverseConditionsParameters {
            shape: self.shape, divisor: self.divisor, external: self.external
        }
    }

    /// The block for each of many sets of parameters.
    #[inline]
    #[must_use]
    pub fn sweep<'a>(sets: &'a [AdverseConditionsParameters]) -> AdverseConditionsSweep<'a> {
        AdverseConditionsSweep { sets }
    }
}

impl ::core::cmp::PartialEq for AdverseConditions {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.parameters() == other.parameters()
    }
}

/// `adverse_conditions` for many sets of parameters. Each method writes one number for each set, and NaN for a
/// set outside the domain. It panics if `out` has another length.
#[derive(Clone, Copy, Debug)]
pub struct AdverseConditionsSweep<'a> {
    sets: &'a [AdverseConditionsParameters],
}

#[doc(hidden)]
impl rt::Swept<0, 3> for AdverseConditionsParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [shape, divisor, external]: [R; 3]) -> R {
        let v1 = R::times_plus(R::pow(t, shape), R::splat(1.0) / divisor, R::product0(t, external));
        R::exp(-v1)
    }
}

#[doc(hidden)]
impl rt::Swept<1, 3> for AdverseConditionsParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [shape, divisor, external]: [R; 3]) -> R {
        let v1 = R::times_plus(R::pow(t, shape), R::splat(1.0) / divisor, R::product0(t, external));
        -R::exp_m1(-v1)
    }
}

#[doc(hidden)]
impl rt::Swept<2, 3> for AdverseConditionsParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [shape, divisor, external]: [R; 3]) -> R {
        let product0_1 = R::product0(shape, R::pow(t, R::splat(-1.0) + shape));
        let v1 = R::times_plus(R::pow(t, shape), R::splat(1.0) / divisor, R::product0(t, external));
        let product0_2 = R::product0(external + product0_1 / divisor, R::exp(-v1));
        product0_2
    }
}

#[doc(hidden)]
impl rt::Swept<3, 3> for AdverseConditionsParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [shape, divisor, external]: [R; 3]) -> R {
        let product0_1 = R::product0(shape, R::pow(t, R::splat(-1.0) + shape));
        external + product0_1 / divisor
    }
}

impl AdverseConditionsSweep<'_> {
    #[inline(always)]
    fn checked(AdverseConditionsParameters {
        shape, divisor, external
    }: AdverseConditionsParameters) -> ::core::result::Result<[f64; 3], rt::DomainError> {
        let shape = rt::positive("shape", shape)?;
        let divisor = rt::nonnegative("divisor", divisor)?;
        let external = rt::nonnegative("external", external)?;
        if !(0.0 < divisor) {
            return Err(rt::DomainError::new("divisor", divisor, "divisor > 0"));
        }
        Ok([shape, divisor, external])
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
        rt::sweep(self.sets, out, AdverseConditions::from_parameters, |one| rt::Block::mttf(one));
    }
}

/// `adverse_conditions` with its inputs between two ends. Each method gives a result with its errors.
#[derive(Clone, Copy, Debug)]
pub struct AdverseConditionsErrors {
    set: AdverseConditionsParameters,
    ends: rt::Ends<3>,
    middle: ::core::option::Option<AdverseConditionsGradient>,
}

impl AdverseConditions {
    /// Its results with the errors that the ranges in its file give them.
    #[inline]
    #[must_use]
    pub fn errors(&self) -> AdverseConditionsErrors {
        let ends = rt::Ends([
            [self.shape, self.divisor, self.external],
            [self.shape, self.divisor, self.external],
        ]);
        AdverseConditionsErrors::new(self.parameters(), ends)
    }

    /// Its results with their errors, where each continuous parameter may lie anywhere from `low` to `high`.
    ///
    /// # Errors
    /// If a point between them is outside the domain, if `low` is above `high`, or if a count or a list differs.
    #[inline]
    pub fn between(low: AdverseConditionsParameters, high: AdverseConditionsParameters) -> ::core::result::Result<AdverseConditionsErrors, rt::DomainError> {
        let (low, high) = (Self::from_parameters(low)?.parameters(), Self::from_parameters(high)?.parameters());
        let ends = rt::Ends([
            [low.shape, low.divisor, low.external],
            [high.shape, high.divisor, high.external],
        ]).ordered(AdverseConditionsErrors::NAMES)?;
        let errors = AdverseConditionsErrors::new(low, ends);
        Ok(errors)
    }
}

impl AdverseConditionsErrors {
    /// The inputs, in the order of the shares: the continuous parameters, and then the ranges in the file.
    pub const NAMES: [&'static str; 3] = ["shape", "divisor", "external"];

    #[inline]
    fn at(set: &AdverseConditionsParameters, x: &[f64]) -> ::core::option::Option<AdverseConditions> {
        AdverseConditions::new(x[0], x[1], x[2]).ok()
    }

    #[inline]
    fn new(set: AdverseConditionsParameters, ends: rt::Ends<3>) -> Self {
        let middle = Self::at(&set, &ends.middle()).map(|one| one.gradient());
        Self { set, ends, middle }
    }

    #[inline]
    fn call(&self, code: f64, x: &mut [f64], form: &dyn ::core::ops::Fn(&AdverseConditions) -> f64) {
        let set = &self.set;
        x[0] = match code as i32 {
            0 => rt::ln(x[0]),
            1 => rt::exp_m1(x[0]),
            2 => rt::max(x[0], x[1]),
            _ => Self::at(set, x).as_ref().map_or(f64::NAN, form),
        };
    }

    /// The reliability.
    #[inline]
    #[must_use]
    pub fn reliability(&self, t: f64) -> rt::Estimate<3> {
        let program = b"\
            ##&####$7##3##$##5#$O##%#####$##$##C##[#$@##,#$L##'##;##8##/##-##I##(##>##%##-##U##)##L##%##2#####-\
            #$(##)##X##%##,##&#$+#$(##;##$#$.#$+##U##%#$4#$1#$.##-#$@##(#$7#$4#####-#$C##)##L#$(##I##&#$F##;#$C\
            ##-#$I##)##L#$@#$F##%#$L#$1#$I#####*##5##)#####$#####)##8##'##$##*##>##1##L#####$##%##$####4C#4B##$\
            ####4B##*##L##/##Q#####%##$##%####4C#4B#####*##X##/##S#####%##%##%####4C#4B#####)#$1##'#####*#$7##/\
            ##R#####$##%##$####4C#4B######\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.reliability_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 3]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8293],
            &mut |code, x| self.call(code, x, &|one| rt::Block::reliability(one, t))
        )
    }

    /// The unreliability.
    #[inline]
    #[must_use]
    pub fn unreliability(&self, t: f64) -> rt::Estimate<3> {
        let program = b"\
            ##&####$<##3##$##5#$[##%##$#####$##C#$&#$C##,#$X##'##;##8##/##-##I##(##>##%##-##U##)##L##%##2#####-\
            #$(##)##X##%##,##&#$+#$(##;##$#$.#$+##U##%#$4#$1#$.##-#$@##(#$7#$4##%#$C#$1#$@#####-#$F##)##L#$(##I\
            ##-#$R##(#$I#$4##&#$U##;#$F##-#$X##)##L#$R#$U#####*##5##)#####$#####)##8##'##$##*##>##1##L#####$##%\
            ##$####4C#4B##$####4B##*##L##/##Q#####%##$##%####4C#4B#####*##X##/##S#####%##%##%####4C#4B#####)#$1\
            ##'#####*#$7##2##L##$##$##'##$####Z5##########4B#####*#$I##/##R#####$##%##$####4C#4B######\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.unreliability_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 3]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8305],
            &mut |code, x| self.call(code, x, &|one| rt::Block::unreliability(one, t))
        )
    }

    /// The density.
    #[inline]
    #[must_use]
    pub fn density(&self, t: f64) -> rt::Estimate<3> {
        let program = b"\
            ##&####&;##7##$##5#%[##%##%##%##&##=#$D#$U##,#%@##/#%O##2#%X##-##C##(##8##%#####-##O##)##F##%##,##'\
            ##U##R##/##&##X##O##U##$#$%##[##,##-#$(##)##F##%#$%##-#$4##)#$+##,#$(##'#$7#$4##/##-#$:##)#$+##%##2\
            ##$#$=##X#$:##%#$C#$@#$=##$#$F##2#$7##-#$R##(#$I#$C##-#$U##)#$+#$F#$R#####-#$X##)#$+##O##C##-#$[##)\
            #$+##,##C##$#%%##R#$[##-#%(##)#$+#$(#%%##'#%+#%(##/##'#%.#$7##/##'#%1##U##/##&#%4##U#$X##-#%7##)#$+\
            #$R#%4##-#%:##)#$+#%+#$R##-#%=##)#$+#$F#%7##%#%@#%:#%=##-#%C##)#$+##O#%1##-#%F##)#$+#$R#%C##-#%I##)\
            #$+#%.#$R##-#%L##)#$+#$F#%F##%#%O#%L#%I##-#%R##)#$+##%#$R##-#%U##)#$+#$F#%R##%#%X#$R#%U#####*##5##)\
            ####4B#####*##8##1##L#####$##%##$####4C#4B##$####4B##*##F##/##S#####%##%##%####4C#4B#####)##R##'##$\
            ##)##[##*#Z5###########*#$+##/##Q#####%##$##%####4C#4B#####)#$@##'#####*#$I##/##R#####$##%##$####4C\
            #4B######\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.density_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 3]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8362],
            &mut |code, x| self.call(code, x, &|one| rt::Block::density(one, t))
        )
    }

    /// The hazard.
    #[inline]
    #[must_use]
    pub fn hazard(&self, t: f64) -> rt::Estimate<3> {
        let program = b"\
            ##&####$<##;##%##5#$F##%##%##%##$##A##B##2##2##I##%##C##X#$1##,#$=##/#$C##-##C##(##8##%###########$\
            ##O##L##,##-##[##)##R##%##O##-#$.##)#$%##,##[##'#$1#$.##/#####-#$4##)#$%##,##C##$#$7##I#$4##-#$:##)\
            #$%##[#$7##'#$=#$:##/##'#$@#$1##/##%#$C##F#$@#####*##5##)####4B#####*##8##1##L#####$##%##$####4C#4B\
            ##$####4B##)##F##'#####)##I##'##$##)##L##*#Z5###########*##R##/##S#####%##%##%####4C#4B#####*#$%##/\
            ##Q#####%##$##%####4C#4B######\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.hazard_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 3]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8284],
            &mut |code, x| self.call(code, x, &|one| rt::Block::hazard(one, t))
        )
    }

    /// The mean time to failure.
    #[inline]
    #[must_use]
    pub fn mttf(&self) -> rt::Estimate<3> {
        let program = b"\
            ##&####&*##3##$##5#J0##%#####$##$##R#$D#%###,#J-##'##;##8##/##'##>##;##/##-##J##(##A##/##-##V##)##M\
            ##J##8##-##Y##(##A##2##-#$###)##M##Y##8#####4#%###M#$&#$)#$,#%&##$##$#######$Y##-#$8##)#$/#$,##,##&\
            #$;##;#$8##-#$G##)#$>##2#$,##$#$J#$;#$G##%#$M#$&#$J##-#$Y##(#$P#$M########-#3:##(##A##,##-#3=##)##M\
            #3:##8##4#49#$2#$&#$)#3@#4?##$##%#######4*#46##-#3C##)#$/#3@##,##&#3F##;#3C##-#3T##(#3I#3@##-#3W##)\
            #$>#3C#3T##-#3Z##)#$>##2#3@##$#4$#3F#3Z##%#4'#$&#4$##-#4*##(#$P#4'##&#4-##;#3W##-#40##)#$>#4*#4-##&\
            #43#40#3=##%#46#$&#43#####'#J-#4<#3=#####*##5##)####4B#####)##8##'##$##*##A##/##P#####$#####$####4C\
            #4B#####*##M##/##L##%##%#####%####4C#4B#####)#$&##'#####)#$)##'#4B##*#$/##/##S#####%##%##%####4C#4B\
            #####*#$>##/##Q#####%##$##%####4C#4B#####*#$P##/##R#####$##%##$####4C#4B#####*#3I##1##L#####$##%##$\
            ####4C#4B##$####4B###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.mttf_with_value(); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 3]),
        };
        self.ends.estimate(
            program, 0.0, middle, &mut [0.0; 10428],
            &mut |code, x| self.call(code, x, &|one| rt::Block::mttf(one))
        )
    }
}

rt::stored! { both
    /// The parameters of `erlang`.
    #[derive(Clone, Copy, Debug, PartialEq)]
    pub struct ErlangParameters {
        /// The parameter `n`.
        pub n: u32,
        /// The parameter `lambda`.
        pub lambda: f64,
    }
}

impl ErlangParameters {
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

impl Erlang {
    /// As `new`, with the parameters by name.
    ///
    /// # Errors
    /// As for `new`.
    #[inline(always)]
    pub fn from_parameters(set: ErlangParameters) -> ::core::result::Result<Self, rt::DomainError> {
        Self::new(set.n, set.lambda)
    }

    /// The parameters that it was made of.
    #[inline]
    #[must_use]
    pub fn parameters(&self) -> ErlangParameters {
        ErlangParameters { n: self.n as u32, lambda: self.lambda }
    }

    /// The block for each of many sets of parameters.
    #[inline]
    #[must_use]
    pub fn sweep<'a>(sets: &'a [ErlangParameters]) -> ErlangSweep<'a> {
        ErlangSweep { sets }
    }
}

impl ::core::cmp::PartialEq for Erlang {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.parameters() == other.parameters()
    }
}

/// `erlang` for many sets of parameters. Each method writes one number for each set, and NaN for a
/// set outside the domain. It panics if `out` has another length.
#[derive(Clone, Copy, Debug)]
pub struct ErlangSweep<'a> {
    sets: &'a [ErlangParameters],
}

#[doc(hidden)]
impl rt::Swept<0, 2> for ErlangParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, lambda]: [R; 2]) -> R {
        let v1 = R::splat(-1.0) + n;
        let v2 = R::select_less(v1, R::splat(-0.5), R::splat(-f64::INFINITY), R::select_less(v1, R::splat(48.5), R::splat(600.0), R::splat(-f64::INFINITY)));
        let t_lambda = t * lambda;
        let v3 = R::select_less(t_lambda, R::splat(1e-150), R::splat(f64::INFINITY), t_lambda);
        let branch_1 = if R::any_less(v3, v2) {
            let binomial_series_1 = R::binomial_series(R::splat(1.0), R::splat(0.0), R::splat(0.0), v1, t_lambda);
            let min_1 = R::min(R::exp(-t_lambda) * binomial_series_1, R::splat(1.0));
            [min_1]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(v3, v2) {
            let product0_1 = R::product0(lambda, R::select_less(v3, v2, R::splat(0.0), t));
            [R::map([n, product0_1], |x| rt::gamma_q(x[0], x[1]))]
        } else { [t; 1] };
        let v4 = R::select_less(v3, v2, branch_1[0], branch_2[0]);
        v4
    }
}

#[doc(hidden)]
impl rt::Swept<1, 2> for ErlangParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, lambda]: [R; 2]) -> R {
        let v1 = R::splat(-1.0) + n;
        let v2 = R::select_less(v1, R::splat(-0.5), R::splat(-f64::INFINITY), R::select_less(v1, R::splat(48.5), R::splat(600.0), R::splat(-f64::INFINITY)));
        let t_lambda = t * lambda;
        let v3 = R::select_less(t_lambda, R::splat(1e-150), R::splat(f64::INFINITY), t_lambda);
        let v4 = R::select_less(v3, v2, R::splat(0.0), R::splat(1.0));
        let branch_2 = if R::any_less(v4, R::splat(0.8)) {
            let exp_neg_t_lambda = R::exp(-t_lambda);
            let binomial_series_1 = R::binomial_series(R::splat(1.0), R::splat(0.0), R::splat(0.0), v1, t_lambda);
            let v5 = exp_neg_t_lambda * binomial_series_1;
            let branch_1 = if !R::all_less(v5, R::splat(0.9375)) {
                let binomial_series_2 = R::binomial_series(R::splat(1.0), R::splat(0.0), R::splat(1.0) + v1, R::splat(f64::INFINITY), R::select_less(v5, R::splat(0.9375), R::splat(0.0), t_lambda));
                [exp_neg_t_lambda * binomial_series_2]
            } else { [t; 1] };
            let v6 = R::select_less(v5, R::splat(0.9375), R::splat(1.0) - v5, branch_1[0]);
            [v6]
        } else { [t; 1] };
        let branch_3 = if !R::all_less(v4, R::splat(0.8)) {
            let product0_1 = R::product0(lambda, R::select_less(v4, R::splat(0.8), R::splat(0.0), t));
            [R::map([n, product0_1], |x| rt::gamma_p(x[0], x[1]))]
        } else { [t; 1] };
        let v7 = R::select_less(v4, R::splat(0.8), branch_2[0], branch_3[0]);
        v7
    }
}

#[doc(hidden)]
impl rt::Swept<2, 2> for ErlangParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, lambda]: [R; 2]) -> R {
        let v1 = R::splat(-1.0) + n;
        let v2 = R::select_less(v1, R::splat(-0.5), R::splat(-f64::INFINITY), R::select_less(v1, R::splat(48.5), R::splat(600.0), R::splat(-f64::INFINITY)));
        let t_lambda = t * lambda;
        let v3 = R::select_less(t_lambda, R::splat(1e-150), R::splat(f64::INFINITY), t_lambda);
        let branch_1 = if R::any_less(v3, v2) {
            let binomial_series_1 = R::binomial_series(R::splat(1.0), R::splat(0.0), v1, v1, t_lambda);
            let v4 = R::exp(-t_lambda) * (lambda * binomial_series_1);
            [v4]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(v3, v2) {
            let product0_1 = R::product0(lambda, R::select_less(v3, v2, R::splat(0.0), t));
            let product0_2 = R::product0(lambda, R::map([n, product0_1], |x| rt::gamma_density(x[0], x[1])));
            [product0_2]
        } else { [t; 1] };
        let v5 = R::select_less(v3, v2, branch_1[0], branch_2[0]);
        v5
    }
}

#[doc(hidden)]
impl rt::Swept<3, 2> for ErlangParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, lambda]: [R; 2]) -> R {
        let v1 = R::splat(-1.0) + n;
        let v2 = R::select_less(v1, R::splat(-0.5), R::splat(-f64::INFINITY), R::select_less(v1, R::splat(48.5), R::splat(600.0), R::splat(-f64::INFINITY)));
        let t_lambda = t * lambda;
        let v3 = R::select_less(t_lambda, R::splat(1e-150), R::splat(f64::INFINITY), t_lambda);
        let branch_1 = if R::any_less(v3, v2) {
            let binomial_series_1 = R::binomial_series(R::splat(1.0), R::splat(0.0), R::splat(0.0), v1, t_lambda);
            let binomial_series_2 = R::binomial_series(R::splat(1.0), R::splat(0.0), v1, v1, t_lambda);
            let v4 = lambda * binomial_series_2 / binomial_series_1;
            [v4]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(v3, v2) {
            let product0_1 = R::product0(lambda, R::select_less(v3, v2, R::splat(0.0), t));
            let product0_2 = R::product0(lambda, R::map([n, product0_1], |x| rt::gamma_hazard(x[0], x[1])));
            [product0_2]
        } else { [t; 1] };
        let v5 = R::select_less(v3, v2, branch_1[0], branch_2[0]);
        v5
    }
}

#[doc(hidden)]
impl rt::Swept<4, 2> for ErlangParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, lambda]: [R; 2]) -> R {
        R::product0(n, R::splat(1.0) / lambda)
    }
}

impl ErlangSweep<'_> {
    #[inline(always)]
    fn checked(ErlangParameters {
        n, lambda
    }: ErlangParameters) -> ::core::result::Result<[f64; 2], rt::DomainError> {
        let n = f64::from(n);
        let lambda = rt::nonnegative("lambda", lambda)?;
        if !(1.0 <= n) {
            return Err(rt::DomainError::new("n", n, "n >= 1"));
        }
        Ok([n, lambda])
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

/// `erlang` with its inputs between two ends. Each method gives a result with its errors.
#[derive(Clone, Copy, Debug)]
pub struct ErlangErrors {
    set: ErlangParameters,
    ends: rt::Ends<1>,
    middle: ::core::option::Option<ErlangGradient>,
}

impl Erlang {
    /// Its results with the errors that the ranges in its file give them.
    #[inline]
    #[must_use]
    pub fn errors(&self) -> ErlangErrors {
        let ends = rt::Ends([
            [self.lambda],
            [self.lambda],
        ]);
        ErlangErrors::new(self.parameters(), ends)
    }

    /// Its results with their errors, where each continuous parameter may lie anywhere from `low` to `high`.
    ///
    /// # Errors
    /// If a point between them is outside the domain, if `low` is above `high`, or if a count or a list differs.
    #[inline]
    pub fn between(low: ErlangParameters, high: ErlangParameters) -> ::core::result::Result<ErlangErrors, rt::DomainError> {
        let (low, high) = (Self::from_parameters(low)?.parameters(), Self::from_parameters(high)?.parameters());
        if low.n != high.n {
            return Err(rt::DomainError::whole("n", "one value at both ends"));
        }
        let ends = rt::Ends([
            [low.lambda],
            [high.lambda],
        ]).ordered(ErlangErrors::NAMES)?;
        let errors = ErlangErrors::new(low, ends);
        Ok(errors)
    }
}

impl ErlangErrors {
    /// The inputs, in the order of the shares: the continuous parameters, and then the ranges in the file.
    pub const NAMES: [&'static str; 1] = ["lambda"];

    #[inline]
    fn at(set: &ErlangParameters, x: &[f64]) -> ::core::option::Option<Erlang> {
        Erlang::new(set.n, x[0]).ok()
    }

    #[inline]
    fn new(set: ErlangParameters, ends: rt::Ends<1>) -> Self {
        let middle = Self::at(&set, &ends.middle()).map(|one| one.gradient());
        Self { set, ends, middle }
    }

    #[inline]
    fn call(&self, code: f64, x: &mut [f64], form: &dyn ::core::ops::Fn(&Erlang) -> f64) {
        let set = &self.set;
        x[0] = match code as i32 {
            0 => set.n as f64,
            1 => rt::gamma_hazard(x[0], x[1]),
            2 => rt::gamma_q(x[0], x[1]),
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
            ##$####$>##1##$##/#$B##%##$##2##E##Z##,#$?#####-##G##)##>##%##,##-##W##)##J##5##G##-##Z##)##>##,##W\
            #####'#$$##8##G##-#$'##)##>##;#$$##%#$*#$'##8##&#$-##W#$*##-#$0##)##J##;##G##%#$3#$0##W##,#$6##*##8\
            ##5#$3#$-##&#$9##%#$6##-#$<##)##>##,#$9##$#$?##W#$<#####*##/##)####4B#####)##2##'#####.##5##(#####2\
            ##)##8##'##$##*##>##/##Q#####%##$##%####4C#4B#####*##J##3##X#####%##C##$##'####4B##%####4B####4B##%\
            ##;##5##8###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.density_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 1]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8280],
            &mut |code, x| self.call(code, x, &|one| rt::Block::density(one, t))
        )
    }

    /// The hazard.
    #[inline]
    #[must_use]
    pub fn hazard(&self, t: f64) -> rt::Estimate<1> {
        let program = b"\
            ##$####%,##1##$##/#%;##%##$##2##E##Z##,#%8#####-##G##)##>##%##,##-##W##)##J##5##G##-##Z##)##>##,##W\
            #####-#$1##)#$$##5##G##-#$A##)#$4##5##G##'#$D##8##G##-#$G##)##>##;#$D##%#$J#$G##8##&#$M#$A#$J##-#$P\
            ##)#$4##;##G##%#$S#$P#$A##,#$V##*##8##5#$S#$M##&#$Y##W##W##'#%##$V#$1##$#%&#$Y#%###$#%)##W#$J##&#%,\
            ##W#%)##,#%/##*##G##8#%&#%,##&#%2##%#%/##-#%5##)##>##,#%2##$#%8##W#%5#####*##/##)####4B#####)##2##'\
            #####.##5##(#####2##)##8##'##$##*##>##/##Q#####%##$##%####4C#4B#####*##J##3##N##$##%##C##$##'####4B\
            ##%####4B####4B##*#$$##3##N##%##%##C##$##'#####$##%####4B####4B##*#$4##3##X#####%##C##$##'####4B##%\
            ####4B####4B##%##;##5##8###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.hazard_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 1]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8330],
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
    /// The parameters of `gamma_law`.
    #[derive(Clone, Copy, Debug, PartialEq)]
    pub struct GammaLawParameters {
        /// The parameter `shape`.
        pub shape: f64,
        /// The parameter `lambda`.
        pub lambda: f64,
    }
}

impl GammaLawParameters {
    /// The names of the continuous ones, in the order of the arrays here and of the derivatives.
    pub const NAMES: [&'static str; 2] = ["shape", "lambda"];

    /// The continuous ones.
    #[inline]
    #[must_use]
    pub fn to_array(self) -> [f64; 2] {
        [self.shape, self.lambda]
    }

    /// The same counts and lists, with other values for the continuous ones.
    #[inline]
    #[must_use]
    pub fn with_array(mut self, array: [f64; 2]) -> Self {
        self.shape = array[0];
        self.lambda = array[1];
        self
    }
}

impl GammaLaw {
    /// As `new`, with the parameters by name.
    ///
    /// # Errors
    /// As for `new`.
    #[inline(always)]
    pub fn from_parameters(set: GammaLawParameters) -> ::core::result::Result<Self, rt::DomainError> {
        Self::new(set.shape, set.lambda)
    }

    /// The parameters that it was made of.
    #[inline]
    #[must_use]
    pub fn parameters(&self) -> GammaLawParameters {
        GammaLawParameters { shape: self.shape, lambda: self.lambda }
    }

    /// The block for each of many sets of parameters.
    #[inline]
    #[must_use]
    pub fn sweep<'a>(sets: &'a [GammaLawParameters]) -> GammaLawSweep<'a> {
        GammaLawSweep { sets }
    }
}

impl ::core::cmp::PartialEq for GammaLaw {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.parameters() == other.parameters()
    }
}

/// `gamma_law` for many sets of parameters. Each method writes one number for each set, and NaN for a
/// set outside the domain. It panics if `out` has another length.
#[derive(Clone, Copy, Debug)]
pub struct GammaLawSweep<'a> {
    sets: &'a [GammaLawParameters],
}

#[doc(hidden)]
impl rt::Swept<0, 2> for GammaLawParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [shape, lambda]: [R; 2]) -> R {
        R::map([shape, t * lambda], |x| rt::gamma_q(x[0], x[1]))
    }
}

#[doc(hidden)]
impl rt::Swept<1, 2> for GammaLawParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [shape, lambda]: [R; 2]) -> R {
        let t_lambda = t * lambda;
        let gamma_q_1 = R::map([shape, t_lambda], |x| rt::gamma_q(x[0], x[1]));
        let branch_1 = if !R::all_less(gamma_q_1, R::splat(0.5)) {
            [R::map([shape, t_lambda], |x| rt::gamma_p(x[0], x[1]))]
        } else { [t; 1] };
        let v1 = R::select_less(gamma_q_1, R::splat(0.5), R::splat(1.0) - gamma_q_1, branch_1[0]);
        v1
    }
}

#[doc(hidden)]
impl rt::Swept<2, 2> for GammaLawParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [shape, lambda]: [R; 2]) -> R {
        let product0_1 = R::product0(lambda, R::map([shape, t * lambda], |x| rt::gamma_density(x[0], x[1])));
        product0_1
    }
}

#[doc(hidden)]
impl rt::Swept<3, 2> for GammaLawParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [shape, lambda]: [R; 2]) -> R {
        let product0_1 = R::product0(lambda, R::map([shape, t * lambda], |x| rt::gamma_hazard(x[0], x[1])));
        product0_1
    }
}

#[doc(hidden)]
impl rt::Swept<4, 2> for GammaLawParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [shape, lambda]: [R; 2]) -> R {
        let gamma_shape = R::map([shape], |x| rt::gamma(x[0]));
        let one_plus_shape = R::splat(1.0) + shape;
        let gamma_1 = R::map([one_plus_shape], |x| rt::gamma(x[0]));
        let lambda_gamma_shape = lambda * gamma_shape;
        let v1 = gamma_1 / lambda_gamma_shape;
        let v2 = gamma_1 * R::map([R::splat(0.0), one_plus_shape], |x| rt::polygamma(x[0], x[1]));
        let v3 = R::times_plus(R::splat(16.0), R::abs(gamma_shape), R::splat(4.450147717014403e-308));
        let product0_1 = R::product0(R::abs(one_plus_shape), R::abs(v2));
        let v4 = R::times_plus(R::splat(16.0), R::abs(gamma_1), R::splat(4.450147717014403e-308));
        let abs_lambda_gamma_shape = R::abs(lambda_gamma_shape);
        let v5 = R::splat(4.450147717014403e-308) + abs_lambda_gamma_shape;
        let abs_v1 = R::abs(v1);
        let v6 = R::times_plus(R::times_plus(R::abs(lambda), v3, v5), abs_v1, product0_1 + v4);
        let v7 = v6 / abs_lambda_gamma_shape + (R::splat(4.450147717014403e-308) + abs_v1);
        let v8 = v7 * (R::select_less(abs_v1, R::splat(1e-50), R::splat(0.4), R::splat(1.0)));
        let each_1 = rt::refine_lanes(v1, v8, [shape, lambda, v1, v8], |[x1, x2, x3, x4]| {
            let array_1 = [x2, x1];
            let results_1 = [rt::refine(&GammaLaw_tables::T4, &array_1, x3, x4, 0.0)];
            [results_1[0]]
        });
        each_1[0]
    }
}

impl GammaLawSweep<'_> {
    #[inline(always)]
    fn checked(GammaLawParameters {
        shape, lambda
    }: GammaLawParameters) -> ::core::result::Result<[f64; 2], rt::DomainError> {
        let shape = rt::positive("shape", shape)?;
        let lambda = rt::nonnegative("lambda", lambda)?;
        Ok([shape, lambda])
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

/// `gamma_law` with its inputs between two ends. Each method gives a result with its errors.
#[derive(Clone, Copy, Debug)]
pub struct GammaLawErrors {
    set: GammaLawParameters,
    ends: rt::Ends<2>,
    middle: ::core::option::Option<GammaLawGradient>,
}

impl GammaLaw {
    /// Its results with the errors that the ranges in its file give them.
    #[inline]
    #[must_use]
    pub fn errors(&self) -> GammaLawErrors {
        let ends = rt::Ends([
            [self.shape, self.lambda],
            [self.shape, self.lambda],
        ]);
        GammaLawErrors::new(self.parameters(), ends)
    }

    /// Its results with their errors, where each continuous parameter may lie anywhere from `low` to `high`.
    ///
    /// # Errors
    /// If a point between them is outside the domain, if `low` is above `high`, or if a count or a list differs.
    #[inline]
    pub fn between(low: GammaLawParameters, high: GammaLawParameters) -> ::core::result::Result<GammaLawErrors, rt::DomainError> {
        let (low, high) = (Self::from_parameters(low)?.parameters(), Self::from_parameters(high)?.parameters());
        let ends = rt::Ends([
            [low.shape, low.lambda],
            [high.shape, high.lambda],
        ]).ordered(GammaLawErrors::NAMES)?;
        let errors = GammaLawErrors::new(low, ends);
        Ok(errors)
    }
}

impl GammaLawErrors {
    /// The inputs, in the order of the shares: the continuous parameters, and then the ranges in the file.
    pub const NAMES: [&'static str; 2] = ["shape", "lambda"];

    #[inline]
    fn at(set: &GammaLawParameters, x: &[f64]) -> ::core::option::Option<GammaLaw> {
        GammaLaw::new(x[0], x[1]).ok()
    }

    #[inline]
    fn new(set: GammaLawParameters, ends: rt::Ends<2>) -> Self {
        let middle = Self::at(&set, &ends.middle()).map(|one| one.gradient());
        Self { set, ends, middle }
    }

    #[inline]
    fn call(&self, code: f64, x: &mut [f64], form: &dyn ::core::ops::Fn(&GammaLaw) -> f64) {
        let set = &self.set;
        x[0] = match code as i32 {
            0 => rt::ln(x[0]),
            1 => rt::gamma_q(x[0], x[1]),
            2 => rt::gamma_p(x[0], x[1]),
            3 => rt::polygamma(x[0], x[1]),
            4 => rt::exp_m1(x[0]),
            5 => rt::gamma_hazard(x[0], x[1]),
            _ => Self::at(set, x).as_ref().map_or(f64::NAN, form),
        };
    }

    /// The reliability.
    #[inline]
    #[must_use]
    pub fn reliability(&self, t: f64) -> rt::Estimate<2> {
        let program = b"\
            ##%####%2##2##$##2#4B##%##$##$##<##C##S##,#4?##&##5##%##/##-##C##(##8##5#####-##S##)##F##,##5#####-\
            #$-##)##Y##,##5##-#$=##)#$0##,##5##-#$I##)#$@##V##,##%#$L##C#$I##,#$X##*#$-#$O#$R#$U##-#%+##)#$[##5\
            #$=##4#&%##V##V#%.#%1#&(#####$#######%[##&#%4#$X#%1##-#%@##(#%7#%4##&#%C##,#%4##-#%F##)#$[##5#%@##%\
            #%I#%C#%F##-#%U##(#%L#%I##$#%X#$L#%4##-#%[##)#$[#%U#%X#####-#4<##)#$[#%+#&%##&#4?#$X#4<#####*##2##)\
            #####$#####*##8##1##L#####$##%##$####4C#4B##$####4B##*##F##3##N##$##%##C##$##'#####$##%####4B####4B\
            ##)##V##'#####*##Y##3##N##%##%##C##$##'#####$##%####4B####4B##*#$0##3##X#####%##C##$##'####4B##%###\
            #4B####4B##*#$@##/##V##&##%##3##$##/#4C#4B#####)#$O##*#Z2###########)#$R##*#Z5###########)#$U##'##$\
            ##*#$[##/##Q#####%##$##%####4C#4B#####)#%.##'#4B##*#%7##2##L##'##$##'##$####Z5##########4B#####*#%L\
            ##/##R#####$##%##$####4C#4B######\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.reliability_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 9192],
            &mut |code, x| self.call(code, x, &|one| rt::Block::reliability(one, t))
        )
    }

    /// The unreliability.
    #[inline]
    #[must_use]
    pub fn unreliability(&self, t: f64) -> rt::Estimate<2> {
        let program = b"\
            ##%####%A##2##$##2#4K##%#####$##<##T#$6##,#4H##&##5##%##/##-##C##(##8##5#####-##S##)##F##,##5##%##Y\
            ##V##S##-#$0##)#$###,##5##,#$6##*##S#$3##Y#$0#####-#$I##)#$<##,##5##-#$U##)#$L#$9##,##%#$X##C#$U##,\
            #%%##*#$0#$3#$[##V##-#%1##)#%(##5#$I##4#&+##V#$9#%4#%7#&.#####$#######&(##&#%:#%%#%7##-#%F##(#%=#%:\
            ##&#%I##,#%:##-#%L##)#%(##5#%F##%#%O#%I#%L##-#%[##(#%R#%O##$#&%#$X#%:##-#&(##)#%(#%[#&%#####-#4B##)\
            #%(#%1#&+##&#4E#%%#4B##%#4H#$9#4E#####*##2##)#####$#####*##8##1##L#####$##%##$####4C#4B##$####4B##*\
            ##F##3##N##$##%##C##$##'#####$##%####4B####4B##)##V##'##$##*#$###3##N##%##%##C##$##'#####$##%####4B\
            ####4B##)#$3##*#Z2###########)#$9##'#####*#$<##3##X#####%##C##$##'####4B##%####4B####4B##*#$L##/##V\
            ##&##%##3##$##/#4C#4B#####)#$[##*#Z5###########*#%(##/##Q#####%##$##%####4C#4B#####)#%4##'#4B##*#%=\
            ##2##L##'##$##'##$####Z5##########4B#####*#%R##/##R#####$##%##$####4C#4B######\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.unreliability_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 9201],
            &mut |code, x| self.call(code, x, &|one| rt::Block::unreliability(one, t))
        )
    }

    /// The density.
    #[inline]
    #[must_use]
    pub fn density(&self, t: f64) -> rt::Estimate<2> {
        let program = b"\
            ##%####)R##4##$##2#(;##%##%##%##5##F##Q##,#$Y##/#(8#####&##5##%##/##-##E##)##8##,##5##-##Q##)##H##/\
            ##E#####%##Z##,##W##'#$$##W##5##-#$'##)##H##Z#$$##%#$*#$'##W##&#$-##E#$*##-#$0##)##8##Z##5##%#$3#$0\
            ##E##,#$6##*##W##,#$3#$-##-#$D##(#$9##5##-#$P##)#$G##T##,##%#$S#$D#$P##-#$V##)##H##E#$S##-#$Y##)##H\
            ##/#$V##-#%,##)#%###/##Z##$#%/##W##Z##-#%;##(#%2#%/##'#%>#%,#%;##%#%A##T#%>##'#%D##W##/##-#%G##)##H\
            ##Z#%D##-#%S##(#%J#%G##,#&###*##T#%S#%V#%Y##$#&&#%V#%G##,#&)##*##T#&##%V#&&##,#&,##*##T#&###T#%V##,\
            #&/##*#&###T#%G#&)##,#&2##*#&###T#%V#&,##-#&5##)##H#%>#&/##$#&8##Z#&2##%#&;##Z##W##-#&>##)#%###/#&;\
            ##$#&A##W#&;##-#&D##(#%2#&A##'#&G#&>#&D##-#&J##(#%J#&G##,#&M##*##T#&J#&;#%Y##-#&P##(#%J#%A##,#&S##*\
            ##T#&P##Z#%Y##%#&V#&G#%>##,#&Y##*#&S#&M#%A#&V##,#'###*#&S#&M##Z#&;##,#'&##*#&M#&S#&G#&Y##,#')##*#&M\
            #&S#&;#'###,#',##*##W##,#'&#&5##,#'/##*##W##,#')#&8##-#'2##(#%J#%>##,#'5##*##T#'2##Z#%Y##&#'8##%#$6\
            ##-#';##)##H##/#'8##$#'>##E#';##$#'A##W#'/##-#'D##)##H##/#',##-#'G##(#%J#'D##,#'J##*##T#'G#'A#%Y##$\
            #'M#%>#'D##,#'P##*#'J#'5#'D#'M##,#'S##*#'J#'5#'A##Z##,#'V##*#'5#'J#%>#'P##,#'Y##*#'5#'J##Z#'S##-#(&\
            ##)##H#(##'V##,#(,##*#()#'Y##T#'V##,#(2##*#'Y#(/#(&#(,##,#(8##*##%#(5#(2#'>#####*##2##)####4B#####*\
            ##8##3##X#####%##C##$##'####4B##%####4B####4B##*##H##/##Q#####%##$##%####4C#4B#####)##T##'#####)##W\
            ##'##$##*#$9##1##L#####$##%##$####4C#4B##$####4B##*#$G##/##V##&##%##3##$##/#4C#4B#####*#%###/##S###\
            ##%##%##%####4C#4B#####*#%2##/##T#####$##3##$####4C#4B#####*#%J##/##P#####$#####$####4C#4B#####)#%V\
            ##*#Z5###########)#%Y##*$E.K:MU2GR#M##)#(###'#4B##)#()##*#XF###########)#(/##*#XG###########)#(5##*\
            #4F############\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.density_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8501],
            &mut |code, x| self.call(code, x, &|one| rt::Block::density(one, t))
        )
    }

    /// The hazard.
    #[inline]
    #[must_use]
    pub fn hazard(&self, t: f64) -> rt::Estimate<2> {
        let program = b"\
            ##%####-<##4##$##2#9R##%##%##%##5##F##Q##,#5=##/#9O#####&##5##%##/##-##E##)##8##,##5##-##Q##)##H##/\
            ##E#####-#$+##)##W##,##5##-#$;##)#$.##,##5##-#$K##)#$>##,##5##%#$Q##,#$N##'#$T#$N##5##-#$W##)##H#$Q\
            #$T##%#$Z#$W#$N##&#%$#$K#$Z##-#%'##)#$>#$Q##5##%#%*#%'#$K##,#%-##*#$N##,#%*#%$##-#%;##(#%0##5##-#%G\
            ##)#%>##T##,##%#%J#%;#%G##,#%S##*#$;#%M#%P#$N##,#%V##*#$;#%M#%J##T##-#%Y##)##H##5##E##4#&S##V##T#&#\
            #&&#&V#####$#######&P##&#&)#%S#&&##-#&5##(#&,#&)##&#&8##,#&)##-#&;##)##H##5#&5##%#&>#&8#&;##-#&J##(\
            #&A#&>##$#&M#&)#%V##-#&P##)##H#&J#&M#####-#51##)##H#%Y#&S##&#54#%S#51##%#57#%V#54##-#5:##)##H##E#57\
            ##-#5=##)##H##/#5:##-#5I##)#5@##/#$Q##$#5L#$N#$Q##-#5X##(#5O#5L##'#5[#5I#5X##%#6%##T#5[##&#6(##E##E\
            ##'#6+#%-#$+##$#6.#6(#6+##$#61#$Z##E##&#64##E#61##,#67##*##5#$N#6.#64##&#6:##%#67##-#6=##)##H##/#6:\
            ##$#6@##E#6=##-#6C##)##W##,##T##'#6F#$N##/##-#6I##)##H#$Q#6F##-#6U##(#6L#6I##,#6[##*##T#6U#%P#6X##$\
            #7%#%P#6I##,#7(##*##T#6[#%P#7%##,#7+##*##T#6[##T#%P##,#7.##*#6[##T#6I#7(##,#71##*#6[##T#%P#7+##-#74\
            ##)##H#5[#7.##$#77#$Q#71##%#7:#$Q#$N##-#7=##)#5@##/#7:##$#7@#$N#7:##-#7C##(#5O#7@##'#7F#7=#7C##-#7I\
            ##(#6L#7F##,#7L##*##T#7I#7:#6X##-#7O##(#6L#6%##,#7R##*##T#7O#$Q#6X##%#7U#7F#5[##,#7X##*#7R#7L#6%#7U\
            ##,#7[##*#7R#7L#$Q#7:##,#8%##*#7L#7R#7F#7X##,#8(##*#7L#7R#7:#7[##,#8+##*#$N##,#8%#74##,#8.##*#$N##,\
            #8(#77##-#81##)##H#5[#5[##$#84#$Q#$Q##'#87#8+#6C##-#8:##(#6L#81##,#8=##*##T#8:#84#6X##-#8@##(#6L#87\
            ##,#8C##*##T#8@#8.#6X##$#8F#81#87##,#8I##*#8C#8=#87#8F##,#8L##*#8C#8=#8.#84##,#8O##*#8=#8C#81#8I##,\
            #8R##*#8=#8C#84#8L##-#8U##(#6L#5[##,#8X##*##T#8U#$Q#6X##$#8[#$N#8R##-#9%##)##H##/#8O##-#9(##(#6L#9%\
            ##,#9+##*##T#9(#8[#6X##$#9.#5[#9%##,#91##*#9+#8X#9%#9.##,#94##*#9+#8X#8[#$Q##,#97##*#8X#9+#5[#91##,\
            #9:##*#8X#9+#$Q#94##-#9=##)##H#&##97##,#9C##*#9@#9:##T#97##,#9I##*#9:#9F#9=#9C##,#9O##*##%#9L#9I#6@\
            #####*##2##)####4B#####*##8##3##N##(##%##C##$##'####4B##%####4B####4B##*##H##/##Q#####%##$##%####4C\
            #4B#####)##T##'#####*##W##3##N##$##%##C##$##'#####$##%####4B####4B##*#$.##3##N##%##%##C##$##'#####$\
            ##%####4B####4B##*#$>##3##X#####%##C##$##'####4B##%####4B####4B##)#$N##'##$##*#%0##1##L#####$##%##$\
            ####4C#4B##$####4B##*#%>##/##V##&##%##3##$##/#4C#4B#####)#%M##*#Z2###########)#%P##*#Z5###########)\
            #&###'#4B##*#&,##2##L##'##$##'##$####Z5##########4B#####*#&A##/##R#####$##%##$####4C#4B#####*#5@##/\
            ##S#####%##%##%####4C#4B#####*#5O##/##T#####$##3##$####4C#4B#####*#6L##/##P#####$#####$####4C#4B###\
            ##)#6X##*$E.K:MU2GR#M##)#9@##*#XF###########)#9F##*#XG###########)#9L##*#4F############\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.hazard_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 9493],
            &mut |code, x| self.call(code, x, &|one| rt::Block::hazard(one, t))
        )
    }

    /// The mean time to failure.
    #[inline]
    #[must_use]
    pub fn mttf(&self) -> rt::Estimate<2> {
        let program = b"\
            ##%####$6##2##$##2#$;##%##$##$##3##J##M##,#$8#####-##>##(##5##,##$##D##A##,##-##G##(##5##D##&##J##/\
            ##>##'##M##G##J#####-#$###)##S##P##,##-#$&##)##S##P##D##&#$)##G#$&##&#$,#$###>##&#$/##/#$,##&#$2##M\
            #$/##%#$5#$)#$2##'#$8#$5##J#####*##2##)####4B#####*##5##/##T#####$##3##$####4C#4B#####)##A##'##$##)\
            ##P##'#####*##S##/##V##&##%##3##$##/#4C#4B######\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.mttf_with_value(); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, 0.0, middle, &mut [0.0; 8273],
            &mut |code, x| self.call(code, x, &|one| rt::Block::mttf(one))
        )
    }
}

rt::stored! { both
    /// The parameters of `lognormal`.
    #[derive(Clone, Copy, Debug, PartialEq)]
    pub struct LognormalParameters {
        /// The parameter `median`.
        pub median: f64,
        /// The parameter `sigma`.
        pub sigma: f64,
    }
}

impl LognormalParameters {
    /// The names of the continuous ones, in the order of the arrays here and of the derivatives.
    pub const NAMES: [&'static str; 2] = ["median", "sigma"];

    /// The continuous ones.
    #[inline]
    #[must_use]
    pub fn to_array(self) -> [f64; 2] {
        [self.median, self.sigma]
    }

    /// The same counts and lists, with other values for the continuous ones.
    #[inline]
    #[must_use]
    pub fn with_array(mut self, array: [f64; 2]) -> Self {
        self.median = array[0];
        self.sigma = array[1];
        self
    }
}

impl Lognormal {
    /// As `new`, with the parameters by name.
    ///
    /// # Errors
    /// As for `new`.
    #[inline(always)]
    pub fn from_parameters(set: LognormalParameters) -> ::core::result::Result<Self, rt::DomainError> {
        Self::new(set.median, set.sigma)
    }

    /// The parameters that it was made of.
    #[inline]
    #[must_use]
    pub fn parameters(&self) -> LognormalParameters {
        LognormalParameters { median: self.median, sigma: self.sigma }
    }

    /// The block for each of many sets of parameters.
    #[inline]
    #[must_use]
    pub fn sweep<'a>(sets: &'a [LognormalParameters]) -> LognormalSweep<'a> {
        LognormalSweep { sets }
    }
}

impl ::core::cmp::PartialEq for Lognormal {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.parameters() == other.parameters()
    }
}

/// `lognormal` for many sets of parameters. Each method writes one number for each set, and NaN for a
/// set outside the domain. It panics if `out` has another length.
#[derive(Clone, Copy, Debug)]
pub struct LognormalSweep<'a> {
    sets: &'a [LognormalParameters],
}

#[doc(hidden)]
impl rt::Swept<0, 2> for LognormalParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [median, sigma]: [R; 2]) -> R {
        let one_over_median = R::splat(1.0) / median;
        let v1 = t * one_over_median;
        let ln_v1 = R::ln(v1);
        let ln_v1_over_sigma = ln_v1 / sigma;
        let v2 = -ln_v1_over_sigma;
        let normal_cdf_v2 = R::normal_cdf(v2);
        let v3 = R::splat(1.0) - normal_cdf_v2;
        let v4 = R::splat(4.450147717014403e-308) + R::abs(one_over_median);
        let v5 = R::times_plus(v4, R::abs(t), R::splat(4.450147717014403e-308) + R::abs(v1));
        let v6 = R::times_plus(R::splat(2.0), R::abs(ln_v1), R::splat(4.450147717014403e-308));
        let v7 = (R::product0(v5, R::abs(R::splat(1.0) / v1)) + v6) / R::abs(sigma);
        let v8 = R::splat(4.450147717014403e-308) + R::abs(ln_v1_over_sigma);
        let v9 = R::select_less(normal_cdf_v2, v3, normal_cdf_v2, v3);
        let product0_1 = R::product0(v7 + v8, R::abs(v9 * (R::splat(0.8) + R::abs(v2))));
        let abs_normal_cdf_v2 = R::abs(normal_cdf_v2);
        let v10 = R::times_plus(R::splat(12.0), abs_normal_cdf_v2, R::splat(4.450147717014403e-308));
        let v11 = R::select_less(abs_normal_cdf_v2, R::splat(1e-50), R::splat(0.4), R::splat(1.0));
        let v12 = (product0_1 + v10) * v11;
        let each_1 = rt::refine_lanes(normal_cdf_v2, v12, [
            t, median, sigma, normal_cdf_v2, v12
        ], |[x1, x2, x3, x4, x5]| {
            let array_1 = [x2, x3, x1];
            let results_1 = [rt::refine(&Lognormal_tables::T0, &array_1, x4, x5, 0.0)];
            [results_1[0]]
        });
        each_1[0]
    }
}

#[doc(hidden)]
impl rt::Swept<1, 2> for LognormalParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [median, sigma]: [R; 2]) -> R {
        let one_over_median = R::splat(1.0) / median;
        let v1 = t * one_over_median;
        let ln_v1 = R::ln(v1);
        let ln_v1_over_sigma = ln_v1 / sigma;
        let v2 = -ln_v1_over_sigma;
        let normal_cdf_v2 = R::normal_cdf(v2);
        let v3 = R::splat(1.0) - normal_cdf_v2;
        let branch_1 = if !R::all_less(normal_cdf_v2, R::splat(0.5)) {
            let normal_cdf_1 = R::normal_cdf(ln_v1_over_sigma);
            [normal_cdf_1]
        } else { [t; 1] };
        let v4 = R::select_less(normal_cdf_v2, R::splat(0.5), v3, branch_1[0]);
        let v5 = R::splat(4.450147717014403e-308) + R::abs(one_over_median);
        let v6 = R::times_plus(v5, R::abs(t), R::splat(4.450147717014403e-308) + R::abs(v1));
        let v7 = R::times_plus(R::splat(2.0), R::abs(ln_v1), R::splat(4.450147717014403e-308));
        let abs_1 = R::abs(ln_v1_over_sigma);
        let v8 = (R::product0(v6, R::abs(R::splat(1.0) / v1)) + v7) / R::abs(sigma);
        let v9 = v8 + (R::splat(4.450147717014403e-308) + abs_1);
        let branch_2 = if R::any_less(normal_cdf_v2, R::splat(0.5)) {
            let v10 = R::select_less(normal_cdf_v2, v3, normal_cdf_v2, v3);
            let product0_1 = R::product0(v9, R::abs(v10 * (R::splat(0.8) + R::abs(v2))));
            let v11 = R::times_plus(R::splat(12.0), R::abs(normal_cdf_v2), R::splat(4.450147717014403e-308));
            [product0_1 + v11 + R::abs(v3)]
        } else { [t; 1] };
        let v12 = R::splat(1.0) - branch_1[0];
        let v13 = R::select_less(branch_1[0], v12, branch_1[0], v12);
        let product0_2 = R::product0(v9, R::abs(v13 * (R::splat(0.8) + abs_1)));
        let v14 = R::times_plus(R::splat(12.0), R::abs(branch_1[0]), R::splat(4.450147717014403e-308));
        let v15 = R::select_less(normal_cdf_v2, R::splat(0.5), branch_2[0], product0_2 + v14);
        let v16 = R::select_less(R::abs(v4), R::splat(1e-50), R::splat(0.4), R::splat(1.0));
        let v15_v16 = v15 * v16;
        let each_1 = rt::refine_lanes(v4, v15_v16, [
            t, median, sigma, v4, v15_v16
        ], |[x1, x2, x3, x4, x5]| {
            let array_1 = [x2, x3, x1];
            let results_1 = [rt::refine(&Lognormal_tables::T1, &array_1, x4, x5, 0.0)];
            [results_1[0]]
        });
        each_1[0]
    }
}

#[doc(hidden)]
impl rt::Swept<2, 2> for LognormalParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [median, sigma]: [R; 2]) -> R {
        let sigma_sigma = sigma * sigma;
        let half_over_sigma_sigma = R::splat(0.5) / sigma_sigma;
        let v1 = 2.0 * 3.141592653589793;
        let pow_1 = rt::pow(v1, -0.5);
        let pow_1_over_sigma = R::splat(pow_1) / sigma;
        let branch_1 = if R::any_less(t, R::splat(5e-324)) {
            let v2 = -9.094947017729282e-13 + -9.094947017729282e-13;
            let product0_1 = R::product0(R::splat(f64::INFINITY), half_over_sigma_sigma);
            let v3 = R::select_less(R::splat(3.552713678800501e-15), R::splat(v2), R::splat(0.0), -half_over_sigma_sigma);
            let v4 = R::select_less(R::splat(v2), R::splat(-3.552713678800501e-15), -product0_1, v3);
            let exp_v4 = R::exp(v4);
            let product0_2 = R::product0(pow_1_over_sigma, exp_v4);
            let product0_3 = R::product0(R::splat(f64::INFINITY), product0_2);
            [product0_1, exp_v4, product0_2, product0_3]
        } else { [t; 4] };
        let branch_2 = if !R::all_less(t, R::splat(5e-324)) {
            let one_over_median = R::splat(1.0) / median;
            let v5 = t * one_over_median;
            let ln_v5 = R::ln(v5);
            let ln_v5_ln_v5 = ln_v5 * ln_v5;
            let v6 = ln_v5_ln_v5 * half_over_sigma_sigma;
            let exp_neg_v6 = R::exp(-v6);
            let v7 = exp_neg_v6 * pow_1_over_sigma;
            let v7_over_t = v7 / t;
            [one_over_median, v5, ln_v5, ln_v5_ln_v5, v6, exp_neg_v6, v7, v7_over_t]
        } else { [t; 8] };
        let v8 = R::select_less(t, R::splat(5e-324), branch_1[3], branch_2[7]);
        let abs_sigma_sigma = R::abs(sigma_sigma);
        let abs_1 = R::abs(half_over_sigma_sigma);
        let v9 = (R::splat(4.450147717014403e-308) + abs_sigma_sigma) * abs_1;
        let v10 = v9 / abs_sigma_sigma + (R::splat(4.450147717014403e-308) + abs_1);
        let product0_4 = rt::product0(v1 + (4.450147717014403e-308 + rt::abs(v1)), rt::abs(rt::product0(pow_1, 0.5 / v1)));
        let v11 = 4.450147717014403e-308 + 2.0 * rt::abs(pow_1);
        let abs_2 = R::abs(pow_1_over_sigma);
        let v12 = R::splat(product0_4 + v11) / R::abs(sigma) + (R::splat(4.450147717014403e-308) + abs_2);
        let branch_3 = if R::any_less(t, R::splat(5e-324)) {
            let v13 = -9.094947017729282e-13 + -9.094947017729282e-13;
            let v14 = R::splat(4.450147717014403e-308) + R::abs(branch_1[0]);
            let v15 = R::select_less(R::splat(3.552713678800501e-15), R::splat(v13), R::splat(0.0), v10);
            let v16 = R::select_less(R::splat(v13), R::splat(-3.552713678800501e-15), R::times_plus(R::splat(f64::INFINITY), v10, v14), v15);
            let v17 = R::times_plus(R::splat(2.0), branch_1[1], R::splat(4.450147717014403e-308));
            let v18 = abs_2 * (R::product0(branch_1[1], v16) + v17);
            let v19 = R::splat(4.450147717014403e-308) + R::abs(branch_1[2]);
            let v20 = R::splat(4.450147717014403e-308) + R::abs(branch_1[3]);
            let v21 = R::times_plus(R::splat(f64::INFINITY), v19 + R::times_plus(branch_1[1], v12, v18), v20);
            [v21]
        } else { [t; 1] };
        let branch_4 = if !R::all_less(t, R::splat(5e-324)) {
            let v22 = R::splat(4.450147717014403e-308) + R::abs(branch_2[0]);
            let abs_t = R::abs(t);
            let v23 = R::splat(4.450147717014403e-308) + R::abs(branch_2[1]);
            let product0_5 = R::product0(R::times_plus(v22, abs_t, v23), R::abs(R::splat(1.0) / branch_2[1]));
            let abs_3 = R::abs(branch_2[2]);
            let v24 = product0_5 + R::times_plus(R::splat(2.0), abs_3, R::splat(4.450147717014403e-308));
            let abs_3_v24 = abs_3 * v24;
            let abs_4 = R::abs(branch_2[3]);
            let v25 = R::splat(4.450147717014403e-308) + abs_4 + (abs_3_v24 + abs_3_v24);
            let v26 = R::splat(4.450147717014403e-308) + R::abs(branch_2[4]);
            let product0_6 = R::product0(branch_2[5], v26 + R::times_plus(v25, abs_1, abs_4 * v10));
            let v27 = R::times_plus(R::splat(2.0), branch_2[5], R::splat(4.450147717014403e-308));
            let v28 = R::splat(4.450147717014403e-308) + R::abs(branch_2[6]);
            let v29 = R::times_plus(product0_6 + v27, abs_2, branch_2[5] * v12);
            let v30 = R::splat(4.450147717014403e-308) + R::abs(branch_2[7]);
            [(v28 + v29) / abs_t + v30]
        } else { [t; 1] };
        let v31 = R::select_less(t, R::splat(5e-324), branch_3[0], branch_4[0]);
        let v32 = R::select_less(R::abs(v8), R::splat(1e-50), R::splat(0.4), R::splat(1.0));
        let v31_v32 = v31 * v32;
        let each_1 = rt::refine_lanes(v8, v31_v32, [
            t, median, sigma, v8, v31_v32
        ], |[x1, x2, x3, x4, x5]| {
            let array_1 = [x2, x3, x1];
            let results_1 = [rt::refine(&Lognormal_tables::T2, &array_1, x4, x5, 0.0)];
            [results_1[0]]
        });
        each_1[0]
    }
}

#[doc(hidden)]
impl rt::Swept<3, 2> for LognormalParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [median, sigma]: [R; 2]) -> R {
        let one_over_median = R::splat(1.0) / median;
        let v1 = t * one_over_median;
        let ln_v1 = R::ln(v1);
        let ln_v1_over_sigma = ln_v1 / sigma;
        let v2 = -ln_v1_over_sigma;
        let normal_cdf_v2 = R::normal_cdf(v2);
        let v3 = R::splat(1.0) - normal_cdf_v2;
        let sigma_sigma = sigma * sigma;
        let half_over_sigma_sigma = R::splat(0.5) / sigma_sigma;
        let v4 = 2.0 * 3.141592653589793;
        let pow_1 = rt::pow(v4, -0.5);
        let pow_1_over_sigma = R::splat(pow_1) / sigma;
        let branch_1 = if R::any_less(t, R::splat(5e-324)) {
            let v5 = -9.094947017729282e-13 + -9.094947017729282e-13;
            let product0_1 = R::product0(R::splat(f64::INFINITY), half_over_sigma_sigma);
            let v6 = R::select_less(R::splat(3.552713678800501e-15), R::splat(v5), R::splat(0.0), -half_over_sigma_sigma);
            let v7 = R::select_less(R::splat(v5), R::splat(-3.552713678800501e-15), -product0_1, v6);
            let exp_v7 = R::exp(v7);
            let product0_2 = R::product0(pow_1_over_sigma, exp_v7);
            let product0_3 = R::product0(R::splat(f64::INFINITY), product0_2);
            [product0_1, exp_v7, product0_2, product0_3]
        } else { [t; 4] };
        let branch_2 = if !R::all_less(t, R::splat(5e-324)) {
            let ln_v1_ln_v1 = ln_v1 * ln_v1;
            let v8 = ln_v1_ln_v1 * half_over_sigma_sigma;
            let exp_neg_v8 = R::exp(-v8);
            let v9 = exp_neg_v8 * pow_1_over_sigma;
            let v9_over_t = v9 / t;
            [ln_v1_ln_v1, v8, exp_neg_v8, v9, v9_over_t]
        } else { [t; 5] };
        let v10 = R::select_less(t, R::splat(5e-324), branch_1[3], branch_2[4]);
        let v10_over_normal_cdf_v2 = v10 / normal_cdf_v2;
        let v11 = R::splat(4.450147717014403e-308) + R::abs(one_over_median);
        let abs_t = R::abs(t);
        let v12 = R::times_plus(v11, abs_t, R::splat(4.450147717014403e-308) + R::abs(v1));
        let abs_ln_v1 = R::abs(ln_v1);
        let v13 = R::product0(v12, R::abs(R::splat(1.0) / v1)) + R::times_plus(R::splat(2.0), abs_ln_v1, R::splat(4.450147717014403e-308));
        let abs_sigma = R::abs(sigma);
        let v14 = R::splat(4.450147717014403e-308) + R::abs(ln_v1_over_sigma);
        let v15 = R::select_less(normal_cdf_v2, v3, normal_cdf_v2, v3);
        let product0_4 = R::product0(v13 / abs_sigma + v14, R::abs(v15 * (R::splat(0.8) + R::abs(v2))));
        let abs_normal_cdf_v2 = R::abs(normal_cdf_v2);
        let v16 = R::times_plus(R::splat(12.0), abs_normal_cdf_v2, R::splat(4.450147717014403e-308));
        let abs_sigma_sigma = R::abs(sigma_sigma);
        let abs_1 = R::abs(half_over_sigma_sigma);
        let v17 = (R::splat(4.450147717014403e-308) + abs_sigma_sigma) * abs_1;
        let v18 = v17 / abs_sigma_sigma + (R::splat(4.450147717014403e-308) + abs_1);
        let product0_5 = rt::product0(v4 + (4.450147717014403e-308 + rt::abs(v4)), rt::abs(rt::product0(pow_1, 0.5 / v4)));
        let v19 = 4.450147717014403e-308 + 2.0 * rt::abs(pow_1);
        let abs_2 = R::abs(pow_1_over_sigma);
        let v20 = R::splat(product0_5 + v19) / abs_sigma + (R::splat(4.450147717014403e-308) + abs_2);
        let branch_3 = if R::any_less(t, R::splat(5e-324)) {
            let v21 = -9.094947017729282e-13 + -9.094947017729282e-13;
            let v22 = R::splat(4.450147717014403e-308) + R::abs(branch_1[0]);
            let v23 = R::select_less(R::splat(3.552713678800501e-15), R::splat(v21), R::splat(0.0), v18);
            let v24 = R::select_less(R::splat(v21), R::splat(-3.552713678800501e-15), R::times_plus(R::splat(f64::INFINITY), v18, v22), v23);
            let v25 = R::times_plus(R::splat(2.0), branch_1[1], R::splat(4.450147717014403e-308));
            let v26 = abs_2 * (R::product0(branch_1[1], v24) + v25);
            let v27 = R::splat(4.450147717014403e-308) + R::abs(branch_1[2]);
            let v28 = R::splat(4.450147717014403e-308) + R::abs(branch_1[3]);
            let v29 = R::times_plus(R::splat(f64::INFINITY), v27 + R::times_plus(branch_1[1], v20, v26), v28);
            [v29]
        } else { [t; 1] };
        let branch_4 = if !R::all_less(t, R::splat(5e-324)) {
            let abs_ln_v1_v13 = abs_ln_v1 * v13;
            let abs_3 = R::abs(branch_2[0]);
            let v30 = R::splat(4.450147717014403e-308) + abs_3 + (abs_ln_v1_v13 + abs_ln_v1_v13);
            let v31 = R::splat(4.450147717014403e-308) + R::abs(branch_2[1]);
            let product0_6 = R::product0(branch_2[2], v31 + R::times_plus(v30, abs_1, abs_3 * v18));
            let v32 = R::times_plus(R::splat(2.0), branch_2[2], R::splat(4.450147717014403e-308));
            let v33 = R::splat(4.450147717014403e-308) + R::abs(branch_2[3]);
            let v34 = R::times_plus(product0_6 + v32, abs_2, branch_2[2] * v20);
            let v35 = R::splat(4.450147717014403e-308) + R::abs(branch_2[4]);
            [(v33 + v34) / abs_t + v35]
        } else { [t; 1] };
        let v36 = R::select_less(t, R::splat(5e-324), branch_3[0], branch_4[0]);
        let abs_4 = R::abs(v10_over_normal_cdf_v2);
        let v37 = R::times_plus(product0_4 + v16, abs_4, v36) / abs_normal_cdf_v2;
        let v38 = (v37 + (R::splat(4.450147717014403e-308) + abs_4)) * (R::select_less(abs_4, R::splat(1e-50), R::splat(0.4), R::splat(1.0)));
        let each_1 = rt::refine_lanes(v10_over_normal_cdf_v2, v38, [
            t, median, sigma, v10_over_normal_cdf_v2, v38
        ], |[x1, x2, x3, x4, x5]| {
            let array_1 = [x2, x3, x1];
            let results_1 = [rt::refine(&Lognormal_tables::T3, &array_1, x4, x5, 0.0)];
            [results_1[0]]
        });
        each_1[0]
    }
}

#[doc(hidden)]
impl rt::Swept<4, 2> for LognormalParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [median, sigma]: [R; 2]) -> R {
        let sigma_sigma = sigma * sigma;
        let v1 = R::exp_divided2(R::splat(0.5) * sigma_sigma, R::splat(0.0)) * (sigma_sigma * sigma_sigma);
        let v2 = R::times_plus(R::splat(2.0), sigma_sigma, R::splat(4.0) + v1) * (R::splat(0.25) * median);
        v2
    }
}

impl LognormalSweep<'_> {
    #[inline(always)]
    fn checked(LognormalParameters {
        median, sigma
    }: LognormalParameters) -> ::core::result::Result<[f64; 2], rt::DomainError> {
        let median = rt::nonnegative("median", median)?;
        let sigma = rt::positive("sigma", sigma)?;
        if !(0.0 < median) {
            return Err(rt::DomainError::new("median", median, "median > 0"));
        }
        Ok([median, sigma])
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

/// `lognormal` with its inputs between two ends. Each method gives a result with its errors.
#[derive(Clone, Copy, Debug)]
pub struct LognormalErrors {
    set: LognormalParameters,
    ends: rt::Ends<2>,
    middle: ::core::option::Option<LognormalGradient>,
}

impl Lognormal {
    /// Its results with the errors that the ranges in its file give them.
    #[inline]
    #[must_use]
    pub fn errors(&self) -> LognormalErrors {
        let ends = rt::Ends([
            [self.median, self.sigma],
            [self.median, self.sigma],
        ]);
        LognormalErrors::new(self.parameters(), ends)
    }

    /// Its results with their errors, where each continuous parameter may lie anywhere from `low` to `high`.
    ///
    /// # Errors
    /// If a point between them is outside the domain, if `low` is above `high`, or if a count or a list differs.
    #[inline]
    pub fn between(low: LognormalParameters, high: LognormalParameters) -> ::core::result::Result<LognormalErrors, rt::DomainError> {
        let (low, high) = (Self::from_parameters(low)?.parameters(), Self::from_parameters(high)?.parameters());
        let ends = rt::Ends([
            [low.median, low.sigma],
            [high.median, high.sigma],
        ]).ordered(LognormalErrors::NAMES)?;
        let errors = LognormalErrors::new(low, ends);
        Ok(errors)
    }
}

impl LognormalErrors {
    /// The inputs, in the order of the shares: the continuous parameters, and then the ranges in the file.
    pub const NAMES: [&'static str; 2] = ["median", "sigma"];

    #[inline]
    fn at(set: &LognormalParameters, x: &[f64]) -> ::core::option::Option<Lognormal> {
        Lognormal::new(x[0], x[1]).ok()
    }

    #[inline]
    fn new(set: LognormalParameters, ends: rt::Ends<2>) -> Self {
        let middle = Self::at(&set, &ends.middle()).map(|one| one.gradient());
        Self { set, ends, middle }
    }

    #[inline]
    fn call(&self, code: f64, x: &mut [f64], form: &dyn ::core::ops::Fn(&Lognormal) -> f64) {
        let set = &self.set;
        x[0] = match code as i32 {
            0 => rt::ln(x[0]),
            1 => rt::normal_cdf(x[0]),
            2 => rt::exp_divided2(x[0], x[1]),
            3 => rt::exp_divided(&mut [x[0], x[1], x[2], x[3]]),
            _ => Self::at(set, x).as_ref().map_or(f64::NAN, form),
        };
    }

    /// The reliability.
    #[inline]
    #[must_use]
    pub fn reliability(&self, t: f64) -> rt::Estimate<2> {
        let program = b"\
            ##%####$?##2##$##2#%7#####%##$##D##R#$@##/#%4##'##P##M##,##&##S##%##P##-#$(##(##V##S##&#$+#$(#$(###\
            ##'#$.#$(##/##%#$4#$1#$.##-#$@##(#$7#$4#####&#$C##/##/##'#$I#$F#$C##&#$L#$+#$I##%#$O#$1#$L##-#$[##(\
            #$R#$O##-#%.##)#%%#$(#$[##-#%1##)#%%##J#%.##'#%4#%1#$C#####*##2##)#####$#####)##5##'##%##)##8##*#Z6\
            :&Z><:SR0##*##>##/##S#####%##%##%####4C#4B#####)##G##*#Z3###########)##M##'##$##*##V##1##L#####$##%\
            ##$####4C#4B##$####4B##)#$1##'#####*#$7##/##L##$##$##/##$########$#####)#$F##*#Z2###########*#$R##/\
            ##R#####$##%##$####4C#4B#####*#%%##/##Q#####%##$##%####4C#4B#####&##;##5##8##-##J##)##>##;##G###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.reliability_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8326],
            &mut |code, x| self.call(code, x, &|one| rt::Block::reliability(one, t))
        )
    }

    /// The unreliability.
    #[inline]
    #[must_use]
    pub fn unreliability(&self, t: f64) -> rt::Estimate<2> {
        let program = b"\
            ##%####$S##2##$##2#%C##$##%##$##D#$)#$L##/#%@##'##P##M##,##&##S##%##P##-#$(##(##V##S##&#$+#$(#$(###\
            ##'#$.#$(##/##%#$4#$1#$.##-#$@##(#$7#$4##%#$C##M#$@##-#$F##(#$7#$.##,#$L##*#$@#$I#$C#$F#####&#$O##/\
            ##/##'#$R#$I#$O##&#$U#$+#$R##%#$X#$1#$U##-#%+##(#$[#$X##-#%7##)#%.#$(#%+##-#%:##)#%.##J#%7##'#%=#%:\
            #$O##%#%@#$1#%=#####*##2##)#####$#####)##5##'##%##)##8##*#Z6:&Z><:SR0##*##>##/##S#####%##%##%####4C\
            #4B#####)##G##*#Z3###########)##M##'##$##*##V##1##L#####$##%##$####4C#4B##$####4B##)#$1##'#####*#$7\
            ##/##L##$##$##/##$########$#####)#$I##*#Z2###########*#$[##/##R#####$##%##$####4C#4B#####*#%.##/##Q\
            #####%##$##%####4C#4B#####&##;##5##8##-##J##)##>##;##G###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.unreliability_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8338],
            &mut |code, x| self.call(code, x, &|one| rt::Block::unreliability(one, t))
        )
    }

    /// The density.
    #[inline]
    #[must_use]
    pub fn density(&self, t: f64) -> rt::Estimate<2> {
        let program = b"\
            ##%####'Q##4##$##2#':##%##%##%##5#%*#%O##,#&7##/#'7#####'##V##S##,##&##Y##%##V##-#$.##(#$###Y##&#$1\
            #$.#$.##&#$4##/##/##'#$:#$7#$4##%#$@#$=#$:##&#$C#$1#$:##%#$F#$=#$C##-#$R##(#$I#$F##'#$U##J##/##&#$X\
            #$R#$U##'#$[#$X##%##-#%1##)#%%#%.#$:##%#%4#$=#%1##,#%:##*#%7##P#$=#$@##,#%@##*##P#%=#%4#%:##-#%C##(\
            #$I#%@##-#%F##)#%%#$U#%C##-#%I##)#%%#%.#%F##,#%O##*##%#%L#%I#$[#####'#%R##S##Y##'#%U##V##,##-#%X##)\
            #%%##%#%U##&#%[#%R#%X##&#&%#$.#%[##$#&(#&%#&%##&#&+#$:#&(##-#&.##)#%%#$R#&+##&#&1#$U#&.##'#&4#&1##%\
            ##,#&7##*##%#%L#$=#&4##'#&:#$U##/##$#&=##/##/##&#&@#$:#&=##'#&C#&@#$4##-#&F##)#%%#%.#&C##,#&I##*#%7\
            ##P#$=#&C##,#&L##*##P#%=#&F#&I##-#&O##)#%%#%C#&L##-#&R##)#%%#%C#&:##-#&U##)#%%#$U#&O##%#&X#&U#&R##-\
            #&[##)#%%#%.#&X##-#'%##)#%%#$1#&C##-#'(##)#%%#$R#'%##&#'+#$U#'(##-#'.##)#%%#$R#&:##%#'1#'+#'.##'#'4\
            #'1##%##,#'7##*##%#%L#&[#'4#####*##2##)####4B#####)##5##'##%##)##8##*#Z6:&Z><:SR0##*##>##/##S#####%\
            ##%##%####4C#4B#####)##G##*#Z3###########)##M##*#XW###########)##S##'##$##*#$###1##L#####$##%##$###\
            #4C#4B##$####4B##)#$7##*#Z2###########)#$=##'#####*#$I##/##R#####$##%##$####4C#4B#####*#%%##/##Q###\
            ##%##$##%####4C#4B#####)#%.##'#4B##)#%7##*#XF###########)#%=##*#XG###########)#%L##*#4F###########&\
            ##;##5##8##-##J##)##>##;##G##$##P##M##M###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.density_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8443],
            &mut |code, x| self.call(code, x, &|one| rt::Block::density(one, t))
        )
    }

    /// The hazard.
    #[inline]
    #[must_use]
    pub fn hazard(&self, t: f64) -> rt::Estimate<2> {
        let program = b"\
            ##%####)$##4##$##2#(:##%##%##%##5#%;#&+##,#'%##/#(7#####'##V##S##,##&##Y##%##V##-#$.##(#$###Y##'#$1\
            #$.##/##%#$7#$4#$1##-#$C##(#$:#$7##&#$F#$.#$.##&#$I##/##/##'#$O#$L#$I##%#$R#$4#$O##&#$U#$F#$O##%#$X\
            #$4#$U##-#%+##(#$[#$X##'#%.##J##/##&#%1#%+#%.##'#%4#%1##%##-#%C##)#%7#%@#$O##%#%F#$4#%C##,#%L##*#%I\
            ##P#$4#$R##,#%R##*##P#%O#%F#%L##-#%U##(#$[#%R##-#%X##)#%7#%.#%U##-#%[##)#%7#%@#%X##,#&(##*##%#&%#%[\
            #%4##'#&+#&(#$C#####'#&.##S##Y##'#&1##V##,##-#&4##)#%7##%#&1##&#&7#&.#&4##&#&:##,##/##'#&=##J#&:##&\
            #&@#%+#&=##&#&C#$.#&7##$#&F#&C#&C##&#&I#$O#&F##-#&L##)#%7#%+#&I##&#&O#%.#&L##'#&R#&O##%##,#&U##*##%\
            #&%#$4#&R##&#&X#&+#&@##%#&[#&U#&X##'#'%#&[#$C##-#'(##)#%7#$.#%+##-#'+##)#%7##J#'(##'#'.#'+#$I##'#'1\
            #%.##/##$#'4##/##/##&#'7#$O#'4##'#':#'7#$I##-#'=##)#%7#%@#':##,#'@##*#%I##P#$4#':##,#'C##*##P#%O#'=\
            #'@##-#'F##)#%7#%U#'C##-#'I##)#%7#%U#'1##-#'L##)#%7#%.#'F##%#'O#'L#'I##-#'R##)#%7#%@#'O##-#'U##)#%7\
            #$F#':##-#'X##)#%7#%+#'U##&#'[#%.#'X##-#(%##)#%7#%+#'1##%#((#'[#(%##'#(+#((##%##,#(.##*##%#&%#'R#(+\
            ##&#(1#&+#'.##%#(4#(.#(1##'#(7#(4#$C#####*##2##)####4B#####)##5##'##%##)##8##*#Z6:&Z><:SR0##*##>##/\
            ##S#####%##%##%####4C#4B#####)##G##*#Z3###########)##M##*#XW###########)##S##'##$##*#$###1##L#####$\
            ##%##$####4C#4B##$####4B##)#$4##'#####*#$:##/##L##$##$##/##$########$#####)#$L##*#Z2###########*#$[\
            ##/##R#####$##%##$####4C#4B#####*#%7##/##Q#####%##$##%####4C#4B#####)#%@##'#4B##)#%I##*#XF#########\
            ##)#%O##*#XG###########)#&%##*#4F###########&##;##5##8##-##J##)##>##;##G##$##P##M##M###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.hazard_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8500],
            &mut |code, x| self.call(code, x, &|one| rt::Block::hazard(one, t))
        )
    }

    /// The mean time to failure.
    #[inline]
    #[must_use]
    pub fn mttf(&self) -> rt::Estimate<2> {
        let program = b"\
            ##%####$Z##2##$##2#%&#####%##$##7#$%#$/##/#%###&##8##5##,#####&##;##/##/##&##A##>##;##-##P##)##D##A\
            ##M##&##S##;##;##&##V##P##S##&#$###Y##;##$#$)#$&##V##$#$,#$##$)##&#$/#$,##8#####$#$2##/##/##&#$5##Y\
            #$2##&#$8##>#$2##-#$D##+#$;##M##A##A##M##&#$G#$8#$D##&#$J##S#$G##&#$M##;#$2##$#$P#$M#$M##&#$S##P#$P\
            ##$#$V#$J#$S##$#$Y#$5#$V##&#%###8#$Y#####*##2##)####4B#####)##5##*#Z0###########)##>##*#Z2#########\
            ##*##D##/##L##%##%##3##%#######4B#####)##M##'#####)##Y##'##%##)#$&##'##'##*#$;##/##L##&##'##S##'###\
            ####4B######\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.mttf_with_value(); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, 0.0, middle, &mut [0.0; 8309],
            &mut |code, x| self.call(code, x, &|one| rt::Block::mttf(one))
        )
    }
}

rt::stored! { both
    /// The parameters of `normal`.
    #[derive(Clone, Copy, Debug, PartialEq)]
    pub struct NormalParameters {
        /// The parameter `mean`.
        pub mean: f64,
        /// The parameter `sigma`.
        pub sigma: f64,
    }
}

impl NormalParameters {
    /// The names of the continuous ones, in the order of the arrays here and of the derivatives.
    pub const NAMES: [&'static str; 2] = ["mean", "sigma"];

    /// The continuous ones.
    #[inline]
    #[must_use]
    pub fn to_array(self) -> [f64; 2] {
        [self.mean, self.sigma]
    }

    /// The same counts and lists, with other values for the continuous ones.
    #[inline]
    #[must_use]
    pub fn with_array(mut self, array: [f64; 2]) -> Self {
        self.mean = array[0];
        self.sigma = array[1];
        self
    }
}

impl Normal {
    /// As `new`, with the parameters by name.
    ///
    /// # Errors
    /// As for `new`.
    #[inline(always)]
    pub fn from_parameters(set: NormalParameters) -> ::core::result::Result<Self, rt::DomainError> {
        Self::new(set.mean, set.sigma)
    }

    /// The parameters that it was made of.
    #[inline]
    #[must_use]
    pub fn parameters(&self) -> NormalParameters {
        NormalParameters { mean: self.mean, sigma: self.sigma }
    }

    /// The block for each of many sets of parameters.
    #[inline]
    #[must_use]
    pub fn sweep<'a>(sets: &'a [NormalParameters]) -> NormalSweep<'a> {
        NormalSweep { sets }
    }
}

impl ::core::cmp::PartialEq for Normal {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.parameters() == other.parameters()
    }
}

/// `normal` for many sets of parameters. Each method writes one number for each set, and NaN for a
/// set outside the domain. It panics if `out` has another length.
#[derive(Clone, Copy, Debug)]
pub struct NormalSweep<'a> {
    sets: &'a [NormalParameters],
}

#[doc(hidden)]
impl rt::Swept<0, 2> for NormalParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [mean, sigma]: [R; 2]) -> R {
        R::normal_cdf((mean - t) * (R::splat(1.0) / sigma))
    }
}

#[doc(hidden)]
impl rt::Swept<1, 2> for NormalParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [mean, sigma]: [R; 2]) -> R {
        let v1 = (mean - t) * (R::splat(1.0) / sigma);
        let normal_cdf_v1 = R::normal_cdf(v1);
        let branch_1 = if !R::all_less(normal_cdf_v1, R::splat(0.5)) {
            [R::normal_cdf(-v1)]
        } else { [t; 1] };
        let v2 = R::select_less(normal_cdf_v1, R::splat(0.5), R::splat(1.0) - normal_cdf_v1, branch_1[0]);
        v2
    }
}

#[doc(hidden)]
impl rt::Swept<2, 2> for NormalParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [mean, sigma]: [R; 2]) -> R {
        let mean_minus_t = mean - t;
        let v1 = mean_minus_t * mean_minus_t * (R::splat(0.5) / (sigma * sigma));
        let v2 = R::splat(rt::pow(2.0 * 3.141592653589793, -0.5)) / sigma;
        R::exp(-v1) * v2
    }
}

#[doc(hidden)]
impl rt::Swept<3, 2> for NormalParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [mean, sigma]: [R; 2]) -> R {
        let mean_minus_t = mean - t;
        let normal_cdf_1 = R::normal_cdf(mean_minus_t * (R::splat(1.0) / sigma));
        let v1 = mean_minus_t * mean_minus_t * (R::splat(0.5) / (sigma * sigma));
        let v2 = R::splat(rt::pow(2.0 * 3.141592653589793, -0.5)) / sigma;
        let v3 = R::exp(-v1) * v2 / normal_cdf_1;
        let v4 = R::select_less(normal_cdf_1, R::splat(1e-280), R::splat(f64::INFINITY), R::splat(0.0));
        let each_1 = rt::refine_lanes(v3, v4, [t, mean, sigma, v3, v4], |[x1, x2, x3, x4, x5]| {
            let array_1 = [x2, x3, x1];
            let results_1 = [rt::refine(&Normal_tables::T0, &array_1, x4, x5, 0.0)];
            [results_1[0]]
        });
        each_1[0]
    }
}

impl NormalSweep<'_> {
    #[inline(always)]
    fn checked(NormalParameters {
        mean, sigma
    }: NormalParameters) -> ::core::result::Result<[f64; 2], rt::DomainError> {
        let mean = rt::nonnegative("mean", mean)?;
        let sigma = rt::nonnegative("sigma", sigma)?;
        if !(0.0 < sigma) {
            return Err(rt::DomainError::new("sigma", sigma, "sigma > 0"));
        }
        Ok([mean, sigma])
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
        rt::sweep(self.sets, out, Normal::from_parameters, |one| rt::Block::mttf(one));
    }
}

/// `normal` with its inputs between two ends. Each method gives a result with its errors.
#[derive(Clone, Copy, Debug)]
pub struct NormalErrors {
    set: NormalParameters,
    ends: rt::Ends<2>,
    middle: ::core::option::Option<NormalGradient>,
}

impl Normal {
    /// Its results with the errors that the ranges in its file give them.
    #[inline]
    #[must_use]
    pub fn errors(&self) -> NormalErrors {
        let ends = rt::Ends([
            [self.mean, self.sigma],
            [self.mean, self.sigma],
        ]);
        NormalErrors::new(self.parameters(), ends)
    }

    /// Its results with their errors, where each continuous parameter may lie anywhere from `low` to `high`.
    ///
    /// # Errors
    /// If a point between them is outside the domain, if `low` is above `high`, or if a count or a list differs.
    #[inline]
    pub fn between(low: NormalParameters, high: NormalParameters) -> ::core::result::Result<NormalErrors, rt::DomainError> {
        let (low, high) = (Self::from_parameters(low)?.parameters(), Self::from_parameters(high)?.parameters());
        let ends = rt::Ends([
            [low.mean, low.sigma],
            [high.mean, high.sigma],
        ]).ordered(NormalErrors::NAMES)?;
        let errors = NormalErrors::new(low, ends);
        Ok(errors)
    }
}

impl NormalErrors {
    /// The inputs, in the order of the shares: the continuous parameters, and then the ranges in the file.
    pub const NAMES: [&'static str; 2] = ["mean", "sigma"];

    #[inline]
    fn at(set: &NormalParameters, x: &[f64]) -> ::core::option::Option<Normal> {
        Normal::new(x[0], x[1]).ok()
    }

    #[inline]
    fn new(set: NormalParameters, ends: rt::Ends<2>) -> Self {
        let middle = Self::at(&set, &ends.middle()).map(|one| one.gradient());
        Self { set, ends, middle }
    }

    #[inline]
    fn call(&self, code: f64, x: &mut [f64], form: &dyn ::core::ops::Fn(&Normal) -> f64) {
        let set = &self.set;
        x[0] = match code as i32 {
            0 => rt::normal_cdf(x[0]),
            1 => rt::max(x[0], x[1]),
            _ => Self::at(set, x).as_ref().map_or(f64::NAN, form),
        };
    }

    /// The reliability.
    #[inline]
    #[must_use]
    pub fn reliability(&self, t: f64) -> rt::Estimate<2> {
        let program = b"\
            ##%####$8##2##$##2#%)#####%##$##;##I#$,##/#%&##%##M##,##%##&##P##M##M#####'##V##S##/##&##Y##M##V##-\
            #$,##(#$###Y#####&#$2##/##/##'#$8#$5#$2##&#$;##P#$8##%#$>#$/#$;##-#$J##(#$A#$>##'#$M##J#$2##&#$P##M\
            #$M##-#%###)#$S#$J#$P##%#%&#$/#%######*##2##)#####$#####)##5##'##%##)##8##*#Z6:&Z><:SR0##*##>##/##S\
            #####%##%##%####4C#4B#####)##G##*#Z3###########)##S##'##$##*#$###/##L#####$##/##$########$#####)#$/\
            ##'#####)#$5##*#Z2###########*#$A##/##R#####$##%##$####4C#4B#####*#$S##/##Q#####%##$##%####4C#4B###\
            ##&##;##5##8##-##J##)##>##;##G###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.reliability_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8312],
            &mut |code, x| self.call(code, x, &|one| rt::Block::reliability(one, t))
        )
    }

    /// The unreliability.
    #[inline]
    #[must_use]
    pub fn unreliability(&self, t: f64) -> rt::Estimate<2> {
        let program = b"\
            ##%####$H##2##$##2#%2##$##%##$##;#$$#$>##/#%/##%##M##,##%##&##P##M##M#####'##V##S##/##&##Y##M##V##-\
            #$,##(#$###Y##%#$/##S#$,##%#$5#$2##Y##-#$8##(#$##$5##,#$>##*#$,#$;#$/#$8#####&#$A##/##/##'#$D#$;#$A\
            ##&#$G##P#$D##%#$J#$2#$G##-#$V##(#$M#$J##'#$Y##J#$A##&#%###M#$Y##-#%/##)#%&#$V#%######*##2##)#####$\
            #####)##5##'##%##)##8##*#Z6:&Z><:SR0##*##>##/##S#####%##%##%####4C#4B#####)##G##*#Z3###########)##S\
            ##'##$##*#$###/##L#####$##/##$########$#####)#$2##'#####)#$;##*#Z2###########*#$M##/##R#####$##%##$\
            ####4C#4B#####*#%&##/##Q#####%##$##%####4C#4B#####&##;##5##8##-##J##)##>##;##G###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.unreliability_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8321],
            &mut |code, x| self.call(code, x, &|one| rt::Block::unreliability(one, t))
        )
    }

    /// The density.
    #[inline]
    #[must_use]
    pub fn density(&self, t: f64) -> rt::Estimate<2> {
        let program = b"\
            ##%####%*##4##$##2#%8##%##%##%##5##[#$;##,#$S##/#%5#####%##M##,##%##&##P##/##/##&##S##M##M##'##Y##V\
            ##P##&#$###S##Y##%#$)#$&#$###-#$5##(#$,#$)##'#$8##J##/##&#$;#$5#$8#####$#$>##M##M##&#$A##Y#$>##-#$M\
            ##)#$D#$5#$A##&#$P#$8#$M##%#$S#$&#$P##$#$V##/##/##&#$Y##Y#$V##'#%##$Y##P##-#%&##)#$D##S#%###-#%)##)\
            #$D#$5#%&##&#%,#$8#%)##'#%/#$8##/##-#%2##)#$D#$5#%/##%#%5#%,#%2#####*##2##)####4B#####)##5##'##%##)\
            ##8##*#Z6:&Z><:SR0##*##>##/##S#####%##%##%####4C#4B#####)##G##*#Z3###########)##V##*#Z2###########)\
            #$&##'#####*#$,##/##R#####$##%##$####4C#4B#####*#$D##/##Q#####%##$##%####4C#4B#####&##;##5##8##-##J\
            ##)##>##;##G###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.density_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8327],
            &mut |code, x| self.call(code, x, &|one| rt::Block::density(one, t))
        )
    }

    /// The hazard.
    #[inline]
    #[must_use]
    pub fn hazard(&self, t: f64) -> rt::Estimate<2> {
        let program = b"\
            ##%####&(##4##$##2#&2##%##%##%##5#$3#$S##,#%;##/#&/#####%##M##,##%##'##S##P##/##&##V##M##S##-#$)##(\
            ##Y##V##&#$,##/##/##&#$/##M##M##'#$5#$2#$,##&#$8#$/#$5##%#$>#$;#$8##-#$J##(#$A#$>##'#$M##J##/##&#$P\
            #$J#$M##'#$S#$P#$)#####$#$V##M##M##&#$Y#$5#$V##-#%,##)#%##$J#$Y##&#%/#$M#%,##&#%2#$P#$S##$#%5#%/#%2\
            ##'#%8#%5#$)##%#%;#$;#%8##'#%>##J#$,##&#%A##M#%>##-#%D##)#%##$J#%A##$#%G##/##/##&#%J#$5#%G##'#%M#%J\
            #$,##-#%P##)#%##$/#%M##-#%S##)#%##$J#%P##&#%V#$M#%S##'#%Y#$M##/##-#&###)#%##$J#%Y##%#&&#%V#&###&#&)\
            #$S#%D##$#&,#&&#&)##'#&/#&,#$)#####*##2##)####4B#####)##5##'##%##)##8##*#Z6:&Z><:SR0##*##>##/##S###\
            ##%##%##%####4C#4B#####)##G##*#Z3###########)##P##'##$##*##Y##/##L#####$##/##$########$#####)#$2##*\
            #Z2###########)#$;##'#####*#$A##/##R#####$##%##$####4C#4B#####*#%###/##Q#####%##$##%####4C#4B#####&\
            ##;##5##8##-##J##)##>##;##G###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.hazard_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8378],
            &mut |code, x| self.call(code, x, &|one| rt::Block::hazard(one, t))
        )
    }

    /// The mean time to failure.
    #[inline]
    #[must_use]
    pub fn mttf(&self) -> rt::Estimate<2> {
        let program = b"\
            ##%####%I##2##$##2#J4#####%##$##>#$$#$M##/#J1##-##V##(##M##,##-#$,##)##Y##V#$)#####'#$/#$)##/##4#$M\
            ##=#$2#$5#$8#$P##$##$#######$J##%#$;##,#$8##&#$>#$/#$;##-#$J##(#$A#$>########&#3+##/##/##'#31#3.#3+\
            ##'#34##J##/##'#37##J#3+##-#3:##(##M##/##-#3=##)##Y#3:#$)##4#4=#$(#$2#$5#3@#4C##$##%#######3I#4:##%\
            #3C##,#3@##&#3F#$/#3C##-#3I##(#$A#3F##&#3L#3C#3C##&#3O#31#3L##%#3R#$2#3O##-#4%##(#3U#3R##&#4(#37#3C\
            ##-#44##)#4+#4%#4(##&#47#44#3=##%#4:#$2#47#####'#J1#4@#3=#####*##2##)####4B#####)##5##'##%##)##8##*\
            #Z6:&Z><:SR0##*##>##/##S#####%##%##%####4C#4B#####)##G##*#Z3###########*##M##/##P#####$#####$####4C\
            #4B#####*##Y##/##L##$##%#####%####4C#4B#####)#$)##'##$##)#$2##'#####)#$5##'#4B##*#$A##/##L#####$##/\
            ##$########$#####)#3.##*#Z2###########*#3U##/##R#####$##%##$####4C#4B#####*#4+##/##Q#####%##$##%###\
            #4C#4B#####&##;##5##8##-##J##)##>##;##G###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.mttf_with_value(); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, 0.0, middle, &mut [0.0; 10432],
            &mut |code, x| self.call(code, x, &|one| rt::Block::mttf(one))
        )
    }
}

rt::stored! { both
    /// The parameters of `inverse_gaussian`.
    #[derive(Clone, Copy, Debug, PartialEq)]
    pub struct InverseGaussianParameters {
        /// The parameter `mean`.
        pub mean: f64,
        /// The parameter `shape`.
        pub shape: f64,
    }
}

impl InverseGaussianParameters {
    /// The names of the continuous ones, in the order of the arrays here and of the derivatives.
    pub const NAMES: [&'static str; 2] = ["mean", "shape"];

    /// The continuous ones.
    #[inline]
    #[must_use]
    pub fn to_array(self) -> [f64; 2] {
        [self.mean, self.shape]
    }

    /// The same counts and lists, with other values for the continuous ones.
    #[inline]
    #[must_use]
    pub fn with_array(mut self, array: [f64; 2]) -> Self {
        self.mean = array[0];
        self.shape = array[1];
        self
    }
}

impl InverseGaussian {
    /// As `new`, with the parameters by name.
    ///
    /// # Errors
    /// As for `new`.
    #[inline(always)]
    pub fn from_parameters(set: InverseGaussianParameters) -> ::core::result::Result<Self, rt::DomainError> {
        Self::new(set.mean, set.shape)
    }

    /// The parameters that it was made of.
    #[inline]
    #[must_use]
    pub fn parameters(&self) -> InverseGaussianParameters {
        InverseGaussianParameters { mean: self.mean, shape: self.shape }
    }

    /// The block for each of many sets of parameters.
    #[inline]
    #[must_use]
    pub fn sweep<'a>(sets: &'a [InverseGaussianParameters]) -> InverseGaussianSweep<'a> {
        InverseGaussianSweep { sets }
    }
}

impl ::core::cmp::PartialEq for InverseGaussian {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.parameters() == other.parameters()
    }
}

/// `inverse_gaussian` for many sets of parameters. Each method writes one number for each set, and NaN for a
/// set outside the domain. It panics if `out` has another length.
#[derive(Clone, Copy, Debug)]
pub struct InverseGaussianSweep<'a> {
    sets: &'a [InverseGaussianParameters],
}

#[doc(hidden)]
impl rt::Swept<0, 2> for InverseGaussianParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [mean, shape]: [R; 2]) -> R {
        let one_over_mean = R::splat(1.0) / mean;
        let v1 = t * one_over_mean;
        let one_plus_v1 = R::splat(1.0) + v1;
        let half_shape = R::splat(0.5) * shape;
        let one_minus_v1 = R::splat(1.0) - v1;
        let shape_over_t = shape / t;
        let sqrt_1 = R::sqrt(shape_over_t);
        let v2 = one_minus_v1 * sqrt_1;
        let sqrt_half = rt::sqrt(0.5);
        let v2_sqrt_half = v2 * R::splat(sqrt_half);
        let neg_v2_sqrt_half = -v2_sqrt_half;
        let branch_1 = if R::any_less(neg_v2_sqrt_half, R::splat(0.0)) {
            let v3 = one_plus_v1 * one_plus_v1;
            let v3_half_shape = v3 * half_shape;
            let v3_half_shape_over_t = v3_half_shape / t;
            let gamma_q_scaled_1 = R::map([R::splat(0.5), v3_half_shape_over_t], |x| rt::gamma_q_scaled(x[0], x[1]));
            let mean_minus_t = mean - t;
            let v4 = mean_minus_t * mean_minus_t;
            let mean_mean = mean * mean;
            let v5 = half_shape / mean_mean;
            let v4_v5 = v4 * v5;
            let v4_v5_over_t = v4_v5 / t;
            let exp_1 = R::exp(-v4_v5_over_t);
            let half_gamma_q_scaled_1 = R::splat(0.5) * gamma_q_scaled_1;
            let product0_1 = R::product0(exp_1, half_gamma_q_scaled_1);
            let normal_cdf_v2 = R::normal_cdf(v2);
            let v6 = normal_cdf_v2 - product0_1;
            [
                v3, v3_half_shape, v3_half_shape_over_t, gamma_q_scaled_1, mean_minus_t, v4,
                mean_mean, v5, v4_v5, v4_v5_over_t, exp_1, half_gamma_q_scaled_1, product0_1,
                normal_cdf_v2, v6
            ]
        } else { [t; 15] };
        let branch_2 = if !R::all_less(neg_v2_sqrt_half, R::splat(0.0)) {
            let v7 = one_plus_v1 * sqrt_1;
            let sqrt_half_v7 = R::splat(sqrt_half) * v7;
            let erfc_scaled_1 = R::erfc_scaled(sqrt_half_v7);
            let erfc_scaled_2 = R::erfc_scaled(neg_v2_sqrt_half);
            let v8 = one_minus_v1 * one_minus_v1;
            let half_shape_v8 = half_shape * v8;
            let half_shape_v8_over_t = half_shape_v8 / t;
            let half_erfc_scaled_2 = R::splat(0.5) * erfc_scaled_2;
            let half_erfc_scaled_1 = R::splat(0.5) * erfc_scaled_1;
            let v9 = half_erfc_scaled_2 - half_erfc_scaled_1;
            let exp_2 = R::exp(-half_shape_v8_over_t);
            let product0_2 = R::product0(v9, exp_2);
            [
                v7, sqrt_half_v7, erfc_scaled_1, erfc_scaled_2, v8, half_shape_v8,
                half_shape_v8_over_t, half_erfc_scaled_2, half_erfc_scaled_1, v9, exp_2, product0_2
            ]
        } else { [t; 12] };
        let v10 = R::select_less(neg_v2_sqrt_half, R::splat(0.0), branch_1[14], branch_2[11]);
        let v11 = R::splat(4.450147717014403e-308) + R::abs(one_over_mean);
        let abs_t = R::abs(t);
        let v12 = R::times_plus(v11, abs_t, R::splat(4.450147717014403e-308) + R::abs(v1));
        let abs_1 = R::abs(one_plus_v1);
        let v12_plus_abs_1 = v12 + abs_1;
        let abs_half_shape = R::abs(half_shape);
        let v13 = R::splat(4.450147717014403e-308) + abs_half_shape;
        let abs_2 = R::abs(one_minus_v1);
        let v12_plus_abs_2 = v12 + abs_2;
        let v14 = R::splat(4.450147717014403e-308) + R::abs(shape_over_t);
        let v15 = R::product0(v14, R::abs(R::splat(0.5) / sqrt_1)) + (R::splat(4.450147717014403e-308) + sqrt_1);
        let abs_v2 = R::abs(v2);
        let v16 = R::splat(4.450147717014403e-308) + abs_v2 + R::times_plus(sqrt_1, v12_plus_abs_2, abs_2 * v15);
        let branch_3 = if R::any_less(neg_v2_sqrt_half, R::splat(0.0)) {
            let v17 = abs_1 * v12_plus_abs_1;
            let abs_3 = R::abs(branch_1[0]);
            let v18 = R::splat(4.450147717014403e-308) + abs_3 + (v17 + v17);
            let v19 = R::splat(4.450147717014403e-308) + R::abs(branch_1[1]);
            let abs_4 = R::abs(branch_1[2]);
            let v20 = (v19 + R::times_plus(v18, abs_half_shape, abs_3 * v13)) / abs_t;
            let v21 = R::times_plus(R::splat(4.0), abs_4, v20 + (R::splat(4.450147717014403e-308) + abs_4));
            let product0_3 = R::product0(branch_1[3], R::splat(0.5) / branch_1[2]);
            let v22 = R::times_plus(R::splat(32.0), R::abs(branch_1[3]), R::splat(4.450147717014403e-308));
            let v23 = R::product0(v21, R::abs(product0_3)) + v22;
            let abs_5 = R::abs(branch_1[4]);
            let abs_5_abs_5 = abs_5 * abs_5;
            let abs_6 = R::abs(branch_1[5]);
            let v24 = R::splat(4.450147717014403e-308) + abs_6 + (abs_5_abs_5 + abs_5_abs_5);
            let abs_7 = R::abs(branch_1[6]);
            let abs_8 = R::abs(branch_1[7]);
            let v25 = R::times_plus(R::splat(4.450147717014403e-308) + abs_7, abs_8, v13);
            let v26 = v25 / abs_7 + (R::splat(4.450147717014403e-308) + abs_8);
            let v27 = R::splat(4.450147717014403e-308) + R::abs(branch_1[8]);
            let v28 = R::splat(4.450147717014403e-308) + R::abs(branch_1[9]);
            let v29 = (v27 + R::times_plus(v24, abs_8, abs_6 * v26)) / abs_t + v28;
            let v30 = R::times_plus(R::splat(2.0), branch_1[10], R::splat(4.450147717014403e-308));
            let abs_9 = R::abs(branch_1[11]);
            let v31 = R::times_plus(R::splat(0.5), v23, R::splat(4.450147717014403e-308) + abs_9);
            let v32 = (R::product0(branch_1[10], v29) + v30) * abs_9;
            let v33 = R::splat(4.450147717014403e-308) + R::abs(branch_1[12]);
            let v34 = R::splat(1.0) - branch_1[13];
            let v35 = R::select_less(branch_1[13], v34, branch_1[13], v34);
            let product0_4 = R::product0(v16, R::abs(v35 * (R::splat(0.8) + abs_v2)));
            let v36 = R::times_plus(R::splat(12.0), R::abs(branch_1[13]), R::splat(4.450147717014403e-308));
            let v37 = v33 + R::times_plus(branch_1[10], v31, v32) + (product0_4 + v36);
            [R::abs(branch_1[14]) + v37]
        } else { [t; 1] };
        let branch_4 = if !R::all_less(neg_v2_sqrt_half, R::splat(0.0)) {
            let v38 = 4.450147717014403e-308 + sqrt_half;
            let abs_10 = R::abs(branch_2[0]);
            let v39 = R::splat(4.450147717014403e-308) + abs_10 + R::times_plus(sqrt_1, v12_plus_abs_1, abs_1 * v15);
            let v40 = R::splat(4.450147717014403e-308) + R::abs(branch_2[1]);
            let v41 = R::splat(2.0) * (branch_2[1] * branch_2[2]) - R::splat(1.1283791670955126);
            let v42 = R::select_less(branch_2[1], R::splat(0.0), v41, branch_2[2] / (R::splat(0.5) + branch_2[1]));
            let product0_5 = R::product0(v40 + R::times_plus(R::splat(v38), abs_10, R::splat(sqrt_half) * v39), R::abs(v42));
            let v43 = R::times_plus(R::splat(8.0), R::abs(branch_2[2]), R::splat(4.450147717014403e-308));
            let v44 = R::splat(4.450147717014403e-308) + R::abs(v2_sqrt_half);
            let v45 = R::times_plus(R::splat(2.0), v2_sqrt_half * branch_2[3], R::splat(1.1283791670955126));
            let v46 = R::select_less(neg_v2_sqrt_half, R::splat(0.0), -v45, branch_2[3] / (R::splat(0.5) - v2_sqrt_half));
            let product0_6 = R::product0(v44 + R::times_plus(R::splat(sqrt_half), v16, abs_v2 * R::splat(v38)), R::abs(v46));
            let v47 = R::times_plus(R::splat(8.0), R::abs(branch_2[3]), R::splat(4.450147717014403e-308));
            let v48 = abs_2 * v12_plus_abs_2;
            let abs_11 = R::abs(branch_2[4]);
            let v49 = R::splat(4.450147717014403e-308) + abs_11 + (v48 + v48);
            let v50 = R::splat(4.450147717014403e-308) + R::abs(branch_2[5]);
            let v51 = v50 + R::times_plus(v13, abs_11, abs_half_shape * v49);
            let v52 = R::splat(4.450147717014403e-308) + R::abs(branch_2[6]);
            let v53 = R::splat(4.450147717014403e-308) + R::abs(branch_2[7]);
            let v54 = R::splat(4.450147717014403e-308) + R::abs(branch_2[8]);
            let abs_12 = R::abs(branch_2[9]);
            let v55 = R::times_plus(R::splat(0.5), product0_6 + v47, v53) + R::times_plus(R::splat(0.5), product0_5 + v43, v54);
            let product0_7 = R::product0(branch_2[10], v51 / abs_t + v52);
            let v56 = R::times_plus(R::splat(2.0), branch_2[10], R::splat(4.450147717014403e-308));
            let v57 = R::splat(4.450147717014403e-308) + R::abs(branch_2[11]);
            let v58 = R::times_plus(branch_2[10], abs_12 + v55, abs_12 * (product0_7 + v56));
            [v57 + v58]
        } else { [t; 1] };
        let v59 = R::select_less(neg_v2_sqrt_half, R::splat(0.0), branch_3[0], branch_4[0]);
        let v60 = R::select_less(R::abs(v10), R::splat(1e-50), R::splat(0.4), R::splat(1.0));
        let v59_v60 = v59 * v60;
        let each_1 = rt::refine_lanes(v10, v59_v60, [
            t, mean, shape, v10, v59_v60
        ], |[x1, x2, x3, x4, x5]| {
            let array_1 = [x2, x3, x1];
            let results_1 = [rt::refine(&InverseGaussian_tables::T0, &array_1, x4, x5, 0.0)];
            [results_1[0]]
        });
        each_1[0]
    }
}

#[doc(hidden)]
impl rt::Swept<1, 2> for InverseGaussianParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [mean, shape]: [R; 2]) -> R {
        let one_over_mean = R::splat(1.0) / mean;
        let v1 = t * one_over_mean;
        let one_plus_v1 = R::splat(1.0) + v1;
        let v2 = one_plus_v1 * one_plus_v1;
        let half_shape = R::splat(0.5) * shape;
        let v2_half_shape = v2 * half_shape;
        let v2_half_shape_over_t = v2_half_shape / t;
        let gamma_q_scaled_1 = R::map([R::splat(0.5), v2_half_shape_over_t], |x| rt::gamma_q_scaled(x[0], x[1]));
        let mean_minus_t = mean - t;
        let v3 = mean_minus_t * mean_minus_t;
        let mean_mean = mean * mean;
        let v4 = half_shape / mean_mean;
        let v3_v4 = v3 * v4;
        let v3_v4_over_t = v3_v4 / t;
        let exp_1 = R::exp(-v3_v4_over_t);
        let half_gamma_q_scaled_1 = R::splat(0.5) * gamma_q_scaled_1;
        let product0_1 = R::product0(exp_1, half_gamma_q_scaled_1);
        let one_minus_v1 = R::splat(1.0) - v1;
        let shape_over_t = shape / t;
        let sqrt_1 = R::sqrt(shape_over_t);
        let v5 = one_minus_v1 * sqrt_1;
        let normal_cdf_v5 = R::normal_cdf(v5);
        let v6 = normal_cdf_v5 - product0_1;
        let sqrt_half = rt::sqrt(0.5);
        let v7 = one_plus_v1 * sqrt_1;
        let sqrt_half_v7 = R::splat(sqrt_half) * v7;
        let erfc_scaled_1 = R::erfc_scaled(sqrt_half_v7);
        let v5_sqrt_half = v5 * R::splat(sqrt_half);
        let neg_v5_sqrt_half = -v5_sqrt_half;
        let erfc_scaled_2 = R::erfc_scaled(neg_v5_sqrt_half);
        let v8 = one_minus_v1 * one_minus_v1;
        let half_shape_v8 = half_shape * v8;
        let half_shape_v8_over_t = half_shape_v8 / t;
        let half_erfc_scaled_2 = R::splat(0.5) * erfc_scaled_2;
        let half_erfc_scaled_1 = R::splat(0.5) * erfc_scaled_1;
        let v9 = half_erfc_scaled_2 - half_erfc_scaled_1;
        let exp_2 = R::exp(-half_shape_v8_over_t);
        let product0_2 = R::product0(v9, exp_2);
        let v10 = R::select_less(neg_v5_sqrt_half, R::splat(0.0), v6, product0_2);
        let abs_product0_1 = R::abs(product0_1);
        let one_minus_v10 = R::splat(1.0) - v10;
        let branch_2 = if !R::all_less(v10, R::splat(0.5)) {
            let v11 = product0_1 - normal_cdf_v5;
            let one_plus_v11 = R::splat(1.0) + v11;
            let abs_1 = R::abs(one_plus_v11);
            let v12 = R::abs(-normal_cdf_v5) + (R::splat(rt::abs(1.0)) + abs_product0_1);
            let v13 = R::splat(0.125) * v12;
            let branch_1 = if !R::all_less(v13, abs_1) {
                let two_shape = R::splat(2.0) * shape;
                let two_shape_over_mean = two_shape / mean;
                let exp_3 = R::exp(-two_shape_over_mean);
                let neg_v7 = -v7;
                let normal_cdf_neg_v7 = R::normal_cdf(neg_v7);
                let neg_v5 = -v5;
                let normal_cdf_neg_v5 = R::normal_cdf(neg_v5);
                let product0_3 = R::product0(exp_3, normal_cdf_neg_v5);
                let v14 = normal_cdf_neg_v7 + product0_3;
                let exp_4 = R::exp(two_shape_over_mean);
                let product0_4 = R::product0(v14, exp_4);
                [
                    two_shape, two_shape_over_mean, exp_3, neg_v7, normal_cdf_neg_v7, neg_v5,
                    normal_cdf_neg_v5, product0_3, v14, exp_4, product0_4
                ]
            } else { [t; 11] };
            let v15 = R::select_less(v13, abs_1, one_plus_v11, branch_1[10]);
            [
                v11, abs_1, v13, branch_1[0], branch_1[1], branch_1[2], branch_1[3], branch_1[4],
                branch_1[5], branch_1[6], branch_1[7], branch_1[8], branch_1[9], branch_1[10], v15
            ]
        } else { [t; 15] };
        let v16 = R::select_less(v10, R::splat(0.5), one_minus_v10, branch_2[14]);
        let v17 = R::splat(4.450147717014403e-308) + R::abs(one_over_mean);
        let abs_t = R::abs(t);
        let v18 = R::times_plus(v17, abs_t, R::splat(4.450147717014403e-308) + R::abs(v1));
        let abs_2 = R::abs(one_plus_v1);
        let v18_plus_abs_2 = v18 + abs_2;
        let v19 = abs_2 * v18_plus_abs_2;
        let abs_v2 = R::abs(v2);
        let v20 = R::splat(4.450147717014403e-308) + abs_v2 + (v19 + v19);
        let abs_half_shape = R::abs(half_shape);
        let v21 = R::splat(4.450147717014403e-308) + abs_half_shape;
        let v22 = R::splat(4.450147717014403e-308) + R::abs(v2_half_shape);
        let v23 = v22 + R::times_plus(v20, abs_half_shape, abs_v2 * v21);
        let abs_3 = R::abs(v2_half_shape_over_t);
        let v24 = v23 / abs_t + (R::splat(4.450147717014403e-308) + abs_3);
        let product0_5 = R::product0(gamma_q_scaled_1, R::splat(0.5) / v2_half_shape_over_t);
        let product0_6 = R::product0(R::times_plus(R::splat(4.0), abs_3, v24), R::abs(product0_5));
        let v25 = R::times_plus(R::splat(32.0), R::abs(gamma_q_scaled_1), R::splat(4.450147717014403e-308));
        let abs_4 = R::abs(mean_minus_t);
        let abs_4_abs_4 = abs_4 * abs_4;
        let abs_v3 = R::abs(v3);
        let v26 = R::splat(4.450147717014403e-308) + abs_v3 + (abs_4_abs_4 + abs_4_abs_4);
        let abs_mean_mean = R::abs(mean_mean);
        let abs_v4 = R::abs(v4);
        let v27 = (R::splat(4.450147717014403e-308) + abs_mean_mean) * abs_v4;
        let v28 = (v21 + v27) / abs_mean_mean + (R::splat(4.450147717014403e-308) + abs_v4);
        let v29 = R::splat(4.450147717014403e-308) + R::abs(v3_v4) + R::times_plus(v26, abs_v4, abs_v3 * v28);
        let v30 = R::splat(4.450147717014403e-308) + R::abs(v3_v4_over_t);
        let v31 = R::product0(exp_1, v29 / abs_t + v30) + R::times_plus(R::splat(2.0), exp_1, R::splat(4.450147717014403e-308));
        let abs_5 = R::abs(half_gamma_q_scaled_1);
        let v32 = R::times_plus(R::splat(0.5), product0_6 + v25, R::splat(4.450147717014403e-308) + abs_5);
        let v33 = R::splat(4.450147717014403e-308) + abs_product0_1 + R::times_plus(v31, abs_5, exp_1 * v32);
        let abs_6 = R::abs(one_minus_v1);
        let v18_plus_abs_6 = v18 + abs_6;
        let v34 = R::splat(4.450147717014403e-308) + R::abs(shape_over_t);
        let v35 = R::product0(v34, R::abs(R::splat(0.5) / sqrt_1)) + (R::splat(4.450147717014403e-308) + sqrt_1);
        let abs_v5 = R::abs(v5);
        let v36 = R::splat(4.450147717014403e-308) + abs_v5 + R::times_plus(sqrt_1, v18_plus_abs_6, abs_6 * v35);
        let v37 = R::splat(1.0) - normal_cdf_v5;
        let v38 = R::select_less(normal_cdf_v5, v37, normal_cdf_v5, v37);
        let product0_7 = R::product0(v36, R::abs(v38 * (R::splat(0.8) + abs_v5)));
        let v39 = R::times_plus(R::splat(12.0), R::abs(normal_cdf_v5), R::splat(4.450147717014403e-308));
        let v40 = v33 + (product0_7 + v39);
        let abs_v7 = R::abs(v7);
        let v41 = R::splat(4.450147717014403e-308) + abs_v7 + R::times_plus(sqrt_1, v18_plus_abs_2, abs_2 * v35);
        let branch_4 = if R::any_less(v10, R::splat(0.5)) {
            let branch_3 = if !R::all_less(neg_v5_sqrt_half, R::splat(0.0)) {
                let v42 = 4.450147717014403e-308 + sqrt_half;
                let v43 = R::splat(4.450147717014403e-308) + R::abs(sqrt_half_v7);
                let v44 = R::splat(2.0) * (sqrt_half_v7 * erfc_scaled_1) - R::splat(1.1283791670955126);
                let v45 = R::select_less(sqrt_half_v7, R::splat(0.0), v44, erfc_scaled_1 / (R::splat(0.5) + sqrt_half_v7));
                let product0_8 = R::product0(v43 + R::times_plus(R::splat(v42), abs_v7, R::splat(sqrt_half) * v41), R::abs(v45));
                let v46 = R::times_plus(R::splat(8.0), R::abs(erfc_scaled_1), R::splat(4.450147717014403e-308));
                let v47 = R::splat(4.450147717014403e-308) + R::abs(v5_sqrt_half);
                let v48 = R::times_plus(R::splat(2.0), v5_sqrt_half * erfc_scaled_2, R::splat(1.1283791670955126));
                let v49 = R::select_less(neg_v5_sqrt_half, R::splat(0.0), -v48, erfc_scaled_2 / (R::splat(0.5) - v5_sqrt_half));
                let product0_9 = R::product0(v47 + R::times_plus(R::splat(sqrt_half), v36, abs_v5 * R::splat(v42)), R::abs(v49));
                let v50 = R::times_plus(R::splat(8.0), R::abs(erfc_scaled_2), R::splat(4.450147717014403e-308));
                let v51 = abs_6 * v18_plus_abs_6;
                let abs_v8 = R::abs(v8);
                let v52 = R::splat(4.450147717014403e-308) + abs_v8 + (v51 + v51);
                let v53 = R::splat(4.450147717014403e-308) + R::abs(half_shape_v8);
                let v54 = v53 + R::times_plus(v21, abs_v8, abs_half_shape * v52);
                let v55 = R::splat(4.450147717014403e-308) + R::abs(half_shape_v8_over_t);
                let v56 = R::splat(4.450147717014403e-308) + R::abs(half_erfc_scaled_2);
                let v57 = R::splat(4.450147717014403e-308) + R::abs(half_erfc_scaled_1);
                let abs_v9 = R::abs(v9);
                let v58 = R::times_plus(R::splat(0.5), product0_9 + v50, v56) + R::times_plus(R::splat(0.5), product0_8 + v46, v57);
                let v59 = R::product0(exp_2, v54 / abs_t + v55) + R::times_plus(R::splat(2.0), exp_2, R::splat(4.450147717014403e-308));
                let v60 = R::splat(4.450147717014403e-308) + R::abs(product0_2);
                let v61 = v60 + R::times_plus(exp_2, abs_v9 + v58, abs_v9 * v59);
                [v61]
            } else { [t; 1] };
            let v62 = R::select_less(neg_v5_sqrt_half, R::splat(0.0), R::abs(v6) + v40, branch_3[0]);
            [v62 + R::abs(one_minus_v10)]
        } else { [t; 1] };
        let branch_6 = if !R::all_less(v10, R::splat(0.5)) {
            let v63 = branch_2[1] + (v40 + R::abs(branch_2[0]));
            let branch_5 = if !R::all_less(branch_2[2], branch_2[1]) {
                let v64 = R::splat(4.450147717014403e-308) + R::abs(branch_2[3]);
                let v65 = R::splat(4.450147717014403e-308) + R::abs(branch_2[4]);
                let v66 = v64 / R::abs(mean) + v65;
                let v67 = R::times_plus(R::splat(2.0), branch_2[5], R::splat(4.450147717014403e-308));
                let v68 = R::splat(1.0) - branch_2[7];
                let v69 = R::select_less(branch_2[7], v68, branch_2[7], v68);
                let abs_7 = R::abs(v69 * (R::splat(0.8) + R::abs(branch_2[6])));
                let v70 = R::times_plus(R::splat(12.0), R::abs(branch_2[7]), R::splat(4.450147717014403e-308));
                let v71 = R::splat(1.0) - branch_2[9];
                let v72 = R::select_less(branch_2[9], v71, branch_2[9], v71);
                let abs_8 = R::abs(v72 * (R::splat(0.8) + R::abs(branch_2[8])));
                let abs_9 = R::abs(branch_2[9]);
                let v73 = R::product0(v36, abs_8) + R::times_plus(R::splat(12.0), abs_9, R::splat(4.450147717014403e-308));
                let v74 = (R::product0(branch_2[5], v66) + v67) * abs_9;
                let v75 = R::splat(4.450147717014403e-308) + R::abs(branch_2[10]);
                let abs_10 = R::abs(branch_2[11]);
                let v76 = R::product0(v41, abs_7) + v70 + (v75 + R::times_plus(branch_2[5], v73, v74));
                let v77 = R::times_plus(R::splat(2.0), branch_2[12], R::splat(4.450147717014403e-308));
                let v78 = abs_10 * (R::product0(branch_2[12], v66) + v77);
                let v79 = R::splat(4.450147717014403e-308) + R::abs(branch_2[13]);
                let v80 = v79 + R::times_plus(branch_2[12], abs_10 + v76, v78);
                [v80]
            } else { [t; 1] };
            let v81 = R::select_less(branch_2[2], branch_2[1], v63, branch_5[0]);
            [v81]
        } else { [t; 1] };
        let v82 = R::select_less(v10, R::splat(0.5), branch_4[0], branch_6[0]);
        let v83 = R::select_less(R::abs(v16), R::splat(1e-50), R::splat(0.4), R::splat(1.0));
        let v82_v83 = v82 * v83;
        let each_1 = rt::refine_lanes(v16, v82_v83, [
            t, mean, shape, v16, v82_v83
        ], |[x1, x2, x3, x4, x5]| {
            let array_1 = [x2, x3, x1];
            let results_1 = [rt::refine(&InverseGaussian_tables::T1, &array_1, x4, x5, 0.0)];
            [results_1[0]]
        });
        each_1[0]
    }
}

#[doc(hidden)]
impl rt::Swept<2, 2> for InverseGaussianParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [mean, shape]: [R; 2]) -> R {
        let one_over_mean = R::splat(1.0) / mean;
        let v1 = t * one_over_mean;
        let half_shape = R::splat(0.5) * shape;
        let one_minus_v1 = R::splat(1.0) - v1;
        let v2 = one_minus_v1 * one_minus_v1;
        let half_shape_v2 = half_shape * v2;
        let half_shape_v2_over_t = half_shape_v2 / t;
        let exp_1 = R::exp(-half_shape_v2_over_t);
        let sqrt_shape = R::sqrt(shape);
        let v3 = 2.0 * 3.141592653589793;
        let pow_1 = rt::pow(v3, -0.5);
        let pow_2 = R::pow(t, R::splat(-1.5));
        let sqrt_shape_pow_1 = sqrt_shape * R::splat(pow_1);
        let product0_1 = R::product0(exp_1, pow_2);
        let product0_2 = R::product0(sqrt_shape_pow_1, product0_1);
        let v4 = R::splat(4.450147717014403e-308) + R::abs(one_over_mean);
        let abs_t = R::abs(t);
        let v5 = R::times_plus(v4, abs_t, R::splat(4.450147717014403e-308) + R::abs(v1));
        let abs_half_shape = R::abs(half_shape);
        let abs_1 = R::abs(one_minus_v1);
        let v6 = abs_1 * (v5 + abs_1);
        let abs_v2 = R::abs(v2);
        let v7 = R::splat(4.450147717014403e-308) + abs_v2 + (v6 + v6);
        let v8 = (R::splat(4.450147717014403e-308) + abs_half_shape) * abs_v2;
        let v9 = R::splat(4.450147717014403e-308) + R::abs(half_shape_v2);
        let v10 = R::splat(4.450147717014403e-308) + R::abs(half_shape_v2_over_t);
        let v11 = (v9 + R::times_plus(abs_half_shape, v7, v8)) / abs_t + v10;
        let v12 = R::product0(exp_1, v11) + R::times_plus(R::splat(2.0), exp_1, R::splat(4.450147717014403e-308));
        let product0_3 = rt::product0(v3 + (4.450147717014403e-308 + rt::abs(v3)), rt::abs(rt::product0(pow_1, 0.5 / v3)));
        let abs_pow_1 = rt::abs(pow_1);
        let v13 = product0_3 + (4.450147717014403e-308 + 2.0 * abs_pow_1);
        let abs_pow_2 = R::abs(pow_2);
        let v14 = (R::splat(4.450147717014403e-308) + sqrt_shape) * R::splat(abs_pow_1);
        let abs_sqrt_shape_pow_1 = R::abs(sqrt_shape_pow_1);
        let v15 = R::splat(4.450147717014403e-308) + abs_sqrt_shape_pow_1;
        let v16 = exp_1 * R::times_plus(R::splat(2.0), abs_pow_2, R::splat(4.450147717014403e-308));
        let abs_product0_1 = R::abs(product0_1);
        let v17 = R::splat(4.450147717014403e-308) + abs_product0_1 + R::times_plus(v12, abs_pow_2, v16);
        let v18 = (v15 + R::times_plus(sqrt_shape, R::splat(v13), v14)) * abs_product0_1;
        let abs_product0_2 = R::abs(product0_2);
        let v19 = R::splat(4.450147717014403e-308) + abs_product0_2 + R::times_plus(abs_sqrt_shape_pow_1, v17, v18);
        let v20 = R::select_less(abs_product0_2, R::splat(1e-50), R::splat(0.4), R::splat(1.0));
        let v19_v20 = v19 * v20;
        let each_1 = rt::refine_lanes(product0_2, v19_v20, [
            t, mean, shape, product0_2, v19_v20
        ], |[x1, x2, x3, x4, x5]| {
            let array_1 = [x2, x3, x1];
            let results_1 = [rt::refine(&InverseGaussian_tables::T2, &array_1, x4, x5, 0.0)];
            [results_1[0]]
        });
        each_1[0]
    }
}

#[doc(hidden)]
impl rt::Swept<3, 2> for InverseGaussianParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [mean, shape]: [R; 2]) -> R {
        let one_over_mean = R::splat(1.0) / mean;
        let v1 = t * one_over_mean;
        let one_plus_v1 = R::splat(1.0) + v1;
        let half_shape = R::splat(0.5) * shape;
        let one_minus_v1 = R::splat(1.0) - v1;
        let shape_over_t = shape / t;
        let sqrt_1 = R::sqrt(shape_over_t);
        let v2 = one_minus_v1 * sqrt_1;
        let sqrt_half = rt::sqrt(0.5);
        let v2_sqrt_half = v2 * R::splat(sqrt_half);
        let neg_v2_sqrt_half = -v2_sqrt_half;
        let v3 = one_minus_v1 * one_minus_v1;
        let half_shape_v3 = half_shape * v3;
        let half_shape_v3_over_t = half_shape_v3 / t;
        let exp_1 = R::exp(-half_shape_v3_over_t);
        let branch_1 = if R::any_less(neg_v2_sqrt_half, R::splat(0.0)) {
            let v4 = one_plus_v1 * one_plus_v1;
            let v4_half_shape = v4 * half_shape;
            let v4_half_shape_over_t = v4_half_shape / t;
            let gamma_q_scaled_1 = R::map([R::splat(0.5), v4_half_shape_over_t], |x| rt::gamma_q_scaled(x[0], x[1]));
            let mean_minus_t = mean - t;
            let v5 = mean_minus_t * mean_minus_t;
            let mean_mean = mean * mean;
            let v6 = half_shape / mean_mean;
            let v5_v6 = v5 * v6;
            let v5_v6_over_t = v5_v6 / t;
            let exp_2 = R::exp(-v5_v6_over_t);
            let half_gamma_q_scaled_1 = R::splat(0.5) * gamma_q_scaled_1;
            let product0_1 = R::product0(exp_2, half_gamma_q_scaled_1);
            let normal_cdf_v2 = R::normal_cdf(v2);
            let v7 = normal_cdf_v2 - product0_1;
            [
                v4, v4_half_shape, v4_half_shape_over_t, gamma_q_scaled_1, mean_minus_t, v5,
                mean_mean, v6, v5_v6, v5_v6_over_t, exp_2, half_gamma_q_scaled_1, product0_1,
                normal_cdf_v2, v7
            ]
        } else { [t; 15] };
        let branch_2 = if !R::all_less(neg_v2_sqrt_half, R::splat(0.0)) {
            let v8 = one_plus_v1 * sqrt_1;
            let sqrt_half_v8 = R::splat(sqrt_half) * v8;
            let erfc_scaled_1 = R::erfc_scaled(sqrt_half_v8);
            let erfc_scaled_2 = R::erfc_scaled(neg_v2_sqrt_half);
            let half_erfc_scaled_2 = R::splat(0.5) * erfc_scaled_2;
            let half_erfc_scaled_1 = R::splat(0.5) * erfc_scaled_1;
            let v9 = half_erfc_scaled_2 - half_erfc_scaled_1;
            let product0_2 = R::product0(v9, exp_1);
            [
                v8, sqrt_half_v8, erfc_scaled_1, erfc_scaled_2, half_erfc_scaled_2,
                half_erfc_scaled_1, v9, product0_2
            ]
        } else { [t; 8] };
        let v10 = R::select_less(neg_v2_sqrt_half, R::splat(0.0), branch_1[14], branch_2[7]);
        let sqrt_shape = R::sqrt(shape);
        let v11 = 2.0 * 3.141592653589793;
        let pow_1 = rt::pow(v11, -0.5);
        let pow_2 = R::pow(t, R::splat(-1.5));
        let sqrt_shape_pow_1 = sqrt_shape * R::splat(pow_1);
        let product0_3 = R::product0(exp_1, pow_2);
        let product0_4 = R::product0(sqrt_shape_pow_1, product0_3);
        let product0_4_over_v10 = product0_4 / v10;
        let v12 = R::splat(4.450147717014403e-308) + R::abs(one_over_mean);
        let abs_t = R::abs(t);
        let v13 = R::times_plus(v12, abs_t, R::splat(4.450147717014403e-308) + R::abs(v1));
        let abs_1 = R::abs(one_plus_v1);
        let v13_plus_abs_1 = v13 + abs_1;
        let abs_half_shape = R::abs(half_shape);
        let v14 = R::splat(4.450147717014403e-308) + abs_half_shape;
        let abs_2 = R::abs(one_minus_v1);
        let v13_plus_abs_2 = v13 + abs_2;
        let v15 = R::splat(4.450147717014403e-308) + R::abs(shape_over_t);
        let v16 = R::product0(v15, R::abs(R::splat(0.5) / sqrt_1)) + (R::splat(4.450147717014403e-308) + sqrt_1);
        let abs_v2 = R::abs(v2);
        let v17 = R::splat(4.450147717014403e-308) + abs_v2 + R::times_plus(sqrt_1, v13_plus_abs_2, abs_2 * v16);
        let v18 = abs_2 * v13_plus_abs_2;
        let abs_v3 = R::abs(v3);
        let v19 = R::splat(4.450147717014403e-308) + abs_v3 + (v18 + v18);
        let v20 = R::splat(4.450147717014403e-308) + R::abs(half_shape_v3);
        let v21 = v20 + R::times_plus(v14, abs_v3, abs_half_shape * v19);
        let v22 = R::splat(4.450147717014403e-308) + R::abs(half_shape_v3_over_t);
        let v23 = R::product0(exp_1, v21 / abs_t + v22) + R::times_plus(R::splat(2.0), exp_1, R::splat(4.450147717014403e-308));
        let branch_3 = if R::any_less(neg_v2_sqrt_half, R::splat(0.0)) {
            let v24 = abs_1 * v13_plus_abs_1;
            let abs_3 = R::abs(branch_1[0]);
            let v25 = R::splat(4.450147717014403e-308) + abs_3 + (v24 + v24);
            let v26 = R::splat(4.450147717014403e-308) + R::abs(branch_1[1]);
            let abs_4 = R::abs(branch_1[2]);
            let v27 = (v26 + R::times_plus(v25, abs_half_shape, abs_3 * v14)) / abs_t;
            let v28 = R::times_plus(R::splat(4.0), abs_4, v27 + (R::splat(4.450147717014403e-308) + abs_4));
            let product0_5 = R::product0(branch_1[3], R::splat(0.5) / branch_1[2]);
            let v29 = R::times_plus(R::splat(32.0), R::abs(branch_1[3]), R::splat(4.450147717014403e-308));
            let v30 = R::product0(v28, R::abs(product0_5)) + v29;
            let abs_5 = R::abs(branch_1[4]);
            let abs_5_abs_5 = abs_5 * abs_5;
            let abs_6 = R::abs(branch_1[5]);
            let v31 = R::splat(4.450147717014403e-308) + abs_6 + (abs_5_abs_5 + abs_5_abs_5);
            let abs_7 = R::abs(branch_1[6]);
            let abs_8 = R::abs(branch_1[7]);
            let v32 = R::times_plus(R::splat(4.450147717014403e-308) + abs_7, abs_8, v14);
            let v33 = v32 / abs_7 + (R::splat(4.450147717014403e-308) + abs_8);
            let v34 = R::splat(4.450147717014403e-308) + R::abs(branch_1[8]);
            let v35 = R::splat(4.450147717014403e-308) + R::abs(branch_1[9]);
            let v36 = (v34 + R::times_plus(v31, abs_8, abs_6 * v33)) / abs_t + v35;
            let v37 = R::times_plus(R::splat(2.0), branch_1[10], R::splat(4.450147717014403e-308));
            let abs_9 = R::abs(branch_1[11]);
            let v38 = R::times_plus(R::splat(0.5), v30, R::splat(4.450147717014403e-308) + abs_9);
            let v39 = (R::product0(branch_1[10], v36) + v37) * abs_9;
            let v40 = R::splat(4.450147717014403e-308) + R::abs(branch_1[12]);
            let v41 = R::splat(1.0) - branch_1[13];
            let v42 = R::select_less(branch_1[13], v41, branch_1[13], v41);
            let product0_6 = R::product0(v17, R::abs(v42 * (R::splat(0.8) + abs_v2)));
            let v43 = R::times_plus(R::splat(12.0), R::abs(branch_1[13]), R::splat(4.450147717014403e-308));
            let v44 = v40 + R::times_plus(branch_1[10], v38, v39) + (product0_6 + v43);
            [R::abs(branch_1[14]) + v44]
        } else { [t; 1] };
        let branch_4 = if !R::all_less(neg_v2_sqrt_half, R::splat(0.0)) {
            let v45 = 4.450147717014403e-308 + sqrt_half;
            let abs_10 = R::abs(branch_2[0]);
            let v46 = R::splat(4.450147717014403e-308) + abs_10 + R::times_plus(sqrt_1, v13_plus_abs_1, abs_1 * v16);
            let v47 = R::splat(4.450147717014403e-308) + R::abs(branch_2[1]);
            let v48 = R::splat(2.0) * (branch_2[1] * branch_2[2]) - R::splat(1.1283791670955126);
            let v49 = R::select_less(branch_2[1], R::splat(0.0), v48, branch_2[2] / (R::splat(0.5) + branch_2[1]));
            let product0_7 = R::product0(v47 + R::times_plus(R::splat(v45), abs_10, R::splat(sqrt_half) * v46), R::abs(v49));
            let v50 = R::times_plus(R::splat(8.0), R::abs(branch_2[2]), R::splat(4.450147717014403e-308));
            let v51 = R::splat(4.450147717014403e-308) + R::abs(v2_sqrt_half);
            let v52 = R::times_plus(R::splat(2.0), v2_sqrt_half * branch_2[3], R::splat(1.1283791670955126));
            let v53 = R::select_less(neg_v2_sqrt_half, R::splat(0.0), -v52, branch_2[3] / (R::splat(0.5) - v2_sqrt_half));
            let product0_8 = R::product0(v51 + R::times_plus(R::splat(sqrt_half), v17, abs_v2 * R::splat(v45)), R::abs(v53));
            let v54 = R::times_plus(R::splat(8.0), R::abs(branch_2[3]), R::splat(4.450147717014403e-308));
            let v55 = R::splat(4.450147717014403e-308) + R::abs(branch_2[4]);
            let v56 = R::splat(4.450147717014403e-308) + R::abs(branch_2[5]);
            let abs_11 = R::abs(branch_2[6]);
            let v57 = R::times_plus(R::splat(0.5), product0_8 + v54, v55) + R::times_plus(R::splat(0.5), product0_7 + v50, v56);
            let v58 = R::splat(4.450147717014403e-308) + R::abs(branch_2[7]);
            let v59 = v58 + R::times_plus(exp_1, abs_11 + v57, abs_11 * v23);
            [v59]
        } else { [t; 1] };
        let v60 = R::select_less(neg_v2_sqrt_half, R::splat(0.0), branch_3[0], branch_4[0]);
        let v61 = v11 + (4.450147717014403e-308 + rt::abs(v11));
        let product0_9 = rt::product0(v61, rt::abs(rt::product0(pow_1, 0.5 / v11)));
        let abs_pow_1 = rt::abs(pow_1);
        let v62 = product0_9 + (4.450147717014403e-308 + 2.0 * abs_pow_1);
        let abs_pow_2 = R::abs(pow_2);
        let v63 = (R::splat(4.450147717014403e-308) + sqrt_shape) * R::splat(abs_pow_1);
        let abs_sqrt_shape_pow_1 = R::abs(sqrt_shape_pow_1);
        let v64 = R::splat(4.450147717014403e-308) + abs_sqrt_shape_pow_1;
        let v65 = exp_1 * R::times_plus(R::splat(2.0), abs_pow_2, R::splat(4.450147717014403e-308));
        let abs_product0_3 = R::abs(product0_3);
        let v66 = R::splat(4.450147717014403e-308) + abs_product0_3 + R::times_plus(v23, abs_pow_2, v65);
        let v67 = (v64 + R::times_plus(sqrt_shape, R::splat(v62), v63)) * abs_product0_3;
        let v68 = R::splat(4.450147717014403e-308) + R::abs(product0_4);
        let abs_12 = R::abs(product0_4_over_v10);
        let v69 = R::times_plus(v60, abs_12, v68 + R::times_plus(abs_sqrt_shape_pow_1, v66, v67));
        let v70 = v69 / R::abs(v10) + (R::splat(4.450147717014403e-308) + abs_12);
        let v71 = v70 * (R::select_less(abs_12, R::splat(1e-50), R::splat(0.4), R::splat(1.0)));
        let each_1 = rt::refine_lanes(product0_4_over_v10, v71, [
            t, mean, shape, product0_4_over_v10, v71
        ], |[x1, x2, x3, x4, x5]| {
            let array_1 = [x2, x3, x1];
            let results_1 = [rt::refine(&InverseGaussian_tables::T3, &array_1, x4, x5, 0.0)];
            [results_1[0]]
        });
        each_1[0]
    }
}

impl InverseGaussianSweep<'_> {
    #[inline(always)]
    fn checked(InverseGaussianParameters {
        mean, shape
    }: InverseGaussianParameters) -> ::core::result::Result<[f64; 2], rt::DomainError> {
        let mean = rt::nonnegative("mean", mean)?;
        let shape = rt::nonnegative("shape", shape)?;
        if !(0.0 < mean) {
            return Err(rt::DomainError::new("mean", mean, "mean > 0"));
        }
        if !(0.0 < shape) {
            return Err(rt::DomainError::new("shape", shape, "shape > 0"));
        }
        Ok([mean, shape])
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
        rt::sweep(self.sets, out, InverseGaussian::from_parameters, |one| rt::Block::mttf(one));
    }
}

/// `inverse_gaussian` with its inputs between two ends. Each method gives a result with its errors.
#[derive(Clone, Copy, Debug)]
pub struct InverseGaussianErrors {
    set: InverseGaussianParameters,
    ends: rt::Ends<2>,
    middle: ::core::option::Option<InverseGaussianGradient>,
}

impl InverseGaussian {
    /// Its results with the errors that the ranges in its file give them.
    #[inline]
    #[must_use]
    pub fn errors(&self) -> InverseGaussianErrors {
        let ends = rt::Ends([
            [self.mean, self.shape],
            [self.mean, self.shape],
        ]);
        InverseGaussianErrors::new(self.parameters(), ends)
    }

    /// Its results with their errors, where each continuous parameter may lie anywhere from `low` to `high`.
    ///
    /// # Errors
    /// If a point between them is outside the domain, if `low` is above `high`, or if a count or a list differs.
    #[inline]
    pub fn between(low: InverseGaussianParameters, high: InverseGaussianParameters) -> ::core::result::Result<InverseGaussianErrors, rt::DomainError> {
        let (low, high) = (Self::from_parameters(low)?.parameters(), Self::from_parameters(high)?.parameters());
        let ends = rt::Ends([
            [low.mean, low.shape],
            [high.mean, high.shape],
        ]).ordered(InverseGaussianErrors::NAMES)?;
        let errors = InverseGaussianErrors::new(low, ends);
        Ok(errors)
    }
}

impl InverseGaussianErrors {
    /// The inputs, in the order of the shares: the continuous parameters, and then the ranges in the file.
    pub const NAMES: [&'static str; 2] = ["mean", "shape"];

    #[inline]
    fn at(set: &InverseGaussianParameters, x: &[f64]) -> ::core::option::Option<InverseGaussian> {
        InverseGaussian::new(x[0], x[1]).ok()
    }

    #[inline]
    fn new(set: InverseGaussianParameters, ends: rt::Ends<2>) -> Self {
        let middle = Self::at(&set, &ends.middle()).map(|one| one.gradient());
        Self { set, ends, middle }
    }

    #[inline]
    fn call(&self, code: f64, x: &mut [f64], form: &dyn ::core::ops::Fn(&InverseGaussian) -> f64) {
        let set = &self.set;
        x[0] = match code as i32 {
            0 => rt::sqrt(x[0]),
            1 => rt::gamma_q_scaled(x[0], x[1]),
            2 => rt::normal_cdf(x[0]),
            3 => rt::erfc_scaled(x[0]),
            4 => rt::max(x[0], x[1]),
            _ => Self::at(set, x).as_ref().map_or(f64::NAN, form),
        };
    }

    /// The reliability.
    #[inline]
    #[must_use]
    pub fn reliability(&self, t: f64) -> rt::Estimate<2> {
        let program = b"\
            ##%####(A##2##$##2#(J#####%##$#$9#&S#'A##/#(G##'#$1#$.##,##&#$4##%#$1##$#$7#$.#$4##&#$:#$7#$7##%#$=\
            ##,##%##&#$@#$=#$=##&#$C##,##,##%#$F#$.#$4##&#$I#$F#$F##-#$L##)##F##%##R##$#$O##%##,##&#$R#$L#$O##&\
            #$U#$O#$O##&#$X##,##[##-#$[##(##5##%#####&#%%##@##/##&#%(#$:#%%##'#%+#%(##%##-#%;##)#%.##@#%+##'#%>\
            #%%#$C##&#%A#$@#%>##'#%D#%A##%##%#%J#%G#%D##-#%V##(#%M#%J##&#%Y##@#%;##-#&,##)#&##%V#%Y##'#&/##/##%\
            ##-#&2##(##5#&/##&#&5#$F#&2##-#&A##(#&8#&5##%#&D#&A#&,##&#&G#$7#&2##&#&J##C#&G##-#&V##(#&M#&J##&#&Y\
            #&5##C##%#'##%G#&Y##-#'&##(#&M#'###&#')#%%#$I##'#',#')##%##%#'/#%G#',##&#'2##@#'&##&#'5##@#&V##%#'8\
            #'2#'5##-#';##(#%M#'/##-#'>##)#&##'8#';##,#'A##*#'##%G#&D#'>#####&#'D##X##/##'#'G#'D##,##-#'J##(##5\
            ##/##&#'M##C#'J##-#'P##)#&##$R#'M##'#'S#'P##,##-#'V##(#&M#'S##&#'Y#%>#$U##'#(##'Y##%##-#(&##)##F##/\
            ##R##&#()#(&#$(##&#(,#'J#$+##&#(/#'V#$[##&#(2#(,#(/##%#(5#$X#(2##%#(8#'G#(###-#(;##(#%M#(8##&#(>#$L\
            #(5##-#(A##)#&##(;#(>##-#(D##)#&##()#(A##'#(G#(D##,#####*##2##)#####$#####*##5##1##L#####$##$##$###\
            #4C#4B##$####4B##)##@##*#Z2###########*##F##/##S#####%##%##%####4C#4B#####)##O##*#Z6:&Z><:SR0##)##R\
            ##*#Z3###########)##X##'##%##)#$.##'##$##*#%.##3##N##$##%##C##$##'####4B##%####4B####4B##)#%G##'###\
            ##*#%M##/##R#####$##%##$####4C#4B#####*#&###/##Q#####%##$##%####4C#4B#####*#&8##/##L##%##$##/##$###\
            #####$#####*#&M##/##M##&##$##+##$#######4B#####-##C##(##5##@##-##U##)##F##O##R##-##[##(##5##X##-#$%\
            ##(##5##O##&#$(##@##U##&#$+##X#$%###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.reliability_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8516],
            &mut |code, x| self.call(code, x, &|one| rt::Block::reliability(one, t))
        )
    }

    /// The unreliability.
    #[inline]
    #[must_use]
    pub fn unreliability(&self, t: f64) -> rt::Estimate<2> {
        let program = b"\
            ##%####*<##2##$##2#*,##$##%##$#$9#(R#)&##/#*)##'#$=##O##,##&#$@##%#$=##$#$C##O#$@##&#$F#$C#$C##%#$I\
            ##,##%##&#$L#$I#$I##&#$O##,##,##%#$R##O#$@##&#$U#$R#$R##-#$X##)##U##%#$(##$#$[##%##,##&#%%#$X#$[##&\
            #%(#$[#$[##&#%+##,#$1##-#%.##(##5##%#####&#%1##@##/##&#%4#$F#%1##'#%7#%4##%##-#%G##)#%:##@#%7##&#%J\
            #$.##/##'#%M#%J##,##'#%P#%1#$O##&#%S#$L#%P##'#%V#%S##%##%#&##%Y#%V##-#&/##(#&&#&###&#&2##@#%G##-#&>\
            ##)#&5#&/#&2##'#&A##/##%##-#&D##(##5#&A##&#&G#$R#&D##-#&S##(#&J#&G##%#&V#&S#&>##&#&Y#$C#&D##&#'###C\
            #&Y##-#'/##(#'&#'###&#'2#&G##C##%#'5#%Y#'2##-#'8##(#'&#'5##&#';#%1#$U##'#'>#';##%##%#'A#%Y#'>##&#'D\
            ##@#'8##&#'G##@#'/##%#'J#'D#'G##-#'M##(#&&#'A##-#'P##)#&5#'J#'M##,#'S##*#'5#%Y#&V#'P##%#'V#%Y#&S##%\
            #'Y#&>#&S##$#(###O#'Y##%#(&#%Y#%M##-#()##(#&&#(&##%#(,#%Y#&Y##-#(/##(#&J#(,##%#(2#%Y#&G##-#(5##(#&J\
            #(2##-#(8##)#&5#()#(5##$#(;#(/#(8##-#(>##(#&&#%M##-#(A##)#&5#(;#(>##-#(D##(##F#&>##-#(G##(##F#'V##-\
            #(J##(##F#(###$#(M##R#(D##$#(P#(G#(M##&#(V#(S#(P##,#(Y##*#(V#(J#(##(A##%#)###O#'S##,#)&##*#'S##@#)#\
            #(Y#####-#))##(##5##/##&#),##C#))##-#)/##)#&5#%%#),##'#)2#)/##,##-#)5##(#'&#)2##&#)8#%P#%(##'#);#)8\
            ##%##-#)>##)##U##/#$(##&#)A#)>#$7##&#)D#))#$:##&#)G#)5#%.##&#)J#)D#)G##%#)M#%+#)J##%#)P#%M#);##-#)S\
            ##(#&&#)P##&#)V#$X#)M##-#)Y##)#&5#)S#)V##-#*###)#&5#)A#)Y##'#*&#*###,##%#*)#%Y#*&#####*##2##)#####$\
            #####*##5##1##L#####$##$##$####4C#4B##$####4B##)##@##*#Z2###########*##F##/##P#####$#####$####4C#4B\
            #####)##O##'##$##*##U##/##S#####%##%##%####4C#4B#####)#$%##*#Z6:&Z><:SR0##)#$(##*#Z3###########)#$.\
            ##'##%##*#%:##3##N##$##%##C##$##'####4B##%####4B####4B##)#%Y##'#####*#&&##/##R#####$##%##$####4C#4B\
            #####*#&5##/##Q#####%##$##%####4C#4B#####*#&J##/##L##%##$##/##$########$#####*#'&##/##M##&##$##+##$\
            #######4B#####)#(S##*#Z.###########-##C##(##5##@##-##R##(##F##O##-#$+##)##U#$%#$(##-#$1##(##5#$.##-\
            #$4##(##5#$%##&#$7##@#$+##&#$:#$.#$4###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.unreliability_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8600],
            &mut |code, x| self.call(code, x, &|one| rt::Block::unreliability(one, t))
        )
    }

    /// The density.
    #[inline]
    #[must_use]
    pub fn density(&self, t: f64) -> rt::Estimate<2> {
        let program = b"\
            ##%####'*##4##$##2#'(##%##%##%##E#$G#%4##,#&4##/#'%##-##P##)##>##%##M##&##S##%##%##-##Y##)##>##%##V\
            #####'#$&#$###,##&#$)##%#$&##&#$/#$,##/##%#$2#$##$)##&#$5#$2#$2##&#$8#$/#$5##'#$;#$8##%##%#$A#$>#$;\
            ##-#$M##(#$D#$A##-#$[##(#$P##/##&#%%#$[##J##-#%1##)#%(#$M##P##-#%4##)#%(#%%#%1#####&#%7##,##,##'#%:\
            #$/#%7##&#%=##%#%:##'#%@#$/##%##'#%C##/##,##$#%F#%=#%@##%#%I#%C#%F##-#%L##(#$D#%I##&#%O##/#%7##&#%R\
            ##5##,##&#%U##/#%R##-#%[##)##>##/#%X##&#&%##J#%[##&#&(#$2##P##-#&+##)#%(#$M#&(##-#&.##)#%(#&%#&+##'\
            #&1#&.#%7##%#&4#$>#&1##-#&7##)##>##/##G##&#&:##/##S##&#&=##%#%7##&#&@##%#%U##%#&C#&:#&=##%#&F#&C#&@\
            ##$#&I#%O#&F##&#&L#$,#&7##&#&O##J#&L##&#&R##Y#&I##-#&U##)#%(#%L#&R##-#&X##)#%(#&O#&U##'#&[#&X#%7##%\
            #'%#$>#&[#####*##2##)####4B#####)##5##'##%##)##8##*#Z6:&Z><:SR0##*##>##/##S#####%##%##%####4C#4B###\
            ##)##G##*#Z3###########)##M##*#Z57.TXG5:?U##)##V##*#Z7-(X=QHK1<##)#$###'##$##)#$,##*#Z2###########)\
            #$>##'#####*#$D##/##R#####$##%##$####4C#4B#####*#$P##1##L#####$##$##$####4C#4B##$####4B##*#%(##/##Q\
            #####%##$##%####4C#4B#####)#%X##*#Z47.TXG5:?U##&##;##5##8##-##J##)##>##;##G###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.density_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8425],
            &mut |code, x| self.call(code, x, &|one| rt::Block::density(one, t))
        )
    }

    /// The hazard.
    #[inline]
    #[must_use]
    pub fn hazard(&self, t: f64) -> rt::Estimate<2> {
        let program = b"\
            ##%####+4##4##$##2#*D##%##%##%##F#'+#'P##,#(P##/#*A##-#$7##)##O##%#$4##-#$:##)##O##%##X##-#$=##(##5\
            ##%#####'#$C#$@##,##&#$F##%#$C##$#$I#$@#$F##&#$L#$I#$I##&#$O##@##/##&#$R#$L#$O##'#$U#$R##%##-#%,##)\
            #$X##@#$U##%#%/##,##%##&#%2#%/#%/##&#%5##,##,##'#%8#$O#%5##&#%;#%2#%8##'#%>#%;##%##%#%D#%A#%>##-#%P\
            ##(#%G#%D##&#%S##@#%,##-#&&##)#%V#%P#%S##%#&)#$@#$F##'#&,##/##%##-#&/##(##5#&,##&#&2#&)#&/##-#&>##(\
            #&5#&2##%#&A#&>#&&##&#&D#$I#&/##&#&G##C#&D##-#&S##(#&J#&G##&#&V#&2##C##%#&Y#%A#&V##-#'###(#&J#&Y##&\
            #'&#&)#&)##&#')#$O#'&##'#',#')##%##%#'/#%A#',##&#'2##@#'###&#'5##@#&S##%#'8#'2#'5##-#';##(#%G#'/##-\
            #'>##)#%V#'8#';##,#'A##*#&Y#%A#&A#'>##-#'D##(##5##/##&#'G#'D##[##-#'J##)#%V#';#$7##-#'M##)#%V#'G#'J\
            ##'#'P#'M#'A#####&#'S##F##/##'#'V#'S##,##$#'Y##%##,##'#(##$C##,##-#(&##)#%V##%#(###&#()#&)#(&##$#(,\
            #()#()##&#(/#$O#(,##'#(2#(/##%##-#(5##)#%V#';#(2##'#(8##/#%5##&#(;#%,#(8##-#(>##)#%V#%P#(;##-#(A##)\
            #%V#$7#(5##-#(D##)#%V#'G#(A##&#(G#'P#(>##$#(J#(D#(G##'#(M#(J#'A##%#(P#%A#(M##&#(S#$:#'Y##&#(V##C#'D\
            ##-#(Y##)#%V#(S#(V##'#)##(Y##,##-#)&##(#&J#)###&#))#'Y#'Y##&#),#%8#))##'#)/#),##%##&#)2##@#'&##'#)5\
            #)2##%##-#)8##)#%V#';#)5##&#);##,#$(##-#)>##)##O##/##X##&#)A#)>#$.##&#)D#'D#$1##&#)G#)&#$=##&#)J#)D\
            #)G##%#)M#);#)J##%#)P#'V#)/##-#)S##(#%G#)P##&#)V#$:#)M##-#)Y##)#%V#)S#)V##-#*###)#%V#)A#)Y##'#*&#*#\
            ##,##'#*)##@#'D##&#*,##[#*)##-#*/##)#%V#$7#)8##-#*2##)#%V#'J#*,##-#*5##)#%V#'G#*/##%#*8#*2#*5##&#*;\
            #'P#*&##%#*>#*8#*;##'#*A#*>#'A#####*##2##)####4B#####*##5##1##L#####$##$##$####4C#4B##$####4B##)##@\
            ##*#Z2###########)##F##'##%##)##I##*#Z6:&Z><:SR0##*##O##/##S#####%##%##%####4C#4B#####)##X##*#Z3###\
            ########)#$4##*#Z57.TXG5:?U##)#$@##'##$##*#$X##3##N##$##%##C##$##'####4B##%####4B####4B##)#%A##'###\
            ##*#%G##/##R#####$##%##$####4C#4B#####*#%V##/##Q#####%##$##%####4C#4B#####*#&5##/##L##%##$##/##$###\
            #####$#####*#&J##/##M##&##$##+##$#######4B#####-##C##(##5##@##&##L##F##I##-##[##)##O##L##X##-#$%##)\
            ##O##I##X##-#$(##(##5##F##-#$+##(##5##I##&#$.##@#$%##&#$1##F#$+###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.hazard_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8624],
            &mut |code, x| self.call(code, x, &|one| rt::Block::hazard(one, t))
        )
    }

    /// The mean time to failure.
    #[inline]
    #[must_use]
    pub fn mttf(&self) -> rt::Estimate<2> {
        let program = b"\
            ##%####,9##2##$##2#OF#####%##$##J#&T#'S##/#OC##'#$1#$.##,##&#$4##,##,##&#$7##,##[##-#$C##(#$:##,##-\
            #$O##)#$F#$C#$.#####&#$R##@##/##'#$U#$R#$4##4#'S#&$#$X#$[#%%#'V##$##$#######'P##&#%(#$1#%%##$#%+#$.\
            #%(##&#%.#%+#%+##&#%1#$R#%.##'#%4#%1#%%##-#%D##)#%7##@#%4##%#%G##,#%%##&#%J#%G#%G##&#%M#$U#%J##'#%P\
            #%M#%%##%#%S#$X#%P##-#&&##(#%V#%S##&#&)##@#%D##-#&5##)#&,#&&#&)##%#&8#$.#%(##'#&;##/#%%##-#&>##(##5\
            #&;##&#&A#&8#&>##-#&M##(#&D#&A##%#&P#&M#&5##&#&S#%+#&>##&#&V##C#&S##-#')##(#&Y#&V##&#',##C#&A##%#'/\
            #$X#',##-#'2##(#&Y#'/##&#'5#&8#&8##&#'8#$R#'5##'#';#'8#%%##%#'>#$X#';##&#'A##@#'2##&#'D##@#')##%#'G\
            #'A#'D##-#'J##(#%V#'>##-#'M##)#&,#'G#'J##,#'P##*#'/#$X#&P#'M########&#61##X##/##'#64#61##,##-#67##(\
            ##5##/##'#6:##/#$4##&#6=##C#67##-#6@##)##F##/##R##&#6C#6@#$(##&#6F#67#$+##-#6I##(#$:##/##-#6L##)#$F\
            #6I#$.##4#9O#'G#$X#$[#6O#9U##$##%#######8I#9L##&#6R#$1#6O##$#6U#$.#6R##&#6X#6U#6U##&#6[#$R#6X##'#7%\
            #6[#6O##-#7(##)#%7##@#7%##%#7+##,#6O##&#7.#7+#7+##&#71#$U#7.##'#74#71#6O##%#77#$X#74##-#7:##(#%V#77\
            ##&#7=##@#7(##-#7@##)#&,#7:#7=##%#7C#$.#6R##'#7F##/#6O##-#7I##(##5#7F##&#7L#7C#7I##-#7O##(#&D#7L##%\
            #7R#7O#7@##&#7U#6U#7I##&#7X##C#7U##-#7[##(#&Y#7X##&#8%##C#7L##%#8(#$X#8%##-#8+##(#&Y#8(##&#8.#7C#7C\
            ##&#81#$R#8.##'#84#81#6O##%#87#$X#84##&#8:##@#8+##&#8=##@#7[##%#8@#8:#8=##-#8C##(#%V#87##-#8F##)#&,\
            #8@#8C##,#8I##*#8(#$X#7R#8F##-#8L##)##F#6O##R##$#8O##,#6O##&#8R#8L#8O##-#8U##)#&,#6=#8R##'#8X#8U##,\
            ##-#8[##(#&Y#8X##&#9%#8O#8O##&#9(#$U#9%##'#9+#9(#6O##-#9.##(##5#6O##&#91#8[#9.##&#94#6F#91##%#97#$7\
            #94##%#9:#64#9+##-#9=##(#%V#9:##&#9@#8L#97##-#9C##)#&,#9=#9@##-#9F##)#&,#6C#9C##'#9I#9F##,##&#9L#9I\
            #6L#####'#OC#9R#6L#####*##2##)####4B#####*##5##1##L#####$##$##$####4C#4B##$####4B##)##@##*#Z2######\
            #####*##F##/##S#####%##%##%####4C#4B#####)##O##*#Z6:&Z><:SR0##)##R##*#Z3###########)##X##'##%##)#$.\
            ##'##$##*#$:##/##P#####$#####$####4C#4B#####*#$F##/##L##'##%#####%####4C#4B#####)#$X##'#####)#$[##'\
            #4B##*#%7##3##N##$##%##C##$##'####4B##%####4B####4B##*#%V##/##R#####$##%##$####4C#4B#####*#&,##/##Q\
            #####%##$##%####4C#4B#####*#&D##/##L##%##$##/##$########$#####*#&Y##/##M##&##$##+##$#######4B#####-\
            ##C##(##5##@##-##U##)##F##O##R##-##[##(##5##X##-#$%##(##5##O##&#$(##@##U##&#$+##X#$%###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.mttf_with_value(); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, 0.0, middle, &mut [0.0; 10735],
            &mut |code, x| self.call(code, x, &|one| rt::Block::mttf(one))
        )
    }
}

rt::stored! { both
    /// The parameters of `gompertz_makeham`.
    #[derive(Clone, Copy, Debug, PartialEq)]
    pub struct GompertzMakehamParameters {
        /// The parameter `lambda`.
        pub lambda: f64,
        /// The parameter `alpha`.
        pub alpha: f64,
        /// The parameter `growth`.
        pub growth: f64,
    }
}

impl GompertzMakehamParameters {
    /// The names of the continuous ones, in the order of the arrays here and of the derivatives.
    pub const NAMES: [&'static str; 3] = ["lambda", "alpha", "growth"];

    /// The continuous ones.
    #[inline]
    #[must_use]
    pub fn to_array(self) -> [f64; 3] {
        [self.lambda, self.alpha, self.growth]
    }

    /// The same counts and lists, with other values for the continuous ones.
    #[inline]
    #[must_use]
    pub fn with_array(mut self, array: [f64; 3]) -> Self {
        self.lambda = array[0];
        self.alpha = array[1];
        self.growth = array[2];
        self
    }
}

impl GompertzMakeham {
    /// As `new`, with the parameters by name.
    ///
    /// # Errors
    /// As for `new`.
    #[inline(always)]
    pub fn from_parameters(set: GompertzMakehamParameters) -> ::core::result::Result<Self, rt::DomainError> {
        Self::new(set.lambda, set.alpha, set.growth)
    }

    /// The parameters that it was made of.
    #[inline]
    #[must_use]
    pub fn parameters(&self) -> GompertzMakehamParameters {
        GompertzMakehamParameters { lambda: self.lambda, alpha: self.alpha, growth: self.growth }
    }

    /// The block for each of many sets of parameters.
    #[inline]
    #[must_use]
    pub fn sweep<'a>(sets: &'a [GompertzMakehamParameters]) -> GompertzMakehamSweep<'a> {
        GompertzMakehamSweep { sets }
    }
}

impl ::core::cmp::PartialEq for GompertzMakeham {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.parameters() == other.parameters()
    }
}

/// `gompertz_makeham` for many sets of parameters. Each method writes one number for each set, and NaN for a
/// set outside the domain. It panics if `out` has another length.
#[derive(Clone, Copy, Debug)]
pub struct GompertzMakehamSweep<'a> {
    sets: &'a [GompertzMakehamParameters],
}

#[doc(hidden)]
impl rt::Swept<0, 3> for GompertzMakehamParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [lambda, alpha, growth]: [R; 3]) -> R {
        let t_growth = t * growth;
        let product0_1 = R::product0(R::exp(t_growth), t * R::exprel(-t_growth));
        let v1 = R::times_plus(t, lambda, R::product0(alpha, product0_1));
        R::exp(-v1)
    }
}

#[doc(hidden)]
impl rt::Swept<1, 3> for GompertzMakehamParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [lambda, alpha, growth]: [R; 3]) -> R {
        let t_growth = t * growth;
        let product0_1 = R::product0(R::exp(t_growth), t * R::exprel(-t_growth));
        let v1 = R::times_plus(t, lambda, R::product0(alpha, product0_1));
        -R::exp_m1(-v1)
    }
}

#[doc(hidden)]
impl rt::Swept<2, 3> for GompertzMakehamParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [lambda, alpha, growth]: [R; 3]) -> R {
        let t_growth = t * growth;
        let exp_t_growth = R::exp(t_growth);
        let product0_1 = R::product0(exp_t_growth, t * R::exprel(-t_growth));
        let v1 = R::times_plus(t, lambda, R::product0(alpha, product0_1));
        let product0_2 = R::product0(R::exp(-v1), lambda + R::product0(alpha, exp_t_growth));
        product0_2
    }
}

#[doc(hidden)]
impl rt::Swept<3, 3> for GompertzMakehamParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [lambda, alpha, growth]: [R; 3]) -> R {
        let v1 = lambda + R::product0(alpha, R::exp(t * growth));
        v1
    }
}

impl GompertzMakehamSweep<'_> {
    #[inline(always)]
    fn checked(GompertzMakehamParameters {
        lambda, alpha, growth
    }: GompertzMakehamParameters) -> ::core::result::Result<[f64; 3], rt::DomainError> {
        let lambda = rt::nonnegative("lambda", lambda)?;
        let alpha = rt::nonnegative("alpha", alpha)?;
        let growth = rt::nonnegative("growth", growth)?;
        Ok([lambda, alpha, growth])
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
        rt::sweep(self.sets, out, GompertzMakeham::from_parameters, |one| rt::Block::mttf(one));
    }
}

/// `gompertz_makeham` with its inputs between two ends. Each method gives a result with its errors.
#[derive(Clone, Copy, Debug)]
pub struct GompertzMakehamErrors {
    set: GompertzMakehamParameters,
    ends: rt::Ends<3>,
    middle: ::core::option::Option<GompertzMakehamGradient>,
}

impl GompertzMakeham {
    /// Its results with the errors that the ranges in its file give them.
    #[inline]
    #[must_use]
    pub fn errors(&self) -> GompertzMakehamErrors {
        let ends = rt::Ends([
            [self.lambda, self.alpha, self.growth],
            [self.lambda, self.alpha, self.growth],
        ]);
        GompertzMakehamErrors::new(self.parameters(), ends)
    }

    /// Its results with their errors, where each continuous parameter may lie anywhere from `low` to `high`.
    ///
    /// # Errors
    /// If a point between them is outside the domain, if `low` is above `high`, or if a count or a list differs.
    #[inline]
    pub fn between(low: GompertzMakehamParameters, high: GompertzMakehamParameters) -> ::core::result::Result<GompertzMakehamErrors, rt::DomainError> {
        let (low, high) = (Self::from_parameters(low)?.parameters(), Self::from_parameters(high)?.parameters());
        let ends = rt::Ends([
            [low.lambda, low.alpha, low.growth],
            [high.lambda, high.alpha, high.growth],
        ]).ordered(GompertzMakehamErrors::NAMES)?;
        let errors = GompertzMakehamErrors::new(low, ends);
        Ok(errors)
    }
}

impl GompertzMakehamErrors {
    /// The inputs, in the order of the shares: the continuous parameters, and then the ranges in the file.
    pub const NAMES: [&'static str; 3] = ["lambda", "alpha", "growth"];

    #[inline]
    fn at(set: &GompertzMakehamParameters, x: &[f64]) -> ::core::option::Option<GompertzMakeham> {
        GompertzMakeham::new(x[0], x[1], x[2]).ok()
    }

    #[inline]
    fn new(set: GompertzMakehamParameters, ends: rt::Ends<3>) -> Self {
        let middle = Self::at(&set, &ends.middle()).map(|one| one.gradient());
        Self { set, ends, middle }
    }

    #[inline]
    fn call(&self, code: f64, x: &mut [f64], form: &dyn ::core::ops::Fn(&GompertzMakeham) -> f64) {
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
    pub fn reliability(&self, t: f64) -> rt::Estimate<3> {
        let program = b"##&#####.##-#####5##8##$##$##$#####*##5##)#####$######";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.reliability_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 3]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 21],
            &mut |code, x| self.call(code, x, &|one| rt::Block::reliability(one, t))
        )
    }

    /// The unreliability.
    #[inline]
    #[must_use]
    pub fn unreliability(&self, t: f64) -> rt::Estimate<3> {
        let program = b"##&#####.##-#####5##8##############*##5##)#####$######";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.unreliability_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 3]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 21],
            &mut |code, x| self.call(code, x, &|one| rt::Block::unreliability(one, t))
        )
    }

    /// The density.
    #[inline]
    #[must_use]
    pub fn density(&self, t: f64) -> rt::Estimate<3> {
        let program = b"\
            ##&####&4##7##$##5#%M##%##%##%##&##<#$G#$G##,#$P##/#%###2#%J##&##8##%##%#####&##;##%##,##&##>##%##2\
            ##-##J##(##A##>##%##P##M##>##-#$###(##S##P##&#$&##%#$###-#$2##)#$)##J#$&##-#$5##)#$)##/#$2##$#$8##;\
            #$5##%#$;##M#$8##-#$>##(##A#$;##-#$A##)#$)##/##J##$#$D##,#$A##-#$G##)#$)#$>#$D#####-#$J##)#$)##%#$>\
            ##-#$M##)#$)#$D#$J##%#$P#$>#$M##-#$S##)#$)#$2#$>##-#$V##)#$)#$D#$S##-#$Y##)#$)##J#$>##%#%##$Y#$V##-\
            #%&##)#$)##%##J##-#%2##)#%)##M##P##&#%5#%2##8##-#%8##)#$)##J#%5##-#%;##)#$)##/#%8##-#%>##)#$)#$>#%;\
            ##-#%A##)#$)##/#%&##-#%D##)#$)#$D#%>##-#%G##)#$)#$>#%A##%#%J#%G#%D#####*##5##)####4B#####*##A##/##R\
            #####$##%##$####4C#4B#####)##M##'#####*##S##/##L#####$##(##$#######4B#####*#$)##/##Q#####%##$##%###\
            #4C#4B#####*#%)##/##L##$##%##3##%#######4B######\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.density_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 3]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8348],
            &mut |code, x| self.call(code, x, &|one| rt::Block::density(one, t))
        )
    }

    /// The hazard.
    #[inline]
    #[must_use]
    pub fn hazard(&self, t: f64) -> rt::Estimate<3> {
        let program = b"\
            ##&#####[##;##%##5#$&##%##%##%##$##<##=##,##,##;##%##>##N##V##/##J##2#$############&##>##%##2##-##J\
            ##(##A##>##-##V##)##M##/##J#####-##Y##)##M##%##J##-#$###)##M##/##Y#####*##5##)####4B#####)##8##'###\
            ##)##;##'##$##*##A##/##R#####$##%##$####4C#4B#####*##M##/##Q#####%##$##%####4C#4B######\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.hazard_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 3]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8252],
            &mut |code, x| self.call(code, x, &|one| rt::Block::hazard(one, t))
        )
    }

    /// The mean time to failure.
    #[inline]
    #[must_use]
    pub fn mttf(&self) -> rt::Estimate<3> {
        let program = b"##&#####.##-#####5##8##$##$##$#####*##5##)####4B######";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.mttf_with_value(); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 3]),
        };
        self.ends.estimate(
            program, 0.0, middle, &mut [0.0; 21],
            &mut |code, x| self.call(code, x, &|one| rt::Block::mttf(one))
        )
    }
}

rt::stored! { both
    /// The parameters of `fixed`.
    #[derive(Clone, Copy, Debug, PartialEq)]
    pub struct FixedParameters {
        /// The parameter `p`.
        pub p: f64,
    }
}

impl FixedParameters {
    /// The names of the continuous ones, in the order of the arrays here and of the derivatives.
    pub const NAMES: [&'static str; 1] = ["p"];

    /// The continuous ones.
    #[inline]
    #[must_use]
    pub fn to_array(self) -> [f64; 1] {
        [self.p]
    }

    /// The same counts and lists, with other values for the continuous ones.
    #[inline]
    #[must_use]
    pub fn with_array(mut self, array: [f64; 1]) -> Self {
        self.p = array[0];
        self
    }
}

impl Fixed {
    /// As `new`, with the parameters by name.
    ///
    /// # Errors
    /// As for `new`.
    #[inline(always)]
    pub fn from_parameters(set: FixedParameters) -> ::core::result::Result<Self, rt::DomainError> {
        Self::new(set.p)
    }

    /// The parameters that it was made of.
    #[inline]
    #[must_use]
    pub fn parameters(&self) -> FixedParameters {
        FixedParameters { p: self.p }
    }

    /// The block for each of many sets of parameters.
    #[inline]
    #[must_use]
    pub fn sweep<'a>(sets: &'a [FixedParameters]) -> FixedSweep<'a> {
        FixedSweep { sets }
    }
}

impl ::core::cmp::PartialEq for Fixed {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.parameters() == other.parameters()
    }
}

/// `fixed` for many sets of parameters. Each method writes one number for each set, and NaN for a
/// set outside the domain. It panics if `out` has another length.
#[derive(Clone, Copy, Debug)]
pub struct FixedSweep<'a> {
    sets: &'a [FixedParameters],
}

#[doc(hidden)]
impl rt::Swept<0, 1> for FixedParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [p]: [R; 1]) -> R {
        p
    }
}

#[doc(hidden)]
impl rt::Swept<1, 1> for FixedParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [p]: [R; 1]) -> R {
        R::splat(1.0) - p
    }
}

#[doc(hidden)]
impl rt::Swept<2, 1> for FixedParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [p]: [R; 1]) -> R {
        R::splat(0.0)
    }
}

#[doc(hidden)]
impl rt::Swept<3, 1> for FixedParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [p]: [R; 1]) -> R {
        R::splat(0.0)
    }
}

impl FixedSweep<'_> {
    #[inline(always)]
    fn checked(FixedParameters {
        p
    }: FixedParameters) -> ::core::result::Result<[f64; 1], rt::DomainError> {
        let p = rt::fraction("p", p)?;
        Ok([p])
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
        rt::sweep(self.sets, out, Fixed::from_parameters, |one| rt::Block::mttf(one));
    }
}

/// `fixed` with its inputs between two ends. Each method gives a result with its errors.
#[derive(Clone, Copy, Debug)]
pub struct FixedErrors {
    set: FixedParameters,
    ends: rt::Ends<1>,
    middle: ::core::option::Option<FixedGradient>,
}

impl Fixed {
    /// Its results with the errors that the ranges in its file give them.
    #[inline]
    #[must_use]
    pub fn errors(&self) -> FixedErrors {
        let ends = rt::Ends([
            [self.p],
            [self.p],
        ]);
        FixedErrors::new(self.parameters(), ends)
    }

    /// Its results with their errors, where each continuous parameter may lie anywhere from `low` to `high`.
    ///
    /// # Errors
    /// If a point between them is outside the domain, if `low` is above `high`, or if a count or a list differs.
    #[inline]
    pub fn between(low: FixedParameters, high: FixedParameters) -> ::core::result::Result<FixedErrors, rt::DomainError> {
        let (low, high) = (Self::from_parameters(low)?.parameters(), Self::from_parameters(high)?.parameters());
        let ends = rt::Ends([
            [low.p],
            [high.p],
        ]).ordered(FixedErrors::NAMES)?;
        let errors = FixedErrors::new(low, ends);
        Ok(errors)
    }
}

impl FixedErrors {
    /// The inputs, in the order of the shares: the continuous parameters, and then the ranges in the file.
    pub const NAMES: [&'static str; 1] = ["p"];

    #[inline]
    fn at(set: &FixedParameters, x: &[f64]) -> ::core::option::Option<Fixed> {
        Fixed::new(x[0]).ok()
    }

    #[inline]
    fn new(set: FixedParameters, ends: rt::Ends<1>) -> Self {
        let middle = Self::at(&set, &ends.middle()).map(|one| one.gradient());
        Self { set, ends, middle }
    }

    #[inline]
    fn call(&self, code: f64, x: &mut [f64], form: &dyn ::core::ops::Fn(&Fixed) -> f64) {
        let set = &self.set;
        x[0] = match code as i32 {
            _ => Self::at(set, x).as_ref().map_or(f64::NAN, form),
        };
    }

    /// The reliability.
    #[inline]
    #[must_use]
    pub fn reliability(&self, t: f64) -> rt::Estimate<1> {
        let program = b"##$#####,##+#####/##2########*##/##)#####$######";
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
        let program = b"##$#####,##+#####/##2##$#####*##/##)#####$######";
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
            ##$#####2##/##$##/##5##%#####0##1##2###########*##/##)####4B#####)##2##'######\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.density_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 1]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8210],
            &mut |code, x| self.call(code, x, &|one| rt::Block::density(one, t))
        )
    }

    /// The hazard.
    #[inline]
    #[must_use]
    pub fn hazard(&self, t: f64) -> rt::Estimate<1> {
        let program = b"\
            ##$#####2##/##$##/##5##%#####0##1##2###########*##/##)####4B#####)##2##'######\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.hazard_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 1]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8210],
            &mut |code, x| self.call(code, x, &|one| rt::Block::hazard(one, t))
        )
    }

    /// The mean time to failure.
    #[inline]
    #[must_use]
    pub fn mttf(&self) -> rt::Estimate<1> {
        let program = b"##$#####,##+#####/##2########*##/##)####4B######";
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
