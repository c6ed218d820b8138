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
/// - `b` is a number from 0 to 1
/// - `k` is a number from 0 to 1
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

impl<T> DutyFactorSlopes<T> {
    /// The derivatives in the order of the parameters.
    #[inline]
    pub fn to_array(self) -> [T; 2] {
        [self.b, self.k]
    }
}

/// The value of `duty_factor`, and its derivatives.
///
/// # Errors
/// Unless all of this holds:
/// - `b` is a number from 0 to 1
/// - `k` is a number from 0 to 1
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
/// A derivative on probes alone may lose digits where it is far below quantity/parameter.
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
    /// - `n` is a whole number, 0 or more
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

impl<T> SimpleOperatingSlopes<T> {
    /// The derivatives in the order of the parameters.
    #[inline]
    pub fn to_array(self) -> [T; 1] {
        [self.lambda]
    }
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
/// A derivative on probes alone may lose digits where it is far below quantity/parameter.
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
    /// - `n` is a whole number, 0 or more
    /// - `lambda` is a finite rate per hour, 0 or more
    /// - `b` is a number from 0 to 1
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

impl<T> SimpleStoredSlopes<T> {
    /// The derivatives in the order of the parameters.
    #[inline]
    pub fn to_array(self) -> [T; 2] {
        [self.lambda, self.b]
    }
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
/// A derivative on probes alone may lose digits where it is far below quantity/parameter.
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
    /// - `n` is a whole number, 0 or more
    /// - `lambda` is a finite rate per hour, 0 or more
    /// - `b` is a number from 0 to 1
    /// - `k` is a number from 0 to 1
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

impl<T> SimpleMixedSlopes<T> {
    /// The derivatives in the order of the parameters.
    #[inline]
    pub fn to_array(self) -> [T; 3] {
        [self.lambda, self.b, self.k]
    }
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
/// A derivative on probes alone may lose digits where it is far below quantity/parameter.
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
    /// - `n` is a whole number, 0 or more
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

impl<T> HotOperatingSlopes<T> {
    /// The derivatives in the order of the parameters.
    #[inline]
    pub fn to_array(self) -> [T; 1] {
        [self.lambda]
    }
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
/// A derivative on probes alone may lose digits where it is far below quantity/parameter.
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
    /// - `n` is a whole number, 0 or more
    /// - `lambda` is a finite rate per hour, 0 or more
    /// - `b` is a number from 0 to 1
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

impl<T> HotStoredSlopes<T> {
    /// The derivatives in the order of the parameters.
    #[inline]
    pub fn to_array(self) -> [T; 2] {
        [self.lambda, self.b]
    }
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
/// - mttf: checked at run time; gradient: probes alone
/// - linearized reliability: as written, with no bound
/// - linearized unreliability: proved, to 11 roundings
/// - linearized density: proved, to 10 roundings
/// - linearized hazard: proved, to 10 roundings
///
/// A rounding is 1.1e-16, and x is the greatest exponent or count, or 1 if that is more.
/// A result that fails its check is NaN, unless it is known to 1e-10.
/// A derivative on probes alone may lose digits where it is far below quantity/parameter.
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
    /// - `n` is a whole number, 0 or more
    /// - `lambda` is a finite rate per hour, 0 or more
    /// - `b` is a number from 0 to 1
    /// - `k` is a number from 0 to 1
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
        let v2 = self.n * (self.lambda * one_minus_k);
        let n_k = self.n * self.k;
        let v3 = one_minus_k * n_b;
        let lambda_n_b = self.lambda * n_b;
        HotPhasedGradient {
            n: self.n, lambda: self.lambda, b: self.b, k: self.k, n_lambda_k: self.n_lambda_k,
            v1: self.v1, n_lambda, v2, n_k, v3, lambda_n_b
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
        [R::times_plus(exp_m1_v2, exp_m1_v2, v3)]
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
        let v6 = -R::times_plus(v3, exp_v4 * (R::splat(1.0) + (R::splat(1.0) - exp_v4)), v5);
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
        let k_minus_b_k = self.k - b_k;
        let v3 = self.b + k_minus_b_k;
        let two_k = 2.0 * self.k;
        let two_k_minus_b_k = two_k - b_k;
        let v4 = self.b + two_k_minus_b_k;
        let lambda_v4 = self.lambda * v4;
        let n_v3 = self.n * v3;
        let lambda_v4_n_v3 = lambda_v4 * n_v3;
        let n_lambda = self.n * self.lambda;
        let v5 = 4.450147717014403e-308 + rt::abs(b_k);
        let abs_v3 = rt::abs(v3);
        let v6 = v5 + rt::abs(k_minus_b_k) + abs_v3;
        let v7 = 4.450147717014403e-308 + rt::abs(two_k);
        let v8 = rt::abs(two_k_minus_b_k) + (v5 + v7) + rt::abs(v4);
        let abs_lambda = rt::abs(self.lambda);
        let abs_lambda_v4 = rt::abs(lambda_v4);
        let v9 = v8 * abs_lambda + (4.450147717014403e-308 + abs_lambda_v4);
        let abs_n = rt::abs(self.n);
        let abs_n_v3 = rt::abs(n_v3);
        let v10 = v6 * abs_n + (4.450147717014403e-308 + abs_n_v3);
        let abs_lambda_v4_n_v3 = rt::abs(lambda_v4_n_v3);
        let v11 = 4.450147717014403e-308 + abs_lambda_v4_n_v3 + (v9 * abs_n_v3 + abs_lambda_v4 * v10);
        let v12 = if abs_lambda_v4_n_v3 < 1e-50 { 0.4 } else { 1.0 };
        let v11_v12 = v11 * v12;
        let array_1 = [self.b, self.k, self.lambda, self.n];
        let results_1 = [rt::refine(&HotPhased_tables::T0, &array_1, lambda_v4_n_v3, v11_v12, 0.0)];
        let abs_n_lambda = rt::abs(n_lambda);
        let b_two_k = self.b * two_k;
        let two_b = 2.0 * self.b;
        let k_minus_b_two_k = self.k - b_two_k;
        let v13 = two_b + k_minus_b_two_k;
        let lambda_v13 = self.lambda * v13;
        let n_v3_lambda_v13 = n_v3 * lambda_v13;
        let n_v13 = self.n * v13;
        let v14 = rt::abs(self.b) * v7 + (4.450147717014403e-308 + rt::abs(b_two_k));
        let v15 = 4.450147717014403e-308 + rt::abs(two_b) + (v14 + rt::abs(k_minus_b_two_k));
        let v16 = rt::abs(v13) + v15;
        let abs_lambda_v13 = rt::abs(lambda_v13);
        let v17 = abs_lambda * v16 + (4.450147717014403e-308 + abs_lambda_v13);
        let abs_n_v3_lambda_v13 = rt::abs(n_v3_lambda_v13);
        let v18 = 4.450147717014403e-308 + abs_n_v3_lambda_v13;
        let v19 = v18 + (v10 * abs_lambda_v13 + abs_n_v3 * v17);
        let v20 = if abs_n_v3_lambda_v13 < 1e-50 { 0.4 } else { 1.0 };
        let v19_v20 = v19 * v20;
        let results_2 = [rt::refine(
            &HotPhased_tables::T4, &array_1, n_v3_lambda_v13, v19_v20, 0.0
        )];
        let abs_n_v13 = rt::abs(n_v13);
        let v21 = abs_n * v16 + (4.450147717014403e-308 + abs_n_v13);
        let v2_two_k = v2 * two_k;
        let v3_v3 = v3 * v3;
        let n_v3_v3 = self.n * v3_v3;
        let lambda_v4_n_v3_v3 = lambda_v4 * n_v3_v3;
        let abs_v3_v6 = abs_v3 * v6;
        let v22 = 4.450147717014403e-308 + rt::abs(v3_v3) + (abs_v3_v6 + abs_v3_v6);
        let abs_n_v3_v3 = rt::abs(n_v3_v3);
        let v23 = abs_n * v22 + (4.450147717014403e-308 + abs_n_v3_v3);
        let abs_lambda_v4_n_v3_v3 = rt::abs(lambda_v4_n_v3_v3);
        let v24 = 4.450147717014403e-308 + abs_lambda_v4_n_v3_v3;
        let v25 = v24 + (v9 * abs_n_v3_v3 + abs_lambda_v4 * v23);
        let v26 = if abs_lambda_v4_n_v3_v3 < 1e-50 { 0.4 } else { 1.0 };
        let v25_v26 = v25 * v26;
        let results_3 = [rt::refine(
            &HotPhased_tables::T8, &array_1, lambda_v4_n_v3_v3, v25_v26, 0.0
        )];
        let product0_1 = rt::product0(v2_two_k, 1.0 / results_3[0]);
        let v3_n_lambda = v3 * n_lambda;
        let v27 = abs_v3 * (4.450147717014403e-308 + abs_n_lambda);
        let abs_v3_n_lambda = rt::abs(v3_n_lambda);
        let v28 = 4.450147717014403e-308 + abs_v3_n_lambda + (v6 * abs_n_lambda + v27);
        let v29 = if abs_v3_n_lambda < 1e-50 { 0.4 } else { 1.0 };
        let v28_v29 = v28 * v29;
        let results_4 = [rt::refine(&HotPhased_tables::T12, &array_1, v3_n_lambda, v28_v29, 0.0)];
        let lambda_v3_v3 = self.lambda * v3_v3;
        let n_v13_lambda_v3_v3 = n_v13 * lambda_v3_v3;
        let abs_lambda_v3_v3 = rt::abs(lambda_v3_v3);
        let v30 = abs_lambda * v22 + (4.450147717014403e-308 + abs_lambda_v3_v3);
        let abs_n_v13_lambda_v3_v3 = rt::abs(n_v13_lambda_v3_v3);
        let v31 = 4.450147717014403e-308 + abs_n_v13_lambda_v3_v3;
        let v32 = v31 + (v21 * abs_lambda_v3_v3 + abs_n_v13 * v30);
        let v33 = if abs_n_v13_lambda_v3_v3 < 1e-50 { 0.4 } else { 1.0 };
        let v32_v33 = v32 * v33;
        let results_5 = [rt::refine(
            &HotPhased_tables::T15, &array_1, n_v13_lambda_v3_v3, v32_v33, 0.0
        )];
        let product0_2 = rt::product0(v2_two_k, 1.0 / results_5[0]);
        let v34 = rt::product0(v2, 1.0 / results_1[0]) + rt::product0(self.k, 1.0 / results_2[0]);
        let v35 = product0_1 + v34 + (0.5 * (1.0 / results_4[0]) + product0_2);
        v35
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

impl<T> HotPhasedSlopes<T> {
    /// The derivatives in the order of the parameters.
    #[inline]
    pub fn to_array(self) -> [T; 3] {
        [self.lambda, self.b, self.k]
    }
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
    v2: f64,
    n_k: f64,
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
        let product0_2 = R::product0(exp_v6, R::product0(t, R::splat(self.v3)));
        let product0_3 = R::product0(exp_v6, R::product0(t, R::splat(self.v2)));
        let product0_4 = R::product0(exp_v4, R::product0(t, R::splat(self.n_lambda)));
        let product0_5 = R::product0(exp_v6, R::product0(t, R::splat(self.lambda_n_b)));
        [
            v5 * v7, R::times_plus(v9, product0_1, v8 * product0_2), v8 * product0_3,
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
        let v8 = R::times_plus(exp_m1_v4, exp_m1_v4, v5 * (exp_m1_v6 * exp_m1_v6));
        let branch_1 = if wanted[1] {
            let product0_1 = R::product0(exp_v4, R::product0(t, R::splat(self.n_k)));
            let product0_2 = R::product0(exp_v6, R::product0(t, R::splat(self.v3)));
            let v9 = R::times_plus(v7, product0_1, v5_two_exp_m1_v6 * product0_2);
            [-v9]
        } else { [t; 1] };
        let product0_3 = R::product0(exp_v6, R::product0(t, R::splat(self.v2)));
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
        let v10 = R::times_plus(n_lambda_k_exp_v4_v6, v8, v5 * v1_exp_v7_v9);
        let branch_1 = if wanted[1] {
            let product0_1 = R::product0(exp_v4, R::product0(t, R::splat(self.n_k)));
            let product0_2 = R::product0(exp_v7, R::product0(t, R::splat(self.v3)));
            let v11 = R::product0(exp_v4, R::splat(self.n_k)) - R::splat(self.n_lambda_k) * product0_1;
            let v12 = v6 * v11 - n_lambda_k_exp_v4 * (R::splat(2.0) * product0_1);
            let v13 = R::times_plus(v8, v12, n_lambda_k_exp_v4_v6 * (v9 * product0_2));
            let v14 = R::product0(exp_v7, R::splat(self.v3)) - R::splat(self.v1) * product0_2;
            let v15 = v5 * (v9 * v14 - v1_exp_v7 * (R::splat(2.0) * product0_2));
            let v16 = v13 + R::times_plus(v1_exp_v7_v9, v6 * product0_1, v15);
            [-v16]
        } else { [t; 1] };
        let branch_2 = if wanted[2] {
            let product0_3 = R::product0(exp_v7, R::product0(t, R::splat(self.v2)));
            let v17 = R::product0(exp_v7, R::splat(self.v2)) - R::splat(self.v1) * product0_3;
            let v18 = v5 * (v9 * v17 - v1_exp_v7 * (R::splat(2.0) * product0_3));
            let v19 = R::times_plus(n_lambda_k_exp_v4_v6, v9 * product0_3, v18);
            [-v19]
        } else { [t; 1] };
        let branch_3 = if wanted[3] {
            let product0_4 = R::product0(exp_v4, R::product0(t, R::splat(self.n_lambda)));
            let product0_5 = R::product0(exp_v7, R::product0(t, R::splat(self.lambda_n_b)));
            let v20 = R::product0(exp_v4, R::splat(self.n_lambda)) - R::splat(self.n_lambda_k) * product0_4;
            let v21 = v6 * v20 - n_lambda_k_exp_v4 * (R::splat(2.0) * product0_4);
            let v22 = v8 * v21 - n_lambda_k_exp_v4_v6 * (v9 * product0_5);
            let v23 = R::splat(self.v1) * product0_5 - R::product0(exp_v7, R::splat(self.lambda_n_b));
            let v24 = v5 * R::times_plus(v9, v23, v1_exp_v7 * (R::splat(2.0) * product0_5));
            let v25 = v22 + R::times_plus(v1_exp_v7_v9, v6 * product0_4, v24);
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
            let product0_2 = R::product0(exp_v7, R::product0(t, R::splat(self.v3)));
            let v10 = R::product0(v6, R::splat(self.n_k)) - R::splat(self.n_lambda_k) * (R::splat(2.0) * product0_1);
            let v11 = (v10 - n_lambda_k_v6_over_v5 * product0_1) / v5;
            let v12 = R::product0(v9, R::splat(self.v3)) - R::splat(self.v1) * (R::splat(2.0) * product0_2);
            let v13 = v11 + (v12 - v1_v9_over_v8 * product0_2) / v8;
            [-v13]
        } else { [t; 1] };
        let branch_2 = if wanted[2] {
            let product0_3 = R::product0(exp_v7, R::product0(t, R::splat(self.v2)));
            let v14 = R::product0(v9, R::splat(self.v2)) - R::splat(self.v1) * (R::splat(2.0) * product0_3);
            [-((v14 - v1_v9_over_v8 * product0_3) / v8)]
        } else { [t; 1] };
        let branch_3 = if wanted[3] {
            let product0_4 = R::product0(exp_v4, R::product0(t, R::splat(self.n_lambda)));
            let product0_5 = R::product0(exp_v7, R::product0(t, R::splat(self.lambda_n_b)));
            let v15 = R::product0(v6, R::splat(self.n_lambda)) - R::splat(self.n_lambda_k) * (R::splat(2.0) * product0_4);
            let v16 = (v15 - n_lambda_k_v6_over_v5 * product0_4) / v5;
            let v17 = R::splat(self.v1) * (R::splat(2.0) * product0_5) - R::product0(v9, R::splat(self.lambda_n_b));
            let v18 = v16 + R::times_plus(v1_v9_over_v8, product0_5, v17) / v8;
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
        let (
            mut one_minus_k_1, mut v4, mut b_k, mut k_minus_b_k, mut v5, mut two_k,
            mut two_k_minus_b_k, mut v6, mut lambda_v6, mut n_v5, mut lambda_v6_n_v5, mut v7,
            mut v8, mut v7_plus_v8, mut v9, mut two_minus_b, mut one_minus_b, mut v10, mut v11,
            mut v10_plus_v11, mut v12, mut n_v12, mut n_v6, mut v5_n_v6, mut abs_b, mut v13,
            mut abs_v5, mut v14, mut v15, mut abs_v6, mut v16, mut abs_lambda, mut abs_lambda_v6,
            mut v17, mut abs_n, mut abs_n_v5, mut v18, mut abs_lambda_v6_n_v5, mut v19, mut v20,
            mut v19_v20, mut array_1, mut results_1, mut v21, mut v22, mut abs_v21, mut v23,
            mut abs_1, mut abs_v7, mut v24, mut v25, mut abs_2, mut abs_n_lambda, mut v26, mut v27,
            mut v28, mut v29, mut results_2, mut v30, mut v31, mut abs_3, mut abs_4, mut v32,
            mut v33, mut v34, mut v35, mut v36, mut v37, mut v38, mut results_3, mut v39, mut v40,
            mut abs_n_v6, mut v41, mut v42, mut v43, mut v44, mut array_2, mut results_4,
            mut one_over_v21, mut b_two_k, mut two_b, mut k_minus_b_two_k, mut v45, mut lambda_v45,
            mut n_v5_lambda_v45, mut two_minus_two_k, mut v46, mut v47, mut v46_plus_v47, mut v48,
            mut n_v48, mut one_minus_two_b, mut v49, mut v50, mut v49_plus_v50, mut v51, mut n_v51,
            mut n_v45, mut v5_n_v45, mut v52, mut v53, mut abs_v45, mut v54, mut abs_lambda_v45,
            mut v55, mut abs_n_v5_lambda_v45, mut v56, mut v57, mut v58, mut v57_v58, mut results_5,
            mut v59, mut abs_v59, mut v60, mut abs_5, mut v15_plus_abs_5, mut v61, mut v62, mut v63,
            mut v64, mut v65, mut v66, mut v67, mut results_6, mut v68, mut abs_6,
            mut v53_plus_abs_6, mut v69, mut v70, mut v71, mut v72, mut v73, mut v74, mut v75,
            mut results_7, mut v76, mut abs_n_v45, mut v77, mut v78, mut v79, mut v80,
            mut results_8, mut one_over_v59, mut v4_two_k, mut v5_v5, mut n_v5_v5,
            mut lambda_v6_n_v5_v5, mut v81, mut two_v6, mut v7_two_v6, mut v81_plus_v7_two_v6,
            mut v82, mut n_v82, mut v83, mut two_v6_v83, mut v84, mut two_v6_v83_plus_v84, mut v85,
            mut n_v85, mut v6_v5_v5, mut n_v6_v5_v5, mut abs_v5_v14, mut abs_v5_v5, mut v86,
            mut abs_n_v5_v5, mut v87, mut abs_lambda_v6_n_v5_v5, mut v88, mut v89, mut v90,
            mut v89_v90, mut results_9, mut v91, mut abs_v91, mut v92, mut v93, mut abs_two_v6,
            mut v94, mut v95, mut v96, mut v97, mut v98, mut v99, mut v100, mut results_10,
            mut v101, mut abs_v83, mut v102, mut v103, mut v104, mut v105, mut v106, mut v107,
            mut v108, mut v109, mut v110, mut results_11, mut v111, mut v112
        );
        let (
            mut v113, mut v114, mut v115, mut results_12, mut one_over_v91, mut v5_n_lambda,
            mut v116, mut n_v116, mut abs_v5_n_lambda, mut v117, mut v118, mut v117_v118,
            mut results_13, mut v119, mut abs_v119, mut v120, mut v121, mut v122, mut v123,
            mut v124, mut array_3, mut results_14, mut v125, mut v126, mut v127, mut v128, mut v129,
            mut array_4, mut results_15, mut v130, mut v131, mut v132, mut results_16,
            mut one_over_v119, mut lambda_v5_v5, mut n_v45_lambda_v5_v5, mut v133, mut two_v45,
            mut v7_two_v45, mut v133_plus_v7_two_v45, mut v134, mut n_v134, mut v135,
            mut v83_two_v45, mut v135_plus_v83_two_v45, mut v136, mut v45_v5_v5, mut n_v45_v5_v5,
            mut abs_lambda_v5_v5, mut v137, mut abs_n_v45_lambda_v5_v5, mut v138, mut v139,
            mut v140, mut v139_v140, mut results_17, mut v141, mut abs_v141, mut v142, mut v143,
            mut abs_two_v45, mut v144, mut v145, mut v146, mut v147, mut v148, mut v149, mut v150,
            mut v151, mut results_18, mut v152, mut v153, mut v154, mut v155, mut abs_7, mut v156,
            mut v157, mut v158, mut v159, mut results_19, mut v160, mut v161, mut v162, mut v163,
            mut v164, mut results_20, mut one_over_v141, mut v165, mut v166, mut v167,
            mut product0_1, mut product0_2, mut product0_3, mut v168, mut product0_4, mut v169,
            mut v170, mut product0_5, mut v171, mut product0_6, mut v172, mut product0_7, mut v173,
            mut product0_8, mut v174, mut two_v4_minus_b_two_k, mut product0_9, mut product0_10,
            mut product0_11, mut v175, mut product0_12, mut v176, mut v177, mut product0_13,
            mut product0_14
        );
        one_minus_k_1 = 1.0 - self.k;
        v4 = self.b * one_minus_k_1;
        b_k = self.b * self.k;
        k_minus_b_k = self.k - b_k;
        v5 = self.b + k_minus_b_k;
        two_k = 2.0 * self.k;
        two_k_minus_b_k = two_k - b_k;
        v6 = self.b + two_k_minus_b_k;
        lambda_v6 = self.lambda * v6;
        n_v5 = self.n * v5;
        lambda_v6_n_v5 = lambda_v6 * n_v5;
        v7 = one_minus_k_1 * v5;
        v8 = one_minus_k_1 * v6;
        v7_plus_v8 = v7 + v8;
        v9 = v7_plus_v8 * self.n_lambda;
        two_minus_b = 2.0 - self.b;
        one_minus_b = 1.0 - self.b;
        v10 = v6 * one_minus_b;
        v11 = v5 * two_minus_b;
        v10_plus_v11 = v10 + v11;
        v12 = self.lambda * v10_plus_v11;
        n_v12 = self.n * v12;
        n_v6 = self.n * v6;
        v5_n_v6 = v5 * n_v6;
        abs_b = rt::abs(self.b);
        v13 = 4.450147717014403e-308 + rt::abs(b_k);
        abs_v5 = rt::abs(v5);
        v14 = v13 + rt::abs(k_minus_b_k) + abs_v5;
        v15 = 4.450147717014403e-308 + rt::abs(two_k);
        abs_v6 = rt::abs(v6);
        v16 = rt::abs(two_k_minus_b_k) + (v13 + v15) + abs_v6;
        abs_lambda = rt::abs(self.lambda);
        abs_lambda_v6 = rt::abs(lambda_v6);
        v17 = v16 * abs_lambda + (4.450147717014403e-308 + abs_lambda_v6);
        abs_n = rt::abs(self.n);
        abs_n_v5 = rt::abs(n_v5);
        v18 = v14 * abs_n + (4.450147717014403e-308 + abs_n_v5);
        abs_lambda_v6_n_v5 = rt::abs(lambda_v6_n_v5);
        v19 = 4.450147717014403e-308 + abs_lambda_v6_n_v5 + (v17 * abs_n_v5 + abs_lambda_v6 * v18);
        v20 = if abs_lambda_v6_n_v5 < 1e-50 { 0.4 } else { 1.0 };
        v19_v20 = v19 * v20;
        array_1 = [self.b, self.k, self.lambda, self.n];
        results_1 = [rt::refine(&HotPhased_tables::T0, &array_1, lambda_v6_n_v5, v19_v20, 0.0)];
        v21 = results_1[0];
        v22 = 0.1 / rt::max(abs_b, 1.0);
        abs_v21 = rt::abs(v21);
        v23 = 3600.0 * (v22 * abs_v21);
        abs_1 = rt::abs(one_minus_k_1);
        abs_v7 = rt::abs(v7);
        v24 = 4.450147717014403e-308 + abs_v7 + (abs_v5 * abs_1 + v14 * abs_1);
        v25 = 4.450147717014403e-308 + rt::abs(v8) + (abs_v6 * abs_1 + v16 * abs_1);
        abs_2 = rt::abs(v7_plus_v8);
        abs_n_lambda = rt::abs(self.n_lambda);
        v26 = 4.450147717014403e-308 + abs_n_lambda;
        v27 = (abs_2 + (v24 + v25)) * abs_n_lambda + abs_2 * v26;
        v28 = 0.4 * (4.450147717014403e-308 + rt::abs(v9) + v27);
        v29 = if v28 < v23 { 0.0 } else { v28 };
        results_2 = [rt::refine(&HotPhased_tables::T1, &array_1, v9, v29, v23)];
        v30 = 0.1 / rt::max(rt::abs(self.k), 1.0);
        v31 = 3600.0 * (abs_v21 * v30);
        abs_3 = rt::abs(two_minus_b);
        abs_4 = rt::abs(one_minus_b);
        v32 = 4.450147717014403e-308 + rt::abs(v10) + (v16 * abs_4 + abs_v6 * abs_4);
        v33 = 4.450147717014403e-308 + rt::abs(v11) + (v14 * abs_3 + abs_v5 * abs_3);
        v34 = abs_lambda * (rt::abs(v10_plus_v11) + (v32 + v33));
        v35 = v34 + (4.450147717014403e-308 + rt::abs(v12));
        v36 = abs_n * v35 + (4.450147717014403e-308 + rt::abs(n_v12));
        v37 = 0.4 * v36;
        v38 = if v37 < v31 { 0.0 } else { v37 };
        results_3 = [rt::refine(&HotPhased_tables::T2, &array_1, n_v12, v38, v31)];
        v39 = 0.1 / rt::max(abs_lambda, 1.0);
        v40 = 3600.0 * (abs_v21 * v39);
        abs_n_v6 = rt::abs(n_v6);
        v41 = v16 * abs_n + (4.450147717014403e-308 + abs_n_v6);
        v42 = 4.450147717014403e-308 + rt::abs(v5_n_v6) + (v14 * abs_n_v6 + abs_v5 * v41);
        v43 = 0.4 * v42;
        v44 = if v43 < v40 { 0.0 } else { v43 };
        array_2 = [self.b, self.k, self.n];
        results_4 = [rt::refine(&HotPhased_tables::T3, &array_2, v5_n_v6, v44, v40)];
        one_over_v21 = 1.0 / v21;
        b_two_k = self.b * two_k;
        two_b = 2.0 * self.b;
        k_minus_b_two_k = self.k - b_two_k;
        v45 = two_b + k_minus_b_two_k;
        lambda_v45 = self.lambda * v45;
        n_v5_lambda_v45 = n_v5 * lambda_v45;
        two_minus_two_k = 2.0 - two_k;
        v46 = v5 * two_minus_two_k;
        v47 = one_minus_k_1 * v45;
        v46_plus_v47 = v46 + v47;
        v48 = self.lambda * v46_plus_v47;
        n_v48 = self.n * v48;
        one_minus_two_b = 1.0 - two_b;
        v49 = v5 * one_minus_two_b;
        v50 = one_minus_b * v45;
        v49_plus_v50 = v49 + v50;
        v51 = self.lambda * v49_plus_v50;
        n_v51 = self.n * v51;
        n_v45 = self.n * v45;
        v5_n_v45 = v5 * n_v45;
        v52 = abs_b * v15 + (4.450147717014403e-308 + rt::abs(b_two_k));
        v53 = 4.450147717014403e-308 + rt::abs(two_b);
        abs_v45 = rt::abs(v45);
        v54 = abs_v45 + (v53 + (v52 + rt::abs(k_minus_b_two_k)));
        abs_lambda_v45 = rt::abs(lambda_v45);
        v55 = abs_lambda * v54 + (4.450147717014403e-308 + abs_lambda_v45);
        abs_n_v5_lambda_v45 = rt::abs(n_v5_lambda_v45);
        v56 = 4.450147717014403e-308 + abs_n_v5_lambda_v45;
        v57 = v56 + (v18 * abs_lambda_v45 + abs_n_v5 * v55);
        v58 = if abs_n_v5_lambda_v45 < 1e-50 { 0.4 } else { 1.0 };
        v57_v58 = v57 * v58;
        results_5 = [rt::refine(&HotPhased_tables::T4, &array_1, n_v5_lambda_v45, v57_v58, 0.0)];
        v59 = results_5[0];
        abs_v59 = rt::abs(v59);
        v60 = 3600.0 * (v22 * abs_v59);
        abs_5 = rt::abs(two_minus_two_k);
        v15_plus_abs_5 = v15 + abs_5;
        v61 = 4.450147717014403e-308 + rt::abs(v46) + (v14 * abs_5 + abs_v5 * v15_plus_abs_5);
        v62 = 4.450147717014403e-308 + rt::abs(v47) + (abs_1 * abs_v45 + abs_1 * v54);
        v63 = abs_lambda * (rt::abs(v46_plus_v47) + (v61 + v62));
        v64 = v63 + (4.450147717014403e-308 + rt::abs(v48));
        v65 = abs_n * v64 + (4.450147717014403e-308 + rt::abs(n_v48));
        v66 = 0.4 * v65;
        v67 = if v66 < v60 { 0.0 } else { v66 };
        results_6 = [rt::refine(&HotPhased_tables::T5, &array_1, n_v48, v67, v60)];
        v68 = 3600.0 * (v30 * abs_v59);
        abs_6 = rt::abs(one_minus_two_b);
        v53_plus_abs_6 = v53 + abs_6;
        v69 = 4.450147717014403e-308 + rt::abs(v49) + (v14 * abs_6 + abs_v5 * v53_plus_abs_6);
        v70 = 4.450147717014403e-308 + rt::abs(v50) + (abs_4 * abs_v45 + abs_4 * v54);
        v71 = abs_lambda * (rt::abs(v49_plus_v50) + (v69 + v70));
        v72 = v71 + (4.450147717014403e-308 + rt::abs(v51));
        v73 = abs_n * v72 + (4.450147717014403e-308 + rt::abs(n_v51));
        v74 = 0.4 * v73;
        v75 = if v74 < v68 { 0.0 } else { v74 };
        results_7 = [rt::refine(&HotPhased_tables::T6, &array_1, n_v51, v75, v68)];
        v76 = 3600.0 * (v39 * abs_v59);
        abs_n_v45 = rt::abs(n_v45);
        v77 = abs_n * v54 + (4.450147717014403e-308 + abs_n_v45);
        v78 = 4.450147717014403e-308 + rt::abs(v5_n_v45) + (v14 * abs_n_v45 + abs_v5 * v77);
        v79 = 0.4 * v78;
        v80 = if v79 < v76 { 0.0 } else { v79 };
        results_8 = [rt::refine(&HotPhased_tables::T7, &array_2, v5_n_v45, v80, v76)];
        one_over_v59 = 1.0 / v59;
        v4_two_k = v4 * two_k;
        v5_v5 = v5 * v5;
        n_v5_v5 = self.n * v5_v5;
        lambda_v6_n_v5_v5 = lambda_v6 * n_v5_v5;
        v81 = one_minus_k_1 * v5_v5;
        two_v6 = 2.0 * v6;
        v7_two_v6 = v7 * two_v6;
        v81_plus_v7_two_v6 = v81 + v7_two_v6;
        v82 = self.lambda * v81_plus_v7_two_v6;
        n_v82 = self.n * v82;
        v83 = v5 * one_minus_b;
        two_v6_v83 = two_v6 * v83;
        v84 = two_minus_b * v5_v5;
        two_v6_v83_plus_v84 = two_v6_v83 + v84;
        v85 = self.lambda * two_v6_v83_plus_v84;
        n_v85 = self.n * v85;
        v6_v5_v5 = v6 * v5_v5;
        n_v6_v5_v5 = self.n * v6_v5_v5;
        abs_v5_v14 = abs_v5 * v14;
        abs_v5_v5 = rt::abs(v5_v5);
        v86 = 4.450147717014403e-308 + abs_v5_v5 + (abs_v5_v14 + abs_v5_v14);
        abs_n_v5_v5 = rt::abs(n_v5_v5);
        v87 = abs_n * v86 + (4.450147717014403e-308 + abs_n_v5_v5);
        abs_lambda_v6_n_v5_v5 = rt::abs(lambda_v6_n_v5_v5);
        v88 = 4.450147717014403e-308 + abs_lambda_v6_n_v5_v5;
        v89 = v88 + (v17 * abs_n_v5_v5 + abs_lambda_v6 * v87);
        v90 = if abs_lambda_v6_n_v5_v5 < 1e-50 { 0.4 } else { 1.0 };
        v89_v90 = v89 * v90;
        results_9 = [rt::refine(&HotPhased_tables::T8, &array_1, lambda_v6_n_v5_v5, v89_v90, 0.0)];
        v91 = results_9[0];
        abs_v91 = rt::abs(v91);
        v92 = 3600.0 * (v22 * abs_v91);
        v93 = 4.450147717014403e-308 + rt::abs(v81) + (abs_1 * abs_v5_v5 + abs_1 * v86);
        abs_two_v6 = rt::abs(two_v6);
        v94 = 2.0 * v16 + (4.450147717014403e-308 + abs_two_v6);
        v95 = 4.450147717014403e-308 + rt::abs(v7_two_v6) + (v24 * abs_two_v6 + abs_v7 * v94);
        v96 = abs_lambda * (rt::abs(v81_plus_v7_two_v6) + (v93 + v95));
        v97 = v96 + (4.450147717014403e-308 + rt::abs(v82));
        v98 = abs_n * v97 + (4.450147717014403e-308 + rt::abs(n_v82));
        v99 = 0.4 * v98;
        v100 = if v99 < v92 { 0.0 } else { v99 };
        results_10 = [rt::refine(&HotPhased_tables::T9, &array_1, n_v82, v100, v92)];
        v101 = 3600.0 * (v30 * abs_v91);
        abs_v83 = rt::abs(v83);
        v102 = 4.450147717014403e-308 + abs_v83 + (v14 * abs_4 + abs_v5 * abs_4);
        v103 = 4.450147717014403e-308 + rt::abs(two_v6_v83);
        v104 = 4.450147717014403e-308 + rt::abs(v84) + (abs_3 * abs_v5_v5 + abs_3 * v86);
        v105 = v103 + (v94 * abs_v83 + abs_two_v6 * v102) + v104;
        v106 = abs_lambda * (rt::abs(two_v6_v83_plus_v84) + v105);
        v107 = v106 + (4.450147717014403e-308 + rt::abs(v85));
        v108 = abs_n * v107 + (4.450147717014403e-308 + rt::abs(n_v85));
        v109 = 0.4 * v108;
        v110 = if v109 < v101 { 0.0 } else { v109 };
        results_11 = [rt::refine(&HotPhased_tables::T10, &array_1, n_v85, v110, v101)];
        v111 = 3600.0 * (v39 * abs_v91);
        v112 = 4.450147717014403e-308 + rt::abs(v6_v5_v5) + (v16 * abs_v5_v5 + abs_v6 * v86);
        v113 = 4.450147717014403e-308 + rt::abs(n_v6_v5_v5);
        v114 = 0.4 * (abs_n * v112 + v113);
        v115 = if v114 < v111 { 0.0 } else { v114 };
        results_12 = [rt::refine(&HotPhased_tables::T11, &array_2, n_v6_v5_v5, v115, v111)];
        one_over_v91 = 1.0 / v91;
        v5_n_lambda = v5 * self.n_lambda;
        v116 = self.lambda * one_minus_b;
        n_v116 = self.n * v116;
        abs_v5_n_lambda = rt::abs(v5_n_lambda);
        v117 = 4.450147717014403e-308 + abs_v5_n_lambda + (v14 * abs_n_lambda + abs_v5 * v26);
        v118 = if abs_v5_n_lambda < 1e-50 { 0.4 } else { 1.0 };
        v117_v118 = v117 * v118;
        results_13 = [rt::refine(&HotPhased_tables::T12, &array_1, v5_n_lambda, v117_v118, 0.0)];
        v119 = results_13[0];
        abs_v119 = rt::abs(v119);
        v120 = 3600.0 * (v22 * abs_v119);
        v121 = 4.450147717014403e-308 + rt::abs(self.lambda * one_minus_k_1);
        v122 = abs_n * (abs_lambda * abs_1 + v121) + (4.450147717014403e-308 + rt::abs(self.v2));
        v123 = 0.4 * v122;
        v124 = if v123 < v120 { 0.0 } else { v123 };
        array_3 = [self.k, self.lambda, self.n];
        results_14 = [rt::refine(&HotPhased_tables::T13, &array_3, self.v2, v124, v120)];
        v125 = 3600.0 * (v30 * abs_v119);
        v126 = abs_lambda * abs_4 + (4.450147717014403e-308 + rt::abs(v116));
        v127 = abs_n * v126 + (4.450147717014403e-308 + rt::abs(n_v116));
        v128 = 0.4 * v127;
        v129 = if v128 < v125 { 0.0 } else { v128 };
        array_4 = [self.b, self.lambda, self.n];
        results_15 = [rt::refine(&HotPhased_tables::T13, &array_4, n_v116, v129, v125)];
        v130 = 3600.0 * (v39 * abs_v119);
        v131 = 0.4 * v18;
        v132 = if v131 < v130 { 0.0 } else { v131 };
        results_16 = [rt::refine(&HotPhased_tables::T14, &array_2, n_v5, v132, v130)];
        one_over_v119 = 1.0 / v119;
        lambda_v5_v5 = self.lambda * v5_v5;
        n_v45_lambda_v5_v5 = n_v45 * lambda_v5_v5;
        v133 = two_minus_two_k * v5_v5;
        two_v45 = 2.0 * v45;
        v7_two_v45 = v7 * two_v45;
        v133_plus_v7_two_v45 = v133 + v7_two_v45;
        v134 = self.lambda * v133_plus_v7_two_v45;
        n_v134 = self.n * v134;
        v135 = one_minus_two_b * v5_v5;
        v83_two_v45 = v83 * two_v45;
        v135_plus_v83_two_v45 = v135 + v83_two_v45;
        v136 = self.n_lambda * v135_plus_v83_two_v45;
        v45_v5_v5 = v45 * v5_v5;
        n_v45_v5_v5 = self.n * v45_v5_v5;
        abs_lambda_v5_v5 = rt::abs(lambda_v5_v5);
        v137 = abs_lambda * v86 + (4.450147717014403e-308 + abs_lambda_v5_v5);
        abs_n_v45_lambda_v5_v5 = rt::abs(n_v45_lambda_v5_v5);
        v138 = 4.450147717014403e-308 + abs_n_v45_lambda_v5_v5;
        v139 = v138 + (v77 * abs_lambda_v5_v5 + abs_n_v45 * v137);
        v140 = if abs_n_v45_lambda_v5_v5 < 1e-50 { 0.4 } else { 1.0 };
        v139_v140 = v139 * v140;
        results_17 = [rt::refine(
            &HotPhased_tables::T15, &array_1, n_v45_lambda_v5_v5, v139_v140, 0.0
        )];
        v141 = results_17[0];
        abs_v141 = rt::abs(v141);
        v142 = 3600.0 * (v22 * abs_v141);
        v143 = 4.450147717014403e-308 + rt::abs(v133) + (v15_plus_abs_5 * abs_v5_v5 + abs_5 * v86);
        abs_two_v45 = rt::abs(two_v45);
        v144 = 2.0 * v54 + (4.450147717014403e-308 + abs_two_v45);
        v145 = 4.450147717014403e-308 + rt::abs(v7_two_v45);
        v146 = v143 + (v145 + (v24 * abs_two_v45 + abs_v7 * v144));
        v147 = abs_lambda * (rt::abs(v133_plus_v7_two_v45) + v146);
        v148 = v147 + (4.450147717014403e-308 + rt::abs(v134));
        v149 = abs_n * v148 + (4.450147717014403e-308 + rt::abs(n_v134));
        v150 = 0.4 * v149;
        v151 = if v150 < v142 { 0.0 } else { v150 };
        results_18 = [rt::refine(&HotPhased_tables::T16, &array_1, n_v134, v151, v142)];
        v152 = 3600.0 * (v30 * abs_v141);
        v153 = 4.450147717014403e-308 + rt::abs(v135) + (v53_plus_abs_6 * abs_v5_v5 + abs_6 * v86);
        v154 = 4.450147717014403e-308 + rt::abs(v83_two_v45);
        v155 = v154 + (v102 * abs_two_v45 + abs_v83 * v144);
        abs_7 = rt::abs(v135_plus_v83_two_v45);
        v156 = v26 * abs_7 + abs_n_lambda * (abs_7 + (v153 + v155));
        v157 = 4.450147717014403e-308 + rt::abs(v136) + v156;
        v158 = 0.4 * v157;
        v159 = if v158 < v152 { 0.0 } else { v158 };
        results_19 = [rt::refine(&HotPhased_tables::T17, &array_1, v136, v159, v152)];
        v160 = 3600.0 * (v39 * abs_v141);
        v161 = 4.450147717014403e-308 + rt::abs(v45_v5_v5) + (v54 * abs_v5_v5 + abs_v45 * v86);
        v162 = 4.450147717014403e-308 + rt::abs(n_v45_v5_v5);
        v163 = 0.4 * (abs_n * v161 + v162);
        v164 = if v163 < v160 { 0.0 } else { v163 };
        results_20 = [rt::refine(&HotPhased_tables::T18, &array_2, n_v45_v5_v5, v164, v160)];
        one_over_v141 = 1.0 / v141;
        v165 = rt::product0(v4, one_over_v21) + rt::product0(self.k, one_over_v59);
        v166 = 0.5 * one_over_v119 + rt::product0(v4_two_k, one_over_v141);
        v167 = rt::product0(v4_two_k, one_over_v91) + v165 + v166;
        product0_1 = rt::product0(v4_two_k, results_12[0] * one_over_v91 / v91);
        product0_2 = rt::product0(v4, results_4[0] * one_over_v21 / v21);
        product0_3 = rt::product0(self.k, results_8[0] * one_over_v59 / v59);
        v168 = 0.5 * (results_16[0] * one_over_v119 / v119);
        product0_4 = rt::product0(v4_two_k, results_20[0] * one_over_v141 / v141);
        v169 = product0_1 + (product0_2 + product0_3) + (v168 + product0_4);
        v170 = one_minus_k_1 * two_k;
        product0_5 = rt::product0(v4_two_k, results_10[0] * one_over_v91 / v91);
        v171 = rt::product0(one_over_v91, v170) - product0_5;
        product0_6 = rt::product0(v4, results_2[0] * one_over_v21 / v21);
        v172 = rt::product0(one_minus_k_1, one_over_v21) - product0_6;
        product0_7 = rt::product0(self.k, results_6[0] * one_over_v59 / v59);
        v173 = 0.5 * (results_14[0] * one_over_v119 / v119);
        product0_8 = rt::product0(v4_two_k, results_18[0] * one_over_v141 / v141);
        v174 = rt::product0(one_over_v141, v170) - product0_8;
        two_v4_minus_b_two_k = 2.0 * v4 - b_two_k;
        product0_9 = rt::product0(one_over_v91, two_v4_minus_b_two_k);
        product0_10 = rt::product0(v4_two_k, results_11[0] * one_over_v91 / v91);
        product0_11 = rt::product0(v4, results_3[0] * one_over_v21 / v21);
        v175 = rt::product0(self.b, one_over_v21) + product0_11;
        product0_12 = rt::product0(self.k, results_7[0] * one_over_v59 / v59);
        v176 = product0_9 - product0_10 + (one_over_v59 - product0_12 - v175);
        v177 = 0.5 * (results_15[0] * one_over_v119 / v119);
        product0_13 = rt::product0(one_over_v141, two_v4_minus_b_two_k);
        product0_14 = rt::product0(v4_two_k, results_19[0] * one_over_v141 / v141);
        (v167, HotPhasedSlopes {
            lambda: -v169, b: v171 + (v172 - product0_7) + (v174 - v173),
            k: v176 + (product0_13 - product0_14 - v177)
        })
    }
}

mod HotPhased_tables {
    pub(super) static T0: [[u32; 3]; 39] = [
        [0, 0, 3], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0],
        [3, 0, 0], [10, 0, 0], [0, 0, 2], [1, 1, 0], [3, 0, 0], [10, 0, 0], [9, 0, 0], [1, 0, 0],
        [3, 0, 0], [9, 0, 0], [1, 2, 0], [3, 0, 0], [10, 0, 0], [1, 3, 0], [10, 0, 0], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0],
        [1, 1, 0], [3, 0, 0], [9, 0, 0], [1, 0, 0], [3, 0, 0], [9, 0, 0], [10, 0, 0]
    ];
    pub(super) static T1: [[u32; 3]; 49] = [
        [0, 0, 5], [1, 2, 0], [3, 0, 0], [1, 3, 0], [10, 0, 0], [0, 0, 1], [1, 1, 0], [3, 0, 0],
        [9, 1, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0],
        [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [9, 0, 0], [1, 0, 0], [3, 0, 0], [9, 0, 0],
        [10, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0],
        [3, 0, 0], [10, 0, 0], [0, 0, 2], [1, 1, 0], [3, 0, 0], [10, 0, 0], [9, 0, 0], [1, 0, 0],
        [3, 0, 0], [9, 0, 0], [0, 0, 1], [1, 1, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0], [9, 0, 0],
        [10, 0, 0]
    ];
    pub(super) static T2: [[u32; 3]; 49] = [
        [0, 0, 4], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0],
        [3, 0, 0], [10, 0, 0], [0, 0, 2], [1, 1, 0], [3, 0, 0], [10, 0, 0], [9, 0, 0], [1, 0, 0],
        [3, 0, 0], [9, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0], [0, 0, 2],
        [1, 0, 0], [3, 0, 0], [9, 1, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 1, 0], [3, 0, 0],
        [10, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [9, 0, 0], [1, 0, 0],
        [3, 0, 0], [9, 0, 0], [10, 0, 0], [9, 0, 0], [1, 2, 0], [3, 0, 0], [10, 0, 0], [1, 3, 0],
        [10, 0, 0]
    ];
    pub(super) static T3: [[u32; 3]; 36] = [
        [0, 0, 3], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0],
        [3, 0, 0], [10, 0, 0], [0, 0, 2], [1, 1, 0], [3, 0, 0], [10, 0, 0], [9, 0, 0], [1, 0, 0],
        [3, 0, 0], [9, 0, 0], [1, 2, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 1, 0],
        [3, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [9, 0, 0],
        [1, 0, 0], [3, 0, 0], [9, 0, 0], [10, 0, 0]
    ];
    pub(super) static T4: [[u32; 3]; 39] = [
        [0, 0, 4], [1, 2, 0], [3, 0, 0], [0, 0, 0], [0, 0, 2], [9, 1, 0], [1, 1, 0], [3, 0, 0],
        [10, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [9, 0, 0], [0, 0, 2],
        [1, 0, 0], [3, 0, 0], [10, 0, 0], [9, 0, 0], [10, 0, 0], [1, 3, 0], [10, 0, 0], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0],
        [1, 1, 0], [3, 0, 0], [9, 0, 0], [1, 0, 0], [3, 0, 0], [9, 0, 0], [10, 0, 0]
    ];
    pub(super) static T5: [[u32; 3]; 51] = [
        [0, 0, 4], [0, 0, 2], [0, 0, 2], [1, 1, 0], [3, 0, 0], [10, 0, 0], [9, 1, 0], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0],
        [1, 1, 0], [3, 0, 0], [9, 0, 0], [1, 0, 0], [3, 0, 0], [9, 0, 0], [10, 0, 0], [0, 0, 0],
        [0, 0, 2], [9, 1, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0],
        [1, 1, 0], [3, 0, 0], [9, 0, 0], [0, 0, 2], [1, 0, 0], [3, 0, 0], [10, 0, 0], [9, 0, 0],
        [0, 0, 1], [1, 1, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0], [9, 0, 0], [1, 2, 0], [3, 0, 0],
        [10, 0, 0], [1, 3, 0], [10, 0, 0]
    ];
    pub(super) static T6: [[u32; 3]; 51] = [
        [0, 0, 5], [1, 2, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 1, 0], [3, 0, 0],
        [10, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [9, 0, 0], [1, 0, 0],
        [3, 0, 0], [9, 0, 0], [0, 0, 1], [0, 0, 2], [1, 0, 0], [3, 0, 0], [10, 0, 0], [9, 1, 0],
        [10, 0, 0], [0, 0, 0], [0, 0, 2], [9, 1, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0],
        [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [9, 0, 0], [0, 0, 2], [1, 0, 0], [3, 0, 0],
        [10, 0, 0], [9, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0], [9, 0, 0],
        [10, 0, 0], [1, 3, 0], [10, 0, 0]
    ];
    pub(super) static T7: [[u32; 3]; 36] = [
        [0, 0, 3], [0, 0, 0], [0, 0, 2], [9, 1, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0],
        [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [9, 0, 0], [0, 0, 2], [1, 0, 0], [3, 0, 0],
        [10, 0, 0], [9, 0, 0], [1, 2, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 1, 0],
        [3, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [9, 0, 0],
        [1, 0, 0], [3, 0, 0], [9, 0, 0], [10, 0, 0]
    ];
    pub(super) static T8: [[u32; 3]; 41] = [
        [0, 0, 3], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0],
        [3, 0, 0], [10, 0, 0], [0, 0, 2], [1, 1, 0], [3, 0, 0], [10, 0, 0], [9, 0, 0], [1, 0, 0],
        [3, 0, 0], [9, 0, 0], [1, 2, 0], [3, 0, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0],
        [9, 0, 0], [1, 0, 0], [3, 0, 0], [9, 0, 0], [0, 0, 2], [11, 0, 0], [10, 0, 0], [1, 3, 0],
        [10, 0, 0]
    ];
    pub(super) static T9: [[u32; 3]; 69] = [
        [0, 0, 6], [1, 2, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 1, 0], [3, 0, 0],
        [10, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [9, 0, 0], [1, 0, 0],
        [3, 0, 0], [9, 0, 0], [0, 0, 2], [11, 0, 0], [0, 0, 1], [1, 1, 0], [3, 0, 0], [9, 1, 0],
        [10, 0, 0], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0],
        [1, 0, 0], [3, 0, 0], [10, 0, 0], [0, 0, 2], [1, 1, 0], [3, 0, 0], [10, 0, 0], [9, 0, 0],
        [1, 0, 0], [3, 0, 0], [9, 0, 0], [10, 0, 0], [0, 0, 1], [1, 1, 0], [3, 0, 0], [9, 1, 0],
        [10, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0],
        [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [9, 0, 0], [1, 0, 0], [3, 0, 0], [9, 0, 0],
        [10, 0, 0], [9, 0, 0], [10, 0, 0], [1, 3, 0], [10, 0, 0]
    ];
    pub(super) static T10: [[u32; 3]; 69] = [
        [0, 0, 5], [1, 2, 0], [3, 0, 0], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 1, 0],
        [3, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0], [0, 0, 2], [1, 1, 0], [3, 0, 0],
        [10, 0, 0], [9, 0, 0], [1, 0, 0], [3, 0, 0], [9, 0, 0], [10, 0, 0], [0, 0, 1], [1, 0, 0],
        [3, 0, 0], [9, 1, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 1, 0], [3, 0, 0],
        [10, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [9, 0, 0], [1, 0, 0],
        [3, 0, 0], [9, 0, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 1, 0], [3, 0, 0],
        [10, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [9, 0, 0], [1, 0, 0],
        [3, 0, 0], [9, 0, 0], [0, 0, 2], [11, 0, 0], [0, 0, 2], [1, 0, 0], [3, 0, 0], [9, 1, 0],
        [10, 0, 0], [9, 0, 0], [10, 0, 0], [1, 3, 0], [10, 0, 0]
    ];
    pub(super) static T11: [[u32; 3]; 38] = [
        [0, 0, 3], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0],
        [3, 0, 0], [10, 0, 0], [0, 0, 2], [1, 1, 0], [3, 0, 0], [10, 0, 0], [9, 0, 0], [1, 0, 0],
        [3, 0, 0], [9, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0],
        [1, 0, 0], [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [9, 0, 0], [1, 0, 0], [3, 0, 0],
        [9, 0, 0], [0, 0, 2], [11, 0, 0], [10, 0, 0], [1, 2, 0], [10, 0, 0]
    ];
    pub(super) static T12: [[u32; 3]; 21] = [
        [0, 0, 3], [1, 2, 0], [3, 0, 0], [1, 3, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0],
        [9, 0, 0], [1, 0, 0], [3, 0, 0], [9, 0, 0], [10, 0, 0]
    ];
    pub(super) static T13: [[u32; 3]; 10] = [
        [0, 0, 3], [1, 1, 0], [3, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0],
        [1, 2, 0], [10, 0, 0]
    ];
    pub(super) static T14: [[u32; 3]; 18] = [
        [0, 0, 3], [1, 2, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0],
        [1, 0, 0], [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [9, 0, 0], [1, 0, 0], [3, 0, 0],
        [9, 0, 0], [10, 0, 0]
    ];
    pub(super) static T15: [[u32; 3]; 41] = [
        [0, 0, 4], [1, 2, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 1, 0], [3, 0, 0],
        [10, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [9, 0, 0], [1, 0, 0],
        [3, 0, 0], [9, 0, 0], [0, 0, 2], [11, 0, 0], [10, 0, 0], [0, 0, 0], [0, 0, 2], [9, 1, 0],
        [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0],
        [9, 0, 0], [0, 0, 2], [1, 0, 0], [3, 0, 0], [10, 0, 0], [9, 0, 0], [10, 0, 0], [1, 3, 0],
        [10, 0, 0]
    ];
    pub(super) static T16: [[u32; 3]; 71] = [
        [0, 0, 6], [1, 2, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 1, 0], [3, 0, 0],
        [10, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [9, 0, 0], [1, 0, 0],
        [3, 0, 0], [9, 0, 0], [0, 0, 2], [11, 0, 0], [0, 0, 2], [0, 0, 2], [1, 1, 0], [3, 0, 0],
        [10, 0, 0], [9, 1, 0], [10, 0, 0], [0, 0, 2], [0, 0, 0], [0, 0, 2], [9, 1, 0], [1, 1, 0],
        [3, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [9, 0, 0],
        [0, 0, 2], [1, 0, 0], [3, 0, 0], [10, 0, 0], [9, 0, 0], [10, 0, 0], [0, 0, 1], [1, 1, 0],
        [3, 0, 0], [9, 1, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 1, 0], [3, 0, 0],
        [10, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [9, 0, 0], [1, 0, 0],
        [3, 0, 0], [9, 0, 0], [10, 0, 0], [9, 0, 0], [10, 0, 0], [1, 3, 0], [10, 0, 0]
    ];
    pub(super) static T17: [[u32; 3]; 71] = [
        [0, 0, 6], [1, 2, 0], [3, 0, 0], [1, 3, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0],
        [9, 0, 0], [1, 0, 0], [3, 0, 0], [9, 0, 0], [0, 0, 2], [11, 0, 0], [0, 0, 1], [0, 0, 2],
        [1, 0, 0], [3, 0, 0], [10, 0, 0], [9, 1, 0], [10, 0, 0], [0, 0, 2], [0, 0, 0], [0, 0, 2],
        [9, 1, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0], [1, 1, 0],
        [3, 0, 0], [9, 0, 0], [0, 0, 2], [1, 0, 0], [3, 0, 0], [10, 0, 0], [9, 0, 0], [10, 0, 0],
        [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0],
        [9, 0, 0], [1, 0, 0], [3, 0, 0], [9, 0, 0], [10, 0, 0], [9, 0, 0], [10, 0, 0]
    ];
    pub(super) static T18: [[u32; 3]; 38] = [
        [0, 0, 4], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0],
        [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [9, 0, 0], [1, 0, 0], [3, 0, 0], [9, 0, 0],
        [0, 0, 2], [11, 0, 0], [0, 0, 0], [0, 0, 2], [9, 1, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0],
        [1, 0, 0], [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [9, 0, 0], [0, 0, 2], [1, 0, 0],
        [3, 0, 0], [10, 0, 0], [9, 0, 0], [10, 0, 0], [1, 2, 0], [10, 0, 0]
    ];
}

/// A hot block that is switched on and off often: both chains age at the average rate.
///
/// # Accuracy
/// - reliability: proved, to 63 x roundings; gradient: proved, to 25 x roundings
/// - unreliability: proved, to 21 roundings; gradient: proved, to 25 x roundings
/// - density: proved, to 25 x roundings; gradient: probes alone
/// - hazard: proved, to 71 x roundings; gradient: probes alone
/// - mttf: checked at run time; gradient: checked at run time
/// - linearized reliability: as written, with no bound
/// - linearized unreliability: proved, to 12 roundings
/// - linearized density: proved, to 11 roundings
/// - linearized hazard: proved, to 11 roundings
///
/// A rounding is 1.1e-16, and x is the greatest exponent or count, or 1 if that is more.
/// A result that fails its check is NaN, unless it is known to 1e-10.
/// A derivative on probes alone may lose digits where it is far below quantity/parameter.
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
    /// - `n` is a whole number, 0 or more
    /// - `lambda` is a finite rate per hour, 0 or more
    /// - `b` is a number from 0 to 1
    /// - `k` is a number from 0 to 1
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
        let v2 = self.n * (self.lambda * one_minus_k);
        let v3 = self.n * (self.lambda * (1.0 - self.b));
        let v4 = self.n * (self.k + self.b * one_minus_k);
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
        let b_k = self.b * self.k;
        let k_minus_b_k = self.k - b_k;
        let v2 = self.b + k_minus_b_k;
        let n_lambda = self.n * self.lambda;
        let v2_n_lambda = v2 * n_lambda;
        let v3 = 4.450147717014403e-308 + rt::abs(b_k) + rt::abs(k_minus_b_k);
        let abs_v2 = rt::abs(v2);
        let abs_n_lambda = rt::abs(n_lambda);
        let v4 = abs_v2 * (4.450147717014403e-308 + abs_n_lambda);
        let abs_v2_n_lambda = rt::abs(v2_n_lambda);
        let v5 = 4.450147717014403e-308 + abs_v2_n_lambda + ((v3 + abs_v2) * abs_n_lambda + v4);
        let v6 = if abs_v2_n_lambda < 1e-50 { 0.4 } else { 1.0 };
        let v5_v6 = v5 * v6;
        let array_1 = [self.b, self.k, self.lambda, self.n];
        let results_1 = [rt::refine(&HotCycled_tables::T0, &array_1, v2_n_lambda, v5_v6, 0.0)];
        1.5 * (1.0 / results_1[0])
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

impl<T> HotCycledSlopes<T> {
    /// The derivatives in the order of the parameters.
    #[inline]
    pub fn to_array(self) -> [T; 3] {
        [self.lambda, self.b, self.k]
    }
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
        let product0_1 = R::product0(exp_v5, R::product0(t, R::splat(self.v4)));
        let product0_2 = R::product0(exp_v5, R::product0(t, R::splat(self.v2)));
        let product0_3 = R::product0(exp_v5, R::product0(t, R::splat(self.v3)));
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
        let product0_1 = R::product0(exp_v5, R::product0(t, R::splat(self.v4)));
        let product0_2 = R::product0(exp_v5, R::product0(t, R::splat(self.v2)));
        let product0_3 = R::product0(exp_v5, R::product0(t, R::splat(self.v3)));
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
            let product0_1 = R::product0(exp_v5, R::product0(t, R::splat(self.v4)));
            let v7 = R::product0(exp_v5, R::splat(self.v4)) - R::splat(self.v1) * product0_1;
            [-(v6 * v7 - v1_exp_v5 * (R::splat(2.0) * product0_1))]
        } else { [t; 1] };
        let branch_2 = if wanted[2] {
            let product0_2 = R::product0(exp_v5, R::product0(t, R::splat(self.v2)));
            let v8 = R::product0(exp_v5, R::splat(self.v2)) - R::splat(self.v1) * product0_2;
            [-(v6 * v8 - v1_exp_v5 * (R::splat(2.0) * product0_2))]
        } else { [t; 1] };
        let branch_3 = if wanted[3] {
            let product0_3 = R::product0(exp_v5, R::product0(t, R::splat(self.v3)));
            let v9 = R::product0(exp_v5, R::splat(self.v3)) - R::splat(self.v1) * product0_3;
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
            let product0_1 = R::product0(exp_v5, R::product0(t, R::splat(self.v4)));
            let v8 = R::product0(v7, R::splat(self.v4)) - R::splat(self.v1) * (R::splat(2.0) * product0_1);
            [-((v8 - v1_v7_over_v6 * product0_1) / v6)]
        } else { [t; 1] };
        let branch_2 = if wanted[2] {
            let product0_2 = R::product0(exp_v5, R::product0(t, R::splat(self.v2)));
            let v9 = R::product0(v7, R::splat(self.v2)) - R::splat(self.v1) * (R::splat(2.0) * product0_2);
            [-((v9 - v1_v7_over_v6 * product0_2) / v6)]
        } else { [t; 1] };
        let branch_3 = if wanted[3] {
            let product0_3 = R::product0(exp_v5, R::product0(t, R::splat(self.v3)));
            let v10 = R::product0(v7, R::splat(self.v3)) - R::splat(self.v1) * (R::splat(2.0) * product0_3);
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
        let one_minus_k_1 = 1.0 - self.k;
        let b_k = self.b * self.k;
        let k_minus_b_k = self.k - b_k;
        let v5 = self.b + k_minus_b_k;
        let n_lambda = self.n * self.lambda;
        let v5_n_lambda = v5 * n_lambda;
        let one_minus_b = 1.0 - self.b;
        let n_v5 = self.n * v5;
        let v6 = 4.450147717014403e-308 + rt::abs(b_k) + rt::abs(k_minus_b_k);
        let abs_v5 = rt::abs(v5);
        let v6_plus_abs_v5 = v6 + abs_v5;
        let abs_lambda = rt::abs(self.lambda);
        let abs_n = rt::abs(self.n);
        let abs_n_lambda = rt::abs(n_lambda);
        let v7 = abs_v5 * (4.450147717014403e-308 + abs_n_lambda);
        let abs_v5_n_lambda = rt::abs(v5_n_lambda);
        let v8 = 4.450147717014403e-308 + abs_v5_n_lambda + (v6_plus_abs_v5 * abs_n_lambda + v7);
        let v9 = if abs_v5_n_lambda < 1e-50 { 0.4 } else { 1.0 };
        let v8_v9 = v8 * v9;
        let array_1 = [self.b, self.k, self.lambda, self.n];
        let results_1 = [rt::refine(&HotCycled_tables::T0, &array_1, v5_n_lambda, v8_v9, 0.0)];
        let v10 = results_1[0];
        let abs_v10 = rt::abs(v10);
        let v11 = 0.1 / rt::max(rt::abs(self.b), 1.0) * abs_v10;
        let v12 = 3600.0 * v11;
        let v13 = 4.450147717014403e-308 + rt::abs(self.lambda * one_minus_k_1);
        let v14 = abs_n * (abs_lambda * rt::abs(one_minus_k_1) + v13);
        let v15 = v14 + (4.450147717014403e-308 + rt::abs(self.v2));
        let v16 = 0.4 * v15;
        let v17 = if v16 < v12 { 0.0 } else { v16 };
        let array_2 = [self.k, self.lambda, self.n];
        let results_2 = [rt::refine(&HotCycled_tables::T1, &array_2, self.v2, v17, v12)];
        let v18 = abs_v10 * (0.1 / rt::max(rt::abs(self.k), 1.0));
        let v19 = 3600.0 * v18;
        let v20 = 4.450147717014403e-308 + rt::abs(self.lambda * one_minus_b);
        let v21 = abs_n * (abs_lambda * rt::abs(one_minus_b) + v20);
        let v22 = v21 + (4.450147717014403e-308 + rt::abs(self.v3));
        let v23 = 0.4 * v22;
        let v24 = if v23 < v19 { 0.0 } else { v23 };
        let array_3 = [self.b, self.lambda, self.n];
        let results_3 = [rt::refine(&HotCycled_tables::T1, &array_3, self.v3, v24, v19)];
        let v25 = 3600.0 * (abs_v10 * (0.1 / rt::max(abs_lambda, 1.0)));
        let v26 = v6_plus_abs_v5 * abs_n + (4.450147717014403e-308 + rt::abs(n_v5));
        let v27 = 0.4 * v26;
        let v28 = if v27 < v25 { 0.0 } else { v27 };
        let array_4 = [self.b, self.k, self.n];
        let results_4 = [rt::refine(&HotCycled_tables::T2, &array_4, n_v5, v28, v25)];
        let one_over_v10 = 1.0 / v10;
        let v29 = 1.5 * (results_4[0] * one_over_v10 / v10);
        let v30 = 1.5 * (results_2[0] * one_over_v10 / v10);
        let v31 = 1.5 * (results_3[0] * one_over_v10 / v10);
        (1.5 * one_over_v10, HotCycledSlopes { lambda: -v29, b: -v30, k: -v31 })
    }
}

mod HotCycled_tables {
    pub(super) static T0: [[u32; 3]; 21] = [
        [0, 0, 3], [1, 2, 0], [3, 0, 0], [1, 3, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0],
        [9, 0, 0], [1, 0, 0], [3, 0, 0], [9, 0, 0], [10, 0, 0]
    ];
    pub(super) static T1: [[u32; 3]; 10] = [
        [0, 0, 3], [1, 1, 0], [3, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0],
        [1, 2, 0], [10, 0, 0]
    ];
    pub(super) static T2: [[u32; 3]; 18] = [
        [0, 0, 3], [1, 2, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0],
        [1, 0, 0], [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [9, 0, 0], [1, 0, 0], [3, 0, 0],
        [9, 0, 0], [10, 0, 0]
    ];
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
/// A derivative on probes alone may lose digits where it is far below quantity/parameter.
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
    /// - `n` is a whole number, 0 or more
    /// - `lambda` is a finite rate per hour, 0 or more
    /// - `b` is a number from 0 to 1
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
        let v4 = v3 * R::splat(self.v2) / R::times_plus(R::splat(self.n_lambda), v3, R::splat(1.0));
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

impl<T> ColdOperatingSlopes<T> {
    /// The derivatives in the order of the parameters.
    #[inline]
    pub fn to_array(self) -> [T; 2] {
        [self.lambda, self.b]
    }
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
        let product0_1 = R::product0(exp_neg_t_n_lambda, R::times_plus(R::splat(self.n_lambda), t * exprel_1, R::splat(1.0)));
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
            let product0_1 = R::product0(exp_neg_t_n_lambda, R::times_plus(R::splat(self.n_lambda), t * exprel_1, R::splat(1.0)));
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
        let v4 = R::times_plus(R::splat(self.n_lambda), t_exprel_1, R::splat(1.0));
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
            let v9 = R::splat(self.n_lambda_n_lambda) * (t * R::times_plus(R::splat(self.v1), v8, exprel_1));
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
/// A derivative on probes alone may lose digits where it is far below quantity/parameter.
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
    /// - `n` is a whole number, 0 or more
    /// - `lambda` is a finite rate per hour, 0 or more
    /// - `b` is a number from 0 to 1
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

impl<T> ColdStoredSlopes<T> {
    /// The derivatives in the order of the parameters.
    #[inline]
    pub fn to_array(self) -> [T; 2] {
        [self.lambda, self.b]
    }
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
/// - mttf: checked at run time; gradient: probes alone
/// - linearized reliability: as written, with no bound
/// - linearized unreliability: proved, to 11 roundings
/// - linearized density: proved, to 10 roundings
/// - linearized hazard: proved, to 10 roundings
///
/// A rounding is 1.1e-16, and x is the greatest exponent or count, or 1 if that is more.
/// A result that fails its check is NaN, unless it is known to 1e-10.
/// A derivative on probes alone may lose digits where it is far below quantity/parameter.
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
    /// - `n` is a whole number, 0 or more
    /// - `lambda` is a finite rate per hour, 0 or more
    /// - `b` is a number from 0 to 1
    /// - `k` is a number from 0 to 1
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
        [R::times_plus(product0_1, exp_m1_1 * exp_m1_1, v5)]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 1> for ColdPhased {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let exp_neg_t_n_lambda_k = R::exp(-(t * R::splat(self.n_lambda_k)));
        let v4 = t * R::exprel(-(t * R::splat(self.b_n_lambda_k)));
        let product0_1 = R::product0(exp_neg_t_n_lambda_k, R::times_plus(R::splat(self.n_lambda_k), v4, R::splat(1.0)));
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
        let v5 = v4 * R::splat(self.v2) / R::times_plus(R::splat(self.n_lambda_k), v4, R::splat(1.0));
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
        let b_k = self.b * self.k;
        let two_b = 2.0 * self.b;
        let k_minus_b_k = self.k - b_k;
        let v4 = two_b + k_minus_b_k;
        let two_k = 2.0 * self.k;
        let b_two_k = self.b * two_k;
        let k_minus_b_two_k = self.k - b_two_k;
        let v5 = two_b + k_minus_b_two_k;
        let lambda_v5 = self.lambda * v5;
        let n_v4 = self.n * v4;
        let lambda_v5_n_v4 = lambda_v5 * n_v4;
        let v6 = 4.450147717014403e-308 + rt::abs(two_b);
        let v7 = 4.450147717014403e-308 + rt::abs(b_k) + rt::abs(k_minus_b_k);
        let abs_v4 = rt::abs(v4);
        let v8 = abs_v4 + (v6 + v7);
        let v9 = rt::abs(self.b) * (4.450147717014403e-308 + rt::abs(two_k));
        let v10 = v9 + (4.450147717014403e-308 + rt::abs(b_two_k));
        let v11 = rt::abs(v5) + (v6 + (v10 + rt::abs(k_minus_b_two_k)));
        let abs_lambda = rt::abs(self.lambda);
        let abs_lambda_v5 = rt::abs(lambda_v5);
        let v12 = v11 * abs_lambda + (4.450147717014403e-308 + abs_lambda_v5);
        let abs_n = rt::abs(self.n);
        let abs_n_v4 = rt::abs(n_v4);
        let v13 = v8 * abs_n + (4.450147717014403e-308 + abs_n_v4);
        let abs_lambda_v5_n_v4 = rt::abs(lambda_v5_n_v4);
        let v14 = 4.450147717014403e-308 + abs_lambda_v5_n_v4 + (v12 * abs_n_v4 + abs_lambda_v5 * v13);
        let v15 = if abs_lambda_v5_n_v4 < 1e-50 { 0.4 } else { 1.0 };
        let v14_v15 = v14 * v15;
        let array_1 = [self.b, self.k, self.lambda, self.n];
        let results_1 = [rt::refine(
            &ColdPhased_tables::T0, &array_1, lambda_v5_n_v4, v14_v15, 0.0
        )];
        let product0_1 = rt::product0(self.k * one_plus_b_1, 1.0 / results_1[0]);
        let v16 = one_minus_k * two_k * (self.b * one_plus_b_1);
        let v17 = self.b + k_minus_b_k;
        let b_plus_k = self.b + self.k;
        let v18 = self.lambda * b_plus_k;
        let n_v18 = self.n * v18;
        let v4_v17 = v4 * v17;
        let n_v18_v4_v17 = n_v18 * v4_v17;
        let n_lambda = self.n * self.lambda;
        let abs_v17 = rt::abs(v17);
        let abs_v18 = rt::abs(v18);
        let v19 = abs_lambda * rt::abs(b_plus_k) + (4.450147717014403e-308 + abs_v18);
        let abs_n_v18 = rt::abs(n_v18);
        let v20 = abs_n * v19 + (4.450147717014403e-308 + abs_n_v18);
        let abs_v4_v17 = rt::abs(v4_v17);
        let v21 = 4.450147717014403e-308 + abs_v4_v17 + (v8 * abs_v17 + abs_v4 * (v7 + abs_v17));
        let abs_n_v18_v4_v17 = rt::abs(n_v18_v4_v17);
        let v22 = 4.450147717014403e-308 + abs_n_v18_v4_v17 + (v20 * abs_v4_v17 + abs_n_v18 * v21);
        let v23 = if abs_n_v18_v4_v17 < 1e-50 { 0.4 } else { 1.0 };
        let v22_v23 = v22 * v23;
        let results_2 = [rt::refine(&ColdPhased_tables::T4, &array_1, n_v18_v4_v17, v22_v23, 0.0)];
        let abs_n_lambda = rt::abs(n_lambda);
        let n_lambda_v5 = self.n * lambda_v5;
        let v4_v17_n_lambda_v5 = v4_v17 * n_lambda_v5;
        let abs_n_lambda_v5 = rt::abs(n_lambda_v5);
        let v24 = v12 * abs_n + (4.450147717014403e-308 + abs_n_lambda_v5);
        let abs_v4_v17_n_lambda_v5 = rt::abs(v4_v17_n_lambda_v5);
        let v25 = 4.450147717014403e-308 + abs_v4_v17_n_lambda_v5;
        let v26 = v25 + (v21 * abs_n_lambda_v5 + abs_v4_v17 * v24);
        let v27 = if abs_v4_v17_n_lambda_v5 < 1e-50 { 0.4 } else { 1.0 };
        let v26_v27 = v26 * v27;
        let results_3 = [rt::refine(
            &ColdPhased_tables::T8, &array_1, v4_v17_n_lambda_v5, v26_v27, 0.0
        )];
        let n_v4_v18 = n_v4 * v18;
        let abs_n_v4_v18 = rt::abs(n_v4_v18);
        let v28 = 4.450147717014403e-308 + abs_n_v4_v18 + (v13 * abs_v18 + abs_n_v4 * v19);
        let v29 = v28 * (if abs_n_v4_v18 < 1e-50 { 0.4 } else { 1.0 });
        let results_4 = [rt::refine(&ColdPhased_tables::T12, &array_1, n_v4_v18, v29, 0.0)];
        let product0_2 = rt::product0(self.b * (2.0 * one_minus_k), 1.0 / results_4[0]);
        let v4_n_lambda = v4 * n_lambda;
        let v30 = abs_v4 * (4.450147717014403e-308 + abs_n_lambda);
        let abs_v4_n_lambda = rt::abs(v4_n_lambda);
        let v31 = 4.450147717014403e-308 + abs_v4_n_lambda + (v8 * abs_n_lambda + v30);
        let v32 = if abs_v4_n_lambda < 1e-50 { 0.4 } else { 1.0 };
        let v31_v32 = v31 * v32;
        let results_5 = [rt::refine(&ColdPhased_tables::T16, &array_1, v4_n_lambda, v31_v32, 0.0)];
        let v33 = product0_1 + rt::product0(v16, 1.0 / results_2[0]);
        let v34 = rt::product0(v16, 1.0 / results_3[0]) + v33;
        v34 + (product0_2 + 1.0 / results_5[0])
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

impl<T> ColdPhasedSlopes<T> {
    /// The derivatives in the order of the parameters.
    #[inline]
    pub fn to_array(self) -> [T; 3] {
        [self.lambda, self.b, self.k]
    }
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
        let product0_1 = R::product0(exp_neg_t_n_lambda_k, R::times_plus(R::splat(self.n_lambda_k), t * exprel_1, R::splat(1.0)));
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
        [product0_1 * v8, v10, branch_1[0], -R::times_plus(v9, product0_5, v13)]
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
        let product0_1 = R::product0(exp_neg_t_n_lambda_k, R::times_plus(R::splat(self.n_lambda_k), t * exprel_1, R::splat(1.0)));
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
            [R::times_plus(product0_1, exp_m1_v7 * exp_m1_v7, v10)]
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
        [branch_2[0], v11, branch_3[0], R::times_plus(v9, product0_5, v14)]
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
        let product0_1 = R::product0(exp_neg_t_n_lambda_k, R::times_plus(R::splat(self.n_lambda_k), t_exprel_1, R::splat(1.0)));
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
            let v14 = R::times_plus(v11, R::product0(v9, R::splat(self.n_k)), product0_2 * (v12 * product0_5));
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
            let v20 = R::times_plus(product0_7, v11, product0_2 * (v12 * product0_8));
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
            let v27 = R::times_plus(v12, v26, v3_exp_v10 * (R::splat(2.0) * product0_9));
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
        let v7 = R::times_plus(R::splat(self.n_lambda_k), t_exprel_1, R::splat(1.0));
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
            let v18 = R::splat(self.n_lambda_k_n_lambda_k) * (t * R::times_plus(R::splat(self.v1), v17, exprel_1));
            let product0_2 = R::product0(R::exp(neg_t_b_n_lambda_k), v18);
            let product0_3 = R::product0(exp_v12, R::product0(t, R::splat(self.v6)));
            let v19 = R::product0(v14, R::splat(self.v6)) - R::splat(self.v3) * (R::splat(2.0) * product0_3);
            let v20 = product0_2 / (v7 * v7) - (v19 - v3_v14_over_v13 * product0_3) / v13;
            [v20]
        } else { [t; 1] };
        let branch_3 = if wanted[3] {
            let product0_4 = R::product0(exp_v12, R::product0(t, R::splat(self.lambda_n_b)));
            let v21 = R::splat(self.v3) * (R::splat(2.0) * product0_4) - R::product0(v14, R::splat(self.lambda_n_b));
            let v22 = R::product0(v11, R::splat(self.n_lambda)) - R::times_plus(v3_v14_over_v13, product0_4, v21) / v13;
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
        let (
            mut one_plus_b_1, mut one_minus_k_1, mut v7, mut b_k, mut two_b, mut k_minus_b_k,
            mut v8, mut two_k, mut b_two_k, mut k_minus_b_two_k, mut v9, mut lambda_v9, mut n_v8,
            mut lambda_v9_n_v8, mut two_minus_two_k, mut two_minus_k, mut v10, mut v11,
            mut v10_plus_v11, mut v12, mut n_v12, mut one_minus_two_b, mut one_minus_b, mut v13,
            mut v14, mut v13_plus_v14, mut v15, mut n_v15, mut n_v9, mut v8_n_v9, mut abs_b,
            mut v16, mut v17, mut abs_v8, mut v18, mut v19, mut v20, mut abs_v9, mut v21,
            mut abs_lambda, mut abs_lambda_v9, mut v22, mut abs_n, mut abs_n_v8, mut v23,
            mut abs_lambda_v9_n_v8, mut v24, mut v25, mut v24_v25, mut array_1, mut results_1,
            mut v26, mut v27, mut abs_v26, mut v28, mut abs_1, mut v19_plus_abs_1, mut abs_2,
            mut v29, mut abs_v11, mut v30, mut v31, mut v32, mut v33, mut v34, mut v35,
            mut results_2, mut v36, mut v37, mut abs_3, mut v16_plus_abs_3, mut abs_4, mut abs_v13,
            mut v38, mut v39, mut v40, mut v41, mut v42, mut v43, mut v44, mut results_3, mut v45,
            mut v46, mut abs_n_v9, mut v47, mut v48, mut v49, mut v50, mut array_2, mut results_4,
            mut one_over_v26, mut v51, mut v52, mut v51_v52, mut v53, mut b_plus_k, mut v54,
            mut n_v54, mut v8_v53, mut n_v54_v8_v53, mut v55, mut v8_v55, mut v56, mut v53_v56,
            mut v8_v55_plus_v53_v56, mut v57, mut n_lambda_v57, mut v58, mut v8_v58, mut v53_v58,
            mut v8_v53_plus_v8_v58, mut v59, mut n_lambda_v59, mut v60, mut v8_v53_v60, mut abs_v53,
            mut v17_plus_abs_v53, mut abs_5, mut abs_v54, mut v61, mut abs_n_v54, mut v62,
            mut abs_v8_v53, mut v63, mut abs_n_v54_v8_v53, mut v64, mut v65, mut v64_v65,
            mut results_5, mut v66, mut abs_v66, mut v67, mut abs_6, mut abs_n_lambda, mut v68,
            mut abs_5_abs_6, mut abs_v55, mut v69, mut v70, mut abs_2_abs_5, mut abs_v56, mut v71,
            mut v72, mut v73, mut abs_v57, mut v74, mut v75, mut v76, mut v77, mut v78,
            mut results_6, mut v79, mut abs_4_abs_5, mut abs_v58, mut v80, mut v81, mut v82,
            mut v83, mut abs_v59, mut v84, mut v85, mut v86, mut v87, mut v88, mut results_7,
            mut v89, mut abs_v60, mut v90, mut v91, mut v92, mut v93, mut results_8,
            mut one_over_v66, mut n_lambda_v9, mut v8_v53_n_lambda_v9, mut v94, mut v8_v94,
            mut v11_v53, mut v95, mut v8_v95, mut v8_v94_plus_v11_v53, mut v96, mut lambda_v96,
            mut n_lambda_v96, mut v13_v53, mut v97, mut v8_v97, mut v8_v13, mut v13_v53_plus_v8_v97,
            mut v98, mut lambda_v98, mut n_lambda_v98, mut n_v9_v8_v53, mut abs_n_lambda_v9,
            mut v99, mut abs_v8_v53_n_lambda_v9, mut v100, mut v101, mut v102, mut v101_v102
        );
        let (
            mut results_9, mut v103, mut abs_v103, mut v104, mut abs_v94, mut v105, mut v106,
            mut v107, mut v108, mut abs_v95, mut v109, mut v110, mut v111, mut v112, mut v113,
            mut v114, mut v115, mut v116, mut v117, mut results_10, mut v118, mut v119, mut v120,
            mut abs_v97, mut v121, mut v122, mut v123, mut v124, mut v125, mut v126, mut v127,
            mut v128, mut v129, mut v130, mut results_11, mut v131, mut v132, mut v133, mut v134,
            mut results_12, mut one_over_v103, mut v135, mut b_v135, mut n_v8_v54,
            mut two_b_plus_v56, mut v136, mut lambda_v136, mut n_lambda_v136, mut two_b_plus_v58,
            mut v137, mut lambda_v137, mut n_lambda_v137, mut v8_v60, mut abs_n_v8_v54, mut v138,
            mut v139, mut results_13, mut v140, mut abs_v140, mut v141, mut v142, mut v143,
            mut v144, mut v145, mut v146, mut results_14, mut v147, mut v148, mut v149, mut v150,
            mut v151, mut v152, mut results_15, mut v153, mut v154, mut v155, mut v156,
            mut results_16, mut one_over_v140, mut v8_n_lambda, mut v157, mut n_v157, mut v158,
            mut n_v158, mut abs_v8_n_lambda, mut v159, mut v160, mut v159_v160, mut results_17,
            mut v161, mut abs_v161, mut v162, mut v163, mut v164, mut v165, mut v166, mut array_3,
            mut results_18, mut v167, mut v168, mut v169, mut v170, mut v171, mut array_4,
            mut results_19, mut v172, mut v173, mut v174, mut results_20, mut one_over_v161,
            mut v175, mut v176, mut v177, mut product0_1, mut product0_2, mut product0_3,
            mut product0_4, mut v178, mut v179, mut v180, mut product0_5, mut v181, mut product0_6,
            mut v182, mut product0_7, mut v183, mut product0_8, mut v184, mut v185, mut v186,
            mut product0_9, mut v187, mut product0_10, mut v188, mut product0_11, mut v189,
            mut product0_12, mut v190, mut v191
        );
        one_plus_b_1 = 1.0 + self.b;
        one_minus_k_1 = 1.0 - self.k;
        v7 = self.k * one_plus_b_1;
        b_k = self.b * self.k;
        two_b = 2.0 * self.b;
        k_minus_b_k = self.k - b_k;
        v8 = two_b + k_minus_b_k;
        two_k = 2.0 * self.k;
        b_two_k = self.b * two_k;
        k_minus_b_two_k = self.k - b_two_k;
        v9 = two_b + k_minus_b_two_k;
        lambda_v9 = self.lambda * v9;
        n_v8 = self.n * v8;
        lambda_v9_n_v8 = lambda_v9 * n_v8;
        two_minus_two_k = 2.0 - two_k;
        two_minus_k = 2.0 - self.k;
        v10 = v8 * two_minus_two_k;
        v11 = v9 * two_minus_k;
        v10_plus_v11 = v10 + v11;
        v12 = self.lambda * v10_plus_v11;
        n_v12 = self.n * v12;
        one_minus_two_b = 1.0 - two_b;
        one_minus_b = 1.0 - self.b;
        v13 = v9 * one_minus_b;
        v14 = v8 * one_minus_two_b;
        v13_plus_v14 = v13 + v14;
        v15 = self.lambda * v13_plus_v14;
        n_v15 = self.n * v15;
        n_v9 = self.n * v9;
        v8_n_v9 = v8 * n_v9;
        abs_b = rt::abs(self.b);
        v16 = 4.450147717014403e-308 + rt::abs(two_b);
        v17 = 4.450147717014403e-308 + rt::abs(b_k) + rt::abs(k_minus_b_k);
        abs_v8 = rt::abs(v8);
        v18 = abs_v8 + (v16 + v17);
        v19 = 4.450147717014403e-308 + rt::abs(two_k);
        v20 = abs_b * v19 + (4.450147717014403e-308 + rt::abs(b_two_k));
        abs_v9 = rt::abs(v9);
        v21 = abs_v9 + (v16 + (v20 + rt::abs(k_minus_b_two_k)));
        abs_lambda = rt::abs(self.lambda);
        abs_lambda_v9 = rt::abs(lambda_v9);
        v22 = v21 * abs_lambda + (4.450147717014403e-308 + abs_lambda_v9);
        abs_n = rt::abs(self.n);
        abs_n_v8 = rt::abs(n_v8);
        v23 = v18 * abs_n + (4.450147717014403e-308 + abs_n_v8);
        abs_lambda_v9_n_v8 = rt::abs(lambda_v9_n_v8);
        v24 = 4.450147717014403e-308 + abs_lambda_v9_n_v8 + (v22 * abs_n_v8 + abs_lambda_v9 * v23);
        v25 = if abs_lambda_v9_n_v8 < 1e-50 { 0.4 } else { 1.0 };
        v24_v25 = v24 * v25;
        array_1 = [self.b, self.k, self.lambda, self.n];
        results_1 = [rt::refine(&ColdPhased_tables::T0, &array_1, lambda_v9_n_v8, v24_v25, 0.0)];
        v26 = results_1[0];
        v27 = 0.1 / rt::max(abs_b, 1.0);
        abs_v26 = rt::abs(v26);
        v28 = 3600.0 * (v27 * abs_v26);
        abs_1 = rt::abs(two_minus_two_k);
        v19_plus_abs_1 = v19 + abs_1;
        abs_2 = rt::abs(two_minus_k);
        v29 = 4.450147717014403e-308 + rt::abs(v10) + (v18 * abs_1 + abs_v8 * v19_plus_abs_1);
        abs_v11 = rt::abs(v11);
        v30 = 4.450147717014403e-308 + abs_v11 + (v21 * abs_2 + abs_v9 * abs_2);
        v31 = abs_lambda * (rt::abs(v10_plus_v11) + (v29 + v30));
        v32 = v31 + (4.450147717014403e-308 + rt::abs(v12));
        v33 = abs_n * v32 + (4.450147717014403e-308 + rt::abs(n_v12));
        v34 = 0.4 * v33;
        v35 = if v34 < v28 { 0.0 } else { v34 };
        results_2 = [rt::refine(&ColdPhased_tables::T1, &array_1, n_v12, v35, v28)];
        v36 = 0.1 / rt::max(rt::abs(self.k), 1.0);
        v37 = 3600.0 * (abs_v26 * v36);
        abs_3 = rt::abs(one_minus_two_b);
        v16_plus_abs_3 = v16 + abs_3;
        abs_4 = rt::abs(one_minus_b);
        abs_v13 = rt::abs(v13);
        v38 = 4.450147717014403e-308 + abs_v13 + (v21 * abs_4 + abs_v9 * abs_4);
        v39 = 4.450147717014403e-308 + rt::abs(v14) + (v18 * abs_3 + abs_v8 * v16_plus_abs_3);
        v40 = abs_lambda * (rt::abs(v13_plus_v14) + (v38 + v39));
        v41 = v40 + (4.450147717014403e-308 + rt::abs(v15));
        v42 = abs_n * v41 + (4.450147717014403e-308 + rt::abs(n_v15));
        v43 = 0.4 * v42;
        v44 = if v43 < v37 { 0.0 } else { v43 };
        results_3 = [rt::refine(&ColdPhased_tables::T2, &array_1, n_v15, v44, v37)];
        v45 = 0.1 / rt::max(abs_lambda, 1.0);
        v46 = 3600.0 * (abs_v26 * v45);
        abs_n_v9 = rt::abs(n_v9);
        v47 = v21 * abs_n + (4.450147717014403e-308 + abs_n_v9);
        v48 = 4.450147717014403e-308 + rt::abs(v8_n_v9) + (v18 * abs_n_v9 + abs_v8 * v47);
        v49 = 0.4 * v48;
        v50 = if v49 < v46 { 0.0 } else { v49 };
        array_2 = [self.b, self.k, self.n];
        results_4 = [rt::refine(&ColdPhased_tables::T3, &array_2, v8_n_v9, v50, v46)];
        one_over_v26 = 1.0 / v26;
        v51 = one_minus_k_1 * two_k;
        v52 = self.b * one_plus_b_1;
        v51_v52 = v51 * v52;
        v53 = self.b + k_minus_b_k;
        b_plus_k = self.b + self.k;
        v54 = self.lambda * b_plus_k;
        n_v54 = self.n * v54;
        v8_v53 = v8 * v53;
        n_v54_v8_v53 = n_v54 * v8_v53;
        v55 = one_minus_k_1 * b_plus_k;
        v8_v55 = v8 * v55;
        v56 = two_minus_k * b_plus_k;
        v53_v56 = v53 * v56;
        v8_v55_plus_v53_v56 = v8_v55 + v53_v56;
        v57 = v8_v53 + v8_v55_plus_v53_v56;
        n_lambda_v57 = self.n_lambda * v57;
        v58 = one_minus_b * b_plus_k;
        v8_v58 = v8 * v58;
        v53_v58 = v53 * v58;
        v8_v53_plus_v8_v58 = v8_v53 + v8_v58;
        v59 = v53_v58 + v8_v53_plus_v8_v58;
        n_lambda_v59 = self.n_lambda * v59;
        v60 = self.n * b_plus_k;
        v8_v53_v60 = v8_v53 * v60;
        abs_v53 = rt::abs(v53);
        v17_plus_abs_v53 = v17 + abs_v53;
        abs_5 = rt::abs(b_plus_k);
        abs_v54 = rt::abs(v54);
        v61 = abs_lambda * abs_5 + (4.450147717014403e-308 + abs_v54);
        abs_n_v54 = rt::abs(n_v54);
        v62 = abs_n * v61 + (4.450147717014403e-308 + abs_n_v54);
        abs_v8_v53 = rt::abs(v8_v53);
        v63 = 4.450147717014403e-308 + abs_v8_v53 + (v18 * abs_v53 + abs_v8 * v17_plus_abs_v53);
        abs_n_v54_v8_v53 = rt::abs(n_v54_v8_v53);
        v64 = 4.450147717014403e-308 + abs_n_v54_v8_v53 + (v62 * abs_v8_v53 + abs_n_v54 * v63);
        v65 = if abs_n_v54_v8_v53 < 1e-50 { 0.4 } else { 1.0 };
        v64_v65 = v64 * v65;
        results_5 = [rt::refine(&ColdPhased_tables::T4, &array_1, n_v54_v8_v53, v64_v65, 0.0)];
        v66 = results_5[0];
        abs_v66 = rt::abs(v66);
        v67 = 3600.0 * (v27 * abs_v66);
        abs_6 = rt::abs(one_minus_k_1);
        abs_n_lambda = rt::abs(self.n_lambda);
        v68 = 4.450147717014403e-308 + abs_n_lambda;
        abs_5_abs_6 = abs_5 * abs_6;
        abs_v55 = rt::abs(v55);
        v69 = 4.450147717014403e-308 + abs_v55 + (abs_5_abs_6 + abs_5_abs_6);
        v70 = 4.450147717014403e-308 + rt::abs(v8_v55) + (v18 * abs_v55 + abs_v8 * v69);
        abs_2_abs_5 = abs_2 * abs_5;
        abs_v56 = rt::abs(v56);
        v71 = 4.450147717014403e-308 + abs_v56 + (abs_2_abs_5 + abs_2_abs_5);
        v72 = v17_plus_abs_v53 * abs_v56 + abs_v53 * v71;
        v73 = 4.450147717014403e-308 + rt::abs(v53_v56) + v72;
        abs_v57 = rt::abs(v57);
        v74 = v63 + (rt::abs(v8_v55_plus_v53_v56) + (v70 + v73));
        v75 = 4.450147717014403e-308 + rt::abs(n_lambda_v57);
        v76 = v68 * abs_v57 + abs_n_lambda * (abs_v57 + v74);
        v77 = 0.4 * (v75 + v76);
        v78 = if v77 < v67 { 0.0 } else { v77 };
        results_6 = [rt::refine(&ColdPhased_tables::T5, &array_1, n_lambda_v57, v78, v67)];
        v79 = 3600.0 * (v36 * abs_v66);
        abs_4_abs_5 = abs_4 * abs_5;
        abs_v58 = rt::abs(v58);
        v80 = 4.450147717014403e-308 + abs_v58 + (abs_4_abs_5 + abs_4_abs_5);
        v81 = 4.450147717014403e-308 + rt::abs(v8_v58) + (v18 * abs_v58 + abs_v8 * v80);
        v82 = v17_plus_abs_v53 * abs_v58 + abs_v53 * v80;
        v83 = 4.450147717014403e-308 + rt::abs(v53_v58) + v82;
        abs_v59 = rt::abs(v59);
        v84 = v83 + (rt::abs(v8_v53_plus_v8_v58) + (v63 + v81));
        v85 = 4.450147717014403e-308 + rt::abs(n_lambda_v59);
        v86 = v68 * abs_v59 + abs_n_lambda * (abs_v59 + v84);
        v87 = 0.4 * (v85 + v86);
        v88 = if v87 < v79 { 0.0 } else { v87 };
        results_7 = [rt::refine(&ColdPhased_tables::T6, &array_1, n_lambda_v59, v88, v79)];
        v89 = 3600.0 * (v45 * abs_v66);
        abs_v60 = rt::abs(v60);
        v90 = abs_n * abs_5 + (4.450147717014403e-308 + abs_v60);
        v91 = 4.450147717014403e-308 + rt::abs(v8_v53_v60);
        v92 = 0.4 * (v91 + (v63 * abs_v60 + abs_v8_v53 * v90));
        v93 = if v92 < v89 { 0.0 } else { v92 };
        results_8 = [rt::refine(&ColdPhased_tables::T7, &array_2, v8_v53_v60, v93, v89)];
        one_over_v66 = 1.0 / v66;
        n_lambda_v9 = self.n * lambda_v9;
        v8_v53_n_lambda_v9 = v8_v53 * n_lambda_v9;
        v94 = one_minus_k_1 * v9;
        v8_v94 = v8 * v94;
        v11_v53 = v11 * v53;
        v95 = two_minus_two_k * v53;
        v8_v95 = v8 * v95;
        v8_v94_plus_v11_v53 = v8_v94 + v11_v53;
        v96 = v8_v95 + v8_v94_plus_v11_v53;
        lambda_v96 = self.lambda * v96;
        n_lambda_v96 = self.n * lambda_v96;
        v13_v53 = v13 * v53;
        v97 = one_minus_two_b * v53;
        v8_v97 = v8 * v97;
        v8_v13 = v8 * v13;
        v13_v53_plus_v8_v97 = v13_v53 + v8_v97;
        v98 = v8_v13 + v13_v53_plus_v8_v97;
        lambda_v98 = self.lambda * v98;
        n_lambda_v98 = self.n * lambda_v98;
        n_v9_v8_v53 = n_v9 * v8_v53;
        abs_n_lambda_v9 = rt::abs(n_lambda_v9);
        v99 = v22 * abs_n + (4.450147717014403e-308 + abs_n_lambda_v9);
        abs_v8_v53_n_lambda_v9 = rt::abs(v8_v53_n_lambda_v9);
        v100 = 4.450147717014403e-308 + abs_v8_v53_n_lambda_v9;
        v101 = v100 + (v63 * abs_n_lambda_v9 + abs_v8_v53 * v99);
        v102 = if abs_v8_v53_n_lambda_v9 < 1e-50 { 0.4 } else { 1.0 };
        v101_v102 = v101 * v102;
        results_9 = [rt::refine(
            &ColdPhased_tables::T8, &array_1, v8_v53_n_lambda_v9, v101_v102, 0.0
        )];
        v103 = results_9[0];
        abs_v103 = rt::abs(v103);
        v104 = 3600.0 * (v27 * abs_v103);
        abs_v94 = rt::abs(v94);
        v105 = 4.450147717014403e-308 + abs_v94 + (abs_v9 * abs_6 + v21 * abs_6);
        v106 = 4.450147717014403e-308 + rt::abs(v8_v94) + (v18 * abs_v94 + abs_v8 * v105);
        v107 = v30 * abs_v53 + abs_v11 * v17_plus_abs_v53;
        v108 = 4.450147717014403e-308 + rt::abs(v11_v53) + v107;
        abs_v95 = rt::abs(v95);
        v109 = v19_plus_abs_1 * abs_v53 + abs_1 * v17_plus_abs_v53;
        v110 = abs_v8 * (4.450147717014403e-308 + abs_v95 + v109);
        v111 = 4.450147717014403e-308 + rt::abs(v8_v95) + (v18 * abs_v95 + v110);
        v112 = v111 + (rt::abs(v8_v94_plus_v11_v53) + (v106 + v108));
        v113 = 4.450147717014403e-308 + rt::abs(lambda_v96);
        v114 = abs_n * (abs_lambda * (rt::abs(v96) + v112) + v113);
        v115 = 4.450147717014403e-308 + rt::abs(n_lambda_v96);
        v116 = 0.4 * (v114 + v115);
        v117 = if v116 < v104 { 0.0 } else { v116 };
        results_10 = [rt::refine(&ColdPhased_tables::T9, &array_1, n_lambda_v96, v117, v104)];
        v118 = 3600.0 * (v36 * abs_v103);
        v119 = v38 * abs_v53 + abs_v13 * v17_plus_abs_v53;
        v120 = 4.450147717014403e-308 + rt::abs(v13_v53) + v119;
        abs_v97 = rt::abs(v97);
        v121 = v16_plus_abs_3 * abs_v53 + abs_3 * v17_plus_abs_v53;
        v122 = abs_v8 * (4.450147717014403e-308 + abs_v97 + v121);
        v123 = 4.450147717014403e-308 + rt::abs(v8_v97) + (v18 * abs_v97 + v122);
        v124 = 4.450147717014403e-308 + rt::abs(v8_v13) + (v18 * abs_v13 + abs_v8 * v38);
        v125 = v124 + (rt::abs(v13_v53_plus_v8_v97) + (v120 + v123));
        v126 = 4.450147717014403e-308 + rt::abs(lambda_v98);
        v127 = abs_n * (abs_lambda * (rt::abs(v98) + v125) + v126);
        v128 = 4.450147717014403e-308 + rt::abs(n_lambda_v98);
        v129 = 0.4 * (v127 + v128);
        v130 = if v129 < v118 { 0.0 } else { v129 };
        results_11 = [rt::refine(&ColdPhased_tables::T10, &array_1, n_lambda_v98, v130, v118)];
        v131 = 3600.0 * (v45 * abs_v103);
        v132 = 4.450147717014403e-308 + rt::abs(n_v9_v8_v53);
        v133 = 0.4 * (v132 + (v47 * abs_v8_v53 + abs_n_v9 * v63));
        v134 = if v133 < v131 { 0.0 } else { v133 };
        results_12 = [rt::refine(&ColdPhased_tables::T11, &array_2, n_v9_v8_v53, v134, v131)];
        one_over_v103 = 1.0 / v103;
        v135 = 2.0 * one_minus_k_1;
        b_v135 = self.b * v135;
        n_v8_v54 = n_v8 * v54;
        two_b_plus_v56 = two_b + v56;
        v136 = k_minus_b_k + two_b_plus_v56;
        lambda_v136 = self.lambda * v136;
        n_lambda_v136 = self.n * lambda_v136;
        two_b_plus_v58 = two_b + v58;
        v137 = k_minus_b_k + two_b_plus_v58;
        lambda_v137 = self.lambda * v137;
        n_lambda_v137 = self.n * lambda_v137;
        v8_v60 = v8 * v60;
        abs_n_v8_v54 = rt::abs(n_v8_v54);
        v138 = 4.450147717014403e-308 + abs_n_v8_v54 + (v23 * abs_v54 + abs_n_v8 * v61);
        v139 = v138 * (if abs_n_v8_v54 < 1e-50 { 0.4 } else { 1.0 });
        results_13 = [rt::refine(&ColdPhased_tables::T12, &array_1, n_v8_v54, v139, 0.0)];
        v140 = results_13[0];
        abs_v140 = rt::abs(v140);
        v141 = 3600.0 * (v27 * abs_v140);
        v142 = rt::abs(v136) + (v17 + (rt::abs(two_b_plus_v56) + (v16 + v71)));
        v143 = 4.450147717014403e-308 + rt::abs(lambda_v136);
        v144 = 4.450147717014403e-308 + rt::abs(n_lambda_v136);
        v145 = 0.4 * (abs_n * (abs_lambda * v142 + v143) + v144);
        v146 = if v145 < v141 { 0.0 } else { v145 };
        results_14 = [rt::refine(&ColdPhased_tables::T13, &array_1, n_lambda_v136, v146, v141)];
        v147 = 3600.0 * (v36 * abs_v140);
        v148 = rt::abs(v137) + (v17 + (rt::abs(two_b_plus_v58) + (v16 + v80)));
        v149 = 4.450147717014403e-308 + rt::abs(lambda_v137);
        v150 = 4.450147717014403e-308 + rt::abs(n_lambda_v137);
        v151 = 0.4 * (abs_n * (abs_lambda * v148 + v149) + v150);
        v152 = if v151 < v147 { 0.0 } else { v151 };
        results_15 = [rt::refine(&ColdPhased_tables::T14, &array_1, n_lambda_v137, v152, v147)];
        v153 = 3600.0 * (v45 * abs_v140);
        v154 = 4.450147717014403e-308 + rt::abs(v8_v60) + (v18 * abs_v60 + abs_v8 * v90);
        v155 = 0.4 * v154;
        v156 = if v155 < v153 { 0.0 } else { v155 };
        results_16 = [rt::refine(&ColdPhased_tables::T15, &array_2, v8_v60, v156, v153)];
        one_over_v140 = 1.0 / v140;
        v8_n_lambda = v8 * self.n_lambda;
        v157 = self.lambda * two_minus_k;
        n_v157 = self.n * v157;
        v158 = self.lambda * one_minus_b;
        n_v158 = self.n * v158;
        abs_v8_n_lambda = rt::abs(v8_n_lambda);
        v159 = 4.450147717014403e-308 + abs_v8_n_lambda + (v18 * abs_n_lambda + abs_v8 * v68);
        v160 = if abs_v8_n_lambda < 1e-50 { 0.4 } else { 1.0 };
        v159_v160 = v159 * v160;
        results_17 = [rt::refine(&ColdPhased_tables::T16, &array_1, v8_n_lambda, v159_v160, 0.0)];
        v161 = results_17[0];
        abs_v161 = rt::abs(v161);
        v162 = 3600.0 * (v27 * abs_v161);
        v163 = abs_lambda * abs_2 + (4.450147717014403e-308 + rt::abs(v157));
        v164 = abs_n * v163 + (4.450147717014403e-308 + rt::abs(n_v157));
        v165 = 0.4 * v164;
        v166 = if v165 < v162 { 0.0 } else { v165 };
        array_3 = [self.k, self.lambda, self.n];
        results_18 = [rt::refine(&ColdPhased_tables::T17, &array_3, n_v157, v166, v162)];
        v167 = 3600.0 * (v36 * abs_v161);
        v168 = abs_lambda * abs_4 + (4.450147717014403e-308 + rt::abs(v158));
        v169 = abs_n * v168 + (4.450147717014403e-308 + rt::abs(n_v158));
        v170 = 0.4 * v169;
        v171 = if v170 < v167 { 0.0 } else { v170 };
        array_4 = [self.b, self.lambda, self.n];
        results_19 = [rt::refine(&ColdPhased_tables::T18, &array_4, n_v158, v171, v167)];
        v172 = 3600.0 * (v45 * abs_v161);
        v173 = 0.4 * v23;
        v174 = if v173 < v172 { 0.0 } else { v173 };
        results_20 = [rt::refine(&ColdPhased_tables::T19, &array_2, n_v8, v174, v172)];
        one_over_v161 = 1.0 / v161;
        v175 = rt::product0(v7, one_over_v26) + rt::product0(v51_v52, one_over_v66);
        v176 = rt::product0(b_v135, one_over_v140) + one_over_v161;
        v177 = rt::product0(v51_v52, one_over_v103) + v175 + v176;
        product0_1 = rt::product0(v51_v52, results_12[0] * one_over_v103 / v103);
        product0_2 = rt::product0(v7, results_4[0] * one_over_v26 / v26);
        product0_3 = rt::product0(v51_v52, results_8[0] * one_over_v66 / v66);
        product0_4 = rt::product0(b_v135, results_16[0] * one_over_v140 / v140);
        v178 = product0_4 + results_20[0] * one_over_v161 / v161;
        v179 = product0_1 + (product0_2 + product0_3) + v178;
        v180 = v51 * (self.b + one_plus_b_1);
        product0_5 = rt::product0(v51_v52, results_10[0] * one_over_v103 / v103);
        v181 = rt::product0(one_over_v103, v180) - product0_5;
        product0_6 = rt::product0(v7, results_2[0] * one_over_v26 / v26);
        v182 = rt::product0(self.k, one_over_v26) - product0_6;
        product0_7 = rt::product0(v51_v52, results_6[0] * one_over_v66 / v66);
        v183 = rt::product0(one_over_v66, v180) - product0_7;
        product0_8 = rt::product0(b_v135, results_14[0] * one_over_v140 / v140);
        v184 = rt::product0(v135, one_over_v140) - product0_8;
        v185 = v184 - results_18[0] * one_over_v161 / v161;
        v186 = v52 * (v135 - two_k);
        product0_9 = rt::product0(v51_v52, results_11[0] * one_over_v103 / v103);
        v187 = rt::product0(one_over_v103, v186) - product0_9;
        product0_10 = rt::product0(v7, results_3[0] * one_over_v26 / v26);
        v188 = rt::product0(one_plus_b_1, one_over_v26) - product0_10;
        product0_11 = rt::product0(v51_v52, results_7[0] * one_over_v66 / v66);
        v189 = rt::product0(one_over_v66, v186) - product0_11;
        product0_12 = rt::product0(b_v135, results_15[0] * one_over_v140 / v140);
        v190 = rt::product0(two_b, one_over_v140) + product0_12;
        v191 = v190 + results_19[0] * one_over_v161 / v161;
        (v177, ColdPhasedSlopes {
            lambda: -v179, b: v181 + (v182 + v183) + v185, k: v187 + (v188 + v189) - v191
        })
    }
}

mod ColdPhased_tables {
    pub(super) static T0: [[u32; 3]; 41] = [
        [0, 0, 4], [1, 2, 0], [3, 0, 0], [0, 0, 0], [0, 0, 2], [9, 1, 0], [1, 1, 0], [3, 0, 0],
        [10, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [9, 0, 0], [0, 0, 2],
        [1, 0, 0], [3, 0, 0], [10, 0, 0], [9, 0, 0], [10, 0, 0], [1, 3, 0], [10, 0, 0], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0],
        [1, 1, 0], [3, 0, 0], [9, 0, 0], [0, 0, 2], [1, 0, 0], [3, 0, 0], [10, 0, 0], [9, 0, 0],
        [10, 0, 0]
    ];
    pub(super) static T1: [[u32; 3]; 53] = [
        [0, 0, 6], [1, 2, 0], [3, 0, 0], [0, 0, 2], [0, 0, 2], [1, 1, 0], [3, 0, 0], [10, 0, 0],
        [9, 1, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0],
        [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [9, 0, 0], [0, 0, 2], [1, 0, 0], [3, 0, 0],
        [10, 0, 0], [9, 0, 0], [10, 0, 0], [0, 0, 2], [1, 1, 0], [3, 0, 0], [9, 1, 0], [0, 0, 0],
        [0, 0, 2], [9, 1, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0],
        [1, 1, 0], [3, 0, 0], [9, 0, 0], [0, 0, 2], [1, 0, 0], [3, 0, 0], [10, 0, 0], [9, 0, 0],
        [10, 0, 0], [9, 0, 0], [10, 0, 0], [1, 3, 0], [10, 0, 0]
    ];
    pub(super) static T2: [[u32; 3]; 53] = [
        [0, 0, 6], [1, 2, 0], [3, 0, 0], [0, 0, 0], [0, 0, 2], [9, 1, 0], [1, 1, 0], [3, 0, 0],
        [10, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [9, 0, 0], [0, 0, 2],
        [1, 0, 0], [3, 0, 0], [10, 0, 0], [9, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0],
        [10, 0, 0], [0, 0, 1], [0, 0, 2], [1, 0, 0], [3, 0, 0], [10, 0, 0], [9, 1, 0], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0],
        [1, 1, 0], [3, 0, 0], [9, 0, 0], [0, 0, 2], [1, 0, 0], [3, 0, 0], [10, 0, 0], [9, 0, 0],
        [10, 0, 0], [9, 0, 0], [10, 0, 0], [1, 3, 0], [10, 0, 0]
    ];
    pub(super) static T3: [[u32; 3]; 38] = [
        [0, 0, 4], [0, 0, 0], [0, 0, 2], [9, 1, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0],
        [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [9, 0, 0], [0, 0, 2], [1, 0, 0], [3, 0, 0],
        [10, 0, 0], [9, 0, 0], [1, 2, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 1, 0],
        [3, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [9, 0, 0],
        [0, 0, 2], [1, 0, 0], [3, 0, 0], [10, 0, 0], [9, 0, 0], [10, 0, 0]
    ];
    pub(super) static T4: [[u32; 3]; 45] = [
        [0, 0, 4], [1, 2, 0], [3, 0, 0], [1, 1, 0], [3, 0, 0], [1, 0, 0], [3, 0, 0], [9, 0, 0],
        [10, 0, 0], [1, 3, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 1, 0], [3, 0, 0],
        [10, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [9, 0, 0], [1, 0, 0],
        [3, 0, 0], [9, 0, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 1, 0], [3, 0, 0],
        [10, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [9, 0, 0], [0, 0, 2],
        [1, 0, 0], [3, 0, 0], [10, 0, 0], [9, 0, 0], [10, 0, 0]
    ];
    pub(super) static T5: [[u32; 3]; 95] = [
        [0, 0, 6], [1, 2, 0], [3, 0, 0], [1, 3, 0], [10, 0, 0], [0, 0, 1], [1, 1, 0], [3, 0, 0],
        [9, 1, 0], [1, 1, 0], [3, 0, 0], [1, 0, 0], [3, 0, 0], [9, 0, 0], [10, 0, 0], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0],
        [1, 1, 0], [3, 0, 0], [9, 0, 0], [0, 0, 2], [1, 0, 0], [3, 0, 0], [10, 0, 0], [9, 0, 0],
        [10, 0, 0], [0, 0, 2], [1, 1, 0], [3, 0, 0], [9, 1, 0], [1, 1, 0], [3, 0, 0], [1, 0, 0],
        [3, 0, 0], [9, 0, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 1, 0], [3, 0, 0],
        [10, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [9, 0, 0], [1, 0, 0],
        [3, 0, 0], [9, 0, 0], [10, 0, 0], [9, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 1, 0],
        [3, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [9, 0, 0],
        [1, 0, 0], [3, 0, 0], [9, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 1, 0], [3, 0, 0],
        [10, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [9, 0, 0], [0, 0, 2],
        [1, 0, 0], [3, 0, 0], [10, 0, 0], [9, 0, 0], [10, 0, 0], [9, 0, 0], [10, 0, 0]
    ];
    pub(super) static T6: [[u32; 3]; 95] = [
        [0, 0, 6], [1, 2, 0], [3, 0, 0], [1, 3, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [1, 0, 0],
        [3, 0, 0], [9, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0],
        [1, 1, 0], [3, 0, 0], [9, 0, 0], [0, 0, 2], [1, 0, 0], [3, 0, 0], [10, 0, 0], [9, 0, 0],
        [10, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0],
        [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [9, 0, 0], [1, 0, 0], [3, 0, 0], [9, 0, 0],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0],
        [10, 0, 0], [1, 1, 0], [3, 0, 0], [9, 0, 0], [0, 0, 2], [1, 0, 0], [3, 0, 0], [10, 0, 0],
        [9, 0, 0], [10, 0, 0], [9, 0, 0], [1, 1, 0], [3, 0, 0], [1, 0, 0], [3, 0, 0], [9, 0, 0],
        [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0],
        [9, 0, 0], [1, 0, 0], [3, 0, 0], [9, 0, 0], [10, 0, 0], [9, 0, 0], [10, 0, 0]
    ];
    pub(super) static T7: [[u32; 3]; 42] = [
        [0, 0, 4], [1, 1, 0], [3, 0, 0], [1, 0, 0], [3, 0, 0], [9, 0, 0], [1, 2, 0], [10, 0, 0],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0],
        [10, 0, 0], [1, 1, 0], [3, 0, 0], [9, 0, 0], [1, 0, 0], [3, 0, 0], [9, 0, 0], [10, 0, 0],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0],
        [10, 0, 0], [1, 1, 0], [3, 0, 0], [9, 0, 0], [0, 0, 2], [1, 0, 0], [3, 0, 0], [10, 0, 0],
        [9, 0, 0], [10, 0, 0]
    ];
    pub(super) static T8: [[u32; 3]; 57] = [
        [0, 0, 4], [1, 2, 0], [3, 0, 0], [0, 0, 0], [0, 0, 2], [9, 1, 0], [1, 1, 0], [3, 0, 0],
        [10, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [9, 0, 0], [0, 0, 2],
        [1, 0, 0], [3, 0, 0], [10, 0, 0], [9, 0, 0], [10, 0, 0], [1, 3, 0], [10, 0, 0], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0],
        [1, 1, 0], [3, 0, 0], [9, 0, 0], [1, 0, 0], [3, 0, 0], [9, 0, 0], [10, 0, 0], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0],
        [1, 1, 0], [3, 0, 0], [9, 0, 0], [0, 0, 2], [1, 0, 0], [3, 0, 0], [10, 0, 0], [9, 0, 0],
        [10, 0, 0]
    ];
    pub(super) static T9: [[u32; 3]; 126] = [
        [0, 0, 6], [1, 2, 0], [3, 0, 0], [0, 0, 0], [0, 0, 2], [9, 1, 0], [1, 1, 0], [3, 0, 0],
        [10, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [9, 0, 0], [0, 0, 2],
        [1, 0, 0], [3, 0, 0], [10, 0, 0], [9, 0, 0], [0, 0, 1], [1, 1, 0], [3, 0, 0], [9, 1, 0],
        [10, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0],
        [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [9, 0, 0], [0, 0, 2], [1, 0, 0], [3, 0, 0],
        [10, 0, 0], [9, 0, 0], [10, 0, 0], [0, 0, 2], [1, 1, 0], [3, 0, 0], [9, 1, 0], [0, 0, 0],
        [0, 0, 2], [9, 1, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0],
        [1, 1, 0], [3, 0, 0], [9, 0, 0], [0, 0, 2], [1, 0, 0], [3, 0, 0], [10, 0, 0], [9, 0, 0],
        [10, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0],
        [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [9, 0, 0], [1, 0, 0], [3, 0, 0], [9, 0, 0],
        [10, 0, 0], [9, 0, 0], [0, 0, 2], [0, 0, 2], [1, 1, 0], [3, 0, 0], [10, 0, 0], [9, 1, 0],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0],
        [10, 0, 0], [1, 1, 0], [3, 0, 0], [9, 0, 0], [1, 0, 0], [3, 0, 0], [9, 0, 0], [10, 0, 0],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0],
        [10, 0, 0], [1, 1, 0], [3, 0, 0], [9, 0, 0], [0, 0, 2], [1, 0, 0], [3, 0, 0], [10, 0, 0],
        [9, 0, 0], [10, 0, 0], [9, 0, 0], [10, 0, 0], [1, 3, 0], [10, 0, 0]
    ];
    pub(super) static T10: [[u32; 3]; 126] = [
        [0, 0, 6], [1, 2, 0], [3, 0, 0], [0, 0, 0], [0, 0, 2], [9, 1, 0], [1, 1, 0], [3, 0, 0],
        [10, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [9, 0, 0], [0, 0, 2],
        [1, 0, 0], [3, 0, 0], [10, 0, 0], [9, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0],
        [10, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0],
        [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [9, 0, 0], [1, 0, 0], [3, 0, 0], [9, 0, 0],
        [10, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0],
        [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [9, 0, 0], [1, 0, 0], [3, 0, 0], [9, 0, 0],
        [0, 0, 1], [0, 0, 2], [1, 0, 0], [3, 0, 0], [10, 0, 0], [9, 1, 0], [10, 0, 0], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0],
        [1, 1, 0], [3, 0, 0], [9, 0, 0], [0, 0, 2], [1, 0, 0], [3, 0, 0], [10, 0, 0], [9, 0, 0],
        [10, 0, 0], [9, 0, 0], [0, 0, 0], [0, 0, 2], [9, 1, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0],
        [1, 0, 0], [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [9, 0, 0], [0, 0, 2], [1, 0, 0],
        [3, 0, 0], [10, 0, 0], [9, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0],
        [10, 0, 0], [1, 1, 0], [3, 0, 0], [9, 0, 0], [0, 0, 2], [1, 0, 0], [3, 0, 0], [10, 0, 0],
        [9, 0, 0], [10, 0, 0], [9, 0, 0], [10, 0, 0], [1, 3, 0], [10, 0, 0]
    ];
    pub(super) static T11: [[u32; 3]; 54] = [
        [0, 0, 4], [0, 0, 0], [0, 0, 2], [9, 1, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0],
        [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [9, 0, 0], [0, 0, 2], [1, 0, 0], [3, 0, 0],
        [10, 0, 0], [9, 0, 0], [1, 2, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 1, 0],
        [3, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [9, 0, 0],
        [1, 0, 0], [3, 0, 0], [9, 0, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 1, 0],
        [3, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [9, 0, 0],
        [0, 0, 2], [1, 0, 0], [3, 0, 0], [10, 0, 0], [9, 0, 0], [10, 0, 0]
    ];
    pub(super) static T12: [[u32; 3]; 29] = [
        [0, 0, 4], [1, 2, 0], [3, 0, 0], [1, 1, 0], [3, 0, 0], [1, 0, 0], [3, 0, 0], [9, 0, 0],
        [10, 0, 0], [1, 3, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 1, 0], [3, 0, 0],
        [10, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [9, 0, 0], [0, 0, 2],
        [1, 0, 0], [3, 0, 0], [10, 0, 0], [9, 0, 0], [10, 0, 0]
    ];
    pub(super) static T13: [[u32; 3]; 34] = [
        [0, 0, 5], [1, 2, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 1, 0], [3, 0, 0],
        [10, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [9, 0, 0], [0, 0, 2],
        [1, 1, 0], [3, 0, 0], [9, 1, 0], [1, 1, 0], [3, 0, 0], [1, 0, 0], [3, 0, 0], [9, 0, 0],
        [10, 0, 0], [9, 0, 0], [0, 0, 2], [1, 0, 0], [3, 0, 0], [10, 0, 0], [9, 0, 0], [10, 0, 0],
        [1, 3, 0], [10, 0, 0]
    ];
    pub(super) static T14: [[u32; 3]; 34] = [
        [0, 0, 5], [1, 2, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 1, 0], [3, 0, 0],
        [10, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [9, 0, 0], [0, 0, 2],
        [1, 0, 0], [3, 0, 0], [10, 0, 0], [9, 0, 0], [1, 1, 0], [3, 0, 0], [1, 0, 0], [3, 0, 0],
        [9, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0], [9, 0, 0], [10, 0, 0],
        [1, 3, 0], [10, 0, 0]
    ];
    pub(super) static T15: [[u32; 3]; 26] = [
        [0, 0, 4], [1, 1, 0], [3, 0, 0], [1, 0, 0], [3, 0, 0], [9, 0, 0], [1, 2, 0], [10, 0, 0],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0],
        [10, 0, 0], [1, 1, 0], [3, 0, 0], [9, 0, 0], [0, 0, 2], [1, 0, 0], [3, 0, 0], [10, 0, 0],
        [9, 0, 0], [10, 0, 0]
    ];
    pub(super) static T16: [[u32; 3]; 23] = [
        [0, 0, 4], [1, 2, 0], [3, 0, 0], [1, 3, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0],
        [9, 0, 0], [0, 0, 2], [1, 0, 0], [3, 0, 0], [10, 0, 0], [9, 0, 0], [10, 0, 0]
    ];
    pub(super) static T17: [[u32; 3]; 10] = [
        [0, 0, 3], [1, 1, 0], [3, 0, 0], [0, 0, 2], [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0],
        [1, 2, 0], [10, 0, 0]
    ];
    pub(super) static T18: [[u32; 3]; 10] = [
        [0, 0, 3], [1, 1, 0], [3, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0],
        [1, 2, 0], [10, 0, 0]
    ];
    pub(super) static T19: [[u32; 3]; 20] = [
        [0, 0, 4], [1, 2, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0],
        [1, 0, 0], [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [9, 0, 0], [0, 0, 2], [1, 0, 0],
        [3, 0, 0], [10, 0, 0], [9, 0, 0], [10, 0, 0]
    ];
}

/// A cold block that is switched on and off often: the working chain ages at the average rate, and
/// the spare at the stored rate.
///
/// # Accuracy
/// - reliability: proved, to 26 x roundings; gradient: probes alone
/// - unreliability: proved, to 44 x roundings; gradient: probes alone
/// - density: proved, to 31 x roundings; gradient: probes alone
/// - hazard: proved, to 40 x roundings; gradient: probes alone
/// - mttf: checked at run time; gradient: probes alone
/// - linearized reliability: as written, with no bound
/// - linearized unreliability: proved, to 12 roundings
/// - linearized density: proved, to 11 roundings
/// - linearized hazard: proved, to 11 roundings
///
/// A rounding is 1.1e-16, and x is the greatest exponent or count, or 1 if that is more.
/// A result that fails its check is NaN, unless it is known to 1e-10.
/// A derivative on probes alone may lose digits where it is far below quantity/parameter.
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
    /// - `n` is a whole number, 0 or more
    /// - `lambda` is a finite rate per hour, 0 or more
    /// - `b` is a number from 0 to 1
    /// - `k` is a number from 0 to 1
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
        let v6 = self.lambda * one_minus_k;
        let n_v6 = self.n * v6;
        let one_minus_b = 1.0 - self.b;
        let v7 = self.lambda * one_minus_b;
        let n_v7 = self.n * v7;
        let n_b_plus_n_v3 = n_b + n_v3;
        let v8 = v3 * n_v2 + lambda_v3 * (self.n * n_b_plus_n_v3);
        let n_lambda_plus_n_v6 = n_lambda + n_v6;
        let v9 = self.lambda * (self.n * one_minus_k);
        let v10 = n_v2 * v6 + lambda_v3 * (self.n * n_lambda_plus_n_v6);
        let v11 = self.lambda * (self.n * one_minus_b);
        let v12 = n_v2 * v7 + lambda_v3 * (self.n * n_v7);
        ColdCycledGradient {
            n: self.n, lambda: self.lambda, b: self.b, k: self.k, n_b, lambda_n_b: self.lambda_n_b,
            n_v3, lambda_n_v1: self.lambda_n_v1, n_lambda_v3, v2: self.v2,
            lambda_v1_n_v2: self.lambda_v1_n_v2, v4, v5_minus_v4, n_lambda, n_v6, n_v7,
            n_b_plus_n_v3, v8, n_lambda_plus_n_v6, v9, v10, v11, v12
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
        let v4 = v3 * R::splat(self.lambda_v1_n_v2) / R::times_plus(R::splat(self.v2), v3, R::exp(neg_t_lambda_n_b));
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
        let b_k = self.b * self.k;
        let k_minus_b_k = self.k - b_k;
        let v3 = self.b + k_minus_b_k;
        let n_lambda = self.n * self.lambda;
        let v3_n_lambda = v3 * n_lambda;
        let v4 = 4.450147717014403e-308 + rt::abs(b_k) + rt::abs(k_minus_b_k);
        let abs_v3 = rt::abs(v3);
        let abs_n_lambda = rt::abs(n_lambda);
        let v5 = 4.450147717014403e-308 + abs_n_lambda;
        let abs_v3_n_lambda = rt::abs(v3_n_lambda);
        let v6 = 4.450147717014403e-308 + abs_v3_n_lambda + ((v4 + abs_v3) * abs_n_lambda + abs_v3 * v5);
        let v7 = if abs_v3_n_lambda < 1e-50 { 0.4 } else { 1.0 };
        let v6_v7 = v6 * v7;
        let array_1 = [self.b, self.k, self.lambda, self.n];
        let results_1 = [rt::refine(&ColdCycled_tables::T0, &array_1, v3_n_lambda, v6_v7, 0.0)];
        let two_b = 2.0 * self.b;
        let v8 = k_minus_b_k + two_b;
        let n_lambda_v8 = n_lambda * v8;
        let abs_v8 = rt::abs(v8);
        let v9 = v4 + (4.450147717014403e-308 + rt::abs(two_b));
        let abs_n_lambda_v8 = rt::abs(n_lambda_v8);
        let v10 = 4.450147717014403e-308 + abs_n_lambda_v8 + (v5 * abs_v8 + abs_n_lambda * (abs_v8 + v9));
        let v11 = if abs_n_lambda_v8 < 1e-50 { 0.4 } else { 1.0 };
        let v10_v11 = v10 * v11;
        let results_2 = [rt::refine(&ColdCycled_tables::T3, &array_1, n_lambda_v8, v10_v11, 0.0)];
        let v12 = 1.0 / results_1[0] + 1.0 / results_2[0];
        v12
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

impl<T> ColdCycledSlopes<T> {
    /// The derivatives in the order of the parameters.
    #[inline]
    pub fn to_array(self) -> [T; 3] {
        [self.lambda, self.b, self.k]
    }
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
    n_v6: f64,
    n_v7: f64,
    n_b_plus_n_v3: f64,
    v8: f64,
    n_lambda_plus_n_v6: f64,
    v9: f64,
    v10: f64,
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
        let product0_5 = R::product0(product0_2, R::splat(self.n_lambda_plus_n_v6));
        let v19 = R::product0(product0_1, R::splat(self.n_v6)) + product0_5;
        let v20 = R::product0(product0_1, R::splat(self.n_v7)) + R::product0(product0_2, R::splat(self.n_v7));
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
        let product0_5 = R::product0(product0_2, R::splat(self.n_lambda_plus_n_v6));
        let v21 = R::product0(product0_1, R::splat(self.n_v6)) + product0_5;
        let v22 = R::product0(product0_1, R::splat(self.n_v7)) + R::product0(product0_2, R::splat(self.n_v7));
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
            let v15 = R::product0(v13, R::splat(self.v8)) - R::splat(self.lambda_v1_n_v2) * v14;
            let v16 = R::product0(exp_neg_t_lambda_n_v1, v15) - R::product0(v13_lambda_v1_n_v2, product0_2);
            [v16]
        } else { [t; 1] };
        let branch_2 = if wanted[2] {
            let product0_3 = R::product0(exp_neg_t_lambda_n_v1, R::product0(t, R::splat(self.v9)));
            let v17 = exp_divided2_1 * R::product0(t, R::splat(self.n_lambda));
            let v18 = R::product0(v13, R::splat(self.v10)) - R::splat(self.lambda_v1_n_v2) * (t * v17);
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
        let v14 = R::times_plus(R::splat(self.v2), v13, exp_neg_t_lambda_n_b);
        let v15 = v13 * R::splat(self.lambda_v1_n_v2) / v14;
        let exp_divided2_1 = R::exp_divided2(neg_t_lambda_n_b, neg_t_lambda_n_b);
        let branch_1 = if wanted[1] {
            let product0_1 = R::product0(t, R::splat(self.n_b));
            let v16 = t * (product0_1 * exp_divided2_1);
            let v17 = R::product0(v13, R::splat(self.v8)) - R::splat(self.lambda_v1_n_v2) * v16;
            let v18 = R::product0(v13, R::splat(self.n_b_plus_n_v3)) - R::splat(self.v2) * v16;
            let product0_2 = R::product0(exp_neg_t_lambda_n_b, product0_1);
            [(v17 - v15 * (v18 - product0_2)) / v14]
        } else { [t; 1] };
        let branch_2 = if wanted[2] {
            let product0_3 = R::product0(t, R::splat(self.n_lambda));
            let v19 = t * (exp_divided2_1 * product0_3);
            let v20 = R::product0(v13, R::splat(self.v10)) - R::splat(self.lambda_v1_n_v2) * v19;
            let v21 = R::product0(v13, R::splat(self.n_lambda_plus_n_v6)) - R::splat(self.v2) * v19;
            let product0_4 = R::product0(exp_neg_t_lambda_n_b, product0_3);
            [(v20 - v15 * (v21 - product0_4)) / v14]
        } else { [t; 1] };
        let v22 = R::product0(v13, R::splat(self.v12)) - v15 * R::product0(v13, R::splat(self.n_v7));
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
        let one_minus_k_1 = 1.0 - self.k;
        let b_k = self.b * self.k;
        let k_minus_b_k = self.k - b_k;
        let v13 = self.b + k_minus_b_k;
        let v13_n_lambda = v13 * self.n_lambda;
        let one_minus_b_1 = 1.0 - self.b;
        let n_v13 = self.n * v13;
        let v14 = 4.450147717014403e-308 + rt::abs(b_k) + rt::abs(k_minus_b_k);
        let abs_v13 = rt::abs(v13);
        let v14_plus_abs_v13 = v14 + abs_v13;
        let abs_lambda = rt::abs(self.lambda);
        let abs_n = rt::abs(self.n);
        let abs_n_lambda = rt::abs(self.n_lambda);
        let v15 = 4.450147717014403e-308 + abs_n_lambda;
        let abs_v13_n_lambda = rt::abs(v13_n_lambda);
        let v16 = v14_plus_abs_v13 * abs_n_lambda + abs_v13 * v15;
        let v17 = 4.450147717014403e-308 + abs_v13_n_lambda + v16;
        let v18 = if abs_v13_n_lambda < 1e-50 { 0.4 } else { 1.0 };
        let v17_v18 = v17 * v18;
        let array_1 = [self.b, self.k, self.lambda, self.n];
        let results_1 = [rt::refine(&ColdCycled_tables::T0, &array_1, v13_n_lambda, v17_v18, 0.0)];
        let v19 = results_1[0];
        let v20 = 0.1 / rt::max(rt::abs(self.b), 1.0);
        let abs_v19 = rt::abs(v19);
        let v21 = 3600.0 * (v20 * abs_v19);
        let v22 = 4.450147717014403e-308 + rt::abs(self.lambda * one_minus_k_1);
        let v23 = abs_n * (abs_lambda * rt::abs(one_minus_k_1) + v22);
        let v24 = v23 + (4.450147717014403e-308 + rt::abs(self.n_v6));
        let v25 = 0.4 * v24;
        let v26 = if v25 < v21 { 0.0 } else { v25 };
        let array_2 = [self.k, self.lambda, self.n];
        let results_2 = [rt::refine(&ColdCycled_tables::T1, &array_2, self.n_v6, v26, v21)];
        let v27 = 0.1 / rt::max(rt::abs(self.k), 1.0);
        let v28 = 3600.0 * (abs_v19 * v27);
        let v29 = 4.450147717014403e-308 + rt::abs(self.lambda * one_minus_b_1);
        let v30 = abs_n * (abs_lambda * rt::abs(one_minus_b_1) + v29);
        let v31 = v30 + (4.450147717014403e-308 + rt::abs(self.n_v7));
        let v32 = 0.4 * v31;
        let v33 = if v32 < v28 { 0.0 } else { v32 };
        let array_3 = [self.b, self.lambda, self.n];
        let results_3 = [rt::refine(&ColdCycled_tables::T1, &array_3, self.n_v7, v33, v28)];
        let v34 = 0.1 / rt::max(abs_lambda, 1.0);
        let v35 = 3600.0 * (abs_v19 * v34);
        let v36 = v14_plus_abs_v13 * abs_n + (4.450147717014403e-308 + rt::abs(n_v13));
        let v37 = 0.4 * v36;
        let v38 = if v37 < v35 { 0.0 } else { v37 };
        let array_4 = [self.b, self.k, self.n];
        let results_4 = [rt::refine(&ColdCycled_tables::T2, &array_4, n_v13, v38, v35)];
        let one_over_v19 = 1.0 / v19;
        let two_b = 2.0 * self.b;
        let v39 = k_minus_b_k + two_b;
        let n_lambda_v39 = self.n_lambda * v39;
        let two_minus_k = 2.0 - self.k;
        let v40 = self.lambda * two_minus_k;
        let n_v40 = self.n * v40;
        let n_v39 = self.n * v39;
        let abs_v39 = rt::abs(v39);
        let v41 = v14 + (4.450147717014403e-308 + rt::abs(two_b));
        let abs_v39_plus_v41 = abs_v39 + v41;
        let abs_n_lambda_v39 = rt::abs(n_lambda_v39);
        let v42 = v15 * abs_v39 + abs_n_lambda * abs_v39_plus_v41;
        let v43 = 4.450147717014403e-308 + abs_n_lambda_v39 + v42;
        let v44 = if abs_n_lambda_v39 < 1e-50 { 0.4 } else { 1.0 };
        let v43_v44 = v43 * v44;
        let results_5 = [rt::refine(&ColdCycled_tables::T3, &array_1, n_lambda_v39, v43_v44, 0.0)];
        let v45 = results_5[0];
        let abs_v45 = rt::abs(v45);
        let v46 = 3600.0 * (v20 * abs_v45);
        let v47 = abs_lambda * rt::abs(two_minus_k) + (4.450147717014403e-308 + rt::abs(v40));
        let v48 = abs_n * v47 + (4.450147717014403e-308 + rt::abs(n_v40));
        let v49 = 0.4 * v48;
        let v50 = if v49 < v46 { 0.0 } else { v49 };
        let results_6 = [rt::refine(&ColdCycled_tables::T4, &array_2, n_v40, v50, v46)];
        let v51 = 3600.0 * (v27 * abs_v45);
        let v52 = if v32 < v51 { 0.0 } else { v32 };
        let results_7 = [rt::refine(&ColdCycled_tables::T1, &array_3, self.n_v7, v52, v51)];
        let v53 = 3600.0 * (v34 * abs_v45);
        let v54 = abs_n * abs_v39_plus_v41 + (4.450147717014403e-308 + rt::abs(n_v39));
        let v55 = 0.4 * v54;
        let v56 = if v55 < v53 { 0.0 } else { v55 };
        let results_8 = [rt::refine(&ColdCycled_tables::T5, &array_4, n_v39, v56, v53)];
        let one_over_v45 = 1.0 / v45;
        let v57 = results_4[0] * one_over_v19 / v19 + results_8[0] * one_over_v45 / v45;
        let v58 = results_2[0] * one_over_v19 / v19 + results_6[0] * one_over_v45 / v45;
        let v59 = results_3[0] * one_over_v19 / v19 + results_7[0] * one_over_v45 / v45;
        (one_over_v19 + one_over_v45, ColdCycledSlopes { lambda: -v57, b: -v58, k: -v59 })
    }
}

mod ColdCycled_tables {
    pub(super) static T0: [[u32; 3]; 21] = [
        [0, 0, 3], [1, 2, 0], [3, 0, 0], [1, 3, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0],
        [9, 0, 0], [1, 0, 0], [3, 0, 0], [9, 0, 0], [10, 0, 0]
    ];
    pub(super) static T1: [[u32; 3]; 10] = [
        [0, 0, 3], [1, 1, 0], [3, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0],
        [1, 2, 0], [10, 0, 0]
    ];
    pub(super) static T2: [[u32; 3]; 18] = [
        [0, 0, 3], [1, 2, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0],
        [1, 0, 0], [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [9, 0, 0], [1, 0, 0], [3, 0, 0],
        [9, 0, 0], [10, 0, 0]
    ];
    pub(super) static T3: [[u32; 3]; 23] = [
        [0, 0, 4], [1, 2, 0], [3, 0, 0], [1, 3, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0],
        [9, 0, 0], [0, 0, 2], [1, 0, 0], [3, 0, 0], [10, 0, 0], [9, 0, 0], [10, 0, 0]
    ];
    pub(super) static T4: [[u32; 3]; 10] = [
        [0, 0, 3], [1, 1, 0], [3, 0, 0], [0, 0, 2], [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0],
        [1, 2, 0], [10, 0, 0]
    ];
    pub(super) static T5: [[u32; 3]; 20] = [
        [0, 0, 4], [1, 2, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0],
        [1, 0, 0], [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [9, 0, 0], [0, 0, 2], [1, 0, 0],
        [3, 0, 0], [10, 0, 0], [9, 0, 0], [10, 0, 0]
    ];
}

/// `duty_factor` with its errors. Each continuous parameter is given as its least and its greatest value.
///
/// The shares are those of b, k.
///
/// # Errors
/// If a point of the ranges is outside the domain, or if one's ends are the wrong way round.
#[inline]
pub fn duty_factor_errors(
    b: [f64; 2], k: [f64; 2]
) -> ::core::result::Result<rt::Estimate<2>, rt::DomainError> {
    let ends = rt::Ends([
        [b[0], k[0]],
        [b[1], k[1]],
    ]).ordered(["b", "k"])?;
    for x in ends.0 {
        self::duty_factor(x[0], x[1])?;
    }
    let call = &mut |code: f64, x: &mut [f64]| {
        x[0] = match code as i32 {
            _ => self::duty_factor(x[0], x[1]).unwrap_or(f64::NAN),
        };
    };
    let x = ends.middle();
    let (value, derivatives) = self::duty_factor_gradient(x[0], x[1])?;
    let program = b"\
        ##%#####G##4##$##2##G##%##%##%##5##B##A##,##8##/##D#####%##8##5##/##&##;##,##8##$##A##/##;#####%##D\
        ##5##,#####*##2##)#####%#####)##5##'##$##)##>##'######\
    ";
    Ok(ends.estimate(program, 0.0, (value, derivatives.to_array()), &mut [0.0; 8228], call))
}

rt::stored! { both
    /// The parameters of `simple_operating`.
    #[derive(Clone, Copy, Debug, PartialEq)]
    pub struct SimpleOperatingParameters {
        /// The parameter `n`.
        pub n: u32,
        /// The parameter `lambda`.
        pub lambda: f64,
    }
}

impl SimpleOperatingParameters {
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

impl SimpleOperating {
    /// As `new`, with the parameters by name.
    ///
    /// # Errors
    /// As for `new`.
    #[inline(always)]
    pub fn from_parameters(set: SimpleOperatingParameters) -> ::core::result::Result<Self, rt::DomainError> {
        Self::new(set.n, set.lambda)
    }

    /// The parameters that it was made of.
    #[inline]
    #[must_use]
    pub fn parameters(&self) -> SimpleOperatingParameters {
        SimpleOperatingParameters { n: self.n as u32, lambda: self.lambda }
    }

    /// The block for each of many sets of parameters.
    #[inline]
    #[must_use]
    pub fn sweep<'a>(sets: &'a [SimpleOperatingParameters]) -> SimpleOperatingSweep<'a> {
        SimpleOperatingSweep { sets }
    }
}

impl ::core::cmp::PartialEq for SimpleOperating {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.parameters() == other.parameters()
    }
}

/// `simple_operating` for many sets of parameters. Each method writes one number for each set, and NaN for a
/// set outside the domain. It panics if `out` has another length.
#[derive(Clone, Copy, Debug)]
pub struct SimpleOperatingSweep<'a> {
    sets: &'a [SimpleOperatingParameters],
}

#[doc(hidden)]
impl rt::Swept<0, 2> for SimpleOperatingParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, lambda]: [R; 2]) -> R {
        R::exp(-R::product0(t, n * lambda))
    }
}

#[doc(hidden)]
impl rt::Swept<1, 2> for SimpleOperatingParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, lambda]: [R; 2]) -> R {
        -R::exp_m1(-R::product0(t, n * lambda))
    }
}

#[doc(hidden)]
impl rt::Swept<2, 2> for SimpleOperatingParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, lambda]: [R; 2]) -> R {
        let n_lambda = n * lambda;
        let v1 = n_lambda * R::exp(-R::product0(t, n_lambda));
        v1
    }
}

#[doc(hidden)]
impl rt::Swept<3, 2> for SimpleOperatingParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, lambda]: [R; 2]) -> R {
        n * lambda
    }
}

#[doc(hidden)]
impl rt::Swept<4, 2> for SimpleOperatingParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, lambda]: [R; 2]) -> R {
        R::splat(1.0) / (n * lambda)
    }
}

impl SimpleOperatingSweep<'_> {
    #[inline(always)]
    fn checked(SimpleOperatingParameters {
        n, lambda
    }: SimpleOperatingParameters) -> ::core::result::Result<[f64; 2], rt::DomainError> {
        let n = f64::from(n);
        let lambda = rt::nonnegative("lambda", lambda)?;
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

/// `simple_operating` with its inputs between two ends. Each method gives a result with its errors.
#[derive(Clone, Copy, Debug)]
pub struct SimpleOperatingErrors {
    set: SimpleOperatingParameters,
    ends: rt::Ends<1>,
    middle: ::core::option::Option<SimpleOperatingGradient>,
}

impl SimpleOperating {
    /// Its results with the errors that the ranges in its file give them.
    #[inline]
    #[must_use]
    pub fn errors(&self) -> SimpleOperatingErrors {
        let ends = rt::Ends([
            [self.lambda],
            [self.lambda],
        ]);
        SimpleOperatingErrors::new(self.parameters(), ends)
    }

    /// Its results with their errors, where each continuous parameter may lie anywhere from `low` to `high`.
    ///
    /// # Errors
    /// If a point between them is outside the domain, if `low` is above `high`, or if a count or a list differs.
    #[inline]
    pub fn between(low: SimpleOperatingParameters, high: SimpleOperatingParameters) -> ::core::result::Result<SimpleOperatingErrors, rt::DomainError> {
        let (low, high) = (Self::from_parameters(low)?.parameters(), Self::from_parameters(high)?.parameters());
        if low.n != high.n {
            return Err(rt::DomainError::whole("n", "one value at both ends"));
        }
        let ends = rt::Ends([
            [low.lambda],
            [high.lambda],
        ]).ordered(SimpleOperatingErrors::NAMES)?;
        let errors = SimpleOperatingErrors::new(low, ends);
        Ok(errors)
    }
}

impl SimpleOperatingErrors {
    /// The inputs, in the order of the shares: the continuous parameters, and then the ranges in the file.
    pub const NAMES: [&'static str; 1] = ["lambda"];

    #[inline]
    fn at(set: &SimpleOperatingParameters, x: &[f64]) -> ::core::option::Option<SimpleOperating> {
        SimpleOperating::new(set.n, x[0]).ok()
    }

    #[inline]
    fn new(set: SimpleOperatingParameters, ends: rt::Ends<1>) -> Self {
        let middle = Self::at(&set, &ends.middle()).map(|one| one.gradient());
        Self { set, ends, middle }
    }

    #[inline]
    fn call(&self, code: f64, x: &mut [f64], form: &dyn ::core::ops::Fn(&SimpleOperating) -> f64) {
        let set = &self.set;
        x[0] = match code as i32 {
            0 => set.n as f64,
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
            ##$####$,##1##$##/#$/##%##$##8##P##Y##,#$,##-##A##)##2##%##>#####&##D##>##,##-##G##)##2##%##D##%##J\
            ##;##G##-##V##(##M##J##&##Y##D##V#####-#$###)##2##>##V##-#$&##)##2##V##A##&#$)##D#$&##%#$,#$##$)###\
            ##*##/##)####4B#####*##2##/##Q#####%##$##%####4C#4B#####)##;##'#####.##>##(#####;##*##M##/##R#####$\
            ##%##$####4C#4B######\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.density_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 1]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8261],
            &mut |code, x| self.call(code, x, &|one| rt::Block::density(one, t))
        )
    }

    /// The hazard.
    #[inline]
    #[must_use]
    pub fn hazard(&self, t: f64) -> rt::Estimate<1> {
        let program = b"\
            ##$#####8##1##$##/##;##%##$##2##7##8##,##5#####&##8##5##,########*##/##)####4B#####)##2##'#####.##5\
            ##(#####2###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.hazard_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 1]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8216],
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
    /// The parameters of `simple_stored`.
    #[derive(Clone, Copy, Debug, PartialEq)]
    pub struct SimpleStoredParameters {
        /// The parameter `n`.
        pub n: u32,
        /// The parameter `lambda`.
        pub lambda: f64,
        /// The parameter `b`.
        pub b: f64,
    }
}

impl SimpleStoredParameters {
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

impl SimpleStored {
    /// As `new`, with the parameters by name.
    ///
    /// # Errors
    /// As for `new`.
    #[inline(always)]
    pub fn from_parameters(set: SimpleStoredParameters) -> ::core::result::Result<Self, rt::DomainError> {
        Self::new(set.n, set.lambda, set.b)
    }

    /// The parameters that it was made of.
    #[inline]
    #[must_use]
    pub fn parameters(&self) -> SimpleStoredParameters {
        SimpleStoredParameters { n: self.n as u32, lambda: self.lambda, b: self.b }
    }

    /// The block for each of many sets of parameters.
    #[inline]
    #[must_use]
    pub fn sweep<'a>(sets: &'a [SimpleStoredParameters]) -> SimpleStoredSweep<'a> {
        SimpleStoredSweep { sets }
    }
}

impl ::core::cmp::PartialEq for SimpleStored {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.parameters() == other.parameters()
    }
}

/// `simple_stored` for many sets of parameters. Each method writes one number for each set, and NaN for a
/// set outside the domain. It panics if `out` has another length.
#[derive(Clone, Copy, Debug)]
pub struct SimpleStoredSweep<'a> {
    sets: &'a [SimpleStoredParameters],
}

#[doc(hidden)]
impl rt::Swept<0, 3> for SimpleStoredParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, lambda, b]: [R; 3]) -> R {
        R::exp(-R::product0(t, n * (lambda * b)))
    }
}

#[doc(hidden)]
impl rt::Swept<1, 3> for SimpleStoredParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, lambda, b]: [R; 3]) -> R {
        let exp_m1_1 = R::exp_m1(-R::product0(t, n * (lambda * b)));
        -exp_m1_1
    }
}

#[doc(hidden)]
impl rt::Swept<2, 3> for SimpleStoredParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, lambda, b]: [R; 3]) -> R {
        let n_lambda_b = n * (lambda * b);
        let v1 = n_lambda_b * R::exp(-R::product0(t, n_lambda_b));
        v1
    }
}

#[doc(hidden)]
impl rt::Swept<3, 3> for SimpleStoredParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, lambda, b]: [R; 3]) -> R {
        n * (lambda * b)
    }
}

#[doc(hidden)]
impl rt::Swept<4, 3> for SimpleStoredParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, lambda, b]: [R; 3]) -> R {
        R::splat(1.0) / (n * (lambda * b))
    }
}

impl SimpleStoredSweep<'_> {
    #[inline(always)]
    fn checked(SimpleStoredParameters {
        n, lambda, b
    }: SimpleStoredParameters) -> ::core::result::Result<[f64; 3], rt::DomainError> {
        let n = f64::from(n);
        let lambda = rt::nonnegative("lambda", lambda)?;
        let b = rt::fraction("b", b)?;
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

/// `simple_stored` with its inputs between two ends. Each method gives a result with its errors.
#[derive(Clone, Copy, Debug)]
pub struct SimpleStoredErrors {
    set: SimpleStoredParameters,
    ends: rt::Ends<2>,
    middle: ::core::option::Option<SimpleStoredGradient>,
}

impl SimpleStored {
    /// Its results with the errors that the ranges in its file give them.
    #[inline]
    #[must_use]
    pub fn errors(&self) -> SimpleStoredErrors {
        let ends = rt::Ends([
            [self.lambda, self.b],
            [self.lambda, self.b],
        ]);
        SimpleStoredErrors::new(self.parameters(), ends)
    }

    /// Its results with their errors, where each continuous parameter may lie anywhere from `low` to `high`.
    ///
    /// # Errors
    /// If a point between them is outside the domain, if `low` is above `high`, or if a count or a list differs.
    #[inline]
    pub fn between(low: SimpleStoredParameters, high: SimpleStoredParameters) -> ::core::result::Result<SimpleStoredErrors, rt::DomainError> {
        let (low, high) = (Self::from_parameters(low)?.parameters(), Self::from_parameters(high)?.parameters());
        if low.n != high.n {
            return Err(rt::DomainError::whole("n", "one value at both ends"));
        }
        let ends = rt::Ends([
            [low.lambda, low.b],
            [high.lambda, high.b],
        ]).ordered(SimpleStoredErrors::NAMES)?;
        let errors = SimpleStoredErrors::new(low, ends);
        Ok(errors)
    }
}

impl SimpleStoredErrors {
    /// The inputs, in the order of the shares: the continuous parameters, and then the ranges in the file.
    pub const NAMES: [&'static str; 2] = ["lambda", "b"];

    #[inline]
    fn at(set: &SimpleStoredParameters, x: &[f64]) -> ::core::option::Option<SimpleStored> {
        SimpleStored::new(set.n, x[0], x[1]).ok()
    }

    #[inline]
    fn new(set: SimpleStoredParameters, ends: rt::Ends<2>) -> Self {
        let middle = Self::at(&set, &ends.middle()).map(|one| one.gradient());
        Self { set, ends, middle }
    }

    #[inline]
    fn call(&self, code: f64, x: &mut [f64], form: &dyn ::core::ops::Fn(&SimpleStored) -> f64) {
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
            ##%####$U##4##$##2#$J##%##%##%##5##Q#$###,#$5##/#$G#####&##5##,##/##&##>##;##5##-##J##)##A##%##>##%\
            ##M##8##J##-##Y##(##P##M##&#$###>##Y#####&#$&##;##/##-#$)##)##A##Y#$&##-#$,##)##A##%#$&##-#$/##)##A\
            ##Y#$,##&#$2##>#$/##%#$5#$)#$2##&#$8##;##,##-#$;##)##A##Y#$8##-#$>##)##A##%#$8##-#$A##)##A##Y#$>##&\
            #$D##>#$A##%#$G#$;#$D#####*##2##)####4B#####)##8##'#####.##;##(#####8##*##A##/##Q#####%##$##%####4C\
            #4B#####*##P##/##R#####$##%##$####4C#4B######\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.density_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8288],
            &mut |code, x| self.call(code, x, &|one| rt::Block::density(one, t))
        )
    }

    /// The hazard.
    #[inline]
    #[must_use]
    pub fn hazard(&self, t: f64) -> rt::Estimate<2> {
        let program = b"\
            ##%#####G##4##$##2##G##%##%##%##5##>##>##,##A##/##D#####&##5##,##/##&##>##;##5#####&##A##;##/##&##D\
            ##;##,#####*##2##)####4B#####)##8##'#####.##;##(#####8###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.hazard_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8228],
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
    /// The parameters of `simple_mixed`.
    #[derive(Clone, Copy, Debug, PartialEq)]
    pub struct SimpleMixedParameters {
        /// The parameter `n`.
        pub n: u32,
        /// The parameter `lambda`.
        pub lambda: f64,
        /// The parameter `b`.
        pub b: f64,
        /// The parameter `k`.
        pub k: f64,
    }
}

impl SimpleMixedParameters {
    /// The names of the continuous ones, in the order of the arrays here and of the derivatives.
    pub const NAMES: [&'static str; 3] = ["lambda", "b", "k"];

    /// The continuous ones.
    #[inline]
    #[must_use]
    pub fn to_array(self) -> [f64; 3] {
        [self.lambda, self.b, self.k]
    }

    /// The same counts and lists, with other values for the continuous ones.
    #[inline]
    #[must_use]
    pub fn with_array(mut self, array: [f64; 3]) -> Self {
        self.lambda = array[0];
        self.b = array[1];
        self.k = array[2];
        self
    }
}

impl SimpleMixed {
    /// As `new`, with the parameters by name.
    ///
    /// # Errors
    /// As for `new`.
    #[inline(always)]
    pub fn from_parameters(set: SimpleMixedParameters) -> ::core::result::Result<Self, rt::DomainError> {
        Self::new(set.n, set.lambda, set.b, set.k)
    }

    /// The parameters that it was made of.
    #[inline]
    #[must_use]
    pub fn parameters(&self) -> SimpleMixedParameters {
        SimpleMixedParameters { n: self.n as u32, lambda: self.lambda, b: self.b, k: self.k }
    }

    /// The block for each of many sets of parameters.
    #[inline]
    #[must_use]
    pub fn sweep<'a>(sets: &'a [SimpleMixedParameters]) -> SimpleMixedSweep<'a> {
        SimpleMixedSweep { sets }
    }
}

impl ::core::cmp::PartialEq for SimpleMixed {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.parameters() == other.parameters()
    }
}

/// `simple_mixed` for many sets of parameters. Each method writes one number for each set, and NaN for a
/// set outside the domain. It panics if `out` has another length.
#[derive(Clone, Copy, Debug)]
pub struct SimpleMixedSweep<'a> {
    sets: &'a [SimpleMixedParameters],
}

#[doc(hidden)]
impl rt::Swept<0, 4> for SimpleMixedParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, lambda, b, k]: [R; 4]) -> R {
        let product0_1 = R::product0(t, n * (lambda * R::times_plus(b, R::splat(1.0) - k, k)));
        R::exp(-product0_1)
    }
}

