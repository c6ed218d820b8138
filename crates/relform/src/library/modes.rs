// Written by `cargo xtask regen`. Do not edit.

use crate::__private as rt;

/// The share of its powered rate at which a part fails on average, when it operates for the share `k`
/// of the time and fails at `b` times that rate for the rest (19).
///
/// # Accuracy
/// - value: proved, to 3 roundings; gradient: proved, to 1 rounding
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
///
/// # Accuracy
/// - reliability: proved, to 4 x roundings; gradient: proved, to 6 x roundings
/// - unreliability: proved, to 6 roundings; gradient: proved, to 6 x roundings
/// - density: proved, to 6 x roundings; gradient: probes alone
/// - hazard: proved, to 1 rounding; gradient: proved, to 0 roundings
/// - mttf: proved, to 2 roundings; gradient: proved, to 5 roundings
/// - linearized reliability: as written, with no bound
/// - linearized unreliability: proved, to 2 roundings
/// - linearized density: proved, to 1 rounding
/// - linearized hazard: proved, to 1 rounding
///
/// A rounding is 1.1e-16, and x is the greatest exponent or count, or 1 if that is more.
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
    #[inline(always)]
    pub fn new(n: u32, lambda: f64) -> ::core::result::Result<Self, rt::DomainError> {
        let n = f64::from(n);
        let lambda = rt::nonnegative("lambda", lambda)?;
        let n_lambda = n * lambda;
        Ok(SimpleOperating { n, lambda, n_lambda })
    }

    /// Its forms to leading order in the rates.
    #[inline(always)]
    #[must_use]
    pub fn linearized(&self) -> SimpleOperatingLinearized {
        SimpleOperatingLinearized { n: self.n, lambda: self.lambda, n_lambda: self.n_lambda }
    }

    /// Its derivatives by the continuous parameters.
    #[inline(always)]
    #[must_use]
    pub fn gradient(&self) -> SimpleOperatingGradient {
        SimpleOperatingGradient { n: self.n, lambda: self.lambda, n_lambda: self.n_lambda }
    }
}

#[doc(hidden)]
impl rt::Curve<0, 1> for SimpleOperating {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        [R::exp(-R::product0(t, R::splat(self.n_lambda)))]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 1> for SimpleOperating {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let v1 = -R::exp_m1(-R::product0(t, R::splat(self.n_lambda)));
        [v1]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 1> for SimpleOperating {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let v1 = R::splat(self.n_lambda) * R::exp(-R::product0(t, R::splat(self.n_lambda)));
        [v1]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 1> for SimpleOperating {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        [R::splat(self.n_lambda)]
    }
}

impl rt::Block for SimpleOperating {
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
        1.0 / self.n_lambda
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
        1.0 - t * self.n_lambda
    }

    /// The linearized unreliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        t * self.n_lambda
    }

    /// The linearized density at `t` hours.
    #[must_use]
    #[inline]
    pub fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        self.n_lambda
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

#[doc(hidden)]
impl rt::Curve<0, 2> for SimpleOperatingGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 2]) -> [R; 2] {
        let exp_1 = R::exp(-R::product0(t, R::splat(self.n_lambda)));
        let product0_1 = R::product0(exp_1, R::product0(t, R::splat(self.n)));
        [exp_1, -product0_1]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 2> for SimpleOperatingGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 2]) -> [R; 2] {
        let v1 = -R::product0(t, R::splat(self.n_lambda));
        let branch_1 = if wanted[0] {
            [-R::exp_m1(v1)]
        } else { [t; 1] };
        let branch_2 = if wanted[1] {
            let product0_1 = R::product0(R::exp(v1), R::product0(t, R::splat(self.n)));
            [product0_1]
        } else { [t; 1] };
        [branch_1[0], branch_2[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 2> for SimpleOperatingGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 2]) -> [R; 2] {
        let exp_1 = R::exp(-R::product0(t, R::splat(self.n_lambda)));
        let product0_1 = R::product0(exp_1, R::product0(t, R::splat(self.n)));
        let v1 = R::product0(R::splat(self.n), exp_1) - R::splat(self.n_lambda) * product0_1;
        [R::splat(self.n_lambda) * exp_1, v1]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 2> for SimpleOperatingGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 2]) -> [R; 2] {
        [R::splat(self.n_lambda), R::splat(self.n)]
    }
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
        let out = rt::Curve::<0, 2>::at(self, t, [true; 2]);
        (out[0], SimpleOperatingSlopes { lambda: out[1] })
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
        rt::fill::<0, 2>(self, times, out);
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
        let out = rt::Curve::<1, 2>::at(self, t, [true; 2]);
        (out[0], SimpleOperatingSlopes { lambda: out[1] })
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
        rt::fill::<1, 2>(self, times, out);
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
        let out = rt::Curve::<2, 2>::at(self, t, [true; 2]);
        (out[0], SimpleOperatingSlopes { lambda: out[1] })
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
        rt::fill::<2, 2>(self, times, out);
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
        let out = rt::Curve::<3, 2>::at(self, t, [true; 2]);
        (out[0], SimpleOperatingSlopes { lambda: out[1] })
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
        rt::fill::<3, 2>(self, times, out);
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
        let v1 = -(self.n * one_over_n_lambda / self.n_lambda);
        (one_over_n_lambda, SimpleOperatingSlopes { lambda: v1 })
    }
}

/// A chain of `n` parts, stored (10 to 12).
///
/// # Accuracy
/// - reliability: proved, to 5 x roundings; gradient: proved, to 8 x roundings
/// - unreliability: proved, to 7 roundings; gradient: proved, to 8 x roundings
/// - density: proved, to 8 x roundings; gradient: probes alone
/// - hazard: proved, to 2 roundings; gradient: proved, to 1 rounding
/// - mttf: proved, to 3 roundings; gradient: proved, to 8 roundings
/// - linearized reliability: as written, with no bound
/// - linearized unreliability: proved, to 3 roundings
/// - linearized density: proved, to 2 roundings
/// - linearized hazard: proved, to 2 roundings
///
/// A rounding is 1.1e-16, and x is the greatest exponent or count, or 1 if that is more.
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
    #[inline(always)]
    pub fn new(n: u32, lambda: f64, b: f64) -> ::core::result::Result<Self, rt::DomainError> {
        let n = f64::from(n);
        let lambda = rt::nonnegative("lambda", lambda)?;
        let b = rt::fraction("b", b)?;
        let n_lambda_b = n * (lambda * b);
        Ok(SimpleStored { n, lambda, b, n_lambda_b })
    }

    /// Its forms to leading order in the rates.
    #[inline(always)]
    #[must_use]
    pub fn linearized(&self) -> SimpleStoredLinearized {
        let lambda_n_b = self.lambda * (self.n * self.b);
        SimpleStoredLinearized {
            n: self.n, lambda: self.lambda, b: self.b, n_lambda_b: self.n_lambda_b, lambda_n_b
        }
    }

    /// Its derivatives by the continuous parameters.
    #[inline(always)]
    #[must_use]
    pub fn gradient(&self) -> SimpleStoredGradient {
        let n_b = self.n * self.b;
        let n_lambda = self.n * self.lambda;
        SimpleStoredGradient {
            n: self.n, lambda: self.lambda, b: self.b, n_lambda_b: self.n_lambda_b, n_b, n_lambda
        }
    }
}

#[doc(hidden)]
impl rt::Curve<0, 1> for SimpleStored {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        [R::exp(-R::product0(t, R::splat(self.n_lambda_b)))]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 1> for SimpleStored {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let exp_m1_1 = R::exp_m1(-R::product0(t, R::splat(self.n_lambda_b)));
        [-exp_m1_1]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 1> for SimpleStored {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let v1 = R::splat(self.n_lambda_b) * R::exp(-R::product0(t, R::splat(self.n_lambda_b)));
        [v1]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 1> for SimpleStored {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        [R::splat(self.n_lambda_b)]
    }
}

impl rt::Block for SimpleStored {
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
        1.0 / self.n_lambda_b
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
    lambda_n_b: f64,
}

impl SimpleStoredLinearized {
    /// The linearized reliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        1.0 - t * self.lambda_n_b
    }

    /// The linearized unreliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        t * self.n_lambda_b
    }

    /// The linearized density at `t` hours.
    #[must_use]
    #[inline]
    pub fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        self.n_lambda_b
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
    n_b: f64,
    n_lambda: f64,
}

#[doc(hidden)]
impl rt::Curve<0, 3> for SimpleStoredGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let exp_1 = R::exp(-R::product0(t, R::splat(self.n_lambda_b)));
        let product0_1 = R::product0(exp_1, R::product0(t, R::splat(self.n_b)));
        let product0_2 = R::product0(exp_1, R::product0(t, R::splat(self.n_lambda)));
        [exp_1, -product0_1, -product0_2]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 3> for SimpleStoredGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let v1 = -R::product0(t, R::splat(self.n_lambda_b));
        let exp_v1 = R::exp(v1);
        let branch_1 = if wanted[0] {
            [-R::exp_m1(v1)]
        } else { [t; 1] };
        let product0_1 = R::product0(exp_v1, R::product0(t, R::splat(self.n_b)));
        let product0_2 = R::product0(exp_v1, R::product0(t, R::splat(self.n_lambda)));
        [branch_1[0], product0_1, product0_2]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 3> for SimpleStoredGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let exp_1 = R::exp(-R::product0(t, R::splat(self.n_lambda_b)));
        let product0_1 = R::product0(exp_1, R::product0(t, R::splat(self.n_b)));
        let v1 = R::product0(exp_1, R::splat(self.n_b)) - R::splat(self.n_lambda_b) * product0_1;
        let product0_2 = R::product0(exp_1, R::product0(t, R::splat(self.n_lambda)));
        let v2 = R::product0(exp_1, R::splat(self.n_lambda)) - R::splat(self.n_lambda_b) * product0_2;
        [R::splat(self.n_lambda_b) * exp_1, v1, v2]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 3> for SimpleStoredGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        [R::splat(self.n_lambda_b), R::splat(self.n_b), R::splat(self.n_lambda)]
    }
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
        let out = rt::Curve::<0, 3>::at(self, t, [true; 3]);
        (out[0], SimpleStoredSlopes { lambda: out[1], b: out[2] })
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
        rt::fill::<0, 3>(self, times, out);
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
        let out = rt::Curve::<1, 3>::at(self, t, [true; 3]);
        (out[0], SimpleStoredSlopes { lambda: out[1], b: out[2] })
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
        rt::fill::<1, 3>(self, times, out);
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
        let out = rt::Curve::<2, 3>::at(self, t, [true; 3]);
        (out[0], SimpleStoredSlopes { lambda: out[1], b: out[2] })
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
        rt::fill::<2, 3>(self, times, out);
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
        let out = rt::Curve::<3, 3>::at(self, t, [true; 3]);
        (out[0], SimpleStoredSlopes { lambda: out[1], b: out[2] })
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
        rt::fill::<3, 3>(self, times, out);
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
        let v1 = one_over_n_lambda_b * self.n_b / self.n_lambda_b;
        let v2 = one_over_n_lambda_b * self.n_lambda / self.n_lambda_b;
        (one_over_n_lambda_b, SimpleStoredSlopes { lambda: -v1, b: -v2 })
    }
}

/// A chain of `n` parts in the mixed mode (16 to 19). With no spare, the two readings agree.
///
/// # Accuracy
/// - reliability: proved, to 8 x roundings; gradient: proved, to 14 x roundings
/// - unreliability: proved, to 10 roundings; gradient: proved, to 14 x roundings
/// - density: proved, to 14 x roundings; gradient: probes alone
/// - hazard: proved, to 5 roundings; gradient: proved, to 4 roundings
/// - mttf: proved, to 6 roundings; gradient: proved, to 17 roundings
/// - linearized reliability: as written, with no bound
/// - linearized unreliability: proved, to 6 roundings
/// - linearized density: proved, to 5 roundings
/// - linearized hazard: proved, to 5 roundings
///
/// A rounding is 1.1e-16, and x is the greatest exponent or count, or 1 if that is more.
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
    #[inline(always)]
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
    #[inline(always)]
    #[must_use]
    pub fn linearized(&self) -> SimpleMixedLinearized {
        let v2 = self.lambda * (self.n * (self.k + self.b * (1.0 - self.k)));
        SimpleMixedLinearized {
            n: self.n, lambda: self.lambda, b: self.b, k: self.k, v1: self.v1, v2
        }
    }

    /// Its derivatives by the continuous parameters.
    #[inline(always)]
    #[must_use]
    pub fn gradient(&self) -> SimpleMixedGradient {
        let one_minus_k = 1.0 - self.k;
        let v2 = self.n * (self.k + self.b * one_minus_k);
        let v3 = self.n * (self.lambda * one_minus_k);
        let v4 = self.n * (self.lambda * (1.0 - self.b));
        SimpleMixedGradient {
            n: self.n, lambda: self.lambda, b: self.b, k: self.k, v1: self.v1, v2, v3, v4
        }
    }
}

#[doc(hidden)]
impl rt::Curve<0, 1> for SimpleMixed {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        [R::exp(-R::product0(t, R::splat(self.v1)))]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 1> for SimpleMixed {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        [-R::exp_m1(-R::product0(t, R::splat(self.v1)))]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 1> for SimpleMixed {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let v2 = R::splat(self.v1) * R::exp(-R::product0(t, R::splat(self.v1)));
        [v2]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 1> for SimpleMixed {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        [R::splat(self.v1)]
    }
}

impl rt::Block for SimpleMixed {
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
        1.0 / self.v1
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
    v2: f64,
}

impl SimpleMixedLinearized {
    /// The linearized reliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        1.0 - t * self.v2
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
    v2: f64,
    v3: f64,
    v4: f64,
}

#[doc(hidden)]
impl rt::Curve<0, 4> for SimpleMixedGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 4]) -> [R; 4] {
        let exp_1 = R::exp(-R::product0(t, R::splat(self.v1)));
        let product0_1 = R::product0(exp_1, R::product0(t, R::splat(self.v2)));
        let product0_2 = R::product0(exp_1, R::product0(t, R::splat(self.v3)));
        let product0_3 = R::product0(exp_1, R::product0(t, R::splat(self.v4)));
        [exp_1, -product0_1, -product0_2, -product0_3]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 4> for SimpleMixedGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 4]) -> [R; 4] {
        let v5 = -R::product0(t, R::splat(self.v1));
        let exp_v5 = R::exp(v5);
        let branch_1 = if wanted[0] {
            [-R::exp_m1(v5)]
        } else { [t; 1] };
        let product0_1 = R::product0(exp_v5, R::product0(t, R::splat(self.v2)));
        let product0_2 = R::product0(exp_v5, R::product0(t, R::splat(self.v3)));
        let product0_3 = R::product0(exp_v5, R::product0(t, R::splat(self.v4)));
        [branch_1[0], product0_1, product0_2, product0_3]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 4> for SimpleMixedGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 4]) -> [R; 4] {
        let exp_1 = R::exp(-R::product0(t, R::splat(self.v1)));
        let product0_1 = R::product0(exp_1, R::product0(t, R::splat(self.v2)));
        let v5 = R::product0(exp_1, R::splat(self.v2)) - R::splat(self.v1) * product0_1;
        let product0_2 = R::product0(exp_1, R::product0(t, R::splat(self.v3)));
        let v6 = R::product0(exp_1, R::splat(self.v3)) - R::splat(self.v1) * product0_2;
        let product0_3 = R::product0(exp_1, R::product0(t, R::splat(self.v4)));
        let v7 = R::product0(exp_1, R::splat(self.v4)) - R::splat(self.v1) * product0_3;
        [R::splat(self.v1) * exp_1, v5, v6, v7]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 4> for SimpleMixedGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 4]) -> [R; 4] {
        [R::splat(self.v1), R::splat(self.v2), R::splat(self.v3), R::splat(self.v4)]
    }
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
        let out = rt::Curve::<0, 4>::at(self, t, [true; 4]);
        (out[0], SimpleMixedSlopes { lambda: out[1], b: out[2], k: out[3] })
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
        rt::fill::<0, 4>(self, times, out);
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
        let out = rt::Curve::<1, 4>::at(self, t, [true; 4]);
        (out[0], SimpleMixedSlopes { lambda: out[1], b: out[2], k: out[3] })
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
        rt::fill::<1, 4>(self, times, out);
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
        let out = rt::Curve::<2, 4>::at(self, t, [true; 4]);
        (out[0], SimpleMixedSlopes { lambda: out[1], b: out[2], k: out[3] })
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
        rt::fill::<2, 4>(self, times, out);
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
        let out = rt::Curve::<3, 4>::at(self, t, [true; 4]);
        (out[0], SimpleMixedSlopes { lambda: out[1], b: out[2], k: out[3] })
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
        rt::fill::<3, 4>(self, times, out);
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
        (one_over_v1, SimpleMixedSlopes {
            lambda: -(one_over_v1 * self.v2 / self.v1), b: -(one_over_v1 * self.v3 / self.v1),
            k: -(one_over_v1 * self.v4 / self.v1)
        })
    }
}

