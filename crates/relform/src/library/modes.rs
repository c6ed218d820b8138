// Written by `cargo xtask regen`. Do not edit.

use crate::__private as rt;

/// The share of its powered rate at which a part fails on average, when it operates for the share `k`
/// of the time and fails at `b` times that rate for the rest (19).
///
/// # Errors
/// Unless all of this holds:
/// - `b` is a fraction, from 0 to 1
/// - `k` is a fraction, from 0 to 1
#[inline]
pub fn duty_factor(b: f64, k: f64) -> ::core::result::Result<f64, rt::DomainError> {
    let b = rt::fraction("b", b)?;
    let k = rt::fraction("k", k)?;
    Ok(k + b * (1.0 - k))
}

/// The derivatives by the parameters of `duty_factor`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct DutyFactorSlopes<T = f64> {
    /// The derivative by `b`.
    pub b: T,
    /// The derivative by `k`.
    pub k: T,
}

/// The value of `duty_factor`, and its derivatives.
///
/// # Errors
/// Unless all of this holds:
/// - `b` is a fraction, from 0 to 1
/// - `k` is a fraction, from 0 to 1
#[inline]
pub fn duty_factor_gradient(
    b: f64, k: f64
) -> ::core::result::Result<(f64, DutyFactorSlopes), rt::DomainError> {
    let b = rt::fraction("b", b)?;
    let k = rt::fraction("k", k)?;
    let one_minus_k = 1.0 - k;
    Ok((k + b * one_minus_k, DutyFactorSlopes { b: one_minus_k, k: 1.0 - b }))
}

/// A chain of `n` parts, operating (5, 6).
#[derive(Clone, Copy, Debug)]
pub struct SimpleOperating {
    n: f64,
    lambda: f64,
    n_lambda: f64,
}

impl SimpleOperating {
    /// Checks the parameters, and works out all that does not depend on time.
    ///
    /// # Errors
    /// Unless all of this holds:
    /// - `n` is a count
    /// - `lambda` is a finite rate per hour, 0 or more
    #[inline]
    pub fn new(n: u32, lambda: f64) -> ::core::result::Result<Self, rt::DomainError> {
        let n = f64::from(n);
        let lambda = rt::nonnegative("lambda", lambda)?;
        let n_lambda = n * lambda;
        Ok(SimpleOperating { n, lambda, n_lambda })
    }

    /// Its forms to leading order in the rates.
    #[inline]
    #[must_use]
    pub fn linearized(&self) -> SimpleOperatingLinearized {
        SimpleOperatingLinearized { n: self.n, lambda: self.lambda, n_lambda: self.n_lambda }
    }

    /// Its derivatives by the continuous parameters.
    #[inline]
    #[must_use]
    pub fn gradient(&self) -> SimpleOperatingGradient {
        SimpleOperatingGradient { n: self.n, lambda: self.lambda, n_lambda: self.n_lambda }
    }
}

impl rt::Block for SimpleOperating {
    #[inline]
    fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        rt::exp(-rt::product0(t, self.n_lambda))
    }

    #[inline]
    fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        -rt::exp_m1(-rt::product0(t, self.n_lambda))
    }

    #[inline]
    fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        self.n_lambda * rt::exp(-rt::product0(t, self.n_lambda))
    }

    #[inline]
    fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        self.n_lambda
    }

    #[inline]
    fn mttf(&self) -> f64 {
        1.0 / self.n_lambda
    }

    #[inline]
    fn reliability_into(&self, times: &[f64], out: &mut [f64]) {
        struct _Curve<'a>(&'a SimpleOperating);
        impl rt::Curve<1> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 1] {
                let t = R::abs(times);
                rt::within(times, [R::exp(-R::product0(t, R::splat(self.0.n_lambda)))])
            }
        }
        rt::fill(&_Curve(self), times, [out]);
    }

    #[inline]
    fn unreliability_into(&self, times: &[f64], out: &mut [f64]) {
        struct _Curve<'a>(&'a SimpleOperating);
        impl rt::Curve<1> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 1] {
                let t = R::abs(times);
                rt::within(times, [-R::exp_m1(-R::product0(t, R::splat(self.0.n_lambda)))])
            }
        }
        rt::fill(&_Curve(self), times, [out]);
    }

    #[inline]
    fn density_into(&self, times: &[f64], out: &mut [f64]) {
        struct _Curve<'a>(&'a SimpleOperating);
        impl rt::Curve<1> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 1] {
                let t = R::abs(times);
                rt::within(times, [R::splat(self.0.n_lambda) * R::exp(-R::product0(t, R::splat(self.0.n_lambda)))])
            }
        }
        rt::fill(&_Curve(self), times, [out]);
    }
}

/// The forms of `simple_operating` to leading order in the rates.
///
/// One that has no such order is exact. `relform derive` says how far each holds.
#[derive(Clone, Copy, Debug)]
pub struct SimpleOperatingLinearized {
    n: f64,
    lambda: f64,
    n_lambda: f64,
}

impl SimpleOperatingLinearized {
    /// The linearized reliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        rt::exp(-rt::product0(t, self.n_lambda))
    }

    /// The linearized unreliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        -rt::exp_m1(-rt::product0(t, self.n_lambda))
    }

    /// The linearized density at `t` hours.
    #[must_use]
    #[inline]
    pub fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        self.n_lambda * rt::exp(-rt::product0(t, self.n_lambda))
    }

    /// The linearized hazard at `t` hours.
    #[must_use]
    #[inline]
    pub fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        self.n_lambda
    }
}

/// The derivatives by the parameters of `simple_operating`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct SimpleOperatingSlopes<T = f64> {
    /// The derivative by `lambda`.
    pub lambda: T,
}

/// The gradient of each quantity of `simple_operating`.
#[derive(Clone, Copy, Debug)]
pub struct SimpleOperatingGradient {
    n: f64,
    lambda: f64,
    n_lambda: f64,
}

impl SimpleOperatingGradient {
    const UNDEFINED: (f64, SimpleOperatingSlopes) = (f64::NAN, SimpleOperatingSlopes {
        lambda: f64::NAN
    });

    /// The derivatives of the reliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn reliability(&self, t: f64) -> SimpleOperatingSlopes {
        self.reliability_with_value(t).1
    }

    /// The value and the derivatives of the reliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn reliability_with_value(&self, t: f64) -> (f64, SimpleOperatingSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let exp_1 = rt::exp(-rt::product0(t, self.n_lambda));
        (exp_1, SimpleOperatingSlopes { lambda: -rt::product0(exp_1, rt::product0(t, self.n)) })
    }

    /// Writes the reliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn reliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: SimpleOperatingSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda];
        struct _Curve<'a>(&'a SimpleOperatingGradient, [bool; 2]);
        impl rt::Curve<2> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 2] {
                let t = R::abs(times);
                let exp_1 = R::exp(-R::product0(t, R::splat(self.0.n_lambda)));
                let v1 = -R::product0(exp_1, R::product0(t, R::splat(self.0.n)));
                rt::within(times, [exp_1, v1])
            }
        }
        let wanted = out.each_ref().map(|slice| !slice.is_empty());
        rt::fill(&_Curve(self, wanted), times, out);
    }

    /// The derivatives of the unreliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn unreliability(&self, t: f64) -> SimpleOperatingSlopes {
        self.unreliability_with_value(t).1
    }

    /// The value and the derivatives of the unreliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn unreliability_with_value(&self, t: f64) -> (f64, SimpleOperatingSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let v1 = -rt::product0(t, self.n_lambda);
        (-rt::exp_m1(v1), SimpleOperatingSlopes {
            lambda: rt::product0(rt::exp(v1), rt::product0(t, self.n))
        })
    }

    /// Writes the unreliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn unreliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: SimpleOperatingSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda];
        struct _Curve<'a>(&'a SimpleOperatingGradient, [bool; 2]);
        impl rt::Curve<2> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 2] {
                let t = R::abs(times);
                let v1 = -R::product0(t, R::splat(self.0.n_lambda));
                let column_1 = if self.1[0] {
                    -R::exp_m1(v1)
                } else {
                    t
                };
                let column_2 = if self.1[1] {
                    R::product0(R::exp(v1), R::product0(t, R::splat(self.0.n)))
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
    pub fn density(&self, t: f64) -> SimpleOperatingSlopes {
        self.density_with_value(t).1
    }

    /// The value and the derivatives of the density at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn density_with_value(&self, t: f64) -> (f64, SimpleOperatingSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let exp_1 = rt::exp(-rt::product0(t, self.n_lambda));
        let product0_1 = rt::product0(self.n_lambda, rt::product0(exp_1, rt::product0(t, self.n)));
        (self.n_lambda * exp_1, SimpleOperatingSlopes {
            lambda: rt::product0(self.n, exp_1) - product0_1
        })
    }

    /// Writes the density at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn density_into(
        &self, times: &[f64], values: &mut [f64], slopes: SimpleOperatingSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda];
        struct _Curve<'a>(&'a SimpleOperatingGradient, [bool; 2]);
        impl rt::Curve<2> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 2] {
                let t = R::abs(times);
                let exp_1 = R::exp(-R::product0(t, R::splat(self.0.n_lambda)));
                let n_lambda_exp_1 = R::splat(self.0.n_lambda) * exp_1;
                let product0_1 = R::product0(R::splat(self.0.n_lambda), R::product0(exp_1, R::product0(t, R::splat(self.0.n))));
                let v1 = R::product0(R::splat(self.0.n), exp_1) - product0_1;
                rt::within(times, [n_lambda_exp_1, v1])
            }
        }
        let wanted = out.each_ref().map(|slice| !slice.is_empty());
        rt::fill(&_Curve(self, wanted), times, out);
    }

    /// The derivatives of the hazard at `t` hours.
    #[inline]
    #[must_use]
    pub fn hazard(&self, t: f64) -> SimpleOperatingSlopes {
        self.hazard_with_value(t).1
    }

    /// The value and the derivatives of the hazard at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn hazard_with_value(&self, t: f64) -> (f64, SimpleOperatingSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        (self.n_lambda, SimpleOperatingSlopes { lambda: self.n })
    }

    /// Writes the hazard at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn hazard_into(
        &self, times: &[f64], values: &mut [f64], slopes: SimpleOperatingSlopes<&mut [f64]>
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
    pub fn mttf(&self) -> SimpleOperatingSlopes {
        self.mttf_with_value().1
    }

    /// The value and the derivatives of the mean time to failure, which share their work.
    #[inline]
    #[must_use]
    pub fn mttf_with_value(&self) -> (f64, SimpleOperatingSlopes) {
        let one_over_n_lambda = 1.0 / self.n_lambda;
        let v1 = rt::product0(self.n, one_over_n_lambda) / self.n_lambda;
        (one_over_n_lambda, SimpleOperatingSlopes { lambda: -v1 })
    }
}

/// A chain of `n` parts, stored (10 to 12).
#[derive(Clone, Copy, Debug)]
pub struct SimpleStored {
    n: f64,
    lambda: f64,
    b: f64,
    n_lambda_b: f64,
}

impl SimpleStored {
    /// Checks the parameters, and works out all that does not depend on time.
    ///
    /// # Errors
    /// Unless all of this holds:
    /// - `n` is a count
    /// - `lambda` is a finite rate per hour, 0 or more
    /// - `b` is a fraction, from 0 to 1
    #[inline]
    pub fn new(n: u32, lambda: f64, b: f64) -> ::core::result::Result<Self, rt::DomainError> {
        let n = f64::from(n);
        let lambda = rt::nonnegative("lambda", lambda)?;
        let b = rt::fraction("b", b)?;
        let n_lambda_b = n * (lambda * b);
        Ok(SimpleStored { n, lambda, b, n_lambda_b })
    }

    /// Its forms to leading order in the rates.
    #[inline]
    #[must_use]
    pub fn linearized(&self) -> SimpleStoredLinearized {
        SimpleStoredLinearized {
            n: self.n, lambda: self.lambda, b: self.b, n_lambda_b: self.n_lambda_b
        }
    }

    /// Its derivatives by the continuous parameters.
    #[inline]
    #[must_use]
    pub fn gradient(&self) -> SimpleStoredGradient {
        let product0_1 = rt::product0(self.n, self.b);
        let product0_2 = rt::product0(self.n, self.lambda);
        SimpleStoredGradient {
            n: self.n, lambda: self.lambda, b: self.b, n_lambda_b: self.n_lambda_b, product0_1,
            product0_2
        }
    }
}

impl rt::Block for SimpleStored {
    #[inline]
    fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        rt::exp(-rt::product0(t, self.n_lambda_b))
    }

    #[inline]
    fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let exp_m1_1 = rt::exp_m1(-rt::product0(t, self.n_lambda_b));
        -exp_m1_1
    }

    #[inline]
    fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        self.n_lambda_b * rt::exp(-rt::product0(t, self.n_lambda_b))
    }

    #[inline]
    fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        self.n_lambda_b
    }

    #[inline]
    fn mttf(&self) -> f64 {
        1.0 / self.n_lambda_b
    }

    #[inline]
    fn reliability_into(&self, times: &[f64], out: &mut [f64]) {
        struct _Curve<'a>(&'a SimpleStored);
        impl rt::Curve<1> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 1] {
                let t = R::abs(times);
                rt::within(times, [R::exp(-R::product0(t, R::splat(self.0.n_lambda_b)))])
            }
        }
        rt::fill(&_Curve(self), times, [out]);
    }

    #[inline]
    fn unreliability_into(&self, times: &[f64], out: &mut [f64]) {
        struct _Curve<'a>(&'a SimpleStored);
        impl rt::Curve<1> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 1] {
                let t = R::abs(times);
                let exp_m1_1 = R::exp_m1(-R::product0(t, R::splat(self.0.n_lambda_b)));
                rt::within(times, [-exp_m1_1])
            }
        }
        rt::fill(&_Curve(self), times, [out]);
    }

    #[inline]
    fn density_into(&self, times: &[f64], out: &mut [f64]) {
        struct _Curve<'a>(&'a SimpleStored);
        impl rt::Curve<1> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 1] {
                let t = R::abs(times);
                rt::within(times, [R::splat(self.0.n_lambda_b) * R::exp(-R::product0(t, R::splat(self.0.n_lambda_b)))])
            }
        }
        rt::fill(&_Curve(self), times, [out]);
    }
}

/// The forms of `simple_stored` to leading order in the rates.
///
/// One that has no such order is exact. `relform derive` says how far each holds.
#[derive(Clone, Copy, Debug)]
pub struct SimpleStoredLinearized {
    n: f64,
    lambda: f64,
    b: f64,
    n_lambda_b: f64,
}

impl SimpleStoredLinearized {
    /// The linearized reliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        rt::exp(-rt::product0(t, self.n_lambda_b))
    }

    /// The linearized unreliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let exp_m1_1 = rt::exp_m1(-rt::product0(t, self.n_lambda_b));
        -exp_m1_1
    }

    /// The linearized density at `t` hours.
    #[must_use]
    #[inline]
    pub fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        self.n_lambda_b * rt::exp(-rt::product0(t, self.n_lambda_b))
    }

    /// The linearized hazard at `t` hours.
    #[must_use]
    #[inline]
    pub fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        self.n_lambda_b
    }
}

/// The derivatives by the parameters of `simple_stored`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct SimpleStoredSlopes<T = f64> {
    /// The derivative by `lambda`.
    pub lambda: T,
    /// The derivative by `b`.
    pub b: T,
}

/// The gradient of each quantity of `simple_stored`.
#[derive(Clone, Copy, Debug)]
pub struct SimpleStoredGradient {
    n: f64,
    lambda: f64,
    b: f64,
    n_lambda_b: f64,
    product0_1: f64,
    product0_2: f64,
}

impl SimpleStoredGradient {
    const UNDEFINED: (f64, SimpleStoredSlopes) = (f64::NAN, SimpleStoredSlopes {
        lambda: f64::NAN, b: f64::NAN
    });

    /// The derivatives of the reliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn reliability(&self, t: f64) -> SimpleStoredSlopes {
        self.reliability_with_value(t).1
    }

    /// The value and the derivatives of the reliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn reliability_with_value(&self, t: f64) -> (f64, SimpleStoredSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let exp_1 = rt::exp(-rt::product0(t, self.n_lambda_b));
        let product0_3 = rt::product0(exp_1, rt::product0(t, self.product0_1));
        let product0_4 = rt::product0(exp_1, rt::product0(t, self.product0_2));
        (exp_1, SimpleStoredSlopes { lambda: -product0_3, b: -product0_4 })
    }

    /// Writes the reliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn reliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: SimpleStoredSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.b];
        struct _Curve<'a>(&'a SimpleStoredGradient, [bool; 3]);
        impl rt::Curve<3> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 3] {
                let t = R::abs(times);
                let exp_1 = R::exp(-R::product0(t, R::splat(self.0.n_lambda_b)));
                let product0_3 = R::product0(exp_1, R::product0(t, R::splat(self.0.product0_1)));
                let neg_product0_3 = -product0_3;
                let product0_4 = R::product0(exp_1, R::product0(t, R::splat(self.0.product0_2)));
                let neg_product0_4 = -product0_4;
                rt::within(times, [exp_1, neg_product0_3, neg_product0_4])
            }
        }
        let wanted = out.each_ref().map(|slice| !slice.is_empty());
        rt::fill(&_Curve(self, wanted), times, out);
    }

    /// The derivatives of the unreliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn unreliability(&self, t: f64) -> SimpleStoredSlopes {
        self.unreliability_with_value(t).1
    }

    /// The value and the derivatives of the unreliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn unreliability_with_value(&self, t: f64) -> (f64, SimpleStoredSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let v1 = -rt::product0(t, self.n_lambda_b);
        let exp_v1 = rt::exp(v1);
        let product0_3 = rt::product0(exp_v1, rt::product0(t, self.product0_1));
        (-rt::exp_m1(v1), SimpleStoredSlopes {
            lambda: product0_3, b: rt::product0(exp_v1, rt::product0(t, self.product0_2))
        })
    }

    /// Writes the unreliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn unreliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: SimpleStoredSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.b];
        struct _Curve<'a>(&'a SimpleStoredGradient, [bool; 3]);
        impl rt::Curve<3> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 3] {
                let t = R::abs(times);
                let v1 = -R::product0(t, R::splat(self.0.n_lambda_b));
                let exp_v1 = R::exp(v1);
                let product0_3 = R::product0(exp_v1, R::product0(t, R::splat(self.0.product0_1)));
                let product0_4 = R::product0(exp_v1, R::product0(t, R::splat(self.0.product0_2)));
                let column_1 = if self.1[0] {
                    -R::exp_m1(v1)
                } else {
                    t
                };
                rt::within(times, [column_1, product0_3, product0_4])
            }
        }
        let wanted = out.each_ref().map(|slice| !slice.is_empty());
        rt::fill(&_Curve(self, wanted), times, out);
    }

    /// The derivatives of the density at `t` hours.
    #[inline]
    #[must_use]
    pub fn density(&self, t: f64) -> SimpleStoredSlopes {
        self.density_with_value(t).1
    }

    /// The value and the derivatives of the density at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn density_with_value(&self, t: f64) -> (f64, SimpleStoredSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let exp_1 = rt::exp(-rt::product0(t, self.n_lambda_b));
        let product0_3 = rt::product0(exp_1, rt::product0(t, self.product0_1));
        let v1 = rt::product0(exp_1, self.product0_1) - rt::product0(self.n_lambda_b, product0_3);
        let product0_4 = rt::product0(exp_1, rt::product0(t, self.product0_2));
        (self.n_lambda_b * exp_1, SimpleStoredSlopes {
            lambda: v1,
            b: rt::product0(exp_1, self.product0_2) - rt::product0(self.n_lambda_b, product0_4)
        })
    }

    /// Writes the density at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn density_into(
        &self, times: &[f64], values: &mut [f64], slopes: SimpleStoredSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.b];
        struct _Curve<'a>(&'a SimpleStoredGradient, [bool; 3]);
        impl rt::Curve<3> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 3] {
                let t = R::abs(times);
                let exp_1 = R::exp(-R::product0(t, R::splat(self.0.n_lambda_b)));
                let n_lambda_b_exp_1 = R::splat(self.0.n_lambda_b) * exp_1;
                let product0_3 = R::product0(exp_1, R::product0(t, R::splat(self.0.product0_1)));
                let v1 = R::product0(exp_1, R::splat(self.0.product0_1)) - R::product0(R::splat(self.0.n_lambda_b), product0_3);
                let product0_4 = R::product0(exp_1, R::product0(t, R::splat(self.0.product0_2)));
                let v2 = R::product0(exp_1, R::splat(self.0.product0_2)) - R::product0(R::splat(self.0.n_lambda_b), product0_4);
                rt::within(times, [n_lambda_b_exp_1, v1, v2])
            }
        }
        let wanted = out.each_ref().map(|slice| !slice.is_empty());
        rt::fill(&_Curve(self, wanted), times, out);
    }

    /// The derivatives of the hazard at `t` hours.
    #[inline]
    #[must_use]
    pub fn hazard(&self, t: f64) -> SimpleStoredSlopes {
        self.hazard_with_value(t).1
    }

    /// The value and the derivatives of the hazard at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn hazard_with_value(&self, t: f64) -> (f64, SimpleStoredSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        (self.n_lambda_b, SimpleStoredSlopes { lambda: self.product0_1, b: self.product0_2 })
    }

    /// Writes the hazard at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn hazard_into(
        &self, times: &[f64], values: &mut [f64], slopes: SimpleStoredSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.b];
        rt::rows(times, out, |t| {
            let (value, slopes) = self.hazard_with_value(t);
            [value, slopes.lambda, slopes.b]
        });
    }

    /// The derivatives of the mean time to failure.
    #[inline]
    #[must_use]
    pub fn mttf(&self) -> SimpleStoredSlopes {
        self.mttf_with_value().1
    }

    /// The value and the derivatives of the mean time to failure, which share their work.
    #[inline]
    #[must_use]
    pub fn mttf_with_value(&self) -> (f64, SimpleStoredSlopes) {
        let one_over_n_lambda_b = 1.0 / self.n_lambda_b;
        let product0_3 = rt::product0(one_over_n_lambda_b, self.product0_1);
        let product0_4 = rt::product0(one_over_n_lambda_b, self.product0_2);
        (one_over_n_lambda_b, SimpleStoredSlopes {
            lambda: -(product0_3 / self.n_lambda_b), b: -(product0_4 / self.n_lambda_b)
        })
    }
}

/// A chain of `n` parts in the mixed mode (16 to 19). With no spare, the two readings agree.
#[derive(Clone, Copy, Debug)]
pub struct SimpleMixed {
    n: f64,
    lambda: f64,
    b: f64,
    k: f64,
    v1: f64,
}

impl SimpleMixed {
    /// Checks the parameters, and works out all that does not depend on time.
    ///
    /// # Errors
    /// Unless all of this holds:
    /// - `n` is a count
    /// - `lambda` is a finite rate per hour, 0 or more
    /// - `b` is a fraction, from 0 to 1
    /// - `k` is a fraction, from 0 to 1
    #[inline]
    pub fn new(
        n: u32, lambda: f64, b: f64, k: f64
    ) -> ::core::result::Result<Self, rt::DomainError> {
        let n = f64::from(n);
        let lambda = rt::nonnegative("lambda", lambda)?;
        let b = rt::fraction("b", b)?;
        let k = rt::fraction("k", k)?;
        let v1 = n * (lambda * (k + b * (1.0 - k)));
        Ok(SimpleMixed { n, lambda, b, k, v1 })
    }

    /// Its forms to leading order in the rates.
    #[inline]
    #[must_use]
    pub fn linearized(&self) -> SimpleMixedLinearized {
        SimpleMixedLinearized { n: self.n, lambda: self.lambda, b: self.b, k: self.k, v1: self.v1 }
    }

    /// Its derivatives by the continuous parameters.
    #[inline]
    #[must_use]
    pub fn gradient(&self) -> SimpleMixedGradient {
        let one_minus_k = 1.0 - self.k;
        let product0_1 = rt::product0(self.n, self.k + self.b * one_minus_k);
        let product0_2 = rt::product0(self.n, rt::product0(self.lambda, one_minus_k));
        let product0_3 = rt::product0(self.n, rt::product0(self.lambda, 1.0 - self.b));
        SimpleMixedGradient {
            n: self.n, lambda: self.lambda, b: self.b, k: self.k, v1: self.v1, product0_1,
            product0_2, product0_3
        }
    }
}

impl rt::Block for SimpleMixed {
    #[inline]
    fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        rt::exp(-rt::product0(t, self.v1))
    }

    #[inline]
    fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        -rt::exp_m1(-rt::product0(t, self.v1))
    }

    #[inline]
    fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        self.v1 * rt::exp(-rt::product0(t, self.v1))
    }

    #[inline]
    fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        self.v1
    }

    #[inline]
    fn mttf(&self) -> f64 {
        1.0 / self.v1
    }

    #[inline]
    fn reliability_into(&self, times: &[f64], out: &mut [f64]) {
        struct _Curve<'a>(&'a SimpleMixed);
        impl rt::Curve<1> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 1] {
                let t = R::abs(times);
                rt::within(times, [R::exp(-R::product0(t, R::splat(self.0.v1)))])
            }
        }
        rt::fill(&_Curve(self), times, [out]);
    }

    #[inline]
    fn unreliability_into(&self, times: &[f64], out: &mut [f64]) {
        struct _Curve<'a>(&'a SimpleMixed);
        impl rt::Curve<1> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 1] {
                let t = R::abs(times);
                rt::within(times, [-R::exp_m1(-R::product0(t, R::splat(self.0.v1)))])
            }
        }
        rt::fill(&_Curve(self), times, [out]);
    }

    #[inline]
    fn density_into(&self, times: &[f64], out: &mut [f64]) {
        struct _Curve<'a>(&'a SimpleMixed);
        impl rt::Curve<1> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 1] {
                let t = R::abs(times);
                rt::within(times, [R::splat(self.0.v1) * R::exp(-R::product0(t, R::splat(self.0.v1)))])
            }
        }
        rt::fill(&_Curve(self), times, [out]);
    }
}

/// The forms of `simple_mixed` to leading order in the rates.
///
/// One that has no such order is exact. `relform derive` says how far each holds.
#[derive(Clone, Copy, Debug)]
pub struct SimpleMixedLinearized {
    n: f64,
    lambda: f64,
    b: f64,
    k: f64,
    v1: f64,
}

impl SimpleMixedLinearized {
    /// The linearized reliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        rt::exp(-rt::product0(t, self.v1))
    }

    /// The linearized unreliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        -rt::exp_m1(-rt::product0(t, self.v1))
    }

    /// The linearized density at `t` hours.
    #[must_use]
    #[inline]
    pub fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        self.v1 * rt::exp(-rt::product0(t, self.v1))
    }

    /// The linearized hazard at `t` hours.
    #[must_use]
    #[inline]
    pub fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        self.v1
    }
}

/// The derivatives by the parameters of `simple_mixed`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct SimpleMixedSlopes<T = f64> {
    /// The derivative by `lambda`.
    pub lambda: T,
    /// The derivative by `b`.
    pub b: T,
    /// The derivative by `k`.
    pub k: T,
}

/// The gradient of each quantity of `simple_mixed`.
#[derive(Clone, Copy, Debug)]
pub struct SimpleMixedGradient {
    n: f64,
    lambda: f64,
    b: f64,
    k: f64,
    v1: f64,
    product0_1: f64,
    product0_2: f64,
    product0_3: f64,
}

impl SimpleMixedGradient {
    const UNDEFINED: (f64, SimpleMixedSlopes) = (f64::NAN, SimpleMixedSlopes {
        lambda: f64::NAN, b: f64::NAN, k: f64::NAN
    });

    /// The derivatives of the reliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn reliability(&self, t: f64) -> SimpleMixedSlopes {
        self.reliability_with_value(t).1
    }

    /// The value and the derivatives of the reliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn reliability_with_value(&self, t: f64) -> (f64, SimpleMixedSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let exp_1 = rt::exp(-rt::product0(t, self.v1));
        let product0_4 = rt::product0(exp_1, rt::product0(t, self.product0_1));
        let product0_5 = rt::product0(exp_1, rt::product0(t, self.product0_2));
        let product0_6 = rt::product0(exp_1, rt::product0(t, self.product0_3));
        (exp_1, SimpleMixedSlopes { lambda: -product0_4, b: -product0_5, k: -product0_6 })
    }

    /// Writes the reliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn reliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: SimpleMixedSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.b, slopes.k];
        struct _Curve<'a>(&'a SimpleMixedGradient, [bool; 4]);
        impl rt::Curve<4> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 4] {
                let t = R::abs(times);
                let exp_1 = R::exp(-R::product0(t, R::splat(self.0.v1)));
                let product0_4 = R::product0(exp_1, R::product0(t, R::splat(self.0.product0_1)));
                let neg_product0_4 = -product0_4;
                let product0_5 = R::product0(exp_1, R::product0(t, R::splat(self.0.product0_2)));
                let neg_product0_5 = -product0_5;
                let product0_6 = R::product0(exp_1, R::product0(t, R::splat(self.0.product0_3)));
                let neg_product0_6 = -product0_6;
                rt::within(times, [exp_1, neg_product0_4, neg_product0_5, neg_product0_6])
            }
        }
        let wanted = out.each_ref().map(|slice| !slice.is_empty());
        rt::fill(&_Curve(self, wanted), times, out);
    }

    /// The derivatives of the unreliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn unreliability(&self, t: f64) -> SimpleMixedSlopes {
        self.unreliability_with_value(t).1
    }

    /// The value and the derivatives of the unreliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn unreliability_with_value(&self, t: f64) -> (f64, SimpleMixedSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let v2 = -rt::product0(t, self.v1);
        let exp_v2 = rt::exp(v2);
        let product0_4 = rt::product0(exp_v2, rt::product0(t, self.product0_1));
        let product0_5 = rt::product0(exp_v2, rt::product0(t, self.product0_2));
        (-rt::exp_m1(v2), SimpleMixedSlopes {
            lambda: product0_4, b: product0_5,
            k: rt::product0(exp_v2, rt::product0(t, self.product0_3))
        })
    }

    /// Writes the unreliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn unreliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: SimpleMixedSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.b, slopes.k];
        struct _Curve<'a>(&'a SimpleMixedGradient, [bool; 4]);
        impl rt::Curve<4> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 4] {
                let t = R::abs(times);
                let v2 = -R::product0(t, R::splat(self.0.v1));
                let exp_v2 = R::exp(v2);
                let product0_4 = R::product0(exp_v2, R::product0(t, R::splat(self.0.product0_1)));
                let product0_5 = R::product0(exp_v2, R::product0(t, R::splat(self.0.product0_2)));
                let product0_6 = R::product0(exp_v2, R::product0(t, R::splat(self.0.product0_3)));
                let column_1 = if self.1[0] {
                    -R::exp_m1(v2)
                } else {
                    t
                };
                rt::within(times, [column_1, product0_4, product0_5, product0_6])
            }
        }
        let wanted = out.each_ref().map(|slice| !slice.is_empty());
        rt::fill(&_Curve(self, wanted), times, out);
    }

    /// The derivatives of the density at `t` hours.
    #[inline]
    #[must_use]
    pub fn density(&self, t: f64) -> SimpleMixedSlopes {
        self.density_with_value(t).1
    }

    /// The value and the derivatives of the density at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn density_with_value(&self, t: f64) -> (f64, SimpleMixedSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let exp_1 = rt::exp(-rt::product0(t, self.v1));
        let product0_4 = rt::product0(exp_1, rt::product0(t, self.product0_1));
        let v2 = rt::product0(exp_1, self.product0_1) - rt::product0(self.v1, product0_4);
        let product0_5 = rt::product0(exp_1, rt::product0(t, self.product0_2));
        let v3 = rt::product0(exp_1, self.product0_2) - rt::product0(self.v1, product0_5);
        let product0_6 = rt::product0(exp_1, rt::product0(t, self.product0_3));
        (self.v1 * exp_1, SimpleMixedSlopes {
            lambda: v2, b: v3,
            k: rt::product0(exp_1, self.product0_3) - rt::product0(self.v1, product0_6)
        })
    }

    /// Writes the density at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn density_into(
        &self, times: &[f64], values: &mut [f64], slopes: SimpleMixedSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.b, slopes.k];
        struct _Curve<'a>(&'a SimpleMixedGradient, [bool; 4]);
        impl rt::Curve<4> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 4] {
                let t = R::abs(times);
                let exp_1 = R::exp(-R::product0(t, R::splat(self.0.v1)));
                let v1_exp_1 = R::splat(self.0.v1) * exp_1;
                let product0_4 = R::product0(exp_1, R::product0(t, R::splat(self.0.product0_1)));
                let v2 = R::product0(exp_1, R::splat(self.0.product0_1)) - R::product0(R::splat(self.0.v1), product0_4);
                let product0_5 = R::product0(exp_1, R::product0(t, R::splat(self.0.product0_2)));
                let v3 = R::product0(exp_1, R::splat(self.0.product0_2)) - R::product0(R::splat(self.0.v1), product0_5);
                let product0_6 = R::product0(exp_1, R::product0(t, R::splat(self.0.product0_3)));
                let v4 = R::product0(exp_1, R::splat(self.0.product0_3)) - R::product0(R::splat(self.0.v1), product0_6);
                rt::within(times, [v1_exp_1, v2, v3, v4])
            }
        }
        let wanted = out.each_ref().map(|slice| !slice.is_empty());
        rt::fill(&_Curve(self, wanted), times, out);
    }

    /// The derivatives of the hazard at `t` hours.
    #[inline]
    #[must_use]
    pub fn hazard(&self, t: f64) -> SimpleMixedSlopes {
        self.hazard_with_value(t).1
    }

    /// The value and the derivatives of the hazard at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn hazard_with_value(&self, t: f64) -> (f64, SimpleMixedSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        (self.v1, SimpleMixedSlopes {
            lambda: self.product0_1, b: self.product0_2, k: self.product0_3
        })
    }

    /// Writes the hazard at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn hazard_into(
        &self, times: &[f64], values: &mut [f64], slopes: SimpleMixedSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.b, slopes.k];
        rt::rows(times, out, |t| {
            let (value, slopes) = self.hazard_with_value(t);
            [value, slopes.lambda, slopes.b, slopes.k]
        });
    }

    /// The derivatives of the mean time to failure.
    #[inline]
    #[must_use]
    pub fn mttf(&self) -> SimpleMixedSlopes {
        self.mttf_with_value().1
    }

    /// The value and the derivatives of the mean time to failure, which share their work.
    #[inline]
    #[must_use]
    pub fn mttf_with_value(&self) -> (f64, SimpleMixedSlopes) {
        let one_over_v1 = 1.0 / self.v1;
        let v2 = rt::product0(one_over_v1, self.product0_1) / self.v1;
        let v3 = rt::product0(one_over_v1, self.product0_2) / self.v1;
        let v4 = rt::product0(one_over_v1, self.product0_3) / self.v1;
        (one_over_v1, SimpleMixedSlopes { lambda: -v2, b: -v3, k: -v4 })
    }
}