#[doc(hidden)]
impl rt::Swept<1, 4> for SimpleMixedParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, lambda, b, k]: [R; 4]) -> R {
        let product0_1 = R::product0(t, n * (lambda * R::times_plus(b, R::splat(1.0) - k, k)));
        -R::exp_m1(-product0_1)
    }
}

#[doc(hidden)]
impl rt::Swept<2, 4> for SimpleMixedParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, lambda, b, k]: [R; 4]) -> R {
        let v1 = n * (lambda * R::times_plus(b, R::splat(1.0) - k, k));
        v1 * R::exp(-R::product0(t, v1))
    }
}

#[doc(hidden)]
impl rt::Swept<3, 4> for SimpleMixedParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, lambda, b, k]: [R; 4]) -> R {
        n * (lambda * R::times_plus(b, R::splat(1.0) - k, k))
    }
}

#[doc(hidden)]
impl rt::Swept<4, 4> for SimpleMixedParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, lambda, b, k]: [R; 4]) -> R {
        R::splat(1.0) / (n * (lambda * R::times_plus(b, R::splat(1.0) - k, k)))
    }
}

impl SimpleMixedSweep<'_> {
    #[inline(always)]
    fn checked(SimpleMixedParameters {
        n, lambda, b, k
    }: SimpleMixedParameters) -> ::core::result::Result<[f64; 4], rt::DomainError> {
        let n = f64::from(n);
        let lambda = rt::nonnegative("lambda", lambda)?;
        let b = rt::fraction("b", b)?;
        let k = rt::fraction("k", k)?;
        Ok([n, lambda, b, k])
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
        rt::sweep_lanes::<4, 4, _>(self.sets, 0.0, out, Self::checked);
    }
}