/// Two powered chains, operating (23).
///
/// # Accuracy
/// - reliability: proved, to 35 x roundings; gradient: proved, to 13 x roundings
/// - unreliability: proved, to 13 roundings; gradient: proved, to 13 x roundings
/// - density: proved, to 13 x roundings; gradient: probes alone
/// - hazard: proved, to 39 x roundings; gradient: probes alone
/// - mttf: proved, to 3 roundings; gradient: proved, to 6 roundings
/// - linearized reliability: as written, with no bound
/// - linearized unreliability: proved, to 4 roundings
/// - linearized density: proved, to 3 roundings
/// - linearized hazard: proved, to 3 roundings
///
/// A rounding is 1.1e-16, and x is the greatest exponent or count, or 1 if that is more.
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
    #[inline(always)]
    pub fn new(n: u32, lambda: f64) -> ::core::result::Result<Self, rt::DomainError> {
        let n = f64::from(n);
        let lambda = rt::nonnegative("lambda", lambda)?;
        let n_lambda = n * lambda;
        Ok(HotOperating { n, lambda, n_lambda })
    }

    /// Its forms to leading order in the rates.
    #[inline(always)]
    #[must_use]
    pub fn linearized(&self) -> HotOperatingLinearized {
        let n_n = self.n * self.n;
        let lambda_lambda = self.lambda * self.lambda;
        let n_n_lambda_lambda = n_n * lambda_lambda;
        let n_n_two_lambda_lambda = n_n * (2.0 * lambda_lambda);
        HotOperatingLinearized {
            n: self.n, lambda: self.lambda, n_n_lambda_lambda, n_n_two_lambda_lambda
        }
    }

    /// Its derivatives by the continuous parameters.
    #[inline(always)]
    #[must_use]
    pub fn gradient(&self) -> HotOperatingGradient {
        HotOperatingGradient { n: self.n, lambda: self.lambda, n_lambda: self.n_lambda }
    }
}

#[doc(hidden)]
impl rt::Curve<0, 1> for HotOperating {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let exp_1 = R::exp(-R::product0(t, R::splat(self.n_lambda)));
        [exp_1 * (R::splat(1.0) + (R::splat(1.0) - exp_1))]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 1> for HotOperating {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let exp_m1_1 = R::exp_m1(-R::product0(t, R::splat(self.n_lambda)));
        [exp_m1_1 * exp_m1_1]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 1> for HotOperating {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let v1 = -R::product0(t, R::splat(self.n_lambda));
        let v2 = R::splat(self.n_lambda) * R::exp(v1) * (R::splat(2.0) * R::exp_m1(v1));
        [-v2]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 1> for HotOperating {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let v1 = -R::product0(t, R::splat(self.n_lambda));
        let v2 = R::splat(self.n_lambda) * (R::splat(2.0) * R::exp_m1(v1)) / (R::splat(1.0) + (R::splat(1.0) - R::exp(v1)));
        [-v2]
    }
}

impl rt::Block for HotOperating {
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
        1.5 * (1.0 / self.n_lambda)
    }
}

/// The forms of `hot_operating` to leading order in the rates.
///
/// One that has no such order is exact. `relform derive` says how far each holds.
#[derive(Clone, Copy, Debug)]
pub struct HotOperatingLinearized {
    n: f64,
    lambda: f64,
    n_n_lambda_lambda: f64,
    n_n_two_lambda_lambda: f64,
}

impl HotOperatingLinearized {
    /// The linearized reliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        1.0 - t * t * self.n_n_lambda_lambda
    }

    /// The linearized unreliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        t * t * self.n_n_lambda_lambda
    }

    /// The linearized density at `t` hours.
    #[must_use]
    #[inline]
    pub fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        t * self.n_n_two_lambda_lambda
    }

    /// The linearized hazard at `t` hours.
    #[must_use]
    #[inline]
    pub fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        t * self.n_n_two_lambda_lambda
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

#[doc(hidden)]
impl rt::Curve<0, 2> for HotOperatingGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 2]) -> [R; 2] {
        let v1 = -R::product0(t, R::splat(self.n_lambda));
        let exp_v1 = R::exp(v1);
        let branch_1 = if wanted[1] {
            let product0_1 = R::product0(exp_v1, R::product0(t, R::splat(self.n)));
            [R::splat(2.0) * R::exp_m1(v1) * product0_1]
        } else { [t; 1] };
        [exp_v1 * (R::splat(1.0) + (R::splat(1.0) - exp_v1)), branch_1[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 2> for HotOperatingGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 2]) -> [R; 2] {
        let v1 = -R::product0(t, R::splat(self.n_lambda));
        let exp_m1_v1 = R::exp_m1(v1);
        let branch_1 = if wanted[1] {
            let product0_1 = R::product0(R::exp(v1), R::product0(t, R::splat(self.n)));
            [-(R::splat(2.0) * exp_m1_v1 * product0_1)]
        } else { [t; 1] };
        [exp_m1_v1 * exp_m1_v1, branch_1[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 2> for HotOperatingGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 2]) -> [R; 2] {
        let v1 = -R::product0(t, R::splat(self.n_lambda));
        let exp_v1 = R::exp(v1);
        let n_lambda_exp_v1 = R::splat(self.n_lambda) * exp_v1;
        let v2 = R::splat(2.0) * R::exp_m1(v1);
        let branch_1 = if wanted[1] {
            let product0_1 = R::product0(exp_v1, R::product0(t, R::splat(self.n)));
            let v3 = R::product0(R::splat(self.n), exp_v1) - R::splat(self.n_lambda) * product0_1;
            let v4 = v2 * v3 - n_lambda_exp_v1 * (R::splat(2.0) * product0_1);
            [-v4]
        } else { [t; 1] };
        [-(n_lambda_exp_v1 * v2), branch_1[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 2> for HotOperatingGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 2]) -> [R; 2] {
        let v1 = -R::product0(t, R::splat(self.n_lambda));
        let exp_v1 = R::exp(v1);
        let v2 = R::splat(1.0) + (R::splat(1.0) - exp_v1);
        let v3 = R::splat(2.0) * R::exp_m1(v1);
        let n_lambda_v3_over_v2 = R::splat(self.n_lambda) * v3 / v2;
        let branch_1 = if wanted[1] {
            let product0_1 = R::product0(exp_v1, R::product0(t, R::splat(self.n)));
            let v4 = R::product0(R::splat(self.n), v3) - R::splat(self.n_lambda) * (R::splat(2.0) * product0_1);
            let v5 = (v4 - n_lambda_v3_over_v2 * product0_1) / v2;
            [-v5]
        } else { [t; 1] };
        [-n_lambda_v3_over_v2, branch_1[0]]
    }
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
        let out = rt::Curve::<0, 2>::at(self, t, [true; 2]);
        (out[0], HotOperatingSlopes { lambda: out[1] })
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
        rt::fill::<0, 2>(self, times, out);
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
        let out = rt::Curve::<1, 2>::at(self, t, [true; 2]);
        (out[0], HotOperatingSlopes { lambda: out[1] })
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
        rt::fill::<1, 2>(self, times, out);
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
        let out = rt::Curve::<2, 2>::at(self, t, [true; 2]);
        (out[0], HotOperatingSlopes { lambda: out[1] })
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
        rt::fill::<2, 2>(self, times, out);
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
        let out = rt::Curve::<3, 2>::at(self, t, [true; 2]);
        (out[0], HotOperatingSlopes { lambda: out[1] })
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
        rt::fill::<3, 2>(self, times, out);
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
        let one_over_n_lambda = 1.0 / self.n_lambda;
        let v1 = 1.5 * (self.n * one_over_n_lambda / self.n_lambda);
        (1.5 * one_over_n_lambda, HotOperatingSlopes { lambda: -v1 })
    }
}

/// A hot block in storage, where both chains age at the stored rate (35).
///
/// # Accuracy
/// - reliability: proved, to 42 x roundings; gradient: proved, to 16 x roundings
/// - unreliability: proved, to 15 roundings; gradient: proved, to 16 x roundings
/// - density: proved, to 16 x roundings; gradient: probes alone
/// - hazard: proved, to 47 x roundings; gradient: probes alone
/// - mttf: proved, to 4 roundings; gradient: proved, to 9 roundings
/// - linearized reliability: as written, with no bound
/// - linearized unreliability: proved, to 6 roundings
/// - linearized density: proved, to 5 roundings
/// - linearized hazard: proved, to 5 roundings
///
/// A rounding is 1.1e-16, and x is the greatest exponent or count, or 1 if that is more.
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
    #[inline(always)]
    pub fn new(n: u32, lambda: f64, b: f64) -> ::core::result::Result<Self, rt::DomainError> {
        let n = f64::from(n);
        let lambda = rt::nonnegative("lambda", lambda)?;
        let b = rt::fraction("b", b)?;
        let n_lambda_b = n * (lambda * b);
        Ok(HotStored { n, lambda, b, n_lambda_b })
    }

    /// Its forms to leading order in the rates.
    #[inline(always)]
    #[must_use]
    pub fn linearized(&self) -> HotStoredLinearized {
        let n_n = self.n * self.n;
        let lambda_lambda = self.lambda * self.lambda;
        let b_b = self.b * self.b;
        let n_n_lambda_lambda = n_n * lambda_lambda;
        let b_b_n_n_lambda_lambda = b_b * n_n_lambda_lambda;
        let n_n_lambda_lambda_b_b = n_n * (lambda_lambda * b_b);
        let v1 = n_n_lambda_lambda * (2.0 * b_b);
        HotStoredLinearized {
            n: self.n, lambda: self.lambda, b: self.b, b_b_n_n_lambda_lambda, n_n_lambda_lambda_b_b,
            v1
        }
    }

    /// Its derivatives by the continuous parameters.
    #[inline(always)]
    #[must_use]
    pub fn gradient(&self) -> HotStoredGradient {
        let n_b = self.n * self.b;
        let n_lambda = self.n * self.lambda;
        HotStoredGradient {
            n: self.n, lambda: self.lambda, b: self.b, n_lambda_b: self.n_lambda_b, n_b, n_lambda
        }
    }
}

#[doc(hidden)]
impl rt::Curve<0, 1> for HotStored {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let exp_1 = R::exp(-R::product0(t, R::splat(self.n_lambda_b)));
        [exp_1 * (R::splat(1.0) + (R::splat(1.0) - exp_1))]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 1> for HotStored {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let exp_m1_1 = R::exp_m1(-R::product0(t, R::splat(self.n_lambda_b)));
        [exp_m1_1 * exp_m1_1]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 1> for HotStored {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let v1 = -R::product0(t, R::splat(self.n_lambda_b));
        let v2 = R::splat(self.n_lambda_b) * R::exp(v1) * (R::splat(2.0) * R::exp_m1(v1));
        [-v2]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 1> for HotStored {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let v1 = -R::product0(t, R::splat(self.n_lambda_b));
        let v2 = R::splat(self.n_lambda_b) * (R::splat(2.0) * R::exp_m1(v1)) / (R::splat(1.0) + (R::splat(1.0) - R::exp(v1)));
        [-v2]
    }
}

impl rt::Block for HotStored {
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
        1.5 * (1.0 / self.n_lambda_b)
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
    b_b_n_n_lambda_lambda: f64,
    n_n_lambda_lambda_b_b: f64,
    v1: f64,
}

impl HotStoredLinearized {
    /// The linearized reliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        1.0 - t * t * self.b_b_n_n_lambda_lambda
    }

    /// The linearized unreliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        t * t * self.n_n_lambda_lambda_b_b
    }

    /// The linearized density at `t` hours.
    #[must_use]
    #[inline]
    pub fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        t * self.v1
    }

    /// The linearized hazard at `t` hours.
    #[must_use]
    #[inline]
    pub fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        t * self.v1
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
    n_b: f64,
    n_lambda: f64,
}

#[doc(hidden)]
impl rt::Curve<0, 3> for HotStoredGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let v1 = -R::product0(t, R::splat(self.n_lambda_b));
        let exp_v1 = R::exp(v1);
        let v2 = R::splat(2.0) * R::exp_m1(v1);
        let product0_1 = R::product0(exp_v1, R::product0(t, R::splat(self.n_b)));
        let product0_2 = R::product0(exp_v1, R::product0(t, R::splat(self.n_lambda)));
        [exp_v1 * (R::splat(1.0) + (R::splat(1.0) - exp_v1)), v2 * product0_1, v2 * product0_2]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 3> for HotStoredGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let v1 = -R::product0(t, R::splat(self.n_lambda_b));
        let exp_v1 = R::exp(v1);
        let exp_m1_v1 = R::exp_m1(v1);
        let two_exp_m1_v1 = R::splat(2.0) * exp_m1_v1;
        let product0_1 = R::product0(exp_v1, R::product0(t, R::splat(self.n_b)));
        let product0_2 = R::product0(exp_v1, R::product0(t, R::splat(self.n_lambda)));
        [exp_m1_v1 * exp_m1_v1, -(two_exp_m1_v1 * product0_1), -(two_exp_m1_v1 * product0_2)]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 3> for HotStoredGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let v1 = -R::product0(t, R::splat(self.n_lambda_b));
        let exp_v1 = R::exp(v1);
        let n_lambda_b_exp_v1 = R::splat(self.n_lambda_b) * exp_v1;
        let v2 = R::splat(2.0) * R::exp_m1(v1);
        let branch_1 = if wanted[1] {
            let product0_1 = R::product0(exp_v1, R::product0(t, R::splat(self.n_b)));
            let v3 = R::product0(exp_v1, R::splat(self.n_b)) - R::splat(self.n_lambda_b) * product0_1;
            let v4 = v2 * v3 - n_lambda_b_exp_v1 * (R::splat(2.0) * product0_1);
            [-v4]
        } else { [t; 1] };
        let branch_2 = if wanted[2] {
            let product0_2 = R::product0(exp_v1, R::product0(t, R::splat(self.n_lambda)));
            let v5 = R::product0(exp_v1, R::splat(self.n_lambda)) - R::splat(self.n_lambda_b) * product0_2;
            let v6 = v2 * v5 - n_lambda_b_exp_v1 * (R::splat(2.0) * product0_2);
            [-v6]
        } else { [t; 1] };
        [-(n_lambda_b_exp_v1 * v2), branch_1[0], branch_2[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 3> for HotStoredGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let v1 = -R::product0(t, R::splat(self.n_lambda_b));
        let exp_v1 = R::exp(v1);
        let v2 = R::splat(1.0) + (R::splat(1.0) - exp_v1);
        let v3 = R::splat(2.0) * R::exp_m1(v1);
        let n_lambda_b_v3_over_v2 = R::splat(self.n_lambda_b) * v3 / v2;
        let branch_1 = if wanted[1] {
            let product0_1 = R::product0(exp_v1, R::product0(t, R::splat(self.n_b)));
            let v4 = R::product0(v3, R::splat(self.n_b)) - R::splat(self.n_lambda_b) * (R::splat(2.0) * product0_1);
            let v5 = (v4 - n_lambda_b_v3_over_v2 * product0_1) / v2;
            [-v5]
        } else { [t; 1] };
        let branch_2 = if wanted[2] {
            let product0_2 = R::product0(exp_v1, R::product0(t, R::splat(self.n_lambda)));
            let v6 = R::product0(v3, R::splat(self.n_lambda)) - R::splat(self.n_lambda_b) * (R::splat(2.0) * product0_2);
            let v7 = (v6 - n_lambda_b_v3_over_v2 * product0_2) / v2;
            [-v7]
        } else { [t; 1] };
        [-n_lambda_b_v3_over_v2, branch_1[0], branch_2[0]]
    }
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
        let out = rt::Curve::<0, 3>::at(self, t, [true; 3]);
        (out[0], HotStoredSlopes { lambda: out[1], b: out[2] })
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
        rt::fill::<0, 3>(self, times, out);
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
        let out = rt::Curve::<1, 3>::at(self, t, [true; 3]);
        (out[0], HotStoredSlopes { lambda: out[1], b: out[2] })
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
        rt::fill::<1, 3>(self, times, out);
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
        let out = rt::Curve::<2, 3>::at(self, t, [true; 3]);
        (out[0], HotStoredSlopes { lambda: out[1], b: out[2] })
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
        rt::fill::<2, 3>(self, times, out);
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
        let out = rt::Curve::<3, 3>::at(self, t, [true; 3]);
        (out[0], HotStoredSlopes { lambda: out[1], b: out[2] })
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
        rt::fill::<3, 3>(self, times, out);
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
        let one_over_n_lambda_b = 1.0 / self.n_lambda_b;
        let v1 = one_over_n_lambda_b * self.n_b / self.n_lambda_b;
        let v2 = one_over_n_lambda_b * self.n_lambda / self.n_lambda_b;
        (1.5 * one_over_n_lambda_b, HotStoredSlopes { lambda: -(1.5 * v1), b: -(1.5 * v2) })
    }
}

