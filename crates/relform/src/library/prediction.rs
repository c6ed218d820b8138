// Written by `cargo xtask regen`. Do not edit.

use crate::__private as rt;

/// The rate of `n` parts whose average rate is `average`. The operating factor `r` divides it, so it is
/// below 1 in harsh service.
///
/// # Accuracy
/// - value: proved, to 2 roundings; gradient: proved, to 3 roundings
///
/// # Errors
/// Unless all of this holds:
/// - `n` is a whole number, 0 or more
/// - `average` is a finite rate per hour, 0 or more
/// - `r` is a finite number above 0
#[inline]
pub fn average_parts_rate(
    n: u32, average: f64, r: f64
) -> ::core::result::Result<f64, rt::DomainError> {
    let n = f64::from(n);
    let average = rt::nonnegative("average", average)?;
    let r = rt::positive("r", r)?;
    Ok(n * average / r)
}

/// The derivatives by the parameters of `average_parts_rate`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct AveragePartsRateSlopes<T = f64> {
    /// The derivative by `average`.
    pub average: T,
    /// The derivative by `r`.
    pub r: T,
}

impl<T> AveragePartsRateSlopes<T> {
    /// The derivatives in the order of the parameters.
    #[inline]
    pub fn to_array(self) -> [T; 2] {
        [self.average, self.r]
    }
}

/// The value of `average_parts_rate`, and its derivatives.
///
/// # Errors
/// Unless all of this holds:
/// - `n` is a whole number, 0 or more
/// - `average` is a finite rate per hour, 0 or more
/// - `r` is a finite number above 0
#[inline]
pub fn average_parts_rate_gradient(
    n: u32, average: f64, r: f64
) -> ::core::result::Result<(f64, AveragePartsRateSlopes), rt::DomainError> {
    let n = f64::from(n);
    let average = rt::nonnegative("average", average)?;
    let r = rt::positive("r", r)?;
    let n_average = n * average;
    Ok((n_average / r, AveragePartsRateSlopes { average: n / r, r: -(n_average / (r * r)) }))
}

/// Equipment of `n` parts, predicted from their average rate and the operating factor `r`.
///
/// # Accuracy
/// - reliability: proved, to 5 x roundings; gradient: proved, to 10 x roundings
/// - unreliability: proved, to 7 roundings; gradient: proved, to 10 x roundings
/// - density: proved, to 8 x roundings; gradient: probes alone
/// - hazard: proved, to 2 roundings; gradient: proved, to 3 roundings
/// - mttf: proved, to 3 roundings; gradient: proved, to 10 roundings
/// - linearized reliability: as written, with no bound
/// - linearized unreliability: proved, to 3 roundings
/// - linearized density: proved, to 2 roundings
/// - linearized hazard: proved, to 2 roundings
///
/// A rounding is 1.1e-16, and x is the greatest exponent or count, or 1 if that is more.
/// A derivative on probes alone may lose digits where it is far below quantity/parameter.
#[derive(Clone, Copy, Debug)]
pub struct AverageParts {
    n: f64,
    average: f64,
    r: f64,
    n_average_over_r: f64,
}

impl AverageParts {
    /// Checks the parameters, and works out all that does not depend on time.
    ///
    /// # Errors
    /// Unless all of this holds:
    /// - `n` is a whole number, 0 or more
    /// - `average` is a finite rate per hour, 0 or more
    /// - `r` is a finite number above 0
    #[inline(always)]
    pub fn new(n: u32, average: f64, r: f64) -> ::core::result::Result<Self, rt::DomainError> {
        let n = f64::from(n);
        let average = rt::nonnegative("average", average)?;
        let r = rt::positive("r", r)?;
        let n_average_over_r = n * average / r;
        Ok(AverageParts { n, average, r, n_average_over_r })
    }

    /// Its forms to leading order in the rates.
    #[inline(always)]
    #[must_use]
    pub fn linearized(&self) -> AveragePartsLinearized {
        AveragePartsLinearized {
            n: self.n, average: self.average, r: self.r, n_average_over_r: self.n_average_over_r
        }
    }

