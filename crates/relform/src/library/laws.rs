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
        struct _Curve(Exponential);
        impl rt::Curve<1> for _Curve {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 1] {
                let t = R::abs(times);
                rt::within(times, [R::exp(-R::product0(t, R::splat(self.0.lambda)))])
            }
        }
        rt::fill(&_Curve(*self), times, [out]);
    }

    #[inline]
    fn unreliability_into(&self, times: &[f64], out: &mut [f64]) {
        struct _Curve(Exponential);
        impl rt::Curve<1> for _Curve {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 1] {
                let t = R::abs(times);
                rt::within(times, [-R::exp_m1(-R::product0(t, R::splat(self.0.lambda)))])
            }
        }
        rt::fill(&_Curve(*self), times, [out]);
    }

    #[inline]
    fn density_into(&self, times: &[f64], out: &mut [f64]) {
        struct _Curve(Exponential);
        impl rt::Curve<1> for _Curve {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 1] {
                let t = R::abs(times);
                rt::within(times, [R::splat(self.0.lambda) * R::exp(-R::product0(t, R::splat(self.0.lambda)))])
            }
        }
        rt::fill(&_Curve(*self), times, [out]);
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
        struct _Curve(ExponentialGradient, [bool; 2]);
        impl rt::Curve<2> for _Curve {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 2] {
                let t = R::abs(times);
                let exp_1 = R::exp(-R::product0(t, R::splat(self.0.lambda)));
                let v1 = -R::product0(t, exp_1);
                rt::within(times, [exp_1, v1])
            }
        }
        let wanted = out.each_ref().map(|slice| !slice.is_empty());
        rt::fill(&_Curve(*self, wanted), times, out);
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
        struct _Curve(ExponentialGradient, [bool; 2]);
        impl rt::Curve<2> for _Curve {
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
        rt::fill(&_Curve(*self, wanted), times, out);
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
        (self.lambda * exp_1, ExponentialSlopes {
            lambda: exp_1 - self.lambda * rt::product0(t, exp_1)
        })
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
        struct _Curve(ExponentialGradient, [bool; 2]);
        impl rt::Curve<2> for _Curve {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 2] {
                let t = R::abs(times);
                let exp_1 = R::exp(-R::product0(t, R::splat(self.0.lambda)));
                let lambda_exp_1 = R::splat(self.0.lambda) * exp_1;
                let v1 = exp_1 - R::splat(self.0.lambda) * R::product0(t, exp_1);
                rt::within(times, [lambda_exp_1, v1])
            }
        }
        let wanted = out.each_ref().map(|slice| !slice.is_empty());
        rt::fill(&_Curve(*self, wanted), times, out);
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
        Ok(Weibull { shape, scale, one_over_scale, v1 })
    }

    /// Its forms to leading order in the rates.
    #[inline]
    #[must_use]
    pub fn linearized(&self) -> WeibullLinearized {
        WeibullLinearized {
            shape: self.shape, scale: self.scale, one_over_scale: self.one_over_scale, v1: self.v1
        }
    }

    /// Its derivatives by the continuous parameters.
    #[inline]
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
        let product0_1 = rt::product0(self.shape, rt::pow(v2, self.v1));
        rt::product0(rt::exp(-rt::pow(v2, self.shape)), product0_1 / self.scale)
    }

    #[inline]
    fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let product0_1 = rt::product0(self.shape, rt::pow(t * self.one_over_scale, self.v1));
        product0_1 / self.scale
    }

    #[inline]
    fn mttf(&self) -> f64 {
        self.scale * rt::gamma(1.0 + 1.0 / self.shape)
    }

    #[inline]
    fn reliability_into(&self, times: &[f64], out: &mut [f64]) {
        struct _Curve(Weibull);
        impl rt::Curve<1> for _Curve {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 1] {
                let t = R::abs(times);
                let pow_1 = R::pow(t * R::splat(self.0.one_over_scale), R::splat(self.0.shape));
                rt::within(times, [R::exp(-pow_1)])
            }
        }
        rt::fill(&_Curve(*self), times, [out]);
    }

    #[inline]
    fn unreliability_into(&self, times: &[f64], out: &mut [f64]) {
        struct _Curve(Weibull);
        impl rt::Curve<1> for _Curve {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 1] {
                let t = R::abs(times);
                let pow_1 = R::pow(t * R::splat(self.0.one_over_scale), R::splat(self.0.shape));
                rt::within(times, [-R::exp_m1(-pow_1)])
            }
        }
        rt::fill(&_Curve(*self), times, [out]);
    }

    #[inline]
    fn density_into(&self, times: &[f64], out: &mut [f64]) {
        struct _Curve(Weibull);
        impl rt::Curve<1> for _Curve {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 1] {
                let t = R::abs(times);
                let v2 = t * R::splat(self.0.one_over_scale);
                let product0_1 = R::product0(R::splat(self.0.shape), R::pow(v2, R::splat(self.0.v1)));
                rt::within(times, [R::product0(R::exp(-R::pow(v2, R::splat(self.0.shape))), product0_1 / R::splat(self.0.scale))])
            }
        }
        rt::fill(&_Curve(*self), times, [out]);
    }

    #[inline]
    fn hazard_into(&self, times: &[f64], out: &mut [f64]) {
        struct _Curve(Weibull);
        impl rt::Curve<1> for _Curve {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 1] {
                let t = R::abs(times);
                let product0_1 = R::product0(R::splat(self.0.shape), R::pow(t * R::splat(self.0.one_over_scale), R::splat(self.0.v1)));
                rt::within(times, [product0_1 / R::splat(self.0.scale)])
            }
        }
        rt::fill(&_Curve(*self), times, [out]);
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
        rt::pow(t * self.one_over_scale, self.shape)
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
        let v2 = t * self.one_over_scale;
        let pow_1 = rt::pow(v2, self.shape);
        let exp_neg_pow_1 = rt::exp(-pow_1);
        let product0_1 = rt::product0(exp_neg_pow_1, rt::product0(pow_1, rt::ln(v2)));
        let v3 = rt::product0(self.shape, pow_1) / self.scale;
        (exp_neg_pow_1, WeibullSlopes {
            shape: -product0_1, scale: rt::product0(exp_neg_pow_1, v3)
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
        struct _Curve(WeibullGradient, [bool; 3]);
        impl rt::Curve<3> for _Curve {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 3] {
                let t = R::abs(times);
                let v2 = t * R::splat(self.0.one_over_scale);
                let pow_1 = R::pow(v2, R::splat(self.0.shape));
                let exp_neg_pow_1 = R::exp(-pow_1);
                let v3 = R::product0(R::splat(self.0.shape), pow_1) / R::splat(self.0.scale);
                let product0_1 = R::product0(exp_neg_pow_1, v3);
                let column_1 = if self.1[1] {
                    let product0_2 = R::product0(exp_neg_pow_1, R::product0(pow_1, R::ln(v2)));
                    -product0_2
                } else {
                    t
                };
                rt::within(times, [exp_neg_pow_1, column_1, product0_1])
            }
        }
        let wanted = out.each_ref().map(|slice| !slice.is_empty());
        rt::fill(&_Curve(*self, wanted), times, out);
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
        let v2 = t * self.one_over_scale;
        let pow_1 = rt::pow(v2, self.shape);
        let neg_pow_1 = -pow_1;
        let exp_neg_pow_1 = rt::exp(neg_pow_1);
        let product0_1 = rt::product0(exp_neg_pow_1, rt::product0(pow_1, rt::ln(v2)));
        let v3 = rt::product0(self.shape, pow_1) / self.scale;
        (-rt::exp_m1(neg_pow_1), WeibullSlopes {
            shape: product0_1, scale: -rt::product0(exp_neg_pow_1, v3)
        })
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
        struct _Curve(WeibullGradient, [bool; 3]);
        impl rt::Curve<3> for _Curve {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 3] {
                let t = R::abs(times);
                let v2 = t * R::splat(self.0.one_over_scale);
                let pow_1 = R::pow(v2, R::splat(self.0.shape));
                let neg_pow_1 = -pow_1;
                let exp_neg_pow_1 = R::exp(neg_pow_1);
                let v3 = R::product0(R::splat(self.0.shape), pow_1) / R::splat(self.0.scale);
                let v4 = -R::product0(exp_neg_pow_1, v3);
                let column_1 = if self.1[0] {
                    -R::exp_m1(neg_pow_1)
                } else {
                    t
                };
                let column_2 = if self.1[1] {
                    R::product0(exp_neg_pow_1, R::product0(pow_1, R::ln(v2)))
                } else {
                    t
                };
                rt::within(times, [column_1, column_2, v4])
            }
        }
        let wanted = out.each_ref().map(|slice| !slice.is_empty());
        rt::fill(&_Curve(*self, wanted), times, out);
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
        let v2 = t * self.one_over_scale;
        let pow_1 = rt::pow(v2, self.shape);
        let exp_neg_pow_1 = rt::exp(-pow_1);
        let pow_2 = rt::pow(v2, self.v1);
        let v3 = rt::product0(self.shape, pow_2) / self.scale;
        let ln_v2 = rt::ln(v2);
        let product0_1 = rt::product0(exp_neg_pow_1, rt::product0(pow_1, ln_v2));
        let product0_2 = rt::product0(pow_2, 1.0 + rt::product0(self.shape, ln_v2));
        let product0_3 = rt::product0(exp_neg_pow_1, product0_2 / self.scale);
        let v4 = rt::product0(self.shape, pow_1) / self.scale;
        let v5 = rt::product0(pow_2, self.shape_shape) / self.scale_scale;
        let product0_4 = rt::product0(v3, rt::product0(exp_neg_pow_1, v4));
        (rt::product0(exp_neg_pow_1, v3), WeibullSlopes {
            shape: product0_3 - rt::product0(v3, product0_1),
            scale: product0_4 - rt::product0(exp_neg_pow_1, v5)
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
        struct _Curve(WeibullGradient, [bool; 3]);
        impl rt::Curve<3> for _Curve {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 3] {
                let t = R::abs(times);
                let v2 = t * R::splat(self.0.one_over_scale);
                let pow_1 = R::pow(v2, R::splat(self.0.shape));
                let exp_neg_pow_1 = R::exp(-pow_1);
                let pow_2 = R::pow(v2, R::splat(self.0.v1));
                let v3 = R::product0(R::splat(self.0.shape), pow_2) / R::splat(self.0.scale);
                let product0_1 = R::product0(exp_neg_pow_1, v3);
                let column_1 = if self.1[1] {
                    let ln_v2 = R::ln(v2);
                    let product0_2 = R::product0(exp_neg_pow_1, R::product0(pow_1, ln_v2));
                    let product0_3 = R::product0(pow_2, R::splat(1.0) + R::product0(R::splat(self.0.shape), ln_v2));
                    let product0_4 = R::product0(exp_neg_pow_1, product0_3 / R::splat(self.0.scale));
                    product0_4 - R::product0(v3, product0_2)
                } else {
                    t
                };
                let column_2 = if self.1[2] {
                    let v4 = R::product0(R::splat(self.0.shape), pow_1) / R::splat(self.0.scale);
                    let v5 = R::product0(pow_2, R::splat(self.0.shape_shape)) / R::splat(self.0.scale_scale);
                    let product0_5 = R::product0(v3, R::product0(exp_neg_pow_1, v4));
                    product0_5 - R::product0(exp_neg_pow_1, v5)
                } else {
                    t
                };
                rt::within(times, [product0_1, column_1, column_2])
            }
        }
        let wanted = out.each_ref().map(|slice| !slice.is_empty());
        rt::fill(&_Curve(*self, wanted), times, out);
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
        let v2 = t * self.one_over_scale;
        let pow_1 = rt::pow(v2, self.v1);
        let v3 = rt::product0(self.shape, pow_1) / self.scale;
        let product0_1 = rt::product0(pow_1, 1.0 + rt::product0(self.shape, rt::ln(v2)));
        let v4 = rt::product0(pow_1, self.shape_shape) / self.scale_scale;
        (v3, WeibullSlopes { shape: product0_1 / self.scale, scale: -v4 })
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
        struct _Curve(WeibullGradient, [bool; 3]);
        impl rt::Curve<3> for _Curve {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 3] {
                let t = R::abs(times);
                let v2 = t * R::splat(self.0.one_over_scale);
                let pow_1 = R::pow(v2, R::splat(self.0.v1));
                let v3 = R::product0(R::splat(self.0.shape), pow_1) / R::splat(self.0.scale);
                let v4 = R::product0(pow_1, R::splat(self.0.shape_shape)) / R::splat(self.0.scale_scale);
                let neg_v4 = -v4;
                let column_1 = if self.1[1] {
                    let product0_1 = R::product0(pow_1, R::splat(1.0) + R::product0(R::splat(self.0.shape), R::ln(v2)));
                    product0_1 / R::splat(self.0.scale)
                } else {
                    t
                };
                rt::within(times, [v3, column_1, neg_v4])
            }
        }
        let wanted = out.each_ref().map(|slice| !slice.is_empty());
        rt::fill(&_Curve(*self, wanted), times, out);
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
    #[inline]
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
    #[inline]
    #[must_use]
    pub fn linearized(&self) -> WeibullPowerLinearized {
        WeibullPowerLinearized {
            shape: self.shape, divisor: self.divisor, one_over_divisor: self.one_over_divisor,
            v1: self.v1
        }
    }

    /// Its derivatives by the continuous parameters.
    #[inline]
    #[must_use]
    pub fn gradient(&self) -> WeibullPowerGradient {
        let v2 = 1.0 / (self.divisor * self.divisor);
        WeibullPowerGradient {
            shape: self.shape, divisor: self.divisor, one_over_divisor: self.one_over_divisor,
            v1: self.v1, v2
        }
    }
}