/// A hot block in the mixed mode, as the product of its two phases (40).
///
/// # Accuracy
/// - reliability: proved, to 99 x roundings; gradient: probes alone
/// - unreliability: proved, to 63 x roundings; gradient: probes alone
/// - density: proved, to 74 x roundings; gradient: probes alone
/// - hazard: proved, to 64 x roundings; gradient: probes alone
/// - mttf: probes alone; gradient: probes alone
/// - linearized reliability: as written, with no bound
/// - linearized unreliability: proved, to 11 roundings
/// - linearized density: proved, to 10 roundings
/// - linearized hazard: proved, to 10 roundings
///
/// A rounding is 1.1e-16, and x is the greatest exponent or count, or 1 if that is more.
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
    #[inline(always)]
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
    #[inline(always)]
    #[must_use]
    pub fn linearized(&self) -> HotPhasedLinearized {
        let one_minus_k = 1.0 - self.k;
        let v2 = one_minus_k * one_minus_k * (self.b * self.b);
        let v2_plus_k_k = v2 + self.k * self.k;
        let n_n = self.n * self.n;
        let lambda_lambda = self.lambda * self.lambda;
        let v3 = v2_plus_k_k * n_n;
        let lambda_lambda_v3 = lambda_lambda * v3;
        let v4 = v2_plus_k_k * (n_n * lambda_lambda);
        let v3_two_lambda_lambda = v3 * (2.0 * lambda_lambda);
        HotPhasedLinearized {
            n: self.n, lambda: self.lambda, b: self.b, k: self.k, lambda_lambda_v3, v4,
            v3_two_lambda_lambda
        }
    }

    /// Its derivatives by the continuous parameters.
    #[inline(always)]
    #[must_use]
    pub fn gradient(&self) -> HotPhasedGradient {
        let one_minus_k = 1.0 - self.k;
        let n_b = self.n * self.b;
        let n_lambda = self.n * self.lambda;
        let n_k = self.n * self.k;
        let v2 = one_minus_k * n_b;
        let v3 = self.n * (self.lambda * one_minus_k);
        let lambda_n_b = self.lambda * n_b;
        HotPhasedGradient {
            n: self.n, lambda: self.lambda, b: self.b, k: self.k, n_lambda_k: self.n_lambda_k,
            v1: self.v1, n_lambda, n_k, v2, v3, lambda_n_b
        }
    }
}

#[doc(hidden)]
impl rt::Curve<0, 1> for HotPhased {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let exp_1 = R::exp(-R::product0(t, R::splat(self.n_lambda_k)));
        let exp_2 = R::exp(-R::product0(t, R::splat(self.v1)));
        let v2 = exp_1 * (R::splat(1.0) + (R::splat(1.0) - exp_1)) * (exp_2 * (R::splat(1.0) + (R::splat(1.0) - exp_2)));
        [v2]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 1> for HotPhased {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let v2 = -R::product0(t, R::splat(self.n_lambda_k));
        let exp_v2 = R::exp(v2);
        let exp_m1_v2 = R::exp_m1(v2);
        let exp_m1_1 = R::exp_m1(-R::product0(t, R::splat(self.v1)));
        let v3 = exp_v2 * (R::splat(1.0) + (R::splat(1.0) - exp_v2)) * (exp_m1_1 * exp_m1_1);
        [exp_m1_v2 * exp_m1_v2 + v3]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 1> for HotPhased {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let v2 = -R::product0(t, R::splat(self.n_lambda_k));
        let exp_v2 = R::exp(v2);
        let v3 = R::splat(self.n_lambda_k) * exp_v2 * (R::splat(2.0) * R::exp_m1(v2));
        let v4 = -R::product0(t, R::splat(self.v1));
        let exp_v4 = R::exp(v4);
        let v5 = exp_v2 * (R::splat(1.0) + (R::splat(1.0) - exp_v2)) * (R::splat(self.v1) * exp_v4 * (R::splat(2.0) * R::exp_m1(v4)));
        let v6 = -(v3 * (exp_v4 * (R::splat(1.0) + (R::splat(1.0) - exp_v4))) + v5);
        [v6]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 1> for HotPhased {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let v2 = -R::product0(t, R::splat(self.n_lambda_k));
        let v3 = R::splat(self.n_lambda_k) * (R::splat(2.0) * R::exp_m1(v2)) / (R::splat(1.0) + (R::splat(1.0) - R::exp(v2)));
        let v4 = -R::product0(t, R::splat(self.v1));
        let v5 = R::splat(self.v1) * (R::splat(2.0) * R::exp_m1(v4)) / (R::splat(1.0) + (R::splat(1.0) - R::exp(v4)));
        [-(v3 + v5)]
    }
}

impl rt::Block for HotPhased {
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
        let v2 = self.b * (1.0 - self.k);
        let b_k = self.b * self.k;
        let two_k = 2.0 * self.k;
        let v3 = self.b + (two_k - b_k);
        let v4 = self.b + (self.k - b_k);
        let lambda_v4 = self.lambda * v4;
        let product0_1 = rt::product0(v2, 1.0 / (lambda_v4 * (self.n * v3)));
        let v5 = 2.0 * self.b + (self.k - self.b * two_k);
        let n_lambda = self.n * self.lambda;
        let product0_2 = rt::product0(self.k, 1.0 / (v4 * v5 * n_lambda));
        let v2_two_k = v2 * two_k;
        let v4_v4 = v4 * v4;
        let product0_3 = rt::product0(v2_two_k, 1.0 / (n_lambda * (v3 * v4_v4)));
        let product0_4 = rt::product0(v2_two_k, 1.0 / (self.lambda * v5 * (self.n * v4_v4)));
        let v6 = 0.5 * (1.0 / (self.n * lambda_v4)) + product0_4;
        product0_3 + (product0_1 + product0_2) + v6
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
    lambda_lambda_v3: f64,
    v4: f64,
    v3_two_lambda_lambda: f64,
}

impl HotPhasedLinearized {
    /// The linearized reliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        1.0 - t * t * self.lambda_lambda_v3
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
        t * self.v3_two_lambda_lambda
    }

    /// The linearized hazard at `t` hours.
    #[must_use]
    #[inline]
    pub fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        t * self.v3_two_lambda_lambda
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
    n_lambda: f64,
    n_k: f64,
    v2: f64,
    v3: f64,
    lambda_n_b: f64,
}

#[doc(hidden)]
impl rt::Curve<0, 4> for HotPhasedGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 4]) -> [R; 4] {
        let v4 = -R::product0(t, R::splat(self.n_lambda_k));
        let exp_v4 = R::exp(v4);
        let v5 = exp_v4 * (R::splat(1.0) + (R::splat(1.0) - exp_v4));
        let v6 = -R::product0(t, R::splat(self.v1));
        let exp_v6 = R::exp(v6);
        let v7 = exp_v6 * (R::splat(1.0) + (R::splat(1.0) - exp_v6));
        let v8 = v5 * (R::splat(2.0) * R::exp_m1(v6));
        let v9 = R::splat(2.0) * R::exp_m1(v4) * v7;
        let product0_1 = R::product0(exp_v4, R::product0(t, R::splat(self.n_k)));
        let product0_2 = R::product0(exp_v6, R::product0(t, R::splat(self.v2)));
        let product0_3 = R::product0(exp_v6, R::product0(t, R::splat(self.v3)));
        let product0_4 = R::product0(exp_v4, R::product0(t, R::splat(self.n_lambda)));
        let product0_5 = R::product0(exp_v6, R::product0(t, R::splat(self.lambda_n_b)));
        [
            v5 * v7, v9 * product0_1 + v8 * product0_2, v8 * product0_3,
            v9 * product0_4 - v8 * product0_5
        ]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 4> for HotPhasedGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 4]) -> [R; 4] {
        let v4 = -R::product0(t, R::splat(self.n_lambda_k));
        let exp_v4 = R::exp(v4);
        let exp_m1_v4 = R::exp_m1(v4);
        let v5 = exp_v4 * (R::splat(1.0) + (R::splat(1.0) - exp_v4));
        let v6 = -R::product0(t, R::splat(self.v1));
        let exp_v6 = R::exp(v6);
        let exp_m1_v6 = R::exp_m1(v6);
        let v5_two_exp_m1_v6 = v5 * (R::splat(2.0) * exp_m1_v6);
        let v7 = R::splat(2.0) * exp_m1_v4 * (exp_v6 * (R::splat(1.0) + (R::splat(1.0) - exp_v6)));
        let v8 = exp_m1_v4 * exp_m1_v4 + v5 * (exp_m1_v6 * exp_m1_v6);
        let branch_1 = if wanted[1] {
            let product0_1 = R::product0(exp_v4, R::product0(t, R::splat(self.n_k)));
            let product0_2 = R::product0(exp_v6, R::product0(t, R::splat(self.v2)));
            let v9 = v7 * product0_1 + v5_two_exp_m1_v6 * product0_2;
            [-v9]
        } else { [t; 1] };
        let product0_3 = R::product0(exp_v6, R::product0(t, R::splat(self.v3)));
        let product0_4 = R::product0(exp_v4, R::product0(t, R::splat(self.n_lambda)));
        let product0_5 = R::product0(exp_v6, R::product0(t, R::splat(self.lambda_n_b)));
        let v10 = v5_two_exp_m1_v6 * product0_5 - v7 * product0_4;
        [v8, branch_1[0], -(v5_two_exp_m1_v6 * product0_3), v10]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 4> for HotPhasedGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 4]) -> [R; 4] {
        let v4 = -R::product0(t, R::splat(self.n_lambda_k));
        let exp_v4 = R::exp(v4);
        let n_lambda_k_exp_v4 = R::splat(self.n_lambda_k) * exp_v4;
        let v5 = exp_v4 * (R::splat(1.0) + (R::splat(1.0) - exp_v4));
        let v6 = R::splat(2.0) * R::exp_m1(v4);
        let n_lambda_k_exp_v4_v6 = n_lambda_k_exp_v4 * v6;
        let v7 = -R::product0(t, R::splat(self.v1));
        let exp_v7 = R::exp(v7);
        let v1_exp_v7 = R::splat(self.v1) * exp_v7;
        let v8 = exp_v7 * (R::splat(1.0) + (R::splat(1.0) - exp_v7));
        let v9 = R::splat(2.0) * R::exp_m1(v7);
        let v1_exp_v7_v9 = v1_exp_v7 * v9;
        let v10 = n_lambda_k_exp_v4_v6 * v8 + v5 * v1_exp_v7_v9;
        let branch_1 = if wanted[1] {
            let product0_1 = R::product0(exp_v4, R::product0(t, R::splat(self.n_k)));
            let product0_2 = R::product0(exp_v7, R::product0(t, R::splat(self.v2)));
            let v11 = R::product0(exp_v4, R::splat(self.n_k)) - R::splat(self.n_lambda_k) * product0_1;
            let v12 = v6 * v11 - n_lambda_k_exp_v4 * (R::splat(2.0) * product0_1);
            let v13 = v8 * v12 + n_lambda_k_exp_v4_v6 * (v9 * product0_2);
            let v14 = R::product0(exp_v7, R::splat(self.v2)) - R::splat(self.v1) * product0_2;
            let v15 = v5 * (v9 * v14 - v1_exp_v7 * (R::splat(2.0) * product0_2));
            let v16 = v13 + (v1_exp_v7_v9 * (v6 * product0_1) + v15);
            [-v16]
        } else { [t; 1] };
        let branch_2 = if wanted[2] {
            let product0_3 = R::product0(exp_v7, R::product0(t, R::splat(self.v3)));
            let v17 = R::product0(exp_v7, R::splat(self.v3)) - R::splat(self.v1) * product0_3;
            let v18 = v5 * (v9 * v17 - v1_exp_v7 * (R::splat(2.0) * product0_3));
            let v19 = n_lambda_k_exp_v4_v6 * (v9 * product0_3) + v18;
            [-v19]
        } else { [t; 1] };
        let branch_3 = if wanted[3] {
            let product0_4 = R::product0(exp_v4, R::product0(t, R::splat(self.n_lambda)));
            let product0_5 = R::product0(exp_v7, R::product0(t, R::splat(self.lambda_n_b)));
            let v20 = R::product0(exp_v4, R::splat(self.n_lambda)) - R::splat(self.n_lambda_k) * product0_4;
            let v21 = v6 * v20 - n_lambda_k_exp_v4 * (R::splat(2.0) * product0_4);
            let v22 = v8 * v21 - n_lambda_k_exp_v4_v6 * (v9 * product0_5);
            let v23 = R::splat(self.v1) * product0_5 - R::product0(exp_v7, R::splat(self.lambda_n_b));
            let v24 = v5 * (v9 * v23 + v1_exp_v7 * (R::splat(2.0) * product0_5));
            let v25 = v22 + (v1_exp_v7_v9 * (v6 * product0_4) + v24);
            [-v25]
        } else { [t; 1] };
        [-v10, branch_1[0], branch_2[0], branch_3[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 4> for HotPhasedGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 4]) -> [R; 4] {
        let v4 = -R::product0(t, R::splat(self.n_lambda_k));
        let exp_v4 = R::exp(v4);
        let v5 = R::splat(1.0) + (R::splat(1.0) - exp_v4);
        let v6 = R::splat(2.0) * R::exp_m1(v4);
        let n_lambda_k_v6_over_v5 = R::splat(self.n_lambda_k) * v6 / v5;
        let v7 = -R::product0(t, R::splat(self.v1));
        let exp_v7 = R::exp(v7);
        let v8 = R::splat(1.0) + (R::splat(1.0) - exp_v7);
        let v9 = R::splat(2.0) * R::exp_m1(v7);
        let v1_v9_over_v8 = R::splat(self.v1) * v9 / v8;
        let branch_1 = if wanted[1] {
            let product0_1 = R::product0(exp_v4, R::product0(t, R::splat(self.n_k)));
            let product0_2 = R::product0(exp_v7, R::product0(t, R::splat(self.v2)));
            let v10 = R::product0(v6, R::splat(self.n_k)) - R::splat(self.n_lambda_k) * (R::splat(2.0) * product0_1);
            let v11 = (v10 - n_lambda_k_v6_over_v5 * product0_1) / v5;
            let v12 = R::product0(v9, R::splat(self.v2)) - R::splat(self.v1) * (R::splat(2.0) * product0_2);
            let v13 = v11 + (v12 - v1_v9_over_v8 * product0_2) / v8;
            [-v13]
        } else { [t; 1] };
        let branch_2 = if wanted[2] {
            let product0_3 = R::product0(exp_v7, R::product0(t, R::splat(self.v3)));
            let v14 = R::product0(v9, R::splat(self.v3)) - R::splat(self.v1) * (R::splat(2.0) * product0_3);
            [-((v14 - v1_v9_over_v8 * product0_3) / v8)]
        } else { [t; 1] };
        let branch_3 = if wanted[3] {
            let product0_4 = R::product0(exp_v4, R::product0(t, R::splat(self.n_lambda)));
            let product0_5 = R::product0(exp_v7, R::product0(t, R::splat(self.lambda_n_b)));
            let v15 = R::product0(v6, R::splat(self.n_lambda)) - R::splat(self.n_lambda_k) * (R::splat(2.0) * product0_4);
            let v16 = (v15 - n_lambda_k_v6_over_v5 * product0_4) / v5;
            let v17 = R::splat(self.v1) * (R::splat(2.0) * product0_5) - R::product0(v9, R::splat(self.lambda_n_b));
            let v18 = v16 + (v17 + v1_v9_over_v8 * product0_5) / v8;
            [-v18]
        } else { [t; 1] };
        [-(n_lambda_k_v6_over_v5 + v1_v9_over_v8), branch_1[0], branch_2[0], branch_3[0]]
    }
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
        let out = rt::Curve::<0, 4>::at(self, t, [true; 4]);
        (out[0], HotPhasedSlopes { lambda: out[1], b: out[2], k: out[3] })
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
        rt::fill::<0, 4>(self, times, out);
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
        let out = rt::Curve::<1, 4>::at(self, t, [true; 4]);
        (out[0], HotPhasedSlopes { lambda: out[1], b: out[2], k: out[3] })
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
        rt::fill::<1, 4>(self, times, out);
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
        let out = rt::Curve::<2, 4>::at(self, t, [true; 4]);
        (out[0], HotPhasedSlopes { lambda: out[1], b: out[2], k: out[3] })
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
        rt::fill::<2, 4>(self, times, out);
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
        let out = rt::Curve::<3, 4>::at(self, t, [true; 4]);
        (out[0], HotPhasedSlopes { lambda: out[1], b: out[2], k: out[3] })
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
        rt::fill::<3, 4>(self, times, out);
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
        let v4 = self.b * one_minus_k_1;
        let b_k = self.b * self.k;
        let two_k = 2.0 * self.k;
        let v5 = self.b + (two_k - b_k);
        let v6 = self.b + (self.k - b_k);
        let lambda_v6 = self.lambda * v6;
        let n_v5 = self.n * v5;
        let lambda_v6_n_v5 = lambda_v6 * n_v5;
        let v7 = 1.0 / lambda_v6_n_v5;
        let b_two_k = self.b * two_k;
        let two_b = 2.0 * self.b;
        let v8 = two_b + (self.k - b_two_k);
        let v6_v8 = v6 * v8;
        let v6_v8_n_lambda = v6_v8 * self.n_lambda;
        let v9 = 1.0 / v6_v8_n_lambda;
        let v4_two_k = v4 * two_k;
        let v6_v6 = v6 * v6;
        let v5_v6_v6 = v5 * v6_v6;
        let n_lambda_v5_v6_v6 = self.n_lambda * v5_v6_v6;
        let v10 = 1.0 / n_lambda_v5_v6_v6;
        let n_lambda_v6 = self.n * lambda_v6;
        let one_over_n_lambda_v6 = 1.0 / n_lambda_v6;
        let lambda_v8 = self.lambda * v8;
        let n_v6_v6 = self.n * v6_v6;
        let lambda_v8_n_v6_v6 = lambda_v8 * n_v6_v6;
        let v11 = 1.0 / lambda_v8_n_v6_v6;
        let v12 = rt::product0(v4, v7) + rt::product0(self.k, v9);
        let v13 = 0.5 * one_over_n_lambda_v6 + rt::product0(v4_two_k, v11);
        let v14 = v10 * (self.n * v5_v6_v6) / n_lambda_v5_v6_v6;
        let product0_1 = rt::product0(v4, v7 * (v6 * n_v5) / lambda_v6_n_v5);
        let product0_2 = rt::product0(self.k, v9 * (self.n * v6_v8) / v6_v8_n_lambda);
        let v15 = rt::product0(v4_two_k, v14) + (product0_1 + product0_2);
        let v16 = one_over_n_lambda_v6 * (self.n * v6) / n_lambda_v6;
        let product0_3 = rt::product0(v4_two_k, v11 * (v8 * n_v6_v6) / lambda_v8_n_v6_v6);
        let v17 = one_minus_k_1 * two_k;
        let v18 = one_minus_k_1 * v6;
        let v18_plus_v18 = v18 + v18;
        let v19 = self.n_lambda * (one_minus_k_1 * v6_v6 + v5 * v18_plus_v18);
        let product0_4 = rt::product0(v4_two_k, v10 * v19 / n_lambda_v5_v6_v6);
        let v20 = self.lambda * one_minus_k_1 * n_v5 + lambda_v6 * (self.n * one_minus_k_1);
        let product0_5 = rt::product0(v4, v7 * v20 / lambda_v6_n_v5);
        let v21 = rt::product0(one_minus_k_1, v7) - product0_5;
        let two_minus_two_k = 2.0 - two_k;
        let v22 = self.n_lambda * (one_minus_k_1 * v8 + v6 * two_minus_two_k);
        let product0_6 = rt::product0(self.k, v9 * v22 / v6_v8_n_lambda);
        let v23 = rt::product0(v10, v17) - product0_4 + (v21 - product0_6);
        let v24 = one_over_n_lambda_v6 * self.v3 / n_lambda_v6;
        let v25 = n_v6_v6 * (self.lambda * two_minus_two_k) + lambda_v8 * (self.n * v18_plus_v18);
        let product0_7 = rt::product0(v4_two_k, v11 * v25 / lambda_v8_n_v6_v6);
        let v26 = rt::product0(v11, v17) - product0_7 - 0.5 * v24;
        let two_v4_minus_b_two_k = 2.0 * v4 - b_two_k;
        let two_minus_b = 2.0 - self.b;
        let one_minus_b = 1.0 - self.b;
        let v27 = v6 * one_minus_b;
        let v27_plus_v27 = v27 + v27;
        let v28 = self.n_lambda * (v6_v6 * two_minus_b + v5 * v27_plus_v27);
        let product0_8 = rt::product0(v4_two_k, v10 * v28 / n_lambda_v5_v6_v6);
        let v29 = rt::product0(v10, two_v4_minus_b_two_k) - product0_8;
        let v30 = self.lambda * one_minus_b;
        let v31 = n_v5 * v30 + lambda_v6 * (self.n * two_minus_b);
        let product0_9 = rt::product0(v4, v7 * v31 / lambda_v6_n_v5);
        let one_minus_two_b = 1.0 - two_b;
        let v32 = self.n_lambda * (v8 * one_minus_b + v6 * one_minus_two_b);
        let product0_10 = rt::product0(self.k, v9 * v32 / v6_v8_n_lambda);
        let v33 = v9 - product0_10 - (rt::product0(self.b, v7) + product0_9);
        let v34 = one_over_n_lambda_v6 * (self.n * v30) / n_lambda_v6;
        let v35 = n_v6_v6 * (self.lambda * one_minus_two_b) + lambda_v8 * (self.n * v27_plus_v27);
        let product0_11 = rt::product0(v4_two_k, v11 * v35 / lambda_v8_n_v6_v6);
        let v36 = rt::product0(v11, two_v4_minus_b_two_k) - product0_11;
        (rt::product0(v4_two_k, v10) + v12 + v13, HotPhasedSlopes {
            lambda: -(v15 + (0.5 * v16 + product0_3)), b: v23 + v26,
            k: v29 + v33 + (v36 - 0.5 * v34)
        })
    }
}