    /// Its derivatives by the continuous parameters.
    #[inline(always)]
    #[must_use]
    pub fn gradient(&self) -> AveragePartsGradient {
        let n_over_r = self.n / self.r;
        let v1 = self.n_average_over_r / self.r;
        let neg_v1 = -v1;
        AveragePartsGradient {
            n: self.n, average: self.average, r: self.r, n_average_over_r: self.n_average_over_r,
            n_over_r, v1, neg_v1
        }
    }
}

#[doc(hidden)]
impl rt::Curve<0, 1> for AverageParts {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let exp_1 = R::exp(-R::product0(t, R::splat(self.n_average_over_r)));
        [exp_1]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 1> for AverageParts {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let exp_m1_1 = R::exp_m1(-R::product0(t, R::splat(self.n_average_over_r)));
        [-exp_m1_1]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 1> for AverageParts {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let exp_1 = R::exp(-R::product0(t, R::splat(self.n_average_over_r)));
        [R::splat(self.n_average_over_r) * exp_1]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 1> for AverageParts {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        [R::splat(self.n_average_over_r)]
    }
}

impl rt::Block for AverageParts {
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
        1.0 / self.n_average_over_r
    }
}

/// The forms of `average_parts` to leading order in the rates.
///
/// One that has no such order is exact. `relform derive` says how far each holds.
#[derive(Clone, Copy, Debug)]
pub struct AveragePartsLinearized {
    n: f64,
    average: f64,
    r: f64,
    n_average_over_r: f64,
}

impl AveragePartsLinearized {
    /// The linearized reliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        1.0 - t * self.n_average_over_r
    }

    /// The linearized unreliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        t * self.n_average_over_r
    }

    /// The linearized density at `t` hours.
    #[must_use]
    #[inline]
    pub fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        self.n_average_over_r
    }

    /// The linearized hazard at `t` hours.
    #[must_use]
    #[inline]
    pub fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        self.n_average_over_r
    }
}

/// The derivatives by the parameters of `average_parts`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct AveragePartsSlopes<T = f64> {
    /// The derivative by `average`.
    pub average: T,
    /// The derivative by `r`.
    pub r: T,
}

impl<T> AveragePartsSlopes<T> {
    /// The derivatives in the order of the parameters.
    #[inline]
    pub fn to_array(self) -> [T; 2] {
        [self.average, self.r]
    }
}

/// The gradient of each quantity of `average_parts`.
#[derive(Clone, Copy, Debug)]
pub struct AveragePartsGradient {
    n: f64,
    average: f64,
    r: f64,
    n_average_over_r: f64,
    n_over_r: f64,
    v1: f64,
    neg_v1: f64,
}

#[doc(hidden)]
impl rt::Curve<0, 3> for AveragePartsGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let exp_1 = R::exp(-R::product0(t, R::splat(self.n_average_over_r)));
        let product0_1 = R::product0(exp_1, R::product0(t, R::splat(self.n_over_r)));
        let product0_2 = R::product0(exp_1, R::product0(t, R::splat(self.v1)));
        [exp_1, -product0_1, product0_2]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 3> for AveragePartsGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let v2 = -R::product0(t, R::splat(self.n_average_over_r));
        let exp_v2 = R::exp(v2);
        let branch_1 = if wanted[0] {
            [-R::exp_m1(v2)]
        } else { [t; 1] };
        let product0_1 = R::product0(exp_v2, R::product0(t, R::splat(self.n_over_r)));
        let product0_2 = R::product0(exp_v2, R::product0(t, R::splat(self.v1)));
        [branch_1[0], product0_1, -product0_2]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 3> for AveragePartsGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let exp_1 = R::exp(-R::product0(t, R::splat(self.n_average_over_r)));
        let product0_1 = R::product0(exp_1, R::product0(t, R::splat(self.n_over_r)));
        let v2 = R::product0(exp_1, R::splat(self.n_over_r)) - R::splat(self.n_average_over_r) * product0_1;
        let product0_2 = R::product0(exp_1, R::product0(t, R::splat(self.v1)));
        let v3 = R::splat(self.n_average_over_r) * product0_2 - R::product0(exp_1, R::splat(self.v1));
        [R::splat(self.n_average_over_r) * exp_1, v2, v3]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 3> for AveragePartsGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        [R::splat(self.n_average_over_r), R::splat(self.n_over_r), R::splat(self.neg_v1)]
    }
}