/// Two powered chains, operating (23).
#[derive(Clone, Copy, Debug)]
pub struct HotOperating {
    n: f64,
    lambda: f64,
    n_lambda: f64,
}

impl HotOperating {
    /// Checks the parameters, and works out all that does not depend on time.
    ///
    /// # Errors
    /// Unless all of this holds:
    /// - `n` is a count
    /// - `lambda` is a finite rate per hour, 0 or more
    #[inline]
    pub fn new(n: u32, lambda: f64) -> ::core::result::Result<Self, rt::DomainError> {
        let n = f64::from(n);
        let lambda = rt::nonnegative("lambda", lambda)?;
        let n_lambda = n * lambda;
        Ok(HotOperating { n, lambda, n_lambda })
    }

    /// Its forms to leading order in the rates.
    #[inline]
    #[must_use]
    pub fn linearized(&self) -> HotOperatingLinearized {
        HotOperatingLinearized { n: self.n, lambda: self.lambda, n_lambda: self.n_lambda }
    }

    /// Its derivatives by the continuous parameters.
    #[inline]
    #[must_use]
    pub fn gradient(&self) -> HotOperatingGradient {
        HotOperatingGradient { n: self.n, lambda: self.lambda, n_lambda: self.n_lambda }
    }
}

impl rt::Block for HotOperating {
    #[inline]
    fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let v1 = -rt::product0(t, self.n_lambda);
        rt::exp(v1) * (1.0 - rt::exp_m1(v1))
    }

    #[inline]
    fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let exp_m1_1 = rt::exp_m1(-rt::product0(t, self.n_lambda));
        exp_m1_1 * exp_m1_1
    }

    #[inline]
    fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let v1 = -rt::product0(t, self.n_lambda);
        let v2 = self.n_lambda * rt::exp(v1) * (2.0 * rt::exp_m1(v1));
        -v2
    }

    #[inline]
    fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let exp_m1_1 = rt::exp_m1(-rt::product0(t, self.n_lambda));
        let v1 = self.n_lambda * (2.0 * exp_m1_1) / (1.0 - exp_m1_1);
        -v1
    }

    #[inline]
    fn mttf(&self) -> f64 {
        1.5 / self.n_lambda
    }

    #[inline]
    fn reliability_into(&self, times: &[f64], out: &mut [f64]) {
        struct _Curve<'a>(&'a HotOperating);
        impl rt::Curve<1> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 1] {
                let t = R::abs(times);
                let v1 = -R::product0(t, R::splat(self.0.n_lambda));
                rt::within(times, [R::exp(v1) * (R::splat(1.0) - R::exp_m1(v1))])
            }
        }
        rt::fill(&_Curve(self), times, [out]);
    }

    #[inline]
    fn unreliability_into(&self, times: &[f64], out: &mut [f64]) {
        struct _Curve<'a>(&'a HotOperating);
        impl rt::Curve<1> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 1] {
                let t = R::abs(times);
                let exp_m1_1 = R::exp_m1(-R::product0(t, R::splat(self.0.n_lambda)));
                rt::within(times, [exp_m1_1 * exp_m1_1])
            }
        }
        rt::fill(&_Curve(self), times, [out]);
    }

    #[inline]
    fn density_into(&self, times: &[f64], out: &mut [f64]) {
        struct _Curve<'a>(&'a HotOperating);
        impl rt::Curve<1> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 1] {
                let t = R::abs(times);
                let v1 = -R::product0(t, R::splat(self.0.n_lambda));
                let v2 = R::splat(self.0.n_lambda) * R::exp(v1) * (R::splat(2.0) * R::exp_m1(v1));
                rt::within(times, [-v2])
            }
        }
        rt::fill(&_Curve(self), times, [out]);
    }

    #[inline]
    fn hazard_into(&self, times: &[f64], out: &mut [f64]) {
        struct _Curve<'a>(&'a HotOperating);
        impl rt::Curve<1> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 1] {
                let t = R::abs(times);
                let exp_m1_1 = R::exp_m1(-R::product0(t, R::splat(self.0.n_lambda)));
                let v1 = R::splat(self.0.n_lambda) * (R::splat(2.0) * exp_m1_1) / (R::splat(1.0) - exp_m1_1);
                rt::within(times, [-v1])
            }
        }
        rt::fill(&_Curve(self), times, [out]);
    }
}

/// The forms of `hot_operating` to leading order in the rates.
///
/// One that has no such order is exact. `relform derive` says how far each holds.
#[derive(Clone, Copy, Debug)]
pub struct HotOperatingLinearized {
    n: f64,
    lambda: f64,
    n_lambda: f64,
}

impl HotOperatingLinearized {
    /// The linearized reliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let v1 = -rt::product0(t, self.n_lambda);
        rt::exp(v1) * (1.0 - rt::exp_m1(v1))
    }

    /// The linearized unreliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let exp_m1_1 = rt::exp_m1(-rt::product0(t, self.n_lambda));
        exp_m1_1 * exp_m1_1
    }

    /// The linearized density at `t` hours.
    #[must_use]
    #[inline]
    pub fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let v1 = -rt::product0(t, self.n_lambda);
        let v2 = self.n_lambda * rt::exp(v1) * (2.0 * rt::exp_m1(v1));
        -v2
    }

    /// The linearized hazard at `t` hours.
    #[must_use]
    #[inline]
    pub fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let exp_m1_1 = rt::exp_m1(-rt::product0(t, self.n_lambda));
        let v1 = self.n_lambda * (2.0 * exp_m1_1) / (1.0 - exp_m1_1);
        -v1
    }
}

/// The derivatives by the parameters of `hot_operating`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct HotOperatingSlopes<T = f64> {
    /// The derivative by `lambda`.
    pub lambda: T,
}

/// The gradient of each quantity of `hot_operating`.
#[derive(Clone, Copy, Debug)]
pub struct HotOperatingGradient {
    n: f64,
    lambda: f64,
    n_lambda: f64,
}

impl HotOperatingGradient {
    const UNDEFINED: (f64, HotOperatingSlopes) = (f64::NAN, HotOperatingSlopes {
        lambda: f64::NAN
    });

    /// The derivatives of the reliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn reliability(&self, t: f64) -> HotOperatingSlopes {
        self.reliability_with_value(t).1
    }

    /// The value and the derivatives of the reliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn reliability_with_value(&self, t: f64) -> (f64, HotOperatingSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let v1 = -rt::product0(t, self.n_lambda);
        let exp_v1 = rt::exp(v1);
        let exp_m1_v1 = rt::exp_m1(v1);
        let product0_1 = rt::product0(exp_v1, rt::product0(t, self.n));
        (exp_v1 * (1.0 - exp_m1_v1), HotOperatingSlopes {
            lambda: rt::product0(2.0 * exp_m1_v1, product0_1)
        })
    }

    /// Writes the reliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn reliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: HotOperatingSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda];
        struct _Curve<'a>(&'a HotOperatingGradient, [bool; 2]);
        impl rt::Curve<2> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 2] {
                let t = R::abs(times);
                let v1 = -R::product0(t, R::splat(self.0.n_lambda));
                let exp_v1 = R::exp(v1);
                let exp_m1_v1 = R::exp_m1(v1);
                let v2 = exp_v1 * (R::splat(1.0) - exp_m1_v1);
                let product0_1 = R::product0(exp_v1, R::product0(t, R::splat(self.0.n)));
                let product0_2 = R::product0(R::splat(2.0) * exp_m1_v1, product0_1);
                rt::within(times, [v2, product0_2])
            }
        }
        let wanted = out.each_ref().map(|slice| !slice.is_empty());
        rt::fill(&_Curve(self, wanted), times, out);
    }

    /// The derivatives of the unreliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn unreliability(&self, t: f64) -> HotOperatingSlopes {
        self.unreliability_with_value(t).1
    }

    /// The value and the derivatives of the unreliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn unreliability_with_value(&self, t: f64) -> (f64, HotOperatingSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let v1 = -rt::product0(t, self.n_lambda);
        let exp_m1_v1 = rt::exp_m1(v1);
        let product0_1 = rt::product0(rt::exp(v1), rt::product0(t, self.n));
        (exp_m1_v1 * exp_m1_v1, HotOperatingSlopes {
            lambda: -rt::product0(2.0 * exp_m1_v1, product0_1)
        })
    }

    /// Writes the unreliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn unreliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: HotOperatingSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda];
        struct _Curve<'a>(&'a HotOperatingGradient, [bool; 2]);
        impl rt::Curve<2> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 2] {
                let t = R::abs(times);
                let v1 = -R::product0(t, R::splat(self.0.n_lambda));
                let exp_m1_v1 = R::exp_m1(v1);
                let exp_m1_v1_exp_m1_v1 = exp_m1_v1 * exp_m1_v1;
                let column_1 = if self.1[1] {
                    let product0_1 = R::product0(R::exp(v1), R::product0(t, R::splat(self.0.n)));
                    -R::product0(R::splat(2.0) * exp_m1_v1, product0_1)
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
    pub fn density(&self, t: f64) -> HotOperatingSlopes {
        self.density_with_value(t).1
    }

    /// The value and the derivatives of the density at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn density_with_value(&self, t: f64) -> (f64, HotOperatingSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let v1 = -rt::product0(t, self.n_lambda);
        let exp_v1 = rt::exp(v1);
        let n_lambda_exp_v1 = self.n_lambda * exp_v1;
        let v2 = 2.0 * rt::exp_m1(v1);
        let product0_1 = rt::product0(exp_v1, rt::product0(t, self.n));
        let v3 = rt::product0(self.n, exp_v1) - rt::product0(self.n_lambda, product0_1);
        let product0_2 = rt::product0(n_lambda_exp_v1, 2.0 * product0_1);
        (-(n_lambda_exp_v1 * v2), HotOperatingSlopes {
            lambda: -(rt::product0(v2, v3) - product0_2)
        })
    }

    /// Writes the density at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn density_into(
        &self, times: &[f64], values: &mut [f64], slopes: HotOperatingSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda];
        struct _Curve<'a>(&'a HotOperatingGradient, [bool; 2]);
        impl rt::Curve<2> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 2] {
                let t = R::abs(times);
                let v1 = -R::product0(t, R::splat(self.0.n_lambda));
                let exp_v1 = R::exp(v1);
                let n_lambda_exp_v1 = R::splat(self.0.n_lambda) * exp_v1;
                let v2 = R::splat(2.0) * R::exp_m1(v1);
                let neg_n_lambda_exp_v1_v2 = -(n_lambda_exp_v1 * v2);
                let column_1 = if self.1[1] {
                    let product0_1 = R::product0(exp_v1, R::product0(t, R::splat(self.0.n)));
                    let v3 = R::product0(R::splat(self.0.n), exp_v1) - R::product0(R::splat(self.0.n_lambda), product0_1);
                    let product0_2 = R::product0(n_lambda_exp_v1, R::splat(2.0) * product0_1);
                    -(R::product0(v2, v3) - product0_2)
                } else {
                    t
                };
                rt::within(times, [neg_n_lambda_exp_v1_v2, column_1])
            }
        }
        let wanted = out.each_ref().map(|slice| !slice.is_empty());
        rt::fill(&_Curve(self, wanted), times, out);
    }

    /// The derivatives of the hazard at `t` hours.
    #[inline]
    #[must_use]
    pub fn hazard(&self, t: f64) -> HotOperatingSlopes {
        self.hazard_with_value(t).1
    }

    /// The value and the derivatives of the hazard at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn hazard_with_value(&self, t: f64) -> (f64, HotOperatingSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let v1 = -rt::product0(t, self.n_lambda);
        let exp_m1_v1 = rt::exp_m1(v1);
        let one_minus_exp_m1_v1 = 1.0 - exp_m1_v1;
        let two_exp_m1_v1 = 2.0 * exp_m1_v1;
        let v2 = self.n_lambda * two_exp_m1_v1 / one_minus_exp_m1_v1;
        let product0_1 = rt::product0(rt::exp(v1), rt::product0(t, self.n));
        let product0_2 = rt::product0(self.n_lambda, 2.0 * product0_1);
        let v3 = rt::product0(self.n, two_exp_m1_v1) - product0_2;
        let v4 = (v3 - rt::product0(v2, product0_1)) / one_minus_exp_m1_v1;
        (-v2, HotOperatingSlopes { lambda: -v4 })
    }

    /// Writes the hazard at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn hazard_into(
        &self, times: &[f64], values: &mut [f64], slopes: HotOperatingSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda];
        struct _Curve<'a>(&'a HotOperatingGradient, [bool; 2]);
        impl rt::Curve<2> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 2] {
                let t = R::abs(times);
                let v1 = -R::product0(t, R::splat(self.0.n_lambda));
                let exp_m1_v1 = R::exp_m1(v1);
                let one_minus_exp_m1_v1 = R::splat(1.0) - exp_m1_v1;
                let two_exp_m1_v1 = R::splat(2.0) * exp_m1_v1;
                let v2 = R::splat(self.0.n_lambda) * two_exp_m1_v1 / one_minus_exp_m1_v1;
                let neg_v2 = -v2;
                let column_1 = if self.1[1] {
                    let product0_1 = R::product0(R::exp(v1), R::product0(t, R::splat(self.0.n)));
                    let product0_2 = R::product0(R::splat(self.0.n_lambda), R::splat(2.0) * product0_1);
                    let v3 = R::product0(R::splat(self.0.n), two_exp_m1_v1) - product0_2;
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
    pub fn mttf(&self) -> HotOperatingSlopes {
        self.mttf_with_value().1
    }

    /// The value and the derivatives of the mean time to failure, which share their work.
    #[inline]
    #[must_use]
    pub fn mttf_with_value(&self) -> (f64, HotOperatingSlopes) {
        let v1 = 1.5 / self.n_lambda;
        (v1, HotOperatingSlopes { lambda: -(rt::product0(self.n, v1) / self.n_lambda) })
    }
}

/// A hot block in storage, where both chains age at the stored rate (35).
#[derive(Clone, Copy, Debug)]
pub struct HotStored {
    n: f64,
    lambda: f64,
    b: f64,
    n_lambda_b: f64,
}

impl HotStored {
    /// Checks the parameters, and works out all that does not depend on time.
    ///
    /// # Errors
    /// Unless all of this holds:
    /// - `n` is a count
    /// - `lambda` is a finite rate per hour, 0 or more
    /// - `b` is a fraction, from 0 to 1
    #[inline]
    pub fn new(n: u32, lambda: f64, b: f64) -> ::core::result::Result<Self, rt::DomainError> {
        let n = f64::from(n);
        let lambda = rt::nonnegative("lambda", lambda)?;
        let b = rt::fraction("b", b)?;
        let n_lambda_b = n * (lambda * b);
        Ok(HotStored { n, lambda, b, n_lambda_b })
    }

    /// Its forms to leading order in the rates.
    #[inline]
    #[must_use]
    pub fn linearized(&self) -> HotStoredLinearized {
        HotStoredLinearized {
            n: self.n, lambda: self.lambda, b: self.b, n_lambda_b: self.n_lambda_b
        }
    }

    /// Its derivatives by the continuous parameters.
    #[inline]
    #[must_use]
    pub fn gradient(&self) -> HotStoredGradient {
        let product0_1 = rt::product0(self.n, self.b);
        let product0_2 = rt::product0(self.n, self.lambda);
        HotStoredGradient {
            n: self.n, lambda: self.lambda, b: self.b, n_lambda_b: self.n_lambda_b, product0_1,
            product0_2
        }
    }
}

impl rt::Block for HotStored {
    #[inline]
    fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let v1 = -rt::product0(t, self.n_lambda_b);
        rt::exp(v1) * (1.0 - rt::exp_m1(v1))
    }

    #[inline]
    fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let exp_m1_1 = rt::exp_m1(-rt::product0(t, self.n_lambda_b));
        exp_m1_1 * exp_m1_1
    }

    #[inline]
    fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let v1 = -rt::product0(t, self.n_lambda_b);
        let v2 = self.n_lambda_b * rt::exp(v1) * (2.0 * rt::exp_m1(v1));
        -v2
    }

    #[inline]
    fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let exp_m1_1 = rt::exp_m1(-rt::product0(t, self.n_lambda_b));
        let v1 = self.n_lambda_b * (2.0 * exp_m1_1) / (1.0 - exp_m1_1);
        -v1
    }

    #[inline]
    fn mttf(&self) -> f64 {
        1.5 / self.n_lambda_b
    }

    #[inline]
    fn reliability_into(&self, times: &[f64], out: &mut [f64]) {
        struct _Curve<'a>(&'a HotStored);
        impl rt::Curve<1> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 1] {
                let t = R::abs(times);
                let v1 = -R::product0(t, R::splat(self.0.n_lambda_b));
                rt::within(times, [R::exp(v1) * (R::splat(1.0) - R::exp_m1(v1))])
            }
        }
        rt::fill(&_Curve(self), times, [out]);
    }

    #[inline]
    fn unreliability_into(&self, times: &[f64], out: &mut [f64]) {
        struct _Curve<'a>(&'a HotStored);
        impl rt::Curve<1> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 1] {
                let t = R::abs(times);
                let exp_m1_1 = R::exp_m1(-R::product0(t, R::splat(self.0.n_lambda_b)));
                rt::within(times, [exp_m1_1 * exp_m1_1])
            }
        }
        rt::fill(&_Curve(self), times, [out]);
    }

    #[inline]
    fn density_into(&self, times: &[f64], out: &mut [f64]) {
        struct _Curve<'a>(&'a HotStored);
        impl rt::Curve<1> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 1] {
                let t = R::abs(times);
                let v1 = -R::product0(t, R::splat(self.0.n_lambda_b));
                let v2 = R::splat(self.0.n_lambda_b) * R::exp(v1) * (R::splat(2.0) * R::exp_m1(v1));
                rt::within(times, [-v2])
            }
        }
        rt::fill(&_Curve(self), times, [out]);
    }

    #[inline]
    fn hazard_into(&self, times: &[f64], out: &mut [f64]) {
        struct _Curve<'a>(&'a HotStored);
        impl rt::Curve<1> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 1] {
                let t = R::abs(times);
                let exp_m1_1 = R::exp_m1(-R::product0(t, R::splat(self.0.n_lambda_b)));
                let v1 = R::splat(self.0.n_lambda_b) * (R::splat(2.0) * exp_m1_1) / (R::splat(1.0) - exp_m1_1);
                rt::within(times, [-v1])
            }
        }
        rt::fill(&_Curve(self), times, [out]);
    }
}

/// The forms of `hot_stored` to leading order in the rates.
///
/// One that has no such order is exact. `relform derive` says how far each holds.
#[derive(Clone, Copy, Debug)]
pub struct HotStoredLinearized {
    n: f64,
    lambda: f64,
    b: f64,
    n_lambda_b: f64,
}

impl HotStoredLinearized {
    /// The linearized reliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let v1 = -rt::product0(t, self.n_lambda_b);
        rt::exp(v1) * (1.0 - rt::exp_m1(v1))
    }

    /// The linearized unreliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let exp_m1_1 = rt::exp_m1(-rt::product0(t, self.n_lambda_b));
        exp_m1_1 * exp_m1_1
    }

    /// The linearized density at `t` hours.
    #[must_use]
    #[inline]
    pub fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let v1 = -rt::product0(t, self.n_lambda_b);
        let v2 = self.n_lambda_b * rt::exp(v1) * (2.0 * rt::exp_m1(v1));
        -v2
    }

    /// The linearized hazard at `t` hours.
    #[must_use]
    #[inline]
    pub fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let exp_m1_1 = rt::exp_m1(-rt::product0(t, self.n_lambda_b));
        let v1 = self.n_lambda_b * (2.0 * exp_m1_1) / (1.0 - exp_m1_1);
        -v1
    }
}

/// The derivatives by the parameters of `hot_stored`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct HotStoredSlopes<T = f64> {
    /// The derivative by `lambda`.
    pub lambda: T,
    /// The derivative by `b`.
    pub b: T,
}

/// The gradient of each quantity of `hot_stored`.
#[derive(Clone, Copy, Debug)]
pub struct HotStoredGradient {
    n: f64,
    lambda: f64,
    b: f64,
    n_lambda_b: f64,
    product0_1: f64,
    product0_2: f64,
}

impl HotStoredGradient {
    const UNDEFINED: (f64, HotStoredSlopes) = (f64::NAN, HotStoredSlopes {
        lambda: f64::NAN, b: f64::NAN
    });

    /// The derivatives of the reliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn reliability(&self, t: f64) -> HotStoredSlopes {
        self.reliability_with_value(t).1
    }

    /// The value and the derivatives of the reliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn reliability_with_value(&self, t: f64) -> (f64, HotStoredSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let v1 = -rt::product0(t, self.n_lambda_b);
        let exp_v1 = rt::exp(v1);
        let exp_m1_v1 = rt::exp_m1(v1);
        let two_exp_m1_v1 = 2.0 * exp_m1_v1;
        let product0_3 = rt::product0(exp_v1, rt::product0(t, self.product0_1));
        let product0_4 = rt::product0(exp_v1, rt::product0(t, self.product0_2));
        (exp_v1 * (1.0 - exp_m1_v1), HotStoredSlopes {
            lambda: rt::product0(two_exp_m1_v1, product0_3),
            b: rt::product0(two_exp_m1_v1, product0_4)
        })
    }

    /// Writes the reliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn reliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: HotStoredSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.b];
        struct _Curve<'a>(&'a HotStoredGradient, [bool; 3]);
        impl rt::Curve<3> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 3] {
                let t = R::abs(times);
                let v1 = -R::product0(t, R::splat(self.0.n_lambda_b));
                let exp_v1 = R::exp(v1);
                let exp_m1_v1 = R::exp_m1(v1);
                let v2 = exp_v1 * (R::splat(1.0) - exp_m1_v1);
                let two_exp_m1_v1 = R::splat(2.0) * exp_m1_v1;
                let product0_3 = R::product0(exp_v1, R::product0(t, R::splat(self.0.product0_1)));
                let product0_4 = R::product0(two_exp_m1_v1, product0_3);
                let product0_5 = R::product0(exp_v1, R::product0(t, R::splat(self.0.product0_2)));
                let product0_6 = R::product0(two_exp_m1_v1, product0_5);
                rt::within(times, [v2, product0_4, product0_6])
            }
        }
        let wanted = out.each_ref().map(|slice| !slice.is_empty());
        rt::fill(&_Curve(self, wanted), times, out);
    }

    /// The derivatives of the unreliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn unreliability(&self, t: f64) -> HotStoredSlopes {
        self.unreliability_with_value(t).1
    }

    /// The value and the derivatives of the unreliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn unreliability_with_value(&self, t: f64) -> (f64, HotStoredSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let v1 = -rt::product0(t, self.n_lambda_b);
        let exp_v1 = rt::exp(v1);
        let exp_m1_v1 = rt::exp_m1(v1);
        let two_exp_m1_v1 = 2.0 * exp_m1_v1;
        let product0_3 = rt::product0(exp_v1, rt::product0(t, self.product0_1));
        let product0_4 = rt::product0(exp_v1, rt::product0(t, self.product0_2));
        (exp_m1_v1 * exp_m1_v1, HotStoredSlopes {
            lambda: -rt::product0(two_exp_m1_v1, product0_3),
            b: -rt::product0(two_exp_m1_v1, product0_4)
        })
    }

    /// Writes the unreliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn unreliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: HotStoredSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.b];
        struct _Curve<'a>(&'a HotStoredGradient, [bool; 3]);
        impl rt::Curve<3> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 3] {
                let t = R::abs(times);
                let v1 = -R::product0(t, R::splat(self.0.n_lambda_b));
                let exp_v1 = R::exp(v1);
                let exp_m1_v1 = R::exp_m1(v1);
                let exp_m1_v1_exp_m1_v1 = exp_m1_v1 * exp_m1_v1;
                let two_exp_m1_v1 = R::splat(2.0) * exp_m1_v1;
                let product0_3 = R::product0(exp_v1, R::product0(t, R::splat(self.0.product0_1)));
                let v2 = -R::product0(two_exp_m1_v1, product0_3);
                let product0_4 = R::product0(exp_v1, R::product0(t, R::splat(self.0.product0_2)));
                let v3 = -R::product0(two_exp_m1_v1, product0_4);
                rt::within(times, [exp_m1_v1_exp_m1_v1, v2, v3])
            }
        }
        let wanted = out.each_ref().map(|slice| !slice.is_empty());
        rt::fill(&_Curve(self, wanted), times, out);
    }

    /// The derivatives of the density at `t` hours.
    #[inline]
    #[must_use]
    pub fn density(&self, t: f64) -> HotStoredSlopes {
        self.density_with_value(t).1
    }

    /// The value and the derivatives of the density at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn density_with_value(&self, t: f64) -> (f64, HotStoredSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let v1 = -rt::product0(t, self.n_lambda_b);
        let exp_v1 = rt::exp(v1);
        let n_lambda_b_exp_v1 = self.n_lambda_b * exp_v1;
        let v2 = 2.0 * rt::exp_m1(v1);
        let product0_3 = rt::product0(exp_v1, rt::product0(t, self.product0_1));
        let v3 = rt::product0(exp_v1, self.product0_1) - rt::product0(self.n_lambda_b, product0_3);
        let product0_4 = rt::product0(n_lambda_b_exp_v1, 2.0 * product0_3);
        let product0_5 = rt::product0(exp_v1, rt::product0(t, self.product0_2));
        let v4 = rt::product0(exp_v1, self.product0_2) - rt::product0(self.n_lambda_b, product0_5);
        let product0_6 = rt::product0(n_lambda_b_exp_v1, 2.0 * product0_5);
        (-(n_lambda_b_exp_v1 * v2), HotStoredSlopes {
            lambda: -(rt::product0(v2, v3) - product0_4), b: -(rt::product0(v2, v4) - product0_6)
        })
    }

    /// Writes the density at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn density_into(
        &self, times: &[f64], values: &mut [f64], slopes: HotStoredSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.b];
        struct _Curve<'a>(&'a HotStoredGradient, [bool; 3]);
        impl rt::Curve<3> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 3] {
                let t = R::abs(times);
                let v1 = -R::product0(t, R::splat(self.0.n_lambda_b));
                let exp_v1 = R::exp(v1);
                let n_lambda_b_exp_v1 = R::splat(self.0.n_lambda_b) * exp_v1;
                let v2 = R::splat(2.0) * R::exp_m1(v1);
                let v3 = -(n_lambda_b_exp_v1 * v2);
                let column_1 = if self.1[1] {
                    let product0_3 = R::product0(exp_v1, R::product0(t, R::splat(self.0.product0_1)));
                    let v4 = R::product0(exp_v1, R::splat(self.0.product0_1)) - R::product0(R::splat(self.0.n_lambda_b), product0_3);
                    let product0_4 = R::product0(n_lambda_b_exp_v1, R::splat(2.0) * product0_3);
                    -(R::product0(v2, v4) - product0_4)
                } else {
                    t
                };
                let column_2 = if self.1[2] {
                    let product0_5 = R::product0(exp_v1, R::product0(t, R::splat(self.0.product0_2)));
                    let v5 = R::product0(exp_v1, R::splat(self.0.product0_2)) - R::product0(R::splat(self.0.n_lambda_b), product0_5);
                    let product0_6 = R::product0(n_lambda_b_exp_v1, R::splat(2.0) * product0_5);
                    -(R::product0(v2, v5) - product0_6)
                } else {
                    t
                };
                rt::within(times, [v3, column_1, column_2])
            }
        }
        let wanted = out.each_ref().map(|slice| !slice.is_empty());
        rt::fill(&_Curve(self, wanted), times, out);
    }

    /// The derivatives of the hazard at `t` hours.
    #[inline]
    #[must_use]
    pub fn hazard(&self, t: f64) -> HotStoredSlopes {
        self.hazard_with_value(t).1
    }

    /// The value and the derivatives of the hazard at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn hazard_with_value(&self, t: f64) -> (f64, HotStoredSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let v1 = -rt::product0(t, self.n_lambda_b);
        let exp_v1 = rt::exp(v1);
        let exp_m1_v1 = rt::exp_m1(v1);
        let one_minus_exp_m1_v1 = 1.0 - exp_m1_v1;
        let two_exp_m1_v1 = 2.0 * exp_m1_v1;
        let v2 = self.n_lambda_b * two_exp_m1_v1 / one_minus_exp_m1_v1;
        let product0_3 = rt::product0(exp_v1, rt::product0(t, self.product0_1));
        let product0_4 = rt::product0(self.n_lambda_b, 2.0 * product0_3);
        let v3 = rt::product0(two_exp_m1_v1, self.product0_1) - product0_4;
        let v4 = (v3 - rt::product0(v2, product0_3)) / one_minus_exp_m1_v1;
        let product0_5 = rt::product0(exp_v1, rt::product0(t, self.product0_2));
        let product0_6 = rt::product0(self.n_lambda_b, 2.0 * product0_5);
        let v5 = rt::product0(two_exp_m1_v1, self.product0_2) - product0_6;
        let v6 = (v5 - rt::product0(v2, product0_5)) / one_minus_exp_m1_v1;
        (-v2, HotStoredSlopes { lambda: -v4, b: -v6 })
    }

    /// Writes the hazard at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn hazard_into(
        &self, times: &[f64], values: &mut [f64], slopes: HotStoredSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.b];
        struct _Curve<'a>(&'a HotStoredGradient, [bool; 3]);
        impl rt::Curve<3> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 3] {
                let t = R::abs(times);
                let v1 = -R::product0(t, R::splat(self.0.n_lambda_b));
                let exp_v1 = R::exp(v1);
                let exp_m1_v1 = R::exp_m1(v1);
                let one_minus_exp_m1_v1 = R::splat(1.0) - exp_m1_v1;
                let two_exp_m1_v1 = R::splat(2.0) * exp_m1_v1;
                let v2 = R::splat(self.0.n_lambda_b) * two_exp_m1_v1 / one_minus_exp_m1_v1;
                let neg_v2 = -v2;
                let column_1 = if self.1[1] {
                    let product0_3 = R::product0(exp_v1, R::product0(t, R::splat(self.0.product0_1)));
                    let product0_4 = R::product0(R::splat(self.0.n_lambda_b), R::splat(2.0) * product0_3);
                    let v3 = R::product0(two_exp_m1_v1, R::splat(self.0.product0_1)) - product0_4;
                    let v4 = (v3 - R::product0(v2, product0_3)) / one_minus_exp_m1_v1;
                    -v4
                } else {
                    t
                };
                let column_2 = if self.1[2] {
                    let product0_5 = R::product0(exp_v1, R::product0(t, R::splat(self.0.product0_2)));
                    let product0_6 = R::product0(R::splat(self.0.n_lambda_b), R::splat(2.0) * product0_5);
                    let v5 = R::product0(two_exp_m1_v1, R::splat(self.0.product0_2)) - product0_6;
                    let v6 = (v5 - R::product0(v2, product0_5)) / one_minus_exp_m1_v1;
                    -v6
                } else {
                    t
                };
                rt::within(times, [neg_v2, column_1, column_2])
            }
        }
        let wanted = out.each_ref().map(|slice| !slice.is_empty());
        rt::fill(&_Curve(self, wanted), times, out);
    }

    /// The derivatives of the mean time to failure.
    #[inline]
    #[must_use]
    pub fn mttf(&self) -> HotStoredSlopes {
        self.mttf_with_value().1
    }

    /// The value and the derivatives of the mean time to failure, which share their work.
    #[inline]
    #[must_use]
    pub fn mttf_with_value(&self) -> (f64, HotStoredSlopes) {
        let v1 = 1.5 / self.n_lambda_b;
        let v2 = rt::product0(v1, self.product0_1) / self.n_lambda_b;
        let v3 = rt::product0(v1, self.product0_2) / self.n_lambda_b;
        (v1, HotStoredSlopes { lambda: -v2, b: -v3 })
    }
}

