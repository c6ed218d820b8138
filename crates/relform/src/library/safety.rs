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
/// - failure\_frequency: probes alone; gradient: probes alone
/// - long\_run\_availability: probes alone; gradient: probes alone
/// - long\_run\_unavailability: checked at run time; gradient: probes alone
/// - long\_run\_failure\_frequency: checked at run time; gradient: probes alone
/// - mean\_up\_time: probes alone; gradient: probes alone
/// - mean\_down\_time: checked at run time; gradient: probes alone
/// - linearized reliability: checked at run time
/// - linearized unreliability: checked at run time
/// - linearized density: checked at run time
/// - linearized hazard: checked at run time
/// - linearized availability: checked at run time
/// - linearized unavailability: checked at run time
/// - linearized failure\_frequency: checked at run time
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
        let k_minus_one = k - 1.0;
        let one_plus_k = 1.0 + k;
        let binomial_series_1 = rt::binomial_series(k, 1.0, 0.0, n_minus_k, v3);
        let exp_1 = rt::exp(-rt::product0(product0_1, k_minus_one));
        let pow_1 = rt::pow(v3, v4);
        let v5 = exp_neg_product0_1 * exp_1;
        let min_1 = rt::min(binomial_series_1 * v5, 1.0);
        let neg_v5 = -v5;
        let v6 = if n_minus_k < -0.5 { -f64::INFINITY } else { if n_minus_k < 48.5 { -1e-290 } else { -f64::INFINITY } };
        let v7 = if k < 0.5 { -f64::INFINITY } else { v6 };
        let v8 = if k_minus_one < 48.5 { -pow_1 } else { neg_v5 };
        let v9 = if k_minus_one < 48.5 { -1e-290 } else { -f64::INFINITY };
        let v10 = if n_minus_k < -0.5 { -f64::INFINITY } else { if k_minus_one < -0.5 { -f64::INFINITY } else { v9 } };
        let v11 = if k_minus_one < 48.5 { if n_minus_k < 64.0 { v10 } else { -f64::INFINITY } } else { v7 };
        let branch_1 = if !(neg_v5 < v7) {
            let max_1 = rt::max(v4, 0.0);
            [rt::beta_i(k, max_1, exp_neg_product0_1, v3)]
        } else { [0.0; 1] };
        let v12 = if neg_v5 < v7 { min_1 } else { branch_1[0] };
        let branch_5 = if v8 < v11 {
            let branch_2 = if k_minus_one < 48.5 {
                let binomial_series_2 = rt::binomial_series(v4, 1.0, 0.0, k_minus_one, exp_neg_product0_1);
                [rt::min(binomial_series_2 * pow_1, 1.0)]
            } else { [0.0; 1] };
            let branch_4 = if !(k_minus_one < 48.5) {
                let branch_3 = if !(min_1 < 0.9375) {
                    let v13 = if min_1 < 0.9375 { 0.0 } else { v3 };
                    let binomial_series_3 = rt::binomial_series(k, 1.0, v4, f64::INFINITY, if v13 < 0.8 { v13 } else { 0.0 });
                    [v5 * binomial_series_3]
                } else { [0.0; 1] };
                let v14 = if min_1 < 0.9375 { 1.0 - min_1 } else { branch_3[0] };
                [v14]
            } else { [0.0; 1] };
            let v15 = if k_minus_one < 48.5 { branch_2[0] } else { branch_4[0] };
            [v15]
        } else { [0.0; 1] };
        let branch_6 = if !(v8 < v11) {
            let max_2 = rt::max(v4, 0.0);
            [rt::beta_i(max_2, k, v3, exp_neg_product0_1)]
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
            k, n, lambda, beta, interval, v1, interval_minus_v1, v2, n_minus_k, v4, k_minus_one,
            one_plus_k, v7, v11, lambda_beta, v23
        })
    }

    /// Its forms to leading order in the rates.
    #[inline(always)]
    #[must_use]
    pub fn linearized(&self) -> TestedVoteLinearized {
        let one_minus_k = 1.0 - self.k;
        let v24 = self.n + one_minus_k;
        let gamma_v24 = rt::gamma(v24);
        let gamma_k = rt::gamma(self.k);
        let one_plus_n = 1.0 + self.n;
        let gamma_1 = rt::gamma(one_plus_n);
        let gamma_v24_gamma_k = gamma_v24 * gamma_k;
        let abs_1 = rt::abs(self.n_minus_k);
        let binomial_1 = rt::binomial(self.n, v24);
        let abs_v2 = rt::abs(self.v2);
        let abs_binomial_1 = rt::abs(binomial_1);
        let abs_2 = rt::abs(one_minus_k);
        let polygamma_1 = rt::polygamma(0.0, one_plus_n);
        let polygamma_2 = rt::polygamma(0.0, 1.0 + (self.n - v24));
        let abs_3 = rt::abs(binomial_1 * (polygamma_1 - polygamma_2));
        let abs_v24 = rt::abs(v24);
        let abs_2_plus_abs_v24 = abs_2 + abs_v24;
        let v25 = polygamma_2 - rt::polygamma(0.0, 1.0 + v24);
        let v26 = abs_2_plus_abs_v24 * rt::abs(binomial_1 * v25);
        let v27 = 4.0 * self.n * abs_3 + v26;
        let v28 = 3.0 * abs_v24;
        let v29 = if abs_v2 < self.lambda_beta { abs_v2 } else { self.lambda_beta };
        let v30 = if abs_binomial_1 < v29 { abs_binomial_1 } else { v29 };
        let pow_2 = rt::pow(self.v2, v24);
        let v24_pow_2 = v24 * pow_2;
        let binomial_1_v24_pow_2 = binomial_1 * v24_pow_2;
        let abs_pow_2 = rt::abs(pow_2);
        let abs_v24_pow_2 = rt::abs(v24_pow_2);
        let abs_4 = rt::abs(binomial_1_v24_pow_2);
        let v31 = abs_2_plus_abs_v24 * rt::abs(rt::ln(self.v2));
        let two_abs_v24_plus_v31 = 2.0 * abs_v24 + v31;
        let v32 = v27 * abs_v24_pow_2 + abs_binomial_1 * (abs_2 * abs_pow_2);
        let v33 = if abs_binomial_1 < abs_v2 { abs_binomial_1 } else { abs_v2 };
        let v34 = if abs_pow_2 < v33 { abs_pow_2 } else { v33 };
        let v35 = if abs_v24_pow_2 < v34 { abs_v24_pow_2 } else { v34 };
        let v36 = if abs_4 < v35 { abs_4 } else { v35 };
        let gamma_1_pow_2 = gamma_1 * pow_2;
        let beta_beta = self.beta * self.beta;
        let lambda_lambda = self.lambda * self.lambda;
        let v37 = beta_beta * lambda_lambda;
        let abs_gamma_v24 = rt::abs(gamma_v24);
        let abs_gamma_k = rt::abs(gamma_k);
        let abs_gamma_1 = rt::abs(gamma_1);
        let abs_gamma_v24_gamma_k = rt::abs(gamma_v24_gamma_k);
        let abs_gamma_1_pow_2 = rt::abs(gamma_1_pow_2);
        let abs_5 = rt::abs(gamma_v24 * rt::polygamma(0.0, v24));
        let v38 = one_plus_n * rt::abs(gamma_1 * polygamma_1);
        let v39 = abs_gamma_k * (abs_2_plus_abs_v24 * abs_5);
        let abs_pow_2_v38 = abs_pow_2 * v38;
        let v40 = if abs_pow_2 < abs_v2 { abs_pow_2 } else { abs_v2 };
        let v41 = if beta_beta < v40 { beta_beta } else { v40 };
        let v42 = if lambda_lambda < v41 { lambda_lambda } else { v41 };
        let v43 = if v37 < v42 { v37 } else { v42 };
        let v44 = if abs_gamma_v24 < v43 { abs_gamma_v24 } else { v43 };
        let v45 = if abs_gamma_k < v44 { abs_gamma_k } else { v44 };
        let v46 = if abs_gamma_1 < v45 { abs_gamma_1 } else { v45 };
        let v47 = if abs_gamma_v24_gamma_k < v46 { abs_gamma_v24_gamma_k } else { v46 };
        let v48 = if abs_gamma_1_pow_2 < v47 { abs_gamma_1_pow_2 } else { v47 };
        TestedVoteLinearized {
            k: self.k, n: self.n, lambda: self.lambda, beta: self.beta, interval: self.interval,
            v2: self.v2, n_minus_k: self.n_minus_k, lambda_beta: self.lambda_beta, v24,
            gamma_v24_gamma_k, abs_1, binomial_1, abs_2_plus_abs_v24, v27, v28, v30,
            binomial_1_v24_pow_2, two_abs_v24_plus_v31, v32, v36, gamma_1_pow_2, v37,
            abs_gamma_v24_gamma_k, v39, abs_pow_2_v38, v48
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
        let min_2 = rt::min(binomial_series_4 * v25, 1.0);
        let neg_v25 = -v25;
        let v26 = if self.k_minus_one < 48.5 { -pow_2 } else { neg_v25 };
        let branch_11 = if !(neg_v25 < self.v7) {
            let max_3 = rt::max(self.v4, 0.0);
            let beta_i_1 = rt::beta_i(self.k, max_3, exp_neg_product0_3, v24);
            [beta_i_1]
        } else { [0.0; 1] };
        let v27 = if neg_v25 < self.v7 { min_2 } else { branch_11[0] };
        let branch_15 = if v26 < self.v11 {
            let branch_12 = if self.k_minus_one < 48.5 {
                let binomial_series_5 = rt::binomial_series(self.v4, 1.0, 0.0, self.k_minus_one, exp_neg_product0_3);
                [rt::min(binomial_series_5 * pow_2, 1.0)]
            } else { [0.0; 1] };
            let branch_14 = if !(self.k_minus_one < 48.5) {
                let branch_13 = if !(min_2 < 0.9375) {
                    let v28 = if min_2 < 0.9375 { 0.0 } else { v24 };
                    let binomial_series_6 = rt::binomial_series(self.k, 1.0, self.v4, f64::INFINITY, if v28 < 0.8 { v28 } else { 0.0 });
                    [v25 * binomial_series_6]
                } else { [0.0; 1] };
                let v29 = if min_2 < 0.9375 { 1.0 - min_2 } else { branch_13[0] };
                [v29]
            } else { [0.0; 1] };
            let v30 = if self.k_minus_one < 48.5 { branch_12[0] } else { branch_14[0] };
            [v30]
        } else { [0.0; 1] };
        let branch_16 = if !(v26 < self.v11) {
            let max_4 = rt::max(self.v4, 0.0);
            let beta_i_2 = rt::beta_i(max_4, self.k, v24, exp_neg_product0_3);
            [beta_i_2]
        } else { [0.0; 1] };
        let v31 = if v26 < self.v11 { branch_15[0] } else { branch_16[0] };
        let branch_17 = if neg_v25 < self.v7 {
            let binomial_series_7 = rt::binomial_series(self.one_plus_k, 1.0, self.n_minus_k, self.n_minus_k, v24);
            [exp_2 * (self.k * binomial_series_7)]
        } else { [0.0; 1] };
        let branch_19 = if !(neg_v25 < self.v7) {
            let max_5 = rt::max(self.v4, 0.0);
            let min_3 = rt::min(self.k, max_5);
            let branch_18 = if !(min_3 < 0.5) {
                let beta_density_1 = rt::beta_density(self.k, max_5, exp_neg_product0_3, v24);
                [beta_density_1]
            } else { [0.0; 1] };
            let v32 = if min_3 < 0.5 { 0.0 } else { branch_18[0] };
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
        let product0_12 = rt::product0(self.lambda, self.interval);
        let product0_13 = rt::product0(exp_neg_product0_3, product0_12);
        let v33_product0_13 = v33 * product0_13;
        let product0_14 = rt::product0(branch_20[0], v33_product0_13);
        let v50 = v27 * rt::product0(branch_20[0], product0_12);
        let branch_24 = if !(v34 < 0.5) {
            let branch_23 = if v27 < 1e-280 {
                let product0_15 = rt::product0(self.n_minus_k, branch_22[2] * product0_13);
                let v51 = product0_13 - branch_22[0] * product0_13;
                let v52 = v51 / exp_m1_neg_product0_3;
                let sum_6 = rt::sum(0.0, branch_22[1], |i_7| {
                    let product_4 = rt::product(1.0, i_7, |i_8| {
                        let v53 = (self.v4 - i_8) / (self.k + i_8);
                        let v54 = branch_22[0] * v53;
                        -v54
                    });
                    let sum_5 = rt::sum(1.0, i_7, |i_9| {
                        let v55 = (self.v4 - i_9) / (self.k + i_9);
                        let v56 = branch_22[0] * v55;
                        let one_over_v56 = 1.0 / v56;
                        let product0_16 = rt::product0(one_over_v56, rt::product0(v55, v52));
                        product0_16
                    });
                    product_4 * sum_5
                });
                let v57 = self.k * product0_12 + (product0_15 + branch_22[3] * sum_6);
                [v57]
            } else { [0.0; 1] };
            let v58 = if v27 < 1e-280 { branch_23[0] } else { branch_22[4] * v33_product0_13 };
            [v58 - product0_12]
        } else { [0.0; 1] };
        let v59 = if v34 < 0.5 { branch_20[1] * (product0_14 - v50) } else { branch_24[0] };
        let product0_4_v33 = product0_4 * v33;
        let product0_17 = rt::product0(self.lambda_beta, branch_20[0]);
        let product0_18 = rt::product0(branch_20[0], product0_4_v33);
        let v60 = branch_20[1] * (product0_18 + v27 * product0_17);
        let branch_26 = if !(v34 < 0.5) {
            let branch_25 = if v27 < 1e-280 {
                let product0_19 = rt::product0(self.n_minus_k, product0_4 * branch_22[2]);
                let v61 = (product0_4 * branch_22[0] - product0_4) / exp_m1_neg_product0_3;
                let sum_8 = rt::sum(0.0, branch_22[1], |i_10| {
                    let product_5 = rt::product(1.0, i_10, |i_11| {
                        let v62 = (self.v4 - i_11) / (self.k + i_11);
                        let v63 = branch_22[0] * v62;
                        -v63
                    });
                    let sum_7 = rt::sum(1.0, i_10, |i_12| {
                        let v64 = (self.v4 - i_12) / (self.k + i_12);
                        let v65 = branch_22[0] * v64;
                        let one_over_v65 = 1.0 / v65;
                        let product0_20 = rt::product0(one_over_v65, rt::product0(v64, v61));
                        product0_20
                    });
                    product_5 * sum_7
                });
                let v66 = branch_22[3] * sum_8 - product0_19 - self.k * self.v2;
                [v66]
            } else { [0.0; 1] };
            let v67 = if v27 < 1e-280 { branch_25[0] } else { -(branch_22[4] * product0_4_v33) };
            [v67 - self.lambda_beta]
        } else { [0.0; 1] };
        let v68 = if v34 < 0.5 { -v60 } else { branch_26[0] };
        TestedVoteGradient {
            k: self.k, n: self.n, lambda: self.lambda, beta: self.beta, interval: self.interval,
            v1: self.v1, interval_minus_v1: self.interval_minus_v1, one_minus_beta, v2: self.v2,
            n_minus_k: self.n_minus_k, v4: self.v4, k_minus_one: self.k_minus_one,
            one_plus_k: self.one_plus_k, v7: self.v7, v11: self.v11, lambda_beta: self.lambda_beta,
            v23: self.v23, v46, v47, v48, v49, v59, v68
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
        let min_2 = R::min(binomial_series_4 * v29, R::splat(1.0));
        let neg_v29 = -v29;
        let v30 = R::select_less(R::splat(self.k_minus_one), R::splat(48.5), -pow_2, neg_v29);
        let branch_11 = if !R::all_less(neg_v29, R::splat(self.v7)) {
            let max_3 = rt::max(self.v4, 0.0);
            let beta_i_1 = R::map([R::splat(self.k), R::splat(max_3), exp_neg_product0_3, v28], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_1]
        } else { [t; 1] };
        let v31 = R::select_less(neg_v29, R::splat(self.v7), min_2, branch_11[0]);
        let branch_15 = if R::any_less(v30, R::splat(self.v11)) {
            let branch_12 = if R::any_less(R::splat(self.k_minus_one), R::splat(48.5)) {
                let binomial_series_5 = R::binomial_series(R::splat(self.v4), R::splat(1.0), R::splat(0.0), R::splat(self.k_minus_one), exp_neg_product0_3);
                [R::min(binomial_series_5 * pow_2, R::splat(1.0))]
            } else { [t; 1] };
            let branch_14 = if !R::all_less(R::splat(self.k_minus_one), R::splat(48.5)) {
                let branch_13 = if !R::all_less(min_2, R::splat(0.9375)) {
                    let v32 = R::select_less(min_2, R::splat(0.9375), R::splat(0.0), v28);
                    let binomial_series_6 = R::binomial_series(R::splat(self.k), R::splat(1.0), R::splat(self.v4), R::splat(f64::INFINITY), R::select_less(v32, R::splat(0.8), v32, R::splat(0.0)));
                    [v29 * binomial_series_6]
                } else { [t; 1] };
                let v33 = R::select_less(min_2, R::splat(0.9375), R::splat(1.0) - min_2, branch_13[0]);
                [v33]
            } else { [t; 1] };
            let v34 = R::select_less(R::splat(self.k_minus_one), R::splat(48.5), branch_12[0], branch_14[0]);
            [v34]
        } else { [t; 1] };
        let branch_16 = if !R::all_less(v30, R::splat(self.v11)) {
            let max_4 = rt::max(self.v4, 0.0);
            let beta_i_2 = R::map([R::splat(max_4), R::splat(self.k), v28, exp_neg_product0_3], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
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
        let min_2 = R::min(binomial_series_4 * v29, R::splat(1.0));
        let neg_v29 = -v29;
        let v30 = R::select_less(R::splat(self.k_minus_one), R::splat(48.5), -pow_2, neg_v29);
        let branch_11 = if !R::all_less(neg_v29, R::splat(self.v7)) {
            let max_3 = rt::max(self.v4, 0.0);
            let beta_i_1 = R::map([R::splat(self.k), R::splat(max_3), exp_neg_product0_3, v28], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_1]
        } else { [t; 1] };
        let v31 = R::select_less(neg_v29, R::splat(self.v7), min_2, branch_11[0]);
        let branch_15 = if R::any_less(v30, R::splat(self.v11)) {
            let branch_12 = if R::any_less(R::splat(self.k_minus_one), R::splat(48.5)) {
                let binomial_series_5 = R::binomial_series(R::splat(self.v4), R::splat(1.0), R::splat(0.0), R::splat(self.k_minus_one), exp_neg_product0_3);
                [R::min(binomial_series_5 * pow_2, R::splat(1.0))]
            } else { [t; 1] };
            let branch_14 = if !R::all_less(R::splat(self.k_minus_one), R::splat(48.5)) {
                let branch_13 = if !R::all_less(min_2, R::splat(0.9375)) {
                    let v32 = R::select_less(min_2, R::splat(0.9375), R::splat(0.0), v28);
                    let binomial_series_6 = R::binomial_series(R::splat(self.k), R::splat(1.0), R::splat(self.v4), R::splat(f64::INFINITY), R::select_less(v32, R::splat(0.8), v32, R::splat(0.0)));
                    [v29 * binomial_series_6]
                } else { [t; 1] };
                let v33 = R::select_less(min_2, R::splat(0.9375), R::splat(1.0) - min_2, branch_13[0]);
                [v33]
            } else { [t; 1] };
            let v34 = R::select_less(R::splat(self.k_minus_one), R::splat(48.5), branch_12[0], branch_14[0]);
            [v34]
        } else { [t; 1] };
        let branch_16 = if !R::all_less(v30, R::splat(self.v11)) {
            let max_4 = rt::max(self.v4, 0.0);
            let beta_i_2 = R::map([R::splat(max_4), R::splat(self.k), v28, exp_neg_product0_3], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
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
        let min_2 = R::min(binomial_series_4 * v29, R::splat(1.0));
        let k_binomial_series_5 = R::splat(self.k) * binomial_series_5;
        let neg_v29 = -v29;
        let v30 = R::select_less(R::splat(self.k_minus_one), R::splat(48.5), -pow_2, neg_v29);
        let branch_11 = if !R::all_less(neg_v29, R::splat(self.v7)) {
            let max_3 = rt::max(self.v4, 0.0);
            let beta_i_1 = R::map([R::splat(self.k), R::splat(max_3), exp_neg_product0_3, v28], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_1]
        } else { [t; 1] };
        let v31 = R::select_less(neg_v29, R::splat(self.v7), min_2, branch_11[0]);
        let branch_15 = if R::any_less(v30, R::splat(self.v11)) {
            let branch_12 = if R::any_less(R::splat(self.k_minus_one), R::splat(48.5)) {
                let binomial_series_6 = R::binomial_series(R::splat(self.v4), R::splat(1.0), R::splat(0.0), R::splat(self.k_minus_one), exp_neg_product0_3);
                [R::min(binomial_series_6 * pow_2, R::splat(1.0))]
            } else { [t; 1] };
            let branch_14 = if !R::all_less(R::splat(self.k_minus_one), R::splat(48.5)) {
                let branch_13 = if !R::all_less(min_2, R::splat(0.9375)) {
                    let v32 = R::select_less(min_2, R::splat(0.9375), R::splat(0.0), v28);
                    let binomial_series_7 = R::binomial_series(R::splat(self.k), R::splat(1.0), R::splat(self.v4), R::splat(f64::INFINITY), R::select_less(v32, R::splat(0.8), v32, R::splat(0.0)));
                    [v29 * binomial_series_7]
                } else { [t; 1] };
                let v33 = R::select_less(min_2, R::splat(0.9375), R::splat(1.0) - min_2, branch_13[0]);
                [v33]
            } else { [t; 1] };
            let v34 = R::select_less(R::splat(self.k_minus_one), R::splat(48.5), branch_12[0], branch_14[0]);
            [v34]
        } else { [t; 1] };
        let branch_16 = if !R::all_less(v30, R::splat(self.v11)) {
            let max_4 = rt::max(self.v4, 0.0);
            let beta_i_2 = R::map([R::splat(max_4), R::splat(self.k), v28, exp_neg_product0_3], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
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
                    let max_5 = rt::max(self.v4, 0.0);
                    let min_3 = rt::min(self.k, max_5);
                    let branch_17 = if !R::all_less(R::splat(min_3), R::splat(0.5)) {
                        let beta_density_1 = R::map([R::splat(self.k), R::splat(max_5), exp_neg_product0_3, v28], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
                        [beta_density_1]
                    } else { [t; 1] };
                    let v39 = R::select_less(R::splat(min_3), R::splat(0.5), R::splat(0.0), branch_17[0]);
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
            let max_3 = rt::max(self.v4, 0.0);
            let branch_12 = if !R::all_less(neg_v28, R::splat(self.v7)) {
                let beta_i_1 = R::map([R::splat(self.k), R::splat(max_3), exp_neg_product0_3, v27], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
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
                    let min_2 = rt::min(self.k, max_3);
                    let branch_14 = if !R::all_less(R::splat(min_2), R::splat(0.5)) {
                        let beta_density_1 = R::map([R::splat(self.k), R::splat(max_3), exp_neg_product0_3, v27], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
                        [beta_density_1]
                    } else { [t; 1] };
                    let v33 = R::select_less(R::splat(min_2), R::splat(0.5), R::splat(0.0), branch_14[0]);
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
            let beta_i_1 = R::map([R::splat(self.k), R::splat(rt::max(self.v4, 0.0)), exp_neg_product0_3, v27], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_1]
        } else { [t; 1] };
        let v29 = R::select_less(neg_v28, R::splat(self.v7), branch_12[0], branch_13[0]);
        let exp_3 = R::exp(-R::product0(v26, R::splat(self.lambda_beta)));
        [v29 * exp_3]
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
        let min_2 = R::min(binomial_series_4 * v28, R::splat(1.0));
        let neg_v28 = -v28;
        let v29 = R::select_less(R::splat(self.k_minus_one), R::splat(48.5), -pow_2, neg_v28);
        let branch_12 = if !R::all_less(neg_v28, R::splat(self.v7)) {
            let max_3 = rt::max(self.v4, 0.0);
            let beta_i_1 = R::map([R::splat(self.k), R::splat(max_3), exp_neg_product0_3, v27], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_1]
        } else { [t; 1] };
        let v30 = R::select_less(neg_v28, R::splat(self.v7), min_2, branch_12[0]);
        let branch_16 = if R::any_less(v29, R::splat(self.v11)) {
            let branch_13 = if R::any_less(R::splat(self.k_minus_one), R::splat(48.5)) {
                let binomial_series_5 = R::binomial_series(R::splat(self.v4), R::splat(1.0), R::splat(0.0), R::splat(self.k_minus_one), exp_neg_product0_3);
                [R::min(binomial_series_5 * pow_2, R::splat(1.0))]
            } else { [t; 1] };
            let branch_15 = if !R::all_less(R::splat(self.k_minus_one), R::splat(48.5)) {
                let branch_14 = if !R::all_less(min_2, R::splat(0.9375)) {
                    let v31 = R::select_less(min_2, R::splat(0.9375), R::splat(0.0), v27);
                    let binomial_series_6 = R::binomial_series(R::splat(self.k), R::splat(1.0), R::splat(self.v4), R::splat(f64::INFINITY), R::select_less(v31, R::splat(0.8), v31, R::splat(0.0)));
                    [v28 * binomial_series_6]
                } else { [t; 1] };
                let v32 = R::select_less(min_2, R::splat(0.9375), R::splat(1.0) - min_2, branch_14[0]);
                [v32]
            } else { [t; 1] };
            let v33 = R::select_less(R::splat(self.k_minus_one), R::splat(48.5), branch_13[0], branch_15[0]);
            [v33]
        } else { [t; 1] };
        let branch_17 = if !R::all_less(v29, R::splat(self.v11)) {
            let max_4 = rt::max(self.v4, 0.0);
            let beta_i_2 = R::map([R::splat(max_4), R::splat(self.k), v27, exp_neg_product0_3], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_2]
        } else { [t; 1] };
        let v34 = R::select_less(v29, R::splat(self.v11), branch_16[0], branch_17[0]);
        let exp_m1_1 = R::exp_m1(-R::product0(v26, R::splat(self.lambda_beta)));
        [v34 - v30 * exp_m1_1]
    }
}

#[doc(hidden)]
impl rt::Curve<7, 1> for TestedVote {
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
            let max_3 = rt::max(self.v4, 0.0);
            let beta_i_1 = R::map([R::splat(self.k), R::splat(max_3), exp_neg_product0_3, v27], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_1]
        } else { [t; 1] };
        let v29 = R::select_less(neg_v28, R::splat(self.v7), branch_12[0], branch_13[0]);
        let branch_14 = if R::any_less(neg_v28, R::splat(self.v7)) {
            let binomial_series_5 = R::binomial_series(R::splat(self.one_plus_k), R::splat(1.0), R::splat(self.n_minus_k), R::splat(self.n_minus_k), v27);
            [exp_2 * (R::splat(self.k) * binomial_series_5)]
        } else { [t; 1] };
        let branch_16 = if !R::all_less(neg_v28, R::splat(self.v7)) {
            let max_4 = rt::max(self.v4, 0.0);
            let min_2 = rt::min(self.k, max_4);
            let branch_15 = if !R::all_less(R::splat(min_2), R::splat(0.5)) {
                let beta_density_1 = R::map([R::splat(self.k), R::splat(max_4), exp_neg_product0_3, v27], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
                [beta_density_1]
            } else { [t; 1] };
            let v30 = R::select_less(R::splat(min_2), R::splat(0.5), R::splat(0.0), branch_15[0]);
            [v30]
        } else { [t; 1] };
        let v31 = R::select_less(neg_v28, R::splat(self.v7), branch_14[0], branch_16[0]);
        let exp_3 = R::exp(-R::product0(v26, R::splat(self.lambda_beta)));
        let v32 = R::splat(self.v2) * exp_neg_product0_3 * v31 * exp_3;
        [R::times_plus(v29, R::splat(self.lambda_beta) * exp_3, v32)]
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
        let max_3 = rt::max(self.v4, 0.0);
        let binomial_series_4 = rt::binomial_series(self.k, 1.0, 0.0, self.n_minus_k, v24);
        let exp_2 = rt::exp(-rt::product0(product0_3, self.k_minus_one));
        let pow_2 = rt::pow(v24, self.v4);
        let v25 = exp_neg_product0_3 * exp_2;
        let min_2 = rt::min(binomial_series_4 * v25, 1.0);
        let neg_v25 = -v25;
        let v26 = if self.k_minus_one < 48.5 { -pow_2 } else { neg_v25 };
        let branch_11 = if !(neg_v25 < self.v7) {
            let beta_i_1 = rt::beta_i(self.k, max_3, exp_neg_product0_3, v24);
            [beta_i_1]
        } else { [0.0; 1] };
        let v27 = if neg_v25 < self.v7 { min_2 } else { branch_11[0] };
        let branch_15 = if v26 < self.v11 {
            let branch_12 = if self.k_minus_one < 48.5 {
                let binomial_series_5 = rt::binomial_series(self.v4, 1.0, 0.0, self.k_minus_one, exp_neg_product0_3);
                [rt::min(binomial_series_5 * pow_2, 1.0)]
            } else { [0.0; 1] };
            let branch_14 = if !(self.k_minus_one < 48.5) {
                let branch_13 = if !(min_2 < 0.9375) {
                    let v28 = if min_2 < 0.9375 { 0.0 } else { v24 };
                    let binomial_series_6 = rt::binomial_series(self.k, 1.0, self.v4, f64::INFINITY, if v28 < 0.8 { v28 } else { 0.0 });
                    [v25 * binomial_series_6]
                } else { [0.0; 1] };
                let v29 = if min_2 < 0.9375 { 1.0 - min_2 } else { branch_13[0] };
                [v29]
            } else { [0.0; 1] };
            let v30 = if self.k_minus_one < 48.5 { branch_12[0] } else { branch_14[0] };
            [v30]
        } else { [0.0; 1] };
        let branch_16 = if !(v26 < self.v11) {
            let beta_i_2 = rt::beta_i(max_3, self.k, v24, exp_neg_product0_3);
            [beta_i_2]
        } else { [0.0; 1] };
        let v31 = if v26 < self.v11 { branch_15[0] } else { branch_16[0] };
        let product0_4 = rt::product0(self.interval, self.lambda_beta);
        let neg_product0_4 = -product0_4;
        let mut integral_1 = [0.0; 3];
        rt::quadrature(0.0, self.interval, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 846], &mut integral_1, |u, row| {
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
                let beta_i_3 = rt::beta_i(self.k, max_3, exp_neg_product0_5, v32);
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
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 846], &mut integral_1, |u, row| {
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
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 846], &mut integral_1, |u, row| {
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
        let product0_3 = rt::product0(self.interval, self.v2);
        let neg_product0_3 = -product0_3;
        let exp_neg_product0_3 = rt::exp(neg_product0_3);
        let v24 = -rt::exp_m1(neg_product0_3);
        let binomial_series_4 = rt::binomial_series(self.k, 1.0, 0.0, self.n_minus_k, v24);
        let exp_2 = rt::exp(-rt::product0(product0_3, self.k_minus_one));
        let pow_2 = rt::pow(v24, self.v4);
        let v25 = exp_neg_product0_3 * exp_2;
        let min_2 = rt::min(binomial_series_4 * v25, 1.0);
        let neg_v25 = -v25;
        let v26 = if self.k_minus_one < 48.5 { -pow_2 } else { neg_v25 };
        let branch_11 = if !(neg_v25 < self.v7) {
            let max_3 = rt::max(self.v4, 0.0);
            let beta_i_1 = rt::beta_i(self.k, max_3, exp_neg_product0_3, v24);
            [beta_i_1]
        } else { [0.0; 1] };
        let v27 = if neg_v25 < self.v7 { min_2 } else { branch_11[0] };
        let branch_15 = if v26 < self.v11 {
            let branch_12 = if self.k_minus_one < 48.5 {
                let binomial_series_5 = rt::binomial_series(self.v4, 1.0, 0.0, self.k_minus_one, exp_neg_product0_3);
                [rt::min(binomial_series_5 * pow_2, 1.0)]
            } else { [0.0; 1] };
            let branch_14 = if !(self.k_minus_one < 48.5) {
                let branch_13 = if !(min_2 < 0.9375) {
                    let v28 = if min_2 < 0.9375 { 0.0 } else { v24 };
                    let binomial_series_6 = rt::binomial_series(self.k, 1.0, self.v4, f64::INFINITY, if v28 < 0.8 { v28 } else { 0.0 });
                    [v25 * binomial_series_6]
                } else { [0.0; 1] };
                let v29 = if min_2 < 0.9375 { 1.0 - min_2 } else { branch_13[0] };
                [v29]
            } else { [0.0; 1] };
            let v30 = if self.k_minus_one < 48.5 { branch_12[0] } else { branch_14[0] };
            [v30]
        } else { [0.0; 1] };
        let branch_16 = if !(v26 < self.v11) {
            let max_4 = rt::max(self.v4, 0.0);
            let beta_i_2 = rt::beta_i(max_4, self.k, v24, exp_neg_product0_3);
            [beta_i_2]
        } else { [0.0; 1] };
        let v31 = if v26 < self.v11 { branch_15[0] } else { branch_16[0] };
        let product0_4 = rt::product0(self.interval, self.lambda_beta);
        let branch_17 = if -1.0 < self.v7 {
            let binomial_series_7 = rt::binomial_series(self.k, 1.0, 0.0, self.n_minus_k, 0.0);
            [rt::min(binomial_series_7, 1.0)]
        } else { [0.0; 1] };
        let branch_18 = if !(-1.0 < self.v7) {
            let max_5 = rt::max(self.v4, 0.0);
            [rt::beta_i(self.k, max_5, 1.0, 0.0)]
        } else { [0.0; 1] };
        let v32 = if -1.0 < self.v7 { branch_17[0] } else { branch_18[0] };
        let product0_5 = rt::product0(v31 - v27 * rt::exp_m1(-product0_4), v32);
        product0_5 / self.interval
    }

    #[inline]
    fn mean_up_time(&self) -> f64 {
        let one_minus_beta = 1.0 - self.beta;
        let product0_3 = rt::product0(self.interval, self.v2);
        let neg_product0_3 = -product0_3;
        let exp_neg_product0_3 = rt::exp(neg_product0_3);
        let v24 = -rt::exp_m1(neg_product0_3);
        let binomial_series_4 = rt::binomial_series(self.k, 1.0, 0.0, self.n_minus_k, v24);
        let exp_2 = rt::exp(-rt::product0(product0_3, self.k_minus_one));
        let pow_2 = rt::pow(v24, self.v4);
        let v25 = exp_neg_product0_3 * exp_2;
        let min_2 = rt::min(binomial_series_4 * v25, 1.0);
        let neg_v25 = -v25;
        let v26 = if self.k_minus_one < 48.5 { -pow_2 } else { neg_v25 };
        let branch_11 = if !(neg_v25 < self.v7) {
            let max_3 = rt::max(self.v4, 0.0);
            let beta_i_1 = rt::beta_i(self.k, max_3, exp_neg_product0_3, v24);
            [beta_i_1]
        } else { [0.0; 1] };
        let v27 = if neg_v25 < self.v7 { min_2 } else { branch_11[0] };
        let branch_15 = if v26 < self.v11 {
            let branch_12 = if self.k_minus_one < 48.5 {
                let binomial_series_5 = rt::binomial_series(self.v4, 1.0, 0.0, self.k_minus_one, exp_neg_product0_3);
                [rt::min(binomial_series_5 * pow_2, 1.0)]
            } else { [0.0; 1] };
            let branch_14 = if !(self.k_minus_one < 48.5) {
                let branch_13 = if !(min_2 < 0.9375) {
                    let v28 = if min_2 < 0.9375 { 0.0 } else { v24 };
                    let binomial_series_6 = rt::binomial_series(self.k, 1.0, self.v4, f64::INFINITY, if v28 < 0.8 { v28 } else { 0.0 });
                    [v25 * binomial_series_6]
                } else { [0.0; 1] };
                let v29 = if min_2 < 0.9375 { 1.0 - min_2 } else { branch_13[0] };
                [v29]
            } else { [0.0; 1] };
            let v30 = if self.k_minus_one < 48.5 { branch_12[0] } else { branch_14[0] };
            [v30]
        } else { [0.0; 1] };
        let branch_16 = if !(v26 < self.v11) {
            let max_4 = rt::max(self.v4, 0.0);
            let beta_i_2 = rt::beta_i(max_4, self.k, v24, exp_neg_product0_3);
            [beta_i_2]
        } else { [0.0; 1] };
        let v31 = if v26 < self.v11 { branch_15[0] } else { branch_16[0] };
        let product0_4 = rt::product0(self.interval, self.lambda_beta);
        let v32 = self.n + (1.0 - self.k);
        let lambda_interval = self.lambda * self.interval;
        let mut integral_1 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 846], &mut integral_1, |u, row| {
            let v33 = -(lambda_interval * (one_minus_beta * u));
            let exp_v33 = rt::exp(v33);
            let interval_u = self.interval * u;
            let v34 = -(self.lambda_beta * interval_u);
            let abs_v34 = rt::abs(v34);
            let branch_17 = if abs_v34 < 2.0 {
                let beta_i_3 = rt::beta_i(self.k, v32, exp_v33, -rt::exp_m1(v33));
                let v35 = interval_u * (self.lambda_beta * rt::exprel(v34));
                [-(beta_i_3 * (-1.0 + v35))]
            } else { [0.0; 1] };
            let branch_18 = if !(abs_v34 < 2.0) {
                let beta_i_4 = rt::beta_i(self.k, v32, exp_v33, 1.0 - exp_v33);
                [beta_i_4 * rt::exp(v34)]
            } else { [0.0; 1] };
            let v36 = if abs_v34 < 2.0 { branch_17[0] } else { branch_18[0] };
            let array_1 = [v36];
            row[..1].copy_from_slice(&array_1);
        });
        let branch_19 = if -1.0 < self.v7 {
            let binomial_series_7 = rt::binomial_series(self.k, 1.0, 0.0, self.n_minus_k, 0.0);
            [rt::min(binomial_series_7, 1.0)]
        } else { [0.0; 1] };
        let branch_20 = if !(-1.0 < self.v7) {
            let max_5 = rt::max(self.v4, 0.0);
            [rt::beta_i(self.k, max_5, 1.0, 0.0)]
        } else { [0.0; 1] };
        let v37 = if -1.0 < self.v7 { branch_19[0] } else { branch_20[0] };
        let product0_5 = rt::product0(v31 - v27 * rt::exp_m1(-product0_4), v37);
        let v38 = integral_1[0] / (product0_5 / self.interval);
        v38
    }

    #[inline]
    fn mean_down_time(&self) -> f64 {
        let one_minus_beta = 1.0 - self.beta;
        let product0_3 = rt::product0(self.interval, self.v2);
        let neg_product0_3 = -product0_3;
        let exp_neg_product0_3 = rt::exp(neg_product0_3);
        let v24 = -rt::exp_m1(neg_product0_3);
        let binomial_series_4 = rt::binomial_series(self.k, 1.0, 0.0, self.n_minus_k, v24);
        let exp_2 = rt::exp(-rt::product0(product0_3, self.k_minus_one));
        let pow_2 = rt::pow(v24, self.v4);
        let v25 = exp_neg_product0_3 * exp_2;
        let min_2 = rt::min(binomial_series_4 * v25, 1.0);
        let neg_v25 = -v25;
        let v26 = if self.k_minus_one < 48.5 { -pow_2 } else { neg_v25 };
        let branch_11 = if !(neg_v25 < self.v7) {
            let max_3 = rt::max(self.v4, 0.0);
            let beta_i_1 = rt::beta_i(self.k, max_3, exp_neg_product0_3, v24);
            [beta_i_1]
        } else { [0.0; 1] };
        let v27 = if neg_v25 < self.v7 { min_2 } else { branch_11[0] };
        let branch_15 = if v26 < self.v11 {
            let branch_12 = if self.k_minus_one < 48.5 {
                let binomial_series_5 = rt::binomial_series(self.v4, 1.0, 0.0, self.k_minus_one, exp_neg_product0_3);
                [rt::min(binomial_series_5 * pow_2, 1.0)]
            } else { [0.0; 1] };
            let branch_14 = if !(self.k_minus_one < 48.5) {
                let branch_13 = if !(min_2 < 0.9375) {
                    let v28 = if min_2 < 0.9375 { 0.0 } else { v24 };
                    let binomial_series_6 = rt::binomial_series(self.k, 1.0, self.v4, f64::INFINITY, if v28 < 0.8 { v28 } else { 0.0 });
                    [v25 * binomial_series_6]
                } else { [0.0; 1] };
                let v29 = if min_2 < 0.9375 { 1.0 - min_2 } else { branch_13[0] };
                [v29]
            } else { [0.0; 1] };
            let v30 = if self.k_minus_one < 48.5 { branch_12[0] } else { branch_14[0] };
            [v30]
        } else { [0.0; 1] };
        let branch_16 = if !(v26 < self.v11) {
            let max_4 = rt::max(self.v4, 0.0);
            let beta_i_2 = rt::beta_i(max_4, self.k, v24, exp_neg_product0_3);
            [beta_i_2]
        } else { [0.0; 1] };
        let v31 = if v26 < self.v11 { branch_15[0] } else { branch_16[0] };
        let product0_4 = rt::product0(self.interval, self.lambda_beta);
        let v32 = self.n + (1.0 - self.k);
        let lambda_interval = self.lambda * self.interval;
        let mut integral_1 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 846], &mut integral_1, |u, row| {
            let v33 = -(lambda_interval * (one_minus_beta * u));
            let v34 = -(self.lambda_beta * (self.interval * u));
            let beta_i_3 = rt::beta_i(v32, self.k, -rt::exp_m1(v33), rt::exp(v33));
            let array_1 = [rt::exp(v34) * beta_i_3 - rt::exp_m1(v34)];
            row[..1].copy_from_slice(&array_1);
        });
        let branch_17 = if -1.0 < self.v7 {
            let binomial_series_7 = rt::binomial_series(self.k, 1.0, 0.0, self.n_minus_k, 0.0);
            [rt::min(binomial_series_7, 1.0)]
        } else { [0.0; 1] };
        let branch_18 = if !(-1.0 < self.v7) {
            let max_5 = rt::max(self.v4, 0.0);
            [rt::beta_i(self.k, max_5, 1.0, 0.0)]
        } else { [0.0; 1] };
        let v35 = if -1.0 < self.v7 { branch_17[0] } else { branch_18[0] };
        let product0_5 = rt::product0(v31 - v27 * rt::exp_m1(-product0_4), v35);
        let v36 = integral_1[0] / (product0_5 / self.interval);
        v36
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
    gamma_v24_gamma_k: f64,
    abs_1: f64,
    binomial_1: f64,
    abs_2_plus_abs_v24: f64,
    v27: f64,
    v28: f64,
    v30: f64,
    binomial_1_v24_pow_2: f64,
    two_abs_v24_plus_v31: f64,
    v32: f64,
    v36: f64,
    gamma_1_pow_2: f64,
    v37: f64,
    abs_gamma_v24_gamma_k: f64,
    v39: f64,
    abs_pow_2_v38: f64,
    v48: f64,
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
        let product0_3 = rt::product0(self.binomial_1, pow_3);
        let v49 = t_lambda_beta + product0_3;
        let one_minus_v49 = 1.0 - v49;
        let abs_t_v2 = rt::abs(t_v2);
        let abs_pow_3 = rt::abs(pow_3);
        let abs_product0_3 = rt::abs(product0_3);
        let abs_v49 = rt::abs(v49);
        let abs_6 = rt::abs(one_minus_v49);
        let v50 = self.abs_2_plus_abs_v24 * rt::abs(rt::ln(t_v2));
        let v51 = abs_pow_3 * self.v27 + abs_product0_3 * (27.0 + (self.v28 + v50));
        let v52 = abs_v49 + (2.0 * t_lambda_beta + v51);
        let min_2 = rt::min(rt::min(self.v30, abs_t_v2), abs_pow_3);
        let v53 = if 1e-290 < min_2 { abs_6 * (3599.0 - 1e-100 * abs_6) } else { 0.0 };
        let branch_11 = if !(v52 < v53) {
            let v54 = rt::abs(1.0 - self.beta) * rt::abs(self.lambda);
            let v55 = v54 + (4.450147717014403e-308 + rt::abs(self.v2));
            let v56 = 4.450147717014403e-308 + rt::abs(self.lambda_beta);
            let abs_t = rt::abs(t);
            let v57 = 4.450147717014403e-308 + rt::abs(t_lambda_beta);
            let abs_binomial_1_1 = rt::abs(self.binomial_1);
            let v58 = 4.450147717014403e-308 + 24.0 * abs_binomial_1_1;
            let v59 = v55 * abs_t + (4.450147717014403e-308 + abs_t_v2);
            let abs_7 = rt::abs(rt::product0(pow_3, self.v24 / t_v2));
            let v60 = rt::product0(v59, abs_7) + (4.450147717014403e-308 + 2.0 * abs_pow_3);
            let v61 = 4.450147717014403e-308 + abs_product0_3 + (v58 * abs_pow_3 + abs_binomial_1_1 * v60);
            let v62 = abs_v49 + (v56 * abs_t + v57 + v61) + abs_6;
            let v63 = v62 * (if abs_6 < 1e-50 { 0.4 } else { 1.0 });
            let array_1 = [self.beta, self.k, self.lambda, self.n, t];
            let results_1 = [rt::refine(&TestedVote_tables::T0, &array_1, one_minus_v49, v63, 0.0)];
            [results_1[0]]
        } else { [0.0; 1] };
        let v64 = if v52 < v53 { one_minus_v49 } else { branch_11[0] };
        v64
    }

    /// The linearized unreliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let t_lambda_beta = t * self.lambda_beta;
        let t_v2 = t * self.v2;
        let pow_3 = rt::pow(t_v2, self.v24);
        let product0_3 = rt::product0(self.binomial_1, pow_3);
        let v49 = t_lambda_beta + product0_3;
        let abs_t_v2 = rt::abs(t_v2);
        let abs_pow_3 = rt::abs(pow_3);
        let abs_product0_3 = rt::abs(product0_3);
        let abs_v49 = rt::abs(v49);
        let v50 = self.abs_2_plus_abs_v24 * rt::abs(rt::ln(t_v2));
        let v51 = abs_pow_3 * self.v27 + abs_product0_3 * (27.0 + (self.v28 + v50));
        let v52 = 2.0 * t_lambda_beta + v51;
        let min_2 = rt::min(rt::min(self.v30, abs_t_v2), abs_pow_3);
        let v53 = if 1e-290 < min_2 { abs_v49 * (3599.0 - 1e-100 * abs_v49) } else { 0.0 };
        let branch_11 = if !(v52 < v53) {
            let v54 = rt::abs(1.0 - self.beta) * rt::abs(self.lambda);
            let v55 = v54 + (4.450147717014403e-308 + rt::abs(self.v2));
            let v56 = 4.450147717014403e-308 + rt::abs(self.lambda_beta);
            let abs_t = rt::abs(t);
            let v57 = 4.450147717014403e-308 + rt::abs(t_lambda_beta);
            let abs_binomial_1_1 = rt::abs(self.binomial_1);
            let v58 = 4.450147717014403e-308 + 24.0 * abs_binomial_1_1;
            let v59 = v55 * abs_t + (4.450147717014403e-308 + abs_t_v2);
            let abs_6 = rt::abs(rt::product0(pow_3, self.v24 / t_v2));
            let v60 = rt::product0(v59, abs_6) + (4.450147717014403e-308 + 2.0 * abs_pow_3);
            let v61 = 4.450147717014403e-308 + abs_product0_3 + (v58 * abs_pow_3 + abs_binomial_1_1 * v60);
            let v62 = (abs_v49 + (v56 * abs_t + v57 + v61)) * (if abs_v49 < 1e-50 { 0.4 } else { 1.0 });
            let array_1 = [self.beta, self.k, self.lambda, self.n, t];
            let results_1 = [rt::refine(&TestedVote_tables::T1, &array_1, v49, v62, 0.0)];
            [results_1[0]]
        } else { [0.0; 1] };
        if v52 < v53 { v49 } else { branch_11[0] }
    }

    /// The linearized density at `t` hours.
    #[must_use]
    #[inline]
    pub fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let pow_3 = rt::pow(t, self.n_minus_k);
        let product0_3 = rt::product0(pow_3, self.binomial_1_v24_pow_2);
        let v49 = self.lambda_beta + product0_3;
        let abs_product0_3 = rt::abs(product0_3);
        let abs_v49 = rt::abs(v49);
        let v50 = self.abs_1 * rt::abs(rt::ln(t)) + self.two_abs_v24_plus_v31;
        let v51 = pow_3 * self.v32 + abs_product0_3 * (32.0 + v50);
        let lambda_beta_plus_v51 = self.lambda_beta + v51;
        let min_2 = rt::min(self.v36, pow_3);
        let v52 = if 1e-290 < min_2 { abs_v49 * (3599.0 - 1e-100 * abs_v49) } else { 0.0 };
        let branch_11 = if !(lambda_beta_plus_v51 < v52) {
            let v53 = rt::abs(1.0 - self.beta) * rt::abs(self.lambda);
            let v54 = v53 + (4.450147717014403e-308 + rt::abs(self.v2));
            let v55 = 4.450147717014403e-308 + rt::abs(self.lambda_beta);
            let abs_binomial_1_1 = rt::abs(self.binomial_1);
            let v56 = 4.450147717014403e-308 + 24.0 * abs_binomial_1_1;
            let pow_4 = rt::pow(self.v2, self.v24);
            let abs_pow_3 = rt::abs(pow_3);
            let abs_6 = rt::abs(rt::product0(pow_4, self.v24 / self.v2));
            let v57 = 4.450147717014403e-308 + 2.0 * rt::abs(pow_4);
            let v58 = rt::abs(self.v24) * (rt::product0(v54, abs_6) + v57);
            let abs_v24_pow_4 = rt::abs(self.v24 * pow_4);
            let v59 = v58 + (4.450147717014403e-308 + abs_v24_pow_4);
            let abs_7 = rt::abs(self.binomial_1_v24_pow_2);
            let v60 = v56 * abs_v24_pow_4 + abs_binomial_1_1 * v59;
            let v61 = (4.450147717014403e-308 + 2.0 * abs_pow_3) * abs_7;
            let v62 = abs_pow_3 * (4.450147717014403e-308 + abs_7 + v60);
            let v63 = 4.450147717014403e-308 + abs_product0_3 + (v61 + v62);
            let v64 = (abs_v49 + (v55 + v63)) * (if abs_v49 < 1e-50 { 0.4 } else { 1.0 });
            let array_1 = [self.beta, self.k, self.lambda, self.n, t];
            let results_1 = [rt::refine(&TestedVote_tables::T2, &array_1, v49, v64, 0.0)];
            [results_1[0]]
        } else { [0.0; 1] };
        let v65 = if lambda_beta_plus_v51 < v52 { v49 } else { branch_11[0] };
        v65
    }

    /// The linearized hazard at `t` hours.
    #[must_use]
    #[inline]
    pub fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let pow_3 = rt::pow(t, self.n_minus_k);
        let product0_3 = rt::product0(pow_3, self.binomial_1_v24_pow_2);
        let v49 = self.lambda_beta + product0_3;
        let abs_product0_3 = rt::abs(product0_3);
        let abs_v49 = rt::abs(v49);
        let v50 = self.abs_1 * rt::abs(rt::ln(t)) + self.two_abs_v24_plus_v31;
        let v51 = pow_3 * self.v32 + abs_product0_3 * (32.0 + v50);
        let lambda_beta_plus_v51 = self.lambda_beta + v51;
        let min_2 = rt::min(self.v36, pow_3);
        let v52 = if 1e-290 < min_2 { abs_v49 * (3599.0 - 1e-100 * abs_v49) } else { 0.0 };
        let branch_11 = if !(lambda_beta_plus_v51 < v52) {
            let v53 = rt::abs(1.0 - self.beta) * rt::abs(self.lambda);
            let v54 = v53 + (4.450147717014403e-308 + rt::abs(self.v2));
            let v55 = 4.450147717014403e-308 + rt::abs(self.lambda_beta);
            let abs_binomial_1_1 = rt::abs(self.binomial_1);
            let v56 = 4.450147717014403e-308 + 24.0 * abs_binomial_1_1;
            let pow_4 = rt::pow(self.v2, self.v24);
            let abs_pow_3 = rt::abs(pow_3);
            let abs_6 = rt::abs(rt::product0(pow_4, self.v24 / self.v2));
            let v57 = 4.450147717014403e-308 + 2.0 * rt::abs(pow_4);
            let v58 = rt::abs(self.v24) * (rt::product0(v54, abs_6) + v57);
            let abs_v24_pow_4 = rt::abs(self.v24 * pow_4);
            let v59 = v58 + (4.450147717014403e-308 + abs_v24_pow_4);
            let abs_7 = rt::abs(self.binomial_1_v24_pow_2);
            let v60 = v56 * abs_v24_pow_4 + abs_binomial_1_1 * v59;
            let v61 = (4.450147717014403e-308 + 2.0 * abs_pow_3) * abs_7;
            let v62 = abs_pow_3 * (4.450147717014403e-308 + abs_7 + v60);
            let v63 = 4.450147717014403e-308 + abs_product0_3 + (v61 + v62);
            let v64 = (abs_v49 + (v55 + v63)) * (if abs_v49 < 1e-50 { 0.4 } else { 1.0 });
            let array_1 = [self.beta, self.k, self.lambda, self.n, t];
            let results_1 = [rt::refine(&TestedVote_tables::T2, &array_1, v49, v64, 0.0)];
            [results_1[0]]
        } else { [0.0; 1] };
        let v65 = if lambda_beta_plus_v51 < v52 { v49 } else { branch_11[0] };
        v65
    }

    /// The linearized availability at `t` hours.
    #[must_use]
    #[inline]
    pub fn availability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let t_lambda_beta = t * self.lambda_beta;
        let t_v2 = t * self.v2;
        let pow_3 = rt::pow(t_v2, self.v24);
        let product0_3 = rt::product0(self.binomial_1, pow_3);
        let v49 = t_lambda_beta + product0_3;
        let one_minus_v49 = 1.0 - v49;
        let abs_t_v2 = rt::abs(t_v2);
        let abs_pow_3 = rt::abs(pow_3);
        let abs_product0_3 = rt::abs(product0_3);
        let abs_v49 = rt::abs(v49);
        let abs_6 = rt::abs(one_minus_v49);
        let v50 = self.abs_2_plus_abs_v24 * rt::abs(rt::ln(t_v2));
        let v51 = abs_pow_3 * self.v27 + abs_product0_3 * (27.0 + (self.v28 + v50));
        let v52 = abs_v49 + (2.0 * t_lambda_beta + v51);
        let min_2 = rt::min(rt::min(self.v30, abs_t_v2), abs_pow_3);
        let v53 = if 1e-290 < min_2 { abs_6 * (3599.0 - 1e-100 * abs_6) } else { 0.0 };
        let branch_11 = if !(v52 < v53) {
            let v54 = rt::abs(1.0 - self.beta) * rt::abs(self.lambda);
            let v55 = v54 + (4.450147717014403e-308 + rt::abs(self.v2));
            let v56 = 4.450147717014403e-308 + rt::abs(self.lambda_beta);
            let abs_t = rt::abs(t);
            let v57 = 4.450147717014403e-308 + rt::abs(t_lambda_beta);
            let abs_binomial_1_1 = rt::abs(self.binomial_1);
            let v58 = 4.450147717014403e-308 + 24.0 * abs_binomial_1_1;
            let v59 = v55 * abs_t + (4.450147717014403e-308 + abs_t_v2);
            let abs_7 = rt::abs(rt::product0(pow_3, self.v24 / t_v2));
            let v60 = rt::product0(v59, abs_7) + (4.450147717014403e-308 + 2.0 * abs_pow_3);
            let v61 = 4.450147717014403e-308 + abs_product0_3 + (v58 * abs_pow_3 + abs_binomial_1_1 * v60);
            let v62 = abs_v49 + (v56 * abs_t + v57 + v61) + abs_6;
            let v63 = v62 * (if abs_6 < 1e-50 { 0.4 } else { 1.0 });
            let array_1 = [self.beta, self.k, self.lambda, self.n, t];
            let results_1 = [rt::refine(&TestedVote_tables::T0, &array_1, one_minus_v49, v63, 0.0)];
            [results_1[0]]
        } else { [0.0; 1] };
        let v64 = if v52 < v53 { one_minus_v49 } else { branch_11[0] };
        v64
    }

    /// The linearized unavailability at `t` hours.
    #[must_use]
    #[inline]
    pub fn unavailability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let t_lambda_beta = t * self.lambda_beta;
        let t_v2 = t * self.v2;
        let pow_3 = rt::pow(t_v2, self.v24);
        let product0_3 = rt::product0(self.binomial_1, pow_3);
        let v49 = t_lambda_beta + product0_3;
        let abs_t_v2 = rt::abs(t_v2);
        let abs_pow_3 = rt::abs(pow_3);
        let abs_product0_3 = rt::abs(product0_3);
        let abs_v49 = rt::abs(v49);
        let v50 = self.abs_2_plus_abs_v24 * rt::abs(rt::ln(t_v2));
        let v51 = abs_pow_3 * self.v27 + abs_product0_3 * (27.0 + (self.v28 + v50));
        let v52 = 2.0 * t_lambda_beta + v51;
        let min_2 = rt::min(rt::min(self.v30, abs_t_v2), abs_pow_3);
        let v53 = if 1e-290 < min_2 { abs_v49 * (3599.0 - 1e-100 * abs_v49) } else { 0.0 };
        let branch_11 = if !(v52 < v53) {
            let v54 = rt::abs(1.0 - self.beta) * rt::abs(self.lambda);
            let v55 = v54 + (4.450147717014403e-308 + rt::abs(self.v2));
            let v56 = 4.450147717014403e-308 + rt::abs(self.lambda_beta);
            let abs_t = rt::abs(t);
            let v57 = 4.450147717014403e-308 + rt::abs(t_lambda_beta);
            let abs_binomial_1_1 = rt::abs(self.binomial_1);
            let v58 = 4.450147717014403e-308 + 24.0 * abs_binomial_1_1;
            let v59 = v55 * abs_t + (4.450147717014403e-308 + abs_t_v2);
            let abs_6 = rt::abs(rt::product0(pow_3, self.v24 / t_v2));
            let v60 = rt::product0(v59, abs_6) + (4.450147717014403e-308 + 2.0 * abs_pow_3);
            let v61 = 4.450147717014403e-308 + abs_product0_3 + (v58 * abs_pow_3 + abs_binomial_1_1 * v60);
            let v62 = (abs_v49 + (v56 * abs_t + v57 + v61)) * (if abs_v49 < 1e-50 { 0.4 } else { 1.0 });
            let array_1 = [self.beta, self.k, self.lambda, self.n, t];
            let results_1 = [rt::refine(&TestedVote_tables::T1, &array_1, v49, v62, 0.0)];
            [results_1[0]]
        } else { [0.0; 1] };
        if v52 < v53 { v49 } else { branch_11[0] }
    }

    /// The linearized failure_frequency at `t` hours.
    #[must_use]
    #[inline]
    pub fn failure_frequency(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let pow_3 = rt::pow(t, self.n_minus_k);
        let v49 = self.abs_1 * rt::abs(rt::ln(t)) + self.two_abs_v24_plus_v31;
        let product0_3 = rt::product0(pow_3, self.gamma_1_pow_2);
        let v50 = product0_3 / self.gamma_v24_gamma_k;
        let t_v37 = t * self.v37;
        let v50_minus_t_v37 = v50 - t_v37;
        let v51 = self.lambda_beta + v50_minus_t_v37;
        let abs_product0_3 = rt::abs(product0_3);
        let abs_v50 = rt::abs(v50);
        let abs_6 = rt::abs(v50_minus_t_v37);
        let abs_v51 = rt::abs(v51);
        let v52 = pow_3 * self.abs_pow_2_v38 + abs_v50 * self.v39;
        let v53 = v52 / self.abs_gamma_v24_gamma_k + abs_v50 * (56.0 + v49);
        let v54 = self.lambda_beta + (abs_6 + (v53 + 4.0 * t_v37));
        let min_2 = rt::min(rt::min(self.v48, pow_3), abs_product0_3);
        let min_3 = rt::min(min_2, abs_v50);
        let v55 = if 1e-290 < min_3 { abs_v51 * (3599.0 - 1e-100 * abs_v51) } else { 0.0 };
        let branch_11 = if !(v54 < v55) {
            let v56 = rt::abs(1.0 - self.beta) * rt::abs(self.lambda);
            let v57 = v56 + (4.450147717014403e-308 + rt::abs(self.v2));
            let v58 = 4.450147717014403e-308 + rt::abs(self.lambda_beta);
            let pow_4 = rt::pow(self.v2, self.v24);
            let abs_pow_3 = rt::abs(pow_3);
            let abs_7 = rt::abs(rt::product0(pow_4, self.v24 / self.v2));
            let abs_pow_4 = rt::abs(pow_4);
            let v59 = rt::product0(v57, abs_7) + (4.450147717014403e-308 + 2.0 * abs_pow_4);
            let abs_8 = rt::abs(rt::gamma(self.v24));
            let abs_9 = rt::abs(rt::gamma(self.k));
            let abs_10 = rt::abs(rt::gamma(1.0 + self.n));
            let v60 = (4.450147717014403e-308 + 16.0 * abs_8) * abs_9;
            let v61 = abs_8 * (4.450147717014403e-308 + 16.0 * abs_9);
            let v62 = 4.450147717014403e-308 + self.abs_gamma_v24_gamma_k;
            let v63 = abs_pow_4 * (4.450147717014403e-308 + 16.0 * abs_10);
            let abs_gamma_1_pow_2_1 = rt::abs(self.gamma_1_pow_2);
            let v64 = 4.450147717014403e-308 + abs_gamma_1_pow_2_1;
            let v65 = (4.450147717014403e-308 + 2.0 * abs_pow_3) * abs_gamma_1_pow_2_1;
            let v66 = v65 + abs_pow_3 * (v64 + (v63 + v59 * abs_10));
            let v67 = 4.450147717014403e-308 + abs_product0_3 + v66;
            let v68 = (v67 + (v62 + (v60 + v61)) * abs_v50) / self.abs_gamma_v24_gamma_k;
            let abs_beta_beta = rt::abs(self.beta * self.beta);
            let abs_lambda_lambda = rt::abs(self.lambda * self.lambda);
            let v69 = (4.450147717014403e-308 + abs_beta_beta) * abs_lambda_lambda;
            let v70 = abs_beta_beta * (4.450147717014403e-308 + abs_lambda_lambda);
            let v71 = 4.450147717014403e-308 + rt::abs(self.v37) + (v69 + v70);
            let v72 = rt::abs(t) * v71 + (4.450147717014403e-308 + rt::abs(t_v37));
            let v73 = v68 + (4.450147717014403e-308 + abs_v50) + v72;
            let v74 = (abs_v51 + (v58 + (abs_6 + v73))) * (if abs_v51 < 1e-50 { 0.4 } else { 1.0 });
            let array_1 = [self.beta, self.k, self.lambda, self.n, t];
            let results_1 = [rt::refine(&TestedVote_tables::T3, &array_1, v51, v74, 0.0)];
            [results_1[0]]
        } else { [0.0; 1] };
        if v54 < v55 { v51 } else { branch_11[0] }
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
    v59: f64,
    v68: f64,
}

#[doc(hidden)]
impl rt::Curve<0, 4> for TestedVoteGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 4]) -> [R; 4] {
        let floor_1 = R::floor((t - R::splat(self.interval)) / R::splat(self.interval));
        let v69 = R::select_less(t, R::splat(self.interval), R::splat(0.0), floor_1);
        let v70 = t - floor_1 * R::splat(self.v1) - R::splat(self.interval) - floor_1 * R::splat(self.interval_minus_v1);
        let v71 = R::select_less(v70, R::splat(self.interval), v70, R::splat(self.interval));
        let v72 = R::select_less(t, R::splat(self.interval), t, R::select_less(R::splat(0.0), v71, v71, R::splat(0.0)));
        let product0_21 = R::product0(v72, R::splat(self.v2));
        let neg_product0_21 = -product0_21;
        let exp_neg_product0_21 = R::exp(neg_product0_21);
        let exp_m1_neg_product0_21 = R::exp_m1(neg_product0_21);
        let v73 = -exp_m1_neg_product0_21;
        let binomial_series_8 = R::binomial_series(R::splat(self.k), R::splat(1.0), R::splat(0.0), R::splat(self.n_minus_k), v73);
        let v74 = -R::product0(R::splat(self.k_minus_one), product0_21);
        let exp_v74 = R::exp(v74);
        let pow_3 = R::pow(v73, R::splat(self.v4));
        let v75 = exp_neg_product0_21 * exp_v74;
        let min_4 = R::min(binomial_series_8 * v75, R::splat(1.0));
        let neg_v75 = -v75;
        let v76 = R::select_less(R::splat(self.k_minus_one), R::splat(48.5), -pow_3, neg_v75);
        let branch_27 = if !R::all_less(neg_v75, R::splat(self.v7)) {
            let max_6 = rt::max(self.v4, 0.0);
            let beta_i_3 = R::map([R::splat(self.k), R::splat(max_6), exp_neg_product0_21, v73], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_3]
        } else { [t; 1] };
        let v77 = R::select_less(neg_v75, R::splat(self.v7), min_4, branch_27[0]);
        let branch_31 = if R::any_less(v76, R::splat(self.v11)) {
            let branch_28 = if R::any_less(R::splat(self.k_minus_one), R::splat(48.5)) {
                let binomial_series_9 = R::binomial_series(R::splat(self.v4), R::splat(1.0), R::splat(0.0), R::splat(self.k_minus_one), exp_neg_product0_21);
                [R::min(binomial_series_9 * pow_3, R::splat(1.0))]
            } else { [t; 1] };
            let branch_30 = if !R::all_less(R::splat(self.k_minus_one), R::splat(48.5)) {
                let branch_29 = if !R::all_less(min_4, R::splat(0.9375)) {
                    let v78 = R::select_less(min_4, R::splat(0.9375), R::splat(0.0), v73);
                    let binomial_series_10 = R::binomial_series(R::splat(self.k), R::splat(1.0), R::splat(self.v4), R::splat(f64::INFINITY), R::select_less(v78, R::splat(0.8), v78, R::splat(0.0)));
                    [v75 * binomial_series_10]
                } else { [t; 1] };
                let v79 = R::select_less(min_4, R::splat(0.9375), R::splat(1.0) - min_4, branch_29[0]);
                [v79]
            } else { [t; 1] };
            let v80 = R::select_less(R::splat(self.k_minus_one), R::splat(48.5), branch_28[0], branch_30[0]);
            [v80]
        } else { [t; 1] };
        let branch_32 = if !R::all_less(v76, R::splat(self.v11)) {
            let max_7 = rt::max(self.v4, 0.0);
            let beta_i_4 = R::map([R::splat(max_7), R::splat(self.k), v73, exp_neg_product0_21], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_4]
        } else { [t; 1] };
        let v81 = R::select_less(v76, R::splat(self.v11), branch_31[0], branch_32[0]);
        let branch_33 = if R::any_less(neg_v75, R::splat(self.v7)) {
            let binomial_series_11 = R::binomial_series(R::splat(self.one_plus_k), R::splat(1.0), R::splat(self.n_minus_k), R::splat(self.n_minus_k), v73);
            [exp_v74 * (R::splat(self.k) * binomial_series_11)]
        } else { [t; 1] };
        let branch_35 = if !R::all_less(neg_v75, R::splat(self.v7)) {
            let max_8 = rt::max(self.v4, 0.0);
            let min_5 = rt::min(self.k, max_8);
            let branch_34 = if !R::all_less(R::splat(min_5), R::splat(0.5)) {
                let beta_density_2 = R::map([R::splat(self.k), R::splat(max_8), exp_neg_product0_21, v73], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
                [beta_density_2]
            } else { [t; 1] };
            let v82 = R::select_less(R::splat(min_5), R::splat(0.5), R::splat(0.0), branch_34[0]);
            [v82]
        } else { [t; 1] };
        let v83 = R::select_less(neg_v75, R::splat(self.v7), branch_33[0], branch_35[0]);
        let product0_22 = R::product0(v72, R::splat(self.lambda_beta));
        let neg_product0_22 = -product0_22;
        let v84 = v81 - v77 * R::exp_m1(neg_product0_22);
        let branch_36 = if R::any_less(v84, R::splat(0.5)) {
            [R::ln_1p(-v84)]
        } else { [t; 1] };
        let branch_39 = if !R::all_less(v84, R::splat(0.5)) {
            let branch_37 = if R::any_less(v77, R::splat(1e-280)) {
                let ln_gamma_1 = rt::ln_gamma(1.0 + (self.k + self.n_minus_k));
                let v85 = rt::ln_gamma(self.one_plus_k) + rt::ln_gamma(self.v4);
                let v86 = exp_neg_product0_21 / exp_m1_neg_product0_21;
                let v87 = R::select_less(v77, R::splat(1e-280), R::splat(rt::min(self.n_minus_k, 400.0)), R::splat(0.0));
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
                let v89 = R::product0(R::splat(self.n_minus_k), R::ln(v73)) + R::ln(each_1[0]);
                let v90 = R::splat(ln_gamma_1 - v85) - R::splat(self.k) * product0_21 + v89;
                [v86, v87, each_1[0], v90]
            } else { [t; 4] };
            let branch_38 = if !R::all_less(v77, R::splat(1e-280)) {
                [R::ln(v77)]
            } else { [t; 1] };
            let v91 = R::select_less(v77, R::splat(1e-280), branch_37[3], branch_38[0]);
            [branch_37[0], branch_37[1], branch_37[2], v91 - product0_22]
        } else { [t; 4] };
        let v92 = R::select_less(v84, R::splat(0.5), branch_36[0], branch_39[3]);
        let v93 = R::select_less(t, R::splat(self.interval), R::splat(0.0), R::splat(self.v23));
        let exp_3 = R::exp(v92 + (v93 + R::product0(v69, R::splat(self.v23))));
        let product0_23 = R::product0(v72, R::splat(self.one_minus_beta));
        let product0_24 = R::product0(exp_neg_product0_21, product0_23);
        let v83_product0_24 = v83 * product0_24;
        let product0_25 = R::product0(R::splat(self.beta), v72);
        let branch_40 = if R::any_less(v84, R::splat(0.5)) {
            let exp_neg_product0_22 = R::exp(neg_product0_22);
            let product0_26 = R::product0(exp_neg_product0_22, v83_product0_24);
            let product0_27 = R::product0(exp_neg_product0_22, product0_25);
            let v94 = R::splat(1.0) / (R::splat(1.0) - v84);
            [exp_neg_product0_22, v94, -(R::times_plus(v77, product0_27, product0_26) * v94)]
        } else { [t; 3] };
        let branch_42 = if !R::all_less(v84, R::splat(0.5)) {
            let branch_41 = if R::any_less(v77, R::splat(1e-280)) {
                let v95 = R::splat(1.0) / exp_m1_neg_product0_21;
                let product0_28 = R::product0(R::splat(self.n_minus_k), product0_24 * v95);
                let v96 = branch_39[0] * product0_24 - product0_24;
                let v97 = v96 / exp_m1_neg_product0_21;
                let each_2 = R::map_many([branch_39[0], branch_39[1], v97], |[x3, x4, x5]| {
                    let sum_11 = rt::sum(0.0, x4, |i_15| {
                        let product_7 = rt::product(1.0, i_15, |i_16| {
                            let v98 = (self.v4 - i_16) / (self.k + i_16);
                            let v98_x3 = v98 * x3;
                            -v98_x3
                        });
                        let sum_10 = rt::sum(1.0, i_15, |i_17| {
                            let v99 = (self.v4 - i_17) / (self.k + i_17);
                            let v99_x3 = v99 * x3;
                            let one_over_v99_x3 = 1.0 / v99_x3;
                            rt::product0(v99 * x5, one_over_v99_x3)
                        });
                        product_7 * sum_10
                    });
                    [sum_11]
                });
                let v100 = R::splat(1.0) / branch_39[2];
                let v101 = each_2[0] * v100 - product0_28 - R::splat(self.k) * product0_23;
                [v95, v100, v101]
            } else { [t; 3] };
            let one_over_v77 = R::splat(1.0) / v77;
            let v102 = R::select_less(v77, R::splat(1e-280), branch_41[2], -(v83_product0_24 * one_over_v77));
            [branch_41[0], branch_41[1], one_over_v77, v102 - product0_25]
        } else { [t; 4] };
        let v103 = R::select_less(v84, R::splat(0.5), branch_40[2], branch_42[3]);
        let product0_29 = R::product0(R::splat(self.lambda), v72);
        let product0_30 = R::product0(exp_neg_product0_21, product0_29);
        let v83_product0_30 = v83 * product0_30;
        let product0_31 = R::product0(branch_40[0], v83_product0_30);
        let v104 = v77 * R::product0(branch_40[0], product0_29);
        let branch_44 = if !R::all_less(v84, R::splat(0.5)) {
            let branch_43 = if R::any_less(v77, R::splat(1e-280)) {
                let product0_32 = R::product0(R::splat(self.n_minus_k), branch_42[0] * product0_30);
                let v105 = product0_30 - branch_39[0] * product0_30;
                let v106 = v105 / exp_m1_neg_product0_21;
                let each_3 = R::map_many([branch_39[0], branch_39[1], v106], |[x6, x7, x8]| {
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
                let v109 = R::times_plus(branch_42[1], each_3[0], product0_32);
                [R::times_plus(R::splat(self.k), product0_29, v109)]
            } else { [t; 1] };
            let v110 = R::select_less(v77, R::splat(1e-280), branch_43[0], branch_42[2] * v83_product0_30);
            [v110 - product0_29]
        } else { [t; 1] };
        let v111 = R::select_less(v84, R::splat(0.5), branch_40[1] * (product0_31 - v104), branch_44[0]);
        let v112 = R::select_less(t, R::splat(self.interval), R::splat(0.0), R::splat(-1.0) - floor_1);
        let product0_33 = R::product0(R::splat(self.v2), v112);
        let product0_34 = R::product0(exp_neg_product0_21, product0_33);
        let v83_product0_34 = v83 * product0_34;
        let product0_35 = R::product0(R::splat(self.lambda_beta), v112);
        let product0_36 = R::product0(branch_40[0], v83_product0_34);
        let v113 = v77 * R::product0(branch_40[0], product0_35);
        let branch_46 = if !R::all_less(v84, R::splat(0.5)) {
            let branch_45 = if R::any_less(v77, R::splat(1e-280)) {
                let product0_37 = R::product0(R::splat(self.n_minus_k), branch_42[0] * product0_34);
                let v114 = branch_39[0] * product0_34 - product0_34;
                let v115 = v114 / exp_m1_neg_product0_21;
                let each_4 = R::map_many([branch_39[0], branch_39[1], v115], |[x9, x10, x11]| {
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
                let v118 = branch_42[1] * each_4[0] - product0_37;
                [v118 - R::splat(self.k) * product0_33]
            } else { [t; 1] };
            let v119 = R::select_less(v77, R::splat(1e-280), branch_45[0], -(branch_42[2] * v83_product0_34));
            [v119 - product0_35]
        } else { [t; 1] };
        let v120 = R::select_less(v84, R::splat(0.5), -(branch_40[1] * (product0_36 + v113)), branch_46[0]);
        let v121 = R::select_less(t, R::splat(self.interval), R::splat(0.0), R::splat(self.v46));
        let product0_38 = R::product0(exp_3, v103 + (v121 + R::product0(v69, R::splat(self.v46))));
        let v122 = R::select_less(t, R::splat(self.interval), R::splat(0.0), R::splat(self.v59));
        let product0_39 = R::product0(exp_3, v111 + (v122 + R::product0(v69, R::splat(self.v59))));
        let v123 = R::select_less(t, R::splat(self.interval), R::splat(0.0), R::splat(self.v68));
        let product0_40 = R::product0(exp_3, v120 + (v123 + R::product0(v69, R::splat(self.v68))));
        [exp_3, product0_38, product0_39, product0_40]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 4> for TestedVoteGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 4]) -> [R; 4] {
        let floor_1 = R::floor((t - R::splat(self.interval)) / R::splat(self.interval));
        let v69 = R::select_less(t, R::splat(self.interval), R::splat(0.0), floor_1);
        let v70 = t - floor_1 * R::splat(self.v1) - R::splat(self.interval) - floor_1 * R::splat(self.interval_minus_v1);
        let v71 = R::select_less(v70, R::splat(self.interval), v70, R::splat(self.interval));
        let v72 = R::select_less(t, R::splat(self.interval), t, R::select_less(R::splat(0.0), v71, v71, R::splat(0.0)));
        let product0_21 = R::product0(v72, R::splat(self.v2));
        let neg_product0_21 = -product0_21;
        let exp_neg_product0_21 = R::exp(neg_product0_21);
        let exp_m1_neg_product0_21 = R::exp_m1(neg_product0_21);
        let v73 = -exp_m1_neg_product0_21;
        let binomial_series_8 = R::binomial_series(R::splat(self.k), R::splat(1.0), R::splat(0.0), R::splat(self.n_minus_k), v73);
        let v74 = -R::product0(R::splat(self.k_minus_one), product0_21);
        let exp_v74 = R::exp(v74);
        let pow_3 = R::pow(v73, R::splat(self.v4));
        let v75 = exp_neg_product0_21 * exp_v74;
        let min_4 = R::min(binomial_series_8 * v75, R::splat(1.0));
        let neg_v75 = -v75;
        let v76 = R::select_less(R::splat(self.k_minus_one), R::splat(48.5), -pow_3, neg_v75);
        let branch_27 = if !R::all_less(neg_v75, R::splat(self.v7)) {
            let max_6 = rt::max(self.v4, 0.0);
            let beta_i_3 = R::map([R::splat(self.k), R::splat(max_6), exp_neg_product0_21, v73], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_3]
        } else { [t; 1] };
        let v77 = R::select_less(neg_v75, R::splat(self.v7), min_4, branch_27[0]);
        let branch_31 = if R::any_less(v76, R::splat(self.v11)) {
            let branch_28 = if R::any_less(R::splat(self.k_minus_one), R::splat(48.5)) {
                let binomial_series_9 = R::binomial_series(R::splat(self.v4), R::splat(1.0), R::splat(0.0), R::splat(self.k_minus_one), exp_neg_product0_21);
                [R::min(binomial_series_9 * pow_3, R::splat(1.0))]
            } else { [t; 1] };
            let branch_30 = if !R::all_less(R::splat(self.k_minus_one), R::splat(48.5)) {
                let branch_29 = if !R::all_less(min_4, R::splat(0.9375)) {
                    let v78 = R::select_less(min_4, R::splat(0.9375), R::splat(0.0), v73);
                    let binomial_series_10 = R::binomial_series(R::splat(self.k), R::splat(1.0), R::splat(self.v4), R::splat(f64::INFINITY), R::select_less(v78, R::splat(0.8), v78, R::splat(0.0)));
                    [v75 * binomial_series_10]
                } else { [t; 1] };
                let v79 = R::select_less(min_4, R::splat(0.9375), R::splat(1.0) - min_4, branch_29[0]);
                [v79]
            } else { [t; 1] };
            let v80 = R::select_less(R::splat(self.k_minus_one), R::splat(48.5), branch_28[0], branch_30[0]);
            [v80]
        } else { [t; 1] };
        let branch_32 = if !R::all_less(v76, R::splat(self.v11)) {
            let max_7 = rt::max(self.v4, 0.0);
            let beta_i_4 = R::map([R::splat(max_7), R::splat(self.k), v73, exp_neg_product0_21], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_4]
        } else { [t; 1] };
        let v81 = R::select_less(v76, R::splat(self.v11), branch_31[0], branch_32[0]);
        let branch_33 = if R::any_less(neg_v75, R::splat(self.v7)) {
            let binomial_series_11 = R::binomial_series(R::splat(self.one_plus_k), R::splat(1.0), R::splat(self.n_minus_k), R::splat(self.n_minus_k), v73);
            [exp_v74 * (R::splat(self.k) * binomial_series_11)]
        } else { [t; 1] };
        let branch_35 = if !R::all_less(neg_v75, R::splat(self.v7)) {
            let max_8 = rt::max(self.v4, 0.0);
            let min_5 = rt::min(self.k, max_8);
            let branch_34 = if !R::all_less(R::splat(min_5), R::splat(0.5)) {
                let beta_density_2 = R::map([R::splat(self.k), R::splat(max_8), exp_neg_product0_21, v73], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
                [beta_density_2]
            } else { [t; 1] };
            let v82 = R::select_less(R::splat(min_5), R::splat(0.5), R::splat(0.0), branch_34[0]);
            [v82]
        } else { [t; 1] };
        let v83 = R::select_less(neg_v75, R::splat(self.v7), branch_33[0], branch_35[0]);
        let product0_22 = R::product0(v72, R::splat(self.lambda_beta));
        let neg_product0_22 = -product0_22;
        let v84 = v81 - v77 * R::exp_m1(neg_product0_22);
        let branch_36 = if R::any_less(v84, R::splat(0.5)) {
            [R::ln_1p(-v84)]
        } else { [t; 1] };
        let branch_39 = if !R::all_less(v84, R::splat(0.5)) {
            let branch_37 = if R::any_less(v77, R::splat(1e-280)) {
                let ln_gamma_1 = rt::ln_gamma(1.0 + (self.k + self.n_minus_k));
                let v85 = rt::ln_gamma(self.one_plus_k) + rt::ln_gamma(self.v4);
                let v86 = exp_neg_product0_21 / exp_m1_neg_product0_21;
                let v87 = R::select_less(v77, R::splat(1e-280), R::splat(rt::min(self.n_minus_k, 400.0)), R::splat(0.0));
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
                let v89 = R::product0(R::splat(self.n_minus_k), R::ln(v73)) + R::ln(each_1[0]);
                let v90 = R::splat(ln_gamma_1 - v85) - R::splat(self.k) * product0_21 + v89;
                [v86, v87, each_1[0], v90]
            } else { [t; 4] };
            let branch_38 = if !R::all_less(v77, R::splat(1e-280)) {
                [R::ln(v77)]
            } else { [t; 1] };
            let v91 = R::select_less(v77, R::splat(1e-280), branch_37[3], branch_38[0]);
            [branch_37[0], branch_37[1], branch_37[2], v91 - product0_22]
        } else { [t; 4] };
        let v92 = R::select_less(v84, R::splat(0.5), branch_36[0], branch_39[3]);
        let v93 = R::select_less(t, R::splat(self.interval), R::splat(0.0), R::splat(self.v23));
        let v94 = v92 + (v93 + R::product0(v69, R::splat(self.v23)));
        let exp_v94 = R::exp(v94);
        let product0_23 = R::product0(v72, R::splat(self.one_minus_beta));
        let product0_24 = R::product0(exp_neg_product0_21, product0_23);
        let v83_product0_24 = v83 * product0_24;
        let product0_25 = R::product0(R::splat(self.beta), v72);
        let branch_40 = if R::any_less(v84, R::splat(0.5)) {
            let exp_neg_product0_22 = R::exp(neg_product0_22);
            let product0_26 = R::product0(exp_neg_product0_22, v83_product0_24);
            let product0_27 = R::product0(exp_neg_product0_22, product0_25);
            let v95 = R::splat(1.0) / (R::splat(1.0) - v84);
            [exp_neg_product0_22, v95, -(R::times_plus(v77, product0_27, product0_26) * v95)]
        } else { [t; 3] };
        let branch_42 = if !R::all_less(v84, R::splat(0.5)) {
            let branch_41 = if R::any_less(v77, R::splat(1e-280)) {
                let v96 = R::splat(1.0) / exp_m1_neg_product0_21;
                let product0_28 = R::product0(R::splat(self.n_minus_k), product0_24 * v96);
                let v97 = branch_39[0] * product0_24 - product0_24;
                let v98 = v97 / exp_m1_neg_product0_21;
                let each_2 = R::map_many([branch_39[0], branch_39[1], v98], |[x3, x4, x5]| {
                    let sum_11 = rt::sum(0.0, x4, |i_15| {
                        let product_7 = rt::product(1.0, i_15, |i_16| {
                            let v99 = (self.v4 - i_16) / (self.k + i_16);
                            let v99_x3 = v99 * x3;
                            -v99_x3
                        });
                        let sum_10 = rt::sum(1.0, i_15, |i_17| {
                            let v100 = (self.v4 - i_17) / (self.k + i_17);
                            let v100_x3 = v100 * x3;
                            let one_over_v100_x3 = 1.0 / v100_x3;
                            rt::product0(v100 * x5, one_over_v100_x3)
                        });
                        product_7 * sum_10
                    });
                    [sum_11]
                });
                let v101 = R::splat(1.0) / branch_39[2];
                let v102 = each_2[0] * v101 - product0_28 - R::splat(self.k) * product0_23;
                [v96, v101, v102]
            } else { [t; 3] };
            let one_over_v77 = R::splat(1.0) / v77;
            let v103 = R::select_less(v77, R::splat(1e-280), branch_41[2], -(v83_product0_24 * one_over_v77));
            [branch_41[0], branch_41[1], one_over_v77, v103 - product0_25]
        } else { [t; 4] };
        let v104 = R::select_less(v84, R::splat(0.5), branch_40[2], branch_42[3]);
        let product0_29 = R::product0(R::splat(self.lambda), v72);
        let product0_30 = R::product0(exp_neg_product0_21, product0_29);
        let v83_product0_30 = v83 * product0_30;
        let product0_31 = R::product0(branch_40[0], v83_product0_30);
        let v105 = v77 * R::product0(branch_40[0], product0_29);
        let branch_44 = if !R::all_less(v84, R::splat(0.5)) {
            let branch_43 = if R::any_less(v77, R::splat(1e-280)) {
                let product0_32 = R::product0(R::splat(self.n_minus_k), branch_42[0] * product0_30);
                let v106 = product0_30 - branch_39[0] * product0_30;
                let v107 = v106 / exp_m1_neg_product0_21;
                let each_3 = R::map_many([branch_39[0], branch_39[1], v107], |[x6, x7, x8]| {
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
                let v110 = R::times_plus(branch_42[1], each_3[0], product0_32);
                [R::times_plus(R::splat(self.k), product0_29, v110)]
            } else { [t; 1] };
            let v111 = R::select_less(v77, R::splat(1e-280), branch_43[0], branch_42[2] * v83_product0_30);
            [v111 - product0_29]
        } else { [t; 1] };
        let v112 = R::select_less(v84, R::splat(0.5), branch_40[1] * (product0_31 - v105), branch_44[0]);
        let v113 = R::select_less(t, R::splat(self.interval), R::splat(0.0), R::splat(-1.0) - floor_1);
        let product0_33 = R::product0(R::splat(self.v2), v113);
        let product0_34 = R::product0(exp_neg_product0_21, product0_33);
        let v83_product0_34 = v83 * product0_34;
        let product0_35 = R::product0(R::splat(self.lambda_beta), v113);
        let product0_36 = R::product0(branch_40[0], v83_product0_34);
        let v114 = v77 * R::product0(branch_40[0], product0_35);
        let branch_46 = if !R::all_less(v84, R::splat(0.5)) {
            let branch_45 = if R::any_less(v77, R::splat(1e-280)) {
                let product0_37 = R::product0(R::splat(self.n_minus_k), branch_42[0] * product0_34);
                let v115 = branch_39[0] * product0_34 - product0_34;
                let v116 = v115 / exp_m1_neg_product0_21;
                let each_4 = R::map_many([branch_39[0], branch_39[1], v116], |[x9, x10, x11]| {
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
                let v119 = branch_42[1] * each_4[0] - product0_37;
                [v119 - R::splat(self.k) * product0_33]
            } else { [t; 1] };
            let v120 = R::select_less(v77, R::splat(1e-280), branch_45[0], -(branch_42[2] * v83_product0_34));
            [v120 - product0_35]
        } else { [t; 1] };
        let v121 = R::select_less(v84, R::splat(0.5), -(branch_40[1] * (product0_36 + v114)), branch_46[0]);
        let branch_47 = if wanted[0] {
            [-R::exp_m1(v94)]
        } else { [t; 1] };
        let v122 = R::select_less(t, R::splat(self.interval), R::splat(0.0), R::splat(self.v46));
        let product0_38 = R::product0(exp_v94, v104 + (v122 + R::product0(v69, R::splat(self.v46))));
        let v123 = R::select_less(t, R::splat(self.interval), R::splat(0.0), R::splat(self.v59));
        let product0_39 = R::product0(exp_v94, v112 + (v123 + R::product0(v69, R::splat(self.v59))));
        let v124 = R::select_less(t, R::splat(self.interval), R::splat(0.0), R::splat(self.v68));
        let product0_40 = R::product0(exp_v94, v121 + (v124 + R::product0(v69, R::splat(self.v68))));
        [branch_47[0], -product0_38, -product0_39, -product0_40]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 4> for TestedVoteGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 4]) -> [R; 4] {
        let floor_1 = R::floor((t - R::splat(self.interval)) / R::splat(self.interval));
        let v69 = R::select_less(t, R::splat(self.interval), R::splat(0.0), floor_1);
        let v70 = t - floor_1 * R::splat(self.v1) - R::splat(self.interval) - floor_1 * R::splat(self.interval_minus_v1);
        let v71 = R::select_less(v70, R::splat(self.interval), v70, R::splat(self.interval));
        let v72 = R::select_less(t, R::splat(self.interval), t, R::select_less(R::splat(0.0), v71, v71, R::splat(0.0)));
        let product0_21 = R::product0(v72, R::splat(self.v2));
        let neg_product0_21 = -product0_21;
        let exp_neg_product0_21 = R::exp(neg_product0_21);
        let exp_m1_neg_product0_21 = R::exp_m1(neg_product0_21);
        let v73 = -exp_m1_neg_product0_21;
        let binomial_series_8 = R::binomial_series(R::splat(self.k), R::splat(1.0), R::splat(0.0), R::splat(self.n_minus_k), v73);
        let binomial_series_9 = R::binomial_series(R::splat(self.one_plus_k), R::splat(1.0), R::splat(self.n_minus_k), R::splat(self.n_minus_k), v73);
        let v74 = -R::product0(R::splat(self.k_minus_one), product0_21);
        let exp_v74 = R::exp(v74);
        let pow_3 = R::pow(v73, R::splat(self.v4));
        let v75 = exp_neg_product0_21 * exp_v74;
        let min_4 = R::min(binomial_series_8 * v75, R::splat(1.0));
        let k_binomial_series_9 = R::splat(self.k) * binomial_series_9;
        let neg_v75 = -v75;
        let v76 = R::select_less(R::splat(self.k_minus_one), R::splat(48.5), -pow_3, neg_v75);
        let branch_27 = if !R::all_less(neg_v75, R::splat(self.v7)) {
            let max_6 = rt::max(self.v4, 0.0);
            let beta_i_3 = R::map([R::splat(self.k), R::splat(max_6), exp_neg_product0_21, v73], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_3]
        } else { [t; 1] };
        let v77 = R::select_less(neg_v75, R::splat(self.v7), min_4, branch_27[0]);
        let branch_31 = if R::any_less(v76, R::splat(self.v11)) {
            let branch_28 = if R::any_less(R::splat(self.k_minus_one), R::splat(48.5)) {
                let binomial_series_10 = R::binomial_series(R::splat(self.v4), R::splat(1.0), R::splat(0.0), R::splat(self.k_minus_one), exp_neg_product0_21);
                [R::min(binomial_series_10 * pow_3, R::splat(1.0))]
            } else { [t; 1] };
            let branch_30 = if !R::all_less(R::splat(self.k_minus_one), R::splat(48.5)) {
                let branch_29 = if !R::all_less(min_4, R::splat(0.9375)) {
                    let v78 = R::select_less(min_4, R::splat(0.9375), R::splat(0.0), v73);
                    let binomial_series_11 = R::binomial_series(R::splat(self.k), R::splat(1.0), R::splat(self.v4), R::splat(f64::INFINITY), R::select_less(v78, R::splat(0.8), v78, R::splat(0.0)));
                    [v75 * binomial_series_11]
                } else { [t; 1] };
                let v79 = R::select_less(min_4, R::splat(0.9375), R::splat(1.0) - min_4, branch_29[0]);
                [v79]
            } else { [t; 1] };
            let v80 = R::select_less(R::splat(self.k_minus_one), R::splat(48.5), branch_28[0], branch_30[0]);
            [v80]
        } else { [t; 1] };
        let branch_32 = if !R::all_less(v76, R::splat(self.v11)) {
            let max_7 = rt::max(self.v4, 0.0);
            let beta_i_4 = R::map([R::splat(max_7), R::splat(self.k), v73, exp_neg_product0_21], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_4]
        } else { [t; 1] };
        let v81 = R::select_less(v76, R::splat(self.v11), branch_31[0], branch_32[0]);
        let branch_33 = if !R::all_less(neg_v75, R::splat(self.v7)) {
            let max_8 = rt::max(self.v4, 0.0);
            let min_5 = rt::min(self.k, max_8);
            let beta_density_2 = R::map([R::splat(self.k), R::splat(max_8), exp_neg_product0_21, v73], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
            let v82 = R::select_less(R::splat(min_5), R::splat(0.5), R::splat(0.0), beta_density_2);
            [beta_density_2, v82]
        } else { [t; 2] };
        let v83 = R::select_less(neg_v75, R::splat(self.v7), exp_v74 * k_binomial_series_9, branch_33[1]);
        let v84 = exp_neg_product0_21 / exp_m1_neg_product0_21;
        let v85 = R::select_less(v77, R::splat(1e-280), R::splat(rt::min(self.n_minus_k, 400.0)), R::splat(0.0));
        let each_1 = R::map_many([v84, v85], |[x1, x2]| {
            let sum_9 = rt::sum(0.0, x2, |i_13| {
                let product_6 = rt::product(1.0, i_13, |i_14| {
                    let v86 = (self.v4 - i_14) / (self.k + i_14);
                    let v86_x1 = v86 * x1;
                    -v86_x1
                });
                product_6
            });
            [sum_9]
        });
        let v87 = R::splat(self.v2) * k_binomial_series_9 / binomial_series_8;
        let branch_34 = if !R::all_less(neg_v75, R::splat(self.v7)) {
            let v88 = R::splat(self.k * self.v2) / each_1[0];
            let v2_exp_neg_product0_21 = R::splat(self.v2) * exp_neg_product0_21;
            let v89 = v2_exp_neg_product0_21 * v83 / v77;
            [v88, v2_exp_neg_product0_21, v89, R::select_less(v77, R::splat(1e-280), v88, v89)]
        } else { [t; 4] };
        let v90 = R::select_less(neg_v75, R::splat(self.v7), v87, branch_34[3]);
        let product0_22 = R::product0(v72, R::splat(self.lambda_beta));
        let neg_product0_22 = -product0_22;
        let v91 = v81 - v77 * R::exp_m1(neg_product0_22);
        let lambda_beta_plus_v90 = R::splat(self.lambda_beta) + v90;
        let branch_35 = if R::any_less(v91, R::splat(0.5)) {
            [R::ln_1p(-v91)]
        } else { [t; 1] };
        let branch_38 = if !R::all_less(v91, R::splat(0.5)) {
            let branch_36 = if R::any_less(v77, R::splat(1e-280)) {
                let ln_gamma_1 = rt::ln_gamma(1.0 + (self.k + self.n_minus_k));
                let v92 = rt::ln_gamma(self.one_plus_k) + rt::ln_gamma(self.v4);
                let v93 = R::product0(R::splat(self.n_minus_k), R::ln(v73)) + R::ln(each_1[0]);
                let v94 = R::splat(ln_gamma_1 - v92) - R::splat(self.k) * product0_21 + v93;
                [v94]
            } else { [t; 1] };
            let branch_37 = if !R::all_less(v77, R::splat(1e-280)) {
                [R::ln(v77)]
            } else { [t; 1] };
            let v95 = R::select_less(v77, R::splat(1e-280), branch_36[0], branch_37[0]);
            [v95 - product0_22]
        } else { [t; 1] };
        let v96 = R::select_less(v91, R::splat(0.5), branch_35[0], branch_38[0]);
        let v97 = R::select_less(t, R::splat(self.interval), R::splat(0.0), R::splat(self.v23));
        let exp_3 = R::exp(v96 + (v97 + R::product0(v69, R::splat(self.v23))));
        let product0_23 = R::product0(v72, R::splat(self.one_minus_beta));
        let product0_24 = R::product0(exp_neg_product0_21, product0_23);
        let v83_product0_24 = v83 * product0_24;
        let product0_25 = R::product0(R::splat(self.beta), v72);
        let v98 = (v84 * product0_24 - product0_24) / exp_m1_neg_product0_21;
        let each_2 = R::map_many([v84, v85, v98], |[x3, x4, x5]| {
            let sum_11 = rt::sum(0.0, x4, |i_15| {
                let product_7 = rt::product(1.0, i_15, |i_16| {
                    let v99 = (self.v4 - i_16) / (self.k + i_16);
                    let v99_x3 = v99 * x3;
                    -v99_x3
                });
                let sum_10 = rt::sum(1.0, i_15, |i_17| {
                    let v100 = (self.v4 - i_17) / (self.k + i_17);
                    let v100_x3 = v100 * x3;
                    let one_over_v100_x3 = 1.0 / v100_x3;
                    rt::product0(v100 * x5, one_over_v100_x3)
                });
                product_7 * sum_10
            });
            [sum_11]
        });
        let branch_39 = if R::any_less(v91, R::splat(0.5)) {
            let exp_neg_product0_22 = R::exp(neg_product0_22);
            let product0_26 = R::product0(exp_neg_product0_22, v83_product0_24);
            let product0_27 = R::product0(exp_neg_product0_22, product0_25);
            let v101 = R::splat(1.0) / (R::splat(1.0) - v91);
            [exp_neg_product0_22, v101, -(R::times_plus(v77, product0_27, product0_26) * v101)]
        } else { [t; 3] };
        let branch_41 = if !R::all_less(v91, R::splat(0.5)) {
            let branch_40 = if R::any_less(v77, R::splat(1e-280)) {
                let v102 = R::splat(1.0) / exp_m1_neg_product0_21;
                let product0_28 = R::product0(R::splat(self.n_minus_k), product0_24 * v102);
                let v103 = R::splat(1.0) / each_1[0];
                let v104 = each_2[0] * v103 - product0_28 - R::splat(self.k) * product0_23;
                [v102, v103, v104]
            } else { [t; 3] };
            let one_over_v77 = R::splat(1.0) / v77;
            let v105 = R::select_less(v77, R::splat(1e-280), branch_40[2], -(v83_product0_24 * one_over_v77));
            [branch_40[0], branch_40[1], one_over_v77, v105 - product0_25]
        } else { [t; 4] };
        let v106 = R::select_less(v91, R::splat(0.5), branch_39[2], branch_41[3]);
        let binomial_series_12 = R::binomial_series(R::splat(self.v48), R::splat(1.0), R::splat(self.v49), R::splat(self.v47), v73);
        let v107 = R::splat(self.one_plus_k) * binomial_series_12;
        let k_product0_24_v107 = R::splat(self.k) * (product0_24 * v107);
        let branch_42 = if R::any_less(neg_v75, R::splat(self.v7)) {
            let product0_29 = R::product0(R::splat(self.one_minus_beta), k_binomial_series_9);
            let v108 = R::times_plus(R::splat(self.v2), k_product0_24_v107, product0_29);
            let binomial_series_13 = R::binomial_series(R::splat(self.one_plus_k), R::splat(1.0), R::splat(0.0), R::splat(self.v47), v73);
            let k_binomial_series_13 = R::splat(self.k) * binomial_series_13;
            let v109 = v108 - v87 * (product0_24 * k_binomial_series_13);
            [k_binomial_series_13, v109 / binomial_series_8]
        } else { [t; 2] };
        let branch_48 = if !R::all_less(neg_v75, R::splat(self.v7)) {
            let max_9 = rt::max(self.v4, 0.0);
            let min_6 = rt::min(self.k, max_9);
            let v110 = R::splat(self.k * self.one_minus_beta) - branch_34[0] * each_2[0];
            let branch_47 = if !R::all_less(v77, R::splat(1e-280)) {
                let product0_30 = R::product0(R::splat(self.one_minus_beta), exp_neg_product0_21);
                let v111 = v83 * (product0_30 - R::splat(self.v2) * product0_24);
                let product0_31 = R::product0(exp_v74, R::product0(R::splat(self.k_minus_one), product0_23));
                let v112 = R::product0(exp_v74, k_product0_24_v107) - k_binomial_series_9 * product0_31;
                let branch_46 = if !R::all_less(neg_v75, R::splat(self.v7)) {
                    let branch_45 = if !R::all_less(R::splat(min_6), R::splat(0.5)) {
                        let branch_43 = if R::any_less(R::splat(1.0), R::splat(self.k)) {
                            let beta_density_3 = R::map([R::splat(self.k_minus_one), R::splat(max_9), exp_neg_product0_21, v73], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
                            [R::splat(max_9 + self.k_minus_one) * beta_density_3]
                        } else { [t; 1] };
                        let product0_32 = R::product0(R::splat(self.k_minus_one), branch_33[0] / exp_neg_product0_21);
                        let v113 = R::select_less(R::splat(1.0), R::splat(self.k), branch_43[0], product0_32);
                        let max_9_minus_one = max_9 - 1.0;
                        let branch_44 = if R::any_less(R::splat(1.0), R::splat(max_9)) {
                            let beta_density_4 = R::map([R::splat(max_9_minus_one), R::splat(self.k), v73, exp_neg_product0_21], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
                            [R::splat(self.k + max_9_minus_one) * beta_density_4]
                        } else { [t; 1] };
                        let product0_33 = R::product0(R::splat(max_9_minus_one), branch_33[0] / exp_m1_neg_product0_21);
                        let v114 = R::select_less(R::splat(1.0), R::splat(max_9), branch_44[0], -product0_33);
                        let v113_minus_v114 = v113 - v114;
                        [v113_minus_v114, -(product0_24 * v113_minus_v114)]
                    } else { [t; 2] };
                    let v115 = R::select_less(R::splat(min_6), R::splat(0.5), R::splat(0.0), branch_45[1]);
                    [branch_45[0], v115]
                } else { [t; 2] };
                let v116 = R::select_less(neg_v75, R::splat(self.v7), v112, branch_46[1]);
                let v117 = R::times_plus(branch_34[2], v83_product0_24, R::times_plus(branch_34[1], v116, v111));
                [branch_46[0], v117 / v77]
            } else { [t; 2] };
            let v118 = R::select_less(v77, R::splat(1e-280), v110 / each_1[0], branch_47[1]);
            [branch_47[0], v118]
        } else { [t; 2] };
        let v119 = R::select_less(neg_v75, R::splat(self.v7), branch_42[1], branch_48[1]);
        let product0_34 = R::product0(R::splat(self.lambda), v72);
        let product0_35 = R::product0(exp_neg_product0_21, product0_34);
        let v83_product0_35 = v83 * product0_35;
        let v120 = (product0_35 - v84 * product0_35) / exp_m1_neg_product0_21;
        let each_3 = R::map_many([v84, v85, v120], |[x6, x7, x8]| {
            let sum_13 = rt::sum(0.0, x7, |i_18| {
                let product_8 = rt::product(1.0, i_18, |i_19| {
                    let v121 = (self.v4 - i_19) / (self.k + i_19);
                    let v121_x6 = v121 * x6;
                    -v121_x6
                });
                let sum_12 = rt::sum(1.0, i_18, |i_20| {
                    let v122 = (self.v4 - i_20) / (self.k + i_20);
                    let v122_x6 = v122 * x6;
                    let one_over_v122_x6 = 1.0 / v122_x6;
                    rt::product0(one_over_v122_x6, v122 * x8)
                });
                product_8 * sum_12
            });
            [sum_13]
        });
        let product0_36 = R::product0(branch_39[0], v83_product0_35);
        let v123 = v77 * R::product0(branch_39[0], product0_34);
        let product0_37 = R::product0(R::splat(self.n_minus_k), branch_41[0] * product0_35);
        let v124 = R::times_plus(branch_41[1], each_3[0], product0_37);
        let v125 = R::select_less(v77, R::splat(1e-280), R::times_plus(R::splat(self.k), product0_34, v124), branch_41[2] * v83_product0_35);
        let v126 = R::select_less(v91, R::splat(0.5), branch_39[1] * (product0_36 - v123), v125 - product0_34);
        let k_v107_product0_35 = R::splat(self.k) * (v107 * product0_35);
        let product0_38 = R::product0(R::splat(self.lambda), k_binomial_series_9);
        let v127 = R::times_plus(R::splat(self.v2), k_v107_product0_35, product0_38);
        let v128 = v87 * (branch_42[0] * product0_35) - v127;
        let branch_50 = if !R::all_less(neg_v75, R::splat(self.v7)) {
            let max_10 = rt::max(self.v4, 0.0);
            let min_7 = rt::min(self.k, max_10);
            let v129 = R::times_plus(branch_34[0], each_3[0], R::splat(self.k * self.lambda));
            let branch_49 = if !R::all_less(v77, R::splat(1e-280)) {
                let product0_39 = R::product0(R::splat(self.lambda), exp_neg_product0_21);
                let v130 = v83 * (R::splat(self.v2) * product0_35 - product0_39);
                let product0_40 = R::product0(exp_v74, R::product0(R::splat(self.k_minus_one), product0_34));
                let v131 = k_binomial_series_9 * product0_40 - R::product0(exp_v74, k_v107_product0_35);
                let v132 = R::select_less(R::splat(min_7), R::splat(0.5), R::splat(0.0), branch_48[0] * product0_35);
                let v133 = branch_34[1] * (R::select_less(neg_v75, R::splat(self.v7), v131, v132));
                let v134 = v130 + v133 - branch_34[2] * v83_product0_35;
                [v134 / v77]
            } else { [t; 1] };
            let v135 = R::select_less(v77, R::splat(1e-280), -(v129 / each_1[0]), branch_49[0]);
            [v135]
        } else { [t; 1] };
        let v136 = R::select_less(neg_v75, R::splat(self.v7), v128 / binomial_series_8, branch_50[0]);
        let v137 = R::select_less(t, R::splat(self.interval), R::splat(0.0), R::splat(-1.0) - floor_1);
        let product0_41 = R::product0(R::splat(self.v2), v137);
        let product0_42 = R::product0(exp_neg_product0_21, product0_41);
        let v83_product0_42 = v83 * product0_42;
        let product0_43 = R::product0(R::splat(self.lambda_beta), v137);
        let v138 = (v84 * product0_42 - product0_42) / exp_m1_neg_product0_21;
        let each_4 = R::map_many([v84, v85, v138], |[x9, x10, x11]| {
            let sum_15 = rt::sum(0.0, x10, |i_21| {
                let product_9 = rt::product(1.0, i_21, |i_22| {
                    let v139 = (self.v4 - i_22) / (self.k + i_22);
                    let v139_x9 = v139 * x9;
                    -v139_x9
                });
                let sum_14 = rt::sum(1.0, i_21, |i_23| {
                    let v140 = (self.v4 - i_23) / (self.k + i_23);
                    let v140_x9 = v140 * x9;
                    let one_over_v140_x9 = 1.0 / v140_x9;
                    rt::product0(one_over_v140_x9, v140 * x11)
                });
                product_9 * sum_14
            });
            [sum_15]
        });
        let product0_44 = R::product0(branch_39[0], v83_product0_42);
        let v141 = v77 * R::product0(branch_39[0], product0_43);
        let product0_45 = R::product0(R::splat(self.n_minus_k), branch_41[0] * product0_42);
        let v142 = branch_41[1] * each_4[0] - product0_45;
        let v143 = R::select_less(v77, R::splat(1e-280), v142 - R::splat(self.k) * product0_41, -(branch_41[2] * v83_product0_42));
        let v144 = R::select_less(v91, R::splat(0.5), -(branch_39[1] * (product0_44 + v141)), v143 - product0_43);
        let k_v107_product0_42 = R::splat(self.k) * (v107 * product0_42);
        let v145 = R::splat(self.v2) * k_v107_product0_42 - v87 * (branch_42[0] * product0_42);
        let branch_52 = if !R::all_less(neg_v75, R::splat(self.v7)) {
            let max_11 = rt::max(self.v4, 0.0);
            let min_8 = rt::min(self.k, max_11);
            let v146 = branch_34[0] * each_4[0] / each_1[0];
            let branch_51 = if !R::all_less(v77, R::splat(1e-280)) {
                let product0_46 = R::product0(exp_v74, R::product0(R::splat(self.k_minus_one), product0_41));
                let v147 = R::product0(exp_v74, k_v107_product0_42) - k_binomial_series_9 * product0_46;
                let v148 = R::select_less(R::splat(min_8), R::splat(0.5), R::splat(0.0), -(branch_48[0] * product0_42));
                let v149 = branch_34[1] * (R::select_less(neg_v75, R::splat(self.v7), v147, v148));
                let v150 = R::times_plus(branch_34[2], v83_product0_42, v149 - v83 * (R::splat(self.v2) * product0_42));
                [v150 / v77]
            } else { [t; 1] };
            let v151 = R::select_less(v77, R::splat(1e-280), -v146, branch_51[0]);
            [v151]
        } else { [t; 1] };
        let v152 = R::select_less(neg_v75, R::splat(self.v7), v145 / binomial_series_8, branch_52[0]);
        let branch_53 = if wanted[1] {
            let v153 = R::select_less(t, R::splat(self.interval), R::splat(0.0), R::splat(self.v46));
            let product0_47 = R::product0(exp_3, v106 + (v153 + R::product0(v69, R::splat(self.v46))));
            let product0_48 = R::product0(lambda_beta_plus_v90, product0_47);
            let v154 = R::product0(exp_3, R::splat(self.beta) + v119) + product0_48;
            [v154]
        } else { [t; 1] };
        let branch_54 = if wanted[2] {
            let v155 = R::select_less(t, R::splat(self.interval), R::splat(0.0), R::splat(self.v59));
            let product0_49 = R::product0(exp_3, v126 + (v155 + R::product0(v69, R::splat(self.v59))));
            let product0_50 = R::product0(lambda_beta_plus_v90, product0_49);
            let v156 = R::product0(exp_3, R::splat(self.lambda) + v136) + product0_50;
            [v156]
        } else { [t; 1] };
        let branch_55 = if wanted[3] {
            let v157 = R::select_less(t, R::splat(self.interval), R::splat(0.0), R::splat(self.v68));
            let product0_51 = R::product0(exp_3, v144 + (v157 + R::product0(v69, R::splat(self.v68))));
            let product0_52 = R::product0(lambda_beta_plus_v90, product0_51);
            [R::product0(exp_3, v152) + product0_52]
        } else { [t; 1] };
        [R::product0(lambda_beta_plus_v90, exp_3), branch_53[0], branch_54[0], branch_55[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 4> for TestedVoteGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 4]) -> [R; 4] {
        let branch_27 = if !R::all_less(t, R::splat(self.interval)) {
            let floor_1 = R::floor((t - R::splat(self.interval)) / R::splat(self.interval));
            let v69 = t - floor_1 * R::splat(self.v1) - R::splat(self.interval) - floor_1 * R::splat(self.interval_minus_v1);
            let v70 = R::select_less(v69, R::splat(self.interval), v69, R::splat(self.interval));
            [floor_1, R::select_less(R::splat(0.0), v70, v70, R::splat(0.0))]
        } else { [t; 2] };
        let v71 = R::select_less(t, R::splat(self.interval), t, branch_27[1]);
        let product0_21 = R::product0(v71, R::splat(self.v2));
        let neg_product0_21 = -product0_21;
        let exp_neg_product0_21 = R::exp(neg_product0_21);
        let exp_m1_neg_product0_21 = R::exp_m1(neg_product0_21);
        let v72 = -exp_m1_neg_product0_21;
        let binomial_series_8 = R::binomial_series(R::splat(self.k), R::splat(1.0), R::splat(0.0), R::splat(self.n_minus_k), v72);
        let binomial_series_9 = R::binomial_series(R::splat(self.one_plus_k), R::splat(1.0), R::splat(self.n_minus_k), R::splat(self.n_minus_k), v72);
        let v73 = -R::product0(R::splat(self.k_minus_one), product0_21);
        let exp_v73 = R::exp(v73);
        let v74 = exp_neg_product0_21 * exp_v73;
        let k_binomial_series_9 = R::splat(self.k) * binomial_series_9;
        let neg_v74 = -v74;
        let v75 = R::splat(self.v2) * k_binomial_series_9 / binomial_series_8;
        let branch_33 = if !R::all_less(neg_v74, R::splat(self.v7)) {
            let max_6 = rt::max(self.v4, 0.0);
            let branch_28 = if !R::all_less(neg_v74, R::splat(self.v7)) {
                let beta_i_3 = R::map([R::splat(self.k), R::splat(max_6), exp_neg_product0_21, v72], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
                [beta_i_3]
            } else { [t; 1] };
            let v76 = R::select_less(neg_v74, R::splat(self.v7), R::min(binomial_series_8 * v74, R::splat(1.0)), branch_28[0]);
            let branch_29 = if R::any_less(v76, R::splat(1e-280)) {
                let v77 = exp_neg_product0_21 / exp_m1_neg_product0_21;
                let v78 = R::select_less(v76, R::splat(1e-280), R::splat(rt::min(self.n_minus_k, 400.0)), R::splat(0.0));
                let each_1 = R::map_many([v77, v78], |[x1, x2]| {
                    let sum_9 = rt::sum(0.0, x2, |i_13| {
                        let product_6 = rt::product(1.0, i_13, |i_14| {
                            let v79 = (self.v4 - i_14) / (self.k + i_14);
                            let v79_x1 = v79 * x1;
                            -v79_x1
                        });
                        product_6
                    });
                    [sum_9]
                });
                let v80 = R::splat(self.k * self.v2) / each_1[0];
                [v77, v78, each_1[0], v80]
            } else { [t; 4] };
            let branch_32 = if !R::all_less(v76, R::splat(1e-280)) {
                let v2_exp_neg_product0_21 = R::splat(self.v2) * exp_neg_product0_21;
                let branch_31 = if !R::all_less(neg_v74, R::splat(self.v7)) {
                    let min_4 = rt::min(self.k, max_6);
                    let branch_30 = if !R::all_less(R::splat(min_4), R::splat(0.5)) {
                        let beta_density_2 = R::map([R::splat(self.k), R::splat(max_6), exp_neg_product0_21, v72], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
                        [beta_density_2]
                    } else { [t; 1] };
                    let v81 = R::select_less(R::splat(min_4), R::splat(0.5), R::splat(0.0), branch_30[0]);
                    [branch_30[0], v81]
                } else { [t; 2] };
                let v82 = R::select_less(neg_v74, R::splat(self.v7), exp_v73 * k_binomial_series_9, branch_31[1]);
                let v83 = v2_exp_neg_product0_21 * v82 / v76;
                [v2_exp_neg_product0_21, branch_31[0], v82, v83]
            } else { [t; 4] };
            let v84 = R::select_less(v76, R::splat(1e-280), branch_29[3], branch_32[3]);
            [
                v76, branch_29[0], branch_29[1], branch_29[2], branch_29[3], branch_32[0],
                branch_32[1], branch_32[2], branch_32[3], v84
            ]
        } else { [t; 10] };
        let v85 = R::select_less(neg_v74, R::splat(self.v7), v75, branch_33[9]);
        let product0_22 = R::product0(v71, R::splat(self.one_minus_beta));
        let product0_23 = R::product0(exp_neg_product0_21, product0_22);
        let binomial_series_10 = R::binomial_series(R::splat(self.v48), R::splat(1.0), R::splat(self.v49), R::splat(self.v47), v72);
        let v86 = R::splat(self.one_plus_k) * binomial_series_10;
        let k_product0_23_v86 = R::splat(self.k) * (product0_23 * v86);
        let branch_34 = if R::any_less(neg_v74, R::splat(self.v7)) {
            let product0_24 = R::product0(R::splat(self.one_minus_beta), k_binomial_series_9);
            let binomial_series_11 = R::binomial_series(R::splat(self.one_plus_k), R::splat(1.0), R::splat(0.0), R::splat(self.v47), v72);
            let k_binomial_series_11 = R::splat(self.k) * binomial_series_11;
            let v87 = R::times_plus(R::splat(self.v2), k_product0_23_v86, product0_24) - v75 * (product0_23 * k_binomial_series_11);
            [k_binomial_series_11, v87 / binomial_series_8]
        } else { [t; 2] };
        let branch_41 = if !R::all_less(neg_v74, R::splat(self.v7)) {
            let max_7 = rt::max(self.v4, 0.0);
            let branch_35 = if R::any_less(branch_33[0], R::splat(1e-280)) {
                let v88 = branch_33[1] * product0_23 - product0_23;
                let v89 = v88 / exp_m1_neg_product0_21;
                let each_2 = R::map_many([branch_33[1], branch_33[2], v89], |[x3, x4, x5]| {
                    let sum_11 = rt::sum(0.0, x4, |i_15| {
                        let product_7 = rt::product(1.0, i_15, |i_16| {
                            let v90 = (self.v4 - i_16) / (self.k + i_16);
                            let v90_x3 = v90 * x3;
                            -v90_x3
                        });
                        let sum_10 = rt::sum(1.0, i_15, |i_17| {
                            let v91 = (self.v4 - i_17) / (self.k + i_17);
                            let v91_x3 = v91 * x3;
                            let one_over_v91_x3 = 1.0 / v91_x3;
                            rt::product0(v91 * x5, one_over_v91_x3)
                        });
                        product_7 * sum_10
                    });
                    [sum_11]
                });
                let v92 = R::splat(self.k * self.one_minus_beta) - branch_33[4] * each_2[0];
                [v92 / branch_33[3]]
            } else { [t; 1] };
            let branch_40 = if !R::all_less(branch_33[0], R::splat(1e-280)) {
                let product0_25 = R::product0(R::splat(self.one_minus_beta), exp_neg_product0_21);
                let v93 = branch_33[7] * (product0_25 - R::splat(self.v2) * product0_23);
                let product0_26 = R::product0(exp_v73, R::product0(R::splat(self.k_minus_one), product0_22));
                let v94 = R::product0(exp_v73, k_product0_23_v86) - k_binomial_series_9 * product0_26;
                let branch_39 = if !R::all_less(neg_v74, R::splat(self.v7)) {
                    let min_5 = rt::min(self.k, max_7);
                    let branch_38 = if !R::all_less(R::splat(min_5), R::splat(0.5)) {
                        let branch_36 = if R::any_less(R::splat(1.0), R::splat(self.k)) {
                            let beta_density_3 = R::map([R::splat(self.k_minus_one), R::splat(max_7), exp_neg_product0_21, v72], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
                            [R::splat(max_7 + self.k_minus_one) * beta_density_3]
                        } else { [t; 1] };
                        let product0_27 = R::product0(R::splat(self.k_minus_one), branch_33[6] / exp_neg_product0_21);
                        let v95 = R::select_less(R::splat(1.0), R::splat(self.k), branch_36[0], product0_27);
                        let max_7_minus_one = max_7 - 1.0;
                        let branch_37 = if R::any_less(R::splat(1.0), R::splat(max_7)) {
                            let beta_density_4 = R::map([R::splat(max_7_minus_one), R::splat(self.k), v72, exp_neg_product0_21], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
                            [R::splat(self.k + max_7_minus_one) * beta_density_4]
                        } else { [t; 1] };
                        let product0_28 = R::product0(R::splat(max_7_minus_one), branch_33[6] / exp_m1_neg_product0_21);
                        let v96 = R::select_less(R::splat(1.0), R::splat(max_7), branch_37[0], -product0_28);
                        let v95_minus_v96 = v95 - v96;
                        [v95_minus_v96, -(product0_23 * v95_minus_v96)]
                    } else { [t; 2] };
                    let v97 = R::select_less(R::splat(min_5), R::splat(0.5), R::splat(0.0), branch_38[1]);
                    [branch_38[0], v97]
                } else { [t; 2] };
                let v98 = R::select_less(neg_v74, R::splat(self.v7), v94, branch_39[1]);
                let v99 = branch_33[8] * (branch_33[7] * product0_23);
                let v100 = (R::times_plus(branch_33[5], v98, v93) + v99) / branch_33[0];
                [branch_39[0], v100]
            } else { [t; 2] };
            let v101 = R::select_less(branch_33[0], R::splat(1e-280), branch_35[0], branch_40[1]);
            [branch_40[0], v101]
        } else { [t; 2] };
        let v102 = R::select_less(neg_v74, R::splat(self.v7), branch_34[1], branch_41[1]);
        let product0_29 = R::product0(R::splat(self.lambda), v71);
        let product0_30 = R::product0(exp_neg_product0_21, product0_29);
        let k_v86_product0_30 = R::splat(self.k) * (v86 * product0_30);
        let product0_31 = R::product0(R::splat(self.lambda), k_binomial_series_9);
        let v103 = v75 * (branch_34[0] * product0_30) - R::times_plus(R::splat(self.v2), k_v86_product0_30, product0_31);
        let branch_44 = if !R::all_less(neg_v74, R::splat(self.v7)) {
            let max_8 = rt::max(self.v4, 0.0);
            let branch_42 = if R::any_less(branch_33[0], R::splat(1e-280)) {
                let v104 = product0_30 - branch_33[1] * product0_30;
                let v105 = v104 / exp_m1_neg_product0_21;
                let each_3 = R::map_many([branch_33[1], branch_33[2], v105], |[x6, x7, x8]| {
                    let sum_13 = rt::sum(0.0, x7, |i_18| {
                        let product_8 = rt::product(1.0, i_18, |i_19| {
                            let v106 = (self.v4 - i_19) / (self.k + i_19);
                            let v106_x6 = v106 * x6;
                            -v106_x6
                        });
                        let sum_12 = rt::sum(1.0, i_18, |i_20| {
                            let v107 = (self.v4 - i_20) / (self.k + i_20);
                            let v107_x6 = v107 * x6;
                            let one_over_v107_x6 = 1.0 / v107_x6;
                            rt::product0(one_over_v107_x6, v107 * x8)
                        });
                        product_8 * sum_12
                    });
                    [sum_13]
                });
                let v108 = R::times_plus(branch_33[4], each_3[0], R::splat(self.k * self.lambda));
                [-(v108 / branch_33[3])]
            } else { [t; 1] };
            let branch_43 = if !R::all_less(branch_33[0], R::splat(1e-280)) {
                let product0_32 = R::product0(R::splat(self.lambda), exp_neg_product0_21);
                let v109 = branch_33[7] * (R::splat(self.v2) * product0_30 - product0_32);
                let product0_33 = R::product0(exp_v73, R::product0(R::splat(self.k_minus_one), product0_29));
                let v110 = k_binomial_series_9 * product0_33 - R::product0(exp_v73, k_v86_product0_30);
                let min_6 = rt::min(self.k, max_8);
                let v111 = R::select_less(R::splat(min_6), R::splat(0.5), R::splat(0.0), branch_41[0] * product0_30);
                let v112 = branch_33[5] * (R::select_less(neg_v74, R::splat(self.v7), v110, v111));
                let v113 = branch_33[8] * (branch_33[7] * product0_30);
                [(v109 + v112 - v113) / branch_33[0]]
            } else { [t; 1] };
            let v114 = R::select_less(branch_33[0], R::splat(1e-280), branch_42[0], branch_43[0]);
            [v114]
        } else { [t; 1] };
        let v115 = R::select_less(neg_v74, R::splat(self.v7), v103 / binomial_series_8, branch_44[0]);
        let v116 = R::select_less(t, R::splat(self.interval), R::splat(0.0), R::splat(-1.0) - branch_27[0]);
        let product0_34 = R::product0(R::splat(self.v2), v116);
        let product0_35 = R::product0(exp_neg_product0_21, product0_34);
        let k_v86_product0_35 = R::splat(self.k) * (v86 * product0_35);
        let v117 = R::splat(self.v2) * k_v86_product0_35 - v75 * (branch_34[0] * product0_35);
        let branch_47 = if !R::all_less(neg_v74, R::splat(self.v7)) {
            let max_9 = rt::max(self.v4, 0.0);
            let branch_45 = if R::any_less(branch_33[0], R::splat(1e-280)) {
                let v118 = branch_33[1] * product0_35 - product0_35;
                let v119 = v118 / exp_m1_neg_product0_21;
                let each_4 = R::map_many([branch_33[1], branch_33[2], v119], |[x9, x10, x11]| {
                    let sum_15 = rt::sum(0.0, x10, |i_21| {
                        let product_9 = rt::product(1.0, i_21, |i_22| {
                            let v120 = (self.v4 - i_22) / (self.k + i_22);
                            let v120_x9 = v120 * x9;
                            -v120_x9
                        });
                        let sum_14 = rt::sum(1.0, i_21, |i_23| {
                            let v121 = (self.v4 - i_23) / (self.k + i_23);
                            let v121_x9 = v121 * x9;
                            let one_over_v121_x9 = 1.0 / v121_x9;
                            rt::product0(one_over_v121_x9, v121 * x11)
                        });
                        product_9 * sum_14
                    });
                    [sum_15]
                });
                let v122 = branch_33[4] * each_4[0] / branch_33[3];
                [-v122]
            } else { [t; 1] };
            let branch_46 = if !R::all_less(branch_33[0], R::splat(1e-280)) {
                let product0_36 = R::product0(exp_v73, R::product0(R::splat(self.k_minus_one), product0_34));
                let v123 = R::product0(exp_v73, k_v86_product0_35) - k_binomial_series_9 * product0_36;
                let min_7 = rt::min(self.k, max_9);
                let v124 = R::select_less(R::splat(min_7), R::splat(0.5), R::splat(0.0), -(branch_41[0] * product0_35));
                let v125 = branch_33[5] * (R::select_less(neg_v74, R::splat(self.v7), v123, v124));
                let v126 = v125 - branch_33[7] * (R::splat(self.v2) * product0_35);
                let v127 = branch_33[8] * (branch_33[7] * product0_35);
                [(v126 + v127) / branch_33[0]]
            } else { [t; 1] };
            let v128 = R::select_less(branch_33[0], R::splat(1e-280), branch_45[0], branch_46[0]);
            [v128]
        } else { [t; 1] };
        let v129 = R::select_less(neg_v74, R::splat(self.v7), v117 / binomial_series_8, branch_47[0]);
        [
            R::splat(self.lambda_beta) + v85, R::splat(self.beta) + v102,
            R::splat(self.lambda) + v115, v129
        ]
    }
}

#[doc(hidden)]
impl rt::Curve<5, 4> for TestedVoteGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 4]) -> [R; 4] {
        let floor_1 = R::floor((t - R::splat(self.interval)) / R::splat(self.interval));
        let v69 = t - floor_1 * R::splat(self.v1) - R::splat(self.interval) - floor_1 * R::splat(self.interval_minus_v1);
        let v70 = R::select_less(v69, R::splat(self.interval), v69, R::splat(self.interval));
        let v71 = R::select_less(t, R::splat(self.interval), t, R::select_less(R::splat(0.0), v70, v70, R::splat(0.0)));
        let product0_21 = R::product0(v71, R::splat(self.v2));
        let neg_product0_21 = -product0_21;
        let exp_neg_product0_21 = R::exp(neg_product0_21);
        let v72 = -R::exp_m1(neg_product0_21);
        let v73 = -R::product0(R::splat(self.k_minus_one), product0_21);
        let exp_v73 = R::exp(v73);
        let v74 = exp_neg_product0_21 * exp_v73;
        let neg_v74 = -v74;
        let branch_27 = if R::any_less(neg_v74, R::splat(self.v7)) {
            let binomial_series_8 = R::binomial_series(R::splat(self.k), R::splat(1.0), R::splat(0.0), R::splat(self.n_minus_k), v72);
            [R::min(binomial_series_8 * v74, R::splat(1.0))]
        } else { [t; 1] };
        let branch_28 = if !R::all_less(neg_v74, R::splat(self.v7)) {
            let max_6 = rt::max(self.v4, 0.0);
            let beta_i_3 = R::map([R::splat(self.k), R::splat(max_6), exp_neg_product0_21, v72], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_3]
        } else { [t; 1] };
        let v75 = R::select_less(neg_v74, R::splat(self.v7), branch_27[0], branch_28[0]);
        let branch_29 = if R::any_less(neg_v74, R::splat(self.v7)) {
            let binomial_series_9 = R::binomial_series(R::splat(self.one_plus_k), R::splat(1.0), R::splat(self.n_minus_k), R::splat(self.n_minus_k), v72);
            [exp_v73 * (R::splat(self.k) * binomial_series_9)]
        } else { [t; 1] };
        let branch_31 = if !R::all_less(neg_v74, R::splat(self.v7)) {
            let max_7 = rt::max(self.v4, 0.0);
            let min_4 = rt::min(self.k, max_7);
            let branch_30 = if !R::all_less(R::splat(min_4), R::splat(0.5)) {
                let beta_density_2 = R::map([R::splat(self.k), R::splat(max_7), exp_neg_product0_21, v72], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
                [beta_density_2]
            } else { [t; 1] };
            let v76 = R::select_less(R::splat(min_4), R::splat(0.5), R::splat(0.0), branch_30[0]);
            [v76]
        } else { [t; 1] };
        let v77 = R::select_less(neg_v74, R::splat(self.v7), branch_29[0], branch_31[0]);
        let exp_3 = R::exp(-R::product0(v71, R::splat(self.lambda_beta)));
        let v77_exp_3 = v77 * exp_3;
        let branch_32 = if wanted[1] {
            let product0_22 = R::product0(exp_neg_product0_21, R::product0(v71, R::splat(self.one_minus_beta)));
            let product0_23 = R::product0(exp_3, R::product0(R::splat(self.beta), v71));
            let v78 = R::times_plus(v75, product0_23, v77_exp_3 * product0_22);
            [-v78]
        } else { [t; 1] };
        let product0_24 = R::product0(R::splat(self.lambda), v71);
        let product0_25 = R::product0(exp_neg_product0_21, product0_24);
        let v79 = v77_exp_3 * product0_25 - v75 * R::product0(exp_3, product0_24);
        let branch_33 = if wanted[3] {
            let v80 = R::select_less(t, R::splat(self.interval), R::splat(0.0), R::splat(-1.0) - floor_1);
            let product0_26 = R::product0(exp_neg_product0_21, R::product0(R::splat(self.v2), v80));
            let product0_27 = R::product0(exp_3, R::product0(R::splat(self.lambda_beta), v80));
            let v81 = R::times_plus(v75, product0_27, v77_exp_3 * product0_26);
            [-v81]
        } else { [t; 1] };
        [v75 * exp_3, branch_32[0], v79, branch_33[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<6, 4> for TestedVoteGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 4]) -> [R; 4] {
        let floor_1 = R::floor((t - R::splat(self.interval)) / R::splat(self.interval));
        let v69 = t - floor_1 * R::splat(self.v1) - R::splat(self.interval) - floor_1 * R::splat(self.interval_minus_v1);
        let v70 = R::select_less(v69, R::splat(self.interval), v69, R::splat(self.interval));
        let v71 = R::select_less(t, R::splat(self.interval), t, R::select_less(R::splat(0.0), v70, v70, R::splat(0.0)));
        let product0_21 = R::product0(v71, R::splat(self.v2));
        let neg_product0_21 = -product0_21;
        let exp_neg_product0_21 = R::exp(neg_product0_21);
        let v72 = -R::exp_m1(neg_product0_21);
        let binomial_series_8 = R::binomial_series(R::splat(self.k), R::splat(1.0), R::splat(0.0), R::splat(self.n_minus_k), v72);
        let v73 = -R::product0(R::splat(self.k_minus_one), product0_21);
        let exp_v73 = R::exp(v73);
        let v74 = exp_neg_product0_21 * exp_v73;
        let min_4 = R::min(binomial_series_8 * v74, R::splat(1.0));
        let neg_v74 = -v74;
        let branch_27 = if !R::all_less(neg_v74, R::splat(self.v7)) {
            let max_6 = rt::max(self.v4, 0.0);
            let beta_i_3 = R::map([R::splat(self.k), R::splat(max_6), exp_neg_product0_21, v72], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_3]
        } else { [t; 1] };
        let v75 = R::select_less(neg_v74, R::splat(self.v7), min_4, branch_27[0]);
        let branch_28 = if R::any_less(neg_v74, R::splat(self.v7)) {
            let binomial_series_9 = R::binomial_series(R::splat(self.one_plus_k), R::splat(1.0), R::splat(self.n_minus_k), R::splat(self.n_minus_k), v72);
            [exp_v73 * (R::splat(self.k) * binomial_series_9)]
        } else { [t; 1] };
        let branch_30 = if !R::all_less(neg_v74, R::splat(self.v7)) {
            let max_7 = rt::max(self.v4, 0.0);
            let min_5 = rt::min(self.k, max_7);
            let branch_29 = if !R::all_less(R::splat(min_5), R::splat(0.5)) {
                let beta_density_2 = R::map([R::splat(self.k), R::splat(max_7), exp_neg_product0_21, v72], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
                [beta_density_2]
            } else { [t; 1] };
            let v76 = R::select_less(R::splat(min_5), R::splat(0.5), R::splat(0.0), branch_29[0]);
            [v76]
        } else { [t; 1] };
        let v77 = R::select_less(neg_v74, R::splat(self.v7), branch_28[0], branch_30[0]);
        let v78 = -R::product0(v71, R::splat(self.lambda_beta));
        let exp_v78 = R::exp(v78);
        let v77_exp_v78 = v77 * exp_v78;
        let branch_36 = if wanted[0] {
            let pow_3 = R::pow(v72, R::splat(self.v4));
            let v79 = R::select_less(R::splat(self.k_minus_one), R::splat(48.5), -pow_3, neg_v74);
            let branch_34 = if R::any_less(v79, R::splat(self.v11)) {
                let branch_31 = if R::any_less(R::splat(self.k_minus_one), R::splat(48.5)) {
                    let binomial_series_10 = R::binomial_series(R::splat(self.v4), R::splat(1.0), R::splat(0.0), R::splat(self.k_minus_one), exp_neg_product0_21);
                    [R::min(binomial_series_10 * pow_3, R::splat(1.0))]
                } else { [t; 1] };
                let branch_33 = if !R::all_less(R::splat(self.k_minus_one), R::splat(48.5)) {
                    let branch_32 = if !R::all_less(min_4, R::splat(0.9375)) {
                        let v80 = R::select_less(min_4, R::splat(0.9375), R::splat(0.0), v72);
                        let binomial_series_11 = R::binomial_series(R::splat(self.k), R::splat(1.0), R::splat(self.v4), R::splat(f64::INFINITY), R::select_less(v80, R::splat(0.8), v80, R::splat(0.0)));
                        [v74 * binomial_series_11]
                    } else { [t; 1] };
                    let v81 = R::select_less(min_4, R::splat(0.9375), R::splat(1.0) - min_4, branch_32[0]);
                    [v81]
                } else { [t; 1] };
                let v82 = R::select_less(R::splat(self.k_minus_one), R::splat(48.5), branch_31[0], branch_33[0]);
                [v82]
            } else { [t; 1] };
            let branch_35 = if !R::all_less(v79, R::splat(self.v11)) {
                let max_8 = rt::max(self.v4, 0.0);
                let beta_i_4 = R::map([R::splat(max_8), R::splat(self.k), v72, exp_neg_product0_21], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
                [beta_i_4]
            } else { [t; 1] };
            let v83 = R::select_less(v79, R::splat(self.v11), branch_34[0], branch_35[0]);
            [v83 - v75 * R::exp_m1(v78)]
        } else { [t; 1] };
        let product0_22 = R::product0(exp_neg_product0_21, R::product0(v71, R::splat(self.one_minus_beta)));
        let product0_23 = R::product0(exp_v78, R::product0(R::splat(self.beta), v71));
        let v84 = R::times_plus(v75, product0_23, v77_exp_v78 * product0_22);
        let product0_24 = R::product0(R::splat(self.lambda), v71);
        let product0_25 = R::product0(exp_neg_product0_21, product0_24);
        let v85 = v75 * R::product0(exp_v78, product0_24) - v77_exp_v78 * product0_25;
        let branch_37 = if wanted[3] {
            let v86 = R::select_less(t, R::splat(self.interval), R::splat(0.0), R::splat(-1.0) - floor_1);
            let product0_26 = R::product0(exp_neg_product0_21, R::product0(R::splat(self.v2), v86));
            let product0_27 = R::product0(exp_v78, R::product0(R::splat(self.lambda_beta), v86));
            let v87 = R::times_plus(v75, product0_27, v77_exp_v78 * product0_26);
            [v87]
        } else { [t; 1] };
        [branch_36[0], v84, v85, branch_37[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<7, 4> for TestedVoteGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 4]) -> [R; 4] {
        let branch_27 = if !R::all_less(t, R::splat(self.interval)) {
            let floor_1 = R::floor((t - R::splat(self.interval)) / R::splat(self.interval));
            let v69 = t - floor_1 * R::splat(self.v1) - R::splat(self.interval) - floor_1 * R::splat(self.interval_minus_v1);
            let v70 = R::select_less(v69, R::splat(self.interval), v69, R::splat(self.interval));
            [floor_1, R::select_less(R::splat(0.0), v70, v70, R::splat(0.0))]
        } else { [t; 2] };
        let v71 = R::select_less(t, R::splat(self.interval), t, branch_27[1]);
        let product0_21 = R::product0(v71, R::splat(self.v2));
        let neg_product0_21 = -product0_21;
        let exp_neg_product0_21 = R::exp(neg_product0_21);
        let exp_m1_neg_product0_21 = R::exp_m1(neg_product0_21);
        let v72 = -exp_m1_neg_product0_21;
        let v2_exp_neg_product0_21 = R::splat(self.v2) * exp_neg_product0_21;
        let v73 = -R::product0(R::splat(self.k_minus_one), product0_21);
        let exp_v73 = R::exp(v73);
        let v74 = exp_neg_product0_21 * exp_v73;
        let neg_v74 = -v74;
        let branch_28 = if R::any_less(neg_v74, R::splat(self.v7)) {
            let binomial_series_8 = R::binomial_series(R::splat(self.k), R::splat(1.0), R::splat(0.0), R::splat(self.n_minus_k), v72);
            [R::min(binomial_series_8 * v74, R::splat(1.0))]
        } else { [t; 1] };
        let branch_29 = if !R::all_less(neg_v74, R::splat(self.v7)) {
            let max_6 = rt::max(self.v4, 0.0);
            let beta_i_3 = R::map([R::splat(self.k), R::splat(max_6), exp_neg_product0_21, v72], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_3]
        } else { [t; 1] };
        let v75 = R::select_less(neg_v74, R::splat(self.v7), branch_28[0], branch_29[0]);
        let branch_30 = if R::any_less(neg_v74, R::splat(self.v7)) {
            let binomial_series_9 = R::binomial_series(R::splat(self.one_plus_k), R::splat(1.0), R::splat(self.n_minus_k), R::splat(self.n_minus_k), v72);
            let k_binomial_series_9 = R::splat(self.k) * binomial_series_9;
            [k_binomial_series_9, exp_v73 * k_binomial_series_9]
        } else { [t; 2] };
        let branch_32 = if !R::all_less(neg_v74, R::splat(self.v7)) {
            let max_7 = rt::max(self.v4, 0.0);
            let min_4 = rt::min(self.k, max_7);
            let branch_31 = if !R::all_less(R::splat(min_4), R::splat(0.5)) {
                let beta_density_2 = R::map([R::splat(self.k), R::splat(max_7), exp_neg_product0_21, v72], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
                [beta_density_2]
            } else { [t; 1] };
            let v76 = R::select_less(R::splat(min_4), R::splat(0.5), R::splat(0.0), branch_31[0]);
            [branch_31[0], v76]
        } else { [t; 2] };
        let v77 = R::select_less(neg_v74, R::splat(self.v7), branch_30[1], branch_32[1]);
        let v78 = v2_exp_neg_product0_21 * v77;
        let exp_3 = R::exp(-R::product0(v71, R::splat(self.lambda_beta)));
        let lambda_beta_exp_3 = R::splat(self.lambda_beta) * exp_3;
        let product0_22 = R::product0(v71, R::splat(self.one_minus_beta));
        let product0_23 = R::product0(exp_neg_product0_21, product0_22);
        let branch_33 = if R::any_less(neg_v74, R::splat(self.v7)) {
            let binomial_series_10 = R::binomial_series(R::splat(self.v48), R::splat(1.0), R::splat(self.v49), R::splat(self.v47), v72);
            let v79 = R::splat(self.one_plus_k) * binomial_series_10;
            let product0_24 = R::product0(exp_v73, R::product0(R::splat(self.k_minus_one), product0_22));
            let product0_25 = R::product0(exp_v73, R::splat(self.k) * (product0_23 * v79));
            let v80 = product0_25 - branch_30[0] * product0_24;
            [v79, v80]
        } else { [t; 2] };
        let branch_37 = if !R::all_less(neg_v74, R::splat(self.v7)) {
            let max_8 = rt::max(self.v4, 0.0);
            let min_5 = rt::min(self.k, max_8);
            let branch_36 = if !R::all_less(R::splat(min_5), R::splat(0.5)) {
                let branch_34 = if R::any_less(R::splat(1.0), R::splat(self.k)) {
                    let beta_density_3 = R::map([R::splat(self.k_minus_one), R::splat(max_8), exp_neg_product0_21, v72], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
                    [R::splat(max_8 + self.k_minus_one) * beta_density_3]
                } else { [t; 1] };
                let product0_26 = R::product0(R::splat(self.k_minus_one), branch_32[0] / exp_neg_product0_21);
                let v81 = R::select_less(R::splat(1.0), R::splat(self.k), branch_34[0], product0_26);
                let max_8_minus_one = max_8 - 1.0;
                let branch_35 = if R::any_less(R::splat(1.0), R::splat(max_8)) {
                    let beta_density_4 = R::map([R::splat(max_8_minus_one), R::splat(self.k), v72, exp_neg_product0_21], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
                    [R::splat(self.k + max_8_minus_one) * beta_density_4]
                } else { [t; 1] };
                let product0_27 = R::product0(R::splat(max_8_minus_one), branch_32[0] / exp_m1_neg_product0_21);
                let v82 = R::select_less(R::splat(1.0), R::splat(max_8), branch_35[0], -product0_27);
                let v81_minus_v82 = v81 - v82;
                [v81_minus_v82, -(product0_23 * v81_minus_v82)]
            } else { [t; 2] };
            let v83 = R::select_less(R::splat(min_5), R::splat(0.5), R::splat(0.0), branch_36[1]);
            [branch_36[0], v83]
        } else { [t; 2] };
        let v84 = R::select_less(neg_v74, R::splat(self.v7), branch_33[1], branch_37[1]);
        let product0_28 = R::product0(R::splat(self.lambda), v71);
        let product0_29 = R::product0(exp_neg_product0_21, product0_28);
        let product0_30 = R::product0(exp_v73, R::product0(R::splat(self.k_minus_one), product0_28));
        let product0_31 = R::product0(exp_v73, R::splat(self.k) * (branch_33[0] * product0_29));
        let v85 = branch_30[0] * product0_30 - product0_31;
        let max_9 = rt::max(self.v4, 0.0);
        let min_6 = rt::min(self.k, max_9);
        let v86 = R::select_less(R::splat(min_6), R::splat(0.5), R::splat(0.0), branch_37[0] * product0_29);
        let v87 = R::select_less(t, R::splat(self.interval), R::splat(0.0), R::splat(-1.0) - branch_27[0]);
        let product0_32 = R::product0(R::splat(self.v2), v87);
        let product0_33 = R::product0(exp_neg_product0_21, product0_32);
        let product0_34 = R::product0(exp_v73, R::product0(R::splat(self.k_minus_one), product0_32));
        let product0_35 = R::product0(exp_v73, R::splat(self.k) * (branch_33[0] * product0_33));
        let v88 = product0_35 - branch_30[0] * product0_34;
        let v89 = R::select_less(R::splat(min_6), R::splat(0.5), R::splat(0.0), -(branch_37[0] * product0_33));
        let branch_38 = if wanted[1] {
            let product0_36 = R::product0(exp_3, R::product0(R::splat(self.beta), v71));
            let product0_37 = R::product0(R::splat(self.one_minus_beta), exp_neg_product0_21);
            let v90 = v77 * (product0_37 - R::splat(self.v2) * product0_23);
            let product0_38 = R::product0(exp_3, R::times_plus(v2_exp_neg_product0_21, v84, v90));
            let v91 = R::product0(R::splat(self.beta), exp_3) - R::splat(self.lambda_beta) * product0_36;
            let v92 = v75 * v91 - lambda_beta_exp_3 * (v77 * product0_23);
            [product0_38 - v78 * product0_36 + v92]
        } else { [t; 1] };
        let branch_39 = if wanted[2] {
            let product0_39 = R::product0(exp_3, product0_28);
            let product0_40 = R::product0(R::splat(self.lambda), exp_neg_product0_21);
            let v93 = v77 * (R::splat(self.v2) * product0_29 - product0_40);
            let v94 = v2_exp_neg_product0_21 * (R::select_less(neg_v74, R::splat(self.v7), v85, v86));
            let v95 = R::product0(exp_3, v93 + v94) - v78 * product0_39;
            let v96 = R::product0(R::splat(self.lambda), exp_3) - R::splat(self.lambda_beta) * product0_39;
            let v97 = R::times_plus(lambda_beta_exp_3, v77 * product0_29, v75 * v96);
            [v95 + v97]
        } else { [t; 1] };
        let branch_40 = if wanted[3] {
            let product0_41 = R::product0(exp_3, R::product0(R::splat(self.lambda_beta), v87));
            let v98 = v2_exp_neg_product0_21 * (R::select_less(neg_v74, R::splat(self.v7), v88, v89));
            let product0_42 = R::product0(exp_3, v98 - v77 * (R::splat(self.v2) * product0_33));
            let v99 = R::times_plus(lambda_beta_exp_3, v77 * product0_33, v75 * (R::splat(self.lambda_beta) * product0_41));
            [product0_42 - v78 * product0_41 - v99]
        } else { [t; 1] };
        [
            R::times_plus(v78, exp_3, v75 * lambda_beta_exp_3), branch_38[0], branch_39[0],
            branch_40[0]
        ]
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
        let v69 = -rt::exp_m1(neg_product0_21);
        let max_6 = rt::max(self.v4, 0.0);
        let min_4 = rt::min(self.k, max_6);
        let binomial_series_8 = rt::binomial_series(self.k, 1.0, 0.0, self.n_minus_k, v69);
        let exp_3 = rt::exp(-rt::product0(product0_21, self.k_minus_one));
        let pow_3 = rt::pow(v69, self.v4);
        let v70 = exp_neg_product0_21 * exp_3;
        let min_5 = rt::min(binomial_series_8 * v70, 1.0);
        let neg_v70 = -v70;
        let v71 = if self.k_minus_one < 48.5 { -pow_3 } else { neg_v70 };
        let branch_27 = if !(neg_v70 < self.v7) {
            let beta_i_3 = rt::beta_i(self.k, max_6, exp_neg_product0_21, v69);
            [beta_i_3]
        } else { [0.0; 1] };
        let v72 = if neg_v70 < self.v7 { min_5 } else { branch_27[0] };
        let branch_31 = if v71 < self.v11 {
            let branch_28 = if self.k_minus_one < 48.5 {
                let binomial_series_9 = rt::binomial_series(self.v4, 1.0, 0.0, self.k_minus_one, exp_neg_product0_21);
                [rt::min(binomial_series_9 * pow_3, 1.0)]
            } else { [0.0; 1] };
            let branch_30 = if !(self.k_minus_one < 48.5) {
                let branch_29 = if !(min_5 < 0.9375) {
                    let v73 = if min_5 < 0.9375 { 0.0 } else { v69 };
                    let binomial_series_10 = rt::binomial_series(self.k, 1.0, self.v4, f64::INFINITY, if v73 < 0.8 { v73 } else { 0.0 });
                    [v70 * binomial_series_10]
                } else { [0.0; 1] };
                let v74 = if min_5 < 0.9375 { 1.0 - min_5 } else { branch_29[0] };
                [v74]
            } else { [0.0; 1] };
            let v75 = if self.k_minus_one < 48.5 { branch_28[0] } else { branch_30[0] };
            [v75]
        } else { [0.0; 1] };
        let branch_32 = if !(v71 < self.v11) {
            let beta_i_4 = rt::beta_i(max_6, self.k, v69, exp_neg_product0_21);
            [beta_i_4]
        } else { [0.0; 1] };
        let v76 = if v71 < self.v11 { branch_31[0] } else { branch_32[0] };
        let branch_33 = if neg_v70 < self.v7 {
            let binomial_series_11 = rt::binomial_series(self.one_plus_k, 1.0, self.n_minus_k, self.n_minus_k, v69);
            [exp_3 * (self.k * binomial_series_11)]
        } else { [0.0; 1] };
        let branch_35 = if !(neg_v70 < self.v7) {
            let branch_34 = if !(min_4 < 0.5) {
                let beta_density_2 = rt::beta_density(self.k, max_6, exp_neg_product0_21, v69);
                [beta_density_2]
            } else { [0.0; 1] };
            let v77 = if min_4 < 0.5 { 0.0 } else { branch_34[0] };
            [v77]
        } else { [0.0; 1] };
        let v78 = if neg_v70 < self.v7 { branch_33[0] } else { branch_35[0] };
        let product0_22 = rt::product0(self.interval, self.lambda_beta);
        let neg_product0_22 = -product0_22;
        let exp_neg_product0_22 = rt::exp(neg_product0_22);
        let product0_23 = rt::product0(self.lambda_beta, exp_neg_product0_22);
        let v79 = v72 * exp_neg_product0_22;
        let v80 = v76 - v72 * rt::exp_m1(neg_product0_22);
        let mut integral_1 = [0.0; 3];
        rt::quadrature(0.0, self.interval, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 846], &mut integral_1, |u, row| {
            let product0_24 = rt::product0(self.v2, u);
            let neg_product0_24 = -product0_24;
            let exp_neg_product0_24 = rt::exp(neg_product0_24);
            let v81 = -rt::exp_m1(neg_product0_24);
            let exp_4 = rt::exp(-rt::product0(self.k_minus_one, product0_24));
            let v82 = exp_neg_product0_24 * exp_4;
            let neg_v82 = -v82;
            let branch_36 = if neg_v82 < self.v7 {
                let binomial_series_12 = rt::binomial_series(self.k, 1.0, 0.0, self.n_minus_k, v81);
                [rt::min(binomial_series_12 * v82, 1.0)]
            } else { [0.0; 1] };
            let branch_37 = if !(neg_v82 < self.v7) {
                let beta_i_5 = rt::beta_i(self.k, max_6, exp_neg_product0_24, v81);
                [beta_i_5]
            } else { [0.0; 1] };
            let v83 = if neg_v82 < self.v7 { branch_36[0] } else { branch_37[0] };
            let exp_5 = rt::exp(-rt::product0(u, self.lambda_beta));
            let v83_exp_5 = v83 * exp_5;
            let array_1 = [v83_exp_5];
            row[..1].copy_from_slice(&array_1);
        });
        let v84 = integral_1[0];
        let v84_over_v80 = v84 / v80;
        let product0_25 = rt::product0(self.interval, self.one_minus_beta);
        let product0_26 = rt::product0(exp_neg_product0_21, product0_25);
        let product0_27 = rt::product0(exp_neg_product0_22, v78 * product0_26);
        let product0_28 = rt::product0(exp_neg_product0_22, rt::product0(self.beta, self.interval));
        let v85 = product0_27 + v72 * product0_28;
        let max_7 = rt::max(rt::abs(self.lambda), 1.0);
        let mut integral_2 = [0.0; 6];
        rt::quadrature(0.0, self.interval, [0.0, 2.0, 0.0, 0.0, 0.0], &mut [0.0; 1261], &mut integral_2, |u_1, row_1| {
            let product0_29 = rt::product0(self.v2, u_1);
            let neg_product0_29 = -product0_29;
            let exp_neg_product0_29 = rt::exp(neg_product0_29);
            let v86 = -rt::exp_m1(neg_product0_29);
            let exp_6 = rt::exp(-rt::product0(self.k_minus_one, product0_29));
            let v87 = exp_neg_product0_29 * exp_6;
            let neg_v87 = -v87;
            let branch_38 = if neg_v87 < self.v7 {
                let binomial_series_13 = rt::binomial_series(self.k, 1.0, 0.0, self.n_minus_k, v86);
                [rt::min(binomial_series_13 * v87, 1.0)]
            } else { [0.0; 1] };
            let branch_39 = if !(neg_v87 < self.v7) {
                let beta_i_6 = rt::beta_i(self.k, max_6, exp_neg_product0_29, v86);
                [beta_i_6]
            } else { [0.0; 1] };
            let v88 = if neg_v87 < self.v7 { branch_38[0] } else { branch_39[0] };
            let branch_40 = if neg_v87 < self.v7 {
                let binomial_series_14 = rt::binomial_series(self.one_plus_k, 1.0, self.n_minus_k, self.n_minus_k, v86);
                [exp_6 * (self.k * binomial_series_14)]
            } else { [0.0; 1] };
            let branch_42 = if !(neg_v87 < self.v7) {
                let branch_41 = if !(min_4 < 0.5) {
                    let beta_density_3 = rt::beta_density(self.k, max_6, exp_neg_product0_29, v86);
                    [beta_density_3]
                } else { [0.0; 1] };
                let v89 = if min_4 < 0.5 { 0.0 } else { branch_41[0] };
                [v89]
            } else { [0.0; 1] };
            let v90 = if neg_v87 < self.v7 { branch_40[0] } else { branch_42[0] };
            let exp_7 = rt::exp(-rt::product0(u_1, self.lambda_beta));
            let v88_exp_7 = v88 * exp_7;
            let product0_30 = rt::product0(exp_neg_product0_29, rt::product0(self.one_minus_beta, u_1));
            let product0_31 = rt::product0(exp_7, rt::product0(self.beta, u_1));
            let v91 = rt::product0(exp_7, v90 * product0_30) + v88 * product0_31;
            let array_2 = [v88_exp_7, -(v91 * max_7)];
            row_1[..2].copy_from_slice(&array_2);
        });
        let v92 = integral_2[1] / max_7;
        let product0_32 = rt::product0(v79, (v92 - v84_over_v80 * v85) / v80);
        let v93 = product0_32 - rt::product0(v84_over_v80, v85);
        let product0_33 = rt::product0(self.lambda, self.interval);
        let product0_34 = rt::product0(exp_neg_product0_21, product0_33);
        let product0_35 = rt::product0(exp_neg_product0_22, v78 * product0_34);
        let product0_36 = rt::product0(exp_neg_product0_22, product0_33);
        let v94 = product0_35 - v72 * product0_36;
        let max_8 = rt::max(rt::abs(self.beta), 1.0);
        let mut integral_3 = [0.0; 6];
        rt::quadrature(0.0, self.interval, [0.0, 2.0, 0.0, 0.0, 0.0], &mut [0.0; 1261], &mut integral_3, |u_2, row_2| {
            let product0_37 = rt::product0(self.v2, u_2);
            let neg_product0_37 = -product0_37;
            let exp_neg_product0_37 = rt::exp(neg_product0_37);
            let v95 = -rt::exp_m1(neg_product0_37);
            let exp_8 = rt::exp(-rt::product0(self.k_minus_one, product0_37));
            let v96 = exp_neg_product0_37 * exp_8;
            let neg_v96 = -v96;
            let branch_43 = if neg_v96 < self.v7 {
                let binomial_series_15 = rt::binomial_series(self.k, 1.0, 0.0, self.n_minus_k, v95);
                [rt::min(binomial_series_15 * v96, 1.0)]
            } else { [0.0; 1] };
            let branch_44 = if !(neg_v96 < self.v7) {
                let beta_i_7 = rt::beta_i(self.k, max_6, exp_neg_product0_37, v95);
                [beta_i_7]
            } else { [0.0; 1] };
            let v97 = if neg_v96 < self.v7 { branch_43[0] } else { branch_44[0] };
            let branch_45 = if neg_v96 < self.v7 {
                let binomial_series_16 = rt::binomial_series(self.one_plus_k, 1.0, self.n_minus_k, self.n_minus_k, v95);
                [exp_8 * (self.k * binomial_series_16)]
            } else { [0.0; 1] };
            let branch_47 = if !(neg_v96 < self.v7) {
                let branch_46 = if !(min_4 < 0.5) {
                    let beta_density_4 = rt::beta_density(self.k, max_6, exp_neg_product0_37, v95);
                    [beta_density_4]
                } else { [0.0; 1] };
                let v98 = if min_4 < 0.5 { 0.0 } else { branch_46[0] };
                [v98]
            } else { [0.0; 1] };
            let v99 = if neg_v96 < self.v7 { branch_45[0] } else { branch_47[0] };
            let exp_9 = rt::exp(-rt::product0(u_2, self.lambda_beta));
            let v97_exp_9 = v97 * exp_9;
            let product0_38 = rt::product0(self.lambda, u_2);
            let product0_39 = rt::product0(exp_neg_product0_37, product0_38);
            let v100 = rt::product0(exp_9, v99 * product0_39) - v97 * rt::product0(exp_9, product0_38);
            let array_3 = [v97_exp_9, v100 * max_8];
            row_2[..2].copy_from_slice(&array_3);
        });
        let v101 = integral_3[1] / max_8;
        let product0_40 = rt::product0(v79, (v101 + v84_over_v80 * v94) / v80);
        let v102 = rt::product0(v84_over_v80, v94) + product0_40;
        let v103 = rt::product0(self.v2, exp_neg_product0_21) * v78;
        let v104 = rt::product0(exp_neg_product0_22, v103) + v72 * product0_23;
        let product0_41 = rt::product0(v79, (v79 - v84_over_v80 * v104) / v80);
        let v105 = product0_41 - rt::product0(v84_over_v80, v104);
        (v84 + rt::product0(v79, v84_over_v80), TestedVoteSlopes {
            lambda: v92 + v93, beta: v101 + v102, interval: v79 + v105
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
        let v69 = self.n + (1.0 - self.k);
        let lambda_interval = self.lambda * self.interval;
        let mut integral_1 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 846], &mut integral_1, |u, row| {
            let v70 = self.one_minus_beta * u;
            let lambda_interval_v70 = lambda_interval * v70;
            let v71 = -lambda_interval_v70;
            let exp_v71 = rt::exp(v71);
            let interval_u = self.interval * u;
            let lambda_beta_interval_u = self.lambda_beta * interval_u;
            let v72 = -lambda_beta_interval_u;
            let abs_v72 = rt::abs(v72);
            let branch_27 = if abs_v72 < 2.0 {
                let v73 = -rt::exp_m1(v71);
                let beta_i_3 = rt::beta_i(self.k, v69, exp_v71, v73);
                let v74 = interval_u * (self.lambda_beta * rt::exprel(v72));
                [-(beta_i_3 * (-1.0 + v74))]
            } else { [0.0; 1] };
            let branch_28 = if !(abs_v72 < 2.0) {
                let beta_i_4 = rt::beta_i(self.k, v69, exp_v71, 1.0 - exp_v71);
                let exp_v72 = rt::exp(v72);
                [beta_i_4 * exp_v72]
            } else { [0.0; 1] };
            let v75 = if abs_v72 < 2.0 { branch_27[0] } else { branch_28[0] };
            let array_1 = [v75];
            row[..1].copy_from_slice(&array_1);
        });
        let v76 = -1.0 + self.k;
        let gamma_1 = rt::gamma(1.0 + self.n);
        let v77 = rt::gamma(v69) * rt::gamma(self.k);
        let abs_1 = rt::abs(self.n_minus_k);
        let mut integral_2 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 1.0, 0.0, 0.0], &mut [0.0; 861], &mut integral_2, |u_1, row_1| {
            let v78 = self.one_minus_beta * u_1;
            let lambda_interval_v78 = lambda_interval * v78;
            let v79 = -lambda_interval_v78;
            let exp_v79 = rt::exp(v79);
            let interval_u_1 = self.interval * u_1;
            let v80 = self.lambda_beta * interval_u_1;
            let neg_v80 = -v80;
            let exp_neg_v80 = rt::exp(neg_v80);
            let v81 = -rt::exp_m1(v79);
            let beta_i_5 = rt::beta_i(self.k, v69, exp_v79, v81);
            let neg_exp_v79 = -exp_v79;
            let v82 = lambda_interval_v78 + lambda_interval * (v78 * v76);
            let product0_21 = rt::product0(self.n_minus_k, rt::ln_1p(neg_exp_v79));
            let product0_22 = rt::product0(rt::exp(-(v80 + v82)), rt::exp(product0_21) * gamma_1);
            let v83 = product0_22 / v77 - exp_neg_v80 * beta_i_5;
            let v84 = if abs_1 < 30.0 { 1.0 } else { neg_exp_v79 };
            let array_2 = [lambda_interval * (u_1 * v83), v84];
            row_1[..2].copy_from_slice(&array_2);
        });
        let k_lambda_beta = self.k * self.lambda_beta;
        let k_lambda = self.k * self.lambda;
        let mut integral_3 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 1.0, 0.0, 0.0], &mut [0.0; 861], &mut integral_3, |u_2, row_2| {
            let v85 = self.one_minus_beta * u_2;
            let lambda_interval_v85 = lambda_interval * v85;
            let v86 = -lambda_interval_v85;
            let exp_v86 = rt::exp(v86);
            let interval_u_2 = self.interval * u_2;
            let v87 = self.lambda_beta * interval_u_2;
            let neg_v87 = -v87;
            let exp_neg_v87 = rt::exp(neg_v87);
            let v88 = -rt::exp_m1(v86);
            let beta_i_6 = rt::beta_i(self.k, v69, exp_v86, v88);
            let neg_exp_v86 = -exp_v86;
            let v89 = if abs_1 < 30.0 { 1.0 } else { neg_exp_v86 };
            let v90 = interval_u_2 * k_lambda_beta - v87 - interval_u_2 * k_lambda;
            let v91 = self.one_minus_beta * rt::pow(v88, self.n_minus_k);
            let v92 = rt::product0(rt::exp(v90), gamma_1 * v91) / v77;
            let v93 = exp_neg_v87 * (self.beta * beta_i_6) + v92;
            let array_3 = [-(v93 * (self.lambda * u_2)), v89];
            row_2[..2].copy_from_slice(&array_3);
        });
        let mut integral_4 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 1.0, 0.0, 0.0], &mut [0.0; 861], &mut integral_4, |u_3, row_3| {
            let v94 = self.one_minus_beta * u_3;
            let lambda_interval_v94 = lambda_interval * v94;
            let v95 = -lambda_interval_v94;
            let exp_v95 = rt::exp(v95);
            let interval_u_3 = self.interval * u_3;
            let v96 = self.lambda_beta * interval_u_3;
            let neg_v96 = -v96;
            let exp_neg_v96 = rt::exp(neg_v96);
            let v97 = -rt::exp_m1(v95);
            let beta_i_7 = rt::beta_i(self.k, v69, exp_v95, v97);
            let neg_exp_v95 = -exp_v95;
            let v98 = if abs_1 < 30.0 { 1.0 } else { neg_exp_v95 };
            let v99 = interval_u_3 * k_lambda_beta - v96 - interval_u_3 * k_lambda;
            let v100 = self.one_minus_beta * rt::pow(v97, self.n_minus_k);
            let v101 = rt::product0(rt::exp(v99), gamma_1 * v100) / v77;
            let v102 = exp_neg_v96 * (self.beta * beta_i_7) + v101;
            let array_4 = [-(u_3 * (self.interval * v102)), v98];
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
        let v69 = self.n + (1.0 - self.k);
        let lambda_interval = self.lambda * self.interval;
        let v70 = -1.0 + self.k;
        let gamma_1 = rt::gamma(1.0 + self.n);
        let v71 = rt::gamma(v69) * rt::gamma(self.k);
        let abs_1 = rt::abs(self.n_minus_k);
        let k_lambda_beta = self.k * self.lambda_beta;
        let k_lambda = self.k * self.lambda;
        let mut integral_1 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 846], &mut integral_1, |u, row| {
            let v72 = self.one_minus_beta * u;
            let lambda_interval_v72 = lambda_interval * v72;
            let v73 = -lambda_interval_v72;
            let exp_v73 = rt::exp(v73);
            let interval_u = self.interval * u;
            let lambda_beta_interval_u = self.lambda_beta * interval_u;
            let v74 = -lambda_beta_interval_u;
            let exp_v74 = rt::exp(v74);
            let v75 = -rt::exp_m1(v73);
            let v76 = exp_v74 * rt::beta_i(v69, self.k, v75, exp_v73);
            let array_1 = [v76 - rt::exp_m1(v74)];
            row[..1].copy_from_slice(&array_1);
        });
        let mut integral_2 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 1.0, 0.0, 0.0], &mut [0.0; 861], &mut integral_2, |u_1, row_1| {
            let v77 = self.one_minus_beta * u_1;
            let lambda_interval_v77 = lambda_interval * v77;
            let v78 = -lambda_interval_v77;
            let exp_v78 = rt::exp(v78);
            let interval_u_1 = self.interval * u_1;
            let v79 = self.lambda_beta * interval_u_1;
            let neg_v79 = -v79;
            let exp_neg_v79 = rt::exp(neg_v79);
            let v80 = -rt::exp_m1(v78);
            let beta_i_3 = rt::beta_i(self.k, v69, exp_v78, v80);
            let neg_exp_v78 = -exp_v78;
            let v81 = lambda_interval_v77 + lambda_interval * (v77 * v70);
            let product0_21 = rt::product0(self.n_minus_k, rt::ln_1p(neg_exp_v78));
            let product0_22 = rt::product0(rt::exp(-(v79 + v81)), rt::exp(product0_21) * gamma_1);
            let v82 = product0_22 / v71 - exp_neg_v79 * beta_i_3;
            let v83 = if abs_1 < 30.0 { 1.0 } else { neg_exp_v78 };
            let array_2 = [-(lambda_interval * (u_1 * v82)), v83];
            row_1[..2].copy_from_slice(&array_2);
        });
        let mut integral_3 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 1.0, 0.0, 0.0], &mut [0.0; 861], &mut integral_3, |u_2, row_2| {
            let v84 = self.one_minus_beta * u_2;
            let lambda_interval_v84 = lambda_interval * v84;
            let v85 = -lambda_interval_v84;
            let exp_v85 = rt::exp(v85);
            let interval_u_2 = self.interval * u_2;
            let v86 = self.lambda_beta * interval_u_2;
            let neg_v86 = -v86;
            let exp_neg_v86 = rt::exp(neg_v86);
            let v87 = -rt::exp_m1(v85);
            let beta_i_4 = rt::beta_i(self.k, v69, exp_v85, v87);
            let neg_exp_v85 = -exp_v85;
            let v88 = if abs_1 < 30.0 { 1.0 } else { neg_exp_v85 };
            let v89 = interval_u_2 * k_lambda_beta - v86 - interval_u_2 * k_lambda;
            let v90 = self.one_minus_beta * rt::pow(v87, self.n_minus_k);
            let v91 = rt::product0(rt::exp(v89), gamma_1 * v90) / v71;
            let v92 = exp_neg_v86 * (self.beta * beta_i_4) + v91;
            let array_3 = [self.lambda * (u_2 * v92), v88];
            row_2[..2].copy_from_slice(&array_3);
        });
        let mut integral_4 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 1.0, 0.0, 0.0], &mut [0.0; 861], &mut integral_4, |u_3, row_3| {
            let v93 = self.one_minus_beta * u_3;
            let lambda_interval_v93 = lambda_interval * v93;
            let v94 = -lambda_interval_v93;
            let exp_v94 = rt::exp(v94);
            let interval_u_3 = self.interval * u_3;
            let v95 = self.lambda_beta * interval_u_3;
            let neg_v95 = -v95;
            let exp_neg_v95 = rt::exp(neg_v95);
            let v96 = -rt::exp_m1(v94);
            let beta_i_5 = rt::beta_i(self.k, v69, exp_v94, v96);
            let neg_exp_v94 = -exp_v94;
            let v97 = if abs_1 < 30.0 { 1.0 } else { neg_exp_v94 };
            let v98 = interval_u_3 * k_lambda_beta - v95 - interval_u_3 * k_lambda;
            let v99 = self.one_minus_beta * rt::pow(v96, self.n_minus_k);
            let v100 = rt::product0(rt::exp(v98), gamma_1 * v99) / v71;
            let v101 = exp_neg_v95 * (self.beta * beta_i_5) + v100;
            let array_4 = [interval_u_3 * v101, v97];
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
        let product0_21 = rt::product0(self.interval, self.v2);
        let neg_product0_21 = -product0_21;
        let exp_neg_product0_21 = rt::exp(neg_product0_21);
        let v69 = -rt::exp_m1(neg_product0_21);
        let binomial_series_8 = rt::binomial_series(self.k, 1.0, 0.0, self.n_minus_k, v69);
        let exp_3 = rt::exp(-rt::product0(product0_21, self.k_minus_one));
        let pow_3 = rt::pow(v69, self.v4);
        let v70 = exp_neg_product0_21 * exp_3;
        let min_4 = rt::min(binomial_series_8 * v70, 1.0);
        let neg_v70 = -v70;
        let v71 = if self.k_minus_one < 48.5 { -pow_3 } else { neg_v70 };
        let branch_27 = if !(neg_v70 < self.v7) {
            let max_6 = rt::max(self.v4, 0.0);
            let beta_i_3 = rt::beta_i(self.k, max_6, exp_neg_product0_21, v69);
            [beta_i_3]
        } else { [0.0; 1] };
        let v72 = if neg_v70 < self.v7 { min_4 } else { branch_27[0] };
        let branch_31 = if v71 < self.v11 {
            let branch_28 = if self.k_minus_one < 48.5 {
                let binomial_series_9 = rt::binomial_series(self.v4, 1.0, 0.0, self.k_minus_one, exp_neg_product0_21);
                [rt::min(binomial_series_9 * pow_3, 1.0)]
            } else { [0.0; 1] };
            let branch_30 = if !(self.k_minus_one < 48.5) {
                let branch_29 = if !(min_4 < 0.9375) {
                    let v73 = if min_4 < 0.9375 { 0.0 } else { v69 };
                    let binomial_series_10 = rt::binomial_series(self.k, 1.0, self.v4, f64::INFINITY, if v73 < 0.8 { v73 } else { 0.0 });
                    [v70 * binomial_series_10]
                } else { [0.0; 1] };
                let v74 = if min_4 < 0.9375 { 1.0 - min_4 } else { branch_29[0] };
                [v74]
            } else { [0.0; 1] };
            let v75 = if self.k_minus_one < 48.5 { branch_28[0] } else { branch_30[0] };
            [v75]
        } else { [0.0; 1] };
        let branch_32 = if !(v71 < self.v11) {
            let max_7 = rt::max(self.v4, 0.0);
            let beta_i_4 = rt::beta_i(max_7, self.k, v69, exp_neg_product0_21);
            [beta_i_4]
        } else { [0.0; 1] };
        let v76 = if v71 < self.v11 { branch_31[0] } else { branch_32[0] };
        let branch_33 = if neg_v70 < self.v7 {
            let binomial_series_11 = rt::binomial_series(self.one_plus_k, 1.0, self.n_minus_k, self.n_minus_k, v69);
            [exp_3 * (self.k * binomial_series_11)]
        } else { [0.0; 1] };
        let branch_35 = if !(neg_v70 < self.v7) {
            let max_8 = rt::max(self.v4, 0.0);
            let min_5 = rt::min(self.k, max_8);
            let branch_34 = if !(min_5 < 0.5) {
                let beta_density_2 = rt::beta_density(self.k, max_8, exp_neg_product0_21, v69);
                [beta_density_2]
            } else { [0.0; 1] };
            let v77 = if min_5 < 0.5 { 0.0 } else { branch_34[0] };
            [v77]
        } else { [0.0; 1] };
        let v78 = if neg_v70 < self.v7 { branch_33[0] } else { branch_35[0] };
        let product0_22 = rt::product0(self.interval, self.lambda_beta);
        let neg_product0_22 = -product0_22;
        let exp_neg_product0_22 = rt::exp(neg_product0_22);
        let product0_23 = rt::product0(self.lambda_beta, exp_neg_product0_22);
        let branch_36 = if -1.0 < self.v7 {
            let binomial_series_12 = rt::binomial_series(self.k, 1.0, 0.0, self.n_minus_k, 0.0);
            [rt::min(binomial_series_12, 1.0)]
        } else { [0.0; 1] };
        let branch_37 = if !(-1.0 < self.v7) {
            let max_9 = rt::max(self.v4, 0.0);
            [rt::beta_i(self.k, max_9, 1.0, 0.0)]
        } else { [0.0; 1] };
        let v79 = if -1.0 < self.v7 { branch_36[0] } else { branch_37[0] };
        let product0_24 = rt::product0(v76 - v72 * rt::exp_m1(neg_product0_22), v79);
        let v80 = product0_24 / self.interval;
        let product0_25 = rt::product0(self.interval, self.one_minus_beta);
        let product0_26 = rt::product0(exp_neg_product0_21, product0_25);
        let product0_27 = rt::product0(exp_neg_product0_22, v78 * product0_26);
        let product0_28 = rt::product0(exp_neg_product0_22, rt::product0(self.beta, self.interval));
        let product0_29 = rt::product0(v79, product0_27 + v72 * product0_28);
        let product0_30 = rt::product0(self.lambda, self.interval);
        let product0_31 = rt::product0(exp_neg_product0_21, product0_30);
        let product0_32 = rt::product0(exp_neg_product0_22, v78 * product0_31);
        let product0_33 = rt::product0(exp_neg_product0_22, product0_30);
        let product0_34 = rt::product0(v79, product0_32 - v72 * product0_33);
        let v81 = rt::product0(self.v2, exp_neg_product0_21) * v78;
        let v82 = rt::product0(exp_neg_product0_22, v81) + v72 * product0_23;
        let v83 = (rt::product0(v79, v82) - v80) / self.interval;
        (v80, TestedVoteSlopes {
            lambda: product0_29 / self.interval, beta: -(product0_34 / self.interval),
            interval: v83
        })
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
        let product0_21 = rt::product0(self.interval, self.v2);
        let neg_product0_21 = -product0_21;
        let exp_neg_product0_21 = rt::exp(neg_product0_21);
        let v69 = -rt::exp_m1(neg_product0_21);
        let binomial_series_8 = rt::binomial_series(self.k, 1.0, 0.0, self.n_minus_k, v69);
        let exp_3 = rt::exp(-rt::product0(product0_21, self.k_minus_one));
        let pow_3 = rt::pow(v69, self.v4);
        let v70 = exp_neg_product0_21 * exp_3;
        let min_4 = rt::min(binomial_series_8 * v70, 1.0);
        let neg_v70 = -v70;
        let v71 = if self.k_minus_one < 48.5 { -pow_3 } else { neg_v70 };
        let branch_27 = if !(neg_v70 < self.v7) {
            let max_6 = rt::max(self.v4, 0.0);
            let beta_i_3 = rt::beta_i(self.k, max_6, exp_neg_product0_21, v69);
            [beta_i_3]
        } else { [0.0; 1] };
        let v72 = if neg_v70 < self.v7 { min_4 } else { branch_27[0] };
        let branch_31 = if v71 < self.v11 {
            let branch_28 = if self.k_minus_one < 48.5 {
                let binomial_series_9 = rt::binomial_series(self.v4, 1.0, 0.0, self.k_minus_one, exp_neg_product0_21);
                [rt::min(binomial_series_9 * pow_3, 1.0)]
            } else { [0.0; 1] };
            let branch_30 = if !(self.k_minus_one < 48.5) {
                let branch_29 = if !(min_4 < 0.9375) {
                    let v73 = if min_4 < 0.9375 { 0.0 } else { v69 };
                    let binomial_series_10 = rt::binomial_series(self.k, 1.0, self.v4, f64::INFINITY, if v73 < 0.8 { v73 } else { 0.0 });
                    [v70 * binomial_series_10]
                } else { [0.0; 1] };
                let v74 = if min_4 < 0.9375 { 1.0 - min_4 } else { branch_29[0] };
                [v74]
            } else { [0.0; 1] };
            let v75 = if self.k_minus_one < 48.5 { branch_28[0] } else { branch_30[0] };
            [v75]
        } else { [0.0; 1] };
        let branch_32 = if !(v71 < self.v11) {
            let max_7 = rt::max(self.v4, 0.0);
            let beta_i_4 = rt::beta_i(max_7, self.k, v69, exp_neg_product0_21);
            [beta_i_4]
        } else { [0.0; 1] };
        let v76 = if v71 < self.v11 { branch_31[0] } else { branch_32[0] };
        let branch_33 = if neg_v70 < self.v7 {
            let binomial_series_11 = rt::binomial_series(self.one_plus_k, 1.0, self.n_minus_k, self.n_minus_k, v69);
            [exp_3 * (self.k * binomial_series_11)]
        } else { [0.0; 1] };
        let branch_35 = if !(neg_v70 < self.v7) {
            let max_8 = rt::max(self.v4, 0.0);
            let min_5 = rt::min(self.k, max_8);
            let branch_34 = if !(min_5 < 0.5) {
                let beta_density_2 = rt::beta_density(self.k, max_8, exp_neg_product0_21, v69);
                [beta_density_2]
            } else { [0.0; 1] };
            let v77 = if min_5 < 0.5 { 0.0 } else { branch_34[0] };
            [v77]
        } else { [0.0; 1] };
        let v78 = if neg_v70 < self.v7 { branch_33[0] } else { branch_35[0] };
        let product0_22 = rt::product0(self.interval, self.lambda_beta);
        let neg_product0_22 = -product0_22;
        let exp_neg_product0_22 = rt::exp(neg_product0_22);
        let product0_23 = rt::product0(self.lambda_beta, exp_neg_product0_22);
        let v79 = self.n + (1.0 - self.k);
        let lambda_interval = self.lambda * self.interval;
        let mut integral_1 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 846], &mut integral_1, |u, row| {
            let v80 = self.one_minus_beta * u;
            let lambda_interval_v80 = lambda_interval * v80;
            let v81 = -lambda_interval_v80;
            let exp_v81 = rt::exp(v81);
            let interval_u = self.interval * u;
            let lambda_beta_interval_u = self.lambda_beta * interval_u;
            let v82 = -lambda_beta_interval_u;
            let abs_v82 = rt::abs(v82);
            let branch_36 = if abs_v82 < 2.0 {
                let v83 = -rt::exp_m1(v81);
                let beta_i_5 = rt::beta_i(self.k, v79, exp_v81, v83);
                let v84 = interval_u * (self.lambda_beta * rt::exprel(v82));
                [-(beta_i_5 * (-1.0 + v84))]
            } else { [0.0; 1] };
            let branch_37 = if !(abs_v82 < 2.0) {
                let beta_i_6 = rt::beta_i(self.k, v79, exp_v81, 1.0 - exp_v81);
                let exp_v82 = rt::exp(v82);
                [beta_i_6 * exp_v82]
            } else { [0.0; 1] };
            let v85 = if abs_v82 < 2.0 { branch_36[0] } else { branch_37[0] };
            let array_1 = [v85];
            row[..1].copy_from_slice(&array_1);
        });
        let v86 = -1.0 + self.k;
        let gamma_1 = rt::gamma(1.0 + self.n);
        let v87 = rt::gamma(v79) * rt::gamma(self.k);
        let abs_1 = rt::abs(self.n_minus_k);
        let mut integral_2 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 1.0, 0.0, 0.0], &mut [0.0; 861], &mut integral_2, |u_1, row_1| {
            let v88 = self.one_minus_beta * u_1;
            let lambda_interval_v88 = lambda_interval * v88;
            let v89 = -lambda_interval_v88;
            let exp_v89 = rt::exp(v89);
            let interval_u_1 = self.interval * u_1;
            let v90 = self.lambda_beta * interval_u_1;
            let neg_v90 = -v90;
            let exp_neg_v90 = rt::exp(neg_v90);
            let v91 = -rt::exp_m1(v89);
            let beta_i_7 = rt::beta_i(self.k, v79, exp_v89, v91);
            let neg_exp_v89 = -exp_v89;
            let v92 = lambda_interval_v88 + lambda_interval * (v88 * v86);
            let product0_24 = rt::product0(self.n_minus_k, rt::ln_1p(neg_exp_v89));
            let product0_25 = rt::product0(rt::exp(-(v90 + v92)), rt::exp(product0_24) * gamma_1);
            let v93 = product0_25 / v87 - exp_neg_v90 * beta_i_7;
            let v94 = if abs_1 < 30.0 { 1.0 } else { neg_exp_v89 };
            let array_2 = [lambda_interval * (u_1 * v93), v94];
            row_1[..2].copy_from_slice(&array_2);
        });
        let k_lambda_beta = self.k * self.lambda_beta;
        let k_lambda = self.k * self.lambda;
        let mut integral_3 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 1.0, 0.0, 0.0], &mut [0.0; 861], &mut integral_3, |u_2, row_2| {
            let v95 = self.one_minus_beta * u_2;
            let lambda_interval_v95 = lambda_interval * v95;
            let v96 = -lambda_interval_v95;
            let exp_v96 = rt::exp(v96);
            let interval_u_2 = self.interval * u_2;
            let v97 = self.lambda_beta * interval_u_2;
            let neg_v97 = -v97;
            let exp_neg_v97 = rt::exp(neg_v97);
            let v98 = -rt::exp_m1(v96);
            let beta_i_8 = rt::beta_i(self.k, v79, exp_v96, v98);
            let neg_exp_v96 = -exp_v96;
            let v99 = if abs_1 < 30.0 { 1.0 } else { neg_exp_v96 };
            let v100 = interval_u_2 * k_lambda_beta - v97 - interval_u_2 * k_lambda;
            let v101 = self.one_minus_beta * rt::pow(v98, self.n_minus_k);
            let v102 = rt::product0(rt::exp(v100), gamma_1 * v101) / v87;
            let v103 = exp_neg_v97 * (self.beta * beta_i_8) + v102;
            let array_3 = [-(v103 * (self.lambda * u_2)), v99];
            row_2[..2].copy_from_slice(&array_3);
        });
        let mut integral_4 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 1.0, 0.0, 0.0], &mut [0.0; 861], &mut integral_4, |u_3, row_3| {
            let v104 = self.one_minus_beta * u_3;
            let lambda_interval_v104 = lambda_interval * v104;
            let v105 = -lambda_interval_v104;
            let exp_v105 = rt::exp(v105);
            let interval_u_3 = self.interval * u_3;
            let v106 = self.lambda_beta * interval_u_3;
            let neg_v106 = -v106;
            let exp_neg_v106 = rt::exp(neg_v106);
            let v107 = -rt::exp_m1(v105);
            let beta_i_9 = rt::beta_i(self.k, v79, exp_v105, v107);
            let neg_exp_v105 = -exp_v105;
            let v108 = if abs_1 < 30.0 { 1.0 } else { neg_exp_v105 };
            let v109 = interval_u_3 * k_lambda_beta - v106 - interval_u_3 * k_lambda;
            let v110 = self.one_minus_beta * rt::pow(v107, self.n_minus_k);
            let v111 = rt::product0(rt::exp(v109), gamma_1 * v110) / v87;
            let v112 = exp_neg_v106 * (self.beta * beta_i_9) + v111;
            let array_4 = [-(u_3 * (self.interval * v112)), v108];
            row_3[..2].copy_from_slice(&array_4);
        });
        let branch_38 = if -1.0 < self.v7 {
            let binomial_series_12 = rt::binomial_series(self.k, 1.0, 0.0, self.n_minus_k, 0.0);
            [rt::min(binomial_series_12, 1.0)]
        } else { [0.0; 1] };
        let branch_39 = if !(-1.0 < self.v7) {
            let max_9 = rt::max(self.v4, 0.0);
            [rt::beta_i(self.k, max_9, 1.0, 0.0)]
        } else { [0.0; 1] };
        let v113 = if -1.0 < self.v7 { branch_38[0] } else { branch_39[0] };
        let product0_26 = rt::product0(v76 - v72 * rt::exp_m1(neg_product0_22), v113);
        let v114 = product0_26 / self.interval;
        let v115 = integral_1[0] / v114;
        let product0_27 = rt::product0(self.interval, self.one_minus_beta);
        let product0_28 = rt::product0(exp_neg_product0_21, product0_27);
        let product0_29 = rt::product0(exp_neg_product0_22, v78 * product0_28);
        let product0_30 = rt::product0(exp_neg_product0_22, rt::product0(self.beta, self.interval));
        let product0_31 = rt::product0(v113, product0_29 + v72 * product0_30);
        let v116 = integral_4[0] - v115 * (product0_31 / self.interval);
        let product0_32 = rt::product0(self.lambda, self.interval);
        let product0_33 = rt::product0(exp_neg_product0_21, product0_32);
        let product0_34 = rt::product0(exp_neg_product0_22, v78 * product0_33);
        let product0_35 = rt::product0(exp_neg_product0_22, product0_32);
        let product0_36 = rt::product0(v113, product0_34 - v72 * product0_35);
        let v117 = integral_2[0] + v115 * (product0_36 / self.interval);
        let v118 = rt::product0(self.v2, exp_neg_product0_21) * v78;
        let v119 = rt::product0(exp_neg_product0_22, v118) + v72 * product0_23;
        let v120 = (rt::product0(v113, v119) - v114) / self.interval;
        (v115, TestedVoteSlopes {
            lambda: v116 / v114, beta: v117 / v114, interval: (integral_3[0] - v115 * v120) / v114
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
        let product0_21 = rt::product0(self.interval, self.v2);
        let neg_product0_21 = -product0_21;
        let exp_neg_product0_21 = rt::exp(neg_product0_21);
        let v69 = -rt::exp_m1(neg_product0_21);
        let binomial_series_8 = rt::binomial_series(self.k, 1.0, 0.0, self.n_minus_k, v69);
        let exp_3 = rt::exp(-rt::product0(product0_21, self.k_minus_one));
        let pow_3 = rt::pow(v69, self.v4);
        let v70 = exp_neg_product0_21 * exp_3;
        let min_4 = rt::min(binomial_series_8 * v70, 1.0);
        let neg_v70 = -v70;
        let v71 = if self.k_minus_one < 48.5 { -pow_3 } else { neg_v70 };
        let branch_27 = if !(neg_v70 < self.v7) {
            let max_6 = rt::max(self.v4, 0.0);
            let beta_i_3 = rt::beta_i(self.k, max_6, exp_neg_product0_21, v69);
            [beta_i_3]
        } else { [0.0; 1] };
        let v72 = if neg_v70 < self.v7 { min_4 } else { branch_27[0] };
        let branch_31 = if v71 < self.v11 {
            let branch_28 = if self.k_minus_one < 48.5 {
                let binomial_series_9 = rt::binomial_series(self.v4, 1.0, 0.0, self.k_minus_one, exp_neg_product0_21);
                [rt::min(binomial_series_9 * pow_3, 1.0)]
            } else { [0.0; 1] };
            let branch_30 = if !(self.k_minus_one < 48.5) {
                let branch_29 = if !(min_4 < 0.9375) {
                    let v73 = if min_4 < 0.9375 { 0.0 } else { v69 };
                    let binomial_series_10 = rt::binomial_series(self.k, 1.0, self.v4, f64::INFINITY, if v73 < 0.8 { v73 } else { 0.0 });
                    [v70 * binomial_series_10]
                } else { [0.0; 1] };
                let v74 = if min_4 < 0.9375 { 1.0 - min_4 } else { branch_29[0] };
                [v74]
            } else { [0.0; 1] };
            let v75 = if self.k_minus_one < 48.5 { branch_28[0] } else { branch_30[0] };
            [v75]
        } else { [0.0; 1] };
        let branch_32 = if !(v71 < self.v11) {
            let max_7 = rt::max(self.v4, 0.0);
            let beta_i_4 = rt::beta_i(max_7, self.k, v69, exp_neg_product0_21);
            [beta_i_4]
        } else { [0.0; 1] };
        let v76 = if v71 < self.v11 { branch_31[0] } else { branch_32[0] };
        let branch_33 = if neg_v70 < self.v7 {
            let binomial_series_11 = rt::binomial_series(self.one_plus_k, 1.0, self.n_minus_k, self.n_minus_k, v69);
            [exp_3 * (self.k * binomial_series_11)]
        } else { [0.0; 1] };
        let branch_35 = if !(neg_v70 < self.v7) {
            let max_8 = rt::max(self.v4, 0.0);
            let min_5 = rt::min(self.k, max_8);
            let branch_34 = if !(min_5 < 0.5) {
                let beta_density_2 = rt::beta_density(self.k, max_8, exp_neg_product0_21, v69);
                [beta_density_2]
            } else { [0.0; 1] };
            let v77 = if min_5 < 0.5 { 0.0 } else { branch_34[0] };
            [v77]
        } else { [0.0; 1] };
        let v78 = if neg_v70 < self.v7 { branch_33[0] } else { branch_35[0] };
        let product0_22 = rt::product0(self.interval, self.lambda_beta);
        let neg_product0_22 = -product0_22;
        let exp_neg_product0_22 = rt::exp(neg_product0_22);
        let product0_23 = rt::product0(self.lambda_beta, exp_neg_product0_22);
        let v79 = self.n + (1.0 - self.k);
        let lambda_interval = self.lambda * self.interval;
        let v80 = -1.0 + self.k;
        let gamma_1 = rt::gamma(1.0 + self.n);
        let v81 = rt::gamma(v79) * rt::gamma(self.k);
        let abs_1 = rt::abs(self.n_minus_k);
        let k_lambda_beta = self.k * self.lambda_beta;
        let k_lambda = self.k * self.lambda;
        let mut integral_1 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 846], &mut integral_1, |u, row| {
            let v82 = self.one_minus_beta * u;
            let lambda_interval_v82 = lambda_interval * v82;
            let v83 = -lambda_interval_v82;
            let exp_v83 = rt::exp(v83);
            let interval_u = self.interval * u;
            let lambda_beta_interval_u = self.lambda_beta * interval_u;
            let v84 = -lambda_beta_interval_u;
            let exp_v84 = rt::exp(v84);
            let v85 = -rt::exp_m1(v83);
            let v86 = exp_v84 * rt::beta_i(v79, self.k, v85, exp_v83);
            let array_1 = [v86 - rt::exp_m1(v84)];
            row[..1].copy_from_slice(&array_1);
        });
        let mut integral_2 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 1.0, 0.0, 0.0], &mut [0.0; 861], &mut integral_2, |u_1, row_1| {
            let v87 = self.one_minus_beta * u_1;
            let lambda_interval_v87 = lambda_interval * v87;
            let v88 = -lambda_interval_v87;
            let exp_v88 = rt::exp(v88);
            let interval_u_1 = self.interval * u_1;
            let v89 = self.lambda_beta * interval_u_1;
            let neg_v89 = -v89;
            let exp_neg_v89 = rt::exp(neg_v89);
            let v90 = -rt::exp_m1(v88);
            let beta_i_5 = rt::beta_i(self.k, v79, exp_v88, v90);
            let neg_exp_v88 = -exp_v88;
            let v91 = lambda_interval_v87 + lambda_interval * (v87 * v80);
            let product0_24 = rt::product0(self.n_minus_k, rt::ln_1p(neg_exp_v88));
            let product0_25 = rt::product0(rt::exp(-(v89 + v91)), rt::exp(product0_24) * gamma_1);
            let v92 = product0_25 / v81 - exp_neg_v89 * beta_i_5;
            let v93 = if abs_1 < 30.0 { 1.0 } else { neg_exp_v88 };
            let array_2 = [-(lambda_interval * (u_1 * v92)), v93];
            row_1[..2].copy_from_slice(&array_2);
        });
        let mut integral_3 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 1.0, 0.0, 0.0], &mut [0.0; 861], &mut integral_3, |u_2, row_2| {
            let v94 = self.one_minus_beta * u_2;
            let lambda_interval_v94 = lambda_interval * v94;
            let v95 = -lambda_interval_v94;
            let exp_v95 = rt::exp(v95);
            let interval_u_2 = self.interval * u_2;
            let v96 = self.lambda_beta * interval_u_2;
            let neg_v96 = -v96;
            let exp_neg_v96 = rt::exp(neg_v96);
            let v97 = -rt::exp_m1(v95);
            let beta_i_6 = rt::beta_i(self.k, v79, exp_v95, v97);
            let neg_exp_v95 = -exp_v95;
            let v98 = if abs_1 < 30.0 { 1.0 } else { neg_exp_v95 };
            let v99 = interval_u_2 * k_lambda_beta - v96 - interval_u_2 * k_lambda;
            let v100 = self.one_minus_beta * rt::pow(v97, self.n_minus_k);
            let v101 = rt::product0(rt::exp(v99), gamma_1 * v100) / v81;
            let v102 = exp_neg_v96 * (self.beta * beta_i_6) + v101;
            let array_3 = [self.lambda * (u_2 * v102), v98];
            row_2[..2].copy_from_slice(&array_3);
        });
        let mut integral_4 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 1.0, 0.0, 0.0], &mut [0.0; 861], &mut integral_4, |u_3, row_3| {
            let v103 = self.one_minus_beta * u_3;
            let lambda_interval_v103 = lambda_interval * v103;
            let v104 = -lambda_interval_v103;
            let exp_v104 = rt::exp(v104);
            let interval_u_3 = self.interval * u_3;
            let v105 = self.lambda_beta * interval_u_3;
            let neg_v105 = -v105;
            let exp_neg_v105 = rt::exp(neg_v105);
            let v106 = -rt::exp_m1(v104);
            let beta_i_7 = rt::beta_i(self.k, v79, exp_v104, v106);
            let neg_exp_v104 = -exp_v104;
            let v107 = if abs_1 < 30.0 { 1.0 } else { neg_exp_v104 };
            let v108 = interval_u_3 * k_lambda_beta - v105 - interval_u_3 * k_lambda;
            let v109 = self.one_minus_beta * rt::pow(v106, self.n_minus_k);
            let v110 = rt::product0(rt::exp(v108), gamma_1 * v109) / v81;
            let v111 = exp_neg_v105 * (self.beta * beta_i_7) + v110;
            let array_4 = [interval_u_3 * v111, v107];
            row_3[..2].copy_from_slice(&array_4);
        });
        let branch_36 = if -1.0 < self.v7 {
            let binomial_series_12 = rt::binomial_series(self.k, 1.0, 0.0, self.n_minus_k, 0.0);
            [rt::min(binomial_series_12, 1.0)]
        } else { [0.0; 1] };
        let branch_37 = if !(-1.0 < self.v7) {
            let max_9 = rt::max(self.v4, 0.0);
            [rt::beta_i(self.k, max_9, 1.0, 0.0)]
        } else { [0.0; 1] };
        let v112 = if -1.0 < self.v7 { branch_36[0] } else { branch_37[0] };
        let product0_26 = rt::product0(v76 - v72 * rt::exp_m1(neg_product0_22), v112);
        let v113 = product0_26 / self.interval;
        let v114 = integral_1[0] / v113;
        let product0_27 = rt::product0(self.interval, self.one_minus_beta);
        let product0_28 = rt::product0(exp_neg_product0_21, product0_27);
        let product0_29 = rt::product0(exp_neg_product0_22, v78 * product0_28);
        let product0_30 = rt::product0(exp_neg_product0_22, rt::product0(self.beta, self.interval));
        let product0_31 = rt::product0(v112, product0_29 + v72 * product0_30);
        let v115 = integral_4[0] - v114 * (product0_31 / self.interval);
        let product0_32 = rt::product0(self.lambda, self.interval);
        let product0_33 = rt::product0(exp_neg_product0_21, product0_32);
        let product0_34 = rt::product0(exp_neg_product0_22, v78 * product0_33);
        let product0_35 = rt::product0(exp_neg_product0_22, product0_32);
        let product0_36 = rt::product0(v112, product0_34 - v72 * product0_35);
        let v116 = integral_2[0] + v114 * (product0_36 / self.interval);
        let v117 = rt::product0(self.v2, exp_neg_product0_21) * v78;
        let v118 = rt::product0(exp_neg_product0_22, v117) + v72 * product0_23;
        let v119 = (rt::product0(v112, v118) - v113) / self.interval;
        (v114, TestedVoteSlopes {
            lambda: v115 / v113, beta: v116 / v113, interval: (integral_3[0] - v114 * v119) / v113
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
    pub(super) static T3: [[u32; 3]; 63] = [
        [0, 0, 4], [0, 0, 1], [1, 3, 0], [9, 0, 0], [16, 0, 0], [1, 2, 0], [3, 0, 0], [0, 0, 1],
        [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0], [0, 0, 1], [1, 1, 0], [9, 1, 0], [1, 3, 0],
        [9, 0, 0], [11, 0, 0], [10, 0, 0], [1, 4, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [1, 1, 0], [10, 0, 0], [1, 3, 0], [9, 0, 0], [11, 0, 0], [10, 0, 0], [1, 1, 0], [16, 0, 0],
        [0, 0, 1], [1, 1, 0], [9, 1, 0], [1, 3, 0], [9, 0, 0], [16, 0, 0], [10, 0, 0], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0], [0, 0, 2], [11, 0, 0],
        [1, 4, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0], [0, 0, 2], [11, 0, 0], [10, 0, 0],
        [9, 1, 0], [1, 2, 0], [3, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0], [9, 0, 0]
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
/// - value: proved, to 10 roundings; gradient: checked at run time
///
/// A result that fails its check is NaN, unless it is known to 1e-10.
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
    let v3 = half_lambda * (beta * interval) + v2;
    let v4 = 0.6666666666666666 * lambda;
    let v5 = interval * one_minus_beta;
    let v4_v5 = v4 * v5;
    let half_minus_v4_v5 = 0.5 - v4_v5;
    let lambda_interval = lambda * interval;
    let v6 = half_minus_v4_v5 * lambda_interval;
    let v7 = 0.6666666666666666 * v1;
    let v8 = beta * half_lambda + v7 * (interval * lambda_lambda);
    let v9 = v7 * (lambda * interval_interval) + interval * (0.5 * beta);
    let v10 = 0.1 / rt::max(rt::abs(beta), 1.0) * rt::abs(v3);
    let v11 = 3600.0 * v10;
    let abs_v4 = rt::abs(v4);
    let v12 = 0.6666666666666666 * rt::abs(lambda) + (4.450147717014403e-308 + abs_v4);
    let abs_v5 = rt::abs(v5);
    let v13 = rt::abs(one_minus_beta) * rt::abs(interval) + (4.450147717014403e-308 + abs_v5);
    let v14 = 4.450147717014403e-308 + rt::abs(v4_v5) + (v12 * abs_v5 + abs_v4 * v13);
    let abs_1 = rt::abs(half_minus_v4_v5);
    let abs_lambda_interval = rt::abs(lambda_interval);
    let v15 = 4.450147717014403e-308 + abs_lambda_interval;
    let v16 = (v14 + abs_1) * abs_lambda_interval + abs_1 * v15;
    let v17 = 0.4 * (4.450147717014403e-308 + rt::abs(v6) + v16);
    let v18 = if v17 < v11 { 0.0 } else { v17 };
    let array_1 = [beta, interval, lambda];
    let results_1 = [rt::refine(&pfd_1oo2_tables::T0, &array_1, v6, v18, v11)];
    Ok((v3, Pfd1oo2Slopes { lambda: v9, beta: results_1[0], interval: v8 }))
}

mod pfd_1oo2_tables {
    pub(super) static T0: [[u32; 3]; 37] = [
        [0, 0, 5], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [1, 2, 0], [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [0, 0, 2], [0, 0, 3],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [0, 0, 2],
        [11, 0, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0], [0, 0, 2], [11, 0, 0], [10, 0, 0], [0, 0, 1],
        [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0], [9, 1, 0]
    ];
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
/// - value: proved, to 8 roundings; gradient: checked at run time
///
/// A result that fails its check is NaN, unless it is known to 1e-10.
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
    let interval_half_lambda = interval * half_lambda;
    let two_interval_interval = 2.0 * interval_interval;
    let v3 = lambda_lambda * one_minus_beta;
    let v4 = two_interval_interval * v3;
    let v5 = interval_half_lambda - v4;
    let two_v1 = 2.0 * v1;
    let v6 = beta * half_lambda + two_v1 * (interval * lambda_lambda);
    let v7 = two_v1 * (lambda * interval_interval) + interval * (0.5 * beta);
    let v8 = 0.1 / rt::max(rt::abs(beta), 1.0) * rt::abs(v2);
    let v9 = 3600.0 * v8;
    let v10 = 4.450147717014403e-308 + rt::abs(half_lambda);
    let abs_lambda_lambda = rt::abs(lambda_lambda);
    let v11 = 4.450147717014403e-308 + rt::abs(interval_interval);
    let abs_1 = rt::abs(one_minus_beta);
    let v12 = 4.450147717014403e-308 + rt::abs(interval_half_lambda);
    let abs_2 = rt::abs(two_interval_interval);
    let v13 = 2.0 * v11 + (4.450147717014403e-308 + abs_2);
    let v14 = (4.450147717014403e-308 + abs_lambda_lambda) * abs_1;
    let abs_v3 = rt::abs(v3);
    let v15 = 4.450147717014403e-308 + abs_v3 + (v14 + abs_lambda_lambda * abs_1);
    let v16 = 4.450147717014403e-308 + rt::abs(v4) + (v13 * abs_v3 + abs_2 * v15);
    let v17 = rt::abs(v5) + (v10 * rt::abs(interval) + v12 + v16);
    let v18 = 0.4 * v17;
    let v19 = if v18 < v9 { 0.0 } else { v18 };
    let array_1 = [beta, interval, lambda];
    let results_1 = [rt::refine(&pfd_2oo3_tables::T0, &array_1, v5, v19, v9)];
    Ok((v2, Pfd2oo3Slopes { lambda: v7, beta: results_1[0], interval: v6 }))
}

mod pfd_2oo3_tables {
    pub(super) static T0: [[u32; 3]; 31] = [
        [0, 0, 4], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [1, 2, 0], [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [0, 0, 2], [1, 1, 0],
        [3, 0, 0], [0, 0, 2], [11, 0, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0], [0, 0, 2], [11, 0, 0],
        [10, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0], [9, 1, 0]
    ];
}

/// Three channels, of which one is enough.
///
/// # Accuracy
/// - value: proved, to 12 roundings; gradient: checked at run time
///
/// A result that fails its check is NaN, unless it is known to 1e-10.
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
    let interval_half_lambda = interval * half_lambda;
    let v6 = 0.75 * v1;
    let v7 = lambda_lambda_lambda * v3;
    let v6_v7 = v6 * v7;
    let v8 = interval_half_lambda - v6_v7;
    let v9 = beta * half_lambda + v4 * (0.75 * interval_interval);
    let v10 = interval * (0.5 * beta) + 0.75 * lambda_lambda * (v2 * v3);
    let v11 = 0.1 / rt::max(rt::abs(beta), 1.0) * rt::abs(v5);
    let v12 = 3600.0 * v11;
    let v13 = 4.450147717014403e-308 + rt::abs(half_lambda);
    let abs_1 = rt::abs(one_minus_beta);
    let abs_1_abs_1 = abs_1 * abs_1;
    let v14 = 4.450147717014403e-308 + rt::abs(v1) + (abs_1_abs_1 + abs_1_abs_1);
    let v15 = 4.450147717014403e-308 + rt::abs(lambda_lambda);
    let abs_2 = rt::abs(lambda_lambda_lambda);
    let v16 = rt::abs(lambda) * v15 + (4.450147717014403e-308 + abs_2);
    let abs_interval = rt::abs(interval);
    let v17 = 4.450147717014403e-308 + rt::abs(interval_interval);
    let abs_v3 = rt::abs(v3);
    let v18 = abs_interval * v17 + (4.450147717014403e-308 + abs_v3);
    let v19 = 4.450147717014403e-308 + rt::abs(interval_half_lambda);
    let abs_v6 = rt::abs(v6);
    let v20 = 0.75 * v14 + (4.450147717014403e-308 + abs_v6);
    let abs_v7 = rt::abs(v7);
    let v21 = 4.450147717014403e-308 + abs_v7 + (v16 * abs_v3 + abs_2 * v18);
    let v22 = 4.450147717014403e-308 + rt::abs(v6_v7) + (v20 * abs_v7 + abs_v6 * v21);
    let v23 = rt::abs(v8) + (v13 * abs_interval + v19 + v22);
    let v24 = 0.4 * v23;
    let v25 = if v24 < v12 { 0.0 } else { v24 };
    let array_1 = [beta, interval, lambda];
    let results_1 = [rt::refine(&pfd_1oo3_tables::T0, &array_1, v8, v25, v12)];
    Ok((v5, Pfd1oo3Slopes { lambda: v10, beta: results_1[0], interval: v9 }))
}

mod pfd_1oo3_tables {
    pub(super) static T0: [[u32; 3]; 41] = [
        [0, 0, 5], [0, 0, 0], [0, 0, 3], [0, 0, 4], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [9, 1, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0], [0, 0, 2], [11, 0, 0],
        [10, 0, 0], [1, 1, 0], [3, 0, 0], [0, 0, 3], [11, 0, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0],
        [0, 0, 3], [11, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [11, 0, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0],
        [9, 0, 0]
    ];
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
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 846], &mut integral_1, |u, row| {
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
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 846], &mut integral_1, |u, row| {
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
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 846], &mut integral_1, |u, row| {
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
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 846], &mut integral_1, |u, row| {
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
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 846], &mut integral_2, |u_1, row_1| {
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
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 846], &mut integral_1, |u, row| {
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
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 846], &mut integral_2, |u_1, row_1| {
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
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 846], &mut integral_1, |u, row| {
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
        let v15 = if interval_half_lambda < half_lambda { interval_half_lambda } else { half_lambda };
        let v16 = if beta_half_lambda < v15 { beta_half_lambda } else { v15 };
        let v17 = if abs_v9 < v16 { abs_v9 } else { v16 };
        let mut integral_2 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 846], &mut integral_2, |u_1, row_1| {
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
            let v23_v9 = v23 * v9;
            let v24 = exp_neg_v19 - v23_v9;
            let u_1_v24 = u_1 * v24;
            let v25 = interval_half_lambda * u_1_v24;
            let v20_plus_v22 = v20 + v22;
            let exp_2 = rt::exp(-v20_plus_v22);
            let v25_exp_2 = v25 * exp_2;
            let neg_v25_exp_2 = -v25_exp_2;
            let abs_v18 = rt::abs(v18);
            let abs_v19 = rt::abs(v19);
            let abs_v21 = rt::abs(v21);
            let abs_v22 = rt::abs(v22);
            let abs_v23_v9 = rt::abs(v23_v9);
            let abs_u_1_v24 = rt::abs(u_1_v24);
            let abs_v25 = rt::abs(v25);
            let abs_3 = rt::abs(v20_plus_v22);
            let abs_v25_exp_2 = rt::abs(v25_exp_2);
            let v26 = 5.0 * abs_v19;
            let v27 = exp_neg_v19 * (2.0 + v26) + abs_v23_v9 * (10.0 + v26);
            let v28 = exp_2 * (interval_half_lambda * (u_1 * v27));
            let min_1 = rt::min(rt::min(v17, exp_neg_v19), interval_u_1);
            let min_2 = rt::min(rt::min(rt::min(min_1, exprel_neg_v19), v23), exp_2);
            let min_3 = rt::min(rt::min(rt::min(min_2, abs_v18), abs_v21), abs_v23_v9);
            let min_4 = rt::min(rt::min(min_3, abs_u_1_v24), abs_v25);
            let v29 = abs_3 + (4.0 * v20 + 6.0 * abs_v22) + 1e-100 * abs_v25_exp_2;
            let v30 = if 1e-290 < min_4 { abs_v25_exp_2 * (3592.0 - v29) } else { 0.0 };
            let branch_1 = if !(v28 < v30) {
                let abs_u_1 = rt::abs(u_1);
                let v31 = abs_1 * abs_u_1 + (4.450147717014403e-308 + abs_v18);
                let v32 = 4.450147717014403e-308 + abs_v19 + (v11 * abs_v18 + abs_2 * v31);
                let v33 = rt::product0(exp_neg_v19, v32) + (4.450147717014403e-308 + 2.0 * exp_neg_v19);
                let abs_interval_u_1 = rt::abs(interval_u_1);
                let v34 = abs_beta_half_lambda * (4.450147717014403e-308 + abs_interval_u_1);
                let v35 = 4.450147717014403e-308 + rt::abs(v20) + (v13 * abs_interval_u_1 + v34);
                let v36 = abs_1 * rt::abs(one_plus_u_1);
                let v37 = 4.450147717014403e-308 + abs_v21 + (v36 + v36);
                let v38 = 4.450147717014403e-308 + abs_v22 + (v11 * abs_v21 + abs_2 * v37);
                let v39 = 4.450147717014403e-308 + 5.0 * exprel_neg_v19;
                let v40 = abs_half_lambda * (rt::product0(exprel_neg_v19, v32) + v39);
                let abs_v23 = rt::abs(v23);
                let v41 = 4.450147717014403e-308 + abs_v23 + (exprel_neg_v19 * v10 + v40);
                let v42 = 4.450147717014403e-308 + abs_v23_v9 + (v41 * abs_v9 + abs_v23 * v14);
                let v43 = abs_u_1 * (rt::abs(v24) + (v33 + v42)) + (4.450147717014403e-308 + abs_u_1_v24);
                let v44 = 4.450147717014403e-308 + abs_v25 + (v11 * abs_u_1_v24 + abs_2 * v43);
                let v45 = rt::product0(exp_2, abs_3 + (v35 + v38)) + (4.450147717014403e-308 + 2.0 * exp_2);
                let v46 = 4.450147717014403e-308 + abs_v25_exp_2 + (exp_2 * v44 + abs_v25 * v45);
                let v47 = if rt::abs(neg_v25_exp_2) < 1e-50 { 0.4 } else { 1.0 };
                let v46_v47 = v46 * v47;
                let array_2 = [self.beta, self.interval, self.lambda, u_1];
                let results_1 = [rt::refine(
                    &StaggeredPair_tables::T0, &array_2, neg_v25_exp_2, v46_v47, 0.0
                )];
                [results_1[0]]
            } else { [0.0; 1] };
            let v48 = if v28 < v30 { neg_v25_exp_2 } else { branch_1[0] };
            let array_3 = [v48];
            row_1[..1].copy_from_slice(&array_3);
        });
        let v49 = -0.5 + 0.5 * self.beta;
        let lambda_interval = self.lambda * self.interval;
        let neg_half_lambda_v9 = -(half_lambda * v9);
        let exp_neg_half_lambda_v9 = rt::exp(neg_half_lambda_v9);
        let two_minus_beta = 2.0 - self.beta;
        let lambda_lambda = self.lambda * self.lambda;
        let interval_interval = self.interval * self.interval;
        let v50 = 0.25 * (self.one_minus_beta * self.one_minus_beta);
        let v51 = lambda_lambda * interval_interval;
        let mut integral_3 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 846], &mut integral_3, |u_2, row_2| {
            let v52 = self.one_minus_beta * u_2;
            let v53 = interval_half_lambda * v52;
            let neg_v53 = -v53;
            let interval_u_2 = self.interval * u_2;
            let v54 = beta_half_lambda * interval_u_2;
            let one_plus_u_2 = 1.0 + u_2;
            let v55 = self.one_minus_beta * one_plus_u_2;
            let v56 = interval_half_lambda * v55;
            let exprel_neg_v53 = rt::exprel(neg_v53);
            let neg_v56 = -v56;
            let v57 = 2.0 * u_2 + two_minus_beta;
            let exp_divided2_1 = rt::exp_divided2(neg_v56, neg_half_lambda_v9);
            let v58 = self.beta * rt::exp(neg_v56);
            let v59 = interval_half_lambda * (self.one_minus_beta * (exprel_neg_v53 * v57));
            let v60 = v50 * exp_divided2_1 * (one_plus_u_2 * v51) + (v58 + exp_neg_half_lambda_v9 * v59);
            let exp_3 = rt::exp(lambda_interval * (u_2 * v49) - v54);
            let array_4 = [-(half_lambda * (u_2 * v60) * exp_3)];
            row_2[..1].copy_from_slice(&array_4);
        });
        let interval_interval_v50 = interval_interval * v50;
        let mut integral_4 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 846], &mut integral_4, |u_3, row_3| {
            let v61 = self.one_minus_beta * u_3;
            let v62 = interval_half_lambda * v61;
            let neg_v62 = -v62;
            let interval_u_3 = self.interval * u_3;
            let v63 = beta_half_lambda * interval_u_3;
            let one_plus_u_3 = 1.0 + u_3;
            let v64 = self.one_minus_beta * one_plus_u_3;
            let v65 = interval_half_lambda * v64;
            let exprel_neg_v62 = rt::exprel(neg_v62);
            let v66 = half_lambda * exprel_neg_v62;
            let neg_v65 = -v65;
            let v67 = 2.0 * u_3 + two_minus_beta;
            let exp_divided2_2 = rt::exp_divided2(neg_v65, neg_half_lambda_v9);
            let v68 = self.beta * rt::exp(neg_v65);
            let exp_4 = rt::exp(lambda_interval * (u_3 * v49) - v63);
            let v69 = v66 * (self.one_minus_beta * (self.interval * v67));
            let v70 = one_plus_u_3 * (lambda_lambda * exp_divided2_2);
            let v71 = interval_interval_v50 * v70 + (v68 + exp_neg_half_lambda_v9 * v69);
            let array_5 = [-(exp_4 * (self.half_interval * (u_3 * v71)))];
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
        let v10 = if interval_half_lambda < half_lambda { interval_half_lambda } else { half_lambda };
        let v11 = if beta_half_lambda < v10 { beta_half_lambda } else { v10 };
        let v12 = if abs_v4 < v11 { abs_v4 } else { v11 };
        let v13 = -0.5 + 0.5 * self.beta;
        let lambda_interval = self.lambda * self.interval;
        let neg_half_lambda_v4 = -(half_lambda * v4);
        let exp_neg_half_lambda_v4 = rt::exp(neg_half_lambda_v4);
        let two_minus_beta = 2.0 - self.beta;
        let lambda_lambda = self.lambda * self.lambda;
        let interval_interval = self.interval * self.interval;
        let v14 = 0.25 * (self.one_minus_beta * self.one_minus_beta);
        let v15 = lambda_lambda * interval_interval;
        let interval_interval_v14 = interval_interval * v14;
        let mut integral_1 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 846], &mut integral_1, |u, row| {
            let v16 = self.half_interval + self.half_interval * u;
            let v17 = self.one_minus_beta * u;
            let v18 = interval_half_lambda * v17;
            let neg_v18 = -v18;
            let interval_u = self.interval * u;
            let v19 = beta_half_lambda * interval_u;
            let neg_v19 = -v19;
            let exp_m1_1 = rt::exp_m1(-(self.lambda * (self.one_minus_beta * v16)));
            let v20 = rt::exp(neg_v19) * (rt::exp_m1(neg_v18) * exp_m1_1);
            let array_1 = [v20 - rt::exp_m1(neg_v19)];
            row[..1].copy_from_slice(&array_1);
        });
        let mut integral_2 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 846], &mut integral_2, |u_1, row_1| {
            let v21 = self.one_minus_beta * u_1;
            let v22 = interval_half_lambda * v21;
            let neg_v22 = -v22;
            let exp_neg_v22 = rt::exp(neg_v22);
            let interval_u_1 = self.interval * u_1;
            let v23 = beta_half_lambda * interval_u_1;
            let one_plus_u_1 = 1.0 + u_1;
            let v24 = self.one_minus_beta * one_plus_u_1;
            let v25 = interval_half_lambda * v24;
            let exprel_neg_v22 = rt::exprel(neg_v22);
            let v26 = half_lambda * exprel_neg_v22;
            let v26_v4 = v26 * v4;
            let v27 = exp_neg_v22 - v26_v4;
            let v23_plus_v25 = v23 + v25;
            let exp_1 = rt::exp(-v23_plus_v25);
            let abs_v21 = rt::abs(v21);
            let abs_v22 = rt::abs(v22);
            let abs_v24 = rt::abs(v24);
            let abs_v25 = rt::abs(v25);
            let abs_v26_v4 = rt::abs(v26_v4);
            let abs_3 = rt::abs(v23_plus_v25);
            let v28 = 5.0 * abs_v22;
            let v29 = exp_neg_v22 * (2.0 + v28) + abs_v26_v4 * (10.0 + v28);
            let min_1 = rt::min(rt::min(v12, exp_neg_v22), interval_u_1);
            let min_2 = rt::min(rt::min(rt::min(min_1, exprel_neg_v22), v26), exp_1);
            let min_3 = rt::min(rt::min(rt::min(min_2, abs_v21), abs_v24), abs_v26_v4);
            let half_lambda_v27 = half_lambda * v27;
            let v30 = interval_u_1 * half_lambda_v27;
            let exp_1_v30 = exp_1 * v30;
            let abs_half_lambda_v27 = rt::abs(half_lambda_v27);
            let abs_v30 = rt::abs(v30);
            let abs_exp_1_v30 = rt::abs(exp_1_v30);
            let v31 = exp_1 * (interval_u_1 * (half_lambda * v29));
            let min_4 = rt::min(rt::min(min_3, abs_half_lambda_v27), abs_v30);
            let v32 = abs_3 + (4.0 * v23 + 6.0 * abs_v25) + 1e-100 * abs_exp_1_v30;
            let v33 = if 1e-290 < min_4 { abs_exp_1_v30 * (3592.0 - v32) } else { 0.0 };
            let branch_1 = if !(v31 < v33) {
                let v34 = abs_1 * rt::abs(u_1) + (4.450147717014403e-308 + abs_v21);
                let v35 = 4.450147717014403e-308 + abs_v22 + (v6 * abs_v21 + abs_2 * v34);
                let v36 = rt::product0(exp_neg_v22, v35) + (4.450147717014403e-308 + 2.0 * exp_neg_v22);
                let abs_interval_u_1 = rt::abs(interval_u_1);
                let v37 = 4.450147717014403e-308 + abs_interval_u_1;
                let v38 = v8 * abs_interval_u_1 + abs_beta_half_lambda * v37;
                let v39 = 4.450147717014403e-308 + rt::abs(v23) + v38;
                let v40 = abs_1 * rt::abs(one_plus_u_1);
                let v41 = 4.450147717014403e-308 + abs_v24 + (v40 + v40);
                let v42 = 4.450147717014403e-308 + abs_v25 + (v6 * abs_v24 + abs_2 * v41);
                let v43 = 4.450147717014403e-308 + 5.0 * exprel_neg_v22;
                let v44 = abs_half_lambda * (rt::product0(exprel_neg_v22, v35) + v43);
                let abs_v26 = rt::abs(v26);
                let v45 = 4.450147717014403e-308 + abs_v26 + (exprel_neg_v22 * v5 + v44);
                let v46 = 4.450147717014403e-308 + abs_v26_v4 + (v45 * abs_v4 + abs_v26 * v9);
                let abs_v27 = rt::abs(v27);
                let v47 = rt::product0(exp_1, abs_3 + (v39 + v42)) + (4.450147717014403e-308 + 2.0 * exp_1);
                let v48 = 4.450147717014403e-308 + abs_half_lambda_v27;
                let v49 = v5 * abs_v27 + abs_half_lambda * (abs_v27 + (v36 + v46));
                let v50 = v37 * abs_half_lambda_v27 + abs_interval_u_1 * (v48 + v49);
                let v51 = exp_1 * (4.450147717014403e-308 + abs_v30 + v50);
                let v52 = 4.450147717014403e-308 + abs_exp_1_v30 + (v47 * abs_v30 + v51);
                let v53 = v52 * (if abs_exp_1_v30 < 1e-50 { 0.4 } else { 1.0 });
                let array_2 = [self.beta, self.interval, self.lambda, u_1];
                let results_1 = [rt::refine(
                    &StaggeredPair_tables::T1, &array_2, exp_1_v30, v53, 0.0
                )];
                [results_1[0]]
            } else { [0.0; 1] };
            let v54 = if v31 < v33 { exp_1_v30 } else { branch_1[0] };
            let array_3 = [v54];
            row_1[..1].copy_from_slice(&array_3);
        });
        let mut integral_3 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 846], &mut integral_3, |u_2, row_2| {
            let v55 = self.one_minus_beta * u_2;
            let v56 = interval_half_lambda * v55;
            let neg_v56 = -v56;
            let interval_u_2 = self.interval * u_2;
            let v57 = beta_half_lambda * interval_u_2;
            let one_plus_u_2 = 1.0 + u_2;
            let v58 = self.one_minus_beta * one_plus_u_2;
            let v59 = interval_half_lambda * v58;
            let exprel_neg_v56 = rt::exprel(neg_v56);
            let neg_v59 = -v59;
            let v60 = 2.0 * u_2 + two_minus_beta;
            let exp_divided2_1 = rt::exp_divided2(neg_v59, neg_half_lambda_v4);
            let v61 = self.beta * rt::exp(neg_v59);
            let v62 = interval_half_lambda * (self.one_minus_beta * (exprel_neg_v56 * v60));
            let v63 = v14 * exp_divided2_1 * (one_plus_u_2 * v15) + (v61 + exp_neg_half_lambda_v4 * v62);
            let exp_2 = rt::exp(lambda_interval * (u_2 * v13) - v57);
            let array_4 = [half_lambda * (u_2 * v63) * exp_2];
            row_2[..1].copy_from_slice(&array_4);
        });
        let mut integral_4 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 846], &mut integral_4, |u_3, row_3| {
            let v64 = self.one_minus_beta * u_3;
            let v65 = interval_half_lambda * v64;
            let neg_v65 = -v65;
            let interval_u_3 = self.interval * u_3;
            let v66 = beta_half_lambda * interval_u_3;
            let one_plus_u_3 = 1.0 + u_3;
            let v67 = self.one_minus_beta * one_plus_u_3;
            let v68 = interval_half_lambda * v67;
            let exprel_neg_v65 = rt::exprel(neg_v65);
            let v69 = half_lambda * exprel_neg_v65;
            let neg_v68 = -v68;
            let v70 = 2.0 * u_3 + two_minus_beta;
            let exp_divided2_2 = rt::exp_divided2(neg_v68, neg_half_lambda_v4);
            let v71 = self.beta * rt::exp(neg_v68);
            let exp_3 = rt::exp(lambda_interval * (u_3 * v13) - v66);
            let v72 = v69 * (self.one_minus_beta * (self.interval * v70));
            let v73 = one_plus_u_3 * (lambda_lambda * exp_divided2_2);
            let v74 = interval_interval_v14 * v73 + (v71 + exp_neg_half_lambda_v4 * v72);
            let array_5 = [exp_3 * (self.half_interval * (u_3 * v74))];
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
            mut abs_v4, mut v7, mut v8, mut half_beta, mut v9, mut lambda_interval,
            mut half_lambda_v4, mut neg_half_lambda_v4, mut exp_neg_half_lambda_v4,
            mut two_minus_beta, mut lambda_lambda, mut interval_interval, mut v10, mut v11, mut v12,
            mut interval_interval_v11, mut integral_1, mut two_lambda, mut interval_lambda_beta,
            mut v21, mut v22, mut beta_interval, mut v23, mut v24, mut abs_lambda_beta, mut v25,
            mut abs_lambda_interval, mut v26, mut abs_two_lambda, mut v27, mut v28, mut abs_v22,
            mut v29, mut abs_v22_plus_v29, mut abs_beta_interval, mut v30, mut v31, mut v32,
            mut abs_v24, mut v33, mut v34, mut v35, mut v36, mut v37, mut v38, mut v39, mut v40,
            mut v41, mut v42, mut v43, mut integral_2, mut beta_beta, mut v83, mut v11_v12,
            mut exp_v24, mut one_plus_exp_v24, mut exp_neg_v23, mut v84, mut v85, mut product0_2,
            mut v86, mut product0_3, mut product0_4, mut half_v10, mut two_minus_v83, mut v87,
            mut two_v87, mut v88, mut exp_divided2_2, mut v89, mut v88_v89, mut v90,
            mut lambda_interval_v84, mut v91, mut v88_v89_minus_v90, mut v92,
            mut half_lambda_lambda, mut v93, mut v94, mut product0_3_plus_v94,
            mut product0_4_plus_v93, mut v95, mut v96, mut interval_v95, mut v96_interval_v95,
            mut v97, mut abs_half_lambda_v4, mut v98, mut v99, mut v100, mut abs_lambda_lambda,
            mut v101, mut abs_interval_interval, mut v102, mut abs_1_abs_1, mut abs_v10, mut v103,
            mut abs_v11, mut v104, mut abs_v12, mut v105, mut abs_beta_beta, mut v106, mut v107,
            mut abs_v11_v12, mut v108, mut v109, mut abs_6, mut v109_plus_abs_6, mut v110, mut v111,
            mut abs_v84, mut v112, mut abs_v85, mut v113, mut v114, mut v115, mut abs_v86, mut v116,
            mut v117, mut v118, mut v119, mut v120, mut abs_half_v10, mut v121, mut abs_7, mut v122,
            mut abs_two_v87, mut v123, mut abs_v88, mut v124, mut abs_exp_divided2_2,
            mut product0_5, mut v125, mut v126, mut abs_v89, mut v127, mut v128, mut v129,
            mut abs_v90, mut v130, mut abs_8, mut v131, mut v132, mut abs_v91, mut v133, mut abs_9,
            mut v134, mut abs_v92, mut v135, mut abs_half_lambda_lambda, mut v136,
            mut half_v101_plus_v136, mut v137, mut abs_v94, mut abs_10, mut v138, mut v139,
            mut abs_v96, mut v140, mut abs_interval_v95, mut v141, mut v142,
            mut abs_v96_interval_v95, mut v143, mut v144, mut v145, mut v145_plus_v145, mut v146,
            mut v147, mut v148, mut v149, mut v150, mut v151, mut v152, mut v96_interval_v152,
            mut v153, mut v154, mut v155, mut v156, mut v157, mut v158, mut v159, mut v160,
            mut v161, mut v162, mut v163, mut v164, mut v165
        );
        let (
            mut v166, mut v167, mut v168, mut v169, mut v170, mut v171, mut v172, mut v173,
            mut v174, mut v175, mut v176, mut v177, mut v178, mut v179, mut v180, mut v181,
            mut v182, mut v183, mut v184, mut v185, mut v186, mut v187, mut v188, mut integral_3,
            mut two_beta, mut lambda_beta_interval, mut v250, mut lambda_lambda_lambda, mut v251,
            mut v252, mut lambda_v10, mut interval_lambda_v10, mut v253, mut v254,
            mut v88_v89_plus_v254, mut v255, mut v256, mut v257, mut v256_plus_v257, mut v258,
            mut product0_11, mut v259, mut two_plus_two_beta, mut v260, mut one_plus_beta, mut v261,
            mut v262, mut v253_plus_v262, mut v263, mut v264, mut v11_v252, mut abs_two_beta,
            mut v265, mut v266, mut abs_v250, mut v267, mut abs_17, mut v268, mut abs_v251,
            mut v100_plus_abs_v251, mut abs_v252, mut v269, mut v270, mut abs_18, mut v271,
            mut v272, mut v273, mut v274, mut v275, mut abs_v255, mut v276, mut abs_v255_plus_v276,
            mut abs_v256, mut abs_v257, mut abs_19, mut v277, mut abs_v258, mut v278,
            mut abs_product0_11, mut v279, mut v280, mut abs_v260, mut v281, mut abs_v261, mut v282,
            mut v283, mut v284, mut abs_v263, mut v285, mut abs_v264, mut v286, mut v287,
            mut abs_v11_v252, mut v288, mut v289, mut v148_plus_v289, mut v290, mut v291, mut v292,
            mut v293, mut v294, mut v295, mut v296, mut v297, mut v298, mut v299, mut v300,
            mut v301, mut v302, mut v303, mut v304, mut v305, mut v306, mut v307, mut v308,
            mut v309, mut v310, mut v311, mut v312, mut v313, mut v314, mut v315, mut v316,
            mut v317, mut v318, mut v319, mut v320, mut v321, mut v322, mut v323, mut v324,
            mut v325, mut v326, mut v327, mut integral_4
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
        v8 = if interval_half_lambda < half_lambda { interval_half_lambda } else { half_lambda };
        half_beta = 0.5 * self.beta;
        v9 = -0.5 + half_beta;
        lambda_interval = self.lambda * self.interval;
        half_lambda_v4 = half_lambda * v4;
        neg_half_lambda_v4 = -half_lambda_v4;
        exp_neg_half_lambda_v4 = rt::exp(neg_half_lambda_v4);
        two_minus_beta = 2.0 - self.beta;
        lambda_lambda = self.lambda * self.lambda;
        interval_interval = self.interval * self.interval;
        v10 = self.one_minus_beta * self.one_minus_beta;
        v11 = 0.25 * v10;
        v12 = lambda_lambda * interval_interval;
        interval_interval_v11 = interval_interval * v11;
        integral_1 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 846], &mut integral_1, |u, row| {
            let v13 = self.one_minus_beta * u;
            let v14 = interval_half_lambda * v13;
            let neg_v14 = -v14;
            let interval_u = self.interval * u;
            let one_plus_u = 1.0 + u;
            let v15 = interval_half_lambda * (self.one_minus_beta * one_plus_u);
            let u_v9 = u * v9;
            let lambda_interval_u_v9 = lambda_interval * u_v9;
            let neg_v15 = -v15;
            let v16 = lambda_interval_u_v9 - beta_half_lambda * interval_u;
            let exp_divided2_1 = rt::exp_divided2(neg_half_lambda_v4, neg_v15);
            let v17 = half_lambda * (1.0 + 2.0 * u) * (rt::exprel(neg_v14) * v4);
            let v18 = one_plus_u * (lambda_lambda * exp_divided2_1);
            let v19 = self.beta * rt::exp(neg_v15) + exp_neg_half_lambda_v4 * v17;
            let v20 = self.lambda * (interval_interval_v11 * v18 + v19);
            let array_1 = [rt::exp(v16) * v20];
            row[..1].copy_from_slice(&array_1);
        });
        two_lambda = 2.0 * self.lambda;
        interval_lambda_beta = self.interval * self.lambda_beta;
        v21 = 2.0 + interval_lambda_beta;
        v22 = v21 - lambda_interval;
        beta_interval = self.beta * self.interval;
        v23 = half_lambda * beta_interval;
        v24 = v23 - interval_half_lambda;
        abs_lambda_beta = rt::abs(self.lambda_beta);
        v25 = 4.450147717014403e-308 + abs_lambda_beta;
        abs_lambda_interval = rt::abs(lambda_interval);
        v26 = 4.450147717014403e-308 + abs_lambda_interval;
        abs_two_lambda = rt::abs(two_lambda);
        v27 = 4.450147717014403e-308 + abs_two_lambda;
        v28 = 4.450147717014403e-308 + rt::abs(interval_lambda_beta);
        abs_v22 = rt::abs(v22);
        v29 = v26 + (abs_interval * v25 + v28 + rt::abs(v21));
        abs_v22_plus_v29 = abs_v22 + v29;
        abs_beta_interval = rt::abs(beta_interval);
        v30 = 4.450147717014403e-308 + abs_beta_interval;
        v31 = v5 * abs_beta_interval + abs_half_lambda * v30;
        v32 = 4.450147717014403e-308 + rt::abs(v23) + v31;
        abs_v24 = rt::abs(v24);
        v33 = abs_v24 + (v6 + v32);
        v34 = abs_v22 + (lambda_interval + 3.0 * v21);
        v35 = 3.0 * v23;
        v36 = 2.0 * interval_half_lambda;
        v37 = abs_v24 + (v35 + v36);
        v38 = if half_lambda < self.lambda_beta { half_lambda } else { self.lambda_beta };
        v39 = if interval_half_lambda < v38 { interval_half_lambda } else { v38 };
        v40 = if lambda_interval < v39 { lambda_interval } else { v39 };
        v41 = if two_lambda < v40 { two_lambda } else { v40 };
        v42 = if interval_lambda_beta < v41 { interval_lambda_beta } else { v41 };
        v43 = if beta_interval < v42 { beta_interval } else { v42 };
        integral_2 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 846], &mut integral_2, |u_1, row_1| {
            let v44 = self.one_minus_beta * u_1;
            let v45 = interval_half_lambda * v44;
            let neg_v45 = -v45;
            let exp_neg_v45 = rt::exp(neg_v45);
            let interval_u_1 = self.interval * u_1;
            let exp_m1_neg_v45 = rt::exp_m1(neg_v45);
            let abs_v44 = rt::abs(v44);
            let abs_v45 = rt::abs(v45);
            let v46 = 5.0 * abs_v45;
            let v47 = half_lambda * interval_u_1;
            let v48 = self.lambda_beta * interval_u_1;
            let v49 = interval_u_1 * two_lambda;
            let v48_minus_v49 = v48 - v49;
            let v50 = v48_minus_v49 + v22;
            let v51 = self.interval * exp_m1_neg_v45;
            let lambda_v51 = self.lambda * v51;
            let exp_neg_v45_v50 = exp_neg_v45 * v50;
            let v52 = exp_neg_v45_v50 - lambda_v51;
            let v24_minus_v47 = v24 - v47;
            let exp_1 = rt::exp(v24_minus_v47);
            let half_lambda_v52 = half_lambda * v52;
            let product0_1 = rt::product0(exp_1, half_lambda_v52);
            let abs_3 = rt::abs(1.0 + exp_m1_neg_v45);
            let abs_4 = rt::abs(v48_minus_v49);
            let abs_v51 = rt::abs(v51);
            let abs_lambda_v51 = rt::abs(lambda_v51);
            let abs_exp_neg_v45_v50 = rt::abs(exp_neg_v45_v50);
            let abs_5 = rt::abs(v24_minus_v47);
            let abs_half_lambda_v52 = rt::abs(half_lambda_v52);
            let abs_product0_1 = rt::abs(product0_1);
            let v53 = exp_neg_v45 * (abs_4 + (3.0 * v48 + 3.0 * v49) + v34);
            let v54 = self.lambda * (self.interval * (v46 * abs_3)) + 6.0 * abs_lambda_v51;
            let v55 = v53 + abs_exp_neg_v45_v50 * (4.0 + v46) + v54;
            let exp_1_half_lambda_v55 = exp_1 * (half_lambda * v55);
            let min_1 = rt::min(rt::min(v43, exp_neg_v45), interval_u_1);
            let min_2 = rt::min(rt::min(rt::min(min_1, abs_v44), abs_v45), v48);
            let min_3 = rt::min(rt::min(rt::min(min_2, v49), exp_1), abs_v51);
            let min_4 = rt::min(rt::min(min_3, abs_lambda_v51), abs_exp_neg_v45_v50);
            let min_5 = rt::min(min_4, abs_half_lambda_v52);
            let v56 = 3.0 * v47;
            let v57 = abs_5 + (v37 + v56) + 1e-100 * abs_product0_1;
            let v58 = if 1e-290 < min_5 { abs_product0_1 * (3594.0 - v57) } else { 0.0 };
            let branch_1 = if !(exp_1_half_lambda_v55 < v58) {
                let abs_u_1 = rt::abs(u_1);
                let v59 = abs_1 * abs_u_1 + (4.450147717014403e-308 + abs_v44);
                let v60 = 4.450147717014403e-308 + abs_v45 + (v6 * abs_v44 + abs_2 * v59);
                let v61 = rt::product0(exp_neg_v45, v60) + (4.450147717014403e-308 + 2.0 * exp_neg_v45);
                let abs_interval_u_1 = rt::abs(interval_u_1);
                let v62 = 4.450147717014403e-308 + abs_interval_u_1;
                let v63 = 4.450147717014403e-308 + 4.0 * rt::abs(exp_m1_neg_v45);
                let v64 = v5 * abs_interval_u_1 + abs_half_lambda * v62;
                let v65 = 4.450147717014403e-308 + rt::abs(v47) + v64;
                let v66 = abs_interval_u_1 * v25 + v62 * abs_lambda_beta;
                let v67 = 4.450147717014403e-308 + rt::abs(v48) + v66;
                let v68 = v62 * abs_two_lambda + abs_interval_u_1 * v27;
                let v69 = 4.450147717014403e-308 + rt::abs(v49) + v68;
                let abs_v50 = rt::abs(v50);
                let v70 = abs_v50 + (abs_4 + (v67 + v69) + abs_v22_plus_v29);
                let v71 = abs_interval * (rt::product0(v60, abs_3) + v63);
                let v72 = abs_lambda * (v71 + (4.450147717014403e-308 + abs_v51));
                let v73 = v72 + (4.450147717014403e-308 + abs_lambda_v51);
                let v74 = 4.450147717014403e-308 + abs_exp_neg_v45_v50;
                let abs_v52 = rt::abs(v52);
                let v75 = v73 + (v74 + (v61 * abs_v50 + exp_neg_v45 * v70));
                let v76 = rt::product0(exp_1, abs_5 + (v65 + v33)) + (4.450147717014403e-308 + 2.0 * exp_1);
                let v77 = 4.450147717014403e-308 + abs_half_lambda_v52;
                let v78 = v5 * abs_v52 + abs_half_lambda * (abs_v52 + v75);
                let v79 = v76 * abs_half_lambda_v52 + exp_1 * (v77 + v78);
                let v80 = 4.450147717014403e-308 + abs_product0_1 + v79;
                let v81 = if abs_product0_1 < 1e-50 { 0.4 } else { 1.0 };
                let v80_v81 = v80 * v81;
                let array_2 = [self.beta, self.interval, self.lambda, u_1];
                let results_1 = [rt::refine(
                    &StaggeredPair_tables::T2, &array_2, product0_1, v80_v81, 0.0
                )];
                [results_1[0]]
            } else { [0.0; 1] };
            let v82 = if exp_1_half_lambda_v55 < v58 { product0_1 } else { branch_1[0] };
            let array_3 = [v82];
            row_1[..1].copy_from_slice(&array_3);
        });
        beta_beta = self.beta * self.beta;
        v83 = 4.0 * self.beta;
        v11_v12 = v11 * v12;
        exp_v24 = rt::exp(v24);
        one_plus_exp_v24 = 1.0 + exp_v24;
        exp_neg_v23 = rt::exp(-v23);
        v84 = self.one_minus_beta * two_minus_beta;
        v85 = two_lambda * beta_interval;
        product0_2 = rt::product0(exp_v24, v85);
        v86 = lambda_interval * beta_beta;
        product0_3 = rt::product0(exp_v24, v86);
        product0_4 = rt::product0(lambda_interval, exp_v24);
        half_v10 = 0.5 * v10;
        two_minus_v83 = 2.0 - v83;
        v87 = beta_beta + two_minus_v83;
        two_v87 = 2.0 * v87;
        v88 = interval_interval * half_v10;
        exp_divided2_2 = rt::exp_divided2(neg_half_lambda_v4, neg_half_lambda_v4);
        v89 = lambda_lambda * exp_divided2_2;
        v88_v89 = v88 * v89;
        v90 = exp_neg_half_lambda_v4 * two_v87;
        lambda_interval_v84 = lambda_interval * v84;
        v91 = exp_neg_half_lambda_v4 * lambda_interval_v84;
        v88_v89_minus_v90 = v88_v89 - v90;
        v92 = v91 + v88_v89_minus_v90;
        half_lambda_lambda = 0.5 * lambda_lambda;
        v93 = 4.0 * exp_v24;
        v94 = 4.0 - product0_2;
        product0_3_plus_v94 = product0_3 + v94;
        product0_4_plus_v93 = product0_4 + v93;
        v95 = product0_3_plus_v94 + product0_4_plus_v93;
        v96 = 0.25 * self.lambda;
        interval_v95 = self.interval * v95;
        v96_interval_v95 = v96 * interval_v95;
        v97 = 4.450147717014403e-308 + rt::abs(half_beta) + rt::abs(v9);
        abs_half_lambda_v4 = rt::abs(half_lambda_v4);
        v98 = 4.450147717014403e-308 + abs_half_lambda_v4 + (v5 * abs_v4 + abs_half_lambda * v7);
        v99 = 4.450147717014403e-308 + 2.0 * exp_neg_half_lambda_v4;
        v100 = rt::product0(exp_neg_half_lambda_v4, v98) + v99;
        abs_lambda_lambda = rt::abs(lambda_lambda);
        v101 = 4.450147717014403e-308 + abs_lambda_lambda;
        abs_interval_interval = rt::abs(interval_interval);
        v102 = 4.450147717014403e-308 + abs_interval_interval;
        abs_1_abs_1 = abs_1 * abs_1;
        abs_v10 = rt::abs(v10);
        v103 = 4.450147717014403e-308 + abs_v10 + (abs_1_abs_1 + abs_1_abs_1);
        abs_v11 = rt::abs(v11);
        v104 = 0.25 * v103 + (4.450147717014403e-308 + abs_v11);
        abs_v12 = rt::abs(v12);
        v105 = v101 * abs_interval_interval + abs_lambda_lambda * v102;
        abs_beta_beta = rt::abs(beta_beta);
        v106 = 4.450147717014403e-308 + abs_beta_beta;
        v107 = abs_v11 * (4.450147717014403e-308 + abs_v12 + v105);
        abs_v11_v12 = rt::abs(v11_v12);
        v108 = 4.450147717014403e-308 + abs_v11_v12 + (v104 * abs_v12 + v107);
        v109 = rt::product0(v33, exp_v24) + (4.450147717014403e-308 + 2.0 * exp_v24);
        abs_6 = rt::abs(one_plus_exp_v24);
        v109_plus_abs_6 = v109 + abs_6;
        v110 = rt::product0(v32, exp_neg_v23) + (4.450147717014403e-308 + 2.0 * exp_neg_v23);
        v111 = abs_1 * rt::abs(two_minus_beta);
        abs_v84 = rt::abs(v84);
        v112 = 4.450147717014403e-308 + abs_v84 + (v111 + v111);
        abs_v85 = rt::abs(v85);
        v113 = v27 * abs_beta_interval + abs_two_lambda * v30;
        v114 = exp_v24 * (4.450147717014403e-308 + abs_v85 + v113);
        v115 = 4.450147717014403e-308 + rt::abs(product0_2);
        abs_v86 = rt::abs(v86);
        v116 = v26 * abs_beta_beta + abs_lambda_interval * v106;
        v117 = exp_v24 * (4.450147717014403e-308 + abs_v86 + v116);
        v118 = 4.450147717014403e-308 + rt::abs(product0_3);
        v119 = 4.450147717014403e-308 + rt::abs(product0_4);
        v120 = v26 * exp_v24 + abs_lambda_interval * v109;
        abs_half_v10 = rt::abs(half_v10);
        v121 = 0.5 * v103 + (4.450147717014403e-308 + abs_half_v10);
        abs_7 = rt::abs(two_minus_v83);
        v122 = 4.450147717014403e-308 + rt::abs(v83) + abs_7;
        abs_two_v87 = rt::abs(two_v87);
        v123 = 2.0 * (rt::abs(v87) + (v106 + v122)) + (4.450147717014403e-308 + abs_two_v87);
        abs_v88 = rt::abs(v88);
        v124 = v102 * abs_half_v10 + abs_interval_interval * v121;
        abs_exp_divided2_2 = rt::abs(exp_divided2_2);
        product0_5 = rt::product0(v98, abs_exp_divided2_2);
        v125 = 4.450147717014403e-308 + 16.0 * abs_exp_divided2_2;
        v126 = abs_lambda_lambda * (v125 + (product0_5 + product0_5));
        abs_v89 = rt::abs(v89);
        v127 = 4.450147717014403e-308 + abs_v89 + (v101 * abs_exp_divided2_2 + v126);
        v128 = (4.450147717014403e-308 + abs_v88 + v124) * abs_v89;
        v129 = 4.450147717014403e-308 + rt::abs(v88_v89) + (v128 + abs_v88 * v127);
        abs_v90 = rt::abs(v90);
        v130 = v100 * abs_two_v87 + exp_neg_half_lambda_v4 * v123;
        abs_8 = rt::abs(lambda_interval_v84);
        v131 = v26 * abs_v84 + abs_lambda_interval * v112;
        v132 = exp_neg_half_lambda_v4 * (4.450147717014403e-308 + abs_8 + v131);
        abs_v91 = rt::abs(v91);
        v133 = 4.450147717014403e-308 + abs_v91 + (v100 * abs_8 + v132);
        abs_9 = rt::abs(v88_v89_minus_v90);
        v134 = v129 + (4.450147717014403e-308 + abs_v90 + v130);
        abs_v92 = rt::abs(v92);
        v135 = abs_v92 + (v133 + (abs_9 + v134));
        abs_half_lambda_lambda = rt::abs(half_lambda_lambda);
        v136 = 4.450147717014403e-308 + abs_half_lambda_lambda;
        half_v101_plus_v136 = 0.5 * v101 + v136;
        v137 = 4.0 * v109 + (4.450147717014403e-308 + rt::abs(v93));
        abs_v94 = rt::abs(v94);
        abs_10 = rt::abs(product0_3_plus_v94);
        v138 = v118 + (v109 * abs_v86 + v117) + (v115 + (v109 * abs_v85 + v114) + abs_v94);
        v139 = rt::abs(product0_4_plus_v93) + (v119 + v120 + v137);
        abs_v96 = rt::abs(v96);
        v140 = abs_interval * (rt::abs(v95) + (abs_10 + v138 + v139));
        abs_interval_v95 = rt::abs(interval_v95);
        v141 = v140 + (4.450147717014403e-308 + abs_interval_v95);
        v142 = (4.450147717014403e-308 + abs_v96) * abs_interval_v95;
        abs_v96_interval_v95 = rt::abs(v96_interval_v95);
        v143 = 4.450147717014403e-308 + abs_v96_interval_v95;
        v144 = v143 + (v142 + abs_v96 * v141);
        v145 = 4.0 * abs_half_lambda_v4;
        v145_plus_v145 = v145 + v145;
        v146 = exp_neg_half_lambda_v4 * (2.0 * (beta_beta + (v83 + abs_7)));
        v147 = v88_v89 * (25.0 + v145_plus_v145) + (v146 + abs_v90 * (5.0 + v145));
        v148 = abs_v91 * (8.0 + v145);
        v149 = v148 + (abs_9 + v147);
        v150 = 6.0 + v37;
        v151 = product0_3 * v150 + (abs_v94 + product0_2 * v150);
        v152 = abs_10 + v151 + product0_4_plus_v93 * (5.0 + (v37 + v37));
        v96_interval_v152 = v96 * (self.interval * v152);
        v153 = if abs_v4 < half_lambda { abs_v4 } else { half_lambda };
        v154 = if half_beta < v153 { half_beta } else { v153 };
        v155 = if lambda_interval < v154 { lambda_interval } else { v154 };
        v156 = if exp_neg_half_lambda_v4 < v155 { exp_neg_half_lambda_v4 } else { v155 };
        v157 = if lambda_lambda < v156 { lambda_lambda } else { v156 };
        v158 = if interval_interval < v157 { interval_interval } else { v157 };
        v159 = if v10 < v158 { v10 } else { v158 };
        v160 = if v11 < v159 { v11 } else { v159 };
        v161 = if v12 < v160 { v12 } else { v160 };
        v162 = if two_lambda < v161 { two_lambda } else { v161 };
        v163 = if beta_interval < v162 { beta_interval } else { v162 };
        v164 = if beta_beta < v163 { beta_beta } else { v163 };
        v165 = if v83 < v164 { v83 } else { v164 };
        v166 = if v11_v12 < v165 { v11_v12 } else { v165 };
        v167 = if exp_v24 < v166 { exp_v24 } else { v166 };
        v168 = if exp_neg_v23 < v167 { exp_neg_v23 } else { v167 };
        v169 = if v85 < v168 { v85 } else { v168 };
        v170 = if product0_2 < v169 { product0_2 } else { v169 };
        v171 = if v86 < v170 { v86 } else { v170 };
        v172 = if product0_3 < v171 { product0_3 } else { v171 };
        v173 = if product0_4 < v172 { product0_4 } else { v172 };
        v174 = if half_v10 < v173 { half_v10 } else { v173 };
        v175 = if v88 < v174 { v88 } else { v174 };
        v176 = if exp_divided2_2 < v175 { exp_divided2_2 } else { v175 };
        v177 = if v89 < v176 { v89 } else { v176 };
        v178 = if v88_v89 < v177 { v88_v89 } else { v177 };
        v179 = if half_lambda_lambda < v178 { half_lambda_lambda } else { v178 };
        v180 = if v93 < v179 { v93 } else { v179 };
        v181 = if v96 < v180 { v96 } else { v180 };
        v182 = if abs_v84 < v181 { abs_v84 } else { v181 };
        v183 = if abs_two_v87 < v182 { abs_two_v87 } else { v182 };
        v184 = if abs_v90 < v183 { abs_v90 } else { v183 };
        v185 = if abs_8 < v184 { abs_8 } else { v184 };
        v186 = if abs_v91 < v185 { abs_v91 } else { v185 };
        v187 = if abs_interval_v95 < v186 { abs_interval_v95 } else { v186 };
        v188 = if abs_v96_interval_v95 < v187 { abs_v96_interval_v95 } else { v187 };
        integral_3 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 846], &mut integral_3, |u_2, row_2| {
            let interval_u_2 = self.interval * u_2;
            let u_2_v9 = u_2 * v9;
            let lambda_interval_u_2_v9 = lambda_interval * u_2_v9;
            let v189 = half_lambda * interval_u_2;
            let half_u_2 = 0.5 * u_2;
            let u_2_u_2 = u_2 * u_2;
            let v190 = lambda_interval_u_2_v9 - interval_half_lambda;
            let exp_v190 = rt::exp(v190);
            let exp_divided2_3 = rt::exp_divided2(lambda_interval_u_2_v9, lambda_interval_u_2_v9);
            let exp_divided_1 = rt::exp_divided(&mut [0.0, 0.0, lambda_interval_u_2_v9, lambda_interval_u_2_v9]);
            let v191 = lambda_interval_u_2_v9 - v23;
            let exp_v191 = rt::exp(v191);
            let half_u_2_v92 = half_u_2 * v92;
            let exp_v191_half_u_2_v92 = exp_v191 * half_u_2_v92;
            let u_2_u_2_u_2 = u_2 * u_2_u_2;
            let v192 = one_plus_exp_v24 * exp_divided_1;
            let u_2_u_2_u_2_v192 = u_2_u_2_u_2 * v192;
            let v193 = v11_v12 * u_2_u_2_u_2_v192;
            let exp_neg_v23_v193 = exp_neg_v23 * v193;
            let u_2_u_2_exp_divided2_3 = u_2_u_2 * exp_divided2_3;
            let v194 = self.one_minus_beta * u_2_u_2_exp_divided2_3;
            let v96_interval_v95_v194 = v96_interval_v95 * v194;
            let v195 = exp_neg_v23 * v96_interval_v95_v194;
            let v10_exp_v190 = v10 * exp_v190;
            let v196 = exp_v191_half_u_2_v92 + exp_neg_v23_v193;
            let v197 = v195 - v10_exp_v190;
            let v196_plus_v197 = v196 + v197;
            let v23_minus_v189 = v23 - v189;
            let exp_2 = rt::exp(v23_minus_v189);
            let v198 = half_lambda_lambda * v196_plus_v197;
            let product0_6 = rt::product0(exp_2, v198);
            let neg_product0_6 = -product0_6;
            let abs_u_2_v9 = rt::abs(u_2_v9);
            let abs_11 = rt::abs(lambda_interval_u_2_v9);
            let abs_v190 = rt::abs(v190);
            let abs_v191 = rt::abs(v191);
            let abs_half_u_2_v92 = rt::abs(half_u_2_v92);
            let abs_12 = rt::abs(exp_v191_half_u_2_v92);
            let abs_v194 = rt::abs(v194);
            let abs_13 = rt::abs(v96_interval_v95_v194);
            let abs_v195 = rt::abs(v195);
            let abs_v196 = rt::abs(v196);
            let abs_v197 = rt::abs(v197);
            let abs_14 = rt::abs(v23_minus_v189);
            let abs_v198 = rt::abs(v198);
            let abs_product0_6 = rt::abs(product0_6);
            let v199 = lambda_interval * (u_2 * half_beta) + 4.0 * abs_11;
            let v199_plus_v199 = v199 + v199;
            let v200 = abs_v191 + (v35 + v199);
            let v201 = exp_v191 * (half_u_2 * v149) + abs_12 * (6.0 + v200);
            let v202 = exp_neg_v23_v193 * (67.0 + (v35 + (v37 + v199_plus_v199)));
            let v203 = exp_neg_v23 * (abs_v194 * v96_interval_v152) + abs_v195 * (28.0 + (v35 + v199_plus_v199));
            let v204 = v10_exp_v190 * (6.0 + (abs_v190 + (v36 + v199)));
            let v205 = abs_v196 + (v201 + v202) + (abs_v197 + (v203 + v204));
            let v206 = exp_2 * (half_lambda_lambda * v205);
            let min_6 = rt::min(rt::min(v188, interval_u_2), half_u_2);
            let min_7 = rt::min(rt::min(rt::min(min_6, u_2_u_2), exp_v190), exp_divided2_3);
            let min_8 = rt::min(rt::min(min_7, exp_divided_1), exp_v191);
            let min_9 = rt::min(rt::min(rt::min(min_8, u_2_u_2_u_2), v192), u_2_u_2_u_2_v192);
            let min_10 = rt::min(rt::min(min_9, v193), exp_neg_v23_v193);
            let min_11 = rt::min(rt::min(min_10, u_2_u_2_exp_divided2_3), v10_exp_v190);
            let min_12 = rt::min(rt::min(rt::min(min_11, exp_2), abs_u_2_v9), abs_half_u_2_v92);
            let min_13 = rt::min(rt::min(rt::min(min_12, abs_12), abs_v194), abs_13);
            let min_14 = rt::min(rt::min(min_13, abs_v195), abs_v198);
            let v207 = 3.0 * v189;
            let v208 = abs_14 + (v35 + v207);
            let v209 = abs_product0_6 * (3593.0 - (v208 + 1e-100 * abs_product0_6));
            let v210 = if 1e-290 < min_14 { v209 } else { 0.0 };
            let branch_2 = if !(v206 < v210) {
                let abs_u_2 = rt::abs(u_2);
                let abs_interval_u_2 = rt::abs(interval_u_2);
                let v211 = 4.450147717014403e-308 + abs_interval_u_2;
                let v212 = v5 * abs_interval_u_2 + abs_half_lambda * v211;
                let v213 = 4.450147717014403e-308 + rt::abs(v189) + v212;
                let v214 = abs_u_2 * v97 + (4.450147717014403e-308 + abs_u_2_v9);
                let v215 = v26 * abs_u_2_v9 + abs_lambda_interval * v214;
                let v216 = 4.450147717014403e-308 + abs_11 + v215;
                let abs_half_u_2 = rt::abs(half_u_2);
                let abs_u_2_u_2 = rt::abs(u_2_u_2);
                let v217 = 4.450147717014403e-308 + abs_u_2_u_2;
                let product0_7 = rt::product0(exp_v190, abs_v190 + (v6 + v216));
                let v218 = product0_7 + (4.450147717014403e-308 + 2.0 * exp_v190);
                let abs_exp_divided2_3 = rt::abs(exp_divided2_3);
                let product0_8 = rt::product0(v216, abs_exp_divided2_3);
                let v219 = 4.450147717014403e-308 + 16.0 * abs_exp_divided2_3;
                let v220 = v219 + (product0_8 + product0_8);
                let abs_exp_divided_1 = rt::abs(exp_divided_1);
                let product0_9 = rt::product0(v216, abs_exp_divided_1);
                let v221 = 4.450147717014403e-308 + 48.0 * abs_exp_divided_1;
                let v222 = v221 + (product0_9 + product0_9);
                let product0_10 = rt::product0(exp_v191, abs_v191 + (v32 + v216));
                let v223 = product0_10 + (4.450147717014403e-308 + 2.0 * exp_v191);
                let v224 = (4.450147717014403e-308 + abs_half_u_2) * abs_v92;
                let v225 = 4.450147717014403e-308 + abs_half_u_2_v92 + (v224 + abs_half_u_2 * v135);
                let v226 = 4.450147717014403e-308 + abs_12 + (v223 * abs_half_u_2_v92 + exp_v191 * v225);
                let abs_u_2_u_2_u_2 = rt::abs(u_2_u_2_u_2);
                let v227 = abs_u_2 * v217 + (4.450147717014403e-308 + abs_u_2_u_2_u_2);
                let abs_v192 = rt::abs(v192);
                let v228 = v109_plus_abs_6 * abs_exp_divided_1 + abs_6 * v222;
                let v229 = abs_u_2_u_2_u_2 * (4.450147717014403e-308 + abs_v192 + v228);
                let abs_u_2_u_2_u_2_v192 = rt::abs(u_2_u_2_u_2_v192);
                let v230 = 4.450147717014403e-308 + abs_u_2_u_2_u_2_v192;
                let v231 = abs_v11_v12 * (v230 + (v227 * abs_v192 + v229));
                let abs_v193 = rt::abs(v193);
                let v232 = 4.450147717014403e-308 + abs_v193 + (v108 * abs_u_2_u_2_u_2_v192 + v231);
                let v233 = 4.450147717014403e-308 + rt::abs(exp_neg_v23_v193);
                let v234 = v233 + (v110 * abs_v193 + exp_neg_v23 * v232);
                let abs_15 = rt::abs(u_2_u_2_exp_divided2_3);
                let v235 = v217 * abs_exp_divided2_3 + abs_u_2_u_2 * v220;
                let v236 = abs_1 * (4.450147717014403e-308 + abs_15 + v235);
                let v237 = 4.450147717014403e-308 + abs_v194 + (abs_1 * abs_15 + v236);
                let v238 = v144 * abs_v194 + abs_v96_interval_v95 * v237;
                let v239 = exp_neg_v23 * (4.450147717014403e-308 + abs_13 + v238);
                let v240 = 4.450147717014403e-308 + abs_v195 + (v110 * abs_13 + v239);
                let v241 = 4.450147717014403e-308 + rt::abs(v10_exp_v190);
                let v242 = v240 + (v241 + (exp_v190 * v103 + abs_v10 * v218));
                let abs_16 = rt::abs(v196_plus_v197);
                let v243 = abs_16 + (abs_v196 + (v226 + v234) + (abs_v197 + v242));
                let v244 = rt::product0(exp_2, abs_14 + (v213 + v32)) + (4.450147717014403e-308 + 2.0 * exp_2);
                let v245 = half_v101_plus_v136 * abs_16 + abs_half_lambda_lambda * v243;
                let v246 = exp_2 * (4.450147717014403e-308 + abs_v198 + v245);
                let v247 = 4.450147717014403e-308 + abs_product0_6 + (v244 * abs_v198 + v246);
                let v248 = if rt::abs(neg_product0_6) < 1e-50 { 0.4 } else { 1.0 };
                let v247_v248 = v247 * v248;
                let array_4 = [self.beta, self.interval, self.lambda, u_2];
                let results_2 = [rt::refine(
                    &StaggeredPair_tables::T3, &array_4, neg_product0_6, v247_v248, 0.0
                )];
                [results_2[0]]
            } else { [0.0; 1] };
            let v249 = if v206 < v210 { neg_product0_6 } else { branch_2[0] };
            let array_5 = [v249];
            row_2[..1].copy_from_slice(&array_5);
        });
        two_beta = 2.0 * self.beta;
        lambda_beta_interval = self.lambda * beta_interval;
        v250 = self.interval * interval_interval;
        lambda_lambda_lambda = self.lambda * lambda_lambda;
        v251 = 1.0 + exp_neg_half_lambda_v4;
        v252 = v250 * lambda_lambda_lambda;
        lambda_v10 = self.lambda * v10;
        interval_lambda_v10 = self.interval * lambda_v10;
        v253 = exp_neg_half_lambda_v4 * interval_lambda_v10;
        v254 = exp_neg_half_lambda_v4 * two_beta;
        v88_v89_plus_v254 = v88_v89 + v254;
        v255 = v91 + v88_v89_plus_v254;
        v256 = -8.0 + two_beta;
        v257 = lambda_interval - lambda_beta_interval;
        v256_plus_v257 = v256 + v257;
        v258 = self.one_minus_beta * v256_plus_v257;
        product0_11 = rt::product0(exp_v24, v258);
        v259 = two_beta + product0_11;
        two_plus_two_beta = 2.0 + two_beta;
        v260 = 0.25 * interval_interval;
        one_plus_beta = 1.0 + self.beta;
        v261 = 2.0 * one_plus_beta;
        v262 = exp_neg_half_lambda_v4 * v261;
        v253_plus_v262 = v253 + v262;
        v263 = two_plus_two_beta + v253_plus_v262;
        v264 = self.one_minus_beta * v263;
        v11_v252 = v11 * v252;
        abs_two_beta = rt::abs(two_beta);
        v265 = 4.450147717014403e-308 + abs_two_beta;
        v266 = 4.450147717014403e-308 + rt::abs(lambda_beta_interval);
        abs_v250 = rt::abs(v250);
        v267 = abs_interval * v102 + (4.450147717014403e-308 + abs_v250);
        abs_17 = rt::abs(lambda_lambda_lambda);
        v268 = abs_lambda * v101 + (4.450147717014403e-308 + abs_17);
        abs_v251 = rt::abs(v251);
        v100_plus_abs_v251 = v100 + abs_v251;
        abs_v252 = rt::abs(v252);
        v269 = 4.450147717014403e-308 + abs_v252 + (v267 * abs_17 + abs_v250 * v268);
        v270 = 4.450147717014403e-308 + rt::abs(lambda_v10);
        abs_18 = rt::abs(interval_lambda_v10);
        v271 = abs_interval * (abs_lambda * v103 + v270) + (4.450147717014403e-308 + abs_18);
        v272 = v100 * abs_18 + exp_neg_half_lambda_v4 * v271;
        v273 = 4.450147717014403e-308 + rt::abs(v253) + v272;
        v274 = v100 * abs_two_beta + exp_neg_half_lambda_v4 * v265;
        v275 = 4.450147717014403e-308 + rt::abs(v254) + v274;
        abs_v255 = rt::abs(v255);
        v276 = v133 + (rt::abs(v88_v89_plus_v254) + (v129 + v275));
        abs_v255_plus_v276 = abs_v255 + v276;
        abs_v256 = rt::abs(v256);
        abs_v257 = rt::abs(v257);
        abs_19 = rt::abs(v256_plus_v257);
        v277 = v265 + abs_v256 + (abs_v257 + (v26 + (abs_lambda * v30 + v266)));
        abs_v258 = rt::abs(v258);
        v278 = 4.450147717014403e-308 + abs_v258 + (abs_1 * abs_19 + abs_1 * (abs_19 + v277));
        abs_product0_11 = rt::abs(product0_11);
        v279 = 4.450147717014403e-308 + abs_product0_11 + (v109 * abs_v258 + exp_v24 * v278);
        v280 = rt::abs(v259) + (v265 + v279);
        abs_v260 = rt::abs(v260);
        v281 = 0.25 * v102 + (4.450147717014403e-308 + abs_v260);
        abs_v261 = rt::abs(v261);
        v282 = 2.0 * rt::abs(one_plus_beta) + (4.450147717014403e-308 + abs_v261);
        v283 = v100 * abs_v261 + exp_neg_half_lambda_v4 * v282;
        v284 = 4.450147717014403e-308 + rt::abs(v262) + v283;
        abs_v263 = rt::abs(v263);
        v285 = v265 + rt::abs(two_plus_two_beta) + (rt::abs(v253_plus_v262) + (v273 + v284));
        abs_v264 = rt::abs(v264);
        v286 = abs_1 * abs_v263 + abs_1 * (abs_v263 + v285);
        v287 = 4.450147717014403e-308 + abs_v264 + v286;
        abs_v11_v252 = rt::abs(v11_v252);
        v288 = 4.450147717014403e-308 + abs_v11_v252 + (v104 * abs_v252 + abs_v11 * v269);
        v289 = v88_v89_plus_v254 * (26.0 + (v145 + v145_plus_v145));
        v148_plus_v289 = v148 + v289;
        v290 = lambda_interval + 2.0 * lambda_beta_interval;
        v291 = abs_1 * (two_beta + abs_v256 + (abs_v257 + v290));
        v292 = two_beta + (exp_v24 * v291 + v150 * abs_product0_11);
        v293 = if abs_v4 < v8 { abs_v4 } else { v8 };
        v294 = if half_beta < v293 { half_beta } else { v293 };
        v295 = if lambda_interval < v294 { lambda_interval } else { v294 };
        v296 = if exp_neg_half_lambda_v4 < v295 { exp_neg_half_lambda_v4 } else { v295 };
        v297 = if lambda_lambda < v296 { lambda_lambda } else { v296 };
        v298 = if interval_interval < v297 { interval_interval } else { v297 };
        v299 = if v10 < v298 { v10 } else { v298 };
        v300 = if v11 < v299 { v11 } else { v299 };
        v301 = if beta_interval < v300 { beta_interval } else { v300 };
        v302 = if exp_v24 < v301 { exp_v24 } else { v301 };
        v303 = if exp_neg_v23 < v302 { exp_neg_v23 } else { v302 };
        v304 = if half_v10 < v303 { half_v10 } else { v303 };
        v305 = if v88 < v304 { v88 } else { v304 };
        v306 = if exp_divided2_2 < v305 { exp_divided2_2 } else { v305 };
        v307 = if v89 < v306 { v89 } else { v306 };
        v308 = if v88_v89 < v307 { v88_v89 } else { v307 };
        v309 = if abs_v84 < v308 { abs_v84 } else { v308 };
        v310 = if abs_8 < v309 { abs_8 } else { v309 };
        v311 = if abs_v91 < v310 { abs_v91 } else { v310 };
        v312 = if two_beta < v311 { two_beta } else { v311 };
        v313 = if lambda_beta_interval < v312 { lambda_beta_interval } else { v312 };
        v314 = if v250 < v313 { v250 } else { v313 };
        v315 = if lambda_lambda_lambda < v314 { lambda_lambda_lambda } else { v314 };
        v316 = if v252 < v315 { v252 } else { v315 };
        v317 = if lambda_v10 < v316 { lambda_v10 } else { v316 };
        v318 = if interval_lambda_v10 < v317 { interval_lambda_v10 } else { v317 };
        v319 = if v253 < v318 { v253 } else { v318 };
        v320 = if v254 < v319 { v254 } else { v319 };
        v321 = if v260 < v320 { v260 } else { v320 };
        v322 = if v261 < v321 { v261 } else { v321 };
        v323 = if v262 < v322 { v262 } else { v322 };
        v324 = if v11_v252 < v323 { v11_v252 } else { v323 };
        v325 = if abs_v258 < v324 { abs_v258 } else { v324 };
        v326 = if abs_product0_11 < v325 { abs_product0_11 } else { v325 };
        v327 = if abs_v264 < v326 { abs_v264 } else { v326 };
        integral_4 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 846], &mut integral_4, |u_3, row_3| {
            let interval_u_3 = self.interval * u_3;
            let u_3_v9 = u_3 * v9;
            let lambda_interval_u_3_v9 = lambda_interval * u_3_v9;
            let v328 = half_lambda * interval_u_3;
            let u_3_u_3 = u_3 * u_3;
            let exp_divided2_4 = rt::exp_divided2(lambda_interval_u_3_v9, lambda_interval_u_3_v9);
            let exp_divided_2 = rt::exp_divided(&mut [0.0, 0.0, lambda_interval_u_3_v9, lambda_interval_u_3_v9]);
            let v329 = lambda_interval_u_3_v9 - v23;
            let exp_v329 = rt::exp(v329);
            let u_3_u_3_u_3 = u_3 * u_3_u_3;
            let v23_minus_v328 = v23 - v328;
            let exp_3 = rt::exp(v23_minus_v328);
            let abs_u_3_v9 = rt::abs(u_3_v9);
            let abs_20 = rt::abs(lambda_interval_u_3_v9);
            let abs_v329 = rt::abs(v329);
            let abs_21 = rt::abs(v23_minus_v328);
            let v330 = lambda_interval * (u_3 * half_beta) + 4.0 * abs_20;
            let v330_plus_v330 = v330 + v330;
            let v331 = abs_v329 + (v35 + v330);
            let lambda_lambda_u_3_u_3 = lambda_lambda * u_3_u_3;
            let v332 = v260 * lambda_lambda_u_3_u_3;
            let exp_divided2_4_v264 = exp_divided2_4 * v264;
            let v333 = v332 * exp_divided2_4_v264;
            let exp_neg_v23_v333 = exp_neg_v23 * v333;
            let u_3_v259 = u_3 * v259;
            let v334 = interval_half_lambda * u_3_v259;
            let exp_v329_v334 = exp_v329 * v334;
            let exp_divided_2_v251 = exp_divided_2 * v251;
            let v335 = u_3_u_3_u_3 * exp_divided_2_v251;
            let v11_v252_v335 = v11_v252 * v335;
            let v336 = exp_neg_v23 * v11_v252_v335;
            let exp_v329_v255 = exp_v329 * v255;
            let v337 = exp_neg_v23_v333 + exp_v329_v334;
            let v338 = exp_v329_v255 - v336;
            let v338_minus_v337 = v338 - v337;
            let v339 = 0.5 * v338_minus_v337;
            let product0_12 = rt::product0(exp_3, v339);
            let abs_22 = rt::abs(exp_divided2_4_v264);
            let abs_v333 = rt::abs(v333);
            let abs_exp_neg_v23_v333 = rt::abs(exp_neg_v23_v333);
            let abs_u_3_v259 = rt::abs(u_3_v259);
            let abs_v334 = rt::abs(v334);
            let abs_exp_v329_v334 = rt::abs(exp_v329_v334);
            let abs_exp_v329_v255 = rt::abs(exp_v329_v255);
            let abs_v337 = rt::abs(v337);
            let abs_v338 = rt::abs(v338);
            let abs_v339 = rt::abs(v339);
            let abs_product0_12 = rt::abs(product0_12);
            let v340 = exp_v329 * (interval_half_lambda * (u_3 * v292));
            let v341 = 39.0 + (v35 + (v145_plus_v145 + v330_plus_v330));
            let v342 = abs_exp_neg_v23_v333 * v341 + (v340 + abs_exp_v329_v334 * (8.0 + v331));
            let v343 = exp_v329 * v148_plus_v289 + abs_exp_v329_v255 * (4.0 + v331);
            let v344 = v336 * (69.0 + (v35 + (v145 + v330_plus_v330)));
            let v345 = 0.5 * (abs_v338 + (v343 + v344) + (abs_v337 + v342));
            let exp_3_v345 = exp_3 * v345;
            let min_15 = rt::min(rt::min(v327, interval_u_3), u_3_u_3);
            let min_16 = rt::min(rt::min(min_15, exp_divided2_4), exp_divided_2);
            let min_17 = rt::min(rt::min(min_16, exp_v329), u_3_u_3_u_3);
            let min_18 = rt::min(rt::min(rt::min(min_17, exp_3), abs_u_3_v9), lambda_lambda_u_3_u_3);
            let min_19 = rt::min(rt::min(min_18, v332), exp_divided_2_v251);
            let min_20 = rt::min(rt::min(min_19, v335), v11_v252_v335);
            let min_21 = rt::min(rt::min(rt::min(min_20, v336), abs_22), abs_v333);
            let min_22 = rt::min(rt::min(min_21, abs_exp_neg_v23_v333), abs_u_3_v259);
            let min_23 = rt::min(rt::min(min_22, abs_v334), abs_exp_v329_v334);
            let min_24 = rt::min(rt::min(min_23, abs_exp_v329_v255), abs_v339);
            let v346 = 3.0 * v328;
            let v347 = abs_21 + (v35 + v346);
            let v348 = abs_product0_12 * (3595.0 - (v347 + 1e-100 * abs_product0_12));
            let v349 = if 1e-290 < min_24 { v348 } else { 0.0 };
            let branch_3 = if !(exp_3_v345 < v349) {
                let abs_u_3 = rt::abs(u_3);
                let abs_interval_u_3 = rt::abs(interval_u_3);
                let v350 = 4.450147717014403e-308 + abs_interval_u_3;
                let v351 = v5 * abs_interval_u_3 + abs_half_lambda * v350;
                let v352 = 4.450147717014403e-308 + rt::abs(v328) + v351;
                let v353 = abs_u_3 * v97 + (4.450147717014403e-308 + abs_u_3_v9);
                let v354 = v26 * abs_u_3_v9 + abs_lambda_interval * v353;
                let v355 = 4.450147717014403e-308 + abs_20 + v354;
                let abs_u_3_u_3 = rt::abs(u_3_u_3);
                let v356 = 4.450147717014403e-308 + abs_u_3_u_3;
                let abs_exp_divided2_4 = rt::abs(exp_divided2_4);
                let product0_13 = rt::product0(v355, abs_exp_divided2_4);
                let v357 = 4.450147717014403e-308 + 16.0 * abs_exp_divided2_4;
                let v358 = v357 + (product0_13 + product0_13);
                let abs_exp_divided_2 = rt::abs(exp_divided_2);
                let product0_14 = rt::product0(v355, abs_exp_divided_2);
                let v359 = 4.450147717014403e-308 + 48.0 * abs_exp_divided_2;
                let v360 = v359 + (product0_14 + product0_14);
                let product0_15 = rt::product0(exp_v329, abs_v329 + (v32 + v355));
                let v361 = product0_15 + (4.450147717014403e-308 + 2.0 * exp_v329);
                let abs_u_3_u_3_u_3 = rt::abs(u_3_u_3_u_3);
                let v362 = abs_u_3 * v356 + (4.450147717014403e-308 + abs_u_3_u_3_u_3);
                let v363 = rt::product0(exp_3, abs_21 + (v352 + v32)) + (4.450147717014403e-308 + 2.0 * exp_3);
                let abs_23 = rt::abs(lambda_lambda_u_3_u_3);
                let v364 = v101 * abs_u_3_u_3 + abs_lambda_lambda * v356;
                let v365 = abs_v260 * (4.450147717014403e-308 + abs_23 + v364);
                let abs_v332 = rt::abs(v332);
                let v366 = 4.450147717014403e-308 + abs_v332 + (v281 * abs_23 + v365);
                let v367 = v358 * abs_v264 + abs_exp_divided2_4 * v287;
                let v368 = abs_v332 * (4.450147717014403e-308 + abs_22 + v367);
                let v369 = 4.450147717014403e-308 + abs_v333 + (v366 * abs_22 + v368);
                let v370 = 4.450147717014403e-308 + abs_exp_neg_v23_v333;
                let v371 = v370 + (v110 * abs_v333 + exp_neg_v23 * v369);
                let v372 = abs_u_3 * v280 + (4.450147717014403e-308 + abs_u_3_v259);
                let v373 = 4.450147717014403e-308 + abs_v334 + (v6 * abs_u_3_v259 + abs_2 * v372);
                let v374 = 4.450147717014403e-308 + abs_exp_v329_v334 + (v361 * abs_v334 + exp_v329 * v373);
                let abs_exp_divided_2_v251 = rt::abs(exp_divided_2_v251);
                let v375 = 4.450147717014403e-308 + abs_exp_divided_2_v251;
                let v376 = v360 * abs_v251 + abs_exp_divided_2 * v100_plus_abs_v251;
                let abs_v335 = rt::abs(v335);
                let v377 = v362 * abs_exp_divided_2_v251 + abs_u_3_u_3_u_3 * (v375 + v376);
                let v378 = abs_v11_v252 * (4.450147717014403e-308 + abs_v335 + v377);
                let abs_v11_v252_v335 = rt::abs(v11_v252_v335);
                let v379 = 4.450147717014403e-308 + abs_v11_v252_v335 + (v288 * abs_v335 + v378);
                let v380 = v110 * abs_v11_v252_v335 + exp_neg_v23 * v379;
                let v381 = 4.450147717014403e-308 + rt::abs(v336) + v380;
                let v382 = v361 * abs_v255 + exp_v329 * abs_v255_plus_v276;
                let v383 = 4.450147717014403e-308 + abs_exp_v329_v255 + v382;
                let v384 = abs_v337 + (v371 + v374) + (abs_v338 + (v381 + v383));
                let v385 = 0.5 * (rt::abs(v338_minus_v337) + v384) + (4.450147717014403e-308 + abs_v339);
                let v386 = 4.450147717014403e-308 + abs_product0_12 + (v363 * abs_v339 + exp_3 * v385);
                let v387 = if abs_product0_12 < 1e-50 { 0.4 } else { 1.0 };
                let v386_v387 = v386 * v387;
                let array_6 = [self.beta, self.interval, self.lambda, u_3];
                let results_3 = [rt::refine(
                    &StaggeredPair_tables::T4, &array_6, product0_12, v386_v387, 0.0
                )];
                [results_3[0]]
            } else { [0.0; 1] };
            let v388 = if exp_3_v345 < v349 { product0_12 } else { branch_3[0] };
            let array_7 = [v388];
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
            mut v11, mut abs_beta_half_lambda, mut v12, mut v13, mut abs_v9, mut v14, mut v15,
            mut v16, mut v17, mut integral_2, mut half_beta, mut v50, mut lambda_interval,
            mut half_lambda_v9, mut neg_half_lambda_v9, mut exp_neg_half_lambda_v9,
            mut two_minus_beta, mut lambda_lambda, mut interval_interval, mut v51, mut v52, mut v53,
            mut integral_3, mut interval_interval_v52, mut integral_4, mut integral_5, mut v86,
            mut two_lambda, mut interval_lambda_beta, mut v87, mut v88, mut beta_interval, mut v89,
            mut v90, mut abs_lambda_beta, mut v91, mut abs_lambda_interval, mut v92,
            mut abs_two_lambda, mut v93, mut v94, mut abs_v88, mut v95, mut abs_v88_plus_v95,
            mut abs_beta_interval, mut v96, mut v97, mut v98, mut abs_v90, mut v99, mut v100,
            mut v101, mut v102, mut v103, mut v104, mut v105, mut v106, mut v107, mut v108,
            mut v109, mut integral_6, mut beta_beta, mut v150, mut v52_v53, mut exp_v90,
            mut one_plus_exp_v90, mut exp_neg_v89, mut v151, mut v152, mut product0_2, mut v153,
            mut product0_3, mut product0_4, mut half_v51, mut two_minus_v150, mut v154,
            mut two_v154, mut v155, mut exp_divided2_4, mut v156, mut v155_v156, mut v157,
            mut lambda_interval_v151, mut v158, mut v155_v156_minus_v157, mut v159,
            mut half_lambda_lambda, mut v160, mut v161, mut product0_3_plus_v161,
            mut product0_4_plus_v160, mut v162, mut v163, mut interval_v162, mut v163_interval_v162,
            mut v164, mut abs_half_lambda_v9, mut v165, mut v166, mut v167, mut abs_lambda_lambda,
            mut v168, mut abs_interval_interval, mut v169, mut abs_1_abs_1, mut abs_v51, mut v170,
            mut abs_v52, mut v171, mut abs_v53, mut v172, mut abs_beta_beta, mut v173, mut v174,
            mut abs_v52_v53, mut v175, mut v176, mut abs_7, mut v176_plus_abs_7, mut v177, mut v178,
            mut abs_v151, mut v179, mut abs_v152, mut v180, mut v181, mut v182, mut abs_v153,
            mut v183, mut v184, mut v185, mut v186, mut v187, mut abs_half_v51, mut v188, mut abs_8,
            mut v189, mut abs_two_v154, mut v190, mut abs_v155, mut v191, mut abs_exp_divided2_4,
            mut product0_5, mut v192, mut v193, mut abs_v156, mut v194, mut v195, mut v196,
            mut abs_v157, mut v197, mut abs_9, mut v198, mut v199, mut abs_v158, mut v200,
            mut abs_10, mut v201, mut abs_v159, mut v202, mut abs_half_lambda_lambda, mut v203,
            mut half_v168_plus_v203, mut v204, mut abs_v161, mut abs_11, mut v205, mut v206,
            mut abs_v163, mut v207, mut abs_interval_v162, mut v208, mut v209,
            mut abs_v163_interval_v162, mut v210, mut v211, mut v212, mut v212_plus_v212, mut v213,
            mut v214, mut v215, mut v216, mut v217, mut v218, mut v219, mut v163_interval_v219,
            mut v220, mut v221, mut v222
        );
        let (
            mut v223, mut v224, mut v225, mut v226, mut v227, mut v228, mut v229, mut v230,
            mut v231, mut v232, mut v233, mut v234, mut v235, mut v236, mut v237, mut v238,
            mut v239, mut v240, mut v241, mut v242, mut v243, mut v244, mut v245, mut v246,
            mut v247, mut v248, mut v249, mut v250, mut v251, mut v252, mut v253, mut v254,
            mut v255, mut integral_7, mut two_beta, mut lambda_beta_interval, mut v318,
            mut lambda_lambda_lambda, mut v319, mut v320, mut lambda_v51, mut interval_lambda_v51,
            mut v321, mut v322, mut v155_v156_plus_v322, mut v323, mut v324, mut v325,
            mut v324_plus_v325, mut v326, mut product0_10, mut v327, mut two_plus_two_beta,
            mut v328, mut one_plus_beta, mut v329, mut v330, mut v321_plus_v330, mut v331, mut v332,
            mut v52_v320, mut abs_two_beta, mut v333, mut v334, mut abs_v318, mut v335, mut abs_17,
            mut v336, mut abs_v319, mut v167_plus_abs_v319, mut abs_v320, mut v337, mut v338,
            mut abs_18, mut v339, mut v340, mut v341, mut v342, mut v343, mut abs_v323, mut v344,
            mut abs_v323_plus_v344, mut abs_v324, mut abs_v325, mut abs_19, mut v345, mut abs_v326,
            mut v346, mut abs_product0_10, mut v347, mut v348, mut abs_v328, mut v349, mut abs_v329,
            mut v350, mut v351, mut v352, mut abs_v331, mut v353, mut abs_v332, mut v354, mut v355,
            mut abs_v52_v320, mut v356, mut v357, mut v215_plus_v357, mut v358, mut v359, mut v360,
            mut v361, mut v362, mut v363, mut v364, mut v365, mut v366, mut v367, mut v368,
            mut v369, mut v370, mut v371, mut v372, mut v373, mut v374, mut v375, mut v376,
            mut v377, mut v378, mut v379, mut v380, mut v381, mut v382, mut v383, mut v384,
            mut v385, mut v386, mut v387, mut v388, mut v389, mut v390, mut v391, mut v392,
            mut v393, mut v394, mut v395, mut integral_8, mut v456, mut v457, mut v458, mut v459
        );
        half_lambda = 0.5 * self.lambda;
        interval_half_lambda = self.interval * half_lambda;
        beta_half_lambda = self.beta * half_lambda;
        integral_1 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 846], &mut integral_1, |u, row| {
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
        v15 = if interval_half_lambda < half_lambda { interval_half_lambda } else { half_lambda };
        v16 = if beta_half_lambda < v15 { beta_half_lambda } else { v15 };
        v17 = if abs_v9 < v16 { abs_v9 } else { v16 };
        integral_2 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 846], &mut integral_2, |u_1, row_1| {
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
            let v23_v9 = v23 * v9;
            let v24 = exp_neg_v19 - v23_v9;
            let u_1_v24 = u_1 * v24;
            let v25 = interval_half_lambda * u_1_v24;
            let v20_plus_v22 = v20 + v22;
            let exp_2 = rt::exp(-v20_plus_v22);
            let v25_exp_2 = v25 * exp_2;
            let neg_v25_exp_2 = -v25_exp_2;
            let abs_v18 = rt::abs(v18);
            let abs_v19 = rt::abs(v19);
            let abs_v21 = rt::abs(v21);
            let abs_v22 = rt::abs(v22);
            let abs_v23_v9 = rt::abs(v23_v9);
            let abs_u_1_v24 = rt::abs(u_1_v24);
            let abs_v25 = rt::abs(v25);
            let abs_3 = rt::abs(v20_plus_v22);
            let abs_v25_exp_2 = rt::abs(v25_exp_2);
            let v26 = 5.0 * abs_v19;
            let v27 = exp_neg_v19 * (2.0 + v26) + abs_v23_v9 * (10.0 + v26);
            let v28 = exp_2 * (interval_half_lambda * (u_1 * v27));
            let min_1 = rt::min(rt::min(v17, exp_neg_v19), interval_u_1);
            let min_2 = rt::min(rt::min(rt::min(min_1, exprel_neg_v19), v23), exp_2);
            let min_3 = rt::min(rt::min(rt::min(min_2, abs_v18), abs_v21), abs_v23_v9);
            let min_4 = rt::min(rt::min(min_3, abs_u_1_v24), abs_v25);
            let v29 = abs_3 + (4.0 * v20 + 6.0 * abs_v22) + 1e-100 * abs_v25_exp_2;
            let v30 = if 1e-290 < min_4 { abs_v25_exp_2 * (3592.0 - v29) } else { 0.0 };
            let branch_1 = if !(v28 < v30) {
                let abs_u_1 = rt::abs(u_1);
                let v31 = abs_1 * abs_u_1 + (4.450147717014403e-308 + abs_v18);
                let v32 = 4.450147717014403e-308 + abs_v19 + (v11 * abs_v18 + abs_2 * v31);
                let v33 = rt::product0(exp_neg_v19, v32) + (4.450147717014403e-308 + 2.0 * exp_neg_v19);
                let abs_interval_u_1 = rt::abs(interval_u_1);
                let v34 = 4.450147717014403e-308 + abs_interval_u_1;
                let v35 = v13 * abs_interval_u_1 + abs_beta_half_lambda * v34;
                let v36 = 4.450147717014403e-308 + rt::abs(v20) + v35;
                let v37 = abs_1 * rt::abs(one_plus_u_1);
                let v38 = 4.450147717014403e-308 + abs_v21 + (v37 + v37);
                let v39 = 4.450147717014403e-308 + abs_v22 + (v11 * abs_v21 + abs_2 * v38);
                let v40 = 4.450147717014403e-308 + 5.0 * exprel_neg_v19;
                let v41 = abs_half_lambda * (rt::product0(exprel_neg_v19, v32) + v40);
                let abs_v23 = rt::abs(v23);
                let v42 = 4.450147717014403e-308 + abs_v23 + (exprel_neg_v19 * v10 + v41);
                let v43 = 4.450147717014403e-308 + abs_v23_v9 + (v42 * abs_v9 + abs_v23 * v14);
                let v44 = abs_u_1 * (rt::abs(v24) + (v33 + v43)) + (4.450147717014403e-308 + abs_u_1_v24);
                let v45 = 4.450147717014403e-308 + abs_v25 + (v11 * abs_u_1_v24 + abs_2 * v44);
                let v46 = rt::product0(exp_2, abs_3 + (v36 + v39)) + (4.450147717014403e-308 + 2.0 * exp_2);
                let v47 = 4.450147717014403e-308 + abs_v25_exp_2 + (exp_2 * v45 + abs_v25 * v46);
                let v48 = if rt::abs(neg_v25_exp_2) < 1e-50 { 0.4 } else { 1.0 };
                let v47_v48 = v47 * v48;
                let array_2 = [self.beta, self.interval, self.lambda, u_1];
                let results_1 = [rt::refine(
                    &StaggeredPair_tables::T0, &array_2, neg_v25_exp_2, v47_v48, 0.0
                )];
                [results_1[0]]
            } else { [0.0; 1] };
            let v49 = if v28 < v30 { neg_v25_exp_2 } else { branch_1[0] };
            let array_3 = [v49];
            row_1[..1].copy_from_slice(&array_3);
        });
        half_beta = 0.5 * self.beta;
        v50 = -0.5 + half_beta;
        lambda_interval = self.lambda * self.interval;
        half_lambda_v9 = half_lambda * v9;
        neg_half_lambda_v9 = -half_lambda_v9;
        exp_neg_half_lambda_v9 = rt::exp(neg_half_lambda_v9);
        two_minus_beta = 2.0 - self.beta;
        lambda_lambda = self.lambda * self.lambda;
        interval_interval = self.interval * self.interval;
        v51 = self.one_minus_beta * self.one_minus_beta;
        v52 = 0.25 * v51;
        v53 = lambda_lambda * interval_interval;
        integral_3 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 846], &mut integral_3, |u_2, row_2| {
            let v54 = self.one_minus_beta * u_2;
            let v55 = interval_half_lambda * v54;
            let neg_v55 = -v55;
            let interval_u_2 = self.interval * u_2;
            let v56 = beta_half_lambda * interval_u_2;
            let one_plus_u_2 = 1.0 + u_2;
            let v57 = self.one_minus_beta * one_plus_u_2;
            let v58 = interval_half_lambda * v57;
            let exprel_neg_v55 = rt::exprel(neg_v55);
            let u_2_v50 = u_2 * v50;
            let v59 = lambda_interval * u_2_v50;
            let two_u_2 = 2.0 * u_2;
            let neg_v58 = -v58;
            let v60 = two_u_2 + two_minus_beta;
            let exp_divided2_1 = rt::exp_divided2(neg_v58, neg_half_lambda_v9);
            let v61 = self.beta * rt::exp(neg_v58);
            let v62 = interval_half_lambda * (self.one_minus_beta * (exprel_neg_v55 * v60));
            let v63 = v52 * exp_divided2_1 * (one_plus_u_2 * v53) + (v61 + exp_neg_half_lambda_v9 * v62);
            let exp_3 = rt::exp(v59 - v56);
            let array_4 = [-(half_lambda * (u_2 * v63) * exp_3)];
            row_2[..1].copy_from_slice(&array_4);
        });
        interval_interval_v52 = interval_interval * v52;
        integral_4 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 846], &mut integral_4, |u_3, row_3| {
            let v64 = self.one_minus_beta * u_3;
            let v65 = interval_half_lambda * v64;
            let neg_v65 = -v65;
            let interval_u_3 = self.interval * u_3;
            let v66 = beta_half_lambda * interval_u_3;
            let one_plus_u_3 = 1.0 + u_3;
            let v67 = self.one_minus_beta * one_plus_u_3;
            let v68 = interval_half_lambda * v67;
            let exprel_neg_v65 = rt::exprel(neg_v65);
            let v69 = half_lambda * exprel_neg_v65;
            let u_3_v50 = u_3 * v50;
            let v70 = lambda_interval * u_3_v50;
            let two_u_3 = 2.0 * u_3;
            let neg_v68 = -v68;
            let v71 = two_u_3 + two_minus_beta;
            let exp_divided2_2 = rt::exp_divided2(neg_v68, neg_half_lambda_v9);
            let v72 = self.beta * rt::exp(neg_v68);
            let exp_4 = rt::exp(v70 - v66);
            let v73 = v69 * (self.one_minus_beta * (self.interval * v71));
            let v74 = one_plus_u_3 * (lambda_lambda * exp_divided2_2);
            let v75 = interval_interval_v52 * v74 + (v72 + exp_neg_half_lambda_v9 * v73);
            let array_5 = [-(exp_4 * (self.half_interval * (u_3 * v75)))];
            row_3[..1].copy_from_slice(&array_5);
        });
        integral_5 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 846], &mut integral_5, |u_4, row_4| {
            let v76 = self.one_minus_beta * u_4;
            let v77 = interval_half_lambda * v76;
            let neg_v77 = -v77;
            let interval_u_4 = self.interval * u_4;
            let v78 = beta_half_lambda * interval_u_4;
            let one_plus_u_4 = 1.0 + u_4;
            let v79 = self.one_minus_beta * one_plus_u_4;
            let v80 = interval_half_lambda * v79;
            let exprel_neg_v77 = rt::exprel(neg_v77);
            let u_4_v50 = u_4 * v50;
            let v81 = lambda_interval * u_4_v50;
            let two_u_4 = 2.0 * u_4;
            let neg_v80 = -v80;
            let v82 = self.beta * rt::exp(neg_v80);
            let exp_5 = rt::exp(v81 - v78);
            let exp_divided2_3 = rt::exp_divided2(neg_half_lambda_v9, neg_v80);
            let v83 = half_lambda * (1.0 + two_u_4) * (exprel_neg_v77 * v9);
            let v84 = one_plus_u_4 * (lambda_lambda * exp_divided2_3);
            let v85 = interval_interval_v52 * v84 + (v82 + exp_neg_half_lambda_v9 * v83);
            let array_6 = [exp_5 * (self.lambda * v85)];
            row_4[..1].copy_from_slice(&array_6);
        });
        v86 = integral_5[0];
        two_lambda = 2.0 * self.lambda;
        interval_lambda_beta = self.interval * self.lambda_beta;
        v87 = 2.0 + interval_lambda_beta;
        v88 = v87 - lambda_interval;
        beta_interval = self.beta * self.interval;
        v89 = half_lambda * beta_interval;
        v90 = v89 - interval_half_lambda;
        abs_lambda_beta = rt::abs(self.lambda_beta);
        v91 = 4.450147717014403e-308 + abs_lambda_beta;
        abs_lambda_interval = rt::abs(lambda_interval);
        v92 = 4.450147717014403e-308 + abs_lambda_interval;
        abs_two_lambda = rt::abs(two_lambda);
        v93 = 4.450147717014403e-308 + abs_two_lambda;
        v94 = 4.450147717014403e-308 + rt::abs(interval_lambda_beta);
        abs_v88 = rt::abs(v88);
        v95 = v92 + (abs_interval * v91 + v94 + rt::abs(v87));
        abs_v88_plus_v95 = abs_v88 + v95;
        abs_beta_interval = rt::abs(beta_interval);
        v96 = 4.450147717014403e-308 + abs_beta_interval;
        v97 = v10 * abs_beta_interval + abs_half_lambda * v96;
        v98 = 4.450147717014403e-308 + rt::abs(v89) + v97;
        abs_v90 = rt::abs(v90);
        v99 = abs_v90 + (v11 + v98);
        v100 = abs_v88 + (lambda_interval + 3.0 * v87);
        v101 = 3.0 * v89;
        v102 = 2.0 * interval_half_lambda;
        v103 = abs_v90 + (v101 + v102);
        v104 = if half_lambda < self.lambda_beta { half_lambda } else { self.lambda_beta };
        v105 = if interval_half_lambda < v104 { interval_half_lambda } else { v104 };
        v106 = if lambda_interval < v105 { lambda_interval } else { v105 };
        v107 = if two_lambda < v106 { two_lambda } else { v106 };
        v108 = if interval_lambda_beta < v107 { interval_lambda_beta } else { v107 };
        v109 = if beta_interval < v108 { beta_interval } else { v108 };
        integral_6 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 846], &mut integral_6, |u_5, row_5| {
            let v110 = self.one_minus_beta * u_5;
            let v111 = interval_half_lambda * v110;
            let neg_v111 = -v111;
            let exp_neg_v111 = rt::exp(neg_v111);
            let interval_u_5 = self.interval * u_5;
            let exp_m1_neg_v111 = rt::exp_m1(neg_v111);
            let abs_v110 = rt::abs(v110);
            let abs_v111 = rt::abs(v111);
            let v112 = 5.0 * abs_v111;
            let v113 = half_lambda * interval_u_5;
            let v114 = self.lambda_beta * interval_u_5;
            let v115 = interval_u_5 * two_lambda;
            let v114_minus_v115 = v114 - v115;
            let v116 = v114_minus_v115 + v88;
            let v117 = self.interval * exp_m1_neg_v111;
            let lambda_v117 = self.lambda * v117;
            let exp_neg_v111_v116 = exp_neg_v111 * v116;
            let v118 = exp_neg_v111_v116 - lambda_v117;
            let v90_minus_v113 = v90 - v113;
            let exp_6 = rt::exp(v90_minus_v113);
            let half_lambda_v118 = half_lambda * v118;
            let product0_1 = rt::product0(exp_6, half_lambda_v118);
            let abs_4 = rt::abs(1.0 + exp_m1_neg_v111);
            let abs_5 = rt::abs(v114_minus_v115);
            let abs_v117 = rt::abs(v117);
            let abs_lambda_v117 = rt::abs(lambda_v117);
            let abs_exp_neg_v111_v116 = rt::abs(exp_neg_v111_v116);
            let abs_6 = rt::abs(v90_minus_v113);
            let abs_half_lambda_v118 = rt::abs(half_lambda_v118);
            let abs_product0_1 = rt::abs(product0_1);
            let v119 = self.lambda * (self.interval * (v112 * abs_4));
            let v120 = exp_neg_v111 * (abs_5 + (3.0 * v114 + 3.0 * v115) + v100);
            let v121 = v120 + abs_exp_neg_v111_v116 * (4.0 + v112) + (v119 + 6.0 * abs_lambda_v117);
            let exp_6_half_lambda_v121 = exp_6 * (half_lambda * v121);
            let min_5 = rt::min(rt::min(v109, exp_neg_v111), interval_u_5);
            let min_6 = rt::min(rt::min(rt::min(min_5, abs_v110), abs_v111), v114);
            let min_7 = rt::min(rt::min(rt::min(min_6, v115), exp_6), abs_v117);
            let min_8 = rt::min(rt::min(min_7, abs_lambda_v117), abs_exp_neg_v111_v116);
            let min_9 = rt::min(min_8, abs_half_lambda_v118);
            let v122 = 3.0 * v113;
            let v123 = abs_6 + (v103 + v122) + 1e-100 * abs_product0_1;
            let v124 = if 1e-290 < min_9 { abs_product0_1 * (3594.0 - v123) } else { 0.0 };
            let branch_2 = if !(exp_6_half_lambda_v121 < v124) {
                let abs_u_5 = rt::abs(u_5);
                let v125 = abs_1 * abs_u_5 + (4.450147717014403e-308 + abs_v110);
                let v126 = 4.450147717014403e-308 + abs_v111 + (v11 * abs_v110 + abs_2 * v125);
                let v127 = 4.450147717014403e-308 + 2.0 * exp_neg_v111;
                let v128 = rt::product0(exp_neg_v111, v126) + v127;
                let abs_interval_u_5 = rt::abs(interval_u_5);
                let v129 = 4.450147717014403e-308 + abs_interval_u_5;
                let v130 = 4.450147717014403e-308 + 4.0 * rt::abs(exp_m1_neg_v111);
                let v131 = v10 * abs_interval_u_5 + abs_half_lambda * v129;
                let v132 = 4.450147717014403e-308 + rt::abs(v113) + v131;
                let v133 = abs_interval_u_5 * v91 + v129 * abs_lambda_beta;
                let v134 = 4.450147717014403e-308 + rt::abs(v114) + v133;
                let v135 = v129 * abs_two_lambda + abs_interval_u_5 * v93;
                let v136 = 4.450147717014403e-308 + rt::abs(v115) + v135;
                let abs_v116 = rt::abs(v116);
                let v137 = abs_v116 + (abs_5 + (v134 + v136) + abs_v88_plus_v95);
                let v138 = abs_interval * (rt::product0(v126, abs_4) + v130);
                let v139 = abs_lambda * (v138 + (4.450147717014403e-308 + abs_v117));
                let v140 = v139 + (4.450147717014403e-308 + abs_lambda_v117);
                let v141 = 4.450147717014403e-308 + abs_exp_neg_v111_v116;
                let v142 = v141 + (v128 * abs_v116 + exp_neg_v111 * v137);
                let abs_v118 = rt::abs(v118);
                let v143 = rt::product0(exp_6, abs_6 + (v132 + v99)) + (4.450147717014403e-308 + 2.0 * exp_6);
                let v144 = 4.450147717014403e-308 + abs_half_lambda_v118;
                let v145 = v10 * abs_v118 + abs_half_lambda * (abs_v118 + (v140 + v142));
                let v146 = v143 * abs_half_lambda_v118 + exp_6 * (v144 + v145);
                let v147 = 4.450147717014403e-308 + abs_product0_1 + v146;
                let v148 = if abs_product0_1 < 1e-50 { 0.4 } else { 1.0 };
                let v147_v148 = v147 * v148;
                let array_7 = [self.beta, self.interval, self.lambda, u_5];
                let results_2 = [rt::refine(
                    &StaggeredPair_tables::T2, &array_7, product0_1, v147_v148, 0.0
                )];
                [results_2[0]]
            } else { [0.0; 1] };
            let v149 = if exp_6_half_lambda_v121 < v124 { product0_1 } else { branch_2[0] };
            let array_8 = [v149];
            row_5[..1].copy_from_slice(&array_8);
        });
        beta_beta = self.beta * self.beta;
        v150 = 4.0 * self.beta;
        v52_v53 = v52 * v53;
        exp_v90 = rt::exp(v90);
        one_plus_exp_v90 = 1.0 + exp_v90;
        exp_neg_v89 = rt::exp(-v89);
        v151 = self.one_minus_beta * two_minus_beta;
        v152 = two_lambda * beta_interval;
        product0_2 = rt::product0(exp_v90, v152);
        v153 = lambda_interval * beta_beta;
        product0_3 = rt::product0(exp_v90, v153);
        product0_4 = rt::product0(lambda_interval, exp_v90);
        half_v51 = 0.5 * v51;
        two_minus_v150 = 2.0 - v150;
        v154 = beta_beta + two_minus_v150;
        two_v154 = 2.0 * v154;
        v155 = interval_interval * half_v51;
        exp_divided2_4 = rt::exp_divided2(neg_half_lambda_v9, neg_half_lambda_v9);
        v156 = lambda_lambda * exp_divided2_4;
        v155_v156 = v155 * v156;
        v157 = exp_neg_half_lambda_v9 * two_v154;
        lambda_interval_v151 = lambda_interval * v151;
        v158 = exp_neg_half_lambda_v9 * lambda_interval_v151;
        v155_v156_minus_v157 = v155_v156 - v157;
        v159 = v158 + v155_v156_minus_v157;
        half_lambda_lambda = 0.5 * lambda_lambda;
        v160 = 4.0 * exp_v90;
        v161 = 4.0 - product0_2;
        product0_3_plus_v161 = product0_3 + v161;
        product0_4_plus_v160 = product0_4 + v160;
        v162 = product0_3_plus_v161 + product0_4_plus_v160;
        v163 = 0.25 * self.lambda;
        interval_v162 = self.interval * v162;
        v163_interval_v162 = v163 * interval_v162;
        v164 = 4.450147717014403e-308 + rt::abs(half_beta) + rt::abs(v50);
        abs_half_lambda_v9 = rt::abs(half_lambda_v9);
        v165 = 4.450147717014403e-308 + abs_half_lambda_v9 + (v10 * abs_v9 + abs_half_lambda * v14);
        v166 = 4.450147717014403e-308 + 2.0 * exp_neg_half_lambda_v9;
        v167 = rt::product0(exp_neg_half_lambda_v9, v165) + v166;
        abs_lambda_lambda = rt::abs(lambda_lambda);
        v168 = 4.450147717014403e-308 + abs_lambda_lambda;
        abs_interval_interval = rt::abs(interval_interval);
        v169 = 4.450147717014403e-308 + abs_interval_interval;
        abs_1_abs_1 = abs_1 * abs_1;
        abs_v51 = rt::abs(v51);
        v170 = 4.450147717014403e-308 + abs_v51 + (abs_1_abs_1 + abs_1_abs_1);
        abs_v52 = rt::abs(v52);
        v171 = 0.25 * v170 + (4.450147717014403e-308 + abs_v52);
        abs_v53 = rt::abs(v53);
        v172 = v168 * abs_interval_interval + abs_lambda_lambda * v169;
        abs_beta_beta = rt::abs(beta_beta);
        v173 = 4.450147717014403e-308 + abs_beta_beta;
        v174 = abs_v52 * (4.450147717014403e-308 + abs_v53 + v172);
        abs_v52_v53 = rt::abs(v52_v53);
        v175 = 4.450147717014403e-308 + abs_v52_v53 + (v171 * abs_v53 + v174);
        v176 = rt::product0(v99, exp_v90) + (4.450147717014403e-308 + 2.0 * exp_v90);
        abs_7 = rt::abs(one_plus_exp_v90);
        v176_plus_abs_7 = v176 + abs_7;
        v177 = rt::product0(v98, exp_neg_v89) + (4.450147717014403e-308 + 2.0 * exp_neg_v89);
        v178 = abs_1 * rt::abs(two_minus_beta);
        abs_v151 = rt::abs(v151);
        v179 = 4.450147717014403e-308 + abs_v151 + (v178 + v178);
        abs_v152 = rt::abs(v152);
        v180 = v93 * abs_beta_interval + abs_two_lambda * v96;
        v181 = exp_v90 * (4.450147717014403e-308 + abs_v152 + v180);
        v182 = 4.450147717014403e-308 + rt::abs(product0_2);
        abs_v153 = rt::abs(v153);
        v183 = v92 * abs_beta_beta + abs_lambda_interval * v173;
        v184 = exp_v90 * (4.450147717014403e-308 + abs_v153 + v183);
        v185 = 4.450147717014403e-308 + rt::abs(product0_3);
        v186 = 4.450147717014403e-308 + rt::abs(product0_4);
        v187 = v92 * exp_v90 + abs_lambda_interval * v176;
        abs_half_v51 = rt::abs(half_v51);
        v188 = 0.5 * v170 + (4.450147717014403e-308 + abs_half_v51);
        abs_8 = rt::abs(two_minus_v150);
        v189 = 4.450147717014403e-308 + rt::abs(v150) + abs_8;
        abs_two_v154 = rt::abs(two_v154);
        v190 = 2.0 * (rt::abs(v154) + (v173 + v189)) + (4.450147717014403e-308 + abs_two_v154);
        abs_v155 = rt::abs(v155);
        v191 = v169 * abs_half_v51 + abs_interval_interval * v188;
        abs_exp_divided2_4 = rt::abs(exp_divided2_4);
        product0_5 = rt::product0(v165, abs_exp_divided2_4);
        v192 = 4.450147717014403e-308 + 16.0 * abs_exp_divided2_4;
        v193 = abs_lambda_lambda * (v192 + (product0_5 + product0_5));
        abs_v156 = rt::abs(v156);
        v194 = 4.450147717014403e-308 + abs_v156 + (v168 * abs_exp_divided2_4 + v193);
        v195 = (4.450147717014403e-308 + abs_v155 + v191) * abs_v156;
        v196 = 4.450147717014403e-308 + rt::abs(v155_v156) + (v195 + abs_v155 * v194);
        abs_v157 = rt::abs(v157);
        v197 = v167 * abs_two_v154 + exp_neg_half_lambda_v9 * v190;
        abs_9 = rt::abs(lambda_interval_v151);
        v198 = v92 * abs_v151 + abs_lambda_interval * v179;
        v199 = exp_neg_half_lambda_v9 * (4.450147717014403e-308 + abs_9 + v198);
        abs_v158 = rt::abs(v158);
        v200 = 4.450147717014403e-308 + abs_v158 + (v167 * abs_9 + v199);
        abs_10 = rt::abs(v155_v156_minus_v157);
        v201 = v196 + (4.450147717014403e-308 + abs_v157 + v197);
        abs_v159 = rt::abs(v159);
        v202 = abs_v159 + (v200 + (abs_10 + v201));
        abs_half_lambda_lambda = rt::abs(half_lambda_lambda);
        v203 = 4.450147717014403e-308 + abs_half_lambda_lambda;
        half_v168_plus_v203 = 0.5 * v168 + v203;
        v204 = 4.0 * v176 + (4.450147717014403e-308 + rt::abs(v160));
        abs_v161 = rt::abs(v161);
        abs_11 = rt::abs(product0_3_plus_v161);
        v205 = v185 + (v176 * abs_v153 + v184) + (v182 + (v176 * abs_v152 + v181) + abs_v161);
        v206 = rt::abs(product0_4_plus_v160) + (v186 + v187 + v204);
        abs_v163 = rt::abs(v163);
        v207 = abs_interval * (rt::abs(v162) + (abs_11 + v205 + v206));
        abs_interval_v162 = rt::abs(interval_v162);
        v208 = v207 + (4.450147717014403e-308 + abs_interval_v162);
        v209 = (4.450147717014403e-308 + abs_v163) * abs_interval_v162;
        abs_v163_interval_v162 = rt::abs(v163_interval_v162);
        v210 = 4.450147717014403e-308 + abs_v163_interval_v162;
        v211 = v210 + (v209 + abs_v163 * v208);
        v212 = 4.0 * abs_half_lambda_v9;
        v212_plus_v212 = v212 + v212;
        v213 = exp_neg_half_lambda_v9 * (2.0 * (beta_beta + (v150 + abs_8)));
        v214 = v155_v156 * (25.0 + v212_plus_v212) + (v213 + abs_v157 * (5.0 + v212));
        v215 = abs_v158 * (8.0 + v212);
        v216 = v215 + (abs_10 + v214);
        v217 = 6.0 + v103;
        v218 = product0_3 * v217 + (abs_v161 + product0_2 * v217);
        v219 = abs_11 + v218 + product0_4_plus_v160 * (5.0 + (v103 + v103));
        v163_interval_v219 = v163 * (self.interval * v219);
        v220 = if abs_v9 < half_lambda { abs_v9 } else { half_lambda };
        v221 = if half_beta < v220 { half_beta } else { v220 };
        v222 = if lambda_interval < v221 { lambda_interval } else { v221 };
        v223 = if exp_neg_half_lambda_v9 < v222 { exp_neg_half_lambda_v9 } else { v222 };
        v224 = if lambda_lambda < v223 { lambda_lambda } else { v223 };
        v225 = if interval_interval < v224 { interval_interval } else { v224 };
        v226 = if v51 < v225 { v51 } else { v225 };
        v227 = if v52 < v226 { v52 } else { v226 };
        v228 = if v53 < v227 { v53 } else { v227 };
        v229 = if two_lambda < v228 { two_lambda } else { v228 };
        v230 = if beta_interval < v229 { beta_interval } else { v229 };
        v231 = if beta_beta < v230 { beta_beta } else { v230 };
        v232 = if v150 < v231 { v150 } else { v231 };
        v233 = if v52_v53 < v232 { v52_v53 } else { v232 };
        v234 = if exp_v90 < v233 { exp_v90 } else { v233 };
        v235 = if exp_neg_v89 < v234 { exp_neg_v89 } else { v234 };
        v236 = if v152 < v235 { v152 } else { v235 };
        v237 = if product0_2 < v236 { product0_2 } else { v236 };
        v238 = if v153 < v237 { v153 } else { v237 };
        v239 = if product0_3 < v238 { product0_3 } else { v238 };
        v240 = if product0_4 < v239 { product0_4 } else { v239 };
        v241 = if half_v51 < v240 { half_v51 } else { v240 };
        v242 = if v155 < v241 { v155 } else { v241 };
        v243 = if exp_divided2_4 < v242 { exp_divided2_4 } else { v242 };
        v244 = if v156 < v243 { v156 } else { v243 };
        v245 = if v155_v156 < v244 { v155_v156 } else { v244 };
        v246 = if half_lambda_lambda < v245 { half_lambda_lambda } else { v245 };
        v247 = if v160 < v246 { v160 } else { v246 };
        v248 = if v163 < v247 { v163 } else { v247 };
        v249 = if abs_v151 < v248 { abs_v151 } else { v248 };
        v250 = if abs_two_v154 < v249 { abs_two_v154 } else { v249 };
        v251 = if abs_v157 < v250 { abs_v157 } else { v250 };
        v252 = if abs_9 < v251 { abs_9 } else { v251 };
        v253 = if abs_v158 < v252 { abs_v158 } else { v252 };
        v254 = if abs_interval_v162 < v253 { abs_interval_v162 } else { v253 };
        v255 = if abs_v163_interval_v162 < v254 { abs_v163_interval_v162 } else { v254 };
        integral_7 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 846], &mut integral_7, |u_6, row_6| {
            let interval_u_6 = self.interval * u_6;
            let u_6_v50 = u_6 * v50;
            let v256 = lambda_interval * u_6_v50;
            let v257 = half_lambda * interval_u_6;
            let half_u_6 = 0.5 * u_6;
            let u_6_u_6 = u_6 * u_6;
            let v258 = v256 - interval_half_lambda;
            let exp_v258 = rt::exp(v258);
            let exp_divided2_5 = rt::exp_divided2(v256, v256);
            let exp_divided_1 = rt::exp_divided(&mut [0.0, 0.0, v256, v256]);
            let v256_minus_v89 = v256 - v89;
            let exp_7 = rt::exp(v256_minus_v89);
            let half_u_6_v159 = half_u_6 * v159;
            let exp_7_half_u_6_v159 = exp_7 * half_u_6_v159;
            let u_6_u_6_u_6 = u_6 * u_6_u_6;
            let v259 = one_plus_exp_v90 * exp_divided_1;
            let u_6_u_6_u_6_v259 = u_6_u_6_u_6 * v259;
            let v260 = v52_v53 * u_6_u_6_u_6_v259;
            let exp_neg_v89_v260 = exp_neg_v89 * v260;
            let u_6_u_6_exp_divided2_5 = u_6_u_6 * exp_divided2_5;
            let v261 = self.one_minus_beta * u_6_u_6_exp_divided2_5;
            let v262 = v163_interval_v162 * v261;
            let exp_neg_v89_v262 = exp_neg_v89 * v262;
            let v51_exp_v258 = v51 * exp_v258;
            let v263 = exp_7_half_u_6_v159 + exp_neg_v89_v260;
            let v264 = exp_neg_v89_v262 - v51_exp_v258;
            let v263_plus_v264 = v263 + v264;
            let v89_minus_v257 = v89 - v257;
            let exp_8 = rt::exp(v89_minus_v257);
            let v265 = half_lambda_lambda * v263_plus_v264;
            let product0_6 = rt::product0(exp_8, v265);
            let neg_product0_6 = -product0_6;
            let abs_u_6_v50 = rt::abs(u_6_v50);
            let abs_v256 = rt::abs(v256);
            let abs_v258 = rt::abs(v258);
            let abs_12 = rt::abs(v256_minus_v89);
            let abs_half_u_6_v159 = rt::abs(half_u_6_v159);
            let abs_13 = rt::abs(exp_7_half_u_6_v159);
            let abs_v261 = rt::abs(v261);
            let abs_v262 = rt::abs(v262);
            let abs_exp_neg_v89_v262 = rt::abs(exp_neg_v89_v262);
            let abs_v263 = rt::abs(v263);
            let abs_v264 = rt::abs(v264);
            let abs_14 = rt::abs(v89_minus_v257);
            let abs_v265 = rt::abs(v265);
            let abs_product0_6 = rt::abs(product0_6);
            let v266 = lambda_interval * (u_6 * half_beta) + 4.0 * abs_v256;
            let v266_plus_v266 = v266 + v266;
            let v267 = abs_12 + (v101 + v266);
            let v268 = exp_neg_v89 * (abs_v261 * v163_interval_v219);
            let v269 = exp_7 * (half_u_6 * v216) + abs_13 * (6.0 + v267);
            let v270 = exp_neg_v89_v260 * (67.0 + (v101 + (v103 + v266_plus_v266)));
            let v271 = abs_exp_neg_v89_v262 * (28.0 + (v101 + v266_plus_v266));
            let v272 = v51_exp_v258 * (6.0 + (abs_v258 + (v102 + v266)));
            let v273 = abs_v263 + (v269 + v270) + (abs_v264 + (v268 + v271 + v272));
            let v274 = exp_8 * (half_lambda_lambda * v273);
            let min_10 = rt::min(rt::min(v255, interval_u_6), half_u_6);
            let min_11 = rt::min(rt::min(rt::min(min_10, u_6_u_6), exp_v258), exp_divided2_5);
            let min_12 = rt::min(rt::min(min_11, exp_divided_1), exp_7);
            let min_13 = rt::min(rt::min(rt::min(min_12, u_6_u_6_u_6), v259), u_6_u_6_u_6_v259);
            let min_14 = rt::min(rt::min(min_13, v260), exp_neg_v89_v260);
            let min_15 = rt::min(rt::min(min_14, u_6_u_6_exp_divided2_5), v51_exp_v258);
            let min_16 = rt::min(rt::min(rt::min(min_15, exp_8), abs_u_6_v50), abs_half_u_6_v159);
            let min_17 = rt::min(rt::min(rt::min(min_16, abs_13), abs_v261), abs_v262);
            let min_18 = rt::min(rt::min(min_17, abs_exp_neg_v89_v262), abs_v265);
            let v275 = 3.0 * v257;
            let v276 = abs_14 + (v101 + v275);
            let v277 = abs_product0_6 * (3593.0 - (v276 + 1e-100 * abs_product0_6));
            let v278 = if 1e-290 < min_18 { v277 } else { 0.0 };
            let branch_3 = if !(v274 < v278) {
                let abs_u_6 = rt::abs(u_6);
                let abs_interval_u_6 = rt::abs(interval_u_6);
                let v279 = 4.450147717014403e-308 + abs_interval_u_6;
                let v280 = v10 * abs_interval_u_6 + abs_half_lambda * v279;
                let v281 = 4.450147717014403e-308 + rt::abs(v257) + v280;
                let v282 = abs_u_6 * v164 + (4.450147717014403e-308 + abs_u_6_v50);
                let v283 = v92 * abs_u_6_v50 + abs_lambda_interval * v282;
                let v284 = 4.450147717014403e-308 + abs_v256 + v283;
                let abs_half_u_6 = rt::abs(half_u_6);
                let abs_u_6_u_6 = rt::abs(u_6_u_6);
                let v285 = 4.450147717014403e-308 + abs_u_6_u_6;
                let product0_7 = rt::product0(exp_v258, abs_v258 + (v11 + v284));
                let v286 = product0_7 + (4.450147717014403e-308 + 2.0 * exp_v258);
                let abs_exp_divided2_5 = rt::abs(exp_divided2_5);
                let product0_8 = rt::product0(v284, abs_exp_divided2_5);
                let v287 = 4.450147717014403e-308 + 16.0 * abs_exp_divided2_5;
                let v288 = v287 + (product0_8 + product0_8);
                let abs_exp_divided_1 = rt::abs(exp_divided_1);
                let product0_9 = rt::product0(v284, abs_exp_divided_1);
                let v289 = 4.450147717014403e-308 + 48.0 * abs_exp_divided_1;
                let v290 = v289 + (product0_9 + product0_9);
                let v291 = rt::product0(exp_7, abs_12 + (v98 + v284)) + (4.450147717014403e-308 + 2.0 * exp_7);
                let v292 = (4.450147717014403e-308 + abs_half_u_6) * abs_v159;
                let v293 = 4.450147717014403e-308 + abs_half_u_6_v159 + (v292 + abs_half_u_6 * v202);
                let v294 = 4.450147717014403e-308 + abs_13 + (v291 * abs_half_u_6_v159 + exp_7 * v293);
                let abs_u_6_u_6_u_6 = rt::abs(u_6_u_6_u_6);
                let v295 = abs_u_6 * v285 + (4.450147717014403e-308 + abs_u_6_u_6_u_6);
                let abs_v259 = rt::abs(v259);
                let v296 = v176_plus_abs_7 * abs_exp_divided_1 + abs_7 * v290;
                let v297 = abs_u_6_u_6_u_6 * (4.450147717014403e-308 + abs_v259 + v296);
                let abs_u_6_u_6_u_6_v259 = rt::abs(u_6_u_6_u_6_v259);
                let v298 = 4.450147717014403e-308 + abs_u_6_u_6_u_6_v259;
                let v299 = abs_v52_v53 * (v298 + (v295 * abs_v259 + v297));
                let abs_v260 = rt::abs(v260);
                let v300 = 4.450147717014403e-308 + abs_v260 + (v175 * abs_u_6_u_6_u_6_v259 + v299);
                let v301 = 4.450147717014403e-308 + rt::abs(exp_neg_v89_v260);
                let v302 = v301 + (v177 * abs_v260 + exp_neg_v89 * v300);
                let abs_15 = rt::abs(u_6_u_6_exp_divided2_5);
                let v303 = v285 * abs_exp_divided2_5 + abs_u_6_u_6 * v288;
                let v304 = abs_1 * (4.450147717014403e-308 + abs_15 + v303);
                let v305 = 4.450147717014403e-308 + abs_v261 + (abs_1 * abs_15 + v304);
                let v306 = v211 * abs_v261 + abs_v163_interval_v162 * v305;
                let v307 = exp_neg_v89 * (4.450147717014403e-308 + abs_v262 + v306);
                let v308 = 4.450147717014403e-308 + abs_exp_neg_v89_v262;
                let v309 = 4.450147717014403e-308 + rt::abs(v51_exp_v258);
                let v310 = v308 + (v177 * abs_v262 + v307) + (v309 + (exp_v258 * v170 + abs_v51 * v286));
                let abs_16 = rt::abs(v263_plus_v264);
                let v311 = abs_16 + (abs_v263 + (v294 + v302) + (abs_v264 + v310));
                let v312 = rt::product0(exp_8, abs_14 + (v281 + v98)) + (4.450147717014403e-308 + 2.0 * exp_8);
                let v313 = half_v168_plus_v203 * abs_16 + abs_half_lambda_lambda * v311;
                let v314 = exp_8 * (4.450147717014403e-308 + abs_v265 + v313);
                let v315 = 4.450147717014403e-308 + abs_product0_6 + (v312 * abs_v265 + v314);
                let v316 = if rt::abs(neg_product0_6) < 1e-50 { 0.4 } else { 1.0 };
                let v315_v316 = v315 * v316;
                let array_9 = [self.beta, self.interval, self.lambda, u_6];
                let results_3 = [rt::refine(
                    &StaggeredPair_tables::T3, &array_9, neg_product0_6, v315_v316, 0.0
                )];
                [results_3[0]]
            } else { [0.0; 1] };
            let v317 = if v274 < v278 { neg_product0_6 } else { branch_3[0] };
            let array_10 = [v317];
            row_6[..1].copy_from_slice(&array_10);
        });
        two_beta = 2.0 * self.beta;
        lambda_beta_interval = self.lambda * beta_interval;
        v318 = self.interval * interval_interval;
        lambda_lambda_lambda = self.lambda * lambda_lambda;
        v319 = 1.0 + exp_neg_half_lambda_v9;
        v320 = v318 * lambda_lambda_lambda;
        lambda_v51 = self.lambda * v51;
        interval_lambda_v51 = self.interval * lambda_v51;
        v321 = exp_neg_half_lambda_v9 * interval_lambda_v51;
        v322 = exp_neg_half_lambda_v9 * two_beta;
        v155_v156_plus_v322 = v155_v156 + v322;
        v323 = v158 + v155_v156_plus_v322;
        v324 = -8.0 + two_beta;
        v325 = lambda_interval - lambda_beta_interval;
        v324_plus_v325 = v324 + v325;
        v326 = self.one_minus_beta * v324_plus_v325;
        product0_10 = rt::product0(exp_v90, v326);
        v327 = two_beta + product0_10;
        two_plus_two_beta = 2.0 + two_beta;
        v328 = 0.25 * interval_interval;
        one_plus_beta = 1.0 + self.beta;
        v329 = 2.0 * one_plus_beta;
        v330 = exp_neg_half_lambda_v9 * v329;
        v321_plus_v330 = v321 + v330;
        v331 = two_plus_two_beta + v321_plus_v330;
        v332 = self.one_minus_beta * v331;
        v52_v320 = v52 * v320;
        abs_two_beta = rt::abs(two_beta);
        v333 = 4.450147717014403e-308 + abs_two_beta;
        v334 = 4.450147717014403e-308 + rt::abs(lambda_beta_interval);
        abs_v318 = rt::abs(v318);
        v335 = abs_interval * v169 + (4.450147717014403e-308 + abs_v318);
        abs_17 = rt::abs(lambda_lambda_lambda);
        v336 = abs_lambda * v168 + (4.450147717014403e-308 + abs_17);
        abs_v319 = rt::abs(v319);
        v167_plus_abs_v319 = v167 + abs_v319;
        abs_v320 = rt::abs(v320);
        v337 = 4.450147717014403e-308 + abs_v320 + (v335 * abs_17 + abs_v318 * v336);
        v338 = 4.450147717014403e-308 + rt::abs(lambda_v51);
        abs_18 = rt::abs(interval_lambda_v51);
        v339 = abs_interval * (abs_lambda * v170 + v338) + (4.450147717014403e-308 + abs_18);
        v340 = v167 * abs_18 + exp_neg_half_lambda_v9 * v339;
        v341 = 4.450147717014403e-308 + rt::abs(v321) + v340;
        v342 = v167 * abs_two_beta + exp_neg_half_lambda_v9 * v333;
        v343 = 4.450147717014403e-308 + rt::abs(v322) + v342;
        abs_v323 = rt::abs(v323);
        v344 = v200 + (rt::abs(v155_v156_plus_v322) + (v196 + v343));
        abs_v323_plus_v344 = abs_v323 + v344;
        abs_v324 = rt::abs(v324);
        abs_v325 = rt::abs(v325);
        abs_19 = rt::abs(v324_plus_v325);
        v345 = v333 + abs_v324 + (abs_v325 + (v92 + (abs_lambda * v96 + v334)));
        abs_v326 = rt::abs(v326);
        v346 = 4.450147717014403e-308 + abs_v326 + (abs_1 * abs_19 + abs_1 * (abs_19 + v345));
        abs_product0_10 = rt::abs(product0_10);
        v347 = 4.450147717014403e-308 + abs_product0_10 + (v176 * abs_v326 + exp_v90 * v346);
        v348 = rt::abs(v327) + (v333 + v347);
        abs_v328 = rt::abs(v328);
        v349 = 0.25 * v169 + (4.450147717014403e-308 + abs_v328);
        abs_v329 = rt::abs(v329);
        v350 = 2.0 * rt::abs(one_plus_beta) + (4.450147717014403e-308 + abs_v329);
        v351 = v167 * abs_v329 + exp_neg_half_lambda_v9 * v350;
        v352 = 4.450147717014403e-308 + rt::abs(v330) + v351;
        abs_v331 = rt::abs(v331);
        v353 = v333 + rt::abs(two_plus_two_beta) + (rt::abs(v321_plus_v330) + (v341 + v352));
        abs_v332 = rt::abs(v332);
        v354 = abs_1 * abs_v331 + abs_1 * (abs_v331 + v353);
        v355 = 4.450147717014403e-308 + abs_v332 + v354;
        abs_v52_v320 = rt::abs(v52_v320);
        v356 = 4.450147717014403e-308 + abs_v52_v320 + (v171 * abs_v320 + abs_v52 * v337);
        v357 = v155_v156_plus_v322 * (26.0 + (v212 + v212_plus_v212));
        v215_plus_v357 = v215 + v357;
        v358 = lambda_interval + 2.0 * lambda_beta_interval;
        v359 = abs_1 * (two_beta + abs_v324 + (abs_v325 + v358));
        v360 = two_beta + (exp_v90 * v359 + v217 * abs_product0_10);
        v361 = if abs_v9 < v15 { abs_v9 } else { v15 };
        v362 = if half_beta < v361 { half_beta } else { v361 };
        v363 = if lambda_interval < v362 { lambda_interval } else { v362 };
        v364 = if exp_neg_half_lambda_v9 < v363 { exp_neg_half_lambda_v9 } else { v363 };
        v365 = if lambda_lambda < v364 { lambda_lambda } else { v364 };
        v366 = if interval_interval < v365 { interval_interval } else { v365 };
        v367 = if v51 < v366 { v51 } else { v366 };
        v368 = if v52 < v367 { v52 } else { v367 };
        v369 = if beta_interval < v368 { beta_interval } else { v368 };
        v370 = if exp_v90 < v369 { exp_v90 } else { v369 };
        v371 = if exp_neg_v89 < v370 { exp_neg_v89 } else { v370 };
        v372 = if half_v51 < v371 { half_v51 } else { v371 };
        v373 = if v155 < v372 { v155 } else { v372 };
        v374 = if exp_divided2_4 < v373 { exp_divided2_4 } else { v373 };
        v375 = if v156 < v374 { v156 } else { v374 };
        v376 = if v155_v156 < v375 { v155_v156 } else { v375 };
        v377 = if abs_v151 < v376 { abs_v151 } else { v376 };
        v378 = if abs_9 < v377 { abs_9 } else { v377 };
        v379 = if abs_v158 < v378 { abs_v158 } else { v378 };
        v380 = if two_beta < v379 { two_beta } else { v379 };
        v381 = if lambda_beta_interval < v380 { lambda_beta_interval } else { v380 };
        v382 = if v318 < v381 { v318 } else { v381 };
        v383 = if lambda_lambda_lambda < v382 { lambda_lambda_lambda } else { v382 };
        v384 = if v320 < v383 { v320 } else { v383 };
        v385 = if lambda_v51 < v384 { lambda_v51 } else { v384 };
        v386 = if interval_lambda_v51 < v385 { interval_lambda_v51 } else { v385 };
        v387 = if v321 < v386 { v321 } else { v386 };
        v388 = if v322 < v387 { v322 } else { v387 };
        v389 = if v328 < v388 { v328 } else { v388 };
        v390 = if v329 < v389 { v329 } else { v389 };
        v391 = if v330 < v390 { v330 } else { v390 };
        v392 = if v52_v320 < v391 { v52_v320 } else { v391 };
        v393 = if abs_v326 < v392 { abs_v326 } else { v392 };
        v394 = if abs_product0_10 < v393 { abs_product0_10 } else { v393 };
        v395 = if abs_v332 < v394 { abs_v332 } else { v394 };
        integral_8 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 846], &mut integral_8, |u_7, row_7| {
            let interval_u_7 = self.interval * u_7;
            let u_7_v50 = u_7 * v50;
            let v396 = lambda_interval * u_7_v50;
            let v397 = half_lambda * interval_u_7;
            let u_7_u_7 = u_7 * u_7;
            let exp_divided2_6 = rt::exp_divided2(v396, v396);
            let exp_divided_2 = rt::exp_divided(&mut [0.0, 0.0, v396, v396]);
            let v396_minus_v89 = v396 - v89;
            let exp_9 = rt::exp(v396_minus_v89);
            let u_7_u_7_u_7 = u_7 * u_7_u_7;
            let v89_minus_v397 = v89 - v397;
            let exp_10 = rt::exp(v89_minus_v397);
            let abs_u_7_v50 = rt::abs(u_7_v50);
            let abs_v396 = rt::abs(v396);
            let abs_20 = rt::abs(v396_minus_v89);
            let abs_21 = rt::abs(v89_minus_v397);
            let v398 = lambda_interval * (u_7 * half_beta) + 4.0 * abs_v396;
            let v398_plus_v398 = v398 + v398;
            let v399 = abs_20 + (v101 + v398);
            let lambda_lambda_u_7_u_7 = lambda_lambda * u_7_u_7;
            let v400 = v328 * lambda_lambda_u_7_u_7;
            let exp_divided2_6_v332 = exp_divided2_6 * v332;
            let v401 = v400 * exp_divided2_6_v332;
            let exp_neg_v89_v401 = exp_neg_v89 * v401;
            let u_7_v327 = u_7 * v327;
            let v402 = interval_half_lambda * u_7_v327;
            let exp_9_v402 = exp_9 * v402;
            let exp_divided_2_v319 = exp_divided_2 * v319;
            let v403 = u_7_u_7_u_7 * exp_divided_2_v319;
            let v52_v320_v403 = v52_v320 * v403;
            let v404 = exp_neg_v89 * v52_v320_v403;
            let exp_9_v323 = exp_9 * v323;
            let v405 = exp_neg_v89_v401 + exp_9_v402;
            let exp_9_v323_minus_v404 = exp_9_v323 - v404;
            let v406 = exp_9_v323_minus_v404 - v405;
            let half_v406 = 0.5 * v406;
            let product0_11 = rt::product0(exp_10, half_v406);
            let abs_22 = rt::abs(exp_divided2_6_v332);
            let abs_v401 = rt::abs(v401);
            let abs_exp_neg_v89_v401 = rt::abs(exp_neg_v89_v401);
            let abs_u_7_v327 = rt::abs(u_7_v327);
            let abs_v402 = rt::abs(v402);
            let abs_exp_9_v402 = rt::abs(exp_9_v402);
            let abs_exp_9_v323 = rt::abs(exp_9_v323);
            let abs_v405 = rt::abs(v405);
            let abs_23 = rt::abs(exp_9_v323_minus_v404);
            let abs_half_v406 = rt::abs(half_v406);
            let abs_product0_11 = rt::abs(product0_11);
            let v407 = 39.0 + (v101 + (v212_plus_v212 + v398_plus_v398));
            let v408 = exp_9 * (interval_half_lambda * (u_7 * v360)) + abs_exp_9_v402 * (8.0 + v399);
            let v409 = exp_9 * v215_plus_v357 + abs_exp_9_v323 * (4.0 + v399);
            let v410 = v404 * (69.0 + (v101 + (v212 + v398_plus_v398)));
            let v411 = abs_v405 + (abs_exp_neg_v89_v401 * v407 + v408);
            let v412 = exp_10 * (0.5 * (abs_23 + (v409 + v410) + v411));
            let min_19 = rt::min(rt::min(v395, interval_u_7), u_7_u_7);
            let min_20 = rt::min(rt::min(min_19, exp_divided2_6), exp_divided_2);
            let min_21 = rt::min(rt::min(rt::min(min_20, exp_9), u_7_u_7_u_7), exp_10);
            let min_22 = rt::min(rt::min(min_21, abs_u_7_v50), lambda_lambda_u_7_u_7);
            let min_23 = rt::min(rt::min(min_22, v400), exp_divided_2_v319);
            let min_24 = rt::min(rt::min(min_23, v403), v52_v320_v403);
            let min_25 = rt::min(rt::min(rt::min(min_24, v404), abs_22), abs_v401);
            let min_26 = rt::min(rt::min(min_25, abs_exp_neg_v89_v401), abs_u_7_v327);
            let min_27 = rt::min(rt::min(min_26, abs_v402), abs_exp_9_v402);
            let min_28 = rt::min(rt::min(min_27, abs_exp_9_v323), abs_half_v406);
            let v413 = 3.0 * v397;
            let v414 = abs_21 + (v101 + v413);
            let v415 = abs_product0_11 * (3595.0 - (v414 + 1e-100 * abs_product0_11));
            let v416 = if 1e-290 < min_28 { v415 } else { 0.0 };
            let branch_4 = if !(v412 < v416) {
                let abs_u_7 = rt::abs(u_7);
                let abs_interval_u_7 = rt::abs(interval_u_7);
                let v417 = 4.450147717014403e-308 + abs_interval_u_7;
                let v418 = v10 * abs_interval_u_7 + abs_half_lambda * v417;
                let v419 = 4.450147717014403e-308 + rt::abs(v397) + v418;
                let v420 = abs_u_7 * v164 + (4.450147717014403e-308 + abs_u_7_v50);
                let v421 = v92 * abs_u_7_v50 + abs_lambda_interval * v420;
                let v422 = 4.450147717014403e-308 + abs_v396 + v421;
                let abs_u_7_u_7 = rt::abs(u_7_u_7);
                let v423 = 4.450147717014403e-308 + abs_u_7_u_7;
                let abs_exp_divided2_6 = rt::abs(exp_divided2_6);
                let product0_12 = rt::product0(v422, abs_exp_divided2_6);
                let v424 = 4.450147717014403e-308 + 16.0 * abs_exp_divided2_6;
                let v425 = v424 + (product0_12 + product0_12);
                let abs_exp_divided_2 = rt::abs(exp_divided_2);
                let product0_13 = rt::product0(v422, abs_exp_divided_2);
                let v426 = 4.450147717014403e-308 + 48.0 * abs_exp_divided_2;
                let v427 = v426 + (product0_13 + product0_13);
                let v428 = rt::product0(exp_9, abs_20 + (v98 + v422)) + (4.450147717014403e-308 + 2.0 * exp_9);
                let abs_u_7_u_7_u_7 = rt::abs(u_7_u_7_u_7);
                let v429 = abs_u_7 * v423 + (4.450147717014403e-308 + abs_u_7_u_7_u_7);
                let v430 = rt::product0(exp_10, abs_21 + (v419 + v98)) + (4.450147717014403e-308 + 2.0 * exp_10);
                let abs_24 = rt::abs(lambda_lambda_u_7_u_7);
                let v431 = v168 * abs_u_7_u_7 + abs_lambda_lambda * v423;
                let v432 = abs_v328 * (4.450147717014403e-308 + abs_24 + v431);
                let abs_v400 = rt::abs(v400);
                let v433 = 4.450147717014403e-308 + abs_v400 + (v349 * abs_24 + v432);
                let v434 = v425 * abs_v332 + abs_exp_divided2_6 * v355;
                let v435 = abs_v400 * (4.450147717014403e-308 + abs_22 + v434);
                let v436 = 4.450147717014403e-308 + abs_v401 + (v433 * abs_22 + v435);
                let v437 = 4.450147717014403e-308 + abs_exp_neg_v89_v401;
                let v438 = v437 + (v177 * abs_v401 + exp_neg_v89 * v436);
                let v439 = abs_u_7 * v348 + (4.450147717014403e-308 + abs_u_7_v327);
                let v440 = 4.450147717014403e-308 + abs_v402 + (v11 * abs_u_7_v327 + abs_2 * v439);
                let v441 = 4.450147717014403e-308 + abs_exp_9_v402 + (v428 * abs_v402 + exp_9 * v440);
                let abs_exp_divided_2_v319 = rt::abs(exp_divided_2_v319);
                let v442 = 4.450147717014403e-308 + abs_exp_divided_2_v319;
                let v443 = v427 * abs_v319 + abs_exp_divided_2 * v167_plus_abs_v319;
                let abs_v403 = rt::abs(v403);
                let v444 = v429 * abs_exp_divided_2_v319 + abs_u_7_u_7_u_7 * (v442 + v443);
                let v445 = abs_v52_v320 * (4.450147717014403e-308 + abs_v403 + v444);
                let abs_v52_v320_v403 = rt::abs(v52_v320_v403);
                let v446 = 4.450147717014403e-308 + abs_v52_v320_v403 + (v356 * abs_v403 + v445);
                let v447 = v177 * abs_v52_v320_v403 + exp_neg_v89 * v446;
                let v448 = 4.450147717014403e-308 + rt::abs(v404) + v447;
                let v449 = v428 * abs_v323 + exp_9 * abs_v323_plus_v344;
                let v450 = 4.450147717014403e-308 + abs_exp_9_v323 + v449;
                let v451 = abs_v405 + (v438 + v441) + (abs_23 + (v448 + v450));
                let v452 = 0.5 * (rt::abs(v406) + v451) + (4.450147717014403e-308 + abs_half_v406);
                let v453 = 4.450147717014403e-308 + abs_product0_11 + (v430 * abs_half_v406 + exp_10 * v452);
                let v454 = if abs_product0_11 < 1e-50 { 0.4 } else { 1.0 };
                let v453_v454 = v453 * v454;
                let array_11 = [self.beta, self.interval, self.lambda, u_7];
                let results_4 = [rt::refine(
                    &StaggeredPair_tables::T4, &array_11, product0_11, v453_v454, 0.0
                )];
                [results_4[0]]
            } else { [0.0; 1] };
            let v455 = if v412 < v416 { product0_11 } else { branch_4[0] };
            let array_12 = [v455];
            row_7[..1].copy_from_slice(&array_12);
        });
        v456 = integral_1[0] / v86;
        v457 = (integral_4[0] - integral_8[0] * v456) / v86;
        v458 = (integral_2[0] - integral_6[0] * v456) / v86;
        v459 = (integral_3[0] - integral_7[0] * v456) / v86;
        (v456, StaggeredPairSlopes { lambda: v457, beta: v458, interval: v459 })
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
            mut abs_beta_half_lambda, mut v7, mut v8, mut abs_v4, mut v9, mut v10, mut v11, mut v12,
            mut half_beta, mut v13, mut lambda_interval, mut half_lambda_v4, mut neg_half_lambda_v4,
            mut exp_neg_half_lambda_v4, mut two_minus_beta, mut lambda_lambda,
            mut interval_interval, mut v14, mut v15, mut v16, mut interval_interval_v15,
            mut integral_1, mut integral_2, mut integral_3, mut integral_4, mut integral_5, mut v88,
            mut two_lambda, mut interval_lambda_beta, mut v89, mut v90, mut beta_interval, mut v91,
            mut v92, mut abs_lambda_beta, mut v93, mut abs_lambda_interval, mut v94,
            mut abs_two_lambda, mut v95, mut v96, mut abs_v90, mut v97, mut abs_v90_plus_v97,
            mut abs_beta_interval, mut v98, mut v99, mut v100, mut abs_v92, mut v101, mut v102,
            mut v103, mut v104, mut v105, mut v106, mut v107, mut v108, mut v109, mut v110,
            mut v111, mut integral_6, mut beta_beta, mut v152, mut v15_v16, mut exp_v92,
            mut one_plus_exp_v92, mut exp_neg_v91, mut v153, mut v154, mut product0_2, mut v155,
            mut product0_3, mut product0_4, mut half_v14, mut two_minus_v152, mut v156,
            mut two_v156, mut v157, mut exp_divided2_4, mut v158, mut v157_v158, mut v159,
            mut lambda_interval_v153, mut v160, mut v157_v158_minus_v159, mut v161,
            mut half_lambda_lambda, mut v162, mut v163, mut product0_3_plus_v163,
            mut product0_4_plus_v162, mut v164, mut v165, mut interval_v164, mut v165_interval_v164,
            mut v166, mut abs_half_lambda_v4, mut v167, mut v168, mut v169, mut abs_lambda_lambda,
            mut v170, mut abs_interval_interval, mut v171, mut abs_1_abs_1, mut abs_v14, mut v172,
            mut abs_v15, mut v173, mut abs_v16, mut v174, mut abs_beta_beta, mut v175, mut v176,
            mut abs_v15_v16, mut v177, mut v178, mut abs_7, mut v178_plus_abs_7, mut v179, mut v180,
            mut abs_v153, mut v181, mut abs_v154, mut v182, mut v183, mut v184, mut abs_v155,
            mut v185, mut v186, mut v187, mut v188, mut v189, mut abs_half_v14, mut v190, mut abs_8,
            mut v191, mut abs_two_v156, mut v192, mut abs_v157, mut v193, mut abs_exp_divided2_4,
            mut product0_5, mut v194, mut v195, mut abs_v158, mut v196, mut v197, mut v198,
            mut abs_v159, mut v199, mut abs_9, mut v200, mut v201, mut abs_v160, mut v202,
            mut abs_10, mut v203, mut abs_v161, mut v204, mut abs_half_lambda_lambda, mut v205,
            mut half_v170_plus_v205, mut v206, mut abs_v163, mut abs_11, mut v207, mut v208,
            mut abs_v165, mut v209, mut abs_interval_v164, mut v210, mut v211,
            mut abs_v165_interval_v164, mut v212, mut v213, mut v214, mut v214_plus_v214, mut v215,
            mut v216, mut v217, mut v218, mut v219, mut v220, mut v221, mut v165_interval_v221,
            mut v222, mut v223, mut v224
        );
        let (
            mut v225, mut v226, mut v227, mut v228, mut v229, mut v230, mut v231, mut v232,
            mut v233, mut v234, mut v235, mut v236, mut v237, mut v238, mut v239, mut v240,
            mut v241, mut v242, mut v243, mut v244, mut v245, mut v246, mut v247, mut v248,
            mut v249, mut v250, mut v251, mut v252, mut v253, mut v254, mut v255, mut v256,
            mut v257, mut integral_7, mut two_beta, mut lambda_beta_interval, mut v320,
            mut lambda_lambda_lambda, mut v321, mut v322, mut lambda_v14, mut interval_lambda_v14,
            mut v323, mut v324, mut v157_v158_plus_v324, mut v325, mut v326, mut v327,
            mut v326_plus_v327, mut v328, mut product0_10, mut v329, mut two_plus_two_beta,
            mut v330, mut one_plus_beta, mut v331, mut v332, mut v323_plus_v332, mut v333, mut v334,
            mut v15_v322, mut abs_two_beta, mut v335, mut v336, mut abs_v320, mut v337, mut abs_17,
            mut v338, mut abs_v321, mut v169_plus_abs_v321, mut abs_v322, mut v339, mut v340,
            mut abs_18, mut v341, mut v342, mut v343, mut v344, mut v345, mut abs_v325, mut v346,
            mut abs_v325_plus_v346, mut abs_v326, mut abs_v327, mut abs_19, mut v347, mut abs_v328,
            mut v348, mut abs_product0_10, mut v349, mut v350, mut abs_v330, mut v351, mut abs_v331,
            mut v352, mut v353, mut v354, mut abs_v333, mut v355, mut abs_v334, mut v356, mut v357,
            mut abs_v15_v322, mut v358, mut v359, mut v217_plus_v359, mut v360, mut v361, mut v362,
            mut v363, mut v364, mut v365, mut v366, mut v367, mut v368, mut v369, mut v370,
            mut v371, mut v372, mut v373, mut v374, mut v375, mut v376, mut v377, mut v378,
            mut v379, mut v380, mut v381, mut v382, mut v383, mut v384, mut v385, mut v386,
            mut v387, mut v388, mut v389, mut v390, mut v391, mut v392, mut v393, mut v394,
            mut v395, mut v396, mut v397, mut integral_8, mut v458, mut v459, mut v460, mut v461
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
        v10 = if interval_half_lambda < half_lambda { interval_half_lambda } else { half_lambda };
        v11 = if beta_half_lambda < v10 { beta_half_lambda } else { v10 };
        v12 = if abs_v4 < v11 { abs_v4 } else { v11 };
        half_beta = 0.5 * self.beta;
        v13 = -0.5 + half_beta;
        lambda_interval = self.lambda * self.interval;
        half_lambda_v4 = half_lambda * v4;
        neg_half_lambda_v4 = -half_lambda_v4;
        exp_neg_half_lambda_v4 = rt::exp(neg_half_lambda_v4);
        two_minus_beta = 2.0 - self.beta;
        lambda_lambda = self.lambda * self.lambda;
        interval_interval = self.interval * self.interval;
        v14 = self.one_minus_beta * self.one_minus_beta;
        v15 = 0.25 * v14;
        v16 = lambda_lambda * interval_interval;
        interval_interval_v15 = interval_interval * v15;
        integral_1 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 846], &mut integral_1, |u, row| {
            let v17 = self.half_interval + self.half_interval * u;
            let v18 = self.one_minus_beta * u;
            let v19 = interval_half_lambda * v18;
            let neg_v19 = -v19;
            let interval_u = self.interval * u;
            let v20 = beta_half_lambda * interval_u;
            let neg_v20 = -v20;
            let exp_m1_neg_v19 = rt::exp_m1(neg_v19);
            let exp_m1_1 = rt::exp_m1(-(self.lambda * (self.one_minus_beta * v17)));
            let v21 = rt::exp(neg_v20) * (exp_m1_neg_v19 * exp_m1_1);
            let array_1 = [v21 - rt::exp_m1(neg_v20)];
            row[..1].copy_from_slice(&array_1);
        });
        integral_2 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 846], &mut integral_2, |u_1, row_1| {
            let v22 = self.one_minus_beta * u_1;
            let v23 = interval_half_lambda * v22;
            let neg_v23 = -v23;
            let exp_neg_v23 = rt::exp(neg_v23);
            let interval_u_1 = self.interval * u_1;
            let v24 = beta_half_lambda * interval_u_1;
            let one_plus_u_1 = 1.0 + u_1;
            let v25 = self.one_minus_beta * one_plus_u_1;
            let v26 = interval_half_lambda * v25;
            let exprel_neg_v23 = rt::exprel(neg_v23);
            let v27 = half_lambda * exprel_neg_v23;
            let v27_v4 = v27 * v4;
            let v28 = exp_neg_v23 - v27_v4;
            let v24_plus_v26 = v24 + v26;
            let exp_1 = rt::exp(-v24_plus_v26);
            let abs_v22 = rt::abs(v22);
            let abs_v23 = rt::abs(v23);
            let abs_v25 = rt::abs(v25);
            let abs_v26 = rt::abs(v26);
            let abs_v27_v4 = rt::abs(v27_v4);
            let abs_3 = rt::abs(v24_plus_v26);
            let v29 = 5.0 * abs_v23;
            let v30 = exp_neg_v23 * (2.0 + v29) + abs_v27_v4 * (10.0 + v29);
            let min_1 = rt::min(rt::min(v12, exp_neg_v23), interval_u_1);
            let min_2 = rt::min(rt::min(rt::min(min_1, exprel_neg_v23), v27), exp_1);
            let min_3 = rt::min(rt::min(rt::min(min_2, abs_v22), abs_v25), abs_v27_v4);
            let half_lambda_v28 = half_lambda * v28;
            let v31 = interval_u_1 * half_lambda_v28;
            let exp_1_v31 = exp_1 * v31;
            let abs_half_lambda_v28 = rt::abs(half_lambda_v28);
            let abs_v31 = rt::abs(v31);
            let abs_exp_1_v31 = rt::abs(exp_1_v31);
            let v32 = exp_1 * (interval_u_1 * (half_lambda * v30));
            let min_4 = rt::min(rt::min(min_3, abs_half_lambda_v28), abs_v31);
            let v33 = abs_3 + (4.0 * v24 + 6.0 * abs_v26) + 1e-100 * abs_exp_1_v31;
            let v34 = if 1e-290 < min_4 { abs_exp_1_v31 * (3592.0 - v33) } else { 0.0 };
            let branch_1 = if !(v32 < v34) {
                let abs_u_1 = rt::abs(u_1);
                let v35 = abs_1 * abs_u_1 + (4.450147717014403e-308 + abs_v22);
                let v36 = 4.450147717014403e-308 + abs_v23 + (v6 * abs_v22 + abs_2 * v35);
                let v37 = rt::product0(exp_neg_v23, v36) + (4.450147717014403e-308 + 2.0 * exp_neg_v23);
                let abs_interval_u_1 = rt::abs(interval_u_1);
                let v38 = 4.450147717014403e-308 + abs_interval_u_1;
                let v39 = v8 * abs_interval_u_1 + abs_beta_half_lambda * v38;
                let v40 = 4.450147717014403e-308 + rt::abs(v24) + v39;
                let v41 = abs_1 * rt::abs(one_plus_u_1);
                let v42 = 4.450147717014403e-308 + abs_v25 + (v41 + v41);
                let v43 = 4.450147717014403e-308 + abs_v26 + (v6 * abs_v25 + abs_2 * v42);
                let v44 = 4.450147717014403e-308 + 5.0 * exprel_neg_v23;
                let v45 = abs_half_lambda * (rt::product0(exprel_neg_v23, v36) + v44);
                let abs_v27 = rt::abs(v27);
                let v46 = 4.450147717014403e-308 + abs_v27 + (exprel_neg_v23 * v5 + v45);
                let v47 = 4.450147717014403e-308 + abs_v27_v4 + (v46 * abs_v4 + abs_v27 * v9);
                let abs_v28 = rt::abs(v28);
                let v48 = rt::product0(exp_1, abs_3 + (v40 + v43)) + (4.450147717014403e-308 + 2.0 * exp_1);
                let v49 = 4.450147717014403e-308 + abs_half_lambda_v28;
                let v50 = v5 * abs_v28 + abs_half_lambda * (abs_v28 + (v37 + v47));
                let v51 = v38 * abs_half_lambda_v28 + abs_interval_u_1 * (v49 + v50);
                let v52 = exp_1 * (4.450147717014403e-308 + abs_v31 + v51);
                let v53 = 4.450147717014403e-308 + abs_exp_1_v31 + (v48 * abs_v31 + v52);
                let v54 = v53 * (if abs_exp_1_v31 < 1e-50 { 0.4 } else { 1.0 });
                let array_2 = [self.beta, self.interval, self.lambda, u_1];
                let results_1 = [rt::refine(
                    &StaggeredPair_tables::T1, &array_2, exp_1_v31, v54, 0.0
                )];
                [results_1[0]]
            } else { [0.0; 1] };
            let v55 = if v32 < v34 { exp_1_v31 } else { branch_1[0] };
            let array_3 = [v55];
            row_1[..1].copy_from_slice(&array_3);
        });
        integral_3 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 846], &mut integral_3, |u_2, row_2| {
            let v56 = self.one_minus_beta * u_2;
            let v57 = interval_half_lambda * v56;
            let neg_v57 = -v57;
            let interval_u_2 = self.interval * u_2;
            let v58 = beta_half_lambda * interval_u_2;
            let one_plus_u_2 = 1.0 + u_2;
            let v59 = self.one_minus_beta * one_plus_u_2;
            let v60 = interval_half_lambda * v59;
            let exprel_neg_v57 = rt::exprel(neg_v57);
            let u_2_v13 = u_2 * v13;
            let v61 = lambda_interval * u_2_v13;
            let two_u_2 = 2.0 * u_2;
            let neg_v60 = -v60;
            let v62 = two_u_2 + two_minus_beta;
            let exp_divided2_1 = rt::exp_divided2(neg_v60, neg_half_lambda_v4);
            let v63 = self.beta * rt::exp(neg_v60);
            let v64 = interval_half_lambda * (self.one_minus_beta * (exprel_neg_v57 * v62));
            let v65 = v15 * exp_divided2_1 * (one_plus_u_2 * v16) + (v63 + exp_neg_half_lambda_v4 * v64);
            let exp_2 = rt::exp(v61 - v58);
            let array_4 = [half_lambda * (u_2 * v65) * exp_2];
            row_2[..1].copy_from_slice(&array_4);
        });
        integral_4 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 846], &mut integral_4, |u_3, row_3| {
            let v66 = self.one_minus_beta * u_3;
            let v67 = interval_half_lambda * v66;
            let neg_v67 = -v67;
            let interval_u_3 = self.interval * u_3;
            let v68 = beta_half_lambda * interval_u_3;
            let one_plus_u_3 = 1.0 + u_3;
            let v69 = self.one_minus_beta * one_plus_u_3;
            let v70 = interval_half_lambda * v69;
            let exprel_neg_v67 = rt::exprel(neg_v67);
            let v71 = half_lambda * exprel_neg_v67;
            let u_3_v13 = u_3 * v13;
            let v72 = lambda_interval * u_3_v13;
            let two_u_3 = 2.0 * u_3;
            let neg_v70 = -v70;
            let v73 = two_u_3 + two_minus_beta;
            let exp_divided2_2 = rt::exp_divided2(neg_v70, neg_half_lambda_v4);
            let v74 = self.beta * rt::exp(neg_v70);
            let exp_3 = rt::exp(v72 - v68);
            let v75 = v71 * (self.one_minus_beta * (self.interval * v73));
            let v76 = one_plus_u_3 * (lambda_lambda * exp_divided2_2);
            let v77 = interval_interval_v15 * v76 + (v74 + exp_neg_half_lambda_v4 * v75);
            let array_5 = [exp_3 * (self.half_interval * (u_3 * v77))];
            row_3[..1].copy_from_slice(&array_5);
        });
        integral_5 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 846], &mut integral_5, |u_4, row_4| {
            let v78 = self.one_minus_beta * u_4;
            let v79 = interval_half_lambda * v78;
            let neg_v79 = -v79;
            let interval_u_4 = self.interval * u_4;
            let v80 = beta_half_lambda * interval_u_4;
            let one_plus_u_4 = 1.0 + u_4;
            let v81 = self.one_minus_beta * one_plus_u_4;
            let v82 = interval_half_lambda * v81;
            let exprel_neg_v79 = rt::exprel(neg_v79);
            let u_4_v13 = u_4 * v13;
            let v83 = lambda_interval * u_4_v13;
            let two_u_4 = 2.0 * u_4;
            let neg_v82 = -v82;
            let v84 = self.beta * rt::exp(neg_v82);
            let exp_4 = rt::exp(v83 - v80);
            let exp_divided2_3 = rt::exp_divided2(neg_half_lambda_v4, neg_v82);
            let v85 = half_lambda * (1.0 + two_u_4) * (exprel_neg_v79 * v4);
            let v86 = one_plus_u_4 * (lambda_lambda * exp_divided2_3);
            let v87 = interval_interval_v15 * v86 + (v84 + exp_neg_half_lambda_v4 * v85);
            let array_6 = [exp_4 * (self.lambda * v87)];
            row_4[..1].copy_from_slice(&array_6);
        });
        v88 = integral_5[0];
        two_lambda = 2.0 * self.lambda;
        interval_lambda_beta = self.interval * self.lambda_beta;
        v89 = 2.0 + interval_lambda_beta;
        v90 = v89 - lambda_interval;
        beta_interval = self.beta * self.interval;
        v91 = half_lambda * beta_interval;
        v92 = v91 - interval_half_lambda;
        abs_lambda_beta = rt::abs(self.lambda_beta);
        v93 = 4.450147717014403e-308 + abs_lambda_beta;
        abs_lambda_interval = rt::abs(lambda_interval);
        v94 = 4.450147717014403e-308 + abs_lambda_interval;
        abs_two_lambda = rt::abs(two_lambda);
        v95 = 4.450147717014403e-308 + abs_two_lambda;
        v96 = 4.450147717014403e-308 + rt::abs(interval_lambda_beta);
        abs_v90 = rt::abs(v90);
        v97 = v94 + (abs_interval * v93 + v96 + rt::abs(v89));
        abs_v90_plus_v97 = abs_v90 + v97;
        abs_beta_interval = rt::abs(beta_interval);
        v98 = 4.450147717014403e-308 + abs_beta_interval;
        v99 = v5 * abs_beta_interval + abs_half_lambda * v98;
        v100 = 4.450147717014403e-308 + rt::abs(v91) + v99;
        abs_v92 = rt::abs(v92);
        v101 = abs_v92 + (v6 + v100);
        v102 = abs_v90 + (lambda_interval + 3.0 * v89);
        v103 = 3.0 * v91;
        v104 = 2.0 * interval_half_lambda;
        v105 = abs_v92 + (v103 + v104);
        v106 = if half_lambda < self.lambda_beta { half_lambda } else { self.lambda_beta };
        v107 = if interval_half_lambda < v106 { interval_half_lambda } else { v106 };
        v108 = if lambda_interval < v107 { lambda_interval } else { v107 };
        v109 = if two_lambda < v108 { two_lambda } else { v108 };
        v110 = if interval_lambda_beta < v109 { interval_lambda_beta } else { v109 };
        v111 = if beta_interval < v110 { beta_interval } else { v110 };
        integral_6 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 846], &mut integral_6, |u_5, row_5| {
            let v112 = self.one_minus_beta * u_5;
            let v113 = interval_half_lambda * v112;
            let neg_v113 = -v113;
            let exp_neg_v113 = rt::exp(neg_v113);
            let interval_u_5 = self.interval * u_5;
            let exp_m1_neg_v113 = rt::exp_m1(neg_v113);
            let abs_v112 = rt::abs(v112);
            let abs_v113 = rt::abs(v113);
            let v114 = 5.0 * abs_v113;
            let v115 = half_lambda * interval_u_5;
            let v116 = self.lambda_beta * interval_u_5;
            let v117 = interval_u_5 * two_lambda;
            let v116_minus_v117 = v116 - v117;
            let v118 = v116_minus_v117 + v90;
            let v119 = self.interval * exp_m1_neg_v113;
            let lambda_v119 = self.lambda * v119;
            let exp_neg_v113_v118 = exp_neg_v113 * v118;
            let v120 = exp_neg_v113_v118 - lambda_v119;
            let v92_minus_v115 = v92 - v115;
            let exp_5 = rt::exp(v92_minus_v115);
            let half_lambda_v120 = half_lambda * v120;
            let product0_1 = rt::product0(exp_5, half_lambda_v120);
            let abs_4 = rt::abs(1.0 + exp_m1_neg_v113);
            let abs_5 = rt::abs(v116_minus_v117);
            let abs_v119 = rt::abs(v119);
            let abs_lambda_v119 = rt::abs(lambda_v119);
            let abs_exp_neg_v113_v118 = rt::abs(exp_neg_v113_v118);
            let abs_6 = rt::abs(v92_minus_v115);
            let abs_half_lambda_v120 = rt::abs(half_lambda_v120);
            let abs_product0_1 = rt::abs(product0_1);
            let v121 = self.lambda * (self.interval * (v114 * abs_4));
            let v122 = exp_neg_v113 * (abs_5 + (3.0 * v116 + 3.0 * v117) + v102);
            let v123 = v122 + abs_exp_neg_v113_v118 * (4.0 + v114) + (v121 + 6.0 * abs_lambda_v119);
            let exp_5_half_lambda_v123 = exp_5 * (half_lambda * v123);
            let min_5 = rt::min(rt::min(v111, exp_neg_v113), interval_u_5);
            let min_6 = rt::min(rt::min(rt::min(min_5, abs_v112), abs_v113), v116);
            let min_7 = rt::min(rt::min(rt::min(min_6, v117), exp_5), abs_v119);
            let min_8 = rt::min(rt::min(min_7, abs_lambda_v119), abs_exp_neg_v113_v118);
            let min_9 = rt::min(min_8, abs_half_lambda_v120);
            let v124 = 3.0 * v115;
            let v125 = abs_6 + (v105 + v124) + 1e-100 * abs_product0_1;
            let v126 = if 1e-290 < min_9 { abs_product0_1 * (3594.0 - v125) } else { 0.0 };
            let branch_2 = if !(exp_5_half_lambda_v123 < v126) {
                let abs_u_5 = rt::abs(u_5);
                let v127 = abs_1 * abs_u_5 + (4.450147717014403e-308 + abs_v112);
                let v128 = 4.450147717014403e-308 + abs_v113 + (v6 * abs_v112 + abs_2 * v127);
                let v129 = 4.450147717014403e-308 + 2.0 * exp_neg_v113;
                let v130 = rt::product0(exp_neg_v113, v128) + v129;
                let abs_interval_u_5 = rt::abs(interval_u_5);
                let v131 = 4.450147717014403e-308 + abs_interval_u_5;
                let v132 = 4.450147717014403e-308 + 4.0 * rt::abs(exp_m1_neg_v113);
                let v133 = v5 * abs_interval_u_5 + abs_half_lambda * v131;
                let v134 = 4.450147717014403e-308 + rt::abs(v115) + v133;
                let v135 = abs_interval_u_5 * v93 + v131 * abs_lambda_beta;
                let v136 = 4.450147717014403e-308 + rt::abs(v116) + v135;
                let v137 = v131 * abs_two_lambda + abs_interval_u_5 * v95;
                let v138 = 4.450147717014403e-308 + rt::abs(v117) + v137;
                let abs_v118 = rt::abs(v118);
                let v139 = abs_v118 + (abs_5 + (v136 + v138) + abs_v90_plus_v97);
                let v140 = abs_interval * (rt::product0(v128, abs_4) + v132);
                let v141 = abs_lambda * (v140 + (4.450147717014403e-308 + abs_v119));
                let v142 = v141 + (4.450147717014403e-308 + abs_lambda_v119);
                let v143 = 4.450147717014403e-308 + abs_exp_neg_v113_v118;
                let v144 = v143 + (v130 * abs_v118 + exp_neg_v113 * v139);
                let abs_v120 = rt::abs(v120);
                let v145 = rt::product0(exp_5, abs_6 + (v134 + v101)) + (4.450147717014403e-308 + 2.0 * exp_5);
                let v146 = 4.450147717014403e-308 + abs_half_lambda_v120;
                let v147 = v5 * abs_v120 + abs_half_lambda * (abs_v120 + (v142 + v144));
                let v148 = v145 * abs_half_lambda_v120 + exp_5 * (v146 + v147);
                let v149 = 4.450147717014403e-308 + abs_product0_1 + v148;
                let v150 = if abs_product0_1 < 1e-50 { 0.4 } else { 1.0 };
                let v149_v150 = v149 * v150;
                let array_7 = [self.beta, self.interval, self.lambda, u_5];
                let results_2 = [rt::refine(
                    &StaggeredPair_tables::T2, &array_7, product0_1, v149_v150, 0.0
                )];
                [results_2[0]]
            } else { [0.0; 1] };
            let v151 = if exp_5_half_lambda_v123 < v126 { product0_1 } else { branch_2[0] };
            let array_8 = [v151];
            row_5[..1].copy_from_slice(&array_8);
        });
        beta_beta = self.beta * self.beta;
        v152 = 4.0 * self.beta;
        v15_v16 = v15 * v16;
        exp_v92 = rt::exp(v92);
        one_plus_exp_v92 = 1.0 + exp_v92;
        exp_neg_v91 = rt::exp(-v91);
        v153 = self.one_minus_beta * two_minus_beta;
        v154 = two_lambda * beta_interval;
        product0_2 = rt::product0(exp_v92, v154);
        v155 = lambda_interval * beta_beta;
        product0_3 = rt::product0(exp_v92, v155);
        product0_4 = rt::product0(lambda_interval, exp_v92);
        half_v14 = 0.5 * v14;
        two_minus_v152 = 2.0 - v152;
        v156 = beta_beta + two_minus_v152;
        two_v156 = 2.0 * v156;
        v157 = interval_interval * half_v14;
        exp_divided2_4 = rt::exp_divided2(neg_half_lambda_v4, neg_half_lambda_v4);
        v158 = lambda_lambda * exp_divided2_4;
        v157_v158 = v157 * v158;
        v159 = exp_neg_half_lambda_v4 * two_v156;
        lambda_interval_v153 = lambda_interval * v153;
        v160 = exp_neg_half_lambda_v4 * lambda_interval_v153;
        v157_v158_minus_v159 = v157_v158 - v159;
        v161 = v160 + v157_v158_minus_v159;
        half_lambda_lambda = 0.5 * lambda_lambda;
        v162 = 4.0 * exp_v92;
        v163 = 4.0 - product0_2;
        product0_3_plus_v163 = product0_3 + v163;
        product0_4_plus_v162 = product0_4 + v162;
        v164 = product0_3_plus_v163 + product0_4_plus_v162;
        v165 = 0.25 * self.lambda;
        interval_v164 = self.interval * v164;
        v165_interval_v164 = v165 * interval_v164;
        v166 = 4.450147717014403e-308 + rt::abs(half_beta) + rt::abs(v13);
        abs_half_lambda_v4 = rt::abs(half_lambda_v4);
        v167 = 4.450147717014403e-308 + abs_half_lambda_v4 + (v5 * abs_v4 + abs_half_lambda * v9);
        v168 = 4.450147717014403e-308 + 2.0 * exp_neg_half_lambda_v4;
        v169 = rt::product0(exp_neg_half_lambda_v4, v167) + v168;
        abs_lambda_lambda = rt::abs(lambda_lambda);
        v170 = 4.450147717014403e-308 + abs_lambda_lambda;
        abs_interval_interval = rt::abs(interval_interval);
        v171 = 4.450147717014403e-308 + abs_interval_interval;
        abs_1_abs_1 = abs_1 * abs_1;
        abs_v14 = rt::abs(v14);
        v172 = 4.450147717014403e-308 + abs_v14 + (abs_1_abs_1 + abs_1_abs_1);
        abs_v15 = rt::abs(v15);
        v173 = 0.25 * v172 + (4.450147717014403e-308 + abs_v15);
        abs_v16 = rt::abs(v16);
        v174 = v170 * abs_interval_interval + abs_lambda_lambda * v171;
        abs_beta_beta = rt::abs(beta_beta);
        v175 = 4.450147717014403e-308 + abs_beta_beta;
        v176 = abs_v15 * (4.450147717014403e-308 + abs_v16 + v174);
        abs_v15_v16 = rt::abs(v15_v16);
        v177 = 4.450147717014403e-308 + abs_v15_v16 + (v173 * abs_v16 + v176);
        v178 = rt::product0(v101, exp_v92) + (4.450147717014403e-308 + 2.0 * exp_v92);
        abs_7 = rt::abs(one_plus_exp_v92);
        v178_plus_abs_7 = v178 + abs_7;
        v179 = rt::product0(v100, exp_neg_v91) + (4.450147717014403e-308 + 2.0 * exp_neg_v91);
        v180 = abs_1 * rt::abs(two_minus_beta);
        abs_v153 = rt::abs(v153);
        v181 = 4.450147717014403e-308 + abs_v153 + (v180 + v180);
        abs_v154 = rt::abs(v154);
        v182 = v95 * abs_beta_interval + abs_two_lambda * v98;
        v183 = exp_v92 * (4.450147717014403e-308 + abs_v154 + v182);
        v184 = 4.450147717014403e-308 + rt::abs(product0_2);
        abs_v155 = rt::abs(v155);
        v185 = v94 * abs_beta_beta + abs_lambda_interval * v175;
        v186 = exp_v92 * (4.450147717014403e-308 + abs_v155 + v185);
        v187 = 4.450147717014403e-308 + rt::abs(product0_3);
        v188 = 4.450147717014403e-308 + rt::abs(product0_4);
        v189 = v94 * exp_v92 + abs_lambda_interval * v178;
        abs_half_v14 = rt::abs(half_v14);
        v190 = 0.5 * v172 + (4.450147717014403e-308 + abs_half_v14);
        abs_8 = rt::abs(two_minus_v152);
        v191 = 4.450147717014403e-308 + rt::abs(v152) + abs_8;
        abs_two_v156 = rt::abs(two_v156);
        v192 = 2.0 * (rt::abs(v156) + (v175 + v191)) + (4.450147717014403e-308 + abs_two_v156);
        abs_v157 = rt::abs(v157);
        v193 = v171 * abs_half_v14 + abs_interval_interval * v190;
        abs_exp_divided2_4 = rt::abs(exp_divided2_4);
        product0_5 = rt::product0(v167, abs_exp_divided2_4);
        v194 = 4.450147717014403e-308 + 16.0 * abs_exp_divided2_4;
        v195 = abs_lambda_lambda * (v194 + (product0_5 + product0_5));
        abs_v158 = rt::abs(v158);
        v196 = 4.450147717014403e-308 + abs_v158 + (v170 * abs_exp_divided2_4 + v195);
        v197 = (4.450147717014403e-308 + abs_v157 + v193) * abs_v158;
        v198 = 4.450147717014403e-308 + rt::abs(v157_v158) + (v197 + abs_v157 * v196);
        abs_v159 = rt::abs(v159);
        v199 = v169 * abs_two_v156 + exp_neg_half_lambda_v4 * v192;
        abs_9 = rt::abs(lambda_interval_v153);
        v200 = v94 * abs_v153 + abs_lambda_interval * v181;
        v201 = exp_neg_half_lambda_v4 * (4.450147717014403e-308 + abs_9 + v200);
        abs_v160 = rt::abs(v160);
        v202 = 4.450147717014403e-308 + abs_v160 + (v169 * abs_9 + v201);
        abs_10 = rt::abs(v157_v158_minus_v159);
        v203 = v198 + (4.450147717014403e-308 + abs_v159 + v199);
        abs_v161 = rt::abs(v161);
        v204 = abs_v161 + (v202 + (abs_10 + v203));
        abs_half_lambda_lambda = rt::abs(half_lambda_lambda);
        v205 = 4.450147717014403e-308 + abs_half_lambda_lambda;
        half_v170_plus_v205 = 0.5 * v170 + v205;
        v206 = 4.0 * v178 + (4.450147717014403e-308 + rt::abs(v162));
        abs_v163 = rt::abs(v163);
        abs_11 = rt::abs(product0_3_plus_v163);
        v207 = v187 + (v178 * abs_v155 + v186) + (v184 + (v178 * abs_v154 + v183) + abs_v163);
        v208 = rt::abs(product0_4_plus_v162) + (v188 + v189 + v206);
        abs_v165 = rt::abs(v165);
        v209 = abs_interval * (rt::abs(v164) + (abs_11 + v207 + v208));
        abs_interval_v164 = rt::abs(interval_v164);
        v210 = v209 + (4.450147717014403e-308 + abs_interval_v164);
        v211 = (4.450147717014403e-308 + abs_v165) * abs_interval_v164;
        abs_v165_interval_v164 = rt::abs(v165_interval_v164);
        v212 = 4.450147717014403e-308 + abs_v165_interval_v164;
        v213 = v212 + (v211 + abs_v165 * v210);
        v214 = 4.0 * abs_half_lambda_v4;
        v214_plus_v214 = v214 + v214;
        v215 = exp_neg_half_lambda_v4 * (2.0 * (beta_beta + (v152 + abs_8)));
        v216 = v157_v158 * (25.0 + v214_plus_v214) + (v215 + abs_v159 * (5.0 + v214));
        v217 = abs_v160 * (8.0 + v214);
        v218 = v217 + (abs_10 + v216);
        v219 = 6.0 + v105;
        v220 = product0_3 * v219 + (abs_v163 + product0_2 * v219);
        v221 = abs_11 + v220 + product0_4_plus_v162 * (5.0 + (v105 + v105));
        v165_interval_v221 = v165 * (self.interval * v221);
        v222 = if abs_v4 < half_lambda { abs_v4 } else { half_lambda };
        v223 = if half_beta < v222 { half_beta } else { v222 };
        v224 = if lambda_interval < v223 { lambda_interval } else { v223 };
        v225 = if exp_neg_half_lambda_v4 < v224 { exp_neg_half_lambda_v4 } else { v224 };
        v226 = if lambda_lambda < v225 { lambda_lambda } else { v225 };
        v227 = if interval_interval < v226 { interval_interval } else { v226 };
        v228 = if v14 < v227 { v14 } else { v227 };
        v229 = if v15 < v228 { v15 } else { v228 };
        v230 = if v16 < v229 { v16 } else { v229 };
        v231 = if two_lambda < v230 { two_lambda } else { v230 };
        v232 = if beta_interval < v231 { beta_interval } else { v231 };
        v233 = if beta_beta < v232 { beta_beta } else { v232 };
        v234 = if v152 < v233 { v152 } else { v233 };
        v235 = if v15_v16 < v234 { v15_v16 } else { v234 };
        v236 = if exp_v92 < v235 { exp_v92 } else { v235 };
        v237 = if exp_neg_v91 < v236 { exp_neg_v91 } else { v236 };
        v238 = if v154 < v237 { v154 } else { v237 };
        v239 = if product0_2 < v238 { product0_2 } else { v238 };
        v240 = if v155 < v239 { v155 } else { v239 };
        v241 = if product0_3 < v240 { product0_3 } else { v240 };
        v242 = if product0_4 < v241 { product0_4 } else { v241 };
        v243 = if half_v14 < v242 { half_v14 } else { v242 };
        v244 = if v157 < v243 { v157 } else { v243 };
        v245 = if exp_divided2_4 < v244 { exp_divided2_4 } else { v244 };
        v246 = if v158 < v245 { v158 } else { v245 };
        v247 = if v157_v158 < v246 { v157_v158 } else { v246 };
        v248 = if half_lambda_lambda < v247 { half_lambda_lambda } else { v247 };
        v249 = if v162 < v248 { v162 } else { v248 };
        v250 = if v165 < v249 { v165 } else { v249 };
        v251 = if abs_v153 < v250 { abs_v153 } else { v250 };
        v252 = if abs_two_v156 < v251 { abs_two_v156 } else { v251 };
        v253 = if abs_v159 < v252 { abs_v159 } else { v252 };
        v254 = if abs_9 < v253 { abs_9 } else { v253 };
        v255 = if abs_v160 < v254 { abs_v160 } else { v254 };
        v256 = if abs_interval_v164 < v255 { abs_interval_v164 } else { v255 };
        v257 = if abs_v165_interval_v164 < v256 { abs_v165_interval_v164 } else { v256 };
        integral_7 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 846], &mut integral_7, |u_6, row_6| {
            let interval_u_6 = self.interval * u_6;
            let u_6_v13 = u_6 * v13;
            let v258 = lambda_interval * u_6_v13;
            let v259 = half_lambda * interval_u_6;
            let half_u_6 = 0.5 * u_6;
            let u_6_u_6 = u_6 * u_6;
            let v260 = v258 - interval_half_lambda;
            let exp_v260 = rt::exp(v260);
            let exp_divided2_5 = rt::exp_divided2(v258, v258);
            let exp_divided_1 = rt::exp_divided(&mut [0.0, 0.0, v258, v258]);
            let v258_minus_v91 = v258 - v91;
            let exp_6 = rt::exp(v258_minus_v91);
            let half_u_6_v161 = half_u_6 * v161;
            let exp_6_half_u_6_v161 = exp_6 * half_u_6_v161;
            let u_6_u_6_u_6 = u_6 * u_6_u_6;
            let v261 = one_plus_exp_v92 * exp_divided_1;
            let u_6_u_6_u_6_v261 = u_6_u_6_u_6 * v261;
            let v262 = v15_v16 * u_6_u_6_u_6_v261;
            let exp_neg_v91_v262 = exp_neg_v91 * v262;
            let u_6_u_6_exp_divided2_5 = u_6_u_6 * exp_divided2_5;
            let v263 = self.one_minus_beta * u_6_u_6_exp_divided2_5;
            let v264 = v165_interval_v164 * v263;
            let exp_neg_v91_v264 = exp_neg_v91 * v264;
            let v14_exp_v260 = v14 * exp_v260;
            let v265 = exp_6_half_u_6_v161 + exp_neg_v91_v262;
            let v266 = exp_neg_v91_v264 - v14_exp_v260;
            let v265_plus_v266 = v265 + v266;
            let v91_minus_v259 = v91 - v259;
            let exp_7 = rt::exp(v91_minus_v259);
            let v267 = half_lambda_lambda * v265_plus_v266;
            let product0_6 = rt::product0(exp_7, v267);
            let neg_product0_6 = -product0_6;
            let abs_u_6_v13 = rt::abs(u_6_v13);
            let abs_v258 = rt::abs(v258);
            let abs_v260 = rt::abs(v260);
            let abs_12 = rt::abs(v258_minus_v91);
            let abs_half_u_6_v161 = rt::abs(half_u_6_v161);
            let abs_13 = rt::abs(exp_6_half_u_6_v161);
            let abs_v263 = rt::abs(v263);
            let abs_v264 = rt::abs(v264);
            let abs_exp_neg_v91_v264 = rt::abs(exp_neg_v91_v264);
            let abs_v265 = rt::abs(v265);
            let abs_v266 = rt::abs(v266);
            let abs_14 = rt::abs(v91_minus_v259);
            let abs_v267 = rt::abs(v267);
            let abs_product0_6 = rt::abs(product0_6);
            let v268 = lambda_interval * (u_6 * half_beta) + 4.0 * abs_v258;
            let v268_plus_v268 = v268 + v268;
            let v269 = abs_12 + (v103 + v268);
            let v270 = exp_neg_v91 * (abs_v263 * v165_interval_v221);
            let v271 = exp_6 * (half_u_6 * v218) + abs_13 * (6.0 + v269);
            let v272 = exp_neg_v91_v262 * (67.0 + (v103 + (v105 + v268_plus_v268)));
            let v273 = abs_exp_neg_v91_v264 * (28.0 + (v103 + v268_plus_v268));
            let v274 = v14_exp_v260 * (6.0 + (abs_v260 + (v104 + v268)));
            let v275 = abs_v265 + (v271 + v272) + (abs_v266 + (v270 + v273 + v274));
            let v276 = exp_7 * (half_lambda_lambda * v275);
            let min_10 = rt::min(rt::min(v257, interval_u_6), half_u_6);
            let min_11 = rt::min(rt::min(rt::min(min_10, u_6_u_6), exp_v260), exp_divided2_5);
            let min_12 = rt::min(rt::min(min_11, exp_divided_1), exp_6);
            let min_13 = rt::min(rt::min(rt::min(min_12, u_6_u_6_u_6), v261), u_6_u_6_u_6_v261);
            let min_14 = rt::min(rt::min(min_13, v262), exp_neg_v91_v262);
            let min_15 = rt::min(rt::min(min_14, u_6_u_6_exp_divided2_5), v14_exp_v260);
            let min_16 = rt::min(rt::min(rt::min(min_15, exp_7), abs_u_6_v13), abs_half_u_6_v161);
            let min_17 = rt::min(rt::min(rt::min(min_16, abs_13), abs_v263), abs_v264);
            let min_18 = rt::min(rt::min(min_17, abs_exp_neg_v91_v264), abs_v267);
            let v277 = 3.0 * v259;
            let v278 = abs_14 + (v103 + v277);
            let v279 = abs_product0_6 * (3593.0 - (v278 + 1e-100 * abs_product0_6));
            let v280 = if 1e-290 < min_18 { v279 } else { 0.0 };
            let branch_3 = if !(v276 < v280) {
                let abs_u_6 = rt::abs(u_6);
                let abs_interval_u_6 = rt::abs(interval_u_6);
                let v281 = 4.450147717014403e-308 + abs_interval_u_6;
                let v282 = v5 * abs_interval_u_6 + abs_half_lambda * v281;
                let v283 = 4.450147717014403e-308 + rt::abs(v259) + v282;
                let v284 = abs_u_6 * v166 + (4.450147717014403e-308 + abs_u_6_v13);
                let v285 = v94 * abs_u_6_v13 + abs_lambda_interval * v284;
                let v286 = 4.450147717014403e-308 + abs_v258 + v285;
                let abs_half_u_6 = rt::abs(half_u_6);
                let abs_u_6_u_6 = rt::abs(u_6_u_6);
                let v287 = 4.450147717014403e-308 + abs_u_6_u_6;
                let product0_7 = rt::product0(exp_v260, abs_v260 + (v6 + v286));
                let v288 = product0_7 + (4.450147717014403e-308 + 2.0 * exp_v260);
                let abs_exp_divided2_5 = rt::abs(exp_divided2_5);
                let product0_8 = rt::product0(v286, abs_exp_divided2_5);
                let v289 = 4.450147717014403e-308 + 16.0 * abs_exp_divided2_5;
                let v290 = v289 + (product0_8 + product0_8);
                let abs_exp_divided_1 = rt::abs(exp_divided_1);
                let product0_9 = rt::product0(v286, abs_exp_divided_1);
                let v291 = 4.450147717014403e-308 + 48.0 * abs_exp_divided_1;
                let v292 = v291 + (product0_9 + product0_9);
                let v293 = rt::product0(exp_6, abs_12 + (v100 + v286)) + (4.450147717014403e-308 + 2.0 * exp_6);
                let v294 = (4.450147717014403e-308 + abs_half_u_6) * abs_v161;
                let v295 = 4.450147717014403e-308 + abs_half_u_6_v161 + (v294 + abs_half_u_6 * v204);
                let v296 = 4.450147717014403e-308 + abs_13 + (v293 * abs_half_u_6_v161 + exp_6 * v295);
                let abs_u_6_u_6_u_6 = rt::abs(u_6_u_6_u_6);
                let v297 = abs_u_6 * v287 + (4.450147717014403e-308 + abs_u_6_u_6_u_6);
                let abs_v261 = rt::abs(v261);
                let v298 = v178_plus_abs_7 * abs_exp_divided_1 + abs_7 * v292;
                let v299 = abs_u_6_u_6_u_6 * (4.450147717014403e-308 + abs_v261 + v298);
                let abs_u_6_u_6_u_6_v261 = rt::abs(u_6_u_6_u_6_v261);
                let v300 = 4.450147717014403e-308 + abs_u_6_u_6_u_6_v261;
                let v301 = abs_v15_v16 * (v300 + (v297 * abs_v261 + v299));
                let abs_v262 = rt::abs(v262);
                let v302 = 4.450147717014403e-308 + abs_v262 + (v177 * abs_u_6_u_6_u_6_v261 + v301);
                let v303 = 4.450147717014403e-308 + rt::abs(exp_neg_v91_v262);
                let v304 = v303 + (v179 * abs_v262 + exp_neg_v91 * v302);
                let abs_15 = rt::abs(u_6_u_6_exp_divided2_5);
                let v305 = v287 * abs_exp_divided2_5 + abs_u_6_u_6 * v290;
                let v306 = abs_1 * (4.450147717014403e-308 + abs_15 + v305);
                let v307 = 4.450147717014403e-308 + abs_v263 + (abs_1 * abs_15 + v306);
                let v308 = v213 * abs_v263 + abs_v165_interval_v164 * v307;
                let v309 = exp_neg_v91 * (4.450147717014403e-308 + abs_v264 + v308);
                let v310 = 4.450147717014403e-308 + abs_exp_neg_v91_v264;
                let v311 = 4.450147717014403e-308 + rt::abs(v14_exp_v260);
                let v312 = v310 + (v179 * abs_v264 + v309) + (v311 + (exp_v260 * v172 + abs_v14 * v288));
                let abs_16 = rt::abs(v265_plus_v266);
                let v313 = abs_16 + (abs_v265 + (v296 + v304) + (abs_v266 + v312));
                let v314 = rt::product0(exp_7, abs_14 + (v283 + v100)) + (4.450147717014403e-308 + 2.0 * exp_7);
                let v315 = half_v170_plus_v205 * abs_16 + abs_half_lambda_lambda * v313;
                let v316 = exp_7 * (4.450147717014403e-308 + abs_v267 + v315);
                let v317 = 4.450147717014403e-308 + abs_product0_6 + (v314 * abs_v267 + v316);
                let v318 = if rt::abs(neg_product0_6) < 1e-50 { 0.4 } else { 1.0 };
                let v317_v318 = v317 * v318;
                let array_9 = [self.beta, self.interval, self.lambda, u_6];
                let results_3 = [rt::refine(
                    &StaggeredPair_tables::T3, &array_9, neg_product0_6, v317_v318, 0.0
                )];
                [results_3[0]]
            } else { [0.0; 1] };
            let v319 = if v276 < v280 { neg_product0_6 } else { branch_3[0] };
            let array_10 = [v319];
            row_6[..1].copy_from_slice(&array_10);
        });
        two_beta = 2.0 * self.beta;
        lambda_beta_interval = self.lambda * beta_interval;
        v320 = self.interval * interval_interval;
        lambda_lambda_lambda = self.lambda * lambda_lambda;
        v321 = 1.0 + exp_neg_half_lambda_v4;
        v322 = v320 * lambda_lambda_lambda;
        lambda_v14 = self.lambda * v14;
        interval_lambda_v14 = self.interval * lambda_v14;
        v323 = exp_neg_half_lambda_v4 * interval_lambda_v14;
        v324 = exp_neg_half_lambda_v4 * two_beta;
        v157_v158_plus_v324 = v157_v158 + v324;
        v325 = v160 + v157_v158_plus_v324;
        v326 = -8.0 + two_beta;
        v327 = lambda_interval - lambda_beta_interval;
        v326_plus_v327 = v326 + v327;
        v328 = self.one_minus_beta * v326_plus_v327;
        product0_10 = rt::product0(exp_v92, v328);
        v329 = two_beta + product0_10;
        two_plus_two_beta = 2.0 + two_beta;
        v330 = 0.25 * interval_interval;
        one_plus_beta = 1.0 + self.beta;
        v331 = 2.0 * one_plus_beta;
        v332 = exp_neg_half_lambda_v4 * v331;
        v323_plus_v332 = v323 + v332;
        v333 = two_plus_two_beta + v323_plus_v332;
        v334 = self.one_minus_beta * v333;
        v15_v322 = v15 * v322;
        abs_two_beta = rt::abs(two_beta);
        v335 = 4.450147717014403e-308 + abs_two_beta;
        v336 = 4.450147717014403e-308 + rt::abs(lambda_beta_interval);
        abs_v320 = rt::abs(v320);
        v337 = abs_interval * v171 + (4.450147717014403e-308 + abs_v320);
        abs_17 = rt::abs(lambda_lambda_lambda);
        v338 = abs_lambda * v170 + (4.450147717014403e-308 + abs_17);
        abs_v321 = rt::abs(v321);
        v169_plus_abs_v321 = v169 + abs_v321;
        abs_v322 = rt::abs(v322);
        v339 = 4.450147717014403e-308 + abs_v322 + (v337 * abs_17 + abs_v320 * v338);
        v340 = 4.450147717014403e-308 + rt::abs(lambda_v14);
        abs_18 = rt::abs(interval_lambda_v14);
        v341 = abs_interval * (abs_lambda * v172 + v340) + (4.450147717014403e-308 + abs_18);
        v342 = v169 * abs_18 + exp_neg_half_lambda_v4 * v341;
        v343 = 4.450147717014403e-308 + rt::abs(v323) + v342;
        v344 = v169 * abs_two_beta + exp_neg_half_lambda_v4 * v335;
        v345 = 4.450147717014403e-308 + rt::abs(v324) + v344;
        abs_v325 = rt::abs(v325);
        v346 = v202 + (rt::abs(v157_v158_plus_v324) + (v198 + v345));
        abs_v325_plus_v346 = abs_v325 + v346;
        abs_v326 = rt::abs(v326);
        abs_v327 = rt::abs(v327);
        abs_19 = rt::abs(v326_plus_v327);
        v347 = v335 + abs_v326 + (abs_v327 + (v94 + (abs_lambda * v98 + v336)));
        abs_v328 = rt::abs(v328);
        v348 = 4.450147717014403e-308 + abs_v328 + (abs_1 * abs_19 + abs_1 * (abs_19 + v347));
        abs_product0_10 = rt::abs(product0_10);
        v349 = 4.450147717014403e-308 + abs_product0_10 + (v178 * abs_v328 + exp_v92 * v348);
        v350 = rt::abs(v329) + (v335 + v349);
        abs_v330 = rt::abs(v330);
        v351 = 0.25 * v171 + (4.450147717014403e-308 + abs_v330);
        abs_v331 = rt::abs(v331);
        v352 = 2.0 * rt::abs(one_plus_beta) + (4.450147717014403e-308 + abs_v331);
        v353 = v169 * abs_v331 + exp_neg_half_lambda_v4 * v352;
        v354 = 4.450147717014403e-308 + rt::abs(v332) + v353;
        abs_v333 = rt::abs(v333);
        v355 = v335 + rt::abs(two_plus_two_beta) + (rt::abs(v323_plus_v332) + (v343 + v354));
        abs_v334 = rt::abs(v334);
        v356 = abs_1 * abs_v333 + abs_1 * (abs_v333 + v355);
        v357 = 4.450147717014403e-308 + abs_v334 + v356;
        abs_v15_v322 = rt::abs(v15_v322);
        v358 = 4.450147717014403e-308 + abs_v15_v322 + (v173 * abs_v322 + abs_v15 * v339);
        v359 = v157_v158_plus_v324 * (26.0 + (v214 + v214_plus_v214));
        v217_plus_v359 = v217 + v359;
        v360 = lambda_interval + 2.0 * lambda_beta_interval;
        v361 = abs_1 * (two_beta + abs_v326 + (abs_v327 + v360));
        v362 = two_beta + (exp_v92 * v361 + v219 * abs_product0_10);
        v363 = if abs_v4 < v10 { abs_v4 } else { v10 };
        v364 = if half_beta < v363 { half_beta } else { v363 };
        v365 = if lambda_interval < v364 { lambda_interval } else { v364 };
        v366 = if exp_neg_half_lambda_v4 < v365 { exp_neg_half_lambda_v4 } else { v365 };
        v367 = if lambda_lambda < v366 { lambda_lambda } else { v366 };
        v368 = if interval_interval < v367 { interval_interval } else { v367 };
        v369 = if v14 < v368 { v14 } else { v368 };
        v370 = if v15 < v369 { v15 } else { v369 };
        v371 = if beta_interval < v370 { beta_interval } else { v370 };
        v372 = if exp_v92 < v371 { exp_v92 } else { v371 };
        v373 = if exp_neg_v91 < v372 { exp_neg_v91 } else { v372 };
        v374 = if half_v14 < v373 { half_v14 } else { v373 };
        v375 = if v157 < v374 { v157 } else { v374 };
        v376 = if exp_divided2_4 < v375 { exp_divided2_4 } else { v375 };
        v377 = if v158 < v376 { v158 } else { v376 };
        v378 = if v157_v158 < v377 { v157_v158 } else { v377 };
        v379 = if abs_v153 < v378 { abs_v153 } else { v378 };
        v380 = if abs_9 < v379 { abs_9 } else { v379 };
        v381 = if abs_v160 < v380 { abs_v160 } else { v380 };
        v382 = if two_beta < v381 { two_beta } else { v381 };
        v383 = if lambda_beta_interval < v382 { lambda_beta_interval } else { v382 };
        v384 = if v320 < v383 { v320 } else { v383 };
        v385 = if lambda_lambda_lambda < v384 { lambda_lambda_lambda } else { v384 };
        v386 = if v322 < v385 { v322 } else { v385 };
        v387 = if lambda_v14 < v386 { lambda_v14 } else { v386 };
        v388 = if interval_lambda_v14 < v387 { interval_lambda_v14 } else { v387 };
        v389 = if v323 < v388 { v323 } else { v388 };
        v390 = if v324 < v389 { v324 } else { v389 };
        v391 = if v330 < v390 { v330 } else { v390 };
        v392 = if v331 < v391 { v331 } else { v391 };
        v393 = if v332 < v392 { v332 } else { v392 };
        v394 = if v15_v322 < v393 { v15_v322 } else { v393 };
        v395 = if abs_v328 < v394 { abs_v328 } else { v394 };
        v396 = if abs_product0_10 < v395 { abs_product0_10 } else { v395 };
        v397 = if abs_v334 < v396 { abs_v334 } else { v396 };
        integral_8 = [0.0; 3];
        rt::quadrature(0.0, 1.0, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 846], &mut integral_8, |u_7, row_7| {
            let interval_u_7 = self.interval * u_7;
            let u_7_v13 = u_7 * v13;
            let v398 = lambda_interval * u_7_v13;
            let v399 = half_lambda * interval_u_7;
            let u_7_u_7 = u_7 * u_7;
            let exp_divided2_6 = rt::exp_divided2(v398, v398);
            let exp_divided_2 = rt::exp_divided(&mut [0.0, 0.0, v398, v398]);
            let v398_minus_v91 = v398 - v91;
            let exp_8 = rt::exp(v398_minus_v91);
            let u_7_u_7_u_7 = u_7 * u_7_u_7;
            let v91_minus_v399 = v91 - v399;
            let exp_9 = rt::exp(v91_minus_v399);
            let abs_u_7_v13 = rt::abs(u_7_v13);
            let abs_v398 = rt::abs(v398);
            let abs_20 = rt::abs(v398_minus_v91);
            let abs_21 = rt::abs(v91_minus_v399);
            let v400 = lambda_interval * (u_7 * half_beta) + 4.0 * abs_v398;
            let v400_plus_v400 = v400 + v400;
            let v401 = abs_20 + (v103 + v400);
            let lambda_lambda_u_7_u_7 = lambda_lambda * u_7_u_7;
            let v402 = v330 * lambda_lambda_u_7_u_7;
            let exp_divided2_6_v334 = exp_divided2_6 * v334;
            let v403 = v402 * exp_divided2_6_v334;
            let exp_neg_v91_v403 = exp_neg_v91 * v403;
            let u_7_v329 = u_7 * v329;
            let v404 = interval_half_lambda * u_7_v329;
            let exp_8_v404 = exp_8 * v404;
            let exp_divided_2_v321 = exp_divided_2 * v321;
            let v405 = u_7_u_7_u_7 * exp_divided_2_v321;
            let v15_v322_v405 = v15_v322 * v405;
            let v406 = exp_neg_v91 * v15_v322_v405;
            let exp_8_v325 = exp_8 * v325;
            let v407 = exp_neg_v91_v403 + exp_8_v404;
            let exp_8_v325_minus_v406 = exp_8_v325 - v406;
            let v408 = exp_8_v325_minus_v406 - v407;
            let half_v408 = 0.5 * v408;
            let product0_11 = rt::product0(exp_9, half_v408);
            let abs_22 = rt::abs(exp_divided2_6_v334);
            let abs_v403 = rt::abs(v403);
            let abs_exp_neg_v91_v403 = rt::abs(exp_neg_v91_v403);
            let abs_u_7_v329 = rt::abs(u_7_v329);
            let abs_v404 = rt::abs(v404);
            let abs_exp_8_v404 = rt::abs(exp_8_v404);
            let abs_exp_8_v325 = rt::abs(exp_8_v325);
            let abs_v407 = rt::abs(v407);
            let abs_23 = rt::abs(exp_8_v325_minus_v406);
            let abs_half_v408 = rt::abs(half_v408);
            let abs_product0_11 = rt::abs(product0_11);
            let v409 = 39.0 + (v103 + (v214_plus_v214 + v400_plus_v400));
            let v410 = exp_8 * (interval_half_lambda * (u_7 * v362)) + abs_exp_8_v404 * (8.0 + v401);
            let v411 = exp_8 * v217_plus_v359 + abs_exp_8_v325 * (4.0 + v401);
            let v412 = v406 * (69.0 + (v103 + (v214 + v400_plus_v400)));
            let v413 = abs_v407 + (abs_exp_neg_v91_v403 * v409 + v410);
            let v414 = exp_9 * (0.5 * (abs_23 + (v411 + v412) + v413));
            let min_19 = rt::min(rt::min(v397, interval_u_7), u_7_u_7);
            let min_20 = rt::min(rt::min(min_19, exp_divided2_6), exp_divided_2);
            let min_21 = rt::min(rt::min(rt::min(min_20, exp_8), u_7_u_7_u_7), exp_9);
            let min_22 = rt::min(rt::min(min_21, abs_u_7_v13), lambda_lambda_u_7_u_7);
            let min_23 = rt::min(rt::min(min_22, v402), exp_divided_2_v321);
            let min_24 = rt::min(rt::min(min_23, v405), v15_v322_v405);
            let min_25 = rt::min(rt::min(rt::min(min_24, v406), abs_22), abs_v403);
            let min_26 = rt::min(rt::min(min_25, abs_exp_neg_v91_v403), abs_u_7_v329);
            let min_27 = rt::min(rt::min(min_26, abs_v404), abs_exp_8_v404);
            let min_28 = rt::min(rt::min(min_27, abs_exp_8_v325), abs_half_v408);
            let v415 = 3.0 * v399;
            let v416 = abs_21 + (v103 + v415);
            let v417 = abs_product0_11 * (3595.0 - (v416 + 1e-100 * abs_product0_11));
            let v418 = if 1e-290 < min_28 { v417 } else { 0.0 };
            let branch_4 = if !(v414 < v418) {
                let abs_u_7 = rt::abs(u_7);
                let abs_interval_u_7 = rt::abs(interval_u_7);
                let v419 = 4.450147717014403e-308 + abs_interval_u_7;
                let v420 = v5 * abs_interval_u_7 + abs_half_lambda * v419;
                let v421 = 4.450147717014403e-308 + rt::abs(v399) + v420;
                let v422 = abs_u_7 * v166 + (4.450147717014403e-308 + abs_u_7_v13);
                let v423 = v94 * abs_u_7_v13 + abs_lambda_interval * v422;
                let v424 = 4.450147717014403e-308 + abs_v398 + v423;
                let abs_u_7_u_7 = rt::abs(u_7_u_7);
                let v425 = 4.450147717014403e-308 + abs_u_7_u_7;
                let abs_exp_divided2_6 = rt::abs(exp_divided2_6);
                let product0_12 = rt::product0(v424, abs_exp_divided2_6);
                let v426 = 4.450147717014403e-308 + 16.0 * abs_exp_divided2_6;
                let v427 = v426 + (product0_12 + product0_12);
                let abs_exp_divided_2 = rt::abs(exp_divided_2);
                let product0_13 = rt::product0(v424, abs_exp_divided_2);
                let v428 = 4.450147717014403e-308 + 48.0 * abs_exp_divided_2;
                let v429 = v428 + (product0_13 + product0_13);
                let v430 = rt::product0(exp_8, abs_20 + (v100 + v424)) + (4.450147717014403e-308 + 2.0 * exp_8);
                let abs_u_7_u_7_u_7 = rt::abs(u_7_u_7_u_7);
                let v431 = abs_u_7 * v425 + (4.450147717014403e-308 + abs_u_7_u_7_u_7);
                let v432 = rt::product0(exp_9, abs_21 + (v421 + v100)) + (4.450147717014403e-308 + 2.0 * exp_9);
                let abs_24 = rt::abs(lambda_lambda_u_7_u_7);
                let v433 = v170 * abs_u_7_u_7 + abs_lambda_lambda * v425;
                let v434 = abs_v330 * (4.450147717014403e-308 + abs_24 + v433);
                let abs_v402 = rt::abs(v402);
                let v435 = 4.450147717014403e-308 + abs_v402 + (v351 * abs_24 + v434);
                let v436 = v427 * abs_v334 + abs_exp_divided2_6 * v357;
                let v437 = abs_v402 * (4.450147717014403e-308 + abs_22 + v436);
                let v438 = 4.450147717014403e-308 + abs_v403 + (v435 * abs_22 + v437);
                let v439 = 4.450147717014403e-308 + abs_exp_neg_v91_v403;
                let v440 = v439 + (v179 * abs_v403 + exp_neg_v91 * v438);
                let v441 = abs_u_7 * v350 + (4.450147717014403e-308 + abs_u_7_v329);
                let v442 = 4.450147717014403e-308 + abs_v404 + (v6 * abs_u_7_v329 + abs_2 * v441);
                let v443 = 4.450147717014403e-308 + abs_exp_8_v404 + (v430 * abs_v404 + exp_8 * v442);
                let abs_exp_divided_2_v321 = rt::abs(exp_divided_2_v321);
                let v444 = 4.450147717014403e-308 + abs_exp_divided_2_v321;
                let v445 = v429 * abs_v321 + abs_exp_divided_2 * v169_plus_abs_v321;
                let abs_v405 = rt::abs(v405);
                let v446 = v431 * abs_exp_divided_2_v321 + abs_u_7_u_7_u_7 * (v444 + v445);
                let v447 = abs_v15_v322 * (4.450147717014403e-308 + abs_v405 + v446);
                let abs_v15_v322_v405 = rt::abs(v15_v322_v405);
                let v448 = 4.450147717014403e-308 + abs_v15_v322_v405 + (v358 * abs_v405 + v447);
                let v449 = v179 * abs_v15_v322_v405 + exp_neg_v91 * v448;
                let v450 = 4.450147717014403e-308 + rt::abs(v406) + v449;
                let v451 = v430 * abs_v325 + exp_8 * abs_v325_plus_v346;
                let v452 = 4.450147717014403e-308 + abs_exp_8_v325 + v451;
                let v453 = abs_v407 + (v440 + v443) + (abs_23 + (v450 + v452));
                let v454 = 0.5 * (rt::abs(v408) + v453) + (4.450147717014403e-308 + abs_half_v408);
                let v455 = 4.450147717014403e-308 + abs_product0_11 + (v432 * abs_half_v408 + exp_9 * v454);
                let v456 = if abs_product0_11 < 1e-50 { 0.4 } else { 1.0 };
                let v455_v456 = v455 * v456;
                let array_11 = [self.beta, self.interval, self.lambda, u_7];
                let results_4 = [rt::refine(
                    &StaggeredPair_tables::T4, &array_11, product0_11, v455_v456, 0.0
                )];
                [results_4[0]]
            } else { [0.0; 1] };
            let v457 = if v414 < v418 { product0_11 } else { branch_4[0] };
            let array_12 = [v457];
            row_7[..1].copy_from_slice(&array_12);
        });
        v458 = integral_1[0] / v88;
        v459 = (integral_4[0] - integral_8[0] * v458) / v88;
        v460 = (integral_2[0] - integral_6[0] * v458) / v88;
        v461 = (integral_3[0] - integral_7[0] * v458) / v88;
        (v458, StaggeredPairSlopes { lambda: v459, beta: v460, interval: v461 })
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
/// - value: proved, to 10 roundings; gradient: checked at run time
///
/// A result that fails its check is NaN, unless it is known to 1e-10.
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
    let v4 = v1 * (beta * interval) + v3;
    let interval_v1 = interval * v1;
    let v5 = 0.4166666666666667 * interval_interval;
    let v6 = lambda_lambda * one_minus_beta;
    let v5_v6 = v5 * v6;
    let v7 = interval_v1 - v5_v6;
    let v8 = 0.4166666666666667 * v2;
    let v9 = beta * v1 + v8 * (interval * lambda_lambda);
    let v10 = v8 * (lambda * interval_interval) + interval * (0.25 * beta);
    let v11 = 0.1 / rt::max(rt::abs(beta), 1.0) * rt::abs(v4);
    let v12 = 3600.0 * v11;
    let abs_lambda_lambda = rt::abs(lambda_lambda);
    let abs_interval_interval = rt::abs(interval_interval);
    let v13 = 4.450147717014403e-308 + abs_interval_interval;
    let abs_1 = rt::abs(one_minus_beta);
    let v14 = (4.450147717014403e-308 + rt::abs(v1)) * rt::abs(interval);
    let v15 = 4.450147717014403e-308 + rt::abs(interval_v1);
    let abs_v5 = rt::abs(v5);
    let v16 = 0.4166666666666667 * abs_interval_interval + 0.4166666666666667 * v13;
    let v17 = (4.450147717014403e-308 + abs_lambda_lambda) * abs_1;
    let abs_v6 = rt::abs(v6);
    let v18 = 4.450147717014403e-308 + abs_v6 + (v17 + abs_lambda_lambda * abs_1);
    let v19 = (4.450147717014403e-308 + abs_v5 + v16) * abs_v6;
    let v20 = 4.450147717014403e-308 + rt::abs(v5_v6) + (v19 + abs_v5 * v18);
    let v21 = 0.4 * (rt::abs(v7) + (v14 + v15 + v20));
    let v22 = if v21 < v12 { 0.0 } else { v21 };
    let array_1 = [beta, interval, lambda];
    let results_1 = [rt::refine(&pfd_1oo2_staggered_tables::T0, &array_1, v7, v22, v12)];
    Ok((v4, Pfd1oo2StaggeredSlopes { lambda: v10, beta: results_1[0], interval: v9 }))
}

mod pfd_1oo2_staggered_tables {
    pub(super) static T0: [[u32; 3]; 37] = [
        [0, 0, 5], [0, 0, 1], [0, 0, 4], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [1, 2, 0], [3, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [0, 0, 5], [0, 0, 12],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [0, 0, 2],
        [11, 0, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0], [0, 0, 2], [11, 0, 0], [10, 0, 0], [0, 0, 1],
        [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0], [9, 1, 0]
    ];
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
            let max_1 = R::max(v7, R::splat(0.0));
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
            let max_2 = R::max(v7, R::splat(0.0));
            [R::map([max_2, k, v6, exp_neg_product0_1], |x| rt::beta_i(x[0], x[1], x[2], x[3]))]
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
            let max_3 = R::max(v7, R::splat(0.0));
            let beta_i_1 = R::map([k, max_3, exp_neg_product0_3, v27], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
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
            let max_4 = R::max(v7, R::splat(0.0));
            let beta_i_2 = R::map([max_4, k, v27, exp_neg_product0_3], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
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
            let max_1 = R::max(v7, R::splat(0.0));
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
            let max_2 = R::max(v7, R::splat(0.0));
            [R::map([max_2, k, v6, exp_neg_product0_1], |x| rt::beta_i(x[0], x[1], x[2], x[3]))]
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
            let max_3 = R::max(v7, R::splat(0.0));
            let beta_i_1 = R::map([k, max_3, exp_neg_product0_3, v27], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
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
            let max_4 = R::max(v7, R::splat(0.0));
            let beta_i_2 = R::map([max_4, k, v27, exp_neg_product0_3], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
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
            let max_1 = R::max(v7, R::splat(0.0));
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
            let max_2 = R::max(v7, R::splat(0.0));
            [R::map([max_2, k, v6, exp_neg_product0_1], |x| rt::beta_i(x[0], x[1], x[2], x[3]))]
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
            let max_3 = R::max(v7, R::splat(0.0));
            let beta_i_1 = R::map([k, max_3, exp_neg_product0_3, v27], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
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
            let max_4 = R::max(v7, R::splat(0.0));
            let beta_i_2 = R::map([max_4, k, v27, exp_neg_product0_3], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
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
                    let max_5 = R::max(v7, R::splat(0.0));
                    let min_4 = R::min(k, max_5);
                    let branch_17 = if !R::all_less(min_4, R::splat(0.5)) {
                        let beta_density_1 = R::map([k, max_5, exp_neg_product0_3, v27], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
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
        v10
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
            let max_1 = R::max(v5, R::splat(0.0));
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
            let max_2 = R::max(v5, R::splat(0.0));
            let beta_i_2 = R::map([max_2, k, v11, exp_neg_product0_1], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_2]
        } else { [t; 1] };
        let v18 = R::select_less(v13, v10, branch_6[0], branch_7[0]);
        let exp_m1_1 = R::exp_m1(-R::product0(v4, lambda * beta));
        v18 - v14 * exp_m1_1
    }
}

#[doc(hidden)]
impl rt::Swept<7, 5> for TestedVoteParameters {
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
        let v5 = lambda * (R::splat(1.0) - beta);
        let n_minus_k = n - k;
        let v6 = R::select_less(n_minus_k, R::splat(48.5), R::splat(-1e-290), R::splat(-f64::INFINITY));
        let v7 = R::select_less(k, R::splat(0.5), R::splat(-f64::INFINITY), R::select_less(n_minus_k, R::splat(-0.5), R::splat(-f64::INFINITY), v6));
        let lambda_beta = lambda * beta;
        let product0_1 = R::product0(v4, v5);
        let neg_product0_1 = -product0_1;
        let exp_neg_product0_1 = R::exp(neg_product0_1);
        let v8 = -R::exp_m1(neg_product0_1);
        let exp_1 = R::exp(-R::product0(k - R::splat(1.0), product0_1));
        let v9 = exp_neg_product0_1 * exp_1;
        let neg_v9 = -v9;
        let branch_2 = if R::any_less(neg_v9, v7) {
            let binomial_series_1 = R::binomial_series(k, R::splat(1.0), R::splat(0.0), n_minus_k, v8);
            [R::min(binomial_series_1 * v9, R::splat(1.0))]
        } else { [t; 1] };
        let branch_3 = if !R::all_less(neg_v9, v7) {
            let max_1 = R::max(R::splat(1.0) + n_minus_k, R::splat(0.0));
            [
                max_1,
                R::map([k, max_1, exp_neg_product0_1, v8], |x| rt::beta_i(x[0], x[1], x[2], x[3]))
            ]
        } else { [t; 2] };
        let v10 = R::select_less(neg_v9, v7, branch_2[0], branch_3[1]);
        let branch_4 = if R::any_less(neg_v9, v7) {
            let binomial_series_2 = R::binomial_series(R::splat(1.0) + k, R::splat(1.0), n_minus_k, n_minus_k, v8);
            [exp_1 * (k * binomial_series_2)]
        } else { [t; 1] };
        let branch_6 = if !R::all_less(neg_v9, v7) {
            let min_1 = R::min(k, branch_3[0]);
            let branch_5 = if !R::all_less(min_1, R::splat(0.5)) {
                let beta_density_1 = R::map([k, branch_3[0], exp_neg_product0_1, v8], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
                [beta_density_1]
            } else { [t; 1] };
            let v11 = R::select_less(min_1, R::splat(0.5), R::splat(0.0), branch_5[0]);
            [v11]
        } else { [t; 1] };
        let v12 = R::select_less(neg_v9, v7, branch_4[0], branch_6[0]);
        let exp_2 = R::exp(-R::product0(v4, lambda_beta));
        let v13 = R::times_plus(v5 * exp_neg_product0_1 * v12, exp_2, v10 * (lambda_beta * exp_2));
        v13
    }
}

#[doc(hidden)]
impl rt::Swept<10, 5> for TestedVoteParameters {
    #[inline(always)]
    fn at<R: rt::Real>(t: R, [k, n, lambda, beta, interval]: [R; 5]) -> R {
        let product0_1 = R::product0(interval, lambda * (R::splat(1.0) - beta));
        let neg_product0_1 = -product0_1;
        let exp_neg_product0_1 = R::exp(neg_product0_1);
        let v1 = -R::exp_m1(neg_product0_1);
        let n_minus_k = n - k;
        let v2 = R::splat(1.0) + n_minus_k;
        let k_minus_one = k - R::splat(1.0);
        let binomial_series_1 = R::binomial_series(k, R::splat(1.0), R::splat(0.0), n_minus_k, v1);
        let exp_1 = R::exp(-R::product0(product0_1, k_minus_one));
        let pow_1 = R::pow(v1, v2);
        let v3 = exp_neg_product0_1 * exp_1;
        let min_1 = R::min(binomial_series_1 * v3, R::splat(1.0));
        let neg_v3 = -v3;
        let v4 = R::select_less(n_minus_k, R::splat(48.5), R::splat(-1e-290), R::splat(-f64::INFINITY));
        let v5 = R::select_less(k, R::splat(0.5), R::splat(-f64::INFINITY), R::select_less(n_minus_k, R::splat(-0.5), R::splat(-f64::INFINITY), v4));
        let v6 = R::select_less(k_minus_one, R::splat(48.5), -pow_1, neg_v3);
        let v7 = R::select_less(k_minus_one, R::splat(48.5), R::splat(-1e-290), R::splat(-f64::INFINITY));
        let v8 = R::select_less(n_minus_k, R::splat(-0.5), R::splat(-f64::INFINITY), R::select_less(k_minus_one, R::splat(-0.5), R::splat(-f64::INFINITY), v7));
        let v9 = R::select_less(k_minus_one, R::splat(48.5), R::select_less(n_minus_k, R::splat(64.0), v8, R::splat(-f64::INFINITY)), v5);
        let branch_1 = if !R::all_less(neg_v3, v5) {
            let max_1 = R::max(v2, R::splat(0.0));
            [R::map([k, max_1, exp_neg_product0_1, v1], |x| rt::beta_i(x[0], x[1], x[2], x[3]))]
        } else { [t; 1] };
        let v10 = R::select_less(neg_v3, v5, min_1, branch_1[0]);
        let branch_5 = if R::any_less(v6, v9) {
            let branch_2 = if R::any_less(k_minus_one, R::splat(48.5)) {
                let binomial_series_2 = R::binomial_series(v2, R::splat(1.0), R::splat(0.0), k_minus_one, exp_neg_product0_1);
                [R::min(binomial_series_2 * pow_1, R::splat(1.0))]
            } else { [t; 1] };
            let branch_4 = if !R::all_less(k_minus_one, R::splat(48.5)) {
                let branch_3 = if !R::all_less(min_1, R::splat(0.9375)) {
                    let v11 = R::select_less(min_1, R::splat(0.9375), R::splat(0.0), v1);
                    let binomial_series_3 = R::binomial_series(k, R::splat(1.0), v2, R::splat(f64::INFINITY), R::select_less(v11, R::splat(0.8), v11, R::splat(0.0)));
                    [v3 * binomial_series_3]
                } else { [t; 1] };
                let v12 = R::select_less(min_1, R::splat(0.9375), R::splat(1.0) - min_1, branch_3[0]);
                [v12]
            } else { [t; 1] };
            let v13 = R::select_less(k_minus_one, R::splat(48.5), branch_2[0], branch_4[0]);
            [v13]
        } else { [t; 1] };
        let branch_6 = if !R::all_less(v6, v9) {
            let max_2 = R::max(v2, R::splat(0.0));
            [R::map([max_2, k, v1, exp_neg_product0_1], |x| rt::beta_i(x[0], x[1], x[2], x[3]))]
        } else { [t; 1] };
        let v14 = R::select_less(v6, v9, branch_5[0], branch_6[0]);
        let exp_m1_1 = R::exp_m1(-R::product0(interval, lambda * beta));
        let branch_7 = if R::any_less(R::splat(-1.0), v5) {
            let binomial_series_4 = R::binomial_series(k, R::splat(1.0), R::splat(0.0), n_minus_k, R::splat(0.0));
            [R::min(binomial_series_4, R::splat(1.0))]
        } else { [t; 1] };
        let branch_8 = if !R::all_less(R::splat(-1.0), v5) {
            let max_3 = R::max(v2, R::splat(0.0));
            [
                R::map([k, max_3, R::splat(1.0), R::splat(0.0)], |x| rt::beta_i(x[0], x[1], x[2], x[3]))
            ]
        } else { [t; 1] };
        let v15 = R::select_less(R::splat(-1.0), v5, branch_7[0], branch_8[0]);
        let v16 = R::product0(v14 - v10 * exp_m1_1, v15) / interval;
        v16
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
            ##&##$#+*##5##$##5#NY##$##%##%##%##6#&.#5:##/#N5##2#NV#####%#$)##D##/##&#$,##,#$)##-#$8##)#$/##2#$,\
            ##%#$;##8#$8##-#$G##(#$>#$;##-#$S##(#$J#$;##%#$V##8#$S##-#%1##+#$Y##>##S#$G#$V##-#%4##+#$Y##S##>#$V\
            #$G##&#%7##,##/##-#%:##)#$/##2#%7##%#%=##8#%:##-#%@##(#$>#%=##-#%C##(#$J#%=##&#%F#%1#%@##&#%I#%1#%C\
            ##%#%L#%4#%I##4#&7#$*##8##2#%O#&:#####$#######&4##-#%R##)#$/#$,#%O##%#%U##8#%R##-#%X##(#$>#%U##-#%[\
            ##(#$J#%U##%#&%##8#%[##-#&(##+#$Y##>##S#%X#&%##-#&+##)#$/#%O#%7##%#&.##8#&+##-#&1##(#$>#&.##&#&4#&(\
            #&1#####'#54#&7#%L##-#57##)#$/#%F#54##$#5:#&7#57#####-#5=##)#$/#$,#$G##-#5I##+#5@##>##S#$G#$V##,#5O\
            ##*#$&#5L##8#5I##-#5R##)#$/#%7#%@##-#5U##)#$/##,##2##-#5X##)#$/#$G#5U##&#5[#5O#5X##-#6%##)#$/#%@#5[\
            ##-#6(##)#$/#%@#5U##&#6+#%1#6(##%#6.#6%#6+##-#6:##(#61##/##-#6=##)##J#6:##D##4#7F#%)##8##2#6@#7L###\
            ##%#######7+#7C##-#6C##)#$/#$,#6@##%#6F##8#6C##-#6I##(#$>#6F##-#6L##(#$J#6F##%#6O##8#6L##-#6R##+#$Y\
            ##>##S#6I#6O##-#6U##+#5@##>##S#6I#6O##,#6X##*#$&#5L##8#6U##-#6[##)#$/#6@#%7##%#7%##8#6[##-#7(##(#$>\
            #7%##&#7+#6R#7(##-#7.##)#$/##,#6@##-#71##)#$/#6I#7.##&#74#6X#71##-#77##)#$/#7(#74##-#7:##)#$/#7(#7.\
            ##&#7=#6R#7:##%#7@#77#7=##&#7C#7@#6=#####'#MY#7I#6=##&#N##54#6.##$#N&#MY#N###'#N)#N&#%L##-#N,##)#$/\
            #54#6.##-#N/##)#$/#%F#N)##$#N2#N,#N/##$#N5#MY#N2##&#N8#5=#5O##-#N;##)#$/#%@#N8##&#N>#%1#5R##$#NA#N;\
            #N>##&#ND#54#NA##%#NG#%F#ND##'#NJ#NG#%L##-#NM##)#$/#54#NA##-#NP##)#$/#%F#NJ##%#NS#NP#NM##$#NV#%F#NS\
            #####*##5##)####4B#####)##8##'#####.##;##(#####8##.##>##(##$##8##)##D##'##$##*##J##/##L##%##%#####%\
            ####4C#4B#####*##V##/##L##&##%#####%####4C#4B#####*#$/##/##Q#####%##$##%####4C#4B#####*#$>##/##R###\
            ##$##%##$####4C#4B#####*#$J##2##L##(##$##'##$####Z5##########4B#####*#$Y##7##Y##)##'#$D##'########$\
            ##'####4B####4B#####$#####$##*#5@##/##Z#####'#$D##'####4C#4B#####)#5L##*#Z2###########*#61##/##P###\
            ##$#####$####4C#4B#####%##A##;##>##$##G##D##A##-##S##)##J##G##8##-#$&##)##V##>##S###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.mttf_with_value(); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 3]),
        };
        self.ends.estimate(
            program, 0.0, middle, &mut [0.0; 10697],
            &mut |code, x| self.call(code, x, &|one| rt::Block::mttf(one))
        )
    }

    /// The availability.
    #[inline]
    #[must_use]
    pub fn availability(&self, t: f64) -> rt::Estimate<3> {
        let program = b"\
            ##&##$#'>##5##$##5#'U##$##%##%##%##6#%K#&C##/#'1##2#'R#####%#$)##%##2##'#$,#$)##2##-#$8##(#$/#$,##&\
            #$>#$;##2##-#$A##(#$/#$>##&#$G#$D#$A##%#$J##2#$G##&#$M#$8#$G##&#$P#$8#$J##%#$S##%#$M##%#$V#$S##2##%\
            #$Y#$V#$P##,#%###*#$Y##2#$Y##2##,#%&##*##8#%##%###8##,#%)##*##%##2##%#%&##%#%,##D##/##&#%/##,#%,##&\
            #%2##,##/##-#%>##)#%5#%)#%/##%#%A##8#%>##-#%M##(#%D#%A##-#%Y##(#%P#%A##%#&###8#%Y##-#&7##+#&&##>##S\
            #%M#&###-#&:##)#%5#%)#%2##%#&=##8#&:##-#&@##(#%D#&=##&#&C#&7#&@#####-#&O##+#&F##>##S#%M#&###,#&U##*\
            #$&#&R##8#&O##&#&X#&U#&@##-#&[##)#%5##,#%)##-#'%##)#%5#%M#&[##-#'(##)#%5#&@#&[##&#'+#&7#'(##&#'.#&X\
            #'%##%#'1#'.#'+##%#'7#'4#$8##,#':##*##%##2##8#'7##-#'=##)#%5#%/#':##-#'@##)#%5#%M#'=##-#'C##)#%5#%2\
            #':##-#'F##)#%5#&@#'C##&#'I#&7#'F##&#'L#&X#'@##$#'O#'I#'L##%#'R##8#'O#####*##5##)#####$#####)##8##'\
            #####.##;##(#####8##.##>##(##$##8##)##D##'##$##*##J##/##L##%##%#####%####4C#4B#####*##V##/##L##&##%\
            #####%####4C#4B#####*#$/##/##O##'##$#####$####4C#4B#####)#$;##*#[+###########)#$D##*#Y=###########*\
            #%5##/##Q#####%##$##%####4C#4B#####*#%D##/##R#####$##%##$####4C#4B#####*#%P##2##L##(##$##'##$####Z5\
            ##########4B#####*#&&##7##Y##)##'#$D##'########$##'####4B####4B#####$#####$##*#&F##/##Z#####'#$D##'\
            ####4C#4B#####)#&R##*#Z2###########)#'4##*#Z5###########%##A##;##>##$##G##D##A##-##S##)##J##G##8##-\
            #$&##)##V##>##S###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.availability_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 3]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8470],
            &mut |code, x| self.call(code, x, &|one| rt::Repairable::availability(one, t))
        )
    }

    /// The unavailability.
    #[inline]
    #[must_use]
    pub fn unavailability(&self, t: f64) -> rt::Estimate<3> {
        let program = b"\
            ##&##$#'K##5##$##5#'[#####%##%##%##6#%W#&I##/#':##2#'X#####%#$)##%##2##'#$,#$)##2##-#$8##(#$/#$,##&\
            #$>#$;##2##-#$A##(#$/#$>##&#$G#$D#$A##%#$J##2#$G##&#$M#$8#$G##&#$P#$8#$J##%#$S##%#$M##%#$V#$S##2##%\
            #$Y#$V#$P##,#%###*#$Y##2#$Y##2##,#%&##*##8#%##%###8##,#%)##*##%##2##%#%&##%#%,##D##/##&#%/##,#%,##&\
            #%2##,##/##-#%>##)#%5#%)#%/##%#%A##8#%>##-#%M##(#%D#%A##-#%Y##(#%P#%A##%#&###8#%Y##-#&7##+#&&##>##S\
            #%M#&###-#&:##+#&&##S##>#&##%M##-#&=##)#%5#%)#%2##%#&@##8#&=##-#&C##(#%P#&@##&#&F#&7#&C##%#&I#&:#&F\
            #####-#&U##+#&L##>##S#%M#&###,#&[##*#$&#&X##8#&U##-#'%##(#%D#&@##&#'(#&[#'%##-#'+##)#%5##,#%)##-#'.\
            ##)#%5#%M#'+##-#'1##)#%5#'%#'+##&#'4#&7#'1##&#'7#'(#'.##%#':#'4#'7##%#'@#'=#$8##,#'C##*##%##2##8#'@\
            ##-#'F##)#%5#%/#'C##-#'I##)#%5#%M#'F##-#'L##)#%5#%2#'C##-#'O##)#%5#'%#'L##&#'R#&7#'O##&#'U#'(#'I##$\
            #'X#'R#'U#####*##5##)#####$#####)##8##'#####.##;##(#####8##.##>##(##$##8##)##D##'##$##*##J##/##L##%\
            ##%#####%####4C#4B#####*##V##/##L##&##%#####%####4C#4B#####*#$/##/##O##'##$#####$####4C#4B#####)#$;\
            ##*#[+###########)#$D##*#Y=###########*#%5##/##Q#####%##$##%####4C#4B#####*#%D##/##R#####$##%##$###\
            #4C#4B#####*#%P##2##L##(##$##'##$####Z5##########4B#####*#&&##7##Y##)##'#$D##'########$##'####4B###\
            #4B#####$#####$##*#&L##/##Z#####'#$D##'####4C#4B#####)#&X##*#Z2###########)#'=##*#Z5###########%##A\
            ##;##>##$##G##D##A##-##S##)##J##G##8##-#$&##)##V##>##S###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.unavailability_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 3]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8476],
            &mut |code, x| self.call(code, x, &|one| rt::Repairable::unavailability(one, t))
        )
    }

    /// The failure frequency.
    #[inline]
    #[must_use]
    pub fn failure_frequency(&self, t: f64) -> rt::Estimate<3> {
        let program = b"\
            ##&##$#-+##7##$##5#+I##%##%##%##&##8#&7#'7##,#)1##/#*:##2#+F#####%#$5##%##2##'#$8#$5##2##-#$D##(#$;\
            #$8##&#$J#$G##2##-#$M##(#$;#$J##&#$S#$P#$M##%#$V##2#$S##&#$Y#$D#$S##&#%##$D#$V##%#%&##%#$Y##%#%)#%&\
            ##2##%#%,#%)#%###,#%/##*#%,##2#%,##2##,#%2##*##8#%/#%/##8##,#%5##*##%##2##%#%2##%#%8##D##/##&#%;##,\
            #%8##&#%>##,##/##-#%J##)#%A#%5#%;##%#%M##8#%J##-#%Y##(#%P#%M##-#&,##(#&##%M##%#&/##8#&,##&#&2#%;#%Y\
            ##-#&F##+#&5##>##S#%Y#&/##-#&R##+#&I##>##S#%Y#&/##,#&X##*#$&#&U##8#&R##&#&[#&2#&X##-#'%##)#%A#%5#%>\
            ##%#'(##8#'%##-#'+##(#%P#'(##&#'.#%>#'+##&#'1#&[#'+##&#'4#&F#'.##$#'7#'1#'4#####-#':##)#%A#%5#%8##-\
            #'=##)#%A#%Y#':##&#'@#&X#'=##-#'C##)#%A##/#%5##-#'F##)#%A#'+#'C##-#'I##)#%A#%8#%Y##&#'L#%;#'=##%#'O\
            #'I#'L##&#'R#&X#'O##-#'U##+#&I#$)##S#%Y#&/##&#'X#$,#'U##'#'[#&R#%Y##-#(%##)#%A#$)#'[##,#((##*##D##>\
            #'X#(%##-#(+##+#&I#$/##>#&/#%Y##&#(.#$2#(+##'#(1#&R#&,##-#(4##)#%A#$/#(1##%#(7##8#(4##,#(:##*##D##S\
            #(.#(7##%#(=#((#(:##&#(@#'=#(=##%#(C##8#(@##,#(F##*#$&#&U##8#(C##&#(I#&2#(F##$#(L#'R#(I##-#(O##)#%A\
            #'+#(L##&#(R#&[#'F##%#(U#(O#(R##&#(X#'.#'@##-#([##)#%A##/#'+##&#)%#%>#'F##%#)(#([#)%##&#)+#&F#)(##%\
            #).#)+#(X##$#)1#(U#).##-#)4##)#%A##,#%5##-#)7##)#%A#%Y#)4##&#):#&X#)7##-#)=##)#%A#'+#)4##-#)@##)#%A\
            ##,#%Y##&#)C#%;#)7##%#)F#)C#)@##&#)I#&X#)F##&#)L#(=#)7##,#)O##*#$&#&U##8#)L##&#)R#&2#)O##$#)U#)I#)R\
            ##-#)X##)#%A#'+#)U##&#)[#&[#)=##%#*%#)X#)[##&#*(#'.#):##-#*+##)#%A##,#'+##&#*.#%>#)=##%#*1#*+#*.##&\
            #*4#&F#*1##$#*7#*(#*4##$#*:#*%#*7##%#*@#*=#$D##,#*C##*##%##2##8#*@##-#*F##)#%A#%;#*C##-#*I##)#%A#%Y\
            #*F##&#*L#&X#*I##-#*O##)#%A#%>#*C##-#*R##)#%A#'+#*O##&#*U#%;#*I##&#*X#&X#*U##&#*[#(=#*I##%#+%##8#*[\
            ##,#+(##*#$&#&U##8#+%##&#++#&2#+(##%#+.#++#*X##-#+1##)#%A#'+#+.##&#+4#&[#*R##%#+7#+1#+4##&#+:#'.#*L\
            ##&#+=#%>#*R##&#+@#&F#+=##$#+C#+:#+@##%#+F#+7#+C#####*##5##)####4B#####)##8##'#####.##;##(#####8##.\
            ##>##(##$##8##)##D##'##$##*##J##/##L##%##%#####%####4C#4B#####*##V##/##L##&##%#####%####4C#4B#####*\
            #$;##/##O##'##$#####$####4C#4B#####)#$G##*#[+###########)#$P##*#Y=###########*#%A##/##Q#####%##$##%\
            ####4C#4B#####*#%P##/##R#####$##%##$####4C#4B#####*#&###2##L##(##$##'##$####Z5##########4B#####*#&5\
            ##7##Y##)##'#$D##'########$##'####4B####4B#####$#####$##*#&I##/##Z#####'#$D##'####4C#4B#####)#&U##*\
            #Z2###########)#*=##*#Z5###########%##A##;##>##$##G##D##A##-##S##)##J##G##8##-#$&##)##V##>##S##%#$)\
            ##>##D##$#$,##S#$)##%#$/##S##D##$#$2##>#$/###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.failure_frequency_with_value(t); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 3]),
        };
        self.ends.estimate(
            program, t, middle, &mut [0.0; 8686],
            &mut |code, x| self.call(code, x, &|one| rt::Repairable::failure_frequency(one, t))
        )
    }

    /// The long-run availability.
    #[inline]
    #[must_use]
    pub fn long_run_availability(&self) -> rt::Estimate<3> {
        let program = b"\
            ##&##$#.8##5##$##5$.B##$##%##%##%##6#%F#&(##/#NA##2$.?#####%##J##8##/##&##M##,##/##&##P##,##2##4#&(\
            #%&##;##8##S#&+#####$#######&%##&##V##J##S##&##Y##P##V##%#$###;##Y##-#$/##(#$&#$###%#$2##8#$/##-#$F\
            ##+#$5##>##G#$/#$2##&#$I##2##S##&#$L##M#$I##%#$O##;#$L##-#$R##(#$&#$O##&#$U#$F#$R##-#%(##(#$X#$###%\
            #%+##;#%(##-#%.##+#$5##>##G#$/#%+##-#%:##(#%1#$O##&#%=##M#%:##&#%@#$I#%=##$#%F#%C#%@##&#%I#%.#%F##%\
            #%L##;#%I##-#%X##(#%O#$O##,#&%##*#%X#%[#%L#$U########-#5%##(#%O##/##-#51##)#5(#5%##8##4#8.#'(##;##8\
            #54#84#####%#######6=#8+##&#57##J#54##&#5:##P#57##%#5=##;#5:##-#5@##(#$&#5=##%#5C##8#5@##-#5F##+#$5\
            ##>##G#5@#5C##&#5I##2#54##&#5L##M#5I##%#5O##;#5L##-#5R##(#$&#5O##&#5U#5F#5R##-#5X##(#$X#5=##%#5[##;\
            #5X##-#6%##+#$5##>##G#5@#5[##-#6(##(#%1#5O##&#6+##M#6(##&#6.#5I#6+##$#61#%C#6.##&#64#6%#61##%#67##;\
            #64##-#6:##(#%O#5O##,#6=##*#6:#%[#67#5U##-#6I##+#6@##>##G#5@#5[##-#6U##)#6L#5O#5O##-#6X##+#6@##>##G\
            #5@#5C##&#6[#54##P##-#7.##)#7%#5@#6[##&#71#6I#7.##&#74#61#71##-#77##)#7%##,#6(##-#7:##)#7%##,#5I##&\
            #7=#6U#7:##&#7@##M#7=##%#7C#77#7@##&#7F#5I#7C##&#7I#6%#7F##$#7L#74#7I##%#7O##;#7L##&#7R#6X#7.##-#7U\
            ##)#7%#5R#7R##-#7X##)#7%#5R#7:##&#7[#5F#7X##%#8%#7U#7[##,#8(##*#6:#%[#7O#8%##&#8+#51#8(#####'#NA#81\
            #51##-#ND##(#%O##2##-#NG##)#5(#ND##8##4#Q,#'*##;##8#NJ#Q2#####%#######OS#Q)##&#NM##J#NJ##&#NP##P#NM\
            ##%#NS##;#NP##-#NV##(#$&#NS##%#NY##8#NV##-#O###+#$5##>##G#NV#NY##&#O&##2#NJ##&#O)##M#O&##%#O,##;#O)\
            ##-#O/##(#$&#O,##&#O2#O##O/##-#O5##(#$X#NS##%#O8##;#O5##-#O;##+#$5##>##G#NV#O8##-#O>##(#%1#O,##&#OA\
            ##M#O>##&#OD#O&#OA##$#OG#%C#OD##&#OJ#O;#OG##%#OM##;#OJ##-#OP##(#%O#O,##,#OS##*#OP#%[#OM#O2##-#OV##+\
            #6@##>##G#NV#O8##-#OY##)#6L#O,#O,##-#P###+#6@##>##G#NV#NY##-#P&##)#7%##,#NM##-#P)##)#7%#NV#P&##&#P,\
            #OV#P)##&#P/#OG#P,##&#P2#NJ#OA##&#P5#NJ##M##&#P8#OY#P5##&#P;##M#P8##&#P>#O&#P;##%#PA#P2#P>##&#PD#O;\
            #PA##%#PG#PD#P/##%#PJ##;#PG##&#PM#P##P)##-#PP##)#7%#O/#PM##-#PS##)#7%#O/#P5##&#PV#O##PS##$#PY#PP#PV\
            ##%#Q###;#PY##,#Q&##*#OP#%[#PJ#Q###&#Q)#NG#Q&#####'$.?#Q/#NG#####*##5##)#####$#####)##8##'##$##)##;\
            ##'#####.##>##(##$##;##.##D##(#####;##*#$&##/##R#####$##%##$####4C#4B#####*#$5##7##Y##)##'#$D##'###\
            #####$##'####4B####4B#####$#####$##*#$X##2##L##(##$##'##$####Z5##########4B#####*#%1##/##L##,##$##(\
            ##$#######4B#####)#%C##*#Z5###########*#%O##/##P#####$#####$####4C#4B#####)#%[##'##%##*#5(##/##L##%\
            ##%#####%####4C#4B#####*#6@##/##Z#####'#$D##'####4C#4B#####*#6L##/##L##-##%##3##%#######4B#####*#7%\
            ##/##Q#####%##$##%####4C#4B#####%##A##8##>##$##G##D##A###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.long_run_availability_with_value(); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 3]),
        };
        self.ends.estimate(
            program, 0.0, middle, &mut [0.0; 12099],
            &mut |code, x| self.call(code, x, &|one| rt::Repairable::long_run_availability(one))
        )
    }

    /// The long-run unavailability.
    #[inline]
    #[must_use]
    pub fn long_run_unavailability(&self) -> rt::Estimate<3> {
        let program = b"\
            ##&##$#*,##5##$##5$+B#####%##%##%##6#$W#%1##/#LG##2$+?#####%##J##8##/##&##M##,##/##&##P##,##2##4#%1\
            #$7##;##8##S#%4#####$#######%.##&##V##J##S##&##Y##P##V##%#$###;##Y##-#$/##(#$&#$###&#$2##2##S##&#$5\
            ##M#$2##%#$8##;#$5##-#$;##(#$&#$8##-#$G##(#$>#$###%#$J##;#$G##-#%%##+#$M##G##>#$J#$/##-#%(##(#$>#$8\
            ##&#%+#$;#%%##%#%.#%+#%(########-#47##(#4.##/##-#4C##)#4:#47##8##4#64#%7##;##8#4F#6:#####%#######57\
            #61##&#4I##J#4F##&#4L##P#4I##%#4O##;#4L##-#4R##(#$&#4O##&#4U##2#4F##&#4X##M#4U##%#4[##;#4X##-#5%##(\
            #$&#4[##-#5(##(#$>#4O##%#5+##;#5(##-#5.##+#$M##G##>#5+#4R##-#51##(#$>#4[##&#54#5%#5.##%#57#54#51##-\
            #5C##+#5:##G##>#5+#4R##&#5F#4F##P##-#5R##)#5I#4R#5F##-#5U##)#5I##,#4U##-#5X##)#5I#5%#5U##&#5[#5.#5X\
            ##&#6%#5C#5R##-#6(##)#5I#5%#6%##$#6+#5[#6(##%#6.#5X#6+##&#61#4C#6.#####'#LG#67#4C##-#LJ##(#4.##2##-\
            #LM##)#4:#LJ##8##4#N,#%7##;##8#LP#N2#####%#######MA#N)##&#LS##J#LP##&#LV##P#LS##%#LY##;#LV##-#M###(\
            #$&#LY##&#M&##2#LP##&#M)##M#M&##%#M,##;#M)##-#M/##(#$&#M,##-#M2##(#$>#LY##%#M5##;#M2##-#M8##+#$M##G\
            ##>#M5#M###-#M;##(#$>#M,##&#M>#M/#M8##%#MA#M>#M;##-#MD##+#5:##G##>#M5#M###-#MG##)#5I##,#LS##-#MJ##)\
            #5I#M##MG##&#MM#LP##M##-#MP##)#5I#M/#MM##&#MS#M8#MP##&#MV#MD#MJ##-#MY##)#5I#M/#MV##%#N##MY#MS##$#N&\
            #MP#N###&#N)#LM#N&#####'$+?#N/#LM#####*##5##)#####$#####)##8##'##$##)##;##'#####.##>##(##$##;##.##D\
            ##(#####;##*#$&##/##R#####$##%##$####4C#4B#####*#$>##2##L##(##$##'##$####Z5##########4B#####*#$M##7\
            ##Y##)##'#$D##'########$##'####4B####4B#####$#####$##*#4.##/##P#####$#####$####4C#4B#####*#4:##/##L\
            ##%##%#####%####4C#4B#####*#5:##/##Z#####'#$D##'####4C#4B#####*#5I##/##Q#####%##$##%####4C#4B#####%\
            ##A##8##>##$##G##D##A###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.long_run_unavailability_with_value(); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 3]),
        };
        self.ends.estimate(
            program, 0.0, middle, &mut [0.0; 11928],
            &mut |code, x| self.call(code, x, &|one| rt::Repairable::long_run_unavailability(one))
        )
    }

    /// The long-run failure frequency.
    #[inline]
    #[must_use]
    pub fn long_run_failure_frequency(&self) -> rt::Estimate<3> {
        let program = b"\
            ##&##$#'Q##7##$##5#'L##%##%##%##&##8#$U#%O##,#&O##/#'4##2#'I#####%#$=##D##/##&#$@##,#$=##-#$L##)#$C\
            ##2#$@##%#$O##8#$L##-#$[##(#$R#$O##-#%.##(#%%#$O##%#%1##8#%.##-#%4##+#$)##>##S#$[#%1##-#%7##+#$)##S\
            ##>#%1#$[##&#%:##,##/##-#%=##)#$C##2#%:##%#%@##8#%=##-#%C##(#%%#%@##&#%F#%4#%C##%#%I#%7#%F##-#%L##)\
            #$C#%I#$:##'#%O#%L##2#####-#%R##)#$C#$@#$[##-#&%##+#%U##>##S#$[#%1##,#&+##*#$&#&(##8#&%##-#&.##(#$R\
            #%@##-#&1##)#$C#%:#&.##-#&4##)#$C##2#$=##-#&7##)#$C#$[#&4##&#&:#&+#&7##-#&=##)#$C#&.#&:##-#&@##)#$C\
            ##/##2##-#&C##)#$C#&.#&@##&#&F#%4#&C##$#&I#&=#&F##-#&L##)#$C#$:#&I##'#&O#&L##2##-#&R##)#$C##,##2##-\
            #&U##)#$C#$[#&R##&#&X#&+#&U##-#&[##)#$C#&.#&X##-#'%##)#$C#&.#&R##&#'(#%4#'%##%#'+#&[#'(##-#'.##)#$C\
            #$:#'+##'#'1#'.##2##%#'4##8#'1##&#'7#%R#&+##-#':##)#$C#&.#'7##&#'=#%4#&1##$#'@#':#'=##-#'C##)#$C#$:\
            #'@##%#'F#'C#%O##'#'I#'F##2#####*##5##)####4B#####)##8##'#####.##;##(#####8##.##>##(##$##8##)##D##'\
            ##$##*##J##/##L##%##%#####%####4C#4B#####*##V##/##L##&##%#####%####4C#4B#####*#$)##7##Y##)##'#$D##'\
            ########$##'####4B####4B#####$#####$##*#$C##/##Q#####%##$##%####4C#4B#####*#$R##/##R#####$##%##$###\
            #4C#4B#####*#%%##2##L##(##$##'##$####Z5##########4B#####*#%U##/##Z#####'#$D##'####4C#4B#####)#&(##*\
            #Z2###########%##A##;##>##$##G##D##A##-##S##)##J##G##8##-#$&##)##V##>##S##-#$:##+#$)##>##S##D##8###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.long_run_failure_frequency_with_value(); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 3]),
        };
        self.ends.estimate(
            program, 0.0, middle, &mut [0.0; 8461],
            &mut |code, x| self.call(code, x, &|one| rt::Repairable::long_run_failure_frequency(one))
        )
    }

    /// The mean up time.
    #[inline]
    #[must_use]
    pub fn mean_up_time(&self) -> rt::Estimate<3> {
        let program = b"\
            ##&##$#7N##7##$##5$JX##%##%##%##&##8#''#6C##,#PS##/$19##2$JU#####%#$C##D##/##&#$F##,#$C##-#$R##)#$I\
            ##2#$F##%#$U##8#$R##-#%(##(#$X#$U##-#%4##(#%+#$U##%#%7##8#%4##-#%:##+#$/##>##S#%(#%7##-#%=##+#$/##S\
            ##>#%7#%(##&#%@##,##/##-#%C##)#$I##2#%@##%#%F##8#%C##-#%I##(#%+#%F##&#%L#%:#%I##%#%O#%=#%L##&#%R##,\
            ##2##4#'@#%&##8##D#%U#'C#####$#######'=##&#%X#$C#%U##&#%[#%R#%X##%#&%##8#%[##-#&(##(#$X#&%##%#&+##D\
            #&(##-#&.##+#$/##>#$,#&(#&+##&#&1##2#%U##&#&4#%@#&1##%#&7##8#&4##-#&:##(#$X#&7##&#&=#&.#&:##-#&@##(\
            #%+#&%##%#&C##8#&@##-#&F##+#$/##>#$,#&(#&C##-#&R##(#&I#&7##&#&U#%@#&R##&#&X#&1#&U##$#'%#&[#&X##&#'(\
            #&F#'%##%#'+##8#'(##-#'7##(#'.#&7##,#'=##*#'7#':#'+#&=#####-#6=##)#$I#%O#$@##'#6@#6=##2##'#6C#'@#6@\
            #####-#6F##)#$I#$F#%(##-#6R##+#6I##>##S#%(#%7##,#6X##*#$&#6U##8#6R##-#6[##(#$X#%F##-#7%##)#$I#%@#6[\
            ##-#7(##)#$I##2#$C##-#7+##)#$I#%(#7(##&#7.#6X#7+##-#71##)#$I#6[#7.##-#74##)#$I##/##2##-#77##)#$I#6[\
            #74##&#7:#%:#77##$#7=#71#7:##-#7@##(#'.##,##-#7C##)##J#7@##D##4#:1#'.##8##D#7F#:7#####%#######8O#:.\
            ##&#7I#$C#7F##&#7L#%R#7I##%#7O##8#7L##-#7R##(#$X#7O##%#7U##D#7R##-#7X##+#$/##>#$,#7R#7U##&#7[##2#7F\
            ##&#8%#%@#7[##%#8(##8#8%##-#8+##(#$X#8(##&#8.#7X#8+##-#81##(#%+#7O##%#84##8#81##-#87##+#$/##>#$,#7R\
            #84##-#8:##(#&I#8(##&#8=#%@#8:##&#8@#7[#8=##$#8C#&[#8@##&#8F#87#8C##%#8I##8#8F##-#8L##(#'.#8(##,#8O\
            ##*#8L#':#8I#8.##-#8R##)#$I##2#7I##-#8U##)#$I#7R#8R##-#8X##+#6I##>#$,#7R#84##&#8[#8U#8X##&#9%#8C#8[\
            ##-#9(##)#$I##/#8:##-#9+##)#$I##/#7[##-#97##)#9.#8(#8(##&#9:#9+#97##&#9=#%@#9:##%#9@#9(#9=##&#9C#7[\
            #9@##&#9F#87#9C##%#9I#9F#9%##%#9L##8#9I##-#9O##+#6I##>#$,#7R#7U##&#9R#8U#9O##-#9U##)#$I#8+#9R##-#9X\
            ##)#$I#8+#9+##&#9[#7X#9X##$#:%#9U#9[##%#:(##8#:%##,#:+##*#8L#':#9L#:(##&#:.#7C#:+#####'#PD#:4#7C##-\
            #PG##)#$I#$@#7=##'#PJ#PG##2##&#PM#6C#PJ##%#PP#PD#PM##'#PS#PP#6@##-#PV##)#$I##,##2##-#PY##)#$I#%(#PV\
            ##&#Q##6X#PY##-#Q&##)#$I#6[#Q###-#Q)##)#$I#6[#PV##&#Q,#%:#Q)##%#Q/#Q&#Q,##-#Q2##(#'.##/##-#Q5##)##J\
            #Q2##D##4#SP#'(##8##D#Q8#SV#####%#######RA#SM##&#Q;#$C#Q8##&#Q>#%R#Q;##%#QA##8#Q>##-#QD##(#$X#QA##%\
            #QG##D#QD##-#QJ##+#$/##>#$,#QD#QG##&#QM##2#Q8##&#QP#%@#QM##%#QS##8#QP##-#QV##(#$X#QS##&#QY#QJ#QV##-\
            #R###(#%+#QA##%#R&##8#R###-#R)##+#$/##>#$,#QD#R&##-#R,##(#&I#QS##&#R/#%@#R,##&#R2#QM#R/##$#R5#&[#R2\
            ##&#R8#R)#R5##%#R;##8#R8##-#R>##(#'.#QS##,#RA##*#R>#':#R;#QY##-#RD##+#6I##>#$,#QD#R&##-#RG##)#9.#QS\
            #QS##-#RJ##+#6I##>#$,#QD#QG##&#RM#Q8#%R##-#RP##)#$I#QD#RM##&#RS#RD#RP##&#RV#R5#RS##-#RY##)#$I##,#R,\
            ##-#S###)#$I##,#QM##&#S&#RG#S###&#S)#%@#S&##%#S,#RY#S)##&#S/#QM#S,##&#S2#R)#S/##$#S5#RV#S2##%#S8##8\
            #S5##&#S;#RJ#RP##-#S>##)#$I#QV#S;##-#SA##)#$I#QV#S###&#SD#QJ#SA##%#SG#S>#SD##,#SJ##*#R>#':#S8#SG##&\
            #SM#Q5#SJ#####'$1*#SS#Q5##-$1-##)#$I#$@#Q/##'$10$1-##2##&$13#6C$10##$$16$1*$13##'$19$16#6@##&$1<#6F\
            #6X##-$1?##)#$I#6[$1<##&$1B#%:#7%##$$1E$1?$1B##-$1H##(#'.##2##-$1K##)##J$1H##D##4$40#'*##8##D$1N$46\
            #####%######$2W$4-##&$1Q#$C$1N##&$1T#%R$1Q##%$1W##8$1T##-$1Z##(#$X$1W##%$2$##D$1Z##-$2'##+#$/##>#$,\
            $1Z$2$##&$2*##2$1N##&$2-#%@$2*##%$20##8$2-##-$23##(#$X$20##&$26$2'$23##-$29##(#%+$1W##%$2<##8$29##-\
            $2?##+#$/##>#$,$1Z$2<##-$2B##(#&I$20##&$2E#%@$2B##&$2H$2*$2E##$$2K#&[$2H##&$2N$2?$2K##%$2Q##8$2N##-\
            $2T##(#'.$20##,$2W##*$2T#':$2Q$26##-$2Z##+#6I##>#$,$1Z$2<##-$3$##)#9.$20$20##-$3'##+#6I##>#$,$1Z$2$\
            ##-$3*##)#$I##,$1Q##-$3-##)#$I$1Z$3*##&$30$2Z$3-##&$33$2K$30##&$36$1N$2E##&$39$1N#%@##&$3<$3$$39##&\
            $3?#%@$3<##&$3B$2*$3?##%$3E$36$3B##&$3H$2?$3E##%$3K$3H$33##%$3N##8$3K##&$3Q$3'$3-##-$3T##)#$I$23$3Q\
            ##-$3W##)#$I$23$39##&$3Z$2'$3W##$$4$$3T$3Z##%$4'##8$4$##,$4*##*$2T#':$3N$4'##&$4-$1K$4*#####'$JC$43\
            $1K##-$JF##)#$I#$@$1E##%$JI$JF#6@##'$JL$JI##2##&$JO#6C$JL##%$JR$JC$JO##'$JU$JR#6@#####*##5##)####4B\
            #####)##8##'#####.##;##(#####8##.##>##(##$##8##)##D##'##$##*##J##/##L##%##%#####%####4C#4B#####*##V\
            ##/##L##&##%#####%####4C#4B#####*#$/##7##Y##)##'#$D##'########$##'####4B####4B#####$#####$##*#$I##/\
            ##Q#####%##$##%####4C#4B#####*#$X##/##R#####$##%##$####4C#4B#####*#%+##2##L##(##$##'##$####Z5######\
            ####4B#####*#&I##/##L##,##$##(##$#######4B#####)#&[##*#Z5###########*#'.##/##P#####$#####$####4C#4B\
            #####)#':##'##%##*#6I##/##Z#####'#$D##'####4C#4B#####)#6U##*#Z2###########*#9.##/##L##-##%##3##%###\
            ####4B#####%##A##;##>##$##G##D##A##-##S##)##J##G##8##-#$&##)##V##>##S##%#$)##D##>##$#$,##;#$)##-#$@\
            ##+#$/##>##S##D##8###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.mean_up_time_with_value(); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 3]),
        };
        self.ends.estimate(
            program, 0.0, middle, &mut [0.0; 13717],
            &mut |code, x| self.call(code, x, &|one| rt::Repairable::mean_up_time(one))
        )
    }

    /// The mean down time.
    #[inline]
    #[must_use]
    pub fn mean_down_time(&self) -> rt::Estimate<3> {
        let program = b"\
            ##&##$#1M##7##$##5$FR##%##%##%##&##8#&8#5L##,#NV##/$.9##2$FO#####%#$C##D##/##&#$F##,#$C##-#$R##)#$I\
            ##2#$F##%#$U##8#$R##-#%(##(#$X#$U##-#%4##(#%+#$U##%#%7##8#%4##-#%:##+#$/##>##S#%(#%7##-#%=##+#$/##S\
            ##>#%7#%(##&#%@##,##/##-#%C##)#$I##2#%@##%#%F##8#%C##-#%I##(#%+#%F##&#%L#%:#%I##%#%O#%=#%L##&#%R##,\
            ##2##4#&I#$7##8##D#%U#&L#####$#######&F##&#%X#$C#%U##&#%[#%R#%X##%#&%##8#%[##-#&(##(#$X#&%##&#&+##2\
            #%U##&#&.#%@#&+##%#&1##8#&.##-#&4##(#$X#&1##-#&7##(#%+#&%##%#&:##8#&7##-#&=##+#$/#$,##>#&:#&(##-#&@\
            ##(#%+#&1##&#&C#&4#&=##%#&F#&C#&@#####-#5F##)#$I#%O#$@##'#5I#5F##2##'#5L#&I#5I#####-#5O##)#$I#$F#%(\
            ##-#5[##+#5R##>##S#%(#%7##,#6(##*#$&#6%##8#5[##-#6+##(#$X#%F##-#6.##)#$I#%@#6+##-#61##)#$I##2#$C##-\
            #64##)#$I#%(#61##&#67#6(#64##-#6:##)#$I#6+#67##-#6=##)#$I##/##2##-#6@##)#$I#6+#6=##&#6C#%:#6@##$#6F\
            #6:#6C##-#6R##(#6I##,##-#6U##)##J#6R##D##4#84#%9##8##D#6X#8:#####%#######7I#81##&#6[#$C#6X##&#7%#%R\
            #6[##%#7(##8#7%##-#7+##(#$X#7(##&#7.##2#6X##&#71#%@#7.##%#74##8#71##-#77##(#$X#74##-#7:##(#%+#7(##%\
            #7=##8#7:##-#7@##+#$/#$,##>#7=#7+##-#7C##(#%+#74##&#7F#77#7@##%#7I#7F#7C##-#7L##)#$I##2#6[##-#7O##)\
            #$I#7+#7L##-#7R##)#$I##/#7.##-#7U##)#$I#77#7R##&#7X#7@#7U##-#7[##+#5R#$,##>#7=#7+##&#8%#7O#7[##-#8(\
            ##)#$I#77#8%##%#8+#8(#7X##$#8.#7U#8+##&#81#6U#8.#####'#NG#87#6U##-#NJ##)#$I#$@#6F##'#NM#NJ##2##&#NP\
            #5L#NM##%#NS#NG#NP##'#NV#NS#5I##-#NY##)#$I##,##2##-#O###)#$I#%(#NY##&#O&#6(#O###-#O)##)#$I#6+#O&##-\
            #O,##)#$I#6+#NY##&#O/#%:#O,##%#O2#O)#O/##-#O5##(#6I##/##-#O8##)##J#O5##D##4#PP#%7##8##D#O;#PV#####%\
            #######P,#PM##&#O>#$C#O;##&#OA#%R#O>##%#OD##8#OA##-#OG##(#$X#OD##&#OJ##2#O;##&#OM#%@#OJ##%#OP##8#OM\
            ##-#OS##(#$X#OP##-#OV##(#%+#OD##%#OY##8#OV##-#P###+#$/#$,##>#OY#OG##-#P&##(#%+#OP##&#P)#OS#P###%#P,\
            #P)#P&##-#P/##+#5R#$,##>#OY#OG##&#P2#O;#%R##-#P5##)#$I#OG#P2##-#P8##)#$I##,#OJ##-#P;##)#$I#OS#P8##&\
            #P>#P##P;##&#PA#P/#P5##-#PD##)#$I#OS#PA##$#PG#P>#PD##%#PJ#P;#PG##&#PM#O8#PJ#####'$.*#PS#O8##-$.-##)\
            #$I#$@#O2##'$.0$.-##2##&$.3#5L$.0##$$.6$.*$.3##'$.9$.6#5I##&$.<#5O#6(##-$.?##)#$I#6+$.<##&$.B#%:#6.\
            ##$$.E$.?$.B##-$.H##(#6I##2##-$.K##)##J$.H##D##4$0*#%7##8##D$.N$00#####%######$/?$0'##&$.Q#$C$.N##&\
            $.T#%R$.Q##%$.W##8$.T##-$.Z##(#$X$.W##&$/$##2$.N##&$/'#%@$/$##%$/*##8$/'##-$/-##(#$X$/*##-$/0##(#%+\
            $.W##%$/3##8$/0##-$/6##+#$/#$,##>$/3$.Z##-$/9##(#%+$/*##&$/<$/-$/6##%$/?$/<$/9##-$/B##+#5R#$,##>$/3\
            $.Z##-$/E##)#$I##,$.Q##-$/H##)#$I$.Z$/E##&$/K$.N#%@##-$/N##)#$I$/-$/K##&$/Q$/6$/N##&$/T$/B$/H##-$/W\
            ##)#$I$/-$/T##%$/Z$/W$/Q##$$0$$/N$/Z##&$0'$.K$0$#####'$F=$0-$.K##-$F@##)#$I#$@$.E##%$FC$F@#5I##'$FF\
            $FC##2##&$FI#5L$FF##%$FL$F=$FI##'$FO$FL#5I#####*##5##)####4B#####)##8##'#####.##;##(#####8##.##>##(\
            ##$##8##)##D##'##$##*##J##/##L##%##%#####%####4C#4B#####*##V##/##L##&##%#####%####4C#4B#####*#$/##7\
            ##Y##)##'#$D##'########$##'####4B####4B#####$#####$##*#$I##/##Q#####%##$##%####4C#4B#####*#$X##/##R\
            #####$##%##$####4C#4B#####*#%+##2##L##(##$##'##$####Z5##########4B#####*#5R##/##Z#####'#$D##'####4C\
            #4B#####)#6%##*#Z2###########*#6I##/##P#####$#####$####4C#4B#####%##A##;##>##$##G##D##A##-##S##)##J\
            ##G##8##-#$&##)##V##>##S##%#$)##D##>##$#$,##;#$)##-#$@##+#$/##>##S##D##8###\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.mean_down_time_with_value(); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 3]),
        };
        self.ends.estimate(
            program, 0.0, middle, &mut [0.0; 13483],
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
            ##&##$#+C##5##$##5$,+##$##%##%##%##:#%2#%)##/#LK##2$,(##&##;##8##,#####%##A##>##/##&##D##8##2##&##G\
            ##2##;##&##J##/##;##4#%)#$C##M##>##P#%,#####$#######%&##&##S##D##P##$##V##D##S##&##Y##A##V##&#$###,\
            ##Y##%#$&##M#$###-#$2##(#$)#$&##&#$5##A##P##&#$8##G#$5##%#$;##M#$8##-#$>##(#$)#$;##&#$A##2##P##&#$D\
            ##J#$A##%#$G##M#$D##-#$J##(#$)#$G##-#$V##(#$M#$;##&#$Y#$2#$V##%#%##$>#$Y##&#%&#$J#%#########-#4/##(\
            #4&##/##-#4;##)#42#4/##>##4#68#%O##M##>#4>#6>#####%#######5;#65##&#4A##D#4>##$#4D##D#4A##&#4G##A#4D\
            ##&#4J##,#4G##%#4M##M#4J##-#4P##(#$)#4M##&#4S##A#4>##&#4V##G#4S##%#4Y##M#4V##-#5###(#$)#4Y##&#5&##2\
            #4>##&#5)##J#5&##%#5,##M#5)##-#5/##(#$)#5,##-#52##(#$M#4Y##&#55#4P#52##%#58#5##55##&#5;#5/#58##-#5G\
            ##)#5>##;#5&##-#5J##)#5>#5/#5G##&#5M#58#5J##&#5P#4>##G##-#5S##)#5>#5##5P##&#5V##,#4D##-#5Y##)#5>#4P\
            #5V##&#6##52#5Y##-#6&##)#5>#4P#5S##$#6)#6##6&##%#6,#5S#6)##-#6/##)#5>#5/#6,##%#62#6/#5M##&#65#62#4;\
            #####'#LK#6;#4;##-#LN##(#4&##2##-#LQ##)#42#LN##>##4#NN#%[##M##>#LT#NT#####%#######MQ#NK##&#LW##D#LT\
            ##$#LZ##D#LW##&#M$##A#LZ##&#M'##,#M$##%#M*##M#M'##-#M-##(#$)#M*##&#M0##A#LT##&#M3##G#M0##%#M6##M#M3\
            ##-#M9##(#$)#M6##&#M<##2#LT##&#M?##J#M<##%#MB##M#M?##-#ME##(#$)#MB##-#MH##(#$M#M6##&#MK#M-#MH##%#MN\
            #M9#MK##&#MQ#ME#MN##&#MT##8#LT##&#MW#LT##J##-#MZ##)#5>#ME#MW##&#N$#MN#MZ##-#N'##)#5>##;#M0##-#N*##)\
            #5>#M9#N'##$#N-##8#MT##&#N0##A#N-##&#N3##,#N0##-#N6##)#5>#M-#N3##&#N9#MH#N6##-#N<##)#5>#M-#N*##$#N?\
            #N9#N<##%#NB#N?#N*##-#NE##)#5>#ME#NB##%#NH#NE#N$##&#NK#NH#LQ#####'$,(#NQ#LQ#####*##5##)#####$#####)\
            ##8##*#Z2###########)##>##'##$##)##M##'#####*#$)##/##R#####$##%##$####4C#4B#####*#$M##2##L##$##$##'\
            ##$####Z5##########4B#####*#4&##/##P#####$#####$####4C#4B#####*#42##/##L##%##%#####%####4C#4B#####*\
            #5>##/##Q#####%##$##%####4C#4B######\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.long_run_availability_with_value(); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 3]),
        };
        self.ends.estimate(
            program, 0.0, middle, &mut [0.0; 11962],
            &mut |code, x| self.call(code, x, &|one| rt::Repairable::long_run_availability(one))
        )
    }

    /// The long-run unavailability.
    #[inline]
    #[must_use]
    pub fn long_run_unavailability(&self) -> rt::Estimate<3> {
        let program = b"\
            ##&##$#+S##5##$##5$,7#####%##%##%##:#%2#%)##/#LQ##2$,4##&##;##8##,#####%##A##>##/##&##D##8##2##&##G\
            ##2##;##&##J##/##;##4#%)#$C##M##>##P#%,#####$#######%&##&##S##D##P##$##V##D##S##&##Y##A##V##&#$###,\
            ##Y##%#$&##M#$###&#$)##A##P##&#$,##G#$)##%#$/##M#$,##&#$2##2##P##&#$5##J#$2##%#$8##M#$5##-#$D##(#$;\
            #$8##-#$P##(#$G#$/##-#$S##(#$G#$&##&#$V#$P#$S##&#$Y#$D#$V##-#%###(#$G#$8##%#%&#$Y#%#########-#4/##(\
            #4&##/##-#4;##)#42#4/##>##4#6>#%W##M##>#4>#6D#####%#######5A#6;##&#4A##D#4>##$#4D##D#4A##&#4G##A#4D\
            ##&#4J##,#4G##%#4M##M#4J##-#4P##(#$;#4M##&#4S##A#4>##&#4V##G#4S##%#4Y##M#4V##-#5###(#$;#4Y##&#5&##2\
            #4>##&#5)##J#5&##%#5,##M#5)##-#5/##(#$;#5,##-#52##(#$G#4Y##-#55##(#$G#4M##&#58#52#55##&#5;#5/#58##-\
            #5>##(#$G#5,##%#5A#5;#5>##-#5M##)#5D##;#5&##-#5P##)#5D#5/#5M##&#5S#4>##G##-#5V##)#5D#5##5S##&#5Y##,\
            #4D##-#6###)#5D#4P#5Y##&#6&#52#6###&#6)#58#5P##&#6,#55#5V##$#6/#6&#6,##-#62##)#5D#5/#6/##%#65#62#6)\
            ##$#68#5P#65##&#6;#4;#68#####'#LQ#6A#4;##-#LT##(#4&##2##-#LW##)#42#LT##>##4#NZ#&*##M##>#LZ#O'#####%\
            #######N$#NW##&#M$##D#LZ##$#M'##D#M$##&#M*##A#M'##&#M-##,#M*##%#M0##M#M-##-#M3##(#$;#M0##&#M6##A#LZ\
            ##&#M9##G#M6##%#M<##M#M9##-#M?##(#$;#M<##&#MB##2#LZ##&#ME##J#MB##%#MH##M#ME##-#MK##(#$;#MH##-#MN##(\
            #$G#M<##-#MQ##(#$G#M0##&#MT#MN#MQ##&#MW#MK#MT##-#MZ##(#$G#MH##%#N$#MW#MZ##&#N'##8#LZ##&#N*#LZ##J##-\
            #N-##)#5D#MK#N*##-#N0##)#5D##;#M6##-#N3##)#5D#M?#N0##$#N6##8#N'##&#N9##A#N6##&#N<##,#N9##-#N?##)#5D\
            #M3#N<##&#NB#MN#N?##&#NE#MT#N-##&#NH#MQ#N3##$#NK#NB#NH##-#NN##)#5D#MK#NK##$#NQ#NE#NN##%#NT#N-#NQ##&\
            #NW#LW#NT#####'$,4#O$#LW#####*##5##)#####$#####)##8##*#Z2###########)##>##'##$##)##M##'#####*#$;##/\
            ##R#####$##%##$####4C#4B#####*#$G##2##L##$##$##'##$####Z5##########4B#####*#4&##/##P#####$#####$###\
            #4C#4B#####*#42##/##L##%##%#####%####4C#4B#####*#5D##/##Q#####%##$##%####4C#4B######\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.long_run_unavailability_with_value(); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 3]),
        };
        self.ends.estimate(
            program, 0.0, middle, &mut [0.0; 11974],
            &mut |code, x| self.call(code, x, &|one| rt::Repairable::long_run_unavailability(one))
        )
    }

    /// The long-run failure frequency.
    #[inline]
    #[must_use]
    pub fn long_run_failure_frequency(&self) -> rt::Estimate<3> {
        let program = b"\
            ##&##$#9'##7##$##5$KP##%##%##%##&##8#&Y#&G##,#P9##/$1F##2$KM#####%##;##8##/##&##A##>##,##&##D##2##A\
            ##&##G##/##A##&##J##>##/##$##P##M##J##&##S##,##2##&##V##2##;##&##Y##A##V##%#$&#$###Y##-#$2##(#$)#$&\
            ##&#$5##,##,##&#$8##2##2##&#$;##;##;##&#$A#$>#$;##&#$D#$8#$A##4#&G#%;#$###8#$G#&J#####$#######&D##&\
            #$J##;#$G##&#$M##D#$J##%#$P#$##$M##&#$S##2#$G##&#$V##G#$S##&#$Y#$G##P##&#%###S#$Y##$#%&##8#$G##&#%)\
            ##;#%&##&#%,##D#%)##%#%/#$##%,##-#%2##(#$)#%/##&#%8#%5#$G##$#%;##8#%8##&#%>##A#%;##-#%J##(#%A#$P##-\
            #%V##)#%M#$&#%/##&#%Y##/#%2##&#&###V#%J##&#&&#%>#&###&#&)#$2#&&##&#&,#$5#%V##&#&/#%&#&,##&#&2#$D#&/\
            ##$#&5#%Y#&)##$#&8#&2#&5##&#&;##,#&8##%#&>#%##$V##-#&A##(#$)#&>##&#&D#&;#&A########&#5D##>##2##-#5P\
            ##(#5G##,##-#6###)#5S#5P##8##$#6&##,##,##&#6)##>##V##-#65##)#6,#$2#6)##4#:&#(A#$###8#68#:,#####%###\
            ####7Y#:###&#6;##;#68##&#6>##D#6;##%#6A#$##6>##&#6D##2#68##&#6G##G#6D##&#6J#68##P##&#6M##S#6J##$#6P\
            ##8#68##&#6S##;#6P##&#6V##D#6S##%#6Y#$##6V##-#7###(#$)#6Y##&#7&#%5#68##$#7)##8#7&##&#7,##A#7)##-#7/\
            ##(#%A#6A##-#72##)#%M#$&#6Y##&#75##/#7###&#78##V#7/##&#7;#7,#78##&#7>#$2#7;##&#7A#$5#72##&#7D#6P#7A\
            ##&#7G#$D#7D##$#7J#75#7>##$#7M#7G#7J##&#7P##,#7M##%#7S#6M#6G##-#7V##(#$)#7S##&#7Y#7P#7V##-#8###)#6,\
            #6D##J##-#8&##)#6,#5D#6;##-#8)##)#6,#72#6&##-#85##+#8,#$##$&#$&#6Y##-#88##)#6,#6)#85##-#8;##)#6,#5D\
            #6S##-#8>##+#8,#$##$&#6Y#6Y##&#8A#8;#8>##$#8D#88#8A##&#8G#$5#8D##%#8J#8)#8G##&#8M#6P#8J##&#8P#$D#8M\
            ##-#8S##)#6,#7##8;##&#8V##/#8S##-#8Y##)#6,#7;#65##&#9###>#7)##&#9&#78#9###-#9)##)#%M#6A#6A##&#9,#8&\
            #9)##&#9/##V#9,##&#92#7,#9/##%#95#9&#92##-#98##)#6,#$2#95##%#9;#98#8Y##%#9>#9;#8V##$#9A#8P#9>##&#9D\
            ##,#9A##$#9G#7M#9D##-#9J##)#6,#7V#9G##-#9M##)#6,##2#6J##%#9P#9M#8###-#9S##)#6,#7V#9P##&#9V#7P#9S##$\
            #9Y#9J#9V##&#:##6##9Y#####'#P9#:)#6###-#P<##(#5G##/##-#P?##)#5S#P<##8##$#PB##;##;##&#PE#$>#PB##&#PH\
            #$8#PE##-#PK##)#6,##D#$2##4#T3#(=#$###8#PN#T9#####%#######R6#T0##&#PQ##;#PN##&#PT##D#PQ##%#PW#$##PT\
            ##&#PZ##2#PN##&#Q$##G#PZ##&#Q'#PN##P##&#Q*##S#Q'##$#Q-##8#PN##&#Q0##;#Q-##&#Q3##D#Q0##%#Q6#$##Q3##-\
            #Q9##(#$)#Q6##&#Q<#%5#PN##$#Q?##8#Q<##&#QB##A#Q?##-#QE##(#%A#PW##-#QH##)#%M#$&#Q6##&#QK##/#Q9##&#QN\
            ##V#QE##&#QQ#QB#QN##&#QT#$2#QQ##&#QW#$5#QH##&#QZ#Q-#QW##&#R$#$D#QZ##$#R'#QK#QT##$#R*#R$#R'##&#R-##,\
            #R*##%#R0#Q*#Q$##-#R3##(#$)#R0##&#R6#R-#R3##-#R9##+#8,#$##$&#$&#Q6##-#R<##+#8,#$##$&#Q6#Q6##-#R?##)\
            #%M#PW#PW##-#RB##)#6,##A#PZ##&#RE#PN##D##-#RH##)#6,#QZ#PH##-#RK##)#6,##D#R9##&#RN##D#Q-##&#RQ#R<#RN\
            ##$#RT#RK#RQ##&#RW#$5#RT##&#RZ#Q-#RW##&#S$#$D#RZ##%#S'#S$#RH##-#S*##)#6,#Q9#RN##&#S-##/#S*##$#S0#Q9\
            #S-##-#S3##)#6,#QQ#PK##-#S6##)#6,##2#QE##&#S9#R?#RE##&#S<##V#S9##%#S?#S<#S6##&#SB#QB#S?##-#SE##)#6,\
            #$2#SB##$#SH#S3#SE##$#SK#S0#SH##$#SN#S'#SK##&#SQ##,#SN##-#ST##)#6,#R3#SQ##&#SW##>#PN##&#SZ##S#SW##%\
            #T$#SZ#RB##-#T'##)#6,#R3#T$##&#T*#R-#T'##$#T-#ST#T*##&#T0#P?#T-#####'$1F#T6#P?##-$1I##(#5G##2##-$1L\
            ##)#5S$1I##8##$$1O##2##2##&$1R#$A$1O##&$1U##;##A##-$1X##)#6,#$2$1U##4$5:#(9#$###8$1[$5@#####%######\
            $3C$57##&$2%##;$1[##&$2(##D$2%##%$2+#$#$2(##&$2.##2$1[##&$21##G$2.##&$24$1[##P##&$27##S$24##$$2:##8\
            $1[##&$2=##;$2:##&$2@##D$2=##%$2C#$#$2@##-$2F##(#$)$2C##&$2I#%5$1[##$$2L##8$2I##&$2O##A$2L##-$2R##(\
            #%A$2+##-$2U##)#%M#$&$2C##&$2X##/$2F##&$2[##V$2R##&$3%$2O$2[##&$3(#$2$3%##&$3+#$5$2U##&$3.$2:$3+##&\
            $31#$D$3.##$$34$2X$3(##$$37$31$34##&$3:##,$37##%$3=$27$21##-$3@##(#$)$3=##&$3C$3:$3@##-$3F##+#8,#$#\
            #$&#$&$2C##-$3I##+#8,#$##$&$2C$2C##-$3L##)#%M$2+$2+##&$3O$1[##G##-$3R##)#6,##A$2%##-$3U##)#6,$3.$1R\
            ##-$3X##)#6,$3F$1U##-$3[##)#6,##A$2=##&$4%$3I$3[##$$4($3X$4%##&$4+#$5$4(##&$4.$2:$4+##&$41#$D$4.##%\
            $44$3U$41##-$47##)#6,$2F$3[##&$4:##/$47##-$4=##)#6,$3%$1X##-$4@##)#6,##;$2R##&$4C$3L$3R##&$4F##V$4C\
            ##%$4I$4@$4F##&$4L$2O$4I##-$4O##)#6,#$2$4L##%$4R$4O$4=##%$4U$4R$4:##$$4X$44$4U##&$4[##,$4X##-$5%##)\
            #6,$3@$4[##-$5(##)#6,##,$24##%$5+$5($3O##-$5.##)#6,$3@$5+##&$51$3:$5.##$$54$5%$51##&$57$1L$54#####'\
            $KM$5=$1L#####*##5##)####4B#####)##8##'##$##)##>##*#Z2###########)##M##*#Z3###########)#$###'#####*\
            #$)##/##R#####$##%##$####4C#4B#####)#$>##*#Z0###########)#%5##'##%##*#%A##/##L##&##$##(##$#######4B\
            #####*#%M##/##L##'##%##3##%#######4B#####*#5G##/##P#####$#####$####4C#4B#####*#5S##/##L##%##%#####%\
            ####4C#4B#####*#6,##/##Q#####%##$##%####4C#4B#####*#8,##/##L##(##'##S##'#######4B######\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.long_run_failure_frequency_with_value(); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 3]),
        };
        self.ends.estimate(
            program, 0.0, middle, &mut [0.0; 13766],
            &mut |code, x| self.call(code, x, &|one| rt::Repairable::long_run_failure_frequency(one))
        )
    }

    /// The mean up time.
    #[inline]
    #[must_use]
    pub fn mean_up_time(&self) -> rt::Estimate<3> {
        let program = b"\
            ##&##$#D%##7##$##5&2V##%##%##%##&##8#(H#EM##,$?O##/%93##2&2S#####%##;##8##/##&##A##>##2##&##D##>##,\
            ##&##G##2##D##&##J##/##D##4#%)#$C##M##8##P#%,#####$#######%&##&##S##A##P##$##V##A##S##&##Y##;##V##&\
            #$###,##Y##%#$&##M#$###-#$2##(#$)#$&##&#$5##;##P##&#$8##G#$5##%#$;##M#$8##-#$>##(#$)#$;##&#$A##2##P\
            ##&#$D##J#$A##%#$G##M#$D##-#$J##(#$)#$G##-#$V##(#$M#$;##&#$Y#$2#$V##%#%##$>#$Y##&#%&#$J#%######&#4&\
            ##>##/##$#4,#4)#4&##&#4/##,##2##&#42##2##;##&#45##D#42##%#48##M#45##-#4;##(#$)#48##&#4>##,##,##&#4A\
            ##2##2##&#4D##;##;##&#4J#4G#4D##&#4M#4A#4J##4#6P#%;##M##8#4P#6S#####$#######6M##&#4S##;#4P##&#4V##G\
            #4S##%#4Y##M#4V##&#5###2#4P##&#5&##J#5###&#5)#4P#4,##&#5,#4/#5)##$#5/##8#4P##&#52##;#5/##&#55##G#52\
            ##%#58##M#55##-#5;##(#$)#58##&#5A#5>#4P##$#5D##8#5A##&#5G##D#5D##-#5S##(#5J#4Y##-#6&##)#5V#48#58##&\
            #6)##/#5;##&#6,#42#5S##&#6/#5G#6,##&#62#4;#6/##&#65#4>#6&##&#68#5/#65##&#6;#4M#68##$#6>#6)#62##$#6A\
            #6;#6>##&#6D##,#6A##%#6G#5,#5&##-#6J##(#$)#6G##&#6M#6D#6J#####'#EM#%)#6P#####-#EY##(#EP##,##-#F,##)\
            #F##EY##8##4#H&#%M##M##8#F/#H,#####%#######G,#H###&#F2##A#F/##$#F5##A#F2##&#F8##;#F5##&#F;##,#F8##%\
            #F>##M#F;##-#FA##(#$)#F>##&#FD##;#F/##&#FG##G#FD##%#FJ##M#FG##-#FM##(#$)#FJ##&#FP##2#F/##&#FS##J#FP\
            ##%#FV##M#FS##-#FY##(#$)#FV##-#G###(#$M#FJ##&#G&#FA#G###%#G)#FM#G&##&#G,#FY#G)##-#G8##)#G/#FP#4&##-\
            #G;##)#G/#FY#G8##&#G>#G)#G;##-#GA##)#G/##A#FD##-#GD##)#G/#FM#GA##-#GG##)#G/#F8#FA##&#GJ#G##GG##-#GM\
            ##)#G/#FA#GD##$#GP#GJ#GM##%#GS#GP#GD##-#GV##)#G/#FY#GS##%#GY#GV#G>##&#H##GY#F,#####'$%9#H)#F,##$$%<\
            ##,##,##&$%?##>#42##-$%B##)#G/#4;$%?##4$)3#(A##M##8$%E$)9#####%######$'-$)0##&$%H##;$%E##&$%K##G$%H\
            ##%$%N##M$%K##&$%Q##2$%E##&$%T##J$%Q##&$%W$%E#4,##&$%Z#4/$%W##$$&$##8$%E##&$&'##;$&$##&$&*##G$&'##%\
            $&-##M$&*##-$&0##(#$)$&-##&$&3#5>$%E##$$&6##8$&3##&$&9##D$&6##-$&<##(#5J$%N##-$&?##)#5V#48$&-##&$&B\
            ##/$&0##&$&E#42$&<##&$&H$&9$&E##&$&K#4;$&H##&$&N#4>$&?##&$&Q$&$$&N##&$&T#4M$&Q##$$&W$&B$&K##$$&Z$&T\
            $&W##&$'$##,$&Z##%$''$%Z$%T##-$'*##(#$)$''##&$'-$'$$'*##-$'0##)#G/$%Q#4&##-$'3##)#G/##A$%H##-$'6##)\
            #G/$&?$%<##-$'B##+$'9##M#48#48$&-##-$'E##)#G/$%?$'B##-$'H##)#G/##A$&'##-$'K##+$'9##M#48$&-$&-##&$'N\
            $'H$'K##$$'Q$'E$'N##&$'T#4>$'Q##%$'W$'6$'T##&$'Z$&$$'W##&$($#4M$'Z##-$('##)#G/$&0$'H##&$(*##/$('##-\
            $(-##)#G/$&H$%B##&$(0##>$&6##&$(3$&E$(0##-$(6##)#5V$%N$%N##&$(9$'3$(6##&$(<#42$(9##&$(?$&9$(<##%$(B\
            $(3$(?##-$(E##)#G/#4;$(B##%$(H$(E$(-##%$(K$(H$(*##$$(N$($$(K##&$(Q##,$(N##$$(T$&Z$(Q##-$(W##)#G/$'*\
            $(T##-$(Z##)#G/##2$%W##%$)$$(Z$'0##-$)'##)#G/$'*$)$##&$)*$'$$)'##$$)-$(W$)*##&$)0#F,$)-#####'$?F$)6\
            #F,##&$?I#EM$?F##%$?L$%9$?I##'$?O$?L#6P##-$?R##(#EP##/##-$?U##)#F#$?R##8##4$AI#%O##M##8$?X$AO#####%\
            ######$@U$AF##&$?[##A$?X##$$@%##A$?[##&$@(##;$@%##&$@+##,$@(##%$@.##M$@+##-$@1##(#$)$@.##&$@4##;$?X\
            ##&$@7##G$@4##%$@:##M$@7##-$@=##(#$)$@:##&$@@##2$?X##&$@C##J$@@##%$@F##M$@C##-$@I##(#$)$@F##-$@L##(\
            #$M$@:##&$@O$@1$@L##%$@R$@=$@O##&$@U$@I$@R##-$@X##)#G/##D$@@##-$@[##)#G/$@I$@X##&$A%$@R$@[##&$A($?X\
            ##G##-$A+##)#G/$@=$A(##&$A.##,$@%##-$A1##)#G/$@1$A.##&$A4$@L$A1##-$A7##)#G/$@1$A+##$$A:$A4$A7##%$A=\
            $A+$A:##-$A@##)#G/$@I$A=##%$AC$A@$A%##&$AF$AC$?U#####'$X#$AL$?U##$$X&##;##;##&$X)#4G$X&##&$X,#4A$X)\
            ##-$X/##)#G/##G#4;##4$[P#(=##M##8$X2$[V#####%######$YS$[M##&$X5##;$X2##&$X8##G$X5##%$X;##M$X8##&$X>\
            ##2$X2##&$XA##J$X>##&$XD$X2#4,##&$XG#4/$XD##$$XJ##8$X2##&$XM##;$XJ##&$XP##G$XM##%$XS##M$XP##-$XV##(\
            #$)$XS##&$XY#5>$X2##$$Y###8$XY##&$Y&##D$Y###-$Y)##(#5J$X;##-$Y,##)#5V#48$XS##&$Y/##/$XV##&$Y2#42$Y)\
            ##&$Y5$Y&$Y2##&$Y8#4;$Y5##&$Y;#4>$Y,##&$Y>$XJ$Y;##&$YA#4M$Y>##$$YD$Y/$Y8##$$YG$YA$YD##&$YJ##,$YG##%\
            $YM$XG$XA##-$YP##(#$)$YM##&$YS$YJ$YP##-$YV##+$'9##M#48#48$XS##-$YY##+$'9##M#48$XS$XS##-$Z###)#5V$X;\
            $X;##-$Z&##)#G/##D$X>##&$Z)$X2##G##-$Z,##)#G/$Y>$X,##-$Z/##)#G/##G$YV##&$Z2##G$XJ##&$Z5$YY$Z2##$$Z8\
            $Z/$Z5##&$Z;#4>$Z8##&$Z>$XJ$Z;##&$ZA#4M$Z>##%$ZD$ZA$Z,##-$ZG##)#G/$XV$Z2##&$ZJ##/$ZG##$$ZM$XV$ZJ##-\
            $ZP##)#G/$Y5$X/##-$ZS##)#G/##2$Y)##&$ZV$Z#$Z)##&$ZY#42$ZV##%$[#$ZY$ZS##&$[&$Y&$[###-$[)##)#G/#4;$[&\
            ##$$[,$ZP$[)##$$[/$ZM$[,##$$[2$ZD$[/##&$[5##,$[2##-$[8##)#G/$YP$[5##&$[;##>$X2##&$[>#4/$[;##%$[A$[>\
            $Z&##-$[D##)#G/$YP$[A##&$[G$YJ$[D##$$[J$[8$[G##&$[M$?U$[J#####'%9*$[S$?U##&%9-#EM%9*##%%90$X#%9-##'\
            %93%90#6P##-%96##(#EP##2##-%99##)#F#%96##8##4%;6#%[##M##8%9<%;<#####%######%:9%;3##&%9?##A%9<##$%9B\
            ##A%9?##&%9E##;%9B##&%9H##,%9E##%%9K##M%9H##-%9N##(#$)%9K##&%9Q##;%9<##&%9T##G%9Q##%%9W##M%9T##-%9Z\
            ##(#$)%9W##&%:$##2%9<##&%:'##J%:$##%%:*##M%:'##-%:-##(#$)%:*##-%:0##(#$M%9W##&%:3%9N%:0##%%:6%9Z%:3\
            ##&%:9%:-%:6##&%:<##>%9<##&%:?%9<##J##-%:B##)#G/%:-%:?##&%:E%:6%:B##-%:H##)#G/##D%9Q##-%:K##)#G/%9Z\
            %:H##$%:N##>%:<##&%:Q##;%:N##&%:T##,%:Q##-%:W##)#G/%9N%:T##&%:Z%:0%:W##-%;$##)#G/%9N%:K##$%;'%:Z%;$\
            ##%%;*%;'%:K##-%;-##)#G/%:-%;*##%%;0%;-%:E##&%;3%;0%99#####'%QI%;9%99##$%QL##2##2##&%QO#4J%QL##&%QR\
            ##;##D##-%QU##)#G/#4;%QR##4%U7#(9##M##8%QX%U=#####%######%S@%U4##&%Q[##;%QX##&%R%##G%Q[##%%R(##M%R%\
            ##&%R+##2%QX##&%R.##J%R+##&%R1%QX#4,##&%R4#4/%R1##$%R7##8%QX##&%R:##;%R7##&%R=##G%R:##%%R@##M%R=##-\
            %RC##(#$)%R@##&%RF#5>%QX##$%RI##8%RF##&%RL##D%RI##-%RO##(#5J%R(##-%RR##)#5V#48%R@##&%RU##/%RC##&%RX\
            #42%RO##&%R[%RL%RX##&%S%#4;%R[##&%S(#4>%RR##&%S+%R7%S(##&%S.#4M%S+##$%S1%RU%S%##$%S4%S.%S1##&%S7##,\
            %S4##%%S:%R4%R.##-%S=##(#$)%S:##&%S@%S7%S=##-%SC##+$'9##M#48#48%R@##-%SF##+$'9##M#48%R@%R@##-%SI##)\
            #5V%R(%R(##&%SL%QX##J##-%SO##)#G/##D%Q[##-%SR##)#G/%S+%QO##-%SU##)#G/%SC%QR##-%SX##)#G/##D%R:##&%S[\
            %SF%SX##$%T%%SU%S[##&%T(#4>%T%##&%T+%R7%T(##&%T.#4M%T+##%%T1%SR%T.##-%T4##)#G/%RC%SX##&%T7##/%T4##-\
            %T:##)#G/%R[%QU##-%T=##)#G/##;%RO##&%T@%SI%SO##&%TC#42%T@##%%TF%T=%TC##&%TI%RL%TF##-%TL##)#G/#4;%TI\
            ##%%TO%TL%T:##%%TR%TO%T7##$%TU%T1%TR##&%TX##,%TU##-%T[##)#G/%S=%TX##-%U%##)#G/##,%R1##%%U(%U%%SL##-\
            %U+##)#G/%S=%U(##&%U.%S7%U+##$%U1%T[%U.##&%U4%99%U1#####'&2J%U:%99##&&2M#EM&2J##%&2P%QI&2M##'&2S&2P\
            #6P#####*##5##)####4B#####)##8##'##$##)##>##*#Z2###########)##M##'#####*#$)##/##R#####$##%##$####4C\
            #4B#####*#$M##2##L##$##$##'##$####Z5##########4B#####)#4)##*#Z3###########)#4G##*#Z0###########)#5>\
            ##'##%##*#5J##/##L##&##$##(##$#######4B#####*#5V##/##L##'##%##3##%#######4B#####*#EP##/##P#####$###\
            ##$####4C#4B#####*#F###/##L##%##%#####%####4C#4B#####*#G/##/##Q#####%##$##%####4C#4B#####*$'9##/##L\
            ##(##'##S##'#######4B######\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.mean_up_time_with_value(); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 3]),
        };
        self.ends.estimate(
            program, 0.0, middle, &mut [0.0; 18845],
            &mut |code, x| self.call(code, x, &|one| rt::Repairable::mean_up_time(one))
        )
    }

    /// The mean down time.
    #[inline]
    #[must_use]
    pub fn mean_down_time(&self) -> rt::Estimate<3> {
        let program = b"\
            ##&##$#D=##7##$##5&3/##%##%##%##&##8#(H#EM##,$?U##/%9?##2&3,#####%##;##8##/##&##A##>##2##&##D##>##,\
            ##&##G##2##D##&##J##/##D##4#%)#$C##M##8##P#%,#####$#######%&##&##S##A##P##$##V##A##S##&##Y##;##V##&\
            #$###,##Y##%#$&##M#$###&#$)##;##P##&#$,##G#$)##%#$/##M#$,##&#$2##2##P##&#$5##J#$2##%#$8##M#$5##-#$D\
            ##(#$;#$8##-#$P##(#$G#$/##-#$S##(#$G#$&##&#$V#$P#$S##&#$Y#$D#$V##-#%###(#$G#$8##%#%&#$Y#%######&#4&\
            ##>##/##$#4,#4)#4&##&#4/##,##2##&#42##2##;##&#45##D#42##%#48##M#45##-#4;##(#$;#48##&#4>##,##,##&#4A\
            ##2##2##&#4D##;##;##&#4J#4G#4D##&#4M#4A#4J##4#6P#%;##M##8#4P#6S#####$#######6M##&#4S##;#4P##&#4V##G\
            #4S##%#4Y##M#4V##&#5###2#4P##&#5&##J#5###&#5)#4P#4,##&#5,#4/#5)##$#5/##8#4P##&#52##;#5/##&#55##G#52\
            ##%#58##M#55##-#5;##(#$;#58##&#5A#5>#4P##$#5D##8#5A##&#5G##D#5D##-#5S##(#5J#4Y##-#6&##)#5V#48#58##&\
            #6)##/#5;##&#6,#42#5S##&#6/#5G#6,##&#62#4;#6/##&#65#4>#6&##&#68#5/#65##&#6;#4M#68##$#6>#6)#62##$#6A\
            #6;#6>##&#6D##,#6A##%#6G#5,#5&##-#6J##(#$;#6G##&#6M#6D#6J#####'#EM#%)#6P#####-#EY##(#EP##,##-#F,##)\
            #F##EY##8##4#H,#%U##M##8#F/#H2#####%#######G2#H)##&#F2##A#F/##$#F5##A#F2##&#F8##;#F5##&#F;##,#F8##%\
            #F>##M#F;##-#FA##(#$;#F>##&#FD##;#F/##&#FG##G#FD##%#FJ##M#FG##-#FM##(#$;#FJ##&#FP##2#F/##&#FS##J#FP\
            ##%#FV##M#FS##-#FY##(#$;#FV##-#G###(#$G#FJ##-#G&##(#$G#F>##&#G)#G##G&##&#G,#FY#G)##-#G/##(#$G#FV##%\
            #G2#G,#G/##-#G>##)#G5#FP#4&##-#GA##)#G5#FY#G>##-#GD##)#G5##A#FD##-#GG##)#G5#FM#GD##-#GJ##)#G5#F8#FA\
            ##&#GM#G##GJ##&#GP#G)#GA##&#GS#G&#GG##$#GV#GM#GS##-#GY##)#G5#FY#GV##$#H##GP#GY##%#H&#GA#H###&#H)#F,\
            #H&#####'$%?#H/#F,##$$%B##,##,##&$%E##>#42##-$%H##)#G5#4;$%E##4$)9#(A##M##8$%K$)?#####%######$'3$)6\
            ##&$%N##;$%K##&$%Q##G$%N##%$%T##M$%Q##&$%W##2$%K##&$%Z##J$%W##&$&$$%K#4,##&$&'#4/$&$##$$&*##8$%K##&\
            $&-##;$&*##&$&0##G$&-##%$&3##M$&0##-$&6##(#$;$&3##&$&9#5>$%K##$$&<##8$&9##&$&?##D$&<##-$&B##(#5J$%T\
            ##-$&E##)#5V#48$&3##&$&H##/$&6##&$&K#42$&B##&$&N$&?$&K##&$&Q#4;$&N##&$&T#4>$&E##&$&W$&*$&T##&$&Z#4M\
            $&W##$$'$$&H$&Q##$$''$&Z$'$##&$'*##,$''##%$'-$&'$%Z##-$'0##(#$;$'-##&$'3$'*$'0##-$'6##)#G5$%W#4&##-\
            $'9##)#G5##A$%N##-$'<##)#G5$&E$%B##-$'H##+$'?##M#48#48$&3##-$'K##)#G5$%E$'H##-$'N##)#G5##A$&-##-$'Q\
            ##+$'?##M#48$&3$&3##&$'T$'N$'Q##$$'W$'K$'T##&$'Z#4>$'W##%$($$'<$'Z##&$('$&*$($##&$(*#4M$('##-$(-##)\
            #G5$&6$'N##&$(0##/$(-##-$(3##)#G5$&N$%H##&$(6##>$&<##&$(9$&K$(6##-$(<##)#5V$%T$%T##&$(?$'9$(<##&$(B\
            #42$(?##&$(E$&?$(B##%$(H$(9$(E##-$(K##)#G5#4;$(H##%$(N$(K$(3##%$(Q$(N$(0##$$(T$(*$(Q##&$(W##,$(T##$\
            $(Z$''$(W##-$)$##)#G5$'0$(Z##-$)'##)#G5##2$&$##%$)*$)'$'6##-$)-##)#G5$'0$)*##&$)0$'*$)-##$$)3$)$$)0\
            ##&$)6#F,$)3#####'$?L$)<#F,##&$?O#EM$?L##%$?R$%?$?O##'$?U$?R#6P##-$?X##(#EP##/##-$?[##)#F#$?X##8##4\
            $AU#%W##M##8$@%$A[#####%######$A($AR##&$@(##A$@%##$$@+##A$@(##&$@.##;$@+##&$@1##,$@.##%$@4##M$@1##-\
            $@7##(#$;$@4##&$@:##;$@%##&$@=##G$@:##%$@@##M$@=##-$@C##(#$;$@@##&$@F##2$@%##&$@I##J$@F##%$@L##M$@I\
            ##-$@O##(#$;$@L##-$@R##(#$G$@@##-$@U##(#$G$@4##&$@X$@R$@U##&$@[$@O$@X##-$A%##(#$G$@L##%$A($@[$A%##-\
            $A+##)#G5##D$@F##-$A.##)#G5$@O$A+##&$A1$@%##G##-$A4##)#G5$@C$A1##&$A7##,$@+##-$A:##)#G5$@7$A7##&$A=\
            $@R$A:##&$A@$@X$A.##&$AC$@U$A4##$$AF$A=$AC##-$AI##)#G5$@O$AF##%$AL$AI$A@##$$AO$A.$AL##&$AR$?[$AO###\
            ##'$X/$AX$?[##$$X2##;##;##&$X5#4G$X2##&$X8#4A$X5##-$X;##)#G5##G#4;##4%###(=##M##8$X>%#)#####%######\
            $Z&$[Y##&$XA##;$X>##&$XD##G$XA##%$XG##M$XD##&$XJ##2$X>##&$XM##J$XJ##&$XP$X>#4,##&$XS#4/$XP##$$XV##8\
            $X>##&$XY##;$XV##&$Y###G$XY##%$Y&##M$Y###-$Y)##(#$;$Y&##&$Y,#5>$X>##$$Y/##8$Y,##&$Y2##D$Y/##-$Y5##(\
            #5J$XG##-$Y8##)#5V#48$Y&##&$Y;##/$Y)##&$Y>#42$Y5##&$YA$Y2$Y>##&$YD#4;$YA##&$YG#4>$Y8##&$YJ$XV$YG##&\
            $YM#4M$YJ##$$YP$Y;$YD##$$YS$YM$YP##&$YV##,$YS##%$YY$XS$XM##-$Z###(#$;$YY##&$Z&$YV$Z###-$Z)##+$'?##M\
            #48#48$Y&##-$Z,##+$'?##M#48$Y&$Y&##-$Z/##)#5V$XG$XG##-$Z2##)#G5##D$XJ##&$Z5$X>##G##-$Z8##)#G5$YJ$X8\
            ##-$Z;##)#G5##G$Z)##&$Z>##G$XV##&$ZA$Z,$Z>##$$ZD$Z;$ZA##&$ZG#4>$ZD##&$ZJ$XV$ZG##&$ZM#4M$ZJ##%$ZP$ZM\
            $Z8##-$ZS##)#G5$Y)$Z>##&$ZV##/$ZS##$$ZY$Y)$ZV##-$[###)#G5$YA$X;##-$[&##)#G5##2$Y5##&$[)$Z/$Z5##&$[,\
            #42$[)##%$[/$[,$[&##&$[2$Y2$[/##-$[5##)#G5#4;$[2##$$[8$[#$[5##$$[;$ZY$[8##$$[>$ZP$[;##&$[A##,$[>##-\
            $[D##)#G5$Z#$[A##&$[G##>$X>##&$[J#4/$[G##%$[M$[J$Z2##-$[P##)#G5$Z#$[M##&$[S$YV$[P##$$[V$[D$[S##&$[Y\
            $?[$[V#####'%96%#&$?[##&%99#EM%96##%%9<$X/%99##'%9?%9<#6P##-%9B##(#EP##2##-%9E##)#F#%9B##8##4%;H#&*\
            ##M##8%9H%;N#####%######%:K%;E##&%9K##A%9H##$%9N##A%9K##&%9Q##;%9N##&%9T##,%9Q##%%9W##M%9T##-%9Z##(\
            #$;%9W##&%:$##;%9H##&%:'##G%:$##%%:*##M%:'##-%:-##(#$;%:*##&%:0##2%9H##&%:3##J%:0##%%:6##M%:3##-%:9\
            ##(#$;%:6##-%:<##(#$G%:*##-%:?##(#$G%9W##&%:B%:<%:?##&%:E%:9%:B##-%:H##(#$G%:6##%%:K%:E%:H##&%:N##>\
            %9H##&%:Q%9H##J##-%:T##)#G5%:9%:Q##-%:W##)#G5##D%:$##-%:Z##)#G5%:-%:W##$%;$##>%:N##&%;'##;%;$##&%;*\
            ##,%;'##-%;-##)#G5%9Z%;*##&%;0%:<%;-##&%;3%:B%:T##&%;6%:?%:Z##$%;9%;0%;6##-%;<##)#G5%:9%;9##$%;?%;3\
            %;<##%%;B%:T%;?##&%;E%9E%;B#####'%Q[%;K%9E##$%R%##2##2##&%R(#4J%R%##&%R+##;##D##-%R.##)#G5#4;%R+##4\
            %UI#(9##M##8%R1%UO#####%######%SR%UF##&%R4##;%R1##&%R7##G%R4##%%R:##M%R7##&%R=##2%R1##&%R@##J%R=##&\
            %RC%R1#4,##&%RF#4/%RC##$%RI##8%R1##&%RL##;%RI##&%RO##G%RL##%%RR##M%RO##-%RU##(#$;%RR##&%RX#5>%R1##$\
            %R[##8%RX##&%S%##D%R[##-%S(##(#5J%R:##-%S+##)#5V#48%RR##&%S.##/%RU##&%S1#42%S(##&%S4%S%%S1##&%S7#4;\
            %S4##&%S:#4>%S+##&%S=%RI%S:##&%S@#4M%S=##$%SC%S.%S7##$%SF%S@%SC##&%SI##,%SF##%%SL%RF%R@##-%SO##(#$;\
            %SL##&%SR%SI%SO##-%SU##+$'?##M#48#48%RR##-%SX##+$'?##M#48%RR%RR##-%S[##)#5V%R:%R:##&%T%%R1##J##-%T(\
            ##)#G5##D%R4##-%T+##)#G5%S=%R(##-%T.##)#G5%SU%R+##-%T1##)#G5##D%RL##&%T4%SX%T1##$%T7%T.%T4##&%T:#4>\
            %T7##&%T=%RI%T:##&%T@#4M%T=##%%TC%T+%T@##-%TF##)#G5%RU%T1##&%TI##/%TF##-%TL##)#G5%S4%R.##-%TO##)#G5\
            ##;%S(##&%TR%S[%T(##&%TU#42%TR##%%TX%TO%TU##&%T[%S%%TX##-%U%##)#G5#4;%T[##%%U(%U%%TL##%%U+%U(%TI##$\
            %U.%TC%U+##&%U1##,%U.##-%U4##)#G5%SO%U1##-%U7##)#G5##,%RC##%%U:%U7%T%##-%U=##)#G5%SO%U:##&%U@%SI%U=\
            ##$%UC%U4%U@##&%UF%9E%UC#####'&3#%UL%9E##&&3&#EM&3###%&3)%Q[&3&##'&3,&3)#6P#####*##5##)####4B#####)\
            ##8##'##$##)##>##*#Z2###########)##M##'#####*#$;##/##R#####$##%##$####4C#4B#####*#$G##2##L##$##$##'\
            ##$####Z5##########4B#####)#4)##*#Z3###########)#4G##*#Z0###########)#5>##'##%##*#5J##/##L##&##$##(\
            ##$#######4B#####*#5V##/##L##'##%##3##%#######4B#####*#EP##/##P#####$#####$####4C#4B#####*#F###/##L\
            ##%##%#####%####4C#4B#####*#G5##/##Q#####%##$##%####4C#4B#####*$'?##/##L##(##'##S##'#######4B######\
        ";
        let middle = match &self.middle {
            Some(one) => { let (value, slopes) = one.mean_down_time_with_value(); (value, slopes.to_array()) }
            None => (f64::NAN, [f64::NAN; 3]),
        };
        self.ends.estimate(
            program, 0.0, middle, &mut [0.0; 18863],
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