impl AveragePartsGradient {
    const UNDEFINED: (f64, AveragePartsSlopes) = (f64::NAN, AveragePartsSlopes {
        average: f64::NAN, r: f64::NAN
    });

    /// The derivatives of the reliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn reliability(&self, t: f64) -> AveragePartsSlopes {
        self.reliability_with_value(t).1
    }

    /// The value and the derivatives of the reliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn reliability_with_value(&self, t: f64) -> (f64, AveragePartsSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<0, 3>::at(self, t, [true; 3]);
        (out[0], AveragePartsSlopes { average: out[1], r: out[2] })
    }

    /// Writes the reliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn reliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: AveragePartsSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.average, slopes.r];
        rt::fill::<0, 3>(self, times, out);
    }

    /// The derivatives of the unreliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn unreliability(&self, t: f64) -> AveragePartsSlopes {
        self.unreliability_with_value(t).1
    }

    /// The value and the derivatives of the unreliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn unreliability_with_value(&self, t: f64) -> (f64, AveragePartsSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<1, 3>::at(self, t, [true; 3]);
        (out[0], AveragePartsSlopes { average: out[1], r: out[2] })
    }

    /// Writes the unreliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn unreliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: AveragePartsSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.average, slopes.r];
        rt::fill::<1, 3>(self, times, out);
    }

    /// The derivatives of the density at `t` hours.
    #[inline]
    #[must_use]
    pub fn density(&self, t: f64) -> AveragePartsSlopes {
        self.density_with_value(t).1
    }

    /// The value and the derivatives of the density at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn density_with_value(&self, t: f64) -> (f64, AveragePartsSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<2, 3>::at(self, t, [true; 3]);
        (out[0], AveragePartsSlopes { average: out[1], r: out[2] })
    }

    /// Writes the density at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn density_into(
        &self, times: &[f64], values: &mut [f64], slopes: AveragePartsSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.average, slopes.r];
        rt::fill::<2, 3>(self, times, out);
    }

    /// The derivatives of the hazard at `t` hours.
    #[inline]
    #[must_use]
    pub fn hazard(&self, t: f64) -> AveragePartsSlopes {
        self.hazard_with_value(t).1
    }

    /// The value and the derivatives of the hazard at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn hazard_with_value(&self, t: f64) -> (f64, AveragePartsSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<3, 3>::at(self, t, [true; 3]);
        (out[0], AveragePartsSlopes { average: out[1], r: out[2] })
    }

    /// Writes the hazard at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn hazard_into(
        &self, times: &[f64], values: &mut [f64], slopes: AveragePartsSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.average, slopes.r];
        rt::fill::<3, 3>(self, times, out);
    }

    /// The derivatives of the mean time to failure.
    #[inline]
    #[must_use]
    pub fn mttf(&self) -> AveragePartsSlopes {
        self.mttf_with_value().1
    }

    /// The value and the derivatives of the mean time to failure, which share their work.
    #[inline]
    #[must_use]
    pub fn mttf_with_value(&self) -> (f64, AveragePartsSlopes) {
        let v2 = 1.0 / self.n_average_over_r;
        let v3 = -(v2 * self.n_over_r / self.n_average_over_r);
        (v2, AveragePartsSlopes { average: v3, r: v2 * self.v1 / self.n_average_over_r })
    }
}

