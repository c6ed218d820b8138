// Written by `cargo xtask regen`. Do not edit.

use crate::__private as rt;

/// One unit with a repair crew of its own.
///
/// # Accuracy
/// - reliability: proved, to 3 x roundings; gradient: proved, to 4 x roundings
/// - unreliability: proved, to 5 x roundings; gradient: proved, to 4 x roundings
/// - density: proved, to 4 x roundings; gradient: probes alone
/// - hazard: proved, to 0 roundings; gradient: proved, to 0 roundings
/// - mttf: proved, to 1 rounding; gradient: proved, to 2 roundings
/// - availability: proved, to 10 x roundings; gradient: probes alone
/// - unavailability: proved, to 9 x roundings; gradient: probes alone
/// - failure\_frequency: proved, to 11 x roundings; gradient: probes alone
/// - long\_run\_availability: proved, to 9 x roundings; gradient: probes alone
/// - long\_run\_unavailability: proved, to 8 x roundings; gradient: probes alone
/// - long\_run\_failure\_frequency: proved, to 10 x roundings; gradient: probes alone
/// - mean\_up\_time: proved, to 20 x roundings; gradient: probes alone
/// - mean\_down\_time: proved, to 19 x roundings; gradient: probes alone
/// - linearized reliability: as written, with no bound
/// - linearized unreliability: proved, to 1 rounding
/// - linearized density: proved, to 0 roundings
/// - linearized hazard: proved, to 0 roundings
/// - linearized availability: as written, with no bound
/// - linearized unavailability: proved, to 1 rounding
/// - linearized failure\_frequency: as written, with no bound
///
/// A rounding is 1.1e-16, and x is the greatest exponent or count, or 1 if that is more.
/// A derivative on probes alone may lose digits where it is far below quantity/parameter.
#[derive(Clone, Copy, Debug)]
pub struct Repairable {
    lambda: f64,
    mu: f64,
    lambda_plus_mu: f64,
}

impl Repairable {
    /// Checks the parameters, and works out all that does not depend on time.
    ///
    /// # Errors
    /// Unless all of this holds:
    /// - `lambda` is a finite rate per hour, 0 or more
    /// - `mu` is a finite rate per hour, 0 or more
    #[inline(always)]
    pub fn new(lambda: f64, mu: f64) -> ::core::result::Result<Self, rt::DomainError> {
        let lambda = rt::nonnegative("lambda", lambda)?;
        let mu = rt::nonnegative("mu", mu)?;
        let lambda_plus_mu = lambda + mu;
        Ok(Repairable { lambda, mu, lambda_plus_mu })
    }

    /// Its forms to leading order in the rates.
    #[inline(always)]
    #[must_use]
    pub fn linearized(&self) -> RepairableLinearized {
        let lambda_lambda = self.lambda * self.lambda;
        RepairableLinearized { lambda: self.lambda, mu: self.mu, lambda_lambda }
    }

    /// Its derivatives by the continuous parameters.
    #[inline(always)]
    #[must_use]
    pub fn gradient(&self) -> RepairableGradient {
        RepairableGradient { lambda: self.lambda, mu: self.mu, lambda_plus_mu: self.lambda_plus_mu }
    }
}

#[doc(hidden)]
impl rt::Curve<0, 1> for Repairable {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        [R::exp(-(t * R::splat(self.lambda)))]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 1> for Repairable {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let neg_t_lambda = -(t * R::splat(self.lambda));
        let exp_neg_t_lambda = R::exp(neg_t_lambda);
        let branch_1 = if !R::all_less(exp_neg_t_lambda, R::splat(0.5)) {
            [-R::exp_m1(neg_t_lambda)]
        } else { [t; 1] };
        let v1 = R::select_less(exp_neg_t_lambda, R::splat(0.5), R::splat(1.0) - exp_neg_t_lambda, branch_1[0]);
        [v1]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 1> for Repairable {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        [R::splat(self.lambda) * R::exp(-(t * R::splat(self.lambda)))]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 1> for Repairable {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        [R::splat(self.lambda)]
    }
}

#[doc(hidden)]
impl rt::Curve<5, 1> for Repairable {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let product0_1 = R::product0(t, R::splat(self.lambda_plus_mu));
        let neg_product0_1 = -product0_1;
        let branch_1 = if R::any_less(product0_1, R::splat(1.0)) {
            [t * R::exprel(neg_product0_1)]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(product0_1, R::splat(1.0)) {
            let v1 = R::exp_m1(neg_product0_1) / R::splat(self.lambda_plus_mu);
            [-v1]
        } else { [t; 1] };
        let v2 = R::select_less(product0_1, R::splat(1.0), branch_1[0], branch_2[0]);
        let v3 = R::exp(neg_product0_1) + R::product0(R::splat(self.mu), v2);
        [R::select_less(R::splat(1.0), v3, R::splat(1.0), v3)]
    }
}

#[doc(hidden)]
impl rt::Curve<6, 1> for Repairable {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let product0_1 = R::product0(t, R::splat(self.lambda_plus_mu));
        let neg_product0_1 = -product0_1;
        let branch_1 = if R::any_less(product0_1, R::splat(1.0)) {
            [t * R::exprel(neg_product0_1)]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(product0_1, R::splat(1.0)) {
            let v1 = R::exp_m1(neg_product0_1) / R::splat(self.lambda_plus_mu);
            [-v1]
        } else { [t; 1] };
        let v2 = R::select_less(product0_1, R::splat(1.0), branch_1[0], branch_2[0]);
        let product0_2 = R::product0(R::splat(self.lambda), v2);
        let v3 = R::select_less(R::splat(1.0), product0_2, R::splat(1.0), product0_2);
        [v3]
    }
}

#[doc(hidden)]
impl rt::Curve<7, 1> for Repairable {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let product0_1 = R::product0(t, R::splat(self.lambda_plus_mu));
        let neg_product0_1 = -product0_1;
        let branch_1 = if R::any_less(product0_1, R::splat(1.0)) {
            [t * R::exprel(neg_product0_1)]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(product0_1, R::splat(1.0)) {
            let v1 = R::exp_m1(neg_product0_1) / R::splat(self.lambda_plus_mu);
            [-v1]
        } else { [t; 1] };
        let v2 = R::select_less(product0_1, R::splat(1.0), branch_1[0], branch_2[0]);
        let v3 = R::exp(neg_product0_1) + R::product0(R::splat(self.mu), v2);
        [R::splat(self.lambda) * v3]
    }
}

impl rt::Block for Repairable {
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

impl rt::Repairable for Repairable {
    #[inline]
    fn availability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let out = rt::Curve::<5, 1>::at(self, t, [true; 1]);
        out[0]
    }

    #[inline]
    fn availability_into(&self, times: &[f64], out: &mut [f64]) {
        rt::fill::<5, 1>(self, times, [out]);
    }

    #[inline]
    fn unavailability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let out = rt::Curve::<6, 1>::at(self, t, [true; 1]);
        out[0]
    }

    #[inline]
    fn unavailability_into(&self, times: &[f64], out: &mut [f64]) {
        rt::fill::<6, 1>(self, times, [out]);
    }

    #[inline]
    fn failure_frequency(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let out = rt::Curve::<7, 1>::at(self, t, [true; 1]);
        out[0]
    }

    #[inline]
    fn failure_frequency_into(&self, times: &[f64], out: &mut [f64]) {
        rt::fill::<7, 1>(self, times, [out]);
    }

    #[inline]
    fn long_run_availability(&self) -> f64 {
        let product0_1 = rt::product0(f64::INFINITY, self.lambda_plus_mu);
        let neg_product0_1 = -product0_1;
        let branch_1 = if product0_1 < 1.0 {
            [f64::INFINITY * rt::exprel(neg_product0_1)]
        } else { [0.0; 1] };
        let branch_2 = if !(product0_1 < 1.0) {
            let v1 = rt::exp_m1(neg_product0_1) / self.lambda_plus_mu;
            [-v1]
        } else { [0.0; 1] };
        let v2 = if product0_1 < 1.0 { branch_1[0] } else { branch_2[0] };
        let v3 = rt::exp(neg_product0_1) + rt::product0(self.mu, v2);
        if 1.0 < v3 { 1.0 } else { v3 }
    }

    #[inline]
    fn long_run_unavailability(&self) -> f64 {
        let product0_1 = rt::product0(f64::INFINITY, self.lambda_plus_mu);
        let neg_product0_1 = -product0_1;
        let branch_1 = if product0_1 < 1.0 {
            [f64::INFINITY * rt::exprel(neg_product0_1)]
        } else { [0.0; 1] };
        let branch_2 = if !(product0_1 < 1.0) {
            let v1 = rt::exp_m1(neg_product0_1) / self.lambda_plus_mu;
            [-v1]
        } else { [0.0; 1] };
        let v2 = if product0_1 < 1.0 { branch_1[0] } else { branch_2[0] };
        let product0_2 = rt::product0(self.lambda, v2);
        let v3 = if 1.0 < product0_2 { 1.0 } else { product0_2 };
        v3
    }

    #[inline]
    fn long_run_failure_frequency(&self) -> f64 {
        let product0_1 = rt::product0(f64::INFINITY, self.lambda_plus_mu);
        let neg_product0_1 = -product0_1;
        let branch_1 = if product0_1 < 1.0 {
            [f64::INFINITY * rt::exprel(neg_product0_1)]
        } else { [0.0; 1] };
        let branch_2 = if !(product0_1 < 1.0) {
            let v1 = rt::exp_m1(neg_product0_1) / self.lambda_plus_mu;
            [-v1]
        } else { [0.0; 1] };
        let v2 = if product0_1 < 1.0 { branch_1[0] } else { branch_2[0] };
        let v3 = rt::exp(neg_product0_1) + rt::product0(self.mu, v2);
        self.lambda * v3
    }

    #[inline]
    fn mean_up_time(&self) -> f64 {
        let product0_1 = rt::product0(f64::INFINITY, self.lambda_plus_mu);
        let neg_product0_1 = -product0_1;
        let branch_1 = if product0_1 < 1.0 {
            [f64::INFINITY * rt::exprel(neg_product0_1)]
        } else { [0.0; 1] };
        let branch_2 = if !(product0_1 < 1.0) {
            let v1 = rt::exp_m1(neg_product0_1) / self.lambda_plus_mu;
            [-v1]
        } else { [0.0; 1] };
        let v2 = if product0_1 < 1.0 { branch_1[0] } else { branch_2[0] };
        let v3 = rt::exp(neg_product0_1) + rt::product0(self.mu, v2);
        let v4 = (if 1.0 < v3 { 1.0 } else { v3 }) / (self.lambda * v3);
        v4
    }

    #[inline]
    fn mean_down_time(&self) -> f64 {
        let product0_1 = rt::product0(f64::INFINITY, self.lambda_plus_mu);
        let neg_product0_1 = -product0_1;
        let branch_1 = if product0_1 < 1.0 {
            [f64::INFINITY * rt::exprel(neg_product0_1)]
        } else { [0.0; 1] };
        let branch_2 = if !(product0_1 < 1.0) {
            let v1 = rt::exp_m1(neg_product0_1) / self.lambda_plus_mu;
            [-v1]
        } else { [0.0; 1] };
        let v2 = if product0_1 < 1.0 { branch_1[0] } else { branch_2[0] };
        let v3 = rt::exp(neg_product0_1) + rt::product0(self.mu, v2);
        let product0_2 = rt::product0(self.lambda, v2);
        let v4 = if 1.0 < product0_2 { 1.0 } else { product0_2 };
        v4 / (self.lambda * v3)
    }
}

/// The forms of `repairable` to leading order in the rates.
///
/// One that has no such order is exact. `relform derive` says how far each holds.
#[derive(Clone, Copy, Debug)]
pub struct RepairableLinearized {
    lambda: f64,
    mu: f64,
    lambda_lambda: f64,
}

impl RepairableLinearized {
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

    /// The linearized availability at `t` hours.
    #[must_use]
    #[inline]
    pub fn availability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        1.0 - t * self.lambda
    }

    /// The linearized unavailability at `t` hours.
    #[must_use]
    #[inline]
    pub fn unavailability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        t * self.lambda
    }

    /// The linearized failure_frequency at `t` hours.
    #[must_use]
    #[inline]
    pub fn failure_frequency(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        self.lambda - t * self.lambda_lambda
    }
}

/// The derivatives by the parameters of `repairable`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct RepairableSlopes<T = f64> {
    /// The derivative by `lambda`.
    pub lambda: T,
    /// The derivative by `mu`.
    pub mu: T,
}

impl<T> RepairableSlopes<T> {
    /// The derivatives in the order of the parameters.
    #[inline]
    pub fn to_array(self) -> [T; 2] {
        [self.lambda, self.mu]
    }
}

/// The gradient of each quantity of `repairable`.
#[derive(Clone, Copy, Debug)]
pub struct RepairableGradient {
    lambda: f64,
    mu: f64,
    lambda_plus_mu: f64,
}

#[doc(hidden)]
impl rt::Curve<0, 3> for RepairableGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let exp_neg_t_lambda = R::exp(-(t * R::splat(self.lambda)));
        [exp_neg_t_lambda, -R::product0(t, exp_neg_t_lambda), R::splat(0.0)]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 3> for RepairableGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let neg_t_lambda = -(t * R::splat(self.lambda));
        let exp_neg_t_lambda = R::exp(neg_t_lambda);
        let branch_2 = if wanted[0] {
            let branch_1 = if !R::all_less(exp_neg_t_lambda, R::splat(0.5)) {
                [-R::exp_m1(neg_t_lambda)]
            } else { [t; 1] };
            let v1 = R::select_less(exp_neg_t_lambda, R::splat(0.5), R::splat(1.0) - exp_neg_t_lambda, branch_1[0]);
            [v1]
        } else { [t; 1] };
        [branch_2[0], R::product0(t, exp_neg_t_lambda), R::splat(0.0)]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 3> for RepairableGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let exp_neg_t_lambda = R::exp(-(t * R::splat(self.lambda)));
        let v1 = R::splat(self.lambda) * R::product0(t, exp_neg_t_lambda);
        [R::splat(self.lambda) * exp_neg_t_lambda, exp_neg_t_lambda - v1, R::splat(0.0)]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 3> for RepairableGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        [R::splat(self.lambda), R::splat(1.0), R::splat(0.0)]
    }
}

#[doc(hidden)]
impl rt::Curve<5, 3> for RepairableGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let product0_1 = R::product0(t, R::splat(self.lambda_plus_mu));
        let neg_product0_1 = -product0_1;
        let exp_neg_product0_1 = R::exp(neg_product0_1);
        let branch_1 = if R::any_less(product0_1, R::splat(1.0)) {
            [t * R::exprel(neg_product0_1)]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(product0_1, R::splat(1.0)) {
            let v1 = R::exp_m1(neg_product0_1) / R::splat(self.lambda_plus_mu);
            [v1, -v1]
        } else { [t; 2] };
        let v2 = R::select_less(product0_1, R::splat(1.0), branch_1[0], branch_2[1]);
        let v3 = exp_neg_product0_1 + R::product0(R::splat(self.mu), v2);
        let product0_2 = R::product0(R::splat(self.lambda), v2);
        let v4 = R::select_less(R::splat(1.0), v3, R::splat(1.0), v3);
        let product0_3 = R::product0(t, exp_neg_product0_1);
        let branch_3 = if R::any_less(product0_1, R::splat(1.0)) {
            let exp_divided2_1 = R::exp_divided2(neg_product0_1, neg_product0_1);
            [-(t * (t * exp_divided2_1))]
        } else { [t; 1] };
        let v5 = (branch_2[0] + product0_3) / R::splat(self.lambda_plus_mu);
        let v6 = R::select_less(product0_1, R::splat(1.0), branch_3[0], v5);
        let product0_4 = R::product0(R::splat(self.mu), v6);
        let product0_5 = R::product0(R::splat(self.lambda), v6);
        let v7 = R::select_less(R::splat(1.0), v3, R::splat(0.0), product0_4 - product0_3);
        let v8 = R::select_less(R::splat(1.0), product0_2, R::splat(0.0), v2 + product0_5);
        let v9 = R::select_less(R::splat(1.0), v3, R::splat(0.0), v2 + product0_4 - product0_3);
        let v10 = R::select_less(R::splat(1.0), product0_2, R::splat(0.0), product0_5);
        [
            v4, R::select_less(v4, R::splat(0.5), v7, -v8),
            R::select_less(v4, R::splat(0.5), v9, -v10)
        ]
    }
}

#[doc(hidden)]
impl rt::Curve<6, 3> for RepairableGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let product0_1 = R::product0(t, R::splat(self.lambda_plus_mu));
        let neg_product0_1 = -product0_1;
        let exp_neg_product0_1 = R::exp(neg_product0_1);
        let branch_1 = if R::any_less(product0_1, R::splat(1.0)) {
            [t * R::exprel(neg_product0_1)]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(product0_1, R::splat(1.0)) {
            let v1 = R::exp_m1(neg_product0_1) / R::splat(self.lambda_plus_mu);
            [v1, -v1]
        } else { [t; 2] };
        let v2 = R::select_less(product0_1, R::splat(1.0), branch_1[0], branch_2[1]);
        let v3 = exp_neg_product0_1 + R::product0(R::splat(self.mu), v2);
        let product0_2 = R::product0(R::splat(self.lambda), v2);
        let v4 = R::select_less(R::splat(1.0), v3, R::splat(1.0), v3);
        let product0_3 = R::product0(t, exp_neg_product0_1);
        let branch_3 = if R::any_less(product0_1, R::splat(1.0)) {
            let exp_divided2_1 = R::exp_divided2(neg_product0_1, neg_product0_1);
            [-(t * (t * exp_divided2_1))]
        } else { [t; 1] };
        let v5 = (branch_2[0] + product0_3) / R::splat(self.lambda_plus_mu);
        let v6 = R::select_less(product0_1, R::splat(1.0), branch_3[0], v5);
        let product0_4 = R::product0(R::splat(self.mu), v6);
        let product0_5 = R::product0(R::splat(self.lambda), v6);
        let v7 = R::select_less(R::splat(1.0), product0_2, R::splat(1.0), product0_2);
        let v8 = R::select_less(R::splat(1.0), v3, R::splat(0.0), product0_4 - product0_3);
        let v9 = R::select_less(R::splat(1.0), product0_2, R::splat(0.0), v2 + product0_5);
        let v10 = R::select_less(R::splat(1.0), v3, R::splat(0.0), v2 + product0_4 - product0_3);
        let v11 = R::select_less(R::splat(1.0), product0_2, R::splat(0.0), product0_5);
        [
            v7, -(R::select_less(v4, R::splat(0.5), v8, -v9)),
            -(R::select_less(v4, R::splat(0.5), v10, -v11))
        ]
    }
}

#[doc(hidden)]
impl rt::Curve<7, 3> for RepairableGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let product0_1 = R::product0(t, R::splat(self.lambda_plus_mu));
        let neg_product0_1 = -product0_1;
        let exp_neg_product0_1 = R::exp(neg_product0_1);
        let branch_1 = if R::any_less(product0_1, R::splat(1.0)) {
            [t * R::exprel(neg_product0_1)]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(product0_1, R::splat(1.0)) {
            let v1 = R::exp_m1(neg_product0_1) / R::splat(self.lambda_plus_mu);
            [v1, -v1]
        } else { [t; 2] };
        let v2 = R::select_less(product0_1, R::splat(1.0), branch_1[0], branch_2[1]);
        let v3 = exp_neg_product0_1 + R::product0(R::splat(self.mu), v2);
        let product0_2 = R::product0(t, exp_neg_product0_1);
        let branch_3 = if R::any_less(product0_1, R::splat(1.0)) {
            let exp_divided2_1 = R::exp_divided2(neg_product0_1, neg_product0_1);
            [-(t * (t * exp_divided2_1))]
        } else { [t; 1] };
        let v4 = (branch_2[0] + product0_2) / R::splat(self.lambda_plus_mu);
        let v5 = R::select_less(product0_1, R::splat(1.0), branch_3[0], v4);
        let product0_3 = R::product0(R::splat(self.mu), v5);
        let v6 = R::times_plus(R::splat(self.lambda), product0_3 - product0_2, v3);
        let v7 = R::splat(self.lambda) * (v2 + product0_3 - product0_2);
        [R::splat(self.lambda) * v3, v6, v7]
    }
}

impl RepairableGradient {
    const UNDEFINED: (f64, RepairableSlopes) = (f64::NAN, RepairableSlopes {
        lambda: f64::NAN, mu: f64::NAN
    });

    /// The derivatives of the reliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn reliability(&self, t: f64) -> RepairableSlopes {
        self.reliability_with_value(t).1
    }

    /// The value and the derivatives of the reliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn reliability_with_value(&self, t: f64) -> (f64, RepairableSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<0, 3>::at(self, t, [true; 3]);
        (out[0], RepairableSlopes { lambda: out[1], mu: out[2] })
    }

    /// Writes the reliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn reliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: RepairableSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.mu];
        rt::fill::<0, 3>(self, times, out);
    }

    /// The derivatives of the unreliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn unreliability(&self, t: f64) -> RepairableSlopes {
        self.unreliability_with_value(t).1
    }

    /// The value and the derivatives of the unreliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn unreliability_with_value(&self, t: f64) -> (f64, RepairableSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<1, 3>::at(self, t, [true; 3]);
        (out[0], RepairableSlopes { lambda: out[1], mu: out[2] })
    }

    /// Writes the unreliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn unreliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: RepairableSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.mu];
        rt::fill::<1, 3>(self, times, out);
    }

    /// The derivatives of the density at `t` hours.
    #[inline]
    #[must_use]
    pub fn density(&self, t: f64) -> RepairableSlopes {
        self.density_with_value(t).1
    }

    /// The value and the derivatives of the density at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn density_with_value(&self, t: f64) -> (f64, RepairableSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<2, 3>::at(self, t, [true; 3]);
        (out[0], RepairableSlopes { lambda: out[1], mu: out[2] })
    }

    /// Writes the density at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn density_into(
        &self, times: &[f64], values: &mut [f64], slopes: RepairableSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.mu];
        rt::fill::<2, 3>(self, times, out);
    }

    /// The derivatives of the hazard at `t` hours.
    #[inline]
    #[must_use]
    pub fn hazard(&self, t: f64) -> RepairableSlopes {
        self.hazard_with_value(t).1
    }

    /// The value and the derivatives of the hazard at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn hazard_with_value(&self, t: f64) -> (f64, RepairableSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<3, 3>::at(self, t, [true; 3]);
        (out[0], RepairableSlopes { lambda: out[1], mu: out[2] })
    }

    /// Writes the hazard at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn hazard_into(
        &self, times: &[f64], values: &mut [f64], slopes: RepairableSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.mu];
        rt::fill::<3, 3>(self, times, out);
    }

    /// The derivatives of the mean time to failure.
    #[inline]
    #[must_use]
    pub fn mttf(&self) -> RepairableSlopes {
        self.mttf_with_value().1
    }

    /// The value and the derivatives of the mean time to failure, which share their work.
    #[inline]
    #[must_use]
    pub fn mttf_with_value(&self) -> (f64, RepairableSlopes) {
        let one_over_lambda = 1.0 / self.lambda;
        (one_over_lambda, RepairableSlopes { lambda: -(one_over_lambda / self.lambda), mu: 0.0 })
    }

    /// The derivatives of the availability at `t` hours.
    #[inline]
    #[must_use]
    pub fn availability(&self, t: f64) -> RepairableSlopes {
        self.availability_with_value(t).1
    }

    /// The value and the derivatives of the availability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn availability_with_value(&self, t: f64) -> (f64, RepairableSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<5, 3>::at(self, t, [true; 3]);
        (out[0], RepairableSlopes { lambda: out[1], mu: out[2] })
    }

    /// Writes the availability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn availability_into(
        &self, times: &[f64], values: &mut [f64], slopes: RepairableSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.mu];
        rt::fill::<5, 3>(self, times, out);
    }

    /// The derivatives of the unavailability at `t` hours.
    #[inline]
    #[must_use]
    pub fn unavailability(&self, t: f64) -> RepairableSlopes {
        self.unavailability_with_value(t).1
    }

    /// The value and the derivatives of the unavailability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn unavailability_with_value(&self, t: f64) -> (f64, RepairableSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<6, 3>::at(self, t, [true; 3]);
        (out[0], RepairableSlopes { lambda: out[1], mu: out[2] })
    }

    /// Writes the unavailability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn unavailability_into(
        &self, times: &[f64], values: &mut [f64], slopes: RepairableSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.mu];
        rt::fill::<6, 3>(self, times, out);
    }

    /// The derivatives of the failure_frequency at `t` hours.
    #[inline]
    #[must_use]
    pub fn failure_frequency(&self, t: f64) -> RepairableSlopes {
        self.failure_frequency_with_value(t).1
    }

    /// The value and the derivatives of the failure_frequency at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn failure_frequency_with_value(&self, t: f64) -> (f64, RepairableSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<7, 3>::at(self, t, [true; 3]);
        (out[0], RepairableSlopes { lambda: out[1], mu: out[2] })
    }

    /// Writes the failure_frequency at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn failure_frequency_into(
        &self, times: &[f64], values: &mut [f64], slopes: RepairableSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.mu];
        rt::fill::<7, 3>(self, times, out);
    }

    /// The derivatives of the long-run availability.
    #[inline]
    #[must_use]
    pub fn long_run_availability(&self) -> RepairableSlopes {
        self.long_run_availability_with_value().1
    }

    /// The value and the derivatives of the long-run availability, which share their work.
    #[inline]
    #[must_use]
    pub fn long_run_availability_with_value(&self) -> (f64, RepairableSlopes) {
        let product0_1 = rt::product0(f64::INFINITY, self.lambda_plus_mu);
        let neg_product0_1 = -product0_1;
        let exp_neg_product0_1 = rt::exp(neg_product0_1);
        let branch_1 = if product0_1 < 1.0 {
            [f64::INFINITY * rt::exprel(neg_product0_1)]
        } else { [0.0; 1] };
        let branch_2 = if !(product0_1 < 1.0) {
            let v1 = rt::exp_m1(neg_product0_1) / self.lambda_plus_mu;
            [v1, -v1]
        } else { [0.0; 2] };
        let v2 = if product0_1 < 1.0 { branch_1[0] } else { branch_2[1] };
        let v3 = exp_neg_product0_1 + rt::product0(self.mu, v2);
        let v4 = if 1.0 < v3 { 1.0 } else { v3 };
        let product0_2 = rt::product0(f64::INFINITY, exp_neg_product0_1);
        let branch_3 = if product0_1 < 1.0 {
            let exp_divided2_1 = rt::exp_divided2(neg_product0_1, neg_product0_1);
            [-(f64::INFINITY * (f64::INFINITY * exp_divided2_1))]
        } else { [0.0; 1] };
        let v5 = (branch_2[0] + product0_2) / self.lambda_plus_mu;
        let v6 = if product0_1 < 1.0 { branch_3[0] } else { v5 };
        let product0_3 = rt::product0(self.mu, v6);
        let v7 = if 1.0 < v3 { 0.0 } else { product0_3 - product0_2 };
        let product0_4 = rt::product0(self.lambda, v2);
        let product0_5 = rt::product0(self.lambda, v6);
        let v8 = if 1.0 < product0_4 { 0.0 } else { v2 + product0_5 };
        let v9 = if 1.0 < v3 { 0.0 } else { v2 + product0_3 - product0_2 };
        let v10 = if 1.0 < product0_4 { 0.0 } else { product0_5 };
        (v4, RepairableSlopes {
            lambda: if v4 < 0.5 { v7 } else { -v8 }, mu: if v4 < 0.5 { v9 } else { -v10 }
        })
    }

    /// The derivatives of the long-run unavailability.
    #[inline]
    #[must_use]
    pub fn long_run_unavailability(&self) -> RepairableSlopes {
        self.long_run_unavailability_with_value().1
    }

    /// The value and the derivatives of the long-run unavailability, which share their work.
    #[inline]
    #[must_use]
    pub fn long_run_unavailability_with_value(&self) -> (f64, RepairableSlopes) {
        let product0_1 = rt::product0(f64::INFINITY, self.lambda_plus_mu);
        let neg_product0_1 = -product0_1;
        let exp_neg_product0_1 = rt::exp(neg_product0_1);
        let branch_1 = if product0_1 < 1.0 {
            [f64::INFINITY * rt::exprel(neg_product0_1)]
        } else { [0.0; 1] };
        let branch_2 = if !(product0_1 < 1.0) {
            let v1 = rt::exp_m1(neg_product0_1) / self.lambda_plus_mu;
            [v1, -v1]
        } else { [0.0; 2] };
        let v2 = if product0_1 < 1.0 { branch_1[0] } else { branch_2[1] };
        let v3 = exp_neg_product0_1 + rt::product0(self.mu, v2);
        let product0_2 = rt::product0(self.lambda, v2);
        let v4 = if 1.0 < v3 { 1.0 } else { v3 };
        let v5 = if 1.0 < product0_2 { 1.0 } else { product0_2 };
        let product0_3 = rt::product0(f64::INFINITY, exp_neg_product0_1);
        let branch_3 = if product0_1 < 1.0 {
            let exp_divided2_1 = rt::exp_divided2(neg_product0_1, neg_product0_1);
            [-(f64::INFINITY * (f64::INFINITY * exp_divided2_1))]
        } else { [0.0; 1] };
        let v6 = (branch_2[0] + product0_3) / self.lambda_plus_mu;
        let v7 = if product0_1 < 1.0 { branch_3[0] } else { v6 };
        let product0_4 = rt::product0(self.mu, v7);
        let v8 = if 1.0 < v3 { 0.0 } else { product0_4 - product0_3 };
        let product0_5 = rt::product0(self.lambda, v7);
        let v9 = if 1.0 < product0_2 { 0.0 } else { v2 + product0_5 };
        let v10 = if 1.0 < v3 { 0.0 } else { v2 + product0_4 - product0_3 };
        let v11 = if 1.0 < product0_2 { 0.0 } else { product0_5 };
        (v5, RepairableSlopes {
            lambda: -(if v4 < 0.5 { v8 } else { -v9 }), mu: -(if v4 < 0.5 { v10 } else { -v11 })
        })
    }

    /// The derivatives of the long-run failure frequency.
    #[inline]
    #[must_use]
    pub fn long_run_failure_frequency(&self) -> RepairableSlopes {
        self.long_run_failure_frequency_with_value().1
    }

    /// The value and the derivatives of the long-run failure frequency, which share their work.
    #[inline]
    #[must_use]
    pub fn long_run_failure_frequency_with_value(&self) -> (f64, RepairableSlopes) {
        let product0_1 = rt::product0(f64::INFINITY, self.lambda_plus_mu);
        let neg_product0_1 = -product0_1;
        let exp_neg_product0_1 = rt::exp(neg_product0_1);
        let branch_1 = if product0_1 < 1.0 {
            [f64::INFINITY * rt::exprel(neg_product0_1)]
        } else { [0.0; 1] };
        let branch_2 = if !(product0_1 < 1.0) {
            let v1 = rt::exp_m1(neg_product0_1) / self.lambda_plus_mu;
            [v1, -v1]
        } else { [0.0; 2] };
        let v2 = if product0_1 < 1.0 { branch_1[0] } else { branch_2[1] };
        let v3 = exp_neg_product0_1 + rt::product0(self.mu, v2);
        let product0_2 = rt::product0(f64::INFINITY, exp_neg_product0_1);
        let branch_3 = if product0_1 < 1.0 {
            let exp_divided2_1 = rt::exp_divided2(neg_product0_1, neg_product0_1);
            [-(f64::INFINITY * (f64::INFINITY * exp_divided2_1))]
        } else { [0.0; 1] };
        let v4 = (branch_2[0] + product0_2) / self.lambda_plus_mu;
        let v5 = if product0_1 < 1.0 { branch_3[0] } else { v4 };
        let product0_3 = rt::product0(self.mu, v5);
        let v6 = v3 + self.lambda * (product0_3 - product0_2);
        let v7 = self.lambda * (v2 + product0_3 - product0_2);
        (self.lambda * v3, RepairableSlopes { lambda: v6, mu: v7 })
    }

    /// The derivatives of the mean up time.
    #[inline]
    #[must_use]
    pub fn mean_up_time(&self) -> RepairableSlopes {
        self.mean_up_time_with_value().1
    }

    /// The value and the derivatives of the mean up time, which share their work.
    #[inline]
    #[must_use]
    pub fn mean_up_time_with_value(&self) -> (f64, RepairableSlopes) {
        let product0_1 = rt::product0(f64::INFINITY, self.lambda_plus_mu);
        let neg_product0_1 = -product0_1;
        let exp_neg_product0_1 = rt::exp(neg_product0_1);
        let branch_1 = if product0_1 < 1.0 {
            [f64::INFINITY * rt::exprel(neg_product0_1)]
        } else { [0.0; 1] };
        let branch_2 = if !(product0_1 < 1.0) {
            let v1 = rt::exp_m1(neg_product0_1) / self.lambda_plus_mu;
            [v1, -v1]
        } else { [0.0; 2] };
        let v2 = if product0_1 < 1.0 { branch_1[0] } else { branch_2[1] };
        let v3 = exp_neg_product0_1 + rt::product0(self.mu, v2);
        let lambda_v3 = self.lambda * v3;
        let v4 = if 1.0 < v3 { 1.0 } else { v3 };
        let v4_over_lambda_v3 = v4 / lambda_v3;
        let product0_2 = rt::product0(f64::INFINITY, exp_neg_product0_1);
        let branch_3 = if product0_1 < 1.0 {
            let exp_divided2_1 = rt::exp_divided2(neg_product0_1, neg_product0_1);
            [-(f64::INFINITY * (f64::INFINITY * exp_divided2_1))]
        } else { [0.0; 1] };
        let v5 = (branch_2[0] + product0_2) / self.lambda_plus_mu;
        let v6 = if product0_1 < 1.0 { branch_3[0] } else { v5 };
        let product0_3 = rt::product0(self.mu, v6);
        let v7 = product0_3 - product0_2;
        let product0_4 = rt::product0(self.lambda, v2);
        let product0_5 = rt::product0(self.lambda, v6);
        let v8 = if 1.0 < product0_4 { 0.0 } else { v2 + product0_5 };
        let v9 = if v4 < 0.5 { if 1.0 < v3 { 0.0 } else { v7 } } else { -v8 };
        let v10 = v9 - v4_over_lambda_v3 * (v3 + self.lambda * v7);
        let v11 = v2 + product0_3 - product0_2;
        let v12 = if 1.0 < product0_4 { 0.0 } else { product0_5 };
        let v13 = if v4 < 0.5 { if 1.0 < v3 { 0.0 } else { v11 } } else { -v12 };
        let v14 = v13 - v4_over_lambda_v3 * (self.lambda * v11);
        (v4_over_lambda_v3, RepairableSlopes { lambda: v10 / lambda_v3, mu: v14 / lambda_v3 })
    }

    /// The derivatives of the mean down time.
    #[inline]
    #[must_use]
    pub fn mean_down_time(&self) -> RepairableSlopes {
        self.mean_down_time_with_value().1
    }

    /// The value and the derivatives of the mean down time, which share their work.
    #[inline]
    #[must_use]
    pub fn mean_down_time_with_value(&self) -> (f64, RepairableSlopes) {
        let product0_1 = rt::product0(f64::INFINITY, self.lambda_plus_mu);
        let neg_product0_1 = -product0_1;
        let exp_neg_product0_1 = rt::exp(neg_product0_1);
        let branch_1 = if product0_1 < 1.0 {
            [f64::INFINITY * rt::exprel(neg_product0_1)]
        } else { [0.0; 1] };
        let branch_2 = if !(product0_1 < 1.0) {
            let v1 = rt::exp_m1(neg_product0_1) / self.lambda_plus_mu;
            [v1, -v1]
        } else { [0.0; 2] };
        let v2 = if product0_1 < 1.0 { branch_1[0] } else { branch_2[1] };
        let v3 = exp_neg_product0_1 + rt::product0(self.mu, v2);
        let product0_2 = rt::product0(self.lambda, v2);
        let lambda_v3 = self.lambda * v3;
        let v4 = if 1.0 < v3 { 1.0 } else { v3 };
        let v5 = if 1.0 < product0_2 { 1.0 } else { product0_2 };
        let v5_over_lambda_v3 = v5 / lambda_v3;
        let product0_3 = rt::product0(f64::INFINITY, exp_neg_product0_1);
        let branch_3 = if product0_1 < 1.0 {
            let exp_divided2_1 = rt::exp_divided2(neg_product0_1, neg_product0_1);
            [-(f64::INFINITY * (f64::INFINITY * exp_divided2_1))]
        } else { [0.0; 1] };
        let v6 = (branch_2[0] + product0_3) / self.lambda_plus_mu;
        let v7 = if product0_1 < 1.0 { branch_3[0] } else { v6 };
        let product0_4 = rt::product0(self.mu, v7);
        let v8 = product0_4 - product0_3;
        let product0_5 = rt::product0(self.lambda, v7);
        let v9 = if 1.0 < product0_2 { 0.0 } else { v2 + product0_5 };
        let v10 = if v4 < 0.5 { if 1.0 < v3 { 0.0 } else { v8 } } else { -v9 };
        let v11 = v10 + v5_over_lambda_v3 * (v3 + self.lambda * v8);
        let v12 = v2 + product0_4 - product0_3;
        let v13 = if 1.0 < product0_2 { 0.0 } else { product0_5 };
        let v14 = if v4 < 0.5 { if 1.0 < v3 { 0.0 } else { v12 } } else { -v13 };
        let v15 = v14 + v5_over_lambda_v3 * (self.lambda * v12);
        (v5_over_lambda_v3, RepairableSlopes { lambda: -(v11 / lambda_v3), mu: -(v15 / lambda_v3) })
    }
}

/// `n` powered units, of which `k` must work, and `r` crews that each repair one unit at a time. Units go on
/// failing while the whole is down.
///
/// Source: the machine repair model of Palm, 1947.
///
/// # Accuracy
/// - reliability: checked at run time; gradient: probes alone
/// - unreliability: checked at run time; gradient: probes alone
/// - density: checked at run time; gradient: probes alone
/// - hazard: checked at run time; gradient: probes alone
/// - mttf: checked at run time; gradient: probes alone
/// - availability: checked at run time; gradient: probes alone
/// - unavailability: checked at run time; gradient: probes alone
/// - failure\_frequency: checked at run time; gradient: probes alone
/// - long\_run\_availability: checked at run time; gradient: probes alone
/// - long\_run\_unavailability: checked at run time; gradient: probes alone
/// - long\_run\_failure\_frequency: checked at run time; gradient: probes alone
/// - mean\_up\_time: checked at run time; gradient: probes alone
/// - mean\_down\_time: checked at run time; gradient: probes alone
/// - linearized reliability: checked at run time
/// - linearized unreliability: checked at run time
/// - linearized density: checked at run time
/// - linearized hazard: checked at run time
/// - linearized availability: checked at run time
/// - linearized unavailability: checked at run time
/// - linearized failure\_frequency: checked at run time
/// - the hazard may be NaN once the reliability is below 1e-280
///
/// A result that fails its check is NaN, unless it is known to 1e-10.
/// A derivative on probes alone may lose digits where it is far below quantity/parameter.
#[derive(Clone, Copy, Debug)]
pub struct Crews {
    k: f64,
    n: f64,
    r: f64,
    lambda: f64,
    mu: f64,
    n_minus_k: f64,
    v1: f64,
    v2: f64,
}

impl Crews {
    /// Checks the parameters, and works out all that does not depend on time.
    ///
    /// # Errors
    /// Unless all of this holds:
    /// - `k` is a whole number, 0 or more
    /// - `n` is a whole number, 0 or more
    /// - `r` is a whole number, 0 or more
    /// - `lambda` is a finite rate per hour, 0 or more
    /// - `mu` is a finite rate per hour, 0 or more
    /// - `1 <= k`
    /// - `k <= n`
    /// - `r >= 1`
    /// - `at most 1025 states`
    /// - `at most 1025 states`
    #[inline(always)]
    pub fn new(
        k: u32, n: u32, r: u32, lambda: f64, mu: f64
    ) -> ::core::result::Result<Self, rt::DomainError> {
        let k = f64::from(k);
        let n = f64::from(n);
        let r = f64::from(r);
        let lambda = rt::nonnegative("lambda", lambda)?;
        let mu = rt::nonnegative("mu", mu)?;
        if !(1.0 <= k) {
            return Err(rt::DomainError::new("k", k, "1 <= k"));
        }
        if !(k <= n) {
            return Err(rt::DomainError::new("k", k, "k <= n"));
        }
        if !(1.0 <= r) {
            return Err(rt::DomainError::new("r", r, "r >= 1"));
        }
        if !(1.0 + (n - k - 0.0) <= 1024.0) {
            return Err(rt::DomainError::new("k", k, "at most 1025 states"));
        }
        if !(1.0 + (-1.0 + n - 0.0) <= 1024.0) {
            return Err(rt::DomainError::new("n", n, "at most 1025 states"));
        }
        let n_minus_k = n - k;
        let v1 = n + (1.0 - k);
        let v2 = -1.0 + n;
        Ok(Crews { k, n, r, lambda, mu, n_minus_k, v1, v2 })
    }

    /// Its forms to leading order in the rates.
    #[inline(always)]
    #[must_use]
    pub fn linearized(&self) -> CrewsLinearized {
        CrewsLinearized {
            k: self.k, n: self.n, r: self.r, lambda: self.lambda, mu: self.mu,
            n_minus_k: self.n_minus_k, v1: self.v1, v2: self.v2
        }
    }

    /// Its derivatives by the continuous parameters.
    #[inline(always)]
    #[must_use]
    pub fn gradient(&self) -> CrewsGradient {
        CrewsGradient {
            k: self.k, n: self.n, r: self.r, lambda: self.lambda, mu: self.mu,
            n_minus_k: self.n_minus_k, v1: self.v1, v2: self.v2
        }
    }
}

#[doc(hidden)]
impl rt::Curve<0, 1> for Crews {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let branch_1 = if R::any_less(R::splat(self.v1), R::splat(24.0)) {
            let each_1 = R::map_many([t], |[x1]| {
                let mut array_1 = rt::Units::default();
                array_1.extend(0.0, self.n_minus_k, |i| self.lambda * (self.n - i));
                let mut array_2 = rt::Units::default();
                array_2.extend(1.0, self.v1, |i_1| {
                    let v3 = if self.n_minus_k < i_1 { 0.0 } else { self.mu * rt::min(self.r, i_1) };
                    v3
                });
                let array_3 = [x1, 0.0, 0.0, 0.0, self.v1];
                let results_1 = rt::birth_death(
                    &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_1[0]]
            });
            [each_1[0]]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(R::splat(self.v1), R::splat(24.0)) {
            let each_2 = R::map_many([t], |[x2]| {
                let mut array_4 = rt::Units::default();
                array_4.extend(0.0, self.n_minus_k, |i_2| self.lambda * (self.n - i_2));
                let mut array_5 = rt::Units::default();
                array_5.extend(1.0, self.v1, |i_3| {
                    let v4 = if self.n_minus_k < i_3 { 0.0 } else { self.mu * rt::min(self.r, i_3) };
                    v4
                });
                let array_6 = [x2, 0.0, 0.0, 0.0, self.v1];
                let results_2 = rt::birth_death(
                    &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                    &mut rt::zeros::<15124>()
                );
                [results_2[0]]
            });
            [each_2[0]]
        } else { [t; 1] };
        let v5 = R::select_less(R::splat(self.v1), R::splat(24.0), branch_1[0], branch_2[0]);
        [R::select_less(R::splat(1.0), v5, R::splat(1.0), v5)]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 1> for Crews {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let branch_1 = if R::any_less(R::splat(self.v1), R::splat(24.0)) {
            let each_1 = R::map_many([t], |[x1]| {
                let mut array_1 = rt::Units::default();
                array_1.extend(0.0, self.n_minus_k, |i| self.lambda * (self.n - i));
                let mut array_2 = rt::Units::default();
                array_2.extend(1.0, self.v1, |i_1| {
                    let v3 = if self.n_minus_k < i_1 { 0.0 } else { self.mu * rt::min(self.r, i_1) };
                    v3
                });
                let array_3 = [x1, 0.0, 0.0, 0.0, self.v1];
                let results_1 = rt::birth_death(
                    &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_1[1]]
            });
            [each_1[0]]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(R::splat(self.v1), R::splat(24.0)) {
            let each_2 = R::map_many([t], |[x2]| {
                let mut array_4 = rt::Units::default();
                array_4.extend(0.0, self.n_minus_k, |i_2| self.lambda * (self.n - i_2));
                let mut array_5 = rt::Units::default();
                array_5.extend(1.0, self.v1, |i_3| {
                    let v4 = if self.n_minus_k < i_3 { 0.0 } else { self.mu * rt::min(self.r, i_3) };
                    v4
                });
                let array_6 = [x2, 0.0, 0.0, 0.0, self.v1];
                let results_2 = rt::birth_death(
                    &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                    &mut rt::zeros::<15124>()
                );
                [results_2[1]]
            });
            [each_2[0]]
        } else { [t; 1] };
        let v5 = R::select_less(R::splat(self.v1), R::splat(24.0), branch_1[0], branch_2[0]);
        [R::select_less(R::splat(1.0), v5, R::splat(1.0), v5)]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 1> for Crews {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let branch_1 = if R::any_less(R::splat(self.v1), R::splat(24.0)) {
            let each_1 = R::map_many([t], |[x1]| {
                let mut array_1 = rt::Units::default();
                array_1.extend(0.0, self.n_minus_k, |i| self.lambda * (self.n - i));
                let mut array_2 = rt::Units::default();
                array_2.extend(1.0, self.v1, |i_1| {
                    let v3 = if self.n_minus_k < i_1 { 0.0 } else { self.mu * rt::min(self.r, i_1) };
                    v3
                });
                let array_3 = [x1, 0.0, 0.0, 0.0, self.v1];
                let results_1 = rt::birth_death(
                    &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_1[2]]
            });
            [each_1[0]]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(R::splat(self.v1), R::splat(24.0)) {
            let each_2 = R::map_many([t], |[x2]| {
                let mut array_4 = rt::Units::default();
                array_4.extend(0.0, self.n_minus_k, |i_2| self.lambda * (self.n - i_2));
                let mut array_5 = rt::Units::default();
                array_5.extend(1.0, self.v1, |i_3| {
                    let v4 = if self.n_minus_k < i_3 { 0.0 } else { self.mu * rt::min(self.r, i_3) };
                    v4
                });
                let array_6 = [x2, 0.0, 0.0, 0.0, self.v1];
                let results_2 = rt::birth_death(
                    &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                    &mut rt::zeros::<15124>()
                );
                [results_2[2]]
            });
            [each_2[0]]
        } else { [t; 1] };
        let v5 = R::select_less(R::splat(self.v1), R::splat(24.0), branch_1[0], branch_2[0]);
        [v5]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 1> for Crews {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let branch_1 = if R::any_less(R::splat(self.v1), R::splat(24.0)) {
            let each_1 = R::map_many([t], |[x1]| {
                let mut array_1 = rt::Units::default();
                array_1.extend(0.0, self.n_minus_k, |i| self.lambda * (self.n - i));
                let mut array_2 = rt::Units::default();
                array_2.extend(1.0, self.v1, |i_1| {
                    let v3 = if self.n_minus_k < i_1 { 0.0 } else { self.mu * rt::min(self.r, i_1) };
                    v3
                });
                let array_3 = [x1, 0.0, 0.0, 0.0, self.v1];
                let results_1 = rt::birth_death(
                    &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_1[0], results_1[2]]
            });
            [each_1[0], each_1[1]]
        } else { [t; 2] };
        let branch_2 = if !R::all_less(R::splat(self.v1), R::splat(24.0)) {
            let each_2 = R::map_many([t], |[x2]| {
                let mut array_4 = rt::Units::default();
                array_4.extend(0.0, self.n_minus_k, |i_2| self.lambda * (self.n - i_2));
                let mut array_5 = rt::Units::default();
                array_5.extend(1.0, self.v1, |i_3| {
                    let v4 = if self.n_minus_k < i_3 { 0.0 } else { self.mu * rt::min(self.r, i_3) };
                    v4
                });
                let array_6 = [x2, 0.0, 0.0, 0.0, self.v1];
                let results_2 = rt::birth_death(
                    &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                    &mut rt::zeros::<15124>()
                );
                [results_2[0], results_2[2]]
            });
            [each_2[0], each_2[1]]
        } else { [t; 2] };
        let v5 = R::select_less(R::splat(self.v1), R::splat(24.0), branch_1[0], branch_2[0]);
        let v6 = R::select_less(R::splat(self.v1), R::splat(24.0), branch_1[1], branch_2[1]);
        let v7 = R::select_less(R::splat(1.0), v5, R::splat(1.0), v5);
        let v6_over_v7 = v6 / v7;
        let branch_5 = if R::any_less(R::splat(self.v1), R::splat(31.5)) {
            let branch_4 = if R::any_less(v7, R::splat(1e-280)) {
                let each_3 = R::map_many([
                    R::select_less(v7, R::splat(1e-280), t, R::splat(0.0))
                ], |[x3]| {
                    let mut array_7 = rt::Units::default();
                    array_7.extend(0.0, 991.0, |i_4| {
                        let floor_1 = rt::floor(0.03125 * i_4);
                        let branch_3 = if floor_1 < self.v1 {
                            let one_plus_floor_1 = 1.0 + floor_1;
                            let v8 = i_4 - 32.0 * floor_1;
                            let v9 = if one_plus_floor_1 < self.v1 { one_plus_floor_1 } else { 31.0 };
                            let abs_1 = rt::abs(v8 - v9);
                            let abs_2 = rt::abs(v8 - (floor_1 - 1.0));
                            let v10 = if abs_2 < 0.5 { self.mu * rt::min(self.r, floor_1) } else { 0.0 };
                            let v11 = if abs_1 < 0.5 { self.lambda * (self.n - floor_1) } else { v10 };
                            [v11]
                        } else { [0.0; 1] };
                        let v12 = if floor_1 < self.v1 { branch_3[0] } else { 0.0 };
                        v12
                    });
                    let results_3 = rt::markov(31, &array_7, x3, &mut rt::zeros::<4128>());
                    [results_3[3]]
                });
                [each_3[0]]
            } else { [t; 1] };
            let v13 = R::select_less(v7, R::splat(1e-280), branch_4[0], v6_over_v7);
            [v13]
        } else { [t; 1] };
        let v14 = R::select_less(R::splat(self.v1), R::splat(31.5), branch_5[0], R::select_less(v7, R::splat(1e-305), R::splat(f64::NAN), v6_over_v7));
        [v14]
    }
}

#[doc(hidden)]
impl rt::Curve<5, 1> for Crews {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let branch_1 = if R::any_less(R::splat(self.n), R::splat(24.0)) {
            let each_1 = R::map_many([t], |[x1]| {
                let mut array_1 = rt::Units::default();
                array_1.extend(0.0, self.v2, |i| self.lambda * (self.n - i));
                let mut array_2 = rt::Units::default();
                array_2.extend(1.0, self.n, |i_1| self.mu * rt::min(self.r, i_1));
                let array_3 = [x1, 0.0, 0.0, 0.0, self.v1];
                let results_1 = rt::birth_death(
                    &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_1[0]]
            });
            [each_1[0]]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(R::splat(self.n), R::splat(24.0)) {
            let each_2 = R::map_many([t], |[x2]| {
                let mut array_4 = rt::Units::default();
                array_4.extend(0.0, self.v2, |i_2| self.lambda * (self.n - i_2));
                let mut array_5 = rt::Units::default();
                array_5.extend(1.0, self.n, |i_3| self.mu * rt::min(self.r, i_3));
                let array_6 = [x2, 0.0, 0.0, 0.0, self.v1];
                let results_2 = rt::birth_death(
                    &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                    &mut rt::zeros::<15124>()
                );
                [results_2[0]]
            });
            [each_2[0]]
        } else { [t; 1] };
        let v3 = R::select_less(R::splat(self.n), R::splat(24.0), branch_1[0], branch_2[0]);
        [R::select_less(R::splat(1.0), v3, R::splat(1.0), v3)]
    }
}

#[doc(hidden)]
impl rt::Curve<6, 1> for Crews {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let branch_1 = if R::any_less(R::splat(self.n), R::splat(24.0)) {
            let each_1 = R::map_many([t], |[x1]| {
                let mut array_1 = rt::Units::default();
                array_1.extend(0.0, self.v2, |i| self.lambda * (self.n - i));
                let mut array_2 = rt::Units::default();
                array_2.extend(1.0, self.n, |i_1| self.mu * rt::min(self.r, i_1));
                let array_3 = [x1, 0.0, 0.0, 0.0, self.v1];
                let results_1 = rt::birth_death(
                    &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_1[1]]
            });
            [each_1[0]]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(R::splat(self.n), R::splat(24.0)) {
            let each_2 = R::map_many([t], |[x2]| {
                let mut array_4 = rt::Units::default();
                array_4.extend(0.0, self.v2, |i_2| self.lambda * (self.n - i_2));
                let mut array_5 = rt::Units::default();
                array_5.extend(1.0, self.n, |i_3| self.mu * rt::min(self.r, i_3));
                let array_6 = [x2, 0.0, 0.0, 0.0, self.v1];
                let results_2 = rt::birth_death(
                    &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                    &mut rt::zeros::<15124>()
                );
                [results_2[1]]
            });
            [each_2[0]]
        } else { [t; 1] };
        let v3 = R::select_less(R::splat(self.n), R::splat(24.0), branch_1[0], branch_2[0]);
        [R::select_less(R::splat(1.0), v3, R::splat(1.0), v3)]
    }
}

#[doc(hidden)]
impl rt::Curve<7, 1> for Crews {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let branch_1 = if R::any_less(R::splat(self.n), R::splat(24.0)) {
            let each_1 = R::map_many([t], |[x1]| {
                let mut array_1 = rt::Units::default();
                array_1.extend(0.0, self.v2, |i| self.lambda * (self.n - i));
                let mut array_2 = rt::Units::default();
                array_2.extend(1.0, self.n, |i_1| self.mu * rt::min(self.r, i_1));
                let array_3 = [x1, 0.0, 0.0, 0.0, self.v1];
                let results_1 = rt::birth_death(
                    &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_1[2]]
            });
            [each_1[0]]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(R::splat(self.n), R::splat(24.0)) {
            let each_2 = R::map_many([t], |[x2]| {
                let mut array_4 = rt::Units::default();
                array_4.extend(0.0, self.v2, |i_2| self.lambda * (self.n - i_2));
                let mut array_5 = rt::Units::default();
                array_5.extend(1.0, self.n, |i_3| self.mu * rt::min(self.r, i_3));
                let array_6 = [x2, 0.0, 0.0, 0.0, self.v1];
                let results_2 = rt::birth_death(
                    &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                    &mut rt::zeros::<15124>()
                );
                [results_2[2]]
            });
            [each_2[0]]
        } else { [t; 1] };
        let v3 = R::select_less(R::splat(self.n), R::splat(24.0), branch_1[0], branch_2[0]);
        [v3]
    }
}

impl rt::Block for Crews {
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
        let branch_1 = if self.v1 < 24.0 {
            let mut array_1 = rt::Units::default();
            array_1.extend(0.0, self.n_minus_k, |i| self.lambda * (self.n - i));
            let mut array_2 = rt::Units::default();
            array_2.extend(1.0, self.v1, |i_1| {
                let v3 = if self.n_minus_k < i_1 { 0.0 } else { self.mu * rt::min(self.r, i_1) };
                v3
            });
            let array_3 = [f64::INFINITY, 0.0, 1.0, 0.0, self.v1];
            let results_1 = rt::birth_death(
                &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580], &mut [0.0; 3318]
            );
            [results_1[0]]
        } else { [0.0; 1] };
        let branch_2 = if !(self.v1 < 24.0) {
            let mut array_4 = rt::Units::default();
            array_4.extend(0.0, self.n_minus_k, |i_2| self.lambda * (self.n - i_2));
            let mut array_5 = rt::Units::default();
            array_5.extend(1.0, self.v1, |i_3| {
                let v4 = if self.n_minus_k < i_3 { 0.0 } else { self.mu * rt::min(self.r, i_3) };
                v4
            });
            let array_6 = [f64::INFINITY, 0.0, 1.0, 0.0, self.v1];
            let results_2 = rt::birth_death(
                &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                &mut rt::zeros::<15124>()
            );
            [results_2[0]]
        } else { [0.0; 1] };
        let v5 = if self.v1 < 24.0 { branch_1[0] } else { branch_2[0] };
        v5
    }
}

impl rt::Repairable for Crews {
    #[inline]
    fn availability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let out = rt::Curve::<5, 1>::at(self, t, [true; 1]);
        out[0]
    }

    #[inline]
    fn availability_into(&self, times: &[f64], out: &mut [f64]) {
        rt::fill::<5, 1>(self, times, [out]);
    }

    #[inline]
    fn unavailability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let out = rt::Curve::<6, 1>::at(self, t, [true; 1]);
        out[0]
    }

    #[inline]
    fn unavailability_into(&self, times: &[f64], out: &mut [f64]) {
        rt::fill::<6, 1>(self, times, [out]);
    }

    #[inline]
    fn failure_frequency(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let out = rt::Curve::<7, 1>::at(self, t, [true; 1]);
        out[0]
    }

    #[inline]
    fn failure_frequency_into(&self, times: &[f64], out: &mut [f64]) {
        rt::fill::<7, 1>(self, times, [out]);
    }

    #[inline]
    fn long_run_availability(&self) -> f64 {
        let branch_1 = if self.n < 24.0 {
            let mut array_1 = rt::Units::default();
            array_1.extend(0.0, self.v2, |i| self.lambda * (self.n - i));
            let mut array_2 = rt::Units::default();
            array_2.extend(1.0, self.n, |i_1| self.mu * rt::min(self.r, i_1));
            let array_3 = [f64::INFINITY, 0.0, 0.0, 0.0, self.v1];
            let results_1 = rt::birth_death(
                &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580], &mut [0.0; 3318]
            );
            [results_1[0]]
        } else { [0.0; 1] };
        let branch_2 = if !(self.n < 24.0) {
            let mut array_4 = rt::Units::default();
            array_4.extend(0.0, self.v2, |i_2| self.lambda * (self.n - i_2));
            let mut array_5 = rt::Units::default();
            array_5.extend(1.0, self.n, |i_3| self.mu * rt::min(self.r, i_3));
            let array_6 = [f64::INFINITY, 0.0, 0.0, 0.0, self.v1];
            let results_2 = rt::birth_death(
                &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                &mut rt::zeros::<15124>()
            );
            [results_2[0]]
        } else { [0.0; 1] };
        let v3 = if self.n < 24.0 { branch_1[0] } else { branch_2[0] };
        if 1.0 < v3 { 1.0 } else { v3 }
    }

    #[inline]
    fn long_run_unavailability(&self) -> f64 {
        let branch_1 = if self.n < 24.0 {
            let mut array_1 = rt::Units::default();
            array_1.extend(0.0, self.v2, |i| self.lambda * (self.n - i));
            let mut array_2 = rt::Units::default();
            array_2.extend(1.0, self.n, |i_1| self.mu * rt::min(self.r, i_1));
            let array_3 = [f64::INFINITY, 0.0, 0.0, 0.0, self.v1];
            let results_1 = rt::birth_death(
                &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580], &mut [0.0; 3318]
            );
            [results_1[1]]
        } else { [0.0; 1] };
        let branch_2 = if !(self.n < 24.0) {
            let mut array_4 = rt::Units::default();
            array_4.extend(0.0, self.v2, |i_2| self.lambda * (self.n - i_2));
            let mut array_5 = rt::Units::default();
            array_5.extend(1.0, self.n, |i_3| self.mu * rt::min(self.r, i_3));
            let array_6 = [f64::INFINITY, 0.0, 0.0, 0.0, self.v1];
            let results_2 = rt::birth_death(
                &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                &mut rt::zeros::<15124>()
            );
            [results_2[1]]
        } else { [0.0; 1] };
        let v3 = if self.n < 24.0 { branch_1[0] } else { branch_2[0] };
        if 1.0 < v3 { 1.0 } else { v3 }
    }

    #[inline]
    fn long_run_failure_frequency(&self) -> f64 {
        let branch_1 = if self.n < 24.0 {
            let mut array_1 = rt::Units::default();
            array_1.extend(0.0, self.v2, |i| self.lambda * (self.n - i));
            let mut array_2 = rt::Units::default();
            array_2.extend(1.0, self.n, |i_1| self.mu * rt::min(self.r, i_1));
            let array_3 = [f64::INFINITY, 0.0, 0.0, 0.0, self.v1];
            let results_1 = rt::birth_death(
                &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580], &mut [0.0; 3318]
            );
            [results_1[2]]
        } else { [0.0; 1] };
        let branch_2 = if !(self.n < 24.0) {
            let mut array_4 = rt::Units::default();
            array_4.extend(0.0, self.v2, |i_2| self.lambda * (self.n - i_2));
            let mut array_5 = rt::Units::default();
            array_5.extend(1.0, self.n, |i_3| self.mu * rt::min(self.r, i_3));
            let array_6 = [f64::INFINITY, 0.0, 0.0, 0.0, self.v1];
            let results_2 = rt::birth_death(
                &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                &mut rt::zeros::<15124>()
            );
            [results_2[2]]
        } else { [0.0; 1] };
        let v3 = if self.n < 24.0 { branch_1[0] } else { branch_2[0] };
        v3
    }

    #[inline]
    fn mean_up_time(&self) -> f64 {
        let branch_1 = if self.n < 24.0 {
            let mut array_1 = rt::Units::default();
            array_1.extend(0.0, self.v2, |i| self.lambda * (self.n - i));
            let mut array_2 = rt::Units::default();
            array_2.extend(1.0, self.n, |i_1| self.mu * rt::min(self.r, i_1));
            let array_3 = [f64::INFINITY, 0.0, 0.0, 0.0, self.v1];
            let results_1 = rt::birth_death(
                &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580], &mut [0.0; 3318]
            );
            [results_1[0], results_1[2]]
        } else { [0.0; 2] };
        let branch_2 = if !(self.n < 24.0) {
            let mut array_4 = rt::Units::default();
            array_4.extend(0.0, self.v2, |i_2| self.lambda * (self.n - i_2));
            let mut array_5 = rt::Units::default();
            array_5.extend(1.0, self.n, |i_3| self.mu * rt::min(self.r, i_3));
            let array_6 = [f64::INFINITY, 0.0, 0.0, 0.0, self.v1];
            let results_2 = rt::birth_death(
                &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                &mut rt::zeros::<15124>()
            );
            [results_2[0], results_2[2]]
        } else { [0.0; 2] };
        let v3 = if self.n < 24.0 { branch_1[0] } else { branch_2[0] };
        let v4 = if self.n < 24.0 { branch_1[1] } else { branch_2[1] };
        (if 1.0 < v3 { 1.0 } else { v3 }) / v4
    }

    #[inline]
    fn mean_down_time(&self) -> f64 {
        let branch_1 = if self.n < 24.0 {
            let mut array_1 = rt::Units::default();
            array_1.extend(0.0, self.v2, |i| self.lambda * (self.n - i));
            let mut array_2 = rt::Units::default();
            array_2.extend(1.0, self.n, |i_1| self.mu * rt::min(self.r, i_1));
            let array_3 = [f64::INFINITY, 0.0, 0.0, 0.0, self.v1];
            let results_1 = rt::birth_death(
                &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580], &mut [0.0; 3318]
            );
            [results_1[1], results_1[2]]
        } else { [0.0; 2] };
        let branch_2 = if !(self.n < 24.0) {
            let mut array_4 = rt::Units::default();
            array_4.extend(0.0, self.v2, |i_2| self.lambda * (self.n - i_2));
            let mut array_5 = rt::Units::default();
            array_5.extend(1.0, self.n, |i_3| self.mu * rt::min(self.r, i_3));
            let array_6 = [f64::INFINITY, 0.0, 0.0, 0.0, self.v1];
            let results_2 = rt::birth_death(
                &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                &mut rt::zeros::<15124>()
            );
            [results_2[1], results_2[2]]
        } else { [0.0; 2] };
        let v3 = if self.n < 24.0 { branch_1[0] } else { branch_2[0] };
        let v4 = if self.n < 24.0 { branch_1[1] } else { branch_2[1] };
        (if 1.0 < v3 { 1.0 } else { v3 }) / v4
    }
}

/// The forms of `crews` to leading order in the rates.
///
/// One that has no such order is exact. `relform derive` says how far each holds.
#[derive(Clone, Copy, Debug)]
pub struct CrewsLinearized {
    k: f64,
    n: f64,
    r: f64,
    lambda: f64,
    mu: f64,
    n_minus_k: f64,
    v1: f64,
    v2: f64,
}

impl CrewsLinearized {
    /// The linearized reliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let branch_1 = if self.v1 < 24.0 {
            let mut array_1 = rt::Units::default();
            array_1.extend(0.0, self.n_minus_k, |i| self.lambda * (self.n - i));
            let mut array_2 = rt::Units::default();
            array_2.extend(1.0, self.v1, |i_1| {
                let v3 = if self.n_minus_k < i_1 { 0.0 } else { self.mu * rt::min(self.r, i_1) };
                v3
            });
            let array_3 = [t, 0.0, 0.0, 0.0, self.v1];
            let results_1 = rt::birth_death(
                &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580], &mut [0.0; 3318]
            );
            [results_1[0]]
        } else { [0.0; 1] };
        let branch_2 = if !(self.v1 < 24.0) {
            let mut array_4 = rt::Units::default();
            array_4.extend(0.0, self.n_minus_k, |i_2| self.lambda * (self.n - i_2));
            let mut array_5 = rt::Units::default();
            array_5.extend(1.0, self.v1, |i_3| {
                let v4 = if self.n_minus_k < i_3 { 0.0 } else { self.mu * rt::min(self.r, i_3) };
                v4
            });
            let array_6 = [t, 0.0, 0.0, 0.0, self.v1];
            let results_2 = rt::birth_death(
                &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                &mut rt::zeros::<15124>()
            );
            [results_2[0]]
        } else { [0.0; 1] };
        let v5 = if self.v1 < 24.0 { branch_1[0] } else { branch_2[0] };
        if 1.0 < v5 { 1.0 } else { v5 }
    }

    /// The linearized unreliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let branch_1 = if self.v1 < 24.0 {
            let mut array_1 = rt::Units::default();
            array_1.extend(0.0, self.n_minus_k, |i| self.lambda * (self.n - i));
            let mut array_2 = rt::Units::default();
            array_2.extend(1.0, self.v1, |i_1| {
                let v3 = if self.n_minus_k < i_1 { 0.0 } else { self.mu * rt::min(self.r, i_1) };
                v3
            });
            let array_3 = [t, 0.0, 0.0, 0.0, self.v1];
            let results_1 = rt::birth_death(
                &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580], &mut [0.0; 3318]
            );
            [results_1[1]]
        } else { [0.0; 1] };
        let branch_2 = if !(self.v1 < 24.0) {
            let mut array_4 = rt::Units::default();
            array_4.extend(0.0, self.n_minus_k, |i_2| self.lambda * (self.n - i_2));
            let mut array_5 = rt::Units::default();
            array_5.extend(1.0, self.v1, |i_3| {
                let v4 = if self.n_minus_k < i_3 { 0.0 } else { self.mu * rt::min(self.r, i_3) };
                v4
            });
            let array_6 = [t, 0.0, 0.0, 0.0, self.v1];
            let results_2 = rt::birth_death(
                &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                &mut rt::zeros::<15124>()
            );
            [results_2[1]]
        } else { [0.0; 1] };
        let v5 = if self.v1 < 24.0 { branch_1[0] } else { branch_2[0] };
        if 1.0 < v5 { 1.0 } else { v5 }
    }

    /// The linearized density at `t` hours.
    #[must_use]
    #[inline]
    pub fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let branch_1 = if self.v1 < 24.0 {
            let mut array_1 = rt::Units::default();
            array_1.extend(0.0, self.n_minus_k, |i| self.lambda * (self.n - i));
            let mut array_2 = rt::Units::default();
            array_2.extend(1.0, self.v1, |i_1| {
                let v3 = if self.n_minus_k < i_1 { 0.0 } else { self.mu * rt::min(self.r, i_1) };
                v3
            });
            let array_3 = [t, 0.0, 0.0, 0.0, self.v1];
            let results_1 = rt::birth_death(
                &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580], &mut [0.0; 3318]
            );
            [results_1[2]]
        } else { [0.0; 1] };
        let branch_2 = if !(self.v1 < 24.0) {
            let mut array_4 = rt::Units::default();
            array_4.extend(0.0, self.n_minus_k, |i_2| self.lambda * (self.n - i_2));
            let mut array_5 = rt::Units::default();
            array_5.extend(1.0, self.v1, |i_3| {
                let v4 = if self.n_minus_k < i_3 { 0.0 } else { self.mu * rt::min(self.r, i_3) };
                v4
            });
            let array_6 = [t, 0.0, 0.0, 0.0, self.v1];
            let results_2 = rt::birth_death(
                &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                &mut rt::zeros::<15124>()
            );
            [results_2[2]]
        } else { [0.0; 1] };
        let v5 = if self.v1 < 24.0 { branch_1[0] } else { branch_2[0] };
        v5
    }

    /// The linearized hazard at `t` hours.
    #[must_use]
    #[inline]
    pub fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let branch_1 = if self.v1 < 24.0 {
            let mut array_1 = rt::Units::default();
            array_1.extend(0.0, self.n_minus_k, |i| self.lambda * (self.n - i));
            let mut array_2 = rt::Units::default();
            array_2.extend(1.0, self.v1, |i_1| {
                let v3 = if self.n_minus_k < i_1 { 0.0 } else { self.mu * rt::min(self.r, i_1) };
                v3
            });
            let array_3 = [t, 0.0, 0.0, 0.0, self.v1];
            let results_1 = rt::birth_death(
                &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580], &mut [0.0; 3318]
            );
            [results_1[0], results_1[2]]
        } else { [0.0; 2] };
        let branch_2 = if !(self.v1 < 24.0) {
            let mut array_4 = rt::Units::default();
            array_4.extend(0.0, self.n_minus_k, |i_2| self.lambda * (self.n - i_2));
            let mut array_5 = rt::Units::default();
            array_5.extend(1.0, self.v1, |i_3| {
                let v4 = if self.n_minus_k < i_3 { 0.0 } else { self.mu * rt::min(self.r, i_3) };
                v4
            });
            let array_6 = [t, 0.0, 0.0, 0.0, self.v1];
            let results_2 = rt::birth_death(
                &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                &mut rt::zeros::<15124>()
            );
            [results_2[0], results_2[2]]
        } else { [0.0; 2] };
        let v5 = if self.v1 < 24.0 { branch_1[0] } else { branch_2[0] };
        let v6 = if self.v1 < 24.0 { branch_1[1] } else { branch_2[1] };
        let v7 = if 1.0 < v5 { 1.0 } else { v5 };
        let v6_over_v7 = v6 / v7;
        let branch_5 = if self.v1 < 31.5 {
            let branch_4 = if v7 < 1e-280 {
                let mut array_7 = rt::Units::default();
                array_7.extend(0.0, 991.0, |i_4| {
                    let floor_1 = rt::floor(0.03125 * i_4);
                    let branch_3 = if floor_1 < self.v1 {
                        let one_plus_floor_1 = 1.0 + floor_1;
                        let v8 = i_4 - 32.0 * floor_1;
                        let v9 = if one_plus_floor_1 < self.v1 { one_plus_floor_1 } else { 31.0 };
                        let abs_1 = rt::abs(v8 - v9);
                        let abs_2 = rt::abs(v8 - (floor_1 - 1.0));
                        let v10 = if abs_2 < 0.5 { self.mu * rt::min(self.r, floor_1) } else { 0.0 };
                        let v11 = if abs_1 < 0.5 { self.lambda * (self.n - floor_1) } else { v10 };
                        [v11]
                    } else { [0.0; 1] };
                    let v12 = if floor_1 < self.v1 { branch_3[0] } else { 0.0 };
                    v12
                });
                let results_3 = rt::markov(
                    31, &array_7, if v7 < 1e-280 { t } else { 0.0 }, &mut rt::zeros::<4128>()
                );
                [results_3[3]]
            } else { [0.0; 1] };
            let v13 = if v7 < 1e-280 { branch_4[0] } else { v6_over_v7 };
            [v13]
        } else { [0.0; 1] };
        let v14 = if self.v1 < 31.5 { branch_5[0] } else { if v7 < 1e-305 { f64::NAN } else { v6_over_v7 } };
        v14
    }

    /// The linearized availability at `t` hours.
    #[must_use]
    #[inline]
    pub fn availability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let branch_1 = if self.n < 24.0 {
            let mut array_1 = rt::Units::default();
            array_1.extend(0.0, self.v2, |i| self.lambda * (self.n - i));
            let mut array_2 = rt::Units::default();
            array_2.extend(1.0, self.n, |i_1| self.mu * rt::min(self.r, i_1));
            let array_3 = [t, 0.0, 0.0, 0.0, self.v1];
            let results_1 = rt::birth_death(
                &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580], &mut [0.0; 3318]
            );
            [results_1[0]]
        } else { [0.0; 1] };
        let branch_2 = if !(self.n < 24.0) {
            let mut array_4 = rt::Units::default();
            array_4.extend(0.0, self.v2, |i_2| self.lambda * (self.n - i_2));
            let mut array_5 = rt::Units::default();
            array_5.extend(1.0, self.n, |i_3| self.mu * rt::min(self.r, i_3));
            let array_6 = [t, 0.0, 0.0, 0.0, self.v1];
            let results_2 = rt::birth_death(
                &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                &mut rt::zeros::<15124>()
            );
            [results_2[0]]
        } else { [0.0; 1] };
        let v3 = if self.n < 24.0 { branch_1[0] } else { branch_2[0] };
        if 1.0 < v3 { 1.0 } else { v3 }
    }

    /// The linearized unavailability at `t` hours.
    #[must_use]
    #[inline]
    pub fn unavailability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let branch_1 = if self.n < 24.0 {
            let mut array_1 = rt::Units::default();
            array_1.extend(0.0, self.v2, |i| self.lambda * (self.n - i));
            let mut array_2 = rt::Units::default();
            array_2.extend(1.0, self.n, |i_1| self.mu * rt::min(self.r, i_1));
            let array_3 = [t, 0.0, 0.0, 0.0, self.v1];
            let results_1 = rt::birth_death(
                &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580], &mut [0.0; 3318]
            );
            [results_1[1]]
        } else { [0.0; 1] };
        let branch_2 = if !(self.n < 24.0) {
            let mut array_4 = rt::Units::default();
            array_4.extend(0.0, self.v2, |i_2| self.lambda * (self.n - i_2));
            let mut array_5 = rt::Units::default();
            array_5.extend(1.0, self.n, |i_3| self.mu * rt::min(self.r, i_3));
            let array_6 = [t, 0.0, 0.0, 0.0, self.v1];
            let results_2 = rt::birth_death(
                &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                &mut rt::zeros::<15124>()
            );
            [results_2[1]]
        } else { [0.0; 1] };
        let v3 = if self.n < 24.0 { branch_1[0] } else { branch_2[0] };
        if 1.0 < v3 { 1.0 } else { v3 }
    }

    /// The linearized failure_frequency at `t` hours.
    #[must_use]
    #[inline]
    pub fn failure_frequency(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let branch_1 = if self.n < 24.0 {
            let mut array_1 = rt::Units::default();
            array_1.extend(0.0, self.v2, |i| self.lambda * (self.n - i));
            let mut array_2 = rt::Units::default();
            array_2.extend(1.0, self.n, |i_1| self.mu * rt::min(self.r, i_1));
            let array_3 = [t, 0.0, 0.0, 0.0, self.v1];
            let results_1 = rt::birth_death(
                &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580], &mut [0.0; 3318]
            );
            [results_1[2]]
        } else { [0.0; 1] };
        let branch_2 = if !(self.n < 24.0) {
            let mut array_4 = rt::Units::default();
            array_4.extend(0.0, self.v2, |i_2| self.lambda * (self.n - i_2));
            let mut array_5 = rt::Units::default();
            array_5.extend(1.0, self.n, |i_3| self.mu * rt::min(self.r, i_3));
            let array_6 = [t, 0.0, 0.0, 0.0, self.v1];
            let results_2 = rt::birth_death(
                &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                &mut rt::zeros::<15124>()
            );
            [results_2[2]]
        } else { [0.0; 1] };
        let v3 = if self.n < 24.0 { branch_1[0] } else { branch_2[0] };
        v3
    }
}

/// The derivatives by the parameters of `crews`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct CrewsSlopes<T = f64> {
    /// The derivative by `lambda`.
    pub lambda: T,
    /// The derivative by `mu`.
    pub mu: T,
}

impl<T> CrewsSlopes<T> {
    /// The derivatives in the order of the parameters.
    #[inline]
    pub fn to_array(self) -> [T; 2] {
        [self.lambda, self.mu]
    }
}

/// The gradient of each quantity of `crews`.
#[derive(Clone, Copy, Debug)]
pub struct CrewsGradient {
    k: f64,
    n: f64,
    r: f64,
    lambda: f64,
    mu: f64,
    n_minus_k: f64,
    v1: f64,
    v2: f64,
}

#[doc(hidden)]
impl rt::Curve<0, 3> for CrewsGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let branch_1 = if R::any_less(R::splat(self.v1), R::splat(24.0)) {
            let each_1 = R::map_many([t], |[x1]| {
                let mut array_1 = rt::Units::default();
                array_1.extend(0.0, self.n_minus_k, |i| {
                    let n_minus_i = self.n - i;
                    self.lambda * n_minus_i
                });
                let mut array_2 = rt::Units::default();
                array_2.extend(1.0, self.v1, |i_1| {
                    let min_1 = rt::min(self.r, i_1);
                    let v3 = if self.n_minus_k < i_1 { 0.0 } else { self.mu * min_1 };
                    v3
                });
                let array_3 = [x1, 0.0, 0.0, 0.0, self.v1];
                let results_1 = rt::birth_death(
                    &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_1[0], results_1[1]]
            });
            [each_1[0], each_1[1]]
        } else { [t; 2] };
        let branch_2 = if !R::all_less(R::splat(self.v1), R::splat(24.0)) {
            let each_2 = R::map_many([t], |[x2]| {
                let mut array_4 = rt::Units::default();
                array_4.extend(0.0, self.n_minus_k, |i_2| {
                    let n_minus_i_2 = self.n - i_2;
                    self.lambda * n_minus_i_2
                });
                let mut array_5 = rt::Units::default();
                array_5.extend(1.0, self.v1, |i_3| {
                    let min_2 = rt::min(self.r, i_3);
                    let v4 = if self.n_minus_k < i_3 { 0.0 } else { self.mu * min_2 };
                    v4
                });
                let array_6 = [x2, 0.0, 0.0, 0.0, self.v1];
                let results_2 = rt::birth_death(
                    &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                    &mut rt::zeros::<15124>()
                );
                [results_2[0], results_2[1]]
            });
            [each_2[0], each_2[1]]
        } else { [t; 2] };
        let v5 = R::select_less(R::splat(self.v1), R::splat(24.0), branch_1[0], branch_2[0]);
        let v6 = R::select_less(R::splat(self.v1), R::splat(24.0), branch_1[1], branch_2[1]);
        let v7 = R::select_less(R::splat(1.0), v5, R::splat(1.0), v5);
        let branch_3 = if wanted[1] {
            let each_3 = R::map_many([t], |[x3]| {
                let mut array_7 = rt::Units::default();
                array_7.extend(0.0, self.n_minus_k, |i_4| {
                    let n_minus_i_4 = self.n - i_4;
                    self.lambda * n_minus_i_4
                });
                let mut array_8 = rt::Units::default();
                array_8.extend(1.0, self.v1, |i_5| {
                    let min_3 = rt::min(self.r, i_5);
                    let v8 = if self.n_minus_k < i_5 { 0.0 } else { self.mu * min_3 };
                    v8
                });
                let mut array_9 = rt::Units::default();
                array_9.extend(0.0, self.n_minus_k, |i_6| {
                    let n_minus_i_6 = self.n - i_6;
                    n_minus_i_6
                });
                let mut array_10 = rt::Units::default();
                array_10.extend(1.0, self.v1, |i_7| 0.0);
                let array_11 = [x3, 0.0, 0.0, 1.0, self.v1];
                let results_3 = rt::birth_death(
                    &array_7, &array_8, &array_9, &array_10, &array_11, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_3[3], results_3[4]]
            });
            let each_4 = R::map_many([t], |[x4]| {
                let mut array_12 = rt::Units::default();
                array_12.extend(0.0, self.n_minus_k, |i_8| {
                    let n_minus_i_8 = self.n - i_8;
                    self.lambda * n_minus_i_8
                });
                let mut array_13 = rt::Units::default();
                array_13.extend(1.0, self.v1, |i_9| {
                    let min_4 = rt::min(self.r, i_9);
                    let v9 = if self.n_minus_k < i_9 { 0.0 } else { self.mu * min_4 };
                    v9
                });
                let mut array_14 = rt::Units::default();
                array_14.extend(0.0, self.n_minus_k, |i_10| {
                    let n_minus_i_10 = self.n - i_10;
                    n_minus_i_10
                });
                let mut array_15 = rt::Units::default();
                array_15.extend(1.0, self.v1, |i_11| 0.0);
                let array_16 = [x4, 0.0, 0.0, 1.0, self.v1];
                let results_4 = rt::birth_death(
                    &array_12, &array_13, &array_14, &array_15, &array_16,
                    &mut rt::zeros::<24604>(), &mut rt::zeros::<15124>()
                );
                [results_4[3], results_4[4]]
            });
            let v10 = R::select_less(R::splat(self.v1), R::splat(24.0), each_3[0], each_4[0]);
            let v11 = R::select_less(R::splat(self.v1), R::splat(24.0), each_3[1], each_4[1]);
            let v12 = R::select_less(v7, R::splat(0.5), R::select_less(R::splat(1.0), v5, R::splat(0.0), v10), -(R::select_less(R::splat(1.0), v6, R::splat(0.0), v11)));
            [v12]
        } else { [t; 1] };
        let branch_4 = if wanted[2] {
            let each_5 = R::map_many([t], |[x5]| {
                let mut array_17 = rt::Units::default();
                array_17.extend(0.0, self.n_minus_k, |i_12| {
                    let n_minus_i_12 = self.n - i_12;
                    self.lambda * n_minus_i_12
                });
                let mut array_18 = rt::Units::default();
                array_18.extend(1.0, self.v1, |i_13| {
                    let min_5 = rt::min(self.r, i_13);
                    let v13 = if self.n_minus_k < i_13 { 0.0 } else { self.mu * min_5 };
                    v13
                });
                let mut array_19 = rt::Units::default();
                array_19.extend(0.0, self.n_minus_k, |i_14| 0.0);
                let mut array_20 = rt::Units::default();
                array_20.extend(1.0, self.v1, |i_15| {
                    let min_6 = rt::min(self.r, i_15);
                    let v14 = if self.n_minus_k < i_15 { 0.0 } else { min_6 };
                    v14
                });
                let array_21 = [x5, 0.0, 0.0, 1.0, self.v1];
                let results_5 = rt::birth_death(
                    &array_17, &array_18, &array_19, &array_20, &array_21, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_5[3], results_5[4]]
            });
            let each_6 = R::map_many([t], |[x6]| {
                let mut array_22 = rt::Units::default();
                array_22.extend(0.0, self.n_minus_k, |i_16| {
                    let n_minus_i_16 = self.n - i_16;
                    self.lambda * n_minus_i_16
                });
                let mut array_23 = rt::Units::default();
                array_23.extend(1.0, self.v1, |i_17| {
                    let min_7 = rt::min(self.r, i_17);
                    let v15 = if self.n_minus_k < i_17 { 0.0 } else { self.mu * min_7 };
                    v15
                });
                let mut array_24 = rt::Units::default();
                array_24.extend(0.0, self.n_minus_k, |i_18| 0.0);
                let mut array_25 = rt::Units::default();
                array_25.extend(1.0, self.v1, |i_19| {
                    let min_8 = rt::min(self.r, i_19);
                    let v16 = if self.n_minus_k < i_19 { 0.0 } else { min_8 };
                    v16
                });
                let array_26 = [x6, 0.0, 0.0, 1.0, self.v1];
                let results_6 = rt::birth_death(
                    &array_22, &array_23, &array_24, &array_25, &array_26,
                    &mut rt::zeros::<24604>(), &mut rt::zeros::<15124>()
                );
                [results_6[3], results_6[4]]
            });
            let v17 = R::select_less(R::splat(self.v1), R::splat(24.0), each_5[0], each_6[0]);
            let v18 = R::select_less(R::splat(self.v1), R::splat(24.0), each_5[1], each_6[1]);
            let v19 = R::select_less(v7, R::splat(0.5), R::select_less(R::splat(1.0), v5, R::splat(0.0), v17), -(R::select_less(R::splat(1.0), v6, R::splat(0.0), v18)));
            [v19]
        } else { [t; 1] };
        [v7, branch_3[0], branch_4[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 3> for CrewsGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let branch_1 = if R::any_less(R::splat(self.v1), R::splat(24.0)) {
            let each_1 = R::map_many([t], |[x1]| {
                let mut array_1 = rt::Units::default();
                array_1.extend(0.0, self.n_minus_k, |i| {
                    let n_minus_i = self.n - i;
                    self.lambda * n_minus_i
                });
                let mut array_2 = rt::Units::default();
                array_2.extend(1.0, self.v1, |i_1| {
                    let min_1 = rt::min(self.r, i_1);
                    let v3 = if self.n_minus_k < i_1 { 0.0 } else { self.mu * min_1 };
                    v3
                });
                let array_3 = [x1, 0.0, 0.0, 0.0, self.v1];
                let results_1 = rt::birth_death(
                    &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_1[0], results_1[1]]
            });
            [each_1[0], each_1[1]]
        } else { [t; 2] };
        let branch_2 = if !R::all_less(R::splat(self.v1), R::splat(24.0)) {
            let each_2 = R::map_many([t], |[x2]| {
                let mut array_4 = rt::Units::default();
                array_4.extend(0.0, self.n_minus_k, |i_2| {
                    let n_minus_i_2 = self.n - i_2;
                    self.lambda * n_minus_i_2
                });
                let mut array_5 = rt::Units::default();
                array_5.extend(1.0, self.v1, |i_3| {
                    let min_2 = rt::min(self.r, i_3);
                    let v4 = if self.n_minus_k < i_3 { 0.0 } else { self.mu * min_2 };
                    v4
                });
                let array_6 = [x2, 0.0, 0.0, 0.0, self.v1];
                let results_2 = rt::birth_death(
                    &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                    &mut rt::zeros::<15124>()
                );
                [results_2[0], results_2[1]]
            });
            [each_2[0], each_2[1]]
        } else { [t; 2] };
        let v5 = R::select_less(R::splat(self.v1), R::splat(24.0), branch_1[0], branch_2[0]);
        let v6 = R::select_less(R::splat(self.v1), R::splat(24.0), branch_1[1], branch_2[1]);
        let v7 = R::select_less(R::splat(1.0), v5, R::splat(1.0), v5);
        let branch_3 = if wanted[1] {
            let each_3 = R::map_many([t], |[x3]| {
                let mut array_7 = rt::Units::default();
                array_7.extend(0.0, self.n_minus_k, |i_4| {
                    let n_minus_i_4 = self.n - i_4;
                    self.lambda * n_minus_i_4
                });
                let mut array_8 = rt::Units::default();
                array_8.extend(1.0, self.v1, |i_5| {
                    let min_3 = rt::min(self.r, i_5);
                    let v8 = if self.n_minus_k < i_5 { 0.0 } else { self.mu * min_3 };
                    v8
                });
                let mut array_9 = rt::Units::default();
                array_9.extend(0.0, self.n_minus_k, |i_6| {
                    let n_minus_i_6 = self.n - i_6;
                    n_minus_i_6
                });
                let mut array_10 = rt::Units::default();
                array_10.extend(1.0, self.v1, |i_7| 0.0);
                let array_11 = [x3, 0.0, 0.0, 1.0, self.v1];
                let results_3 = rt::birth_death(
                    &array_7, &array_8, &array_9, &array_10, &array_11, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_3[3], results_3[4]]
            });
            let each_4 = R::map_many([t], |[x4]| {
                let mut array_12 = rt::Units::default();
                array_12.extend(0.0, self.n_minus_k, |i_8| {
                    let n_minus_i_8 = self.n - i_8;
                    self.lambda * n_minus_i_8
                });
                let mut array_13 = rt::Units::default();
                array_13.extend(1.0, self.v1, |i_9| {
                    let min_4 = rt::min(self.r, i_9);
                    let v9 = if self.n_minus_k < i_9 { 0.0 } else { self.mu * min_4 };
                    v9
                });
                let mut array_14 = rt::Units::default();
                array_14.extend(0.0, self.n_minus_k, |i_10| {
                    let n_minus_i_10 = self.n - i_10;
                    n_minus_i_10
                });
                let mut array_15 = rt::Units::default();
                array_15.extend(1.0, self.v1, |i_11| 0.0);
                let array_16 = [x4, 0.0, 0.0, 1.0, self.v1];
                let results_4 = rt::birth_death(
                    &array_12, &array_13, &array_14, &array_15, &array_16,
                    &mut rt::zeros::<24604>(), &mut rt::zeros::<15124>()
                );
                [results_4[3], results_4[4]]
            });
            let v10 = R::select_less(R::splat(self.v1), R::splat(24.0), each_3[0], each_4[0]);
            let v11 = R::select_less(R::splat(self.v1), R::splat(24.0), each_3[1], each_4[1]);
            let v12 = R::select_less(v7, R::splat(0.5), R::select_less(R::splat(1.0), v5, R::splat(0.0), v10), -(R::select_less(R::splat(1.0), v6, R::splat(0.0), v11)));
            [-v12]
        } else { [t; 1] };
        let branch_4 = if wanted[2] {
            let each_5 = R::map_many([t], |[x5]| {
                let mut array_17 = rt::Units::default();
                array_17.extend(0.0, self.n_minus_k, |i_12| {
                    let n_minus_i_12 = self.n - i_12;
                    self.lambda * n_minus_i_12
                });
                let mut array_18 = rt::Units::default();
                array_18.extend(1.0, self.v1, |i_13| {
                    let min_5 = rt::min(self.r, i_13);
                    let v13 = if self.n_minus_k < i_13 { 0.0 } else { self.mu * min_5 };
                    v13
                });
                let mut array_19 = rt::Units::default();
                array_19.extend(0.0, self.n_minus_k, |i_14| 0.0);
                let mut array_20 = rt::Units::default();
                array_20.extend(1.0, self.v1, |i_15| {
                    let min_6 = rt::min(self.r, i_15);
                    let v14 = if self.n_minus_k < i_15 { 0.0 } else { min_6 };
                    v14
                });
                let array_21 = [x5, 0.0, 0.0, 1.0, self.v1];
                let results_5 = rt::birth_death(
                    &array_17, &array_18, &array_19, &array_20, &array_21, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_5[3], results_5[4]]
            });
            let each_6 = R::map_many([t], |[x6]| {
                let mut array_22 = rt::Units::default();
                array_22.extend(0.0, self.n_minus_k, |i_16| {
                    let n_minus_i_16 = self.n - i_16;
                    self.lambda * n_minus_i_16
                });
                let mut array_23 = rt::Units::default();
                array_23.extend(1.0, self.v1, |i_17| {
                    let min_7 = rt::min(self.r, i_17);
                    let v15 = if self.n_minus_k < i_17 { 0.0 } else { self.mu * min_7 };
                    v15
                });
                let mut array_24 = rt::Units::default();
                array_24.extend(0.0, self.n_minus_k, |i_18| 0.0);
                let mut array_25 = rt::Units::default();
                array_25.extend(1.0, self.v1, |i_19| {
                    let min_8 = rt::min(self.r, i_19);
                    let v16 = if self.n_minus_k < i_19 { 0.0 } else { min_8 };
                    v16
                });
                let array_26 = [x6, 0.0, 0.0, 1.0, self.v1];
                let results_6 = rt::birth_death(
                    &array_22, &array_23, &array_24, &array_25, &array_26,
                    &mut rt::zeros::<24604>(), &mut rt::zeros::<15124>()
                );
                [results_6[3], results_6[4]]
            });
            let v17 = R::select_less(R::splat(self.v1), R::splat(24.0), each_5[0], each_6[0]);
            let v18 = R::select_less(R::splat(self.v1), R::splat(24.0), each_5[1], each_6[1]);
            let v19 = R::select_less(v7, R::splat(0.5), R::select_less(R::splat(1.0), v5, R::splat(0.0), v17), -(R::select_less(R::splat(1.0), v6, R::splat(0.0), v18)));
            [-v19]
        } else { [t; 1] };
        [R::select_less(R::splat(1.0), v6, R::splat(1.0), v6), branch_3[0], branch_4[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 3> for CrewsGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let branch_3 = if wanted[0] {
            let branch_1 = if R::any_less(R::splat(self.v1), R::splat(24.0)) {
                let each_1 = R::map_many([t], |[x1]| {
                    let mut array_1 = rt::Units::default();
                    array_1.extend(0.0, self.n_minus_k, |i| {
                        let n_minus_i = self.n - i;
                        self.lambda * n_minus_i
                    });
                    let mut array_2 = rt::Units::default();
                    array_2.extend(1.0, self.v1, |i_1| {
                        let min_1 = rt::min(self.r, i_1);
                        let v3 = if self.n_minus_k < i_1 { 0.0 } else { self.mu * min_1 };
                        v3
                    });
                    let array_3 = [x1, 0.0, 0.0, 0.0, self.v1];
                    let results_1 = rt::birth_death(
                        &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580],
                        &mut [0.0; 3318]
                    );
                    [results_1[2]]
                });
                [each_1[0]]
            } else { [t; 1] };
            let branch_2 = if !R::all_less(R::splat(self.v1), R::splat(24.0)) {
                let each_2 = R::map_many([t], |[x2]| {
                    let mut array_4 = rt::Units::default();
                    array_4.extend(0.0, self.n_minus_k, |i_2| {
                        let n_minus_i_2 = self.n - i_2;
                        self.lambda * n_minus_i_2
                    });
                    let mut array_5 = rt::Units::default();
                    array_5.extend(1.0, self.v1, |i_3| {
                        let min_2 = rt::min(self.r, i_3);
                        let v4 = if self.n_minus_k < i_3 { 0.0 } else { self.mu * min_2 };
                        v4
                    });
                    let array_6 = [x2, 0.0, 0.0, 0.0, self.v1];
                    let results_2 = rt::birth_death(
                        &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                        &mut rt::zeros::<15124>()
                    );
                    [results_2[2]]
                });
                [each_2[0]]
            } else { [t; 1] };
            let v5 = R::select_less(R::splat(self.v1), R::splat(24.0), branch_1[0], branch_2[0]);
            [v5]
        } else { [t; 1] };
        let branch_6 = if wanted[1] {
            let branch_4 = if R::any_less(R::splat(self.v1), R::splat(24.0)) {
                let each_3 = R::map_many([t], |[x3]| {
                    let mut array_7 = rt::Units::default();
                    array_7.extend(0.0, self.n_minus_k, |i_4| {
                        let n_minus_i_4 = self.n - i_4;
                        self.lambda * n_minus_i_4
                    });
                    let mut array_8 = rt::Units::default();
                    array_8.extend(1.0, self.v1, |i_5| {
                        let min_3 = rt::min(self.r, i_5);
                        let v6 = if self.n_minus_k < i_5 { 0.0 } else { self.mu * min_3 };
                        v6
                    });
                    let mut array_9 = rt::Units::default();
                    array_9.extend(0.0, self.n_minus_k, |i_6| {
                        let n_minus_i_6 = self.n - i_6;
                        n_minus_i_6
                    });
                    let mut array_10 = rt::Units::default();
                    array_10.extend(1.0, self.v1, |i_7| 0.0);
                    let array_11 = [x3, 0.0, 0.0, 1.0, self.v1];
                    let results_3 = rt::birth_death(
                        &array_7, &array_8, &array_9, &array_10, &array_11, &mut [0.0; 580],
                        &mut [0.0; 3318]
                    );
                    [results_3[5]]
                });
                [each_3[0]]
            } else { [t; 1] };
            let branch_5 = if !R::all_less(R::splat(self.v1), R::splat(24.0)) {
                let each_4 = R::map_many([t], |[x4]| {
                    let mut array_12 = rt::Units::default();
                    array_12.extend(0.0, self.n_minus_k, |i_8| {
                        let n_minus_i_8 = self.n - i_8;
                        self.lambda * n_minus_i_8
                    });
                    let mut array_13 = rt::Units::default();
                    array_13.extend(1.0, self.v1, |i_9| {
                        let min_4 = rt::min(self.r, i_9);
                        let v7 = if self.n_minus_k < i_9 { 0.0 } else { self.mu * min_4 };
                        v7
                    });
                    let mut array_14 = rt::Units::default();
                    array_14.extend(0.0, self.n_minus_k, |i_10| {
                        let n_minus_i_10 = self.n - i_10;
                        n_minus_i_10
                    });
                    let mut array_15 = rt::Units::default();
                    array_15.extend(1.0, self.v1, |i_11| 0.0);
                    let array_16 = [x4, 0.0, 0.0, 1.0, self.v1];
                    let results_4 = rt::birth_death(
                        &array_12, &array_13, &array_14, &array_15, &array_16,
                        &mut rt::zeros::<24604>(), &mut rt::zeros::<15124>()
                    );
                    [results_4[5]]
                });
                [each_4[0]]
            } else { [t; 1] };
            let v8 = R::select_less(R::splat(self.v1), R::splat(24.0), branch_4[0], branch_5[0]);
            [v8]
        } else { [t; 1] };
        let branch_9 = if wanted[2] {
            let branch_7 = if R::any_less(R::splat(self.v1), R::splat(24.0)) {
                let each_5 = R::map_many([t], |[x5]| {
                    let mut array_17 = rt::Units::default();
                    array_17.extend(0.0, self.n_minus_k, |i_12| {
                        let n_minus_i_12 = self.n - i_12;
                        self.lambda * n_minus_i_12
                    });
                    let mut array_18 = rt::Units::default();
                    array_18.extend(1.0, self.v1, |i_13| {
                        let min_5 = rt::min(self.r, i_13);
                        let v9 = if self.n_minus_k < i_13 { 0.0 } else { self.mu * min_5 };
                        v9
                    });
                    let mut array_19 = rt::Units::default();
                    array_19.extend(0.0, self.n_minus_k, |i_14| 0.0);
                    let mut array_20 = rt::Units::default();
                    array_20.extend(1.0, self.v1, |i_15| {
                        let min_6 = rt::min(self.r, i_15);
                        let v10 = if self.n_minus_k < i_15 { 0.0 } else { min_6 };
                        v10
                    });
                    let array_21 = [x5, 0.0, 0.0, 1.0, self.v1];
                    let results_5 = rt::birth_death(
                        &array_17, &array_18, &array_19, &array_20, &array_21, &mut [0.0; 580],
                        &mut [0.0; 3318]
                    );
                    [results_5[5]]
                });
                [each_5[0]]
            } else { [t; 1] };
            let branch_8 = if !R::all_less(R::splat(self.v1), R::splat(24.0)) {
                let each_6 = R::map_many([t], |[x6]| {
                    let mut array_22 = rt::Units::default();
                    array_22.extend(0.0, self.n_minus_k, |i_16| {
                        let n_minus_i_16 = self.n - i_16;
                        self.lambda * n_minus_i_16
                    });
                    let mut array_23 = rt::Units::default();
                    array_23.extend(1.0, self.v1, |i_17| {
                        let min_7 = rt::min(self.r, i_17);
                        let v11 = if self.n_minus_k < i_17 { 0.0 } else { self.mu * min_7 };
                        v11
                    });
                    let mut array_24 = rt::Units::default();
                    array_24.extend(0.0, self.n_minus_k, |i_18| 0.0);
                    let mut array_25 = rt::Units::default();
                    array_25.extend(1.0, self.v1, |i_19| {
                        let min_8 = rt::min(self.r, i_19);
                        let v12 = if self.n_minus_k < i_19 { 0.0 } else { min_8 };
                        v12
                    });
                    let array_26 = [x6, 0.0, 0.0, 1.0, self.v1];
                    let results_6 = rt::birth_death(
                        &array_22, &array_23, &array_24, &array_25, &array_26,
                        &mut rt::zeros::<24604>(), &mut rt::zeros::<15124>()
                    );
                    [results_6[5]]
                });
                [each_6[0]]
            } else { [t; 1] };
            let v13 = R::select_less(R::splat(self.v1), R::splat(24.0), branch_7[0], branch_8[0]);
            [v13]
        } else { [t; 1] };
        [branch_3[0], branch_6[0], branch_9[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 3> for CrewsGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let branch_1 = if R::any_less(R::splat(self.v1), R::splat(24.0)) {
            let each_1 = R::map_many([t], |[x1]| {
                let mut array_1 = rt::Units::default();
                array_1.extend(0.0, self.n_minus_k, |i| {
                    let n_minus_i = self.n - i;
                    self.lambda * n_minus_i
                });
                let mut array_2 = rt::Units::default();
                array_2.extend(1.0, self.v1, |i_1| {
                    let min_1 = rt::min(self.r, i_1);
                    let v3 = if self.n_minus_k < i_1 { 0.0 } else { self.mu * min_1 };
                    v3
                });
                let array_3 = [x1, 0.0, 0.0, 0.0, self.v1];
                let results_1 = rt::birth_death(
                    &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_1[0], results_1[1], results_1[2]]
            });
            [each_1[0], each_1[1], each_1[2]]
        } else { [t; 3] };
        let branch_2 = if !R::all_less(R::splat(self.v1), R::splat(24.0)) {
            let each_2 = R::map_many([t], |[x2]| {
                let mut array_4 = rt::Units::default();
                array_4.extend(0.0, self.n_minus_k, |i_2| {
                    let n_minus_i_2 = self.n - i_2;
                    self.lambda * n_minus_i_2
                });
                let mut array_5 = rt::Units::default();
                array_5.extend(1.0, self.v1, |i_3| {
                    let min_2 = rt::min(self.r, i_3);
                    let v4 = if self.n_minus_k < i_3 { 0.0 } else { self.mu * min_2 };
                    v4
                });
                let array_6 = [x2, 0.0, 0.0, 0.0, self.v1];
                let results_2 = rt::birth_death(
                    &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                    &mut rt::zeros::<15124>()
                );
                [results_2[0], results_2[1], results_2[2]]
            });
            [each_2[0], each_2[1], each_2[2]]
        } else { [t; 3] };
        let v5 = R::select_less(R::splat(self.v1), R::splat(24.0), branch_1[0], branch_2[0]);
        let v6 = R::select_less(R::splat(self.v1), R::splat(24.0), branch_1[1], branch_2[1]);
        let v7 = R::select_less(R::splat(self.v1), R::splat(24.0), branch_1[2], branch_2[2]);
        let v8 = R::select_less(R::splat(1.0), v5, R::splat(1.0), v5);
        let v7_over_v8 = v7 / v8;
        let v9 = R::select_less(v8, R::splat(1e-280), t, R::splat(0.0));
        let branch_6 = if wanted[0] {
            let branch_5 = if R::any_less(R::splat(self.v1), R::splat(31.5)) {
                let branch_4 = if R::any_less(v8, R::splat(1e-280)) {
                    let each_3 = R::map_many([v9], |[x3]| {
                        let mut array_7 = rt::Units::default();
                        array_7.extend(0.0, 991.0, |i_4| {
                            let floor_1 = rt::floor(0.03125 * i_4);
                            let branch_3 = if floor_1 < self.v1 {
                                let one_plus_floor_1 = 1.0 + floor_1;
                                let v10 = i_4 - 32.0 * floor_1;
                                let v11 = if one_plus_floor_1 < self.v1 { one_plus_floor_1 } else { 31.0 };
                                let abs_1 = rt::abs(v10 - v11);
                                let n_minus_floor_1 = self.n - floor_1;
                                let abs_2 = rt::abs(v10 - (floor_1 - 1.0));
                                let min_3 = rt::min(self.r, floor_1);
                                let v12 = if abs_2 < 0.5 { self.mu * min_3 } else { 0.0 };
                                let v13 = if abs_1 < 0.5 { self.lambda * n_minus_floor_1 } else { v12 };
                                [v13]
                            } else { [0.0; 1] };
                            let v14 = if floor_1 < self.v1 { branch_3[0] } else { 0.0 };
                            v14
                        });
                        let results_3 = rt::markov(31, &array_7, x3, &mut rt::zeros::<4128>());
                        [results_3[3]]
                    });
                    [each_3[0]]
                } else { [t; 1] };
                let v15 = R::select_less(v8, R::splat(1e-280), branch_4[0], v7_over_v8);
                [v15]
            } else { [t; 1] };
            let v16 = R::select_less(R::splat(self.v1), R::splat(31.5), branch_5[0], R::select_less(v8, R::splat(1e-305), R::splat(f64::NAN), v7_over_v8));
            [v16]
        } else { [t; 1] };
        let branch_10 = if wanted[1] {
            let each_4 = R::map_many([t], |[x4]| {
                let mut array_8 = rt::Units::default();
                array_8.extend(0.0, self.n_minus_k, |i_5| {
                    let n_minus_i_5 = self.n - i_5;
                    self.lambda * n_minus_i_5
                });
                let mut array_9 = rt::Units::default();
                array_9.extend(1.0, self.v1, |i_6| {
                    let min_4 = rt::min(self.r, i_6);
                    let v17 = if self.n_minus_k < i_6 { 0.0 } else { self.mu * min_4 };
                    v17
                });
                let mut array_10 = rt::Units::default();
                array_10.extend(0.0, self.n_minus_k, |i_7| {
                    let n_minus_i_7 = self.n - i_7;
                    n_minus_i_7
                });
                let mut array_11 = rt::Units::default();
                array_11.extend(1.0, self.v1, |i_8| 0.0);
                let array_12 = [x4, 0.0, 0.0, 1.0, self.v1];
                let results_4 = rt::birth_death(
                    &array_8, &array_9, &array_10, &array_11, &array_12, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_4[3], results_4[4], results_4[5]]
            });
            let each_5 = R::map_many([t], |[x5]| {
                let mut array_13 = rt::Units::default();
                array_13.extend(0.0, self.n_minus_k, |i_9| {
                    let n_minus_i_9 = self.n - i_9;
                    self.lambda * n_minus_i_9
                });
                let mut array_14 = rt::Units::default();
                array_14.extend(1.0, self.v1, |i_10| {
                    let min_5 = rt::min(self.r, i_10);
                    let v18 = if self.n_minus_k < i_10 { 0.0 } else { self.mu * min_5 };
                    v18
                });
                let mut array_15 = rt::Units::default();
                array_15.extend(0.0, self.n_minus_k, |i_11| {
                    let n_minus_i_11 = self.n - i_11;
                    n_minus_i_11
                });
                let mut array_16 = rt::Units::default();
                array_16.extend(1.0, self.v1, |i_12| 0.0);
                let array_17 = [x5, 0.0, 0.0, 1.0, self.v1];
                let results_5 = rt::birth_death(
                    &array_13, &array_14, &array_15, &array_16, &array_17,
                    &mut rt::zeros::<24604>(), &mut rt::zeros::<15124>()
                );
                [results_5[3], results_5[4], results_5[5]]
            });
            let v19 = R::select_less(R::splat(self.v1), R::splat(24.0), each_4[0], each_5[0]);
            let v20 = R::select_less(R::splat(self.v1), R::splat(24.0), each_4[1], each_5[1]);
            let v21 = R::select_less(v8, R::splat(0.5), R::select_less(R::splat(1.0), v5, R::splat(0.0), v19), -(R::select_less(R::splat(1.0), v6, R::splat(0.0), v20)));
            let v22 = R::select_less(R::splat(self.v1), R::splat(24.0), each_4[2], each_5[2]);
            let v23 = (v22 - v7_over_v8 * v21) / v8;
            let branch_9 = if R::any_less(R::splat(self.v1), R::splat(31.5)) {
                let branch_8 = if R::any_less(v8, R::splat(1e-280)) {
                    let each_6 = R::map_many([v9], |[x6]| {
                        let mut array_18 = rt::Units::default();
                        array_18.extend(0.0, 991.0, |i_13| {
                            let floor_2 = rt::floor(0.03125 * i_13);
                            let branch_7 = if floor_2 < self.v1 {
                                let one_plus_floor_2 = 1.0 + floor_2;
                                let v24 = i_13 - 32.0 * floor_2;
                                let v25 = if one_plus_floor_2 < self.v1 { one_plus_floor_2 } else { 31.0 };
                                let abs_3 = rt::abs(v24 - v25);
                                let n_minus_floor_2 = self.n - floor_2;
                                let abs_4 = rt::abs(v24 - (floor_2 - 1.0));
                                let min_6 = rt::min(self.r, floor_2);
                                let v26 = if abs_4 < 0.5 { self.mu * min_6 } else { 0.0 };
                                let v27 = if abs_3 < 0.5 { self.lambda * n_minus_floor_2 } else { v26 };
                                [v27]
                            } else { [0.0; 1] };
                            let v28 = if floor_2 < self.v1 { branch_7[0] } else { 0.0 };
                            v28
                        });
                        let mut array_19 = rt::Units::default();
                        array_19.extend(0.0, 991.0, |i_14| {
                            let floor_3 = rt::floor(0.03125 * i_14);
                            let one_plus_floor_3 = 1.0 + floor_3;
                            let v29 = i_14 - 32.0 * floor_3;
                            let v30 = if one_plus_floor_3 < self.v1 { one_plus_floor_3 } else { 31.0 };
                            let abs_5 = rt::abs(v29 - v30);
                            let n_minus_floor_3 = self.n - floor_3;
                            let v31 = if abs_5 < 0.5 { n_minus_floor_3 } else { 0.0 };
                            if floor_3 < self.v1 { v31 } else { 0.0 }
                        });
                        let results_6 = rt::markov_derivative(
                            31, &array_18, &array_19, x6, &mut rt::zeros::<4128>()
                        );
                        [results_6[2]]
                    });
                    [each_6[0]]
                } else { [t; 1] };
                let v32 = R::select_less(v8, R::splat(1e-280), branch_8[0], v23);
                [v32]
            } else { [t; 1] };
            let v33 = R::select_less(R::splat(self.v1), R::splat(31.5), branch_9[0], R::select_less(v8, R::splat(1e-305), R::splat(f64::NAN), v23));
            [v33]
        } else { [t; 1] };
        let branch_15 = if wanted[2] {
            let each_7 = R::map_many([t], |[x7]| {
                let mut array_20 = rt::Units::default();
                array_20.extend(0.0, self.n_minus_k, |i_15| {
                    let n_minus_i_15 = self.n - i_15;
                    self.lambda * n_minus_i_15
                });
                let mut array_21 = rt::Units::default();
                array_21.extend(1.0, self.v1, |i_16| {
                    let min_7 = rt::min(self.r, i_16);
                    let v34 = if self.n_minus_k < i_16 { 0.0 } else { self.mu * min_7 };
                    v34
                });
                let mut array_22 = rt::Units::default();
                array_22.extend(0.0, self.n_minus_k, |i_17| 0.0);
                let mut array_23 = rt::Units::default();
                array_23.extend(1.0, self.v1, |i_18| {
                    let min_8 = rt::min(self.r, i_18);
                    let v35 = if self.n_minus_k < i_18 { 0.0 } else { min_8 };
                    v35
                });
                let array_24 = [x7, 0.0, 0.0, 1.0, self.v1];
                let results_7 = rt::birth_death(
                    &array_20, &array_21, &array_22, &array_23, &array_24, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_7[3], results_7[4], results_7[5]]
            });
            let each_8 = R::map_many([t], |[x8]| {
                let mut array_25 = rt::Units::default();
                array_25.extend(0.0, self.n_minus_k, |i_19| {
                    let n_minus_i_19 = self.n - i_19;
                    self.lambda * n_minus_i_19
                });
                let mut array_26 = rt::Units::default();
                array_26.extend(1.0, self.v1, |i_20| {
                    let min_9 = rt::min(self.r, i_20);
                    let v36 = if self.n_minus_k < i_20 { 0.0 } else { self.mu * min_9 };
                    v36
                });
                let mut array_27 = rt::Units::default();
                array_27.extend(0.0, self.n_minus_k, |i_21| 0.0);
                let mut array_28 = rt::Units::default();
                array_28.extend(1.0, self.v1, |i_22| {
                    let min_10 = rt::min(self.r, i_22);
                    let v37 = if self.n_minus_k < i_22 { 0.0 } else { min_10 };
                    v37
                });
                let array_29 = [x8, 0.0, 0.0, 1.0, self.v1];
                let results_8 = rt::birth_death(
                    &array_25, &array_26, &array_27, &array_28, &array_29,
                    &mut rt::zeros::<24604>(), &mut rt::zeros::<15124>()
                );
                [results_8[3], results_8[4], results_8[5]]
            });
            let v38 = R::select_less(R::splat(self.v1), R::splat(24.0), each_7[0], each_8[0]);
            let v39 = R::select_less(R::splat(self.v1), R::splat(24.0), each_7[1], each_8[1]);
            let v40 = R::select_less(v8, R::splat(0.5), R::select_less(R::splat(1.0), v5, R::splat(0.0), v38), -(R::select_less(R::splat(1.0), v6, R::splat(0.0), v39)));
            let v41 = R::select_less(R::splat(self.v1), R::splat(24.0), each_7[2], each_8[2]);
            let v42 = (v41 - v7_over_v8 * v40) / v8;
            let branch_14 = if R::any_less(R::splat(self.v1), R::splat(31.5)) {
                let branch_13 = if R::any_less(v8, R::splat(1e-280)) {
                    let each_9 = R::map_many([v9], |[x9]| {
                        let mut array_30 = rt::Units::default();
                        array_30.extend(0.0, 991.0, |i_23| {
                            let floor_4 = rt::floor(0.03125 * i_23);
                            let branch_11 = if floor_4 < self.v1 {
                                let one_plus_floor_4 = 1.0 + floor_4;
                                let v43 = i_23 - 32.0 * floor_4;
                                let v44 = if one_plus_floor_4 < self.v1 { one_plus_floor_4 } else { 31.0 };
                                let abs_6 = rt::abs(v43 - v44);
                                let n_minus_floor_4 = self.n - floor_4;
                                let abs_7 = rt::abs(v43 - (floor_4 - 1.0));
                                let min_11 = rt::min(self.r, floor_4);
                                let v45 = if abs_7 < 0.5 { self.mu * min_11 } else { 0.0 };
                                let v46 = if abs_6 < 0.5 { self.lambda * n_minus_floor_4 } else { v45 };
                                [v46]
                            } else { [0.0; 1] };
                            let v47 = if floor_4 < self.v1 { branch_11[0] } else { 0.0 };
                            v47
                        });
                        let mut array_31 = rt::Units::default();
                        array_31.extend(0.0, 991.0, |i_24| {
                            let floor_5 = rt::floor(0.03125 * i_24);
                            let branch_12 = if floor_5 < self.v1 {
                                let one_plus_floor_5 = 1.0 + floor_5;
                                let v48 = i_24 - 32.0 * floor_5;
                                let v49 = if one_plus_floor_5 < self.v1 { one_plus_floor_5 } else { 31.0 };
                                let abs_8 = rt::abs(v48 - v49);
                                let abs_9 = rt::abs(v48 - (floor_5 - 1.0));
                                let min_12 = rt::min(self.r, floor_5);
                                let v50 = if abs_8 < 0.5 { 0.0 } else { if abs_9 < 0.5 { min_12 } else { 0.0 } };
                                [v50]
                            } else { [0.0; 1] };
                            let v51 = if floor_5 < self.v1 { branch_12[0] } else { 0.0 };
                            v51
                        });
                        let results_9 = rt::markov_derivative(
                            31, &array_30, &array_31, x9, &mut rt::zeros::<4128>()
                        );
                        [results_9[2]]
                    });
                    [each_9[0]]
                } else { [t; 1] };
                let v52 = R::select_less(v8, R::splat(1e-280), branch_13[0], v42);
                [v52]
            } else { [t; 1] };
            let v53 = R::select_less(R::splat(self.v1), R::splat(31.5), branch_14[0], R::select_less(v8, R::splat(1e-305), R::splat(f64::NAN), v42));
            [v53]
        } else { [t; 1] };
        [branch_6[0], branch_10[0], branch_15[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<5, 3> for CrewsGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let branch_1 = if R::any_less(R::splat(self.n), R::splat(24.0)) {
            let each_1 = R::map_many([t], |[x1]| {
                let mut array_1 = rt::Units::default();
                array_1.extend(0.0, self.v2, |i| {
                    let n_minus_i = self.n - i;
                    self.lambda * n_minus_i
                });
                let mut array_2 = rt::Units::default();
                array_2.extend(1.0, self.n, |i_1| {
                    let min_1 = rt::min(self.r, i_1);
                    self.mu * min_1
                });
                let array_3 = [x1, 0.0, 0.0, 0.0, self.v1];
                let results_1 = rt::birth_death(
                    &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_1[0], results_1[1]]
            });
            [each_1[0], each_1[1]]
        } else { [t; 2] };
        let branch_2 = if !R::all_less(R::splat(self.n), R::splat(24.0)) {
            let each_2 = R::map_many([t], |[x2]| {
                let mut array_4 = rt::Units::default();
                array_4.extend(0.0, self.v2, |i_2| {
                    let n_minus_i_2 = self.n - i_2;
                    self.lambda * n_minus_i_2
                });
                let mut array_5 = rt::Units::default();
                array_5.extend(1.0, self.n, |i_3| {
                    let min_2 = rt::min(self.r, i_3);
                    self.mu * min_2
                });
                let array_6 = [x2, 0.0, 0.0, 0.0, self.v1];
                let results_2 = rt::birth_death(
                    &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                    &mut rt::zeros::<15124>()
                );
                [results_2[0], results_2[1]]
            });
            [each_2[0], each_2[1]]
        } else { [t; 2] };
        let v3 = R::select_less(R::splat(self.n), R::splat(24.0), branch_1[0], branch_2[0]);
        let v4 = R::select_less(R::splat(self.n), R::splat(24.0), branch_1[1], branch_2[1]);
        let v5 = R::select_less(R::splat(1.0), v3, R::splat(1.0), v3);
        let branch_3 = if wanted[1] {
            let each_3 = R::map_many([t], |[x3]| {
                let mut array_7 = rt::Units::default();
                array_7.extend(0.0, self.v2, |i_4| {
                    let n_minus_i_4 = self.n - i_4;
                    self.lambda * n_minus_i_4
                });
                let mut array_8 = rt::Units::default();
                array_8.extend(1.0, self.n, |i_5| {
                    let min_3 = rt::min(self.r, i_5);
                    self.mu * min_3
                });
                let mut array_9 = rt::Units::default();
                array_9.extend(0.0, self.v2, |i_6| {
                    let n_minus_i_6 = self.n - i_6;
                    n_minus_i_6
                });
                let mut array_10 = rt::Units::default();
                array_10.extend(1.0, self.n, |i_7| 0.0);
                let array_11 = [x3, 0.0, 0.0, 1.0, self.v1];
                let results_3 = rt::birth_death(
                    &array_7, &array_8, &array_9, &array_10, &array_11, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_3[3], results_3[4]]
            });
            let each_4 = R::map_many([t], |[x4]| {
                let mut array_12 = rt::Units::default();
                array_12.extend(0.0, self.v2, |i_8| {
                    let n_minus_i_8 = self.n - i_8;
                    self.lambda * n_minus_i_8
                });
                let mut array_13 = rt::Units::default();
                array_13.extend(1.0, self.n, |i_9| {
                    let min_4 = rt::min(self.r, i_9);
                    self.mu * min_4
                });
                let mut array_14 = rt::Units::default();
                array_14.extend(0.0, self.v2, |i_10| {
                    let n_minus_i_10 = self.n - i_10;
                    n_minus_i_10
                });
                let mut array_15 = rt::Units::default();
                array_15.extend(1.0, self.n, |i_11| 0.0);
                let array_16 = [x4, 0.0, 0.0, 1.0, self.v1];
                let results_4 = rt::birth_death(
                    &array_12, &array_13, &array_14, &array_15, &array_16,
                    &mut rt::zeros::<24604>(), &mut rt::zeros::<15124>()
                );
                [results_4[3], results_4[4]]
            });
            let v6 = R::select_less(R::splat(self.n), R::splat(24.0), each_3[0], each_4[0]);
            let v7 = R::select_less(R::splat(self.n), R::splat(24.0), each_3[1], each_4[1]);
            let v8 = R::select_less(v5, R::splat(0.5), R::select_less(R::splat(1.0), v3, R::splat(0.0), v6), -(R::select_less(R::splat(1.0), v4, R::splat(0.0), v7)));
            [v8]
        } else { [t; 1] };
        let branch_4 = if wanted[2] {
            let each_5 = R::map_many([t], |[x5]| {
                let mut array_17 = rt::Units::default();
                array_17.extend(0.0, self.v2, |i_12| {
                    let n_minus_i_12 = self.n - i_12;
                    self.lambda * n_minus_i_12
                });
                let mut array_18 = rt::Units::default();
                array_18.extend(1.0, self.n, |i_13| {
                    let min_5 = rt::min(self.r, i_13);
                    self.mu * min_5
                });
                let mut array_19 = rt::Units::default();
                array_19.extend(0.0, self.v2, |i_14| 0.0);
                let mut array_20 = rt::Units::default();
                array_20.extend(1.0, self.n, |i_15| {
                    let min_6 = rt::min(self.r, i_15);
                    min_6
                });
                let array_21 = [x5, 0.0, 0.0, 1.0, self.v1];
                let results_5 = rt::birth_death(
                    &array_17, &array_18, &array_19, &array_20, &array_21, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_5[3], results_5[4]]
            });
            let each_6 = R::map_many([t], |[x6]| {
                let mut array_22 = rt::Units::default();
                array_22.extend(0.0, self.v2, |i_16| {
                    let n_minus_i_16 = self.n - i_16;
                    self.lambda * n_minus_i_16
                });
                let mut array_23 = rt::Units::default();
                array_23.extend(1.0, self.n, |i_17| {
                    let min_7 = rt::min(self.r, i_17);
                    self.mu * min_7
                });
                let mut array_24 = rt::Units::default();
                array_24.extend(0.0, self.v2, |i_18| 0.0);
                let mut array_25 = rt::Units::default();
                array_25.extend(1.0, self.n, |i_19| {
                    let min_8 = rt::min(self.r, i_19);
                    min_8
                });
                let array_26 = [x6, 0.0, 0.0, 1.0, self.v1];
                let results_6 = rt::birth_death(
                    &array_22, &array_23, &array_24, &array_25, &array_26,
                    &mut rt::zeros::<24604>(), &mut rt::zeros::<15124>()
                );
                [results_6[3], results_6[4]]
            });
            let v9 = R::select_less(R::splat(self.n), R::splat(24.0), each_5[0], each_6[0]);
            let v10 = R::select_less(R::splat(self.n), R::splat(24.0), each_5[1], each_6[1]);
            let v11 = R::select_less(v5, R::splat(0.5), R::select_less(R::splat(1.0), v3, R::splat(0.0), v9), -(R::select_less(R::splat(1.0), v4, R::splat(0.0), v10)));
            [v11]
        } else { [t; 1] };
        [v5, branch_3[0], branch_4[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<6, 3> for CrewsGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let branch_1 = if R::any_less(R::splat(self.n), R::splat(24.0)) {
            let each_1 = R::map_many([t], |[x1]| {
                let mut array_1 = rt::Units::default();
                array_1.extend(0.0, self.v2, |i| {
                    let n_minus_i = self.n - i;
                    self.lambda * n_minus_i
                });
                let mut array_2 = rt::Units::default();
                array_2.extend(1.0, self.n, |i_1| {
                    let min_1 = rt::min(self.r, i_1);
                    self.mu * min_1
                });
                let array_3 = [x1, 0.0, 0.0, 0.0, self.v1];
                let results_1 = rt::birth_death(
                    &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_1[0], results_1[1]]
            });
            [each_1[0], each_1[1]]
        } else { [t; 2] };
        let branch_2 = if !R::all_less(R::splat(self.n), R::splat(24.0)) {
            let each_2 = R::map_many([t], |[x2]| {
                let mut array_4 = rt::Units::default();
                array_4.extend(0.0, self.v2, |i_2| {
                    let n_minus_i_2 = self.n - i_2;
                    self.lambda * n_minus_i_2
                });
                let mut array_5 = rt::Units::default();
                array_5.extend(1.0, self.n, |i_3| {
                    let min_2 = rt::min(self.r, i_3);
                    self.mu * min_2
                });
                let array_6 = [x2, 0.0, 0.0, 0.0, self.v1];
                let results_2 = rt::birth_death(
                    &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                    &mut rt::zeros::<15124>()
                );
                [results_2[0], results_2[1]]
            });
            [each_2[0], each_2[1]]
        } else { [t; 2] };
        let v3 = R::select_less(R::splat(self.n), R::splat(24.0), branch_1[0], branch_2[0]);
        let v4 = R::select_less(R::splat(self.n), R::splat(24.0), branch_1[1], branch_2[1]);
        let v5 = R::select_less(R::splat(1.0), v3, R::splat(1.0), v3);
        let branch_3 = if wanted[1] {
            let each_3 = R::map_many([t], |[x3]| {
                let mut array_7 = rt::Units::default();
                array_7.extend(0.0, self.v2, |i_4| {
                    let n_minus_i_4 = self.n - i_4;
                    self.lambda * n_minus_i_4
                });
                let mut array_8 = rt::Units::default();
                array_8.extend(1.0, self.n, |i_5| {
                    let min_3 = rt::min(self.r, i_5);
                    self.mu * min_3
                });
                let mut array_9 = rt::Units::default();
                array_9.extend(0.0, self.v2, |i_6| {
                    let n_minus_i_6 = self.n - i_6;
                    n_minus_i_6
                });
                let mut array_10 = rt::Units::default();
                array_10.extend(1.0, self.n, |i_7| 0.0);
                let array_11 = [x3, 0.0, 0.0, 1.0, self.v1];
                let results_3 = rt::birth_death(
                    &array_7, &array_8, &array_9, &array_10, &array_11, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_3[3], results_3[4]]
            });
            let each_4 = R::map_many([t], |[x4]| {
                let mut array_12 = rt::Units::default();
                array_12.extend(0.0, self.v2, |i_8| {
                    let n_minus_i_8 = self.n - i_8;
                    self.lambda * n_minus_i_8
                });
                let mut array_13 = rt::Units::default();
                array_13.extend(1.0, self.n, |i_9| {
                    let min_4 = rt::min(self.r, i_9);
                    self.mu * min_4
                });
                let mut array_14 = rt::Units::default();
                array_14.extend(0.0, self.v2, |i_10| {
                    let n_minus_i_10 = self.n - i_10;
                    n_minus_i_10
                });
                let mut array_15 = rt::Units::default();
                array_15.extend(1.0, self.n, |i_11| 0.0);
                let array_16 = [x4, 0.0, 0.0, 1.0, self.v1];
                let results_4 = rt::birth_death(
                    &array_12, &array_13, &array_14, &array_15, &array_16,
                    &mut rt::zeros::<24604>(), &mut rt::zeros::<15124>()
                );
                [results_4[3], results_4[4]]
            });
            let v6 = R::select_less(R::splat(self.n), R::splat(24.0), each_3[0], each_4[0]);
            let v7 = R::select_less(R::splat(self.n), R::splat(24.0), each_3[1], each_4[1]);
            let v8 = R::select_less(v5, R::splat(0.5), R::select_less(R::splat(1.0), v3, R::splat(0.0), v6), -(R::select_less(R::splat(1.0), v4, R::splat(0.0), v7)));
            [-v8]
        } else { [t; 1] };
        let branch_4 = if wanted[2] {
            let each_5 = R::map_many([t], |[x5]| {
                let mut array_17 = rt::Units::default();
                array_17.extend(0.0, self.v2, |i_12| {
                    let n_minus_i_12 = self.n - i_12;
                    self.lambda * n_minus_i_12
                });
                let mut array_18 = rt::Units::default();
                array_18.extend(1.0, self.n, |i_13| {
                    let min_5 = rt::min(self.r, i_13);
                    self.mu * min_5
                });
                let mut array_19 = rt::Units::default();
                array_19.extend(0.0, self.v2, |i_14| 0.0);
                let mut array_20 = rt::Units::default();
                array_20.extend(1.0, self.n, |i_15| {
                    let min_6 = rt::min(self.r, i_15);
                    min_6
                });
                let array_21 = [x5, 0.0, 0.0, 1.0, self.v1];
                let results_5 = rt::birth_death(
                    &array_17, &array_18, &array_19, &array_20, &array_21, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_5[3], results_5[4]]
            });
            let each_6 = R::map_many([t], |[x6]| {
                let mut array_22 = rt::Units::default();
                array_22.extend(0.0, self.v2, |i_16| {
                    let n_minus_i_16 = self.n - i_16;
                    self.lambda * n_minus_i_16
                });
                let mut array_23 = rt::Units::default();
                array_23.extend(1.0, self.n, |i_17| {
                    let min_7 = rt::min(self.r, i_17);
                    self.mu * min_7
                });
                let mut array_24 = rt::Units::default();
                array_24.extend(0.0, self.v2, |i_18| 0.0);
                let mut array_25 = rt::Units::default();
                array_25.extend(1.0, self.n, |i_19| {
                    let min_8 = rt::min(self.r, i_19);
                    min_8
                });
                let array_26 = [x6, 0.0, 0.0, 1.0, self.v1];
                let results_6 = rt::birth_death(
                    &array_22, &array_23, &array_24, &array_25, &array_26,
                    &mut rt::zeros::<24604>(), &mut rt::zeros::<15124>()
                );
                [results_6[3], results_6[4]]
            });
            let v9 = R::select_less(R::splat(self.n), R::splat(24.0), each_5[0], each_6[0]);
            let v10 = R::select_less(R::splat(self.n), R::splat(24.0), each_5[1], each_6[1]);
            let v11 = R::select_less(v5, R::splat(0.5), R::select_less(R::splat(1.0), v3, R::splat(0.0), v9), -(R::select_less(R::splat(1.0), v4, R::splat(0.0), v10)));
            [-v11]
        } else { [t; 1] };
        [R::select_less(R::splat(1.0), v4, R::splat(1.0), v4), branch_3[0], branch_4[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<7, 3> for CrewsGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let branch_3 = if wanted[0] {
            let branch_1 = if R::any_less(R::splat(self.n), R::splat(24.0)) {
                let each_1 = R::map_many([t], |[x1]| {
                    let mut array_1 = rt::Units::default();
                    array_1.extend(0.0, self.v2, |i| {
                        let n_minus_i = self.n - i;
                        self.lambda * n_minus_i
                    });
                    let mut array_2 = rt::Units::default();
                    array_2.extend(1.0, self.n, |i_1| {
                        let min_1 = rt::min(self.r, i_1);
                        self.mu * min_1
                    });
                    let array_3 = [x1, 0.0, 0.0, 0.0, self.v1];
                    let results_1 = rt::birth_death(
                        &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580],
                        &mut [0.0; 3318]
                    );
                    [results_1[2]]
                });
                [each_1[0]]
            } else { [t; 1] };
            let branch_2 = if !R::all_less(R::splat(self.n), R::splat(24.0)) {
                let each_2 = R::map_many([t], |[x2]| {
                    let mut array_4 = rt::Units::default();
                    array_4.extend(0.0, self.v2, |i_2| {
                        let n_minus_i_2 = self.n - i_2;
                        self.lambda * n_minus_i_2
                    });
                    let mut array_5 = rt::Units::default();
                    array_5.extend(1.0, self.n, |i_3| {
                        let min_2 = rt::min(self.r, i_3);
                        self.mu * min_2
                    });
                    let array_6 = [x2, 0.0, 0.0, 0.0, self.v1];
                    let results_2 = rt::birth_death(
                        &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                        &mut rt::zeros::<15124>()
                    );
                    [results_2[2]]
                });
                [each_2[0]]
            } else { [t; 1] };
            let v3 = R::select_less(R::splat(self.n), R::splat(24.0), branch_1[0], branch_2[0]);
            [v3]
        } else { [t; 1] };
        let branch_6 = if wanted[1] {
            let branch_4 = if R::any_less(R::splat(self.n), R::splat(24.0)) {
                let each_3 = R::map_many([t], |[x3]| {
                    let mut array_7 = rt::Units::default();
                    array_7.extend(0.0, self.v2, |i_4| {
                        let n_minus_i_4 = self.n - i_4;
                        self.lambda * n_minus_i_4
                    });
                    let mut array_8 = rt::Units::default();
                    array_8.extend(1.0, self.n, |i_5| {
                        let min_3 = rt::min(self.r, i_5);
                        self.mu * min_3
                    });
                    let mut array_9 = rt::Units::default();
                    array_9.extend(0.0, self.v2, |i_6| {
                        let n_minus_i_6 = self.n - i_6;
                        n_minus_i_6
                    });
                    let mut array_10 = rt::Units::default();
                    array_10.extend(1.0, self.n, |i_7| 0.0);
                    let array_11 = [x3, 0.0, 0.0, 1.0, self.v1];
                    let results_3 = rt::birth_death(
                        &array_7, &array_8, &array_9, &array_10, &array_11, &mut [0.0; 580],
                        &mut [0.0; 3318]
                    );
                    [results_3[5]]
                });
                [each_3[0]]
            } else { [t; 1] };
            let branch_5 = if !R::all_less(R::splat(self.n), R::splat(24.0)) {
                let each_4 = R::map_many([t], |[x4]| {
                    let mut array_12 = rt::Units::default();
                    array_12.extend(0.0, self.v2, |i_8| {
                        let n_minus_i_8 = self.n - i_8;
                        self.lambda * n_minus_i_8
                    });
                    let mut array_13 = rt::Units::default();
                    array_13.extend(1.0, self.n, |i_9| {
                        let min_4 = rt::min(self.r, i_9);
                        self.mu * min_4
                    });
                    let mut array_14 = rt::Units::default();
                    array_14.extend(0.0, self.v2, |i_10| {
                        let n_minus_i_10 = self.n - i_10;
                        n_minus_i_10
                    });
                    let mut array_15 = rt::Units::default();
                    array_15.extend(1.0, self.n, |i_11| 0.0);
                    let array_16 = [x4, 0.0, 0.0, 1.0, self.v1];
                    let results_4 = rt::birth_death(
                        &array_12, &array_13, &array_14, &array_15, &array_16,
                        &mut rt::zeros::<24604>(), &mut rt::zeros::<15124>()
                    );
                    [results_4[5]]
                });
                [each_4[0]]
            } else { [t; 1] };
            let v4 = R::select_less(R::splat(self.n), R::splat(24.0), branch_4[0], branch_5[0]);
            [v4]
        } else { [t; 1] };
        let branch_9 = if wanted[2] {
            let branch_7 = if R::any_less(R::splat(self.n), R::splat(24.0)) {
                let each_5 = R::map_many([t], |[x5]| {
                    let mut array_17 = rt::Units::default();
                    array_17.extend(0.0, self.v2, |i_12| {
                        let n_minus_i_12 = self.n - i_12;
                        self.lambda * n_minus_i_12
                    });
                    let mut array_18 = rt::Units::default();
                    array_18.extend(1.0, self.n, |i_13| {
                        let min_5 = rt::min(self.r, i_13);
                        self.mu * min_5
                    });
                    let mut array_19 = rt::Units::default();
                    array_19.extend(0.0, self.v2, |i_14| 0.0);
                    let mut array_20 = rt::Units::default();
                    array_20.extend(1.0, self.n, |i_15| {
                        let min_6 = rt::min(self.r, i_15);
                        min_6
                    });
                    let array_21 = [x5, 0.0, 0.0, 1.0, self.v1];
                    let results_5 = rt::birth_death(
                        &array_17, &array_18, &array_19, &array_20, &array_21, &mut [0.0; 580],
                        &mut [0.0; 3318]
                    );
                    [results_5[5]]
                });
                [each_5[0]]
            } else { [t; 1] };
            let branch_8 = if !R::all_less(R::splat(self.n), R::splat(24.0)) {
                let each_6 = R::map_many([t], |[x6]| {
                    let mut array_22 = rt::Units::default();
                    array_22.extend(0.0, self.v2, |i_16| {
                        let n_minus_i_16 = self.n - i_16;
                        self.lambda * n_minus_i_16
                    });
                    let mut array_23 = rt::Units::default();
                    array_23.extend(1.0, self.n, |i_17| {
                        let min_7 = rt::min(self.r, i_17);
                        self.mu * min_7
                    });
                    let mut array_24 = rt::Units::default();
                    array_24.extend(0.0, self.v2, |i_18| 0.0);
                    let mut array_25 = rt::Units::default();
                    array_25.extend(1.0, self.n, |i_19| {
                        let min_8 = rt::min(self.r, i_19);
                        min_8
                    });
                    let array_26 = [x6, 0.0, 0.0, 1.0, self.v1];
                    let results_6 = rt::birth_death(
                        &array_22, &array_23, &array_24, &array_25, &array_26,
                        &mut rt::zeros::<24604>(), &mut rt::zeros::<15124>()
                    );
                    [results_6[5]]
                });
                [each_6[0]]
            } else { [t; 1] };
            let v5 = R::select_less(R::splat(self.n), R::splat(24.0), branch_7[0], branch_8[0]);
            [v5]
        } else { [t; 1] };
        [branch_3[0], branch_6[0], branch_9[0]]
    }
}

impl CrewsGradient {
    const UNDEFINED: (f64, CrewsSlopes) = (f64::NAN, CrewsSlopes {
        lambda: f64::NAN, mu: f64::NAN
    });

    /// The derivatives of the reliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn reliability(&self, t: f64) -> CrewsSlopes {
        self.reliability_with_value(t).1
    }

    /// The value and the derivatives of the reliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn reliability_with_value(&self, t: f64) -> (f64, CrewsSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<0, 3>::at(self, t, [true; 3]);
        (out[0], CrewsSlopes { lambda: out[1], mu: out[2] })
    }

    /// Writes the reliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn reliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: CrewsSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.mu];
        rt::fill::<0, 3>(self, times, out);
    }

    /// The derivatives of the unreliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn unreliability(&self, t: f64) -> CrewsSlopes {
        self.unreliability_with_value(t).1
    }

    /// The value and the derivatives of the unreliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn unreliability_with_value(&self, t: f64) -> (f64, CrewsSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<1, 3>::at(self, t, [true; 3]);
        (out[0], CrewsSlopes { lambda: out[1], mu: out[2] })
    }

    /// Writes the unreliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn unreliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: CrewsSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.mu];
        rt::fill::<1, 3>(self, times, out);
    }

    /// The derivatives of the density at `t` hours.
    #[inline]
    #[must_use]
    pub fn density(&self, t: f64) -> CrewsSlopes {
        self.density_with_value(t).1
    }

    /// The value and the derivatives of the density at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn density_with_value(&self, t: f64) -> (f64, CrewsSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<2, 3>::at(self, t, [true; 3]);
        (out[0], CrewsSlopes { lambda: out[1], mu: out[2] })
    }

    /// Writes the density at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn density_into(&self, times: &[f64], values: &mut [f64], slopes: CrewsSlopes<&mut [f64]>) {
        let out = [values, slopes.lambda, slopes.mu];
        rt::fill::<2, 3>(self, times, out);
    }

    /// The derivatives of the hazard at `t` hours.
    #[inline]
    #[must_use]
    pub fn hazard(&self, t: f64) -> CrewsSlopes {
        self.hazard_with_value(t).1
    }

    /// The value and the derivatives of the hazard at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn hazard_with_value(&self, t: f64) -> (f64, CrewsSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<3, 3>::at(self, t, [true; 3]);
        (out[0], CrewsSlopes { lambda: out[1], mu: out[2] })
    }

    /// Writes the hazard at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn hazard_into(&self, times: &[f64], values: &mut [f64], slopes: CrewsSlopes<&mut [f64]>) {
        let out = [values, slopes.lambda, slopes.mu];
        rt::fill::<3, 3>(self, times, out);
    }

    /// The derivatives of the mean time to failure.
    #[inline]
    #[must_use]
    pub fn mttf(&self) -> CrewsSlopes {
        self.mttf_with_value().1
    }

    /// The value and the derivatives of the mean time to failure, which share their work.
    #[inline]
    #[must_use]
    pub fn mttf_with_value(&self) -> (f64, CrewsSlopes) {
        let branch_1 = if self.v1 < 24.0 {
            let mut array_1 = rt::Units::default();
            array_1.extend(0.0, self.n_minus_k, |i| {
                let n_minus_i = self.n - i;
                self.lambda * n_minus_i
            });
            let mut array_2 = rt::Units::default();
            array_2.extend(1.0, self.v1, |i_1| {
                let min_1 = rt::min(self.r, i_1);
                let v3 = if self.n_minus_k < i_1 { 0.0 } else { self.mu * min_1 };
                v3
            });
            let array_3 = [f64::INFINITY, 0.0, 1.0, 0.0, self.v1];
            let results_1 = rt::birth_death(
                &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580], &mut [0.0; 3318]
            );
            [results_1[0]]
        } else { [0.0; 1] };
        let branch_2 = if !(self.v1 < 24.0) {
            let mut array_4 = rt::Units::default();
            array_4.extend(0.0, self.n_minus_k, |i_2| {
                let n_minus_i_2 = self.n - i_2;
                self.lambda * n_minus_i_2
            });
            let mut array_5 = rt::Units::default();
            array_5.extend(1.0, self.v1, |i_3| {
                let min_2 = rt::min(self.r, i_3);
                let v4 = if self.n_minus_k < i_3 { 0.0 } else { self.mu * min_2 };
                v4
            });
            let array_6 = [f64::INFINITY, 0.0, 1.0, 0.0, self.v1];
            let results_2 = rt::birth_death(
                &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                &mut rt::zeros::<15124>()
            );
            [results_2[0]]
        } else { [0.0; 1] };
        let v5 = if self.v1 < 24.0 { branch_1[0] } else { branch_2[0] };
        let branch_3 = if self.v1 < 24.0 {
            let mut array_7 = rt::Units::default();
            array_7.extend(0.0, self.n_minus_k, |i_4| {
                let n_minus_i_4 = self.n - i_4;
                self.lambda * n_minus_i_4
            });
            let mut array_8 = rt::Units::default();
            array_8.extend(1.0, self.v1, |i_5| {
                let min_3 = rt::min(self.r, i_5);
                let v6 = if self.n_minus_k < i_5 { 0.0 } else { self.mu * min_3 };
                v6
            });
            let mut array_9 = rt::Units::default();
            array_9.extend(0.0, self.n_minus_k, |i_6| {
                let n_minus_i_6 = self.n - i_6;
                n_minus_i_6
            });
            let mut array_10 = rt::Units::default();
            array_10.extend(1.0, self.v1, |i_7| 0.0);
            let array_11 = [f64::INFINITY, 0.0, 1.0, 1.0, self.v1];
            let results_3 = rt::birth_death(
                &array_7, &array_8, &array_9, &array_10, &array_11, &mut [0.0; 580],
                &mut [0.0; 3318]
            );
            [results_3[3]]
        } else { [0.0; 1] };
        let branch_4 = if !(self.v1 < 24.0) {
            let mut array_12 = rt::Units::default();
            array_12.extend(0.0, self.n_minus_k, |i_8| {
                let n_minus_i_8 = self.n - i_8;
                self.lambda * n_minus_i_8
            });
            let mut array_13 = rt::Units::default();
            array_13.extend(1.0, self.v1, |i_9| {
                let min_4 = rt::min(self.r, i_9);
                let v7 = if self.n_minus_k < i_9 { 0.0 } else { self.mu * min_4 };
                v7
            });
            let mut array_14 = rt::Units::default();
            array_14.extend(0.0, self.n_minus_k, |i_10| {
                let n_minus_i_10 = self.n - i_10;
                n_minus_i_10
            });
            let mut array_15 = rt::Units::default();
            array_15.extend(1.0, self.v1, |i_11| 0.0);
            let array_16 = [f64::INFINITY, 0.0, 1.0, 1.0, self.v1];
            let results_4 = rt::birth_death(
                &array_12, &array_13, &array_14, &array_15, &array_16, &mut rt::zeros::<24604>(),
                &mut rt::zeros::<15124>()
            );
            [results_4[3]]
        } else { [0.0; 1] };
        let v8 = if self.v1 < 24.0 { branch_3[0] } else { branch_4[0] };
        let branch_5 = if self.v1 < 24.0 {
            let mut array_17 = rt::Units::default();
            array_17.extend(0.0, self.n_minus_k, |i_12| {
                let n_minus_i_12 = self.n - i_12;
                self.lambda * n_minus_i_12
            });
            let mut array_18 = rt::Units::default();
            array_18.extend(1.0, self.v1, |i_13| {
                let min_5 = rt::min(self.r, i_13);
                let v9 = if self.n_minus_k < i_13 { 0.0 } else { self.mu * min_5 };
                v9
            });
            let mut array_19 = rt::Units::default();
            array_19.extend(0.0, self.n_minus_k, |i_14| 0.0);
            let mut array_20 = rt::Units::default();
            array_20.extend(1.0, self.v1, |i_15| {
                let min_6 = rt::min(self.r, i_15);
                let v10 = if self.n_minus_k < i_15 { 0.0 } else { min_6 };
                v10
            });
            let array_21 = [f64::INFINITY, 0.0, 1.0, 1.0, self.v1];
            let results_5 = rt::birth_death(
                &array_17, &array_18, &array_19, &array_20, &array_21, &mut [0.0; 580],
                &mut [0.0; 3318]
            );
            [results_5[3]]
        } else { [0.0; 1] };
        let branch_6 = if !(self.v1 < 24.0) {
            let mut array_22 = rt::Units::default();
            array_22.extend(0.0, self.n_minus_k, |i_16| {
                let n_minus_i_16 = self.n - i_16;
                self.lambda * n_minus_i_16
            });
            let mut array_23 = rt::Units::default();
            array_23.extend(1.0, self.v1, |i_17| {
                let min_7 = rt::min(self.r, i_17);
                let v11 = if self.n_minus_k < i_17 { 0.0 } else { self.mu * min_7 };
                v11
            });
            let mut array_24 = rt::Units::default();
            array_24.extend(0.0, self.n_minus_k, |i_18| 0.0);
            let mut array_25 = rt::Units::default();
            array_25.extend(1.0, self.v1, |i_19| {
                let min_8 = rt::min(self.r, i_19);
                let v12 = if self.n_minus_k < i_19 { 0.0 } else { min_8 };
                v12
            });
            let array_26 = [f64::INFINITY, 0.0, 1.0, 1.0, self.v1];
            let results_6 = rt::birth_death(
                &array_22, &array_23, &array_24, &array_25, &array_26, &mut rt::zeros::<24604>(),
                &mut rt::zeros::<15124>()
            );
            [results_6[3]]
        } else { [0.0; 1] };
        let v13 = if self.v1 < 24.0 { branch_5[0] } else { branch_6[0] };
        (v5, CrewsSlopes { lambda: v8, mu: v13 })
    }

    /// The derivatives of the availability at `t` hours.
    #[inline]
    #[must_use]
    pub fn availability(&self, t: f64) -> CrewsSlopes {
        self.availability_with_value(t).1
    }

    /// The value and the derivatives of the availability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn availability_with_value(&self, t: f64) -> (f64, CrewsSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<5, 3>::at(self, t, [true; 3]);
        (out[0], CrewsSlopes { lambda: out[1], mu: out[2] })
    }

    /// Writes the availability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn availability_into(
        &self, times: &[f64], values: &mut [f64], slopes: CrewsSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.mu];
        rt::fill::<5, 3>(self, times, out);
    }

    /// The derivatives of the unavailability at `t` hours.
    #[inline]
    #[must_use]
    pub fn unavailability(&self, t: f64) -> CrewsSlopes {
        self.unavailability_with_value(t).1
    }

    /// The value and the derivatives of the unavailability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn unavailability_with_value(&self, t: f64) -> (f64, CrewsSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<6, 3>::at(self, t, [true; 3]);
        (out[0], CrewsSlopes { lambda: out[1], mu: out[2] })
    }

    /// Writes the unavailability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn unavailability_into(
        &self, times: &[f64], values: &mut [f64], slopes: CrewsSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.mu];
        rt::fill::<6, 3>(self, times, out);
    }

    /// The derivatives of the failure_frequency at `t` hours.
    #[inline]
    #[must_use]
    pub fn failure_frequency(&self, t: f64) -> CrewsSlopes {
        self.failure_frequency_with_value(t).1
    }

    /// The value and the derivatives of the failure_frequency at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn failure_frequency_with_value(&self, t: f64) -> (f64, CrewsSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<7, 3>::at(self, t, [true; 3]);
        (out[0], CrewsSlopes { lambda: out[1], mu: out[2] })
    }

    /// Writes the failure_frequency at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn failure_frequency_into(
        &self, times: &[f64], values: &mut [f64], slopes: CrewsSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.mu];
        rt::fill::<7, 3>(self, times, out);
    }

    /// The derivatives of the long-run availability.
    #[inline]
    #[must_use]
    pub fn long_run_availability(&self) -> CrewsSlopes {
        self.long_run_availability_with_value().1
    }

    /// The value and the derivatives of the long-run availability, which share their work.
    #[inline]
    #[must_use]
    pub fn long_run_availability_with_value(&self) -> (f64, CrewsSlopes) {
        let mut array_1 = rt::Units::default();
        array_1.extend(0.0, self.v2, |i| {
            let n_minus_i = self.n - i;
            self.lambda * n_minus_i
        });
        let mut array_2 = rt::Units::default();
        array_2.extend(1.0, self.n, |i_1| {
            let min_1 = rt::min(self.r, i_1);
            self.mu * min_1
        });
        let array_3 = [f64::INFINITY, 0.0, 0.0, 0.0, self.v1];
        let results_1 = rt::birth_death(
            &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580], &mut [0.0; 3318]
        );
        let results_2 = rt::birth_death(
            &array_1, &array_2, &array_1, &array_2, &array_3, &mut rt::zeros::<24604>(),
            &mut rt::zeros::<15124>()
        );
        let v3 = if self.n < 24.0 { results_1[0] } else { results_2[0] };
        let v4 = if 1.0 < v3 { 1.0 } else { v3 };
        let mut array_4 = rt::Units::default();
        array_4.extend(0.0, self.v2, |i_2| {
            let n_minus_i_2 = self.n - i_2;
            n_minus_i_2
        });
        let mut array_5 = rt::Units::default();
        array_5.extend(1.0, self.n, |i_3| 0.0);
        let array_6 = [f64::INFINITY, 0.0, 0.0, 1.0, self.v1];
        let results_3 = rt::birth_death(
            &array_1, &array_2, &array_4, &array_5, &array_6, &mut [0.0; 580], &mut [0.0; 3318]
        );
        let results_4 = rt::birth_death(
            &array_1, &array_2, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
            &mut rt::zeros::<15124>()
        );
        let v5 = if self.n < 24.0 { results_3[3] } else { results_4[3] };
        let v6 = if self.n < 24.0 { results_1[1] } else { results_2[1] };
        let v7 = if self.n < 24.0 { results_3[4] } else { results_4[4] };
        let v8 = if v4 < 0.5 { if 1.0 < v3 { 0.0 } else { v5 } } else { -(if 1.0 < v6 { 0.0 } else { v7 }) };
        let mut array_7 = rt::Units::default();
        array_7.extend(0.0, self.v2, |i_4| 0.0);
        let mut array_8 = rt::Units::default();
        array_8.extend(1.0, self.n, |i_5| {
            let min_2 = rt::min(self.r, i_5);
            min_2
        });
        let results_5 = rt::birth_death(
            &array_1, &array_2, &array_7, &array_8, &array_6, &mut [0.0; 580], &mut [0.0; 3318]
        );
        let results_6 = rt::birth_death(
            &array_1, &array_2, &array_7, &array_8, &array_6, &mut rt::zeros::<24604>(),
            &mut rt::zeros::<15124>()
        );
        let v9 = if self.n < 24.0 { results_5[3] } else { results_6[3] };
        let v10 = if self.n < 24.0 { results_5[4] } else { results_6[4] };
        let v11 = if v4 < 0.5 { if 1.0 < v3 { 0.0 } else { v9 } } else { -(if 1.0 < v6 { 0.0 } else { v10 }) };
        (v4, CrewsSlopes { lambda: v8, mu: v11 })
    }

    /// The derivatives of the long-run unavailability.
    #[inline]
    #[must_use]
    pub fn long_run_unavailability(&self) -> CrewsSlopes {
        self.long_run_unavailability_with_value().1
    }

    /// The value and the derivatives of the long-run unavailability, which share their work.
    #[inline]
    #[must_use]
    pub fn long_run_unavailability_with_value(&self) -> (f64, CrewsSlopes) {
        let branch_1 = if self.n < 24.0 {
            let mut array_1 = rt::Units::default();
            array_1.extend(0.0, self.v2, |i| {
                let n_minus_i = self.n - i;
                self.lambda * n_minus_i
            });
            let mut array_2 = rt::Units::default();
            array_2.extend(1.0, self.n, |i_1| {
                let min_1 = rt::min(self.r, i_1);
                self.mu * min_1
            });
            let array_3 = [f64::INFINITY, 0.0, 0.0, 0.0, self.v1];
            let results_1 = rt::birth_death(
                &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580], &mut [0.0; 3318]
            );
            [results_1[0], results_1[1]]
        } else { [0.0; 2] };
        let branch_2 = if !(self.n < 24.0) {
            let mut array_4 = rt::Units::default();
            array_4.extend(0.0, self.v2, |i_2| {
                let n_minus_i_2 = self.n - i_2;
                self.lambda * n_minus_i_2
            });
            let mut array_5 = rt::Units::default();
            array_5.extend(1.0, self.n, |i_3| {
                let min_2 = rt::min(self.r, i_3);
                self.mu * min_2
            });
            let array_6 = [f64::INFINITY, 0.0, 0.0, 0.0, self.v1];
            let results_2 = rt::birth_death(
                &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                &mut rt::zeros::<15124>()
            );
            [results_2[0], results_2[1]]
        } else { [0.0; 2] };
        let v3 = if self.n < 24.0 { branch_1[0] } else { branch_2[0] };
        let v4 = if self.n < 24.0 { branch_1[1] } else { branch_2[1] };
        let v5 = if 1.0 < v3 { 1.0 } else { v3 };
        let mut array_7 = rt::Units::default();
        array_7.extend(0.0, self.v2, |i_4| {
            let n_minus_i_4 = self.n - i_4;
            self.lambda * n_minus_i_4
        });
        let mut array_8 = rt::Units::default();
        array_8.extend(1.0, self.n, |i_5| {
            let min_3 = rt::min(self.r, i_5);
            self.mu * min_3
        });
        let mut array_9 = rt::Units::default();
        array_9.extend(0.0, self.v2, |i_6| {
            let n_minus_i_6 = self.n - i_6;
            n_minus_i_6
        });
        let mut array_10 = rt::Units::default();
        array_10.extend(1.0, self.n, |i_7| 0.0);
        let array_11 = [f64::INFINITY, 0.0, 0.0, 1.0, self.v1];
        let results_3 = rt::birth_death(
            &array_7, &array_8, &array_9, &array_10, &array_11, &mut [0.0; 580], &mut [0.0; 3318]
        );
        let results_4 = rt::birth_death(
            &array_7, &array_8, &array_9, &array_10, &array_11, &mut rt::zeros::<24604>(),
            &mut rt::zeros::<15124>()
        );
        let v6 = if self.n < 24.0 { results_3[3] } else { results_4[3] };
        let v7 = if self.n < 24.0 { results_3[4] } else { results_4[4] };
        let v8 = if v5 < 0.5 { if 1.0 < v3 { 0.0 } else { v6 } } else { -(if 1.0 < v4 { 0.0 } else { v7 }) };
        let mut array_12 = rt::Units::default();
        array_12.extend(0.0, self.v2, |i_8| 0.0);
        let mut array_13 = rt::Units::default();
        array_13.extend(1.0, self.n, |i_9| {
            let min_4 = rt::min(self.r, i_9);
            min_4
        });
        let results_5 = rt::birth_death(
            &array_7, &array_8, &array_12, &array_13, &array_11, &mut [0.0; 580], &mut [0.0; 3318]
        );
        let results_6 = rt::birth_death(
            &array_7, &array_8, &array_12, &array_13, &array_11, &mut rt::zeros::<24604>(),
            &mut rt::zeros::<15124>()
        );
        let v9 = if self.n < 24.0 { results_5[3] } else { results_6[3] };
        let v10 = if self.n < 24.0 { results_5[4] } else { results_6[4] };
        let v11 = if v5 < 0.5 { if 1.0 < v3 { 0.0 } else { v9 } } else { -(if 1.0 < v4 { 0.0 } else { v10 }) };
        (if 1.0 < v4 { 1.0 } else { v4 }, CrewsSlopes { lambda: -v8, mu: -v11 })
    }

    /// The derivatives of the long-run failure frequency.
    #[inline]
    #[must_use]
    pub fn long_run_failure_frequency(&self) -> CrewsSlopes {
        self.long_run_failure_frequency_with_value().1
    }

    /// The value and the derivatives of the long-run failure frequency, which share their work.
    #[inline]
    #[must_use]
    pub fn long_run_failure_frequency_with_value(&self) -> (f64, CrewsSlopes) {
        let branch_1 = if self.n < 24.0 {
            let mut array_1 = rt::Units::default();
            array_1.extend(0.0, self.v2, |i| {
                let n_minus_i = self.n - i;
                self.lambda * n_minus_i
            });
            let mut array_2 = rt::Units::default();
            array_2.extend(1.0, self.n, |i_1| {
                let min_1 = rt::min(self.r, i_1);
                self.mu * min_1
            });
            let array_3 = [f64::INFINITY, 0.0, 0.0, 0.0, self.v1];
            let results_1 = rt::birth_death(
                &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580], &mut [0.0; 3318]
            );
            [results_1[2]]
        } else { [0.0; 1] };
        let branch_2 = if !(self.n < 24.0) {
            let mut array_4 = rt::Units::default();
            array_4.extend(0.0, self.v2, |i_2| {
                let n_minus_i_2 = self.n - i_2;
                self.lambda * n_minus_i_2
            });
            let mut array_5 = rt::Units::default();
            array_5.extend(1.0, self.n, |i_3| {
                let min_2 = rt::min(self.r, i_3);
                self.mu * min_2
            });
            let array_6 = [f64::INFINITY, 0.0, 0.0, 0.0, self.v1];
            let results_2 = rt::birth_death(
                &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                &mut rt::zeros::<15124>()
            );
            [results_2[2]]
        } else { [0.0; 1] };
        let v3 = if self.n < 24.0 { branch_1[0] } else { branch_2[0] };
        let branch_3 = if self.n < 24.0 {
            let mut array_7 = rt::Units::default();
            array_7.extend(0.0, self.v2, |i_4| {
                let n_minus_i_4 = self.n - i_4;
                self.lambda * n_minus_i_4
            });
            let mut array_8 = rt::Units::default();
            array_8.extend(1.0, self.n, |i_5| {
                let min_3 = rt::min(self.r, i_5);
                self.mu * min_3
            });
            let mut array_9 = rt::Units::default();
            array_9.extend(0.0, self.v2, |i_6| {
                let n_minus_i_6 = self.n - i_6;
                n_minus_i_6
            });
            let mut array_10 = rt::Units::default();
            array_10.extend(1.0, self.n, |i_7| 0.0);
            let array_11 = [f64::INFINITY, 0.0, 0.0, 1.0, self.v1];
            let results_3 = rt::birth_death(
                &array_7, &array_8, &array_9, &array_10, &array_11, &mut [0.0; 580],
                &mut [0.0; 3318]
            );
            [results_3[5]]
        } else { [0.0; 1] };
        let branch_4 = if !(self.n < 24.0) {
            let mut array_12 = rt::Units::default();
            array_12.extend(0.0, self.v2, |i_8| {
                let n_minus_i_8 = self.n - i_8;
                self.lambda * n_minus_i_8
            });
            let mut array_13 = rt::Units::default();
            array_13.extend(1.0, self.n, |i_9| {
                let min_4 = rt::min(self.r, i_9);
                self.mu * min_4
            });
            let mut array_14 = rt::Units::default();
            array_14.extend(0.0, self.v2, |i_10| {
                let n_minus_i_10 = self.n - i_10;
                n_minus_i_10
            });
            let mut array_15 = rt::Units::default();
            array_15.extend(1.0, self.n, |i_11| 0.0);
            let array_16 = [f64::INFINITY, 0.0, 0.0, 1.0, self.v1];
            let results_4 = rt::birth_death(
                &array_12, &array_13, &array_14, &array_15, &array_16, &mut rt::zeros::<24604>(),
                &mut rt::zeros::<15124>()
            );
            [results_4[5]]
        } else { [0.0; 1] };
        let v4 = if self.n < 24.0 { branch_3[0] } else { branch_4[0] };
        let branch_5 = if self.n < 24.0 {
            let mut array_17 = rt::Units::default();
            array_17.extend(0.0, self.v2, |i_12| {
                let n_minus_i_12 = self.n - i_12;
                self.lambda * n_minus_i_12
            });
            let mut array_18 = rt::Units::default();
            array_18.extend(1.0, self.n, |i_13| {
                let min_5 = rt::min(self.r, i_13);
                self.mu * min_5
            });
            let mut array_19 = rt::Units::default();
            array_19.extend(0.0, self.v2, |i_14| 0.0);
            let mut array_20 = rt::Units::default();
            array_20.extend(1.0, self.n, |i_15| {
                let min_6 = rt::min(self.r, i_15);
                min_6
            });
            let array_21 = [f64::INFINITY, 0.0, 0.0, 1.0, self.v1];
            let results_5 = rt::birth_death(
                &array_17, &array_18, &array_19, &array_20, &array_21, &mut [0.0; 580],
                &mut [0.0; 3318]
            );
            [results_5[5]]
        } else { [0.0; 1] };
        let branch_6 = if !(self.n < 24.0) {
            let mut array_22 = rt::Units::default();
            array_22.extend(0.0, self.v2, |i_16| {
                let n_minus_i_16 = self.n - i_16;
                self.lambda * n_minus_i_16
            });
            let mut array_23 = rt::Units::default();
            array_23.extend(1.0, self.n, |i_17| {
                let min_7 = rt::min(self.r, i_17);
                self.mu * min_7
            });
            let mut array_24 = rt::Units::default();
            array_24.extend(0.0, self.v2, |i_18| 0.0);
            let mut array_25 = rt::Units::default();
            array_25.extend(1.0, self.n, |i_19| {
                let min_8 = rt::min(self.r, i_19);
                min_8
            });
            let array_26 = [f64::INFINITY, 0.0, 0.0, 1.0, self.v1];
            let results_6 = rt::birth_death(
                &array_22, &array_23, &array_24, &array_25, &array_26, &mut rt::zeros::<24604>(),
                &mut rt::zeros::<15124>()
            );
            [results_6[5]]
        } else { [0.0; 1] };
        let v5 = if self.n < 24.0 { branch_5[0] } else { branch_6[0] };
        (v3, CrewsSlopes { lambda: v4, mu: v5 })
    }

    /// The derivatives of the mean up time.
    #[inline]
    #[must_use]
    pub fn mean_up_time(&self) -> CrewsSlopes {
        self.mean_up_time_with_value().1
    }

    /// The value and the derivatives of the mean up time, which share their work.
    #[inline]
    #[must_use]
    pub fn mean_up_time_with_value(&self) -> (f64, CrewsSlopes) {
        let mut array_1 = rt::Units::default();
        array_1.extend(0.0, self.v2, |i| {
            let n_minus_i = self.n - i;
            self.lambda * n_minus_i
        });
        let mut array_2 = rt::Units::default();
        array_2.extend(1.0, self.n, |i_1| {
            let min_1 = rt::min(self.r, i_1);
            self.mu * min_1
        });
        let array_3 = [f64::INFINITY, 0.0, 0.0, 0.0, self.v1];
        let results_1 = rt::birth_death(
            &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580], &mut [0.0; 3318]
        );
        let results_2 = rt::birth_death(
            &array_1, &array_2, &array_1, &array_2, &array_3, &mut rt::zeros::<24604>(),
            &mut rt::zeros::<15124>()
        );
        let v3 = if self.n < 24.0 { results_1[0] } else { results_2[0] };
        let v4 = if self.n < 24.0 { results_1[2] } else { results_2[2] };
        let v5 = if 1.0 < v3 { 1.0 } else { v3 };
        let v5_over_v4 = v5 / v4;
        let mut array_4 = rt::Units::default();
        array_4.extend(0.0, self.v2, |i_2| {
            let n_minus_i_2 = self.n - i_2;
            n_minus_i_2
        });
        let mut array_5 = rt::Units::default();
        array_5.extend(1.0, self.n, |i_3| 0.0);
        let array_6 = [f64::INFINITY, 0.0, 0.0, 1.0, self.v1];
        let results_3 = rt::birth_death(
            &array_1, &array_2, &array_4, &array_5, &array_6, &mut [0.0; 580], &mut [0.0; 3318]
        );
        let results_4 = rt::birth_death(
            &array_1, &array_2, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
            &mut rt::zeros::<15124>()
        );
        let v6 = if self.n < 24.0 { results_3[3] } else { results_4[3] };
        let v7 = if self.n < 24.0 { results_1[1] } else { results_2[1] };
        let v8 = if self.n < 24.0 { results_3[4] } else { results_4[4] };
        let v9 = if v5 < 0.5 { if 1.0 < v3 { 0.0 } else { v6 } } else { -(if 1.0 < v7 { 0.0 } else { v8 }) };
        let v10 = if self.n < 24.0 { results_3[5] } else { results_4[5] };
        let mut array_7 = rt::Units::default();
        array_7.extend(0.0, self.v2, |i_4| 0.0);
        let mut array_8 = rt::Units::default();
        array_8.extend(1.0, self.n, |i_5| {
            let min_2 = rt::min(self.r, i_5);
            min_2
        });
        let results_5 = rt::birth_death(
            &array_1, &array_2, &array_7, &array_8, &array_6, &mut [0.0; 580], &mut [0.0; 3318]
        );
        let results_6 = rt::birth_death(
            &array_1, &array_2, &array_7, &array_8, &array_6, &mut rt::zeros::<24604>(),
            &mut rt::zeros::<15124>()
        );
        let v11 = if self.n < 24.0 { results_5[3] } else { results_6[3] };
        let v12 = if self.n < 24.0 { results_5[4] } else { results_6[4] };
        let v13 = if v5 < 0.5 { if 1.0 < v3 { 0.0 } else { v11 } } else { -(if 1.0 < v7 { 0.0 } else { v12 }) };
        let v14 = if self.n < 24.0 { results_5[5] } else { results_6[5] };
        (v5_over_v4, CrewsSlopes {
            lambda: (v9 - v5_over_v4 * v10) / v4, mu: (v13 - v5_over_v4 * v14) / v4
        })
    }

    /// The derivatives of the mean down time.
    #[inline]
    #[must_use]
    pub fn mean_down_time(&self) -> CrewsSlopes {
        self.mean_down_time_with_value().1
    }

    /// The value and the derivatives of the mean down time, which share their work.
    #[inline]
    #[must_use]
    pub fn mean_down_time_with_value(&self) -> (f64, CrewsSlopes) {
        let branch_1 = if self.n < 24.0 {
            let mut array_1 = rt::Units::default();
            array_1.extend(0.0, self.v2, |i| {
                let n_minus_i = self.n - i;
                self.lambda * n_minus_i
            });
            let mut array_2 = rt::Units::default();
            array_2.extend(1.0, self.n, |i_1| {
                let min_1 = rt::min(self.r, i_1);
                self.mu * min_1
            });
            let array_3 = [f64::INFINITY, 0.0, 0.0, 0.0, self.v1];
            let results_1 = rt::birth_death(
                &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580], &mut [0.0; 3318]
            );
            [results_1[0], results_1[1], results_1[2]]
        } else { [0.0; 3] };
        let branch_2 = if !(self.n < 24.0) {
            let mut array_4 = rt::Units::default();
            array_4.extend(0.0, self.v2, |i_2| {
                let n_minus_i_2 = self.n - i_2;
                self.lambda * n_minus_i_2
            });
            let mut array_5 = rt::Units::default();
            array_5.extend(1.0, self.n, |i_3| {
                let min_2 = rt::min(self.r, i_3);
                self.mu * min_2
            });
            let array_6 = [f64::INFINITY, 0.0, 0.0, 0.0, self.v1];
            let results_2 = rt::birth_death(
                &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                &mut rt::zeros::<15124>()
            );
            [results_2[0], results_2[1], results_2[2]]
        } else { [0.0; 3] };
        let v3 = if self.n < 24.0 { branch_1[0] } else { branch_2[0] };
        let v4 = if self.n < 24.0 { branch_1[1] } else { branch_2[1] };
        let v5 = if self.n < 24.0 { branch_1[2] } else { branch_2[2] };
        let v6 = if 1.0 < v3 { 1.0 } else { v3 };
        let v7 = (if 1.0 < v4 { 1.0 } else { v4 }) / v5;
        let mut array_7 = rt::Units::default();
        array_7.extend(0.0, self.v2, |i_4| {
            let n_minus_i_4 = self.n - i_4;
            self.lambda * n_minus_i_4
        });
        let mut array_8 = rt::Units::default();
        array_8.extend(1.0, self.n, |i_5| {
            let min_3 = rt::min(self.r, i_5);
            self.mu * min_3
        });
        let mut array_9 = rt::Units::default();
        array_9.extend(0.0, self.v2, |i_6| {
            let n_minus_i_6 = self.n - i_6;
            n_minus_i_6
        });
        let mut array_10 = rt::Units::default();
        array_10.extend(1.0, self.n, |i_7| 0.0);
        let array_11 = [f64::INFINITY, 0.0, 0.0, 1.0, self.v1];
        let results_3 = rt::birth_death(
            &array_7, &array_8, &array_9, &array_10, &array_11, &mut [0.0; 580], &mut [0.0; 3318]
        );
        let results_4 = rt::birth_death(
            &array_7, &array_8, &array_9, &array_10, &array_11, &mut rt::zeros::<24604>(),
            &mut rt::zeros::<15124>()
        );
        let v8 = if self.n < 24.0 { results_3[3] } else { results_4[3] };
        let v9 = if self.n < 24.0 { results_3[4] } else { results_4[4] };
        let v10 = if v6 < 0.5 { if 1.0 < v3 { 0.0 } else { v8 } } else { -(if 1.0 < v4 { 0.0 } else { v9 }) };
        let v11 = if self.n < 24.0 { results_3[5] } else { results_4[5] };
        let mut array_12 = rt::Units::default();
        array_12.extend(0.0, self.v2, |i_8| 0.0);
        let mut array_13 = rt::Units::default();
        array_13.extend(1.0, self.n, |i_9| {
            let min_4 = rt::min(self.r, i_9);
            min_4
        });
        let results_5 = rt::birth_death(
            &array_7, &array_8, &array_12, &array_13, &array_11, &mut [0.0; 580], &mut [0.0; 3318]
        );
        let results_6 = rt::birth_death(
            &array_7, &array_8, &array_12, &array_13, &array_11, &mut rt::zeros::<24604>(),
            &mut rt::zeros::<15124>()
        );
        let v12 = if self.n < 24.0 { results_5[3] } else { results_6[3] };
        let v13 = if self.n < 24.0 { results_5[4] } else { results_6[4] };
        let v14 = if v6 < 0.5 { if 1.0 < v3 { 0.0 } else { v12 } } else { -(if 1.0 < v4 { 0.0 } else { v13 }) };
        let v15 = if self.n < 24.0 { results_5[5] } else { results_6[5] };
        (v7, CrewsSlopes { lambda: -((v10 + v7 * v11) / v5), mu: -((v14 + v7 * v15) / v5) })
    }
}

/// One powered unit, `n` spares that do not age, and `r` crews.
///
/// Source: Gnedenko, Belyayev and Solovyev, Mathematical Methods of Reliability Theory, 1969.
///
/// # Accuracy
/// - reliability: checked at run time; gradient: probes alone
/// - unreliability: checked at run time; gradient: probes alone
/// - density: checked at run time; gradient: probes alone
/// - hazard: checked at run time; gradient: probes alone
/// - mttf: checked at run time; gradient: probes alone
/// - availability: checked at run time; gradient: probes alone
/// - unavailability: checked at run time; gradient: probes alone
/// - failure\_frequency: checked at run time; gradient: probes alone
/// - long\_run\_availability: checked at run time; gradient: probes alone
/// - long\_run\_unavailability: checked at run time; gradient: probes alone
/// - long\_run\_failure\_frequency: checked at run time; gradient: probes alone
/// - mean\_up\_time: checked at run time; gradient: probes alone
/// - mean\_down\_time: checked at run time; gradient: probes alone
/// - linearized reliability: checked at run time
/// - linearized unreliability: checked at run time
/// - linearized density: checked at run time
/// - linearized hazard: checked at run time
/// - linearized availability: checked at run time
/// - linearized unavailability: checked at run time
/// - linearized failure\_frequency: checked at run time
/// - the hazard may be NaN once the reliability is below 1e-280
///
/// A result that fails its check is NaN, unless it is known to 1e-10.
/// A derivative on probes alone may lose digits where it is far below quantity/parameter.
#[derive(Clone, Copy, Debug)]
pub struct RepairedSpares {
    n: f64,
    r: f64,
    lambda: f64,
    mu: f64,
    one_plus_n: f64,
}

impl RepairedSpares {
    /// Checks the parameters, and works out all that does not depend on time.
    ///
    /// # Errors
    /// Unless all of this holds:
    /// - `n` is a whole number, 0 or more
    /// - `r` is a whole number, 0 or more
    /// - `lambda` is a finite rate per hour, 0 or more
    /// - `mu` is a finite rate per hour, 0 or more
    /// - `r >= 1`
    /// - `at most 1025 states`
    #[inline(always)]
    pub fn new(
        n: u32, r: u32, lambda: f64, mu: f64
    ) -> ::core::result::Result<Self, rt::DomainError> {
        let n = f64::from(n);
        let r = f64::from(r);
        let lambda = rt::nonnegative("lambda", lambda)?;
        let mu = rt::nonnegative("mu", mu)?;
        if !(1.0 <= r) {
            return Err(rt::DomainError::new("r", r, "r >= 1"));
        }
        if !(1.0 + (n - 0.0) <= 1024.0) {
            return Err(rt::DomainError::new("n", n, "at most 1025 states"));
        }
        let one_plus_n = 1.0 + n;
        Ok(RepairedSpares { n, r, lambda, mu, one_plus_n })
    }

    /// Its forms to leading order in the rates.
    #[inline(always)]
    #[must_use]
    pub fn linearized(&self) -> RepairedSparesLinearized {
        RepairedSparesLinearized {
            n: self.n, r: self.r, lambda: self.lambda, mu: self.mu, one_plus_n: self.one_plus_n
        }
    }

    /// Its derivatives by the continuous parameters.
    #[inline(always)]
    #[must_use]
    pub fn gradient(&self) -> RepairedSparesGradient {
        RepairedSparesGradient {
            n: self.n, r: self.r, lambda: self.lambda, mu: self.mu, one_plus_n: self.one_plus_n
        }
    }
}

#[doc(hidden)]
impl rt::Curve<0, 1> for RepairedSpares {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let branch_1 = if R::any_less(R::splat(self.one_plus_n), R::splat(24.0)) {
            let each_1 = R::map_many([t], |[x1]| {
                let mut array_1 = rt::Units::default();
                array_1.extend(0.0, self.n, |i| self.lambda);
                let mut array_2 = rt::Units::default();
                array_2.extend(1.0, self.one_plus_n, |i_1| {
                    let v1 = if self.n < i_1 { 0.0 } else { self.mu * rt::min(self.r, i_1) };
                    v1
                });
                let array_3 = [x1, 0.0, 0.0, 0.0, self.one_plus_n];
                let results_1 = rt::birth_death(
                    &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_1[0]]
            });
            [each_1[0]]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(R::splat(self.one_plus_n), R::splat(24.0)) {
            let each_2 = R::map_many([t], |[x2]| {
                let mut array_4 = rt::Units::default();
                array_4.extend(0.0, self.n, |i_2| self.lambda);
                let mut array_5 = rt::Units::default();
                array_5.extend(1.0, self.one_plus_n, |i_3| {
                    let v2 = if self.n < i_3 { 0.0 } else { self.mu * rt::min(self.r, i_3) };
                    v2
                });
                let array_6 = [x2, 0.0, 0.0, 0.0, self.one_plus_n];
                let results_2 = rt::birth_death(
                    &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                    &mut rt::zeros::<15124>()
                );
                [results_2[0]]
            });
            [each_2[0]]
        } else { [t; 1] };
        let v3 = R::select_less(R::splat(self.one_plus_n), R::splat(24.0), branch_1[0], branch_2[0]);
        [R::select_less(R::splat(1.0), v3, R::splat(1.0), v3)]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 1> for RepairedSpares {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let branch_1 = if R::any_less(R::splat(self.one_plus_n), R::splat(24.0)) {
            let each_1 = R::map_many([t], |[x1]| {
                let mut array_1 = rt::Units::default();
                array_1.extend(0.0, self.n, |i| self.lambda);
                let mut array_2 = rt::Units::default();
                array_2.extend(1.0, self.one_plus_n, |i_1| {
                    let v1 = if self.n < i_1 { 0.0 } else { self.mu * rt::min(self.r, i_1) };
                    v1
                });
                let array_3 = [x1, 0.0, 0.0, 0.0, self.one_plus_n];
                let results_1 = rt::birth_death(
                    &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_1[1]]
            });
            [each_1[0]]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(R::splat(self.one_plus_n), R::splat(24.0)) {
            let each_2 = R::map_many([t], |[x2]| {
                let mut array_4 = rt::Units::default();
                array_4.extend(0.0, self.n, |i_2| self.lambda);
                let mut array_5 = rt::Units::default();
                array_5.extend(1.0, self.one_plus_n, |i_3| {
                    let v2 = if self.n < i_3 { 0.0 } else { self.mu * rt::min(self.r, i_3) };
                    v2
                });
                let array_6 = [x2, 0.0, 0.0, 0.0, self.one_plus_n];
                let results_2 = rt::birth_death(
                    &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                    &mut rt::zeros::<15124>()
                );
                [results_2[1]]
            });
            [each_2[0]]
        } else { [t; 1] };
        let v3 = R::select_less(R::splat(self.one_plus_n), R::splat(24.0), branch_1[0], branch_2[0]);
        [R::select_less(R::splat(1.0), v3, R::splat(1.0), v3)]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 1> for RepairedSpares {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let branch_1 = if R::any_less(R::splat(self.one_plus_n), R::splat(24.0)) {
            let each_1 = R::map_many([t], |[x1]| {
                let mut array_1 = rt::Units::default();
                array_1.extend(0.0, self.n, |i| self.lambda);
                let mut array_2 = rt::Units::default();
                array_2.extend(1.0, self.one_plus_n, |i_1| {
                    let v1 = if self.n < i_1 { 0.0 } else { self.mu * rt::min(self.r, i_1) };
                    v1
                });
                let array_3 = [x1, 0.0, 0.0, 0.0, self.one_plus_n];
                let results_1 = rt::birth_death(
                    &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_1[2]]
            });
            [each_1[0]]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(R::splat(self.one_plus_n), R::splat(24.0)) {
            let each_2 = R::map_many([t], |[x2]| {
                let mut array_4 = rt::Units::default();
                array_4.extend(0.0, self.n, |i_2| self.lambda);
                let mut array_5 = rt::Units::default();
                array_5.extend(1.0, self.one_plus_n, |i_3| {
                    let v2 = if self.n < i_3 { 0.0 } else { self.mu * rt::min(self.r, i_3) };
                    v2
                });
                let array_6 = [x2, 0.0, 0.0, 0.0, self.one_plus_n];
                let results_2 = rt::birth_death(
                    &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                    &mut rt::zeros::<15124>()
                );
                [results_2[2]]
            });
            [each_2[0]]
        } else { [t; 1] };
        let v3 = R::select_less(R::splat(self.one_plus_n), R::splat(24.0), branch_1[0], branch_2[0]);
        [v3]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 1> for RepairedSpares {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let branch_1 = if R::any_less(R::splat(self.one_plus_n), R::splat(24.0)) {
            let each_1 = R::map_many([t], |[x1]| {
                let mut array_1 = rt::Units::default();
                array_1.extend(0.0, self.n, |i| self.lambda);
                let mut array_2 = rt::Units::default();
                array_2.extend(1.0, self.one_plus_n, |i_1| {
                    let v1 = if self.n < i_1 { 0.0 } else { self.mu * rt::min(self.r, i_1) };
                    v1
                });
                let array_3 = [x1, 0.0, 0.0, 0.0, self.one_plus_n];
                let results_1 = rt::birth_death(
                    &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_1[0], results_1[2]]
            });
            [each_1[0], each_1[1]]
        } else { [t; 2] };
        let branch_2 = if !R::all_less(R::splat(self.one_plus_n), R::splat(24.0)) {
            let each_2 = R::map_many([t], |[x2]| {
                let mut array_4 = rt::Units::default();
                array_4.extend(0.0, self.n, |i_2| self.lambda);
                let mut array_5 = rt::Units::default();
                array_5.extend(1.0, self.one_plus_n, |i_3| {
                    let v2 = if self.n < i_3 { 0.0 } else { self.mu * rt::min(self.r, i_3) };
                    v2
                });
                let array_6 = [x2, 0.0, 0.0, 0.0, self.one_plus_n];
                let results_2 = rt::birth_death(
                    &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                    &mut rt::zeros::<15124>()
                );
                [results_2[0], results_2[2]]
            });
            [each_2[0], each_2[1]]
        } else { [t; 2] };
        let v3 = R::select_less(R::splat(self.one_plus_n), R::splat(24.0), branch_1[0], branch_2[0]);
        let v4 = R::select_less(R::splat(self.one_plus_n), R::splat(24.0), branch_1[1], branch_2[1]);
        let v5 = R::select_less(R::splat(1.0), v3, R::splat(1.0), v3);
        let v4_over_v5 = v4 / v5;
        let branch_5 = if R::any_less(R::splat(self.one_plus_n), R::splat(31.5)) {
            let branch_4 = if R::any_less(v5, R::splat(1e-280)) {
                let each_3 = R::map_many([
                    R::select_less(v5, R::splat(1e-280), t, R::splat(0.0))
                ], |[x3]| {
                    let mut array_7 = rt::Units::default();
                    array_7.extend(0.0, 991.0, |i_4| {
                        let floor_1 = rt::floor(0.03125 * i_4);
                        let branch_3 = if floor_1 < self.one_plus_n {
                            let one_plus_floor_1 = 1.0 + floor_1;
                            let v6 = i_4 - 32.0 * floor_1;
                            let v7 = if one_plus_floor_1 < self.one_plus_n { one_plus_floor_1 } else { 31.0 };
                            let abs_1 = rt::abs(v6 - v7);
                            let abs_2 = rt::abs(v6 - (floor_1 - 1.0));
                            let v8 = if abs_2 < 0.5 { self.mu * rt::min(self.r, floor_1) } else { 0.0 };
                            [if abs_1 < 0.5 { self.lambda } else { v8 }]
                        } else { [0.0; 1] };
                        let v9 = if floor_1 < self.one_plus_n { branch_3[0] } else { 0.0 };
                        v9
                    });
                    let results_3 = rt::markov(31, &array_7, x3, &mut rt::zeros::<4128>());
                    [results_3[3]]
                });
                [each_3[0]]
            } else { [t; 1] };
            let v10 = R::select_less(v5, R::splat(1e-280), branch_4[0], v4_over_v5);
            [v10]
        } else { [t; 1] };
        let v11 = R::select_less(R::splat(self.one_plus_n), R::splat(31.5), branch_5[0], R::select_less(v5, R::splat(1e-305), R::splat(f64::NAN), v4_over_v5));
        [v11]
    }
}

#[doc(hidden)]
impl rt::Curve<5, 1> for RepairedSpares {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let branch_1 = if R::any_less(R::splat(self.one_plus_n), R::splat(24.0)) {
            let each_1 = R::map_many([t], |[x1]| {
                let mut array_1 = rt::Units::default();
                array_1.extend(0.0, self.n, |i| self.lambda);
                let mut array_2 = rt::Units::default();
                array_2.extend(1.0, self.one_plus_n, |i_1| self.mu * rt::min(self.r, i_1));
                let array_3 = [x1, 0.0, 0.0, 0.0, self.one_plus_n];
                let results_1 = rt::birth_death(
                    &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_1[0]]
            });
            [each_1[0]]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(R::splat(self.one_plus_n), R::splat(24.0)) {
            let each_2 = R::map_many([t], |[x2]| {
                let mut array_4 = rt::Units::default();
                array_4.extend(0.0, self.n, |i_2| self.lambda);
                let mut array_5 = rt::Units::default();
                array_5.extend(1.0, self.one_plus_n, |i_3| self.mu * rt::min(self.r, i_3));
                let array_6 = [x2, 0.0, 0.0, 0.0, self.one_plus_n];
                let results_2 = rt::birth_death(
                    &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                    &mut rt::zeros::<15124>()
                );
                [results_2[0]]
            });
            [each_2[0]]
        } else { [t; 1] };
        let v1 = R::select_less(R::splat(self.one_plus_n), R::splat(24.0), branch_1[0], branch_2[0]);
        [R::select_less(R::splat(1.0), v1, R::splat(1.0), v1)]
    }
}

#[doc(hidden)]
impl rt::Curve<6, 1> for RepairedSpares {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let branch_1 = if R::any_less(R::splat(self.one_plus_n), R::splat(24.0)) {
            let each_1 = R::map_many([t], |[x1]| {
                let mut array_1 = rt::Units::default();
                array_1.extend(0.0, self.n, |i| self.lambda);
                let mut array_2 = rt::Units::default();
                array_2.extend(1.0, self.one_plus_n, |i_1| self.mu * rt::min(self.r, i_1));
                let array_3 = [x1, 0.0, 0.0, 0.0, self.one_plus_n];
                let results_1 = rt::birth_death(
                    &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_1[1]]
            });
            [each_1[0]]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(R::splat(self.one_plus_n), R::splat(24.0)) {
            let each_2 = R::map_many([t], |[x2]| {
                let mut array_4 = rt::Units::default();
                array_4.extend(0.0, self.n, |i_2| self.lambda);
                let mut array_5 = rt::Units::default();
                array_5.extend(1.0, self.one_plus_n, |i_3| self.mu * rt::min(self.r, i_3));
                let array_6 = [x2, 0.0, 0.0, 0.0, self.one_plus_n];
                let results_2 = rt::birth_death(
                    &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                    &mut rt::zeros::<15124>()
                );
                [results_2[1]]
            });
            [each_2[0]]
        } else { [t; 1] };
        let v1 = R::select_less(R::splat(self.one_plus_n), R::splat(24.0), branch_1[0], branch_2[0]);
        [R::select_less(R::splat(1.0), v1, R::splat(1.0), v1)]
    }
}

#[doc(hidden)]
impl rt::Curve<7, 1> for RepairedSpares {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let branch_1 = if R::any_less(R::splat(self.one_plus_n), R::splat(24.0)) {
            let each_1 = R::map_many([t], |[x1]| {
                let mut array_1 = rt::Units::default();
                array_1.extend(0.0, self.n, |i| self.lambda);
                let mut array_2 = rt::Units::default();
                array_2.extend(1.0, self.one_plus_n, |i_1| self.mu * rt::min(self.r, i_1));
                let array_3 = [x1, 0.0, 0.0, 0.0, self.one_plus_n];
                let results_1 = rt::birth_death(
                    &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_1[2]]
            });
            [each_1[0]]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(R::splat(self.one_plus_n), R::splat(24.0)) {
            let each_2 = R::map_many([t], |[x2]| {
                let mut array_4 = rt::Units::default();
                array_4.extend(0.0, self.n, |i_2| self.lambda);
                let mut array_5 = rt::Units::default();
                array_5.extend(1.0, self.one_plus_n, |i_3| self.mu * rt::min(self.r, i_3));
                let array_6 = [x2, 0.0, 0.0, 0.0, self.one_plus_n];
                let results_2 = rt::birth_death(
                    &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                    &mut rt::zeros::<15124>()
                );
                [results_2[2]]
            });
            [each_2[0]]
        } else { [t; 1] };
        let v1 = R::select_less(R::splat(self.one_plus_n), R::splat(24.0), branch_1[0], branch_2[0]);
        [v1]
    }
}

impl rt::Block for RepairedSpares {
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
        let branch_1 = if self.one_plus_n < 24.0 {
            let mut array_1 = rt::Units::default();
            array_1.extend(0.0, self.n, |i| self.lambda);
            let mut array_2 = rt::Units::default();
            array_2.extend(1.0, self.one_plus_n, |i_1| {
                let v1 = if self.n < i_1 { 0.0 } else { self.mu * rt::min(self.r, i_1) };
                v1
            });
            let array_3 = [f64::INFINITY, 0.0, 1.0, 0.0, self.one_plus_n];
            let results_1 = rt::birth_death(
                &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580], &mut [0.0; 3318]
            );
            [results_1[0]]
        } else { [0.0; 1] };
        let branch_2 = if !(self.one_plus_n < 24.0) {
            let mut array_4 = rt::Units::default();
            array_4.extend(0.0, self.n, |i_2| self.lambda);
            let mut array_5 = rt::Units::default();
            array_5.extend(1.0, self.one_plus_n, |i_3| {
                let v2 = if self.n < i_3 { 0.0 } else { self.mu * rt::min(self.r, i_3) };
                v2
            });
            let array_6 = [f64::INFINITY, 0.0, 1.0, 0.0, self.one_plus_n];
            let results_2 = rt::birth_death(
                &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                &mut rt::zeros::<15124>()
            );
            [results_2[0]]
        } else { [0.0; 1] };
        let v3 = if self.one_plus_n < 24.0 { branch_1[0] } else { branch_2[0] };
        v3
    }
}

impl rt::Repairable for RepairedSpares {
    #[inline]
    fn availability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let out = rt::Curve::<5, 1>::at(self, t, [true; 1]);
        out[0]
    }

    #[inline]
    fn availability_into(&self, times: &[f64], out: &mut [f64]) {
        rt::fill::<5, 1>(self, times, [out]);
    }

    #[inline]
    fn unavailability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let out = rt::Curve::<6, 1>::at(self, t, [true; 1]);
        out[0]
    }

    #[inline]
    fn unavailability_into(&self, times: &[f64], out: &mut [f64]) {
        rt::fill::<6, 1>(self, times, [out]);
    }

    #[inline]
    fn failure_frequency(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let out = rt::Curve::<7, 1>::at(self, t, [true; 1]);
        out[0]
    }

    #[inline]
    fn failure_frequency_into(&self, times: &[f64], out: &mut [f64]) {
        rt::fill::<7, 1>(self, times, [out]);
    }

    #[inline]
    fn long_run_availability(&self) -> f64 {
        let branch_1 = if self.one_plus_n < 24.0 {
            let mut array_1 = rt::Units::default();
            array_1.extend(0.0, self.n, |i| self.lambda);
            let mut array_2 = rt::Units::default();
            array_2.extend(1.0, self.one_plus_n, |i_1| self.mu * rt::min(self.r, i_1));
            let array_3 = [f64::INFINITY, 0.0, 0.0, 0.0, self.one_plus_n];
            let results_1 = rt::birth_death(
                &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580], &mut [0.0; 3318]
            );
            [results_1[0]]
        } else { [0.0; 1] };
        let branch_2 = if !(self.one_plus_n < 24.0) {
            let mut array_4 = rt::Units::default();
            array_4.extend(0.0, self.n, |i_2| self.lambda);
            let mut array_5 = rt::Units::default();
            array_5.extend(1.0, self.one_plus_n, |i_3| self.mu * rt::min(self.r, i_3));
            let array_6 = [f64::INFINITY, 0.0, 0.0, 0.0, self.one_plus_n];
            let results_2 = rt::birth_death(
                &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                &mut rt::zeros::<15124>()
            );
            [results_2[0]]
        } else { [0.0; 1] };
        let v1 = if self.one_plus_n < 24.0 { branch_1[0] } else { branch_2[0] };
        if 1.0 < v1 { 1.0 } else { v1 }
    }

    #[inline]
    fn long_run_unavailability(&self) -> f64 {
        let branch_1 = if self.one_plus_n < 24.0 {
            let mut array_1 = rt::Units::default();
            array_1.extend(0.0, self.n, |i| self.lambda);
            let mut array_2 = rt::Units::default();
            array_2.extend(1.0, self.one_plus_n, |i_1| self.mu * rt::min(self.r, i_1));
            let array_3 = [f64::INFINITY, 0.0, 0.0, 0.0, self.one_plus_n];
            let results_1 = rt::birth_death(
                &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580], &mut [0.0; 3318]
            );
            [results_1[1]]
        } else { [0.0; 1] };
        let branch_2 = if !(self.one_plus_n < 24.0) {
            let mut array_4 = rt::Units::default();
            array_4.extend(0.0, self.n, |i_2| self.lambda);
            let mut array_5 = rt::Units::default();
            array_5.extend(1.0, self.one_plus_n, |i_3| self.mu * rt::min(self.r, i_3));
            let array_6 = [f64::INFINITY, 0.0, 0.0, 0.0, self.one_plus_n];
            let results_2 = rt::birth_death(
                &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                &mut rt::zeros::<15124>()
            );
            [results_2[1]]
        } else { [0.0; 1] };
        let v1 = if self.one_plus_n < 24.0 { branch_1[0] } else { branch_2[0] };
        if 1.0 < v1 { 1.0 } else { v1 }
    }

    #[inline]
    fn long_run_failure_frequency(&self) -> f64 {
        let branch_1 = if self.one_plus_n < 24.0 {
            let mut array_1 = rt::Units::default();
            array_1.extend(0.0, self.n, |i| self.lambda);
            let mut array_2 = rt::Units::default();
            array_2.extend(1.0, self.one_plus_n, |i_1| self.mu * rt::min(self.r, i_1));
            let array_3 = [f64::INFINITY, 0.0, 0.0, 0.0, self.one_plus_n];
            let results_1 = rt::birth_death(
                &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580], &mut [0.0; 3318]
            );
            [results_1[2]]
        } else { [0.0; 1] };
        let branch_2 = if !(self.one_plus_n < 24.0) {
            let mut array_4 = rt::Units::default();
            array_4.extend(0.0, self.n, |i_2| self.lambda);
            let mut array_5 = rt::Units::default();
            array_5.extend(1.0, self.one_plus_n, |i_3| self.mu * rt::min(self.r, i_3));
            let array_6 = [f64::INFINITY, 0.0, 0.0, 0.0, self.one_plus_n];
            let results_2 = rt::birth_death(
                &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                &mut rt::zeros::<15124>()
            );
            [results_2[2]]
        } else { [0.0; 1] };
        let v1 = if self.one_plus_n < 24.0 { branch_1[0] } else { branch_2[0] };
        v1
    }

    #[inline]
    fn mean_up_time(&self) -> f64 {
        let branch_1 = if self.one_plus_n < 24.0 {
            let mut array_1 = rt::Units::default();
            array_1.extend(0.0, self.n, |i| self.lambda);
            let mut array_2 = rt::Units::default();
            array_2.extend(1.0, self.one_plus_n, |i_1| self.mu * rt::min(self.r, i_1));
            let array_3 = [f64::INFINITY, 0.0, 0.0, 0.0, self.one_plus_n];
            let results_1 = rt::birth_death(
                &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580], &mut [0.0; 3318]
            );
            [results_1[0], results_1[2]]
        } else { [0.0; 2] };
        let branch_2 = if !(self.one_plus_n < 24.0) {
            let mut array_4 = rt::Units::default();
            array_4.extend(0.0, self.n, |i_2| self.lambda);
            let mut array_5 = rt::Units::default();
            array_5.extend(1.0, self.one_plus_n, |i_3| self.mu * rt::min(self.r, i_3));
            let array_6 = [f64::INFINITY, 0.0, 0.0, 0.0, self.one_plus_n];
            let results_2 = rt::birth_death(
                &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                &mut rt::zeros::<15124>()
            );
            [results_2[0], results_2[2]]
        } else { [0.0; 2] };
        let v1 = if self.one_plus_n < 24.0 { branch_1[0] } else { branch_2[0] };
        let v2 = if self.one_plus_n < 24.0 { branch_1[1] } else { branch_2[1] };
        (if 1.0 < v1 { 1.0 } else { v1 }) / v2
    }

    #[inline]
    fn mean_down_time(&self) -> f64 {
        let branch_1 = if self.one_plus_n < 24.0 {
            let mut array_1 = rt::Units::default();
            array_1.extend(0.0, self.n, |i| self.lambda);
            let mut array_2 = rt::Units::default();
            array_2.extend(1.0, self.one_plus_n, |i_1| self.mu * rt::min(self.r, i_1));
            let array_3 = [f64::INFINITY, 0.0, 0.0, 0.0, self.one_plus_n];
            let results_1 = rt::birth_death(
                &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580], &mut [0.0; 3318]
            );
            [results_1[1], results_1[2]]
        } else { [0.0; 2] };
        let branch_2 = if !(self.one_plus_n < 24.0) {
            let mut array_4 = rt::Units::default();
            array_4.extend(0.0, self.n, |i_2| self.lambda);
            let mut array_5 = rt::Units::default();
            array_5.extend(1.0, self.one_plus_n, |i_3| self.mu * rt::min(self.r, i_3));
            let array_6 = [f64::INFINITY, 0.0, 0.0, 0.0, self.one_plus_n];
            let results_2 = rt::birth_death(
                &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                &mut rt::zeros::<15124>()
            );
            [results_2[1], results_2[2]]
        } else { [0.0; 2] };
        let v1 = if self.one_plus_n < 24.0 { branch_1[0] } else { branch_2[0] };
        let v2 = if self.one_plus_n < 24.0 { branch_1[1] } else { branch_2[1] };
        (if 1.0 < v1 { 1.0 } else { v1 }) / v2
    }
}

/// The forms of `repaired_spares` to leading order in the rates.
///
/// One that has no such order is exact. `relform derive` says how far each holds.
#[derive(Clone, Copy, Debug)]
pub struct RepairedSparesLinearized {
    n: f64,
    r: f64,
    lambda: f64,
    mu: f64,
    one_plus_n: f64,
}

impl RepairedSparesLinearized {
    /// The linearized reliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let branch_1 = if self.one_plus_n < 24.0 {
            let mut array_1 = rt::Units::default();
            array_1.extend(0.0, self.n, |i| self.lambda);
            let mut array_2 = rt::Units::default();
            array_2.extend(1.0, self.one_plus_n, |i_1| {
                let v1 = if self.n < i_1 { 0.0 } else { self.mu * rt::min(self.r, i_1) };
                v1
            });
            let array_3 = [t, 0.0, 0.0, 0.0, self.one_plus_n];
            let results_1 = rt::birth_death(
                &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580], &mut [0.0; 3318]
            );
            [results_1[0]]
        } else { [0.0; 1] };
        let branch_2 = if !(self.one_plus_n < 24.0) {
            let mut array_4 = rt::Units::default();
            array_4.extend(0.0, self.n, |i_2| self.lambda);
            let mut array_5 = rt::Units::default();
            array_5.extend(1.0, self.one_plus_n, |i_3| {
                let v2 = if self.n < i_3 { 0.0 } else { self.mu * rt::min(self.r, i_3) };
                v2
            });
            let array_6 = [t, 0.0, 0.0, 0.0, self.one_plus_n];
            let results_2 = rt::birth_death(
                &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                &mut rt::zeros::<15124>()
            );
            [results_2[0]]
        } else { [0.0; 1] };
        let v3 = if self.one_plus_n < 24.0 { branch_1[0] } else { branch_2[0] };
        if 1.0 < v3 { 1.0 } else { v3 }
    }

    /// The linearized unreliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let branch_1 = if self.one_plus_n < 24.0 {
            let mut array_1 = rt::Units::default();
            array_1.extend(0.0, self.n, |i| self.lambda);
            let mut array_2 = rt::Units::default();
            array_2.extend(1.0, self.one_plus_n, |i_1| {
                let v1 = if self.n < i_1 { 0.0 } else { self.mu * rt::min(self.r, i_1) };
                v1
            });
            let array_3 = [t, 0.0, 0.0, 0.0, self.one_plus_n];
            let results_1 = rt::birth_death(
                &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580], &mut [0.0; 3318]
            );
            [results_1[1]]
        } else { [0.0; 1] };
        let branch_2 = if !(self.one_plus_n < 24.0) {
            let mut array_4 = rt::Units::default();
            array_4.extend(0.0, self.n, |i_2| self.lambda);
            let mut array_5 = rt::Units::default();
            array_5.extend(1.0, self.one_plus_n, |i_3| {
                let v2 = if self.n < i_3 { 0.0 } else { self.mu * rt::min(self.r, i_3) };
                v2
            });
            let array_6 = [t, 0.0, 0.0, 0.0, self.one_plus_n];
            let results_2 = rt::birth_death(
                &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                &mut rt::zeros::<15124>()
            );
            [results_2[1]]
        } else { [0.0; 1] };
        let v3 = if self.one_plus_n < 24.0 { branch_1[0] } else { branch_2[0] };
        if 1.0 < v3 { 1.0 } else { v3 }
    }

    /// The linearized density at `t` hours.
    #[must_use]
    #[inline]
    pub fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let branch_1 = if self.one_plus_n < 24.0 {
            let mut array_1 = rt::Units::default();
            array_1.extend(0.0, self.n, |i| self.lambda);
            let mut array_2 = rt::Units::default();
            array_2.extend(1.0, self.one_plus_n, |i_1| {
                let v1 = if self.n < i_1 { 0.0 } else { self.mu * rt::min(self.r, i_1) };
                v1
            });
            let array_3 = [t, 0.0, 0.0, 0.0, self.one_plus_n];
            let results_1 = rt::birth_death(
                &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580], &mut [0.0; 3318]
            );
            [results_1[2]]
        } else { [0.0; 1] };
        let branch_2 = if !(self.one_plus_n < 24.0) {
            let mut array_4 = rt::Units::default();
            array_4.extend(0.0, self.n, |i_2| self.lambda);
            let mut array_5 = rt::Units::default();
            array_5.extend(1.0, self.one_plus_n, |i_3| {
                let v2 = if self.n < i_3 { 0.0 } else { self.mu * rt::min(self.r, i_3) };
                v2
            });
            let array_6 = [t, 0.0, 0.0, 0.0, self.one_plus_n];
            let results_2 = rt::birth_death(
                &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                &mut rt::zeros::<15124>()
            );
            [results_2[2]]
        } else { [0.0; 1] };
        let v3 = if self.one_plus_n < 24.0 { branch_1[0] } else { branch_2[0] };
        v3
    }

    /// The linearized hazard at `t` hours.
    #[must_use]
    #[inline]
    pub fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let branch_1 = if self.one_plus_n < 24.0 {
            let mut array_1 = rt::Units::default();
            array_1.extend(0.0, self.n, |i| self.lambda);
            let mut array_2 = rt::Units::default();
            array_2.extend(1.0, self.one_plus_n, |i_1| {
                let v1 = if self.n < i_1 { 0.0 } else { self.mu * rt::min(self.r, i_1) };
                v1
            });
            let array_3 = [t, 0.0, 0.0, 0.0, self.one_plus_n];
            let results_1 = rt::birth_death(
                &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580], &mut [0.0; 3318]
            );
            [results_1[0], results_1[2]]
        } else { [0.0; 2] };
        let branch_2 = if !(self.one_plus_n < 24.0) {
            let mut array_4 = rt::Units::default();
            array_4.extend(0.0, self.n, |i_2| self.lambda);
            let mut array_5 = rt::Units::default();
            array_5.extend(1.0, self.one_plus_n, |i_3| {
                let v2 = if self.n < i_3 { 0.0 } else { self.mu * rt::min(self.r, i_3) };
                v2
            });
            let array_6 = [t, 0.0, 0.0, 0.0, self.one_plus_n];
            let results_2 = rt::birth_death(
                &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                &mut rt::zeros::<15124>()
            );
            [results_2[0], results_2[2]]
        } else { [0.0; 2] };
        let v3 = if self.one_plus_n < 24.0 { branch_1[0] } else { branch_2[0] };
        let v4 = if self.one_plus_n < 24.0 { branch_1[1] } else { branch_2[1] };
        let v5 = if 1.0 < v3 { 1.0 } else { v3 };
        let v4_over_v5 = v4 / v5;
        let branch_5 = if self.one_plus_n < 31.5 {
            let branch_4 = if v5 < 1e-280 {
                let mut array_7 = rt::Units::default();
                array_7.extend(0.0, 991.0, |i_4| {
                    let floor_1 = rt::floor(0.03125 * i_4);
                    let branch_3 = if floor_1 < self.one_plus_n {
                        let one_plus_floor_1 = 1.0 + floor_1;
                        let v6 = i_4 - 32.0 * floor_1;
                        let v7 = if one_plus_floor_1 < self.one_plus_n { one_plus_floor_1 } else { 31.0 };
                        let abs_1 = rt::abs(v6 - v7);
                        let abs_2 = rt::abs(v6 - (floor_1 - 1.0));
                        let v8 = if abs_2 < 0.5 { self.mu * rt::min(self.r, floor_1) } else { 0.0 };
                        [if abs_1 < 0.5 { self.lambda } else { v8 }]
                    } else { [0.0; 1] };
                    let v9 = if floor_1 < self.one_plus_n { branch_3[0] } else { 0.0 };
                    v9
                });
                let results_3 = rt::markov(
                    31, &array_7, if v5 < 1e-280 { t } else { 0.0 }, &mut rt::zeros::<4128>()
                );
                [results_3[3]]
            } else { [0.0; 1] };
            let v10 = if v5 < 1e-280 { branch_4[0] } else { v4_over_v5 };
            [v10]
        } else { [0.0; 1] };
        let v11 = if self.one_plus_n < 31.5 { branch_5[0] } else { if v5 < 1e-305 { f64::NAN } else { v4_over_v5 } };
        v11
    }

    /// The linearized availability at `t` hours.
    #[must_use]
    #[inline]
    pub fn availability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let branch_1 = if self.one_plus_n < 24.0 {
            let mut array_1 = rt::Units::default();
            array_1.extend(0.0, self.n, |i| self.lambda);
            let mut array_2 = rt::Units::default();
            array_2.extend(1.0, self.one_plus_n, |i_1| self.mu * rt::min(self.r, i_1));
            let array_3 = [t, 0.0, 0.0, 0.0, self.one_plus_n];
            let results_1 = rt::birth_death(
                &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580], &mut [0.0; 3318]
            );
            [results_1[0]]
        } else { [0.0; 1] };
        let branch_2 = if !(self.one_plus_n < 24.0) {
            let mut array_4 = rt::Units::default();
            array_4.extend(0.0, self.n, |i_2| self.lambda);
            let mut array_5 = rt::Units::default();
            array_5.extend(1.0, self.one_plus_n, |i_3| self.mu * rt::min(self.r, i_3));
            let array_6 = [t, 0.0, 0.0, 0.0, self.one_plus_n];
            let results_2 = rt::birth_death(
                &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                &mut rt::zeros::<15124>()
            );
            [results_2[0]]
        } else { [0.0; 1] };
        let v1 = if self.one_plus_n < 24.0 { branch_1[0] } else { branch_2[0] };
        if 1.0 < v1 { 1.0 } else { v1 }
    }

    /// The linearized unavailability at `t` hours.
    #[must_use]
    #[inline]
    pub fn unavailability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let branch_1 = if self.one_plus_n < 24.0 {
            let mut array_1 = rt::Units::default();
            array_1.extend(0.0, self.n, |i| self.lambda);
            let mut array_2 = rt::Units::default();
            array_2.extend(1.0, self.one_plus_n, |i_1| self.mu * rt::min(self.r, i_1));
            let array_3 = [t, 0.0, 0.0, 0.0, self.one_plus_n];
            let results_1 = rt::birth_death(
                &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580], &mut [0.0; 3318]
            );
            [results_1[1]]
        } else { [0.0; 1] };
        let branch_2 = if !(self.one_plus_n < 24.0) {
            let mut array_4 = rt::Units::default();
            array_4.extend(0.0, self.n, |i_2| self.lambda);
            let mut array_5 = rt::Units::default();
            array_5.extend(1.0, self.one_plus_n, |i_3| self.mu * rt::min(self.r, i_3));
            let array_6 = [t, 0.0, 0.0, 0.0, self.one_plus_n];
            let results_2 = rt::birth_death(
                &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                &mut rt::zeros::<15124>()
            );
            [results_2[1]]
        } else { [0.0; 1] };
        let v1 = if self.one_plus_n < 24.0 { branch_1[0] } else { branch_2[0] };
        if 1.0 < v1 { 1.0 } else { v1 }
    }

    /// The linearized failure_frequency at `t` hours.
    #[must_use]
    #[inline]
    pub fn failure_frequency(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let branch_1 = if self.one_plus_n < 24.0 {
            let mut array_1 = rt::Units::default();
            array_1.extend(0.0, self.n, |i| self.lambda);
            let mut array_2 = rt::Units::default();
            array_2.extend(1.0, self.one_plus_n, |i_1| self.mu * rt::min(self.r, i_1));
            let array_3 = [t, 0.0, 0.0, 0.0, self.one_plus_n];
            let results_1 = rt::birth_death(
                &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580], &mut [0.0; 3318]
            );
            [results_1[2]]
        } else { [0.0; 1] };
        let branch_2 = if !(self.one_plus_n < 24.0) {
            let mut array_4 = rt::Units::default();
            array_4.extend(0.0, self.n, |i_2| self.lambda);
            let mut array_5 = rt::Units::default();
            array_5.extend(1.0, self.one_plus_n, |i_3| self.mu * rt::min(self.r, i_3));
            let array_6 = [t, 0.0, 0.0, 0.0, self.one_plus_n];
            let results_2 = rt::birth_death(
                &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                &mut rt::zeros::<15124>()
            );
            [results_2[2]]
        } else { [0.0; 1] };
        let v1 = if self.one_plus_n < 24.0 { branch_1[0] } else { branch_2[0] };
        v1
    }
}

/// The derivatives by the parameters of `repaired_spares`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct RepairedSparesSlopes<T = f64> {
    /// The derivative by `lambda`.
    pub lambda: T,
    /// The derivative by `mu`.
    pub mu: T,
}

impl<T> RepairedSparesSlopes<T> {
    /// The derivatives in the order of the parameters.
    #[inline]
    pub fn to_array(self) -> [T; 2] {
        [self.lambda, self.mu]
    }
}

/// The gradient of each quantity of `repaired_spares`.
#[derive(Clone, Copy, Debug)]
pub struct RepairedSparesGradient {
    n: f64,
    r: f64,
    lambda: f64,
    mu: f64,
    one_plus_n: f64,
}

#[doc(hidden)]
impl rt::Curve<0, 3> for RepairedSparesGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let branch_1 = if R::any_less(R::splat(self.one_plus_n), R::splat(24.0)) {
            let each_1 = R::map_many([t], |[x1]| {
                let mut array_1 = rt::Units::default();
                array_1.extend(0.0, self.n, |i| self.lambda);
                let mut array_2 = rt::Units::default();
                array_2.extend(1.0, self.one_plus_n, |i_1| {
                    let min_1 = rt::min(self.r, i_1);
                    let v1 = if self.n < i_1 { 0.0 } else { self.mu * min_1 };
                    v1
                });
                let array_3 = [x1, 0.0, 0.0, 0.0, self.one_plus_n];
                let results_1 = rt::birth_death(
                    &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_1[0], results_1[1]]
            });
            [each_1[0], each_1[1]]
        } else { [t; 2] };
        let branch_2 = if !R::all_less(R::splat(self.one_plus_n), R::splat(24.0)) {
            let each_2 = R::map_many([t], |[x2]| {
                let mut array_4 = rt::Units::default();
                array_4.extend(0.0, self.n, |i_2| self.lambda);
                let mut array_5 = rt::Units::default();
                array_5.extend(1.0, self.one_plus_n, |i_3| {
                    let min_2 = rt::min(self.r, i_3);
                    let v2 = if self.n < i_3 { 0.0 } else { self.mu * min_2 };
                    v2
                });
                let array_6 = [x2, 0.0, 0.0, 0.0, self.one_plus_n];
                let results_2 = rt::birth_death(
                    &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                    &mut rt::zeros::<15124>()
                );
                [results_2[0], results_2[1]]
            });
            [each_2[0], each_2[1]]
        } else { [t; 2] };
        let v3 = R::select_less(R::splat(self.one_plus_n), R::splat(24.0), branch_1[0], branch_2[0]);
        let v4 = R::select_less(R::splat(self.one_plus_n), R::splat(24.0), branch_1[1], branch_2[1]);
        let v5 = R::select_less(R::splat(1.0), v3, R::splat(1.0), v3);
        let branch_3 = if wanted[1] {
            let each_3 = R::map_many([t], |[x3]| {
                let mut array_7 = rt::Units::default();
                array_7.extend(0.0, self.n, |i_4| self.lambda);
                let mut array_8 = rt::Units::default();
                array_8.extend(1.0, self.one_plus_n, |i_5| {
                    let min_3 = rt::min(self.r, i_5);
                    let v6 = if self.n < i_5 { 0.0 } else { self.mu * min_3 };
                    v6
                });
                let mut array_9 = rt::Units::default();
                array_9.extend(0.0, self.n, |i_6| 1.0);
                let mut array_10 = rt::Units::default();
                array_10.extend(1.0, self.one_plus_n, |i_7| 0.0);
                let array_11 = [x3, 0.0, 0.0, 1.0, self.one_plus_n];
                let results_3 = rt::birth_death(
                    &array_7, &array_8, &array_9, &array_10, &array_11, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_3[3], results_3[4]]
            });
            let each_4 = R::map_many([t], |[x4]| {
                let mut array_12 = rt::Units::default();
                array_12.extend(0.0, self.n, |i_8| self.lambda);
                let mut array_13 = rt::Units::default();
                array_13.extend(1.0, self.one_plus_n, |i_9| {
                    let min_4 = rt::min(self.r, i_9);
                    let v7 = if self.n < i_9 { 0.0 } else { self.mu * min_4 };
                    v7
                });
                let mut array_14 = rt::Units::default();
                array_14.extend(0.0, self.n, |i_10| 1.0);
                let mut array_15 = rt::Units::default();
                array_15.extend(1.0, self.one_plus_n, |i_11| 0.0);
                let array_16 = [x4, 0.0, 0.0, 1.0, self.one_plus_n];
                let results_4 = rt::birth_death(
                    &array_12, &array_13, &array_14, &array_15, &array_16,
                    &mut rt::zeros::<24604>(), &mut rt::zeros::<15124>()
                );
                [results_4[3], results_4[4]]
            });
            let v8 = R::select_less(R::splat(self.one_plus_n), R::splat(24.0), each_3[0], each_4[0]);
            let v9 = R::select_less(R::splat(self.one_plus_n), R::splat(24.0), each_3[1], each_4[1]);
            let v10 = R::select_less(v5, R::splat(0.5), R::select_less(R::splat(1.0), v3, R::splat(0.0), v8), -(R::select_less(R::splat(1.0), v4, R::splat(0.0), v9)));
            [v10]
        } else { [t; 1] };
        let branch_4 = if wanted[2] {
            let each_5 = R::map_many([t], |[x5]| {
                let mut array_17 = rt::Units::default();
                array_17.extend(0.0, self.n, |i_12| self.lambda);
                let mut array_18 = rt::Units::default();
                array_18.extend(1.0, self.one_plus_n, |i_13| {
                    let min_5 = rt::min(self.r, i_13);
                    let v11 = if self.n < i_13 { 0.0 } else { self.mu * min_5 };
                    v11
                });
                let mut array_19 = rt::Units::default();
                array_19.extend(0.0, self.n, |i_14| 0.0);
                let mut array_20 = rt::Units::default();
                array_20.extend(1.0, self.one_plus_n, |i_15| {
                    let min_6 = rt::min(self.r, i_15);
                    if self.n < i_15 { 0.0 } else { min_6 }
                });
                let array_21 = [x5, 0.0, 0.0, 1.0, self.one_plus_n];
                let results_5 = rt::birth_death(
                    &array_17, &array_18, &array_19, &array_20, &array_21, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_5[3], results_5[4]]
            });
            let each_6 = R::map_many([t], |[x6]| {
                let mut array_22 = rt::Units::default();
                array_22.extend(0.0, self.n, |i_16| self.lambda);
                let mut array_23 = rt::Units::default();
                array_23.extend(1.0, self.one_plus_n, |i_17| {
                    let min_7 = rt::min(self.r, i_17);
                    let v12 = if self.n < i_17 { 0.0 } else { self.mu * min_7 };
                    v12
                });
                let mut array_24 = rt::Units::default();
                array_24.extend(0.0, self.n, |i_18| 0.0);
                let mut array_25 = rt::Units::default();
                array_25.extend(1.0, self.one_plus_n, |i_19| {
                    let min_8 = rt::min(self.r, i_19);
                    if self.n < i_19 { 0.0 } else { min_8 }
                });
                let array_26 = [x6, 0.0, 0.0, 1.0, self.one_plus_n];
                let results_6 = rt::birth_death(
                    &array_22, &array_23, &array_24, &array_25, &array_26,
                    &mut rt::zeros::<24604>(), &mut rt::zeros::<15124>()
                );
                [results_6[3], results_6[4]]
            });
            let v13 = R::select_less(R::splat(self.one_plus_n), R::splat(24.0), each_5[0], each_6[0]);
            let v14 = R::select_less(R::splat(self.one_plus_n), R::splat(24.0), each_5[1], each_6[1]);
            let v15 = R::select_less(v5, R::splat(0.5), R::select_less(R::splat(1.0), v3, R::splat(0.0), v13), -(R::select_less(R::splat(1.0), v4, R::splat(0.0), v14)));
            [v15]
        } else { [t; 1] };
        [v5, branch_3[0], branch_4[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 3> for RepairedSparesGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let branch_1 = if R::any_less(R::splat(self.one_plus_n), R::splat(24.0)) {
            let each_1 = R::map_many([t], |[x1]| {
                let mut array_1 = rt::Units::default();
                array_1.extend(0.0, self.n, |i| self.lambda);
                let mut array_2 = rt::Units::default();
                array_2.extend(1.0, self.one_plus_n, |i_1| {
                    let min_1 = rt::min(self.r, i_1);
                    let v1 = if self.n < i_1 { 0.0 } else { self.mu * min_1 };
                    v1
                });
                let array_3 = [x1, 0.0, 0.0, 0.0, self.one_plus_n];
                let results_1 = rt::birth_death(
                    &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_1[0], results_1[1]]
            });
            [each_1[0], each_1[1]]
        } else { [t; 2] };
        let branch_2 = if !R::all_less(R::splat(self.one_plus_n), R::splat(24.0)) {
            let each_2 = R::map_many([t], |[x2]| {
                let mut array_4 = rt::Units::default();
                array_4.extend(0.0, self.n, |i_2| self.lambda);
                let mut array_5 = rt::Units::default();
                array_5.extend(1.0, self.one_plus_n, |i_3| {
                    let min_2 = rt::min(self.r, i_3);
                    let v2 = if self.n < i_3 { 0.0 } else { self.mu * min_2 };
                    v2
                });
                let array_6 = [x2, 0.0, 0.0, 0.0, self.one_plus_n];
                let results_2 = rt::birth_death(
                    &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                    &mut rt::zeros::<15124>()
                );
                [results_2[0], results_2[1]]
            });
            [each_2[0], each_2[1]]
        } else { [t; 2] };
        let v3 = R::select_less(R::splat(self.one_plus_n), R::splat(24.0), branch_1[0], branch_2[0]);
        let v4 = R::select_less(R::splat(self.one_plus_n), R::splat(24.0), branch_1[1], branch_2[1]);
        let v5 = R::select_less(R::splat(1.0), v3, R::splat(1.0), v3);
        let branch_3 = if wanted[1] {
            let each_3 = R::map_many([t], |[x3]| {
                let mut array_7 = rt::Units::default();
                array_7.extend(0.0, self.n, |i_4| self.lambda);
                let mut array_8 = rt::Units::default();
                array_8.extend(1.0, self.one_plus_n, |i_5| {
                    let min_3 = rt::min(self.r, i_5);
                    let v6 = if self.n < i_5 { 0.0 } else { self.mu * min_3 };
                    v6
                });
                let mut array_9 = rt::Units::default();
                array_9.extend(0.0, self.n, |i_6| 1.0);
                let mut array_10 = rt::Units::default();
                array_10.extend(1.0, self.one_plus_n, |i_7| 0.0);
                let array_11 = [x3, 0.0, 0.0, 1.0, self.one_plus_n];
                let results_3 = rt::birth_death(
                    &array_7, &array_8, &array_9, &array_10, &array_11, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_3[3], results_3[4]]
            });
            let each_4 = R::map_many([t], |[x4]| {
                let mut array_12 = rt::Units::default();
                array_12.extend(0.0, self.n, |i_8| self.lambda);
                let mut array_13 = rt::Units::default();
                array_13.extend(1.0, self.one_plus_n, |i_9| {
                    let min_4 = rt::min(self.r, i_9);
                    let v7 = if self.n < i_9 { 0.0 } else { self.mu * min_4 };
                    v7
                });
                let mut array_14 = rt::Units::default();
                array_14.extend(0.0, self.n, |i_10| 1.0);
                let mut array_15 = rt::Units::default();
                array_15.extend(1.0, self.one_plus_n, |i_11| 0.0);
                let array_16 = [x4, 0.0, 0.0, 1.0, self.one_plus_n];
                let results_4 = rt::birth_death(
                    &array_12, &array_13, &array_14, &array_15, &array_16,
                    &mut rt::zeros::<24604>(), &mut rt::zeros::<15124>()
                );
                [results_4[3], results_4[4]]
            });
            let v8 = R::select_less(R::splat(self.one_plus_n), R::splat(24.0), each_3[0], each_4[0]);
            let v9 = R::select_less(R::splat(self.one_plus_n), R::splat(24.0), each_3[1], each_4[1]);
            let v10 = R::select_less(v5, R::splat(0.5), R::select_less(R::splat(1.0), v3, R::splat(0.0), v8), -(R::select_less(R::splat(1.0), v4, R::splat(0.0), v9)));
            [-v10]
        } else { [t; 1] };
        let branch_4 = if wanted[2] {
            let each_5 = R::map_many([t], |[x5]| {
                let mut array_17 = rt::Units::default();
                array_17.extend(0.0, self.n, |i_12| self.lambda);
                let mut array_18 = rt::Units::default();
                array_18.extend(1.0, self.one_plus_n, |i_13| {
                    let min_5 = rt::min(self.r, i_13);
                    let v11 = if self.n < i_13 { 0.0 } else { self.mu * min_5 };
                    v11
                });
                let mut array_19 = rt::Units::default();
                array_19.extend(0.0, self.n, |i_14| 0.0);
                let mut array_20 = rt::Units::default();
                array_20.extend(1.0, self.one_plus_n, |i_15| {
                    let min_6 = rt::min(self.r, i_15);
                    if self.n < i_15 { 0.0 } else { min_6 }
                });
                let array_21 = [x5, 0.0, 0.0, 1.0, self.one_plus_n];
                let results_5 = rt::birth_death(
                    &array_17, &array_18, &array_19, &array_20, &array_21, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_5[3], results_5[4]]
            });
            let each_6 = R::map_many([t], |[x6]| {
                let mut array_22 = rt::Units::default();
                array_22.extend(0.0, self.n, |i_16| self.lambda);
                let mut array_23 = rt::Units::default();
                array_23.extend(1.0, self.one_plus_n, |i_17| {
                    let min_7 = rt::min(self.r, i_17);
                    let v12 = if self.n < i_17 { 0.0 } else { self.mu * min_7 };
                    v12
                });
                let mut array_24 = rt::Units::default();
                array_24.extend(0.0, self.n, |i_18| 0.0);
                let mut array_25 = rt::Units::default();
                array_25.extend(1.0, self.one_plus_n, |i_19| {
                    let min_8 = rt::min(self.r, i_19);
                    if self.n < i_19 { 0.0 } else { min_8 }
                });
                let array_26 = [x6, 0.0, 0.0, 1.0, self.one_plus_n];
                let results_6 = rt::birth_death(
                    &array_22, &array_23, &array_24, &array_25, &array_26,
                    &mut rt::zeros::<24604>(), &mut rt::zeros::<15124>()
                );
                [results_6[3], results_6[4]]
            });
            let v13 = R::select_less(R::splat(self.one_plus_n), R::splat(24.0), each_5[0], each_6[0]);
            let v14 = R::select_less(R::splat(self.one_plus_n), R::splat(24.0), each_5[1], each_6[1]);
            let v15 = R::select_less(v5, R::splat(0.5), R::select_less(R::splat(1.0), v3, R::splat(0.0), v13), -(R::select_less(R::splat(1.0), v4, R::splat(0.0), v14)));
            [-v15]
        } else { [t; 1] };
        [R::select_less(R::splat(1.0), v4, R::splat(1.0), v4), branch_3[0], branch_4[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 3> for RepairedSparesGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let branch_3 = if wanted[0] {
            let branch_1 = if R::any_less(R::splat(self.one_plus_n), R::splat(24.0)) {
                let each_1 = R::map_many([t], |[x1]| {
                    let mut array_1 = rt::Units::default();
                    array_1.extend(0.0, self.n, |i| self.lambda);
                    let mut array_2 = rt::Units::default();
                    array_2.extend(1.0, self.one_plus_n, |i_1| {
                        let min_1 = rt::min(self.r, i_1);
                        let v1 = if self.n < i_1 { 0.0 } else { self.mu * min_1 };
                        v1
                    });
                    let array_3 = [x1, 0.0, 0.0, 0.0, self.one_plus_n];
                    let results_1 = rt::birth_death(
                        &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580],
                        &mut [0.0; 3318]
                    );
                    [results_1[2]]
                });
                [each_1[0]]
            } else { [t; 1] };
            let branch_2 = if !R::all_less(R::splat(self.one_plus_n), R::splat(24.0)) {
                let each_2 = R::map_many([t], |[x2]| {
                    let mut array_4 = rt::Units::default();
                    array_4.extend(0.0, self.n, |i_2| self.lambda);
                    let mut array_5 = rt::Units::default();
                    array_5.extend(1.0, self.one_plus_n, |i_3| {
                        let min_2 = rt::min(self.r, i_3);
                        let v2 = if self.n < i_3 { 0.0 } else { self.mu * min_2 };
                        v2
                    });
                    let array_6 = [x2, 0.0, 0.0, 0.0, self.one_plus_n];
                    let results_2 = rt::birth_death(
                        &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                        &mut rt::zeros::<15124>()
                    );
                    [results_2[2]]
                });
                [each_2[0]]
            } else { [t; 1] };
            let v3 = R::select_less(R::splat(self.one_plus_n), R::splat(24.0), branch_1[0], branch_2[0]);
            [v3]
        } else { [t; 1] };
        let branch_6 = if wanted[1] {
            let branch_4 = if R::any_less(R::splat(self.one_plus_n), R::splat(24.0)) {
                let each_3 = R::map_many([t], |[x3]| {
                    let mut array_7 = rt::Units::default();
                    array_7.extend(0.0, self.n, |i_4| self.lambda);
                    let mut array_8 = rt::Units::default();
                    array_8.extend(1.0, self.one_plus_n, |i_5| {
                        let min_3 = rt::min(self.r, i_5);
                        let v4 = if self.n < i_5 { 0.0 } else { self.mu * min_3 };
                        v4
                    });
                    let mut array_9 = rt::Units::default();
                    array_9.extend(0.0, self.n, |i_6| 1.0);
                    let mut array_10 = rt::Units::default();
                    array_10.extend(1.0, self.one_plus_n, |i_7| 0.0);
                    let array_11 = [x3, 0.0, 0.0, 1.0, self.one_plus_n];
                    let results_3 = rt::birth_death(
                        &array_7, &array_8, &array_9, &array_10, &array_11, &mut [0.0; 580],
                        &mut [0.0; 3318]
                    );
                    [results_3[5]]
                });
                [each_3[0]]
            } else { [t; 1] };
            let branch_5 = if !R::all_less(R::splat(self.one_plus_n), R::splat(24.0)) {
                let each_4 = R::map_many([t], |[x4]| {
                    let mut array_12 = rt::Units::default();
                    array_12.extend(0.0, self.n, |i_8| self.lambda);
                    let mut array_13 = rt::Units::default();
                    array_13.extend(1.0, self.one_plus_n, |i_9| {
                        let min_4 = rt::min(self.r, i_9);
                        let v5 = if self.n < i_9 { 0.0 } else { self.mu * min_4 };
                        v5
                    });
                    let mut array_14 = rt::Units::default();
                    array_14.extend(0.0, self.n, |i_10| 1.0);
                    let mut array_15 = rt::Units::default();
                    array_15.extend(1.0, self.one_plus_n, |i_11| 0.0);
                    let array_16 = [x4, 0.0, 0.0, 1.0, self.one_plus_n];
                    let results_4 = rt::birth_death(
                        &array_12, &array_13, &array_14, &array_15, &array_16,
                        &mut rt::zeros::<24604>(), &mut rt::zeros::<15124>()
                    );
                    [results_4[5]]
                });
                [each_4[0]]
            } else { [t; 1] };
            let v6 = R::select_less(R::splat(self.one_plus_n), R::splat(24.0), branch_4[0], branch_5[0]);
            [v6]
        } else { [t; 1] };
        let branch_9 = if wanted[2] {
            let branch_7 = if R::any_less(R::splat(self.one_plus_n), R::splat(24.0)) {
                let each_5 = R::map_many([t], |[x5]| {
                    let mut array_17 = rt::Units::default();
                    array_17.extend(0.0, self.n, |i_12| self.lambda);
                    let mut array_18 = rt::Units::default();
                    array_18.extend(1.0, self.one_plus_n, |i_13| {
                        let min_5 = rt::min(self.r, i_13);
                        let v7 = if self.n < i_13 { 0.0 } else { self.mu * min_5 };
                        v7
                    });
                    let mut array_19 = rt::Units::default();
                    array_19.extend(0.0, self.n, |i_14| 0.0);
                    let mut array_20 = rt::Units::default();
                    array_20.extend(1.0, self.one_plus_n, |i_15| {
                        let min_6 = rt::min(self.r, i_15);
                        if self.n < i_15 { 0.0 } else { min_6 }
                    });
                    let array_21 = [x5, 0.0, 0.0, 1.0, self.one_plus_n];
                    let results_5 = rt::birth_death(
                        &array_17, &array_18, &array_19, &array_20, &array_21, &mut [0.0; 580],
                        &mut [0.0; 3318]
                    );
                    [results_5[5]]
                });
                [each_5[0]]
            } else { [t; 1] };
            let branch_8 = if !R::all_less(R::splat(self.one_plus_n), R::splat(24.0)) {
                let each_6 = R::map_many([t], |[x6]| {
                    let mut array_22 = rt::Units::default();
                    array_22.extend(0.0, self.n, |i_16| self.lambda);
                    let mut array_23 = rt::Units::default();
                    array_23.extend(1.0, self.one_plus_n, |i_17| {
                        let min_7 = rt::min(self.r, i_17);
                        let v8 = if self.n < i_17 { 0.0 } else { self.mu * min_7 };
                        v8
                    });
                    let mut array_24 = rt::Units::default();
                    array_24.extend(0.0, self.n, |i_18| 0.0);
                    let mut array_25 = rt::Units::default();
                    array_25.extend(1.0, self.one_plus_n, |i_19| {
                        let min_8 = rt::min(self.r, i_19);
                        if self.n < i_19 { 0.0 } else { min_8 }
                    });
                    let array_26 = [x6, 0.0, 0.0, 1.0, self.one_plus_n];
                    let results_6 = rt::birth_death(
                        &array_22, &array_23, &array_24, &array_25, &array_26,
                        &mut rt::zeros::<24604>(), &mut rt::zeros::<15124>()
                    );
                    [results_6[5]]
                });
                [each_6[0]]
            } else { [t; 1] };
            let v9 = R::select_less(R::splat(self.one_plus_n), R::splat(24.0), branch_7[0], branch_8[0]);
            [v9]
        } else { [t; 1] };
        [branch_3[0], branch_6[0], branch_9[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 3> for RepairedSparesGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let branch_1 = if R::any_less(R::splat(self.one_plus_n), R::splat(24.0)) {
            let each_1 = R::map_many([t], |[x1]| {
                let mut array_1 = rt::Units::default();
                array_1.extend(0.0, self.n, |i| self.lambda);
                let mut array_2 = rt::Units::default();
                array_2.extend(1.0, self.one_plus_n, |i_1| {
                    let min_1 = rt::min(self.r, i_1);
                    let v1 = if self.n < i_1 { 0.0 } else { self.mu * min_1 };
                    v1
                });
                let array_3 = [x1, 0.0, 0.0, 0.0, self.one_plus_n];
                let results_1 = rt::birth_death(
                    &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_1[0], results_1[1], results_1[2]]
            });
            [each_1[0], each_1[1], each_1[2]]
        } else { [t; 3] };
        let branch_2 = if !R::all_less(R::splat(self.one_plus_n), R::splat(24.0)) {
            let each_2 = R::map_many([t], |[x2]| {
                let mut array_4 = rt::Units::default();
                array_4.extend(0.0, self.n, |i_2| self.lambda);
                let mut array_5 = rt::Units::default();
                array_5.extend(1.0, self.one_plus_n, |i_3| {
                    let min_2 = rt::min(self.r, i_3);
                    let v2 = if self.n < i_3 { 0.0 } else { self.mu * min_2 };
                    v2
                });
                let array_6 = [x2, 0.0, 0.0, 0.0, self.one_plus_n];
                let results_2 = rt::birth_death(
                    &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                    &mut rt::zeros::<15124>()
                );
                [results_2[0], results_2[1], results_2[2]]
            });
            [each_2[0], each_2[1], each_2[2]]
        } else { [t; 3] };
        let v3 = R::select_less(R::splat(self.one_plus_n), R::splat(24.0), branch_1[0], branch_2[0]);
        let v4 = R::select_less(R::splat(self.one_plus_n), R::splat(24.0), branch_1[1], branch_2[1]);
        let v5 = R::select_less(R::splat(self.one_plus_n), R::splat(24.0), branch_1[2], branch_2[2]);
        let v6 = R::select_less(R::splat(1.0), v3, R::splat(1.0), v3);
        let v5_over_v6 = v5 / v6;
        let v7 = R::select_less(v6, R::splat(1e-280), t, R::splat(0.0));
        let branch_6 = if wanted[0] {
            let branch_5 = if R::any_less(R::splat(self.one_plus_n), R::splat(31.5)) {
                let branch_4 = if R::any_less(v6, R::splat(1e-280)) {
                    let each_3 = R::map_many([v7], |[x3]| {
                        let mut array_7 = rt::Units::default();
                        array_7.extend(0.0, 991.0, |i_4| {
                            let floor_1 = rt::floor(0.03125 * i_4);
                            let branch_3 = if floor_1 < self.one_plus_n {
                                let one_plus_floor_1 = 1.0 + floor_1;
                                let v8 = i_4 - 32.0 * floor_1;
                                let v9 = if one_plus_floor_1 < self.one_plus_n { one_plus_floor_1 } else { 31.0 };
                                let abs_1 = rt::abs(v8 - v9);
                                let abs_2 = rt::abs(v8 - (floor_1 - 1.0));
                                let min_3 = rt::min(self.r, floor_1);
                                let v10 = if abs_2 < 0.5 { self.mu * min_3 } else { 0.0 };
                                [if abs_1 < 0.5 { self.lambda } else { v10 }]
                            } else { [0.0; 1] };
                            let v11 = if floor_1 < self.one_plus_n { branch_3[0] } else { 0.0 };
                            v11
                        });
                        let results_3 = rt::markov(31, &array_7, x3, &mut rt::zeros::<4128>());
                        [results_3[3]]
                    });
                    [each_3[0]]
                } else { [t; 1] };
                let v12 = R::select_less(v6, R::splat(1e-280), branch_4[0], v5_over_v6);
                [v12]
            } else { [t; 1] };
            let v13 = R::select_less(R::splat(self.one_plus_n), R::splat(31.5), branch_5[0], R::select_less(v6, R::splat(1e-305), R::splat(f64::NAN), v5_over_v6));
            [v13]
        } else { [t; 1] };
        let branch_10 = if wanted[1] {
            let each_4 = R::map_many([t], |[x4]| {
                let mut array_8 = rt::Units::default();
                array_8.extend(0.0, self.n, |i_5| self.lambda);
                let mut array_9 = rt::Units::default();
                array_9.extend(1.0, self.one_plus_n, |i_6| {
                    let min_4 = rt::min(self.r, i_6);
                    let v14 = if self.n < i_6 { 0.0 } else { self.mu * min_4 };
                    v14
                });
                let mut array_10 = rt::Units::default();
                array_10.extend(0.0, self.n, |i_7| 1.0);
                let mut array_11 = rt::Units::default();
                array_11.extend(1.0, self.one_plus_n, |i_8| 0.0);
                let array_12 = [x4, 0.0, 0.0, 1.0, self.one_plus_n];
                let results_4 = rt::birth_death(
                    &array_8, &array_9, &array_10, &array_11, &array_12, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_4[3], results_4[4], results_4[5]]
            });
            let each_5 = R::map_many([t], |[x5]| {
                let mut array_13 = rt::Units::default();
                array_13.extend(0.0, self.n, |i_9| self.lambda);
                let mut array_14 = rt::Units::default();
                array_14.extend(1.0, self.one_plus_n, |i_10| {
                    let min_5 = rt::min(self.r, i_10);
                    let v15 = if self.n < i_10 { 0.0 } else { self.mu * min_5 };
                    v15
                });
                let mut array_15 = rt::Units::default();
                array_15.extend(0.0, self.n, |i_11| 1.0);
                let mut array_16 = rt::Units::default();
                array_16.extend(1.0, self.one_plus_n, |i_12| 0.0);
                let array_17 = [x5, 0.0, 0.0, 1.0, self.one_plus_n];
                let results_5 = rt::birth_death(
                    &array_13, &array_14, &array_15, &array_16, &array_17,
                    &mut rt::zeros::<24604>(), &mut rt::zeros::<15124>()
                );
                [results_5[3], results_5[4], results_5[5]]
            });
            let v16 = R::select_less(R::splat(self.one_plus_n), R::splat(24.0), each_4[0], each_5[0]);
            let v17 = R::select_less(R::splat(self.one_plus_n), R::splat(24.0), each_4[1], each_5[1]);
            let v18 = R::select_less(v6, R::splat(0.5), R::select_less(R::splat(1.0), v3, R::splat(0.0), v16), -(R::select_less(R::splat(1.0), v4, R::splat(0.0), v17)));
            let v19 = R::select_less(R::splat(self.one_plus_n), R::splat(24.0), each_4[2], each_5[2]);
            let v20 = (v19 - v5_over_v6 * v18) / v6;
            let branch_9 = if R::any_less(R::splat(self.one_plus_n), R::splat(31.5)) {
                let branch_8 = if R::any_less(v6, R::splat(1e-280)) {
                    let each_6 = R::map_many([v7], |[x6]| {
                        let mut array_18 = rt::Units::default();
                        array_18.extend(0.0, 991.0, |i_13| {
                            let floor_2 = rt::floor(0.03125 * i_13);
                            let branch_7 = if floor_2 < self.one_plus_n {
                                let one_plus_floor_2 = 1.0 + floor_2;
                                let v21 = i_13 - 32.0 * floor_2;
                                let v22 = if one_plus_floor_2 < self.one_plus_n { one_plus_floor_2 } else { 31.0 };
                                let abs_3 = rt::abs(v21 - v22);
                                let abs_4 = rt::abs(v21 - (floor_2 - 1.0));
                                let min_6 = rt::min(self.r, floor_2);
                                let v23 = if abs_4 < 0.5 { self.mu * min_6 } else { 0.0 };
                                [if abs_3 < 0.5 { self.lambda } else { v23 }]
                            } else { [0.0; 1] };
                            let v24 = if floor_2 < self.one_plus_n { branch_7[0] } else { 0.0 };
                            v24
                        });
                        let mut array_19 = rt::Units::default();
                        array_19.extend(0.0, 991.0, |i_14| {
                            let floor_3 = rt::floor(0.03125 * i_14);
                            let one_plus_floor_3 = 1.0 + floor_3;
                            let v25 = i_14 - 32.0 * floor_3;
                            let v26 = if one_plus_floor_3 < self.one_plus_n { one_plus_floor_3 } else { 31.0 };
                            let abs_5 = rt::abs(v25 - v26);
                            let v27 = if floor_3 < self.one_plus_n { if abs_5 < 0.5 { 1.0 } else { 0.0 } } else { 0.0 };
                            v27
                        });
                        let results_6 = rt::markov_derivative(
                            31, &array_18, &array_19, x6, &mut rt::zeros::<4128>()
                        );
                        [results_6[2]]
                    });
                    [each_6[0]]
                } else { [t; 1] };
                let v28 = R::select_less(v6, R::splat(1e-280), branch_8[0], v20);
                [v28]
            } else { [t; 1] };
            let v29 = R::select_less(R::splat(self.one_plus_n), R::splat(31.5), branch_9[0], R::select_less(v6, R::splat(1e-305), R::splat(f64::NAN), v20));
            [v29]
        } else { [t; 1] };
        let branch_15 = if wanted[2] {
            let each_7 = R::map_many([t], |[x7]| {
                let mut array_20 = rt::Units::default();
                array_20.extend(0.0, self.n, |i_15| self.lambda);
                let mut array_21 = rt::Units::default();
                array_21.extend(1.0, self.one_plus_n, |i_16| {
                    let min_7 = rt::min(self.r, i_16);
                    let v30 = if self.n < i_16 { 0.0 } else { self.mu * min_7 };
                    v30
                });
                let mut array_22 = rt::Units::default();
                array_22.extend(0.0, self.n, |i_17| 0.0);
                let mut array_23 = rt::Units::default();
                array_23.extend(1.0, self.one_plus_n, |i_18| {
                    let min_8 = rt::min(self.r, i_18);
                    if self.n < i_18 { 0.0 } else { min_8 }
                });
                let array_24 = [x7, 0.0, 0.0, 1.0, self.one_plus_n];
                let results_7 = rt::birth_death(
                    &array_20, &array_21, &array_22, &array_23, &array_24, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_7[3], results_7[4], results_7[5]]
            });
            let each_8 = R::map_many([t], |[x8]| {
                let mut array_25 = rt::Units::default();
                array_25.extend(0.0, self.n, |i_19| self.lambda);
                let mut array_26 = rt::Units::default();
                array_26.extend(1.0, self.one_plus_n, |i_20| {
                    let min_9 = rt::min(self.r, i_20);
                    let v31 = if self.n < i_20 { 0.0 } else { self.mu * min_9 };
                    v31
                });
                let mut array_27 = rt::Units::default();
                array_27.extend(0.0, self.n, |i_21| 0.0);
                let mut array_28 = rt::Units::default();
                array_28.extend(1.0, self.one_plus_n, |i_22| {
                    let min_10 = rt::min(self.r, i_22);
                    if self.n < i_22 { 0.0 } else { min_10 }
                });
                let array_29 = [x8, 0.0, 0.0, 1.0, self.one_plus_n];
                let results_8 = rt::birth_death(
                    &array_25, &array_26, &array_27, &array_28, &array_29,
                    &mut rt::zeros::<24604>(), &mut rt::zeros::<15124>()
                );
                [results_8[3], results_8[4], results_8[5]]
            });
            let v32 = R::select_less(R::splat(self.one_plus_n), R::splat(24.0), each_7[0], each_8[0]);
            let v33 = R::select_less(R::splat(self.one_plus_n), R::splat(24.0), each_7[1], each_8[1]);
            let v34 = R::select_less(v6, R::splat(0.5), R::select_less(R::splat(1.0), v3, R::splat(0.0), v32), -(R::select_less(R::splat(1.0), v4, R::splat(0.0), v33)));
            let v35 = R::select_less(R::splat(self.one_plus_n), R::splat(24.0), each_7[2], each_8[2]);
            let v36 = (v35 - v5_over_v6 * v34) / v6;
            let branch_14 = if R::any_less(R::splat(self.one_plus_n), R::splat(31.5)) {
                let branch_13 = if R::any_less(v6, R::splat(1e-280)) {
                    let each_9 = R::map_many([v7], |[x9]| {
                        let mut array_30 = rt::Units::default();
                        array_30.extend(0.0, 991.0, |i_23| {
                            let floor_4 = rt::floor(0.03125 * i_23);
                            let branch_11 = if floor_4 < self.one_plus_n {
                                let one_plus_floor_4 = 1.0 + floor_4;
                                let v37 = i_23 - 32.0 * floor_4;
                                let v38 = if one_plus_floor_4 < self.one_plus_n { one_plus_floor_4 } else { 31.0 };
                                let abs_6 = rt::abs(v37 - v38);
                                let abs_7 = rt::abs(v37 - (floor_4 - 1.0));
                                let min_11 = rt::min(self.r, floor_4);
                                let v39 = if abs_7 < 0.5 { self.mu * min_11 } else { 0.0 };
                                [if abs_6 < 0.5 { self.lambda } else { v39 }]
                            } else { [0.0; 1] };
                            let v40 = if floor_4 < self.one_plus_n { branch_11[0] } else { 0.0 };
                            v40
                        });
                        let mut array_31 = rt::Units::default();
                        array_31.extend(0.0, 991.0, |i_24| {
                            let floor_5 = rt::floor(0.03125 * i_24);
                            let branch_12 = if floor_5 < self.one_plus_n {
                                let one_plus_floor_5 = 1.0 + floor_5;
                                let v41 = i_24 - 32.0 * floor_5;
                                let v42 = if one_plus_floor_5 < self.one_plus_n { one_plus_floor_5 } else { 31.0 };
                                let abs_8 = rt::abs(v41 - v42);
                                let abs_9 = rt::abs(v41 - (floor_5 - 1.0));
                                let min_12 = rt::min(self.r, floor_5);
                                let v43 = if abs_8 < 0.5 { 0.0 } else { if abs_9 < 0.5 { min_12 } else { 0.0 } };
                                [v43]
                            } else { [0.0; 1] };
                            let v44 = if floor_5 < self.one_plus_n { branch_12[0] } else { 0.0 };
                            v44
                        });
                        let results_9 = rt::markov_derivative(
                            31, &array_30, &array_31, x9, &mut rt::zeros::<4128>()
                        );
                        [results_9[2]]
                    });
                    [each_9[0]]
                } else { [t; 1] };
                let v45 = R::select_less(v6, R::splat(1e-280), branch_13[0], v36);
                [v45]
            } else { [t; 1] };
            let v46 = R::select_less(R::splat(self.one_plus_n), R::splat(31.5), branch_14[0], R::select_less(v6, R::splat(1e-305), R::splat(f64::NAN), v36));
            [v46]
        } else { [t; 1] };
        [branch_6[0], branch_10[0], branch_15[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<5, 3> for RepairedSparesGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let branch_1 = if R::any_less(R::splat(self.one_plus_n), R::splat(24.0)) {
            let each_1 = R::map_many([t], |[x1]| {
                let mut array_1 = rt::Units::default();
                array_1.extend(0.0, self.n, |i| self.lambda);
                let mut array_2 = rt::Units::default();
                array_2.extend(1.0, self.one_plus_n, |i_1| {
                    let min_1 = rt::min(self.r, i_1);
                    self.mu * min_1
                });
                let array_3 = [x1, 0.0, 0.0, 0.0, self.one_plus_n];
                let results_1 = rt::birth_death(
                    &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_1[0], results_1[1]]
            });
            [each_1[0], each_1[1]]
        } else { [t; 2] };
        let branch_2 = if !R::all_less(R::splat(self.one_plus_n), R::splat(24.0)) {
            let each_2 = R::map_many([t], |[x2]| {
                let mut array_4 = rt::Units::default();
                array_4.extend(0.0, self.n, |i_2| self.lambda);
                let mut array_5 = rt::Units::default();
                array_5.extend(1.0, self.one_plus_n, |i_3| {
                    let min_2 = rt::min(self.r, i_3);
                    self.mu * min_2
                });
                let array_6 = [x2, 0.0, 0.0, 0.0, self.one_plus_n];
                let results_2 = rt::birth_death(
                    &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                    &mut rt::zeros::<15124>()
                );
                [results_2[0], results_2[1]]
            });
            [each_2[0], each_2[1]]
        } else { [t; 2] };
        let v1 = R::select_less(R::splat(self.one_plus_n), R::splat(24.0), branch_1[0], branch_2[0]);
        let v2 = R::select_less(R::splat(self.one_plus_n), R::splat(24.0), branch_1[1], branch_2[1]);
        let v3 = R::select_less(R::splat(1.0), v1, R::splat(1.0), v1);
        let branch_3 = if wanted[1] {
            let each_3 = R::map_many([t], |[x3]| {
                let mut array_7 = rt::Units::default();
                array_7.extend(0.0, self.n, |i_4| self.lambda);
                let mut array_8 = rt::Units::default();
                array_8.extend(1.0, self.one_plus_n, |i_5| {
                    let min_3 = rt::min(self.r, i_5);
                    self.mu * min_3
                });
                let mut array_9 = rt::Units::default();
                array_9.extend(0.0, self.n, |i_6| 1.0);
                let mut array_10 = rt::Units::default();
                array_10.extend(1.0, self.one_plus_n, |i_7| 0.0);
                let array_11 = [x3, 0.0, 0.0, 1.0, self.one_plus_n];
                let results_3 = rt::birth_death(
                    &array_7, &array_8, &array_9, &array_10, &array_11, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_3[3], results_3[4]]
            });
            let each_4 = R::map_many([t], |[x4]| {
                let mut array_12 = rt::Units::default();
                array_12.extend(0.0, self.n, |i_8| self.lambda);
                let mut array_13 = rt::Units::default();
                array_13.extend(1.0, self.one_plus_n, |i_9| {
                    let min_4 = rt::min(self.r, i_9);
                    self.mu * min_4
                });
                let mut array_14 = rt::Units::default();
                array_14.extend(0.0, self.n, |i_10| 1.0);
                let mut array_15 = rt::Units::default();
                array_15.extend(1.0, self.one_plus_n, |i_11| 0.0);
                let array_16 = [x4, 0.0, 0.0, 1.0, self.one_plus_n];
                let results_4 = rt::birth_death(
                    &array_12, &array_13, &array_14, &array_15, &array_16,
                    &mut rt::zeros::<24604>(), &mut rt::zeros::<15124>()
                );
                [results_4[3], results_4[4]]
            });
            let v4 = R::select_less(R::splat(self.one_plus_n), R::splat(24.0), each_3[0], each_4[0]);
            let v5 = R::select_less(R::splat(self.one_plus_n), R::splat(24.0), each_3[1], each_4[1]);
            let v6 = R::select_less(v3, R::splat(0.5), R::select_less(R::splat(1.0), v1, R::splat(0.0), v4), -(R::select_less(R::splat(1.0), v2, R::splat(0.0), v5)));
            [v6]
        } else { [t; 1] };
        let branch_4 = if wanted[2] {
            let each_5 = R::map_many([t], |[x5]| {
                let mut array_17 = rt::Units::default();
                array_17.extend(0.0, self.n, |i_12| self.lambda);
                let mut array_18 = rt::Units::default();
                array_18.extend(1.0, self.one_plus_n, |i_13| {
                    let min_5 = rt::min(self.r, i_13);
                    self.mu * min_5
                });
                let mut array_19 = rt::Units::default();
                array_19.extend(0.0, self.n, |i_14| 0.0);
                let mut array_20 = rt::Units::default();
                array_20.extend(1.0, self.one_plus_n, |i_15| {
                    let min_6 = rt::min(self.r, i_15);
                    min_6
                });
                let array_21 = [x5, 0.0, 0.0, 1.0, self.one_plus_n];
                let results_5 = rt::birth_death(
                    &array_17, &array_18, &array_19, &array_20, &array_21, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_5[3], results_5[4]]
            });
            let each_6 = R::map_many([t], |[x6]| {
                let mut array_22 = rt::Units::default();
                array_22.extend(0.0, self.n, |i_16| self.lambda);
                let mut array_23 = rt::Units::default();
                array_23.extend(1.0, self.one_plus_n, |i_17| {
                    let min_7 = rt::min(self.r, i_17);
                    self.mu * min_7
                });
                let mut array_24 = rt::Units::default();
                array_24.extend(0.0, self.n, |i_18| 0.0);
                let mut array_25 = rt::Units::default();
                array_25.extend(1.0, self.one_plus_n, |i_19| {
                    let min_8 = rt::min(self.r, i_19);
                    min_8
                });
                let array_26 = [x6, 0.0, 0.0, 1.0, self.one_plus_n];
                let results_6 = rt::birth_death(
                    &array_22, &array_23, &array_24, &array_25, &array_26,
                    &mut rt::zeros::<24604>(), &mut rt::zeros::<15124>()
                );
                [results_6[3], results_6[4]]
            });
            let v7 = R::select_less(R::splat(self.one_plus_n), R::splat(24.0), each_5[0], each_6[0]);
            let v8 = R::select_less(R::splat(self.one_plus_n), R::splat(24.0), each_5[1], each_6[1]);
            let v9 = R::select_less(v3, R::splat(0.5), R::select_less(R::splat(1.0), v1, R::splat(0.0), v7), -(R::select_less(R::splat(1.0), v2, R::splat(0.0), v8)));
            [v9]
        } else { [t; 1] };
        [v3, branch_3[0], branch_4[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<6, 3> for RepairedSparesGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let branch_1 = if R::any_less(R::splat(self.one_plus_n), R::splat(24.0)) {
            let each_1 = R::map_many([t], |[x1]| {
                let mut array_1 = rt::Units::default();
                array_1.extend(0.0, self.n, |i| self.lambda);
                let mut array_2 = rt::Units::default();
                array_2.extend(1.0, self.one_plus_n, |i_1| {
                    let min_1 = rt::min(self.r, i_1);
                    self.mu * min_1
                });
                let array_3 = [x1, 0.0, 0.0, 0.0, self.one_plus_n];
                let results_1 = rt::birth_death(
                    &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_1[0], results_1[1]]
            });
            [each_1[0], each_1[1]]
        } else { [t; 2] };
        let branch_2 = if !R::all_less(R::splat(self.one_plus_n), R::splat(24.0)) {
            let each_2 = R::map_many([t], |[x2]| {
                let mut array_4 = rt::Units::default();
                array_4.extend(0.0, self.n, |i_2| self.lambda);
                let mut array_5 = rt::Units::default();
                array_5.extend(1.0, self.one_plus_n, |i_3| {
                    let min_2 = rt::min(self.r, i_3);
                    self.mu * min_2
                });
                let array_6 = [x2, 0.0, 0.0, 0.0, self.one_plus_n];
                let results_2 = rt::birth_death(
                    &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                    &mut rt::zeros::<15124>()
                );
                [results_2[0], results_2[1]]
            });
            [each_2[0], each_2[1]]
        } else { [t; 2] };
        let v1 = R::select_less(R::splat(self.one_plus_n), R::splat(24.0), branch_1[0], branch_2[0]);
        let v2 = R::select_less(R::splat(self.one_plus_n), R::splat(24.0), branch_1[1], branch_2[1]);
        let v3 = R::select_less(R::splat(1.0), v1, R::splat(1.0), v1);
        let branch_3 = if wanted[1] {
            let each_3 = R::map_many([t], |[x3]| {
                let mut array_7 = rt::Units::default();
                array_7.extend(0.0, self.n, |i_4| self.lambda);
                let mut array_8 = rt::Units::default();
                array_8.extend(1.0, self.one_plus_n, |i_5| {
                    let min_3 = rt::min(self.r, i_5);
                    self.mu * min_3
                });
                let mut array_9 = rt::Units::default();
                array_9.extend(0.0, self.n, |i_6| 1.0);
                let mut array_10 = rt::Units::default();
                array_10.extend(1.0, self.one_plus_n, |i_7| 0.0);
                let array_11 = [x3, 0.0, 0.0, 1.0, self.one_plus_n];
                let results_3 = rt::birth_death(
                    &array_7, &array_8, &array_9, &array_10, &array_11, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_3[3], results_3[4]]
            });
            let each_4 = R::map_many([t], |[x4]| {
                let mut array_12 = rt::Units::default();
                array_12.extend(0.0, self.n, |i_8| self.lambda);
                let mut array_13 = rt::Units::default();
                array_13.extend(1.0, self.one_plus_n, |i_9| {
                    let min_4 = rt::min(self.r, i_9);
                    self.mu * min_4
                });
                let mut array_14 = rt::Units::default();
                array_14.extend(0.0, self.n, |i_10| 1.0);
                let mut array_15 = rt::Units::default();
                array_15.extend(1.0, self.one_plus_n, |i_11| 0.0);
                let array_16 = [x4, 0.0, 0.0, 1.0, self.one_plus_n];
                let results_4 = rt::birth_death(
                    &array_12, &array_13, &array_14, &array_15, &array_16,
                    &mut rt::zeros::<24604>(), &mut rt::zeros::<15124>()
                );
                [results_4[3], results_4[4]]
            });
            let v4 = R::select_less(R::splat(self.one_plus_n), R::splat(24.0), each_3[0], each_4[0]);
            let v5 = R::select_less(R::splat(self.one_plus_n), R::splat(24.0), each_3[1], each_4[1]);
            let v6 = R::select_less(v3, R::splat(0.5), R::select_less(R::splat(1.0), v1, R::splat(0.0), v4), -(R::select_less(R::splat(1.0), v2, R::splat(0.0), v5)));
            [-v6]
        } else { [t; 1] };
        let branch_4 = if wanted[2] {
            let each_5 = R::map_many([t], |[x5]| {
                let mut array_17 = rt::Units::default();
                array_17.extend(0.0, self.n, |i_12| self.lambda);
                let mut array_18 = rt::Units::default();
                array_18.extend(1.0, self.one_plus_n, |i_13| {
                    let min_5 = rt::min(self.r, i_13);
                    self.mu * min_5
                });
                let mut array_19 = rt::Units::default();
                array_19.extend(0.0, self.n, |i_14| 0.0);
                let mut array_20 = rt::Units::default();
                array_20.extend(1.0, self.one_plus_n, |i_15| {
                    let min_6 = rt::min(self.r, i_15);
                    min_6
                });
                let array_21 = [x5, 0.0, 0.0, 1.0, self.one_plus_n];
                let results_5 = rt::birth_death(
                    &array_17, &array_18, &array_19, &array_20, &array_21, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_5[3], results_5[4]]
            });
            let each_6 = R::map_many([t], |[x6]| {
                let mut array_22 = rt::Units::default();
                array_22.extend(0.0, self.n, |i_16| self.lambda);
                let mut array_23 = rt::Units::default();
                array_23.extend(1.0, self.one_plus_n, |i_17| {
                    let min_7 = rt::min(self.r, i_17);
                    self.mu * min_7
                });
                let mut array_24 = rt::Units::default();
                array_24.extend(0.0, self.n, |i_18| 0.0);
                let mut array_25 = rt::Units::default();
                array_25.extend(1.0, self.one_plus_n, |i_19| {
                    let min_8 = rt::min(self.r, i_19);
                    min_8
                });
                let array_26 = [x6, 0.0, 0.0, 1.0, self.one_plus_n];
                let results_6 = rt::birth_death(
                    &array_22, &array_23, &array_24, &array_25, &array_26,
                    &mut rt::zeros::<24604>(), &mut rt::zeros::<15124>()
                );
                [results_6[3], results_6[4]]
            });
            let v7 = R::select_less(R::splat(self.one_plus_n), R::splat(24.0), each_5[0], each_6[0]);
            let v8 = R::select_less(R::splat(self.one_plus_n), R::splat(24.0), each_5[1], each_6[1]);
            let v9 = R::select_less(v3, R::splat(0.5), R::select_less(R::splat(1.0), v1, R::splat(0.0), v7), -(R::select_less(R::splat(1.0), v2, R::splat(0.0), v8)));
            [-v9]
        } else { [t; 1] };
        [R::select_less(R::splat(1.0), v2, R::splat(1.0), v2), branch_3[0], branch_4[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<7, 3> for RepairedSparesGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let branch_3 = if wanted[0] {
            let branch_1 = if R::any_less(R::splat(self.one_plus_n), R::splat(24.0)) {
                let each_1 = R::map_many([t], |[x1]| {
                    let mut array_1 = rt::Units::default();
                    array_1.extend(0.0, self.n, |i| self.lambda);
                    let mut array_2 = rt::Units::default();
                    array_2.extend(1.0, self.one_plus_n, |i_1| {
                        let min_1 = rt::min(self.r, i_1);
                        self.mu * min_1
                    });
                    let array_3 = [x1, 0.0, 0.0, 0.0, self.one_plus_n];
                    let results_1 = rt::birth_death(
                        &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580],
                        &mut [0.0; 3318]
                    );
                    [results_1[2]]
                });
                [each_1[0]]
            } else { [t; 1] };
            let branch_2 = if !R::all_less(R::splat(self.one_plus_n), R::splat(24.0)) {
                let each_2 = R::map_many([t], |[x2]| {
                    let mut array_4 = rt::Units::default();
                    array_4.extend(0.0, self.n, |i_2| self.lambda);
                    let mut array_5 = rt::Units::default();
                    array_5.extend(1.0, self.one_plus_n, |i_3| {
                        let min_2 = rt::min(self.r, i_3);
                        self.mu * min_2
                    });
                    let array_6 = [x2, 0.0, 0.0, 0.0, self.one_plus_n];
                    let results_2 = rt::birth_death(
                        &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                        &mut rt::zeros::<15124>()
                    );
                    [results_2[2]]
                });
                [each_2[0]]
            } else { [t; 1] };
            let v1 = R::select_less(R::splat(self.one_plus_n), R::splat(24.0), branch_1[0], branch_2[0]);
            [v1]
        } else { [t; 1] };
        let branch_6 = if wanted[1] {
            let branch_4 = if R::any_less(R::splat(self.one_plus_n), R::splat(24.0)) {
                let each_3 = R::map_many([t], |[x3]| {
                    let mut array_7 = rt::Units::default();
                    array_7.extend(0.0, self.n, |i_4| self.lambda);
                    let mut array_8 = rt::Units::default();
                    array_8.extend(1.0, self.one_plus_n, |i_5| {
                        let min_3 = rt::min(self.r, i_5);
                        self.mu * min_3
                    });
                    let mut array_9 = rt::Units::default();
                    array_9.extend(0.0, self.n, |i_6| 1.0);
                    let mut array_10 = rt::Units::default();
                    array_10.extend(1.0, self.one_plus_n, |i_7| 0.0);
                    let array_11 = [x3, 0.0, 0.0, 1.0, self.one_plus_n];
                    let results_3 = rt::birth_death(
                        &array_7, &array_8, &array_9, &array_10, &array_11, &mut [0.0; 580],
                        &mut [0.0; 3318]
                    );
                    [results_3[5]]
                });
                [each_3[0]]
            } else { [t; 1] };
            let branch_5 = if !R::all_less(R::splat(self.one_plus_n), R::splat(24.0)) {
                let each_4 = R::map_many([t], |[x4]| {
                    let mut array_12 = rt::Units::default();
                    array_12.extend(0.0, self.n, |i_8| self.lambda);
                    let mut array_13 = rt::Units::default();
                    array_13.extend(1.0, self.one_plus_n, |i_9| {
                        let min_4 = rt::min(self.r, i_9);
                        self.mu * min_4
                    });
                    let mut array_14 = rt::Units::default();
                    array_14.extend(0.0, self.n, |i_10| 1.0);
                    let mut array_15 = rt::Units::default();
                    array_15.extend(1.0, self.one_plus_n, |i_11| 0.0);
                    let array_16 = [x4, 0.0, 0.0, 1.0, self.one_plus_n];
                    let results_4 = rt::birth_death(
                        &array_12, &array_13, &array_14, &array_15, &array_16,
                        &mut rt::zeros::<24604>(), &mut rt::zeros::<15124>()
                    );
                    [results_4[5]]
                });
                [each_4[0]]
            } else { [t; 1] };
            let v2 = R::select_less(R::splat(self.one_plus_n), R::splat(24.0), branch_4[0], branch_5[0]);
            [v2]
        } else { [t; 1] };
        let branch_9 = if wanted[2] {
            let branch_7 = if R::any_less(R::splat(self.one_plus_n), R::splat(24.0)) {
                let each_5 = R::map_many([t], |[x5]| {
                    let mut array_17 = rt::Units::default();
                    array_17.extend(0.0, self.n, |i_12| self.lambda);
                    let mut array_18 = rt::Units::default();
                    array_18.extend(1.0, self.one_plus_n, |i_13| {
                        let min_5 = rt::min(self.r, i_13);
                        self.mu * min_5
                    });
                    let mut array_19 = rt::Units::default();
                    array_19.extend(0.0, self.n, |i_14| 0.0);
                    let mut array_20 = rt::Units::default();
                    array_20.extend(1.0, self.one_plus_n, |i_15| {
                        let min_6 = rt::min(self.r, i_15);
                        min_6
                    });
                    let array_21 = [x5, 0.0, 0.0, 1.0, self.one_plus_n];
                    let results_5 = rt::birth_death(
                        &array_17, &array_18, &array_19, &array_20, &array_21, &mut [0.0; 580],
                        &mut [0.0; 3318]
                    );
                    [results_5[5]]
                });
                [each_5[0]]
            } else { [t; 1] };
            let branch_8 = if !R::all_less(R::splat(self.one_plus_n), R::splat(24.0)) {
                let each_6 = R::map_many([t], |[x6]| {
                    let mut array_22 = rt::Units::default();
                    array_22.extend(0.0, self.n, |i_16| self.lambda);
                    let mut array_23 = rt::Units::default();
                    array_23.extend(1.0, self.one_plus_n, |i_17| {
                        let min_7 = rt::min(self.r, i_17);
                        self.mu * min_7
                    });
                    let mut array_24 = rt::Units::default();
                    array_24.extend(0.0, self.n, |i_18| 0.0);
                    let mut array_25 = rt::Units::default();
                    array_25.extend(1.0, self.one_plus_n, |i_19| {
                        let min_8 = rt::min(self.r, i_19);
                        min_8
                    });
                    let array_26 = [x6, 0.0, 0.0, 1.0, self.one_plus_n];
                    let results_6 = rt::birth_death(
                        &array_22, &array_23, &array_24, &array_25, &array_26,
                        &mut rt::zeros::<24604>(), &mut rt::zeros::<15124>()
                    );
                    [results_6[5]]
                });
                [each_6[0]]
            } else { [t; 1] };
            let v3 = R::select_less(R::splat(self.one_plus_n), R::splat(24.0), branch_7[0], branch_8[0]);
            [v3]
        } else { [t; 1] };
        [branch_3[0], branch_6[0], branch_9[0]]
    }
}

impl RepairedSparesGradient {
    const UNDEFINED: (f64, RepairedSparesSlopes) = (f64::NAN, RepairedSparesSlopes {
        lambda: f64::NAN, mu: f64::NAN
    });

    /// The derivatives of the reliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn reliability(&self, t: f64) -> RepairedSparesSlopes {
        self.reliability_with_value(t).1
    }

    /// The value and the derivatives of the reliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn reliability_with_value(&self, t: f64) -> (f64, RepairedSparesSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<0, 3>::at(self, t, [true; 3]);
        (out[0], RepairedSparesSlopes { lambda: out[1], mu: out[2] })
    }

    /// Writes the reliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn reliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: RepairedSparesSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.mu];
        rt::fill::<0, 3>(self, times, out);
    }

    /// The derivatives of the unreliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn unreliability(&self, t: f64) -> RepairedSparesSlopes {
        self.unreliability_with_value(t).1
    }

    /// The value and the derivatives of the unreliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn unreliability_with_value(&self, t: f64) -> (f64, RepairedSparesSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<1, 3>::at(self, t, [true; 3]);
        (out[0], RepairedSparesSlopes { lambda: out[1], mu: out[2] })
    }

    /// Writes the unreliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn unreliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: RepairedSparesSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.mu];
        rt::fill::<1, 3>(self, times, out);
    }

    /// The derivatives of the density at `t` hours.
    #[inline]
    #[must_use]
    pub fn density(&self, t: f64) -> RepairedSparesSlopes {
        self.density_with_value(t).1
    }

    /// The value and the derivatives of the density at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn density_with_value(&self, t: f64) -> (f64, RepairedSparesSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<2, 3>::at(self, t, [true; 3]);
        (out[0], RepairedSparesSlopes { lambda: out[1], mu: out[2] })
    }

    /// Writes the density at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn density_into(
        &self, times: &[f64], values: &mut [f64], slopes: RepairedSparesSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.mu];
        rt::fill::<2, 3>(self, times, out);
    }

    /// The derivatives of the hazard at `t` hours.
    #[inline]
    #[must_use]
    pub fn hazard(&self, t: f64) -> RepairedSparesSlopes {
        self.hazard_with_value(t).1
    }

    /// The value and the derivatives of the hazard at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn hazard_with_value(&self, t: f64) -> (f64, RepairedSparesSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<3, 3>::at(self, t, [true; 3]);
        (out[0], RepairedSparesSlopes { lambda: out[1], mu: out[2] })
    }

    /// Writes the hazard at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn hazard_into(
        &self, times: &[f64], values: &mut [f64], slopes: RepairedSparesSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.mu];
        rt::fill::<3, 3>(self, times, out);
    }

    /// The derivatives of the mean time to failure.
    #[inline]
    #[must_use]
    pub fn mttf(&self) -> RepairedSparesSlopes {
        self.mttf_with_value().1
    }

    /// The value and the derivatives of the mean time to failure, which share their work.
    #[inline]
    #[must_use]
    pub fn mttf_with_value(&self) -> (f64, RepairedSparesSlopes) {
        let branch_1 = if self.one_plus_n < 24.0 {
            let mut array_1 = rt::Units::default();
            array_1.extend(0.0, self.n, |i| self.lambda);
            let mut array_2 = rt::Units::default();
            array_2.extend(1.0, self.one_plus_n, |i_1| {
                let min_1 = rt::min(self.r, i_1);
                let v1 = if self.n < i_1 { 0.0 } else { self.mu * min_1 };
                v1
            });
            let array_3 = [f64::INFINITY, 0.0, 1.0, 0.0, self.one_plus_n];
            let results_1 = rt::birth_death(
                &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580], &mut [0.0; 3318]
            );
            [results_1[0]]
        } else { [0.0; 1] };
        let branch_2 = if !(self.one_plus_n < 24.0) {
            let mut array_4 = rt::Units::default();
            array_4.extend(0.0, self.n, |i_2| self.lambda);
            let mut array_5 = rt::Units::default();
            array_5.extend(1.0, self.one_plus_n, |i_3| {
                let min_2 = rt::min(self.r, i_3);
                let v2 = if self.n < i_3 { 0.0 } else { self.mu * min_2 };
                v2
            });
            let array_6 = [f64::INFINITY, 0.0, 1.0, 0.0, self.one_plus_n];
            let results_2 = rt::birth_death(
                &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                &mut rt::zeros::<15124>()
            );
            [results_2[0]]
        } else { [0.0; 1] };
        let v3 = if self.one_plus_n < 24.0 { branch_1[0] } else { branch_2[0] };
        let branch_3 = if self.one_plus_n < 24.0 {
            let mut array_7 = rt::Units::default();
            array_7.extend(0.0, self.n, |i_4| self.lambda);
            let mut array_8 = rt::Units::default();
            array_8.extend(1.0, self.one_plus_n, |i_5| {
                let min_3 = rt::min(self.r, i_5);
                let v4 = if self.n < i_5 { 0.0 } else { self.mu * min_3 };
                v4
            });
            let mut array_9 = rt::Units::default();
            array_9.extend(0.0, self.n, |i_6| 1.0);
            let mut array_10 = rt::Units::default();
            array_10.extend(1.0, self.one_plus_n, |i_7| 0.0);
            let array_11 = [f64::INFINITY, 0.0, 1.0, 1.0, self.one_plus_n];
            let results_3 = rt::birth_death(
                &array_7, &array_8, &array_9, &array_10, &array_11, &mut [0.0; 580],
                &mut [0.0; 3318]
            );
            [results_3[3]]
        } else { [0.0; 1] };
        let branch_4 = if !(self.one_plus_n < 24.0) {
            let mut array_12 = rt::Units::default();
            array_12.extend(0.0, self.n, |i_8| self.lambda);
            let mut array_13 = rt::Units::default();
            array_13.extend(1.0, self.one_plus_n, |i_9| {
                let min_4 = rt::min(self.r, i_9);
                let v5 = if self.n < i_9 { 0.0 } else { self.mu * min_4 };
                v5
            });
            let mut array_14 = rt::Units::default();
            array_14.extend(0.0, self.n, |i_10| 1.0);
            let mut array_15 = rt::Units::default();
            array_15.extend(1.0, self.one_plus_n, |i_11| 0.0);
            let array_16 = [f64::INFINITY, 0.0, 1.0, 1.0, self.one_plus_n];
            let results_4 = rt::birth_death(
                &array_12, &array_13, &array_14, &array_15, &array_16, &mut rt::zeros::<24604>(),
                &mut rt::zeros::<15124>()
            );
            [results_4[3]]
        } else { [0.0; 1] };
        let v6 = if self.one_plus_n < 24.0 { branch_3[0] } else { branch_4[0] };
        let branch_5 = if self.one_plus_n < 24.0 {
            let mut array_17 = rt::Units::default();
            array_17.extend(0.0, self.n, |i_12| self.lambda);
            let mut array_18 = rt::Units::default();
            array_18.extend(1.0, self.one_plus_n, |i_13| {
                let min_5 = rt::min(self.r, i_13);
                let v7 = if self.n < i_13 { 0.0 } else { self.mu * min_5 };
                v7
            });
            let mut array_19 = rt::Units::default();
            array_19.extend(0.0, self.n, |i_14| 0.0);
            let mut array_20 = rt::Units::default();
            array_20.extend(1.0, self.one_plus_n, |i_15| {
                let min_6 = rt::min(self.r, i_15);
                if self.n < i_15 { 0.0 } else { min_6 }
            });
            let array_21 = [f64::INFINITY, 0.0, 1.0, 1.0, self.one_plus_n];
            let results_5 = rt::birth_death(
                &array_17, &array_18, &array_19, &array_20, &array_21, &mut [0.0; 580],
                &mut [0.0; 3318]
            );
            [results_5[3]]
        } else { [0.0; 1] };
        let branch_6 = if !(self.one_plus_n < 24.0) {
            let mut array_22 = rt::Units::default();
            array_22.extend(0.0, self.n, |i_16| self.lambda);
            let mut array_23 = rt::Units::default();
            array_23.extend(1.0, self.one_plus_n, |i_17| {
                let min_7 = rt::min(self.r, i_17);
                let v8 = if self.n < i_17 { 0.0 } else { self.mu * min_7 };
                v8
            });
            let mut array_24 = rt::Units::default();
            array_24.extend(0.0, self.n, |i_18| 0.0);
            let mut array_25 = rt::Units::default();
            array_25.extend(1.0, self.one_plus_n, |i_19| {
                let min_8 = rt::min(self.r, i_19);
                if self.n < i_19 { 0.0 } else { min_8 }
            });
            let array_26 = [f64::INFINITY, 0.0, 1.0, 1.0, self.one_plus_n];
            let results_6 = rt::birth_death(
                &array_22, &array_23, &array_24, &array_25, &array_26, &mut rt::zeros::<24604>(),
                &mut rt::zeros::<15124>()
            );
            [results_6[3]]
        } else { [0.0; 1] };
        let v9 = if self.one_plus_n < 24.0 { branch_5[0] } else { branch_6[0] };
        (v3, RepairedSparesSlopes { lambda: v6, mu: v9 })
    }

    /// The derivatives of the availability at `t` hours.
    #[inline]
    #[must_use]
    pub fn availability(&self, t: f64) -> RepairedSparesSlopes {
        self.availability_with_value(t).1
    }

    /// The value and the derivatives of the availability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn availability_with_value(&self, t: f64) -> (f64, RepairedSparesSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<5, 3>::at(self, t, [true; 3]);
        (out[0], RepairedSparesSlopes { lambda: out[1], mu: out[2] })
    }

    /// Writes the availability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn availability_into(
        &self, times: &[f64], values: &mut [f64], slopes: RepairedSparesSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.mu];
        rt::fill::<5, 3>(self, times, out);
    }

    /// The derivatives of the unavailability at `t` hours.
    #[inline]
    #[must_use]
    pub fn unavailability(&self, t: f64) -> RepairedSparesSlopes {
        self.unavailability_with_value(t).1
    }

    /// The value and the derivatives of the unavailability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn unavailability_with_value(&self, t: f64) -> (f64, RepairedSparesSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<6, 3>::at(self, t, [true; 3]);
        (out[0], RepairedSparesSlopes { lambda: out[1], mu: out[2] })
    }

    /// Writes the unavailability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn unavailability_into(
        &self, times: &[f64], values: &mut [f64], slopes: RepairedSparesSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.mu];
        rt::fill::<6, 3>(self, times, out);
    }

    /// The derivatives of the failure_frequency at `t` hours.
    #[inline]
    #[must_use]
    pub fn failure_frequency(&self, t: f64) -> RepairedSparesSlopes {
        self.failure_frequency_with_value(t).1
    }

    /// The value and the derivatives of the failure_frequency at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn failure_frequency_with_value(&self, t: f64) -> (f64, RepairedSparesSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<7, 3>::at(self, t, [true; 3]);
        (out[0], RepairedSparesSlopes { lambda: out[1], mu: out[2] })
    }

    /// Writes the failure_frequency at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn failure_frequency_into(
        &self, times: &[f64], values: &mut [f64], slopes: RepairedSparesSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.mu];
        rt::fill::<7, 3>(self, times, out);
    }

    /// The derivatives of the long-run availability.
    #[inline]
    #[must_use]
    pub fn long_run_availability(&self) -> RepairedSparesSlopes {
        self.long_run_availability_with_value().1
    }

    /// The value and the derivatives of the long-run availability, which share their work.
    #[inline]
    #[must_use]
    pub fn long_run_availability_with_value(&self) -> (f64, RepairedSparesSlopes) {
        let mut array_1 = rt::Units::default();
        array_1.extend(0.0, self.n, |i| self.lambda);
        let mut array_2 = rt::Units::default();
        array_2.extend(1.0, self.one_plus_n, |i_1| {
            let min_1 = rt::min(self.r, i_1);
            self.mu * min_1
        });
        let array_3 = [f64::INFINITY, 0.0, 0.0, 0.0, self.one_plus_n];
        let results_1 = rt::birth_death(
            &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580], &mut [0.0; 3318]
        );
        let results_2 = rt::birth_death(
            &array_1, &array_2, &array_1, &array_2, &array_3, &mut rt::zeros::<24604>(),
            &mut rt::zeros::<15124>()
        );
        let v1 = if self.one_plus_n < 24.0 { results_1[0] } else { results_2[0] };
        let v2 = if 1.0 < v1 { 1.0 } else { v1 };
        let mut array_4 = rt::Units::default();
        array_4.extend(0.0, self.n, |i_2| 1.0);
        let mut array_5 = rt::Units::default();
        array_5.extend(1.0, self.one_plus_n, |i_3| 0.0);
        let array_6 = [f64::INFINITY, 0.0, 0.0, 1.0, self.one_plus_n];
        let results_3 = rt::birth_death(
            &array_1, &array_2, &array_4, &array_5, &array_6, &mut [0.0; 580], &mut [0.0; 3318]
        );
        let results_4 = rt::birth_death(
            &array_1, &array_2, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
            &mut rt::zeros::<15124>()
        );
        let v3 = if self.one_plus_n < 24.0 { results_3[3] } else { results_4[3] };
        let v4 = if self.one_plus_n < 24.0 { results_1[1] } else { results_2[1] };
        let v5 = if self.one_plus_n < 24.0 { results_3[4] } else { results_4[4] };
        let v6 = if v2 < 0.5 { if 1.0 < v1 { 0.0 } else { v3 } } else { -(if 1.0 < v4 { 0.0 } else { v5 }) };
        let mut array_7 = rt::Units::default();
        array_7.extend(0.0, self.n, |i_4| 0.0);
        let mut array_8 = rt::Units::default();
        array_8.extend(1.0, self.one_plus_n, |i_5| {
            let min_2 = rt::min(self.r, i_5);
            min_2
        });
        let results_5 = rt::birth_death(
            &array_1, &array_2, &array_7, &array_8, &array_6, &mut [0.0; 580], &mut [0.0; 3318]
        );
        let results_6 = rt::birth_death(
            &array_1, &array_2, &array_7, &array_8, &array_6, &mut rt::zeros::<24604>(),
            &mut rt::zeros::<15124>()
        );
        let v7 = if self.one_plus_n < 24.0 { results_5[3] } else { results_6[3] };
        let v8 = if self.one_plus_n < 24.0 { results_5[4] } else { results_6[4] };
        let v9 = if v2 < 0.5 { if 1.0 < v1 { 0.0 } else { v7 } } else { -(if 1.0 < v4 { 0.0 } else { v8 }) };
        (v2, RepairedSparesSlopes { lambda: v6, mu: v9 })
    }

    /// The derivatives of the long-run unavailability.
    #[inline]
    #[must_use]
    pub fn long_run_unavailability(&self) -> RepairedSparesSlopes {
        self.long_run_unavailability_with_value().1
    }

    /// The value and the derivatives of the long-run unavailability, which share their work.
    #[inline]
    #[must_use]
    pub fn long_run_unavailability_with_value(&self) -> (f64, RepairedSparesSlopes) {
        let branch_1 = if self.one_plus_n < 24.0 {
            let mut array_1 = rt::Units::default();
            array_1.extend(0.0, self.n, |i| self.lambda);
            let mut array_2 = rt::Units::default();
            array_2.extend(1.0, self.one_plus_n, |i_1| {
                let min_1 = rt::min(self.r, i_1);
                self.mu * min_1
            });
            let array_3 = [f64::INFINITY, 0.0, 0.0, 0.0, self.one_plus_n];
            let results_1 = rt::birth_death(
                &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580], &mut [0.0; 3318]
            );
            [results_1[0], results_1[1]]
        } else { [0.0; 2] };
        let branch_2 = if !(self.one_plus_n < 24.0) {
            let mut array_4 = rt::Units::default();
            array_4.extend(0.0, self.n, |i_2| self.lambda);
            let mut array_5 = rt::Units::default();
            array_5.extend(1.0, self.one_plus_n, |i_3| {
                let min_2 = rt::min(self.r, i_3);
                self.mu * min_2
            });
            let array_6 = [f64::INFINITY, 0.0, 0.0, 0.0, self.one_plus_n];
            let results_2 = rt::birth_death(
                &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                &mut rt::zeros::<15124>()
            );
            [results_2[0], results_2[1]]
        } else { [0.0; 2] };
        let v1 = if self.one_plus_n < 24.0 { branch_1[0] } else { branch_2[0] };
        let v2 = if self.one_plus_n < 24.0 { branch_1[1] } else { branch_2[1] };
        let v3 = if 1.0 < v1 { 1.0 } else { v1 };
        let mut array_7 = rt::Units::default();
        array_7.extend(0.0, self.n, |i_4| self.lambda);
        let mut array_8 = rt::Units::default();
        array_8.extend(1.0, self.one_plus_n, |i_5| {
            let min_3 = rt::min(self.r, i_5);
            self.mu * min_3
        });
        let mut array_9 = rt::Units::default();
        array_9.extend(0.0, self.n, |i_6| 1.0);
        let mut array_10 = rt::Units::default();
        array_10.extend(1.0, self.one_plus_n, |i_7| 0.0);
        let array_11 = [f64::INFINITY, 0.0, 0.0, 1.0, self.one_plus_n];
        let results_3 = rt::birth_death(
            &array_7, &array_8, &array_9, &array_10, &array_11, &mut [0.0; 580], &mut [0.0; 3318]
        );
        let results_4 = rt::birth_death(
            &array_7, &array_8, &array_9, &array_10, &array_11, &mut rt::zeros::<24604>(),
            &mut rt::zeros::<15124>()
        );
        let v4 = if self.one_plus_n < 24.0 { results_3[3] } else { results_4[3] };
        let v5 = if self.one_plus_n < 24.0 { results_3[4] } else { results_4[4] };
        let v6 = if v3 < 0.5 { if 1.0 < v1 { 0.0 } else { v4 } } else { -(if 1.0 < v2 { 0.0 } else { v5 }) };
        let mut array_12 = rt::Units::default();
        array_12.extend(0.0, self.n, |i_8| 0.0);
        let mut array_13 = rt::Units::default();
        array_13.extend(1.0, self.one_plus_n, |i_9| {
            let min_4 = rt::min(self.r, i_9);
            min_4
        });
        let results_5 = rt::birth_death(
            &array_7, &array_8, &array_12, &array_13, &array_11, &mut [0.0; 580], &mut [0.0; 3318]
        );
        let results_6 = rt::birth_death(
            &array_7, &array_8, &array_12, &array_13, &array_11, &mut rt::zeros::<24604>(),
            &mut rt::zeros::<15124>()
        );
        let v7 = if self.one_plus_n < 24.0 { results_5[3] } else { results_6[3] };
        let v8 = if self.one_plus_n < 24.0 { results_5[4] } else { results_6[4] };
        let v9 = if v3 < 0.5 { if 1.0 < v1 { 0.0 } else { v7 } } else { -(if 1.0 < v2 { 0.0 } else { v8 }) };
        (if 1.0 < v2 { 1.0 } else { v2 }, RepairedSparesSlopes { lambda: -v6, mu: -v9 })
    }

    /// The derivatives of the long-run failure frequency.
    #[inline]
    #[must_use]
    pub fn long_run_failure_frequency(&self) -> RepairedSparesSlopes {
        self.long_run_failure_frequency_with_value().1
    }

    /// The value and the derivatives of the long-run failure frequency, which share their work.
    #[inline]
    #[must_use]
    pub fn long_run_failure_frequency_with_value(&self) -> (f64, RepairedSparesSlopes) {
        let branch_1 = if self.one_plus_n < 24.0 {
            let mut array_1 = rt::Units::default();
            array_1.extend(0.0, self.n, |i| self.lambda);
            let mut array_2 = rt::Units::default();
            array_2.extend(1.0, self.one_plus_n, |i_1| {
                let min_1 = rt::min(self.r, i_1);
                self.mu * min_1
            });
            let array_3 = [f64::INFINITY, 0.0, 0.0, 0.0, self.one_plus_n];
            let results_1 = rt::birth_death(
                &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580], &mut [0.0; 3318]
            );
            [results_1[2]]
        } else { [0.0; 1] };
        let branch_2 = if !(self.one_plus_n < 24.0) {
            let mut array_4 = rt::Units::default();
            array_4.extend(0.0, self.n, |i_2| self.lambda);
            let mut array_5 = rt::Units::default();
            array_5.extend(1.0, self.one_plus_n, |i_3| {
                let min_2 = rt::min(self.r, i_3);
                self.mu * min_2
            });
            let array_6 = [f64::INFINITY, 0.0, 0.0, 0.0, self.one_plus_n];
            let results_2 = rt::birth_death(
                &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                &mut rt::zeros::<15124>()
            );
            [results_2[2]]
        } else { [0.0; 1] };
        let v1 = if self.one_plus_n < 24.0 { branch_1[0] } else { branch_2[0] };
        let branch_3 = if self.one_plus_n < 24.0 {
            let mut array_7 = rt::Units::default();
            array_7.extend(0.0, self.n, |i_4| self.lambda);
            let mut array_8 = rt::Units::default();
            array_8.extend(1.0, self.one_plus_n, |i_5| {
                let min_3 = rt::min(self.r, i_5);
                self.mu * min_3
            });
            let mut array_9 = rt::Units::default();
            array_9.extend(0.0, self.n, |i_6| 1.0);
            let mut array_10 = rt::Units::default();
            array_10.extend(1.0, self.one_plus_n, |i_7| 0.0);
            let array_11 = [f64::INFINITY, 0.0, 0.0, 1.0, self.one_plus_n];
            let results_3 = rt::birth_death(
                &array_7, &array_8, &array_9, &array_10, &array_11, &mut [0.0; 580],
                &mut [0.0; 3318]
            );
            [results_3[5]]
        } else { [0.0; 1] };
        let branch_4 = if !(self.one_plus_n < 24.0) {
            let mut array_12 = rt::Units::default();
            array_12.extend(0.0, self.n, |i_8| self.lambda);
            let mut array_13 = rt::Units::default();
            array_13.extend(1.0, self.one_plus_n, |i_9| {
                let min_4 = rt::min(self.r, i_9);
                self.mu * min_4
            });
            let mut array_14 = rt::Units::default();
            array_14.extend(0.0, self.n, |i_10| 1.0);
            let mut array_15 = rt::Units::default();
            array_15.extend(1.0, self.one_plus_n, |i_11| 0.0);
            let array_16 = [f64::INFINITY, 0.0, 0.0, 1.0, self.one_plus_n];
            let results_4 = rt::birth_death(
                &array_12, &array_13, &array_14, &array_15, &array_16, &mut rt::zeros::<24604>(),
                &mut rt::zeros::<15124>()
            );
            [results_4[5]]
        } else { [0.0; 1] };
        let v2 = if self.one_plus_n < 24.0 { branch_3[0] } else { branch_4[0] };
        let branch_5 = if self.one_plus_n < 24.0 {
            let mut array_17 = rt::Units::default();
            array_17.extend(0.0, self.n, |i_12| self.lambda);
            let mut array_18 = rt::Units::default();
            array_18.extend(1.0, self.one_plus_n, |i_13| {
                let min_5 = rt::min(self.r, i_13);
                self.mu * min_5
            });
            let mut array_19 = rt::Units::default();
            array_19.extend(0.0, self.n, |i_14| 0.0);
            let mut array_20 = rt::Units::default();
            array_20.extend(1.0, self.one_plus_n, |i_15| {
                let min_6 = rt::min(self.r, i_15);
                min_6
            });
            let array_21 = [f64::INFINITY, 0.0, 0.0, 1.0, self.one_plus_n];
            let results_5 = rt::birth_death(
                &array_17, &array_18, &array_19, &array_20, &array_21, &mut [0.0; 580],
                &mut [0.0; 3318]
            );
            [results_5[5]]
        } else { [0.0; 1] };
        let branch_6 = if !(self.one_plus_n < 24.0) {
            let mut array_22 = rt::Units::default();
            array_22.extend(0.0, self.n, |i_16| self.lambda);
            let mut array_23 = rt::Units::default();
            array_23.extend(1.0, self.one_plus_n, |i_17| {
                let min_7 = rt::min(self.r, i_17);
                self.mu * min_7
            });
            let mut array_24 = rt::Units::default();
            array_24.extend(0.0, self.n, |i_18| 0.0);
            let mut array_25 = rt::Units::default();
            array_25.extend(1.0, self.one_plus_n, |i_19| {
                let min_8 = rt::min(self.r, i_19);
                min_8
            });
            let array_26 = [f64::INFINITY, 0.0, 0.0, 1.0, self.one_plus_n];
            let results_6 = rt::birth_death(
                &array_22, &array_23, &array_24, &array_25, &array_26, &mut rt::zeros::<24604>(),
                &mut rt::zeros::<15124>()
            );
            [results_6[5]]
        } else { [0.0; 1] };
        let v3 = if self.one_plus_n < 24.0 { branch_5[0] } else { branch_6[0] };
        (v1, RepairedSparesSlopes { lambda: v2, mu: v3 })
    }

    /// The derivatives of the mean up time.
    #[inline]
    #[must_use]
    pub fn mean_up_time(&self) -> RepairedSparesSlopes {
        self.mean_up_time_with_value().1
    }

    /// The value and the derivatives of the mean up time, which share their work.
    #[inline]
    #[must_use]
    pub fn mean_up_time_with_value(&self) -> (f64, RepairedSparesSlopes) {
        let mut array_1 = rt::Units::default();
        array_1.extend(0.0, self.n, |i| self.lambda);
        let mut array_2 = rt::Units::default();
        array_2.extend(1.0, self.one_plus_n, |i_1| {
            let min_1 = rt::min(self.r, i_1);
            self.mu * min_1
        });
        let array_3 = [f64::INFINITY, 0.0, 0.0, 0.0, self.one_plus_n];
        let results_1 = rt::birth_death(
            &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580], &mut [0.0; 3318]
        );
        let results_2 = rt::birth_death(
            &array_1, &array_2, &array_1, &array_2, &array_3, &mut rt::zeros::<24604>(),
            &mut rt::zeros::<15124>()
        );
        let v1 = if self.one_plus_n < 24.0 { results_1[0] } else { results_2[0] };
        let v2 = if self.one_plus_n < 24.0 { results_1[2] } else { results_2[2] };
        let v3 = if 1.0 < v1 { 1.0 } else { v1 };
        let v3_over_v2 = v3 / v2;
        let mut array_4 = rt::Units::default();
        array_4.extend(0.0, self.n, |i_2| 1.0);
        let mut array_5 = rt::Units::default();
        array_5.extend(1.0, self.one_plus_n, |i_3| 0.0);
        let array_6 = [f64::INFINITY, 0.0, 0.0, 1.0, self.one_plus_n];
        let results_3 = rt::birth_death(
            &array_1, &array_2, &array_4, &array_5, &array_6, &mut [0.0; 580], &mut [0.0; 3318]
        );
        let results_4 = rt::birth_death(
            &array_1, &array_2, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
            &mut rt::zeros::<15124>()
        );
        let v4 = if self.one_plus_n < 24.0 { results_3[3] } else { results_4[3] };
        let v5 = if self.one_plus_n < 24.0 { results_1[1] } else { results_2[1] };
        let v6 = if self.one_plus_n < 24.0 { results_3[4] } else { results_4[4] };
        let v7 = if v3 < 0.5 { if 1.0 < v1 { 0.0 } else { v4 } } else { -(if 1.0 < v5 { 0.0 } else { v6 }) };
        let v8 = if self.one_plus_n < 24.0 { results_3[5] } else { results_4[5] };
        let mut array_7 = rt::Units::default();
        array_7.extend(0.0, self.n, |i_4| 0.0);
        let mut array_8 = rt::Units::default();
        array_8.extend(1.0, self.one_plus_n, |i_5| {
            let min_2 = rt::min(self.r, i_5);
            min_2
        });
        let results_5 = rt::birth_death(
            &array_1, &array_2, &array_7, &array_8, &array_6, &mut [0.0; 580], &mut [0.0; 3318]
        );
        let results_6 = rt::birth_death(
            &array_1, &array_2, &array_7, &array_8, &array_6, &mut rt::zeros::<24604>(),
            &mut rt::zeros::<15124>()
        );
        let v9 = if self.one_plus_n < 24.0 { results_5[3] } else { results_6[3] };
        let v10 = if self.one_plus_n < 24.0 { results_5[4] } else { results_6[4] };
        let v11 = if v3 < 0.5 { if 1.0 < v1 { 0.0 } else { v9 } } else { -(if 1.0 < v5 { 0.0 } else { v10 }) };
        let v12 = if self.one_plus_n < 24.0 { results_5[5] } else { results_6[5] };
        (v3_over_v2, RepairedSparesSlopes {
            lambda: (v7 - v3_over_v2 * v8) / v2, mu: (v11 - v3_over_v2 * v12) / v2
        })
    }

    /// The derivatives of the mean down time.
    #[inline]
    #[must_use]
    pub fn mean_down_time(&self) -> RepairedSparesSlopes {
        self.mean_down_time_with_value().1
    }

    /// The value and the derivatives of the mean down time, which share their work.
    #[inline]
    #[must_use]
    pub fn mean_down_time_with_value(&self) -> (f64, RepairedSparesSlopes) {
        let branch_1 = if self.one_plus_n < 24.0 {
            let mut array_1 = rt::Units::default();
            array_1.extend(0.0, self.n, |i| self.lambda);
            let mut array_2 = rt::Units::default();
            array_2.extend(1.0, self.one_plus_n, |i_1| {
                let min_1 = rt::min(self.r, i_1);
                self.mu * min_1
            });
            let array_3 = [f64::INFINITY, 0.0, 0.0, 0.0, self.one_plus_n];
            let results_1 = rt::birth_death(
                &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580], &mut [0.0; 3318]
            );
            [results_1[0], results_1[1], results_1[2]]
        } else { [0.0; 3] };
        let branch_2 = if !(self.one_plus_n < 24.0) {
            let mut array_4 = rt::Units::default();
            array_4.extend(0.0, self.n, |i_2| self.lambda);
            let mut array_5 = rt::Units::default();
            array_5.extend(1.0, self.one_plus_n, |i_3| {
                let min_2 = rt::min(self.r, i_3);
                self.mu * min_2
            });
            let array_6 = [f64::INFINITY, 0.0, 0.0, 0.0, self.one_plus_n];
            let results_2 = rt::birth_death(
                &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                &mut rt::zeros::<15124>()
            );
            [results_2[0], results_2[1], results_2[2]]
        } else { [0.0; 3] };
        let v1 = if self.one_plus_n < 24.0 { branch_1[0] } else { branch_2[0] };
        let v2 = if self.one_plus_n < 24.0 { branch_1[1] } else { branch_2[1] };
        let v3 = if self.one_plus_n < 24.0 { branch_1[2] } else { branch_2[2] };
        let v4 = if 1.0 < v1 { 1.0 } else { v1 };
        let v5 = (if 1.0 < v2 { 1.0 } else { v2 }) / v3;
        let mut array_7 = rt::Units::default();
        array_7.extend(0.0, self.n, |i_4| self.lambda);
        let mut array_8 = rt::Units::default();
        array_8.extend(1.0, self.one_plus_n, |i_5| {
            let min_3 = rt::min(self.r, i_5);
            self.mu * min_3
        });
        let mut array_9 = rt::Units::default();
        array_9.extend(0.0, self.n, |i_6| 1.0);
        let mut array_10 = rt::Units::default();
        array_10.extend(1.0, self.one_plus_n, |i_7| 0.0);
        let array_11 = [f64::INFINITY, 0.0, 0.0, 1.0, self.one_plus_n];
        let results_3 = rt::birth_death(
            &array_7, &array_8, &array_9, &array_10, &array_11, &mut [0.0; 580], &mut [0.0; 3318]
        );
        let results_4 = rt::birth_death(
            &array_7, &array_8, &array_9, &array_10, &array_11, &mut rt::zeros::<24604>(),
            &mut rt::zeros::<15124>()
        );
        let v6 = if self.one_plus_n < 24.0 { results_3[3] } else { results_4[3] };
        let v7 = if self.one_plus_n < 24.0 { results_3[4] } else { results_4[4] };
        let v8 = if v4 < 0.5 { if 1.0 < v1 { 0.0 } else { v6 } } else { -(if 1.0 < v2 { 0.0 } else { v7 }) };
        let v9 = if self.one_plus_n < 24.0 { results_3[5] } else { results_4[5] };
        let mut array_12 = rt::Units::default();
        array_12.extend(0.0, self.n, |i_8| 0.0);
        let mut array_13 = rt::Units::default();
        array_13.extend(1.0, self.one_plus_n, |i_9| {
            let min_4 = rt::min(self.r, i_9);
            min_4
        });
        let results_5 = rt::birth_death(
            &array_7, &array_8, &array_12, &array_13, &array_11, &mut [0.0; 580], &mut [0.0; 3318]
        );
        let results_6 = rt::birth_death(
            &array_7, &array_8, &array_12, &array_13, &array_11, &mut rt::zeros::<24604>(),
            &mut rt::zeros::<15124>()
        );
        let v10 = if self.one_plus_n < 24.0 { results_5[3] } else { results_6[3] };
        let v11 = if self.one_plus_n < 24.0 { results_5[4] } else { results_6[4] };
        let v12 = if v4 < 0.5 { if 1.0 < v1 { 0.0 } else { v10 } } else { -(if 1.0 < v2 { 0.0 } else { v11 }) };
        let v13 = if self.one_plus_n < 24.0 { results_5[5] } else { results_6[5] };
        (v5, RepairedSparesSlopes { lambda: -((v8 + v5 * v9) / v3), mu: -((v12 + v5 * v13) / v3) })
    }
}

/// An array of `n` disks that survives the loss of any `parity` of them, and rebuilds one at a time. Its MTTF is the
/// mean time to data loss.
///
/// Source: Patterson, Gibson and Katz, A Case for Redundant Arrays of Inexpensive Disks, 1988.
///
/// # Accuracy
/// - reliability: checked at run time; gradient: probes alone
/// - unreliability: checked at run time; gradient: probes alone
/// - density: checked at run time; gradient: probes alone
/// - hazard: checked at run time; gradient: probes alone
/// - mttf: checked at run time; gradient: probes alone
/// - linearized reliability: checked at run time
/// - linearized unreliability: checked at run time
/// - linearized density: checked at run time
/// - linearized hazard: checked at run time
/// - the hazard may be NaN once the reliability is below 1e-280
///
/// A result that fails its check is NaN, unless it is known to 1e-10.
/// A derivative on probes alone may lose digits where it is far below quantity/parameter.
#[derive(Clone, Copy, Debug)]
pub struct Raid {
    n: f64,
    parity: f64,
    lambda: f64,
    mu: f64,
    one_plus_parity: f64,
}

impl Raid {
    /// Checks the parameters, and works out all that does not depend on time.
    ///
    /// # Errors
    /// Unless all of this holds:
    /// - `n` is a whole number, 0 or more
    /// - `parity` is a whole number, 0 or more
    /// - `lambda` is a finite rate per hour, 0 or more
    /// - `mu` is a finite rate per hour, 0 or more
    /// - `parity < n`
    /// - `(n - i)*lambda >= 0 for each i`
    /// - `at most 1025 states`
    #[inline(always)]
    pub fn new(
        n: u32, parity: u32, lambda: f64, mu: f64
    ) -> ::core::result::Result<Self, rt::DomainError> {
        let n = f64::from(n);
        let parity = f64::from(parity);
        let lambda = rt::nonnegative("lambda", lambda)?;
        let mu = rt::nonnegative("mu", mu)?;
        if !(parity < n) {
            return Err(rt::DomainError::new("n", n, "parity < n"));
        }
        let sum_1 = rt::sum(0.0, parity, |i| {
            let v1 = if lambda * (n - i) < 0.0 { 1.0 } else { 0.0 };
            v1
        });
        if !(sum_1 <= 0.0) {
            return Err(rt::DomainError::new("n", n, "(n - i)*lambda >= 0 for each i"));
        }
        if !(1.0 + (parity - 0.0) <= 1024.0) {
            return Err(rt::DomainError::new("parity", parity, "at most 1025 states"));
        }
        let one_plus_parity = 1.0 + parity;
        Ok(Raid { n, parity, lambda, mu, one_plus_parity })
    }

    /// Its forms to leading order in the rates.
    #[inline(always)]
    #[must_use]
    pub fn linearized(&self) -> RaidLinearized {
        RaidLinearized {
            n: self.n, parity: self.parity, lambda: self.lambda, mu: self.mu,
            one_plus_parity: self.one_plus_parity
        }
    }

    /// Its derivatives by the continuous parameters.
    #[inline(always)]
    #[must_use]
    pub fn gradient(&self) -> RaidGradient {
        RaidGradient {
            n: self.n, parity: self.parity, lambda: self.lambda, mu: self.mu,
            one_plus_parity: self.one_plus_parity
        }
    }
}

#[doc(hidden)]
impl rt::Curve<0, 1> for Raid {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let branch_1 = if R::any_less(R::splat(self.one_plus_parity), R::splat(24.0)) {
            let each_1 = R::map_many([t], |[x1]| {
                let mut array_1 = rt::Units::default();
                array_1.extend(0.0, self.parity, |i_1| self.lambda * (self.n - i_1));
                let mut array_2 = rt::Units::default();
                array_2.extend(1.0, self.one_plus_parity, |i_2| if self.parity < i_2 { 0.0 } else { self.mu });
                let array_3 = [x1, 0.0, 0.0, 0.0, self.one_plus_parity];
                let results_1 = rt::birth_death(
                    &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_1[0]]
            });
            [each_1[0]]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(R::splat(self.one_plus_parity), R::splat(24.0)) {
            let each_2 = R::map_many([t], |[x2]| {
                let mut array_4 = rt::Units::default();
                array_4.extend(0.0, self.parity, |i_3| self.lambda * (self.n - i_3));
                let mut array_5 = rt::Units::default();
                array_5.extend(1.0, self.one_plus_parity, |i_4| if self.parity < i_4 { 0.0 } else { self.mu });
                let array_6 = [x2, 0.0, 0.0, 0.0, self.one_plus_parity];
                let results_2 = rt::birth_death(
                    &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                    &mut rt::zeros::<15124>()
                );
                [results_2[0]]
            });
            [each_2[0]]
        } else { [t; 1] };
        let v2 = R::select_less(R::splat(self.one_plus_parity), R::splat(24.0), branch_1[0], branch_2[0]);
        [R::select_less(R::splat(1.0), v2, R::splat(1.0), v2)]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 1> for Raid {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let branch_1 = if R::any_less(R::splat(self.one_plus_parity), R::splat(24.0)) {
            let each_1 = R::map_many([t], |[x1]| {
                let mut array_1 = rt::Units::default();
                array_1.extend(0.0, self.parity, |i_1| self.lambda * (self.n - i_1));
                let mut array_2 = rt::Units::default();
                array_2.extend(1.0, self.one_plus_parity, |i_2| if self.parity < i_2 { 0.0 } else { self.mu });
                let array_3 = [x1, 0.0, 0.0, 0.0, self.one_plus_parity];
                let results_1 = rt::birth_death(
                    &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_1[1]]
            });
            [each_1[0]]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(R::splat(self.one_plus_parity), R::splat(24.0)) {
            let each_2 = R::map_many([t], |[x2]| {
                let mut array_4 = rt::Units::default();
                array_4.extend(0.0, self.parity, |i_3| self.lambda * (self.n - i_3));
                let mut array_5 = rt::Units::default();
                array_5.extend(1.0, self.one_plus_parity, |i_4| if self.parity < i_4 { 0.0 } else { self.mu });
                let array_6 = [x2, 0.0, 0.0, 0.0, self.one_plus_parity];
                let results_2 = rt::birth_death(
                    &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                    &mut rt::zeros::<15124>()
                );
                [results_2[1]]
            });
            [each_2[0]]
        } else { [t; 1] };
        let v2 = R::select_less(R::splat(self.one_plus_parity), R::splat(24.0), branch_1[0], branch_2[0]);
        [R::select_less(R::splat(1.0), v2, R::splat(1.0), v2)]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 1> for Raid {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let branch_1 = if R::any_less(R::splat(self.one_plus_parity), R::splat(24.0)) {
            let each_1 = R::map_many([t], |[x1]| {
                let mut array_1 = rt::Units::default();
                array_1.extend(0.0, self.parity, |i_1| self.lambda * (self.n - i_1));
                let mut array_2 = rt::Units::default();
                array_2.extend(1.0, self.one_plus_parity, |i_2| if self.parity < i_2 { 0.0 } else { self.mu });
                let array_3 = [x1, 0.0, 0.0, 0.0, self.one_plus_parity];
                let results_1 = rt::birth_death(
                    &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_1[2]]
            });
            [each_1[0]]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(R::splat(self.one_plus_parity), R::splat(24.0)) {
            let each_2 = R::map_many([t], |[x2]| {
                let mut array_4 = rt::Units::default();
                array_4.extend(0.0, self.parity, |i_3| self.lambda * (self.n - i_3));
                let mut array_5 = rt::Units::default();
                array_5.extend(1.0, self.one_plus_parity, |i_4| if self.parity < i_4 { 0.0 } else { self.mu });
                let array_6 = [x2, 0.0, 0.0, 0.0, self.one_plus_parity];
                let results_2 = rt::birth_death(
                    &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                    &mut rt::zeros::<15124>()
                );
                [results_2[2]]
            });
            [each_2[0]]
        } else { [t; 1] };
        let v2 = R::select_less(R::splat(self.one_plus_parity), R::splat(24.0), branch_1[0], branch_2[0]);
        [v2]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 1> for Raid {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let branch_1 = if R::any_less(R::splat(self.one_plus_parity), R::splat(24.0)) {
            let each_1 = R::map_many([t], |[x1]| {
                let mut array_1 = rt::Units::default();
                array_1.extend(0.0, self.parity, |i_1| self.lambda * (self.n - i_1));
                let mut array_2 = rt::Units::default();
                array_2.extend(1.0, self.one_plus_parity, |i_2| if self.parity < i_2 { 0.0 } else { self.mu });
                let array_3 = [x1, 0.0, 0.0, 0.0, self.one_plus_parity];
                let results_1 = rt::birth_death(
                    &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_1[0], results_1[2]]
            });
            [each_1[0], each_1[1]]
        } else { [t; 2] };
        let branch_2 = if !R::all_less(R::splat(self.one_plus_parity), R::splat(24.0)) {
            let each_2 = R::map_many([t], |[x2]| {
                let mut array_4 = rt::Units::default();
                array_4.extend(0.0, self.parity, |i_3| self.lambda * (self.n - i_3));
                let mut array_5 = rt::Units::default();
                array_5.extend(1.0, self.one_plus_parity, |i_4| if self.parity < i_4 { 0.0 } else { self.mu });
                let array_6 = [x2, 0.0, 0.0, 0.0, self.one_plus_parity];
                let results_2 = rt::birth_death(
                    &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                    &mut rt::zeros::<15124>()
                );
                [results_2[0], results_2[2]]
            });
            [each_2[0], each_2[1]]
        } else { [t; 2] };
        let v2 = R::select_less(R::splat(self.one_plus_parity), R::splat(24.0), branch_1[0], branch_2[0]);
        let v3 = R::select_less(R::splat(self.one_plus_parity), R::splat(24.0), branch_1[1], branch_2[1]);
        let v4 = R::select_less(R::splat(1.0), v2, R::splat(1.0), v2);
        let v3_over_v4 = v3 / v4;
        let branch_5 = if R::any_less(R::splat(self.one_plus_parity), R::splat(31.5)) {
            let branch_4 = if R::any_less(v4, R::splat(1e-280)) {
                let each_3 = R::map_many([
                    R::select_less(v4, R::splat(1e-280), t, R::splat(0.0))
                ], |[x3]| {
                    let mut array_7 = rt::Units::default();
                    array_7.extend(0.0, 991.0, |i_5| {
                        let floor_1 = rt::floor(0.03125 * i_5);
                        let branch_3 = if floor_1 < self.one_plus_parity {
                            let one_plus_floor_1 = 1.0 + floor_1;
                            let v5 = i_5 - 32.0 * floor_1;
                            let v6 = if one_plus_floor_1 < self.one_plus_parity { one_plus_floor_1 } else { 31.0 };
                            let abs_1 = rt::abs(v5 - v6);
                            let v7 = if rt::abs(v5 - (floor_1 - 1.0)) < 0.5 { self.mu } else { 0.0 };
                            let v8 = if abs_1 < 0.5 { self.lambda * (self.n - floor_1) } else { v7 };
                            [v8]
                        } else { [0.0; 1] };
                        let v9 = if floor_1 < self.one_plus_parity { branch_3[0] } else { 0.0 };
                        v9
                    });
                    let results_3 = rt::markov(31, &array_7, x3, &mut rt::zeros::<4128>());
                    [results_3[3]]
                });
                [each_3[0]]
            } else { [t; 1] };
            let v10 = R::select_less(v4, R::splat(1e-280), branch_4[0], v3_over_v4);
            [v10]
        } else { [t; 1] };
        let v11 = R::select_less(R::splat(self.one_plus_parity), R::splat(31.5), branch_5[0], R::select_less(v4, R::splat(1e-305), R::splat(f64::NAN), v3_over_v4));
        [v11]
    }
}

impl rt::Block for Raid {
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
        let branch_1 = if self.one_plus_parity < 24.0 {
            let mut array_1 = rt::Units::default();
            array_1.extend(0.0, self.parity, |i_1| self.lambda * (self.n - i_1));
            let mut array_2 = rt::Units::default();
            array_2.extend(1.0, self.one_plus_parity, |i_2| if self.parity < i_2 { 0.0 } else { self.mu });
            let array_3 = [f64::INFINITY, 0.0, 1.0, 0.0, self.one_plus_parity];
            let results_1 = rt::birth_death(
                &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580], &mut [0.0; 3318]
            );
            [results_1[0]]
        } else { [0.0; 1] };
        let branch_2 = if !(self.one_plus_parity < 24.0) {
            let mut array_4 = rt::Units::default();
            array_4.extend(0.0, self.parity, |i_3| self.lambda * (self.n - i_3));
            let mut array_5 = rt::Units::default();
            array_5.extend(1.0, self.one_plus_parity, |i_4| if self.parity < i_4 { 0.0 } else { self.mu });
            let array_6 = [f64::INFINITY, 0.0, 1.0, 0.0, self.one_plus_parity];
            let results_2 = rt::birth_death(
                &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                &mut rt::zeros::<15124>()
            );
            [results_2[0]]
        } else { [0.0; 1] };
        let v2 = if self.one_plus_parity < 24.0 { branch_1[0] } else { branch_2[0] };
        v2
    }
}

/// The forms of `raid` to leading order in the rates.
///
/// One that has no such order is exact. `relform derive` says how far each holds.
#[derive(Clone, Copy, Debug)]
pub struct RaidLinearized {
    n: f64,
    parity: f64,
    lambda: f64,
    mu: f64,
    one_plus_parity: f64,
}

impl RaidLinearized {
    /// The linearized reliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let branch_1 = if self.one_plus_parity < 24.0 {
            let mut array_1 = rt::Units::default();
            array_1.extend(0.0, self.parity, |i_1| self.lambda * (self.n - i_1));
            let mut array_2 = rt::Units::default();
            array_2.extend(1.0, self.one_plus_parity, |i_2| if self.parity < i_2 { 0.0 } else { self.mu });
            let array_3 = [t, 0.0, 0.0, 0.0, self.one_plus_parity];
            let results_1 = rt::birth_death(
                &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580], &mut [0.0; 3318]
            );
            [results_1[0]]
        } else { [0.0; 1] };
        let branch_2 = if !(self.one_plus_parity < 24.0) {
            let mut array_4 = rt::Units::default();
            array_4.extend(0.0, self.parity, |i_3| self.lambda * (self.n - i_3));
            let mut array_5 = rt::Units::default();
            array_5.extend(1.0, self.one_plus_parity, |i_4| if self.parity < i_4 { 0.0 } else { self.mu });
            let array_6 = [t, 0.0, 0.0, 0.0, self.one_plus_parity];
            let results_2 = rt::birth_death(
                &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                &mut rt::zeros::<15124>()
            );
            [results_2[0]]
        } else { [0.0; 1] };
        let v2 = if self.one_plus_parity < 24.0 { branch_1[0] } else { branch_2[0] };
        if 1.0 < v2 { 1.0 } else { v2 }
    }

    /// The linearized unreliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let branch_1 = if self.one_plus_parity < 24.0 {
            let mut array_1 = rt::Units::default();
            array_1.extend(0.0, self.parity, |i_1| self.lambda * (self.n - i_1));
            let mut array_2 = rt::Units::default();
            array_2.extend(1.0, self.one_plus_parity, |i_2| if self.parity < i_2 { 0.0 } else { self.mu });
            let array_3 = [t, 0.0, 0.0, 0.0, self.one_plus_parity];
            let results_1 = rt::birth_death(
                &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580], &mut [0.0; 3318]
            );
            [results_1[1]]
        } else { [0.0; 1] };
        let branch_2 = if !(self.one_plus_parity < 24.0) {
            let mut array_4 = rt::Units::default();
            array_4.extend(0.0, self.parity, |i_3| self.lambda * (self.n - i_3));
            let mut array_5 = rt::Units::default();
            array_5.extend(1.0, self.one_plus_parity, |i_4| if self.parity < i_4 { 0.0 } else { self.mu });
            let array_6 = [t, 0.0, 0.0, 0.0, self.one_plus_parity];
            let results_2 = rt::birth_death(
                &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                &mut rt::zeros::<15124>()
            );
            [results_2[1]]
        } else { [0.0; 1] };
        let v2 = if self.one_plus_parity < 24.0 { branch_1[0] } else { branch_2[0] };
        if 1.0 < v2 { 1.0 } else { v2 }
    }

    /// The linearized density at `t` hours.
    #[must_use]
    #[inline]
    pub fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let branch_1 = if self.one_plus_parity < 24.0 {
            let mut array_1 = rt::Units::default();
            array_1.extend(0.0, self.parity, |i_1| self.lambda * (self.n - i_1));
            let mut array_2 = rt::Units::default();
            array_2.extend(1.0, self.one_plus_parity, |i_2| if self.parity < i_2 { 0.0 } else { self.mu });
            let array_3 = [t, 0.0, 0.0, 0.0, self.one_plus_parity];
            let results_1 = rt::birth_death(
                &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580], &mut [0.0; 3318]
            );
            [results_1[2]]
        } else { [0.0; 1] };
        let branch_2 = if !(self.one_plus_parity < 24.0) {
            let mut array_4 = rt::Units::default();
            array_4.extend(0.0, self.parity, |i_3| self.lambda * (self.n - i_3));
            let mut array_5 = rt::Units::default();
            array_5.extend(1.0, self.one_plus_parity, |i_4| if self.parity < i_4 { 0.0 } else { self.mu });
            let array_6 = [t, 0.0, 0.0, 0.0, self.one_plus_parity];
            let results_2 = rt::birth_death(
                &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                &mut rt::zeros::<15124>()
            );
            [results_2[2]]
        } else { [0.0; 1] };
        let v2 = if self.one_plus_parity < 24.0 { branch_1[0] } else { branch_2[0] };
        v2
    }

    /// The linearized hazard at `t` hours.
    #[must_use]
    #[inline]
    pub fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let branch_1 = if self.one_plus_parity < 24.0 {
            let mut array_1 = rt::Units::default();
            array_1.extend(0.0, self.parity, |i_1| self.lambda * (self.n - i_1));
            let mut array_2 = rt::Units::default();
            array_2.extend(1.0, self.one_plus_parity, |i_2| if self.parity < i_2 { 0.0 } else { self.mu });
            let array_3 = [t, 0.0, 0.0, 0.0, self.one_plus_parity];
            let results_1 = rt::birth_death(
                &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580], &mut [0.0; 3318]
            );
            [results_1[0], results_1[2]]
        } else { [0.0; 2] };
        let branch_2 = if !(self.one_plus_parity < 24.0) {
            let mut array_4 = rt::Units::default();
            array_4.extend(0.0, self.parity, |i_3| self.lambda * (self.n - i_3));
            let mut array_5 = rt::Units::default();
            array_5.extend(1.0, self.one_plus_parity, |i_4| if self.parity < i_4 { 0.0 } else { self.mu });
            let array_6 = [t, 0.0, 0.0, 0.0, self.one_plus_parity];
            let results_2 = rt::birth_death(
                &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                &mut rt::zeros::<15124>()
            );
            [results_2[0], results_2[2]]
        } else { [0.0; 2] };
        let v2 = if self.one_plus_parity < 24.0 { branch_1[0] } else { branch_2[0] };
        let v3 = if self.one_plus_parity < 24.0 { branch_1[1] } else { branch_2[1] };
        let v4 = if 1.0 < v2 { 1.0 } else { v2 };
        let v3_over_v4 = v3 / v4;
        let branch_5 = if self.one_plus_parity < 31.5 {
            let branch_4 = if v4 < 1e-280 {
                let mut array_7 = rt::Units::default();
                array_7.extend(0.0, 991.0, |i_5| {
                    let floor_1 = rt::floor(0.03125 * i_5);
                    let branch_3 = if floor_1 < self.one_plus_parity {
                        let one_plus_floor_1 = 1.0 + floor_1;
                        let v5 = i_5 - 32.0 * floor_1;
                        let v6 = if one_plus_floor_1 < self.one_plus_parity { one_plus_floor_1 } else { 31.0 };
                        let abs_1 = rt::abs(v5 - v6);
                        let v7 = if rt::abs(v5 - (floor_1 - 1.0)) < 0.5 { self.mu } else { 0.0 };
                        let v8 = if abs_1 < 0.5 { self.lambda * (self.n - floor_1) } else { v7 };
                        [v8]
                    } else { [0.0; 1] };
                    let v9 = if floor_1 < self.one_plus_parity { branch_3[0] } else { 0.0 };
                    v9
                });
                let results_3 = rt::markov(
                    31, &array_7, if v4 < 1e-280 { t } else { 0.0 }, &mut rt::zeros::<4128>()
                );
                [results_3[3]]
            } else { [0.0; 1] };
            let v10 = if v4 < 1e-280 { branch_4[0] } else { v3_over_v4 };
            [v10]
        } else { [0.0; 1] };
        let v11 = if self.one_plus_parity < 31.5 { branch_5[0] } else { if v4 < 1e-305 { f64::NAN } else { v3_over_v4 } };
        v11
    }
}

/// The derivatives by the parameters of `raid`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct RaidSlopes<T = f64> {
    /// The derivative by `lambda`.
    pub lambda: T,
    /// The derivative by `mu`.
    pub mu: T,
}

impl<T> RaidSlopes<T> {
    /// The derivatives in the order of the parameters.
    #[inline]
    pub fn to_array(self) -> [T; 2] {
        [self.lambda, self.mu]
    }
}

/// The gradient of each quantity of `raid`.
#[derive(Clone, Copy, Debug)]
pub struct RaidGradient {
    n: f64,
    parity: f64,
    lambda: f64,
    mu: f64,
    one_plus_parity: f64,
}

#[doc(hidden)]
impl rt::Curve<0, 3> for RaidGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let branch_1 = if R::any_less(R::splat(self.one_plus_parity), R::splat(24.0)) {
            let each_1 = R::map_many([t], |[x1]| {
                let mut array_1 = rt::Units::default();
                array_1.extend(0.0, self.parity, |i_1| {
                    let n_minus_i_1 = self.n - i_1;
                    self.lambda * n_minus_i_1
                });
                let mut array_2 = rt::Units::default();
                array_2.extend(1.0, self.one_plus_parity, |i_2| if self.parity < i_2 { 0.0 } else { self.mu });
                let array_3 = [x1, 0.0, 0.0, 0.0, self.one_plus_parity];
                let results_1 = rt::birth_death(
                    &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_1[0], results_1[1]]
            });
            [each_1[0], each_1[1]]
        } else { [t; 2] };
        let branch_2 = if !R::all_less(R::splat(self.one_plus_parity), R::splat(24.0)) {
            let each_2 = R::map_many([t], |[x2]| {
                let mut array_4 = rt::Units::default();
                array_4.extend(0.0, self.parity, |i_3| {
                    let n_minus_i_3 = self.n - i_3;
                    self.lambda * n_minus_i_3
                });
                let mut array_5 = rt::Units::default();
                array_5.extend(1.0, self.one_plus_parity, |i_4| if self.parity < i_4 { 0.0 } else { self.mu });
                let array_6 = [x2, 0.0, 0.0, 0.0, self.one_plus_parity];
                let results_2 = rt::birth_death(
                    &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                    &mut rt::zeros::<15124>()
                );
                [results_2[0], results_2[1]]
            });
            [each_2[0], each_2[1]]
        } else { [t; 2] };
        let v2 = R::select_less(R::splat(self.one_plus_parity), R::splat(24.0), branch_1[0], branch_2[0]);
        let v3 = R::select_less(R::splat(self.one_plus_parity), R::splat(24.0), branch_1[1], branch_2[1]);
        let v4 = R::select_less(R::splat(1.0), v2, R::splat(1.0), v2);
        let branch_3 = if wanted[1] {
            let each_3 = R::map_many([t], |[x3]| {
                let mut array_7 = rt::Units::default();
                array_7.extend(0.0, self.parity, |i_5| {
                    let n_minus_i_5 = self.n - i_5;
                    self.lambda * n_minus_i_5
                });
                let mut array_8 = rt::Units::default();
                array_8.extend(1.0, self.one_plus_parity, |i_6| if self.parity < i_6 { 0.0 } else { self.mu });
                let mut array_9 = rt::Units::default();
                array_9.extend(0.0, self.parity, |i_7| {
                    let n_minus_i_7 = self.n - i_7;
                    n_minus_i_7
                });
                let mut array_10 = rt::Units::default();
                array_10.extend(1.0, self.one_plus_parity, |i_8| 0.0);
                let array_11 = [x3, 0.0, 0.0, 1.0, self.one_plus_parity];
                let results_3 = rt::birth_death(
                    &array_7, &array_8, &array_9, &array_10, &array_11, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_3[3], results_3[4]]
            });
            let each_4 = R::map_many([t], |[x4]| {
                let mut array_12 = rt::Units::default();
                array_12.extend(0.0, self.parity, |i_9| {
                    let n_minus_i_9 = self.n - i_9;
                    self.lambda * n_minus_i_9
                });
                let mut array_13 = rt::Units::default();
                array_13.extend(1.0, self.one_plus_parity, |i_10| {
                    let v5 = if self.parity < i_10 { 0.0 } else { self.mu };
                    v5
                });
                let mut array_14 = rt::Units::default();
                array_14.extend(0.0, self.parity, |i_11| {
                    let n_minus_i_11 = self.n - i_11;
                    n_minus_i_11
                });
                let mut array_15 = rt::Units::default();
                array_15.extend(1.0, self.one_plus_parity, |i_12| 0.0);
                let array_16 = [x4, 0.0, 0.0, 1.0, self.one_plus_parity];
                let results_4 = rt::birth_death(
                    &array_12, &array_13, &array_14, &array_15, &array_16,
                    &mut rt::zeros::<24604>(), &mut rt::zeros::<15124>()
                );
                [results_4[3], results_4[4]]
            });
            let v6 = R::select_less(R::splat(self.one_plus_parity), R::splat(24.0), each_3[0], each_4[0]);
            let v7 = R::select_less(R::splat(self.one_plus_parity), R::splat(24.0), each_3[1], each_4[1]);
            let v8 = R::select_less(v4, R::splat(0.5), R::select_less(R::splat(1.0), v2, R::splat(0.0), v6), -(R::select_less(R::splat(1.0), v3, R::splat(0.0), v7)));
            [v8]
        } else { [t; 1] };
        let branch_4 = if wanted[2] {
            let each_5 = R::map_many([t], |[x5]| {
                let mut array_17 = rt::Units::default();
                array_17.extend(0.0, self.parity, |i_13| {
                    let n_minus_i_13 = self.n - i_13;
                    self.lambda * n_minus_i_13
                });
                let mut array_18 = rt::Units::default();
                array_18.extend(1.0, self.one_plus_parity, |i_14| {
                    let v9 = if self.parity < i_14 { 0.0 } else { self.mu };
                    v9
                });
                let mut array_19 = rt::Units::default();
                array_19.extend(0.0, self.parity, |i_15| 0.0);
                let mut array_20 = rt::Units::default();
                array_20.extend(1.0, self.one_plus_parity, |i_16| if self.parity < i_16 { 0.0 } else { 1.0 });
                let array_21 = [x5, 0.0, 0.0, 1.0, self.one_plus_parity];
                let results_5 = rt::birth_death(
                    &array_17, &array_18, &array_19, &array_20, &array_21, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_5[3], results_5[4]]
            });
            let each_6 = R::map_many([t], |[x6]| {
                let mut array_22 = rt::Units::default();
                array_22.extend(0.0, self.parity, |i_17| {
                    let n_minus_i_17 = self.n - i_17;
                    self.lambda * n_minus_i_17
                });
                let mut array_23 = rt::Units::default();
                array_23.extend(1.0, self.one_plus_parity, |i_18| {
                    let v10 = if self.parity < i_18 { 0.0 } else { self.mu };
                    v10
                });
                let mut array_24 = rt::Units::default();
                array_24.extend(0.0, self.parity, |i_19| 0.0);
                let mut array_25 = rt::Units::default();
                array_25.extend(1.0, self.one_plus_parity, |i_20| if self.parity < i_20 { 0.0 } else { 1.0 });
                let array_26 = [x6, 0.0, 0.0, 1.0, self.one_plus_parity];
                let results_6 = rt::birth_death(
                    &array_22, &array_23, &array_24, &array_25, &array_26,
                    &mut rt::zeros::<24604>(), &mut rt::zeros::<15124>()
                );
                [results_6[3], results_6[4]]
            });
            let v11 = R::select_less(R::splat(self.one_plus_parity), R::splat(24.0), each_5[0], each_6[0]);
            let v12 = R::select_less(R::splat(self.one_plus_parity), R::splat(24.0), each_5[1], each_6[1]);
            let v13 = R::select_less(v4, R::splat(0.5), R::select_less(R::splat(1.0), v2, R::splat(0.0), v11), -(R::select_less(R::splat(1.0), v3, R::splat(0.0), v12)));
            [v13]
        } else { [t; 1] };
        [v4, branch_3[0], branch_4[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 3> for RaidGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let branch_1 = if R::any_less(R::splat(self.one_plus_parity), R::splat(24.0)) {
            let each_1 = R::map_many([t], |[x1]| {
                let mut array_1 = rt::Units::default();
                array_1.extend(0.0, self.parity, |i_1| {
                    let n_minus_i_1 = self.n - i_1;
                    self.lambda * n_minus_i_1
                });
                let mut array_2 = rt::Units::default();
                array_2.extend(1.0, self.one_plus_parity, |i_2| if self.parity < i_2 { 0.0 } else { self.mu });
                let array_3 = [x1, 0.0, 0.0, 0.0, self.one_plus_parity];
                let results_1 = rt::birth_death(
                    &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_1[0], results_1[1]]
            });
            [each_1[0], each_1[1]]
        } else { [t; 2] };
        let branch_2 = if !R::all_less(R::splat(self.one_plus_parity), R::splat(24.0)) {
            let each_2 = R::map_many([t], |[x2]| {
                let mut array_4 = rt::Units::default();
                array_4.extend(0.0, self.parity, |i_3| {
                    let n_minus_i_3 = self.n - i_3;
                    self.lambda * n_minus_i_3
                });
                let mut array_5 = rt::Units::default();
                array_5.extend(1.0, self.one_plus_parity, |i_4| if self.parity < i_4 { 0.0 } else { self.mu });
                let array_6 = [x2, 0.0, 0.0, 0.0, self.one_plus_parity];
                let results_2 = rt::birth_death(
                    &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                    &mut rt::zeros::<15124>()
                );
                [results_2[0], results_2[1]]
            });
            [each_2[0], each_2[1]]
        } else { [t; 2] };
        let v2 = R::select_less(R::splat(self.one_plus_parity), R::splat(24.0), branch_1[0], branch_2[0]);
        let v3 = R::select_less(R::splat(self.one_plus_parity), R::splat(24.0), branch_1[1], branch_2[1]);
        let v4 = R::select_less(R::splat(1.0), v2, R::splat(1.0), v2);
        let branch_3 = if wanted[1] {
            let each_3 = R::map_many([t], |[x3]| {
                let mut array_7 = rt::Units::default();
                array_7.extend(0.0, self.parity, |i_5| {
                    let n_minus_i_5 = self.n - i_5;
                    self.lambda * n_minus_i_5
                });
                let mut array_8 = rt::Units::default();
                array_8.extend(1.0, self.one_plus_parity, |i_6| if self.parity < i_6 { 0.0 } else { self.mu });
                let mut array_9 = rt::Units::default();
                array_9.extend(0.0, self.parity, |i_7| {
                    let n_minus_i_7 = self.n - i_7;
                    n_minus_i_7
                });
                let mut array_10 = rt::Units::default();
                array_10.extend(1.0, self.one_plus_parity, |i_8| 0.0);
                let array_11 = [x3, 0.0, 0.0, 1.0, self.one_plus_parity];
                let results_3 = rt::birth_death(
                    &array_7, &array_8, &array_9, &array_10, &array_11, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_3[3], results_3[4]]
            });
            let each_4 = R::map_many([t], |[x4]| {
                let mut array_12 = rt::Units::default();
                array_12.extend(0.0, self.parity, |i_9| {
                    let n_minus_i_9 = self.n - i_9;
                    self.lambda * n_minus_i_9
                });
                let mut array_13 = rt::Units::default();
                array_13.extend(1.0, self.one_plus_parity, |i_10| {
                    let v5 = if self.parity < i_10 { 0.0 } else { self.mu };
                    v5
                });
                let mut array_14 = rt::Units::default();
                array_14.extend(0.0, self.parity, |i_11| {
                    let n_minus_i_11 = self.n - i_11;
                    n_minus_i_11
                });
                let mut array_15 = rt::Units::default();
                array_15.extend(1.0, self.one_plus_parity, |i_12| 0.0);
                let array_16 = [x4, 0.0, 0.0, 1.0, self.one_plus_parity];
                let results_4 = rt::birth_death(
                    &array_12, &array_13, &array_14, &array_15, &array_16,
                    &mut rt::zeros::<24604>(), &mut rt::zeros::<15124>()
                );
                [results_4[3], results_4[4]]
            });
            let v6 = R::select_less(R::splat(self.one_plus_parity), R::splat(24.0), each_3[0], each_4[0]);
            let v7 = R::select_less(R::splat(self.one_plus_parity), R::splat(24.0), each_3[1], each_4[1]);
            let v8 = R::select_less(v4, R::splat(0.5), R::select_less(R::splat(1.0), v2, R::splat(0.0), v6), -(R::select_less(R::splat(1.0), v3, R::splat(0.0), v7)));
            [-v8]
        } else { [t; 1] };
        let branch_4 = if wanted[2] {
            let each_5 = R::map_many([t], |[x5]| {
                let mut array_17 = rt::Units::default();
                array_17.extend(0.0, self.parity, |i_13| {
                    let n_minus_i_13 = self.n - i_13;
                    self.lambda * n_minus_i_13
                });
                let mut array_18 = rt::Units::default();
                array_18.extend(1.0, self.one_plus_parity, |i_14| {
                    let v9 = if self.parity < i_14 { 0.0 } else { self.mu };
                    v9
                });
                let mut array_19 = rt::Units::default();
                array_19.extend(0.0, self.parity, |i_15| 0.0);
                let mut array_20 = rt::Units::default();
                array_20.extend(1.0, self.one_plus_parity, |i_16| if self.parity < i_16 { 0.0 } else { 1.0 });
                let array_21 = [x5, 0.0, 0.0, 1.0, self.one_plus_parity];
                let results_5 = rt::birth_death(
                    &array_17, &array_18, &array_19, &array_20, &array_21, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_5[3], results_5[4]]
            });
            let each_6 = R::map_many([t], |[x6]| {
                let mut array_22 = rt::Units::default();
                array_22.extend(0.0, self.parity, |i_17| {
                    let n_minus_i_17 = self.n - i_17;
                    self.lambda * n_minus_i_17
                });
                let mut array_23 = rt::Units::default();
                array_23.extend(1.0, self.one_plus_parity, |i_18| {
                    let v10 = if self.parity < i_18 { 0.0 } else { self.mu };
                    v10
                });
                let mut array_24 = rt::Units::default();
                array_24.extend(0.0, self.parity, |i_19| 0.0);
                let mut array_25 = rt::Units::default();
                array_25.extend(1.0, self.one_plus_parity, |i_20| if self.parity < i_20 { 0.0 } else { 1.0 });
                let array_26 = [x6, 0.0, 0.0, 1.0, self.one_plus_parity];
                let results_6 = rt::birth_death(
                    &array_22, &array_23, &array_24, &array_25, &array_26,
                    &mut rt::zeros::<24604>(), &mut rt::zeros::<15124>()
                );
                [results_6[3], results_6[4]]
            });
            let v11 = R::select_less(R::splat(self.one_plus_parity), R::splat(24.0), each_5[0], each_6[0]);
            let v12 = R::select_less(R::splat(self.one_plus_parity), R::splat(24.0), each_5[1], each_6[1]);
            let v13 = R::select_less(v4, R::splat(0.5), R::select_less(R::splat(1.0), v2, R::splat(0.0), v11), -(R::select_less(R::splat(1.0), v3, R::splat(0.0), v12)));
            [-v13]
        } else { [t; 1] };
        [R::select_less(R::splat(1.0), v3, R::splat(1.0), v3), branch_3[0], branch_4[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 3> for RaidGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let branch_3 = if wanted[0] {
            let branch_1 = if R::any_less(R::splat(self.one_plus_parity), R::splat(24.0)) {
                let each_1 = R::map_many([t], |[x1]| {
                    let mut array_1 = rt::Units::default();
                    array_1.extend(0.0, self.parity, |i_1| {
                        let n_minus_i_1 = self.n - i_1;
                        self.lambda * n_minus_i_1
                    });
                    let mut array_2 = rt::Units::default();
                    array_2.extend(1.0, self.one_plus_parity, |i_2| if self.parity < i_2 { 0.0 } else { self.mu });
                    let array_3 = [x1, 0.0, 0.0, 0.0, self.one_plus_parity];
                    let results_1 = rt::birth_death(
                        &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580],
                        &mut [0.0; 3318]
                    );
                    [results_1[2]]
                });
                [each_1[0]]
            } else { [t; 1] };
            let branch_2 = if !R::all_less(R::splat(self.one_plus_parity), R::splat(24.0)) {
                let each_2 = R::map_many([t], |[x2]| {
                    let mut array_4 = rt::Units::default();
                    array_4.extend(0.0, self.parity, |i_3| {
                        let n_minus_i_3 = self.n - i_3;
                        self.lambda * n_minus_i_3
                    });
                    let mut array_5 = rt::Units::default();
                    array_5.extend(1.0, self.one_plus_parity, |i_4| if self.parity < i_4 { 0.0 } else { self.mu });
                    let array_6 = [x2, 0.0, 0.0, 0.0, self.one_plus_parity];
                    let results_2 = rt::birth_death(
                        &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                        &mut rt::zeros::<15124>()
                    );
                    [results_2[2]]
                });
                [each_2[0]]
            } else { [t; 1] };
            let v2 = R::select_less(R::splat(self.one_plus_parity), R::splat(24.0), branch_1[0], branch_2[0]);
            [v2]
        } else { [t; 1] };
        let branch_6 = if wanted[1] {
            let branch_4 = if R::any_less(R::splat(self.one_plus_parity), R::splat(24.0)) {
                let each_3 = R::map_many([t], |[x3]| {
                    let mut array_7 = rt::Units::default();
                    array_7.extend(0.0, self.parity, |i_5| {
                        let n_minus_i_5 = self.n - i_5;
                        self.lambda * n_minus_i_5
                    });
                    let mut array_8 = rt::Units::default();
                    array_8.extend(1.0, self.one_plus_parity, |i_6| if self.parity < i_6 { 0.0 } else { self.mu });
                    let mut array_9 = rt::Units::default();
                    array_9.extend(0.0, self.parity, |i_7| {
                        let n_minus_i_7 = self.n - i_7;
                        n_minus_i_7
                    });
                    let mut array_10 = rt::Units::default();
                    array_10.extend(1.0, self.one_plus_parity, |i_8| 0.0);
                    let array_11 = [x3, 0.0, 0.0, 1.0, self.one_plus_parity];
                    let results_3 = rt::birth_death(
                        &array_7, &array_8, &array_9, &array_10, &array_11, &mut [0.0; 580],
                        &mut [0.0; 3318]
                    );
                    [results_3[5]]
                });
                [each_3[0]]
            } else { [t; 1] };
            let branch_5 = if !R::all_less(R::splat(self.one_plus_parity), R::splat(24.0)) {
                let each_4 = R::map_many([t], |[x4]| {
                    let mut array_12 = rt::Units::default();
                    array_12.extend(0.0, self.parity, |i_9| {
                        let n_minus_i_9 = self.n - i_9;
                        self.lambda * n_minus_i_9
                    });
                    let mut array_13 = rt::Units::default();
                    array_13.extend(1.0, self.one_plus_parity, |i_10| {
                        let v3 = if self.parity < i_10 { 0.0 } else { self.mu };
                        v3
                    });
                    let mut array_14 = rt::Units::default();
                    array_14.extend(0.0, self.parity, |i_11| {
                        let n_minus_i_11 = self.n - i_11;
                        n_minus_i_11
                    });
                    let mut array_15 = rt::Units::default();
                    array_15.extend(1.0, self.one_plus_parity, |i_12| 0.0);
                    let array_16 = [x4, 0.0, 0.0, 1.0, self.one_plus_parity];
                    let results_4 = rt::birth_death(
                        &array_12, &array_13, &array_14, &array_15, &array_16,
                        &mut rt::zeros::<24604>(), &mut rt::zeros::<15124>()
                    );
                    [results_4[5]]
                });
                [each_4[0]]
            } else { [t; 1] };
            let v4 = R::select_less(R::splat(self.one_plus_parity), R::splat(24.0), branch_4[0], branch_5[0]);
            [v4]
        } else { [t; 1] };
        let branch_9 = if wanted[2] {
            let branch_7 = if R::any_less(R::splat(self.one_plus_parity), R::splat(24.0)) {
                let each_5 = R::map_many([t], |[x5]| {
                    let mut array_17 = rt::Units::default();
                    array_17.extend(0.0, self.parity, |i_13| {
                        let n_minus_i_13 = self.n - i_13;
                        self.lambda * n_minus_i_13
                    });
                    let mut array_18 = rt::Units::default();
                    array_18.extend(1.0, self.one_plus_parity, |i_14| {
                        let v5 = if self.parity < i_14 { 0.0 } else { self.mu };
                        v5
                    });
                    let mut array_19 = rt::Units::default();
                    array_19.extend(0.0, self.parity, |i_15| 0.0);
                    let mut array_20 = rt::Units::default();
                    array_20.extend(1.0, self.one_plus_parity, |i_16| if self.parity < i_16 { 0.0 } else { 1.0 });
                    let array_21 = [x5, 0.0, 0.0, 1.0, self.one_plus_parity];
                    let results_5 = rt::birth_death(
                        &array_17, &array_18, &array_19, &array_20, &array_21, &mut [0.0; 580],
                        &mut [0.0; 3318]
                    );
                    [results_5[5]]
                });
                [each_5[0]]
            } else { [t; 1] };
            let branch_8 = if !R::all_less(R::splat(self.one_plus_parity), R::splat(24.0)) {
                let each_6 = R::map_many([t], |[x6]| {
                    let mut array_22 = rt::Units::default();
                    array_22.extend(0.0, self.parity, |i_17| {
                        let n_minus_i_17 = self.n - i_17;
                        self.lambda * n_minus_i_17
                    });
                    let mut array_23 = rt::Units::default();
                    array_23.extend(1.0, self.one_plus_parity, |i_18| {
                        let v6 = if self.parity < i_18 { 0.0 } else { self.mu };
                        v6
                    });
                    let mut array_24 = rt::Units::default();
                    array_24.extend(0.0, self.parity, |i_19| 0.0);
                    let mut array_25 = rt::Units::default();
                    array_25.extend(1.0, self.one_plus_parity, |i_20| if self.parity < i_20 { 0.0 } else { 1.0 });
                    let array_26 = [x6, 0.0, 0.0, 1.0, self.one_plus_parity];
                    let results_6 = rt::birth_death(
                        &array_22, &array_23, &array_24, &array_25, &array_26,
                        &mut rt::zeros::<24604>(), &mut rt::zeros::<15124>()
                    );
                    [results_6[5]]
                });
                [each_6[0]]
            } else { [t; 1] };
            let v7 = R::select_less(R::splat(self.one_plus_parity), R::splat(24.0), branch_7[0], branch_8[0]);
            [v7]
        } else { [t; 1] };
        [branch_3[0], branch_6[0], branch_9[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 3> for RaidGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 3]) -> [R; 3] {
        let branch_1 = if R::any_less(R::splat(self.one_plus_parity), R::splat(24.0)) {
            let each_1 = R::map_many([t], |[x1]| {
                let mut array_1 = rt::Units::default();
                array_1.extend(0.0, self.parity, |i_1| {
                    let n_minus_i_1 = self.n - i_1;
                    self.lambda * n_minus_i_1
                });
                let mut array_2 = rt::Units::default();
                array_2.extend(1.0, self.one_plus_parity, |i_2| if self.parity < i_2 { 0.0 } else { self.mu });
                let array_3 = [x1, 0.0, 0.0, 0.0, self.one_plus_parity];
                let results_1 = rt::birth_death(
                    &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_1[0], results_1[1], results_1[2]]
            });
            [each_1[0], each_1[1], each_1[2]]
        } else { [t; 3] };
        let branch_2 = if !R::all_less(R::splat(self.one_plus_parity), R::splat(24.0)) {
            let each_2 = R::map_many([t], |[x2]| {
                let mut array_4 = rt::Units::default();
                array_4.extend(0.0, self.parity, |i_3| {
                    let n_minus_i_3 = self.n - i_3;
                    self.lambda * n_minus_i_3
                });
                let mut array_5 = rt::Units::default();
                array_5.extend(1.0, self.one_plus_parity, |i_4| if self.parity < i_4 { 0.0 } else { self.mu });
                let array_6 = [x2, 0.0, 0.0, 0.0, self.one_plus_parity];
                let results_2 = rt::birth_death(
                    &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                    &mut rt::zeros::<15124>()
                );
                [results_2[0], results_2[1], results_2[2]]
            });
            [each_2[0], each_2[1], each_2[2]]
        } else { [t; 3] };
        let v2 = R::select_less(R::splat(self.one_plus_parity), R::splat(24.0), branch_1[0], branch_2[0]);
        let v3 = R::select_less(R::splat(self.one_plus_parity), R::splat(24.0), branch_1[1], branch_2[1]);
        let v4 = R::select_less(R::splat(self.one_plus_parity), R::splat(24.0), branch_1[2], branch_2[2]);
        let v5 = R::select_less(R::splat(1.0), v2, R::splat(1.0), v2);
        let v4_over_v5 = v4 / v5;
        let v6 = R::select_less(v5, R::splat(1e-280), t, R::splat(0.0));
        let branch_6 = if wanted[0] {
            let branch_5 = if R::any_less(R::splat(self.one_plus_parity), R::splat(31.5)) {
                let branch_4 = if R::any_less(v5, R::splat(1e-280)) {
                    let each_3 = R::map_many([v6], |[x3]| {
                        let mut array_7 = rt::Units::default();
                        array_7.extend(0.0, 991.0, |i_5| {
                            let floor_1 = rt::floor(0.03125 * i_5);
                            let branch_3 = if floor_1 < self.one_plus_parity {
                                let one_plus_floor_1 = 1.0 + floor_1;
                                let v7 = i_5 - 32.0 * floor_1;
                                let v8 = if one_plus_floor_1 < self.one_plus_parity { one_plus_floor_1 } else { 31.0 };
                                let abs_1 = rt::abs(v7 - v8);
                                let n_minus_floor_1 = self.n - floor_1;
                                let abs_2 = rt::abs(v7 - (floor_1 - 1.0));
                                let v9 = if abs_1 < 0.5 { self.lambda * n_minus_floor_1 } else { if abs_2 < 0.5 { self.mu } else { 0.0 } };
                                [v9]
                            } else { [0.0; 1] };
                            let v10 = if floor_1 < self.one_plus_parity { branch_3[0] } else { 0.0 };
                            v10
                        });
                        let results_3 = rt::markov(31, &array_7, x3, &mut rt::zeros::<4128>());
                        [results_3[3]]
                    });
                    [each_3[0]]
                } else { [t; 1] };
                let v11 = R::select_less(v5, R::splat(1e-280), branch_4[0], v4_over_v5);
                [v11]
            } else { [t; 1] };
            let v12 = R::select_less(R::splat(self.one_plus_parity), R::splat(31.5), branch_5[0], R::select_less(v5, R::splat(1e-305), R::splat(f64::NAN), v4_over_v5));
            [v12]
        } else { [t; 1] };
        let branch_10 = if wanted[1] {
            let each_4 = R::map_many([t], |[x4]| {
                let mut array_8 = rt::Units::default();
                array_8.extend(0.0, self.parity, |i_6| {
                    let n_minus_i_6 = self.n - i_6;
                    self.lambda * n_minus_i_6
                });
                let mut array_9 = rt::Units::default();
                array_9.extend(1.0, self.one_plus_parity, |i_7| if self.parity < i_7 { 0.0 } else { self.mu });
                let mut array_10 = rt::Units::default();
                array_10.extend(0.0, self.parity, |i_8| {
                    let n_minus_i_8 = self.n - i_8;
                    n_minus_i_8
                });
                let mut array_11 = rt::Units::default();
                array_11.extend(1.0, self.one_plus_parity, |i_9| 0.0);
                let array_12 = [x4, 0.0, 0.0, 1.0, self.one_plus_parity];
                let results_4 = rt::birth_death(
                    &array_8, &array_9, &array_10, &array_11, &array_12, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_4[3], results_4[4], results_4[5]]
            });
            let each_5 = R::map_many([t], |[x5]| {
                let mut array_13 = rt::Units::default();
                array_13.extend(0.0, self.parity, |i_10| {
                    let n_minus_i_10 = self.n - i_10;
                    self.lambda * n_minus_i_10
                });
                let mut array_14 = rt::Units::default();
                array_14.extend(1.0, self.one_plus_parity, |i_11| {
                    let v13 = if self.parity < i_11 { 0.0 } else { self.mu };
                    v13
                });
                let mut array_15 = rt::Units::default();
                array_15.extend(0.0, self.parity, |i_12| {
                    let n_minus_i_12 = self.n - i_12;
                    n_minus_i_12
                });
                let mut array_16 = rt::Units::default();
                array_16.extend(1.0, self.one_plus_parity, |i_13| 0.0);
                let array_17 = [x5, 0.0, 0.0, 1.0, self.one_plus_parity];
                let results_5 = rt::birth_death(
                    &array_13, &array_14, &array_15, &array_16, &array_17,
                    &mut rt::zeros::<24604>(), &mut rt::zeros::<15124>()
                );
                [results_5[3], results_5[4], results_5[5]]
            });
            let v14 = R::select_less(R::splat(self.one_plus_parity), R::splat(24.0), each_4[0], each_5[0]);
            let v15 = R::select_less(R::splat(self.one_plus_parity), R::splat(24.0), each_4[1], each_5[1]);
            let v16 = R::select_less(v5, R::splat(0.5), R::select_less(R::splat(1.0), v2, R::splat(0.0), v14), -(R::select_less(R::splat(1.0), v3, R::splat(0.0), v15)));
            let v17 = R::select_less(R::splat(self.one_plus_parity), R::splat(24.0), each_4[2], each_5[2]);
            let v18 = (v17 - v4_over_v5 * v16) / v5;
            let branch_9 = if R::any_less(R::splat(self.one_plus_parity), R::splat(31.5)) {
                let branch_8 = if R::any_less(v5, R::splat(1e-280)) {
                    let each_6 = R::map_many([v6], |[x6]| {
                        let mut array_18 = rt::Units::default();
                        array_18.extend(0.0, 991.0, |i_14| {
                            let floor_2 = rt::floor(0.03125 * i_14);
                            let branch_7 = if floor_2 < self.one_plus_parity {
                                let one_plus_floor_2 = 1.0 + floor_2;
                                let v19 = i_14 - 32.0 * floor_2;
                                let v20 = if one_plus_floor_2 < self.one_plus_parity { one_plus_floor_2 } else { 31.0 };
                                let abs_3 = rt::abs(v19 - v20);
                                let n_minus_floor_2 = self.n - floor_2;
                                let abs_4 = rt::abs(v19 - (floor_2 - 1.0));
                                let v21 = if abs_3 < 0.5 { self.lambda * n_minus_floor_2 } else { if abs_4 < 0.5 { self.mu } else { 0.0 } };
                                [v21]
                            } else { [0.0; 1] };
                            let v22 = if floor_2 < self.one_plus_parity { branch_7[0] } else { 0.0 };
                            v22
                        });
                        let mut array_19 = rt::Units::default();
                        array_19.extend(0.0, 991.0, |i_15| {
                            let floor_3 = rt::floor(0.03125 * i_15);
                            let one_plus_floor_3 = 1.0 + floor_3;
                            let v23 = i_15 - 32.0 * floor_3;
                            let v24 = if one_plus_floor_3 < self.one_plus_parity { one_plus_floor_3 } else { 31.0 };
                            let abs_5 = rt::abs(v23 - v24);
                            let n_minus_floor_3 = self.n - floor_3;
                            let v25 = if abs_5 < 0.5 { n_minus_floor_3 } else { 0.0 };
                            let v26 = if floor_3 < self.one_plus_parity { v25 } else { 0.0 };
                            v26
                        });
                        let results_6 = rt::markov_derivative(
                            31, &array_18, &array_19, x6, &mut rt::zeros::<4128>()
                        );
                        [results_6[2]]
                    });
                    [each_6[0]]
                } else { [t; 1] };
                let v27 = R::select_less(v5, R::splat(1e-280), branch_8[0], v18);
                [v27]
            } else { [t; 1] };
            let v28 = R::select_less(R::splat(self.one_plus_parity), R::splat(31.5), branch_9[0], R::select_less(v5, R::splat(1e-305), R::splat(f64::NAN), v18));
            [v28]
        } else { [t; 1] };
        let branch_14 = if wanted[2] {
            let each_7 = R::map_many([t], |[x7]| {
                let mut array_20 = rt::Units::default();
                array_20.extend(0.0, self.parity, |i_16| {
                    let n_minus_i_16 = self.n - i_16;
                    self.lambda * n_minus_i_16
                });
                let mut array_21 = rt::Units::default();
                array_21.extend(1.0, self.one_plus_parity, |i_17| {
                    let v29 = if self.parity < i_17 { 0.0 } else { self.mu };
                    v29
                });
                let mut array_22 = rt::Units::default();
                array_22.extend(0.0, self.parity, |i_18| 0.0);
                let mut array_23 = rt::Units::default();
                array_23.extend(1.0, self.one_plus_parity, |i_19| if self.parity < i_19 { 0.0 } else { 1.0 });
                let array_24 = [x7, 0.0, 0.0, 1.0, self.one_plus_parity];
                let results_7 = rt::birth_death(
                    &array_20, &array_21, &array_22, &array_23, &array_24, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_7[3], results_7[4], results_7[5]]
            });
            let each_8 = R::map_many([t], |[x8]| {
                let mut array_25 = rt::Units::default();
                array_25.extend(0.0, self.parity, |i_20| {
                    let n_minus_i_20 = self.n - i_20;
                    self.lambda * n_minus_i_20
                });
                let mut array_26 = rt::Units::default();
                array_26.extend(1.0, self.one_plus_parity, |i_21| {
                    let v30 = if self.parity < i_21 { 0.0 } else { self.mu };
                    v30
                });
                let mut array_27 = rt::Units::default();
                array_27.extend(0.0, self.parity, |i_22| 0.0);
                let mut array_28 = rt::Units::default();
                array_28.extend(1.0, self.one_plus_parity, |i_23| if self.parity < i_23 { 0.0 } else { 1.0 });
                let array_29 = [x8, 0.0, 0.0, 1.0, self.one_plus_parity];
                let results_8 = rt::birth_death(
                    &array_25, &array_26, &array_27, &array_28, &array_29,
                    &mut rt::zeros::<24604>(), &mut rt::zeros::<15124>()
                );
                [results_8[3], results_8[4], results_8[5]]
            });
            let v31 = R::select_less(R::splat(self.one_plus_parity), R::splat(24.0), each_7[0], each_8[0]);
            let v32 = R::select_less(R::splat(self.one_plus_parity), R::splat(24.0), each_7[1], each_8[1]);
            let v33 = R::select_less(v5, R::splat(0.5), R::select_less(R::splat(1.0), v2, R::splat(0.0), v31), -(R::select_less(R::splat(1.0), v3, R::splat(0.0), v32)));
            let v34 = R::select_less(R::splat(self.one_plus_parity), R::splat(24.0), each_7[2], each_8[2]);
            let v35 = (v34 - v4_over_v5 * v33) / v5;
            let branch_13 = if R::any_less(R::splat(self.one_plus_parity), R::splat(31.5)) {
                let branch_12 = if R::any_less(v5, R::splat(1e-280)) {
                    let each_9 = R::map_many([v6], |[x9]| {
                        let mut array_30 = rt::Units::default();
                        array_30.extend(0.0, 991.0, |i_24| {
                            let floor_4 = rt::floor(0.03125 * i_24);
                            let branch_11 = if floor_4 < self.one_plus_parity {
                                let one_plus_floor_4 = 1.0 + floor_4;
                                let v36 = i_24 - 32.0 * floor_4;
                                let v37 = if one_plus_floor_4 < self.one_plus_parity { one_plus_floor_4 } else { 31.0 };
                                let abs_6 = rt::abs(v36 - v37);
                                let n_minus_floor_4 = self.n - floor_4;
                                let abs_7 = rt::abs(v36 - (floor_4 - 1.0));
                                let v38 = if abs_6 < 0.5 { self.lambda * n_minus_floor_4 } else { if abs_7 < 0.5 { self.mu } else { 0.0 } };
                                [v38]
                            } else { [0.0; 1] };
                            let v39 = if floor_4 < self.one_plus_parity { branch_11[0] } else { 0.0 };
                            v39
                        });
                        let mut array_31 = rt::Units::default();
                        array_31.extend(0.0, 991.0, |i_25| {
                            let floor_5 = rt::floor(0.03125 * i_25);
                            let one_plus_floor_5 = 1.0 + floor_5;
                            let v40 = i_25 - 32.0 * floor_5;
                            let v41 = if one_plus_floor_5 < self.one_plus_parity { one_plus_floor_5 } else { 31.0 };
                            let abs_8 = rt::abs(v40 - v41);
                            let abs_9 = rt::abs(v40 - (floor_5 - 1.0));
                            let v42 = if abs_8 < 0.5 { 0.0 } else { if abs_9 < 0.5 { 1.0 } else { 0.0 } };
                            let v43 = if floor_5 < self.one_plus_parity { v42 } else { 0.0 };
                            v43
                        });
                        let results_9 = rt::markov_derivative(
                            31, &array_30, &array_31, x9, &mut rt::zeros::<4128>()
                        );
                        [results_9[2]]
                    });
                    [each_9[0]]
                } else { [t; 1] };
                let v44 = R::select_less(v5, R::splat(1e-280), branch_12[0], v35);
                [v44]
            } else { [t; 1] };
            let v45 = R::select_less(R::splat(self.one_plus_parity), R::splat(31.5), branch_13[0], R::select_less(v5, R::splat(1e-305), R::splat(f64::NAN), v35));
            [v45]
        } else { [t; 1] };
        [branch_6[0], branch_10[0], branch_14[0]]
    }
}

impl RaidGradient {
    const UNDEFINED: (f64, RaidSlopes) = (f64::NAN, RaidSlopes { lambda: f64::NAN, mu: f64::NAN });

    /// The derivatives of the reliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn reliability(&self, t: f64) -> RaidSlopes {
        self.reliability_with_value(t).1
    }

    /// The value and the derivatives of the reliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn reliability_with_value(&self, t: f64) -> (f64, RaidSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<0, 3>::at(self, t, [true; 3]);
        (out[0], RaidSlopes { lambda: out[1], mu: out[2] })
    }

    /// Writes the reliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn reliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: RaidSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.mu];
        rt::fill::<0, 3>(self, times, out);
    }

    /// The derivatives of the unreliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn unreliability(&self, t: f64) -> RaidSlopes {
        self.unreliability_with_value(t).1
    }

    /// The value and the derivatives of the unreliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn unreliability_with_value(&self, t: f64) -> (f64, RaidSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<1, 3>::at(self, t, [true; 3]);
        (out[0], RaidSlopes { lambda: out[1], mu: out[2] })
    }

    /// Writes the unreliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn unreliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: RaidSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.mu];
        rt::fill::<1, 3>(self, times, out);
    }

    /// The derivatives of the density at `t` hours.
    #[inline]
    #[must_use]
    pub fn density(&self, t: f64) -> RaidSlopes {
        self.density_with_value(t).1
    }

    /// The value and the derivatives of the density at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn density_with_value(&self, t: f64) -> (f64, RaidSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<2, 3>::at(self, t, [true; 3]);
        (out[0], RaidSlopes { lambda: out[1], mu: out[2] })
    }

    /// Writes the density at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn density_into(&self, times: &[f64], values: &mut [f64], slopes: RaidSlopes<&mut [f64]>) {
        let out = [values, slopes.lambda, slopes.mu];
        rt::fill::<2, 3>(self, times, out);
    }

    /// The derivatives of the hazard at `t` hours.
    #[inline]
    #[must_use]
    pub fn hazard(&self, t: f64) -> RaidSlopes {
        self.hazard_with_value(t).1
    }

    /// The value and the derivatives of the hazard at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn hazard_with_value(&self, t: f64) -> (f64, RaidSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<3, 3>::at(self, t, [true; 3]);
        (out[0], RaidSlopes { lambda: out[1], mu: out[2] })
    }

    /// Writes the hazard at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn hazard_into(&self, times: &[f64], values: &mut [f64], slopes: RaidSlopes<&mut [f64]>) {
        let out = [values, slopes.lambda, slopes.mu];
        rt::fill::<3, 3>(self, times, out);
    }

    /// The derivatives of the mean time to failure.
    #[inline]
    #[must_use]
    pub fn mttf(&self) -> RaidSlopes {
        self.mttf_with_value().1
    }

    /// The value and the derivatives of the mean time to failure, which share their work.
    #[inline]
    #[must_use]
    pub fn mttf_with_value(&self) -> (f64, RaidSlopes) {
        let branch_1 = if self.one_plus_parity < 24.0 {
            let mut array_1 = rt::Units::default();
            array_1.extend(0.0, self.parity, |i_1| {
                let n_minus_i_1 = self.n - i_1;
                self.lambda * n_minus_i_1
            });
            let mut array_2 = rt::Units::default();
            array_2.extend(1.0, self.one_plus_parity, |i_2| if self.parity < i_2 { 0.0 } else { self.mu });
            let array_3 = [f64::INFINITY, 0.0, 1.0, 0.0, self.one_plus_parity];
            let results_1 = rt::birth_death(
                &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580], &mut [0.0; 3318]
            );
            [results_1[0]]
        } else { [0.0; 1] };
        let branch_2 = if !(self.one_plus_parity < 24.0) {
            let mut array_4 = rt::Units::default();
            array_4.extend(0.0, self.parity, |i_3| {
                let n_minus_i_3 = self.n - i_3;
                self.lambda * n_minus_i_3
            });
            let mut array_5 = rt::Units::default();
            array_5.extend(1.0, self.one_plus_parity, |i_4| if self.parity < i_4 { 0.0 } else { self.mu });
            let array_6 = [f64::INFINITY, 0.0, 1.0, 0.0, self.one_plus_parity];
            let results_2 = rt::birth_death(
                &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                &mut rt::zeros::<15124>()
            );
            [results_2[0]]
        } else { [0.0; 1] };
        let v2 = if self.one_plus_parity < 24.0 { branch_1[0] } else { branch_2[0] };
        let branch_3 = if self.one_plus_parity < 24.0 {
            let mut array_7 = rt::Units::default();
            array_7.extend(0.0, self.parity, |i_5| {
                let n_minus_i_5 = self.n - i_5;
                self.lambda * n_minus_i_5
            });
            let mut array_8 = rt::Units::default();
            array_8.extend(1.0, self.one_plus_parity, |i_6| if self.parity < i_6 { 0.0 } else { self.mu });
            let mut array_9 = rt::Units::default();
            array_9.extend(0.0, self.parity, |i_7| {
                let n_minus_i_7 = self.n - i_7;
                n_minus_i_7
            });
            let mut array_10 = rt::Units::default();
            array_10.extend(1.0, self.one_plus_parity, |i_8| 0.0);
            let array_11 = [f64::INFINITY, 0.0, 1.0, 1.0, self.one_plus_parity];
            let results_3 = rt::birth_death(
                &array_7, &array_8, &array_9, &array_10, &array_11, &mut [0.0; 580],
                &mut [0.0; 3318]
            );
            [results_3[3]]
        } else { [0.0; 1] };
        let branch_4 = if !(self.one_plus_parity < 24.0) {
            let mut array_12 = rt::Units::default();
            array_12.extend(0.0, self.parity, |i_9| {
                let n_minus_i_9 = self.n - i_9;
                self.lambda * n_minus_i_9
            });
            let mut array_13 = rt::Units::default();
            array_13.extend(1.0, self.one_plus_parity, |i_10| {
                let v3 = if self.parity < i_10 { 0.0 } else { self.mu };
                v3
            });
            let mut array_14 = rt::Units::default();
            array_14.extend(0.0, self.parity, |i_11| {
                let n_minus_i_11 = self.n - i_11;
                n_minus_i_11
            });
            let mut array_15 = rt::Units::default();
            array_15.extend(1.0, self.one_plus_parity, |i_12| 0.0);
            let array_16 = [f64::INFINITY, 0.0, 1.0, 1.0, self.one_plus_parity];
            let results_4 = rt::birth_death(
                &array_12, &array_13, &array_14, &array_15, &array_16, &mut rt::zeros::<24604>(),
                &mut rt::zeros::<15124>()
            );
            [results_4[3]]
        } else { [0.0; 1] };
        let v4 = if self.one_plus_parity < 24.0 { branch_3[0] } else { branch_4[0] };
        let branch_5 = if self.one_plus_parity < 24.0 {
            let mut array_17 = rt::Units::default();
            array_17.extend(0.0, self.parity, |i_13| {
                let n_minus_i_13 = self.n - i_13;
                self.lambda * n_minus_i_13
            });
            let mut array_18 = rt::Units::default();
            array_18.extend(1.0, self.one_plus_parity, |i_14| {
                let v5 = if self.parity < i_14 { 0.0 } else { self.mu };
                v5
            });
            let mut array_19 = rt::Units::default();
            array_19.extend(0.0, self.parity, |i_15| 0.0);
            let mut array_20 = rt::Units::default();
            array_20.extend(1.0, self.one_plus_parity, |i_16| if self.parity < i_16 { 0.0 } else { 1.0 });
            let array_21 = [f64::INFINITY, 0.0, 1.0, 1.0, self.one_plus_parity];
            let results_5 = rt::birth_death(
                &array_17, &array_18, &array_19, &array_20, &array_21, &mut [0.0; 580],
                &mut [0.0; 3318]
            );
            [results_5[3]]
        } else { [0.0; 1] };
        let branch_6 = if !(self.one_plus_parity < 24.0) {
            let mut array_22 = rt::Units::default();
            array_22.extend(0.0, self.parity, |i_17| {
                let n_minus_i_17 = self.n - i_17;
                self.lambda * n_minus_i_17
            });
            let mut array_23 = rt::Units::default();
            array_23.extend(1.0, self.one_plus_parity, |i_18| {
                let v6 = if self.parity < i_18 { 0.0 } else { self.mu };
                v6
            });
            let mut array_24 = rt::Units::default();
            array_24.extend(0.0, self.parity, |i_19| 0.0);
            let mut array_25 = rt::Units::default();
            array_25.extend(1.0, self.one_plus_parity, |i_20| if self.parity < i_20 { 0.0 } else { 1.0 });
            let array_26 = [f64::INFINITY, 0.0, 1.0, 1.0, self.one_plus_parity];
            let results_6 = rt::birth_death(
                &array_22, &array_23, &array_24, &array_25, &array_26, &mut rt::zeros::<24604>(),
                &mut rt::zeros::<15124>()
            );
            [results_6[3]]
        } else { [0.0; 1] };
        let v7 = if self.one_plus_parity < 24.0 { branch_5[0] } else { branch_6[0] };
        (v2, RaidSlopes { lambda: v4, mu: v7 })
    }
}

rt::stored! { both
    /// The parameters of `repairable`.
    #[derive(Clone, Copy, Debug, PartialEq)]
    pub struct RepairableParameters {
        /// The parameter `lambda`.
        pub lambda: f64,
        /// The parameter `mu`.
        pub mu: f64,
    }
}

impl RepairableParameters {
    /// The names of the continuous ones, in the order of the arrays here and of the derivatives.
    pub const NAMES: [&'static str; 2] = ["lambda", "mu"];

    /// The continuous ones.
    #[inline]
    #[must_use]
    pub fn to_array(self) -> [f64; 2] {
        [self.lambda, self.mu]
    }

    /// The same counts and lists, with other values for the continuous ones.
    #[inline]
    #[must_use]
    pub fn with_array(mut self, array: [f64; 2]) -> Self {
        self.lambda = array[0];
        self.mu = array[1];
        self
    }
}

impl Repairable {
    /// As `new`, with the parameters by name.
    ///
    /// # Errors
    /// As for `new`.
    #[inline(always)]
    pub fn from_parameters(set: RepairableParameters) -> ::core::result::Result<Self, rt::DomainError> {
        Self::new(set.lambda, set.mu)
    }

    /// The parameters that it was made of.
    #[inline]
    #[must_use]
    pub fn parameters(&self) -> RepairableParameters {
        RepairableParameters { lambda: self.lambda, mu: self.mu }
    }

    /// The block for each of many sets of parameters.
    #[inline]
    #[must_use]
    pub fn sweep<'a>(sets: &'a [RepairableParameters]) -> RepairableSweep<'a> {
        RepairableSweep { sets }
    }
}

impl ::core::cmp::PartialEq for Repairable {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.parameters() == other.parameters()
    }
}

/// `repairable` for many sets of parameters. Each method writes one number for each set, and NaN for a
/// set outside the domain. It panics if `out` has another length.
#[derive(Clone, Copy, Debug)]
pub struct RepairableSweep<'a> {
    sets: &'a [RepairableParameters],
}

#[doc(hidden)]
impl rt::Swept<0, 2> for RepairableParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [lambda, mu]: [R; 2]) -> R {
        R::exp(-(t * lambda))
    }
}

#[doc(hidden)]
impl rt::Swept<1, 2> for RepairableParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [lambda, mu]: [R; 2]) -> R {
        let neg_t_lambda = -(t * lambda);
        let exp_neg_t_lambda = R::exp(neg_t_lambda);
        let branch_1 = if !R::all_less(exp_neg_t_lambda, R::splat(0.5)) {
            [-R::exp_m1(neg_t_lambda)]
        } else { [t; 1] };
        let v1 = R::select_less(exp_neg_t_lambda, R::splat(0.5), R::splat(1.0) - exp_neg_t_lambda, branch_1[0]);
        v1
    }
}

#[doc(hidden)]
impl rt::Swept<2, 2> for RepairableParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [lambda, mu]: [R; 2]) -> R {
        lambda * R::exp(-(t * lambda))
    }
}

#[doc(hidden)]
impl rt::Swept<3, 2> for RepairableParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [lambda, mu]: [R; 2]) -> R {
        lambda
    }
}

#[doc(hidden)]
impl rt::Swept<4, 2> for RepairableParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [lambda, mu]: [R; 2]) -> R {
        R::splat(1.0) / lambda
    }
}

#[doc(hidden)]
impl rt::Swept<5, 2> for RepairableParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [lambda, mu]: [R; 2]) -> R {
        let lambda_plus_mu = lambda + mu;
        let product0_1 = R::product0(t, lambda_plus_mu);
        let neg_product0_1 = -product0_1;
        let branch_1 = if R::any_less(product0_1, R::splat(1.0)) {
            [t * R::exprel(neg_product0_1)]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(product0_1, R::splat(1.0)) {
            let v1 = -(R::exp_m1(neg_product0_1) / lambda_plus_mu);
            [v1]
        } else { [t; 1] };
        let v2 = R::select_less(product0_1, R::splat(1.0), branch_1[0], branch_2[0]);
        let v3 = R::exp(neg_product0_1) + R::product0(mu, v2);
        R::select_less(R::splat(1.0), v3, R::splat(1.0), v3)
    }
}

#[doc(hidden)]
impl rt::Swept<6, 2> for RepairableParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [lambda, mu]: [R; 2]) -> R {
        let lambda_plus_mu = lambda + mu;
        let product0_1 = R::product0(t, lambda_plus_mu);
        let neg_product0_1 = -product0_1;
        let branch_1 = if R::any_less(product0_1, R::splat(1.0)) {
            [t * R::exprel(neg_product0_1)]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(product0_1, R::splat(1.0)) {
            let v1 = -(R::exp_m1(neg_product0_1) / lambda_plus_mu);
            [v1]
        } else { [t; 1] };
        let v2 = R::select_less(product0_1, R::splat(1.0), branch_1[0], branch_2[0]);
        let product0_2 = R::product0(lambda, v2);
        let v3 = R::select_less(R::splat(1.0), product0_2, R::splat(1.0), product0_2);
        v3
    }
}

#[doc(hidden)]
impl rt::Swept<7, 2> for RepairableParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [lambda, mu]: [R; 2]) -> R {
        let lambda_plus_mu = lambda + mu;
        let product0_1 = R::product0(t, lambda_plus_mu);
        let neg_product0_1 = -product0_1;
        let branch_1 = if R::any_less(product0_1, R::splat(1.0)) {
            [t * R::exprel(neg_product0_1)]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(product0_1, R::splat(1.0)) {
            let v1 = -(R::exp_m1(neg_product0_1) / lambda_plus_mu);
            [v1]
        } else { [t; 1] };
        let v2 = R::select_less(product0_1, R::splat(1.0), branch_1[0], branch_2[0]);
        let v3 = R::exp(neg_product0_1) + R::product0(mu, v2);
        lambda * v3
    }
}

#[doc(hidden)]
impl rt::Swept<8, 2> for RepairableParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [lambda, mu]: [R; 2]) -> R {
        let lambda_plus_mu = lambda + mu;
        let product0_1 = R::product0(R::splat(f64::INFINITY), lambda_plus_mu);
        let neg_product0_1 = -product0_1;
        let branch_1 = if R::any_less(product0_1, R::splat(1.0)) {
            [R::splat(f64::INFINITY) * R::exprel(neg_product0_1)]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(product0_1, R::splat(1.0)) {
            let v1 = -(R::exp_m1(neg_product0_1) / lambda_plus_mu);
            [v1]
        } else { [t; 1] };
        let v2 = R::select_less(product0_1, R::splat(1.0), branch_1[0], branch_2[0]);
        let v3 = R::exp(neg_product0_1) + R::product0(mu, v2);
        R::select_less(R::splat(1.0), v3, R::splat(1.0), v3)
    }
}

#[doc(hidden)]
impl rt::Swept<9, 2> for RepairableParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [lambda, mu]: [R; 2]) -> R {
        let lambda_plus_mu = lambda + mu;
        let product0_1 = R::product0(R::splat(f64::INFINITY), lambda_plus_mu);
        let neg_product0_1 = -product0_1;
        let branch_1 = if R::any_less(product0_1, R::splat(1.0)) {
            [R::splat(f64::INFINITY) * R::exprel(neg_product0_1)]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(product0_1, R::splat(1.0)) {
            let v1 = -(R::exp_m1(neg_product0_1) / lambda_plus_mu);
            [v1]
        } else { [t; 1] };
        let v2 = R::select_less(product0_1, R::splat(1.0), branch_1[0], branch_2[0]);
        let product0_2 = R::product0(lambda, v2);
        let v3 = R::select_less(R::splat(1.0), product0_2, R::splat(1.0), product0_2);
        v3
    }
}

#[doc(hidden)]
impl rt::Swept<10, 2> for RepairableParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [lambda, mu]: [R; 2]) -> R {
        let lambda_plus_mu = lambda + mu;
        let product0_1 = R::product0(R::splat(f64::INFINITY), lambda_plus_mu);
        let neg_product0_1 = -product0_1;
        let branch_1 = if R::any_less(product0_1, R::splat(1.0)) {
            [R::splat(f64::INFINITY) * R::exprel(neg_product0_1)]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(product0_1, R::splat(1.0)) {
            let v1 = -(R::exp_m1(neg_product0_1) / lambda_plus_mu);
            [v1]
        } else { [t; 1] };
        let v2 = R::select_less(product0_1, R::splat(1.0), branch_1[0], branch_2[0]);
        let v3 = R::exp(neg_product0_1) + R::product0(mu, v2);
        lambda * v3
    }
}

#[doc(hidden)]
impl rt::Swept<11, 2> for RepairableParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [lambda, mu]: [R; 2]) -> R {
        let lambda_plus_mu = lambda + mu;
        let product0_1 = R::product0(R::splat(f64::INFINITY), lambda_plus_mu);
        let neg_product0_1 = -product0_1;
        let branch_1 = if R::any_less(product0_1, R::splat(1.0)) {
            [R::splat(f64::INFINITY) * R::exprel(neg_product0_1)]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(product0_1, R::splat(1.0)) {
            let v1 = -(R::exp_m1(neg_product0_1) / lambda_plus_mu);
            [v1]
        } else { [t; 1] };
        let v2 = R::select_less(product0_1, R::splat(1.0), branch_1[0], branch_2[0]);
        let v3 = R::exp(neg_product0_1) + R::product0(mu, v2);
        let v4 = (R::select_less(R::splat(1.0), v3, R::splat(1.0), v3)) / (lambda * v3);
        v4
    }
}

#[doc(hidden)]
impl rt::Swept<12, 2> for RepairableParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [lambda, mu]: [R; 2]) -> R {
        let lambda_plus_mu = lambda + mu;
        let product0_1 = R::product0(R::splat(f64::INFINITY), lambda_plus_mu);
        let neg_product0_1 = -product0_1;
        let branch_1 = if R::any_less(product0_1, R::splat(1.0)) {
            [R::splat(f64::INFINITY) * R::exprel(neg_product0_1)]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(product0_1, R::splat(1.0)) {
            let v1 = -(R::exp_m1(neg_product0_1) / lambda_plus_mu);
            [v1]
        } else { [t; 1] };
        let v2 = R::select_less(product0_1, R::splat(1.0), branch_1[0], branch_2[0]);
        let v3 = R::exp(neg_product0_1) + R::product0(mu, v2);
        let product0_2 = R::product0(lambda, v2);
        let v4 = R::select_less(R::splat(1.0), product0_2, R::splat(1.0), product0_2);
        v4 / (lambda * v3)
    }
}

impl RepairableSweep<'_> {
    #[inline(always)]
    fn checked(RepairableParameters {
        lambda, mu
    }: RepairableParameters) -> ::core::result::Result<[f64; 2], rt::DomainError> {
        let lambda = rt::nonnegative("lambda", lambda)?;
        let mu = rt::nonnegative("mu", mu)?;
        Ok([lambda, mu])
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

    /// The availability.
    #[inline]
    pub fn availability_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep_lanes::<5, 2, _>(self.sets, t, out, Self::checked);
    }

    /// The unavailability.
    #[inline]
    pub fn unavailability_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep_lanes::<6, 2, _>(self.sets, t, out, Self::checked);
    }

    /// The failure frequency.
    #[inline]
    pub fn failure_frequency_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep_lanes::<7, 2, _>(self.sets, t, out, Self::checked);
    }

    /// The long-run availability.
    #[inline]
    pub fn long_run_availability_into(&self, out: &mut [f64]) {
        rt::sweep_lanes::<8, 2, _>(self.sets, 0.0, out, Self::checked);
    }

    /// The long-run unavailability.
    #[inline]
    pub fn long_run_unavailability_into(&self, out: &mut [f64]) {
        rt::sweep_lanes::<9, 2, _>(self.sets, 0.0, out, Self::checked);
    }

    /// The long-run failure frequency.
    #[inline]
    pub fn long_run_failure_frequency_into(&self, out: &mut [f64]) {
        rt::sweep_lanes::<10, 2, _>(self.sets, 0.0, out, Self::checked);
    }

    /// The mean up time.
    #[inline]
    pub fn mean_up_time_into(&self, out: &mut [f64]) {
        rt::sweep_lanes::<11, 2, _>(self.sets, 0.0, out, Self::checked);
    }

    /// The mean down time.
    #[inline]
    pub fn mean_down_time_into(&self, out: &mut [f64]) {
        rt::sweep_lanes::<12, 2, _>(self.sets, 0.0, out, Self::checked);
    }
}

/// `repairable` with its inputs between two ends. Each method gives a result with its errors.
#[derive(Clone, Copy, Debug)]
pub struct RepairableErrors {
    set: RepairableParameters,
    ends: rt::Ends<2>,
    middle: ::core::option::Option<RepairableGradient>,
}

impl Repairable {
    /// Its results with the errors that the ranges in its file give them.
    #[inline]
    #[must_use]
    pub fn errors(&self) -> RepairableErrors {
        let ends = rt::Ends([
            [self.lambda, self.mu],
            [self.lambda, self.mu],
        ]);
        RepairableErrors::new(self.parameters(), ends)
    }

    /// Its results with their errors, where each continuous parameter may lie anywhere from `low` to `high`.
    ///
    /// # Errors
    /// If a point between them is outside the domain, if `low` is above `high`, or if a count or a list differs.
    #[inline]
    pub fn between(low: RepairableParameters, high: RepairableParameters) -> ::core::result::Result<RepairableErrors, rt::DomainError> {
        let (low, high) = (Self::from_parameters(low)?.parameters(), Self::from_parameters(high)?.parameters());
        let ends = rt::Ends([
            [low.lambda, low.mu],
            [high.lambda, high.mu],
        ]).ordered(RepairableErrors::NAMES)?;
        let errors = RepairableErrors::new(low, ends);
        Ok(errors)
    }
}

impl RepairableErrors {
    /// The inputs, in the order of the shares: the continuous parameters, and then the ranges in the file.
    pub const NAMES: [&'static str; 2] = ["lambda", "mu"];

    #[inline]
    fn at(set: &RepairableParameters, x: &[f64]) -> ::core::option::Option<Repairable> {
        Repairable::new(x[0], x[1]).ok()
    }

    #[inline]
    fn new(set: RepairableParameters, ends: rt::Ends<2>) -> Self {
        let middle = Self::at(&set, &ends.middle()).map(|one| one.gradient());
        Self { set, ends, middle }
    }

    #[inline]
    fn call(&self, code: f64, x: &mut [f64], form: &dyn ::core::ops::Fn(&Repairable) -> f64) {
        let set = &self.set;
        x[0] = match code as i32 {
            0 => rt::exp_m1(x[0]),
            1 => rt::exprel(x[0]),
            2 => rt::exp_divided2(x[0], x[1]),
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
            ##%#####T##2##$##2#$&##%##%##$##3##E##J##,#$######&##5##%##,##%##;##8##5##-##G##(##>##;##&##J##,##G\
            #####-##V##)##M##%##G##&##Y##,##V##%#$###G##Y#####*##2##)####4B#####)##8##'#####*##>##/##R#####$##%\
            ##$####4C#4B#####*##M##/##Q#####%##$##%####4C#4B######\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.density_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8252],
            &mut |code, x| self.call(code, x, &|one| rt::Block::density(one, t))
        )
    }

    /// The hazard.
    #[inline]
    #[must_use]
    pub fn hazard(&self, t: f64) -> rt::Estimate<2> {
        let program = b"\
            ##%#####5##2##$##2##;##%##%##$##3##4##,##,##8###########*##2##)####4B#####)##5##'#####)##8##'##$###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.hazard_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8216],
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

    /// The availability.
    #[inline]
    #[must_use]
    pub fn availability(&self, t: f64) -> rt::Estimate<2> {
        let program = b"##%#####-##,#####2##5##$########*##2##)#####$######";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.availability_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 18],
            &mut |code, x| self.call(code, x, &|one| rt::Repairable::availability(one, t))
        )
    }

    /// The unavailability.
    #[inline]
    #[must_use]
    pub fn unavailability(&self, t: f64) -> rt::Estimate<2> {
        let program = b"##%#####-##,#####2##5#####$#####*##2##)#####$######";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.unavailability_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 18],
            &mut |code, x| self.call(code, x, &|one| rt::Repairable::unavailability(one, t))
        )
    }

    /// The failure frequency.
    #[inline]
    #[must_use]
    pub fn failure_frequency(&self, t: f64) -> rt::Estimate<2> {
        let program = b"\
            ##%####%H##4##$##2#%J##%##%##%##5#$;#$J##,#%>##/#%G#####$##5##,##/##-##A##)##8##%##5##%##G##D##A##-\
            ##S##(##J##G##-#$&##(##V##G##-#$2##(#$)##G##&#$5##%#$2##'#$8#$&##5##%#$;##D#$8##,#$A##*##A#$>#$5#$;\
            ##-#$D##)##8##/#$A##$#$G##S#$D##&#$J##,#$G#####-#$M##)##8##%##S##-#$Y##)#$P##G##G##&#%###%#$Y##&#%&\
            ##%#%###%#%)##D#%&##$#%,#$8#$M##'#%/#%,##5##,#%2##*##A#$>#%)#%/##-#%5##)##8##/#%2##%#%8#%5#$M##&#%;\
            ##,#%8##$#%>#$G#%;##$#%A#$A#%5##%#%D#%A#$M##&#%G##,#%D#####*##2##)####4B#####*##8##/##Q#####%##$##%\
            ####4C#4B#####)##D##'#####*##J##/##R#####$##%##$####4C#4B#####*##V##2##L#####$##'##$####Z5#########\
            #4B#####*#$)##/##L##$##$##(##$#######4B#####)#$>##'##$##*#$P##/##L##%##%##3##%#######4B######\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.failure_frequency_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8345],
            &mut |code, x| self.call(code, x, &|one| rt::Repairable::failure_frequency(one, t))
        )
    }

    /// The long-run availability.
    #[inline]
    #[must_use]
    pub fn long_run_availability(&self) -> rt::Estimate<2> {
        let program = b"##%#####-##,#####2##5##$########*##2##)#####$######";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.long_run_availability_with_value(); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, 0.0, middle, &mut [0.0; 18],
            &mut |code, x| self.call(code, x, &|one| rt::Repairable::long_run_availability(one))
        )
    }

    /// The long-run unavailability.
    #[inline]
    #[must_use]
    pub fn long_run_unavailability(&self) -> rt::Estimate<2> {
        let program = b"##%#####-##,#####2##5#####$#####*##2##)#####$######";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.long_run_unavailability_with_value(); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, 0.0, middle, &mut [0.0; 18],
            &mut |code, x| self.call(code, x, &|one| rt::Repairable::long_run_unavailability(one))
        )
    }

    /// The long-run failure frequency.
    #[inline]
    #[must_use]
    pub fn long_run_failure_frequency(&self) -> rt::Estimate<2> {
        let program = b"\
            ##%####%H##4##$##2#%M##%##%##%##5#$;#$M##,#%A##/#%J#####$##5##,##/##-##D##)##8##A##5##%##J##G##D##-\
            ##V##(##M##J##-#$)##(##Y##J##-#$5##(#$,##J##&#$8##A#$5##'#$;#$)##5##%#$>##G#$;##,#$D##*##D#$A#$8#$>\
            ##-#$G##)##8##/#$D##$#$J##V#$G##&#$M##,#$J#####-#$P##)##8##A##V##-#%###)#$S##J##J##&#%&##A#%###&#%)\
            ##A#%&##%#%,##G#%)##$#%/#$;#$P##'#%2#%/##5##,#%5##*##D#$A#%,#%2##-#%8##)##8##/#%5##%#%;#%8#$P##&#%>\
            ##,#%;##$#%A#$J#%>##$#%D#$D#%8##%#%G#%D#$P##&#%J##,#%G#####*##2##)####4B#####*##8##/##Q#####%##$##%\
            ####4C#4B#####)##A##'#4B##)##G##'#####*##M##/##R#####$##%##$####4C#4B#####*##Y##2##L#####$##'##$###\
            #Z5##########4B#####*#$,##/##L##$##$##(##$#######4B#####)#$A##'##$##*#$S##/##L##%##%##3##%#######4B\
            ######\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.long_run_failure_frequency_with_value(); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, 0.0, middle, &mut [0.0; 8348],
            &mut |code, x| self.call(code, x, &|one| rt::Repairable::long_run_failure_frequency(one))
        )
    }

    /// The mean up time.
    #[inline]
    #[must_use]
    pub fn mean_up_time(&self) -> rt::Estimate<2> {
        let program = b"\
            ##%####';##4##$##2#&P##%##%##%##5#$F#$S##,#&/##/#&M#####$##5##,##/##-##D##)##8##A##5##%##J##G##D##-\
            ##V##(##M##J##-#$)##(##Y##J##-#$5##(#$,##J##&#$8##A#$5##'#$;#$)##5##%#$>##G#$;##,#$D##*##D#$A#$8#$>\
            ##-#$G##)##8##/#$D##$#$J##V#$G##&#$M##,#$J##,#$P##*#$A#$J#$A#$J##'#$S#$P#$M#####-#$V##)##8##,#$D##-\
            #$Y##)##8##A##V##-#%,##)#%###J##J##&#%/##A#%,##&#%2##A#%/##%#%5##G#%2##$#%8#$;#$Y##'#%;#%8##5##,#%>\
            ##*##D#$A#%5#%;##-#%A##)##8##/#%>##%#%D#%A#$Y##&#%G##,#%D##$#%J#$J#%G##,#%M##*#$A#$J##G#%D##-#%P##)\
            ##8##,#%>##$#%S#$D#%P##,#%V##*#$A#$V##G#%S##%#%Y##G#%V##,#&&##*#$P#&##%M#%Y##&#&)#$S#%J##%#&,#&&#&)\
            ##'#&/#&,#$M##$#&2#$D#%A##%#&5#&2#$Y##&#&8##,#&5##,#&;##*#$A#$J##G#&5##,#&>##*#$A#$V##G#%P##%#&A##G\
            #&>##,#&D##*#$P#&##&;#&A##&#&G#$S#&8##%#&J#&D#&G##'#&M#&J#$M#####*##2##)####4B#####*##8##/##Q#####%\
            ##$##%####4C#4B#####)##A##'#4B##)##G##'#####*##M##/##R#####$##%##$####4C#4B#####*##Y##2##L#####$##'\
            ##$####Z5##########4B#####*#$,##/##L##$##$##(##$#######4B#####)#$A##'##$##*#%###/##L##%##%##3##%###\
            ####4B#####)#&###*#Z2############\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.mean_up_time_with_value(); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, 0.0, middle, &mut [0.0; 8408],
            &mut |code, x| self.call(code, x, &|one| rt::Repairable::mean_up_time(one))
        )
    }

    /// The mean down time.
    #[inline]
    #[must_use]
    pub fn mean_down_time(&self) -> rt::Estimate<2> {
        let program = b"\
            ##%####'J##4##$##2#&Y##%##%##%##5#$L#$V##,#&5##/#&V#####$##5##,##/##-##D##)##8##A##5##%##J##G##D##-\
            ##V##(##M##J##-#$)##(##Y##J##-#$5##(#$,##J##&#$8##A#$5##'#$;#$)##5##%#$>##G#$;##,#$D##*##D#$A#$8#$>\
            ##-#$G##)##8##/#$D##$#$J##V#$G##-#$M##)##8##,#$D##&#$P##,#$J##,#$S##*#$A#$M#$A#$M##'#$V#$S#$P#####,\
            #$Y##*#$A#$J#$A#$J##-#%###)##8##A##V##-#%/##)#%&##J##J##&#%2##A#%/##&#%5##A#%2##%#%8##G#%5##$#%;#$;\
            #%###'#%>#%;##5##,#%A##*##D#$A#%8#%>##-#%D##)##8##/#%A##%#%G#%D#%###&#%J##,#%G##$#%M#$J#%J##,#%P##*\
            #$A#$J##G#%G##-#%S##)##8##,#%A##$#%V#$D#%S##,#%Y##*#$A#$M##G#%V##%#&###G#%Y##,#&)##*#$Y#&&#%P#&###&\
            #&,#$V#%M##$#&/#&)#&,##'#&2#&/#$P##%#&5##G#&2##$#&8#$D#%D##%#&;#&8#%###&#&>##,#&;##,#&A##*#$A#$J##G\
            #&;##,#&D##*#$A#$M##G#%S##%#&G##G#&D##,#&J##*#$Y#&&#&A#&G##&#&M#$V#&>##$#&P#&J#&M##'#&S#&P#$P##%#&V\
            ##G#&S#####*##2##)####4B#####*##8##/##Q#####%##$##%####4C#4B#####)##A##'#4B##)##G##'#####*##M##/##R\
            #####$##%##$####4C#4B#####*##Y##2##L#####$##'##$####Z5##########4B#####*#$,##/##L##$##$##(##$######\
            #4B#####)#$A##'##$##*#%&##/##L##%##%##3##%#######4B#####)#&&##*#Z2############\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.mean_down_time_with_value(); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, 0.0, middle, &mut [0.0; 8417],
            &mut |code, x| self.call(code, x, &|one| rt::Repairable::mean_down_time(one))
        )
    }
}

rt::stored! { both
    /// The parameters of `crews`.
    #[derive(Clone, Copy, Debug, PartialEq)]
    pub struct CrewsParameters {
        /// The parameter `k`.
        pub k: u32,
        /// The parameter `n`.
        pub n: u32,
        /// The parameter `r`.
        pub r: u32,
        /// The parameter `lambda`.
        pub lambda: f64,
        /// The parameter `mu`.
        pub mu: f64,
    }
}

impl CrewsParameters {
    /// The names of the continuous ones, in the order of the arrays here and of the derivatives.
    pub const NAMES: [&'static str; 2] = ["lambda", "mu"];

    /// The continuous ones.
    #[inline]
    #[must_use]
    pub fn to_array(self) -> [f64; 2] {
        [self.lambda, self.mu]
    }

    /// The same counts and lists, with other values for the continuous ones.
    #[inline]
    #[must_use]
    pub fn with_array(mut self, array: [f64; 2]) -> Self {
        self.lambda = array[0];
        self.mu = array[1];
        self
    }
}

impl Crews {
    /// As `new`, with the parameters by name.
    ///
    /// # Errors
    /// As for `new`.
    #[inline(always)]
    pub fn from_parameters(set: CrewsParameters) -> ::core::result::Result<Self, rt::DomainError> {
        Self::new(set.k, set.n, set.r, set.lambda, set.mu)
    }

    /// The parameters that it was made of.
    #[inline]
    #[must_use]
    pub fn parameters(&self) -> CrewsParameters {
        CrewsParameters {
            k: self.k as u32, n: self.n as u32, r: self.r as u32, lambda: self.lambda, mu: self.mu
        }
    }

    /// The block for each of many sets of parameters.
    #[inline]
    #[must_use]
    pub fn sweep<'a>(sets: &'a [CrewsParameters]) -> CrewsSweep<'a> {
        CrewsSweep { sets }
    }
}

impl ::core::cmp::PartialEq for Crews {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.parameters() == other.parameters()
    }
}

/// `crews` for many sets of parameters. Each method writes one number for each set, and NaN for a
/// set outside the domain. It panics if `out` has another length.
#[derive(Clone, Copy, Debug)]
pub struct CrewsSweep<'a> {
    sets: &'a [CrewsParameters],
}

#[doc(hidden)]
impl rt::Swept<0, 5> for CrewsParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [k, n, r, lambda, mu]: [R; 5]) -> R {
        let n_minus_k = n - k;
        let v1 = n + (R::splat(1.0) - k);
        let branch_1 = if R::any_less(v1, R::splat(24.0)) {
            let each_1 = R::map_many([
                t, n, r, lambda, mu, n_minus_k, v1
            ], |[x1, x2, x3, x4, x5, x6, x7]| {
                let mut array_1 = rt::Units::default();
                array_1.extend(0.0, x6, |i| x4 * (x2 - i));
                let mut array_2 = rt::Units::default();
                array_2.extend(1.0, x7, |i_1| {
                    let v2 = if x6 < i_1 { 0.0 } else { x5 * rt::min(x3, i_1) };
                    v2
                });
                let array_3 = [x1, 0.0, 0.0, 0.0, x7];
                let results_1 = rt::birth_death(
                    &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_1[0]]
            });
            [each_1[0]]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(v1, R::splat(24.0)) {
            let each_2 = R::map_many([
                t, n, r, lambda, mu, n_minus_k, v1
            ], |[x8, x9, x10, x11, x12, x13, x14]| {
                let mut array_4 = rt::Units::default();
                array_4.extend(0.0, x13, |i_2| x11 * (x9 - i_2));
                let mut array_5 = rt::Units::default();
                array_5.extend(1.0, x14, |i_3| {
                    let v3 = if x13 < i_3 { 0.0 } else { x12 * rt::min(x10, i_3) };
                    v3
                });
                let array_6 = [x8, 0.0, 0.0, 0.0, x14];
                let results_2 = rt::birth_death(
                    &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                    &mut rt::zeros::<15124>()
                );
                [results_2[0]]
            });
            [each_2[0]]
        } else { [t; 1] };
        let v4 = R::select_less(v1, R::splat(24.0), branch_1[0], branch_2[0]);
        R::select_less(R::splat(1.0), v4, R::splat(1.0), v4)
    }
}

#[doc(hidden)]
impl rt::Swept<1, 5> for CrewsParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [k, n, r, lambda, mu]: [R; 5]) -> R {
        let n_minus_k = n - k;
        let v1 = n + (R::splat(1.0) - k);
        let branch_1 = if R::any_less(v1, R::splat(24.0)) {
            let each_1 = R::map_many([
                t, n, r, lambda, mu, n_minus_k, v1
            ], |[x1, x2, x3, x4, x5, x6, x7]| {
                let mut array_1 = rt::Units::default();
                array_1.extend(0.0, x6, |i| x4 * (x2 - i));
                let mut array_2 = rt::Units::default();
                array_2.extend(1.0, x7, |i_1| {
                    let v2 = if x6 < i_1 { 0.0 } else { x5 * rt::min(x3, i_1) };
                    v2
                });
                let array_3 = [x1, 0.0, 0.0, 0.0, x7];
                let results_1 = rt::birth_death(
                    &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_1[1]]
            });
            [each_1[0]]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(v1, R::splat(24.0)) {
            let each_2 = R::map_many([
                t, n, r, lambda, mu, n_minus_k, v1
            ], |[x8, x9, x10, x11, x12, x13, x14]| {
                let mut array_4 = rt::Units::default();
                array_4.extend(0.0, x13, |i_2| x11 * (x9 - i_2));
                let mut array_5 = rt::Units::default();
                array_5.extend(1.0, x14, |i_3| {
                    let v3 = if x13 < i_3 { 0.0 } else { x12 * rt::min(x10, i_3) };
                    v3
                });
                let array_6 = [x8, 0.0, 0.0, 0.0, x14];
                let results_2 = rt::birth_death(
                    &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                    &mut rt::zeros::<15124>()
                );
                [results_2[1]]
            });
            [each_2[0]]
        } else { [t; 1] };
        let v4 = R::select_less(v1, R::splat(24.0), branch_1[0], branch_2[0]);
        R::select_less(R::splat(1.0), v4, R::splat(1.0), v4)
    }
}

#[doc(hidden)]
impl rt::Swept<2, 5> for CrewsParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [k, n, r, lambda, mu]: [R; 5]) -> R {
        let n_minus_k = n - k;
        let v1 = n + (R::splat(1.0) - k);
        let branch_1 = if R::any_less(v1, R::splat(24.0)) {
            let each_1 = R::map_many([
                t, n, r, lambda, mu, n_minus_k, v1
            ], |[x1, x2, x3, x4, x5, x6, x7]| {
                let mut array_1 = rt::Units::default();
                array_1.extend(0.0, x6, |i| x4 * (x2 - i));
                let mut array_2 = rt::Units::default();
                array_2.extend(1.0, x7, |i_1| {
                    let v2 = if x6 < i_1 { 0.0 } else { x5 * rt::min(x3, i_1) };
                    v2
                });
                let array_3 = [x1, 0.0, 0.0, 0.0, x7];
                let results_1 = rt::birth_death(
                    &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_1[2]]
            });
            [each_1[0]]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(v1, R::splat(24.0)) {
            let each_2 = R::map_many([
                t, n, r, lambda, mu, n_minus_k, v1
            ], |[x8, x9, x10, x11, x12, x13, x14]| {
                let mut array_4 = rt::Units::default();
                array_4.extend(0.0, x13, |i_2| x11 * (x9 - i_2));
                let mut array_5 = rt::Units::default();
                array_5.extend(1.0, x14, |i_3| {
                    let v3 = if x13 < i_3 { 0.0 } else { x12 * rt::min(x10, i_3) };
                    v3
                });
                let array_6 = [x8, 0.0, 0.0, 0.0, x14];
                let results_2 = rt::birth_death(
                    &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                    &mut rt::zeros::<15124>()
                );
                [results_2[2]]
            });
            [each_2[0]]
        } else { [t; 1] };
        let v4 = R::select_less(v1, R::splat(24.0), branch_1[0], branch_2[0]);
        v4
    }
}

#[doc(hidden)]
impl rt::Swept<3, 5> for CrewsParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [k, n, r, lambda, mu]: [R; 5]) -> R {
        let n_minus_k = n - k;
        let v1 = n + (R::splat(1.0) - k);
        let branch_1 = if R::any_less(v1, R::splat(24.0)) {
            let each_1 = R::map_many([
                t, n, r, lambda, mu, n_minus_k, v1
            ], |[x1, x2, x3, x4, x5, x6, x7]| {
                let mut array_1 = rt::Units::default();
                array_1.extend(0.0, x6, |i| x4 * (x2 - i));
                let mut array_2 = rt::Units::default();
                array_2.extend(1.0, x7, |i_1| {
                    let v2 = if x6 < i_1 { 0.0 } else { x5 * rt::min(x3, i_1) };
                    v2
                });
                let array_3 = [x1, 0.0, 0.0, 0.0, x7];
                let results_1 = rt::birth_death(
                    &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_1[0], results_1[2]]
            });
            [each_1[0], each_1[1]]
        } else { [t; 2] };
        let branch_2 = if !R::all_less(v1, R::splat(24.0)) {
            let each_2 = R::map_many([
                t, n, r, lambda, mu, n_minus_k, v1
            ], |[x8, x9, x10, x11, x12, x13, x14]| {
                let mut array_4 = rt::Units::default();
                array_4.extend(0.0, x13, |i_2| x11 * (x9 - i_2));
                let mut array_5 = rt::Units::default();
                array_5.extend(1.0, x14, |i_3| {
                    let v3 = if x13 < i_3 { 0.0 } else { x12 * rt::min(x10, i_3) };
                    v3
                });
                let array_6 = [x8, 0.0, 0.0, 0.0, x14];
                let results_2 = rt::birth_death(
                    &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                    &mut rt::zeros::<15124>()
                );
                [results_2[0], results_2[2]]
            });
            [each_2[0], each_2[1]]
        } else { [t; 2] };
        let v4 = R::select_less(v1, R::splat(24.0), branch_1[0], branch_2[0]);
        let v5 = R::select_less(v1, R::splat(24.0), branch_1[1], branch_2[1]);
        let v6 = R::select_less(R::splat(1.0), v4, R::splat(1.0), v4);
        let v5_over_v6 = v5 / v6;
        let branch_5 = if R::any_less(v1, R::splat(31.5)) {
            let branch_4 = if R::any_less(v6, R::splat(1e-280)) {
                let each_3 = R::map_many([
                    n, r, lambda, mu, v1, R::select_less(v6, R::splat(1e-280), t, R::splat(0.0))
                ], |[x15, x16, x17, x18, x19, x20]| {
                    let mut array_7 = rt::Units::default();
                    array_7.extend(0.0, 991.0, |i_4| {
                        let floor_1 = rt::floor(0.03125 * i_4);
                        let branch_3 = if floor_1 < x19 {
                            let one_plus_floor_1 = 1.0 + floor_1;
                            let v7 = i_4 - 32.0 * floor_1;
                            let v8 = if one_plus_floor_1 < x19 { one_plus_floor_1 } else { 31.0 };
                            let abs_1 = rt::abs(v7 - v8);
                            let abs_2 = rt::abs(v7 - (floor_1 - 1.0));
                            let v9 = if abs_2 < 0.5 { x18 * rt::min(x16, floor_1) } else { 0.0 };
                            let v10 = if abs_1 < 0.5 { x17 * (x15 - floor_1) } else { v9 };
                            [v10]
                        } else { [0.0; 1] };
                        let v11 = if floor_1 < x19 { branch_3[0] } else { 0.0 };
                        v11
                    });
                    let results_3 = rt::markov(31, &array_7, x20, &mut rt::zeros::<4128>());
                    [results_3[3]]
                });
                [each_3[0]]
            } else { [t; 1] };
            let v12 = R::select_less(v6, R::splat(1e-280), branch_4[0], v5_over_v6);
            [v12]
        } else { [t; 1] };
        let v13 = R::select_less(v1, R::splat(31.5), branch_5[0], R::select_less(v6, R::splat(1e-305), R::splat(f64::NAN), v5_over_v6));
        v13
    }
}

#[doc(hidden)]
impl rt::Swept<4, 5> for CrewsParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [k, n, r, lambda, mu]: [R; 5]) -> R {
        let n_minus_k = n - k;
        let v1 = n + (R::splat(1.0) - k);
        let branch_1 = if R::any_less(v1, R::splat(24.0)) {
            let each_1 = R::map_many([n, r, lambda, mu, n_minus_k, v1], |[x1, x2, x3, x4, x5, x6]| {
                let mut array_1 = rt::Units::default();
                array_1.extend(0.0, x5, |i| x3 * (x1 - i));
                let mut array_2 = rt::Units::default();
                array_2.extend(1.0, x6, |i_1| {
                    let v2 = if x5 < i_1 { 0.0 } else { x4 * rt::min(x2, i_1) };
                    v2
                });
                let array_3 = [f64::INFINITY, 0.0, 1.0, 0.0, x6];
                let results_1 = rt::birth_death(
                    &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_1[0]]
            });
            [each_1[0]]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(v1, R::splat(24.0)) {
            let each_2 = R::map_many([
                n, r, lambda, mu, n_minus_k, v1
            ], |[x7, x8, x9, x10, x11, x12]| {
                let mut array_4 = rt::Units::default();
                array_4.extend(0.0, x11, |i_2| x9 * (x7 - i_2));
                let mut array_5 = rt::Units::default();
                array_5.extend(1.0, x12, |i_3| {
                    let v3 = if x11 < i_3 { 0.0 } else { x10 * rt::min(x8, i_3) };
                    v3
                });
                let array_6 = [f64::INFINITY, 0.0, 1.0, 0.0, x12];
                let results_2 = rt::birth_death(
                    &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                    &mut rt::zeros::<15124>()
                );
                [results_2[0]]
            });
            [each_2[0]]
        } else { [t; 1] };
        let v4 = R::select_less(v1, R::splat(24.0), branch_1[0], branch_2[0]);
        v4
    }
}

#[doc(hidden)]
impl rt::Swept<5, 5> for CrewsParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [k, n, r, lambda, mu]: [R; 5]) -> R {
        let branch_1 = if R::any_less(n, R::splat(24.0)) {
            let each_1 = R::map_many([
                t, n, r, lambda, mu, n + (R::splat(1.0) - k), R::splat(-1.0) + n
            ], |[x1, x2, x3, x4, x5, x6, x7]| {
                let mut array_1 = rt::Units::default();
                array_1.extend(0.0, x7, |i| x4 * (x2 - i));
                let mut array_2 = rt::Units::default();
                array_2.extend(1.0, x2, |i_1| x5 * rt::min(x3, i_1));
                let array_3 = [x1, 0.0, 0.0, 0.0, x6];
                let results_1 = rt::birth_death(
                    &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_1[0]]
            });
            [each_1[0]]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(n, R::splat(24.0)) {
            let each_2 = R::map_many([
                t, n, r, lambda, mu, n + (R::splat(1.0) - k), R::splat(-1.0) + n
            ], |[x8, x9, x10, x11, x12, x13, x14]| {
                let mut array_4 = rt::Units::default();
                array_4.extend(0.0, x14, |i_2| x11 * (x9 - i_2));
                let mut array_5 = rt::Units::default();
                array_5.extend(1.0, x9, |i_3| x12 * rt::min(x10, i_3));
                let array_6 = [x8, 0.0, 0.0, 0.0, x13];
                let results_2 = rt::birth_death(
                    &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                    &mut rt::zeros::<15124>()
                );
                [results_2[0]]
            });
            [each_2[0]]
        } else { [t; 1] };
        let v1 = R::select_less(n, R::splat(24.0), branch_1[0], branch_2[0]);
        R::select_less(R::splat(1.0), v1, R::splat(1.0), v1)
    }
}

#[doc(hidden)]
impl rt::Swept<6, 5> for CrewsParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [k, n, r, lambda, mu]: [R; 5]) -> R {
        let branch_1 = if R::any_less(n, R::splat(24.0)) {
            let each_1 = R::map_many([
                t, n, r, lambda, mu, n + (R::splat(1.0) - k), R::splat(-1.0) + n
            ], |[x1, x2, x3, x4, x5, x6, x7]| {
                let mut array_1 = rt::Units::default();
                array_1.extend(0.0, x7, |i| x4 * (x2 - i));
                let mut array_2 = rt::Units::default();
                array_2.extend(1.0, x2, |i_1| x5 * rt::min(x3, i_1));
                let array_3 = [x1, 0.0, 0.0, 0.0, x6];
                let results_1 = rt::birth_death(
                    &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_1[1]]
            });
            [each_1[0]]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(n, R::splat(24.0)) {
            let each_2 = R::map_many([
                t, n, r, lambda, mu, n + (R::splat(1.0) - k), R::splat(-1.0) + n
            ], |[x8, x9, x10, x11, x12, x13, x14]| {
                let mut array_4 = rt::Units::default();
                array_4.extend(0.0, x14, |i_2| x11 * (x9 - i_2));
                let mut array_5 = rt::Units::default();
                array_5.extend(1.0, x9, |i_3| x12 * rt::min(x10, i_3));
                let array_6 = [x8, 0.0, 0.0, 0.0, x13];
                let results_2 = rt::birth_death(
                    &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                    &mut rt::zeros::<15124>()
                );
                [results_2[1]]
            });
            [each_2[0]]
        } else { [t; 1] };
        let v1 = R::select_less(n, R::splat(24.0), branch_1[0], branch_2[0]);
        R::select_less(R::splat(1.0), v1, R::splat(1.0), v1)
    }
}

#[doc(hidden)]
impl rt::Swept<7, 5> for CrewsParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [k, n, r, lambda, mu]: [R; 5]) -> R {
        let branch_1 = if R::any_less(n, R::splat(24.0)) {
            let each_1 = R::map_many([
                t, n, r, lambda, mu, n + (R::splat(1.0) - k), R::splat(-1.0) + n
            ], |[x1, x2, x3, x4, x5, x6, x7]| {
                let mut array_1 = rt::Units::default();
                array_1.extend(0.0, x7, |i| x4 * (x2 - i));
                let mut array_2 = rt::Units::default();
                array_2.extend(1.0, x2, |i_1| x5 * rt::min(x3, i_1));
                let array_3 = [x1, 0.0, 0.0, 0.0, x6];
                let results_1 = rt::birth_death(
                    &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_1[2]]
            });
            [each_1[0]]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(n, R::splat(24.0)) {
            let each_2 = R::map_many([
                t, n, r, lambda, mu, n + (R::splat(1.0) - k), R::splat(-1.0) + n
            ], |[x8, x9, x10, x11, x12, x13, x14]| {
                let mut array_4 = rt::Units::default();
                array_4.extend(0.0, x14, |i_2| x11 * (x9 - i_2));
                let mut array_5 = rt::Units::default();
                array_5.extend(1.0, x9, |i_3| x12 * rt::min(x10, i_3));
                let array_6 = [x8, 0.0, 0.0, 0.0, x13];
                let results_2 = rt::birth_death(
                    &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                    &mut rt::zeros::<15124>()
                );
                [results_2[2]]
            });
            [each_2[0]]
        } else { [t; 1] };
        let v1 = R::select_less(n, R::splat(24.0), branch_1[0], branch_2[0]);
        v1
    }
}

#[doc(hidden)]
impl rt::Swept<8, 5> for CrewsParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [k, n, r, lambda, mu]: [R; 5]) -> R {
        let branch_1 = if R::any_less(n, R::splat(24.0)) {
            let each_1 = R::map_many([
                n, r, lambda, mu, n + (R::splat(1.0) - k), R::splat(-1.0) + n
            ], |[x1, x2, x3, x4, x5, x6]| {
                let mut array_1 = rt::Units::default();
                array_1.extend(0.0, x6, |i| x3 * (x1 - i));
                let mut array_2 = rt::Units::default();
                array_2.extend(1.0, x1, |i_1| x4 * rt::min(x2, i_1));
                let array_3 = [f64::INFINITY, 0.0, 0.0, 0.0, x5];
                let results_1 = rt::birth_death(
                    &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_1[0]]
            });
            [each_1[0]]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(n, R::splat(24.0)) {
            let each_2 = R::map_many([
                n, r, lambda, mu, n + (R::splat(1.0) - k), R::splat(-1.0) + n
            ], |[x7, x8, x9, x10, x11, x12]| {
                let mut array_4 = rt::Units::default();
                array_4.extend(0.0, x12, |i_2| x9 * (x7 - i_2));
                let mut array_5 = rt::Units::default();
                array_5.extend(1.0, x7, |i_3| x10 * rt::min(x8, i_3));
                let array_6 = [f64::INFINITY, 0.0, 0.0, 0.0, x11];
                let results_2 = rt::birth_death(
                    &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                    &mut rt::zeros::<15124>()
                );
                [results_2[0]]
            });
            [each_2[0]]
        } else { [t; 1] };
        let v1 = R::select_less(n, R::splat(24.0), branch_1[0], branch_2[0]);
        R::select_less(R::splat(1.0), v1, R::splat(1.0), v1)
    }
}

#[doc(hidden)]
impl rt::Swept<9, 5> for CrewsParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [k, n, r, lambda, mu]: [R; 5]) -> R {
        let branch_1 = if R::any_less(n, R::splat(24.0)) {
            let each_1 = R::map_many([
                n, r, lambda, mu, n + (R::splat(1.0) - k), R::splat(-1.0) + n
            ], |[x1, x2, x3, x4, x5, x6]| {
                let mut array_1 = rt::Units::default();
                array_1.extend(0.0, x6, |i| x3 * (x1 - i));
                let mut array_2 = rt::Units::default();
                array_2.extend(1.0, x1, |i_1| x4 * rt::min(x2, i_1));
                let array_3 = [f64::INFINITY, 0.0, 0.0, 0.0, x5];
                let results_1 = rt::birth_death(
                    &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_1[1]]
            });
            [each_1[0]]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(n, R::splat(24.0)) {
            let each_2 = R::map_many([
                n, r, lambda, mu, n + (R::splat(1.0) - k), R::splat(-1.0) + n
            ], |[x7, x8, x9, x10, x11, x12]| {
                let mut array_4 = rt::Units::default();
                array_4.extend(0.0, x12, |i_2| x9 * (x7 - i_2));
                let mut array_5 = rt::Units::default();
                array_5.extend(1.0, x7, |i_3| x10 * rt::min(x8, i_3));
                let array_6 = [f64::INFINITY, 0.0, 0.0, 0.0, x11];
                let results_2 = rt::birth_death(
                    &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                    &mut rt::zeros::<15124>()
                );
                [results_2[1]]
            });
            [each_2[0]]
        } else { [t; 1] };
        let v1 = R::select_less(n, R::splat(24.0), branch_1[0], branch_2[0]);
        R::select_less(R::splat(1.0), v1, R::splat(1.0), v1)
    }
}

#[doc(hidden)]
impl rt::Swept<10, 5> for CrewsParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [k, n, r, lambda, mu]: [R; 5]) -> R {
        let branch_1 = if R::any_less(n, R::splat(24.0)) {
            let each_1 = R::map_many([
                n, r, lambda, mu, n + (R::splat(1.0) - k), R::splat(-1.0) + n
            ], |[x1, x2, x3, x4, x5, x6]| {
                let mut array_1 = rt::Units::default();
                array_1.extend(0.0, x6, |i| x3 * (x1 - i));
                let mut array_2 = rt::Units::default();
                array_2.extend(1.0, x1, |i_1| x4 * rt::min(x2, i_1));
                let array_3 = [f64::INFINITY, 0.0, 0.0, 0.0, x5];
                let results_1 = rt::birth_death(
                    &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_1[2]]
            });
            [each_1[0]]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(n, R::splat(24.0)) {
            let each_2 = R::map_many([
                n, r, lambda, mu, n + (R::splat(1.0) - k), R::splat(-1.0) + n
            ], |[x7, x8, x9, x10, x11, x12]| {
                let mut array_4 = rt::Units::default();
                array_4.extend(0.0, x12, |i_2| x9 * (x7 - i_2));
                let mut array_5 = rt::Units::default();
                array_5.extend(1.0, x7, |i_3| x10 * rt::min(x8, i_3));
                let array_6 = [f64::INFINITY, 0.0, 0.0, 0.0, x11];
                let results_2 = rt::birth_death(
                    &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                    &mut rt::zeros::<15124>()
                );
                [results_2[2]]
            });
            [each_2[0]]
        } else { [t; 1] };
        let v1 = R::select_less(n, R::splat(24.0), branch_1[0], branch_2[0]);
        v1
    }
}

#[doc(hidden)]
impl rt::Swept<11, 5> for CrewsParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [k, n, r, lambda, mu]: [R; 5]) -> R {
        let branch_1 = if R::any_less(n, R::splat(24.0)) {
            let each_1 = R::map_many([
                n, r, lambda, mu, n + (R::splat(1.0) - k), R::splat(-1.0) + n
            ], |[x1, x2, x3, x4, x5, x6]| {
                let mut array_1 = rt::Units::default();
                array_1.extend(0.0, x6, |i| x3 * (x1 - i));
                let mut array_2 = rt::Units::default();
                array_2.extend(1.0, x1, |i_1| x4 * rt::min(x2, i_1));
                let array_3 = [f64::INFINITY, 0.0, 0.0, 0.0, x5];
                let results_1 = rt::birth_death(
                    &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_1[0], results_1[2]]
            });
            [each_1[0], each_1[1]]
        } else { [t; 2] };
        let branch_2 = if !R::all_less(n, R::splat(24.0)) {
            let each_2 = R::map_many([
                n, r, lambda, mu, n + (R::splat(1.0) - k), R::splat(-1.0) + n
            ], |[x7, x8, x9, x10, x11, x12]| {
                let mut array_4 = rt::Units::default();
                array_4.extend(0.0, x12, |i_2| x9 * (x7 - i_2));
                let mut array_5 = rt::Units::default();
                array_5.extend(1.0, x7, |i_3| x10 * rt::min(x8, i_3));
                let array_6 = [f64::INFINITY, 0.0, 0.0, 0.0, x11];
                let results_2 = rt::birth_death(
                    &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                    &mut rt::zeros::<15124>()
                );
                [results_2[0], results_2[2]]
            });
            [each_2[0], each_2[1]]
        } else { [t; 2] };
        let v1 = R::select_less(n, R::splat(24.0), branch_1[0], branch_2[0]);
        let v2 = R::select_less(n, R::splat(24.0), branch_1[1], branch_2[1]);
        (R::select_less(R::splat(1.0), v1, R::splat(1.0), v1)) / v2
    }
}

#[doc(hidden)]
impl rt::Swept<12, 5> for CrewsParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [k, n, r, lambda, mu]: [R; 5]) -> R {
        let branch_1 = if R::any_less(n, R::splat(24.0)) {
            let each_1 = R::map_many([
                n, r, lambda, mu, n + (R::splat(1.0) - k), R::splat(-1.0) + n
            ], |[x1, x2, x3, x4, x5, x6]| {
                let mut array_1 = rt::Units::default();
                array_1.extend(0.0, x6, |i| x3 * (x1 - i));
                let mut array_2 = rt::Units::default();
                array_2.extend(1.0, x1, |i_1| x4 * rt::min(x2, i_1));
                let array_3 = [f64::INFINITY, 0.0, 0.0, 0.0, x5];
                let results_1 = rt::birth_death(
                    &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_1[1], results_1[2]]
            });
            [each_1[0], each_1[1]]
        } else { [t; 2] };
        let branch_2 = if !R::all_less(n, R::splat(24.0)) {
            let each_2 = R::map_many([
                n, r, lambda, mu, n + (R::splat(1.0) - k), R::splat(-1.0) + n
            ], |[x7, x8, x9, x10, x11, x12]| {
                let mut array_4 = rt::Units::default();
                array_4.extend(0.0, x12, |i_2| x9 * (x7 - i_2));
                let mut array_5 = rt::Units::default();
                array_5.extend(1.0, x7, |i_3| x10 * rt::min(x8, i_3));
                let array_6 = [f64::INFINITY, 0.0, 0.0, 0.0, x11];
                let results_2 = rt::birth_death(
                    &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                    &mut rt::zeros::<15124>()
                );
                [results_2[1], results_2[2]]
            });
            [each_2[0], each_2[1]]
        } else { [t; 2] };
        let v1 = R::select_less(n, R::splat(24.0), branch_1[0], branch_2[0]);
        let v2 = R::select_less(n, R::splat(24.0), branch_1[1], branch_2[1]);
        (R::select_less(R::splat(1.0), v1, R::splat(1.0), v1)) / v2
    }
}

impl CrewsSweep<'_> {
    #[inline(always)]
    fn checked(CrewsParameters {
        k, n, r, lambda, mu
    }: CrewsParameters) -> ::core::result::Result<[f64; 5], rt::DomainError> {
        let k = f64::from(k);
        let n = f64::from(n);
        let r = f64::from(r);
        let lambda = rt::nonnegative("lambda", lambda)?;
        let mu = rt::nonnegative("mu", mu)?;
        if !(1.0 <= k) {
            return Err(rt::DomainError::new("k", k, "1 <= k"));
        }
        if !(k <= n) {
            return Err(rt::DomainError::new("k", k, "k <= n"));
        }
        if !(1.0 <= r) {
            return Err(rt::DomainError::new("r", r, "r >= 1"));
        }
        if !(1.0 + (n - k - 0.0) <= 1024.0) {
            return Err(rt::DomainError::new("k", k, "at most 1025 states"));
        }
        if !(1.0 + (-1.0 + n - 0.0) <= 1024.0) {
            return Err(rt::DomainError::new("n", n, "at most 1025 states"));
        }
        Ok([k, n, r, lambda, mu])
    }

    /// The reliability.
    #[inline]
    pub fn reliability_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep_lanes::<0, 5, _>(self.sets, t, out, Self::checked);
    }

    /// The unreliability.
    #[inline]
    pub fn unreliability_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep_lanes::<1, 5, _>(self.sets, t, out, Self::checked);
    }

    /// The density.
    #[inline]
    pub fn density_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep_lanes::<2, 5, _>(self.sets, t, out, Self::checked);
    }

    /// The hazard.
    #[inline]
    pub fn hazard_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep_lanes::<3, 5, _>(self.sets, t, out, Self::checked);
    }

    /// The mean time to failure.
    #[inline]
    pub fn mttf_into(&self, out: &mut [f64]) {
        rt::sweep_lanes::<4, 5, _>(self.sets, 0.0, out, Self::checked);
    }

    /// The availability.
    #[inline]
    pub fn availability_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep_lanes::<5, 5, _>(self.sets, t, out, Self::checked);
    }

    /// The unavailability.
    #[inline]
    pub fn unavailability_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep_lanes::<6, 5, _>(self.sets, t, out, Self::checked);
    }

    /// The failure frequency.
    #[inline]
    pub fn failure_frequency_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep_lanes::<7, 5, _>(self.sets, t, out, Self::checked);
    }

    /// The long-run availability.
    #[inline]
    pub fn long_run_availability_into(&self, out: &mut [f64]) {
        rt::sweep_lanes::<8, 5, _>(self.sets, 0.0, out, Self::checked);
    }

    /// The long-run unavailability.
    #[inline]
    pub fn long_run_unavailability_into(&self, out: &mut [f64]) {
        rt::sweep_lanes::<9, 5, _>(self.sets, 0.0, out, Self::checked);
    }

    /// The long-run failure frequency.
    #[inline]
    pub fn long_run_failure_frequency_into(&self, out: &mut [f64]) {
        rt::sweep_lanes::<10, 5, _>(self.sets, 0.0, out, Self::checked);
    }

    /// The mean up time.
    #[inline]
    pub fn mean_up_time_into(&self, out: &mut [f64]) {
        rt::sweep_lanes::<11, 5, _>(self.sets, 0.0, out, Self::checked);
    }

    /// The mean down time.
    #[inline]
    pub fn mean_down_time_into(&self, out: &mut [f64]) {
        rt::sweep_lanes::<12, 5, _>(self.sets, 0.0, out, Self::checked);
    }
}

/// `crews` with its inputs between two ends. Each method gives a result with its errors.
#[derive(Clone, Copy, Debug)]
pub struct CrewsErrors {
    set: CrewsParameters,
    ends: rt::Ends<2>,
    middle: ::core::option::Option<CrewsGradient>,
}

impl Crews {
    /// Its results with the errors that the ranges in its file give them.
    #[inline]
    #[must_use]
    pub fn errors(&self) -> CrewsErrors {
        let ends = rt::Ends([
            [self.lambda, self.mu],
            [self.lambda, self.mu],
        ]);
        CrewsErrors::new(self.parameters(), ends)
    }

    /// Its results with their errors, where each continuous parameter may lie anywhere from `low` to `high`.
    ///
    /// # Errors
    /// If a point between them is outside the domain, if `low` is above `high`, or if a count or a list differs.
    #[inline]
    pub fn between(low: CrewsParameters, high: CrewsParameters) -> ::core::result::Result<CrewsErrors, rt::DomainError> {
        let (low, high) = (Self::from_parameters(low)?.parameters(), Self::from_parameters(high)?.parameters());
        if low.k != high.k {
            return Err(rt::DomainError::whole("k", "one value at both ends"));
        }
        if low.n != high.n {
            return Err(rt::DomainError::whole("n", "one value at both ends"));
        }
        if low.r != high.r {
            return Err(rt::DomainError::whole("r", "one value at both ends"));
        }
        let ends = rt::Ends([
            [low.lambda, low.mu],
            [high.lambda, high.mu],
        ]).ordered(CrewsErrors::NAMES)?;
        let errors = CrewsErrors::new(low, ends);
        Ok(errors)
    }
}

impl CrewsErrors {
    /// The inputs, in the order of the shares: the continuous parameters, and then the ranges in the file.
    pub const NAMES: [&'static str; 2] = ["lambda", "mu"];

    #[inline]
    fn at(set: &CrewsParameters, x: &[f64]) -> ::core::option::Option<Crews> {
        Crews::new(set.k, set.n, set.r, x[0], x[1]).ok()
    }

    #[inline]
    fn new(set: CrewsParameters, ends: rt::Ends<2>) -> Self {
        let middle = Self::at(&set, &ends.middle()).map(|one| one.gradient());
        Self { set, ends, middle }
    }

    #[inline]
    fn call(&self, code: f64, x: &mut [f64], form: &dyn ::core::ops::Fn(&Crews) -> f64) {
        let set = &self.set;
        x[0] = match code as i32 {
            0 => set.n as f64,
            1 => set.k as f64,
            2 => rt::min(x[0], x[1]),
            3 => set.r as f64,
            _ => Self::at(set, x).as_ref().map_or(f64::NAN, form),
        };
    }

    /// The reliability.
    #[inline]
    #[must_use]
    pub fn reliability(&self, t: f64) -> rt::Estimate<2> {
        let program = b"\
            ##%####%<##2##$##2$Y+##%#####$##Q#$F$XI##,$Y(##*##J##'#####3##J##=##A##G#''#'<#$*##-#'6##)#'*#'3#''\
            ##&#'9##/#'6##,#'<##*##>#''##5#'9########*#'?##'#####3#'?##4##5##>#*U#*[#$*##%#*X##8#*U##&#*[##,#*X\
            #####;$X7##-#+%##;##%####'?##J##G##,$XF##*##G$X@$X7$XC##,$XI##*##A$XF##A$XF#####,$XL##*##G$X@$X:$XC\
            ##,$XO##*##G$X@$XC$XC##,$XR##*##A$XF##5$XO##,$XU##*##G$X@$XC$XC##,$XX##*##A$XL##5$XU##%$X[##5$XX##,\
            $Y(##*$XI$Y%$XR$X[#####*##2##)#####$#####)##5##'#####.##8##(#####5##.##;##(##$##5##)##A##'##$##*#'*\
            ##/##L##%##%#####%####4C#4B#####.#'3##(##&##5##)$X@##'##;##)$XC##'#4D##)$Y%##*#Z2###########%##>##8\
            ##;##%##D##A##;##$##G##8##D###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.reliability_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 14527],
            &mut |code, x| self.call(code, x, &|one| rt::Block::reliability(one, t))
        )
    }

    /// The unreliability.
    #[inline]
    #[must_use]
    pub fn unreliability(&self, t: f64) -> rt::Estimate<2> {
        let program = b"\
            ##%####%G##2##$##2$Y1##%##$##$##Q#$F$XI##,$Y.##*##J##'#####3##J##=##A##G#''#'<#$*##-#'6##)#'*#'3#''\
            ##&#'9##/#'6##,#'<##*##>#''##5#'9########*#'?##'#####3#'?##4##5##>#*U#*[#$*##%#*X##8#*U##&#*[##,#*X\
            #####;$X7##-#+%##;##%####'?##J##G##,$XF##*##G$X@$X:$XC##,$XI##*##A$XF##A$XF#####,$XL##*##G$X@$X7$XC\
            ##,$XO##*##A$XL##A$XL##,$XR##*##G$X@$XC$XC##,$XU##*##A$XL##5$XR##,$XX##*##G$X@$XC$XC##,$X[##*##A$XF\
            ##5$XX##%$Y%##5$X[##,$Y+##*$XO$Y($XU$Y%##%$Y.##5$Y+#####*##2##)#####$#####)##5##'#####.##8##(#####5\
            ##.##;##(##$##5##)##A##'##$##*#'*##/##L##%##%#####%####4C#4B#####.#'3##(##&##5##)$X@##'##;##)$XC##'\
            #4D##)$Y(##*#Z2###########%##>##8##;##%##D##A##;##$##G##8##D###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.unreliability_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 14533],
            &mut |code, x| self.call(code, x, &|one| rt::Block::unreliability(one, t))
        )
    }

    /// The density.
    #[inline]
    #[must_use]
    pub fn density(&self, t: f64) -> rt::Estimate<2> {
        let program = b"\
            ##%####$P##4##$##2$XO##%##%##%##5#$A$XF##,$XI##/$XL#####*##J##'#####3##J##4##5##>#''#'-#$*##%#'*##8\
            #''##&#'-##,#'*#####*#'0##'#####3#'0##=##A##G#*F#*[#$*##-#*U##)#*I#*R#*F##&#*X##/#*U##,#*[##*##>#*F\
            ##5#*X#####;$X7##-#+%##;##%#####J#'0##G##,$XF##*##G$X@$X=$XC#####,$XI##*##G$X@$XC$XC##,$XL##*##G$X@\
            $XC$XC#####*##2##)####4B#####)##5##'#####.##8##(#####5##.##;##(##$##5##)##A##'##$##*#*I##/##L##%##%\
            #####%####4C#4B#####.#*R##(##&##5##)$X@##'##;##)$XC##'#4D##%##>##8##;##%##D##A##;##$##G##8##D###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.density_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 14506],
            &mut |code, x| self.call(code, x, &|one| rt::Block::density(one, t))
        )
    }

    /// The hazard.
    #[inline]
    #[must_use]
    pub fn hazard(&self, t: f64) -> rt::Estimate<2> {
        let program = b"\
            ##%####'9##4##$##2$Z.##%##%##%##5#$Z$XU##,$YC##/$Z+#####*##J##'#####3##J##4##5##>#''#'-#$*##%#'*##8\
            #''##&#'-##,#'*#####*#'0##'#####3#'0##=##A##G#*F#*[#$*##-#*U##)#*I#*R#*F##&#*X##/#*U##,#*[##*##>#*F\
            ##5#*X#####;$X7##-#+%##;##%#####J#'0##G##,$XF##*##G$X@$X7$XC##,$XI##*##G$X@$X=$XC##,$XL##*##A$XF##A\
            $XF##'$XO$XI$XL##,$XU##*$XL$XR$XC$XO#####,$XX##*##G$X@$X:$XC##,$X[##*##G$X@$XC$XC##,$Y%##*##A$XF##5\
            $X[##,$Y(##*##G$X@$XC$XC##,$Y+##*##A$XX##5$Y(##%$Y.##5$Y+##,$Y4##*$XL$Y1$Y%$Y.##,$Y7##*##G$X@$XC$XC\
            ##&$Y:$XO$Y4##%$Y=$Y7$Y:##'$Y@$Y=$XL##,$YC##*$XL$XR$XC$Y@##,$YF##*##G$X@$XC$XC##,$YI##*##A$XF##5$YF\
            ##,$YL##*##G$X@$XC$XC##,$YO##*##A$XX##5$YL##%$YR##5$YO##,$YU##*$XL$Y1$YI$YR##,$YX##*##G$X@$XC$XC##&\
            $Y[$XO$YU##%$Z%$YX$Y[##'$Z($Z%$XL##,$Z+##*$XL$XR$XC$Z(#####*##2##)####4B#####)##5##'#####.##8##(###\
            ##5##.##;##(##$##5##)##A##'##$##*#*I##/##L##%##%#####%####4C#4B#####.#*R##(##&##5##)$X@##'##;##)$XC\
            ##'#4D##)$XR##*#6LAAF>/DVI(##)$Y1##*#Z2###########%##>##8##;##%##D##A##;##$##G##8##D###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.hazard_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 14587],
            &mut |code, x| self.call(code, x, &|one| rt::Block::hazard(one, t))
        )
    }

    /// The mean time to failure.
    #[inline]
    #[must_use]
    pub fn mttf(&self) -> rt::Estimate<2> {
        let program = b"\
            ##%####$G##2##$##2$XO##%#####$##Q#$?$XI##,$XL##*##J##'#####3##J##=##A##G#''#'<#$*##-#'6##)#'*#'3#''\
            ##&#'9##/#'6##,#'<##*##>#''##5#'9########*#'?##'#####3#'?##4##5##>#*U#*[#$*##%#*X##8#*U##&#*[##,#*X\
            #####;$X:##-#+(##;#+%##$#'?##J##G##,$XI##*##G$XC$X:$XF#####,$XL##*##G$XC$XF$XF#####*##2##)####4B###\
            ##)##5##'#####.##8##(#####5##.##;##(##$##5##)##A##'##$##*#'*##/##L##%##%#####%####4C#4B#####.#'3##(\
            ##&##5##)#+%##'#4B##)$XC##'##;##)$XF##'#4D##%##>##8##;##%##D##A##;##$##G##8##D###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.mttf_with_value(); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, 0.0, middle, &mut [0.0; 14506],
            &mut |code, x| self.call(code, x, &|one| rt::Block::mttf(one))
        )
    }

    /// The availability.
    #[inline]
    #[must_use]
    pub fn availability(&self, t: f64) -> rt::Estimate<2> {
        let program = b"\
            ##%####%5##2##$##2$Y+##%#####$##J#$?$XI##,$Y(##*##M##'#####3##M##6##5##A#'*#'<#$*##-#'9##)#'-#'6#'*\
            ##&#'<##/#'9########*#'?##'#####3#'?##4##8##J#*U#*[#$*##%#*X##A#*U##&#*[##,#*X#####;$X7##-#+%##;##%\
            ####'?##M##D##,$XF##*##A$X@$X7$XC##,$XI##*##5$XF##5$XF#####,$XL##*##A$X@$X:$XC##,$XO##*##A$X@$XC$XC\
            ##,$XR##*##5$XF##8$XO##,$XU##*##A$X@$XC$XC##,$XX##*##5$XL##8$XU##%$X[##8$XX##,$Y(##*$XI$Y%$XR$X[###\
            ##*##2##)#####$#####)##5##'##$##)##8##'#####.##;##(##$##8##.##A##(#####8##)##G##*#Z5###########*#'-\
            ##/##L##%##%#####%####4C#4B#####.#'6##(##&##8##)$X@##'##;##)$XC##'#4D##)$Y%##*#Z2###########%##>##5\
            ##;##$##D##A##>##$##J##G##A###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.availability_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 14527],
            &mut |code, x| self.call(code, x, &|one| rt::Repairable::availability(one, t))
        )
    }

    /// The unavailability.
    #[inline]
    #[must_use]
    pub fn unavailability(&self, t: f64) -> rt::Estimate<2> {
        let program = b"\
            ##%####%@##2##$##2$Y1##%##$##$##J#$?$XI##,$Y.##*##M##'#####3##M##6##5##A#'*#'<#$*##-#'9##)#'-#'6#'*\
            ##&#'<##/#'9########*#'?##'#####3#'?##4##8##J#*U#*[#$*##%#*X##A#*U##&#*[##,#*X#####;$X7##-#+%##;##%\
            ####'?##M##D##,$XF##*##A$X@$X:$XC##,$XI##*##5$XF##5$XF#####,$XL##*##A$X@$X7$XC##,$XO##*##5$XL##5$XL\
            ##,$XR##*##A$X@$XC$XC##,$XU##*##5$XL##8$XR##,$XX##*##A$X@$XC$XC##,$X[##*##5$XF##8$XX##%$Y%##8$X[##,\
            $Y+##*$XO$Y($XU$Y%##%$Y.##8$Y+#####*##2##)#####$#####)##5##'##$##)##8##'#####.##;##(##$##8##.##A##(\
            #####8##)##G##*#Z5###########*#'-##/##L##%##%#####%####4C#4B#####.#'6##(##&##8##)$X@##'##;##)$XC##'\
            #4D##)$Y(##*#Z2###########%##>##5##;##$##D##A##>##$##J##G##A###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.unavailability_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 14533],
            &mut |code, x| self.call(code, x, &|one| rt::Repairable::unavailability(one, t))
        )
    }

    /// The failure frequency.
    #[inline]
    #[must_use]
    pub fn failure_frequency(&self, t: f64) -> rt::Estimate<2> {
        let program = b"\
            ##%####$I##4##$##2$XO##%##%##%##5#$:$XF##,$XI##/$XL#####*##M##'#####3##M##4##8##J#'*#'0#$*##%#'-##A\
            #'*##&#'0##,#'-#####*#'3##'#####3#'3##6##5##A#*I#*[#$*##-#*X##)#*L#*U#*I##&#*[##/#*X#####;$X7##-#+%\
            ##;##%#####M#'3##D##,$XF##*##A$X@$X=$XC#####,$XI##*##A$X@$XC$XC##,$XL##*##A$X@$XC$XC#####*##2##)###\
            #4B#####)##5##'##$##)##8##'#####.##;##(##$##8##.##A##(#####8##)##G##*#Z5###########*#*L##/##L##%##%\
            #####%####4C#4B#####.#*U##(##&##8##)$X@##'##;##)$XC##'#4D##%##>##5##;##$##D##A##>##$##J##G##A###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.failure_frequency_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 14506],
            &mut |code, x| self.call(code, x, &|one| rt::Repairable::failure_frequency(one, t))
        )
    }

    /// The long-run availability.
    #[inline]
    #[must_use]
    pub fn long_run_availability(&self) -> rt::Estimate<2> {
        let program = b"\
            ##%####%5##2##$##2$Y.##%#####$##J#$?$XL##,$Y+##*##M##'#####3##M##6##5##A#'*#'<#$*##-#'9##)#'-#'6#'*\
            ##&#'<##/#'9########*#'?##'#####3#'?##4##8##J#*U#*[#$*##%#*X##A#*U##&#*[##,#*X#####;$X:##-#+(##;#+%\
            ####'?##M##D##,$XI##*##A$XC$X:$XF##,$XL##*##5$XI##5$XI#####,$XO##*##A$XC$X=$XF##,$XR##*##A$XC$XF$XF\
            ##,$XU##*##5$XI##8$XR##,$XX##*##A$XC$XF$XF##,$X[##*##5$XO##8$XX##%$Y%##8$X[##,$Y+##*$XL$Y($XU$Y%###\
            ##*##2##)#####$#####)##5##'##$##)##8##'#####.##;##(##$##8##.##A##(#####8##)##G##*#Z5###########*#'-\
            ##/##L##%##%#####%####4C#4B#####.#'6##(##&##8##)#+%##'#4B##)$XC##'##;##)$XF##'#4D##)$Y(##*#Z2######\
            #####%##>##5##;##$##D##A##>##$##J##G##A###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.long_run_availability_with_value(); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, 0.0, middle, &mut [0.0; 14530],
            &mut |code, x| self.call(code, x, &|one| rt::Repairable::long_run_availability(one))
        )
    }

    /// The long-run unavailability.
    #[inline]
    #[must_use]
    pub fn long_run_unavailability(&self) -> rt::Estimate<2> {
        let program = b"\
            ##%####%@##2##$##2$Y4##%##$##$##J#$?$XL##,$Y1##*##M##'#####3##M##6##5##A#'*#'<#$*##-#'9##)#'-#'6#'*\
            ##&#'<##/#'9########*#'?##'#####3#'?##4##8##J#*U#*[#$*##%#*X##A#*U##&#*[##,#*X#####;$X:##-#+(##;#+%\
            ####'?##M##D##,$XI##*##A$XC$X=$XF##,$XL##*##5$XI##5$XI#####,$XO##*##A$XC$X:$XF##,$XR##*##5$XO##5$XO\
            ##,$XU##*##A$XC$XF$XF##,$XX##*##5$XO##8$XU##,$X[##*##A$XC$XF$XF##,$Y%##*##5$XI##8$X[##%$Y(##8$Y%##,\
            $Y.##*$XR$Y+$XX$Y(##%$Y1##8$Y.#####*##2##)#####$#####)##5##'##$##)##8##'#####.##;##(##$##8##.##A##(\
            #####8##)##G##*#Z5###########*#'-##/##L##%##%#####%####4C#4B#####.#'6##(##&##8##)#+%##'#4B##)$XC##'\
            ##;##)$XF##'#4D##)$Y+##*#Z2###########%##>##5##;##$##D##A##>##$##J##G##A###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.long_run_unavailability_with_value(); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, 0.0, middle, &mut [0.0; 14536],
            &mut |code, x| self.call(code, x, &|one| rt::Repairable::long_run_unavailability(one))
        )
    }

    /// The long-run failure frequency.
    #[inline]
    #[must_use]
    pub fn long_run_failure_frequency(&self) -> rt::Estimate<2> {
        let program = b"\
            ##%####$I##4##$##2$XR##%##%##%##5#$:$XI##,$XL##/$XO#####*##M##'#####3##M##4##8##J#'*#'0#$*##%#'-##A\
            #'*##&#'0##,#'-#####*#'3##'#####3#'3##6##5##A#*I#*[#$*##-#*X##)#*L#*U#*I##&#*[##/#*X#####;$X:##-#+(\
            ##;#+%#####M#'3##D##,$XI##*##A$XC$X@$XF#####,$XL##*##A$XC$XF$XF##,$XO##*##A$XC$XF$XF#####*##2##)###\
            #4B#####)##5##'##$##)##8##'#####.##;##(##$##8##.##A##(#####8##)##G##*#Z5###########*#*L##/##L##%##%\
            #####%####4C#4B#####.#*U##(##&##8##)#+%##'#4B##)$XC##'##;##)$XF##'#4D##%##>##5##;##$##D##A##>##$##J\
            ##G##A###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.long_run_failure_frequency_with_value(); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, 0.0, middle, &mut [0.0; 14509],
            &mut |code, x| self.call(code, x, &|one| rt::Repairable::long_run_failure_frequency(one))
        )
    }

    /// The mean up time.
    #[inline]
    #[must_use]
    pub fn mean_up_time(&self) -> rt::Estimate<2> {
        let program = b"\
            ##%####&V##4##$##2$Z%##%##%##%##5#$L$XR##,$Y=##/$Y[#####*##M##'#####3##M##4##8##J#'*#'0#$*##%#'-##A\
            #'*##&#'0##,#'-#####*#'3##'#####3#'3##6##5##A#*I#*[#$*##-#*X##)#*L#*U#*I##&#*[##/#*X#####;$X:##-#+(\
            ##;#+%#####M#'3##D##,$XI##*##A$XC$X:$XF##,$XL##*##A$XC$X@$XF##,$XO##*##5$XI##5$XI##'$XR$XO$XL#####,\
            $XU##*##A$XC$X=$XF##,$XX##*##A$XC$XF$XF##,$X[##*##5$XI##8$XX##,$Y%##*##A$XC$XF$XF##,$Y(##*##5$XU##8\
            $Y%##%$Y+##8$Y(##,$Y1##*$XO$Y.$X[$Y+##,$Y4##*##A$XC$XF$XF##&$Y7$XR$Y4##%$Y:$Y1$Y7##'$Y=$Y:$XL##,$Y@\
            ##*##A$XC$XF$XF##,$YC##*##5$XI##8$Y@##,$YF##*##A$XC$XF$XF##,$YI##*##5$XU##8$YF##%$YL##8$YI##,$YO##*\
            $XO$Y.$YC$YL##,$YR##*##A$XC$XF$XF##&$YU$XR$YR##%$YX$YO$YU##'$Y[$YX$XL#####*##2##)####4B#####)##5##'\
            ##$##)##8##'#####.##;##(##$##8##.##A##(#####8##)##G##*#Z5###########*#*L##/##L##%##%#####%####4C#4B\
            #####.#*U##(##&##8##)#+%##'#4B##)$XC##'##;##)$XF##'#4D##)$Y.##*#Z2###########%##>##5##;##$##D##A##>\
            ##$##J##G##A###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.mean_up_time_with_value(); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, 0.0, middle, &mut [0.0; 14578],
            &mut |code, x| self.call(code, x, &|one| rt::Repairable::mean_up_time(one))
        )
    }

    /// The mean down time.
    #[inline]
    #[must_use]
    pub fn mean_down_time(&self) -> rt::Estimate<2> {
        let program = b"\
            ##%####',##4##$##2$Z.##%##%##%##5#$L$XR##,$YC##/$Z+#####*##M##'#####3##M##4##8##J#'*#'0#$*##%#'-##A\
            #'*##&#'0##,#'-#####*#'3##'#####3#'3##6##5##A#*I#*[#$*##-#*X##)#*L#*U#*I##&#*[##/#*X#####;$X:##-#+(\
            ##;#+%#####M#'3##D##,$XI##*##A$XC$X=$XF##,$XL##*##A$XC$X@$XF##,$XO##*##5$XI##5$XI##'$XR$XO$XL#####,\
            $XU##*##A$XC$X:$XF##,$XX##*##5$XU##5$XU##,$X[##*##A$XC$XF$XF##,$Y%##*##5$XU##8$X[##,$Y(##*##A$XC$XF\
            $XF##,$Y+##*##5$XI##8$Y(##%$Y.##8$Y+##,$Y4##*$XX$Y1$Y%$Y.##,$Y7##*##A$XC$XF$XF##&$Y:$XR$Y7##$$Y=$Y4\
            $Y:##'$Y@$Y=$XL##%$YC##8$Y@##,$YF##*##A$XC$XF$XF##,$YI##*##5$XU##8$YF##,$YL##*##A$XC$XF$XF##,$YO##*\
            ##5$XI##8$YL##%$YR##8$YO##,$YU##*$XX$Y1$YI$YR##,$YX##*##A$XC$XF$XF##&$Y[$XR$YX##$$Z%$YU$Y[##'$Z($Z%\
            $XL##%$Z+##8$Z(#####*##2##)####4B#####)##5##'##$##)##8##'#####.##;##(##$##8##.##A##(#####8##)##G##*\
            #Z5###########*#*L##/##L##%##%#####%####4C#4B#####.#*U##(##&##8##)#+%##'#4B##)$XC##'##;##)$XF##'#4D\
            ##)$Y1##*#Z2###########%##>##5##;##$##D##A##>##$##J##G##A###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.mean_down_time_with_value(); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, 0.0, middle, &mut [0.0; 14587],
            &mut |code, x| self.call(code, x, &|one| rt::Repairable::mean_down_time(one))
        )
    }
}

rt::stored! { both
    /// The parameters of `repaired_spares`.
    #[derive(Clone, Copy, Debug, PartialEq)]
    pub struct RepairedSparesParameters {
        /// The parameter `n`.
        pub n: u32,
        /// The parameter `r`.
        pub r: u32,
        /// The parameter `lambda`.
        pub lambda: f64,
        /// The parameter `mu`.
        pub mu: f64,
    }
}

impl RepairedSparesParameters {
    /// The names of the continuous ones, in the order of the arrays here and of the derivatives.
    pub const NAMES: [&'static str; 2] = ["lambda", "mu"];

    /// The continuous ones.
    #[inline]
    #[must_use]
    pub fn to_array(self) -> [f64; 2] {
        [self.lambda, self.mu]
    }

    /// The same counts and lists, with other values for the continuous ones.
    #[inline]
    #[must_use]
    pub fn with_array(mut self, array: [f64; 2]) -> Self {
        self.lambda = array[0];
        self.mu = array[1];
        self
    }
}

impl RepairedSpares {
    /// As `new`, with the parameters by name.
    ///
    /// # Errors
    /// As for `new`.
    #[inline(always)]
    pub fn from_parameters(set: RepairedSparesParameters) -> ::core::result::Result<Self, rt::DomainError> {
        Self::new(set.n, set.r, set.lambda, set.mu)
    }

    /// The parameters that it was made of.
    #[inline]
    #[must_use]
    pub fn parameters(&self) -> RepairedSparesParameters {
        RepairedSparesParameters {
            n: self.n as u32, r: self.r as u32, lambda: self.lambda, mu: self.mu
        }
    }

    /// The block for each of many sets of parameters.
    #[inline]
    #[must_use]
    pub fn sweep<'a>(sets: &'a [RepairedSparesParameters]) -> RepairedSparesSweep<'a> {
        RepairedSparesSweep { sets }
    }
}

impl ::core::cmp::PartialEq for RepairedSpares {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.parameters() == other.parameters()
    }
}

/// `repaired_spares` for many sets of parameters. Each method writes one number for each set, and NaN for a
/// set outside the domain. It panics if `out` has another length.
#[derive(Clone, Copy, Debug)]
pub struct RepairedSparesSweep<'a> {
    sets: &'a [RepairedSparesParameters],
}

#[doc(hidden)]
impl rt::Swept<0, 4> for RepairedSparesParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, r, lambda, mu]: [R; 4]) -> R {
        let one_plus_n = R::splat(1.0) + n;
        let branch_1 = if R::any_less(one_plus_n, R::splat(24.0)) {
            let each_1 = R::map_many([t, n, r, lambda, mu, one_plus_n], |[x1, x2, x3, x4, x5, x6]| {
                let mut array_1 = rt::Units::default();
                array_1.extend(0.0, x2, |i| x4);
                let mut array_2 = rt::Units::default();
                array_2.extend(1.0, x6, |i_1| {
                    let v1 = if x2 < i_1 { 0.0 } else { x5 * rt::min(x3, i_1) };
                    v1
                });
                let array_3 = [x1, 0.0, 0.0, 0.0, x6];
                let results_1 = rt::birth_death(
                    &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_1[0]]
            });
            [each_1[0]]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(one_plus_n, R::splat(24.0)) {
            let each_2 = R::map_many([
                t, n, r, lambda, mu, one_plus_n
            ], |[x7, x8, x9, x10, x11, x12]| {
                let mut array_4 = rt::Units::default();
                array_4.extend(0.0, x8, |i_2| x10);
                let mut array_5 = rt::Units::default();
                array_5.extend(1.0, x12, |i_3| {
                    let v2 = if x8 < i_3 { 0.0 } else { x11 * rt::min(x9, i_3) };
                    v2
                });
                let array_6 = [x7, 0.0, 0.0, 0.0, x12];
                let results_2 = rt::birth_death(
                    &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                    &mut rt::zeros::<15124>()
                );
                [results_2[0]]
            });
            [each_2[0]]
        } else { [t; 1] };
        let v3 = R::select_less(one_plus_n, R::splat(24.0), branch_1[0], branch_2[0]);
        R::select_less(R::splat(1.0), v3, R::splat(1.0), v3)
    }
}

#[doc(hidden)]
impl rt::Swept<1, 4> for RepairedSparesParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, r, lambda, mu]: [R; 4]) -> R {
        let one_plus_n = R::splat(1.0) + n;
        let branch_1 = if R::any_less(one_plus_n, R::splat(24.0)) {
            let each_1 = R::map_many([t, n, r, lambda, mu, one_plus_n], |[x1, x2, x3, x4, x5, x6]| {
                let mut array_1 = rt::Units::default();
                array_1.extend(0.0, x2, |i| x4);
                let mut array_2 = rt::Units::default();
                array_2.extend(1.0, x6, |i_1| {
                    let v1 = if x2 < i_1 { 0.0 } else { x5 * rt::min(x3, i_1) };
                    v1
                });
                let array_3 = [x1, 0.0, 0.0, 0.0, x6];
                let results_1 = rt::birth_death(
                    &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_1[1]]
            });
            [each_1[0]]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(one_plus_n, R::splat(24.0)) {
            let each_2 = R::map_many([
                t, n, r, lambda, mu, one_plus_n
            ], |[x7, x8, x9, x10, x11, x12]| {
                let mut array_4 = rt::Units::default();
                array_4.extend(0.0, x8, |i_2| x10);
                let mut array_5 = rt::Units::default();
                array_5.extend(1.0, x12, |i_3| {
                    let v2 = if x8 < i_3 { 0.0 } else { x11 * rt::min(x9, i_3) };
                    v2
                });
                let array_6 = [x7, 0.0, 0.0, 0.0, x12];
                let results_2 = rt::birth_death(
                    &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                    &mut rt::zeros::<15124>()
                );
                [results_2[1]]
            });
            [each_2[0]]
        } else { [t; 1] };
        let v3 = R::select_less(one_plus_n, R::splat(24.0), branch_1[0], branch_2[0]);
        R::select_less(R::splat(1.0), v3, R::splat(1.0), v3)
    }
}

#[doc(hidden)]
impl rt::Swept<2, 4> for RepairedSparesParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, r, lambda, mu]: [R; 4]) -> R {
        let one_plus_n = R::splat(1.0) + n;
        let branch_1 = if R::any_less(one_plus_n, R::splat(24.0)) {
            let each_1 = R::map_many([t, n, r, lambda, mu, one_plus_n], |[x1, x2, x3, x4, x5, x6]| {
                let mut array_1 = rt::Units::default();
                array_1.extend(0.0, x2, |i| x4);
                let mut array_2 = rt::Units::default();
                array_2.extend(1.0, x6, |i_1| {
                    let v1 = if x2 < i_1 { 0.0 } else { x5 * rt::min(x3, i_1) };
                    v1
                });
                let array_3 = [x1, 0.0, 0.0, 0.0, x6];
                let results_1 = rt::birth_death(
                    &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_1[2]]
            });
            [each_1[0]]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(one_plus_n, R::splat(24.0)) {
            let each_2 = R::map_many([
                t, n, r, lambda, mu, one_plus_n
            ], |[x7, x8, x9, x10, x11, x12]| {
                let mut array_4 = rt::Units::default();
                array_4.extend(0.0, x8, |i_2| x10);
                let mut array_5 = rt::Units::default();
                array_5.extend(1.0, x12, |i_3| {
                    let v2 = if x8 < i_3 { 0.0 } else { x11 * rt::min(x9, i_3) };
                    v2
                });
                let array_6 = [x7, 0.0, 0.0, 0.0, x12];
                let results_2 = rt::birth_death(
                    &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                    &mut rt::zeros::<15124>()
                );
                [results_2[2]]
            });
            [each_2[0]]
        } else { [t; 1] };
        let v3 = R::select_less(one_plus_n, R::splat(24.0), branch_1[0], branch_2[0]);
        v3
    }
}

#[doc(hidden)]
impl rt::Swept<3, 4> for RepairedSparesParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, r, lambda, mu]: [R; 4]) -> R {
        let one_plus_n = R::splat(1.0) + n;
        let branch_1 = if R::any_less(one_plus_n, R::splat(24.0)) {
            let each_1 = R::map_many([t, n, r, lambda, mu, one_plus_n], |[x1, x2, x3, x4, x5, x6]| {
                let mut array_1 = rt::Units::default();
                array_1.extend(0.0, x2, |i| x4);
                let mut array_2 = rt::Units::default();
                array_2.extend(1.0, x6, |i_1| {
                    let v1 = if x2 < i_1 { 0.0 } else { x5 * rt::min(x3, i_1) };
                    v1
                });
                let array_3 = [x1, 0.0, 0.0, 0.0, x6];
                let results_1 = rt::birth_death(
                    &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_1[0], results_1[2]]
            });
            [each_1[0], each_1[1]]
        } else { [t; 2] };
        let branch_2 = if !R::all_less(one_plus_n, R::splat(24.0)) {
            let each_2 = R::map_many([
                t, n, r, lambda, mu, one_plus_n
            ], |[x7, x8, x9, x10, x11, x12]| {
                let mut array_4 = rt::Units::default();
                array_4.extend(0.0, x8, |i_2| x10);
                let mut array_5 = rt::Units::default();
                array_5.extend(1.0, x12, |i_3| {
                    let v2 = if x8 < i_3 { 0.0 } else { x11 * rt::min(x9, i_3) };
                    v2
                });
                let array_6 = [x7, 0.0, 0.0, 0.0, x12];
                let results_2 = rt::birth_death(
                    &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                    &mut rt::zeros::<15124>()
                );
                [results_2[0], results_2[2]]
            });
            [each_2[0], each_2[1]]
        } else { [t; 2] };
        let v3 = R::select_less(one_plus_n, R::splat(24.0), branch_1[0], branch_2[0]);
        let v4 = R::select_less(one_plus_n, R::splat(24.0), branch_1[1], branch_2[1]);
        let v5 = R::select_less(R::splat(1.0), v3, R::splat(1.0), v3);
        let v4_over_v5 = v4 / v5;
        let branch_5 = if R::any_less(one_plus_n, R::splat(31.5)) {
            let branch_4 = if R::any_less(v5, R::splat(1e-280)) {
                let each_3 = R::map_many([
                    r, lambda, mu, one_plus_n,
                    R::select_less(v5, R::splat(1e-280), t, R::splat(0.0))
                ], |[x13, x14, x15, x16, x17]| {
                    let mut array_7 = rt::Units::default();
                    array_7.extend(0.0, 991.0, |i_4| {
                        let floor_1 = rt::floor(0.03125 * i_4);
                        let branch_3 = if floor_1 < x16 {
                            let one_plus_floor_1 = 1.0 + floor_1;
                            let v6 = i_4 - 32.0 * floor_1;
                            let v7 = if one_plus_floor_1 < x16 { one_plus_floor_1 } else { 31.0 };
                            let abs_1 = rt::abs(v6 - v7);
                            let abs_2 = rt::abs(v6 - (floor_1 - 1.0));
                            let v8 = if abs_2 < 0.5 { x15 * rt::min(x13, floor_1) } else { 0.0 };
                            [if abs_1 < 0.5 { x14 } else { v8 }]
                        } else { [0.0; 1] };
                        let v9 = if floor_1 < x16 { branch_3[0] } else { 0.0 };
                        v9
                    });
                    let results_3 = rt::markov(31, &array_7, x17, &mut rt::zeros::<4128>());
                    [results_3[3]]
                });
                [each_3[0]]
            } else { [t; 1] };
            let v10 = R::select_less(v5, R::splat(1e-280), branch_4[0], v4_over_v5);
            [v10]
        } else { [t; 1] };
        let v11 = R::select_less(one_plus_n, R::splat(31.5), branch_5[0], R::select_less(v5, R::splat(1e-305), R::splat(f64::NAN), v4_over_v5));
        v11
    }
}

#[doc(hidden)]
impl rt::Swept<4, 4> for RepairedSparesParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, r, lambda, mu]: [R; 4]) -> R {
        let one_plus_n = R::splat(1.0) + n;
        let branch_1 = if R::any_less(one_plus_n, R::splat(24.0)) {
            let each_1 = R::map_many([n, r, lambda, mu, one_plus_n], |[x1, x2, x3, x4, x5]| {
                let mut array_1 = rt::Units::default();
                array_1.extend(0.0, x1, |i| x3);
                let mut array_2 = rt::Units::default();
                array_2.extend(1.0, x5, |i_1| {
                    let v1 = if x1 < i_1 { 0.0 } else { x4 * rt::min(x2, i_1) };
                    v1
                });
                let array_3 = [f64::INFINITY, 0.0, 1.0, 0.0, x5];
                let results_1 = rt::birth_death(
                    &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_1[0]]
            });
            [each_1[0]]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(one_plus_n, R::splat(24.0)) {
            let each_2 = R::map_many([n, r, lambda, mu, one_plus_n], |[x6, x7, x8, x9, x10]| {
                let mut array_4 = rt::Units::default();
                array_4.extend(0.0, x6, |i_2| x8);
                let mut array_5 = rt::Units::default();
                array_5.extend(1.0, x10, |i_3| {
                    let v2 = if x6 < i_3 { 0.0 } else { x9 * rt::min(x7, i_3) };
                    v2
                });
                let array_6 = [f64::INFINITY, 0.0, 1.0, 0.0, x10];
                let results_2 = rt::birth_death(
                    &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                    &mut rt::zeros::<15124>()
                );
                [results_2[0]]
            });
            [each_2[0]]
        } else { [t; 1] };
        let v3 = R::select_less(one_plus_n, R::splat(24.0), branch_1[0], branch_2[0]);
        v3
    }
}

#[doc(hidden)]
impl rt::Swept<5, 4> for RepairedSparesParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, r, lambda, mu]: [R; 4]) -> R {
        let one_plus_n = R::splat(1.0) + n;
        let branch_1 = if R::any_less(one_plus_n, R::splat(24.0)) {
            let each_1 = R::map_many([t, n, r, lambda, mu, one_plus_n], |[x1, x2, x3, x4, x5, x6]| {
                let mut array_1 = rt::Units::default();
                array_1.extend(0.0, x2, |i| x4);
                let mut array_2 = rt::Units::default();
                array_2.extend(1.0, x6, |i_1| x5 * rt::min(x3, i_1));
                let array_3 = [x1, 0.0, 0.0, 0.0, x6];
                let results_1 = rt::birth_death(
                    &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_1[0]]
            });
            [each_1[0]]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(one_plus_n, R::splat(24.0)) {
            let each_2 = R::map_many([
                t, n, r, lambda, mu, one_plus_n
            ], |[x7, x8, x9, x10, x11, x12]| {
                let mut array_4 = rt::Units::default();
                array_4.extend(0.0, x8, |i_2| x10);
                let mut array_5 = rt::Units::default();
                array_5.extend(1.0, x12, |i_3| x11 * rt::min(x9, i_3));
                let array_6 = [x7, 0.0, 0.0, 0.0, x12];
                let results_2 = rt::birth_death(
                    &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                    &mut rt::zeros::<15124>()
                );
                [results_2[0]]
            });
            [each_2[0]]
        } else { [t; 1] };
        let v1 = R::select_less(one_plus_n, R::splat(24.0), branch_1[0], branch_2[0]);
        R::select_less(R::splat(1.0), v1, R::splat(1.0), v1)
    }
}

#[doc(hidden)]
impl rt::Swept<6, 4> for RepairedSparesParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, r, lambda, mu]: [R; 4]) -> R {
        let one_plus_n = R::splat(1.0) + n;
        let branch_1 = if R::any_less(one_plus_n, R::splat(24.0)) {
            let each_1 = R::map_many([t, n, r, lambda, mu, one_plus_n], |[x1, x2, x3, x4, x5, x6]| {
                let mut array_1 = rt::Units::default();
                array_1.extend(0.0, x2, |i| x4);
                let mut array_2 = rt::Units::default();
                array_2.extend(1.0, x6, |i_1| x5 * rt::min(x3, i_1));
                let array_3 = [x1, 0.0, 0.0, 0.0, x6];
                let results_1 = rt::birth_death(
                    &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_1[1]]
            });
            [each_1[0]]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(one_plus_n, R::splat(24.0)) {
            let each_2 = R::map_many([
                t, n, r, lambda, mu, one_plus_n
            ], |[x7, x8, x9, x10, x11, x12]| {
                let mut array_4 = rt::Units::default();
                array_4.extend(0.0, x8, |i_2| x10);
                let mut array_5 = rt::Units::default();
                array_5.extend(1.0, x12, |i_3| x11 * rt::min(x9, i_3));
                let array_6 = [x7, 0.0, 0.0, 0.0, x12];
                let results_2 = rt::birth_death(
                    &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                    &mut rt::zeros::<15124>()
                );
                [results_2[1]]
            });
            [each_2[0]]
        } else { [t; 1] };
        let v1 = R::select_less(one_plus_n, R::splat(24.0), branch_1[0], branch_2[0]);
        R::select_less(R::splat(1.0), v1, R::splat(1.0), v1)
    }
}

#[doc(hidden)]
impl rt::Swept<7, 4> for RepairedSparesParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, r, lambda, mu]: [R; 4]) -> R {
        let one_plus_n = R::splat(1.0) + n;
        let branch_1 = if R::any_less(one_plus_n, R::splat(24.0)) {
            let each_1 = R::map_many([t, n, r, lambda, mu, one_plus_n], |[x1, x2, x3, x4, x5, x6]| {
                let mut array_1 = rt::Units::default();
                array_1.extend(0.0, x2, |i| x4);
                let mut array_2 = rt::Units::default();
                array_2.extend(1.0, x6, |i_1| x5 * rt::min(x3, i_1));
                let array_3 = [x1, 0.0, 0.0, 0.0, x6];
                let results_1 = rt::birth_death(
                    &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_1[2]]
            });
            [each_1[0]]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(one_plus_n, R::splat(24.0)) {
            let each_2 = R::map_many([
                t, n, r, lambda, mu, one_plus_n
            ], |[x7, x8, x9, x10, x11, x12]| {
                let mut array_4 = rt::Units::default();
                array_4.extend(0.0, x8, |i_2| x10);
                let mut array_5 = rt::Units::default();
                array_5.extend(1.0, x12, |i_3| x11 * rt::min(x9, i_3));
                let array_6 = [x7, 0.0, 0.0, 0.0, x12];
                let results_2 = rt::birth_death(
                    &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                    &mut rt::zeros::<15124>()
                );
                [results_2[2]]
            });
            [each_2[0]]
        } else { [t; 1] };
        let v1 = R::select_less(one_plus_n, R::splat(24.0), branch_1[0], branch_2[0]);
        v1
    }
}

#[doc(hidden)]
impl rt::Swept<8, 4> for RepairedSparesParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, r, lambda, mu]: [R; 4]) -> R {
        let one_plus_n = R::splat(1.0) + n;
        let branch_1 = if R::any_less(one_plus_n, R::splat(24.0)) {
            let each_1 = R::map_many([n, r, lambda, mu, one_plus_n], |[x1, x2, x3, x4, x5]| {
                let mut array_1 = rt::Units::default();
                array_1.extend(0.0, x1, |i| x3);
                let mut array_2 = rt::Units::default();
                array_2.extend(1.0, x5, |i_1| x4 * rt::min(x2, i_1));
                let array_3 = [f64::INFINITY, 0.0, 0.0, 0.0, x5];
                let results_1 = rt::birth_death(
                    &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_1[0]]
            });
            [each_1[0]]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(one_plus_n, R::splat(24.0)) {
            let each_2 = R::map_many([n, r, lambda, mu, one_plus_n], |[x6, x7, x8, x9, x10]| {
                let mut array_4 = rt::Units::default();
                array_4.extend(0.0, x6, |i_2| x8);
                let mut array_5 = rt::Units::default();
                array_5.extend(1.0, x10, |i_3| x9 * rt::min(x7, i_3));
                let array_6 = [f64::INFINITY, 0.0, 0.0, 0.0, x10];
                let results_2 = rt::birth_death(
                    &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                    &mut rt::zeros::<15124>()
                );
                [results_2[0]]
            });
            [each_2[0]]
        } else { [t; 1] };
        let v1 = R::select_less(one_plus_n, R::splat(24.0), branch_1[0], branch_2[0]);
        R::select_less(R::splat(1.0), v1, R::splat(1.0), v1)
    }
}

#[doc(hidden)]
impl rt::Swept<9, 4> for RepairedSparesParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, r, lambda, mu]: [R; 4]) -> R {
        let one_plus_n = R::splat(1.0) + n;
        let branch_1 = if R::any_less(one_plus_n, R::splat(24.0)) {
            let each_1 = R::map_many([n, r, lambda, mu, one_plus_n], |[x1, x2, x3, x4, x5]| {
                let mut array_1 = rt::Units::default();
                array_1.extend(0.0, x1, |i| x3);
                let mut array_2 = rt::Units::default();
                array_2.extend(1.0, x5, |i_1| x4 * rt::min(x2, i_1));
                let array_3 = [f64::INFINITY, 0.0, 0.0, 0.0, x5];
                let results_1 = rt::birth_death(
                    &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_1[1]]
            });
            [each_1[0]]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(one_plus_n, R::splat(24.0)) {
            let each_2 = R::map_many([n, r, lambda, mu, one_plus_n], |[x6, x7, x8, x9, x10]| {
                let mut array_4 = rt::Units::default();
                array_4.extend(0.0, x6, |i_2| x8);
                let mut array_5 = rt::Units::default();
                array_5.extend(1.0, x10, |i_3| x9 * rt::min(x7, i_3));
                let array_6 = [f64::INFINITY, 0.0, 0.0, 0.0, x10];
                let results_2 = rt::birth_death(
                    &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                    &mut rt::zeros::<15124>()
                );
                [results_2[1]]
            });
            [each_2[0]]
        } else { [t; 1] };
        let v1 = R::select_less(one_plus_n, R::splat(24.0), branch_1[0], branch_2[0]);
        R::select_less(R::splat(1.0), v1, R::splat(1.0), v1)
    }
}

#[doc(hidden)]
impl rt::Swept<10, 4> for RepairedSparesParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, r, lambda, mu]: [R; 4]) -> R {
        let one_plus_n = R::splat(1.0) + n;
        let branch_1 = if R::any_less(one_plus_n, R::splat(24.0)) {
            let each_1 = R::map_many([n, r, lambda, mu, one_plus_n], |[x1, x2, x3, x4, x5]| {
                let mut array_1 = rt::Units::default();
                array_1.extend(0.0, x1, |i| x3);
                let mut array_2 = rt::Units::default();
                array_2.extend(1.0, x5, |i_1| x4 * rt::min(x2, i_1));
                let array_3 = [f64::INFINITY, 0.0, 0.0, 0.0, x5];
                let results_1 = rt::birth_death(
                    &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_1[2]]
            });
            [each_1[0]]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(one_plus_n, R::splat(24.0)) {
            let each_2 = R::map_many([n, r, lambda, mu, one_plus_n], |[x6, x7, x8, x9, x10]| {
                let mut array_4 = rt::Units::default();
                array_4.extend(0.0, x6, |i_2| x8);
                let mut array_5 = rt::Units::default();
                array_5.extend(1.0, x10, |i_3| x9 * rt::min(x7, i_3));
                let array_6 = [f64::INFINITY, 0.0, 0.0, 0.0, x10];
                let results_2 = rt::birth_death(
                    &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                    &mut rt::zeros::<15124>()
                );
                [results_2[2]]
            });
            [each_2[0]]
        } else { [t; 1] };
        let v1 = R::select_less(one_plus_n, R::splat(24.0), branch_1[0], branch_2[0]);
        v1
    }
}

#[doc(hidden)]
impl rt::Swept<11, 4> for RepairedSparesParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, r, lambda, mu]: [R; 4]) -> R {
        let one_plus_n = R::splat(1.0) + n;
        let branch_1 = if R::any_less(one_plus_n, R::splat(24.0)) {
            let each_1 = R::map_many([n, r, lambda, mu, one_plus_n], |[x1, x2, x3, x4, x5]| {
                let mut array_1 = rt::Units::default();
                array_1.extend(0.0, x1, |i| x3);
                let mut array_2 = rt::Units::default();
                array_2.extend(1.0, x5, |i_1| x4 * rt::min(x2, i_1));
                let array_3 = [f64::INFINITY, 0.0, 0.0, 0.0, x5];
                let results_1 = rt::birth_death(
                    &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_1[0], results_1[2]]
            });
            [each_1[0], each_1[1]]
        } else { [t; 2] };
        let branch_2 = if !R::all_less(one_plus_n, R::splat(24.0)) {
            let each_2 = R::map_many([n, r, lambda, mu, one_plus_n], |[x6, x7, x8, x9, x10]| {
                let mut array_4 = rt::Units::default();
                array_4.extend(0.0, x6, |i_2| x8);
                let mut array_5 = rt::Units::default();
                array_5.extend(1.0, x10, |i_3| x9 * rt::min(x7, i_3));
                let array_6 = [f64::INFINITY, 0.0, 0.0, 0.0, x10];
                let results_2 = rt::birth_death(
                    &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                    &mut rt::zeros::<15124>()
                );
                [results_2[0], results_2[2]]
            });
            [each_2[0], each_2[1]]
        } else { [t; 2] };
        let v1 = R::select_less(one_plus_n, R::splat(24.0), branch_1[0], branch_2[0]);
        let v2 = R::select_less(one_plus_n, R::splat(24.0), branch_1[1], branch_2[1]);
        (R::select_less(R::splat(1.0), v1, R::splat(1.0), v1)) / v2
    }
}

#[doc(hidden)]
impl rt::Swept<12, 4> for RepairedSparesParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, r, lambda, mu]: [R; 4]) -> R {
        let one_plus_n = R::splat(1.0) + n;
        let branch_1 = if R::any_less(one_plus_n, R::splat(24.0)) {
            let each_1 = R::map_many([n, r, lambda, mu, one_plus_n], |[x1, x2, x3, x4, x5]| {
                let mut array_1 = rt::Units::default();
                array_1.extend(0.0, x1, |i| x3);
                let mut array_2 = rt::Units::default();
                array_2.extend(1.0, x5, |i_1| x4 * rt::min(x2, i_1));
                let array_3 = [f64::INFINITY, 0.0, 0.0, 0.0, x5];
                let results_1 = rt::birth_death(
                    &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_1[1], results_1[2]]
            });
            [each_1[0], each_1[1]]
        } else { [t; 2] };
        let branch_2 = if !R::all_less(one_plus_n, R::splat(24.0)) {
            let each_2 = R::map_many([n, r, lambda, mu, one_plus_n], |[x6, x7, x8, x9, x10]| {
                let mut array_4 = rt::Units::default();
                array_4.extend(0.0, x6, |i_2| x8);
                let mut array_5 = rt::Units::default();
                array_5.extend(1.0, x10, |i_3| x9 * rt::min(x7, i_3));
                let array_6 = [f64::INFINITY, 0.0, 0.0, 0.0, x10];
                let results_2 = rt::birth_death(
                    &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                    &mut rt::zeros::<15124>()
                );
                [results_2[1], results_2[2]]
            });
            [each_2[0], each_2[1]]
        } else { [t; 2] };
        let v1 = R::select_less(one_plus_n, R::splat(24.0), branch_1[0], branch_2[0]);
        let v2 = R::select_less(one_plus_n, R::splat(24.0), branch_1[1], branch_2[1]);
        (R::select_less(R::splat(1.0), v1, R::splat(1.0), v1)) / v2
    }
}

impl RepairedSparesSweep<'_> {
    #[inline(always)]
    fn checked(RepairedSparesParameters {
        n, r, lambda, mu
    }: RepairedSparesParameters) -> ::core::result::Result<[f64; 4], rt::DomainError> {
        let n = f64::from(n);
        let r = f64::from(r);
        let lambda = rt::nonnegative("lambda", lambda)?;
        let mu = rt::nonnegative("mu", mu)?;
        if !(1.0 <= r) {
            return Err(rt::DomainError::new("r", r, "r >= 1"));
        }
        if !(1.0 + (n - 0.0) <= 1024.0) {
            return Err(rt::DomainError::new("n", n, "at most 1025 states"));
        }
        Ok([n, r, lambda, mu])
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

    /// The availability.
    #[inline]
    pub fn availability_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep_lanes::<5, 4, _>(self.sets, t, out, Self::checked);
    }

    /// The unavailability.
    #[inline]
    pub fn unavailability_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep_lanes::<6, 4, _>(self.sets, t, out, Self::checked);
    }

    /// The failure frequency.
    #[inline]
    pub fn failure_frequency_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep_lanes::<7, 4, _>(self.sets, t, out, Self::checked);
    }

    /// The long-run availability.
    #[inline]
    pub fn long_run_availability_into(&self, out: &mut [f64]) {
        rt::sweep_lanes::<8, 4, _>(self.sets, 0.0, out, Self::checked);
    }

    /// The long-run unavailability.
    #[inline]
    pub fn long_run_unavailability_into(&self, out: &mut [f64]) {
        rt::sweep_lanes::<9, 4, _>(self.sets, 0.0, out, Self::checked);
    }

    /// The long-run failure frequency.
    #[inline]
    pub fn long_run_failure_frequency_into(&self, out: &mut [f64]) {
        rt::sweep_lanes::<10, 4, _>(self.sets, 0.0, out, Self::checked);
    }

    /// The mean up time.
    #[inline]
    pub fn mean_up_time_into(&self, out: &mut [f64]) {
        rt::sweep_lanes::<11, 4, _>(self.sets, 0.0, out, Self::checked);
    }

    /// The mean down time.
    #[inline]
    pub fn mean_down_time_into(&self, out: &mut [f64]) {
        rt::sweep_lanes::<12, 4, _>(self.sets, 0.0, out, Self::checked);
    }
}

/// `repaired_spares` with its inputs between two ends. Each method gives a result with its errors.
#[derive(Clone, Copy, Debug)]
pub struct RepairedSparesErrors {
    set: RepairedSparesParameters,
    ends: rt::Ends<2>,
    middle: ::core::option::Option<RepairedSparesGradient>,
}

impl RepairedSpares {
    /// Its results with the errors that the ranges in its file give them.
    #[inline]
    #[must_use]
    pub fn errors(&self) -> RepairedSparesErrors {
        let ends = rt::Ends([
            [self.lambda, self.mu],
            [self.lambda, self.mu],
        ]);
        RepairedSparesErrors::new(self.parameters(), ends)
    }

    /// Its results with their errors, where each continuous parameter may lie anywhere from `low` to `high`.
    ///
    /// # Errors
    /// If a point between them is outside the domain, if `low` is above `high`, or if a count or a list differs.
    #[inline]
    pub fn between(low: RepairedSparesParameters, high: RepairedSparesParameters) -> ::core::result::Result<RepairedSparesErrors, rt::DomainError> {
        let (low, high) = (Self::from_parameters(low)?.parameters(), Self::from_parameters(high)?.parameters());
        if low.n != high.n {
            return Err(rt::DomainError::whole("n", "one value at both ends"));
        }
        if low.r != high.r {
            return Err(rt::DomainError::whole("r", "one value at both ends"));
        }
        let ends = rt::Ends([
            [low.lambda, low.mu],
            [high.lambda, high.mu],
        ]).ordered(RepairedSparesErrors::NAMES)?;
        let errors = RepairedSparesErrors::new(low, ends);
        Ok(errors)
    }
}

impl RepairedSparesErrors {
    /// The inputs, in the order of the shares: the continuous parameters, and then the ranges in the file.
    pub const NAMES: [&'static str; 2] = ["lambda", "mu"];

    #[inline]
    fn at(set: &RepairedSparesParameters, x: &[f64]) -> ::core::option::Option<RepairedSpares> {
        RepairedSpares::new(set.n, set.r, x[0], x[1]).ok()
    }

    #[inline]
    fn new(set: RepairedSparesParameters, ends: rt::Ends<2>) -> Self {
        let middle = Self::at(&set, &ends.middle()).map(|one| one.gradient());
        Self { set, ends, middle }
    }

    #[inline]
    fn call(&self, code: f64, x: &mut [f64], form: &dyn ::core::ops::Fn(&RepairedSpares) -> f64) {
        let set = &self.set;
        x[0] = match code as i32 {
            0 => set.n as f64,
            1 => rt::min(x[0], x[1]),
            2 => set.r as f64,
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
            ##%####$H##4##$##2$X@##%##%##%##5#$9$X7##,$X:##/$X=#####*##A##'#####3##A##,##8##;#&W##,#$*#####*#&Z\
            ##'#####3#&Z##=##5##>#*7#*L#$*##-#*F##)#*:#*C#*7##&#*I##/#*F##,#*L##*##;#*7##8#*I#####;$X(##-#*O##;\
            ##%#####A#&Z##>##,$X7##*##>$X1$X.$X4#####,$X:##*##>$X1$X4$X4##,$X=##*##>$X1$X4$X4#####*##2##)####4B\
            #####)##5##'##$##)##8##'#####.##;##(#####8##*#*:##/##L##$##%#####%####4C#4B#####.#*C##(##%##8##)$X1\
            ##'##;##)$X4##'#4D##$##>##5##;###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.density_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 14491],
            &mut |code, x| self.call(code, x, &|one| rt::Block::density(one, t))
        )
    }

    /// The hazard.
    #[inline]
    #[must_use]
    pub fn hazard(&self, t: f64) -> rt::Estimate<2> {
        let program = b"\
            ##%####'1##4##$##2$YX##%##%##%##5#$R$XF##,$Y4##/$YU#####*##A##'#####3##A##,##8##;#&W##,#$*#####*#&Z\
            ##'#####3#&Z##=##5##>#*7#*L#$*##-#*F##)#*:#*C#*7##&#*I##/#*F##,#*L##*##;#*7##8#*I#####;$X(##-#*O##;\
            ##%#####A#&Z##>##,$X7##*##>$X1$X($X4##,$X:##*##>$X1$X.$X4##,$X=##*##5$X7##5$X7##'$X@$X:$X=##,$XF##*\
            $X=$XC$X4$X@#####,$XI##*##>$X1$X+$X4##,$XL##*##>$X1$X4$X4##,$XO##*##>$X1$X4$X4##,$XR##*##5$X7##8$XO\
            ##,$XU##*##>$X1$X4$X4##,$XX##*##5$XI##8$XU##%$X[##8$XX##,$Y(##*$X=$Y%$XR$X[##&$Y+$X@$Y(##%$Y.$XL$Y+\
            ##'$Y1$Y.$X=##,$Y4##*$X=$XC$X4$Y1##,$Y7##*##>$X1$X4$X4##,$Y:##*##>$X1$X4$X4##,$Y=##*##5$X7##8$Y:##,\
            $Y@##*##>$X1$X4$X4##,$YC##*##5$XI##8$Y@##%$YF##8$YC##,$YI##*$X=$Y%$Y=$YF##&$YL$X@$YI##%$YO$Y7$YL##'\
            $YR$YO$X=##,$YU##*$X=$XC$X4$YR#####*##2##)####4B#####)##5##'##$##)##8##'#####.##;##(#####8##*#*:##/\
            ##L##$##%#####%####4C#4B#####.#*C##(##%##8##)$X1##'##;##)$X4##'#4D##)$XC##*#6LAAF>/DVI(##)$Y%##*#Z2\
            ###########$##>##5##;###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.hazard_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 14572],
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

    /// The availability.
    #[inline]
    #[must_use]
    pub fn availability(&self, t: f64) -> rt::Estimate<2> {
        let program = b"##%#####-##,#####2##5##$########*##2##)#####$######";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.availability_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 18],
            &mut |code, x| self.call(code, x, &|one| rt::Repairable::availability(one, t))
        )
    }

    /// The unavailability.
    #[inline]
    #[must_use]
    pub fn unavailability(&self, t: f64) -> rt::Estimate<2> {
        let program = b"##%#####-##,#####2##5#####$#####*##2##)#####$######";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.unavailability_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 18],
            &mut |code, x| self.call(code, x, &|one| rt::Repairable::unavailability(one, t))
        )
    }

    /// The failure frequency.
    #[inline]
    #[must_use]
    pub fn failure_frequency(&self, t: f64) -> rt::Estimate<2> {
        let program = b"\
            ##%####$A##4##$##2$X=##%##%##%##5#$2$X4##,$X7##/$X:#####*##A##'#####3##A##,##8##;#&W##,#$*#####*#&Z\
            ##'#####3#&Z##6##5##>#*7#*I#$*##-#*F##)#*:#*C#*7##&#*I##/#*F#####;$X%##-#*L##;##%#####A#&Z##>##,$X4\
            ##*##>$X.$X+$X1#####,$X7##*##>$X.$X1$X1##,$X:##*##>$X.$X1$X1#####*##2##)####4B#####)##5##'##$##)##8\
            ##'#####.##;##(#####8##*#*:##/##L##$##%#####%####4C#4B#####.#*C##(##%##8##)$X.##'##;##)$X1##'#4D##$\
            ##>##5##;###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.failure_frequency_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 14488],
            &mut |code, x| self.call(code, x, &|one| rt::Repairable::failure_frequency(one, t))
        )
    }

    /// The long-run availability.
    #[inline]
    #[must_use]
    pub fn long_run_availability(&self) -> rt::Estimate<2> {
        let program = b"##%#####-##,#####2##5##$########*##2##)#####$######";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.long_run_availability_with_value(); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, 0.0, middle, &mut [0.0; 18],
            &mut |code, x| self.call(code, x, &|one| rt::Repairable::long_run_availability(one))
        )
    }

    /// The long-run unavailability.
    #[inline]
    #[must_use]
    pub fn long_run_unavailability(&self) -> rt::Estimate<2> {
        let program = b"##%#####-##,#####2##5#####$#####*##2##)#####$######";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.long_run_unavailability_with_value(); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, 0.0, middle, &mut [0.0; 18],
            &mut |code, x| self.call(code, x, &|one| rt::Repairable::long_run_unavailability(one))
        )
    }

    /// The long-run failure frequency.
    #[inline]
    #[must_use]
    pub fn long_run_failure_frequency(&self) -> rt::Estimate<2> {
        let program = b"\
            ##%####$A##4##$##2$X@##%##%##%##5#$2$X7##,$X:##/$X=#####*##A##'#####3##A##,##8##;#&W##,#$*#####*#&Z\
            ##'#####3#&Z##6##5##>#*7#*I#$*##-#*F##)#*:#*C#*7##&#*I##/#*F#####;$X(##-#*O##;#*L#####A#&Z##>##,$X7\
            ##*##>$X1$X.$X4#####,$X:##*##>$X1$X4$X4##,$X=##*##>$X1$X4$X4#####*##2##)####4B#####)##5##'##$##)##8\
            ##'#####.##;##(#####8##*#*:##/##L##$##%#####%####4C#4B#####.#*C##(##%##8##)#*L##'#4B##)$X1##'##;##)\
            $X4##'#4D##$##>##5##;###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.long_run_failure_frequency_with_value(); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, 0.0, middle, &mut [0.0; 14491],
            &mut |code, x| self.call(code, x, &|one| rt::Repairable::long_run_failure_frequency(one))
        )
    }

    /// The mean up time.
    #[inline]
    #[must_use]
    pub fn mean_up_time(&self) -> rt::Estimate<2> {
        let program = b"\
            ##%####&N##4##$##2$YL##%##%##%##5#$D$X@##,$Y+##/$YI#####*##A##'#####3##A##,##8##;#&W##,#$*#####*#&Z\
            ##'#####3#&Z##6##5##>#*7#*I#$*##-#*F##)#*:#*C#*7##&#*I##/#*F#####;$X(##-#*O##;#*L#####A#&Z##>##,$X7\
            ##*##>$X1$X($X4##,$X:##*##>$X1$X.$X4##,$X=##*##5$X7##5$X7##'$X@$X=$X:#####,$XC##*##>$X1$X+$X4##,$XF\
            ##*##>$X1$X4$X4##,$XI##*##>$X1$X4$X4##,$XL##*##5$X7##8$XI##,$XO##*##>$X1$X4$X4##,$XR##*##5$XC##8$XO\
            ##%$XU##8$XR##,$X[##*$X=$XX$XL$XU##&$Y%$X@$XF##%$Y($X[$Y%##'$Y+$Y($X:##,$Y.##*##>$X1$X4$X4##,$Y1##*\
            ##>$X1$X4$X4##,$Y4##*##5$X7##8$Y1##,$Y7##*##>$X1$X4$X4##,$Y:##*##5$XC##8$Y7##%$Y=##8$Y:##,$Y@##*$X=\
            $XX$Y4$Y=##&$YC$X@$Y.##%$YF$Y@$YC##'$YI$YF$X:#####*##2##)####4B#####)##5##'##$##)##8##'#####.##;##(\
            #####8##*#*:##/##L##$##%#####%####4C#4B#####.#*C##(##%##8##)#*L##'#4B##)$X1##'##;##)$X4##'#4D##)$XX\
            ##*#Z2###########$##>##5##;###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.mean_up_time_with_value(); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, 0.0, middle, &mut [0.0; 14560],
            &mut |code, x| self.call(code, x, &|one| rt::Repairable::mean_up_time(one))
        )
    }

    /// The mean down time.
    #[inline]
    #[must_use]
    pub fn mean_down_time(&self) -> rt::Estimate<2> {
        let program = b"\
            ##%####'$##4##$##2$YU##%##%##%##5#$D$X@##,$Y1##/$YR#####*##A##'#####3##A##,##8##;#&W##,#$*#####*#&Z\
            ##'#####3#&Z##6##5##>#*7#*I#$*##-#*F##)#*:#*C#*7##&#*I##/#*F#####;$X(##-#*O##;#*L#####A#&Z##>##,$X7\
            ##*##>$X1$X+$X4##,$X:##*##>$X1$X.$X4##,$X=##*##5$X7##5$X7##'$X@$X=$X:#####,$XC##*##>$X1$X($X4##,$XF\
            ##*##5$XC##5$XC##,$XI##*##>$X1$X4$X4##,$XL##*##>$X1$X4$X4##,$XO##*##5$XC##8$XL##,$XR##*##>$X1$X4$X4\
            ##,$XU##*##5$X7##8$XR##%$XX##8$XU##,$Y%##*$XF$X[$XO$XX##&$Y($X@$XI##$$Y+$Y%$Y(##'$Y.$Y+$X:##%$Y1##8\
            $Y.##,$Y4##*##>$X1$X4$X4##,$Y7##*##>$X1$X4$X4##,$Y:##*##5$XC##8$Y7##,$Y=##*##>$X1$X4$X4##,$Y@##*##5\
            $X7##8$Y=##%$YC##8$Y@##,$YF##*$XF$X[$Y:$YC##&$YI$X@$Y4##$$YL$YF$YI##'$YO$YL$X:##%$YR##8$YO#####*##2\
            ##)####4B#####)##5##'##$##)##8##'#####.##;##(#####8##*#*:##/##L##$##%#####%####4C#4B#####.#*C##(##%\
            ##8##)#*L##'#4B##)$X1##'##;##)$X4##'#4D##)$X[##*#Z2###########$##>##5##;###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.mean_down_time_with_value(); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, 0.0, middle, &mut [0.0; 14569],
            &mut |code, x| self.call(code, x, &|one| rt::Repairable::mean_down_time(one))
        )
    }
}

rt::stored! { both
    /// The parameters of `raid`.
    #[derive(Clone, Copy, Debug, PartialEq)]
    pub struct RaidParameters {
        /// The parameter `n`.
        pub n: u32,
        /// The parameter `parity`.
        pub parity: u32,
        /// The parameter `lambda`.
        pub lambda: f64,
        /// The parameter `mu`.
        pub mu: f64,
    }
}

impl RaidParameters {
    /// The names of the continuous ones, in the order of the arrays here and of the derivatives.
    pub const NAMES: [&'static str; 2] = ["lambda", "mu"];

    /// The continuous ones.
    #[inline]
    #[must_use]
    pub fn to_array(self) -> [f64; 2] {
        [self.lambda, self.mu]
    }

    /// The same counts and lists, with other values for the continuous ones.
    #[inline]
    #[must_use]
    pub fn with_array(mut self, array: [f64; 2]) -> Self {
        self.lambda = array[0];
        self.mu = array[1];
        self
    }
}

impl Raid {
    /// As `new`, with the parameters by name.
    ///
    /// # Errors
    /// As for `new`.
    #[inline(always)]
    pub fn from_parameters(set: RaidParameters) -> ::core::result::Result<Self, rt::DomainError> {
        Self::new(set.n, set.parity, set.lambda, set.mu)
    }

    /// The parameters that it was made of.
    #[inline]
    #[must_use]
    pub fn parameters(&self) -> RaidParameters {
        RaidParameters {
            n: self.n as u32, parity: self.parity as u32, lambda: self.lambda, mu: self.mu
        }
    }

    /// The block for each of many sets of parameters.
    #[inline]
    #[must_use]
    pub fn sweep<'a>(sets: &'a [RaidParameters]) -> RaidSweep<'a> {
        RaidSweep { sets }
    }
}

impl ::core::cmp::PartialEq for Raid {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.parameters() == other.parameters()
    }
}

/// `raid` for many sets of parameters. Each method writes one number for each set, and NaN for a
/// set outside the domain. It panics if `out` has another length.
#[derive(Clone, Copy, Debug)]
pub struct RaidSweep<'a> {
    sets: &'a [RaidParameters],
}

#[doc(hidden)]
impl rt::Swept<0, 4> for RaidParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, parity, lambda, mu]: [R; 4]) -> R {
        let one_plus_parity = R::splat(1.0) + parity;
        let branch_1 = if R::any_less(one_plus_parity, R::splat(24.0)) {
            let each_1 = R::map_many([
                t, n, parity, lambda, mu, one_plus_parity
            ], |[x1, x2, x3, x4, x5, x6]| {
                let mut array_1 = rt::Units::default();
                array_1.extend(0.0, x3, |i| x4 * (x2 - i));
                let mut array_2 = rt::Units::default();
                array_2.extend(1.0, x6, |i_1| if x3 < i_1 { 0.0 } else { x5 });
                let array_3 = [x1, 0.0, 0.0, 0.0, x6];
                let results_1 = rt::birth_death(
                    &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_1[0]]
            });
            [each_1[0]]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(one_plus_parity, R::splat(24.0)) {
            let each_2 = R::map_many([
                t, n, parity, lambda, mu, one_plus_parity
            ], |[x7, x8, x9, x10, x11, x12]| {
                let mut array_4 = rt::Units::default();
                array_4.extend(0.0, x9, |i_2| x10 * (x8 - i_2));
                let mut array_5 = rt::Units::default();
                array_5.extend(1.0, x12, |i_3| if x9 < i_3 { 0.0 } else { x11 });
                let array_6 = [x7, 0.0, 0.0, 0.0, x12];
                let results_2 = rt::birth_death(
                    &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                    &mut rt::zeros::<15124>()
                );
                [results_2[0]]
            });
            [each_2[0]]
        } else { [t; 1] };
        let v1 = R::select_less(one_plus_parity, R::splat(24.0), branch_1[0], branch_2[0]);
        R::select_less(R::splat(1.0), v1, R::splat(1.0), v1)
    }
}

#[doc(hidden)]
impl rt::Swept<1, 4> for RaidParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, parity, lambda, mu]: [R; 4]) -> R {
        let one_plus_parity = R::splat(1.0) + parity;
        let branch_1 = if R::any_less(one_plus_parity, R::splat(24.0)) {
            let each_1 = R::map_many([
                t, n, parity, lambda, mu, one_plus_parity
            ], |[x1, x2, x3, x4, x5, x6]| {
                let mut array_1 = rt::Units::default();
                array_1.extend(0.0, x3, |i| x4 * (x2 - i));
                let mut array_2 = rt::Units::default();
                array_2.extend(1.0, x6, |i_1| if x3 < i_1 { 0.0 } else { x5 });
                let array_3 = [x1, 0.0, 0.0, 0.0, x6];
                let results_1 = rt::birth_death(
                    &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_1[1]]
            });
            [each_1[0]]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(one_plus_parity, R::splat(24.0)) {
            let each_2 = R::map_many([
                t, n, parity, lambda, mu, one_plus_parity
            ], |[x7, x8, x9, x10, x11, x12]| {
                let mut array_4 = rt::Units::default();
                array_4.extend(0.0, x9, |i_2| x10 * (x8 - i_2));
                let mut array_5 = rt::Units::default();
                array_5.extend(1.0, x12, |i_3| if x9 < i_3 { 0.0 } else { x11 });
                let array_6 = [x7, 0.0, 0.0, 0.0, x12];
                let results_2 = rt::birth_death(
                    &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                    &mut rt::zeros::<15124>()
                );
                [results_2[1]]
            });
            [each_2[0]]
        } else { [t; 1] };
        let v1 = R::select_less(one_plus_parity, R::splat(24.0), branch_1[0], branch_2[0]);
        R::select_less(R::splat(1.0), v1, R::splat(1.0), v1)
    }
}

#[doc(hidden)]
impl rt::Swept<2, 4> for RaidParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, parity, lambda, mu]: [R; 4]) -> R {
        let one_plus_parity = R::splat(1.0) + parity;
        let branch_1 = if R::any_less(one_plus_parity, R::splat(24.0)) {
            let each_1 = R::map_many([
                t, n, parity, lambda, mu, one_plus_parity
            ], |[x1, x2, x3, x4, x5, x6]| {
                let mut array_1 = rt::Units::default();
                array_1.extend(0.0, x3, |i| x4 * (x2 - i));
                let mut array_2 = rt::Units::default();
                array_2.extend(1.0, x6, |i_1| if x3 < i_1 { 0.0 } else { x5 });
                let array_3 = [x1, 0.0, 0.0, 0.0, x6];
                let results_1 = rt::birth_death(
                    &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_1[2]]
            });
            [each_1[0]]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(one_plus_parity, R::splat(24.0)) {
            let each_2 = R::map_many([
                t, n, parity, lambda, mu, one_plus_parity
            ], |[x7, x8, x9, x10, x11, x12]| {
                let mut array_4 = rt::Units::default();
                array_4.extend(0.0, x9, |i_2| x10 * (x8 - i_2));
                let mut array_5 = rt::Units::default();
                array_5.extend(1.0, x12, |i_3| if x9 < i_3 { 0.0 } else { x11 });
                let array_6 = [x7, 0.0, 0.0, 0.0, x12];
                let results_2 = rt::birth_death(
                    &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                    &mut rt::zeros::<15124>()
                );
                [results_2[2]]
            });
            [each_2[0]]
        } else { [t; 1] };
        let v1 = R::select_less(one_plus_parity, R::splat(24.0), branch_1[0], branch_2[0]);
        v1
    }
}

#[doc(hidden)]
impl rt::Swept<3, 4> for RaidParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, parity, lambda, mu]: [R; 4]) -> R {
        let one_plus_parity = R::splat(1.0) + parity;
        let branch_1 = if R::any_less(one_plus_parity, R::splat(24.0)) {
            let each_1 = R::map_many([
                t, n, parity, lambda, mu, one_plus_parity
            ], |[x1, x2, x3, x4, x5, x6]| {
                let mut array_1 = rt::Units::default();
                array_1.extend(0.0, x3, |i| x4 * (x2 - i));
                let mut array_2 = rt::Units::default();
                array_2.extend(1.0, x6, |i_1| if x3 < i_1 { 0.0 } else { x5 });
                let array_3 = [x1, 0.0, 0.0, 0.0, x6];
                let results_1 = rt::birth_death(
                    &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_1[0], results_1[2]]
            });
            [each_1[0], each_1[1]]
        } else { [t; 2] };
        let branch_2 = if !R::all_less(one_plus_parity, R::splat(24.0)) {
            let each_2 = R::map_many([
                t, n, parity, lambda, mu, one_plus_parity
            ], |[x7, x8, x9, x10, x11, x12]| {
                let mut array_4 = rt::Units::default();
                array_4.extend(0.0, x9, |i_2| x10 * (x8 - i_2));
                let mut array_5 = rt::Units::default();
                array_5.extend(1.0, x12, |i_3| if x9 < i_3 { 0.0 } else { x11 });
                let array_6 = [x7, 0.0, 0.0, 0.0, x12];
                let results_2 = rt::birth_death(
                    &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                    &mut rt::zeros::<15124>()
                );
                [results_2[0], results_2[2]]
            });
            [each_2[0], each_2[1]]
        } else { [t; 2] };
        let v1 = R::select_less(one_plus_parity, R::splat(24.0), branch_1[0], branch_2[0]);
        let v2 = R::select_less(one_plus_parity, R::splat(24.0), branch_1[1], branch_2[1]);
        let v3 = R::select_less(R::splat(1.0), v1, R::splat(1.0), v1);
        let v2_over_v3 = v2 / v3;
        let branch_5 = if R::any_less(one_plus_parity, R::splat(31.5)) {
            let branch_4 = if R::any_less(v3, R::splat(1e-280)) {
                let each_3 = R::map_many([
                    n, lambda, mu, one_plus_parity,
                    R::select_less(v3, R::splat(1e-280), t, R::splat(0.0))
                ], |[x13, x14, x15, x16, x17]| {
                    let mut array_7 = rt::Units::default();
                    array_7.extend(0.0, 991.0, |i_4| {
                        let floor_1 = rt::floor(0.03125 * i_4);
                        let branch_3 = if floor_1 < x16 {
                            let one_plus_floor_1 = 1.0 + floor_1;
                            let v4 = i_4 - 32.0 * floor_1;
                            let v5 = if one_plus_floor_1 < x16 { one_plus_floor_1 } else { 31.0 };
                            let abs_1 = rt::abs(v4 - v5);
                            let v6 = if rt::abs(v4 - (floor_1 - 1.0)) < 0.5 { x15 } else { 0.0 };
                            let v7 = if abs_1 < 0.5 { x14 * (x13 - floor_1) } else { v6 };
                            [v7]
                        } else { [0.0; 1] };
                        let v8 = if floor_1 < x16 { branch_3[0] } else { 0.0 };
                        v8
                    });
                    let results_3 = rt::markov(31, &array_7, x17, &mut rt::zeros::<4128>());
                    [results_3[3]]
                });
                [each_3[0]]
            } else { [t; 1] };
            let v9 = R::select_less(v3, R::splat(1e-280), branch_4[0], v2_over_v3);
            [v9]
        } else { [t; 1] };
        let v10 = R::select_less(one_plus_parity, R::splat(31.5), branch_5[0], R::select_less(v3, R::splat(1e-305), R::splat(f64::NAN), v2_over_v3));
        v10
    }
}

#[doc(hidden)]
impl rt::Swept<4, 4> for RaidParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [n, parity, lambda, mu]: [R; 4]) -> R {
        let one_plus_parity = R::splat(1.0) + parity;
        let branch_1 = if R::any_less(one_plus_parity, R::splat(24.0)) {
            let each_1 = R::map_many([
                n, parity, lambda, mu, one_plus_parity
            ], |[x1, x2, x3, x4, x5]| {
                let mut array_1 = rt::Units::default();
                array_1.extend(0.0, x2, |i| x3 * (x1 - i));
                let mut array_2 = rt::Units::default();
                array_2.extend(1.0, x5, |i_1| if x2 < i_1 { 0.0 } else { x4 });
                let array_3 = [f64::INFINITY, 0.0, 1.0, 0.0, x5];
                let results_1 = rt::birth_death(
                    &array_1, &array_2, &array_1, &array_2, &array_3, &mut [0.0; 580],
                    &mut [0.0; 3318]
                );
                [results_1[0]]
            });
            [each_1[0]]
        } else { [t; 1] };
        let branch_2 = if !R::all_less(one_plus_parity, R::splat(24.0)) {
            let each_2 = R::map_many([
                n, parity, lambda, mu, one_plus_parity
            ], |[x6, x7, x8, x9, x10]| {
                let mut array_4 = rt::Units::default();
                array_4.extend(0.0, x7, |i_2| x8 * (x6 - i_2));
                let mut array_5 = rt::Units::default();
                array_5.extend(1.0, x10, |i_3| if x7 < i_3 { 0.0 } else { x9 });
                let array_6 = [f64::INFINITY, 0.0, 1.0, 0.0, x10];
                let results_2 = rt::birth_death(
                    &array_4, &array_5, &array_4, &array_5, &array_6, &mut rt::zeros::<24604>(),
                    &mut rt::zeros::<15124>()
                );
                [results_2[0]]
            });
            [each_2[0]]
        } else { [t; 1] };
        let v1 = R::select_less(one_plus_parity, R::splat(24.0), branch_1[0], branch_2[0]);
        v1
    }
}

impl RaidSweep<'_> {
    #[inline(always)]
    fn checked(RaidParameters {
        n, parity, lambda, mu
    }: RaidParameters) -> ::core::result::Result<[f64; 4], rt::DomainError> {
        let n = f64::from(n);
        let parity = f64::from(parity);
        let lambda = rt::nonnegative("lambda", lambda)?;
        let mu = rt::nonnegative("mu", mu)?;
        if !(parity < n) {
            return Err(rt::DomainError::new("n", n, "parity < n"));
        }
        let sum_1 = rt::sum(0.0, parity, |i| {
            let v1 = if lambda * (n - i) < 0.0 { 1.0 } else { 0.0 };
            v1
        });
        if !(sum_1 <= 0.0) {
            return Err(rt::DomainError::new("n", n, "(n - i)*lambda >= 0 for each i"));
        }
        if !(1.0 + (parity - 0.0) <= 1024.0) {
            return Err(rt::DomainError::new("parity", parity, "at most 1025 states"));
        }
        Ok([n, parity, lambda, mu])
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

/// `raid` with its inputs between two ends. Each method gives a result with its errors.
#[derive(Clone, Copy, Debug)]
pub struct RaidErrors {
    set: RaidParameters,
    ends: rt::Ends<2>,
    middle: ::core::option::Option<RaidGradient>,
}

impl Raid {
    /// Its results with the errors that the ranges in its file give them.
    #[inline]
    #[must_use]
    pub fn errors(&self) -> RaidErrors {
        let ends = rt::Ends([
            [self.lambda, self.mu],
            [self.lambda, self.mu],
        ]);
        RaidErrors::new(self.parameters(), ends)
    }

    /// Its results with their errors, where each continuous parameter may lie anywhere from `low` to `high`.
    ///
    /// # Errors
    /// If a point between them is outside the domain, if `low` is above `high`, or if a count or a list differs.
    #[inline]
    pub fn between(low: RaidParameters, high: RaidParameters) -> ::core::result::Result<RaidErrors, rt::DomainError> {
        let (low, high) = (Self::from_parameters(low)?.parameters(), Self::from_parameters(high)?.parameters());
        if low.n != high.n {
            return Err(rt::DomainError::whole("n", "one value at both ends"));
        }
        if low.parity != high.parity {
            return Err(rt::DomainError::whole("parity", "one value at both ends"));
        }
        let ends = rt::Ends([
            [low.lambda, low.mu],
            [high.lambda, high.mu],
        ]).ordered(RaidErrors::NAMES)?;
        let errors = RaidErrors::new(low, ends);
        let program = b"\
            ##%##$##Q##2##$##2##S##%##%##$##3##P##P##,##5#####0##M##;##5##8##;##J#####%##A##>##;##&##D##,##A##,\
            ##J##*##D##5##G##5#####%##P##5##M########*##2##)#4C########)##5##'#####.##8##(#####5##.##>##(##$##5\
            ##)##G##'##$###\
        ";
        if ends.breaks(program, [0.0, 1.0, 1.0], &mut [0.0; 8240], &mut |code, x| errors.call(code, x, &|_| f64::NAN)) {
            return Err(rt::DomainError::whole("lambda", "(n - i)*lambda >= 0 for each i all over the ranges"));
        }
        Ok(errors)
    }
}

impl RaidErrors {
    /// The inputs, in the order of the shares: the continuous parameters, and then the ranges in the file.
    pub const NAMES: [&'static str; 2] = ["lambda", "mu"];

    #[inline]
    fn at(set: &RaidParameters, x: &[f64]) -> ::core::option::Option<Raid> {
        Raid::new(set.n, set.parity, x[0], x[1]).ok()
    }

    #[inline]
    fn new(set: RaidParameters, ends: rt::Ends<2>) -> Self {
        let middle = Self::at(&set, &ends.middle()).map(|one| one.gradient());
        Self { set, ends, middle }
    }

    #[inline]
    fn call(&self, code: f64, x: &mut [f64], form: &dyn ::core::ops::Fn(&Raid) -> f64) {
        let set = &self.set;
        x[0] = match code as i32 {
            0 => set.parity as f64,
            1 => set.n as f64,
            _ => Self::at(set, x).as_ref().map_or(f64::NAN, form),
        };
    }

    /// The reliability.
    #[inline]
    #[must_use]
    pub fn reliability(&self, t: f64) -> rt::Estimate<2> {
        let program = b"\
            ##%####%2##2##$##2$XL##%#####$##G#$<$X1##,$XI##*##A##'#####3##A##3##5##>#&W#&Z#$*##,#&Z##*##;#&W##8\
            ##/########*#'$##'#####3#'$##4##8##;#*:#*C#$*##%#*@#*=#*:##&#*C##,#*@#####;$WX##-#*F##;##%####'$##A\
            ##>##,$X.##*##>$X($WX$X+##,$X1##*##5$X.##5$X.#####,$X4##*##>$X($W[$X+##,$X7##*##>$X($X+$X+##,$X:##*\
            ##5$X.##8$X7##,$X=##*##>$X($X+$X+##,$X@##*##5$X4##8$X=##%$XC##8$X@##,$XI##*$X1$XF$X:$XC#####*##2##)\
            #####$#####)##5##'##$##)##8##'#####.##;##(#####8##.#*=##(##$##8##)$X(##'##;##)$X+##'#4D##)$XF##*#Z2\
            ###########$##>##5##;###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.reliability_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 14503],
            &mut |code, x| self.call(code, x, &|one| rt::Block::reliability(one, t))
        )
    }

    /// The unreliability.
    #[inline]
    #[must_use]
    pub fn unreliability(&self, t: f64) -> rt::Estimate<2> {
        let program = b"\
            ##%####%=##2##$##2$XR##%##$##$##G#$<$X1##,$XO##*##A##'#####3##A##3##5##>#&W#&Z#$*##,#&Z##*##;#&W##8\
            ##/########*#'$##'#####3#'$##4##8##;#*:#*C#$*##%#*@#*=#*:##&#*C##,#*@#####;$WX##-#*F##;##%####'$##A\
            ##>##,$X.##*##>$X($W[$X+##,$X1##*##5$X.##5$X.#####,$X4##*##>$X($WX$X+##,$X7##*##5$X4##5$X4##,$X:##*\
            ##>$X($X+$X+##,$X=##*##5$X4##8$X:##,$X@##*##>$X($X+$X+##,$XC##*##5$X.##8$X@##%$XF##8$XC##,$XL##*$X7\
            $XI$X=$XF##%$XO##8$XL#####*##2##)#####$#####)##5##'##$##)##8##'#####.##;##(#####8##.#*=##(##$##8##)\
            $X(##'##;##)$X+##'#4D##)$XI##*#Z2###########$##>##5##;###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.unreliability_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 14509],
            &mut |code, x| self.call(code, x, &|one| rt::Block::unreliability(one, t))
        )
    }

    /// The density.
    #[inline]
    #[must_use]
    pub fn density(&self, t: f64) -> rt::Estimate<2> {
        let program = b"\
            ##%####$F##4##$##2$X7##%##%##%##5#$7$X.##,$X1##/$X4#####*##A##'#####3##A##4##8##;#&W#''#$*##%#'$#&Z\
            #&W##&#''##,#'$#####*#'*##'#####3#'*##3##5##>#*@#*C#$*##,#*C##*##;#*@##8##/#####;$WX##-#*F##;##%###\
            ##A#'*##>##,$X.##*##>$X($X%$X+#####,$X1##*##>$X($X+$X+##,$X4##*##>$X($X+$X+#####*##2##)####4B#####)\
            ##5##'##$##)##8##'#####.##;##(#####8##.#&Z##(##$##8##)$X(##'##;##)$X+##'#4D##$##>##5##;###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.density_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 14482],
            &mut |code, x| self.call(code, x, &|one| rt::Block::density(one, t))
        )
    }

    /// The hazard.
    #[inline]
    #[must_use]
    pub fn hazard(&self, t: f64) -> rt::Estimate<2> {
        let program = b"\
            ##%####'/##4##$##2$YO##%##%##%##5#$P$X=##,$Y+##/$YL#####*##A##'#####3##A##4##8##;#&W#''#$*##%#'$#&Z\
            #&W##&#''##,#'$#####*#'*##'#####3#'*##3##5##>#*@#*C#$*##,#*C##*##;#*@##8##/#####;$WX##-#*F##;##%###\
            ##A#'*##>##,$X.##*##>$X($WX$X+##,$X1##*##>$X($X%$X+##,$X4##*##5$X.##5$X.##'$X7$X1$X4##,$X=##*$X4$X:\
            $X+$X7#####,$X@##*##>$X($W[$X+##,$XC##*##>$X($X+$X+##,$XF##*##5$X.##8$XC##,$XI##*##>$X($X+$X+##,$XL\
            ##*##5$X@##8$XI##%$XO##8$XL##,$XU##*$X4$XR$XF$XO##,$XX##*##>$X($X+$X+##&$X[$X7$XU##%$Y%$XX$X[##'$Y(\
            $Y%$X4##,$Y+##*$X4$X:$X+$Y(##,$Y.##*##>$X($X+$X+##,$Y1##*##5$X.##8$Y.##,$Y4##*##>$X($X+$X+##,$Y7##*\
            ##5$X@##8$Y4##%$Y:##8$Y7##,$Y=##*$X4$XR$Y1$Y:##,$Y@##*##>$X($X+$X+##&$YC$X7$Y=##%$YF$Y@$YC##'$YI$YF\
            $X4##,$YL##*$X4$X:$X+$YI#####*##2##)####4B#####)##5##'##$##)##8##'#####.##;##(#####8##.#&Z##(##$##8\
            ##)$X(##'##;##)$X+##'#4D##)$X:##*#6LAAF>/DVI(##)$XR##*#Z2###########$##>##5##;###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.hazard_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 14563],
            &mut |code, x| self.call(code, x, &|one| rt::Block::hazard(one, t))
        )
    }

    /// The mean time to failure.
    #[inline]
    #[must_use]
    pub fn mttf(&self) -> rt::Estimate<2> {
        let program = b"\
            ##%####$=##2##$##2$X7##%#####$##G#$5$X1##,$X4##*##A##'#####3##A##3##5##>#&W#&Z#$*##,#&Z##*##;#&W##8\
            ##/########*#'$##'#####3#'$##4##8##;#*:#*C#$*##%#*@#*=#*:##&#*C##,#*@#####;$W[##-#*I##;#*F##$#'$##A\
            ##>##,$X1##*##>$X+$W[$X.#####,$X4##*##>$X+$X.$X.#####*##2##)####4B#####)##5##'##$##)##8##'#####.##;\
            ##(#####8##.#*=##(##$##8##)#*F##'#4B##)$X+##'##;##)$X.##'#4D##$##>##5##;###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.mttf_with_value(); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 2]),
        };
        self.ends.estimate(
            program, 0.0, middle, &mut [0.0; 14482],
            &mut |code, x| self.call(code, x, &|one| rt::Block::mttf(one))
        )
    }
}