/// `simple_mixed` with its inputs between two ends. Each method gives a result with its errors.
#[derive(Clone, Copy, Debug)]
pub struct SimpleMixedErrors {
    set: SimpleMixedParameters,
    ends: rt::Ends<3>,
    middle: ::core::option::Option<SimpleMixedGradient>,
}

impl SimpleMixed {
    /// Its results with the errors that the ranges in its file give them.
    #[inline]
    #[must_use]
    pub fn errors(&self) -> SimpleMixedErrors {
        let ends = rt::Ends([
            [self.lambda, self.b, self.k],
            [self.lambda, self.b, self.k],
        ]);
        SimpleMixedErrors::new(self.parameters(), ends)
    }

    /// Its results with their errors, where each continuous parameter may lie anywhere from `low` to `high`.
    ///
    /// # Errors
    /// If a point between them is outside the domain, if `low` is above `high`, or if a count or a list differs.
    #[inline]
    pub fn between(low: SimpleMixedParameters, high: SimpleMixedParameters) -> ::core::result::Result<SimpleMixedErrors, rt::DomainError> {
        let (low, high) = (Self::from_parameters(low)?.parameters(), Self::from_parameters(high)?.parameters());
        if low.n != high.n {
            return Err(rt::DomainError::whole("n", "one value at both ends"));
        }
        let ends = rt::Ends([
            [low.lambda, low.b, low.k],
            [high.lambda, high.b, high.k],
        ]).ordered(SimpleMixedErrors::NAMES)?;
        let errors = SimpleMixedErrors::new(low, ends);
        Ok(errors)
    }
}

