// Written by `cargo xtask regen`. Do not edit.

use crate::__private as rt;

/// A unit that fails at the constant rate `lambda`.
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
    #[inline]
    pub fn new(lambda: f64) -> ::core::result::Result<Self, rt::DomainError> {
        let lambda = rt::nonnegative("lambda", lambda)?;
        Ok(Exponential { lambda })
    }

    /// Its forms to leading order in the rates.
    #[inline]
    #[must_use]
    pub fn linearized(&self) -> ExponentialLinearized {
        ExponentialLinearized { lambda: self.lambda }
    }

    /// Its derivatives by the continuous parameters.
    #[inline]
    #[must_use]
    pub fn gradient(&self) -> ExponentialGradient {
        ExponentialGradient { lambda: self.lambda }
    }
}

impl rt::Block for Exponential {
    #[inline]
    fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        rt::exp(-rt::product0(t, self.lambda))
    }

    #[inline]
    fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        -rt::exp_m1(-rt::product0(t, self.lambda))
    }

    #[inline]
    fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        self.lambda * rt::exp(-rt::product0(t, self.lambda))
    }

    #[inline]
    fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        self.lambda
    }

    #[inline]
    fn mttf(&self) -> f64 {
        1.0 / self.lambda
    }

    #[inline]
    fn reliability_into(&self, times: &[f64], out: &mut [f64]) {
        struct _Curve<'a>(&'a Exponential);
        impl rt::Curve<1> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 1] {
                let t = R::abs(times);
                rt::within(times, [R::exp(-R::product0(t, R::splat(self.0.lambda)))])
            }
        }
        rt::fill(&_Curve(self), times, [out]);
    }

    #[inline]
    fn unreliability_into(&self, times: &[f64], out: &mut [f64]) {
        struct _Curve<'a>(&'a Exponential);
        impl rt::Curve<1> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 1] {
                let t = R::abs(times);
                rt::within(times, [-R::exp_m1(-R::product0(t, R::splat(self.0.lambda)))])
            }
        }
        rt::fill(&_Curve(self), times, [out]);
    }

    #[inline]
    fn density_into(&self, times: &[f64], out: &mut [f64]) {
        struct _Curve<'a>(&'a Exponential);
        impl rt::Curve<1> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 1] {
                let t = R::abs(times);
                rt::within(times, [R::splat(self.0.lambda) * R::exp(-R::product0(t, R::splat(self.0.lambda)))])
            }
        }
        rt::fill(&_Curve(self), times, [out]);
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
        rt::exp(-rt::product0(t, self.lambda))
    }

    /// The linearized unreliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        -rt::exp_m1(-rt::product0(t, self.lambda))
    }

    /// The linearized density at `t` hours.
    #[must_use]
    #[inline]
    pub fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        self.lambda * rt::exp(-rt::product0(t, self.lambda))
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
        let exp_1 = rt::exp(-rt::product0(t, self.lambda));
        (exp_1, ExponentialSlopes { lambda: -rt::product0(t, exp_1) })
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
        struct _Curve<'a>(&'a ExponentialGradient, [bool; 2]);
        impl rt::Curve<2> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 2] {
                let t = R::abs(times);
                let exp_1 = R::exp(-R::product0(t, R::splat(self.0.lambda)));
                let v1 = -R::product0(t, exp_1);
                rt::within(times, [exp_1, v1])
            }
        }
        let wanted = out.each_ref().map(|slice| !slice.is_empty());
        rt::fill(&_Curve(self, wanted), times, out);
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
        let v1 = -rt::product0(t, self.lambda);
        (-rt::exp_m1(v1), ExponentialSlopes { lambda: rt::product0(t, rt::exp(v1)) })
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
        struct _Curve<'a>(&'a ExponentialGradient, [bool; 2]);
        impl rt::Curve<2> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 2] {
                let t = R::abs(times);
                let v1 = -R::product0(t, R::splat(self.0.lambda));
                let column_1 = if self.1[0] {
                    -R::exp_m1(v1)
                } else {
                    t
                };
                let column_2 = if self.1[1] {
                    R::product0(t, R::exp(v1))
                } else {
                    t
                };
                rt::within(times, [column_1, column_2])
            }
        }
        let wanted = out.each_ref().map(|slice| !slice.is_empty());
        rt::fill(&_Curve(self, wanted), times, out);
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
        let exp_1 = rt::exp(-rt::product0(t, self.lambda));
        let product0_1 = rt::product0(self.lambda, rt::product0(t, exp_1));
        (self.lambda * exp_1, ExponentialSlopes { lambda: exp_1 - product0_1 })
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
        struct _Curve<'a>(&'a ExponentialGradient, [bool; 2]);
        impl rt::Curve<2> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 2] {
                let t = R::abs(times);
                let exp_1 = R::exp(-R::product0(t, R::splat(self.0.lambda)));
                let lambda_exp_1 = R::splat(self.0.lambda) * exp_1;
                let product0_1 = R::product0(R::splat(self.0.lambda), R::product0(t, exp_1));
                let exp_1_minus_product0_1 = exp_1 - product0_1;
                rt::within(times, [lambda_exp_1, exp_1_minus_product0_1])
            }
        }
        let wanted = out.each_ref().map(|slice| !slice.is_empty());
        rt::fill(&_Curve(self, wanted), times, out);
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
        (self.lambda, ExponentialSlopes { lambda: 1.0 })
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
        rt::rows(times, out, |t| {
            let (value, slopes) = self.hazard_with_value(t);
            [value, slopes.lambda]
        });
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
#[derive(Clone, Copy, Debug)]
pub struct Weibull {
    shape: f64,
    scale: f64,
    one_over_scale: f64,
    v1: f64,
    shape_over_scale: f64,
}