impl rt::Block for WeibullPower {
    #[inline]
    fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let v2 = rt::pow(t, self.shape) * self.one_over_divisor;
        rt::exp(-v2)
    }

    #[inline]
    fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let v2 = rt::pow(t, self.shape) * self.one_over_divisor;
        -rt::exp_m1(-v2)
    }

    #[inline]
    fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let v2 = rt::pow(t, self.shape) * self.one_over_divisor;
        let product0_1 = rt::product0(self.shape, rt::pow(t, self.v1));
        rt::product0(rt::exp(-v2), product0_1 / self.divisor)
    }

    #[inline]
    fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let product0_1 = rt::product0(self.shape, rt::pow(t, self.v1));
        product0_1 / self.divisor
    }

    #[inline]
    fn mttf(&self) -> f64 {
        let one_over_shape = 1.0 / self.shape;
        rt::gamma(1.0 + one_over_shape) * rt::pow(self.divisor, one_over_shape)
    }

    #[inline]
    fn reliability_into(&self, times: &[f64], out: &mut [f64]) {
        struct _Curve(WeibullPower);
        impl rt::Curve<1> for _Curve {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 1] {
                let t = R::abs(times);
                let v2 = R::pow(t, R::splat(self.0.shape)) * R::splat(self.0.one_over_divisor);
                rt::within(times, [R::exp(-v2)])
            }
        }
        rt::fill(&_Curve(*self), times, [out]);
    }

    #[inline]
    fn unreliability_into(&self, times: &[f64], out: &mut [f64]) {
        struct _Curve(WeibullPower);
        impl rt::Curve<1> for _Curve {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 1] {
                let t = R::abs(times);
                let v2 = R::pow(t, R::splat(self.0.shape)) * R::splat(self.0.one_over_divisor);
                rt::within(times, [-R::exp_m1(-v2)])
            }
        }
        rt::fill(&_Curve(*self), times, [out]);
    }

    #[inline]
    fn density_into(&self, times: &[f64], out: &mut [f64]) {
        struct _Curve(WeibullPower);
        impl rt::Curve<1> for _Curve {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 1] {
                let t = R::abs(times);
                let v2 = R::pow(t, R::splat(self.0.shape)) * R::splat(self.0.one_over_divisor);
                let product0_1 = R::product0(R::splat(self.0.shape), R::pow(t, R::splat(self.0.v1)));
                rt::within(times, [R::product0(R::exp(-v2), product0_1 / R::splat(self.0.divisor))])
            }
        }
        rt::fill(&_Curve(*self), times, [out]);
    }

    #[inline]
    fn hazard_into(&self, times: &[f64], out: &mut [f64]) {
        struct _Curve(WeibullPower);
        impl rt::Curve<1> for _Curve {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 1] {
                let t = R::abs(times);
                let product0_1 = R::product0(R::splat(self.0.shape), R::pow(t, R::splat(self.0.v1)));
                rt::within(times, [product0_1 / R::splat(self.0.divisor)])
            }
        }
        rt::fill(&_Curve(*self), times, [out]);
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
        rt::pow(t, self.shape) * self.one_over_divisor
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
        let pow_1 = rt::pow(t, self.shape);
        let exp_1 = rt::exp(-(pow_1 * self.one_over_divisor));
        let v3 = rt::product0(pow_1, rt::ln(t)) / self.divisor;
        (exp_1, WeibullPowerSlopes {
            shape: -rt::product0(exp_1, v3), divisor: rt::product0(exp_1, pow_1 * self.v2)
        })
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
        struct _Curve(WeibullPowerGradient, [bool; 3]);
        impl rt::Curve<3> for _Curve {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 3] {
                let t = R::abs(times);
                let pow_1 = R::pow(t, R::splat(self.0.shape));
                let exp_1 = R::exp(-(pow_1 * R::splat(self.0.one_over_divisor)));
                let product0_1 = R::product0(exp_1, pow_1 * R::splat(self.0.v2));
                let column_1 = if self.1[1] {
                    let v3 = R::product0(pow_1, R::ln(t)) / R::splat(self.0.divisor);
                    -R::product0(exp_1, v3)
                } else {
                    t
                };
                rt::within(times, [exp_1, column_1, product0_1])
            }
        }
        let wanted = out.each_ref().map(|slice| !slice.is_empty());
        rt::fill(&_Curve(*self, wanted), times, out);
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
        let pow_1 = rt::pow(t, self.shape);
        let v3 = -(pow_1 * self.one_over_divisor);
        let exp_v3 = rt::exp(v3);
        let v4 = rt::product0(pow_1, rt::ln(t)) / self.divisor;
        (-rt::exp_m1(v3), WeibullPowerSlopes {
            shape: rt::product0(exp_v3, v4), divisor: -rt::product0(exp_v3, pow_1 * self.v2)
        })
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
        struct _Curve(WeibullPowerGradient, [bool; 3]);
        impl rt::Curve<3> for _Curve {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 3] {
                let t = R::abs(times);
                let pow_1 = R::pow(t, R::splat(self.0.shape));
                let v3 = -(pow_1 * R::splat(self.0.one_over_divisor));
                let exp_v3 = R::exp(v3);
                let v4 = -R::product0(exp_v3, pow_1 * R::splat(self.0.v2));
                let column_1 = if self.1[0] {
                    -R::exp_m1(v3)
                } else {
                    t
                };
                let column_2 = if self.1[1] {
                    let v5 = R::product0(pow_1, R::ln(t)) / R::splat(self.0.divisor);
                    R::product0(exp_v3, v5)
                } else {
                    t
                };
                rt::within(times, [column_1, column_2, v4])
            }
        }
        let wanted = out.each_ref().map(|slice| !slice.is_empty());
        rt::fill(&_Curve(*self, wanted), times, out);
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
        let pow_1 = rt::pow(t, self.shape);
        let exp_1 = rt::exp(-(pow_1 * self.one_over_divisor));
        let pow_2 = rt::pow(t, self.v1);
        let v3 = rt::product0(self.shape, pow_2) / self.divisor;
        let ln_t = rt::ln(t);
        let product0_1 = rt::product0(exp_1, rt::product0(pow_1, ln_t) / self.divisor);
        let product0_2 = rt::product0(pow_2, 1.0 + rt::product0(self.shape, ln_t));
        let product0_3 = rt::product0(exp_1, product0_2 / self.divisor);
        let product0_4 = rt::product0(v3, rt::product0(exp_1, pow_1 * self.v2));
        (rt::product0(exp_1, v3), WeibullPowerSlopes {
            shape: product0_3 - rt::product0(v3, product0_1),
            divisor: product0_4 - rt::product0(exp_1, v3 / self.divisor)
        })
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
        struct _Curve(WeibullPowerGradient, [bool; 3]);
        impl rt::Curve<3> for _Curve {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 3] {
                let t = R::abs(times);
                let pow_1 = R::pow(t, R::splat(self.0.shape));
                let exp_1 = R::exp(-(pow_1 * R::splat(self.0.one_over_divisor)));
                let pow_2 = R::pow(t, R::splat(self.0.v1));
                let v3 = R::product0(R::splat(self.0.shape), pow_2) / R::splat(self.0.divisor);
                let product0_1 = R::product0(exp_1, v3);
                let column_1 = if self.1[1] {
                    let ln_t = R::ln(t);
                    let product0_2 = R::product0(exp_1, R::product0(pow_1, ln_t) / R::splat(self.0.divisor));
                    let product0_3 = R::product0(pow_2, R::splat(1.0) + R::product0(R::splat(self.0.shape), ln_t));
                    let product0_4 = R::product0(exp_1, product0_3 / R::splat(self.0.divisor));
                    product0_4 - R::product0(v3, product0_2)
                } else {
                    t
                };
                let column_2 = if self.1[2] {
                    let product0_5 = R::product0(v3, R::product0(exp_1, pow_1 * R::splat(self.0.v2)));
                    product0_5 - R::product0(exp_1, v3 / R::splat(self.0.divisor))
                } else {
                    t
                };
                rt::within(times, [product0_1, column_1, column_2])
            }
        }
        let wanted = out.each_ref().map(|slice| !slice.is_empty());
        rt::fill(&_Curve(*self, wanted), times, out);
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
        let pow_1 = rt::pow(t, self.v1);
        let v3 = rt::product0(self.shape, pow_1) / self.divisor;
        let product0_1 = rt::product0(pow_1, 1.0 + rt::product0(self.shape, rt::ln(t)));
        (v3, WeibullPowerSlopes { shape: product0_1 / self.divisor, divisor: -(v3 / self.divisor) })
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
        struct _Curve(WeibullPowerGradient, [bool; 3]);
        impl rt::Curve<3> for _Curve {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 3] {
                let t = R::abs(times);
                let pow_1 = R::pow(t, R::splat(self.0.v1));
                let v3 = R::product0(R::splat(self.0.shape), pow_1) / R::splat(self.0.divisor);
                let v4 = -(v3 / R::splat(self.0.divisor));
                let column_1 = if self.1[1] {
                    let product0_1 = R::product0(pow_1, R::splat(1.0) + R::product0(R::splat(self.0.shape), R::ln(t)));
                    product0_1 / R::splat(self.0.divisor)
                } else {
                    t
                };
                rt::within(times, [v3, column_1, v4])
            }
        }
        let wanted = out.each_ref().map(|slice| !slice.is_empty());
        rt::fill(&_Curve(*self, wanted), times, out);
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
    #[inline]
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
    #[inline]
    #[must_use]
    pub fn linearized(&self) -> AdverseConditionsLinearized {
        AdverseConditionsLinearized {
            shape: self.shape, divisor: self.divisor, external: self.external,
            one_over_divisor: self.one_over_divisor, v1: self.v1
        }
    }

    /// Its derivatives by the continuous parameters.
    #[inline]
    #[must_use]
    pub fn gradient(&self) -> AdverseConditionsGradient {
        let v2 = self.one_over_divisor / self.divisor;
        AdverseConditionsGradient {
            shape: self.shape, divisor: self.divisor, external: self.external,
            one_over_divisor: self.one_over_divisor, v1: self.v1, v2
        }
    }
}

