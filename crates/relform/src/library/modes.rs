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

impl SimpleOperatingSweep<'_> {
    /// The reliability.
    #[inline]
    pub fn reliability_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep(self.sets, out, SimpleOperating::from_parameters, |one| rt::Block::reliability(one, t));
    }

    /// The unreliability.
    #[inline]
    pub fn unreliability_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep(self.sets, out, SimpleOperating::from_parameters, |one| rt::Block::unreliability(one, t));
    }

    /// The density.
    #[inline]
    pub fn density_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep(self.sets, out, SimpleOperating::from_parameters, |one| rt::Block::density(one, t));
    }

    /// The hazard.
    #[inline]
    pub fn hazard_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep(self.sets, out, SimpleOperating::from_parameters, |one| rt::Block::hazard(one, t));
    }

    /// The mttf.
    #[inline]
    pub fn mttf_into(&self, out: &mut [f64]) {
        rt::sweep(self.sets, out, SimpleOperating::from_parameters, |one| rt::Block::mttf(one));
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

impl SimpleStoredSweep<'_> {
    /// The reliability.
    #[inline]
    pub fn reliability_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep(self.sets, out, SimpleStored::from_parameters, |one| rt::Block::reliability(one, t));
    }

    /// The unreliability.
    #[inline]
    pub fn unreliability_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep(self.sets, out, SimpleStored::from_parameters, |one| rt::Block::unreliability(one, t));
    }

    /// The density.
    #[inline]
    pub fn density_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep(self.sets, out, SimpleStored::from_parameters, |one| rt::Block::density(one, t));
    }

    /// The hazard.
    #[inline]
    pub fn hazard_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep(self.sets, out, SimpleStored::from_parameters, |one| rt::Block::hazard(one, t));
    }

    /// The mttf.
    #[inline]
    pub fn mttf_into(&self, out: &mut [f64]) {
        rt::sweep(self.sets, out, SimpleStored::from_parameters, |one| rt::Block::mttf(one));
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

impl SimpleMixedSweep<'_> {
    /// The reliability.
    #[inline]
    pub fn reliability_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep(self.sets, out, SimpleMixed::from_parameters, |one| rt::Block::reliability(one, t));
    }

    /// The unreliability.
    #[inline]
    pub fn unreliability_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep(self.sets, out, SimpleMixed::from_parameters, |one| rt::Block::unreliability(one, t));
    }

    /// The density.
    #[inline]
    pub fn density_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep(self.sets, out, SimpleMixed::from_parameters, |one| rt::Block::density(one, t));
    }

    /// The hazard.
    #[inline]
    pub fn hazard_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep(self.sets, out, SimpleMixed::from_parameters, |one| rt::Block::hazard(one, t));
    }

    /// The mttf.
    #[inline]
    pub fn mttf_into(&self, out: &mut [f64]) {
        rt::sweep(self.sets, out, SimpleMixed::from_parameters, |one| rt::Block::mttf(one));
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

impl HotOperatingSweep<'_> {
    /// The reliability.
    #[inline]
    pub fn reliability_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep(self.sets, out, HotOperating::from_parameters, |one| rt::Block::reliability(one, t));
    }

    /// The unreliability.
    #[inline]
    pub fn unreliability_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep(self.sets, out, HotOperating::from_parameters, |one| rt::Block::unreliability(one, t));
    }

    /// The density.
    #[inline]
    pub fn density_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep(self.sets, out, HotOperating::from_parameters, |one| rt::Block::density(one, t));
    }

    /// The hazard.
    #[inline]
    pub fn hazard_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep(self.sets, out, HotOperating::from_parameters, |one| rt::Block::hazard(one, t));
    }

    /// The mttf.
    #[inline]
    pub fn mttf_into(&self, out: &mut [f64]) {
        rt::sweep(self.sets, out, HotOperating::from_parameters, |one| rt::Block::mttf(one));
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

impl HotStoredSweep<'_> {
    /// The reliability.
    #[inline]
    pub fn reliability_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep(self.sets, out, HotStored::from_parameters, |one| rt::Block::reliability(one, t));
    }

    /// The unreliability.
    #[inline]
    pub fn unreliability_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep(self.sets, out, HotStored::from_parameters, |one| rt::Block::unreliability(one, t));
    }

    /// The density.
    #[inline]
    pub fn density_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep(self.sets, out, HotStored::from_parameters, |one| rt::Block::density(one, t));
    }

    /// The hazard.
    #[inline]
    pub fn hazard_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep(self.sets, out, HotStored::from_parameters, |one| rt::Block::hazard(one, t));
    }

    /// The mttf.
    #[inline]
    pub fn mttf_into(&self, out: &mut [f64]) {
        rt::sweep(self.sets, out, HotStored::from_parameters, |one| rt::Block::mttf(one));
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
        let v12 = if abs_lambda_v4_n_v3 < 1e-50 { 0.0625 } else { 1.0 };
        let v11_v12 = v11 * v12;
        let array_1 = [self.b, self.k, self.lambda, self.n];
        let results_1 = [rt::refine(&HotPhased_tables::T0, &array_1, lambda_v4_n_v3, v11_v12)];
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
        let v20 = if abs_n_v3_lambda_v13 < 1e-50 { 0.0625 } else { 1.0 };
        let v19_v20 = v19 * v20;
        let results_2 = [rt::refine(&HotPhased_tables::T4, &array_1, n_v3_lambda_v13, v19_v20)];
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
        let v26 = if abs_lambda_v4_n_v3_v3 < 1e-50 { 0.0625 } else { 1.0 };
        let v25_v26 = v25 * v26;
        let results_3 = [rt::refine(&HotPhased_tables::T8, &array_1, lambda_v4_n_v3_v3, v25_v26)];
        let product0_1 = rt::product0(v2_two_k, 1.0 / results_3[0]);
        let v3_n_lambda = v3 * n_lambda;
        let v27 = abs_v3 * (4.450147717014403e-308 + abs_n_lambda);
        let abs_v3_n_lambda = rt::abs(v3_n_lambda);
        let v28 = 4.450147717014403e-308 + abs_v3_n_lambda + (v6 * abs_n_lambda + v27);
        let v29 = if abs_v3_n_lambda < 1e-50 { 0.0625 } else { 1.0 };
        let v28_v29 = v28 * v29;
        let results_4 = [rt::refine(&HotPhased_tables::T12, &array_1, v3_n_lambda, v28_v29)];
        let lambda_v3_v3 = self.lambda * v3_v3;
        let n_v13_lambda_v3_v3 = n_v13 * lambda_v3_v3;
        let abs_lambda_v3_v3 = rt::abs(lambda_v3_v3);
        let v30 = abs_lambda * v22 + (4.450147717014403e-308 + abs_lambda_v3_v3);
        let abs_n_v13_lambda_v3_v3 = rt::abs(n_v13_lambda_v3_v3);
        let v31 = 4.450147717014403e-308 + abs_n_v13_lambda_v3_v3;
        let v32 = v31 + (v21 * abs_lambda_v3_v3 + abs_n_v13 * v30);
        let v33 = if abs_n_v13_lambda_v3_v3 < 1e-50 { 0.0625 } else { 1.0 };
        let v32_v33 = v32 * v33;
        let results_5 = [rt::refine(&HotPhased_tables::T15, &array_1, n_v13_lambda_v3_v3, v32_v33)];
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
            let product0_2 = R::product0(exp_v6, R::product0(t, R::splat(self.v3)));
            let v9 = v7 * product0_1 + v5_two_exp_m1_v6 * product0_2;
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
        let v10 = n_lambda_k_exp_v4_v6 * v8 + v5 * v1_exp_v7_v9;
        let branch_1 = if wanted[1] {
            let product0_1 = R::product0(exp_v4, R::product0(t, R::splat(self.n_k)));
            let product0_2 = R::product0(exp_v7, R::product0(t, R::splat(self.v3)));
            let v11 = R::product0(exp_v4, R::splat(self.n_k)) - R::splat(self.n_lambda_k) * product0_1;
            let v12 = v6 * v11 - n_lambda_k_exp_v4 * (R::splat(2.0) * product0_1);
            let v13 = v8 * v12 + n_lambda_k_exp_v4_v6 * (v9 * product0_2);
            let v14 = R::product0(exp_v7, R::splat(self.v3)) - R::splat(self.v1) * product0_2;
            let v15 = v5 * (v9 * v14 - v1_exp_v7 * (R::splat(2.0) * product0_2));
            let v16 = v13 + (v1_exp_v7_v9 * (v6 * product0_1) + v15);
            [-v16]
        } else { [t; 1] };
        let branch_2 = if wanted[2] {
            let product0_3 = R::product0(exp_v7, R::product0(t, R::splat(self.v2)));
            let v17 = R::product0(exp_v7, R::splat(self.v2)) - R::splat(self.v1) * product0_3;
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
        let (
            mut one_minus_k_1, mut v4, mut b_k, mut k_minus_b_k, mut v5, mut two_k,
            mut two_k_minus_b_k, mut v6, mut lambda_v6, mut n_v5, mut lambda_v6_n_v5, mut v7,
            mut v8, mut v7_plus_v8, mut v9, mut two_minus_b, mut one_minus_b, mut v10, mut v11,
            mut v10_plus_v11, mut v12, mut n_v12, mut n_v6, mut v5_n_v6, mut abs_b, mut v13,
            mut abs_v5, mut v14, mut v15, mut abs_v6, mut v16, mut abs_lambda, mut abs_lambda_v6,
            mut v17, mut abs_n, mut abs_n_v5, mut v18, mut abs_lambda_v6_n_v5, mut v19, mut v20,
            mut v19_v20, mut array_1, mut results_1, mut v21, mut abs_1, mut abs_v7, mut v22,
            mut v23, mut abs_2, mut abs_n_lambda, mut v24, mut abs_v9, mut v25, mut v26, mut v27,
            mut abs_v21, mut v28, mut results_2, mut abs_3, mut abs_4, mut v29, mut v30, mut v31,
            mut v32, mut abs_n_v12, mut v33, mut v34, mut v35, mut v36, mut results_3, mut abs_n_v6,
            mut v37, mut abs_v5_n_v6, mut v38, mut v39, mut v38_v39, mut v40, mut v41, mut array_2,
            mut results_4, mut one_over_v21, mut b_two_k, mut two_b, mut k_minus_b_two_k, mut v42,
            mut lambda_v42, mut n_v5_lambda_v42, mut two_minus_two_k, mut v43, mut v44,
            mut v43_plus_v44, mut v45, mut n_v45, mut one_minus_two_b, mut v46, mut v47,
            mut v46_plus_v47, mut v48, mut n_v48, mut n_v42, mut v5_n_v42, mut v49, mut v50,
            mut abs_v42, mut v51, mut abs_lambda_v42, mut v52, mut abs_n_v5_lambda_v42, mut v53,
            mut v54, mut v55, mut v54_v55, mut results_5, mut v56, mut abs_5, mut v15_plus_abs_5,
            mut v57, mut v58, mut v59, mut v60, mut abs_n_v45, mut v61, mut v62, mut abs_v56,
            mut v63, mut results_6, mut abs_6, mut v50_plus_abs_6, mut v64, mut v65, mut v66,
            mut v67, mut abs_n_v48, mut v68, mut v69, mut v70, mut results_7, mut abs_n_v42,
            mut v71, mut abs_v5_n_v42, mut v72, mut v73, mut v72_v73, mut v74, mut results_8,
            mut one_over_v56, mut v4_two_k, mut v5_v5, mut n_v5_v5, mut lambda_v6_n_v5_v5, mut v75,
            mut two_v6, mut v7_two_v6, mut v75_plus_v7_two_v6, mut v76, mut n_v76, mut v77,
            mut two_v6_v77, mut v78, mut two_v6_v77_plus_v78, mut v79, mut n_v79, mut v6_v5_v5,
            mut n_v6_v5_v5, mut abs_v5_v14, mut abs_v5_v5, mut v80, mut abs_n_v5_v5, mut v81,
            mut abs_lambda_v6_n_v5_v5, mut v82, mut v83, mut v84, mut v83_v84, mut results_9,
            mut v85, mut v86, mut abs_two_v6, mut v87, mut v88, mut v89, mut v90, mut abs_n_v76,
            mut v91, mut v92, mut abs_v85, mut v93, mut results_10, mut abs_v77, mut v94, mut v95,
            mut v96, mut v97, mut v98, mut v99, mut abs_n_v79, mut v100, mut v101, mut v102,
            mut results_11
        );
        let (
            mut v103, mut abs_n_v6_v5_v5, mut v104, mut v105, mut v104_v105, mut v106,
            mut results_12, mut one_over_v85, mut v5_n_lambda, mut v107, mut n_v107,
            mut abs_v5_n_lambda, mut v108, mut v109, mut v108_v109, mut results_13, mut v110,
            mut v111, mut abs_v2, mut v112, mut v113, mut abs_v110, mut v114, mut array_3,
            mut results_14, mut v115, mut abs_n_v107, mut v116, mut v117, mut v118, mut array_4,
            mut results_15, mut v119, mut v120, mut results_16, mut one_over_v110, mut lambda_v5_v5,
            mut n_v42_lambda_v5_v5, mut v121, mut two_v42, mut v7_two_v42, mut v121_plus_v7_two_v42,
            mut v122, mut n_v122, mut v123, mut v77_two_v42, mut v123_plus_v77_two_v42, mut v124,
            mut v42_v5_v5, mut n_v42_v5_v5, mut abs_lambda_v5_v5, mut v125,
            mut abs_n_v42_lambda_v5_v5, mut v126, mut v127, mut v128, mut v127_v128, mut results_17,
            mut v129, mut v130, mut abs_two_v42, mut v131, mut v132, mut v133, mut v134, mut v135,
            mut abs_n_v122, mut v136, mut v137, mut abs_v129, mut v138, mut results_18, mut v139,
            mut v140, mut v141, mut abs_7, mut abs_v124, mut v142, mut v143, mut v144,
            mut results_19, mut v145, mut abs_n_v42_v5_v5, mut v146, mut v147, mut v146_v147,
            mut v148, mut results_20, mut one_over_v129, mut v149, mut v150, mut v151,
            mut product0_1, mut product0_2, mut product0_3, mut v152, mut product0_4, mut v153,
            mut v154, mut product0_5, mut v155, mut product0_6, mut v156, mut product0_7, mut v157,
            mut product0_8, mut v158, mut two_v4_minus_b_two_k, mut product0_9, mut product0_10,
            mut product0_11, mut v159, mut product0_12, mut v160, mut v161, mut product0_13,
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
        v20 = if abs_lambda_v6_n_v5 < 1e-50 { 0.0625 } else { 1.0 };
        v19_v20 = v19 * v20;
        array_1 = [self.b, self.k, self.lambda, self.n];
        results_1 = [rt::refine(&HotPhased_tables::T0, &array_1, lambda_v6_n_v5, v19_v20)];
        v21 = results_1[0];
        abs_1 = rt::abs(one_minus_k_1);
        abs_v7 = rt::abs(v7);
        v22 = 4.450147717014403e-308 + abs_v7 + (abs_v5 * abs_1 + v14 * abs_1);
        v23 = 4.450147717014403e-308 + rt::abs(v8) + (abs_v6 * abs_1 + v16 * abs_1);
        abs_2 = rt::abs(v7_plus_v8);
        abs_n_lambda = rt::abs(self.n_lambda);
        v24 = 4.450147717014403e-308 + abs_n_lambda;
        abs_v9 = rt::abs(v9);
        v25 = (abs_2 + (v22 + v23)) * abs_n_lambda + abs_2 * v24;
        v26 = (4.450147717014403e-308 + abs_v9 + v25) * (if abs_v9 < 1e-50 { 0.0625 } else { 0.4 });
        v27 = 0.1 / rt::max(abs_b, 1.0);
        abs_v21 = rt::abs(v21);
        v28 = if v26 < 3600.0 * (v27 * abs_v21) { 0.0 } else { v26 };
        results_2 = [rt::refine(&HotPhased_tables::T1, &array_1, v9, v28)];
        abs_3 = rt::abs(two_minus_b);
        abs_4 = rt::abs(one_minus_b);
        v29 = 4.450147717014403e-308 + rt::abs(v10) + (v16 * abs_4 + abs_v6 * abs_4);
        v30 = 4.450147717014403e-308 + rt::abs(v11) + (v14 * abs_3 + abs_v5 * abs_3);
        v31 = abs_lambda * (rt::abs(v10_plus_v11) + (v29 + v30));
        v32 = v31 + (4.450147717014403e-308 + rt::abs(v12));
        abs_n_v12 = rt::abs(n_v12);
        v33 = abs_n * v32 + (4.450147717014403e-308 + abs_n_v12);
        v34 = v33 * (if abs_n_v12 < 1e-50 { 0.0625 } else { 0.4 });
        v35 = 0.1 / rt::max(rt::abs(self.k), 1.0);
        v36 = if v34 < 3600.0 * (abs_v21 * v35) { 0.0 } else { v34 };
        results_3 = [rt::refine(&HotPhased_tables::T2, &array_1, n_v12, v36)];
        abs_n_v6 = rt::abs(n_v6);
        v37 = v16 * abs_n + (4.450147717014403e-308 + abs_n_v6);
        abs_v5_n_v6 = rt::abs(v5_n_v6);
        v38 = 4.450147717014403e-308 + abs_v5_n_v6 + (v14 * abs_n_v6 + abs_v5 * v37);
        v39 = if abs_v5_n_v6 < 1e-50 { 0.0625 } else { 0.4 };
        v38_v39 = v38 * v39;
        v40 = 0.1 / rt::max(abs_lambda, 1.0);
        v41 = if v38_v39 < 3600.0 * (abs_v21 * v40) { 0.0 } else { v38_v39 };
        array_2 = [self.b, self.k, self.n];
        results_4 = [rt::refine(&HotPhased_tables::T3, &array_2, v5_n_v6, v41)];
        one_over_v21 = 1.0 / v21;
        b_two_k = self.b * two_k;
        two_b = 2.0 * self.b;
        k_minus_b_two_k = self.k - b_two_k;
        v42 = two_b + k_minus_b_two_k;
        lambda_v42 = self.lambda * v42;
        n_v5_lambda_v42 = n_v5 * lambda_v42;
        two_minus_two_k = 2.0 - two_k;
        v43 = v5 * two_minus_two_k;
        v44 = one_minus_k_1 * v42;
        v43_plus_v44 = v43 + v44;
        v45 = self.lambda * v43_plus_v44;
        n_v45 = self.n * v45;
        one_minus_two_b = 1.0 - two_b;
        v46 = v5 * one_minus_two_b;
        v47 = one_minus_b * v42;
        v46_plus_v47 = v46 + v47;
        v48 = self.lambda * v46_plus_v47;
        n_v48 = self.n * v48;
        n_v42 = self.n * v42;
        v5_n_v42 = v5 * n_v42;
        v49 = abs_b * v15 + (4.450147717014403e-308 + rt::abs(b_two_k));
        v50 = 4.450147717014403e-308 + rt::abs(two_b);
        abs_v42 = rt::abs(v42);
        v51 = abs_v42 + (v50 + (v49 + rt::abs(k_minus_b_two_k)));
        abs_lambda_v42 = rt::abs(lambda_v42);
        v52 = abs_lambda * v51 + (4.450147717014403e-308 + abs_lambda_v42);
        abs_n_v5_lambda_v42 = rt::abs(n_v5_lambda_v42);
        v53 = 4.450147717014403e-308 + abs_n_v5_lambda_v42;
        v54 = v53 + (v18 * abs_lambda_v42 + abs_n_v5 * v52);
        v55 = if abs_n_v5_lambda_v42 < 1e-50 { 0.0625 } else { 1.0 };
        v54_v55 = v54 * v55;
        results_5 = [rt::refine(&HotPhased_tables::T4, &array_1, n_v5_lambda_v42, v54_v55)];
        v56 = results_5[0];
        abs_5 = rt::abs(two_minus_two_k);
        v15_plus_abs_5 = v15 + abs_5;
        v57 = 4.450147717014403e-308 + rt::abs(v43) + (v14 * abs_5 + abs_v5 * v15_plus_abs_5);
        v58 = 4.450147717014403e-308 + rt::abs(v44) + (abs_1 * abs_v42 + abs_1 * v51);
        v59 = abs_lambda * (rt::abs(v43_plus_v44) + (v57 + v58));
        v60 = v59 + (4.450147717014403e-308 + rt::abs(v45));
        abs_n_v45 = rt::abs(n_v45);
        v61 = abs_n * v60 + (4.450147717014403e-308 + abs_n_v45);
        v62 = v61 * (if abs_n_v45 < 1e-50 { 0.0625 } else { 0.4 });
        abs_v56 = rt::abs(v56);
        v63 = if v62 < 3600.0 * (v27 * abs_v56) { 0.0 } else { v62 };
        results_6 = [rt::refine(&HotPhased_tables::T5, &array_1, n_v45, v63)];
        abs_6 = rt::abs(one_minus_two_b);
        v50_plus_abs_6 = v50 + abs_6;
        v64 = 4.450147717014403e-308 + rt::abs(v46) + (v14 * abs_6 + abs_v5 * v50_plus_abs_6);
        v65 = 4.450147717014403e-308 + rt::abs(v47) + (abs_4 * abs_v42 + abs_4 * v51);
        v66 = abs_lambda * (rt::abs(v46_plus_v47) + (v64 + v65));
        v67 = v66 + (4.450147717014403e-308 + rt::abs(v48));
        abs_n_v48 = rt::abs(n_v48);
        v68 = abs_n * v67 + (4.450147717014403e-308 + abs_n_v48);
        v69 = v68 * (if abs_n_v48 < 1e-50 { 0.0625 } else { 0.4 });
        v70 = if v69 < 3600.0 * (v35 * abs_v56) { 0.0 } else { v69 };
        results_7 = [rt::refine(&HotPhased_tables::T6, &array_1, n_v48, v70)];
        abs_n_v42 = rt::abs(n_v42);
        v71 = abs_n * v51 + (4.450147717014403e-308 + abs_n_v42);
        abs_v5_n_v42 = rt::abs(v5_n_v42);
        v72 = 4.450147717014403e-308 + abs_v5_n_v42 + (v14 * abs_n_v42 + abs_v5 * v71);
        v73 = if abs_v5_n_v42 < 1e-50 { 0.0625 } else { 0.4 };
        v72_v73 = v72 * v73;
        v74 = if v72_v73 < 3600.0 * (v40 * abs_v56) { 0.0 } else { v72_v73 };
        results_8 = [rt::refine(&HotPhased_tables::T7, &array_2, v5_n_v42, v74)];
        one_over_v56 = 1.0 / v56;
        v4_two_k = v4 * two_k;
        v5_v5 = v5 * v5;
        n_v5_v5 = self.n * v5_v5;
        lambda_v6_n_v5_v5 = lambda_v6 * n_v5_v5;
        v75 = one_minus_k_1 * v5_v5;
        two_v6 = 2.0 * v6;
        v7_two_v6 = v7 * two_v6;
        v75_plus_v7_two_v6 = v75 + v7_two_v6;
        v76 = self.lambda * v75_plus_v7_two_v6;
        n_v76 = self.n * v76;
        v77 = v5 * one_minus_b;
        two_v6_v77 = two_v6 * v77;
        v78 = two_minus_b * v5_v5;
        two_v6_v77_plus_v78 = two_v6_v77 + v78;
        v79 = self.lambda * two_v6_v77_plus_v78;
        n_v79 = self.n * v79;
        v6_v5_v5 = v6 * v5_v5;
        n_v6_v5_v5 = self.n * v6_v5_v5;
        abs_v5_v14 = abs_v5 * v14;
        abs_v5_v5 = rt::abs(v5_v5);
        v80 = 4.450147717014403e-308 + abs_v5_v5 + (abs_v5_v14 + abs_v5_v14);
        abs_n_v5_v5 = rt::abs(n_v5_v5);
        v81 = abs_n * v80 + (4.450147717014403e-308 + abs_n_v5_v5);
        abs_lambda_v6_n_v5_v5 = rt::abs(lambda_v6_n_v5_v5);
        v82 = 4.450147717014403e-308 + abs_lambda_v6_n_v5_v5;
        v83 = v82 + (v17 * abs_n_v5_v5 + abs_lambda_v6 * v81);
        v84 = if abs_lambda_v6_n_v5_v5 < 1e-50 { 0.0625 } else { 1.0 };
        v83_v84 = v83 * v84;
        results_9 = [rt::refine(&HotPhased_tables::T8, &array_1, lambda_v6_n_v5_v5, v83_v84)];
        v85 = results_9[0];
        v86 = 4.450147717014403e-308 + rt::abs(v75) + (abs_1 * abs_v5_v5 + abs_1 * v80);
        abs_two_v6 = rt::abs(two_v6);
        v87 = 2.0 * v16 + (4.450147717014403e-308 + abs_two_v6);
        v88 = 4.450147717014403e-308 + rt::abs(v7_two_v6) + (v22 * abs_two_v6 + abs_v7 * v87);
        v89 = abs_lambda * (rt::abs(v75_plus_v7_two_v6) + (v86 + v88));
        v90 = v89 + (4.450147717014403e-308 + rt::abs(v76));
        abs_n_v76 = rt::abs(n_v76);
        v91 = abs_n * v90 + (4.450147717014403e-308 + abs_n_v76);
        v92 = v91 * (if abs_n_v76 < 1e-50 { 0.0625 } else { 0.4 });
        abs_v85 = rt::abs(v85);
        v93 = if v92 < 3600.0 * (v27 * abs_v85) { 0.0 } else { v92 };
        results_10 = [rt::refine(&HotPhased_tables::T9, &array_1, n_v76, v93)];
        abs_v77 = rt::abs(v77);
        v94 = 4.450147717014403e-308 + abs_v77 + (v14 * abs_4 + abs_v5 * abs_4);
        v95 = 4.450147717014403e-308 + rt::abs(two_v6_v77);
        v96 = 4.450147717014403e-308 + rt::abs(v78) + (abs_3 * abs_v5_v5 + abs_3 * v80);
        v97 = v95 + (v87 * abs_v77 + abs_two_v6 * v94) + v96;
        v98 = abs_lambda * (rt::abs(two_v6_v77_plus_v78) + v97);
        v99 = v98 + (4.450147717014403e-308 + rt::abs(v79));
        abs_n_v79 = rt::abs(n_v79);
        v100 = abs_n * v99 + (4.450147717014403e-308 + abs_n_v79);
        v101 = v100 * (if abs_n_v79 < 1e-50 { 0.0625 } else { 0.4 });
        v102 = if v101 < 3600.0 * (v35 * abs_v85) { 0.0 } else { v101 };
        results_11 = [rt::refine(&HotPhased_tables::T10, &array_1, n_v79, v102)];
        v103 = 4.450147717014403e-308 + rt::abs(v6_v5_v5) + (v16 * abs_v5_v5 + abs_v6 * v80);
        abs_n_v6_v5_v5 = rt::abs(n_v6_v5_v5);
        v104 = abs_n * v103 + (4.450147717014403e-308 + abs_n_v6_v5_v5);
        v105 = if abs_n_v6_v5_v5 < 1e-50 { 0.0625 } else { 0.4 };
        v104_v105 = v104 * v105;
        v106 = if v104_v105 < 3600.0 * (v40 * abs_v85) { 0.0 } else { v104_v105 };
        results_12 = [rt::refine(&HotPhased_tables::T11, &array_2, n_v6_v5_v5, v106)];
        one_over_v85 = 1.0 / v85;
        v5_n_lambda = v5 * self.n_lambda;
        v107 = self.lambda * one_minus_b;
        n_v107 = self.n * v107;
        abs_v5_n_lambda = rt::abs(v5_n_lambda);
        v108 = 4.450147717014403e-308 + abs_v5_n_lambda + (v14 * abs_n_lambda + abs_v5 * v24);
        v109 = if abs_v5_n_lambda < 1e-50 { 0.0625 } else { 1.0 };
        v108_v109 = v108 * v109;
        results_13 = [rt::refine(&HotPhased_tables::T12, &array_1, v5_n_lambda, v108_v109)];
        v110 = results_13[0];
        v111 = 4.450147717014403e-308 + rt::abs(self.lambda * one_minus_k_1);
        abs_v2 = rt::abs(self.v2);
        v112 = abs_n * (abs_lambda * abs_1 + v111) + (4.450147717014403e-308 + abs_v2);
        v113 = v112 * (if abs_v2 < 1e-50 { 0.0625 } else { 0.4 });
        abs_v110 = rt::abs(v110);
        v114 = if v113 < 3600.0 * (v27 * abs_v110) { 0.0 } else { v113 };
        array_3 = [self.k, self.lambda, self.n];
        results_14 = [rt::refine(&HotPhased_tables::T13, &array_3, self.v2, v114)];
        v115 = abs_lambda * abs_4 + (4.450147717014403e-308 + rt::abs(v107));
        abs_n_v107 = rt::abs(n_v107);
        v116 = abs_n * v115 + (4.450147717014403e-308 + abs_n_v107);
        v117 = v116 * (if abs_n_v107 < 1e-50 { 0.0625 } else { 0.4 });
        v118 = if v117 < 3600.0 * (v35 * abs_v110) { 0.0 } else { v117 };
        array_4 = [self.b, self.lambda, self.n];
        results_15 = [rt::refine(&HotPhased_tables::T13, &array_4, n_v107, v118)];
        v119 = v18 * (if abs_n_v5 < 1e-50 { 0.0625 } else { 0.4 });
        v120 = if v119 < 3600.0 * (v40 * abs_v110) { 0.0 } else { v119 };
        results_16 = [rt::refine(&HotPhased_tables::T14, &array_2, n_v5, v120)];
        one_over_v110 = 1.0 / v110;
        lambda_v5_v5 = self.lambda * v5_v5;
        n_v42_lambda_v5_v5 = n_v42 * lambda_v5_v5;
        v121 = two_minus_two_k * v5_v5;
        two_v42 = 2.0 * v42;
        v7_two_v42 = v7 * two_v42;
        v121_plus_v7_two_v42 = v121 + v7_two_v42;
        v122 = self.lambda * v121_plus_v7_two_v42;
        n_v122 = self.n * v122;
        v123 = one_minus_two_b * v5_v5;
        v77_two_v42 = v77 * two_v42;
        v123_plus_v77_two_v42 = v123 + v77_two_v42;
        v124 = self.n_lambda * v123_plus_v77_two_v42;
        v42_v5_v5 = v42 * v5_v5;
        n_v42_v5_v5 = self.n * v42_v5_v5;
        abs_lambda_v5_v5 = rt::abs(lambda_v5_v5);
        v125 = abs_lambda * v80 + (4.450147717014403e-308 + abs_lambda_v5_v5);
        abs_n_v42_lambda_v5_v5 = rt::abs(n_v42_lambda_v5_v5);
        v126 = 4.450147717014403e-308 + abs_n_v42_lambda_v5_v5;
        v127 = v126 + (v71 * abs_lambda_v5_v5 + abs_n_v42 * v125);
        v128 = if abs_n_v42_lambda_v5_v5 < 1e-50 { 0.0625 } else { 1.0 };
        v127_v128 = v127 * v128;
        results_17 = [rt::refine(&HotPhased_tables::T15, &array_1, n_v42_lambda_v5_v5, v127_v128)];
        v129 = results_17[0];
        v130 = 4.450147717014403e-308 + rt::abs(v121) + (v15_plus_abs_5 * abs_v5_v5 + abs_5 * v80);
        abs_two_v42 = rt::abs(two_v42);
        v131 = 2.0 * v51 + (4.450147717014403e-308 + abs_two_v42);
        v132 = 4.450147717014403e-308 + rt::abs(v7_two_v42);
        v133 = v130 + (v132 + (v22 * abs_two_v42 + abs_v7 * v131));
        v134 = abs_lambda * (rt::abs(v121_plus_v7_two_v42) + v133);
        v135 = v134 + (4.450147717014403e-308 + rt::abs(v122));
        abs_n_v122 = rt::abs(n_v122);
        v136 = abs_n * v135 + (4.450147717014403e-308 + abs_n_v122);
        v137 = v136 * (if abs_n_v122 < 1e-50 { 0.0625 } else { 0.4 });
        abs_v129 = rt::abs(v129);
        v138 = if v137 < 3600.0 * (v27 * abs_v129) { 0.0 } else { v137 };
        results_18 = [rt::refine(&HotPhased_tables::T16, &array_1, n_v122, v138)];
        v139 = 4.450147717014403e-308 + rt::abs(v123) + (v50_plus_abs_6 * abs_v5_v5 + abs_6 * v80);
        v140 = 4.450147717014403e-308 + rt::abs(v77_two_v42);
        v141 = v140 + (v94 * abs_two_v42 + abs_v77 * v131);
        abs_7 = rt::abs(v123_plus_v77_two_v42);
        abs_v124 = rt::abs(v124);
        v142 = v24 * abs_7 + abs_n_lambda * (abs_7 + (v139 + v141));
        v143 = (4.450147717014403e-308 + abs_v124 + v142) * (if abs_v124 < 1e-50 { 0.0625 } else { 0.4 });
        v144 = if v143 < 3600.0 * (v35 * abs_v129) { 0.0 } else { v143 };
        results_19 = [rt::refine(&HotPhased_tables::T17, &array_1, v124, v144)];
        v145 = 4.450147717014403e-308 + rt::abs(v42_v5_v5) + (v51 * abs_v5_v5 + abs_v42 * v80);
        abs_n_v42_v5_v5 = rt::abs(n_v42_v5_v5);
        v146 = abs_n * v145 + (4.450147717014403e-308 + abs_n_v42_v5_v5);
        v147 = if abs_n_v42_v5_v5 < 1e-50 { 0.0625 } else { 0.4 };
        v146_v147 = v146 * v147;
        v148 = if v146_v147 < 3600.0 * (v40 * abs_v129) { 0.0 } else { v146_v147 };
        results_20 = [rt::refine(&HotPhased_tables::T18, &array_2, n_v42_v5_v5, v148)];
        one_over_v129 = 1.0 / v129;
        v149 = rt::product0(v4, one_over_v21) + rt::product0(self.k, one_over_v56);
        v150 = 0.5 * one_over_v110 + rt::product0(v4_two_k, one_over_v129);
        v151 = rt::product0(v4_two_k, one_over_v85) + v149 + v150;
        product0_1 = rt::product0(v4_two_k, results_12[0] * one_over_v85 / v85);
        product0_2 = rt::product0(v4, results_4[0] * one_over_v21 / v21);
        product0_3 = rt::product0(self.k, results_8[0] * one_over_v56 / v56);
        v152 = 0.5 * (results_16[0] * one_over_v110 / v110);
        product0_4 = rt::product0(v4_two_k, results_20[0] * one_over_v129 / v129);
        v153 = product0_1 + (product0_2 + product0_3) + (v152 + product0_4);
        v154 = one_minus_k_1 * two_k;
        product0_5 = rt::product0(v4_two_k, results_10[0] * one_over_v85 / v85);
        v155 = rt::product0(one_over_v85, v154) - product0_5;
        product0_6 = rt::product0(v4, results_2[0] * one_over_v21 / v21);
        v156 = rt::product0(one_minus_k_1, one_over_v21) - product0_6;
        product0_7 = rt::product0(self.k, results_6[0] * one_over_v56 / v56);
        v157 = 0.5 * (results_14[0] * one_over_v110 / v110);
        product0_8 = rt::product0(v4_two_k, results_18[0] * one_over_v129 / v129);
        v158 = rt::product0(one_over_v129, v154) - product0_8;
        two_v4_minus_b_two_k = 2.0 * v4 - b_two_k;
        product0_9 = rt::product0(one_over_v85, two_v4_minus_b_two_k);
        product0_10 = rt::product0(v4_two_k, results_11[0] * one_over_v85 / v85);
        product0_11 = rt::product0(v4, results_3[0] * one_over_v21 / v21);
        v159 = rt::product0(self.b, one_over_v21) + product0_11;
        product0_12 = rt::product0(self.k, results_7[0] * one_over_v56 / v56);
        v160 = product0_9 - product0_10 + (one_over_v56 - product0_12 - v159);
        v161 = 0.5 * (results_15[0] * one_over_v110 / v110);
        product0_13 = rt::product0(one_over_v129, two_v4_minus_b_two_k);
        product0_14 = rt::product0(v4_two_k, results_19[0] * one_over_v129 / v129);
        (v151, HotPhasedSlopes {
            lambda: -v153, b: v155 + (v156 - product0_7) + (v158 - v157),
            k: v160 + (product0_13 - product0_14 - v161)
        })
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

impl HotPhasedSweep<'_> {
    /// The reliability.
    #[inline]
    pub fn reliability_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep(self.sets, out, HotPhased::from_parameters, |one| rt::Block::reliability(one, t));
    }

    /// The unreliability.
    #[inline]
    pub fn unreliability_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep(self.sets, out, HotPhased::from_parameters, |one| rt::Block::unreliability(one, t));
    }

    /// The density.
    #[inline]
    pub fn density_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep(self.sets, out, HotPhased::from_parameters, |one| rt::Block::density(one, t));
    }

    /// The hazard.
    #[inline]
    pub fn hazard_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep(self.sets, out, HotPhased::from_parameters, |one| rt::Block::hazard(one, t));
    }

    /// The mttf.
    #[inline]
    pub fn mttf_into(&self, out: &mut [f64]) {
        rt::sweep(self.sets, out, HotPhased::from_parameters, |one| rt::Block::mttf(one));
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
        let v6 = if abs_v2_n_lambda < 1e-50 { 0.0625 } else { 1.0 };
        let v5_v6 = v5 * v6;
        let array_1 = [self.b, self.k, self.lambda, self.n];
        let results_1 = [rt::refine(&HotCycled_tables::T0, &array_1, v2_n_lambda, v5_v6)];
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
        let v9 = if abs_v5_n_lambda < 1e-50 { 0.0625 } else { 1.0 };
        let v8_v9 = v8 * v9;
        let array_1 = [self.b, self.k, self.lambda, self.n];
        let results_1 = [rt::refine(&HotCycled_tables::T0, &array_1, v5_n_lambda, v8_v9)];
        let v10 = results_1[0];
        let v11 = 4.450147717014403e-308 + rt::abs(self.lambda * one_minus_k_1);
        let v12 = abs_n * (abs_lambda * rt::abs(one_minus_k_1) + v11);
        let abs_v2 = rt::abs(self.v2);
        let v13 = (v12 + (4.450147717014403e-308 + abs_v2)) * (if abs_v2 < 1e-50 { 0.0625 } else { 0.4 });
        let abs_v10 = rt::abs(v10);
        let v14 = 0.1 / rt::max(rt::abs(self.b), 1.0) * abs_v10;
        let v15 = if v13 < 3600.0 * v14 { 0.0 } else { v13 };
        let array_2 = [self.k, self.lambda, self.n];
        let results_2 = [rt::refine(&HotCycled_tables::T1, &array_2, self.v2, v15)];
        let v16 = 4.450147717014403e-308 + rt::abs(self.lambda * one_minus_b);
        let v17 = abs_n * (abs_lambda * rt::abs(one_minus_b) + v16);
        let abs_v3 = rt::abs(self.v3);
        let v18 = (v17 + (4.450147717014403e-308 + abs_v3)) * (if abs_v3 < 1e-50 { 0.0625 } else { 0.4 });
        let v19 = abs_v10 * (0.1 / rt::max(rt::abs(self.k), 1.0));
        let v20 = if v18 < 3600.0 * v19 { 0.0 } else { v18 };
        let array_3 = [self.b, self.lambda, self.n];
        let results_3 = [rt::refine(&HotCycled_tables::T1, &array_3, self.v3, v20)];
        let abs_n_v5 = rt::abs(n_v5);
        let v21 = v6_plus_abs_v5 * abs_n + (4.450147717014403e-308 + abs_n_v5);
        let v22 = v21 * (if abs_n_v5 < 1e-50 { 0.0625 } else { 0.4 });
        let v23 = 3600.0 * (abs_v10 * (0.1 / rt::max(abs_lambda, 1.0)));
        let v24 = if v22 < v23 { 0.0 } else { v22 };
        let array_4 = [self.b, self.k, self.n];
        let results_4 = [rt::refine(&HotCycled_tables::T2, &array_4, n_v5, v24)];
        let one_over_v10 = 1.0 / v10;
        let v25 = 1.5 * (results_4[0] * one_over_v10 / v10);
        let v26 = 1.5 * (results_2[0] * one_over_v10 / v10);
        let v27 = 1.5 * (results_3[0] * one_over_v10 / v10);
        (1.5 * one_over_v10, HotCycledSlopes { lambda: -v25, b: -v26, k: -v27 })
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

impl HotCycledSweep<'_> {
    /// The reliability.
    #[inline]
    pub fn reliability_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep(self.sets, out, HotCycled::from_parameters, |one| rt::Block::reliability(one, t));
    }

    /// The unreliability.
    #[inline]
    pub fn unreliability_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep(self.sets, out, HotCycled::from_parameters, |one| rt::Block::unreliability(one, t));
    }

    /// The density.
    #[inline]
    pub fn density_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep(self.sets, out, HotCycled::from_parameters, |one| rt::Block::density(one, t));
    }

    /// The hazard.
    #[inline]
    pub fn hazard_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep(self.sets, out, HotCycled::from_parameters, |one| rt::Block::hazard(one, t));
    }

    /// The mttf.
    #[inline]
    pub fn mttf_into(&self, out: &mut [f64]) {
        rt::sweep(self.sets, out, HotCycled::from_parameters, |one| rt::Block::mttf(one));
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

impl ColdOperatingSweep<'_> {
    /// The reliability.
    #[inline]
    pub fn reliability_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep(self.sets, out, ColdOperating::from_parameters, |one| rt::Block::reliability(one, t));
    }

    /// The unreliability.
    #[inline]
    pub fn unreliability_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep(self.sets, out, ColdOperating::from_parameters, |one| rt::Block::unreliability(one, t));
    }

    /// The density.
    #[inline]
    pub fn density_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep(self.sets, out, ColdOperating::from_parameters, |one| rt::Block::density(one, t));
    }

    /// The hazard.
    #[inline]
    pub fn hazard_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep(self.sets, out, ColdOperating::from_parameters, |one| rt::Block::hazard(one, t));
    }

    /// The mttf.
    #[inline]
    pub fn mttf_into(&self, out: &mut [f64]) {
        rt::sweep(self.sets, out, ColdOperating::from_parameters, |one| rt::Block::mttf(one));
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

impl ColdStoredSweep<'_> {
    /// The reliability.
    #[inline]
    pub fn reliability_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep(self.sets, out, ColdStored::from_parameters, |one| rt::Block::reliability(one, t));
    }

    /// The unreliability.
    #[inline]
    pub fn unreliability_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep(self.sets, out, ColdStored::from_parameters, |one| rt::Block::unreliability(one, t));
    }

    /// The density.
    #[inline]
    pub fn density_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep(self.sets, out, ColdStored::from_parameters, |one| rt::Block::density(one, t));
    }

    /// The hazard.
    #[inline]
    pub fn hazard_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep(self.sets, out, ColdStored::from_parameters, |one| rt::Block::hazard(one, t));
    }

    /// The mttf.
    #[inline]
    pub fn mttf_into(&self, out: &mut [f64]) {
        rt::sweep(self.sets, out, ColdStored::from_parameters, |one| rt::Block::mttf(one));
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
        let v15 = if abs_lambda_v5_n_v4 < 1e-50 { 0.0625 } else { 1.0 };
        let v14_v15 = v14 * v15;
        let array_1 = [self.b, self.k, self.lambda, self.n];
        let results_1 = [rt::refine(&ColdPhased_tables::T0, &array_1, lambda_v5_n_v4, v14_v15)];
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
        let v23 = if abs_n_v18_v4_v17 < 1e-50 { 0.0625 } else { 1.0 };
        let v22_v23 = v22 * v23;
        let results_2 = [rt::refine(&ColdPhased_tables::T4, &array_1, n_v18_v4_v17, v22_v23)];
        let abs_n_lambda = rt::abs(n_lambda);
        let n_lambda_v5 = self.n * lambda_v5;
        let v4_v17_n_lambda_v5 = v4_v17 * n_lambda_v5;
        let abs_n_lambda_v5 = rt::abs(n_lambda_v5);
        let v24 = v12 * abs_n + (4.450147717014403e-308 + abs_n_lambda_v5);
        let abs_v4_v17_n_lambda_v5 = rt::abs(v4_v17_n_lambda_v5);
        let v25 = 4.450147717014403e-308 + abs_v4_v17_n_lambda_v5;
        let v26 = v25 + (v21 * abs_n_lambda_v5 + abs_v4_v17 * v24);
        let v27 = if abs_v4_v17_n_lambda_v5 < 1e-50 { 0.0625 } else { 1.0 };
        let v26_v27 = v26 * v27;
        let results_3 = [rt::refine(&ColdPhased_tables::T8, &array_1, v4_v17_n_lambda_v5, v26_v27)];
        let n_v4_v18 = n_v4 * v18;
        let abs_n_v4_v18 = rt::abs(n_v4_v18);
        let v28 = 4.450147717014403e-308 + abs_n_v4_v18 + (v13 * abs_v18 + abs_n_v4 * v19);
        let v29 = if abs_n_v4_v18 < 1e-50 { 0.0625 } else { 1.0 };
        let v28_v29 = v28 * v29;
        let results_4 = [rt::refine(&ColdPhased_tables::T12, &array_1, n_v4_v18, v28_v29)];
        let product0_2 = rt::product0(self.b * (2.0 * one_minus_k), 1.0 / results_4[0]);
        let v4_n_lambda = v4 * n_lambda;
        let v30 = abs_v4 * (4.450147717014403e-308 + abs_n_lambda);
        let abs_v4_n_lambda = rt::abs(v4_n_lambda);
        let v31 = 4.450147717014403e-308 + abs_v4_n_lambda + (v8 * abs_n_lambda + v30);
        let v32 = if abs_v4_n_lambda < 1e-50 { 0.0625 } else { 1.0 };
        let v31_v32 = v31 * v32;
        let results_5 = [rt::refine(&ColdPhased_tables::T16, &array_1, v4_n_lambda, v31_v32)];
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
        let (
            mut one_plus_b_1, mut one_minus_k_1, mut v7, mut b_k, mut two_b, mut k_minus_b_k,
            mut v8, mut two_k, mut b_two_k, mut k_minus_b_two_k, mut v9, mut lambda_v9, mut n_v8,
            mut lambda_v9_n_v8, mut two_minus_two_k, mut two_minus_k, mut v10, mut v11,
            mut v10_plus_v11, mut v12, mut n_v12, mut one_minus_two_b, mut one_minus_b, mut v13,
            mut v14, mut v13_plus_v14, mut v15, mut n_v15, mut n_v9, mut v8_n_v9, mut abs_b,
            mut v16, mut v17, mut abs_v8, mut v18, mut v19, mut v20, mut abs_v9, mut v21,
            mut abs_lambda, mut abs_lambda_v9, mut v22, mut abs_n, mut abs_n_v8, mut v23,
            mut abs_lambda_v9_n_v8, mut v24, mut v25, mut v24_v25, mut array_1, mut results_1,
            mut v26, mut abs_1, mut v19_plus_abs_1, mut abs_2, mut v27, mut abs_v11, mut v28,
            mut v29, mut v30, mut abs_n_v12, mut v31, mut v32, mut v33, mut abs_v26, mut v34,
            mut results_2, mut abs_3, mut v16_plus_abs_3, mut abs_4, mut abs_v13, mut v35, mut v36,
            mut v37, mut v38, mut abs_n_v15, mut v39, mut v40, mut v41, mut v42, mut results_3,
            mut abs_n_v9, mut v43, mut abs_v8_n_v9, mut v44, mut v45, mut v44_v45, mut v46, mut v47,
            mut array_2, mut results_4, mut one_over_v26, mut v48, mut v49, mut v48_v49, mut v50,
            mut b_plus_k, mut v51, mut n_v51, mut v8_v50, mut n_v51_v8_v50, mut v52, mut v8_v52,
            mut v53, mut v50_v53, mut v8_v52_plus_v50_v53, mut v54, mut n_lambda_v54, mut v55,
            mut v8_v55, mut v50_v55, mut v8_v50_plus_v8_v55, mut v56, mut n_lambda_v56, mut v57,
            mut v8_v50_v57, mut abs_v50, mut v17_plus_abs_v50, mut abs_5, mut abs_v51, mut v58,
            mut abs_n_v51, mut v59, mut abs_v8_v50, mut v60, mut abs_n_v51_v8_v50, mut v61, mut v62,
            mut v61_v62, mut results_5, mut v63, mut abs_6, mut abs_n_lambda, mut v64,
            mut abs_5_abs_6, mut abs_v52, mut v65, mut v66, mut abs_2_abs_5, mut abs_v53, mut v67,
            mut v68, mut v69, mut abs_v54, mut v70, mut abs_n_lambda_v54, mut v71, mut v72, mut v73,
            mut v72_v73, mut abs_v63, mut v74, mut results_6, mut abs_4_abs_5, mut abs_v55, mut v75,
            mut v76, mut v77, mut v78, mut abs_v56, mut v79, mut abs_n_lambda_v56, mut v80, mut v81,
            mut v82, mut v81_v82, mut v83, mut results_7, mut abs_v57, mut v84, mut abs_v8_v50_v57,
            mut v85, mut v86, mut v85_v86, mut v87, mut results_8, mut one_over_v63,
            mut n_lambda_v9, mut v8_v50_n_lambda_v9, mut v88, mut v8_v88, mut v11_v50, mut v89,
            mut v8_v89, mut v8_v88_plus_v11_v50, mut v90, mut lambda_v90, mut n_lambda_v90,
            mut v13_v50, mut v91, mut v8_v91, mut v8_v13, mut v13_v50_plus_v8_v91, mut v92,
            mut lambda_v92, mut n_lambda_v92, mut n_v9_v8_v50, mut abs_n_lambda_v9, mut v93,
            mut abs_v8_v50_n_lambda_v9
        );
        let (
            mut v94, mut v95, mut v96, mut v95_v96, mut results_9, mut v97, mut abs_v88, mut v98,
            mut v99, mut v100, mut v101, mut abs_v89, mut v102, mut v103, mut v104, mut v105,
            mut v106, mut v107, mut abs_n_lambda_v90, mut v108, mut v109, mut v108_v109,
            mut abs_v97, mut v110, mut results_10, mut v111, mut v112, mut abs_v91, mut v113,
            mut v114, mut v115, mut v116, mut v117, mut v118, mut v119, mut abs_n_lambda_v92,
            mut v120, mut v121, mut v120_v121, mut v122, mut results_11, mut abs_n_v9_v8_v50,
            mut v123, mut v124, mut v123_v124, mut v125, mut results_12, mut one_over_v97, mut v126,
            mut b_v126, mut n_v8_v51, mut two_b_plus_v53, mut v127, mut lambda_v127,
            mut n_lambda_v127, mut two_b_plus_v55, mut v128, mut lambda_v128, mut n_lambda_v128,
            mut v8_v57, mut abs_n_v8_v51, mut v129, mut v130, mut v129_v130, mut results_13,
            mut v131, mut v132, mut v133, mut abs_n_lambda_v127, mut v134, mut v135, mut v134_v135,
            mut abs_v131, mut v136, mut results_14, mut v137, mut v138, mut abs_n_lambda_v128,
            mut v139, mut v140, mut v139_v140, mut v141, mut results_15, mut abs_v8_v57, mut v142,
            mut v143, mut v144, mut results_16, mut one_over_v131, mut v8_n_lambda, mut v145,
            mut n_v145, mut v146, mut n_v146, mut abs_v8_n_lambda, mut v147, mut v148,
            mut v147_v148, mut results_17, mut v149, mut v150, mut abs_n_v145, mut v151, mut v152,
            mut abs_v149, mut v153, mut array_3, mut results_18, mut v154, mut abs_n_v146, mut v155,
            mut v156, mut v157, mut array_4, mut results_19, mut v158, mut v159, mut results_20,
            mut one_over_v149, mut v160, mut v161, mut v162, mut product0_1, mut product0_2,
            mut product0_3, mut product0_4, mut v163, mut v164, mut v165, mut product0_5, mut v166,
            mut product0_6, mut v167, mut product0_7, mut v168, mut product0_8, mut v169, mut v170,
            mut v171, mut product0_9, mut v172, mut product0_10, mut v173, mut product0_11,
            mut v174, mut product0_12, mut v175, mut v176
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
        v25 = if abs_lambda_v9_n_v8 < 1e-50 { 0.0625 } else { 1.0 };
        v24_v25 = v24 * v25;
        array_1 = [self.b, self.k, self.lambda, self.n];
        results_1 = [rt::refine(&ColdPhased_tables::T0, &array_1, lambda_v9_n_v8, v24_v25)];
        v26 = results_1[0];
        abs_1 = rt::abs(two_minus_two_k);
        v19_plus_abs_1 = v19 + abs_1;
        abs_2 = rt::abs(two_minus_k);
        v27 = 4.450147717014403e-308 + rt::abs(v10) + (v18 * abs_1 + abs_v8 * v19_plus_abs_1);
        abs_v11 = rt::abs(v11);
        v28 = 4.450147717014403e-308 + abs_v11 + (v21 * abs_2 + abs_v9 * abs_2);
        v29 = abs_lambda * (rt::abs(v10_plus_v11) + (v27 + v28));
        v30 = v29 + (4.450147717014403e-308 + rt::abs(v12));
        abs_n_v12 = rt::abs(n_v12);
        v31 = abs_n * v30 + (4.450147717014403e-308 + abs_n_v12);
        v32 = v31 * (if abs_n_v12 < 1e-50 { 0.0625 } else { 0.4 });
        v33 = 0.1 / rt::max(abs_b, 1.0);
        abs_v26 = rt::abs(v26);
        v34 = if v32 < 3600.0 * (v33 * abs_v26) { 0.0 } else { v32 };
        results_2 = [rt::refine(&ColdPhased_tables::T1, &array_1, n_v12, v34)];
        abs_3 = rt::abs(one_minus_two_b);
        v16_plus_abs_3 = v16 + abs_3;
        abs_4 = rt::abs(one_minus_b);
        abs_v13 = rt::abs(v13);
        v35 = 4.450147717014403e-308 + abs_v13 + (v21 * abs_4 + abs_v9 * abs_4);
        v36 = 4.450147717014403e-308 + rt::abs(v14) + (v18 * abs_3 + abs_v8 * v16_plus_abs_3);
        v37 = abs_lambda * (rt::abs(v13_plus_v14) + (v35 + v36));
        v38 = v37 + (4.450147717014403e-308 + rt::abs(v15));
        abs_n_v15 = rt::abs(n_v15);
        v39 = abs_n * v38 + (4.450147717014403e-308 + abs_n_v15);
        v40 = v39 * (if abs_n_v15 < 1e-50 { 0.0625 } else { 0.4 });
        v41 = 0.1 / rt::max(rt::abs(self.k), 1.0);
        v42 = if v40 < 3600.0 * (abs_v26 * v41) { 0.0 } else { v40 };
        results_3 = [rt::refine(&ColdPhased_tables::T2, &array_1, n_v15, v42)];
        abs_n_v9 = rt::abs(n_v9);
        v43 = v21 * abs_n + (4.450147717014403e-308 + abs_n_v9);
        abs_v8_n_v9 = rt::abs(v8_n_v9);
        v44 = 4.450147717014403e-308 + abs_v8_n_v9 + (v18 * abs_n_v9 + abs_v8 * v43);
        v45 = if abs_v8_n_v9 < 1e-50 { 0.0625 } else { 0.4 };
        v44_v45 = v44 * v45;
        v46 = 0.1 / rt::max(abs_lambda, 1.0);
        v47 = if v44_v45 < 3600.0 * (abs_v26 * v46) { 0.0 } else { v44_v45 };
        array_2 = [self.b, self.k, self.n];
        results_4 = [rt::refine(&ColdPhased_tables::T3, &array_2, v8_n_v9, v47)];
        one_over_v26 = 1.0 / v26;
        v48 = one_minus_k_1 * two_k;
        v49 = self.b * one_plus_b_1;
        v48_v49 = v48 * v49;
        v50 = self.b + k_minus_b_k;
        b_plus_k = self.b + self.k;
        v51 = self.lambda * b_plus_k;
        n_v51 = self.n * v51;
        v8_v50 = v8 * v50;
        n_v51_v8_v50 = n_v51 * v8_v50;
        v52 = one_minus_k_1 * b_plus_k;
        v8_v52 = v8 * v52;
        v53 = two_minus_k * b_plus_k;
        v50_v53 = v50 * v53;
        v8_v52_plus_v50_v53 = v8_v52 + v50_v53;
        v54 = v8_v50 + v8_v52_plus_v50_v53;
        n_lambda_v54 = self.n_lambda * v54;
        v55 = one_minus_b * b_plus_k;
        v8_v55 = v8 * v55;
        v50_v55 = v50 * v55;
        v8_v50_plus_v8_v55 = v8_v50 + v8_v55;
        v56 = v50_v55 + v8_v50_plus_v8_v55;
        n_lambda_v56 = self.n_lambda * v56;
        v57 = self.n * b_plus_k;
        v8_v50_v57 = v8_v50 * v57;
        abs_v50 = rt::abs(v50);
        v17_plus_abs_v50 = v17 + abs_v50;
        abs_5 = rt::abs(b_plus_k);
        abs_v51 = rt::abs(v51);
        v58 = abs_lambda * abs_5 + (4.450147717014403e-308 + abs_v51);
        abs_n_v51 = rt::abs(n_v51);
        v59 = abs_n * v58 + (4.450147717014403e-308 + abs_n_v51);
        abs_v8_v50 = rt::abs(v8_v50);
        v60 = 4.450147717014403e-308 + abs_v8_v50 + (v18 * abs_v50 + abs_v8 * v17_plus_abs_v50);
        abs_n_v51_v8_v50 = rt::abs(n_v51_v8_v50);
        v61 = 4.450147717014403e-308 + abs_n_v51_v8_v50 + (v59 * abs_v8_v50 + abs_n_v51 * v60);
        v62 = if abs_n_v51_v8_v50 < 1e-50 { 0.0625 } else { 1.0 };
        v61_v62 = v61 * v62;
        results_5 = [rt::refine(&ColdPhased_tables::T4, &array_1, n_v51_v8_v50, v61_v62)];
        v63 = results_5[0];
        abs_6 = rt::abs(one_minus_k_1);
        abs_n_lambda = rt::abs(self.n_lambda);
        v64 = 4.450147717014403e-308 + abs_n_lambda;
        abs_5_abs_6 = abs_5 * abs_6;
        abs_v52 = rt::abs(v52);
        v65 = 4.450147717014403e-308 + abs_v52 + (abs_5_abs_6 + abs_5_abs_6);
        v66 = 4.450147717014403e-308 + rt::abs(v8_v52) + (v18 * abs_v52 + abs_v8 * v65);
        abs_2_abs_5 = abs_2 * abs_5;
        abs_v53 = rt::abs(v53);
        v67 = 4.450147717014403e-308 + abs_v53 + (abs_2_abs_5 + abs_2_abs_5);
        v68 = v17_plus_abs_v50 * abs_v53 + abs_v50 * v67;
        v69 = 4.450147717014403e-308 + rt::abs(v50_v53) + v68;
        abs_v54 = rt::abs(v54);
        v70 = v60 + (rt::abs(v8_v52_plus_v50_v53) + (v66 + v69));
        abs_n_lambda_v54 = rt::abs(n_lambda_v54);
        v71 = v64 * abs_v54 + abs_n_lambda * (abs_v54 + v70);
        v72 = 4.450147717014403e-308 + abs_n_lambda_v54 + v71;
        v73 = if abs_n_lambda_v54 < 1e-50 { 0.0625 } else { 0.4 };
        v72_v73 = v72 * v73;
        abs_v63 = rt::abs(v63);
        v74 = if v72_v73 < 3600.0 * (v33 * abs_v63) { 0.0 } else { v72_v73 };
        results_6 = [rt::refine(&ColdPhased_tables::T5, &array_1, n_lambda_v54, v74)];
        abs_4_abs_5 = abs_4 * abs_5;
        abs_v55 = rt::abs(v55);
        v75 = 4.450147717014403e-308 + abs_v55 + (abs_4_abs_5 + abs_4_abs_5);
        v76 = 4.450147717014403e-308 + rt::abs(v8_v55) + (v18 * abs_v55 + abs_v8 * v75);
        v77 = v17_plus_abs_v50 * abs_v55 + abs_v50 * v75;
        v78 = 4.450147717014403e-308 + rt::abs(v50_v55) + v77;
        abs_v56 = rt::abs(v56);
        v79 = v78 + (rt::abs(v8_v50_plus_v8_v55) + (v60 + v76));
        abs_n_lambda_v56 = rt::abs(n_lambda_v56);
        v80 = v64 * abs_v56 + abs_n_lambda * (abs_v56 + v79);
        v81 = 4.450147717014403e-308 + abs_n_lambda_v56 + v80;
        v82 = if abs_n_lambda_v56 < 1e-50 { 0.0625 } else { 0.4 };
        v81_v82 = v81 * v82;
        v83 = if v81_v82 < 3600.0 * (v41 * abs_v63) { 0.0 } else { v81_v82 };
        results_7 = [rt::refine(&ColdPhased_tables::T6, &array_1, n_lambda_v56, v83)];
        abs_v57 = rt::abs(v57);
        v84 = abs_n * abs_5 + (4.450147717014403e-308 + abs_v57);
        abs_v8_v50_v57 = rt::abs(v8_v50_v57);
        v85 = 4.450147717014403e-308 + abs_v8_v50_v57 + (v60 * abs_v57 + abs_v8_v50 * v84);
        v86 = if abs_v8_v50_v57 < 1e-50 { 0.0625 } else { 0.4 };
        v85_v86 = v85 * v86;
        v87 = if v85_v86 < 3600.0 * (v46 * abs_v63) { 0.0 } else { v85_v86 };
        results_8 = [rt::refine(&ColdPhased_tables::T7, &array_2, v8_v50_v57, v87)];
        one_over_v63 = 1.0 / v63;
        n_lambda_v9 = self.n * lambda_v9;
        v8_v50_n_lambda_v9 = v8_v50 * n_lambda_v9;
        v88 = one_minus_k_1 * v9;
        v8_v88 = v8 * v88;
        v11_v50 = v11 * v50;
        v89 = two_minus_two_k * v50;
        v8_v89 = v8 * v89;
        v8_v88_plus_v11_v50 = v8_v88 + v11_v50;
        v90 = v8_v89 + v8_v88_plus_v11_v50;
        lambda_v90 = self.lambda * v90;
        n_lambda_v90 = self.n * lambda_v90;
        v13_v50 = v13 * v50;
        v91 = one_minus_two_b * v50;
        v8_v91 = v8 * v91;
        v8_v13 = v8 * v13;
        v13_v50_plus_v8_v91 = v13_v50 + v8_v91;
        v92 = v8_v13 + v13_v50_plus_v8_v91;
        lambda_v92 = self.lambda * v92;
        n_lambda_v92 = self.n * lambda_v92;
        n_v9_v8_v50 = n_v9 * v8_v50;
        abs_n_lambda_v9 = rt::abs(n_lambda_v9);
        v93 = v22 * abs_n + (4.450147717014403e-308 + abs_n_lambda_v9);
        abs_v8_v50_n_lambda_v9 = rt::abs(v8_v50_n_lambda_v9);
        v94 = 4.450147717014403e-308 + abs_v8_v50_n_lambda_v9;
        v95 = v94 + (v60 * abs_n_lambda_v9 + abs_v8_v50 * v93);
        v96 = if abs_v8_v50_n_lambda_v9 < 1e-50 { 0.0625 } else { 1.0 };
        v95_v96 = v95 * v96;
        results_9 = [rt::refine(&ColdPhased_tables::T8, &array_1, v8_v50_n_lambda_v9, v95_v96)];
        v97 = results_9[0];
        abs_v88 = rt::abs(v88);
        v98 = 4.450147717014403e-308 + abs_v88 + (abs_v9 * abs_6 + v21 * abs_6);
        v99 = 4.450147717014403e-308 + rt::abs(v8_v88) + (v18 * abs_v88 + abs_v8 * v98);
        v100 = v28 * abs_v50 + abs_v11 * v17_plus_abs_v50;
        v101 = 4.450147717014403e-308 + rt::abs(v11_v50) + v100;
        abs_v89 = rt::abs(v89);
        v102 = v19_plus_abs_1 * abs_v50 + abs_1 * v17_plus_abs_v50;
        v103 = abs_v8 * (4.450147717014403e-308 + abs_v89 + v102);
        v104 = 4.450147717014403e-308 + rt::abs(v8_v89) + (v18 * abs_v89 + v103);
        v105 = v104 + (rt::abs(v8_v88_plus_v11_v50) + (v99 + v101));
        v106 = 4.450147717014403e-308 + rt::abs(lambda_v90);
        v107 = abs_n * (abs_lambda * (rt::abs(v90) + v105) + v106);
        abs_n_lambda_v90 = rt::abs(n_lambda_v90);
        v108 = v107 + (4.450147717014403e-308 + abs_n_lambda_v90);
        v109 = if abs_n_lambda_v90 < 1e-50 { 0.0625 } else { 0.4 };
        v108_v109 = v108 * v109;
        abs_v97 = rt::abs(v97);
        v110 = if v108_v109 < 3600.0 * (v33 * abs_v97) { 0.0 } else { v108_v109 };
        results_10 = [rt::refine(&ColdPhased_tables::T9, &array_1, n_lambda_v90, v110)];
        v111 = v35 * abs_v50 + abs_v13 * v17_plus_abs_v50;
        v112 = 4.450147717014403e-308 + rt::abs(v13_v50) + v111;
        abs_v91 = rt::abs(v91);
        v113 = v16_plus_abs_3 * abs_v50 + abs_3 * v17_plus_abs_v50;
        v114 = abs_v8 * (4.450147717014403e-308 + abs_v91 + v113);
        v115 = 4.450147717014403e-308 + rt::abs(v8_v91) + (v18 * abs_v91 + v114);
        v116 = 4.450147717014403e-308 + rt::abs(v8_v13) + (v18 * abs_v13 + abs_v8 * v35);
        v117 = v116 + (rt::abs(v13_v50_plus_v8_v91) + (v112 + v115));
        v118 = 4.450147717014403e-308 + rt::abs(lambda_v92);
        v119 = abs_n * (abs_lambda * (rt::abs(v92) + v117) + v118);
        abs_n_lambda_v92 = rt::abs(n_lambda_v92);
        v120 = v119 + (4.450147717014403e-308 + abs_n_lambda_v92);
        v121 = if abs_n_lambda_v92 < 1e-50 { 0.0625 } else { 0.4 };
        v120_v121 = v120 * v121;
        v122 = if v120_v121 < 3600.0 * (v41 * abs_v97) { 0.0 } else { v120_v121 };
        results_11 = [rt::refine(&ColdPhased_tables::T10, &array_1, n_lambda_v92, v122)];
        abs_n_v9_v8_v50 = rt::abs(n_v9_v8_v50);
        v123 = 4.450147717014403e-308 + abs_n_v9_v8_v50 + (v43 * abs_v8_v50 + abs_n_v9 * v60);
        v124 = if abs_n_v9_v8_v50 < 1e-50 { 0.0625 } else { 0.4 };
        v123_v124 = v123 * v124;
        v125 = if v123_v124 < 3600.0 * (v46 * abs_v97) { 0.0 } else { v123_v124 };
        results_12 = [rt::refine(&ColdPhased_tables::T11, &array_2, n_v9_v8_v50, v125)];
        one_over_v97 = 1.0 / v97;
        v126 = 2.0 * one_minus_k_1;
        b_v126 = self.b * v126;
        n_v8_v51 = n_v8 * v51;
        two_b_plus_v53 = two_b + v53;
        v127 = k_minus_b_k + two_b_plus_v53;
        lambda_v127 = self.lambda * v127;
        n_lambda_v127 = self.n * lambda_v127;
        two_b_plus_v55 = two_b + v55;
        v128 = k_minus_b_k + two_b_plus_v55;
        lambda_v128 = self.lambda * v128;
        n_lambda_v128 = self.n * lambda_v128;
        v8_v57 = v8 * v57;
        abs_n_v8_v51 = rt::abs(n_v8_v51);
        v129 = 4.450147717014403e-308 + abs_n_v8_v51 + (v23 * abs_v51 + abs_n_v8 * v58);
        v130 = if abs_n_v8_v51 < 1e-50 { 0.0625 } else { 1.0 };
        v129_v130 = v129 * v130;
        results_13 = [rt::refine(&ColdPhased_tables::T12, &array_1, n_v8_v51, v129_v130)];
        v131 = results_13[0];
        v132 = rt::abs(v127) + (v17 + (rt::abs(two_b_plus_v53) + (v16 + v67)));
        v133 = 4.450147717014403e-308 + rt::abs(lambda_v127);
        abs_n_lambda_v127 = rt::abs(n_lambda_v127);
        v134 = abs_n * (abs_lambda * v132 + v133) + (4.450147717014403e-308 + abs_n_lambda_v127);
        v135 = if abs_n_lambda_v127 < 1e-50 { 0.0625 } else { 0.4 };
        v134_v135 = v134 * v135;
        abs_v131 = rt::abs(v131);
        v136 = if v134_v135 < 3600.0 * (v33 * abs_v131) { 0.0 } else { v134_v135 };
        results_14 = [rt::refine(&ColdPhased_tables::T13, &array_1, n_lambda_v127, v136)];
        v137 = rt::abs(v128) + (v17 + (rt::abs(two_b_plus_v55) + (v16 + v75)));
        v138 = 4.450147717014403e-308 + rt::abs(lambda_v128);
        abs_n_lambda_v128 = rt::abs(n_lambda_v128);
        v139 = abs_n * (abs_lambda * v137 + v138) + (4.450147717014403e-308 + abs_n_lambda_v128);
        v140 = if abs_n_lambda_v128 < 1e-50 { 0.0625 } else { 0.4 };
        v139_v140 = v139 * v140;
        v141 = if v139_v140 < 3600.0 * (v41 * abs_v131) { 0.0 } else { v139_v140 };
        results_15 = [rt::refine(&ColdPhased_tables::T14, &array_1, n_lambda_v128, v141)];
        abs_v8_v57 = rt::abs(v8_v57);
        v142 = 4.450147717014403e-308 + abs_v8_v57 + (v18 * abs_v57 + abs_v8 * v84);
        v143 = v142 * (if abs_v8_v57 < 1e-50 { 0.0625 } else { 0.4 });
        v144 = if v143 < 3600.0 * (v46 * abs_v131) { 0.0 } else { v143 };
        results_16 = [rt::refine(&ColdPhased_tables::T15, &array_2, v8_v57, v144)];
        one_over_v131 = 1.0 / v131;
        v8_n_lambda = v8 * self.n_lambda;
        v145 = self.lambda * two_minus_k;
        n_v145 = self.n * v145;
        v146 = self.lambda * one_minus_b;
        n_v146 = self.n * v146;
        abs_v8_n_lambda = rt::abs(v8_n_lambda);
        v147 = 4.450147717014403e-308 + abs_v8_n_lambda + (v18 * abs_n_lambda + abs_v8 * v64);
        v148 = if abs_v8_n_lambda < 1e-50 { 0.0625 } else { 1.0 };
        v147_v148 = v147 * v148;
        results_17 = [rt::refine(&ColdPhased_tables::T16, &array_1, v8_n_lambda, v147_v148)];
        v149 = results_17[0];
        v150 = abs_lambda * abs_2 + (4.450147717014403e-308 + rt::abs(v145));
        abs_n_v145 = rt::abs(n_v145);
        v151 = abs_n * v150 + (4.450147717014403e-308 + abs_n_v145);
        v152 = v151 * (if abs_n_v145 < 1e-50 { 0.0625 } else { 0.4 });
        abs_v149 = rt::abs(v149);
        v153 = if v152 < 3600.0 * (v33 * abs_v149) { 0.0 } else { v152 };
        array_3 = [self.k, self.lambda, self.n];
        results_18 = [rt::refine(&ColdPhased_tables::T17, &array_3, n_v145, v153)];
        v154 = abs_lambda * abs_4 + (4.450147717014403e-308 + rt::abs(v146));
        abs_n_v146 = rt::abs(n_v146);
        v155 = abs_n * v154 + (4.450147717014403e-308 + abs_n_v146);
        v156 = v155 * (if abs_n_v146 < 1e-50 { 0.0625 } else { 0.4 });
        v157 = if v156 < 3600.0 * (v41 * abs_v149) { 0.0 } else { v156 };
        array_4 = [self.b, self.lambda, self.n];
        results_19 = [rt::refine(&ColdPhased_tables::T18, &array_4, n_v146, v157)];
        v158 = v23 * (if abs_n_v8 < 1e-50 { 0.0625 } else { 0.4 });
        v159 = if v158 < 3600.0 * (v46 * abs_v149) { 0.0 } else { v158 };
        results_20 = [rt::refine(&ColdPhased_tables::T19, &array_2, n_v8, v159)];
        one_over_v149 = 1.0 / v149;
        v160 = rt::product0(v7, one_over_v26) + rt::product0(v48_v49, one_over_v63);
        v161 = rt::product0(b_v126, one_over_v131) + one_over_v149;
        v162 = rt::product0(v48_v49, one_over_v97) + v160 + v161;
        product0_1 = rt::product0(v48_v49, results_12[0] * one_over_v97 / v97);
        product0_2 = rt::product0(v7, results_4[0] * one_over_v26 / v26);
        product0_3 = rt::product0(v48_v49, results_8[0] * one_over_v63 / v63);
        product0_4 = rt::product0(b_v126, results_16[0] * one_over_v131 / v131);
        v163 = product0_4 + results_20[0] * one_over_v149 / v149;
        v164 = product0_1 + (product0_2 + product0_3) + v163;
        v165 = v48 * (self.b + one_plus_b_1);
        product0_5 = rt::product0(v48_v49, results_10[0] * one_over_v97 / v97);
        v166 = rt::product0(one_over_v97, v165) - product0_5;
        product0_6 = rt::product0(v7, results_2[0] * one_over_v26 / v26);
        v167 = rt::product0(self.k, one_over_v26) - product0_6;
        product0_7 = rt::product0(v48_v49, results_6[0] * one_over_v63 / v63);
        v168 = rt::product0(one_over_v63, v165) - product0_7;
        product0_8 = rt::product0(b_v126, results_14[0] * one_over_v131 / v131);
        v169 = rt::product0(v126, one_over_v131) - product0_8;
        v170 = v169 - results_18[0] * one_over_v149 / v149;
        v171 = v49 * (v126 - two_k);
        product0_9 = rt::product0(v48_v49, results_11[0] * one_over_v97 / v97);
        v172 = rt::product0(one_over_v97, v171) - product0_9;
        product0_10 = rt::product0(v7, results_3[0] * one_over_v26 / v26);
        v173 = rt::product0(one_plus_b_1, one_over_v26) - product0_10;
        product0_11 = rt::product0(v48_v49, results_7[0] * one_over_v63 / v63);
        v174 = rt::product0(one_over_v63, v171) - product0_11;
        product0_12 = rt::product0(b_v126, results_15[0] * one_over_v131 / v131);
        v175 = rt::product0(two_b, one_over_v131) + product0_12;
        v176 = v175 + results_19[0] * one_over_v149 / v149;
        (v162, ColdPhasedSlopes {
            lambda: -v164, b: v166 + (v167 + v168) + v170, k: v172 + (v173 + v174) - v176
        })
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

impl ColdPhasedSweep<'_> {
    /// The reliability.
    #[inline]
    pub fn reliability_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep(self.sets, out, ColdPhased::from_parameters, |one| rt::Block::reliability(one, t));
    }

    /// The unreliability.
    #[inline]
    pub fn unreliability_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep(self.sets, out, ColdPhased::from_parameters, |one| rt::Block::unreliability(one, t));
    }

    /// The density.
    #[inline]
    pub fn density_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep(self.sets, out, ColdPhased::from_parameters, |one| rt::Block::density(one, t));
    }

    /// The hazard.
    #[inline]
    pub fn hazard_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep(self.sets, out, ColdPhased::from_parameters, |one| rt::Block::hazard(one, t));
    }

    /// The mttf.
    #[inline]
    pub fn mttf_into(&self, out: &mut [f64]) {
        rt::sweep(self.sets, out, ColdPhased::from_parameters, |one| rt::Block::mttf(one));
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
        let v7 = if abs_v3_n_lambda < 1e-50 { 0.0625 } else { 1.0 };
        let v6_v7 = v6 * v7;
        let array_1 = [self.b, self.k, self.lambda, self.n];
        let results_1 = [rt::refine(&ColdCycled_tables::T0, &array_1, v3_n_lambda, v6_v7)];
        let two_b = 2.0 * self.b;
        let v8 = k_minus_b_k + two_b;
        let n_lambda_v8 = n_lambda * v8;
        let abs_v8 = rt::abs(v8);
        let v9 = v4 + (4.450147717014403e-308 + rt::abs(two_b));
        let abs_n_lambda_v8 = rt::abs(n_lambda_v8);
        let v10 = 4.450147717014403e-308 + abs_n_lambda_v8 + (v5 * abs_v8 + abs_n_lambda * (abs_v8 + v9));
        let v11 = if abs_n_lambda_v8 < 1e-50 { 0.0625 } else { 1.0 };
        let v10_v11 = v10 * v11;
        let results_2 = [rt::refine(&ColdCycled_tables::T3, &array_1, n_lambda_v8, v10_v11)];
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
        let v14 = R::splat(self.v2) * v13 + exp_neg_t_lambda_n_b;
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
        let v18 = if abs_v13_n_lambda < 1e-50 { 0.0625 } else { 1.0 };
        let v17_v18 = v17 * v18;
        let array_1 = [self.b, self.k, self.lambda, self.n];
        let results_1 = [rt::refine(&ColdCycled_tables::T0, &array_1, v13_n_lambda, v17_v18)];
        let v19 = results_1[0];
        let v20 = 4.450147717014403e-308 + rt::abs(self.lambda * one_minus_k_1);
        let v21 = abs_n * (abs_lambda * rt::abs(one_minus_k_1) + v20);
        let abs_n_v6 = rt::abs(self.n_v6);
        let v22 = (v21 + (4.450147717014403e-308 + abs_n_v6)) * (if abs_n_v6 < 1e-50 { 0.0625 } else { 0.4 });
        let v23 = 0.1 / rt::max(rt::abs(self.b), 1.0);
        let abs_v19 = rt::abs(v19);
        let v24 = if v22 < 3600.0 * (v23 * abs_v19) { 0.0 } else { v22 };
        let array_2 = [self.k, self.lambda, self.n];
        let results_2 = [rt::refine(&ColdCycled_tables::T1, &array_2, self.n_v6, v24)];
        let v25 = 4.450147717014403e-308 + rt::abs(self.lambda * one_minus_b_1);
        let v26 = abs_n * (abs_lambda * rt::abs(one_minus_b_1) + v25);
        let abs_n_v7 = rt::abs(self.n_v7);
        let v27 = (v26 + (4.450147717014403e-308 + abs_n_v7)) * (if abs_n_v7 < 1e-50 { 0.0625 } else { 0.4 });
        let v28 = 0.1 / rt::max(rt::abs(self.k), 1.0);
        let v29 = if v27 < 3600.0 * (abs_v19 * v28) { 0.0 } else { v27 };
        let array_3 = [self.b, self.lambda, self.n];
        let results_3 = [rt::refine(&ColdCycled_tables::T1, &array_3, self.n_v7, v29)];
        let abs_n_v13 = rt::abs(n_v13);
        let v30 = v14_plus_abs_v13 * abs_n + (4.450147717014403e-308 + abs_n_v13);
        let v31 = v30 * (if abs_n_v13 < 1e-50 { 0.0625 } else { 0.4 });
        let v32 = 0.1 / rt::max(abs_lambda, 1.0);
        let v33 = if v31 < 3600.0 * (abs_v19 * v32) { 0.0 } else { v31 };
        let array_4 = [self.b, self.k, self.n];
        let results_4 = [rt::refine(&ColdCycled_tables::T2, &array_4, n_v13, v33)];
        let one_over_v19 = 1.0 / v19;
        let two_b = 2.0 * self.b;
        let v34 = k_minus_b_k + two_b;
        let n_lambda_v34 = self.n_lambda * v34;
        let two_minus_k = 2.0 - self.k;
        let v35 = self.lambda * two_minus_k;
        let n_v35 = self.n * v35;
        let n_v34 = self.n * v34;
        let abs_v34 = rt::abs(v34);
        let v36 = v14 + (4.450147717014403e-308 + rt::abs(two_b));
        let abs_v34_plus_v36 = abs_v34 + v36;
        let abs_n_lambda_v34 = rt::abs(n_lambda_v34);
        let v37 = v15 * abs_v34 + abs_n_lambda * abs_v34_plus_v36;
        let v38 = 4.450147717014403e-308 + abs_n_lambda_v34 + v37;
        let v39 = if abs_n_lambda_v34 < 1e-50 { 0.0625 } else { 1.0 };
        let v38_v39 = v38 * v39;
        let results_5 = [rt::refine(&ColdCycled_tables::T3, &array_1, n_lambda_v34, v38_v39)];
        let v40 = results_5[0];
        let v41 = abs_lambda * rt::abs(two_minus_k) + (4.450147717014403e-308 + rt::abs(v35));
        let abs_n_v35 = rt::abs(n_v35);
        let v42 = abs_n * v41 + (4.450147717014403e-308 + abs_n_v35);
        let v43 = v42 * (if abs_n_v35 < 1e-50 { 0.0625 } else { 0.4 });
        let abs_v40 = rt::abs(v40);
        let v44 = if v43 < 3600.0 * (v23 * abs_v40) { 0.0 } else { v43 };
        let results_6 = [rt::refine(&ColdCycled_tables::T4, &array_2, n_v35, v44)];
        let v45 = if v27 < 3600.0 * (v28 * abs_v40) { 0.0 } else { v27 };
        let results_7 = [rt::refine(&ColdCycled_tables::T1, &array_3, self.n_v7, v45)];
        let abs_n_v34 = rt::abs(n_v34);
        let v46 = abs_n * abs_v34_plus_v36 + (4.450147717014403e-308 + abs_n_v34);
        let v47 = v46 * (if abs_n_v34 < 1e-50 { 0.0625 } else { 0.4 });
        let v48 = if v47 < 3600.0 * (v32 * abs_v40) { 0.0 } else { v47 };
        let results_8 = [rt::refine(&ColdCycled_tables::T5, &array_4, n_v34, v48)];
        let one_over_v40 = 1.0 / v40;
        let v49 = results_4[0] * one_over_v19 / v19 + results_8[0] * one_over_v40 / v40;
        let v50 = results_2[0] * one_over_v19 / v19 + results_6[0] * one_over_v40 / v40;
        let v51 = results_3[0] * one_over_v19 / v19 + results_7[0] * one_over_v40 / v40;
        (one_over_v19 + one_over_v40, ColdCycledSlopes { lambda: -v49, b: -v50, k: -v51 })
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

impl ColdCycledSweep<'_> {
    /// The reliability.
    #[inline]
    pub fn reliability_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep(self.sets, out, ColdCycled::from_parameters, |one| rt::Block::reliability(one, t));
    }

    /// The unreliability.
    #[inline]
    pub fn unreliability_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep(self.sets, out, ColdCycled::from_parameters, |one| rt::Block::unreliability(one, t));
    }

    /// The density.
    #[inline]
    pub fn density_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep(self.sets, out, ColdCycled::from_parameters, |one| rt::Block::density(one, t));
    }

    /// The hazard.
    #[inline]
    pub fn hazard_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep(self.sets, out, ColdCycled::from_parameters, |one| rt::Block::hazard(one, t));
    }

    /// The mttf.
    #[inline]
    pub fn mttf_into(&self, out: &mut [f64]) {
        rt::sweep(self.sets, out, ColdCycled::from_parameters, |one| rt::Block::mttf(one));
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