/// A hot block that is switched on and off often: both chains age at the average rate.
///
/// # Accuracy
/// - reliability: proved, to 63 x roundings; gradient: proved, to 25 x roundings
/// - unreliability: proved, to 21 roundings; gradient: proved, to 25 x roundings
/// - density: proved, to 25 x roundings; gradient: probes alone
/// - hazard: proved, to 71 x roundings; gradient: probes alone
/// - mttf: probes alone; gradient: probes alone
/// - linearized reliability: as written, with no bound
/// - linearized unreliability: proved, to 12 roundings
/// - linearized density: proved, to 11 roundings
/// - linearized hazard: proved, to 11 roundings
///
/// A rounding is 1.1e-16, and x is the greatest exponent or count, or 1 if that is more.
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
    #[inline(always)]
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
    #[inline(always)]
    #[must_use]
    pub fn linearized(&self) -> HotCycledLinearized {
        let v2 = self.k + self.b * (1.0 - self.k);
        let v2_v2 = v2 * v2;
        let n_n = self.n * self.n;
        let lambda_lambda = self.lambda * self.lambda;
        let v2_v2_n_n = v2_v2 * n_n;
        let v3 = lambda_lambda * v2_v2_n_n;
        let v4 = v2_v2 * (n_n * lambda_lambda);
        let v5 = v2_v2_n_n * (2.0 * lambda_lambda);
        HotCycledLinearized { n: self.n, lambda: self.lambda, b: self.b, k: self.k, v3, v4, v5 }
    }

    /// Its derivatives by the continuous parameters.
    #[inline(always)]
    #[must_use]
    pub fn gradient(&self) -> HotCycledGradient {
        let one_minus_k = 1.0 - self.k;
        let v2 = self.n * (self.k + self.b * one_minus_k);
        let v3 = self.n * (self.lambda * one_minus_k);
        let v4 = self.n * (self.lambda * (1.0 - self.b));
        HotCycledGradient {
            n: self.n, lambda: self.lambda, b: self.b, k: self.k, v1: self.v1, v2, v3, v4
        }
    }
}

#[doc(hidden)]
impl rt::Curve<0, 1> for HotCycled {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let exp_1 = R::exp(-R::product0(t, R::splat(self.v1)));
        [exp_1 * (R::splat(1.0) + (R::splat(1.0) - exp_1))]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 1> for HotCycled {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let exp_m1_1 = R::exp_m1(-R::product0(t, R::splat(self.v1)));
        [exp_m1_1 * exp_m1_1]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 1> for HotCycled {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let v2 = -R::product0(t, R::splat(self.v1));
        let v3 = R::splat(self.v1) * R::exp(v2) * (R::splat(2.0) * R::exp_m1(v2));
        [-v3]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 1> for HotCycled {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let v2 = -R::product0(t, R::splat(self.v1));
        let v3 = R::splat(self.v1) * (R::splat(2.0) * R::exp_m1(v2)) / (R::splat(1.0) + (R::splat(1.0) - R::exp(v2)));
        [-v3]
    }
}

impl rt::Block for HotCycled {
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
        let v2 = self.lambda * (self.b + (self.k - self.b * self.k));
        1.5 * (1.0 / (self.n * v2))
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
    v3: f64,
    v4: f64,
    v5: f64,
}

impl HotCycledLinearized {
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
        t * t * self.v4
    }

    /// The linearized density at `t` hours.
    #[must_use]
    #[inline]
    pub fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        t * self.v5
    }

    /// The linearized hazard at `t` hours.
    #[must_use]
    #[inline]
    pub fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        t * self.v5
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
    v2: f64,
    v3: f64,
    v4: f64,
}

#[doc(hidden)]
impl rt::Curve<0, 4> for HotCycledGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 4]) -> [R; 4] {
        let v5 = -R::product0(t, R::splat(self.v1));
        let exp_v5 = R::exp(v5);
        let v6 = R::splat(2.0) * R::exp_m1(v5);
        let product0_1 = R::product0(exp_v5, R::product0(t, R::splat(self.v2)));
        let product0_2 = R::product0(exp_v5, R::product0(t, R::splat(self.v3)));
        let product0_3 = R::product0(exp_v5, R::product0(t, R::splat(self.v4)));
        [
            exp_v5 * (R::splat(1.0) + (R::splat(1.0) - exp_v5)), v6 * product0_1, v6 * product0_2,
            v6 * product0_3
        ]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 4> for HotCycledGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 4]) -> [R; 4] {
        let v5 = -R::product0(t, R::splat(self.v1));
        let exp_v5 = R::exp(v5);
        let exp_m1_v5 = R::exp_m1(v5);
        let two_exp_m1_v5 = R::splat(2.0) * exp_m1_v5;
        let product0_1 = R::product0(exp_v5, R::product0(t, R::splat(self.v2)));
        let product0_2 = R::product0(exp_v5, R::product0(t, R::splat(self.v3)));
        let product0_3 = R::product0(exp_v5, R::product0(t, R::splat(self.v4)));
        [
            exp_m1_v5 * exp_m1_v5, -(two_exp_m1_v5 * product0_1), -(two_exp_m1_v5 * product0_2),
            -(two_exp_m1_v5 * product0_3)
        ]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 4> for HotCycledGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 4]) -> [R; 4] {
        let v5 = -R::product0(t, R::splat(self.v1));
        let exp_v5 = R::exp(v5);
        let v1_exp_v5 = R::splat(self.v1) * exp_v5;
        let v6 = R::splat(2.0) * R::exp_m1(v5);
        let branch_1 = if wanted[1] {
            let product0_1 = R::product0(exp_v5, R::product0(t, R::splat(self.v2)));
            let v7 = R::product0(exp_v5, R::splat(self.v2)) - R::splat(self.v1) * product0_1;
            [-(v6 * v7 - v1_exp_v5 * (R::splat(2.0) * product0_1))]
        } else { [t; 1] };
        let branch_2 = if wanted[2] {
            let product0_2 = R::product0(exp_v5, R::product0(t, R::splat(self.v3)));
            let v8 = R::product0(exp_v5, R::splat(self.v3)) - R::splat(self.v1) * product0_2;
            [-(v6 * v8 - v1_exp_v5 * (R::splat(2.0) * product0_2))]
        } else { [t; 1] };
        let branch_3 = if wanted[3] {
            let product0_3 = R::product0(exp_v5, R::product0(t, R::splat(self.v4)));
            let v9 = R::product0(exp_v5, R::splat(self.v4)) - R::splat(self.v1) * product0_3;
            [-(v6 * v9 - v1_exp_v5 * (R::splat(2.0) * product0_3))]
        } else { [t; 1] };
        [-(v1_exp_v5 * v6), branch_1[0], branch_2[0], branch_3[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 4> for HotCycledGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 4]) -> [R; 4] {
        let v5 = -R::product0(t, R::splat(self.v1));
        let exp_v5 = R::exp(v5);
        let v6 = R::splat(1.0) + (R::splat(1.0) - exp_v5);
        let v7 = R::splat(2.0) * R::exp_m1(v5);
        let v1_v7_over_v6 = R::splat(self.v1) * v7 / v6;
        let branch_1 = if wanted[1] {
            let product0_1 = R::product0(exp_v5, R::product0(t, R::splat(self.v2)));
            let v8 = R::product0(v7, R::splat(self.v2)) - R::splat(self.v1) * (R::splat(2.0) * product0_1);
            [-((v8 - v1_v7_over_v6 * product0_1) / v6)]
        } else { [t; 1] };
        let branch_2 = if wanted[2] {
            let product0_2 = R::product0(exp_v5, R::product0(t, R::splat(self.v3)));
            let v9 = R::product0(v7, R::splat(self.v3)) - R::splat(self.v1) * (R::splat(2.0) * product0_2);
            [-((v9 - v1_v7_over_v6 * product0_2) / v6)]
        } else { [t; 1] };
        let branch_3 = if wanted[3] {
            let product0_3 = R::product0(exp_v5, R::product0(t, R::splat(self.v4)));
            let v10 = R::product0(v7, R::splat(self.v4)) - R::splat(self.v1) * (R::splat(2.0) * product0_3);
            [-((v10 - v1_v7_over_v6 * product0_3) / v6)]
        } else { [t; 1] };
        [-v1_v7_over_v6, branch_1[0], branch_2[0], branch_3[0]]
    }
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
        let out = rt::Curve::<0, 4>::at(self, t, [true; 4]);
        (out[0], HotCycledSlopes { lambda: out[1], b: out[2], k: out[3] })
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
        rt::fill::<0, 4>(self, times, out);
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
        let out = rt::Curve::<1, 4>::at(self, t, [true; 4]);
        (out[0], HotCycledSlopes { lambda: out[1], b: out[2], k: out[3] })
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
        rt::fill::<1, 4>(self, times, out);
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
        let out = rt::Curve::<2, 4>::at(self, t, [true; 4]);
        (out[0], HotCycledSlopes { lambda: out[1], b: out[2], k: out[3] })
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
        rt::fill::<2, 4>(self, times, out);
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
        let out = rt::Curve::<3, 4>::at(self, t, [true; 4]);
        (out[0], HotCycledSlopes { lambda: out[1], b: out[2], k: out[3] })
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
        rt::fill::<3, 4>(self, times, out);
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
        let v5 = self.b + (self.k - self.b * self.k);
        let n_lambda_v5 = self.n * (self.lambda * v5);
        let one_over_n_lambda_v5 = 1.0 / n_lambda_v5;
        let v6 = one_over_n_lambda_v5 * (self.n * v5) / n_lambda_v5;
        let v7 = one_over_n_lambda_v5 * self.v3 / n_lambda_v5;
        let v8 = one_over_n_lambda_v5 * self.v4 / n_lambda_v5;
        (1.5 * one_over_n_lambda_v5, HotCycledSlopes {
            lambda: -(1.5 * v6), b: -(1.5 * v7), k: -(1.5 * v8)
        })
    }
}