/// A hot block in the mixed mode, as the product of its two phases (40).
#[derive(Clone, Copy, Debug)]
pub struct HotPhased {
    n: f64,
    lambda: f64,
    b: f64,
    k: f64,
    n_lambda_k: f64,
    v1: f64,
}

impl HotPhased {
    /// Checks the parameters, and works out all that does not depend on time.
    ///
    /// # Errors
    /// Unless all of this holds:
    /// - `n` is a count
    /// - `lambda` is a finite rate per hour, 0 or more
    /// - `b` is a fraction, from 0 to 1
    /// - `k` is a fraction, from 0 to 1
    #[inline]
    pub fn new(
        n: u32, lambda: f64, b: f64, k: f64
    ) -> ::core::result::Result<Self, rt::DomainError> {
        let n = f64::from(n);
        let lambda = rt::nonnegative("lambda", lambda)?;
        let b = rt::fraction("b", b)?;
        let k = rt::fraction("k", k)?;
        let n_lambda_k = n * (lambda * k);
        let v1 = lambda * (1.0 - k) * (n * b);
        Ok(HotPhased { n, lambda, b, k, n_lambda_k, v1 })
    }

    /// Its forms to leading order in the rates.
    #[inline]
    #[must_use]
    pub fn linearized(&self) -> HotPhasedLinearized {
        HotPhasedLinearized {
            n: self.n, lambda: self.lambda, b: self.b, k: self.k, n_lambda_k: self.n_lambda_k,
            v1: self.v1
        }
    }

    /// Its derivatives by the continuous parameters.
    #[inline]
    #[must_use]
    pub fn gradient(&self) -> HotPhasedGradient {
        let one_minus_k = 1.0 - self.k;
        let n_b = self.n * self.b;
        let product0_1 = rt::product0(self.n, self.k);
        let product0_2 = rt::product0(one_minus_k, n_b);
        let product0_3 = rt::product0(self.n, self.lambda * one_minus_k);
        let product0_4 = rt::product0(self.n, self.lambda);
        let product0_5 = rt::product0(self.lambda, n_b);
        HotPhasedGradient {
            n: self.n, lambda: self.lambda, b: self.b, k: self.k, n_lambda_k: self.n_lambda_k,
            v1: self.v1, product0_1, product0_2, product0_3, product0_4, product0_5
        }
    }
}

impl rt::Block for HotPhased {
    #[inline]
    fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let v2 = -rt::product0(t, self.n_lambda_k);
        let v3 = -rt::product0(t, self.v1);
        rt::exp(v2) * (1.0 - rt::exp_m1(v2)) * (rt::exp(v3) * (1.0 - rt::exp_m1(v3)))
    }

    #[inline]
    fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let v2 = -rt::product0(t, self.n_lambda_k);
        let exp_m1_v2 = rt::exp_m1(v2);
        let exp_m1_1 = rt::exp_m1(-rt::product0(t, self.v1));
        let v3 = rt::exp(v2) * (1.0 - exp_m1_v2) * (exp_m1_1 * exp_m1_1);
        exp_m1_v2 * exp_m1_v2 + v3
    }

    #[inline]
    fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let v2 = -rt::product0(t, self.n_lambda_k);
        let exp_v2 = rt::exp(v2);
        let exp_m1_v2 = rt::exp_m1(v2);
        let v3 = self.n_lambda_k * exp_v2 * (2.0 * exp_m1_v2);
        let v4 = -rt::product0(t, self.v1);
        let exp_v4 = rt::exp(v4);
        let exp_m1_v4 = rt::exp_m1(v4);
        let v5 = exp_v2 * (1.0 - exp_m1_v2) * (self.v1 * exp_v4 * (2.0 * exp_m1_v4));
        -(v3 * (exp_v4 * (1.0 - exp_m1_v4)) + v5)
    }

    #[inline]
    fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let exp_m1_1 = rt::exp_m1(-rt::product0(t, self.n_lambda_k));
        let v2 = self.n_lambda_k * (2.0 * exp_m1_1) / (1.0 - exp_m1_1);
        let exp_m1_2 = rt::exp_m1(-rt::product0(t, self.v1));
        let v3 = self.v1 * (2.0 * exp_m1_2) / (1.0 - exp_m1_2);
        -(v2 + v3)
    }

    #[inline]
    fn mttf(&self) -> f64 {
        let one_minus_k = 1.0 - self.k;
        let two_lambda = 2.0 * self.lambda;
        let v2 = self.n * self.b * (one_minus_k * two_lambda);
        let n_k = self.n * self.k;
        let two_lambda_n_k = two_lambda * n_k;
        let v2_plus_two_lambda_n_k = v2 + two_lambda_n_k;
        let v1_plus_two_lambda_n_k = self.v1 + two_lambda_n_k;
        let v3 = v2_plus_two_lambda_n_k * v1_plus_two_lambda_n_k;
        let lambda_n_k = self.lambda * n_k;
        let v2_plus_lambda_n_k = v2 + lambda_n_k;
        let v4 = 1.0 / (v2_plus_two_lambda_n_k * v2_plus_lambda_n_k);
        let v5 = self.lambda * self.lambda * (4.0 * self.k) * (self.b * (one_minus_k * (self.n * self.n)));
        let v1_plus_lambda_n_k = self.v1 + lambda_n_k;
        let v6 = v2_plus_two_lambda_n_k * (v1_plus_two_lambda_n_k * v1_plus_lambda_n_k);
        let v7 = v2_plus_two_lambda_n_k * (v2_plus_lambda_n_k * v1_plus_lambda_n_k);
        let v8 = 1.0 / v2_plus_two_lambda_n_k + rt::product0(v2, 1.0 / v3);
        let v9 = rt::product0(v5, 1.0 / v6) + rt::product0(v5, 1.0 / v7);
        rt::product0(two_lambda_n_k, v4) + v8 + v9
    }

    #[inline]
    fn reliability_into(&self, times: &[f64], out: &mut [f64]) {
        struct _Curve<'a>(&'a HotPhased);
        impl rt::Curve<1> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 1] {
                let t = R::abs(times);
                let v2 = -R::product0(t, R::splat(self.0.n_lambda_k));
                let v3 = -R::product0(t, R::splat(self.0.v1));
                rt::within(times, [R::exp(v2) * (R::splat(1.0) - R::exp_m1(v2)) * (R::exp(v3) * (R::splat(1.0) - R::exp_m1(v3)))])
            }
        }
        rt::fill(&_Curve(self), times, [out]);
    }

    #[inline]
    fn unreliability_into(&self, times: &[f64], out: &mut [f64]) {
        struct _Curve<'a>(&'a HotPhased);
        impl rt::Curve<1> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 1] {
                let t = R::abs(times);
                let v2 = -R::product0(t, R::splat(self.0.n_lambda_k));
                let exp_m1_v2 = R::exp_m1(v2);
                let exp_m1_1 = R::exp_m1(-R::product0(t, R::splat(self.0.v1)));
                let v3 = R::exp(v2) * (R::splat(1.0) - exp_m1_v2) * (exp_m1_1 * exp_m1_1);
                rt::within(times, [exp_m1_v2 * exp_m1_v2 + v3])
            }
        }
        rt::fill(&_Curve(self), times, [out]);
    }

    #[inline]
    fn density_into(&self, times: &[f64], out: &mut [f64]) {
        struct _Curve<'a>(&'a HotPhased);
        impl rt::Curve<1> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 1] {
                let t = R::abs(times);
                let v2 = -R::product0(t, R::splat(self.0.n_lambda_k));
                let exp_v2 = R::exp(v2);
                let exp_m1_v2 = R::exp_m1(v2);
                let v3 = R::splat(self.0.n_lambda_k) * exp_v2 * (R::splat(2.0) * exp_m1_v2);
                let v4 = -R::product0(t, R::splat(self.0.v1));
                let exp_v4 = R::exp(v4);
                let exp_m1_v4 = R::exp_m1(v4);
                let v5 = exp_v2 * (R::splat(1.0) - exp_m1_v2) * (R::splat(self.0.v1) * exp_v4 * (R::splat(2.0) * exp_m1_v4));
                rt::within(times, [-(v3 * (exp_v4 * (R::splat(1.0) - exp_m1_v4)) + v5)])
            }
        }
        rt::fill(&_Curve(self), times, [out]);
    }

    #[inline]
    fn hazard_into(&self, times: &[f64], out: &mut [f64]) {
        struct _Curve<'a>(&'a HotPhased);
        impl rt::Curve<1> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 1] {
                let t = R::abs(times);
                let exp_m1_1 = R::exp_m1(-R::product0(t, R::splat(self.0.n_lambda_k)));
                let v2 = R::splat(self.0.n_lambda_k) * (R::splat(2.0) * exp_m1_1) / (R::splat(1.0) - exp_m1_1);
                let exp_m1_2 = R::exp_m1(-R::product0(t, R::splat(self.0.v1)));
                let v3 = R::splat(self.0.v1) * (R::splat(2.0) * exp_m1_2) / (R::splat(1.0) - exp_m1_2);
                rt::within(times, [-(v2 + v3)])
            }
        }
        rt::fill(&_Curve(self), times, [out]);
    }
}

/// The forms of `hot_phased` to leading order in the rates.
///
/// One that has no such order is exact. `relform derive` says how far each holds.
#[derive(Clone, Copy, Debug)]
pub struct HotPhasedLinearized {
    n: f64,
    lambda: f64,
    b: f64,
    k: f64,
    n_lambda_k: f64,
    v1: f64,
}

impl HotPhasedLinearized {
    /// The linearized reliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let v2 = -rt::product0(t, self.n_lambda_k);
        let v3 = -rt::product0(t, self.v1);
        rt::exp(v2) * (1.0 - rt::exp_m1(v2)) * (rt::exp(v3) * (1.0 - rt::exp_m1(v3)))
    }

    /// The linearized unreliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let v2 = -rt::product0(t, self.n_lambda_k);
        let exp_m1_v2 = rt::exp_m1(v2);
        let exp_m1_1 = rt::exp_m1(-rt::product0(t, self.v1));
        let v3 = rt::exp(v2) * (1.0 - exp_m1_v2) * (exp_m1_1 * exp_m1_1);
        exp_m1_v2 * exp_m1_v2 + v3
    }

    /// The linearized density at `t` hours.
    #[must_use]
    #[inline]
    pub fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let v2 = -rt::product0(t, self.n_lambda_k);
        let exp_v2 = rt::exp(v2);
        let exp_m1_v2 = rt::exp_m1(v2);
        let v3 = self.n_lambda_k * exp_v2 * (2.0 * exp_m1_v2);
        let v4 = -rt::product0(t, self.v1);
        let exp_v4 = rt::exp(v4);
        let exp_m1_v4 = rt::exp_m1(v4);
        let v5 = exp_v2 * (1.0 - exp_m1_v2) * (self.v1 * exp_v4 * (2.0 * exp_m1_v4));
        -(v3 * (exp_v4 * (1.0 - exp_m1_v4)) + v5)
    }

    /// The linearized hazard at `t` hours.
    #[must_use]
    #[inline]
    pub fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let exp_m1_1 = rt::exp_m1(-rt::product0(t, self.n_lambda_k));
        let v2 = self.n_lambda_k * (2.0 * exp_m1_1) / (1.0 - exp_m1_1);
        let exp_m1_2 = rt::exp_m1(-rt::product0(t, self.v1));
        let v3 = self.v1 * (2.0 * exp_m1_2) / (1.0 - exp_m1_2);
        -(v2 + v3)
    }
}

/// The derivatives by the parameters of `hot_phased`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct HotPhasedSlopes<T = f64> {
    /// The derivative by `lambda`.
    pub lambda: T,
    /// The derivative by `b`.
    pub b: T,
    /// The derivative by `k`.
    pub k: T,
}

/// The gradient of each quantity of `hot_phased`.
#[derive(Clone, Copy, Debug)]
pub struct HotPhasedGradient {
    n: f64,
    lambda: f64,
    b: f64,
    k: f64,
    n_lambda_k: f64,
    v1: f64,
    product0_1: f64,
    product0_2: f64,
    product0_3: f64,
    product0_4: f64,
    product0_5: f64,
}

impl HotPhasedGradient {
    const UNDEFINED: (f64, HotPhasedSlopes) = (f64::NAN, HotPhasedSlopes {
        lambda: f64::NAN, b: f64::NAN, k: f64::NAN
    });

    /// The derivatives of the reliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn reliability(&self, t: f64) -> HotPhasedSlopes {
        self.reliability_with_value(t).1
    }

    /// The value and the derivatives of the reliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn reliability_with_value(&self, t: f64) -> (f64, HotPhasedSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let v2 = -rt::product0(t, self.n_lambda_k);
        let exp_v2 = rt::exp(v2);
        let exp_m1_v2 = rt::exp_m1(v2);
        let v3 = exp_v2 * (1.0 - exp_m1_v2);
        let two_exp_m1_v2 = 2.0 * exp_m1_v2;
        let v4 = -rt::product0(t, self.v1);
        let exp_v4 = rt::exp(v4);
        let exp_m1_v4 = rt::exp_m1(v4);
        let v5 = exp_v4 * (1.0 - exp_m1_v4);
        let two_exp_m1_v4 = 2.0 * exp_m1_v4;
        let product0_6 = rt::product0(exp_v2, rt::product0(t, self.product0_1));
        let product0_7 = rt::product0(v5, rt::product0(two_exp_m1_v2, product0_6));
        let product0_8 = rt::product0(exp_v4, rt::product0(t, self.product0_2));
        let product0_9 = rt::product0(v3, rt::product0(two_exp_m1_v4, product0_8));
        let product0_10 = rt::product0(exp_v4, rt::product0(t, self.product0_3));
        let product0_11 = rt::product0(v3, rt::product0(two_exp_m1_v4, product0_10));
        let product0_12 = rt::product0(exp_v2, rt::product0(t, self.product0_4));
        let product0_13 = rt::product0(v5, rt::product0(two_exp_m1_v2, product0_12));
        let product0_14 = rt::product0(exp_v4, rt::product0(t, self.product0_5));
        let product0_15 = rt::product0(v3, rt::product0(two_exp_m1_v4, product0_14));
        (v3 * v5, HotPhasedSlopes {
            lambda: product0_7 + product0_9, b: product0_11, k: product0_13 - product0_15
        })
    }

    /// Writes the reliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn reliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: HotPhasedSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.b, slopes.k];
        struct _Curve<'a>(&'a HotPhasedGradient, [bool; 4]);
        impl rt::Curve<4> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 4] {
                let t = R::abs(times);
                let v2 = -R::product0(t, R::splat(self.0.n_lambda_k));
                let exp_v2 = R::exp(v2);
                let exp_m1_v2 = R::exp_m1(v2);
                let v3 = exp_v2 * (R::splat(1.0) - exp_m1_v2);
                let two_exp_m1_v2 = R::splat(2.0) * exp_m1_v2;
                let v4 = -R::product0(t, R::splat(self.0.v1));
                let exp_v4 = R::exp(v4);
                let exp_m1_v4 = R::exp_m1(v4);
                let v5 = exp_v4 * (R::splat(1.0) - exp_m1_v4);
                let two_exp_m1_v4 = R::splat(2.0) * exp_m1_v4;
                let v3_v5 = v3 * v5;
                let product0_6 = R::product0(exp_v4, R::product0(t, R::splat(self.0.product0_3)));
                let product0_7 = R::product0(v3, R::product0(two_exp_m1_v4, product0_6));
                let column_1 = if self.1[1] {
                    let product0_8 = R::product0(exp_v2, R::product0(t, R::splat(self.0.product0_1)));
                    let product0_9 = R::product0(v5, R::product0(two_exp_m1_v2, product0_8));
                    let product0_10 = R::product0(exp_v4, R::product0(t, R::splat(self.0.product0_2)));
                    let product0_11 = R::product0(v3, R::product0(two_exp_m1_v4, product0_10));
                    product0_9 + product0_11
                } else {
                    t
                };
                let column_2 = if self.1[3] {
                    let product0_12 = R::product0(exp_v2, R::product0(t, R::splat(self.0.product0_4)));
                    let product0_13 = R::product0(v5, R::product0(two_exp_m1_v2, product0_12));
                    let product0_14 = R::product0(exp_v4, R::product0(t, R::splat(self.0.product0_5)));
                    let product0_15 = R::product0(v3, R::product0(two_exp_m1_v4, product0_14));
                    product0_13 - product0_15
                } else {
                    t
                };
                rt::within(times, [v3_v5, column_1, product0_7, column_2])
            }
        }
        let wanted = out.each_ref().map(|slice| !slice.is_empty());
        rt::fill(&_Curve(self, wanted), times, out);
    }

    /// The derivatives of the unreliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn unreliability(&self, t: f64) -> HotPhasedSlopes {
        self.unreliability_with_value(t).1
    }

    /// The value and the derivatives of the unreliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn unreliability_with_value(&self, t: f64) -> (f64, HotPhasedSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let v2 = -rt::product0(t, self.n_lambda_k);
        let exp_v2 = rt::exp(v2);
        let exp_m1_v2 = rt::exp_m1(v2);
        let v3 = exp_v2 * (1.0 - exp_m1_v2);
        let two_exp_m1_v2 = 2.0 * exp_m1_v2;
        let v4 = -rt::product0(t, self.v1);
        let exp_v4 = rt::exp(v4);
        let exp_m1_v4 = rt::exp_m1(v4);
        let v5 = exp_v4 * (1.0 - exp_m1_v4);
        let two_exp_m1_v4 = 2.0 * exp_m1_v4;
        let v6 = exp_m1_v2 * exp_m1_v2 + v3 * (exp_m1_v4 * exp_m1_v4);
        let product0_6 = rt::product0(exp_v2, rt::product0(t, self.product0_1));
        let product0_7 = rt::product0(v5, rt::product0(two_exp_m1_v2, product0_6));
        let product0_8 = rt::product0(exp_v4, rt::product0(t, self.product0_2));
        let product0_9 = rt::product0(v3, rt::product0(two_exp_m1_v4, product0_8));
        let product0_10 = rt::product0(exp_v4, rt::product0(t, self.product0_3));
        let product0_11 = rt::product0(v3, rt::product0(two_exp_m1_v4, product0_10));
        let product0_12 = rt::product0(exp_v2, rt::product0(t, self.product0_4));
        let product0_13 = rt::product0(v5, rt::product0(two_exp_m1_v2, product0_12));
        let product0_14 = rt::product0(exp_v4, rt::product0(t, self.product0_5));
        let product0_15 = rt::product0(v3, rt::product0(two_exp_m1_v4, product0_14));
        (v6, HotPhasedSlopes {
            lambda: -(product0_7 + product0_9), b: -product0_11, k: -(product0_13 - product0_15)
        })
    }

    /// Writes the unreliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn unreliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: HotPhasedSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.b, slopes.k];
        struct _Curve<'a>(&'a HotPhasedGradient, [bool; 4]);
        impl rt::Curve<4> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 4] {
                let t = R::abs(times);
                let v2 = -R::product0(t, R::splat(self.0.n_lambda_k));
                let exp_v2 = R::exp(v2);
                let exp_m1_v2 = R::exp_m1(v2);
                let v3 = exp_v2 * (R::splat(1.0) - exp_m1_v2);
                let two_exp_m1_v2 = R::splat(2.0) * exp_m1_v2;
                let v4 = -R::product0(t, R::splat(self.0.v1));
                let exp_v4 = R::exp(v4);
                let exp_m1_v4 = R::exp_m1(v4);
                let v5 = exp_v4 * (R::splat(1.0) - exp_m1_v4);
                let two_exp_m1_v4 = R::splat(2.0) * exp_m1_v4;
                let v6 = exp_m1_v2 * exp_m1_v2 + v3 * (exp_m1_v4 * exp_m1_v4);
                let product0_6 = R::product0(exp_v4, R::product0(t, R::splat(self.0.product0_3)));
                let product0_7 = R::product0(v3, R::product0(two_exp_m1_v4, product0_6));
                let neg_product0_7 = -product0_7;
                let column_1 = if self.1[1] {
                    let product0_8 = R::product0(exp_v2, R::product0(t, R::splat(self.0.product0_1)));
                    let product0_9 = R::product0(v5, R::product0(two_exp_m1_v2, product0_8));
                    let product0_10 = R::product0(exp_v4, R::product0(t, R::splat(self.0.product0_2)));
                    let product0_11 = R::product0(v3, R::product0(two_exp_m1_v4, product0_10));
                    -(product0_9 + product0_11)
                } else {
                    t
                };
                let column_2 = if self.1[3] {
                    let product0_12 = R::product0(exp_v2, R::product0(t, R::splat(self.0.product0_4)));
                    let product0_13 = R::product0(v5, R::product0(two_exp_m1_v2, product0_12));
                    let product0_14 = R::product0(exp_v4, R::product0(t, R::splat(self.0.product0_5)));
                    let product0_15 = R::product0(v3, R::product0(two_exp_m1_v4, product0_14));
                    -(product0_13 - product0_15)
                } else {
                    t
                };
                rt::within(times, [v6, column_1, neg_product0_7, column_2])
            }
        }
        let wanted = out.each_ref().map(|slice| !slice.is_empty());
        rt::fill(&_Curve(self, wanted), times, out);
    }

    /// The derivatives of the density at `t` hours.
    #[inline]
    #[must_use]
    pub fn density(&self, t: f64) -> HotPhasedSlopes {
        self.density_with_value(t).1
    }

    /// The value and the derivatives of the density at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn density_with_value(&self, t: f64) -> (f64, HotPhasedSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let v2 = -rt::product0(t, self.n_lambda_k);
        let exp_v2 = rt::exp(v2);
        let exp_m1_v2 = rt::exp_m1(v2);
        let n_lambda_k_exp_v2 = self.n_lambda_k * exp_v2;
        let v3 = exp_v2 * (1.0 - exp_m1_v2);
        let two_exp_m1_v2 = 2.0 * exp_m1_v2;
        let v4 = n_lambda_k_exp_v2 * two_exp_m1_v2;
        let v5 = -rt::product0(t, self.v1);
        let exp_v5 = rt::exp(v5);
        let exp_m1_v5 = rt::exp_m1(v5);
        let v1_exp_v5 = self.v1 * exp_v5;
        let v6 = exp_v5 * (1.0 - exp_m1_v5);
        let two_exp_m1_v5 = 2.0 * exp_m1_v5;
        let v7 = v1_exp_v5 * two_exp_m1_v5;
        let product0_6 = rt::product0(exp_v2, rt::product0(t, self.product0_1));
        let product0_7 = rt::product0(exp_v5, rt::product0(t, self.product0_2));
        let v8 = rt::product0(exp_v2, self.product0_1) - rt::product0(self.n_lambda_k, product0_6);
        let product0_8 = rt::product0(n_lambda_k_exp_v2, 2.0 * product0_6);
        let v9 = rt::product0(two_exp_m1_v2, v8) - product0_8;
        let product0_9 = rt::product0(v4, rt::product0(two_exp_m1_v5, product0_7));
        let product0_10 = rt::product0(v7, rt::product0(two_exp_m1_v2, product0_6));
        let v10 = rt::product0(exp_v5, self.product0_2) - rt::product0(self.v1, product0_7);
        let v11 = rt::product0(two_exp_m1_v5, v10) - rt::product0(v1_exp_v5, 2.0 * product0_7);
        let v12 = rt::product0(v6, v9) + product0_9 + (product0_10 + rt::product0(v3, v11));
        let product0_11 = rt::product0(exp_v5, rt::product0(t, self.product0_3));
        let product0_12 = rt::product0(v4, rt::product0(two_exp_m1_v5, product0_11));
        let v13 = rt::product0(exp_v5, self.product0_3) - rt::product0(self.v1, product0_11);
        let v14 = rt::product0(two_exp_m1_v5, v13) - rt::product0(v1_exp_v5, 2.0 * product0_11);
        let product0_13 = rt::product0(exp_v2, rt::product0(t, self.product0_4));
        let product0_14 = rt::product0(exp_v5, rt::product0(t, self.product0_5));
        let v15 = rt::product0(exp_v2, self.product0_4) - rt::product0(self.n_lambda_k, product0_13);
        let product0_15 = rt::product0(n_lambda_k_exp_v2, 2.0 * product0_13);
        let v16 = rt::product0(two_exp_m1_v2, v15) - product0_15;
        let product0_16 = rt::product0(v4, rt::product0(two_exp_m1_v5, product0_14));
        let product0_17 = rt::product0(v7, rt::product0(two_exp_m1_v2, product0_13));
        let v17 = rt::product0(self.v1, product0_14) - rt::product0(exp_v5, self.product0_5);
        let v18 = rt::product0(two_exp_m1_v5, v17) + rt::product0(v1_exp_v5, 2.0 * product0_14);
        let v19 = rt::product0(v6, v16) - product0_16 + (product0_17 + rt::product0(v3, v18));
        (-(v4 * v6 + v3 * v7), HotPhasedSlopes {
            lambda: -v12, b: -(product0_12 + rt::product0(v3, v14)), k: -v19
        })
    }

    /// Writes the density at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn density_into(
        &self, times: &[f64], values: &mut [f64], slopes: HotPhasedSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.b, slopes.k];
        struct _Curve<'a>(&'a HotPhasedGradient, [bool; 4]);
        impl rt::Curve<4> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 4] {
                let t = R::abs(times);
                let v2 = -R::product0(t, R::splat(self.0.n_lambda_k));
                let exp_v2 = R::exp(v2);
                let exp_m1_v2 = R::exp_m1(v2);
                let n_lambda_k_exp_v2 = R::splat(self.0.n_lambda_k) * exp_v2;
                let v3 = exp_v2 * (R::splat(1.0) - exp_m1_v2);
                let two_exp_m1_v2 = R::splat(2.0) * exp_m1_v2;
                let v4 = n_lambda_k_exp_v2 * two_exp_m1_v2;
                let v5 = -R::product0(t, R::splat(self.0.v1));
                let exp_v5 = R::exp(v5);
                let exp_m1_v5 = R::exp_m1(v5);
                let v1_exp_v5 = R::splat(self.0.v1) * exp_v5;
                let v6 = exp_v5 * (R::splat(1.0) - exp_m1_v5);
                let two_exp_m1_v5 = R::splat(2.0) * exp_m1_v5;
                let v7 = v1_exp_v5 * two_exp_m1_v5;
                let v8 = -(v4 * v6 + v3 * v7);
                let column_1 = if self.1[1] {
                    let product0_6 = R::product0(exp_v2, R::product0(t, R::splat(self.0.product0_1)));
                    let product0_7 = R::product0(exp_v5, R::product0(t, R::splat(self.0.product0_2)));
                    let v9 = R::product0(exp_v2, R::splat(self.0.product0_1)) - R::product0(R::splat(self.0.n_lambda_k), product0_6);
                    let product0_8 = R::product0(n_lambda_k_exp_v2, R::splat(2.0) * product0_6);
                    let v10 = R::product0(two_exp_m1_v2, v9) - product0_8;
                    let product0_9 = R::product0(v4, R::product0(two_exp_m1_v5, product0_7));
                    let product0_10 = R::product0(v7, R::product0(two_exp_m1_v2, product0_6));
                    let v11 = R::product0(exp_v5, R::splat(self.0.product0_2)) - R::product0(R::splat(self.0.v1), product0_7);
                    let v12 = R::product0(two_exp_m1_v5, v11) - R::product0(v1_exp_v5, R::splat(2.0) * product0_7);
                    let v13 = R::product0(v6, v10) + product0_9 + (product0_10 + R::product0(v3, v12));
                    -v13
                } else {
                    t
                };
                let column_2 = if self.1[2] {
                    let product0_11 = R::product0(exp_v5, R::product0(t, R::splat(self.0.product0_3)));
                    let product0_12 = R::product0(v4, R::product0(two_exp_m1_v5, product0_11));
                    let v14 = R::product0(exp_v5, R::splat(self.0.product0_3)) - R::product0(R::splat(self.0.v1), product0_11);
                    let v15 = R::product0(two_exp_m1_v5, v14) - R::product0(v1_exp_v5, R::splat(2.0) * product0_11);
                    -(product0_12 + R::product0(v3, v15))
                } else {
                    t
                };
                let column_3 = if self.1[3] {
                    let product0_13 = R::product0(exp_v2, R::product0(t, R::splat(self.0.product0_4)));
                    let product0_14 = R::product0(exp_v5, R::product0(t, R::splat(self.0.product0_5)));
                    let v16 = R::product0(exp_v2, R::splat(self.0.product0_4)) - R::product0(R::splat(self.0.n_lambda_k), product0_13);
                    let product0_15 = R::product0(n_lambda_k_exp_v2, R::splat(2.0) * product0_13);
                    let v17 = R::product0(two_exp_m1_v2, v16) - product0_15;
                    let product0_16 = R::product0(v4, R::product0(two_exp_m1_v5, product0_14));
                    let product0_17 = R::product0(v7, R::product0(two_exp_m1_v2, product0_13));
                    let v18 = R::product0(R::splat(self.0.v1), product0_14) - R::product0(exp_v5, R::splat(self.0.product0_5));
                    let v19 = R::product0(two_exp_m1_v5, v18) + R::product0(v1_exp_v5, R::splat(2.0) * product0_14);
                    let v20 = R::product0(v6, v17) - product0_16 + (product0_17 + R::product0(v3, v19));
                    -v20
                } else {
                    t
                };
                rt::within(times, [v8, column_1, column_2, column_3])
            }
        }
        let wanted = out.each_ref().map(|slice| !slice.is_empty());
        rt::fill(&_Curve(self, wanted), times, out);
    }

    /// The derivatives of the hazard at `t` hours.
    #[inline]
    #[must_use]
    pub fn hazard(&self, t: f64) -> HotPhasedSlopes {
        self.hazard_with_value(t).1
    }

    /// The value and the derivatives of the hazard at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn hazard_with_value(&self, t: f64) -> (f64, HotPhasedSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let v2 = -rt::product0(t, self.n_lambda_k);
        let exp_v2 = rt::exp(v2);
        let exp_m1_v2 = rt::exp_m1(v2);
        let one_minus_exp_m1_v2 = 1.0 - exp_m1_v2;
        let two_exp_m1_v2 = 2.0 * exp_m1_v2;
        let v3 = self.n_lambda_k * two_exp_m1_v2 / one_minus_exp_m1_v2;
        let v4 = -rt::product0(t, self.v1);
        let exp_v4 = rt::exp(v4);
        let exp_m1_v4 = rt::exp_m1(v4);
        let one_minus_exp_m1_v4 = 1.0 - exp_m1_v4;
        let two_exp_m1_v4 = 2.0 * exp_m1_v4;
        let v5 = self.v1 * two_exp_m1_v4 / one_minus_exp_m1_v4;
        let product0_6 = rt::product0(exp_v2, rt::product0(t, self.product0_1));
        let product0_7 = rt::product0(exp_v4, rt::product0(t, self.product0_2));
        let product0_8 = rt::product0(self.n_lambda_k, 2.0 * product0_6);
        let v6 = rt::product0(two_exp_m1_v2, self.product0_1) - product0_8;
        let v7 = (v6 - rt::product0(v3, product0_6)) / one_minus_exp_m1_v2;
        let v8 = rt::product0(two_exp_m1_v4, self.product0_2) - rt::product0(self.v1, 2.0 * product0_7);
        let v9 = (v8 - rt::product0(v5, product0_7)) / one_minus_exp_m1_v4;
        let product0_9 = rt::product0(exp_v4, rt::product0(t, self.product0_3));
        let v10 = rt::product0(two_exp_m1_v4, self.product0_3) - rt::product0(self.v1, 2.0 * product0_9);
        let v11 = (v10 - rt::product0(v5, product0_9)) / one_minus_exp_m1_v4;
        let product0_10 = rt::product0(exp_v2, rt::product0(t, self.product0_4));
        let product0_11 = rt::product0(exp_v4, rt::product0(t, self.product0_5));
        let product0_12 = rt::product0(self.n_lambda_k, 2.0 * product0_10);
        let v12 = rt::product0(two_exp_m1_v2, self.product0_4) - product0_12;
        let v13 = (v12 - rt::product0(v3, product0_10)) / one_minus_exp_m1_v2;
        let v14 = rt::product0(self.v1, 2.0 * product0_11) - rt::product0(two_exp_m1_v4, self.product0_5);
        let v15 = (v14 + rt::product0(v5, product0_11)) / one_minus_exp_m1_v4;
        (-(v3 + v5), HotPhasedSlopes { lambda: -(v7 + v9), b: -v11, k: -(v13 + v15) })
    }

    /// Writes the hazard at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn hazard_into(
        &self, times: &[f64], values: &mut [f64], slopes: HotPhasedSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.b, slopes.k];
        struct _Curve<'a>(&'a HotPhasedGradient, [bool; 4]);
        impl rt::Curve<4> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 4] {
                let t = R::abs(times);
                let v2 = -R::product0(t, R::splat(self.0.n_lambda_k));
                let exp_v2 = R::exp(v2);
                let exp_m1_v2 = R::exp_m1(v2);
                let one_minus_exp_m1_v2 = R::splat(1.0) - exp_m1_v2;
                let two_exp_m1_v2 = R::splat(2.0) * exp_m1_v2;
                let v3 = R::splat(self.0.n_lambda_k) * two_exp_m1_v2 / one_minus_exp_m1_v2;
                let v4 = -R::product0(t, R::splat(self.0.v1));
                let exp_v4 = R::exp(v4);
                let exp_m1_v4 = R::exp_m1(v4);
                let one_minus_exp_m1_v4 = R::splat(1.0) - exp_m1_v4;
                let two_exp_m1_v4 = R::splat(2.0) * exp_m1_v4;
                let v5 = R::splat(self.0.v1) * two_exp_m1_v4 / one_minus_exp_m1_v4;
                let v6 = -(v3 + v5);
                let column_1 = if self.1[1] {
                    let product0_6 = R::product0(exp_v2, R::product0(t, R::splat(self.0.product0_1)));
                    let product0_7 = R::product0(exp_v4, R::product0(t, R::splat(self.0.product0_2)));
                    let product0_8 = R::product0(R::splat(self.0.n_lambda_k), R::splat(2.0) * product0_6);
                    let v7 = R::product0(two_exp_m1_v2, R::splat(self.0.product0_1)) - product0_8;
                    let v8 = (v7 - R::product0(v3, product0_6)) / one_minus_exp_m1_v2;
                    let v9 = R::product0(two_exp_m1_v4, R::splat(self.0.product0_2)) - R::product0(R::splat(self.0.v1), R::splat(2.0) * product0_7);
                    let v10 = (v9 - R::product0(v5, product0_7)) / one_minus_exp_m1_v4;
                    -(v8 + v10)
                } else {
                    t
                };
                let column_2 = if self.1[2] {
                    let product0_9 = R::product0(exp_v4, R::product0(t, R::splat(self.0.product0_3)));
                    let v11 = R::product0(two_exp_m1_v4, R::splat(self.0.product0_3)) - R::product0(R::splat(self.0.v1), R::splat(2.0) * product0_9);
                    let v12 = (v11 - R::product0(v5, product0_9)) / one_minus_exp_m1_v4;
                    -v12
                } else {
                    t
                };
                let column_3 = if self.1[3] {
                    let product0_10 = R::product0(exp_v2, R::product0(t, R::splat(self.0.product0_4)));
                    let product0_11 = R::product0(exp_v4, R::product0(t, R::splat(self.0.product0_5)));
                    let product0_12 = R::product0(R::splat(self.0.n_lambda_k), R::splat(2.0) * product0_10);
                    let v13 = R::product0(two_exp_m1_v2, R::splat(self.0.product0_4)) - product0_12;
                    let v14 = (v13 - R::product0(v3, product0_10)) / one_minus_exp_m1_v2;
                    let v15 = R::product0(R::splat(self.0.v1), R::splat(2.0) * product0_11) - R::product0(two_exp_m1_v4, R::splat(self.0.product0_5));
                    let v16 = (v15 + R::product0(v5, product0_11)) / one_minus_exp_m1_v4;
                    -(v14 + v16)
                } else {
                    t
                };
                rt::within(times, [v6, column_1, column_2, column_3])
            }
        }
        let wanted = out.each_ref().map(|slice| !slice.is_empty());
        rt::fill(&_Curve(self, wanted), times, out);
    }

    /// The derivatives of the mean time to failure.
    #[inline]
    #[must_use]
    pub fn mttf(&self) -> HotPhasedSlopes {
        self.mttf_with_value().1
    }

    /// The value and the derivatives of the mean time to failure, which share their work.
    #[inline]
    #[must_use]
    pub fn mttf_with_value(&self) -> (f64, HotPhasedSlopes) {
        let one_minus_k_1 = 1.0 - self.k;
        let n_b_1 = self.n * self.b;
        let two_lambda = 2.0 * self.lambda;
        let v2 = one_minus_k_1 * two_lambda;
        let n_b_1_v2 = n_b_1 * v2;
        let n_k = self.n * self.k;
        let two_lambda_n_k = two_lambda * n_k;
        let v3 = n_b_1_v2 + two_lambda_n_k;
        let one_over_v3 = 1.0 / v3;
        let v1_plus_two_lambda_n_k = self.v1 + two_lambda_n_k;
        let v4 = v3 * v1_plus_two_lambda_n_k;
        let one_over_v4 = 1.0 / v4;
        let lambda_n_k = self.lambda * n_k;
        let v5 = n_b_1_v2 + lambda_n_k;
        let v3_v5 = v3 * v5;
        let one_over_v3_v5 = 1.0 / v3_v5;
        let lambda_lambda = self.lambda * self.lambda;
        let n_n = self.n * self.n;
        let v6 = 4.0 * self.k;
        let lambda_lambda_v6 = lambda_lambda * v6;
        let v7 = one_minus_k_1 * n_n;
        let b_v7 = self.b * v7;
        let lambda_lambda_v6_b_v7 = lambda_lambda_v6 * b_v7;
        let v1_plus_lambda_n_k = self.v1 + lambda_n_k;
        let v8 = v1_plus_two_lambda_n_k * v1_plus_lambda_n_k;
        let v3_v8 = v3 * v8;
        let one_over_v3_v8 = 1.0 / v3_v8;
        let product0_6 = rt::product0(lambda_lambda_v6_b_v7, one_over_v3_v8);
        let v9 = v5 * v1_plus_lambda_n_k;
        let v3_v9 = v3 * v9;
        let one_over_v3_v9 = 1.0 / v3_v9;
        let product0_7 = rt::product0(lambda_lambda_v6_b_v7, one_over_v3_v9);
        let v10 = one_over_v3 + rt::product0(n_b_1_v2, one_over_v4);
        let v11 = rt::product0(two_lambda_n_k, one_over_v3_v5) + v10;
        let two_n_k = 2.0 * n_k;
        let product0_8 = rt::product0(n_b_1, 2.0 * one_minus_k_1);
        let v12 = two_n_k + product0_8;
        let n_k_plus_product0_8 = n_k + product0_8;
        let v13 = rt::product0(v5, v12) + rt::product0(v3, n_k_plus_product0_8);
        let product0_9 = rt::product0(two_lambda_n_k, rt::product0(one_over_v3_v5, v13) / v3_v5);
        let v14 = rt::product0(one_over_v3_v5, two_n_k) - product0_9;
        let v15 = self.product0_2 + two_n_k;
        let v16 = rt::product0(v1_plus_two_lambda_n_k, v12) + rt::product0(v3, v15);
        let product0_10 = rt::product0(n_b_1_v2, rt::product0(one_over_v4, v16) / v4);
        let v17 = rt::product0(one_over_v4, product0_8) - product0_10;
        let v18 = v14 + (v17 - rt::product0(one_over_v3, v12) / v3);
        let product0_11 = rt::product0(b_v7, rt::product0(v6, self.lambda + self.lambda));
        let n_k_plus_product0_2 = n_k + self.product0_2;
        let product0_12 = rt::product0(v1_plus_two_lambda_n_k, n_k_plus_product0_2);
        let v19 = rt::product0(v1_plus_lambda_n_k, v15) + product0_12;
        let v20 = rt::product0(v8, v12) + rt::product0(v3, v19);
        let product0_13 = rt::product0(lambda_lambda_v6_b_v7, rt::product0(one_over_v3_v8, v20) / v3_v8);
        let v21 = rt::product0(one_over_v3_v8, product0_11) - product0_13;
        let product0_14 = rt::product0(v1_plus_lambda_n_k, n_k_plus_product0_8);
        let v22 = product0_14 + rt::product0(v5, n_k_plus_product0_2);
        let v23 = rt::product0(v9, v12) + rt::product0(v3, v22);
        let product0_15 = rt::product0(lambda_lambda_v6_b_v7, rt::product0(one_over_v3_v9, v23) / v3_v9);
        let v24 = rt::product0(one_over_v3_v9, product0_11) - product0_15;
        let product0_16 = rt::product0(self.n, v2);
        let v25 = rt::product0(v5, product0_16) + rt::product0(v3, product0_16);
        let product0_17 = rt::product0(two_lambda_n_k, rt::product0(one_over_v3_v5, v25) / v3_v5);
        let product0_18 = rt::product0(v1_plus_two_lambda_n_k, product0_16);
        let v26 = product0_18 + rt::product0(v3, self.product0_3);
        let product0_19 = rt::product0(n_b_1_v2, rt::product0(one_over_v4, v26) / v4);
        let v27 = rt::product0(one_over_v4, product0_16) - product0_19;
        let v28 = v27 - rt::product0(one_over_v3, product0_16) / v3;
        let product0_20 = rt::product0(lambda_lambda_v6, v7);
        let product0_21 = rt::product0(v1_plus_lambda_n_k, self.product0_3);
        let product0_22 = rt::product0(v1_plus_two_lambda_n_k, self.product0_3);
        let v29 = rt::product0(v8, product0_16) + rt::product0(v3, product0_21 + product0_22);
        let product0_23 = rt::product0(lambda_lambda_v6_b_v7, rt::product0(one_over_v3_v8, v29) / v3_v8);
        let v30 = rt::product0(one_over_v3_v8, product0_20) - product0_23;
        let product0_24 = rt::product0(v1_plus_lambda_n_k, product0_16);
        let v31 = product0_24 + rt::product0(v5, self.product0_3);
        let v32 = rt::product0(v9, product0_16) + rt::product0(v3, v31);
        let product0_25 = rt::product0(lambda_lambda_v6_b_v7, rt::product0(one_over_v3_v9, v32) / v3_v9);
        let v33 = rt::product0(one_over_v3_v9, product0_20) - product0_25;
        let product0_26 = rt::product0(self.n, two_lambda);
        let product0_27 = rt::product0(n_b_1, two_lambda);
        let v34 = product0_26 - product0_27;
        let v35 = self.product0_4 - product0_27;
        let v36 = rt::product0(v5, v34) + rt::product0(v3, v35);
        let product0_28 = rt::product0(two_lambda_n_k, rt::product0(one_over_v3_v5, v36) / v3_v5);
        let v37 = rt::product0(one_over_v3_v5, product0_26) - product0_28;
        let v38 = product0_26 - self.product0_5;
        let v39 = rt::product0(v1_plus_two_lambda_n_k, v34) + rt::product0(v3, v38);
        let product0_29 = rt::product0(n_b_1_v2, rt::product0(one_over_v4, v39) / v4);
        let v40 = rt::product0(one_over_v4, product0_27) + product0_29;
        let v41 = v37 - (rt::product0(one_over_v3, v34) / v3 + v40);
        let product0_30 = rt::product0(lambda_lambda_v6, rt::product0(self.b, n_n));
        let v42 = rt::product0(b_v7, 4.0 * lambda_lambda) - product0_30;
        let v43 = self.product0_4 - self.product0_5;
        let v44 = rt::product0(v1_plus_lambda_n_k, v38) + rt::product0(v1_plus_two_lambda_n_k, v43);
        let v45 = rt::product0(v8, v34) + rt::product0(v3, v44);
        let product0_31 = rt::product0(lambda_lambda_v6_b_v7, rt::product0(one_over_v3_v8, v45) / v3_v8);
        let v46 = rt::product0(one_over_v3_v8, v42) - product0_31;
        let v47 = rt::product0(v1_plus_lambda_n_k, v35) + rt::product0(v5, v43);
        let v48 = rt::product0(v9, v34) + rt::product0(v3, v47);
        let product0_32 = rt::product0(lambda_lambda_v6_b_v7, rt::product0(one_over_v3_v9, v48) / v3_v9);
        let v49 = rt::product0(one_over_v3_v9, v42) - product0_32;
        (v11 + (product0_6 + product0_7), HotPhasedSlopes {
            lambda: v18 + (v21 + v24), b: v28 - product0_17 + (v30 + v33), k: v41 + (v46 + v49)
        })
    }
}