impl rt::Block for AdverseConditions {
    #[inline]
    fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let v2 = rt::pow(t, self.shape) * self.one_over_divisor;
        rt::exp(-(v2 + rt::product0(t, self.external)))
    }

    #[inline]
    fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let v2 = rt::pow(t, self.shape) * self.one_over_divisor;
        let exp_m1_1 = rt::exp_m1(-(v2 + rt::product0(t, self.external)));
        -exp_m1_1
    }

    #[inline]
    fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let v2 = rt::pow(t, self.shape) * self.one_over_divisor;
        let product0_1 = rt::product0(self.shape, rt::pow(t, self.v1));
        let exp_1 = rt::exp(-(v2 + rt::product0(t, self.external)));
        rt::product0(self.external + product0_1 / self.divisor, exp_1)
    }

    #[inline]
    fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let product0_1 = rt::product0(self.shape, rt::pow(t, self.v1));
        self.external + product0_1 / self.divisor
    }

    #[inline]
    fn mttf(&self) -> f64 {
        let integral_1 = rt::integrate(0.0, f64::INFINITY, |u| {
            let v2 = self.one_over_divisor * rt::pow(u, self.shape);
            rt::exp(-(v2 + rt::product0(self.external, u)))
        });
        integral_1
    }

    #[inline]
    fn reliability_into(&self, times: &[f64], out: &mut [f64]) {
        struct _Curve(AdverseConditions);
        impl rt::Curve<1> for _Curve {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 1] {
                let t = R::abs(times);
                let v2 = R::pow(t, R::splat(self.0.shape)) * R::splat(self.0.one_over_divisor);
                rt::within(times, [R::exp(-(v2 + R::product0(t, R::splat(self.0.external))))])
            }
        }
        rt::fill(&_Curve(*self), times, [out]);
    }

    #[inline]
    fn unreliability_into(&self, times: &[f64], out: &mut [f64]) {
        struct _Curve(AdverseConditions);
        impl rt::Curve<1> for _Curve {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 1] {
                let t = R::abs(times);
                let v2 = R::pow(t, R::splat(self.0.shape)) * R::splat(self.0.one_over_divisor);
                let exp_m1_1 = R::exp_m1(-(v2 + R::product0(t, R::splat(self.0.external))));
                rt::within(times, [-exp_m1_1])
            }
        }
        rt::fill(&_Curve(*self), times, [out]);
    }

    #[inline]
    fn density_into(&self, times: &[f64], out: &mut [f64]) {
        struct _Curve(AdverseConditions);
        impl rt::Curve<1> for _Curve {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 1] {
                let t = R::abs(times);
                let v2 = R::pow(t, R::splat(self.0.shape)) * R::splat(self.0.one_over_divisor);
                let product0_1 = R::product0(R::splat(self.0.shape), R::pow(t, R::splat(self.0.v1)));
                let exp_1 = R::exp(-(v2 + R::product0(t, R::splat(self.0.external))));
                rt::within(times, [R::product0(R::splat(self.0.external) + product0_1 / R::splat(self.0.divisor), exp_1)])
            }
        }
        rt::fill(&_Curve(*self), times, [out]);
    }

    #[inline]
    fn hazard_into(&self, times: &[f64], out: &mut [f64]) {
        struct _Curve(AdverseConditions);
        impl rt::Curve<1> for _Curve {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 1] {
                let t = R::abs(times);
                let product0_1 = R::product0(R::splat(self.0.shape), R::pow(t, R::splat(self.0.v1)));
                rt::within(times, [R::splat(self.0.external) + product0_1 / R::splat(self.0.divisor)])
            }
        }
        rt::fill(&_Curve(*self), times, [out]);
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
        let pow_1 = rt::pow(t, self.shape);
        let v3 = pow_1 * self.one_over_divisor + rt::product0(t, self.external);
        let exp_neg_v3 = rt::exp(-v3);
        let v4 = self.one_over_divisor * rt::product0(pow_1, rt::ln(t));
        let product0_1 = rt::product0(exp_neg_v3, rt::product0(pow_1, self.v2));
        (exp_neg_v3, AdverseConditionsSlopes {
            shape: -rt::product0(exp_neg_v3, v4), divisor: product0_1,
            external: -rt::product0(t, exp_neg_v3)
        })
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
        struct _Curve(AdverseConditionsGradient, [bool; 4]);
        impl rt::Curve<4> for _Curve {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 4] {
                let t = R::abs(times);
                let pow_1 = R::pow(t, R::splat(self.0.shape));
                let v3 = pow_1 * R::splat(self.0.one_over_divisor) + R::product0(t, R::splat(self.0.external));
                let exp_neg_v3 = R::exp(-v3);
                let product0_1 = R::product0(exp_neg_v3, R::product0(pow_1, R::splat(self.0.v2)));
                let v4 = -R::product0(t, exp_neg_v3);
                let column_1 = if self.1[1] {
                    let v5 = R::splat(self.0.one_over_divisor) * R::product0(pow_1, R::ln(t));
                    -R::product0(exp_neg_v3, v5)
                } else {
                    t
                };
                rt::within(times, [exp_neg_v3, column_1, product0_1, v4])
            }
        }
        let wanted = out.each_ref().map(|slice| !slice.is_empty());
        rt::fill(&_Curve(*self, wanted), times, out);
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
        let pow_1 = rt::pow(t, self.shape);
        let v3 = pow_1 * self.one_over_divisor + rt::product0(t, self.external);
        let neg_v3 = -v3;
        let exp_neg_v3 = rt::exp(neg_v3);
        let v4 = self.one_over_divisor * rt::product0(pow_1, rt::ln(t));
        let product0_1 = rt::product0(exp_neg_v3, rt::product0(pow_1, self.v2));
        (-rt::exp_m1(neg_v3), AdverseConditionsSlopes {
            shape: rt::product0(exp_neg_v3, v4), divisor: -product0_1,
            external: rt::product0(t, exp_neg_v3)
        })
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
        struct _Curve(AdverseConditionsGradient, [bool; 4]);
        impl rt::Curve<4> for _Curve {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 4] {
                let t = R::abs(times);
                let pow_1 = R::pow(t, R::splat(self.0.shape));
                let v3 = pow_1 * R::splat(self.0.one_over_divisor) + R::product0(t, R::splat(self.0.external));
                let neg_v3 = -v3;
                let exp_neg_v3 = R::exp(neg_v3);
                let product0_1 = R::product0(exp_neg_v3, R::product0(pow_1, R::splat(self.0.v2)));
                let neg_product0_1 = -product0_1;
                let product0_2 = R::product0(t, exp_neg_v3);
                let column_1 = if self.1[0] {
                    -R::exp_m1(neg_v3)
                } else {
                    t
                };
                let column_2 = if self.1[1] {
                    let v4 = R::splat(self.0.one_over_divisor) * R::product0(pow_1, R::ln(t));
                    R::product0(exp_neg_v3, v4)
                } else {
                    t
                };
                rt::within(times, [column_1, column_2, neg_product0_1, product0_2])
            }
        }
        let wanted = out.each_ref().map(|slice| !slice.is_empty());
        rt::fill(&_Curve(*self, wanted), times, out);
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
        let pow_1 = rt::pow(t, self.shape);
        let pow_2 = rt::pow(t, self.v1);
        let v3 = rt::product0(self.shape, pow_2) / self.divisor;
        let ln_t = rt::ln(t);
        let product0_1 = rt::product0(pow_2, 1.0 + rt::product0(self.shape, ln_t));
        let v4 = pow_1 * self.one_over_divisor + rt::product0(t, self.external);
        let external_plus_v3 = self.external + v3;
        let exp_neg_v4 = rt::exp(-v4);
        let v5 = self.one_over_divisor * rt::product0(pow_1, ln_t);
        let product0_2 = rt::product0(product0_1 / self.divisor, exp_neg_v4);
        let product0_3 = rt::product0(external_plus_v3, rt::product0(exp_neg_v4, v5));
        let product0_4 = rt::product0(exp_neg_v4, rt::product0(pow_1, self.v2));
        let v6 = rt::product0(external_plus_v3, product0_4) - rt::product0(v3 / self.divisor, exp_neg_v4);
        let product0_5 = rt::product0(external_plus_v3, rt::product0(t, exp_neg_v4));
        (rt::product0(external_plus_v3, exp_neg_v4), AdverseConditionsSlopes {
            shape: product0_2 - product0_3, divisor: v6, external: exp_neg_v4 - product0_5
        })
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
        struct _Curve(AdverseConditionsGradient, [bool; 4]);
        impl rt::Curve<4> for _Curve {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 4] {
                let t = R::abs(times);
                let pow_1 = R::pow(t, R::splat(self.0.shape));
                let pow_2 = R::pow(t, R::splat(self.0.v1));
                let v3 = R::product0(R::splat(self.0.shape), pow_2) / R::splat(self.0.divisor);
                let v4 = pow_1 * R::splat(self.0.one_over_divisor) + R::product0(t, R::splat(self.0.external));
                let external_plus_v3 = R::splat(self.0.external) + v3;
                let exp_neg_v4 = R::exp(-v4);
                let product0_1 = R::product0(external_plus_v3, exp_neg_v4);
                let product0_2 = R::product0(external_plus_v3, R::product0(t, exp_neg_v4));
                let v5 = exp_neg_v4 - product0_2;
                let column_1 = if self.1[1] {
                    let ln_t = R::ln(t);
                    let product0_3 = R::product0(pow_2, R::splat(1.0) + R::product0(R::splat(self.0.shape), ln_t));
                    let v6 = R::splat(self.0.one_over_divisor) * R::product0(pow_1, ln_t);
                    let product0_4 = R::product0(product0_3 / R::splat(self.0.divisor), exp_neg_v4);
                    let product0_5 = R::product0(external_plus_v3, R::product0(exp_neg_v4, v6));
                    product0_4 - product0_5
                } else {
                    t
                };
                let column_2 = if self.1[2] {
                    let product0_6 = R::product0(exp_neg_v4, R::product0(pow_1, R::splat(self.0.v2)));
                    let v7 = R::product0(external_plus_v3, product0_6) - R::product0(v3 / R::splat(self.0.divisor), exp_neg_v4);
                    v7
                } else {
                    t
                };
                rt::within(times, [product0_1, column_1, column_2, v5])
            }
        }
        let wanted = out.each_ref().map(|slice| !slice.is_empty());
        rt::fill(&_Curve(*self, wanted), times, out);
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
        let pow_1 = rt::pow(t, self.v1);
        let v3 = rt::product0(self.shape, pow_1) / self.divisor;
        let product0_1 = rt::product0(pow_1, 1.0 + rt::product0(self.shape, rt::ln(t)));
        (self.external + v3, AdverseConditionsSlopes {
            shape: product0_1 / self.divisor, divisor: -(v3 / self.divisor), external: 1.0
        })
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
        struct _Curve(AdverseConditionsGradient, [bool; 4]);
        impl rt::Curve<4> for _Curve {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 4] {
                let t = R::abs(times);
                let pow_1 = R::pow(t, R::splat(self.0.v1));
                let v3 = R::product0(R::splat(self.0.shape), pow_1) / R::splat(self.0.divisor);
                let v4 = -(v3 / R::splat(self.0.divisor));
                let external_plus_v3 = R::splat(self.0.external) + v3;
                let column_1 = if self.1[1] {
                    let product0_1 = R::product0(pow_1, R::splat(1.0) + R::product0(R::splat(self.0.shape), R::ln(t)));
                    product0_1 / R::splat(self.0.divisor)
                } else {
                    t
                };
                rt::within(times, [external_plus_v3, column_1, v4, R::splat(1.0)])
            }
        }
        let wanted = out.each_ref().map(|slice| !slice.is_empty());
        rt::fill(&_Curve(*self, wanted), times, out);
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
        let integral_1 = rt::integrate(0.0, f64::INFINITY, |u| {
            let pow_1 = rt::pow(u, self.shape);
            let v3 = self.one_over_divisor * pow_1 + rt::product0(self.external, u);
            let exp_neg_v3 = rt::exp(-v3);
            exp_neg_v3
        });
        let v4 = 0.1 / rt::max(rt::abs(self.shape), 1.0);
        let integral_1_v4 = integral_1 * v4;
        let integral_2 = rt::integrate(0.0, f64::INFINITY, |u_1| {
            let pow_2 = rt::pow(u_1, self.shape);
            let v5 = self.one_over_divisor * pow_2 + rt::product0(self.external, u_1);
            let exp_neg_v5 = rt::exp(-v5);
            let v6 = self.one_over_divisor * rt::product0(pow_2, rt::ln(u_1));
            let product0_1 = rt::product0(exp_neg_v5, v6);
            -product0_1
        });
        let abs_integral_2 = rt::abs(integral_2);
        let integral_3 = rt::integrate(0.0, if abs_integral_2 < f64::INFINITY { 0.0 } else { f64::INFINITY }, |u_2| {
            let pow_3 = rt::pow(u_2, self.shape);
            let v7 = self.one_over_divisor * pow_3 + rt::product0(self.external, u_2);
            let exp_neg_v7 = rt::exp(-v7);
            let v8 = self.one_over_divisor * rt::product0(pow_3, rt::ln(u_2));
            let product0_2 = rt::product0(exp_neg_v7, v8);
            exp_neg_v7 * v4 - product0_2
        });
        let v9 = integral_3 - integral_1_v4;
        let v10 = if rt::abs(v9) < 0.001 * integral_1_v4 { v9 } else { integral_2 };
        let v11 = if abs_integral_2 < f64::INFINITY { integral_2 } else { v10 };
        let v12 = 0.1 / rt::max(rt::abs(self.divisor), 1.0);
        let integral_1_v12 = integral_1 * v12;
        let integral_4 = rt::integrate(0.0, f64::INFINITY, |u_3| {
            let pow_4 = rt::pow(u_3, self.shape);
            let v13 = self.one_over_divisor * pow_4 + rt::product0(self.external, u_3);
            let exp_neg_v13 = rt::exp(-v13);
            let product0_3 = rt::product0(exp_neg_v13, rt::product0(pow_4, self.v2));
            product0_3
        });
        let abs_integral_4 = rt::abs(integral_4);
        let integral_5 = rt::integrate(0.0, if abs_integral_4 < f64::INFINITY { 0.0 } else { f64::INFINITY }, |u_4| {
            let pow_5 = rt::pow(u_4, self.shape);
            let v14 = self.one_over_divisor * pow_5 + rt::product0(self.external, u_4);
            let exp_neg_v14 = rt::exp(-v14);
            let product0_4 = rt::product0(exp_neg_v14, rt::product0(pow_5, self.v2));
            product0_4 + exp_neg_v14 * v12
        });
        let v15 = integral_5 - integral_1_v12;
        let v16 = if rt::abs(v15) < 0.001 * integral_1_v12 { v15 } else { integral_4 };
        let v17 = if abs_integral_4 < f64::INFINITY { integral_4 } else { v16 };
        let v18 = 0.1 / rt::max(rt::abs(self.external), 1.0);
        let integral_1_v18 = integral_1 * v18;
        let integral_6 = rt::integrate(0.0, f64::INFINITY, |u_5| {
            let pow_6 = rt::pow(u_5, self.shape);
            let v19 = self.one_over_divisor * pow_6 + rt::product0(self.external, u_5);
            let exp_neg_v19 = rt::exp(-v19);
            let product0_5 = rt::product0(u_5, exp_neg_v19);
            -product0_5
        });
        let abs_integral_6 = rt::abs(integral_6);
        let integral_7 = rt::integrate(0.0, if abs_integral_6 < f64::INFINITY { 0.0 } else { f64::INFINITY }, |u_6| {
            let pow_7 = rt::pow(u_6, self.shape);
            let v20 = self.one_over_divisor * pow_7 + rt::product0(self.external, u_6);
            let exp_neg_v20 = rt::exp(-v20);
            let product0_6 = rt::product0(u_6, exp_neg_v20);
            exp_neg_v20 * v18 - product0_6
        });
        let v21 = integral_7 - integral_1_v18;
        let v22 = if rt::abs(v21) < 0.001 * integral_1_v18 { v21 } else { integral_6 };
        (integral_1, AdverseConditionsSlopes {
            shape: v11, divisor: v17,
            external: if abs_integral_6 < f64::INFINITY { integral_6 } else { v22 }
        })
    }
}