/// A powered chain and an unpowered one, operating (28).
///
/// # Accuracy
/// - reliability: proved, to 17 x roundings; gradient: proved, to 33 x roundings
/// - unreliability: proved, to 30 x roundings; gradient: proved, to 33 x roundings
/// - density: proved, to 20 x roundings; gradient: probes alone
/// - hazard: proved, to 28 x roundings; gradient: probes alone
/// - mttf: proved, to 5 roundings; gradient: proved, to 12 roundings
/// - linearized reliability: as written, with no bound
/// - linearized unreliability: proved, to 6 roundings
/// - linearized density: proved, to 5 roundings
/// - linearized hazard: proved, to 5 roundings
///
/// A rounding is 1.1e-16, and x is the greatest exponent or count, or 1 if that is more.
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
    #[inline(always)]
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
    #[inline(always)]
    #[must_use]
    pub fn linearized(&self) -> ColdOperatingLinearized {
        let one_plus_b_1 = 1.0 + self.b;
        let n_n = self.n * self.n;
        let lambda_lambda = self.lambda * self.lambda;
        let v3 = 0.5 * lambda_lambda * (one_plus_b_1 * n_n);
        let v4 = one_plus_b_1 * (n_n * lambda_lambda);
        ColdOperatingLinearized { n: self.n, lambda: self.lambda, b: self.b, v3, v4 }
    }

    /// Its derivatives by the continuous parameters.
    #[inline(always)]
    #[must_use]
    pub fn gradient(&self) -> ColdOperatingGradient {
        let n_lambda_n_lambda = self.n_lambda * self.n_lambda;
        let v3 = (1.0 + self.b) * (self.n_lambda + self.n_lambda);
        ColdOperatingGradient {
            n: self.n, lambda: self.lambda, b: self.b, n_lambda: self.n_lambda,
            b_n_lambda: self.b_n_lambda, v1: self.v1, n_lambda_n_lambda, v2: self.v2, v3
        }
    }
}

#[doc(hidden)]
impl rt::Curve<0, 1> for ColdOperating {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let v3 = R::splat(self.n_lambda) * (t * R::exprel(-(t * R::splat(self.b_n_lambda))));
        let product0_1 = R::product0(R::exp(-(t * R::splat(self.n_lambda))), R::splat(1.0) + v3);
        [product0_1]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 1> for ColdOperating {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let neg_t_n_lambda = -(t * R::splat(self.n_lambda));
        let v3 = R::splat(self.n_lambda) * (t * R::exprel(-(t * R::splat(self.b_n_lambda))));
        let product0_1 = R::product0(R::exp(neg_t_n_lambda), R::splat(1.0) + v3);
        let branch_1 = if !R::all_less(product0_1, R::splat(0.5)) {
            let exp_divided2_1 = R::exp_divided2(neg_t_n_lambda, -(t * R::splat(self.v1)));
            [exp_divided2_1 * (t * t) * R::splat(self.v2)]
        } else { [t; 1] };
        let v4 = R::select_less(product0_1, R::splat(0.5), R::splat(1.0) - product0_1, branch_1[0]);
        [v4]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 1> for ColdOperating {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let v3 = t * R::exprel(-(t * R::splat(self.b_n_lambda))) * R::splat(self.v2);
        let product0_1 = R::product0(R::exp(-(t * R::splat(self.n_lambda))), v3);
        [product0_1]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 1> for ColdOperating {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let v3 = t * R::exprel(-(t * R::splat(self.b_n_lambda)));
        let v4 = v3 * R::splat(self.v2) / (R::splat(1.0) + R::splat(self.n_lambda) * v3);
        [v4]
    }
}

impl rt::Block for ColdOperating {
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
        1.0 / self.v1 + 1.0 / self.n_lambda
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
    v3: f64,
    v4: f64,
}

impl ColdOperatingLinearized {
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
        t * self.v4
    }

    /// The linearized hazard at `t` hours.
    #[must_use]
    #[inline]
    pub fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        t * self.v4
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
    v3: f64,
}

#[doc(hidden)]
impl rt::Curve<0, 3> for ColdOperatingGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let exp_neg_t_n_lambda = R::exp(-(t * R::splat(self.n_lambda)));
        let neg_t_b_n_lambda = -(t * R::splat(self.b_n_lambda));
        let exprel_1 = R::exprel(neg_t_b_n_lambda);
        let t_t = t * t;
        let product0_1 = R::product0(exp_neg_t_n_lambda, R::splat(1.0) + R::splat(self.n_lambda) * (t * exprel_1));
        let product0_2 = R::product0(exp_neg_t_n_lambda, R::splat(self.v1) * (exprel_1 * t_t));
        let branch_1 = if wanted[2] {
            let exp_divided2_1 = R::exp_divided2(neg_t_b_n_lambda, neg_t_b_n_lambda);
            let v4 = R::splat(self.n_lambda_n_lambda) * (t_t * exp_divided2_1);
            [-R::product0(exp_neg_t_n_lambda, v4)]
        } else { [t; 1] };
        [product0_1, -R::product0(R::splat(self.n), product0_2), branch_1[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 3> for ColdOperatingGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let neg_t_n_lambda = -(t * R::splat(self.n_lambda));
        let exp_neg_t_n_lambda = R::exp(neg_t_n_lambda);
        let neg_t_b_n_lambda = -(t * R::splat(self.b_n_lambda));
        let exprel_1 = R::exprel(neg_t_b_n_lambda);
        let t_t = t * t;
        let branch_2 = if wanted[0] {
            let product0_1 = R::product0(exp_neg_t_n_lambda, R::splat(1.0) + R::splat(self.n_lambda) * (t * exprel_1));
            let branch_1 = if !R::all_less(product0_1, R::splat(0.5)) {
                let exp_divided2_1 = R::exp_divided2(neg_t_n_lambda, -(t * R::splat(self.v1)));
                [exp_divided2_1 * t_t * R::splat(self.v2)]
            } else { [t; 1] };
            let v4 = R::select_less(product0_1, R::splat(0.5), R::splat(1.0) - product0_1, branch_1[0]);
            [v4]
        } else { [t; 1] };
        let product0_2 = R::product0(exp_neg_t_n_lambda, R::splat(self.v1) * (exprel_1 * t_t));
        let branch_3 = if wanted[2] {
            let exp_divided2_2 = R::exp_divided2(neg_t_b_n_lambda, neg_t_b_n_lambda);
            let v5 = R::splat(self.n_lambda_n_lambda) * (t_t * exp_divided2_2);
            [R::product0(exp_neg_t_n_lambda, v5)]
        } else { [t; 1] };
        [branch_2[0], R::product0(R::splat(self.n), product0_2), branch_3[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 3> for ColdOperatingGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let exp_neg_t_n_lambda = R::exp(-(t * R::splat(self.n_lambda)));
        let neg_t_b_n_lambda = -(t * R::splat(self.b_n_lambda));
        let v4 = t * R::exprel(neg_t_b_n_lambda);
        let exp_divided2_1 = R::exp_divided2(neg_t_b_n_lambda, neg_t_b_n_lambda);
        let v4_v2 = v4 * R::splat(self.v2);
        let branch_1 = if wanted[1] {
            let v5 = t * (exp_divided2_1 * R::product0(t, R::splat(self.b)));
            let product0_1 = R::product0(v4_v2, R::product0(t, exp_neg_t_n_lambda));
            let product0_2 = R::product0(exp_neg_t_n_lambda, R::product0(v4, R::splat(self.v3)) - R::splat(self.v2) * v5);
            let product0_3 = R::product0(R::splat(self.n), product0_2 - product0_1);
            [product0_3]
        } else { [t; 1] };
        let v6 = exp_divided2_1 * R::product0(t, R::splat(self.n_lambda));
        let v7 = R::product0(v4, R::splat(self.n_lambda_n_lambda)) - R::splat(self.v2) * (t * v6);
        [R::product0(exp_neg_t_n_lambda, v4_v2), branch_1[0], R::product0(exp_neg_t_n_lambda, v7)]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 3> for ColdOperatingGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let neg_t_b_n_lambda = -(t * R::splat(self.b_n_lambda));
        let exprel_1 = R::exprel(neg_t_b_n_lambda);
        let t_exprel_1 = t * exprel_1;
        let v4 = R::splat(1.0) + R::splat(self.n_lambda) * t_exprel_1;
        let t_exprel_1_v2_over_v4 = t_exprel_1 * R::splat(self.v2) / v4;
        let branch_1 = if wanted[1] {
            let exp_divided2_1 = R::exp_divided2(neg_t_b_n_lambda, neg_t_b_n_lambda);
            let v5 = t * (exp_divided2_1 * R::product0(t, R::splat(self.b)));
            let v6 = R::product0(t_exprel_1, R::splat(self.v3)) - R::splat(self.v2) * v5;
            let v7 = t_exprel_1_v2_over_v4 * (t_exprel_1 - R::splat(self.n_lambda) * v5);
            [R::product0(R::splat(self.n), (v6 - v7) / v4)]
        } else { [t; 1] };
        let branch_2 = if wanted[2] {
            let v8 = t * R::exp_divided2(neg_t_b_n_lambda, R::splat(0.0));
            let v9 = R::splat(self.n_lambda_n_lambda) * (t * (exprel_1 + R::splat(self.v1) * v8));
            let v10 = R::product0(R::exp(neg_t_b_n_lambda), v9) / (v4 * v4);
            [v10]
        } else { [t; 1] };
        [t_exprel_1_v2_over_v4, branch_1[0], branch_2[0]]
    }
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
        let out = rt::Curve::<0, 3>::at(self, t, [true; 3]);
        (out[0], ColdOperatingSlopes { lambda: out[1], b: out[2] })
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
        rt::fill::<0, 3>(self, times, out);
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
        let out = rt::Curve::<1, 3>::at(self, t, [true; 3]);
        (out[0], ColdOperatingSlopes { lambda: out[1], b: out[2] })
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
        rt::fill::<1, 3>(self, times, out);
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
        let out = rt::Curve::<2, 3>::at(self, t, [true; 3]);
        (out[0], ColdOperatingSlopes { lambda: out[1], b: out[2] })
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
        rt::fill::<2, 3>(self, times, out);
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
        let out = rt::Curve::<3, 3>::at(self, t, [true; 3]);
        (out[0], ColdOperatingSlopes { lambda: out[1], b: out[2] })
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
        rt::fill::<3, 3>(self, times, out);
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
        let one_over_v1 = 1.0 / self.v1;
        let one_over_n_lambda = 1.0 / self.n_lambda;
        let v4 = one_over_v1 * (self.n * (1.0 + self.b)) / self.v1;
        let v5 = v4 + self.n * one_over_n_lambda / self.n_lambda;
        (one_over_v1 + one_over_n_lambda, ColdOperatingSlopes {
            lambda: -v5, b: -(self.n_lambda * one_over_v1 / self.v1)
        })
    }
}

/// A cold block in storage. Neither chain has power, so it is a stored hot block (35).
///
/// # Accuracy
/// - reliability: proved, to 42 x roundings; gradient: proved, to 16 x roundings
/// - unreliability: proved, to 15 roundings; gradient: proved, to 16 x roundings
/// - density: proved, to 16 x roundings; gradient: probes alone
/// - hazard: proved, to 47 x roundings; gradient: probes alone
/// - mttf: proved, to 4 roundings; gradient: proved, to 9 roundings
/// - linearized reliability: as written, with no bound
/// - linearized unreliability: proved, to 6 roundings
/// - linearized density: proved, to 5 roundings
/// - linearized hazard: proved, to 5 roundings
///
/// A rounding is 1.1e-16, and x is the greatest exponent or count, or 1 if that is more.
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
    #[inline(always)]
    pub fn new(n: u32, lambda: f64, b: f64) -> ::core::result::Result<Self, rt::DomainError> {
        let n = f64::from(n);
        let lambda = rt::nonnegative("lambda", lambda)?;
        let b = rt::fraction("b", b)?;
        let n_lambda_b = n * (lambda * b);
        Ok(ColdStored { n, lambda, b, n_lambda_b })
    }

    /// Its forms to leading order in the rates.
    #[inline(always)]
    #[must_use]
    pub fn linearized(&self) -> ColdStoredLinearized {
        let n_n = self.n * self.n;
        let lambda_lambda = self.lambda * self.lambda;
        let b_b = self.b * self.b;
        let n_n_lambda_lambda = n_n * lambda_lambda;
        let b_b_n_n_lambda_lambda = b_b * n_n_lambda_lambda;
        let n_n_lambda_lambda_b_b = n_n * (lambda_lambda * b_b);
        let v1 = n_n_lambda_lambda * (2.0 * b_b);
        ColdStoredLinearized {
            n: self.n, lambda: self.lambda, b: self.b, b_b_n_n_lambda_lambda, n_n_lambda_lambda_b_b,
            v1
        }
    }

    /// Its derivatives by the continuous parameters.
    #[inline(always)]
    #[must_use]
    pub fn gradient(&self) -> ColdStoredGradient {
        let n_b = self.n * self.b;
        let n_lambda = self.n * self.lambda;
        ColdStoredGradient {
            n: self.n, lambda: self.lambda, b: self.b, n_lambda_b: self.n_lambda_b, n_b, n_lambda
        }
    }
}

#[doc(hidden)]
impl rt::Curve<0, 1> for ColdStored {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let exp_1 = R::exp(-R::product0(t, R::splat(self.n_lambda_b)));
        [exp_1 * (R::splat(1.0) + (R::splat(1.0) - exp_1))]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 1> for ColdStored {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let exp_m1_1 = R::exp_m1(-R::product0(t, R::splat(self.n_lambda_b)));
        [exp_m1_1 * exp_m1_1]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 1> for ColdStored {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let v1 = -R::product0(t, R::splat(self.n_lambda_b));
        let v2 = R::splat(self.n_lambda_b) * R::exp(v1) * (R::splat(2.0) * R::exp_m1(v1));
        [-v2]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 1> for ColdStored {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let v1 = -R::product0(t, R::splat(self.n_lambda_b));
        let v2 = R::splat(self.n_lambda_b) * (R::splat(2.0) * R::exp_m1(v1)) / (R::splat(1.0) + (R::splat(1.0) - R::exp(v1)));
        [-v2]
    }
}

impl rt::Block for ColdStored {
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
        1.5 * (1.0 / self.n_lambda_b)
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
    b_b_n_n_lambda_lambda: f64,
    n_n_lambda_lambda_b_b: f64,
    v1: f64,
}

impl ColdStoredLinearized {
    /// The linearized reliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        1.0 - t * t * self.b_b_n_n_lambda_lambda
    }

    /// The linearized unreliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        t * t * self.n_n_lambda_lambda_b_b
    }

    /// The linearized density at `t` hours.
    #[must_use]
    #[inline]
    pub fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        t * self.v1
    }

    /// The linearized hazard at `t` hours.
    #[must_use]
    #[inline]
    pub fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        t * self.v1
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
    n_b: f64,
    n_lambda: f64,
}

