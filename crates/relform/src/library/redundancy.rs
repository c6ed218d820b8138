// Written by `cargo xtask regen`. Do not edit.

use crate::__private as rt;

/// Two powered units, of which one is enough.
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
        HotPairLinearized { lambda: self.lambda }
    }

    /// Its derivatives by the continuous parameters.
    #[inline]
    #[must_use]
    pub fn gradient(&self) -> HotPairGradient {
        HotPairGradient { lambda: self.lambda }
    }
}

impl rt::Block for HotPair {
    #[inline]
    fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let v1 = -rt::product0(t, self.lambda);
        rt::exp(v1) * (1.0 - rt::exp_m1(v1))
    }

    #[inline]
    fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let exp_m1_1 = rt::exp_m1(-rt::product0(t, self.lambda));
        exp_m1_1 * exp_m1_1
    }

    #[inline]
    fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let v1 = -rt::product0(t, self.lambda);
        let v2 = self.lambda * rt::exp(v1) * (2.0 * rt::exp_m1(v1));
        -v2
    }

    #[inline]
    fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let exp_m1_1 = rt::exp_m1(-rt::product0(t, self.lambda));
        let v1 = self.lambda * (2.0 * exp_m1_1) / (1.0 - exp_m1_1);
        -v1
    }

    #[inline]
    fn mttf(&self) -> f64 {
        1.5 / self.lambda
    }

    #[inline]
    fn reliability_into(&self, times: &[f64], out: &mut [f64]) {
        struct _Curve<'a>(&'a HotPair);
        impl rt::Curve<1> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 1] {
                let t = R::abs(times);
                let v1 = -R::product0(t, R::splat(self.0.lambda));
                rt::within(times, [R::exp(v1) * (R::splat(1.0) - R::exp_m1(v1))])
            }
        }
        rt::fill(&_Curve(self), times, [out]);
    }

    #[inline]
    fn unreliability_into(&self, times: &[f64], out: &mut [f64]) {
        struct _Curve<'a>(&'a HotPair);
        impl rt::Curve<1> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 1] {
                let t = R::abs(times);
                let exp_m1_1 = R::exp_m1(-R::product0(t, R::splat(self.0.lambda)));
                rt::within(times, [exp_m1_1 * exp_m1_1])
            }
        }
        rt::fill(&_Curve(self), times, [out]);
    }

    #[inline]
    fn density_into(&self, times: &[f64], out: &mut [f64]) {
        struct _Curve<'a>(&'a HotPair);
        impl rt::Curve<1> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 1] {
                let t = R::abs(times);
                let v1 = -R::product0(t, R::splat(self.0.lambda));
                let v2 = R::splat(self.0.lambda) * R::exp(v1) * (R::splat(2.0) * R::exp_m1(v1));
                rt::within(times, [-v2])
            }
        }
        rt::fill(&_Curve(self), times, [out]);
    }

    #[inline]
    fn hazard_into(&self, times: &[f64], out: &mut [f64]) {
        struct _Curve<'a>(&'a HotPair);
        impl rt::Curve<1> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 1] {
                let t = R::abs(times);
                let exp_m1_1 = R::exp_m1(-R::product0(t, R::splat(self.0.lambda)));
                let v1 = R::splat(self.0.lambda) * (R::splat(2.0) * exp_m1_1) / (R::splat(1.0) - exp_m1_1);
                rt::within(times, [-v1])
            }
        }
        rt::fill(&_Curve(self), times, [out]);
    }
}

/// The forms of `hot_pair` to leading order in the rates.
///
/// One that has no such order is exact. `relform derive` says how far each holds.
#[derive(Clone, Copy, Debug)]
pub struct HotPairLinearized {
    lambda: f64,
}