/// The rate of groups of parts: `counts[i]` of them at the nominal rate `rates[i]`.
///
/// # Accuracy
/// - value: proved, to 2 x roundings
///
/// A rounding is 1.1e-16, and x is the greatest exponent or count, or 1 if that is more.
///
/// # Errors
/// Unless all of this holds:
/// - each of `counts` is a whole number, 0 or more
/// - each of `rates` is a finite rate per hour, 0 or more
/// - `len(counts) == len(rates)`
/// - `i <= len(counts) for each i`
#[inline]
pub fn parts_count_rate(
    counts: &[u32], rates: &[f64]
) -> ::core::result::Result<f64, rt::DomainError> {
    rt::each(rt::nonnegative, "rates", rates)?;
    if !(rt::length(counts) == rt::length(rates)) {
        return Err(rt::DomainError::whole("counts", "len(counts) == len(rates)"));
    }
    let counts_len = rt::length(counts);
    let sum_1 = rt::sum(1.0, rt::length(rates), |i| if counts_len - i < 0.0 { 1.0 } else { 0.0 });
    if !(sum_1 <= 0.0) {
        return Err(rt::DomainError::whole("counts", "i <= len(counts) for each i"));
    }
    let sum_2 = rt::sum(1.0, rt::length(rates), |i_1| {
        let v1 = rt::item(rates, i_1) * rt::item(counts, i_1);
        v1
    });
    Ok(sum_2)
}

/// Equipment made of groups of parts, predicted from their nominal rates.
///
/// # Accuracy
/// - reliability: proved, to 5 x^2 roundings
/// - unreliability: proved, to 7 x roundings
/// - density: proved, to 8 x^2 roundings
/// - hazard: proved, to 2 x roundings
/// - mttf: proved, to 3 x roundings
/// - linearized reliability: as written, with no bound
/// - linearized unreliability: proved, to 3 x roundings
/// - linearized density: proved, to 2 x roundings
/// - linearized hazard: proved, to 2 x roundings
///
/// A rounding is 1.1e-16, and x is the greatest exponent or count, or 1 if that is more.
#[derive(Clone, Copy, Debug)]
pub struct PartsCount<'a> {
    counts: &'a [u32],
    rates: &'a [f64],
    sum_2: f64,
}

impl<'a> PartsCount<'a> {
    /// Checks the parameters, and works out all that does not depend on time.
    ///
    /// # Errors
    /// Unless all of this holds:
    /// - each of `counts` is a whole number, 0 or more
    /// - each of `rates` is a finite rate per hour, 0 or more
    /// - `len(counts) == len(rates)`
    /// - `i <= len(counts) for each i`
    #[inline(always)]
    pub fn new(
        counts: &'a [u32], rates: &'a [f64]
    ) -> ::core::result::Result<Self, rt::DomainError> {
        rt::each(rt::nonnegative, "rates", rates)?;
        if !(rt::length(counts) == rt::length(rates)) {
            return Err(rt::DomainError::whole("counts", "len(counts) == len(rates)"));
        }
        let counts_len = rt::length(counts);
        let sum_1 = rt::sum(1.0, rt::length(rates), |i| if counts_len - i < 0.0 { 1.0 } else { 0.0 });
        if !(sum_1 <= 0.0) {
            return Err(rt::DomainError::whole("counts", "i <= len(counts) for each i"));
        }
        let sum_2 = rt::sum(1.0, rt::length(rates), |i_1| {
            let v1 = rt::item(rates, i_1) * rt::item(counts, i_1);
            v1
        });
        Ok(PartsCount { counts, rates, sum_2 })
    }

    /// Its forms to leading order in the rates.
    #[inline(always)]
    #[must_use]
    pub fn linearized(&self) -> PartsCountLinearized<'a> {
        PartsCountLinearized { counts: self.counts, rates: self.rates, sum_2: self.sum_2 }
    }
}

#[doc(hidden)]
impl<'a> rt::Curve<0, 1> for PartsCount<'a> {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        [R::exp(-R::product0(t, R::splat(self.sum_2)))]
    }
}

#[doc(hidden)]
impl<'a> rt::Curve<1, 1> for PartsCount<'a> {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        [-R::exp_m1(-R::product0(t, R::splat(self.sum_2)))]
    }
}

#[doc(hidden)]
impl<'a> rt::Curve<2, 1> for PartsCount<'a> {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let v2 = R::splat(self.sum_2) * R::exp(-R::product0(t, R::splat(self.sum_2)));
        [v2]
    }
}