#[doc(hidden)]
impl rt::Curve<0, 3> for ColdStoredGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let v1 = -R::product0(t, R::splat(self.n_lambda_b));
        let exp_v1 = R::exp(v1);
        let v2 = R::splat(2.0) * R::exp_m1(v1);
        let product0_1 = R::product0(exp_v1, R::product0(t, R::splat(self.n_b)));
        let product0_2 = R::product0(exp_v1, R::product0(t, R::splat(self.n_lambda)));
        [exp_v1 * (R::splat(1.0) + (R::splat(1.0) - exp_v1)), v2 * product0_1, v2 * product0_2]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 3> for ColdStoredGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let v1 = -R::product0(t, R::splat(self.n_lambda_b));
        let exp_v1 = R::exp(v1);
        let exp_m1_v1 = R::exp_m1(v1);
        let two_exp_m1_v1 = R::splat(2.0) * exp_m1_v1;
        let product0_1 = R::product0(exp_v1, R::product0(t, R::splat(self.n_b)));
        let product0_2 = R::product0(exp_v1, R::product0(t, R::splat(self.n_lambda)));
        [exp_m1_v1 * exp_m1_v1, -(two_exp_m1_v1 * product0_1), -(two_exp_m1_v1 * product0_2)]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 3> for ColdStoredGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let v1 = -R::product0(t, R::splat(self.n_lambda_b));
        let exp_v1 = R::exp(v1);
        let n_lambda_b_exp_v1 = R::splat(self.n_lambda_b) * exp_v1;
        let v2 = R::splat(2.0) * R::exp_m1(v1);
        let branch_1 = if wanted[1] {
            let product0_1 = R::product0(exp_v1, R::product0(t, R::splat(self.n_b)));
            let v3 = R::product0(exp_v1, R::splat(self.n_b)) - R::splat(self.n_lambda_b) * product0_1;
            let v4 = v2 * v3 - n_lambda_b_exp_v1 * (R::splat(2.0) * product0_1);
            [-v4]
        } else { [t; 1] };
        let branch_2 = if wanted[2] {
            let product0_2 = R::product0(exp_v1, R::product0(t, R::splat(self.n_lambda)));
            let v5 = R::product0(exp_v1, R::splat(self.n_lambda)) - R::splat(self.n_lambda_b) * product0_2;
            let v6 = v2 * v5 - n_lambda_b_exp_v1 * (R::splat(2.0) * product0_2);
            [-v6]
        } else { [t; 1] };
        [-(n_lambda_b_exp_v1 * v2), branch_1[0], branch_2[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 3> for ColdStoredGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let v1 = -R::product0(t, R::splat(self.n_lambda_b));
        let exp_v1 = R::exp(v1);
        let v2 = R::splat(1.0) + (R::splat(1.0) - exp_v1);
        let v3 = R::splat(2.0) * R::exp_m1(v1);
        let n_lambda_b_v3_over_v2 = R::splat(self.n_lambda_b) * v3 / v2;
        let branch_1 = if wanted[1] {
            let product0_1 = R::product0(exp_v1, R::product0(t, R::splat(self.n_b)));
            let v4 = R::product0(v3, R::splat(self.n_b)) - R::splat(self.n_lambda_b) * (R::splat(2.0) * product0_1);
            let v5 = (v4 - n_lambda_b_v3_over_v2 * product0_1) / v2;
            [-v5]
        } else { [t; 1] };
        let branch_2 = if wanted[2] {
            let product0_2 = R::product0(exp_v1, R::product0(t, R::splat(self.n_lambda)));
            let v6 = R::product0(v3, R::splat(self.n_lambda)) - R::splat(self.n_lambda_b) * (R::splat(2.0) * product0_2);
            let v7 = (v6 - n_lambda_b_v3_over_v2 * product0_2) / v2;
            [-v7]
        } else { [t; 1] };
        [-n_lambda_b_v3_over_v2, branch_1[0], branch_2[0]]
    }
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
        let out = rt::Curve::<0, 3>::at(self, t, [true; 3]);
        (out[0], ColdStoredSlopes { lambda: out[1], b: out[2] })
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
        rt::fill::<0, 3>(self, times, out);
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
        let out = rt::Curve::<1, 3>::at(self, t, [true; 3]);
        (out[0], ColdStoredSlopes { lambda: out[1], b: out[2] })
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
        rt::fill::<1, 3>(self, times, out);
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
        let out = rt::Curve::<2, 3>::at(self, t, [true; 3]);
        (out[0], ColdStoredSlopes { lambda: out[1], b: out[2] })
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
        rt::fill::<2, 3>(self, times, out);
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
        let out = rt::Curve::<3, 3>::at(self, t, [true; 3]);
        (out[0], ColdStoredSlopes { lambda: out[1], b: out[2] })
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
        rt::fill::<3, 3>(self, times, out);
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
        let one_over_n_lambda_b = 1.0 / self.n_lambda_b;
        let v1 = one_over_n_lambda_b * self.n_b / self.n_lambda_b;
        let v2 = one_over_n_lambda_b * self.n_lambda / self.n_lambda_b;
        (1.5 * one_over_n_lambda_b, ColdStoredSlopes { lambda: -(1.5 * v1), b: -(1.5 * v2) })
    }
}

/// A cold block in the mixed mode, as the product of its two phases (47).
///
/// # Accuracy
/// - reliability: proved, to 77 x roundings; gradient: probes alone
/// - unreliability: proved, to 41 x roundings; gradient: probes alone
/// - density: proved, to 82 x roundings; gradient: probes alone
/// - hazard: proved, to 64 x roundings; gradient: probes alone
/// - mttf: probes alone; gradient: probes alone
/// - linearized reliability: as written, with no bound
/// - linearized unreliability: proved, to 11 roundings
/// - linearized density: proved, to 10 roundings
/// - linearized hazard: proved, to 10 roundings
///
/// A rounding is 1.1e-16, and x is the greatest exponent or count, or 1 if that is more.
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
    #[inline(always)]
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
    #[inline(always)]
    #[must_use]
    pub fn linearized(&self) -> ColdPhasedLinearized {
        let one_minus_k = 1.0 - self.k;
        let n_n = self.n * self.n;
        let v4 = one_minus_k * one_minus_k * (2.0 * (self.b * self.b));
        let v5 = (1.0 + self.b) * (self.k * self.k) + v4;
        let lambda_lambda = self.lambda * self.lambda;
        let v6 = 0.5 * lambda_lambda * (n_n * v5);
        let n_n_v5_lambda_lambda = n_n * (v5 * lambda_lambda);
        ColdPhasedLinearized {
            n: self.n, lambda: self.lambda, b: self.b, k: self.k, v6, n_n_v5_lambda_lambda
        }
    }

    /// Its derivatives by the continuous parameters.
    #[inline(always)]
    #[must_use]
    pub fn gradient(&self) -> ColdPhasedGradient {
        let n_lambda_k_n_lambda_k = self.n_lambda_k * self.n_lambda_k;
        let v4 = (1.0 + self.b) * (self.n_lambda_k + self.n_lambda_k);
        let one_minus_k = 1.0 - self.k;
        let n_b = self.n * self.b;
        let n_lambda = self.n * self.lambda;
        let n_k = self.n * self.k;
        let v5 = one_minus_k * n_b;
        let v6 = self.n * (self.lambda * one_minus_k);
        let lambda_n_b = self.lambda * n_b;
        ColdPhasedGradient {
            n: self.n, lambda: self.lambda, b: self.b, k: self.k, n_lambda_k: self.n_lambda_k,
            b_n_lambda_k: self.b_n_lambda_k, v1: self.v1, n_lambda_k_n_lambda_k, v2: self.v2, v4,
            v3: self.v3, n_lambda, n_k, v5, v6, lambda_n_b
        }
    }
}

#[doc(hidden)]
impl rt::Curve<0, 1> for ColdPhased {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let v4 = R::splat(self.n_lambda_k) * (t * R::exprel(-(t * R::splat(self.b_n_lambda_k))));
        let product0_1 = R::product0(R::exp(-(t * R::splat(self.n_lambda_k))), R::splat(1.0) + v4);
        let exp_1 = R::exp(-R::product0(t, R::splat(self.v3)));
        [product0_1 * (exp_1 * (R::splat(1.0) + (R::splat(1.0) - exp_1)))]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 1> for ColdPhased {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let neg_t_n_lambda_k = -(t * R::splat(self.n_lambda_k));
        let v4 = R::splat(self.n_lambda_k) * (t * R::exprel(-(t * R::splat(self.b_n_lambda_k))));
        let product0_1 = R::product0(R::exp(neg_t_n_lambda_k), R::splat(1.0) + v4);
        let branch_1 = if !R::all_less(product0_1, R::splat(0.5)) {
            let exp_divided2_1 = R::exp_divided2(neg_t_n_lambda_k, -(t * R::splat(self.v1)));
            [exp_divided2_1 * (t * t) * R::splat(self.v2)]
        } else { [t; 1] };
        let v5 = R::select_less(product0_1, R::splat(0.5), R::splat(1.0) - product0_1, branch_1[0]);
        let exp_m1_1 = R::exp_m1(-R::product0(t, R::splat(self.v3)));
        [v5 + product0_1 * (exp_m1_1 * exp_m1_1)]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 1> for ColdPhased {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let exp_neg_t_n_lambda_k = R::exp(-(t * R::splat(self.n_lambda_k)));
        let v4 = t * R::exprel(-(t * R::splat(self.b_n_lambda_k)));
        let product0_1 = R::product0(exp_neg_t_n_lambda_k, R::splat(1.0) + R::splat(self.n_lambda_k) * v4);
        let product0_2 = R::product0(exp_neg_t_n_lambda_k, v4 * R::splat(self.v2));
        let v5 = -R::product0(t, R::splat(self.v3));
        let exp_v5 = R::exp(v5);
        let v6 = product0_2 * (exp_v5 * (R::splat(1.0) + (R::splat(1.0) - exp_v5)));
        let v7 = product0_1 * (R::splat(self.v3) * exp_v5 * (R::splat(2.0) * R::exp_m1(v5)));
        [v6 - v7]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 1> for ColdPhased {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let v4 = t * R::exprel(-(t * R::splat(self.b_n_lambda_k)));
        let v5 = v4 * R::splat(self.v2) / (R::splat(1.0) + R::splat(self.n_lambda_k) * v4);
        let v6 = -R::product0(t, R::splat(self.v3));
        let v7 = R::splat(self.v3) * (R::splat(2.0) * R::exp_m1(v6)) / (R::splat(1.0) + (R::splat(1.0) - R::exp(v6)));
        [v5 - v7]
    }
}

impl rt::Block for ColdPhased {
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
        let one_plus_b_1 = 1.0 + self.b;
        let one_minus_k = 1.0 - self.k;
        let two_b = 2.0 * self.b;
        let k_minus_b_k = self.k - self.b * self.k;
        let v4 = two_b + k_minus_b_k;
        let two_k = 2.0 * self.k;
        let v5 = two_b + (self.k - self.b * two_k);
        let n_v4 = self.n * v4;
        let product0_1 = rt::product0(self.k * one_plus_b_1, 1.0 / (self.lambda * v5 * n_v4));
        let v6 = one_minus_k * two_k * (self.b * one_plus_b_1);
        let v7 = self.b + k_minus_b_k;
        let b_plus_k = self.b + self.k;
        let product0_2 = rt::product0(v6, 1.0 / (n_v4 * (self.lambda * (v7 * b_plus_k))));
        let product0_3 = rt::product0(v6, 1.0 / (n_v4 * (self.lambda * (v5 * v7))));
        let product0_4 = rt::product0(self.b * (2.0 * one_minus_k), 1.0 / (n_v4 * (self.lambda * b_plus_k)));
        let v8 = product0_4 + 1.0 / (v4 * (self.n * self.lambda));
        product0_3 + (product0_1 + product0_2) + v8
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
    v6: f64,
    n_n_v5_lambda_lambda: f64,
}

impl ColdPhasedLinearized {
    /// The linearized reliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        1.0 - t * t * self.v6
    }

    /// The linearized unreliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        t * t * self.v6
    }

    /// The linearized density at `t` hours.
    #[must_use]
    #[inline]
    pub fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        t * self.n_n_v5_lambda_lambda
    }

    /// The linearized hazard at `t` hours.
    #[must_use]
    #[inline]
    pub fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        t * self.n_n_v5_lambda_lambda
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
    v4: f64,
    v3: f64,
    n_lambda: f64,
    n_k: f64,
    v5: f64,
    v6: f64,
    lambda_n_b: f64,
}