impl HotPairLinearized {
    /// The linearized reliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let v1 = -rt::product0(t, self.lambda);
        rt::exp(v1) * (1.0 - rt::exp_m1(v1))
    }

    /// The linearized unreliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let exp_m1_1 = rt::exp_m1(-rt::product0(t, self.lambda));
        exp_m1_1 * exp_m1_1
    }

    /// The linearized density at `t` hours.
    #[must_use]
    #[inline]
    pub fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let v1 = -rt::product0(t, self.lambda);
        let v2 = self.lambda * rt::exp(v1) * (2.0 * rt::exp_m1(v1));
        -v2
    }

    /// The linearized hazard at `t` hours.
    #[must_use]
    #[inline]
    pub fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let exp_m1_1 = rt::exp_m1(-rt::product0(t, self.lambda));
        let v1 = self.lambda * (2.0 * exp_m1_1) / (1.0 - exp_m1_1);
        -v1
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
        let v1 = -rt::product0(t, self.lambda);
        let exp_v1 = rt::exp(v1);
        let exp_m1_v1 = rt::exp_m1(v1);
        (exp_v1 * (1.0 - exp_m1_v1), HotPairSlopes {
            lambda: rt::product0(2.0 * exp_m1_v1, rt::product0(t, exp_v1))
        })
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
        struct _Curve<'a>(&'a HotPairGradient, [bool; 2]);
        impl rt::Curve<2> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 2] {
                let t = R::abs(times);
                let v1 = -R::product0(t, R::splat(self.0.lambda));
                let exp_v1 = R::exp(v1);
                let exp_m1_v1 = R::exp_m1(v1);
                let v2 = exp_v1 * (R::splat(1.0) - exp_m1_v1);
                let product0_1 = R::product0(R::splat(2.0) * exp_m1_v1, R::product0(t, exp_v1));
                rt::within(times, [v2, product0_1])
            }
        }
        let wanted = out.each_ref().map(|slice| !slice.is_empty());
        rt::fill(&_Curve(self, wanted), times, out);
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
        let v1 = -rt::product0(t, self.lambda);
        let exp_m1_v1 = rt::exp_m1(v1);
        let product0_1 = rt::product0(2.0 * exp_m1_v1, rt::product0(t, rt::exp(v1)));
        (exp_m1_v1 * exp_m1_v1, HotPairSlopes { lambda: -product0_1 })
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
        struct _Curve<'a>(&'a HotPairGradient, [bool; 2]);
        impl rt::Curve<2> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 2] {
                let t = R::abs(times);
                let v1 = -R::product0(t, R::splat(self.0.lambda));
                let exp_m1_v1 = R::exp_m1(v1);
                let exp_m1_v1_exp_m1_v1 = exp_m1_v1 * exp_m1_v1;
                let column_1 = if self.1[1] {
                    let product0_1 = R::product0(R::splat(2.0) * exp_m1_v1, R::product0(t, R::exp(v1)));
                    -product0_1
                } else {
                    t
                };
                rt::within(times, [exp_m1_v1_exp_m1_v1, column_1])
            }
        }
        let wanted = out.each_ref().map(|slice| !slice.is_empty());
        rt::fill(&_Curve(self, wanted), times, out);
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
        let v1 = -rt::product0(t, self.lambda);
        let exp_v1 = rt::exp(v1);
        let lambda_exp_v1 = self.lambda * exp_v1;
        let v2 = 2.0 * rt::exp_m1(v1);
        let product0_1 = rt::product0(t, exp_v1);
        let v3 = exp_v1 - rt::product0(self.lambda, product0_1);
        let product0_2 = rt::product0(lambda_exp_v1, 2.0 * product0_1);
        (-(lambda_exp_v1 * v2), HotPairSlopes { lambda: -(rt::product0(v2, v3) - product0_2) })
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
        struct _Curve<'a>(&'a HotPairGradient, [bool; 2]);
        impl rt::Curve<2> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 2] {
                let t = R::abs(times);
                let v1 = -R::product0(t, R::splat(self.0.lambda));
                let exp_v1 = R::exp(v1);
                let lambda_exp_v1 = R::splat(self.0.lambda) * exp_v1;
                let v2 = R::splat(2.0) * R::exp_m1(v1);
                let neg_lambda_exp_v1_v2 = -(lambda_exp_v1 * v2);
                let column_1 = if self.1[1] {
                    let product0_1 = R::product0(t, exp_v1);
                    let v3 = exp_v1 - R::product0(R::splat(self.0.lambda), product0_1);
                    let product0_2 = R::product0(lambda_exp_v1, R::splat(2.0) * product0_1);
                    -(R::product0(v2, v3) - product0_2)
                } else {
                    t
                };
                rt::within(times, [neg_lambda_exp_v1_v2, column_1])
            }
        }
        let wanted = out.each_ref().map(|slice| !slice.is_empty());
        rt::fill(&_Curve(self, wanted), times, out);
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
        let v1 = -rt::product0(t, self.lambda);
        let exp_m1_v1 = rt::exp_m1(v1);
        let one_minus_exp_m1_v1 = 1.0 - exp_m1_v1;
        let two_exp_m1_v1 = 2.0 * exp_m1_v1;
        let v2 = self.lambda * two_exp_m1_v1 / one_minus_exp_m1_v1;
        let product0_1 = rt::product0(t, rt::exp(v1));
        let v3 = two_exp_m1_v1 - rt::product0(self.lambda, 2.0 * product0_1);
        let v4 = (v3 - rt::product0(v2, product0_1)) / one_minus_exp_m1_v1;
        (-v2, HotPairSlopes { lambda: -v4 })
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
        struct _Curve<'a>(&'a HotPairGradient, [bool; 2]);
        impl rt::Curve<2> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 2] {
                let t = R::abs(times);
                let v1 = -R::product0(t, R::splat(self.0.lambda));
                let exp_m1_v1 = R::exp_m1(v1);
                let one_minus_exp_m1_v1 = R::splat(1.0) - exp_m1_v1;
                let two_exp_m1_v1 = R::splat(2.0) * exp_m1_v1;
                let v2 = R::splat(self.0.lambda) * two_exp_m1_v1 / one_minus_exp_m1_v1;
                let neg_v2 = -v2;
                let column_1 = if self.1[1] {
                    let product0_1 = R::product0(t, R::exp(v1));
                    let v3 = two_exp_m1_v1 - R::product0(R::splat(self.0.lambda), R::splat(2.0) * product0_1);
                    let v4 = (v3 - R::product0(v2, product0_1)) / one_minus_exp_m1_v1;
                    -v4
                } else {
                    t
                };
                rt::within(times, [neg_v2, column_1])
            }
        }
        let wanted = out.each_ref().map(|slice| !slice.is_empty());
        rt::fill(&_Curve(self, wanted), times, out);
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
        let v1 = 1.5 / self.lambda;
        (v1, HotPairSlopes { lambda: -(v1 / self.lambda) })
    }
}