#[doc(hidden)]
impl<'a> rt::Curve<3, 1> for PartsCount<'a> {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        [R::splat(self.sum_2)]
    }
}

impl<'a> rt::Block for PartsCount<'a> {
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
        1.0 / self.sum_2
    }
}

/// The forms of `parts_count` to leading order in the rates.
///
/// One that has no such order is exact. `relform derive` says how far each holds.
#[derive(Clone, Copy, Debug)]
pub struct PartsCountLinearized<'a> {
    counts: &'a [u32],
    rates: &'a [f64],
    sum_2: f64,
}

impl<'a> PartsCountLinearized<'a> {
    /// The linearized reliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        1.0 - t * self.sum_2
    }

    /// The linearized unreliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        t * self.sum_2
    }

    /// The linearized density at `t` hours.
    #[must_use]
    #[inline]
    pub fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        self.sum_2
    }

    /// The linearized hazard at `t` hours.
    #[must_use]
    #[inline]
    pub fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        self.sum_2
    }
}

/// `average_parts_rate` with its errors. Each continuous parameter is given as its least and its greatest value.
///
/// The shares are those of average, r.
///
/// # Errors
/// If a point of the ranges is outside the domain, or if one's ends are the wrong way round.
#[inline]
pub fn average_parts_rate_errors(
    n: u32, average: [f64; 2], r: [f64; 2]
) -> ::core::result::Result<rt::Estimate<2>, rt::DomainError> {
    let ends = rt::Ends([
        [average[0], r[0]],
        [average[1], r[1]],
    ]).ordered(["average", "r"])?;
    for x in ends.0 {
        self::average_parts_rate(n, x[0], x[1])?;
    }
    let call = &mut |code: f64, x: &mut [f64]| {
        x[0] = match code as i32 {
            0 => n as f64,
            _ => self::average_parts_rate(n, x[0], x[1]).unwrap_or(f64::NAN),
        };
    };
    let x = ends.middle();
    let (value, derivatives) = self::average_parts_rate_gradient(n, x[0], x[1])?;
    let program = b"\
        ##%#####O##4##$##2##M##%##%##%##5##>##>##,##A##/##J#####&##;##8##,##'##>##;##/#####'##A##8##/##&##D\
        ##/##/##'##G##;##D##%##J##5##G#####*##2##)####4B#####)##5##'#####.##8##(#####5###\
    ";
    Ok(ends.estimate(program, 0.0, (value, derivatives.to_array()), &mut [0.0; 8234], call))
}

rt::stored! { both
    /// The parameters of `average_parts`.
    #[derive(Clone, Copy, Debug, PartialEq)]
    pub struct AveragePartsParameters {
        /// The parameter `n`.
        pub n: u32,
        /// The parameter `average`.
        pub average: f64,
        /// The parameter `r`.
        pub r: f64,
    }
}

impl AveragePartsParameters {
    /// The names of the continuous ones, in the order of the arrays here and of the derivatives.
    pub const NAMES: [&'static str; 2] = ["average", "r"];

    /// The continuous ones.
    #[inline]
    #[must_use]
    pub fn to_array(self) -> [f64; 2] {
        [self.average, self.r]
    }

    /// The same counts and lists, with other values for the continuous ones.
    #[inline]
    #[must_use]
    pub fn with_array(mut self, array: [f64; 2]) -> Self {
        self.average = array[0];
        self.r = array[1];
        self
    }
}

impl AverageParts {
    /// As `new`, with the parameters by name.
    ///
    /// # Errors
    /// As for `new`.
    #[inline(always)]
    pub fn from_parameters(set: AveragePartsParameters) -> ::core::result::Result<Self, rt::DomainError> {
        Self::new(set.n, set.average, set.r)
    }

    /// The parameters that it was made of.
    #[inline]
    #[must_use]
    pub fn parameters(&self) -> AveragePartsParameters {
        AveragePartsParameters { n: self.n as u32, average: self.average, r: self.r }
    }