#[doc(hidden)]
impl rt::Curve<0, 4> for ColdPhasedGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 4]) -> [R; 4] {
        let exp_neg_t_n_lambda_k = R::exp(-(t * R::splat(self.n_lambda_k)));
        let neg_t_b_n_lambda_k = -(t * R::splat(self.b_n_lambda_k));
        let exprel_1 = R::exprel(neg_t_b_n_lambda_k);
        let product0_1 = R::product0(exp_neg_t_n_lambda_k, R::splat(1.0) + R::splat(self.n_lambda_k) * (t * exprel_1));
        let t_t = t * t;
        let product0_2 = R::product0(exp_neg_t_n_lambda_k, R::splat(self.v1) * (exprel_1 * t_t));
        let v7 = -R::product0(t, R::splat(self.v3));
        let exp_v7 = R::exp(v7);
        let v8 = exp_v7 * (R::splat(1.0) + (R::splat(1.0) - exp_v7));
        let v9 = product0_1 * (R::splat(2.0) * R::exp_m1(v7));
        let product0_3 = R::product0(exp_v7, R::product0(t, R::splat(self.v5)));
        let v10 = v9 * product0_3 - v8 * R::product0(product0_2, R::splat(self.n_k));
        let branch_1 = if wanted[2] {
            let exp_divided2_1 = R::exp_divided2(neg_t_b_n_lambda_k, neg_t_b_n_lambda_k);
            let v11 = R::splat(self.n_lambda_k_n_lambda_k) * (t_t * exp_divided2_1);
            let v12 = R::product0(exp_neg_t_n_lambda_k, v11) * v8;
            let product0_4 = R::product0(exp_v7, R::product0(t, R::splat(self.v6)));
            [v9 * product0_4 - v12]
        } else { [t; 1] };
        let v13 = v8 * R::product0(product0_2, R::splat(self.n_lambda));
        let product0_5 = R::product0(exp_v7, R::product0(t, R::splat(self.lambda_n_b)));
        [product0_1 * v8, v10, branch_1[0], -(v13 + v9 * product0_5)]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 4> for ColdPhasedGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 4]) -> [R; 4] {
        let neg_t_n_lambda_k = -(t * R::splat(self.n_lambda_k));
        let exp_neg_t_n_lambda_k = R::exp(neg_t_n_lambda_k);
        let neg_t_b_n_lambda_k = -(t * R::splat(self.b_n_lambda_k));
        let exprel_1 = R::exprel(neg_t_b_n_lambda_k);
        let product0_1 = R::product0(exp_neg_t_n_lambda_k, R::splat(1.0) + R::splat(self.n_lambda_k) * (t * exprel_1));
        let t_t = t * t;
        let product0_2 = R::product0(exp_neg_t_n_lambda_k, R::splat(self.v1) * (exprel_1 * t_t));
        let v7 = -R::product0(t, R::splat(self.v3));
        let exp_v7 = R::exp(v7);
        let exp_m1_v7 = R::exp_m1(v7);
        let v8 = exp_v7 * (R::splat(1.0) + (R::splat(1.0) - exp_v7));
        let v9 = product0_1 * (R::splat(2.0) * exp_m1_v7);
        let branch_2 = if wanted[0] {
            let branch_1 = if !R::all_less(product0_1, R::splat(0.5)) {
                let exp_divided2_1 = R::exp_divided2(neg_t_n_lambda_k, -(t * R::splat(self.v1)));
                [exp_divided2_1 * t_t * R::splat(self.v2)]
            } else { [t; 1] };
            let v10 = R::select_less(product0_1, R::splat(0.5), R::splat(1.0) - product0_1, branch_1[0]);
            [v10 + product0_1 * (exp_m1_v7 * exp_m1_v7)]
        } else { [t; 1] };
        let product0_3 = R::product0(exp_v7, R::product0(t, R::splat(self.v5)));
        let v11 = v8 * R::product0(product0_2, R::splat(self.n_k)) - v9 * product0_3;
        let branch_3 = if wanted[2] {
            let exp_divided2_2 = R::exp_divided2(neg_t_b_n_lambda_k, neg_t_b_n_lambda_k);
            let v12 = R::splat(self.n_lambda_k_n_lambda_k) * (t_t * exp_divided2_2);
            let v13 = R::product0(exp_neg_t_n_lambda_k, v12) * v8;
            let product0_4 = R::product0(exp_v7, R::product0(t, R::splat(self.v6)));
            [v13 - v9 * product0_4]
        } else { [t; 1] };
        let v14 = v8 * R::product0(product0_2, R::splat(self.n_lambda));
        let product0_5 = R::product0(exp_v7, R::product0(t, R::splat(self.lambda_n_b)));
        [branch_2[0], v11, branch_3[0], v14 + v9 * product0_5]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 4> for ColdPhasedGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 4]) -> [R; 4] {
        let exp_neg_t_n_lambda_k = R::exp(-(t * R::splat(self.n_lambda_k)));
        let neg_t_b_n_lambda_k = -(t * R::splat(self.b_n_lambda_k));
        let exprel_1 = R::exprel(neg_t_b_n_lambda_k);
        let t_exprel_1 = t * exprel_1;
        let product0_1 = R::product0(exp_neg_t_n_lambda_k, R::splat(1.0) + R::splat(self.n_lambda_k) * t_exprel_1);
        let t_t = t * t;
        let exp_divided2_1 = R::exp_divided2(neg_t_b_n_lambda_k, neg_t_b_n_lambda_k);
        let t_exprel_1_v2 = t_exprel_1 * R::splat(self.v2);
        let product0_2 = R::product0(exp_neg_t_n_lambda_k, t_exprel_1_v2);
        let v7 = t * (exp_divided2_1 * R::product0(t, R::splat(self.b)));
        let product0_3 = R::product0(exp_neg_t_n_lambda_k, R::splat(self.v1) * (exprel_1 * t_t));
        let v8 = R::product0(t_exprel_1, R::splat(self.v4)) - R::splat(self.v2) * v7;
        let product0_4 = R::product0(t_exprel_1_v2, R::product0(t, exp_neg_t_n_lambda_k));
        let v9 = R::product0(exp_neg_t_n_lambda_k, v8) - product0_4;
        let v10 = -R::product0(t, R::splat(self.v3));
        let exp_v10 = R::exp(v10);
        let v3_exp_v10 = R::splat(self.v3) * exp_v10;
        let v11 = exp_v10 * (R::splat(1.0) + (R::splat(1.0) - exp_v10));
        let v12 = R::splat(2.0) * R::exp_m1(v10);
        let v3_exp_v10_v12 = v3_exp_v10 * v12;
        let v13 = product0_2 * v11 - product0_1 * v3_exp_v10_v12;
        let branch_1 = if wanted[1] {
            let product0_5 = R::product0(exp_v10, R::product0(t, R::splat(self.v5)));
            let v14 = v11 * R::product0(v9, R::splat(self.n_k)) + product0_2 * (v12 * product0_5);
            let v15 = v3_exp_v10_v12 * R::product0(product0_3, R::splat(self.n_k));
            let v16 = R::product0(exp_v10, R::splat(self.v5)) - R::splat(self.v3) * product0_5;
            let v17 = v12 * v16 - v3_exp_v10 * (R::splat(2.0) * product0_5);
            [v14 - (product0_1 * v17 - v15)]
        } else { [t; 1] };
        let branch_2 = if wanted[2] {
            let v18 = exp_divided2_1 * R::product0(t, R::splat(self.n_lambda_k));
            let v19 = R::splat(self.n_lambda_k_n_lambda_k) * (t_t * exp_divided2_1);
            let product0_6 = R::product0(t_exprel_1, R::splat(self.n_lambda_k_n_lambda_k));
            let product0_7 = R::product0(exp_neg_t_n_lambda_k, product0_6 - R::splat(self.v2) * (t * v18));
            let product0_8 = R::product0(exp_v10, R::product0(t, R::splat(self.v6)));
            let v20 = product0_7 * v11 + product0_2 * (v12 * product0_8);
            let v21 = R::product0(exp_neg_t_n_lambda_k, v19) * v3_exp_v10_v12;
            let v22 = R::product0(exp_v10, R::splat(self.v6)) - R::splat(self.v3) * product0_8;
            let v23 = v12 * v22 - v3_exp_v10 * (R::splat(2.0) * product0_8);
            [v20 - (product0_1 * v23 - v21)]
        } else { [t; 1] };
        let branch_3 = if wanted[3] {
            let product0_9 = R::product0(exp_v10, R::product0(t, R::splat(self.lambda_n_b)));
            let v24 = v11 * R::product0(v9, R::splat(self.n_lambda)) - product0_2 * (v12 * product0_9);
            let v25 = v3_exp_v10_v12 * R::product0(product0_3, R::splat(self.n_lambda));
            let v26 = R::splat(self.v3) * product0_9 - R::product0(exp_v10, R::splat(self.lambda_n_b));
            let v27 = v12 * v26 + v3_exp_v10 * (R::splat(2.0) * product0_9);
            [v24 - (product0_1 * v27 - v25)]
        } else { [t; 1] };
        [v13, branch_1[0], branch_2[0], branch_3[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 4> for ColdPhasedGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 4]) -> [R; 4] {
        let neg_t_b_n_lambda_k = -(t * R::splat(self.b_n_lambda_k));
        let exprel_1 = R::exprel(neg_t_b_n_lambda_k);
        let t_exprel_1 = t * exprel_1;
        let v7 = R::splat(1.0) + R::splat(self.n_lambda_k) * t_exprel_1;
        let exp_divided2_1 = R::exp_divided2(neg_t_b_n_lambda_k, neg_t_b_n_lambda_k);
        let t_exprel_1_v2_over_v7 = t_exprel_1 * R::splat(self.v2) / v7;
        let v8 = t * (exp_divided2_1 * R::product0(t, R::splat(self.b)));
        let v9 = R::product0(t_exprel_1, R::splat(self.v4)) - R::splat(self.v2) * v8;
        let v10 = t_exprel_1_v2_over_v7 * (t_exprel_1 - R::splat(self.n_lambda_k) * v8);
        let v11 = (v9 - v10) / v7;
        let v12 = -R::product0(t, R::splat(self.v3));
        let exp_v12 = R::exp(v12);
        let v13 = R::splat(1.0) + (R::splat(1.0) - exp_v12);
        let v14 = R::splat(2.0) * R::exp_m1(v12);
        let v3_v14_over_v13 = R::splat(self.v3) * v14 / v13;
        let branch_1 = if wanted[1] {
            let product0_1 = R::product0(exp_v12, R::product0(t, R::splat(self.v5)));
            let v15 = R::product0(v14, R::splat(self.v5)) - R::splat(self.v3) * (R::splat(2.0) * product0_1);
            let v16 = R::product0(v11, R::splat(self.n_k)) - (v15 - v3_v14_over_v13 * product0_1) / v13;
            [v16]
        } else { [t; 1] };
        let branch_2 = if wanted[2] {
            let v17 = t * R::exp_divided2(neg_t_b_n_lambda_k, R::splat(0.0));
            let v18 = R::splat(self.n_lambda_k_n_lambda_k) * (t * (exprel_1 + R::splat(self.v1) * v17));
            let product0_2 = R::product0(R::exp(neg_t_b_n_lambda_k), v18);
            let product0_3 = R::product0(exp_v12, R::product0(t, R::splat(self.v6)));
            let v19 = R::product0(v14, R::splat(self.v6)) - R::splat(self.v3) * (R::splat(2.0) * product0_3);
            let v20 = product0_2 / (v7 * v7) - (v19 - v3_v14_over_v13 * product0_3) / v13;
            [v20]
        } else { [t; 1] };
        let branch_3 = if wanted[3] {
            let product0_4 = R::product0(exp_v12, R::product0(t, R::splat(self.lambda_n_b)));
            let v21 = R::splat(self.v3) * (R::splat(2.0) * product0_4) - R::product0(v14, R::splat(self.lambda_n_b));
            let v22 = R::product0(v11, R::splat(self.n_lambda)) - (v21 + v3_v14_over_v13 * product0_4) / v13;
            [v22]
        } else { [t; 1] };
        [t_exprel_1_v2_over_v7 - v3_v14_over_v13, branch_1[0], branch_2[0], branch_3[0]]
    }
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
        let out = rt::Curve::<0, 4>::at(self, t, [true; 4]);
        (out[0], ColdPhasedSlopes { lambda: out[1], b: out[2], k: out[3] })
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
        rt::fill::<0, 4>(self, times, out);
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
        let out = rt::Curve::<1, 4>::at(self, t, [true; 4]);
        (out[0], ColdPhasedSlopes { lambda: out[1], b: out[2], k: out[3] })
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
        rt::fill::<1, 4>(self, times, out);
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
        let out = rt::Curve::<2, 4>::at(self, t, [true; 4]);
        (out[0], ColdPhasedSlopes { lambda: out[1], b: out[2], k: out[3] })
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
        rt::fill::<2, 4>(self, times, out);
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
        let out = rt::Curve::<3, 4>::at(self, t, [true; 4]);
        (out[0], ColdPhasedSlopes { lambda: out[1], b: out[2], k: out[3] })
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
        rt::fill::<3, 4>(self, times, out);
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
        let one_plus_b_1 = 1.0 + self.b;
        let one_minus_k_1 = 1.0 - self.k;
        let v7 = self.k * one_plus_b_1;
        let two_b = 2.0 * self.b;
        let k_minus_b_k = self.k - self.b * self.k;
        let v8 = two_b + k_minus_b_k;
        let two_k = 2.0 * self.k;
        let v9 = two_b + (self.k - self.b * two_k);
        let lambda_v9 = self.lambda * v9;
        let n_v8 = self.n * v8;
        let lambda_v9_n_v8 = lambda_v9 * n_v8;
        let v10 = 1.0 / lambda_v9_n_v8;
        let v11 = one_minus_k_1 * two_k;
        let v12 = self.b * one_plus_b_1;
        let v11_v12 = v11 * v12;
        let v13 = self.b + k_minus_b_k;
        let b_plus_k = self.b + self.k;
        let v14 = v13 * b_plus_k;
        let lambda_v14 = self.lambda * v14;
        let n_v8_lambda_v14 = n_v8 * lambda_v14;
        let v15 = 1.0 / n_v8_lambda_v14;
        let v9_v13 = v9 * v13;
        let lambda_v9_v13 = self.lambda * v9_v13;
        let n_v8_lambda_v9_v13 = n_v8 * lambda_v9_v13;
        let v16 = 1.0 / n_v8_lambda_v9_v13;
        let v17 = 2.0 * one_minus_k_1;
        let b_v17 = self.b * v17;
        let v18 = self.lambda * b_plus_k;
        let n_v8_v18 = n_v8 * v18;
        let one_over_n_v8_v18 = 1.0 / n_v8_v18;
        let v8_n_lambda = v8 * self.n_lambda;
        let one_over_v8_n_lambda = 1.0 / v8_n_lambda;
        let v19 = rt::product0(v7, v10) + rt::product0(v11_v12, v15);
        let v20 = rt::product0(b_v17, one_over_n_v8_v18) + one_over_v8_n_lambda;
        let product0_1 = rt::product0(v11_v12, v16 * (n_v8 * v9_v13) / n_v8_lambda_v9_v13);
        let product0_2 = rt::product0(v7, v10 * (v9 * n_v8) / lambda_v9_n_v8);
        let product0_3 = rt::product0(v11_v12, v15 * (n_v8 * v14) / n_v8_lambda_v14);
        let v21 = one_over_n_v8_v18 * (n_v8 * b_plus_k) / n_v8_v18;
        let v22 = rt::product0(b_v17, v21) + n_v8 * one_over_v8_n_lambda / v8_n_lambda;
        let v23 = product0_1 + (product0_2 + product0_3) + v22;
        let v24 = v11 * (self.b + one_plus_b_1);
        let two_minus_k = 2.0 - self.k;
        let v25 = self.n * two_minus_k;
        let two_minus_two_k = 2.0 - two_k;
        let v26 = v13 * two_minus_two_k + one_minus_k_1 * v9;
        let v27 = lambda_v9_v13 * v25 + n_v8 * (self.lambda * v26);
        let product0_4 = rt::product0(v11_v12, v16 * v27 / n_v8_lambda_v9_v13);
        let v28 = n_v8 * (self.lambda * two_minus_two_k) + lambda_v9 * v25;
        let product0_5 = rt::product0(v7, v10 * v28 / lambda_v9_n_v8);
        let v29 = self.lambda * (v13 + one_minus_k_1 * b_plus_k);
        let v30 = v15 * (lambda_v14 * v25 + n_v8 * v29) / n_v8_lambda_v14;
        let v31 = rt::product0(v15, v24) - rt::product0(v11_v12, v30);
        let v32 = rt::product0(self.k, v10) - product0_5 + v31;
        let lambda_n_v8 = self.lambda * n_v8;
        let v33 = one_over_n_v8_v18 * (v18 * v25 + lambda_n_v8);
        let v34 = rt::product0(v17, one_over_n_v8_v18) - rt::product0(b_v17, v33 / n_v8_v18);
        let v35 = one_over_v8_n_lambda * (self.n_lambda * two_minus_k);
        let v36 = rt::product0(v16, v24) - product0_4 + v32 + (v34 - v35 / v8_n_lambda);
        let v37 = v12 * (v17 - two_k);
        let one_minus_b = 1.0 - self.b;
        let v38 = self.n * one_minus_b;
        let one_minus_two_b = 1.0 - two_b;
        let v39 = self.lambda * (v13 * one_minus_two_b + v9 * one_minus_b);
        let v40 = v16 * (lambda_v9_v13 * v38 + n_v8 * v39) / n_v8_lambda_v9_v13;
        let v41 = rt::product0(v16, v37) - rt::product0(v11_v12, v40);
        let v42 = n_v8 * (self.lambda * one_minus_two_b) + lambda_v9 * v38;
        let product0_6 = rt::product0(v7, v10 * v42 / lambda_v9_n_v8);
        let v43 = rt::product0(one_plus_b_1, v10) - product0_6;
        let v44 = self.lambda * (v13 + b_plus_k * one_minus_b);
        let v45 = v15 * (lambda_v14 * v38 + n_v8 * v44) / n_v8_lambda_v14;
        let v46 = rt::product0(v15, v37) - rt::product0(v11_v12, v45);
        let v47 = one_over_n_v8_v18 * (lambda_n_v8 + v18 * v38);
        let v48 = rt::product0(two_b, one_over_n_v8_v18) + rt::product0(b_v17, v47 / n_v8_v18);
        let v49 = one_over_v8_n_lambda * (self.n_lambda * one_minus_b);
        let v50 = v41 + (v43 + v46) - (v48 + v49 / v8_n_lambda);
        (rt::product0(v11_v12, v16) + v19 + v20, ColdPhasedSlopes { lambda: -v23, b: v36, k: v50 })
    }
}