/// A hot block that is switched on and off often: both chains age at the average rate.
#[derive(Clone, Copy, Debug)]
pub struct HotCycled {
    n: f64,
    lambda: f64,
    b: f64,
    k: f64,
    v1: f64,
}

impl HotCycled {
    /// Checks the parameters, and works out all that does not depend on time.
    ///
    /// # Errors
    /// Unless all of this holds:
    /// - `n` is a count
    /// - `lambda` is a finite rate per hour, 0 or more
    /// - `b` is a fraction, from 0 to 1
    /// - `k` is a fraction, from 0 to 1
    #[inline]
    pub fn new(
        n: u32, lambda: f64, b: f64, k: f64
    ) -> ::core::result::Result<Self, rt::DomainError> {
        let n = f64::from(n);
        let lambda = rt::nonnegative("lambda", lambda)?;
        let b = rt::fraction("b", b)?;
        let k = rt::fraction("k", k)?;
        let v1 = n * (lambda * (k + b * (1.0 - k)));
        Ok(HotCycled { n, lambda, b, k, v1 })
    }

    /// Its forms to leading order in the rates.
    #[inline]
    #[must_use]
    pub fn linearized(&self) -> HotCycledLinearized {
        HotCycledLinearized { n: self.n, lambda: self.lambda, b: self.b, k: self.k, v1: self.v1 }
    }

    /// Its derivatives by the continuous parameters.
    #[inline]
    #[must_use]
    pub fn gradient(&self) -> HotCycledGradient {
        let one_minus_k = 1.0 - self.k;
        let product0_1 = rt::product0(self.n, self.k + self.b * one_minus_k);
        let product0_2 = rt::product0(self.n, rt::product0(self.lambda, one_minus_k));
        let product0_3 = rt::product0(self.n, rt::product0(self.lambda, 1.0 - self.b));
        HotCycledGradient {
            n: self.n, lambda: self.lambda, b: self.b, k: self.k, v1: self.v1, product0_1,
            product0_2, product0_3
        }
    }
}

impl rt::Block for HotCycled {
    #[inline]
    fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let v2 = -rt::product0(t, self.v1);
        rt::exp(v2) * (1.0 - rt::exp_m1(v2))
    }

    #[inline]
    fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let exp_m1_1 = rt::exp_m1(-rt::product0(t, self.v1));
        exp_m1_1 * exp_m1_1
    }

    #[inline]
    fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let v2 = -rt::product0(t, self.v1);
        let v3 = self.v1 * rt::exp(v2) * (2.0 * rt::exp_m1(v2));
        -v3
    }

    #[inline]
    fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let exp_m1_1 = rt::exp_m1(-rt::product0(t, self.v1));
        let v2 = self.v1 * (2.0 * exp_m1_1) / (1.0 - exp_m1_1);
        -v2
    }

    #[inline]
    fn mttf(&self) -> f64 {
        1.5 / self.v1
    }

    #[inline]
    fn reliability_into(&self, times: &[f64], out: &mut [f64]) {
        struct _Curve<'a>(&'a HotCycled);
        impl rt::Curve<1> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 1] {
                let t = R::abs(times);
                let v2 = -R::product0(t, R::splat(self.0.v1));
                rt::within(times, [R::exp(v2) * (R::splat(1.0) - R::exp_m1(v2))])
            }
        }
        rt::fill(&_Curve(self), times, [out]);
    }

    #[inline]
    fn unreliability_into(&self, times: &[f64], out: &mut [f64]) {
        struct _Curve<'a>(&'a HotCycled);
        impl rt::Curve<1> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 1] {
                let t = R::abs(times);
                let exp_m1_1 = R::exp_m1(-R::product0(t, R::splat(self.0.v1)));
                rt::within(times, [exp_m1_1 * exp_m1_1])
            }
        }
        rt::fill(&_Curve(self), times, [out]);
    }

    #[inline]
    fn density_into(&self, times: &[f64], out: &mut [f64]) {
        struct _Curve<'a>(&'a HotCycled);
        impl rt::Curve<1> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 1] {
                let t = R::abs(times);
                let v2 = -R::product0(t, R::splat(self.0.v1));
                let v3 = R::splat(self.0.v1) * R::exp(v2) * (R::splat(2.0) * R::exp_m1(v2));
                rt::within(times, [-v3])
            }
        }
        rt::fill(&_Curve(self), times, [out]);
    }

    #[inline]
    fn hazard_into(&self, times: &[f64], out: &mut [f64]) {
        struct _Curve<'a>(&'a HotCycled);
        impl rt::Curve<1> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 1] {
                let t = R::abs(times);
                let exp_m1_1 = R::exp_m1(-R::product0(t, R::splat(self.0.v1)));
                let v2 = R::splat(self.0.v1) * (R::splat(2.0) * exp_m1_1) / (R::splat(1.0) - exp_m1_1);
                rt::within(times, [-v2])
            }
        }
        rt::fill(&_Curve(self), times, [out]);
    }
}

/// The forms of `hot_cycled` to leading order in the rates.
///
/// One that has no such order is exact. `relform derive` says how far each holds.
#[derive(Clone, Copy, Debug)]
pub struct HotCycledLinearized {
    n: f64,
    lambda: f64,
    b: f64,
    k: f64,
    v1: f64,
}

impl HotCycledLinearized {
    /// The linearized reliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let v2 = -rt::product0(t, self.v1);
        rt::exp(v2) * (1.0 - rt::exp_m1(v2))
    }

    /// The linearized unreliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let exp_m1_1 = rt::exp_m1(-rt::product0(t, self.v1));
        exp_m1_1 * exp_m1_1
    }

    /// The linearized density at `t` hours.
    #[must_use]
    #[inline]
    pub fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let v2 = -rt::product0(t, self.v1);
        let v3 = self.v1 * rt::exp(v2) * (2.0 * rt::exp_m1(v2));
        -v3
    }

    /// The linearized hazard at `t` hours.
    #[must_use]
    #[inline]
    pub fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let exp_m1_1 = rt::exp_m1(-rt::product0(t, self.v1));
        let v2 = self.v1 * (2.0 * exp_m1_1) / (1.0 - exp_m1_1);
        -v2
    }
}

/// The derivatives by the parameters of `hot_cycled`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct HotCycledSlopes<T = f64> {
    /// The derivative by `lambda`.
    pub lambda: T,
    /// The derivative by `b`.
    pub b: T,
    /// The derivative by `k`.
    pub k: T,
}

/// The gradient of each quantity of `hot_cycled`.
#[derive(Clone, Copy, Debug)]
pub struct HotCycledGradient {
    n: f64,
    lambda: f64,
    b: f64,
    k: f64,
    v1: f64,
    product0_1: f64,
    product0_2: f64,
    product0_3: f64,
}

impl HotCycledGradient {
    const UNDEFINED: (f64, HotCycledSlopes) = (f64::NAN, HotCycledSlopes {
        lambda: f64::NAN, b: f64::NAN, k: f64::NAN
    });

    /// The derivatives of the reliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn reliability(&self, t: f64) -> HotCycledSlopes {
        self.reliability_with_value(t).1
    }

    /// The value and the derivatives of the reliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn reliability_with_value(&self, t: f64) -> (f64, HotCycledSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let v2 = -rt::product0(t, self.v1);
        let exp_v2 = rt::exp(v2);
        let exp_m1_v2 = rt::exp_m1(v2);
        let two_exp_m1_v2 = 2.0 * exp_m1_v2;
        let product0_4 = rt::product0(exp_v2, rt::product0(t, self.product0_1));
        let product0_5 = rt::product0(exp_v2, rt::product0(t, self.product0_2));
        let product0_6 = rt::product0(exp_v2, rt::product0(t, self.product0_3));
        (exp_v2 * (1.0 - exp_m1_v2), HotCycledSlopes {
            lambda: rt::product0(two_exp_m1_v2, product0_4),
            b: rt::product0(two_exp_m1_v2, product0_5), k: rt::product0(two_exp_m1_v2, product0_6)
        })
    }

    /// Writes the reliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn reliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: HotCycledSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.b, slopes.k];
        struct _Curve<'a>(&'a HotCycledGradient, [bool; 4]);
        impl rt::Curve<4> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 4] {
                let t = R::abs(times);
                let v2 = -R::product0(t, R::splat(self.0.v1));
                let exp_v2 = R::exp(v2);
                let exp_m1_v2 = R::exp_m1(v2);
                let v3 = exp_v2 * (R::splat(1.0) - exp_m1_v2);
                let two_exp_m1_v2 = R::splat(2.0) * exp_m1_v2;
                let product0_4 = R::product0(exp_v2, R::product0(t, R::splat(self.0.product0_1)));
                let product0_5 = R::product0(two_exp_m1_v2, product0_4);
                let product0_6 = R::product0(exp_v2, R::product0(t, R::splat(self.0.product0_2)));
                let product0_7 = R::product0(two_exp_m1_v2, product0_6);
                let product0_8 = R::product0(exp_v2, R::product0(t, R::splat(self.0.product0_3)));
                let product0_9 = R::product0(two_exp_m1_v2, product0_8);
                rt::within(times, [v3, product0_5, product0_7, product0_9])
            }
        }
        let wanted = out.each_ref().map(|slice| !slice.is_empty());
        rt::fill(&_Curve(self, wanted), times, out);
    }

    /// The derivatives of the unreliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn unreliability(&self, t: f64) -> HotCycledSlopes {
        self.unreliability_with_value(t).1
    }

    /// The value and the derivatives of the unreliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn unreliability_with_value(&self, t: f64) -> (f64, HotCycledSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let v2 = -rt::product0(t, self.v1);
        let exp_v2 = rt::exp(v2);
        let exp_m1_v2 = rt::exp_m1(v2);
        let two_exp_m1_v2 = 2.0 * exp_m1_v2;
        let product0_4 = rt::product0(exp_v2, rt::product0(t, self.product0_1));
        let product0_5 = rt::product0(exp_v2, rt::product0(t, self.product0_2));
        let product0_6 = rt::product0(exp_v2, rt::product0(t, self.product0_3));
        (exp_m1_v2 * exp_m1_v2, HotCycledSlopes {
            lambda: -rt::product0(two_exp_m1_v2, product0_4),
            b: -rt::product0(two_exp_m1_v2, product0_5),
            k: -rt::product0(two_exp_m1_v2, product0_6)
        })
    }

    /// Writes the unreliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn unreliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: HotCycledSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.b, slopes.k];
        struct _Curve<'a>(&'a HotCycledGradient, [bool; 4]);
        impl rt::Curve<4> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 4] {
                let t = R::abs(times);
                let v2 = -R::product0(t, R::splat(self.0.v1));
                let exp_v2 = R::exp(v2);
                let exp_m1_v2 = R::exp_m1(v2);
                let exp_m1_v2_exp_m1_v2 = exp_m1_v2 * exp_m1_v2;
                let two_exp_m1_v2 = R::splat(2.0) * exp_m1_v2;
                let product0_4 = R::product0(exp_v2, R::product0(t, R::splat(self.0.product0_1)));
                let v3 = -R::product0(two_exp_m1_v2, product0_4);
                let product0_5 = R::product0(exp_v2, R::product0(t, R::splat(self.0.product0_2)));
                let v4 = -R::product0(two_exp_m1_v2, product0_5);
                let product0_6 = R::product0(exp_v2, R::product0(t, R::splat(self.0.product0_3)));
                let v5 = -R::product0(two_exp_m1_v2, product0_6);
                rt::within(times, [exp_m1_v2_exp_m1_v2, v3, v4, v5])
            }
        }
        let wanted = out.each_ref().map(|slice| !slice.is_empty());
        rt::fill(&_Curve(self, wanted), times, out);
    }

    /// The derivatives of the density at `t` hours.
    #[inline]
    #[must_use]
    pub fn density(&self, t: f64) -> HotCycledSlopes {
        self.density_with_value(t).1
    }

    /// The value and the derivatives of the density at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn density_with_value(&self, t: f64) -> (f64, HotCycledSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let v2 = -rt::product0(t, self.v1);
        let exp_v2 = rt::exp(v2);
        let v1_exp_v2 = self.v1 * exp_v2;
        let v3 = 2.0 * rt::exp_m1(v2);
        let product0_4 = rt::product0(exp_v2, rt::product0(t, self.product0_1));
        let v4 = rt::product0(exp_v2, self.product0_1) - rt::product0(self.v1, product0_4);
        let v5 = rt::product0(v3, v4) - rt::product0(v1_exp_v2, 2.0 * product0_4);
        let product0_5 = rt::product0(exp_v2, rt::product0(t, self.product0_2));
        let v6 = rt::product0(exp_v2, self.product0_2) - rt::product0(self.v1, product0_5);
        let v7 = rt::product0(v3, v6) - rt::product0(v1_exp_v2, 2.0 * product0_5);
        let product0_6 = rt::product0(exp_v2, rt::product0(t, self.product0_3));
        let v8 = rt::product0(exp_v2, self.product0_3) - rt::product0(self.v1, product0_6);
        let v9 = rt::product0(v3, v8) - rt::product0(v1_exp_v2, 2.0 * product0_6);
        (-(v1_exp_v2 * v3), HotCycledSlopes { lambda: -v5, b: -v7, k: -v9 })
    }

    /// Writes the density at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn density_into(
        &self, times: &[f64], values: &mut [f64], slopes: HotCycledSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.b, slopes.k];
        struct _Curve<'a>(&'a HotCycledGradient, [bool; 4]);
        impl rt::Curve<4> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 4] {
                let t = R::abs(times);
                let v2 = -R::product0(t, R::splat(self.0.v1));
                let exp_v2 = R::exp(v2);
                let v1_exp_v2 = R::splat(self.0.v1) * exp_v2;
                let v3 = R::splat(2.0) * R::exp_m1(v2);
                let neg_v1_exp_v2_v3 = -(v1_exp_v2 * v3);
                let column_1 = if self.1[1] {
                    let product0_4 = R::product0(exp_v2, R::product0(t, R::splat(self.0.product0_1)));
                    let v4 = R::product0(exp_v2, R::splat(self.0.product0_1)) - R::product0(R::splat(self.0.v1), product0_4);
                    let v5 = R::product0(v3, v4) - R::product0(v1_exp_v2, R::splat(2.0) * product0_4);
                    -v5
                } else {
                    t
                };
                let column_2 = if self.1[2] {
                    let product0_5 = R::product0(exp_v2, R::product0(t, R::splat(self.0.product0_2)));
                    let v6 = R::product0(exp_v2, R::splat(self.0.product0_2)) - R::product0(R::splat(self.0.v1), product0_5);
                    let v7 = R::product0(v3, v6) - R::product0(v1_exp_v2, R::splat(2.0) * product0_5);
                    -v7
                } else {
                    t
                };
                let column_3 = if self.1[3] {
                    let product0_6 = R::product0(exp_v2, R::product0(t, R::splat(self.0.product0_3)));
                    let v8 = R::product0(exp_v2, R::splat(self.0.product0_3)) - R::product0(R::splat(self.0.v1), product0_6);
                    let v9 = R::product0(v3, v8) - R::product0(v1_exp_v2, R::splat(2.0) * product0_6);
                    -v9
                } else {
                    t
                };
                rt::within(times, [neg_v1_exp_v2_v3, column_1, column_2, column_3])
            }
        }
        let wanted = out.each_ref().map(|slice| !slice.is_empty());
        rt::fill(&_Curve(self, wanted), times, out);
    }

    /// The derivatives of the hazard at `t` hours.
    #[inline]
    #[must_use]
    pub fn hazard(&self, t: f64) -> HotCycledSlopes {
        self.hazard_with_value(t).1
    }

    /// The value and the derivatives of the hazard at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn hazard_with_value(&self, t: f64) -> (f64, HotCycledSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let v2 = -rt::product0(t, self.v1);
        let exp_v2 = rt::exp(v2);
        let exp_m1_v2 = rt::exp_m1(v2);
        let one_minus_exp_m1_v2 = 1.0 - exp_m1_v2;
        let two_exp_m1_v2 = 2.0 * exp_m1_v2;
        let v3 = self.v1 * two_exp_m1_v2 / one_minus_exp_m1_v2;
        let product0_4 = rt::product0(exp_v2, rt::product0(t, self.product0_1));
        let v4 = rt::product0(two_exp_m1_v2, self.product0_1) - rt::product0(self.v1, 2.0 * product0_4);
        let v5 = (v4 - rt::product0(v3, product0_4)) / one_minus_exp_m1_v2;
        let product0_5 = rt::product0(exp_v2, rt::product0(t, self.product0_2));
        let v6 = rt::product0(two_exp_m1_v2, self.product0_2) - rt::product0(self.v1, 2.0 * product0_5);
        let v7 = (v6 - rt::product0(v3, product0_5)) / one_minus_exp_m1_v2;
        let product0_6 = rt::product0(exp_v2, rt::product0(t, self.product0_3));
        let v8 = rt::product0(two_exp_m1_v2, self.product0_3) - rt::product0(self.v1, 2.0 * product0_6);
        let v9 = (v8 - rt::product0(v3, product0_6)) / one_minus_exp_m1_v2;
        (-v3, HotCycledSlopes { lambda: -v5, b: -v7, k: -v9 })
    }

    /// Writes the hazard at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn hazard_into(
        &self, times: &[f64], values: &mut [f64], slopes: HotCycledSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.b, slopes.k];
        struct _Curve<'a>(&'a HotCycledGradient, [bool; 4]);
        impl rt::Curve<4> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 4] {
                let t = R::abs(times);
                let v2 = -R::product0(t, R::splat(self.0.v1));
                let exp_v2 = R::exp(v2);
                let exp_m1_v2 = R::exp_m1(v2);
                let one_minus_exp_m1_v2 = R::splat(1.0) - exp_m1_v2;
                let two_exp_m1_v2 = R::splat(2.0) * exp_m1_v2;
                let v3 = R::splat(self.0.v1) * two_exp_m1_v2 / one_minus_exp_m1_v2;
                let neg_v3 = -v3;
                let column_1 = if self.1[1] {
                    let product0_4 = R::product0(exp_v2, R::product0(t, R::splat(self.0.product0_1)));
                    let v4 = R::product0(two_exp_m1_v2, R::splat(self.0.product0_1)) - R::product0(R::splat(self.0.v1), R::splat(2.0) * product0_4);
                    let v5 = (v4 - R::product0(v3, product0_4)) / one_minus_exp_m1_v2;
                    -v5
                } else {
                    t
                };
                let column_2 = if self.1[2] {
                    let product0_5 = R::product0(exp_v2, R::product0(t, R::splat(self.0.product0_2)));
                    let v6 = R::product0(two_exp_m1_v2, R::splat(self.0.product0_2)) - R::product0(R::splat(self.0.v1), R::splat(2.0) * product0_5);
                    let v7 = (v6 - R::product0(v3, product0_5)) / one_minus_exp_m1_v2;
                    -v7
                } else {
                    t
                };
                let column_3 = if self.1[3] {
                    let product0_6 = R::product0(exp_v2, R::product0(t, R::splat(self.0.product0_3)));
                    let v8 = R::product0(two_exp_m1_v2, R::splat(self.0.product0_3)) - R::product0(R::splat(self.0.v1), R::splat(2.0) * product0_6);
                    let v9 = (v8 - R::product0(v3, product0_6)) / one_minus_exp_m1_v2;
                    -v9
                } else {
                    t
                };
                rt::within(times, [neg_v3, column_1, column_2, column_3])
            }
        }
        let wanted = out.each_ref().map(|slice| !slice.is_empty());
        rt::fill(&_Curve(self, wanted), times, out);
    }

    /// The derivatives of the mean time to failure.
    #[inline]
    #[must_use]
    pub fn mttf(&self) -> HotCycledSlopes {
        self.mttf_with_value().1
    }

    /// The value and the derivatives of the mean time to failure, which share their work.
    #[inline]
    #[must_use]
    pub fn mttf_with_value(&self) -> (f64, HotCycledSlopes) {
        let v2 = 1.5 / self.v1;
        let v3 = -(rt::product0(v2, self.product0_1) / self.v1);
        let v4 = -(rt::product0(v2, self.product0_2) / self.v1);
        (v2, HotCycledSlopes {
            lambda: v3, b: v4, k: -(rt::product0(v2, self.product0_3) / self.v1)
        })
    }
}