    /// The block for each of many sets of parameters.
    #[inline]
    #[must_use]
    pub fn sweep<'a>(sets: &'a [AveragePartsParameters]) -> AveragePartsSweep<'a> {
        AveragePartsSweep { sets }
    }
}

impl ::core::cmp::PartialEq for AverageParts {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.parameters() == other.parameters()
    }
}

/// `average_parts` for many sets of parameters. Each method writes one number for each set, and NaN for a
/// set outside the domain. It panics if `out` has another length.
#[derive(Clone, Copy, Debug)]
pub struct AveragePartsSweep<'a> {
    sets: &'a [AveragePartsParameters],
}

#[doc(hidden)]
impl rt::Swept<0, 3> for AveragePartsParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, average, r]: [R; 3]) -> R {
        R::exp(-R::product0(t, n * average / r))
    }
}

#[doc(hidden)]
impl rt::Swept<1, 3> for AveragePartsParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, average, r]: [R; 3]) -> R {
        let exp_m1_1 = R::exp_m1(-R::product0(t, n * average / r));
        -exp_m1_1
    }
}

#[doc(hidden)]
impl rt::Swept<2, 3> for AveragePartsParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, average, r]: [R; 3]) -> R {
        let n_average_over_r = n * average / r;
        let v1 = n_average_over_r * R::exp(-R::product0(t, n_average_over_r));
        v1
    }
}

#[doc(hidden)]
impl rt::Swept<3, 3> for AveragePartsParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, average, r]: [R; 3]) -> R {
        n * average / r
    }
}

#[doc(hidden)]
impl rt::Swept<4, 3> for AveragePartsParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, average, r]: [R; 3]) -> R {
        R::splat(1.0) / (n * average / r)
    }
}