impl SimpleMixedErrors {
    /// The inputs, in the order of the shares: the continuous parameters, and then the ranges in the file.
    pub const NAMES: [&'static str; 3] = ["lambda", "b", "k"];

    #[inline]
    fn at(set: &SimpleMixedParameters, x: &[f64]) -> ::core::option::Option<SimpleMixed> {
        SimpleMixed::new(set.n, x[0], x[1], x[2]).ok()
    }

    #[inline]
    fn new(set: SimpleMixedParameters, ends: rt::Ends<3>) -> Self {
        let middle = Self::at(&set, &ends.middle()).map(|one| one.gradient());
        Self { set, ends, middle }
    }

    #[inline]
    fn call(&self, code: f64, x: &mut [f64], form: &dyn ::core::ops::Fn(&SimpleMixed) -> f64) {
        let set = &self.set;
        x[0] = match code as i32 {
            0 => set.n as f64,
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
            ##&####%U##7##$##5#%;##%##%##%##&##8#$'#$2##,#$D##/#$Y##2#%8#####%##;##8##2##&##>##/##;##$##A##2##>\
            ##&##D##,##A##&##M##J##D##-##Y##)##P##%##M##%#$###G##Y##-#$/##(#$&#$###&#$2##M#$/#####&#$5##J##A##-\
            #$8##)##P#$/#$5##-#$;##)##P##%#$5##-#$>##)##P#$/#$;##&#$A##M#$>##%#$D#$8#$A##&#$G##,##;##&#$J##J#$G\
            ##-#$M##)##P#$/#$J##-#$P##)##P##%#$J##-#$S##)##P#$/#$P##&#$V##M#$S##%#$Y#$M#$V##%#%###8##/##&#%&##,\
            #%###&#%)##J#%&##-#%,##)##P#$/#%)##-#%/##)##P##%#%)##-#%2##)##P#$/#%/##&#%5##M#%2##%#%8#%,#%5#####*\
            ##5##)####4B#####)##8##'##$##)##G##'#####.##J##(#####G##*##P##/##Q#####%##$##%####4C#4B#####*#$&##/\
            ##R#####$##%##$####4C#4B######\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.density_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 3]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8330],
            &mut |code, x| self.call(code, x, &|one| rt::Block::density(one, t))
        )
    }

    /// The hazard.
    #[inline]
    #[must_use]
    pub fn hazard(&self, t: f64) -> rt::Estimate<3> {
        let program = b"\
            ##&####$-##7##$##5#$)##%##%##%##&##8##M##M##,##P##/##V##2#$&#####%##;##8##2##&##>##/##;##$##A##2##>\
            ##&##D##,##A##&##M##J##D#####&##P##J##A##&##S##,##;##&##V##J##S##%##Y##8##/##&#$###,##Y##&#$&##J#$#\
            #####*##5##)####4B#####)##8##'##$##)##G##'#####.##J##(#####G###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.hazard_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 3]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8255],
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
    /// The parameters of `hot_operating`.
    #[derive(Clone, Copy, Debug, PartialEq)]
    pub struct HotOperatingParameters {
        /// The parameter `n`.
        pub n: u32,
        /// The parameter `lambda`.
        pub lambda: f64,
    }
}

impl HotOperatingParameters {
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

impl HotOperating {
    /// As `new`, with the parameters by name.
    ///
    /// # Errors
    /// As for `new`.
    #[inline(always)]
    pub fn from_parameters(set: HotOperatingParameters) -> ::core::result::Result<Self, rt::DomainError> {
        Self::new(set.n, set.lambda)
    }

    /// The parameters that it was made of.
    #[inline]
    #[must_use]
    pub fn parameters(&self) -> HotOperatingParameters {
        HotOperatingParameters { n: self.n as u32, lambda: self.lambda }
    }

    /// The block for each of many sets of parameters.
    #[inline]
    #[must_use]
    pub fn sweep<'a>(sets: &'a [HotOperatingParameters]) -> HotOperatingSweep<'a> {
        HotOperatingSweep { sets }
    }
}

impl ::core::cmp::PartialEq for HotOperating {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.parameters() == other.parameters()
    }
}