/// One powered unit and an unpowered spare that ages at `b` times its rate.
///
/// Source: Kulbak 2016, formula 28.
///
/// # Accuracy
/// - the reliability of `warm_pair` has a relative error of 8e-10 at lambda = 1.54121506177483, b = 3.416407864998741e-8, t = 1.37e-13
/// - the derivative by `lambda` of the reliability of `warm_pair` loses all its digits at lambda = 1.5412150617748299e-7, b = 0.34164078649987406, t = 1.37e-13
/// - the derivative by `b` of the reliability of `warm_pair` loses all its digits at lambda = 6.318981753276802, b = 0.34164078649987406, t = 1.37e-13
/// - the unreliability of `warm_pair` loses all its digits at lambda = 1.54121506177483, b = 0.34164078649987406, t = 1.37e-13
/// - the density of `warm_pair` loses all its digits at lambda = 1.5412150617748299e-7, b = 0.34164078649987406, t = 1.37e-13
/// - the derivative by `lambda` of the density of `warm_pair` has a relative error of 5e-1 at lambda = 1.5412150617748299e-7, b = 0.34164078649987406, t = 1.37e-13
/// - the derivative by `b` of the density of `warm_pair` loses all its digits at lambda = 1.5412150617748299e-7, b = 0.34164078649987406, t = 1.37e-13
/// - the hazard of `warm_pair` loses all its digits at lambda = 1.5412150617748299e-7, b = 0.34164078649987406, t = 1.37e-13
/// - the derivative by `lambda` of the hazard of `warm_pair` has a relative error of 5e-1 at lambda = 1.5412150617748299e-7, b = 0.34164078649987406, t = 1.37e-13
/// - the derivative by `b` of the hazard of `warm_pair` loses all its digits at lambda = 1.5412150617748299e-7, b = 0.34164078649987406, t = 1.37e-13
/// - the mttf of `warm_pair` has a relative error of 4e-10 at lambda = 1.5412150617748299e-7, b = 3.416407864998741e-8
/// - the derivative by `lambda` of the mttf of `warm_pair` has a relative error of 4e-10 at lambda = 1.54121506177483, b = 3.416407864998741e-8
/// - the derivative by `b` of the mttf of `warm_pair` loses all its digits at lambda = 1.54121506177483, b = 3.416407864998741e-8
#[derive(Clone, Copy, Debug)]
pub struct WarmPair {
    lambda: f64,
    b: f64,
    lambda_b: f64,
    one_plus_b: f64,
    one_over_b: f64,
    lambda_over_b: f64,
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
        let one_over_b = 1.0 / b;
        let lambda_over_b = lambda / b;
        Ok(WarmPair { lambda, b, lambda_b, one_plus_b, one_over_b, lambda_over_b })
    }

    /// Its forms to leading order in the rates.
    #[inline]
    #[must_use]
    pub fn linearized(&self) -> WarmPairLinearized {
        WarmPairLinearized {
            lambda: self.lambda, b: self.b, lambda_b: self.lambda_b, one_plus_b: self.one_plus_b,
            one_over_b: self.one_over_b, lambda_over_b: self.lambda_over_b
        }
    }

    /// Its derivatives by the continuous parameters.
    #[inline]
    #[must_use]
    pub fn gradient(&self) -> WarmPairGradient {
        let v1 = self.one_over_b / self.b;
        let v2 = self.lambda_over_b / self.b;
        WarmPairGradient {
            lambda: self.lambda, b: self.b, lambda_b: self.lambda_b, one_plus_b: self.one_plus_b,
            one_over_b: self.one_over_b, lambda_over_b: self.lambda_over_b, v1, v2
        }
    }
}

impl rt::Block for WarmPair {
    #[inline]
    fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let v1 = self.one_plus_b - rt::exp(-(t * self.lambda_b));
        rt::product0(rt::exp(-(t * self.lambda)), v1 * self.one_over_b)
    }

    #[inline]
    fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let v1 = self.one_plus_b - rt::exp(-(t * self.lambda_b));
        let product0_1 = rt::product0(rt::exp(-(t * self.lambda)), v1 * self.one_over_b);
        1.0 - product0_1
    }

    #[inline]
    fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let t_lambda_b = t * self.lambda_b;
        let t_lambda = t * self.lambda;
        let product0_1 = rt::product0(self.one_plus_b - rt::exp(-t_lambda_b), rt::exp(-t_lambda));
        let v1 = self.b * rt::exp(-(t_lambda_b + t_lambda)) - product0_1;
        -(v1 * self.lambda_over_b)
    }

    #[inline]
    fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let t_lambda_b = t * self.lambda_b;
        let v1 = self.one_plus_b - rt::exp(-t_lambda_b);
        let t_lambda = t * self.lambda;
        let v2 = self.b * rt::exp(-(t_lambda_b + t_lambda)) - rt::product0(v1, rt::exp(-t_lambda));
        let product0_1 = rt::product0(rt::exp(t_lambda), self.lambda * (v2 / v1));
        -product0_1
    }

    #[inline]
    fn mttf(&self) -> f64 {
        let integral_1 = rt::integrate(0.0, f64::INFINITY, |u| {
            let v1 = self.one_plus_b - rt::exp(-(self.lambda_b * u));
            rt::product0(rt::exp(-(self.lambda * u)), self.one_over_b * v1)
        });
        integral_1
    }

    #[inline]
    fn reliability_into(&self, times: &[f64], out: &mut [f64]) {
        struct _Curve<'a>(&'a WarmPair);
        impl rt::Curve<1> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 1] {
                let t = R::abs(times);
                let v1 = R::splat(self.0.one_plus_b) - R::exp(-(t * R::splat(self.0.lambda_b)));
                rt::within(times, [R::product0(R::exp(-(t * R::splat(self.0.lambda))), v1 * R::splat(self.0.one_over_b))])
            }
        }
        rt::fill(&_Curve(self), times, [out]);
    }

    #[inline]
    fn unreliability_into(&self, times: &[f64], out: &mut [f64]) {
        struct _Curve<'a>(&'a WarmPair);
        impl rt::Curve<1> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 1] {
                let t = R::abs(times);
                let v1 = R::splat(self.0.one_plus_b) - R::exp(-(t * R::splat(self.0.lambda_b)));
                let product0_1 = R::product0(R::exp(-(t * R::splat(self.0.lambda))), v1 * R::splat(self.0.one_over_b));
                rt::within(times, [R::splat(1.0) - product0_1])
            }
        }
        rt::fill(&_Curve(self), times, [out]);
    }

    #[inline]
    fn density_into(&self, times: &[f64], out: &mut [f64]) {
        struct _Curve<'a>(&'a WarmPair);
        impl rt::Curve<1> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 1] {
                let t = R::abs(times);
                let t_lambda_b = t * R::splat(self.0.lambda_b);
                let t_lambda = t * R::splat(self.0.lambda);
                let product0_1 = R::product0(R::splat(self.0.one_plus_b) - R::exp(-t_lambda_b), R::exp(-t_lambda));
                let v1 = R::splat(self.0.b) * R::exp(-(t_lambda_b + t_lambda)) - product0_1;
                rt::within(times, [-(v1 * R::splat(self.0.lambda_over_b))])
            }
        }
        rt::fill(&_Curve(self), times, [out]);
    }

    #[inline]
    fn hazard_into(&self, times: &[f64], out: &mut [f64]) {
        struct _Curve<'a>(&'a WarmPair);
        impl rt::Curve<1> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 1] {
                let t = R::abs(times);
                let t_lambda_b = t * R::splat(self.0.lambda_b);
                let v1 = R::splat(self.0.one_plus_b) - R::exp(-t_lambda_b);
                let t_lambda = t * R::splat(self.0.lambda);
                let v2 = R::splat(self.0.b) * R::exp(-(t_lambda_b + t_lambda)) - R::product0(v1, R::exp(-t_lambda));
                let product0_1 = R::product0(R::exp(t_lambda), R::splat(self.0.lambda) * (v2 / v1));
                rt::within(times, [-product0_1])
            }
        }
        rt::fill(&_Curve(self), times, [out]);
    }
}