impl Weibull {
    /// Checks the parameters, and works out all that does not depend on time.
    ///
    /// # Errors
    /// Unless all of this holds:
    /// - `shape` is finite and above 0
    /// - `scale` is a finite time in hours, 0 or more
    /// - `scale > 0`
    #[inline]
    pub fn new(shape: f64, scale: f64) -> ::core::result::Result<Self, rt::DomainError> {
        let shape = rt::positive("shape", shape)?;
        let scale = rt::nonnegative("scale", scale)?;
        if !(0.0 < scale) {
            return Err(rt::DomainError::new("scale", scale, "scale > 0"));
        }
        let one_over_scale = 1.0 / scale;
        let v1 = -1.0 + shape;
        let shape_over_scale = shape / scale;
        Ok(Weibull { shape, scale, one_over_scale, v1, shape_over_scale })
    }

    /// Its forms to leading order in the rates.
    #[inline]
    #[must_use]
    pub fn linearized(&self) -> WeibullLinearized {
        WeibullLinearized {
            shape: self.shape, scale: self.scale, one_over_scale: self.one_over_scale, v1: self.v1,
            shape_over_scale: self.shape_over_scale
        }
    }

    /// Its derivatives by the continuous parameters.
    #[inline]
    #[must_use]
    pub fn gradient(&self) -> WeibullGradient {
        let two_shape = 2.0 * self.shape;
        let v2 = -1.0 + two_shape;
        let scale_scale = self.scale * self.scale;
        let shape_over_scale_scale = self.shape / scale_scale;
        let v3 = -2.0 + two_shape;
        let scale_scale_scale = self.scale * scale_scale;
        let v4 = self.shape / scale_scale_scale;
        let v5 = -2.0 + self.shape;
        let v6 = self.shape * self.shape / scale_scale_scale;
        WeibullGradient {
            shape: self.shape, scale: self.scale, one_over_scale: self.one_over_scale, v1: self.v1,
            shape_over_scale: self.shape_over_scale, v2, shape_over_scale_scale, v3, v4, v5, v6
        }
    }
}