/// `hot_operating` for many sets of parameters. Each method writes one number for each set, and NaN for a
/// set outside the domain. It panics if `out` has another length.
#[derive(Clone, Copy, Debug)]
pub struct HotOperatingSweep<'a> {
    sets: &'a [HotOperatingParameters],
}

#[doc(hidden)]
impl rt::Swept<0, 2> for HotOperatingParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, lambda]: [R; 2]) -> R {
        let exp_1 = R::exp(-R::product0(t, n * lambda));
        exp_1 * (R::splat(1.0) + (R::splat(1.0) - exp_1))
    }
}

#[doc(hidden)]
impl rt::Swept<1, 2> for HotOperatingParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, lambda]: [R; 2]) -> R {
        let exp_m1_1 = R::exp_m1(-R::product0(t, n * lambda));
        exp_m1_1 * exp_m1_1
    }
}

#[doc(hidden)]
impl rt::Swept<2, 2> for HotOperatingParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, lambda]: [R; 2]) -> R {
        let n_lambda = n * lambda;
        let v1 = -R::product0(t, n_lambda);
        let v2 = n_lambda * R::exp(v1) * (R::splat(2.0) * R::exp_m1(v1));
        -v2
    }
}

#[doc(hidden)]
impl rt::Swept<3, 2> for HotOperatingParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, lambda]: [R; 2]) -> R {
        let n_lambda = n * lambda;
        let v1 = -R::product0(t, n_lambda);
        let v2 = n_lambda * (R::splat(2.0) * R::exp_m1(v1)) / (R::splat(1.0) + (R::splat(1.0) - R::exp(v1)));
        -v2
    }
}

#[doc(hidden)]
impl rt::Swept<4, 2> for HotOperatingParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, lambda]: [R; 2]) -> R {
        R::splat(1.5) * (R::splat(1.0) / (n * lambda))
    }
}

impl HotOperatingSweep<'_> {
    #[inline(always)]
    fn checked(HotOperatingParameters {
        n, lambda
    }: HotOperatingParameters) -> ::core::result::Result<[f64; 2], rt::DomainError> {
        let n = f64::from(n);
        let lambda = rt::nonnegative("lambda", lambda)?;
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

/// `hot_operating` with its inputs between two ends. Each method gives a result with its errors.
#[derive(Clone, Copy, Debug)]
pub struct HotOperatingErrors {
    set: HotOperatingParameters,
    ends: rt::Ends<1>,
    middle: ::core::option::Option<HotOperatingGradient>,
}

impl HotOperating {
    /// Its results with the errors that the ranges in its file give them.
    #[inline]
    #[must_use]
    pub fn errors(&self) -> HotOperatingErrors {
        let ends = rt::Ends([
            [self.lambda],
            [self.lambda],
        ]);
        HotOperatingErrors::new(self.parameters(), ends)
    }

    /// Its results with their errors, where each continuous parameter may lie anywhere from `low` to `high`.
    ///
    /// # Errors
    /// If a point between them is outside the domain, if `low` is above `high`, or if a count or a list differs.
    #[inline]
    pub fn between(low: HotOperatingParameters, high: HotOperatingParameters) -> ::core::result::Result<HotOperatingErrors, rt::DomainError> {
        let (low, high) = (Self::from_parameters(low)?.parameters(), Self::from_parameters(high)?.parameters());
        if low.n != high.n {
            return Err(rt::DomainError::whole("n", "one value at both ends"));
        }
        let ends = rt::Ends([
            [low.lambda],
            [high.lambda],
        ]).ordered(HotOperatingErrors::NAMES)?;
        let errors = HotOperatingErrors::new(low, ends);
        Ok(errors)
    }
}

impl HotOperatingErrors {
    /// The inputs, in the order of the shares: the continuous parameters, and then the ranges in the file.
    pub const NAMES: [&'static str; 1] = ["lambda"];

    #[inline]
    fn at(set: &HotOperatingParameters, x: &[f64]) -> ::core::option::Option<HotOperating> {
        HotOperating::new(set.n, x[0]).ok()
    }

    #[inline]
    fn new(set: HotOperatingParameters, ends: rt::Ends<1>) -> Self {
        let middle = Self::at(&set, &ends.middle()).map(|one| one.gradient());
        Self { set, ends, middle }
    }

    #[inline]
    fn call(&self, code: f64, x: &mut [f64], form: &dyn ::core::ops::Fn(&HotOperating) -> f64) {
        let set = &self.set;
        x[0] = match code as i32 {
            0 => set.n as f64,
            1 => rt::exp_m1(x[0]),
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
            ##$####$Q##1##$##/#$V##%##$##8#$(#$8##,#$S##-##A##)##2##%##>#####&##D##>##,##-##G##)##2##%##D##%##J\
            ##;##G##-##V##(##M##J##-#$)##(##Y##J##&#$,##D##V##&#$2#$/#$)##&#$5#$,#$2##%#$8##;#$5#####-#$;##)##2\
            ##>##V##-#$>##)##2##V##A##&#$A##D#$>##%#$D#$;#$A##&#$G#$2#$D##&#$J#$/#$>##&#$M#$,#$J##%#$P#$G#$M##%\
            #$S##;#$P#####*##/##)####4B#####*##2##/##Q#####%##$##%####4C#4B#####)##;##'#####.##>##(#####;##*##M\
            ##/##R#####$##%##$####4C#4B#####*##Y##2##L##$##$##'##$####Z5##########4B#####)#$/##'##%###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.density_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 1]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8300],
            &mut |code, x| self.call(code, x, &|one| rt::Block::density(one, t))
        )
    }

    /// The hazard.
    #[inline]
    #[must_use]
    pub fn hazard(&self, t: f64) -> rt::Estimate<1> {
        let program = b"\
            ##$####$Y##1##$##/#%&##%##$##8#$0#$A##,#%###-##A##)##2##%##>#####&##D##>##,##-##G##)##2##%##D##%##J\
            ##;##G##-##V##(##M##J##-#$)##(##Y##J##%#$/#$,##V##$#$2#$,#$/##&#$8#$5#$)##&#$;##D#$8##'#$>#$;#$2##%\
            #$A##;#$>#####-#$D##)##2##V##A##&#$G#$5#$D##-#$J##)##2##>#$8##&#$M##D#$G##%#$P#$J#$M##&#$S#$>#$D##%\
            #$V#$P#$S##'#$Y#$V#$2##%#%###;#$Y#####*##/##)####4B#####*##2##/##Q#####%##$##%####4C#4B#####)##;##'\
            #####.##>##(#####;##*##M##/##R#####$##%##$####4C#4B#####*##Y##2##L##$##$##'##$####Z5##########4B###\
            ##)#$,##'##$##)#$5##'##%###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.hazard_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 1]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8309],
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
    /// The parameters of `hot_stored`.
    #[derive(Clone, Copy, Debug, PartialEq)]
    pub struct HotStoredParameters {
        /// The parameter `n`.
        pub n: u32,
        /// The parameter `lambda`.
        pub lambda: f64,
        /// The parameter `b`.
        pub b: f64,
    }
}

impl HotStoredParameters {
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

impl HotStored {
    /// As `new`, with the parameters by name.
    ///
    /// # Errors
    /// As for `new`.
    #[inline(always)]
    pub fn from_parameters(set: HotStoredParameters) -> ::core::result::Result<Self, rt::DomainError> {
        Self::new(set.n, set.lambda, set.b)
    }

    /// The parameters that it was made of.
    #[inline]
    #[must_use]
    pub fn parameters(&self) -> HotStoredParameters {
        HotStoredParameters { n: self.n as u32, lambda: self.lambda, b: self.b }
    }

    /// The block for each of many sets of parameters.
    #[inline]
    #[must_use]
    pub fn sweep<'a>(sets: &'a [HotStoredParameters]) -> HotStoredSweep<'a> {
        HotStoredSweep { sets }
    }
}

impl ::core::cmp::PartialEq for HotStored {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.parameters() == other.parameters()
    }
}

/// `hot_stored` for many sets of parameters. Each method writes one number for each set, and NaN for a
/// set outside the domain. It panics if `out` has another length.
#[derive(Clone, Copy, Debug)]
pub struct HotStoredSweep<'a> {
    sets: &'a [HotStoredParameters],
}

#[doc(hidden)]
impl rt::Swept<0, 3> for HotStoredParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, lambda, b]: [R; 3]) -> R {
        let exp_1 = R::exp(-R::product0(t, n * (lambda * b)));
        exp_1 * (R::splat(1.0) + (R::splat(1.0) - exp_1))
    }
}

#[doc(hidden)]
impl rt::Swept<1, 3> for HotStoredParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, lambda, b]: [R; 3]) -> R {
        let exp_m1_1 = R::exp_m1(-R::product0(t, n * (lambda * b)));
        exp_m1_1 * exp_m1_1
    }
}

#[doc(hidden)]
impl rt::Swept<2, 3> for HotStoredParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, lambda, b]: [R; 3]) -> R {
        let n_lambda_b = n * (lambda * b);
        let v1 = -R::product0(t, n_lambda_b);
        let v2 = n_lambda_b * R::exp(v1) * (R::splat(2.0) * R::exp_m1(v1));
        -v2
    }
}

#[doc(hidden)]
impl rt::Swept<3, 3> for HotStoredParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, lambda, b]: [R; 3]) -> R {
        let n_lambda_b = n * (lambda * b);
        let v1 = -R::product0(t, n_lambda_b);
        let v2 = n_lambda_b * (R::splat(2.0) * R::exp_m1(v1)) / (R::splat(1.0) + (R::splat(1.0) - R::exp(v1)));
        -v2
    }
}

#[doc(hidden)]
impl rt::Swept<4, 3> for HotStoredParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, lambda, b]: [R; 3]) -> R {
        R::splat(1.5) * (R::splat(1.0) / (n * (lambda * b)))
    }
}

impl HotStoredSweep<'_> {
    #[inline(always)]
    fn checked(HotStoredParameters {
        n, lambda, b
    }: HotStoredParameters) -> ::core::result::Result<[f64; 3], rt::DomainError> {
        let n = f64::from(n);
        let lambda = rt::nonnegative("lambda", lambda)?;
        let b = rt::fraction("b", b)?;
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

/// `hot_stored` with its inputs between two ends. Each method gives a result with its errors.
#[derive(Clone, Copy, Debug)]
pub struct HotStoredErrors {
    set: HotStoredParameters,
    ends: rt::Ends<2>,
    middle: ::core::option::Option<HotStoredGradient>,
}

impl HotStored {
    /// Its results with the errors that the ranges in its file give them.
    #[inline]
    #[must_use]
    pub fn errors(&self) -> HotStoredErrors {
        let ends = rt::Ends([
            [self.lambda, self.b],
            [self.lambda, self.b],
        ]);
        HotStoredErrors::new(self.parameters(), ends)
    }

    /// Its results with their errors, where each continuous parameter may lie anywhere from `low` to `high`.
    ///
    /// # Errors
    /// If a point between them is outside the domain, if `low` is above `high`, or if a count or a list differs.
    #[inline]
    pub fn between(low: HotStoredParameters, high: HotStoredParameters) -> ::core::result::Result<HotStoredErrors, rt::DomainError> {
        let (low, high) = (Self::from_parameters(low)?.parameters(), Self::from_parameters(high)?.parameters());
        if low.n != high.n {
            return Err(rt::DomainError::whole("n", "one value at both ends"));
        }
        let ends = rt::Ends([
            [low.lambda, low.b],
            [high.lambda, high.b],
        ]).ordered(HotStoredErrors::NAMES)?;
        let errors = HotStoredErrors::new(low, ends);
        Ok(errors)
    }
}

impl HotStoredErrors {
    /// The inputs, in the order of the shares: the continuous parameters, and then the ranges in the file.
    pub const NAMES: [&'static str; 2] = ["lambda", "b"];

    #[inline]
    fn at(set: &HotStoredParameters, x: &[f64]) -> ::core::option::Option<HotStored> {
        HotStored::new(set.n, x[0], x[1]).ok()
    }

    #[inline]
    fn new(set: HotStoredParameters, ends: rt::Ends<2>) -> Self {
        let middle = Self::at(&set, &ends.middle()).map(|one| one.gradient());
        Self { set, ends, middle }
    }

    #[inline]
    fn call(&self, code: f64, x: &mut [f64], form: &dyn ::core::ops::Fn(&HotStored) -> f64) {
        let set = &self.set;
        x[0] = match code as i32 {
            0 => set.n as f64,
            1 => rt::exp_m1(x[0]),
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
            ##%####%U##4##$##2#%G##%##%##%##5#$)#$;##,#%###/#%D#####&##5##,##/##&##>##;##5##-##J##)##A##%##>##%\
            ##M##8##J##-##Y##(##P##M##-#$,##(#$###M##&#$/##>##Y##&#$5#$2#$,##&#$8#$/#$5##%#$;##8#$8#####&#$>##;\
            ##/##-#$A##)##A##Y#$>##-#$D##)##A##%#$>##-#$G##)##A##Y#$D##&#$J##>#$G##%#$M#$A#$J##&#$P#$5#$M##&#$S\
            #$2#$G##&#$V#$/#$S##%#$Y#$P#$V##%#%###8#$Y##&#%&##;##,##-#%)##)##A##Y#%&##-#%,##)##A##%#%&##-#%/##)\
            ##A##Y#%,##&#%2##>#%/##%#%5#%)#%2##&#%8#$5#%5##&#%;#$2#%/##&#%>#$/#%;##%#%A#%8#%>##%#%D##8#%A#####*\
            ##2##)####4B#####)##8##'#####.##;##(#####8##*##A##/##Q#####%##$##%####4C#4B#####*##P##/##R#####$##%\
            ##$####4C#4B#####*#$###2##L##$##$##'##$####Z5##########4B#####)#$2##'##%###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.density_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8342],
            &mut |code, x| self.call(code, x, &|one| rt::Block::density(one, t))
        )
    }

    /// The hazard.
    #[inline]
    #[must_use]
    pub fn hazard(&self, t: f64) -> rt::Estimate<2> {
        let program = b"\
            ##%####&$##4##$##2#%P##%##%##%##5#$1#$D##,#%,##/#%M#####&##5##,##/##&##>##;##5##-##J##)##A##%##>##%\
            ##M##8##J##-##Y##(##P##M##-#$,##(#$###M##%#$2#$/##Y##$#$5#$/#$2##&#$;#$8#$,##&#$>##>#$;##'#$A#$>#$5\
            ##%#$D##8#$A#####&#$G##;##/##-#$J##)##A##%#$G##-#$M##)##A##Y#$J##&#$P#$8#$M##-#$S##)##A#$;#$G##&#$V\
            ##>#$P##%#$Y#$S#$V##&#%##$A#$M##%#%&#$Y#%###'#%)#%&#$5##%#%,##8#%)##&#%/##;##,##-#%2##)##A##%#%/##-\
            #%5##)##A##Y#%2##&#%8#$8#%5##-#%;##)##A#$;#%/##&#%>##>#%8##%#%A#%;#%>##&#%D#$A#%5##%#%G#%A#%D##'#%J\
            #%G#$5##%#%M##8#%J#####*##2##)####4B#####)##8##'#####.##;##(#####8##*##A##/##Q#####%##$##%####4C#4B\
            #####*##P##/##R#####$##%##$####4C#4B#####*#$###2##L##$##$##'##$####Z5##########4B#####)#$/##'##$##)\
            #$8##'##%###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.hazard_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8351],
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
    /// The parameters of `hot_phased`.
    #[derive(Clone, Copy, Debug, PartialEq)]
    pub struct HotPhasedParameters {
        /// The parameter `n`.
        pub n: u32,
        /// The parameter `lambda`.
        pub lambda: f64,
        /// The parameter `b`.
        pub b: f64,
        /// The parameter `k`.
        pub k: f64,
    }
}

impl HotPhasedParameters {
    /// The names of the continuous ones, in the order of the arrays here and of the derivatives.
    pub const NAMES: [&'static str; 3] = ["lambda", "b", "k"];

    /// The continuous ones.
    #[inline]
    #[must_use]
    pub fn to_array(self) -> [f64; 3] {
        [self.lambda, self.b, self.k]
    }

    /// The same counts and lists, with other values for the continuous ones.
    #[inline]
    #[must_use]
    pub fn with_array(mut self, array: [f64; 3]) -> Self {
        self.lambda = array[0];
        self.b = array[1];
        self.k = array[2];
        self
    }
}

impl HotPhased {
    /// As `new`, with the parameters by name.
    ///
    /// # Errors
    /// As for `new`.
    #[inline(always)]
    pub fn from_parameters(set: HotPhasedParameters) -> ::core::result::Result<Self, rt::DomainError> {
        Self::new(set.n, set.lambda, set.b, set.k)
    }

    /// The parameters that it was made of.
    #[inline]
    #[must_use]
    pub fn parameters(&self) -> HotPhasedParameters {
        HotPhasedParameters { n: self.n as u32, lambda: self.lambda, b: self.b, k: self.k }
    }

    /// The block for each of many sets of parameters.
    #[inline]
    #[must_use]
    pub fn sweep<'a>(sets: &'a [HotPhasedParameters]) -> HotPhasedSweep<'a> {
        HotPhasedSweep { sets }
    }
}

impl ::core::cmp::PartialEq for HotPhased {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.parameters() == other.parameters()
    }
}

/// `hot_phased` for many sets of parameters. Each method writes one number for each set, and NaN for a
/// set outside the domain. It panics if `out` has another length.
#[derive(Clone, Copy, Debug)]
pub struct HotPhasedSweep<'a> {
    sets: &'a [HotPhasedParameters],
}