/// The forms of `warm_pair` to leading order in the rates.
///
/// One that has no such order is exact. `relform derive` says how far each holds.
#[derive(Clone, Copy, Debug)]
pub struct WarmPairLinearized {
    lambda: f64,
    b: f64,
    lambda_b: f64,
    one_plus_b: f64,
    one_over_b: f64,
    lambda_over_b: f64,
}

impl WarmPairLinearized {
    /// The linearized reliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let v1 = self.one_plus_b - rt::exp(-(t * self.lambda_b));
        rt::product0(rt::exp(-(t * self.lambda)), v1 * self.one_over_b)
    }

    /// The linearized unreliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let v1 = self.one_plus_b - rt::exp(-(t * self.lambda_b));
        let product0_1 = rt::product0(rt::exp(-(t * self.lambda)), v1 * self.one_over_b);
        1.0 - product0_1
    }

    /// The linearized density at `t` hours.
    #[must_use]
    #[inline]
    pub fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let t_lambda_b = t * self.lambda_b;
        let t_lambda = t * self.lambda;
        let product0_1 = rt::product0(self.one_plus_b - rt::exp(-t_lambda_b), rt::exp(-t_lambda));
        let v1 = self.b * rt::exp(-(t_lambda_b + t_lambda)) - product0_1;
        -(v1 * self.lambda_over_b)
    }

    /// The linearized hazard at `t` hours.
    #[must_use]
    #[inline]
    pub fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let t_lambda_b = t * self.lambda_b;
        let v1 = self.one_plus_b - rt::exp(-t_lambda_b);
        let t_lambda = t * self.lambda;
        let v2 = self.b * rt::exp(-(t_lambda_b + t_lambda)) - rt::product0(v1, rt::exp(-t_lambda));
        let product0_1 = rt::product0(rt::exp(t_lambda), self.lambda * (v2 / v1));
        -product0_1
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
    one_plus_b: f64,
    one_over_b: f64,
    lambda_over_b: f64,
    v1: f64,
    v2: f64,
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
        let t_lambda_b = t * self.lambda_b;
        let exp_neg_t_lambda_b = rt::exp(-t_lambda_b);
        let v3 = self.one_plus_b - exp_neg_t_lambda_b;
        let t_lambda = t * self.lambda;
        let exp_neg_t_lambda = rt::exp(-t_lambda);
        let product0_1 = rt::product0(exp_neg_t_lambda, v3 * self.one_over_b);
        let v4 = self.b * rt::exp(-(t_lambda_b + t_lambda)) - rt::product0(v3, exp_neg_t_lambda);
        let product0_2 = rt::product0(exp_neg_t_lambda_b, rt::product0(t, self.lambda));
        let product0_3 = rt::product0(self.one_over_b, 1.0 + product0_2);
        (product0_1, WarmPairSlopes {
            lambda: self.one_over_b * (t * v4),
            b: rt::product0(exp_neg_t_lambda, product0_3 - rt::product0(v3, self.v1))
        })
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
        struct _Curve<'a>(&'a WarmPairGradient, [bool; 3]);
        impl rt::Curve<3> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 3] {
                let t = R::abs(times);
                let t_lambda_b = t * R::splat(self.0.lambda_b);
                let exp_neg_t_lambda_b = R::exp(-t_lambda_b);
                let v3 = R::splat(self.0.one_plus_b) - exp_neg_t_lambda_b;
                let t_lambda = t * R::splat(self.0.lambda);
                let exp_neg_t_lambda = R::exp(-t_lambda);
                let product0_1 = R::product0(exp_neg_t_lambda, v3 * R::splat(self.0.one_over_b));
                let column_1 = if self.1[1] {
                    let v4 = R::splat(self.0.b) * R::exp(-(t_lambda_b + t_lambda)) - R::product0(v3, exp_neg_t_lambda);
                    R::splat(self.0.one_over_b) * (t * v4)
                } else {
                    t
                };
                let column_2 = if self.1[2] {
                    let product0_2 = R::product0(exp_neg_t_lambda_b, R::product0(t, R::splat(self.0.lambda)));
                    let product0_3 = R::product0(R::splat(self.0.one_over_b), R::splat(1.0) + product0_2);
                    R::product0(exp_neg_t_lambda, product0_3 - R::product0(v3, R::splat(self.0.v1)))
                } else {
                    t
                };
                rt::within(times, [product0_1, column_1, column_2])
            }
        }
        let wanted = out.each_ref().map(|slice| !slice.is_empty());
        rt::fill(&_Curve(self, wanted), times, out);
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
        let t_lambda_b = t * self.lambda_b;
        let exp_neg_t_lambda_b = rt::exp(-t_lambda_b);
        let v3 = self.one_plus_b - exp_neg_t_lambda_b;
        let t_lambda = t * self.lambda;
        let exp_neg_t_lambda = rt::exp(-t_lambda);
        let product0_1 = rt::product0(exp_neg_t_lambda, v3 * self.one_over_b);
        let v4 = self.b * rt::exp(-(t_lambda_b + t_lambda)) - rt::product0(v3, exp_neg_t_lambda);
        let product0_2 = rt::product0(exp_neg_t_lambda_b, rt::product0(t, self.lambda));
        let product0_3 = rt::product0(self.one_over_b, 1.0 + product0_2);
        let product0_4 = rt::product0(exp_neg_t_lambda, product0_3 - rt::product0(v3, self.v1));
        (1.0 - product0_1, WarmPairSlopes { lambda: -(self.one_over_b * (t * v4)), b: -product0_4 })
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
        struct _Curve<'a>(&'a WarmPairGradient, [bool; 3]);
        impl rt::Curve<3> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 3] {
                let t = R::abs(times);
                let t_lambda_b = t * R::splat(self.0.lambda_b);
                let exp_neg_t_lambda_b = R::exp(-t_lambda_b);
                let v3 = R::splat(self.0.one_plus_b) - exp_neg_t_lambda_b;
                let t_lambda = t * R::splat(self.0.lambda);
                let exp_neg_t_lambda = R::exp(-t_lambda);
                let product0_1 = R::product0(exp_neg_t_lambda, v3 * R::splat(self.0.one_over_b));
                let one_minus_product0_1 = R::splat(1.0) - product0_1;
                let column_1 = if self.1[1] {
                    let v4 = R::splat(self.0.b) * R::exp(-(t_lambda_b + t_lambda)) - R::product0(v3, exp_neg_t_lambda);
                    -(R::splat(self.0.one_over_b) * (t * v4))
                } else {
                    t
                };
                let column_2 = if self.1[2] {
                    let product0_2 = R::product0(exp_neg_t_lambda_b, R::product0(t, R::splat(self.0.lambda)));
                    let product0_3 = R::product0(R::splat(self.0.one_over_b), R::splat(1.0) + product0_2);
                    let product0_4 = R::product0(exp_neg_t_lambda, product0_3 - R::product0(v3, R::splat(self.0.v1)));
                    -product0_4
                } else {
                    t
                };
                rt::within(times, [one_minus_product0_1, column_1, column_2])
            }
        }
        let wanted = out.each_ref().map(|slice| !slice.is_empty());
        rt::fill(&_Curve(self, wanted), times, out);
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
        let t_lambda_b = t * self.lambda_b;
        let exp_neg_t_lambda_b = rt::exp(-t_lambda_b);
        let v3 = self.one_plus_b - exp_neg_t_lambda_b;
        let t_lambda = t * self.lambda;
        let exp_neg_t_lambda = rt::exp(-t_lambda);
        let exp_1 = rt::exp(-(t_lambda_b + t_lambda));
        let v4 = self.b * exp_1 - rt::product0(v3, exp_neg_t_lambda);
        let product0_1 = rt::product0(t, self.b);
        let product0_2 = rt::product0(self.b, rt::product0(exp_1, t + product0_1));
        let product0_3 = rt::product0(exp_neg_t_lambda, rt::product0(exp_neg_t_lambda_b, product0_1));
        let product0_4 = rt::product0(v3, rt::product0(t, exp_neg_t_lambda));
        let product0_5 = rt::product0(self.lambda_over_b, product0_2 + (product0_3 - product0_4));
        let v5 = rt::product0(self.one_over_b, v4) - product0_5;
        let product0_6 = rt::product0(t, self.lambda);
        let v6 = 1.0 + rt::product0(exp_neg_t_lambda_b, product0_6);
        let product0_7 = rt::product0(self.b, rt::product0(exp_1, product0_6));
        let v7 = exp_1 - product0_7 - rt::product0(exp_neg_t_lambda, v6);
        let v8 = rt::product0(self.lambda_over_b, v7) - rt::product0(v4, self.v2);
        (-(v4 * self.lambda_over_b), WarmPairSlopes { lambda: -v5, b: -v8 })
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
        struct _Curve<'a>(&'a WarmPairGradient, [bool; 3]);
        impl rt::Curve<3> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 3] {
                let t = R::abs(times);
                let t_lambda_b = t * R::splat(self.0.lambda_b);
                let exp_neg_t_lambda_b = R::exp(-t_lambda_b);
                let v3 = R::splat(self.0.one_plus_b) - exp_neg_t_lambda_b;
                let t_lambda = t * R::splat(self.0.lambda);
                let exp_neg_t_lambda = R::exp(-t_lambda);
                let exp_1 = R::exp(-(t_lambda_b + t_lambda));
                let v4 = R::splat(self.0.b) * exp_1 - R::product0(v3, exp_neg_t_lambda);
                let v5 = -(v4 * R::splat(self.0.lambda_over_b));
                let column_1 = if self.1[1] {
                    let product0_1 = R::product0(t, R::splat(self.0.b));
                    let product0_2 = R::product0(R::splat(self.0.b), R::product0(exp_1, t + product0_1));
                    let product0_3 = R::product0(exp_neg_t_lambda, R::product0(exp_neg_t_lambda_b, product0_1));
                    let product0_4 = R::product0(v3, R::product0(t, exp_neg_t_lambda));
                    let product0_5 = R::product0(R::splat(self.0.lambda_over_b), product0_2 + (product0_3 - product0_4));
                    let v6 = R::product0(R::splat(self.0.one_over_b), v4) - product0_5;
                    -v6
                } else {
                    t
                };
                let column_2 = if self.1[2] {
                    let product0_6 = R::product0(t, R::splat(self.0.lambda));
                    let v7 = R::splat(1.0) + R::product0(exp_neg_t_lambda_b, product0_6);
                    let product0_7 = R::product0(R::splat(self.0.b), R::product0(exp_1, product0_6));
                    let v8 = exp_1 - product0_7 - R::product0(exp_neg_t_lambda, v7);
                    let v9 = R::product0(R::splat(self.0.lambda_over_b), v8) - R::product0(v4, R::splat(self.0.v2));
                    -v9
                } else {
                    t
                };
                rt::within(times, [v5, column_1, column_2])
            }
        }
        let wanted = out.each_ref().map(|slice| !slice.is_empty());
        rt::fill(&_Curve(self, wanted), times, out);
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
        let t_lambda_b = t * self.lambda_b;
        let exp_neg_t_lambda_b = rt::exp(-t_lambda_b);
        let v3 = self.one_plus_b - exp_neg_t_lambda_b;
        let t_lambda = t * self.lambda;
        let exp_neg_t_lambda = rt::exp(-t_lambda);
        let exp_1 = rt::exp(-(t_lambda_b + t_lambda));
        let v4 = self.b * exp_1 - rt::product0(v3, exp_neg_t_lambda);
        let exp_t_lambda = rt::exp(t_lambda);
        let v4_over_v3 = v4 / v3;
        let v5 = self.lambda * v4_over_v3;
        let product0_1 = rt::product0(t, self.b);
        let product0_2 = rt::product0(exp_neg_t_lambda_b, product0_1);
        let product0_3 = rt::product0(self.b, rt::product0(exp_1, t + product0_1));
        let product0_4 = rt::product0(v3, rt::product0(t, exp_neg_t_lambda));
        let v6 = rt::product0(exp_neg_t_lambda, product0_2) - product0_4;
        let product0_5 = rt::product0(v5, rt::product0(t, exp_t_lambda));
        let v7 = product0_3 + v6 + rt::product0(v4_over_v3, product0_2);
        let v8 = v4_over_v3 - rt::product0(self.lambda, v7 / v3);
        let v9 = -(product0_5 + rt::product0(exp_t_lambda, v8));
        let v10 = 1.0 + rt::product0(exp_neg_t_lambda_b, t_lambda);
        let v11 = self.lambda_b * (t * v3) + (exp_neg_t_lambda_b + self.b * v10);
        let v12 = self.lambda * ((self.one_plus_b - v11) / (v3 * v3));
        (-rt::product0(exp_t_lambda, v5), WarmPairSlopes {
            lambda: v9, b: -rt::product0(exp_neg_t_lambda_b, v12)
        })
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
        struct _Curve<'a>(&'a WarmPairGradient, [bool; 3]);
        impl rt::Curve<3> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 3] {
                let t = R::abs(times);
                let t_lambda_b = t * R::splat(self.0.lambda_b);
                let exp_neg_t_lambda_b = R::exp(-t_lambda_b);
                let v3 = R::splat(self.0.one_plus_b) - exp_neg_t_lambda_b;
                let t_lambda = t * R::splat(self.0.lambda);
                let exp_neg_t_lambda = R::exp(-t_lambda);
                let exp_1 = R::exp(-(t_lambda_b + t_lambda));
                let v4 = R::splat(self.0.b) * exp_1 - R::product0(v3, exp_neg_t_lambda);
                let exp_t_lambda = R::exp(t_lambda);
                let v4_over_v3 = v4 / v3;
                let v5 = R::splat(self.0.lambda) * v4_over_v3;
                let v6 = -R::product0(exp_t_lambda, v5);
                let column_1 = if self.1[1] {
                    let product0_1 = R::product0(t, R::splat(self.0.b));
                    let product0_2 = R::product0(exp_neg_t_lambda_b, product0_1);
                    let product0_3 = R::product0(R::splat(self.0.b), R::product0(exp_1, t + product0_1));
                    let product0_4 = R::product0(v3, R::product0(t, exp_neg_t_lambda));
                    let v7 = R::product0(exp_neg_t_lambda, product0_2) - product0_4;
                    let product0_5 = R::product0(v5, R::product0(t, exp_t_lambda));
                    let v8 = product0_3 + v7 + R::product0(v4_over_v3, product0_2);
                    let v9 = v4_over_v3 - R::product0(R::splat(self.0.lambda), v8 / v3);
                    -(product0_5 + R::product0(exp_t_lambda, v9))
                } else {
                    t
                };
                let column_2 = if self.1[2] {
                    let v10 = R::splat(1.0) + R::product0(exp_neg_t_lambda_b, t_lambda);
                    let v11 = R::splat(self.0.lambda_b) * (t * v3) + (exp_neg_t_lambda_b + R::splat(self.0.b) * v10);
                    let v12 = R::splat(self.0.lambda) * ((R::splat(self.0.one_plus_b) - v11) / (v3 * v3));
                    -R::product0(exp_neg_t_lambda_b, v12)
                } else {
                    t
                };
                rt::within(times, [v6, column_1, column_2])
            }
        }
        let wanted = out.each_ref().map(|slice| !slice.is_empty());
        rt::fill(&_Curve(self, wanted), times, out);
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
        let integral_1 = rt::integrate(0.0, f64::INFINITY, |u| {
            let lambda_b_u = self.lambda_b * u;
            let exp_neg_lambda_b_u = rt::exp(-lambda_b_u);
            let v3 = self.one_plus_b - exp_neg_lambda_b_u;
            let lambda_u = self.lambda * u;
            let exp_neg_lambda_u = rt::exp(-lambda_u);
            rt::product0(exp_neg_lambda_u, self.one_over_b * v3)
        });
        let integral_2 = rt::integrate(0.0, f64::INFINITY, |u_1| {
            let lambda_b_u_1 = self.lambda_b * u_1;
            let exp_neg_lambda_b_u_1 = rt::exp(-lambda_b_u_1);
            let v4 = self.one_plus_b - exp_neg_lambda_b_u_1;
            let lambda_u_1 = self.lambda * u_1;
            let exp_neg_lambda_u_1 = rt::exp(-lambda_u_1);
            let v5 = self.b * rt::exp(-(lambda_b_u_1 + lambda_u_1));
            let v6 = u_1 * (v5 - rt::product0(v4, exp_neg_lambda_u_1));
            self.one_over_b * v6
        });
        let integral_3 = rt::integrate(0.0, f64::INFINITY, |u_2| {
            let lambda_b_u_2 = self.lambda_b * u_2;
            let exp_neg_lambda_b_u_2 = rt::exp(-lambda_b_u_2);
            let v7 = self.one_plus_b - exp_neg_lambda_b_u_2;
            let lambda_u_2 = self.lambda * u_2;
            let exp_neg_lambda_u_2 = rt::exp(-lambda_u_2);
            let product0_1 = rt::product0(exp_neg_lambda_b_u_2, rt::product0(self.lambda, u_2));
            let product0_2 = rt::product0(self.one_over_b, 1.0 + product0_1);
            rt::product0(exp_neg_lambda_u_2, product0_2 - rt::product0(self.v1, v7))
        });
        (integral_1, WarmPairSlopes { lambda: integral_2, b: integral_3 })
    }
}