impl rt::Block for Weibull {
    #[inline]
    fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let pow_1 = rt::pow(t * self.one_over_scale, self.shape);
        rt::exp(-pow_1)
    }

    #[inline]
    fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let pow_1 = rt::pow(t * self.one_over_scale, self.shape);
        -rt::exp_m1(-pow_1)
    }

    #[inline]
    fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let v2 = t * self.one_over_scale;
        let v3 = rt::pow(v2, self.v1) * self.shape_over_scale;
        rt::product0(rt::exp(-rt::pow(v2, self.shape)), v3)
    }

    #[inline]
    fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        rt::pow(t * self.one_over_scale, self.v1) * self.shape_over_scale
    }

    #[inline]
    fn mttf(&self) -> f64 {
        let integral_1 = rt::integrate(0.0, f64::INFINITY, |u| {
            let pow_1 = rt::pow(self.one_over_scale * u, self.shape);
            rt::exp(-pow_1)
        });
        integral_1
    }

    #[inline]
    fn reliability_into(&self, times: &[f64], out: &mut [f64]) {
        struct _Curve<'a>(&'a Weibull);
        impl rt::Curve<1> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 1] {
                let t = R::abs(times);
                let pow_1 = R::pow(t * R::splat(self.0.one_over_scale), R::splat(self.0.shape));
                rt::within(times, [R::exp(-pow_1)])
            }
        }
        rt::fill(&_Curve(self), times, [out]);
    }

    #[inline]
    fn unreliability_into(&self, times: &[f64], out: &mut [f64]) {
        struct _Curve<'a>(&'a Weibull);
        impl rt::Curve<1> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 1] {
                let t = R::abs(times);
                let pow_1 = R::pow(t * R::splat(self.0.one_over_scale), R::splat(self.0.shape));
                rt::within(times, [-R::exp_m1(-pow_1)])
            }
        }
        rt::fill(&_Curve(self), times, [out]);
    }

    #[inline]
    fn density_into(&self, times: &[f64], out: &mut [f64]) {
        struct _Curve<'a>(&'a Weibull);
        impl rt::Curve<1> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 1] {
                let t = R::abs(times);
                let v2 = t * R::splat(self.0.one_over_scale);
                let v3 = R::pow(v2, R::splat(self.0.v1)) * R::splat(self.0.shape_over_scale);
                rt::within(times, [R::product0(R::exp(-R::pow(v2, R::splat(self.0.shape))), v3)])
            }
        }
        rt::fill(&_Curve(self), times, [out]);
    }

    #[inline]
    fn hazard_into(&self, times: &[f64], out: &mut [f64]) {
        struct _Curve<'a>(&'a Weibull);
        impl rt::Curve<1> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 1] {
                let t = R::abs(times);
                rt::within(times, [R::pow(t * R::splat(self.0.one_over_scale), R::splat(self.0.v1)) * R::splat(self.0.shape_over_scale)])
            }
        }
        rt::fill(&_Curve(self), times, [out]);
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
    shape_over_scale: f64,
}