#[doc(hidden)]
impl rt::Swept<0, 4> for HotPhasedParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, lambda, b, k]: [R; 4]) -> R {
        let exp_1 = R::exp(-R::product0(t, n * (lambda * k)));
        let product0_1 = R::product0(t, lambda * (R::splat(1.0) - k) * (n * b));
        let exp_neg_product0_1 = R::exp(-product0_1);
        let v1 = exp_neg_product0_1 * (R::splat(1.0) + (R::splat(1.0) - exp_neg_product0_1));
        exp_1 * (R::splat(1.0) + (R::splat(1.0) - exp_1)) * v1
    }
}

#[doc(hidden)]
impl rt::Swept<1, 4> for HotPhasedParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, lambda, b, k]: [R; 4]) -> R {
        let v1 = -R::product0(t, n * (lambda * k));
        let exp_v1 = R::exp(v1);
        let exp_m1_v1 = R::exp_m1(v1);
        let product0_1 = R::product0(t, lambda * (R::splat(1.0) - k) * (n * b));
        let exp_m1_neg_product0_1 = R::exp_m1(-product0_1);
        let v2 = exp_m1_neg_product0_1 * exp_m1_neg_product0_1;
        let v3 = R::times_plus(exp_m1_v1, exp_m1_v1, exp_v1 * (R::splat(1.0) + (R::splat(1.0) - exp_v1)) * v2);
        v3
    }
}

#[doc(hidden)]
impl rt::Swept<2, 4> for HotPhasedParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, lambda, b, k]: [R; 4]) -> R {
        let n_lambda_k = n * (lambda * k);
        let v1 = -R::product0(t, n_lambda_k);
        let exp_v1 = R::exp(v1);
        let v2 = n_lambda_k * exp_v1 * (R::splat(2.0) * R::exp_m1(v1));
        let v3 = lambda * (R::splat(1.0) - k) * (n * b);
        let v4 = -R::product0(t, v3);
        let exp_v4 = R::exp(v4);
        let v5 = exp_v1 * (R::splat(1.0) + (R::splat(1.0) - exp_v1)) * (v3 * exp_v4 * (R::splat(2.0) * R::exp_m1(v4)));
        let v6 = -R::times_plus(v2, exp_v4 * (R::splat(1.0) + (R::splat(1.0) - exp_v4)), v5);
        v6
    }
}

#[doc(hidden)]
impl rt::Swept<3, 4> for HotPhasedParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, lambda, b, k]: [R; 4]) -> R {
        let n_lambda_k = n * (lambda * k);
        let v1 = -R::product0(t, n_lambda_k);
        let v2 = n_lambda_k * (R::splat(2.0) * R::exp_m1(v1)) / (R::splat(1.0) + (R::splat(1.0) - R::exp(v1)));
        let v3 = lambda * (R::splat(1.0) - k) * (n * b);
        let v4 = -R::product0(t, v3);
        let v5 = v3 * (R::splat(2.0) * R::exp_m1(v4)) / (R::splat(1.0) + (R::splat(1.0) - R::exp(v4)));
        -(v2 + v5)
    }
}

#[doc(hidden)]
impl rt::Swept<4, 4> for HotPhasedParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, lambda, b, k]: [R; 4]) -> R {
        let v1 = b * (R::splat(1.0) - k);
        let b_k = b * k;
        let k_minus_b_k = k - b_k;
        let v2 = b + k_minus_b_k;
        let two_k = R::splat(2.0) * k;
        let two_k_minus_b_k = two_k - b_k;
        let v3 = b + two_k_minus_b_k;
        let lambda_v3 = lambda * v3;
        let n_v2 = n * v2;
        let lambda_v3_n_v2 = lambda_v3 * n_v2;
        let n_lambda = n * lambda;
        let v4 = R::splat(4.450147717014403e-308) + R::abs(b_k);
        let abs_v2 = R::abs(v2);
        let v5 = v4 + R::abs(k_minus_b_k) + abs_v2;
        let v6 = R::splat(4.450147717014403e-308) + R::abs(two_k);
        let v7 = R::abs(two_k_minus_b_k) + (v4 + v6) + R::abs(v3);
        let abs_lambda = R::abs(lambda);
        let abs_lambda_v3 = R::abs(lambda_v3);
        let v8 = R::times_plus(v7, abs_lambda, R::splat(4.450147717014403e-308) + abs_lambda_v3);
        let abs_n = R::abs(n);
        let abs_n_v2 = R::abs(n_v2);
        let v9 = R::times_plus(v5, abs_n, R::splat(4.450147717014403e-308) + abs_n_v2);
        let abs_lambda_v3_n_v2 = R::abs(lambda_v3_n_v2);
        let v10 = R::splat(4.450147717014403e-308) + abs_lambda_v3_n_v2;
        let v11 = R::select_less(abs_lambda_v3_n_v2, R::splat(1e-50), R::splat(0.4), R::splat(1.0));
        let v12 = (v10 + R::times_plus(v8, abs_n_v2, abs_lambda_v3 * v9)) * v11;
        let each_1 = rt::refine_lanes(lambda_v3_n_v2, v12, [
            n, lambda, b, k, lambda_v3_n_v2, v12
        ], |[x1, x2, x3, x4, x5, x6]| {
            let array_1 = [x3, x4, x2, x1];
            let results_1 = [rt::refine(&HotPhased_tables::T0, &array_1, x5, x6, 0.0)];
            [results_1[0]]
        });
        let abs_n_lambda = R::abs(n_lambda);
        let b_two_k = b * two_k;
        let two_b = R::splat(2.0) * b;
        let k_minus_b_two_k = k - b_two_k;
        let v13 = two_b + k_minus_b_two_k;
        let lambda_v13 = lambda * v13;
        let n_v2_lambda_v13 = n_v2 * lambda_v13;
        let n_v13 = n * v13;
        let v14 = R::times_plus(R::abs(b), v6, R::splat(4.450147717014403e-308) + R::abs(b_two_k));
        let v15 = R::splat(4.450147717014403e-308) + R::abs(two_b) + (v14 + R::abs(k_minus_b_two_k));
        let v16 = R::abs(v13) + v15;
        let abs_lambda_v13 = R::abs(lambda_v13);
        let v17 = R::times_plus(abs_lambda, v16, R::splat(4.450147717014403e-308) + abs_lambda_v13);
        let abs_n_v2_lambda_v13 = R::abs(n_v2_lambda_v13);
        let v18 = R::splat(4.450147717014403e-308) + abs_n_v2_lambda_v13;
        let v19 = v18 + R::times_plus(v9, abs_lambda_v13, abs_n_v2 * v17);
        let v20 = R::select_less(abs_n_v2_lambda_v13, R::splat(1e-50), R::splat(0.4), R::splat(1.0));
        let v19_v20 = v19 * v20;
        let each_2 = rt::refine_lanes(n_v2_lambda_v13, v19_v20, [
            n, lambda, b, k, n_v2_lambda_v13, v19_v20
        ], |[x7, x8, x9, x10, x11, x12]| {
            let array_2 = [x9, x10, x8, x7];
            let results_2 = [rt::refine(&HotPhased_tables::T4, &array_2, x11, x12, 0.0)];
            [results_2[0]]
        });
        let abs_n_v13 = R::abs(n_v13);
        let v21 = R::times_plus(abs_n, v16, R::splat(4.450147717014403e-308) + abs_n_v13);
        let v1_two_k = v1 * two_k;
        let v2_v2 = v2 * v2;
        let n_v2_v2 = n * v2_v2;
        let lambda_v3_n_v2_v2 = lambda_v3 * n_v2_v2;
        let abs_v2_v5 = abs_v2 * v5;
        let v22 = R::splat(4.450147717014403e-308) + R::abs(v2_v2) + (abs_v2_v5 + abs_v2_v5);
        let abs_n_v2_v2 = R::abs(n_v2_v2);
        let v23 = R::times_plus(abs_n, v22, R::splat(4.450147717014403e-308) + abs_n_v2_v2);
        let abs_lambda_v3_n_v2_v2 = R::abs(lambda_v3_n_v2_v2);
        let v24 = R::splat(4.450147717014403e-308) + abs_lambda_v3_n_v2_v2;
        let v25 = v24 + R::times_plus(v8, abs_n_v2_v2, abs_lambda_v3 * v23);
        let v26 = R::select_less(abs_lambda_v3_n_v2_v2, R::splat(1e-50), R::splat(0.4), R::splat(1.0));
        let v25_v26 = v25 * v26;
        let each_3 = rt::refine_lanes(lambda_v3_n_v2_v2, v25_v26, [
            n, lambda, b, k, lambda_v3_n_v2_v2, v25_v26
        ], |[x13, x14, x15, x16, x17, x18]| {
            let array_3 = [x15, x16, x14, x13];
            let results_3 = [rt::refine(&HotPhased_tables::T8, &array_3, x17, x18, 0.0)];
            [results_3[0]]
        });
        let v2_n_lambda = v2 * n_lambda;
        let v27 = abs_v2 * (R::splat(4.450147717014403e-308) + abs_n_lambda);
        let abs_v2_n_lambda = R::abs(v2_n_lambda);
        let v28 = R::splat(4.450147717014403e-308) + abs_v2_n_lambda + R::times_plus(v5, abs_n_lambda, v27);
        let v29 = R::select_less(abs_v2_n_lambda, R::splat(1e-50), R::splat(0.4), R::splat(1.0));
        let v28_v29 = v28 * v29;
        let each_4 = rt::refine_lanes(v2_n_lambda, v28_v29, [
            n, lambda, b, k, v2_n_lambda, v28_v29
        ], |[x19, x20, x21, x22, x23, x24]| {
            let array_4 = [x21, x22, x20, x19];
            let results_4 = [rt::refine(&HotPhased_tables::T12, &array_4, x23, x24, 0.0)];
            [results_4[0]]
        });
        let lambda_v2_v2 = lambda * v2_v2;
        let n_v13_lambda_v2_v2 = n_v13 * lambda_v2_v2;
        let abs_lambda_v2_v2 = R::abs(lambda_v2_v2);
        let v30 = R::times_plus(abs_lambda, v22, R::splat(4.450147717014403e-308) + abs_lambda_v2_v2);
        let abs_n_v13_lambda_v2_v2 = R::abs(n_v13_lambda_v2_v2);
        let v31 = R::splat(4.450147717014403e-308) + abs_n_v13_lambda_v2_v2;
        let v32 = v31 + R::times_plus(v21, abs_lambda_v2_v2, abs_n_v13 * v30);
        let v33 = R::select_less(abs_n_v13_lambda_v2_v2, R::splat(1e-50), R::splat(0.4), R::splat(1.0));
        let v32_v33 = v32 * v33;
        let each_5 = rt::refine_lanes(n_v13_lambda_v2_v2, v32_v33, [
            n, lambda, b, k, n_v13_lambda_v2_v2, v32_v33
        ], |[x25, x26, x27, x28, x29, x30]| {
            let array_5 = [x27, x28, x26, x25];
            let results_5 = [rt::refine(&HotPhased_tables::T15, &array_5, x29, x30, 0.0)];
            [results_5[0]]
        });
        let v34 = R::product0(v1, R::splat(1.0) / each_1[0]) + R::product0(k, R::splat(1.0) / each_2[0]);
        let v35 = R::product0(v1_two_k, R::splat(1.0) / each_3[0]) + v34;
        let v36 = R::times_plus(R::splat(0.5), R::splat(1.0) / each_4[0], R::product0(v1_two_k, R::splat(1.0) / each_5[0]));
        v35 + v36
    }
}

impl HotPhasedSweep<'_> {
    #[inline(always)]
    fn checked(HotPhasedParameters {
        n, lambda, b, k
    }: HotPhasedParameters) -> ::core::result::Result<[f64; 4], rt::DomainError> {
        let n = f64::from(n);
        let lambda = rt::nonnegative("lambda", lambda)?;
        let b = rt::fraction("b", b)?;
        let k = rt::fraction("k", k)?;
        Ok([n, lambda, b, k])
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
        rt::sweep_lanes::<4, 4, _>(self.sets, 0.0, out, Self::checked);
    }
}

/// `hot_phased` with its inputs between two ends. Each method gives a result with its errors.
#[derive(Clone, Copy, Debug)]
pub struct HotPhasedErrors {
    set: HotPhasedParameters,
    ends: rt::Ends<3>,
    middle: ::core::option::Option<HotPhasedGradient>,
}

impl HotPhased {
    /// Its results with the errors that the ranges in its file give them.
    #[inline]
    #[must_use]
    pub fn errors(&self) -> HotPhasedErrors {
        let ends = rt::Ends([
            [self.lambda, self.b, self.k],
            [self.lambda, self.b, self.k],
        ]);
        HotPhasedErrors::new(self.parameters(), ends)
    }

    /// Its results with their errors, where each continuous parameter may lie anywhere from `low` to `high`.
    ///
    /// # Errors
    /// If a point between them is outside the domain, if `low` is above `high`, or if a count or a list differs.
    #[inline]
    pub fn between(low: HotPhasedParameters, high: HotPhasedParameters) -> ::core::result::Result<HotPhasedErrors, rt::DomainError> {
        let (low, high) = (Self::from_parameters(low)?.parameters(), Self::from_parameters(high)?.parameters());
        if low.n != high.n {
            return Err(rt::DomainError::whole("n", "one value at both ends"));
        }
        let ends = rt::Ends([
            [low.lambda, low.b, low.k],
            [high.lambda, high.b, high.k],
        ]).ordered(HotPhasedErrors::NAMES)?;
        let errors = HotPhasedErrors::new(low, ends);
        Ok(errors)
    }
}

impl HotPhasedErrors {
    /// The inputs, in the order of the shares: the continuous parameters, and then the ranges in the file.
    pub const NAMES: [&'static str; 3] = ["lambda", "b", "k"];

    #[inline]
    fn at(set: &HotPhasedParameters, x: &[f64]) -> ::core::option::Option<HotPhased> {
        HotPhased::new(set.n, x[0], x[1], x[2]).ok()
    }

    #[inline]
    fn new(set: HotPhasedParameters, ends: rt::Ends<3>) -> Self {
        let middle = Self::at(&set, &ends.middle()).map(|one| one.gradient());
        Self { set, ends, middle }
    }

    #[inline]
    fn call(&self, code: f64, x: &mut [f64], form: &dyn ::core::ops::Fn(&HotPhased) -> f64) {
        let set = &self.set;
        x[0] = match code as i32 {
            0 => set.n as f64,
            1 => rt::exp_m1(x[0]),
            _ => Self::at(set, x).as_ref().map_or(f64::NAN, form),
        };
    }

    /// The reliability.
    #[inline]
    #[must_use]
    pub fn reliability(&self, t: f64) -> rt::Estimate<3> {
        let program = b"\
            ##&####&###3##$##5#%S##$##$##%##$##L#%)#%###2#%P##&##>##;##/##&##A##;##,##-##M##)##D##%##A##&##P##,\
            ##>##-##S##)##D##%##P#####&##V##,##2##&##Y##;##V##-#$###)##D##%##Y##%#$&##8#$###-#$2##(#$)#$&##%#$8\
            #$5#$2##$#$;#$5#$8##&#$>#$2#$;##%#$A#$5##2##&#$D##,#$A##&#$G#$D##>##-#$J##)##D##%#$G##%#$M##8#$J##-\
            #$P##(#$)#$M##%#$S#$5#$P##$#$V#$5#$S##&#$Y#$P#$V##&#%##$>#$Y#####-#%/##(#%&#$&##&#%5#%2#%/##-#%8##(\
            #%&#$M##&#%;#%2#%8##&#%>#$>#%;##&#%A#%5#$Y##-#%D##)##D#$2##M##&#%G#%A#%D##-#%J##)##D#$P##S##&#%M#%>\
            #%J##%#%P#%G#%M#####*##5##)#####$#####)##8##'#####.##;##(#####8##*##D##/##Q#####%##$##%####4C#4B###\
            ##*#$)##/##R#####$##%##$####4C#4B#####)#$5##'##$##*#%&##2##L##$##$##'##$####Z5##########4B#####)#%2\
            ##'##%###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.reliability_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 3]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8354],
            &mut |code, x| self.call(code, x, &|one| rt::Block::reliability(one, t))
        )
    }

    /// The unreliability.
    #[inline]
    #[must_use]
    pub fn unreliability(&self, t: f64) -> rt::Estimate<3> {
        let program = b"\
            ##&####&/##3##$##5#&#########%##$##L#%.#%/##2#%Y##&##>##;##/##&##A##;##,##-##M##)##D##%##A##&##P##,\
            ##>##-##S##)##D##%##P#####&##V##,##2##&##Y##;##V##-#$###)##D##%##Y##%#$&##8#$###-#$2##(#$)#$&##-#$>\
            ##(#$5#$&##%#$D#$A#$2##$#$G#$A#$D##&#$J#$>#$>##&#$M#$2#$G##%#$P#$A##2##&#$S##,#$P##&#$V#$S##>##-#$Y\
            ##)##D##%#$V##%#%###8#$Y##-#%&##(#$5#%###&#%)#%&#%&##&#%,#$M#%)##$#%/#$J#%,#####&#%5#%2#$>##-#%8##(\
            #$)#%###%#%;#$A#%8##$#%>#$A#%;##&#%A#%8#%>##&#%D#%2#%&##&#%G#$M#%D##&#%J#%5#%A##-#%M##)##D#$2##M##&\
            #%P#%J#%M##-#%S##)##D#%8##S##&#%V#%G#%S##%#%Y#%V#%P#####*##5##)#####$#####)##8##'#####.##;##(#####8\
            ##*##D##/##Q#####%##$##%####4C#4B#####*#$)##/##R#####$##%##$####4C#4B#####*#$5##2##L##$##$##'##$###\
            #Z5##########4B#####)#$A##'##$##)#%2##'##%###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.unreliability_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 3]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8363],
            &mut |code, x| self.call(code, x, &|one| rt::Block::unreliability(one, t))
        )
    }

    /// The density.
    #[inline]
    #[must_use]
    pub fn density(&self, t: f64) -> rt::Estimate<3> {
        let program = b"\
            ##&####+<##7##$##5#)D##%##%##%##&##8#%G#%D##,#'/##/#(###2#)A#####&##8##,##2##&##A##>##8##-##M##)##D\
            ##%##A##%##P##;##M##-#$###(##S##P##-#$/##(#$&##P##&#$2##A#$###%#$8#$5#$###$#$;#$5#$8##&#$>#$##$;##&\
            #$D#$A#$/##&#$G#$2#$D##%#$J#$5##2##&#$M##,#$J##&#$P##>##/##&#$S#$M#$P##-#$V##)##D##%#$S##%#$Y##;#$V\
            ##-#%###(##S#$Y##-#%&##(#$&#$Y##&#%)#$S#%###%#%,#$5#%###$#%/#$5#%,##&#%2#%##%/##&#%5#$A#%&##&#%8#%)\
            #%5##&#%;#$G#%2##&#%>#$>#%8##%#%A##;#%;##%#%D#%A#%>#####&#%G##>##,##&#%J##>##2##-#%M##)##D##%#%J##-\
            #%P##)##D#$##%M##&#%S#$J#$P##-#%V##)##D##%#%S##-#%Y##)##D#%##%V##-#&###)##D#$##%J##&#&&##A#%P##%#&)\
            #&##&&##&#&,#$D#&)##&#&/#$A#%P##&#&2#$2#&/##%#&5#&,#&2##&#&8#%2#&5##&#&;#%5#%Y##&#&>#$G#&;##$#&A#&8\
            #&>##&#&D#$D#%P##&#&G#%8#&D##-#&J##)##D#%##%S##&#&M#$S#%Y##%#&P#&J#&M##&#&S#%5#&P##&#&V#$A#%Y##&#&Y\
            #%)#&V##%#'##&S#&Y##&#'&#$>#'###$#')#&G#'&##$#',#&A#')##%#'/##;#',##&#'2##>#$M##-#'5##)##D##%#'2##-\
            #'8##)##D#%##'5##&#';#%5#'8##&#'>#$G#';##-#'A##)##D#%##'2##&#'D#$S#'8##%#'G#'A#'D##&#'J#%5#'G##&#'M\
            #$A#'8##&#'P#%)#'M##%#'S#'J#'P##&#'V#$>#'S##$#'Y#'>#'V##%#(###;#'Y##-#(&##)##D##%#%G##-#()##)##D#$#\
            #(&##&#(,##,#$P##-#(/##)##D##%#(,##-#(2##)##D#%##(/##-#(5##)##D#$##%G##&#(8##A#()##%#(;#(5#(8##&#(>\
            #$D#(;##&#(A#$A#()##&#(D#$2#(A##%#(G#(>#(D##&#(J#%2#(G##&#(M#%5#(2##&#(P#$G#(M##%#(S#(J#(P##&#(V#$D\
            #()##&#(Y#%8#(V##-#)###)##D#%##(,##&#)&#$S#(2##%#))#)&#)###&#),#%5#))##&#)/#$A#(2##&#)2#%)#)/##$#)5\
            #),#)2##&#)8#$>#)5##$#);#(Y#)8##$#)>#(S#);##%#)A##;#)>#####*##5##)####4B#####)##;##'#####.##>##(###\
            ##;##*##D##/##Q#####%##$##%####4C#4B#####*##S##/##R#####$##%##$####4C#4B#####*#$&##2##L##$##$##'##$\
            ####Z5##########4B#####)#$5##'##$##)#$A##'##%###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.density_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 3]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8567],
            &mut |code, x| self.call(code, x, &|one| rt::Block::density(one, t))
        )
    }

    /// The hazard.
    #[inline]
    #[must_use]
    pub fn hazard(&self, t: f64) -> rt::Estimate<3> {
        let program = b"\
            ##&####)N##7##$##5#(5##%##%##%##&##8#%7#%8##,#&D##/#',##2#(2#####&##8##,##2##&##A##>##8##-##M##)##D\
            ##%##A##%##P##;##M##-#$###(##S##P##-#$/##(#$&##P##%#$5#$2#$###$#$8#$2#$5##&#$>#$;#$/##&#$A##A#$>##'\
            #$D#$A#$8##%#$G#$2##2##&#$J##,#$G##&#$M##>##/##&#$P#$J#$M##-#$S##)##D##%#$P##%#$V##;#$S##-#$Y##(##S\
            #$V##-#%###(#$&#$V##%#%&#$2#$Y##$#%)#$2#%&##&#%,#$;#%###&#%/#$P#%,##'#%2#%/#%)##%#%5##;#$D##%#%8#%5\
            #%2#####&#%;##>##,##&#%>##>##2##-#%A##)##D##%#%>##-#%D##)##D#$##%A##&#%G#$G#$M##-#%J##)##D##%#%G##-\
            #%M##)##D#$Y#%J##&#%P#$;#%D##&#%S#$;#%M##-#%V##)##D#$>#%>##&#%Y##A#%P##%#&##%V#%Y##&#&&#$D#%D##%#&)\
            #&##&&##'#&,#&)#$8##-#&/##)##D#%,#%G##&#&2#$P#%S##%#&5#&/#&2##&#&8#%2#%M##%#&;#&5#&8##'#&>#&;#%)##$\
            #&A#&,#&>##%#&D##;#&A##&#&G##>#$J##-#&J##)##D##%#&G##-#&M##)##D#$Y#&J##&#&P#$;#&M##-#&S##)##D#%,#&G\
            ##&#&V#$P#&P##%#&Y#&S#&V##&#'##%2#&M##%#'&#&Y#'###'#')#'&#%)##%#',##;#')##-#'/##)##D##%#%;##-#'2##)\
            ##D#$##'/##&#'5##,#$M##-#'8##)##D##%#'5##-#';##)##D#$Y#'8##&#'>#$;#'2##&#'A#$;#';##-#'D##)##D#$>#%;\
            ##&#'G##A#'>##%#'J#'D#'G##&#'M#$D#'2##%#'P#'J#'M##'#'S#'P#$8##-#'V##)##D#%,#'5##&#'Y#$P#'A##%#(##'Y\
            #'V##&#(&#%2#';##$#()#(##(&##'#(,#()#%)##$#(/#'S#(,##%#(2##;#(/#####*##5##)####4B#####)##;##'#####.\
            ##>##(#####;##*##D##/##Q#####%##$##%####4C#4B#####*##S##/##R#####$##%##$####4C#4B#####*#$&##2##L##$\
            ##$##'##$####Z5##########4B#####)#$2##'##$##)#$;##'##%###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.hazard_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 3]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8495],
            &mut |code, x| self.call(code, x, &|one| rt::Block::hazard(one, t))
        )
    }

    /// The mean time to failure.
    #[inline]
    #[must_use]
    pub fn mttf(&self) -> rt::Estimate<3> {
        let program = b"\
            ##&####*-##3##$##5#(G##$##$##%##$#$##&R#&2##2#(D##&##;##8##/##&##D##A##,##%##G##8##/##&##J##,##G##%\
            ##P##M##/##&##S##A##P##%##V##M##;##&##Y##,##V##&#$###D##P##&#$&##A##V#####%#$)##M##2##&#$,##/#$)##&\
            #$/##/##2##%#$2##2#$/##$#$5##/#$2##&#$8##8##2##%#$;#$8#$/##$#$>##/#$;##&#$A##,#$>##&#$D##A#$5##&#$G\
            #$A#$D##'#$J##M#$G##-#$V##)#$M#$,#$J##&#$Y##/#$8##%#%###2#$Y##$#%&##;#%###&#%)##,#%&##&#%,#$D#%)##'\
            #%/##M#%,##-#%2##)#$M##2#%/##&#%5#$,#$8##&#%8#$5#$5##&#%;##A#%8##&#%>#$A#%;##'#%A##M#%>##-#%D##)#$M\
            #%5#%A##&#%G#$5##D##'#%J##M#%G##&#%P#%M#%J##&#%S##,#%8##&#%V##A#%&##&#%Y#%S#%V##'#&###M#%Y##-#&&##)\
            #$M#%5#&###$#&)#%D#$V##$#&,#&)#%2##$#&/#&,#%P##$#&2#&/#&&#####&#&5##8#$,##%#&8#&5#$Y##&#&;#%;##J##&\
            #&>#$5##P##$#&A#&>#&>##&#&D##A#&A##&#&G#$A#&D##$#&J#&;#&G##&#&M#%A#&J##'#&P#&M#%>##-#&S##)#$M#%A#&8\
            ##-#&V##)#$M#%5#&P##%#&Y#&S#&V##&#'##$D##J##&#'&#$A##S##$#')#'##'&##&#',#$J#')##'#'/#',#$G##-#'2##)\
            #$M##/#$J##-#'5##)#$M#$,#'/##$#'8#'2#'5##&#';#%)##S##&#'>#$D##Y##$#'A#';#'>##&#'D#%/#'A##'#'G#'D#%,\
            ##-#'J##)#$M##2#'G##%#'M#%/#'J##%#'P#'M#'8##$#'S#&Y#'P##&#'V#%J#$###'#'Y#'V#%G##&#(##%M#'Y##&#(&##,\
            #&A##&#()#%V#(&##&#(,#%S#$&##$#(/#()#(,##&#(2#&##(/##'#(5#(2#%Y##-#(8##)#$M#&##&8##-#(;##)#$M#%5#(5\
            ##%#(>#(8#(;##%#(A#(>#(###$#(D#'S#(A#####*##5##)####4B#####)##8##'##%##)##>##'#####.##A##(#####>##)\
            ##M##'##$##*#$M##/##Q#####%##$##%####4C#4B#####)#%M##*#Z2############\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.mttf_with_value(); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 3]),
        };
        self.ends.estimate(
            program, 0.0, middle, &mut [0.0; 8513],
            &mut |code, x| self.call(code, x, &|one| rt::Block::mttf(one))
        )
    }
}

rt::stored! { both
    /// The parameters of `hot_cycled`.
    #[derive(Clone, Copy, Debug, PartialEq)]
    pub struct HotCycledParameters {
        /// The parameter `n`.
        pub n: u32,
        /// The parameter `lambda`.
        pub lambda: f64,
        /// The parameter `b`.
        pub b: f64,
        /// The parameter `k`.
        pub k: f64,
    }
}

impl HotCycledParameters {
    /// The names of the continuous ones, in the order of the arrays here and of the derivatives.
    pub const NAMES: [&'static str; 3] = ["lambda", "b", "k"];

    /// The continuous ones.
    #[inline]
    #[must_use]
    pub fn to_array(self) -> [f64; 3] {
        [self.lambda, self.b, self.k]
    }

    /// The same counts and lists, with other values for the continuous ones.
    #[inline]
    #[must_use]
    pub fn with_array(mut self, array: [f64; 3]) -> Self {
        self.lambda = array[0];
        self.b = array[1];
        self.k = array[2];
        self
    }
}

impl HotCycled {
    /// As `new`, with the parameters by name.
    ///
    /// # Errors
    /// As for `new`.
    #[inline(always)]
    pub fn from_parameters(set: HotCycledParameters) -> ::core::result::Result<Self, rt::DomainError> {
        Self::new(set.n, set.lambda, set.b, set.k)
    }

    /// The parameters that it was made of.
    #[inline]
    #[must_use]
    pub fn parameters(&self) -> HotCycledParameters {
        HotCycledParameters { n: self.n as u32, lambda: self.lambda, b: self.b, k: self.k }
    }

    /// The block for each of many sets of parameters.
    #[inline]
    #[must_use]
    pub fn sweep<'a>(sets: &'a [HotCycledParameters]) -> HotCycledSweep<'a> {
        HotCycledSweep { sets }
    }
}

impl ::core::cmp::PartialEq for HotCycled {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.parameters() == other.parameters()
    }
}

/// `hot_cycled` for many sets of parameters. Each method writes one number for each set, and NaN for a
/// set outside the domain. It panics if `out` has another length.
#[derive(Clone, Copy, Debug)]
pub struct HotCycledSweep<'a> {
    sets: &'a [HotCycledParameters],
}

#[doc(hidden)]
impl rt::Swept<0, 4> for HotCycledParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, lambda, b, k]: [R; 4]) -> R {
        let product0_1 = R::product0(t, n * (lambda * R::times_plus(b, R::splat(1.0) - k, k)));
        let exp_neg_product0_1 = R::exp(-product0_1);
        let v1 = exp_neg_product0_1 * (R::splat(1.0) + (R::splat(1.0) - exp_neg_product0_1));
        v1
    }
}

#[doc(hidden)]
impl rt::Swept<1, 4> for HotCycledParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, lambda, b, k]: [R; 4]) -> R {
        let product0_1 = R::product0(t, n * (lambda * R::times_plus(b, R::splat(1.0) - k, k)));
        let exp_m1_neg_product0_1 = R::exp_m1(-product0_1);
        let v1 = exp_m1_neg_product0_1 * exp_m1_neg_product0_1;
        v1
    }
}

#[doc(hidden)]
impl rt::Swept<2, 4> for HotCycledParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, lambda, b, k]: [R; 4]) -> R {
        let v1 = n * (lambda * R::times_plus(b, R::splat(1.0) - k, k));
        let v2 = -R::product0(t, v1);
        -(v1 * R::exp(v2) * (R::splat(2.0) * R::exp_m1(v2)))
    }
}

#[doc(hidden)]
impl rt::Swept<3, 4> for HotCycledParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, lambda, b, k]: [R; 4]) -> R {
        let v1 = n * (lambda * R::times_plus(b, R::splat(1.0) - k, k));
        let v2 = -R::product0(t, v1);
        let v3 = v1 * (R::splat(2.0) * R::exp_m1(v2)) / (R::splat(1.0) + (R::splat(1.0) - R::exp(v2)));
        -v3
    }
}

#[doc(hidden)]
impl rt::Swept<4, 4> for HotCycledParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, lambda, b, k]: [R; 4]) -> R {
        let b_k = b * k;
        let k_minus_b_k = k - b_k;
        let v1 = b + k_minus_b_k;
        let n_lambda = n * lambda;
        let v1_n_lambda = v1 * n_lambda;
        let v2 = R::splat(4.450147717014403e-308) + R::abs(b_k) + R::abs(k_minus_b_k);
        let abs_v1 = R::abs(v1);
        let abs_n_lambda = R::abs(n_lambda);
        let v3 = abs_v1 * (R::splat(4.450147717014403e-308) + abs_n_lambda);
        let abs_v1_n_lambda = R::abs(v1_n_lambda);
        let v4 = R::splat(4.450147717014403e-308) + abs_v1_n_lambda + R::times_plus(v2 + abs_v1, abs_n_lambda, v3);
        let v5 = R::select_less(abs_v1_n_lambda, R::splat(1e-50), R::splat(0.4), R::splat(1.0));
        let v4_v5 = v4 * v5;
        let each_1 = rt::refine_lanes(v1_n_lambda, v4_v5, [
            n, lambda, b, k, v1_n_lambda, v4_v5
        ], |[x1, x2, x3, x4, x5, x6]| {
            let array_1 = [x3, x4, x2, x1];
            let results_1 = [rt::refine(&HotCycled_tables::T0, &array_1, x5, x6, 0.0)];
            [results_1[0]]
        });
        R::splat(1.5) * (R::splat(1.0) / each_1[0])
    }
}

impl HotCycledSweep<'_> {
    #[inline(always)]
    fn checked(HotCycledParameters {
        n, lambda, b, k
    }: HotCycledParameters) -> ::core::result::Result<[f64; 4], rt::DomainError> {
        let n = f64::from(n);
        let lambda = rt::nonnegative("lambda", lambda)?;
        let b = rt::fraction("b", b)?;
        let k = rt::fraction("k", k)?;
        Ok([n, lambda, b, k])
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
        rt::sweep_lanes::<4, 4, _>(self.sets, 0.0, out, Self::checked);
    }
}

/// `hot_cycled` with its inputs between two ends. Each method gives a result with its errors.
#[derive(Clone, Copy, Debug)]
pub struct HotCycledErrors {
    set: HotCycledParameters,
    ends: rt::Ends<3>,
    middle: ::core::option::Option<HotCycledGradient>,
}

impl HotCycled {
    /// Its results with the errors that the ranges in its file give them.
    #[inline]
    #[must_use]
    pub fn errors(&self) -> HotCycledErrors {
        let ends = rt::Ends([
            [self.lambda, self.b, self.k],
            [self.lambda, self.b, self.k],
        ]);
        HotCycledErrors::new(self.parameters(), ends)
    }

    /// Its results with their errors, where each continuous parameter may lie anywhere from `low` to `high`.
    ///
    /// # Errors
    /// If a point between them is outside the domain, if `low` is above `high`, or if a count or a list differs.
    #[inline]
    pub fn between(low: HotCycledParameters, high: HotCycledParameters) -> ::core::result::Result<HotCycledErrors, rt::DomainError> {
        let (low, high) = (Self::from_parameters(low)?.parameters(), Self::from_parameters(high)?.parameters());
        if low.n != high.n {
            return Err(rt::DomainError::whole("n", "one value at both ends"));
        }
        let ends = rt::Ends([
            [low.lambda, low.b, low.k],
            [high.lambda, high.b, high.k],
        ]).ordered(HotCycledErrors::NAMES)?;
        let errors = HotCycledErrors::new(low, ends);
        Ok(errors)
    }
}