/// A powered chain and an unpowered one, operating (28).
#[derive(Clone, Copy, Debug)]
pub struct ColdOperating {
    n: f64,
    lambda: f64,
    b: f64,
    n_lambda: f64,
    b_n_lambda: f64,
    v1: f64,
    v2: f64,
}

impl ColdOperating {
    /// Checks the parameters, and works out all that does not depend on time.
    ///
    /// # Errors
    /// Unless all of this holds:
    /// - `n` is a count
    /// - `lambda` is a finite rate per hour, 0 or more
    /// - `b` is a fraction, from 0 to 1
    #[inline]
    pub fn new(n: u32, lambda: f64, b: f64) -> ::core::result::Result<Self, rt::DomainError> {
        let n = f64::from(n);
        let lambda = rt::nonnegative("lambda", lambda)?;
        let b = rt::fraction("b", b)?;
        let n_lambda = n * lambda;
        let b_n_lambda = b * n_lambda;
        let one_plus_b = 1.0 + b;
        let v1 = n_lambda * one_plus_b;
        let v2 = one_plus_b * (n_lambda * n_lambda);
        Ok(ColdOperating { n, lambda, b, n_lambda, b_n_lambda, v1, v2 })
    }

    /// Its forms to leading order in the rates.
    #[inline]
    #[must_use]
    pub fn linearized(&self) -> ColdOperatingLinearized {
        ColdOperatingLinearized {
            n: self.n, lambda: self.lambda, b: self.b, n_lambda: self.n_lambda,
            b_n_lambda: self.b_n_lambda, v1: self.v1, v2: self.v2
        }
    }

    /// Its derivatives by the continuous parameters.
    #[inline]
    #[must_use]
    pub fn gradient(&self) -> ColdOperatingGradient {
        let n_lambda_n_lambda = self.n_lambda * self.n_lambda;
        let product0_1 = rt::product0(1.0 + self.b, self.n_lambda + self.n_lambda);
        ColdOperatingGradient {
            n: self.n, lambda: self.lambda, b: self.b, n_lambda: self.n_lambda,
            b_n_lambda: self.b_n_lambda, v1: self.v1, n_lambda_n_lambda, v2: self.v2, product0_1
        }
    }
}

impl rt::Block for ColdOperating {
    #[inline]
    fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let v3 = self.n_lambda * (t * rt::exprel(-(t * self.b_n_lambda)));
        rt::product0(rt::exp(-(t * self.n_lambda)), 1.0 + v3)
    }

    #[inline]
    fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let neg_t_n_lambda = -(t * self.n_lambda);
        let v3 = self.n_lambda * (t * rt::exprel(-(t * self.b_n_lambda)));
        let product0_1 = rt::product0(rt::exp(neg_t_n_lambda), 1.0 + v3);
        let exp_divided2_1 = rt::exp_divided2(neg_t_n_lambda, -(t * self.v1));
        if product0_1 < 0.5 { 1.0 - product0_1 } else { exp_divided2_1 * (t * t) * self.v2 }
    }

    #[inline]
    fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let v3 = t * rt::exprel(-(t * self.b_n_lambda)) * self.v2;
        rt::product0(rt::exp(-(t * self.n_lambda)), v3)
    }

    #[inline]
    fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let v3 = t * rt::exprel(-(t * self.b_n_lambda));
        self.v2 * (v3 / (1.0 + self.n_lambda * v3))
    }

    #[inline]
    fn mttf(&self) -> f64 {
        1.0 / self.v1 + rt::product0(self.v1, 1.0 / self.v2)
    }

    #[inline]
    fn reliability_into(&self, times: &[f64], out: &mut [f64]) {
        struct _Curve<'a>(&'a ColdOperating);
        impl rt::Curve<1> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 1] {
                let t = R::abs(times);
                let v3 = R::splat(self.0.n_lambda) * (t * R::exprel(-(t * R::splat(self.0.b_n_lambda))));
                rt::within(times, [R::product0(R::exp(-(t * R::splat(self.0.n_lambda))), R::splat(1.0) + v3)])
            }
        }
        rt::fill(&_Curve(self), times, [out]);
    }

    #[inline]
    fn unreliability_into(&self, times: &[f64], out: &mut [f64]) {
        struct _Curve<'a>(&'a ColdOperating);
        impl rt::Curve<1> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 1] {
                let t = R::abs(times);
                let neg_t_n_lambda = -(t * R::splat(self.0.n_lambda));
                let v3 = R::splat(self.0.n_lambda) * (t * R::exprel(-(t * R::splat(self.0.b_n_lambda))));
                let product0_1 = R::product0(R::exp(neg_t_n_lambda), R::splat(1.0) + v3);
                let exp_divided2_1 = R::exp_divided2(neg_t_n_lambda, -(t * R::splat(self.0.v1)));
                rt::within(times, [R::select_less(product0_1, R::splat(0.5), R::splat(1.0) - product0_1, exp_divided2_1 * (t * t) * R::splat(self.0.v2))])
            }
        }
        rt::fill(&_Curve(self), times, [out]);
    }

    #[inline]
    fn density_into(&self, times: &[f64], out: &mut [f64]) {
        struct _Curve<'a>(&'a ColdOperating);
        impl rt::Curve<1> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 1] {
                let t = R::abs(times);
                let v3 = t * R::exprel(-(t * R::splat(self.0.b_n_lambda))) * R::splat(self.0.v2);
                rt::within(times, [R::product0(R::exp(-(t * R::splat(self.0.n_lambda))), v3)])
            }
        }
        rt::fill(&_Curve(self), times, [out]);
    }

    #[inline]
    fn hazard_into(&self, times: &[f64], out: &mut [f64]) {
        struct _Curve<'a>(&'a ColdOperating);
        impl rt::Curve<1> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 1] {
                let t = R::abs(times);
                let v3 = t * R::exprel(-(t * R::splat(self.0.b_n_lambda)));
                rt::within(times, [R::splat(self.0.v2) * (v3 / (R::splat(1.0) + R::splat(self.0.n_lambda) * v3))])
            }
        }
        rt::fill(&_Curve(self), times, [out]);
    }
}

/// The forms of `cold_operating` to leading order in the rates.
///
/// One that has no such order is exact. `relform derive` says how far each holds.
#[derive(Clone, Copy, Debug)]
pub struct ColdOperatingLinearized {
    n: f64,
    lambda: f64,
    b: f64,
    n_lambda: f64,
    b_n_lambda: f64,
    v1: f64,
    v2: f64,
}

impl ColdOperatingLinearized {
    /// The linearized reliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let v3 = self.n_lambda * (t * rt::exprel(-(t * self.b_n_lambda)));
        rt::product0(rt::exp(-(t * self.n_lambda)), 1.0 + v3)
    }

    /// The linearized unreliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let neg_t_n_lambda = -(t * self.n_lambda);
        let v3 = self.n_lambda * (t * rt::exprel(-(t * self.b_n_lambda)));
        let product0_1 = rt::product0(rt::exp(neg_t_n_lambda), 1.0 + v3);
        let exp_divided2_1 = rt::exp_divided2(neg_t_n_lambda, -(t * self.v1));
        if product0_1 < 0.5 { 1.0 - product0_1 } else { exp_divided2_1 * (t * t) * self.v2 }
    }

    /// The linearized density at `t` hours.
    #[must_use]
    #[inline]
    pub fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let v3 = t * rt::exprel(-(t * self.b_n_lambda)) * self.v2;
        rt::product0(rt::exp(-(t * self.n_lambda)), v3)
    }

    /// The linearized hazard at `t` hours.
    #[must_use]
    #[inline]
    pub fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let v3 = t * rt::exprel(-(t * self.b_n_lambda));
        self.v2 * (v3 / (1.0 + self.n_lambda * v3))
    }
}

/// The derivatives by the parameters of `cold_operating`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct ColdOperatingSlopes<T = f64> {
    /// The derivative by `lambda`.
    pub lambda: T,
    /// The derivative by `b`.
    pub b: T,
}

/// The gradient of each quantity of `cold_operating`.
#[derive(Clone, Copy, Debug)]
pub struct ColdOperatingGradient {
    n: f64,
    lambda: f64,
    b: f64,
    n_lambda: f64,
    b_n_lambda: f64,
    v1: f64,
    n_lambda_n_lambda: f64,
    v2: f64,
    product0_1: f64,
}

impl ColdOperatingGradient {
    const UNDEFINED: (f64, ColdOperatingSlopes) = (f64::NAN, ColdOperatingSlopes {
        lambda: f64::NAN, b: f64::NAN
    });

    /// The derivatives of the reliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn reliability(&self, t: f64) -> ColdOperatingSlopes {
        self.reliability_with_value(t).1
    }

    /// The value and the derivatives of the reliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn reliability_with_value(&self, t: f64) -> (f64, ColdOperatingSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let neg_t_b_n_lambda = -(t * self.b_n_lambda);
        let exp_neg_t_n_lambda = rt::exp(-(t * self.n_lambda));
        let exprel_1 = rt::exprel(neg_t_b_n_lambda);
        let product0_2 = rt::product0(exp_neg_t_n_lambda, 1.0 + self.n_lambda * (t * exprel_1));
        let t_t = t * t;
        let exp_divided2_1 = rt::exp_divided2(neg_t_b_n_lambda, neg_t_b_n_lambda);
        let product0_3 = rt::product0(exp_neg_t_n_lambda, self.v1 * (exprel_1 * t_t));
        let v3 = self.n_lambda_n_lambda * (t_t * exp_divided2_1);
        (product0_2, ColdOperatingSlopes {
            lambda: -rt::product0(self.n, product0_3), b: -rt::product0(exp_neg_t_n_lambda, v3)
        })
    }

    /// Writes the reliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn reliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: ColdOperatingSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.b];
        struct _Curve<'a>(&'a ColdOperatingGradient, [bool; 3]);
        impl rt::Curve<3> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 3] {
                let t = R::abs(times);
                let neg_t_b_n_lambda = -(t * R::splat(self.0.b_n_lambda));
                let exp_neg_t_n_lambda = R::exp(-(t * R::splat(self.0.n_lambda)));
                let exprel_1 = R::exprel(neg_t_b_n_lambda);
                let product0_2 = R::product0(exp_neg_t_n_lambda, R::splat(1.0) + R::splat(self.0.n_lambda) * (t * exprel_1));
                let t_t = t * t;
                let product0_3 = R::product0(exp_neg_t_n_lambda, R::splat(self.0.v1) * (exprel_1 * t_t));
                let v3 = -R::product0(R::splat(self.0.n), product0_3);
                let column_1 = if self.1[2] {
                    let exp_divided2_1 = R::exp_divided2(neg_t_b_n_lambda, neg_t_b_n_lambda);
                    let v4 = R::splat(self.0.n_lambda_n_lambda) * (t_t * exp_divided2_1);
                    -R::product0(exp_neg_t_n_lambda, v4)
                } else {
                    t
                };
                rt::within(times, [product0_2, v3, column_1])
            }
        }
        let wanted = out.each_ref().map(|slice| !slice.is_empty());
        rt::fill(&_Curve(self, wanted), times, out);
    }

    /// The derivatives of the unreliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn unreliability(&self, t: f64) -> ColdOperatingSlopes {
        self.unreliability_with_value(t).1
    }

    /// The value and the derivatives of the unreliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn unreliability_with_value(&self, t: f64) -> (f64, ColdOperatingSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let neg_t_b_n_lambda = -(t * self.b_n_lambda);
        let neg_t_n_lambda = -(t * self.n_lambda);
        let exp_neg_t_n_lambda = rt::exp(neg_t_n_lambda);
        let exprel_1 = rt::exprel(neg_t_b_n_lambda);
        let product0_2 = rt::product0(exp_neg_t_n_lambda, 1.0 + self.n_lambda * (t * exprel_1));
        let exp_divided2_1 = rt::exp_divided2(neg_t_n_lambda, -(t * self.v1));
        let t_t = t * t;
        let v3 = if product0_2 < 0.5 { 1.0 - product0_2 } else { exp_divided2_1 * t_t * self.v2 };
        let exp_divided2_2 = rt::exp_divided2(neg_t_b_n_lambda, neg_t_b_n_lambda);
        let product0_3 = rt::product0(exp_neg_t_n_lambda, self.v1 * (exprel_1 * t_t));
        let v4 = self.n_lambda_n_lambda * (t_t * exp_divided2_2);
        (v3, ColdOperatingSlopes {
            lambda: rt::product0(self.n, product0_3), b: rt::product0(exp_neg_t_n_lambda, v4)
        })
    }

    /// Writes the unreliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn unreliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: ColdOperatingSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.b];
        struct _Curve<'a>(&'a ColdOperatingGradient, [bool; 3]);
        impl rt::Curve<3> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 3] {
                let t = R::abs(times);
                let neg_t_b_n_lambda = -(t * R::splat(self.0.b_n_lambda));
                let neg_t_n_lambda = -(t * R::splat(self.0.n_lambda));
                let exp_neg_t_n_lambda = R::exp(neg_t_n_lambda);
                let exprel_1 = R::exprel(neg_t_b_n_lambda);
                let t_t = t * t;
                let product0_2 = R::product0(exp_neg_t_n_lambda, R::splat(self.0.v1) * (exprel_1 * t_t));
                let product0_3 = R::product0(R::splat(self.0.n), product0_2);
                let column_1 = if self.1[0] {
                    let product0_4 = R::product0(exp_neg_t_n_lambda, R::splat(1.0) + R::splat(self.0.n_lambda) * (t * exprel_1));
                    let exp_divided2_1 = R::exp_divided2(neg_t_n_lambda, -(t * R::splat(self.0.v1)));
                    R::select_less(product0_4, R::splat(0.5), R::splat(1.0) - product0_4, exp_divided2_1 * t_t * R::splat(self.0.v2))
                } else {
                    t
                };
                let column_2 = if self.1[2] {
                    let exp_divided2_2 = R::exp_divided2(neg_t_b_n_lambda, neg_t_b_n_lambda);
                    let v3 = R::splat(self.0.n_lambda_n_lambda) * (t_t * exp_divided2_2);
                    R::product0(exp_neg_t_n_lambda, v3)
                } else {
                    t
                };
                rt::within(times, [column_1, product0_3, column_2])
            }
        }
        let wanted = out.each_ref().map(|slice| !slice.is_empty());
        rt::fill(&_Curve(self, wanted), times, out);
    }

    /// The derivatives of the density at `t` hours.
    #[inline]
    #[must_use]
    pub fn density(&self, t: f64) -> ColdOperatingSlopes {
        self.density_with_value(t).1
    }

    /// The value and the derivatives of the density at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn density_with_value(&self, t: f64) -> (f64, ColdOperatingSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let neg_t_b_n_lambda = -(t * self.b_n_lambda);
        let exp_neg_t_n_lambda = rt::exp(-(t * self.n_lambda));
        let v3 = t * rt::exprel(neg_t_b_n_lambda);
        let exp_divided2_1 = rt::exp_divided2(neg_t_b_n_lambda, neg_t_b_n_lambda);
        let v3_v2 = v3 * self.v2;
        let product0_2 = rt::product0(exp_divided2_1, rt::product0(t, self.b));
        let product0_3 = rt::product0(v3_v2, rt::product0(t, exp_neg_t_n_lambda));
        let product0_4 = rt::product0(self.v2, rt::product0(t, product0_2));
        let v4 = rt::product0(v3, self.product0_1) - product0_4;
        let v5 = rt::product0(exp_neg_t_n_lambda, v4) - product0_3;
        let product0_5 = rt::product0(exp_divided2_1, rt::product0(t, self.n_lambda));
        let product0_6 = rt::product0(self.v2, rt::product0(t, product0_5));
        let v6 = rt::product0(v3, self.n_lambda_n_lambda) - product0_6;
        (rt::product0(exp_neg_t_n_lambda, v3_v2), ColdOperatingSlopes {
            lambda: rt::product0(self.n, v5), b: rt::product0(exp_neg_t_n_lambda, v6)
        })
    }

    /// Writes the density at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn density_into(
        &self, times: &[f64], values: &mut [f64], slopes: ColdOperatingSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.b];
        struct _Curve<'a>(&'a ColdOperatingGradient, [bool; 3]);
        impl rt::Curve<3> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 3] {
                let t = R::abs(times);
                let neg_t_b_n_lambda = -(t * R::splat(self.0.b_n_lambda));
                let exp_neg_t_n_lambda = R::exp(-(t * R::splat(self.0.n_lambda)));
                let v3 = t * R::exprel(neg_t_b_n_lambda);
                let exp_divided2_1 = R::exp_divided2(neg_t_b_n_lambda, neg_t_b_n_lambda);
                let v3_v2 = v3 * R::splat(self.0.v2);
                let product0_2 = R::product0(exp_neg_t_n_lambda, v3_v2);
                let column_1 = if self.1[1] {
                    let product0_3 = R::product0(exp_divided2_1, R::product0(t, R::splat(self.0.b)));
                    let product0_4 = R::product0(v3_v2, R::product0(t, exp_neg_t_n_lambda));
                    let product0_5 = R::product0(R::splat(self.0.v2), R::product0(t, product0_3));
                    let v4 = R::product0(v3, R::splat(self.0.product0_1)) - product0_5;
                    let v5 = R::product0(exp_neg_t_n_lambda, v4) - product0_4;
                    R::product0(R::splat(self.0.n), v5)
                } else {
                    t
                };
                let column_2 = if self.1[2] {
                    let product0_6 = R::product0(exp_divided2_1, R::product0(t, R::splat(self.0.n_lambda)));
                    let product0_7 = R::product0(R::splat(self.0.v2), R::product0(t, product0_6));
                    let v6 = R::product0(v3, R::splat(self.0.n_lambda_n_lambda)) - product0_7;
                    R::product0(exp_neg_t_n_lambda, v6)
                } else {
                    t
                };
                rt::within(times, [product0_2, column_1, column_2])
            }
        }
        let wanted = out.each_ref().map(|slice| !slice.is_empty());
        rt::fill(&_Curve(self, wanted), times, out);
    }

    /// The derivatives of the hazard at `t` hours.
    #[inline]
    #[must_use]
    pub fn hazard(&self, t: f64) -> ColdOperatingSlopes {
        self.hazard_with_value(t).1
    }

    /// The value and the derivatives of the hazard at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn hazard_with_value(&self, t: f64) -> (f64, ColdOperatingSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let neg_t_b_n_lambda = -(t * self.b_n_lambda);
        let v3 = t * rt::exprel(neg_t_b_n_lambda);
        let one_plus_n_lambda_v3 = 1.0 + self.n_lambda * v3;
        let exp_divided2_1 = rt::exp_divided2(neg_t_b_n_lambda, neg_t_b_n_lambda);
        let v4 = v3 / one_plus_n_lambda_v3;
        let product0_2 = rt::product0(exp_divided2_1, rt::product0(t, self.b));
        let product0_3 = rt::product0(t, product0_2);
        let v5 = v3 - rt::product0(self.n_lambda, product0_3);
        let v6 = (product0_3 + rt::product0(v4, v5)) / one_plus_n_lambda_v3;
        let v7 = rt::product0(v4, self.product0_1) - rt::product0(self.v2, v6);
        let v8 = self.n_lambda * (t * rt::exp_divided2(neg_t_b_n_lambda, 0.0));
        let v9 = t * (1.0 + v8) / (one_plus_n_lambda_v3 * one_plus_n_lambda_v3);
        let product0_4 = rt::product0(rt::exp(neg_t_b_n_lambda), self.n_lambda_n_lambda * v9);
        (self.v2 * v4, ColdOperatingSlopes { lambda: rt::product0(self.n, v7), b: product0_4 })
    }

    /// Writes the hazard at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn hazard_into(
        &self, times: &[f64], values: &mut [f64], slopes: ColdOperatingSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.b];
        struct _Curve<'a>(&'a ColdOperatingGradient, [bool; 3]);
        impl rt::Curve<3> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 3] {
                let t = R::abs(times);
                let neg_t_b_n_lambda = -(t * R::splat(self.0.b_n_lambda));
                let v3 = t * R::exprel(neg_t_b_n_lambda);
                let one_plus_n_lambda_v3 = R::splat(1.0) + R::splat(self.0.n_lambda) * v3;
                let v4 = v3 / one_plus_n_lambda_v3;
                let v2_v4 = R::splat(self.0.v2) * v4;
                let column_1 = if self.1[1] {
                    let exp_divided2_1 = R::exp_divided2(neg_t_b_n_lambda, neg_t_b_n_lambda);
                    let product0_2 = R::product0(exp_divided2_1, R::product0(t, R::splat(self.0.b)));
                    let product0_3 = R::product0(t, product0_2);
                    let v5 = v3 - R::product0(R::splat(self.0.n_lambda), product0_3);
                    let v6 = (product0_3 + R::product0(v4, v5)) / one_plus_n_lambda_v3;
                    let v7 = R::product0(v4, R::splat(self.0.product0_1)) - R::product0(R::splat(self.0.v2), v6);
                    R::product0(R::splat(self.0.n), v7)
                } else {
                    t
                };
                let column_2 = if self.1[2] {
                    let v8 = R::splat(self.0.n_lambda) * (t * R::exp_divided2(neg_t_b_n_lambda, R::splat(0.0)));
                    let v9 = t * (R::splat(1.0) + v8) / (one_plus_n_lambda_v3 * one_plus_n_lambda_v3);
                    R::product0(R::exp(neg_t_b_n_lambda), R::splat(self.0.n_lambda_n_lambda) * v9)
                } else {
                    t
                };
                rt::within(times, [v2_v4, column_1, column_2])
            }
        }
        let wanted = out.each_ref().map(|slice| !slice.is_empty());
        rt::fill(&_Curve(self, wanted), times, out);
    }

    /// The derivatives of the mean time to failure.
    #[inline]
    #[must_use]
    pub fn mttf(&self) -> ColdOperatingSlopes {
        self.mttf_with_value().1
    }

    /// The value and the derivatives of the mean time to failure, which share their work.
    #[inline]
    #[must_use]
    pub fn mttf_with_value(&self) -> (f64, ColdOperatingSlopes) {
        let one_plus_b_1 = 1.0 + self.b;
        let one_over_v1 = 1.0 / self.v1;
        let one_over_v2 = 1.0 / self.v2;
        let v3 = one_over_v1 + rt::product0(self.v1, one_over_v2);
        let product0_2 = rt::product0(self.n, one_plus_b_1);
        let v4 = rt::product0(one_over_v1, product0_2) / self.v1;
        let product0_3 = rt::product0(self.n, self.n_lambda);
        let product0_4 = rt::product0(one_plus_b_1, product0_3 + product0_3);
        let v5 = rt::product0(one_over_v2, product0_4) / self.v2;
        let v6 = rt::product0(one_over_v2, product0_2) - rt::product0(self.v1, v5);
        let v7 = rt::product0(self.n_lambda, one_over_v1) / self.v1;
        let product0_5 = rt::product0(self.n_lambda_n_lambda, one_over_v2);
        let v8 = rt::product0(self.n_lambda, one_over_v2) - rt::product0(self.v1, product0_5 / self.v2);
        (v3, ColdOperatingSlopes { lambda: v6 - v4, b: v8 - v7 })
    }
}

/// A cold block in storage. Neither chain has power, so it is a stored hot block (35).
#[derive(Clone, Copy, Debug)]
pub struct ColdStored {
    n: f64,
    lambda: f64,
    b: f64,
    n_lambda_b: f64,
}

impl ColdStored {
    /// Checks the parameters, and works out all that does not depend on time.
    ///
    /// # Errors
    /// Unless all of this holds:
    /// - `n` is a count
    /// - `lambda` is a finite rate per hour, 0 or more
    /// - `b` is a fraction, from 0 to 1
    #[inline]
    pub fn new(n: u32, lambda: f64, b: f64) -> ::core::result::Result<Self, rt::DomainError> {
        let n = f64::from(n);
        let lambda = rt::nonnegative("lambda", lambda)?;
        let b = rt::fraction("b", b)?;
        let n_lambda_b = n * (lambda * b);
        Ok(ColdStored { n, lambda, b, n_lambda_b })
    }

    /// Its forms to leading order in the rates.
    #[inline]
    #[must_use]
    pub fn linearized(&self) -> ColdStoredLinearized {
        ColdStoredLinearized {
            n: self.n, lambda: self.lambda, b: self.b, n_lambda_b: self.n_lambda_b
        }
    }

    /// Its derivatives by the continuous parameters.
    #[inline]
    #[must_use]
    pub fn gradient(&self) -> ColdStoredGradient {
        let product0_1 = rt::product0(self.n, self.b);
        let product0_2 = rt::product0(self.n, self.lambda);
        ColdStoredGradient {
            n: self.n, lambda: self.lambda, b: self.b, n_lambda_b: self.n_lambda_b, product0_1,
            product0_2
        }
    }
}

impl rt::Block for ColdStored {
    #[inline]
    fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let v1 = -rt::product0(t, self.n_lambda_b);
        rt::exp(v1) * (1.0 - rt::exp_m1(v1))
    }

    #[inline]
    fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let exp_m1_1 = rt::exp_m1(-rt::product0(t, self.n_lambda_b));
        exp_m1_1 * exp_m1_1
    }

    #[inline]
    fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let v1 = -rt::product0(t, self.n_lambda_b);
        let v2 = self.n_lambda_b * rt::exp(v1) * (2.0 * rt::exp_m1(v1));
        -v2
    }

    #[inline]
    fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let exp_m1_1 = rt::exp_m1(-rt::product0(t, self.n_lambda_b));
        let v1 = self.n_lambda_b * (2.0 * exp_m1_1) / (1.0 - exp_m1_1);
        -v1
    }

    #[inline]
    fn mttf(&self) -> f64 {
        1.5 / self.n_lambda_b
    }

    #[inline]
    fn reliability_into(&self, times: &[f64], out: &mut [f64]) {
        struct _Curve<'a>(&'a ColdStored);
        impl rt::Curve<1> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 1] {
                let t = R::abs(times);
                let v1 = -R::product0(t, R::splat(self.0.n_lambda_b));
                rt::within(times, [R::exp(v1) * (R::splat(1.0) - R::exp_m1(v1))])
            }
        }
        rt::fill(&_Curve(self), times, [out]);
    }

    #[inline]
    fn unreliability_into(&self, times: &[f64], out: &mut [f64]) {
        struct _Curve<'a>(&'a ColdStored);
        impl rt::Curve<1> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 1] {
                let t = R::abs(times);
                let exp_m1_1 = R::exp_m1(-R::product0(t, R::splat(self.0.n_lambda_b)));
                rt::within(times, [exp_m1_1 * exp_m1_1])
            }
        }
        rt::fill(&_Curve(self), times, [out]);
    }

    #[inline]
    fn density_into(&self, times: &[f64], out: &mut [f64]) {
        struct _Curve<'a>(&'a ColdStored);
        impl rt::Curve<1> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 1] {
                let t = R::abs(times);
                let v1 = -R::product0(t, R::splat(self.0.n_lambda_b));
                let v2 = R::splat(self.0.n_lambda_b) * R::exp(v1) * (R::splat(2.0) * R::exp_m1(v1));
                rt::within(times, [-v2])
            }
        }
        rt::fill(&_Curve(self), times, [out]);
    }

    #[inline]
    fn hazard_into(&self, times: &[f64], out: &mut [f64]) {
        struct _Curve<'a>(&'a ColdStored);
        impl rt::Curve<1> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 1] {
                let t = R::abs(times);
                let exp_m1_1 = R::exp_m1(-R::product0(t, R::splat(self.0.n_lambda_b)));
                let v1 = R::splat(self.0.n_lambda_b) * (R::splat(2.0) * exp_m1_1) / (R::splat(1.0) - exp_m1_1);
                rt::within(times, [-v1])
            }
        }
        rt::fill(&_Curve(self), times, [out]);
    }
}

/// The forms of `cold_stored` to leading order in the rates.
///
/// One that has no such order is exact. `relform derive` says how far each holds.
#[derive(Clone, Copy, Debug)]
pub struct ColdStoredLinearized {
    n: f64,
    lambda: f64,
    b: f64,
    n_lambda_b: f64,
}

impl ColdStoredLinearized {
    /// The linearized reliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let v1 = -rt::product0(t, self.n_lambda_b);
        rt::exp(v1) * (1.0 - rt::exp_m1(v1))
    }

    /// The linearized unreliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let exp_m1_1 = rt::exp_m1(-rt::product0(t, self.n_lambda_b));
        exp_m1_1 * exp_m1_1
    }

    /// The linearized density at `t` hours.
    #[must_use]
    #[inline]
    pub fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let v1 = -rt::product0(t, self.n_lambda_b);
        let v2 = self.n_lambda_b * rt::exp(v1) * (2.0 * rt::exp_m1(v1));
        -v2
    }

    /// The linearized hazard at `t` hours.
    #[must_use]
    #[inline]
    pub fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let exp_m1_1 = rt::exp_m1(-rt::product0(t, self.n_lambda_b));
        let v1 = self.n_lambda_b * (2.0 * exp_m1_1) / (1.0 - exp_m1_1);
        -v1
    }
}

/// The derivatives by the parameters of `cold_stored`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct ColdStoredSlopes<T = f64> {
    /// The derivative by `lambda`.
    pub lambda: T,
    /// The derivative by `b`.
    pub b: T,
}

/// The gradient of each quantity of `cold_stored`.
#[derive(Clone, Copy, Debug)]
pub struct ColdStoredGradient {
    n: f64,
    lambda: f64,
    b: f64,
    n_lambda_b: f64,
    product0_1: f64,
    product0_2: f64,
}

impl ColdStoredGradient {
    const UNDEFINED: (f64, ColdStoredSlopes) = (f64::NAN, ColdStoredSlopes {
        lambda: f64::NAN, b: f64::NAN
    });