impl WeibullLinearized {
    /// The linearized reliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let pow_1 = rt::pow(t * self.one_over_scale, self.shape);
        rt::exp(-pow_1)
    }

    /// The linearized unreliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let pow_1 = rt::pow(t * self.one_over_scale, self.shape);
        -rt::exp_m1(-pow_1)
    }

    /// The linearized density at `t` hours.
    #[must_use]
    #[inline]
    pub fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let v2 = t * self.one_over_scale;
        let v3 = rt::pow(v2, self.v1) * self.shape_over_scale;
        rt::product0(rt::exp(-rt::pow(v2, self.shape)), v3)
    }

    /// The linearized hazard at `t` hours.
    #[must_use]
    #[inline]
    pub fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        rt::pow(t * self.one_over_scale, self.v1) * self.shape_over_scale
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
    shape_over_scale: f64,
    v2: f64,
    shape_over_scale_scale: f64,
    v3: f64,
    v4: f64,
    v5: f64,
    v6: f64,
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
        let v7 = t * self.one_over_scale;
        let pow_1 = rt::pow(v7, self.shape);
        let exp_neg_pow_1 = rt::exp(-pow_1);
        let product0_1 = rt::product0(rt::ln(v7), pow_1 * exp_neg_pow_1);
        (exp_neg_pow_1, WeibullSlopes {
            shape: -product0_1,
            scale: rt::product0(exp_neg_pow_1 * rt::pow(v7, self.v1), t * self.shape_over_scale_scale)
        })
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
        struct _Curve<'a>(&'a WeibullGradient, [bool; 3]);
        impl rt::Curve<3> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 3] {
                let t = R::abs(times);
                let v7 = t * R::splat(self.0.one_over_scale);
                let pow_1 = R::pow(v7, R::splat(self.0.shape));
                let exp_neg_pow_1 = R::exp(-pow_1);
                let column_1 = if self.1[1] {
                    let product0_1 = R::product0(R::ln(v7), pow_1 * exp_neg_pow_1);
                    -product0_1
                } else {
                    t
                };
                let column_2 = if self.1[2] {
                    R::product0(exp_neg_pow_1 * R::pow(v7, R::splat(self.0.v1)), t * R::splat(self.0.shape_over_scale_scale))
                } else {
                    t
                };
                rt::within(times, [exp_neg_pow_1, column_1, column_2])
            }
        }
        let wanted = out.each_ref().map(|slice| !slice.is_empty());
        rt::fill(&_Curve(self, wanted), times, out);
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
        let v7 = t * self.one_over_scale;
        let pow_1 = rt::pow(v7, self.shape);
        let neg_pow_1 = -pow_1;
        let exp_neg_pow_1 = rt::exp(neg_pow_1);
        let product0_1 = rt::product0(rt::ln(v7), pow_1 * exp_neg_pow_1);
        let product0_2 = rt::product0(exp_neg_pow_1 * rt::pow(v7, self.v1), t * self.shape_over_scale_scale);
        (-rt::exp_m1(neg_pow_1), WeibullSlopes { shape: product0_1, scale: -product0_2 })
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
        struct _Curve<'a>(&'a WeibullGradient, [bool; 3]);
        impl rt::Curve<3> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 3] {
                let t = R::abs(times);
                let v7 = t * R::splat(self.0.one_over_scale);
                let pow_1 = R::pow(v7, R::splat(self.0.shape));
                let neg_pow_1 = -pow_1;
                let exp_neg_pow_1 = R::exp(neg_pow_1);
                let column_1 = if self.1[0] {
                    -R::exp_m1(neg_pow_1)
                } else {
                    t
                };
                let column_2 = if self.1[1] {
                    R::product0(R::ln(v7), pow_1 * exp_neg_pow_1)
                } else {
                    t
                };
                let column_3 = if self.1[2] {
                    let product0_1 = R::product0(exp_neg_pow_1 * R::pow(v7, R::splat(self.0.v1)), t * R::splat(self.0.shape_over_scale_scale));
                    -product0_1
                } else {
                    t
                };
                rt::within(times, [column_1, column_2, column_3])
            }
        }
        let wanted = out.each_ref().map(|slice| !slice.is_empty());
        rt::fill(&_Curve(self, wanted), times, out);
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
        let v7 = t * self.one_over_scale;
        let exp_1 = rt::exp(-rt::pow(v7, self.shape));
        let pow_1 = rt::pow(v7, self.v1);
        let product0_1 = rt::product0(exp_1, pow_1 * self.shape_over_scale);
        let ln_v7 = rt::ln(v7);
        let product0_2 = rt::product0(self.shape, rt::product0(pow_1, ln_v7));
        let product0_3 = rt::product0(self.shape, rt::product0(ln_v7, rt::pow(v7, self.v2)));
        let v8 = self.one_over_scale * (pow_1 + (product0_2 - product0_3));
        let product0_4 = rt::product0(self.v1, rt::product0(t, rt::pow(v7, self.v5)));
        let product0_5 = rt::product0(self.shape, rt::product0(t, rt::pow(v7, self.v3)));
        let v9 = product0_4 + rt::product0(self.scale, pow_1);
        (product0_1, WeibullSlopes {
            shape: rt::product0(exp_1, v8), scale: rt::product0(exp_1, self.v4 * (product0_5 - v9))
        })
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
        struct _Curve<'a>(&'a WeibullGradient, [bool; 3]);
        impl rt::Curve<3> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 3] {
                let t = R::abs(times);
                let v7 = t * R::splat(self.0.one_over_scale);
                let exp_1 = R::exp(-R::pow(v7, R::splat(self.0.shape)));
                let pow_1 = R::pow(v7, R::splat(self.0.v1));
                let product0_1 = R::product0(exp_1, pow_1 * R::splat(self.0.shape_over_scale));
                let column_1 = if self.1[1] {
                    let ln_v7 = R::ln(v7);
                    let product0_2 = R::product0(R::splat(self.0.shape), R::product0(pow_1, ln_v7));
                    let product0_3 = R::product0(R::splat(self.0.shape), R::product0(ln_v7, R::pow(v7, R::splat(self.0.v2))));
                    let v8 = R::splat(self.0.one_over_scale) * (pow_1 + (product0_2 - product0_3));
                    R::product0(exp_1, v8)
                } else {
                    t
                };
                let column_2 = if self.1[2] {
                    let product0_4 = R::product0(R::splat(self.0.v1), R::product0(t, R::pow(v7, R::splat(self.0.v5))));
                    let product0_5 = R::product0(R::splat(self.0.shape), R::product0(t, R::pow(v7, R::splat(self.0.v3))));
                    let v9 = product0_4 + R::product0(R::splat(self.0.scale), pow_1);
                    R::product0(exp_1, R::splat(self.0.v4) * (product0_5 - v9))
                } else {
                    t
                };
                rt::within(times, [product0_1, column_1, column_2])
            }
        }
        let wanted = out.each_ref().map(|slice| !slice.is_empty());
        rt::fill(&_Curve(self, wanted), times, out);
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
        let v7 = t * self.one_over_scale;
        let pow_1 = rt::pow(v7, self.v1);
        let v8 = self.one_over_scale * (1.0 + rt::product0(self.shape, rt::ln(v7)));
        let product0_1 = rt::product0(rt::pow(v7, self.v5), t * self.v6);
        (pow_1 * self.shape_over_scale, WeibullSlopes {
            shape: rt::product0(pow_1, v8), scale: -product0_1
        })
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
        struct _Curve<'a>(&'a WeibullGradient, [bool; 3]);
        impl rt::Curve<3> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 3] {
                let t = R::abs(times);
                let v7 = t * R::splat(self.0.one_over_scale);
                let pow_1 = R::pow(v7, R::splat(self.0.v1));
                let v8 = pow_1 * R::splat(self.0.shape_over_scale);
                let column_1 = if self.1[1] {
                    let v9 = R::splat(self.0.one_over_scale) * (R::splat(1.0) + R::product0(R::splat(self.0.shape), R::ln(v7)));
                    R::product0(pow_1, v9)
                } else {
                    t
                };
                let column_2 = if self.1[2] {
                    let product0_1 = R::product0(R::pow(v7, R::splat(self.0.v5)), t * R::splat(self.0.v6));
                    -product0_1
                } else {
                    t
                };
                rt::within(times, [v8, column_1, column_2])
            }
        }
        let wanted = out.each_ref().map(|slice| !slice.is_empty());
        rt::fill(&_Curve(self, wanted), times, out);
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
        let integral_1 = rt::integrate(0.0, f64::INFINITY, |u| {
            let v7 = self.one_over_scale * u;
            let pow_1 = rt::pow(v7, self.shape);
            let exp_neg_pow_1 = rt::exp(-pow_1);
            exp_neg_pow_1
        });
        let integral_2 = rt::integrate(0.0, f64::INFINITY, |u_1| {
            let v8 = self.one_over_scale * u_1;
            let pow_2 = rt::pow(v8, self.shape);
            let exp_neg_pow_2 = rt::exp(-pow_2);
            let product0_1 = rt::product0(rt::ln(v8), pow_2 * exp_neg_pow_2);
            -product0_1
        });
        let integral_3 = rt::integrate(0.0, f64::INFINITY, |u_2| {
            let v9 = self.one_over_scale * u_2;
            let pow_3 = rt::pow(v9, self.shape);
            let exp_neg_pow_3 = rt::exp(-pow_3);
            rt::product0(exp_neg_pow_3 * rt::pow(v9, self.v1), self.shape_over_scale_scale * u_2)
        });
        (integral_1, WeibullSlopes { shape: integral_2, scale: integral_3 })
    }
}

