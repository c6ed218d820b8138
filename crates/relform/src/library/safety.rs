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
#[derive(Clone, Copy, Debug)]
pub struct TestedVote {
    k: f64,
    n: f64,
    lambda: f64,
    beta: f64,
    interval: f64,
    v1: f64,
    n_minus_k: f64,
    v3: f64,
    max_1: f64,
    min_1: f64,
    k_minus_one: f64,
    one_plus_k: f64,
    v6: f64,
    v10: f64,
    lambda_beta: f64,
    v22: f64,
}

impl TestedVote {
    /// Checks the parameters, and works out all that does not depend on time.
    ///
    /// # Errors
    /// Unless all of this holds:
    /// - `k` is a count
    /// - `n` is a count
    /// - `lambda` is a finite rate per hour, 0 or more
    /// - `beta` is a fraction, from 0 to 1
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
        let v1 = lambda * (1.0 - beta);
        let product0_1 = rt::product0(interval, v1);
        let neg_product0_1 = -product0_1;
        let exp_neg_product0_1 = rt::exp(neg_product0_1);
        let exp_m1_neg_product0_1 = rt::exp_m1(neg_product0_1);
        let v2 = -exp_m1_neg_product0_1;
        let n_minus_k = n - k;
        let v3 = 1.0 + n_minus_k;
        let max_1 = rt::max(v3, 0.0);
        let min_1 = rt::min(k, max_1);
        let k_minus_one = k - 1.0;
        let one_plus_k = 1.0 + k;
        let binomial_series_1 = rt::binomial_series(k, 1.0, 0.0, n_minus_k, v2);
        let exp_1 = rt::exp(-rt::product0(product0_1, k_minus_one));
        let pow_1 = rt::pow(v2, v3);
        let v4 = exp_neg_product0_1 * exp_1;
        let min_2 = rt::min(binomial_series_1 * v4, 1.0);
        let neg_v4 = -v4;
        let v5 = if n_minus_k < -0.5 { -f64::INFINITY } else { if n_minus_k < 48.5 { -1e-290 } else { -f64::INFINITY } };
        let v6 = if k < 0.5 { -f64::INFINITY } else { v5 };
        let v7 = if k_minus_one < 48.5 { -pow_1 } else { neg_v4 };
        let v8 = if k_minus_one < 48.5 { -1e-290 } else { -f64::INFINITY };
        let v9 = if n_minus_k < -0.5 { -f64::INFINITY } else { if k_minus_one < -0.5 { -f64::INFINITY } else { v8 } };
        let v10 = if k_minus_one < 48.5 { if n_minus_k < 64.0 { v9 } else { -f64::INFINITY } } else { v6 };
        let branch_1 = if !(neg_v4 < v6) {
            [rt::beta_i(k, max_1, exp_neg_product0_1, v2)]
        } else { [0.0; 1] };
        let v11 = if neg_v4 < v6 { min_2 } else { branch_1[0] };
        let branch_5 = if v7 < v10 {
            let branch_2 = if k_minus_one < 48.5 {
                let binomial_series_2 = rt::binomial_series(v3, 1.0, 0.0, k_minus_one, exp_neg_product0_1);
                [rt::min(binomial_series_2 * pow_1, 1.0)]
            } else { [0.0; 1] };
            let branch_4 = if !(k_minus_one < 48.5) {
                let branch_3 = if !(min_2 < 0.9375) {
                    let v12 = if min_2 < 0.9375 { 0.0 } else { v2 };
                    let binomial_series_3 = rt::binomial_series(k, 1.0, v3, f64::INFINITY, if v12 < 0.8 { v12 } else { 0.0 });
                    [v4 * binomial_series_3]
                } else { [0.0; 1] };
                let v13 = if min_2 < 0.9375 { 1.0 - min_2 } else { branch_3[0] };
                [v13]
            } else { [0.0; 1] };
            let v14 = if k_minus_one < 48.5 { branch_2[0] } else { branch_4[0] };
            [v14]
        } else { [0.0; 1] };
        let branch_6 = if !(v7 < v10) {
            [rt::beta_i(max_1, k, v2, exp_neg_product0_1)]
        } else { [0.0; 1] };
        let v15 = if v7 < v10 { branch_5[0] } else { branch_6[0] };
        let lambda_beta = lambda * beta;
        let product0_2 = rt::product0(interval, lambda_beta);
        let v16 = v15 - v11 * rt::exp_m1(-product0_2);
        let branch_7 = if v16 < 0.5 {
            [rt::ln_1p(-v16)]
        } else { [0.0; 1] };
        let branch_10 = if !(v16 < 0.5) {
            let branch_8 = if v11 < 1e-280 {
                let v17 = exp_neg_product0_1 / exp_m1_neg_product0_1;
                let v18 = if v11 < 1e-280 { rt::min(n_minus_k, 400.0) } else { 0.0 };
                let sum_1 = rt::sum(0.0, v18, |i| {
                    let product_1 = rt::product(1.0, i, |i_1| -(v17 * ((v3 - i_1) / (k + i_1))));
                    product_1
                });
                let v19 = rt::ln_gamma(1.0 + (k + n_minus_k)) - (rt::ln_gamma(one_plus_k) + rt::ln_gamma(v3));
                let v20 = rt::product0(n_minus_k, rt::ln(v2)) + rt::ln(sum_1);
                [v19 - k * product0_1 + v20]
            } else { [0.0; 1] };
            let branch_9 = if !(v11 < 1e-280) {
                [rt::ln(v11)]
            } else { [0.0; 1] };
            let v21 = if v11 < 1e-280 { branch_8[0] } else { branch_9[0] };
            [v21 - product0_2]
        } else { [0.0; 1] };
        let v22 = if v16 < 0.5 { branch_7[0] } else { branch_10[0] };
        Ok(TestedVote {
            k, n, lambda, beta, interval, v1, n_minus_k, v3, max_1, min_1, k_minus_one, one_plus_k,
            v6, v10, lambda_beta, v22
        })
    }

    /// Its forms to leading order in the rates.
    #[inline(always)]
    #[must_use]
    pub fn linearized(&self) -> TestedVoteLinearized {
        let v23 = self.n + (1.0 - self.k);
        let binomial_1 = rt::binomial(self.n, v23);
        let v24 = rt::abs(1.0 - self.beta) * rt::abs(self.lambda);
        let v25 = v24 + (4.450147717014403e-308 + rt::abs(self.v1));
        let v26 = 4.450147717014403e-308 + rt::abs(self.lambda_beta);
        let abs_binomial_1 = rt::abs(binomial_1);
        let v27 = 4.450147717014403e-308 + 24.0 * abs_binomial_1;
        let pow_2 = rt::pow(self.v1, v23);
        let v23_pow_2 = v23 * pow_2;
        let binomial_1_v23_pow_2 = binomial_1 * v23_pow_2;
        let product0_3 = rt::product0(v25, rt::abs(rt::product0(pow_2, v23 / self.v1)));
        let v28 = 4.450147717014403e-308 + 2.0 * rt::abs(pow_2);
        let abs_v23_pow_2 = rt::abs(v23_pow_2);
        let v29 = (product0_3 + v28) * rt::abs(v23) + (4.450147717014403e-308 + abs_v23_pow_2);
        let abs_1 = rt::abs(binomial_1_v23_pow_2);
        let v30 = v27 * abs_v23_pow_2 + abs_binomial_1 * v29;
        let v31 = 4.450147717014403e-308 + abs_1 + v30;
        TestedVoteLinearized {
            k: self.k, n: self.n, lambda: self.lambda, beta: self.beta, interval: self.interval,
            v1: self.v1, n_minus_k: self.n_minus_k, lambda_beta: self.lambda_beta, v23, binomial_1,
            v25, v26, abs_binomial_1, v27, binomial_1_v23_pow_2, abs_1, v31
        }
    }

    /// Its derivatives by the continuous parameters.
    #[inline(always)]
    #[must_use]
    pub fn gradient(&self) -> TestedVoteGradient {
        let one_minus_beta = 1.0 - self.beta;
        let product0_3 = rt::product0(self.interval, self.v1);
        let neg_product0_3 = -product0_3;
        let exp_neg_product0_3 = rt::exp(neg_product0_3);
        let exp_m1_neg_product0_3 = rt::exp_m1(neg_product0_3);
        let v23 = -exp_m1_neg_product0_3;
        let product0_4 = rt::product0(self.v1, exp_neg_product0_3);
        let binomial_series_4 = rt::binomial_series(self.k, 1.0, 0.0, self.n_minus_k, v23);
        let exp_2 = rt::exp(-rt::product0(product0_3, self.k_minus_one));
        let pow_2 = rt::pow(v23, self.v3);
        let v24 = exp_neg_product0_3 * exp_2;
        let min_3 = rt::min(binomial_series_4 * v24, 1.0);
        let neg_v24 = -v24;
        let v25 = if self.k_minus_one < 48.5 { -pow_2 } else { neg_v24 };
        let branch_11 = if !(neg_v24 < self.v6) {
            let beta_i_1 = rt::beta_i(self.k, self.max_1, exp_neg_product0_3, v23);
            [beta_i_1]
        } else { [0.0; 1] };
        let v26 = if neg_v24 < self.v6 { min_3 } else { branch_11[0] };
        let branch_15 = if v25 < self.v10 {
            let branch_12 = if self.k_minus_one < 48.5 {
                let binomial_series_5 = rt::binomial_series(self.v3, 1.0, 0.0, self.k_minus_one, exp_neg_product0_3);
                [rt::min(binomial_series_5 * pow_2, 1.0)]
            } else { [0.0; 1] };
            let branch_14 = if !(self.k_minus_one < 48.5) {
                let branch_13 = if !(min_3 < 0.9375) {
                    let v27 = if min_3 < 0.9375 { 0.0 } else { v23 };
                    let binomial_series_6 = rt::binomial_series(self.k, 1.0, self.v3, f64::INFINITY, if v27 < 0.8 { v27 } else { 0.0 });
                    [v24 * binomial_series_6]
                } else { [0.0; 1] };
                let v28 = if min_3 < 0.9375 { 1.0 - min_3 } else { branch_13[0] };
                [v28]
            } else { [0.0; 1] };
            let v29 = if self.k_minus_one < 48.5 { branch_12[0] } else { branch_14[0] };
            [v29]
        } else { [0.0; 1] };
        let branch_16 = if !(v25 < self.v10) {
            let beta_i_2 = rt::beta_i(self.max_1, self.k, v23, exp_neg_product0_3);
            [beta_i_2]
        } else { [0.0; 1] };
        let v30 = if v25 < self.v10 { branch_15[0] } else { branch_16[0] };
        let branch_17 = if neg_v24 < self.v6 {
            let binomial_series_7 = rt::binomial_series(self.one_plus_k, 1.0, self.n_minus_k, self.n_minus_k, v23);
            [exp_2 * (self.k * binomial_series_7)]
        } else { [0.0; 1] };
        let branch_19 = if !(neg_v24 < self.v6) {
            let branch_18 = if !(self.min_1 < 0.5) {
                let beta_density_1 = rt::beta_density(self.k, self.max_1, exp_neg_product0_3, v23);
                [beta_density_1]
            } else { [0.0; 1] };
            let v31 = if self.min_1 < 0.5 { 0.0 } else { branch_18[0] };
            [v31]
        } else { [0.0; 1] };
        let v32 = if neg_v24 < self.v6 { branch_17[0] } else { branch_19[0] };
        let product0_5 = rt::product0(self.interval, self.lambda_beta);
        let neg_product0_5 = -product0_5;
        let v33 = v30 - v26 * rt::exp_m1(neg_product0_5);
        let product0_6 = rt::product0(self.interval, one_minus_beta);
        let product0_7 = rt::product0(exp_neg_product0_3, product0_6);
        let v32_product0_7 = v32 * product0_7;
        let product0_8 = rt::product0(self.beta, self.interval);
        let branch_20 = if v33 < 0.5 {
            let exp_neg_product0_5 = rt::exp(neg_product0_5);
            let product0_9 = rt::product0(exp_neg_product0_5, v32_product0_7);
            let v34 = v26 * rt::product0(exp_neg_product0_5, product0_8);
            let v35 = 1.0 / (1.0 - v33);
            [exp_neg_product0_5, v35, -((product0_9 + v34) * v35)]
        } else { [0.0; 3] };
        let branch_22 = if !(v33 < 0.5) {
            let branch_21 = if v26 < 1e-280 {
                let v36 = exp_neg_product0_3 / exp_m1_neg_product0_3;
                let v37 = if v26 < 1e-280 { rt::min(self.n_minus_k, 400.0) } else { 0.0 };
                let sum_2 = rt::sum(0.0, v37, |i_2| {
                    let product_2 = rt::product(1.0, i_2, |i_3| {
                        let v38 = (self.v3 - i_3) / (self.k + i_3);
                        let v36_v38 = v36 * v38;
                        -v36_v38
                    });
                    product_2
                });
                let v39 = 1.0 / exp_m1_neg_product0_3;
                let product0_10 = rt::product0(self.n_minus_k, product0_7 * v39);
                let v40 = (v36 * product0_7 - product0_7) / exp_m1_neg_product0_3;
                let sum_4 = rt::sum(0.0, v37, |i_4| {
                    let product_3 = rt::product(1.0, i_4, |i_5| {
                        let v41 = (self.v3 - i_5) / (self.k + i_5);
                        let v36_v41 = v36 * v41;
                        -v36_v41
                    });
                    let sum_3 = rt::sum(1.0, i_4, |i_6| {
                        let v42 = (self.v3 - i_6) / (self.k + i_6);
                        let v36_v42 = v36 * v42;
                        let one_over_v36_v42 = 1.0 / v36_v42;
                        let product0_11 = rt::product0(rt::product0(v42, v40), one_over_v36_v42);
                        product0_11
                    });
                    product_3 * sum_3
                });
                let one_over_sum_2 = 1.0 / sum_2;
                let v43 = sum_4 * one_over_sum_2 - product0_10 - self.k * product0_6;
                [v36, v37, v39, one_over_sum_2, v43]
            } else { [0.0; 5] };
            let one_over_v26 = 1.0 / v26;
            let v44 = if v26 < 1e-280 { branch_21[4] } else { -(v32_product0_7 * one_over_v26) };
            [branch_21[0], branch_21[1], branch_21[2], branch_21[3], one_over_v26, v44 - product0_8]
        } else { [0.0; 6] };
        let v45 = if v33 < 0.5 { branch_20[2] } else { branch_22[5] };
        let v46 = self.n_minus_k - 1.0;
        let v47 = 1.0 + self.one_plus_k;
        let v48 = if v46 < 0.0 { 0.0 } else { v46 };
        let v49 = self.max_1 + self.k_minus_one;
        let max_1_minus_one = self.max_1 - 1.0;
        let v50 = self.k + max_1_minus_one;
        let product0_12 = rt::product0(self.lambda, self.interval);
        let product0_13 = rt::product0(exp_neg_product0_3, product0_12);
        let v32_product0_13 = v32 * product0_13;
        let product0_14 = rt::product0(branch_20[0], v32_product0_13);
        let v51 = v26 * rt::product0(branch_20[0], product0_12);
        let branch_24 = if !(v33 < 0.5) {
            let branch_23 = if v26 < 1e-280 {
                let product0_15 = rt::product0(self.n_minus_k, branch_22[2] * product0_13);
                let v52 = product0_13 - branch_22[0] * product0_13;
                let v53 = v52 / exp_m1_neg_product0_3;
                let sum_6 = rt::sum(0.0, branch_22[1], |i_7| {
                    let product_4 = rt::product(1.0, i_7, |i_8| {
                        let v54 = (self.v3 - i_8) / (self.k + i_8);
                        let v55 = branch_22[0] * v54;
                        -v55
                    });
                    let sum_5 = rt::sum(1.0, i_7, |i_9| {
                        let v56 = (self.v3 - i_9) / (self.k + i_9);
                        let v57 = branch_22[0] * v56;
                        let one_over_v57 = 1.0 / v57;
                        let product0_16 = rt::product0(one_over_v57, rt::product0(v56, v53));
                        product0_16
                    });
                    product_4 * sum_5
                });
                let v58 = self.k * product0_12 + (product0_15 + branch_22[3] * sum_6);
                [v58]
            } else { [0.0; 1] };
            let v59 = if v26 < 1e-280 { branch_23[0] } else { branch_22[4] * v32_product0_13 };
            [v59 - product0_12]
        } else { [0.0; 1] };
        let v60 = if v33 < 0.5 { branch_20[1] * (product0_14 - v51) } else { branch_24[0] };
        let product0_4_v32 = product0_4 * v32;
        let product0_17 = rt::product0(self.lambda_beta, branch_20[0]);
        let product0_18 = rt::product0(branch_20[0], product0_4_v32);
        let v61 = branch_20[1] * (product0_18 + v26 * product0_17);
        let branch_26 = if !(v33 < 0.5) {
            let branch_25 = if v26 < 1e-280 {
                let product0_19 = rt::product0(self.n_minus_k, product0_4 * branch_22[2]);
                let v62 = (product0_4 * branch_22[0] - product0_4) / exp_m1_neg_product0_3;
                let sum_8 = rt::sum(0.0, branch_22[1], |i_10| {
                    let product_5 = rt::product(1.0, i_10, |i_11| {
                        let v63 = (self.v3 - i_11) / (self.k + i_11);
                        let v64 = branch_22[0] * v63;
                        -v64
                    });
                    let sum_7 = rt::sum(1.0, i_10, |i_12| {
                        let v65 = (self.v3 - i_12) / (self.k + i_12);
                        let v66 = branch_22[0] * v65;
                        let one_over_v66 = 1.0 / v66;
                        let product0_20 = rt::product0(one_over_v66, rt::product0(v65, v62));
                        product0_20
                    });
                    product_5 * sum_7
                });
                let v67 = branch_22[3] * sum_8 - product0_19 - self.k * self.v1;
                [v67]
            } else { [0.0; 1] };
            let v68 = if v26 < 1e-280 { branch_25[0] } else { -(branch_22[4] * product0_4_v32) };
            [v68 - self.lambda_beta]
        } else { [0.0; 1] };
        let v69 = if v33 < 0.5 { -v61 } else { branch_26[0] };
        TestedVoteGradient {
            k: self.k, n: self.n, lambda: self.lambda, beta: self.beta, interval: self.interval,
            one_minus_beta, v1: self.v1, n_minus_k: self.n_minus_k, v3: self.v3, max_1: self.max_1,
            min_1: self.min_1, k_minus_one: self.k_minus_one, one_plus_k: self.one_plus_k,
            v6: self.v6, v10: self.v10, lambda_beta: self.lambda_beta, v22: self.v22, v45, v46, v47,
            v48, v49, max_1_minus_one, v50, v60, v69
        }
    }
}

#[doc(hidden)]
impl rt::Curve<0, 1> for TestedVote {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let t_minus_interval = t - R::splat(self.interval);
        let floor_1 = R::floor(t_minus_interval / R::splat(self.interval));
        let v23 = R::select_less(t, R::splat(self.interval), R::splat(0.0), floor_1);
        let v24 = t_minus_interval - R::splat(self.interval) * floor_1;
        let v25 = R::select_less(v24, R::splat(self.interval), v24, R::splat(self.interval));
        let v26 = R::select_less(t, R::splat(self.interval), t, R::select_less(R::splat(0.0), v25, v25, R::splat(0.0)));
        let product0_3 = R::product0(v26, R::splat(self.v1));
        let neg_product0_3 = -product0_3;
        let exp_neg_product0_3 = R::exp(neg_product0_3);
        let exp_m1_neg_product0_3 = R::exp_m1(neg_product0_3);
        let v27 = -exp_m1_neg_product0_3;
        let binomial_series_4 = R::binomial_series(R::splat(self.k), R::splat(1.0), R::splat(0.0), R::splat(self.n_minus_k), v27);
        let exp_2 = R::exp(-R::product0(R::splat(self.k_minus_one), product0_3));
        let pow_2 = R::pow(v27, R::splat(self.v3));
        let v28 = exp_neg_product0_3 * exp_2;
        let min_3 = R::min(binomial_series_4 * v28, R::splat(1.0));
        let neg_v28 = -v28;
        let v29 = R::select_less(R::splat(self.k_minus_one), R::splat(48.5), -pow_2, neg_v28);
        let branch_11 = if !R::all_less(neg_v28, R::splat(self.v6)) {
            let beta_i_1 = R::map([R::splat(self.k), R::splat(self.max_1), exp_neg_product0_3, v27], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_1]
        } else { [t; 1] };
        let v30 = R::select_less(neg_v28, R::splat(self.v6), min_3, branch_11[0]);
        let branch_15 = if R::any_less(v29, R::splat(self.v10)) {
            let branch_12 = if R::any_less(R::splat(self.k_minus_one), R::splat(48.5)) {
                let binomial_series_5 = R::binomial_series(R::splat(self.v3), R::splat(1.0), R::splat(0.0), R::splat(self.k_minus_one), exp_neg_product0_3);
                [R::min(binomial_series_5 * pow_2, R::splat(1.0))]
            } else { [t; 1] };
            let branch_14 = if !R::all_less(R::splat(self.k_minus_one), R::splat(48.5)) {
                let branch_13 = if !R::all_less(min_3, R::splat(0.9375)) {
                    let v31 = R::select_less(min_3, R::splat(0.9375), R::splat(0.0), v27);
                    let binomial_series_6 = R::binomial_series(R::splat(self.k), R::splat(1.0), R::splat(self.v3), R::splat(f64::INFINITY), R::select_less(v31, R::splat(0.8), v31, R::splat(0.0)));
                    [v28 * binomial_series_6]
                } else { [t; 1] };
                let v32 = R::select_less(min_3, R::splat(0.9375), R::splat(1.0) - min_3, branch_13[0]);
                [v32]
            } else { [t; 1] };
            let v33 = R::select_less(R::splat(self.k_minus_one), R::splat(48.5), branch_12[0], branch_14[0]);
            [v33]
        } else { [t; 1] };
        let branch_16 = if !R::all_less(v29, R::splat(self.v10)) {
            let beta_i_2 = R::map([R::splat(self.max_1), R::splat(self.k), v27, exp_neg_product0_3], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_2]
        } else { [t; 1] };
        let v34 = R::select_less(v29, R::splat(self.v10), branch_15[0], branch_16[0]);
        let product0_4 = R::product0(v26, R::splat(self.lambda_beta));
        let v35 = v34 - v30 * R::exp_m1(-product0_4);
        let branch_17 = if R::any_less(v35, R::splat(0.5)) {
            [R::ln_1p(-v35)]
        } else { [t; 1] };
        let branch_20 = if !R::all_less(v35, R::splat(0.5)) {
            let branch_18 = if R::any_less(v30, R::splat(1e-280)) {
                let ln_gamma_1 = rt::ln_gamma(1.0 + (self.k + self.n_minus_k));
                let v36 = rt::ln_gamma(self.one_plus_k) + rt::ln_gamma(self.v3);
                let v37 = exp_neg_product0_3 / exp_m1_neg_product0_3;
                let v38 = R::select_less(v30, R::splat(1e-280), R::splat(rt::min(self.n_minus_k, 400.0)), R::splat(0.0));
                let each_1 = R::map_many([v37, v38], |[x1, x2]| {
                    let sum_2 = rt::sum(0.0, x2, |i_2| {
                        let product_2 = rt::product(1.0, i_2, |i_3| -((self.v3 - i_3) / (self.k + i_3) * x1));
                        product_2
                    });
                    [sum_2]
                });
                let v39 = R::product0(R::splat(self.n_minus_k), R::ln(v27)) + R::ln(each_1[0]);
                let v40 = R::splat(ln_gamma_1 - v36) - R::splat(self.k) * product0_3 + v39;
                [v40]
            } else { [t; 1] };
            let branch_19 = if !R::all_less(v30, R::splat(1e-280)) {
                [R::ln(v30)]
            } else { [t; 1] };
            let v41 = R::select_less(v30, R::splat(1e-280), branch_18[0], branch_19[0]);
            [v41 - product0_4]
        } else { [t; 1] };
        let v42 = R::select_less(v35, R::splat(0.5), branch_17[0], branch_20[0]);
        let v43 = R::select_less(t, R::splat(self.interval), R::splat(0.0), R::splat(self.v22));
        let exp_3 = R::exp(v42 + (v43 + R::product0(v23, R::splat(self.v22))));
        [exp_3]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 1> for TestedVote {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let t_minus_interval = t - R::splat(self.interval);
        let floor_1 = R::floor(t_minus_interval / R::splat(self.interval));
        let v23 = R::select_less(t, R::splat(self.interval), R::splat(0.0), floor_1);
        let v24 = t_minus_interval - R::splat(self.interval) * floor_1;
        let v25 = R::select_less(v24, R::splat(self.interval), v24, R::splat(self.interval));
        let v26 = R::select_less(t, R::splat(self.interval), t, R::select_less(R::splat(0.0), v25, v25, R::splat(0.0)));
        let product0_3 = R::product0(v26, R::splat(self.v1));
        let neg_product0_3 = -product0_3;
        let exp_neg_product0_3 = R::exp(neg_product0_3);
        let exp_m1_neg_product0_3 = R::exp_m1(neg_product0_3);
        let v27 = -exp_m1_neg_product0_3;
        let binomial_series_4 = R::binomial_series(R::splat(self.k), R::splat(1.0), R::splat(0.0), R::splat(self.n_minus_k), v27);
        let exp_2 = R::exp(-R::product0(R::splat(self.k_minus_one), product0_3));
        let pow_2 = R::pow(v27, R::splat(self.v3));
        let v28 = exp_neg_product0_3 * exp_2;
        let min_3 = R::min(binomial_series_4 * v28, R::splat(1.0));
        let neg_v28 = -v28;
        let v29 = R::select_less(R::splat(self.k_minus_one), R::splat(48.5), -pow_2, neg_v28);
        let branch_11 = if !R::all_less(neg_v28, R::splat(self.v6)) {
            let beta_i_1 = R::map([R::splat(self.k), R::splat(self.max_1), exp_neg_product0_3, v27], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_1]
        } else { [t; 1] };
        let v30 = R::select_less(neg_v28, R::splat(self.v6), min_3, branch_11[0]);
        let branch_15 = if R::any_less(v29, R::splat(self.v10)) {
            let branch_12 = if R::any_less(R::splat(self.k_minus_one), R::splat(48.5)) {
                let binomial_series_5 = R::binomial_series(R::splat(self.v3), R::splat(1.0), R::splat(0.0), R::splat(self.k_minus_one), exp_neg_product0_3);
                [R::min(binomial_series_5 * pow_2, R::splat(1.0))]
            } else { [t; 1] };
            let branch_14 = if !R::all_less(R::splat(self.k_minus_one), R::splat(48.5)) {
                let branch_13 = if !R::all_less(min_3, R::splat(0.9375)) {
                    let v31 = R::select_less(min_3, R::splat(0.9375), R::splat(0.0), v27);
                    let binomial_series_6 = R::binomial_series(R::splat(self.k), R::splat(1.0), R::splat(self.v3), R::splat(f64::INFINITY), R::select_less(v31, R::splat(0.8), v31, R::splat(0.0)));
                    [v28 * binomial_series_6]
                } else { [t; 1] };
                let v32 = R::select_less(min_3, R::splat(0.9375), R::splat(1.0) - min_3, branch_13[0]);
                [v32]
            } else { [t; 1] };
            let v33 = R::select_less(R::splat(self.k_minus_one), R::splat(48.5), branch_12[0], branch_14[0]);
            [v33]
        } else { [t; 1] };
        let branch_16 = if !R::all_less(v29, R::splat(self.v10)) {
            let beta_i_2 = R::map([R::splat(self.max_1), R::splat(self.k), v27, exp_neg_product0_3], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_2]
        } else { [t; 1] };
        let v34 = R::select_less(v29, R::splat(self.v10), branch_15[0], branch_16[0]);
        let product0_4 = R::product0(v26, R::splat(self.lambda_beta));
        let v35 = v34 - v30 * R::exp_m1(-product0_4);
        let branch_17 = if R::any_less(v35, R::splat(0.5)) {
            [R::ln_1p(-v35)]
        } else { [t; 1] };
        let branch_20 = if !R::all_less(v35, R::splat(0.5)) {
            let branch_18 = if R::any_less(v30, R::splat(1e-280)) {
                let ln_gamma_1 = rt::ln_gamma(1.0 + (self.k + self.n_minus_k));
                let v36 = rt::ln_gamma(self.one_plus_k) + rt::ln_gamma(self.v3);
                let v37 = exp_neg_product0_3 / exp_m1_neg_product0_3;
                let v38 = R::select_less(v30, R::splat(1e-280), R::splat(rt::min(self.n_minus_k, 400.0)), R::splat(0.0));
                let each_1 = R::map_many([v37, v38], |[x1, x2]| {
                    let sum_2 = rt::sum(0.0, x2, |i_2| {
                        let product_2 = rt::product(1.0, i_2, |i_3| -((self.v3 - i_3) / (self.k + i_3) * x1));
                        product_2
                    });
                    [sum_2]
                });
                let v39 = R::product0(R::splat(self.n_minus_k), R::ln(v27)) + R::ln(each_1[0]);
                let v40 = R::splat(ln_gamma_1 - v36) - R::splat(self.k) * product0_3 + v39;
                [v40]
            } else { [t; 1] };
            let branch_19 = if !R::all_less(v30, R::splat(1e-280)) {
                [R::ln(v30)]
            } else { [t; 1] };
            let v41 = R::select_less(v30, R::splat(1e-280), branch_18[0], branch_19[0]);
            [v41 - product0_4]
        } else { [t; 1] };
        let v42 = R::select_less(v35, R::splat(0.5), branch_17[0], branch_20[0]);
        let v43 = R::select_less(t, R::splat(self.interval), R::splat(0.0), R::splat(self.v22));
        let exp_m1_1 = R::exp_m1(v42 + (v43 + R::product0(v23, R::splat(self.v22))));
        [-exp_m1_1]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 1> for TestedVote {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let t_minus_interval = t - R::splat(self.interval);
        let floor_1 = R::floor(t_minus_interval / R::splat(self.interval));
        let v23 = R::select_less(t, R::splat(self.interval), R::splat(0.0), floor_1);
        let v24 = t_minus_interval - R::splat(self.interval) * floor_1;
        let v25 = R::select_less(v24, R::splat(self.interval), v24, R::splat(self.interval));
        let v26 = R::select_less(t, R::splat(self.interval), t, R::select_less(R::splat(0.0), v25, v25, R::splat(0.0)));
        let product0_3 = R::product0(v26, R::splat(self.v1));
        let neg_product0_3 = -product0_3;
        let exp_neg_product0_3 = R::exp(neg_product0_3);
        let exp_m1_neg_product0_3 = R::exp_m1(neg_product0_3);
        let v27 = -exp_m1_neg_product0_3;
        let binomial_series_4 = R::binomial_series(R::splat(self.k), R::splat(1.0), R::splat(0.0), R::splat(self.n_minus_k), v27);
        let binomial_series_5 = R::binomial_series(R::splat(self.one_plus_k), R::splat(1.0), R::splat(self.n_minus_k), R::splat(self.n_minus_k), v27);
        let exp_2 = R::exp(-R::product0(R::splat(self.k_minus_one), product0_3));
        let pow_2 = R::pow(v27, R::splat(self.v3));
        let v28 = exp_neg_product0_3 * exp_2;
        let min_3 = R::min(binomial_series_4 * v28, R::splat(1.0));
        let k_binomial_series_5 = R::splat(self.k) * binomial_series_5;
        let neg_v28 = -v28;
        let v29 = R::select_less(R::splat(self.k_minus_one), R::splat(48.5), -pow_2, neg_v28);
        let branch_11 = if !R::all_less(neg_v28, R::splat(self.v6)) {
            let beta_i_1 = R::map([R::splat(self.k), R::splat(self.max_1), exp_neg_product0_3, v27], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_1]
        } else { [t; 1] };
        let v30 = R::select_less(neg_v28, R::splat(self.v6), min_3, branch_11[0]);
        let branch_15 = if R::any_less(v29, R::splat(self.v10)) {
            let branch_12 = if R::any_less(R::splat(self.k_minus_one), R::splat(48.5)) {
                let binomial_series_6 = R::binomial_series(R::splat(self.v3), R::splat(1.0), R::splat(0.0), R::splat(self.k_minus_one), exp_neg_product0_3);
                [R::min(binomial_series_6 * pow_2, R::splat(1.0))]
            } else { [t; 1] };
            let branch_14 = if !R::all_less(R::splat(self.k_minus_one), R::splat(48.5)) {
                let branch_13 = if !R::all_less(min_3, R::splat(0.9375)) {
                    let v31 = R::select_less(min_3, R::splat(0.9375), R::splat(0.0), v27);
                    let binomial_series_7 = R::binomial_series(R::splat(self.k), R::splat(1.0), R::splat(self.v3), R::splat(f64::INFINITY), R::select_less(v31, R::splat(0.8), v31, R::splat(0.0)));
                    [v28 * binomial_series_7]
                } else { [t; 1] };
                let v32 = R::select_less(min_3, R::splat(0.9375), R::splat(1.0) - min_3, branch_13[0]);
                [v32]
            } else { [t; 1] };
            let v33 = R::select_less(R::splat(self.k_minus_one), R::splat(48.5), branch_12[0], branch_14[0]);
            [v33]
        } else { [t; 1] };
        let branch_16 = if !R::all_less(v29, R::splat(self.v10)) {
            let beta_i_2 = R::map([R::splat(self.max_1), R::splat(self.k), v27, exp_neg_product0_3], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_2]
        } else { [t; 1] };
        let v34 = R::select_less(v29, R::splat(self.v10), branch_15[0], branch_16[0]);
        let v35 = exp_neg_product0_3 / exp_m1_neg_product0_3;
        let v36 = R::select_less(v30, R::splat(1e-280), R::splat(rt::min(self.n_minus_k, 400.0)), R::splat(0.0));
        let each_1 = R::map_many([v35, v36], |[x1, x2]| {
            let sum_2 = rt::sum(0.0, x2, |i_2| {
                let product_2 = rt::product(1.0, i_2, |i_3| -((self.v3 - i_3) / (self.k + i_3) * x1));
                product_2
            });
            [sum_2]
        });
        let v37 = R::splat(self.v1) * k_binomial_series_5 / binomial_series_4;
        let branch_20 = if !R::all_less(neg_v28, R::splat(self.v6)) {
            let branch_19 = if !R::all_less(v30, R::splat(1e-280)) {
                let branch_18 = if !R::all_less(neg_v28, R::splat(self.v6)) {
                    let branch_17 = if !R::all_less(R::splat(self.min_1), R::splat(0.5)) {
                        let beta_density_1 = R::map([R::splat(self.k), R::splat(self.max_1), exp_neg_product0_3, v27], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
                        [beta_density_1]
                    } else { [t; 1] };
                    let v38 = R::select_less(R::splat(self.min_1), R::splat(0.5), R::splat(0.0), branch_17[0]);
                    [v38]
                } else { [t; 1] };
                let v39 = R::select_less(neg_v28, R::splat(self.v6), exp_2 * k_binomial_series_5, branch_18[0]);
                [R::splat(self.v1) * exp_neg_product0_3 * v39 / v30]
            } else { [t; 1] };
            let v40 = R::select_less(v30, R::splat(1e-280), R::splat(self.k * self.v1) / each_1[0], branch_19[0]);
            [v40]
        } else { [t; 1] };
        let v41 = R::select_less(neg_v28, R::splat(self.v6), v37, branch_20[0]);
        let product0_4 = R::product0(v26, R::splat(self.lambda_beta));
        let v42 = v34 - v30 * R::exp_m1(-product0_4);
        let branch_21 = if R::any_less(v42, R::splat(0.5)) {
            [R::ln_1p(-v42)]
        } else { [t; 1] };
        let branch_24 = if !R::all_less(v42, R::splat(0.5)) {
            let branch_22 = if R::any_less(v30, R::splat(1e-280)) {
                let ln_gamma_1 = rt::ln_gamma(1.0 + (self.k + self.n_minus_k));
                let v43 = rt::ln_gamma(self.one_plus_k) + rt::ln_gamma(self.v3);
                let v44 = R::product0(R::splat(self.n_minus_k), R::ln(v27)) + R::ln(each_1[0]);
                let v45 = R::splat(ln_gamma_1 - v43) - R::splat(self.k) * product0_3 + v44;
                [v45]
            } else { [t; 1] };
            let branch_23 = if !R::all_less(v30, R::splat(1e-280)) {
                [R::ln(v30)]
            } else { [t; 1] };
            let v46 = R::select_less(v30, R::splat(1e-280), branch_22[0], branch_23[0]);
            [v46 - product0_4]
        } else { [t; 1] };
        let v47 = R::select_less(v42, R::splat(0.5), branch_21[0], branch_24[0]);
        let v48 = R::select_less(t, R::splat(self.interval), R::splat(0.0), R::splat(self.v22));
        let exp_3 = R::exp(v47 + (v48 + R::product0(v23, R::splat(self.v22))));
        let product0_5 = R::product0(R::splat(self.lambda_beta) + v41, exp_3);
        [product0_5]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 1> for TestedVote {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let t_minus_interval = t - R::splat(self.interval);
        let floor_1 = R::floor(t_minus_interval / R::splat(self.interval));
        let v23 = t_minus_interval - R::splat(self.interval) * floor_1;
        let v24 = R::select_less(v23, R::splat(self.interval), v23, R::splat(self.interval));
        let v25 = R::select_less(t, R::splat(self.interval), t, R::select_less(R::splat(0.0), v24, v24, R::splat(0.0)));
        let product0_3 = R::product0(v25, R::splat(self.v1));
        let neg_product0_3 = -product0_3;
        let exp_neg_product0_3 = R::exp(neg_product0_3);
        let exp_m1_neg_product0_3 = R::exp_m1(neg_product0_3);
        let v26 = -exp_m1_neg_product0_3;
        let binomial_series_4 = R::binomial_series(R::splat(self.k), R::splat(1.0), R::splat(0.0), R::splat(self.n_minus_k), v26);
        let binomial_series_5 = R::binomial_series(R::splat(self.one_plus_k), R::splat(1.0), R::splat(self.n_minus_k), R::splat(self.n_minus_k), v26);
        let exp_2 = R::exp(-R::product0(R::splat(self.k_minus_one), product0_3));
        let v27 = exp_neg_product0_3 * exp_2;
        let k_binomial_series_5 = R::splat(self.k) * binomial_series_5;
        let neg_v27 = -v27;
        let v28 = R::splat(self.v1) * k_binomial_series_5 / binomial_series_4;
        let branch_16 = if !R::all_less(neg_v27, R::splat(self.v6)) {
            let branch_11 = if !R::all_less(neg_v27, R::splat(self.v6)) {
                let beta_i_1 = R::map([R::splat(self.k), R::splat(self.max_1), exp_neg_product0_3, v26], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
                [beta_i_1]
            } else { [t; 1] };
            let v29 = R::select_less(neg_v27, R::splat(self.v6), R::min(binomial_series_4 * v27, R::splat(1.0)), branch_11[0]);
            let branch_12 = if R::any_less(v29, R::splat(1e-280)) {
                let v30 = exp_neg_product0_3 / exp_m1_neg_product0_3;
                let v31 = R::select_less(v29, R::splat(1e-280), R::splat(rt::min(self.n_minus_k, 400.0)), R::splat(0.0));
                let each_1 = R::map_many([v30, v31], |[x1, x2]| {
                    let sum_2 = rt::sum(0.0, x2, |i_2| {
                        let product_2 = rt::product(1.0, i_2, |i_3| -((self.v3 - i_3) / (self.k + i_3) * x1));
                        product_2
                    });
                    [sum_2]
                });
                [R::splat(self.k * self.v1) / each_1[0]]
            } else { [t; 1] };
            let branch_15 = if !R::all_less(v29, R::splat(1e-280)) {
                let branch_14 = if !R::all_less(neg_v27, R::splat(self.v6)) {
                    let branch_13 = if !R::all_less(R::splat(self.min_1), R::splat(0.5)) {
                        let beta_density_1 = R::map([R::splat(self.k), R::splat(self.max_1), exp_neg_product0_3, v26], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
                        [beta_density_1]
                    } else { [t; 1] };
                    let v32 = R::select_less(R::splat(self.min_1), R::splat(0.5), R::splat(0.0), branch_13[0]);
                    [v32]
                } else { [t; 1] };
                let v33 = R::select_less(neg_v27, R::splat(self.v6), exp_2 * k_binomial_series_5, branch_14[0]);
                [R::splat(self.v1) * exp_neg_product0_3 * v33 / v29]
            } else { [t; 1] };
            let v34 = R::select_less(v29, R::splat(1e-280), branch_12[0], branch_15[0]);
            [v34]
        } else { [t; 1] };
        let v35 = R::select_less(neg_v27, R::splat(self.v6), v28, branch_16[0]);
        [R::splat(self.lambda_beta) + v35]
    }
}

#[doc(hidden)]
impl rt::Curve<5, 1> for TestedVote {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let t_minus_interval = t - R::splat(self.interval);
        let floor_1 = R::floor(t_minus_interval / R::splat(self.interval));
        let v23 = t_minus_interval - R::splat(self.interval) * floor_1;
        let v24 = R::select_less(v23, R::splat(self.interval), v23, R::splat(self.interval));
        let v25 = R::select_less(t, R::splat(self.interval), t, R::select_less(R::splat(0.0), v24, v24, R::splat(0.0)));
        let product0_3 = R::product0(v25, R::splat(self.v1));
        let neg_product0_3 = -product0_3;
        let exp_neg_product0_3 = R::exp(neg_product0_3);
        let v26 = -R::exp_m1(neg_product0_3);
        let exp_2 = R::exp(-R::product0(R::splat(self.k_minus_one), product0_3));
        let v27 = exp_neg_product0_3 * exp_2;
        let neg_v27 = -v27;
        let branch_11 = if R::any_less(neg_v27, R::splat(self.v6)) {
            let binomial_series_4 = R::binomial_series(R::splat(self.k), R::splat(1.0), R::splat(0.0), R::splat(self.n_minus_k), v26);
            [R::min(binomial_series_4 * v27, R::splat(1.0))]
        } else { [t; 1] };
        let branch_12 = if !R::all_less(neg_v27, R::splat(self.v6)) {
            let beta_i_1 = R::map([R::splat(self.k), R::splat(self.max_1), exp_neg_product0_3, v26], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_1]
        } else { [t; 1] };
        let v28 = R::select_less(neg_v27, R::splat(self.v6), branch_11[0], branch_12[0]);
        let exp_3 = R::exp(-R::product0(v25, R::splat(self.lambda_beta)));
        let v28_exp_3 = v28 * exp_3;
        let v29 = R::select_less(R::splat(1.0), v28_exp_3, R::splat(1.0), v28_exp_3);
        [v29]
    }
}

#[doc(hidden)]
impl rt::Curve<6, 1> for TestedVote {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let t_minus_interval = t - R::splat(self.interval);
        let floor_1 = R::floor(t_minus_interval / R::splat(self.interval));
        let v23 = t_minus_interval - R::splat(self.interval) * floor_1;
        let v24 = R::select_less(v23, R::splat(self.interval), v23, R::splat(self.interval));
        let v25 = R::select_less(t, R::splat(self.interval), t, R::select_less(R::splat(0.0), v24, v24, R::splat(0.0)));
        let product0_3 = R::product0(v25, R::splat(self.v1));
        let neg_product0_3 = -product0_3;
        let exp_neg_product0_3 = R::exp(neg_product0_3);
        let v26 = -R::exp_m1(neg_product0_3);
        let binomial_series_4 = R::binomial_series(R::splat(self.k), R::splat(1.0), R::splat(0.0), R::splat(self.n_minus_k), v26);
        let exp_2 = R::exp(-R::product0(R::splat(self.k_minus_one), product0_3));
        let pow_2 = R::pow(v26, R::splat(self.v3));
        let v27 = exp_neg_product0_3 * exp_2;
        let min_3 = R::min(binomial_series_4 * v27, R::splat(1.0));
        let neg_v27 = -v27;
        let v28 = R::select_less(R::splat(self.k_minus_one), R::splat(48.5), -pow_2, neg_v27);
        let branch_11 = if !R::all_less(neg_v27, R::splat(self.v6)) {
            let beta_i_1 = R::map([R::splat(self.k), R::splat(self.max_1), exp_neg_product0_3, v26], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_1]
        } else { [t; 1] };
        let v29 = R::select_less(neg_v27, R::splat(self.v6), min_3, branch_11[0]);
        let branch_15 = if R::any_less(v28, R::splat(self.v10)) {
            let branch_12 = if R::any_less(R::splat(self.k_minus_one), R::splat(48.5)) {
                let binomial_series_5 = R::binomial_series(R::splat(self.v3), R::splat(1.0), R::splat(0.0), R::splat(self.k_minus_one), exp_neg_product0_3);
                [R::min(binomial_series_5 * pow_2, R::splat(1.0))]
            } else { [t; 1] };
            let branch_14 = if !R::all_less(R::splat(self.k_minus_one), R::splat(48.5)) {
                let branch_13 = if !R::all_less(min_3, R::splat(0.9375)) {
                    let v30 = R::select_less(min_3, R::splat(0.9375), R::splat(0.0), v26);
                    let binomial_series_6 = R::binomial_series(R::splat(self.k), R::splat(1.0), R::splat(self.v3), R::splat(f64::INFINITY), R::select_less(v30, R::splat(0.8), v30, R::splat(0.0)));
                    [v27 * binomial_series_6]
                } else { [t; 1] };
                let v31 = R::select_less(min_3, R::splat(0.9375), R::splat(1.0) - min_3, branch_13[0]);
                [v31]
            } else { [t; 1] };
            let v32 = R::select_less(R::splat(self.k_minus_one), R::splat(48.5), branch_12[0], branch_14[0]);
            [v32]
        } else { [t; 1] };
        let branch_16 = if !R::all_less(v28, R::splat(self.v10)) {
            let beta_i_2 = R::map([R::splat(self.max_1), R::splat(self.k), v26, exp_neg_product0_3], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_2]
        } else { [t; 1] };
        let v33 = R::select_less(v28, R::splat(self.v10), branch_15[0], branch_16[0]);
        let exp_m1_1 = R::exp_m1(-R::product0(v25, R::splat(self.lambda_beta)));
        let v33_minus_v29_exp_m1_1 = v33 - v29 * exp_m1_1;
        let v34 = R::select_less(R::splat(1.0), v33_minus_v29_exp_m1_1, R::splat(1.0), v33_minus_v29_exp_m1_1);
        [v34]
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
        let product0_3 = rt::product0(self.interval, self.v1);
        let neg_product0_3 = -product0_3;
        let exp_neg_product0_3 = rt::exp(neg_product0_3);
        let v23 = -rt::exp_m1(neg_product0_3);
        let binomial_series_4 = rt::binomial_series(self.k, 1.0, 0.0, self.n_minus_k, v23);
        let exp_2 = rt::exp(-rt::product0(product0_3, self.k_minus_one));
        let pow_2 = rt::pow(v23, self.v3);
        let v24 = exp_neg_product0_3 * exp_2;
        let min_3 = rt::min(binomial_series_4 * v24, 1.0);
        let neg_v24 = -v24;
        let v25 = if self.k_minus_one < 48.5 { -pow_2 } else { neg_v24 };
        let branch_11 = if !(neg_v24 < self.v6) {
            let beta_i_1 = rt::beta_i(self.k, self.max_1, exp_neg_product0_3, v23);
            [beta_i_1]
        } else { [0.0; 1] };
        let v26 = if neg_v24 < self.v6 { min_3 } else { branch_11[0] };
        let branch_15 = if v25 < self.v10 {
            let branch_12 = if self.k_minus_one < 48.5 {
                let binomial_series_5 = rt::binomial_series(self.v3, 1.0, 0.0, self.k_minus_one, exp_neg_product0_3);
                [rt::min(binomial_series_5 * pow_2, 1.0)]
            } else { [0.0; 1] };
            let branch_14 = if !(self.k_minus_one < 48.5) {
                let branch_13 = if !(min_3 < 0.9375) {
                    let v27 = if min_3 < 0.9375 { 0.0 } else { v23 };
                    let binomial_series_6 = rt::binomial_series(self.k, 1.0, self.v3, f64::INFINITY, if v27 < 0.8 { v27 } else { 0.0 });
                    [v24 * binomial_series_6]
                } else { [0.0; 1] };
                let v28 = if min_3 < 0.9375 { 1.0 - min_3 } else { branch_13[0] };
                [v28]
            } else { [0.0; 1] };
            let v29 = if self.k_minus_one < 48.5 { branch_12[0] } else { branch_14[0] };
            [v29]
        } else { [0.0; 1] };
        let branch_16 = if !(v25 < self.v10) {
            let beta_i_2 = rt::beta_i(self.max_1, self.k, v23, exp_neg_product0_3);
            [beta_i_2]
        } else { [0.0; 1] };
        let v30 = if v25 < self.v10 { branch_15[0] } else { branch_16[0] };
        let product0_4 = rt::product0(self.interval, self.lambda_beta);
        let neg_product0_4 = -product0_4;
        let mut integral_1 = [0.0; 3];
        rt::quadrature(0.0, self.interval, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_1, |u, row| {
            let product0_5 = rt::product0(self.v1, u);
            let neg_product0_5 = -product0_5;
            let exp_neg_product0_5 = rt::exp(neg_product0_5);
            let v31 = -rt::exp_m1(neg_product0_5);
            let exp_3 = rt::exp(-rt::product0(self.k_minus_one, product0_5));
            let v32 = exp_neg_product0_5 * exp_3;
            let neg_v32 = -v32;
            let branch_17 = if neg_v32 < self.v6 {
                let binomial_series_7 = rt::binomial_series(self.k, 1.0, 0.0, self.n_minus_k, v31);
                [rt::min(binomial_series_7 * v32, 1.0)]
            } else { [0.0; 1] };
            let branch_18 = if !(neg_v32 < self.v6) {
                let beta_i_3 = rt::beta_i(self.k, self.max_1, exp_neg_product0_5, v31);
                [beta_i_3]
            } else { [0.0; 1] };
            let v33 = if neg_v32 < self.v6 { branch_17[0] } else { branch_18[0] };
            let v34 = v33 * rt::exp(-rt::product0(u, self.lambda_beta));
            let array_1 = [v34];
            row[..1].copy_from_slice(&array_1);
        });
        let v35 = integral_1[0];
        let v36 = v35 / (v30 - v26 * rt::exp_m1(neg_product0_4));
        let product0_6 = rt::product0(v26 * rt::exp(neg_product0_4), v36);
        v35 + product0_6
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
        let v23 = self.n + (1.0 - self.k);
        let mut integral_1 = [0.0; 3];
        rt::quadrature(0.0, self.interval, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_1, |u, row| {
            let v24 = -(self.lambda * (one_minus_beta * u));
            let exp_v24 = rt::exp(v24);
            let beta_u = self.beta * u;
            let neg_lambda_beta_u = -(self.lambda * beta_u);
            let abs_neg_lambda_beta_u = rt::abs(neg_lambda_beta_u);
            let branch_11 = if abs_neg_lambda_beta_u < 2.0 {
                let beta_i_1 = rt::beta_i(self.k, v23, exp_v24, -rt::exp_m1(v24));
                let v25 = beta_u * (self.lambda * rt::exprel(neg_lambda_beta_u));
                [-(beta_i_1 * (-1.0 + v25))]
            } else { [0.0; 1] };
            let branch_12 = if !(abs_neg_lambda_beta_u < 2.0) {
                let beta_i_2 = rt::beta_i(self.k, v23, exp_v24, 1.0 - exp_v24);
                [beta_i_2 * rt::exp(neg_lambda_beta_u)]
            } else { [0.0; 1] };
            let v26 = if abs_neg_lambda_beta_u < 2.0 { branch_11[0] } else { branch_12[0] };
            let array_1 = [v26];
            row[..1].copy_from_slice(&array_1);
        });
        integral_1[0] / self.interval
    }

    #[inline]
    fn long_run_unavailability(&self) -> f64 {
        let one_minus_beta = 1.0 - self.beta;
        let v23 = self.n + (1.0 - self.k);
        let mut integral_1 = [0.0; 3];
        rt::quadrature(0.0, self.interval, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_1, |u, row| {
            let v24 = -(self.lambda * (one_minus_beta * u));
            let neg_lambda_beta_u = -(self.lambda * (self.beta * u));
            let beta_i_1 = rt::beta_i(v23, self.k, -rt::exp_m1(v24), rt::exp(v24));
            let v25 = rt::exp(neg_lambda_beta_u) * beta_i_1 - rt::exp_m1(neg_lambda_beta_u);
            let array_1 = [v25];
            row[..1].copy_from_slice(&array_1);
        });
        integral_1[0] / self.interval
    }

    #[inline]
    fn long_run_failure_frequency(&self) -> f64 {
        f64::NAN
    }

    #[inline]
    fn mean_up_time(&self) -> f64 {
        let one_minus_beta = 1.0 - self.beta;
        let v23 = self.n + (1.0 - self.k);
        let mut integral_1 = [0.0; 3];
        rt::quadrature(0.0, self.interval, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_1, |u, row| {
            let v24 = -(self.lambda * (one_minus_beta * u));
            let exp_v24 = rt::exp(v24);
            let beta_u = self.beta * u;
            let neg_lambda_beta_u = -(self.lambda * beta_u);
            let abs_neg_lambda_beta_u = rt::abs(neg_lambda_beta_u);
            let branch_11 = if abs_neg_lambda_beta_u < 2.0 {
                let beta_i_1 = rt::beta_i(self.k, v23, exp_v24, -rt::exp_m1(v24));
                let v25 = beta_u * (self.lambda * rt::exprel(neg_lambda_beta_u));
                [-(beta_i_1 * (-1.0 + v25))]
            } else { [0.0; 1] };
            let branch_12 = if !(abs_neg_lambda_beta_u < 2.0) {
                let beta_i_2 = rt::beta_i(self.k, v23, exp_v24, 1.0 - exp_v24);
                [beta_i_2 * rt::exp(neg_lambda_beta_u)]
            } else { [0.0; 1] };
            let v26 = if abs_neg_lambda_beta_u < 2.0 { branch_11[0] } else { branch_12[0] };
            let array_1 = [v26];
            row[..1].copy_from_slice(&array_1);
        });
        integral_1[0] / self.interval / f64::NAN
    }

    #[inline]
    fn mean_down_time(&self) -> f64 {
        let one_minus_beta = 1.0 - self.beta;
        let v23 = self.n + (1.0 - self.k);
        let mut integral_1 = [0.0; 3];
        rt::quadrature(0.0, self.interval, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_1, |u, row| {
            let v24 = -(self.lambda * (one_minus_beta * u));
            let neg_lambda_beta_u = -(self.lambda * (self.beta * u));
            let beta_i_1 = rt::beta_i(v23, self.k, -rt::exp_m1(v24), rt::exp(v24));
            let v25 = rt::exp(neg_lambda_beta_u) * beta_i_1 - rt::exp_m1(neg_lambda_beta_u);
            let array_1 = [v25];
            row[..1].copy_from_slice(&array_1);
        });
        integral_1[0] / self.interval / f64::NAN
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
    v1: f64,
    n_minus_k: f64,
    lambda_beta: f64,
    v23: f64,
    binomial_1: f64,
    v25: f64,
    v26: f64,
    abs_binomial_1: f64,
    v27: f64,
    binomial_1_v23_pow_2: f64,
    abs_1: f64,
    v31: f64,
}

impl TestedVoteLinearized {
    /// The linearized reliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn reliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let t_lambda_beta = t * self.lambda_beta;
        let t_v1 = t * self.v1;
        let pow_3 = rt::pow(t_v1, self.v23);
        let product0_4 = rt::product0(self.binomial_1, pow_3);
        let v32 = t_lambda_beta + product0_4;
        let one_minus_v32 = 1.0 - v32;
        let abs_t = rt::abs(t);
        let v33 = 4.450147717014403e-308 + rt::abs(t_lambda_beta);
        let v34 = self.v25 * abs_t + (4.450147717014403e-308 + rt::abs(t_v1));
        let abs_2 = rt::abs(rt::product0(pow_3, self.v23 / t_v1));
        let abs_pow_3 = rt::abs(pow_3);
        let v35 = rt::product0(v34, abs_2) + (4.450147717014403e-308 + 2.0 * abs_pow_3);
        let v36 = 4.450147717014403e-308 + rt::abs(product0_4);
        let v37 = self.v27 * abs_pow_3 + self.abs_binomial_1 * v35;
        let v38 = rt::abs(v32) + (self.v26 * abs_t + v33 + (v36 + v37));
        let abs_3 = rt::abs(one_minus_v32);
        let v39 = (v38 + abs_3) * (if abs_3 < 1e-50 { 0.0625 } else { 1.0 });
        let array_1 = [self.beta, self.k, self.lambda, self.n, t];
        let results_1 = [rt::refine(&TestedVote_tables::T0, &array_1, one_minus_v32, v39)];
        results_1[0]
    }

    /// The linearized unreliability at `t` hours.
    #[must_use]
    #[inline]
    pub fn unreliability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let t_lambda_beta = t * self.lambda_beta;
        let t_v1 = t * self.v1;
        let pow_3 = rt::pow(t_v1, self.v23);
        let product0_4 = rt::product0(self.binomial_1, pow_3);
        let v32 = t_lambda_beta + product0_4;
        let abs_t = rt::abs(t);
        let v33 = 4.450147717014403e-308 + rt::abs(t_lambda_beta);
        let v34 = self.v25 * abs_t + (4.450147717014403e-308 + rt::abs(t_v1));
        let abs_2 = rt::abs(rt::product0(pow_3, self.v23 / t_v1));
        let abs_pow_3 = rt::abs(pow_3);
        let v35 = rt::product0(v34, abs_2) + (4.450147717014403e-308 + 2.0 * abs_pow_3);
        let v36 = 4.450147717014403e-308 + rt::abs(product0_4);
        let v37 = self.v27 * abs_pow_3 + self.abs_binomial_1 * v35;
        let abs_v32 = rt::abs(v32);
        let v38 = abs_v32 + (self.v26 * abs_t + v33 + (v36 + v37));
        let v39 = v38 * (if abs_v32 < 1e-50 { 0.0625 } else { 1.0 });
        let array_1 = [self.beta, self.k, self.lambda, self.n, t];
        let results_1 = [rt::refine(&TestedVote_tables::T1, &array_1, v32, v39)];
        results_1[0]
    }

    /// The linearized density at `t` hours.
    #[must_use]
    #[inline]
    pub fn density(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let pow_3 = rt::pow(t, self.n_minus_k);
        let product0_4 = rt::product0(pow_3, self.binomial_1_v23_pow_2);
        let v32 = self.lambda_beta + product0_4;
        let abs_pow_3 = rt::abs(pow_3);
        let v33 = (4.450147717014403e-308 + 2.0 * abs_pow_3) * self.abs_1;
        let v34 = 4.450147717014403e-308 + rt::abs(product0_4);
        let abs_v32 = rt::abs(v32);
        let v35 = self.v26 + (v34 + (v33 + abs_pow_3 * self.v31));
        let v36 = (abs_v32 + v35) * (if abs_v32 < 1e-50 { 0.0625 } else { 1.0 });
        let array_1 = [self.beta, self.k, self.lambda, self.n, t];
        let results_1 = [rt::refine(&TestedVote_tables::T2, &array_1, v32, v36)];
        results_1[0]
    }

    /// The linearized hazard at `t` hours.
    #[must_use]
    #[inline]
    pub fn hazard(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let pow_3 = rt::pow(t, self.n_minus_k);
        let product0_4 = rt::product0(pow_3, self.binomial_1_v23_pow_2);
        let v32 = self.lambda_beta + product0_4;
        let abs_pow_3 = rt::abs(pow_3);
        let v33 = (4.450147717014403e-308 + 2.0 * abs_pow_3) * self.abs_1;
        let v34 = 4.450147717014403e-308 + rt::abs(product0_4);
        let abs_v32 = rt::abs(v32);
        let v35 = self.v26 + (v34 + (v33 + abs_pow_3 * self.v31));
        let v36 = (abs_v32 + v35) * (if abs_v32 < 1e-50 { 0.0625 } else { 1.0 });
        let array_1 = [self.beta, self.k, self.lambda, self.n, t];
        let results_1 = [rt::refine(&TestedVote_tables::T2, &array_1, v32, v36)];
        results_1[0]
    }

    /// The linearized availability at `t` hours.
    #[must_use]
    #[inline]
    pub fn availability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let t_lambda_beta = t * self.lambda_beta;
        let t_v1 = t * self.v1;
        let pow_3 = rt::pow(t_v1, self.v23);
        let product0_4 = rt::product0(self.binomial_1, pow_3);
        let v32 = t_lambda_beta + product0_4;
        let one_minus_v32 = 1.0 - v32;
        let abs_t = rt::abs(t);
        let v33 = 4.450147717014403e-308 + rt::abs(t_lambda_beta);
        let v34 = self.v25 * abs_t + (4.450147717014403e-308 + rt::abs(t_v1));
        let abs_2 = rt::abs(rt::product0(pow_3, self.v23 / t_v1));
        let abs_pow_3 = rt::abs(pow_3);
        let v35 = rt::product0(v34, abs_2) + (4.450147717014403e-308 + 2.0 * abs_pow_3);
        let v36 = 4.450147717014403e-308 + rt::abs(product0_4);
        let v37 = self.v27 * abs_pow_3 + self.abs_binomial_1 * v35;
        let v38 = rt::abs(v32) + (self.v26 * abs_t + v33 + (v36 + v37));
        let abs_3 = rt::abs(one_minus_v32);
        let v39 = (v38 + abs_3) * (if abs_3 < 1e-50 { 0.0625 } else { 1.0 });
        let array_1 = [self.beta, self.k, self.lambda, self.n, t];
        let results_1 = [rt::refine(&TestedVote_tables::T0, &array_1, one_minus_v32, v39)];
        results_1[0]
    }

    /// The linearized unavailability at `t` hours.
    #[must_use]
    #[inline]
    pub fn unavailability(&self, t: f64) -> f64 {
        let Some(t) = rt::time(t) else { return f64::NAN };
        let t_lambda_beta = t * self.lambda_beta;
        let t_v1 = t * self.v1;
        let pow_3 = rt::pow(t_v1, self.v23);
        let product0_4 = rt::product0(self.binomial_1, pow_3);
        let v32 = t_lambda_beta + product0_4;
        let abs_t = rt::abs(t);
        let v33 = 4.450147717014403e-308 + rt::abs(t_lambda_beta);
        let v34 = self.v25 * abs_t + (4.450147717014403e-308 + rt::abs(t_v1));
        let abs_2 = rt::abs(rt::product0(pow_3, self.v23 / t_v1));
        let abs_pow_3 = rt::abs(pow_3);
        let v35 = rt::product0(v34, abs_2) + (4.450147717014403e-308 + 2.0 * abs_pow_3);
        let v36 = 4.450147717014403e-308 + rt::abs(product0_4);
        let v37 = self.v27 * abs_pow_3 + self.abs_binomial_1 * v35;
        let abs_v32 = rt::abs(v32);
        let v38 = abs_v32 + (self.v26 * abs_t + v33 + (v36 + v37));
        let v39 = v38 * (if abs_v32 < 1e-50 { 0.0625 } else { 1.0 });
        let array_1 = [self.beta, self.k, self.lambda, self.n, t];
        let results_1 = [rt::refine(&TestedVote_tables::T1, &array_1, v32, v39)];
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
    one_minus_beta: f64,
    v1: f64,
    n_minus_k: f64,
    v3: f64,
    max_1: f64,
    min_1: f64,
    k_minus_one: f64,
    one_plus_k: f64,
    v6: f64,
    v10: f64,
    lambda_beta: f64,
    v22: f64,
    v45: f64,
    v46: f64,
    v47: f64,
    v48: f64,
    v49: f64,
    max_1_minus_one: f64,
    v50: f64,
    v60: f64,
    v69: f64,
}

#[doc(hidden)]
impl rt::Curve<0, 4> for TestedVoteGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 4]) -> [R; 4] {
        let t_minus_interval = t - R::splat(self.interval);
        let floor_1 = R::floor(t_minus_interval / R::splat(self.interval));
        let v70 = t_minus_interval - R::splat(self.interval) * floor_1;
        let v71 = R::select_less(v70, R::splat(self.interval), v70, R::splat(self.interval));
        let v72 = R::select_less(t, R::splat(self.interval), R::splat(0.0), floor_1);
        let v73 = R::select_less(t, R::splat(self.interval), t, R::select_less(R::splat(0.0), v71, v71, R::splat(0.0)));
        let product0_21 = R::product0(v73, R::splat(self.v1));
        let neg_product0_21 = -product0_21;
        let exp_neg_product0_21 = R::exp(neg_product0_21);
        let exp_m1_neg_product0_21 = R::exp_m1(neg_product0_21);
        let v74 = -exp_m1_neg_product0_21;
        let binomial_series_8 = R::binomial_series(R::splat(self.k), R::splat(1.0), R::splat(0.0), R::splat(self.n_minus_k), v74);
        let v75 = -R::product0(R::splat(self.k_minus_one), product0_21);
        let exp_v75 = R::exp(v75);
        let pow_3 = R::pow(v74, R::splat(self.v3));
        let v76 = exp_neg_product0_21 * exp_v75;
        let min_4 = R::min(binomial_series_8 * v76, R::splat(1.0));
        let neg_v76 = -v76;
        let v77 = R::select_less(R::splat(self.k_minus_one), R::splat(48.5), -pow_3, neg_v76);
        let branch_27 = if !R::all_less(neg_v76, R::splat(self.v6)) {
            let beta_i_3 = R::map([R::splat(self.k), R::splat(self.max_1), exp_neg_product0_21, v74], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_3]
        } else { [t; 1] };
        let v78 = R::select_less(neg_v76, R::splat(self.v6), min_4, branch_27[0]);
        let branch_31 = if R::any_less(v77, R::splat(self.v10)) {
            let branch_28 = if R::any_less(R::splat(self.k_minus_one), R::splat(48.5)) {
                let binomial_series_9 = R::binomial_series(R::splat(self.v3), R::splat(1.0), R::splat(0.0), R::splat(self.k_minus_one), exp_neg_product0_21);
                [R::min(binomial_series_9 * pow_3, R::splat(1.0))]
            } else { [t; 1] };
            let branch_30 = if !R::all_less(R::splat(self.k_minus_one), R::splat(48.5)) {
                let branch_29 = if !R::all_less(min_4, R::splat(0.9375)) {
                    let v79 = R::select_less(min_4, R::splat(0.9375), R::splat(0.0), v74);
                    let binomial_series_10 = R::binomial_series(R::splat(self.k), R::splat(1.0), R::splat(self.v3), R::splat(f64::INFINITY), R::select_less(v79, R::splat(0.8), v79, R::splat(0.0)));
                    [v76 * binomial_series_10]
                } else { [t; 1] };
                let v80 = R::select_less(min_4, R::splat(0.9375), R::splat(1.0) - min_4, branch_29[0]);
                [v80]
            } else { [t; 1] };
            let v81 = R::select_less(R::splat(self.k_minus_one), R::splat(48.5), branch_28[0], branch_30[0]);
            [v81]
        } else { [t; 1] };
        let branch_32 = if !R::all_less(v77, R::splat(self.v10)) {
            let beta_i_4 = R::map([R::splat(self.max_1), R::splat(self.k), v74, exp_neg_product0_21], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_4]
        } else { [t; 1] };
        let v82 = R::select_less(v77, R::splat(self.v10), branch_31[0], branch_32[0]);
        let branch_33 = if R::any_less(neg_v76, R::splat(self.v6)) {
            let binomial_series_11 = R::binomial_series(R::splat(self.one_plus_k), R::splat(1.0), R::splat(self.n_minus_k), R::splat(self.n_minus_k), v74);
            [exp_v75 * (R::splat(self.k) * binomial_series_11)]
        } else { [t; 1] };
        let branch_35 = if !R::all_less(neg_v76, R::splat(self.v6)) {
            let branch_34 = if !R::all_less(R::splat(self.min_1), R::splat(0.5)) {
                let beta_density_2 = R::map([R::splat(self.k), R::splat(self.max_1), exp_neg_product0_21, v74], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
                [beta_density_2]
            } else { [t; 1] };
            let v83 = R::select_less(R::splat(self.min_1), R::splat(0.5), R::splat(0.0), branch_34[0]);
            [v83]
        } else { [t; 1] };
        let v84 = R::select_less(neg_v76, R::splat(self.v6), branch_33[0], branch_35[0]);
        let v85 = exp_neg_product0_21 / exp_m1_neg_product0_21;
        let v86 = R::select_less(v78, R::splat(1e-280), R::splat(rt::min(self.n_minus_k, 400.0)), R::splat(0.0));
        let each_1 = R::map_many([v85, v86], |[x1, x2]| {
            let sum_9 = rt::sum(0.0, x2, |i_13| {
                let product_6 = rt::product(1.0, i_13, |i_14| {
                    let v87 = (self.v3 - i_14) / (self.k + i_14);
                    let v87_x1 = v87 * x1;
                    -v87_x1
                });
                product_6
            });
            [sum_9]
        });
        let product0_22 = R::product0(v73, R::splat(self.lambda_beta));
        let neg_product0_22 = -product0_22;
        let exp_neg_product0_22 = R::exp(neg_product0_22);
        let v88 = v82 - v78 * R::exp_m1(neg_product0_22);
        let branch_36 = if R::any_less(v88, R::splat(0.5)) {
            [R::ln_1p(-v88)]
        } else { [t; 1] };
        let branch_39 = if !R::all_less(v88, R::splat(0.5)) {
            let branch_37 = if R::any_less(v78, R::splat(1e-280)) {
                let ln_gamma_1 = rt::ln_gamma(1.0 + (self.k + self.n_minus_k));
                let v89 = rt::ln_gamma(self.one_plus_k) + rt::ln_gamma(self.v3);
                let v90 = R::product0(R::splat(self.n_minus_k), R::ln(v74)) + R::ln(each_1[0]);
                let v91 = R::splat(ln_gamma_1 - v89) - R::splat(self.k) * product0_21 + v90;
                [v91]
            } else { [t; 1] };
            let branch_38 = if !R::all_less(v78, R::splat(1e-280)) {
                [R::ln(v78)]
            } else { [t; 1] };
            let v92 = R::select_less(v78, R::splat(1e-280), branch_37[0], branch_38[0]);
            [v92 - product0_22]
        } else { [t; 1] };
        let v93 = R::select_less(v88, R::splat(0.5), branch_36[0], branch_39[0]);
        let v94 = R::select_less(t, R::splat(self.interval), R::splat(0.0), R::splat(self.v22));
        let exp_3 = R::exp(v93 + (v94 + R::product0(v72, R::splat(self.v22))));
        let v95 = R::splat(1.0) / (R::splat(1.0) - v88);
        let v96 = R::splat(1.0) / exp_m1_neg_product0_21;
        let v97 = R::splat(1.0) / each_1[0];
        let one_over_v78 = R::splat(1.0) / v78;
        let branch_42 = if wanted[1] {
            let product0_23 = R::product0(v73, R::splat(self.one_minus_beta));
            let product0_24 = R::product0(exp_neg_product0_21, product0_23);
            let v84_product0_24 = v84 * product0_24;
            let product0_25 = R::product0(R::splat(self.beta), v73);
            let product0_26 = R::product0(exp_neg_product0_22, v84_product0_24);
            let product0_27 = R::product0(exp_neg_product0_22, product0_25);
            let branch_41 = if !R::all_less(v88, R::splat(0.5)) {
                let branch_40 = if R::any_less(v78, R::splat(1e-280)) {
                    let product0_28 = R::product0(R::splat(self.n_minus_k), product0_24 * v96);
                    let v98 = (v85 * product0_24 - product0_24) / exp_m1_neg_product0_21;
                    let each_2 = R::map_many([v85, v86, v98], |[x3, x4, x5]| {
                        let sum_11 = rt::sum(0.0, x4, |i_15| {
                            let product_7 = rt::product(1.0, i_15, |i_16| {
                                let v99 = (self.v3 - i_16) / (self.k + i_16);
                                let v99_x3 = v99 * x3;
                                -v99_x3
                            });
                            let sum_10 = rt::sum(1.0, i_15, |i_17| {
                                let v100 = (self.v3 - i_17) / (self.k + i_17);
                                let v100_x3 = v100 * x3;
                                let one_over_v100_x3 = 1.0 / v100_x3;
                                rt::product0(v100 * x5, one_over_v100_x3)
                            });
                            product_7 * sum_10
                        });
                        [sum_11]
                    });
                    let v101 = each_2[0] * v97 - product0_28 - R::splat(self.k) * product0_23;
                    [v101]
                } else { [t; 1] };
                let v102 = R::select_less(v78, R::splat(1e-280), branch_40[0], -(v84_product0_24 * one_over_v78));
                [v102 - product0_25]
            } else { [t; 1] };
            let v103 = R::select_less(v88, R::splat(0.5), -((product0_26 + v78 * product0_27) * v95), branch_41[0]);
            let v104 = R::select_less(t, R::splat(self.interval), R::splat(0.0), R::splat(self.v45));
            let product0_29 = R::product0(exp_3, v103 + (v104 + R::product0(v72, R::splat(self.v45))));
            [product0_29]
        } else { [t; 1] };
        let branch_45 = if wanted[2] {
            let product0_30 = R::product0(R::splat(self.lambda), v73);
            let product0_31 = R::product0(exp_neg_product0_21, product0_30);
            let v84_product0_31 = v84 * product0_31;
            let product0_32 = R::product0(exp_neg_product0_22, v84_product0_31);
            let product0_33 = R::product0(exp_neg_product0_22, product0_30);
            let branch_44 = if !R::all_less(v88, R::splat(0.5)) {
                let branch_43 = if R::any_less(v78, R::splat(1e-280)) {
                    let product0_34 = R::product0(R::splat(self.n_minus_k), v96 * product0_31);
                    let v105 = (product0_31 - v85 * product0_31) / exp_m1_neg_product0_21;
                    let each_3 = R::map_many([v85, v86, v105], |[x6, x7, x8]| {
                        let sum_13 = rt::sum(0.0, x7, |i_18| {
                            let product_8 = rt::product(1.0, i_18, |i_19| {
                                let v106 = (self.v3 - i_19) / (self.k + i_19);
                                let v106_x6 = v106 * x6;
                                -v106_x6
                            });
                            let sum_12 = rt::sum(1.0, i_18, |i_20| {
                                let v107 = (self.v3 - i_20) / (self.k + i_20);
                                let v107_x6 = v107 * x6;
                                let one_over_v107_x6 = 1.0 / v107_x6;
                                rt::product0(one_over_v107_x6, v107 * x8)
                            });
                            product_8 * sum_12
                        });
                        [sum_13]
                    });
                    let v108 = R::splat(self.k) * product0_30 + (product0_34 + v97 * each_3[0]);
                    [v108]
                } else { [t; 1] };
                let v109 = R::select_less(v78, R::splat(1e-280), branch_43[0], one_over_v78 * v84_product0_31);
                [v109 - product0_30]
            } else { [t; 1] };
            let v110 = R::select_less(v88, R::splat(0.5), v95 * (product0_32 - v78 * product0_33), branch_44[0]);
            let v111 = R::select_less(t, R::splat(self.interval), R::splat(0.0), R::splat(self.v60));
            let product0_35 = R::product0(exp_3, v110 + (v111 + R::product0(v72, R::splat(self.v60))));
            [product0_35]
        } else { [t; 1] };
        let branch_48 = if wanted[3] {
            let v112 = R::select_less(v70, R::splat(self.interval), R::splat(-1.0) - floor_1, R::splat(1.0));
            let v113 = R::select_less(t, R::splat(self.interval), R::splat(0.0), R::select_less(R::splat(0.0), v71, v112, R::splat(0.0)));
            let product0_36 = R::product0(R::splat(self.v1), v113);
            let product0_37 = R::product0(exp_neg_product0_21, product0_36);
            let v84_product0_37 = v84 * product0_37;
            let product0_38 = R::product0(R::splat(self.lambda_beta), v113);
            let product0_39 = R::product0(exp_neg_product0_22, v84_product0_37);
            let product0_40 = R::product0(exp_neg_product0_22, product0_38);
            let branch_47 = if !R::all_less(v88, R::splat(0.5)) {
                let branch_46 = if R::any_less(v78, R::splat(1e-280)) {
                    let product0_41 = R::product0(R::splat(self.n_minus_k), v96 * product0_37);
                    let v114 = (v85 * product0_37 - product0_37) / exp_m1_neg_product0_21;
                    let each_4 = R::map_many([v85, v86, v114], |[x9, x10, x11]| {
                        let sum_15 = rt::sum(0.0, x10, |i_21| {
                            let product_9 = rt::product(1.0, i_21, |i_22| {
                                let v115 = (self.v3 - i_22) / (self.k + i_22);
                                let v115_x9 = v115 * x9;
                                -v115_x9
                            });
                            let sum_14 = rt::sum(1.0, i_21, |i_23| {
                                let v116 = (self.v3 - i_23) / (self.k + i_23);
                                let v116_x9 = v116 * x9;
                                let one_over_v116_x9 = 1.0 / v116_x9;
                                rt::product0(one_over_v116_x9, v116 * x11)
                            });
                            product_9 * sum_14
                        });
                        [sum_15]
                    });
                    let v117 = v97 * each_4[0] - product0_41 - R::splat(self.k) * product0_36;
                    [v117]
                } else { [t; 1] };
                let v118 = R::select_less(v78, R::splat(1e-280), branch_46[0], -(one_over_v78 * v84_product0_37));
                [v118 - product0_38]
            } else { [t; 1] };
            let v119 = R::select_less(v88, R::splat(0.5), -(v95 * (product0_39 + v78 * product0_40)), branch_47[0]);
            let v120 = R::select_less(t, R::splat(self.interval), R::splat(0.0), R::splat(self.v69));
            let product0_42 = R::product0(exp_3, v119 + (v120 + R::product0(v72, R::splat(self.v69))));
            [product0_42]
        } else { [t; 1] };
        [exp_3, branch_42[0], branch_45[0], branch_48[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 4> for TestedVoteGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 4]) -> [R; 4] {
        let t_minus_interval = t - R::splat(self.interval);
        let floor_1 = R::floor(t_minus_interval / R::splat(self.interval));
        let v70 = t_minus_interval - R::splat(self.interval) * floor_1;
        let v71 = R::select_less(v70, R::splat(self.interval), v70, R::splat(self.interval));
        let v72 = R::select_less(t, R::splat(self.interval), R::splat(0.0), floor_1);
        let v73 = R::select_less(t, R::splat(self.interval), t, R::select_less(R::splat(0.0), v71, v71, R::splat(0.0)));
        let product0_21 = R::product0(v73, R::splat(self.v1));
        let neg_product0_21 = -product0_21;
        let exp_neg_product0_21 = R::exp(neg_product0_21);
        let exp_m1_neg_product0_21 = R::exp_m1(neg_product0_21);
        let v74 = -exp_m1_neg_product0_21;
        let binomial_series_8 = R::binomial_series(R::splat(self.k), R::splat(1.0), R::splat(0.0), R::splat(self.n_minus_k), v74);
        let v75 = -R::product0(R::splat(self.k_minus_one), product0_21);
        let exp_v75 = R::exp(v75);
        let pow_3 = R::pow(v74, R::splat(self.v3));
        let v76 = exp_neg_product0_21 * exp_v75;
        let min_4 = R::min(binomial_series_8 * v76, R::splat(1.0));
        let neg_v76 = -v76;
        let v77 = R::select_less(R::splat(self.k_minus_one), R::splat(48.5), -pow_3, neg_v76);
        let branch_27 = if !R::all_less(neg_v76, R::splat(self.v6)) {
            let beta_i_3 = R::map([R::splat(self.k), R::splat(self.max_1), exp_neg_product0_21, v74], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_3]
        } else { [t; 1] };
        let v78 = R::select_less(neg_v76, R::splat(self.v6), min_4, branch_27[0]);
        let branch_31 = if R::any_less(v77, R::splat(self.v10)) {
            let branch_28 = if R::any_less(R::splat(self.k_minus_one), R::splat(48.5)) {
                let binomial_series_9 = R::binomial_series(R::splat(self.v3), R::splat(1.0), R::splat(0.0), R::splat(self.k_minus_one), exp_neg_product0_21);
                [R::min(binomial_series_9 * pow_3, R::splat(1.0))]
            } else { [t; 1] };
            let branch_30 = if !R::all_less(R::splat(self.k_minus_one), R::splat(48.5)) {
                let branch_29 = if !R::all_less(min_4, R::splat(0.9375)) {
                    let v79 = R::select_less(min_4, R::splat(0.9375), R::splat(0.0), v74);
                    let binomial_series_10 = R::binomial_series(R::splat(self.k), R::splat(1.0), R::splat(self.v3), R::splat(f64::INFINITY), R::select_less(v79, R::splat(0.8), v79, R::splat(0.0)));
                    [v76 * binomial_series_10]
                } else { [t; 1] };
                let v80 = R::select_less(min_4, R::splat(0.9375), R::splat(1.0) - min_4, branch_29[0]);
                [v80]
            } else { [t; 1] };
            let v81 = R::select_less(R::splat(self.k_minus_one), R::splat(48.5), branch_28[0], branch_30[0]);
            [v81]
        } else { [t; 1] };
        let branch_32 = if !R::all_less(v77, R::splat(self.v10)) {
            let beta_i_4 = R::map([R::splat(self.max_1), R::splat(self.k), v74, exp_neg_product0_21], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_4]
        } else { [t; 1] };
        let v82 = R::select_less(v77, R::splat(self.v10), branch_31[0], branch_32[0]);
        let branch_33 = if R::any_less(neg_v76, R::splat(self.v6)) {
            let binomial_series_11 = R::binomial_series(R::splat(self.one_plus_k), R::splat(1.0), R::splat(self.n_minus_k), R::splat(self.n_minus_k), v74);
            [exp_v75 * (R::splat(self.k) * binomial_series_11)]
        } else { [t; 1] };
        let branch_35 = if !R::all_less(neg_v76, R::splat(self.v6)) {
            let branch_34 = if !R::all_less(R::splat(self.min_1), R::splat(0.5)) {
                let beta_density_2 = R::map([R::splat(self.k), R::splat(self.max_1), exp_neg_product0_21, v74], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
                [beta_density_2]
            } else { [t; 1] };
            let v83 = R::select_less(R::splat(self.min_1), R::splat(0.5), R::splat(0.0), branch_34[0]);
            [v83]
        } else { [t; 1] };
        let v84 = R::select_less(neg_v76, R::splat(self.v6), branch_33[0], branch_35[0]);
        let v85 = exp_neg_product0_21 / exp_m1_neg_product0_21;
        let v86 = R::select_less(v78, R::splat(1e-280), R::splat(rt::min(self.n_minus_k, 400.0)), R::splat(0.0));
        let each_1 = R::map_many([v85, v86], |[x1, x2]| {
            let sum_9 = rt::sum(0.0, x2, |i_13| {
                let product_6 = rt::product(1.0, i_13, |i_14| {
                    let v87 = (self.v3 - i_14) / (self.k + i_14);
                    let v87_x1 = v87 * x1;
                    -v87_x1
                });
                product_6
            });
            [sum_9]
        });
        let product0_22 = R::product0(v73, R::splat(self.lambda_beta));
        let neg_product0_22 = -product0_22;
        let exp_neg_product0_22 = R::exp(neg_product0_22);
        let v88 = v82 - v78 * R::exp_m1(neg_product0_22);
        let branch_36 = if R::any_less(v88, R::splat(0.5)) {
            [R::ln_1p(-v88)]
        } else { [t; 1] };
        let branch_39 = if !R::all_less(v88, R::splat(0.5)) {
            let branch_37 = if R::any_less(v78, R::splat(1e-280)) {
                let ln_gamma_1 = rt::ln_gamma(1.0 + (self.k + self.n_minus_k));
                let v89 = rt::ln_gamma(self.one_plus_k) + rt::ln_gamma(self.v3);
                let v90 = R::product0(R::splat(self.n_minus_k), R::ln(v74)) + R::ln(each_1[0]);
                let v91 = R::splat(ln_gamma_1 - v89) - R::splat(self.k) * product0_21 + v90;
                [v91]
            } else { [t; 1] };
            let branch_38 = if !R::all_less(v78, R::splat(1e-280)) {
                [R::ln(v78)]
            } else { [t; 1] };
            let v92 = R::select_less(v78, R::splat(1e-280), branch_37[0], branch_38[0]);
            [v92 - product0_22]
        } else { [t; 1] };
        let v93 = R::select_less(v88, R::splat(0.5), branch_36[0], branch_39[0]);
        let v94 = R::select_less(t, R::splat(self.interval), R::splat(0.0), R::splat(self.v22));
        let v95 = v93 + (v94 + R::product0(v72, R::splat(self.v22)));
        let exp_v95 = R::exp(v95);
        let v96 = R::splat(1.0) / (R::splat(1.0) - v88);
        let v97 = R::splat(1.0) / exp_m1_neg_product0_21;
        let v98 = R::splat(1.0) / each_1[0];
        let one_over_v78 = R::splat(1.0) / v78;
        let branch_40 = if wanted[0] {
            [-R::exp_m1(v95)]
        } else { [t; 1] };
        let branch_43 = if wanted[1] {
            let product0_23 = R::product0(v73, R::splat(self.one_minus_beta));
            let product0_24 = R::product0(exp_neg_product0_21, product0_23);
            let v84_product0_24 = v84 * product0_24;
            let product0_25 = R::product0(R::splat(self.beta), v73);
            let product0_26 = R::product0(exp_neg_product0_22, v84_product0_24);
            let product0_27 = R::product0(exp_neg_product0_22, product0_25);
            let branch_42 = if !R::all_less(v88, R::splat(0.5)) {
                let branch_41 = if R::any_less(v78, R::splat(1e-280)) {
                    let product0_28 = R::product0(R::splat(self.n_minus_k), product0_24 * v97);
                    let v99 = (v85 * product0_24 - product0_24) / exp_m1_neg_product0_21;
                    let each_2 = R::map_many([v85, v86, v99], |[x3, x4, x5]| {
                        let sum_11 = rt::sum(0.0, x4, |i_15| {
                            let product_7 = rt::product(1.0, i_15, |i_16| {
                                let v100 = (self.v3 - i_16) / (self.k + i_16);
                                let v100_x3 = v100 * x3;
                                -v100_x3
                            });
                            let sum_10 = rt::sum(1.0, i_15, |i_17| {
                                let v101 = (self.v3 - i_17) / (self.k + i_17);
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
                let v103 = R::select_less(v78, R::splat(1e-280), branch_41[0], -(v84_product0_24 * one_over_v78));
                [v103 - product0_25]
            } else { [t; 1] };
            let v104 = R::select_less(v88, R::splat(0.5), -((product0_26 + v78 * product0_27) * v96), branch_42[0]);
            let v105 = R::select_less(t, R::splat(self.interval), R::splat(0.0), R::splat(self.v45));
            let product0_29 = R::product0(exp_v95, v104 + (v105 + R::product0(v72, R::splat(self.v45))));
            [-product0_29]
        } else { [t; 1] };
        let branch_46 = if wanted[2] {
            let product0_30 = R::product0(R::splat(self.lambda), v73);
            let product0_31 = R::product0(exp_neg_product0_21, product0_30);
            let v84_product0_31 = v84 * product0_31;
            let product0_32 = R::product0(exp_neg_product0_22, v84_product0_31);
            let product0_33 = R::product0(exp_neg_product0_22, product0_30);
            let branch_45 = if !R::all_less(v88, R::splat(0.5)) {
                let branch_44 = if R::any_less(v78, R::splat(1e-280)) {
                    let product0_34 = R::product0(R::splat(self.n_minus_k), v97 * product0_31);
                    let v106 = (product0_31 - v85 * product0_31) / exp_m1_neg_product0_21;
                    let each_3 = R::map_many([v85, v86, v106], |[x6, x7, x8]| {
                        let sum_13 = rt::sum(0.0, x7, |i_18| {
                            let product_8 = rt::product(1.0, i_18, |i_19| {
                                let v107 = (self.v3 - i_19) / (self.k + i_19);
                                let v107_x6 = v107 * x6;
                                -v107_x6
                            });
                            let sum_12 = rt::sum(1.0, i_18, |i_20| {
                                let v108 = (self.v3 - i_20) / (self.k + i_20);
                                let v108_x6 = v108 * x6;
                                let one_over_v108_x6 = 1.0 / v108_x6;
                                rt::product0(one_over_v108_x6, v108 * x8)
                            });
                            product_8 * sum_12
                        });
                        [sum_13]
                    });
                    let v109 = R::splat(self.k) * product0_30 + (product0_34 + v98 * each_3[0]);
                    [v109]
                } else { [t; 1] };
                let v110 = R::select_less(v78, R::splat(1e-280), branch_44[0], one_over_v78 * v84_product0_31);
                [v110 - product0_30]
            } else { [t; 1] };
            let v111 = R::select_less(v88, R::splat(0.5), v96 * (product0_32 - v78 * product0_33), branch_45[0]);
            let v112 = R::select_less(t, R::splat(self.interval), R::splat(0.0), R::splat(self.v60));
            let product0_35 = R::product0(exp_v95, v111 + (v112 + R::product0(v72, R::splat(self.v60))));
            [-product0_35]
        } else { [t; 1] };
        let branch_49 = if wanted[3] {
            let v113 = R::select_less(v70, R::splat(self.interval), R::splat(-1.0) - floor_1, R::splat(1.0));
            let v114 = R::select_less(t, R::splat(self.interval), R::splat(0.0), R::select_less(R::splat(0.0), v71, v113, R::splat(0.0)));
            let product0_36 = R::product0(R::splat(self.v1), v114);
            let product0_37 = R::product0(exp_neg_product0_21, product0_36);
            let v84_product0_37 = v84 * product0_37;
            let product0_38 = R::product0(R::splat(self.lambda_beta), v114);
            let product0_39 = R::product0(exp_neg_product0_22, v84_product0_37);
            let product0_40 = R::product0(exp_neg_product0_22, product0_38);
            let branch_48 = if !R::all_less(v88, R::splat(0.5)) {
                let branch_47 = if R::any_less(v78, R::splat(1e-280)) {
                    let product0_41 = R::product0(R::splat(self.n_minus_k), v97 * product0_37);
                    let v115 = (v85 * product0_37 - product0_37) / exp_m1_neg_product0_21;
                    let each_4 = R::map_many([v85, v86, v115], |[x9, x10, x11]| {
                        let sum_15 = rt::sum(0.0, x10, |i_21| {
                            let product_9 = rt::product(1.0, i_21, |i_22| {
                                let v116 = (self.v3 - i_22) / (self.k + i_22);
                                let v116_x9 = v116 * x9;
                                -v116_x9
                            });
                            let sum_14 = rt::sum(1.0, i_21, |i_23| {
                                let v117 = (self.v3 - i_23) / (self.k + i_23);
                                let v117_x9 = v117 * x9;
                                let one_over_v117_x9 = 1.0 / v117_x9;
                                rt::product0(one_over_v117_x9, v117 * x11)
                            });
                            product_9 * sum_14
                        });
                        [sum_15]
                    });
                    let v118 = v98 * each_4[0] - product0_41 - R::splat(self.k) * product0_36;
                    [v118]
                } else { [t; 1] };
                let v119 = R::select_less(v78, R::splat(1e-280), branch_47[0], -(one_over_v78 * v84_product0_37));
                [v119 - product0_38]
            } else { [t; 1] };
            let v120 = R::select_less(v88, R::splat(0.5), -(v96 * (product0_39 + v78 * product0_40)), branch_48[0]);
            let v121 = R::select_less(t, R::splat(self.interval), R::splat(0.0), R::splat(self.v69));
            let product0_42 = R::product0(exp_v95, v120 + (v121 + R::product0(v72, R::splat(self.v69))));
            [-product0_42]
        } else { [t; 1] };
        [branch_40[0], branch_43[0], branch_46[0], branch_49[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 4> for TestedVoteGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 4]) -> [R; 4] {
        let t_minus_interval = t - R::splat(self.interval);
        let floor_1 = R::floor(t_minus_interval / R::splat(self.interval));
        let v70 = t_minus_interval - R::splat(self.interval) * floor_1;
        let v71 = R::select_less(v70, R::splat(self.interval), v70, R::splat(self.interval));
        let v72 = R::select_less(t, R::splat(self.interval), R::splat(0.0), floor_1);
        let v73 = R::select_less(t, R::splat(self.interval), t, R::select_less(R::splat(0.0), v71, v71, R::splat(0.0)));
        let product0_21 = R::product0(v73, R::splat(self.v1));
        let neg_product0_21 = -product0_21;
        let exp_neg_product0_21 = R::exp(neg_product0_21);
        let exp_m1_neg_product0_21 = R::exp_m1(neg_product0_21);
        let v74 = -exp_m1_neg_product0_21;
        let v1_exp_neg_product0_21 = R::splat(self.v1) * exp_neg_product0_21;
        let beta_density_2 = R::map([R::splat(self.k), R::splat(self.max_1), exp_neg_product0_21, v74], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
        let binomial_series_8 = R::binomial_series(R::splat(self.k), R::splat(1.0), R::splat(0.0), R::splat(self.n_minus_k), v74);
        let binomial_series_9 = R::binomial_series(R::splat(self.one_plus_k), R::splat(1.0), R::splat(self.n_minus_k), R::splat(self.n_minus_k), v74);
        let v75 = -R::product0(R::splat(self.k_minus_one), product0_21);
        let exp_v75 = R::exp(v75);
        let pow_3 = R::pow(v74, R::splat(self.v3));
        let v76 = exp_neg_product0_21 * exp_v75;
        let min_4 = R::min(binomial_series_8 * v76, R::splat(1.0));
        let k_binomial_series_9 = R::splat(self.k) * binomial_series_9;
        let v77 = R::splat(self.v1) * k_binomial_series_9 / binomial_series_8;
        let neg_v76 = -v76;
        let v78 = R::select_less(R::splat(self.k_minus_one), R::splat(48.5), -pow_3, neg_v76);
        let branch_27 = if !R::all_less(neg_v76, R::splat(self.v6)) {
            let beta_i_3 = R::map([R::splat(self.k), R::splat(self.max_1), exp_neg_product0_21, v74], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_3]
        } else { [t; 1] };
        let v79 = R::select_less(neg_v76, R::splat(self.v6), min_4, branch_27[0]);
        let branch_31 = if R::any_less(v78, R::splat(self.v10)) {
            let branch_28 = if R::any_less(R::splat(self.k_minus_one), R::splat(48.5)) {
                let binomial_series_10 = R::binomial_series(R::splat(self.v3), R::splat(1.0), R::splat(0.0), R::splat(self.k_minus_one), exp_neg_product0_21);
                [R::min(binomial_series_10 * pow_3, R::splat(1.0))]
            } else { [t; 1] };
            let branch_30 = if !R::all_less(R::splat(self.k_minus_one), R::splat(48.5)) {
                let branch_29 = if !R::all_less(min_4, R::splat(0.9375)) {
                    let v80 = R::select_less(min_4, R::splat(0.9375), R::splat(0.0), v74);
                    let binomial_series_11 = R::binomial_series(R::splat(self.k), R::splat(1.0), R::splat(self.v3), R::splat(f64::INFINITY), R::select_less(v80, R::splat(0.8), v80, R::splat(0.0)));
                    [v76 * binomial_series_11]
                } else { [t; 1] };
                let v81 = R::select_less(min_4, R::splat(0.9375), R::splat(1.0) - min_4, branch_29[0]);
                [v81]
            } else { [t; 1] };
            let v82 = R::select_less(R::splat(self.k_minus_one), R::splat(48.5), branch_28[0], branch_30[0]);
            [v82]
        } else { [t; 1] };
        let branch_32 = if !R::all_less(v78, R::splat(self.v10)) {
            let beta_i_4 = R::map([R::splat(self.max_1), R::splat(self.k), v74, exp_neg_product0_21], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_4]
        } else { [t; 1] };
        let v83 = R::select_less(v78, R::splat(self.v10), branch_31[0], branch_32[0]);
        let v84 = R::select_less(R::splat(self.min_1), R::splat(0.5), R::splat(0.0), beta_density_2);
        let v85 = R::select_less(neg_v76, R::splat(self.v6), exp_v75 * k_binomial_series_9, v84);
        let v86 = exp_neg_product0_21 / exp_m1_neg_product0_21;
        let v87 = R::select_less(v79, R::splat(1e-280), R::splat(rt::min(self.n_minus_k, 400.0)), R::splat(0.0));
        let each_1 = R::map_many([v86, v87], |[x1, x2]| {
            let sum_9 = rt::sum(0.0, x2, |i_13| {
                let product_6 = rt::product(1.0, i_13, |i_14| {
                    let v88 = (self.v3 - i_14) / (self.k + i_14);
                    let v88_x1 = v88 * x1;
                    -v88_x1
                });
                product_6
            });
            [sum_9]
        });
        let v89 = R::splat(self.k * self.v1) / each_1[0];
        let v90 = v1_exp_neg_product0_21 * v85 / v79;
        let v91 = R::select_less(neg_v76, R::splat(self.v6), v77, R::select_less(v79, R::splat(1e-280), v89, v90));
        let product0_22 = R::product0(v73, R::splat(self.lambda_beta));
        let neg_product0_22 = -product0_22;
        let exp_neg_product0_22 = R::exp(neg_product0_22);
        let v92 = v83 - v79 * R::exp_m1(neg_product0_22);
        let lambda_beta_plus_v91 = R::splat(self.lambda_beta) + v91;
        let branch_33 = if R::any_less(v92, R::splat(0.5)) {
            [R::ln_1p(-v92)]
        } else { [t; 1] };
        let branch_36 = if !R::all_less(v92, R::splat(0.5)) {
            let branch_34 = if R::any_less(v79, R::splat(1e-280)) {
                let ln_gamma_1 = rt::ln_gamma(1.0 + (self.k + self.n_minus_k));
                let v93 = rt::ln_gamma(self.one_plus_k) + rt::ln_gamma(self.v3);
                let v94 = R::product0(R::splat(self.n_minus_k), R::ln(v74)) + R::ln(each_1[0]);
                let v95 = R::splat(ln_gamma_1 - v93) - R::splat(self.k) * product0_21 + v94;
                [v95]
            } else { [t; 1] };
            let branch_35 = if !R::all_less(v79, R::splat(1e-280)) {
                [R::ln(v79)]
            } else { [t; 1] };
            let v96 = R::select_less(v79, R::splat(1e-280), branch_34[0], branch_35[0]);
            [v96 - product0_22]
        } else { [t; 1] };
        let v97 = R::select_less(v92, R::splat(0.5), branch_33[0], branch_36[0]);
        let v98 = R::select_less(t, R::splat(self.interval), R::splat(0.0), R::splat(self.v22));
        let exp_3 = R::exp(v97 + (v98 + R::product0(v72, R::splat(self.v22))));
        let v99 = R::splat(1.0) / (R::splat(1.0) - v92);
        let v100 = R::splat(1.0) / exp_m1_neg_product0_21;
        let v101 = R::splat(1.0) / each_1[0];
        let one_over_v79 = R::splat(1.0) / v79;
        let binomial_series_12 = R::binomial_series(R::splat(self.v47), R::splat(1.0), R::splat(self.v48), R::splat(self.v46), v74);
        let v102 = R::splat(self.one_plus_k) * binomial_series_12;
        let binomial_series_13 = R::binomial_series(R::splat(self.one_plus_k), R::splat(1.0), R::splat(0.0), R::splat(self.v46), v74);
        let k_binomial_series_13 = R::splat(self.k) * binomial_series_13;
        let branch_37 = if R::any_less(R::splat(1.0), R::splat(self.k)) {
            let beta_density_3 = R::map([R::splat(self.k_minus_one), R::splat(self.max_1), exp_neg_product0_21, v74], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
            [R::splat(self.v49) * beta_density_3]
        } else { [t; 1] };
        let product0_23 = R::product0(R::splat(self.k_minus_one), beta_density_2 / exp_neg_product0_21);
        let v103 = R::select_less(R::splat(1.0), R::splat(self.k), branch_37[0], product0_23);
        let branch_38 = if R::any_less(R::splat(1.0), R::splat(self.max_1)) {
            let beta_density_4 = R::map([R::splat(self.max_1_minus_one), R::splat(self.k), v74, exp_neg_product0_21], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
            [R::splat(self.v50) * beta_density_4]
        } else { [t; 1] };
        let product0_24 = R::product0(R::splat(self.max_1_minus_one), beta_density_2 / exp_m1_neg_product0_21);
        let v104 = R::select_less(R::splat(1.0), R::splat(self.max_1), branch_38[0], -product0_24);
        let v103_minus_v104 = v103 - v104;
        let branch_41 = if wanted[1] {
            let product0_25 = R::product0(v73, R::splat(self.one_minus_beta));
            let product0_26 = R::product0(exp_neg_product0_21, product0_25);
            let v85_product0_26 = v85 * product0_26;
            let product0_27 = R::product0(R::splat(self.beta), v73);
            let v105 = (v86 * product0_26 - product0_26) / exp_m1_neg_product0_21;
            let each_2 = R::map_many([v86, v87, v105], |[x3, x4, x5]| {
                let sum_11 = rt::sum(0.0, x4, |i_15| {
                    let product_7 = rt::product(1.0, i_15, |i_16| {
                        let v106 = (self.v3 - i_16) / (self.k + i_16);
                        let v106_x3 = v106 * x3;
                        -v106_x3
                    });
                    let sum_10 = rt::sum(1.0, i_15, |i_17| {
                        let v107 = (self.v3 - i_17) / (self.k + i_17);
                        let v107_x3 = v107 * x3;
                        let one_over_v107_x3 = 1.0 / v107_x3;
                        rt::product0(v107 * x5, one_over_v107_x3)
                    });
                    product_7 * sum_10
                });
                [sum_11]
            });
            let product0_28 = R::product0(exp_neg_product0_22, v85_product0_26);
            let product0_29 = R::product0(exp_neg_product0_22, product0_27);
            let product0_30 = R::product0(R::splat(self.n_minus_k), product0_26 * v100);
            let v108 = each_2[0] * v101 - product0_30 - R::splat(self.k) * product0_25;
            let v109 = R::select_less(v79, R::splat(1e-280), v108, -(v85_product0_26 * one_over_v79));
            let v110 = R::select_less(v92, R::splat(0.5), -((product0_28 + v79 * product0_29) * v99), v109 - product0_27);
            let v111 = R::select_less(t, R::splat(self.interval), R::splat(0.0), R::splat(self.v45));
            let product0_31 = R::product0(exp_3, v110 + (v111 + R::product0(v72, R::splat(self.v45))));
            let k_product0_26_v102 = R::splat(self.k) * (product0_26 * v102);
            let product0_32 = R::product0(R::splat(self.one_minus_beta), k_binomial_series_9);
            let v112 = product0_32 + R::splat(self.v1) * k_product0_26_v102;
            let v113 = v112 - v77 * (product0_26 * k_binomial_series_13);
            let branch_40 = if !R::all_less(neg_v76, R::splat(self.v6)) {
                let v114 = R::splat(self.k * self.one_minus_beta) - v89 * each_2[0];
                let branch_39 = if !R::all_less(v79, R::splat(1e-280)) {
                    let product0_33 = R::product0(R::splat(self.one_minus_beta), exp_neg_product0_21);
                    let v115 = v85 * (product0_33 - R::splat(self.v1) * product0_26);
                    let product0_34 = R::product0(exp_v75, R::product0(R::splat(self.k_minus_one), product0_25));
                    let v116 = R::product0(exp_v75, k_product0_26_v102) - k_binomial_series_9 * product0_34;
                    let v117 = R::select_less(R::splat(self.min_1), R::splat(0.5), R::splat(0.0), -(product0_26 * v103_minus_v104));
                    let v118 = v1_exp_neg_product0_21 * (R::select_less(neg_v76, R::splat(self.v6), v116, v117));
                    let v119 = (v115 + v118 + v90 * v85_product0_26) / v79;
                    [v119]
                } else { [t; 1] };
                let v120 = R::select_less(v79, R::splat(1e-280), v114 / each_1[0], branch_39[0]);
                [v120]
            } else { [t; 1] };
            let v121 = R::select_less(neg_v76, R::splat(self.v6), v113 / binomial_series_8, branch_40[0]);
            let product0_35 = R::product0(lambda_beta_plus_v91, product0_31);
            let v122 = R::product0(exp_3, R::splat(self.beta) + v121) + product0_35;
            [v122]
        } else { [t; 1] };
        let branch_44 = if wanted[2] {
            let product0_36 = R::product0(R::splat(self.lambda), v73);
            let product0_37 = R::product0(exp_neg_product0_21, product0_36);
            let v85_product0_37 = v85 * product0_37;
            let v123 = (product0_37 - v86 * product0_37) / exp_m1_neg_product0_21;
            let each_3 = R::map_many([v86, v87, v123], |[x6, x7, x8]| {
                let sum_13 = rt::sum(0.0, x7, |i_18| {
                    let product_8 = rt::product(1.0, i_18, |i_19| {
                        let v124 = (self.v3 - i_19) / (self.k + i_19);
                        let v124_x6 = v124 * x6;
                        -v124_x6
                    });
                    let sum_12 = rt::sum(1.0, i_18, |i_20| {
                        let v125 = (self.v3 - i_20) / (self.k + i_20);
                        let v125_x6 = v125 * x6;
                        let one_over_v125_x6 = 1.0 / v125_x6;
                        rt::product0(one_over_v125_x6, v125 * x8)
                    });
                    product_8 * sum_12
                });
                [sum_13]
            });
            let product0_38 = R::product0(exp_neg_product0_22, v85_product0_37);
            let product0_39 = R::product0(exp_neg_product0_22, product0_36);
            let product0_40 = R::product0(R::splat(self.n_minus_k), v100 * product0_37);
            let v126 = R::splat(self.k) * product0_36 + (product0_40 + v101 * each_3[0]);
            let v127 = R::select_less(v79, R::splat(1e-280), v126, one_over_v79 * v85_product0_37);
            let v128 = R::select_less(v92, R::splat(0.5), v99 * (product0_38 - v79 * product0_39), v127 - product0_36);
            let v129 = R::select_less(t, R::splat(self.interval), R::splat(0.0), R::splat(self.v60));
            let product0_41 = R::product0(exp_3, v128 + (v129 + R::product0(v72, R::splat(self.v60))));
            let k_v102_product0_37 = R::splat(self.k) * (v102 * product0_37);
            let product0_42 = R::product0(R::splat(self.lambda), k_binomial_series_9);
            let v130 = product0_42 + R::splat(self.v1) * k_v102_product0_37;
            let v131 = v77 * (k_binomial_series_13 * product0_37) - v130;
            let branch_43 = if !R::all_less(neg_v76, R::splat(self.v6)) {
                let v132 = R::splat(self.k * self.lambda) + v89 * each_3[0];
                let branch_42 = if !R::all_less(v79, R::splat(1e-280)) {
                    let product0_43 = R::product0(R::splat(self.lambda), exp_neg_product0_21);
                    let v133 = v85 * (R::splat(self.v1) * product0_37 - product0_43);
                    let product0_44 = R::product0(exp_v75, R::product0(R::splat(self.k_minus_one), product0_36));
                    let v134 = k_binomial_series_9 * product0_44 - R::product0(exp_v75, k_v102_product0_37);
                    let v135 = R::select_less(R::splat(self.min_1), R::splat(0.5), R::splat(0.0), v103_minus_v104 * product0_37);
                    let v136 = v1_exp_neg_product0_21 * (R::select_less(neg_v76, R::splat(self.v6), v134, v135));
                    let v137 = (v133 + v136 - v90 * v85_product0_37) / v79;
                    [v137]
                } else { [t; 1] };
                let v138 = R::select_less(v79, R::splat(1e-280), -(v132 / each_1[0]), branch_42[0]);
                [v138]
            } else { [t; 1] };
            let v139 = R::select_less(neg_v76, R::splat(self.v6), v131 / binomial_series_8, branch_43[0]);
            let product0_45 = R::product0(lambda_beta_plus_v91, product0_41);
            let v140 = R::product0(exp_3, R::splat(self.lambda) + v139) + product0_45;
            [v140]
        } else { [t; 1] };
        let branch_47 = if wanted[3] {
            let v141 = R::select_less(v70, R::splat(self.interval), R::splat(-1.0) - floor_1, R::splat(1.0));
            let v142 = R::select_less(t, R::splat(self.interval), R::splat(0.0), R::select_less(R::splat(0.0), v71, v141, R::splat(0.0)));
            let product0_46 = R::product0(R::splat(self.v1), v142);
            let product0_47 = R::product0(exp_neg_product0_21, product0_46);
            let v85_product0_47 = v85 * product0_47;
            let product0_48 = R::product0(R::splat(self.lambda_beta), v142);
            let v143 = (v86 * product0_47 - product0_47) / exp_m1_neg_product0_21;
            let each_4 = R::map_many([v86, v87, v143], |[x9, x10, x11]| {
                let sum_15 = rt::sum(0.0, x10, |i_21| {
                    let product_9 = rt::product(1.0, i_21, |i_22| {
                        let v144 = (self.v3 - i_22) / (self.k + i_22);
                        let v144_x9 = v144 * x9;
                        -v144_x9
                    });
                    let sum_14 = rt::sum(1.0, i_21, |i_23| {
                        let v145 = (self.v3 - i_23) / (self.k + i_23);
                        let v145_x9 = v145 * x9;
                        let one_over_v145_x9 = 1.0 / v145_x9;
                        rt::product0(one_over_v145_x9, v145 * x11)
                    });
                    product_9 * sum_14
                });
                [sum_15]
            });
            let product0_49 = R::product0(exp_neg_product0_22, v85_product0_47);
            let product0_50 = R::product0(exp_neg_product0_22, product0_48);
            let product0_51 = R::product0(R::splat(self.n_minus_k), v100 * product0_47);
            let v146 = v101 * each_4[0] - product0_51 - R::splat(self.k) * product0_46;
            let v147 = R::select_less(v79, R::splat(1e-280), v146, -(one_over_v79 * v85_product0_47));
            let v148 = R::select_less(v92, R::splat(0.5), -(v99 * (product0_49 + v79 * product0_50)), v147 - product0_48);
            let v149 = R::select_less(t, R::splat(self.interval), R::splat(0.0), R::splat(self.v69));
            let product0_52 = R::product0(exp_3, v148 + (v149 + R::product0(v72, R::splat(self.v69))));
            let k_v102_product0_47 = R::splat(self.k) * (v102 * product0_47);
            let v150 = R::splat(self.v1) * k_v102_product0_47 - v77 * (k_binomial_series_13 * product0_47);
            let branch_46 = if !R::all_less(neg_v76, R::splat(self.v6)) {
                let branch_45 = if !R::all_less(v79, R::splat(1e-280)) {
                    let product0_53 = R::product0(exp_v75, R::product0(R::splat(self.k_minus_one), product0_46));
                    let v151 = R::product0(exp_v75, k_v102_product0_47) - k_binomial_series_9 * product0_53;
                    let v152 = R::select_less(R::splat(self.min_1), R::splat(0.5), R::splat(0.0), -(v103_minus_v104 * product0_47));
                    let v153 = v1_exp_neg_product0_21 * (R::select_less(neg_v76, R::splat(self.v6), v151, v152));
                    let v154 = v153 - v85 * (R::splat(self.v1) * product0_47) + v90 * v85_product0_47;
                    [v154 / v79]
                } else { [t; 1] };
                let v155 = R::select_less(v79, R::splat(1e-280), -(v89 * each_4[0] / each_1[0]), branch_45[0]);
                [v155]
            } else { [t; 1] };
            let v156 = R::select_less(neg_v76, R::splat(self.v6), v150 / binomial_series_8, branch_46[0]);
            let product0_54 = R::product0(lambda_beta_plus_v91, product0_52);
            [R::product0(exp_3, v156) + product0_54]
        } else { [t; 1] };
        [R::product0(lambda_beta_plus_v91, exp_3), branch_41[0], branch_44[0], branch_47[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<3, 4> for TestedVoteGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 4]) -> [R; 4] {
        let t_minus_interval = t - R::splat(self.interval);
        let floor_1 = R::floor(t_minus_interval / R::splat(self.interval));
        let v70 = t_minus_interval - R::splat(self.interval) * floor_1;
        let v71 = R::select_less(v70, R::splat(self.interval), v70, R::splat(self.interval));
        let v72 = R::select_less(t, R::splat(self.interval), t, R::select_less(R::splat(0.0), v71, v71, R::splat(0.0)));
        let product0_21 = R::product0(v72, R::splat(self.v1));
        let neg_product0_21 = -product0_21;
        let exp_neg_product0_21 = R::exp(neg_product0_21);
        let exp_m1_neg_product0_21 = R::exp_m1(neg_product0_21);
        let v73 = -exp_m1_neg_product0_21;
        let v1_exp_neg_product0_21 = R::splat(self.v1) * exp_neg_product0_21;
        let beta_density_2 = R::map([R::splat(self.k), R::splat(self.max_1), exp_neg_product0_21, v73], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
        let binomial_series_8 = R::binomial_series(R::splat(self.k), R::splat(1.0), R::splat(0.0), R::splat(self.n_minus_k), v73);
        let binomial_series_9 = R::binomial_series(R::splat(self.one_plus_k), R::splat(1.0), R::splat(self.n_minus_k), R::splat(self.n_minus_k), v73);
        let v74 = -R::product0(R::splat(self.k_minus_one), product0_21);
        let exp_v74 = R::exp(v74);
        let v75 = exp_neg_product0_21 * exp_v74;
        let k_binomial_series_9 = R::splat(self.k) * binomial_series_9;
        let v76 = R::splat(self.v1) * k_binomial_series_9 / binomial_series_8;
        let neg_v75 = -v75;
        let branch_27 = if !R::all_less(neg_v75, R::splat(self.v6)) {
            let beta_i_3 = R::map([R::splat(self.k), R::splat(self.max_1), exp_neg_product0_21, v73], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_3]
        } else { [t; 1] };
        let v77 = R::select_less(neg_v75, R::splat(self.v6), R::min(binomial_series_8 * v75, R::splat(1.0)), branch_27[0]);
        let v78 = R::select_less(R::splat(self.min_1), R::splat(0.5), R::splat(0.0), beta_density_2);
        let v79 = R::select_less(neg_v75, R::splat(self.v6), exp_v74 * k_binomial_series_9, v78);
        let v80 = exp_neg_product0_21 / exp_m1_neg_product0_21;
        let v81 = R::select_less(v77, R::splat(1e-280), R::splat(rt::min(self.n_minus_k, 400.0)), R::splat(0.0));
        let each_1 = R::map_many([v80, v81], |[x1, x2]| {
            let sum_9 = rt::sum(0.0, x2, |i_13| {
                let product_6 = rt::product(1.0, i_13, |i_14| {
                    let v82 = (self.v3 - i_14) / (self.k + i_14);
                    let v82_x1 = v82 * x1;
                    -v82_x1
                });
                product_6
            });
            [sum_9]
        });
        let v83 = R::splat(self.k * self.v1) / each_1[0];
        let v84 = v1_exp_neg_product0_21 * v79 / v77;
        let binomial_series_10 = R::binomial_series(R::splat(self.v47), R::splat(1.0), R::splat(self.v48), R::splat(self.v46), v73);
        let v85 = R::splat(self.one_plus_k) * binomial_series_10;
        let binomial_series_11 = R::binomial_series(R::splat(self.one_plus_k), R::splat(1.0), R::splat(0.0), R::splat(self.v46), v73);
        let k_binomial_series_11 = R::splat(self.k) * binomial_series_11;
        let branch_28 = if R::any_less(R::splat(1.0), R::splat(self.k)) {
            let beta_density_3 = R::map([R::splat(self.k_minus_one), R::splat(self.max_1), exp_neg_product0_21, v73], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
            [R::splat(self.v49) * beta_density_3]
        } else { [t; 1] };
        let product0_22 = R::product0(R::splat(self.k_minus_one), beta_density_2 / exp_neg_product0_21);
        let v86 = R::select_less(R::splat(1.0), R::splat(self.k), branch_28[0], product0_22);
        let branch_29 = if R::any_less(R::splat(1.0), R::splat(self.max_1)) {
            let beta_density_4 = R::map([R::splat(self.max_1_minus_one), R::splat(self.k), v73, exp_neg_product0_21], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
            [R::splat(self.v50) * beta_density_4]
        } else { [t; 1] };
        let product0_23 = R::product0(R::splat(self.max_1_minus_one), beta_density_2 / exp_m1_neg_product0_21);
        let v87 = R::select_less(R::splat(1.0), R::splat(self.max_1), branch_29[0], -product0_23);
        let v86_minus_v87 = v86 - v87;
        let v88 = R::select_less(neg_v75, R::splat(self.v6), v76, R::select_less(v77, R::splat(1e-280), v83, v84));
        let branch_33 = if wanted[1] {
            let product0_24 = R::product0(v72, R::splat(self.one_minus_beta));
            let product0_25 = R::product0(exp_neg_product0_21, product0_24);
            let k_product0_25_v85 = R::splat(self.k) * (product0_25 * v85);
            let product0_26 = R::product0(R::splat(self.one_minus_beta), k_binomial_series_9);
            let v89 = product0_26 + R::splat(self.v1) * k_product0_25_v85 - v76 * (product0_25 * k_binomial_series_11);
            let branch_32 = if !R::all_less(neg_v75, R::splat(self.v6)) {
                let branch_30 = if R::any_less(v77, R::splat(1e-280)) {
                    let v90 = (v80 * product0_25 - product0_25) / exp_m1_neg_product0_21;
                    let each_2 = R::map_many([v80, v81, v90], |[x3, x4, x5]| {
                        let sum_11 = rt::sum(0.0, x4, |i_15| {
                            let product_7 = rt::product(1.0, i_15, |i_16| {
                                let v91 = (self.v3 - i_16) / (self.k + i_16);
                                let v91_x3 = v91 * x3;
                                -v91_x3
                            });
                            let sum_10 = rt::sum(1.0, i_15, |i_17| {
                                let v92 = (self.v3 - i_17) / (self.k + i_17);
                                let v92_x3 = v92 * x3;
                                let one_over_v92_x3 = 1.0 / v92_x3;
                                rt::product0(v92 * x5, one_over_v92_x3)
                            });
                            product_7 * sum_10
                        });
                        [sum_11]
                    });
                    let v93 = R::splat(self.k * self.one_minus_beta) - v83 * each_2[0];
                    [v93 / each_1[0]]
                } else { [t; 1] };
                let branch_31 = if !R::all_less(v77, R::splat(1e-280)) {
                    let product0_27 = R::product0(R::splat(self.one_minus_beta), exp_neg_product0_21);
                    let v94 = v79 * (product0_27 - R::splat(self.v1) * product0_25);
                    let product0_28 = R::product0(exp_v74, R::product0(R::splat(self.k_minus_one), product0_24));
                    let v95 = R::product0(exp_v74, k_product0_25_v85) - k_binomial_series_9 * product0_28;
                    let v96 = R::select_less(R::splat(self.min_1), R::splat(0.5), R::splat(0.0), -(product0_25 * v86_minus_v87));
                    let v97 = v1_exp_neg_product0_21 * (R::select_less(neg_v75, R::splat(self.v6), v95, v96));
                    let v98 = (v94 + v97 + v84 * (v79 * product0_25)) / v77;
                    [v98]
                } else { [t; 1] };
                let v99 = R::select_less(v77, R::splat(1e-280), branch_30[0], branch_31[0]);
                [v99]
            } else { [t; 1] };
            let v100 = R::select_less(neg_v75, R::splat(self.v6), v89 / binomial_series_8, branch_32[0]);
            [R::splat(self.beta) + v100]
        } else { [t; 1] };
        let branch_37 = if wanted[2] {
            let product0_29 = R::product0(R::splat(self.lambda), v72);
            let product0_30 = R::product0(exp_neg_product0_21, product0_29);
            let k_v85_product0_30 = R::splat(self.k) * (v85 * product0_30);
            let product0_31 = R::product0(R::splat(self.lambda), k_binomial_series_9);
            let v101 = v76 * (k_binomial_series_11 * product0_30) - (product0_31 + R::splat(self.v1) * k_v85_product0_30);
            let branch_36 = if !R::all_less(neg_v75, R::splat(self.v6)) {
                let branch_34 = if R::any_less(v77, R::splat(1e-280)) {
                    let v102 = (product0_30 - v80 * product0_30) / exp_m1_neg_product0_21;
                    let each_3 = R::map_many([v80, v81, v102], |[x6, x7, x8]| {
                        let sum_13 = rt::sum(0.0, x7, |i_18| {
                            let product_8 = rt::product(1.0, i_18, |i_19| {
                                let v103 = (self.v3 - i_19) / (self.k + i_19);
                                let v103_x6 = v103 * x6;
                                -v103_x6
                            });
                            let sum_12 = rt::sum(1.0, i_18, |i_20| {
                                let v104 = (self.v3 - i_20) / (self.k + i_20);
                                let v104_x6 = v104 * x6;
                                let one_over_v104_x6 = 1.0 / v104_x6;
                                rt::product0(one_over_v104_x6, v104 * x8)
                            });
                            product_8 * sum_12
                        });
                        [sum_13]
                    });
                    let v105 = R::splat(self.k * self.lambda) + v83 * each_3[0];
                    [-(v105 / each_1[0])]
                } else { [t; 1] };
                let branch_35 = if !R::all_less(v77, R::splat(1e-280)) {
                    let product0_32 = R::product0(R::splat(self.lambda), exp_neg_product0_21);
                    let v106 = v79 * (R::splat(self.v1) * product0_30 - product0_32);
                    let product0_33 = R::product0(exp_v74, R::product0(R::splat(self.k_minus_one), product0_29));
                    let v107 = k_binomial_series_9 * product0_33 - R::product0(exp_v74, k_v85_product0_30);
                    let v108 = R::select_less(R::splat(self.min_1), R::splat(0.5), R::splat(0.0), v86_minus_v87 * product0_30);
                    let v109 = v1_exp_neg_product0_21 * (R::select_less(neg_v75, R::splat(self.v6), v107, v108));
                    let v110 = (v106 + v109 - v84 * (v79 * product0_30)) / v77;
                    [v110]
                } else { [t; 1] };
                let v111 = R::select_less(v77, R::splat(1e-280), branch_34[0], branch_35[0]);
                [v111]
            } else { [t; 1] };
            let v112 = R::select_less(neg_v75, R::splat(self.v6), v101 / binomial_series_8, branch_36[0]);
            [R::splat(self.lambda) + v112]
        } else { [t; 1] };
        let branch_41 = if wanted[3] {
            let v113 = R::select_less(v70, R::splat(self.interval), R::splat(-1.0) - floor_1, R::splat(1.0));
            let v114 = R::select_less(t, R::splat(self.interval), R::splat(0.0), R::select_less(R::splat(0.0), v71, v113, R::splat(0.0)));
            let product0_34 = R::product0(R::splat(self.v1), v114);
            let product0_35 = R::product0(exp_neg_product0_21, product0_34);
            let k_v85_product0_35 = R::splat(self.k) * (v85 * product0_35);
            let v115 = R::splat(self.v1) * k_v85_product0_35 - v76 * (k_binomial_series_11 * product0_35);
            let branch_40 = if !R::all_less(neg_v75, R::splat(self.v6)) {
                let branch_38 = if R::any_less(v77, R::splat(1e-280)) {
                    let v116 = (v80 * product0_35 - product0_35) / exp_m1_neg_product0_21;
                    let each_4 = R::map_many([v80, v81, v116], |[x9, x10, x11]| {
                        let sum_15 = rt::sum(0.0, x10, |i_21| {
                            let product_9 = rt::product(1.0, i_21, |i_22| {
                                let v117 = (self.v3 - i_22) / (self.k + i_22);
                                let v117_x9 = v117 * x9;
                                -v117_x9
                            });
                            let sum_14 = rt::sum(1.0, i_21, |i_23| {
                                let v118 = (self.v3 - i_23) / (self.k + i_23);
                                let v118_x9 = v118 * x9;
                                let one_over_v118_x9 = 1.0 / v118_x9;
                                rt::product0(one_over_v118_x9, v118 * x11)
                            });
                            product_9 * sum_14
                        });
                        [sum_15]
                    });
                    [-(v83 * each_4[0] / each_1[0])]
                } else { [t; 1] };
                let branch_39 = if !R::all_less(v77, R::splat(1e-280)) {
                    let product0_36 = R::product0(exp_v74, R::product0(R::splat(self.k_minus_one), product0_34));
                    let v119 = R::product0(exp_v74, k_v85_product0_35) - k_binomial_series_9 * product0_36;
                    let v120 = R::select_less(R::splat(self.min_1), R::splat(0.5), R::splat(0.0), -(v86_minus_v87 * product0_35));
                    let v121 = v1_exp_neg_product0_21 * (R::select_less(neg_v75, R::splat(self.v6), v119, v120));
                    let v122 = v121 - v79 * (R::splat(self.v1) * product0_35) + v84 * (v79 * product0_35);
                    [v122 / v77]
                } else { [t; 1] };
                let v123 = R::select_less(v77, R::splat(1e-280), branch_38[0], branch_39[0]);
                [v123]
            } else { [t; 1] };
            let v124 = R::select_less(neg_v75, R::splat(self.v6), v115 / binomial_series_8, branch_40[0]);
            [v124]
        } else { [t; 1] };
        [R::splat(self.lambda_beta) + v88, branch_33[0], branch_37[0], branch_41[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<5, 4> for TestedVoteGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 4]) -> [R; 4] {
        let t_minus_interval = t - R::splat(self.interval);
        let floor_1 = R::floor(t_minus_interval / R::splat(self.interval));
        let v70 = t_minus_interval - R::splat(self.interval) * floor_1;
        let v71 = R::select_less(v70, R::splat(self.interval), v70, R::splat(self.interval));
        let v72 = R::select_less(t, R::splat(self.interval), t, R::select_less(R::splat(0.0), v71, v71, R::splat(0.0)));
        let product0_21 = R::product0(v72, R::splat(self.v1));
        let neg_product0_21 = -product0_21;
        let exp_neg_product0_21 = R::exp(neg_product0_21);
        let v73 = -R::exp_m1(neg_product0_21);
        let binomial_series_8 = R::binomial_series(R::splat(self.k), R::splat(1.0), R::splat(0.0), R::splat(self.n_minus_k), v73);
        let v74 = -R::product0(R::splat(self.k_minus_one), product0_21);
        let exp_v74 = R::exp(v74);
        let pow_3 = R::pow(v73, R::splat(self.v3));
        let v75 = exp_neg_product0_21 * exp_v74;
        let min_4 = R::min(binomial_series_8 * v75, R::splat(1.0));
        let neg_v75 = -v75;
        let v76 = R::select_less(R::splat(self.k_minus_one), R::splat(48.5), -pow_3, neg_v75);
        let branch_27 = if !R::all_less(neg_v75, R::splat(self.v6)) {
            let beta_i_3 = R::map([R::splat(self.k), R::splat(self.max_1), exp_neg_product0_21, v73], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_3]
        } else { [t; 1] };
        let v77 = R::select_less(neg_v75, R::splat(self.v6), min_4, branch_27[0]);
        let branch_31 = if R::any_less(v76, R::splat(self.v10)) {
            let branch_28 = if R::any_less(R::splat(self.k_minus_one), R::splat(48.5)) {
                let binomial_series_9 = R::binomial_series(R::splat(self.v3), R::splat(1.0), R::splat(0.0), R::splat(self.k_minus_one), exp_neg_product0_21);
                [R::min(binomial_series_9 * pow_3, R::splat(1.0))]
            } else { [t; 1] };
            let branch_30 = if !R::all_less(R::splat(self.k_minus_one), R::splat(48.5)) {
                let branch_29 = if !R::all_less(min_4, R::splat(0.9375)) {
                    let v78 = R::select_less(min_4, R::splat(0.9375), R::splat(0.0), v73);
                    let binomial_series_10 = R::binomial_series(R::splat(self.k), R::splat(1.0), R::splat(self.v3), R::splat(f64::INFINITY), R::select_less(v78, R::splat(0.8), v78, R::splat(0.0)));
                    [v75 * binomial_series_10]
                } else { [t; 1] };
                let v79 = R::select_less(min_4, R::splat(0.9375), R::splat(1.0) - min_4, branch_29[0]);
                [v79]
            } else { [t; 1] };
            let v80 = R::select_less(R::splat(self.k_minus_one), R::splat(48.5), branch_28[0], branch_30[0]);
            [v80]
        } else { [t; 1] };
        let branch_32 = if !R::all_less(v76, R::splat(self.v10)) {
            let beta_i_4 = R::map([R::splat(self.max_1), R::splat(self.k), v73, exp_neg_product0_21], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_4]
        } else { [t; 1] };
        let v81 = R::select_less(v76, R::splat(self.v10), branch_31[0], branch_32[0]);
        let branch_33 = if R::any_less(neg_v75, R::splat(self.v6)) {
            let binomial_series_11 = R::binomial_series(R::splat(self.one_plus_k), R::splat(1.0), R::splat(self.n_minus_k), R::splat(self.n_minus_k), v73);
            [exp_v74 * (R::splat(self.k) * binomial_series_11)]
        } else { [t; 1] };
        let branch_35 = if !R::all_less(neg_v75, R::splat(self.v6)) {
            let branch_34 = if !R::all_less(R::splat(self.min_1), R::splat(0.5)) {
                let beta_density_2 = R::map([R::splat(self.k), R::splat(self.max_1), exp_neg_product0_21, v73], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
                [beta_density_2]
            } else { [t; 1] };
            let v82 = R::select_less(R::splat(self.min_1), R::splat(0.5), R::splat(0.0), branch_34[0]);
            [v82]
        } else { [t; 1] };
        let v83 = R::select_less(neg_v75, R::splat(self.v6), branch_33[0], branch_35[0]);
        let v84 = -R::product0(v72, R::splat(self.lambda_beta));
        let exp_v84 = R::exp(v84);
        let v77_exp_v84 = v77 * exp_v84;
        let v85 = v81 - v77 * R::exp_m1(v84);
        let v86 = R::select_less(R::splat(1.0), v77_exp_v84, R::splat(1.0), v77_exp_v84);
        let branch_36 = if wanted[1] {
            let product0_22 = R::product0(exp_neg_product0_21, R::product0(v72, R::splat(self.one_minus_beta)));
            let product0_23 = R::product0(exp_v84, R::product0(R::splat(self.beta), v72));
            let v87 = R::product0(exp_v84, v83 * product0_22) + v77 * product0_23;
            let v88 = R::select_less(v86, R::splat(0.5), R::select_less(R::splat(1.0), v77_exp_v84, R::splat(0.0), -v87), -(R::select_less(R::splat(1.0), v85, R::splat(0.0), v87)));
            [v88]
        } else { [t; 1] };
        let branch_37 = if wanted[2] {
            let product0_24 = R::product0(R::splat(self.lambda), v72);
            let product0_25 = R::product0(exp_neg_product0_21, product0_24);
            let v89 = R::product0(exp_v84, v83 * product0_25) - v77 * R::product0(exp_v84, product0_24);
            let v90 = R::select_less(v86, R::splat(0.5), R::select_less(R::splat(1.0), v77_exp_v84, R::splat(0.0), v89), -(R::select_less(R::splat(1.0), v85, R::splat(0.0), -v89)));
            [v90]
        } else { [t; 1] };
        let branch_38 = if wanted[3] {
            let v91 = R::select_less(v70, R::splat(self.interval), R::splat(-1.0) - floor_1, R::splat(1.0));
            let v92 = R::select_less(t, R::splat(self.interval), R::splat(0.0), R::select_less(R::splat(0.0), v71, v91, R::splat(0.0)));
            let product0_26 = R::product0(exp_neg_product0_21, R::product0(R::splat(self.v1), v92));
            let product0_27 = R::product0(exp_v84, R::product0(R::splat(self.lambda_beta), v92));
            let v93 = R::product0(exp_v84, v83 * product0_26) + v77 * product0_27;
            let v94 = R::select_less(v86, R::splat(0.5), R::select_less(R::splat(1.0), v77_exp_v84, R::splat(0.0), -v93), -(R::select_less(R::splat(1.0), v85, R::splat(0.0), v93)));
            [v94]
        } else { [t; 1] };
        [v86, branch_36[0], branch_37[0], branch_38[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<6, 4> for TestedVoteGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 4]) -> [R; 4] {
        let t_minus_interval = t - R::splat(self.interval);
        let floor_1 = R::floor(t_minus_interval / R::splat(self.interval));
        let v70 = t_minus_interval - R::splat(self.interval) * floor_1;
        let v71 = R::select_less(v70, R::splat(self.interval), v70, R::splat(self.interval));
        let v72 = R::select_less(t, R::splat(self.interval), t, R::select_less(R::splat(0.0), v71, v71, R::splat(0.0)));
        let product0_21 = R::product0(v72, R::splat(self.v1));
        let neg_product0_21 = -product0_21;
        let exp_neg_product0_21 = R::exp(neg_product0_21);
        let v73 = -R::exp_m1(neg_product0_21);
        let binomial_series_8 = R::binomial_series(R::splat(self.k), R::splat(1.0), R::splat(0.0), R::splat(self.n_minus_k), v73);
        let v74 = -R::product0(R::splat(self.k_minus_one), product0_21);
        let exp_v74 = R::exp(v74);
        let pow_3 = R::pow(v73, R::splat(self.v3));
        let v75 = exp_neg_product0_21 * exp_v74;
        let min_4 = R::min(binomial_series_8 * v75, R::splat(1.0));
        let neg_v75 = -v75;
        let v76 = R::select_less(R::splat(self.k_minus_one), R::splat(48.5), -pow_3, neg_v75);
        let branch_27 = if !R::all_less(neg_v75, R::splat(self.v6)) {
            let beta_i_3 = R::map([R::splat(self.k), R::splat(self.max_1), exp_neg_product0_21, v73], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_3]
        } else { [t; 1] };
        let v77 = R::select_less(neg_v75, R::splat(self.v6), min_4, branch_27[0]);
        let branch_31 = if R::any_less(v76, R::splat(self.v10)) {
            let branch_28 = if R::any_less(R::splat(self.k_minus_one), R::splat(48.5)) {
                let binomial_series_9 = R::binomial_series(R::splat(self.v3), R::splat(1.0), R::splat(0.0), R::splat(self.k_minus_one), exp_neg_product0_21);
                [R::min(binomial_series_9 * pow_3, R::splat(1.0))]
            } else { [t; 1] };
            let branch_30 = if !R::all_less(R::splat(self.k_minus_one), R::splat(48.5)) {
                let branch_29 = if !R::all_less(min_4, R::splat(0.9375)) {
                    let v78 = R::select_less(min_4, R::splat(0.9375), R::splat(0.0), v73);
                    let binomial_series_10 = R::binomial_series(R::splat(self.k), R::splat(1.0), R::splat(self.v3), R::splat(f64::INFINITY), R::select_less(v78, R::splat(0.8), v78, R::splat(0.0)));
                    [v75 * binomial_series_10]
                } else { [t; 1] };
                let v79 = R::select_less(min_4, R::splat(0.9375), R::splat(1.0) - min_4, branch_29[0]);
                [v79]
            } else { [t; 1] };
            let v80 = R::select_less(R::splat(self.k_minus_one), R::splat(48.5), branch_28[0], branch_30[0]);
            [v80]
        } else { [t; 1] };
        let branch_32 = if !R::all_less(v76, R::splat(self.v10)) {
            let beta_i_4 = R::map([R::splat(self.max_1), R::splat(self.k), v73, exp_neg_product0_21], |x| rt::beta_i(x[0], x[1], x[2], x[3]));
            [beta_i_4]
        } else { [t; 1] };
        let v81 = R::select_less(v76, R::splat(self.v10), branch_31[0], branch_32[0]);
        let branch_33 = if R::any_less(neg_v75, R::splat(self.v6)) {
            let binomial_series_11 = R::binomial_series(R::splat(self.one_plus_k), R::splat(1.0), R::splat(self.n_minus_k), R::splat(self.n_minus_k), v73);
            [exp_v74 * (R::splat(self.k) * binomial_series_11)]
        } else { [t; 1] };
        let branch_35 = if !R::all_less(neg_v75, R::splat(self.v6)) {
            let branch_34 = if !R::all_less(R::splat(self.min_1), R::splat(0.5)) {
                let beta_density_2 = R::map([R::splat(self.k), R::splat(self.max_1), exp_neg_product0_21, v73], |x| rt::beta_density(x[0], x[1], x[2], x[3]));
                [beta_density_2]
            } else { [t; 1] };
            let v82 = R::select_less(R::splat(self.min_1), R::splat(0.5), R::splat(0.0), branch_34[0]);
            [v82]
        } else { [t; 1] };
        let v83 = R::select_less(neg_v75, R::splat(self.v6), branch_33[0], branch_35[0]);
        let v84 = -R::product0(v72, R::splat(self.lambda_beta));
        let exp_v84 = R::exp(v84);
        let v77_exp_v84 = v77 * exp_v84;
        let v85 = v81 - v77 * R::exp_m1(v84);
        let v86 = R::select_less(R::splat(1.0), v77_exp_v84, R::splat(1.0), v77_exp_v84);
        let branch_36 = if wanted[1] {
            let product0_22 = R::product0(exp_neg_product0_21, R::product0(v72, R::splat(self.one_minus_beta)));
            let product0_23 = R::product0(exp_v84, R::product0(R::splat(self.beta), v72));
            let v87 = R::product0(exp_v84, v83 * product0_22) + v77 * product0_23;
            let v88 = R::select_less(v86, R::splat(0.5), R::select_less(R::splat(1.0), v77_exp_v84, R::splat(0.0), -v87), -(R::select_less(R::splat(1.0), v85, R::splat(0.0), v87)));
            [-v88]
        } else { [t; 1] };
        let branch_37 = if wanted[2] {
            let product0_24 = R::product0(R::splat(self.lambda), v72);
            let product0_25 = R::product0(exp_neg_product0_21, product0_24);
            let v89 = R::product0(exp_v84, v83 * product0_25) - v77 * R::product0(exp_v84, product0_24);
            let v90 = R::select_less(v86, R::splat(0.5), R::select_less(R::splat(1.0), v77_exp_v84, R::splat(0.0), v89), -(R::select_less(R::splat(1.0), v85, R::splat(0.0), -v89)));
            [-v90]
        } else { [t; 1] };
        let branch_38 = if wanted[3] {
            let v91 = R::select_less(v70, R::splat(self.interval), R::splat(-1.0) - floor_1, R::splat(1.0));
            let v92 = R::select_less(t, R::splat(self.interval), R::splat(0.0), R::select_less(R::splat(0.0), v71, v91, R::splat(0.0)));
            let product0_26 = R::product0(exp_neg_product0_21, R::product0(R::splat(self.v1), v92));
            let product0_27 = R::product0(exp_v84, R::product0(R::splat(self.lambda_beta), v92));
            let v93 = R::product0(exp_v84, v83 * product0_26) + v77 * product0_27;
            let v94 = R::select_less(v86, R::splat(0.5), R::select_less(R::splat(1.0), v77_exp_v84, R::splat(0.0), -v93), -(R::select_less(R::splat(1.0), v85, R::splat(0.0), v93)));
            [-v94]
        } else { [t; 1] };
        [
            R::select_less(R::splat(1.0), v85, R::splat(1.0), v85), branch_36[0], branch_37[0],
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
        let product0_21 = rt::product0(self.interval, self.v1);
        let neg_product0_21 = -product0_21;
        let exp_neg_product0_21 = rt::exp(neg_product0_21);
        let v70 = -rt::exp_m1(neg_product0_21);
        let binomial_series_8 = rt::binomial_series(self.k, 1.0, 0.0, self.n_minus_k, v70);
        let exp_3 = rt::exp(-rt::product0(product0_21, self.k_minus_one));
        let pow_3 = rt::pow(v70, self.v3);
        let v71 = exp_neg_product0_21 * exp_3;
        let min_4 = rt::min(binomial_series_8 * v71, 1.0);
        let neg_v71 = -v71;
        let v72 = if self.k_minus_one < 48.5 { -pow_3 } else { neg_v71 };
        let branch_27 = if !(neg_v71 < self.v6) {
            let beta_i_3 = rt::beta_i(self.k, self.max_1, exp_neg_product0_21, v70);
            [beta_i_3]
        } else { [0.0; 1] };
        let v73 = if neg_v71 < self.v6 { min_4 } else { branch_27[0] };
        let branch_31 = if v72 < self.v10 {
            let branch_28 = if self.k_minus_one < 48.5 {
                let binomial_series_9 = rt::binomial_series(self.v3, 1.0, 0.0, self.k_minus_one, exp_neg_product0_21);
                [rt::min(binomial_series_9 * pow_3, 1.0)]
            } else { [0.0; 1] };
            let branch_30 = if !(self.k_minus_one < 48.5) {
                let branch_29 = if !(min_4 < 0.9375) {
                    let v74 = if min_4 < 0.9375 { 0.0 } else { v70 };
                    let binomial_series_10 = rt::binomial_series(self.k, 1.0, self.v3, f64::INFINITY, if v74 < 0.8 { v74 } else { 0.0 });
                    [v71 * binomial_series_10]
                } else { [0.0; 1] };
                let v75 = if min_4 < 0.9375 { 1.0 - min_4 } else { branch_29[0] };
                [v75]
            } else { [0.0; 1] };
            let v76 = if self.k_minus_one < 48.5 { branch_28[0] } else { branch_30[0] };
            [v76]
        } else { [0.0; 1] };
        let branch_32 = if !(v72 < self.v10) {
            let beta_i_4 = rt::beta_i(self.max_1, self.k, v70, exp_neg_product0_21);
            [beta_i_4]
        } else { [0.0; 1] };
        let v77 = if v72 < self.v10 { branch_31[0] } else { branch_32[0] };
        let branch_33 = if neg_v71 < self.v6 {
            let binomial_series_11 = rt::binomial_series(self.one_plus_k, 1.0, self.n_minus_k, self.n_minus_k, v70);
            [exp_3 * (self.k * binomial_series_11)]
        } else { [0.0; 1] };
        let branch_35 = if !(neg_v71 < self.v6) {
            let branch_34 = if !(self.min_1 < 0.5) {
                let beta_density_2 = rt::beta_density(self.k, self.max_1, exp_neg_product0_21, v70);
                [beta_density_2]
            } else { [0.0; 1] };
            let v78 = if self.min_1 < 0.5 { 0.0 } else { branch_34[0] };
            [v78]
        } else { [0.0; 1] };
        let v79 = if neg_v71 < self.v6 { branch_33[0] } else { branch_35[0] };
        let product0_22 = rt::product0(self.interval, self.lambda_beta);
        let neg_product0_22 = -product0_22;
        let exp_neg_product0_22 = rt::exp(neg_product0_22);
        let product0_23 = rt::product0(self.lambda_beta, exp_neg_product0_22);
        let v80 = v73 * exp_neg_product0_22;
        let v81 = v77 - v73 * rt::exp_m1(neg_product0_22);
        let mut integral_1 = [0.0; 3];
        rt::quadrature(0.0, self.interval, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_1, |u, row| {
            let product0_24 = rt::product0(self.v1, u);
            let neg_product0_24 = -product0_24;
            let exp_neg_product0_24 = rt::exp(neg_product0_24);
            let v82 = -rt::exp_m1(neg_product0_24);
            let exp_4 = rt::exp(-rt::product0(self.k_minus_one, product0_24));
            let v83 = exp_neg_product0_24 * exp_4;
            let neg_v83 = -v83;
            let branch_36 = if neg_v83 < self.v6 {
                let binomial_series_12 = rt::binomial_series(self.k, 1.0, 0.0, self.n_minus_k, v82);
                [rt::min(binomial_series_12 * v83, 1.0)]
            } else { [0.0; 1] };
            let branch_37 = if !(neg_v83 < self.v6) {
                let beta_i_5 = rt::beta_i(self.k, self.max_1, exp_neg_product0_24, v82);
                [beta_i_5]
            } else { [0.0; 1] };
            let v84 = if neg_v83 < self.v6 { branch_36[0] } else { branch_37[0] };
            let exp_5 = rt::exp(-rt::product0(u, self.lambda_beta));
            let v84_exp_5 = v84 * exp_5;
            let array_1 = [v84_exp_5];
            row[..1].copy_from_slice(&array_1);
        });
        let v85 = integral_1[0];
        let v85_over_v81 = v85 / v81;
        let product0_25 = rt::product0(self.interval, self.one_minus_beta);
        let product0_26 = rt::product0(exp_neg_product0_21, product0_25);
        let product0_27 = rt::product0(exp_neg_product0_22, v79 * product0_26);
        let product0_28 = rt::product0(exp_neg_product0_22, rt::product0(self.beta, self.interval));
        let v86 = product0_27 + v73 * product0_28;
        let max_2 = rt::max(rt::abs(self.lambda), 1.0);
        let mut integral_2 = [0.0; 6];
        rt::quadrature(0.0, self.interval, [0.0, 2.0, 0.0, 0.0, 0.0], &mut [0.0; 1230], &mut integral_2, |u_1, row_1| {
            let product0_29 = rt::product0(self.v1, u_1);
            let neg_product0_29 = -product0_29;
            let exp_neg_product0_29 = rt::exp(neg_product0_29);
            let v87 = -rt::exp_m1(neg_product0_29);
            let exp_6 = rt::exp(-rt::product0(self.k_minus_one, product0_29));
            let v88 = exp_neg_product0_29 * exp_6;
            let neg_v88 = -v88;
            let branch_38 = if neg_v88 < self.v6 {
                let binomial_series_13 = rt::binomial_series(self.k, 1.0, 0.0, self.n_minus_k, v87);
                [rt::min(binomial_series_13 * v88, 1.0)]
            } else { [0.0; 1] };
            let branch_39 = if !(neg_v88 < self.v6) {
                let beta_i_6 = rt::beta_i(self.k, self.max_1, exp_neg_product0_29, v87);
                [beta_i_6]
            } else { [0.0; 1] };
            let v89 = if neg_v88 < self.v6 { branch_38[0] } else { branch_39[0] };
            let branch_40 = if neg_v88 < self.v6 {
                let binomial_series_14 = rt::binomial_series(self.one_plus_k, 1.0, self.n_minus_k, self.n_minus_k, v87);
                [exp_6 * (self.k * binomial_series_14)]
            } else { [0.0; 1] };
            let branch_42 = if !(neg_v88 < self.v6) {
                let branch_41 = if !(self.min_1 < 0.5) {
                    let beta_density_3 = rt::beta_density(self.k, self.max_1, exp_neg_product0_29, v87);
                    [beta_density_3]
                } else { [0.0; 1] };
                let v90 = if self.min_1 < 0.5 { 0.0 } else { branch_41[0] };
                [v90]
            } else { [0.0; 1] };
            let v91 = if neg_v88 < self.v6 { branch_40[0] } else { branch_42[0] };
            let exp_7 = rt::exp(-rt::product0(u_1, self.lambda_beta));
            let v89_exp_7 = v89 * exp_7;
            let product0_30 = rt::product0(exp_neg_product0_29, rt::product0(self.one_minus_beta, u_1));
            let product0_31 = rt::product0(exp_7, rt::product0(self.beta, u_1));
            let v92 = rt::product0(exp_7, v91 * product0_30) + v89 * product0_31;
            let array_2 = [v89_exp_7, -(v92 * max_2)];
            row_1[..2].copy_from_slice(&array_2);
        });
        let v93 = integral_2[1] / max_2;
        let product0_32 = rt::product0(v80, (v93 - v85_over_v81 * v86) / v81);
        let v94 = product0_32 - rt::product0(v85_over_v81, v86);
        let product0_33 = rt::product0(self.lambda, self.interval);
        let product0_34 = rt::product0(exp_neg_product0_21, product0_33);
        let product0_35 = rt::product0(exp_neg_product0_22, v79 * product0_34);
        let product0_36 = rt::product0(exp_neg_product0_22, product0_33);
        let v95 = product0_35 - v73 * product0_36;
        let max_3 = rt::max(rt::abs(self.beta), 1.0);
        let mut integral_3 = [0.0; 6];
        rt::quadrature(0.0, self.interval, [0.0, 2.0, 0.0, 0.0, 0.0], &mut [0.0; 1230], &mut integral_3, |u_2, row_2| {
            let product0_37 = rt::product0(self.v1, u_2);
            let neg_product0_37 = -product0_37;
            let exp_neg_product0_37 = rt::exp(neg_product0_37);
            let v96 = -rt::exp_m1(neg_product0_37);
            let exp_8 = rt::exp(-rt::product0(self.k_minus_one, product0_37));
            let v97 = exp_neg_product0_37 * exp_8;
            let neg_v97 = -v97;
            let branch_43 = if neg_v97 < self.v6 {
                let binomial_series_15 = rt::binomial_series(self.k, 1.0, 0.0, self.n_minus_k, v96);
                [rt::min(binomial_series_15 * v97, 1.0)]
            } else { [0.0; 1] };
            let branch_44 = if !(neg_v97 < self.v6) {
                let beta_i_7 = rt::beta_i(self.k, self.max_1, exp_neg_product0_37, v96);
                [beta_i_7]
            } else { [0.0; 1] };
            let v98 = if neg_v97 < self.v6 { branch_43[0] } else { branch_44[0] };
            let branch_45 = if neg_v97 < self.v6 {
                let binomial_series_16 = rt::binomial_series(self.one_plus_k, 1.0, self.n_minus_k, self.n_minus_k, v96);
                [exp_8 * (self.k * binomial_series_16)]
            } else { [0.0; 1] };
            let branch_47 = if !(neg_v97 < self.v6) {
                let branch_46 = if !(self.min_1 < 0.5) {
                    let beta_density_4 = rt::beta_density(self.k, self.max_1, exp_neg_product0_37, v96);
                    [beta_density_4]
                } else { [0.0; 1] };
                let v99 = if self.min_1 < 0.5 { 0.0 } else { branch_46[0] };
                [v99]
            } else { [0.0; 1] };
            let v100 = if neg_v97 < self.v6 { branch_45[0] } else { branch_47[0] };
            let exp_9 = rt::exp(-rt::product0(u_2, self.lambda_beta));
            let v98_exp_9 = v98 * exp_9;
            let product0_38 = rt::product0(self.lambda, u_2);
            let product0_39 = rt::product0(exp_neg_product0_37, product0_38);
            let v101 = rt::product0(exp_9, v100 * product0_39) - v98 * rt::product0(exp_9, product0_38);
            let array_3 = [v98_exp_9, v101 * max_3];
            row_2[..2].copy_from_slice(&array_3);
        });
        let v102 = integral_3[1] / max_3;
        let product0_40 = rt::product0(v80, (v102 + v85_over_v81 * v95) / v81);
        let v103 = rt::product0(v85_over_v81, v95) + product0_40;
        let v104 = rt::product0(self.v1, exp_neg_product0_21) * v79;
        let v105 = rt::product0(exp_neg_product0_22, v104) + v73 * product0_23;
        let product0_41 = rt::product0(v80, (v80 - v85_over_v81 * v105) / v81);
        let v106 = product0_41 - rt::product0(v85_over_v81, v105);
        (v85 + rt::product0(v80, v85_over_v81), TestedVoteSlopes {
            lambda: v93 + v94, beta: v102 + v103, interval: v80 + v106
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
        let v70 = self.n + (1.0 - self.k);
        let mut integral_1 = [0.0; 3];
        rt::quadrature(0.0, self.interval, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_1, |u, row| {
            let v71 = -(self.lambda * (self.one_minus_beta * u));
            let exp_v71 = rt::exp(v71);
            let beta_u = self.beta * u;
            let lambda_beta_u = self.lambda * beta_u;
            let neg_lambda_beta_u = -lambda_beta_u;
            let abs_neg_lambda_beta_u = rt::abs(neg_lambda_beta_u);
            let branch_27 = if abs_neg_lambda_beta_u < 2.0 {
                let v72 = -rt::exp_m1(v71);
                let beta_i_3 = rt::beta_i(self.k, v70, exp_v71, v72);
                let v73 = beta_u * (self.lambda * rt::exprel(neg_lambda_beta_u));
                [-(beta_i_3 * (-1.0 + v73))]
            } else { [0.0; 1] };
            let branch_28 = if !(abs_neg_lambda_beta_u < 2.0) {
                let beta_i_4 = rt::beta_i(self.k, v70, exp_v71, 1.0 - exp_v71);
                let exp_neg_lambda_beta_u = rt::exp(neg_lambda_beta_u);
                [beta_i_4 * exp_neg_lambda_beta_u]
            } else { [0.0; 1] };
            let v74 = if abs_neg_lambda_beta_u < 2.0 { branch_27[0] } else { branch_28[0] };
            let array_1 = [v74];
            row[..1].copy_from_slice(&array_1);
        });
        let v75 = integral_1[0];
        let gamma_1 = rt::gamma(1.0 + self.n);
        let v76 = rt::gamma(v70) * rt::gamma(self.k);
        let abs_1 = rt::abs(self.n_minus_k);
        let mut integral_2 = [0.0; 3];
        rt::quadrature(0.0, self.interval, [0.0, 1.0, 1.0, 0.0, 0.0], &mut [0.0; 830], &mut integral_2, |u_1, row_1| {
            let v77 = -(self.lambda * (self.one_minus_beta * u_1));
            let exp_v77 = rt::exp(v77);
            let beta_u_1 = self.beta * u_1;
            let lambda_beta_u_1 = self.lambda * beta_u_1;
            let neg_lambda_beta_u_1 = -lambda_beta_u_1;
            let exp_3 = rt::exp(neg_lambda_beta_u_1);
            let v78 = -rt::exp_m1(v77);
            let beta_i_5 = rt::beta_i(self.k, v70, exp_v77, v78);
            let k_u_1 = self.k * u_1;
            let v79 = self.lambda_beta * k_u_1 - self.lambda * k_u_1;
            let pow_3 = rt::pow(v78, self.n_minus_k);
            let exp_4 = rt::exp(v79 - lambda_beta_u_1);
            let v80 = rt::product0(gamma_1 * pow_3, exp_4) / v76 - exp_3 * beta_i_5;
            let v81 = if abs_1 < 30.0 { 1.0 } else { -exp_v77 };
            let array_2 = [self.lambda * u_1 * v80, v81];
            row_1[..2].copy_from_slice(&array_2);
        });
        let mut integral_3 = [0.0; 3];
        rt::quadrature(0.0, self.interval, [0.0, 1.0, 1.0, 0.0, 0.0], &mut [0.0; 830], &mut integral_3, |u_2, row_2| {
            let v82 = -(self.lambda * (self.one_minus_beta * u_2));
            let exp_v82 = rt::exp(v82);
            let beta_u_2 = self.beta * u_2;
            let lambda_beta_u_2 = self.lambda * beta_u_2;
            let neg_lambda_beta_u_2 = -lambda_beta_u_2;
            let exp_5 = rt::exp(neg_lambda_beta_u_2);
            let v83 = -rt::exp_m1(v82);
            let beta_i_6 = rt::beta_i(self.k, v70, exp_v82, v83);
            let k_u_2 = self.k * u_2;
            let v84 = self.lambda_beta * k_u_2 - self.lambda * k_u_2;
            let pow_4 = rt::pow(v83, self.n_minus_k);
            let exp_6 = rt::exp(v84 - lambda_beta_u_2);
            let v85 = if abs_1 < 30.0 { 1.0 } else { -exp_v82 };
            let product0_21 = rt::product0(exp_6, gamma_1 * (self.one_minus_beta * pow_4));
            let v86 = exp_5 * (self.beta * beta_i_6) + product0_21 / v76;
            let array_3 = [-(u_2 * v86), v85];
            row_2[..2].copy_from_slice(&array_3);
        });
        let v87 = self.lambda * (self.interval * self.one_minus_beta);
        let exp_neg_v87 = rt::exp(-v87);
        let beta_i_7 = rt::beta_i(self.k, v70, exp_neg_v87, 1.0 - exp_neg_v87);
        let exp_7 = rt::exp(-(self.lambda * (self.beta * self.interval)));
        let v88 = exp_7 * (beta_i_7 / self.interval) - v75 / (self.interval * self.interval);
        (v75 / self.interval, TestedVoteSlopes {
            lambda: integral_3[0] / self.interval, beta: integral_2[0] / self.interval,
            interval: v88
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
        let v70 = self.n + (1.0 - self.k);
        let gamma_1 = rt::gamma(1.0 + self.n);
        let v71 = rt::gamma(v70) * rt::gamma(self.k);
        let abs_1 = rt::abs(self.n_minus_k);
        let v72 = self.lambda * (self.interval * self.one_minus_beta);
        let exp_neg_v72 = rt::exp(-v72);
        let beta_i_3 = rt::beta_i(self.k, v70, exp_neg_v72, 1.0 - exp_neg_v72);
        let exp_3 = rt::exp(-(self.lambda * (self.beta * self.interval)));
        let mut integral_1 = [0.0; 3];
        rt::quadrature(0.0, self.interval, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_1, |u, row| {
            let v73 = -(self.lambda * (self.one_minus_beta * u));
            let exp_v73 = rt::exp(v73);
            let lambda_beta_u = self.lambda * (self.beta * u);
            let neg_lambda_beta_u = -lambda_beta_u;
            let exp_neg_lambda_beta_u = rt::exp(neg_lambda_beta_u);
            let v74 = -rt::exp_m1(v73);
            let v75 = exp_neg_lambda_beta_u * rt::beta_i(v70, self.k, v74, exp_v73);
            let array_1 = [v75 - rt::exp_m1(neg_lambda_beta_u)];
            row[..1].copy_from_slice(&array_1);
        });
        let v76 = integral_1[0];
        let mut integral_2 = [0.0; 3];
        rt::quadrature(0.0, self.interval, [0.0, 1.0, 1.0, 0.0, 0.0], &mut [0.0; 830], &mut integral_2, |u_1, row_1| {
            let v77 = -(self.lambda * (self.one_minus_beta * u_1));
            let exp_v77 = rt::exp(v77);
            let lambda_beta_u_1 = self.lambda * (self.beta * u_1);
            let neg_lambda_beta_u_1 = -lambda_beta_u_1;
            let exp_4 = rt::exp(neg_lambda_beta_u_1);
            let v78 = -rt::exp_m1(v77);
            let beta_i_4 = rt::beta_i(self.k, v70, exp_v77, v78);
            let k_u_1 = self.k * u_1;
            let v79 = self.lambda_beta * k_u_1 - self.lambda * k_u_1;
            let pow_3 = rt::pow(v78, self.n_minus_k);
            let exp_5 = rt::exp(v79 - lambda_beta_u_1);
            let v80 = rt::product0(gamma_1 * pow_3, exp_5) / v71 - exp_4 * beta_i_4;
            let v81 = if abs_1 < 30.0 { 1.0 } else { -exp_v77 };
            let array_2 = [-(self.lambda * (u_1 * v80)), v81];
            row_1[..2].copy_from_slice(&array_2);
        });
        let mut integral_3 = [0.0; 3];
        rt::quadrature(0.0, self.interval, [0.0, 1.0, 1.0, 0.0, 0.0], &mut [0.0; 830], &mut integral_3, |u_2, row_2| {
            let v82 = -(self.lambda * (self.one_minus_beta * u_2));
            let exp_v82 = rt::exp(v82);
            let lambda_beta_u_2 = self.lambda * (self.beta * u_2);
            let neg_lambda_beta_u_2 = -lambda_beta_u_2;
            let exp_6 = rt::exp(neg_lambda_beta_u_2);
            let v83 = -rt::exp_m1(v82);
            let beta_i_5 = rt::beta_i(self.k, v70, exp_v82, v83);
            let k_u_2 = self.k * u_2;
            let v84 = self.lambda_beta * k_u_2 - self.lambda * k_u_2;
            let pow_4 = rt::pow(v83, self.n_minus_k);
            let exp_7 = rt::exp(v84 - lambda_beta_u_2);
            let v85 = if abs_1 < 30.0 { 1.0 } else { -exp_v82 };
            let product0_21 = rt::product0(exp_7, gamma_1 * (self.one_minus_beta * pow_4));
            let v86 = exp_6 * (self.beta * beta_i_5) + product0_21 / v71;
            let array_3 = [u_2 * v86, v85];
            row_2[..2].copy_from_slice(&array_3);
        });
        let v87 = (1.0 - beta_i_3 * exp_3) / self.interval - v76 / (self.interval * self.interval);
        (v76 / self.interval, TestedVoteSlopes {
            lambda: integral_3[0] / self.interval, beta: integral_2[0] / self.interval,
            interval: v87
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
        let v70 = self.n + (1.0 - self.k);
        let mut integral_1 = [0.0; 3];
        rt::quadrature(0.0, self.interval, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_1, |u, row| {
            let v71 = -(self.lambda * (self.one_minus_beta * u));
            let exp_v71 = rt::exp(v71);
            let beta_u = self.beta * u;
            let lambda_beta_u = self.lambda * beta_u;
            let neg_lambda_beta_u = -lambda_beta_u;
            let abs_neg_lambda_beta_u = rt::abs(neg_lambda_beta_u);
            let branch_27 = if abs_neg_lambda_beta_u < 2.0 {
                let v72 = -rt::exp_m1(v71);
                let beta_i_3 = rt::beta_i(self.k, v70, exp_v71, v72);
                let v73 = beta_u * (self.lambda * rt::exprel(neg_lambda_beta_u));
                [-(beta_i_3 * (-1.0 + v73))]
            } else { [0.0; 1] };
            let branch_28 = if !(abs_neg_lambda_beta_u < 2.0) {
                let beta_i_4 = rt::beta_i(self.k, v70, exp_v71, 1.0 - exp_v71);
                let exp_neg_lambda_beta_u = rt::exp(neg_lambda_beta_u);
                [beta_i_4 * exp_neg_lambda_beta_u]
            } else { [0.0; 1] };
            let v74 = if abs_neg_lambda_beta_u < 2.0 { branch_27[0] } else { branch_28[0] };
            let array_1 = [v74];
            row[..1].copy_from_slice(&array_1);
        });
        let v75 = integral_1[0];
        let gamma_1 = rt::gamma(1.0 + self.n);
        let v76 = rt::gamma(v70) * rt::gamma(self.k);
        let abs_1 = rt::abs(self.n_minus_k);
        let mut integral_2 = [0.0; 3];
        rt::quadrature(0.0, self.interval, [0.0, 1.0, 1.0, 0.0, 0.0], &mut [0.0; 830], &mut integral_2, |u_1, row_1| {
            let v77 = -(self.lambda * (self.one_minus_beta * u_1));
            let exp_v77 = rt::exp(v77);
            let beta_u_1 = self.beta * u_1;
            let lambda_beta_u_1 = self.lambda * beta_u_1;
            let neg_lambda_beta_u_1 = -lambda_beta_u_1;
            let exp_3 = rt::exp(neg_lambda_beta_u_1);
            let v78 = -rt::exp_m1(v77);
            let beta_i_5 = rt::beta_i(self.k, v70, exp_v77, v78);
            let k_u_1 = self.k * u_1;
            let v79 = self.lambda_beta * k_u_1 - self.lambda * k_u_1;
            let pow_3 = rt::pow(v78, self.n_minus_k);
            let exp_4 = rt::exp(v79 - lambda_beta_u_1);
            let v80 = rt::product0(gamma_1 * pow_3, exp_4) / v76 - exp_3 * beta_i_5;
            let v81 = if abs_1 < 30.0 { 1.0 } else { -exp_v77 };
            let array_2 = [self.lambda * u_1 * v80, v81];
            row_1[..2].copy_from_slice(&array_2);
        });
        let mut integral_3 = [0.0; 3];
        rt::quadrature(0.0, self.interval, [0.0, 1.0, 1.0, 0.0, 0.0], &mut [0.0; 830], &mut integral_3, |u_2, row_2| {
            let v82 = -(self.lambda * (self.one_minus_beta * u_2));
            let exp_v82 = rt::exp(v82);
            let beta_u_2 = self.beta * u_2;
            let lambda_beta_u_2 = self.lambda * beta_u_2;
            let neg_lambda_beta_u_2 = -lambda_beta_u_2;
            let exp_5 = rt::exp(neg_lambda_beta_u_2);
            let v83 = -rt::exp_m1(v82);
            let beta_i_6 = rt::beta_i(self.k, v70, exp_v82, v83);
            let k_u_2 = self.k * u_2;
            let v84 = self.lambda_beta * k_u_2 - self.lambda * k_u_2;
            let pow_4 = rt::pow(v83, self.n_minus_k);
            let exp_6 = rt::exp(v84 - lambda_beta_u_2);
            let v85 = if abs_1 < 30.0 { 1.0 } else { -exp_v82 };
            let product0_21 = rt::product0(exp_6, gamma_1 * (self.one_minus_beta * pow_4));
            let v86 = exp_5 * (self.beta * beta_i_6) + product0_21 / v76;
            let array_3 = [-(u_2 * v86), v85];
            row_2[..2].copy_from_slice(&array_3);
        });
        let v87 = self.lambda * (self.interval * self.one_minus_beta);
        let exp_neg_v87 = rt::exp(-v87);
        let beta_i_7 = rt::beta_i(self.k, v70, exp_neg_v87, 1.0 - exp_neg_v87);
        let exp_7 = rt::exp(-(self.lambda * (self.beta * self.interval)));
        let v88 = exp_7 * (beta_i_7 / self.interval) - v75 / (self.interval * self.interval);
        let v89 = v75 / self.interval / f64::NAN;
        let v90 = f64::NAN * v89;
        let v91 = (integral_3[0] / self.interval - v90) / f64::NAN;
        let v92 = (integral_2[0] / self.interval - v90) / f64::NAN;
        (v89, TestedVoteSlopes { lambda: v91, beta: v92, interval: (v88 - v90) / f64::NAN })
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
        let v70 = self.n + (1.0 - self.k);
        let gamma_1 = rt::gamma(1.0 + self.n);
        let v71 = rt::gamma(v70) * rt::gamma(self.k);
        let abs_1 = rt::abs(self.n_minus_k);
        let v72 = self.lambda * (self.interval * self.one_minus_beta);
        let exp_neg_v72 = rt::exp(-v72);
        let beta_i_3 = rt::beta_i(self.k, v70, exp_neg_v72, 1.0 - exp_neg_v72);
        let exp_3 = rt::exp(-(self.lambda * (self.beta * self.interval)));
        let mut integral_1 = [0.0; 3];
        rt::quadrature(0.0, self.interval, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_1, |u, row| {
            let v73 = -(self.lambda * (self.one_minus_beta * u));
            let exp_v73 = rt::exp(v73);
            let lambda_beta_u = self.lambda * (self.beta * u);
            let neg_lambda_beta_u = -lambda_beta_u;
            let exp_neg_lambda_beta_u = rt::exp(neg_lambda_beta_u);
            let v74 = -rt::exp_m1(v73);
            let v75 = exp_neg_lambda_beta_u * rt::beta_i(v70, self.k, v74, exp_v73);
            let array_1 = [v75 - rt::exp_m1(neg_lambda_beta_u)];
            row[..1].copy_from_slice(&array_1);
        });
        let v76 = integral_1[0];
        let mut integral_2 = [0.0; 3];
        rt::quadrature(0.0, self.interval, [0.0, 1.0, 1.0, 0.0, 0.0], &mut [0.0; 830], &mut integral_2, |u_1, row_1| {
            let v77 = -(self.lambda * (self.one_minus_beta * u_1));
            let exp_v77 = rt::exp(v77);
            let lambda_beta_u_1 = self.lambda * (self.beta * u_1);
            let neg_lambda_beta_u_1 = -lambda_beta_u_1;
            let exp_4 = rt::exp(neg_lambda_beta_u_1);
            let v78 = -rt::exp_m1(v77);
            let beta_i_4 = rt::beta_i(self.k, v70, exp_v77, v78);
            let k_u_1 = self.k * u_1;
            let v79 = self.lambda_beta * k_u_1 - self.lambda * k_u_1;
            let pow_3 = rt::pow(v78, self.n_minus_k);
            let exp_5 = rt::exp(v79 - lambda_beta_u_1);
            let v80 = rt::product0(gamma_1 * pow_3, exp_5) / v71 - exp_4 * beta_i_4;
            let v81 = if abs_1 < 30.0 { 1.0 } else { -exp_v77 };
            let array_2 = [-(self.lambda * (u_1 * v80)), v81];
            row_1[..2].copy_from_slice(&array_2);
        });
        let mut integral_3 = [0.0; 3];
        rt::quadrature(0.0, self.interval, [0.0, 1.0, 1.0, 0.0, 0.0], &mut [0.0; 830], &mut integral_3, |u_2, row_2| {
            let v82 = -(self.lambda * (self.one_minus_beta * u_2));
            let exp_v82 = rt::exp(v82);
            let lambda_beta_u_2 = self.lambda * (self.beta * u_2);
            let neg_lambda_beta_u_2 = -lambda_beta_u_2;
            let exp_6 = rt::exp(neg_lambda_beta_u_2);
            let v83 = -rt::exp_m1(v82);
            let beta_i_5 = rt::beta_i(self.k, v70, exp_v82, v83);
            let k_u_2 = self.k * u_2;
            let v84 = self.lambda_beta * k_u_2 - self.lambda * k_u_2;
            let pow_4 = rt::pow(v83, self.n_minus_k);
            let exp_7 = rt::exp(v84 - lambda_beta_u_2);
            let v85 = if abs_1 < 30.0 { 1.0 } else { -exp_v82 };
            let product0_21 = rt::product0(exp_7, gamma_1 * (self.one_minus_beta * pow_4));
            let v86 = exp_6 * (self.beta * beta_i_5) + product0_21 / v71;
            let array_3 = [u_2 * v86, v85];
            row_2[..2].copy_from_slice(&array_3);
        });
        let v87 = (1.0 - beta_i_3 * exp_3) / self.interval - v76 / (self.interval * self.interval);
        let v88 = v76 / self.interval / f64::NAN;
        let v89 = f64::NAN * v88;
        let v90 = (integral_3[0] / self.interval - v89) / f64::NAN;
        let v91 = (integral_2[0] / self.interval - v89) / f64::NAN;
        (v88, TestedVoteSlopes { lambda: v90, beta: v91, interval: (v87 - v89) / f64::NAN })
    }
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

impl TestedVoteSweep<'_> {
    /// The reliability.
    #[inline]
    pub fn reliability_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep(self.sets, out, TestedVote::from_parameters, |one| rt::Block::reliability(one, t));
    }

    /// The unreliability.
    #[inline]
    pub fn unreliability_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep(self.sets, out, TestedVote::from_parameters, |one| rt::Block::unreliability(one, t));
    }

    /// The density.
    #[inline]
    pub fn density_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep(self.sets, out, TestedVote::from_parameters, |one| rt::Block::density(one, t));
    }

    /// The hazard.
    #[inline]
    pub fn hazard_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep(self.sets, out, TestedVote::from_parameters, |one| rt::Block::hazard(one, t));
    }

    /// The mttf.
    #[inline]
    pub fn mttf_into(&self, out: &mut [f64]) {
        rt::sweep(self.sets, out, TestedVote::from_parameters, |one| rt::Block::mttf(one));
    }

    /// The availability.
    #[inline]
    pub fn availability_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep(self.sets, out, TestedVote::from_parameters, |one| rt::Repairable::availability(one, t));
    }

    /// The unavailability.
    #[inline]
    pub fn unavailability_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep(self.sets, out, TestedVote::from_parameters, |one| rt::Repairable::unavailability(one, t));
    }

    /// The failure frequency.
    #[inline]
    pub fn failure_frequency_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep(self.sets, out, TestedVote::from_parameters, |one| rt::Repairable::failure_frequency(one, t));
    }

    /// The long run availability.
    #[inline]
    pub fn long_run_availability_into(&self, out: &mut [f64]) {
        rt::sweep(self.sets, out, TestedVote::from_parameters, |one| rt::Repairable::long_run_availability(one));
    }

    /// The long run unavailability.
    #[inline]
    pub fn long_run_unavailability_into(&self, out: &mut [f64]) {
        rt::sweep(self.sets, out, TestedVote::from_parameters, |one| rt::Repairable::long_run_unavailability(one));
    }

    /// The long run failure frequency.
    #[inline]
    pub fn long_run_failure_frequency_into(&self, out: &mut [f64]) {
        rt::sweep(self.sets, out, TestedVote::from_parameters, |one| rt::Repairable::long_run_failure_frequency(one));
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
/// # Errors
/// Unless all of this holds:
/// - `k` is a count
/// - `n` is a count
/// - `lambda` is a finite rate per hour, 0 or more
/// - `beta` is a fraction, from 0 to 1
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
    let v16 = (abs_2 + (v8 + v15)) * (if abs_2 < 1e-50 { 0.0625 } else { 1.0 });
    let array_1 = [beta, interval, k, lambda, n];
    let results_1 = [rt::refine(&pfd_koon_tables::T0, &array_1, v1_plus_v5, v16)];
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
/// - `k` is a count
/// - `n` is a count
/// - `lambda` is a finite rate per hour, 0 or more
/// - `beta` is a fraction, from 0 to 1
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
    let v23 = (abs_2 + (v15 + v22)) * (if abs_2 < 1e-50 { 0.0625 } else { 1.0 });
    let array_1 = [beta, interval, k, lambda, n];
    let results_1 = [rt::refine(&pfd_koon_tables::T0, &array_1, v1_plus_v5, v23)];
    let v24 = results_1[0];
    let v25 = 4.450147717014403e-308 + rt::abs(interval_half_lambda);
    let abs_3 = rt::abs(rt::product0(pow_2, n_minus_k / v2));
    let abs_pow_2 = rt::abs(pow_2);
    let v26 = rt::product0(v17, abs_3) + (4.450147717014403e-308 + 2.0 * abs_pow_2);
    let abs_lambda_binomial_1 = rt::abs(lambda_binomial_1);
    let v27 = 4.450147717014403e-308 + abs_lambda_binomial_1;
    let v28 = abs_lambda * v19 + v27;
    let abs_v3 = rt::abs(v3);
    let abs_interval_v3 = rt::abs(interval_v3);
    let v29 = abs_pow_2 * (4.450147717014403e-308 + abs_interval_v3);
    let abs_pow_2_interval_v3 = rt::abs(pow_2_interval_v3);
    let v30 = 4.450147717014403e-308 + abs_pow_2_interval_v3;
    let v31 = abs_lambda_binomial_1 * (v30 + (v26 * abs_interval_v3 + v29));
    let v32 = 4.450147717014403e-308 + rt::abs(v6) + (v28 * abs_pow_2_interval_v3 + v31);
    let v33 = 4.450147717014403e-308 + rt::abs(v6_over_v4);
    let abs_v7 = rt::abs(v7);
    let v34 = v13 * abs_interval + v25 + (v32 / abs_v4 + v33);
    let v35 = (abs_v7 + v34) * (if abs_v7 < 1e-50 { 0.0625 } else { 0.4 });
    let abs_v24 = rt::abs(v24);
    let v36 = 3600.0 * (0.1 / rt::max(abs_beta, 1.0) * abs_v24);
    let v37 = if v35 < v36 { 0.0 } else { v35 };
    let results_2 = [rt::refine(&pfd_koon_tables::T1, &array_1, v7, v37)];
    let v38 = 4.450147717014403e-308 + rt::abs(beta_half_lambda);
    let abs_4 = rt::abs(v3_lambda_binomial_1);
    let v39 = v28 * abs_v3 + (4.450147717014403e-308 + abs_4);
    let abs_v8 = rt::abs(v8);
    let v40 = 4.450147717014403e-308 + abs_v8 + (abs_1 * abs_pow_2 + abs_1 * v26);
    let v41 = 4.450147717014403e-308 + rt::abs(v9) + (v39 * abs_v8 + abs_4 * v40);
    let v42 = 4.450147717014403e-308 + rt::abs(v9_over_v4);
    let abs_v10 = rt::abs(v10);
    let v43 = v13 * abs_beta + v38 + (v41 / abs_v4 + v42);
    let v44 = (abs_v10 + v43) * (if abs_v10 < 1e-50 { 0.0625 } else { 0.4 });
    let v45 = 3600.0 * (abs_v24 * (0.1 / rt::max(abs_interval, 1.0)));
    let v46 = if v44 < v45 { 0.0 } else { v44 };
    let results_3 = [rt::refine(&pfd_koon_tables::T2, &array_1, v10, v46)];
    let v47 = 4.450147717014403e-308 + rt::abs(interval_binomial_1);
    let abs_5 = rt::abs(v3_interval_binomial_1);
    let v48 = abs_v3 * (abs_interval * v19 + v47) + (4.450147717014403e-308 + abs_5);
    let v49 = 4.450147717014403e-308 + rt::abs(v11) + (v40 * abs_5 + abs_v8 * v48);
    let v50 = 4.450147717014403e-308 + rt::abs(v11_over_v4);
    let v51 = abs_interval * (4.450147717014403e-308 + rt::abs(half_beta));
    let v52 = 4.450147717014403e-308 + rt::abs(interval_half_beta);
    let abs_v12 = rt::abs(v12);
    let v53 = abs_v12 + (v49 / abs_v4 + v50 + (v51 + v52));
    let v54 = v53 * (if abs_v12 < 1e-50 { 0.0625 } else { 0.4 });
    let v55 = 3600.0 * (abs_v24 * (0.1 / rt::max(abs_lambda, 1.0)));
    let v56 = if v54 < v55 { 0.0 } else { v54 };
    let results_4 = [rt::refine(&pfd_koon_tables::T3, &array_1, v12, v56)];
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
/// # Errors
/// Unless all of this holds:
/// - `lambda` is a finite rate per hour, 0 or more
/// - `beta` is a fraction, from 0 to 1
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
/// - `beta` is a fraction, from 0 to 1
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
/// - `beta` is a fraction, from 0 to 1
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
/// - `beta` is a fraction, from 0 to 1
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
/// # Errors
/// Unless all of this holds:
/// - `lambda` is a finite rate per hour, 0 or more
/// - `beta` is a fraction, from 0 to 1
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
/// - `beta` is a fraction, from 0 to 1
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
/// # Errors
/// Unless all of this holds:
/// - `lambda` is a finite rate per hour, 0 or more
/// - `beta` is a fraction, from 0 to 1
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
/// - `beta` is a fraction, from 0 to 1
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
/// - availability: proved, to 39 x roundings; gradient: probes alone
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
/// - the mean\_down\_time of `staggered_pair` cannot be worked out at lambda = 0, beta = 0.34164078649987406, interval = 1.92364518532449
///
/// A rounding is 1.1e-16, and x is the greatest exponent or count, or 1 if that is more.
#[derive(Clone, Copy, Debug)]
pub struct StaggeredPair {
    lambda: f64,
    beta: f64,
    interval: f64,
    v1: f64,
    half_interval: f64,
    lambda_beta: f64,
}

impl StaggeredPair {
    /// Checks the parameters, and works out all that does not depend on time.
    ///
    /// # Errors
    /// Unless all of this holds:
    /// - `lambda` is a finite rate per hour, 0 or more
    /// - `beta` is a fraction, from 0 to 1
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
        let v1 = lambda * (1.0 - beta);
        let half_interval = 0.5 * interval;
        let lambda_beta = lambda * beta;
        Ok(StaggeredPair { lambda, beta, interval, v1, half_interval, lambda_beta })
    }

    /// Its forms to leading order in the rates.
    #[inline(always)]
    #[must_use]
    pub fn linearized(&self) -> StaggeredPairLinearized {
        let v2 = self.beta * self.beta + (2.0 - 4.0 * self.beta);
        let lambda_lambda_v2 = self.lambda * self.lambda * v2;
        StaggeredPairLinearized {
            lambda: self.lambda, beta: self.beta, interval: self.interval,
            lambda_beta: self.lambda_beta, lambda_lambda_v2
        }
    }

    /// Its derivatives by the continuous parameters.
    #[inline(always)]
    #[must_use]
    pub fn gradient(&self) -> StaggeredPairGradient {
        let one_minus_beta = 1.0 - self.beta;
        StaggeredPairGradient {
            lambda: self.lambda, beta: self.beta, interval: self.interval, one_minus_beta,
            v1: self.v1, half_interval: self.half_interval, lambda_beta: self.lambda_beta
        }
    }
}

#[doc(hidden)]
impl rt::Curve<0, 1> for StaggeredPair {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let t_minus_interval = t - R::splat(self.interval);
        let floor_1 = R::floor(t_minus_interval / R::splat(self.interval));
        let v2 = t_minus_interval - R::splat(self.interval) * floor_1;
        let v3 = R::select_less(v2, R::splat(self.interval), v2, R::splat(self.interval));
        let v4 = R::select_less(t, R::splat(self.interval), t, R::select_less(R::splat(0.0), v3, v3, R::splat(0.0)));
        let exp_1 = R::exp(-R::product0(v4, R::splat(self.v1)));
        let t_minus_half_interval = t - R::splat(self.half_interval);
        let floor_2 = R::floor(t_minus_half_interval / R::splat(self.interval));
        let v5 = t_minus_half_interval - R::splat(self.interval) * floor_2;
        let v6 = R::select_less(v5, R::splat(self.interval), v5, R::splat(self.interval));
        let v7 = R::select_less(t, R::splat(self.half_interval), t, R::select_less(R::splat(0.0), v6, v6, R::splat(0.0)));
        let v8 = R::exp(-R::product0(R::splat(self.v1), v7)) * (R::splat(1.0) - exp_1);
        let floor_3 = R::floor(t_minus_half_interval / R::splat(self.half_interval));
        let v9 = t_minus_half_interval - R::splat(self.half_interval) * floor_3;
        let v10 = R::select_less(v9, R::splat(self.half_interval), v9, R::splat(self.half_interval));
        let v11 = R::select_less(t, R::splat(self.half_interval), t, R::select_less(R::splat(0.0), v10, v10, R::splat(0.0)));
        let exp_2 = R::exp(-R::product0(v11, R::splat(self.lambda_beta)));
        [(exp_1 + v8) * exp_2]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 1> for StaggeredPair {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let t_minus_interval = t - R::splat(self.interval);
        let floor_1 = R::floor(t_minus_interval / R::splat(self.interval));
        let v2 = t_minus_interval - R::splat(self.interval) * floor_1;
        let v3 = R::select_less(v2, R::splat(self.interval), v2, R::splat(self.interval));
        let v4 = R::select_less(t, R::splat(self.interval), t, R::select_less(R::splat(0.0), v3, v3, R::splat(0.0)));
        let v5 = -R::product0(v4, R::splat(self.v1));
        let exp_v5 = R::exp(v5);
        let t_minus_half_interval = t - R::splat(self.half_interval);
        let floor_2 = R::floor(t_minus_half_interval / R::splat(self.interval));
        let v6 = t_minus_half_interval - R::splat(self.interval) * floor_2;
        let v7 = R::select_less(v6, R::splat(self.interval), v6, R::splat(self.interval));
        let v8 = R::select_less(t, R::splat(self.half_interval), t, R::select_less(R::splat(0.0), v7, v7, R::splat(0.0)));
        let v9 = -R::product0(R::splat(self.v1), v8);
        let floor_3 = R::floor(t_minus_half_interval / R::splat(self.half_interval));
        let v10 = t_minus_half_interval - R::splat(self.half_interval) * floor_3;
        let v11 = R::select_less(v10, R::splat(self.half_interval), v10, R::splat(self.half_interval));
        let v12 = R::select_less(t, R::splat(self.half_interval), t, R::select_less(R::splat(0.0), v11, v11, R::splat(0.0)));
        let exp_m1_1 = R::exp_m1(-R::product0(v12, R::splat(self.lambda_beta)));
        let v13 = (exp_v5 + R::exp(v9) * (R::splat(1.0) - exp_v5)) * exp_m1_1;
        [R::exp_m1(v5) * R::exp_m1(v9) - v13]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 1> for StaggeredPair {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 1]) -> [R; 1] {
        let t_minus_interval = t - R::splat(self.interval);
        let floor_1 = R::floor(t_minus_interval / R::splat(self.interval));
        let v2 = t_minus_interval - R::splat(self.interval) * floor_1;
        let v3 = R::select_less(v2, R::splat(self.interval), v2, R::splat(self.interval));
        let v4 = R::select_less(t, R::splat(self.interval), t, R::select_less(R::splat(0.0), v3, v3, R::splat(0.0)));
        let v5 = -R::product0(v4, R::splat(self.v1));
        let exp_v5 = R::exp(v5);
        let t_minus_half_interval = t - R::splat(self.half_interval);
        let floor_2 = R::floor(t_minus_half_interval / R::splat(self.interval));
        let v6 = t_minus_half_interval - R::splat(self.interval) * floor_2;
        let v7 = R::select_less(v6, R::splat(self.interval), v6, R::splat(self.interval));
        let v8 = R::select_less(t, R::splat(self.half_interval), t, R::select_less(R::splat(0.0), v7, v7, R::splat(0.0)));
        let v9 = -R::product0(R::splat(self.v1), v8);
        let exp_v9 = R::exp(v9);
        let v10 = R::splat(self.v1) * exp_v5 * R::exp_m1(v9) + R::exp_m1(v5) * (R::splat(self.v1) * exp_v9);
        let floor_3 = R::floor(t_minus_half_interval / R::splat(self.half_interval));
        let v11 = t_minus_half_interval - R::splat(self.half_interval) * floor_3;
        let v12 = R::select_less(v11, R::splat(self.half_interval), v11, R::splat(self.half_interval));
        let v13 = R::select_less(t, R::splat(self.half_interval), t, R::select_less(R::splat(0.0), v12, v12, R::splat(0.0)));
        let exp_1 = R::exp(-R::product0(v13, R::splat(self.lambda_beta)));
        let v14 = (exp_v5 + exp_v9 * (R::splat(1.0) - exp_v5)) * (R::splat(self.lambda_beta) * exp_1);
        [v14 - v10 * exp_1]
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
        let mut integral_1 = [0.0; 3];
        rt::quadrature(0.0, self.half_interval, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_1, |u, row| {
            let v2 = self.lambda * (one_minus_beta * (self.half_interval + u));
            let neg_v2 = -v2;
            let v3 = rt::exp(-(self.lambda * (one_minus_beta * u))) * rt::exp_m1(neg_v2);
            let v4 = rt::exp(-(self.lambda * (self.beta * u))) * (rt::exp(neg_v2) - v3);
            let array_1 = [v4];
            row[..1].copy_from_slice(&array_1);
        });
        2.0 * integral_1[0] / self.interval
    }

    #[inline]
    fn long_run_unavailability(&self) -> f64 {
        let one_minus_beta = 1.0 - self.beta;
        let mut integral_1 = [0.0; 3];
        rt::quadrature(0.0, self.half_interval, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_1, |u, row| {
            let v2 = self.lambda * (one_minus_beta * (self.half_interval + u));
            let neg_lambda_beta_u = -(self.lambda * (self.beta * u));
            let exp_m1_1 = rt::exp_m1(-(self.lambda * (one_minus_beta * u)));
            let v3 = rt::exp(neg_lambda_beta_u) * (rt::exp_m1(-v2) * exp_m1_1);
            let array_1 = [v3 - rt::exp_m1(neg_lambda_beta_u)];
            row[..1].copy_from_slice(&array_1);
        });
        2.0 * integral_1[0] / self.interval
    }

    #[inline]
    fn long_run_failure_frequency(&self) -> f64 {
        let one_minus_beta = 1.0 - self.beta;
        let lambda_lambda = self.lambda * self.lambda;
        let half_lambda = 0.5 * self.lambda;
        let v2 = half_lambda * (self.interval * one_minus_beta);
        let neg_v2 = -v2;
        let exp_neg_v2 = rt::exp(neg_v2);
        let v3 = self.lambda * (-1.0 + self.beta);
        let v4 = 0.25 * (one_minus_beta * one_minus_beta);
        let mut integral_1 = [0.0; 3];
        rt::quadrature(0.0, self.half_interval, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_1, |u, row| {
            let interval_plus_two_u = self.interval + 2.0 * u;
            let v5 = half_lambda * (one_minus_beta * interval_plus_two_u);
            let neg_v5 = -v5;
            let exprel_1 = rt::exprel(-(self.lambda * (one_minus_beta * u)));
            let exp_1 = rt::exp(u * v3 - self.lambda * (self.beta * u));
            let v6 = one_minus_beta * (self.interval + 4.0 * u) * (half_lambda * exprel_1);
            let v7 = self.interval * (interval_plus_two_u * lambda_lambda);
            let v8 = exp_neg_v2 * v6 + rt::exp_divided2(neg_v2, neg_v5) * v4 * v7;
            let v9 = self.lambda * (self.beta * rt::exp(neg_v5) + v8);
            let array_1 = [exp_1 * v9];
            row[..1].copy_from_slice(&array_1);
        });
        2.0 * integral_1[0] / self.interval
    }

    #[inline]
    fn mean_up_time(&self) -> f64 {
        let one_minus_beta = 1.0 - self.beta;
        let mut integral_1 = [0.0; 3];
        rt::quadrature(0.0, self.half_interval, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_1, |u, row| {
            let v2 = -(self.lambda * (one_minus_beta * u));
            let v3 = self.lambda * (one_minus_beta * (self.half_interval + u));
            let neg_v3 = -v3;
            let lambda_beta_u = self.lambda * (self.beta * u);
            let v4 = rt::exp(neg_v3) - rt::exp(v2) * rt::exp_m1(neg_v3);
            let array_1 = [rt::exp(-lambda_beta_u) * v4];
            row[..1].copy_from_slice(&array_1);
        });
        let lambda_lambda = self.lambda * self.lambda;
        let half_lambda = 0.5 * self.lambda;
        let v5 = half_lambda * (self.interval * one_minus_beta);
        let neg_v5 = -v5;
        let exp_neg_v5 = rt::exp(neg_v5);
        let v6 = self.lambda * (-1.0 + self.beta);
        let v7 = 0.25 * (one_minus_beta * one_minus_beta);
        let mut integral_2 = [0.0; 3];
        rt::quadrature(0.0, self.half_interval, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_2, |u_1, row_1| {
            let v8 = -(self.lambda * (one_minus_beta * u_1));
            let lambda_beta_u_1 = self.lambda * (self.beta * u_1);
            let interval_plus_two_u_1 = self.interval + 2.0 * u_1;
            let v9 = half_lambda * (one_minus_beta * interval_plus_two_u_1);
            let neg_v9 = -v9;
            let v10 = one_minus_beta * (self.interval + 4.0 * u_1);
            let v11 = exp_neg_v5 * (v10 * (half_lambda * rt::exprel(v8)));
            let v12 = self.interval * (interval_plus_two_u_1 * lambda_lambda);
            let v13 = rt::exp_divided2(neg_v5, neg_v9) * v7 * v12;
            let v14 = self.lambda * (self.beta * rt::exp(neg_v9) + (v11 + v13));
            let array_2 = [rt::exp(u_1 * v6 - lambda_beta_u_1) * v14];
            row_1[..1].copy_from_slice(&array_2);
        });
        let v15 = 2.0 * integral_1[0] / self.interval / (2.0 * integral_2[0] / self.interval);
        v15
    }

    #[inline]
    fn mean_down_time(&self) -> f64 {
        let one_minus_beta = 1.0 - self.beta;
        let lambda_lambda = self.lambda * self.lambda;
        let half_lambda = 0.5 * self.lambda;
        let v2 = half_lambda * (self.interval * one_minus_beta);
        let neg_v2 = -v2;
        let exp_neg_v2 = rt::exp(neg_v2);
        let v3 = self.lambda * (-1.0 + self.beta);
        let mut integral_1 = [0.0; 3];
        rt::quadrature(0.0, self.half_interval, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_1, |u, row| {
            let v4 = -(self.lambda * (one_minus_beta * u));
            let v5 = self.lambda * (one_minus_beta * (self.half_interval + u));
            let lambda_beta_u = self.lambda * (self.beta * u);
            let neg_lambda_beta_u = -lambda_beta_u;
            let v6 = rt::exp(neg_lambda_beta_u) * (rt::exp_m1(-v5) * rt::exp_m1(v4));
            let array_1 = [v6 - rt::exp_m1(neg_lambda_beta_u)];
            row[..1].copy_from_slice(&array_1);
        });
        let v7 = 0.25 * (one_minus_beta * one_minus_beta);
        let mut integral_2 = [0.0; 3];
        rt::quadrature(0.0, self.half_interval, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_2, |u_1, row_1| {
            let v8 = -(self.lambda * (one_minus_beta * u_1));
            let lambda_beta_u_1 = self.lambda * (self.beta * u_1);
            let interval_plus_two_u_1 = self.interval + 2.0 * u_1;
            let v9 = half_lambda * (one_minus_beta * interval_plus_two_u_1);
            let neg_v9 = -v9;
            let v10 = one_minus_beta * (self.interval + 4.0 * u_1);
            let v11 = exp_neg_v2 * (v10 * (half_lambda * rt::exprel(v8)));
            let v12 = self.interval * (interval_plus_two_u_1 * lambda_lambda);
            let v13 = rt::exp_divided2(neg_v2, neg_v9) * v7 * v12;
            let v14 = self.lambda * (self.beta * rt::exp(neg_v9) + (v11 + v13));
            let array_2 = [rt::exp(u_1 * v3 - lambda_beta_u_1) * v14];
            row_1[..1].copy_from_slice(&array_2);
        });
        let v15 = 2.0 * integral_1[0] / self.interval / (2.0 * integral_2[0] / self.interval);
        v15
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
    lambda_lambda_v2: f64,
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
        let v3 = self.lambda_beta + t * self.lambda_lambda_v2;
        v3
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
    one_minus_beta: f64,
    v1: f64,
    half_interval: f64,
    lambda_beta: f64,
}

#[doc(hidden)]
impl rt::Curve<0, 4> for StaggeredPairGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 4]) -> [R; 4] {
        let t_minus_interval = t - R::splat(self.interval);
        let floor_1 = R::floor(t_minus_interval / R::splat(self.interval));
        let v2 = t_minus_interval - R::splat(self.interval) * floor_1;
        let v3 = R::select_less(v2, R::splat(self.interval), v2, R::splat(self.interval));
        let v4 = R::select_less(t, R::splat(self.interval), t, R::select_less(R::splat(0.0), v3, v3, R::splat(0.0)));
        let v5 = -R::product0(v4, R::splat(self.v1));
        let exp_v5 = R::exp(v5);
        let t_minus_half_interval = t - R::splat(self.half_interval);
        let floor_2 = R::floor(t_minus_half_interval / R::splat(self.interval));
        let v6 = t_minus_half_interval - R::splat(self.interval) * floor_2;
        let v7 = R::select_less(v6, R::splat(self.interval), v6, R::splat(self.interval));
        let v8 = R::select_less(t, R::splat(self.half_interval), t, R::select_less(R::splat(0.0), v7, v7, R::splat(0.0)));
        let v9 = -R::product0(R::splat(self.v1), v8);
        let exp_v9 = R::exp(v9);
        let v10 = exp_v5 + exp_v9 * (R::splat(1.0) - exp_v5);
        let floor_3 = R::floor(t_minus_half_interval / R::splat(self.half_interval));
        let v11 = t_minus_half_interval - R::splat(self.half_interval) * floor_3;
        let v12 = R::select_less(v11, R::splat(self.half_interval), v11, R::splat(self.half_interval));
        let v13 = R::select_less(t, R::splat(self.half_interval), t, R::select_less(R::splat(0.0), v12, v12, R::splat(0.0)));
        let exp_1 = R::exp(-R::product0(v13, R::splat(self.lambda_beta)));
        let v14 = R::exp_m1(v9) * exp_1;
        let v15 = R::exp_m1(v5) * exp_1;
        let branch_1 = if wanted[1] {
            let product0_1 = R::product0(exp_v5, R::product0(v4, R::splat(self.one_minus_beta)));
            let product0_2 = R::product0(exp_v9, R::product0(R::splat(self.one_minus_beta), v8));
            let product0_3 = R::product0(exp_1, R::product0(R::splat(self.beta), v13));
            let v16 = v14 * product0_1 + v15 * product0_2 - v10 * product0_3;
            [v16]
        } else { [t; 1] };
        let branch_2 = if wanted[2] {
            let product0_4 = R::product0(exp_v5, R::product0(R::splat(self.lambda), v4));
            let product0_5 = R::product0(exp_v9, R::product0(R::splat(self.lambda), v8));
            let product0_6 = R::product0(exp_1, R::product0(R::splat(self.lambda), v13));
            let v17 = v10 * product0_6 + (v14 * product0_4 + v15 * product0_5);
            [-v17]
        } else { [t; 1] };
        let branch_3 = if wanted[3] {
            let v18 = R::select_less(v2, R::splat(self.interval), R::splat(-1.0) - floor_1, R::splat(1.0));
            let v19 = R::select_less(t, R::splat(self.interval), R::splat(0.0), R::select_less(R::splat(0.0), v3, v18, R::splat(0.0)));
            let product0_7 = R::product0(exp_v5, R::product0(R::splat(self.v1), v19));
            let v20 = R::select_less(v6, R::splat(self.interval), R::splat(-0.5) - floor_2, R::splat(1.0));
            let v21 = R::select_less(t, R::splat(self.half_interval), R::splat(0.0), R::select_less(R::splat(0.0), v7, v20, R::splat(0.0)));
            let product0_8 = R::product0(exp_v9, R::product0(R::splat(self.v1), v21));
            let v22 = R::select_less(v11, R::splat(self.half_interval), R::splat(-0.5) - R::splat(0.5) * floor_3, R::splat(0.5));
            let v23 = R::select_less(t, R::splat(self.half_interval), R::splat(0.0), R::select_less(R::splat(0.0), v12, v22, R::splat(0.0)));
            let product0_9 = R::product0(exp_1, R::product0(R::splat(self.lambda_beta), v23));
            let v24 = v14 * product0_7 + v15 * product0_8 - v10 * product0_9;
            [v24]
        } else { [t; 1] };
        [v10 * exp_1, branch_1[0], branch_2[0], branch_3[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<1, 4> for StaggeredPairGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 4]) -> [R; 4] {
        let t_minus_interval = t - R::splat(self.interval);
        let floor_1 = R::floor(t_minus_interval / R::splat(self.interval));
        let v2 = t_minus_interval - R::splat(self.interval) * floor_1;
        let v3 = R::select_less(v2, R::splat(self.interval), v2, R::splat(self.interval));
        let v4 = R::select_less(t, R::splat(self.interval), t, R::select_less(R::splat(0.0), v3, v3, R::splat(0.0)));
        let v5 = -R::product0(v4, R::splat(self.v1));
        let exp_v5 = R::exp(v5);
        let exp_m1_v5 = R::exp_m1(v5);
        let t_minus_half_interval = t - R::splat(self.half_interval);
        let floor_2 = R::floor(t_minus_half_interval / R::splat(self.interval));
        let v6 = t_minus_half_interval - R::splat(self.interval) * floor_2;
        let v7 = R::select_less(v6, R::splat(self.interval), v6, R::splat(self.interval));
        let v8 = R::select_less(t, R::splat(self.half_interval), t, R::select_less(R::splat(0.0), v7, v7, R::splat(0.0)));
        let v9 = -R::product0(R::splat(self.v1), v8);
        let exp_v9 = R::exp(v9);
        let exp_m1_v9 = R::exp_m1(v9);
        let v10 = exp_v5 + exp_v9 * (R::splat(1.0) - exp_v5);
        let floor_3 = R::floor(t_minus_half_interval / R::splat(self.half_interval));
        let v11 = t_minus_half_interval - R::splat(self.half_interval) * floor_3;
        let v12 = R::select_less(v11, R::splat(self.half_interval), v11, R::splat(self.half_interval));
        let v13 = R::select_less(t, R::splat(self.half_interval), t, R::select_less(R::splat(0.0), v12, v12, R::splat(0.0)));
        let v14 = -R::product0(v13, R::splat(self.lambda_beta));
        let exp_v14 = R::exp(v14);
        let exp_m1_v9_exp_v14 = exp_m1_v9 * exp_v14;
        let exp_m1_v5_exp_v14 = exp_m1_v5 * exp_v14;
        let branch_1 = if wanted[0] {
            let v15 = exp_m1_v5 * exp_m1_v9 - v10 * R::exp_m1(v14);
            [v15]
        } else { [t; 1] };
        let branch_2 = if wanted[1] {
            let product0_1 = R::product0(exp_v5, R::product0(v4, R::splat(self.one_minus_beta)));
            let product0_2 = R::product0(exp_v9, R::product0(R::splat(self.one_minus_beta), v8));
            let product0_3 = R::product0(exp_v14, R::product0(R::splat(self.beta), v13));
            let v16 = exp_m1_v9_exp_v14 * product0_1 + exp_m1_v5_exp_v14 * product0_2;
            [v10 * product0_3 - v16]
        } else { [t; 1] };
        let branch_3 = if wanted[2] {
            let product0_4 = R::product0(exp_v5, R::product0(R::splat(self.lambda), v4));
            let product0_5 = R::product0(exp_v9, R::product0(R::splat(self.lambda), v8));
            let product0_6 = R::product0(exp_v14, R::product0(R::splat(self.lambda), v13));
            let v17 = exp_m1_v9_exp_v14 * product0_4 + exp_m1_v5_exp_v14 * product0_5;
            [v10 * product0_6 + v17]
        } else { [t; 1] };
        let branch_4 = if wanted[3] {
            let v18 = R::select_less(v2, R::splat(self.interval), R::splat(-1.0) - floor_1, R::splat(1.0));
            let v19 = R::select_less(t, R::splat(self.interval), R::splat(0.0), R::select_less(R::splat(0.0), v3, v18, R::splat(0.0)));
            let product0_7 = R::product0(exp_v5, R::product0(R::splat(self.v1), v19));
            let v20 = R::select_less(v6, R::splat(self.interval), R::splat(-0.5) - floor_2, R::splat(1.0));
            let v21 = R::select_less(t, R::splat(self.half_interval), R::splat(0.0), R::select_less(R::splat(0.0), v7, v20, R::splat(0.0)));
            let product0_8 = R::product0(exp_v9, R::product0(R::splat(self.v1), v21));
            let v22 = R::select_less(v11, R::splat(self.half_interval), R::splat(-0.5) - R::splat(0.5) * floor_3, R::splat(0.5));
            let v23 = R::select_less(t, R::splat(self.half_interval), R::splat(0.0), R::select_less(R::splat(0.0), v12, v22, R::splat(0.0)));
            let product0_9 = R::product0(exp_v14, R::product0(R::splat(self.lambda_beta), v23));
            let v24 = exp_m1_v9_exp_v14 * product0_7 + exp_m1_v5_exp_v14 * product0_8;
            [v10 * product0_9 - v24]
        } else { [t; 1] };
        [branch_1[0], branch_2[0], branch_3[0], branch_4[0]]
    }
}

#[doc(hidden)]
impl rt::Curve<2, 4> for StaggeredPairGradient {
    #[inline(always)]
    fn at<R: rt::Real>(&self, t: R, wanted: [bool; 4]) -> [R; 4] {
        let t_minus_interval = t - R::splat(self.interval);
        let floor_1 = R::floor(t_minus_interval / R::splat(self.interval));
        let v2 = t_minus_interval - R::splat(self.interval) * floor_1;
        let v3 = R::select_less(v2, R::splat(self.interval), v2, R::splat(self.interval));
        let v4 = R::select_less(t, R::splat(self.interval), t, R::select_less(R::splat(0.0), v3, v3, R::splat(0.0)));
        let v5 = -R::product0(v4, R::splat(self.v1));
        let exp_v5 = R::exp(v5);
        let exp_m1_v5 = R::exp_m1(v5);
        let v1_exp_v5 = R::splat(self.v1) * exp_v5;
        let t_minus_half_interval = t - R::splat(self.half_interval);
        let floor_2 = R::floor(t_minus_half_interval / R::splat(self.interval));
        let v6 = t_minus_half_interval - R::splat(self.interval) * floor_2;
        let v7 = R::select_less(v6, R::splat(self.interval), v6, R::splat(self.interval));
        let v8 = R::select_less(t, R::splat(self.half_interval), t, R::select_less(R::splat(0.0), v7, v7, R::splat(0.0)));
        let v9 = -R::product0(R::splat(self.v1), v8);
        let exp_v9 = R::exp(v9);
        let exp_m1_v9 = R::exp_m1(v9);
        let v1_exp_v9 = R::splat(self.v1) * exp_v9;
        let v10 = exp_v5 + exp_v9 * (R::splat(1.0) - exp_v5);
        let v11 = v1_exp_v5 * exp_m1_v9 + exp_m1_v5 * v1_exp_v9;
        let floor_3 = R::floor(t_minus_half_interval / R::splat(self.half_interval));
        let v12 = t_minus_half_interval - R::splat(self.half_interval) * floor_3;
        let v13 = R::select_less(v12, R::splat(self.half_interval), v12, R::splat(self.half_interval));
        let v14 = R::select_less(t, R::splat(self.half_interval), t, R::select_less(R::splat(0.0), v13, v13, R::splat(0.0)));
        let exp_1 = R::exp(-R::product0(v14, R::splat(self.lambda_beta)));
        let lambda_beta_exp_1 = R::splat(self.lambda_beta) * exp_1;
        let branch_1 = if wanted[1] {
            let product0_1 = R::product0(exp_v5, R::product0(v4, R::splat(self.one_minus_beta)));
            let product0_2 = R::product0(exp_v9, R::product0(R::splat(self.one_minus_beta), v8));
            let product0_3 = R::product0(exp_1, R::product0(R::splat(self.beta), v14));
            let v15 = exp_m1_v9 * product0_1 + exp_m1_v5 * product0_2;
            let v16 = R::product0(R::splat(self.beta), exp_1) - R::splat(self.lambda_beta) * product0_3;
            let v17 = R::product0(R::splat(self.one_minus_beta), exp_v5) - R::splat(self.v1) * product0_1;
            let v18 = R::product0(R::splat(self.one_minus_beta), exp_v9) - R::splat(self.v1) * product0_2;
            let v19 = exp_m1_v9 * v17 - v1_exp_v5 * product0_2 + (exp_m1_v5 * v18 - v1_exp_v9 * product0_1);
            let v20 = R::product0(exp_1, v19) - v11 * product0_3;
            let v21 = lambda_beta_exp_1 * v15 + v10 * v16 - v20;
            [v21]
        } else { [t; 1] };
        let branch_2 = if wanted[2] {
            let product0_4 = R::product0(exp_v5, R::product0(R::splat(self.lambda), v4));
            let product0_5 = R::product0(exp_v9, R::product0(R::splat(self.lambda), v8));
            let product0_6 = R::product0(exp_1, R::product0(R::splat(self.lambda), v14));
            let v22 = exp_m1_v9 * product0_4 + exp_m1_v5 * product0_5;
            let v23 = R::product0(R::splat(self.lambda), exp_1) - R::splat(self.lambda_beta) * product0_6;
            let v24 = R::splat(self.v1) * product0_4 - R::product0(R::splat(self.lambda), exp_v5);
            let v25 = R::splat(self.v1) * product0_5 - R::product0(R::splat(self.lambda), exp_v9);
            let v26 = exp_m1_v9 * v24 + v1_exp_v5 * product0_5 + (v1_exp_v9 * product0_4 + exp_m1_v5 * v25);
            let v27 = R::product0(exp_1, v26) - v11 * product0_6;
            let v28 = v10 * v23 - lambda_beta_exp_1 * v22 - v27;
            [v28]
        } else { [t; 1] };
        let branch_3 = if wanted[3] {
            let v29 = R::select_less(v2, R::splat(self.interval), R::splat(-1.0) - floor_1, R::splat(1.0));
            let v30 = R::select_less(t, R::splat(self.interval), R::splat(0.0), R::select_less(R::splat(0.0), v3, v29, R::splat(0.0)));
            let product0_7 = R::product0(exp_v5, R::product0(R::splat(self.v1), v30));
            let v31 = R::select_less(v6, R::splat(self.interval), R::splat(-0.5) - floor_2, R::splat(1.0));
            let v32 = R::select_less(t, R::splat(self.half_interval), R::splat(0.0), R::select_less(R::splat(0.0), v7, v31, R::splat(0.0)));
            let product0_8 = R::product0(exp_v9, R::product0(R::splat(self.v1), v32));
            let v33 = R::select_less(v12, R::splat(self.half_interval), R::splat(-0.5) - R::splat(0.5) * floor_3, R::splat(0.5));
            let v34 = R::select_less(t, R::splat(self.half_interval), R::splat(0.0), R::select_less(R::splat(0.0), v13, v33, R::splat(0.0)));
            let product0_9 = R::product0(exp_1, R::product0(R::splat(self.lambda_beta), v34));
            let v35 = exp_m1_v9 * product0_7 + exp_m1_v5 * product0_8;
            let v36 = lambda_beta_exp_1 * v35 - v10 * (R::splat(self.lambda_beta) * product0_9);
            let v37 = exp_m1_v9 * (R::splat(self.v1) * product0_7) + v1_exp_v5 * product0_8;
            let v38 = v1_exp_v9 * product0_7 + exp_m1_v5 * (R::splat(self.v1) * product0_8);
            let v39 = R::product0(exp_1, v37 + v38) + v11 * product0_9;
            [v36 + v39]
        } else { [t; 1] };
        [v10 * lambda_beta_exp_1 - v11 * exp_1, branch_1[0], branch_2[0], branch_3[0]]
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
        let mut integral_1 = [0.0; 3];
        rt::quadrature(0.0, self.half_interval, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_1, |u, row| {
            let v2 = self.one_minus_beta * u;
            let lambda_v2 = self.lambda * v2;
            let neg_lambda_v2 = -lambda_v2;
            let exp_neg_lambda_v2 = rt::exp(neg_lambda_v2);
            let v3 = self.one_minus_beta * (self.half_interval + u);
            let lambda_v3 = self.lambda * v3;
            let neg_lambda_v3 = -lambda_v3;
            let beta_u = self.beta * u;
            let lambda_beta_u = self.lambda * beta_u;
            let v4 = exp_neg_lambda_v2 * rt::exp_m1(neg_lambda_v3);
            let v5 = rt::exp(-lambda_beta_u) * (rt::exp(neg_lambda_v3) - v4);
            let array_1 = [v5];
            row[..1].copy_from_slice(&array_1);
        });
        let v6 = integral_1[0];
        let lambda_interval = self.lambda * self.interval;
        let lambda_lambda = self.lambda * self.lambda;
        let interval_lambda_beta = self.interval * self.lambda_beta;
        let v7 = 2.0 + interval_lambda_beta;
        let v8 = v7 - lambda_interval;
        let v9 = self.one_minus_beta * self.one_minus_beta;
        let half_lambda = 0.5 * self.lambda;
        let abs_1 = rt::abs(self.one_minus_beta);
        let abs_lambda = rt::abs(self.lambda);
        let v10 = 4.450147717014403e-308 + rt::abs(self.lambda_beta);
        let abs_interval = rt::abs(self.interval);
        let v11 = 4.450147717014403e-308 + rt::abs(lambda_interval);
        let abs_lambda_lambda = rt::abs(lambda_lambda);
        let v12 = 4.450147717014403e-308 + abs_lambda_lambda;
        let v13 = 4.450147717014403e-308 + rt::abs(interval_lambda_beta);
        let abs_v8 = rt::abs(v8);
        let v14 = v11 + (v10 * abs_interval + v13 + rt::abs(v7));
        let abs_v8_plus_v14 = abs_v8 + v14;
        let abs_1_abs_1 = abs_1 * abs_1;
        let abs_v9 = rt::abs(v9);
        let v15 = 4.450147717014403e-308 + abs_v9 + (abs_1_abs_1 + abs_1_abs_1);
        let abs_half_lambda = rt::abs(half_lambda);
        let v16 = 4.450147717014403e-308 + abs_half_lambda;
        let mut integral_2 = [0.0; 3];
        rt::quadrature(0.0, self.half_interval, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_2, |u_1, row_1| {
            let v17 = self.one_minus_beta * u_1;
            let lambda_v17 = self.lambda * v17;
            let neg_lambda_v17 = -lambda_v17;
            let exp_neg_lambda_v17 = rt::exp(neg_lambda_v17);
            let beta_u_1 = self.beta * u_1;
            let lambda_beta_u_1 = self.lambda * beta_u_1;
            let two_u_1 = 2.0 * u_1;
            let interval_plus_two_u_1 = self.interval + two_u_1;
            let interval_u_1 = self.interval * u_1;
            let exp_divided2_1 = rt::exp_divided2(neg_lambda_v17, neg_lambda_v17);
            let v9_exp_divided2_1 = v9 * exp_divided2_1;
            let v18 = lambda_lambda * v9_exp_divided2_1;
            let interval_u_1_v18 = interval_u_1 * v18;
            let exp_neg_lambda_v17_v8 = exp_neg_lambda_v17 * v8;
            let v19 = interval_u_1_v18 - exp_neg_lambda_v17_v8;
            let u_1_v19 = u_1 * v19;
            let v20 = self.one_minus_beta * interval_plus_two_u_1;
            let half_lambda_v20 = half_lambda * v20;
            let u_1_v19_half_lambda = u_1_v19 * half_lambda;
            let v21 = lambda_beta_u_1 + half_lambda_v20;
            let exp_neg_v21 = rt::exp(-v21);
            let v22 = u_1_v19_half_lambda * exp_neg_v21;
            let abs_u_1 = rt::abs(u_1);
            let v23 = abs_1 * abs_u_1 + (4.450147717014403e-308 + rt::abs(v17));
            let v24 = 4.450147717014403e-308 + rt::abs(lambda_v17);
            let v25 = abs_lambda * v23 + v24;
            let v26 = 4.450147717014403e-308 + 2.0 * exp_neg_lambda_v17;
            let v27 = abs_lambda * (4.450147717014403e-308 + rt::abs(beta_u_1));
            let v28 = 4.450147717014403e-308 + rt::abs(lambda_beta_u_1);
            let v27_plus_v28 = v27 + v28;
            let abs_2 = rt::abs(interval_plus_two_u_1);
            let v29 = 4.450147717014403e-308 + rt::abs(two_u_1) + abs_2;
            let abs_interval_u_1 = rt::abs(interval_u_1);
            let abs_exp_divided2_1 = rt::abs(exp_divided2_1);
            let product0_1 = rt::product0(v25, abs_exp_divided2_1);
            let v30 = 4.450147717014403e-308 + 16.0 * abs_exp_divided2_1;
            let abs_v9_exp_divided2_1 = rt::abs(v9_exp_divided2_1);
            let v31 = 4.450147717014403e-308 + abs_v9_exp_divided2_1;
            let v32 = v15 * abs_exp_divided2_1 + abs_v9 * (v30 + (product0_1 + product0_1));
            let abs_v18 = rt::abs(v18);
            let v33 = v12 * abs_v9_exp_divided2_1 + abs_lambda_lambda * (v31 + v32);
            let v34 = (4.450147717014403e-308 + abs_interval_u_1) * abs_v18;
            let v35 = abs_interval_u_1 * (4.450147717014403e-308 + abs_v18 + v33);
            let v36 = 4.450147717014403e-308 + rt::abs(interval_u_1_v18);
            let v37 = (rt::product0(exp_neg_lambda_v17, v25) + v26) * abs_v8;
            let v38 = 4.450147717014403e-308 + rt::abs(exp_neg_lambda_v17_v8);
            let v39 = v38 + (v37 + exp_neg_lambda_v17 * abs_v8_plus_v14);
            let v40 = abs_u_1 * (rt::abs(v19) + (v36 + (v34 + v35) + v39));
            let abs_u_1_v19 = rt::abs(u_1_v19);
            let abs_v20 = rt::abs(v20);
            let v41 = 4.450147717014403e-308 + abs_v20 + (abs_1 * abs_2 + abs_1 * v29);
            let v42 = 4.450147717014403e-308 + rt::abs(half_lambda_v20);
            let v43 = v42 + (v16 * abs_v20 + abs_half_lambda * v41);
            let v44 = (v40 + (4.450147717014403e-308 + abs_u_1_v19)) * abs_half_lambda;
            let abs_3 = rt::abs(u_1_v19_half_lambda);
            let v45 = 4.450147717014403e-308 + abs_3 + (v44 + abs_u_1_v19 * v16);
            let product0_2 = rt::product0(exp_neg_v21, rt::abs(v21) + (v27_plus_v28 + v43));
            let v46 = product0_2 + (4.450147717014403e-308 + 2.0 * exp_neg_v21);
            let abs_v22 = rt::abs(v22);
            let v47 = 4.450147717014403e-308 + abs_v22 + (exp_neg_v21 * v45 + abs_3 * v46);
            let v48 = v47 * (if abs_v22 < 1e-50 { 0.0625 } else { 1.0 });
            let array_2 = [self.beta, self.interval, self.lambda, u_1];
            let results_1 = [rt::refine(&StaggeredPair_tables::T0, &array_2, v22, v48)];
            let array_3 = [results_1[0]];
            row_1[..1].copy_from_slice(&array_3);
        });
        let mut integral_3 = [0.0; 3];
        rt::quadrature(0.0, self.half_interval, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_3, |u_2, row_2| {
            let v49 = self.one_minus_beta * u_2;
            let lambda_v49 = self.lambda * v49;
            let neg_lambda_v49 = -lambda_v49;
            let v50 = self.one_minus_beta * (self.half_interval + u_2);
            let lambda_v50 = self.lambda * v50;
            let beta_u_2 = self.beta * u_2;
            let lambda_beta_u_2 = self.lambda * beta_u_2;
            let v51 = self.one_minus_beta * rt::exp_m1(neg_lambda_v49);
            let v52 = rt::exp(-(lambda_v50 + lambda_beta_u_2)) * (half_lambda * v51);
            let array_4 = [v52];
            row_2[..1].copy_from_slice(&array_4);
        });
        let beta_interval = self.beta * self.interval;
        let two_beta = 2.0 * self.beta;
        let v53 = self.interval * self.one_minus_beta;
        let half_lambda_v53 = half_lambda * v53;
        let neg_half_lambda_v53 = -half_lambda_v53;
        let exp_1 = rt::exp(neg_half_lambda_v53);
        let two_interval = 2.0 * self.interval;
        let half_v9 = 0.5 * v9;
        let interval_lambda_lambda = self.interval * lambda_lambda;
        let v54 = -1.0 + self.beta;
        let lambda_v54 = self.lambda * v54;
        let v55 = 4.450147717014403e-308 + rt::abs(beta_interval);
        let abs_two_beta = rt::abs(two_beta);
        let v56 = 4.450147717014403e-308 + abs_two_beta;
        let abs_v53 = rt::abs(v53);
        let v57 = abs_1 * abs_interval + (4.450147717014403e-308 + abs_v53);
        let v58 = 4.450147717014403e-308 + rt::abs(half_lambda_v53);
        let v59 = v58 + (v16 * abs_v53 + abs_half_lambda * v57);
        let v60 = rt::product0(exp_1, v59) + (4.450147717014403e-308 + 2.0 * exp_1);
        let v61 = 4.450147717014403e-308 + rt::abs(two_interval);
        let abs_half_v9 = rt::abs(half_v9);
        let v62 = 0.5 * v15 + (4.450147717014403e-308 + abs_half_v9);
        let abs_4 = rt::abs(interval_lambda_lambda);
        let v63 = abs_interval * v12 + (4.450147717014403e-308 + abs_4);
        let v64 = 4.450147717014403e-308 + rt::abs(lambda_v54);
        let v65 = abs_lambda * rt::abs(v54) + v64;
        let mut integral_4 = [0.0; 3];
        rt::quadrature(0.0, self.half_interval, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_4, |u_3, row_3| {
            let v66 = self.one_minus_beta * u_3;
            let lambda_v66 = self.lambda * v66;
            let neg_lambda_v66 = -lambda_v66;
            let beta_u_3 = self.beta * u_3;
            let lambda_beta_u_3 = self.lambda * beta_u_3;
            let two_u_3 = 2.0 * u_3;
            let interval_plus_two_u_3 = self.interval + two_u_3;
            let v67 = self.one_minus_beta * interval_plus_two_u_3;
            let half_lambda_v67 = half_lambda * v67;
            let abs_u_3 = rt::abs(u_3);
            let v68 = abs_1 * abs_u_3 + (4.450147717014403e-308 + rt::abs(v66));
            let v69 = 4.450147717014403e-308 + rt::abs(lambda_v66);
            let v70 = abs_lambda * v68 + v69;
            let v71 = abs_lambda * (4.450147717014403e-308 + rt::abs(beta_u_3));
            let v72 = 4.450147717014403e-308 + rt::abs(lambda_beta_u_3);
            let v71_plus_v72 = v71 + v72;
            let abs_5 = rt::abs(interval_plus_two_u_3);
            let v73 = 4.450147717014403e-308 + rt::abs(two_u_3) + abs_5;
            let abs_v67 = rt::abs(v67);
            let v74 = 4.450147717014403e-308 + abs_v67 + (abs_1 * abs_5 + abs_1 * v73);
            let v75 = 4.450147717014403e-308 + rt::abs(half_lambda_v67);
            let v76 = v75 + (v16 * abs_v67 + abs_half_lambda * v74);
            let v77 = 4.0 * u_3;
            let neg_half_lambda_v67 = -half_lambda_v67;
            let exp_2 = rt::exp(neg_half_lambda_v67);
            let v77_plus_two_interval = v77 + two_interval;
            let v78 = v77_plus_two_interval - beta_interval;
            let v79 = interval_plus_two_u_3 * half_v9;
            let exprel_neg_lambda_v66 = rt::exprel(neg_lambda_v66);
            let exp_divided2_2 = rt::exp_divided2(neg_half_lambda_v53, neg_half_lambda_v67);
            let two_beta_exp_2 = two_beta * exp_2;
            let v80 = interval_lambda_lambda * exp_divided2_2;
            let v79_v80 = v79 * v80;
            let v81 = self.lambda * exprel_neg_lambda_v66;
            let v82 = self.one_minus_beta * v78;
            let v81_v82 = v81 * v82;
            let exp_1_v81_v82 = exp_1 * v81_v82;
            let v83 = two_beta_exp_2 + v79_v80;
            let exp_1_v81_v82_plus_v83 = exp_1_v81_v82 + v83;
            let u_3_lambda_v54 = u_3 * lambda_v54;
            let half_u_3 = 0.5 * u_3;
            let v84 = exp_1_v81_v82_plus_v83 * half_u_3;
            let v85 = u_3_lambda_v54 - lambda_beta_u_3;
            let exp_v85 = rt::exp(v85);
            let v84_exp_v85 = v84 * exp_v85;
            let neg_v84_exp_v85 = -v84_exp_v85;
            let v86 = rt::product0(v76, exp_2) + (4.450147717014403e-308 + 2.0 * exp_2);
            let v87 = 4.450147717014403e-308 + rt::abs(v77) + v61;
            let abs_v78 = rt::abs(v78);
            let v88 = abs_v78 + (v55 + (rt::abs(v77_plus_two_interval) + v87));
            let abs_v79 = rt::abs(v79);
            let v89 = 4.450147717014403e-308 + abs_v79 + (v73 * abs_half_v9 + abs_5 * v62);
            let v90 = 4.450147717014403e-308 + 5.0 * exprel_neg_lambda_v66;
            let v91 = rt::product0(v70, exprel_neg_lambda_v66) + v90;
            let abs_exp_divided2_2 = rt::abs(exp_divided2_2);
            let v92 = 4.450147717014403e-308 + 16.0 * abs_exp_divided2_2;
            let v93 = rt::product0(v59, abs_exp_divided2_2) + rt::product0(v76, abs_exp_divided2_2);
            let v94 = 4.450147717014403e-308 + rt::abs(two_beta_exp_2);
            let abs_v80 = rt::abs(v80);
            let v95 = v63 * abs_exp_divided2_2 + abs_4 * (v92 + v93);
            let v96 = abs_v79 * (4.450147717014403e-308 + abs_v80 + v95);
            let v97 = 4.450147717014403e-308 + rt::abs(v79_v80) + (v89 * abs_v80 + v96);
            let abs_v81 = rt::abs(v81);
            let v98 = abs_lambda * v91 + (4.450147717014403e-308 + abs_v81);
            let abs_v82 = rt::abs(v82);
            let v99 = 4.450147717014403e-308 + abs_v82 + (abs_1 * abs_v78 + abs_1 * v88);
            let abs_v81_v82 = rt::abs(v81_v82);
            let v100 = 4.450147717014403e-308 + abs_v81_v82 + (v98 * abs_v82 + abs_v81 * v99);
            let v101 = 4.450147717014403e-308 + rt::abs(exp_1_v81_v82);
            let v102 = v94 + (exp_2 * v56 + abs_two_beta * v86) + v97;
            let abs_6 = rt::abs(exp_1_v81_v82_plus_v83);
            let v103 = v101 + (v60 * abs_v81_v82 + exp_1 * v100) + (rt::abs(v83) + v102);
            let v104 = 4.450147717014403e-308 + rt::abs(u_3_lambda_v54);
            let abs_half_u_3 = rt::abs(half_u_3);
            let v105 = abs_6 * (4.450147717014403e-308 + abs_half_u_3);
            let abs_v84 = rt::abs(v84);
            let v106 = 4.450147717014403e-308 + abs_v84 + ((abs_6 + v103) * abs_half_u_3 + v105);
            let v107 = rt::abs(v85) + (v71_plus_v72 + (abs_u_3 * v65 + v104));
            let v108 = rt::product0(exp_v85, v107) + (4.450147717014403e-308 + 2.0 * exp_v85);
            let v109 = 4.450147717014403e-308 + rt::abs(v84_exp_v85);
            let v110 = if rt::abs(neg_v84_exp_v85) < 1e-50 { 0.0625 } else { 1.0 };
            let v111 = (v109 + (exp_v85 * v106 + abs_v84 * v108)) * v110;
            let array_5 = [self.beta, self.interval, self.lambda, u_3];
            let results_2 = [rt::refine(
                &StaggeredPair_tables::T1, &array_5, neg_v84_exp_v85, v111
            )];
            let array_6 = [results_2[0]];
            row_3[..1].copy_from_slice(&array_6);
        });
        let v112 = (1.0 - exp_1) * (1.0 - rt::exp(-(self.lambda * v53)));
        let v113 = rt::exp(-(half_lambda * beta_interval)) * (0.5 * (1.0 - v112));
        let v114 = (integral_3[0] + v113) / self.interval - v6 / (self.interval * self.interval);
        (2.0 * v6 / self.interval, StaggeredPairSlopes {
            lambda: 2.0 * integral_4[0] / self.interval, beta: 2.0 * integral_2[0] / self.interval,
            interval: 2.0 * v114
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
        let lambda_interval = self.lambda * self.interval;
        let lambda_lambda = self.lambda * self.lambda;
        let interval_lambda_beta = self.interval * self.lambda_beta;
        let v2 = 2.0 + interval_lambda_beta;
        let v3 = v2 - lambda_interval;
        let v4 = self.one_minus_beta * self.one_minus_beta;
        let half_lambda = 0.5 * self.lambda;
        let abs_1 = rt::abs(self.one_minus_beta);
        let abs_lambda = rt::abs(self.lambda);
        let v5 = 4.450147717014403e-308 + rt::abs(self.lambda_beta);
        let abs_interval = rt::abs(self.interval);
        let v6 = 4.450147717014403e-308 + rt::abs(lambda_interval);
        let abs_lambda_lambda = rt::abs(lambda_lambda);
        let v7 = 4.450147717014403e-308 + abs_lambda_lambda;
        let v8 = 4.450147717014403e-308 + rt::abs(interval_lambda_beta);
        let abs_v3 = rt::abs(v3);
        let v9 = v6 + (v5 * abs_interval + v8 + rt::abs(v2));
        let abs_v3_plus_v9 = abs_v3 + v9;
        let abs_1_abs_1 = abs_1 * abs_1;
        let abs_v4 = rt::abs(v4);
        let v10 = 4.450147717014403e-308 + abs_v4 + (abs_1_abs_1 + abs_1_abs_1);
        let abs_half_lambda = rt::abs(half_lambda);
        let v11 = 4.450147717014403e-308 + abs_half_lambda;
        let beta_interval = self.beta * self.interval;
        let two_beta = 2.0 * self.beta;
        let v12 = self.interval * self.one_minus_beta;
        let half_lambda_v12 = half_lambda * v12;
        let neg_half_lambda_v12 = -half_lambda_v12;
        let exp_1 = rt::exp(neg_half_lambda_v12);
        let two_interval = 2.0 * self.interval;
        let half_v4 = 0.5 * v4;
        let interval_lambda_lambda = self.interval * lambda_lambda;
        let v13 = -1.0 + self.beta;
        let lambda_v13 = self.lambda * v13;
        let v14 = 4.450147717014403e-308 + rt::abs(beta_interval);
        let abs_two_beta = rt::abs(two_beta);
        let v15 = 4.450147717014403e-308 + abs_two_beta;
        let abs_v12 = rt::abs(v12);
        let v16 = abs_1 * abs_interval + (4.450147717014403e-308 + abs_v12);
        let v17 = 4.450147717014403e-308 + rt::abs(half_lambda_v12);
        let v18 = v17 + (v11 * abs_v12 + abs_half_lambda * v16);
        let v19 = rt::product0(exp_1, v18) + (4.450147717014403e-308 + 2.0 * exp_1);
        let v20 = 4.450147717014403e-308 + rt::abs(two_interval);
        let abs_half_v4 = rt::abs(half_v4);
        let v21 = 0.5 * v10 + (4.450147717014403e-308 + abs_half_v4);
        let abs_2 = rt::abs(interval_lambda_lambda);
        let v22 = abs_interval * v7 + (4.450147717014403e-308 + abs_2);
        let v23 = 4.450147717014403e-308 + rt::abs(lambda_v13);
        let v24 = abs_lambda * rt::abs(v13) + v23;
        let v25 = (1.0 - exp_1) * (1.0 - rt::exp(-(self.lambda * v12)));
        let v26 = rt::exp(-(half_lambda * beta_interval)) * (0.5 * (1.0 - v25));
        let mut integral_1 = [0.0; 3];
        rt::quadrature(0.0, self.half_interval, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_1, |u, row| {
            let v27 = self.one_minus_beta * u;
            let lambda_v27 = self.lambda * v27;
            let neg_lambda_v27 = -lambda_v27;
            let v28 = self.one_minus_beta * (self.half_interval + u);
            let lambda_v28 = self.lambda * v28;
            let beta_u = self.beta * u;
            let lambda_beta_u = self.lambda * beta_u;
            let neg_lambda_beta_u = -lambda_beta_u;
            let exp_m1_neg_lambda_v27 = rt::exp_m1(neg_lambda_v27);
            let v29 = rt::exp_m1(-lambda_v28) * exp_m1_neg_lambda_v27;
            let v30 = rt::exp(neg_lambda_beta_u) * v29 - rt::exp_m1(neg_lambda_beta_u);
            let array_1 = [v30];
            row[..1].copy_from_slice(&array_1);
        });
        let v31 = integral_1[0];
        let mut integral_2 = [0.0; 3];
        rt::quadrature(0.0, self.half_interval, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_2, |u_1, row_1| {
            let v32 = self.one_minus_beta * u_1;
            let lambda_v32 = self.lambda * v32;
            let neg_lambda_v32 = -lambda_v32;
            let exp_neg_lambda_v32 = rt::exp(neg_lambda_v32);
            let beta_u_1 = self.beta * u_1;
            let lambda_beta_u_1 = self.lambda * beta_u_1;
            let two_u_1 = 2.0 * u_1;
            let interval_plus_two_u_1 = self.interval + two_u_1;
            let interval_u_1 = self.interval * u_1;
            let exp_divided2_1 = rt::exp_divided2(neg_lambda_v32, neg_lambda_v32);
            let v4_exp_divided2_1 = v4 * exp_divided2_1;
            let v33 = lambda_lambda * v4_exp_divided2_1;
            let interval_u_1_v33 = interval_u_1 * v33;
            let exp_neg_lambda_v32_v3 = exp_neg_lambda_v32 * v3;
            let v34 = interval_u_1_v33 - exp_neg_lambda_v32_v3;
            let u_1_v34 = u_1 * v34;
            let v35 = self.one_minus_beta * interval_plus_two_u_1;
            let half_lambda_v35 = half_lambda * v35;
            let u_1_v34_half_lambda = u_1_v34 * half_lambda;
            let v36 = lambda_beta_u_1 + half_lambda_v35;
            let exp_neg_v36 = rt::exp(-v36);
            let v37 = u_1_v34_half_lambda * exp_neg_v36;
            let abs_u_1 = rt::abs(u_1);
            let v38 = abs_1 * abs_u_1 + (4.450147717014403e-308 + rt::abs(v32));
            let v39 = 4.450147717014403e-308 + rt::abs(lambda_v32);
            let v40 = abs_lambda * v38 + v39;
            let v41 = 4.450147717014403e-308 + 2.0 * exp_neg_lambda_v32;
            let v42 = abs_lambda * (4.450147717014403e-308 + rt::abs(beta_u_1));
            let v43 = 4.450147717014403e-308 + rt::abs(lambda_beta_u_1);
            let v42_plus_v43 = v42 + v43;
            let abs_3 = rt::abs(interval_plus_two_u_1);
            let v44 = 4.450147717014403e-308 + rt::abs(two_u_1) + abs_3;
            let abs_interval_u_1 = rt::abs(interval_u_1);
            let abs_exp_divided2_1 = rt::abs(exp_divided2_1);
            let product0_1 = rt::product0(v40, abs_exp_divided2_1);
            let v45 = 4.450147717014403e-308 + 16.0 * abs_exp_divided2_1;
            let abs_v4_exp_divided2_1 = rt::abs(v4_exp_divided2_1);
            let v46 = 4.450147717014403e-308 + abs_v4_exp_divided2_1;
            let v47 = v10 * abs_exp_divided2_1 + abs_v4 * (v45 + (product0_1 + product0_1));
            let abs_v33 = rt::abs(v33);
            let v48 = v7 * abs_v4_exp_divided2_1 + abs_lambda_lambda * (v46 + v47);
            let v49 = (4.450147717014403e-308 + abs_interval_u_1) * abs_v33;
            let v50 = abs_interval_u_1 * (4.450147717014403e-308 + abs_v33 + v48);
            let v51 = 4.450147717014403e-308 + rt::abs(interval_u_1_v33);
            let v52 = (rt::product0(exp_neg_lambda_v32, v40) + v41) * abs_v3;
            let v53 = 4.450147717014403e-308 + rt::abs(exp_neg_lambda_v32_v3);
            let v54 = v53 + (v52 + exp_neg_lambda_v32 * abs_v3_plus_v9);
            let v55 = abs_u_1 * (rt::abs(v34) + (v51 + (v49 + v50) + v54));
            let abs_u_1_v34 = rt::abs(u_1_v34);
            let abs_v35 = rt::abs(v35);
            let v56 = 4.450147717014403e-308 + abs_v35 + (abs_1 * abs_3 + abs_1 * v44);
            let v57 = 4.450147717014403e-308 + rt::abs(half_lambda_v35);
            let v58 = v57 + (v11 * abs_v35 + abs_half_lambda * v56);
            let v59 = (v55 + (4.450147717014403e-308 + abs_u_1_v34)) * abs_half_lambda;
            let abs_4 = rt::abs(u_1_v34_half_lambda);
            let v60 = 4.450147717014403e-308 + abs_4 + (v59 + abs_u_1_v34 * v11);
            let product0_2 = rt::product0(exp_neg_v36, rt::abs(v36) + (v42_plus_v43 + v58));
            let v61 = product0_2 + (4.450147717014403e-308 + 2.0 * exp_neg_v36);
            let v62 = 4.450147717014403e-308 + rt::abs(v37) + (exp_neg_v36 * v60 + abs_4 * v61);
            let neg_v37 = -v37;
            let v63 = if rt::abs(neg_v37) < 1e-50 { 0.0625 } else { 1.0 };
            let v62_v63 = v62 * v63;
            let array_2 = [self.beta, self.interval, self.lambda, u_1];
            let results_1 = [rt::refine(&StaggeredPair_tables::T2, &array_2, neg_v37, v62_v63)];
            let array_3 = [results_1[0]];
            row_1[..1].copy_from_slice(&array_3);
        });
        let mut integral_3 = [0.0; 3];
        rt::quadrature(0.0, self.half_interval, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_3, |u_2, row_2| {
            let v64 = self.one_minus_beta * u_2;
            let lambda_v64 = self.lambda * v64;
            let neg_lambda_v64 = -lambda_v64;
            let v65 = self.one_minus_beta * (self.half_interval + u_2);
            let lambda_v65 = self.lambda * v65;
            let beta_u_2 = self.beta * u_2;
            let lambda_beta_u_2 = self.lambda * beta_u_2;
            let exp_m1_neg_lambda_v64 = rt::exp_m1(neg_lambda_v64);
            let v66 = half_lambda * (self.one_minus_beta * exp_m1_neg_lambda_v64);
            let v67 = rt::exp(-(lambda_v65 + lambda_beta_u_2)) * v66;
            let array_4 = [-v67];
            row_2[..1].copy_from_slice(&array_4);
        });
        let mut integral_4 = [0.0; 3];
        rt::quadrature(0.0, self.half_interval, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_4, |u_3, row_3| {
            let v68 = self.one_minus_beta * u_3;
            let lambda_v68 = self.lambda * v68;
            let neg_lambda_v68 = -lambda_v68;
            let beta_u_3 = self.beta * u_3;
            let lambda_beta_u_3 = self.lambda * beta_u_3;
            let two_u_3 = 2.0 * u_3;
            let interval_plus_two_u_3 = self.interval + two_u_3;
            let v69 = self.one_minus_beta * interval_plus_two_u_3;
            let half_lambda_v69 = half_lambda * v69;
            let abs_u_3 = rt::abs(u_3);
            let v70 = abs_1 * abs_u_3 + (4.450147717014403e-308 + rt::abs(v68));
            let v71 = 4.450147717014403e-308 + rt::abs(lambda_v68);
            let v72 = abs_lambda * v70 + v71;
            let v73 = abs_lambda * (4.450147717014403e-308 + rt::abs(beta_u_3));
            let v74 = 4.450147717014403e-308 + rt::abs(lambda_beta_u_3);
            let v73_plus_v74 = v73 + v74;
            let abs_5 = rt::abs(interval_plus_two_u_3);
            let v75 = 4.450147717014403e-308 + rt::abs(two_u_3) + abs_5;
            let abs_v69 = rt::abs(v69);
            let v76 = 4.450147717014403e-308 + abs_v69 + (abs_1 * abs_5 + abs_1 * v75);
            let v77 = 4.450147717014403e-308 + rt::abs(half_lambda_v69);
            let v78 = v77 + (v11 * abs_v69 + abs_half_lambda * v76);
            let v79 = 4.0 * u_3;
            let neg_half_lambda_v69 = -half_lambda_v69;
            let exp_2 = rt::exp(neg_half_lambda_v69);
            let v79_plus_two_interval = v79 + two_interval;
            let v80 = v79_plus_two_interval - beta_interval;
            let v81 = interval_plus_two_u_3 * half_v4;
            let exprel_neg_lambda_v68 = rt::exprel(neg_lambda_v68);
            let exp_divided2_2 = rt::exp_divided2(neg_half_lambda_v12, neg_half_lambda_v69);
            let two_beta_exp_2 = two_beta * exp_2;
            let v82 = interval_lambda_lambda * exp_divided2_2;
            let v81_v82 = v81 * v82;
            let v83 = self.lambda * exprel_neg_lambda_v68;
            let v84 = self.one_minus_beta * v80;
            let v83_v84 = v83 * v84;
            let exp_1_v83_v84 = exp_1 * v83_v84;
            let v85 = two_beta_exp_2 + v81_v82;
            let exp_1_v83_v84_plus_v85 = exp_1_v83_v84 + v85;
            let u_3_lambda_v13 = u_3 * lambda_v13;
            let half_u_3 = 0.5 * u_3;
            let v86 = exp_1_v83_v84_plus_v85 * half_u_3;
            let v87 = u_3_lambda_v13 - lambda_beta_u_3;
            let exp_v87 = rt::exp(v87);
            let v86_exp_v87 = v86 * exp_v87;
            let v88 = rt::product0(v78, exp_2) + (4.450147717014403e-308 + 2.0 * exp_2);
            let v89 = 4.450147717014403e-308 + rt::abs(v79) + v20;
            let abs_v80 = rt::abs(v80);
            let v90 = abs_v80 + (v14 + (rt::abs(v79_plus_two_interval) + v89));
            let abs_v81 = rt::abs(v81);
            let v91 = 4.450147717014403e-308 + abs_v81 + (v75 * abs_half_v4 + abs_5 * v21);
            let v92 = 4.450147717014403e-308 + 5.0 * exprel_neg_lambda_v68;
            let v93 = rt::product0(v72, exprel_neg_lambda_v68) + v92;
            let abs_exp_divided2_2 = rt::abs(exp_divided2_2);
            let v94 = 4.450147717014403e-308 + 16.0 * abs_exp_divided2_2;
            let v95 = rt::product0(v18, abs_exp_divided2_2) + rt::product0(v78, abs_exp_divided2_2);
            let v96 = 4.450147717014403e-308 + rt::abs(two_beta_exp_2);
            let abs_v82 = rt::abs(v82);
            let v97 = v22 * abs_exp_divided2_2 + abs_2 * (v94 + v95);
            let v98 = abs_v81 * (4.450147717014403e-308 + abs_v82 + v97);
            let v99 = 4.450147717014403e-308 + rt::abs(v81_v82) + (v91 * abs_v82 + v98);
            let abs_v83 = rt::abs(v83);
            let v100 = abs_lambda * v93 + (4.450147717014403e-308 + abs_v83);
            let abs_v84 = rt::abs(v84);
            let v101 = 4.450147717014403e-308 + abs_v84 + (abs_1 * abs_v80 + abs_1 * v90);
            let abs_v83_v84 = rt::abs(v83_v84);
            let v102 = 4.450147717014403e-308 + abs_v83_v84 + (v100 * abs_v84 + abs_v83 * v101);
            let v103 = 4.450147717014403e-308 + rt::abs(exp_1_v83_v84);
            let v104 = v96 + (exp_2 * v15 + abs_two_beta * v88) + v99;
            let abs_6 = rt::abs(exp_1_v83_v84_plus_v85);
            let v105 = v103 + (v19 * abs_v83_v84 + exp_1 * v102) + (rt::abs(v85) + v104);
            let v106 = 4.450147717014403e-308 + rt::abs(u_3_lambda_v13);
            let abs_half_u_3 = rt::abs(half_u_3);
            let v107 = abs_6 * (4.450147717014403e-308 + abs_half_u_3);
            let abs_v86 = rt::abs(v86);
            let v108 = 4.450147717014403e-308 + abs_v86 + ((abs_6 + v105) * abs_half_u_3 + v107);
            let v109 = rt::abs(v87) + (v73_plus_v74 + (abs_u_3 * v24 + v106));
            let v110 = rt::product0(exp_v87, v109) + (4.450147717014403e-308 + 2.0 * exp_v87);
            let abs_v86_exp_v87 = rt::abs(v86_exp_v87);
            let v111 = 4.450147717014403e-308 + abs_v86_exp_v87 + (exp_v87 * v108 + abs_v86 * v110);
            let v112 = if abs_v86_exp_v87 < 1e-50 { 0.0625 } else { 1.0 };
            let v111_v112 = v111 * v112;
            let array_5 = [self.beta, self.interval, self.lambda, u_3];
            let results_2 = [rt::refine(
                &StaggeredPair_tables::T3, &array_5, v86_exp_v87, v111_v112
            )];
            let array_6 = [results_2[0]];
            row_3[..1].copy_from_slice(&array_6);
        });
        let v113 = (integral_3[0] + (0.5 - v26)) / self.interval;
        let v114 = v113 - v31 / (self.interval * self.interval);
        (2.0 * v31 / self.interval, StaggeredPairSlopes {
            lambda: 2.0 * integral_4[0] / self.interval, beta: 2.0 * integral_2[0] / self.interval,
            interval: 2.0 * v114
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
        let lambda_interval = self.lambda * self.interval;
        let lambda_lambda = self.lambda * self.lambda;
        let interval_lambda_beta = self.interval * self.lambda_beta;
        let v2 = 2.0 + interval_lambda_beta;
        let v3 = self.one_minus_beta * self.one_minus_beta;
        let half_lambda = 0.5 * self.lambda;
        let abs_1 = rt::abs(self.one_minus_beta);
        let abs_lambda = rt::abs(self.lambda);
        let v4 = 4.450147717014403e-308 + rt::abs(self.lambda_beta);
        let abs_interval = rt::abs(self.interval);
        let abs_lambda_interval = rt::abs(lambda_interval);
        let v5 = 4.450147717014403e-308 + abs_lambda_interval;
        let abs_lambda_lambda = rt::abs(lambda_lambda);
        let v6 = 4.450147717014403e-308 + abs_lambda_lambda;
        let v7 = 4.450147717014403e-308 + rt::abs(interval_lambda_beta);
        let v8 = v4 * abs_interval + v7 + rt::abs(v2);
        let abs_1_abs_1 = abs_1 * abs_1;
        let v9 = 4.450147717014403e-308 + rt::abs(v3) + (abs_1_abs_1 + abs_1_abs_1);
        let abs_half_lambda = rt::abs(half_lambda);
        let v10 = 4.450147717014403e-308 + abs_half_lambda;
        let beta_interval = self.beta * self.interval;
        let two_beta = 2.0 * self.beta;
        let v11 = self.interval * self.one_minus_beta;
        let neg_half_lambda_v11 = -(half_lambda * v11);
        let exp_1 = rt::exp(neg_half_lambda_v11);
        let half_v3 = 0.5 * v3;
        let v12 = self.lambda * (-1.0 + self.beta);
        let abs_beta_interval = rt::abs(beta_interval);
        let v13 = 4.450147717014403e-308 + abs_beta_interval;
        let abs_half_v3 = rt::abs(half_v3);
        let v14 = 0.5 * v9 + (4.450147717014403e-308 + abs_half_v3);
        let v15 = half_lambda * beta_interval;
        let neg_v15 = -v15;
        let exp_neg_v15 = rt::exp(neg_v15);
        let one_minus_exp_1 = 1.0 - exp_1;
        let exp_neg_lambda_v11 = rt::exp(-(self.lambda * v11));
        let v16 = 1.0 - exp_neg_lambda_v11;
        let v17 = 0.25 * v3;
        let mut integral_1 = [0.0; 3];
        rt::quadrature(0.0, self.half_interval, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_1, |u, row| {
            let v18 = self.one_minus_beta * u;
            let lambda_v18 = self.lambda * v18;
            let neg_lambda_v18 = -lambda_v18;
            let beta_u = self.beta * u;
            let lambda_beta_u = self.lambda * beta_u;
            let interval_plus_two_u = self.interval + 2.0 * u;
            let v19 = half_lambda * (self.one_minus_beta * interval_plus_two_u);
            let neg_v19 = -v19;
            let exprel_neg_lambda_v18 = rt::exprel(neg_lambda_v18);
            let exp_divided2_1 = rt::exp_divided2(neg_half_lambda_v11, neg_v19);
            let v20 = self.one_minus_beta * (self.interval + 4.0 * u);
            let v21 = exp_1 * (v20 * (half_lambda * exprel_neg_lambda_v18));
            let v22 = self.interval * (interval_plus_two_u * lambda_lambda);
            let v23 = self.beta * rt::exp(neg_v19) + (v21 + exp_divided2_1 * v17 * v22);
            let v24 = rt::exp(u * v12 - lambda_beta_u) * (self.lambda * v23);
            let array_1 = [v24];
            row[..1].copy_from_slice(&array_1);
        });
        let v25 = integral_1[0];
        let interval_half_lambda = self.interval * half_lambda;
        let two_lambda = 2.0 * self.lambda;
        let v26 = 4.0 * self.lambda;
        let v27 = v10 * abs_beta_interval + abs_half_lambda * v13;
        let v28 = 4.450147717014403e-308 + rt::abs(v15) + v27;
        let v29 = 4.450147717014403e-308 + rt::abs(interval_half_lambda);
        let v30 = abs_interval * v10 + v29;
        let abs_two_lambda = rt::abs(two_lambda);
        let v31 = 4.450147717014403e-308 + abs_two_lambda;
        let v32 = 4.450147717014403e-308 + rt::abs(v26);
        let mut integral_2 = [0.0; 3];
        rt::quadrature(0.0, self.half_interval, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_2, |u_1, row_1| {
            let v33 = self.one_minus_beta * u_1;
            let lambda_v33 = self.lambda * v33;
            let neg_lambda_v33 = -lambda_v33;
            let exp_neg_lambda_v33 = rt::exp(neg_lambda_v33);
            let beta_u_1 = self.beta * u_1;
            let abs_u_1 = rt::abs(u_1);
            let v34 = abs_1 * abs_u_1 + (4.450147717014403e-308 + rt::abs(v33));
            let v35 = 4.450147717014403e-308 + rt::abs(lambda_v33);
            let v36 = abs_lambda * v34 + v35;
            let v37 = 4.450147717014403e-308 + 2.0 * exp_neg_lambda_v33;
            let abs_beta_u_1 = rt::abs(beta_u_1);
            let v38 = 4.450147717014403e-308 + abs_beta_u_1;
            let exp_m1_neg_lambda_v33 = rt::exp_m1(neg_lambda_v33);
            let lambda_u_1 = self.lambda * u_1;
            let v15_minus_lambda_u_1 = v15 - lambda_u_1;
            let v39 = v15_minus_lambda_u_1 - interval_half_lambda;
            let exp_v39 = rt::exp(v39);
            let beta_u_1_two_lambda = beta_u_1 * two_lambda;
            let u_1_v26 = u_1 * v26;
            let v2_minus_u_1_v26 = v2 - u_1_v26;
            let v40 = beta_u_1_two_lambda - lambda_interval;
            let v41 = v2_minus_u_1_v26 + v40;
            let exp_neg_lambda_v33_v41 = exp_neg_lambda_v33 * v41;
            let v42 = self.interval * exp_m1_neg_lambda_v33;
            let lambda_v42 = self.lambda * v42;
            let v43 = exp_neg_lambda_v33_v41 - lambda_v42;
            let half_lambda_v43 = half_lambda * v43;
            let product0_1 = rt::product0(exp_v39, half_lambda_v43);
            let product0_2 = rt::product0(v36, rt::abs(1.0 + exp_m1_neg_lambda_v33));
            let v44 = 4.450147717014403e-308 + 4.0 * rt::abs(exp_m1_neg_lambda_v33);
            let abs_lambda_u_1 = rt::abs(lambda_u_1);
            let v45 = 4.450147717014403e-308 + abs_lambda_u_1;
            let v28_plus_v45 = v28 + v45;
            let v46 = rt::abs(v15_minus_lambda_u_1) + v28_plus_v45;
            let product0_3 = rt::product0(exp_v39, rt::abs(v39) + (v30 + v46));
            let v47 = product0_3 + (4.450147717014403e-308 + 2.0 * exp_v39);
            let v48 = 4.450147717014403e-308 + rt::abs(beta_u_1_two_lambda);
            let v49 = v48 + (v38 * abs_two_lambda + abs_beta_u_1 * v31);
            let v50 = abs_u_1 * v32 + (4.450147717014403e-308 + rt::abs(u_1_v26));
            let v51 = rt::abs(v40) + (v5 + v49);
            let abs_v41 = rt::abs(v41);
            let v52 = rt::abs(v2_minus_u_1_v26) + (v8 + v50) + v51;
            let abs_v41_plus_v52 = abs_v41 + v52;
            let v53 = (rt::product0(exp_neg_lambda_v33, v36) + v37) * abs_v41;
            let v54 = 4.450147717014403e-308 + rt::abs(exp_neg_lambda_v33_v41);
            let v55 = v53 + exp_neg_lambda_v33 * abs_v41_plus_v52;
            let v56 = abs_interval * (product0_2 + v44) + (4.450147717014403e-308 + rt::abs(v42));
            let v57 = 4.450147717014403e-308 + rt::abs(lambda_v42);
            let abs_v43 = rt::abs(v43);
            let v58 = abs_v43 + (v54 + v55 + (abs_lambda * v56 + v57));
            let abs_half_lambda_v43 = rt::abs(half_lambda_v43);
            let v59 = 4.450147717014403e-308 + abs_half_lambda_v43;
            let v60 = v59 + (v10 * abs_v43 + abs_half_lambda * v58);
            let abs_product0_1 = rt::abs(product0_1);
            let v61 = 4.450147717014403e-308 + abs_product0_1 + (v47 * abs_half_lambda_v43 + exp_v39 * v60);
            let v62 = if abs_product0_1 < 1e-50 { 0.0625 } else { 1.0 };
            let v61_v62 = v61 * v62;
            let array_2 = [self.beta, self.interval, self.lambda, u_1];
            let results_1 = [rt::refine(&StaggeredPair_tables::T4, &array_2, product0_1, v61_v62)];
            let array_3 = [results_1[0]];
            row_1[..1].copy_from_slice(&array_3);
        });
        let two_minus_beta = 2.0 - self.beta;
        let abs_2 = rt::abs(two_minus_beta);
        let mut integral_3 = [0.0; 3];
        rt::quadrature(0.0, self.half_interval, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_3, |u_2, row_2| {
            let v63 = self.one_minus_beta * u_2;
            let lambda_v63 = self.lambda * v63;
            let neg_lambda_v63 = -lambda_v63;
            let abs_u_2 = rt::abs(u_2);
            let v64 = abs_1 * abs_u_2 + (4.450147717014403e-308 + rt::abs(v63));
            let v65 = 4.450147717014403e-308 + rt::abs(lambda_v63);
            let v66 = abs_lambda * v64 + v65;
            let exprel_neg_lambda_v63 = rt::exprel(neg_lambda_v63);
            let v67 = 4.450147717014403e-308 + 5.0 * exprel_neg_lambda_v63;
            let v68 = rt::product0(v66, exprel_neg_lambda_v63) + v67;
            let lambda_u_2 = self.lambda * u_2;
            let v15_minus_lambda_u_2 = v15 - lambda_u_2;
            let v69 = v15_minus_lambda_u_2 - interval_half_lambda;
            let exp_v69 = rt::exp(v69);
            let abs_lambda_u_2 = rt::abs(lambda_u_2);
            let v70 = 4.450147717014403e-308 + abs_lambda_u_2;
            let v28_plus_v70 = v28 + v70;
            let v71 = rt::abs(v15_minus_lambda_u_2) + v28_plus_v70;
            let product0_4 = rt::product0(exp_v69, rt::abs(v69) + (v30 + v71));
            let v72 = product0_4 + (4.450147717014403e-308 + 2.0 * exp_v69);
            let v73 = exprel_neg_lambda_v63 * two_minus_beta;
            let lambda_u_2_v73 = lambda_u_2 * v73;
            let v74 = -1.0 + lambda_u_2_v73;
            let lambda_lambda_v74 = lambda_lambda * v74;
            let v75 = half_v3 * lambda_lambda_v74;
            let product0_5 = rt::product0(exp_v69, v75);
            let neg_product0_5 = -product0_5;
            let abs_v73 = rt::abs(v73);
            let v76 = v68 * abs_2 + exprel_neg_lambda_v63 * abs_2;
            let v77 = abs_lambda_u_2 * (4.450147717014403e-308 + abs_v73 + v76);
            let v78 = 4.450147717014403e-308 + rt::abs(lambda_u_2_v73);
            let abs_v74 = rt::abs(v74);
            let v79 = abs_lambda_lambda * (v78 + (v70 * abs_v73 + v77) + abs_v74);
            let abs_lambda_lambda_v74 = rt::abs(lambda_lambda_v74);
            let v80 = 4.450147717014403e-308 + abs_lambda_lambda_v74;
            let abs_v75 = rt::abs(v75);
            let v81 = v14 * abs_lambda_lambda_v74 + abs_half_v3 * (v80 + (v6 * abs_v74 + v79));
            let v82 = exp_v69 * (4.450147717014403e-308 + abs_v75 + v81);
            let v83 = 4.450147717014403e-308 + rt::abs(product0_5);
            let v84 = if rt::abs(neg_product0_5) < 1e-50 { 0.0625 } else { 1.0 };
            let v85 = (v83 + (v72 * abs_v75 + v82)) * v84;
            let array_4 = [self.beta, self.interval, self.lambda, u_2];
            let results_2 = [rt::refine(&StaggeredPair_tables::T5, &array_4, neg_product0_5, v85)];
            let array_5 = [results_2[0]];
            row_2[..1].copy_from_slice(&array_5);
        });
        let half_beta = 0.5 * self.beta;
        let interval_half_beta = self.interval * half_beta;
        let v86 = 8.0 * self.lambda;
        let beta_beta = self.beta * self.beta;
        let v87 = lambda_interval * beta_beta;
        let lambda_beta_interval = self.lambda * beta_interval;
        let v88 = -2.0 - lambda_beta_interval;
        let v89 = beta_interval * two_lambda;
        let two_beta_minus_v89 = two_beta - v89;
        let v90 = lambda_interval + v87;
        let exprel_1 = rt::exprel(-interval_half_lambda);
        let v91 = 6.0 * self.lambda;
        let v92 = -4.0 - lambda_beta_interval;
        let exp_m1_neg_v15 = rt::exp_m1(neg_v15);
        let v93 = abs_interval * (4.450147717014403e-308 + rt::abs(half_beta));
        let v94 = 4.450147717014403e-308 + rt::abs(interval_half_beta);
        let v93_plus_v94 = v93 + v94;
        let abs_v86 = rt::abs(v86);
        let v95 = 4.450147717014403e-308 + abs_v86;
        let abs_beta_beta = rt::abs(beta_beta);
        let v96 = 4.450147717014403e-308 + abs_beta_beta;
        let v97 = v5 * abs_beta_beta + abs_lambda_interval * v96;
        let v98 = 4.450147717014403e-308 + rt::abs(v87) + v97;
        let v99 = 4.450147717014403e-308 + rt::abs(lambda_beta_interval);
        let v100 = abs_lambda * v13 + v99;
        let v101 = v100 + rt::abs(v88);
        let v102 = v13 * abs_two_lambda + abs_beta_interval * v31;
        let v103 = 4.450147717014403e-308 + rt::abs(v89) + v102;
        let v104 = 4.450147717014403e-308 + rt::abs(two_beta) + v103;
        let v105 = rt::abs(two_beta_minus_v89) + v104;
        let v106 = rt::abs(v90) + (v5 + v98);
        let v107 = rt::product0(v30, exprel_1) + (4.450147717014403e-308 + 5.0 * exprel_1);
        let v108 = 4.450147717014403e-308 + rt::abs(v91);
        let v109 = v100 + rt::abs(v92);
        let product0_6 = rt::product0(v28, rt::abs(1.0 + exp_m1_neg_v15));
        let abs_exp_m1_neg_v15 = rt::abs(exp_m1_neg_v15);
        let v110 = 4.450147717014403e-308 + 4.0 * abs_exp_m1_neg_v15;
        let product0_6_plus_v110 = product0_6 + v110;
        let mut integral_4 = [0.0; 3];
        rt::quadrature(0.0, self.half_interval, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_4, |u_3, row_3| {
            let (
                mut beta_u_3, mut lambda_beta_u_3, mut abs_u_3, mut abs_beta_u_3, mut v111,
                mut v112, mut v113, mut exp_m1_1, mut lambda_u_3, mut beta_u_3_two_lambda,
                mut u_3_v26, mut v2_minus_u_3_v26, mut v114, mut v115, mut abs_lambda_u_3, mut v116,
                mut v28_plus_v116, mut v117, mut v118, mut v119, mut v120, mut abs_v115, mut v121,
                mut abs_v115_plus_v121, mut beta_u_3_minus_u_3, mut v122, mut lambda_v122,
                mut exp_lambda_v122, mut v123, mut exp_neg_v123, mut beta_u_3_v86, mut v124,
                mut exp_neg_v124, mut u_3_beta_beta, mut v125, mut u_3_two_lambda, mut v126,
                mut exp_neg_v126, mut v127, mut v88_plus_v127, mut v128, mut v129, mut v130,
                mut v131, mut v125_plus_v90, mut v132, mut u_3_v91, mut v2_minus_u_3_v91, mut v133,
                mut v134, mut v135, mut v92_plus_v135, mut v136, mut v137, mut exp_neg_v137,
                mut v134_exp_m1_neg_v15, mut v138, mut v15_plus_lambda_u_3, mut v139,
                mut exp_neg_v139, mut v132_exp_neg_v139, mut v140, mut exp_neg_v140,
                mut v129_exprel_1, mut v141, mut exp_neg_v140_v141, mut exp_m1_neg_lambda_u_3,
                mut v142, mut exp_neg_v142, mut v143, mut exp_neg_v142_v143, mut v144,
                mut exp_neg_v144, mut exp_m1_1_v128, mut v145, mut v146, mut v128_v146,
                mut exp_neg_v123_v128_v146, mut lambda_interval_v129, mut v147, mut v148,
                mut exp_neg_v126_v148, mut v149, mut v150, mut exp_neg_v124_v150, mut v151,
                mut v152, mut v151_plus_v152, mut v153, mut v154, mut v153_plus_v154, mut v155,
                mut half_v155, mut product0_7, mut abs_exp_m1_1, mut v156, mut v157, mut v158,
                mut v159, mut product0_8, mut v160, mut product0_9, mut v161, mut v162, mut v163,
                mut v164, mut v165, mut abs_u_3_beta_beta, mut v166, mut v167, mut v168, mut v169,
                mut v170, mut v171, mut v172, mut abs_3, mut abs_v128, mut v173, mut v174,
                mut abs_v129, mut v116_plus_abs_v129, mut v175, mut abs_v132, mut v176, mut v177,
                mut abs_v133, mut v178, mut abs_v134, mut v179, mut abs_4, mut v180, mut v181,
                mut v182, mut abs_5, mut v183, mut v184, mut v185, mut v186, mut product0_10,
                mut v187, mut v188, mut v189, mut product0_11, mut v190, mut abs_v129_exprel_1,
                mut v191, mut v192, mut abs_v141, mut v193, mut v194, mut v195, mut v196,
                mut product0_12, mut abs_6, mut v197, mut product0_13, mut v198, mut v199,
                mut abs_v143, mut v200, mut v201, mut v202, mut product0_14, mut v203,
                mut abs_exp_m1_1_v128, mut v204, mut v205, mut v206, mut abs_v146, mut v207,
                mut v208, mut abs_v128_v146, mut v209, mut v210, mut v211, mut abs_7, mut v212,
                mut abs_v147, mut v213, mut v214, mut abs_v148, mut v215, mut v216, mut v217,
                mut abs_v149, mut v218, mut v219, mut abs_v150, mut v220, mut v221, mut v222,
                mut v223, mut v224, mut v225, mut v226, mut abs_half_v155, mut v227,
                mut abs_product0_7, mut v228, mut v229
            );
            let (mut v230, mut v229_v230, mut array_6, mut results_3, mut array_7);
            beta_u_3 = self.beta * u_3;
            lambda_beta_u_3 = self.lambda * beta_u_3;
            abs_u_3 = rt::abs(u_3);
            abs_beta_u_3 = rt::abs(beta_u_3);
            v111 = 4.450147717014403e-308 + abs_beta_u_3;
            v112 = 4.450147717014403e-308 + rt::abs(lambda_beta_u_3);
            v113 = abs_lambda * v111 + v112;
            exp_m1_1 = rt::exp_m1(-lambda_beta_u_3);
            lambda_u_3 = self.lambda * u_3;
            beta_u_3_two_lambda = beta_u_3 * two_lambda;
            u_3_v26 = u_3 * v26;
            v2_minus_u_3_v26 = v2 - u_3_v26;
            v114 = beta_u_3_two_lambda - lambda_interval;
            v115 = v2_minus_u_3_v26 + v114;
            abs_lambda_u_3 = rt::abs(lambda_u_3);
            v116 = 4.450147717014403e-308 + abs_lambda_u_3;
            v28_plus_v116 = v28 + v116;
            v117 = 4.450147717014403e-308 + rt::abs(beta_u_3_two_lambda);
            v118 = v111 * abs_two_lambda + abs_beta_u_3 * v31;
            v119 = abs_u_3 * v32 + (4.450147717014403e-308 + rt::abs(u_3_v26));
            v120 = rt::abs(v114) + (v5 + (v117 + v118));
            abs_v115 = rt::abs(v115);
            v121 = rt::abs(v2_minus_u_3_v26) + (v8 + v119) + v120;
            abs_v115_plus_v121 = abs_v115 + v121;
            beta_u_3_minus_u_3 = beta_u_3 - u_3;
            v122 = interval_half_beta + beta_u_3_minus_u_3;
            lambda_v122 = self.lambda * v122;
            exp_lambda_v122 = rt::exp(lambda_v122);
            v123 = lambda_u_3 + interval_half_lambda;
            exp_neg_v123 = rt::exp(-v123);
            beta_u_3_v86 = beta_u_3 * v86;
            v124 = lambda_beta_u_3 + interval_half_lambda;
            exp_neg_v124 = rt::exp(-v124);
            u_3_beta_beta = u_3 * beta_beta;
            v125 = two_lambda * u_3_beta_beta;
            u_3_two_lambda = u_3 * two_lambda;
            v126 = lambda_beta_u_3 + v15;
            exp_neg_v126 = rt::exp(-v126);
            v127 = lambda_interval + u_3_two_lambda;
            v88_plus_v127 = v88 + v127;
            v128 = v115 * two_minus_beta;
            v129 = -1.0 + lambda_u_3;
            v130 = u_3_v26 - beta_u_3_v86;
            v131 = two_beta_minus_v89 + v130;
            v125_plus_v90 = v125 + v90;
            v132 = v131 + v125_plus_v90;
            u_3_v91 = u_3 * v91;
            v2_minus_u_3_v91 = v2 - u_3_v91;
            v133 = v114 + v2_minus_u_3_v91;
            v134 = self.one_minus_beta * v133;
            v135 = lambda_interval + u_3_v26;
            v92_plus_v135 = v92 + v135;
            v136 = lambda_beta_u_3 + lambda_u_3;
            v137 = interval_half_lambda + v136;
            exp_neg_v137 = rt::exp(-v137);
            v134_exp_m1_neg_v15 = v134 * exp_m1_neg_v15;
            v138 = exp_neg_v137 * v134_exp_m1_neg_v15;
            v15_plus_lambda_u_3 = v15 + lambda_u_3;
            v139 = v124 + v15_plus_lambda_u_3;
            exp_neg_v139 = rt::exp(-v139);
            v132_exp_neg_v139 = v132 * exp_neg_v139;
            v140 = lambda_beta_u_3 + v15_plus_lambda_u_3;
            exp_neg_v140 = rt::exp(-v140);
            v129_exprel_1 = v129 * exprel_1;
            v141 = lambda_interval * v129_exprel_1;
            exp_neg_v140_v141 = exp_neg_v140 * v141;
            exp_m1_neg_lambda_u_3 = rt::exp_m1(-lambda_u_3);
            v142 = interval_half_lambda + v126;
            exp_neg_v142 = rt::exp(-v142);
            v143 = v92_plus_v135 * exp_m1_neg_lambda_u_3;
            exp_neg_v142_v143 = exp_neg_v142 * v143;
            v144 = interval_half_lambda + v15_plus_lambda_u_3;
            exp_neg_v144 = rt::exp(-v144);
            exp_m1_1_v128 = exp_m1_1 * v128;
            v145 = exp_neg_v144 * exp_m1_1_v128;
            v146 = exp_m1_1 * exp_m1_neg_v15;
            v128_v146 = v128 * v146;
            exp_neg_v123_v128_v146 = exp_neg_v123 * v128_v146;
            lambda_interval_v129 = lambda_interval * v129;
            v147 = exprel_1 * exp_m1_neg_lambda_u_3;
            v148 = lambda_interval_v129 * v147;
            exp_neg_v126_v148 = exp_neg_v126 * v148;
            v149 = exp_m1_neg_v15 * exp_m1_neg_lambda_u_3;
            v150 = v88_plus_v127 * v149;
            exp_neg_v124_v150 = exp_neg_v124 * v150;
            v151 = v138 + v132_exp_neg_v139;
            v152 = exp_neg_v142_v143 - exp_neg_v140_v141;
            v151_plus_v152 = v151 + v152;
            v153 = v145 - exp_neg_v123_v128_v146;
            v154 = exp_neg_v126_v148 - exp_neg_v124_v150;
            v153_plus_v154 = v153 + v154;
            v155 = v151_plus_v152 + v153_plus_v154;
            half_v155 = 0.5 * v155;
            product0_7 = rt::product0(exp_lambda_v122, half_v155);
            abs_exp_m1_1 = rt::abs(exp_m1_1);
            v156 = 4.450147717014403e-308 + 4.0 * abs_exp_m1_1;
            v157 = rt::product0(v113, rt::abs(1.0 + exp_m1_1)) + v156;
            v158 = v93_plus_v94 + (v111 + rt::abs(beta_u_3_minus_u_3));
            v159 = 4.450147717014403e-308 + rt::abs(lambda_v122);
            product0_8 = rt::product0(exp_lambda_v122, abs_lambda * (rt::abs(v122) + v158) + v159);
            v160 = 4.450147717014403e-308 + 2.0 * exp_lambda_v122;
            product0_9 = rt::product0(exp_neg_v123, rt::abs(v123) + (v116 + v30));
            v161 = 4.450147717014403e-308 + 2.0 * exp_neg_v123;
            v162 = 4.450147717014403e-308 + rt::abs(beta_u_3_v86);
            v163 = v162 + (v111 * abs_v86 + abs_beta_u_3 * v95);
            v164 = rt::abs(v124) + (v113 + v30);
            v165 = 4.450147717014403e-308 + 2.0 * exp_neg_v124;
            abs_u_3_beta_beta = rt::abs(u_3_beta_beta);
            v166 = abs_u_3 * v96 + (4.450147717014403e-308 + abs_u_3_beta_beta);
            v167 = v31 * abs_u_3_beta_beta + abs_two_lambda * v166;
            v168 = 4.450147717014403e-308 + rt::abs(v125) + v167;
            v169 = 4.450147717014403e-308 + rt::abs(u_3_two_lambda);
            v170 = rt::abs(v126) + (v113 + v28);
            v171 = 4.450147717014403e-308 + 2.0 * exp_neg_v126;
            v172 = rt::abs(v127) + (v5 + (abs_u_3 * v31 + v169));
            abs_3 = rt::abs(v88_plus_v127);
            abs_v128 = rt::abs(v128);
            v173 = abs_v115_plus_v121 * abs_2 + abs_v115 * abs_2;
            v174 = 4.450147717014403e-308 + abs_v128 + v173;
            abs_v129 = rt::abs(v129);
            v116_plus_abs_v129 = v116 + abs_v129;
            v175 = rt::abs(v131) + (v105 + (rt::abs(v130) + (v119 + v163)));
            abs_v132 = rt::abs(v132);
            v176 = v175 + (rt::abs(v125_plus_v90) + (v168 + v106));
            v177 = abs_u_3 * v108 + (4.450147717014403e-308 + rt::abs(u_3_v91));
            abs_v133 = rt::abs(v133);
            v178 = v120 + (rt::abs(v2_minus_u_3_v91) + (v8 + v177));
            abs_v134 = rt::abs(v134);
            v179 = abs_1 * abs_v133 + abs_1 * (abs_v133 + v178);
            abs_4 = rt::abs(v92_plus_v135);
            v180 = rt::abs(v137) + (v30 + (rt::abs(v136) + (v113 + v116)));
            v181 = 4.450147717014403e-308 + 2.0 * exp_neg_v137;
            v182 = (4.450147717014403e-308 + abs_v134 + v179) * abs_exp_m1_neg_v15;
            abs_5 = rt::abs(v134_exp_m1_neg_v15);
            v183 = 4.450147717014403e-308 + abs_5 + (v182 + abs_v134 * product0_6_plus_v110);
            v184 = (rt::product0(exp_neg_v137, v180) + v181) * abs_5;
            v185 = 4.450147717014403e-308 + rt::abs(v138) + (v184 + exp_neg_v137 * v183);
            v186 = v28_plus_v116 + rt::abs(v15_plus_lambda_u_3);
            product0_10 = rt::product0(exp_neg_v139, rt::abs(v139) + (v164 + v186));
            v187 = 4.450147717014403e-308 + 2.0 * exp_neg_v139;
            v188 = 4.450147717014403e-308 + rt::abs(v132_exp_neg_v139);
            v189 = exp_neg_v139 * (abs_v132 + v176) + abs_v132 * (product0_10 + v187);
            product0_11 = rt::product0(exp_neg_v140, rt::abs(v140) + (v113 + v186));
            v190 = 4.450147717014403e-308 + 2.0 * exp_neg_v140;
            abs_v129_exprel_1 = rt::abs(v129_exprel_1);
            v191 = exprel_1 * v116_plus_abs_v129 + abs_v129 * v107;
            v192 = 4.450147717014403e-308 + abs_v129_exprel_1 + v191;
            abs_v141 = rt::abs(v141);
            v193 = v5 * abs_v129_exprel_1 + abs_lambda_interval * v192;
            v194 = exp_neg_v140 * (4.450147717014403e-308 + abs_v141 + v193);
            v195 = 4.450147717014403e-308 + rt::abs(exp_neg_v140_v141);
            v196 = v195 + ((product0_11 + v190) * abs_v141 + v194);
            product0_12 = rt::product0(v116, rt::abs(1.0 + exp_m1_neg_lambda_u_3));
            abs_6 = rt::abs(exp_m1_neg_lambda_u_3);
            v197 = product0_12 + (4.450147717014403e-308 + 4.0 * abs_6);
            product0_13 = rt::product0(exp_neg_v142, rt::abs(v142) + (v30 + v170));
            v198 = 4.450147717014403e-308 + 2.0 * exp_neg_v142;
            v199 = (abs_4 + (v109 + (rt::abs(v135) + (v5 + v119)))) * abs_6;
            abs_v143 = rt::abs(v143);
            v200 = 4.450147717014403e-308 + abs_v143 + (v199 + abs_4 * v197);
            v201 = 4.450147717014403e-308 + rt::abs(exp_neg_v142_v143);
            v202 = (product0_13 + v198) * abs_v143 + exp_neg_v142 * v200;
            product0_14 = rt::product0(exp_neg_v144, rt::abs(v144) + (v30 + v186));
            v203 = 4.450147717014403e-308 + 2.0 * exp_neg_v144;
            abs_exp_m1_1_v128 = rt::abs(exp_m1_1_v128);
            v204 = 4.450147717014403e-308 + abs_exp_m1_1_v128 + (v157 * abs_v128 + abs_exp_m1_1 * v174);
            v205 = (product0_14 + v203) * abs_exp_m1_1_v128 + exp_neg_v144 * v204;
            v206 = 4.450147717014403e-308 + rt::abs(v145) + v205;
            abs_v146 = rt::abs(v146);
            v207 = v157 * abs_exp_m1_neg_v15 + abs_exp_m1_1 * product0_6_plus_v110;
            v208 = abs_v128 * (4.450147717014403e-308 + abs_v146 + v207);
            abs_v128_v146 = rt::abs(v128_v146);
            v209 = 4.450147717014403e-308 + abs_v128_v146 + (v174 * abs_v146 + v208);
            v210 = 4.450147717014403e-308 + rt::abs(exp_neg_v123_v128_v146);
            v211 = (product0_9 + v161) * abs_v128_v146 + exp_neg_v123 * v209;
            abs_7 = rt::abs(lambda_interval_v129);
            v212 = v5 * abs_v129 + abs_lambda_interval * v116_plus_abs_v129;
            abs_v147 = rt::abs(v147);
            v213 = 4.450147717014403e-308 + abs_v147 + (v107 * abs_6 + exprel_1 * v197);
            v214 = (4.450147717014403e-308 + abs_7 + v212) * abs_v147;
            abs_v148 = rt::abs(v148);
            v215 = 4.450147717014403e-308 + abs_v148 + (v214 + abs_7 * v213);
            v216 = (rt::product0(exp_neg_v126, v170) + v171) * abs_v148;
            v217 = 4.450147717014403e-308 + rt::abs(exp_neg_v126_v148);
            abs_v149 = rt::abs(v149);
            v218 = product0_6_plus_v110 * abs_6 + abs_exp_m1_neg_v15 * v197;
            v219 = abs_3 * (4.450147717014403e-308 + abs_v149 + v218);
            abs_v150 = rt::abs(v150);
            v220 = 4.450147717014403e-308 + abs_v150 + ((abs_3 + (v101 + v172)) * abs_v149 + v219);
            v221 = (rt::product0(exp_neg_v124, v164) + v165) * abs_v150;
            v222 = 4.450147717014403e-308 + rt::abs(exp_neg_v124_v150);
            v223 = rt::abs(v151) + (v185 + (v188 + v189)) + (rt::abs(v152) + (v196 + (v201 + v202)));
            v224 = v217 + (v216 + exp_neg_v126 * v215) + (v222 + (v221 + exp_neg_v124 * v220));
            v225 = rt::abs(v153) + (v206 + (v210 + v211)) + (rt::abs(v154) + v224);
            v226 = rt::abs(v151_plus_v152) + v223 + (rt::abs(v153_plus_v154) + v225);
            abs_half_v155 = rt::abs(half_v155);
            v227 = 0.5 * (rt::abs(v155) + v226) + (4.450147717014403e-308 + abs_half_v155);
            abs_product0_7 = rt::abs(product0_7);
            v228 = (product0_8 + v160) * abs_half_v155 + exp_lambda_v122 * v227;
            v229 = 4.450147717014403e-308 + abs_product0_7 + v228;
            v230 = if abs_product0_7 < 1e-50 { 0.0625 } else { 1.0 };
            v229_v230 = v229 * v230;
            array_6 = [self.beta, self.interval, self.lambda, u_3];
            results_3 = [rt::refine(&StaggeredPair_tables::T6, &array_6, product0_7, v229_v230)];
            array_7 = [results_3[0]];
            row_3[..1].copy_from_slice(&array_7);
        });
        let v231 = self.one_minus_beta * (self.lambda * one_minus_exp_1);
        let v232 = exp_1 * (self.one_minus_beta * (self.lambda * v16));
        let v233 = exp_neg_v15 * (0.5 * (exp_neg_lambda_v11 * v231 + v232));
        let v234 = half_lambda * (self.beta * (1.0 - one_minus_exp_1 * v16));
        let v235 = integral_3[0] + (v233 + exp_neg_v15 * v234);
        let v236 = v235 / self.interval - v25 / (self.interval * self.interval);
        (2.0 * v25 / self.interval, StaggeredPairSlopes {
            lambda: 2.0 * integral_4[0] / self.interval, beta: 2.0 * integral_2[0] / self.interval,
            interval: 2.0 * v236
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
        let mut integral_1 = [0.0; 3];
        rt::quadrature(0.0, self.half_interval, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_1, |u, row| {
            let v2 = self.one_minus_beta * u;
            let lambda_v2 = self.lambda * v2;
            let neg_lambda_v2 = -lambda_v2;
            let exp_neg_lambda_v2 = rt::exp(neg_lambda_v2);
            let v3 = self.one_minus_beta * (self.half_interval + u);
            let lambda_v3 = self.lambda * v3;
            let neg_lambda_v3 = -lambda_v3;
            let beta_u = self.beta * u;
            let lambda_beta_u = self.lambda * beta_u;
            let neg_lambda_beta_u = -lambda_beta_u;
            let v4 = exp_neg_lambda_v2 * rt::exp_m1(neg_lambda_v3);
            let v5 = rt::exp(neg_lambda_beta_u) * (rt::exp(neg_lambda_v3) - v4);
            let array_1 = [v5];
            row[..1].copy_from_slice(&array_1);
        });
        let v6 = integral_1[0];
        let lambda_interval = self.lambda * self.interval;
        let lambda_lambda = self.lambda * self.lambda;
        let interval_lambda_beta = self.interval * self.lambda_beta;
        let v7 = 2.0 + interval_lambda_beta;
        let v8 = v7 - lambda_interval;
        let v9 = self.one_minus_beta * self.one_minus_beta;
        let half_lambda = 0.5 * self.lambda;
        let abs_1 = rt::abs(self.one_minus_beta);
        let abs_lambda = rt::abs(self.lambda);
        let v10 = 4.450147717014403e-308 + rt::abs(self.lambda_beta);
        let abs_interval = rt::abs(self.interval);
        let abs_lambda_interval = rt::abs(lambda_interval);
        let v11 = 4.450147717014403e-308 + abs_lambda_interval;
        let abs_lambda_lambda = rt::abs(lambda_lambda);
        let v12 = 4.450147717014403e-308 + abs_lambda_lambda;
        let v13 = 4.450147717014403e-308 + rt::abs(interval_lambda_beta);
        let v14 = v10 * abs_interval + v13 + rt::abs(v7);
        let abs_v8 = rt::abs(v8);
        let v15 = abs_v8 + (v11 + v14);
        let abs_1_abs_1 = abs_1 * abs_1;
        let abs_v9 = rt::abs(v9);
        let v16 = 4.450147717014403e-308 + abs_v9 + (abs_1_abs_1 + abs_1_abs_1);
        let abs_half_lambda = rt::abs(half_lambda);
        let v17 = 4.450147717014403e-308 + abs_half_lambda;
        let mut integral_2 = [0.0; 3];
        rt::quadrature(0.0, self.half_interval, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_2, |u_1, row_1| {
            let v18 = self.one_minus_beta * u_1;
            let lambda_v18 = self.lambda * v18;
            let neg_lambda_v18 = -lambda_v18;
            let exp_neg_lambda_v18 = rt::exp(neg_lambda_v18);
            let beta_u_1 = self.beta * u_1;
            let lambda_beta_u_1 = self.lambda * beta_u_1;
            let two_u_1 = 2.0 * u_1;
            let interval_plus_two_u_1 = self.interval + two_u_1;
            let interval_u_1 = self.interval * u_1;
            let exp_divided2_1 = rt::exp_divided2(neg_lambda_v18, neg_lambda_v18);
            let v9_exp_divided2_1 = v9 * exp_divided2_1;
            let v19 = lambda_lambda * v9_exp_divided2_1;
            let interval_u_1_v19 = interval_u_1 * v19;
            let exp_neg_lambda_v18_v8 = exp_neg_lambda_v18 * v8;
            let v20 = interval_u_1_v19 - exp_neg_lambda_v18_v8;
            let u_1_v20 = u_1 * v20;
            let v21 = self.one_minus_beta * interval_plus_two_u_1;
            let half_lambda_v21 = half_lambda * v21;
            let u_1_v20_half_lambda = u_1_v20 * half_lambda;
            let v22 = lambda_beta_u_1 + half_lambda_v21;
            let exp_neg_v22 = rt::exp(-v22);
            let v23 = u_1_v20_half_lambda * exp_neg_v22;
            let abs_u_1 = rt::abs(u_1);
            let v24 = abs_1 * abs_u_1 + (4.450147717014403e-308 + rt::abs(v18));
            let v25 = 4.450147717014403e-308 + rt::abs(lambda_v18);
            let v26 = abs_lambda * v24 + v25;
            let v27 = 4.450147717014403e-308 + 2.0 * exp_neg_lambda_v18;
            let v28 = rt::product0(exp_neg_lambda_v18, v26) + v27;
            let abs_beta_u_1 = rt::abs(beta_u_1);
            let v29 = 4.450147717014403e-308 + abs_beta_u_1;
            let v30 = 4.450147717014403e-308 + rt::abs(lambda_beta_u_1);
            let v31 = abs_lambda * v29 + v30;
            let abs_2 = rt::abs(interval_plus_two_u_1);
            let v32 = 4.450147717014403e-308 + rt::abs(two_u_1) + abs_2;
            let abs_interval_u_1 = rt::abs(interval_u_1);
            let abs_exp_divided2_1 = rt::abs(exp_divided2_1);
            let product0_1 = rt::product0(v26, abs_exp_divided2_1);
            let v33 = 4.450147717014403e-308 + 16.0 * abs_exp_divided2_1;
            let abs_v9_exp_divided2_1 = rt::abs(v9_exp_divided2_1);
            let v34 = 4.450147717014403e-308 + abs_v9_exp_divided2_1;
            let v35 = v16 * abs_exp_divided2_1 + abs_v9 * (v33 + (product0_1 + product0_1));
            let abs_v19 = rt::abs(v19);
            let v36 = v12 * abs_v9_exp_divided2_1 + abs_lambda_lambda * (v34 + v35);
            let v37 = (4.450147717014403e-308 + abs_interval_u_1) * abs_v19;
            let v38 = abs_interval_u_1 * (4.450147717014403e-308 + abs_v19 + v36);
            let v39 = 4.450147717014403e-308 + rt::abs(interval_u_1_v19);
            let v40 = 4.450147717014403e-308 + rt::abs(exp_neg_lambda_v18_v8);
            let v41 = v40 + (v28 * abs_v8 + exp_neg_lambda_v18 * v15);
            let v42 = abs_u_1 * (rt::abs(v20) + (v39 + (v37 + v38) + v41));
            let abs_u_1_v20 = rt::abs(u_1_v20);
            let abs_v21 = rt::abs(v21);
            let v43 = 4.450147717014403e-308 + abs_v21 + (abs_1 * abs_2 + abs_1 * v32);
            let v44 = 4.450147717014403e-308 + rt::abs(half_lambda_v21);
            let v45 = v44 + (v17 * abs_v21 + abs_half_lambda * v43);
            let v46 = (v42 + (4.450147717014403e-308 + abs_u_1_v20)) * abs_half_lambda;
            let abs_3 = rt::abs(u_1_v20_half_lambda);
            let v47 = 4.450147717014403e-308 + abs_3 + (v46 + abs_u_1_v20 * v17);
            let product0_2 = rt::product0(exp_neg_v22, rt::abs(v22) + (v31 + v45));
            let v48 = product0_2 + (4.450147717014403e-308 + 2.0 * exp_neg_v22);
            let abs_v23 = rt::abs(v23);
            let v49 = 4.450147717014403e-308 + abs_v23 + (exp_neg_v22 * v47 + abs_3 * v48);
            let v50 = v49 * (if abs_v23 < 1e-50 { 0.0625 } else { 1.0 });
            let array_2 = [self.beta, self.interval, self.lambda, u_1];
            let results_1 = [rt::refine(&StaggeredPair_tables::T0, &array_2, v23, v50)];
            let array_3 = [results_1[0]];
            row_1[..1].copy_from_slice(&array_3);
        });
        let mut integral_3 = [0.0; 3];
        rt::quadrature(0.0, self.half_interval, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_3, |u_2, row_2| {
            let v51 = self.one_minus_beta * u_2;
            let lambda_v51 = self.lambda * v51;
            let neg_lambda_v51 = -lambda_v51;
            let v52 = self.one_minus_beta * (self.half_interval + u_2);
            let lambda_v52 = self.lambda * v52;
            let beta_u_2 = self.beta * u_2;
            let lambda_beta_u_2 = self.lambda * beta_u_2;
            let exp_m1_neg_lambda_v51 = rt::exp_m1(neg_lambda_v51);
            let v53 = half_lambda * (self.one_minus_beta * exp_m1_neg_lambda_v51);
            let v54 = rt::exp(-(lambda_v52 + lambda_beta_u_2)) * v53;
            let array_4 = [v54];
            row_2[..1].copy_from_slice(&array_4);
        });
        let beta_interval = self.beta * self.interval;
        let two_beta = 2.0 * self.beta;
        let v55 = self.interval * self.one_minus_beta;
        let half_lambda_v55 = half_lambda * v55;
        let neg_half_lambda_v55 = -half_lambda_v55;
        let exp_1 = rt::exp(neg_half_lambda_v55);
        let two_interval = 2.0 * self.interval;
        let half_v9 = 0.5 * v9;
        let interval_lambda_lambda = self.interval * lambda_lambda;
        let v56 = -1.0 + self.beta;
        let lambda_v56 = self.lambda * v56;
        let abs_beta_interval = rt::abs(beta_interval);
        let v57 = 4.450147717014403e-308 + abs_beta_interval;
        let abs_two_beta = rt::abs(two_beta);
        let v58 = 4.450147717014403e-308 + abs_two_beta;
        let abs_v55 = rt::abs(v55);
        let v59 = abs_1 * abs_interval + (4.450147717014403e-308 + abs_v55);
        let v60 = 4.450147717014403e-308 + rt::abs(half_lambda_v55);
        let v61 = v60 + (v17 * abs_v55 + abs_half_lambda * v59);
        let v62 = rt::product0(exp_1, v61) + (4.450147717014403e-308 + 2.0 * exp_1);
        let v63 = 4.450147717014403e-308 + rt::abs(two_interval);
        let abs_half_v9 = rt::abs(half_v9);
        let v64 = 0.5 * v16 + (4.450147717014403e-308 + abs_half_v9);
        let abs_4 = rt::abs(interval_lambda_lambda);
        let v65 = abs_interval * v12 + (4.450147717014403e-308 + abs_4);
        let v66 = 4.450147717014403e-308 + rt::abs(lambda_v56);
        let v67 = abs_lambda * rt::abs(v56) + v66;
        let mut integral_4 = [0.0; 3];
        rt::quadrature(0.0, self.half_interval, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_4, |u_3, row_3| {
            let v68 = self.one_minus_beta * u_3;
            let lambda_v68 = self.lambda * v68;
            let neg_lambda_v68 = -lambda_v68;
            let beta_u_3 = self.beta * u_3;
            let lambda_beta_u_3 = self.lambda * beta_u_3;
            let two_u_3 = 2.0 * u_3;
            let interval_plus_two_u_3 = self.interval + two_u_3;
            let v69 = self.one_minus_beta * interval_plus_two_u_3;
            let half_lambda_v69 = half_lambda * v69;
            let abs_u_3 = rt::abs(u_3);
            let v70 = abs_1 * abs_u_3 + (4.450147717014403e-308 + rt::abs(v68));
            let v71 = 4.450147717014403e-308 + rt::abs(lambda_v68);
            let v72 = abs_lambda * v70 + v71;
            let abs_beta_u_3 = rt::abs(beta_u_3);
            let v73 = 4.450147717014403e-308 + abs_beta_u_3;
            let v74 = 4.450147717014403e-308 + rt::abs(lambda_beta_u_3);
            let v75 = abs_lambda * v73 + v74;
            let abs_5 = rt::abs(interval_plus_two_u_3);
            let v76 = 4.450147717014403e-308 + rt::abs(two_u_3) + abs_5;
            let abs_v69 = rt::abs(v69);
            let v77 = 4.450147717014403e-308 + abs_v69 + (abs_1 * abs_5 + abs_1 * v76);
            let v78 = 4.450147717014403e-308 + rt::abs(half_lambda_v69);
            let v79 = v78 + (v17 * abs_v69 + abs_half_lambda * v77);
            let v80 = 4.0 * u_3;
            let neg_half_lambda_v69 = -half_lambda_v69;
            let exp_2 = rt::exp(neg_half_lambda_v69);
            let v80_plus_two_interval = v80 + two_interval;
            let v81 = v80_plus_two_interval - beta_interval;
            let v82 = interval_plus_two_u_3 * half_v9;
            let exprel_neg_lambda_v68 = rt::exprel(neg_lambda_v68);
            let exp_divided2_2 = rt::exp_divided2(neg_half_lambda_v55, neg_half_lambda_v69);
            let two_beta_exp_2 = two_beta * exp_2;
            let v83 = interval_lambda_lambda * exp_divided2_2;
            let v82_v83 = v82 * v83;
            let v84 = self.lambda * exprel_neg_lambda_v68;
            let v85 = self.one_minus_beta * v81;
            let v84_v85 = v84 * v85;
            let exp_1_v84_v85 = exp_1 * v84_v85;
            let v86 = two_beta_exp_2 + v82_v83;
            let exp_1_v84_v85_plus_v86 = exp_1_v84_v85 + v86;
            let u_3_lambda_v56 = u_3 * lambda_v56;
            let half_u_3 = 0.5 * u_3;
            let v87 = exp_1_v84_v85_plus_v86 * half_u_3;
            let v88 = u_3_lambda_v56 - lambda_beta_u_3;
            let exp_v88 = rt::exp(v88);
            let v87_exp_v88 = v87 * exp_v88;
            let neg_v87_exp_v88 = -v87_exp_v88;
            let v89 = rt::product0(v79, exp_2) + (4.450147717014403e-308 + 2.0 * exp_2);
            let v90 = 4.450147717014403e-308 + rt::abs(v80) + v63;
            let abs_v81 = rt::abs(v81);
            let v91 = abs_v81 + (v57 + (rt::abs(v80_plus_two_interval) + v90));
            let abs_v82 = rt::abs(v82);
            let v92 = 4.450147717014403e-308 + abs_v82 + (v76 * abs_half_v9 + abs_5 * v64);
            let v93 = 4.450147717014403e-308 + 5.0 * exprel_neg_lambda_v68;
            let v94 = rt::product0(v72, exprel_neg_lambda_v68) + v93;
            let abs_exp_divided2_2 = rt::abs(exp_divided2_2);
            let v95 = 4.450147717014403e-308 + 16.0 * abs_exp_divided2_2;
            let v96 = rt::product0(v61, abs_exp_divided2_2) + rt::product0(v79, abs_exp_divided2_2);
            let v97 = 4.450147717014403e-308 + rt::abs(two_beta_exp_2);
            let abs_v83 = rt::abs(v83);
            let v98 = v65 * abs_exp_divided2_2 + abs_4 * (v95 + v96);
            let v99 = abs_v82 * (4.450147717014403e-308 + abs_v83 + v98);
            let v100 = 4.450147717014403e-308 + rt::abs(v82_v83) + (v92 * abs_v83 + v99);
            let abs_v84 = rt::abs(v84);
            let v101 = abs_lambda * v94 + (4.450147717014403e-308 + abs_v84);
            let abs_v85 = rt::abs(v85);
            let v102 = 4.450147717014403e-308 + abs_v85 + (abs_1 * abs_v81 + abs_1 * v91);
            let abs_v84_v85 = rt::abs(v84_v85);
            let v103 = 4.450147717014403e-308 + abs_v84_v85 + (v101 * abs_v85 + abs_v84 * v102);
            let v104 = 4.450147717014403e-308 + rt::abs(exp_1_v84_v85);
            let v105 = v97 + (exp_2 * v58 + abs_two_beta * v89) + v100;
            let abs_6 = rt::abs(exp_1_v84_v85_plus_v86);
            let v106 = v104 + (v62 * abs_v84_v85 + exp_1 * v103) + (rt::abs(v86) + v105);
            let v107 = 4.450147717014403e-308 + rt::abs(u_3_lambda_v56);
            let abs_half_u_3 = rt::abs(half_u_3);
            let v108 = abs_6 * (4.450147717014403e-308 + abs_half_u_3);
            let abs_v87 = rt::abs(v87);
            let v109 = 4.450147717014403e-308 + abs_v87 + ((abs_6 + v106) * abs_half_u_3 + v108);
            let v110 = rt::abs(v88) + (v75 + (abs_u_3 * v67 + v107));
            let v111 = rt::product0(exp_v88, v110) + (4.450147717014403e-308 + 2.0 * exp_v88);
            let v112 = 4.450147717014403e-308 + rt::abs(v87_exp_v88);
            let v113 = if rt::abs(neg_v87_exp_v88) < 1e-50 { 0.0625 } else { 1.0 };
            let v114 = (v112 + (exp_v88 * v109 + abs_v87 * v111)) * v113;
            let array_5 = [self.beta, self.interval, self.lambda, u_3];
            let results_2 = [rt::refine(
                &StaggeredPair_tables::T1, &array_5, neg_v87_exp_v88, v114
            )];
            let array_6 = [results_2[0]];
            row_3[..1].copy_from_slice(&array_6);
        });
        let v115 = half_lambda * beta_interval;
        let neg_v115 = -v115;
        let exp_neg_v115 = rt::exp(neg_v115);
        let one_minus_exp_1 = 1.0 - exp_1;
        let exp_neg_lambda_v55 = rt::exp(-(self.lambda * v55));
        let v116 = 1.0 - exp_neg_lambda_v55;
        let v117 = 1.0 - one_minus_exp_1 * v116;
        let v118 = integral_3[0] + exp_neg_v115 * (0.5 * v117);
        let interval_interval = self.interval * self.interval;
        let v119 = v118 / self.interval - v6 / interval_interval;
        let v120 = 0.25 * v9;
        let mut integral_5 = [0.0; 3];
        rt::quadrature(0.0, self.half_interval, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_5, |u_4, row_4| {
            let v121 = self.one_minus_beta * u_4;
            let lambda_v121 = self.lambda * v121;
            let neg_lambda_v121 = -lambda_v121;
            let beta_u_4 = self.beta * u_4;
            let lambda_beta_u_4 = self.lambda * beta_u_4;
            let two_u_4 = 2.0 * u_4;
            let interval_plus_two_u_4 = self.interval + two_u_4;
            let v122 = self.one_minus_beta * interval_plus_two_u_4;
            let half_lambda_v122 = half_lambda * v122;
            let v123 = 4.0 * u_4;
            let neg_half_lambda_v122 = -half_lambda_v122;
            let exp_3 = rt::exp(neg_half_lambda_v122);
            let exprel_neg_lambda_v121 = rt::exprel(neg_lambda_v121);
            let exp_divided2_3 = rt::exp_divided2(neg_half_lambda_v55, neg_half_lambda_v122);
            let u_4_lambda_v56 = u_4 * lambda_v56;
            let v124 = u_4_lambda_v56 - lambda_beta_u_4;
            let exp_v124 = rt::exp(v124);
            let v125 = self.one_minus_beta * (self.interval + v123) * (half_lambda * exprel_neg_lambda_v121);
            let v126 = self.interval * (interval_plus_two_u_4 * lambda_lambda);
            let v127 = exp_1 * v125 + exp_divided2_3 * v120 * v126;
            let v128 = exp_v124 * (self.lambda * (self.beta * exp_3 + v127));
            let array_7 = [v128];
            row_4[..1].copy_from_slice(&array_7);
        });
        let v129 = integral_5[0];
        let interval_half_lambda = self.interval * half_lambda;
        let two_lambda = 2.0 * self.lambda;
        let v130 = 4.0 * self.lambda;
        let v131 = v17 * abs_beta_interval + abs_half_lambda * v57;
        let v132 = 4.450147717014403e-308 + rt::abs(v115) + v131;
        let v133 = 4.450147717014403e-308 + rt::abs(interval_half_lambda);
        let v134 = abs_interval * v17 + v133;
        let abs_two_lambda = rt::abs(two_lambda);
        let v135 = 4.450147717014403e-308 + abs_two_lambda;
        let v136 = 4.450147717014403e-308 + rt::abs(v130);
        let mut integral_6 = [0.0; 3];
        rt::quadrature(0.0, self.half_interval, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_6, |u_5, row_5| {
            let v137 = self.one_minus_beta * u_5;
            let lambda_v137 = self.lambda * v137;
            let neg_lambda_v137 = -lambda_v137;
            let exp_neg_lambda_v137 = rt::exp(neg_lambda_v137);
            let beta_u_5 = self.beta * u_5;
            let abs_u_5 = rt::abs(u_5);
            let v138 = abs_1 * abs_u_5 + (4.450147717014403e-308 + rt::abs(v137));
            let v139 = 4.450147717014403e-308 + rt::abs(lambda_v137);
            let v140 = abs_lambda * v138 + v139;
            let v141 = 4.450147717014403e-308 + 2.0 * exp_neg_lambda_v137;
            let v142 = rt::product0(exp_neg_lambda_v137, v140) + v141;
            let abs_beta_u_5 = rt::abs(beta_u_5);
            let v143 = 4.450147717014403e-308 + abs_beta_u_5;
            let exp_m1_neg_lambda_v137 = rt::exp_m1(neg_lambda_v137);
            let lambda_u_5 = self.lambda * u_5;
            let v115_minus_lambda_u_5 = v115 - lambda_u_5;
            let v144 = v115_minus_lambda_u_5 - interval_half_lambda;
            let exp_v144 = rt::exp(v144);
            let beta_u_5_two_lambda = beta_u_5 * two_lambda;
            let u_5_v130 = u_5 * v130;
            let v7_minus_u_5_v130 = v7 - u_5_v130;
            let v145 = beta_u_5_two_lambda - lambda_interval;
            let v146 = v7_minus_u_5_v130 + v145;
            let v147 = exp_neg_lambda_v137 * v146;
            let v148 = self.interval * exp_m1_neg_lambda_v137;
            let lambda_v148 = self.lambda * v148;
            let v147_minus_lambda_v148 = v147 - lambda_v148;
            let v149 = half_lambda * v147_minus_lambda_v148;
            let product0_3 = rt::product0(exp_v144, v149);
            let product0_4 = rt::product0(v140, rt::abs(1.0 + exp_m1_neg_lambda_v137));
            let v150 = 4.450147717014403e-308 + 4.0 * rt::abs(exp_m1_neg_lambda_v137);
            let abs_lambda_u_5 = rt::abs(lambda_u_5);
            let v151 = 4.450147717014403e-308 + abs_lambda_u_5;
            let v132_plus_v151 = v132 + v151;
            let v152 = rt::abs(v115_minus_lambda_u_5) + v132_plus_v151;
            let product0_5 = rt::product0(exp_v144, rt::abs(v144) + (v134 + v152));
            let v153 = product0_5 + (4.450147717014403e-308 + 2.0 * exp_v144);
            let v154 = 4.450147717014403e-308 + rt::abs(beta_u_5_two_lambda);
            let v155 = v143 * abs_two_lambda + abs_beta_u_5 * v135;
            let v156 = abs_u_5 * v136 + (4.450147717014403e-308 + rt::abs(u_5_v130));
            let v157 = rt::abs(v145) + (v11 + (v154 + v155));
            let abs_v146 = rt::abs(v146);
            let v158 = rt::abs(v7_minus_u_5_v130) + (v14 + v156) + v157;
            let abs_v146_plus_v158 = abs_v146 + v158;
            let v159 = v142 * abs_v146 + exp_neg_lambda_v137 * abs_v146_plus_v158;
            let v160 = 4.450147717014403e-308 + rt::abs(v147) + v159;
            let v161 = abs_interval * (product0_4 + v150) + (4.450147717014403e-308 + rt::abs(v148));
            let v162 = 4.450147717014403e-308 + rt::abs(lambda_v148);
            let abs_7 = rt::abs(v147_minus_lambda_v148);
            let v163 = abs_half_lambda * (abs_7 + (v160 + (abs_lambda * v161 + v162)));
            let abs_v149 = rt::abs(v149);
            let v164 = 4.450147717014403e-308 + abs_v149 + (v17 * abs_7 + v163);
            let abs_product0_3 = rt::abs(product0_3);
            let v165 = 4.450147717014403e-308 + abs_product0_3 + (v153 * abs_v149 + exp_v144 * v164);
            let v166 = if abs_product0_3 < 1e-50 { 0.0625 } else { 1.0 };
            let v165_v166 = v165 * v166;
            let array_8 = [self.beta, self.interval, self.lambda, u_5];
            let results_3 = [rt::refine(
                &StaggeredPair_tables::T4, &array_8, product0_3, v165_v166
            )];
            let array_9 = [results_3[0]];
            row_5[..1].copy_from_slice(&array_9);
        });
        let two_minus_beta = 2.0 - self.beta;
        let abs_8 = rt::abs(two_minus_beta);
        let mut integral_7 = [0.0; 3];
        rt::quadrature(0.0, self.half_interval, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_7, |u_6, row_6| {
            let v167 = self.one_minus_beta * u_6;
            let lambda_v167 = self.lambda * v167;
            let neg_lambda_v167 = -lambda_v167;
            let abs_u_6 = rt::abs(u_6);
            let v168 = abs_1 * abs_u_6 + (4.450147717014403e-308 + rt::abs(v167));
            let v169 = 4.450147717014403e-308 + rt::abs(lambda_v167);
            let v170 = abs_lambda * v168 + v169;
            let exprel_neg_lambda_v167 = rt::exprel(neg_lambda_v167);
            let v171 = 4.450147717014403e-308 + 5.0 * exprel_neg_lambda_v167;
            let v172 = rt::product0(v170, exprel_neg_lambda_v167) + v171;
            let lambda_u_6 = self.lambda * u_6;
            let v115_minus_lambda_u_6 = v115 - lambda_u_6;
            let v173 = v115_minus_lambda_u_6 - interval_half_lambda;
            let exp_v173 = rt::exp(v173);
            let abs_lambda_u_6 = rt::abs(lambda_u_6);
            let v174 = 4.450147717014403e-308 + abs_lambda_u_6;
            let v132_plus_v174 = v132 + v174;
            let v175 = rt::abs(v115_minus_lambda_u_6) + v132_plus_v174;
            let product0_6 = rt::product0(exp_v173, rt::abs(v173) + (v134 + v175));
            let v176 = product0_6 + (4.450147717014403e-308 + 2.0 * exp_v173);
            let v177 = exprel_neg_lambda_v167 * two_minus_beta;
            let lambda_u_6_v177 = lambda_u_6 * v177;
            let v178 = -1.0 + lambda_u_6_v177;
            let lambda_lambda_v178 = lambda_lambda * v178;
            let v179 = half_v9 * lambda_lambda_v178;
            let product0_7 = rt::product0(exp_v173, v179);
            let neg_product0_7 = -product0_7;
            let abs_v177 = rt::abs(v177);
            let v180 = v172 * abs_8 + exprel_neg_lambda_v167 * abs_8;
            let v181 = abs_lambda_u_6 * (4.450147717014403e-308 + abs_v177 + v180);
            let v182 = 4.450147717014403e-308 + rt::abs(lambda_u_6_v177);
            let abs_v178 = rt::abs(v178);
            let v183 = abs_lambda_lambda * (v182 + (v174 * abs_v177 + v181) + abs_v178);
            let abs_lambda_lambda_v178 = rt::abs(lambda_lambda_v178);
            let v184 = 4.450147717014403e-308 + abs_lambda_lambda_v178;
            let v185 = abs_half_v9 * (v184 + (v12 * abs_v178 + v183));
            let abs_v179 = rt::abs(v179);
            let v186 = 4.450147717014403e-308 + abs_v179 + (v64 * abs_lambda_lambda_v178 + v185);
            let v187 = 4.450147717014403e-308 + rt::abs(product0_7);
            let v188 = if rt::abs(neg_product0_7) < 1e-50 { 0.0625 } else { 1.0 };
            let v189 = (v187 + (v176 * abs_v179 + exp_v173 * v186)) * v188;
            let array_10 = [self.beta, self.interval, self.lambda, u_6];
            let results_4 = [rt::refine(
                &StaggeredPair_tables::T5, &array_10, neg_product0_7, v189
            )];
            let array_11 = [results_4[0]];
            row_6[..1].copy_from_slice(&array_11);
        });
        let half_beta = 0.5 * self.beta;
        let interval_half_beta = self.interval * half_beta;
        let v190 = 8.0 * self.lambda;
        let beta_beta = self.beta * self.beta;
        let v191 = lambda_interval * beta_beta;
        let lambda_beta_interval = self.lambda * beta_interval;
        let v192 = -2.0 - lambda_beta_interval;
        let v193 = beta_interval * two_lambda;
        let two_beta_minus_v193 = two_beta - v193;
        let v194 = lambda_interval + v191;
        let exprel_1 = rt::exprel(-interval_half_lambda);
        let v195 = 6.0 * self.lambda;
        let v196 = -4.0 - lambda_beta_interval;
        let exp_m1_neg_v115 = rt::exp_m1(neg_v115);
        let v197 = abs_interval * (4.450147717014403e-308 + rt::abs(half_beta));
        let v198 = 4.450147717014403e-308 + rt::abs(interval_half_beta);
        let v197_plus_v198 = v197 + v198;
        let abs_v190 = rt::abs(v190);
        let v199 = 4.450147717014403e-308 + abs_v190;
        let abs_beta_beta = rt::abs(beta_beta);
        let v200 = 4.450147717014403e-308 + abs_beta_beta;
        let v201 = v11 * abs_beta_beta + abs_lambda_interval * v200;
        let v202 = 4.450147717014403e-308 + rt::abs(v191) + v201;
        let v203 = 4.450147717014403e-308 + rt::abs(lambda_beta_interval);
        let v204 = abs_lambda * v57 + v203;
        let v205 = v204 + rt::abs(v192);
        let v206 = v57 * abs_two_lambda + abs_beta_interval * v135;
        let v207 = 4.450147717014403e-308 + rt::abs(v193) + v206;
        let v208 = rt::abs(two_beta_minus_v193) + (v58 + v207);
        let v209 = rt::abs(v194) + (v11 + v202);
        let v210 = rt::product0(v134, exprel_1) + (4.450147717014403e-308 + 5.0 * exprel_1);
        let v211 = 4.450147717014403e-308 + rt::abs(v195);
        let v212 = v204 + rt::abs(v196);
        let product0_8 = rt::product0(v132, rt::abs(1.0 + exp_m1_neg_v115));
        let abs_exp_m1_neg_v115 = rt::abs(exp_m1_neg_v115);
        let v213 = 4.450147717014403e-308 + 4.0 * abs_exp_m1_neg_v115;
        let product0_8_plus_v213 = product0_8 + v213;
        let mut integral_8 = [0.0; 3];
        rt::quadrature(0.0, self.half_interval, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_8, |u_7, row_7| {
            let (
                mut beta_u_7, mut lambda_beta_u_7, mut neg_lambda_beta_u_7, mut abs_u_7,
                mut abs_beta_u_7, mut v214, mut v215, mut v216, mut exp_m1_1, mut lambda_u_7,
                mut beta_u_7_two_lambda, mut u_7_v130, mut v7_minus_u_7_v130, mut v217, mut v218,
                mut abs_lambda_u_7, mut v219, mut v132_plus_v219, mut v220, mut v221, mut v222,
                mut v223, mut abs_v218, mut v224, mut abs_v218_plus_v224, mut beta_u_7_minus_u_7,
                mut v225, mut lambda_v225, mut exp_lambda_v225, mut v226, mut exp_neg_v226,
                mut beta_u_7_v190, mut v227, mut exp_neg_v227, mut u_7_beta_beta, mut v228,
                mut u_7_two_lambda, mut v229, mut exp_neg_v229, mut v230, mut v192_plus_v230,
                mut v231, mut v232, mut v233, mut v234, mut v228_plus_v194, mut v235, mut u_7_v195,
                mut v7_minus_u_7_v195, mut v236, mut v237, mut v238, mut v196_plus_v238, mut v239,
                mut v240, mut exp_neg_v240, mut v237_exp_m1_neg_v115, mut v241,
                mut v115_plus_lambda_u_7, mut v242, mut exp_neg_v242, mut v235_exp_neg_v242,
                mut v243, mut exp_neg_v243, mut v232_exprel_1, mut v244, mut exp_neg_v243_v244,
                mut exp_m1_neg_lambda_u_7, mut v245, mut exp_neg_v245, mut v246,
                mut exp_neg_v245_v246, mut v247, mut exp_neg_v247, mut exp_m1_1_v231, mut v248,
                mut v249, mut v231_v249, mut exp_neg_v226_v231_v249, mut lambda_interval_v232,
                mut v250, mut v251, mut exp_neg_v229_v251, mut v252, mut v253,
                mut exp_neg_v227_v253, mut v254, mut v255, mut v254_plus_v255, mut v256, mut v257,
                mut v256_plus_v257, mut v258, mut half_v258, mut product0_9, mut abs_exp_m1_1,
                mut v259, mut v260, mut v261, mut v262, mut product0_10, mut v263, mut product0_11,
                mut v264, mut v265, mut v266, mut v267, mut v268, mut abs_u_7_beta_beta, mut v269,
                mut v270, mut v271, mut v272, mut v273, mut v274, mut v275, mut abs_9, mut abs_v231,
                mut v276, mut v277, mut abs_v232, mut v219_plus_abs_v232, mut v278, mut abs_v235,
                mut v279, mut v280, mut abs_v236, mut v281, mut abs_v237, mut v282, mut abs_10,
                mut v283, mut v284, mut v285, mut v286, mut abs_11, mut v287, mut v288, mut v289,
                mut v290, mut product0_12, mut v291, mut v292, mut v293, mut product0_13, mut v294,
                mut abs_v232_exprel_1, mut v295, mut v296, mut abs_v244, mut v297, mut v298,
                mut v299, mut v300, mut product0_14, mut abs_12, mut v301, mut product0_15,
                mut v302, mut abs_v246, mut v303, mut v304, mut v305, mut product0_16, mut v306,
                mut abs_exp_m1_1_v231, mut v307, mut v308, mut v309, mut abs_v249, mut v310,
                mut v311, mut abs_v231_v249, mut v312, mut v313, mut v314, mut abs_13, mut v315,
                mut abs_v250, mut v316, mut v317, mut abs_v251, mut v318, mut v319, mut v320,
                mut abs_v252, mut v321, mut v322, mut abs_v253, mut v323, mut v324, mut v325,
                mut v326, mut v327, mut v328, mut v329, mut abs_half_v258, mut v330,
                mut abs_product0_9, mut v331
            );
            let (mut v332, mut v333, mut v332_v333, mut array_12, mut results_5, mut array_13);
            beta_u_7 = self.beta * u_7;
            lambda_beta_u_7 = self.lambda * beta_u_7;
            neg_lambda_beta_u_7 = -lambda_beta_u_7;
            abs_u_7 = rt::abs(u_7);
            abs_beta_u_7 = rt::abs(beta_u_7);
            v214 = 4.450147717014403e-308 + abs_beta_u_7;
            v215 = 4.450147717014403e-308 + rt::abs(lambda_beta_u_7);
            v216 = abs_lambda * v214 + v215;
            exp_m1_1 = rt::exp_m1(neg_lambda_beta_u_7);
            lambda_u_7 = self.lambda * u_7;
            beta_u_7_two_lambda = beta_u_7 * two_lambda;
            u_7_v130 = u_7 * v130;
            v7_minus_u_7_v130 = v7 - u_7_v130;
            v217 = beta_u_7_two_lambda - lambda_interval;
            v218 = v7_minus_u_7_v130 + v217;
            abs_lambda_u_7 = rt::abs(lambda_u_7);
            v219 = 4.450147717014403e-308 + abs_lambda_u_7;
            v132_plus_v219 = v132 + v219;
            v220 = 4.450147717014403e-308 + rt::abs(beta_u_7_two_lambda);
            v221 = v214 * abs_two_lambda + abs_beta_u_7 * v135;
            v222 = abs_u_7 * v136 + (4.450147717014403e-308 + rt::abs(u_7_v130));
            v223 = rt::abs(v217) + (v11 + (v220 + v221));
            abs_v218 = rt::abs(v218);
            v224 = rt::abs(v7_minus_u_7_v130) + (v14 + v222) + v223;
            abs_v218_plus_v224 = abs_v218 + v224;
            beta_u_7_minus_u_7 = beta_u_7 - u_7;
            v225 = interval_half_beta + beta_u_7_minus_u_7;
            lambda_v225 = self.lambda * v225;
            exp_lambda_v225 = rt::exp(lambda_v225);
            v226 = lambda_u_7 + interval_half_lambda;
            exp_neg_v226 = rt::exp(-v226);
            beta_u_7_v190 = beta_u_7 * v190;
            v227 = lambda_beta_u_7 + interval_half_lambda;
            exp_neg_v227 = rt::exp(-v227);
            u_7_beta_beta = u_7 * beta_beta;
            v228 = two_lambda * u_7_beta_beta;
            u_7_two_lambda = u_7 * two_lambda;
            v229 = lambda_beta_u_7 + v115;
            exp_neg_v229 = rt::exp(-v229);
            v230 = lambda_interval + u_7_two_lambda;
            v192_plus_v230 = v192 + v230;
            v231 = v218 * two_minus_beta;
            v232 = -1.0 + lambda_u_7;
            v233 = u_7_v130 - beta_u_7_v190;
            v234 = two_beta_minus_v193 + v233;
            v228_plus_v194 = v228 + v194;
            v235 = v234 + v228_plus_v194;
            u_7_v195 = u_7 * v195;
            v7_minus_u_7_v195 = v7 - u_7_v195;
            v236 = v217 + v7_minus_u_7_v195;
            v237 = self.one_minus_beta * v236;
            v238 = lambda_interval + u_7_v130;
            v196_plus_v238 = v196 + v238;
            v239 = lambda_beta_u_7 + lambda_u_7;
            v240 = interval_half_lambda + v239;
            exp_neg_v240 = rt::exp(-v240);
            v237_exp_m1_neg_v115 = v237 * exp_m1_neg_v115;
            v241 = exp_neg_v240 * v237_exp_m1_neg_v115;
            v115_plus_lambda_u_7 = v115 + lambda_u_7;
            v242 = v227 + v115_plus_lambda_u_7;
            exp_neg_v242 = rt::exp(-v242);
            v235_exp_neg_v242 = v235 * exp_neg_v242;
            v243 = lambda_beta_u_7 + v115_plus_lambda_u_7;
            exp_neg_v243 = rt::exp(-v243);
            v232_exprel_1 = v232 * exprel_1;
            v244 = lambda_interval * v232_exprel_1;
            exp_neg_v243_v244 = exp_neg_v243 * v244;
            exp_m1_neg_lambda_u_7 = rt::exp_m1(-lambda_u_7);
            v245 = interval_half_lambda + v229;
            exp_neg_v245 = rt::exp(-v245);
            v246 = v196_plus_v238 * exp_m1_neg_lambda_u_7;
            exp_neg_v245_v246 = exp_neg_v245 * v246;
            v247 = interval_half_lambda + v115_plus_lambda_u_7;
            exp_neg_v247 = rt::exp(-v247);
            exp_m1_1_v231 = exp_m1_1 * v231;
            v248 = exp_neg_v247 * exp_m1_1_v231;
            v249 = exp_m1_1 * exp_m1_neg_v115;
            v231_v249 = v231 * v249;
            exp_neg_v226_v231_v249 = exp_neg_v226 * v231_v249;
            lambda_interval_v232 = lambda_interval * v232;
            v250 = exprel_1 * exp_m1_neg_lambda_u_7;
            v251 = lambda_interval_v232 * v250;
            exp_neg_v229_v251 = exp_neg_v229 * v251;
            v252 = exp_m1_neg_v115 * exp_m1_neg_lambda_u_7;
            v253 = v192_plus_v230 * v252;
            exp_neg_v227_v253 = exp_neg_v227 * v253;
            v254 = v241 + v235_exp_neg_v242;
            v255 = exp_neg_v245_v246 - exp_neg_v243_v244;
            v254_plus_v255 = v254 + v255;
            v256 = v248 - exp_neg_v226_v231_v249;
            v257 = exp_neg_v229_v251 - exp_neg_v227_v253;
            v256_plus_v257 = v256 + v257;
            v258 = v254_plus_v255 + v256_plus_v257;
            half_v258 = 0.5 * v258;
            product0_9 = rt::product0(exp_lambda_v225, half_v258);
            abs_exp_m1_1 = rt::abs(exp_m1_1);
            v259 = 4.450147717014403e-308 + 4.0 * abs_exp_m1_1;
            v260 = rt::product0(v216, rt::abs(1.0 + exp_m1_1)) + v259;
            v261 = v197_plus_v198 + (v214 + rt::abs(beta_u_7_minus_u_7));
            v262 = 4.450147717014403e-308 + rt::abs(lambda_v225);
            product0_10 = rt::product0(exp_lambda_v225, abs_lambda * (rt::abs(v225) + v261) + v262);
            v263 = 4.450147717014403e-308 + 2.0 * exp_lambda_v225;
            product0_11 = rt::product0(exp_neg_v226, rt::abs(v226) + (v219 + v134));
            v264 = 4.450147717014403e-308 + 2.0 * exp_neg_v226;
            v265 = 4.450147717014403e-308 + rt::abs(beta_u_7_v190);
            v266 = v265 + (v214 * abs_v190 + abs_beta_u_7 * v199);
            v267 = rt::abs(v227) + (v216 + v134);
            v268 = 4.450147717014403e-308 + 2.0 * exp_neg_v227;
            abs_u_7_beta_beta = rt::abs(u_7_beta_beta);
            v269 = abs_u_7 * v200 + (4.450147717014403e-308 + abs_u_7_beta_beta);
            v270 = v135 * abs_u_7_beta_beta + abs_two_lambda * v269;
            v271 = 4.450147717014403e-308 + rt::abs(v228) + v270;
            v272 = 4.450147717014403e-308 + rt::abs(u_7_two_lambda);
            v273 = rt::abs(v229) + (v216 + v132);
            v274 = 4.450147717014403e-308 + 2.0 * exp_neg_v229;
            v275 = rt::abs(v230) + (v11 + (abs_u_7 * v135 + v272));
            abs_9 = rt::abs(v192_plus_v230);
            abs_v231 = rt::abs(v231);
            v276 = abs_v218_plus_v224 * abs_8 + abs_v218 * abs_8;
            v277 = 4.450147717014403e-308 + abs_v231 + v276;
            abs_v232 = rt::abs(v232);
            v219_plus_abs_v232 = v219 + abs_v232;
            v278 = rt::abs(v234) + (v208 + (rt::abs(v233) + (v222 + v266)));
            abs_v235 = rt::abs(v235);
            v279 = v278 + (rt::abs(v228_plus_v194) + (v271 + v209));
            v280 = abs_u_7 * v211 + (4.450147717014403e-308 + rt::abs(u_7_v195));
            abs_v236 = rt::abs(v236);
            v281 = v223 + (rt::abs(v7_minus_u_7_v195) + (v14 + v280));
            abs_v237 = rt::abs(v237);
            v282 = abs_1 * abs_v236 + abs_1 * (abs_v236 + v281);
            abs_10 = rt::abs(v196_plus_v238);
            v283 = abs_10 + (v212 + (rt::abs(v238) + (v11 + v222)));
            v284 = rt::abs(v240) + (v134 + (rt::abs(v239) + (v216 + v219)));
            v285 = 4.450147717014403e-308 + 2.0 * exp_neg_v240;
            v286 = (4.450147717014403e-308 + abs_v237 + v282) * abs_exp_m1_neg_v115;
            abs_11 = rt::abs(v237_exp_m1_neg_v115);
            v287 = 4.450147717014403e-308 + abs_11 + (v286 + abs_v237 * product0_8_plus_v213);
            v288 = (rt::product0(exp_neg_v240, v284) + v285) * abs_11;
            v289 = 4.450147717014403e-308 + rt::abs(v241) + (v288 + exp_neg_v240 * v287);
            v290 = v132_plus_v219 + rt::abs(v115_plus_lambda_u_7);
            product0_12 = rt::product0(exp_neg_v242, rt::abs(v242) + (v267 + v290));
            v291 = 4.450147717014403e-308 + 2.0 * exp_neg_v242;
            v292 = 4.450147717014403e-308 + rt::abs(v235_exp_neg_v242);
            v293 = exp_neg_v242 * (abs_v235 + v279) + abs_v235 * (product0_12 + v291);
            product0_13 = rt::product0(exp_neg_v243, rt::abs(v243) + (v216 + v290));
            v294 = 4.450147717014403e-308 + 2.0 * exp_neg_v243;
            abs_v232_exprel_1 = rt::abs(v232_exprel_1);
            v295 = exprel_1 * v219_plus_abs_v232 + abs_v232 * v210;
            v296 = 4.450147717014403e-308 + abs_v232_exprel_1 + v295;
            abs_v244 = rt::abs(v244);
            v297 = v11 * abs_v232_exprel_1 + abs_lambda_interval * v296;
            v298 = exp_neg_v243 * (4.450147717014403e-308 + abs_v244 + v297);
            v299 = 4.450147717014403e-308 + rt::abs(exp_neg_v243_v244);
            v300 = v299 + ((product0_13 + v294) * abs_v244 + v298);
            product0_14 = rt::product0(v219, rt::abs(1.0 + exp_m1_neg_lambda_u_7));
            abs_12 = rt::abs(exp_m1_neg_lambda_u_7);
            v301 = product0_14 + (4.450147717014403e-308 + 4.0 * abs_12);
            product0_15 = rt::product0(exp_neg_v245, rt::abs(v245) + (v134 + v273));
            v302 = 4.450147717014403e-308 + 2.0 * exp_neg_v245;
            abs_v246 = rt::abs(v246);
            v303 = 4.450147717014403e-308 + abs_v246 + (v283 * abs_12 + abs_10 * v301);
            v304 = 4.450147717014403e-308 + rt::abs(exp_neg_v245_v246);
            v305 = (product0_15 + v302) * abs_v246 + exp_neg_v245 * v303;
            product0_16 = rt::product0(exp_neg_v247, rt::abs(v247) + (v134 + v290));
            v306 = 4.450147717014403e-308 + 2.0 * exp_neg_v247;
            abs_exp_m1_1_v231 = rt::abs(exp_m1_1_v231);
            v307 = 4.450147717014403e-308 + abs_exp_m1_1_v231 + (v260 * abs_v231 + abs_exp_m1_1 * v277);
            v308 = (product0_16 + v306) * abs_exp_m1_1_v231 + exp_neg_v247 * v307;
            v309 = 4.450147717014403e-308 + rt::abs(v248) + v308;
            abs_v249 = rt::abs(v249);
            v310 = v260 * abs_exp_m1_neg_v115 + abs_exp_m1_1 * product0_8_plus_v213;
            v311 = abs_v231 * (4.450147717014403e-308 + abs_v249 + v310);
            abs_v231_v249 = rt::abs(v231_v249);
            v312 = 4.450147717014403e-308 + abs_v231_v249 + (v277 * abs_v249 + v311);
            v313 = 4.450147717014403e-308 + rt::abs(exp_neg_v226_v231_v249);
            v314 = (product0_11 + v264) * abs_v231_v249 + exp_neg_v226 * v312;
            abs_13 = rt::abs(lambda_interval_v232);
            v315 = v11 * abs_v232 + abs_lambda_interval * v219_plus_abs_v232;
            abs_v250 = rt::abs(v250);
            v316 = 4.450147717014403e-308 + abs_v250 + (v210 * abs_12 + exprel_1 * v301);
            v317 = (4.450147717014403e-308 + abs_13 + v315) * abs_v250;
            abs_v251 = rt::abs(v251);
            v318 = 4.450147717014403e-308 + abs_v251 + (v317 + abs_13 * v316);
            v319 = (rt::product0(exp_neg_v229, v273) + v274) * abs_v251;
            v320 = 4.450147717014403e-308 + rt::abs(exp_neg_v229_v251);
            abs_v252 = rt::abs(v252);
            v321 = product0_8_plus_v213 * abs_12 + abs_exp_m1_neg_v115 * v301;
            v322 = abs_9 * (4.450147717014403e-308 + abs_v252 + v321);
            abs_v253 = rt::abs(v253);
            v323 = 4.450147717014403e-308 + abs_v253 + ((abs_9 + (v205 + v275)) * abs_v252 + v322);
            v324 = (rt::product0(exp_neg_v227, v267) + v268) * abs_v253;
            v325 = 4.450147717014403e-308 + rt::abs(exp_neg_v227_v253);
            v326 = rt::abs(v254) + (v289 + (v292 + v293)) + (rt::abs(v255) + (v300 + (v304 + v305)));
            v327 = v320 + (v319 + exp_neg_v229 * v318) + (v325 + (v324 + exp_neg_v227 * v323));
            v328 = rt::abs(v256) + (v309 + (v313 + v314)) + (rt::abs(v257) + v327);
            v329 = rt::abs(v254_plus_v255) + v326 + (rt::abs(v256_plus_v257) + v328);
            abs_half_v258 = rt::abs(half_v258);
            v330 = 0.5 * (rt::abs(v258) + v329) + (4.450147717014403e-308 + abs_half_v258);
            abs_product0_9 = rt::abs(product0_9);
            v331 = (product0_10 + v263) * abs_half_v258 + exp_lambda_v225 * v330;
            v332 = 4.450147717014403e-308 + abs_product0_9 + v331;
            v333 = if abs_product0_9 < 1e-50 { 0.0625 } else { 1.0 };
            v332_v333 = v332 * v333;
            array_12 = [self.beta, self.interval, self.lambda, u_7];
            results_5 = [rt::refine(&StaggeredPair_tables::T6, &array_12, product0_9, v332_v333)];
            array_13 = [results_5[0]];
            row_7[..1].copy_from_slice(&array_13);
        });
        let two_v129_over_interval = 2.0 * v129 / self.interval;
        let v334 = self.one_minus_beta * (self.lambda * one_minus_exp_1);
        let v335 = exp_1 * (self.one_minus_beta * (self.lambda * v116));
        let v336 = exp_neg_v115 * (0.5 * (exp_neg_lambda_v55 * v334 + v335));
        let v337 = exp_neg_v115 * (half_lambda * (self.beta * v117));
        let v338 = (integral_7[0] + (v336 + v337)) / self.interval;
        let v339 = 2.0 * v6 / self.interval / two_v129_over_interval;
        let v340 = 2.0 * integral_8[0] / self.interval * v339;
        let v341 = 2.0 * integral_4[0] / self.interval - v340;
        let v342 = 2.0 * integral_6[0] / self.interval * v339;
        let v343 = 2.0 * integral_2[0] / self.interval - v342;
        let v344 = 2.0 * (v338 - v129 / interval_interval) * v339;
        let v345 = (2.0 * v119 - v344) / two_v129_over_interval;
        (v339, StaggeredPairSlopes {
            lambda: v341 / two_v129_over_interval, beta: v343 / two_v129_over_interval,
            interval: v345
        })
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
        let lambda_interval = self.lambda * self.interval;
        let lambda_lambda = self.lambda * self.lambda;
        let interval_lambda_beta = self.interval * self.lambda_beta;
        let v2 = 2.0 + interval_lambda_beta;
        let v3 = v2 - lambda_interval;
        let v4 = self.one_minus_beta * self.one_minus_beta;
        let half_lambda = 0.5 * self.lambda;
        let abs_1 = rt::abs(self.one_minus_beta);
        let abs_lambda = rt::abs(self.lambda);
        let v5 = 4.450147717014403e-308 + rt::abs(self.lambda_beta);
        let abs_interval = rt::abs(self.interval);
        let abs_lambda_interval = rt::abs(lambda_interval);
        let v6 = 4.450147717014403e-308 + abs_lambda_interval;
        let abs_lambda_lambda = rt::abs(lambda_lambda);
        let v7 = 4.450147717014403e-308 + abs_lambda_lambda;
        let v8 = 4.450147717014403e-308 + rt::abs(interval_lambda_beta);
        let v9 = v5 * abs_interval + v8 + rt::abs(v2);
        let abs_v3 = rt::abs(v3);
        let v10 = abs_v3 + (v6 + v9);
        let abs_1_abs_1 = abs_1 * abs_1;
        let abs_v4 = rt::abs(v4);
        let v11 = 4.450147717014403e-308 + abs_v4 + (abs_1_abs_1 + abs_1_abs_1);
        let abs_half_lambda = rt::abs(half_lambda);
        let v12 = 4.450147717014403e-308 + abs_half_lambda;
        let beta_interval = self.beta * self.interval;
        let two_beta = 2.0 * self.beta;
        let v13 = self.interval * self.one_minus_beta;
        let half_lambda_v13 = half_lambda * v13;
        let neg_half_lambda_v13 = -half_lambda_v13;
        let exp_1 = rt::exp(neg_half_lambda_v13);
        let two_interval = 2.0 * self.interval;
        let half_v4 = 0.5 * v4;
        let interval_lambda_lambda = self.interval * lambda_lambda;
        let v14 = -1.0 + self.beta;
        let lambda_v14 = self.lambda * v14;
        let abs_beta_interval = rt::abs(beta_interval);
        let v15 = 4.450147717014403e-308 + abs_beta_interval;
        let abs_two_beta = rt::abs(two_beta);
        let v16 = 4.450147717014403e-308 + abs_two_beta;
        let abs_v13 = rt::abs(v13);
        let v17 = abs_1 * abs_interval + (4.450147717014403e-308 + abs_v13);
        let v18 = 4.450147717014403e-308 + rt::abs(half_lambda_v13);
        let v19 = v18 + (v12 * abs_v13 + abs_half_lambda * v17);
        let v20 = rt::product0(exp_1, v19) + (4.450147717014403e-308 + 2.0 * exp_1);
        let v21 = 4.450147717014403e-308 + rt::abs(two_interval);
        let abs_half_v4 = rt::abs(half_v4);
        let v22 = 0.5 * v11 + (4.450147717014403e-308 + abs_half_v4);
        let abs_2 = rt::abs(interval_lambda_lambda);
        let v23 = abs_interval * v7 + (4.450147717014403e-308 + abs_2);
        let v24 = 4.450147717014403e-308 + rt::abs(lambda_v14);
        let v25 = abs_lambda * rt::abs(v14) + v24;
        let v26 = half_lambda * beta_interval;
        let neg_v26 = -v26;
        let exp_neg_v26 = rt::exp(neg_v26);
        let one_minus_exp_1 = 1.0 - exp_1;
        let exp_neg_lambda_v13 = rt::exp(-(self.lambda * v13));
        let v27 = 1.0 - exp_neg_lambda_v13;
        let v28 = 1.0 - one_minus_exp_1 * v27;
        let interval_interval = self.interval * self.interval;
        let mut integral_1 = [0.0; 3];
        rt::quadrature(0.0, self.half_interval, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_1, |u, row| {
            let v29 = self.one_minus_beta * u;
            let lambda_v29 = self.lambda * v29;
            let neg_lambda_v29 = -lambda_v29;
            let v30 = self.one_minus_beta * (self.half_interval + u);
            let lambda_v30 = self.lambda * v30;
            let beta_u = self.beta * u;
            let lambda_beta_u = self.lambda * beta_u;
            let neg_lambda_beta_u = -lambda_beta_u;
            let exp_m1_neg_lambda_v29 = rt::exp_m1(neg_lambda_v29);
            let v31 = rt::exp_m1(-lambda_v30) * exp_m1_neg_lambda_v29;
            let exp_m1_1 = rt::exp_m1(neg_lambda_beta_u);
            let v32 = rt::exp(neg_lambda_beta_u) * v31 - exp_m1_1;
            let array_1 = [v32];
            row[..1].copy_from_slice(&array_1);
        });
        let v33 = integral_1[0];
        let mut integral_2 = [0.0; 3];
        rt::quadrature(0.0, self.half_interval, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_2, |u_1, row_1| {
            let v34 = self.one_minus_beta * u_1;
            let lambda_v34 = self.lambda * v34;
            let neg_lambda_v34 = -lambda_v34;
            let exp_neg_lambda_v34 = rt::exp(neg_lambda_v34);
            let beta_u_1 = self.beta * u_1;
            let lambda_beta_u_1 = self.lambda * beta_u_1;
            let two_u_1 = 2.0 * u_1;
            let interval_plus_two_u_1 = self.interval + two_u_1;
            let interval_u_1 = self.interval * u_1;
            let exp_divided2_1 = rt::exp_divided2(neg_lambda_v34, neg_lambda_v34);
            let v4_exp_divided2_1 = v4 * exp_divided2_1;
            let v35 = lambda_lambda * v4_exp_divided2_1;
            let interval_u_1_v35 = interval_u_1 * v35;
            let exp_neg_lambda_v34_v3 = exp_neg_lambda_v34 * v3;
            let v36 = interval_u_1_v35 - exp_neg_lambda_v34_v3;
            let u_1_v36 = u_1 * v36;
            let v37 = self.one_minus_beta * interval_plus_two_u_1;
            let half_lambda_v37 = half_lambda * v37;
            let u_1_v36_half_lambda = u_1_v36 * half_lambda;
            let v38 = lambda_beta_u_1 + half_lambda_v37;
            let exp_neg_v38 = rt::exp(-v38);
            let v39 = u_1_v36_half_lambda * exp_neg_v38;
            let abs_u_1 = rt::abs(u_1);
            let v40 = abs_1 * abs_u_1 + (4.450147717014403e-308 + rt::abs(v34));
            let v41 = 4.450147717014403e-308 + rt::abs(lambda_v34);
            let v42 = abs_lambda * v40 + v41;
            let v43 = 4.450147717014403e-308 + 2.0 * exp_neg_lambda_v34;
            let v44 = rt::product0(exp_neg_lambda_v34, v42) + v43;
            let abs_beta_u_1 = rt::abs(beta_u_1);
            let v45 = 4.450147717014403e-308 + abs_beta_u_1;
            let v46 = 4.450147717014403e-308 + rt::abs(lambda_beta_u_1);
            let v47 = abs_lambda * v45 + v46;
            let abs_3 = rt::abs(interval_plus_two_u_1);
            let v48 = 4.450147717014403e-308 + rt::abs(two_u_1) + abs_3;
            let abs_interval_u_1 = rt::abs(interval_u_1);
            let abs_exp_divided2_1 = rt::abs(exp_divided2_1);
            let product0_1 = rt::product0(v42, abs_exp_divided2_1);
            let v49 = 4.450147717014403e-308 + 16.0 * abs_exp_divided2_1;
            let abs_v4_exp_divided2_1 = rt::abs(v4_exp_divided2_1);
            let v50 = 4.450147717014403e-308 + abs_v4_exp_divided2_1;
            let v51 = v11 * abs_exp_divided2_1 + abs_v4 * (v49 + (product0_1 + product0_1));
            let abs_v35 = rt::abs(v35);
            let v52 = v7 * abs_v4_exp_divided2_1 + abs_lambda_lambda * (v50 + v51);
            let v53 = (4.450147717014403e-308 + abs_interval_u_1) * abs_v35;
            let v54 = abs_interval_u_1 * (4.450147717014403e-308 + abs_v35 + v52);
            let v55 = 4.450147717014403e-308 + rt::abs(interval_u_1_v35);
            let v56 = 4.450147717014403e-308 + rt::abs(exp_neg_lambda_v34_v3);
            let v57 = v56 + (v44 * abs_v3 + exp_neg_lambda_v34 * v10);
            let v58 = abs_u_1 * (rt::abs(v36) + (v55 + (v53 + v54) + v57));
            let abs_u_1_v36 = rt::abs(u_1_v36);
            let abs_v37 = rt::abs(v37);
            let v59 = 4.450147717014403e-308 + abs_v37 + (abs_1 * abs_3 + abs_1 * v48);
            let v60 = 4.450147717014403e-308 + rt::abs(half_lambda_v37);
            let v61 = v60 + (v12 * abs_v37 + abs_half_lambda * v59);
            let v62 = (v58 + (4.450147717014403e-308 + abs_u_1_v36)) * abs_half_lambda;
            let abs_4 = rt::abs(u_1_v36_half_lambda);
            let v63 = 4.450147717014403e-308 + abs_4 + (v62 + abs_u_1_v36 * v12);
            let product0_2 = rt::product0(exp_neg_v38, rt::abs(v38) + (v47 + v61));
            let v64 = product0_2 + (4.450147717014403e-308 + 2.0 * exp_neg_v38);
            let v65 = 4.450147717014403e-308 + rt::abs(v39) + (exp_neg_v38 * v63 + abs_4 * v64);
            let neg_v39 = -v39;
            let v66 = if rt::abs(neg_v39) < 1e-50 { 0.0625 } else { 1.0 };
            let v65_v66 = v65 * v66;
            let array_2 = [self.beta, self.interval, self.lambda, u_1];
            let results_1 = [rt::refine(&StaggeredPair_tables::T2, &array_2, neg_v39, v65_v66)];
            let array_3 = [results_1[0]];
            row_1[..1].copy_from_slice(&array_3);
        });
        let mut integral_3 = [0.0; 3];
        rt::quadrature(0.0, self.half_interval, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_3, |u_2, row_2| {
            let v67 = self.one_minus_beta * u_2;
            let lambda_v67 = self.lambda * v67;
            let neg_lambda_v67 = -lambda_v67;
            let v68 = self.one_minus_beta * (self.half_interval + u_2);
            let lambda_v68 = self.lambda * v68;
            let beta_u_2 = self.beta * u_2;
            let lambda_beta_u_2 = self.lambda * beta_u_2;
            let exp_m1_neg_lambda_v67 = rt::exp_m1(neg_lambda_v67);
            let v69 = half_lambda * (self.one_minus_beta * exp_m1_neg_lambda_v67);
            let v70 = rt::exp(-(lambda_v68 + lambda_beta_u_2)) * v69;
            let array_4 = [-v70];
            row_2[..1].copy_from_slice(&array_4);
        });
        let mut integral_4 = [0.0; 3];
        rt::quadrature(0.0, self.half_interval, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_4, |u_3, row_3| {
            let v71 = self.one_minus_beta * u_3;
            let lambda_v71 = self.lambda * v71;
            let neg_lambda_v71 = -lambda_v71;
            let beta_u_3 = self.beta * u_3;
            let lambda_beta_u_3 = self.lambda * beta_u_3;
            let two_u_3 = 2.0 * u_3;
            let interval_plus_two_u_3 = self.interval + two_u_3;
            let v72 = self.one_minus_beta * interval_plus_two_u_3;
            let half_lambda_v72 = half_lambda * v72;
            let abs_u_3 = rt::abs(u_3);
            let v73 = abs_1 * abs_u_3 + (4.450147717014403e-308 + rt::abs(v71));
            let v74 = 4.450147717014403e-308 + rt::abs(lambda_v71);
            let v75 = abs_lambda * v73 + v74;
            let abs_beta_u_3 = rt::abs(beta_u_3);
            let v76 = 4.450147717014403e-308 + abs_beta_u_3;
            let v77 = 4.450147717014403e-308 + rt::abs(lambda_beta_u_3);
            let v78 = abs_lambda * v76 + v77;
            let abs_5 = rt::abs(interval_plus_two_u_3);
            let v79 = 4.450147717014403e-308 + rt::abs(two_u_3) + abs_5;
            let abs_v72 = rt::abs(v72);
            let v80 = 4.450147717014403e-308 + abs_v72 + (abs_1 * abs_5 + abs_1 * v79);
            let v81 = 4.450147717014403e-308 + rt::abs(half_lambda_v72);
            let v82 = v81 + (v12 * abs_v72 + abs_half_lambda * v80);
            let v83 = 4.0 * u_3;
            let neg_half_lambda_v72 = -half_lambda_v72;
            let exp_2 = rt::exp(neg_half_lambda_v72);
            let v83_plus_two_interval = v83 + two_interval;
            let v84 = v83_plus_two_interval - beta_interval;
            let v85 = interval_plus_two_u_3 * half_v4;
            let exprel_neg_lambda_v71 = rt::exprel(neg_lambda_v71);
            let exp_divided2_2 = rt::exp_divided2(neg_half_lambda_v13, neg_half_lambda_v72);
            let two_beta_exp_2 = two_beta * exp_2;
            let v86 = interval_lambda_lambda * exp_divided2_2;
            let v85_v86 = v85 * v86;
            let v87 = self.lambda * exprel_neg_lambda_v71;
            let v88 = self.one_minus_beta * v84;
            let v87_v88 = v87 * v88;
            let exp_1_v87_v88 = exp_1 * v87_v88;
            let v89 = two_beta_exp_2 + v85_v86;
            let exp_1_v87_v88_plus_v89 = exp_1_v87_v88 + v89;
            let u_3_lambda_v14 = u_3 * lambda_v14;
            let half_u_3 = 0.5 * u_3;
            let v90 = exp_1_v87_v88_plus_v89 * half_u_3;
            let v91 = u_3_lambda_v14 - lambda_beta_u_3;
            let exp_v91 = rt::exp(v91);
            let v90_exp_v91 = v90 * exp_v91;
            let v92 = rt::product0(v82, exp_2) + (4.450147717014403e-308 + 2.0 * exp_2);
            let v93 = 4.450147717014403e-308 + rt::abs(v83) + v21;
            let abs_v84 = rt::abs(v84);
            let v94 = abs_v84 + (v15 + (rt::abs(v83_plus_two_interval) + v93));
            let abs_v85 = rt::abs(v85);
            let v95 = 4.450147717014403e-308 + abs_v85 + (v79 * abs_half_v4 + abs_5 * v22);
            let v96 = 4.450147717014403e-308 + 5.0 * exprel_neg_lambda_v71;
            let v97 = rt::product0(v75, exprel_neg_lambda_v71) + v96;
            let abs_exp_divided2_2 = rt::abs(exp_divided2_2);
            let v98 = 4.450147717014403e-308 + 16.0 * abs_exp_divided2_2;
            let v99 = rt::product0(v19, abs_exp_divided2_2) + rt::product0(v82, abs_exp_divided2_2);
            let v100 = 4.450147717014403e-308 + rt::abs(two_beta_exp_2);
            let abs_v86 = rt::abs(v86);
            let v101 = v23 * abs_exp_divided2_2 + abs_2 * (v98 + v99);
            let v102 = abs_v85 * (4.450147717014403e-308 + abs_v86 + v101);
            let v103 = 4.450147717014403e-308 + rt::abs(v85_v86) + (v95 * abs_v86 + v102);
            let abs_v87 = rt::abs(v87);
            let v104 = abs_lambda * v97 + (4.450147717014403e-308 + abs_v87);
            let abs_v88 = rt::abs(v88);
            let v105 = 4.450147717014403e-308 + abs_v88 + (abs_1 * abs_v84 + abs_1 * v94);
            let abs_v87_v88 = rt::abs(v87_v88);
            let v106 = 4.450147717014403e-308 + abs_v87_v88 + (v104 * abs_v88 + abs_v87 * v105);
            let v107 = 4.450147717014403e-308 + rt::abs(exp_1_v87_v88);
            let v108 = v100 + (exp_2 * v16 + abs_two_beta * v92) + v103;
            let abs_6 = rt::abs(exp_1_v87_v88_plus_v89);
            let v109 = v107 + (v20 * abs_v87_v88 + exp_1 * v106) + (rt::abs(v89) + v108);
            let v110 = 4.450147717014403e-308 + rt::abs(u_3_lambda_v14);
            let abs_half_u_3 = rt::abs(half_u_3);
            let v111 = abs_6 * (4.450147717014403e-308 + abs_half_u_3);
            let abs_v90 = rt::abs(v90);
            let v112 = 4.450147717014403e-308 + abs_v90 + ((abs_6 + v109) * abs_half_u_3 + v111);
            let v113 = rt::abs(v91) + (v78 + (abs_u_3 * v25 + v110));
            let v114 = rt::product0(exp_v91, v113) + (4.450147717014403e-308 + 2.0 * exp_v91);
            let abs_v90_exp_v91 = rt::abs(v90_exp_v91);
            let v115 = 4.450147717014403e-308 + abs_v90_exp_v91 + (exp_v91 * v112 + abs_v90 * v114);
            let v116 = if abs_v90_exp_v91 < 1e-50 { 0.0625 } else { 1.0 };
            let v115_v116 = v115 * v116;
            let array_5 = [self.beta, self.interval, self.lambda, u_3];
            let results_2 = [rt::refine(
                &StaggeredPair_tables::T3, &array_5, v90_exp_v91, v115_v116
            )];
            let array_6 = [results_2[0]];
            row_3[..1].copy_from_slice(&array_6);
        });
        let v117 = integral_3[0] + (0.5 - exp_neg_v26 * (0.5 * v28));
        let v118 = v117 / self.interval - v33 / interval_interval;
        let v119 = 0.25 * v4;
        let mut integral_5 = [0.0; 3];
        rt::quadrature(0.0, self.half_interval, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_5, |u_4, row_4| {
            let v120 = self.one_minus_beta * u_4;
            let lambda_v120 = self.lambda * v120;
            let neg_lambda_v120 = -lambda_v120;
            let beta_u_4 = self.beta * u_4;
            let lambda_beta_u_4 = self.lambda * beta_u_4;
            let two_u_4 = 2.0 * u_4;
            let interval_plus_two_u_4 = self.interval + two_u_4;
            let v121 = self.one_minus_beta * interval_plus_two_u_4;
            let half_lambda_v121 = half_lambda * v121;
            let v122 = 4.0 * u_4;
            let neg_half_lambda_v121 = -half_lambda_v121;
            let exp_3 = rt::exp(neg_half_lambda_v121);
            let exprel_neg_lambda_v120 = rt::exprel(neg_lambda_v120);
            let exp_divided2_3 = rt::exp_divided2(neg_half_lambda_v13, neg_half_lambda_v121);
            let u_4_lambda_v14 = u_4 * lambda_v14;
            let v123 = u_4_lambda_v14 - lambda_beta_u_4;
            let exp_v123 = rt::exp(v123);
            let v124 = self.one_minus_beta * (self.interval + v122) * (half_lambda * exprel_neg_lambda_v120);
            let v125 = self.interval * (interval_plus_two_u_4 * lambda_lambda);
            let v126 = exp_1 * v124 + exp_divided2_3 * v119 * v125;
            let v127 = exp_v123 * (self.lambda * (self.beta * exp_3 + v126));
            let array_7 = [v127];
            row_4[..1].copy_from_slice(&array_7);
        });
        let v128 = integral_5[0];
        let interval_half_lambda = self.interval * half_lambda;
        let two_lambda = 2.0 * self.lambda;
        let v129 = 4.0 * self.lambda;
        let v130 = v12 * abs_beta_interval + abs_half_lambda * v15;
        let v131 = 4.450147717014403e-308 + rt::abs(v26) + v130;
        let v132 = 4.450147717014403e-308 + rt::abs(interval_half_lambda);
        let v133 = abs_interval * v12 + v132;
        let abs_two_lambda = rt::abs(two_lambda);
        let v134 = 4.450147717014403e-308 + abs_two_lambda;
        let v135 = 4.450147717014403e-308 + rt::abs(v129);
        let mut integral_6 = [0.0; 3];
        rt::quadrature(0.0, self.half_interval, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_6, |u_5, row_5| {
            let v136 = self.one_minus_beta * u_5;
            let lambda_v136 = self.lambda * v136;
            let neg_lambda_v136 = -lambda_v136;
            let exp_neg_lambda_v136 = rt::exp(neg_lambda_v136);
            let beta_u_5 = self.beta * u_5;
            let abs_u_5 = rt::abs(u_5);
            let v137 = abs_1 * abs_u_5 + (4.450147717014403e-308 + rt::abs(v136));
            let v138 = 4.450147717014403e-308 + rt::abs(lambda_v136);
            let v139 = abs_lambda * v137 + v138;
            let v140 = 4.450147717014403e-308 + 2.0 * exp_neg_lambda_v136;
            let v141 = rt::product0(exp_neg_lambda_v136, v139) + v140;
            let abs_beta_u_5 = rt::abs(beta_u_5);
            let v142 = 4.450147717014403e-308 + abs_beta_u_5;
            let exp_m1_neg_lambda_v136 = rt::exp_m1(neg_lambda_v136);
            let lambda_u_5 = self.lambda * u_5;
            let v26_minus_lambda_u_5 = v26 - lambda_u_5;
            let v143 = v26_minus_lambda_u_5 - interval_half_lambda;
            let exp_v143 = rt::exp(v143);
            let beta_u_5_two_lambda = beta_u_5 * two_lambda;
            let u_5_v129 = u_5 * v129;
            let v2_minus_u_5_v129 = v2 - u_5_v129;
            let v144 = beta_u_5_two_lambda - lambda_interval;
            let v145 = v2_minus_u_5_v129 + v144;
            let v146 = exp_neg_lambda_v136 * v145;
            let v147 = self.interval * exp_m1_neg_lambda_v136;
            let lambda_v147 = self.lambda * v147;
            let v146_minus_lambda_v147 = v146 - lambda_v147;
            let v148 = half_lambda * v146_minus_lambda_v147;
            let product0_3 = rt::product0(exp_v143, v148);
            let product0_4 = rt::product0(v139, rt::abs(1.0 + exp_m1_neg_lambda_v136));
            let v149 = 4.450147717014403e-308 + 4.0 * rt::abs(exp_m1_neg_lambda_v136);
            let abs_lambda_u_5 = rt::abs(lambda_u_5);
            let v150 = 4.450147717014403e-308 + abs_lambda_u_5;
            let v131_plus_v150 = v131 + v150;
            let v151 = rt::abs(v26_minus_lambda_u_5) + v131_plus_v150;
            let product0_5 = rt::product0(exp_v143, rt::abs(v143) + (v133 + v151));
            let v152 = product0_5 + (4.450147717014403e-308 + 2.0 * exp_v143);
            let v153 = 4.450147717014403e-308 + rt::abs(beta_u_5_two_lambda);
            let v154 = v142 * abs_two_lambda + abs_beta_u_5 * v134;
            let v155 = abs_u_5 * v135 + (4.450147717014403e-308 + rt::abs(u_5_v129));
            let v156 = rt::abs(v144) + (v6 + (v153 + v154));
            let abs_v145 = rt::abs(v145);
            let v157 = rt::abs(v2_minus_u_5_v129) + (v9 + v155) + v156;
            let abs_v145_plus_v157 = abs_v145 + v157;
            let v158 = v141 * abs_v145 + exp_neg_lambda_v136 * abs_v145_plus_v157;
            let v159 = 4.450147717014403e-308 + rt::abs(v146) + v158;
            let v160 = abs_interval * (product0_4 + v149) + (4.450147717014403e-308 + rt::abs(v147));
            let v161 = 4.450147717014403e-308 + rt::abs(lambda_v147);
            let abs_7 = rt::abs(v146_minus_lambda_v147);
            let v162 = abs_half_lambda * (abs_7 + (v159 + (abs_lambda * v160 + v161)));
            let abs_v148 = rt::abs(v148);
            let v163 = 4.450147717014403e-308 + abs_v148 + (v12 * abs_7 + v162);
            let abs_product0_3 = rt::abs(product0_3);
            let v164 = 4.450147717014403e-308 + abs_product0_3 + (v152 * abs_v148 + exp_v143 * v163);
            let v165 = if abs_product0_3 < 1e-50 { 0.0625 } else { 1.0 };
            let v164_v165 = v164 * v165;
            let array_8 = [self.beta, self.interval, self.lambda, u_5];
            let results_3 = [rt::refine(
                &StaggeredPair_tables::T4, &array_8, product0_3, v164_v165
            )];
            let array_9 = [results_3[0]];
            row_5[..1].copy_from_slice(&array_9);
        });
        let two_minus_beta = 2.0 - self.beta;
        let abs_8 = rt::abs(two_minus_beta);
        let mut integral_7 = [0.0; 3];
        rt::quadrature(0.0, self.half_interval, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_7, |u_6, row_6| {
            let v166 = self.one_minus_beta * u_6;
            let lambda_v166 = self.lambda * v166;
            let neg_lambda_v166 = -lambda_v166;
            let abs_u_6 = rt::abs(u_6);
            let v167 = abs_1 * abs_u_6 + (4.450147717014403e-308 + rt::abs(v166));
            let v168 = 4.450147717014403e-308 + rt::abs(lambda_v166);
            let v169 = abs_lambda * v167 + v168;
            let exprel_neg_lambda_v166 = rt::exprel(neg_lambda_v166);
            let v170 = 4.450147717014403e-308 + 5.0 * exprel_neg_lambda_v166;
            let v171 = rt::product0(v169, exprel_neg_lambda_v166) + v170;
            let lambda_u_6 = self.lambda * u_6;
            let v26_minus_lambda_u_6 = v26 - lambda_u_6;
            let v172 = v26_minus_lambda_u_6 - interval_half_lambda;
            let exp_v172 = rt::exp(v172);
            let abs_lambda_u_6 = rt::abs(lambda_u_6);
            let v173 = 4.450147717014403e-308 + abs_lambda_u_6;
            let v131_plus_v173 = v131 + v173;
            let v174 = rt::abs(v26_minus_lambda_u_6) + v131_plus_v173;
            let product0_6 = rt::product0(exp_v172, rt::abs(v172) + (v133 + v174));
            let v175 = product0_6 + (4.450147717014403e-308 + 2.0 * exp_v172);
            let v176 = exprel_neg_lambda_v166 * two_minus_beta;
            let lambda_u_6_v176 = lambda_u_6 * v176;
            let v177 = -1.0 + lambda_u_6_v176;
            let lambda_lambda_v177 = lambda_lambda * v177;
            let v178 = half_v4 * lambda_lambda_v177;
            let product0_7 = rt::product0(exp_v172, v178);
            let neg_product0_7 = -product0_7;
            let abs_v176 = rt::abs(v176);
            let v179 = v171 * abs_8 + exprel_neg_lambda_v166 * abs_8;
            let v180 = abs_lambda_u_6 * (4.450147717014403e-308 + abs_v176 + v179);
            let v181 = 4.450147717014403e-308 + rt::abs(lambda_u_6_v176);
            let abs_v177 = rt::abs(v177);
            let v182 = abs_lambda_lambda * (v181 + (v173 * abs_v176 + v180) + abs_v177);
            let abs_lambda_lambda_v177 = rt::abs(lambda_lambda_v177);
            let v183 = 4.450147717014403e-308 + abs_lambda_lambda_v177;
            let v184 = abs_half_v4 * (v183 + (v7 * abs_v177 + v182));
            let abs_v178 = rt::abs(v178);
            let v185 = 4.450147717014403e-308 + abs_v178 + (v22 * abs_lambda_lambda_v177 + v184);
            let v186 = 4.450147717014403e-308 + rt::abs(product0_7);
            let v187 = if rt::abs(neg_product0_7) < 1e-50 { 0.0625 } else { 1.0 };
            let v188 = (v186 + (v175 * abs_v178 + exp_v172 * v185)) * v187;
            let array_10 = [self.beta, self.interval, self.lambda, u_6];
            let results_4 = [rt::refine(
                &StaggeredPair_tables::T5, &array_10, neg_product0_7, v188
            )];
            let array_11 = [results_4[0]];
            row_6[..1].copy_from_slice(&array_11);
        });
        let half_beta = 0.5 * self.beta;
        let interval_half_beta = self.interval * half_beta;
        let v189 = 8.0 * self.lambda;
        let beta_beta = self.beta * self.beta;
        let v190 = lambda_interval * beta_beta;
        let lambda_beta_interval = self.lambda * beta_interval;
        let v191 = -2.0 - lambda_beta_interval;
        let v192 = beta_interval * two_lambda;
        let two_beta_minus_v192 = two_beta - v192;
        let v193 = lambda_interval + v190;
        let exprel_1 = rt::exprel(-interval_half_lambda);
        let v194 = 6.0 * self.lambda;
        let v195 = -4.0 - lambda_beta_interval;
        let exp_m1_neg_v26 = rt::exp_m1(neg_v26);
        let v196 = abs_interval * (4.450147717014403e-308 + rt::abs(half_beta));
        let v197 = 4.450147717014403e-308 + rt::abs(interval_half_beta);
        let v196_plus_v197 = v196 + v197;
        let abs_v189 = rt::abs(v189);
        let v198 = 4.450147717014403e-308 + abs_v189;
        let abs_beta_beta = rt::abs(beta_beta);
        let v199 = 4.450147717014403e-308 + abs_beta_beta;
        let v200 = v6 * abs_beta_beta + abs_lambda_interval * v199;
        let v201 = 4.450147717014403e-308 + rt::abs(v190) + v200;
        let v202 = 4.450147717014403e-308 + rt::abs(lambda_beta_interval);
        let v203 = abs_lambda * v15 + v202;
        let v204 = v203 + rt::abs(v191);
        let v205 = v15 * abs_two_lambda + abs_beta_interval * v134;
        let v206 = 4.450147717014403e-308 + rt::abs(v192) + v205;
        let v207 = rt::abs(two_beta_minus_v192) + (v16 + v206);
        let v208 = rt::abs(v193) + (v6 + v201);
        let v209 = rt::product0(v133, exprel_1) + (4.450147717014403e-308 + 5.0 * exprel_1);
        let v210 = 4.450147717014403e-308 + rt::abs(v194);
        let v211 = v203 + rt::abs(v195);
        let product0_8 = rt::product0(v131, rt::abs(1.0 + exp_m1_neg_v26));
        let abs_exp_m1_neg_v26 = rt::abs(exp_m1_neg_v26);
        let v212 = 4.450147717014403e-308 + 4.0 * abs_exp_m1_neg_v26;
        let product0_8_plus_v212 = product0_8 + v212;
        let mut integral_8 = [0.0; 3];
        rt::quadrature(0.0, self.half_interval, [0.0, 1.0, 0.0, 0.0, 0.0], &mut [0.0; 815], &mut integral_8, |u_7, row_7| {
            let (
                mut beta_u_7, mut lambda_beta_u_7, mut neg_lambda_beta_u_7, mut abs_u_7,
                mut abs_beta_u_7, mut v213, mut v214, mut v215, mut exp_m1_2, mut lambda_u_7,
                mut beta_u_7_two_lambda, mut u_7_v129, mut v2_minus_u_7_v129, mut v216, mut v217,
                mut abs_lambda_u_7, mut v218, mut v131_plus_v218, mut v219, mut v220, mut v221,
                mut v222, mut abs_v217, mut v223, mut abs_v217_plus_v223, mut beta_u_7_minus_u_7,
                mut v224, mut lambda_v224, mut exp_lambda_v224, mut v225, mut exp_neg_v225,
                mut beta_u_7_v189, mut v226, mut exp_neg_v226, mut u_7_beta_beta, mut v227,
                mut u_7_two_lambda, mut v228, mut exp_neg_v228, mut v229, mut v191_plus_v229,
                mut v230, mut v231, mut v232, mut v233, mut v227_plus_v193, mut v234, mut u_7_v194,
                mut v2_minus_u_7_v194, mut v235, mut v236, mut v237, mut v195_plus_v237, mut v238,
                mut v239, mut exp_neg_v239, mut v236_exp_m1_neg_v26, mut v240,
                mut v26_plus_lambda_u_7, mut v241, mut exp_neg_v241, mut v234_exp_neg_v241,
                mut v242, mut exp_neg_v242, mut v231_exprel_1, mut v243, mut exp_neg_v242_v243,
                mut exp_m1_neg_lambda_u_7, mut v244, mut exp_neg_v244, mut v245,
                mut exp_neg_v244_v245, mut v246, mut exp_neg_v246, mut exp_m1_2_v230, mut v247,
                mut v248, mut v230_v248, mut exp_neg_v225_v230_v248, mut lambda_interval_v231,
                mut v249, mut v250, mut exp_neg_v228_v250, mut v251, mut v252,
                mut exp_neg_v226_v252, mut v253, mut v254, mut v253_plus_v254, mut v255, mut v256,
                mut v255_plus_v256, mut v257, mut half_v257, mut product0_9, mut abs_exp_m1_2,
                mut v258, mut v259, mut v260, mut v261, mut product0_10, mut v262, mut product0_11,
                mut v263, mut v264, mut v265, mut v266, mut v267, mut abs_u_7_beta_beta, mut v268,
                mut v269, mut v270, mut v271, mut v272, mut v273, mut v274, mut abs_9, mut abs_v230,
                mut v275, mut v276, mut abs_v231, mut v218_plus_abs_v231, mut v277, mut abs_v234,
                mut v278, mut v279, mut abs_v235, mut v280, mut abs_v236, mut v281, mut abs_10,
                mut v282, mut v283, mut v284, mut v285, mut abs_11, mut v286, mut v287, mut v288,
                mut v289, mut product0_12, mut v290, mut v291, mut v292, mut product0_13, mut v293,
                mut abs_v231_exprel_1, mut v294, mut v295, mut abs_v243, mut v296, mut v297,
                mut v298, mut v299, mut product0_14, mut abs_12, mut v300, mut product0_15,
                mut v301, mut abs_v245, mut v302, mut v303, mut v304, mut product0_16, mut v305,
                mut abs_exp_m1_2_v230, mut v306, mut v307, mut v308, mut abs_v248, mut v309,
                mut v310, mut abs_v230_v248, mut v311, mut v312, mut v313, mut abs_13, mut v314,
                mut abs_v249, mut v315, mut v316, mut abs_v250, mut v317, mut v318, mut v319,
                mut abs_v251, mut v320, mut v321, mut abs_v252, mut v322, mut v323, mut v324,
                mut v325, mut v326, mut v327, mut v328, mut abs_half_v257, mut v329,
                mut abs_product0_9, mut v330
            );
            let (mut v331, mut v332, mut v331_v332, mut array_12, mut results_5, mut array_13);
            beta_u_7 = self.beta * u_7;
            lambda_beta_u_7 = self.lambda * beta_u_7;
            neg_lambda_beta_u_7 = -lambda_beta_u_7;
            abs_u_7 = rt::abs(u_7);
            abs_beta_u_7 = rt::abs(beta_u_7);
            v213 = 4.450147717014403e-308 + abs_beta_u_7;
            v214 = 4.450147717014403e-308 + rt::abs(lambda_beta_u_7);
            v215 = abs_lambda * v213 + v214;
            exp_m1_2 = rt::exp_m1(neg_lambda_beta_u_7);
            lambda_u_7 = self.lambda * u_7;
            beta_u_7_two_lambda = beta_u_7 * two_lambda;
            u_7_v129 = u_7 * v129;
            v2_minus_u_7_v129 = v2 - u_7_v129;
            v216 = beta_u_7_two_lambda - lambda_interval;
            v217 = v2_minus_u_7_v129 + v216;
            abs_lambda_u_7 = rt::abs(lambda_u_7);
            v218 = 4.450147717014403e-308 + abs_lambda_u_7;
            v131_plus_v218 = v131 + v218;
            v219 = 4.450147717014403e-308 + rt::abs(beta_u_7_two_lambda);
            v220 = v213 * abs_two_lambda + abs_beta_u_7 * v134;
            v221 = abs_u_7 * v135 + (4.450147717014403e-308 + rt::abs(u_7_v129));
            v222 = rt::abs(v216) + (v6 + (v219 + v220));
            abs_v217 = rt::abs(v217);
            v223 = rt::abs(v2_minus_u_7_v129) + (v9 + v221) + v222;
            abs_v217_plus_v223 = abs_v217 + v223;
            beta_u_7_minus_u_7 = beta_u_7 - u_7;
            v224 = interval_half_beta + beta_u_7_minus_u_7;
            lambda_v224 = self.lambda * v224;
            exp_lambda_v224 = rt::exp(lambda_v224);
            v225 = lambda_u_7 + interval_half_lambda;
            exp_neg_v225 = rt::exp(-v225);
            beta_u_7_v189 = beta_u_7 * v189;
            v226 = lambda_beta_u_7 + interval_half_lambda;
            exp_neg_v226 = rt::exp(-v226);
            u_7_beta_beta = u_7 * beta_beta;
            v227 = two_lambda * u_7_beta_beta;
            u_7_two_lambda = u_7 * two_lambda;
            v228 = lambda_beta_u_7 + v26;
            exp_neg_v228 = rt::exp(-v228);
            v229 = lambda_interval + u_7_two_lambda;
            v191_plus_v229 = v191 + v229;
            v230 = v217 * two_minus_beta;
            v231 = -1.0 + lambda_u_7;
            v232 = u_7_v129 - beta_u_7_v189;
            v233 = two_beta_minus_v192 + v232;
            v227_plus_v193 = v227 + v193;
            v234 = v233 + v227_plus_v193;
            u_7_v194 = u_7 * v194;
            v2_minus_u_7_v194 = v2 - u_7_v194;
            v235 = v216 + v2_minus_u_7_v194;
            v236 = self.one_minus_beta * v235;
            v237 = lambda_interval + u_7_v129;
            v195_plus_v237 = v195 + v237;
            v238 = lambda_beta_u_7 + lambda_u_7;
            v239 = interval_half_lambda + v238;
            exp_neg_v239 = rt::exp(-v239);
            v236_exp_m1_neg_v26 = v236 * exp_m1_neg_v26;
            v240 = exp_neg_v239 * v236_exp_m1_neg_v26;
            v26_plus_lambda_u_7 = v26 + lambda_u_7;
            v241 = v226 + v26_plus_lambda_u_7;
            exp_neg_v241 = rt::exp(-v241);
            v234_exp_neg_v241 = v234 * exp_neg_v241;
            v242 = lambda_beta_u_7 + v26_plus_lambda_u_7;
            exp_neg_v242 = rt::exp(-v242);
            v231_exprel_1 = v231 * exprel_1;
            v243 = lambda_interval * v231_exprel_1;
            exp_neg_v242_v243 = exp_neg_v242 * v243;
            exp_m1_neg_lambda_u_7 = rt::exp_m1(-lambda_u_7);
            v244 = interval_half_lambda + v228;
            exp_neg_v244 = rt::exp(-v244);
            v245 = v195_plus_v237 * exp_m1_neg_lambda_u_7;
            exp_neg_v244_v245 = exp_neg_v244 * v245;
            v246 = interval_half_lambda + v26_plus_lambda_u_7;
            exp_neg_v246 = rt::exp(-v246);
            exp_m1_2_v230 = exp_m1_2 * v230;
            v247 = exp_neg_v246 * exp_m1_2_v230;
            v248 = exp_m1_2 * exp_m1_neg_v26;
            v230_v248 = v230 * v248;
            exp_neg_v225_v230_v248 = exp_neg_v225 * v230_v248;
            lambda_interval_v231 = lambda_interval * v231;
            v249 = exprel_1 * exp_m1_neg_lambda_u_7;
            v250 = lambda_interval_v231 * v249;
            exp_neg_v228_v250 = exp_neg_v228 * v250;
            v251 = exp_m1_neg_v26 * exp_m1_neg_lambda_u_7;
            v252 = v191_plus_v229 * v251;
            exp_neg_v226_v252 = exp_neg_v226 * v252;
            v253 = v240 + v234_exp_neg_v241;
            v254 = exp_neg_v244_v245 - exp_neg_v242_v243;
            v253_plus_v254 = v253 + v254;
            v255 = v247 - exp_neg_v225_v230_v248;
            v256 = exp_neg_v228_v250 - exp_neg_v226_v252;
            v255_plus_v256 = v255 + v256;
            v257 = v253_plus_v254 + v255_plus_v256;
            half_v257 = 0.5 * v257;
            product0_9 = rt::product0(exp_lambda_v224, half_v257);
            abs_exp_m1_2 = rt::abs(exp_m1_2);
            v258 = 4.450147717014403e-308 + 4.0 * abs_exp_m1_2;
            v259 = rt::product0(v215, rt::abs(1.0 + exp_m1_2)) + v258;
            v260 = v196_plus_v197 + (v213 + rt::abs(beta_u_7_minus_u_7));
            v261 = 4.450147717014403e-308 + rt::abs(lambda_v224);
            product0_10 = rt::product0(exp_lambda_v224, abs_lambda * (rt::abs(v224) + v260) + v261);
            v262 = 4.450147717014403e-308 + 2.0 * exp_lambda_v224;
            product0_11 = rt::product0(exp_neg_v225, rt::abs(v225) + (v218 + v133));
            v263 = 4.450147717014403e-308 + 2.0 * exp_neg_v225;
            v264 = 4.450147717014403e-308 + rt::abs(beta_u_7_v189);
            v265 = v264 + (v213 * abs_v189 + abs_beta_u_7 * v198);
            v266 = rt::abs(v226) + (v215 + v133);
            v267 = 4.450147717014403e-308 + 2.0 * exp_neg_v226;
            abs_u_7_beta_beta = rt::abs(u_7_beta_beta);
            v268 = abs_u_7 * v199 + (4.450147717014403e-308 + abs_u_7_beta_beta);
            v269 = v134 * abs_u_7_beta_beta + abs_two_lambda * v268;
            v270 = 4.450147717014403e-308 + rt::abs(v227) + v269;
            v271 = 4.450147717014403e-308 + rt::abs(u_7_two_lambda);
            v272 = rt::abs(v228) + (v215 + v131);
            v273 = 4.450147717014403e-308 + 2.0 * exp_neg_v228;
            v274 = rt::abs(v229) + (v6 + (abs_u_7 * v134 + v271));
            abs_9 = rt::abs(v191_plus_v229);
            abs_v230 = rt::abs(v230);
            v275 = abs_v217_plus_v223 * abs_8 + abs_v217 * abs_8;
            v276 = 4.450147717014403e-308 + abs_v230 + v275;
            abs_v231 = rt::abs(v231);
            v218_plus_abs_v231 = v218 + abs_v231;
            v277 = rt::abs(v233) + (v207 + (rt::abs(v232) + (v221 + v265)));
            abs_v234 = rt::abs(v234);
            v278 = v277 + (rt::abs(v227_plus_v193) + (v270 + v208));
            v279 = abs_u_7 * v210 + (4.450147717014403e-308 + rt::abs(u_7_v194));
            abs_v235 = rt::abs(v235);
            v280 = v222 + (rt::abs(v2_minus_u_7_v194) + (v9 + v279));
            abs_v236 = rt::abs(v236);
            v281 = abs_1 * abs_v235 + abs_1 * (abs_v235 + v280);
            abs_10 = rt::abs(v195_plus_v237);
            v282 = abs_10 + (v211 + (rt::abs(v237) + (v6 + v221)));
            v283 = rt::abs(v239) + (v133 + (rt::abs(v238) + (v215 + v218)));
            v284 = 4.450147717014403e-308 + 2.0 * exp_neg_v239;
            v285 = (4.450147717014403e-308 + abs_v236 + v281) * abs_exp_m1_neg_v26;
            abs_11 = rt::abs(v236_exp_m1_neg_v26);
            v286 = 4.450147717014403e-308 + abs_11 + (v285 + abs_v236 * product0_8_plus_v212);
            v287 = (rt::product0(exp_neg_v239, v283) + v284) * abs_11;
            v288 = 4.450147717014403e-308 + rt::abs(v240) + (v287 + exp_neg_v239 * v286);
            v289 = v131_plus_v218 + rt::abs(v26_plus_lambda_u_7);
            product0_12 = rt::product0(exp_neg_v241, rt::abs(v241) + (v266 + v289));
            v290 = 4.450147717014403e-308 + 2.0 * exp_neg_v241;
            v291 = 4.450147717014403e-308 + rt::abs(v234_exp_neg_v241);
            v292 = exp_neg_v241 * (abs_v234 + v278) + abs_v234 * (product0_12 + v290);
            product0_13 = rt::product0(exp_neg_v242, rt::abs(v242) + (v215 + v289));
            v293 = 4.450147717014403e-308 + 2.0 * exp_neg_v242;
            abs_v231_exprel_1 = rt::abs(v231_exprel_1);
            v294 = exprel_1 * v218_plus_abs_v231 + abs_v231 * v209;
            v295 = 4.450147717014403e-308 + abs_v231_exprel_1 + v294;
            abs_v243 = rt::abs(v243);
            v296 = v6 * abs_v231_exprel_1 + abs_lambda_interval * v295;
            v297 = exp_neg_v242 * (4.450147717014403e-308 + abs_v243 + v296);
            v298 = 4.450147717014403e-308 + rt::abs(exp_neg_v242_v243);
            v299 = v298 + ((product0_13 + v293) * abs_v243 + v297);
            product0_14 = rt::product0(v218, rt::abs(1.0 + exp_m1_neg_lambda_u_7));
            abs_12 = rt::abs(exp_m1_neg_lambda_u_7);
            v300 = product0_14 + (4.450147717014403e-308 + 4.0 * abs_12);
            product0_15 = rt::product0(exp_neg_v244, rt::abs(v244) + (v133 + v272));
            v301 = 4.450147717014403e-308 + 2.0 * exp_neg_v244;
            abs_v245 = rt::abs(v245);
            v302 = 4.450147717014403e-308 + abs_v245 + (v282 * abs_12 + abs_10 * v300);
            v303 = 4.450147717014403e-308 + rt::abs(exp_neg_v244_v245);
            v304 = (product0_15 + v301) * abs_v245 + exp_neg_v244 * v302;
            product0_16 = rt::product0(exp_neg_v246, rt::abs(v246) + (v133 + v289));
            v305 = 4.450147717014403e-308 + 2.0 * exp_neg_v246;
            abs_exp_m1_2_v230 = rt::abs(exp_m1_2_v230);
            v306 = 4.450147717014403e-308 + abs_exp_m1_2_v230 + (v259 * abs_v230 + abs_exp_m1_2 * v276);
            v307 = (product0_16 + v305) * abs_exp_m1_2_v230 + exp_neg_v246 * v306;
            v308 = 4.450147717014403e-308 + rt::abs(v247) + v307;
            abs_v248 = rt::abs(v248);
            v309 = v259 * abs_exp_m1_neg_v26 + abs_exp_m1_2 * product0_8_plus_v212;
            v310 = abs_v230 * (4.450147717014403e-308 + abs_v248 + v309);
            abs_v230_v248 = rt::abs(v230_v248);
            v311 = 4.450147717014403e-308 + abs_v230_v248 + (v276 * abs_v248 + v310);
            v312 = 4.450147717014403e-308 + rt::abs(exp_neg_v225_v230_v248);
            v313 = (product0_11 + v263) * abs_v230_v248 + exp_neg_v225 * v311;
            abs_13 = rt::abs(lambda_interval_v231);
            v314 = v6 * abs_v231 + abs_lambda_interval * v218_plus_abs_v231;
            abs_v249 = rt::abs(v249);
            v315 = 4.450147717014403e-308 + abs_v249 + (v209 * abs_12 + exprel_1 * v300);
            v316 = (4.450147717014403e-308 + abs_13 + v314) * abs_v249;
            abs_v250 = rt::abs(v250);
            v317 = 4.450147717014403e-308 + abs_v250 + (v316 + abs_13 * v315);
            v318 = (rt::product0(exp_neg_v228, v272) + v273) * abs_v250;
            v319 = 4.450147717014403e-308 + rt::abs(exp_neg_v228_v250);
            abs_v251 = rt::abs(v251);
            v320 = product0_8_plus_v212 * abs_12 + abs_exp_m1_neg_v26 * v300;
            v321 = abs_9 * (4.450147717014403e-308 + abs_v251 + v320);
            abs_v252 = rt::abs(v252);
            v322 = 4.450147717014403e-308 + abs_v252 + ((abs_9 + (v204 + v274)) * abs_v251 + v321);
            v323 = (rt::product0(exp_neg_v226, v266) + v267) * abs_v252;
            v324 = 4.450147717014403e-308 + rt::abs(exp_neg_v226_v252);
            v325 = rt::abs(v253) + (v288 + (v291 + v292)) + (rt::abs(v254) + (v299 + (v303 + v304)));
            v326 = v319 + (v318 + exp_neg_v228 * v317) + (v324 + (v323 + exp_neg_v226 * v322));
            v327 = rt::abs(v255) + (v308 + (v312 + v313)) + (rt::abs(v256) + v326);
            v328 = rt::abs(v253_plus_v254) + v325 + (rt::abs(v255_plus_v256) + v327);
            abs_half_v257 = rt::abs(half_v257);
            v329 = 0.5 * (rt::abs(v257) + v328) + (4.450147717014403e-308 + abs_half_v257);
            abs_product0_9 = rt::abs(product0_9);
            v330 = (product0_10 + v262) * abs_half_v257 + exp_lambda_v224 * v329;
            v331 = 4.450147717014403e-308 + abs_product0_9 + v330;
            v332 = if abs_product0_9 < 1e-50 { 0.0625 } else { 1.0 };
            v331_v332 = v331 * v332;
            array_12 = [self.beta, self.interval, self.lambda, u_7];
            results_5 = [rt::refine(&StaggeredPair_tables::T6, &array_12, product0_9, v331_v332)];
            array_13 = [results_5[0]];
            row_7[..1].copy_from_slice(&array_13);
        });
        let two_v128_over_interval = 2.0 * v128 / self.interval;
        let v333 = self.one_minus_beta * (self.lambda * one_minus_exp_1);
        let v334 = exp_1 * (self.one_minus_beta * (self.lambda * v27));
        let v335 = exp_neg_v26 * (0.5 * (exp_neg_lambda_v13 * v333 + v334));
        let v336 = exp_neg_v26 * (half_lambda * (self.beta * v28));
        let v337 = (integral_7[0] + (v335 + v336)) / self.interval;
        let v338 = 2.0 * v33 / self.interval / two_v128_over_interval;
        let v339 = 2.0 * integral_8[0] / self.interval * v338;
        let v340 = 2.0 * integral_4[0] / self.interval - v339;
        let v341 = 2.0 * integral_6[0] / self.interval * v338;
        let v342 = 2.0 * integral_2[0] / self.interval - v341;
        let v343 = 2.0 * (v337 - v128 / interval_interval) * v338;
        let v344 = (2.0 * v118 - v343) / two_v128_over_interval;
        (v338, StaggeredPairSlopes {
            lambda: v340 / two_v128_over_interval, beta: v342 / two_v128_over_interval,
            interval: v344
        })
    }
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

impl StaggeredPairSweep<'_> {
    /// The availability.
    #[inline]
    pub fn availability_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep(self.sets, out, StaggeredPair::from_parameters, |one| rt::Repairable::availability(one, t));
    }

    /// The unavailability.
    #[inline]
    pub fn unavailability_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep(self.sets, out, StaggeredPair::from_parameters, |one| rt::Repairable::unavailability(one, t));
    }

    /// The failure frequency.
    #[inline]
    pub fn failure_frequency_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep(self.sets, out, StaggeredPair::from_parameters, |one| rt::Repairable::failure_frequency(one, t));
    }

    /// The long run availability.
    #[inline]
    pub fn long_run_availability_into(&self, out: &mut [f64]) {
        rt::sweep(self.sets, out, StaggeredPair::from_parameters, |one| rt::Repairable::long_run_availability(one));
    }

    /// The long run unavailability.
    #[inline]
    pub fn long_run_unavailability_into(&self, out: &mut [f64]) {
        rt::sweep(self.sets, out, StaggeredPair::from_parameters, |one| rt::Repairable::long_run_unavailability(one));
    }

    /// The long run failure frequency.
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

mod StaggeredPair_tables {
    pub(super) static T0: [[u32; 3]; 148] = [
        [0, 5, 9], [0, 0, 0], [0, 0, 1], [9, 1, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 2, 0],
        [3, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0], [1, 3, 0], [3, 0, 0], [10, 0, 0],
        [14, 0, 0], [5, 0, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 2, 0], [3, 0, 0],
        [10, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 3, 0], [3, 0, 0], [9, 0, 0], [10, 0, 0], [0, 0, 1],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 2, 0], [3, 0, 0], [10, 0, 0], [1, 3, 0], [3, 0, 0],
        [10, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0], [14, 0, 0], [5, 1, 0],
        [9, 1, 0], [1, 2, 0], [3, 0, 0], [1, 3, 0], [3, 0, 0], [10, 0, 0], [0, 0, 1], [1, 0, 0],
        [3, 0, 0], [9, 1, 0], [10, 0, 0], [18, 0, 0], [5, 2, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [1, 2, 0], [3, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [11, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 3, 0], [3, 0, 0],
        [9, 0, 0], [10, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0], [14, 0, 0],
        [5, 3, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0], [0, 0, 1], [4, 3, 0], [9, 1, 0], [1, 2, 0],
        [3, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 3, 0], [3, 0, 0], [9, 0, 0], [10, 0, 0], [0, 0, 1],
        [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0], [18, 0, 0], [5, 4, 0], [10, 0, 0], [4, 1, 0],
        [10, 0, 0], [1, 3, 0], [3, 0, 0], [10, 0, 0], [9, 1, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0],
        [4, 0, 0], [10, 0, 0], [1, 3, 0], [3, 0, 0], [10, 0, 0], [0, 0, 1], [4, 4, 0], [4, 2, 0],
        [10, 0, 0], [9, 1, 0], [10, 0, 0], [9, 1, 0]
    ];
    pub(super) static T1: [[u32; 3]; 148] = [
        [0, 5, 8], [0, 0, 0], [0, 0, 1], [9, 1, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 2, 0],
        [3, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0], [1, 3, 0], [3, 0, 0], [10, 0, 0],
        [14, 0, 0], [5, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0], [1, 3, 0], [3, 0, 0],
        [10, 0, 0], [0, 0, 1], [0, 0, 1], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 2, 0], [3, 0, 0],
        [10, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 3, 0], [3, 0, 0], [9, 0, 0], [10, 0, 0], [0, 0, 1],
        [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0], [14, 0, 0], [5, 1, 0], [9, 1, 0], [1, 2, 0],
        [3, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 3, 0], [3, 0, 0], [9, 0, 0], [10, 0, 0], [0, 0, 1],
        [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0], [18, 0, 0], [5, 2, 0], [0, 0, 1], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [1, 2, 0], [3, 0, 0], [10, 0, 0], [1, 3, 0], [3, 0, 0], [10, 0, 0],
        [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0], [14, 0, 0], [5, 3, 0], [9, 1, 0],
        [1, 2, 0], [3, 0, 0], [1, 3, 0], [3, 0, 0], [10, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0],
        [9, 1, 0], [10, 0, 0], [18, 0, 0], [5, 4, 0], [10, 0, 0], [9, 1, 0], [10, 0, 0], [4, 0, 0],
        [4, 2, 0], [4, 3, 0], [10, 0, 0], [1, 3, 0], [3, 0, 0], [10, 0, 0], [0, 0, 1], [1, 0, 0],
        [3, 0, 0], [9, 1, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [11, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 3, 0], [3, 0, 0], [9, 0, 0],
        [4, 4, 0], [10, 0, 0], [4, 1, 0], [10, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0],
        [10, 0, 0], [9, 0, 0], [10, 0, 0], [9, 1, 0]
    ];
    pub(super) static T2: [[u32; 3]; 152] = [
        [0, 5, 10], [0, 0, 0], [0, 0, 1], [9, 1, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [1, 2, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0],
        [1, 3, 0], [3, 0, 0], [10, 0, 0], [14, 0, 0], [5, 0, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [1, 2, 0], [3, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [11, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 3, 0], [3, 0, 0],
        [9, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 2, 0], [3, 0, 0],
        [10, 0, 0], [1, 3, 0], [3, 0, 0], [10, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0],
        [10, 0, 0], [14, 0, 0], [5, 1, 0], [9, 1, 0], [1, 2, 0], [3, 0, 0], [1, 3, 0], [3, 0, 0],
        [10, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0], [18, 0, 0], [5, 2, 0],
        [10, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 2, 0], [3, 0, 0], [10, 0, 0], [0, 0, 1],
        [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0],
        [10, 0, 0], [1, 3, 0], [3, 0, 0], [9, 0, 0], [10, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0],
        [9, 1, 0], [10, 0, 0], [14, 0, 0], [5, 3, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0], [0, 0, 1],
        [4, 3, 0], [9, 1, 0], [1, 2, 0], [3, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [11, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 3, 0], [3, 0, 0],
        [9, 0, 0], [10, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0], [18, 0, 0],
        [5, 4, 0], [10, 0, 0], [4, 1, 0], [10, 0, 0], [1, 3, 0], [3, 0, 0], [10, 0, 0], [9, 1, 0],
        [10, 0, 0], [1, 2, 0], [3, 0, 0], [4, 0, 0], [10, 0, 0], [1, 3, 0], [3, 0, 0], [10, 0, 0],
        [0, 0, 1], [4, 4, 0], [4, 2, 0], [10, 0, 0], [9, 1, 0], [10, 0, 0], [9, 1, 0], [10, 0, 0]
    ];
    pub(super) static T3: [[u32; 3]; 152] = [
        [0, 5, 9], [0, 0, 0], [0, 0, 1], [9, 1, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [1, 2, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0],
        [1, 3, 0], [3, 0, 0], [10, 0, 0], [14, 0, 0], [5, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0],
        [10, 0, 0], [1, 3, 0], [3, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 1], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [1, 2, 0], [3, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [11, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 3, 0], [3, 0, 0],
        [9, 0, 0], [10, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0], [14, 0, 0],
        [5, 1, 0], [9, 1, 0], [1, 2, 0], [3, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [11, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 3, 0], [3, 0, 0],
        [9, 0, 0], [10, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0], [18, 0, 0],
        [5, 2, 0], [0, 0, 1], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 2, 0], [3, 0, 0], [10, 0, 0],
        [1, 3, 0], [3, 0, 0], [10, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0],
        [14, 0, 0], [5, 3, 0], [9, 1, 0], [1, 2, 0], [3, 0, 0], [1, 3, 0], [3, 0, 0], [10, 0, 0],
        [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0], [18, 0, 0], [5, 4, 0], [10, 0, 0],
        [9, 1, 0], [10, 0, 0], [4, 0, 0], [4, 2, 0], [4, 3, 0], [10, 0, 0], [1, 3, 0], [3, 0, 0],
        [10, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0],
        [1, 3, 0], [3, 0, 0], [9, 0, 0], [4, 4, 0], [10, 0, 0], [4, 1, 0], [10, 0, 0], [0, 0, 1],
        [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0], [9, 0, 0], [10, 0, 0], [9, 1, 0], [10, 0, 0]
    ];
    pub(super) static T4: [[u32; 3]; 337] = [
        [0, 7, 11], [0, 0, 0], [0, 0, 1], [9, 1, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [1, 2, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0],
        [1, 3, 0], [3, 0, 0], [10, 0, 0], [14, 0, 0], [5, 0, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [0, 0, 1], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 2, 0],
        [3, 0, 0], [10, 0, 0], [1, 3, 0], [3, 0, 0], [10, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0],
        [9, 1, 0], [10, 0, 0], [14, 0, 0], [5, 1, 0], [9, 1, 0], [1, 2, 0], [3, 0, 0], [1, 3, 0],
        [3, 0, 0], [10, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0], [18, 0, 0],
        [5, 2, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 2, 0], [3, 0, 0], [10, 0, 0],
        [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [1, 1, 0],
        [3, 0, 0], [10, 0, 0], [1, 3, 0], [3, 0, 0], [9, 0, 0], [10, 0, 0], [0, 0, 1], [1, 0, 0],
        [3, 0, 0], [9, 1, 0], [10, 0, 0], [14, 0, 0], [5, 3, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0],
        [1, 3, 0], [3, 0, 0], [10, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 2, 0], [3, 0, 0], [10, 0, 0], [1, 3, 0], [3, 0, 0],
        [10, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0],
        [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [1, 1, 0],
        [3, 0, 0], [10, 0, 0], [1, 3, 0], [3, 0, 0], [9, 0, 0], [10, 0, 0], [0, 0, 1], [1, 0, 0],
        [3, 0, 0], [9, 1, 0], [10, 0, 0], [9, 1, 0], [14, 0, 0], [5, 4, 0], [10, 0, 0], [9, 1, 0],
        [1, 2, 0], [3, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 3, 0], [3, 0, 0], [9, 0, 0], [10, 0, 0],
        [4, 2, 0], [10, 0, 0], [4, 3, 0], [10, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0],
        [10, 0, 0], [9, 0, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0], [1, 2, 0], [3, 0, 0], [0, 0, 1],
        [4, 3, 0], [9, 1, 0], [1, 2, 0], [3, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [11, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 3, 0], [3, 0, 0],
        [9, 0, 0], [10, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0], [18, 0, 0],
        [5, 5, 0], [10, 0, 0], [4, 1, 0], [10, 0, 0], [1, 3, 0], [3, 0, 0], [10, 0, 0], [0, 0, 1],
        [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0], [4, 5, 0], [4, 1, 0], [10, 0, 0], [9, 1, 0],
        [1, 2, 0], [3, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 3, 0], [3, 0, 0], [9, 0, 0], [10, 0, 0],
        [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0], [4, 4, 0], [10, 0, 0], [9, 1, 0],
        [10, 0, 0], [9, 0, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [1, 2, 0], [3, 0, 0], [10, 0, 0], [4, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0],
        [1, 3, 0], [3, 0, 0], [10, 0, 0], [0, 0, 1], [4, 5, 0], [4, 2, 0], [10, 0, 0], [9, 1, 0],
        [5, 6, 0], [10, 0, 0], [4, 0, 0], [4, 6, 0], [10, 0, 0], [9, 0, 0], [4, 0, 0], [1, 0, 0],
        [3, 0, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 2, 0], [3, 0, 0], [10, 0, 0],
        [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [1, 1, 0],
        [3, 0, 0], [10, 0, 0], [1, 3, 0], [3, 0, 0], [9, 0, 0], [10, 0, 0], [4, 2, 0], [10, 0, 0],
        [4, 3, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0], [4, 5, 0], [10, 0, 0], [4, 1, 0], [10, 0, 0],
        [1, 3, 0], [3, 0, 0], [10, 0, 0], [9, 1, 0], [10, 0, 0], [9, 1, 0], [10, 0, 0], [9, 1, 0],
        [1, 2, 0], [3, 0, 0], [4, 0, 0], [10, 0, 0], [1, 3, 0], [3, 0, 0], [10, 0, 0], [1, 2, 0],
        [3, 0, 0], [4, 2, 0], [10, 0, 0], [4, 3, 0], [10, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0],
        [9, 1, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0], [4, 5, 0], [10, 0, 0], [4, 1, 0], [10, 0, 0],
        [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0], [9, 0, 0], [10, 0, 0], [9, 0, 0],
        [10, 0, 0]
    ];
    pub(super) static T5: [[u32; 3]; 205] = [
        [0, 3, 11], [0, 0, 0], [0, 0, 1], [9, 1, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [11, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0],
        [0, 0, 2], [11, 0, 0], [5, 0, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 2, 0],
        [3, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0], [1, 3, 0], [3, 0, 0], [10, 0, 0],
        [1, 2, 0], [3, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 3, 0], [3, 0, 0], [9, 0, 0], [10, 0, 0],
        [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0], [9, 1, 0], [14, 0, 0], [10, 0, 0],
        [0, 0, 1], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 2, 0], [3, 0, 0], [10, 0, 0], [1, 3, 0],
        [3, 0, 0], [10, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0], [14, 0, 0],
        [9, 1, 0], [1, 2, 0], [3, 0, 0], [1, 3, 0], [3, 0, 0], [10, 0, 0], [0, 0, 1], [1, 0, 0],
        [3, 0, 0], [9, 1, 0], [10, 0, 0], [18, 0, 0], [5, 1, 0], [10, 0, 0], [0, 0, 1], [1, 0, 0],
        [3, 0, 0], [9, 1, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 2, 0], [3, 0, 0],
        [10, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0], [1, 3, 0], [3, 0, 0], [10, 0, 0], [14, 0, 0],
        [0, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [9, 1, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0], [0, 0, 2], [11, 0, 0], [5, 2, 0],
        [10, 0, 0], [4, 0, 0], [10, 0, 0], [4, 1, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [1, 2, 0], [3, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [11, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 3, 0], [3, 0, 0], [9, 0, 0],
        [10, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0], [14, 0, 0], [10, 0, 0],
        [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [4, 2, 0],
        [10, 0, 0], [4, 0, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 2, 0], [3, 0, 0],
        [10, 0, 0], [1, 3, 0], [3, 0, 0], [10, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0],
        [10, 0, 0], [1, 2, 0], [3, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [11, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 3, 0], [3, 0, 0], [9, 0, 0],
        [10, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0], [9, 1, 0], [14, 0, 0],
        [10, 0, 0], [9, 0, 0], [10, 0, 0], [9, 1, 0], [10, 0, 0]
    ];
    pub(super) static T6: [[u32; 3]; 341] = [
        [0, 7, 11], [0, 0, 0], [0, 0, 1], [9, 1, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [1, 2, 0], [3, 0, 0], [10, 0, 0], [1, 0, 0], [3, 0, 0], [10, 0, 0],
        [1, 3, 0], [3, 0, 0], [10, 0, 0], [14, 0, 0], [5, 0, 0], [10, 0, 0], [0, 0, 1], [1, 0, 0],
        [3, 0, 0], [9, 1, 0], [0, 0, 1], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 2, 0], [3, 0, 0],
        [10, 0, 0], [1, 3, 0], [3, 0, 0], [10, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0],
        [10, 0, 0], [14, 0, 0], [5, 1, 0], [9, 1, 0], [1, 2, 0], [3, 0, 0], [1, 3, 0], [3, 0, 0],
        [10, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0], [18, 0, 0], [5, 2, 0],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 2, 0], [3, 0, 0], [10, 0, 0], [0, 0, 1], [0, 0, 2],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0],
        [1, 3, 0], [3, 0, 0], [9, 0, 0], [10, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0],
        [10, 0, 0], [14, 0, 0], [5, 3, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0], [1, 3, 0], [3, 0, 0],
        [10, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [1, 2, 0], [3, 0, 0], [10, 0, 0], [1, 3, 0], [3, 0, 0], [10, 0, 0], [0, 0, 1],
        [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0], [0, 0, 1], [0, 0, 2],
        [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0],
        [1, 3, 0], [3, 0, 0], [9, 0, 0], [10, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0],
        [10, 0, 0], [9, 1, 0], [14, 0, 0], [5, 4, 0], [10, 0, 0], [9, 0, 0], [1, 2, 0], [3, 0, 0],
        [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [1, 1, 0],
        [3, 0, 0], [10, 0, 0], [1, 3, 0], [3, 0, 0], [9, 0, 0], [10, 0, 0], [4, 2, 0], [10, 0, 0],
        [4, 3, 0], [10, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0], [9, 1, 0],
        [10, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 2, 0], [3, 0, 0], [10, 0, 0], [0, 0, 1],
        [4, 3, 0], [9, 1, 0], [1, 2, 0], [3, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [11, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 3, 0], [3, 0, 0],
        [9, 0, 0], [10, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0], [18, 0, 0],
        [5, 5, 0], [10, 0, 0], [4, 1, 0], [10, 0, 0], [1, 3, 0], [3, 0, 0], [10, 0, 0], [0, 0, 1],
        [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0], [4, 5, 0], [4, 1, 0], [10, 0, 0], [9, 0, 0],
        [1, 2, 0], [3, 0, 0], [0, 0, 1], [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [1, 1, 0], [3, 0, 0], [10, 0, 0], [1, 3, 0], [3, 0, 0], [9, 0, 0], [10, 0, 0],
        [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0], [4, 4, 0], [10, 0, 0], [9, 0, 0],
        [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0], [9, 0, 0], [10, 0, 0], [4, 0, 0],
        [1, 0, 0], [3, 0, 0], [10, 0, 0], [1, 3, 0], [3, 0, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0],
        [4, 2, 0], [10, 0, 0], [4, 3, 0], [10, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0],
        [10, 0, 0], [1, 2, 0], [3, 0, 0], [4, 5, 0], [10, 0, 0], [4, 1, 0], [10, 0, 0], [0, 0, 1],
        [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0], [9, 0, 0], [10, 0, 0], [9, 0, 0], [0, 0, 0],
        [0, 0, 1], [9, 1, 0], [1, 2, 0], [3, 0, 0], [10, 0, 0], [4, 0, 0], [10, 0, 0], [1, 0, 0],
        [3, 0, 0], [10, 0, 0], [1, 3, 0], [3, 0, 0], [10, 0, 0], [0, 0, 1], [4, 5, 0], [4, 2, 0],
        [10, 0, 0], [9, 1, 0], [5, 6, 0], [10, 0, 0], [4, 0, 0], [4, 6, 0], [10, 0, 0], [9, 0, 0],
        [1, 2, 0], [3, 0, 0], [4, 0, 0], [10, 0, 0], [4, 5, 0], [4, 1, 0], [10, 0, 0], [1, 3, 0],
        [3, 0, 0], [10, 0, 0], [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0], [0, 0, 1],
        [0, 0, 2], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [1, 1, 0], [3, 0, 0],
        [10, 0, 0], [1, 3, 0], [3, 0, 0], [9, 0, 0], [4, 2, 0], [10, 0, 0], [4, 3, 0], [10, 0, 0],
        [0, 0, 1], [1, 0, 0], [3, 0, 0], [9, 1, 0], [10, 0, 0], [9, 0, 0], [10, 0, 0], [9, 1, 0],
        [1, 0, 0], [3, 0, 0], [10, 0, 0], [9, 1, 0], [10, 0, 0]
    ];
}

/// The approximation for `staggered_pair`.
///
/// # Accuracy
/// - value: proved, to 10 roundings; gradient: probes alone
///
/// # Errors
/// Unless all of this holds:
/// - `lambda` is a finite rate per hour, 0 or more
/// - `beta` is a fraction, from 0 to 1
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
/// - `beta` is a fraction, from 0 to 1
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

impl DiagnosedChannelSweep<'_> {
    /// The reliability.
    #[inline]
    pub fn reliability_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep(self.sets, out, DiagnosedChannel::from_parameters, |one| rt::Block::reliability(one, t));
    }

    /// The unreliability.
    #[inline]
    pub fn unreliability_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep(self.sets, out, DiagnosedChannel::from_parameters, |one| rt::Block::unreliability(one, t));
    }

    /// The density.
    #[inline]
    pub fn density_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep(self.sets, out, DiagnosedChannel::from_parameters, |one| rt::Block::density(one, t));
    }

    /// The hazard.
    #[inline]
    pub fn hazard_into(&self, t: f64, out: &mut [f64]) {
        rt::sweep(self.sets, out, DiagnosedChannel::from_parameters, |one| rt::Block::hazard(one, t));
    }

    /// The mttf.
    #[inline]
    pub fn mttf_into(&self, out: &mut [f64]) {
        rt::sweep(self.sets, out, DiagnosedChannel::from_parameters, |one| rt::Block::mttf(one));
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

    /// The long run availability.
    #[inline]
    pub fn long_run_availability_into(&self, out: &mut [f64]) {
        rt::sweep(self.sets, out, DiagnosedChannel::from_parameters, |one| rt::Repairable::long_run_availability(one));
    }

    /// The long run unavailability.
    #[inline]
    pub fn long_run_unavailability_into(&self, out: &mut [f64]) {
        rt::sweep(self.sets, out, DiagnosedChannel::from_parameters, |one| rt::Repairable::long_run_unavailability(one));
    }

    /// The long run failure frequency.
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

mod DiagnosedChannel_tables {
    pub(super) static T0: [[u32; 3]; 19] = [
        [3, 13, 14], [4, 1, 19], [10, 6, 6], [11, 7, 8], [13, 9, 10], [13, 10, 10], [1, 1, 0],
        [0, 1, 1], [2, 1, 2], [1, 1, 3], [1, 2, 0], [0, 1, 1], [2, 0, 1], [1, 3, 0], [1, 3, 0],
        [2, 3, 1], [0, 3, 1], [1, 0, 2], [1, 1, 2]
    ];
}