    /// The derivatives of the reliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn reliability(&self, t: f64) -> ColdStoredSlopes {
        self.reliability_with_value(t).1
    }

    /// The value and the derivatives of the reliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn reliability_with_value(&self, t: f64) -> (f64, ColdStoredSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let v1 = -rt::product0(t, self.n_lambda_b);
        let exp_v1 = rt::exp(v1);
        let exp_m1_v1 = rt::exp_m1(v1);
        let two_exp_m1_v1 = 2.0 * exp_m1_v1;
        let product0_3 = rt::product0(exp_v1, rt::product0(t, self.product0_1));
        let product0_4 = rt::product0(exp_v1, rt::product0(t, self.product0_2));
        (exp_v1 * (1.0 - exp_m1_v1), ColdStoredSlopes {
            lambda: rt::product0(two_exp_m1_v1, product0_3),
            b: rt::product0(two_exp_m1_v1, product0_4)
        })
    }

    /// Writes the reliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn reliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: ColdStoredSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.b];
        struct _Curve<'a>(&'a ColdStoredGradient, [bool; 3]);
        impl rt::Curve<3> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 3] {
                let t = R::abs(times);
                let v1 = -R::product0(t, R::splat(self.0.n_lambda_b));
                let exp_v1 = R::exp(v1);
                let exp_m1_v1 = R::exp_m1(v1);
                let v2 = exp_v1 * (R::splat(1.0) - exp_m1_v1);
                let two_exp_m1_v1 = R::splat(2.0) * exp_m1_v1;
                let product0_3 = R::product0(exp_v1, R::product0(t, R::splat(self.0.product0_1)));
                let product0_4 = R::product0(two_exp_m1_v1, product0_3);
                let product0_5 = R::product0(exp_v1, R::product0(t, R::splat(self.0.product0_2)));
                let product0_6 = R::product0(two_exp_m1_v1, product0_5);
                rt::within(times, [v2, product0_4, product0_6])
            }
        }
        let wanted = out.each_ref().map(|slice| !slice.is_empty());
        rt::fill(&_Curve(self, wanted), times, out);
    }

    /// The derivatives of the unreliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn unreliability(&self, t: f64) -> ColdStoredSlopes {
        self.unreliability_with_value(t).1
    }

    /// The value and the derivatives of the unreliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn unreliability_with_value(&self, t: f64) -> (f64, ColdStoredSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let v1 = -rt::product0(t, self.n_lambda_b);
        let exp_v1 = rt::exp(v1);
        let exp_m1_v1 = rt::exp_m1(v1);
        let two_exp_m1_v1 = 2.0 * exp_m1_v1;
        let product0_3 = rt::product0(exp_v1, rt::product0(t, self.product0_1));
        let product0_4 = rt::product0(exp_v1, rt::product0(t, self.product0_2));
        (exp_m1_v1 * exp_m1_v1, ColdStoredSlopes {
            lambda: -rt::product0(two_exp_m1_v1, product0_3),
            b: -rt::product0(two_exp_m1_v1, product0_4)
        })
    }

    /// Writes the unreliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn unreliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: ColdStoredSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.b];
        struct _Curve<'a>(&'a ColdStoredGradient, [bool; 3]);
        impl rt::Curve<3> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 3] {
                let t = R::abs(times);
                let v1 = -R::product0(t, R::splat(self.0.n_lambda_b));
                let exp_v1 = R::exp(v1);
                let exp_m1_v1 = R::exp_m1(v1);
                let exp_m1_v1_exp_m1_v1 = exp_m1_v1 * exp_m1_v1;
                let two_exp_m1_v1 = R::splat(2.0) * exp_m1_v1;
                let product0_3 = R::product0(exp_v1, R::product0(t, R::splat(self.0.product0_1)));
                let v2 = -R::product0(two_exp_m1_v1, product0_3);
                let product0_4 = R::product0(exp_v1, R::product0(t, R::splat(self.0.product0_2)));
                let v3 = -R::product0(two_exp_m1_v1, product0_4);
                rt::within(times, [exp_m1_v1_exp_m1_v1, v2, v3])
            }
        }
        let wanted = out.each_ref().map(|slice| !slice.is_empty());
        rt::fill(&_Curve(self, wanted), times, out);
    }

    /// The derivatives of the density at `t` hours.
    #[inline]
    #[must_use]
    pub fn density(&self, t: f64) -> ColdStoredSlopes {
        self.density_with_value(t).1
    }

    /// The value and the derivatives of the density at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn density_with_value(&self, t: f64) -> (f64, ColdStoredSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let v1 = -rt::product0(t, self.n_lambda_b);
        let exp_v1 = rt::exp(v1);
        let n_lambda_b_exp_v1 = self.n_lambda_b * exp_v1;
        let v2 = 2.0 * rt::exp_m1(v1);
        let product0_3 = rt::product0(exp_v1, rt::product0(t, self.product0_1));
        let v3 = rt::product0(exp_v1, self.product0_1) - rt::product0(self.n_lambda_b, product0_3);
        let product0_4 = rt::product0(n_lambda_b_exp_v1, 2.0 * product0_3);
        let product0_5 = rt::product0(exp_v1, rt::product0(t, self.product0_2));
        let v4 = rt::product0(exp_v1, self.product0_2) - rt::product0(self.n_lambda_b, product0_5);
        let product0_6 = rt::product0(n_lambda_b_exp_v1, 2.0 * product0_5);
        (-(n_lambda_b_exp_v1 * v2), ColdStoredSlopes {
            lambda: -(rt::product0(v2, v3) - product0_4), b: -(rt::product0(v2, v4) - product0_6)
        })
    }

    /// Writes the density at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn density_into(
        &self, times: &[f64], values: &mut [f64], slopes: ColdStoredSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.b];
        struct _Curve<'a>(&'a ColdStoredGradient, [bool; 3]);
        impl rt::Curve<3> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 3] {
                let t = R::abs(times);
                let v1 = -R::product0(t, R::splat(self.0.n_lambda_b));
                let exp_v1 = R::exp(v1);
                let n_lambda_b_exp_v1 = R::splat(self.0.n_lambda_b) * exp_v1;
                let v2 = R::splat(2.0) * R::exp_m1(v1);
                let v3 = -(n_lambda_b_exp_v1 * v2);
                let column_1 = if self.1[1] {
                    let product0_3 = R::product0(exp_v1, R::product0(t, R::splat(self.0.product0_1)));
                    let v4 = R::product0(exp_v1, R::splat(self.0.product0_1)) - R::product0(R::splat(self.0.n_lambda_b), product0_3);
                    let product0_4 = R::product0(n_lambda_b_exp_v1, R::splat(2.0) * product0_3);
                    -(R::product0(v2, v4) - product0_4)
                } else {
                    t
                };
                let column_2 = if self.1[2] {
                    let product0_5 = R::product0(exp_v1, R::product0(t, R::splat(self.0.product0_2)));
                    let v5 = R::product0(exp_v1, R::splat(self.0.product0_2)) - R::product0(R::splat(self.0.n_lambda_b), product0_5);
                    let product0_6 = R::product0(n_lambda_b_exp_v1, R::splat(2.0) * product0_5);
                    -(R::product0(v2, v5) - product0_6)
                } else {
                    t
                };
                rt::within(times, [v3, column_1, column_2])
            }
        }
        let wanted = out.each_ref().map(|slice| !slice.is_empty());
        rt::fill(&_Curve(self, wanted), times, out);
    }

    /// The derivatives of the hazard at `t` hours.
    #[inline]
    #[must_use]
    pub fn hazard(&self, t: f64) -> ColdStoredSlopes {
        self.hazard_with_value(t).1
    }

    /// The value and the derivatives of the hazard at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn hazard_with_value(&self, t: f64) -> (f64, ColdStoredSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let v1 = -rt::product0(t, self.n_lambda_b);
        let exp_v1 = rt::exp(v1);
        let exp_m1_v1 = rt::exp_m1(v1);
        let one_minus_exp_m1_v1 = 1.0 - exp_m1_v1;
        let two_exp_m1_v1 = 2.0 * exp_m1_v1;
        let v2 = self.n_lambda_b * two_exp_m1_v1 / one_minus_exp_m1_v1;
        let product0_3 = rt::product0(exp_v1, rt::product0(t, self.product0_1));
        let product0_4 = rt::product0(self.n_lambda_b, 2.0 * product0_3);
        let v3 = rt::product0(two_exp_m1_v1, self.product0_1) - product0_4;
        let v4 = (v3 - rt::product0(v2, product0_3)) / one_minus_exp_m1_v1;
        let product0_5 = rt::product0(exp_v1, rt::product0(t, self.product0_2));
        let product0_6 = rt::product0(self.n_lambda_b, 2.0 * product0_5);
        let v5 = rt::product0(two_exp_m1_v1, self.product0_2) - product0_6;
        let v6 = (v5 - rt::product0(v2, product0_5)) / one_minus_exp_m1_v1;
        (-v2, ColdStoredSlopes { lambda: -v4, b: -v6 })
    }

    /// Writes the hazard at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn hazard_into(
        &self, times: &[f64], values: &mut [f64], slopes: ColdStoredSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.b];
        struct _Curve<'a>(&'a ColdStoredGradient, [bool; 3]);
        impl rt::Curve<3> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 3] {
                let t = R::abs(times);
                let v1 = -R::product0(t, R::splat(self.0.n_lambda_b));
                let exp_v1 = R::exp(v1);
                let exp_m1_v1 = R::exp_m1(v1);
                let one_minus_exp_m1_v1 = R::splat(1.0) - exp_m1_v1;
                let two_exp_m1_v1 = R::splat(2.0) * exp_m1_v1;
                let v2 = R::splat(self.0.n_lambda_b) * two_exp_m1_v1 / one_minus_exp_m1_v1;
                let neg_v2 = -v2;
                let column_1 = if self.1[1] {
                    let product0_3 = R::product0(exp_v1, R::product0(t, R::splat(self.0.product0_1)));
                    let product0_4 = R::product0(R::splat(self.0.n_lambda_b), R::splat(2.0) * product0_3);
                    let v3 = R::product0(two_exp_m1_v1, R::splat(self.0.product0_1)) - product0_4;
                    let v4 = (v3 - R::product0(v2, product0_3)) / one_minus_exp_m1_v1;
                    -v4
                } else {
                    t
                };
                let column_2 = if self.1[2] {
                    let product0_5 = R::product0(exp_v1, R::product0(t, R::splat(self.0.product0_2)));
                    let product0_6 = R::product0(R::splat(self.0.n_lambda_b), R::splat(2.0) * product0_5);
                    let v5 = R::product0(two_exp_m1_v1, R::splat(self.0.product0_2)) - product0_6;
                    let v6 = (v5 - R::product0(v2, product0_5)) / one_minus_exp_m1_v1;
                    -v6
                } else {
                    t
                };
                rt::within(times, [neg_v2, column_1, column_2])
            }
        }
        let wanted = out.each_ref().map(|slice| !slice.is_empty());
        rt::fill(&_Curve(self, wanted), times, out);
    }

    /// The derivatives of the mean time to failure.
    #[inline]
    #[must_use]
    pub fn mttf(&self) -> ColdStoredSlopes {
        self.mttf_with_value().1
    }

    /// The value and the derivatives of the mean time to failure, which share their work.
    #[inline]
    #[must_use]
    pub fn mttf_with_value(&self) -> (f64, ColdStoredSlopes) {
        let v1 = 1.5 / self.n_lambda_b;
        let v2 = rt::product0(v1, self.product0_1) / self.n_lambda_b;
        let v3 = rt::product0(v1, self.product0_2) / self.n_lambda_b;
        (v1, ColdStoredSlopes { lambda: -v2, b: -v3 })
    }
}

/// A cold block in the mixed mode, as the product of its two phases (47).
#[derive(Clone, Copy, Debug)]
pub struct ColdPhased {
    n: f64,
    lambda: f64,
    b: f64,
    k: f64,
    n_lambda_k: f64,
    b_n_lambda_k: f64,
    v1: f64,
    v2: f64,
    v3: f64,
}

impl ColdPhased {
    /// Checks the parameters, and works out all that does not depend on time.
    ///
    /// # Errors
    /// Unless all of this holds:
    /// - `n` is a count
    /// - `lambda` is a finite rate per hour, 0 or more
    /// - `b` is a fraction, from 0 to 1
    /// - `k` is a fraction, from 0 to 1
    #[inline]
    pub fn new(
        n: u32, lambda: f64, b: f64, k: f64
    ) -> ::core::result::Result<Self, rt::DomainError> {
        let n = f64::from(n);
        let lambda = rt::nonnegative("lambda", lambda)?;
        let b = rt::fraction("b", b)?;
        let k = rt::fraction("k", k)?;
        let n_lambda_k = n * (lambda * k);
        let b_n_lambda_k = b * n_lambda_k;
        let one_plus_b = 1.0 + b;
        let v1 = n_lambda_k * one_plus_b;
        let v2 = one_plus_b * (n_lambda_k * n_lambda_k);
        let v3 = lambda * (1.0 - k) * (n * b);
        Ok(ColdPhased { n, lambda, b, k, n_lambda_k, b_n_lambda_k, v1, v2, v3 })
    }

    /// Its forms to leading order in the rates.
    #[inline]
    #[must_use]
    pub fn linearized(&self) -> ColdPhasedLinearized {
        ColdPhasedLinearized {
            n: self.n, lambda: self.lambda, b: self.b, k: self.k, n_lambda_k: self.n_lambda_k,
            b_n_lambda_k: self.b_n_lambda_k, v1: self.v1, v2: self.v2, v3: self.v3
        }
    }

    /// Its derivatives by the continuous parameters.
    #[inline]
    #[must_use]
    pub fn gradient(&self) -> ColdPhasedGradient {
        let n_lambda_k_n_lambda_k = self.n_lambda_k * self.n_lambda_k;
        let product0_1 = rt::product0(1.0 + self.b, self.n_lambda_k + self.n_lambda_k);
        let one_minus_k = 1.0 - self.k;
        let n_b = self.n * self.b;
        let product0_2 = rt::product0(self.n, self.k);
        let product0_3 = rt::product0(one_minus_k, n_b);
        let product0_4 = rt::product0(self.n, self.lambda * one_minus_k);
        let product0_5 = rt::product0(self.n, self.lambda);
        let product0_6 = rt::product0(self.lambda, n_b);
        ColdPhasedGradient {
            n: self.n, lambda: self.lambda, b: self.b, k: self.k, n_lambda_k: self.n_lambda_k,
            b_n_lambda_k: self.b_n_lambda_k, v1: self.v1, n_lambda_k_n_lambda_k, v2: self.v2,
            product0_1, v3: self.v3, product0_2, product0_3, product0_4, product0_5, product0_6
        }
    }
}

impl rt::Block for ColdPhased {
    #[inline]
    fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let v4 = self.n_lambda_k * (t * rt::exprel(-(t * self.b_n_lambda_k)));
        let product0_1 = rt::product0(rt::exp(-(t * self.n_lambda_k)), 1.0 + v4);
        let v5 = -rt::product0(t, self.v3);
        product0_1 * (rt::exp(v5) * (1.0 - rt::exp_m1(v5)))
    }

    #[inline]
    fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let neg_t_n_lambda_k = -(t * self.n_lambda_k);
        let v4 = self.n_lambda_k * (t * rt::exprel(-(t * self.b_n_lambda_k)));
        let product0_1 = rt::product0(rt::exp(neg_t_n_lambda_k), 1.0 + v4);
        let exp_divided2_1 = rt::exp_divided2(neg_t_n_lambda_k, -(t * self.v1));
        let v5 = if product0_1 < 0.5 { 1.0 - product0_1 } else { exp_divided2_1 * (t * t) * self.v2 };
        let exp_m1_1 = rt::exp_m1(-rt::product0(t, self.v3));
        v5 + product0_1 * (exp_m1_1 * exp_m1_1)
    }

    #[inline]
    fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let exp_neg_t_n_lambda_k = rt::exp(-(t * self.n_lambda_k));
        let v4 = t * rt::exprel(-(t * self.b_n_lambda_k));
        let product0_1 = rt::product0(exp_neg_t_n_lambda_k, 1.0 + self.n_lambda_k * v4);
        let product0_2 = rt::product0(exp_neg_t_n_lambda_k, v4 * self.v2);
        let v5 = -rt::product0(t, self.v3);
        let exp_v5 = rt::exp(v5);
        let exp_m1_v5 = rt::exp_m1(v5);
        let v6 = product0_1 * (self.v3 * exp_v5 * (2.0 * exp_m1_v5));
        product0_2 * (exp_v5 * (1.0 - exp_m1_v5)) - v6
    }

    #[inline]
    fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let v4 = t * rt::exprel(-(t * self.b_n_lambda_k));
        let v5 = self.v2 * (v4 / (1.0 + self.n_lambda_k * v4));
        let exp_m1_1 = rt::exp_m1(-rt::product0(t, self.v3));
        let v6 = self.v3 * (2.0 * exp_m1_1) / (1.0 - exp_m1_1);
        v5 - v6
    }

    #[inline]
    fn mttf(&self) -> f64 {
        let one_plus_b_1 = 1.0 + self.b;
        let one_minus_k = 1.0 - self.k;
        let v4 = self.n * self.b * (one_minus_k * (2.0 * self.lambda));
        let v5 = self.lambda * self.k * (self.n * one_plus_b_1);
        let v4_plus_v5 = v4 + v5;
        let v3_plus_v5 = self.v3 + v5;
        let product0_1 = rt::product0(v4, 1.0 / (v4_plus_v5 * v3_plus_v5));
        let lambda_n_k = self.lambda * (self.n * self.k);
        let v4_plus_lambda_n_k = v4 + lambda_n_k;
        let product0_2 = rt::product0(v5, 1.0 / (v4_plus_v5 * v4_plus_lambda_n_k));
        let lambda_lambda_n_n = self.lambda * self.lambda * (self.n * self.n);
        let v6 = 2.0 * self.k * lambda_lambda_n_n * (one_plus_b_1 * (self.b * one_minus_k));
        let v7 = v4_plus_v5 * (self.v3 + lambda_n_k);
        let product0_3 = rt::product0(v6, 1.0 / (v4_plus_lambda_n_k * v7));
        let v8 = product0_2 + (1.0 / v4_plus_v5 + product0_1);
        let v9 = rt::product0(v6, 1.0 / (v3_plus_v5 * v7)) + product0_3;
        v8 + v9
    }

    #[inline]
    fn reliability_into(&self, times: &[f64], out: &mut [f64]) {
        struct _Curve<'a>(&'a ColdPhased);
        impl rt::Curve<1> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 1] {
                let t = R::abs(times);
                let v4 = R::splat(self.0.n_lambda_k) * (t * R::exprel(-(t * R::splat(self.0.b_n_lambda_k))));
                let product0_1 = R::product0(R::exp(-(t * R::splat(self.0.n_lambda_k))), R::splat(1.0) + v4);
                let v5 = -R::product0(t, R::splat(self.0.v3));
                rt::within(times, [product0_1 * (R::exp(v5) * (R::splat(1.0) - R::exp_m1(v5)))])
            }
        }
        rt::fill(&_Curve(self), times, [out]);
    }

    #[inline]
    fn unreliability_into(&self, times: &[f64], out: &mut [f64]) {
        struct _Curve<'a>(&'a ColdPhased);
        impl rt::Curve<1> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 1] {
                let t = R::abs(times);
                let neg_t_n_lambda_k = -(t * R::splat(self.0.n_lambda_k));
                let v4 = R::splat(self.0.n_lambda_k) * (t * R::exprel(-(t * R::splat(self.0.b_n_lambda_k))));
                let product0_1 = R::product0(R::exp(neg_t_n_lambda_k), R::splat(1.0) + v4);
                let exp_divided2_1 = R::exp_divided2(neg_t_n_lambda_k, -(t * R::splat(self.0.v1)));
                let v5 = R::select_less(product0_1, R::splat(0.5), R::splat(1.0) - product0_1, exp_divided2_1 * (t * t) * R::splat(self.0.v2));
                let exp_m1_1 = R::exp_m1(-R::product0(t, R::splat(self.0.v3)));
                rt::within(times, [v5 + product0_1 * (exp_m1_1 * exp_m1_1)])
            }
        }
        rt::fill(&_Curve(self), times, [out]);
    }

    #[inline]
    fn density_into(&self, times: &[f64], out: &mut [f64]) {
        struct _Curve<'a>(&'a ColdPhased);
        impl rt::Curve<1> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 1] {
                let t = R::abs(times);
                let exp_neg_t_n_lambda_k = R::exp(-(t * R::splat(self.0.n_lambda_k)));
                let v4 = t * R::exprel(-(t * R::splat(self.0.b_n_lambda_k)));
                let product0_1 = R::product0(exp_neg_t_n_lambda_k, R::splat(1.0) + R::splat(self.0.n_lambda_k) * v4);
                let product0_2 = R::product0(exp_neg_t_n_lambda_k, v4 * R::splat(self.0.v2));
                let v5 = -R::product0(t, R::splat(self.0.v3));
                let exp_v5 = R::exp(v5);
                let exp_m1_v5 = R::exp_m1(v5);
                let v6 = product0_1 * (R::splat(self.0.v3) * exp_v5 * (R::splat(2.0) * exp_m1_v5));
                rt::within(times, [product0_2 * (exp_v5 * (R::splat(1.0) - exp_m1_v5)) - v6])
            }
        }
        rt::fill(&_Curve(self), times, [out]);
    }

    #[inline]
    fn hazard_into(&self, times: &[f64], out: &mut [f64]) {
        struct _Curve<'a>(&'a ColdPhased);
        impl rt::Curve<1> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 1] {
                let t = R::abs(times);
                let v4 = t * R::exprel(-(t * R::splat(self.0.b_n_lambda_k)));
                let v5 = R::splat(self.0.v2) * (v4 / (R::splat(1.0) + R::splat(self.0.n_lambda_k) * v4));
                let exp_m1_1 = R::exp_m1(-R::product0(t, R::splat(self.0.v3)));
                let v6 = R::splat(self.0.v3) * (R::splat(2.0) * exp_m1_1) / (R::splat(1.0) - exp_m1_1);
                rt::within(times, [v5 - v6])
            }
        }
        rt::fill(&_Curve(self), times, [out]);
    }
}

/// The forms of `cold_phased` to leading order in the rates.
///
/// One that has no such order is exact. `relform derive` says how far each holds.
#[derive(Clone, Copy, Debug)]
pub struct ColdPhasedLinearized {
    n: f64,
    lambda: f64,
    b: f64,
    k: f64,
    n_lambda_k: f64,
    b_n_lambda_k: f64,
    v1: f64,
    v2: f64,
    v3: f64,
}

impl ColdPhasedLinearized {
    /// The linearized reliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let v4 = self.n_lambda_k * (t * rt::exprel(-(t * self.b_n_lambda_k)));
        let product0_1 = rt::product0(rt::exp(-(t * self.n_lambda_k)), 1.0 + v4);
        let v5 = -rt::product0(t, self.v3);
        product0_1 * (rt::exp(v5) * (1.0 - rt::exp_m1(v5)))
    }

    /// The linearized unreliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let neg_t_n_lambda_k = -(t * self.n_lambda_k);
        let v4 = self.n_lambda_k * (t * rt::exprel(-(t * self.b_n_lambda_k)));
        let product0_1 = rt::product0(rt::exp(neg_t_n_lambda_k), 1.0 + v4);
        let exp_divided2_1 = rt::exp_divided2(neg_t_n_lambda_k, -(t * self.v1));
        let v5 = if product0_1 < 0.5 { 1.0 - product0_1 } else { exp_divided2_1 * (t * t) * self.v2 };
        let exp_m1_1 = rt::exp_m1(-rt::product0(t, self.v3));
        v5 + product0_1 * (exp_m1_1 * exp_m1_1)
    }

    /// The linearized density at `t` hours.
    #[must_use]
    #[inline]
    pub fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let exp_neg_t_n_lambda_k = rt::exp(-(t * self.n_lambda_k));
        let v4 = t * rt::exprel(-(t * self.b_n_lambda_k));
        let product0_1 = rt::product0(exp_neg_t_n_lambda_k, 1.0 + self.n_lambda_k * v4);
        let product0_2 = rt::product0(exp_neg_t_n_lambda_k, v4 * self.v2);
        let v5 = -rt::product0(t, self.v3);
        let exp_v5 = rt::exp(v5);
        let exp_m1_v5 = rt::exp_m1(v5);
        let v6 = product0_1 * (self.v3 * exp_v5 * (2.0 * exp_m1_v5));
        product0_2 * (exp_v5 * (1.0 - exp_m1_v5)) - v6
    }

    /// The linearized hazard at `t` hours.
    #[must_use]
    #[inline]
    pub fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let v4 = t * rt::exprel(-(t * self.b_n_lambda_k));
        let v5 = self.v2 * (v4 / (1.0 + self.n_lambda_k * v4));
        let exp_m1_1 = rt::exp_m1(-rt::product0(t, self.v3));
        let v6 = self.v3 * (2.0 * exp_m1_1) / (1.0 - exp_m1_1);
        v5 - v6
    }
}

/// The derivatives by the parameters of `cold_phased`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct ColdPhasedSlopes<T = f64> {
    /// The derivative by `lambda`.
    pub lambda: T,
    /// The derivative by `b`.
    pub b: T,
    /// The derivative by `k`.
    pub k: T,
}

/// The gradient of each quantity of `cold_phased`.
#[derive(Clone, Copy, Debug)]
pub struct ColdPhasedGradient {
    n: f64,
    lambda: f64,
    b: f64,
    k: f64,
    n_lambda_k: f64,
    b_n_lambda_k: f64,
    v1: f64,
    n_lambda_k_n_lambda_k: f64,
    v2: f64,
    product0_1: f64,
    v3: f64,
    product0_2: f64,
    product0_3: f64,
    product0_4: f64,
    product0_5: f64,
    product0_6: f64,
}

impl ColdPhasedGradient {
    const UNDEFINED: (f64, ColdPhasedSlopes) = (f64::NAN, ColdPhasedSlopes {
        lambda: f64::NAN, b: f64::NAN, k: f64::NAN
    });