/// A unit that works with the probability `p`, whatever the time.
///
/// # Accuracy
/// - the mttf of `fixed` loses all its digits at p = 0.0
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
    #[inline]
    pub fn new(p: f64) -> ::core::result::Result<Self, rt::DomainError> {
        let p = rt::fraction("p", p)?;
        let one_minus_p = 1.0 - p;
        Ok(Fixed { p, one_minus_p })
    }

    /// Its forms to leading order in the rates.
    #[inline]
    #[must_use]
    pub fn linearized(&self) -> FixedLinearized {
        FixedLinearized { p: self.p, one_minus_p: self.one_minus_p }
    }

    /// Its derivatives by the continuous parameters.
    #[inline]
    #[must_use]
    pub fn gradient(&self) -> FixedGradient {
        FixedGradient { p: self.p, one_minus_p: self.one_minus_p }
    }
}

impl rt::Block for Fixed {
    #[inline]
    fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        self.p
    }

    #[inline]
    fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        self.one_minus_p
    }

    #[inline]
    fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        0.0
    }

    #[inline]
    fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        0.0
    }

    #[inline]
    fn mttf(&self) -> f64 {
        f64::INFINITY * self.p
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
        (self.p, FixedSlopes { p: 1.0 })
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
        rt::rows(times, out, |t| {
            let (value, slopes) = self.reliability_with_value(t);
            [value, slopes.p]
        });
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
        (self.one_minus_p, FixedSlopes { p: -1.0 })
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
        rt::rows(times, out, |t| {
            let (value, slopes) = self.unreliability_with_value(t);
            [value, slopes.p]
        });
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
        (0.0, FixedSlopes { p: 0.0 })
    }

    /// Writes the density at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn density_into(&self, times: &[f64], values: &mut [f64], slopes: FixedSlopes<&mut [f64]>) {
        let out = [values, slopes.p];
        rt::rows(times, out, |t| {
            let (value, slopes) = self.density_with_value(t);
            [value, slopes.p]
        });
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
        (0.0, FixedSlopes { p: 0.0 })
    }

    /// Writes the hazard at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn hazard_into(&self, times: &[f64], values: &mut [f64], slopes: FixedSlopes<&mut [f64]>) {
        let out = [values, slopes.p];
        rt::rows(times, out, |t| {
            let (value, slopes) = self.hazard_with_value(t);
            [value, slopes.p]
        });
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
        (f64::INFINITY * self.p, FixedSlopes { p: f64::INFINITY })
    }
}