impl HotCycledErrors {
    /// The inputs, in the order of the shares: the continuous parameters, and then the ranges in the file.
    pub const NAMES: [&'static str; 3] = ["lambda", "b", "k"];

    #[inline]
    fn at(set: &HotCycledParameters, x: &[f64]) -> ::core::option::Option<HotCycled> {
        HotCycled::new(set.n, x[0], x[1], x[2]).ok()
    }

    #[inline]
    fn new(set: HotCycledParameters, ends: rt::Ends<3>) -> Self {
        let middle = Self::at(&set, &ends.middle()).map(|one| one.gradient());
        Self { set, ends, middle }
    }

    #[inline]
    fn call(&self, code: f64, x: &mut [f64], form: &dyn ::core::ops::Fn(&HotCycled) -> f64) {
        let set = &self.set;
        x[0] = match code as i32 {
            0 => set.n as f64,
            1 => rt::exp_m1(x[0]),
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
            ##&####'0##7##$##5#&G##%##%##%##&##8#$8#$J##,#%2##/#%V##2#&D#####%##;##8##2##&##>##/##;##$##A##2##>\
            ##&##D##,##A##&##M##J##D##-##Y##)##P##%##M##%#$###G##Y##-#$/##(#$&#$###-#$;##(#$2#$###&#$>##M#$/##&\
            #$D#$A#$;##&#$G#$>#$D##%#$J##G#$G#####&#$M##J##A##-#$P##)##P#$/#$M##-#$S##)##P##%#$M##-#$V##)##P#$/\
            #$S##&#$Y##M#$V##%#%##$P#$Y##&#%&#$D#%###&#%)#$A#$V##&#%,#$>#%)##%#%/#%&#%,##%#%2##G#%/##&#%5##,##;\
            ##&#%8##J#%5##-#%;##)##P#$/#%8##-#%>##)##P##%#%8##-#%A##)##P#$/#%>##&#%D##M#%A##%#%G#%;#%D##&#%J#$D\
            #%G##&#%M#$A#%A##&#%P#$>#%M##%#%S#%J#%P##%#%V##G#%S##%#%Y##8##/##&#&###,#%Y##&#&&##J#&###-#&)##)##P\
            #$/#&&##-#&,##)##P##%#&&##-#&/##)##P#$/#&,##&#&2##M#&/##%#&5#&)#&2##&#&8#$D#&5##&#&;#$A#&/##&#&>#$>\
            #&;##%#&A#&8#&>##%#&D##G#&A#####*##5##)####4B#####)##8##'##$##)##G##'#####.##J##(#####G##*##P##/##Q\
            #####%##$##%####4C#4B#####*#$&##/##R#####$##%##$####4C#4B#####*#$2##2##L##$##$##'##$####Z5#########\
            #4B#####)#$A##'##%###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.density_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 3]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8399],
            &mut |code, x| self.call(code, x, &|one| rt::Block::density(one, t))
        )
    }

    /// The hazard.
    #[inline]
    #[must_use]
    pub fn hazard(&self, t: f64) -> rt::Estimate<3> {
        let program = b"\
            ##&####'8##7##$##5#&M##%##%##%##&##8#$@#$P##,#%8##/#&###2#&J#####%##;##8##2##&##>##/##;##$##A##2##>\
            ##&##D##,##A##&##M##J##D##-##Y##)##P##%##M##%#$###G##Y##-#$/##(#$&#$###-#$;##(#$2#$###%#$>##8#$/##$\
            #$A##8#$>##&#$G#$D#$;##&#$J##M#$G##'#$M#$J#$A##%#$P##G#$M#####&#$S##J##A##-#$V##)##P##%#$S##-#$Y##)\
            ##P#$/#$V##&#%##$D#$Y##-#%&##)##P#$G#$S##&#%)##M#%###%#%,#%&#%)##&#%/#$M#$Y##%#%2#%,#%/##'#%5#%2#$A\
            ##%#%8##G#%5##&#%;##,##;##&#%>##J#%;##-#%A##)##P##%#%>##-#%D##)##P#$/#%A##&#%G#$D#%D##-#%J##)##P#$G\
            #%>##&#%M##M#%G##%#%P#%J#%M##&#%S#$M#%D##%#%V#%P#%S##'#%Y#%V#$A##%#&###G#%Y##%#&&##8##/##&#&)##,#&&\
            ##&#&,##J#&)##-#&/##)##P##%#&,##-#&2##)##P#$/#&/##&#&5#$D#&2##-#&8##)##P#$G#&,##&#&;##M#&5##%#&>#&8\
            #&;##&#&A#$M#&2##%#&D#&>#&A##'#&G#&D#$A##%#&J##G#&G#####*##5##)####4B#####)##8##'##$##)##G##'#####.\
            ##J##(#####G##*##P##/##Q#####%##$##%####4C#4B#####*#$&##/##R#####$##%##$####4C#4B#####*#$2##2##L##$\
            ##$##'##$####Z5##########4B#####)#$D##'##%###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.hazard_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 3]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8405],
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
    /// The parameters of `cold_operating`.
    #[derive(Clone, Copy, Debug, PartialEq)]
    pub struct ColdOperatingParameters {
        /// The parameter `n`.
        pub n: u32,
        /// The parameter `lambda`.
        pub lambda: f64,
        /// The parameter `b`.
        pub b: f64,
    }
}

impl ColdOperatingParameters {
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

impl ColdOperating {
    /// As `new`, with the parameters by name.
    ///
    /// # Errors
    /// As for `new`.
    #[inline(always)]
    pub fn from_parameters(set: ColdOperatingParameters) -> ::core::result::Result<Self, rt::DomainError> {
        Self::new(set.n, set.lambda, set.b)
    }

    /// The parameters that it was made of.
    #[inline]
    #[must_use]
    pub fn parameters(&self) -> ColdOperatingParameters {
        ColdOperatingParameters { n: self.n as u32, lambda: self.lambda, b: self.b }
    }

    /// The block for each of many sets of parameters.
    #[inline]
    #[must_use]
    pub fn sweep<'a>(sets: &'a [ColdOperatingParameters]) -> ColdOperatingSweep<'a> {
        ColdOperatingSweep { sets }
    }
}

impl ::core::cmp::PartialEq for ColdOperating {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.parameters() == other.parameters()
    }
}

/// `cold_operating` for many sets of parameters. Each method writes one number for each set, and NaN for a
/// set outside the domain. It panics if `out` has another length.
#[derive(Clone, Copy, Debug)]
pub struct ColdOperatingSweep<'a> {
    sets: &'a [ColdOperatingParameters],
}

#[doc(hidden)]
impl rt::Swept<0, 3> for ColdOperatingParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, lambda, b]: [R; 3]) -> R {
        let n_lambda = n * lambda;
        let v1 = n_lambda * (t * R::exprel(-(t * (b * n_lambda))));
        let product0_1 = R::product0(R::exp(-(t * n_lambda)), R::splat(1.0) + v1);
        product0_1
    }
}

#[doc(hidden)]
impl rt::Swept<1, 3> for ColdOperatingParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, lambda, b]: [R; 3]) -> R {
        let n_lambda = n * lambda;
        let neg_t_n_lambda = -(t * n_lambda);
        let v1 = n_lambda * (t * R::exprel(-(t * (b * n_lambda))));
        let product0_1 = R::product0(R::exp(neg_t_n_lambda), R::splat(1.0) + v1);
        let branch_1 = if !R::all_less(product0_1, R::splat(0.5)) {
            let one_plus_b = R::splat(1.0) + b;
            let exp_divided2_1 = R::exp_divided2(neg_t_n_lambda, -(t * (n_lambda * one_plus_b)));
            let v2 = exp_divided2_1 * (t * t) * (one_plus_b * (n_lambda * n_lambda));
            [v2]
        } else { [t; 1] };
        let v3 = R::select_less(product0_1, R::splat(0.5), R::splat(1.0) - product0_1, branch_1[0]);
        v3
    }
}

#[doc(hidden)]
impl rt::Swept<2, 3> for ColdOperatingParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, lambda, b]: [R; 3]) -> R {
        let n_lambda = n * lambda;
        let v1 = t * R::exprel(-(t * (b * n_lambda))) * ((R::splat(1.0) + b) * (n_lambda * n_lambda));
        R::product0(R::exp(-(t * n_lambda)), v1)
    }
}

#[doc(hidden)]
impl rt::Swept<3, 3> for ColdOperatingParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, lambda, b]: [R; 3]) -> R {
        let n_lambda = n * lambda;
        let v1 = t * R::exprel(-(t * (b * n_lambda)));
        let v2 = v1 * ((R::splat(1.0) + b) * (n_lambda * n_lambda)) / R::times_plus(n_lambda, v1, R::splat(1.0));
        v2
    }
}

#[doc(hidden)]
impl rt::Swept<4, 3> for ColdOperatingParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, lambda, b]: [R; 3]) -> R {
        let n_lambda = n * lambda;
        let v1 = R::splat(1.0) / (n_lambda * (R::splat(1.0) + b)) + R::splat(1.0) / n_lambda;
        v1
    }
}

impl ColdOperatingSweep<'_> {
    #[inline(always)]
    fn checked(ColdOperatingParameters {
        n, lambda, b
    }: ColdOperatingParameters) -> ::core::result::Result<[f64; 3], rt::DomainError> {
        let n = f64::from(n);
        let lambda = rt::nonnegative("lambda", lambda)?;
        let b = rt::fraction("b", b)?;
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

/// `cold_operating` with its inputs between two ends. Each method gives a result with its errors.
#[derive(Clone, Copy, Debug)]
pub struct ColdOperatingErrors {
    set: ColdOperatingParameters,
    ends: rt::Ends<2>,
    middle: ::core::option::Option<ColdOperatingGradient>,
}

impl ColdOperating {
    /// Its results with the errors that the ranges in its file give them.
    #[inline]
    #[must_use]
    pub fn errors(&self) -> ColdOperatingErrors {
        let ends = rt::Ends([
            [self.lambda, self.b],
            [self.lambda, self.b],
        ]);
        ColdOperatingErrors::new(self.parameters(), ends)
    }

    /// Its results with their errors, where each continuous parameter may lie anywhere from `low` to `high`.
    ///
    /// # Errors
    /// If a point between them is outside the domain, if `low` is above `high`, or if a count or a list differs.
    #[inline]
    pub fn between(low: ColdOperatingParameters, high: ColdOperatingParameters) -> ::core::result::Result<ColdOperatingErrors, rt::DomainError> {
        let (low, high) = (Self::from_parameters(low)?.parameters(), Self::from_parameters(high)?.parameters());
        if low.n != high.n {
            return Err(rt::DomainError::whole("n", "one value at both ends"));
        }
        let ends = rt::Ends([
            [low.lambda, low.b],
            [high.lambda, high.b],
        ]).ordered(ColdOperatingErrors::NAMES)?;
        let errors = ColdOperatingErrors::new(low, ends);
        Ok(errors)
    }
}

impl ColdOperatingErrors {
    /// The inputs, in the order of the shares: the continuous parameters, and then the ranges in the file.
    pub const NAMES: [&'static str; 2] = ["lambda", "b"];

    #[inline]
    fn at(set: &ColdOperatingParameters, x: &[f64]) -> ::core::option::Option<ColdOperating> {
        ColdOperating::new(set.n, x[0], x[1]).ok()
    }

    #[inline]
    fn new(set: ColdOperatingParameters, ends: rt::Ends<2>) -> Self {
        let middle = Self::at(&set, &ends.middle()).map(|one| one.gradient());
        Self { set, ends, middle }
    }

    #[inline]
    fn call(&self, code: f64, x: &mut [f64], form: &dyn ::core::ops::Fn(&ColdOperating) -> f64) {
        let set = &self.set;
        x[0] = match code as i32 {
            0 => set.n as f64,
            1 => rt::exprel(x[0]),
            2 => rt::exp_divided2(x[0], x[1]),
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
            ##%####&0##4##$##2#%Y##%##%##%##5#$9#$G##,#%V##/#%S#####&##;##8##,##&##>##%##;##%##A##5##>##-##M##(\
            ##D##A##&##P##/##;##&##S##%##P##%##V##5##S##$#$###Y##/##-#$/##(#$&##V##&#$2##%#$/##&#$5##;##;##&#$8\
            #$##$5##&#$;#$2#$8##-#$G##)#$>##M#$;#####-#$S##)#$J##V##V##-#$V##)#$>##%##M##-#$Y##)#$>##%##/##&#%#\
            #$S#$Y##&#%&##%#%###$#%)##;##;##&#%,#$##%)##&#%/#$8#%&##-#%2##)#$>#$2#%,##%#%5#%2#%/##-#%8##)#$>#$;\
            #$V##-#%;##)#$>##M#%5##%#%>#%;#%8##-#%A##)#$>##%##;##&#%D#$S#%A##&#%G##%#%D##&#%J#$8#%G##-#%M##)#$>\
            #$2#$5##%#%P#%M#%J##-#%S##)#$>##M#%P##-#%V##)#$>##8#%>#####*##2##)####4B#####)##5##'#####.##8##(###\
            ##5##*##D##/##R#####$##%##$####4C#4B#####)##Y##'##$##*#$&##/##L##$##$##(##$#######4B#####*#$>##/##Q\
            #####%##$##%####4C#4B#####*#$J##/##L##%##%##3##%#######4B######\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.density_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8360],
            &mut |code, x| self.call(code, x, &|one| rt::Block::density(one, t))
        )
    }

    /// The hazard.
    #[inline]
    #[must_use]
    pub fn hazard(&self, t: f64) -> rt::Estimate<2> {
        let program = b"\
            ##%####&6##4##$##2#&,##%##%##%##5#$2#$2##,#&)##/#&&#####&##;##8##,##&##>##/##;##&##A##%##>##%##D##5\
            ##A##$##J##G##/##-##V##(##M##D##&##Y##%##V##&#$###;##Y##$#$&##G#$###&#$)##;##;##&#$,##J#$)##&#$/##Y\
            #$,##'#$2#$/#$&#####-#$>##(#$5##D##&#$A##;##J##-#$M##)#$D##D##D##-#$Y##)#$P##%##/##&#%##$M#$Y##&#%&\
            ##%#%###&#%)##;#%&##%#%,##Y#%)##$#%/##;##;##&#%2##J#%/##&#%5#$,#%&##-#%8##)#$P##Y#%2##%#%;#%8#%5##&\
            #%>#$2#%,##%#%A#%;#%>##'#%D#%A#$&##-#%G##)#$D##D##5##&#%J##%#%G##&#%M#$A#%J##$#%P##V#%M##&#%S##%#%P\
            ##&#%V#$&#$&##&#%Y#$)#%S##-#&###)#$P#$>#%Y##'#&&#&##%V##-#&)##)#$P##8#%D#####*##2##)####4B#####)##5\
            ##'#####.##8##(#####5##)##G##'##$##*##M##/##L##$##$##(##$#######4B#####*#$5##/##R#####$##%##$####4C\
            #4B#####*#$D##/##L##%##%##3##%#######4B#####*#$P##/##Q#####%##$##%####4C#4B######\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.hazard_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8372],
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
    /// The parameters of `cold_stored`.
    #[derive(Clone, Copy, Debug, PartialEq)]
    pub struct ColdStoredParameters {
        /// The parameter `n`.
        pub n: u32,
        /// The parameter `lambda`.
        pub lambda: f64,
        /// The parameter `b`.
        pub b: f64,
    }
}

impl ColdStoredParameters {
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

impl ColdStored {
    /// As `new`, with the parameters by name.
    ///
    /// # Errors
    /// As for `new`.
    #[inline(always)]
    pub fn from_parameters(set: ColdStoredParameters) -> ::core::result::Result<Self, rt::DomainError> {
        Self::new(set.n, set.lambda, set.b)
    }

    /// The parameters that it was made of.
    #[inline]
    #[must_use]
    pub fn parameters(&self) -> ColdStoredParameters {
        ColdStoredParameters { n: self.n as u32, lambda: self.lambda, b: self.b }
    }

    /// The block for each of many sets of parameters.
    #[inline]
    #[must_use]
    pub fn sweep<'a>(sets: &'a [ColdStoredParameters]) -> ColdStoredSweep<'a> {
        ColdStoredSweep { sets }
    }
}

impl ::core::cmp::PartialEq for ColdStored {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.parameters() == other.parameters()
    }
}

/// `cold_stored` for many sets of parameters. Each method writes one number for each set, and NaN for a
/// set outside the domain. It panics if `out` has another length.
#[derive(Clone, Copy, Debug)]
pub struct ColdStoredSweep<'a> {
    sets: &'a [ColdStoredParameters],
}

#[doc(hidden)]
impl rt::Swept<0, 3> for ColdStoredParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, lambda, b]: [R; 3]) -> R {
        let exp_1 = R::exp(-R::product0(t, n * (lambda * b)));
        exp_1 * (R::splat(1.0) + (R::splat(1.0) - exp_1))
    }
}

#[doc(hidden)]
impl rt::Swept<1, 3> for ColdStoredParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, lambda, b]: [R; 3]) -> R {
        let exp_m1_1 = R::exp_m1(-R::product0(t, n * (lambda * b)));
        exp_m1_1 * exp_m1_1
    }
}

#[doc(hidden)]
impl rt::Swept<2, 3> for ColdStoredParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, lambda, b]: [R; 3]) -> R {
        let n_lambda_b = n * (lambda * b);
        let v1 = -R::product0(t, n_lambda_b);
        let v2 = n_lambda_b * R::exp(v1) * (R::splat(2.0) * R::exp_m1(v1));
        -v2
    }
}

#[doc(hidden)]
impl rt::Swept<3, 3> for ColdStoredParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, lambda, b]: [R; 3]) -> R {
        let n_lambda_b = n * (lambda * b);
        let v1 = -R::product0(t, n_lambda_b);
        let v2 = n_lambda_b * (R::splat(2.0) * R::exp_m1(v1)) / (R::splat(1.0) + (R::splat(1.0) - R::exp(v1)));
        -v2
    }
}

#[doc(hidden)]
impl rt::Swept<4, 3> for ColdStoredParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, lambda, b]: [R; 3]) -> R {
        R::splat(1.5) * (R::splat(1.0) / (n * (lambda * b)))
    }
}

impl ColdStoredSweep<'_> {
    #[inline(always)]
    fn checked(ColdStoredParameters {
        n, lambda, b
    }: ColdStoredParameters) -> ::core::result::Result<[f64; 3], rt::DomainError> {
        let n = f64::from(n);
        let lambda = rt::nonnegative("lambda", lambda)?;
        let b = rt::fraction("b", b)?;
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

/// `cold_stored` with its inputs between two ends. Each method gives a result with its errors.
#[derive(Clone, Copy, Debug)]
pub struct ColdStoredErrors {
    set: ColdStoredParameters,
    ends: rt::Ends<2>,
    middle: ::core::option::Option<ColdStoredGradient>,
}

impl ColdStored {
    /// Its results with the errors that the ranges in its file give them.
    #[inline]
    #[must_use]
    pub fn errors(&self) -> ColdStoredErrors {
        let ends = rt::Ends([
            [self.lambda, self.b],
            [self.lambda, self.b],
        ]);
        ColdStoredErrors::new(self.parameters(), ends)
    }

    /// Its results with their errors, where each continuous parameter may lie anywhere from `low` to `high`.
    ///
    /// # Errors
    /// If a point between them is outside the domain, if `low` is above `high`, or if a count or a list differs.
    #[inline]
    pub fn between(low: ColdStoredParameters, high: ColdStoredParameters) -> ::core::result::Result<ColdStoredErrors, rt::DomainError> {
        let (low, high) = (Self::from_parameters(low)?.parameters(), Self::from_parameters(high)?.parameters());
        if low.n != high.n {
            return Err(rt::DomainError::whole("n", "one value at both ends"));
        }
        let ends = rt::Ends([
            [low.lambda, low.b],
            [high.lambda, high.b],
        ]).ordered(ColdStoredErrors::NAMES)?;
        let errors = ColdStoredErrors::new(low, ends);
        Ok(errors)
    }
}

impl ColdStoredErrors {
    /// The inputs, in the order of the shares: the continuous parameters, and then the ranges in the file.
    pub const NAMES: [&'static str; 2] = ["lambda", "b"];

    #[inline]
    fn at(set: &ColdStoredParameters, x: &[f64]) -> ::core::option::Option<ColdStored> {
        ColdStored::new(set.n, x[0], x[1]).ok()
    }

    #[inline]
    fn new(set: ColdStoredParameters, ends: rt::Ends<2>) -> Self {
        let middle = Self::at(&set, &ends.middle()).map(|one| one.gradient());
        Self { set, ends, middle }
    }

    #[inline]
    fn call(&self, code: f64, x: &mut [f64], form: &dyn ::core::ops::Fn(&ColdStored) -> f64) {
        let set = &self.set;
        x[0] = match code as i32 {
            0 => set.n as f64,
            1 => rt::exp_m1(x[0]),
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
            ##%####%U##4##$##2#%G##%##%##%##5#$)#$;##,#%###/#%D#####&##5##,##/##&##>##;##5##-##J##)##A##%##>##%\
            ##M##8##J##-##Y##(##P##M##-#$,##(#$###M##&#$/##>##Y##&#$5#$2#$,##&#$8#$/#$5##%#$;##8#$8#####&#$>##;\
            ##/##-#$A##)##A##Y#$>##-#$D##)##A##%#$>##-#$G##)##A##Y#$D##&#$J##>#$G##%#$M#$A#$J##&#$P#$5#$M##&#$S\
            #$2#$G##&#$V#$/#$S##%#$Y#$P#$V##%#%###8#$Y##&#%&##;##,##-#%)##)##A##Y#%&##-#%,##)##A##%#%&##-#%/##)\
            ##A##Y#%,##&#%2##>#%/##%#%5#%)#%2##&#%8#$5#%5##&#%;#$2#%/##&#%>#$/#%;##%#%A#%8#%>##%#%D##8#%A#####*\
            ##2##)####4B#####)##8##'#####.##;##(#####8##*##A##/##Q#####%##$##%####4C#4B#####*##P##/##R#####$##%\
            ##$####4C#4B#####*#$###2##L##$##$##'##$####Z5##########4B#####)#$2##'##%###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.density_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8342],
            &mut |code, x| self.call(code, x, &|one| rt::Block::density(one, t))
        )
    }

    /// The hazard.
    #[inline]
    #[must_use]
    pub fn hazard(&self, t: f64) -> rt::Estimate<2> {
        let program = b"\
            ##%####&$##4##$##2#%P##%##%##%##5#$1#$D##,#%,##/#%M#####&##5##,##/##&##>##;##5##-##J##)##A##%##>##%\
            ##M##8##J##-##Y##(##P##M##-#$,##(#$###M##%#$2#$/##Y##$#$5#$/#$2##&#$;#$8#$,##&#$>##>#$;##'#$A#$>#$5\
            ##%#$D##8#$A#####&#$G##;##/##-#$J##)##A##%#$G##-#$M##)##A##Y#$J##&#$P#$8#$M##-#$S##)##A#$;#$G##&#$V\
            ##>#$P##%#$Y#$S#$V##&#%##$A#$M##%#%&#$Y#%###'#%)#%&#$5##%#%,##8#%)##&#%/##;##,##-#%2##)##A##%#%/##-\
            #%5##)##A##Y#%2##&#%8#$8#%5##-#%;##)##A#$;#%/##&#%>##>#%8##%#%A#%;#%>##&#%D#$A#%5##%#%G#%A#%D##'#%J\
            #%G#$5##%#%M##8#%J#####*##2##)####4B#####)##8##'#####.##;##(#####8##*##A##/##Q#####%##$##%####4C#4B\
            #####*##P##/##R#####$##%##$####4C#4B#####*#$###2##L##$##$##'##$####Z5##########4B#####)#$/##'##$##)\
            #$8##'##%###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.hazard_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8351],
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
    /// The parameters of `cold_phased`.
    #[derive(Clone, Copy, Debug, PartialEq)]
    pub struct ColdPhasedParameters {
        /// The parameter `n`.
        pub n: u32,
        /// The parameter `lambda`.
        pub lambda: f64,
        /// The parameter `b`.
        pub b: f64,
        /// The parameter `k`.
        pub k: f64,
    }
}

impl ColdPhasedParameters {
    /// The names of the continuous ones, in the order of the arrays here and of the derivatives.
    pub const NAMES: [&'static str; 3] = ["lambda", "b", "k"];

    /// The continuous ones.
    #[inline]
    #[must_use]
    pub fn to_array(self) -> [f64; 3] {
        [self.lambda, self.b, self.k]
    }

    /// The same counts and lists, with other values for the continuous ones.
    #[inline]
    #[must_use]
    pub fn with_array(mut self, array: [f64; 3]) -> Self {
        self.lambda = array[0];
        self.b = array[1];
        self.k = array[2];
        self
    }
}

impl ColdPhased {
    /// As `new`, with the parameters by name.
    ///
    /// # Errors
    /// As for `new`.
    #[inline(always)]
    pub fn from_parameters(set: ColdPhasedParameters) -> ::core::result::Result<Self, rt::DomainError> {
        Self::new(set.n, set.lambda, set.b, set.k)
    }

    /// The parameters that it was made of.
    #[inline]
    #[must_use]
    pub fn parameters(&self) -> ColdPhasedParameters {
        ColdPhasedParameters { n: self.n as u32, lambda: self.lambda, b: self.b, k: self.k }
    }

    /// The block for each of many sets of parameters.
    #[inline]
    #[must_use]
    pub fn sweep<'a>(sets: &'a [ColdPhasedParameters]) -> ColdPhasedSweep<'a> {
        ColdPhasedSweep { sets }
    }
}

impl ::core::cmp::PartialEq for ColdPhased {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.parameters() == other.parameters()
    }
}

/// `cold_phased` for many sets of parameters. Each method writes one number for each set, and NaN for a
/// set outside the domain. It panics if `out` has another length.
#[derive(Clone, Copy, Debug)]
pub struct ColdPhasedSweep<'a> {
    sets: &'a [ColdPhasedParameters],
}

#[doc(hidden)]
impl rt::Swept<0, 4> for ColdPhasedParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, lambda, b, k]: [R; 4]) -> R {
        let n_lambda_k = n * (lambda * k);
        let v1 = n_lambda_k * (t * R::exprel(-(t * (b * n_lambda_k))));
        let product0_1 = R::product0(R::exp(-(t * n_lambda_k)), R::splat(1.0) + v1);
        let product0_2 = R::product0(t, lambda * (R::splat(1.0) - k) * (n * b));
        let exp_neg_product0_2 = R::exp(-product0_2);
        let v2 = exp_neg_product0_2 * (R::splat(1.0) + (R::splat(1.0) - exp_neg_product0_2));
        product0_1 * v2
    }
}

#[doc(hidden)]
impl rt::Swept<1, 4> for ColdPhasedParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, lambda, b, k]: [R; 4]) -> R {
        let n_lambda_k = n * (lambda * k);
        let neg_t_n_lambda_k = -(t * n_lambda_k);
        let v1 = n_lambda_k * (t * R::exprel(-(t * (b * n_lambda_k))));
        let product0_1 = R::product0(R::exp(neg_t_n_lambda_k), R::splat(1.0) + v1);
        let branch_1 = if !R::all_less(product0_1, R::splat(0.5)) {
            let one_plus_b = R::splat(1.0) + b;
            let exp_divided2_1 = R::exp_divided2(neg_t_n_lambda_k, -(t * (n_lambda_k * one_plus_b)));
            let v2 = exp_divided2_1 * (t * t) * (one_plus_b * (n_lambda_k * n_lambda_k));
            [v2]
        } else { [t; 1] };
        let v3 = R::select_less(product0_1, R::splat(0.5), R::splat(1.0) - product0_1, branch_1[0]);
        let product0_2 = R::product0(t, lambda * (R::splat(1.0) - k) * (n * b));
        let exp_m1_neg_product0_2 = R::exp_m1(-product0_2);
        let v4 = exp_m1_neg_product0_2 * exp_m1_neg_product0_2;
        R::times_plus(product0_1, v4, v3)
    }
}

#[doc(hidden)]
impl rt::Swept<2, 4> for ColdPhasedParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, lambda, b, k]: [R; 4]) -> R {
        let n_lambda_k = n * (lambda * k);
        let exp_neg_t_n_lambda_k = R::exp(-(t * n_lambda_k));
        let v1 = t * R::exprel(-(t * (b * n_lambda_k)));
        let product0_1 = R::product0(exp_neg_t_n_lambda_k, R::times_plus(n_lambda_k, v1, R::splat(1.0)));
        let product0_2 = R::product0(exp_neg_t_n_lambda_k, v1 * ((R::splat(1.0) + b) * (n_lambda_k * n_lambda_k)));
        let v2 = lambda * (R::splat(1.0) - k) * (n * b);
        let v3 = -R::product0(t, v2);
        let exp_v3 = R::exp(v3);
        let v4 = product0_2 * (exp_v3 * (R::splat(1.0) + (R::splat(1.0) - exp_v3)));
        let v5 = product0_1 * (v2 * exp_v3 * (R::splat(2.0) * R::exp_m1(v3)));
        v4 - v5
    }
}

#[doc(hidden)]
impl rt::Swept<3, 4> for ColdPhasedParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, lambda, b, k]: [R; 4]) -> R {
        let n_lambda_k = n * (lambda * k);
        let v1 = t * R::exprel(-(t * (b * n_lambda_k)));
        let v2 = v1 * ((R::splat(1.0) + b) * (n_lambda_k * n_lambda_k)) / R::times_plus(n_lambda_k, v1, R::splat(1.0));
        let v3 = lambda * (R::splat(1.0) - k) * (n * b);
        let v4 = -R::product0(t, v3);
        let v5 = v3 * (R::splat(2.0) * R::exp_m1(v4)) / (R::splat(1.0) + (R::splat(1.0) - R::exp(v4)));
        v2 - v5
    }
}

#[doc(hidden)]
impl rt::Swept<4, 4> for ColdPhasedParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, lambda, b, k]: [R; 4]) -> R {
        let one_plus_b = R::splat(1.0) + b;
        let one_minus_k = R::splat(1.0) - k;
        let b_k = b * k;
        let two_b = R::splat(2.0) * b;
        let k_minus_b_k = k - b_k;
        let v1 = two_b + k_minus_b_k;
        let two_k = R::splat(2.0) * k;
        let b_two_k = b * two_k;
        let k_minus_b_two_k = k - b_two_k;
        let v2 = two_b + k_minus_b_two_k;
        let lambda_v2 = lambda * v2;
        let n_v1 = n * v1;
        let lambda_v2_n_v1 = lambda_v2 * n_v1;
        let v3 = R::splat(4.450147717014403e-308) + R::abs(two_b);
        let v4 = R::splat(4.450147717014403e-308) + R::abs(b_k) + R::abs(k_minus_b_k);
        let abs_v1 = R::abs(v1);
        let v5 = abs_v1 + (v3 + v4);
        let v6 = R::abs(b) * (R::splat(4.450147717014403e-308) + R::abs(two_k));
        let v7 = v6 + (R::splat(4.450147717014403e-308) + R::abs(b_two_k));
        let v8 = R::abs(v2) + (v3 + (v7 + R::abs(k_minus_b_two_k)));
        let abs_lambda = R::abs(lambda);
        let abs_lambda_v2 = R::abs(lambda_v2);
        let v9 = R::times_plus(v8, abs_lambda, R::splat(4.450147717014403e-308) + abs_lambda_v2);
        let abs_n = R::abs(n);
        let abs_n_v1 = R::abs(n_v1);
        let v10 = R::times_plus(v5, abs_n, R::splat(4.450147717014403e-308) + abs_n_v1);
        let abs_lambda_v2_n_v1 = R::abs(lambda_v2_n_v1);
        let v11 = R::splat(4.450147717014403e-308) + abs_lambda_v2_n_v1;
        let v12 = v11 + R::times_plus(v9, abs_n_v1, abs_lambda_v2 * v10);
        let v13 = R::select_less(abs_lambda_v2_n_v1, R::splat(1e-50), R::splat(0.4), R::splat(1.0));
        let v12_v13 = v12 * v13;
        let each_1 = rt::refine_lanes(lambda_v2_n_v1, v12_v13, [
            n, lambda, b, k, lambda_v2_n_v1, v12_v13
        ], |[x1, x2, x3, x4, x5, x6]| {
            let array_1 = [x3, x4, x2, x1];
            let results_1 = [rt::refine(&ColdPhased_tables::T0, &array_1, x5, x6, 0.0)];
            [results_1[0]]
        });
        let product0_1 = R::product0(k * one_plus_b, R::splat(1.0) / each_1[0]);
        let v14 = one_minus_k * two_k * (b * one_plus_b);
        let v15 = b + k_minus_b_k;
        let b_plus_k = b + k;
        let v16 = lambda * b_plus_k;
        let n_v16 = n * v16;
        let v1_v15 = v1 * v15;
        let n_v16_v1_v15 = n_v16 * v1_v15;
        let n_lambda = n * lambda;
        let abs_v15 = R::abs(v15);
        let abs_v16 = R::abs(v16);
        let v17 = R::times_plus(abs_lambda, R::abs(b_plus_k), R::splat(4.450147717014403e-308) + abs_v16);
        let abs_n_v16 = R::abs(n_v16);
        let v18 = R::times_plus(abs_n, v17, R::splat(4.450147717014403e-308) + abs_n_v16);
        let abs_v1_v15 = R::abs(v1_v15);
        let v19 = R::splat(4.450147717014403e-308) + abs_v1_v15 + R::times_plus(v5, abs_v15, abs_v1 * (v4 + abs_v15));
        let abs_n_v16_v1_v15 = R::abs(n_v16_v1_v15);
        let v20 = R::splat(4.450147717014403e-308) + abs_n_v16_v1_v15 + R::times_plus(v18, abs_v1_v15, abs_n_v16 * v19);
        let v21 = R::select_less(abs_n_v16_v1_v15, R::splat(1e-50), R::splat(0.4), R::splat(1.0));
        let v20_v21 = v20 * v21;
        let each_2 = rt::refine_lanes(n_v16_v1_v15, v20_v21, [
            n, lambda, b, k, n_v16_v1_v15, v20_v21
        ], |[x7, x8, x9, x10, x11, x12]| {
            let array_2 = [x9, x10, x8, x7];
            let results_2 = [rt::refine(&ColdPhased_tables::T4, &array_2, x11, x12, 0.0)];
            [results_2[0]]
        });
        let abs_n_lambda = R::abs(n_lambda);
        let n_lambda_v2 = n * lambda_v2;
        let v1_v15_n_lambda_v2 = v1_v15 * n_lambda_v2;
        let abs_n_lambda_v2 = R::abs(n_lambda_v2);
        let v22 = R::times_plus(v9, abs_n, R::splat(4.450147717014403e-308) + abs_n_lambda_v2);
        let abs_v1_v15_n_lambda_v2 = R::abs(v1_v15_n_lambda_v2);
        let v23 = R::splat(4.450147717014403e-308) + abs_v1_v15_n_lambda_v2;
        let v24 = v23 + R::times_plus(v19, abs_n_lambda_v2, abs_v1_v15 * v22);
        let v25 = R::select_less(abs_v1_v15_n_lambda_v2, R::splat(1e-50), R::splat(0.4), R::splat(1.0));
        let v24_v25 = v24 * v25;
        let each_3 = rt::refine_lanes(v1_v15_n_lambda_v2, v24_v25, [
            n, lambda, b, k, v1_v15_n_lambda_v2, v24_v25
        ], |[x13, x14, x15, x16, x17, x18]| {
            let array_3 = [x15, x16, x14, x13];
            let results_3 = [rt::refine(&ColdPhased_tables::T8, &array_3, x17, x18, 0.0)];
            [results_3[0]]
        });
        let n_v1_v16 = n_v1 * v16;
        let abs_n_v1_v16 = R::abs(n_v1_v16);
        let v26 = R::splat(4.450147717014403e-308) + abs_n_v1_v16 + R::times_plus(v10, abs_v16, abs_n_v1 * v17);
        let v27 = R::select_less(abs_n_v1_v16, R::splat(1e-50), R::splat(0.4), R::splat(1.0));
        let v26_v27 = v26 * v27;
        let each_4 = rt::refine_lanes(n_v1_v16, v26_v27, [
            n, lambda, b, k, n_v1_v16, v26_v27
        ], |[x19, x20, x21, x22, x23, x24]| {
            let array_4 = [x21, x22, x20, x19];
            let results_4 = [rt::refine(&ColdPhased_tables::T12, &array_4, x23, x24, 0.0)];
            [results_4[0]]
        });
        let product0_2 = R::product0(b * (R::splat(2.0) * one_minus_k), R::splat(1.0) / each_4[0]);
        let v1_n_lambda = v1 * n_lambda;
        let v28 = abs_v1 * (R::splat(4.450147717014403e-308) + abs_n_lambda);
        let abs_v1_n_lambda = R::abs(v1_n_lambda);
        let v29 = R::splat(4.450147717014403e-308) + abs_v1_n_lambda + R::times_plus(v5, abs_n_lambda, v28);
        let v30 = R::select_less(abs_v1_n_lambda, R::splat(1e-50), R::splat(0.4), R::splat(1.0));
        let v29_v30 = v29 * v30;
        let each_5 = rt::refine_lanes(v1_n_lambda, v29_v30, [
            n, lambda, b, k, v1_n_lambda, v29_v30
        ], |[x25, x26, x27, x28, x29, x30]| {
            let array_5 = [x27, x28, x26, x25];
            let results_5 = [rt::refine(&ColdPhased_tables::T16, &array_5, x29, x30, 0.0)];
            [results_5[0]]
        });
        let v31 = product0_1 + R::product0(v14, R::splat(1.0) / each_2[0]);
        let v32 = R::product0(v14, R::splat(1.0) / each_3[0]) + v31;
        v32 + (product0_2 + R::splat(1.0) / each_5[0])
    }
}