/// One powered unit and a spare that does not age.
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
        ColdPairLinearized { lambda: self.lambda, lambda_lambda: self.lambda_lambda }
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

impl rt::Block for ColdPair {
    #[inline]
    fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let t_lambda = t * self.lambda;
        rt::product0(1.0 + t_lambda, rt::exp(-t_lambda))
    }

    #[inline]
    fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let t_lambda = t * self.lambda;
        let neg_t_lambda = -t_lambda;
        let product0_1 = rt::product0(1.0 + t_lambda, rt::exp(neg_t_lambda));
        let v1 = rt::exp_divided2(neg_t_lambda, neg_t_lambda) * (t * t);
        if product0_1 < 0.5 { 1.0 - product0_1 } else { self.lambda_lambda * v1 }
    }

    #[inline]
    fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        rt::product0(rt::exp(-(t * self.lambda)), t * self.lambda_lambda)
    }

    #[inline]
    fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        self.lambda_lambda * (t / (1.0 + t * self.lambda))
    }

    #[inline]
    fn mttf(&self) -> f64 {
        2.0 * (1.0 / self.lambda)
    }

    #[inline]
    fn reliability_into(&self, times: &[f64], out: &mut [f64]) {
        struct _Curve<'a>(&'a ColdPair);
        impl rt::Curve<1> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 1] {
                let t = R::abs(times);
                let t_lambda = t * R::splat(self.0.lambda);
                rt::within(times, [R::product0(R::splat(1.0) + t_lambda, R::exp(-t_lambda))])
            }
        }
        rt::fill(&_Curve(self), times, [out]);
    }

    #[inline]
    fn unreliability_into(&self, times: &[f64], out: &mut [f64]) {
        struct _Curve<'a>(&'a ColdPair);
        impl rt::Curve<1> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 1] {
                let t = R::abs(times);
                let t_lambda = t * R::splat(self.0.lambda);
                let neg_t_lambda = -t_lambda;
                let product0_1 = R::product0(R::splat(1.0) + t_lambda, R::exp(neg_t_lambda));
                let v1 = R::exp_divided2(neg_t_lambda, neg_t_lambda) * (t * t);
                rt::within(times, [R::select_less(product0_1, R::splat(0.5), R::splat(1.0) - product0_1, R::splat(self.0.lambda_lambda) * v1)])
            }
        }
        rt::fill(&_Curve(self), times, [out]);
    }

    #[inline]
    fn density_into(&self, times: &[f64], out: &mut [f64]) {
        struct _Curve<'a>(&'a ColdPair);
        impl rt::Curve<1> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 1] {
                let t = R::abs(times);
                rt::within(times, [R::product0(R::exp(-(t * R::splat(self.0.lambda))), t * R::splat(self.0.lambda_lambda))])
            }
        }
        rt::fill(&_Curve(self), times, [out]);
    }

    #[inline]
    fn hazard_into(&self, times: &[f64], out: &mut [f64]) {
        struct _Curve<'a>(&'a ColdPair);
        impl rt::Curve<1> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 1] {
                let t = R::abs(times);
                rt::within(times, [R::splat(self.0.lambda_lambda) * (t / (R::splat(1.0) + t * R::splat(self.0.lambda)))])
            }
        }
        rt::fill(&_Curve(self), times, [out]);
    }
}