/// The Erlang law: a life of `n` stages, each of which ends at the rate `lambda`. It is also one powered
/// unit with `n - 1` spares that do not age.
#[derive(Clone, Copy, Debug)]
pub struct Erlang {
    n: f64,
    lambda: f64,
}

impl Erlang {
    /// Checks the parameters, and works out all that does not depend on time.
    ///
    /// # Errors
    /// Unless all of this holds:
    /// - `n` is a count
    /// - `lambda` is a finite rate per hour, 0 or more
    /// - `n >= 1`
    #[inline]
    pub fn new(n: u32, lambda: f64) -> ::core::result::Result<Self, rt::DomainError> {
        let n = f64::from(n);
        let lambda = rt::nonnegative("lambda", lambda)?;
        if !(1.0 <= n) {
            return Err(rt::DomainError::new("n", n, "n >= 1"));
        }
        Ok(Erlang { n, lambda })
    }

    /// Its forms to leading order in the rates.
    #[inline]
    #[must_use]
    pub fn linearized(&self) -> ErlangLinearized {
        let gamma_1 = rt::gamma(1.0 + self.n);
        let one_over_gamma_1 = 1.0 / gamma_1;
        let abs_gamma_1 = rt::abs(gamma_1);
        let v1 = 4.450147717014403e-308 + 16.0 * abs_gamma_1;
        let abs_1 = rt::abs(one_over_gamma_1);
        let v2 = v1 * abs_1 / abs_gamma_1 + (4.450147717014403e-308 + abs_1);
        let pow_1 = rt::pow(self.lambda, self.n);
        let gamma_n = rt::gamma(self.n);
        let v3 = -1.0 + self.n;
        let pow_1_over_gamma_n = pow_1 / gamma_n;
        let v4 = 4.450147717014403e-308 + 2.0 * rt::abs(pow_1);
        let abs_gamma_n = rt::abs(gamma_n);
        let v5 = 4.450147717014403e-308 + 16.0 * abs_gamma_n;
        let abs_2 = rt::abs(pow_1_over_gamma_n);
        let v6 = (v4 + v5 * abs_2) / abs_gamma_n + (4.450147717014403e-308 + abs_2);
        ErlangLinearized {
            n: self.n, lambda: self.lambda, one_over_gamma_1, abs_1, v2, v3, pow_1_over_gamma_n,
            abs_2, v6
        }
    }