impl ColdPhasedSweep<'_> {
    #[inline(always)]
    fn checked(ColdPhasedParameters {
        n, lambda, b, k
    }: ColdPhasedParameters) -> ::core::result::Result<[f64; 4], rt::DomainError> {
        let n = f64::from(n);
        let lambda = rt::nonnegative("lambda", lambda)?;
        let b = rt::fraction("b", b)?;
        let k = rt::fraction("k", k)?;
        Ok([n, lambda, b, k])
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
        rt::sweep_lanes::<4, 4, _>(self.sets, 0.0, out, Self::checked);
    }
}

/// `cold_phased` with its inputs between two ends. Each method gives a result with its errors.
#[derive(Clone, Copy, Debug)]
pub struct ColdPhasedErrors {
    set: ColdPhasedParameters,
    ends: rt::Ends<3>,
    middle: ::core::option::Option<ColdPhasedGradient>,
}

impl ColdPhased {
    /// Its results with the errors that the ranges in its file give them.
    #[inline]
    #[must_use]
    pub fn errors(&self) -> ColdPhasedErrors {
        let ends = rt::Ends([
            [self.lambda, self.b, self.k],
            [self.lambda, self.b, self.k],
        ]);
        ColdPhasedErrors::new(self.parameters(), ends)
    }

    /// Its results with their errors, where each continuous parameter may lie anywhere from `low` to `high`.
    ///
    /// # Errors
    /// If a point between them is outside the domain, if `low` is above `high`, or if a count or a list differs.
    #[inline]
    pub fn between(low: ColdPhasedParameters, high: ColdPhasedParameters) -> ::core::result::Result<ColdPhasedErrors, rt::DomainError> {
        let (low, high) = (Self::from_parameters(low)?.parameters(), Self::from_parameters(high)?.parameters());
        if low.n != high.n {
            return Err(rt::DomainError::whole("n", "one value at both ends"));
        }
        let ends = rt::Ends([
            [low.lambda, low.b, low.k],
            [high.lambda, high.b, high.k],
        ]).ordered(ColdPhasedErrors::NAMES)?;
        let errors = ColdPhasedErrors::new(low, ends);
        Ok(errors)
    }
}

impl ColdPhasedErrors {
    /// The inputs, in the order of the shares: the continuous parameters, and then the ranges in the file.
    pub const NAMES: [&'static str; 3] = ["lambda", "b", "k"];

    #[inline]
    fn at(set: &ColdPhasedParameters, x: &[f64]) -> ::core::option::Option<ColdPhased> {
        ColdPhased::new(set.n, x[0], x[1], x[2]).ok()
    }

    #[inline]
    fn new(set: ColdPhasedParameters, ends: rt::Ends<3>) -> Self {
        let middle = Self::at(&set, &ends.middle()).map(|one| one.gradient());
        Self { set, ends, middle }
    }

    #[inline]
    fn call(&self, code: f64, x: &mut [f64], form: &dyn ::core::ops::Fn(&ColdPhased) -> f64) {
        let set = &self.set;
        x[0] = match code as i32 {
            0 => set.n as f64,
            1 => rt::exprel(x[0]),
            2 => rt::exp_m1(x[0]),
            3 => rt::exp_divided2(x[0], x[1]),
            _ => Self::at(set, x).as_ref().map_or(f64::NAN, form),
        };
    }

    /// The reliability.
    #[inline]
    #[must_use]
    pub fn reliability(&self, t: f64) -> rt::Estimate<3> {
        let program = b"\
            ##&####&C##3##$##5#&;##$##$##%##$##N#%@#%>##2#&8##$##;##8##/##&##>##%##%##&##G##D##/##&##J##D##,##&\
            ##M##,##G##-##Y##)##P##%##M#####&#$###,##2##&#$&##D#$###&#$)##%#$&##%#$,##A#$)##-#$8##(#$/#$,##&#$;\
            ##/#$&##&#$>##%#$;##%#$A##A#$>##-#$M##(#$D#$A##&#$P##%#$M##&#$S#$&#$P##$#$V##8#$S##-#$Y##)##P#$8#$V\
            ##%#%###8##2##&#%&##,#%###&#%)#%&##G##-#%,##)##P##%#%)##%#%/##A#%,##-#%2##(#$/#%/##%#%5##8#%2##$#%8\
            ##8#%5##&#%;#%2#%8##&#%>#$Y#%;#####&#%A#$&##;##&#%D#$M##>##&#%G#%A#%D##-#%J##)##P#$8#%G##-#%V##(#%M\
            #%/##&#&##%Y#%V##&#&&#$Y#&###-#&)##)##P#%J##J##&#&,#%;#&)##-#&/##)##P#%2##Y##&#&2#&&#&/##$#&5#&,#&2\
            ##%#&8##A#&5#####*##5##)#####$#####)##8##'##$##)##A##'#####.##D##(#####A##*##P##/##Q#####%##$##%###\
            #4C#4B#####*#$/##/##R#####$##%##$####4C#4B#####*#$D##/##L##$##$##(##$#######4B#####*#%M##2##L##%##$\
            ##'##$####Z5##########4B#####)#%Y##'##%###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.reliability_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 3]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8387],
            &mut |code, x| self.call(code, x, &|one| rt::Block::reliability(one, t))
        )
    }

    /// The unreliability.
    #[inline]
    #[must_use]
    pub fn unreliability(&self, t: f64) -> rt::Estimate<3> {
        let program = b"\
            ##&####'7##3##$##5#',########%##$##N#&0#&5##2#')##$##;##8##/##&##>##%##%##&##G##D##/##&##J##D##,##&\
            ##M##,##G##-##Y##)##P##%##M#####&#$###,##2##&#$&##D#$###&#$)##%#$&##%#$,##A#$)##-#$8##(#$/#$,##&#$;\
            ##/#$&##&#$>##%#$;##%#$A##A#$>##-#$M##(#$D#$A##&#$P#$&##;##&#$S##%#$M##&#$V#$&#$S##$#$Y##8#$V##-#%#\
            ##)##P#$8#$Y##&#%&##%#$P##%#%)##A#%&##&#%,#$&#$&##-#%8##)#%/#$,#%)##&#%;#%8##>##&#%>##;#%,##&#%A#%;\
            #%>##%#%D##8#%###,#%J##*#%##%G#%D#%A##%#%M##8##2##&#%P##,#%M##&#%S#%P##G##-#%V##)##P##%#%S##%#%Y##A\
            #%V##-#&,##(#&##%Y##&#&/#&,#&,##&#&2#%##&/##$#&5#%J#&2#####&#&8#$M##>##&#&;#$P#&8##-#&>##)##P#$8#&;\
            ##-#&A##(#$/#%Y##%#&D##8#&A##$#&G##8#&D##&#&J#&A#&G##&#&P#&M#&,##&#&S#%##&P##-#&V##)##P#&>##J##&#&Y\
            #&J#&V##-#'###)##P#&A##Y##&#'&#&S#'###$#')#&Y#'&#####*##5##)#####$#####)##8##'##$##)##A##'#####.##D\
            ##(#####A##*##P##/##Q#####%##$##%####4C#4B#####*#$/##/##R#####$##%##$####4C#4B#####*#$D##/##L##$##$\
            ##(##$#######4B#####*#%/##/##L##&##%##3##%#######4B#####)#%G##*#Z2###########*#&###2##L##%##$##'##$\
            ####Z5##########4B#####)#&M##'##%###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.unreliability_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 3]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8429],
            &mut |code, x| self.call(code, x, &|one| rt::Block::unreliability(one, t))
        )
    }

    /// The density.
    #[inline]
    #[must_use]
    pub fn density(&self, t: f64) -> rt::Estimate<3> {
        let program = b"\
            ##&####-&##7##$##5#*S##%##%##%##&##<#&(#&&##,#(P##/#)M##2#*P##&##8##%##%#####&##;##,##2##&##D##A##;\
            ##&##G##%##D##%##J##>##G##-##V##(##M##J##&##Y##/##D##&#$###%##Y##%#$&##>#$###$#$,#$)##/##-#$8##(#$/\
            #$&##&#$;##%#$8##&#$>##D#$;##$#$A#$)#$>##-#$M##)#$D##V#$A##&#$P##D##D##&#$S#$,#$P##&#$V#$;#$S##-#$Y\
            ##)#$D##V#$V##%#%##$)##2##&#%&##,#%###&#%)##A##/##&#%,#%&#%)##-#%/##)#$D##%#%,##%#%2##>#%/##-#%5##(\
            ##M#%2##-#%A##(#%8#%2##&#%D#%,#%5##%#%G#$)#%5##$#%J#$)#%G##&#%M#%5#%J##&#%S#%P#%A##&#%V#%D#%S##&#%Y\
            #$Y#%M##&#&##$M#%V##%#&&#%Y#&######&#&)##D#$,##-#&5##)#&,#$&#$&##-#&8##)#$D##%##V##-#&;##)#$D##%##/\
            ##&#&>#&5#&;##&#&A##%#&>##$#&D##D##D##&#&G#$,#&D##&#&J#$8##8##&#&M#&)#&J##-#&P##)#$D##V#&M##&#&S#$S\
            #&A##-#&V##)#$D#$;#&G##%#&Y#&V#&S##-#'###)#$D#$V#&8##-#'&##)#$D##V#&Y##%#')#'&#'###-#',##)#$D##%##D\
            ##&#'/#&5#',##&#'2##%#'/##&#'5##8#&5##&#'8#$P#'5##-#';##)#$D##V#'8##&#'>#$S#'2##-#'A##)#$D#$;#$P##%\
            #'D#'A#'>##-#'G##)#$D##V#'D##&#'J##A##,##&#'M##A##2##-#'P##)#$D#&P#'M##&#'S#%##%)##-#'V##)#$D##%#'S\
            ##-#'Y##)#$D#%5#'V##-#(###)#$D#')#'M##&#(&#%M#(###&#()#%S#'Y##&#(,#$Y#()##$#(/#(&#(,##&#(2#%V#'P##-\
            #(5##)#$D#%5#'S##&#(8#%,#'Y##%#(;#(5#(8##&#(>#%S#(;##&#(A#%P#'Y##&#(D#%D#(A##%#(G#(>#(D##&#(J#$M#(G\
            ##%#(M#(J#(2##%#(P#(/#(M##&#(S##A#%&##-#(V##)#$D##%#(S##-#(Y##)#$D#%5#(V##&#)##'G#%M##&#)&#%S#(Y##&\
            #))#$Y#)&##$#),#)##))##&#)/#';#%V##-#)2##)#$D#%5#(S##&#)5#%,#(Y##%#)8#)2#)5##&#);#%S#)8##&#)>#%P#(Y\
            ##&#)A#%D#)>##%#)D#);#)A##&#)G#$M#)D##%#)J#)G#)/##%#)M#),#)J##-#)P##)#$D#&P#'J##&#)S##,#%)##-#)V##)\
            #$D##%#)S##-#)Y##)#$D#%5#)V##-#*###)#$D#')#'J##&#*&#%M#*###&#*)#%S#)Y##&#*,#$Y#*)##%#*/#*&#*,##&#*2\
            #%V#)P##-#*5##)#$D#%5#)S##&#*8#%,#)Y##%#*;#*8#*5##&#*>#%S#*;##&#*A#%P#)Y##&#*D#%D#*A##$#*G#*>#*D##&\
            #*J#$M#*G##%#*M#*J#*2##%#*P#*/#*M#####*##5##)####4B#####)##>##'#####.##A##(#####>##*##M##/##R#####$\
            ##%##$####4C#4B#####)#$)##'##$##*#$/##/##L##$##$##(##$#######4B#####*#$D##/##Q#####%##$##%####4C#4B\
            #####*#%8##2##L##%##$##'##$####Z5##########4B#####)#%P##'##%##*#&,##/##L##&##%##3##%#######4B######\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.density_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 3]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8639],
            &mut |code, x| self.call(code, x, &|one| rt::Block::density(one, t))
        )
    }

    /// The hazard.
    #[inline]
    #[must_use]
    pub fn hazard(&self, t: f64) -> rt::Estimate<3> {
        let program = b"\
            ##&####*9##7##$##5#))##%##%##%##&##8#%<#%G##,#'S##/#(;##2#)&#####&##8##,##2##&##A##>##8##&##D##/##A\
            ##&##G##%##D##%##J##;##G##$##P##M##/##-#$###(##S##J##&#$&##%#$###&#$)##A#$&##$#$,##M#$)##&#$/##A##A\
            ##&#$2##P#$/##&#$5#$&#$2##'#$8#$5#$,##%#$;##M##2##&#$>##,#$;##&#$A##>##/##&#$D#$>#$A##-#$P##)#$G##%\
            #$D##%#$S##;#$P##-#%&##(#$V#$S##-#%2##(#%)#$S##%#%5##M#%&##$#%8##M#%5##&#%>#%;#%2##&#%A#$D#%>##'#%D\
            #%A#%8##%#%G#$8#%D#####-#%J##(#$V##J##&#%M##A##P##-#%Y##)#%P##J##J##-#&###)#$G##%##/##&#&&#%Y#&###&\
            #&)##%#&&##&#&,##A#&)##%#&/#$&#&,##$#&2##A##A##&#&5##P#&2##&#&8#$2#&)##-#&;##)#$G#$&#&5##%#&>#&;#&8\
            ##&#&A#$8#&/##%#&D#&>#&A##'#&G#&D#$,##-#&J##)#%P##J##;##&#&M##%#&J##&#&P#%M#&M##$#&S#$##&P##&#&V##%\
            #&S##&#&Y#$,#$,##&#'##$/#&V##-#'&##)#$G#%J#'###'#')#'&#&Y##&#',##>##,##&#'/##>##2##&#'2#$;#$A##-#'5\
            ##)#$G##%#'2##-#'8##)#$G#%&#'5##&#';#%;#'8##-#'>##)#$G#&G#'/##-#'A##)#$G#%>#'2##&#'D#$D#';##%#'G#'A\
            #'D##&#'J#%D#'8##%#'M#'G#'J##'#'P#'M#%8##%#'S#'>#'P##&#'V##>#$>##-#'Y##)#$G##%#'V##-#(###)#$G#%&#'Y\
            ##&#(&#%;#(###-#()##)#$G#%>#'V##&#(,#$D#(&##%#(/#()#(,##&#(2#%D#(###%#(5#(/#(2##'#(8#(5#%8##%#(;#')\
            #(8##&#(>##,#$A##-#(A##)#$G##%#(>##-#(D##)#$G#%&#(A##&#(G#%;#(D##-#(J##)#$G#&G#',##-#(M##)#$G#%>#(>\
            ##&#(P#$D#(G##%#(S#(P#(M##&#(V#%D#(D##$#(Y#(S#(V##'#)##(Y#%8##%#)&#(J#)######*##5##)####4B#####)##;\
            ##'#####.##>##(#####;##)##M##'##$##*##S##/##L##$##$##(##$#######4B#####*#$G##/##Q#####%##$##%####4C\
            #4B#####*#$V##/##R#####$##%##$####4C#4B#####*#%)##2##L##%##$##'##$####Z5##########4B#####)#%;##'##%\
            ##*#%P##/##L##&##%##3##%#######4B######\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.hazard_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 3]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8540],
            &mut |code, x| self.call(code, x, &|one| rt::Block::hazard(one, t))
        )
    }

    /// The mean time to failure.
    #[inline]
    #[must_use]
    pub fn mttf(&self) -> rt::Estimate<3> {
        let program = b"\
            ##&####*/##3##$##5#(D##$##$##%##$#$##&V#&2##2#(A##$##;##8##/##&##A##>##/##&##D##/##;##&##M##J##,##%\
            ##P##8##/##%##S##8##A##&##V##,##S##&##Y##J##V##&#$###J##P##&#$&##M##P#####%#$)##8##2##&#$,##2##;##&\
            #$/##/##2##%#$2##2#$/##$#$5##A#$2##&#$8##>##2##&#$;##/#$8##%#$>##2#$;##$#$A##A#$>##&#$D##,#$A##&#$G\
            ##J#$5##&#$J#$D#$G##'#$M##8#$J##-#$Y##)#$P#$,#$M##&#%##$)#$8##&#%&#%###D##$#%)##/#$2##$#%,##/##2##&\
            #%/##,#%,##&#%2##J#%/##&#%5#$5#%)##&#%8#%2#%5##'#%;##8#%8##-#%>##)#$P#%&#%;##&#%A##J#$D##&#%D#%5#%A\
            ##'#%G##8#%D##-#%J##)#$P#%&#%G##&#%M##>#$)##&#%P##/#%M##&#%S#$G#%/##'#%V##8#%S##-#%Y##)#$P#%P#%V##&\
            #&##$5##M##'#&&##8#&###$#&)#%J#$Y##$#&,#&)#%>##$#&/#&,#%Y##$#&2#&/#&&#####&#&5#%5##M##&#&8##,#$G##%\
            #&;#%M#$8##&#&>##D#&;##&#&A#%)##P##&#&D#$5##P##$#&G#&A#&D##&#&J#%A#&G##&#&M#%5##Y##$#&P#&J#&M##&#&S\
            #%G#&P##'#&V#&S#%D##-#&Y##)#$P#%G#&>##-#'###)#$P#%&#&V##%#'&#&Y#'###&#')#$G##V##&#',#$D#$###$#'/#')\
            #',##&#'2#$M#'/##'#'5#'2#$J##-#'8##)#$P##;#$M##-#';##)#$P#$,#'5##%#'>#'8#';##&#'A#%2#&G##$#'D#&5#'A\
            ##&#'G#%;#'D##'#'J#'G#%8##-#'M##)#$P#%;#&>##-#'P##)#$P#%&#'J##%#'S#'M#'P##$#'V#'>#'S##$#'Y#'&#'V##&\
            #(##%/#$###$#(&#&8#(###&#()#%V#(&##'#(,#()#%S##-#(/##)#$P##A#%V##-#(2##)#$P#%P#(,##$#(5#(/#(2##&#(8\
            #&&#$&##'#(;#(8#&###$#(>#(5#(;##%#(A#'Y#(>#####*##5##)####4B#####)##8##'##$##)##>##'##%##)##G##'###\
            ##.##J##(#####G##*#$P##/##Q#####%##$##%####4C#4B######\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.mttf_with_value(); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 3]),
        };
        self.ends.estimate(
            program, 0.0, middle, &mut [0.0; 8510],
            &mut |code, x| self.call(code, x, &|one| rt::Block::mttf(one))
        )
    }
}

rt::stored! { both
    /// The parameters of `cold_cycled`.
    #[derive(Clone, Copy, Debug, PartialEq)]
    pub struct ColdCycledParameters {
        /// The parameter `n`.
        pub n: u32,
        /// The parameter `lambda`.
        pub lambda: f64,
        /// The parameter `b`.
        pub b: f64,
        /// The parameter `k`.
        pub k: f64,
    }
}

impl ColdCycledParameters {
    /// The names of the continuous ones, in the order of the arrays here and of the derivatives.
    pub const NAMES: [&'static str; 3] = ["lambda", "b", "k"];

    /// The continuous ones.
    #[inline]
    #[must_use]
    pub fn to_array(self) -> [f64; 3] {
        [self.lambda, self.b, self.k]
    }

    /// The same counts and lists, with other values for the continuous ones.
    #[inline]
    #[must_use]
    pub fn with_array(mut self, array: [f64; 3]) -> Self {
        self.lambda = array[0];
        self.b = array[1];
        self.k = array[2];
        self
    }
}

impl ColdCycled {
    /// As `new`, with the parameters by name.
    ///
    /// # Errors
    /// As for `new`.
    #[inline(always)]
    pub fn from_parameters(set: ColdCycledParameters) -> ::core::result::Result<Self, rt::DomainError> {
        Self::new(set.n, set.lambda, set.b, set.k)
    }

    /// The parameters that it was made of.
    #[inline]
    #[must_use]
    pub fn parameters(&self) -> ColdCycledParameters {
        ColdCycledParameters { n: self.n as u32, lambda: self.lambda, b: self.b, k: self.k }
    }

    /// The block for each of many sets of parameters.
    #[inline]
    #[must_use]
    pub fn sweep<'a>(sets: &'a [ColdCycledParameters]) -> ColdCycledSweep<'a> {
        ColdCycledSweep { sets }
    }
}

impl ::core::cmp::PartialEq for ColdCycled {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.parameters() == other.parameters()
    }
}

/// `cold_cycled` for many sets of parameters. Each method writes one number for each set, and NaN for a
/// set outside the domain. It panics if `out` has another length.
#[derive(Clone, Copy, Debug)]
pub struct ColdCycledSweep<'a> {
    sets: &'a [ColdCycledParameters],
}

#[doc(hidden)]
impl rt::Swept<0, 4> for ColdCycledParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, lambda, b, k]: [R; 4]) -> R {
        let neg_t_lambda_n_b = -(t * (lambda * (n * b)));
        let v1 = R::times_plus(b, R::splat(1.0) - k, k);
        let v2 = R::times_plus(n, lambda * v1, n * (lambda * b)) * (t * R::exprel(neg_t_lambda_n_b));
        let product0_1 = R::product0(v2 + R::exp(neg_t_lambda_n_b), R::exp(-(t * (lambda * (n * v1)))));
        product0_1
    }
}

#[doc(hidden)]
impl rt::Swept<1, 4> for ColdCycledParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, lambda, b, k]: [R; 4]) -> R {
        let neg_t_lambda_n_b = -(t * (lambda * (n * b)));
        let v1 = R::times_plus(b, R::splat(1.0) - k, k);
        let neg_t_lambda_n_v1 = -(t * (lambda * (n * v1)));
        let lambda_v1 = lambda * v1;
        let v2 = R::times_plus(n, lambda_v1, n * (lambda * b));
        let v3 = R::times_plus(v2, t * R::exprel(neg_t_lambda_n_b), R::exp(neg_t_lambda_n_b));
        let product0_1 = R::product0(v3, R::exp(neg_t_lambda_n_v1));
        let branch_1 = if !R::all_less(product0_1, R::splat(0.5)) {
            let exp_divided2_1 = R::exp_divided2(neg_t_lambda_n_v1, -(t * v2));
            let v4 = lambda_v1 * (n * v2) * (exp_divided2_1 * (t * t));
            [v4]
        } else { [t; 1] };
        let v5 = R::select_less(product0_1, R::splat(0.5), R::splat(1.0) - product0_1, branch_1[0]);
        v5
    }
}

#[doc(hidden)]
impl rt::Swept<2, 4> for ColdCycledParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, lambda, b, k]: [R; 4]) -> R {
        let v1 = R::times_plus(b, R::splat(1.0) - k, k);
        let lambda_v1 = lambda * v1;
        let v2 = lambda_v1 * (n * R::times_plus(n, lambda_v1, n * (lambda * b)));
        let v3 = t * R::exprel(-(t * (lambda * (n * b)))) * v2;
        let product0_1 = R::product0(R::exp(-(t * (lambda * (n * v1)))), v3);
        product0_1
    }
}

#[doc(hidden)]
impl rt::Swept<3, 4> for ColdCycledParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, lambda, b, k]: [R; 4]) -> R {
        let neg_t_lambda_n_b = -(t * (lambda * (n * b)));
        let v1 = lambda * R::times_plus(b, R::splat(1.0) - k, k);
        let n_v1_plus_n_lambda_b = R::times_plus(n, v1, n * (lambda * b));
        let v2 = t * R::exprel(neg_t_lambda_n_b);
        let v3 = R::times_plus(n_v1_plus_n_lambda_b, v2, R::exp(neg_t_lambda_n_b));
        v2 * (v1 * (n * n_v1_plus_n_lambda_b)) / v3
    }
}

#[doc(hidden)]
impl rt::Swept<4, 4> for ColdCycledParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, lambda, b, k]: [R; 4]) -> R {
        let b_k = b * k;
        let k_minus_b_k = k - b_k;
        let v1 = b + k_minus_b_k;
        let n_lambda = n * lambda;
        let v1_n_lambda = v1 * n_lambda;
        let v2 = R::splat(4.450147717014403e-308) + R::abs(b_k) + R::abs(k_minus_b_k);
        let abs_v1 = R::abs(v1);
        let abs_n_lambda = R::abs(n_lambda);
        let v3 = R::splat(4.450147717014403e-308) + abs_n_lambda;
        let abs_v1_n_lambda = R::abs(v1_n_lambda);
        let v4 = R::splat(4.450147717014403e-308) + abs_v1_n_lambda + R::times_plus(v2 + abs_v1, abs_n_lambda, abs_v1 * v3);
        let v5 = R::select_less(abs_v1_n_lambda, R::splat(1e-50), R::splat(0.4), R::splat(1.0));
        let v4_v5 = v4 * v5;
        let each_1 = rt::refine_lanes(v1_n_lambda, v4_v5, [
            n, lambda, b, k, v1_n_lambda, v4_v5
        ], |[x1, x2, x3, x4, x5, x6]| {
            let array_1 = [x3, x4, x2, x1];
            let results_1 = [rt::refine(&ColdCycled_tables::T0, &array_1, x5, x6, 0.0)];
            [results_1[0]]
        });
        let two_b = R::splat(2.0) * b;
        let v6 = k_minus_b_k + two_b;
        let n_lambda_v6 = n_lambda * v6;
        let abs_v6 = R::abs(v6);
        let v7 = v2 + (R::splat(4.450147717014403e-308) + R::abs(two_b));
        let abs_n_lambda_v6 = R::abs(n_lambda_v6);
        let v8 = R::splat(4.450147717014403e-308) + abs_n_lambda_v6 + R::times_plus(v3, abs_v6, abs_n_lambda * (abs_v6 + v7));
        let v9 = R::select_less(abs_n_lambda_v6, R::splat(1e-50), R::splat(0.4), R::splat(1.0));
        let v8_v9 = v8 * v9;
        let each_2 = rt::refine_lanes(n_lambda_v6, v8_v9, [
            n, lambda, b, k, n_lambda_v6, v8_v9
        ], |[x7, x8, x9, x10, x11, x12]| {
            let array_2 = [x9, x10, x8, x7];
            let results_2 = [rt::refine(&ColdCycled_tables::T3, &array_2, x11, x12, 0.0)];
            [results_2[0]]
        });
        R::splat(1.0) / each_1[0] + R::splat(1.0) / each_2[0]
    }
}

impl ColdCycledSweep<'_> {
    #[inline(always)]
    fn checked(ColdCycledParameters {
        n, lambda, b, k
    }: ColdCycledParameters) -> ::core::result::Result<[f64; 4], rt::DomainError> {
        let n = f64::from(n);
        let lambda = rt::nonnegative("lambda", lambda)?;
        let b = rt::fraction("b", b)?;
        let k = rt::fraction("k", k)?;
        Ok([n, lambda, b, k])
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
        rt::sweep_lanes::<4, 4, _>(self.sets, 0.0, out, Self::checked);
    }
}

/// `cold_cycled` with its inputs between two ends. Each method gives a result with its errors.
#[derive(Clone, Copy, Debug)]
pub struct ColdCycledErrors {
    set: ColdCycledParameters,
    ends: rt::Ends<3>,
    middle: ::core::option::Option<ColdCycledGradient>,
}

impl ColdCycled {
    /// Its results with the errors that the ranges in its file give them.
    #[inline]
    #[must_use]
    pub fn errors(&self) -> ColdCycledErrors {
        let ends = rt::Ends([
            [self.lambda, self.b, self.k],
            [self.lambda, self.b, self.k],
        ]);
        ColdCycledErrors::new(self.parameters(), ends)
    }

    /// Its results with their errors, where each continuous parameter may lie anywhere from `low` to `high`.
    ///
    /// # Errors
    /// If a point between them is outside the domain, if `low` is above `high`, or if a count or a list differs.
    #[inline]
    pub fn between(low: ColdCycledParameters, high: ColdCycledParameters) -> ::core::result::Result<ColdCycledErrors, rt::DomainError> {
        let (low, high) = (Self::from_parameters(low)?.parameters(), Self::from_parameters(high)?.parameters());
        if low.n != high.n {
            return Err(rt::DomainError::whole("n", "one value at both ends"));
        }
        let ends = rt::Ends([
            [low.lambda, low.b, low.k],
            [high.lambda, high.b, high.k],
        ]).ordered(ColdCycledErrors::NAMES)?;
        let errors = ColdCycledErrors::new(low, ends);
        Ok(errors)
    }
}

impl ColdCycledErrors {
    /// The inputs, in the order of the shares: the continuous parameters, and then the ranges in the file.
    pub const NAMES: [&'static str; 3] = ["lambda", "b", "k"];

    #[inline]
    fn at(set: &ColdCycledParameters, x: &[f64]) -> ::core::option::Option<ColdCycled> {
        ColdCycled::new(set.n, x[0], x[1], x[2]).ok()
    }

    #[inline]
    fn new(set: ColdCycledParameters, ends: rt::Ends<3>) -> Self {
        let middle = Self::at(&set, &ends.middle()).map(|one| one.gradient());
        Self { set, ends, middle }
    }

    #[inline]
    fn call(&self, code: f64, x: &mut [f64], form: &dyn ::core::ops::Fn(&ColdCycled) -> f64) {
        let set = &self.set;
        x[0] = match code as i32 {
            0 => set.n as f64,
            1 => rt::exprel(x[0]),
            2 => rt::exp_divided2(x[0], x[1]),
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
            ##&####)<##7##$##5#(,##%##%##%##&##8#%'#%,##,#&/##/#'5##2#()#####&##>##;##/##&##A##,##>##&##D##%##A\
            ##%##G##8##D##-##S##(##J##G##%##Y##V##2##&#$###/##Y##$#$&##2#$###&#$)##;#$&##&#$,##,#$)##&#$/##%#$,\
            ##%#$2##8#$/##&#$5##,#$&##&#$8##;#$5##&#$;##,##/##&#$>##;#$;##$#$A#$8#$>##&#$D##%##S##-#$P##(#$G#$2\
            ##&#$S##;#$A##&#$V#$5#$S##&#$Y#$D#$V##-#%,##)#%##$P#$Y#####-#%/##)#%###%#$)##-#%2##)#%##$P#%/##-#%5\
            ##)#%###%##>##-#%A##)#%8##G##G##&#%D#%5#%A##&#%G##%#%D##&#%J#$V#%G##&#%M#$&#$S##$#%P##>#$)##&#%S##;\
            #%P##&#%V#$5#%S##$#%Y#%M#%V##-#&###)#%##$D#%Y##%#&&#&##%J##-#&)##)#%##$Y#%2##-#&,##)#%##$P#&&##%#&/\
            #&,#&)##&#&2##;##Y##&#&5##,#&2##-#&8##)#%###%#&5##-#&;##)#%##$P#&8##&#&>##;##,##-#&A##)#%###%#&>##&\
            #&D#%A#&A##&#&G##%#&D##&#&J#$V#&G##&#&M##,##Y##&#&P#$S#&M##&#&S##;#&M##$#&V#&>#&S##&#&Y##;#&V##&#'#\
            #$5#&Y##$#'&#&P#'###-#')##)#%##$D#'&##%#',#')#&J##-#'/##)#%##$Y#&;##-#'2##)#%##$P#',##%#'5#'2#'/##%\
            #'8##V##/##&#';##;#'8##&#'>##,#';##-#'A##)#%###%#'>##-#'D##)#%##$P#'A##&#'G##,#'8##&#'J#$S#'G##&#'M\
            ##;#'G##&#'P##;#'M##&#'S#$5#'P##$#'V#'J#'S##-#'Y##)#%##$D#'V##-#(###)#%##$Y#'D##-#(&##)#%##$P#'Y##%\
            #()#(&#(######*##5##)####4B#####)##8##'#####.##;##(#####8##*##J##/##L##$##$##(##$#######4B#####)##V\
            ##'##$##*#$G##/##R#####$##%##$####4C#4B#####*#%###/##Q#####%##$##%####4C#4B#####*#%8##/##L##%##%##3\
            ##%#######4B######\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.density_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 3]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8486],
            &mut |code, x| self.call(code, x, &|one| rt::Block::density(one, t))
        )
    }

    /// The hazard.
    #[inline]
    #[must_use]
    pub fn hazard(&self, t: f64) -> rt::Estimate<3> {
        let program = b"\
            ##&####),##7##$##5#(,##%##%##%##&##8#$V#$V##,#&5##/#'>##2#()#####&##>##;##/##&##A##,##>##&##D##%##A\
            ##%##G##8##D##-##S##(##J##G##%##Y##V##2##&#$###/##Y##$#$&##2#$###&#$)##,#$&##&#$,##;#$)##&#$/##,##/\
            ##&#$2##;#$/##$#$5#$,#$2##&#$8##%##S##&#$;#$5#$8##-#$G##(#$>##G##$#$J#$;#$G##&#$M##;#$5##&#$P#$)#$M\
            ##&#$S#$8#$P##'#$V#$S#$J#####&#$Y##;#$&##-#%,##)#%###%##>##-#%8##)#%/##G##G##&#%;#%,#%8##&#%>##%#%;\
            ##&#%A#$P#%>##&#%D#$&#$M##$#%G##>#$Y##&#%J##;#%G##&#%M#$)#%J##$#%P#%D#%M##-#%S##)#%##$8#%P##%#%V#%S\
            #%A##-#%Y##)#%##$8#%G##&#&##$5#%>##%#&&#%Y#&###-#&)##)#%##$G#%,##%#&,#&&#&)##&#&/#$V#&,##%#&2#%V#&/\
            ##'#&5#&2#$J##&#&8##;##,##-#&;##)#%###%#&8##&#&>#%8#&;##&#&A##%#&>##&#&D#$P#&A##&#&G##,##Y##&#&J#$M\
            #&G##&#&M##;#&G##$#&P#&8#&M##&#&S##;#&P##&#&V#$)#&S##$#&Y#&J#&V##-#'###)#%##$8#&Y##%#'&#'##&D##-#')\
            ##)#%##$8#&P##&#',#$5#&A##%#'/#')#',##-#'2##)#%##$G#&;##%#'5#'/#'2##&#'8#$V#'5##%#';#'&#'8##'#'>#';\
            #$J##%#'A##V##/##&#'D##,#'A##&#'G#$M#'D##&#'J##;#'D##&#'M##;#'J##&#'P#$)#'M##$#'S#'G#'P##-#'V##)#%#\
            #$8#'S##-#'Y##)#%##$8#'J##&#(##$V#'Y##%#(&#'V#(###'#()#(&#$J#####*##5##)####4B#####)##8##'#####.##;\
            ##(#####8##*##J##/##L##$##$##(##$#######4B#####)##V##'##$##*#$>##/##R#####$##%##$####4C#4B#####*#%#\
            ##/##Q#####%##$##%####4C#4B#####*#%/##/##L##%##%##3##%#######4B######\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.hazard_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 3]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8486],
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