impl AveragePartsSweep<'_> {
    #[inline(always)]
    fn checked(AveragePartsParameters {
        n, average, r
    }: AveragePartsParameters) -> ::core::result::Result<[f64; 3], rt::DomainError> {
        let n = f64::from(n);
        let average = rt::nonnegative("average", average)?;
        let r = rt::positive("r", r)?;
        Ok([n, average, r])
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

/// `average_parts` with its inputs between two ends. Each method gives a result with its errors.
#[derive(Clone, Copy, Debug)]
pub struct AveragePartsErrors {
    set: AveragePartsParameters,
    ends: rt::Ends<2>,
    middle: ::core::option::Option<AveragePartsGradient>,
}

impl AverageParts {
    /// Its results with the errors that the ranges in its file give them.
    #[inline]
    #[must_use]
    pub fn errors(&self) -> AveragePartsErrors {
        let ends = rt::Ends([
            [self.average, self.r],
            [self.average, self.r],
        ]);
        AveragePartsErrors::new(self.parameters(), ends)
    }

    /// Its results with their errors, where each continuous parameter may lie anywhere from `low` to `high`.
    ///
    /// # Errors
    /// If a point between them is outside the domain, if `low` is above `high`, or if a count or a list differs.
    #[inline]
    pub fn between(low: AveragePartsParameters, high: AveragePartsParameters) -> ::core::result::Result<AveragePartsErrors, rt::DomainError> {
        let (low, high) = (Self::from_parameters(low)?.parameters(), Self::from_parameters(high)?.parameters());
        if low.n != high.n {
            return Err(rt::DomainError::whole("n", "one value at both ends"));
        }
        let ends = rt::Ends([
            [low.average, low.r],
            [high.average, high.r],
        ]).ordered(AveragePartsErrors::NAMES)?;
        let errors = AveragePartsErrors::new(low, ends);
        Ok(errors)
    }
}

impl AveragePartsErrors {
    /// The inputs, in the order of the shares: the continuous parameters, and then the ranges in the file.
    pub const NAMES: [&'static str; 2] = ["average", "r"];

    #[inline]
    fn at(set: &AveragePartsParameters, x: &[f64]) -> ::core::option::Option<AverageParts> {
        AverageParts::new(set.n, x[0], x[1]).ok()
    }

    #[inline]
    fn new(set: AveragePartsParameters, ends: rt::Ends<2>) -> Self {
        let middle = Self::at(&set, &ends.middle()).map(|one| one.gradient());
        Self { set, ends, middle }
    }

    #[inline]
    fn call(&self, code: f64, x: &mut [f64], form: &dyn ::core::ops::Fn(&AverageParts) -> f64) {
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
            ##%####$U##4##$##2#$J##%##%##%##5##Q#$###,#$5##/#$G#####&##;##8##,##'##>##;##/##-##J##)##A##%##>##%\
            ##M##5##J##-##Y##(##P##M##&#$###>##Y#####'#$&##8##/##-#$)##)##A##Y#$&##-#$,##)##A##%#$&##-#$/##)##A\
            ##Y#$,##&#$2##>#$/##%#$5#$)#$2##'#$8##>##/##-#$;##)##A##Y#$8##-#$>##)##A##%#$8##-#$A##)##A##Y#$>##&\
            #$D##>#$A##%#$G#$D#$;#####*##2##)####4B#####)##5##'#####.##8##(#####5##*##A##/##Q#####%##$##%####4C\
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
            ##%#####K##4##$##2##J##%##%##%##5##>##>##,##A##/##G#####&##;##8##,##'##>##;##/#####'##A##8##/##'##D\
            ##>##/##%##G##5##D#####*##2##)####4B#####)##5##'#####.##8##(#####5###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.hazard_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8231],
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

rt::stored! { out
    /// The parameters of `parts_count`.
    #[derive(Clone, Copy, Debug, PartialEq)]
    pub struct PartsCountParameters<'a> {
        /// The parameter `counts`.
        pub counts: &'a [u32],
        /// The parameter `rates`.
        pub rates: &'a [f64],
    }
}

impl<'a> PartsCountParameters<'a> {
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

impl<'a> PartsCount<'a> {
    /// As `new`, with the parameters by name.
    ///
    /// # Errors
    /// As for `new`.
    #[inline(always)]
    pub fn from_parameters(set: PartsCountParameters<'a>) -> ::core::result::Result<Self, rt::DomainError> {
        Self::new(set.counts, set.rates)
    }

    /// The parameters that it was made of.
    #[inline]
    #[must_use]
    pub fn parameters(&self) -> PartsCountParameters<'a> {
        PartsCountParameters { counts: self.counts, rates: self.rates }
    }

    /// The block for each of many sets of parameters.
    #[inline]
    #[must_use]
    pub fn sweep(sets: &'a [PartsCountParameters<'a>]) -> PartsCountSweep<'a> {
        PartsCountSweep { sets }
    }
}

impl<'a> ::core::cmp::PartialEq for PartsCount<'a> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.parameters() == other.parameters()
    }
}

/// `parts_count` for many sets of parameters. Each method writes one number for each set, and NaN for a
/// set outside the domain. It panics if `out` has another length.
#[derive(Clone, Copy, Debug)]
pub struct PartsCountSweep<'a> {
    sets: &'a [PartsCountParameters<'a>],
}

impl PartsCountSweep<'_> {
    /// The reliability.
    #[inline]
    pub fn reliability_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep(self.sets, out, PartsCount::from_parameters, |one| rt::Block::reliability(one, t));
    }

    /// The unreliability.
    #[inline]
    pub fn unreliability_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep(self.sets, out, PartsCount::from_parameters, |one| rt::Block::unreliability(one, t));
    }

    /// The density.
    #[inline]
    pub fn density_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep(self.sets, out, PartsCount::from_parameters, |one| rt::Block::density(one, t));
    }

    /// The hazard.
    #[inline]
    pub fn hazard_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep(self.sets, out, PartsCount::from_parameters, |one| rt::Block::hazard(one, t));
    }

    /// The mean time to failure.
    #[inline]
    pub fn mttf_into(&self, out: &mut [f64]) {
        rt::sweep(self.sets, out, PartsCount::from_parameters, |one| rt::Block::mttf(one));
    }
}