/// The forms of `cold_pair` to leading order in the rates.
///
/// One that has no such order is exact. `relform derive` says how far each holds.
#[derive(Clone, Copy, Debug)]
pub struct ColdPairLinearized {
    lambda: f64,
    lambda_lambda: f64,
}

impl ColdPairLinearized {
    /// The linearized reliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let t_lambda = t * self.lambda;
        rt::product0(1.0 + t_lambda, rt::exp(-t_lambda))
    }

    /// The linearized unreliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let t_lambda = t * self.lambda;
        let neg_t_lambda = -t_lambda;
        let product0_1 = rt::product0(1.0 + t_lambda, rt::exp(neg_t_lambda));
        let v1 = rt::exp_divided2(neg_t_lambda, neg_t_lambda) * (t * t);
        if product0_1 < 0.5 { 1.0 - product0_1 } else { self.lambda_lambda * v1 }
    }

    /// The linearized density at `t` hours.
    #[must_use]
    #[inline]
    pub fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        rt::product0(rt::exp(-(t * self.lambda)), t * self.lambda_lambda)
    }

    /// The linearized hazard at `t` hours.
    #[must_use]
    #[inline]
    pub fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        self.lambda_lambda * (t / (1.0 + t * self.lambda))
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
        let t_lambda = t * self.lambda;
        let neg_t_lambda = -t_lambda;
        let one_plus_t_lambda = 1.0 + t_lambda;
        let exp_neg_t_lambda = rt::exp(neg_t_lambda);
        let product0_1 = rt::product0(one_plus_t_lambda, exp_neg_t_lambda);
        let t_t = t * t;
        let v1 = rt::exp_divided2(neg_t_lambda, neg_t_lambda) * t_t;
        let product0_2 = rt::product0(t, exp_neg_t_lambda);
        let v2 = product0_2 - rt::product0(one_plus_t_lambda, product0_2);
        let exp_divided_1 = rt::exp_divided(&mut [0.0, neg_t_lambda, neg_t_lambda, neg_t_lambda]);
        let product0_3 = rt::product0(t, exp_divided_1);
        let product0_4 = rt::product0(self.lambda_lambda, rt::product0(t_t, product0_3 + product0_3));
        let v3 = rt::product0(v1, self.lambda_plus_lambda) - product0_4;
        (product0_1, ColdPairSlopes {
            lambda: if product0_1 < 0.5 { v2 } else { -(if product0_1 < 0.5 { -v2 } else { v3 }) }
        })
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
        rt::rows(times, out, |t| {
            let (value, slopes) = self.reliability_with_value(t);
            [value, slopes.lambda]
        });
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
        let t_lambda = t * self.lambda;
        let neg_t_lambda = -t_lambda;
        let one_plus_t_lambda = 1.0 + t_lambda;
        let exp_neg_t_lambda = rt::exp(neg_t_lambda);
        let product0_1 = rt::product0(one_plus_t_lambda, exp_neg_t_lambda);
        let t_t = t * t;
        let v1 = rt::exp_divided2(neg_t_lambda, neg_t_lambda) * t_t;
        let v2 = if product0_1 < 0.5 { 1.0 - product0_1 } else { self.lambda_lambda * v1 };
        let product0_2 = rt::product0(t, exp_neg_t_lambda);
        let v3 = product0_2 - rt::product0(one_plus_t_lambda, product0_2);
        let exp_divided_1 = rt::exp_divided(&mut [0.0, neg_t_lambda, neg_t_lambda, neg_t_lambda]);
        let product0_3 = rt::product0(t, exp_divided_1);
        let product0_4 = rt::product0(self.lambda_lambda, rt::product0(t_t, product0_3 + product0_3));
        let v4 = rt::product0(v1, self.lambda_plus_lambda) - product0_4;
        let v5 = if product0_1 < 0.5 { v3 } else { -(if product0_1 < 0.5 { -v3 } else { v4 }) };
        (v2, ColdPairSlopes { lambda: -v5 })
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
        rt::rows(times, out, |t| {
            let (value, slopes) = self.unreliability_with_value(t);
            [value, slopes.lambda]
        });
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
        let exp_neg_t_lambda = rt::exp(-(t * self.lambda));
        let t_lambda_lambda = t * self.lambda_lambda;
        let product0_1 = rt::product0(exp_neg_t_lambda, t_lambda_lambda);
        let product0_2 = rt::product0(t_lambda_lambda, rt::product0(t, exp_neg_t_lambda));
        let product0_3 = rt::product0(exp_neg_t_lambda, rt::product0(t, self.lambda_plus_lambda));
        (product0_1, ColdPairSlopes { lambda: product0_3 - product0_2 })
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
        struct _Curve<'a>(&'a ColdPairGradient, [bool; 2]);
        impl rt::Curve<2> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 2] {
                let t = R::abs(times);
                let exp_neg_t_lambda = R::exp(-(t * R::splat(self.0.lambda)));
                let t_lambda_lambda = t * R::splat(self.0.lambda_lambda);
                let product0_1 = R::product0(exp_neg_t_lambda, t_lambda_lambda);
                let product0_2 = R::product0(t_lambda_lambda, R::product0(t, exp_neg_t_lambda));
                let product0_3 = R::product0(exp_neg_t_lambda, R::product0(t, R::splat(self.0.lambda_plus_lambda)));
                let v1 = product0_3 - product0_2;
                rt::within(times, [product0_1, v1])
            }
        }
        let wanted = out.each_ref().map(|slice| !slice.is_empty());
        rt::fill(&_Curve(self, wanted), times, out);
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
        let one_plus_t_lambda = 1.0 + t * self.lambda;
        let v1 = t / one_plus_t_lambda;
        let product0_1 = rt::product0(self.lambda_lambda, rt::product0(t, v1) / one_plus_t_lambda);
        (self.lambda_lambda * v1, ColdPairSlopes {
            lambda: rt::product0(v1, self.lambda_plus_lambda) - product0_1
        })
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
        struct _Curve<'a>(&'a ColdPairGradient, [bool; 2]);
        impl rt::Curve<2> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 2] {
                let t = R::abs(times);
                let one_plus_t_lambda = R::splat(1.0) + t * R::splat(self.0.lambda);
                let v1 = t / one_plus_t_lambda;
                let lambda_lambda_v1 = R::splat(self.0.lambda_lambda) * v1;
                let product0_1 = R::product0(R::splat(self.0.lambda_lambda), R::product0(t, v1) / one_plus_t_lambda);
                let v2 = R::product0(v1, R::splat(self.0.lambda_plus_lambda)) - product0_1;
                rt::within(times, [lambda_lambda_v1, v2])
            }
        }
        let wanted = out.each_ref().map(|slice| !slice.is_empty());
        rt::fill(&_Curve(self, wanted), times, out);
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
