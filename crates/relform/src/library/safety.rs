// Written by `cargo xtask regen`. Do not edit.

use crate::__private as rt;

/// `k` out of `n` channels with a common cause, all made as good as new at each `interval`.
///
/// # Accuracy
/// - reliability: probes alone; gradient: probes alone
/// - unreliability: probes alone; gradient: probes alone
/// - density: probes alone; gradient: probes alone
/// - hazard: probes alone; gradient: probes alone
/// - mttf: checked at run time; gradient: probes alone
/// - availability: probes alone; gradient: probes alone
/// - unavailability: probes alone; gradient: probes alone
/// - failure\_frequency: probes alone; gradient: proved, to 0 roundings
/// - long\_run\_availability: probes alone; gradient: probes alone
/// - long\_run\_unavailability: checked at run time; gradient: probes alone
/// - long\_run\_failure\_frequency: probes alone; gradient: proved, to 0 roundings
/// - mean\_up\_time: probes alone; gradient: probes alone
/// - mean\_down\_time: probes alone; gradient: probes alone
/// - linearized reliability: checked at run time
/// - linearized unreliability: checked at run time
/// - linearized density: checked at run time
/// - linearized hazard: checked at run time
/// - linearized availability: checked at run time
/// - linearized unavailability: checked at run time
/// - linearized failure\_frequency: as written, with no bound
///
/// A result that fails its check is NaN, unless it is known to 1e-10.
/// A derivative on probes alone may lose digits where it is far below quantity/parameter.
#[derive(Clone, Copy, Debug)]
pub struct TestedVote {
    k: f64,
    n: f64,
    lambda: f64,
    beta: f64,
    interval: f64,
    v1: f64,
    interval_minus_v1: f64,
    v2: f64,
    n_minus_k: f64,
    v4: f64,
    max_1: f64,
    min_1: f64,
    k_minus_one: f64,
    one_plus_k: f64,
    v7: f64,
    v11: f64,
    lambda_beta: f64,
    v23: f64,
}

impl TestedVote {
    /// Checks the parameters, and works out all that does not depend on time.
    ///
    /// # Errors
    /// Unless all of this holds:
    /// - `k` is a whole number, 0 or more
    /// - `n` is a whole number, 0 or more
    /// - `lambda` is a finite rate per hour, 0 or more
    /// - `beta` is a number from 0 to 1
    /// - `interval` is a finite time in hours, 0 or more
    /// - `1 <= k`
    /// - `k <= n`
    /// - `interval > 0`
    #[inline(always)]
    pub fn new(
        k: u32, n: u32, lambda: f64, beta: f64, interval: f64
    ) -> ::core::result::Result<Self, rt::DomainError> {
        let k = f64::from(k);
        let n = f64::from(n);
        let lambda = rt::nonnegative("lambda", lambda)?;
        let beta = rt::fraction("beta", beta)?;
        let interval = rt::nonnegative("interval", interval)?;
        if !(1.0 <= k) {
            return Err(rt::DomainError::new("k", k, "1 <= k"));
        }
        if !(k <= n) {
            return Err(rt::DomainError::new("k", k, "k <= n"));
        }
        if !(0.0 < interval) {
            return Err(rt::DomainError::new("interval", interval, "interval > 0"));
        }
        let v1 = 5.960464477539063e-8 * rt::floor(16777216.0 * interval);
        let interval_minus_v1 = interval - v1;
        let v2 = lambda * (1.0 - beta);
        let product0_1 = rt::product0(interval, v2);
        let neg_product0_1 = -product0_1;
        let exp_neg_product0_1 = rt::exp(neg_product0_1);
        let exp_m1_neg_product0_1 = rt::exp_m1(neg_product0_1);
        let v3 = -exp_m1_neg_product0_1;
        let n_minus_k = n - k;
        let v4 = 1.0 + n_minus_k;
        let max_1 = rt::max(v4, 0.0);
        let min_1 = rt::min(k, max_1);
        let k_minus_one = k - 1.0;
        let one_plus_k = 1.0 + k;
        let binomial_series_1 = rt::binomial_series(k, 1.0, 0.0, n_minus_k, v3);
        let exp_1 = rt::exp(-rt::product0(product0_1, k_minus_one));
        let pow_1 = rt::pow(v3, v4);
        let v5 = exp_neg_product0_1 * exp_1;
        let min_2 = rt::min(binomial_series_1 * v5, 1.0);
        let neg_v5 = -v5;
        let v6 = if n_minus_k < -0.5 { -f64::INFINITY } else { if n_minus_k < 48.5 { -1e-290 } else { -f64::INFINITY } };
        let v7 = if k < 0.5 { -f64::INFINITY } else { v6 };
        let v8 = if k_minus_one < 48.5 { -pow_1 } else { neg_v5 };
        let v9 = if k_minus_one < 48.5 { -1e-290 } else { -f64::INFINITY };
        let v10 = if n_minus_k < -0.5 { -f64::INFINITY } else { if k_minus_one < -0.5 { -f64::INFINITY } else { v9 } };
        let v11 = if k_minus_one < 48.5 { if n_minus_k < 64.0 { v10 } else { -f64::INFINITY } } else { v7 };
        let branch_1 = if !(neg_v5 < v7) {
            [rt::beta_i(k, max_1, exp_neg_product0_1, v3)]
        } else { [0.0; 1] };
        let v12 = if neg_v5 < v7 { min_2 } else { branch_1[0] };
        let branch_5 = if v8 < v11 {
            let branch_2 = if k_minus_one < 48.5 {
                let binomial_series_2 = rt::binomial_series(v4, 1.0, 0.0, k_minus_one, exp_neg_product0_1);
                [rt::min(binomial_series_2 * pow_1, 1.0)]
            } else { [0.0; 1] };
            let branch_4 = if !(k_minus_one < 48.5) {
                let branch_3 = if !(min_2 < 0.9375) {
                    let v13 = if min_2 < 0.9375 { 0.0 } else { v3 };
                    let binomial_series_3 = rt::binomial_series(k, 1.0, v4, f64::INFINITY, if v13 < 0.8 { v13 } else { 0.0 });
                    [v5 * binomial_series_3]
                } else { [0.0; 1] };
                let v14 = if min_2 < 0.9375 { 1.0 - min_2 } else { branch_3[0] };
                [v14]
            } else { [0.0; 1] };
            let v15 = if k_minus_one < 48.5 { branch_2[0] } else { branch_4[0] };
            [v15]
        } else { [0.0; 1] };
        let branch_6 = if !(v8 < v11) {
            [rt::beta_i(max_1, k, v3, exp_neg_product0_1)]
        } else { [0.0; 1] };
        let v16 = if v8 < v11 { branch_5[0] } else { branch_6[0] };
        let lambda_beta = lambda * beta;
        let product0_2 = rt::product0(interval, lambda_beta);
        let v17 = v16 - v12 * rt::exp_m1(-product0_2);
        let branch_7 = if v17 < 0.5 {
            [rt::ln_1p(-v17)]
        } else { [0.0; 1] };
        let branch_10 = if !(v17 < 0.5) {
            let branch_8 = if v12 < 1e-280 {
                let v18 = exp_neg_product0_1 / exp_m1_neg_product0_1;
                let v19 = if v12 < 1e-280 { rt::min(n_minus_k, 400.0) } else { 0.0 };
                let sum_1 = rt::sum(0.0, v19, |i| {
                    let product_1 = rt::product(1.0, i, |i_1| -(v18 * ((v4 - i_1) / (k + i_1))));
                    product_1
                });
                let v20 = rt::ln_gamma(1.0 + (k + n_minus_k)) - (rt::ln_gamma(one_plus_k) + rt::ln_gamma(v4));
                let v21 = rt::product0(n_minus_k, rt::ln(v3)) + rt::ln(sum_1);
                [v20 - k * product0_1 + v21]
            } else { [0.0; 1] };
            let branch_9 = if !(v12 < 1e-280) {
                [rt::ln(v12)]
            } else { [0.0; 1] };
            let v22 = if v12 < 1e-280 { branch_8[0] } else { branch_9[0] };
            [v22 - product0_2]
        } else { [0.0; 1] };
        let v23 = if v17 < 0.5 { branch_7[0] } else { branch_10[0] };
        Ok(TestedVote {
            k, n, lambda, beta, interval, v1, interval_minus_v1, v2, n_minus_k, v4, max_1, min_1,
            k_minus_one, one_plus_k, v7, v11, lambda_beta, v23
        })
    }

    /// Its forms to leading order in the rates.
    #[inline(always)]
    #[must_use]
    pub fn linearized(&self) -> TestedVoteLinearized {
        let v24 = self.n + (1.0 - self.k);
        let binomial_1 = rt::binomial(self.n, v24);
        let v25 = rt::abs(1.0 - self.beta) * rt::abs(self.lambda);
        let v26 = v25 + (4.450147717014403e-308 + rt::abs(self.v2));
        let v27 = 4.450147717014403e-308 + rt::abs(self.lambda_beta);
        let abs_binomial_1 = rt::abs(binomial_1);
        let v28 = 4.450147717014403e-308 + 24.0 * abs_binomial_1;
        let pow_2 = rt::pow(self.v2, v24);
        let v24_pow_2 = v24 * pow_2;
        let binomial_1_v24_pow_2 = binomial_1 * v24_pow_2;
        let product0_3 = rt::product0(v26, rt::abs(rt::product0(pow_2, v24 / self.v2)));
        let v29 = 4.450147717014403e-308 + 2.0 * rt::abs(pow_2);
        let abs_v24_pow_2 = rt::abs(v24_pow_2);
        let v30 = (product0_3 + v29) * rt::abs(v24) + (4.450147717014403e-308 + abs_v24_pow_2);
        let abs_1 = rt::abs(binomial_1_v24_pow_2);
        let v31 = v28 * abs_v24_pow_2 + abs_binomial_1 * v30;
        let v32 = 4.450147717014403e-308 + abs_1 + v31;
        TestedVoteLinearized {
            k: self.k, n: self.n, lambda: self.lambda, beta: self.beta, interval: self.interval,
            v2: self.v2, n_minus_k: self.n_minus_k, lambda_beta: self.lambda_beta, v24, binomial_1,
            v26, v27, abs_binomial_1, v28, binomial_1_v24_pow_2, abs_1, v32
        }
    }

    /// Its derivatives by the continuous parameters.
    #[inline(always)]
    #[must_use]
    pub fn gradient(&self) -> TestedVoteGradient {
        let one_minus_beta = 1.0 - self.beta;
        let product0_3 = rt::product0(self.interval, self.v2);
        let neg_product0_3 = -product0_3;
        let exp_neg_product0_3 = rt::exp(neg_product0_3);
        let exp_m1_neg_product0_3 = rt::exp_m1(neg_product0_3);
        let v24 = -exp_m1_neg_product0_3;
        let product0_4 = rt::product0(self.v2, exp_neg_product0_3);
        let binomial_series_4 = rt::binomial_series(self.k, 1.0, 0.0, self.n_minus_k, v24);
        let exp_2 = rt::exp(-rt::product0(product0_3, self.k_minus_one));
        let pow_2 = rt::pow(v24, self.v4);
        let v25 = exp_neg_product0_3 * exp_2;
        let min_3 = rt::min(binomial_series_4 * v25, 1.0);
        let neg_v25 = -v25;
        let v26 = if self.k_minus_one < 48.5 { -pow_2 } else { neg_v25 };
        let branch_11 = if !(neg_v25 < self.v7) {
            let beta_i_1 = rt::beta_i(self.k, self.max_1, exp_neg_product0_3, v24);
            [beta_i_1]
        } else { [0.0; 1] };
        let v27 = if neg_v25 < self.v7 { min_3 } else { branch_11[0] };
        let branch_15 = if v26 < self.v11 {
            let branch_12 = if self.k_minus_one < 48.5 {
                let binomial_series_5 = rt::binomial_series(self.v4, 1.0, 0.0, self.k_minus_one, exp_neg_product0_3);
                [rt::min(binomial_series_5 * pow_2, 1.0)]
            } else { [0.0; 1] };
            let branch_14 = if !(self.k_minus_one < 48.5) {
                let branch_13 = if !(min_3 < 0.9375) {
                    let v28 = if min_3 < 0.9375 { 0.0 } else { v24 };
                    let binomial_series_6 = rt::binomial_series(self.k, 1.0, self.v4, f64::INFINITY, if v28 < 0.8 { v28 } else { 0.0 });
                    [v25 * binomial_series_6]
                } else { [0.0; 1] };
                let v29 = if min_3 < 0.9375 { 1.0 - min_3 } else { branch_13[0] };
                [v29]
            } else { [0.0; 1] };
            let v30 = if self.k_minus_one < 48.5 { branch_12[0] } else { branch_14[0] };
            [v30]
        } else { [0.0; 1] };
        let branch_16 = if !(v26 < self.v11) {
            let beta_i_2 = rt::beta_i(self.max_1, self.k, v24, exp_neg_product0_3);
            [beta_i_2]
        } else { [0.0; 1] };
        let v31 = if v26 < self.v11 { branch_15[0] } else { branch_16[0] };
        let branch_17 = if neg_v25 < self.v7 {
            let binomial_series_7 = rt::binomial_series(self.one_plus_k, 1.0, self.n_minus_k, self.n_minus_k, v24);
            [exp_2 * (self.k * binomial_series_7)]
        } else { [0.0; 1] };
        let branch_19 = if !(neg_v25 < self.v7) {
            let branch_18 = if !(self.min_1 < 0.5) {
                let beta_density_1 = rt::beta_density(self.k, self.max_1, exp_neg_product0_3, v24);
                [beta_density_1]
            } else { [0.0; 1] };
            let v32 = if self.min_1 < 0.5 { 0.0 } else { branch_18[0] };
            [v32]
        } else { [0.0; 1] };
        let v33 = if neg_v25 < self.v7 { branch_17[0] } else { branch_19[0] };
        let product0_5 = rt::product0(self.interval, self.lambda_beta);
        let neg_product0_5 = -product0_5;
        let v34 = v31 - v27 * rt::exp_m1(neg_product0_5);
        let product0_6 = rt::product0(self.interval, one_minus_beta);
        let product0_7 = rt::product0(exp_neg_product0_3, product0_6);
        let v33_product0_7 = v33 * product0_7;
        let product0_8 = rt::product0(self.beta, self.interval);
        let branch_20 = if v34 < 0.5 {
            let exp_neg_product0_5 = rt::exp(neg_product0_5);
            let product0_9 = rt::product0(exp_neg_product0_5, v33_product0_7);
            let v35 = v27 * rt::product0(exp_neg_product0_5, product0_8);
            let v36 = 1.0 / (1.0 - v34);
            [exp_neg_product0_5, v36, -((product0_9 + v35) * v36)]
        } else { [0.0; 3] };
        let branch_22 = if !(v34 < 0.5) {
            let branch_21 = if v27 < 1e-280 {
                let v37 = exp_neg_product0_3 / exp_m1_neg_product0_3;
                let v38 = if v27 < 1e-280 { rt::min(self.n_minus_k, 400.0) } else { 0.0 };
                let sum_2 = rt::sum(0.0, v38, |i_2| {
                    let product_2 = rt::product(1.0, i_2, |i_3| {
                        let v39 = (self.v4 - i_3) / (self.k + i_3);
                        let v37_v39 = v37 * v39;
                        -v37_v39
                    });
                    product_2
                });
                let v40 = 1.0 / exp_m1_neg_product0_3;
                let product0_10 = rt::product0(self.n_minus_k, product0_7 * v40);
                let v41 = (v37 * product0_7 - product0_7) / exp_m1_neg_product0_3;
                let sum_4 = rt::sum(0.0, v38, |i_4| {
                    let product_3 = rt::product(1.0, i_4, |i_5| {
                        let v42 = (self.v4 - i_5) / (self.k + i_5);
                        let v37_v42 = v37 * v42;
                        -v37_v42
                    });
                    let sum_3 = rt::sum(1.0, i_4, |i_6| {
                        let v43 = (self.v4 - i_6) / (self.k + i_6);
                        let v37_v43 = v37 * v43;
                        let one_over_v37_v43 = 1.0 / v37_v43;
                        let product0_11 = rt::product0(rt::product0(v43, v41), one_over_v37_v43);
                        product0_11
                    });
                    product_3 * sum_3
                });
                let one_over_sum_2 = 1.0 / sum_2;
                let v44 = sum_4 * one_over_sum_2 - product0_10 - self.k * product0_6;
                [v37, v38, v40, one_over_sum_2, v44]
            } else { [0.0; 5] };
            let one_over_v27 = 1.0 / v27;
            let v45 = if v27 < 1e-280 { branch_21[4] } else { -(v33_product0_7 * one_over_v27) };
            [branch_21[0], branch_21[1], branch_21[2], branch_21[3], one_over_v27, v45 - product0_8]
        } else { [0.0; 6] };
        let v46 = if v34 < 0.5 { branch_20[2] } else { branch_22[5] };
        let v47 = self.n_minus_k - 1.0;
        let v48 = 1.0 + self.one_plus_k;
        let v49 = if v47 < 0.0 { 0.0 } else { v47 };
        let v50 = self.max_1 + self.k_minus_one;
        let max_1_minus_one = self.max_1 - 1.0;
        let v51 = self.k + max_1_minus_one;
        let product0_12 = rt::product0(self.lambda, self.interval);
        let product0_13 = rt::product0(exp_neg_product0_3, product0_12);
        let v33_product0_13 = v33 * product0_13;
        let product0_14 = rt::product0(branch_20[0], v33_product0_13);
        let v52 = v27 * rt::product0(branch_20[0], product0_12);
        let branch_24 = if !(v34 < 0.5) {
            let branch_23 = if v27 < 1e-280 {
                let product0_15 = rt::product0(self.n_minus_k, branch_22[2] * product0_13);
                let v53 = product0_13 - branch_22[0] * product0_13;
                let v54 = v53 / exp_m1_neg_product0_3;
                let sum_6 = rt::sum(0.0, branch_22[1], |i_7| {
                    let product_4 = rt::product(1.0, i_7, |i_8| {
                        let v55 = (self.v4 - i_8) / (self.k + i_8);
                        let v56 = branch_22[0] * v55;
                        -v56
                    });
                    let sum_5 = rt::sum(1.0, i_7, |i_9| {
                        let v57 = (self.v4 - i_9) / (self.k + i_9);
                        let v58 = branch_22[0] * v57;
                        let one_over_v58 = 1.0 / v58;
                        let product0_16 = rt::product0(one_over_v58, rt::product0(v57, v54));
                        product0_16
                    });
                    product_4 * sum_5
                });
                let v59 = self.k * product0_12 + (product0_15 + branch_22[3] * sum_6);
                [v59]
            } else { [0.0; 1] };
            let v60 = if v27 < 1e-280 { branch_23[0] } else { branch_22[4] * v33_product0_13 };
            [v60 - product0_12]
        } else { [0.0; 1] };
        let v61 = if v34 < 0.5 { branch_20[1] * (product0_14 - v52) } else { branch_24[0] };
        let product0_4_v33 = product0_4 * v33;
        let product0_17 = rt::product0(self.lambda_beta, branch_20[0]);
        let product0_18 = rt::product0(branch_20[0], product0_4_v33);
        let v62 = branch_20[1] * (product0_18 + v27 * product0_17);
        let branch_26 = if !(v34 < 0.5) {
            let branch_25 = if v27 < 1e-280 {
                let product0_19 = rt::product0(self.n_minus_k, product0_4 * branch_22[2]);
                let v63 = (product0_4 * branch_22[0] - product0_4) / exp_m1_neg_product0_3;
                let sum_8 = rt::sum(0.0, branch_22[1], |i_10| {
                    let product_5 = rt::product(1.0, i_10, |i_11| {
                        let v64 = (self.v4 - i_11) / (self.k + i_11);
                        let v65 = branch_22[0] * v64;
                        -v65
                    });
                    let sum_7 = rt::sum(1.0, i_10, |i_12| {
                        let v66 = (self.v4 - i_12) / (self.k + i_12);
                        let v67 = branch_22[0] * v66;
                        let one_over_v67 = 1.0 / v67;
                        let product0_20 = rt::product0(one_over_v67, rt::product0(v66, v63));
                        product0_20
                    });
                    product_5 * sum_7
                });
                let v68 = branch_22[3] * sum_8 - product0_19 - self.k * self.v2;
                [v68]
            } else { [0.0; 1] };
            let v69 = if v27 < 1e-280 { branch_25[0] } else { -(branch_22[4] * product0_4_v33) };
            [v69 - self.lambda_beta]
        } else { [0.0; 1] };
        let v70 = if v34 < 0.5 { -v62 } else { branch_26[0] };
        TestedVoteGradient {
            k: self.k, n: self.n, lambda: self.lambda, beta: self.beta, interval: self.interval,
            v1: self.v1, interval_minus_v1: self.interval_minus_v1, one_minus_beta, v2: self.v2,
            n_minus_k: self.n_minus_k, v4: self.v4, max_1: self.max_1, min_1: self.min_1,
            k_minus_one: self.k_minus_one, one_plus_k: self.one_plus_k, v7: self.v7, v11: self.v11,
            lambda_beta: self.lambda_beta, v23: self.v23, v46, v47, v48, v49, v50, max_1_minus_one,
            v51, v61, v70
        }
    }
}

#[doc(hidden)]
impl rt::Curve<0, 1> for TestedVote {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let floor_1 = R::floor((t - R::splat(self.interval)) / R::splat(self.interval));
        let v24 = R::select_less(t, R::splat(self.interval), R::splat(0.0), floor_1);
        let v25 = t - floor_1 * R::splat(self.v1) - R::splat(self.interval) - floor_1 * R::splat(self.interval_minus_v1);
        let v26 = R::select_less(v25, R::splat(self.interval), v25, R::splat(self.interval));
        let v27 = R::select_less(t, R::splat(self.interval), t, R::select_less(R::splat(0.0), v26, v26, R::splat(0.0)));
        let product0_3 = R::product0(v27, R::splat(self.v2));
        let neg_product0_3 = -product0_3;
        let exp_neg_product0_3 = R::exp(neg_product0_3);
        let exp_m1_neg_product0_3 = R::exp_m1(neg_product0_3);
        let v28 = -exp_m1_neg_product0_3;
        let binomial_series_4 = R::binomial_series(R::splat(self.k), R::splat(1.0), R::splat(0.0), R::splat(self.n_minus_k), v28);
        let exp_2 = R::exp(-R::product0(R::splat(self.k_minus_one), product0_3));
        let pow_2 = R::pow(v28, R::splat(self.v4));
        let v29 = exp_neg_product0_3 * exp_2;
        let min_3 = R::min(binomial_series_4 * v29, R::splat(1.0));
        let neg_v29 = -v29;
        let v30 = R::select_less(R::splat(self.k_minus_one), R::splat(48.5), -pow_2, neg_v29);
        let branch_11 = if !R::all_less(neg_v29, R::splat(self.v7)) {
            let beta_i_1 = R::map([R::splat(self.k), R::splat(self.max_1), exp_neg_product0_3, v28], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_1]
        } else { [t; 1] };
        let v31 = R::select_less(neg_v29, R::splat(self.v7), min_3, branch_11[0]);
        let branch_15 = if R::any_less(v30, R::splat(self.v11)) {
            let branch_12 = if R::any_less(R::splat(self.k_minus_one), R::splat(48.5)) {
                let binomial_series_5 = R::binomial_series(R::splat(self.v4), R::splat(1.0), R::splat(0.0), R::splat(self.k_minus_one), exp_neg_product0_3);
                [R::min(binomial_series_5 * pow_2, R::splat(1.0))]
            } else { [t; 1] };
            let branch_14 = if !R::all_less(R::splat(self.k_minus_one), R::splat(48.5)) {
                let branch_13 = if !R::all_less(min_3, R::splat(0.9375)) {
                    let v32 = R::select_less(min_3, R::splat(0.9375), R::splat(0.0), v28);
                    let binomial_series_6 = R::binomial_series(R::splat(self.k), R::splat(1.0), R::splat(self.v4), R::splat(f64::INFINITY), R::select_less(v32, R::splat(0.8), v32, R::splat(0.0)));
                    [v29 * binomial_series_6]
                } else { [t; 1] };
                let v33 = R::select_less(min_3, R::splat(0.9375), R::splat(1.0) - min_3, branch_13[0]);
                [v33]
            } else { [t; 1] };
            let v34 = R::select_less(R::splat(self.k_minus_one), R::splat(48.5), branch_12[0], branch_14[0]);
            [v34]
        } else { [t; 1] };
        let branch_16 = if !R::all_less(v30, R::splat(self.v11)) {
            let beta_i_2 = R::map([R::splat(self.max_1), R::splat(self.k), v28, exp_neg_product0_3], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_2]
        } else { [t; 1] };
        let v35 = R::select_less(v30, R::splat(self.v11), branch_15[0], branch_16[0]);
        let product0_4 = R::product0(v27, R::splat(self.lambda_beta));
        let v36 = v35 - v31 * R::exp_m1(-product0_4);
        let branch_17 = if R::any_less(v36, R::splat(0.5)) {
            [R::ln_1p(-v36)]
        } else { [t; 1] };
        let branch_20 = if !R::all_less(v36, R::splat(0.5)) {
            let branch_18 = if R::any_less(v31, R::splat(1e-280)) {
                let ln_gamma_1 = rt::ln_gamma(1.0 + (self.k + self.n_minus_k));
                let v37 = rt::ln_gamma(self.one_plus_k) + rt::ln_gamma(self.v4);
                let v38 = exp_neg_product0_3 / exp_m1_neg_product0_3;
                let v39 = R::select_less(v31, R::splat(1e-280), R::splat(rt::min(self.n_minus_k, 400.0)), R::splat(0.0));
                let each_1 = R::map_many([v38, v39], |[x1, x2]| {
                    let sum_2 = rt::sum(0.0, x2, |i_2| {
                        let product_2 = rt::product(1.0, i_2, |i_3| -((self.v4 - i_3) / (self.k + i_3) * x1));
                        product_2
                    });
                    [sum_2]
                });
                let v40 = R::product0(R::splat(self.n_minus_k), R::ln(v28)) + R::ln(each_1[0]);
                let v41 = R::splat(ln_gamma_1 - v37) - R::splat(self.k) * product0_3 + v40;
                [v41]
            } else { [t; 1] };
            let branch_19 = if !R::all_less(v31, R::splat(1e-280)) {
                [R::ln(v31)]
            } else { [t; 1] };
            let v42 = R::select_less(v31, R::splat(1e-280), branch_18[0], branch_19[0]);
            [v42 - product0_4]
        } else { [t; 1] };
        let v43 = R::select_less(v36, R::splat(0.5), branch_17[0], branch_20[0]);
        let v44 = R::select_less(t, R::splat(self.interval), R::splat(0.0), R::splat(self.v23));
        let exp_3 = R::exp(v43 + (v44 + R::product0(v24, R::splat(self.v23))));
        [exp_3]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 1> for TestedVote {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let floor_1 = R::floor((t - R::splat(self.interval)) / R::splat(self.interval));
        let v24 = R::select_less(t, R::splat(self.interval), R::splat(0.0), floor_1);
        let v25 = t - floor_1 * R::splat(self.v1) - R::splat(self.interval) - floor_1 * R::splat(self.interval_minus_v1);
        let v26 = R::select_less(v25, R::splat(self.interval), v25, R::splat(self.interval));
        let v27 = R::select_less(t, R::splat(self.interval), t, R::select_less(R::splat(0.0), v26, v26, R::splat(0.0)));
        let product0_3 = R::product0(v27, R::splat(self.v2));
        let neg_product0_3 = -product0_3;
        let exp_neg_product0_3 = R::exp(neg_product0_3);
        let exp_m1_neg_product0_3 = R::exp_m1(neg_product0_3);
        let v28 = -exp_m1_neg_product0_3;
        let binomial_series_4 = R::binomial_series(R::splat(self.k), R::splat(1.0), R::splat(0.0), R::splat(self.n_minus_k), v28);
        let exp_2 = R::exp(-R::product0(R::splat(self.k_minus_one), product0_3));
        let pow_2 = R::pow(v28, R::splat(self.v4));
        let v29 = exp_neg_product0_3 * exp_2;
        let min_3 = R::min(binomial_series_4 * v29, R::splat(1.0));
        let neg_v29 = -v29;
        let v30 = R::select_less(R::splat(self.k_minus_one), R::splat(48.5), -pow_2, neg_v29);
        let branch_11 = if !R::all_less(neg_v29, R::splat(self.v7)) {
            let beta_i_1 = R::map([R::splat(self.k), R::splat(self.max_1), exp_neg_product0_3, v28], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_1]
        } else { [t; 1] };
        let v31 = R::select_less(neg_v29, R::splat(self.v7), min_3, branch_11[0]);
        let branch_15 = if R::any_less(v30, R::splat(self.v11)) {
            let branch_12 = if R::any_less(R::splat(self.k_minus_one), R::splat(48.5)) {
                let binomial_series_5 = R::binomial_series(R::splat(self.v4), R::splat(1.0), R::splat(0.0), R::splat(self.k_minus_one), exp_neg_product0_3);
                [R::min(binomial_series_5 * pow_2, R::splat(1.0))]
            } else { [t; 1] };
            let branch_14 = if !R::all_less(R::splat(self.k_minus_one), R::splat(48.5)) {
                let branch_13 = if !R::all_less(min_3, R::splat(0.9375)) {
                    let v32 = R::select_less(min_3, R::splat(0.9375), R::splat(0.0), v28);
                    let binomial_series_6 = R::binomial_series(R::splat(self.k), R::splat(1.0), R::splat(self.v4), R::splat(f64::INFINITY), R::select_less(v32, R::splat(0.8), v32, R::splat(0.0)));
                    [v29 * binomial_series_6]
                } else { [t; 1] };
                let v33 = R::select_less(min_3, R::splat(0.9375), R::splat(1.0) - min_3, branch_13[0]);
                [v33]
            } else { [t; 1] };
            let v34 = R::select_less(R::splat(self.k_minus_one), R::splat(48.5), branch_12[0], branch_14[0]);
            [v34]
        } else { [t; 1] };
        let branch_16 = if !R::all_less(v30, R::splat(self.v11)) {
            let beta_i_2 = R::map([R::splat(self.max_1), R::splat(self.k), v28, exp_neg_product0_3], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_2]
        } else { [t; 1] };
        let v35 = R::select_less(v30, R::splat(self.v11), branch_15[0], branch_16[0]);
        let product0_4 = R::product0(v27, R::splat(self.lambda_beta));
        let v36 = v35 - v31 * R::exp_m1(-product0_4);
        let branch_17 = if R::any_less(v36, R::splat(0.5)) {
            [R::ln_1p(-v36)]
        } else { [t; 1] };
        let branch_20 = if !R::all_less(v36, R::splat(0.5)) {
            let branch_18 = if R::any_less(v31, R::splat(1e-280)) {
                let ln_gamma_1 = rt::ln_gamma(1.0 + (self.k + self.n_minus_k));
                let v37 = rt::ln_gamma(self.one_plus_k) + rt::ln_gamma(self.v4);
                let v38 = exp_neg_product0_3 / exp_m1_neg_product0_3;
                let v39 = R::select_less(v31, R::splat(1e-280), R::splat(rt::min(self.n_minus_k, 400.0)), R::splat(0.0));
                let each_1 = R::map_many([v38, v39], |[x1, x2]| {
                    let sum_2 = rt::sum(0.0, x2, |i_2| {
                        let product_2 = rt::product(1.0, i_2, |i_3| -((self.v4 - i_3) / (self.k + i_3) * x1));
                        product_2
                    });
                    [sum_2]
                });
                let v40 = R::product0(R::splat(self.n_minus_k), R::ln(v28)) + R::ln(each_1[0]);
                let v41 = R::splat(ln_gamma_1 - v37) - R::splat(self.k) * product0_3 + v40;
                [v41]
            } else { [t; 1] };
            let branch_19 = if !R::all_less(v31, R::splat(1e-280)) {
                [R::ln(v31)]
            } else { [t; 1] };
            let v42 = R::select_less(v31, R::splat(1e-280), branch_18[0], branch_19[0]);
            [v42 - product0_4]
        } else { [t; 1] };
        let v43 = R::select_less(v36, R::splat(0.5), branch_17[0], branch_20[0]);
        let v44 = R::select_less(t, R::splat(self.interval), R::splat(0.0), R::splat(self.v23));
        let exp_m1_1 = R::exp_m1(v43 + (v44 + R::product0(v24, R::splat(self.v23))));
        [-exp_m1_1]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 1> for TestedVote {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let floor_1 = R::floor((t - R::splat(self.interval)) / R::splat(self.interval));
        let v24 = R::select_less(t, R::splat(self.interval), R::splat(0.0), floor_1);
        let v25 = t - floor_1 * R::splat(self.v1) - R::splat(self.interval) - floor_1 * R::splat(self.interval_minus_v1);
        let v26 = R::select_less(v25, R::splat(self.interval), v25, R::splat(self.interval));
        let v27 = R::select_less(t, R::splat(self.interval), t, R::select_less(R::splat(0.0), v26, v26, R::splat(0.0)));
        let product0_3 = R::product0(v27, R::splat(self.v2));
        let neg_product0_3 = -product0_3;
        let exp_neg_product0_3 = R::exp(neg_product0_3);
        let exp_m1_neg_product0_3 = R::exp_m1(neg_product0_3);
        let v28 = -exp_m1_neg_product0_3;
        let binomial_series_4 = R::binomial_series(R::splat(self.k), R::splat(1.0), R::splat(0.0), R::splat(self.n_minus_k), v28);
        let binomial_series_5 = R::binomial_series(R::splat(self.one_plus_k), R::splat(1.0), R::splat(self.n_minus_k), R::splat(self.n_minus_k), v28);
        let exp_2 = R::exp(-R::product0(R::splat(self.k_minus_one), product0_3));
        let pow_2 = R::pow(v28, R::splat(self.v4));
        let v29 = exp_neg_product0_3 * exp_2;
        let min_3 = R::min(binomial_series_4 * v29, R::splat(1.0));
        let k_binomial_series_5 = R::splat(self.k) * binomial_series_5;
        let neg_v29 = -v29;
        let v30 = R::select_less(R::splat(self.k_minus_one), R::splat(48.5), -pow_2, neg_v29);
        let branch_11 = if !R::all_less(neg_v29, R::splat(self.v7)) {
            let beta_i_1 = R::map([R::splat(self.k), R::splat(self.max_1), exp_neg_product0_3, v28], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_1]
        } else { [t; 1] };
        let v31 = R::select_less(neg_v29, R::splat(self.v7), min_3, branch_11[0]);
        let branch_15 = if R::any_less(v30, R::splat(self.v11)) {
            let branch_12 = if R::any_less(R::splat(self.k_minus_one), R::splat(48.5)) {
                let binomial_series_6 = R::binomial_series(R::splat(self.v4), R::splat(1.0), R::splat(0.0), R::splat(self.k_minus_one), exp_neg_product0_3);
                [R::min(binomial_series_6 * pow_2, R::splat(1.0))]
            } else { [t; 1] };
            let branch_14 = if !R::all_less(R::splat(self.k_minus_one), R::splat(48.5)) {
                let branch_13 = if !R::all_less(min_3, R::splat(0.9375)) {
                    let v32 = R::select_less(min_3, R::splat(0.9375), R::splat(0.0), v28);
                    let binomial_series_7 = R::binomial_series(R::splat(self.k), R::splat(1.0), R::splat(self.v4), R::splat(f64::INFINITY), R::select_less(v32, R::splat(0.8), v32, R::splat(0.0)));
                    [v29 * binomial_series_7]
                } else { [t; 1] };
                let v33 = R::select_less(min_3, R::splat(0.9375), R::splat(1.0) - min_3, branch_13[0]);
                [v33]
            } else { [t; 1] };
            let v34 = R::select_less(R::splat(self.k_minus_one), R::splat(48.5), branch_12[0], branch_14[0]);
            [v34]
        } else { [t; 1] };
        let branch_16 = if !R::all_less(v30, R::splat(self.v11)) {
            let beta_i_2 = R::map([R::splat(self.max_1), R::splat(self.k), v28, exp_neg_product0_3], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_2]
        } else { [t; 1] };
        let v35 = R::select_less(v30, R::splat(self.v11), branch_15[0], branch_16[0]);
        let v36 = exp_neg_product0_3 / exp_m1_neg_product0_3;
        let v37 = R::select_less(v31, R::splat(1e-280), R::splat(rt::min(self.n_minus_k, 400.0)), R::splat(0.0));
        let each_1 = R::map_many([v36, v37], |[x1, x2]| {
            let sum_2 = rt::sum(0.0, x2, |i_2| {
                let product_2 = rt::product(1.0, i_2, |i_3| -((self.v4 - i_3) / (self.k + i_3) * x1));
                product_2
            });
            [sum_2]
        });
        let v38 = R::splat(self.v2) * k_binomial_series_5 / binomial_series_4;
        let branch_20 = if !R::all_less(neg_v29, R::splat(self.v7)) {
            let branch_19 = if !R::all_less(v31, R::splat(1e-280)) {
                let branch_18 = if !R::all_less(neg_v29, R::splat(self.v7)) {
                    let branch_17 = if !R::all_less(R::splat(self.min_1), R::splat(0.5)) {
                        let beta_density_1 = R::map([R::splat(self.k), R::splat(self.max_1), exp_neg_product0_3, v28], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
                        [beta_density_1]
                    } else { [t; 1] };
                    let v39 = R::select_less(R::splat(self.min_1), R::splat(0.5), R::splat(0.0), branch_17[0]);
                    [v39]
                } else { [t; 1] };
                let v40 = R::select_less(neg_v29, R::splat(self.v7), exp_2 * k_binomial_series_5, branch_18[0]);
                [R::splat(self.v2) * exp_neg_product0_3 * v40 / v31]
            } else { [t; 1] };
            let v41 = R::select_less(v31, R::splat(1e-280), R::splat(self.k * self.v2) / each_1[0], branch_19[0]);
            [v41]
        } else { [t; 1] };
        let v42 = R::select_less(neg_v29, R::splat(self.v7), v38, branch_20[0]);
        let product0_4 = R::product0(v27, R::splat(self.lambda_beta));
        let v43 = v35 - v31 * R::exp_m1(-product0_4);
        let branch_21 = if R::any_less(v43, R::splat(0.5)) {
            [R::ln_1p(-v43)]
        } else { [t; 1] };
        let branch_24 = if !R::all_less(v43, R::splat(0.5)) {
            let branch_22 = if R::any_less(v31, R::splat(1e-280)) {
                let ln_gamma_1 = rt::ln_gamma(1.0 + (self.k + self.n_minus_k));
                let v44 = rt::ln_gamma(self.one_plus_k) + rt::ln_gamma(self.v4);
                let v45 = R::product0(R::splat(self.n_minus_k), R::ln(v28)) + R::ln(each_1[0]);
                let v46 = R::splat(ln_gamma_1 - v44) - R::splat(self.k) * product0_3 + v45;
                [v46]
            } else { [t; 1] };
            let branch_23 = if !R::all_less(v31, R::splat(1e-280)) {
                [R::ln(v31)]
            } else { [t; 1] };
            let v47 = R::select_less(v31, R::splat(1e-280), branch_22[0], branch_23[0]);
            [v47 - product0_4]
        } else { [t; 1] };
        let v48 = R::select_less(v43, R::splat(0.5), branch_21[0], branch_24[0]);
        let v49 = R::select_less(t, R::splat(self.interval), R::splat(0.0), R::splat(self.v23));
        let exp_3 = R::exp(v48 + (v49 + R::product0(v24, R::splat(self.v23))));
        let product0_5 = R::product0(R::splat(self.lambda_beta) + v42, exp_3);
        [product0_5]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 1> for TestedVote {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let branch_11 = if !R::all_less(t, R::splat(self.interval)) {
            let floor_1 = R::floor((t - R::splat(self.interval)) / R::splat(self.interval));
            let v24 = t - floor_1 * R::splat(self.v1) - R::splat(self.interval) - floor_1 * R::splat(self.interval_minus_v1);
            let v25 = R::select_less(v24, R::splat(self.interval), v24, R::splat(self.interval));
            [R::select_less(R::splat(0.0), v25, v25, R::splat(0.0))]
        } else { [t; 1] };
        let v26 = R::select_less(t, R::splat(self.interval), t, branch_11[0]);
        let product0_3 = R::product0(v26, R::splat(self.v2));
        let neg_product0_3 = -product0_3;
        let exp_neg_product0_3 = R::exp(neg_product0_3);
        let exp_m1_neg_product0_3 = R::exp_m1(neg_product0_3);
        let v27 = -exp_m1_neg_product0_3;
        let binomial_series_4 = R::binomial_series(R::splat(self.k), R::splat(1.0), R::splat(0.0), R::splat(self.n_minus_k), v27);
        let binomial_series_5 = R::binomial_series(R::splat(self.one_plus_k), R::splat(1.0), R::splat(self.n_minus_k), R::splat(self.n_minus_k), v27);
        let exp_2 = R::exp(-R::product0(R::splat(self.k_minus_one), product0_3));
        let v28 = exp_neg_product0_3 * exp_2;
        let k_binomial_series_5 = R::splat(self.k) * binomial_series_5;
        let neg_v28 = -v28;
        let v29 = R::splat(self.v2) * k_binomial_series_5 / binomial_series_4;
        let branch_17 = if !R::all_less(neg_v28, R::splat(self.v7)) {
            let branch_12 = if !R::all_less(neg_v28, R::splat(self.v7)) {
                let beta_i_1 = R::map([R::splat(self.k), R::splat(self.max_1), exp_neg_product0_3, v27], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
                [beta_i_1]
            } else { [t; 1] };
            let v30 = R::select_less(neg_v28, R::splat(self.v7), R::min(binomial_series_4 * v28, R::splat(1.0)), branch_12[0]);
            let branch_13 = if R::any_less(v30, R::splat(1e-280)) {
                let v31 = exp_neg_product0_3 / exp_m1_neg_product0_3;
                let v32 = R::select_less(v30, R::splat(1e-280), R::splat(rt::min(self.n_minus_k, 400.0)), R::splat(0.0));
                let each_1 = R::map_many([v31, v32], |[x1, x2]| {
                    let sum_2 = rt::sum(0.0, x2, |i_2| {
                        let product_2 = rt::product(1.0, i_2, |i_3| -((self.v4 - i_3) / (self.k + i_3) * x1));
                        product_2
                    });
                    [sum_2]
                });
                [R::splat(self.k * self.v2) / each_1[0]]
            } else { [t; 1] };
            let branch_16 = if !R::all_less(v30, R::splat(1e-280)) {
                let branch_15 = if !R::all_less(neg_v28, R::splat(self.v7)) {
                    let branch_14 = if !R::all_less(R::splat(self.min_1), R::splat(0.5)) {
                        let beta_density_1 = R::map([R::splat(self.k), R::splat(self.max_1), exp_neg_product0_3, v27], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
                        [beta_density_1]
                    } else { [t; 1] };
                    let v33 = R::select_less(R::splat(self.min_1), R::splat(0.5), R::splat(0.0), branch_14[0]);
                    [v33]
                } else { [t; 1] };
                let v34 = R::select_less(neg_v28, R::splat(self.v7), exp_2 * k_binomial_series_5, branch_15[0]);
                [R::splat(self.v2) * exp_neg_product0_3 * v34 / v30]
            } else { [t; 1] };
            let v35 = R::select_less(v30, R::splat(1e-280), branch_13[0], branch_16[0]);
            [v35]
        } else { [t; 1] };
        let v36 = R::select_less(neg_v28, R::splat(self.v7), v29, branch_17[0]);
        [R::splat(self.lambda_beta) + v36]
    }
}

#[doc(hidden)]
impl rt::Curve<5, 1> for TestedVote {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let branch_11 = if !R::all_less(t, R::splat(self.interval)) {
            let floor_1 = R::floor((t - R::splat(self.interval)) / R::splat(self.interval));
            let v24 = t - floor_1 * R::splat(self.v1) - R::splat(self.interval) - floor_1 * R::splat(self.interval_minus_v1);
            let v25 = R::select_less(v24, R::splat(self.interval), v24, R::splat(self.interval));
            [R::select_less(R::splat(0.0), v25, v25, R::splat(0.0))]
        } else { [t; 1] };
        let v26 = R::select_less(t, R::splat(self.interval), t, branch_11[0]);
        let product0_3 = R::product0(v26, R::splat(self.v2));
        let neg_product0_3 = -product0_3;
        let exp_neg_product0_3 = R::exp(neg_product0_3);
        let v27 = -R::exp_m1(neg_product0_3);
        let exp_2 = R::exp(-R::product0(R::splat(self.k_minus_one), product0_3));
        let v28 = exp_neg_product0_3 * exp_2;
        let neg_v28 = -v28;
        let branch_12 = if R::any_less(neg_v28, R::splat(self.v7)) {
            let binomial_series_4 = R::binomial_series(R::splat(self.k), R::splat(1.0), R::splat(0.0), R::splat(self.n_minus_k), v27);
            [R::min(binomial_series_4 * v28, R::splat(1.0))]
        } else { [t; 1] };
        let branch_13 = if !R::all_less(neg_v28, R::splat(self.v7)) {
            let beta_i_1 = R::map([R::splat(self.k), R::splat(self.max_1), exp_neg_product0_3, v27], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_1]
        } else { [t; 1] };
        let v29 = R::select_less(neg_v28, R::splat(self.v7), branch_12[0], branch_13[0]);
        let exp_3 = R::exp(-R::product0(v26, R::splat(self.lambda_beta)));
        let v29_exp_3 = v29 * exp_3;
        let v30 = R::select_less(R::splat(1.0), v29_exp_3, R::splat(1.0), v29_exp_3);
        [v30]
    }
}

#[doc(hidden)]
impl rt::Curve<6, 1> for TestedVote {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let branch_11 = if !R::all_less(t, R::splat(self.interval)) {
            let floor_1 = R::floor((t - R::splat(self.interval)) / R::splat(self.interval));
            let v24 = t - floor_1 * R::splat(self.v1) - R::splat(self.interval) - floor_1 * R::splat(self.interval_minus_v1);
            let v25 = R::select_less(v24, R::splat(self.interval), v24, R::splat(self.interval));
            [R::select_less(R::splat(0.0), v25, v25, R::splat(0.0))]
        } else { [t; 1] };
        let v26 = R::select_less(t, R::splat(self.interval), t, branch_11[0]);
        let product0_3 = R::product0(v26, R::splat(self.v2));
        let neg_product0_3 = -product0_3;
        let exp_neg_product0_3 = R::exp(neg_product0_3);
        let v27 = -R::exp_m1(neg_product0_3);
        let binomial_series_4 = R::binomial_series(R::splat(self.k), R::splat(1.0), R::splat(0.0), R::splat(self.n_minus_k), v27);
        let exp_2 = R::exp(-R::product0(R::splat(self.k_minus_one), product0_3));
        let pow_2 = R::pow(v27, R::splat(self.v4));
        let v28 = exp_neg_product0_3 * exp_2;
        let min_3 = R::min(binomial_series_4 * v28, R::splat(1.0));
        let neg_v28 = -v28;
        let v29 = R::select_less(R::splat(self.k_minus_one), R::splat(48.5), -pow_2, neg_v28);
        let branch_12 = if !R::all_less(neg_v28, R::splat(self.v7)) {
            let beta_i_1 = R::map([R::splat(self.k), R::splat(self.max_1), exp_neg_product0_3, v27], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_1]
        } else { [t; 1] };
        let v30 = R::select_less(neg_v28, R::splat(self.v7), min_3, branch_12[0]);
        let branch_16 = if R::any_less(v29, R::splat(self.v11)) {
            let branch_13 = if R::any_less(R::splat(self.k_minus_one), R::splat(48.5)) {
                let binomial_series_5 = R::binomial_series(R::splat(self.v4), R::splat(1.0), R::splat(0.0), R::splat(self.k_minus_one), exp_neg_product0_3);
                [R::min(binomial_series_5 * pow_2, R::splat(1.0))]
            } else { [t; 1] };
            let branch_15 = if !R::all_less(R::splat(self.k_minus_one), R::splat(48.5)) {
                let branch_14 = if !R::all_less(min_3, R::splat(0.9375)) {
                    let v31 = R::select_less(min_3, R::splat(0.9375), R::splat(0.0), v27);
                    let binomial_series_6 = R::binomial_series(R::splat(self.k), R::splat(1.0), R::splat(self.v4), R::splat(f64::INFINITY), R::select_less(v31, R::splat(0.8), v31, R::splat(0.0)));
                    [v28 * binomial_series_6]
                } else { [t; 1] };
                let v32 = R::select_less(min_3, R::splat(0.9375), R::splat(1.0) - min_3, branch_14[0]);
                [v32]
            } else { [t; 1] };
            let v33 = R::select_less(R::splat(self.k_minus_one), R::splat(48.5), branch_13[0], branch_15[0]);
            [v33]
        } else { [t; 1] };
        let branch_17 = if !R::all_less(v29, R::splat(self.v11)) {
            let beta_i_2 = R::map([R::splat(self.max_1), R::splat(self.k), v27, exp_neg_product0_3], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_2]
        } else { [t; 1] };
        let v34 = R::select_less(v29, R::splat(self.v11), branch_16[0], branch_17[0]);
        let exp_m1_1 = R::exp_m1(-R::product0(v26, R::splat(self.lambda_beta)));
        let v34_minus_v30_exp_m1_1 = v34 - v30 * exp_m1_1;
        let v35 = R::select_less(R::splat(1.0), v34_minus_v30_exp_m1_1, R::splat(1.0), v34_minus_v30_exp_m1_1);
        [v35]
    }
}

#[doc(hidden)]
impl rt::Curve<7, 1> for TestedVote {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        [R::splat(f64::NAN)]
    }
}

impl rt::Block for TestedVote {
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
        let product0_3 = rt::product0(self.interval, self.v2);
        let neg_product0_3 = -product0_3;
        let exp_neg_product0_3 = rt::exp(neg_product0_3);
        let v24 = -rt::exp_m1(neg_product0_3);
        let binomial_series_4 = rt::binomial_series(self.k, 1.0, 0.0, self.n_minus_k, v24);
        let exp_2 = rt::exp(-rt::product0(product0_3, self.k_minus_one));
        let pow_2 = rt::pow(v24, self.v4);
        let v25 = exp_neg_product0_3 * exp_2;
        let min_3 = rt::min(binomial_series_4 * v25, 1.0);
        let neg_v25 = -v25;
        let v26 = if self.k_minus_one < 48.5 { -pow_2 } else { neg_v25 };
        let branch_11 = if !(neg_v25 < self.v7) {
            let beta_i_1 = rt::beta_i(self.k, self.max_1, exp_neg_product0_3, v24);
            [beta_i_1]
        } else { [0.0; 1] };
        let v27 = if neg_v25 < self.v7 { min_3 } else { branch_11[0] };
        let branch_15 = if v26 < self.v11 {
            let branch_12 = if self.k_minus_one < 48.5 {
                let binomial_series_5 = rt::binomial_series(self.v4, 1.0, 0.0, self.k_minus_one, exp_neg_product0_3);
                [rt::min(binomial_series_5 * pow_2, 1.0)]
            } else { [0.0; 1] };
            let branch_14 = if !(self.k_minus_one < 48.5) {
                let branch_13 = if !(min_3 < 0.9375) {
                    let v28 = if min_3 < 0.9375 { 0.0 } else { v24 };
                    let binomial_series_6 = rt::binomial_series(self.k, 1.0, self.v4, f64::INFINITY, if v28 < 0.8 { v28 } else { 0.0 });
                    [v25 * binomial_series_6]
                } else { [0.0; 1] };
                let v29 = if min_3 < 0.9375 { 1.0 - min_3 } else { branch_13[0] };
                [v29]
            } else { [0.0; 1] };
            let v30 = if self.k_minus_one < 48.5 { branch_12[0] } else { branch_14[0] };
            [v30]
        } else { [0.0; 1] };
        let branch_16 = if !(v26 < self.v11) {
            let beta_i_2 = rt::beta_i(self.max_1, self.k, v24, exp_neg_product0_3);
            [beta_i_2]
        } else { [0.0; 1] };
        let v31 = if v26 < self.v11 { branch_15[0] } else { branch_16[0] };
        let product0_4 = rt::product0(self.interval, self.lambda_beta);
        let neg_product0_4 = -product0_4;
        let mut integral_1 = [0.0; 3];
        rt::quadrature(0.0, self.interval, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_1, |u, row| {
            let product0_5 = rt::product0(self.v2, u);
            let neg_product0_5 = -product0_5;
            let exp_neg_product0_5 = rt::exp(neg_product0_5);
            let v32 = -rt::exp_m1(neg_product0_5);
            let exp_3 = rt::exp(-rt::product0(self.k_minus_one, product0_5));
            let v33 = exp_neg_product0_5 * exp_3;
            let neg_v33 = -v33;
            let branch_17 = if neg_v33 < self.v7 {
                let binomial_series_7 = rt::binomial_series(self.k, 1.0, 0.0, self.n_minus_k, v32);
                [rt::min(binomial_series_7 * v33, 1.0)]
            } else { [0.0; 1] };
            let branch_18 = if !(neg_v33 < self.v7) {
                let beta_i_3 = rt::beta_i(self.k, self.max_1, exp_neg_product0_5, v32);
                [beta_i_3]
            } else { [0.0; 1] };
            let v34 = if neg_v33 < self.v7 { branch_17[0] } else { branch_18[0] };
            let v35 = v34 * rt::exp(-rt::product0(u, self.lambda_beta));
            let array_1 = [v35];
            row[..1].copy_from_slice(&array_1);
        });
        let v36 = integral_1[0];
        let v37 = v36 / (v31 - v27 * rt::exp_m1(neg_product0_4));
        let product0_6 = rt::product0(v27 * rt::exp(neg_product0_4), v37);
        v36 + product0_6
    }
}

impl rt::Repairable for TestedVote {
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
        let one_minus_beta = 1.0 - self.beta;
        let v24 = self.n + (1.0 - self.k);
        let lambda_interval = self.lambda * self.interval;
        let mut integral_1 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_1, |u, row| {
            let v25 = -(lambda_interval * (one_minus_beta * u));
            let exp_v25 = rt::exp(v25);
            let interval_u = self.interval * u;
            let v26 = -(self.lambda_beta * interval_u);
            let abs_v26 = rt::abs(v26);
            let branch_11 = if abs_v26 < 2.0 {
                let beta_i_1 = rt::beta_i(self.k, v24, exp_v25, -rt::exp_m1(v25));
                let v27 = interval_u * (self.lambda_beta * rt::exprel(v26));
                [-(beta_i_1 * (-1.0 + v27))]
            } else { [0.0; 1] };
            let branch_12 = if !(abs_v26 < 2.0) {
                let beta_i_2 = rt::beta_i(self.k, v24, exp_v25, 1.0 - exp_v25);
                [beta_i_2 * rt::exp(v26)]
            } else { [0.0; 1] };
            let v28 = if abs_v26 < 2.0 { branch_11[0] } else { branch_12[0] };
            let array_1 = [v28];
            row[..1].copy_from_slice(&array_1);
        });
        integral_1[0]
    }

    #[inline]
    fn long_run_unavailability(&self) -> f64 {
        let one_minus_beta = 1.0 - self.beta;
        let v24 = self.n + (1.0 - self.k);
        let lambda_interval = self.lambda * self.interval;
        let mut integral_1 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_1, |u, row| {
            let v25 = -(lambda_interval * (one_minus_beta * u));
            let v26 = -(self.lambda_beta * (self.interval * u));
            let beta_i_1 = rt::beta_i(v24, self.k, -rt::exp_m1(v25), rt::exp(v25));
            let array_1 = [rt::exp(v26) * beta_i_1 - rt::exp_m1(v26)];
            row[..1].copy_from_slice(&array_1);
        });
        integral_1[0]
    }

    #[inline]
    fn long_run_failure_frequency(&self) -> f64 {
        f64::NAN
    }

    #[inline]
    fn mean_up_time(&self) -> f64 {
        let one_minus_beta = 1.0 - self.beta;
        let v24 = self.n + (1.0 - self.k);
        let lambda_interval = self.lambda * self.interval;
        let mut integral_1 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_1, |u, row| {
            let v25 = -(lambda_interval * (one_minus_beta * u));
            let exp_v25 = rt::exp(v25);
            let interval_u = self.interval * u;
            let v26 = -(self.lambda_beta * interval_u);
            let abs_v26 = rt::abs(v26);
            let branch_11 = if abs_v26 < 2.0 {
                let beta_i_1 = rt::beta_i(self.k, v24, exp_v25, -rt::exp_m1(v25));
                let v27 = interval_u * (self.lambda_beta * rt::exprel(v26));
                [-(beta_i_1 * (-1.0 + v27))]
            } else { [0.0; 1] };
            let branch_12 = if !(abs_v26 < 2.0) {
                let beta_i_2 = rt::beta_i(self.k, v24, exp_v25, 1.0 - exp_v25);
                [beta_i_2 * rt::exp(v26)]
            } else { [0.0; 1] };
            let v28 = if abs_v26 < 2.0 { branch_11[0] } else { branch_12[0] };
            let array_1 = [v28];
            row[..1].copy_from_slice(&array_1);
        });
        integral_1[0] / f64::NAN
    }

    #[inline]
    fn mean_down_time(&self) -> f64 {
        let one_minus_beta = 1.0 - self.beta;
        let v24 = self.n + (1.0 - self.k);
        let lambda_interval = self.lambda * self.interval;
        let mut integral_1 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_1, |u, row| {
            let v25 = -(lambda_interval * (one_minus_beta * u));
            let v26 = -(self.lambda_beta * (self.interval * u));
            let beta_i_1 = rt::beta_i(v24, self.k, -rt::exp_m1(v25), rt::exp(v25));
            let array_1 = [rt::exp(v26) * beta_i_1 - rt::exp_m1(v26)];
            row[..1].copy_from_slice(&array_1);
        });
        integral_1[0] / f64::NAN
    }
}

/// The forms of `tested_vote` to leading order in the rates.
///
/// One that has no such order is exact. `relform derive` says how far each holds.
#[derive(Clone, Copy, Debug)]
pub struct TestedVoteLinearized {
    k: f64,
    n: f64,
    lambda: f64,
    beta: f64,
    interval: f64,
    v2: f64,
    n_minus_k: f64,
    lambda_beta: f64,
    v24: f64,
    binomial_1: f64,
    v26: f64,
    v27: f64,
    abs_binomial_1: f64,
    v28: f64,
    binomial_1_v24_pow_2: f64,
    abs_1: f64,
    v32: f64,
}

impl TestedVoteLinearized {
    /// The linearized reliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let t_lambda_beta = t * self.lambda_beta;
        let t_v2 = t * self.v2;
        let pow_3 = rt::pow(t_v2, self.v24);
        let product0_4 = rt::product0(self.binomial_1, pow_3);
        let v33 = t_lambda_beta + product0_4;
        let one_minus_v33 = 1.0 - v33;
        let abs_t = rt::abs(t);
        let v34 = 4.450147717014403e-308 + rt::abs(t_lambda_beta);
        let v35 = self.v26 * abs_t + (4.450147717014403e-308 + rt::abs(t_v2));
        let abs_2 = rt::abs(rt::product0(pow_3, self.v24 / t_v2));
        let abs_pow_3 = rt::abs(pow_3);
        let v36 = rt::product0(v35, abs_2) + (4.450147717014403e-308 + 2.0 * abs_pow_3);
        let v37 = 4.450147717014403e-308 + rt::abs(product0_4);
        let v38 = self.v28 * abs_pow_3 + self.abs_binomial_1 * v36;
        let v39 = rt::abs(v33) + (self.v27 * abs_t + v34 + (v37 + v38));
        let abs_3 = rt::abs(one_minus_v33);
        let v40 = (v39 + abs_3) * (if abs_3 < 1e-50 { 0.4 } else { 1.0 });
        let array_1 = [self.beta, self.k, self.lambda, self.n, t];
        let results_1 = [rt::refine(&TestedVote_tables::T0, &array_1, one_minus_v33, v40, 0.0)];
        results_1[0]
    }

    /// The linearized unreliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let t_lambda_beta = t * self.lambda_beta;
        let t_v2 = t * self.v2;
        let pow_3 = rt::pow(t_v2, self.v24);
        let product0_4 = rt::product0(self.binomial_1, pow_3);
        let v33 = t_lambda_beta + product0_4;
        let abs_t = rt::abs(t);
        let v34 = 4.450147717014403e-308 + rt::abs(t_lambda_beta);
        let v35 = self.v26 * abs_t + (4.450147717014403e-308 + rt::abs(t_v2));
        let abs_2 = rt::abs(rt::product0(pow_3, self.v24 / t_v2));
        let abs_pow_3 = rt::abs(pow_3);
        let v36 = rt::product0(v35, abs_2) + (4.450147717014403e-308 + 2.0 * abs_pow_3);
        let v37 = 4.450147717014403e-308 + rt::abs(product0_4);
        let v38 = self.v28 * abs_pow_3 + self.abs_binomial_1 * v36;
        let abs_v33 = rt::abs(v33);
        let v39 = abs_v33 + (self.v27 * abs_t + v34 + (v37 + v38));
        let v40 = v39 * (if abs_v33 < 1e-50 { 0.4 } else { 1.0 });
        let array_1 = [self.beta, self.k, self.lambda, self.n, t];
        let results_1 = [rt::refine(&TestedVote_tables::T1, &array_1, v33, v40, 0.0)];
        results_1[0]
    }

    /// The linearized density at `t` hours.
    #[must_use]
    #[inline]
    pub fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let pow_3 = rt::pow(t, self.n_minus_k);
        let product0_4 = rt::product0(pow_3, self.binomial_1_v24_pow_2);
        let v33 = self.lambda_beta + product0_4;
        let abs_pow_3 = rt::abs(pow_3);
        let v34 = (4.450147717014403e-308 + 2.0 * abs_pow_3) * self.abs_1;
        let v35 = 4.450147717014403e-308 + rt::abs(product0_4);
        let abs_v33 = rt::abs(v33);
        let v36 = self.v27 + (v35 + (v34 + abs_pow_3 * self.v32));
        let v37 = (abs_v33 + v36) * (if abs_v33 < 1e-50 { 0.4 } else { 1.0 });
        let array_1 = [self.beta, self.k, self.lambda, self.n, t];
        let results_1 = [rt::refine(&TestedVote_tables::T2, &array_1, v33, v37, 0.0)];
        results_1[0]
    }

    /// The linearized hazard at `t` hours.
    #[must_use]
    #[inline]
    pub fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let pow_3 = rt::pow(t, self.n_minus_k);
        let product0_4 = rt::product0(pow_3, self.binomial_1_v24_pow_2);
        let v33 = self.lambda_beta + product0_4;
        let abs_pow_3 = rt::abs(pow_3);
        let v34 = (4.450147717014403e-308 + 2.0 * abs_pow_3) * self.abs_1;
        let v35 = 4.450147717014403e-308 + rt::abs(product0_4);
        let abs_v33 = rt::abs(v33);
        let v36 = self.v27 + (v35 + (v34 + abs_pow_3 * self.v32));
        let v37 = (abs_v33 + v36) * (if abs_v33 < 1e-50 { 0.4 } else { 1.0 });
        let array_1 = [self.beta, self.k, self.lambda, self.n, t];
        let results_1 = [rt::refine(&TestedVote_tables::T2, &array_1, v33, v37, 0.0)];
        results_1[0]
    }

    /// The linearized availability at `t` hours.
    #[must_use]
    #[inline]
    pub fn availability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let t_lambda_beta = t * self.lambda_beta;
        let t_v2 = t * self.v2;
        let pow_3 = rt::pow(t_v2, self.v24);
        let product0_4 = rt::product0(self.binomial_1, pow_3);
        let v33 = t_lambda_beta + product0_4;
        let one_minus_v33 = 1.0 - v33;
        let abs_t = rt::abs(t);
        let v34 = 4.450147717014403e-308 + rt::abs(t_lambda_beta);
        let v35 = self.v26 * abs_t + (4.450147717014403e-308 + rt::abs(t_v2));
        let abs_2 = rt::abs(rt::product0(pow_3, self.v24 / t_v2));
        let abs_pow_3 = rt::abs(pow_3);
        let v36 = rt::product0(v35, abs_2) + (4.450147717014403e-308 + 2.0 * abs_pow_3);
        let v37 = 4.450147717014403e-308 + rt::abs(product0_4);
        let v38 = self.v28 * abs_pow_3 + self.abs_binomial_1 * v36;
        let v39 = rt::abs(v33) + (self.v27 * abs_t + v34 + (v37 + v38));
        let abs_3 = rt::abs(one_minus_v33);
        let v40 = (v39 + abs_3) * (if abs_3 < 1e-50 { 0.4 } else { 1.0 });
        let array_1 = [self.beta, self.k, self.lambda, self.n, t];
        let results_1 = [rt::refine(&TestedVote_tables::T0, &array_1, one_minus_v33, v40, 0.0)];
        results_1[0]
    }

    /// The linearized unavailability at `t` hours.
    #[must_use]
    #[inline]
    pub fn unavailability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let t_lambda_beta = t * self.lambda_beta;
        let t_v2 = t * self.v2;
        let pow_3 = rt::pow(t_v2, self.v24);
        let product0_4 = rt::product0(self.binomial_1, pow_3);
        let v33 = t_lambda_beta + product0_4;
        let abs_t = rt::abs(t);
        let v34 = 4.450147717014403e-308 + rt::abs(t_lambda_beta);
        let v35 = self.v26 * abs_t + (4.450147717014403e-308 + rt::abs(t_v2));
        let abs_2 = rt::abs(rt::product0(pow_3, self.v24 / t_v2));
        let abs_pow_3 = rt::abs(pow_3);
        let v36 = rt::product0(v35, abs_2) + (4.450147717014403e-308 + 2.0 * abs_pow_3);
        let v37 = 4.450147717014403e-308 + rt::abs(product0_4);
        let v38 = self.v28 * abs_pow_3 + self.abs_binomial_1 * v36;
        let abs_v33 = rt::abs(v33);
        let v39 = abs_v33 + (self.v27 * abs_t + v34 + (v37 + v38));
        let v40 = v39 * (if abs_v33 < 1e-50 { 0.4 } else { 1.0 });
        let array_1 = [self.beta, self.k, self.lambda, self.n, t];
        let results_1 = [rt::refine(&TestedVote_tables::T1, &array_1, v33, v40, 0.0)];
        results_1[0]
    }

    /// The linearized failure_frequency at `t` hours.
    #[must_use]
    #[inline]
    pub fn failure_frequency(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        f64::NAN
    }
}

/// The derivatives by the parameters of `tested_vote`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct TestedVoteSlopes<T = f64> {
    /// The derivative by `lambda`.
    pub lambda: T,
    /// The derivative by `beta`.
    pub beta: T,
    /// The derivative by `interval`.
    pub interval: T,
}

impl<T> TestedVoteSlopes<T> {
    /// The derivatives in the order of the parameters.
    #[inline]
    pub fn to_array(self) -> [T; 3] {
        [self.lambda, self.beta, self.interval]
    }
}

/// The gradient of each quantity of `tested_vote`.
#[derive(Clone, Copy, Debug)]
pub struct TestedVoteGradient {
    k: f64,
    n: f64,
    lambda: f64,
    beta: f64,
    interval: f64,
    v1: f64,
    interval_minus_v1: f64,
    one_minus_beta: f64,
    v2: f64,
    n_minus_k: f64,
    v4: f64,
    max_1: f64,
    min_1: f64,
    k_minus_one: f64,
    one_plus_k: f64,
    v7: f64,
    v11: f64,
    lambda_beta: f64,
    v23: f64,
    v46: f64,
    v47: f64,
    v48: f64,
    v49: f64,
    v50: f64,
    max_1_minus_one: f64,
    v51: f64,
    v61: f64,
    v70: f64,
}

#[doc(hidden)]
impl rt::Curve<0, 4> for TestedVoteGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 4]) -> [R; 4] {
        let floor_1 = R::floor((t - R::splat(self.interval)) / R::splat(self.interval));
        let v71 = R::select_less(t, R::splat(self.interval), R::splat(0.0), floor_1);
        let v72 = t - floor_1 * R::splat(self.v1) - R::splat(self.interval) - floor_1 * R::splat(self.interval_minus_v1);
        let v73 = R::select_less(v72, R::splat(self.interval), v72, R::splat(self.interval));
        let v74 = R::select_less(t, R::splat(self.interval), t, R::select_less(R::splat(0.0), v73, v73, R::splat(0.0)));
        let product0_21 = R::product0(v74, R::splat(self.v2));
        let neg_product0_21 = -product0_21;
        let exp_neg_product0_21 = R::exp(neg_product0_21);
        let exp_m1_neg_product0_21 = R::exp_m1(neg_product0_21);
        let v75 = -exp_m1_neg_product0_21;
        let binomial_series_8 = R::binomial_series(R::splat(self.k), R::splat(1.0), R::splat(0.0), R::splat(self.n_minus_k), v75);
        let v76 = -R::product0(R::splat(self.k_minus_one), product0_21);
        let exp_v76 = R::exp(v76);
        let pow_3 = R::pow(v75, R::splat(self.v4));
        let v77 = exp_neg_product0_21 * exp_v76;
        let min_4 = R::min(binomial_series_8 * v77, R::splat(1.0));
        let neg_v77 = -v77;
        let v78 = R::select_less(R::splat(self.k_minus_one), R::splat(48.5), -pow_3, neg_v77);
        let branch_27 = if !R::all_less(neg_v77, R::splat(self.v7)) {
            let beta_i_3 = R::map([R::splat(self.k), R::splat(self.max_1), exp_neg_product0_21, v75], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_3]
        } else { [t; 1] };
        let v79 = R::select_less(neg_v77, R::splat(self.v7), min_4, branch_27[0]);
        let branch_31 = if R::any_less(v78, R::splat(self.v11)) {
            let branch_28 = if R::any_less(R::splat(self.k_minus_one), R::splat(48.5)) {
                let binomial_series_9 = R::binomial_series(R::splat(self.v4), R::splat(1.0), R::splat(0.0), R::splat(self.k_minus_one), exp_neg_product0_21);
                [R::min(binomial_series_9 * pow_3, R::splat(1.0))]
            } else { [t; 1] };
            let branch_30 = if !R::all_less(R::splat(self.k_minus_one), R::splat(48.5)) {
                let branch_29 = if !R::all_less(min_4, R::splat(0.9375)) {
                    let v80 = R::select_less(min_4, R::splat(0.9375), R::splat(0.0), v75);
                    let binomial_series_10 = R::binomial_series(R::splat(self.k), R::splat(1.0), R::splat(self.v4), R::splat(f64::INFINITY), R::select_less(v80, R::splat(0.8), v80, R::splat(0.0)));
                    [v77 * binomial_series_10]
                } else { [t; 1] };
                let v81 = R::select_less(min_4, R::splat(0.9375), R::splat(1.0) - min_4, branch_29[0]);
                [v81]
            } else { [t; 1] };
            let v82 = R::select_less(R::splat(self.k_minus_one), R::splat(48.5), branch_28[0], branch_30[0]);
            [v82]
        } else { [t; 1] };
        let branch_32 = if !R::all_less(v78, R::splat(self.v11)) {
            let beta_i_4 = R::map([R::splat(self.max_1), R::splat(self.k), v75, exp_neg_product0_21], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_4]
        } else { [t; 1] };
        let v83 = R::select_less(v78, R::splat(self.v11), branch_31[0], branch_32[0]);
        let branch_33 = if R::any_less(neg_v77, R::splat(self.v7)) {
            let binomial_series_11 = R::binomial_series(R::splat(self.one_plus_k), R::splat(1.0), R::splat(self.n_minus_k), R::splat(self.n_minus_k), v75);
            [exp_v76 * (R::splat(self.k) * binomial_series_11)]
        } else { [t; 1] };
        let branch_35 = if !R::all_less(neg_v77, R::splat(self.v7)) {
            let branch_34 = if !R::all_less(R::splat(self.min_1), R::splat(0.5)) {
                let beta_density_2 = R::map([R::splat(self.k), R::splat(self.max_1), exp_neg_product0_21, v75], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
                [beta_density_2]
            } else { [t; 1] };
            let v84 = R::select_less(R::splat(self.min_1), R::splat(0.5), R::splat(0.0), branch_34[0]);
            [v84]
        } else { [t; 1] };
        let v85 = R::select_less(neg_v77, R::splat(self.v7), branch_33[0], branch_35[0]);
        let v86 = exp_neg_product0_21 / exp_m1_neg_product0_21;
        let v87 = R::select_less(v79, R::splat(1e-280), R::splat(rt::min(self.n_minus_k, 400.0)), R::splat(0.0));
        let each_1 = R::map_many([v86, v87], |[x1, x2]| {
            let sum_9 = rt::sum(0.0, x2, |i_13| {
                let product_6 = rt::product(1.0, i_13, |i_14| {
                    let v88 = (self.v4 - i_14) / (self.k + i_14);
                    let v88_x1 = v88 * x1;
                    -v88_x1
                });
                product_6
            });
            [sum_9]
        });
        let product0_22 = R::product0(v74, R::splat(self.lambda_beta));
        let neg_product0_22 = -product0_22;
        let exp_neg_product0_22 = R::exp(neg_product0_22);
        let v89 = v83 - v79 * R::exp_m1(neg_product0_22);
        let branch_36 = if R::any_less(v89, R::splat(0.5)) {
            [R::ln_1p(-v89)]
        } else { [t; 1] };
        let branch_39 = if !R::all_less(v89, R::splat(0.5)) {
            let branch_37 = if R::any_less(v79, R::splat(1e-280)) {
                let ln_gamma_1 = rt::ln_gamma(1.0 + (self.k + self.n_minus_k));
                let v90 = rt::ln_gamma(self.one_plus_k) + rt::ln_gamma(self.v4);
                let v91 = R::product0(R::splat(self.n_minus_k), R::ln(v75)) + R::ln(each_1[0]);
                let v92 = R::splat(ln_gamma_1 - v90) - R::splat(self.k) * product0_21 + v91;
                [v92]
            } else { [t; 1] };
            let branch_38 = if !R::all_less(v79, R::splat(1e-280)) {
                [R::ln(v79)]
            } else { [t; 1] };
            let v93 = R::select_less(v79, R::splat(1e-280), branch_37[0], branch_38[0]);
            [v93 - product0_22]
        } else { [t; 1] };
        let v94 = R::select_less(v89, R::splat(0.5), branch_36[0], branch_39[0]);
        let v95 = R::select_less(t, R::splat(self.interval), R::splat(0.0), R::splat(self.v23));
        let exp_3 = R::exp(v94 + (v95 + R::product0(v71, R::splat(self.v23))));
        let v96 = R::splat(1.0) / (R::splat(1.0) - v89);
        let v97 = R::splat(1.0) / exp_m1_neg_product0_21;
        let v98 = R::splat(1.0) / each_1[0];
        let one_over_v79 = R::splat(1.0) / v79;
        let branch_42 = if wanted[1] {
            let product0_23 = R::product0(v74, R::splat(self.one_minus_beta));
            let product0_24 = R::product0(exp_neg_product0_21, product0_23);
            let v85_product0_24 = v85 * product0_24;
            let product0_25 = R::product0(R::splat(self.beta), v74);
            let product0_26 = R::product0(exp_neg_product0_22, v85_product0_24);
            let product0_27 = R::product0(exp_neg_product0_22, product0_25);
            let branch_41 = if !R::all_less(v89, R::splat(0.5)) {
                let branch_40 = if R::any_less(v79, R::splat(1e-280)) {
                    let product0_28 = R::product0(R::splat(self.n_minus_k), product0_24 * v97);
                    let v99 = (v86 * product0_24 - product0_24) / exp_m1_neg_product0_21;
                    let each_2 = R::map_many([v86, v87, v99], |[x3, x4, x5]| {
                        let sum_11 = rt::sum(0.0, x4, |i_15| {
                            let product_7 = rt::product(1.0, i_15, |i_16| {
                                let v100 = (self.v4 - i_16) / (self.k + i_16);
                                let v100_x3 = v100 * x3;
                                -v100_x3
                            });
                            let sum_10 = rt::sum(1.0, i_15, |i_17| {
                                let v101 = (self.v4 - i_17) / (self.k + i_17);
                                let v101_x3 = v101 * x3;
                                let one_over_v101_x3 = 1.0 / v101_x3;
                                rt::product0(v101 * x5, one_over_v101_x3)
                            });
                            product_7 * sum_10
                        });
                        [sum_11]
                    });
                    let v102 = each_2[0] * v98 - product0_28 - R::splat(self.k) * product0_23;
                    [v102]
                } else { [t; 1] };
                let v103 = R::select_less(v79, R::splat(1e-280), branch_40[0], -(v85_product0_24 * one_over_v79));
                [v103 - product0_25]
            } else { [t; 1] };
            let v104 = R::select_less(v89, R::splat(0.5), -(R::times_plus(v79, product0_27, product0_26) * v96), branch_41[0]);
            let v105 = R::select_less(t, R::splat(self.interval), R::splat(0.0), R::splat(self.v46));
            let product0_29 = R::product0(exp_3, v104 + (v105 + R::product0(v71, R::splat(self.v46))));
            [product0_29]
        } else { [t; 1] };
        let branch_45 = if wanted[2] {
            let product0_30 = R::product0(R::splat(self.lambda), v74);
            let product0_31 = R::product0(exp_neg_product0_21, product0_30);
            let v85_product0_31 = v85 * product0_31;
            let product0_32 = R::product0(exp_neg_product0_22, v85_product0_31);
            let product0_33 = R::product0(exp_neg_product0_22, product0_30);
            let branch_44 = if !R::all_less(v89, R::splat(0.5)) {
                let branch_43 = if R::any_less(v79, R::splat(1e-280)) {
                    let product0_34 = R::product0(R::splat(self.n_minus_k), v97 * product0_31);
                    let v106 = (product0_31 - v86 * product0_31) / exp_m1_neg_product0_21;
                    let each_3 = R::map_many([v86, v87, v106], |[x6, x7, x8]| {
                        let sum_13 = rt::sum(0.0, x7, |i_18| {
                            let product_8 = rt::product(1.0, i_18, |i_19| {
                                let v107 = (self.v4 - i_19) / (self.k + i_19);
                                let v107_x6 = v107 * x6;
                                -v107_x6
                            });
                            let sum_12 = rt::sum(1.0, i_18, |i_20| {
                                let v108 = (self.v4 - i_20) / (self.k + i_20);
                                let v108_x6 = v108 * x6;
                                let one_over_v108_x6 = 1.0 / v108_x6;
                                rt::product0(one_over_v108_x6, v108 * x8)
                            });
                            product_8 * sum_12
                        });
                        [sum_13]
                    });
                    let v109 = R::times_plus(R::splat(self.k), product0_30, R::times_plus(v98, each_3[0], product0_34));
                    [v109]
                } else { [t; 1] };
                let v110 = R::select_less(v79, R::splat(1e-280), branch_43[0], one_over_v79 * v85_product0_31);
                [v110 - product0_30]
            } else { [t; 1] };
            let v111 = R::select_less(v89, R::splat(0.5), v96 * (product0_32 - v79 * product0_33), branch_44[0]);
            let v112 = R::select_less(t, R::splat(self.interval), R::splat(0.0), R::splat(self.v61));
            let product0_35 = R::product0(exp_3, v111 + (v112 + R::product0(v71, R::splat(self.v61))));
            [product0_35]
        } else { [t; 1] };
        let branch_48 = if wanted[3] {
            let v113 = R::select_less(t, R::splat(self.interval), R::splat(0.0), R::splat(-1.0) - floor_1);
            let product0_36 = R::product0(R::splat(self.v2), v113);
            let product0_37 = R::product0(exp_neg_product0_21, product0_36);
            let v85_product0_37 = v85 * product0_37;
            let product0_38 = R::product0(R::splat(self.lambda_beta), v113);
            let product0_39 = R::product0(exp_neg_product0_22, v85_product0_37);
            let product0_40 = R::product0(exp_neg_product0_22, product0_38);
            let branch_47 = if !R::all_less(v89, R::splat(0.5)) {
                let branch_46 = if R::any_less(v79, R::splat(1e-280)) {
                    let product0_41 = R::product0(R::splat(self.n_minus_k), v97 * product0_37);
                    let v114 = (v86 * product0_37 - product0_37) / exp_m1_neg_product0_21;
                    let each_4 = R::map_many([v86, v87, v114], |[x9, x10, x11]| {
                        let sum_15 = rt::sum(0.0, x10, |i_21| {
                            let product_9 = rt::product(1.0, i_21, |i_22| {
                                let v115 = (self.v4 - i_22) / (self.k + i_22);
                                let v115_x9 = v115 * x9;
                                -v115_x9
                            });
                            let sum_14 = rt::sum(1.0, i_21, |i_23| {
                                let v116 = (self.v4 - i_23) / (self.k + i_23);
                                let v116_x9 = v116 * x9;
                                let one_over_v116_x9 = 1.0 / v116_x9;
                                rt::product0(one_over_v116_x9, v116 * x11)
                            });
                            product_9 * sum_14
                        });
                        [sum_15]
                    });
                    let v117 = v98 * each_4[0] - product0_41 - R::splat(self.k) * product0_36;
                    [v117]
                } else { [t; 1] };
                let v118 = R::select_less(v79, R::splat(1e-280), branch_46[0], -(one_over_v79 * v85_product0_37));
                [v118 - product0_38]
            } else { [t; 1] };
            let v119 = R::select_less(v89, R::splat(0.5), -(v96 * R::times_plus(v79, product0_40, product0_39)), branch_47[0]);
            let v120 = R::select_less(t, R::splat(self.interval), R::splat(0.0), R::splat(self.v70));
            let product0_42 = R::product0(exp_3, v119 + (v120 + R::product0(v71, R::splat(self.v70))));
            [product0_42]
        } else { [t; 1] };
        [exp_3, branch_42[0], branch_45[0], branch_48[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 4> for TestedVoteGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 4]) -> [R; 4] {
        let floor_1 = R::floor((t - R::splat(self.interval)) / R::splat(self.interval));
        let v71 = R::select_less(t, R::splat(self.interval), R::splat(0.0), floor_1);
        let v72 = t - floor_1 * R::splat(self.v1) - R::splat(self.interval) - floor_1 * R::splat(self.interval_minus_v1);
        let v73 = R::select_less(v72, R::splat(self.interval), v72, R::splat(self.interval));
        let v74 = R::select_less(t, R::splat(self.interval), t, R::select_less(R::splat(0.0), v73, v73, R::splat(0.0)));
        let product0_21 = R::product0(v74, R::splat(self.v2));
        let neg_product0_21 = -product0_21;
        let exp_neg_product0_21 = R::exp(neg_product0_21);
        let exp_m1_neg_product0_21 = R::exp_m1(neg_product0_21);
        let v75 = -exp_m1_neg_product0_21;
        let binomial_series_8 = R::binomial_series(R::splat(self.k), R::splat(1.0), R::splat(0.0), R::splat(self.n_minus_k), v75);
        let v76 = -R::product0(R::splat(self.k_minus_one), product0_21);
        let exp_v76 = R::exp(v76);
        let pow_3 = R::pow(v75, R::splat(self.v4));
        let v77 = exp_neg_product0_21 * exp_v76;
        let min_4 = R::min(binomial_series_8 * v77, R::splat(1.0));
        let neg_v77 = -v77;
        let v78 = R::select_less(R::splat(self.k_minus_one), R::splat(48.5), -pow_3, neg_v77);
        let branch_27 = if !R::all_less(neg_v77, R::splat(self.v7)) {
            let beta_i_3 = R::map([R::splat(self.k), R::splat(self.max_1), exp_neg_product0_21, v75], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_3]
        } else { [t; 1] };
        let v79 = R::select_less(neg_v77, R::splat(self.v7), min_4, branch_27[0]);
        let branch_31 = if R::any_less(v78, R::splat(self.v11)) {
            let branch_28 = if R::any_less(R::splat(self.k_minus_one), R::splat(48.5)) {
                let binomial_series_9 = R::binomial_series(R::splat(self.v4), R::splat(1.0), R::splat(0.0), R::splat(self.k_minus_one), exp_neg_product0_21);
                [R::min(binomial_series_9 * pow_3, R::splat(1.0))]
            } else { [t; 1] };
            let branch_30 = if !R::all_less(R::splat(self.k_minus_one), R::splat(48.5)) {
                let branch_29 = if !R::all_less(min_4, R::splat(0.9375)) {
                    let v80 = R::select_less(min_4, R::splat(0.9375), R::splat(0.0), v75);
                    let binomial_series_10 = R::binomial_series(R::splat(self.k), R::splat(1.0), R::splat(self.v4), R::splat(f64::INFINITY), R::select_less(v80, R::splat(0.8), v80, R::splat(0.0)));
                    [v77 * binomial_series_10]
                } else { [t; 1] };
                let v81 = R::select_less(min_4, R::splat(0.9375), R::splat(1.0) - min_4, branch_29[0]);
                [v81]
            } else { [t; 1] };
            let v82 = R::select_less(R::splat(self.k_minus_one), R::splat(48.5), branch_28[0], branch_30[0]);
            [v82]
        } else { [t; 1] };
        let branch_32 = if !R::all_less(v78, R::splat(self.v11)) {
            let beta_i_4 = R::map([R::splat(self.max_1), R::splat(self.k), v75, exp_neg_product0_21], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_4]
        } else { [t; 1] };
        let v83 = R::select_less(v78, R::splat(self.v11), branch_31[0], branch_32[0]);
        let branch_33 = if R::any_less(neg_v77, R::splat(self.v7)) {
            let binomial_series_11 = R::binomial_series(R::splat(self.one_plus_k), R::splat(1.0), R::splat(self.n_minus_k), R::splat(self.n_minus_k), v75);
            [exp_v76 * (R::splat(self.k) * binomial_series_11)]
        } else { [t; 1] };
        let branch_35 = if !R::all_less(neg_v77, R::splat(self.v7)) {
            let branch_34 = if !R::all_less(R::splat(self.min_1), R::splat(0.5)) {
                let beta_density_2 = R::map([R::splat(self.k), R::splat(self.max_1), exp_neg_product0_21, v75], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
                [beta_density_2]
            } else { [t; 1] };
            let v84 = R::select_less(R::splat(self.min_1), R::splat(0.5), R::splat(0.0), branch_34[0]);
            [v84]
        } else { [t; 1] };
        let v85 = R::select_less(neg_v77, R::splat(self.v7), branch_33[0], branch_35[0]);
        let v86 = exp_neg_product0_21 / exp_m1_neg_product0_21;
        let v87 = R::select_less(v79, R::splat(1e-280), R::splat(rt::min(self.n_minus_k, 400.0)), R::splat(0.0));
        let each_1 = R::map_many([v86, v87], |[x1, x2]| {
            let sum_9 = rt::sum(0.0, x2, |i_13| {
                let product_6 = rt::product(1.0, i_13, |i_14| {
                    let v88 = (self.v4 - i_14) / (self.k + i_14);
                    let v88_x1 = v88 * x1;
                    -v88_x1
                });
                product_6
            });
            [sum_9]
        });
        let product0_22 = R::product0(v74, R::splat(self.lambda_beta));
        let neg_product0_22 = -product0_22;
        let exp_neg_product0_22 = R::exp(neg_product0_22);
        let v89 = v83 - v79 * R::exp_m1(neg_product0_22);
        let branch_36 = if R::any_less(v89, R::splat(0.5)) {
            [R::ln_1p(-v89)]
        } else { [t; 1] };
        let branch_39 = if !R::all_less(v89, R::splat(0.5)) {
            let branch_37 = if R::any_less(v79, R::splat(1e-280)) {
                let ln_gamma_1 = rt::ln_gamma(1.0 + (self.k + self.n_minus_k));
                let v90 = rt::ln_gamma(self.one_plus_k) + rt::ln_gamma(self.v4);
                let v91 = R::product0(R::splat(self.n_minus_k), R::ln(v75)) + R::ln(each_1[0]);
                let v92 = R::splat(ln_gamma_1 - v90) - R::splat(self.k) * product0_21 + v91;
                [v92]
            } else { [t; 1] };
            let branch_38 = if !R::all_less(v79, R::splat(1e-280)) {
                [R::ln(v79)]
            } else { [t; 1] };
            let v93 = R::select_less(v79, R::splat(1e-280), branch_37[0], branch_38[0]);
            [v93 - product0_22]
        } else { [t; 1] };
        let v94 = R::select_less(v89, R::splat(0.5), branch_36[0], branch_39[0]);
        let v95 = R::select_less(t, R::splat(self.interval), R::splat(0.0), R::splat(self.v23));
        let v96 = v94 + (v95 + R::product0(v71, R::splat(self.v23)));
        let exp_v96 = R::exp(v96);
        let v97 = R::splat(1.0) / (R::splat(1.0) - v89);
        let v98 = R::splat(1.0) / exp_m1_neg_product0_21;
        let v99 = R::splat(1.0) / each_1[0];
        let one_over_v79 = R::splat(1.0) / v79;
        let branch_40 = if wanted[0] {
            [-R::exp_m1(v96)]
        } else { [t; 1] };
        let branch_43 = if wanted[1] {
            let product0_23 = R::product0(v74, R::splat(self.one_minus_beta));
            let product0_24 = R::product0(exp_neg_product0_21, product0_23);
            let v85_product0_24 = v85 * product0_24;
            let product0_25 = R::product0(R::splat(self.beta), v74);
            let product0_26 = R::product0(exp_neg_product0_22, v85_product0_24);
            let product0_27 = R::product0(exp_neg_product0_22, product0_25);
            let branch_42 = if !R::all_less(v89, R::splat(0.5)) {
                let branch_41 = if R::any_less(v79, R::splat(1e-280)) {
                    let product0_28 = R::product0(R::splat(self.n_minus_k), product0_24 * v98);
                    let v100 = (v86 * product0_24 - product0_24) / exp_m1_neg_product0_21;
                    let each_2 = R::map_many([v86, v87, v100], |[x3, x4, x5]| {
                        let sum_11 = rt::sum(0.0, x4, |i_15| {
                            let product_7 = rt::product(1.0, i_15, |i_16| {
                                let v101 = (self.v4 - i_16) / (self.k + i_16);
                                let v101_x3 = v101 * x3;
                                -v101_x3
                            });
                            let sum_10 = rt::sum(1.0, i_15, |i_17| {
                                let v102 = (self.v4 - i_17) / (self.k + i_17);
                                let v102_x3 = v102 * x3;
                                let one_over_v102_x3 = 1.0 / v102_x3;
                                rt::product0(v102 * x5, one_over_v102_x3)
                            });
                            product_7 * sum_10
                        });
                        [sum_11]
                    });
                    let v103 = each_2[0] * v99 - product0_28 - R::splat(self.k) * product0_23;
                    [v103]
                } else { [t; 1] };
                let v104 = R::select_less(v79, R::splat(1e-280), branch_41[0], -(v85_product0_24 * one_over_v79));
                [v104 - product0_25]
            } else { [t; 1] };
            let v105 = R::select_less(v89, R::splat(0.5), -(R::times_plus(v79, product0_27, product0_26) * v97), branch_42[0]);
            let v106 = R::select_less(t, R::splat(self.interval), R::splat(0.0), R::splat(self.v46));
            let product0_29 = R::product0(exp_v96, v105 + (v106 + R::product0(v71, R::splat(self.v46))));
            [-product0_29]
        } else { [t; 1] };
        let branch_46 = if wanted[2] {
            let product0_30 = R::product0(R::splat(self.lambda), v74);
            let product0_31 = R::product0(exp_neg_product0_21, product0_30);
            let v85_product0_31 = v85 * product0_31;
            let product0_32 = R::product0(exp_neg_product0_22, v85_product0_31);
            let product0_33 = R::product0(exp_neg_product0_22, product0_30);
            let branch_45 = if !R::all_less(v89, R::splat(0.5)) {
                let branch_44 = if R::any_less(v79, R::splat(1e-280)) {
                    let product0_34 = R::product0(R::splat(self.n_minus_k), v98 * product0_31);
                    let v107 = (product0_31 - v86 * product0_31) / exp_m1_neg_product0_21;
                    let each_3 = R::map_many([v86, v87, v107], |[x6, x7, x8]| {
                        let sum_13 = rt::sum(0.0, x7, |i_18| {
                            let product_8 = rt::product(1.0, i_18, |i_19| {
                                let v108 = (self.v4 - i_19) / (self.k + i_19);
                                let v108_x6 = v108 * x6;
                                -v108_x6
                            });
                            let sum_12 = rt::sum(1.0, i_18, |i_20| {
                                let v109 = (self.v4 - i_20) / (self.k + i_20);
                                let v109_x6 = v109 * x6;
                                let one_over_v109_x6 = 1.0 / v109_x6;
                                rt::product0(one_over_v109_x6, v109 * x8)
                            });
                            product_8 * sum_12
                        });
                        [sum_13]
                    });
                    let v110 = R::times_plus(R::splat(self.k), product0_30, R::times_plus(v99, each_3[0], product0_34));
                    [v110]
                } else { [t; 1] };
                let v111 = R::select_less(v79, R::splat(1e-280), branch_44[0], one_over_v79 * v85_product0_31);
                [v111 - product0_30]
            } else { [t; 1] };
            let v112 = R::select_less(v89, R::splat(0.5), v97 * (product0_32 - v79 * product0_33), branch_45[0]);
            let v113 = R::select_less(t, R::splat(self.interval), R::splat(0.0), R::splat(self.v61));
            let product0_35 = R::product0(exp_v96, v112 + (v113 + R::product0(v71, R::splat(self.v61))));
            [-product0_35]
        } else { [t; 1] };
        let branch_49 = if wanted[3] {
            let v114 = R::select_less(t, R::splat(self.interval), R::splat(0.0), R::splat(-1.0) - floor_1);
            let product0_36 = R::product0(R::splat(self.v2), v114);
            let product0_37 = R::product0(exp_neg_product0_21, product0_36);
            let v85_product0_37 = v85 * product0_37;
            let product0_38 = R::product0(R::splat(self.lambda_beta), v114);
            let product0_39 = R::product0(exp_neg_product0_22, v85_product0_37);
            let product0_40 = R::product0(exp_neg_product0_22, product0_38);
            let branch_48 = if !R::all_less(v89, R::splat(0.5)) {
                let branch_47 = if R::any_less(v79, R::splat(1e-280)) {
                    let product0_41 = R::product0(R::splat(self.n_minus_k), v98 * product0_37);
                    let v115 = (v86 * product0_37 - product0_37) / exp_m1_neg_product0_21;
                    let each_4 = R::map_many([v86, v87, v115], |[x9, x10, x11]| {
                        let sum_15 = rt::sum(0.0, x10, |i_21| {
                            let product_9 = rt::product(1.0, i_21, |i_22| {
                                let v116 = (self.v4 - i_22) / (self.k + i_22);
                                let v116_x9 = v116 * x9;
                                -v116_x9
                            });
                            let sum_14 = rt::sum(1.0, i_21, |i_23| {
                                let v117 = (self.v4 - i_23) / (self.k + i_23);
                                let v117_x9 = v117 * x9;
                                let one_over_v117_x9 = 1.0 / v117_x9;
                                rt::product0(one_over_v117_x9, v117 * x11)
                            });
                            product_9 * sum_14
                        });
                        [sum_15]
                    });
                    let v118 = v99 * each_4[0] - product0_41 - R::splat(self.k) * product0_36;
                    [v118]
                } else { [t; 1] };
                let v119 = R::select_less(v79, R::splat(1e-280), branch_47[0], -(one_over_v79 * v85_product0_37));
                [v119 - product0_38]
            } else { [t; 1] };
            let v120 = R::select_less(v89, R::splat(0.5), -(v97 * R::times_plus(v79, product0_40, product0_39)), branch_48[0]);
            let v121 = R::select_less(t, R::splat(self.interval), R::splat(0.0), R::splat(self.v70));
            let product0_42 = R::product0(exp_v96, v120 + (v121 + R::product0(v71, R::splat(self.v70))));
            [-product0_42]
        } else { [t; 1] };
        [branch_40[0], branch_43[0], branch_46[0], branch_49[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 4> for TestedVoteGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 4]) -> [R; 4] {
        let floor_1 = R::floor((t - R::splat(self.interval)) / R::splat(self.interval));
        let v71 = R::select_less(t, R::splat(self.interval), R::splat(0.0), floor_1);
        let v72 = t - floor_1 * R::splat(self.v1) - R::splat(self.interval) - floor_1 * R::splat(self.interval_minus_v1);
        let v73 = R::select_less(v72, R::splat(self.interval), v72, R::splat(self.interval));
        let v74 = R::select_less(t, R::splat(self.interval), t, R::select_less(R::splat(0.0), v73, v73, R::splat(0.0)));
        let product0_21 = R::product0(v74, R::splat(self.v2));
        let neg_product0_21 = -product0_21;
        let exp_neg_product0_21 = R::exp(neg_product0_21);
        let exp_m1_neg_product0_21 = R::exp_m1(neg_product0_21);
        let v75 = -exp_m1_neg_product0_21;
        let v2_exp_neg_product0_21 = R::splat(self.v2) * exp_neg_product0_21;
        let beta_density_2 = R::map([R::splat(self.k), R::splat(self.max_1), exp_neg_product0_21, v75], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
        let binomial_series_8 = R::binomial_series(R::splat(self.k), R::splat(1.0), R::splat(0.0), R::splat(self.n_minus_k), v75);
        let binomial_series_9 = R::binomial_series(R::splat(self.one_plus_k), R::splat(1.0), R::splat(self.n_minus_k), R::splat(self.n_minus_k), v75);
        let v76 = -R::product0(R::splat(self.k_minus_one), product0_21);
        let exp_v76 = R::exp(v76);
        let pow_3 = R::pow(v75, R::splat(self.v4));
        let v77 = exp_neg_product0_21 * exp_v76;
        let min_4 = R::min(binomial_series_8 * v77, R::splat(1.0));
        let k_binomial_series_9 = R::splat(self.k) * binomial_series_9;
        let v78 = R::splat(self.v2) * k_binomial_series_9 / binomial_series_8;
        let neg_v77 = -v77;
        let v79 = R::select_less(R::splat(self.k_minus_one), R::splat(48.5), -pow_3, neg_v77);
        let branch_27 = if !R::all_less(neg_v77, R::splat(self.v7)) {
            let beta_i_3 = R::map([R::splat(self.k), R::splat(self.max_1), exp_neg_product0_21, v75], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_3]
        } else { [t; 1] };
        let v80 = R::select_less(neg_v77, R::splat(self.v7), min_4, branch_27[0]);
        let branch_31 = if R::any_less(v79, R::splat(self.v11)) {
            let branch_28 = if R::any_less(R::splat(self.k_minus_one), R::splat(48.5)) {
                let binomial_series_10 = R::binomial_series(R::splat(self.v4), R::splat(1.0), R::splat(0.0), R::splat(self.k_minus_one), exp_neg_product0_21);
                [R::min(binomial_series_10 * pow_3, R::splat(1.0))]
            } else { [t; 1] };
            let branch_30 = if !R::all_less(R::splat(self.k_minus_one), R::splat(48.5)) {
                let branch_29 = if !R::all_less(min_4, R::splat(0.9375)) {
                    let v81 = R::select_less(min_4, R::splat(0.9375), R::splat(0.0), v75);
                    let binomial_series_11 = R::binomial_series(R::splat(self.k), R::splat(1.0), R::splat(self.v4), R::splat(f64::INFINITY), R::select_less(v81, R::splat(0.8), v81, R::splat(0.0)));
                    [v77 * binomial_series_11]
                } else { [t; 1] };
                let v82 = R::select_less(min_4, R::splat(0.9375), R::splat(1.0) - min_4, branch_29[0]);
                [v82]
            } else { [t; 1] };
            let v83 = R::select_less(R::splat(self.k_minus_one), R::splat(48.5), branch_28[0], branch_30[0]);
            [v83]
        } else { [t; 1] };
        let branch_32 = if !R::all_less(v79, R::splat(self.v11)) {
            let beta_i_4 = R::map([R::splat(self.max_1), R::splat(self.k), v75, exp_neg_product0_21], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_4]
        } else { [t; 1] };
        let v84 = R::select_less(v79, R::splat(self.v11), branch_31[0], branch_32[0]);
        let v85 = R::select_less(R::splat(self.min_1), R::splat(0.5), R::splat(0.0), beta_density_2);
        let v86 = R::select_less(neg_v77, R::splat(self.v7), exp_v76 * k_binomial_series_9, v85);
        let v87 = exp_neg_product0_21 / exp_m1_neg_product0_21;
        let v88 = R::select_less(v80, R::splat(1e-280), R::splat(rt::min(self.n_minus_k, 400.0)), R::splat(0.0));
        let each_1 = R::map_many([v87, v88], |[x1, x2]| {
            let sum_9 = rt::sum(0.0, x2, |i_13| {
                let product_6 = rt::product(1.0, i_13, |i_14| {
                    let v89 = (self.v4 - i_14) / (self.k + i_14);
                    let v89_x1 = v89 * x1;
                    -v89_x1
                });
                product_6
            });
            [sum_9]
        });
        let v90 = R::splat(self.k * self.v2) / each_1[0];
        let v91 = v2_exp_neg_product0_21 * v86 / v80;
        let v92 = R::select_less(neg_v77, R::splat(self.v7), v78, R::select_less(v80, R::splat(1e-280), v90, v91));
        let product0_22 = R::product0(v74, R::splat(self.lambda_beta));
        let neg_product0_22 = -product0_22;
        let exp_neg_product0_22 = R::exp(neg_product0_22);
        let v93 = v84 - v80 * R::exp_m1(neg_product0_22);
        let lambda_beta_plus_v92 = R::splat(self.lambda_beta) + v92;
        let branch_33 = if R::any_less(v93, R::splat(0.5)) {
            [R::ln_1p(-v93)]
        } else { [t; 1] };
        let branch_36 = if !R::all_less(v93, R::splat(0.5)) {
            let branch_34 = if R::any_less(v80, R::splat(1e-280)) {
                let ln_gamma_1 = rt::ln_gamma(1.0 + (self.k + self.n_minus_k));
                let v94 = rt::ln_gamma(self.one_plus_k) + rt::ln_gamma(self.v4);
                let v95 = R::product0(R::splat(self.n_minus_k), R::ln(v75)) + R::ln(each_1[0]);
                let v96 = R::splat(ln_gamma_1 - v94) - R::splat(self.k) * product0_21 + v95;
                [v96]
            } else { [t; 1] };
            let branch_35 = if !R::all_less(v80, R::splat(1e-280)) {
                [R::ln(v80)]
            } else { [t; 1] };
            let v97 = R::select_less(v80, R::splat(1e-280), branch_34[0], branch_35[0]);
            [v97 - product0_22]
        } else { [t; 1] };
        let v98 = R::select_less(v93, R::splat(0.5), branch_33[0], branch_36[0]);
        let v99 = R::select_less(t, R::splat(self.interval), R::splat(0.0), R::splat(self.v23));
        let exp_3 = R::exp(v98 + (v99 + R::product0(v71, R::splat(self.v23))));
        let v100 = R::splat(1.0) / (R::splat(1.0) - v93);
        let v101 = R::splat(1.0) / exp_m1_neg_product0_21;
        let v102 = R::splat(1.0) / each_1[0];
        let one_over_v80 = R::splat(1.0) / v80;
        let binomial_series_12 = R::binomial_series(R::splat(self.v48), R::splat(1.0), R::splat(self.v49), R::splat(self.v47), v75);
        let v103 = R::splat(self.one_plus_k) * binomial_series_12;
        let binomial_series_13 = R::binomial_series(R::splat(self.one_plus_k), R::splat(1.0), R::splat(0.0), R::splat(self.v47), v75);
        let k_binomial_series_13 = R::splat(self.k) * binomial_series_13;
        let branch_37 = if R::any_less(R::splat(1.0), R::splat(self.k)) {
            let beta_density_3 = R::map([R::splat(self.k_minus_one), R::splat(self.max_1), exp_neg_product0_21, v75], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
            [R::splat(self.v50) * beta_density_3]
        } else { [t; 1] };
        let product0_23 = R::product0(R::splat(self.k_minus_one), beta_density_2 / exp_neg_product0_21);
        let v104 = R::select_less(R::splat(1.0), R::splat(self.k), branch_37[0], product0_23);
        let branch_38 = if R::any_less(R::splat(1.0), R::splat(self.max_1)) {
            let beta_density_4 = R::map([R::splat(self.max_1_minus_one), R::splat(self.k), v75, exp_neg_product0_21], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
            [R::splat(self.v51) * beta_density_4]
        } else { [t; 1] };
        let product0_24 = R::product0(R::splat(self.max_1_minus_one), beta_density_2 / exp_m1_neg_product0_21);
        let v105 = R::select_less(R::splat(1.0), R::splat(self.max_1), branch_38[0], -product0_24);
        let v104_minus_v105 = v104 - v105;
        let branch_41 = if wanted[1] {
            let product0_25 = R::product0(v74, R::splat(self.one_minus_beta));
            let product0_26 = R::product0(exp_neg_product0_21, product0_25);
            let v86_product0_26 = v86 * product0_26;
            let product0_27 = R::product0(R::splat(self.beta), v74);
            let v106 = (v87 * product0_26 - product0_26) / exp_m1_neg_product0_21;
            let each_2 = R::map_many([v87, v88, v106], |[x3, x4, x5]| {
                let sum_11 = rt::sum(0.0, x4, |i_15| {
                    let product_7 = rt::product(1.0, i_15, |i_16| {
                        let v107 = (self.v4 - i_16) / (self.k + i_16);
                        let v107_x3 = v107 * x3;
                        -v107_x3
                    });
                    let sum_10 = rt::sum(1.0, i_15, |i_17| {
                        let v108 = (self.v4 - i_17) / (self.k + i_17);
                        let v108_x3 = v108 * x3;
                        let one_over_v108_x3 = 1.0 / v108_x3;
                        rt::product0(v108 * x5, one_over_v108_x3)
                    });
                    product_7 * sum_10
                });
                [sum_11]
            });
            let product0_28 = R::product0(exp_neg_product0_22, v86_product0_26);
            let product0_29 = R::product0(exp_neg_product0_22, product0_27);
            let product0_30 = R::product0(R::splat(self.n_minus_k), product0_26 * v101);
            let v109 = each_2[0] * v102 - product0_30 - R::splat(self.k) * product0_25;
            let v110 = R::select_less(v80, R::splat(1e-280), v109, -(v86_product0_26 * one_over_v80));
            let v111 = R::select_less(v93, R::splat(0.5), -(R::times_plus(v80, product0_29, product0_28) * v100), v110 - product0_27);
            let v112 = R::select_less(t, R::splat(self.interval), R::splat(0.0), R::splat(self.v46));
            let product0_31 = R::product0(exp_3, v111 + (v112 + R::product0(v71, R::splat(self.v46))));
            let k_product0_26_v103 = R::splat(self.k) * (product0_26 * v103);
            let product0_32 = R::product0(R::splat(self.one_minus_beta), k_binomial_series_9);
            let v113 = R::times_plus(R::splat(self.v2), k_product0_26_v103, product0_32);
            let v114 = v113 - v78 * (product0_26 * k_binomial_series_13);
            let branch_40 = if !R::all_less(neg_v77, R::splat(self.v7)) {
                let v115 = R::splat(self.k * self.one_minus_beta) - v90 * each_2[0];
                let branch_39 = if !R::all_less(v80, R::splat(1e-280)) {
                    let product0_33 = R::product0(R::splat(self.one_minus_beta), exp_neg_product0_21);
                    let v116 = v86 * (product0_33 - R::splat(self.v2) * product0_26);
                    let product0_34 = R::product0(exp_v76, R::product0(R::splat(self.k_minus_one), product0_25));
                    let v117 = R::product0(exp_v76, k_product0_26_v103) - k_binomial_series_9 * product0_34;
                    let v118 = R::select_less(R::splat(self.min_1), R::splat(0.5), R::splat(0.0), -(product0_26 * v104_minus_v105));
                    let v119 = v2_exp_neg_product0_21 * (R::select_less(neg_v77, R::splat(self.v7), v117, v118));
                    let v120 = R::times_plus(v91, v86_product0_26, v116 + v119) / v80;
                    [v120]
                } else { [t; 1] };
                let v121 = R::select_less(v80, R::splat(1e-280), v115 / each_1[0], branch_39[0]);
                [v121]
            } else { [t; 1] };
            let v122 = R::select_less(neg_v77, R::splat(self.v7), v114 / binomial_series_8, branch_40[0]);
            let product0_35 = R::product0(lambda_beta_plus_v92, product0_31);
            let v123 = R::product0(exp_3, R::splat(self.beta) + v122) + product0_35;
            [v123]
        } else { [t; 1] };
        let branch_44 = if wanted[2] {
            let product0_36 = R::product0(R::splat(self.lambda), v74);
            let product0_37 = R::product0(exp_neg_product0_21, product0_36);
            let v86_product0_37 = v86 * product0_37;
            let v124 = (product0_37 - v87 * product0_37) / exp_m1_neg_product0_21;
            let each_3 = R::map_many([v87, v88, v124], |[x6, x7, x8]| {
                let sum_13 = rt::sum(0.0, x7, |i_18| {
                    let product_8 = rt::product(1.0, i_18, |i_19| {
                        let v125 = (self.v4 - i_19) / (self.k + i_19);
                        let v125_x6 = v125 * x6;
                        -v125_x6
                    });
                    let sum_12 = rt::sum(1.0, i_18, |i_20| {
                        let v126 = (self.v4 - i_20) / (self.k + i_20);
                        let v126_x6 = v126 * x6;
                        let one_over_v126_x6 = 1.0 / v126_x6;
                        rt::product0(one_over_v126_x6, v126 * x8)
                    });
                    product_8 * sum_12
                });
                [sum_13]
            });
            let product0_38 = R::product0(exp_neg_product0_22, v86_product0_37);
            let product0_39 = R::product0(exp_neg_product0_22, product0_36);
            let product0_40 = R::product0(R::splat(self.n_minus_k), v101 * product0_37);
            let v127 = R::times_plus(R::splat(self.k), product0_36, R::times_plus(v102, each_3[0], product0_40));
            let v128 = R::select_less(v80, R::splat(1e-280), v127, one_over_v80 * v86_product0_37);
            let v129 = R::select_less(v93, R::splat(0.5), v100 * (product0_38 - v80 * product0_39), v128 - product0_36);
            let v130 = R::select_less(t, R::splat(self.interval), R::splat(0.0), R::splat(self.v61));
            let product0_41 = R::product0(exp_3, v129 + (v130 + R::product0(v71, R::splat(self.v61))));
            let k_v103_product0_37 = R::splat(self.k) * (v103 * product0_37);
            let product0_42 = R::product0(R::splat(self.lambda), k_binomial_series_9);
            let v131 = R::times_plus(R::splat(self.v2), k_v103_product0_37, product0_42);
            let v132 = v78 * (k_binomial_series_13 * product0_37) - v131;
            let branch_43 = if !R::all_less(neg_v77, R::splat(self.v7)) {
                let v133 = R::times_plus(v90, each_3[0], R::splat(self.k * self.lambda));
                let branch_42 = if !R::all_less(v80, R::splat(1e-280)) {
                    let product0_43 = R::product0(R::splat(self.lambda), exp_neg_product0_21);
                    let v134 = v86 * (R::splat(self.v2) * product0_37 - product0_43);
                    let product0_44 = R::product0(exp_v76, R::product0(R::splat(self.k_minus_one), product0_36));
                    let v135 = k_binomial_series_9 * product0_44 - R::product0(exp_v76, k_v103_product0_37);
                    let v136 = R::select_less(R::splat(self.min_1), R::splat(0.5), R::splat(0.0), v104_minus_v105 * product0_37);
                    let v137 = v2_exp_neg_product0_21 * (R::select_less(neg_v77, R::splat(self.v7), v135, v136));
                    let v138 = (v134 + v137 - v91 * v86_product0_37) / v80;
                    [v138]
                } else { [t; 1] };
                let v139 = R::select_less(v80, R::splat(1e-280), -(v133 / each_1[0]), branch_42[0]);
                [v139]
            } else { [t; 1] };
            let v140 = R::select_less(neg_v77, R::splat(self.v7), v132 / binomial_series_8, branch_43[0]);
            let product0_45 = R::product0(lambda_beta_plus_v92, product0_41);
            let v141 = R::product0(exp_3, R::splat(self.lambda) + v140) + product0_45;
            [v141]
        } else { [t; 1] };
        let branch_47 = if wanted[3] {
            let v142 = R::select_less(t, R::splat(self.interval), R::splat(0.0), R::splat(-1.0) - floor_1);
            let product0_46 = R::product0(R::splat(self.v2), v142);
            let product0_47 = R::product0(exp_neg_product0_21, product0_46);
            let v86_product0_47 = v86 * product0_47;
            let product0_48 = R::product0(R::splat(self.lambda_beta), v142);
            let v143 = (v87 * product0_47 - product0_47) / exp_m1_neg_product0_21;
            let each_4 = R::map_many([v87, v88, v143], |[x9, x10, x11]| {
                let sum_15 = rt::sum(0.0, x10, |i_21| {
                    let product_9 = rt::product(1.0, i_21, |i_22| {
                        let v144 = (self.v4 - i_22) / (self.k + i_22);
                        let v144_x9 = v144 * x9;
                        -v144_x9
                    });
                    let sum_14 = rt::sum(1.0, i_21, |i_23| {
                        let v145 = (self.v4 - i_23) / (self.k + i_23);
                        let v145_x9 = v145 * x9;
                        let one_over_v145_x9 = 1.0 / v145_x9;
                        rt::product0(one_over_v145_x9, v145 * x11)
                    });
                    product_9 * sum_14
                });
                [sum_15]
            });
            let product0_49 = R::product0(exp_neg_product0_22, v86_product0_47);
            let product0_50 = R::product0(exp_neg_product0_22, product0_48);
            let product0_51 = R::product0(R::splat(self.n_minus_k), v101 * product0_47);
            let v146 = v102 * each_4[0] - product0_51 - R::splat(self.k) * product0_46;
            let v147 = R::select_less(v80, R::splat(1e-280), v146, -(one_over_v80 * v86_product0_47));
            let v148 = R::select_less(v93, R::splat(0.5), -(v100 * R::times_plus(v80, product0_50, product0_49)), v147 - product0_48);
            let v149 = R::select_less(t, R::splat(self.interval), R::splat(0.0), R::splat(self.v70));
            let product0_52 = R::product0(exp_3, v148 + (v149 + R::product0(v71, R::splat(self.v70))));
            let k_v103_product0_47 = R::splat(self.k) * (v103 * product0_47);
            let v150 = R::splat(self.v2) * k_v103_product0_47 - v78 * (k_binomial_series_13 * product0_47);
            let branch_46 = if !R::all_less(neg_v77, R::splat(self.v7)) {
                let branch_45 = if !R::all_less(v80, R::splat(1e-280)) {
                    let product0_53 = R::product0(exp_v76, R::product0(R::splat(self.k_minus_one), product0_46));
                    let v151 = R::product0(exp_v76, k_v103_product0_47) - k_binomial_series_9 * product0_53;
                    let v152 = R::select_less(R::splat(self.min_1), R::splat(0.5), R::splat(0.0), -(v104_minus_v105 * product0_47));
                    let v153 = v2_exp_neg_product0_21 * (R::select_less(neg_v77, R::splat(self.v7), v151, v152));
                    let v154 = R::times_plus(v91, v86_product0_47, v153 - v86 * (R::splat(self.v2) * product0_47));
                    [v154 / v80]
                } else { [t; 1] };
                let v155 = R::select_less(v80, R::splat(1e-280), -(v90 * each_4[0] / each_1[0]), branch_45[0]);
                [v155]
            } else { [t; 1] };
            let v156 = R::select_less(neg_v77, R::splat(self.v7), v150 / binomial_series_8, branch_46[0]);
            let product0_54 = R::product0(lambda_beta_plus_v92, product0_52);
            [R::product0(exp_3, v156) + product0_54]
        } else { [t; 1] };
        [R::product0(lambda_beta_plus_v92, exp_3), branch_41[0], branch_44[0], branch_47[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 4> for TestedVoteGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 4]) -> [R; 4] {
        let floor_1 = R::floor((t - R::splat(self.interval)) / R::splat(self.interval));
        let v71 = t - floor_1 * R::splat(self.v1) - R::splat(self.interval) - floor_1 * R::splat(self.interval_minus_v1);
        let v72 = R::select_less(v71, R::splat(self.interval), v71, R::splat(self.interval));
        let v73 = R::select_less(t, R::splat(self.interval), t, R::select_less(R::splat(0.0), v72, v72, R::splat(0.0)));
        let product0_21 = R::product0(v73, R::splat(self.v2));
        let neg_product0_21 = -product0_21;
        let exp_neg_product0_21 = R::exp(neg_product0_21);
        let exp_m1_neg_product0_21 = R::exp_m1(neg_product0_21);
        let v74 = -exp_m1_neg_product0_21;
        let v2_exp_neg_product0_21 = R::splat(self.v2) * exp_neg_product0_21;
        let beta_density_2 = R::map([R::splat(self.k), R::splat(self.max_1), exp_neg_product0_21, v74], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
        let binomial_series_8 = R::binomial_series(R::splat(self.k), R::splat(1.0), R::splat(0.0), R::splat(self.n_minus_k), v74);
        let binomial_series_9 = R::binomial_series(R::splat(self.one_plus_k), R::splat(1.0), R::splat(self.n_minus_k), R::splat(self.n_minus_k), v74);
        let v75 = -R::product0(R::splat(self.k_minus_one), product0_21);
        let exp_v75 = R::exp(v75);
        let v76 = exp_neg_product0_21 * exp_v75;
        let k_binomial_series_9 = R::splat(self.k) * binomial_series_9;
        let v77 = R::splat(self.v2) * k_binomial_series_9 / binomial_series_8;
        let neg_v76 = -v76;
        let branch_27 = if !R::all_less(neg_v76, R::splat(self.v7)) {
            let beta_i_3 = R::map([R::splat(self.k), R::splat(self.max_1), exp_neg_product0_21, v74], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_3]
        } else { [t; 1] };
        let v78 = R::select_less(neg_v76, R::splat(self.v7), R::min(binomial_series_8 * v76, R::splat(1.0)), branch_27[0]);
        let v79 = R::select_less(R::splat(self.min_1), R::splat(0.5), R::splat(0.0), beta_density_2);
        let v80 = R::select_less(neg_v76, R::splat(self.v7), exp_v75 * k_binomial_series_9, v79);
        let v81 = exp_neg_product0_21 / exp_m1_neg_product0_21;
        let v82 = R::select_less(v78, R::splat(1e-280), R::splat(rt::min(self.n_minus_k, 400.0)), R::splat(0.0));
        let each_1 = R::map_many([v81, v82], |[x1, x2]| {
            let sum_9 = rt::sum(0.0, x2, |i_13| {
                let product_6 = rt::product(1.0, i_13, |i_14| {
                    let v83 = (self.v4 - i_14) / (self.k + i_14);
                    let v83_x1 = v83 * x1;
                    -v83_x1
                });
                product_6
            });
            [sum_9]
        });
        let v84 = R::splat(self.k * self.v2) / each_1[0];
        let v85 = v2_exp_neg_product0_21 * v80 / v78;
        let binomial_series_10 = R::binomial_series(R::splat(self.v48), R::splat(1.0), R::splat(self.v49), R::splat(self.v47), v74);
        let v86 = R::splat(self.one_plus_k) * binomial_series_10;
        let binomial_series_11 = R::binomial_series(R::splat(self.one_plus_k), R::splat(1.0), R::splat(0.0), R::splat(self.v47), v74);
        let k_binomial_series_11 = R::splat(self.k) * binomial_series_11;
        let branch_28 = if R::any_less(R::splat(1.0), R::splat(self.k)) {
            let beta_density_3 = R::map([R::splat(self.k_minus_one), R::splat(self.max_1), exp_neg_product0_21, v74], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
            [R::splat(self.v50) * beta_density_3]
        } else { [t; 1] };
        let product0_22 = R::product0(R::splat(self.k_minus_one), beta_density_2 / exp_neg_product0_21);
        let v87 = R::select_less(R::splat(1.0), R::splat(self.k), branch_28[0], product0_22);
        let branch_29 = if R::any_less(R::splat(1.0), R::splat(self.max_1)) {
            let beta_density_4 = R::map([R::splat(self.max_1_minus_one), R::splat(self.k), v74, exp_neg_product0_21], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
            [R::splat(self.v51) * beta_density_4]
        } else { [t; 1] };
        let product0_23 = R::product0(R::splat(self.max_1_minus_one), beta_density_2 / exp_m1_neg_product0_21);
        let v88 = R::select_less(R::splat(1.0), R::splat(self.max_1), branch_29[0], -product0_23);
        let v87_minus_v88 = v87 - v88;
        let v89 = R::select_less(neg_v76, R::splat(self.v7), v77, R::select_less(v78, R::splat(1e-280), v84, v85));
        let branch_33 = if wanted[1] {
            let product0_24 = R::product0(v73, R::splat(self.one_minus_beta));
            let product0_25 = R::product0(exp_neg_product0_21, product0_24);
            let k_product0_25_v86 = R::splat(self.k) * (product0_25 * v86);
            let product0_26 = R::product0(R::splat(self.one_minus_beta), k_binomial_series_9);
            let v90 = R::times_plus(R::splat(self.v2), k_product0_25_v86, product0_26) - v77 * (product0_25 * k_binomial_series_11);
            let branch_32 = if !R::all_less(neg_v76, R::splat(self.v7)) {
                let branch_30 = if R::any_less(v78, R::splat(1e-280)) {
                    let v91 = (v81 * product0_25 - product0_25) / exp_m1_neg_product0_21;
                    let each_2 = R::map_many([v81, v82, v91], |[x3, x4, x5]| {
                        let sum_11 = rt::sum(0.0, x4, |i_15| {
                            let product_7 = rt::product(1.0, i_15, |i_16| {
                                let v92 = (self.v4 - i_16) / (self.k + i_16);
                                let v92_x3 = v92 * x3;
                                -v92_x3
                            });
                            let sum_10 = rt::sum(1.0, i_15, |i_17| {
                                let v93 = (self.v4 - i_17) / (self.k + i_17);
                                let v93_x3 = v93 * x3;
                                let one_over_v93_x3 = 1.0 / v93_x3;
                                rt::product0(v93 * x5, one_over_v93_x3)
                            });
                            product_7 * sum_10
                        });
                        [sum_11]
                    });
                    let v94 = R::splat(self.k * self.one_minus_beta) - v84 * each_2[0];
                    [v94 / each_1[0]]
                } else { [t; 1] };
                let branch_31 = if !R::all_less(v78, R::splat(1e-280)) {
                    let product0_27 = R::product0(R::splat(self.one_minus_beta), exp_neg_product0_21);
                    let v95 = v80 * (product0_27 - R::splat(self.v2) * product0_25);
                    let product0_28 = R::product0(exp_v75, R::product0(R::splat(self.k_minus_one), product0_24));
                    let v96 = R::product0(exp_v75, k_product0_25_v86) - k_binomial_series_9 * product0_28;
                    let v97 = R::select_less(R::splat(self.min_1), R::splat(0.5), R::splat(0.0), -(product0_25 * v87_minus_v88));
                    let v98 = v2_exp_neg_product0_21 * (R::select_less(neg_v76, R::splat(self.v7), v96, v97));
                    let v99 = R::times_plus(v85, v80 * product0_25, v95 + v98) / v78;
                    [v99]
                } else { [t; 1] };
                let v100 = R::select_less(v78, R::splat(1e-280), branch_30[0], branch_31[0]);
                [v100]
            } else { [t; 1] };
            let v101 = R::select_less(neg_v76, R::splat(self.v7), v90 / binomial_series_8, branch_32[0]);
            [R::splat(self.beta) + v101]
        } else { [t; 1] };
        let branch_37 = if wanted[2] {
            let product0_29 = R::product0(R::splat(self.lambda), v73);
            let product0_30 = R::product0(exp_neg_product0_21, product0_29);
            let k_v86_product0_30 = R::splat(self.k) * (v86 * product0_30);
            let product0_31 = R::product0(R::splat(self.lambda), k_binomial_series_9);
            let v102 = v77 * (k_binomial_series_11 * product0_30) - R::times_plus(R::splat(self.v2), k_v86_product0_30, product0_31);
            let branch_36 = if !R::all_less(neg_v76, R::splat(self.v7)) {
                let branch_34 = if R::any_less(v78, R::splat(1e-280)) {
                    let v103 = (product0_30 - v81 * product0_30) / exp_m1_neg_product0_21;
                    let each_3 = R::map_many([v81, v82, v103], |[x6, x7, x8]| {
                        let sum_13 = rt::sum(0.0, x7, |i_18| {
                            let product_8 = rt::product(1.0, i_18, |i_19| {
                                let v104 = (self.v4 - i_19) / (self.k + i_19);
                                let v104_x6 = v104 * x6;
                                -v104_x6
                            });
                            let sum_12 = rt::sum(1.0, i_18, |i_20| {
                                let v105 = (self.v4 - i_20) / (self.k + i_20);
                                let v105_x6 = v105 * x6;
                                let one_over_v105_x6 = 1.0 / v105_x6;
                                rt::product0(one_over_v105_x6, v105 * x8)
                            });
                            product_8 * sum_12
                        });
                        [sum_13]
                    });
                    let v106 = R::times_plus(v84, each_3[0], R::splat(self.k * self.lambda));
                    [-(v106 / each_1[0])]
                } else { [t; 1] };
                let branch_35 = if !R::all_less(v78, R::splat(1e-280)) {
                    let product0_32 = R::product0(R::splat(self.lambda), exp_neg_product0_21);
                    let v107 = v80 * (R::splat(self.v2) * product0_30 - product0_32);
                    let product0_33 = R::product0(exp_v75, R::product0(R::splat(self.k_minus_one), product0_29));
                    let v108 = k_binomial_series_9 * product0_33 - R::product0(exp_v75, k_v86_product0_30);
                    let v109 = R::select_less(R::splat(self.min_1), R::splat(0.5), R::splat(0.0), v87_minus_v88 * product0_30);
                    let v110 = v2_exp_neg_product0_21 * (R::select_less(neg_v76, R::splat(self.v7), v108, v109));
                    let v111 = (v107 + v110 - v85 * (v80 * product0_30)) / v78;
                    [v111]
                } else { [t; 1] };
                let v112 = R::select_less(v78, R::splat(1e-280), branch_34[0], branch_35[0]);
                [v112]
            } else { [t; 1] };
            let v113 = R::select_less(neg_v76, R::splat(self.v7), v102 / binomial_series_8, branch_36[0]);
            [R::splat(self.lambda) + v113]
        } else { [t; 1] };
        let branch_41 = if wanted[3] {
            let v114 = R::select_less(t, R::splat(self.interval), R::splat(0.0), R::splat(-1.0) - floor_1);
            let product0_34 = R::product0(R::splat(self.v2), v114);
            let product0_35 = R::product0(exp_neg_product0_21, product0_34);
            let k_v86_product0_35 = R::splat(self.k) * (v86 * product0_35);
            let v115 = R::splat(self.v2) * k_v86_product0_35 - v77 * (k_binomial_series_11 * product0_35);
            let branch_40 = if !R::all_less(neg_v76, R::splat(self.v7)) {
                let branch_38 = if R::any_less(v78, R::splat(1e-280)) {
                    let v116 = (v81 * product0_35 - product0_35) / exp_m1_neg_product0_21;
                    let each_4 = R::map_many([v81, v82, v116], |[x9, x10, x11]| {
                        let sum_15 = rt::sum(0.0, x10, |i_21| {
                            let product_9 = rt::product(1.0, i_21, |i_22| {
                                let v117 = (self.v4 - i_22) / (self.k + i_22);
                                let v117_x9 = v117 * x9;
                                -v117_x9
                            });
                            let sum_14 = rt::sum(1.0, i_21, |i_23| {
                                let v118 = (self.v4 - i_23) / (self.k + i_23);
                                let v118_x9 = v118 * x9;
                                let one_over_v118_x9 = 1.0 / v118_x9;
                                rt::product0(one_over_v118_x9, v118 * x11)
                            });
                            product_9 * sum_14
                        });
                        [sum_15]
                    });
                    [-(v84 * each_4[0] / each_1[0])]
                } else { [t; 1] };
                let branch_39 = if !R::all_less(v78, R::splat(1e-280)) {
                    let product0_36 = R::product0(exp_v75, R::product0(R::splat(self.k_minus_one), product0_34));
                    let v119 = R::product0(exp_v75, k_v86_product0_35) - k_binomial_series_9 * product0_36;
                    let v120 = R::select_less(R::splat(self.min_1), R::splat(0.5), R::splat(0.0), -(v87_minus_v88 * product0_35));
                    let v121 = v2_exp_neg_product0_21 * (R::select_less(neg_v76, R::splat(self.v7), v119, v120));
                    let v122 = R::times_plus(v85, v80 * product0_35, v121 - v80 * (R::splat(self.v2) * product0_35));
                    [v122 / v78]
                } else { [t; 1] };
                let v123 = R::select_less(v78, R::splat(1e-280), branch_38[0], branch_39[0]);
                [v123]
            } else { [t; 1] };
            let v124 = R::select_less(neg_v76, R::splat(self.v7), v115 / binomial_series_8, branch_40[0]);
            [v124]
        } else { [t; 1] };
        [R::splat(self.lambda_beta) + v89, branch_33[0], branch_37[0], branch_41[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<5, 4> for TestedVoteGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 4]) -> [R; 4] {
        let floor_1 = R::floor((t - R::splat(self.interval)) / R::splat(self.interval));
        let v71 = t - floor_1 * R::splat(self.v1) - R::splat(self.interval) - floor_1 * R::splat(self.interval_minus_v1);
        let v72 = R::select_less(v71, R::splat(self.interval), v71, R::splat(self.interval));
        let v73 = R::select_less(t, R::splat(self.interval), t, R::select_less(R::splat(0.0), v72, v72, R::splat(0.0)));
        let product0_21 = R::product0(v73, R::splat(self.v2));
        let neg_product0_21 = -product0_21;
        let exp_neg_product0_21 = R::exp(neg_product0_21);
        let v74 = -R::exp_m1(neg_product0_21);
        let binomial_series_8 = R::binomial_series(R::splat(self.k), R::splat(1.0), R::splat(0.0), R::splat(self.n_minus_k), v74);
        let v75 = -R::product0(R::splat(self.k_minus_one), product0_21);
        let exp_v75 = R::exp(v75);
        let pow_3 = R::pow(v74, R::splat(self.v4));
        let v76 = exp_neg_product0_21 * exp_v75;
        let min_4 = R::min(binomial_series_8 * v76, R::splat(1.0));
        let neg_v76 = -v76;
        let v77 = R::select_less(R::splat(self.k_minus_one), R::splat(48.5), -pow_3, neg_v76);
        let branch_27 = if !R::all_less(neg_v76, R::splat(self.v7)) {
            let beta_i_3 = R::map([R::splat(self.k), R::splat(self.max_1), exp_neg_product0_21, v74], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_3]
        } else { [t; 1] };
        let v78 = R::select_less(neg_v76, R::splat(self.v7), min_4, branch_27[0]);
        let branch_31 = if R::any_less(v77, R::splat(self.v11)) {
            let branch_28 = if R::any_less(R::splat(self.k_minus_one), R::splat(48.5)) {
                let binomial_series_9 = R::binomial_series(R::splat(self.v4), R::splat(1.0), R::splat(0.0), R::splat(self.k_minus_one), exp_neg_product0_21);
                [R::min(binomial_series_9 * pow_3, R::splat(1.0))]
            } else { [t; 1] };
            let branch_30 = if !R::all_less(R::splat(self.k_minus_one), R::splat(48.5)) {
                let branch_29 = if !R::all_less(min_4, R::splat(0.9375)) {
                    let v79 = R::select_less(min_4, R::splat(0.9375), R::splat(0.0), v74);
                    let binomial_series_10 = R::binomial_series(R::splat(self.k), R::splat(1.0), R::splat(self.v4), R::splat(f64::INFINITY), R::select_less(v79, R::splat(0.8), v79, R::splat(0.0)));
                    [v76 * binomial_series_10]
                } else { [t; 1] };
                let v80 = R::select_less(min_4, R::splat(0.9375), R::splat(1.0) - min_4, branch_29[0]);
                [v80]
            } else { [t; 1] };
            let v81 = R::select_less(R::splat(self.k_minus_one), R::splat(48.5), branch_28[0], branch_30[0]);
            [v81]
        } else { [t; 1] };
        let branch_32 = if !R::all_less(v77, R::splat(self.v11)) {
            let beta_i_4 = R::map([R::splat(self.max_1), R::splat(self.k), v74, exp_neg_product0_21], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_4]
        } else { [t; 1] };
        let v82 = R::select_less(v77, R::splat(self.v11), branch_31[0], branch_32[0]);
        let branch_33 = if R::any_less(neg_v76, R::splat(self.v7)) {
            let binomial_series_11 = R::binomial_series(R::splat(self.one_plus_k), R::splat(1.0), R::splat(self.n_minus_k), R::splat(self.n_minus_k), v74);
            [exp_v75 * (R::splat(self.k) * binomial_series_11)]
        } else { [t; 1] };
        let branch_35 = if !R::all_less(neg_v76, R::splat(self.v7)) {
            let branch_34 = if !R::all_less(R::splat(self.min_1), R::splat(0.5)) {
                let beta_density_2 = R::map([R::splat(self.k), R::splat(self.max_1), exp_neg_product0_21, v74], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
                [beta_density_2]
            } else { [t; 1] };
            let v83 = R::select_less(R::splat(self.min_1), R::splat(0.5), R::splat(0.0), branch_34[0]);
            [v83]
        } else { [t; 1] };
        let v84 = R::select_less(neg_v76, R::splat(self.v7), branch_33[0], branch_35[0]);
        let v85 = -R::product0(v73, R::splat(self.lambda_beta));
        let exp_v85 = R::exp(v85);
        let v78_exp_v85 = v78 * exp_v85;
        let v86 = v82 - v78 * R::exp_m1(v85);
        let v87 = R::select_less(R::splat(1.0), v78_exp_v85, R::splat(1.0), v78_exp_v85);
        let branch_36 = if wanted[1] {
            let product0_22 = R::product0(exp_neg_product0_21, R::product0(v73, R::splat(self.one_minus_beta)));
            let product0_23 = R::product0(exp_v85, R::product0(R::splat(self.beta), v73));
            let v88 = R::times_plus(v78, product0_23, R::product0(exp_v85, v84 * product0_22));
            let v89 = R::select_less(v87, R::splat(0.5), R::select_less(R::splat(1.0), v78_exp_v85, R::splat(0.0), -v88), -(R::select_less(R::splat(1.0), v86, R::splat(0.0), v88)));
            [v89]
        } else { [t; 1] };
        let branch_37 = if wanted[2] {
            let product0_24 = R::product0(R::splat(self.lambda), v73);
            let product0_25 = R::product0(exp_neg_product0_21, product0_24);
            let v90 = R::product0(exp_v85, v84 * product0_25) - v78 * R::product0(exp_v85, product0_24);
            let v91 = R::select_less(v87, R::splat(0.5), R::select_less(R::splat(1.0), v78_exp_v85, R::splat(0.0), v90), -(R::select_less(R::splat(1.0), v86, R::splat(0.0), -v90)));
            [v91]
        } else { [t; 1] };
        let branch_38 = if wanted[3] {
            let v92 = R::select_less(t, R::splat(self.interval), R::splat(0.0), R::splat(-1.0) - floor_1);
            let product0_26 = R::product0(exp_neg_product0_21, R::product0(R::splat(self.v2), v92));
            let product0_27 = R::product0(exp_v85, R::product0(R::splat(self.lambda_beta), v92));
            let v93 = R::times_plus(v78, product0_27, R::product0(exp_v85, v84 * product0_26));
            let v94 = R::select_less(v87, R::splat(0.5), R::select_less(R::splat(1.0), v78_exp_v85, R::splat(0.0), -v93), -(R::select_less(R::splat(1.0), v86, R::splat(0.0), v93)));
            [v94]
        } else { [t; 1] };
        [v87, branch_36[0], branch_37[0], branch_38[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<6, 4> for TestedVoteGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 4]) -> [R; 4] {
        let floor_1 = R::floor((t - R::splat(self.interval)) / R::splat(self.interval));
        let v71 = t - floor_1 * R::splat(self.v1) - R::splat(self.interval) - floor_1 * R::splat(self.interval_minus_v1);
        let v72 = R::select_less(v71, R::splat(self.interval), v71, R::splat(self.interval));
        let v73 = R::select_less(t, R::splat(self.interval), t, R::select_less(R::splat(0.0), v72, v72, R::splat(0.0)));
        let product0_21 = R::product0(v73, R::splat(self.v2));
        let neg_product0_21 = -product0_21;
        let exp_neg_product0_21 = R::exp(neg_product0_21);
        let v74 = -R::exp_m1(neg_product0_21);
        let binomial_series_8 = R::binomial_series(R::splat(self.k), R::splat(1.0), R::splat(0.0), R::splat(self.n_minus_k), v74);
        let v75 = -R::product0(R::splat(self.k_minus_one), product0_21);
        let exp_v75 = R::exp(v75);
        let pow_3 = R::pow(v74, R::splat(self.v4));
        let v76 = exp_neg_product0_21 * exp_v75;
        let min_4 = R::min(binomial_series_8 * v76, R::splat(1.0));
        let neg_v76 = -v76;
        let v77 = R::select_less(R::splat(self.k_minus_one), R::splat(48.5), -pow_3, neg_v76);
        let branch_27 = if !R::all_less(neg_v76, R::splat(self.v7)) {
            let beta_i_3 = R::map([R::splat(self.k), R::splat(self.max_1), exp_neg_product0_21, v74], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_3]
        } else { [t; 1] };
        let v78 = R::select_less(neg_v76, R::splat(self.v7), min_4, branch_27[0]);
        let branch_31 = if R::any_less(v77, R::splat(self.v11)) {
            let branch_28 = if R::any_less(R::splat(self.k_minus_one), R::splat(48.5)) {
                let binomial_series_9 = R::binomial_series(R::splat(self.v4), R::splat(1.0), R::splat(0.0), R::splat(self.k_minus_one), exp_neg_product0_21);
                [R::min(binomial_series_9 * pow_3, R::splat(1.0))]
            } else { [t; 1] };
            let branch_30 = if !R::all_less(R::splat(self.k_minus_one), R::splat(48.5)) {
                let branch_29 = if !R::all_less(min_4, R::splat(0.9375)) {
                    let v79 = R::select_less(min_4, R::splat(0.9375), R::splat(0.0), v74);
                    let binomial_series_10 = R::binomial_series(R::splat(self.k), R::splat(1.0), R::splat(self.v4), R::splat(f64::INFINITY), R::select_less(v79, R::splat(0.8), v79, R::splat(0.0)));
                    [v76 * binomial_series_10]
                } else { [t; 1] };
                let v80 = R::select_less(min_4, R::splat(0.9375), R::splat(1.0) - min_4, branch_29[0]);
                [v80]
            } else { [t; 1] };
            let v81 = R::select_less(R::splat(self.k_minus_one), R::splat(48.5), branch_28[0], branch_30[0]);
            [v81]
        } else { [t; 1] };
        let branch_32 = if !R::all_less(v77, R::splat(self.v11)) {
            let beta_i_4 = R::map([R::splat(self.max_1), R::splat(self.k), v74, exp_neg_product0_21], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_4]
        } else { [t; 1] };
        let v82 = R::select_less(v77, R::splat(self.v11), branch_31[0], branch_32[0]);
        let branch_33 = if R::any_less(neg_v76, R::splat(self.v7)) {
            let binomial_series_11 = R::binomial_series(R::splat(self.one_plus_k), R::splat(1.0), R::splat(self.n_minus_k), R::splat(self.n_minus_k), v74);
            [exp_v75 * (R::splat(self.k) * binomial_series_11)]
        } else { [t; 1] };
        let branch_35 = if !R::all_less(neg_v76, R::splat(self.v7)) {
            let branch_34 = if !R::all_less(R::splat(self.min_1), R::splat(0.5)) {
                let beta_density_2 = R::map([R::splat(self.k), R::splat(self.max_1), exp_neg_product0_21, v74], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
                [beta_density_2]
            } else { [t; 1] };
            let v83 = R::select_less(R::splat(self.min_1), R::splat(0.5), R::splat(0.0), branch_34[0]);
            [v83]
        } else { [t; 1] };
        let v84 = R::select_less(neg_v76, R::splat(self.v7), branch_33[0], branch_35[0]);
        let v85 = -R::product0(v73, R::splat(self.lambda_beta));
        let exp_v85 = R::exp(v85);
        let v78_exp_v85 = v78 * exp_v85;
        let v86 = v82 - v78 * R::exp_m1(v85);
        let v87 = R::select_less(R::splat(1.0), v78_exp_v85, R::splat(1.0), v78_exp_v85);
        let branch_36 = if wanted[1] {
            let product0_22 = R::product0(exp_neg_product0_21, R::product0(v73, R::splat(self.one_minus_beta)));
            let product0_23 = R::product0(exp_v85, R::product0(R::splat(self.beta), v73));
            let v88 = R::times_plus(v78, product0_23, R::product0(exp_v85, v84 * product0_22));
            let v89 = R::select_less(v87, R::splat(0.5), R::select_less(R::splat(1.0), v78_exp_v85, R::splat(0.0), -v88), -(R::select_less(R::splat(1.0), v86, R::splat(0.0), v88)));
            [-v89]
        } else { [t; 1] };
        let branch_37 = if wanted[2] {
            let product0_24 = R::product0(R::splat(self.lambda), v73);
            let product0_25 = R::product0(exp_neg_product0_21, product0_24);
            let v90 = R::product0(exp_v85, v84 * product0_25) - v78 * R::product0(exp_v85, product0_24);
            let v91 = R::select_less(v87, R::splat(0.5), R::select_less(R::splat(1.0), v78_exp_v85, R::splat(0.0), v90), -(R::select_less(R::splat(1.0), v86, R::splat(0.0), -v90)));
            [-v91]
        } else { [t; 1] };
        let branch_38 = if wanted[3] {
            let v92 = R::select_less(t, R::splat(self.interval), R::splat(0.0), R::splat(-1.0) - floor_1);
            let product0_26 = R::product0(exp_neg_product0_21, R::product0(R::splat(self.v2), v92));
            let product0_27 = R::product0(exp_v85, R::product0(R::splat(self.lambda_beta), v92));
            let v93 = R::times_plus(v78, product0_27, R::product0(exp_v85, v84 * product0_26));
            let v94 = R::select_less(v87, R::splat(0.5), R::select_less(R::splat(1.0), v78_exp_v85, R::splat(0.0), -v93), -(R::select_less(R::splat(1.0), v86, R::splat(0.0), v93)));
            [-v94]
        } else { [t; 1] };
        [
            R::select_less(R::splat(1.0), v86, R::splat(1.0), v86), branch_36[0], branch_37[0],
            branch_38[0]
        ]
    }
}

#[doc(hidden)]
impl rt::Curve<7, 4> for TestedVoteGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 4]) -> [R; 4] {
        [R::splat(f64::NAN), R::splat(0.0), R::splat(0.0), R::splat(0.0)]
    }
}

impl TestedVoteGradient {
    const UNDEFINED: (f64, TestedVoteSlopes) = (f64::NAN, TestedVoteSlopes {
        lambda: f64::NAN, beta: f64::NAN, interval: f64::NAN
    });

    /// The derivatives of the reliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn reliability(&self, t: f64) -> TestedVoteSlopes {
        self.reliability_with_value(t).1
    }

    /// The value and the derivatives of the reliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn reliability_with_value(&self, t: f64) -> (f64, TestedVoteSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<0, 4>::at(self, t, [true; 4]);
        (out[0], TestedVoteSlopes { lambda: out[1], beta: out[2], interval: out[3] })
    }

    /// Writes the reliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn reliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: TestedVoteSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.beta, slopes.interval];
        rt::fill::<0, 4>(self, times, out);
    }

    /// The derivatives of the unreliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn unreliability(&self, t: f64) -> TestedVoteSlopes {
        self.unreliability_with_value(t).1
    }

    /// The value and the derivatives of the unreliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn unreliability_with_value(&self, t: f64) -> (f64, TestedVoteSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<1, 4>::at(self, t, [true; 4]);
        (out[0], TestedVoteSlopes { lambda: out[1], beta: out[2], interval: out[3] })
    }

    /// Writes the unreliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn unreliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: TestedVoteSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.beta, slopes.interval];
        rt::fill::<1, 4>(self, times, out);
    }

    /// The derivatives of the density at `t` hours.
    #[inline]
    #[must_use]
    pub fn density(&self, t: f64) -> TestedVoteSlopes {
        self.density_with_value(t).1
    }

    /// The value and the derivatives of the density at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn density_with_value(&self, t: f64) -> (f64, TestedVoteSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<2, 4>::at(self, t, [true; 4]);
        (out[0], TestedVoteSlopes { lambda: out[1], beta: out[2], interval: out[3] })
    }

    /// Writes the density at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn density_into(
        &self, times: &[f64], values: &mut [f64], slopes: TestedVoteSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.beta, slopes.interval];
        rt::fill::<2, 4>(self, times, out);
    }

    /// The derivatives of the hazard at `t` hours.
    #[inline]
    #[must_use]
    pub fn hazard(&self, t: f64) -> TestedVoteSlopes {
        self.hazard_with_value(t).1
    }

    /// The value and the derivatives of the hazard at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn hazard_with_value(&self, t: f64) -> (f64, TestedVoteSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<3, 4>::at(self, t, [true; 4]);
        (out[0], TestedVoteSlopes { lambda: out[1], beta: out[2], interval: out[3] })
    }

    /// Writes the hazard at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn hazard_into(
        &self, times: &[f64], values: &mut [f64], slopes: TestedVoteSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.beta, slopes.interval];
        rt::fill::<3, 4>(self, times, out);
    }

    /// The derivatives of the mean time to failure.
    #[inline]
    #[must_use]
    pub fn mttf(&self) -> TestedVoteSlopes {
        self.mttf_with_value().1
    }

    /// The value and the derivatives of the mean time to failure, which share their work.
    #[inline]
    #[must_use]
    pub fn mttf_with_value(&self) -> (f64, TestedVoteSlopes) {
        let product0_21 = rt::product0(self.interval, self.v2);
        let neg_product0_21 = -product0_21;
        let exp_neg_product0_21 = rt::exp(neg_product0_21);
        let v71 = -rt::exp_m1(neg_product0_21);
        let binomial_series_8 = rt::binomial_series(self.k, 1.0, 0.0, self.n_minus_k, v71);
        let exp_3 = rt::exp(-rt::product0(product0_21, self.k_minus_one));
        let pow_3 = rt::pow(v71, self.v4);
        let v72 = exp_neg_product0_21 * exp_3;
        let min_4 = rt::min(binomial_series_8 * v72, 1.0);
        let neg_v72 = -v72;
        let v73 = if self.k_minus_one < 48.5 { -pow_3 } else { neg_v72 };
        let branch_27 = if !(neg_v72 < self.v7) {
            let beta_i_3 = rt::beta_i(self.k, self.max_1, exp_neg_product0_21, v71);
            [beta_i_3]
        } else { [0.0; 1] };
        let v74 = if neg_v72 < self.v7 { min_4 } else { branch_27[0] };
        let branch_31 = if v73 < self.v11 {
            let branch_28 = if self.k_minus_one < 48.5 {
                let binomial_series_9 = rt::binomial_series(self.v4, 1.0, 0.0, self.k_minus_one, exp_neg_product0_21);
                [rt::min(binomial_series_9 * pow_3, 1.0)]
            } else { [0.0; 1] };
            let branch_30 = if !(self.k_minus_one < 48.5) {
                let branch_29 = if !(min_4 < 0.9375) {
                    let v75 = if min_4 < 0.9375 { 0.0 } else { v71 };
                    let binomial_series_10 = rt::binomial_series(self.k, 1.0, self.v4, f64::INFINITY, if v75 < 0.8 { v75 } else { 0.0 });
                    [v72 * binomial_series_10]
                } else { [0.0; 1] };
                let v76 = if min_4 < 0.9375 { 1.0 - min_4 } else { branch_29[0] };
                [v76]
            } else { [0.0; 1] };
            let v77 = if self.k_minus_one < 48.5 { branch_28[0] } else { branch_30[0] };
            [v77]
        } else { [0.0; 1] };
        let branch_32 = if !(v73 < self.v11) {
            let beta_i_4 = rt::beta_i(self.max_1, self.k, v71, exp_neg_product0_21);
            [beta_i_4]
        } else { [0.0; 1] };
        let v78 = if v73 < self.v11 { branch_31[0] } else { branch_32[0] };
        let branch_33 = if neg_v72 < self.v7 {
            let binomial_series_11 = rt::binomial_series(self.one_plus_k, 1.0, self.n_minus_k, self.n_minus_k, v71);
            [exp_3 * (self.k * binomial_series_11)]
        } else { [0.0; 1] };
        let branch_35 = if !(neg_v72 < self.v7) {
            let branch_34 = if !(self.min_1 < 0.5) {
                let beta_density_2 = rt::beta_density(self.k, self.max_1, exp_neg_product0_21, v71);
                [beta_density_2]
            } else { [0.0; 1] };
            let v79 = if self.min_1 < 0.5 { 0.0 } else { branch_34[0] };
            [v79]
        } else { [0.0; 1] };
        let v80 = if neg_v72 < self.v7 { branch_33[0] } else { branch_35[0] };
        let product0_22 = rt::product0(self.interval, self.lambda_beta);
        let neg_product0_22 = -product0_22;
        let exp_neg_product0_22 = rt::exp(neg_product0_22);
        let product0_23 = rt::product0(self.lambda_beta, exp_neg_product0_22);
        let v81 = v74 * exp_neg_product0_22;
        let v82 = v78 - v74 * rt::exp_m1(neg_product0_22);
        let mut integral_1 = [0.0; 3];
        rt::quadrature(0.0, self.interval, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_1, |u, row| {
            let product0_24 = rt::product0(self.v2, u);
            let neg_product0_24 = -product0_24;
            let exp_neg_product0_24 = rt::exp(neg_product0_24);
            let v83 = -rt::exp_m1(neg_product0_24);
            let exp_4 = rt::exp(-rt::product0(self.k_minus_one, product0_24));
            let v84 = exp_neg_product0_24 * exp_4;
            let neg_v84 = -v84;
            let branch_36 = if neg_v84 < self.v7 {
                let binomial_series_12 = rt::binomial_series(self.k, 1.0, 0.0, self.n_minus_k, v83);
                [rt::min(binomial_series_12 * v84, 1.0)]
            } else { [0.0; 1] };
            let branch_37 = if !(neg_v84 < self.v7) {
                let beta_i_5 = rt::beta_i(self.k, self.max_1, exp_neg_product0_24, v83);
                [beta_i_5]
            } else { [0.0; 1] };
            let v85 = if neg_v84 < self.v7 { branch_36[0] } else { branch_37[0] };
            let exp_5 = rt::exp(-rt::product0(u, self.lambda_beta));
            let v85_exp_5 = v85 * exp_5;
            let array_1 = [v85_exp_5];
            row[..1].copy_from_slice(&array_1);
        });
        let v86 = integral_1[0];
        let v86_over_v82 = v86 / v82;
        let product0_25 = rt::product0(self.interval, self.one_minus_beta);
        let product0_26 = rt::product0(exp_neg_product0_21, product0_25);
        let product0_27 = rt::product0(exp_neg_product0_22, v80 * product0_26);
        let product0_28 = rt::product0(exp_neg_product0_22, rt::product0(self.beta, self.interval));
        let v87 = product0_27 + v74 * product0_28;
        let max_2 = rt::max(rt::abs(self.lambda), 1.0);
        let mut integral_2 = [0.0; 6];
        rt::quadrature(0.0, self.interval, [0.0, 2.0, 0.0, 0.0, 0.0], &mut [0.0; 1230], &mut integral_2, |u_1, row_1| {
            let product0_29 = rt::product0(self.v2, u_1);
            let neg_product0_29 = -product0_29;
            let exp_neg_product0_29 = rt::exp(neg_product0_29);
            let v88 = -rt::exp_m1(neg_product0_29);
            let exp_6 = rt::exp(-rt::product0(self.k_minus_one, product0_29));
            let v89 = exp_neg_product0_29 * exp_6;
            let neg_v89 = -v89;
            let branch_38 = if neg_v89 < self.v7 {
                let binomial_series_13 = rt::binomial_series(self.k, 1.0, 0.0, self.n_minus_k, v88);
                [rt::min(binomial_series_13 * v89, 1.0)]
            } else { [0.0; 1] };
            let branch_39 = if !(neg_v89 < self.v7) {
                let beta_i_6 = rt::beta_i(self.k, self.max_1, exp_neg_product0_29, v88);
                [beta_i_6]
            } else { [0.0; 1] };
            let v90 = if neg_v89 < self.v7 { branch_38[0] } else { branch_39[0] };
            let branch_40 = if neg_v89 < self.v7 {
                let binomial_series_14 = rt::binomial_series(self.one_plus_k, 1.0, self.n_minus_k, self.n_minus_k, v88);
                [exp_6 * (self.k * binomial_series_14)]
            } else { [0.0; 1] };
            let branch_42 = if !(neg_v89 < self.v7) {
                let branch_41 = if !(self.min_1 < 0.5) {
                    let beta_density_3 = rt::beta_density(self.k, self.max_1, exp_neg_product0_29, v88);
                    [beta_density_3]
                } else { [0.0; 1] };
                let v91 = if self.min_1 < 0.5 { 0.0 } else { branch_41[0] };
                [v91]
            } else { [0.0; 1] };
            let v92 = if neg_v89 < self.v7 { branch_40[0] } else { branch_42[0] };
            let exp_7 = rt::exp(-rt::product0(u_1, self.lambda_beta));
            let v90_exp_7 = v90 * exp_7;
            let product0_30 = rt::product0(exp_neg_product0_29, rt::product0(self.one_minus_beta, u_1));
            let product0_31 = rt::product0(exp_7, rt::product0(self.beta, u_1));
            let v93 = rt::product0(exp_7, v92 * product0_30) + v90 * product0_31;
            let array_2 = [v90_exp_7, -(v93 * max_2)];
            row_1[..2].copy_from_slice(&array_2);
        });
        let v94 = integral_2[1] / max_2;
        let product0_32 = rt::product0(v81, (v94 - v86_over_v82 * v87) / v82);
        let v95 = product0_32 - rt::product0(v86_over_v82, v87);
        let product0_33 = rt::product0(self.lambda, self.interval);
        let product0_34 = rt::product0(exp_neg_product0_21, product0_33);
        let product0_35 = rt::product0(exp_neg_product0_22, v80 * product0_34);
        let product0_36 = rt::product0(exp_neg_product0_22, product0_33);
        let v96 = product0_35 - v74 * product0_36;
        let max_3 = rt::max(rt::abs(self.beta), 1.0);
        let mut integral_3 = [0.0; 6];
        rt::quadrature(0.0, self.interval, [0.0, 2.0, 0.0, 0.0, 0.0], &mut [0.0; 1230], &mut integral_3, |u_2, row_2| {
            let product0_37 = rt::product0(self.v2, u_2);
            let neg_product0_37 = -product0_37;
            let exp_neg_product0_37 = rt::exp(neg_product0_37);
            let v97 = -rt::exp_m1(neg_product0_37);
            let exp_8 = rt::exp(-rt::product0(self.k_minus_one, product0_37));
            let v98 = exp_neg_product0_37 * exp_8;
            let neg_v98 = -v98;
            let branch_43 = if neg_v98 < self.v7 {
                let binomial_series_15 = rt::binomial_series(self.k, 1.0, 0.0, self.n_minus_k, v97);
                [rt::min(binomial_series_15 * v98, 1.0)]
            } else { [0.0; 1] };
            let branch_44 = if !(neg_v98 < self.v7) {
                let beta_i_7 = rt::beta_i(self.k, self.max_1, exp_neg_product0_37, v97);
                [beta_i_7]
            } else { [0.0; 1] };
            let v99 = if neg_v98 < self.v7 { branch_43[0] } else { branch_44[0] };
            let branch_45 = if neg_v98 < self.v7 {
                let binomial_series_16 = rt::binomial_series(self.one_plus_k, 1.0, self.n_minus_k, self.n_minus_k, v97);
                [exp_8 * (self.k * binomial_series_16)]
            } else { [0.0; 1] };
            let branch_47 = if !(neg_v98 < self.v7) {
                let branch_46 = if !(self.min_1 < 0.5) {
                    let beta_density_4 = rt::beta_density(self.k, self.max_1, exp_neg_product0_37, v97);
                    [beta_density_4]
                } else { [0.0; 1] };
                let v100 = if self.min_1 < 0.5 { 0.0 } else { branch_46[0] };
                [v100]
            } else { [0.0; 1] };
            let v101 = if neg_v98 < self.v7 { branch_45[0] } else { branch_47[0] };
            let exp_9 = rt::exp(-rt::product0(u_2, self.lambda_beta));
            let v99_exp_9 = v99 * exp_9;
            let product0_38 = rt::product0(self.lambda, u_2);
            let product0_39 = rt::product0(exp_neg_product0_37, product0_38);
            let v102 = rt::product0(exp_9, v101 * product0_39) - v99 * rt::product0(exp_9, product0_38);
            let array_3 = [v99_exp_9, v102 * max_3];
            row_2[..2].copy_from_slice(&array_3);
        });
        let v103 = integral_3[1] / max_3;
        let product0_40 = rt::product0(v81, (v103 + v86_over_v82 * v96) / v82);
        let v104 = rt::product0(v86_over_v82, v96) + product0_40;
        let v105 = rt::product0(self.v2, exp_neg_product0_21) * v80;
        let v106 = rt::product0(exp_neg_product0_22, v105) + v74 * product0_23;
        let product0_41 = rt::product0(v81, (v81 - v86_over_v82 * v106) / v82);
        let v107 = product0_41 - rt::product0(v86_over_v82, v106);
        (v86 + rt::product0(v81, v86_over_v82), TestedVoteSlopes {
            lambda: v94 + v95, beta: v103 + v104, interval: v81 + v107
        })
    }

    /// The derivatives of the availability at `t` hours.
    #[inline]
    #[must_use]
    pub fn availability(&self, t: f64) -> TestedVoteSlopes {
        self.availability_with_value(t).1
    }

    /// The value and the derivatives of the availability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn availability_with_value(&self, t: f64) -> (f64, TestedVoteSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<5, 4>::at(self, t, [true; 4]);
        (out[0], TestedVoteSlopes { lambda: out[1], beta: out[2], interval: out[3] })
    }

    /// Writes the availability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn availability_into(
        &self, times: &[f64], values: &mut [f64], slopes: TestedVoteSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.beta, slopes.interval];
        rt::fill::<5, 4>(self, times, out);
    }

    /// The derivatives of the unavailability at `t` hours.
    #[inline]
    #[must_use]
    pub fn unavailability(&self, t: f64) -> TestedVoteSlopes {
        self.unavailability_with_value(t).1
    }

    /// The value and the derivatives of the unavailability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn unavailability_with_value(&self, t: f64) -> (f64, TestedVoteSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<6, 4>::at(self, t, [true; 4]);
        (out[0], TestedVoteSlopes { lambda: out[1], beta: out[2], interval: out[3] })
    }

    /// Writes the unavailability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn unavailability_into(
        &self, times: &[f64], values: &mut [f64], slopes: TestedVoteSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.beta, slopes.interval];
        rt::fill::<6, 4>(self, times, out);
    }

    /// The derivatives of the failure_frequency at `t` hours.
    #[inline]
    #[must_use]
    pub fn failure_frequency(&self, t: f64) -> TestedVoteSlopes {
        self.failure_frequency_with_value(t).1
    }

    /// The value and the derivatives of the failure_frequency at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn failure_frequency_with_value(&self, t: f64) -> (f64, TestedVoteSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<7, 4>::at(self, t, [true; 4]);
        (out[0], TestedVoteSlopes { lambda: out[1], beta: out[2], interval: out[3] })
    }

    /// Writes the failure_frequency at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn failure_frequency_into(
        &self, times: &[f64], values: &mut [f64], slopes: TestedVoteSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.beta, slopes.interval];
        rt::fill::<7, 4>(self, times, out);
    }

    /// The derivatives of the long-run availability.
    #[inline]
    #[must_use]
    pub fn long_run_availability(&self) -> TestedVoteSlopes {
        self.long_run_availability_with_value().1
    }

    /// The value and the derivatives of the long-run availability, which share their work.
    #[inline]
    #[must_use]
    pub fn long_run_availability_with_value(&self) -> (f64, TestedVoteSlopes) {
        let v71 = self.n + (1.0 - self.k);
        let lambda_interval = self.lambda * self.interval;
        let mut integral_1 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_1, |u, row| {
            let v72 = self.one_minus_beta * u;
            let lambda_interval_v72 = lambda_interval * v72;
            let v73 = -lambda_interval_v72;
            let exp_v73 = rt::exp(v73);
            let interval_u = self.interval * u;
            let lambda_beta_interval_u = self.lambda_beta * interval_u;
            let v74 = -lambda_beta_interval_u;
            let abs_v74 = rt::abs(v74);
            let branch_27 = if abs_v74 < 2.0 {
                let v75 = -rt::exp_m1(v73);
                let beta_i_3 = rt::beta_i(self.k, v71, exp_v73, v75);
                let v76 = interval_u * (self.lambda_beta * rt::exprel(v74));
                [-(beta_i_3 * (-1.0 + v76))]
            } else { [0.0; 1] };
            let branch_28 = if !(abs_v74 < 2.0) {
                let beta_i_4 = rt::beta_i(self.k, v71, exp_v73, 1.0 - exp_v73);
                let exp_v74 = rt::exp(v74);
                [beta_i_4 * exp_v74]
            } else { [0.0; 1] };
            let v77 = if abs_v74 < 2.0 { branch_27[0] } else { branch_28[0] };
            let array_1 = [v77];
            row[..1].copy_from_slice(&array_1);
        });
        let v78 = -1.0 + self.k;
        let gamma_1 = rt::gamma(1.0 + self.n);
        let v79 = rt::gamma(v71) * rt::gamma(self.k);
        let abs_1 = rt::abs(self.n_minus_k);
        let mut integral_2 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 1.0, 0.0, 0.0], &mut [0.0; 830], &mut integral_2, |u_1, row_1| {
            let v80 = self.one_minus_beta * u_1;
            let lambda_interval_v80 = lambda_interval * v80;
            let v81 = -lambda_interval_v80;
            let exp_v81 = rt::exp(v81);
            let interval_u_1 = self.interval * u_1;
            let v82 = self.lambda_beta * interval_u_1;
            let neg_v82 = -v82;
            let exp_neg_v82 = rt::exp(neg_v82);
            let v83 = -rt::exp_m1(v81);
            let beta_i_5 = rt::beta_i(self.k, v71, exp_v81, v83);
            let neg_exp_v81 = -exp_v81;
            let v84 = lambda_interval_v80 + lambda_interval * (v80 * v78);
            let product0_21 = rt::product0(self.n_minus_k, rt::ln_1p(neg_exp_v81));
            let product0_22 = rt::product0(rt::exp(-(v82 + v84)), rt::exp(product0_21) * gamma_1);
            let v85 = product0_22 / v79 - exp_neg_v82 * beta_i_5;
            let v86 = if abs_1 < 30.0 { 1.0 } else { neg_exp_v81 };
            let array_2 = [lambda_interval * (u_1 * v85), v86];
            row_1[..2].copy_from_slice(&array_2);
        });
        let k_lambda_beta = self.k * self.lambda_beta;
        let k_lambda = self.k * self.lambda;
        let mut integral_3 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 1.0, 0.0, 0.0], &mut [0.0; 830], &mut integral_3, |u_2, row_2| {
            let v87 = self.one_minus_beta * u_2;
            let lambda_interval_v87 = lambda_interval * v87;
            let v88 = -lambda_interval_v87;
            let exp_v88 = rt::exp(v88);
            let interval_u_2 = self.interval * u_2;
            let v89 = self.lambda_beta * interval_u_2;
            let neg_v89 = -v89;
            let exp_neg_v89 = rt::exp(neg_v89);
            let v90 = -rt::exp_m1(v88);
            let beta_i_6 = rt::beta_i(self.k, v71, exp_v88, v90);
            let neg_exp_v88 = -exp_v88;
            let v91 = if abs_1 < 30.0 { 1.0 } else { neg_exp_v88 };
            let v92 = interval_u_2 * k_lambda_beta - v89 - interval_u_2 * k_lambda;
            let v93 = self.one_minus_beta * rt::pow(v90, self.n_minus_k);
            let v94 = rt::product0(rt::exp(v92), gamma_1 * v93) / v79;
            let v95 = exp_neg_v89 * (self.beta * beta_i_6) + v94;
            let array_3 = [-(v95 * (self.lambda * u_2)), v91];
            row_2[..2].copy_from_slice(&array_3);
        });
        let mut integral_4 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 1.0, 0.0, 0.0], &mut [0.0; 830], &mut integral_4, |u_3, row_3| {
            let v96 = self.one_minus_beta * u_3;
            let lambda_interval_v96 = lambda_interval * v96;
            let v97 = -lambda_interval_v96;
            let exp_v97 = rt::exp(v97);
            let interval_u_3 = self.interval * u_3;
            let v98 = self.lambda_beta * interval_u_3;
            let neg_v98 = -v98;
            let exp_neg_v98 = rt::exp(neg_v98);
            let v99 = -rt::exp_m1(v97);
            let beta_i_7 = rt::beta_i(self.k, v71, exp_v97, v99);
            let neg_exp_v97 = -exp_v97;
            let v100 = if abs_1 < 30.0 { 1.0 } else { neg_exp_v97 };
            let v101 = interval_u_3 * k_lambda_beta - v98 - interval_u_3 * k_lambda;
            let v102 = self.one_minus_beta * rt::pow(v99, self.n_minus_k);
            let v103 = rt::product0(rt::exp(v101), gamma_1 * v102) / v79;
            let v104 = exp_neg_v98 * (self.beta * beta_i_7) + v103;
            let array_4 = [-(u_3 * (self.interval * v104)), v100];
            row_3[..2].copy_from_slice(&array_4);
        });
        (integral_1[0], TestedVoteSlopes {
            lambda: integral_4[0], beta: integral_2[0], interval: integral_3[0]
        })
    }

    /// The derivatives of the long-run unavailability.
    #[inline]
    #[must_use]
    pub fn long_run_unavailability(&self) -> TestedVoteSlopes {
        self.long_run_unavailability_with_value().1
    }

    /// The value and the derivatives of the long-run unavailability, which share their work.
    #[inline]
    #[must_use]
    pub fn long_run_unavailability_with_value(&self) -> (f64, TestedVoteSlopes) {
        let v71 = self.n + (1.0 - self.k);
        let lambda_interval = self.lambda * self.interval;
        let v72 = -1.0 + self.k;
        let gamma_1 = rt::gamma(1.0 + self.n);
        let v73 = rt::gamma(v71) * rt::gamma(self.k);
        let abs_1 = rt::abs(self.n_minus_k);
        let k_lambda_beta = self.k * self.lambda_beta;
        let k_lambda = self.k * self.lambda;
        let mut integral_1 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_1, |u, row| {
            let v74 = self.one_minus_beta * u;
            let lambda_interval_v74 = lambda_interval * v74;
            let v75 = -lambda_interval_v74;
            let exp_v75 = rt::exp(v75);
            let interval_u = self.interval * u;
            let lambda_beta_interval_u = self.lambda_beta * interval_u;
            let v76 = -lambda_beta_interval_u;
            let exp_v76 = rt::exp(v76);
            let v77 = -rt::exp_m1(v75);
            let v78 = exp_v76 * rt::beta_i(v71, self.k, v77, exp_v75);
            let array_1 = [v78 - rt::exp_m1(v76)];
            row[..1].copy_from_slice(&array_1);
        });
        let mut integral_2 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 1.0, 0.0, 0.0], &mut [0.0; 830], &mut integral_2, |u_1, row_1| {
            let v79 = self.one_minus_beta * u_1;
            let lambda_interval_v79 = lambda_interval * v79;
            let v80 = -lambda_interval_v79;
            let exp_v80 = rt::exp(v80);
            let interval_u_1 = self.interval * u_1;
            let v81 = self.lambda_beta * interval_u_1;
            let neg_v81 = -v81;
            let exp_neg_v81 = rt::exp(neg_v81);
            let v82 = -rt::exp_m1(v80);
            let beta_i_3 = rt::beta_i(self.k, v71, exp_v80, v82);
            let neg_exp_v80 = -exp_v80;
            let v83 = lambda_interval_v79 + lambda_interval * (v79 * v72);
            let product0_21 = rt::product0(self.n_minus_k, rt::ln_1p(neg_exp_v80));
            let product0_22 = rt::product0(rt::exp(-(v81 + v83)), rt::exp(product0_21) * gamma_1);
            let v84 = product0_22 / v73 - exp_neg_v81 * beta_i_3;
            let v85 = if abs_1 < 30.0 { 1.0 } else { neg_exp_v80 };
            let array_2 = [-(lambda_interval * (u_1 * v84)), v85];
            row_1[..2].copy_from_slice(&array_2);
        });
        let mut integral_3 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 1.0, 0.0, 0.0], &mut [0.0; 830], &mut integral_3, |u_2, row_2| {
            let v86 = self.one_minus_beta * u_2;
            let lambda_interval_v86 = lambda_interval * v86;
            let v87 = -lambda_interval_v86;
            let exp_v87 = rt::exp(v87);
            let interval_u_2 = self.interval * u_2;
            let v88 = self.lambda_beta * interval_u_2;
            let neg_v88 = -v88;
            let exp_neg_v88 = rt::exp(neg_v88);
            let v89 = -rt::exp_m1(v87);
            let beta_i_4 = rt::beta_i(self.k, v71, exp_v87, v89);
            let neg_exp_v87 = -exp_v87;
            let v90 = if abs_1 < 30.0 { 1.0 } else { neg_exp_v87 };
            let v91 = interval_u_2 * k_lambda_beta - v88 - interval_u_2 * k_lambda;
            let v92 = self.one_minus_beta * rt::pow(v89, self.n_minus_k);
            let v93 = rt::product0(rt::exp(v91), gamma_1 * v92) / v73;
            let v94 = exp_neg_v88 * (self.beta * beta_i_4) + v93;
            let array_3 = [self.lambda * (u_2 * v94), v90];
            row_2[..2].copy_from_slice(&array_3);
        });
        let mut integral_4 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 1.0, 0.0, 0.0], &mut [0.0; 830], &mut integral_4, |u_3, row_3| {
            let v95 = self.one_minus_beta * u_3;
            let lambda_interval_v95 = lambda_interval * v95;
            let v96 = -lambda_interval_v95;
            let exp_v96 = rt::exp(v96);
            let interval_u_3 = self.interval * u_3;
            let v97 = self.lambda_beta * interval_u_3;
            let neg_v97 = -v97;
            let exp_neg_v97 = rt::exp(neg_v97);
            let v98 = -rt::exp_m1(v96);
            let beta_i_5 = rt::beta_i(self.k, v71, exp_v96, v98);
            let neg_exp_v96 = -exp_v96;
            let v99 = if abs_1 < 30.0 { 1.0 } else { neg_exp_v96 };
            let v100 = interval_u_3 * k_lambda_beta - v97 - interval_u_3 * k_lambda;
            let v101 = self.one_minus_beta * rt::pow(v98, self.n_minus_k);
            let v102 = rt::product0(rt::exp(v100), gamma_1 * v101) / v73;
            let v103 = exp_neg_v97 * (self.beta * beta_i_5) + v102;
            let array_4 = [interval_u_3 * v103, v99];
            row_3[..2].copy_from_slice(&array_4);
        });
        (integral_1[0], TestedVoteSlopes {
            lambda: integral_4[0], beta: integral_2[0], interval: integral_3[0]
        })
    }

    /// The derivatives of the long-run failure frequency.
    #[inline]
    #[must_use]
    pub fn long_run_failure_frequency(&self) -> TestedVoteSlopes {
        self.long_run_failure_frequency_with_value().1
    }

    /// The value and the derivatives of the long-run failure frequency, which share their work.
    #[inline]
    #[must_use]
    pub fn long_run_failure_frequency_with_value(&self) -> (f64, TestedVoteSlopes) {
        (f64::NAN, TestedVoteSlopes { lambda: 0.0, beta: 0.0, interval: 0.0 })
    }

    /// The derivatives of the mean up time.
    #[inline]
    #[must_use]
    pub fn mean_up_time(&self) -> TestedVoteSlopes {
        self.mean_up_time_with_value().1
    }

    /// The value and the derivatives of the mean up time, which share their work.
    #[inline]
    #[must_use]
    pub fn mean_up_time_with_value(&self) -> (f64, TestedVoteSlopes) {
        let v71 = self.n + (1.0 - self.k);
        let lambda_interval = self.lambda * self.interval;
        let mut integral_1 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_1, |u, row| {
            let v72 = self.one_minus_beta * u;
            let lambda_interval_v72 = lambda_interval * v72;
            let v73 = -lambda_interval_v72;
            let exp_v73 = rt::exp(v73);
            let interval_u = self.interval * u;
            let lambda_beta_interval_u = self.lambda_beta * interval_u;
            let v74 = -lambda_beta_interval_u;
            let abs_v74 = rt::abs(v74);
            let branch_27 = if abs_v74 < 2.0 {
                let v75 = -rt::exp_m1(v73);
                let beta_i_3 = rt::beta_i(self.k, v71, exp_v73, v75);
                let v76 = interval_u * (self.lambda_beta * rt::exprel(v74));
                [-(beta_i_3 * (-1.0 + v76))]
            } else { [0.0; 1] };
            let branch_28 = if !(abs_v74 < 2.0) {
                let beta_i_4 = rt::beta_i(self.k, v71, exp_v73, 1.0 - exp_v73);
                let exp_v74 = rt::exp(v74);
                [beta_i_4 * exp_v74]
            } else { [0.0; 1] };
            let v77 = if abs_v74 < 2.0 { branch_27[0] } else { branch_28[0] };
            let array_1 = [v77];
            row[..1].copy_from_slice(&array_1);
        });
        let v78 = -1.0 + self.k;
        let gamma_1 = rt::gamma(1.0 + self.n);
        let v79 = rt::gamma(v71) * rt::gamma(self.k);
        let abs_1 = rt::abs(self.n_minus_k);
        let mut integral_2 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 1.0, 0.0, 0.0], &mut [0.0; 830], &mut integral_2, |u_1, row_1| {
            let v80 = self.one_minus_beta * u_1;
            let lambda_interval_v80 = lambda_interval * v80;
            let v81 = -lambda_interval_v80;
            let exp_v81 = rt::exp(v81);
            let interval_u_1 = self.interval * u_1;
            let v82 = self.lambda_beta * interval_u_1;
            let neg_v82 = -v82;
            let exp_neg_v82 = rt::exp(neg_v82);
            let v83 = -rt::exp_m1(v81);
            let beta_i_5 = rt::beta_i(self.k, v71, exp_v81, v83);
            let neg_exp_v81 = -exp_v81;
            let v84 = lambda_interval_v80 + lambda_interval * (v80 * v78);
            let product0_21 = rt::product0(self.n_minus_k, rt::ln_1p(neg_exp_v81));
            let product0_22 = rt::product0(rt::exp(-(v82 + v84)), rt::exp(product0_21) * gamma_1);
            let v85 = product0_22 / v79 - exp_neg_v82 * beta_i_5;
            let v86 = if abs_1 < 30.0 { 1.0 } else { neg_exp_v81 };
            let array_2 = [lambda_interval * (u_1 * v85), v86];
            row_1[..2].copy_from_slice(&array_2);
        });
        let k_lambda_beta = self.k * self.lambda_beta;
        let k_lambda = self.k * self.lambda;
        let mut integral_3 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 1.0, 0.0, 0.0], &mut [0.0; 830], &mut integral_3, |u_2, row_2| {
            let v87 = self.one_minus_beta * u_2;
            let lambda_interval_v87 = lambda_interval * v87;
            let v88 = -lambda_interval_v87;
            let exp_v88 = rt::exp(v88);
            let interval_u_2 = self.interval * u_2;
            let v89 = self.lambda_beta * interval_u_2;
            let neg_v89 = -v89;
            let exp_neg_v89 = rt::exp(neg_v89);
            let v90 = -rt::exp_m1(v88);
            let beta_i_6 = rt::beta_i(self.k, v71, exp_v88, v90);
            let neg_exp_v88 = -exp_v88;
            let v91 = if abs_1 < 30.0 { 1.0 } else { neg_exp_v88 };
            let v92 = interval_u_2 * k_lambda_beta - v89 - interval_u_2 * k_lambda;
            let v93 = self.one_minus_beta * rt::pow(v90, self.n_minus_k);
            let v94 = rt::product0(rt::exp(v92), gamma_1 * v93) / v79;
            let v95 = exp_neg_v89 * (self.beta * beta_i_6) + v94;
            let array_3 = [-(v95 * (self.lambda * u_2)), v91];
            row_2[..2].copy_from_slice(&array_3);
        });
        let mut integral_4 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 1.0, 0.0, 0.0], &mut [0.0; 830], &mut integral_4, |u_3, row_3| {
            let v96 = self.one_minus_beta * u_3;
            let lambda_interval_v96 = lambda_interval * v96;
            let v97 = -lambda_interval_v96;
            let exp_v97 = rt::exp(v97);
            let interval_u_3 = self.interval * u_3;
            let v98 = self.lambda_beta * interval_u_3;
            let neg_v98 = -v98;
            let exp_neg_v98 = rt::exp(neg_v98);
            let v99 = -rt::exp_m1(v97);
            let beta_i_7 = rt::beta_i(self.k, v71, exp_v97, v99);
            let neg_exp_v97 = -exp_v97;
            let v100 = if abs_1 < 30.0 { 1.0 } else { neg_exp_v97 };
            let v101 = interval_u_3 * k_lambda_beta - v98 - interval_u_3 * k_lambda;
            let v102 = self.one_minus_beta * rt::pow(v99, self.n_minus_k);
            let v103 = rt::product0(rt::exp(v101), gamma_1 * v102) / v79;
            let v104 = exp_neg_v98 * (self.beta * beta_i_7) + v103;
            let array_4 = [-(u_3 * (self.interval * v104)), v100];
            row_3[..2].copy_from_slice(&array_4);
        });
        let v105 = integral_1[0] / f64::NAN;
        let v106 = f64::NAN * v105;
        (v105, TestedVoteSlopes {
            lambda: (integral_4[0] - v106) / f64::NAN, beta: (integral_2[0] - v106) / f64::NAN,
            interval: (integral_3[0] - v106) / f64::NAN
        })
    }

    /// The derivatives of the mean down time.
    #[inline]
    #[must_use]
    pub fn mean_down_time(&self) -> TestedVoteSlopes {
        self.mean_down_time_with_value().1
    }

    /// The value and the derivatives of the mean down time, which share their work.
    #[inline]
    #[must_use]
    pub fn mean_down_time_with_value(&self) -> (f64, TestedVoteSlopes) {
        let v71 = self.n + (1.0 - self.k);
        let lambda_interval = self.lambda * self.interval;
        let v72 = -1.0 + self.k;
        let gamma_1 = rt::gamma(1.0 + self.n);
        let v73 = rt::gamma(v71) * rt::gamma(self.k);
        let abs_1 = rt::abs(self.n_minus_k);
        let k_lambda_beta = self.k * self.lambda_beta;
        let k_lambda = self.k * self.lambda;
        let mut integral_1 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_1, |u, row| {
            let v74 = self.one_minus_beta * u;
            let lambda_interval_v74 = lambda_interval * v74;
            let v75 = -lambda_interval_v74;
            let exp_v75 = rt::exp(v75);
            let interval_u = self.interval * u;
            let lambda_beta_interval_u = self.lambda_beta * interval_u;
            let v76 = -lambda_beta_interval_u;
            let exp_v76 = rt::exp(v76);
            let v77 = -rt::exp_m1(v75);
            let v78 = exp_v76 * rt::beta_i(v71, self.k, v77, exp_v75);
            let array_1 = [v78 - rt::exp_m1(v76)];
            row[..1].copy_from_slice(&array_1);
        });
        let mut integral_2 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 1.0, 0.0, 0.0], &mut [0.0; 830], &mut integral_2, |u_1, row_1| {
            let v79 = self.one_minus_beta * u_1;
            let lambda_interval_v79 = lambda_interval * v79;
            let v80 = -lambda_interval_v79;
            let exp_v80 = rt::exp(v80);
            let interval_u_1 = self.interval * u_1;
            let v81 = self.lambda_beta * interval_u_1;
            let neg_v81 = -v81;
            let exp_neg_v81 = rt::exp(neg_v81);
            let v82 = -rt::exp_m1(v80);
            let beta_i_3 = rt::beta_i(self.k, v71, exp_v80, v82);
            let neg_exp_v80 = -exp_v80;
            let v83 = lambda_interval_v79 + lambda_interval * (v79 * v72);
            let product0_21 = rt::product0(self.n_minus_k, rt::ln_1p(neg_exp_v80));
            let product0_22 = rt::product0(rt::exp(-(v81 + v83)), rt::exp(product0_21) * gamma_1);
            let v84 = product0_22 / v73 - exp_neg_v81 * beta_i_3;
            let v85 = if abs_1 < 30.0 { 1.0 } else { neg_exp_v80 };
            let array_2 = [-(lambda_interval * (u_1 * v84)), v85];
            row_1[..2].copy_from_slice(&array_2);
        });
        let mut integral_3 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 1.0, 0.0, 0.0], &mut [0.0; 830], &mut integral_3, |u_2, row_2| {
            let v86 = self.one_minus_beta * u_2;
            let lambda_interval_v86 = lambda_interval * v86;
            let v87 = -lambda_interval_v86;
            let exp_v87 = rt::exp(v87);
            let interval_u_2 = self.interval * u_2;
            let v88 = self.lambda_beta * interval_u_2;
            let neg_v88 = -v88;
            let exp_neg_v88 = rt::exp(neg_v88);
            let v89 = -rt::exp_m1(v87);
            let beta_i_4 = rt::beta_i(self.k, v71, exp_v87, v89);
            let neg_exp_v87 = -exp_v87;
            let v90 = if abs_1 < 30.0 { 1.0 } else { neg_exp_v87 };
            let v91 = interval_u_2 * k_lambda_beta - v88 - interval_u_2 * k_lambda;
            let v92 = self.one_minus_beta * rt::pow(v89, self.n_minus_k);
            let v93 = rt::product0(rt::exp(v91), gamma_1 * v92) / v73;
            let v94 = exp_neg_v88 * (self.beta * beta_i_4) + v93;
            let array_3 = [self.lambda * (u_2 * v94), v90];
            row_2[..2].copy_from_slice(&array_3);
        });
        let mut integral_4 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 1.0, 0.0, 0.0], &mut [0.0; 830], &mut integral_4, |u_3, row_3| {
            let v95 = self.one_minus_beta * u_3;
            let lambda_interval_v95 = lambda_interval * v95;
            let v96 = -lambda_interval_v95;
            let exp_v96 = rt::exp(v96);
            let interval_u_3 = self.interval * u_3;
            let v97 = self.lambda_beta * interval_u_3;
            let neg_v97 = -v97;
            let exp_neg_v97 = rt::exp(neg_v97);
            let v98 = -rt::exp_m1(v96);
            let beta_i_5 = rt::beta_i(self.k, v71, exp_v96, v98);
            let neg_exp_v96 = -exp_v96;
            let v99 = if abs_1 < 30.0 { 1.0 } else { neg_exp_v96 };
            let v100 = interval_u_3 * k_lambda_beta - v97 - interval_u_3 * k_lambda;
            let v101 = self.one_minus_beta * rt::pow(v98, self.n_minus_k);
            let v102 = rt::product0(rt::exp(v100), gamma_1 * v101) / v73;
            let v103 = exp_neg_v97 * (self.beta * beta_i_5) + v102;
            let array_4 = [interval_u_3 * v103, v99];
            row_3[..2].copy_from_slice(&array_4);
        });
        let v104 = integral_1[0] / f64::NAN;
        let v105 = f64::NAN * v104;
        (v104, TestedVoteSlopes {
            lambda: (integral_4[0] - v105) / f64::NAN, beta: (integral_2[0] - v105) / f64::NAN,
            interval: (integral_3[0] - v105) / f64::NAN
        })
    }
}

mod TestedVote_tables {
    pub(super) static T0: [[u32; 3]; 36] = [
        [0, 0, 5], [0, 0, 1], [1, 2, 0], [3, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0], [1, 4, 0],
        [3, 0, 0], [10, 0, 0], [9, 1, 0], [1, 2, 0], [3, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0],
        [9, 1, 0], [10, 0, 0], [1, 4, 0], [3, 0, 0], [10, 0, 0], [0, 0, 1], [1, 1, 0], [9, 1, 0],
        [1, 3, 0], [9, 0, 0], [11, 0, 0], [1, 3, 0], [0, 0, 1], [1, 1, 0], [9, 1, 0], [1, 3, 0],
        [9, 0, 0], [13, 0, 0], [10, 0, 0], [9, 1, 0]
    ];
    pub(super) static T1: [[u32; 3]; 34] = [
        [0, 0, 5], [1, 2, 0], [3, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0], [1, 4, 0], [3, 0, 0],
        [10, 0, 0], [1, 2, 0], [3, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0],
        [1, 4, 0], [3, 0, 0], [10, 0, 0], [0, 0, 1], [1, 1, 0], [9, 1, 0], [1, 3, 0], [9, 0, 0],
        [11, 0, 0], [1, 3, 0], [0, 0, 1], [1, 1, 0], [9, 1, 0], [1, 3, 0], [9, 0, 0], [13, 0, 0],
        [10, 0, 0], [9, 0, 0]
    ];
    pub(super) static T2: [[u32; 3]; 45] = [
        [0, 0, 4], [1, 2, 0], [3, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0],
        [0, 0, 1], [1, 1, 0], [9, 1, 0], [1, 3, 0], [9, 0, 0], [11, 0, 0], [0, 0, 1], [1, 1, 0],
        [9, 1, 0], [1, 3, 0], [9, 0, 0], [10, 0, 0], [1, 4, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [1, 1, 0], [10, 0, 0], [1, 3, 0], [9, 0, 0], [11, 0, 0], [10, 0, 0], [1, 3, 0],
        [0, 0, 1], [1, 1, 0], [9, 1, 0], [1, 3, 0], [9, 0, 0], [13, 0, 0], [10, 0, 0], [1, 2, 0],
        [3, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0], [9, 0, 0]
    ];
}

/// `k` out of `n` channels that are tested together.
///
/// # Accuracy
/// - value: checked at run time; gradient: checked at run time
///
/// A result that fails its check is NaN, unless it is known to 1e-10.
///
/// # Errors
/// Unless all of this holds:
/// - `k` is a whole number, 0 or more
/// - `n` is a whole number, 0 or more
/// - `lambda` is a finite rate per hour, 0 or more
/// - `beta` is a number from 0 to 1
/// - `interval` is a finite time in hours, 0 or more
/// - `1 <= k`
/// - `k <= n`
#[inline]
pub fn pfd_koon(
    k: u32, n: u32, lambda: f64, beta: f64, interval: f64
) -> ::core::result::Result<f64, rt::DomainError> {
    let k = f64::from(k);
    let n = f64::from(n);
    let lambda = rt::nonnegative("lambda", lambda)?;
    let beta = rt::fraction("beta", beta)?;
    let interval = rt::nonnegative("interval", interval)?;
    if !(1.0 <= k) {
        return Err(rt::DomainError::new("k", k, "1 <= k"));
    }
    if !(k <= n) {
        return Err(rt::DomainError::new("k", k, "k <= n"));
    }
    let half_lambda = 0.5 * lambda;
    let beta_interval = beta * interval;
    let v1 = half_lambda * beta_interval;
    let one_minus_beta = 1.0 - beta;
    let lambda_interval = lambda * interval;
    let v2 = one_minus_beta * lambda_interval;
    let v3 = n + (1.0 - k);
    let pow_1 = rt::pow(v2, v3);
    let binomial_1 = rt::binomial(n, -1.0 + k);
    let v4 = n + (2.0 - k);
    let pow_1_binomial_1 = pow_1 * binomial_1;
    let v5 = pow_1_binomial_1 / v4;
    let v1_plus_v5 = v1 + v5;
    let abs_half_lambda = rt::abs(half_lambda);
    let abs_beta_interval = rt::abs(beta_interval);
    let v6 = (4.450147717014403e-308 + abs_half_lambda) * abs_beta_interval;
    let v7 = abs_half_lambda * (4.450147717014403e-308 + abs_beta_interval);
    let v8 = 4.450147717014403e-308 + rt::abs(v1) + (v6 + v7);
    let abs_1 = rt::abs(one_minus_beta);
    let abs_lambda_interval = rt::abs(lambda_interval);
    let v9 = 4.450147717014403e-308 + abs_lambda_interval;
    let v10 = 4.450147717014403e-308 + rt::abs(v2) + (abs_1 * abs_lambda_interval + abs_1 * v9);
    let product0_1 = rt::product0(v10, rt::abs(rt::product0(pow_1, v3 / v2)));
    let abs_pow_1 = rt::abs(pow_1);
    let v11 = product0_1 + (4.450147717014403e-308 + 2.0 * abs_pow_1);
    let abs_binomial_1 = rt::abs(binomial_1);
    let v12 = 4.450147717014403e-308 + 24.0 * abs_binomial_1;
    let v13 = 4.450147717014403e-308 + rt::abs(pow_1_binomial_1);
    let v14 = v13 + (v11 * abs_binomial_1 + abs_pow_1 * v12);
    let v15 = v14 / rt::abs(v4) + (4.450147717014403e-308 + rt::abs(v5));
    let abs_2 = rt::abs(v1_plus_v5);
    let v16 = (abs_2 + (v8 + v15)) * (if abs_2 < 1e-50 { 0.4 } else { 1.0 });
    let array_1 = [beta, interval, k, lambda, n];
    let results_1 = [rt::refine(&pfd_koon_tables::T0, &array_1, v1_plus_v5, v16, 0.0)];
    Ok(results_1[0])
}

/// The derivatives by the parameters of `pfd_koon`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct PfdKoonSlopes<T = f64> {
    /// The derivative by `lambda`.
    pub lambda: T,
    /// The derivative by `beta`.
    pub beta: T,
    /// The derivative by `interval`.
    pub interval: T,
}

impl<T> PfdKoonSlopes<T> {
    /// The derivatives in the order of the parameters.
    #[inline]
    pub fn to_array(self) -> [T; 3] {
        [self.lambda, self.beta, self.interval]
    }
}

/// The value of `pfd_koon`, and its derivatives.
///
/// # Errors
/// Unless all of this holds:
/// - `k` is a whole number, 0 or more
/// - `n` is a whole number, 0 or more
/// - `lambda` is a finite rate per hour, 0 or more
/// - `beta` is a number from 0 to 1
/// - `interval` is a finite time in hours, 0 or more
/// - `1 <= k`
/// - `k <= n`
#[inline]
pub fn pfd_koon_gradient(
    k: u32, n: u32, lambda: f64, beta: f64, interval: f64
) -> ::core::result::Result<(f64, PfdKoonSlopes), rt::DomainError> {
    let k = f64::from(k);
    let n = f64::from(n);
    let lambda = rt::nonnegative("lambda", lambda)?;
    let beta = rt::fraction("beta", beta)?;
    let interval = rt::nonnegative("interval", interval)?;
    if !(1.0 <= k) {
        return Err(rt::DomainError::new("k", k, "1 <= k"));
    }
    if !(k <= n) {
        return Err(rt::DomainError::new("k", k, "k <= n"));
    }
    let n_minus_k = n - k;
    let half_lambda = 0.5 * lambda;
    let beta_interval = beta * interval;
    let v1 = half_lambda * beta_interval;
    let one_minus_beta = 1.0 - beta;
    let lambda_interval = lambda * interval;
    let v2 = one_minus_beta * lambda_interval;
    let v3 = n + (1.0 - k);
    let pow_1 = rt::pow(v2, v3);
    let binomial_1 = rt::binomial(n, -1.0 + k);
    let v4 = n + (2.0 - k);
    let pow_1_binomial_1 = pow_1 * binomial_1;
    let v5 = pow_1_binomial_1 / v4;
    let v1_plus_v5 = v1 + v5;
    let interval_half_lambda = interval * half_lambda;
    let pow_2 = rt::pow(v2, n_minus_k);
    let lambda_binomial_1 = lambda * binomial_1;
    let interval_v3 = interval * v3;
    let pow_2_interval_v3 = pow_2 * interval_v3;
    let v6 = lambda_binomial_1 * pow_2_interval_v3;
    let v6_over_v4 = v6 / v4;
    let v7 = interval_half_lambda - v6_over_v4;
    let beta_half_lambda = beta * half_lambda;
    let v3_lambda_binomial_1 = v3 * lambda_binomial_1;
    let v8 = one_minus_beta * pow_2;
    let v9 = v3_lambda_binomial_1 * v8;
    let v9_over_v4 = v9 / v4;
    let v10 = beta_half_lambda + v9_over_v4;
    let interval_binomial_1 = interval * binomial_1;
    let v3_interval_binomial_1 = v3 * interval_binomial_1;
    let v11 = v8 * v3_interval_binomial_1;
    let v11_over_v4 = v11 / v4;
    let half_beta = 0.5 * beta;
    let interval_half_beta = interval * half_beta;
    let v12 = v11_over_v4 + interval_half_beta;
    let abs_lambda = rt::abs(lambda);
    let abs_half_lambda = rt::abs(half_lambda);
    let v13 = 4.450147717014403e-308 + abs_half_lambda;
    let abs_interval = rt::abs(interval);
    let abs_beta = rt::abs(beta);
    let abs_beta_interval = rt::abs(beta_interval);
    let v14 = abs_half_lambda * (4.450147717014403e-308 + abs_beta_interval);
    let v15 = 4.450147717014403e-308 + rt::abs(v1) + (v13 * abs_beta_interval + v14);
    let abs_1 = rt::abs(one_minus_beta);
    let abs_lambda_interval = rt::abs(lambda_interval);
    let v16 = 4.450147717014403e-308 + abs_lambda_interval;
    let v17 = 4.450147717014403e-308 + rt::abs(v2) + (abs_1 * abs_lambda_interval + abs_1 * v16);
    let product0_1 = rt::product0(v17, rt::abs(rt::product0(pow_1, v3 / v2)));
    let abs_pow_1 = rt::abs(pow_1);
    let v18 = product0_1 + (4.450147717014403e-308 + 2.0 * abs_pow_1);
    let abs_binomial_1 = rt::abs(binomial_1);
    let v19 = 4.450147717014403e-308 + 24.0 * abs_binomial_1;
    let v20 = 4.450147717014403e-308 + rt::abs(pow_1_binomial_1);
    let v21 = v20 + (v18 * abs_binomial_1 + abs_pow_1 * v19);
    let abs_v4 = rt::abs(v4);
    let v22 = v21 / abs_v4 + (4.450147717014403e-308 + rt::abs(v5));
    let abs_2 = rt::abs(v1_plus_v5);
    let v23 = (abs_2 + (v15 + v22)) * (if abs_2 < 1e-50 { 0.4 } else { 1.0 });
    let array_1 = [beta, interval, k, lambda, n];
    let results_1 = [rt::refine(&pfd_koon_tables::T0, &array_1, v1_plus_v5, v23, 0.0)];
    let v24 = results_1[0];
    let abs_v24 = rt::abs(v24);
    let v25 = 3600.0 * (0.1 / rt::max(abs_beta, 1.0) * abs_v24);
    let v26 = 4.450147717014403e-308 + rt::abs(interval_half_lambda);
    let abs_3 = rt::abs(rt::product0(pow_2, n_minus_k / v2));
    let abs_pow_2 = rt::abs(pow_2);
    let v27 = rt::product0(v17, abs_3) + (4.450147717014403e-308 + 2.0 * abs_pow_2);
    let abs_lambda_binomial_1 = rt::abs(lambda_binomial_1);
    let v28 = 4.450147717014403e-308 + abs_lambda_binomial_1;
    let v29 = abs_lambda * v19 + v28;
    let abs_v3 = rt::abs(v3);
    let abs_interval_v3 = rt::abs(interval_v3);
    let v30 = abs_pow_2 * (4.450147717014403e-308 + abs_interval_v3);
    let abs_pow_2_interval_v3 = rt::abs(pow_2_interval_v3);
    let v31 = 4.450147717014403e-308 + abs_pow_2_interval_v3;
    let v32 = abs_lambda_binomial_1 * (v31 + (v27 * abs_interval_v3 + v30));
    let v33 = 4.450147717014403e-308 + rt::abs(v6) + (v29 * abs_pow_2_interval_v3 + v32);
    let v34 = 4.450147717014403e-308 + rt::abs(v6_over_v4);
    let v35 = v13 * abs_interval + v26 + (v33 / abs_v4 + v34);
    let v36 = 0.4 * (rt::abs(v7) + v35);
    let v37 = if v36 < v25 { 0.0 } else { v36 };
    let results_2 = [rt::refine(&pfd_koon_tables::T1, &array_1, v7, v37, v25)];
    let v38 = 3600.0 * (abs_v24 * (0.1 / rt::max(abs_interval, 1.0)));
    let v39 = 4.450147717014403e-308 + rt::abs(beta_half_lambda);
    let abs_4 = rt::abs(v3_lambda_binomial_1);
    let v40 = v29 * abs_v3 + (4.450147717014403e-308 + abs_4);
    let abs_v8 = rt::abs(v8);
    let v41 = 4.450147717014403e-308 + abs_v8 + (abs_1 * abs_pow_2 + abs_1 * v27);
    let v42 = 4.450147717014403e-308 + rt::abs(v9) + (v40 * abs_v8 + abs_4 * v41);
    let v43 = 4.450147717014403e-308 + rt::abs(v9_over_v4);
    let v44 = v13 * abs_beta + v39 + (v42 / abs_v4 + v43);
    let v45 = 0.4 * (rt::abs(v10) + v44);
    let v46 = if v45 < v38 { 0.0 } else { v45 };
    let results_3 = [rt::refine(&pfd_koon_tables::T2, &array_1, v10, v46, v38)];
    let v47 = 3600.0 * (abs_v24 * (0.1 / rt::max(abs_lambda, 1.0)));
    let v48 = 4.450147717014403e-308 + rt::abs(interval_binomial_1);
    let abs_5 = rt::abs(v3_interval_binomial_1);
    let v49 = abs_v3 * (abs_interval * v19 + v48) + (4.450147717014403e-308 + abs_5);
    let v50 = 4.450147717014403e-308 + rt::abs(v11) + (v41 * abs_5 + abs_v8 * v49);
    let v51 = 4.450147717014403e-308 + rt::abs(v11_over_v4);
    let v52 = abs_interval * (4.450147717014403e-308 + rt::abs(half_beta));
    let v53 = 4.450147717014403e-308 + rt::abs(interval_half_beta);
    let v54 = rt::abs(v12) + (v50 / abs_v4 + v51 + (v52 + v53));
    let v55 = 0.4 * v54;
    let v56 = if v55 < v47 { 0.0 } else { v55 };
    let results_4 = [rt::refine(&pfd_koon_tables::T3, &array_1, v12, v56, v47)];
    Ok((v24, PfdKoonSlopes { lambda: results_4[0], beta: results_2[0], interval: results_3[0] }))
}

mod pfd_koon_tables {
    pub(super) static T0: [[u32; 3]; 52] = [
        [0, 0, 5], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [1, 3, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0],
        [10, 0, 0], [1, 4, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 2, 0], [9, 0, 0], [13, 0, 0],
        [1, 3, 0], [3, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0],
        [9, 1, 0], [10, 0, 0], [0, 0, 1], [1, 2, 0], [9, 1, 0], [1, 4, 0], [9, 0, 0], [11, 0, 0],
        [10, 0, 0], [0, 0, 2], [1, 2, 0], [9, 1, 0], [1, 4, 0], [9, 0, 0], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 0, 0]
    ];
    pub(super) static T1: [[u32; 3]; 63] = [
        [0, 0, 5], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [1, 3, 0], [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 3, 0], [3, 0, 0],
        [1, 4, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 2, 0], [9, 0, 0], [13, 0, 0], [10, 0, 0],
        [1, 1, 0], [3, 0, 0], [10, 0, 0], [0, 0, 1], [1, 2, 0], [9, 1, 0], [1, 4, 0], [9, 0, 0],
        [10, 0, 0], [1, 3, 0], [3, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [0, 0, 1], [1, 0, 0],
        [3, 0, 0], [9, 1, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 2, 0], [10, 0, 0],
        [1, 4, 0], [9, 0, 0], [11, 0, 0], [10, 0, 0], [0, 0, 2], [1, 2, 0], [9, 1, 0], [1, 4, 0],
        [9, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0]
    ];
    pub(super) static T2: [[u32; 3]; 65] = [
        [0, 0, 5], [1, 3, 0], [3, 0, 0], [1, 4, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 2, 0],
        [9, 0, 0], [13, 0, 0], [10, 0, 0], [0, 0, 1], [1, 2, 0], [9, 1, 0], [1, 4, 0], [9, 0, 0],
        [10, 0, 0], [1, 3, 0], [3, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [0, 0, 1], [1, 0, 0],
        [3, 0, 0], [9, 1, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 2, 0], [10, 0, 0],
        [1, 4, 0], [9, 0, 0], [11, 0, 0], [10, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0],
        [10, 0, 0], [0, 0, 2], [1, 2, 0], [9, 1, 0], [1, 4, 0], [9, 0, 0], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [11, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [11, 0, 0], [10, 0, 0], [1, 3, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0],
        [9, 0, 0]
    ];
    pub(super) static T3: [[u32; 3]; 65] = [
        [0, 0, 5], [1, 4, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 2, 0], [9, 0, 0], [13, 0, 0],
        [1, 1, 0], [3, 0, 0], [10, 0, 0], [0, 0, 1], [1, 2, 0], [9, 1, 0], [1, 4, 0], [9, 0, 0],
        [10, 0, 0], [1, 3, 0], [3, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [0, 0, 1], [1, 0, 0],
        [3, 0, 0], [9, 1, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 2, 0], [10, 0, 0],
        [1, 4, 0], [9, 0, 0], [11, 0, 0], [10, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0],
        [10, 0, 0], [0, 0, 2], [1, 2, 0], [9, 1, 0], [1, 4, 0], [9, 0, 0], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [11, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [11, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0],
        [9, 0, 0]
    ];
}

/// One channel.
///
/// # Accuracy
/// - value: proved, to 1 rounding; gradient: proved, to 0 roundings
///
/// # Errors
/// Unless all of this holds:
/// - `lambda` is a finite rate per hour, 0 or more
/// - `interval` is a finite time in hours, 0 or more
#[inline]
pub fn pfd_1oo1(lambda: f64, interval: f64) -> ::core::result::Result<f64, rt::DomainError> {
    let lambda = rt::nonnegative("lambda", lambda)?;
    let interval = rt::nonnegative("interval", interval)?;
    Ok(interval * (0.5 * lambda))
}

/// The derivatives by the parameters of `pfd_1oo1`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Pfd1oo1Slopes<T = f64> {
    /// The derivative by `lambda`.
    pub lambda: T,
    /// The derivative by `interval`.
    pub interval: T,
}

impl<T> Pfd1oo1Slopes<T> {
    /// The derivatives in the order of the parameters.
    #[inline]
    pub fn to_array(self) -> [T; 2] {
        [self.lambda, self.interval]
    }
}

/// The value of `pfd_1oo1`, and its derivatives.
///
/// # Errors
/// Unless all of this holds:
/// - `lambda` is a finite rate per hour, 0 or more
/// - `interval` is a finite time in hours, 0 or more
#[inline]
pub fn pfd_1oo1_gradient(
    lambda: f64, interval: f64
) -> ::core::result::Result<(f64, Pfd1oo1Slopes), rt::DomainError> {
    let lambda = rt::nonnegative("lambda", lambda)?;
    let interval = rt::nonnegative("interval", interval)?;
    let half_lambda = 0.5 * lambda;
    Ok((interval * half_lambda, Pfd1oo1Slopes { lambda: 0.5 * interval, interval: half_lambda }))
}

/// Two channels, of which one is enough.
///
/// # Accuracy
/// - value: proved, to 10 roundings; gradient: probes alone
///
/// A derivative on probes alone may lose digits where it is far below quantity/parameter.
///
/// # Errors
/// Unless all of this holds:
/// - `lambda` is a finite rate per hour, 0 or more
/// - `beta` is a number from 0 to 1
/// - `interval` is a finite time in hours, 0 or more
#[inline]
pub fn pfd_1oo2(
    lambda: f64, beta: f64, interval: f64
) -> ::core::result::Result<f64, rt::DomainError> {
    let lambda = rt::nonnegative("lambda", lambda)?;
    let beta = rt::fraction("beta", beta)?;
    let interval = rt::nonnegative("interval", interval)?;
    let one_minus_beta = 1.0 - beta;
    let v1 = 0.3333333333333333 * (one_minus_beta * one_minus_beta);
    let v2 = v1 * (lambda * lambda * (interval * interval));
    Ok(0.5 * lambda * (beta * interval) + v2)
}

/// The derivatives by the parameters of `pfd_1oo2`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Pfd1oo2Slopes<T = f64> {
    /// The derivative by `lambda`.
    pub lambda: T,
    /// The derivative by `beta`.
    pub beta: T,
    /// The derivative by `interval`.
    pub interval: T,
}

impl<T> Pfd1oo2Slopes<T> {
    /// The derivatives in the order of the parameters.
    #[inline]
    pub fn to_array(self) -> [T; 3] {
        [self.lambda, self.beta, self.interval]
    }
}

/// The value of `pfd_1oo2`, and its derivatives.
///
/// # Errors
/// Unless all of this holds:
/// - `lambda` is a finite rate per hour, 0 or more
/// - `beta` is a number from 0 to 1
/// - `interval` is a finite time in hours, 0 or more
#[inline]
pub fn pfd_1oo2_gradient(
    lambda: f64, beta: f64, interval: f64
) -> ::core::result::Result<(f64, Pfd1oo2Slopes), rt::DomainError> {
    let lambda = rt::nonnegative("lambda", lambda)?;
    let beta = rt::fraction("beta", beta)?;
    let interval = rt::nonnegative("interval", interval)?;
    let half_lambda = 0.5 * lambda;
    let lambda_lambda = lambda * lambda;
    let interval_interval = interval * interval;
    let one_minus_beta = 1.0 - beta;
    let v1 = one_minus_beta * one_minus_beta;
    let v2 = 0.3333333333333333 * v1 * (lambda_lambda * interval_interval);
    let v3 = 0.6666666666666666 * lambda * (interval * one_minus_beta);
    let v4 = 0.6666666666666666 * v1;
    let v5 = beta * half_lambda + v4 * (interval * lambda_lambda);
    let v6 = v4 * (lambda * interval_interval) + interval * (0.5 * beta);
    Ok((half_lambda * (beta * interval) + v2, Pfd1oo2Slopes {
        lambda: v6, beta: (0.5 - v3) * (lambda * interval), interval: v5
    }))
}

/// Two channels, of which both are needed.
///
/// # Accuracy
/// - value: proved, to 3 roundings; gradient: proved, to 2 roundings
///
/// # Errors
/// Unless all of this holds:
/// - `lambda` is a finite rate per hour, 0 or more
/// - `beta` is a number from 0 to 1
/// - `interval` is a finite time in hours, 0 or more
#[inline]
pub fn pfd_2oo2(
    lambda: f64, beta: f64, interval: f64
) -> ::core::result::Result<f64, rt::DomainError> {
    let lambda = rt::nonnegative("lambda", lambda)?;
    let beta = rt::fraction("beta", beta)?;
    let interval = rt::nonnegative("interval", interval)?;
    Ok(0.5 * lambda * (interval * (2.0 - beta)))
}

/// The derivatives by the parameters of `pfd_2oo2`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Pfd2oo2Slopes<T = f64> {
    /// The derivative by `lambda`.
    pub lambda: T,
    /// The derivative by `beta`.
    pub beta: T,
    /// The derivative by `interval`.
    pub interval: T,
}

impl<T> Pfd2oo2Slopes<T> {
    /// The derivatives in the order of the parameters.
    #[inline]
    pub fn to_array(self) -> [T; 3] {
        [self.lambda, self.beta, self.interval]
    }
}

/// The value of `pfd_2oo2`, and its derivatives.
///
/// # Errors
/// Unless all of this holds:
/// - `lambda` is a finite rate per hour, 0 or more
/// - `beta` is a number from 0 to 1
/// - `interval` is a finite time in hours, 0 or more
#[inline]
pub fn pfd_2oo2_gradient(
    lambda: f64, beta: f64, interval: f64
) -> ::core::result::Result<(f64, Pfd2oo2Slopes), rt::DomainError> {
    let lambda = rt::nonnegative("lambda", lambda)?;
    let beta = rt::fraction("beta", beta)?;
    let interval = rt::nonnegative("interval", interval)?;
    let two_minus_beta = 2.0 - beta;
    let half_lambda = 0.5 * lambda;
    Ok((half_lambda * (interval * two_minus_beta), Pfd2oo2Slopes {
        lambda: two_minus_beta * (0.5 * interval), beta: -(interval * half_lambda),
        interval: two_minus_beta * half_lambda
    }))
}

/// Three channels, of which two are needed.
///
/// # Accuracy
/// - value: proved, to 8 roundings; gradient: probes alone
///
/// A derivative on probes alone may lose digits where it is far below quantity/parameter.
///
/// # Errors
/// Unless all of this holds:
/// - `lambda` is a finite rate per hour, 0 or more
/// - `beta` is a number from 0 to 1
/// - `interval` is a finite time in hours, 0 or more
#[inline]
pub fn pfd_2oo3(
    lambda: f64, beta: f64, interval: f64
) -> ::core::result::Result<f64, rt::DomainError> {
    let lambda = rt::nonnegative("lambda", lambda)?;
    let beta = rt::fraction("beta", beta)?;
    let interval = rt::nonnegative("interval", interval)?;
    let one_minus_beta = 1.0 - beta;
    let v1 = interval * interval * (one_minus_beta * one_minus_beta);
    let v2 = 0.5 * lambda * (beta * interval) + lambda * lambda * v1;
    Ok(v2)
}

/// The derivatives by the parameters of `pfd_2oo3`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Pfd2oo3Slopes<T = f64> {
    /// The derivative by `lambda`.
    pub lambda: T,
    /// The derivative by `beta`.
    pub beta: T,
    /// The derivative by `interval`.
    pub interval: T,
}

impl<T> Pfd2oo3Slopes<T> {
    /// The derivatives in the order of the parameters.
    #[inline]
    pub fn to_array(self) -> [T; 3] {
        [self.lambda, self.beta, self.interval]
    }
}

/// The value of `pfd_2oo3`, and its derivatives.
///
/// # Errors
/// Unless all of this holds:
/// - `lambda` is a finite rate per hour, 0 or more
/// - `beta` is a number from 0 to 1
/// - `interval` is a finite time in hours, 0 or more
#[inline]
pub fn pfd_2oo3_gradient(
    lambda: f64, beta: f64, interval: f64
) -> ::core::result::Result<(f64, Pfd2oo3Slopes), rt::DomainError> {
    let lambda = rt::nonnegative("lambda", lambda)?;
    let beta = rt::fraction("beta", beta)?;
    let interval = rt::nonnegative("interval", interval)?;
    let half_lambda = 0.5 * lambda;
    let lambda_lambda = lambda * lambda;
    let interval_interval = interval * interval;
    let one_minus_beta = 1.0 - beta;
    let v1 = one_minus_beta * one_minus_beta;
    let v2 = half_lambda * (beta * interval) + lambda_lambda * (interval_interval * v1);
    let v3 = 2.0 * interval_interval * (lambda_lambda * one_minus_beta);
    let two_v1 = 2.0 * v1;
    let v4 = beta * half_lambda + two_v1 * (interval * lambda_lambda);
    let v5 = two_v1 * (lambda * interval_interval) + interval * (0.5 * beta);
    Ok((v2, Pfd2oo3Slopes { lambda: v5, beta: interval * half_lambda - v3, interval: v4 }))
}

/// Three channels, of which one is enough.
///
/// # Accuracy
/// - value: proved, to 12 roundings; gradient: probes alone
///
/// A derivative on probes alone may lose digits where it is far below quantity/parameter.
///
/// # Errors
/// Unless all of this holds:
/// - `lambda` is a finite rate per hour, 0 or more
/// - `beta` is a number from 0 to 1
/// - `interval` is a finite time in hours, 0 or more
#[inline]
pub fn pfd_1oo3(
    lambda: f64, beta: f64, interval: f64
) -> ::core::result::Result<f64, rt::DomainError> {
    let lambda = rt::nonnegative("lambda", lambda)?;
    let beta = rt::fraction("beta", beta)?;
    let interval = rt::nonnegative("interval", interval)?;
    let one_minus_beta = 1.0 - beta;
    let v1 = one_minus_beta * (one_minus_beta * one_minus_beta);
    let v2 = 0.25 * (interval * (interval * interval)) * (v1 * (lambda * (lambda * lambda)));
    Ok(0.5 * lambda * (beta * interval) + v2)
}

/// The derivatives by the parameters of `pfd_1oo3`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Pfd1oo3Slopes<T = f64> {
    /// The derivative by `lambda`.
    pub lambda: T,
    /// The derivative by `beta`.
    pub beta: T,
    /// The derivative by `interval`.
    pub interval: T,
}

impl<T> Pfd1oo3Slopes<T> {
    /// The derivatives in the order of the parameters.
    #[inline]
    pub fn to_array(self) -> [T; 3] {
        [self.lambda, self.beta, self.interval]
    }
}

/// The value of `pfd_1oo3`, and its derivatives.
///
/// # Errors
/// Unless all of this holds:
/// - `lambda` is a finite rate per hour, 0 or more
/// - `beta` is a number from 0 to 1
/// - `interval` is a finite time in hours, 0 or more
#[inline]
pub fn pfd_1oo3_gradient(
    lambda: f64, beta: f64, interval: f64
) -> ::core::result::Result<(f64, Pfd1oo3Slopes), rt::DomainError> {
    let lambda = rt::nonnegative("lambda", lambda)?;
    let beta = rt::fraction("beta", beta)?;
    let interval = rt::nonnegative("interval", interval)?;
    let half_lambda = 0.5 * lambda;
    let one_minus_beta = 1.0 - beta;
    let v1 = one_minus_beta * one_minus_beta;
    let v2 = one_minus_beta * v1;
    let lambda_lambda = lambda * lambda;
    let lambda_lambda_lambda = lambda * lambda_lambda;
    let interval_interval = interval * interval;
    let v3 = interval * interval_interval;
    let v4 = v2 * lambda_lambda_lambda;
    let v5 = half_lambda * (beta * interval) + 0.25 * v3 * v4;
    let v6 = interval * half_lambda - 0.75 * v1 * (lambda_lambda_lambda * v3);
    let v7 = beta * half_lambda + v4 * (0.75 * interval_interval);
    let v8 = interval * (0.5 * beta) + 0.75 * lambda_lambda * (v2 * v3);
    Ok((v5, Pfd1oo3Slopes { lambda: v8, beta: v6, interval: v7 }))
}

/// Two channels, of which one is enough, tested half an interval apart. Either test finds a common-cause failure.
///
/// It is `Repairable`, but no `Block`: its members are not all made new by the same proof tests, so one may be mended while another has failed. Ask for the availability.
///
/// # Accuracy
/// - availability: proved, to 49 x roundings; gradient: probes alone
/// - unavailability: probes alone; gradient: probes alone
/// - failure\_frequency: probes alone; gradient: probes alone
/// - long\_run\_availability: checked at run time; gradient: probes alone
/// - long\_run\_unavailability: checked at run time; gradient: probes alone
/// - long\_run\_failure\_frequency: checked at run time; gradient: probes alone
/// - mean\_up\_time: checked at run time; gradient: probes alone
/// - mean\_down\_time: checked at run time; gradient: probes alone
/// - linearized availability: as written, with no bound
/// - linearized unavailability: proved, to 2 roundings
/// - linearized failure\_frequency: as written, with no bound
///
/// A rounding is 1.1e-16, and x is the greatest exponent or count, or 1 if that is more.
/// A result that fails its check is NaN, unless it is known to 1e-10.
/// A derivative on probes alone may lose digits where it is far below quantity/parameter.
#[derive(Clone, Copy, Debug)]
pub struct StaggeredPair {
    lambda: f64,
    beta: f64,
    interval: f64,
    v1: f64,
    interval_minus_v1: f64,
    v2: f64,
    half_interval: f64,
    v3: f64,
    half_interval_minus_v3: f64,
    lambda_beta: f64,
}

impl StaggeredPair {
    /// Checks the parameters, and works out all that does not depend on time.
    ///
    /// # Errors
    /// Unless all of this holds:
    /// - `lambda` is a finite rate per hour, 0 or more
    /// - `beta` is a number from 0 to 1
    /// - `interval` is a finite time in hours, 0 or more
    /// - `interval > 0`
    #[inline(always)]
    pub fn new(
        lambda: f64, beta: f64, interval: f64
    ) -> ::core::result::Result<Self, rt::DomainError> {
        let lambda = rt::nonnegative("lambda", lambda)?;
        let beta = rt::fraction("beta", beta)?;
        let interval = rt::nonnegative("interval", interval)?;
        if !(0.0 < interval) {
            return Err(rt::DomainError::new("interval", interval, "interval > 0"));
        }
        let v1 = 5.960464477539063e-8 * rt::floor(16777216.0 * interval);
        let interval_minus_v1 = interval - v1;
        let v2 = lambda * (1.0 - beta);
        let half_interval = 0.5 * interval;
        let v3 = 5.960464477539063e-8 * rt::floor(16777216.0 * half_interval);
        let half_interval_minus_v3 = half_interval - v3;
        let lambda_beta = lambda * beta;
        Ok(StaggeredPair {
            lambda, beta, interval, v1, interval_minus_v1, v2, half_interval, v3,
            half_interval_minus_v3, lambda_beta
        })
    }

    /// Its forms to leading order in the rates.
    #[inline(always)]
    #[must_use]
    pub fn linearized(&self) -> StaggeredPairLinearized {
        let v4 = self.beta * self.beta + (2.0 - 4.0 * self.beta);
        let lambda_lambda_v4 = self.lambda * self.lambda * v4;
        StaggeredPairLinearized {
            lambda: self.lambda, beta: self.beta, interval: self.interval,
            lambda_beta: self.lambda_beta, lambda_lambda_v4
        }
    }

    /// Its derivatives by the continuous parameters.
    #[inline(always)]
    #[must_use]
    pub fn gradient(&self) -> StaggeredPairGradient {
        let one_minus_beta = 1.0 - self.beta;
        StaggeredPairGradient {
            lambda: self.lambda, beta: self.beta, interval: self.interval, v1: self.v1,
            interval_minus_v1: self.interval_minus_v1, one_minus_beta, v2: self.v2,
            half_interval: self.half_interval, v3: self.v3,
            half_interval_minus_v3: self.half_interval_minus_v3, lambda_beta: self.lambda_beta
        }
    }
}

#[doc(hidden)]
impl rt::Curve<0, 1> for StaggeredPair {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let branch_1 = if !R::all_less(t, R::splat(self.interval)) {
            let floor_1 = R::floor((t - R::splat(self.interval)) / R::splat(self.interval));
            let v4 = t - floor_1 * R::splat(self.v1) - R::splat(self.interval) - floor_1 * R::splat(self.interval_minus_v1);
            let v5 = R::select_less(v4, R::splat(self.interval), v4, R::splat(self.interval));
            [R::select_less(R::splat(0.0), v5, v5, R::splat(0.0))]
        } else { [t; 1] };
        let v6 = R::select_less(t, R::splat(self.interval), t, branch_1[0]);
        let exp_1 = R::exp(-R::product0(v6, R::splat(self.v2)));
        let branch_2 = if !R::all_less(t, R::splat(self.half_interval)) {
            let t_minus_half_interval = t - R::splat(self.half_interval);
            let floor_2 = R::floor(t_minus_half_interval / R::splat(self.interval));
            let v7 = t - R::splat(self.v1) * floor_2 - R::splat(self.half_interval);
            let v8 = v7 - R::splat(self.interval_minus_v1) * floor_2;
            let v9 = R::select_less(v8, R::splat(self.interval), v8, R::splat(self.interval));
            [t_minus_half_interval, R::select_less(R::splat(0.0), v9, v9, R::splat(0.0))]
        } else { [t; 2] };
        let v10 = R::select_less(t, R::splat(self.half_interval), t, branch_2[1]);
        let v11 = R::exp(-R::product0(R::splat(self.v2), v10)) * (R::splat(1.0) - exp_1);
        let branch_3 = if !R::all_less(t, R::splat(self.half_interval)) {
            let floor_3 = R::floor(branch_2[0] / R::splat(self.half_interval));
            let v12 = t - floor_3 * R::splat(self.v3) - R::splat(self.half_interval);
            let v13 = v12 - floor_3 * R::splat(self.half_interval_minus_v3);
            let v14 = R::select_less(v13, R::splat(self.half_interval), v13, R::splat(self.half_interval));
            [R::select_less(R::splat(0.0), v14, v14, R::splat(0.0))]
        } else { [t; 1] };
        let v15 = R::select_less(t, R::splat(self.half_interval), t, branch_3[0]);
        let exp_2 = R::exp(-R::product0(v15, R::splat(self.lambda_beta)));
        [(exp_1 + v11) * exp_2]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 1> for StaggeredPair {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let branch_1 = if !R::all_less(t, R::splat(self.interval)) {
            let floor_1 = R::floor((t - R::splat(self.interval)) / R::splat(self.interval));
            let v4 = t - floor_1 * R::splat(self.v1) - R::splat(self.interval) - floor_1 * R::splat(self.interval_minus_v1);
            let v5 = R::select_less(v4, R::splat(self.interval), v4, R::splat(self.interval));
            [R::select_less(R::splat(0.0), v5, v5, R::splat(0.0))]
        } else { [t; 1] };
        let v6 = R::select_less(t, R::splat(self.interval), t, branch_1[0]);
        let v7 = -R::product0(v6, R::splat(self.v2));
        let exp_v7 = R::exp(v7);
        let branch_2 = if !R::all_less(t, R::splat(self.half_interval)) {
            let t_minus_half_interval = t - R::splat(self.half_interval);
            let floor_2 = R::floor(t_minus_half_interval / R::splat(self.interval));
            let v8 = t - R::splat(self.v1) * floor_2 - R::splat(self.half_interval);
            let v9 = v8 - R::splat(self.interval_minus_v1) * floor_2;
            let v10 = R::select_less(v9, R::splat(self.interval), v9, R::splat(self.interval));
            [t_minus_half_interval, R::select_less(R::splat(0.0), v10, v10, R::splat(0.0))]
        } else { [t; 2] };
        let v11 = R::select_less(t, R::splat(self.half_interval), t, branch_2[1]);
        let v12 = -R::product0(R::splat(self.v2), v11);
        let branch_3 = if !R::all_less(t, R::splat(self.half_interval)) {
            let floor_3 = R::floor(branch_2[0] / R::splat(self.half_interval));
            let v13 = t - floor_3 * R::splat(self.v3) - R::splat(self.half_interval);
            let v14 = v13 - floor_3 * R::splat(self.half_interval_minus_v3);
            let v15 = R::select_less(v14, R::splat(self.half_interval), v14, R::splat(self.half_interval));
            [R::select_less(R::splat(0.0), v15, v15, R::splat(0.0))]
        } else { [t; 1] };
        let v16 = R::select_less(t, R::splat(self.half_interval), t, branch_3[0]);
        let exp_m1_1 = R::exp_m1(-R::product0(v16, R::splat(self.lambda_beta)));
        let v17 = R::times_plus(R::exp(v12), R::splat(1.0) - exp_v7, exp_v7) * exp_m1_1;
        [R::exp_m1(v7) * R::exp_m1(v12) - v17]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 1> for StaggeredPair {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let branch_1 = if !R::all_less(t, R::splat(self.interval)) {
            let floor_1 = R::floor((t - R::splat(self.interval)) / R::splat(self.interval));
            let v4 = t - floor_1 * R::splat(self.v1) - R::splat(self.interval) - floor_1 * R::splat(self.interval_minus_v1);
            let v5 = R::select_less(v4, R::splat(self.interval), v4, R::splat(self.interval));
            [R::select_less(R::splat(0.0), v5, v5, R::splat(0.0))]
        } else { [t; 1] };
        let v6 = R::select_less(t, R::splat(self.interval), t, branch_1[0]);
        let v7 = -R::product0(v6, R::splat(self.v2));
        let exp_v7 = R::exp(v7);
        let branch_2 = if !R::all_less(t, R::splat(self.half_interval)) {
            let t_minus_half_interval = t - R::splat(self.half_interval);
            let floor_2 = R::floor(t_minus_half_interval / R::splat(self.interval));
            let v8 = t - R::splat(self.v1) * floor_2 - R::splat(self.half_interval);
            let v9 = v8 - R::splat(self.interval_minus_v1) * floor_2;
            let v10 = R::select_less(v9, R::splat(self.interval), v9, R::splat(self.interval));
            [t_minus_half_interval, R::select_less(R::splat(0.0), v10, v10, R::splat(0.0))]
        } else { [t; 2] };
        let v11 = R::select_less(t, R::splat(self.half_interval), t, branch_2[1]);
        let v12 = -R::product0(R::splat(self.v2), v11);
        let exp_v12 = R::exp(v12);
        let v13 = R::times_plus(R::splat(self.v2) * exp_v7, R::exp_m1(v12), R::exp_m1(v7) * (R::splat(self.v2) * exp_v12));
        let branch_3 = if !R::all_less(t, R::splat(self.half_interval)) {
            let floor_3 = R::floor(branch_2[0] / R::splat(self.half_interval));
            let v14 = t - floor_3 * R::splat(self.v3) - R::splat(self.half_interval);
            let v15 = v14 - floor_3 * R::splat(self.half_interval_minus_v3);
            let v16 = R::select_less(v15, R::splat(self.half_interval), v15, R::splat(self.half_interval));
            [R::select_less(R::splat(0.0), v16, v16, R::splat(0.0))]
        } else { [t; 1] };
        let v17 = R::select_less(t, R::splat(self.half_interval), t, branch_3[0]);
        let exp_1 = R::exp(-R::product0(v17, R::splat(self.lambda_beta)));
        let v18 = R::times_plus(exp_v12, R::splat(1.0) - exp_v7, exp_v7) * (R::splat(self.lambda_beta) * exp_1);
        [v18 - v13 * exp_1]
    }
}

impl rt::Repairable for StaggeredPair {
    #[inline]
    fn availability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let out = rt::Curve::<0, 1>::at(self, t, [true; 1]);
        out[0]
    }

    #[inline]
    fn availability_into(&self, times: &[f64], out: &mut [f64]) {
        rt::fill::<0, 1>(self, times, [out]);
    }

    #[inline]
    fn unavailability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let out = rt::Curve::<1, 1>::at(self, t, [true; 1]);
        out[0]
    }

    #[inline]
    fn unavailability_into(&self, times: &[f64], out: &mut [f64]) {
        rt::fill::<1, 1>(self, times, [out]);
    }

    #[inline]
    fn failure_frequency(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let out = rt::Curve::<2, 1>::at(self, t, [true; 1]);
        out[0]
    }

    #[inline]
    fn failure_frequency_into(&self, times: &[f64], out: &mut [f64]) {
        rt::fill::<2, 1>(self, times, [out]);
    }

    #[inline]
    fn long_run_availability(&self) -> f64 {
        let one_minus_beta = 1.0 - self.beta;
        let half_lambda = 0.5 * self.lambda;
        let interval_half_lambda = self.interval * half_lambda;
        let beta_half_lambda = self.beta * half_lambda;
        let mut integral_1 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_1, |u, row| {
            let v4 = self.half_interval + self.half_interval * u;
            let exp_1 = rt::exp(-(self.lambda * (one_minus_beta * v4)));
            let v5 = -(interval_half_lambda * (one_minus_beta * u));
            let exp_2 = rt::exp(-(beta_half_lambda * (self.interval * u)));
            let v6 = exp_2 * (rt::exp(v5) - exp_1 * rt::exp_m1(v5));
            let array_1 = [v6];
            row[..1].copy_from_slice(&array_1);
        });
        integral_1[0]
    }

    #[inline]
    fn long_run_unavailability(&self) -> f64 {
        let one_minus_beta = 1.0 - self.beta;
        let half_lambda = 0.5 * self.lambda;
        let interval_half_lambda = self.interval * half_lambda;
        let beta_half_lambda = self.beta * half_lambda;
        let mut integral_1 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_1, |u, row| {
            let v4 = self.half_interval + self.half_interval * u;
            let v5 = -(beta_half_lambda * (self.interval * u));
            let exp_m1_1 = rt::exp_m1(-(interval_half_lambda * (one_minus_beta * u)));
            let exp_m1_2 = rt::exp_m1(-(self.lambda * (one_minus_beta * v4)));
            let v6 = rt::exp(v5) * (exp_m1_1 * exp_m1_2) - rt::exp_m1(v5);
            let array_1 = [v6];
            row[..1].copy_from_slice(&array_1);
        });
        integral_1[0]
    }

    #[inline]
    fn long_run_failure_frequency(&self) -> f64 {
        let one_minus_beta = 1.0 - self.beta;
        let half_lambda = 0.5 * self.lambda;
        let interval_half_lambda = self.interval * half_lambda;
        let beta_half_lambda = self.beta * half_lambda;
        let v4 = self.interval * one_minus_beta;
        let v5 = -0.5 + 0.5 * self.beta;
        let lambda_interval = self.lambda * self.interval;
        let neg_half_lambda_v4 = -(half_lambda * v4);
        let exp_neg_half_lambda_v4 = rt::exp(neg_half_lambda_v4);
        let lambda_lambda = self.lambda * self.lambda;
        let v6 = self.interval * self.interval * (0.25 * (one_minus_beta * one_minus_beta));
        let mut integral_1 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_1, |u, row| {
            let one_plus_u = 1.0 + u;
            let v7 = interval_half_lambda * (one_minus_beta * one_plus_u);
            let exprel_1 = rt::exprel(-(interval_half_lambda * (one_minus_beta * u)));
            let neg_v7 = -v7;
            let v8 = lambda_interval * (u * v5) - beta_half_lambda * (self.interval * u);
            let v9 = half_lambda * (1.0 + 2.0 * u) * (exprel_1 * v4);
            let v10 = lambda_lambda * rt::exp_divided2(neg_half_lambda_v4, neg_v7);
            let v11 = self.beta * rt::exp(neg_v7) + exp_neg_half_lambda_v4 * v9;
            let v12 = self.lambda * (v6 * (one_plus_u * v10) + v11);
            let array_1 = [rt::exp(v8) * v12];
            row[..1].copy_from_slice(&array_1);
        });
        integral_1[0]
    }

    #[inline]
    fn mean_up_time(&self) -> f64 {
        let one_minus_beta = 1.0 - self.beta;
        let half_lambda = 0.5 * self.lambda;
        let interval_half_lambda = self.interval * half_lambda;
        let beta_half_lambda = self.beta * half_lambda;
        let mut integral_1 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_1, |u, row| {
            let v4 = self.half_interval + self.half_interval * u;
            let exp_1 = rt::exp(-(self.lambda * (one_minus_beta * v4)));
            let v5 = -(interval_half_lambda * (one_minus_beta * u));
            let v6 = beta_half_lambda * (self.interval * u);
            let v7 = rt::exp(-v6) * (rt::exp(v5) - exp_1 * rt::exp_m1(v5));
            let array_1 = [v7];
            row[..1].copy_from_slice(&array_1);
        });
        let v8 = self.interval * one_minus_beta;
        let v9 = -0.5 + 0.5 * self.beta;
        let lambda_interval = self.lambda * self.interval;
        let neg_half_lambda_v8 = -(half_lambda * v8);
        let exp_neg_half_lambda_v8 = rt::exp(neg_half_lambda_v8);
        let lambda_lambda = self.lambda * self.lambda;
        let v10 = self.interval * self.interval * (0.25 * (one_minus_beta * one_minus_beta));
        let mut integral_2 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_2, |u_1, row_1| {
            let v11 = interval_half_lambda * (one_minus_beta * u_1);
            let neg_v11 = -v11;
            let v12 = beta_half_lambda * (self.interval * u_1);
            let one_plus_u_1 = 1.0 + u_1;
            let v13 = interval_half_lambda * (one_minus_beta * one_plus_u_1);
            let neg_v13 = -v13;
            let exp_divided2_1 = rt::exp_divided2(neg_half_lambda_v8, neg_v13);
            let v14 = half_lambda * (1.0 + 2.0 * u_1) * (rt::exprel(neg_v11) * v8);
            let v15 = one_plus_u_1 * (lambda_lambda * exp_divided2_1);
            let v16 = self.beta * rt::exp(neg_v13) + exp_neg_half_lambda_v8 * v14;
            let v17 = rt::exp(lambda_interval * (u_1 * v9) - v12) * (self.lambda * (v10 * v15 + v16));
            let array_2 = [v17];
            row_1[..1].copy_from_slice(&array_2);
        });
        integral_1[0] / integral_2[0]
    }

    #[inline]
    fn mean_down_time(&self) -> f64 {
        let one_minus_beta = 1.0 - self.beta;
        let half_lambda = 0.5 * self.lambda;
        let interval_half_lambda = self.interval * half_lambda;
        let beta_half_lambda = self.beta * half_lambda;
        let v4 = self.interval * one_minus_beta;
        let v5 = -0.5 + 0.5 * self.beta;
        let lambda_interval = self.lambda * self.interval;
        let neg_half_lambda_v4 = -(half_lambda * v4);
        let exp_neg_half_lambda_v4 = rt::exp(neg_half_lambda_v4);
        let lambda_lambda = self.lambda * self.lambda;
        let v6 = self.interval * self.interval * (0.25 * (one_minus_beta * one_minus_beta));
        let mut integral_1 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_1, |u, row| {
            let v7 = self.half_interval + self.half_interval * u;
            let v8 = -(interval_half_lambda * (one_minus_beta * u));
            let v9 = beta_half_lambda * (self.interval * u);
            let neg_v9 = -v9;
            let exp_m1_1 = rt::exp_m1(-(self.lambda * (one_minus_beta * v7)));
            let v10 = rt::exp(neg_v9) * (rt::exp_m1(v8) * exp_m1_1);
            let array_1 = [v10 - rt::exp_m1(neg_v9)];
            row[..1].copy_from_slice(&array_1);
        });
        let mut integral_2 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_2, |u_1, row_1| {
            let v11 = interval_half_lambda * (one_minus_beta * u_1);
            let neg_v11 = -v11;
            let v12 = beta_half_lambda * (self.interval * u_1);
            let one_plus_u_1 = 1.0 + u_1;
            let v13 = interval_half_lambda * (one_minus_beta * one_plus_u_1);
            let neg_v13 = -v13;
            let exp_divided2_1 = rt::exp_divided2(neg_half_lambda_v4, neg_v13);
            let v14 = half_lambda * (1.0 + 2.0 * u_1) * (rt::exprel(neg_v11) * v4);
            let v15 = one_plus_u_1 * (lambda_lambda * exp_divided2_1);
            let v16 = self.beta * rt::exp(neg_v13) + exp_neg_half_lambda_v4 * v14;
            let v17 = rt::exp(lambda_interval * (u_1 * v5) - v12) * (self.lambda * (v6 * v15 + v16));
            let array_2 = [v17];
            row_1[..1].copy_from_slice(&array_2);
        });
        integral_1[0] / integral_2[0]
    }
}

/// The forms of `staggered_pair` to leading order in the rates.
///
/// One that has no such order is exact. `relform derive` says how far each holds.
#[derive(Clone, Copy, Debug)]
pub struct StaggeredPairLinearized {
    lambda: f64,
    beta: f64,
    interval: f64,
    lambda_beta: f64,
    lambda_lambda_v4: f64,
}

impl StaggeredPairLinearized {
    /// The linearized availability at `t` hours.
    #[must_use]
    #[inline]
    pub fn availability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        1.0 - t * self.lambda_beta
    }

    /// The linearized unavailability at `t` hours.
    #[must_use]
    #[inline]
    pub fn unavailability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        t * self.lambda_beta
    }

    /// The linearized failure_frequency at `t` hours.
    #[must_use]
    #[inline]
    pub fn failure_frequency(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let v5 = self.lambda_beta + t * self.lambda_lambda_v4;
        v5
    }
}

/// The derivatives by the parameters of `staggered_pair`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct StaggeredPairSlopes<T = f64> {
    /// The derivative by `lambda`.
    pub lambda: T,
    /// The derivative by `beta`.
    pub beta: T,
    /// The derivative by `interval`.
    pub interval: T,
}

impl<T> StaggeredPairSlopes<T> {
    /// The derivatives in the order of the parameters.
    #[inline]
    pub fn to_array(self) -> [T; 3] {
        [self.lambda, self.beta, self.interval]
    }
}

/// The gradient of each quantity of `staggered_pair`.
#[derive(Clone, Copy, Debug)]
pub struct StaggeredPairGradient {
    lambda: f64,
    beta: f64,
    interval: f64,
    v1: f64,
    interval_minus_v1: f64,
    one_minus_beta: f64,
    v2: f64,
    half_interval: f64,
    v3: f64,
    half_interval_minus_v3: f64,
    lambda_beta: f64,
}

#[doc(hidden)]
impl rt::Curve<0, 4> for StaggeredPairGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 4]) -> [R; 4] {
        let floor_1 = R::floor((t - R::splat(self.interval)) / R::splat(self.interval));
        let v4 = t - floor_1 * R::splat(self.v1) - R::splat(self.interval) - floor_1 * R::splat(self.interval_minus_v1);
        let v5 = R::select_less(v4, R::splat(self.interval), v4, R::splat(self.interval));
        let v6 = R::select_less(t, R::splat(self.interval), t, R::select_less(R::splat(0.0), v5, v5, R::splat(0.0)));
        let v7 = -R::product0(v6, R::splat(self.v2));
        let exp_v7 = R::exp(v7);
        let t_minus_half_interval = t - R::splat(self.half_interval);
        let floor_2 = R::floor(t_minus_half_interval / R::splat(self.interval));
        let v8 = t - R::splat(self.v1) * floor_2 - R::splat(self.half_interval);
        let v9 = v8 - R::splat(self.interval_minus_v1) * floor_2;
        let v10 = R::select_less(v9, R::splat(self.interval), v9, R::splat(self.interval));
        let v11 = R::select_less(t, R::splat(self.half_interval), t, R::select_less(R::splat(0.0), v10, v10, R::splat(0.0)));
        let v12 = -R::product0(R::splat(self.v2), v11);
        let exp_v12 = R::exp(v12);
        let v13 = R::times_plus(exp_v12, R::splat(1.0) - exp_v7, exp_v7);
        let floor_3 = R::floor(t_minus_half_interval / R::splat(self.half_interval));
        let v14 = t - floor_3 * R::splat(self.v3) - R::splat(self.half_interval);
        let v15 = v14 - floor_3 * R::splat(self.half_interval_minus_v3);
        let v16 = R::select_less(v15, R::splat(self.half_interval), v15, R::splat(self.half_interval));
        let v17 = R::select_less(t, R::splat(self.half_interval), t, R::select_less(R::splat(0.0), v16, v16, R::splat(0.0)));
        let exp_1 = R::exp(-R::product0(v17, R::splat(self.lambda_beta)));
        let v18 = R::exp_m1(v12) * exp_1;
        let v19 = R::exp_m1(v7) * exp_1;
        let branch_1 = if wanted[1] {
            let product0_1 = R::product0(exp_v7, R::product0(v6, R::splat(self.one_minus_beta)));
            let product0_2 = R::product0(exp_v12, R::product0(R::splat(self.one_minus_beta), v11));
            let product0_3 = R::product0(exp_1, R::product0(R::splat(self.beta), v17));
            let v20 = R::times_plus(v18, product0_1, v19 * product0_2) - v13 * product0_3;
            [v20]
        } else { [t; 1] };
        let branch_2 = if wanted[2] {
            let product0_4 = R::product0(exp_v7, R::product0(R::splat(self.lambda), v6));
            let product0_5 = R::product0(exp_v12, R::product0(R::splat(self.lambda), v11));
            let product0_6 = R::product0(exp_1, R::product0(R::splat(self.lambda), v17));
            let v21 = R::times_plus(v13, product0_6, R::times_plus(v18, product0_4, v19 * product0_5));
            [-v21]
        } else { [t; 1] };
        let branch_3 = if wanted[3] {
            let v22 = R::select_less(t, R::splat(self.interval), R::splat(0.0), R::splat(-1.0) - floor_1);
            let product0_7 = R::product0(exp_v7, R::product0(R::splat(self.v2), v22));
            let v23 = R::select_less(t, R::splat(self.half_interval), R::splat(0.0), R::splat(-0.5) - floor_2);
            let product0_8 = R::product0(exp_v12, R::product0(R::splat(self.v2), v23));
            let v24 = R::select_less(t, R::splat(self.half_interval), R::splat(0.0), R::splat(-0.5) - R::splat(0.5) * floor_3);
            let product0_9 = R::product0(exp_1, R::product0(R::splat(self.lambda_beta), v24));
            let v25 = R::times_plus(v18, product0_7, v19 * product0_8) - v13 * product0_9;
            [v25]
        } else { [t; 1] };
        [v13 * exp_1, branch_1[0], branch_2[0], branch_3[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 4> for StaggeredPairGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 4]) -> [R; 4] {
        let floor_1 = R::floor((t - R::splat(self.interval)) / R::splat(self.interval));
        let v4 = t - floor_1 * R::splat(self.v1) - R::splat(self.interval) - floor_1 * R::splat(self.interval_minus_v1);
        let v5 = R::select_less(v4, R::splat(self.interval), v4, R::splat(self.interval));
        let v6 = R::select_less(t, R::splat(self.interval), t, R::select_less(R::splat(0.0), v5, v5, R::splat(0.0)));
        let v7 = -R::product0(v6, R::splat(self.v2));
        let exp_v7 = R::exp(v7);
        let exp_m1_v7 = R::exp_m1(v7);
        let t_minus_half_interval = t - R::splat(self.half_interval);
        let floor_2 = R::floor(t_minus_half_interval / R::splat(self.interval));
        let v8 = t - R::splat(self.v1) * floor_2 - R::splat(self.half_interval);
        let v9 = v8 - R::splat(self.interval_minus_v1) * floor_2;
        let v10 = R::select_less(v9, R::splat(self.interval), v9, R::splat(self.interval));
        let v11 = R::select_less(t, R::splat(self.half_interval), t, R::select_less(R::splat(0.0), v10, v10, R::splat(0.0)));
        let v12 = -R::product0(R::splat(self.v2), v11);
        let exp_v12 = R::exp(v12);
        let exp_m1_v12 = R::exp_m1(v12);
        let v13 = R::times_plus(exp_v12, R::splat(1.0) - exp_v7, exp_v7);
        let floor_3 = R::floor(t_minus_half_interval / R::splat(self.half_interval));
        let v14 = t - floor_3 * R::splat(self.v3) - R::splat(self.half_interval);
        let v15 = v14 - floor_3 * R::splat(self.half_interval_minus_v3);
        let v16 = R::select_less(v15, R::splat(self.half_interval), v15, R::splat(self.half_interval));
        let v17 = R::select_less(t, R::splat(self.half_interval), t, R::select_less(R::splat(0.0), v16, v16, R::splat(0.0)));
        let v18 = -R::product0(v17, R::splat(self.lambda_beta));
        let exp_v18 = R::exp(v18);
        let exp_m1_v12_exp_v18 = exp_m1_v12 * exp_v18;
        let exp_m1_v7_exp_v18 = exp_m1_v7 * exp_v18;
        let branch_1 = if wanted[0] {
            let v19 = exp_m1_v7 * exp_m1_v12 - v13 * R::exp_m1(v18);
            [v19]
        } else { [t; 1] };
        let branch_2 = if wanted[1] {
            let product0_1 = R::product0(exp_v7, R::product0(v6, R::splat(self.one_minus_beta)));
            let product0_2 = R::product0(exp_v12, R::product0(R::splat(self.one_minus_beta), v11));
            let product0_3 = R::product0(exp_v18, R::product0(R::splat(self.beta), v17));
            let v20 = R::times_plus(exp_m1_v12_exp_v18, product0_1, exp_m1_v7_exp_v18 * product0_2);
            [v13 * product0_3 - v20]
        } else { [t; 1] };
        let branch_3 = if wanted[2] {
            let product0_4 = R::product0(exp_v7, R::product0(R::splat(self.lambda), v6));
            let product0_5 = R::product0(exp_v12, R::product0(R::splat(self.lambda), v11));
            let product0_6 = R::product0(exp_v18, R::product0(R::splat(self.lambda), v17));
            let v21 = R::times_plus(exp_m1_v12_exp_v18, product0_4, exp_m1_v7_exp_v18 * product0_5);
            [R::times_plus(v13, product0_6, v21)]
        } else { [t; 1] };
        let branch_4 = if wanted[3] {
            let v22 = R::select_less(t, R::splat(self.interval), R::splat(0.0), R::splat(-1.0) - floor_1);
            let product0_7 = R::product0(exp_v7, R::product0(R::splat(self.v2), v22));
            let v23 = R::select_less(t, R::splat(self.half_interval), R::splat(0.0), R::splat(-0.5) - floor_2);
            let product0_8 = R::product0(exp_v12, R::product0(R::splat(self.v2), v23));
            let v24 = R::select_less(t, R::splat(self.half_interval), R::splat(0.0), R::splat(-0.5) - R::splat(0.5) * floor_3);
            let product0_9 = R::product0(exp_v18, R::product0(R::splat(self.lambda_beta), v24));
            let v25 = R::times_plus(exp_m1_v12_exp_v18, product0_7, exp_m1_v7_exp_v18 * product0_8);
            [v13 * product0_9 - v25]
        } else { [t; 1] };
        [branch_1[0], branch_2[0], branch_3[0], branch_4[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 4> for StaggeredPairGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 4]) -> [R; 4] {
        let floor_1 = R::floor((t - R::splat(self.interval)) / R::splat(self.interval));
        let v4 = t - floor_1 * R::splat(self.v1) - R::splat(self.interval) - floor_1 * R::splat(self.interval_minus_v1);
        let v5 = R::select_less(v4, R::splat(self.interval), v4, R::splat(self.interval));
        let v6 = R::select_less(t, R::splat(self.interval), t, R::select_less(R::splat(0.0), v5, v5, R::splat(0.0)));
        let v7 = -R::product0(v6, R::splat(self.v2));
        let exp_v7 = R::exp(v7);
        let exp_m1_v7 = R::exp_m1(v7);
        let v2_exp_v7 = R::splat(self.v2) * exp_v7;
        let t_minus_half_interval = t - R::splat(self.half_interval);
        let floor_2 = R::floor(t_minus_half_interval / R::splat(self.interval));
        let v8 = t - R::splat(self.v1) * floor_2 - R::splat(self.half_interval);
        let v9 = v8 - R::splat(self.interval_minus_v1) * floor_2;
        let v10 = R::select_less(v9, R::splat(self.interval), v9, R::splat(self.interval));
        let v11 = R::select_less(t, R::splat(self.half_interval), t, R::select_less(R::splat(0.0), v10, v10, R::splat(0.0)));
        let v12 = -R::product0(R::splat(self.v2), v11);
        let exp_v12 = R::exp(v12);
        let exp_m1_v12 = R::exp_m1(v12);
        let v2_exp_v12 = R::splat(self.v2) * exp_v12;
        let v13 = R::times_plus(exp_v12, R::splat(1.0) - exp_v7, exp_v7);
        let v14 = R::times_plus(v2_exp_v7, exp_m1_v12, exp_m1_v7 * v2_exp_v12);
        let floor_3 = R::floor(t_minus_half_interval / R::splat(self.half_interval));
        let v15 = t - floor_3 * R::splat(self.v3) - R::splat(self.half_interval);
        let v16 = v15 - floor_3 * R::splat(self.half_interval_minus_v3);
        let v17 = R::select_less(v16, R::splat(self.half_interval), v16, R::splat(self.half_interval));
        let v18 = R::select_less(t, R::splat(self.half_interval), t, R::select_less(R::splat(0.0), v17, v17, R::splat(0.0)));
        let exp_1 = R::exp(-R::product0(v18, R::splat(self.lambda_beta)));
        let lambda_beta_exp_1 = R::splat(self.lambda_beta) * exp_1;
        let branch_1 = if wanted[1] {
            let product0_1 = R::product0(exp_v7, R::product0(v6, R::splat(self.one_minus_beta)));
            let product0_2 = R::product0(exp_v12, R::product0(R::splat(self.one_minus_beta), v11));
            let product0_3 = R::product0(exp_1, R::product0(R::splat(self.beta), v18));
            let v19 = R::times_plus(exp_m1_v12, product0_1, exp_m1_v7 * product0_2);
            let v20 = R::product0(R::splat(self.beta), exp_1) - R::splat(self.lambda_beta) * product0_3;
            let v21 = R::product0(R::splat(self.one_minus_beta), exp_v7) - R::splat(self.v2) * product0_1;
            let v22 = R::product0(R::splat(self.one_minus_beta), exp_v12) - R::splat(self.v2) * product0_2;
            let v23 = exp_m1_v12 * v21 - v2_exp_v7 * product0_2 + (exp_m1_v7 * v22 - v2_exp_v12 * product0_1);
            let v24 = R::product0(exp_1, v23) - v14 * product0_3;
            let v25 = R::times_plus(lambda_beta_exp_1, v19, v13 * v20) - v24;
            [v25]
        } else { [t; 1] };
        let branch_2 = if wanted[2] {
            let product0_4 = R::product0(exp_v7, R::product0(R::splat(self.lambda), v6));
            let product0_5 = R::product0(exp_v12, R::product0(R::splat(self.lambda), v11));
            let product0_6 = R::product0(exp_1, R::product0(R::splat(self.lambda), v18));
            let v26 = R::times_plus(exp_m1_v12, product0_4, exp_m1_v7 * product0_5);
            let v27 = R::product0(R::splat(self.lambda), exp_1) - R::splat(self.lambda_beta) * product0_6;
            let v28 = R::splat(self.v2) * product0_4 - R::product0(R::splat(self.lambda), exp_v7);
            let v29 = R::splat(self.v2) * product0_5 - R::product0(R::splat(self.lambda), exp_v12);
            let v30 = R::times_plus(exp_m1_v12, v28, v2_exp_v7 * product0_5) + R::times_plus(v2_exp_v12, product0_4, exp_m1_v7 * v29);
            let v31 = R::product0(exp_1, v30) - v14 * product0_6;
            let v32 = v13 * v27 - lambda_beta_exp_1 * v26 - v31;
            [v32]
        } else { [t; 1] };
        let branch_3 = if wanted[3] {
            let v33 = R::select_less(t, R::splat(self.interval), R::splat(0.0), R::splat(-1.0) - floor_1);
            let product0_7 = R::product0(exp_v7, R::product0(R::splat(self.v2), v33));
            let v34 = R::select_less(t, R::splat(self.half_interval), R::splat(0.0), R::splat(-0.5) - floor_2);
            let product0_8 = R::product0(exp_v12, R::product0(R::splat(self.v2), v34));
            let v35 = R::select_less(t, R::splat(self.half_interval), R::splat(0.0), R::splat(-0.5) - R::splat(0.5) * floor_3);
            let product0_9 = R::product0(exp_1, R::product0(R::splat(self.lambda_beta), v35));
            let v36 = R::times_plus(exp_m1_v12, product0_7, exp_m1_v7 * product0_8);
            let v37 = lambda_beta_exp_1 * v36 - v13 * (R::splat(self.lambda_beta) * product0_9);
            let v38 = R::times_plus(exp_m1_v12, R::splat(self.v2) * product0_7, v2_exp_v7 * product0_8);
            let v39 = R::times_plus(v2_exp_v12, product0_7, exp_m1_v7 * (R::splat(self.v2) * product0_8));
            let v40 = R::times_plus(v14, product0_9, R::product0(exp_1, v38 + v39));
            [v37 + v40]
        } else { [t; 1] };
        [v13 * lambda_beta_exp_1 - v14 * exp_1, branch_1[0], branch_2[0], branch_3[0]]
    }
}

impl StaggeredPairGradient {
    const UNDEFINED: (f64, StaggeredPairSlopes) = (f64::NAN, StaggeredPairSlopes {
        lambda: f64::NAN, beta: f64::NAN, interval: f64::NAN
    });

    /// The derivatives of the availability at `t` hours.
    #[inline]
    #[must_use]
    pub fn availability(&self, t: f64) -> StaggeredPairSlopes {
        self.availability_with_value(t).1
    }

    /// The value and the derivatives of the availability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn availability_with_value(&self, t: f64) -> (f64, StaggeredPairSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<0, 4>::at(self, t, [true; 4]);
        (out[0], StaggeredPairSlopes { lambda: out[1], beta: out[2], interval: out[3] })
    }

    /// Writes the availability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn availability_into(
        &self, times: &[f64], values: &mut [f64], slopes: StaggeredPairSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.beta, slopes.interval];
        rt::fill::<0, 4>(self, times, out);
    }

    /// The derivatives of the unavailability at `t` hours.
    #[inline]
    #[must_use]
    pub fn unavailability(&self, t: f64) -> StaggeredPairSlopes {
        self.unavailability_with_value(t).1
    }

    /// The value and the derivatives of the unavailability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn unavailability_with_value(&self, t: f64) -> (f64, StaggeredPairSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<1, 4>::at(self, t, [true; 4]);
        (out[0], StaggeredPairSlopes { lambda: out[1], beta: out[2], interval: out[3] })
    }

    /// Writes the unavailability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn unavailability_into(
        &self, times: &[f64], values: &mut [f64], slopes: StaggeredPairSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.beta, slopes.interval];
        rt::fill::<1, 4>(self, times, out);
    }

    /// The derivatives of the failure_frequency at `t` hours.
    #[inline]
    #[must_use]
    pub fn failure_frequency(&self, t: f64) -> StaggeredPairSlopes {
        self.failure_frequency_with_value(t).1
    }

    /// The value and the derivatives of the failure_frequency at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn failure_frequency_with_value(&self, t: f64) -> (f64, StaggeredPairSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<2, 4>::at(self, t, [true; 4]);
        (out[0], StaggeredPairSlopes { lambda: out[1], beta: out[2], interval: out[3] })
    }

    /// Writes the failure_frequency at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn failure_frequency_into(
        &self, times: &[f64], values: &mut [f64], slopes: StaggeredPairSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.lambda, slopes.beta, slopes.interval];
        rt::fill::<2, 4>(self, times, out);
    }

    /// The derivatives of the long-run availability.
    #[inline]
    #[must_use]
    pub fn long_run_availability(&self) -> StaggeredPairSlopes {
        self.long_run_availability_with_value().1
    }

    /// The value and the derivatives of the long-run availability, which share their work.
    #[inline]
    #[must_use]
    pub fn long_run_availability_with_value(&self) -> (f64, StaggeredPairSlopes) {
        let half_lambda = 0.5 * self.lambda;
        let interval_half_lambda = self.interval * half_lambda;
        let beta_half_lambda = self.beta * half_lambda;
        let mut integral_1 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_1, |u, row| {
            let v4 = self.half_interval + self.half_interval * u;
            let exp_1 = rt::exp(-(self.lambda * (self.one_minus_beta * v4)));
            let v5 = self.one_minus_beta * u;
            let v6 = interval_half_lambda * v5;
            let neg_v6 = -v6;
            let exp_neg_v6 = rt::exp(neg_v6);
            let interval_u = self.interval * u;
            let v7 = beta_half_lambda * interval_u;
            let v8 = rt::exp(-v7) * (exp_neg_v6 - exp_1 * rt::exp_m1(neg_v6));
            let array_1 = [v8];
            row[..1].copy_from_slice(&array_1);
        });
        let v9 = self.interval * self.one_minus_beta;
        let abs_1 = rt::abs(self.one_minus_beta);
        let abs_half_lambda = rt::abs(half_lambda);
        let v10 = 4.450147717014403e-308 + abs_half_lambda;
        let abs_interval = rt::abs(self.interval);
        let abs_2 = rt::abs(interval_half_lambda);
        let v11 = v10 * abs_interval + (4.450147717014403e-308 + abs_2);
        let abs_beta_half_lambda = rt::abs(beta_half_lambda);
        let v12 = 4.450147717014403e-308 + abs_beta_half_lambda;
        let v13 = v10 * rt::abs(self.beta) + v12;
        let abs_v9 = rt::abs(v9);
        let v14 = abs_1 * abs_interval + (4.450147717014403e-308 + abs_v9);
        let mut integral_2 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_2, |u_1, row_1| {
            let v15 = self.one_minus_beta * u_1;
            let v16 = interval_half_lambda * v15;
            let neg_v16 = -v16;
            let exp_neg_v16 = rt::exp(neg_v16);
            let interval_u_1 = self.interval * u_1;
            let v17 = beta_half_lambda * interval_u_1;
            let one_plus_u_1 = 1.0 + u_1;
            let v18 = self.one_minus_beta * one_plus_u_1;
            let v19 = interval_half_lambda * v18;
            let exprel_neg_v16 = rt::exprel(neg_v16);
            let v20 = half_lambda * exprel_neg_v16;
            let v20_v9 = v20 * v9;
            let v21 = exp_neg_v16 - v20_v9;
            let u_1_v21 = u_1 * v21;
            let v22 = interval_half_lambda * u_1_v21;
            let v17_plus_v19 = v17 + v19;
            let exp_2 = rt::exp(-v17_plus_v19);
            let v22_exp_2 = v22 * exp_2;
            let neg_v22_exp_2 = -v22_exp_2;
            let abs_u_1 = rt::abs(u_1);
            let abs_v15 = rt::abs(v15);
            let v23 = abs_1 * abs_u_1 + (4.450147717014403e-308 + abs_v15);
            let v24 = 4.450147717014403e-308 + rt::abs(v16) + (v11 * abs_v15 + abs_2 * v23);
            let v25 = rt::product0(exp_neg_v16, v24) + (4.450147717014403e-308 + 2.0 * exp_neg_v16);
            let abs_interval_u_1 = rt::abs(interval_u_1);
            let v26 = abs_beta_half_lambda * (4.450147717014403e-308 + abs_interval_u_1);
            let v27 = 4.450147717014403e-308 + rt::abs(v17) + (v13 * abs_interval_u_1 + v26);
            let v28 = abs_1 * rt::abs(one_plus_u_1);
            let abs_v18 = rt::abs(v18);
            let v29 = 4.450147717014403e-308 + abs_v18 + (v28 + v28);
            let v30 = 4.450147717014403e-308 + rt::abs(v19) + (v11 * abs_v18 + abs_2 * v29);
            let v31 = 4.450147717014403e-308 + 5.0 * exprel_neg_v16;
            let v32 = abs_half_lambda * (rt::product0(exprel_neg_v16, v24) + v31);
            let abs_v20 = rt::abs(v20);
            let v33 = 4.450147717014403e-308 + abs_v20 + (exprel_neg_v16 * v10 + v32);
            let v34 = 4.450147717014403e-308 + rt::abs(v20_v9) + (v33 * abs_v9 + abs_v20 * v14);
            let abs_u_1_v21 = rt::abs(u_1_v21);
            let v35 = abs_u_1 * (rt::abs(v21) + (v25 + v34)) + (4.450147717014403e-308 + abs_u_1_v21);
            let abs_v22 = rt::abs(v22);
            let v36 = 4.450147717014403e-308 + abs_v22 + (v11 * abs_u_1_v21 + abs_2 * v35);
            let product0_1 = rt::product0(exp_2, rt::abs(v17_plus_v19) + (v27 + v30));
            let v37 = product0_1 + (4.450147717014403e-308 + 2.0 * exp_2);
            let v38 = 4.450147717014403e-308 + rt::abs(v22_exp_2) + (exp_2 * v36 + abs_v22 * v37);
            let v39 = if rt::abs(neg_v22_exp_2) < 1e-50 { 0.4 } else { 1.0 };
            let v38_v39 = v38 * v39;
            let array_2 = [self.beta, self.interval, self.lambda, u_1];
            let results_1 = [rt::refine(
                &StaggeredPair_tables::T0, &array_2, neg_v22_exp_2, v38_v39, 0.0
            )];
            let array_3 = [results_1[0]];
            row_1[..1].copy_from_slice(&array_3);
        });
        let v40 = -0.5 + 0.5 * self.beta;
        let lambda_interval = self.lambda * self.interval;
        let neg_half_lambda_v9 = -(half_lambda * v9);
        let exp_neg_half_lambda_v9 = rt::exp(neg_half_lambda_v9);
        let two_minus_beta = 2.0 - self.beta;
        let lambda_lambda = self.lambda * self.lambda;
        let interval_interval = self.interval * self.interval;
        let v41 = 0.25 * (self.one_minus_beta * self.one_minus_beta);
        let v42 = lambda_lambda * interval_interval;
        let mut integral_3 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_3, |u_2, row_2| {
            let v43 = self.one_minus_beta * u_2;
            let v44 = interval_half_lambda * v43;
            let neg_v44 = -v44;
            let interval_u_2 = self.interval * u_2;
            let v45 = beta_half_lambda * interval_u_2;
            let one_plus_u_2 = 1.0 + u_2;
            let v46 = self.one_minus_beta * one_plus_u_2;
            let v47 = interval_half_lambda * v46;
            let exprel_neg_v44 = rt::exprel(neg_v44);
            let neg_v47 = -v47;
            let v48 = 2.0 * u_2 + two_minus_beta;
            let exp_divided2_1 = rt::exp_divided2(neg_v47, neg_half_lambda_v9);
            let v49 = self.beta * rt::exp(neg_v47);
            let v50 = interval_half_lambda * (self.one_minus_beta * (exprel_neg_v44 * v48));
            let v51 = v41 * exp_divided2_1 * (one_plus_u_2 * v42) + (v49 + exp_neg_half_lambda_v9 * v50);
            let exp_3 = rt::exp(lambda_interval * (u_2 * v40) - v45);
            let array_4 = [-(half_lambda * (u_2 * v51) * exp_3)];
            row_2[..1].copy_from_slice(&array_4);
        });
        let interval_interval_v41 = interval_interval * v41;
        let mut integral_4 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_4, |u_3, row_3| {
            let v52 = self.one_minus_beta * u_3;
            let v53 = interval_half_lambda * v52;
            let neg_v53 = -v53;
            let interval_u_3 = self.interval * u_3;
            let v54 = beta_half_lambda * interval_u_3;
            let one_plus_u_3 = 1.0 + u_3;
            let v55 = self.one_minus_beta * one_plus_u_3;
            let v56 = interval_half_lambda * v55;
            let exprel_neg_v53 = rt::exprel(neg_v53);
            let v57 = half_lambda * exprel_neg_v53;
            let neg_v56 = -v56;
            let v58 = 2.0 * u_3 + two_minus_beta;
            let exp_divided2_2 = rt::exp_divided2(neg_v56, neg_half_lambda_v9);
            let v59 = self.beta * rt::exp(neg_v56);
            let exp_4 = rt::exp(lambda_interval * (u_3 * v40) - v54);
            let v60 = v57 * (self.one_minus_beta * (self.interval * v58));
            let v61 = one_plus_u_3 * (lambda_lambda * exp_divided2_2);
            let v62 = interval_interval_v41 * v61 + (v59 + exp_neg_half_lambda_v9 * v60);
            let array_5 = [-(exp_4 * (self.half_interval * (u_3 * v62)))];
            row_3[..1].copy_from_slice(&array_5);
        });
        (integral_1[0], StaggeredPairSlopes {
            lambda: integral_4[0], beta: integral_2[0], interval: integral_3[0]
        })
    }

    /// The derivatives of the long-run unavailability.
    #[inline]
    #[must_use]
    pub fn long_run_unavailability(&self) -> StaggeredPairSlopes {
        self.long_run_unavailability_with_value().1
    }

    /// The value and the derivatives of the long-run unavailability, which share their work.
    #[inline]
    #[must_use]
    pub fn long_run_unavailability_with_value(&self) -> (f64, StaggeredPairSlopes) {
        let half_lambda = 0.5 * self.lambda;
        let interval_half_lambda = self.interval * half_lambda;
        let beta_half_lambda = self.beta * half_lambda;
        let v4 = self.interval * self.one_minus_beta;
        let abs_1 = rt::abs(self.one_minus_beta);
        let abs_half_lambda = rt::abs(half_lambda);
        let v5 = 4.450147717014403e-308 + abs_half_lambda;
        let abs_interval = rt::abs(self.interval);
        let abs_2 = rt::abs(interval_half_lambda);
        let v6 = v5 * abs_interval + (4.450147717014403e-308 + abs_2);
        let abs_beta_half_lambda = rt::abs(beta_half_lambda);
        let v7 = 4.450147717014403e-308 + abs_beta_half_lambda;
        let v8 = v5 * rt::abs(self.beta) + v7;
        let abs_v4 = rt::abs(v4);
        let v9 = abs_1 * abs_interval + (4.450147717014403e-308 + abs_v4);
        let v10 = -0.5 + 0.5 * self.beta;
        let lambda_interval = self.lambda * self.interval;
        let neg_half_lambda_v4 = -(half_lambda * v4);
        let exp_neg_half_lambda_v4 = rt::exp(neg_half_lambda_v4);
        let two_minus_beta = 2.0 - self.beta;
        let lambda_lambda = self.lambda * self.lambda;
        let interval_interval = self.interval * self.interval;
        let v11 = 0.25 * (self.one_minus_beta * self.one_minus_beta);
        let v12 = lambda_lambda * interval_interval;
        let interval_interval_v11 = interval_interval * v11;
        let mut integral_1 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_1, |u, row| {
            let v13 = self.half_interval + self.half_interval * u;
            let v14 = self.one_minus_beta * u;
            let v15 = interval_half_lambda * v14;
            let neg_v15 = -v15;
            let interval_u = self.interval * u;
            let v16 = beta_half_lambda * interval_u;
            let neg_v16 = -v16;
            let exp_m1_1 = rt::exp_m1(-(self.lambda * (self.one_minus_beta * v13)));
            let v17 = rt::exp(neg_v16) * (rt::exp_m1(neg_v15) * exp_m1_1);
            let array_1 = [v17 - rt::exp_m1(neg_v16)];
            row[..1].copy_from_slice(&array_1);
        });
        let mut integral_2 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_2, |u_1, row_1| {
            let v18 = self.one_minus_beta * u_1;
            let v19 = interval_half_lambda * v18;
            let neg_v19 = -v19;
            let exp_neg_v19 = rt::exp(neg_v19);
            let interval_u_1 = self.interval * u_1;
            let v20 = beta_half_lambda * interval_u_1;
            let one_plus_u_1 = 1.0 + u_1;
            let v21 = self.one_minus_beta * one_plus_u_1;
            let v22 = interval_half_lambda * v21;
            let exprel_neg_v19 = rt::exprel(neg_v19);
            let v23 = half_lambda * exprel_neg_v19;
            let v23_v4 = v23 * v4;
            let v24 = exp_neg_v19 - v23_v4;
            let v20_plus_v22 = v20 + v22;
            let exp_1 = rt::exp(-v20_plus_v22);
            let abs_v18 = rt::abs(v18);
            let v25 = abs_1 * rt::abs(u_1) + (4.450147717014403e-308 + abs_v18);
            let v26 = 4.450147717014403e-308 + rt::abs(v19) + (v6 * abs_v18 + abs_2 * v25);
            let v27 = rt::product0(exp_neg_v19, v26) + (4.450147717014403e-308 + 2.0 * exp_neg_v19);
            let abs_interval_u_1 = rt::abs(interval_u_1);
            let v28 = 4.450147717014403e-308 + abs_interval_u_1;
            let v29 = v8 * abs_interval_u_1 + abs_beta_half_lambda * v28;
            let v30 = 4.450147717014403e-308 + rt::abs(v20) + v29;
            let v31 = abs_1 * rt::abs(one_plus_u_1);
            let abs_v21 = rt::abs(v21);
            let v32 = 4.450147717014403e-308 + abs_v21 + (v31 + v31);
            let v33 = 4.450147717014403e-308 + rt::abs(v22) + (v6 * abs_v21 + abs_2 * v32);
            let v34 = 4.450147717014403e-308 + 5.0 * exprel_neg_v19;
            let v35 = abs_half_lambda * (rt::product0(exprel_neg_v19, v26) + v34);
            let abs_v23 = rt::abs(v23);
            let v36 = 4.450147717014403e-308 + abs_v23 + (exprel_neg_v19 * v5 + v35);
            let v37 = 4.450147717014403e-308 + rt::abs(v23_v4) + (v36 * abs_v4 + abs_v23 * v9);
            let abs_v24 = rt::abs(v24);
            let product0_1 = rt::product0(exp_1, rt::abs(v20_plus_v22) + (v30 + v33));
            let v38 = product0_1 + (4.450147717014403e-308 + 2.0 * exp_1);
            let half_lambda_v24 = half_lambda * v24;
            let v39 = interval_u_1 * half_lambda_v24;
            let exp_1_v39 = exp_1 * v39;
            let abs_half_lambda_v24 = rt::abs(half_lambda_v24);
            let v40 = 4.450147717014403e-308 + abs_half_lambda_v24;
            let v41 = v5 * abs_v24 + abs_half_lambda * (abs_v24 + (v27 + v37));
            let abs_v39 = rt::abs(v39);
            let v42 = v28 * abs_half_lambda_v24 + abs_interval_u_1 * (v40 + v41);
            let v43 = exp_1 * (4.450147717014403e-308 + abs_v39 + v42);
            let abs_exp_1_v39 = rt::abs(exp_1_v39);
            let v44 = 4.450147717014403e-308 + abs_exp_1_v39 + (v38 * abs_v39 + v43);
            let v45 = v44 * (if abs_exp_1_v39 < 1e-50 { 0.4 } else { 1.0 });
            let array_2 = [self.beta, self.interval, self.lambda, u_1];
            let results_1 = [rt::refine(&StaggeredPair_tables::T1, &array_2, exp_1_v39, v45, 0.0)];
            let array_3 = [results_1[0]];
            row_1[..1].copy_from_slice(&array_3);
        });
        let mut integral_3 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_3, |u_2, row_2| {
            let v46 = self.one_minus_beta * u_2;
            let v47 = interval_half_lambda * v46;
            let neg_v47 = -v47;
            let interval_u_2 = self.interval * u_2;
            let v48 = beta_half_lambda * interval_u_2;
            let one_plus_u_2 = 1.0 + u_2;
            let v49 = self.one_minus_beta * one_plus_u_2;
            let v50 = interval_half_lambda * v49;
            let exprel_neg_v47 = rt::exprel(neg_v47);
            let neg_v50 = -v50;
            let v51 = 2.0 * u_2 + two_minus_beta;
            let exp_divided2_1 = rt::exp_divided2(neg_v50, neg_half_lambda_v4);
            let v52 = self.beta * rt::exp(neg_v50);
            let v53 = interval_half_lambda * (self.one_minus_beta * (exprel_neg_v47 * v51));
            let v54 = v11 * exp_divided2_1 * (one_plus_u_2 * v12) + (v52 + exp_neg_half_lambda_v4 * v53);
            let exp_2 = rt::exp(lambda_interval * (u_2 * v10) - v48);
            let array_4 = [half_lambda * (u_2 * v54) * exp_2];
            row_2[..1].copy_from_slice(&array_4);
        });
        let mut integral_4 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_4, |u_3, row_3| {
            let v55 = self.one_minus_beta * u_3;
            let v56 = interval_half_lambda * v55;
            let neg_v56 = -v56;
            let interval_u_3 = self.interval * u_3;
            let v57 = beta_half_lambda * interval_u_3;
            let one_plus_u_3 = 1.0 + u_3;
            let v58 = self.one_minus_beta * one_plus_u_3;
            let v59 = interval_half_lambda * v58;
            let exprel_neg_v56 = rt::exprel(neg_v56);
            let v60 = half_lambda * exprel_neg_v56;
            let neg_v59 = -v59;
            let v61 = 2.0 * u_3 + two_minus_beta;
            let exp_divided2_2 = rt::exp_divided2(neg_v59, neg_half_lambda_v4);
            let v62 = self.beta * rt::exp(neg_v59);
            let exp_3 = rt::exp(lambda_interval * (u_3 * v10) - v57);
            let v63 = v60 * (self.one_minus_beta * (self.interval * v61));
            let v64 = one_plus_u_3 * (lambda_lambda * exp_divided2_2);
            let v65 = interval_interval_v11 * v64 + (v62 + exp_neg_half_lambda_v4 * v63);
            let array_5 = [exp_3 * (self.half_interval * (u_3 * v65))];
            row_3[..1].copy_from_slice(&array_5);
        });
        (integral_1[0], StaggeredPairSlopes {
            lambda: integral_4[0], beta: integral_2[0], interval: integral_3[0]
        })
    }

    /// The derivatives of the long-run failure frequency.
    #[inline]
    #[must_use]
    pub fn long_run_failure_frequency(&self) -> StaggeredPairSlopes {
        self.long_run_failure_frequency_with_value().1
    }

    /// The value and the derivatives of the long-run failure frequency, which share their work.
    #[inline]
    #[must_use]
    pub fn long_run_failure_frequency_with_value(&self) -> (f64, StaggeredPairSlopes) {
        let (
            mut half_lambda, mut interval_half_lambda, mut beta_half_lambda, mut v4, mut abs_1,
            mut abs_lambda, mut abs_half_lambda, mut v5, mut abs_interval, mut abs_2, mut v6,
            mut abs_v4, mut v7, mut half_beta, mut v8, mut lambda_interval, mut half_lambda_v4,
            mut neg_half_lambda_v4, mut exp_neg_half_lambda_v4, mut two_minus_beta,
            mut lambda_lambda, mut interval_interval, mut v9, mut v10, mut v11,
            mut interval_interval_v10, mut integral_1, mut two_lambda, mut interval_lambda_beta,
            mut v20, mut v21, mut beta_interval, mut v22, mut v23, mut abs_lambda_beta, mut v24,
            mut abs_lambda_interval, mut v25, mut abs_two_lambda, mut v26, mut v27, mut v28,
            mut v29, mut abs_beta_interval, mut v30, mut v31, mut v32, mut v33, mut integral_2,
            mut beta_beta, mut v64, mut v10_v11, mut exp_v23, mut one_plus_exp_v23, mut exp_neg_v22,
            mut v65, mut v66, mut product0_4, mut v67, mut product0_5, mut product0_6, mut half_v9,
            mut two_minus_v64, mut v68, mut two_v68, mut v69, mut exp_divided2_2, mut v70,
            mut v69_v70, mut v71, mut lambda_interval_v65, mut v72, mut v69_v70_minus_v71, mut v73,
            mut half_lambda_lambda, mut v74, mut v75, mut product0_5_plus_v75,
            mut product0_6_plus_v74, mut v76, mut v77, mut interval_v76, mut v77_interval_v76,
            mut v78, mut v79, mut v80, mut v81, mut v82, mut abs_lambda_lambda, mut v83,
            mut abs_interval_interval, mut v84, mut abs_1_abs_1, mut abs_v9, mut v85, mut abs_v10,
            mut v86, mut abs_v11, mut v87, mut abs_beta_beta, mut v88, mut v89, mut abs_v10_v11,
            mut v90, mut v91, mut abs_3, mut v91_plus_abs_3, mut v92, mut v93, mut abs_v65, mut v94,
            mut abs_v66, mut v95, mut v96, mut v97, mut abs_v67, mut v98, mut v99, mut v100,
            mut v101, mut v102, mut abs_half_v9, mut v103, mut v104, mut abs_two_v68, mut v105,
            mut abs_v69, mut v106, mut abs_exp_divided2_2, mut product0_7, mut v107, mut v108,
            mut abs_v70, mut v109, mut v110, mut v111, mut v112, mut v113, mut abs_4, mut v114,
            mut v115, mut v116, mut abs_v73, mut v117, mut abs_v73_plus_v117,
            mut abs_half_lambda_lambda, mut v118, mut half_v83_plus_v118, mut v119, mut v120,
            mut v121, mut abs_v77, mut abs_interval_v76, mut v122, mut v123,
            mut abs_v77_interval_v76, mut v124, mut v125, mut integral_3, mut two_beta,
            mut lambda_beta_interval, mut v176, mut lambda_lambda_lambda, mut v177, mut v178,
            mut lambda_v9, mut interval_lambda_v9, mut v179, mut v180, mut v69_v70_plus_v180,
            mut v181, mut v182, mut v183, mut v182_plus_v183, mut v184, mut product0_14, mut v185,
            mut two_plus_two_beta, mut v186, mut one_plus_beta, mut v187, mut v188,
            mut v179_plus_v188, mut v189, mut v190, mut v10_v178, mut abs_two_beta, mut v191,
            mut v192, mut abs_v176, mut v193, mut abs_7, mut v194, mut abs_v177,
            mut v82_plus_abs_v177, mut abs_v178, mut v195, mut v196, mut abs_interval_lambda_v9,
            mut v197
        );
        let (
            mut v198, mut v199, mut v200, mut v201, mut abs_v181, mut v202, mut abs_v181_plus_v202,
            mut v203, mut abs_8, mut v204, mut abs_v184, mut v205, mut v206, mut v207, mut v208,
            mut abs_v186, mut v209, mut abs_v187, mut v210, mut v211, mut v212, mut abs_v189,
            mut v213, mut abs_v190, mut v214, mut v215, mut abs_v10_v178, mut v216, mut integral_4
        );
        half_lambda = 0.5 * self.lambda;
        interval_half_lambda = self.interval * half_lambda;
        beta_half_lambda = self.beta * half_lambda;
        v4 = self.interval * self.one_minus_beta;
        abs_1 = rt::abs(self.one_minus_beta);
        abs_lambda = rt::abs(self.lambda);
        abs_half_lambda = rt::abs(half_lambda);
        v5 = 4.450147717014403e-308 + abs_half_lambda;
        abs_interval = rt::abs(self.interval);
        abs_2 = rt::abs(interval_half_lambda);
        v6 = v5 * abs_interval + (4.450147717014403e-308 + abs_2);
        abs_v4 = rt::abs(v4);
        v7 = abs_1 * abs_interval + (4.450147717014403e-308 + abs_v4);
        half_beta = 0.5 * self.beta;
        v8 = -0.5 + half_beta;
        lambda_interval = self.lambda * self.interval;
        half_lambda_v4 = half_lambda * v4;
        neg_half_lambda_v4 = -half_lambda_v4;
        exp_neg_half_lambda_v4 = rt::exp(neg_half_lambda_v4);
        two_minus_beta = 2.0 - self.beta;
        lambda_lambda = self.lambda * self.lambda;
        interval_interval = self.interval * self.interval;
        v9 = self.one_minus_beta * self.one_minus_beta;
        v10 = 0.25 * v9;
        v11 = lambda_lambda * interval_interval;
        interval_interval_v10 = interval_interval * v10;
        integral_1 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_1, |u, row| {
            let v12 = self.one_minus_beta * u;
            let v13 = interval_half_lambda * v12;
            let neg_v13 = -v13;
            let interval_u = self.interval * u;
            let one_plus_u = 1.0 + u;
            let v14 = interval_half_lambda * (self.one_minus_beta * one_plus_u);
            let u_v8 = u * v8;
            let lambda_interval_u_v8 = lambda_interval * u_v8;
            let neg_v14 = -v14;
            let v15 = lambda_interval_u_v8 - beta_half_lambda * interval_u;
            let exp_divided2_1 = rt::exp_divided2(neg_half_lambda_v4, neg_v14);
            let v16 = half_lambda * (1.0 + 2.0 * u) * (rt::exprel(neg_v13) * v4);
            let v17 = one_plus_u * (lambda_lambda * exp_divided2_1);
            let v18 = self.beta * rt::exp(neg_v14) + exp_neg_half_lambda_v4 * v16;
            let v19 = self.lambda * (interval_interval_v10 * v17 + v18);
            let array_1 = [rt::exp(v15) * v19];
            row[..1].copy_from_slice(&array_1);
        });
        two_lambda = 2.0 * self.lambda;
        interval_lambda_beta = self.interval * self.lambda_beta;
        v20 = 2.0 + interval_lambda_beta;
        v21 = v20 - lambda_interval;
        beta_interval = self.beta * self.interval;
        v22 = half_lambda * beta_interval;
        v23 = v22 - interval_half_lambda;
        abs_lambda_beta = rt::abs(self.lambda_beta);
        v24 = 4.450147717014403e-308 + abs_lambda_beta;
        abs_lambda_interval = rt::abs(lambda_interval);
        v25 = 4.450147717014403e-308 + abs_lambda_interval;
        abs_two_lambda = rt::abs(two_lambda);
        v26 = 4.450147717014403e-308 + abs_two_lambda;
        v27 = 4.450147717014403e-308 + rt::abs(interval_lambda_beta);
        v28 = v25 + (abs_interval * v24 + v27 + rt::abs(v20));
        v29 = rt::abs(v21) + v28;
        abs_beta_interval = rt::abs(beta_interval);
        v30 = 4.450147717014403e-308 + abs_beta_interval;
        v31 = v5 * abs_beta_interval + abs_half_lambda * v30;
        v32 = 4.450147717014403e-308 + rt::abs(v22) + v31;
        v33 = rt::abs(v23) + (v6 + v32);
        integral_2 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_2, |u_1, row_1| {
            let v34 = self.one_minus_beta * u_1;
            let v35 = interval_half_lambda * v34;
            let neg_v35 = -v35;
            let exp_neg_v35 = rt::exp(neg_v35);
            let interval_u_1 = self.interval * u_1;
            let exp_m1_neg_v35 = rt::exp_m1(neg_v35);
            let abs_u_1 = rt::abs(u_1);
            let abs_v34 = rt::abs(v34);
            let v36 = abs_1 * abs_u_1 + (4.450147717014403e-308 + abs_v34);
            let v37 = 4.450147717014403e-308 + rt::abs(v35) + (v6 * abs_v34 + abs_2 * v36);
            let v38 = rt::product0(exp_neg_v35, v37) + (4.450147717014403e-308 + 2.0 * exp_neg_v35);
            let abs_interval_u_1 = rt::abs(interval_u_1);
            let v39 = 4.450147717014403e-308 + abs_interval_u_1;
            let v40 = half_lambda * interval_u_1;
            let v41 = self.lambda_beta * interval_u_1;
            let v42 = interval_u_1 * two_lambda;
            let v41_minus_v42 = v41 - v42;
            let v43 = v41_minus_v42 + v21;
            let v44 = self.interval * exp_m1_neg_v35;
            let lambda_v44 = self.lambda * v44;
            let exp_neg_v35_v43 = exp_neg_v35 * v43;
            let v45 = exp_neg_v35_v43 - lambda_v44;
            let v23_minus_v40 = v23 - v40;
            let exp_1 = rt::exp(v23_minus_v40);
            let half_lambda_v45 = half_lambda * v45;
            let product0_1 = rt::product0(exp_1, half_lambda_v45);
            let product0_2 = rt::product0(v37, rt::abs(1.0 + exp_m1_neg_v35));
            let v46 = 4.450147717014403e-308 + 4.0 * rt::abs(exp_m1_neg_v35);
            let v47 = v5 * abs_interval_u_1 + abs_half_lambda * v39;
            let v48 = 4.450147717014403e-308 + rt::abs(v40) + v47;
            let v49 = abs_interval_u_1 * v24 + v39 * abs_lambda_beta;
            let v50 = 4.450147717014403e-308 + rt::abs(v41) + v49;
            let v51 = v39 * abs_two_lambda + abs_interval_u_1 * v26;
            let v52 = 4.450147717014403e-308 + rt::abs(v42) + v51;
            let abs_v43 = rt::abs(v43);
            let v53 = abs_v43 + (rt::abs(v41_minus_v42) + (v50 + v52) + v29);
            let v54 = abs_interval * (product0_2 + v46) + (4.450147717014403e-308 + rt::abs(v44));
            let v55 = 4.450147717014403e-308 + rt::abs(lambda_v44);
            let v56 = 4.450147717014403e-308 + rt::abs(exp_neg_v35_v43);
            let abs_v45 = rt::abs(v45);
            let v57 = abs_lambda * v54 + v55 + (v56 + (v38 * abs_v43 + exp_neg_v35 * v53));
            let product0_3 = rt::product0(exp_1, rt::abs(v23_minus_v40) + (v48 + v33));
            let v58 = product0_3 + (4.450147717014403e-308 + 2.0 * exp_1);
            let abs_half_lambda_v45 = rt::abs(half_lambda_v45);
            let v59 = 4.450147717014403e-308 + abs_half_lambda_v45;
            let v60 = v5 * abs_v45 + abs_half_lambda * (abs_v45 + v57);
            let abs_product0_1 = rt::abs(product0_1);
            let v61 = v58 * abs_half_lambda_v45 + exp_1 * (v59 + v60);
            let v62 = 4.450147717014403e-308 + abs_product0_1 + v61;
            let v63 = if abs_product0_1 < 1e-50 { 0.4 } else { 1.0 };
            let v62_v63 = v62 * v63;
            let array_2 = [self.beta, self.interval, self.lambda, u_1];
            let results_1 = [rt::refine(
                &StaggeredPair_tables::T2, &array_2, product0_1, v62_v63, 0.0
            )];
            let array_3 = [results_1[0]];
            row_1[..1].copy_from_slice(&array_3);
        });
        beta_beta = self.beta * self.beta;
        v64 = 4.0 * self.beta;
        v10_v11 = v10 * v11;
        exp_v23 = rt::exp(v23);
        one_plus_exp_v23 = 1.0 + exp_v23;
        exp_neg_v22 = rt::exp(-v22);
        v65 = self.one_minus_beta * two_minus_beta;
        v66 = two_lambda * beta_interval;
        product0_4 = rt::product0(exp_v23, v66);
        v67 = lambda_interval * beta_beta;
        product0_5 = rt::product0(exp_v23, v67);
        product0_6 = rt::product0(lambda_interval, exp_v23);
        half_v9 = 0.5 * v9;
        two_minus_v64 = 2.0 - v64;
        v68 = beta_beta + two_minus_v64;
        two_v68 = 2.0 * v68;
        v69 = interval_interval * half_v9;
        exp_divided2_2 = rt::exp_divided2(neg_half_lambda_v4, neg_half_lambda_v4);
        v70 = lambda_lambda * exp_divided2_2;
        v69_v70 = v69 * v70;
        v71 = exp_neg_half_lambda_v4 * two_v68;
        lambda_interval_v65 = lambda_interval * v65;
        v72 = exp_neg_half_lambda_v4 * lambda_interval_v65;
        v69_v70_minus_v71 = v69_v70 - v71;
        v73 = v72 + v69_v70_minus_v71;
        half_lambda_lambda = 0.5 * lambda_lambda;
        v74 = 4.0 * exp_v23;
        v75 = 4.0 - product0_4;
        product0_5_plus_v75 = product0_5 + v75;
        product0_6_plus_v74 = product0_6 + v74;
        v76 = product0_5_plus_v75 + product0_6_plus_v74;
        v77 = 0.25 * self.lambda;
        interval_v76 = self.interval * v76;
        v77_interval_v76 = v77 * interval_v76;
        v78 = 4.450147717014403e-308 + rt::abs(half_beta) + rt::abs(v8);
        v79 = 4.450147717014403e-308 + rt::abs(half_lambda_v4);
        v80 = v79 + (v5 * abs_v4 + abs_half_lambda * v7);
        v81 = 4.450147717014403e-308 + 2.0 * exp_neg_half_lambda_v4;
        v82 = rt::product0(exp_neg_half_lambda_v4, v80) + v81;
        abs_lambda_lambda = rt::abs(lambda_lambda);
        v83 = 4.450147717014403e-308 + abs_lambda_lambda;
        abs_interval_interval = rt::abs(interval_interval);
        v84 = 4.450147717014403e-308 + abs_interval_interval;
        abs_1_abs_1 = abs_1 * abs_1;
        abs_v9 = rt::abs(v9);
        v85 = 4.450147717014403e-308 + abs_v9 + (abs_1_abs_1 + abs_1_abs_1);
        abs_v10 = rt::abs(v10);
        v86 = 0.25 * v85 + (4.450147717014403e-308 + abs_v10);
        abs_v11 = rt::abs(v11);
        v87 = v83 * abs_interval_interval + abs_lambda_lambda * v84;
        abs_beta_beta = rt::abs(beta_beta);
        v88 = 4.450147717014403e-308 + abs_beta_beta;
        v89 = abs_v10 * (4.450147717014403e-308 + abs_v11 + v87);
        abs_v10_v11 = rt::abs(v10_v11);
        v90 = 4.450147717014403e-308 + abs_v10_v11 + (v86 * abs_v11 + v89);
        v91 = rt::product0(v33, exp_v23) + (4.450147717014403e-308 + 2.0 * exp_v23);
        abs_3 = rt::abs(one_plus_exp_v23);
        v91_plus_abs_3 = v91 + abs_3;
        v92 = rt::product0(v32, exp_neg_v22) + (4.450147717014403e-308 + 2.0 * exp_neg_v22);
        v93 = abs_1 * rt::abs(two_minus_beta);
        abs_v65 = rt::abs(v65);
        v94 = 4.450147717014403e-308 + abs_v65 + (v93 + v93);
        abs_v66 = rt::abs(v66);
        v95 = v26 * abs_beta_interval + abs_two_lambda * v30;
        v96 = exp_v23 * (4.450147717014403e-308 + abs_v66 + v95);
        v97 = 4.450147717014403e-308 + rt::abs(product0_4);
        abs_v67 = rt::abs(v67);
        v98 = v25 * abs_beta_beta + abs_lambda_interval * v88;
        v99 = exp_v23 * (4.450147717014403e-308 + abs_v67 + v98);
        v100 = 4.450147717014403e-308 + rt::abs(product0_5);
        v101 = 4.450147717014403e-308 + rt::abs(product0_6);
        v102 = v101 + (v25 * exp_v23 + abs_lambda_interval * v91);
        abs_half_v9 = rt::abs(half_v9);
        v103 = 0.5 * v85 + (4.450147717014403e-308 + abs_half_v9);
        v104 = 4.450147717014403e-308 + rt::abs(v64) + rt::abs(two_minus_v64);
        abs_two_v68 = rt::abs(two_v68);
        v105 = 2.0 * (rt::abs(v68) + (v88 + v104)) + (4.450147717014403e-308 + abs_two_v68);
        abs_v69 = rt::abs(v69);
        v106 = v84 * abs_half_v9 + abs_interval_interval * v103;
        abs_exp_divided2_2 = rt::abs(exp_divided2_2);
        product0_7 = rt::product0(v80, abs_exp_divided2_2);
        v107 = 4.450147717014403e-308 + 16.0 * abs_exp_divided2_2;
        v108 = abs_lambda_lambda * (v107 + (product0_7 + product0_7));
        abs_v70 = rt::abs(v70);
        v109 = 4.450147717014403e-308 + abs_v70 + (v83 * abs_exp_divided2_2 + v108);
        v110 = (4.450147717014403e-308 + abs_v69 + v106) * abs_v70;
        v111 = 4.450147717014403e-308 + rt::abs(v69_v70) + (v110 + abs_v69 * v109);
        v112 = v82 * abs_two_v68 + exp_neg_half_lambda_v4 * v105;
        v113 = 4.450147717014403e-308 + rt::abs(v71) + v112;
        abs_4 = rt::abs(lambda_interval_v65);
        v114 = 4.450147717014403e-308 + abs_4 + (v25 * abs_v65 + abs_lambda_interval * v94);
        v115 = v82 * abs_4 + exp_neg_half_lambda_v4 * v114;
        v116 = 4.450147717014403e-308 + rt::abs(v72) + v115;
        abs_v73 = rt::abs(v73);
        v117 = v116 + (rt::abs(v69_v70_minus_v71) + (v111 + v113));
        abs_v73_plus_v117 = abs_v73 + v117;
        abs_half_lambda_lambda = rt::abs(half_lambda_lambda);
        v118 = 4.450147717014403e-308 + abs_half_lambda_lambda;
        half_v83_plus_v118 = 0.5 * v83 + v118;
        v119 = 4.0 * v91 + (4.450147717014403e-308 + rt::abs(v74));
        v120 = v100 + (v91 * abs_v67 + v99) + (v97 + (v91 * abs_v66 + v96) + rt::abs(v75));
        v121 = rt::abs(product0_5_plus_v75) + v120 + (rt::abs(product0_6_plus_v74) + (v102 + v119));
        abs_v77 = rt::abs(v77);
        abs_interval_v76 = rt::abs(interval_v76);
        v122 = abs_interval * (rt::abs(v76) + v121) + (4.450147717014403e-308 + abs_interval_v76);
        v123 = (4.450147717014403e-308 + abs_v77) * abs_interval_v76;
        abs_v77_interval_v76 = rt::abs(v77_interval_v76);
        v124 = 4.450147717014403e-308 + abs_v77_interval_v76;
        v125 = v124 + (v123 + abs_v77 * v122);
        integral_3 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_3, |u_2, row_2| {
            let interval_u_2 = self.interval * u_2;
            let abs_u_2 = rt::abs(u_2);
            let abs_interval_u_2 = rt::abs(interval_u_2);
            let v126 = 4.450147717014403e-308 + abs_interval_u_2;
            let u_2_v8 = u_2 * v8;
            let lambda_interval_u_2_v8 = lambda_interval * u_2_v8;
            let v127 = half_lambda * interval_u_2;
            let v128 = v5 * abs_interval_u_2 + abs_half_lambda * v126;
            let v129 = 4.450147717014403e-308 + rt::abs(v127) + v128;
            let half_u_2 = 0.5 * u_2;
            let u_2_u_2 = u_2 * u_2;
            let v130 = lambda_interval_u_2_v8 - interval_half_lambda;
            let exp_v130 = rt::exp(v130);
            let exp_divided2_3 = rt::exp_divided2(lambda_interval_u_2_v8, lambda_interval_u_2_v8);
            let exp_divided_1 = rt::exp_divided(&mut [0.0, 0.0, lambda_interval_u_2_v8, lambda_interval_u_2_v8]);
            let v131 = lambda_interval_u_2_v8 - v22;
            let exp_v131 = rt::exp(v131);
            let half_u_2_v73 = half_u_2 * v73;
            let exp_v131_half_u_2_v73 = exp_v131 * half_u_2_v73;
            let u_2_u_2_u_2 = u_2 * u_2_u_2;
            let v132 = one_plus_exp_v23 * exp_divided_1;
            let u_2_u_2_u_2_v132 = u_2_u_2_u_2 * v132;
            let v133 = v10_v11 * u_2_u_2_u_2_v132;
            let exp_neg_v22_v133 = exp_neg_v22 * v133;
            let u_2_u_2_exp_divided2_3 = u_2_u_2 * exp_divided2_3;
            let v134 = self.one_minus_beta * u_2_u_2_exp_divided2_3;
            let v77_interval_v76_v134 = v77_interval_v76 * v134;
            let v135 = exp_neg_v22 * v77_interval_v76_v134;
            let v9_exp_v130 = v9 * exp_v130;
            let v136 = exp_v131_half_u_2_v73 + exp_neg_v22_v133;
            let v135_minus_v9_exp_v130 = v135 - v9_exp_v130;
            let v137 = v136 + v135_minus_v9_exp_v130;
            let v22_minus_v127 = v22 - v127;
            let exp_2 = rt::exp(v22_minus_v127);
            let v138 = half_lambda_lambda * v137;
            let product0_8 = rt::product0(exp_2, v138);
            let neg_product0_8 = -product0_8;
            let abs_u_2_v8 = rt::abs(u_2_v8);
            let v139 = abs_u_2 * v78 + (4.450147717014403e-308 + abs_u_2_v8);
            let v140 = 4.450147717014403e-308 + rt::abs(lambda_interval_u_2_v8);
            let v141 = v25 * abs_u_2_v8 + abs_lambda_interval * v139;
            let v140_plus_v141 = v140 + v141;
            let abs_half_u_2 = rt::abs(half_u_2);
            let abs_u_2_u_2 = rt::abs(u_2_u_2);
            let v142 = 4.450147717014403e-308 + abs_u_2_u_2;
            let product0_9 = rt::product0(exp_v130, rt::abs(v130) + (v6 + v140_plus_v141));
            let v143 = product0_9 + (4.450147717014403e-308 + 2.0 * exp_v130);
            let abs_exp_divided2_3 = rt::abs(exp_divided2_3);
            let product0_10 = rt::product0(v140_plus_v141, abs_exp_divided2_3);
            let v144 = 4.450147717014403e-308 + 16.0 * abs_exp_divided2_3;
            let v145 = v144 + (product0_10 + product0_10);
            let abs_exp_divided_1 = rt::abs(exp_divided_1);
            let product0_11 = rt::product0(v140_plus_v141, abs_exp_divided_1);
            let v146 = 4.450147717014403e-308 + 48.0 * abs_exp_divided_1;
            let v147 = v146 + (product0_11 + product0_11);
            let product0_12 = rt::product0(exp_v131, rt::abs(v131) + (v32 + v140_plus_v141));
            let v148 = product0_12 + (4.450147717014403e-308 + 2.0 * exp_v131);
            let v149 = (4.450147717014403e-308 + abs_half_u_2) * abs_v73;
            let abs_half_u_2_v73 = rt::abs(half_u_2_v73);
            let v150 = 4.450147717014403e-308 + abs_half_u_2_v73 + (v149 + abs_half_u_2 * abs_v73_plus_v117);
            let v151 = 4.450147717014403e-308 + rt::abs(exp_v131_half_u_2_v73);
            let v152 = v151 + (v148 * abs_half_u_2_v73 + exp_v131 * v150);
            let abs_u_2_u_2_u_2 = rt::abs(u_2_u_2_u_2);
            let v153 = abs_u_2 * v142 + (4.450147717014403e-308 + abs_u_2_u_2_u_2);
            let abs_v132 = rt::abs(v132);
            let v154 = v91_plus_abs_3 * abs_exp_divided_1 + abs_3 * v147;
            let v155 = abs_u_2_u_2_u_2 * (4.450147717014403e-308 + abs_v132 + v154);
            let abs_u_2_u_2_u_2_v132 = rt::abs(u_2_u_2_u_2_v132);
            let v156 = 4.450147717014403e-308 + abs_u_2_u_2_u_2_v132;
            let v157 = abs_v10_v11 * (v156 + (v153 * abs_v132 + v155));
            let abs_v133 = rt::abs(v133);
            let v158 = 4.450147717014403e-308 + abs_v133 + (v90 * abs_u_2_u_2_u_2_v132 + v157);
            let v159 = 4.450147717014403e-308 + rt::abs(exp_neg_v22_v133);
            let v160 = v159 + (v92 * abs_v133 + exp_neg_v22 * v158);
            let abs_5 = rt::abs(u_2_u_2_exp_divided2_3);
            let v161 = v142 * abs_exp_divided2_3 + abs_u_2_u_2 * v145;
            let v162 = abs_1 * (4.450147717014403e-308 + abs_5 + v161);
            let abs_v134 = rt::abs(v134);
            let v163 = 4.450147717014403e-308 + abs_v134 + (abs_1 * abs_5 + v162);
            let abs_6 = rt::abs(v77_interval_v76_v134);
            let v164 = v125 * abs_v134 + abs_v77_interval_v76 * v163;
            let v165 = exp_neg_v22 * (4.450147717014403e-308 + abs_6 + v164);
            let v166 = 4.450147717014403e-308 + rt::abs(v135) + (v92 * abs_6 + v165);
            let v167 = 4.450147717014403e-308 + rt::abs(v9_exp_v130);
            let v168 = v166 + (v167 + (exp_v130 * v85 + abs_v9 * v143));
            let abs_v137 = rt::abs(v137);
            let v169 = rt::abs(v136) + (v152 + v160) + (rt::abs(v135_minus_v9_exp_v130) + v168);
            let product0_13 = rt::product0(exp_2, rt::abs(v22_minus_v127) + (v129 + v32));
            let v170 = product0_13 + (4.450147717014403e-308 + 2.0 * exp_2);
            let abs_v138 = rt::abs(v138);
            let v171 = half_v83_plus_v118 * abs_v137 + abs_half_lambda_lambda * (abs_v137 + v169);
            let v172 = exp_2 * (4.450147717014403e-308 + abs_v138 + v171);
            let v173 = 4.450147717014403e-308 + rt::abs(product0_8);
            let v174 = if rt::abs(neg_product0_8) < 1e-50 { 0.4 } else { 1.0 };
            let v175 = (v173 + (v170 * abs_v138 + v172)) * v174;
            let array_4 = [self.beta, self.interval, self.lambda, u_2];
            let results_2 = [rt::refine(
                &StaggeredPair_tables::T3, &array_4, neg_product0_8, v175, 0.0
            )];
            let array_5 = [results_2[0]];
            row_2[..1].copy_from_slice(&array_5);
        });
        two_beta = 2.0 * self.beta;
        lambda_beta_interval = self.lambda * beta_interval;
        v176 = self.interval * interval_interval;
        lambda_lambda_lambda = self.lambda * lambda_lambda;
        v177 = 1.0 + exp_neg_half_lambda_v4;
        v178 = v176 * lambda_lambda_lambda;
        lambda_v9 = self.lambda * v9;
        interval_lambda_v9 = self.interval * lambda_v9;
        v179 = exp_neg_half_lambda_v4 * interval_lambda_v9;
        v180 = exp_neg_half_lambda_v4 * two_beta;
        v69_v70_plus_v180 = v69_v70 + v180;
        v181 = v72 + v69_v70_plus_v180;
        v182 = -8.0 + two_beta;
        v183 = lambda_interval - lambda_beta_interval;
        v182_plus_v183 = v182 + v183;
        v184 = self.one_minus_beta * v182_plus_v183;
        product0_14 = rt::product0(exp_v23, v184);
        v185 = two_beta + product0_14;
        two_plus_two_beta = 2.0 + two_beta;
        v186 = 0.25 * interval_interval;
        one_plus_beta = 1.0 + self.beta;
        v187 = 2.0 * one_plus_beta;
        v188 = exp_neg_half_lambda_v4 * v187;
        v179_plus_v188 = v179 + v188;
        v189 = two_plus_two_beta + v179_plus_v188;
        v190 = self.one_minus_beta * v189;
        v10_v178 = v10 * v178;
        abs_two_beta = rt::abs(two_beta);
        v191 = 4.450147717014403e-308 + abs_two_beta;
        v192 = 4.450147717014403e-308 + rt::abs(lambda_beta_interval);
        abs_v176 = rt::abs(v176);
        v193 = abs_interval * v84 + (4.450147717014403e-308 + abs_v176);
        abs_7 = rt::abs(lambda_lambda_lambda);
        v194 = abs_lambda * v83 + (4.450147717014403e-308 + abs_7);
        abs_v177 = rt::abs(v177);
        v82_plus_abs_v177 = v82 + abs_v177;
        abs_v178 = rt::abs(v178);
        v195 = 4.450147717014403e-308 + abs_v178 + (v193 * abs_7 + abs_v176 * v194);
        v196 = abs_lambda * v85 + (4.450147717014403e-308 + rt::abs(lambda_v9));
        abs_interval_lambda_v9 = rt::abs(interval_lambda_v9);
        v197 = 4.450147717014403e-308 + abs_interval_lambda_v9;
        v198 = exp_neg_half_lambda_v4 * (abs_interval * v196 + v197);
        v199 = 4.450147717014403e-308 + rt::abs(v179) + (v82 * abs_interval_lambda_v9 + v198);
        v200 = v82 * abs_two_beta + exp_neg_half_lambda_v4 * v191;
        v201 = 4.450147717014403e-308 + rt::abs(v180) + v200;
        abs_v181 = rt::abs(v181);
        v202 = v116 + (rt::abs(v69_v70_plus_v180) + (v111 + v201));
        abs_v181_plus_v202 = abs_v181 + v202;
        v203 = rt::abs(v183) + (v25 + (abs_lambda * v30 + v192));
        abs_8 = rt::abs(v182_plus_v183);
        v204 = abs_1 * (abs_8 + (v191 + rt::abs(v182) + v203));
        abs_v184 = rt::abs(v184);
        v205 = 4.450147717014403e-308 + abs_v184 + (abs_1 * abs_8 + v204);
        v206 = 4.450147717014403e-308 + rt::abs(product0_14);
        v207 = v191 + (v206 + (v91 * abs_v184 + exp_v23 * v205));
        v208 = rt::abs(v185) + v207;
        abs_v186 = rt::abs(v186);
        v209 = 0.25 * v84 + (4.450147717014403e-308 + abs_v186);
        abs_v187 = rt::abs(v187);
        v210 = 2.0 * rt::abs(one_plus_beta) + (4.450147717014403e-308 + abs_v187);
        v211 = v82 * abs_v187 + exp_neg_half_lambda_v4 * v210;
        v212 = 4.450147717014403e-308 + rt::abs(v188) + v211;
        abs_v189 = rt::abs(v189);
        v213 = v191 + rt::abs(two_plus_two_beta) + (rt::abs(v179_plus_v188) + (v199 + v212));
        abs_v190 = rt::abs(v190);
        v214 = abs_1 * abs_v189 + abs_1 * (abs_v189 + v213);
        v215 = 4.450147717014403e-308 + abs_v190 + v214;
        abs_v10_v178 = rt::abs(v10_v178);
        v216 = 4.450147717014403e-308 + abs_v10_v178 + (v86 * abs_v178 + abs_v10 * v195);
        integral_4 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_4, |u_3, row_3| {
            let interval_u_3 = self.interval * u_3;
            let abs_u_3 = rt::abs(u_3);
            let abs_interval_u_3 = rt::abs(interval_u_3);
            let v217 = 4.450147717014403e-308 + abs_interval_u_3;
            let u_3_v8 = u_3 * v8;
            let lambda_interval_u_3_v8 = lambda_interval * u_3_v8;
            let v218 = half_lambda * interval_u_3;
            let v219 = v5 * abs_interval_u_3 + abs_half_lambda * v217;
            let v220 = 4.450147717014403e-308 + rt::abs(v218) + v219;
            let u_3_u_3 = u_3 * u_3;
            let exp_divided2_4 = rt::exp_divided2(lambda_interval_u_3_v8, lambda_interval_u_3_v8);
            let exp_divided_2 = rt::exp_divided(&mut [0.0, 0.0, lambda_interval_u_3_v8, lambda_interval_u_3_v8]);
            let v221 = lambda_interval_u_3_v8 - v22;
            let exp_v221 = rt::exp(v221);
            let u_3_u_3_u_3 = u_3 * u_3_u_3;
            let v22_minus_v218 = v22 - v218;
            let exp_3 = rt::exp(v22_minus_v218);
            let abs_u_3_v8 = rt::abs(u_3_v8);
            let v222 = abs_u_3 * v78 + (4.450147717014403e-308 + abs_u_3_v8);
            let v223 = 4.450147717014403e-308 + rt::abs(lambda_interval_u_3_v8);
            let v224 = v25 * abs_u_3_v8 + abs_lambda_interval * v222;
            let v223_plus_v224 = v223 + v224;
            let abs_u_3_u_3 = rt::abs(u_3_u_3);
            let v225 = 4.450147717014403e-308 + abs_u_3_u_3;
            let abs_exp_divided2_4 = rt::abs(exp_divided2_4);
            let product0_15 = rt::product0(v223_plus_v224, abs_exp_divided2_4);
            let v226 = 4.450147717014403e-308 + 16.0 * abs_exp_divided2_4;
            let v227 = v226 + (product0_15 + product0_15);
            let abs_exp_divided_2 = rt::abs(exp_divided_2);
            let product0_16 = rt::product0(v223_plus_v224, abs_exp_divided_2);
            let v228 = 4.450147717014403e-308 + 48.0 * abs_exp_divided_2;
            let v229 = v228 + (product0_16 + product0_16);
            let product0_17 = rt::product0(exp_v221, rt::abs(v221) + (v32 + v223_plus_v224));
            let v230 = product0_17 + (4.450147717014403e-308 + 2.0 * exp_v221);
            let abs_u_3_u_3_u_3 = rt::abs(u_3_u_3_u_3);
            let v231 = abs_u_3 * v225 + (4.450147717014403e-308 + abs_u_3_u_3_u_3);
            let product0_18 = rt::product0(exp_3, rt::abs(v22_minus_v218) + (v220 + v32));
            let v232 = product0_18 + (4.450147717014403e-308 + 2.0 * exp_3);
            let lambda_lambda_u_3_u_3 = lambda_lambda * u_3_u_3;
            let v233 = v186 * lambda_lambda_u_3_u_3;
            let exp_divided2_4_v190 = exp_divided2_4 * v190;
            let v234 = v233 * exp_divided2_4_v190;
            let exp_neg_v22_v234 = exp_neg_v22 * v234;
            let u_3_v185 = u_3 * v185;
            let v235 = interval_half_lambda * u_3_v185;
            let exp_v221_v235 = exp_v221 * v235;
            let exp_divided_2_v177 = exp_divided_2 * v177;
            let v236 = u_3_u_3_u_3 * exp_divided_2_v177;
            let v10_v178_v236 = v10_v178 * v236;
            let v237 = exp_neg_v22 * v10_v178_v236;
            let exp_v221_v181 = exp_v221 * v181;
            let v238 = exp_neg_v22_v234 + exp_v221_v235;
            let v239 = exp_v221_v181 - v237;
            let v239_minus_v238 = v239 - v238;
            let v240 = 0.5 * v239_minus_v238;
            let product0_19 = rt::product0(exp_3, v240);
            let abs_9 = rt::abs(lambda_lambda_u_3_u_3);
            let v241 = v83 * abs_u_3_u_3 + abs_lambda_lambda * v225;
            let v242 = abs_v186 * (4.450147717014403e-308 + abs_9 + v241);
            let abs_v233 = rt::abs(v233);
            let v243 = 4.450147717014403e-308 + abs_v233 + (v209 * abs_9 + v242);
            let abs_10 = rt::abs(exp_divided2_4_v190);
            let v244 = v227 * abs_v190 + abs_exp_divided2_4 * v215;
            let v245 = abs_v233 * (4.450147717014403e-308 + abs_10 + v244);
            let abs_v234 = rt::abs(v234);
            let v246 = 4.450147717014403e-308 + abs_v234 + (v243 * abs_10 + v245);
            let v247 = 4.450147717014403e-308 + rt::abs(exp_neg_v22_v234);
            let v248 = v247 + (v92 * abs_v234 + exp_neg_v22 * v246);
            let abs_u_3_v185 = rt::abs(u_3_v185);
            let v249 = abs_u_3 * v208 + (4.450147717014403e-308 + abs_u_3_v185);
            let abs_v235 = rt::abs(v235);
            let v250 = 4.450147717014403e-308 + abs_v235 + (v6 * abs_u_3_v185 + abs_2 * v249);
            let v251 = 4.450147717014403e-308 + rt::abs(exp_v221_v235);
            let abs_exp_divided_2_v177 = rt::abs(exp_divided_2_v177);
            let v252 = 4.450147717014403e-308 + abs_exp_divided_2_v177;
            let v253 = v229 * abs_v177 + abs_exp_divided_2 * v82_plus_abs_v177;
            let abs_v236 = rt::abs(v236);
            let v254 = v231 * abs_exp_divided_2_v177 + abs_u_3_u_3_u_3 * (v252 + v253);
            let v255 = abs_v10_v178 * (4.450147717014403e-308 + abs_v236 + v254);
            let abs_v10_v178_v236 = rt::abs(v10_v178_v236);
            let v256 = 4.450147717014403e-308 + abs_v10_v178_v236 + (v216 * abs_v236 + v255);
            let v257 = v92 * abs_v10_v178_v236 + exp_neg_v22 * v256;
            let v258 = 4.450147717014403e-308 + rt::abs(v237) + v257;
            let v259 = 4.450147717014403e-308 + rt::abs(exp_v221_v181);
            let v260 = v230 * abs_v181 + exp_v221 * abs_v181_plus_v202;
            let v261 = v248 + (v251 + (v230 * abs_v235 + exp_v221 * v250));
            let v262 = rt::abs(v238) + v261 + (rt::abs(v239) + (v258 + (v259 + v260)));
            let abs_v240 = rt::abs(v240);
            let v263 = 0.5 * (rt::abs(v239_minus_v238) + v262) + (4.450147717014403e-308 + abs_v240);
            let abs_product0_19 = rt::abs(product0_19);
            let v264 = 4.450147717014403e-308 + abs_product0_19 + (v232 * abs_v240 + exp_3 * v263);
            let v265 = if abs_product0_19 < 1e-50 { 0.4 } else { 1.0 };
            let v264_v265 = v264 * v265;
            let array_6 = [self.beta, self.interval, self.lambda, u_3];
            let results_3 = [rt::refine(
                &StaggeredPair_tables::T4, &array_6, product0_19, v264_v265, 0.0
            )];
            let array_7 = [results_3[0]];
            row_3[..1].copy_from_slice(&array_7);
        });
        (integral_1[0], StaggeredPairSlopes {
            lambda: integral_4[0], beta: integral_2[0], interval: integral_3[0]
        })
    }

    /// The derivatives of the mean up time.
    #[inline]
    #[must_use]
    pub fn mean_up_time(&self) -> StaggeredPairSlopes {
        self.mean_up_time_with_value().1
    }

    /// The value and the derivatives of the mean up time, which share their work.
    #[inline]
    #[must_use]
    pub fn mean_up_time_with_value(&self) -> (f64, StaggeredPairSlopes) {
        let (
            mut half_lambda, mut interval_half_lambda, mut beta_half_lambda, mut integral_1, mut v9,
            mut abs_1, mut abs_lambda, mut abs_half_lambda, mut v10, mut abs_interval, mut abs_2,
            mut v11, mut abs_beta_half_lambda, mut v12, mut v13, mut abs_v9, mut v14,
            mut integral_2, mut half_beta, mut v41, mut lambda_interval, mut half_lambda_v9,
            mut neg_half_lambda_v9, mut exp_neg_half_lambda_v9, mut two_minus_beta,
            mut lambda_lambda, mut interval_interval, mut v42, mut v43, mut v44, mut integral_3,
            mut interval_interval_v43, mut integral_4, mut integral_5, mut v77, mut two_lambda,
            mut interval_lambda_beta, mut v78, mut v79, mut beta_interval, mut v80, mut v81,
            mut abs_lambda_beta, mut v82, mut abs_lambda_interval, mut v83, mut abs_two_lambda,
            mut v84, mut v85, mut v86, mut v87, mut abs_beta_interval, mut v88, mut v89, mut v90,
            mut v91, mut integral_6, mut beta_beta, mut v123, mut v43_v44, mut exp_v81,
            mut one_plus_exp_v81, mut exp_neg_v80, mut v124, mut v125, mut product0_5, mut v126,
            mut product0_6, mut product0_7, mut half_v42, mut two_minus_v123, mut v127,
            mut two_v127, mut v128, mut exp_divided2_4, mut v129, mut v128_v129, mut v130,
            mut lambda_interval_v124, mut v131, mut v128_v129_minus_v130, mut v132,
            mut half_lambda_lambda, mut v133, mut v134, mut product0_6_plus_v134,
            mut product0_7_plus_v133, mut v135, mut v136, mut interval_v135, mut v136_interval_v135,
            mut v137, mut v138, mut v139, mut v140, mut v141, mut abs_lambda_lambda, mut v142,
            mut abs_interval_interval, mut v143, mut abs_1_abs_1, mut abs_v42, mut v144,
            mut abs_v43, mut v145, mut abs_v44, mut v146, mut abs_beta_beta, mut v147, mut v148,
            mut abs_v43_v44, mut v149, mut v150, mut abs_3, mut v150_plus_abs_3, mut v151, mut v152,
            mut abs_v124, mut v153, mut abs_v125, mut v154, mut v155, mut v156, mut abs_v126,
            mut v157, mut v158, mut v159, mut v160, mut v161, mut abs_half_v42, mut v162, mut v163,
            mut abs_two_v127, mut v164, mut abs_v128, mut v165, mut abs_exp_divided2_4,
            mut product0_8, mut v166, mut v167, mut abs_v129, mut v168, mut v169, mut v170,
            mut v171, mut v172, mut abs_4, mut v173, mut v174, mut v175, mut v176, mut abs_v132,
            mut v177, mut abs_half_lambda_lambda, mut v178, mut half_v142_plus_v178, mut v179,
            mut v180, mut v181, mut v182, mut abs_v136, mut v183, mut abs_interval_v135, mut v184,
            mut v185, mut abs_v136_interval_v135, mut v186, mut v187, mut integral_7, mut two_beta,
            mut lambda_beta_interval, mut v238, mut lambda_lambda_lambda, mut v239, mut v240,
            mut lambda_v42, mut interval_lambda_v42, mut v241, mut v242, mut v128_v129_plus_v242,
            mut v243, mut v244, mut v245, mut v244_plus_v245, mut v246, mut product0_15, mut v247,
            mut two_plus_two_beta, mut v248, mut one_plus_beta, mut v249, mut v250,
            mut v241_plus_v250, mut v251, mut v252, mut v43_v240, mut abs_two_beta, mut v253,
            mut v254, mut abs_v238
        );
        let (
            mut v255, mut abs_7, mut v256, mut abs_v239, mut v141_plus_abs_v239, mut abs_v240,
            mut v257, mut v258, mut abs_8, mut v259, mut v260, mut v261, mut v262, mut v263,
            mut abs_v243, mut v264, mut abs_v243_plus_v264, mut v265, mut abs_9, mut v266,
            mut abs_v246, mut v267, mut v268, mut v269, mut v270, mut abs_v248, mut v271,
            mut abs_v249, mut v272, mut v273, mut v274, mut abs_v251, mut v275, mut abs_v252,
            mut v276, mut v277, mut abs_v43_v240, mut v278, mut integral_8, mut v328, mut v329,
            mut v330, mut v331
        );
        half_lambda = 0.5 * self.lambda;
        interval_half_lambda = self.interval * half_lambda;
        beta_half_lambda = self.beta * half_lambda;
        integral_1 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_1, |u, row| {
            let v4 = self.half_interval + self.half_interval * u;
            let exp_1 = rt::exp(-(self.lambda * (self.one_minus_beta * v4)));
            let v5 = self.one_minus_beta * u;
            let v6 = interval_half_lambda * v5;
            let neg_v6 = -v6;
            let exp_neg_v6 = rt::exp(neg_v6);
            let interval_u = self.interval * u;
            let v7 = beta_half_lambda * interval_u;
            let exp_m1_neg_v6 = rt::exp_m1(neg_v6);
            let v8 = rt::exp(-v7) * (exp_neg_v6 - exp_1 * exp_m1_neg_v6);
            let array_1 = [v8];
            row[..1].copy_from_slice(&array_1);
        });
        v9 = self.interval * self.one_minus_beta;
        abs_1 = rt::abs(self.one_minus_beta);
        abs_lambda = rt::abs(self.lambda);
        abs_half_lambda = rt::abs(half_lambda);
        v10 = 4.450147717014403e-308 + abs_half_lambda;
        abs_interval = rt::abs(self.interval);
        abs_2 = rt::abs(interval_half_lambda);
        v11 = v10 * abs_interval + (4.450147717014403e-308 + abs_2);
        abs_beta_half_lambda = rt::abs(beta_half_lambda);
        v12 = 4.450147717014403e-308 + abs_beta_half_lambda;
        v13 = v10 * rt::abs(self.beta) + v12;
        abs_v9 = rt::abs(v9);
        v14 = abs_1 * abs_interval + (4.450147717014403e-308 + abs_v9);
        integral_2 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_2, |u_1, row_1| {
            let v15 = self.one_minus_beta * u_1;
            let v16 = interval_half_lambda * v15;
            let neg_v16 = -v16;
            let exp_neg_v16 = rt::exp(neg_v16);
            let interval_u_1 = self.interval * u_1;
            let v17 = beta_half_lambda * interval_u_1;
            let one_plus_u_1 = 1.0 + u_1;
            let v18 = self.one_minus_beta * one_plus_u_1;
            let v19 = interval_half_lambda * v18;
            let exprel_neg_v16 = rt::exprel(neg_v16);
            let v20 = half_lambda * exprel_neg_v16;
            let v20_v9 = v20 * v9;
            let v21 = exp_neg_v16 - v20_v9;
            let u_1_v21 = u_1 * v21;
            let v22 = interval_half_lambda * u_1_v21;
            let v17_plus_v19 = v17 + v19;
            let exp_2 = rt::exp(-v17_plus_v19);
            let v22_exp_2 = v22 * exp_2;
            let neg_v22_exp_2 = -v22_exp_2;
            let abs_u_1 = rt::abs(u_1);
            let abs_v15 = rt::abs(v15);
            let v23 = abs_1 * abs_u_1 + (4.450147717014403e-308 + abs_v15);
            let v24 = 4.450147717014403e-308 + rt::abs(v16) + (v11 * abs_v15 + abs_2 * v23);
            let v25 = rt::product0(exp_neg_v16, v24) + (4.450147717014403e-308 + 2.0 * exp_neg_v16);
            let abs_interval_u_1 = rt::abs(interval_u_1);
            let v26 = 4.450147717014403e-308 + abs_interval_u_1;
            let v27 = v13 * abs_interval_u_1 + abs_beta_half_lambda * v26;
            let v28 = 4.450147717014403e-308 + rt::abs(v17) + v27;
            let v29 = abs_1 * rt::abs(one_plus_u_1);
            let abs_v18 = rt::abs(v18);
            let v30 = 4.450147717014403e-308 + abs_v18 + (v29 + v29);
            let v31 = 4.450147717014403e-308 + rt::abs(v19) + (v11 * abs_v18 + abs_2 * v30);
            let v32 = 4.450147717014403e-308 + 5.0 * exprel_neg_v16;
            let v33 = abs_half_lambda * (rt::product0(exprel_neg_v16, v24) + v32);
            let abs_v20 = rt::abs(v20);
            let v34 = 4.450147717014403e-308 + abs_v20 + (exprel_neg_v16 * v10 + v33);
            let v35 = 4.450147717014403e-308 + rt::abs(v20_v9) + (v34 * abs_v9 + abs_v20 * v14);
            let abs_u_1_v21 = rt::abs(u_1_v21);
            let v36 = abs_u_1 * (rt::abs(v21) + (v25 + v35)) + (4.450147717014403e-308 + abs_u_1_v21);
            let abs_v22 = rt::abs(v22);
            let v37 = 4.450147717014403e-308 + abs_v22 + (v11 * abs_u_1_v21 + abs_2 * v36);
            let product0_1 = rt::product0(exp_2, rt::abs(v17_plus_v19) + (v28 + v31));
            let v38 = product0_1 + (4.450147717014403e-308 + 2.0 * exp_2);
            let v39 = 4.450147717014403e-308 + rt::abs(v22_exp_2) + (exp_2 * v37 + abs_v22 * v38);
            let v40 = if rt::abs(neg_v22_exp_2) < 1e-50 { 0.4 } else { 1.0 };
            let v39_v40 = v39 * v40;
            let array_2 = [self.beta, self.interval, self.lambda, u_1];
            let results_1 = [rt::refine(
                &StaggeredPair_tables::T0, &array_2, neg_v22_exp_2, v39_v40, 0.0
            )];
            let array_3 = [results_1[0]];
            row_1[..1].copy_from_slice(&array_3);
        });
        half_beta = 0.5 * self.beta;
        v41 = -0.5 + half_beta;
        lambda_interval = self.lambda * self.interval;
        half_lambda_v9 = half_lambda * v9;
        neg_half_lambda_v9 = -half_lambda_v9;
        exp_neg_half_lambda_v9 = rt::exp(neg_half_lambda_v9);
        two_minus_beta = 2.0 - self.beta;
        lambda_lambda = self.lambda * self.lambda;
        interval_interval = self.interval * self.interval;
        v42 = self.one_minus_beta * self.one_minus_beta;
        v43 = 0.25 * v42;
        v44 = lambda_lambda * interval_interval;
        integral_3 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_3, |u_2, row_2| {
            let v45 = self.one_minus_beta * u_2;
            let v46 = interval_half_lambda * v45;
            let neg_v46 = -v46;
            let interval_u_2 = self.interval * u_2;
            let v47 = beta_half_lambda * interval_u_2;
            let one_plus_u_2 = 1.0 + u_2;
            let v48 = self.one_minus_beta * one_plus_u_2;
            let v49 = interval_half_lambda * v48;
            let exprel_neg_v46 = rt::exprel(neg_v46);
            let u_2_v41 = u_2 * v41;
            let v50 = lambda_interval * u_2_v41;
            let two_u_2 = 2.0 * u_2;
            let neg_v49 = -v49;
            let v51 = two_u_2 + two_minus_beta;
            let exp_divided2_1 = rt::exp_divided2(neg_v49, neg_half_lambda_v9);
            let v52 = self.beta * rt::exp(neg_v49);
            let v53 = interval_half_lambda * (self.one_minus_beta * (exprel_neg_v46 * v51));
            let v54 = v43 * exp_divided2_1 * (one_plus_u_2 * v44) + (v52 + exp_neg_half_lambda_v9 * v53);
            let exp_3 = rt::exp(v50 - v47);
            let array_4 = [-(half_lambda * (u_2 * v54) * exp_3)];
            row_2[..1].copy_from_slice(&array_4);
        });
        interval_interval_v43 = interval_interval * v43;
        integral_4 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_4, |u_3, row_3| {
            let v55 = self.one_minus_beta * u_3;
            let v56 = interval_half_lambda * v55;
            let neg_v56 = -v56;
            let interval_u_3 = self.interval * u_3;
            let v57 = beta_half_lambda * interval_u_3;
            let one_plus_u_3 = 1.0 + u_3;
            let v58 = self.one_minus_beta * one_plus_u_3;
            let v59 = interval_half_lambda * v58;
            let exprel_neg_v56 = rt::exprel(neg_v56);
            let v60 = half_lambda * exprel_neg_v56;
            let u_3_v41 = u_3 * v41;
            let v61 = lambda_interval * u_3_v41;
            let two_u_3 = 2.0 * u_3;
            let neg_v59 = -v59;
            let v62 = two_u_3 + two_minus_beta;
            let exp_divided2_2 = rt::exp_divided2(neg_v59, neg_half_lambda_v9);
            let v63 = self.beta * rt::exp(neg_v59);
            let exp_4 = rt::exp(v61 - v57);
            let v64 = v60 * (self.one_minus_beta * (self.interval * v62));
            let v65 = one_plus_u_3 * (lambda_lambda * exp_divided2_2);
            let v66 = interval_interval_v43 * v65 + (v63 + exp_neg_half_lambda_v9 * v64);
            let array_5 = [-(exp_4 * (self.half_interval * (u_3 * v66)))];
            row_3[..1].copy_from_slice(&array_5);
        });
        integral_5 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_5, |u_4, row_4| {
            let v67 = self.one_minus_beta * u_4;
            let v68 = interval_half_lambda * v67;
            let neg_v68 = -v68;
            let interval_u_4 = self.interval * u_4;
            let v69 = beta_half_lambda * interval_u_4;
            let one_plus_u_4 = 1.0 + u_4;
            let v70 = self.one_minus_beta * one_plus_u_4;
            let v71 = interval_half_lambda * v70;
            let exprel_neg_v68 = rt::exprel(neg_v68);
            let u_4_v41 = u_4 * v41;
            let v72 = lambda_interval * u_4_v41;
            let two_u_4 = 2.0 * u_4;
            let neg_v71 = -v71;
            let v73 = self.beta * rt::exp(neg_v71);
            let exp_5 = rt::exp(v72 - v69);
            let exp_divided2_3 = rt::exp_divided2(neg_half_lambda_v9, neg_v71);
            let v74 = half_lambda * (1.0 + two_u_4) * (exprel_neg_v68 * v9);
            let v75 = one_plus_u_4 * (lambda_lambda * exp_divided2_3);
            let v76 = interval_interval_v43 * v75 + (v73 + exp_neg_half_lambda_v9 * v74);
            let array_6 = [exp_5 * (self.lambda * v76)];
            row_4[..1].copy_from_slice(&array_6);
        });
        v77 = integral_5[0];
        two_lambda = 2.0 * self.lambda;
        interval_lambda_beta = self.interval * self.lambda_beta;
        v78 = 2.0 + interval_lambda_beta;
        v79 = v78 - lambda_interval;
        beta_interval = self.beta * self.interval;
        v80 = half_lambda * beta_interval;
        v81 = v80 - interval_half_lambda;
        abs_lambda_beta = rt::abs(self.lambda_beta);
        v82 = 4.450147717014403e-308 + abs_lambda_beta;
        abs_lambda_interval = rt::abs(lambda_interval);
        v83 = 4.450147717014403e-308 + abs_lambda_interval;
        abs_two_lambda = rt::abs(two_lambda);
        v84 = 4.450147717014403e-308 + abs_two_lambda;
        v85 = 4.450147717014403e-308 + rt::abs(interval_lambda_beta);
        v86 = v83 + (abs_interval * v82 + v85 + rt::abs(v78));
        v87 = rt::abs(v79) + v86;
        abs_beta_interval = rt::abs(beta_interval);
        v88 = 4.450147717014403e-308 + abs_beta_interval;
        v89 = v10 * abs_beta_interval + abs_half_lambda * v88;
        v90 = 4.450147717014403e-308 + rt::abs(v80) + v89;
        v91 = rt::abs(v81) + (v11 + v90);
        integral_6 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_6, |u_5, row_5| {
            let v92 = self.one_minus_beta * u_5;
            let v93 = interval_half_lambda * v92;
            let neg_v93 = -v93;
            let exp_neg_v93 = rt::exp(neg_v93);
            let interval_u_5 = self.interval * u_5;
            let exp_m1_neg_v93 = rt::exp_m1(neg_v93);
            let abs_u_5 = rt::abs(u_5);
            let abs_v92 = rt::abs(v92);
            let v94 = abs_1 * abs_u_5 + (4.450147717014403e-308 + abs_v92);
            let v95 = 4.450147717014403e-308 + rt::abs(v93) + (v11 * abs_v92 + abs_2 * v94);
            let v96 = rt::product0(exp_neg_v93, v95) + (4.450147717014403e-308 + 2.0 * exp_neg_v93);
            let abs_interval_u_5 = rt::abs(interval_u_5);
            let v97 = 4.450147717014403e-308 + abs_interval_u_5;
            let v98 = half_lambda * interval_u_5;
            let v99 = self.lambda_beta * interval_u_5;
            let v100 = interval_u_5 * two_lambda;
            let v99_minus_v100 = v99 - v100;
            let v101 = v99_minus_v100 + v79;
            let v102 = self.interval * exp_m1_neg_v93;
            let lambda_v102 = self.lambda * v102;
            let exp_neg_v93_v101 = exp_neg_v93 * v101;
            let v103 = exp_neg_v93_v101 - lambda_v102;
            let v81_minus_v98 = v81 - v98;
            let exp_6 = rt::exp(v81_minus_v98);
            let half_lambda_v103 = half_lambda * v103;
            let product0_2 = rt::product0(exp_6, half_lambda_v103);
            let product0_3 = rt::product0(v95, rt::abs(1.0 + exp_m1_neg_v93));
            let v104 = 4.450147717014403e-308 + 4.0 * rt::abs(exp_m1_neg_v93);
            let v105 = v10 * abs_interval_u_5 + abs_half_lambda * v97;
            let v106 = 4.450147717014403e-308 + rt::abs(v98) + v105;
            let v107 = abs_interval_u_5 * v82 + v97 * abs_lambda_beta;
            let v108 = 4.450147717014403e-308 + rt::abs(v99) + v107;
            let v109 = v97 * abs_two_lambda + abs_interval_u_5 * v84;
            let v110 = 4.450147717014403e-308 + rt::abs(v100) + v109;
            let abs_v101 = rt::abs(v101);
            let v111 = rt::abs(v99_minus_v100) + (v108 + v110) + v87;
            let v112 = abs_interval * (product0_3 + v104) + (4.450147717014403e-308 + rt::abs(v102));
            let v113 = 4.450147717014403e-308 + rt::abs(lambda_v102);
            let v114 = 4.450147717014403e-308 + rt::abs(exp_neg_v93_v101);
            let v115 = v96 * abs_v101 + exp_neg_v93 * (abs_v101 + v111);
            let abs_v103 = rt::abs(v103);
            let v116 = abs_v103 + (abs_lambda * v112 + v113 + (v114 + v115));
            let product0_4 = rt::product0(exp_6, rt::abs(v81_minus_v98) + (v106 + v91));
            let v117 = product0_4 + (4.450147717014403e-308 + 2.0 * exp_6);
            let abs_half_lambda_v103 = rt::abs(half_lambda_v103);
            let v118 = 4.450147717014403e-308 + abs_half_lambda_v103;
            let v119 = v118 + (v10 * abs_v103 + abs_half_lambda * v116);
            let abs_product0_2 = rt::abs(product0_2);
            let v120 = v117 * abs_half_lambda_v103 + exp_6 * v119;
            let v121 = 4.450147717014403e-308 + abs_product0_2 + v120;
            let v122 = if abs_product0_2 < 1e-50 { 0.4 } else { 1.0 };
            let v121_v122 = v121 * v122;
            let array_7 = [self.beta, self.interval, self.lambda, u_5];
            let results_2 = [rt::refine(
                &StaggeredPair_tables::T2, &array_7, product0_2, v121_v122, 0.0
            )];
            let array_8 = [results_2[0]];
            row_5[..1].copy_from_slice(&array_8);
        });
        beta_beta = self.beta * self.beta;
        v123 = 4.0 * self.beta;
        v43_v44 = v43 * v44;
        exp_v81 = rt::exp(v81);
        one_plus_exp_v81 = 1.0 + exp_v81;
        exp_neg_v80 = rt::exp(-v80);
        v124 = self.one_minus_beta * two_minus_beta;
        v125 = two_lambda * beta_interval;
        product0_5 = rt::product0(exp_v81, v125);
        v126 = lambda_interval * beta_beta;
        product0_6 = rt::product0(exp_v81, v126);
        product0_7 = rt::product0(lambda_interval, exp_v81);
        half_v42 = 0.5 * v42;
        two_minus_v123 = 2.0 - v123;
        v127 = beta_beta + two_minus_v123;
        two_v127 = 2.0 * v127;
        v128 = interval_interval * half_v42;
        exp_divided2_4 = rt::exp_divided2(neg_half_lambda_v9, neg_half_lambda_v9);
        v129 = lambda_lambda * exp_divided2_4;
        v128_v129 = v128 * v129;
        v130 = exp_neg_half_lambda_v9 * two_v127;
        lambda_interval_v124 = lambda_interval * v124;
        v131 = exp_neg_half_lambda_v9 * lambda_interval_v124;
        v128_v129_minus_v130 = v128_v129 - v130;
        v132 = v131 + v128_v129_minus_v130;
        half_lambda_lambda = 0.5 * lambda_lambda;
        v133 = 4.0 * exp_v81;
        v134 = 4.0 - product0_5;
        product0_6_plus_v134 = product0_6 + v134;
        product0_7_plus_v133 = product0_7 + v133;
        v135 = product0_6_plus_v134 + product0_7_plus_v133;
        v136 = 0.25 * self.lambda;
        interval_v135 = self.interval * v135;
        v136_interval_v135 = v136 * interval_v135;
        v137 = 4.450147717014403e-308 + rt::abs(half_beta) + rt::abs(v41);
        v138 = 4.450147717014403e-308 + rt::abs(half_lambda_v9);
        v139 = v138 + (v10 * abs_v9 + abs_half_lambda * v14);
        v140 = 4.450147717014403e-308 + 2.0 * exp_neg_half_lambda_v9;
        v141 = rt::product0(exp_neg_half_lambda_v9, v139) + v140;
        abs_lambda_lambda = rt::abs(lambda_lambda);
        v142 = 4.450147717014403e-308 + abs_lambda_lambda;
        abs_interval_interval = rt::abs(interval_interval);
        v143 = 4.450147717014403e-308 + abs_interval_interval;
        abs_1_abs_1 = abs_1 * abs_1;
        abs_v42 = rt::abs(v42);
        v144 = 4.450147717014403e-308 + abs_v42 + (abs_1_abs_1 + abs_1_abs_1);
        abs_v43 = rt::abs(v43);
        v145 = 0.25 * v144 + (4.450147717014403e-308 + abs_v43);
        abs_v44 = rt::abs(v44);
        v146 = v142 * abs_interval_interval + abs_lambda_lambda * v143;
        abs_beta_beta = rt::abs(beta_beta);
        v147 = 4.450147717014403e-308 + abs_beta_beta;
        v148 = abs_v43 * (4.450147717014403e-308 + abs_v44 + v146);
        abs_v43_v44 = rt::abs(v43_v44);
        v149 = 4.450147717014403e-308 + abs_v43_v44 + (v145 * abs_v44 + v148);
        v150 = rt::product0(v91, exp_v81) + (4.450147717014403e-308 + 2.0 * exp_v81);
        abs_3 = rt::abs(one_plus_exp_v81);
        v150_plus_abs_3 = v150 + abs_3;
        v151 = rt::product0(v90, exp_neg_v80) + (4.450147717014403e-308 + 2.0 * exp_neg_v80);
        v152 = abs_1 * rt::abs(two_minus_beta);
        abs_v124 = rt::abs(v124);
        v153 = 4.450147717014403e-308 + abs_v124 + (v152 + v152);
        abs_v125 = rt::abs(v125);
        v154 = v84 * abs_beta_interval + abs_two_lambda * v88;
        v155 = exp_v81 * (4.450147717014403e-308 + abs_v125 + v154);
        v156 = 4.450147717014403e-308 + rt::abs(product0_5);
        abs_v126 = rt::abs(v126);
        v157 = v83 * abs_beta_beta + abs_lambda_interval * v147;
        v158 = exp_v81 * (4.450147717014403e-308 + abs_v126 + v157);
        v159 = 4.450147717014403e-308 + rt::abs(product0_6);
        v160 = 4.450147717014403e-308 + rt::abs(product0_7);
        v161 = v83 * exp_v81 + abs_lambda_interval * v150;
        abs_half_v42 = rt::abs(half_v42);
        v162 = 0.5 * v144 + (4.450147717014403e-308 + abs_half_v42);
        v163 = 4.450147717014403e-308 + rt::abs(v123) + rt::abs(two_minus_v123);
        abs_two_v127 = rt::abs(two_v127);
        v164 = 2.0 * (rt::abs(v127) + (v147 + v163)) + (4.450147717014403e-308 + abs_two_v127);
        abs_v128 = rt::abs(v128);
        v165 = v143 * abs_half_v42 + abs_interval_interval * v162;
        abs_exp_divided2_4 = rt::abs(exp_divided2_4);
        product0_8 = rt::product0(v139, abs_exp_divided2_4);
        v166 = 4.450147717014403e-308 + 16.0 * abs_exp_divided2_4;
        v167 = abs_lambda_lambda * (v166 + (product0_8 + product0_8));
        abs_v129 = rt::abs(v129);
        v168 = 4.450147717014403e-308 + abs_v129 + (v142 * abs_exp_divided2_4 + v167);
        v169 = (4.450147717014403e-308 + abs_v128 + v165) * abs_v129;
        v170 = 4.450147717014403e-308 + rt::abs(v128_v129) + (v169 + abs_v128 * v168);
        v171 = v141 * abs_two_v127 + exp_neg_half_lambda_v9 * v164;
        v172 = 4.450147717014403e-308 + rt::abs(v130) + v171;
        abs_4 = rt::abs(lambda_interval_v124);
        v173 = v83 * abs_v124 + abs_lambda_interval * v153;
        v174 = exp_neg_half_lambda_v9 * (4.450147717014403e-308 + abs_4 + v173);
        v175 = 4.450147717014403e-308 + rt::abs(v131) + (v141 * abs_4 + v174);
        v176 = rt::abs(v128_v129_minus_v130) + (v170 + v172);
        abs_v132 = rt::abs(v132);
        v177 = abs_v132 + (v175 + v176);
        abs_half_lambda_lambda = rt::abs(half_lambda_lambda);
        v178 = 4.450147717014403e-308 + abs_half_lambda_lambda;
        half_v142_plus_v178 = 0.5 * v142 + v178;
        v179 = 4.0 * v150 + (4.450147717014403e-308 + rt::abs(v133));
        v180 = v156 + (v150 * abs_v125 + v155) + rt::abs(v134);
        v181 = rt::abs(product0_6_plus_v134) + (v159 + (v150 * abs_v126 + v158) + v180);
        v182 = rt::abs(product0_7_plus_v133) + (v160 + v161 + v179);
        abs_v136 = rt::abs(v136);
        v183 = abs_interval * (rt::abs(v135) + (v181 + v182));
        abs_interval_v135 = rt::abs(interval_v135);
        v184 = v183 + (4.450147717014403e-308 + abs_interval_v135);
        v185 = (4.450147717014403e-308 + abs_v136) * abs_interval_v135;
        abs_v136_interval_v135 = rt::abs(v136_interval_v135);
        v186 = 4.450147717014403e-308 + abs_v136_interval_v135;
        v187 = v186 + (v185 + abs_v136 * v184);
        integral_7 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_7, |u_6, row_6| {
            let interval_u_6 = self.interval * u_6;
            let abs_u_6 = rt::abs(u_6);
            let abs_interval_u_6 = rt::abs(interval_u_6);
            let v188 = 4.450147717014403e-308 + abs_interval_u_6;
            let u_6_v41 = u_6 * v41;
            let v189 = lambda_interval * u_6_v41;
            let v190 = half_lambda * interval_u_6;
            let v191 = v10 * abs_interval_u_6 + abs_half_lambda * v188;
            let v192 = 4.450147717014403e-308 + rt::abs(v190) + v191;
            let half_u_6 = 0.5 * u_6;
            let u_6_u_6 = u_6 * u_6;
            let v193 = v189 - interval_half_lambda;
            let exp_v193 = rt::exp(v193);
            let exp_divided2_5 = rt::exp_divided2(v189, v189);
            let exp_divided_1 = rt::exp_divided(&mut [0.0, 0.0, v189, v189]);
            let v189_minus_v80 = v189 - v80;
            let exp_7 = rt::exp(v189_minus_v80);
            let half_u_6_v132 = half_u_6 * v132;
            let exp_7_half_u_6_v132 = exp_7 * half_u_6_v132;
            let u_6_u_6_u_6 = u_6 * u_6_u_6;
            let v194 = one_plus_exp_v81 * exp_divided_1;
            let u_6_u_6_u_6_v194 = u_6_u_6_u_6 * v194;
            let v195 = v43_v44 * u_6_u_6_u_6_v194;
            let exp_neg_v80_v195 = exp_neg_v80 * v195;
            let u_6_u_6_exp_divided2_5 = u_6_u_6 * exp_divided2_5;
            let v196 = self.one_minus_beta * u_6_u_6_exp_divided2_5;
            let v197 = v136_interval_v135 * v196;
            let exp_neg_v80_v197 = exp_neg_v80 * v197;
            let v42_exp_v193 = v42 * exp_v193;
            let v198 = exp_7_half_u_6_v132 + exp_neg_v80_v195;
            let v199 = exp_neg_v80_v197 - v42_exp_v193;
            let v198_plus_v199 = v198 + v199;
            let v80_minus_v190 = v80 - v190;
            let exp_8 = rt::exp(v80_minus_v190);
            let v200 = half_lambda_lambda * v198_plus_v199;
            let product0_9 = rt::product0(exp_8, v200);
            let neg_product0_9 = -product0_9;
            let abs_u_6_v41 = rt::abs(u_6_v41);
            let v201 = abs_u_6 * v137 + (4.450147717014403e-308 + abs_u_6_v41);
            let v202 = v83 * abs_u_6_v41 + abs_lambda_interval * v201;
            let v203 = 4.450147717014403e-308 + rt::abs(v189) + v202;
            let abs_half_u_6 = rt::abs(half_u_6);
            let abs_u_6_u_6 = rt::abs(u_6_u_6);
            let v204 = 4.450147717014403e-308 + abs_u_6_u_6;
            let product0_10 = rt::product0(exp_v193, rt::abs(v193) + (v11 + v203));
            let v205 = product0_10 + (4.450147717014403e-308 + 2.0 * exp_v193);
            let abs_exp_divided2_5 = rt::abs(exp_divided2_5);
            let product0_11 = rt::product0(v203, abs_exp_divided2_5);
            let v206 = 4.450147717014403e-308 + 16.0 * abs_exp_divided2_5;
            let v207 = v206 + (product0_11 + product0_11);
            let abs_exp_divided_1 = rt::abs(exp_divided_1);
            let product0_12 = rt::product0(v203, abs_exp_divided_1);
            let v208 = 4.450147717014403e-308 + 48.0 * abs_exp_divided_1;
            let v209 = v208 + (product0_12 + product0_12);
            let product0_13 = rt::product0(exp_7, rt::abs(v189_minus_v80) + (v90 + v203));
            let v210 = product0_13 + (4.450147717014403e-308 + 2.0 * exp_7);
            let v211 = (4.450147717014403e-308 + abs_half_u_6) * abs_v132;
            let abs_half_u_6_v132 = rt::abs(half_u_6_v132);
            let v212 = 4.450147717014403e-308 + abs_half_u_6_v132 + (v211 + abs_half_u_6 * v177);
            let v213 = 4.450147717014403e-308 + rt::abs(exp_7_half_u_6_v132);
            let v214 = v213 + (v210 * abs_half_u_6_v132 + exp_7 * v212);
            let abs_u_6_u_6_u_6 = rt::abs(u_6_u_6_u_6);
            let v215 = abs_u_6 * v204 + (4.450147717014403e-308 + abs_u_6_u_6_u_6);
            let abs_v194 = rt::abs(v194);
            let v216 = v150_plus_abs_3 * abs_exp_divided_1 + abs_3 * v209;
            let v217 = abs_u_6_u_6_u_6 * (4.450147717014403e-308 + abs_v194 + v216);
            let abs_u_6_u_6_u_6_v194 = rt::abs(u_6_u_6_u_6_v194);
            let v218 = 4.450147717014403e-308 + abs_u_6_u_6_u_6_v194;
            let v219 = abs_v43_v44 * (v218 + (v215 * abs_v194 + v217));
            let abs_v195 = rt::abs(v195);
            let v220 = 4.450147717014403e-308 + abs_v195 + (v149 * abs_u_6_u_6_u_6_v194 + v219);
            let v221 = 4.450147717014403e-308 + rt::abs(exp_neg_v80_v195);
            let v222 = v221 + (v151 * abs_v195 + exp_neg_v80 * v220);
            let abs_5 = rt::abs(u_6_u_6_exp_divided2_5);
            let v223 = v204 * abs_exp_divided2_5 + abs_u_6_u_6 * v207;
            let v224 = abs_1 * (4.450147717014403e-308 + abs_5 + v223);
            let abs_v196 = rt::abs(v196);
            let v225 = 4.450147717014403e-308 + abs_v196 + (abs_1 * abs_5 + v224);
            let abs_v197 = rt::abs(v197);
            let v226 = v187 * abs_v196 + abs_v136_interval_v135 * v225;
            let v227 = exp_neg_v80 * (4.450147717014403e-308 + abs_v197 + v226);
            let v228 = 4.450147717014403e-308 + rt::abs(exp_neg_v80_v197);
            let v229 = 4.450147717014403e-308 + rt::abs(v42_exp_v193);
            let v230 = v228 + (v151 * abs_v197 + v227) + (v229 + (exp_v193 * v144 + abs_v42 * v205));
            let abs_6 = rt::abs(v198_plus_v199);
            let v231 = rt::abs(v198) + (v214 + v222) + (rt::abs(v199) + v230);
            let product0_14 = rt::product0(exp_8, rt::abs(v80_minus_v190) + (v192 + v90));
            let v232 = product0_14 + (4.450147717014403e-308 + 2.0 * exp_8);
            let abs_v200 = rt::abs(v200);
            let v233 = half_v142_plus_v178 * abs_6 + abs_half_lambda_lambda * (abs_6 + v231);
            let v234 = exp_8 * (4.450147717014403e-308 + abs_v200 + v233);
            let v235 = 4.450147717014403e-308 + rt::abs(product0_9);
            let v236 = if rt::abs(neg_product0_9) < 1e-50 { 0.4 } else { 1.0 };
            let v237 = (v235 + (v232 * abs_v200 + v234)) * v236;
            let array_9 = [self.beta, self.interval, self.lambda, u_6];
            let results_3 = [rt::refine(
                &StaggeredPair_tables::T3, &array_9, neg_product0_9, v237, 0.0
            )];
            let array_10 = [results_3[0]];
            row_6[..1].copy_from_slice(&array_10);
        });
        two_beta = 2.0 * self.beta;
        lambda_beta_interval = self.lambda * beta_interval;
        v238 = self.interval * interval_interval;
        lambda_lambda_lambda = self.lambda * lambda_lambda;
        v239 = 1.0 + exp_neg_half_lambda_v9;
        v240 = v238 * lambda_lambda_lambda;
        lambda_v42 = self.lambda * v42;
        interval_lambda_v42 = self.interval * lambda_v42;
        v241 = exp_neg_half_lambda_v9 * interval_lambda_v42;
        v242 = exp_neg_half_lambda_v9 * two_beta;
        v128_v129_plus_v242 = v128_v129 + v242;
        v243 = v131 + v128_v129_plus_v242;
        v244 = -8.0 + two_beta;
        v245 = lambda_interval - lambda_beta_interval;
        v244_plus_v245 = v244 + v245;
        v246 = self.one_minus_beta * v244_plus_v245;
        product0_15 = rt::product0(exp_v81, v246);
        v247 = two_beta + product0_15;
        two_plus_two_beta = 2.0 + two_beta;
        v248 = 0.25 * interval_interval;
        one_plus_beta = 1.0 + self.beta;
        v249 = 2.0 * one_plus_beta;
        v250 = exp_neg_half_lambda_v9 * v249;
        v241_plus_v250 = v241 + v250;
        v251 = two_plus_two_beta + v241_plus_v250;
        v252 = self.one_minus_beta * v251;
        v43_v240 = v43 * v240;
        abs_two_beta = rt::abs(two_beta);
        v253 = 4.450147717014403e-308 + abs_two_beta;
        v254 = 4.450147717014403e-308 + rt::abs(lambda_beta_interval);
        abs_v238 = rt::abs(v238);
        v255 = abs_interval * v143 + (4.450147717014403e-308 + abs_v238);
        abs_7 = rt::abs(lambda_lambda_lambda);
        v256 = abs_lambda * v142 + (4.450147717014403e-308 + abs_7);
        abs_v239 = rt::abs(v239);
        v141_plus_abs_v239 = v141 + abs_v239;
        abs_v240 = rt::abs(v240);
        v257 = 4.450147717014403e-308 + abs_v240 + (v255 * abs_7 + abs_v238 * v256);
        v258 = 4.450147717014403e-308 + rt::abs(lambda_v42);
        abs_8 = rt::abs(interval_lambda_v42);
        v259 = abs_interval * (abs_lambda * v144 + v258) + (4.450147717014403e-308 + abs_8);
        v260 = v141 * abs_8 + exp_neg_half_lambda_v9 * v259;
        v261 = 4.450147717014403e-308 + rt::abs(v241) + v260;
        v262 = v141 * abs_two_beta + exp_neg_half_lambda_v9 * v253;
        v263 = 4.450147717014403e-308 + rt::abs(v242) + v262;
        abs_v243 = rt::abs(v243);
        v264 = v175 + (rt::abs(v128_v129_plus_v242) + (v170 + v263));
        abs_v243_plus_v264 = abs_v243 + v264;
        v265 = rt::abs(v245) + (v83 + (abs_lambda * v88 + v254));
        abs_9 = rt::abs(v244_plus_v245);
        v266 = abs_1 * (abs_9 + (v253 + rt::abs(v244) + v265));
        abs_v246 = rt::abs(v246);
        v267 = 4.450147717014403e-308 + abs_v246 + (abs_1 * abs_9 + v266);
        v268 = 4.450147717014403e-308 + rt::abs(product0_15);
        v269 = v253 + (v268 + (v150 * abs_v246 + exp_v81 * v267));
        v270 = rt::abs(v247) + v269;
        abs_v248 = rt::abs(v248);
        v271 = 0.25 * v143 + (4.450147717014403e-308 + abs_v248);
        abs_v249 = rt::abs(v249);
        v272 = 2.0 * rt::abs(one_plus_beta) + (4.450147717014403e-308 + abs_v249);
        v273 = v141 * abs_v249 + exp_neg_half_lambda_v9 * v272;
        v274 = 4.450147717014403e-308 + rt::abs(v250) + v273;
        abs_v251 = rt::abs(v251);
        v275 = v253 + rt::abs(two_plus_two_beta) + (rt::abs(v241_plus_v250) + (v261 + v274));
        abs_v252 = rt::abs(v252);
        v276 = abs_1 * abs_v251 + abs_1 * (abs_v251 + v275);
        v277 = 4.450147717014403e-308 + abs_v252 + v276;
        abs_v43_v240 = rt::abs(v43_v240);
        v278 = 4.450147717014403e-308 + abs_v43_v240 + (v145 * abs_v240 + abs_v43 * v257);
        integral_8 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_8, |u_7, row_7| {
            let interval_u_7 = self.interval * u_7;
            let abs_u_7 = rt::abs(u_7);
            let abs_interval_u_7 = rt::abs(interval_u_7);
            let v279 = 4.450147717014403e-308 + abs_interval_u_7;
            let u_7_v41 = u_7 * v41;
            let v280 = lambda_interval * u_7_v41;
            let v281 = half_lambda * interval_u_7;
            let v282 = v10 * abs_interval_u_7 + abs_half_lambda * v279;
            let v283 = 4.450147717014403e-308 + rt::abs(v281) + v282;
            let u_7_u_7 = u_7 * u_7;
            let exp_divided2_6 = rt::exp_divided2(v280, v280);
            let exp_divided_2 = rt::exp_divided(&mut [0.0, 0.0, v280, v280]);
            let v280_minus_v80 = v280 - v80;
            let exp_9 = rt::exp(v280_minus_v80);
            let u_7_u_7_u_7 = u_7 * u_7_u_7;
            let v80_minus_v281 = v80 - v281;
            let exp_10 = rt::exp(v80_minus_v281);
            let abs_u_7_v41 = rt::abs(u_7_v41);
            let v284 = abs_u_7 * v137 + (4.450147717014403e-308 + abs_u_7_v41);
            let v285 = v83 * abs_u_7_v41 + abs_lambda_interval * v284;
            let v286 = 4.450147717014403e-308 + rt::abs(v280) + v285;
            let abs_u_7_u_7 = rt::abs(u_7_u_7);
            let v287 = 4.450147717014403e-308 + abs_u_7_u_7;
            let abs_exp_divided2_6 = rt::abs(exp_divided2_6);
            let product0_16 = rt::product0(v286, abs_exp_divided2_6);
            let v288 = 4.450147717014403e-308 + 16.0 * abs_exp_divided2_6;
            let v289 = v288 + (product0_16 + product0_16);
            let abs_exp_divided_2 = rt::abs(exp_divided_2);
            let product0_17 = rt::product0(v286, abs_exp_divided_2);
            let v290 = 4.450147717014403e-308 + 48.0 * abs_exp_divided_2;
            let v291 = v290 + (product0_17 + product0_17);
            let product0_18 = rt::product0(exp_9, rt::abs(v280_minus_v80) + (v90 + v286));
            let v292 = product0_18 + (4.450147717014403e-308 + 2.0 * exp_9);
            let abs_u_7_u_7_u_7 = rt::abs(u_7_u_7_u_7);
            let v293 = abs_u_7 * v287 + (4.450147717014403e-308 + abs_u_7_u_7_u_7);
            let product0_19 = rt::product0(exp_10, rt::abs(v80_minus_v281) + (v283 + v90));
            let v294 = product0_19 + (4.450147717014403e-308 + 2.0 * exp_10);
            let lambda_lambda_u_7_u_7 = lambda_lambda * u_7_u_7;
            let v295 = v248 * lambda_lambda_u_7_u_7;
            let exp_divided2_6_v252 = exp_divided2_6 * v252;
            let v296 = v295 * exp_divided2_6_v252;
            let exp_neg_v80_v296 = exp_neg_v80 * v296;
            let u_7_v247 = u_7 * v247;
            let v297 = interval_half_lambda * u_7_v247;
            let exp_9_v297 = exp_9 * v297;
            let exp_divided_2_v239 = exp_divided_2 * v239;
            let v298 = u_7_u_7_u_7 * exp_divided_2_v239;
            let v43_v240_v298 = v43_v240 * v298;
            let v299 = exp_neg_v80 * v43_v240_v298;
            let exp_9_v243 = exp_9 * v243;
            let v300 = exp_neg_v80_v296 + exp_9_v297;
            let exp_9_v243_minus_v299 = exp_9_v243 - v299;
            let v301 = exp_9_v243_minus_v299 - v300;
            let half_v301 = 0.5 * v301;
            let product0_20 = rt::product0(exp_10, half_v301);
            let abs_10 = rt::abs(lambda_lambda_u_7_u_7);
            let v302 = v142 * abs_u_7_u_7 + abs_lambda_lambda * v287;
            let v303 = abs_v248 * (4.450147717014403e-308 + abs_10 + v302);
            let abs_v295 = rt::abs(v295);
            let v304 = 4.450147717014403e-308 + abs_v295 + (v271 * abs_10 + v303);
            let abs_11 = rt::abs(exp_divided2_6_v252);
            let v305 = v289 * abs_v252 + abs_exp_divided2_6 * v277;
            let v306 = abs_v295 * (4.450147717014403e-308 + abs_11 + v305);
            let abs_v296 = rt::abs(v296);
            let v307 = 4.450147717014403e-308 + abs_v296 + (v304 * abs_11 + v306);
            let v308 = 4.450147717014403e-308 + rt::abs(exp_neg_v80_v296);
            let v309 = v308 + (v151 * abs_v296 + exp_neg_v80 * v307);
            let abs_u_7_v247 = rt::abs(u_7_v247);
            let v310 = abs_u_7 * v270 + (4.450147717014403e-308 + abs_u_7_v247);
            let abs_v297 = rt::abs(v297);
            let v311 = 4.450147717014403e-308 + abs_v297 + (v11 * abs_u_7_v247 + abs_2 * v310);
            let v312 = 4.450147717014403e-308 + rt::abs(exp_9_v297);
            let abs_exp_divided_2_v239 = rt::abs(exp_divided_2_v239);
            let v313 = 4.450147717014403e-308 + abs_exp_divided_2_v239;
            let v314 = v291 * abs_v239 + abs_exp_divided_2 * v141_plus_abs_v239;
            let abs_v298 = rt::abs(v298);
            let v315 = v293 * abs_exp_divided_2_v239 + abs_u_7_u_7_u_7 * (v313 + v314);
            let v316 = abs_v43_v240 * (4.450147717014403e-308 + abs_v298 + v315);
            let abs_v43_v240_v298 = rt::abs(v43_v240_v298);
            let v317 = 4.450147717014403e-308 + abs_v43_v240_v298 + (v278 * abs_v298 + v316);
            let v318 = v151 * abs_v43_v240_v298 + exp_neg_v80 * v317;
            let v319 = 4.450147717014403e-308 + rt::abs(v299) + v318;
            let v320 = 4.450147717014403e-308 + rt::abs(exp_9_v243);
            let v321 = v292 * abs_v243 + exp_9 * abs_v243_plus_v264;
            let v322 = v309 + (v312 + (v292 * abs_v297 + exp_9 * v311));
            let v323 = rt::abs(exp_9_v243_minus_v299) + (v319 + (v320 + v321));
            let v324 = rt::abs(v301) + (rt::abs(v300) + v322 + v323);
            let abs_half_v301 = rt::abs(half_v301);
            let v325 = 0.5 * v324 + (4.450147717014403e-308 + abs_half_v301);
            let abs_product0_20 = rt::abs(product0_20);
            let v326 = 4.450147717014403e-308 + abs_product0_20 + (v294 * abs_half_v301 + exp_10 * v325);
            let v327 = if abs_product0_20 < 1e-50 { 0.4 } else { 1.0 };
            let v326_v327 = v326 * v327;
            let array_11 = [self.beta, self.interval, self.lambda, u_7];
            let results_4 = [rt::refine(
                &StaggeredPair_tables::T4, &array_11, product0_20, v326_v327, 0.0
            )];
            let array_12 = [results_4[0]];
            row_7[..1].copy_from_slice(&array_12);
        });
        v328 = integral_1[0] / v77;
        v329 = (integral_4[0] - integral_8[0] * v328) / v77;
        v330 = (integral_2[0] - integral_6[0] * v328) / v77;
        v331 = (integral_3[0] - integral_7[0] * v328) / v77;
        (v328, StaggeredPairSlopes { lambda: v329, beta: v330, interval: v331 })
    }

    /// The derivatives of the mean down time.
    #[inline]
    #[must_use]
    pub fn mean_down_time(&self) -> StaggeredPairSlopes {
        self.mean_down_time_with_value().1
    }

    /// The value and the derivatives of the mean down time, which share their work.
    #[inline]
    #[must_use]
    pub fn mean_down_time_with_value(&self) -> (f64, StaggeredPairSlopes) {
        let (
            mut half_lambda, mut interval_half_lambda, mut beta_half_lambda, mut v4, mut abs_1,
            mut abs_lambda, mut abs_half_lambda, mut v5, mut abs_interval, mut abs_2, mut v6,
            mut abs_beta_half_lambda, mut v7, mut v8, mut abs_v4, mut v9, mut half_beta, mut v10,
            mut lambda_interval, mut half_lambda_v4, mut neg_half_lambda_v4,
            mut exp_neg_half_lambda_v4, mut two_minus_beta, mut lambda_lambda,
            mut interval_interval, mut v11, mut v12, mut v13, mut interval_interval_v12,
            mut integral_1, mut integral_2, mut integral_3, mut integral_4, mut integral_5, mut v79,
            mut two_lambda, mut interval_lambda_beta, mut v80, mut v81, mut beta_interval, mut v82,
            mut v83, mut abs_lambda_beta, mut v84, mut abs_lambda_interval, mut v85,
            mut abs_two_lambda, mut v86, mut v87, mut v88, mut v89, mut abs_beta_interval, mut v90,
            mut v91, mut v92, mut v93, mut integral_6, mut beta_beta, mut v125, mut v12_v13,
            mut exp_v83, mut one_plus_exp_v83, mut exp_neg_v82, mut v126, mut v127, mut product0_5,
            mut v128, mut product0_6, mut product0_7, mut half_v11, mut two_minus_v125, mut v129,
            mut two_v129, mut v130, mut exp_divided2_4, mut v131, mut v130_v131, mut v132,
            mut lambda_interval_v126, mut v133, mut v130_v131_minus_v132, mut v134,
            mut half_lambda_lambda, mut v135, mut v136, mut product0_6_plus_v136,
            mut product0_7_plus_v135, mut v137, mut v138, mut interval_v137, mut v138_interval_v137,
            mut v139, mut v140, mut v141, mut v142, mut v143, mut abs_lambda_lambda, mut v144,
            mut abs_interval_interval, mut v145, mut abs_1_abs_1, mut abs_v11, mut v146,
            mut abs_v12, mut v147, mut abs_v13, mut v148, mut abs_beta_beta, mut v149, mut v150,
            mut abs_v12_v13, mut v151, mut v152, mut abs_3, mut v152_plus_abs_3, mut v153, mut v154,
            mut abs_v126, mut v155, mut abs_v127, mut v156, mut v157, mut v158, mut abs_v128,
            mut v159, mut v160, mut v161, mut v162, mut v163, mut abs_half_v11, mut v164, mut v165,
            mut abs_two_v129, mut v166, mut abs_v130, mut v167, mut abs_exp_divided2_4,
            mut product0_8, mut v168, mut v169, mut abs_v131, mut v170, mut v171, mut v172,
            mut v173, mut v174, mut abs_4, mut v175, mut v176, mut v177, mut v178, mut abs_v134,
            mut v179, mut abs_half_lambda_lambda, mut v180, mut half_v144_plus_v180, mut v181,
            mut v182, mut v183, mut v184, mut abs_v138, mut v185, mut abs_interval_v137, mut v186,
            mut v187, mut abs_v138_interval_v137, mut v188, mut v189, mut integral_7, mut two_beta,
            mut lambda_beta_interval, mut v240, mut lambda_lambda_lambda, mut v241, mut v242,
            mut lambda_v11, mut interval_lambda_v11, mut v243, mut v244, mut v130_v131_plus_v244,
            mut v245, mut v246, mut v247, mut v246_plus_v247, mut v248, mut product0_15, mut v249,
            mut two_plus_two_beta, mut v250, mut one_plus_beta, mut v251, mut v252,
            mut v243_plus_v252, mut v253, mut v254, mut v12_v242, mut abs_two_beta, mut v255,
            mut v256, mut abs_v240
        );
        let (
            mut v257, mut abs_7, mut v258, mut abs_v241, mut v143_plus_abs_v241, mut abs_v242,
            mut v259, mut v260, mut abs_8, mut v261, mut v262, mut v263, mut v264, mut v265,
            mut abs_v245, mut v266, mut abs_v245_plus_v266, mut v267, mut abs_9, mut v268,
            mut abs_v248, mut v269, mut v270, mut v271, mut v272, mut abs_v250, mut v273,
            mut abs_v251, mut v274, mut v275, mut v276, mut abs_v253, mut v277, mut abs_v254,
            mut v278, mut v279, mut abs_v12_v242, mut v280, mut integral_8, mut v330, mut v331,
            mut v332, mut v333
        );
        half_lambda = 0.5 * self.lambda;
        interval_half_lambda = self.interval * half_lambda;
        beta_half_lambda = self.beta * half_lambda;
        v4 = self.interval * self.one_minus_beta;
        abs_1 = rt::abs(self.one_minus_beta);
        abs_lambda = rt::abs(self.lambda);
        abs_half_lambda = rt::abs(half_lambda);
        v5 = 4.450147717014403e-308 + abs_half_lambda;
        abs_interval = rt::abs(self.interval);
        abs_2 = rt::abs(interval_half_lambda);
        v6 = v5 * abs_interval + (4.450147717014403e-308 + abs_2);
        abs_beta_half_lambda = rt::abs(beta_half_lambda);
        v7 = 4.450147717014403e-308 + abs_beta_half_lambda;
        v8 = v5 * rt::abs(self.beta) + v7;
        abs_v4 = rt::abs(v4);
        v9 = abs_1 * abs_interval + (4.450147717014403e-308 + abs_v4);
        half_beta = 0.5 * self.beta;
        v10 = -0.5 + half_beta;
        lambda_interval = self.lambda * self.interval;
        half_lambda_v4 = half_lambda * v4;
        neg_half_lambda_v4 = -half_lambda_v4;
        exp_neg_half_lambda_v4 = rt::exp(neg_half_lambda_v4);
        two_minus_beta = 2.0 - self.beta;
        lambda_lambda = self.lambda * self.lambda;
        interval_interval = self.interval * self.interval;
        v11 = self.one_minus_beta * self.one_minus_beta;
        v12 = 0.25 * v11;
        v13 = lambda_lambda * interval_interval;
        interval_interval_v12 = interval_interval * v12;
        integral_1 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_1, |u, row| {
            let v14 = self.half_interval + self.half_interval * u;
            let v15 = self.one_minus_beta * u;
            let v16 = interval_half_lambda * v15;
            let neg_v16 = -v16;
            let interval_u = self.interval * u;
            let v17 = beta_half_lambda * interval_u;
            let neg_v17 = -v17;
            let exp_m1_neg_v16 = rt::exp_m1(neg_v16);
            let exp_m1_1 = rt::exp_m1(-(self.lambda * (self.one_minus_beta * v14)));
            let v18 = rt::exp(neg_v17) * (exp_m1_neg_v16 * exp_m1_1);
            let array_1 = [v18 - rt::exp_m1(neg_v17)];
            row[..1].copy_from_slice(&array_1);
        });
        integral_2 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_2, |u_1, row_1| {
            let v19 = self.one_minus_beta * u_1;
            let v20 = interval_half_lambda * v19;
            let neg_v20 = -v20;
            let exp_neg_v20 = rt::exp(neg_v20);
            let interval_u_1 = self.interval * u_1;
            let v21 = beta_half_lambda * interval_u_1;
            let one_plus_u_1 = 1.0 + u_1;
            let v22 = self.one_minus_beta * one_plus_u_1;
            let v23 = interval_half_lambda * v22;
            let exprel_neg_v20 = rt::exprel(neg_v20);
            let v24 = half_lambda * exprel_neg_v20;
            let v24_v4 = v24 * v4;
            let v25 = exp_neg_v20 - v24_v4;
            let v21_plus_v23 = v21 + v23;
            let exp_1 = rt::exp(-v21_plus_v23);
            let abs_u_1 = rt::abs(u_1);
            let abs_v19 = rt::abs(v19);
            let v26 = abs_1 * abs_u_1 + (4.450147717014403e-308 + abs_v19);
            let v27 = 4.450147717014403e-308 + rt::abs(v20) + (v6 * abs_v19 + abs_2 * v26);
            let v28 = rt::product0(exp_neg_v20, v27) + (4.450147717014403e-308 + 2.0 * exp_neg_v20);
            let abs_interval_u_1 = rt::abs(interval_u_1);
            let v29 = 4.450147717014403e-308 + abs_interval_u_1;
            let v30 = v8 * abs_interval_u_1 + abs_beta_half_lambda * v29;
            let v31 = 4.450147717014403e-308 + rt::abs(v21) + v30;
            let v32 = abs_1 * rt::abs(one_plus_u_1);
            let abs_v22 = rt::abs(v22);
            let v33 = 4.450147717014403e-308 + abs_v22 + (v32 + v32);
            let v34 = 4.450147717014403e-308 + rt::abs(v23) + (v6 * abs_v22 + abs_2 * v33);
            let v35 = 4.450147717014403e-308 + 5.0 * exprel_neg_v20;
            let v36 = abs_half_lambda * (rt::product0(exprel_neg_v20, v27) + v35);
            let abs_v24 = rt::abs(v24);
            let v37 = 4.450147717014403e-308 + abs_v24 + (exprel_neg_v20 * v5 + v36);
            let v38 = 4.450147717014403e-308 + rt::abs(v24_v4) + (v37 * abs_v4 + abs_v24 * v9);
            let abs_v25 = rt::abs(v25);
            let product0_1 = rt::product0(exp_1, rt::abs(v21_plus_v23) + (v31 + v34));
            let v39 = product0_1 + (4.450147717014403e-308 + 2.0 * exp_1);
            let half_lambda_v25 = half_lambda * v25;
            let v40 = interval_u_1 * half_lambda_v25;
            let exp_1_v40 = exp_1 * v40;
            let abs_half_lambda_v25 = rt::abs(half_lambda_v25);
            let v41 = 4.450147717014403e-308 + abs_half_lambda_v25;
            let v42 = v5 * abs_v25 + abs_half_lambda * (abs_v25 + (v28 + v38));
            let abs_v40 = rt::abs(v40);
            let v43 = v29 * abs_half_lambda_v25 + abs_interval_u_1 * (v41 + v42);
            let v44 = exp_1 * (4.450147717014403e-308 + abs_v40 + v43);
            let abs_exp_1_v40 = rt::abs(exp_1_v40);
            let v45 = 4.450147717014403e-308 + abs_exp_1_v40 + (v39 * abs_v40 + v44);
            let v46 = v45 * (if abs_exp_1_v40 < 1e-50 { 0.4 } else { 1.0 });
            let array_2 = [self.beta, self.interval, self.lambda, u_1];
            let results_1 = [rt::refine(&StaggeredPair_tables::T1, &array_2, exp_1_v40, v46, 0.0)];
            let array_3 = [results_1[0]];
            row_1[..1].copy_from_slice(&array_3);
        });
        integral_3 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_3, |u_2, row_2| {
            let v47 = self.one_minus_beta * u_2;
            let v48 = interval_half_lambda * v47;
            let neg_v48 = -v48;
            let interval_u_2 = self.interval * u_2;
            let v49 = beta_half_lambda * interval_u_2;
            let one_plus_u_2 = 1.0 + u_2;
            let v50 = self.one_minus_beta * one_plus_u_2;
            let v51 = interval_half_lambda * v50;
            let exprel_neg_v48 = rt::exprel(neg_v48);
            let u_2_v10 = u_2 * v10;
            let v52 = lambda_interval * u_2_v10;
            let two_u_2 = 2.0 * u_2;
            let neg_v51 = -v51;
            let v53 = two_u_2 + two_minus_beta;
            let exp_divided2_1 = rt::exp_divided2(neg_v51, neg_half_lambda_v4);
            let v54 = self.beta * rt::exp(neg_v51);
            let v55 = interval_half_lambda * (self.one_minus_beta * (exprel_neg_v48 * v53));
            let v56 = v12 * exp_divided2_1 * (one_plus_u_2 * v13) + (v54 + exp_neg_half_lambda_v4 * v55);
            let exp_2 = rt::exp(v52 - v49);
            let array_4 = [half_lambda * (u_2 * v56) * exp_2];
            row_2[..1].copy_from_slice(&array_4);
        });
        integral_4 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_4, |u_3, row_3| {
            let v57 = self.one_minus_beta * u_3;
            let v58 = interval_half_lambda * v57;
            let neg_v58 = -v58;
            let interval_u_3 = self.interval * u_3;
            let v59 = beta_half_lambda * interval_u_3;
            let one_plus_u_3 = 1.0 + u_3;
            let v60 = self.one_minus_beta * one_plus_u_3;
            let v61 = interval_half_lambda * v60;
            let exprel_neg_v58 = rt::exprel(neg_v58);
            let v62 = half_lambda * exprel_neg_v58;
            let u_3_v10 = u_3 * v10;
            let v63 = lambda_interval * u_3_v10;
            let two_u_3 = 2.0 * u_3;
            let neg_v61 = -v61;
            let v64 = two_u_3 + two_minus_beta;
            let exp_divided2_2 = rt::exp_divided2(neg_v61, neg_half_lambda_v4);
            let v65 = self.beta * rt::exp(neg_v61);
            let exp_3 = rt::exp(v63 - v59);
            let v66 = v62 * (self.one_minus_beta * (self.interval * v64));
            let v67 = one_plus_u_3 * (lambda_lambda * exp_divided2_2);
            let v68 = interval_interval_v12 * v67 + (v65 + exp_neg_half_lambda_v4 * v66);
            let array_5 = [exp_3 * (self.half_interval * (u_3 * v68))];
            row_3[..1].copy_from_slice(&array_5);
        });
        integral_5 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_5, |u_4, row_4| {
            let v69 = self.one_minus_beta * u_4;
            let v70 = interval_half_lambda * v69;
            let neg_v70 = -v70;
            let interval_u_4 = self.interval * u_4;
            let v71 = beta_half_lambda * interval_u_4;
            let one_plus_u_4 = 1.0 + u_4;
            let v72 = self.one_minus_beta * one_plus_u_4;
            let v73 = interval_half_lambda * v72;
            let exprel_neg_v70 = rt::exprel(neg_v70);
            let u_4_v10 = u_4 * v10;
            let v74 = lambda_interval * u_4_v10;
            let two_u_4 = 2.0 * u_4;
            let neg_v73 = -v73;
            let v75 = self.beta * rt::exp(neg_v73);
            let exp_4 = rt::exp(v74 - v71);
            let exp_divided2_3 = rt::exp_divided2(neg_half_lambda_v4, neg_v73);
            let v76 = half_lambda * (1.0 + two_u_4) * (exprel_neg_v70 * v4);
            let v77 = one_plus_u_4 * (lambda_lambda * exp_divided2_3);
            let v78 = interval_interval_v12 * v77 + (v75 + exp_neg_half_lambda_v4 * v76);
            let array_6 = [exp_4 * (self.lambda * v78)];
            row_4[..1].copy_from_slice(&array_6);
        });
        v79 = integral_5[0];
        two_lambda = 2.0 * self.lambda;
        interval_lambda_beta = self.interval * self.lambda_beta;
        v80 = 2.0 + interval_lambda_beta;
        v81 = v80 - lambda_interval;
        beta_interval = self.beta * self.interval;
        v82 = half_lambda * beta_interval;
        v83 = v82 - interval_half_lambda;
        abs_lambda_beta = rt::abs(self.lambda_beta);
        v84 = 4.450147717014403e-308 + abs_lambda_beta;
        abs_lambda_interval = rt::abs(lambda_interval);
        v85 = 4.450147717014403e-308 + abs_lambda_interval;
        abs_two_lambda = rt::abs(two_lambda);
        v86 = 4.450147717014403e-308 + abs_two_lambda;
        v87 = 4.450147717014403e-308 + rt::abs(interval_lambda_beta);
        v88 = v85 + (abs_interval * v84 + v87 + rt::abs(v80));
        v89 = rt::abs(v81) + v88;
        abs_beta_interval = rt::abs(beta_interval);
        v90 = 4.450147717014403e-308 + abs_beta_interval;
        v91 = v5 * abs_beta_interval + abs_half_lambda * v90;
        v92 = 4.450147717014403e-308 + rt::abs(v82) + v91;
        v93 = rt::abs(v83) + (v6 + v92);
        integral_6 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_6, |u_5, row_5| {
            let v94 = self.one_minus_beta * u_5;
            let v95 = interval_half_lambda * v94;
            let neg_v95 = -v95;
            let exp_neg_v95 = rt::exp(neg_v95);
            let interval_u_5 = self.interval * u_5;
            let exp_m1_neg_v95 = rt::exp_m1(neg_v95);
            let abs_u_5 = rt::abs(u_5);
            let abs_v94 = rt::abs(v94);
            let v96 = abs_1 * abs_u_5 + (4.450147717014403e-308 + abs_v94);
            let v97 = 4.450147717014403e-308 + rt::abs(v95) + (v6 * abs_v94 + abs_2 * v96);
            let v98 = rt::product0(exp_neg_v95, v97) + (4.450147717014403e-308 + 2.0 * exp_neg_v95);
            let abs_interval_u_5 = rt::abs(interval_u_5);
            let v99 = 4.450147717014403e-308 + abs_interval_u_5;
            let v100 = half_lambda * interval_u_5;
            let v101 = self.lambda_beta * interval_u_5;
            let v102 = interval_u_5 * two_lambda;
            let v101_minus_v102 = v101 - v102;
            let v103 = v101_minus_v102 + v81;
            let v104 = self.interval * exp_m1_neg_v95;
            let lambda_v104 = self.lambda * v104;
            let exp_neg_v95_v103 = exp_neg_v95 * v103;
            let v105 = exp_neg_v95_v103 - lambda_v104;
            let v83_minus_v100 = v83 - v100;
            let exp_5 = rt::exp(v83_minus_v100);
            let half_lambda_v105 = half_lambda * v105;
            let product0_2 = rt::product0(exp_5, half_lambda_v105);
            let product0_3 = rt::product0(v97, rt::abs(1.0 + exp_m1_neg_v95));
            let v106 = 4.450147717014403e-308 + 4.0 * rt::abs(exp_m1_neg_v95);
            let v107 = v5 * abs_interval_u_5 + abs_half_lambda * v99;
            let v108 = 4.450147717014403e-308 + rt::abs(v100) + v107;
            let v109 = abs_interval_u_5 * v84 + v99 * abs_lambda_beta;
            let v110 = 4.450147717014403e-308 + rt::abs(v101) + v109;
            let v111 = v99 * abs_two_lambda + abs_interval_u_5 * v86;
            let v112 = 4.450147717014403e-308 + rt::abs(v102) + v111;
            let abs_v103 = rt::abs(v103);
            let v113 = rt::abs(v101_minus_v102) + (v110 + v112) + v89;
            let v114 = abs_interval * (product0_3 + v106) + (4.450147717014403e-308 + rt::abs(v104));
            let v115 = 4.450147717014403e-308 + rt::abs(lambda_v104);
            let v116 = 4.450147717014403e-308 + rt::abs(exp_neg_v95_v103);
            let v117 = v98 * abs_v103 + exp_neg_v95 * (abs_v103 + v113);
            let abs_v105 = rt::abs(v105);
            let v118 = abs_v105 + (abs_lambda * v114 + v115 + (v116 + v117));
            let product0_4 = rt::product0(exp_5, rt::abs(v83_minus_v100) + (v108 + v93));
            let v119 = product0_4 + (4.450147717014403e-308 + 2.0 * exp_5);
            let abs_half_lambda_v105 = rt::abs(half_lambda_v105);
            let v120 = 4.450147717014403e-308 + abs_half_lambda_v105;
            let v121 = v120 + (v5 * abs_v105 + abs_half_lambda * v118);
            let abs_product0_2 = rt::abs(product0_2);
            let v122 = v119 * abs_half_lambda_v105 + exp_5 * v121;
            let v123 = 4.450147717014403e-308 + abs_product0_2 + v122;
            let v124 = if abs_product0_2 < 1e-50 { 0.4 } else { 1.0 };
            let v123_v124 = v123 * v124;
            let array_7 = [self.beta, self.interval, self.lambda, u_5];
            let results_2 = [rt::refine(
                &StaggeredPair_tables::T2, &array_7, product0_2, v123_v124, 0.0
            )];
            let array_8 = [results_2[0]];
            row_5[..1].copy_from_slice(&array_8);
        });
        beta_beta = self.beta * self.beta;
        v125 = 4.0 * self.beta;
        v12_v13 = v12 * v13;
        exp_v83 = rt::exp(v83);
        one_plus_exp_v83 = 1.0 + exp_v83;
        exp_neg_v82 = rt::exp(-v82);
        v126 = self.one_minus_beta * two_minus_beta;
        v127 = two_lambda * beta_interval;
        product0_5 = rt::product0(exp_v83, v127);
        v128 = lambda_interval * beta_beta;
        product0_6 = rt::product0(exp_v83, v128);
        product0_7 = rt::product0(lambda_interval, exp_v83);
        half_v11 = 0.5 * v11;
        two_minus_v125 = 2.0 - v125;
        v129 = beta_beta + two_minus_v125;
        two_v129 = 2.0 * v129;
        v130 = interval_interval * half_v11;
        exp_divided2_4 = rt::exp_divided2(neg_half_lambda_v4, neg_half_lambda_v4);
        v131 = lambda_lambda * exp_divided2_4;
        v130_v131 = v130 * v131;
        v132 = exp_neg_half_lambda_v4 * two_v129;
        lambda_interval_v126 = lambda_interval * v126;
        v133 = exp_neg_half_lambda_v4 * lambda_interval_v126;
        v130_v131_minus_v132 = v130_v131 - v132;
        v134 = v133 + v130_v131_minus_v132;
        half_lambda_lambda = 0.5 * lambda_lambda;
        v135 = 4.0 * exp_v83;
        v136 = 4.0 - product0_5;
        product0_6_plus_v136 = product0_6 + v136;
        product0_7_plus_v135 = product0_7 + v135;
        v137 = product0_6_plus_v136 + product0_7_plus_v135;
        v138 = 0.25 * self.lambda;
        interval_v137 = self.interval * v137;
        v138_interval_v137 = v138 * interval_v137;
        v139 = 4.450147717014403e-308 + rt::abs(half_beta) + rt::abs(v10);
        v140 = 4.450147717014403e-308 + rt::abs(half_lambda_v4);
        v141 = v140 + (v5 * abs_v4 + abs_half_lambda * v9);
        v142 = 4.450147717014403e-308 + 2.0 * exp_neg_half_lambda_v4;
        v143 = rt::product0(exp_neg_half_lambda_v4, v141) + v142;
        abs_lambda_lambda = rt::abs(lambda_lambda);
        v144 = 4.450147717014403e-308 + abs_lambda_lambda;
        abs_interval_interval = rt::abs(interval_interval);
        v145 = 4.450147717014403e-308 + abs_interval_interval;
        abs_1_abs_1 = abs_1 * abs_1;
        abs_v11 = rt::abs(v11);
        v146 = 4.450147717014403e-308 + abs_v11 + (abs_1_abs_1 + abs_1_abs_1);
        abs_v12 = rt::abs(v12);
        v147 = 0.25 * v146 + (4.450147717014403e-308 + abs_v12);
        abs_v13 = rt::abs(v13);
        v148 = v144 * abs_interval_interval + abs_lambda_lambda * v145;
        abs_beta_beta = rt::abs(beta_beta);
        v149 = 4.450147717014403e-308 + abs_beta_beta;
        v150 = abs_v12 * (4.450147717014403e-308 + abs_v13 + v148);
        abs_v12_v13 = rt::abs(v12_v13);
        v151 = 4.450147717014403e-308 + abs_v12_v13 + (v147 * abs_v13 + v150);
        v152 = rt::product0(v93, exp_v83) + (4.450147717014403e-308 + 2.0 * exp_v83);
        abs_3 = rt::abs(one_plus_exp_v83);
        v152_plus_abs_3 = v152 + abs_3;
        v153 = rt::product0(v92, exp_neg_v82) + (4.450147717014403e-308 + 2.0 * exp_neg_v82);
        v154 = abs_1 * rt::abs(two_minus_beta);
        abs_v126 = rt::abs(v126);
        v155 = 4.450147717014403e-308 + abs_v126 + (v154 + v154);
        abs_v127 = rt::abs(v127);
        v156 = v86 * abs_beta_interval + abs_two_lambda * v90;
        v157 = exp_v83 * (4.450147717014403e-308 + abs_v127 + v156);
        v158 = 4.450147717014403e-308 + rt::abs(product0_5);
        abs_v128 = rt::abs(v128);
        v159 = v85 * abs_beta_beta + abs_lambda_interval * v149;
        v160 = exp_v83 * (4.450147717014403e-308 + abs_v128 + v159);
        v161 = 4.450147717014403e-308 + rt::abs(product0_6);
        v162 = 4.450147717014403e-308 + rt::abs(product0_7);
        v163 = v85 * exp_v83 + abs_lambda_interval * v152;
        abs_half_v11 = rt::abs(half_v11);
        v164 = 0.5 * v146 + (4.450147717014403e-308 + abs_half_v11);
        v165 = 4.450147717014403e-308 + rt::abs(v125) + rt::abs(two_minus_v125);
        abs_two_v129 = rt::abs(two_v129);
        v166 = 2.0 * (rt::abs(v129) + (v149 + v165)) + (4.450147717014403e-308 + abs_two_v129);
        abs_v130 = rt::abs(v130);
        v167 = v145 * abs_half_v11 + abs_interval_interval * v164;
        abs_exp_divided2_4 = rt::abs(exp_divided2_4);
        product0_8 = rt::product0(v141, abs_exp_divided2_4);
        v168 = 4.450147717014403e-308 + 16.0 * abs_exp_divided2_4;
        v169 = abs_lambda_lambda * (v168 + (product0_8 + product0_8));
        abs_v131 = rt::abs(v131);
        v170 = 4.450147717014403e-308 + abs_v131 + (v144 * abs_exp_divided2_4 + v169);
        v171 = (4.450147717014403e-308 + abs_v130 + v167) * abs_v131;
        v172 = 4.450147717014403e-308 + rt::abs(v130_v131) + (v171 + abs_v130 * v170);
        v173 = v143 * abs_two_v129 + exp_neg_half_lambda_v4 * v166;
        v174 = 4.450147717014403e-308 + rt::abs(v132) + v173;
        abs_4 = rt::abs(lambda_interval_v126);
        v175 = v85 * abs_v126 + abs_lambda_interval * v155;
        v176 = exp_neg_half_lambda_v4 * (4.450147717014403e-308 + abs_4 + v175);
        v177 = 4.450147717014403e-308 + rt::abs(v133) + (v143 * abs_4 + v176);
        v178 = rt::abs(v130_v131_minus_v132) + (v172 + v174);
        abs_v134 = rt::abs(v134);
        v179 = abs_v134 + (v177 + v178);
        abs_half_lambda_lambda = rt::abs(half_lambda_lambda);
        v180 = 4.450147717014403e-308 + abs_half_lambda_lambda;
        half_v144_plus_v180 = 0.5 * v144 + v180;
        v181 = 4.0 * v152 + (4.450147717014403e-308 + rt::abs(v135));
        v182 = v158 + (v152 * abs_v127 + v157) + rt::abs(v136);
        v183 = rt::abs(product0_6_plus_v136) + (v161 + (v152 * abs_v128 + v160) + v182);
        v184 = rt::abs(product0_7_plus_v135) + (v162 + v163 + v181);
        abs_v138 = rt::abs(v138);
        v185 = abs_interval * (rt::abs(v137) + (v183 + v184));
        abs_interval_v137 = rt::abs(interval_v137);
        v186 = v185 + (4.450147717014403e-308 + abs_interval_v137);
        v187 = (4.450147717014403e-308 + abs_v138) * abs_interval_v137;
        abs_v138_interval_v137 = rt::abs(v138_interval_v137);
        v188 = 4.450147717014403e-308 + abs_v138_interval_v137;
        v189 = v188 + (v187 + abs_v138 * v186);
        integral_7 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_7, |u_6, row_6| {
            let interval_u_6 = self.interval * u_6;
            let abs_u_6 = rt::abs(u_6);
            let abs_interval_u_6 = rt::abs(interval_u_6);
            let v190 = 4.450147717014403e-308 + abs_interval_u_6;
            let u_6_v10 = u_6 * v10;
            let v191 = lambda_interval * u_6_v10;
            let v192 = half_lambda * interval_u_6;
            let v193 = v5 * abs_interval_u_6 + abs_half_lambda * v190;
            let v194 = 4.450147717014403e-308 + rt::abs(v192) + v193;
            let half_u_6 = 0.5 * u_6;
            let u_6_u_6 = u_6 * u_6;
            let v195 = v191 - interval_half_lambda;
            let exp_v195 = rt::exp(v195);
            let exp_divided2_5 = rt::exp_divided2(v191, v191);
            let exp_divided_1 = rt::exp_divided(&mut [0.0, 0.0, v191, v191]);
            let v191_minus_v82 = v191 - v82;
            let exp_6 = rt::exp(v191_minus_v82);
            let half_u_6_v134 = half_u_6 * v134;
            let exp_6_half_u_6_v134 = exp_6 * half_u_6_v134;
            let u_6_u_6_u_6 = u_6 * u_6_u_6;
            let v196 = one_plus_exp_v83 * exp_divided_1;
            let u_6_u_6_u_6_v196 = u_6_u_6_u_6 * v196;
            let v197 = v12_v13 * u_6_u_6_u_6_v196;
            let exp_neg_v82_v197 = exp_neg_v82 * v197;
            let u_6_u_6_exp_divided2_5 = u_6_u_6 * exp_divided2_5;
            let v198 = self.one_minus_beta * u_6_u_6_exp_divided2_5;
            let v199 = v138_interval_v137 * v198;
            let exp_neg_v82_v199 = exp_neg_v82 * v199;
            let v11_exp_v195 = v11 * exp_v195;
            let v200 = exp_6_half_u_6_v134 + exp_neg_v82_v197;
            let v201 = exp_neg_v82_v199 - v11_exp_v195;
            let v200_plus_v201 = v200 + v201;
            let v82_minus_v192 = v82 - v192;
            let exp_7 = rt::exp(v82_minus_v192);
            let v202 = half_lambda_lambda * v200_plus_v201;
            let product0_9 = rt::product0(exp_7, v202);
            let neg_product0_9 = -product0_9;
            let abs_u_6_v10 = rt::abs(u_6_v10);
            let v203 = abs_u_6 * v139 + (4.450147717014403e-308 + abs_u_6_v10);
            let v204 = v85 * abs_u_6_v10 + abs_lambda_interval * v203;
            let v205 = 4.450147717014403e-308 + rt::abs(v191) + v204;
            let abs_half_u_6 = rt::abs(half_u_6);
            let abs_u_6_u_6 = rt::abs(u_6_u_6);
            let v206 = 4.450147717014403e-308 + abs_u_6_u_6;
            let product0_10 = rt::product0(exp_v195, rt::abs(v195) + (v6 + v205));
            let v207 = product0_10 + (4.450147717014403e-308 + 2.0 * exp_v195);
            let abs_exp_divided2_5 = rt::abs(exp_divided2_5);
            let product0_11 = rt::product0(v205, abs_exp_divided2_5);
            let v208 = 4.450147717014403e-308 + 16.0 * abs_exp_divided2_5;
            let v209 = v208 + (product0_11 + product0_11);
            let abs_exp_divided_1 = rt::abs(exp_divided_1);
            let product0_12 = rt::product0(v205, abs_exp_divided_1);
            let v210 = 4.450147717014403e-308 + 48.0 * abs_exp_divided_1;
            let v211 = v210 + (product0_12 + product0_12);
            let product0_13 = rt::product0(exp_6, rt::abs(v191_minus_v82) + (v92 + v205));
            let v212 = product0_13 + (4.450147717014403e-308 + 2.0 * exp_6);
            let v213 = (4.450147717014403e-308 + abs_half_u_6) * abs_v134;
            let abs_half_u_6_v134 = rt::abs(half_u_6_v134);
            let v214 = 4.450147717014403e-308 + abs_half_u_6_v134 + (v213 + abs_half_u_6 * v179);
            let v215 = 4.450147717014403e-308 + rt::abs(exp_6_half_u_6_v134);
            let v216 = v215 + (v212 * abs_half_u_6_v134 + exp_6 * v214);
            let abs_u_6_u_6_u_6 = rt::abs(u_6_u_6_u_6);
            let v217 = abs_u_6 * v206 + (4.450147717014403e-308 + abs_u_6_u_6_u_6);
            let abs_v196 = rt::abs(v196);
            let v218 = v152_plus_abs_3 * abs_exp_divided_1 + abs_3 * v211;
            let v219 = abs_u_6_u_6_u_6 * (4.450147717014403e-308 + abs_v196 + v218);
            let abs_u_6_u_6_u_6_v196 = rt::abs(u_6_u_6_u_6_v196);
            let v220 = 4.450147717014403e-308 + abs_u_6_u_6_u_6_v196;
            let v221 = abs_v12_v13 * (v220 + (v217 * abs_v196 + v219));
            let abs_v197 = rt::abs(v197);
            let v222 = 4.450147717014403e-308 + abs_v197 + (v151 * abs_u_6_u_6_u_6_v196 + v221);
            let v223 = 4.450147717014403e-308 + rt::abs(exp_neg_v82_v197);
            let v224 = v223 + (v153 * abs_v197 + exp_neg_v82 * v222);
            let abs_5 = rt::abs(u_6_u_6_exp_divided2_5);
            let v225 = v206 * abs_exp_divided2_5 + abs_u_6_u_6 * v209;
            let v226 = abs_1 * (4.450147717014403e-308 + abs_5 + v225);
            let abs_v198 = rt::abs(v198);
            let v227 = 4.450147717014403e-308 + abs_v198 + (abs_1 * abs_5 + v226);
            let abs_v199 = rt::abs(v199);
            let v228 = v189 * abs_v198 + abs_v138_interval_v137 * v227;
            let v229 = exp_neg_v82 * (4.450147717014403e-308 + abs_v199 + v228);
            let v230 = 4.450147717014403e-308 + rt::abs(exp_neg_v82_v199);
            let v231 = 4.450147717014403e-308 + rt::abs(v11_exp_v195);
            let v232 = v230 + (v153 * abs_v199 + v229) + (v231 + (exp_v195 * v146 + abs_v11 * v207));
            let abs_6 = rt::abs(v200_plus_v201);
            let v233 = rt::abs(v200) + (v216 + v224) + (rt::abs(v201) + v232);
            let product0_14 = rt::product0(exp_7, rt::abs(v82_minus_v192) + (v194 + v92));
            let v234 = product0_14 + (4.450147717014403e-308 + 2.0 * exp_7);
            let abs_v202 = rt::abs(v202);
            let v235 = half_v144_plus_v180 * abs_6 + abs_half_lambda_lambda * (abs_6 + v233);
            let v236 = exp_7 * (4.450147717014403e-308 + abs_v202 + v235);
            let v237 = 4.450147717014403e-308 + rt::abs(product0_9);
            let v238 = if rt::abs(neg_product0_9) < 1e-50 { 0.4 } else { 1.0 };
            let v239 = (v237 + (v234 * abs_v202 + v236)) * v238;
            let array_9 = [self.beta, self.interval, self.lambda, u_6];
            let results_3 = [rt::refine(
                &StaggeredPair_tables::T3, &array_9, neg_product0_9, v239, 0.0
            )];
            let array_10 = [results_3[0]];
            row_6[..1].copy_from_slice(&array_10);
        });
        two_beta = 2.0 * self.beta;
        lambda_beta_interval = self.lambda * beta_interval;
        v240 = self.interval * interval_interval;
        lambda_lambda_lambda = self.lambda * lambda_lambda;
        v241 = 1.0 + exp_neg_half_lambda_v4;
        v242 = v240 * lambda_lambda_lambda;
        lambda_v11 = self.lambda * v11;
        interval_lambda_v11 = self.interval * lambda_v11;
        v243 = exp_neg_half_lambda_v4 * interval_lambda_v11;
        v244 = exp_neg_half_lambda_v4 * two_beta;
        v130_v131_plus_v244 = v130_v131 + v244;
        v245 = v133 + v130_v131_plus_v244;
        v246 = -8.0 + two_beta;
        v247 = lambda_interval - lambda_beta_interval;
        v246_plus_v247 = v246 + v247;
        v248 = self.one_minus_beta * v246_plus_v247;
        product0_15 = rt::product0(exp_v83, v248);
        v249 = two_beta + product0_15;
        two_plus_two_beta = 2.0 + two_beta;
        v250 = 0.25 * interval_interval;
        one_plus_beta = 1.0 + self.beta;
        v251 = 2.0 * one_plus_beta;
        v252 = exp_neg_half_lambda_v4 * v251;
        v243_plus_v252 = v243 + v252;
        v253 = two_plus_two_beta + v243_plus_v252;
        v254 = self.one_minus_beta * v253;
        v12_v242 = v12 * v242;
        abs_two_beta = rt::abs(two_beta);
        v255 = 4.450147717014403e-308 + abs_two_beta;
        v256 = 4.450147717014403e-308 + rt::abs(lambda_beta_interval);
        abs_v240 = rt::abs(v240);
        v257 = abs_interval * v145 + (4.450147717014403e-308 + abs_v240);
        abs_7 = rt::abs(lambda_lambda_lambda);
        v258 = abs_lambda * v144 + (4.450147717014403e-308 + abs_7);
        abs_v241 = rt::abs(v241);
        v143_plus_abs_v241 = v143 + abs_v241;
        abs_v242 = rt::abs(v242);
        v259 = 4.450147717014403e-308 + abs_v242 + (v257 * abs_7 + abs_v240 * v258);
        v260 = 4.450147717014403e-308 + rt::abs(lambda_v11);
        abs_8 = rt::abs(interval_lambda_v11);
        v261 = abs_interval * (abs_lambda * v146 + v260) + (4.450147717014403e-308 + abs_8);
        v262 = v143 * abs_8 + exp_neg_half_lambda_v4 * v261;
        v263 = 4.450147717014403e-308 + rt::abs(v243) + v262;
        v264 = v143 * abs_two_beta + exp_neg_half_lambda_v4 * v255;
        v265 = 4.450147717014403e-308 + rt::abs(v244) + v264;
        abs_v245 = rt::abs(v245);
        v266 = v177 + (rt::abs(v130_v131_plus_v244) + (v172 + v265));
        abs_v245_plus_v266 = abs_v245 + v266;
        v267 = rt::abs(v247) + (v85 + (abs_lambda * v90 + v256));
        abs_9 = rt::abs(v246_plus_v247);
        v268 = abs_1 * (abs_9 + (v255 + rt::abs(v246) + v267));
        abs_v248 = rt::abs(v248);
        v269 = 4.450147717014403e-308 + abs_v248 + (abs_1 * abs_9 + v268);
        v270 = 4.450147717014403e-308 + rt::abs(product0_15);
        v271 = v255 + (v270 + (v152 * abs_v248 + exp_v83 * v269));
        v272 = rt::abs(v249) + v271;
        abs_v250 = rt::abs(v250);
        v273 = 0.25 * v145 + (4.450147717014403e-308 + abs_v250);
        abs_v251 = rt::abs(v251);
        v274 = 2.0 * rt::abs(one_plus_beta) + (4.450147717014403e-308 + abs_v251);
        v275 = v143 * abs_v251 + exp_neg_half_lambda_v4 * v274;
        v276 = 4.450147717014403e-308 + rt::abs(v252) + v275;
        abs_v253 = rt::abs(v253);
        v277 = v255 + rt::abs(two_plus_two_beta) + (rt::abs(v243_plus_v252) + (v263 + v276));
        abs_v254 = rt::abs(v254);
        v278 = abs_1 * abs_v253 + abs_1 * (abs_v253 + v277);
        v279 = 4.450147717014403e-308 + abs_v254 + v278;
        abs_v12_v242 = rt::abs(v12_v242);
        v280 = 4.450147717014403e-308 + abs_v12_v242 + (v147 * abs_v242 + abs_v12 * v259);
        integral_8 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_8, |u_7, row_7| {
            let interval_u_7 = self.interval * u_7;
            let abs_u_7 = rt::abs(u_7);
            let abs_interval_u_7 = rt::abs(interval_u_7);
            let v281 = 4.450147717014403e-308 + abs_interval_u_7;
            let u_7_v10 = u_7 * v10;
            let v282 = lambda_interval * u_7_v10;
            let v283 = half_lambda * interval_u_7;
            let v284 = v5 * abs_interval_u_7 + abs_half_lambda * v281;
            let v285 = 4.450147717014403e-308 + rt::abs(v283) + v284;
            let u_7_u_7 = u_7 * u_7;
            let exp_divided2_6 = rt::exp_divided2(v282, v282);
            let exp_divided_2 = rt::exp_divided(&mut [0.0, 0.0, v282, v282]);
            let v282_minus_v82 = v282 - v82;
            let exp_8 = rt::exp(v282_minus_v82);
            let u_7_u_7_u_7 = u_7 * u_7_u_7;
            let v82_minus_v283 = v82 - v283;
            let exp_9 = rt::exp(v82_minus_v283);
            let abs_u_7_v10 = rt::abs(u_7_v10);
            let v286 = abs_u_7 * v139 + (4.450147717014403e-308 + abs_u_7_v10);
            let v287 = v85 * abs_u_7_v10 + abs_lambda_interval * v286;
            let v288 = 4.450147717014403e-308 + rt::abs(v282) + v287;
            let abs_u_7_u_7 = rt::abs(u_7_u_7);
            let v289 = 4.450147717014403e-308 + abs_u_7_u_7;
            let abs_exp_divided2_6 = rt::abs(exp_divided2_6);
            let product0_16 = rt::product0(v288, abs_exp_divided2_6);
            let v290 = 4.450147717014403e-308 + 16.0 * abs_exp_divided2_6;
            let v291 = v290 + (product0_16 + product0_16);
            let abs_exp_divided_2 = rt::abs(exp_divided_2);
            let product0_17 = rt::product0(v288, abs_exp_divided_2);
            let v292 = 4.450147717014403e-308 + 48.0 * abs_exp_divided_2;
            let v293 = v292 + (product0_17 + product0_17);
            let product0_18 = rt::product0(exp_8, rt::abs(v282_minus_v82) + (v92 + v288));
            let v294 = product0_18 + (4.450147717014403e-308 + 2.0 * exp_8);
            let abs_u_7_u_7_u_7 = rt::abs(u_7_u_7_u_7);
            let v295 = abs_u_7 * v289 + (4.450147717014403e-308 + abs_u_7_u_7_u_7);
            let product0_19 = rt::product0(exp_9, rt::abs(v82_minus_v283) + (v285 + v92));
            let v296 = product0_19 + (4.450147717014403e-308 + 2.0 * exp_9);
            let lambda_lambda_u_7_u_7 = lambda_lambda * u_7_u_7;
            let v297 = v250 * lambda_lambda_u_7_u_7;
            let exp_divided2_6_v254 = exp_divided2_6 * v254;
            let v298 = v297 * exp_divided2_6_v254;
            let exp_neg_v82_v298 = exp_neg_v82 * v298;
            let u_7_v249 = u_7 * v249;
            let v299 = interval_half_lambda * u_7_v249;
            let exp_8_v299 = exp_8 * v299;
            let exp_divided_2_v241 = exp_divided_2 * v241;
            let v300 = u_7_u_7_u_7 * exp_divided_2_v241;
            let v12_v242_v300 = v12_v242 * v300;
            let v301 = exp_neg_v82 * v12_v242_v300;
            let exp_8_v245 = exp_8 * v245;
            let v302 = exp_neg_v82_v298 + exp_8_v299;
            let exp_8_v245_minus_v301 = exp_8_v245 - v301;
            let v303 = exp_8_v245_minus_v301 - v302;
            let half_v303 = 0.5 * v303;
            let product0_20 = rt::product0(exp_9, half_v303);
            let abs_10 = rt::abs(lambda_lambda_u_7_u_7);
            let v304 = v144 * abs_u_7_u_7 + abs_lambda_lambda * v289;
            let v305 = abs_v250 * (4.450147717014403e-308 + abs_10 + v304);
            let abs_v297 = rt::abs(v297);
            let v306 = 4.450147717014403e-308 + abs_v297 + (v273 * abs_10 + v305);
            let abs_11 = rt::abs(exp_divided2_6_v254);
            let v307 = v291 * abs_v254 + abs_exp_divided2_6 * v279;
            let v308 = abs_v297 * (4.450147717014403e-308 + abs_11 + v307);
            let abs_v298 = rt::abs(v298);
            let v309 = 4.450147717014403e-308 + abs_v298 + (v306 * abs_11 + v308);
            let v310 = 4.450147717014403e-308 + rt::abs(exp_neg_v82_v298);
            let v311 = v310 + (v153 * abs_v298 + exp_neg_v82 * v309);
            let abs_u_7_v249 = rt::abs(u_7_v249);
            let v312 = abs_u_7 * v272 + (4.450147717014403e-308 + abs_u_7_v249);
            let abs_v299 = rt::abs(v299);
            let v313 = 4.450147717014403e-308 + abs_v299 + (v6 * abs_u_7_v249 + abs_2 * v312);
            let v314 = 4.450147717014403e-308 + rt::abs(exp_8_v299);
            let abs_exp_divided_2_v241 = rt::abs(exp_divided_2_v241);
            let v315 = 4.450147717014403e-308 + abs_exp_divided_2_v241;
            let v316 = v293 * abs_v241 + abs_exp_divided_2 * v143_plus_abs_v241;
            let abs_v300 = rt::abs(v300);
            let v317 = v295 * abs_exp_divided_2_v241 + abs_u_7_u_7_u_7 * (v315 + v316);
            let v318 = abs_v12_v242 * (4.450147717014403e-308 + abs_v300 + v317);
            let abs_v12_v242_v300 = rt::abs(v12_v242_v300);
            let v319 = 4.450147717014403e-308 + abs_v12_v242_v300 + (v280 * abs_v300 + v318);
            let v320 = v153 * abs_v12_v242_v300 + exp_neg_v82 * v319;
            let v321 = 4.450147717014403e-308 + rt::abs(v301) + v320;
            let v322 = 4.450147717014403e-308 + rt::abs(exp_8_v245);
            let v323 = v294 * abs_v245 + exp_8 * abs_v245_plus_v266;
            let v324 = v311 + (v314 + (v294 * abs_v299 + exp_8 * v313));
            let v325 = rt::abs(exp_8_v245_minus_v301) + (v321 + (v322 + v323));
            let v326 = rt::abs(v303) + (rt::abs(v302) + v324 + v325);
            let abs_half_v303 = rt::abs(half_v303);
            let v327 = 0.5 * v326 + (4.450147717014403e-308 + abs_half_v303);
            let abs_product0_20 = rt::abs(product0_20);
            let v328 = 4.450147717014403e-308 + abs_product0_20 + (v296 * abs_half_v303 + exp_9 * v327);
            let v329 = if abs_product0_20 < 1e-50 { 0.4 } else { 1.0 };
            let v328_v329 = v328 * v329;
            let array_11 = [self.beta, self.interval, self.lambda, u_7];
            let results_4 = [rt::refine(
                &StaggeredPair_tables::T4, &array_11, product0_20, v328_v329, 0.0
            )];
            let array_12 = [results_4[0]];
            row_7[..1].copy_from_slice(&array_12);
        });
        v330 = integral_1[0] / v79;
        v331 = (integral_4[0] - integral_8[0] * v330) / v79;
        v332 = (integral_2[0] - integral_6[0] * v330) / v79;
        v333 = (integral_3[0] - integral_7[0] * v330) / v79;
        (v330, StaggeredPairSlopes { lambda: v331, beta: v332, interval: v333 })
    }
}

mod StaggeredPair_tables {
    pub(super) static T0: [[u32; 3]; 230] = [
        [0, 5, 10], [0, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [9, 1, 0], [0, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [11, 0, 0], [10, 0, 0], [9, 1, 0], [1, 2, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0],
        [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 3, 0], [3, 0, 0], [10, 0, 0], [14, 0, 0],
        [5, 0, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 1], [0, 0, 0],
        [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0],
        [1, 2, 0], [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 3, 0], [3, 0, 0],
        [10, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0], [14, 0, 0], [5, 1, 0],
        [9, 1, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [1, 2, 0], [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 3, 0], [3, 0, 0],
        [10, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0], [18, 0, 0], [5, 2, 0],
        [0, 0, 1], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 2, 0], [3, 0, 0], [10, 0, 0], [0, 0, 1],
        [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0],
        [10, 0, 0], [1, 3, 0], [3, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [11, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [9, 0, 0], [10, 0, 0],
        [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0], [14, 0, 0], [5, 3, 0], [9, 1, 0],
        [1, 2, 0], [3, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 3, 0], [3, 0, 0], [10, 0, 0], [0, 0, 1],
        [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0],
        [10, 0, 0], [9, 0, 0], [10, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0],
        [18, 0, 0], [5, 4, 0], [10, 0, 0], [9, 1, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0],
        [1, 3, 0], [3, 0, 0], [10, 0, 0], [4, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 2, 0],
        [3, 0, 0], [10, 0, 0], [4, 2, 0], [10, 0, 0], [4, 3, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0],
        [1, 3, 0], [3, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [11, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [9, 0, 0], [10, 0, 0], [0, 0, 1],
        [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0],
        [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [4, 4, 0], [10, 0, 0], [1, 3, 0], [3, 0, 0],
        [10, 0, 0], [4, 1, 0], [10, 0, 0], [9, 1, 0], [10, 0, 0], [9, 1, 0]
    ];
    pub(super) static T1: [[u32; 3]; 234] = [
        [0, 5, 11], [0, 0, 0], [0, 0, 1], [9, 1, 0], [0, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0], [0, 0, 0], [0, 0, 1], [0, 0, 2],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0], [1, 2, 0], [3, 0, 0],
        [10, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 3, 0],
        [3, 0, 0], [10, 0, 0], [14, 0, 0], [5, 0, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0], [10, 0, 0],
        [0, 0, 1], [0, 0, 1], [0, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [11, 0, 0], [10, 0, 0], [9, 1, 0], [1, 2, 0], [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0],
        [10, 0, 0], [1, 3, 0], [3, 0, 0], [10, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0],
        [10, 0, 0], [14, 0, 0], [5, 1, 0], [9, 1, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [11, 0, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0],
        [10, 0, 0], [1, 3, 0], [3, 0, 0], [10, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0],
        [10, 0, 0], [18, 0, 0], [5, 2, 0], [0, 0, 1], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 2, 0],
        [3, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 3, 0], [3, 0, 0], [10, 0, 0], [0, 0, 1],
        [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0],
        [10, 0, 0], [9, 0, 0], [10, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0],
        [14, 0, 0], [5, 3, 0], [9, 1, 0], [1, 2, 0], [3, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 3, 0],
        [3, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [9, 0, 0], [10, 0, 0], [0, 0, 1], [1, 0, 0],
        [3, 0, 0], [9, 1, 0], [10, 0, 0], [18, 0, 0], [5, 4, 0], [10, 0, 0], [9, 1, 0], [10, 0, 0],
        [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 3, 0], [3, 0, 0], [10, 0, 0], [4, 0, 0], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [1, 2, 0], [3, 0, 0], [10, 0, 0], [4, 2, 0], [10, 0, 0], [4, 3, 0],
        [10, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 3, 0], [3, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0],
        [9, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [1, 2, 0], [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [4, 4, 0],
        [10, 0, 0], [1, 3, 0], [3, 0, 0], [10, 0, 0], [4, 1, 0], [10, 0, 0], [9, 1, 0], [10, 0, 0],
        [9, 1, 0], [10, 0, 0]
    ];
    pub(super) static T2: [[u32; 3]; 492] = [
        [0, 7, 13], [0, 0, 0], [0, 0, 1], [9, 1, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [11, 0, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0], [1, 2, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0],
        [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 3, 0], [3, 0, 0], [10, 0, 0],
        [14, 0, 0], [5, 0, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0],
        [10, 0, 0], [1, 3, 0], [3, 0, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0], [0, 0, 1], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [1, 2, 0], [3, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 3, 0],
        [3, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [9, 0, 0], [10, 0, 0], [0, 0, 1], [1, 0, 0],
        [3, 0, 0], [9, 1, 0], [10, 0, 0], [14, 0, 0], [5, 1, 0], [9, 1, 0], [1, 2, 0], [3, 0, 0],
        [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [1, 1, 0],
        [3, 0, 0], [10, 0, 0], [1, 3, 0], [3, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [9, 0, 0],
        [10, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0], [18, 0, 0], [5, 2, 0],
        [10, 0, 0], [0, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [9, 1, 0], [1, 2, 0], [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0],
        [1, 3, 0], [3, 0, 0], [10, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0],
        [14, 0, 0], [5, 3, 0], [10, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0],
        [1, 2, 0], [3, 0, 0], [0, 0, 1], [4, 3, 0], [9, 1, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0], [10, 0, 0], [1, 1, 0],
        [3, 0, 0], [10, 0, 0], [1, 3, 0], [3, 0, 0], [10, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0],
        [9, 1, 0], [10, 0, 0], [18, 0, 0], [5, 4, 0], [10, 0, 0], [4, 1, 0], [10, 0, 0], [0, 0, 1],
        [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0], [9, 0, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [4, 0, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [1, 2, 0], [3, 0, 0], [10, 0, 0], [4, 4, 0], [10, 0, 0], [4, 1, 0], [10, 0, 0], [0, 0, 1],
        [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0],
        [10, 0, 0], [1, 3, 0], [3, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [11, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [9, 0, 0], [10, 0, 0],
        [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [1, 2, 0],
        [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [4, 2, 0], [10, 0, 0], [1, 3, 0],
        [3, 0, 0], [10, 0, 0], [4, 3, 0], [10, 0, 0], [9, 1, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0],
        [10, 0, 0], [4, 0, 0], [0, 0, 1], [4, 4, 0], [4, 2, 0], [10, 0, 0], [9, 1, 0], [5, 5, 0],
        [10, 0, 0], [9, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [4, 0, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0],
        [10, 0, 0], [4, 5, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 3, 0], [3, 0, 0],
        [10, 0, 0], [9, 1, 0], [10, 0, 0], [9, 1, 0], [4, 0, 0], [1, 2, 0], [3, 0, 0], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [4, 4, 0], [10, 0, 0], [4, 1, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0], [10, 0, 0],
        [0, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [9, 1, 0], [1, 2, 0], [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 3, 0],
        [3, 0, 0], [10, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0], [1, 2, 0],
        [3, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 3, 0], [3, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0],
        [9, 0, 0], [10, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0], [9, 1, 0],
        [14, 0, 0], [5, 6, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 3, 0], [3, 0, 0],
        [10, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0], [9, 1, 0], [1, 2, 0],
        [3, 0, 0], [4, 4, 0], [10, 0, 0], [4, 1, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 3, 0],
        [3, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [9, 0, 0], [10, 0, 0], [0, 0, 1], [1, 0, 0],
        [3, 0, 0], [9, 1, 0], [10, 0, 0], [9, 0, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0], [0, 0, 1],
        [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0],
        [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [4, 2, 0], [10, 0, 0], [1, 3, 0], [3, 0, 0],
        [10, 0, 0], [4, 3, 0], [10, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0],
        [4, 2, 0], [4, 3, 0], [10, 0, 0], [9, 1, 0], [1, 2, 0], [3, 0, 0], [4, 6, 0], [10, 0, 0],
        [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [1, 1, 0],
        [3, 0, 0], [10, 0, 0], [1, 3, 0], [3, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [9, 0, 0],
        [10, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0], [9, 1, 0], [10, 0, 0],
        [9, 0, 0], [10, 0, 0], [9, 1, 0], [10, 0, 0]
    ];
    pub(super) static T3: [[u32; 3]; 465] = [
        [0, 6, 13], [0, 0, 0], [0, 0, 1], [9, 1, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [11, 0, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0], [1, 2, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0],
        [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 3, 0], [3, 0, 0], [10, 0, 0],
        [14, 0, 0], [5, 0, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0],
        [10, 0, 0], [1, 3, 0], [3, 0, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0], [0, 0, 1], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [1, 2, 0], [3, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 3, 0],
        [3, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [9, 0, 0], [10, 0, 0], [0, 0, 1], [1, 0, 0],
        [3, 0, 0], [9, 1, 0], [10, 0, 0], [14, 0, 0], [5, 1, 0], [9, 1, 0], [1, 2, 0], [3, 0, 0],
        [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [1, 1, 0],
        [3, 0, 0], [10, 0, 0], [1, 3, 0], [3, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [9, 0, 0],
        [10, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0], [18, 0, 0], [5, 2, 0],
        [10, 0, 0], [0, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [9, 1, 0], [1, 2, 0], [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0],
        [1, 3, 0], [3, 0, 0], [10, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0],
        [14, 0, 0], [5, 3, 0], [10, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0],
        [1, 2, 0], [3, 0, 0], [0, 0, 1], [4, 3, 0], [9, 1, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0], [10, 0, 0], [1, 1, 0],
        [3, 0, 0], [10, 0, 0], [1, 3, 0], [3, 0, 0], [10, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0],
        [9, 1, 0], [10, 0, 0], [18, 0, 0], [5, 4, 0], [10, 0, 0], [4, 1, 0], [10, 0, 0], [0, 0, 1],
        [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0], [9, 0, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0],
        [1, 0, 0], [3, 0, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0], [4, 0, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0],
        [10, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0], [0, 0, 1], [4, 4, 0], [4, 2, 0], [10, 0, 0],
        [9, 1, 0], [10, 0, 0], [1, 3, 0], [3, 0, 0], [10, 0, 0], [4, 0, 0], [0, 0, 1], [0, 0, 2],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0], [10, 0, 0],
        [4, 2, 0], [10, 0, 0], [1, 3, 0], [3, 0, 0], [10, 0, 0], [4, 3, 0], [10, 0, 0], [0, 0, 1],
        [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0], [4, 4, 0], [10, 0, 0],
        [4, 1, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [1, 3, 0], [3, 0, 0], [10, 0, 0], [9, 0, 0], [10, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0],
        [9, 1, 0], [10, 0, 0], [9, 0, 0], [10, 0, 0], [9, 1, 0], [10, 0, 0], [9, 1, 0], [4, 0, 0],
        [1, 2, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [11, 0, 0], [10, 0, 0], [9, 1, 0], [1, 2, 0], [3, 0, 0], [10, 0, 0], [4, 2, 0], [10, 0, 0],
        [1, 3, 0], [3, 0, 0], [10, 0, 0], [4, 3, 0], [10, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0],
        [9, 1, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0], [1, 2, 0], [3, 0, 0], [10, 0, 0],
        [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 3, 0], [3, 0, 0], [10, 0, 0], [0, 0, 1], [1, 0, 0],
        [3, 0, 0], [9, 1, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 3, 0],
        [3, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [9, 0, 0], [10, 0, 0], [0, 0, 1], [1, 0, 0],
        [3, 0, 0], [9, 1, 0], [10, 0, 0], [9, 1, 0], [14, 0, 0], [5, 5, 0], [10, 0, 0], [0, 0, 1],
        [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [1, 3, 0], [3, 0, 0], [10, 0, 0],
        [9, 0, 0], [10, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0], [9, 0, 0],
        [10, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 2, 0], [3, 0, 0], [10, 0, 0], [4, 4, 0], [10, 0, 0],
        [4, 1, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [1, 3, 0], [3, 0, 0], [10, 0, 0], [9, 0, 0], [10, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0],
        [9, 1, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [1, 2, 0], [3, 0, 0], [10, 0, 0], [4, 5, 0], [10, 0, 0], [1, 3, 0], [3, 0, 0],
        [10, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0], [9, 0, 0], [10, 0, 0],
        [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0], [9, 0, 0], [10, 0, 0], [9, 1, 0],
        [10, 0, 0]
    ];
    pub(super) static T4: [[u32; 3]; 494] = [
        [0, 7, 11], [0, 0, 0], [0, 0, 1], [9, 1, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [0, 0, 0],
        [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0],
        [1, 2, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0],
        [10, 0, 0], [1, 3, 0], [3, 0, 0], [10, 0, 0], [14, 0, 0], [5, 0, 0], [10, 0, 0], [0, 0, 0],
        [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0],
        [1, 2, 0], [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [1, 2, 0], [3, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 3, 0],
        [3, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [9, 0, 0], [10, 0, 0], [0, 0, 1], [1, 0, 0],
        [3, 0, 0], [9, 1, 0], [10, 0, 0], [14, 0, 0], [5, 1, 0], [9, 1, 0], [1, 2, 0], [3, 0, 0],
        [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [1, 1, 0],
        [3, 0, 0], [10, 0, 0], [1, 3, 0], [3, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [9, 0, 0],
        [10, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0], [18, 0, 0], [5, 2, 0],
        [10, 0, 0], [1, 3, 0], [3, 0, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 1, 0], [1, 2, 0], [3, 0, 0], [10, 0, 0],
        [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 3, 0], [3, 0, 0], [10, 0, 0], [0, 0, 1], [1, 0, 0],
        [3, 0, 0], [9, 1, 0], [10, 0, 0], [14, 0, 0], [5, 3, 0], [10, 0, 0], [0, 0, 1], [1, 0, 0],
        [3, 0, 0], [9, 1, 0], [10, 0, 0], [4, 2, 0], [4, 3, 0], [10, 0, 0], [9, 0, 0], [1, 2, 0],
        [3, 0, 0], [0, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [9, 1, 0], [1, 2, 0], [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0],
        [1, 3, 0], [3, 0, 0], [10, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0],
        [1, 2, 0], [3, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 3, 0], [3, 0, 0], [10, 0, 0], [0, 0, 1],
        [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0],
        [10, 0, 0], [9, 0, 0], [10, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0],
        [9, 1, 0], [14, 0, 0], [5, 4, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [11, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 3, 0], [3, 0, 0],
        [10, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [1, 1, 0], [3, 0, 0], [10, 0, 0], [9, 0, 0], [10, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0],
        [9, 1, 0], [10, 0, 0], [9, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0],
        [0, 0, 1], [4, 3, 0], [9, 1, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [11, 0, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0],
        [1, 3, 0], [3, 0, 0], [10, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0],
        [18, 0, 0], [5, 5, 0], [4, 1, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [11, 0, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0], [10, 0, 0], [4, 4, 0], [10, 0, 0],
        [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 3, 0], [3, 0, 0], [10, 0, 0], [0, 0, 1], [1, 0, 0],
        [3, 0, 0], [9, 1, 0], [10, 0, 0], [9, 0, 0], [1, 2, 0], [3, 0, 0], [4, 5, 0], [10, 0, 0],
        [4, 1, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 3, 0], [3, 0, 0], [10, 0, 0], [0, 0, 1],
        [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0],
        [10, 0, 0], [9, 0, 0], [10, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0],
        [9, 1, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0], [9, 0, 0], [10, 0, 0],
        [1, 0, 0], [3, 0, 0], [4, 0, 0], [0, 0, 1], [4, 5, 0], [4, 2, 0], [10, 0, 0], [9, 1, 0],
        [5, 6, 0], [10, 0, 0], [4, 0, 0], [1, 2, 0], [3, 0, 0], [10, 0, 0], [4, 5, 0], [4, 1, 0],
        [10, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 3, 0], [3, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0],
        [9, 0, 0], [10, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0], [0, 0, 1],
        [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0],
        [10, 0, 0], [4, 2, 0], [10, 0, 0], [1, 3, 0], [3, 0, 0], [10, 0, 0], [4, 3, 0], [10, 0, 0],
        [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0], [9, 0, 0], [10, 0, 0], [9, 1, 0],
        [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [4, 0, 0],
        [10, 0, 0], [1, 2, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0], [4, 6, 0],
        [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 3, 0], [3, 0, 0], [10, 0, 0], [9, 1, 0],
        [10, 0, 0], [9, 1, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [4, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0],
        [10, 0, 0], [1, 3, 0], [3, 0, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0], [4, 2, 0], [10, 0, 0],
        [4, 3, 0], [10, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0], [1, 2, 0],
        [3, 0, 0], [4, 5, 0], [10, 0, 0], [4, 1, 0], [10, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0],
        [9, 1, 0], [10, 0, 0], [9, 0, 0], [10, 0, 0], [9, 0, 0], [10, 0, 0]
    ];
}

/// The approximation for `staggered_pair`.
///
/// # Accuracy
/// - value: proved, to 10 roundings; gradient: probes alone
///
/// A derivative on probes alone may lose digits where it is far below quantity/parameter.
///
/// # Errors
/// Unless all of this holds:
/// - `lambda` is a finite rate per hour, 0 or more
/// - `beta` is a number from 0 to 1
/// - `interval` is a finite time in hours, 0 or more
#[inline]
pub fn pfd_1oo2_staggered(
    lambda: f64, beta: f64, interval: f64
) -> ::core::result::Result<f64, rt::DomainError> {
    let lambda = rt::nonnegative("lambda", lambda)?;
    let beta = rt::fraction("beta", beta)?;
    let interval = rt::nonnegative("interval", interval)?;
    let one_minus_beta = 1.0 - beta;
    let v1 = 0.20833333333333334 * (one_minus_beta * one_minus_beta);
    let v2 = v1 * (lambda * lambda * (interval * interval));
    Ok(0.25 * lambda * (beta * interval) + v2)
}

/// The derivatives by the parameters of `pfd_1oo2_staggered`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Pfd1oo2StaggeredSlopes<T = f64> {
    /// The derivative by `lambda`.
    pub lambda: T,
    /// The derivative by `beta`.
    pub beta: T,
    /// The derivative by `interval`.
    pub interval: T,
}

impl<T> Pfd1oo2StaggeredSlopes<T> {
    /// The derivatives in the order of the parameters.
    #[inline]
    pub fn to_array(self) -> [T; 3] {
        [self.lambda, self.beta, self.interval]
    }
}

/// The value of `pfd_1oo2_staggered`, and its derivatives.
///
/// # Errors
/// Unless all of this holds:
/// - `lambda` is a finite rate per hour, 0 or more
/// - `beta` is a number from 0 to 1
/// - `interval` is a finite time in hours, 0 or more
#[inline]
pub fn pfd_1oo2_staggered_gradient(
    lambda: f64, beta: f64, interval: f64
) -> ::core::result::Result<(f64, Pfd1oo2StaggeredSlopes), rt::DomainError> {
    let lambda = rt::nonnegative("lambda", lambda)?;
    let beta = rt::fraction("beta", beta)?;
    let interval = rt::nonnegative("interval", interval)?;
    let v1 = 0.25 * lambda;
    let lambda_lambda = lambda * lambda;
    let interval_interval = interval * interval;
    let one_minus_beta = 1.0 - beta;
    let v2 = one_minus_beta * one_minus_beta;
    let v3 = 0.20833333333333334 * v2 * (lambda_lambda * interval_interval);
    let v4 = 0.4166666666666667 * interval_interval * (lambda_lambda * one_minus_beta);
    let v5 = 0.4166666666666667 * v2;
    let v6 = beta * v1 + v5 * (interval * lambda_lambda);
    let v7 = v5 * (lambda * interval_interval) + interval * (0.25 * beta);
    Ok((v1 * (beta * interval) + v3, Pfd1oo2StaggeredSlopes {
        lambda: v7, beta: interval * v1 - v4, interval: v6
    }))
}

/// A channel for `proof_tested`. Its `detected` failures are repaired at the rate `mu`, and its `undetected` ones by
/// a test. It is in one failed state at a time.
///
/// # Accuracy
/// - reliability: proved, to 4 x roundings; gradient: proved, to 5 x roundings
/// - unreliability: proved, to 6 x roundings; gradient: proved, to 5 x roundings
/// - density: proved, to 6 x roundings; gradient: probes alone
/// - hazard: proved, to 1 rounding; gradient: proved, to 0 roundings
/// - mttf: proved, to 2 roundings; gradient: proved, to 4 roundings
/// - availability: checked at run time; gradient: probes alone
/// - unavailability: checked at run time; gradient: probes alone
/// - failure\_frequency: checked at run time; gradient: probes alone
/// - long\_run\_availability: checked at run time; gradient: probes alone
/// - long\_run\_unavailability: checked at run time; gradient: probes alone
/// - long\_run\_failure\_frequency: checked at run time; gradient: probes alone
/// - mean\_up\_time: checked at run time; gradient: probes alone
/// - mean\_down\_time: checked at run time; gradient: probes alone
/// - linearized reliability: as written, with no bound
/// - linearized unreliability: proved, to 2 roundings
/// - linearized density: proved, to 1 rounding
/// - linearized hazard: proved, to 1 rounding
/// - linearized availability: as written, with no bound
/// - linearized unavailability: proved, to 2 roundings
/// - linearized failure\_frequency: as written, with no bound
///
/// A rounding is 1.1e-16, and x is the greatest exponent or count, or 1 if that is more.
/// A result that fails its check is NaN, unless it is known to 1e-10.
/// A derivative on probes alone may lose digits where it is far below quantity/parameter.
#[derive(Clone, Copy, Debug)]
pub struct DiagnosedChannel {
    undetected: f64,
    detected: f64,
    mu: f64,
    v1: f64,
}

impl DiagnosedChannel {
    /// Checks the parameters, and works out all that does not depend on time.
    ///
    /// # Errors
    /// Unless all of this holds:
    /// - `undetected` is a finite rate per hour, 0 or more
    /// - `detected` is a finite rate per hour, 0 or more
    /// - `mu` is a finite rate per hour, 0 or more
    #[inline(always)]
    pub fn new(
        undetected: f64, detected: f64, mu: f64
    ) -> ::core::result::Result<Self, rt::DomainError> {
        let undetected = rt::nonnegative("undetected", undetected)?;
        let detected = rt::nonnegative("detected", detected)?;
        let mu = rt::nonnegative("mu", mu)?;
        let v1 = undetected + detected;
        Ok(DiagnosedChannel { undetected, detected, mu, v1 })
    }

    /// Its forms to leading order in the rates.
    #[inline(always)]
    #[must_use]
    pub fn linearized(&self) -> DiagnosedChannelLinearized {
        let v1_v1 = self.v1 * self.v1;
        DiagnosedChannelLinearized {
            undetected: self.undetected, detected: self.detected, mu: self.mu, v1: self.v1, v1_v1
        }
    }

    /// Its derivatives by the continuous parameters.
    #[inline(always)]
    #[must_use]
    pub fn gradient(&self) -> DiagnosedChannelGradient {
        DiagnosedChannelGradient {
            undetected: self.undetected, detected: self.detected, mu: self.mu, v1: self.v1
        }
    }
}

#[doc(hidden)]
impl rt::Curve<0, 1> for DiagnosedChannel {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        [R::exp(-(t * R::splat(self.v1)))]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 1> for DiagnosedChannel {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let neg_t_v1 = -(t * R::splat(self.v1));
        let exp_neg_t_v1 = R::exp(neg_t_v1);
        let branch_1 = if !R::all_less(exp_neg_t_v1, R::splat(0.5)) {
            [-R::exp_m1(neg_t_v1)]
        } else { [t; 1] };
        let v2 = R::select_less(exp_neg_t_v1, R::splat(0.5), R::splat(1.0) - exp_neg_t_v1, branch_1[0]);
        [v2]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 1> for DiagnosedChannel {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        [R::splat(self.v1) * R::exp(-(t * R::splat(self.v1)))]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 1> for DiagnosedChannel {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        [R::splat(self.v1)]
    }
}

#[doc(hidden)]
impl rt::Curve<5, 1> for DiagnosedChannel {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let each_1 = R::map_many([t], |[x1]| {
            let array_1 = [self.undetected, self.detected, self.mu, 1.0];
            let array_2 = [x1, 0.0, 0.0, 0.0];
            let results_1 = rt::sparse(
                &DiagnosedChannel_tables::T0, &array_1, &array_1, &array_2, &mut [0.0; 76],
                &mut [0.0; 840]
            );
            let v2 = results_1[0];
            [v2]
        });
        let v3 = R::select_less(R::splat(1.0), each_1[0], R::splat(1.0), each_1[0]);
        [v3]
    }
}

#[doc(hidden)]
impl rt::Curve<6, 1> for DiagnosedChannel {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let each_1 = R::map_many([t], |[x1]| {
            let array_1 = [self.undetected, self.detected, self.mu, 1.0];
            let array_2 = [x1, 0.0, 0.0, 0.0];
            let results_1 = rt::sparse(
                &DiagnosedChannel_tables::T0, &array_1, &array_1, &array_2, &mut [0.0; 76],
                &mut [0.0; 840]
            );
            let v2 = results_1[1];
            [v2]
        });
        let v3 = R::select_less(R::splat(1.0), each_1[0], R::splat(1.0), each_1[0]);
        [v3]
    }
}

#[doc(hidden)]
impl rt::Curve<7, 1> for DiagnosedChannel {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let each_1 = R::map_many([t], |[x1]| {
            let array_1 = [self.undetected, self.detected, self.mu, 1.0];
            let array_2 = [x1, 0.0, 0.0, 0.0];
            let results_1 = rt::sparse(
                &DiagnosedChannel_tables::T0, &array_1, &array_1, &array_2, &mut [0.0; 76],
                &mut [0.0; 840]
            );
            [results_1[2]]
        });
        [each_1[0]]
    }
}

impl rt::Block for DiagnosedChannel {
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

impl rt::Repairable for DiagnosedChannel {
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
        let array_1 = [self.undetected, self.detected, self.mu, 1.0];
        let array_2 = [f64::INFINITY, 0.0, 0.0, 0.0];
        let results_1 = rt::sparse(
            &DiagnosedChannel_tables::T0, &array_1, &array_1, &array_2, &mut [0.0; 76],
            &mut [0.0; 840]
        );
        let v2 = results_1[0];
        if 1.0 < v2 { 1.0 } else { v2 }
    }

    #[inline]
    fn long_run_unavailability(&self) -> f64 {
        let array_1 = [self.undetected, self.detected, self.mu, 1.0];
        let array_2 = [f64::INFINITY, 0.0, 0.0, 0.0];
        let results_1 = rt::sparse(
            &DiagnosedChannel_tables::T0, &array_1, &array_1, &array_2, &mut [0.0; 76],
            &mut [0.0; 840]
        );
        let v2 = results_1[1];
        if 1.0 < v2 { 1.0 } else { v2 }
    }

    #[inline]
    fn long_run_failure_frequency(&self) -> f64 {
        let array_1 = [self.undetected, self.detected, self.mu, 1.0];
        let array_2 = [f64::INFINITY, 0.0, 0.0, 0.0];
        let results_1 = rt::sparse(
            &DiagnosedChannel_tables::T0, &array_1, &array_1, &array_2, &mut [0.0; 76],
            &mut [0.0; 840]
        );
        results_1[2]
    }

    #[inline]
    fn mean_up_time(&self) -> f64 {
        let array_1 = [self.undetected, self.detected, self.mu, 1.0];
        let array_2 = [f64::INFINITY, 0.0, 0.0, 0.0];
        let results_1 = rt::sparse(
            &DiagnosedChannel_tables::T0, &array_1, &array_1, &array_2, &mut [0.0; 76],
            &mut [0.0; 840]
        );
        let v2 = results_1[0];
        let v3 = (if 1.0 < v2 { 1.0 } else { v2 }) / results_1[2];
        v3
    }

    #[inline]
    fn mean_down_time(&self) -> f64 {
        let array_1 = [self.undetected, self.detected, self.mu, 1.0];
        let array_2 = [f64::INFINITY, 0.0, 0.0, 0.0];
        let results_1 = rt::sparse(
            &DiagnosedChannel_tables::T0, &array_1, &array_1, &array_2, &mut [0.0; 76],
            &mut [0.0; 840]
        );
        let v2 = results_1[1];
        let v3 = (if 1.0 < v2 { 1.0 } else { v2 }) / results_1[2];
        v3
    }
}

/// The forms of `diagnosed_channel` to leading order in the rates.
///
/// One that has no such order is exact. `relform derive` says how far each holds.
#[derive(Clone, Copy, Debug)]
pub struct DiagnosedChannelLinearized {
    undetected: f64,
    detected: f64,
    mu: f64,
    v1: f64,
    v1_v1: f64,
}

impl DiagnosedChannelLinearized {
    /// The linearized reliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        1.0 - t * self.v1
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

    /// The linearized availability at `t` hours.
    #[must_use]
    #[inline]
    pub fn availability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        1.0 - t * self.v1
    }

    /// The linearized unavailability at `t` hours.
    #[must_use]
    #[inline]
    pub fn unavailability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        t * self.v1
    }

    /// The linearized failure_frequency at `t` hours.
    #[must_use]
    #[inline]
    pub fn failure_frequency(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        self.v1 - t * self.v1_v1
    }
}

/// The derivatives by the parameters of `diagnosed_channel`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct DiagnosedChannelSlopes<T = f64> {
    /// The derivative by `undetected`.
    pub undetected: T,
    /// The derivative by `detected`.
    pub detected: T,
    /// The derivative by `mu`.
    pub mu: T,
}

impl<T> DiagnosedChannelSlopes<T> {
    /// The derivatives in the order of the parameters.
    #[inline]
    pub fn to_array(self) -> [T; 3] {
        [self.undetected, self.detected, self.mu]
    }
}

/// The gradient of each quantity of `diagnosed_channel`.
#[derive(Clone, Copy, Debug)]
pub struct DiagnosedChannelGradient {
    undetected: f64,
    detected: f64,
    mu: f64,
    v1: f64,
}

#[doc(hidden)]
impl rt::Curve<0, 4> for DiagnosedChannelGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 4]) -> [R; 4] {
        let exp_neg_t_v1 = R::exp(-(t * R::splat(self.v1)));
        let v2 = -R::product0(t, exp_neg_t_v1);
        [exp_neg_t_v1, v2, v2, R::splat(0.0)]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 4> for DiagnosedChannelGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 4]) -> [R; 4] {
        let neg_t_v1 = -(t * R::splat(self.v1));
        let exp_neg_t_v1 = R::exp(neg_t_v1);
        let product0_1 = R::product0(t, exp_neg_t_v1);
        let branch_2 = if wanted[0] {
            let branch_1 = if !R::all_less(exp_neg_t_v1, R::splat(0.5)) {
                [-R::exp_m1(neg_t_v1)]
            } else { [t; 1] };
            let v2 = R::select_less(exp_neg_t_v1, R::splat(0.5), R::splat(1.0) - exp_neg_t_v1, branch_1[0]);
            [v2]
        } else { [t; 1] };
        [branch_2[0], product0_1, product0_1, R::splat(0.0)]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 4> for DiagnosedChannelGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 4]) -> [R; 4] {
        let exp_neg_t_v1 = R::exp(-(t * R::splat(self.v1)));
        let v2 = exp_neg_t_v1 - R::splat(self.v1) * R::product0(t, exp_neg_t_v1);
        [R::splat(self.v1) * exp_neg_t_v1, v2, v2, R::splat(0.0)]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 4> for DiagnosedChannelGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 4]) -> [R; 4] {
        [R::splat(self.v1), R::splat(1.0), R::splat(1.0), R::splat(0.0)]
    }
}

#[doc(hidden)]
impl rt::Curve<5, 4> for DiagnosedChannelGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 4]) -> [R; 4] {
        let each_1 = R::map_many([t], |[x1]| {
            let array_1 = [self.undetected, self.detected, self.mu, 1.0];
            let array_2 = [x1, 0.0, 0.0, 0.0];
            let results_1 = rt::sparse(
                &DiagnosedChannel_tables::T0, &array_1, &array_1, &array_2, &mut [0.0; 76],
                &mut [0.0; 840]
            );
            let v2 = results_1[0];
            let v3 = results_1[1];
            [v2, v3]
        });
        let v4 = R::select_less(R::splat(1.0), each_1[0], R::splat(1.0), each_1[0]);
        let branch_1 = if wanted[1] {
            let each_2 = R::map_many([t], |[x2]| {
                let array_3 = [self.undetected, self.detected, self.mu, 1.0];
                let array_4 = [1.0, 0.0, 0.0, 0.0];
                let array_5 = [x2, 0.0, 0.0, 1.0];
                let results_2 = rt::sparse(
                    &DiagnosedChannel_tables::T0, &array_3, &array_4, &array_5, &mut [0.0; 76],
                    &mut [0.0; 840]
                );
                [results_2[3], results_2[4]]
            });
            let v5 = R::select_less(R::splat(1.0), each_1[0], R::splat(0.0), each_2[0]);
            let v6 = R::select_less(R::splat(1.0), each_1[1], R::splat(0.0), each_2[1]);
            [R::select_less(v4, R::splat(0.5), v5, -v6)]
        } else { [t; 1] };
        let branch_2 = if wanted[2] {
            let each_3 = R::map_many([t], |[x3]| {
                let array_6 = [self.undetected, self.detected, self.mu, 1.0];
                let array_7 = [0.0, 1.0, 0.0, 0.0];
                let array_8 = [x3, 0.0, 0.0, 1.0];
                let results_3 = rt::sparse(
                    &DiagnosedChannel_tables::T0, &array_6, &array_7, &array_8, &mut [0.0; 76],
                    &mut [0.0; 840]
                );
                [results_3[3], results_3[4]]
            });
            let v7 = R::select_less(R::splat(1.0), each_1[0], R::splat(0.0), each_3[0]);
            let v8 = R::select_less(R::splat(1.0), each_1[1], R::splat(0.0), each_3[1]);
            [R::select_less(v4, R::splat(0.5), v7, -v8)]
        } else { [t; 1] };
        let branch_3 = if wanted[3] {
            let each_4 = R::map_many([t], |[x4]| {
                let array_9 = [self.undetected, self.detected, self.mu, 1.0];
                let array_10 = [0.0, 0.0, 1.0, 0.0];
                let array_11 = [x4, 0.0, 0.0, 1.0];
                let results_4 = rt::sparse(
                    &DiagnosedChannel_tables::T0, &array_9, &array_10, &array_11, &mut [0.0; 76],
                    &mut [0.0; 840]
                );
                [results_4[3], results_4[4]]
            });
            let v9 = R::select_less(R::splat(1.0), each_1[0], R::splat(0.0), each_4[0]);
            let v10 = R::select_less(R::splat(1.0), each_1[1], R::splat(0.0), each_4[1]);
            [R::select_less(v4, R::splat(0.5), v9, -v10)]
        } else { [t; 1] };
        [v4, branch_1[0], branch_2[0], branch_3[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<6, 4> for DiagnosedChannelGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 4]) -> [R; 4] {
        let each_1 = R::map_many([t], |[x1]| {
            let array_1 = [self.undetected, self.detected, self.mu, 1.0];
            let array_2 = [x1, 0.0, 0.0, 0.0];
            let results_1 = rt::sparse(
                &DiagnosedChannel_tables::T0, &array_1, &array_1, &array_2, &mut [0.0; 76],
                &mut [0.0; 840]
            );
            let v2 = results_1[0];
            let v3 = results_1[1];
            [v2, v3]
        });
        let v4 = R::select_less(R::splat(1.0), each_1[0], R::splat(1.0), each_1[0]);
        let v5 = R::select_less(R::splat(1.0), each_1[1], R::splat(1.0), each_1[1]);
        let branch_1 = if wanted[1] {
            let each_2 = R::map_many([t], |[x2]| {
                let array_3 = [self.undetected, self.detected, self.mu, 1.0];
                let array_4 = [1.0, 0.0, 0.0, 0.0];
                let array_5 = [x2, 0.0, 0.0, 1.0];
                let results_2 = rt::sparse(
                    &DiagnosedChannel_tables::T0, &array_3, &array_4, &array_5, &mut [0.0; 76],
                    &mut [0.0; 840]
                );
                [results_2[3], results_2[4]]
            });
            let v6 = R::select_less(R::splat(1.0), each_1[0], R::splat(0.0), each_2[0]);
            let v7 = R::select_less(R::splat(1.0), each_1[1], R::splat(0.0), each_2[1]);
            [-(R::select_less(v4, R::splat(0.5), v6, -v7))]
        } else { [t; 1] };
        let branch_2 = if wanted[2] {
            let each_3 = R::map_many([t], |[x3]| {
                let array_6 = [self.undetected, self.detected, self.mu, 1.0];
                let array_7 = [0.0, 1.0, 0.0, 0.0];
                let array_8 = [x3, 0.0, 0.0, 1.0];
                let results_3 = rt::sparse(
                    &DiagnosedChannel_tables::T0, &array_6, &array_7, &array_8, &mut [0.0; 76],
                    &mut [0.0; 840]
                );
                [results_3[3], results_3[4]]
            });
            let v8 = R::select_less(R::splat(1.0), each_1[0], R::splat(0.0), each_3[0]);
            let v9 = R::select_less(R::splat(1.0), each_1[1], R::splat(0.0), each_3[1]);
            [-(R::select_less(v4, R::splat(0.5), v8, -v9))]
        } else { [t; 1] };
        let branch_3 = if wanted[3] {
            let each_4 = R::map_many([t], |[x4]| {
                let array_9 = [self.undetected, self.detected, self.mu, 1.0];
                let array_10 = [0.0, 0.0, 1.0, 0.0];
                let array_11 = [x4, 0.0, 0.0, 1.0];
                let results_4 = rt::sparse(
                    &DiagnosedChannel_tables::T0, &array_9, &array_10, &array_11, &mut [0.0; 76],
                    &mut [0.0; 840]
                );
                [results_4[3], results_4[4]]
            });
            let v10 = R::select_less(R::splat(1.0), each_1[0], R::splat(0.0), each_4[0]);
            let v11 = R::select_less(R::splat(1.0), each_1[1], R::splat(0.0), each_4[1]);
            [-(R::select_less(v4, R::splat(0.5), v10, -v11))]
        } else { [t; 1] };
        [v5, branch_1[0], branch_2[0], branch_3[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<7, 4> for DiagnosedChannelGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 4]) -> [R; 4] {
        let branch_1 = if wanted[0] {
            let each_1 = R::map_many([t], |[x1]| {
                let array_1 = [self.undetected, self.detected, self.mu, 1.0];
                let array_2 = [x1, 0.0, 0.0, 0.0];
                let results_1 = rt::sparse(
                    &DiagnosedChannel_tables::T0, &array_1, &array_1, &array_2, &mut [0.0; 76],
                    &mut [0.0; 840]
                );
                [results_1[2]]
            });
            [each_1[0]]
        } else { [t; 1] };
        let branch_2 = if wanted[1] {
            let each_2 = R::map_many([t], |[x2]| {
                let array_3 = [self.undetected, self.detected, self.mu, 1.0];
                let array_4 = [1.0, 0.0, 0.0, 0.0];
                let array_5 = [x2, 0.0, 0.0, 1.0];
                let results_2 = rt::sparse(
                    &DiagnosedChannel_tables::T0, &array_3, &array_4, &array_5, &mut [0.0; 76],
                    &mut [0.0; 840]
                );
                [results_2[5]]
            });
            [each_2[0]]
        } else { [t; 1] };
        let branch_3 = if wanted[2] {
            let each_3 = R::map_many([t], |[x3]| {
                let array_6 = [self.undetected, self.detected, self.mu, 1.0];
                let array_7 = [0.0, 1.0, 0.0, 0.0];
                let array_8 = [x3, 0.0, 0.0, 1.0];
                let results_3 = rt::sparse(
                    &DiagnosedChannel_tables::T0, &array_6, &array_7, &array_8, &mut [0.0; 76],
                    &mut [0.0; 840]
                );
                [results_3[5]]
            });
            [each_3[0]]
        } else { [t; 1] };
        let branch_4 = if wanted[3] {
            let each_4 = R::map_many([t], |[x4]| {
                let array_9 = [self.undetected, self.detected, self.mu, 1.0];
                let array_10 = [0.0, 0.0, 1.0, 0.0];
                let array_11 = [x4, 0.0, 0.0, 1.0];
                let results_4 = rt::sparse(
                    &DiagnosedChannel_tables::T0, &array_9, &array_10, &array_11, &mut [0.0; 76],
                    &mut [0.0; 840]
                );
                [results_4[5]]
            });
            [each_4[0]]
        } else { [t; 1] };
        [branch_1[0], branch_2[0], branch_3[0], branch_4[0]]
    }
}

impl DiagnosedChannelGradient {
    const UNDEFINED: (f64, DiagnosedChannelSlopes) = (f64::NAN, DiagnosedChannelSlopes {
        undetected: f64::NAN, detected: f64::NAN, mu: f64::NAN
    });

    /// The derivatives of the reliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn reliability(&self, t: f64) -> DiagnosedChannelSlopes {
        self.reliability_with_value(t).1
    }

    /// The value and the derivatives of the reliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn reliability_with_value(&self, t: f64) -> (f64, DiagnosedChannelSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<0, 4>::at(self, t, [true; 4]);
        (out[0], DiagnosedChannelSlopes { undetected: out[1], detected: out[2], mu: out[3] })
    }

    /// Writes the reliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn reliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: DiagnosedChannelSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.undetected, slopes.detected, slopes.mu];
        rt::fill::<0, 4>(self, times, out);
    }

    /// The derivatives of the unreliability at `t` hours.
    #[inline]
    #[must_use]
    pub fn unreliability(&self, t: f64) -> DiagnosedChannelSlopes {
        self.unreliability_with_value(t).1
    }

    /// The value and the derivatives of the unreliability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn unreliability_with_value(&self, t: f64) -> (f64, DiagnosedChannelSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<1, 4>::at(self, t, [true; 4]);
        (out[0], DiagnosedChannelSlopes { undetected: out[1], detected: out[2], mu: out[3] })
    }

    /// Writes the unreliability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn unreliability_into(
        &self, times: &[f64], values: &mut [f64], slopes: DiagnosedChannelSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.undetected, slopes.detected, slopes.mu];
        rt::fill::<1, 4>(self, times, out);
    }

    /// The derivatives of the density at `t` hours.
    #[inline]
    #[must_use]
    pub fn density(&self, t: f64) -> DiagnosedChannelSlopes {
        self.density_with_value(t).1
    }

    /// The value and the derivatives of the density at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn density_with_value(&self, t: f64) -> (f64, DiagnosedChannelSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<2, 4>::at(self, t, [true; 4]);
        (out[0], DiagnosedChannelSlopes { undetected: out[1], detected: out[2], mu: out[3] })
    }

    /// Writes the density at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn density_into(
        &self, times: &[f64], values: &mut [f64], slopes: DiagnosedChannelSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.undetected, slopes.detected, slopes.mu];
        rt::fill::<2, 4>(self, times, out);
    }

    /// The derivatives of the hazard at `t` hours.
    #[inline]
    #[must_use]
    pub fn hazard(&self, t: f64) -> DiagnosedChannelSlopes {
        self.hazard_with_value(t).1
    }

    /// The value and the derivatives of the hazard at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn hazard_with_value(&self, t: f64) -> (f64, DiagnosedChannelSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<3, 4>::at(self, t, [true; 4]);
        (out[0], DiagnosedChannelSlopes { undetected: out[1], detected: out[2], mu: out[3] })
    }

    /// Writes the hazard at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn hazard_into(
        &self, times: &[f64], values: &mut [f64], slopes: DiagnosedChannelSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.undetected, slopes.detected, slopes.mu];
        rt::fill::<3, 4>(self, times, out);
    }

    /// The derivatives of the mean time to failure.
    #[inline]
    #[must_use]
    pub fn mttf(&self) -> DiagnosedChannelSlopes {
        self.mttf_with_value().1
    }

    /// The value and the derivatives of the mean time to failure, which share their work.
    #[inline]
    #[must_use]
    pub fn mttf_with_value(&self) -> (f64, DiagnosedChannelSlopes) {
        let one_over_v1 = 1.0 / self.v1;
        let v2 = -(one_over_v1 / self.v1);
        (one_over_v1, DiagnosedChannelSlopes { undetected: v2, detected: v2, mu: 0.0 })
    }

    /// The derivatives of the availability at `t` hours.
    #[inline]
    #[must_use]
    pub fn availability(&self, t: f64) -> DiagnosedChannelSlopes {
        self.availability_with_value(t).1
    }

    /// The value and the derivatives of the availability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn availability_with_value(&self, t: f64) -> (f64, DiagnosedChannelSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<5, 4>::at(self, t, [true; 4]);
        (out[0], DiagnosedChannelSlopes { undetected: out[1], detected: out[2], mu: out[3] })
    }

    /// Writes the availability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn availability_into(
        &self, times: &[f64], values: &mut [f64], slopes: DiagnosedChannelSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.undetected, slopes.detected, slopes.mu];
        rt::fill::<5, 4>(self, times, out);
    }

    /// The derivatives of the unavailability at `t` hours.
    #[inline]
    #[must_use]
    pub fn unavailability(&self, t: f64) -> DiagnosedChannelSlopes {
        self.unavailability_with_value(t).1
    }

    /// The value and the derivatives of the unavailability at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn unavailability_with_value(&self, t: f64) -> (f64, DiagnosedChannelSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<6, 4>::at(self, t, [true; 4]);
        (out[0], DiagnosedChannelSlopes { undetected: out[1], detected: out[2], mu: out[3] })
    }

    /// Writes the unavailability at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn unavailability_into(
        &self, times: &[f64], values: &mut [f64], slopes: DiagnosedChannelSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.undetected, slopes.detected, slopes.mu];
        rt::fill::<6, 4>(self, times, out);
    }

    /// The derivatives of the failure_frequency at `t` hours.
    #[inline]
    #[must_use]
    pub fn failure_frequency(&self, t: f64) -> DiagnosedChannelSlopes {
        self.failure_frequency_with_value(t).1
    }

    /// The value and the derivatives of the failure_frequency at `t` hours, which share their work.
    #[inline]
    #[must_use]
    pub fn failure_frequency_with_value(&self, t: f64) -> (f64, DiagnosedChannelSlopes) {
        let Some(t) = rt::time(t) else { return Self::UNDEFINED };
        let out = rt::Curve::<7, 4>::at(self, t, [true; 4]);
        (out[0], DiagnosedChannelSlopes { undetected: out[1], detected: out[2], mu: out[3] })
    }

    /// Writes the failure_frequency at each of `times` to `values`, and its derivatives to `slopes`.
    /// An empty slice is left out.
    ///
    /// # Panics
    /// If another slice differs in length from `times`.
    #[inline]
    pub fn failure_frequency_into(
        &self, times: &[f64], values: &mut [f64], slopes: DiagnosedChannelSlopes<&mut [f64]>
    ) {
        let out = [values, slopes.undetected, slopes.detected, slopes.mu];
        rt::fill::<7, 4>(self, times, out);
    }

    /// The derivatives of the long-run availability.
    #[inline]
    #[must_use]
    pub fn long_run_availability(&self) -> DiagnosedChannelSlopes {
        self.long_run_availability_with_value().1
    }

    /// The value and the derivatives of the long-run availability, which share their work.
    #[inline]
    #[must_use]
    pub fn long_run_availability_with_value(&self) -> (f64, DiagnosedChannelSlopes) {
        let array_1 = [self.undetected, self.detected, self.mu, 1.0];
        let array_2 = [f64::INFINITY, 0.0, 0.0, 0.0];
        let results_1 = rt::sparse(
            &DiagnosedChannel_tables::T0, &array_1, &array_1, &array_2, &mut [0.0; 76],
            &mut [0.0; 840]
        );
        let v2 = results_1[0];
        let v3 = results_1[1];
        let v4 = if 1.0 < v2 { 1.0 } else { v2 };
        let array_3 = [1.0, 0.0, 0.0, 0.0];
        let array_4 = [f64::INFINITY, 0.0, 0.0, 1.0];
        let results_2 = rt::sparse(
            &DiagnosedChannel_tables::T0, &array_1, &array_3, &array_4, &mut [0.0; 76],
            &mut [0.0; 840]
        );
        let v5 = if v4 < 0.5 { if 1.0 < v2 { 0.0 } else { results_2[3] } } else { -(if 1.0 < v3 { 0.0 } else { results_2[4] }) };
        let array_5 = [0.0, 1.0, 0.0, 0.0];
        let results_3 = rt::sparse(
            &DiagnosedChannel_tables::T0, &array_1, &array_5, &array_4, &mut [0.0; 76],
            &mut [0.0; 840]
        );
        let v6 = if v4 < 0.5 { if 1.0 < v2 { 0.0 } else { results_3[3] } } else { -(if 1.0 < v3 { 0.0 } else { results_3[4] }) };
        let array_6 = [0.0, 0.0, 1.0, 0.0];
        let results_4 = rt::sparse(
            &DiagnosedChannel_tables::T0, &array_1, &array_6, &array_4, &mut [0.0; 76],
            &mut [0.0; 840]
        );
        let v7 = if v4 < 0.5 { if 1.0 < v2 { 0.0 } else { results_4[3] } } else { -(if 1.0 < v3 { 0.0 } else { results_4[4] }) };
        (v4, DiagnosedChannelSlopes { undetected: v5, detected: v6, mu: v7 })
    }

    /// The derivatives of the long-run unavailability.
    #[inline]
    #[must_use]
    pub fn long_run_unavailability(&self) -> DiagnosedChannelSlopes {
        self.long_run_unavailability_with_value().1
    }

    /// The value and the derivatives of the long-run unavailability, which share their work.
    #[inline]
    #[must_use]
    pub fn long_run_unavailability_with_value(&self) -> (f64, DiagnosedChannelSlopes) {
        let array_1 = [self.undetected, self.detected, self.mu, 1.0];
        let array_2 = [f64::INFINITY, 0.0, 0.0, 0.0];
        let results_1 = rt::sparse(
            &DiagnosedChannel_tables::T0, &array_1, &array_1, &array_2, &mut [0.0; 76],
            &mut [0.0; 840]
        );
        let v2 = results_1[0];
        let v3 = results_1[1];
        let v4 = if 1.0 < v2 { 1.0 } else { v2 };
        let array_3 = [1.0, 0.0, 0.0, 0.0];
        let array_4 = [f64::INFINITY, 0.0, 0.0, 1.0];
        let results_2 = rt::sparse(
            &DiagnosedChannel_tables::T0, &array_1, &array_3, &array_4, &mut [0.0; 76],
            &mut [0.0; 840]
        );
        let v5 = if v4 < 0.5 { if 1.0 < v2 { 0.0 } else { results_2[3] } } else { -(if 1.0 < v3 { 0.0 } else { results_2[4] }) };
        let array_5 = [0.0, 1.0, 0.0, 0.0];
        let results_3 = rt::sparse(
            &DiagnosedChannel_tables::T0, &array_1, &array_5, &array_4, &mut [0.0; 76],
            &mut [0.0; 840]
        );
        let v6 = if v4 < 0.5 { if 1.0 < v2 { 0.0 } else { results_3[3] } } else { -(if 1.0 < v3 { 0.0 } else { results_3[4] }) };
        let array_6 = [0.0, 0.0, 1.0, 0.0];
        let results_4 = rt::sparse(
            &DiagnosedChannel_tables::T0, &array_1, &array_6, &array_4, &mut [0.0; 76],
            &mut [0.0; 840]
        );
        let v7 = if v4 < 0.5 { if 1.0 < v2 { 0.0 } else { results_4[3] } } else { -(if 1.0 < v3 { 0.0 } else { results_4[4] }) };
        (if 1.0 < v3 { 1.0 } else { v3 }, DiagnosedChannelSlopes {
            undetected: -v5, detected: -v6, mu: -v7
        })
    }

    /// The derivatives of the long-run failure frequency.
    #[inline]
    #[must_use]
    pub fn long_run_failure_frequency(&self) -> DiagnosedChannelSlopes {
        self.long_run_failure_frequency_with_value().1
    }

    /// The value and the derivatives of the long-run failure frequency, which share their work.
    #[inline]
    #[must_use]
    pub fn long_run_failure_frequency_with_value(&self) -> (f64, DiagnosedChannelSlopes) {
        let array_1 = [self.undetected, self.detected, self.mu, 1.0];
        let array_2 = [f64::INFINITY, 0.0, 0.0, 0.0];
        let results_1 = rt::sparse(
            &DiagnosedChannel_tables::T0, &array_1, &array_1, &array_2, &mut [0.0; 76],
            &mut [0.0; 840]
        );
        let array_3 = [1.0, 0.0, 0.0, 0.0];
        let array_4 = [f64::INFINITY, 0.0, 0.0, 1.0];
        let results_2 = rt::sparse(
            &DiagnosedChannel_tables::T0, &array_1, &array_3, &array_4, &mut [0.0; 76],
            &mut [0.0; 840]
        );
        let array_5 = [0.0, 1.0, 0.0, 0.0];
        let results_3 = rt::sparse(
            &DiagnosedChannel_tables::T0, &array_1, &array_5, &array_4, &mut [0.0; 76],
            &mut [0.0; 840]
        );
        let array_6 = [0.0, 0.0, 1.0, 0.0];
        let results_4 = rt::sparse(
            &DiagnosedChannel_tables::T0, &array_1, &array_6, &array_4, &mut [0.0; 76],
            &mut [0.0; 840]
        );
        (results_1[2], DiagnosedChannelSlopes {
            undetected: results_2[5], detected: results_3[5], mu: results_4[5]
        })
    }

    /// The derivatives of the mean up time.
    #[inline]
    #[must_use]
    pub fn mean_up_time(&self) -> DiagnosedChannelSlopes {
        self.mean_up_time_with_value().1
    }

    /// The value and the derivatives of the mean up time, which share their work.
    #[inline]
    #[must_use]
    pub fn mean_up_time_with_value(&self) -> (f64, DiagnosedChannelSlopes) {
        let array_1 = [self.undetected, self.detected, self.mu, 1.0];
        let array_2 = [f64::INFINITY, 0.0, 0.0, 0.0];
        let results_1 = rt::sparse(
            &DiagnosedChannel_tables::T0, &array_1, &array_1, &array_2, &mut [0.0; 76],
            &mut [0.0; 840]
        );
        let v2 = results_1[0];
        let v3 = results_1[1];
        let v4 = results_1[2];
        let v5 = if 1.0 < v2 { 1.0 } else { v2 };
        let v5_over_v4 = v5 / v4;
        let array_3 = [1.0, 0.0, 0.0, 0.0];
        let array_4 = [f64::INFINITY, 0.0, 0.0, 1.0];
        let results_2 = rt::sparse(
            &DiagnosedChannel_tables::T0, &array_1, &array_3, &array_4, &mut [0.0; 76],
            &mut [0.0; 840]
        );
        let v6 = if v5 < 0.5 { if 1.0 < v2 { 0.0 } else { results_2[3] } } else { -(if 1.0 < v3 { 0.0 } else { results_2[4] }) };
        let array_5 = [0.0, 1.0, 0.0, 0.0];
        let results_3 = rt::sparse(
            &DiagnosedChannel_tables::T0, &array_1, &array_5, &array_4, &mut [0.0; 76],
            &mut [0.0; 840]
        );
        let v7 = if v5 < 0.5 { if 1.0 < v2 { 0.0 } else { results_3[3] } } else { -(if 1.0 < v3 { 0.0 } else { results_3[4] }) };
        let array_6 = [0.0, 0.0, 1.0, 0.0];
        let results_4 = rt::sparse(
            &DiagnosedChannel_tables::T0, &array_1, &array_6, &array_4, &mut [0.0; 76],
            &mut [0.0; 840]
        );
        let v8 = if v5 < 0.5 { if 1.0 < v2 { 0.0 } else { results_4[3] } } else { -(if 1.0 < v3 { 0.0 } else { results_4[4] }) };
        (v5_over_v4, DiagnosedChannelSlopes {
            undetected: (v6 - v5_over_v4 * results_2[5]) / v4,
            detected: (v7 - v5_over_v4 * results_3[5]) / v4,
            mu: (v8 - v5_over_v4 * results_4[5]) / v4
        })
    }

    /// The derivatives of the mean down time.
    #[inline]
    #[must_use]
    pub fn mean_down_time(&self) -> DiagnosedChannelSlopes {
        self.mean_down_time_with_value().1
    }

    /// The value and the derivatives of the mean down time, which share their work.
    #[inline]
    #[must_use]
    pub fn mean_down_time_with_value(&self) -> (f64, DiagnosedChannelSlopes) {
        let array_1 = [self.undetected, self.detected, self.mu, 1.0];
        let array_2 = [f64::INFINITY, 0.0, 0.0, 0.0];
        let results_1 = rt::sparse(
            &DiagnosedChannel_tables::T0, &array_1, &array_1, &array_2, &mut [0.0; 76],
            &mut [0.0; 840]
        );
        let v2 = results_1[0];
        let v3 = results_1[1];
        let v4 = results_1[2];
        let v5 = if 1.0 < v2 { 1.0 } else { v2 };
        let v6 = (if 1.0 < v3 { 1.0 } else { v3 }) / v4;
        let array_3 = [1.0, 0.0, 0.0, 0.0];
        let array_4 = [f64::INFINITY, 0.0, 0.0, 1.0];
        let results_2 = rt::sparse(
            &DiagnosedChannel_tables::T0, &array_1, &array_3, &array_4, &mut [0.0; 76],
            &mut [0.0; 840]
        );
        let v7 = if v5 < 0.5 { if 1.0 < v2 { 0.0 } else { results_2[3] } } else { -(if 1.0 < v3 { 0.0 } else { results_2[4] }) };
        let array_5 = [0.0, 1.0, 0.0, 0.0];
        let results_3 = rt::sparse(
            &DiagnosedChannel_tables::T0, &array_1, &array_5, &array_4, &mut [0.0; 76],
            &mut [0.0; 840]
        );
        let v8 = if v5 < 0.5 { if 1.0 < v2 { 0.0 } else { results_3[3] } } else { -(if 1.0 < v3 { 0.0 } else { results_3[4] }) };
        let array_6 = [0.0, 0.0, 1.0, 0.0];
        let results_4 = rt::sparse(
            &DiagnosedChannel_tables::T0, &array_1, &array_6, &array_4, &mut [0.0; 76],
            &mut [0.0; 840]
        );
        let v9 = if v5 < 0.5 { if 1.0 < v2 { 0.0 } else { results_4[3] } } else { -(if 1.0 < v3 { 0.0 } else { results_4[4] }) };
        (v6, DiagnosedChannelSlopes {
            undetected: -((v7 + v6 * results_2[5]) / v4),
            detected: -((v8 + v6 * results_3[5]) / v4), mu: -((v9 + v6 * results_4[5]) / v4)
        })
    }
}

mod DiagnosedChannel_tables {
    pub(super) static T0: [[u32; 3]; 19] = [
        [3, 13, 14], [4, 1, 19], [10, 6, 6], [11, 7, 8], [13, 9, 10], [13, 10, 10], [1, 1, 0],
        [0, 1, 1], [2, 1, 2], [1, 1, 3], [1, 2, 0], [0, 1, 1], [2, 0, 1], [1, 3, 0], [1, 3, 0],
        [2, 3, 1], [0, 3, 1], [1, 0, 2], [1, 1, 2]
    ];
}

rt::stored! { both
    /// The parameters of `tested_vote`.
    #[derive(Clone, Copy, Debug, PartialEq)]
    pub struct TestedVoteParameters {
        /// The parameter `k`.
        pub k: u32,
        /// The parameter `n`.
        pub n: u32,
        /// The parameter `lambda`.
        pub lambda: f64,
        /// The parameter `beta`.
        pub beta: f64,
        /// The parameter `interval`.
        pub interval: f64,
    }
}

impl TestedVoteParameters {
    /// The names of the continuous ones, in the order of the arrays here and of the derivatives.
    pub const NAMES: [&'static str; 3] = ["lambda", "beta", "interval"];

    /// The continuous ones.
    #[inline]
    #[must_use]
    pub fn to_array(self) -> [f64; 3] {
        [self.lambda, self.beta, self.interval]
    }

    /// The same counts and lists, with other values for the continuous ones.
    #[inline]
    #[must_use]
    pub fn with_array(mut self, array: [f64; 3]) -> Self {
        self.lambda = array[0];
        self.beta = array[1];
        self.interval = array[2];
        self
    }
}

impl TestedVote {
    /// As `new`, with the parameters by name.
    ///
    /// # Errors
    /// As for `new`.
    #[inline(always)]
    pub fn from_parameters(set: TestedVoteParameters) -> ::core::result::Result<Self, rt::DomainError> {
        Self::new(set.k, set.n, set.lambda, set.beta, set.interval)
    }

    /// The parameters that it was made of.
    #[inline]
    #[must_use]
    pub fn parameters(&self) -> TestedVoteParameters {
        TestedVoteParameters {
            k: self.k as u32, n: self.n as u32, lambda: self.lambda, beta: self.beta,
            interval: self.interval
        }
    }

    /// The block for each of many sets of parameters.
    #[inline]
    #[must_use]
    pub fn sweep<'a>(sets: &'a [TestedVoteParameters]) -> TestedVoteSweep<'a> {
        TestedVoteSweep { sets }
    }
}

impl ::core::cmp::PartialEq for TestedVote {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.parameters() == other.parameters()
    }
}

/// `tested_vote` for many sets of parameters. Each method writes one number for each set, and NaN for a
/// set outside the domain. It panics if `out` has another length.
#[derive(Clone, Copy, Debug)]
pub struct TestedVoteSweep<'a> {
    sets: &'a [TestedVoteParameters],
}

#[doc(hidden)]
impl rt::Swept<0, 5> for TestedVoteParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [k, n, lambda, beta, interval]: [R; 5]) -> R {
        let floor_1 = R::floor((t - interval) / interval);
        let v1 = R::splat(5.960464477539063e-8) * R::floor(R::splat(16777216.0) * interval);
        let v2 = t - floor_1 * v1 - interval - floor_1 * (interval - v1);
        let v3 = R::select_less(v2, interval, v2, interval);
        let v4 = R::select_less(t, interval, t, R::select_less(R::splat(0.0), v3, v3, R::splat(0.0)));
        let v5 = lambda * (R::splat(1.0) - beta);
        let product0_1 = R::product0(interval, v5);
        let neg_product0_1 = -product0_1;
        let exp_neg_product0_1 = R::exp(neg_product0_1);
        let exp_m1_neg_product0_1 = R::exp_m1(neg_product0_1);
        let v6 = -exp_m1_neg_product0_1;
        let n_minus_k = n - k;
        let v7 = R::splat(1.0) + n_minus_k;
        let max_1 = R::max(v7, R::splat(0.0));
        let k_minus_one = k - R::splat(1.0);
        let binomial_series_1 = R::binomial_series(k, R::splat(1.0), R::splat(0.0), n_minus_k, v6);
        let exp_1 = R::exp(-R::product0(product0_1, k_minus_one));
        let pow_1 = R::pow(v6, v7);
        let v8 = exp_neg_product0_1 * exp_1;
        let min_1 = R::min(binomial_series_1 * v8, R::splat(1.0));
        let neg_v8 = -v8;
        let v9 = R::select_less(n_minus_k, R::splat(48.5), R::splat(-1e-290), R::splat(-f64::INFINITY));
        let v10 = R::select_less(k, R::splat(0.5), R::splat(-f64::INFINITY), R::select_less(n_minus_k, R::splat(-0.5), R::splat(-f64::INFINITY), v9));
        let v11 = R::select_less(k_minus_one, R::splat(48.5), -pow_1, neg_v8);
        let v12 = R::select_less(k_minus_one, R::splat(48.5), R::splat(-1e-290), R::splat(-f64::INFINITY));
        let v13 = R::select_less(n_minus_k, R::splat(-0.5), R::splat(-f64::INFINITY), R::select_less(k_minus_one, R::splat(-0.5), R::splat(-f64::INFINITY), v12));
        let v14 = R::select_less(k_minus_one, R::splat(48.5), R::select_less(n_minus_k, R::splat(64.0), v13, R::splat(-f64::INFINITY)), v10);
        let branch_1 = if !R::all_less(neg_v8, v10) {
            [R::map([k, max_1, exp_neg_product0_1, v6], |x| rt::beta_i(x[0], x[1], x[2], x[3]))]
        } else { [t; 1] };
        let v15 = R::select_less(neg_v8, v10, min_1, branch_1[0]);
        let branch_5 = if R::any_less(v11, v14) {
            let branch_2 = if R::any_less(k_minus_one, R::splat(48.5)) {
                let binomial_series_2 = R::binomial_series(v7, R::splat(1.0), R::splat(0.0), k_minus_one, exp_neg_product0_1);
                [R::min(binomial_series_2 * pow_1, R::splat(1.0))]
            } else { [t; 1] };
            let branch_4 = if !R::all_less(k_minus_one, R::splat(48.5)) {
                let branch_3 = if !R::all_less(min_1, R::splat(0.9375)) {
                    let v16 = R::select_less(min_1, R::splat(0.9375), R::splat(0.0), v6);
                    let binomial_series_3 = R::binomial_series(k, R::splat(1.0), v7, R::splat(f64::INFINITY), R::select_less(v16, R::splat(0.8), v16, R::splat(0.0)));
                    [v8 * binomial_series_3]
                } else { [t; 1] };
                let v17 = R::select_less(min_1, R::splat(0.9375), R::splat(1.0) - min_1, branch_3[0]);
                [v17]
            } else { [t; 1] };
            let v18 = R::select_less(k_minus_one, R::splat(48.5), branch_2[0], branch_4[0]);
            [v18]
        } else { [t; 1] };
        let branch_6 = if !R::all_less(v11, v14) {
            [R::map([max_1, k, v6, exp_neg_product0_1], |x| rt::beta_i(x[0], x[1], x[2], x[3]))]
        } else { [t; 1] };
        let v19 = R::select_less(v11, v14, branch_5[0], branch_6[0]);
        let min_2 = R::min(n_minus_k, R::splat(400.0));
        let v20 = R::map([R::splat(1.0) + (k + n_minus_k)], |x| rt::ln_gamma(x[0])) - (R::map([R::splat(1.0) + k], |x| rt::ln_gamma(x[0])) + R::map([v7], |x| rt::ln_gamma(x[0])));
        let lambda_beta = lambda * beta;
        let product0_2 = R::product0(interval, lambda_beta);
        let v21 = v19 - v15 * R::exp_m1(-product0_2);
        let branch_7 = if R::any_less(v21, R::splat(0.5)) {
            [R::ln_1p(-v21)]
        } else { [t; 1] };
        let branch_10 = if !R::all_less(v21, R::splat(0.5)) {
            let branch_8 = if R::any_less(v15, R::splat(1e-280)) {
                let v22 = exp_neg_product0_1 / exp_m1_neg_product0_1;
                let each_1 = R::map_many([
                    k, v7, v22, R::select_less(v15, R::splat(1e-280), min_2, R::splat(0.0))
                ], |[x1, x2, x3, x4]| {
                    let sum_1 = rt::sum(0.0, x4, |i| {
                        let product_1 = rt::product(1.0, i, |i_1| {
                            let v23 = (x2 - i_1) / (x1 + i_1);
                            -(x3 * v23)
                        });
                        product_1
                    });
                    [sum_1]
                });
                let v24 = R::product0(n_minus_k, R::ln(v6)) + R::ln(each_1[0]);
                [v20 - k * product0_1 + v24]
            } else { [t; 1] };
            let branch_9 = if !R::all_less(v15, R::splat(1e-280)) {
                [R::ln(v15)]
            } else { [t; 1] };
            let v25 = R::select_less(v15, R::splat(1e-280), branch_8[0], branch_9[0]);
            [v25 - product0_2]
        } else { [t; 1] };
        let v26 = R::select_less(v21, R::splat(0.5), branch_7[0], branch_10[0]);
        let product0_3 = R::product0(v4, v5);
        let neg_product0_3 = -product0_3;
        let exp_neg_product0_3 = R::exp(neg_product0_3);
        let exp_m1_neg_product0_3 = R::exp_m1(neg_product0_3);
        let v27 = -exp_m1_neg_product0_3;
        let binomial_series_4 = R::binomial_series(k, R::splat(1.0), R::splat(0.0), n_minus_k, v27);
        let exp_2 = R::exp(-R::product0(k_minus_one, product0_3));
        let pow_2 = R::pow(v27, v7);
        let v28 = exp_neg_product0_3 * exp_2;
        let min_3 = R::min(binomial_series_4 * v28, R::splat(1.0));
        let neg_v28 = -v28;
        let v29 = R::select_less(k_minus_one, R::splat(48.5), -pow_2, neg_v28);
        let branch_11 = if !R::all_less(neg_v28, v10) {
            let beta_i_1 = R::map([k, max_1, exp_neg_product0_3, v27], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_1]
        } else { [t; 1] };
        let v30 = R::select_less(neg_v28, v10, min_3, branch_11[0]);
        let branch_15 = if R::any_less(v29, v14) {
            let branch_12 = if R::any_less(k_minus_one, R::splat(48.5)) {
                let binomial_series_5 = R::binomial_series(v7, R::splat(1.0), R::splat(0.0), k_minus_one, exp_neg_product0_3);
                [R::min(binomial_series_5 * pow_2, R::splat(1.0))]
            } else { [t; 1] };
            let branch_14 = if !R::all_less(k_minus_one, R::splat(48.5)) {
                let branch_13 = if !R::all_less(min_3, R::splat(0.9375)) {
                    let v31 = R::select_less(min_3, R::splat(0.9375), R::splat(0.0), v27);
                    let binomial_series_6 = R::binomial_series(k, R::splat(1.0), v7, R::splat(f64::INFINITY), R::select_less(v31, R::splat(0.8), v31, R::splat(0.0)));
                    [v28 * binomial_series_6]
                } else { [t; 1] };
                let v32 = R::select_less(min_3, R::splat(0.9375), R::splat(1.0) - min_3, branch_13[0]);
                [v32]
            } else { [t; 1] };
            let v33 = R::select_less(k_minus_one, R::splat(48.5), branch_12[0], branch_14[0]);
            [v33]
        } else { [t; 1] };
        let branch_16 = if !R::all_less(v29, v14) {
            let beta_i_2 = R::map([max_1, k, v27, exp_neg_product0_3], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_2]
        } else { [t; 1] };
        let v34 = R::select_less(v29, v14, branch_15[0], branch_16[0]);
        let product0_4 = R::product0(v4, lambda_beta);
        let v35 = v34 - v30 * R::exp_m1(-product0_4);
        let branch_17 = if R::any_less(v35, R::splat(0.5)) {
            [R::ln_1p(-v35)]
        } else { [t; 1] };
        let branch_20 = if !R::all_less(v35, R::splat(0.5)) {
            let branch_18 = if R::any_less(v30, R::splat(1e-280)) {
                let v36 = exp_neg_product0_3 / exp_m1_neg_product0_3;
                let each_2 = R::map_many([
                    k, v7, v36, R::select_less(v30, R::splat(1e-280), min_2, R::splat(0.0))
                ], |[x5, x6, x7, x8]| {
                    let sum_2 = rt::sum(0.0, x8, |i_2| {
                        let product_2 = rt::product(1.0, i_2, |i_3| {
                            let v37 = (x6 - i_3) / (x5 + i_3);
                            -(v37 * x7)
                        });
                        product_2
                    });
                    [sum_2]
                });
                let v38 = R::product0(n_minus_k, R::ln(v27)) + R::ln(each_2[0]);
                [v20 - k * product0_3 + v38]
            } else { [t; 1] };
            let branch_19 = if !R::all_less(v30, R::splat(1e-280)) {
                [R::ln(v30)]
            } else { [t; 1] };
            let v39 = R::select_less(v30, R::splat(1e-280), branch_18[0], branch_19[0]);
            [v39 - product0_4]
        } else { [t; 1] };
        let v40 = R::select_less(v35, R::splat(0.5), branch_17[0], branch_20[0]);
        let product0_5 = R::product0(R::select_less(t, interval, R::splat(0.0), floor_1), v26);
        let v41 = (R::select_less(t, interval, R::splat(0.0), v26)) + product0_5;
        R::exp(v40 + v41)
    }
}

#[doc(hidden)]
impl rt::Swept<1, 5> for TestedVoteParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [k, n, lambda, beta, interval]: [R; 5]) -> R {
        let floor_1 = R::floor((t - interval) / interval);
        let v1 = R::splat(5.960464477539063e-8) * R::floor(R::splat(16777216.0) * interval);
        let v2 = t - floor_1 * v1 - interval - floor_1 * (interval - v1);
        let v3 = R::select_less(v2, interval, v2, interval);
        let v4 = R::select_less(t, interval, t, R::select_less(R::splat(0.0), v3, v3, R::splat(0.0)));
        let v5 = lambda * (R::splat(1.0) - beta);
        let product0_1 = R::product0(interval, v5);
        let neg_product0_1 = -product0_1;
        let exp_neg_product0_1 = R::exp(neg_product0_1);
        let exp_m1_neg_product0_1 = R::exp_m1(neg_product0_1);
        let v6 = -exp_m1_neg_product0_1;
        let n_minus_k = n - k;
        let v7 = R::splat(1.0) + n_minus_k;
        let max_1 = R::max(v7, R::splat(0.0));
        let k_minus_one = k - R::splat(1.0);
        let binomial_series_1 = R::binomial_series(k, R::splat(1.0), R::splat(0.0), n_minus_k, v6);
        let exp_1 = R::exp(-R::product0(product0_1, k_minus_one));
        let pow_1 = R::pow(v6, v7);
        let v8 = exp_neg_product0_1 * exp_1;
        let min_1 = R::min(binomial_series_1 * v8, R::splat(1.0));
        let neg_v8 = -v8;
        let v9 = R::select_less(n_minus_k, R::splat(48.5), R::splat(-1e-290), R::splat(-f64::INFINITY));
        let v10 = R::select_less(k, R::splat(0.5), R::splat(-f64::INFINITY), R::select_less(n_minus_k, R::splat(-0.5), R::splat(-f64::INFINITY), v9));
        let v11 = R::select_less(k_minus_one, R::splat(48.5), -pow_1, neg_v8);
        let v12 = R::select_less(k_minus_one, R::splat(48.5), R::splat(-1e-290), R::splat(-f64::INFINITY));
        let v13 = R::select_less(n_minus_k, R::splat(-0.5), R::splat(-f64::INFINITY), R::select_less(k_minus_one, R::splat(-0.5), R::splat(-f64::INFINITY), v12));
        let v14 = R::select_less(k_minus_one, R::splat(48.5), R::select_less(n_minus_k, R::splat(64.0), v13, R::splat(-f64::INFINITY)), v10);
        let branch_1 = if !R::all_less(neg_v8, v10) {
            [R::map([k, max_1, exp_neg_product0_1, v6], |x| rt::beta_i(x[0], x[1], x[2], x[3]))]
        } else { [t; 1] };
        let v15 = R::select_less(neg_v8, v10, min_1, branch_1[0]);
        let branch_5 = if R::any_less(v11, v14) {
            let branch_2 = if R::any_less(k_minus_one, R::splat(48.5)) {
                let binomial_series_2 = R::binomial_series(v7, R::splat(1.0), R::splat(0.0), k_minus_one, exp_neg_product0_1);
                [R::min(binomial_series_2 * pow_1, R::splat(1.0))]
            } else { [t; 1] };
            let branch_4 = if !R::all_less(k_minus_one, R::splat(48.5)) {
                let branch_3 = if !R::all_less(min_1, R::splat(0.9375)) {
                    let v16 = R::select_less(min_1, R::splat(0.9375), R::splat(0.0), v6);
                    let binomial_series_3 = R::binomial_series(k, R::splat(1.0), v7, R::splat(f64::INFINITY), R::select_less(v16, R::splat(0.8), v16, R::splat(0.0)));
                    [v8 * binomial_series_3]
                } else { [t; 1] };
                let v17 = R::select_less(min_1, R::splat(0.9375), R::splat(1.0) - min_1, branch_3[0]);
                [v17]
            } else { [t; 1] };
            let v18 = R::select_less(k_minus_one, R::splat(48.5), branch_2[0], branch_4[0]);
            [v18]
        } else { [t; 1] };
        let branch_6 = if !R::all_less(v11, v14) {
            [R::map([max_1, k, v6, exp_neg_product0_1], |x| rt::beta_i(x[0], x[1], x[2], x[3]))]
        } else { [t; 1] };
        let v19 = R::select_less(v11, v14, branch_5[0], branch_6[0]);
        let min_2 = R::min(n_minus_k, R::splat(400.0));
        let v20 = R::map([R::splat(1.0) + (k + n_minus_k)], |x| rt::ln_gamma(x[0])) - (R::map([R::splat(1.0) + k], |x| rt::ln_gamma(x[0])) + R::map([v7], |x| rt::ln_gamma(x[0])));
        let lambda_beta = lambda * beta;
        let product0_2 = R::product0(interval, lambda_beta);
        let v21 = v19 - v15 * R::exp_m1(-product0_2);
        let branch_7 = if R::any_less(v21, R::splat(0.5)) {
            [R::ln_1p(-v21)]
        } else { [t; 1] };
        let branch_10 = if !R::all_less(v21, R::splat(0.5)) {
            let branch_8 = if R::any_less(v15, R::splat(1e-280)) {
                let v22 = exp_neg_product0_1 / exp_m1_neg_product0_1;
                let each_1 = R::map_many([
                    k, v7, v22, R::select_less(v15, R::splat(1e-280), min_2, R::splat(0.0))
                ], |[x1, x2, x3, x4]| {
                    let sum_1 = rt::sum(0.0, x4, |i| {
                        let product_1 = rt::product(1.0, i, |i_1| {
                            let v23 = (x2 - i_1) / (x1 + i_1);
                            -(x3 * v23)
                        });
                        product_1
                    });
                    [sum_1]
                });
                let v24 = R::product0(n_minus_k, R::ln(v6)) + R::ln(each_1[0]);
                [v20 - k * product0_1 + v24]
            } else { [t; 1] };
            let branch_9 = if !R::all_less(v15, R::splat(1e-280)) {
                [R::ln(v15)]
            } else { [t; 1] };
            let v25 = R::select_less(v15, R::splat(1e-280), branch_8[0], branch_9[0]);
            [v25 - product0_2]
        } else { [t; 1] };
        let v26 = R::select_less(v21, R::splat(0.5), branch_7[0], branch_10[0]);
        let product0_3 = R::product0(v4, v5);
        let neg_product0_3 = -product0_3;
        let exp_neg_product0_3 = R::exp(neg_product0_3);
        let exp_m1_neg_product0_3 = R::exp_m1(neg_product0_3);
        let v27 = -exp_m1_neg_product0_3;
        let binomial_series_4 = R::binomial_series(k, R::splat(1.0), R::splat(0.0), n_minus_k, v27);
        let exp_2 = R::exp(-R::product0(k_minus_one, product0_3));
        let pow_2 = R::pow(v27, v7);
        let v28 = exp_neg_product0_3 * exp_2;
        let min_3 = R::min(binomial_series_4 * v28, R::splat(1.0));
        let neg_v28 = -v28;
        let v29 = R::select_less(k_minus_one, R::splat(48.5), -pow_2, neg_v28);
        let branch_11 = if !R::all_less(neg_v28, v10) {
            let beta_i_1 = R::map([k, max_1, exp_neg_product0_3, v27], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_1]
        } else { [t; 1] };
        let v30 = R::select_less(neg_v28, v10, min_3, branch_11[0]);
        let branch_15 = if R::any_less(v29, v14) {
            let branch_12 = if R::any_less(k_minus_one, R::splat(48.5)) {
                let binomial_series_5 = R::binomial_series(v7, R::splat(1.0), R::splat(0.0), k_minus_one, exp_neg_product0_3);
                [R::min(binomial_series_5 * pow_2, R::splat(1.0))]
            } else { [t; 1] };
            let branch_14 = if !R::all_less(k_minus_one, R::splat(48.5)) {
                let branch_13 = if !R::all_less(min_3, R::splat(0.9375)) {
                    let v31 = R::select_less(min_3, R::splat(0.9375), R::splat(0.0), v27);
                    let binomial_series_6 = R::binomial_series(k, R::splat(1.0), v7, R::splat(f64::INFINITY), R::select_less(v31, R::splat(0.8), v31, R::splat(0.0)));
                    [v28 * binomial_series_6]
                } else { [t; 1] };
                let v32 = R::select_less(min_3, R::splat(0.9375), R::splat(1.0) - min_3, branch_13[0]);
                [v32]
            } else { [t; 1] };
            let v33 = R::select_less(k_minus_one, R::splat(48.5), branch_12[0], branch_14[0]);
            [v33]
        } else { [t; 1] };
        let branch_16 = if !R::all_less(v29, v14) {
            let beta_i_2 = R::map([max_1, k, v27, exp_neg_product0_3], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_2]
        } else { [t; 1] };
        let v34 = R::select_less(v29, v14, branch_15[0], branch_16[0]);
        let product0_4 = R::product0(v4, lambda_beta);
        let v35 = v34 - v30 * R::exp_m1(-product0_4);
        let branch_17 = if R::any_less(v35, R::splat(0.5)) {
            [R::ln_1p(-v35)]
        } else { [t; 1] };
        let branch_20 = if !R::all_less(v35, R::splat(0.5)) {
            let branch_18 = if R::any_less(v30, R::splat(1e-280)) {
                let v36 = exp_neg_product0_3 / exp_m1_neg_product0_3;
                let each_2 = R::map_many([
                    k, v7, v36, R::select_less(v30, R::splat(1e-280), min_2, R::splat(0.0))
                ], |[x5, x6, x7, x8]| {
                    let sum_2 = rt::sum(0.0, x8, |i_2| {
                        let product_2 = rt::product(1.0, i_2, |i_3| {
                            let v37 = (x6 - i_3) / (x5 + i_3);
                            -(v37 * x7)
                        });
                        product_2
                    });
                    [sum_2]
                });
                let v38 = R::product0(n_minus_k, R::ln(v27)) + R::ln(each_2[0]);
                [v20 - k * product0_3 + v38]
            } else { [t; 1] };
            let branch_19 = if !R::all_less(v30, R::splat(1e-280)) {
                [R::ln(v30)]
            } else { [t; 1] };
            let v39 = R::select_less(v30, R::splat(1e-280), branch_18[0], branch_19[0]);
            [v39 - product0_4]
        } else { [t; 1] };
        let v40 = R::select_less(v35, R::splat(0.5), branch_17[0], branch_20[0]);
        let product0_5 = R::product0(R::select_less(t, interval, R::splat(0.0), floor_1), v26);
        let v41 = (R::select_less(t, interval, R::splat(0.0), v26)) + product0_5;
        -R::exp_m1(v40 + v41)
    }
}

#[doc(hidden)]
impl rt::Swept<2, 5> for TestedVoteParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [k, n, lambda, beta, interval]: [R; 5]) -> R {
        let floor_1 = R::floor((t - interval) / interval);
        let v1 = R::splat(5.960464477539063e-8) * R::floor(R::splat(16777216.0) * interval);
        let v2 = t - floor_1 * v1 - interval - floor_1 * (interval - v1);
        let v3 = R::select_less(v2, interval, v2, interval);
        let v4 = R::select_less(t, interval, t, R::select_less(R::splat(0.0), v3, v3, R::splat(0.0)));
        let v5 = lambda * (R::splat(1.0) - beta);
        let product0_1 = R::product0(interval, v5);
        let neg_product0_1 = -product0_1;
        let exp_neg_product0_1 = R::exp(neg_product0_1);
        let exp_m1_neg_product0_1 = R::exp_m1(neg_product0_1);
        let v6 = -exp_m1_neg_product0_1;
        let n_minus_k = n - k;
        let v7 = R::splat(1.0) + n_minus_k;
        let max_1 = R::max(v7, R::splat(0.0));
        let k_minus_one = k - R::splat(1.0);
        let one_plus_k = R::splat(1.0) + k;
        let binomial_series_1 = R::binomial_series(k, R::splat(1.0), R::splat(0.0), n_minus_k, v6);
        let exp_1 = R::exp(-R::product0(product0_1, k_minus_one));
        let pow_1 = R::pow(v6, v7);
        let v8 = exp_neg_product0_1 * exp_1;
        let min_1 = R::min(binomial_series_1 * v8, R::splat(1.0));
        let neg_v8 = -v8;
        let v9 = R::select_less(n_minus_k, R::splat(48.5), R::splat(-1e-290), R::splat(-f64::INFINITY));
        let v10 = R::select_less(k, R::splat(0.5), R::splat(-f64::INFINITY), R::select_less(n_minus_k, R::splat(-0.5), R::splat(-f64::INFINITY), v9));
        let v11 = R::select_less(k_minus_one, R::splat(48.5), -pow_1, neg_v8);
        let v12 = R::select_less(k_minus_one, R::splat(48.5), R::splat(-1e-290), R::splat(-f64::INFINITY));
        let v13 = R::select_less(n_minus_k, R::splat(-0.5), R::splat(-f64::INFINITY), R::select_less(k_minus_one, R::splat(-0.5), R::splat(-f64::INFINITY), v12));
        let v14 = R::select_less(k_minus_one, R::splat(48.5), R::select_less(n_minus_k, R::splat(64.0), v13, R::splat(-f64::INFINITY)), v10);
        let branch_1 = if !R::all_less(neg_v8, v10) {
            [R::map([k, max_1, exp_neg_product0_1, v6], |x| rt::beta_i(x[0], x[1], x[2], x[3]))]
        } else { [t; 1] };
        let v15 = R::select_less(neg_v8, v10, min_1, branch_1[0]);
        let branch_5 = if R::any_less(v11, v14) {
            let branch_2 = if R::any_less(k_minus_one, R::splat(48.5)) {
                let binomial_series_2 = R::binomial_series(v7, R::splat(1.0), R::splat(0.0), k_minus_one, exp_neg_product0_1);
                [R::min(binomial_series_2 * pow_1, R::splat(1.0))]
            } else { [t; 1] };
            let branch_4 = if !R::all_less(k_minus_one, R::splat(48.5)) {
                let branch_3 = if !R::all_less(min_1, R::splat(0.9375)) {
                    let v16 = R::select_less(min_1, R::splat(0.9375), R::splat(0.0), v6);
                    let binomial_series_3 = R::binomial_series(k, R::splat(1.0), v7, R::splat(f64::INFINITY), R::select_less(v16, R::splat(0.8), v16, R::splat(0.0)));
                    [v8 * binomial_series_3]
                } else { [t; 1] };
                let v17 = R::select_less(min_1, R::splat(0.9375), R::splat(1.0) - min_1, branch_3[0]);
                [v17]
            } else { [t; 1] };
            let v18 = R::select_less(k_minus_one, R::splat(48.5), branch_2[0], branch_4[0]);
            [v18]
        } else { [t; 1] };
        let branch_6 = if !R::all_less(v11, v14) {
            [R::map([max_1, k, v6, exp_neg_product0_1], |x| rt::beta_i(x[0], x[1], x[2], x[3]))]
        } else { [t; 1] };
        let v19 = R::select_less(v11, v14, branch_5[0], branch_6[0]);
        let min_2 = R::min(n_minus_k, R::splat(400.0));
        let v20 = R::map([R::splat(1.0) + (k + n_minus_k)], |x| rt::ln_gamma(x[0])) - (R::map([one_plus_k], |x| rt::ln_gamma(x[0])) + R::map([v7], |x| rt::ln_gamma(x[0])));
        let lambda_beta = lambda * beta;
        let product0_2 = R::product0(interval, lambda_beta);
        let v21 = v19 - v15 * R::exp_m1(-product0_2);
        let branch_7 = if R::any_less(v21, R::splat(0.5)) {
            [R::ln_1p(-v21)]
        } else { [t; 1] };
        let branch_10 = if !R::all_less(v21, R::splat(0.5)) {
            let branch_8 = if R::any_less(v15, R::splat(1e-280)) {
                let v22 = exp_neg_product0_1 / exp_m1_neg_product0_1;
                let each_1 = R::map_many([
                    k, v7, v22, R::select_less(v15, R::splat(1e-280), min_2, R::splat(0.0))
                ], |[x1, x2, x3, x4]| {
                    let sum_1 = rt::sum(0.0, x4, |i| {
                        let product_1 = rt::product(1.0, i, |i_1| {
                            let v23 = (x2 - i_1) / (x1 + i_1);
                            -(x3 * v23)
                        });
                        product_1
                    });
                    [sum_1]
                });
                let v24 = R::product0(n_minus_k, R::ln(v6)) + R::ln(each_1[0]);
                [v20 - k * product0_1 + v24]
            } else { [t; 1] };
            let branch_9 = if !R::all_less(v15, R::splat(1e-280)) {
                [R::ln(v15)]
            } else { [t; 1] };
            let v25 = R::select_less(v15, R::splat(1e-280), branch_8[0], branch_9[0]);
            [v25 - product0_2]
        } else { [t; 1] };
        let v26 = R::select_less(v21, R::splat(0.5), branch_7[0], branch_10[0]);
        let product0_3 = R::product0(v4, v5);
        let neg_product0_3 = -product0_3;
        let exp_neg_product0_3 = R::exp(neg_product0_3);
        let exp_m1_neg_product0_3 = R::exp_m1(neg_product0_3);
        let v27 = -exp_m1_neg_product0_3;
        let binomial_series_4 = R::binomial_series(k, R::splat(1.0), R::splat(0.0), n_minus_k, v27);
        let binomial_series_5 = R::binomial_series(one_plus_k, R::splat(1.0), n_minus_k, n_minus_k, v27);
        let exp_2 = R::exp(-R::product0(k_minus_one, product0_3));
        let pow_2 = R::pow(v27, v7);
        let v28 = exp_neg_product0_3 * exp_2;
        let min_3 = R::min(binomial_series_4 * v28, R::splat(1.0));
        let k_binomial_series_5 = k * binomial_series_5;
        let neg_v28 = -v28;
        let v29 = R::select_less(k_minus_one, R::splat(48.5), -pow_2, neg_v28);
        let branch_11 = if !R::all_less(neg_v28, v10) {
            let beta_i_1 = R::map([k, max_1, exp_neg_product0_3, v27], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_1]
        } else { [t; 1] };
        let v30 = R::select_less(neg_v28, v10, min_3, branch_11[0]);
        let branch_15 = if R::any_less(v29, v14) {
            let branch_12 = if R::any_less(k_minus_one, R::splat(48.5)) {
                let binomial_series_6 = R::binomial_series(v7, R::splat(1.0), R::splat(0.0), k_minus_one, exp_neg_product0_3);
                [R::min(binomial_series_6 * pow_2, R::splat(1.0))]
            } else { [t; 1] };
            let branch_14 = if !R::all_less(k_minus_one, R::splat(48.5)) {
                let branch_13 = if !R::all_less(min_3, R::splat(0.9375)) {
                    let v31 = R::select_less(min_3, R::splat(0.9375), R::splat(0.0), v27);
                    let binomial_series_7 = R::binomial_series(k, R::splat(1.0), v7, R::splat(f64::INFINITY), R::select_less(v31, R::splat(0.8), v31, R::splat(0.0)));
                    [v28 * binomial_series_7]
                } else { [t; 1] };
                let v32 = R::select_less(min_3, R::splat(0.9375), R::splat(1.0) - min_3, branch_13[0]);
                [v32]
            } else { [t; 1] };
            let v33 = R::select_less(k_minus_one, R::splat(48.5), branch_12[0], branch_14[0]);
            [v33]
        } else { [t; 1] };
        let branch_16 = if !R::all_less(v29, v14) {
            let beta_i_2 = R::map([max_1, k, v27, exp_neg_product0_3], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_2]
        } else { [t; 1] };
        let v34 = R::select_less(v29, v14, branch_15[0], branch_16[0]);
        let v35 = exp_neg_product0_3 / exp_m1_neg_product0_3;
        let each_2 = R::map_many([
            k, v7, v35, R::select_less(v30, R::splat(1e-280), min_2, R::splat(0.0))
        ], |[x5, x6, x7, x8]| {
            let sum_2 = rt::sum(0.0, x8, |i_2| {
                let product_2 = rt::product(1.0, i_2, |i_3| {
                    let v36 = (x6 - i_3) / (x5 + i_3);
                    -(v36 * x7)
                });
                product_2
            });
            [sum_2]
        });
        let v37 = v5 * k_binomial_series_5 / binomial_series_4;
        let branch_20 = if !R::all_less(neg_v28, v10) {
            let branch_19 = if !R::all_less(v30, R::splat(1e-280)) {
                let branch_18 = if !R::all_less(neg_v28, v10) {
                    let min_4 = R::min(k, max_1);
                    let branch_17 = if !R::all_less(min_4, R::splat(0.5)) {
                        let beta_density_1 = R::map([k, max_1, exp_neg_product0_3, v27], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
                        [beta_density_1]
                    } else { [t; 1] };
                    let v38 = R::select_less(min_4, R::splat(0.5), R::splat(0.0), branch_17[0]);
                    [v38]
                } else { [t; 1] };
                let v39 = R::select_less(neg_v28, v10, exp_2 * k_binomial_series_5, branch_18[0]);
                [v5 * exp_neg_product0_3 * v39 / v30]
            } else { [t; 1] };
            let v40 = R::select_less(v30, R::splat(1e-280), k * v5 / each_2[0], branch_19[0]);
            [v40]
        } else { [t; 1] };
        let v41 = R::select_less(neg_v28, v10, v37, branch_20[0]);
        let product0_4 = R::product0(v4, lambda_beta);
        let v42 = v34 - v30 * R::exp_m1(-product0_4);
        let branch_21 = if R::any_less(v42, R::splat(0.5)) {
            [R::ln_1p(-v42)]
        } else { [t; 1] };
        let branch_24 = if !R::all_less(v42, R::splat(0.5)) {
            let branch_22 = if R::any_less(v30, R::splat(1e-280)) {
                let v43 = R::product0(n_minus_k, R::ln(v27)) + R::ln(each_2[0]);
                [v20 - k * product0_3 + v43]
            } else { [t; 1] };
            let branch_23 = if !R::all_less(v30, R::splat(1e-280)) {
                [R::ln(v30)]
            } else { [t; 1] };
            let v44 = R::select_less(v30, R::splat(1e-280), branch_22[0], branch_23[0]);
            [v44 - product0_4]
        } else { [t; 1] };
        let v45 = R::select_less(v42, R::splat(0.5), branch_21[0], branch_24[0]);
        let product0_5 = R::product0(R::select_less(t, interval, R::splat(0.0), floor_1), v26);
        let v46 = (R::select_less(t, interval, R::splat(0.0), v26)) + product0_5;
        let product0_6 = R::product0(lambda_beta + v41, R::exp(v45 + v46));
        product0_6
    }
}

#[doc(hidden)]
impl rt::Swept<3, 5> for TestedVoteParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [k, n, lambda, beta, interval]: [R; 5]) -> R {
        let branch_1 = if !R::all_less(t, interval) {
            let floor_1 = R::floor((t - interval) / interval);
            let v1 = R::splat(5.960464477539063e-8) * R::floor(R::splat(16777216.0) * interval);
            let v2 = t - floor_1 * v1 - interval - floor_1 * (interval - v1);
            let v3 = R::select_less(v2, interval, v2, interval);
            [R::select_less(R::splat(0.0), v3, v3, R::splat(0.0))]
        } else { [t; 1] };
        let v4 = lambda * (R::splat(1.0) - beta);
        let n_minus_k = n - k;
        let v5 = R::select_less(n_minus_k, R::splat(48.5), R::splat(-1e-290), R::splat(-f64::INFINITY));
        let v6 = R::select_less(k, R::splat(0.5), R::splat(-f64::INFINITY), R::select_less(n_minus_k, R::splat(-0.5), R::splat(-f64::INFINITY), v5));
        let product0_1 = R::product0(R::select_less(t, interval, t, branch_1[0]), v4);
        let neg_product0_1 = -product0_1;
        let exp_neg_product0_1 = R::exp(neg_product0_1);
        let exp_m1_neg_product0_1 = R::exp_m1(neg_product0_1);
        let v7 = -exp_m1_neg_product0_1;
        let binomial_series_1 = R::binomial_series(k, R::splat(1.0), R::splat(0.0), n_minus_k, v7);
        let binomial_series_2 = R::binomial_series(R::splat(1.0) + k, R::splat(1.0), n_minus_k, n_minus_k, v7);
        let exp_1 = R::exp(-R::product0(k - R::splat(1.0), product0_1));
        let v8 = exp_neg_product0_1 * exp_1;
        let k_binomial_series_2 = k * binomial_series_2;
        let neg_v8 = -v8;
        let v9 = v4 * k_binomial_series_2 / binomial_series_1;
        let branch_7 = if !R::all_less(neg_v8, v6) {
            let v10 = R::splat(1.0) + n_minus_k;
            let max_1 = R::max(v10, R::splat(0.0));
            let branch_2 = if !R::all_less(neg_v8, v6) {
                [R::map([k, max_1, exp_neg_product0_1, v7], |x| rt::beta_i(x[0], x[1], x[2], x[3]))]
            } else { [t; 1] };
            let v11 = R::select_less(neg_v8, v6, R::min(binomial_series_1 * v8, R::splat(1.0)), branch_2[0]);
            let branch_3 = if R::any_less(v11, R::splat(1e-280)) {
                let v12 = exp_neg_product0_1 / exp_m1_neg_product0_1;
                let v13 = R::select_less(v11, R::splat(1e-280), R::min(n_minus_k, R::splat(400.0)), R::splat(0.0));
                let each_1 = R::map_many([k, v10, v12, v13], |[x1, x2, x3, x4]| {
                    let sum_1 = rt::sum(0.0, x4, |i| {
                        let product_1 = rt::product(1.0, i, |i_1| -((x2 - i_1) / (x1 + i_1) * x3));
                        product_1
                    });
                    [sum_1]
                });
                [k * v4 / each_1[0]]
            } else { [t; 1] };
            let branch_6 = if !R::all_less(v11, R::splat(1e-280)) {
                let branch_5 = if !R::all_less(neg_v8, v6) {
                    let min_1 = R::min(k, max_1);
                    let branch_4 = if !R::all_less(min_1, R::splat(0.5)) {
                        let beta_density_1 = R::map([k, max_1, exp_neg_product0_1, v7], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
                        [beta_density_1]
                    } else { [t; 1] };
                    let v14 = R::select_less(min_1, R::splat(0.5), R::splat(0.0), branch_4[0]);
                    [v14]
                } else { [t; 1] };
                let v15 = R::select_less(neg_v8, v6, exp_1 * k_binomial_series_2, branch_5[0]);
                [v4 * exp_neg_product0_1 * v15 / v11]
            } else { [t; 1] };
            let v16 = R::select_less(v11, R::splat(1e-280), branch_3[0], branch_6[0]);
            [v16]
        } else { [t; 1] };
        let v17 = R::times_plus(lambda, beta, R::select_less(neg_v8, v6, v9, branch_7[0]));
        v17
    }
}

#[doc(hidden)]
impl rt::Swept<5, 5> for TestedVoteParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [k, n, lambda, beta, interval]: [R; 5]) -> R {
        let branch_1 = if !R::all_less(t, interval) {
            let floor_1 = R::floor((t - interval) / interval);
            let v1 = R::splat(5.960464477539063e-8) * R::floor(R::splat(16777216.0) * interval);
            let v2 = t - floor_1 * v1 - interval - floor_1 * (interval - v1);
            let v3 = R::select_less(v2, interval, v2, interval);
            [R::select_less(R::splat(0.0), v3, v3, R::splat(0.0))]
        } else { [t; 1] };
        let v4 = R::select_less(t, interval, t, branch_1[0]);
        let n_minus_k = n - k;
        let v5 = R::select_less(n_minus_k, R::splat(48.5), R::splat(-1e-290), R::splat(-f64::INFINITY));
        let v6 = R::select_less(k, R::splat(0.5), R::splat(-f64::INFINITY), R::select_less(n_minus_k, R::splat(-0.5), R::splat(-f64::INFINITY), v5));
        let product0_1 = R::product0(v4, lambda * (R::splat(1.0) - beta));
        let neg_product0_1 = -product0_1;
        let exp_neg_product0_1 = R::exp(neg_product0_1);
        let v7 = -R::exp_m1(neg_product0_1);
        let exp_1 = R::exp(-R::product0(k - R::splat(1.0), product0_1));
        let v8 = exp_neg_product0_1 * exp_1;
        let neg_v8 = -v8;
        let branch_2 = if R::any_less(neg_v8, v6) {
            let binomial_series_1 = R::binomial_series(k, R::splat(1.0), R::splat(0.0), n_minus_k, v7);
            [R::min(binomial_series_1 * v8, R::splat(1.0))]
        } else { [t; 1] };
        let branch_3 = if !R::all_less(neg_v8, v6) {
            let beta_i_1 = R::map([k, R::max(R::splat(1.0) + n_minus_k, R::splat(0.0)), exp_neg_product0_1, v7], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_1]
        } else { [t; 1] };
        let v9 = R::select_less(neg_v8, v6, branch_2[0], branch_3[0]);
        let v10 = v9 * R::exp(-R::product0(v4, lambda * beta));
        R::select_less(R::splat(1.0), v10, R::splat(1.0), v10)
    }
}

#[doc(hidden)]
impl rt::Swept<6, 5> for TestedVoteParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [k, n, lambda, beta, interval]: [R; 5]) -> R {
        let branch_1 = if !R::all_less(t, interval) {
            let floor_1 = R::floor((t - interval) / interval);
            let v1 = R::splat(5.960464477539063e-8) * R::floor(R::splat(16777216.0) * interval);
            let v2 = t - floor_1 * v1 - interval - floor_1 * (interval - v1);
            let v3 = R::select_less(v2, interval, v2, interval);
            [R::select_less(R::splat(0.0), v3, v3, R::splat(0.0))]
        } else { [t; 1] };
        let v4 = R::select_less(t, interval, t, branch_1[0]);
        let n_minus_k = n - k;
        let v5 = R::splat(1.0) + n_minus_k;
        let max_1 = R::max(v5, R::splat(0.0));
        let k_minus_one = k - R::splat(1.0);
        let v6 = R::select_less(n_minus_k, R::splat(48.5), R::splat(-1e-290), R::splat(-f64::INFINITY));
        let v7 = R::select_less(k, R::splat(0.5), R::splat(-f64::INFINITY), R::select_less(n_minus_k, R::splat(-0.5), R::splat(-f64::INFINITY), v6));
        let v8 = R::select_less(k_minus_one, R::splat(48.5), R::splat(-1e-290), R::splat(-f64::INFINITY));
        let v9 = R::select_less(n_minus_k, R::splat(-0.5), R::splat(-f64::INFINITY), R::select_less(k_minus_one, R::splat(-0.5), R::splat(-f64::INFINITY), v8));
        let v10 = R::select_less(k_minus_one, R::splat(48.5), R::select_less(n_minus_k, R::splat(64.0), v9, R::splat(-f64::INFINITY)), v7);
        let product0_1 = R::product0(v4, lambda * (R::splat(1.0) - beta));
        let neg_product0_1 = -product0_1;
        let exp_neg_product0_1 = R::exp(neg_product0_1);
        let v11 = -R::exp_m1(neg_product0_1);
        let binomial_series_1 = R::binomial_series(k, R::splat(1.0), R::splat(0.0), n_minus_k, v11);
        let exp_1 = R::exp(-R::product0(k_minus_one, product0_1));
        let pow_1 = R::pow(v11, v5);
        let v12 = exp_neg_product0_1 * exp_1;
        let min_1 = R::min(binomial_series_1 * v12, R::splat(1.0));
        let neg_v12 = -v12;
        let v13 = R::select_less(k_minus_one, R::splat(48.5), -pow_1, neg_v12);
        let branch_2 = if !R::all_less(neg_v12, v7) {
            let beta_i_1 = R::map([k, max_1, exp_neg_product0_1, v11], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_1]
        } else { [t; 1] };
        let v14 = R::select_less(neg_v12, v7, min_1, branch_2[0]);
        let branch_6 = if R::any_less(v13, v10) {
            let branch_3 = if R::any_less(k_minus_one, R::splat(48.5)) {
                let binomial_series_2 = R::binomial_series(v5, R::splat(1.0), R::splat(0.0), k_minus_one, exp_neg_product0_1);
                [R::min(binomial_series_2 * pow_1, R::splat(1.0))]
            } else { [t; 1] };
            let branch_5 = if !R::all_less(k_minus_one, R::splat(48.5)) {
                let branch_4 = if !R::all_less(min_1, R::splat(0.9375)) {
                    let v15 = R::select_less(min_1, R::splat(0.9375), R::splat(0.0), v11);
                    let binomial_series_3 = R::binomial_series(k, R::splat(1.0), v5, R::splat(f64::INFINITY), R::select_less(v15, R::splat(0.8), v15, R::splat(0.0)));
                    [v12 * binomial_series_3]
                } else { [t; 1] };
                let v16 = R::select_less(min_1, R::splat(0.9375), R::splat(1.0) - min_1, branch_4[0]);
                [v16]
            } else { [t; 1] };
            let v17 = R::select_less(k_minus_one, R::splat(48.5), branch_3[0], branch_5[0]);
            [v17]
        } else { [t; 1] };
        let branch_7 = if !R::all_less(v13, v10) {
            let beta_i_2 = R::map([max_1, k, v11, exp_neg_product0_1], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_2]
        } else { [t; 1] };
        let v18 = R::select_less(v13, v10, branch_6[0], branch_7[0]);
        let exp_m1_1 = R::exp_m1(-R::product0(v4, lambda * beta));
        let v18_minus_v14_exp_m1_1 = v18 - v14 * exp_m1_1;
        let v19 = R::select_less(R::splat(1.0), v18_minus_v14_exp_m1_1, R::splat(1.0), v18_minus_v14_exp_m1_1);
        v19
    }
}

#[doc(hidden)]
impl rt::Swept<7, 5> for TestedVoteParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [k, n, lambda, beta, interval]: [R; 5]) -> R {
        R::splat(f64::NAN)
    }
}

#[doc(hidden)]
impl rt::Swept<10, 5> for TestedVoteParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [k, n, lambda, beta, interval]: [R; 5]) -> R {
        R::splat(f64::NAN)
    }
}

impl TestedVoteSweep<'_> {
    #[inline(always)]
    fn checked(TestedVoteParameters {
        k, n, lambda, beta, interval
    }: TestedVoteParameters) -> ::core::result::Result<[f64; 5], rt::DomainError> {
        let k = f64::from(k);
        let n = f64::from(n);
        let lambda = rt::nonnegative("lambda", lambda)?;
        let beta = rt::fraction("beta", beta)?;
        let interval = rt::nonnegative("interval", interval)?;
        if !(1.0 <= k) {
            return Err(rt::DomainError::new("k", k, "1 <= k"));
        }
        if !(k <= n) {
            return Err(rt::DomainError::new("k", k, "k <= n"));
        }
        if !(0.0 < interval) {
            return Err(rt::DomainError::new("interval", interval, "interval > 0"));
        }
        Ok([k, n, lambda, beta, interval])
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
        rt::sweep(self.sets, out, TestedVote::from_parameters, |one| rt::Block::mttf(one));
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
        rt::sweep(self.sets, out, TestedVote::from_parameters, |one| rt::Repairable::long_run_availability(one));
    }

    /// The long-run unavailability.
    #[inline]
    pub fn long_run_unavailability_into(&self, out: &mut [f64]) {
        rt::sweep(self.sets, out, TestedVote::from_parameters, |one| rt::Repairable::long_run_unavailability(one));
    }

    /// The long-run failure frequency.
    #[inline]
    pub fn long_run_failure_frequency_into(&self, out: &mut [f64]) {
        rt::sweep_lanes::<10, 5, _>(self.sets, 0.0, out, Self::checked);
    }

    /// The mean up time.
    #[inline]
    pub fn mean_up_time_into(&self, out: &mut [f64]) {
        rt::sweep(self.sets, out, TestedVote::from_parameters, |one| rt::Repairable::mean_up_time(one));
    }

    /// The mean down time.
    #[inline]
    pub fn mean_down_time_into(&self, out: &mut [f64]) {
        rt::sweep(self.sets, out, TestedVote::from_parameters, |one| rt::Repairable::mean_down_time(one));
    }
}

/// `tested_vote` with its inputs between two ends. Each method gives a result with its errors.
#[derive(Clone, Copy, Debug)]
pub struct TestedVoteErrors {
    set: TestedVoteParameters,
    ends: rt::Ends<3>,
    middle: ::core::option::Option<TestedVoteGradient>,
}

impl TestedVote {
    /// Its results with the errors that the ranges in its file give them.
    #[inline]
    #[must_use]
    pub fn errors(&self) -> TestedVoteErrors {
        let ends = rt::Ends([
            [self.lambda, self.beta, self.interval],
            [self.lambda, self.beta, self.interval],
        ]);
        TestedVoteErrors::new(self.parameters(), ends)
    }

    /// Its results with their errors, where each continuous parameter may lie anywhere from `low` to `high`.
    ///
    /// # Errors
    /// If a point between them is outside the domain, if `low` is above `high`, or if a count or a list differs.
    #[inline]
    pub fn between(low: TestedVoteParameters, high: TestedVoteParameters) -> ::core::result::Result<TestedVoteErrors, rt::DomainError> {
        let (low, high) = (Self::from_parameters(low)?.parameters(), Self::from_parameters(high)?.parameters());
        if low.k != high.k {
            return Err(rt::DomainError::whole("k", "one value at both ends"));
        }
        if low.n != high.n {
            return Err(rt::DomainError::whole("n", "one value at both ends"));
        }
        let ends = rt::Ends([
            [low.lambda, low.beta, low.interval],
            [high.lambda, high.beta, high.interval],
        ]).ordered(TestedVoteErrors::NAMES)?;
        let errors = TestedVoteErrors::new(low, ends);
        Ok(errors)
    }
}

impl TestedVoteErrors {
    /// The inputs, in the order of the shares: the continuous parameters, and then the ranges in the file.
    pub const NAMES: [&'static str; 3] = ["lambda", "beta", "interval"];

    #[inline]
    fn at(set: &TestedVoteParameters, x: &[f64]) -> ::core::option::Option<TestedVote> {
        TestedVote::new(set.k, set.n, x[0], x[1], x[2]).ok()
    }

    #[inline]
    fn new(set: TestedVoteParameters, ends: rt::Ends<3>) -> Self {
        let middle = Self::at(&set, &ends.middle()).map(|one| one.gradient());
        Self { set, ends, middle }
    }

    #[inline]
    fn call(&self, code: f64, x: &mut [f64], form: &dyn ::core::ops::Fn(&TestedVote) -> f64) {
        let set = &self.set;
        x[0] = match code as i32 {
            0 => set.n as f64,
            1 => set.k as f64,
            2 => rt::max(x[0], x[1]),
            3 => rt::min(x[0], x[1]),
            4 => rt::floor(x[0]),
            5 => rt::exp_m1(x[0]),
            6 => rt::beta_i(x[0], x[1], x[2], x[3]),
            7 => rt::ln(x[0]),
            8 => rt::ln_1p(x[0]),
            9 => rt::exprel(x[0]),
            10 => rt::exp_divided2(x[0], x[1]),
            _ => Self::at(set, x).as_ref().map_or(f64::NAN, form),
        };
    }

    /// The reliability.
    #[inline]
    #[must_use]
    pub fn reliability(&self, t: f64) -> rt::Estimate<3> {
        let program = b"\
            ##&##$#;-##5##$##5#5J##$##%##%##%##6#+C#+5##/#0Y##2#5G#####%#$P##%##2##'#$S#$P##2##-#%&##(#$V#$S##&\
            #%,#%)##2##-#%/##(#$V#%,##&#%5#%2#%/##%#%8##2#%5##&#%;#%&#%5##&#%>#%&#%8##%#%A##%#%;##%#%D#%A##2##%\
            #%G#%D#%>##,#%J##*#%G##2#%G##2##,#%M##*##%##2##8#%&##,#%P##*##8#%J#%J##8##,#%S##*##%##2##%#%P##%#%V\
            ##D##/##&#%Y##,#%V##-#&,##)#&###2#%Y##%#&/##8#&,##-#&;##(#&2#&/##-#&G##(#&>#&/##%#&J##8#&G##-#'%##+\
            #&M##>##S#&;#&J##-#'(##+#&M##S##>#&J#&;##'#'+#&;#&G##,#'1##*#'%#'.#$,##8##0#'L##I##8#'1#'4#'I#####1\
            #'I##@##D#'4#'7#'F#####%#':##G#'7##$#'=##>#'7##'#'@#':#'=##&#'C#'+#'@##%#'F##8#'C########-#'Z##(#'O\
            #&J##&#($##>#&,##-#('##)#&###A#'Z##-#(*##(#'O#'L##%#(-#$M#($##$#(0#('#(*##$#(3#(-#(0##-#(6##(#'O#'%\
            ##,#(9##*#'%#'.#(3#(6##&#(<##,##/##-#(?##)#&###2#(<##%#(B##8#(?##-#(E##(#&>#(B##&#(H#'%#(E##%#(K#'(\
            #(H##%#(N#(9#(?##%#(Q##8#(K##-#)&##(#(T#(Q##,#),##*#(K#))#)&#(N##-#)/##)#&##%S#%Y##%#)2##8#)/##-#)5\
            ##(#&2#)2##-#)8##(#&>#)2##%#);##8#)8##-#)>##+#&M##>##S#)5#);##-#)A##+#&M##S##>#);#)5##'#)D#)5#)8##,\
            #)G##*#)>#'.#$,##8##0#*)##I##8#)G#)J#*&#####1#*&##@##D#)J#)M#*######%#)P##G#)M##$#)S##>#)M##'#)V#)P\
            #)S##&#)Y#)V#)D##%#*###8#)Y########-#*,##(#'O#);##&#*/##>#)/##-#*2##)#&###A#*,##-#*5##(#'O#*)##%#*8\
            #$M#*/##$#*;#*2#*5##$#*>#*8#*;##-#*A##(#'O#)>##,#*D##*#)>#'.#*>#*A##-#*G##)#&##%S#(<##%#*J##8#*G##-\
            #*M##(#&>#*J##&#*P#)>#*M##%#*S#)A#*P##%#*V#*D#*G##%#*Y##8#*S##-#+###(#(T#*Y##,#+&##*#*S#))#+##*V##,\
            #+)##*##%##2##8#),##-#+,##)#&##%M#),##$#+/#+)#+,##$#+2#+&#+/##-#+5##(#&2#+2#####-#+8##)#&##%Y#&;##-\
            #+D##+#+;##>##S#&;#&J##,#+G##*#$&#))##8#+D##&#+J##>#%Y##-#+M##(#&2#(B##-#+P##)#&##(<#+M##-#+S##+#+;\
            ##>##S#)5#);##,#+V##*#$&#))##8#+S##-#+Y##(#&2#*J##%#,###D#*S##'#,&##D#,###'#,)##D#)8##'#,,##D#*)##'\
            #,/##D#)>##%#,2##D#(K##'#,5##D#,2##'#,8##D#&G##'#,;##D#'L##'#,>##D#'%##-#,A##)#&###,#%S##-#,D##)#&#\
            #)5#,A##&#,G#+V#,D##-#,J##)#&##+Y#,G##-#,M##)#&##+Y#,A##&#,P#)>#,M##%#,S#,J#,P##&#,V#,&#,S##&#,Y##>\
            #,A##&#-##,)#,D##-#-&##)#&###A#-###&#-)#)D#,D##%#-,#,D#-)##'#-/#-,#)8##0#./#$;##8#)G#-2#.,#####1#-G\
            ##@##D#-2#-5#-D#####%#-8##G#-5##$#-;##>#-5##'#->#-8#-;##&#-A#->#)D##%#-D##8#-A#####0#.)##J##D#-2#-J\
            #.&#####%#-M##G#-J##$#-P##>#-J##'#-S#-M#-P##&#-V#-S#)D##'#-Y##D#-V##&#.##-S#-/##-#.&##)#&##-Y#.####\
            ##&#.,#-G#.)#####&#.2#,,#./##$#.5#-&#.2##$#.8#,Y#.5##&#.;#,/#,G##,#.>##*#)>#'.#.8#.;##%#.A#.>#,A##,\
            #.D##*#*S#))#,V#.A##-#.G##)#&###,##2##-#.J##)#&##&;#.G##&#.M#+G#.J##-#.P##)#&##+M#.M##-#.S##)#&##+M\
            #.G##&#.V#'%#.S##%#.Y#.P#.V##&#/##,5#.Y##&#/&##>#.G##&#/)#,8#.J##-#/,##)#&###A#/)##&#//#'+#.J##%#/2\
            #.J#//##'#/5#/2#&G##0#05#$=##8#'1#/8#02#####1#/M##@##D#/8#/;#/J#####%#/>##G#/;##$#/A##>#/;##'#/D#/>\
            #/A##&#/G#'+#/D##%#/J##8#/G#####0#0/##L##D#/8#/P#0,#####%#/S##G#/P##$#/V##>#/P##'#/Y#/S#/V##&#0##'+\
            #/Y##'#0&##D#0###-#0)##)#&##/Y#/5##-#0,##)#&##0&#0)#####&#02#/M#0/#####&#08#,;#05##$#0;#/,#08##$#0>\
            #/&#0;##&#0A#,>#.M##,#0D##*#'%#'.#0>#0A##%#0G#0D#.G##,#0J##*#(K#))#/##0G##,#0M##*##%##2##8#0J##-#0P\
            ##)#&##%M#0J##$#0S#0M#0P##$#0V#.D#0S##-#0Y##)#&##+5#0V##%#1&#1##%&##,#1)##*##%##2##8#1&##-#1,##)#&#\
            #%Y#1)##-#1/##)#&##)5#1,##&#12#+V#1/##-#15##)#&##+Y#12##-#18##)#&##(<#1)##-#1;##)#&##+Y#18##&#1>#)>\
            #1;##$#1A#15#1>##&#1D#,&#1A##%#1G##8#1D##&#1J##>#1,##&#1M#,)#1/##-#1P##)#&###A#1M##&#1S#)D#1/##%#1V\
            #1S#1/##'#1Y#1V#)8##0#2Y#$;##8#)G#2##2V#####1#28##@##D#2##2&#25#####%#2)##G#2&##$#2,##>#2&##'#2/#2)\
            #2,##&#22#2/#)D##%#25##8#22#####0#2S##J##D#2##2;#2P#####%#2>##G#2;##$#2A##>#2;##'#2D#2>#2A##&#2G#2D\
            #)D##'#2J##D#2G##&#2M#2D#1Y##-#2P##)#&##2J#2M#####&#2V#28#2S#####&#3##,,#2Y##%#3&#3##1P##%#3)#3&#1J\
            ##&#3,#,/#12##%#3/##8#3,##,#32##*#)>#'.#3)#3/##%#35#32#18##,#38##*#*S#))#1G#35##&#3;#+8#+G##-#3>##)\
            #&##+M#3;##&#3A#'%#+P##$#3D#3>#3A##&#3G#,5#3D##%#3J##8#3G##&#3M#+8#,8##-#3P##)#&###A#3M##&#3S#+8#'+\
            ##%#3V#3S#+8##'#3Y#3V#&G##0#4Y#$=##8#'1#4##4V#####1#48##@##D#4##4&#45#####%#4)##G#4&##$#4,##>#4&##'\
            #4/#4)#4,##&#42#'+#4/##%#45##8#42#####0#4S##L##D#4##4;#4P#####%#4>##G#4;##$#4A##>#4;##'#4D#4>#4A##&\
            #4G#'+#4D##'#4J##D#4G##-#4M##)#&##4D#3Y##-#4P##)#&##4J#4M#####&#4V#48#4S#####&#5##,;#4Y##%#5&#5##3P\
            ##%#5)#5&#+J##&#5,#,>#3;##%#5/##8#5,##,#52##*#'%#'.#5)#5/##%#55#52#(<##,#58##*#(K#))#3J#55##,#5;##*\
            ##%##2##8#58##-#5>##)#&##%M#58##$#5A#5;#5>##$#5D#38#5A##-#5G##)#&##+5#5D#####*##5##)#####$#####)##8\
            ##'#####.##;##(#####8##.##>##(##$##8##)##D##'##$##*##J##/##L##%##%#####%####4C#4B#####*##V##/##L##&\
            ##%#####%####4C#4B#####)#$)##'#*$##*#$5##/##U#####$##3#####'#4C#4B#####*#$V##/##O##'##$#####$####4C\
            #4B#####)#%)##*#[+###########)#%2##*#Y=###########*#&###/##Q#####%##$##%####4C#4B#####*#&2##/##R###\
            ##$##%##$####4C#4B#####*#&>##2##L##(##$##'##$####Z5##########4B#####*#&M##7##Y##)##'#$D##'########$\
            ##'####4B####4B#####$#####$##)#'.##*#9GCY$UICU+N##*#'O##1##L##*##$##%##$####4C#4B##$####4B##*#(T##4\
            ##L##+##$##%##$####4C#4B##$#Z5##########4B##)#))##*#Z2###########*#+;##/##Z#####'#$D##'####4C#4B###\
            ##)#1###*#Z5###########%##A##;##>##$##G##D##A##-##S##)##J##G##8##-#$&##)##V##>##S##-#$,##)##V##A#$)\
            ##$#$/##>##A##$#$2##D#$/##-#$>##(#$5#$2##$#$A##D##>##-#$D##(#$5#$A##-#$G##(#$5##G##$#$J#$D#$G##%#$M\
            #$>#$J###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.reliability_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 3]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 9257],
            &mut |code, x| self.call(code, x, &|one| rt::Block::reliability(one, t))
        )
    }

    /// The unreliability.
    #[inline]
    #[must_use]
    pub fn unreliability(&self, t: f64) -> rt::Estimate<3> {
        let program = b"\
            ##&##$#;>##5##$##5#5V#####%##%##%##6#+G#+8##/#1)##2#5S#####%#$P##%##2##'#$S#$P##2##-#%&##(#$V#$S##&\
            #%,#%)##2##-#%/##(#$V#%,##&#%5#%2#%/##%#%8##2#%5##&#%;#%&#%5##&#%>#%&#%8##%#%A##%#%;##%#%D#%A##2##%\
            #%G#%D#%>##,#%J##*#%G##2#%G##2##,#%M##*##%##2##8#%&##,#%P##*##8#%J#%J##8##,#%S##*##%##2##%#%P##%#%V\
            ##D##/##&#%Y##,#%V##-#&,##)#&###2#%Y##%#&/##8#&,##-#&;##(#&2#&/##-#&G##(#&>#&/##%#&J##8#&G##-#'%##+\
            #&M##>##S#&;#&J##-#'(##+#&M##S##>#&J#&;##'#'+#&;#&G##,#'1##*#'%#'.#$,##8##0#'L##I##8#'1#'4#'I#####1\
            #'I##@##D#'4#'7#'F#####%#':##G#'7##$#'=##>#'7##'#'@#':#'=##&#'C#'+#'@##%#'F##8#'C########-#'Z##(#'O\
            #&J##&#($##>#&,##-#('##)#&###A#'Z##-#(*##(#'O#'L##%#(-#$M#($##$#(0#('#(*##$#(3#(-#(0##-#(6##(#'O#'%\
            ##,#(9##*#'%#'.#(3#(6##&#(<##,##/##-#(?##)#&###2#(<##%#(B##8#(?##-#(E##(#&>#(B##&#(H#'%#(E##%#(K#'(\
            #(H##%#(N#(9#(?##%#(Q##8#(K##-#)&##(#(T#(Q##,#),##*#(K#))#)&#(N##-#)/##)#&##%S#%Y##%#)2##8#)/##-#)5\
            ##(#&2#)2##-#)8##(#&>#)2##%#);##8#)8##-#)>##+#&M##>##S#)5#);##-#)A##+#&M##S##>#);#)5##'#)D#)5#)8##,\
            #)G##*#)>#'.#$,##8##0#*)##I##8#)G#)J#*&#####1#*&##@##D#)J#)M#*######%#)P##G#)M##$#)S##>#)M##'#)V#)P\
            #)S##&#)Y#)V#)D##%#*###8#)Y########-#*,##(#'O#);##&#*/##>#)/##-#*2##)#&###A#*,##-#*5##(#'O#*)##%#*8\
            #$M#*/##$#*;#*2#*5##$#*>#*8#*;##-#*A##(#'O#)>##,#*D##*#)>#'.#*>#*A##-#*G##)#&##%S#(<##%#*J##8#*G##-\
            #*M##(#&>#*J##&#*P#)>#*M##%#*S#)A#*P##%#*V#*D#*G##%#*Y##8#*S##-#+###(#(T#*Y##,#+&##*#*S#))#+##*V##,\
            #+)##*##%##2##8#),##-#+,##)#&##%M#),##$#+/#+)#+,##$#+2#+&#+/##-#+5##(#&>#+2##%#+8##8#+5#####-#+;##)\
            #&##%Y#&;##-#+G##+#+>##>##S#&;#&J##,#+J##*#$&#))##8#+G##&#+M##>#%Y##-#+P##(#&2#(B##-#+S##)#&##(<#+P\
            ##-#+V##+#+>##>##S#)5#);##,#+Y##*#$&#))##8#+V##-#,###(#&2#*J##-#,&##(#&2#+2##%#,)##D#*S##'#,,##D#,)\
            ##'#,/##D#)8##'#,2##D#*)##'#,5##D#)>##%#,8##D#(K##'#,;##D#,8##'#,>##D#&G##'#,A##D#'L##'#,D##D#'%##-\
            #,G##)#&###,#%S##-#,J##)#&##)5#,G##&#,M#+Y#,J##-#,P##)#&##,##,M##-#,S##)#&##,##,G##&#,V#)>#,S##%#,Y\
            #,P#,V##&#-##,,#,Y##&#-&##>#,G##&#-)#,/#,J##-#-,##)#&###A#-)##&#-/#)D#,J##%#-2#,J#-/##'#-5#-2#)8##0\
            #.5#$;##8#)G#-8#.2#####1#-M##@##D#-8#-;#-J#####%#->##G#-;##$#-A##>#-;##'#-D#->#-A##&#-G#-D#)D##%#-J\
            ##8#-G#####0#./##J##D#-8#-P#.,#####%#-S##G#-P##$#-V##>#-P##'#-Y#-S#-V##&#.##-Y#)D##'#.&##D#.###&#.)\
            #-Y#-5##-#.,##)#&##.&#.)#####&#.2#-M#./#####&#.8#,2#.5##$#.;#-,#.8##$#.>#-&#.;##&#.A#,5#,M##,#.D##*\
            #)>#'.#.>#.A##%#.G#.D#,G##,#.J##*#*S#))#-##.G##-#.M##)#&###,##2##-#.P##)#&##&;#.M##&#.S#+J#.P##-#.V\
            ##)#&##+P#.S##-#.Y##)#&##+P#.M##&#/##'%#.Y##%#/&#.V#/###&#/)#,;#/&##&#/,##>#.M##&#//#,>#.P##-#/2##)\
            #&###A#//##&#/5#'+#.P##%#/8#.P#/5##'#/;#/8#&G##0#0;#$=##8#'1#/>#08#####1#/S##@##D#/>#/A#/P#####%#/D\
            ##G#/A##$#/G##>#/A##'#/J#/D#/G##&#/M#'+#/J##%#/P##8#/M#####0#05##L##D#/>#/V#02#####%#/Y##G#/V##$#0#\
            ##>#/V##'#0&#/Y#0###&#0)#'+#0&##'#0,##D#0)##-#0/##)#&##0&#/;##-#02##)#&##0,#0/#####&#08#/S#05#####&\
            #0>#,A#0;##$#0A#/2#0>##$#0D#/,#0A##&#0G#,D#.S##,#0J##*#'%#'.#0D#0G##%#0M#0J#.M##,#0P##*#(K#))#/)#0M\
            ##,#0S##*##%##2##8#0P##-#0V##)#&##%M#0P##$#0Y#0S#0V##$#1##.J#0Y##-#1&##)#&##,&#1###%#1)##8#1&##%#1/\
            #1,#%&##,#12##*##%##2##8#1/##-#15##)#&##%Y#12##-#18##)#&##)5#15##&#1;#+Y#18##-#1>##)#&##,##1;##-#1A\
            ##)#&##(<#12##-#1D##)#&##,##1A##&#1G#)>#1D##$#1J#1>#1G##&#1M#,,#1J##%#1P##8#1M##&#1S##>#15##&#1V#,/\
            #18##-#1Y##)#&###A#1V##&#2##)D#18##%#2&#2##18##'#2)#2&#)8##0#3)#$;##8#)G#2,#3&#####1#2A##@##D#2,#2/\
            #2>#####%#22##G#2/##$#25##>#2/##'#28#22#25##&#2;#28#)D##%#2>##8#2;#####0#3###J##D#2,#2D#2Y#####%#2G\
            ##G#2D##$#2J##>#2D##'#2M#2G#2J##&#2P#2M#)D##'#2S##D#2P##&#2V#2M#2)##-#2Y##)#&##2S#2V#####&#3&#2A#3#\
            #####&#3,#,2#3)##%#3/#3,#1Y##%#32#3/#1S##&#35#,5#1;##%#38##8#35##,#3;##*#)>#'.#32#38##%#3>#3;#1A##,\
            #3A##*#*S#))#1P#3>##&#3D#+;#+J##-#3G##)#&##+P#3D##&#3J#'%#+S##$#3M#3G#3J##&#3P#,;#3M##%#3S##8#3P##&\
            #3V#+;#,>##-#3Y##)#&###A#3V##&#4##+;#'+##%#4&#4##+;##'#4)#4&#&G##0#5)#$=##8#'1#4,#5&#####1#4A##@##D\
            #4,#4/#4>#####%#42##G#4/##$#45##>#4/##'#48#42#45##&#4;#'+#48##%#4>##8#4;#####0#5###L##D#4,#4D#4Y###\
            ##%#4G##G#4D##$#4J##>#4D##'#4M#4G#4J##&#4P#'+#4M##'#4S##D#4P##-#4V##)#&##4M#4)##-#4Y##)#&##4S#4V###\
            ##&#5&#4A#5######&#5,#,A#5)##%#5/#5,#3Y##%#52#5/#+M##&#55#,D#3D##%#58##8#55##,#5;##*#'%#'.#52#58##%\
            #5>#5;#(<##,#5A##*#(K#))#3S#5>##,#5D##*##%##2##8#5A##-#5G##)#&##%M#5A##$#5J#5D#5G##$#5M#3A#5J##-#5P\
            ##)#&##,&#5M##%#5S##8#5P#####*##5##)#####$#####)##8##'#####.##;##(#####8##.##>##(##$##8##)##D##'##$\
            ##*##J##/##L##%##%#####%####4C#4B#####*##V##/##L##&##%#####%####4C#4B#####)#$)##'#*$##*#$5##/##U###\
            ##$##3#####'#4C#4B#####*#$V##/##O##'##$#####$####4C#4B#####)#%)##*#[+###########)#%2##*#Y=#########\
            ##*#&###/##Q#####%##$##%####4C#4B#####*#&2##/##R#####$##%##$####4C#4B#####*#&>##2##L##(##$##'##$###\
            #Z5##########4B#####*#&M##7##Y##)##'#$D##'########$##'####4B####4B#####$#####$##)#'.##*#9GCY$UICU+N\
            ##*#'O##1##L##*##$##%##$####4C#4B##$####4B##*#(T##4##L##+##$##%##$####4C#4B##$#Z5##########4B##)#))\
            ##*#Z2###########*#+>##/##Z#####'#$D##'####4C#4B#####)#1,##*#Z5###########%##A##;##>##$##G##D##A##-\
            ##S##)##J##G##8##-#$&##)##V##>##S##-#$,##)##V##A#$)##$#$/##>##A##$#$2##D#$/##-#$>##(#$5#$2##$#$A##D\
            ##>##-#$D##(#$5#$A##-#$G##(#$5##G##$#$J#$D#$G##%#$M#$>#$J###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.unreliability_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 3]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 9269],
            &mut |code, x| self.call(code, x, &|one| rt::Block::unreliability(one, t))
        )
    }

    /// The density.
    #[inline]
    #[must_use]
    pub fn density(&self, t: f64) -> rt::Estimate<3> {
        let program = b"\
            ##&##$#I%##7##$##5#>P##%##%##%##&##8#,@#,/##,#3D##/#9,##2#>M#####%#%###%##2##'#%&#%###2##-#%2##(#%)\
            #%&##&#%8#%5##2##-#%;##(#%)#%8##&#%A#%>#%;##%#%D##2#%A##&#%G#%2#%A##&#%J#%2#%D##%#%M##%#%G##%#%P#%M\
            ##2##%#%S#%P#%J##,#%V##*#%S##2#%S##2##,#%Y##*##%##2##8#%2##,#&###*##8#%V#%V##8##,#&&##*##%##2##%#&#\
            ##%#&)##D##/##&#&,##,#&)##-#&8##)#&/##2#&,##%#&;##8#&8##-#&G##(#&>#&;##-#&S##(#&J#&;##%#&V##8#&S##-\
            #'1##+#&Y##>##S#&G#&V##-#'4##+#&Y##S##>#&V#&G##'#'7#&G#&S##,#'=##*#'1#':#$,##8##0#'X##I##8#'=#'@#'U\
            #####1#'U##@##D#'@#'C#'R#####%#'F##G#'C##$#'I##>#'C##'#'L#'F#'I##&#'O#'7#'L##%#'R##8#'O########&#'[\
            ##>#&,##-#(0##(#(%#&V##&#(3##>#&8##-#(6##)#&/##A#(0##-#(9##(#(%#'X##%#(<#$M#(3##$#(?#(6#(9##$#(B#(<\
            #(?##-#(E##(#(%#'1##,#(H##*#'1#':#(B#(E##&#(K##,##/##-#(N##)#&/##2#(K##%#(Q##8#(N##-#(T##(#&J#(Q##&\
            #(W#'1#(T##%#(Z#'4#(W##%#)$#(H#(N##%#)'##8#(Z##-#)5##(#)*#)'##,#);##*#(Z#)8#)5#)$##-#)>##)#&/#&&#&,\
            ##%#)A##8#)>##-#)D##(#&>#)A##-#)G##(#&J#)A##%#)J##8#)G##&#)M#&,#)D##-#)P##+#&Y##>##S#)D#)J##-#)S##+\
            #&Y##S##>#)J#)D##-#*&##+#)V##>##S#)D#)J##,#*)##*#$&#)8##8#*&##&#*,#)M#*)##'#*/#)D#)G##,#*2##*#)P#':\
            #$,##8##0#*M##I##8#*2#*5#*J#####1#*J##@##D#*5#*8#*G#####%#*;##G#*8##$#*>##>#*8##'#*A#*;#*>##&#*D#*A\
            #*/##%#*G##8#*D########'#*P#'[#*M##'#*S#*,#)P##,#*V##*#)P#':#*P#*S##-#*Y##(#(%#)J##&#+###>#)>##-#+&\
            ##)#&/##A#*Y##-#+)##(#(%#*M##%#+,#$M#+###$#+/#+&#+)##$#+2#+,#+/##-#+5##(#(%#)P##,#+8##*#)P#':#+2#+5\
            ##-#+;##)#&/#&&#(K##%#+>##8#+;##-#+A##(#&J#+>##&#+D#)P#+A##%#+G#)S#+D##$#+J#(K#*V##%#+M#+8#+;##%#+P\
            ##8#+G##-#+S##(#)*#+P##,#+V##*#+G#)8#+S#+M##,#+Y##*##%##2##8#);##-#,###)#&/#%Y#);##$#,&#+Y#,###$#,)\
            #+V#,&##-#,,##(#&>#,)##-#,/##)#&/#+J#,,#####-#,2##)#&/#&,#&G##-#,5##+#)V##>##S#&G#&V##,#,8##*#$&#)8\
            ##8#,5##-#,;##(#&>#(Q##-#,>##)#&/#(K#,;##-#,A##(#&>#+>##-#,D##)#&/#&&#&)##-#,G##)#&/#)D#,D##&#,J#*)\
            #,G##-#,M##)#&/#,A#,J##-#,P##)#&/##/#&&##-#,S##)#&/#,A#,P##&#,V#)P#,S##$#,Y#,M#,V##%#-###D#+G##'#-&\
            ##D#-###&#-)#,Y#-&##%#-,##8#-)##&#-/##>#,D##'#-2##D#)G##&#-5#,G#-2##-#-8##)#&/##A#-5##&#-;#*/#,G##%\
            #->#-;#,G##'#-A#->#)G##0#.A#$;##8#*2#-D#.>#####1#-Y##@##D#-D#-G#-V#####%#-J##G#-G##$#-M##>#-G##'#-P\
            #-J#-M##&#-S#-P#*/##%#-V##8#-S#####0#.;##J##D#-D#.##.8#####%#.&##G#.###$#.)##>#.###'#.,#.&#.)##&#./\
            #.,#*/##&#.2#.,#-A##'#.5##D#./##-#.8##)#&/#.2#.5#####&#.>#-Y#.;#####'#.D##D#*M##&#.G#.A#.D##%#.J#.G\
            #-8##%#.M#.J#-/##'#.P##D#)P##&#.S#,J#.P##%#.V##8#.S##,#.Y##*#)P#':#.M#.V##%#/##.Y#,P##,#/&##*#+G#)8\
            #-,#/###-#/)##)#&/##2#&)##-#/,##)#&/#&G#/)##&#//#,8#/,##-#/2##)#&/#,;#//##-#/5##)#&/##/##2##-#/8##)\
            #&/#,;#/5##&#/;#'1#/8##$#/>#/2#/;##%#/A##D#(Z##'#/D##D#/A##&#/G#/>#/D##%#/J##8#/G##&#/M##>#/)##'#/P\
            ##D#&S##&#/S#/,#/P##-#/V##)#&/##A#/S##&#/Y#'7#/,##%#0##/Y#/,##'#0&#0##&S##0#1&#$=##8#'=#0)#1######1\
            #0>##@##D#0)#0,#0;#####%#0/##G#0,##$#02##>#0,##'#05#0/#02##&#08#'7#05##%#0;##8#08#####0#0Y##L##D#0)\
            #0A#0V#####%#0D##G#0A##$#0G##>#0A##'#0J#0D#0G##&#0M#'7#0J##-#0P##)#&/#0J#0&##'#0S##D#0M##-#0V##)#&/\
            #0P#0S#####&#1##0>#0Y#####'#1)##D#'X##&#1,#1&#1)##%#1/#1,#/V##%#12#1/#/M##'#15##D#'1##&#18#//#15##%\
            #1;##8#18##,#1>##*#'1#':#12#1;##%#1A#1>#/5##,#1D##*#(Z#)8#/J#1A##,#1G##*##%##2##8#1D##-#1J##)#&/#%Y\
            #1D##$#1M#1G#1J##$#1P#/&#1M##-#1S##)#&/#,,#1P##&#1V##>#&)##&#1Y#*P#.A##%#2##1V#1Y##'#2&#2##*M##-#2)\
            ##)#&/#&)#)D##&#2,#&,#,G##%#2/#2)#2,##&#22#*)#2/##-#25##+#)V#$P##S#)D#)J##&#28#$S#25##'#2;#*&#)D##-\
            #2>##)#&/#$P#2;##,#2A##*##D##>#28#2>##-#2D##+#)V#$V##>#)J#)D##&#2G#$Y#2D##'#2J#*&#)G##-#2M##)#&/#$V\
            #2J##%#2P##8#2M##,#2S##*##D##S#2G#2P##%#2V#2A#2S##&#2Y#,G#2V##%#3###8#2Y##,#3&##*#$&#)8##8#3###&#3)\
            #)M#3&##$#3,#22#3)##&#3/#*S#,J##$#32#3,#3/##'#35#32#)P##,#38##*#)P#':#2&#35##$#3;##/#38##-#3>##)#&/\
            #,,#3;##-#3A##)#&/#+J#1S##$#3D#3>#3A##-#3G##)#&/##,#&&##-#3J##)#&/#)D#3G##&#3M#*)#3J##-#3P##)#&/#,A\
            #3M##-#3S##)#&/#,A#3G##&#3V#)P#3S##%#3Y#3P#3V##&#4##-&#3Y##&#4&##>#3G##&#4)#-2#3J##-#4,##)#&/##A#4)\
            ##&#4/#*/#3J##%#42#3J#4/##'#45#42#)G##0#55#$;##8#*2#48#52#####1#4M##@##D#48#4;#4J#####%#4>##G#4;##$\
            #4A##>#4;##'#4D#4>#4A##&#4G#4D#*/##%#4J##8#4G#####0#5/##J##D#48#4P#5,#####%#4S##G#4P##$#4V##>#4P##'\
            #4Y#4S#4V##&#5##4Y#*/##'#5&##D#5###&#5)#4Y#45##-#5,##)#&/#5&#5)#####&#52#4M#5/#####&#58#.D#55##$#5;\
            #4,#58##$#5>#4&#5;##&#5A#.P#3M##,#5D##*#)P#':#5>#5A##%#5G#5D#3G##,#5J##*#+G#)8#4##5G##-#5M##)#&/##,\
            ##2##-#5P##)#&/#&G#5M##&#5S#,8#5P##-#5V##)#&/#,;#5S##-#5Y##)#&/#,;#5M##&#6##'1#5Y##%#6&#5V#6###&#6)\
            #/D#6&##&#6,##>#5M##&#6/#/P#5P##-#62##)#&/##A#6/##&#65#'7#5P##%#68#5P#65##'#6;#68#&S##0#7;#$=##8#'=\
            #6>#78#####1#6S##@##D#6>#6A#6P#####%#6D##G#6A##$#6G##>#6A##'#6J#6D#6G##&#6M#'7#6J##%#6P##8#6M#####0\
            #75##L##D#6>#6V#72#####%#6Y##G#6V##$#7###>#6V##'#7&#6Y#7###&#7)#'7#7&##'#7,##D#7)##-#7/##)#&/#7&#6;\
            ##-#72##)#&/#7,#7/#####&#78#6S#75#####&#7>#1)#7;##$#7A#62#7>##$#7D#6,#7A##&#7G#15#5S##,#7J##*#'1#':\
            #7D#7G##%#7M#7J#5M##,#7P##*#(Z#)8#6)#7M##,#7S##*##%##2##8#7P##-#7V##)#&/#%Y#7P##$#7Y#7S#7V##$#8##5J\
            #7Y##-#8&##)#&/#,,#8###&#8)##>##,##&#8,#*P#55##$#8/#8)#8,##'#82#8/#*M##%#85##8#82##-#88##)#&/##,#)D\
            ##&#8;#&,#3J##%#8>#8;#88##&#8A#*)#8>##&#8D#2V#3J##,#8G##*#$&#)8##8#8D##&#8J#)M#8G##$#8M#8A#8J##&#8P\
            #*S#3M##%#8S#8M#8P##'#8V#8S#)P##,#8Y##*#)P#':#85#8V##$#9###,#8Y##-#9&##)#&/#,,#9###-#9)##)#&/#+J#8&\
            ##$#9,#9&#9)##%#92#9/#%2##,#95##*##%##2##8#92##-#98##)#&/#&,#95##-#9;##)#&/#)D#98##&#9>#*)#9;##-#9A\
            ##)#&/#,A#9>##-#9D##)#&/#(K#95##-#9G##)#&/#,A#9D##&#9J#)P#9G##$#9M#9A#9J##&#9P#-&#9M##%#9S##8#9P##&\
            #9V##>#98##&#9Y#-2#9;##-#:###)#&/##A#9Y##&#:&#*/#9;##%#:)#:&#9;##'#:,#:)#)G##0#;,#$;##8#*2#:/#;)###\
            ##1#:D##@##D#:/#:2#:A#####%#:5##G#:2##$#:8##>#:2##'#:;#:5#:8##&#:>#:;#*/##%#:A##8#:>#####0#;&##J##D\
            #:/#:G#;######%#:J##G#:G##$#:M##>#:G##'#:P#:J#:M##&#:S#:P#*/##'#:V##D#:S##&#:Y#:P#:,##-#;###)#&/#:V\
            #:Y#####&#;)#:D#;&#####&#;/#.D#;,##%#;2#;/#:###%#;5#;2#9V##&#;8#.P#9>##%#;;##8#;8##,#;>##*#)P#':#;5\
            #;;##%#;A#;>#9D##,#;D##*#+G#)8#9S#;A##&#;G#,2#,8##-#;J##)#&/#,;#;G##&#;M#'1#,>##$#;P#;J#;M##&#;S#/D\
            #;P##%#;V##8#;S##&#;Y#,2#/P##-#<###)#&/##A#;Y##&#<&#,2#'7##%#<)#<&#,2##'#<,#<)#&S##0#=,#$=##8#'=#</\
            #=)#####1#<D##@##D#</#<2#<A#####%#<5##G#<2##$#<8##>#<2##'#<;#<5#<8##&#<>#'7#<;##%#<A##8#<>#####0#=&\
            ##L##D#</#<G#=######%#<J##G#<G##$#<M##>#<G##'#<P#<J#<M##&#<S#'7#<P##'#<V##D#<S##-#<Y##)#&/#<P#<,##-\
            #=###)#&/#<V#<Y#####&#=)#<D#=&#####&#=/#1)#=,##%#=2#=/#<###%#=5#=2#'[##&#=8#15#;G##%#=;##8#=8##,#=>\
            ##*#'1#':#=5#=;##%#=A#=>#(K##,#=D##*#(Z#)8#;V#=A##,#=G##*##%##2##8#=D##-#=J##)#&/#%Y#=D##$#=M#=G#=J\
            ##$#=P#;D#=M##-#=S##)#&/#,,#=P##&#=V#*P#;,##'#=Y#=V#*M##%#>###8#=Y##&#>&#&,#9;##&#>)#*)#>&##&#>,#2V\
            #9;##%#>/##8#>,##,#>2##*#$&#)8##8#>/##&#>5#)M#>2##%#>8#>5#>)##&#>;#*S#9>##$#>>#>8#>;##'#>A#>>#)P##,\
            #>D##*#)P#':#>##>A##-#>G##)#&/#,,#>D##-#>J##)#&/#+J#=S##$#>M#>G#>J#####*##5##)####4B#####)##8##'###\
            ##.##;##(#####8##.##>##(##$##8##)##D##'##$##*##J##/##L##%##%#####%####4C#4B#####*##V##/##L##&##%###\
            ##%####4C#4B#####)#$)##'#*$##*#$5##/##U#####$##3#####'#4C#4B#####*#%)##/##O##'##$#####$####4C#4B###\
            ##)#%5##*#[+###########)#%>##*#Y=###########*#&/##/##Q#####%##$##%####4C#4B#####*#&>##/##R#####$##%\
            ##$####4C#4B#####*#&J##2##L##(##$##'##$####Z5##########4B#####*#&Y##7##Y##)##'#$D##'########$##'###\
            #4B####4B#####$#####$##)#':##*#9GCY$UICU+N##*#(%##1##L##*##$##%##$####4C#4B##$####4B##*#)*##4##L##+\
            ##$##%##$####4C#4B##$#Z5##########4B##)#)8##*#Z2###########*#)V##/##Z#####'#$D##'####4C#4B#####)#9/\
            ##*#Z5###########%##A##;##>##$##G##D##A##-##S##)##J##G##8##-#$&##)##V##>##S##-#$,##)##V##A#$)##$#$/\
            ##>##A##$#$2##D#$/##-#$>##(#$5#$2##$#$A##D##>##-#$D##(#$5#$A##-#$G##(#$5##G##$#$J#$D#$G##%#$M#$>#$J\
            ##%#$P##>##D##$#$S##S#$P##%#$V##S##D##$#$Y##>#$V###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.density_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 3]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 9776],
            &mut |code, x| self.call(code, x, &|one| rt::Block::density(one, t))
        )
    }

    /// The hazard.
    #[inline]
    #[must_use]
    pub fn hazard(&self, t: f64) -> rt::Estimate<3> {
        let program = b"\
            ##&##$#2'##7##$##5#/:##%##%##%##&##8#''#'[##,#*U##/#-+##2#/7#####%#$;##%##2##'#$>#$;##2##-#$J##(#$A\
            #$>##&#$P#$M##2##-#$S##(#$A#$P##&#$Y#$V#$S##%#%###2#$Y##&#%&#$J#$Y##&#%)#$J#%###%#%,##%#%&##%#%/#%,\
            ##2##%#%2#%/#%)##,#%5##*#%2##2#%2##2##,#%8##*##8#%5#%5##8##,#%;##*##%##2##%#%8##%#%>##D##/##&#%A##,\
            #%>##&#%D##>#%A##&#%G##,##/##-#%S##)#%J#%;#%A##%#%V##8#%S##-#&)##(#%Y#%V##-#&5##(#&,#%V##%#&8##8#&5\
            ##&#&;#%A#&)##-#&O##+#&>##>##S#&)#&8##-#&[##+#&R##>##S#&)#&8##,#'(##*#$&#'%##8#&[##&#'+#&;#'(##'#'.\
            #&)#&5##,#'4##*#&O#'1#$,##8##0#'O##I##8#'4#'7#'L#####1#'L##@##D#'7#':#'I#####%#'=##G#':##$#'@##>#':\
            ##'#'C#'=#'@##&#'F#'C#'.##%#'I##8#'F########'#'R#%D#'O##'#'U#'+#&O##,#'X##*#&O#'1#'R#'U##$#'[#%G#'X\
            #####-#(%##)#%J#%;#%>##-#((##)#%J#&)#(%##&#(+#'(#((##&#(.#'.#((##%#(1#(.#((##'#(4#(1#&5##0#)4#$;##8\
            #'4#(7#)1#####1#(L##@##D#(7#(:#(I#####%#(=##G#(:##$#(@##>#(:##'#(C#(=#(@##&#(F#(C#'.##%#(I##8#(F###\
            ##0#).##J##D#(7#(O#)+#####%#(R##G#(O##$#(U##>#(O##'#(X#(R#(U##&#([#(X#'.##&#)%#(X#(4##'#)(##D#([##-\
            #)+##)#%J#)%#)(#####&#)1#(L#).#####&#)7##>#%>##&#):#'R#)4##%#)=#)7#):##'#)@#)=#'O##-#)C##)#%J#%>#&)\
            ##&#)F#%A#((##%#)I#)C#)F##&#)L#'(#)I##-#)O##+#&R#$/##S#&)#&8##&#)R#$2#)O##'#)U#&[#&)##-#)X##)#%J#$/\
            #)U##,#)[##*##D##>#)R#)X##-#*%##+#&R#$5##>#&8#&)##&#*(#$8#*%##'#*+#&[#&5##-#*.##)#%J#$5#*+##%#*1##8\
            #*.##,#*4##*##D##S#*(#*1##%#*7#)[#*4##&#*:#((#*7##%#*=##8#*:##,#*@##*#$&#'%##8#*=##&#*C#&;#*@##$#*F\
            #)L#*C##&#*I#'U#(+##$#*L#*F#*I##'#*O#*L#&O##,#*R##*#&O#'1#)@#*O##$#*U##/#*R##-#*X##)#%J##,#%;##-#*[\
            ##)#%J#&)#*X##&#+%#'(#*[##&#+(#'.#*[##%#++#*[#+(##'#+.#++#&5##0#,.#$;##8#'4#+1#,+#####1#+F##@##D#+1\
            #+4#+C#####%#+7##G#+4##$#+:##>#+4##'#+=#+7#+:##&#+@#+=#'.##%#+C##8#+@#####0#,(##J##D#+1#+I#,%#####%\
            #+L##G#+I##$#+O##>#+I##'#+R#+L#+O##&#+U#+R#'.##'#+X##D#+U##&#+[#+R#+.##-#,%##)#%J#+X#+[#####&#,+#+F\
            #,(#####&#,1##>##,##&#,4#'R#,.##$#,7#,1#,4##'#,:#,7#'O##%#,=##8#,:##-#,@##)#%J##,#&)##&#,C#%A#*[##%\
            #,F#,C#,@##&#,I#'(#,F##&#,L#*7#*[##,#,O##*#$&#'%##8#,L##&#,R#&;#,O##$#,U#,I#,R##&#,X#'U#+%##%#,[#,U\
            #,X##'#-%#,[#&O##,#-(##*#&O#'1#,=#-%##$#-+##,#-(##%#-1#-.#$J##,#-4##*##%##2##8#-1##-#-7##)#%J#%A#-4\
            ##-#-:##)#%J#&)#-7##&#-=#'(#-:##&#-@#'.#-:##%#-C#-@#-:##'#-F#-C#&5##0#.F#$;##8#'4#-I#.C#####1#.%##@\
            ##D#-I#-L#-[#####%#-O##G#-L##$#-R##>#-L##'#-U#-O#-R##&#-X#-U#'.##%#-[##8#-X#####0#.@##J##D#-I#.(#.=\
            #####%#.+##G#.(##$#..##>#.(##'#.1#.+#..##&#.4#.1#'.##'#.7##D#.4##&#.:#.1#-F##-#.=##)#%J#.7#.:#####&\
            #.C#.%#.@#####&#.I#'R#.F##'#.L#.I#'O##%#.O##8#.L##&#.R#%A#-:##&#.U#'(#.R##&#.X#*7#-:##%#.[##8#.X##,\
            #/%##*#$&#'%##8#.[##&#/(#&;#/%##%#/+#/(#.U##&#/.#'U#-=##$#/1#/+#/.##'#/4#/1#&O##,#/7##*#&O#'1#.O#/4\
            #####*##5##)####4B#####)##8##'#####.##;##(#####8##.##>##(##$##8##)##D##'##$##*##J##/##L##%##%#####%\
            ####4C#4B#####*##V##/##L##&##%#####%####4C#4B#####)#$)##'#*$##*#$A##/##O##'##$#####$####4C#4B#####)\
            #$M##*#[+###########)#$V##*#Y=###########*#%J##/##Q#####%##$##%####4C#4B#####*#%Y##/##R#####$##%##$\
            ####4C#4B#####*#&,##2##L##(##$##'##$####Z5##########4B#####*#&>##7##Y##)##'#$D##'########$##'####4B\
            ####4B#####$#####$##*#&R##/##Z#####'#$D##'####4C#4B#####)#'%##*#Z2###########)#'1##*#9GCY$UICU+N##)\
            #-.##*#Z5###########%##A##;##>##$##G##D##A##-##S##)##J##G##8##-#$&##)##V##>##S##-#$,##)##V##A#$)##%\
            #$/##>##D##$#$2##S#$/##%#$5##S##D##$#$8##>#$5###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.hazard_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 3]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8899],
            &mut |code, x| self.call(code, x, &|one| rt::Block::hazard(one, t))
        )
    }

    /// The mean time to failure.
    #[inline]
    #[must_use]
    pub fn mttf(&self) -> rt::Estimate<3> {
        let program = b"\
            ##&##$#+*##5##$##5#MT##$##%##%##%##6#&.#4T##/#M0##2#MQ#####%#$)##D##/##&#$,##,#$)##-#$8##)#$/##2#$,\
            ##%#$;##8#$8##-#$G##(#$>#$;##-#$S##(#$J#$;##%#$V##8#$S##-#%1##+#$Y##>##S#$G#$V##-#%4##+#$Y##S##>#$V\
            #$G##&#%7##,##/##-#%:##)#$/##2#%7##%#%=##8#%:##-#%@##(#$>#%=##-#%C##(#$J#%=##&#%F#%1#%@##&#%I#%1#%C\
            ##%#%L#%4#%I##4#&7#$*##8##2#%O#&:#####$#######&4##-#%R##)#$/#$,#%O##%#%U##8#%R##-#%X##(#$>#%U##-#%[\
            ##(#$J#%U##%#&%##8#%[##-#&(##+#$Y##>##S#%X#&%##-#&+##)#$/#%O#%7##%#&.##8#&+##-#&1##(#$>#&.##&#&4#&(\
            #&1#####'#4N#&7#%L##-#4Q##)#$/#%F#4N##$#4T#&7#4Q#####-#4W##)#$/#$,#$G##-#5*##+#4Z##>##S#$G#$V##,#50\
            ##*#$&#5-##8#5*##-#53##)#$/#%7#%@##-#56##)#$/##,##2##-#59##)#$/#$G#56##&#5<#50#59##-#5?##)#$/#%@#5<\
            ##-#5B##)#$/#%@#56##&#5E#%1#5B##%#5H#5?#5E##-#5T##(#5K##/##-#5W##)##J#5T##D##4#7'#%)##8##2#5Z#7-###\
            ##%#######6E#7$##-#6$##)#$/#$,#5Z##%#6'##8#6$##-#6*##(#$>#6'##-#6-##(#$J#6'##%#60##8#6-##-#63##+#$Y\
            ##>##S#6*#60##-#66##+#4Z##>##S#6*#60##,#69##*#$&#5-##8#66##-#6<##)#$/#5Z#%7##%#6?##8#6<##-#6B##(#$>\
            #6?##&#6E#63#6B##-#6H##)#$/##,#5Z##-#6K##)#$/#6*#6H##&#6N#69#6K##-#6Q##)#$/#6B#6N##-#6T##)#$/#6B#6H\
            ##&#6W#63#6T##%#6Z#6Q#6W##&#7$#6Z#5W#####'#LT#7*#5W##&#LW#4N#5H##$#LZ#LT#LW##'#M$#LZ#%L##-#M'##)#$/\
            #4N#5H##-#M*##)#$/#%F#M$##$#M-#M'#M*##$#M0#LT#M-##&#M3#4W#50##-#M6##)#$/#%@#M3##&#M9#%1#53##$#M<#M6\
            #M9##&#M?#4N#M<##%#MB#%F#M?##'#ME#MB#%L##-#MH##)#$/#4N#M<##-#MK##)#$/#%F#ME##%#MN#MK#MH##$#MQ#%F#MN\
            #####*##5##)####4B#####)##8##'#####.##;##(#####8##.##>##(##$##8##)##D##'##$##*##J##/##L##%##%#####%\
            ####4C#4B#####*##V##/##L##&##%#####%####4C#4B#####*#$/##/##Q#####%##$##%####4C#4B#####*#$>##/##R###\
            ##$##%##$####4C#4B#####*#$J##2##L##(##$##'##$####Z5##########4B#####*#$Y##7##Y##)##'#$D##'########$\
            ##'####4B####4B#####$#####$##*#4Z##/##Z#####'#$D##'####4C#4B#####)#5-##*#Z2###########*#5K##/##P###\
            ##$#####$####4C#4B#####%##A##;##>##$##G##D##A##-##S##)##J##G##8##-#$&##)##V##>##S###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.mttf_with_value(); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 3]),
        };
        self.ends.estimate(
            program, 0.0, middle, &mut [0.0; 10635],
            &mut |code, x| self.call(code, x, &|one| rt::Block::mttf(one))
        )
    }

    /// The availability.
    #[inline]
    #[must_use]
    pub fn availability(&self, t: f64) -> rt::Estimate<3> {
        let program = b"\
            ##&##$#)&##5##$##5#(I##$##%##%##%##6#%R#&F##/#'O##2#(F#####%#$)##%##2##'#$,#$)##2##-#$8##(#$/#$,##&\
            #$>#$;##2##-#$A##(#$/#$>##&#$G#$D#$A##%#$J##2#$G##&#$M#$8#$G##&#$P#$8#$J##%#$S##%#$M##%#$V#$S##2##%\
            #$Y#$V#$P##,#%###*#$Y##2#$Y##2##,#%&##*##8#%##%###8##,#%)##*##%##2##%#%&##%#%,##D##/##&#%/##,#%,##&\
            #%2##,##/##-#%>##)#%5#%)#%/##%#%A##8#%>##-#%M##(#%D#%A##-#%Y##(#%P#%A##%#&###8#%Y##-#&7##+#&&##>##S\
            #%M#&###-#&:##)#%5#%)#%2##%#&=##8#&:##-#&@##(#%D#&=##&#&C#&7#&@##,#&F##*##D#&C##D#&C#####-#&I##+#&&\
            ##S##>#&##%M##-#&U##+#&L##>##S#%M#&###,#&[##*#$&#&X##8#&U##-#'%##(#%P#&=##&#'(#&7#'%##%#'+#&I#'(##-\
            #'.##)#%5##,#%)##-#'1##)#%5#%M#'.##&#'4#&[#'1##-#'7##)#%5#&@#'4##-#':##)#%5#&@#'.##&#'=#&7#':##%#'@\
            #'7#'=##%#'C##8#'@##,#'F##*##D#&C##8#'@##,#'I##*##D#'+##8#'C##%#'L##8#'I##,#'O##*#&F#&X#'F#'L##%#'U\
            #'R#$8##,#'X##*##%##2##8#'U##-#'[##)#%5#%/#'X##-#(%##)#%5#%M#'[##&#((#&[#(%##-#(+##)#%5#&@#((##-#(.\
            ##)#%5#%2#'X##-#(1##)#%5#&@#(.##&#(4#&7#(1##$#(7#(+#(4##%#(:##8#(7##,#(=##*##D#&C##8#(:##,#(@##*##D\
            #'+##8#(7##%#(C##8#(@##,#(F##*#&F#&X#(=#(C#####*##5##)#####$#####)##8##'#####.##;##(#####8##.##>##(\
            ##$##8##)##D##'##$##*##J##/##L##%##%#####%####4C#4B#####*##V##/##L##&##%#####%####4C#4B#####*#$/##/\
            ##O##'##$#####$####4C#4B#####)#$;##*#[+###########)#$D##*#Y=###########*#%5##/##Q#####%##$##%####4C\
            #4B#####*#%D##/##R#####$##%##$####4C#4B#####*#%P##2##L##(##$##'##$####Z5##########4B#####*#&&##7##Y\
            ##)##'#$D##'########$##'####4B####4B#####$#####$##*#&L##/##Z#####'#$D##'####4C#4B#####)#&X##*#Z2###\
            ########)#'R##*#Z5###########%##A##;##>##$##G##D##A##-##S##)##J##G##8##-#$&##)##V##>##S###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.availability_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 3]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8515],
            &mut |code, x| self.call(code, x, &|one| rt::Repairable::availability(one, t))
        )
    }

    /// The unavailability.
    #[inline]
    #[must_use]
    pub fn unavailability(&self, t: f64) -> rt::Estimate<3> {
        let program = b"\
            ##&##$#)5##5##$##5#(R#####%##%##%##6#&%#&L##/#'U##2#(O#####%#$)##%##2##'#$,#$)##2##-#$8##(#$/#$,##&\
            #$>#$;##2##-#$A##(#$/#$>##&#$G#$D#$A##%#$J##2#$G##&#$M#$8#$G##&#$P#$8#$J##%#$S##%#$M##%#$V#$S##2##%\
            #$Y#$V#$P##,#%###*#$Y##2#$Y##2##,#%&##*##8#%##%###8##,#%)##*##%##2##%#%&##%#%,##D##/##&#%/##,#%,##&\
            #%2##,##/##-#%>##)#%5#%)#%/##%#%A##8#%>##-#%M##(#%D#%A##-#%Y##(#%P#%A##%#&###8#%Y##-#&7##+#&&##>##S\
            #%M#&###-#&:##+#&&##S##>#&##%M##-#&=##)#%5#%)#%2##%#&@##8#&=##-#&C##(#%P#&@##&#&F#&7#&C##%#&I#&:#&F\
            ##,#&L##*##D#&I##D#&I#####-#&X##+#&O##>##S#%M#&###,#'%##*#$&#&[##8#&X##-#'(##(#%D#&@##&#'+#&7#'(##,\
            #'.##*##D#'+##D#'+##-#'1##)#%5##,#%)##-#'4##)#%5#%M#'1##&#'7#'%#'4##-#':##)#%5#'(#'7##-#'=##)#%5#'(\
            #'1##&#'@#&7#'=##%#'C#':#'@##%#'F##8#'C##,#'I##*##D#'+##8#'C##,#'L##*##D#&I##8#'F##%#'O##8#'L##,#'R\
            ##*#'.#&[#'I#'O##%#'U##8#'R##%#'[#'X#$8##,#(%##*##%##2##8#'[##-#((##)#%5#%/#(%##-#(+##)#%5#%M#((##&\
            #(.#'%#(+##-#(1##)#%5#'(#(.##-#(4##)#%5#%2#(%##-#(7##)#%5#'(#(4##&#(:#&7#(7##$#(=#(1#(:##%#(@##8#(=\
            ##,#(C##*##D#'+##8#(@##,#(F##*##D#&I##8#(=##%#(I##8#(F##,#(L##*#'.#&[#(C#(I##%#(O##8#(L#####*##5##)\
            #####$#####)##8##'#####.##;##(#####8##.##>##(##$##8##)##D##'##$##*##J##/##L##%##%#####%####4C#4B###\
            ##*##V##/##L##&##%#####%####4C#4B#####*#$/##/##O##'##$#####$####4C#4B#####)#$;##*#[+###########)#$D\
            ##*#Y=###########*#%5##/##Q#####%##$##%####4C#4B#####*#%D##/##R#####$##%##$####4C#4B#####*#%P##2##L\
            ##(##$##'##$####Z5##########4B#####*#&&##7##Y##)##'#$D##'########$##'####4B####4B#####$#####$##*#&O\
            ##/##Z#####'#$D##'####4C#4B#####)#&[##*#Z2###########)#'X##*#Z5###########%##A##;##>##$##G##D##A##-\
            ##S##)##J##G##8##-#$&##)##V##>##S###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.unavailability_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 3]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8524],
            &mut |code, x| self.call(code, x, &|one| rt::Repairable::unavailability(one, t))
        )
    }

    /// The failure frequency.
    #[inline]
    #[must_use]
    pub fn failure_frequency(&self, t: f64) -> rt::Estimate<3> {
        let program = b"\
            ##&##$##4##1##$##5##>##%##%##%#####2##3##;###########*##5##)####4B#####)##8##'#####)##;##'#4D###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.failure_frequency_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 3]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8219],
            &mut |code, x| self.call(code, x, &|one| rt::Repairable::failure_frequency(one, t))
        )
    }

    /// The long-run availability.
    #[inline]
    #[must_use]
    pub fn long_run_availability(&self) -> rt::Estimate<3> {
        let program = b"\
            ##&##$#.8##5##$##5$,W##$##%##%##%##6#%F#&(##/#M<##2$,T#####%##J##8##/##&##M##,##/##&##P##,##2##4#&(\
            #%&##;##8##S#&+#####$#######&%##&##V##J##S##&##Y##P##V##%#$###;##Y##-#$/##(#$&#$###%#$2##8#$/##-#$F\
            ##+#$5##>##G#$/#$2##&#$I##2##S##&#$L##M#$I##%#$O##;#$L##-#$R##(#$&#$O##&#$U#$F#$R##-#%(##(#$X#$###%\
            #%+##;#%(##-#%.##+#$5##>##G#$/#%+##-#%:##(#%1#$O##&#%=##M#%:##&#%@#$I#%=##$#%F#%C#%@##&#%I#%.#%F##%\
            #%L##;#%I##-#%X##(#%O#$O##,#&%##*#%X#%[#%L#$U########-#4?##(#%O##/##-#4K##)#4B#4?##8##4#7H#'(##;##8\
            #4N#7N#####%#######5W#7E##&#4Q##J#4N##&#4T##P#4Q##%#4W##;#4T##-#4Z##(#$&#4W##%#5$##8#4Z##-#5'##+#$5\
            ##>##G#4Z#5$##&#5*##2#4N##&#5-##M#5*##%#50##;#5-##-#53##(#$&#50##&#56#5'#53##-#59##(#$X#4W##%#5<##;\
            #59##-#5?##+#$5##>##G#4Z#5<##-#5B##(#%1#50##&#5E##M#5B##&#5H#5*#5E##$#5K#%C#5H##&#5N#5?#5K##%#5Q##;\
            #5N##-#5T##(#%O#50##,#5W##*#5T#%[#5Q#56##-#6*##+#5Z##>##G#4Z#5<##-#66##)#6-#50#50##-#69##+#5Z##>##G\
            #4Z#5$##&#6<#4N##P##-#6H##)#6?#4Z#6<##&#6K#6*#6H##&#6N#5K#6K##-#6Q##)#6?##,#5B##-#6T##)#6?##,#5*##&\
            #6W#66#6T##&#6Z##M#6W##%#7$#6Q#6Z##&#7'#5*#7$##&#7*#5?#7'##$#7-#6N#7*##%#70##;#7-##&#73#69#6H##-#76\
            ##)#6?#53#73##-#79##)#6?#53#6T##&#7<#5'#79##%#7?#76#7<##,#7B##*#5T#%[#70#7?##&#7E#4K#7B#####'#M<#7K\
            #4K##-#M?##(#%O##2##-#MB##)#4B#M?##8##4#P'#'*##;##8#ME#P-#####%#######NN#P$##&#MH##J#ME##&#MK##P#MH\
            ##%#MN##;#MK##-#MQ##(#$&#MN##%#MT##8#MQ##-#MW##+#$5##>##G#MQ#MT##&#MZ##2#ME##&#N$##M#MZ##%#N'##;#N$\
            ##-#N*##(#$&#N'##&#N-#MW#N*##-#N0##(#$X#MN##%#N3##;#N0##-#N6##+#$5##>##G#MQ#N3##-#N9##(#%1#N'##&#N<\
            ##M#N9##&#N?#MZ#N<##$#NB#%C#N?##&#NE#N6#NB##%#NH##;#NE##-#NK##(#%O#N'##,#NN##*#NK#%[#NH#N-##-#NQ##+\
            #5Z##>##G#MQ#N3##-#NT##)#6-#N'#N'##-#NW##+#5Z##>##G#MQ#MT##-#NZ##)#6?##,#MH##-#O$##)#6?#MQ#NZ##&#O'\
            #NQ#O$##&#O*#NB#O'##&#O-#ME#N<##&#O0#ME##M##&#O3#NT#O0##&#O6##M#O3##&#O9#MZ#O6##%#O<#O-#O9##&#O?#N6\
            #O<##%#OB#O?#O*##%#OE##;#OB##&#OH#NW#O$##-#OK##)#6?#N*#OH##-#ON##)#6?#N*#O0##&#OQ#MW#ON##$#OT#OK#OQ\
            ##%#OW##;#OT##,#OZ##*#NK#%[#OE#OW##&#P$#MB#OZ#####'$,T#P*#MB#####*##5##)#####$#####)##8##'##$##)##;\
            ##'#####.##>##(##$##;##.##D##(#####;##*#$&##/##R#####$##%##$####4C#4B#####*#$5##7##Y##)##'#$D##'###\
            #####$##'####4B####4B#####$#####$##*#$X##2##L##(##$##'##$####Z5##########4B#####*#%1##/##L##,##$##(\
            ##$#######4B#####)#%C##*#Z5###########*#%O##/##P#####$#####$####4C#4B#####)#%[##'##%##*#4B##/##L##%\
            ##%#####%####4C#4B#####*#5Z##/##Z#####'#$D##'####4C#4B#####*#6-##/##L##-##%##3##%#######4B#####*#6?\
            ##/##Q#####%##$##%####4C#4B#####%##A##8##>##$##G##D##A###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.long_run_availability_with_value(); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 3]),
        };
        self.ends.estimate(
            program, 0.0, middle, &mut [0.0; 12006],
            &mut |code, x| self.call(code, x, &|one| rt::Repairable::long_run_availability(one))
        )
    }

    /// The long-run unavailability.
    #[inline]
    #[must_use]
    pub fn long_run_unavailability(&self) -> rt::Estimate<3> {
        let program = b"\
            ##&##$#*,##5##$##5$)W#####%##%##%##6#$W#%1##/#KB##2$)T#####%##J##8##/##&##M##,##/##&##P##,##2##4#%1\
            #$7##;##8##S#%4#####$#######%.##&##V##J##S##&##Y##P##V##%#$###;##Y##-#$/##(#$&#$###&#$2##2##S##&#$5\
            ##M#$2##%#$8##;#$5##-#$;##(#$&#$8##-#$G##(#$>#$###%#$J##;#$G##-#%%##+#$M##G##>#$J#$/##-#%(##(#$>#$8\
            ##&#%+#$;#%%##%#%.#%+#%(########-#3Q##(#3H##/##-#4$##)#3T#3Q##8##4#5N#%7##;##8#4'#5T#####%#######4Q\
            #5K##&#4*##J#4'##&#4-##P#4*##%#40##;#4-##-#43##(#$&#40##&#46##2#4'##&#49##M#46##%#4<##;#49##-#4?##(\
            #$&#4<##-#4B##(#$>#40##%#4E##;#4B##-#4H##+#$M##G##>#4E#43##-#4K##(#$>#4<##&#4N#4?#4H##%#4Q#4N#4K##-\
            #5$##+#4T##G##>#4E#43##&#5'#4'##P##-#53##)#5*#43#5'##-#56##)#5*##,#46##-#59##)#5*#4?#56##&#5<#4H#59\
            ##&#5?#5$#53##-#5B##)#5*#4?#5?##$#5E#5<#5B##%#5H#59#5E##&#5K#4$#5H#####'#KB#5Q#4$##-#KE##(#3H##2##-\
            #KH##)#3T#KE##8##4#M'#%7##;##8#KK#M-#####%#######L<#M$##&#KN##J#KK##&#KQ##P#KN##%#KT##;#KQ##-#KW##(\
            #$&#KT##&#KZ##2#KK##&#L$##M#KZ##%#L'##;#L$##-#L*##(#$&#L'##-#L-##(#$>#KT##%#L0##;#L-##-#L3##+#$M##G\
            ##>#L0#KW##-#L6##(#$>#L'##&#L9#L*#L3##%#L<#L9#L6##-#L?##+#4T##G##>#L0#KW##-#LB##)#5*##,#KN##-#LE##)\
            #5*#KW#LB##&#LH#KK##M##-#LK##)#5*#L*#LH##&#LN#L3#LK##&#LQ#L?#LE##-#LT##)#5*#L*#LQ##%#LW#LT#LN##$#LZ\
            #LK#LW##&#M$#KH#LZ#####'$)T#M*#KH#####*##5##)#####$#####)##8##'##$##)##;##'#####.##>##(##$##;##.##D\
            ##(#####;##*#$&##/##R#####$##%##$####4C#4B#####*#$>##2##L##(##$##'##$####Z5##########4B#####*#$M##7\
            ##Y##)##'#$D##'########$##'####4B####4B#####$#####$##*#3H##/##P#####$#####$####4C#4B#####*#3T##/##L\
            ##%##%#####%####4C#4B#####*#4T##/##Z#####'#$D##'####4C#4B#####*#5*##/##Q#####%##$##%####4C#4B#####%\
            ##A##8##>##$##G##D##A###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.long_run_unavailability_with_value(); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 3]),
        };
        self.ends.estimate(
            program, 0.0, middle, &mut [0.0; 11835],
            &mut |code, x| self.call(code, x, &|one| rt::Repairable::long_run_unavailability(one))
        )
    }

    /// The long-run failure frequency.
    #[inline]
    #[must_use]
    pub fn long_run_failure_frequency(&self) -> rt::Estimate<3> {
        let program = b"\
            ##&##$##4##1##$##5##>##%##%##%#####2##3##;###########*##5##)####4B#####)##8##'#####)##;##'#4D###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.long_run_failure_frequency_with_value(); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 3]),
        };
        self.ends.estimate(
            program, 0.0, middle, &mut [0.0; 8219],
            &mut |code, x| self.call(code, x, &|one| rt::Repairable::long_run_failure_frequency(one))
        )
    }

    /// The mean up time.
    #[inline]
    #[must_use]
    pub fn mean_up_time(&self) -> rt::Estimate<3> {
        let program = b"\
            ##&##$#3;##7##$##5$EQ##%##%##%##&##8#%L#4B##,#MN##/$-0##2$EN#####%##J##8##/##&##M##,##/##&##P##,##2\
            ##4#&(#%&##;##8##S#&+#####$#######&%##&##V##J##S##&##Y##P##V##%#$###;##Y##-#$/##(#$&#$###%#$2##8#$/\
            ##-#$F##+#$5##>##G#$/#$2##&#$I##2##S##&#$L##M#$I##%#$O##;#$L##-#$R##(#$&#$O##&#$U#$F#$R##-#%(##(#$X\
            #$###%#%+##;#%(##-#%.##+#$5##>##G#$/#%+##-#%:##(#%1#$O##&#%=##M#%:##&#%@#$I#%=##$#%F#%C#%@##&#%I#%.\
            #%F##%#%L##;#%I##-#%X##(#%O#$O##,#&%##*#%X#%[#%L#$U#####'#4B#&(#4?#####-#4E##(#%O##,##-#4Q##)#4H#4E\
            ##8##4#7Q#'.##;##8#4T#7W#####%#######6$#7N##&#4W##J#4T##&#4Z##P#4W##%#5$##;#4Z##-#5'##(#$&#5$##%#5*\
            ##8#5'##-#5-##+#$5##>##G#5'#5*##&#50##2#4T##&#53##M#50##%#56##;#53##-#59##(#$&#56##&#5<#5-#59##-#5?\
            ##(#$X#5$##%#5B##;#5?##-#5E##+#$5##>##G#5'#5B##-#5H##(#%1#56##&#5K##M#5H##&#5N#50#5K##$#5Q#%C#5N##&\
            #5T#5E#5Q##%#5W##;#5T##-#5Z##(#%O#56##,#6$##*#5Z#%[#5W#5<##-#60##)#6'##2#4W##-#63##)#6'#5'#60##-#6?\
            ##+#66##>##G#5'#5B##&#6B#63#6?##&#6E#5Q#6B##-#6H##)#6'##/#5H##-#6K##)#6'##/#50##-#6W##)#6N#56#56##&\
            #6Z#6K#6W##&#7$##M#6Z##%#7'#6H#7$##&#7*#50#7'##&#7-#5E#7*##%#70#7-#6E##%#73##;#70##-#76##+#66##>##G\
            #5'#5*##&#79#63#76##-#7<##)#6'#59#79##-#7?##)#6'#59#6K##&#7B#5-#7?##$#7E#7<#7B##%#7H##;#7E##,#7K##*\
            #5Z#%[#73#7H##&#7N#4Q#7K#####'#ME#7T#4Q##&#MH#4?#4B##%#MK#ME#MH##'#MN#MK#4?##-#MQ##(#%O##/##-#MT##)\
            #4H#MQ##8##4#P6#'(##;##8#MW#P<#####%#######O'#P3##&#MZ##J#MW##&#N$##P#MZ##%#N'##;#N$##-#N*##(#$&#N'\
            ##%#N-##8#N*##-#N0##+#$5##>##G#N*#N-##&#N3##2#MW##&#N6##M#N3##%#N9##;#N6##-#N<##(#$&#N9##&#N?#N0#N<\
            ##-#NB##(#$X#N'##%#NE##;#NB##-#NH##+#$5##>##G#N*#NE##-#NK##(#%1#N9##&#NN##M#NK##&#NQ#N3#NN##$#NT#%C\
            #NQ##&#NW#NH#NT##%#NZ##;#NW##-#O$##(#%O#N9##,#O'##*#O$#%[#NZ#N?##-#O*##+#66##>##G#N*#NE##-#O-##)#6N\
            #N9#N9##-#O0##+#66##>##G#N*#N-##&#O3#MW##P##-#O6##)#6'#N*#O3##&#O9#O*#O6##&#O<#NT#O9##-#O?##)#6'##,\
            #NK##-#OB##)#6'##,#N3##&#OE#O-#OB##&#OH##M#OE##%#OK#O?#OH##&#ON#N3#OK##&#OQ#NH#ON##$#OT#O<#OQ##%#OW\
            ##;#OT##&#OZ#O0#O6##-#P$##)#6'#N<#OZ##-#P'##)#6'#N<#OB##&#P*#N0#P'##%#P-#P$#P*##,#P0##*#O$#%[#OW#P-\
            ##&#P3#MT#P0#####'$-*#P9#MT##%$--$-*#MH##'$-0$--#4?##-$-3##(#%O##2##-$-6##)#4H$-3##8##4$/T#'*##;##8\
            $-9$/Z#####%######$.B$/Q##&$-<##J$-9##&$-?##P$-<##%$-B##;$-?##-$-E##(#$&$-B##%$-H##8$-E##-$-K##+#$5\
            ##>##G$-E$-H##&$-N##2$-9##&$-Q##M$-N##%$-T##;$-Q##-$-W##(#$&$-T##&$-Z$-K$-W##-$.$##(#$X$-B##%$.'##;\
            $.$##-$.*##+#$5##>##G$-E$.'##-$.-##(#%1$-T##&$.0##M$.-##&$.3$-N$.0##$$.6#%C$.3##&$.9$.*$.6##%$.<##;\
            $.9##-$.?##(#%O$-T##,$.B##*$.?#%[$.<$-Z##-$.E##+#66##>##G$-E$.'##-$.H##)#6N$-T$-T##-$.K##+#66##>##G\
            $-E$-H##-$.N##)#6'##,$-<##-$.Q##)#6'$-E$.N##&$.T$.E$.Q##&$.W$.6$.T##&$.Z$-9$.0##&$/$$-9##M##&$/'$.H\
            $/$##&$/*##M$/'##&$/-$-N$/*##%$/0$.Z$/-##&$/3$.*$/0##%$/6$/3$.W##%$/9##;$/6##&$/<$.K$.Q##-$/?##)#6'\
            $-W$/<##-$/B##)#6'$-W$/$##&$/E$-K$/B##$$/H$/?$/E##%$/K##;$/H##,$/N##*$.?#%[$/9$/K##&$/Q$-6$/N#####'\
            $EH$/W$-6##%$EK$EH#MH##'$EN$EK#4?#####*##5##)####4B#####)##8##'##$##)##;##'#####.##>##(##$##;##.##D\
            ##(#####;##*#$&##/##R#####$##%##$####4C#4B#####*#$5##7##Y##)##'#$D##'########$##'####4B####4B#####$\
            #####$##*#$X##2##L##(##$##'##$####Z5##########4B#####*#%1##/##L##,##$##(##$#######4B#####)#%C##*#Z5\
            ###########*#%O##/##P#####$#####$####4C#4B#####)#%[##'##%##)#4?##'#4D##*#4H##/##L##%##%#####%####4C\
            #4B#####*#6'##/##Q#####%##$##%####4C#4B#####*#66##/##Z#####'#$D##'####4C#4B#####*#6N##/##L##-##%##3\
            ##%#######4B#####%##A##8##>##$##G##D##A###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.mean_up_time_with_value(); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 3]),
        };
        self.ends.estimate(
            program, 0.0, middle, &mut [0.0; 13425],
            &mut |code, x| self.call(code, x, &|one| rt::Repairable::mean_up_time(one))
        )
    }

    /// The mean down time.
    #[inline]
    #[must_use]
    pub fn mean_down_time(&self) -> rt::Estimate<3> {
        let program = b"\
            ##&##$#-:##7##$##5$AK##%##%##%##&##8#%$#3K##,#KQ##/$*0##2$AH#####%##J##8##/##&##M##,##/##&##P##,##2\
            ##4#%1#$7##;##8##S#%4#####$#######%.##&##V##J##S##&##Y##P##V##%#$###;##Y##-#$/##(#$&#$###&#$2##2##S\
            ##&#$5##M#$2##%#$8##;#$5##-#$;##(#$&#$8##-#$G##(#$>#$###%#$J##;#$G##-#%%##+#$M##G##>#$J#$/##-#%(##(\
            #$>#$8##&#%+#$;#%%##%#%.#%+#%(#####'#3K#%1#3H#####-#3W##(#3N##,##-#4*##)#3Z#3W##8##4#5T#%9##;##8#4-\
            #5Z#####%#######4W#5Q##&#40##J#4-##&#43##P#40##%#46##;#43##-#49##(#$&#46##&#4<##2#4-##&#4?##M#4<##%\
            #4B##;#4?##-#4E##(#$&#4B##-#4H##(#$>#46##%#4K##;#4H##-#4N##+#$M##G##>#4K#49##-#4Q##(#$>#4B##&#4T#4E\
            #4N##%#4W#4T#4Q##-#5*##)#4Z##2#40##-#5-##)#4Z#49#5*##-#50##)#4Z##/#4<##-#53##)#4Z#4E#50##&#56#4N#53\
            ##-#5B##+#59##G##>#4K#49##&#5E#5-#5B##-#5H##)#4Z#4E#5E##%#5K#5H#56##$#5N#53#5K##&#5Q#4*#5N#####'#KH\
            #5W#4*##&#KK#3H#3K##%#KN#KH#KK##'#KQ#KN#3H##-#KT##(#3N##/##-#KW##)#3Z#KT##8##4#M6#%7##;##8#KZ#M<###\
            ##%#######LK#M3##&#L$##J#KZ##&#L'##P#L$##%#L*##;#L'##-#L-##(#$&#L*##&#L0##2#KZ##&#L3##M#L0##%#L6##;\
            #L3##-#L9##(#$&#L6##-#L<##(#$>#L*##%#L?##;#L<##-#LB##+#$M##G##>#L?#L-##-#LE##(#$>#L6##&#LH#L9#LB##%\
            #LK#LH#LE##-#LN##+#59##G##>#L?#L-##&#LQ#KZ##P##-#LT##)#4Z#L-#LQ##-#LW##)#4Z##,#L0##-#LZ##)#4Z#L9#LW\
            ##&#M$#LB#LZ##&#M'#LN#LT##-#M*##)#4Z#L9#M'##$#M-#M$#M*##%#M0#LZ#M-##&#M3#KW#M0#####'$**#M9#KW##%$*-\
            $**#KK##'$*0$*-#3H##-$*3##(#3N##2##-$*6##)#3Z$*3##8##4$+N#%7##;##8$*9$+T#####%######$+*$+K##&$*<##J\
            $*9##&$*?##P$*<##%$*B##;$*?##-$*E##(#$&$*B##&$*H##2$*9##&$*K##M$*H##%$*N##;$*K##-$*Q##(#$&$*N##-$*T\
            ##(#$>$*B##%$*W##;$*T##-$*Z##+#$M##G##>$*W$*E##-$+$##(#$>$*N##&$+'$*Q$*Z##%$+*$+'$+$##-$+-##+#59##G\
            ##>$*W$*E##-$+0##)#4Z##,$*<##-$+3##)#4Z$*E$+0##&$+6$*9##M##-$+9##)#4Z$*Q$+6##&$+<$*Z$+9##&$+?$+-$+3\
            ##-$+B##)#4Z$*Q$+?##%$+E$+B$+<##$$+H$+9$+E##&$+K$*6$+H#####'$AB$+Q$*6##%$AE$AB#KK##'$AH$AE#3H#####*\
            ##5##)####4B#####)##8##'##$##)##;##'#####.##>##(##$##;##.##D##(#####;##*#$&##/##R#####$##%##$####4C\
            #4B#####*#$>##2##L##(##$##'##$####Z5##########4B#####*#$M##7##Y##)##'#$D##'########$##'####4B####4B\
            #####$#####$##)#3H##'#4D##*#3N##/##P#####$#####$####4C#4B#####*#3Z##/##L##%##%#####%####4C#4B#####*\
            #4Z##/##Q#####%##$##%####4C#4B#####*#59##/##Z#####'#$D##'####4C#4B#####%##A##8##>##$##G##D##A###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.mean_down_time_with_value(); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 3]),
        };
        self.ends.estimate(
            program, 0.0, middle, &mut [0.0; 13191],
            &mut |code, x| self.call(code, x, &|one| rt::Repairable::mean_down_time(one))
        )
    }
}

/// `pfd_koon` with its errors. Each continuous parameter is given as its least and its greatest value.
///
/// The shares are those of lambda, beta, interval.
///
/// # Errors
/// If a point of the ranges is outside the domain, or if one's ends are the wrong way round.
#[inline]
pub fn pfd_koon_errors(
    k: u32, n: u32, lambda: [f64; 2], beta: [f64; 2], interval: [f64; 2]
) -> ::core::result::Result<rt::Estimate<3>, rt::DomainError> {
    let ends = rt::Ends([
        [lambda[0], beta[0], interval[0]],
        [lambda[1], beta[1], interval[1]],
    ]).ordered(["lambda", "beta", "interval"])?;
    for x in ends.0 {
        self::pfd_koon(k, n, x[0], x[1], x[2])?;
    }
    let call = &mut |code: f64, x: &mut [f64]| {
        x[0] = match code as i32 {
            0 => k as f64,
            1 => n as f64,
            2 => rt::binomial(x[0], x[1]),
            _ => self::pfd_koon(k, n, x[0], x[1], x[2]).unwrap_or(f64::NAN),
        };
    };
    let x = ends.middle();
    let (value, derivatives) = self::pfd_koon_gradient(k, n, x[0], x[1], x[2])?;
    let program = b"\
        ##&####%H##7##$##5#&&##%##%##%##&##8#$*#$V##,#&###/#%5##2#%G#####&#$2#$/##,##&#$5##/##2##&#$8#$2#$5\
        ##%#$;##J##/##&#$>##,##2##&#$A#$;#$>##-#$M##)#$D#$A##P##&#$P#$M#$###'#$S#$P#$,##$#$V#$8#$S#####&#$Y\
        ##2#$2##-#%###)#$D#$A##G##&#%&##,#$###&#%)##2##P##&#%,#%##%)##&#%/#%&#%,##'#%2#%/#$,##%#%5#$Y#%2##&\
        #%8##/#$2##&#%;##P#%&##&#%>#$;#%###&#%A#%;#%>##'#%D#%A#$,##$#%G#%8#%D##&#%J##2#$###&#%M##P#%J##&#%P\
        #%>#%M##'#%S#%P#$,##&#%V#$/##/##&#%Y##2#%V##$#&##%S#%Y#####*##5##)#4C#4B#####)##8##*#Z5###########)\
        ##;##'#####.##>##(#####;##.##D##(##$##;##)##J##'##$##*##S##/##W##%##%##;#####'#4C#4B#####)#$&##'##%\
        ##)#$/##*#Z2###########*#$D##/##S#####%##%##%####4C#4B#####$##A##8##>##%##G##D##>##%##M##J##>##$##P\
        ##D##M##-#$###)##S##D##A##%#$)#$&##>##$#$,##D#$)###\
    ";
    Ok(ends.estimate(program, 0.0, (value, derivatives.to_array()), &mut [0.0; 8366], call))
}

/// `pfd_1oo1` with its errors. Each continuous parameter is given as its least and its greatest value.
///
/// The shares are those of lambda, interval.
///
/// # Errors
/// If a point of the ranges is outside the domain, or if one's ends are the wrong way round.
#[inline]
pub fn pfd_1oo1_errors(
    lambda: [f64; 2], interval: [f64; 2]
) -> ::core::result::Result<rt::Estimate<2>, rt::DomainError> {
    let ends = rt::Ends([
        [lambda[0], interval[0]],
        [lambda[1], interval[1]],
    ]).ordered(["lambda", "interval"])?;
    for x in ends.0 {
        self::pfd_1oo1(x[0], x[1])?;
    }
    let call = &mut |code: f64, x: &mut [f64]| {
        x[0] = match code as i32 {
            _ => self::pfd_1oo1(x[0], x[1]).unwrap_or(f64::NAN),
        };
    };
    let x = ends.middle();
    let (value, derivatives) = self::pfd_1oo1_gradient(x[0], x[1])?;
    let program = b"\
        ##%#####C##4##$##2##D##%##%##%##5##>##;##,##A##/##8#####&##8##5##,##&##;##/##8#####&##A##5##/#####*\
        ##2##)####4B#####)##5##*#Z2###########)##>##'######\
    ";
    Ok(ends.estimate(program, 0.0, (value, derivatives.to_array()), &mut [0.0; 8225], call))
}

/// `pfd_1oo2` with its errors. Each continuous parameter is given as its least and its greatest value.
///
/// The shares are those of lambda, beta, interval.
///
/// # Errors
/// If a point of the ranges is outside the domain, or if one's ends are the wrong way round.
#[inline]
pub fn pfd_1oo2_errors(
    lambda: [f64; 2], beta: [f64; 2], interval: [f64; 2]
) -> ::core::result::Result<rt::Estimate<3>, rt::DomainError> {
    let ends = rt::Ends([
        [lambda[0], beta[0], interval[0]],
        [lambda[1], beta[1], interval[1]],
    ]).ordered(["lambda", "beta", "interval"])?;
    for x in ends.0 {
        self::pfd_1oo2(x[0], x[1], x[2])?;
    }
    let call = &mut |code: f64, x: &mut [f64]| {
        x[0] = match code as i32 {
            _ => self::pfd_1oo2(x[0], x[1], x[2]).unwrap_or(f64::NAN),
        };
    };
    let x = ends.middle();
    let (value, derivatives) = self::pfd_1oo2_gradient(x[0], x[1], x[2])?;
    let program = b"\
        ##&####%4##7##$##5#%&##%##%##%##&##8#$,#$)##,#%###/#$>##2#$M#####&##;##8##,##&##>##/##2##&##A##;##>\
        ##&##D##,##,##&##G##2##2##%##M##J##/##&##P##M##M##&##V##S##P##&##Y##D##G##&#$###V##Y##$#$)##A#$####\
        ##&#$/#$,##,##&#$2##2##M##&#$5#$/#$2##%#$8##8#$5##&#$;##,##2##&#$>#$8#$;##&#$A##/##;##&#$D#$,##P##&\
        #$G##2##D##&#$J#$D#$G##$#$M#$A#$J##&#$P##,##G##&#$S#$D#$P##&#$V##8##/##&#$Y##2#$V##$#%##$S#$Y#####*\
        ##5##)####4B#####)##8##*#Z2###########)##J##'##$##)##S##*#Z00=W3N/2I1##)#$&##'#####)#$,##*#Z20=W3N/\
        2I1###\
    ";
    Ok(ends.estimate(program, 0.0, (value, derivatives.to_array()), &mut [0.0; 8309], call))
}

/// `pfd_2oo2` with its errors. Each continuous parameter is given as its least and its greatest value.
///
/// The shares are those of lambda, beta, interval.
///
/// # Errors
/// If a point of the ranges is outside the domain, or if one's ends are the wrong way round.
#[inline]
pub fn pfd_2oo2_errors(
    lambda: [f64; 2], beta: [f64; 2], interval: [f64; 2]
) -> ::core::result::Result<rt::Estimate<3>, rt::DomainError> {
    let ends = rt::Ends([
        [lambda[0], beta[0], interval[0]],
        [lambda[1], beta[1], interval[1]],
    ]).ordered(["lambda", "beta", "interval"])?;
    for x in ends.0 {
        self::pfd_2oo2(x[0], x[1], x[2])?;
    }
    let call = &mut |code: f64, x: &mut [f64]| {
        x[0] = match code as i32 {
            _ => self::pfd_2oo2(x[0], x[1], x[2]).unwrap_or(f64::NAN),
        };
    };
    let x = ends.middle();
    let (value, derivatives) = self::pfd_2oo2_gradient(x[0], x[1], x[2])?;
    let program = b"\
        ##&####$%##7##$##5#$###%##%##%##&##8##I##G##,##Y##/##P##2##S#####%##;##8##/##&##A##>##,##&##D##2##;\
        ##&##G##A##D#####&##M##2##A##%##P##J##M##&##S##;##A##&##V##>##2##&##Y##;##V#####*##5##)####4B#####)\
        ##8##'##%##)##>##*#Z2###########)##J##'######\
    ";
    Ok(ends.estimate(program, 0.0, (value, derivatives.to_array()), &mut [0.0; 8249], call))
}

/// `pfd_2oo3` with its errors. Each continuous parameter is given as its least and its greatest value.
///
/// The shares are those of lambda, beta, interval.
///
/// # Errors
/// If a point of the ranges is outside the domain, or if one's ends are the wrong way round.
#[inline]
pub fn pfd_2oo3_errors(
    lambda: [f64; 2], beta: [f64; 2], interval: [f64; 2]
) -> ::core::result::Result<rt::Estimate<3>, rt::DomainError> {
    let ends = rt::Ends([
        [lambda[0], beta[0], interval[0]],
        [lambda[1], beta[1], interval[1]],
    ]).ordered(["lambda", "beta", "interval"])?;
    for x in ends.0 {
        self::pfd_2oo3(x[0], x[1], x[2])?;
    }
    let call = &mut |code: f64, x: &mut [f64]| {
        x[0] = match code as i32 {
            _ => self::pfd_2oo3(x[0], x[1], x[2]).unwrap_or(f64::NAN),
        };
    };
    let x = ends.middle();
    let (value, derivatives) = self::pfd_2oo3_gradient(x[0], x[1], x[2])?;
    let program = b"\
        ##&####%,##7##$##5#$V##%##%##%##&##8#$(#$###,#$S##/#$5##2#$D#####&##;##8##,##&##>##/##2##&##A##;##>\
        ##&##D##,##,##&##G##2##2##%##M##J##/##&##P##M##M##&##S##G##P##&##V##D##S##$#$###A##V#####&#$&##2##;\
        ##&#$,#$)##G##&#$/##D##M##&#$2#$,#$/##%#$5#$&#$2##&#$8##/##;##&#$;#$)##P##&#$>##2##D##&#$A#$;#$>##$\
        #$D#$8#$A##&#$G##,##G##&#$J#$;#$G##&#$M##8##/##&#$P##2#$M##$#$S#$J#$P#####*##5##)####4B#####)##8##*\
        #Z2###########)##J##'##$##)##Y##'#####)#$)##'##%###\
    ";
    Ok(ends.estimate(program, 0.0, (value, derivatives.to_array()), &mut [0.0; 8300], call))
}

/// `pfd_1oo3` with its errors. Each continuous parameter is given as its least and its greatest value.
///
/// The shares are those of lambda, beta, interval.
///
/// # Errors
/// If a point of the ranges is outside the domain, or if one's ends are the wrong way round.
#[inline]
pub fn pfd_1oo3_errors(
    lambda: [f64; 2], beta: [f64; 2], interval: [f64; 2]
) -> ::core::result::Result<rt::Estimate<3>, rt::DomainError> {
    let ends = rt::Ends([
        [lambda[0], beta[0], interval[0]],
        [lambda[1], beta[1], interval[1]],
    ]).ordered(["lambda", "beta", "interval"])?;
    for x in ends.0 {
        self::pfd_1oo3(x[0], x[1], x[2])?;
    }
    let call = &mut |code: f64, x: &mut [f64]| {
        x[0] = match code as i32 {
            _ => self::pfd_1oo3(x[0], x[1], x[2]).unwrap_or(f64::NAN),
        };
    };
    let x = ends.middle();
    let (value, derivatives) = self::pfd_1oo3_gradient(x[0], x[1], x[2])?;
    let program = b"\
        ##&####%<##7##$##5#%,##%##%##%##&##8#$8#$2##,#%)##/#$D##2#$P#####&##;##8##,##&##>##/##2##&##A##;##>\
        ##%##G##D##/##&##J##G##G##&##M##G##J##&##P##,##,##&##S##,##P##&##V##2##2##&##Y##2##V##&#$&#$###Y##&\
        #$)##M##S##&#$,#$&#$)##$#$2##A#$,#####&#$5##2##;##&#$;#$8##J##&#$>##S##Y##&#$A#$;#$>##%#$D#$5#$A##&\
        #$G##/##;##&#$J#$8##V##&#$M#$)#$J##$#$P#$G#$M##&#$S##8##/##&#$V##2#$S##&#$Y#$8##P##&#%###M##Y##&#%&\
        #$Y#%###$#%)#$V#%&#####*##5##)####4B#####)##8##*#Z2###########)##D##'##$##)#$###*#Z0###########)#$/\
        ##'#####)#$8##*#Z27.TXG5:?U###\
    ";
    Ok(ends.estimate(program, 0.0, (value, derivatives.to_array()), &mut [0.0; 8315], call))
}

rt::stored! { both
    /// The parameters of `staggered_pair`.
    #[derive(Clone, Copy, Debug, PartialEq)]
    pub struct StaggeredPairParameters {
        /// The parameter `lambda`.
        pub lambda: f64,
        /// The parameter `beta`.
        pub beta: f64,
        /// The parameter `interval`.
        pub interval: f64,
    }
}

impl StaggeredPairParameters {
    /// The names of the continuous ones, in the order of the arrays here and of the derivatives.
    pub const NAMES: [&'static str; 3] = ["lambda", "beta", "interval"];

    /// The continuous ones.
    #[inline]
    #[must_use]
    pub fn to_array(self) -> [f64; 3] {
        [self.lambda, self.beta, self.interval]
    }

    /// The same counts and lists, with other values for the continuous ones.
    #[inline]
    #[must_use]
    pub fn with_array(mut self, array: [f64; 3]) -> Self {
        self.lambda = array[0];
        self.beta = array[1];
        self.interval = array[2];
        self
    }
}

impl StaggeredPair {
    /// As `new`, with the parameters by name.
    ///
    /// # Errors
    /// As for `new`.
    #[inline(always)]
    pub fn from_parameters(set: StaggeredPairParameters) -> ::core::result::Result<Self, rt::DomainError> {
        Self::new(set.lambda, set.beta, set.interval)
    }

    /// The parameters that it was made of.
    #[inline]
    #[must_use]
    pub fn parameters(&self) -> StaggeredPairParameters {
        StaggeredPairParameters { lambda: self.lambda, beta: self.beta, interval: self.interval }
    }

    /// The block for each of many sets of parameters.
    #[inline]
    #[must_use]
    pub fn sweep<'a>(sets: &'a [StaggeredPairParameters]) -> StaggeredPairSweep<'a> {
        StaggeredPairSweep { sets }
    }
}

impl ::core::cmp::PartialEq for StaggeredPair {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.parameters() == other.parameters()
    }
}

/// `staggered_pair` for many sets of parameters. Each method writes one number for each set, and NaN for a
/// set outside the domain. It panics if `out` has another length.
#[derive(Clone, Copy, Debug)]
pub struct StaggeredPairSweep<'a> {
    sets: &'a [StaggeredPairParameters],
}

#[doc(hidden)]
impl rt::Swept<0, 3> for StaggeredPairParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [lambda, beta, interval]: [R; 3]) -> R {
        let v1 = R::splat(5.960464477539063e-8) * R::floor(R::splat(16777216.0) * interval);
        let interval_minus_v1 = interval - v1;
        let branch_1 = if !R::all_less(t, interval) {
            let floor_1 = R::floor((t - interval) / interval);
            let v2 = t - floor_1 * v1 - interval - floor_1 * interval_minus_v1;
            let v3 = R::select_less(v2, interval, v2, interval);
            [R::select_less(R::splat(0.0), v3, v3, R::splat(0.0))]
        } else { [t; 1] };
        let v4 = lambda * (R::splat(1.0) - beta);
        let product0_1 = R::product0(R::select_less(t, interval, t, branch_1[0]), v4);
        let exp_neg_product0_1 = R::exp(-product0_1);
        let half_interval = R::splat(0.5) * interval;
        let branch_2 = if !R::all_less(t, half_interval) {
            let t_minus_half_interval = t - half_interval;
            let floor_2 = R::floor(t_minus_half_interval / interval);
            let v5 = t - v1 * floor_2 - half_interval - interval_minus_v1 * floor_2;
            let v6 = R::select_less(v5, interval, v5, interval);
            [t_minus_half_interval, R::select_less(R::splat(0.0), v6, v6, R::splat(0.0))]
        } else { [t; 2] };
        let v7 = R::select_less(t, half_interval, t, branch_2[1]);
        let v8 = R::exp(-R::product0(v4, v7)) * (R::splat(1.0) - exp_neg_product0_1);
        let branch_3 = if !R::all_less(t, half_interval) {
            let floor_3 = R::floor(branch_2[0] / half_interval);
            let v9 = R::splat(5.960464477539063e-8) * R::floor(R::splat(16777216.0) * half_interval);
            let v10 = t - floor_3 * v9 - half_interval - floor_3 * (half_interval - v9);
            let v11 = R::select_less(v10, half_interval, v10, half_interval);
            [R::select_less(R::splat(0.0), v11, v11, R::splat(0.0))]
        } else { [t; 1] };
        let v12 = R::select_less(t, half_interval, t, branch_3[0]);
        let v13 = (exp_neg_product0_1 + v8) * R::exp(-R::product0(v12, lambda * beta));
        v13
    }
}

#[doc(hidden)]
impl rt::Swept<1, 3> for StaggeredPairParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [lambda, beta, interval]: [R; 3]) -> R {
        let v1 = R::splat(5.960464477539063e-8) * R::floor(R::splat(16777216.0) * interval);
        let interval_minus_v1 = interval - v1;
        let branch_1 = if !R::all_less(t, interval) {
            let floor_1 = R::floor((t - interval) / interval);
            let v2 = t - floor_1 * v1 - interval - floor_1 * interval_minus_v1;
            let v3 = R::select_less(v2, interval, v2, interval);
            [R::select_less(R::splat(0.0), v3, v3, R::splat(0.0))]
        } else { [t; 1] };
        let v4 = lambda * (R::splat(1.0) - beta);
        let product0_1 = R::product0(R::select_less(t, interval, t, branch_1[0]), v4);
        let neg_product0_1 = -product0_1;
        let exp_neg_product0_1 = R::exp(neg_product0_1);
        let half_interval = R::splat(0.5) * interval;
        let branch_2 = if !R::all_less(t, half_interval) {
            let t_minus_half_interval = t - half_interval;
            let floor_2 = R::floor(t_minus_half_interval / interval);
            let v5 = t - v1 * floor_2 - half_interval - interval_minus_v1 * floor_2;
            let v6 = R::select_less(v5, interval, v5, interval);
            [t_minus_half_interval, R::select_less(R::splat(0.0), v6, v6, R::splat(0.0))]
        } else { [t; 2] };
        let v7 = R::select_less(t, half_interval, t, branch_2[1]);
        let v8 = -R::product0(v4, v7);
        let v9 = R::times_plus(R::exp(v8), R::splat(1.0) - exp_neg_product0_1, exp_neg_product0_1);
        let branch_3 = if !R::all_less(t, half_interval) {
            let floor_3 = R::floor(branch_2[0] / half_interval);
            let v10 = R::splat(5.960464477539063e-8) * R::floor(R::splat(16777216.0) * half_interval);
            let v11 = t - floor_3 * v10 - half_interval - floor_3 * (half_interval - v10);
            let v12 = R::select_less(v11, half_interval, v11, half_interval);
            [R::select_less(R::splat(0.0), v12, v12, R::splat(0.0))]
        } else { [t; 1] };
        let v13 = R::select_less(t, half_interval, t, branch_3[0]);
        let exp_m1_1 = R::exp_m1(-R::product0(v13, lambda * beta));
        let v14 = R::exp_m1(neg_product0_1) * R::exp_m1(v8) - v9 * exp_m1_1;
        v14
    }
}

#[doc(hidden)]
impl rt::Swept<2, 3> for StaggeredPairParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [lambda, beta, interval]: [R; 3]) -> R {
        let v1 = R::splat(5.960464477539063e-8) * R::floor(R::splat(16777216.0) * interval);
        let interval_minus_v1 = interval - v1;
        let branch_1 = if !R::all_less(t, interval) {
            let floor_1 = R::floor((t - interval) / interval);
            let v2 = t - floor_1 * v1 - interval - floor_1 * interval_minus_v1;
            let v3 = R::select_less(v2, interval, v2, interval);
            [R::select_less(R::splat(0.0), v3, v3, R::splat(0.0))]
        } else { [t; 1] };
        let v4 = lambda * (R::splat(1.0) - beta);
        let product0_1 = R::product0(R::select_less(t, interval, t, branch_1[0]), v4);
        let neg_product0_1 = -product0_1;
        let exp_neg_product0_1 = R::exp(neg_product0_1);
        let half_interval = R::splat(0.5) * interval;
        let branch_2 = if !R::all_less(t, half_interval) {
            let t_minus_half_interval = t - half_interval;
            let floor_2 = R::floor(t_minus_half_interval / interval);
            let v5 = t - v1 * floor_2 - half_interval - interval_minus_v1 * floor_2;
            let v6 = R::select_less(v5, interval, v5, interval);
            [t_minus_half_interval, R::select_less(R::splat(0.0), v6, v6, R::splat(0.0))]
        } else { [t; 2] };
        let v7 = R::select_less(t, half_interval, t, branch_2[1]);
        let v8 = -R::product0(v4, v7);
        let exp_v8 = R::exp(v8);
        let v9 = R::times_plus(exp_v8, R::splat(1.0) - exp_neg_product0_1, exp_neg_product0_1);
        let v10 = R::times_plus(v4 * exp_neg_product0_1, R::exp_m1(v8), R::exp_m1(neg_product0_1) * (v4 * exp_v8));
        let branch_3 = if !R::all_less(t, half_interval) {
            let floor_3 = R::floor(branch_2[0] / half_interval);
            let v11 = R::splat(5.960464477539063e-8) * R::floor(R::splat(16777216.0) * half_interval);
            let v12 = t - floor_3 * v11 - half_interval - floor_3 * (half_interval - v11);
            let v13 = R::select_less(v12, half_interval, v12, half_interval);
            [R::select_less(R::splat(0.0), v13, v13, R::splat(0.0))]
        } else { [t; 1] };
        let v14 = R::select_less(t, half_interval, t, branch_3[0]);
        let lambda_beta = lambda * beta;
        let exp_1 = R::exp(-R::product0(v14, lambda_beta));
        v9 * (lambda_beta * exp_1) - v10 * exp_1
    }
}

impl StaggeredPairSweep<'_> {
    #[inline(always)]
    fn checked(StaggeredPairParameters {
        lambda, beta, interval
    }: StaggeredPairParameters) -> ::core::result::Result<[f64; 3], rt::DomainError> {
        let lambda = rt::nonnegative("lambda", lambda)?;
        let beta = rt::fraction("beta", beta)?;
        let interval = rt::nonnegative("interval", interval)?;
        if !(0.0 < interval) {
            return Err(rt::DomainError::new("interval", interval, "interval > 0"));
        }
        Ok([lambda, beta, interval])
    }

    /// The availability.
    #[inline]
    pub fn availability_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep_lanes::<0, 3, _>(self.sets, t, out, Self::checked);
    }

    /// The unavailability.
    #[inline]
    pub fn unavailability_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep_lanes::<1, 3, _>(self.sets, t, out, Self::checked);
    }

    /// The failure frequency.
    #[inline]
    pub fn failure_frequency_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep_lanes::<2, 3, _>(self.sets, t, out, Self::checked);
    }

    /// The long-run availability.
    #[inline]
    pub fn long_run_availability_into(&self, out: &mut [f64]) {
        rt::sweep(self.sets, out, StaggeredPair::from_parameters, |one| rt::Repairable::long_run_availability(one));
    }

    /// The long-run unavailability.
    #[inline]
    pub fn long_run_unavailability_into(&self, out: &mut [f64]) {
        rt::sweep(self.sets, out, StaggeredPair::from_parameters, |one| rt::Repairable::long_run_unavailability(one));
    }

    /// The long-run failure frequency.
    #[inline]
    pub fn long_run_failure_frequency_into(&self, out: &mut [f64]) {
        rt::sweep(self.sets, out, StaggeredPair::from_parameters, |one| rt::Repairable::long_run_failure_frequency(one));
    }

    /// The mean up time.
    #[inline]
    pub fn mean_up_time_into(&self, out: &mut [f64]) {
        rt::sweep(self.sets, out, StaggeredPair::from_parameters, |one| rt::Repairable::mean_up_time(one));
    }

    /// The mean down time.
    #[inline]
    pub fn mean_down_time_into(&self, out: &mut [f64]) {
        rt::sweep(self.sets, out, StaggeredPair::from_parameters, |one| rt::Repairable::mean_down_time(one));
    }
}

/// `staggered_pair` with its inputs between two ends. Each method gives a result with its errors.
#[derive(Clone, Copy, Debug)]
pub struct StaggeredPairErrors {
    set: StaggeredPairParameters,
    ends: rt::Ends<3>,
    middle: ::core::option::Option<StaggeredPairGradient>,
}

impl StaggeredPair {
    /// Its results with the errors that the ranges in its file give them.
    #[inline]
    #[must_use]
    pub fn errors(&self) -> StaggeredPairErrors {
        let ends = rt::Ends([
            [self.lambda, self.beta, self.interval],
            [self.lambda, self.beta, self.interval],
        ]);
        StaggeredPairErrors::new(self.parameters(), ends)
    }

    /// Its results with their errors, where each continuous parameter may lie anywhere from `low` to `high`.
    ///
    /// # Errors
    /// If a point between them is outside the domain, if `low` is above `high`, or if a count or a list differs.
    #[inline]
    pub fn between(low: StaggeredPairParameters, high: StaggeredPairParameters) -> ::core::result::Result<StaggeredPairErrors, rt::DomainError> {
        let (low, high) = (Self::from_parameters(low)?.parameters(), Self::from_parameters(high)?.parameters());
        let ends = rt::Ends([
            [low.lambda, low.beta, low.interval],
            [high.lambda, high.beta, high.interval],
        ]).ordered(StaggeredPairErrors::NAMES)?;
        let errors = StaggeredPairErrors::new(low, ends);
        Ok(errors)
    }
}

impl StaggeredPairErrors {
    /// The inputs, in the order of the shares: the continuous parameters, and then the ranges in the file.
    pub const NAMES: [&'static str; 3] = ["lambda", "beta", "interval"];

    #[inline]
    fn at(set: &StaggeredPairParameters, x: &[f64]) -> ::core::option::Option<StaggeredPair> {
        StaggeredPair::new(x[0], x[1], x[2]).ok()
    }

    #[inline]
    fn new(set: StaggeredPairParameters, ends: rt::Ends<3>) -> Self {
        let middle = Self::at(&set, &ends.middle()).map(|one| one.gradient());
        Self { set, ends, middle }
    }

    #[inline]
    fn call(&self, code: f64, x: &mut [f64], form: &dyn ::core::ops::Fn(&StaggeredPair) -> f64) {
        let set = &self.set;
        x[0] = match code as i32 {
            0 => rt::floor(x[0]),
            1 => rt::exp_m1(x[0]),
            2 => rt::max(x[0], x[1]),
            3 => rt::exprel(x[0]),
            4 => rt::exp_divided2(x[0], x[1]),
            5 => rt::exp_divided(&mut [x[0], x[1], x[2], x[3]]),
            _ => Self::at(set, x).as_ref().map_or(f64::NAN, form),
        };
    }

    /// The availability.
    #[inline]
    #[must_use]
    pub fn availability(&self, t: f64) -> rt::Estimate<3> {
        let program = b"\
            ##&##$#+(##5##$##5#),##$##%##%##%##6#('#'&##/#(&##2#))#####%##8##%##2##'##;##8##2##-##G##(##>##;##&\
            ##M##J##2##-##P##(##>##M##&##V##S##P##%##Y##2##V##&#$###G##V##&#$&##G##Y##%#$)##%#$###%#$,#$)##2##%\
            #$/#$,#$&##,#$2##*#$/##2#$/##2##,#$8##*#$5#$2#$2#$5##,#$;##*##%##2##%#$8##%#$A#$>##/##&#$D##,#$A##-\
            #$P##)#$G#$;#$D##%#$S#$5#$P##-#%&##(#$V#$S##&#%,#%)##2##%#%/##%#%,##'#%2#%/##2##-#%5##(##>#%2##&#%8\
            ##V#%5##&#%;##Y#%5##%#%>##%#%8##%#%A#%>#%,##%#%D#%A#%;##,#%G##*#%D##2#%D##2##,#%J##*#$5#%G#%G#$5##,\
            #%M##*##%#%,##%#%J##-#%P##)#$G#$D#%M##%#%S#$5#%P##-#%V##(#$V#%S##%#%Y#$>#%&##&#&##%V#%Y##$#&&#%&#&#\
            ##'#&)#%/#%,##-#&,##(##>#&)##&#&/##J#%,##-#&2##(##>#&/##&#&5##S#&2##%#&8#%,#&5##&#&;#&,#&5##&#&>#&,\
            #&8##%#&A##%#&;##%#&D#&A#%,##%#&G#&D#&>##,#&J##*#&G#%,#&G#%,##,#&M##*#$5#&J#&J#$5##,#&P##*##%#%,##%\
            #&M##&#&S##,##/##-#&V##)#$G#&P#&S##%#&Y#$5#&V##-#'###(#$V#&Y##&#'&#&&#'######-#'2##(#')#$S##-#'5##(\
            #')#%S##&#'8#'5#'###&#';#'2#'###-#'>##)#$G##,#$;##-#'A##)#$G#%&#'>##&#'D#'8#'A##-#'G##)#$G##,#%M##-\
            #'J##)#$G#%V#'G##&#'M#';#'J##-#'P##)#$G##,#&P##-#'S##)#$G#'##'P##&#'V#&&#'S##$#'Y#'D#'M##$#(##'V#'Y\
            ##%#(&#$5#(###%#(,#()##G##,#(/##*##%##2#$5#(,##-#(2##)#$G#$D#(/##-#(5##)#$G#%&#(2##&#(8#'8#(5##%#(>\
            #(;#%5##,#(A##*##%#%,#$5#(>##-#(D##)#$G#$D#(A##-#(G##)#$G#%V#(D##&#(J#';#(G##&#(M#%)#&,##%#(P#(;#(M\
            ##,#(S##*##%#%,#$5#(P##-#(V##)#$G#&S#(S##-#(Y##)#$G#'##(V##&#)##&&#(Y##$#)&#(8#(J##%#))#)&#)######*\
            ##5##)#####$#####*##>##/##O#####$#####$####4C#4B#####)##J##*#[+###########)##S##*#Y=###########)#$5\
            ##'#####)#$>##'##$##*#$G##/##Q#####%##$##%####4C#4B#####*#$V##/##R#####$##%##$####4C#4B#####)#%)##*\
            #Z2###########*#')##2##L##$##$##'##$####Z5##########4B#####)#()##*#Z5###########)#(;##*#Z3#########\
            ###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.availability_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 3]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8543],
            &mut |code, x| self.call(code, x, &|one| rt::Repairable::availability(one, t))
        )
    }

    /// The unavailability.
    #[inline]
    #[must_use]
    pub fn unavailability(&self, t: f64) -> rt::Estimate<3> {
        let program = b"\
            ##&##$#+1##5##$##5#)2#####%##%##%##6#(9#';##/#(,##2#)/#####%##8##%##2##'##;##8##2##-##G##(##>##;##&\
            ##M##J##2##-##P##(##>##M##&##V##S##P##%##Y##2##V##&#$###G##V##&#$&##G##Y##%#$)##%#$###%#$,#$)##2##%\
            #$/#$,#$&##,#$2##*#$/##2#$/##2##,#$8##*#$5#$2#$2#$5##,#$;##*##%##2##%#$8##%#$A#$>##/##&#$D##,#$A##-\
            #$P##)#$G#$;#$D##%#$S#$5#$P##-#%&##(#$V#$S##-#%2##(#%)#$S##&#%8#%5##2##%#%;##%#%8##'#%>#%;##2##-#%A\
            ##(##>#%>##&#%D##V#%A##&#%G##Y#%A##%#%J##%#%D##%#%M#%J#%8##%#%P#%M#%G##,#%S##*#%P##2#%P##2##,#%V##*\
            #$5#%S#%S#$5##,#%Y##*##%#%8##%#%V##-#&###)#$G#$D#%Y##%#&&#$5#&###-#&)##(#$V#&&##-#&,##(#%)#&&##%#&/\
            #$>#%&##&#&2#%2#&,##&#&5#&)#&/##$#&8#%&#&5##'#&;#%;#%8##-#&>##(##>#&;##&#&A##J#%8##-#&D##(##>#&A##&\
            #&G##S#&D##%#&J#%8#&G##&#&M#&>#&G##&#&P#&>#&J##%#&S##%#&M##%#&V#&S#%8##%#&Y#&V#&P##,#'###*#&Y#%8#&Y\
            #%8##,#'&##*#$5#'##'##$5##,#')##*##%#%8##%#'&##&#',##,##/##-#'/##)#$G#')#',##%#'2#$5#'/##-#'5##(#%)\
            #'2##&#'8#&8#'5##%#';#&2#'8#####-#'>##(#$V#'2##&#'A#&,#'>##&#'D#%2#'>##-#'G##)#$G##,#$;##-#'J##)#$G\
            #%&#'G##&#'M#'A#'J##-#'P##)#$G##,#%Y##-#'S##)#$G#&)#'P##&#'V#'D#'S##-#'Y##)#$G##,#')##-#(###)#$G#'>\
            #'Y##&#(&#&8#(###$#()#'M#'V##$#(,#(&#()##%#(2#(/##G##,#(5##*##%##2#$5#(2##-#(8##)#$G#$D#(5##-#(;##)\
            #$G#%&#(8##&#(>#'A#(;##%#(D#(A#%A##,#(G##*##%#%8#$5#(D##-#(J##)#$G#$D#(G##-#(M##)#$G#&)#(J##&#(P#'D\
            #(M##&#(S#%5#&>##%#(V#(A#(S##,#(Y##*##%#%8#$5#(V##-#)###)#$G#',#(Y##-#)&##)#$G#'>#)###&#))#&8#)&##$\
            #),#(>#(P##%#)/#))#),#####*##5##)#####$#####*##>##/##O#####$#####$####4C#4B#####)##J##*#[+#########\
            ##)##S##*#Y=###########)#$5##'#####)#$>##'##$##*#$G##/##Q#####%##$##%####4C#4B#####*#$V##/##R#####$\
            ##%##$####4C#4B#####*#%)##2##L##$##$##'##$####Z5##########4B#####)#%5##*#Z2###########)#(/##*#Z5###\
            ########)#(A##*#Z3############\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.unavailability_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 3]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8549],
            &mut |code, x| self.call(code, x, &|one| rt::Repairable::unavailability(one, t))
        )
    }

    /// The failure frequency.
    #[inline]
    #[must_use]
    pub fn failure_frequency(&self, t: f64) -> rt::Estimate<3> {
        let program = b"\
            ##&##$#0O##7##$##5#-###%##%##%##&##8#(S#'M##,#);##/#+)##2#,Y#####%##8##%##2##'##;##8##2##-##G##(##>\
            ##;##&##M##J##2##-##P##(##>##M##&##V##S##P##%##Y##2##V##&#$###G##V##&#$&##G##Y##%#$)##%#$###%#$,#$)\
            ##2##%#$/#$,#$&##,#$2##*#$/##2#$/##2##,#$8##*#$5#$2#$2#$5##,#$;##*##%##2##%#$8##%#$A#$>##/##&#$D##,\
            #$A##-#$P##)#$G#$;#$D##%#$S#$5#$P##-#%&##(#$V#$S##-#%2##(#%)#$S##&#%5#$D#%&##&#%;#%8##2##%#%>##%#%;\
            ##'#%A#%>##2##-#%D##(##>#%A##&#%G##V#%D##&#%J##Y#%D##%#%M##%#%G##%#%P#%M#%;##%#%S#%P#%J##,#%V##*#%S\
            ##2#%S##2##,#%Y##*#$5#%V#%V#$5##,#&###*##%#%;##%#%Y##-#&&##)#$G#$D#&###%#&)#$5#&&##-#&,##(#$V#&)##-\
            #&/##(#%)#&)##&#&2#$D#&,##%#&5#$>#%&##&#&8#&,#&5##$#&;#%&#&8##&#&>#%5#&/##&#&A#%2#&2##$#&D#&>#&A##'\
            #&G#%>#%;##-#&J##(##>#&G##&#&M##J#%;##-#&P##(##>#&M##&#&S##S#&P##%#&V#%;#&S##&#&Y#&J#&S##&#'##&J#&V\
            ##%#'&##%#&Y##%#')#'&#%;##%#',#')#'###,#'/##*#',#%;#',#%;##,#'2##*#$5#'/#'/#$5##,#'5##*##%#%;##%#'2\
            ##&#'8##,##/##-#';##)#$G#'5#'8##%#'>#$5#';##-#'A##(#$V#'>##&#'D#'8#'A##&#'G#&D#'A##&#'J#&;#'D##%#'M\
            #'J#'G#####-#'P##)#$G#$;#$A##-#'S##)#$G#%&#'P##-#'V##)#$G#$A#&###-#'Y##)#$G#&,#'V##-#(###)#$G##/#'5\
            ##-#(&##)#$G#'A#(###&#()#&/#'S##&#(,#%2#'Y##$#(/#()#(,##&#(2#'D#(/##-#(5##)#$G##/#'A##&#(8#'8#(&##%\
            #(;#(5#(8##&#(>#&;#(;##$#(A#(2#(>##-#(D##)#$G#$A#%&##&#(G#$D#'S##%#(J#(D#(G##&#(M#&/#(J##&#(P#%5#'Y\
            ##%#(S#(M#(P##&#(V#&2#'S##-#(Y##)#$G#$A#&,##&#)##$D#'Y##%#)&#(Y#)###&#))#%2#)&##%#),#))#(V##$#)/#(S\
            #),##-#)2##)#$G#'A#)/##&#)5#&D#(&##%#)8#)2#)5##%#);#(A#)8##-#)>##)#$G##,#$;##-#)A##)#$G#%&#)>##-#)D\
            ##)#$G##,#&###-#)G##)#$G#&,#)D##-#)J##)#$G##,#'5##-#)M##)#$G#'A#)J##&#)P#&/#)A##&#)S#%2#)G##$#)V#)P\
            #)S##&#)Y#'D#)V##-#*###)#$G##,#'A##&#*&#'8#)M##%#*)#*##*&##&#*,#&;#*)##%#*/#*,#)Y##-#*2##)#$G##,#%&\
            ##&#*5#$D#)A##%#*8#*5#*2##&#*;#&/#*8##&#*>#%5#)G##$#*A#*;#*>##&#*D#&2#)A##-#*G##)#$G##,#&,##&#*J#$D\
            #)G##%#*M#*J#*G##&#*P#%2#*M##$#*S#*D#*P##$#*V#*A#*S##-#*Y##)#$G#'A#*V##&#+##&D#)M##%#+&#*Y#+###%#+)\
            #*/#+&##%#+/#+,##G##,#+2##*##%##2#$5#+/##-#+5##)#$G#$D#+2##-#+8##)#$G#%&#+5##%#+>#+;#%D##,#+A##*##%\
            #%;#$5#+>##-#+D##)#$G#$D#+A##-#+G##)#$G#&,#+D##&#+J#%8#&J##%#+M#+;#+J##,#+P##*##%#%;#$5#+M##-#+S##)\
            #$G#'8#+P##-#+V##)#$G#'A#+S##&#+Y#&/#+8##&#,##%2#+G##$#,&#+Y#,###&#,)#'D#,&##&#,,#'8#+V##&#,/#&;#,,\
            ##%#,2#,)#,/##&#,5#$D#+8##&#,8#&/#,5##&#,;#%5#+G##$#,>#,8#,;##&#,A#&2#+8##&#,D#$D#+G##&#,G#%2#,D##$\
            #,J#,A#,G##$#,M#,>#,J##-#,P##)#$G#'A#,M##&#,S#&D#+V##$#,V#,P#,S##$#,Y#,2#,V#####*##5##)####4B#####*\
            ##>##/##O#####$#####$####4C#4B#####)##J##*#[+###########)##S##*#Y=###########)#$5##'#####)#$>##'##$\
            ##*#$G##/##Q#####%##$##%####4C#4B#####*#$V##/##R#####$##%##$####4C#4B#####*#%)##2##L##$##$##'##$###\
            #Z5##########4B#####)#%8##*#Z2###########)#+,##*#Z5###########)#+;##*#Z3############\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.failure_frequency_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 3]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8762],
            &mut |code, x| self.call(code, x, &|one| rt::Repairable::failure_frequency(one, t))
        )
    }

    /// The long-run availability.
    #[inline]
    #[must_use]
    pub fn long_run_availability(&self) -> rt::Estimate<3> {
        let program = b"\
            ##&##$#+C##5##$##5$*@##$##%##%##%##:#%2#%)##/#KF##2$*=##&##;##8##,#####%##A##>##/##&##D##8##2##&##G\
            ##2##;##&##J##/##;##4#%)#$C##M##>##P#%,#####$#######%&##&##S##D##P##$##V##D##S##&##Y##A##V##&#$###,\
            ##Y##%#$&##M#$###-#$2##(#$)#$&##&#$5##A##P##&#$8##G#$5##%#$;##M#$8##-#$>##(#$)#$;##&#$A##2##P##&#$D\
            ##J#$A##%#$G##M#$D##-#$J##(#$)#$G##-#$V##(#$M#$;##&#$Y#$2#$V##%#%##$>#$Y##&#%&#$J#%#########-#3I##(\
            #3@##/##-#3U##)#3L#3I##>##4#5R#%O##M##>#3X#5X#####%#######4U#5O##&#3[##D#3X##$#4%##D#3[##&#4(##A#4%\
            ##&#4+##,#4(##%#4.##M#4+##-#41##(#$)#4.##&#44##A#3X##&#47##G#44##%#4:##M#47##-#4=##(#$)#4:##&#4@##2\
            #3X##&#4C##J#4@##%#4F##M#4C##-#4I##(#$)#4F##-#4L##(#$M#4:##&#4O#41#4L##%#4R#4=#4O##&#4U#4I#4R##-#5(\
            ##)#4X##;#4@##-#5+##)#4X#4I#5(##&#5.#4R#5+##&#51#3X##G##-#54##)#4X#4=#51##&#57##,#4%##-#5:##)#4X#41\
            #57##&#5=#4L#5:##-#5@##)#4X#41#54##$#5C#5=#5@##%#5F#54#5C##-#5I##)#4X#4I#5F##%#5L#5I#5.##&#5O#5L#3U\
            #####'#KF#5U#3U##-#KI##(#3@##2##-#KL##)#3L#KI##>##4#MI#%[##M##>#KO#MO#####%#######LL#MF##&#KR##D#KO\
            ##$#KU##D#KR##&#KX##A#KU##&#K[##,#KX##%#L%##M#K[##-#L(##(#$)#L%##&#L+##A#KO##&#L.##G#L+##%#L1##M#L.\
            ##-#L4##(#$)#L1##&#L7##2#KO##&#L:##J#L7##%#L=##M#L:##-#L@##(#$)#L=##-#LC##(#$M#L1##&#LF#L(#LC##%#LI\
            #L4#LF##&#LL#L@#LI##&#LO##8#KO##&#LR#KO##J##-#LU##)#4X#L@#LR##&#LX#LI#LU##-#L[##)#4X##;#L+##-#M%##)\
            #4X#L4#L[##$#M(##8#LO##&#M+##A#M(##&#M.##,#M+##-#M1##)#4X#L(#M.##&#M4#LC#M1##-#M7##)#4X#L(#M%##$#M:\
            #M4#M7##%#M=#M:#M%##-#M@##)#4X#L@#M=##%#MC#M@#LX##&#MF#MC#KL#####'$*=#ML#KL#####*##5##)#####$#####)\
            ##8##*#Z2###########)##>##'##$##)##M##'#####*#$)##/##R#####$##%##$####4C#4B#####*#$M##2##L##$##$##'\
            ##$####Z5##########4B#####*#3@##/##P#####$#####$####4C#4B#####*#3L##/##L##%##%#####%####4C#4B#####*\
            #4X##/##Q#####%##$##%####4C#4B######\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.long_run_availability_with_value(); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 3]),
        };
        self.ends.estimate(
            program, 0.0, middle, &mut [0.0; 11869],
            &mut |code, x| self.call(code, x, &|one| rt::Repairable::long_run_availability(one))
        )
    }

    /// The long-run unavailability.
    #[inline]
    #[must_use]
    pub fn long_run_unavailability(&self) -> rt::Estimate<3> {
        let program = b"\
            ##&##$#+S##5##$##5$*L#####%##%##%##:#%2#%)##/#KL##2$*I##&##;##8##,#####%##A##>##/##&##D##8##2##&##G\
            ##2##;##&##J##/##;##4#%)#$C##M##>##P#%,#####$#######%&##&##S##D##P##$##V##D##S##&##Y##A##V##&#$###,\
            ##Y##%#$&##M#$###&#$)##A##P##&#$,##G#$)##%#$/##M#$,##&#$2##2##P##&#$5##J#$2##%#$8##M#$5##-#$D##(#$;\
            #$8##-#$P##(#$G#$/##-#$S##(#$G#$&##&#$V#$P#$S##&#$Y#$D#$V##-#%###(#$G#$8##%#%&#$Y#%#########-#3I##(\
            #3@##/##-#3U##)#3L#3I##>##4#5X#%W##M##>#3X#6%#####%#######4[#5U##&#3[##D#3X##$#4%##D#3[##&#4(##A#4%\
            ##&#4+##,#4(##%#4.##M#4+##-#41##(#$;#4.##&#44##A#3X##&#47##G#44##%#4:##M#47##-#4=##(#$;#4:##&#4@##2\
            #3X##&#4C##J#4@##%#4F##M#4C##-#4I##(#$;#4F##-#4L##(#$G#4:##-#4O##(#$G#4.##&#4R#4L#4O##&#4U#4I#4R##-\
            #4X##(#$G#4F##%#4[#4U#4X##-#5.##)#5%##;#4@##-#51##)#5%#4I#5.##&#54#3X##G##-#57##)#5%#4=#54##&#5:##,\
            #4%##-#5=##)#5%#41#5:##&#5@#4L#5=##&#5C#4R#51##&#5F#4O#57##$#5I#5@#5F##-#5L##)#5%#4I#5I##%#5O#5L#5C\
            ##$#5R#51#5O##&#5U#3U#5R#####'#KL#5[#3U##-#KO##(#3@##2##-#KR##)#3L#KO##>##4#MU#&*##M##>#KU#M[#####%\
            #######LX#MR##&#KX##D#KU##$#K[##D#KX##&#L%##A#K[##&#L(##,#L%##%#L+##M#L(##-#L.##(#$;#L+##&#L1##A#KU\
            ##&#L4##G#L1##%#L7##M#L4##-#L:##(#$;#L7##&#L=##2#KU##&#L@##J#L=##%#LC##M#L@##-#LF##(#$;#LC##-#LI##(\
            #$G#L7##-#LL##(#$G#L+##&#LO#LI#LL##&#LR#LF#LO##-#LU##(#$G#LC##%#LX#LR#LU##&#L[##8#KU##&#M%#KU##J##-\
            #M(##)#5%#LF#M%##-#M+##)#5%##;#L1##-#M.##)#5%#L:#M+##$#M1##8#L[##&#M4##A#M1##&#M7##,#M4##-#M:##)#5%\
            #L.#M7##&#M=#LI#M:##&#M@#LO#M(##&#MC#LL#M.##$#MF#M=#MC##-#MI##)#5%#LF#MF##$#ML#M@#MI##%#MO#M(#ML##&\
            #MR#KR#MO#####'$*I#MX#KR#####*##5##)#####$#####)##8##*#Z2###########)##>##'##$##)##M##'#####*#$;##/\
            ##R#####$##%##$####4C#4B#####*#$G##2##L##$##$##'##$####Z5##########4B#####*#3@##/##P#####$#####$###\
            #4C#4B#####*#3L##/##L##%##%#####%####4C#4B#####*#5%##/##Q#####%##$##%####4C#4B######\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.long_run_unavailability_with_value(); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 3]),
        };
        self.ends.estimate(
            program, 0.0, middle, &mut [0.0; 11881],
            &mut |code, x| self.call(code, x, &|one| rt::Repairable::long_run_unavailability(one))
        )
    }

    /// The long-run failure frequency.
    #[inline]
    #[must_use]
    pub fn long_run_failure_frequency(&self) -> rt::Estimate<3> {
        let program = b"\
            ##&##$#9'##7##$##5$IF##%##%##%##&##8#&Y#&G##,#O4##/$/[##2$IC#####%##;##8##/##&##A##>##,##&##D##2##A\
            ##&##G##/##A##&##J##>##/##$##P##M##J##&##S##,##2##&##V##2##;##&##Y##A##V##%#$&#$###Y##-#$2##(#$)#$&\
            ##&#$5##,##,##&#$8##2##2##&#$;##;##;##&#$A#$>#$;##&#$D#$8#$A##4#&G#%;#$###8#$G#&J#####$#######&D##&\
            #$J##;#$G##&#$M##D#$J##%#$P#$##$M##&#$S##2#$G##&#$V##G#$S##&#$Y#$G##P##&#%###S#$Y##$#%&##8#$G##&#%)\
            ##;#%&##&#%,##D#%)##%#%/#$##%,##-#%2##(#$)#%/##&#%8#%5#$G##$#%;##8#%8##&#%>##A#%;##-#%J##(#%A#$P##-\
            #%V##)#%M#$&#%/##&#%Y##/#%2##&#&###V#%J##&#&&#%>#&###&#&)#$2#&&##&#&,#$5#%V##&#&/#%&#&,##&#&2#$D#&/\
            ##$#&5#%Y#&)##$#&8#&2#&5##&#&;##,#&8##%#&>#%##$V##-#&A##(#$)#&>##&#&D#&;#&A########&#5%##>##2##-#51\
            ##(#5(##,##-#5=##)#54#51##8##$#5@##,##,##&#5C##>##V##-#5O##)#5F#$2#5C##4#9@#(A#$###8#5R#9F#####%###\
            ####7:#9=##&#5U##;#5R##&#5X##D#5U##%#5[#$##5X##&#6%##2#5R##&#6(##G#6%##&#6+#5R##P##&#6.##S#6+##$#61\
            ##8#5R##&#64##;#61##&#67##D#64##%#6:#$##67##-#6=##(#$)#6:##&#6@#%5#5R##$#6C##8#6@##&#6F##A#6C##-#6I\
            ##(#%A#5[##-#6L##)#%M#$&#6:##&#6O##/#6=##&#6R##V#6I##&#6U#6F#6R##&#6X#$2#6U##&#6[#$5#6L##&#7%#61#6[\
            ##&#7(#$D#7%##$#7+#6O#6X##$#7.#7(#7+##&#71##,#7.##%#74#6.#6(##-#77##(#$)#74##&#7:#71#77##-#7=##)#5F\
            #6%##J##-#7@##)#5F#5%#5U##-#7C##)#5F#6L#5@##-#7O##+#7F#$##$&#$&#6:##-#7R##)#5F#5C#7O##-#7U##)#5F#5%\
            #64##-#7X##+#7F#$##$&#6:#6:##&#7[#7U#7X##$#8%#7R#7[##&#8(#$5#8%##%#8+#7C#8(##&#8.#61#8+##&#81#$D#8.\
            ##-#84##)#5F#6=#7U##&#87##/#84##-#8:##)#5F#6U#5O##&#8=##>#6C##&#8@#6R#8=##-#8C##)#%M#5[#5[##&#8F#7@\
            #8C##&#8I##V#8F##&#8L#6F#8I##%#8O#8@#8L##-#8R##)#5F#$2#8O##%#8U#8R#8:##%#8X#8U#87##$#8[#81#8X##&#9%\
            ##,#8[##$#9(#7.#9%##-#9+##)#5F#77#9(##-#9.##)#5F##2#6+##%#91#9.#7=##-#94##)#5F#77#91##&#97#71#94##$\
            #9:#9+#97##&#9=#5=#9:#####'#O4#9C#5=##-#O7##(#5(##/##-#O:##)#54#O7##8##$#O=##;##;##&#O@#$>#O=##&#OC\
            #$8#O@##-#OF##)#5F##D#$2##4#S.#(=#$###8#OI#S4#####%#######Q1#S+##&#OL##;#OI##&#OO##D#OL##%#OR#$##OO\
            ##&#OU##2#OI##&#OX##G#OU##&#O[#OI##P##&#P%##S#O[##$#P(##8#OI##&#P+##;#P(##&#P.##D#P+##%#P1#$##P.##-\
            #P4##(#$)#P1##&#P7#%5#OI##$#P:##8#P7##&#P=##A#P:##-#P@##(#%A#OR##-#PC##)#%M#$&#P1##&#PF##/#P4##&#PI\
            ##V#P@##&#PL#P=#PI##&#PO#$2#PL##&#PR#$5#PC##&#PU#P(#PR##&#PX#$D#PU##$#P[#PF#PO##$#Q%#PX#P[##&#Q(##,\
            #Q%##%#Q+#P%#OX##-#Q.##(#$)#Q+##&#Q1#Q(#Q.##-#Q4##+#7F#$##$&#$&#P1##-#Q7##+#7F#$##$&#P1#P1##-#Q:##)\
            #%M#OR#OR##-#Q=##)#5F##A#OU##&#Q@#OI##D##-#QC##)#5F#PU#OC##-#QF##)#5F##D#Q4##&#QI##D#P(##&#QL#Q7#QI\
            ##$#QO#QF#QL##&#QR#$5#QO##&#QU#P(#QR##&#QX#$D#QU##%#Q[#QX#QC##-#R%##)#5F#P4#QI##&#R(##/#R%##$#R+#P4\
            #R(##-#R.##)#5F#PL#OF##-#R1##)#5F##2#P@##&#R4#Q:#Q@##&#R7##V#R4##%#R:#R7#R1##&#R=#P=#R:##-#R@##)#5F\
            #$2#R=##$#RC#R.#R@##$#RF#R+#RC##$#RI#Q[#RF##&#RL##,#RI##-#RO##)#5F#Q.#RL##&#RR##>#OI##&#RU##S#RR##%\
            #RX#RU#Q=##-#R[##)#5F#Q.#RX##&#S%#Q(#R[##$#S(#RO#S%##&#S+#O:#S(#####'$/[#S1#O:##-$0%##(#5(##2##-$0(\
            ##)#54$0%##8##$$0+##2##2##&$0.#$A$0+##&$01##;##A##-$04##)#5F#$2$01##4$3O#(9#$###8$07$3U#####%######\
            $1X$3L##&$0:##;$07##&$0=##D$0:##%$0@#$#$0=##&$0C##2$07##&$0F##G$0C##&$0I$07##P##&$0L##S$0I##$$0O##8\
            $07##&$0R##;$0O##&$0U##D$0R##%$0X#$#$0U##-$0[##(#$)$0X##&$1%#%5$07##$$1(##8$1%##&$1+##A$1(##-$1.##(\
            #%A$0@##-$11##)#%M#$&$0X##&$14##/$0[##&$17##V$1.##&$1:$1+$17##&$1=#$2$1:##&$1@#$5$11##&$1C$0O$1@##&\
            $1F#$D$1C##$$1I$14$1=##$$1L$1F$1I##&$1O##,$1L##%$1R$0L$0F##-$1U##(#$)$1R##&$1X$1O$1U##-$1[##+#7F#$#\
            #$&#$&$0X##-$2%##+#7F#$##$&$0X$0X##-$2(##)#%M$0@$0@##&$2+$07##G##-$2.##)#5F##A$0:##-$21##)#5F$1C$0.\
            ##-$24##)#5F$1[$01##-$27##)#5F##A$0R##&$2:$2%$27##$$2=$24$2:##&$2@#$5$2=##&$2C$0O$2@##&$2F#$D$2C##%\
            $2I$21$2F##-$2L##)#5F$0[$27##&$2O##/$2L##-$2R##)#5F$1:$04##-$2U##)#5F##;$1.##&$2X$2($2.##&$2[##V$2X\
            ##%$3%$2U$2[##&$3($1+$3%##-$3+##)#5F#$2$3(##%$3.$3+$2R##%$31$3.$2O##$$34$2I$31##&$37##,$34##-$3:##)\
            #5F$1U$37##-$3=##)#5F##,$0I##%$3@$3=$2+##-$3C##)#5F$1U$3@##&$3F$1O$3C##$$3I$3:$3F##&$3L$0($3I#####'\
            $IC$3R$0(#####*##5##)####4B#####)##8##'##$##)##>##*#Z2###########)##M##*#Z3###########)#$###'#####*\
            #$)##/##R#####$##%##$####4C#4B#####)#$>##*#Z0###########)#%5##'##%##*#%A##/##L##&##$##(##$#######4B\
            #####*#%M##/##L##'##%##3##%#######4B#####*#5(##/##P#####$#####$####4C#4B#####*#54##/##L##%##%#####%\
            ####4C#4B#####*#5F##/##Q#####%##$##%####4C#4B#####*#7F##/##L##(##'##S##'#######4B######\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.long_run_failure_frequency_with_value(); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 3]),
        };
        self.ends.estimate(
            program, 0.0, middle, &mut [0.0; 13642],
            &mut |code, x| self.call(code, x, &|one| rt::Repairable::long_run_failure_frequency(one))
        )
    }

    /// The mean up time.
    #[inline]
    #[must_use]
    pub fn mean_up_time(&self) -> rt::Estimate<3> {
        let program = b"\
            ##&##$#D%##7##$##5&.B##%##%##%##&##8#(H#DH##,$=E##/%6$##2&.?#####%##;##8##/##&##A##>##2##&##D##>##,\
            ##&##G##2##D##&##J##/##D##4#%)#$C##M##8##P#%,#####$#######%&##&##S##A##P##$##V##A##S##&##Y##;##V##&\
            #$###,##Y##%#$&##M#$###-#$2##(#$)#$&##&#$5##;##P##&#$8##G#$5##%#$;##M#$8##-#$>##(#$)#$;##&#$A##2##P\
            ##&#$D##J#$A##%#$G##M#$D##-#$J##(#$)#$G##-#$V##(#$M#$;##&#$Y#$2#$V##%#%##$>#$Y##&#%&#$J#%######&#3@\
            ##>##/##$#3F#3C#3@##&#3I##,##2##&#3L##2##;##&#3O##D#3L##%#3R##M#3O##-#3U##(#$)#3R##&#3X##,##,##&#3[\
            ##2##2##&#4%##;##;##&#4+#4(#4%##&#4.#3[#4+##4#61#%;##M##8#41#64#####$#######6.##&#44##;#41##&#47##G\
            #44##%#4:##M#47##&#4=##2#41##&#4@##J#4=##&#4C#41#3F##&#4F#3I#4C##$#4I##8#41##&#4L##;#4I##&#4O##G#4L\
            ##%#4R##M#4O##-#4U##(#$)#4R##&#4[#4X#41##$#5%##8#4[##&#5(##D#5%##-#54##(#5+#4:##-#5@##)#57#3R#4R##&\
            #5C##/#4U##&#5F#3L#54##&#5I#5(#5F##&#5L#3U#5I##&#5O#3X#5@##&#5R#4I#5O##&#5U#4.#5R##$#5X#5C#5L##$#5[\
            #5U#5X##&#6%##,#5[##%#6(#4F#4@##-#6+##(#$)#6(##&#6.#6%#6+#####'#DH#%)#61#####-#DT##(#DK##,##-#E'##)\
            #DW#DT##8##4#FZ#%M##M##8#E*#G'#####%#######F'#FW##&#E-##A#E*##$#E0##A#E-##&#E3##;#E0##&#E6##,#E3##%\
            #E9##M#E6##-#E<##(#$)#E9##&#E?##;#E*##&#EB##G#E?##%#EE##M#EB##-#EH##(#$)#EE##&#EK##2#E*##&#EN##J#EK\
            ##%#EQ##M#EN##-#ET##(#$)#EQ##-#EW##(#$M#EE##&#EZ#E<#EW##%#F$#EH#EZ##&#F'#ET#F$##-#F3##)#F*#EK#3@##-\
            #F6##)#F*#ET#F3##&#F9#F$#F6##-#F<##)#F*##A#E?##-#F?##)#F*#EH#F<##-#FB##)#F*#E3#E<##&#FE#EW#FB##-#FH\
            ##)#F*#E<#F?##$#FK#FE#FH##%#FN#FK#F?##-#FQ##)#F*#ET#FN##%#FT#FQ#F9##&#FW#FT#E'#####'$#N#G$#E'##$$#Q\
            ##,##,##&$#T##>#3L##-$#W##)#F*#3U$#T##4$'H#(A##M##8$#Z$'N#####%######$%B$'E##&$$$##;$#Z##&$$'##G$$$\
            ##%$$*##M$$'##&$$-##2$#Z##&$$0##J$$-##&$$3$#Z#3F##&$$6#3I$$3##$$$9##8$#Z##&$$<##;$$9##&$$?##G$$<##%\
            $$B##M$$?##-$$E##(#$)$$B##&$$H#4X$#Z##$$$K##8$$H##&$$N##D$$K##-$$Q##(#5+$$*##-$$T##)#57#3R$$B##&$$W\
            ##/$$E##&$$Z#3L$$Q##&$%$$$N$$Z##&$%'#3U$%$##&$%*#3X$$T##&$%-$$9$%*##&$%0#4.$%-##$$%3$$W$%'##$$%6$%0\
            $%3##&$%9##,$%6##%$%<$$6$$0##-$%?##(#$)$%<##&$%B$%9$%?##-$%E##)#F*$$-#3@##-$%H##)#F*##A$$$##-$%K##)\
            #F*$$T$#Q##-$%W##+$%N##M#3R#3R$$B##-$%Z##)#F*$#T$%W##-$&$##)#F*##A$$<##-$&'##+$%N##M#3R$$B$$B##&$&*\
            $&$$&'##$$&-$%Z$&*##&$&0#3X$&-##%$&3$%K$&0##&$&6$$9$&3##&$&9#4.$&6##-$&<##)#F*$$E$&$##&$&?##/$&<##-\
            $&B##)#F*$%$$#W##&$&E##>$$K##&$&H$$Z$&E##-$&K##)#57$$*$$*##&$&N$%H$&K##&$&Q#3L$&N##&$&T$$N$&Q##%$&W\
            $&H$&T##-$&Z##)#F*#3U$&W##%$'$$&Z$&B##%$''$'$$&?##$$'*$&9$''##&$'-##,$'*##$$'0$%6$'-##-$'3##)#F*$%?\
            $'0##-$'6##)#F*##2$$3##%$'9$'6$%E##-$'<##)#F*$%?$'9##&$'?$%9$'<##$$'B$'3$'?##&$'E#E'$'B#####'$=<$'K\
            #E'##&$=?#DH$=<##%$=B$#N$=?##'$=E$=B#61##-$=H##(#DK##/##-$=K##)#DW$=H##8##4$??#%O##M##8$=N$?E#####%\
            ######$>K$?<##&$=Q##A$=N##$$=T##A$=Q##&$=W##;$=T##&$=Z##,$=W##%$>$##M$=Z##-$>'##(#$)$>$##&$>*##;$=N\
            ##&$>-##G$>*##%$>0##M$>-##-$>3##(#$)$>0##&$>6##2$=N##&$>9##J$>6##%$><##M$>9##-$>?##(#$)$><##-$>B##(\
            #$M$>0##&$>E$>'$>B##%$>H$>3$>E##&$>K$>?$>H##-$>N##)#F*##D$>6##-$>Q##)#F*$>?$>N##&$>T$>H$>Q##&$>W$=N\
            ##G##-$>Z##)#F*$>3$>W##&$?$##,$=T##-$?'##)#F*$>'$?$##&$?*$>B$?'##-$?-##)#F*$>'$>Z##$$?0$?*$?-##%$?3\
            $>Z$?0##-$?6##)#F*$>?$?3##%$?9$?6$>T##&$?<$?9$=K#####'$U3$?B$=K##$$U6##;##;##&$U9#4($U6##&$U<#3[$U9\
            ##-$U?##)#F*##G#3U##4$Y'#(=##M##8$UB$Y-#####%######$W*$Y$##&$UE##;$UB##&$UH##G$UE##%$UK##M$UH##&$UN\
            ##2$UB##&$UQ##J$UN##&$UT$UB#3F##&$UW#3I$UT##$$UZ##8$UB##&$V$##;$UZ##&$V'##G$V$##%$V*##M$V'##-$V-##(\
            #$)$V*##&$V0#4X$UB##$$V3##8$V0##&$V6##D$V3##-$V9##(#5+$UK##-$V<##)#57#3R$V*##&$V?##/$V-##&$VB#3L$V9\
            ##&$VE$V6$VB##&$VH#3U$VE##&$VK#3X$V<##&$VN$UZ$VK##&$VQ#4.$VN##$$VT$V?$VH##$$VW$VQ$VT##&$VZ##,$VW##%\
            $W$$UW$UQ##-$W'##(#$)$W$##&$W*$VZ$W'##-$W-##+$%N##M#3R#3R$V*##-$W0##+$%N##M#3R$V*$V*##-$W3##)#57$UK\
            $UK##-$W6##)#F*##D$UN##&$W9$UB##G##-$W<##)#F*$VN$U<##-$W?##)#F*##G$W-##&$WB##G$UZ##&$WE$W0$WB##$$WH\
            $W?$WE##&$WK#3X$WH##&$WN$UZ$WK##&$WQ#4.$WN##%$WT$WQ$W<##-$WW##)#F*$V-$WB##&$WZ##/$WW##$$X$$V-$WZ##-\
            $X'##)#F*$VE$U?##-$X*##)#F*##2$V9##&$X-$W3$W9##&$X0#3L$X-##%$X3$X0$X*##&$X6$V6$X3##-$X9##)#F*#3U$X6\
            ##$$X<$X'$X9##$$X?$X$$X<##$$XB$WT$X?##&$XE##,$XB##-$XH##)#F*$W'$XE##&$XK##>$UB##&$XN#3I$XK##%$XQ$XN\
            $W6##-$XT##)#F*$W'$XQ##&$XW$VZ$XT##$$XZ$XH$XW##&$Y$$=K$XZ#####'%5T$Y*$=K##&%5W#DH%5T##%%5Z$U3%5W##'\
            %6$%5Z#61##-%6'##(#DK##2##-%6*##)#DW%6'##8##4%8'#%[##M##8%6-%8-#####%######%7*%8$##&%60##A%6-##$%63\
            ##A%60##&%66##;%63##&%69##,%66##%%6<##M%69##-%6?##(#$)%6<##&%6B##;%6-##&%6E##G%6B##%%6H##M%6E##-%6K\
            ##(#$)%6H##&%6N##2%6-##&%6Q##J%6N##%%6T##M%6Q##-%6W##(#$)%6T##-%6Z##(#$M%6H##&%7$%6?%6Z##%%7'%6K%7$\
            ##&%7*%6W%7'##&%7-##>%6-##&%70%6-##J##-%73##)#F*%6W%70##&%76%7'%73##-%79##)#F*##D%6B##-%7<##)#F*%6K\
            %79##$%7?##>%7-##&%7B##;%7?##&%7E##,%7B##-%7H##)#F*%6?%7E##&%7K%6Z%7H##-%7N##)#F*%6?%7<##$%7Q%7K%7N\
            ##%%7T%7Q%7<##-%7W##)#F*%6W%7T##%%7Z%7W%76##&%8$%7Z%6*#####'%MT%8*%6*##$%MW##2##2##&%MZ#4+%MW##&%N$\
            ##;##D##-%N'##)#F*#3U%N$##4%QB#(9##M##8%N*%QH#####%######%OK%Q?##&%N-##;%N*##&%N0##G%N-##%%N3##M%N0\
            ##&%N6##2%N*##&%N9##J%N6##&%N<%N*#3F##&%N?#3I%N<##$%NB##8%N*##&%NE##;%NB##&%NH##G%NE##%%NK##M%NH##-\
            %NN##(#$)%NK##&%NQ#4X%N*##$%NT##8%NQ##&%NW##D%NT##-%NZ##(#5+%N3##-%O$##)#57#3R%NK##&%O'##/%NN##&%O*\
            #3L%NZ##&%O-%NW%O*##&%O0#3U%O-##&%O3#3X%O$##&%O6%NB%O3##&%O9#4.%O6##$%O<%O'%O0##$%O?%O9%O<##&%OB##,\
            %O?##%%OE%N?%N9##-%OH##(#$)%OE##&%OK%OB%OH##-%ON##+$%N##M#3R#3R%NK##-%OQ##+$%N##M#3R%NK%NK##-%OT##)\
            #57%N3%N3##&%OW%N*##J##-%OZ##)#F*##D%N-##-%P$##)#F*%O6%MZ##-%P'##)#F*%ON%N$##-%P*##)#F*##D%NE##&%P-\
            %OQ%P*##$%P0%P'%P-##&%P3#3X%P0##&%P6%NB%P3##&%P9#4.%P6##%%P<%P$%P9##-%P?##)#F*%NN%P*##&%PB##/%P?##-\
            %PE##)#F*%O-%N'##-%PH##)#F*##;%NZ##&%PK%OT%OZ##&%PN#3L%PK##%%PQ%PH%PN##&%PT%NW%PQ##-%PW##)#F*#3U%PT\
            ##%%PZ%PW%PE##%%Q$%PZ%PB##$%Q'%P<%Q$##&%Q*##,%Q'##-%Q-##)#F*%OH%Q*##-%Q0##)#F*##,%N<##%%Q3%Q0%OW##-\
            %Q6##)#F*%OH%Q3##&%Q9%OB%Q6##$%Q<%Q-%Q9##&%Q?%6*%Q<#####'&.6%QE%6*##&&.9#DH&.6##%&.<%MT&.9##'&.?&.<\
            #61#####*##5##)####4B#####)##8##'##$##)##>##*#Z2###########)##M##'#####*#$)##/##R#####$##%##$####4C\
            #4B#####*#$M##2##L##$##$##'##$####Z5##########4B#####)#3C##*#Z3###########)#4(##*#Z0###########)#4X\
            ##'##%##*#5+##/##L##&##$##(##$#######4B#####*#57##/##L##'##%##3##%#######4B#####*#DK##/##P#####$###\
            ##$####4C#4B#####*#DW##/##L##%##%#####%####4C#4B#####*#F*##/##Q#####%##$##%####4C#4B#####*$%N##/##L\
            ##(##'##S##'#######4B######\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.mean_up_time_with_value(); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 3]),
        };
        self.ends.estimate(
            program, 0.0, middle, &mut [0.0; 18597],
            &mut |code, x| self.call(code, x, &|one| rt::Repairable::mean_up_time(one))
        )
    }

    /// The mean down time.
    #[inline]
    #[must_use]
    pub fn mean_down_time(&self) -> rt::Estimate<3> {
        let program = b"\
            ##&##$#D=##7##$##5&.T##%##%##%##&##8#(H#DH##,$=K##/%60##2&.Q#####%##;##8##/##&##A##>##2##&##D##>##,\
            ##&##G##2##D##&##J##/##D##4#%)#$C##M##8##P#%,#####$#######%&##&##S##A##P##$##V##A##S##&##Y##;##V##&\
            #$###,##Y##%#$&##M#$###&#$)##;##P##&#$,##G#$)##%#$/##M#$,##&#$2##2##P##&#$5##J#$2##%#$8##M#$5##-#$D\
            ##(#$;#$8##-#$P##(#$G#$/##-#$S##(#$G#$&##&#$V#$P#$S##&#$Y#$D#$V##-#%###(#$G#$8##%#%&#$Y#%######&#3@\
            ##>##/##$#3F#3C#3@##&#3I##,##2##&#3L##2##;##&#3O##D#3L##%#3R##M#3O##-#3U##(#$;#3R##&#3X##,##,##&#3[\
            ##2##2##&#4%##;##;##&#4+#4(#4%##&#4.#3[#4+##4#61#%;##M##8#41#64#####$#######6.##&#44##;#41##&#47##G\
            #44##%#4:##M#47##&#4=##2#41##&#4@##J#4=##&#4C#41#3F##&#4F#3I#4C##$#4I##8#41##&#4L##;#4I##&#4O##G#4L\
            ##%#4R##M#4O##-#4U##(#$;#4R##&#4[#4X#41##$#5%##8#4[##&#5(##D#5%##-#54##(#5+#4:##-#5@##)#57#3R#4R##&\
            #5C##/#4U##&#5F#3L#54##&#5I#5(#5F##&#5L#3U#5I##&#5O#3X#5@##&#5R#4I#5O##&#5U#4.#5R##$#5X#5C#5L##$#5[\
            #5U#5X##&#6%##,#5[##%#6(#4F#4@##-#6+##(#$;#6(##&#6.#6%#6+#####'#DH#%)#61#####-#DT##(#DK##,##-#E'##)\
            #DW#DT##8##4#G'#%U##M##8#E*#G-#####%#######F-#G$##&#E-##A#E*##$#E0##A#E-##&#E3##;#E0##&#E6##,#E3##%\
            #E9##M#E6##-#E<##(#$;#E9##&#E?##;#E*##&#EB##G#E?##%#EE##M#EB##-#EH##(#$;#EE##&#EK##2#E*##&#EN##J#EK\
            ##%#EQ##M#EN##-#ET##(#$;#EQ##-#EW##(#$G#EE##-#EZ##(#$G#E9##&#F$#EW#EZ##&#F'#ET#F$##-#F*##(#$G#EQ##%\
            #F-#F'#F*##-#F9##)#F0#EK#3@##-#F<##)#F0#ET#F9##-#F?##)#F0##A#E?##-#FB##)#F0#EH#F?##-#FE##)#F0#E3#E<\
            ##&#FH#EW#FE##&#FK#F$#F<##&#FN#EZ#FB##$#FQ#FH#FN##-#FT##)#F0#ET#FQ##$#FW#FK#FT##%#FZ#F<#FW##&#G$#E'\
            #FZ#####'$#T#G*#E'##$$#W##,##,##&$#Z##>#3L##-$$$##)#F0#3U$#Z##4$'N#(A##M##8$$'$'T#####%######$%H$'K\
            ##&$$*##;$$'##&$$-##G$$*##%$$0##M$$-##&$$3##2$$'##&$$6##J$$3##&$$9$$'#3F##&$$<#3I$$9##$$$?##8$$'##&\
            $$B##;$$?##&$$E##G$$B##%$$H##M$$E##-$$K##(#$;$$H##&$$N#4X$$'##$$$Q##8$$N##&$$T##D$$Q##-$$W##(#5+$$0\
            ##-$$Z##)#57#3R$$H##&$%$##/$$K##&$%'#3L$$W##&$%*$$T$%'##&$%-#3U$%*##&$%0#3X$$Z##&$%3$$?$%0##&$%6#4.\
            $%3##$$%9$%$$%-##$$%<$%6$%9##&$%?##,$%<##%$%B$$<$$6##-$%E##(#$;$%B##&$%H$%?$%E##-$%K##)#F0$$3#3@##-\
            $%N##)#F0##A$$*##-$%Q##)#F0$$Z$#W##-$&$##+$%T##M#3R#3R$$H##-$&'##)#F0$#Z$&$##-$&*##)#F0##A$$B##-$&-\
            ##+$%T##M#3R$$H$$H##&$&0$&*$&-##$$&3$&'$&0##&$&6#3X$&3##%$&9$%Q$&6##&$&<$$?$&9##&$&?#4.$&<##-$&B##)\
            #F0$$K$&*##&$&E##/$&B##-$&H##)#F0$%*$$$##&$&K##>$$Q##&$&N$%'$&K##-$&Q##)#57$$0$$0##&$&T$%N$&Q##&$&W\
            #3L$&T##&$&Z$$T$&W##%$'$$&N$&Z##-$''##)#F0#3U$'$##%$'*$''$&H##%$'-$'*$&E##$$'0$&?$'-##&$'3##,$'0##$\
            $'6$%<$'3##-$'9##)#F0$%E$'6##-$'<##)#F0##2$$9##%$'?$'<$%K##-$'B##)#F0$%E$'?##&$'E$%?$'B##$$'H$'9$'E\
            ##&$'K#E'$'H#####'$=B$'Q#E'##&$=E#DH$=B##%$=H$#T$=E##'$=K$=H#61##-$=N##(#DK##/##-$=Q##)#DW$=N##8##4\
            $?K#%W##M##8$=T$?Q#####%######$>W$?H##&$=W##A$=T##$$=Z##A$=W##&$>$##;$=Z##&$>'##,$>$##%$>*##M$>'##-\
            $>-##(#$;$>*##&$>0##;$=T##&$>3##G$>0##%$>6##M$>3##-$>9##(#$;$>6##&$><##2$=T##&$>?##J$><##%$>B##M$>?\
            ##-$>E##(#$;$>B##-$>H##(#$G$>6##-$>K##(#$G$>*##&$>N$>H$>K##&$>Q$>E$>N##-$>T##(#$G$>B##%$>W$>Q$>T##-\
            $>Z##)#F0##D$><##-$?$##)#F0$>E$>Z##&$?'$=T##G##-$?*##)#F0$>9$?'##&$?-##,$=Z##-$?0##)#F0$>-$?-##&$?3\
            $>H$?0##&$?6$>N$?$##&$?9$>K$?*##$$?<$?3$?9##-$??##)#F0$>E$?<##%$?B$??$?6##$$?E$?$$?B##&$?H$=Q$?E###\
            ##'$U?$?N$=Q##$$UB##;##;##&$UE#4($UB##&$UH#3[$UE##-$UK##)#F0##G#3U##4$Y3#(=##M##8$UN$Y9#####%######\
            $W6$Y0##&$UQ##;$UN##&$UT##G$UQ##%$UW##M$UT##&$UZ##2$UN##&$V$##J$UZ##&$V'$UN#3F##&$V*#3I$V'##$$V-##8\
            $UN##&$V0##;$V-##&$V3##G$V0##%$V6##M$V3##-$V9##(#$;$V6##&$V<#4X$UN##$$V?##8$V<##&$VB##D$V?##-$VE##(\
            #5+$UW##-$VH##)#57#3R$V6##&$VK##/$V9##&$VN#3L$VE##&$VQ$VB$VN##&$VT#3U$VQ##&$VW#3X$VH##&$VZ$V-$VW##&\
            $W$#4.$VZ##$$W'$VK$VT##$$W*$W$$W'##&$W-##,$W*##%$W0$V*$V$##-$W3##(#$;$W0##&$W6$W-$W3##-$W9##+$%T##M\
            #3R#3R$V6##-$W<##+$%T##M#3R$V6$V6##-$W?##)#57$UW$UW##-$WB##)#F0##D$UZ##&$WE$UN##G##-$WH##)#F0$VZ$UH\
            ##-$WK##)#F0##G$W9##&$WN##G$V-##&$WQ$W<$WN##$$WT$WK$WQ##&$WW#3X$WT##&$WZ$V-$WW##&$X$#4.$WZ##%$X'$X$\
            $WH##-$X*##)#F0$V9$WN##&$X-##/$X*##$$X0$V9$X-##-$X3##)#F0$VQ$UK##-$X6##)#F0##2$VE##&$X9$W?$WE##&$X<\
            #3L$X9##%$X?$X<$X6##&$XB$VB$X?##-$XE##)#F0#3U$XB##$$XH$X3$XE##$$XK$X0$XH##$$XN$X'$XK##&$XQ##,$XN##-\
            $XT##)#F0$W3$XQ##&$XW##>$UN##&$XZ#3I$XW##%$Y$$XZ$WB##-$Y'##)#F0$W3$Y$##&$Y*$W-$Y'##$$Y-$XT$Y*##&$Y0\
            $=Q$Y-#####'%6'$Y6$=Q##&%6*#DH%6'##%%6-$U?%6*##'%60%6-#61##-%63##(#DK##2##-%66##)#DW%63##8##4%89#&*\
            ##M##8%69%8?#####%######%7<%86##&%6<##A%69##$%6?##A%6<##&%6B##;%6?##&%6E##,%6B##%%6H##M%6E##-%6K##(\
            #$;%6H##&%6N##;%69##&%6Q##G%6N##%%6T##M%6Q##-%6W##(#$;%6T##&%6Z##2%69##&%7$##J%6Z##%%7'##M%7$##-%7*\
            ##(#$;%7'##-%7-##(#$G%6T##-%70##(#$G%6H##&%73%7-%70##&%76%7*%73##-%79##(#$G%7'##%%7<%76%79##&%7?##>\
            %69##&%7B%69##J##-%7E##)#F0%7*%7B##-%7H##)#F0##D%6N##-%7K##)#F0%6W%7H##$%7N##>%7?##&%7Q##;%7N##&%7T\
            ##,%7Q##-%7W##)#F0%6K%7T##&%7Z%7-%7W##&%8$%73%7E##&%8'%70%7K##$%8*%7Z%8'##-%8-##)#F0%7*%8*##$%80%8$\
            %8-##%%83%7E%80##&%86%66%83#####'%N-%8<%66##$%N0##2##2##&%N3#4+%N0##&%N6##;##D##-%N9##)#F0#3U%N6##4\
            %QT#(9##M##8%N<%QZ#####%######%P$%QQ##&%N?##;%N<##&%NB##G%N?##%%NE##M%NB##&%NH##2%N<##&%NK##J%NH##&\
            %NN%N<#3F##&%NQ#3I%NN##$%NT##8%N<##&%NW##;%NT##&%NZ##G%NW##%%O$##M%NZ##-%O'##(#$;%O$##&%O*#4X%N<##$\
            %O-##8%O*##&%O0##D%O-##-%O3##(#5+%NE##-%O6##)#57#3R%O$##&%O9##/%O'##&%O<#3L%O3##&%O?%O0%O<##&%OB#3U\
            %O?##&%OE#3X%O6##&%OH%NT%OE##&%OK#4.%OH##$%ON%O9%OB##$%OQ%OK%ON##&%OT##,%OQ##%%OW%NQ%NK##-%OZ##(#$;\
            %OW##&%P$%OT%OZ##-%P'##+$%T##M#3R#3R%O$##-%P*##+$%T##M#3R%O$%O$##-%P-##)#57%NE%NE##&%P0%N<##J##-%P3\
            ##)#F0##D%N?##-%P6##)#F0%OH%N3##-%P9##)#F0%P'%N6##-%P<##)#F0##D%NW##&%P?%P*%P<##$%PB%P9%P?##&%PE#3X\
            %PB##&%PH%NT%PE##&%PK#4.%PH##%%PN%P6%PK##-%PQ##)#F0%O'%P<##&%PT##/%PQ##-%PW##)#F0%O?%N9##-%PZ##)#F0\
            ##;%O3##&%Q$%P-%P3##&%Q'#3L%Q$##%%Q*%PZ%Q'##&%Q-%O0%Q*##-%Q0##)#F0#3U%Q-##%%Q3%Q0%PW##%%Q6%Q3%PT##$\
            %Q9%PN%Q6##&%Q<##,%Q9##-%Q?##)#F0%OZ%Q<##-%QB##)#F0##,%NN##%%QE%QB%P0##-%QH##)#F0%OZ%QE##&%QK%OT%QH\
            ##$%QN%Q?%QK##&%QQ%66%QN#####'&.H%QW%66##&&.K#DH&.H##%&.N%N-&.K##'&.Q&.N#61#####*##5##)####4B#####)\
            ##8##'##$##)##>##*#Z2###########)##M##'#####*#$;##/##R#####$##%##$####4C#4B#####*#$G##2##L##$##$##'\
            ##$####Z5##########4B#####)#3C##*#Z3###########)#4(##*#Z0###########)#4X##'##%##*#5+##/##L##&##$##(\
            ##$#######4B#####*#57##/##L##'##%##3##%#######4B#####*#DK##/##P#####$#####$####4C#4B#####*#DW##/##L\
            ##%##%#####%####4C#4B#####*#F0##/##Q#####%##$##%####4C#4B#####*$%T##/##L##(##'##S##'#######4B######\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.mean_down_time_with_value(); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 3]),
        };
        self.ends.estimate(
            program, 0.0, middle, &mut [0.0; 18615],
            &mut |code, x| self.call(code, x, &|one| rt::Repairable::mean_down_time(one))
        )
    }
}

/// `pfd_1oo2_staggered` with its errors. Each continuous parameter is given as its least and its greatest value.
///
/// The shares are those of lambda, beta, interval.
///
/// # Errors
/// If a point of the ranges is outside the domain, or if one's ends are the wrong way round.
#[inline]
pub fn pfd_1oo2_staggered_errors(
    lambda: [f64; 2], beta: [f64; 2], interval: [f64; 2]
) -> ::core::result::Result<rt::Estimate<3>, rt::DomainError> {
    let ends = rt::Ends([
        [lambda[0], beta[0], interval[0]],
        [lambda[1], beta[1], interval[1]],
    ]).ordered(["lambda", "beta", "interval"])?;
    for x in ends.0 {
        self::pfd_1oo2_staggered(x[0], x[1], x[2])?;
    }
    let call = &mut |code: f64, x: &mut [f64]| {
        x[0] = match code as i32 {
            _ => self::pfd_1oo2_staggered(x[0], x[1], x[2]).unwrap_or(f64::NAN),
        };
    };
    let x = ends.middle();
    let (value, derivatives) = self::pfd_1oo2_staggered_gradient(x[0], x[1], x[2])?;
    let program = b"\
        ##&####%0##7##$##5#%###%##%##%##&##8#$,#$)##,#$Y##/#$;##2#$J#####&##;##8##,##&##>##/##2##&##A##;##>\
        ##&##D##,##,##&##G##2##2##%##M##J##/##&##P##M##M##&##V##S##P##&##Y##D##G##&#$###V##Y##$#$)##A#$####\
        ##&#$,##2##;##&#$2#$/##G##&#$5##D##M##&#$8#$2#$5##%#$;#$,#$8##&#$>##/##;##&#$A#$/##P##&#$D##2##D##&\
        #$G#$A#$D##$#$J#$>#$G##&#$M##,##G##&#$P#$A#$M##&#$S##8##/##&#$V##2#$S##$#$Y#$P#$V#####*##5##)####4B\
        #####)##8##*#Z0###########)##J##'##$##)##S##*#Z.=XRD@;B6@##)#$&##'#####)#$/##*#Z0=XRD@;B6@###\
    ";
    Ok(ends.estimate(program, 0.0, (value, derivatives.to_array()), &mut [0.0; 8306], call))
}

rt::stored! { both
    /// The parameters of `diagnosed_channel`.
    #[derive(Clone, Copy, Debug, PartialEq)]
    pub struct DiagnosedChannelParameters {
        /// The parameter `undetected`.
        pub undetected: f64,
        /// The parameter `detected`.
        pub detected: f64,
        /// The parameter `mu`.
        pub mu: f64,
    }
}

impl DiagnosedChannelParameters {
    /// The names of the continuous ones, in the order of the arrays here and of the derivatives.
    pub const NAMES: [&'static str; 3] = ["undetected", "detected", "mu"];

    /// The continuous ones.
    #[inline]
    #[must_use]
    pub fn to_array(self) -> [f64; 3] {
        [self.undetected, self.detected, self.mu]
    }

    /// The same counts and lists, with other values for the continuous ones.
    #[inline]
    #[must_use]
    pub fn with_array(mut self, array: [f64; 3]) -> Self {
        self.undetected = array[0];
        self.detected = array[1];
        self.mu = array[2];
        self
    }
}

impl DiagnosedChannel {
    /// As `new`, with the parameters by name.
    ///
    /// # Errors
    /// As for `new`.
    #[inline(always)]
    pub fn from_parameters(set: DiagnosedChannelParameters) -> ::core::result::Result<Self, rt::DomainError> {
        Self::new(set.undetected, set.detected, set.mu)
    }

    /// The parameters that it was made of.
    #[inline]
    #[must_use]
    pub fn parameters(&self) -> DiagnosedChannelParameters {
        DiagnosedChannelParameters {
            undetected: self.undetected, detected: self.detected, mu: self.mu
        }
    }

    /// The block for each of many sets of parameters.
    #[inline]
    #[must_use]
    pub fn sweep<'a>(sets: &'a [DiagnosedChannelParameters]) -> DiagnosedChannelSweep<'a> {
        DiagnosedChannelSweep { sets }
    }
}

impl ::core::cmp::PartialEq for DiagnosedChannel {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.parameters() == other.parameters()
    }
}

/// `diagnosed_channel` for many sets of parameters. Each method writes one number for each set, and NaN for a
/// set outside the domain. It panics if `out` has another length.
#[derive(Clone, Copy, Debug)]
pub struct DiagnosedChannelSweep<'a> {
    sets: &'a [DiagnosedChannelParameters],
}

#[doc(hidden)]
impl rt::Swept<0, 3> for DiagnosedChannelParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [undetected, detected, mu]: [R; 3]) -> R {
        R::exp(-(t * (undetected + detected)))
    }
}

#[doc(hidden)]
impl rt::Swept<1, 3> for DiagnosedChannelParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [undetected, detected, mu]: [R; 3]) -> R {
        let v1 = -(t * (undetected + detected));
        let exp_v1 = R::exp(v1);
        let branch_1 = if !R::all_less(exp_v1, R::splat(0.5)) {
            [-R::exp_m1(v1)]
        } else { [t; 1] };
        let v2 = R::select_less(exp_v1, R::splat(0.5), R::splat(1.0) - exp_v1, branch_1[0]);
        v2
    }
}

#[doc(hidden)]
impl rt::Swept<2, 3> for DiagnosedChannelParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [undetected, detected, mu]: [R; 3]) -> R {
        let v1 = undetected + detected;
        v1 * R::exp(-(t * v1))
    }
}

#[doc(hidden)]
impl rt::Swept<3, 3> for DiagnosedChannelParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [undetected, detected, mu]: [R; 3]) -> R {
        undetected + detected
    }
}

#[doc(hidden)]
impl rt::Swept<4, 3> for DiagnosedChannelParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [undetected, detected, mu]: [R; 3]) -> R {
        R::splat(1.0) / (undetected + detected)
    }
}

impl DiagnosedChannelSweep<'_> {
    #[inline(always)]
    fn checked(DiagnosedChannelParameters {
        undetected, detected, mu
    }: DiagnosedChannelParameters) -> ::core::result::Result<[f64; 3], rt::DomainError> {
        let undetected = rt::nonnegative("undetected", undetected)?;
        let detected = rt::nonnegative("detected", detected)?;
        let mu = rt::nonnegative("mu", mu)?;
        Ok([undetected, detected, mu])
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

    /// The availability.
    #[inline]
    pub fn availability_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep(self.sets, out, DiagnosedChannel::from_parameters, |one| rt::Repairable::availability(one, t));
    }

    /// The unavailability.
    #[inline]
    pub fn unavailability_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep(self.sets, out, DiagnosedChannel::from_parameters, |one| rt::Repairable::unavailability(one, t));
    }

    /// The failure frequency.
    #[inline]
    pub fn failure_frequency_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep(self.sets, out, DiagnosedChannel::from_parameters, |one| rt::Repairable::failure_frequency(one, t));
    }

    /// The long-run availability.
    #[inline]
    pub fn long_run_availability_into(&self, out: &mut [f64]) {
        rt::sweep(self.sets, out, DiagnosedChannel::from_parameters, |one| rt::Repairable::long_run_availability(one));
    }

    /// The long-run unavailability.
    #[inline]
    pub fn long_run_unavailability_into(&self, out: &mut [f64]) {
        rt::sweep(self.sets, out, DiagnosedChannel::from_parameters, |one| rt::Repairable::long_run_unavailability(one));
    }

    /// The long-run failure frequency.
    #[inline]
    pub fn long_run_failure_frequency_into(&self, out: &mut [f64]) {
        rt::sweep(self.sets, out, DiagnosedChannel::from_parameters, |one| rt::Repairable::long_run_failure_frequency(one));
    }

    /// The mean up time.
    #[inline]
    pub fn mean_up_time_into(&self, out: &mut [f64]) {
        rt::sweep(self.sets, out, DiagnosedChannel::from_parameters, |one| rt::Repairable::mean_up_time(one));
    }

    /// The mean down time.
    #[inline]
    pub fn mean_down_time_into(&self, out: &mut [f64]) {
        rt::sweep(self.sets, out, DiagnosedChannel::from_parameters, |one| rt::Repairable::mean_down_time(one));
    }
}

/// `diagnosed_channel` with its inputs between two ends. Each method gives a result with its errors.
#[derive(Clone, Copy, Debug)]
pub struct DiagnosedChannelErrors {
    set: DiagnosedChannelParameters,
    ends: rt::Ends<3>,
    middle: ::core::option::Option<DiagnosedChannelGradient>,
}

impl DiagnosedChannel {
    /// Its results with the errors that the ranges in its file give them.
    #[inline]
    #[must_use]
    pub fn errors(&self) -> DiagnosedChannelErrors {
        let ends = rt::Ends([
            [self.undetected, self.detected, self.mu],
            [self.undetected, self.detected, self.mu],
        ]);
        DiagnosedChannelErrors::new(self.parameters(), ends)
    }

    /// Its results with their errors, where each continuous parameter may lie anywhere from `low` to `high`.
    ///
    /// # Errors
    /// If a point between them is outside the domain, if `low` is above `high`, or if a count or a list differs.
    #[inline]
    pub fn between(low: DiagnosedChannelParameters, high: DiagnosedChannelParameters) -> ::core::result::Result<DiagnosedChannelErrors, rt::DomainError> {
        let (low, high) = (Self::from_parameters(low)?.parameters(), Self::from_parameters(high)?.parameters());
        let ends = rt::Ends([
            [low.undetected, low.detected, low.mu],
            [high.undetected, high.detected, high.mu],
        ]).ordered(DiagnosedChannelErrors::NAMES)?;
        let errors = DiagnosedChannelErrors::new(low, ends);
        Ok(errors)
    }
}

impl DiagnosedChannelErrors {
    /// The inputs, in the order of the shares: the continuous parameters, and then the ranges in the file.
    pub const NAMES: [&'static str; 3] = ["undetected", "detected", "mu"];

    #[inline]
    fn at(set: &DiagnosedChannelParameters, x: &[f64]) -> ::core::option::Option<DiagnosedChannel> {
        DiagnosedChannel::new(x[0], x[1], x[2]).ok()
    }

    #[inline]
    fn new(set: DiagnosedChannelParameters, ends: rt::Ends<3>) -> Self {
        let middle = Self::at(&set, &ends.middle()).map(|one| one.gradient());
        Self { set, ends, middle }
    }

    #[inline]
    fn call(&self, code: f64, x: &mut [f64], form: &dyn ::core::ops::Fn(&DiagnosedChannel) -> f64) {
        let set = &self.set;
        x[0] = match code as i32 {
            0 => rt::exp_m1(x[0]),
            _ => Self::at(set, x).as_ref().map_or(f64::NAN, form),
        };
    }

    /// The reliability.
    #[inline]
    #[must_use]
    pub fn reliability(&self, t: f64) -> rt::Estimate<3> {
        let program = b"\
            ##&#####S##5##$##5#$&##%##%##%##%##6##H##M##,#$###/#$######$##8##,##/##&##;##%##8##%##A##>##;##-##M\
            ##(##D##A#####-##Y##)##P##%##M##%#$###>##Y#####*##5##)#####$#####)##>##'#####*##D##/##R#####$##%##$\
            ####4C#4B#####*##P##/##Q#####%##$##%####4C#4B######\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.reliability_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 3]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8252],
            &mut |code, x| self.call(code, x, &|one| rt::Block::reliability(one, t))
        )
    }

    /// The unreliability.
    #[inline]
    #[must_use]
    pub fn unreliability(&self, t: f64) -> rt::Estimate<3> {
        let program = b"\
            ##&####$*##5##$##5#$>##%##%##%##%##6#$##$/##,#$;##/#$;#####$##8##,##/##&##;##%##8##%##A##>##;##-##M\
            ##(##D##A##-##Y##(##P##A##%#$###>##Y##%#$)#$&##M##,#$/##*##M#$,#$)#$######-#$;##)#$2##%##M#####*##5\
            ##)#####$#####)##>##'#####*##D##/##R#####$##%##$####4C#4B#####*##P##2##L#####$##'##$####Z5#########\
            #4B#####)#$&##'##$##)#$,##*#Z2###########*#$2##/##Q#####%##$##%####4C#4B######\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.unreliability_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 3]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8276],
            &mut |code, x| self.call(code, x, &|one| rt::Block::unreliability(one, t))
        )
    }

    /// The density.
    #[inline]
    #[must_use]
    pub fn density(&self, t: f64) -> rt::Estimate<3> {
        let program = b"\
            ##&#####[##5##$##5#$,##%##%##%##%##6##L##P##,#$)##/#$)#####$##8##,##/##&##;##%##8##%##A##>##;##-##M\
            ##(##D##A##&##P##8##M#####-#$###)##S##%##M##&#$&##8#$###%#$)##M#$&#####*##5##)####4B#####)##>##'###\
            ##*##D##/##R#####$##%##$####4C#4B#####*##S##/##Q#####%##$##%####4C#4B######\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.density_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 3]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8258],
            &mut |code, x| self.call(code, x, &|one| rt::Block::density(one, t))
        )
    }

    /// The hazard.
    #[inline]
    #[must_use]
    pub fn hazard(&self, t: f64) -> rt::Estimate<3> {
        let program = b"\
            ##&#####>##9##%##5##>##%##%##%##$##:##;##,##,##;##$##<##=##/##/##;#################*##5##)####4B###\
            ##)##8##'#####)##;##'##$###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.hazard_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 3]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8219],
            &mut |code, x| self.call(code, x, &|one| rt::Block::hazard(one, t))
        )
    }

    /// The mean time to failure.
    #[inline]
    #[must_use]
    pub fn mttf(&self) -> rt::Estimate<3> {
        let program = b"\
            ##&#####H##5##$##5##J##%##%##%##%##6##?##>##,##G##/##G#####$##8##,##/##'##>##;##8#####'##D##>##8##%\
            ##G##A##D#####*##5##)####4B#####)##;##'##$##)##A##'######\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.mttf_with_value(); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 3]),
        };
        self.ends.estimate(
            program, 0.0, middle, &mut [0.0; 8231],
            &mut |code, x| self.call(code, x, &|one| rt::Block::mttf(one))
        )
    }

    /// The availability.
    #[inline]
    #[must_use]
    pub fn availability(&self, t: f64) -> rt::Estimate<3> {
        let program = b"\
            ##&####%J##7##$##5#'5##%##%##%##&##8#$7#&A##,#&S##/#'&##2#'2#####+##J##(##8##G##$##M##M##2##$##S##S\
            ##/##$##Y##Y##,##$#$/#$/##D##$#$8#$8##D##$#$D#$D##D##$#$>#$>##D##$#$J#$J##,##$#$J#$J##/##:##8##*##J\
            ##&##%#####,#&A##*##D##8##D##8#####,#&G##*##D##8##G#&D##,#&J##*##D##;##G#&D##%#&M##G#&J##,#&S##*#&A\
            #&P#&G#&M##,#&V##*##D##8##G#&D##,#&Y##*##D##;##G#&D##%#'###G#&Y##,#'&##*#&A#&P#&V#'###,#')##*##D##8\
            ##G#&D##,#',##*##D##;##G#&D##%#'/##G#',##,#'2##*#&A#&P#')#'/#####*##5##)#####$#####)##D##'##$##)##G\
            ##'#####)#&D##'#4D##)#&P##*#Z2############\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.availability_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 3]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8438],
            &mut |code, x| self.call(code, x, &|one| rt::Repairable::availability(one, t))
        )
    }

    /// The unavailability.
    #[inline]
    #[must_use]
    pub fn unavailability(&self, t: f64) -> rt::Estimate<3> {
        let program = b"\
            ##&####&$##7##$##5#'A##%##%##%##&##8#$7#&A##,#&Y##/#'/##2#'>#####+##J##(##8##G##$##M##M##2##$##S##S\
            ##/##$##Y##Y##,##$#$/#$/##D##$#$8#$8##D##$#$D#$D##D##$#$>#$>##D##$#$J#$J##,##$#$J#$J##/##:##8##*##J\
            ##&##%#####,#&A##*##D##;##D##;#####,#&D##*##D##8##D##8##,#&J##*##D##8##G#&G##,#&M##*##D##;##G#&G##%\
            #&P##G#&M##,#&V##*#&D#&S#&J#&P##%#&Y##G#&V##,#'###*##D##8##G#&G##,#'&##*##D##;##G#&G##%#')##G#'&##,\
            #',##*#&D#&S#'##')##%#'/##G#',##,#'2##*##D##8##G#&G##,#'5##*##D##;##G#&G##%#'8##G#'5##,#';##*#&D#&S\
            #'2#'8##%#'>##G#';#####*##5##)#####$#####)##D##'##$##)##G##'#####)#&G##'#4D##)#&S##*#Z2############\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.unavailability_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 3]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8450],
            &mut |code, x| self.call(code, x, &|one| rt::Repairable::unavailability(one, t))
        )
    }

    /// The failure frequency.
    #[inline]
    #[must_use]
    pub fn failure_frequency(&self, t: f64) -> rt::Estimate<3> {
        let program = b"\
            ##&####$1##7##$##5#&D##%##%##%##&##8#$0##>##,#&A##/#&A##2#&A#####+##J##(##8##G##$##M##M##2##$##S##S\
            ##/##$##Y##Y##,##$#$/#$/##D##$#$8#$8##D##$#$D#$D##D##$#$>#$>##D##$#$J#$J##,##$#$J#$J##/##:##8##*##J\
            ##&##%###########*##5##)####4B#####)##D##'##$##)##G##'#####)#&A##'#4D###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.failure_frequency_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 3]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8396],
            &mut |code, x| self.call(code, x, &|one| rt::Repairable::failure_frequency(one, t))
        )
    }

    /// The long-run availability.
    #[inline]
    #[must_use]
    pub fn long_run_availability(&self) -> rt::Estimate<3> {
        let program = b"\
            ##&####%J##7##$##5#'8##%##%##%##&##8#$7#&D##,#&V##/#')##2#'5#####+##M##(##8##J##$##P##P##2##$##V##V\
            ##/##$#$##$###,##$#$2#$2##D##$#$;#$;##D##$#$G#$G##D##$#$A#$A##D##$#$M#$M##,##$#$M#$M##/##:##8##*##M\
            ##&##G#####,#&D##*##D##8##D##8#####,#&J##*##D##8##J#&G##,#&M##*##D##;##J#&G##%#&P##J#&M##,#&V##*#&D\
            #&S#&J#&P##,#&Y##*##D##8##J#&G##,#'###*##D##;##J#&G##%#'&##J#'###,#')##*#&D#&S#&Y#'&##,#',##*##D##8\
            ##J#&G##,#'/##*##D##;##J#&G##%#'2##J#'/##,#'5##*#&D#&S#',#'2#####*##5##)#####$#####)##D##'##$##)##G\
            ##'#4B##)##J##'#####)#&G##'#4D##)#&S##*#Z2############\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.long_run_availability_with_value(); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 3]),
        };
        self.ends.estimate(
            program, 0.0, middle, &mut [0.0; 8441],
            &mut |code, x| self.call(code, x, &|one| rt::Repairable::long_run_availability(one))
        )
    }

    /// The long-run unavailability.
    #[inline]
    #[must_use]
    pub fn long_run_unavailability(&self) -> rt::Estimate<3> {
        let program = b"\
            ##&####&$##7##$##5#'D##%##%##%##&##8#$7#&D##,#'###/#'2##2#'A#####+##M##(##8##J##$##P##P##2##$##V##V\
            ##/##$#$##$###,##$#$2#$2##D##$#$;#$;##D##$#$G#$G##D##$#$A#$A##D##$#$M#$M##,##$#$M#$M##/##:##8##*##M\
            ##&##G#####,#&D##*##D##;##D##;#####,#&G##*##D##8##D##8##,#&M##*##D##8##J#&J##,#&P##*##D##;##J#&J##%\
            #&S##J#&P##,#&Y##*#&G#&V#&M#&S##%#'###J#&Y##,#'&##*##D##8##J#&J##,#')##*##D##;##J#&J##%#',##J#')##,\
            #'/##*#&G#&V#'&#',##%#'2##J#'/##,#'5##*##D##8##J#&J##,#'8##*##D##;##J#&J##%#';##J#'8##,#'>##*#&G#&V\
            #'5#';##%#'A##J#'>#####*##5##)#####$#####)##D##'##$##)##G##'#4B##)##J##'#####)#&J##'#4D##)#&V##*#Z2\
            ############\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.long_run_unavailability_with_value(); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 3]),
        };
        self.ends.estimate(
            program, 0.0, middle, &mut [0.0; 8453],
            &mut |code, x| self.call(code, x, &|one| rt::Repairable::long_run_unavailability(one))
        )
    }

    /// The long-run failure frequency.
    #[inline]
    #[must_use]
    pub fn long_run_failure_frequency(&self) -> rt::Estimate<3> {
        let program = b"\
            ##&####$1##7##$##5#&G##%##%##%##&##8#$0##>##,#&D##/#&D##2#&D#####+##M##(##8##J##$##P##P##2##$##V##V\
            ##/##$#$##$###,##$#$2#$2##D##$#$;#$;##D##$#$G#$G##D##$#$A#$A##D##$#$M#$M##,##$#$M#$M##/##:##8##*##M\
            ##&##G###########*##5##)####4B#####)##D##'##$##)##G##'#4B##)##J##'#####)#&D##'#4D###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.long_run_failure_frequency_with_value(); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 3]),
        };
        self.ends.estimate(
            program, 0.0, middle, &mut [0.0; 8399],
            &mut |code, x| self.call(code, x, &|one| rt::Repairable::long_run_failure_frequency(one))
        )
    }

    /// The mean up time.
    #[inline]
    #[must_use]
    pub fn mean_up_time(&self) -> rt::Estimate<3> {
        let program = b"\
            ##&####&9##7##$##5#'V##%##%##%##&##8#$;#&G##,#')##/#'>##2#'S#####+##M##(##8##J##$##P##P##2##$##V##V\
            ##/##$#$##$###,##$#$2#$2##D##$#$;#$;##D##$#$G#$G##D##$#$A#$A##D##$#$M#$M##,##$#$M#$M##/##:##8##*##M\
            ##&##G#####,#&D##*##D##8##D##8##'#&G#&D##>#####,#&M##*##D##8##J#&J##,#&P##*##D##;##J#&J##%#&S##J#&P\
            ##,#&Y##*#&D#&V#&M#&S##&#'##&G#&J##%#'&#&Y#'###'#')#'&##>##,#',##*##D##8##J#&J##,#'/##*##D##;##J#&J\
            ##%#'2##J#'/##,#'5##*#&D#&V#',#'2##&#'8#&G#&J##%#';#'5#'8##'#'>#';##>##,#'A##*##D##8##J#&J##,#'D##*\
            ##D##;##J#&J##%#'G##J#'D##,#'J##*#&D#&V#'A#'G##&#'M#&G#&J##%#'P#'J#'M##'#'S#'P##>#####*##5##)####4B\
            #####)##D##'##$##)##G##'#4B##)##J##'#####)#&J##'#4D##)#&V##*#Z2############\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.mean_up_time_with_value(); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 3]),
        };
        self.ends.estimate(
            program, 0.0, middle, &mut [0.0; 8471],
            &mut |code, x| self.call(code, x, &|one| rt::Repairable::mean_up_time(one))
        )
    }

    /// The mean down time.
    #[inline]
    #[must_use]
    pub fn mean_down_time(&self) -> rt::Estimate<3> {
        let program = b"\
            ##&####&L##7##$##5#()##%##%##%##&##8#$;#&G##,#'/##/#'G##2#(&#####+##M##(##8##J##$##P##P##2##$##V##V\
            ##/##$#$##$###,##$#$2#$2##D##$#$;#$;##D##$#$G#$G##D##$#$A#$A##D##$#$M#$M##,##$#$M#$M##/##:##8##*##M\
            ##&##G#####,#&D##*##D##;##D##;##'#&G#&D##>#####,#&J##*##D##8##D##8##,#&P##*##D##8##J#&M##,#&S##*##D\
            ##;##J#&M##%#&V##J#&S##,#'###*#&J#&Y#&P#&V##&#'&#&G#&M##$#')#'##'&##'#',#')##>##%#'/##J#',##,#'2##*\
            ##D##8##J#&M##,#'5##*##D##;##J#&M##%#'8##J#'5##,#';##*#&J#&Y#'2#'8##&#'>#&G#&M##$#'A#';#'>##'#'D#'A\
            ##>##%#'G##J#'D##,#'J##*##D##8##J#&M##,#'M##*##D##;##J#&M##%#'P##J#'M##,#'S##*#&J#&Y#'J#'P##&#'V#&G\
            #&M##$#'Y#'S#'V##'#(##'Y##>##%#(&##J#(######*##5##)####4B#####)##D##'##$##)##G##'#4B##)##J##'#####)\
            #&M##'#4D##)#&Y##*#Z2############\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.mean_down_time_with_value(); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 3]),
        };
        self.ends.estimate(
            program, 0.0, middle, &mut [0.0; 8483],
            &mut |code, x| self.call(code, x, &|one| rt::Repairable::mean_down_time(one))
        )
    }
}