    /// The derivatives of the reliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn reliability(&self, t: f64) -> ColdPhasedSlopes {
        self.reliability_with_value(t).1
    }

    /// The value and the derivatives of the reliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn reliability_with_value(&self, t: f64) -> (f64, ColdPhasedSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let neg_t_b_n_lambda_k = -(t * self.b_n_lambda_k);
        let exp_neg_t_n_lambda_k = rt::exp(-(t * self.n_lambda_k));
        let exprel_1 = rt::exprel(neg_t_b_n_lambda_k);
        let product0_7 = rt::product0(exp_neg_t_n_lambda_k, 1.0 + self.n_lambda_k * (t * exprel_1));
        let t_t = t * t;
        let exp_divided2_1 = rt::exp_divided2(neg_t_b_n_lambda_k, neg_t_b_n_lambda_k);
        let product0_8 = rt::product0(exp_neg_t_n_lambda_k, self.v1 * (exprel_1 * t_t));
        let v4 = self.n_lambda_k_n_lambda_k * (t_t * exp_divided2_1);
        let v5 = -rt::product0(t, self.v3);
        let exp_v5 = rt::exp(v5);
        let exp_m1_v5 = rt::exp_m1(v5);
        let v6 = exp_v5 * (1.0 - exp_m1_v5);
        let two_exp_m1_v5 = 2.0 * exp_m1_v5;
        let product0_9 = rt::product0(v6, rt::product0(product0_8, self.product0_2));
        let product0_10 = rt::product0(exp_v5, rt::product0(t, self.product0_3));
        let product0_11 = rt::product0(product0_7, rt::product0(two_exp_m1_v5, product0_10));
        let product0_12 = rt::product0(rt::product0(exp_neg_t_n_lambda_k, v4), v6);
        let product0_13 = rt::product0(exp_v5, rt::product0(t, self.product0_4));
        let product0_14 = rt::product0(product0_7, rt::product0(two_exp_m1_v5, product0_13));
        let product0_15 = rt::product0(v6, rt::product0(product0_8, self.product0_5));
        let product0_16 = rt::product0(exp_v5, rt::product0(t, self.product0_6));
        let product0_17 = rt::product0(product0_7, rt::product0(two_exp_m1_v5, product0_16));
        (product0_7 * v6, ColdPhasedSlopes {
            lambda: product0_11 - product0_9, b: product0_14 - product0_12,
            k: -(product0_15 + product0_17)
        })
    }

    /// Writes the reliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn reliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: ColdPhasedSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.b, slopes.k];
        struct _Curve<'a>(&'a ColdPhasedGradient, [bool; 4]);
        impl rt::Curve<4> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 4] {
                let t = R::abs(times);
                let neg_t_b_n_lambda_k = -(t * R::splat(self.0.b_n_lambda_k));
                let exp_neg_t_n_lambda_k = R::exp(-(t * R::splat(self.0.n_lambda_k)));
                let exprel_1 = R::exprel(neg_t_b_n_lambda_k);
                let product0_7 = R::product0(exp_neg_t_n_lambda_k, R::splat(1.0) + R::splat(self.0.n_lambda_k) * (t * exprel_1));
                let t_t = t * t;
                let product0_8 = R::product0(exp_neg_t_n_lambda_k, R::splat(self.0.v1) * (exprel_1 * t_t));
                let v4 = -R::product0(t, R::splat(self.0.v3));
                let exp_v4 = R::exp(v4);
                let exp_m1_v4 = R::exp_m1(v4);
                let v5 = exp_v4 * (R::splat(1.0) - exp_m1_v4);
                let two_exp_m1_v4 = R::splat(2.0) * exp_m1_v4;
                let product0_7_v5 = product0_7 * v5;
                let column_1 = if self.1[1] {
                    let product0_9 = R::product0(v5, R::product0(product0_8, R::splat(self.0.product0_2)));
                    let product0_10 = R::product0(exp_v4, R::product0(t, R::splat(self.0.product0_3)));
                    let product0_11 = R::product0(product0_7, R::product0(two_exp_m1_v4, product0_10));
                    product0_11 - product0_9
                } else {
                    t
                };
                let column_2 = if self.1[2] {
                    let exp_divided2_1 = R::exp_divided2(neg_t_b_n_lambda_k, neg_t_b_n_lambda_k);
                    let v6 = R::splat(self.0.n_lambda_k_n_lambda_k) * (t_t * exp_divided2_1);
                    let product0_12 = R::product0(R::product0(exp_neg_t_n_lambda_k, v6), v5);
                    let product0_13 = R::product0(exp_v4, R::product0(t, R::splat(self.0.product0_4)));
                    let product0_14 = R::product0(product0_7, R::product0(two_exp_m1_v4, product0_13));
                    product0_14 - product0_12
                } else {
                    t
                };
                let column_3 = if self.1[3] {
                    let product0_15 = R::product0(v5, R::product0(product0_8, R::splat(self.0.product0_5)));
                    let product0_16 = R::product0(exp_v4, R::product0(t, R::splat(self.0.product0_6)));
                    let product0_17 = R::product0(product0_7, R::product0(two_exp_m1_v4, product0_16));
                    -(product0_15 + product0_17)
                } else {
                    t
                };
                rt::within(times, [product0_7_v5, column_1, column_2, column_3])
            }
        }
        let wanted = out.each_ref().map(|slice| !slice.is_empty());
        rt::fill(&_Curve(self, wanted), times, out);
    }

    /// The derivatives of the unreliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn unreliability(&self, t: f64) -> ColdPhasedSlopes {
        self.unreliability_with_value(t).1
    }

    /// The value and the derivatives of the unreliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn unreliability_with_value(&self, t: f64) -> (f64, ColdPhasedSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let neg_t_b_n_lambda_k = -(t * self.b_n_lambda_k);
        let neg_t_n_lambda_k = -(t * self.n_lambda_k);
        let exp_neg_t_n_lambda_k = rt::exp(neg_t_n_lambda_k);
        let exprel_1 = rt::exprel(neg_t_b_n_lambda_k);
        let product0_7 = rt::product0(exp_neg_t_n_lambda_k, 1.0 + self.n_lambda_k * (t * exprel_1));
        let exp_divided2_1 = rt::exp_divided2(neg_t_n_lambda_k, -(t * self.v1));
        let t_t = t * t;
        let v4 = if product0_7 < 0.5 { 1.0 - product0_7 } else { exp_divided2_1 * t_t * self.v2 };
        let exp_divided2_2 = rt::exp_divided2(neg_t_b_n_lambda_k, neg_t_b_n_lambda_k);
        let product0_8 = rt::product0(exp_neg_t_n_lambda_k, self.v1 * (exprel_1 * t_t));
        let v5 = self.n_lambda_k_n_lambda_k * (t_t * exp_divided2_2);
        let v6 = -rt::product0(t, self.v3);
        let exp_v6 = rt::exp(v6);
        let exp_m1_v6 = rt::exp_m1(v6);
        let v7 = exp_v6 * (1.0 - exp_m1_v6);
        let two_exp_m1_v6 = 2.0 * exp_m1_v6;
        let product0_9 = rt::product0(v7, rt::product0(product0_8, self.product0_2));
        let product0_10 = rt::product0(exp_v6, rt::product0(t, self.product0_3));
        let product0_11 = rt::product0(product0_7, rt::product0(two_exp_m1_v6, product0_10));
        let product0_12 = rt::product0(rt::product0(exp_neg_t_n_lambda_k, v5), v7);
        let product0_13 = rt::product0(exp_v6, rt::product0(t, self.product0_4));
        let product0_14 = rt::product0(product0_7, rt::product0(two_exp_m1_v6, product0_13));
        let product0_15 = rt::product0(v7, rt::product0(product0_8, self.product0_5));
        let product0_16 = rt::product0(exp_v6, rt::product0(t, self.product0_6));
        let product0_17 = rt::product0(product0_7, rt::product0(two_exp_m1_v6, product0_16));
        (v4 + product0_7 * (exp_m1_v6 * exp_m1_v6), ColdPhasedSlopes {
            lambda: -(product0_11 - product0_9), b: -(product0_14 - product0_12),
            k: product0_15 + product0_17
        })
    }

    /// Writes the unreliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn unreliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: ColdPhasedSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.b, slopes.k];
        struct _Curve<'a>(&'a ColdPhasedGradient, [bool; 4]);
        impl rt::Curve<4> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 4] {
                let t = R::abs(times);
                let neg_t_b_n_lambda_k = -(t * R::splat(self.0.b_n_lambda_k));
                let neg_t_n_lambda_k = -(t * R::splat(self.0.n_lambda_k));
                let exp_neg_t_n_lambda_k = R::exp(neg_t_n_lambda_k);
                let exprel_1 = R::exprel(neg_t_b_n_lambda_k);
                let product0_7 = R::product0(exp_neg_t_n_lambda_k, R::splat(1.0) + R::splat(self.0.n_lambda_k) * (t * exprel_1));
                let t_t = t * t;
                let product0_8 = R::product0(exp_neg_t_n_lambda_k, R::splat(self.0.v1) * (exprel_1 * t_t));
                let v4 = -R::product0(t, R::splat(self.0.v3));
                let exp_v4 = R::exp(v4);
                let exp_m1_v4 = R::exp_m1(v4);
                let v5 = exp_v4 * (R::splat(1.0) - exp_m1_v4);
                let two_exp_m1_v4 = R::splat(2.0) * exp_m1_v4;
                let column_1 = if self.1[0] {
                    let exp_divided2_1 = R::exp_divided2(neg_t_n_lambda_k, -(t * R::splat(self.0.v1)));
                    let v6 = R::select_less(product0_7, R::splat(0.5), R::splat(1.0) - product0_7, exp_divided2_1 * t_t * R::splat(self.0.v2));
                    v6 + product0_7 * (exp_m1_v4 * exp_m1_v4)
                } else {
                    t
                };
                let column_2 = if self.1[1] {
                    let product0_9 = R::product0(v5, R::product0(product0_8, R::splat(self.0.product0_2)));
                    let product0_10 = R::product0(exp_v4, R::product0(t, R::splat(self.0.product0_3)));
                    let product0_11 = R::product0(product0_7, R::product0(two_exp_m1_v4, product0_10));
                    -(product0_11 - product0_9)
                } else {
                    t
                };
                let column_3 = if self.1[2] {
                    let exp_divided2_2 = R::exp_divided2(neg_t_b_n_lambda_k, neg_t_b_n_lambda_k);
                    let v7 = R::splat(self.0.n_lambda_k_n_lambda_k) * (t_t * exp_divided2_2);
                    let product0_12 = R::product0(R::product0(exp_neg_t_n_lambda_k, v7), v5);
                    let product0_13 = R::product0(exp_v4, R::product0(t, R::splat(self.0.product0_4)));
                    let product0_14 = R::product0(product0_7, R::product0(two_exp_m1_v4, product0_13));
                    -(product0_14 - product0_12)
                } else {
                    t
                };
                let column_4 = if self.1[3] {
                    let product0_15 = R::product0(v5, R::product0(product0_8, R::splat(self.0.product0_5)));
                    let product0_16 = R::product0(exp_v4, R::product0(t, R::splat(self.0.product0_6)));
                    let product0_17 = R::product0(product0_7, R::product0(two_exp_m1_v4, product0_16));
                    product0_15 + product0_17
                } else {
                    t
                };
                rt::within(times, [column_1, column_2, column_3, column_4])
            }
        }
        let wanted = out.each_ref().map(|slice| !slice.is_empty());
        rt::fill(&_Curve(self, wanted), times, out);
    }

    /// The derivatives of the density at `t` hours.
    #[inline]
    #[must_use]
    pub fn density(&self, t: f64) -> ColdPhasedSlopes {
        self.density_with_value(t).1
    }

    /// The value and the derivatives of the density at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn density_with_value(&self, t: f64) -> (f64, ColdPhasedSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let neg_t_b_n_lambda_k = -(t * self.b_n_lambda_k);
        let exp_neg_t_n_lambda_k = rt::exp(-(t * self.n_lambda_k));
        let exprel_1 = rt::exprel(neg_t_b_n_lambda_k);
        let t_exprel_1 = t * exprel_1;
        let product0_7 = rt::product0(exp_neg_t_n_lambda_k, 1.0 + self.n_lambda_k * t_exprel_1);
        let t_t = t * t;
        let exp_divided2_1 = rt::exp_divided2(neg_t_b_n_lambda_k, neg_t_b_n_lambda_k);
        let t_exprel_1_v2 = t_exprel_1 * self.v2;
        let product0_8 = rt::product0(exp_neg_t_n_lambda_k, t_exprel_1_v2);
        let product0_9 = rt::product0(exp_divided2_1, rt::product0(t, self.b));
        let product0_10 = rt::product0(exp_neg_t_n_lambda_k, self.v1 * (exprel_1 * t_t));
        let product0_11 = rt::product0(t_exprel_1_v2, rt::product0(t, exp_neg_t_n_lambda_k));
        let product0_12 = rt::product0(self.v2, rt::product0(t, product0_9));
        let v4 = rt::product0(t_exprel_1, self.product0_1) - product0_12;
        let v5 = rt::product0(exp_neg_t_n_lambda_k, v4) - product0_11;
        let product0_13 = rt::product0(exp_divided2_1, rt::product0(t, self.n_lambda_k));
        let v6 = self.n_lambda_k_n_lambda_k * (t_t * exp_divided2_1);
        let product0_14 = rt::product0(self.v2, rt::product0(t, product0_13));
        let product0_15 = rt::product0(t_exprel_1, self.n_lambda_k_n_lambda_k);
        let product0_16 = rt::product0(exp_neg_t_n_lambda_k, product0_15 - product0_14);
        let v7 = -rt::product0(t, self.v3);
        let exp_v7 = rt::exp(v7);
        let exp_m1_v7 = rt::exp_m1(v7);
        let v3_exp_v7 = self.v3 * exp_v7;
        let v8 = exp_v7 * (1.0 - exp_m1_v7);
        let two_exp_m1_v7 = 2.0 * exp_m1_v7;
        let v9 = v3_exp_v7 * two_exp_m1_v7;
        let product0_17 = rt::product0(exp_v7, rt::product0(t, self.product0_3));
        let product0_18 = rt::product0(v8, rt::product0(v5, self.product0_2));
        let product0_19 = rt::product0(product0_8, rt::product0(two_exp_m1_v7, product0_17));
        let product0_20 = rt::product0(v9, rt::product0(product0_10, self.product0_2));
        let v10 = rt::product0(exp_v7, self.product0_3) - rt::product0(self.v3, product0_17);
        let v11 = rt::product0(two_exp_m1_v7, v10) - rt::product0(v3_exp_v7, 2.0 * product0_17);
        let v12 = product0_18 + product0_19 - (rt::product0(product0_7, v11) - product0_20);
        let product0_21 = rt::product0(exp_v7, rt::product0(t, self.product0_4));
        let product0_22 = rt::product0(product0_8, rt::product0(two_exp_m1_v7, product0_21));
        let product0_23 = rt::product0(rt::product0(exp_neg_t_n_lambda_k, v6), v9);
        let v13 = rt::product0(exp_v7, self.product0_4) - rt::product0(self.v3, product0_21);
        let v14 = rt::product0(two_exp_m1_v7, v13) - rt::product0(v3_exp_v7, 2.0 * product0_21);
        let v15 = rt::product0(product0_16, v8) + product0_22 - (rt::product0(product0_7, v14) - product0_23);
        let product0_24 = rt::product0(exp_v7, rt::product0(t, self.product0_6));
        let product0_25 = rt::product0(v8, rt::product0(v5, self.product0_5));
        let product0_26 = rt::product0(product0_8, rt::product0(two_exp_m1_v7, product0_24));
        let product0_27 = rt::product0(v9, rt::product0(product0_10, self.product0_5));
        let v16 = rt::product0(self.v3, product0_24) - rt::product0(exp_v7, self.product0_6);
        let v17 = rt::product0(two_exp_m1_v7, v16) + rt::product0(v3_exp_v7, 2.0 * product0_24);
        (product0_8 * v8 - product0_7 * v9, ColdPhasedSlopes {
            lambda: v12, b: v15,
            k: product0_25 - product0_26 - (rt::product0(product0_7, v17) - product0_27)
        })
    }

    /// Writes the density at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn density_into(
        &self, times: &[f64], values: &mut [f64], slopes: ColdPhasedSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.b, slopes.k];
        struct _Curve<'a>(&'a ColdPhasedGradient, [bool; 4]);
        impl rt::Curve<4> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 4] {
                let t = R::abs(times);
                let neg_t_b_n_lambda_k = -(t * R::splat(self.0.b_n_lambda_k));
                let exp_neg_t_n_lambda_k = R::exp(-(t * R::splat(self.0.n_lambda_k)));
                let exprel_1 = R::exprel(neg_t_b_n_lambda_k);
                let t_exprel_1 = t * exprel_1;
                let product0_7 = R::product0(exp_neg_t_n_lambda_k, R::splat(1.0) + R::splat(self.0.n_lambda_k) * t_exprel_1);
                let t_t = t * t;
                let exp_divided2_1 = R::exp_divided2(neg_t_b_n_lambda_k, neg_t_b_n_lambda_k);
                let t_exprel_1_v2 = t_exprel_1 * R::splat(self.0.v2);
                let product0_8 = R::product0(exp_neg_t_n_lambda_k, t_exprel_1_v2);
                let product0_9 = R::product0(exp_divided2_1, R::product0(t, R::splat(self.0.b)));
                let product0_10 = R::product0(exp_neg_t_n_lambda_k, R::splat(self.0.v1) * (exprel_1 * t_t));
                let product0_11 = R::product0(t_exprel_1_v2, R::product0(t, exp_neg_t_n_lambda_k));
                let product0_12 = R::product0(R::splat(self.0.v2), R::product0(t, product0_9));
                let v4 = R::product0(t_exprel_1, R::splat(self.0.product0_1)) - product0_12;
                let v5 = R::product0(exp_neg_t_n_lambda_k, v4) - product0_11;
                let v6 = -R::product0(t, R::splat(self.0.v3));
                let exp_v6 = R::exp(v6);
                let exp_m1_v6 = R::exp_m1(v6);
                let v3_exp_v6 = R::splat(self.0.v3) * exp_v6;
                let v7 = exp_v6 * (R::splat(1.0) - exp_m1_v6);
                let two_exp_m1_v6 = R::splat(2.0) * exp_m1_v6;
                let v8 = v3_exp_v6 * two_exp_m1_v6;
                let v9 = product0_8 * v7 - product0_7 * v8;
                let column_1 = if self.1[1] {
                    let product0_13 = R::product0(exp_v6, R::product0(t, R::splat(self.0.product0_3)));
                    let product0_14 = R::product0(v7, R::product0(v5, R::splat(self.0.product0_2)));
                    let product0_15 = R::product0(product0_8, R::product0(two_exp_m1_v6, product0_13));
                    let product0_16 = R::product0(v8, R::product0(product0_10, R::splat(self.0.product0_2)));
                    let v10 = R::product0(exp_v6, R::splat(self.0.product0_3)) - R::product0(R::splat(self.0.v3), product0_13);
                    let v11 = R::product0(two_exp_m1_v6, v10) - R::product0(v3_exp_v6, R::splat(2.0) * product0_13);
                    product0_14 + product0_15 - (R::product0(product0_7, v11) - product0_16)
                } else {
                    t
                };
                let column_2 = if self.1[2] {
                    let product0_17 = R::product0(exp_divided2_1, R::product0(t, R::splat(self.0.n_lambda_k)));
                    let v12 = R::splat(self.0.n_lambda_k_n_lambda_k) * (t_t * exp_divided2_1);
                    let product0_18 = R::product0(R::splat(self.0.v2), R::product0(t, product0_17));
                    let product0_19 = R::product0(t_exprel_1, R::splat(self.0.n_lambda_k_n_lambda_k));
                    let product0_20 = R::product0(exp_neg_t_n_lambda_k, product0_19 - product0_18);
                    let product0_21 = R::product0(exp_v6, R::product0(t, R::splat(self.0.product0_4)));
                    let product0_22 = R::product0(product0_8, R::product0(two_exp_m1_v6, product0_21));
                    let product0_23 = R::product0(R::product0(exp_neg_t_n_lambda_k, v12), v8);
                    let v13 = R::product0(exp_v6, R::splat(self.0.product0_4)) - R::product0(R::splat(self.0.v3), product0_21);
                    let v14 = R::product0(two_exp_m1_v6, v13) - R::product0(v3_exp_v6, R::splat(2.0) * product0_21);
                    let v15 = R::product0(product0_20, v7) + product0_22 - (R::product0(product0_7, v14) - product0_23);
                    v15
                } else {
                    t
                };
                let column_3 = if self.1[3] {
                    let product0_24 = R::product0(exp_v6, R::product0(t, R::splat(self.0.product0_6)));
                    let product0_25 = R::product0(v7, R::product0(v5, R::splat(self.0.product0_5)));
                    let product0_26 = R::product0(product0_8, R::product0(two_exp_m1_v6, product0_24));
                    let product0_27 = R::product0(v8, R::product0(product0_10, R::splat(self.0.product0_5)));
                    let v16 = R::product0(R::splat(self.0.v3), product0_24) - R::product0(exp_v6, R::splat(self.0.product0_6));
                    let v17 = R::product0(two_exp_m1_v6, v16) + R::product0(v3_exp_v6, R::splat(2.0) * product0_24);
                    product0_25 - product0_26 - (R::product0(product0_7, v17) - product0_27)
                } else {
                    t
                };
                rt::within(times, [v9, column_1, column_2, column_3])
            }
        }
        let wanted = out.each_ref().map(|slice| !slice.is_empty());
        rt::fill(&_Curve(self, wanted), times, out);
    }

    /// The derivatives of the hazard at `t` hours.
    #[inline]
    #[must_use]
    pub fn hazard(&self, t: f64) -> ColdPhasedSlopes {
        self.hazard_with_value(t).1
    }

    /// The value and the derivatives of the hazard at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn hazard_with_value(&self, t: f64) -> (f64, ColdPhasedSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let neg_t_b_n_lambda_k = -(t * self.b_n_lambda_k);
        let v4 = t * rt::exprel(neg_t_b_n_lambda_k);
        let one_plus_n_lambda_k_v4 = 1.0 + self.n_lambda_k * v4;
        let exp_divided2_1 = rt::exp_divided2(neg_t_b_n_lambda_k, neg_t_b_n_lambda_k);
        let v5 = v4 / one_plus_n_lambda_k_v4;
        let product0_7 = rt::product0(exp_divided2_1, rt::product0(t, self.b));
        let product0_8 = rt::product0(t, product0_7);
        let v6 = v4 - rt::product0(self.n_lambda_k, product0_8);
        let v7 = (product0_8 + rt::product0(v5, v6)) / one_plus_n_lambda_k_v4;
        let v8 = rt::product0(v5, self.product0_1) - rt::product0(self.v2, v7);
        let v9 = one_plus_n_lambda_k_v4 * one_plus_n_lambda_k_v4;
        let v10 = t * rt::exp_divided2(neg_t_b_n_lambda_k, 0.0);
        let v11 = self.n_lambda_k_n_lambda_k * (t * (1.0 + self.n_lambda_k * v10) / v9);
        let product0_9 = rt::product0(rt::exp(neg_t_b_n_lambda_k), v11);
        let v12 = -rt::product0(t, self.v3);
        let exp_v12 = rt::exp(v12);
        let exp_m1_v12 = rt::exp_m1(v12);
        let one_minus_exp_m1_v12 = 1.0 - exp_m1_v12;
        let two_exp_m1_v12 = 2.0 * exp_m1_v12;
        let v13 = self.v3 * two_exp_m1_v12 / one_minus_exp_m1_v12;
        let product0_10 = rt::product0(exp_v12, rt::product0(t, self.product0_3));
        let product0_11 = rt::product0(two_exp_m1_v12, self.product0_3);
        let v14 = product0_11 - rt::product0(self.v3, 2.0 * product0_10);
        let v15 = (v14 - rt::product0(v13, product0_10)) / one_minus_exp_m1_v12;
        let product0_12 = rt::product0(exp_v12, rt::product0(t, self.product0_4));
        let product0_13 = rt::product0(two_exp_m1_v12, self.product0_4);
        let v16 = product0_13 - rt::product0(self.v3, 2.0 * product0_12);
        let v17 = (v16 - rt::product0(v13, product0_12)) / one_minus_exp_m1_v12;
        let product0_14 = rt::product0(exp_v12, rt::product0(t, self.product0_6));
        let product0_15 = rt::product0(two_exp_m1_v12, self.product0_6);
        let v18 = rt::product0(self.v3, 2.0 * product0_14) - product0_15;
        let v19 = (v18 + rt::product0(v13, product0_14)) / one_minus_exp_m1_v12;
        (self.v2 * v5 - v13, ColdPhasedSlopes {
            lambda: rt::product0(v8, self.product0_2) - v15, b: product0_9 - v17,
            k: rt::product0(v8, self.product0_5) - v19
        })
    }

    /// Writes the hazard at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn hazard_into(
        &self, times: &[f64], values: &mut [f64], slopes: ColdPhasedSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.b, slopes.k];
        struct _Curve<'a>(&'a ColdPhasedGradient, [bool; 4]);
        impl rt::Curve<4> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 4] {
                let t = R::abs(times);
                let neg_t_b_n_lambda_k = -(t * R::splat(self.0.b_n_lambda_k));
                let v4 = t * R::exprel(neg_t_b_n_lambda_k);
                let one_plus_n_lambda_k_v4 = R::splat(1.0) + R::splat(self.0.n_lambda_k) * v4;
                let exp_divided2_1 = R::exp_divided2(neg_t_b_n_lambda_k, neg_t_b_n_lambda_k);
                let v5 = v4 / one_plus_n_lambda_k_v4;
                let product0_7 = R::product0(exp_divided2_1, R::product0(t, R::splat(self.0.b)));
                let product0_8 = R::product0(t, product0_7);
                let v6 = v4 - R::product0(R::splat(self.0.n_lambda_k), product0_8);
                let v7 = (product0_8 + R::product0(v5, v6)) / one_plus_n_lambda_k_v4;
                let v8 = R::product0(v5, R::splat(self.0.product0_1)) - R::product0(R::splat(self.0.v2), v7);
                let v9 = -R::product0(t, R::splat(self.0.v3));
                let exp_v9 = R::exp(v9);
                let exp_m1_v9 = R::exp_m1(v9);
                let one_minus_exp_m1_v9 = R::splat(1.0) - exp_m1_v9;
                let two_exp_m1_v9 = R::splat(2.0) * exp_m1_v9;
                let v10 = R::splat(self.0.v3) * two_exp_m1_v9 / one_minus_exp_m1_v9;
                let v2_v5_minus_v10 = R::splat(self.0.v2) * v5 - v10;
                let column_1 = if self.1[1] {
                    let product0_9 = R::product0(exp_v9, R::product0(t, R::splat(self.0.product0_3)));
                    let v11 = R::product0(two_exp_m1_v9, R::splat(self.0.product0_3)) - R::product0(R::splat(self.0.v3), R::splat(2.0) * product0_9);
                    let v12 = (v11 - R::product0(v10, product0_9)) / one_minus_exp_m1_v9;
                    R::product0(v8, R::splat(self.0.product0_2)) - v12
                } else {
                    t
                };
                let column_2 = if self.1[2] {
                    let v13 = one_plus_n_lambda_k_v4 * one_plus_n_lambda_k_v4;
                    let v14 = t * R::exp_divided2(neg_t_b_n_lambda_k, R::splat(0.0));
                    let v15 = R::splat(self.0.n_lambda_k_n_lambda_k) * (t * (R::splat(1.0) + R::splat(self.0.n_lambda_k) * v14) / v13);
                    let product0_10 = R::product0(R::exp(neg_t_b_n_lambda_k), v15);
                    let product0_11 = R::product0(exp_v9, R::product0(t, R::splat(self.0.product0_4)));
                    let v16 = R::product0(two_exp_m1_v9, R::splat(self.0.product0_4)) - R::product0(R::splat(self.0.v3), R::splat(2.0) * product0_11);
                    let v17 = (v16 - R::product0(v10, product0_11)) / one_minus_exp_m1_v9;
                    product0_10 - v17
                } else {
                    t
                };
                let column_3 = if self.1[3] {
                    let product0_12 = R::product0(exp_v9, R::product0(t, R::splat(self.0.product0_6)));
                    let v18 = R::product0(R::splat(self.0.v3), R::splat(2.0) * product0_12) - R::product0(two_exp_m1_v9, R::splat(self.0.product0_6));
                    let v19 = (v18 + R::product0(v10, product0_12)) / one_minus_exp_m1_v9;
                    R::product0(v8, R::splat(self.0.product0_5)) - v19
                } else {
                    t
                };
                rt::within(times, [v2_v5_minus_v10, column_1, column_2, column_3])
            }
        }
        let wanted = out.each_ref().map(|slice| !slice.is_empty());
        rt::fill(&_Curve(self, wanted), times, out);
    }

    /// The derivatives of the mean time to failure.
    #[inline]
    #[must_use]
    pub fn mttf(&self) -> ColdPhasedSlopes {
        self.mttf_with_value().1
    }

    /// The value and the derivatives of the mean time to failure, which share their work.
    #[inline]
    #[must_use]
    pub fn mttf_with_value(&self) -> (f64, ColdPhasedSlopes) {
        let lambda_k = self.lambda * self.k;
        let one_plus_b_1 = 1.0 + self.b;
        let one_minus_k_1 = 1.0 - self.k;
        let n_b_1 = self.n * self.b;
        let two_lambda = 2.0 * self.lambda;
        let v4 = one_minus_k_1 * two_lambda;
        let n_b_1_v4 = n_b_1 * v4;
        let v5 = self.n * one_plus_b_1;
        let lambda_k_v5 = lambda_k * v5;
        let v6 = n_b_1_v4 + lambda_k_v5;
        let one_over_v6 = 1.0 / v6;
        let v3_plus_lambda_k_v5 = self.v3 + lambda_k_v5;
        let v7 = v6 * v3_plus_lambda_k_v5;
        let one_over_v7 = 1.0 / v7;
        let n_k = self.n * self.k;
        let lambda_n_k = self.lambda * n_k;
        let v8 = n_b_1_v4 + lambda_n_k;
        let v6_v8 = v6 * v8;
        let one_over_v6_v8 = 1.0 / v6_v8;
        let n_n = self.n * self.n;
        let two_k = 2.0 * self.k;
        let lambda_lambda_n_n = self.lambda * self.lambda * n_n;
        let v9 = two_k * lambda_lambda_n_n;
        let v10 = self.b * one_minus_k_1;
        let v11 = one_plus_b_1 * v10;
        let v9_v11 = v9 * v11;
        let v3_plus_lambda_n_k = self.v3 + lambda_n_k;
        let v12 = v6 * v3_plus_lambda_n_k;
        let v13 = v3_plus_lambda_k_v5 * v12;
        let one_over_v13 = 1.0 / v13;
        let v8_v12 = v8 * v12;
        let one_over_v8_v12 = 1.0 / v8_v12;
        let v14 = one_over_v6 + rt::product0(n_b_1_v4, one_over_v7);
        let v15 = rt::product0(lambda_k_v5, one_over_v6_v8) + v14;
        let v16 = rt::product0(v9_v11, one_over_v13) + rt::product0(v9_v11, one_over_v8_v12);
        let product0_7 = rt::product0(self.k, v5);
        let product0_8 = rt::product0(n_b_1, 2.0 * one_minus_k_1);
        let v17 = product0_7 + product0_8;
        let n_k_plus_product0_8 = n_k + product0_8;
        let v18 = rt::product0(v8, v17) + rt::product0(v6, n_k_plus_product0_8);
        let product0_9 = rt::product0(lambda_k_v5, rt::product0(one_over_v6_v8, v18) / v6_v8);
        let v19 = rt::product0(one_over_v6_v8, product0_7) - product0_9;
        let v20 = self.product0_3 + product0_7;
        let v21 = rt::product0(v3_plus_lambda_k_v5, v17) + rt::product0(v6, v20);
        let product0_10 = rt::product0(n_b_1_v4, rt::product0(one_over_v7, v21) / v7);
        let v22 = rt::product0(one_over_v7, product0_8) - product0_10;
        let v23 = v19 + (v22 - rt::product0(one_over_v6, v17) / v6);
        let product0_11 = rt::product0(n_n, self.lambda + self.lambda);
        let product0_12 = rt::product0(v11, rt::product0(two_k, product0_11));
        let v24 = rt::product0(v3_plus_lambda_n_k, v17) + rt::product0(v6, n_k + self.product0_3);
        let v25 = rt::product0(v12, v20) + rt::product0(v3_plus_lambda_k_v5, v24);
        let product0_13 = rt::product0(v9_v11, rt::product0(one_over_v13, v25) / v13);
        let v26 = rt::product0(one_over_v13, product0_12) - product0_13;
        let v27 = rt::product0(v12, n_k_plus_product0_8) + rt::product0(v8, v24);
        let product0_14 = rt::product0(v9_v11, rt::product0(one_over_v8_v12, v27) / v8_v12);
        let v28 = rt::product0(one_over_v8_v12, product0_12) - product0_14;
        let product0_15 = rt::product0(self.n, lambda_k);
        let product0_16 = rt::product0(self.n, v4);
        let v29 = product0_15 + product0_16;
        let v30 = rt::product0(v8, v29) + rt::product0(v6, product0_16);
        let product0_17 = rt::product0(lambda_k_v5, rt::product0(one_over_v6_v8, v30) / v6_v8);
        let v31 = rt::product0(one_over_v6_v8, product0_15) - product0_17;
        let v32 = self.product0_4 + product0_15;
        let v33 = rt::product0(v3_plus_lambda_k_v5, v29) + rt::product0(v6, v32);
        let product0_18 = rt::product0(n_b_1_v4, rt::product0(one_over_v7, v33) / v7);
        let v34 = rt::product0(one_over_v7, product0_16) - product0_18;
        let v35 = v31 + (v34 - rt::product0(one_over_v6, v29) / v6);
        let v36 = v10 + rt::product0(one_plus_b_1, one_minus_k_1);
        let product0_19 = rt::product0(v9, v36);
        let v37 = rt::product0(v3_plus_lambda_n_k, v29) + rt::product0(v6, self.product0_4);
        let v38 = rt::product0(v12, v32) + rt::product0(v3_plus_lambda_k_v5, v37);
        let product0_20 = rt::product0(v9_v11, rt::product0(one_over_v13, v38) / v13);
        let v39 = rt::product0(one_over_v13, product0_19) - product0_20;
        let v40 = rt::product0(v12, product0_16) + rt::product0(v8, v37);
        let product0_21 = rt::product0(v9_v11, rt::product0(one_over_v8_v12, v40) / v8_v12);
        let v41 = rt::product0(one_over_v8_v12, product0_19) - product0_21;
        let product0_22 = rt::product0(self.lambda, v5);
        let product0_23 = rt::product0(n_b_1, two_lambda);
        let v42 = product0_22 - product0_23;
        let v43 = self.product0_5 - product0_23;
        let v44 = rt::product0(v8, v42) + rt::product0(v6, v43);
        let product0_24 = rt::product0(lambda_k_v5, rt::product0(one_over_v6_v8, v44) / v6_v8);
        let v45 = rt::product0(one_over_v6_v8, product0_22) - product0_24;
        let v46 = product0_22 - self.product0_6;
        let v47 = rt::product0(v3_plus_lambda_k_v5, v42) + rt::product0(v6, v46);
        let product0_25 = rt::product0(n_b_1_v4, rt::product0(one_over_v7, v47) / v7);
        let v48 = rt::product0(one_over_v7, product0_23) + product0_25;
        let v49 = v45 - (rt::product0(one_over_v6, v42) / v6 + v48);
        let product0_26 = rt::product0(v9, rt::product0(self.b, one_plus_b_1));
        let v50 = rt::product0(v11, 2.0 * lambda_lambda_n_n) - product0_26;
        let product0_27 = rt::product0(v6, self.product0_5 - self.product0_6);
        let v51 = rt::product0(v3_plus_lambda_n_k, v42) + product0_27;
        let v52 = rt::product0(v12, v46) + rt::product0(v3_plus_lambda_k_v5, v51);
        let product0_28 = rt::product0(v9_v11, rt::product0(one_over_v13, v52) / v13);
        let v53 = rt::product0(one_over_v13, v50) - product0_28;
        let v54 = rt::product0(v12, v43) + rt::product0(v8, v51);
        let product0_29 = rt::product0(v9_v11, rt::product0(one_over_v8_v12, v54) / v8_v12);
        let v55 = rt::product0(one_over_v8_v12, v50) - product0_29;
        (v15 + v16, ColdPhasedSlopes {
            lambda: v23 + (v26 + v28), b: v35 + (v39 + v41), k: v49 + (v53 + v55)
        })
    }
}

/// A cold block that is switched on and off often: the working chain ages at the average rate, and
/// the spare at the stored rate.
#[derive(Clone, Copy, Debug)]
pub struct ColdCycled {
    n: f64,
    lambda: f64,
    b: f64,
    k: f64,
    lambda_n_b: f64,
    lambda_n_v1: f64,
    v2: f64,
    lambda_v1_n_v2: f64,
}

impl ColdCycled {
    /// Checks the parameters, and works out all that does not depend on time.
    ///
    /// # Errors
    /// Unless all of this holds:
    /// - `n` is a count
    /// - `lambda` is a finite rate per hour, 0 or more
    /// - `b` is a fraction, from 0 to 1
    /// - `k` is a fraction, from 0 to 1
    #[inline]
    pub fn new(
        n: u32, lambda: f64, b: f64, k: f64
    ) -> ::core::result::Result<Self, rt::DomainError> {
        let n = f64::from(n);
        let lambda = rt::nonnegative("lambda", lambda)?;
        let b = rt::fraction("b", b)?;
        let k = rt::fraction("k", k)?;
        let lambda_n_b = lambda * (n * b);
        let v1 = k + b * (1.0 - k);
        let lambda_n_v1 = lambda * (n * v1);
        let lambda_v1 = lambda * v1;
        let v2 = n * lambda_v1 + n * (lambda * b);
        let lambda_v1_n_v2 = lambda_v1 * (n * v2);
        Ok(ColdCycled { n, lambda, b, k, lambda_n_b, lambda_n_v1, v2, lambda_v1_n_v2 })
    }