    /// Its derivatives by the continuous parameters.
    #[inline]
    #[must_use]
    pub fn gradient(&self) -> ErlangGradient {
        let n_minus_one = self.n - 1.0;
        ErlangGradient { n: self.n, lambda: self.lambda, n_minus_one }
    }
}

impl rt::Block for Erlang {
    #[inline]
    fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        rt::gamma_q(self.n, rt::product0(t, self.lambda))
    }

    #[inline]
    fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        rt::gamma_p(self.n, rt::product0(t, self.lambda))
    }

    #[inline]
    fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let gamma_density_1 = rt::gamma_density(self.n, rt::product0(t, self.lambda));
        rt::product0(self.lambda, gamma_density_1)
    }

    #[inline]
    fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let gamma_hazard_1 = rt::gamma_hazard(self.n, rt::product0(t, self.lambda));
        rt::product0(self.lambda, gamma_hazard_1)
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
    one_over_gamma_1: f64,
    abs_1: f64,
    v2: f64,
    v3: f64,
    pow_1_over_gamma_n: f64,
    abs_2: f64,
    v6: f64,
}

impl ErlangLinearized {
    /// The linearized reliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let t_lambda = t * self.lambda;
        let pow_2 = rt::pow(t_lambda, self.n);
        let v7 = pow_2 * self.one_over_gamma_1;
        let one_minus_v7 = 1.0 - v7;
        let array_1 = [self.lambda, self.n, t];
        let abs_3 = rt::abs(rt::product0(pow_2, self.n / t_lambda));
        let product0_1 = rt::product0(4.450147717014403e-308 + rt::abs(t_lambda), abs_3);
        let abs_pow_2 = rt::abs(pow_2);
        let v8 = product0_1 + (4.450147717014403e-308 + 2.0 * abs_pow_2);
        let v9 = 4.450147717014403e-308 + rt::abs(v7) + (v8 * self.abs_1 + abs_pow_2 * self.v2);
        let results_1 = [rt::refine(
            &Erlang_tables::T0, &array_1, one_minus_v7, v9 + rt::abs(one_minus_v7)
        )];
        results_1[0]
    }

    /// The linearized unreliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let t_lambda = t * self.lambda;
        let pow_2 = rt::pow(t_lambda, self.n);
        let v7 = pow_2 * self.one_over_gamma_1;
        let array_1 = [self.lambda, self.n, t];
        let abs_3 = rt::abs(rt::product0(pow_2, self.n / t_lambda));
        let product0_1 = rt::product0(4.450147717014403e-308 + rt::abs(t_lambda), abs_3);
        let abs_pow_2 = rt::abs(pow_2);
        let v8 = product0_1 + (4.450147717014403e-308 + 2.0 * abs_pow_2);
        let v9 = 4.450147717014403e-308 + rt::abs(v7) + (v8 * self.abs_1 + abs_pow_2 * self.v2);
        let results_1 = [rt::refine(&Erlang_tables::T1, &array_1, v7, v9)];
        results_1[0]
    }

    /// The linearized density at `t` hours.
    #[must_use]
    #[inline]
    pub fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let array_1 = [self.lambda, self.n, t];
        let pow_2 = rt::pow(t, self.v3);
        let v7 = pow_2 * self.pow_1_over_gamma_n;
        let abs_pow_2 = rt::abs(pow_2);
        let v8 = (4.450147717014403e-308 + 2.0 * abs_pow_2) * self.abs_2;
        let v9 = 4.450147717014403e-308 + rt::abs(v7) + (v8 + abs_pow_2 * self.v6);
        let results_1 = [rt::refine(&Erlang_tables::T2, &array_1, v7, v9)];
        results_1[0]
    }

    /// The linearized hazard at `t` hours.
    #[must_use]
    #[inline]
    pub fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let array_1 = [self.lambda, self.n, t];
        let pow_2 = rt::pow(t, self.v3);
        let v7 = pow_2 * self.pow_1_over_gamma_n;
        let abs_pow_2 = rt::abs(pow_2);
        let v8 = (4.450147717014403e-308 + 2.0 * abs_pow_2) * self.abs_2;
        let v9 = 4.450147717014403e-308 + rt::abs(v7) + (v8 + abs_pow_2 * self.v6);
        let results_1 = [rt::refine(&Erlang_tables::T2, &array_1, v7, v9)];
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
    n_minus_one: f64,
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
        let product0_1 = rt::product0(t, self.lambda);
        (rt::gamma_q(self.n, product0_1), ErlangSlopes {
            lambda: -(t * rt::gamma_density(self.n, product0_1))
        })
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
        rt::rows(times, out, |t| {
            let (value, slopes) = self.reliability_with_value(t);
            [value, slopes.lambda]
        });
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
        let product0_1 = rt::product0(t, self.lambda);
        (rt::gamma_p(self.n, product0_1), ErlangSlopes {
            lambda: t * rt::gamma_density(self.n, product0_1)
        })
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
        rt::rows(times, out, |t| {
            let (value, slopes) = self.unreliability_with_value(t);
            [value, slopes.lambda]
        });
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
        let product0_1 = rt::product0(t, self.lambda);
        let gamma_density_1 = rt::gamma_density(self.n, product0_1);
        let product0_2 = rt::product0(self.n_minus_one, 1.0 / product0_1);
        let gamma_density_2 = rt::gamma_density(self.n_minus_one, product0_1);
        let v1 = if 1.0 < self.n { gamma_density_2 - gamma_density_1 } else { gamma_density_1 * (product0_2 - 1.0) };
        (rt::product0(self.lambda, gamma_density_1), ErlangSlopes {
            lambda: gamma_density_1 + rt::product0(self.lambda, t * v1)
        })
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
        rt::rows(times, out, |t| {
            let (value, slopes) = self.density_with_value(t);
            [value, slopes.lambda]
        });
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
        let product0_1 = rt::product0(t, self.lambda);
        let gamma_density_1 = rt::gamma_density(self.n, product0_1);
        let gamma_hazard_1 = rt::gamma_hazard(self.n, product0_1);
        let product0_2 = rt::product0(self.n_minus_one, 1.0 / product0_1);
        let product0_2_minus_one = product0_2 - 1.0;
        let gamma_density_2 = rt::gamma_density(self.n_minus_one, product0_1);
        let v1 = if 1.0 < self.n { gamma_density_2 - gamma_density_1 } else { gamma_density_1 * product0_2_minus_one };
        let v2 = gamma_hazard_1 * gamma_hazard_1 + v1 / rt::gamma_q(self.n, product0_1);
        let v3 = gamma_hazard_1 * (gamma_hazard_1 + product0_2_minus_one);
        let product0_3 = rt::product0(self.lambda, t * (if product0_1 < 1.0 { v2 } else { v3 }));
        (rt::product0(self.lambda, gamma_hazard_1), ErlangSlopes {
            lambda: gamma_hazard_1 + product0_3
        })
    }

    /// Writes the hazard at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn hazard_into(&self, times: &[f64], values: &mut [f64], slopes: ErlangSlopes<&mut [f64]>) {
        let out = [values, slopes.lambda];
        rt::rows(times, out, |t| {
            let (value, slopes) = self.hazard_with_value(t);
            [value, slopes.lambda]
        });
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
        let integral_1 = rt::integrate(0.0, f64::INFINITY, |u| self.p);
        integral_1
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
        let integral_1 = rt::integrate(0.0, f64::INFINITY, |u| self.p);
        let v1 = 0.1 / rt::max(rt::abs(self.p), 1.0);
        let integral_1_v1 = integral_1 * v1;
        let integral_2 = rt::integrate(0.0, f64::INFINITY, |u_1| 1.0);
        let one_plus_p_v1 = 1.0 + self.p * v1;
        let abs_integral_2 = rt::abs(integral_2);
        let integral_3 = rt::integrate(0.0, if abs_integral_2 < f64::INFINITY { 0.0 } else { f64::INFINITY }, |u_2| one_plus_p_v1);
        let v2 = integral_3 - integral_1_v1;
        let v3 = if rt::abs(v2) < 0.001 * integral_1_v1 { v2 } else { integral_2 };
        (integral_1, FixedSlopes {
            p: if abs_integral_2 < f64::INFINITY { integral_2 } else { v3 }
        })
    }
}