/// A cold block that is switched on and off often: the working chain ages at the average rate, and
/// the spare at the stored rate.
///
/// # Accuracy
/// - reliability: proved, to 26 x roundings; gradient: probes alone
/// - unreliability: proved, to 44 x roundings; gradient: probes alone
/// - density: proved, to 31 x roundings; gradient: probes alone
/// - hazard: proved, to 40 x roundings; gradient: probes alone
/// - mttf: probes alone; gradient: probes alone
/// - linearized reliability: as written, with no bound
/// - linearized unreliability: proved, to 12 roundings
/// - linearized density: proved, to 11 roundings
/// - linearized hazard: proved, to 11 roundings
///
/// A rounding is 1.1e-16, and x is the greatest exponent or count, or 1 if that is more.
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
    #[inline(always)]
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
    #[inline(always)]
    #[must_use]
    pub fn linearized(&self) -> ColdCycledLinearized {
        let v3 = self.k + self.b * (2.0 - self.k);
        let lambda_lambda = self.lambda * self.lambda;
        let v4 = (self.k + self.b * (1.0 - self.k)) * (self.n * self.n);
        let v5 = v3 * (0.5 * lambda_lambda) * v4;
        let v4_v3_lambda_lambda = v4 * (v3 * lambda_lambda);
        ColdCycledLinearized {
            n: self.n, lambda: self.lambda, b: self.b, k: self.k, v5, v4_v3_lambda_lambda
        }
    }

    /// Its derivatives by the continuous parameters.
    #[inline(always)]
    #[must_use]
    pub fn gradient(&self) -> ColdCycledGradient {
        let n_b = self.n * self.b;
        let one_minus_k = 1.0 - self.k;
        let v3 = self.k + self.b * one_minus_k;
        let n_v3 = self.n * v3;
        let lambda_v3 = self.lambda * v3;
        let n_lambda_v3 = self.n * lambda_v3;
        let n_v2 = self.n * self.v2;
        let v4 = if n_lambda_v3 < self.v2 { n_lambda_v3 } else { self.v2 };
        let v5 = if n_lambda_v3 < self.v2 { self.v2 } else { n_lambda_v3 };
        let v5_minus_v4 = v5 - v4;
        let n_lambda = self.n * self.lambda;
        let n_b_plus_n_v3 = n_b + n_v3;
        let v6 = v3 * n_v2 + lambda_v3 * (self.n * n_b_plus_n_v3);
        let v7 = self.lambda * one_minus_k;
        let n_v7 = self.n * v7;
        let n_lambda_plus_n_v7 = n_lambda + n_v7;
        let v8 = self.lambda * (self.n * one_minus_k);
        let v9 = n_v2 * v7 + lambda_v3 * (self.n * n_lambda_plus_n_v7);
        let one_minus_b = 1.0 - self.b;
        let v10 = self.lambda * one_minus_b;
        let n_v10 = self.n * v10;
        let v11 = self.lambda * (self.n * one_minus_b);
        let v12 = n_v2 * v10 + lambda_v3 * (self.n * n_v10);
        ColdCycledGradient {
            n: self.n, lambda: self.lambda, b: self.b, k: self.k, n_b, lambda_n_b: self.lambda_n_b,
            n_v3, lambda_n_v1: self.lambda_n_v1, n_lambda_v3, v2: self.v2,
            lambda_v1_n_v2: self.lambda_v1_n_v2, v4, v5_minus_v4, n_lambda, n_b_plus_n_v3, v6, n_v7,
            n_lambda_plus_n_v7, v8, v9, n_v10, v11, v12
        }
    }
}

#[doc(hidden)]
impl rt::Curve<0, 1> for ColdCycled {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let neg_t_lambda_n_b = -(t * R::splat(self.lambda_n_b));
        let v3 = R::splat(self.v2) * (t * R::exprel(neg_t_lambda_n_b));
        let product0_1 = R::product0(v3 + R::exp(neg_t_lambda_n_b), R::exp(-(t * R::splat(self.lambda_n_v1))));
        [product0_1]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 1> for ColdCycled {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let neg_t_lambda_n_b = -(t * R::splat(self.lambda_n_b));
        let neg_t_lambda_n_v1 = -(t * R::splat(self.lambda_n_v1));
        let v3 = R::splat(self.v2) * (t * R::exprel(neg_t_lambda_n_b));
        let product0_1 = R::product0(v3 + R::exp(neg_t_lambda_n_b), R::exp(neg_t_lambda_n_v1));
        let branch_1 = if !R::all_less(product0_1, R::splat(0.5)) {
            let exp_divided2_1 = R::exp_divided2(neg_t_lambda_n_v1, -(t * R::splat(self.v2)));
            let v4 = R::splat(self.lambda_v1_n_v2) * (exp_divided2_1 * (t * t));
            [v4]
        } else { [t; 1] };
        let v5 = R::select_less(product0_1, R::splat(0.5), R::splat(1.0) - product0_1, branch_1[0]);
        [v5]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 1> for ColdCycled {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let v3 = t * R::exprel(-(t * R::splat(self.lambda_n_b))) * R::splat(self.lambda_v1_n_v2);
        let product0_1 = R::product0(R::exp(-(t * R::splat(self.lambda_n_v1))), v3);
        [product0_1]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 1> for ColdCycled {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let neg_t_lambda_n_b = -(t * R::splat(self.lambda_n_b));
        let v3 = t * R::exprel(neg_t_lambda_n_b);
        let v4 = v3 * R::splat(self.lambda_v1_n_v2) / (R::splat(self.v2) * v3 + R::exp(neg_t_lambda_n_b));
        [v4]
    }
}

impl rt::Block for ColdCycled {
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
        let k_minus_b_k = self.k - self.b * self.k;
        let v3 = self.n * (self.lambda * (self.b + k_minus_b_k));
        let v4 = (k_minus_b_k + 2.0 * self.b) * (self.n * self.lambda);
        1.0 / v3 + 1.0 / v4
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
    v5: f64,
    v4_v3_lambda_lambda: f64,
}

impl ColdCycledLinearized {
    /// The linearized reliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        1.0 - t * t * self.v5
    }

    /// The linearized unreliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        t * t * self.v5
    }

    /// The linearized density at `t` hours.
    #[must_use]
    #[inline]
    pub fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        t * self.v4_v3_lambda_lambda
    }

    /// The linearized hazard at `t` hours.
    #[must_use]
    #[inline]
    pub fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        t * self.v4_v3_lambda_lambda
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
    n_lambda_v3: f64,
    v2: f64,
    lambda_v1_n_v2: f64,
    v4: f64,
    v5_minus_v4: f64,
    n_lambda: f64,
    n_b_plus_n_v3: f64,
    v6: f64,
    n_v7: f64,
    n_lambda_plus_n_v7: f64,
    v8: f64,
    v9: f64,
    n_v10: f64,
    v11: f64,
    v12: f64,
}

#[doc(hidden)]
impl rt::Curve<0, 4> for ColdCycledGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 4]) -> [R; 4] {
        let v13 = -R::product0(t, R::splat(self.v5_minus_v4));
        let exp_1 = R::exp(-R::product0(t, R::splat(self.v4)));
        let exp_divided2_1 = R::exp_divided2(v13, R::splat(0.0));
        let branch_1 = if R::any_less(v13, R::splat(-2.0)) {
            [R::exp_divided2(v13, v13)]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(v13, R::splat(-2.0)) {
            [R::exprel(v13) - exp_divided2_1]
        } else { [t; 1] };
        let v14 = R::select_less(v13, R::splat(-2.0), branch_1[0], branch_2[0]);
        let v15 = R::select_less(R::splat(self.n_lambda_v3), R::splat(self.v2), exp_divided2_1, v14);
        let v16 = R::select_less(R::splat(self.n_lambda_v3), R::splat(self.v2), v14, exp_divided2_1);
        let product0_1 = R::product0(exp_1 * v15, t * R::product0(t, R::splat(self.v2)));
        let product0_2 = R::product0(exp_1 * v16, t * R::product0(t, R::splat(self.n_lambda_v3)));
        let branch_3 = if wanted[0] {
            let neg_t_lambda_n_b = -(t * R::splat(self.lambda_n_b));
            let v17 = R::splat(self.v2) * (t * R::exprel(neg_t_lambda_n_b));
            let product0_3 = R::product0(v17 + R::exp(neg_t_lambda_n_b), R::exp(-(t * R::splat(self.lambda_n_v1))));
            [product0_3]
        } else { [t; 1] };
        let product0_4 = R::product0(product0_2, R::splat(self.n_b_plus_n_v3));
        let v18 = R::product0(R::splat(self.n_v3), product0_1) + product0_4;
        let product0_5 = R::product0(product0_2, R::splat(self.n_lambda_plus_n_v7));
        let v19 = R::product0(product0_1, R::splat(self.n_v7)) + product0_5;
        let v20 = R::product0(product0_1, R::splat(self.n_v10)) + R::product0(product0_2, R::splat(self.n_v10));
        [branch_3[0], -v18, -v19, -v20]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 4> for ColdCycledGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 4]) -> [R; 4] {
        let v13 = -R::product0(t, R::splat(self.v5_minus_v4));
        let exp_1 = R::exp(-R::product0(t, R::splat(self.v4)));
        let exp_divided2_1 = R::exp_divided2(v13, R::splat(0.0));
        let branch_1 = if R::any_less(v13, R::splat(-2.0)) {
            [R::exp_divided2(v13, v13)]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(v13, R::splat(-2.0)) {
            [R::exprel(v13) - exp_divided2_1]
        } else { [t; 1] };
        let v14 = R::select_less(v13, R::splat(-2.0), branch_1[0], branch_2[0]);
        let v15 = R::select_less(R::splat(self.n_lambda_v3), R::splat(self.v2), exp_divided2_1, v14);
        let v16 = R::select_less(R::splat(self.n_lambda_v3), R::splat(self.v2), v14, exp_divided2_1);
        let product0_1 = R::product0(exp_1 * v15, t * R::product0(t, R::splat(self.v2)));
        let product0_2 = R::product0(exp_1 * v16, t * R::product0(t, R::splat(self.n_lambda_v3)));
        let branch_4 = if wanted[0] {
            let neg_t_lambda_n_b = -(t * R::splat(self.lambda_n_b));
            let neg_t_lambda_n_v1 = -(t * R::splat(self.lambda_n_v1));
            let v17 = R::splat(self.v2) * (t * R::exprel(neg_t_lambda_n_b));
            let product0_3 = R::product0(v17 + R::exp(neg_t_lambda_n_b), R::exp(neg_t_lambda_n_v1));
            let branch_3 = if !R::all_less(product0_3, R::splat(0.5)) {
                let exp_divided2_2 = R::exp_divided2(neg_t_lambda_n_v1, -(t * R::splat(self.v2)));
                let v18 = R::splat(self.lambda_v1_n_v2) * (exp_divided2_2 * (t * t));
                [v18]
            } else { [t; 1] };
            let v19 = R::select_less(product0_3, R::splat(0.5), R::splat(1.0) - product0_3, branch_3[0]);
            [v19]
        } else { [t; 1] };
        let product0_4 = R::product0(product0_2, R::splat(self.n_b_plus_n_v3));
        let v20 = R::product0(R::splat(self.n_v3), product0_1) + product0_4;
        let product0_5 = R::product0(product0_2, R::splat(self.n_lambda_plus_n_v7));
        let v21 = R::product0(product0_1, R::splat(self.n_v7)) + product0_5;
        let v22 = R::product0(product0_1, R::splat(self.n_v10)) + R::product0(product0_2, R::splat(self.n_v10));
        [branch_4[0], v20, v21, v22]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 4> for ColdCycledGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 4]) -> [R; 4] {
        let neg_t_lambda_n_b = -(t * R::splat(self.lambda_n_b));
        let v13 = t * R::exprel(neg_t_lambda_n_b);
        let exp_neg_t_lambda_n_v1 = R::exp(-(t * R::splat(self.lambda_n_v1)));
        let v13_lambda_v1_n_v2 = v13 * R::splat(self.lambda_v1_n_v2);
        let exp_divided2_1 = R::exp_divided2(neg_t_lambda_n_b, neg_t_lambda_n_b);
        let product0_1 = R::product0(exp_neg_t_lambda_n_v1, v13_lambda_v1_n_v2);
        let branch_1 = if wanted[1] {
            let product0_2 = R::product0(exp_neg_t_lambda_n_v1, R::product0(t, R::splat(self.n_v3)));
            let v14 = t * (R::product0(t, R::splat(self.n_b)) * exp_divided2_1);
            let v15 = R::product0(v13, R::splat(self.v6)) - R::splat(self.lambda_v1_n_v2) * v14;
            let v16 = R::product0(exp_neg_t_lambda_n_v1, v15) - R::product0(v13_lambda_v1_n_v2, product0_2);
            [v16]
        } else { [t; 1] };
        let branch_2 = if wanted[2] {
            let product0_3 = R::product0(exp_neg_t_lambda_n_v1, R::product0(t, R::splat(self.v8)));
            let v17 = exp_divided2_1 * R::product0(t, R::splat(self.n_lambda));
            let v18 = R::product0(v13, R::splat(self.v9)) - R::splat(self.lambda_v1_n_v2) * (t * v17);
            let v19 = R::product0(exp_neg_t_lambda_n_v1, v18) - R::product0(v13_lambda_v1_n_v2, product0_3);
            [v19]
        } else { [t; 1] };
        let product0_4 = R::product0(exp_neg_t_lambda_n_v1, R::product0(t, R::splat(self.v11)));
        let product0_5 = R::product0(exp_neg_t_lambda_n_v1, R::product0(v13, R::splat(self.v12)));
        let v20 = product0_5 - R::product0(v13_lambda_v1_n_v2, product0_4);
        [product0_1, branch_1[0], branch_2[0], v20]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 4> for ColdCycledGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 4]) -> [R; 4] {
        let neg_t_lambda_n_b = -(t * R::splat(self.lambda_n_b));
        let v13 = t * R::exprel(neg_t_lambda_n_b);
        let exp_neg_t_lambda_n_b = R::exp(neg_t_lambda_n_b);
        let v14 = R::splat(self.v2) * v13 + exp_neg_t_lambda_n_b;
        let v15 = v13 * R::splat(self.lambda_v1_n_v2) / v14;
        let exp_divided2_1 = R::exp_divided2(neg_t_lambda_n_b, neg_t_lambda_n_b);
        let branch_1 = if wanted[1] {
            let product0_1 = R::product0(t, R::splat(self.n_b));
            let v16 = t * (product0_1 * exp_divided2_1);
            let v17 = R::product0(v13, R::splat(self.v6)) - R::splat(self.lambda_v1_n_v2) * v16;
            let v18 = R::product0(v13, R::splat(self.n_b_plus_n_v3)) - R::splat(self.v2) * v16;
            let product0_2 = R::product0(exp_neg_t_lambda_n_b, product0_1);
            [(v17 - v15 * (v18 - product0_2)) / v14]
        } else { [t; 1] };
        let branch_2 = if wanted[2] {
            let product0_3 = R::product0(t, R::splat(self.n_lambda));
            let v19 = t * (exp_divided2_1 * product0_3);
            let v20 = R::product0(v13, R::splat(self.v9)) - R::splat(self.lambda_v1_n_v2) * v19;
            let v21 = R::product0(v13, R::splat(self.n_lambda_plus_n_v7)) - R::splat(self.v2) * v19;
            let product0_4 = R::product0(exp_neg_t_lambda_n_b, product0_3);
            [(v20 - v15 * (v21 - product0_4)) / v14]
        } else { [t; 1] };
        let v22 = R::product0(v13, R::splat(self.v12)) - v15 * R::product0(v13, R::splat(self.n_v10));
        [v15, branch_1[0], branch_2[0], v22 / v14]
    }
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
        let out = rt::Curve::<0, 4>::at(self, t, [true; 4]);
        (out[0], ColdCycledSlopes { lambda: out[1], b: out[2], k: out[3] })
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
        rt::fill::<0, 4>(self, times, out);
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
        let out = rt::Curve::<1, 4>::at(self, t, [true; 4]);
        (out[0], ColdCycledSlopes { lambda: out[1], b: out[2], k: out[3] })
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
        rt::fill::<1, 4>(self, times, out);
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
        let out = rt::Curve::<2, 4>::at(self, t, [true; 4]);
        (out[0], ColdCycledSlopes { lambda: out[1], b: out[2], k: out[3] })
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
        rt::fill::<2, 4>(self, times, out);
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
        let out = rt::Curve::<3, 4>::at(self, t, [true; 4]);
        (out[0], ColdCycledSlopes { lambda: out[1], b: out[2], k: out[3] })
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
        rt::fill::<3, 4>(self, times, out);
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
        let k_minus_b_k = self.k - self.b * self.k;
        let v13 = self.b + k_minus_b_k;
        let n_lambda_v13 = self.n * (self.lambda * v13);
        let one_over_n_lambda_v13 = 1.0 / n_lambda_v13;
        let v14 = k_minus_b_k + 2.0 * self.b;
        let v14_n_lambda = v14 * self.n_lambda;
        let one_over_v14_n_lambda = 1.0 / v14_n_lambda;
        let v15 = one_over_n_lambda_v13 + one_over_v14_n_lambda;
        let v16 = one_over_n_lambda_v13 * (self.n * v13) / n_lambda_v13;
        let v17 = one_over_v14_n_lambda * (self.n * v14) / v14_n_lambda;
        let v18 = one_over_n_lambda_v13 * self.n_v7 / n_lambda_v13;
        let v19 = one_over_v14_n_lambda * (self.n_lambda * (2.0 - self.k));
        let v20 = one_over_n_lambda_v13 * self.n_v10 / n_lambda_v13;
        let v21 = one_over_v14_n_lambda * (self.n_lambda * (1.0 - self.b));
        (v15, ColdCycledSlopes {
            lambda: -(v16 + v17), b: -(v18 + v19 / v14_n_lambda), k: -(v20 + v21 / v14_n_lambda)
        })
    }
}