    /// Its forms to leading order in the rates.
    #[inline]
    #[must_use]
    pub fn linearized(&self) -> ColdCycledLinearized {
        ColdCycledLinearized {
            n: self.n, lambda: self.lambda, b: self.b, k: self.k, lambda_n_b: self.lambda_n_b,
            lambda_n_v1: self.lambda_n_v1, v2: self.v2, lambda_v1_n_v2: self.lambda_v1_n_v2
        }
    }

    /// Its derivatives by the continuous parameters.
    #[inline]
    #[must_use]
    pub fn gradient(&self) -> ColdCycledGradient {
        let n_b = self.n * self.b;
        let one_minus_k = 1.0 - self.k;
        let v3 = self.k + self.b * one_minus_k;
        let n_v3 = self.n * v3;
        let lambda_v3 = self.lambda * v3;
        let n_v2 = self.n * self.v2;
        let v4 = rt::product0(self.n, v3) + rt::product0(self.n, self.b);
        let product0_1 = rt::product0(lambda_v3, rt::product0(self.n, v4));
        let v5 = rt::product0(v3, n_v2) + product0_1;
        let product0_2 = rt::product0(self.lambda, rt::product0(self.n, one_minus_k));
        let product0_3 = rt::product0(self.lambda, one_minus_k);
        let product0_4 = rt::product0(self.n, self.lambda);
        let v6 = rt::product0(self.n, product0_3) + product0_4;
        let product0_5 = rt::product0(lambda_v3, rt::product0(self.n, v6));
        let v7 = rt::product0(n_v2, product0_3) + product0_5;
        let one_minus_b = 1.0 - self.b;
        let product0_6 = rt::product0(self.lambda, rt::product0(self.n, one_minus_b));
        let product0_7 = rt::product0(self.lambda, one_minus_b);
        let product0_8 = rt::product0(self.n, product0_7);
        let product0_9 = rt::product0(lambda_v3, rt::product0(self.n, product0_8));
        let v8 = rt::product0(n_v2, product0_7) + product0_9;
        ColdCycledGradient {
            n: self.n, lambda: self.lambda, b: self.b, k: self.k, n_b, lambda_n_b: self.lambda_n_b,
            n_v3, lambda_n_v1: self.lambda_n_v1, v2: self.v2, lambda_v1_n_v2: self.lambda_v1_n_v2,
            v4, v5, product0_2, product0_4, v6, v7, product0_6, product0_8, v8
        }
    }
}

impl rt::Block for ColdCycled {
    #[inline]
    fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let neg_t_lambda_n_b = -(t * self.lambda_n_b);
        let v3 = self.v2 * (t * rt::exprel(neg_t_lambda_n_b)) + rt::exp(neg_t_lambda_n_b);
        rt::product0(rt::exp(-(t * self.lambda_n_v1)), v3)
    }

    #[inline]
    fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let neg_t_lambda_n_b = -(t * self.lambda_n_b);
        let neg_t_lambda_n_v1 = -(t * self.lambda_n_v1);
        let exp_divided2_1 = rt::exp_divided2(neg_t_lambda_n_v1, -(t * self.v2));
        let v3 = self.v2 * (t * rt::exprel(neg_t_lambda_n_b)) + rt::exp(neg_t_lambda_n_b);
        let product0_1 = rt::product0(rt::exp(neg_t_lambda_n_v1), v3);
        let v4 = self.lambda_v1_n_v2 * (exp_divided2_1 * (t * t));
        if product0_1 < 0.5 { 1.0 - product0_1 } else { v4 }
    }

    #[inline]
    fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let v3 = t * rt::exprel(-(t * self.lambda_n_b)) * self.lambda_v1_n_v2;
        rt::product0(rt::exp(-(t * self.lambda_n_v1)), v3)
    }

    #[inline]
    fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let neg_t_lambda_n_b = -(t * self.lambda_n_b);
        let v3 = t * rt::exprel(neg_t_lambda_n_b);
        let v4 = v3 / (self.v2 * v3 + rt::exp(neg_t_lambda_n_b));
        self.lambda_v1_n_v2 * v4
    }

    #[inline]
    fn mttf(&self) -> f64 {
        let product0_1 = rt::product0(self.v2, 1.0 / self.lambda_v1_n_v2);
        1.0 / self.v2 + product0_1
    }

    #[inline]
    fn reliability_into(&self, times: &[f64], out: &mut [f64]) {
        struct _Curve<'a>(&'a ColdCycled);
        impl rt::Curve<1> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 1] {
                let t = R::abs(times);
                let neg_t_lambda_n_b = -(t * R::splat(self.0.lambda_n_b));
                let v3 = R::splat(self.0.v2) * (t * R::exprel(neg_t_lambda_n_b)) + R::exp(neg_t_lambda_n_b);
                rt::within(times, [R::product0(R::exp(-(t * R::splat(self.0.lambda_n_v1))), v3)])
            }
        }
        rt::fill(&_Curve(self), times, [out]);
    }

    #[inline]
    fn unreliability_into(&self, times: &[f64], out: &mut [f64]) {
        struct _Curve<'a>(&'a ColdCycled);
        impl rt::Curve<1> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 1] {
                let t = R::abs(times);
                let neg_t_lambda_n_b = -(t * R::splat(self.0.lambda_n_b));
                let neg_t_lambda_n_v1 = -(t * R::splat(self.0.lambda_n_v1));
                let exp_divided2_1 = R::exp_divided2(neg_t_lambda_n_v1, -(t * R::splat(self.0.v2)));
                let v3 = R::splat(self.0.v2) * (t * R::exprel(neg_t_lambda_n_b)) + R::exp(neg_t_lambda_n_b);
                let product0_1 = R::product0(R::exp(neg_t_lambda_n_v1), v3);
                let v4 = R::splat(self.0.lambda_v1_n_v2) * (exp_divided2_1 * (t * t));
                rt::within(times, [R::select_less(product0_1, R::splat(0.5), R::splat(1.0) - product0_1, v4)])
            }
        }
        rt::fill(&_Curve(self), times, [out]);
    }

    #[inline]
    fn density_into(&self, times: &[f64], out: &mut [f64]) {
        struct _Curve<'a>(&'a ColdCycled);
        impl rt::Curve<1> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 1] {
                let t = R::abs(times);
                let v3 = t * R::exprel(-(t * R::splat(self.0.lambda_n_b))) * R::splat(self.0.lambda_v1_n_v2);
                rt::within(times, [R::product0(R::exp(-(t * R::splat(self.0.lambda_n_v1))), v3)])
            }
        }
        rt::fill(&_Curve(self), times, [out]);
    }

    #[inline]
    fn hazard_into(&self, times: &[f64], out: &mut [f64]) {
        struct _Curve<'a>(&'a ColdCycled);
        impl rt::Curve<1> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 1] {
                let t = R::abs(times);
                let neg_t_lambda_n_b = -(t * R::splat(self.0.lambda_n_b));
                let v3 = t * R::exprel(neg_t_lambda_n_b);
                let v4 = v3 / (R::splat(self.0.v2) * v3 + R::exp(neg_t_lambda_n_b));
                rt::within(times, [R::splat(self.0.lambda_v1_n_v2) * v4])
            }
        }
        rt::fill(&_Curve(self), times, [out]);
    }
}

/// The forms of `cold_cycled` to leading order in the rates.
///
/// One that has no such order is exact. `relform derive` says how far each holds.
#[derive(Clone, Copy, Debug)]
pub struct ColdCycledLinearized {
    n: f64,
    lambda: f64,
    b: f64,
    k: f64,
    lambda_n_b: f64,
    lambda_n_v1: f64,
    v2: f64,
    lambda_v1_n_v2: f64,
}

impl ColdCycledLinearized {
    /// The linearized reliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let neg_t_lambda_n_b = -(t * self.lambda_n_b);
        let v3 = self.v2 * (t * rt::exprel(neg_t_lambda_n_b)) + rt::exp(neg_t_lambda_n_b);
        rt::product0(rt::exp(-(t * self.lambda_n_v1)), v3)
    }

    /// The linearized unreliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let neg_t_lambda_n_b = -(t * self.lambda_n_b);
        let neg_t_lambda_n_v1 = -(t * self.lambda_n_v1);
        let exp_divided2_1 = rt::exp_divided2(neg_t_lambda_n_v1, -(t * self.v2));
        let v3 = self.v2 * (t * rt::exprel(neg_t_lambda_n_b)) + rt::exp(neg_t_lambda_n_b);
        let product0_1 = rt::product0(rt::exp(neg_t_lambda_n_v1), v3);
        let v4 = self.lambda_v1_n_v2 * (exp_divided2_1 * (t * t));
        if product0_1 < 0.5 { 1.0 - product0_1 } else { v4 }
    }

    /// The linearized density at `t` hours.
    #[must_use]
    #[inline]
    pub fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let v3 = t * rt::exprel(-(t * self.lambda_n_b)) * self.lambda_v1_n_v2;
        rt::product0(rt::exp(-(t * self.lambda_n_v1)), v3)
    }

    /// The linearized hazard at `t` hours.
    #[must_use]
    #[inline]
    pub fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let neg_t_lambda_n_b = -(t * self.lambda_n_b);
        let v3 = t * rt::exprel(neg_t_lambda_n_b);
        let v4 = v3 / (self.v2 * v3 + rt::exp(neg_t_lambda_n_b));
        self.lambda_v1_n_v2 * v4
    }
}

/// The derivatives by the parameters of `cold_cycled`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct ColdCycledSlopes<T = f64> {
    /// The derivative by `lambda`.
    pub lambda: T,
    /// The derivative by `b`.
    pub b: T,
    /// The derivative by `k`.
    pub k: T,
}

/// The gradient of each quantity of `cold_cycled`.
#[derive(Clone, Copy, Debug)]
pub struct ColdCycledGradient {
    n: f64,
    lambda: f64,
    b: f64,
    k: f64,
    n_b: f64,
    lambda_n_b: f64,
    n_v3: f64,
    lambda_n_v1: f64,
    v2: f64,
    lambda_v1_n_v2: f64,
    v4: f64,
    v5: f64,
    product0_2: f64,
    product0_4: f64,
    v6: f64,
    v7: f64,
    product0_6: f64,
    product0_8: f64,
    v8: f64,
}

impl ColdCycledGradient {
    const UNDEFINED: (f64, ColdCycledSlopes) = (f64::NAN, ColdCycledSlopes {
        lambda: f64::NAN, b: f64::NAN, k: f64::NAN
    });

    /// The derivatives of the reliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn reliability(&self, t: f64) -> ColdCycledSlopes {
        self.reliability_with_value(t).1
    }

    /// The value and the derivatives of the reliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn reliability_with_value(&self, t: f64) -> (f64, ColdCycledSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let neg_t_lambda_n_b = -(t * self.lambda_n_b);
        let neg_t_lambda_n_v1 = -(t * self.lambda_n_v1);
        let neg_t_v2 = -(t * self.v2);
        let exp_divided2_1 = rt::exp_divided2(neg_t_lambda_n_v1, neg_t_v2);
        let exp_neg_t_lambda_n_v1 = rt::exp(neg_t_lambda_n_v1);
        let v9 = t * rt::exprel(neg_t_lambda_n_b);
        let exp_neg_t_lambda_n_b = rt::exp(neg_t_lambda_n_b);
        let v10 = self.v2 * v9 + exp_neg_t_lambda_n_b;
        let product0_10 = rt::product0(exp_neg_t_lambda_n_v1, v10);
        let t_t = t * t;
        let exp_divided2_1_t_t = exp_divided2_1 * t_t;
        let product0_11 = rt::product0(t, self.n_v3);
        let product0_12 = rt::product0(exp_neg_t_lambda_n_v1, product0_11);
        let product0_13 = rt::product0(t, self.n_b);
        let exp_divided2_2 = rt::exp_divided2(neg_t_lambda_n_b, neg_t_lambda_n_b);
        let product0_14 = rt::product0(t, rt::product0(product0_13, exp_divided2_2));
        let v11 = rt::product0(v9, self.v4) - rt::product0(self.v2, product0_14);
        let product0_15 = rt::product0(exp_neg_t_lambda_n_b, product0_13);
        let product0_16 = rt::product0(exp_neg_t_lambda_n_v1, v11 - product0_15);
        let v12 = product0_16 - rt::product0(v10, product0_12);
        let exp_divided_1 = rt::exp_divided(&mut [0.0, neg_t_lambda_n_v1, neg_t_lambda_n_v1, neg_t_v2]);
        let exp_divided_2 = rt::exp_divided(&mut [0.0, neg_t_lambda_n_v1, neg_t_v2, neg_t_v2]);
        let product0_17 = rt::product0(rt::product0(t, self.v4), exp_divided_2);
        let v13 = rt::product0(product0_11, exp_divided_1) + product0_17;
        let product0_18 = rt::product0(self.lambda_v1_n_v2, rt::product0(t_t, v13));
        let v14 = rt::product0(exp_divided2_1_t_t, self.v5) - product0_18;
        let v15 = if product0_10 < 0.5 { v12 } else { -(if product0_10 < 0.5 { -v12 } else { v14 }) };
        let product0_19 = rt::product0(t, self.product0_2);
        let product0_20 = rt::product0(exp_neg_t_lambda_n_v1, product0_19);
        let product0_21 = rt::product0(t, self.product0_4);
        let product0_22 = rt::product0(t, rt::product0(exp_divided2_2, product0_21));
        let v16 = rt::product0(v9, self.v6) - rt::product0(self.v2, product0_22);
        let product0_23 = rt::product0(exp_neg_t_lambda_n_b, product0_21);
        let product0_24 = rt::product0(exp_neg_t_lambda_n_v1, v16 - product0_23);
        let v17 = product0_24 - rt::product0(v10, product0_20);
        let product0_25 = rt::product0(exp_divided_2, rt::product0(t, self.v6));
        let v18 = rt::product0(exp_divided_1, product0_19) + product0_25;
        let product0_26 = rt::product0(self.lambda_v1_n_v2, rt::product0(t_t, v18));
        let v19 = rt::product0(exp_divided2_1_t_t, self.v7) - product0_26;
        let v20 = if product0_10 < 0.5 { v17 } else { -(if product0_10 < 0.5 { -v17 } else { v19 }) };
        let product0_27 = rt::product0(t, self.product0_6);
        let product0_28 = rt::product0(exp_neg_t_lambda_n_v1, product0_27);
        let product0_29 = rt::product0(exp_neg_t_lambda_n_v1, rt::product0(v9, self.product0_8));
        let v21 = product0_29 - rt::product0(v10, product0_28);
        let product0_30 = rt::product0(exp_divided_2, rt::product0(t, self.product0_8));
        let v22 = rt::product0(exp_divided_1, product0_27) + product0_30;
        let product0_31 = rt::product0(self.lambda_v1_n_v2, rt::product0(t_t, v22));
        let v23 = rt::product0(exp_divided2_1_t_t, self.v8) - product0_31;
        (product0_10, ColdCycledSlopes {
            lambda: v15, b: v20,
            k: if product0_10 < 0.5 { v21 } else { -(if product0_10 < 0.5 { -v21 } else { v23 }) }
        })
    }

    /// Writes the reliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn reliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: ColdCycledSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.b, slopes.k];
        rt::rows(times, out, |t| {
            let (value, slopes) = self.reliability_with_value(t);
            [value, slopes.lambda, slopes.b, slopes.k]
        });
    }

    /// The derivatives of the unreliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn unreliability(&self, t: f64) -> ColdCycledSlopes {
        self.unreliability_with_value(t).1
    }

    /// The value and the derivatives of the unreliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn unreliability_with_value(&self, t: f64) -> (f64, ColdCycledSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let neg_t_lambda_n_b = -(t * self.lambda_n_b);
        let neg_t_lambda_n_v1 = -(t * self.lambda_n_v1);
        let neg_t_v2 = -(t * self.v2);
        let exp_divided2_1 = rt::exp_divided2(neg_t_lambda_n_v1, neg_t_v2);
        let exp_neg_t_lambda_n_v1 = rt::exp(neg_t_lambda_n_v1);
        let v9 = t * rt::exprel(neg_t_lambda_n_b);
        let exp_neg_t_lambda_n_b = rt::exp(neg_t_lambda_n_b);
        let v10 = self.v2 * v9 + exp_neg_t_lambda_n_b;
        let product0_10 = rt::product0(exp_neg_t_lambda_n_v1, v10);
        let t_t = t * t;
        let exp_divided2_1_t_t = exp_divided2_1 * t_t;
        let v11 = if product0_10 < 0.5 { 1.0 - product0_10 } else { self.lambda_v1_n_v2 * exp_divided2_1_t_t };
        let product0_11 = rt::product0(t, self.n_v3);
        let product0_12 = rt::product0(exp_neg_t_lambda_n_v1, product0_11);
        let product0_13 = rt::product0(t, self.n_b);
        let exp_divided2_2 = rt::exp_divided2(neg_t_lambda_n_b, neg_t_lambda_n_b);
        let product0_14 = rt::product0(t, rt::product0(product0_13, exp_divided2_2));
        let v12 = rt::product0(v9, self.v4) - rt::product0(self.v2, product0_14);
        let product0_15 = rt::product0(exp_neg_t_lambda_n_b, product0_13);
        let product0_16 = rt::product0(exp_neg_t_lambda_n_v1, v12 - product0_15);
        let v13 = product0_16 - rt::product0(v10, product0_12);
        let exp_divided_1 = rt::exp_divided(&mut [0.0, neg_t_lambda_n_v1, neg_t_lambda_n_v1, neg_t_v2]);
        let exp_divided_2 = rt::exp_divided(&mut [0.0, neg_t_lambda_n_v1, neg_t_v2, neg_t_v2]);
        let product0_17 = rt::product0(rt::product0(t, self.v4), exp_divided_2);
        let v14 = rt::product0(product0_11, exp_divided_1) + product0_17;
        let product0_18 = rt::product0(self.lambda_v1_n_v2, rt::product0(t_t, v14));
        let v15 = rt::product0(exp_divided2_1_t_t, self.v5) - product0_18;
        let v16 = if product0_10 < 0.5 { v13 } else { -(if product0_10 < 0.5 { -v13 } else { v15 }) };
        let product0_19 = rt::product0(t, self.product0_2);
        let product0_20 = rt::product0(exp_neg_t_lambda_n_v1, product0_19);
        let product0_21 = rt::product0(t, self.product0_4);
        let product0_22 = rt::product0(t, rt::product0(exp_divided2_2, product0_21));
        let v17 = rt::product0(v9, self.v6) - rt::product0(self.v2, product0_22);
        let product0_23 = rt::product0(exp_neg_t_lambda_n_b, product0_21);
        let product0_24 = rt::product0(exp_neg_t_lambda_n_v1, v17 - product0_23);
        let v18 = product0_24 - rt::product0(v10, product0_20);
        let product0_25 = rt::product0(exp_divided_2, rt::product0(t, self.v6));
        let v19 = rt::product0(exp_divided_1, product0_19) + product0_25;
        let product0_26 = rt::product0(self.lambda_v1_n_v2, rt::product0(t_t, v19));
        let v20 = rt::product0(exp_divided2_1_t_t, self.v7) - product0_26;
        let v21 = if product0_10 < 0.5 { v18 } else { -(if product0_10 < 0.5 { -v18 } else { v20 }) };
        let product0_27 = rt::product0(t, self.product0_6);
        let product0_28 = rt::product0(exp_neg_t_lambda_n_v1, product0_27);
        let product0_29 = rt::product0(exp_neg_t_lambda_n_v1, rt::product0(v9, self.product0_8));
        let v22 = product0_29 - rt::product0(v10, product0_28);
        let product0_30 = rt::product0(exp_divided_2, rt::product0(t, self.product0_8));
        let v23 = rt::product0(exp_divided_1, product0_27) + product0_30;
        let product0_31 = rt::product0(self.lambda_v1_n_v2, rt::product0(t_t, v23));
        let v24 = rt::product0(exp_divided2_1_t_t, self.v8) - product0_31;
        let v25 = if product0_10 < 0.5 { v22 } else { -(if product0_10 < 0.5 { -v22 } else { v24 }) };
        (v11, ColdCycledSlopes { lambda: -v16, b: -v21, k: -v25 })
    }

    /// Writes the unreliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn unreliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: ColdCycledSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.b, slopes.k];
        rt::rows(times, out, |t| {
            let (value, slopes) = self.unreliability_with_value(t);
            [value, slopes.lambda, slopes.b, slopes.k]
        });
    }

    /// The derivatives of the density at `t` hours.
    #[inline]
    #[must_use]
    pub fn density(&self, t: f64) -> ColdCycledSlopes {
        self.density_with_value(t).1
    }

    /// The value and the derivatives of the density at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn density_with_value(&self, t: f64) -> (f64, ColdCycledSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let neg_t_lambda_n_b = -(t * self.lambda_n_b);
        let exp_neg_t_lambda_n_v1 = rt::exp(-(t * self.lambda_n_v1));
        let v9 = t * rt::exprel(neg_t_lambda_n_b);
        let v9_lambda_v1_n_v2 = v9 * self.lambda_v1_n_v2;
        let product0_10 = rt::product0(exp_neg_t_lambda_n_v1, v9_lambda_v1_n_v2);
        let product0_11 = rt::product0(exp_neg_t_lambda_n_v1, rt::product0(t, self.n_v3));
        let exp_divided2_1 = rt::exp_divided2(neg_t_lambda_n_b, neg_t_lambda_n_b);
        let product0_12 = rt::product0(rt::product0(t, self.n_b), exp_divided2_1);
        let product0_13 = rt::product0(self.lambda_v1_n_v2, rt::product0(t, product0_12));
        let product0_14 = rt::product0(exp_neg_t_lambda_n_v1, rt::product0(v9, self.v5) - product0_13);
        let v10 = product0_14 - rt::product0(v9_lambda_v1_n_v2, product0_11);
        let product0_15 = rt::product0(exp_neg_t_lambda_n_v1, rt::product0(t, self.product0_2));
        let product0_16 = rt::product0(exp_divided2_1, rt::product0(t, self.product0_4));
        let product0_17 = rt::product0(self.lambda_v1_n_v2, rt::product0(t, product0_16));
        let product0_18 = rt::product0(exp_neg_t_lambda_n_v1, rt::product0(v9, self.v7) - product0_17);
        let v11 = product0_18 - rt::product0(v9_lambda_v1_n_v2, product0_15);
        let product0_19 = rt::product0(exp_neg_t_lambda_n_v1, rt::product0(t, self.product0_6));
        let product0_20 = rt::product0(exp_neg_t_lambda_n_v1, rt::product0(v9, self.v8));
        (product0_10, ColdCycledSlopes {
            lambda: v10, b: v11, k: product0_20 - rt::product0(v9_lambda_v1_n_v2, product0_19)
        })
    }

    /// Writes the density at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn density_into(
        &self, times: &[f64], values: &mut [f64], slopes: ColdCycledSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.b, slopes.k];
        struct _Curve<'a>(&'a ColdCycledGradient, [bool; 4]);
        impl rt::Curve<4> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 4] {
                let t = R::abs(times);
                let neg_t_lambda_n_b = -(t * R::splat(self.0.lambda_n_b));
                let exp_neg_t_lambda_n_v1 = R::exp(-(t * R::splat(self.0.lambda_n_v1)));
                let v9 = t * R::exprel(neg_t_lambda_n_b);
                let v9_lambda_v1_n_v2 = v9 * R::splat(self.0.lambda_v1_n_v2);
                let product0_10 = R::product0(exp_neg_t_lambda_n_v1, v9_lambda_v1_n_v2);
                let exp_divided2_1 = R::exp_divided2(neg_t_lambda_n_b, neg_t_lambda_n_b);
                let product0_11 = R::product0(exp_neg_t_lambda_n_v1, R::product0(t, R::splat(self.0.product0_6)));
                let product0_12 = R::product0(exp_neg_t_lambda_n_v1, R::product0(v9, R::splat(self.0.v8)));
                let v10 = product0_12 - R::product0(v9_lambda_v1_n_v2, product0_11);
                let column_1 = if self.1[1] {
                    let product0_13 = R::product0(exp_neg_t_lambda_n_v1, R::product0(t, R::splat(self.0.n_v3)));
                    let product0_14 = R::product0(R::product0(t, R::splat(self.0.n_b)), exp_divided2_1);
                    let product0_15 = R::product0(R::splat(self.0.lambda_v1_n_v2), R::product0(t, product0_14));
                    let product0_16 = R::product0(exp_neg_t_lambda_n_v1, R::product0(v9, R::splat(self.0.v5)) - product0_15);
                    product0_16 - R::product0(v9_lambda_v1_n_v2, product0_13)
                } else {
                    t
                };
                let column_2 = if self.1[2] {
                    let product0_17 = R::product0(exp_neg_t_lambda_n_v1, R::product0(t, R::splat(self.0.product0_2)));
                    let product0_18 = R::product0(exp_divided2_1, R::product0(t, R::splat(self.0.product0_4)));
                    let product0_19 = R::product0(R::splat(self.0.lambda_v1_n_v2), R::product0(t, product0_18));
                    let product0_20 = R::product0(exp_neg_t_lambda_n_v1, R::product0(v9, R::splat(self.0.v7)) - product0_19);
                    product0_20 - R::product0(v9_lambda_v1_n_v2, product0_17)
                } else {
                    t
                };
                rt::within(times, [product0_10, column_1, column_2, v10])
            }
        }
        let wanted = out.each_ref().map(|slice| !slice.is_empty());
        rt::fill(&_Curve(self, wanted), times, out);
    }

    /// The derivatives of the hazard at `t` hours.
    #[inline]
    #[must_use]
    pub fn hazard(&self, t: f64) -> ColdCycledSlopes {
        self.hazard_with_value(t).1
    }

    /// The value and the derivatives of the hazard at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn hazard_with_value(&self, t: f64) -> (f64, ColdCycledSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let neg_t_lambda_n_b = -(t * self.lambda_n_b);
        let v9 = t * rt::exprel(neg_t_lambda_n_b);
        let exp_neg_t_lambda_n_b = rt::exp(neg_t_lambda_n_b);
        let v10 = self.v2 * v9 + exp_neg_t_lambda_n_b;
        let v9_over_v10 = v9 / v10;
        let product0_10 = rt::product0(t, self.n_b);
        let exp_divided2_1 = rt::exp_divided2(neg_t_lambda_n_b, neg_t_lambda_n_b);
        let product0_11 = rt::product0(t, rt::product0(product0_10, exp_divided2_1));
        let v11 = rt::product0(v9, self.v4) - rt::product0(self.v2, product0_11);
        let product0_12 = rt::product0(exp_neg_t_lambda_n_b, product0_10);
        let product0_13 = rt::product0(v9_over_v10, v11 - product0_12);
        let product0_14 = rt::product0(self.lambda_v1_n_v2, (product0_11 + product0_13) / v10);
        let v12 = rt::product0(v9_over_v10, self.v5) - product0_14;
        let product0_15 = rt::product0(t, self.product0_4);
        let product0_16 = rt::product0(t, rt::product0(exp_divided2_1, product0_15));
        let v13 = rt::product0(v9, self.v6) - rt::product0(self.v2, product0_16);
        let product0_17 = rt::product0(exp_neg_t_lambda_n_b, product0_15);
        let product0_18 = rt::product0(v9_over_v10, v13 - product0_17);
        let product0_19 = rt::product0(self.lambda_v1_n_v2, (product0_16 + product0_18) / v10);
        let v14 = rt::product0(v9_over_v10, self.v7) - product0_19;
        let product0_20 = rt::product0(v9_over_v10, rt::product0(v9, self.product0_8));
        let product0_21 = rt::product0(self.lambda_v1_n_v2, product0_20 / v10);
        (self.lambda_v1_n_v2 * v9_over_v10, ColdCycledSlopes {
            lambda: v12, b: v14, k: rt::product0(v9_over_v10, self.v8) - product0_21
        })
    }

    /// Writes the hazard at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn hazard_into(
        &self, times: &[f64], values: &mut [f64], slopes: ColdCycledSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.b, slopes.k];
        struct _Curve<'a>(&'a ColdCycledGradient, [bool; 4]);
        impl rt::Curve<4> for _Curve<'_> {
            #[inline(always)]
            fn at<R: rt::Real>(&self, times: R) -> [R; 4] {
                let t = R::abs(times);
                let neg_t_lambda_n_b = -(t * R::splat(self.0.lambda_n_b));
                let v9 = t * R::exprel(neg_t_lambda_n_b);
                let exp_neg_t_lambda_n_b = R::exp(neg_t_lambda_n_b);
                let v10 = R::splat(self.0.v2) * v9 + exp_neg_t_lambda_n_b;
                let v9_over_v10 = v9 / v10;
                let v11 = R::splat(self.0.lambda_v1_n_v2) * v9_over_v10;
                let exp_divided2_1 = R::exp_divided2(neg_t_lambda_n_b, neg_t_lambda_n_b);
                let column_1 = if self.1[1] {
                    let product0_10 = R::product0(t, R::splat(self.0.n_b));
                    let product0_11 = R::product0(t, R::product0(product0_10, exp_divided2_1));
                    let v12 = R::product0(v9, R::splat(self.0.v4)) - R::product0(R::splat(self.0.v2), product0_11);
                    let product0_12 = R::product0(exp_neg_t_lambda_n_b, product0_10);
                    let product0_13 = R::product0(v9_over_v10, v12 - product0_12);
                    let product0_14 = R::product0(R::splat(self.0.lambda_v1_n_v2), (product0_11 + product0_13) / v10);
                    R::product0(v9_over_v10, R::splat(self.0.v5)) - product0_14
                } else {
                    t
                };
                let column_2 = if self.1[2] {
                    let product0_15 = R::product0(t, R::splat(self.0.product0_4));
                    let product0_16 = R::product0(t, R::product0(exp_divided2_1, product0_15));
                    let v13 = R::product0(v9, R::splat(self.0.v6)) - R::product0(R::splat(self.0.v2), product0_16);
                    let product0_17 = R::product0(exp_neg_t_lambda_n_b, product0_15);
                    let product0_18 = R::product0(v9_over_v10, v13 - product0_17);
                    let product0_19 = R::product0(R::splat(self.0.lambda_v1_n_v2), (product0_16 + product0_18) / v10);
                    R::product0(v9_over_v10, R::splat(self.0.v7)) - product0_19
                } else {
                    t
                };
                let column_3 = if self.1[3] {
                    let product0_20 = R::product0(v9_over_v10, R::product0(v9, R::splat(self.0.product0_8)));
                    let product0_21 = R::product0(R::splat(self.0.lambda_v1_n_v2), product0_20 / v10);
                    R::product0(v9_over_v10, R::splat(self.0.v8)) - product0_21
                } else {
                    t
                };
                rt::within(times, [v11, column_1, column_2, column_3])
            }
        }
        let wanted = out.each_ref().map(|slice| !slice.is_empty());
        rt::fill(&_Curve(self, wanted), times, out);
    }

    /// The derivatives of the mean time to failure.
    #[inline]
    #[must_use]
    pub fn mttf(&self) -> ColdCycledSlopes {
        self.mttf_with_value().1
    }

    /// The value and the derivatives of the mean time to failure, which share their work.
    #[inline]
    #[must_use]
    pub fn mttf_with_value(&self) -> (f64, ColdCycledSlopes) {
        let one_over_v2 = 1.0 / self.v2;
        let v9 = 1.0 / self.lambda_v1_n_v2;
        let v10 = rt::product0(one_over_v2, self.v4) / self.v2;
        let v11 = rt::product0(v9, self.v5) / self.lambda_v1_n_v2;
        let v12 = rt::product0(v9, self.v4) - rt::product0(self.v2, v11);
        let v13 = rt::product0(one_over_v2, self.v6) / self.v2;
        let v14 = rt::product0(v9, self.v7) / self.lambda_v1_n_v2;
        let v15 = rt::product0(v9, self.v6) - rt::product0(self.v2, v14);
        let v16 = rt::product0(one_over_v2, self.product0_8) / self.v2;
        let v17 = rt::product0(v9, self.v8) / self.lambda_v1_n_v2;
        let v18 = rt::product0(v9, self.product0_8) - rt::product0(self.v2, v17);
        (one_over_v2 + rt::product0(self.v2, v9), ColdCycledSlopes {
            lambda: v12 - v10, b: v15 - v13, k: v18 - v16
        })
    }
}
