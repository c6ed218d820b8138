// Written by `cargo xtask regen`. Do not edit.

use crate::__private as rt;

/// The density of the reliability `p` after the tests (24).
///
/// # Accuracy
/// - value: checked at run time; gradient: checked at run time
///
/// A result that fails its check is NaN, unless it is known to 1e-10.
///
/// # Errors
/// Unless all of this holds:
/// - `n` is a whole number, 0 or more
/// - `m` is a whole number, 0 or more
/// - `p` is a number from 0 to 1
/// - `m <= n`
#[inline]
pub fn trial_density(n: u32, m: u32, p: f64) -> ::core::result::Result<f64, rt::DomainError> {
    let n = f64::from(n);
    let m = f64::from(m);
    let p = rt::fraction("p", p)?;
    if !(m <= n) {
        return Err(rt::DomainError::new("n", n, "m <= n"));
    }
    let ln_1p_neg_p = rt::ln_1p(-p);
    let product0_1 = rt::product0(m, ln_1p_neg_p);
    let exp_product0_1 = rt::exp(product0_1);
    let one_plus_n = 1.0 + n;
    let binomial_1 = rt::binomial(n, m);
    let pow_1 = rt::pow(p, n - m);
    let binomial_1_pow_1 = binomial_1 * pow_1;
    let v1 = exp_product0_1 * one_plus_n;
    let binomial_1_pow_1_v1 = binomial_1_pow_1 * v1;
    let v2 = 4.450147717014403e-308 + 2.0 * rt::abs(ln_1p_neg_p);
    let v3 = 4.450147717014403e-308 + rt::abs(product0_1);
    let product0_2 = rt::product0(exp_product0_1, v2 * rt::abs(m) + v3);
    let v4 = 4.450147717014403e-308 + 2.0 * exp_product0_1;
    let abs_binomial_1 = rt::abs(binomial_1);
    let v5 = 4.450147717014403e-308 + 24.0 * abs_binomial_1;
    let abs_pow_1 = rt::abs(pow_1);
    let v6 = abs_binomial_1 * (4.450147717014403e-308 + 2.0 * abs_pow_1);
    let abs_binomial_1_pow_1 = rt::abs(binomial_1_pow_1);
    let v7 = 4.450147717014403e-308 + abs_binomial_1_pow_1;
    let abs_v1 = rt::abs(v1);
    let v8 = (product0_2 + v4) * rt::abs(one_plus_n) + (4.450147717014403e-308 + abs_v1);
    let abs_1 = rt::abs(binomial_1_pow_1_v1);
    let v9 = (v7 + (v5 * abs_pow_1 + v6)) * abs_v1 + abs_binomial_1_pow_1 * v8;
    let v10 = (4.450147717014403e-308 + abs_1 + v9) * (if abs_1 < 1e-50 { 0.4 } else { 1.0 });
    let array_1 = [m, n, p];
    let results_1 = [rt::refine(
        &trial_density_tables::T0, &array_1, binomial_1_pow_1_v1, v10, 0.0
    )];
    Ok(results_1[0])
}

/// The derivatives by the parameters of `trial_density`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct TrialDensitySlopes<T = f64> {
    /// The derivative by `p`.
    pub p: T,
}

impl<T> TrialDensitySlopes<T> {
    /// The derivatives in the order of the parameters.
    #[inline]
    pub fn to_array(self) -> [T; 1] {
        [self.p]
    }
}

/// The value of `trial_density`, and its derivatives.
///
/// # Errors
/// Unless all of this holds:
/// - `n` is a whole number, 0 or more
/// - `m` is a whole number, 0 or more
/// - `p` is a number from 0 to 1
/// - `m <= n`
#[inline]
pub fn trial_density_gradient(
    n: u32, m: u32, p: f64
) -> ::core::result::Result<(f64, TrialDensitySlopes), rt::DomainError> {
    let n = f64::from(n);
    let m = f64::from(m);
    let p = rt::fraction("p", p)?;
    if !(m <= n) {
        return Err(rt::DomainError::new("n", n, "m <= n"));
    }
    let n_minus_m = n - m;
    let ln_1p_neg_p = rt::ln_1p(-p);
    let product0_1 = rt::product0(m, ln_1p_neg_p);
    let exp_product0_1 = rt::exp(product0_1);
    let one_plus_n = 1.0 + n;
    let binomial_1 = rt::binomial(n, m);
    let pow_1 = rt::pow(p, n_minus_m);
    let binomial_1_pow_1 = binomial_1 * pow_1;
    let v1 = exp_product0_1 * one_plus_n;
    let binomial_1_pow_1_v1 = binomial_1_pow_1 * v1;
    let v2 = -1.0 + m;
    let product0_2 = rt::product0(ln_1p_neg_p, v2);
    let exp_product0_2 = rt::exp(product0_2);
    let m_exp_product0_2 = m * exp_product0_2;
    let pow_1_m_exp_product0_2 = pow_1 * m_exp_product0_2;
    let pow_2 = rt::pow(p, n + (-1.0 - m));
    let v3 = n_minus_m * pow_2;
    let exp_product0_1_v3 = exp_product0_1 * v3;
    let v4 = exp_product0_1_v3 - pow_1_m_exp_product0_2;
    let binomial_1_v4 = binomial_1 * v4;
    let v5 = one_plus_n * binomial_1_v4;
    let v6 = 4.450147717014403e-308 + 2.0 * rt::abs(ln_1p_neg_p);
    let abs_m = rt::abs(m);
    let v7 = 4.450147717014403e-308 + rt::abs(product0_1);
    let product0_3 = rt::product0(exp_product0_1, v6 * abs_m + v7);
    let v8 = 4.450147717014403e-308 + 2.0 * exp_product0_1;
    let product0_3_plus_v8 = product0_3 + v8;
    let abs_binomial_1 = rt::abs(binomial_1);
    let v9 = 4.450147717014403e-308 + 24.0 * abs_binomial_1;
    let abs_pow_1 = rt::abs(pow_1);
    let v10 = 4.450147717014403e-308 + 2.0 * abs_pow_1;
    let abs_binomial_1_pow_1 = rt::abs(binomial_1_pow_1);
    let v11 = 4.450147717014403e-308 + abs_binomial_1_pow_1;
    let v12 = v11 + (v9 * abs_pow_1 + abs_binomial_1 * v10);
    let abs_1 = rt::abs(one_plus_n);
    let abs_v1 = rt::abs(v1);
    let v13 = product0_3_plus_v8 * abs_1 + (4.450147717014403e-308 + abs_v1);
    let abs_2 = rt::abs(binomial_1_pow_1_v1);
    let v14 = 4.450147717014403e-308 + abs_2 + (v12 * abs_v1 + abs_binomial_1_pow_1 * v13);
    let v15 = v14 * (if abs_2 < 1e-50 { 0.4 } else { 1.0 });
    let array_1 = [m, n, p];
    let results_1 = [rt::refine(
        &trial_density_tables::T0, &array_1, binomial_1_pow_1_v1, v15, 0.0
    )];
    let v16 = results_1[0];
    let v17 = 0.1 / rt::max(rt::abs(p), 1.0) * rt::abs(v16);
    let v18 = 3600.0 * v17;
    let v19 = 4.450147717014403e-308 + rt::abs(product0_2);
    let product0_4 = rt::product0(exp_product0_2, v6 * rt::abs(v2) + v19);
    let v20 = 4.450147717014403e-308 + 2.0 * exp_product0_2;
    let abs_m_exp_product0_2 = rt::abs(m_exp_product0_2);
    let v21 = 4.450147717014403e-308 + abs_m_exp_product0_2;
    let v22 = abs_pow_1 * (abs_m * (product0_4 + v20) + v21);
    let v23 = 4.450147717014403e-308 + rt::abs(pow_1_m_exp_product0_2);
    let v24 = 4.450147717014403e-308 + 2.0 * rt::abs(pow_2);
    let abs_v3 = rt::abs(v3);
    let v25 = v24 * rt::abs(n_minus_m) + (4.450147717014403e-308 + abs_v3);
    let v26 = 4.450147717014403e-308 + rt::abs(exp_product0_1_v3);
    let v27 = product0_3_plus_v8 * abs_v3 + exp_product0_1 * v25;
    let abs_v4 = rt::abs(v4);
    let v28 = v23 + (v10 * abs_m_exp_product0_2 + v22) + (v26 + v27);
    let v29 = 4.450147717014403e-308 + rt::abs(binomial_1_v4);
    let v30 = v9 * abs_v4 + abs_binomial_1 * (abs_v4 + v28);
    let v31 = abs_1 * (v29 + v30) + (4.450147717014403e-308 + rt::abs(v5));
    let v32 = 0.4 * v31;
    let v33 = if v32 < v18 { 0.0 } else { v32 };
    let results_2 = [rt::refine(&trial_density_tables::T1, &array_1, v5, v33, v18)];
    Ok((v16, TrialDensitySlopes { p: results_2[0] }))
}

mod trial_density_tables {
    pub(super) static T0: [[u32; 3]; 26] = [
        [0, 0, 3], [1, 2, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 0, 0], [10, 0, 0],
        [1, 1, 0], [9, 0, 0], [11, 0, 0], [1, 1, 0], [1, 0, 0], [13, 0, 0], [10, 0, 0], [0, 0, 1],
        [1, 1, 0], [9, 0, 0], [10, 0, 0], [0, 0, 1], [1, 2, 0], [3, 0, 0], [9, 1, 0], [1, 0, 0],
        [11, 0, 0], [10, 0, 0]
    ];
    pub(super) static T1: [[u32; 3]; 62] = [
        [0, 0, 4], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 2, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [1, 0, 0], [10, 0, 0], [1, 1, 0], [9, 0, 0], [11, 0, 0], [10, 0, 0], [1, 0, 0],
        [10, 0, 0], [0, 0, 1], [1, 2, 0], [3, 0, 0], [9, 1, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [1, 0, 0], [9, 0, 0], [11, 0, 0], [10, 0, 0], [1, 2, 0], [3, 0, 0], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [1, 0, 0], [9, 1, 0], [1, 1, 0], [9, 0, 0], [11, 0, 0], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [1, 0, 0], [10, 0, 0], [1, 1, 0], [9, 0, 0], [10, 0, 0], [0, 0, 1], [1, 2, 0],
        [3, 0, 0], [9, 1, 0], [1, 0, 0], [11, 0, 0], [10, 0, 0], [9, 0, 0], [1, 1, 0], [1, 0, 0],
        [13, 0, 0], [10, 0, 0], [0, 0, 1], [1, 1, 0], [9, 0, 0], [10, 0, 0]
    ];
}

/// The posterior mean of the reliability (2). It leans towards 1/2, so it is not unbiased.
///
/// # Accuracy
/// - value: proved, to 1 rounding
///
/// # Errors
/// Unless all of this holds:
/// - `n` is a whole number, 0 or more
/// - `m` is a whole number, 0 or more
/// - `m <= n`
#[inline]
pub fn trial_mean(n: u32, m: u32) -> ::core::result::Result<f64, rt::DomainError> {
    let n = f64::from(n);
    let m = f64::from(m);
    if !(m <= n) {
        return Err(rt::DomainError::new("n", n, "m <= n"));
    }
    Ok((n + (1.0 - m)) / (2.0 + n))
}

/// The posterior variance of the reliability (4).
///
/// # Accuracy
/// - value: proved, to 1 rounding
///
/// # Errors
/// Unless all of this holds:
/// - `n` is a whole number, 0 or more
/// - `m` is a whole number, 0 or more
/// - `m <= n`
#[inline]
pub fn trial_variance(n: u32, m: u32) -> ::core::result::Result<f64, rt::DomainError> {
    let n = f64::from(n);
    let m = f64::from(m);
    if !(m <= n) {
        return Err(rt::DomainError::new("n", n, "m <= n"));
    }
    let two_plus_n = 2.0 + n;
    let v1 = (n + (1.0 - m)) * (1.0 + m) / (two_plus_n * two_plus_n * (3.0 + n));
    Ok(v1)
}

/// The posterior probability that the reliability is at least `p`.
///
/// # Accuracy
/// - value: proved, to 93 x roundings; gradient: proved, to 93 x roundings
///
/// A rounding is 1.1e-16, and x is the greatest exponent or count, or 1 if that is more.
///
/// # Errors
/// Unless all of this holds:
/// - `n` is a whole number, 0 or more
/// - `m` is a whole number, 0 or more
/// - `p` is a number from 0 to 1
/// - `m <= n`
#[inline]
pub fn trial_assurance(n: u32, m: u32, p: f64) -> ::core::result::Result<f64, rt::DomainError> {
    let n = f64::from(n);
    let m = f64::from(m);
    let p = rt::fraction("p", p)?;
    if !(m <= n) {
        return Err(rt::DomainError::new("n", n, "m <= n"));
    }
    let beta_i_1 = rt::beta_i(1.0 + m, n + (1.0 - m), 1.0 - p, p);
    Ok(beta_i_1)
}

/// The derivatives by the parameters of `trial_assurance`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct TrialAssuranceSlopes<T = f64> {
    /// The derivative by `p`.
    pub p: T,
}

impl<T> TrialAssuranceSlopes<T> {
    /// The derivatives in the order of the parameters.
    #[inline]
    pub fn to_array(self) -> [T; 1] {
        [self.p]
    }
}

/// The value of `trial_assurance`, and its derivatives.
///
/// # Errors
/// Unless all of this holds:
/// - `n` is a whole number, 0 or more
/// - `m` is a whole number, 0 or more
/// - `p` is a number from 0 to 1
/// - `m <= n`
#[inline]
pub fn trial_assurance_gradient(
    n: u32, m: u32, p: f64
) -> ::core::result::Result<(f64, TrialAssuranceSlopes), rt::DomainError> {
    let n = f64::from(n);
    let m = f64::from(m);
    let p = rt::fraction("p", p)?;
    if !(m <= n) {
        return Err(rt::DomainError::new("n", n, "m <= n"));
    }
    let one_plus_m = 1.0 + m;
    let v1 = n + (1.0 - m);
    let one_minus_p = 1.0 - p;
    let beta_density_1 = rt::beta_density(one_plus_m, v1, one_minus_p, p);
    Ok((rt::beta_i(one_plus_m, v1, one_minus_p, p), TrialAssuranceSlopes { p: -beta_density_1 }))
}

/// The reliability that is exceeded with the posterior probability `confidence` (23).
///
/// # Accuracy
/// - value: probes alone; gradient: probes alone
///
/// A derivative on probes alone may lose digits where it is far below quantity/parameter.
///
/// # Errors
/// Unless all of this holds:
/// - `n` is a whole number, 0 or more
/// - `m` is a whole number, 0 or more
/// - `confidence` is a number from 0 to 1
/// - `m <= n`
#[inline]
pub fn trial_lower_bound(
    n: u32, m: u32, confidence: f64
) -> ::core::result::Result<f64, rt::DomainError> {
    let n = f64::from(n);
    let m = f64::from(m);
    let confidence = rt::fraction("confidence", confidence)?;
    if !(m <= n) {
        return Err(rt::DomainError::new("n", n, "m <= n"));
    }
    let one_plus_m = 1.0 + m;
    let v1 = n + (1.0 - m);
    let one_minus_confidence = 1.0 - confidence;
    let root_1 = rt::root(0.0, 1.0, |u| {
        let one_minus_u = 1.0 - u;
        let branch_1 = if confidence < 0.5 {
            let v2 = rt::beta_i(one_plus_m, v1, one_minus_u, u) - confidence;
            [v2]
        } else { [0.0; 1] };
        let branch_2 = if !(confidence < 0.5) {
            let v3 = one_minus_confidence - rt::beta_i(v1, one_plus_m, u, one_minus_u);
            [v3]
        } else { [0.0; 1] };
        let v4 = if confidence < 0.5 { branch_1[0] } else { branch_2[0] };
        v4
    });
    Ok(root_1)
}

/// The derivatives by the parameters of `trial_lower_bound`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct TrialLowerBoundSlopes<T = f64> {
    /// The derivative by `confidence`.
    pub confidence: T,
}

impl<T> TrialLowerBoundSlopes<T> {
    /// The derivatives in the order of the parameters.
    #[inline]
    pub fn to_array(self) -> [T; 1] {
        [self.confidence]
    }
}

/// The value of `trial_lower_bound`, and its derivatives.
///
/// # Errors
/// Unless all of this holds:
/// - `n` is a whole number, 0 or more
/// - `m` is a whole number, 0 or more
/// - `confidence` is a number from 0 to 1
/// - `m <= n`
#[inline]
pub fn trial_lower_bound_gradient(
    n: u32, m: u32, confidence: f64
) -> ::core::result::Result<(f64, TrialLowerBoundSlopes), rt::DomainError> {
    let n = f64::from(n);
    let m = f64::from(m);
    let confidence = rt::fraction("confidence", confidence)?;
    if !(m <= n) {
        return Err(rt::DomainError::new("n", n, "m <= n"));
    }
    let one_plus_m = 1.0 + m;
    let v1 = n + (1.0 - m);
    let one_minus_confidence = 1.0 - confidence;
    let root_1 = rt::root(0.0, 1.0, |u| {
        let one_minus_u = 1.0 - u;
        let branch_1 = if confidence < 0.5 {
            let v2 = rt::beta_i(one_plus_m, v1, one_minus_u, u) - confidence;
            [v2]
        } else { [0.0; 1] };
        let branch_2 = if !(confidence < 0.5) {
            let v3 = one_minus_confidence - rt::beta_i(v1, one_plus_m, u, one_minus_u);
            [v3]
        } else { [0.0; 1] };
        let v4 = if confidence < 0.5 { branch_1[0] } else { branch_2[0] };
        v4
    });
    let one_minus_root_1 = 1.0 - root_1;
    let branch_3 = if confidence < 0.5 {
        let beta_density_1 = rt::beta_density(one_plus_m, v1, one_minus_root_1, root_1);
        [-beta_density_1]
    } else { [0.0; 1] };
    let branch_4 = if !(confidence < 0.5) {
        let beta_density_2 = rt::beta_density(v1, one_plus_m, root_1, one_minus_root_1);
        [-beta_density_2]
    } else { [0.0; 1] };
    let v5 = if confidence < 0.5 { branch_3[0] } else { branch_4[0] };
    Ok((root_1, TrialLowerBoundSlopes { confidence: 1.0 / v5 }))
}

/// The chance of at most `m` failures in `n` tests of an item whose reliability is `p`.
///
/// # Accuracy
/// - value: proved, to 93 x roundings; gradient: proved, to 93 x roundings
///
/// A rounding is 1.1e-16, and x is the greatest exponent or count, or 1 if that is more.
///
/// # Errors
/// Unless all of this holds:
/// - `n` is a whole number, 0 or more
/// - `m` is a whole number, 0 or more
/// - `p` is a number from 0 to 1
/// - `m <= n`
#[inline]
pub fn acceptance_chance(n: u32, m: u32, p: f64) -> ::core::result::Result<f64, rt::DomainError> {
    let n = f64::from(n);
    let m = f64::from(m);
    let p = rt::fraction("p", p)?;
    if !(m <= n) {
        return Err(rt::DomainError::new("n", n, "m <= n"));
    }
    let beta_i_1 = rt::beta_i(rt::max(0.0, n - m), 1.0 + m, p, 1.0 - p);
    Ok(beta_i_1)
}

/// The derivatives by the parameters of `acceptance_chance`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct AcceptanceChanceSlopes<T = f64> {
    /// The derivative by `p`.
    pub p: T,
}

impl<T> AcceptanceChanceSlopes<T> {
    /// The derivatives in the order of the parameters.
    #[inline]
    pub fn to_array(self) -> [T; 1] {
        [self.p]
    }
}

/// The value of `acceptance_chance`, and its derivatives.
///
/// # Errors
/// Unless all of this holds:
/// - `n` is a whole number, 0 or more
/// - `m` is a whole number, 0 or more
/// - `p` is a number from 0 to 1
/// - `m <= n`
#[inline]
pub fn acceptance_chance_gradient(
    n: u32, m: u32, p: f64
) -> ::core::result::Result<(f64, AcceptanceChanceSlopes), rt::DomainError> {
    let n = f64::from(n);
    let m = f64::from(m);
    let p = rt::fraction("p", p)?;
    if !(m <= n) {
        return Err(rt::DomainError::new("n", n, "m <= n"));
    }
    let max_1 = rt::max(0.0, n - m);
    let one_plus_m = 1.0 + m;
    let one_minus_p = 1.0 - p;
    let beta_i_1 = rt::beta_i(max_1, one_plus_m, p, one_minus_p);
    let beta_density_1 = rt::beta_density(max_1, one_plus_m, p, one_minus_p);
    Ok((beta_i_1, AcceptanceChanceSlopes { p: beta_density_1 }))
}

/// The confidence with which the tests show a reliability of at least `p`, by the binomial law.
/// It is `1 - acceptance_chance(n, m, p)`, in a form whose cost does not grow with `m`.
///
/// # Accuracy
/// - value: proved, to 93 x roundings; gradient: proved, to 93 x roundings
///
/// A rounding is 1.1e-16, and x is the greatest exponent or count, or 1 if that is more.
///
/// # Errors
/// Unless all of this holds:
/// - `n` is a whole number, 0 or more
/// - `m` is a whole number, 0 or more
/// - `p` is a number from 0 to 1
/// - `m < n`
#[inline]
pub fn classical_confidence(
    n: u32, m: u32, p: f64
) -> ::core::result::Result<f64, rt::DomainError> {
    let n = f64::from(n);
    let m = f64::from(m);
    let p = rt::fraction("p", p)?;
    if !(m < n) {
        return Err(rt::DomainError::new("n", n, "m < n"));
    }
    Ok(rt::beta_i(1.0 + m, n - m, 1.0 - p, p))
}

/// The derivatives by the parameters of `classical_confidence`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct ClassicalConfidenceSlopes<T = f64> {
    /// The derivative by `p`.
    pub p: T,
}

impl<T> ClassicalConfidenceSlopes<T> {
    /// The derivatives in the order of the parameters.
    #[inline]
    pub fn to_array(self) -> [T; 1] {
        [self.p]
    }
}

/// The value of `classical_confidence`, and its derivatives.
///
/// # Errors
/// Unless all of this holds:
/// - `n` is a whole number, 0 or more
/// - `m` is a whole number, 0 or more
/// - `p` is a number from 0 to 1
/// - `m < n`
#[inline]
pub fn classical_confidence_gradient(
    n: u32, m: u32, p: f64
) -> ::core::result::Result<(f64, ClassicalConfidenceSlopes), rt::DomainError> {
    let n = f64::from(n);
    let m = f64::from(m);
    let p = rt::fraction("p", p)?;
    if !(m < n) {
        return Err(rt::DomainError::new("n", n, "m < n"));
    }
    let n_minus_m = n - m;
    let one_plus_m = 1.0 + m;
    let one_minus_p = 1.0 - p;
    let beta_i_1 = rt::beta_i(one_plus_m, n_minus_m, one_minus_p, p);
    let beta_density_1 = rt::beta_density(one_plus_m, n_minus_m, one_minus_p, p);
    Ok((beta_i_1, ClassicalConfidenceSlopes { p: -beta_density_1 }))
}

/// The one-sided lower confidence bound of Clopper and Pearson.
///
/// # Accuracy
/// - value: probes alone; gradient: probes alone
///
/// A derivative on probes alone may lose digits where it is far below quantity/parameter.
///
/// # Errors
/// Unless all of this holds:
/// - `n` is a whole number, 0 or more
/// - `m` is a whole number, 0 or more
/// - `confidence` is a number from 0 to 1
/// - `m < n`
#[inline]
pub fn classical_lower_bound(
    n: u32, m: u32, confidence: f64
) -> ::core::result::Result<f64, rt::DomainError> {
    let n = f64::from(n);
    let m = f64::from(m);
    let confidence = rt::fraction("confidence", confidence)?;
    if !(m < n) {
        return Err(rt::DomainError::new("n", n, "m < n"));
    }
    let one_plus_m = 1.0 + m;
    let n_minus_m = n - m;
    let one_minus_confidence = 1.0 - confidence;
    let root_1 = rt::root(0.0, 1.0, |u| {
        let one_minus_u = 1.0 - u;
        let abs_1 = rt::abs(-1.0 + u);
        let branch_2 = if confidence < 0.5 {
            let branch_1 = if !(abs_1 < 2.2250738585072014e-308) {
                let beta_i_1 = rt::beta_i(one_plus_m, n_minus_m, one_minus_u, u);
                [beta_i_1]
            } else { [0.0; 1] };
            let v1 = if abs_1 < 2.2250738585072014e-308 { 0.0 } else { branch_1[0] };
            [v1 - confidence]
        } else { [0.0; 1] };
        let branch_4 = if !(confidence < 0.5) {
            let branch_3 = if !(abs_1 < 2.2250738585072014e-308) {
                let beta_i_2 = rt::beta_i(n_minus_m, one_plus_m, u, one_minus_u);
                [beta_i_2]
            } else { [0.0; 1] };
            let v2 = if abs_1 < 2.2250738585072014e-308 { 1.0 } else { branch_3[0] };
            [one_minus_confidence - v2]
        } else { [0.0; 1] };
        let v3 = if confidence < 0.5 { branch_2[0] } else { branch_4[0] };
        v3
    });
    Ok(root_1)
}

/// The derivatives by the parameters of `classical_lower_bound`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct ClassicalLowerBoundSlopes<T = f64> {
    /// The derivative by `confidence`.
    pub confidence: T,
}

impl<T> ClassicalLowerBoundSlopes<T> {
    /// The derivatives in the order of the parameters.
    #[inline]
    pub fn to_array(self) -> [T; 1] {
        [self.confidence]
    }
}

/// The value of `classical_lower_bound`, and its derivatives.
///
/// # Errors
/// Unless all of this holds:
/// - `n` is a whole number, 0 or more
/// - `m` is a whole number, 0 or more
/// - `confidence` is a number from 0 to 1
/// - `m < n`
#[inline]
pub fn classical_lower_bound_gradient(
    n: u32, m: u32, confidence: f64
) -> ::core::result::Result<(f64, ClassicalLowerBoundSlopes), rt::DomainError> {
    let n = f64::from(n);
    let m = f64::from(m);
    let confidence = rt::fraction("confidence", confidence)?;
    if !(m < n) {
        return Err(rt::DomainError::new("n", n, "m < n"));
    }
    let one_plus_m = 1.0 + m;
    let n_minus_m = n - m;
    let one_minus_confidence = 1.0 - confidence;
    let root_1 = rt::root(0.0, 1.0, |u| {
        let one_minus_u = 1.0 - u;
        let abs_1 = rt::abs(-1.0 + u);
        let branch_2 = if confidence < 0.5 {
            let branch_1 = if !(abs_1 < 2.2250738585072014e-308) {
                let beta_i_1 = rt::beta_i(one_plus_m, n_minus_m, one_minus_u, u);
                [beta_i_1]
            } else { [0.0; 1] };
            let v1 = if abs_1 < 2.2250738585072014e-308 { 0.0 } else { branch_1[0] };
            [v1 - confidence]
        } else { [0.0; 1] };
        let branch_4 = if !(confidence < 0.5) {
            let branch_3 = if !(abs_1 < 2.2250738585072014e-308) {
                let beta_i_2 = rt::beta_i(n_minus_m, one_plus_m, u, one_minus_u);
                [beta_i_2]
            } else { [0.0; 1] };
            let v2 = if abs_1 < 2.2250738585072014e-308 { 1.0 } else { branch_3[0] };
            [one_minus_confidence - v2]
        } else { [0.0; 1] };
        let v3 = if confidence < 0.5 { branch_2[0] } else { branch_4[0] };
        v3
    });
    let one_minus_root_1 = 1.0 - root_1;
    let abs_2 = rt::abs(-1.0 + root_1);
    let branch_6 = if confidence < 0.5 {
        let branch_5 = if !(abs_2 < 2.2250738585072014e-308) {
            let beta_density_1 = rt::beta_density(one_plus_m, n_minus_m, one_minus_root_1, root_1);
            [-beta_density_1]
        } else { [0.0; 1] };
        let v4 = if abs_2 < 2.2250738585072014e-308 { 0.0 } else { branch_5[0] };
        [v4]
    } else { [0.0; 1] };
    let branch_8 = if !(confidence < 0.5) {
        let branch_7 = if !(abs_2 < 2.2250738585072014e-308) {
            let beta_density_2 = rt::beta_density(n_minus_m, one_plus_m, root_1, one_minus_root_1);
            [beta_density_2]
        } else { [0.0; 1] };
        let v5 = if abs_2 < 2.2250738585072014e-308 { 0.0 } else { branch_7[0] };
        [-v5]
    } else { [0.0; 1] };
    let v6 = if confidence < 0.5 { branch_6[0] } else { branch_8[0] };
    Ok((root_1, ClassicalLowerBoundSlopes { confidence: 1.0 / v6 }))
}

/// The number of tests, not rounded, at which `m` failures leave the posterior mean `p` (5-7, 15).
///
/// # Accuracy
/// - value: proved, to 3 roundings; gradient: checked at run time
///
/// A result that fails its check is NaN, unless it is known to 1e-10.
///
/// # Errors
/// Unless all of this holds:
/// - `p` is a number from 0 to 1
/// - `m` is a whole number, 0 or more
/// - `p < 1`
#[inline]
pub fn equivalent_tests(p: f64, m: u32) -> ::core::result::Result<f64, rt::DomainError> {
    let p = rt::fraction("p", p)?;
    let m = f64::from(m);
    if !(p < 1.0) {
        return Err(rt::DomainError::new("p", p, "p < 1"));
    }
    Ok((2.0 * p + (-1.0 + m)) / (1.0 - p))
}

/// The derivatives by the parameters of `equivalent_tests`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct EquivalentTestsSlopes<T = f64> {
    /// The derivative by `p`.
    pub p: T,
}

impl<T> EquivalentTestsSlopes<T> {
    /// The derivatives in the order of the parameters.
    #[inline]
    pub fn to_array(self) -> [T; 1] {
        [self.p]
    }
}

/// The value of `equivalent_tests`, and its derivatives.
///
/// # Errors
/// Unless all of this holds:
/// - `p` is a number from 0 to 1
/// - `m` is a whole number, 0 or more
/// - `p < 1`
#[inline]
pub fn equivalent_tests_gradient(
    p: f64, m: u32
) -> ::core::result::Result<(f64, EquivalentTestsSlopes), rt::DomainError> {
    let p = rt::fraction("p", p)?;
    let m = f64::from(m);
    if !(p < 1.0) {
        return Err(rt::DomainError::new("p", p, "p < 1"));
    }
    let one_minus_p = 1.0 - p;
    let two_p = 2.0 * p;
    let v1 = two_p + (-1.0 + m);
    let v2 = v1 / one_minus_p;
    let v3 = one_minus_p * one_minus_p;
    let v1_over_v3 = v1 / v3;
    let v4 = 2.0 / one_minus_p;
    let v5 = v1_over_v3 + v4;
    let v6 = 0.1 / rt::max(rt::abs(p), 1.0) * rt::abs(v2);
    let v7 = 3600.0 * v6;
    let abs_1 = rt::abs(one_minus_p);
    let v8 = 4.450147717014403e-308 + rt::abs(two_p) + rt::abs(v1);
    let abs_1_abs_1 = abs_1 * abs_1;
    let abs_v3 = rt::abs(v3);
    let v9 = 4.450147717014403e-308 + abs_v3 + (abs_1_abs_1 + abs_1_abs_1);
    let abs_2 = rt::abs(v1_over_v3);
    let v10 = (v8 + v9 * abs_2) / abs_v3 + (4.450147717014403e-308 + abs_2);
    let abs_v4 = rt::abs(v4);
    let v11 = abs_1 * abs_v4 / abs_1 + (4.450147717014403e-308 + abs_v4);
    let v12 = 0.4 * (rt::abs(v5) + (v10 + v11));
    let v13 = if v12 < v7 { 0.0 } else { v12 };
    let array_1 = [m, p];
    let results_1 = [rt::refine(&equivalent_tests_tables::T0, &array_1, v5, v13, v7)];
    Ok((v2, EquivalentTestsSlopes { p: results_1[0] }))
}

mod equivalent_tests_tables {
    pub(super) static T0: [[u32; 3]; 33] = [
        [0, 0, 5], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 0, 0], [9, 0, 0], [0, 0, 2], [1, 1, 0],
        [3, 0, 0], [10, 0, 0], [9, 0, 0], [0, 0, 1], [1, 1, 0], [3, 0, 0], [9, 1, 0], [0, 0, 2],
        [11, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0], [0, 0, 2], [0, 0, 1],
        [1, 1, 0], [3, 0, 0], [9, 1, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [9, 0, 0]
    ];
}

/// The fewest tests after which, with `m` failures, the posterior mean is at least `p`.
///
/// Generated code takes `p` as a float, and the float for 0.9 lies just above 0.9. So where a plan has
/// nothing to spare, it may ask for one test more than `relform plan` does.
///
/// # Accuracy
/// - value: proved, to 0 roundings; gradient: proved, to 0 roundings
///
/// # Errors
/// Unless all of this holds:
/// - `p` is a number from 0 to 1
/// - `m` is a whole number, 0 or more
/// - `p < 1`
#[inline]
pub fn tests_needed(p: f64, m: u32) -> ::core::result::Result<f64, rt::DomainError> {
    let p = rt::fraction("p", p)?;
    let m = f64::from(m);
    if !(p < 1.0) {
        return Err(rt::DomainError::new("p", p, "p < 1"));
    }
    let max_1 = rt::max(m, rt::ceil((2.0 * p + (-1.0 + m)) / (1.0 - p)));
    Ok(max_1)
}

/// The derivatives by the parameters of `tests_needed`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct TestsNeededSlopes<T = f64> {
    /// The derivative by `p`.
    pub p: T,
}

impl<T> TestsNeededSlopes<T> {
    /// The derivatives in the order of the parameters.
    #[inline]
    pub fn to_array(self) -> [T; 1] {
        [self.p]
    }
}

/// The value of `tests_needed`, and its derivatives.
///
/// # Errors
/// Unless all of this holds:
/// - `p` is a number from 0 to 1
/// - `m` is a whole number, 0 or more
/// - `p < 1`
#[inline]
pub fn tests_needed_gradient(
    p: f64, m: u32
) -> ::core::result::Result<(f64, TestsNeededSlopes), rt::DomainError> {
    let p = rt::fraction("p", p)?;
    let m = f64::from(m);
    if !(p < 1.0) {
        return Err(rt::DomainError::new("p", p, "p < 1"));
    }
    let max_1 = rt::max(m, rt::ceil((2.0 * p + (-1.0 + m)) / (1.0 - p)));
    Ok((max_1, TestsNeededSlopes { p: 0.0 }))
}

/// The reliability of an element that has the part `share` of a series system's hazard (17-19).
///
/// # Accuracy
/// - value: proved, to 2 roundings; gradient: proved, to 5 x roundings
///
/// A rounding is 1.1e-16, and x is the greatest exponent or count, or 1 if that is more.
///
/// # Errors
/// Unless all of this holds:
/// - `p` is a number from 0 to 1
/// - `share` is a number from 0 to 1
#[inline]
pub fn weighted_share(p: f64, share: f64) -> ::core::result::Result<f64, rt::DomainError> {
    let p = rt::fraction("p", p)?;
    let share = rt::fraction("share", share)?;
    Ok(rt::pow(p, share))
}

/// The derivatives by the parameters of `weighted_share`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct WeightedShareSlopes<T = f64> {
    /// The derivative by `p`.
    pub p: T,
    /// The derivative by `share`.
    pub share: T,
}

impl<T> WeightedShareSlopes<T> {
    /// The derivatives in the order of the parameters.
    #[inline]
    pub fn to_array(self) -> [T; 2] {
        [self.p, self.share]
    }
}

/// The value of `weighted_share`, and its derivatives.
///
/// # Errors
/// Unless all of this holds:
/// - `p` is a number from 0 to 1
/// - `share` is a number from 0 to 1
#[inline]
pub fn weighted_share_gradient(
    p: f64, share: f64
) -> ::core::result::Result<(f64, WeightedShareSlopes), rt::DomainError> {
    let p = rt::fraction("p", p)?;
    let share = rt::fraction("share", share)?;
    let pow_1 = rt::pow(p, share);
    Ok((pow_1, WeightedShareSlopes {
        p: share * rt::pow(p, -1.0 + share), share: rt::product0(pow_1, rt::ln(p))
    }))
}

/// What each of so many elements in series must reach for the system to reach `p` (1, 8).
///
/// # Accuracy
/// - value: proved, to 3 x roundings; gradient: proved, to 5 x roundings
///
/// A rounding is 1.1e-16, and x is the greatest exponent or count, or 1 if that is more.
///
/// # Errors
/// Unless all of this holds:
/// - `p` is a number from 0 to 1
/// - `elements` is a whole number, 0 or more
/// - `elements >= 1`
#[inline]
pub fn equal_share(p: f64, elements: u32) -> ::core::result::Result<f64, rt::DomainError> {
    let p = rt::fraction("p", p)?;
    let elements = f64::from(elements);
    if !(1.0 <= elements) {
        return Err(rt::DomainError::new("elements", elements, "elements >= 1"));
    }
    Ok(rt::pow(p, 1.0 / elements))
}

/// The derivatives by the parameters of `equal_share`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct EqualShareSlopes<T = f64> {
    /// The derivative by `p`.
    pub p: T,
}

impl<T> EqualShareSlopes<T> {
    /// The derivatives in the order of the parameters.
    #[inline]
    pub fn to_array(self) -> [T; 1] {
        [self.p]
    }
}

/// The value of `equal_share`, and its derivatives.
///
/// # Errors
/// Unless all of this holds:
/// - `p` is a number from 0 to 1
/// - `elements` is a whole number, 0 or more
/// - `elements >= 1`
#[inline]
pub fn equal_share_gradient(
    p: f64, elements: u32
) -> ::core::result::Result<(f64, EqualShareSlopes), rt::DomainError> {
    let p = rt::fraction("p", p)?;
    let elements = f64::from(elements);
    if !(1.0 <= elements) {
        return Err(rt::DomainError::new("elements", elements, "elements >= 1"));
    }
    let one_over_elements = 1.0 / elements;
    let v1 = rt::pow(p, -1.0 + one_over_elements) / elements;
    Ok((rt::pow(p, one_over_elements), EqualShareSlopes { p: v1 }))
}

/// The mean reliability of independent elements in series (3).
///
/// # Accuracy
/// - value: checked at run time
///
/// A result that fails its check is NaN, unless it is known to 1e-10.
///
/// # Errors
/// Unless all of this holds:
/// - each of `means` is a number from 0 to 1
#[inline]
pub fn series_mean(means: &[f64]) -> ::core::result::Result<f64, rt::DomainError> {
    rt::each(rt::fraction, "means", means)?;
    let means_len = rt::length(means);
    let sum_1 = rt::sum(1.0, means_len, |i| {
        let means_i = rt::item(means, i);
        let ln_means_i = rt::ln(means_i);
        ln_means_i
    });
    let exp_sum_1 = rt::exp(sum_1);
    let sum_2 = rt::sum(1.0, means_len, |i_1| {
        let means_i_1 = rt::item(means, i_1);
        let ln_means_i_1 = rt::ln(means_i_1);
        let abs_ln_means_i_1 = rt::abs(ln_means_i_1);
        let v1 = 4.450147717014403e-308 + 2.0 * abs_ln_means_i_1;
        abs_ln_means_i_1 + v1
    });
    let v2 = rt::product0(exp_sum_1, sum_2) + (4.450147717014403e-308 + 2.0 * exp_sum_1);
    let v3 = if rt::abs(exp_sum_1) < 1e-50 { 0.4 } else { 1.0 };
    let v2_v3 = v2 * v3;
    let mut array_1 = rt::Units::default();
    array_1.push(means_len);
    array_1.extend(1.0, means_len, |i_2| {
        let means_i_2 = rt::item(means, i_2);
        means_i_2
    });
    let results_1 = [rt::refine(&series_mean_tables::T0, &array_1, exp_sum_1, v2_v3, 0.0)];
    Ok(results_1[0])
}

mod series_mean_tables {
    pub(super) static T0: [[u32; 3]; 12] = [
        [0, 2, 2], [1, 0, 0], [0, 0, 1], [5, 0, 1], [5, 1, 1], [0, 0, 1], [6, 0, 12], [4, 0, 0],
        [2, 0, 1], [3, 0, 0], [10, 0, 0], [7, 0, 6]
    ];
}

/// The variance of that reliability.
///
/// # Accuracy
/// - value: checked at run time
///
/// A result that fails its check is NaN, unless it is known to 1e-10.
///
/// # Errors
/// Unless all of this holds:
/// - each of `means` is a finite number above 0
/// - each of `variances` is a number from 0 to 1
/// - `len(means) == len(variances)`
/// - `means[i] <= 1 for each i`
/// - `j <= len(variances) for each j`
#[inline]
pub fn series_variance(
    means: &[f64], variances: &[f64]
) -> ::core::result::Result<f64, rt::DomainError> {
    rt::each(rt::positive, "means", means)?;
    rt::each(rt::fraction, "variances", variances)?;
    if !(rt::length(means) == rt::length(variances)) {
        return Err(rt::DomainError::whole("means", "len(means) == len(variances)"));
    }
    let sum_1 = rt::sum(1.0, rt::length(means), |i| {
        let v1 = if 1.0 - rt::item(means, i) < 0.0 { 1.0 } else { 0.0 };
        v1
    });
    if !(sum_1 <= 0.0) {
        return Err(rt::DomainError::whole("means", "means[i] <= 1 for each i"));
    }
    let variances_len = rt::length(variances);
    let sum_2 = rt::sum(1.0, rt::length(means), |i_1| {
        let v2 = if variances_len - i_1 < 0.0 { 1.0 } else { 0.0 };
        v2
    });
    if !(sum_2 <= 0.0) {
        return Err(rt::DomainError::whole("means", "j <= len(variances) for each j"));
    }
    let means_len = rt::length(means);
    let product_1 = rt::product(1.0, means_len, |i_2| {
        let means_i_2 = rt::item(means, i_2);
        means_i_2
    });
    let sum_3 = rt::sum(1.0, means_len, |i_3| {
        let means_i_3 = rt::item(means, i_3);
        let variances_i_3 = rt::item(variances, i_3);
        let means_i_3_means_i_3 = means_i_3 * means_i_3;
        let v3 = variances_i_3 / means_i_3_means_i_3;
        let ln_1p_v3 = rt::ln_1p(v3);
        ln_1p_v3
    });
    let product_1_product_1 = product_1 * product_1;
    let exp_divided2_1 = rt::exp_divided2(sum_3, 0.0);
    let sum_3_exp_divided2_1 = sum_3 * exp_divided2_1;
    let v4 = 1.0 + sum_3_exp_divided2_1;
    let product_1_product_1_v4 = product_1_product_1 * v4;
    let v5 = sum_3 * product_1_product_1_v4;
    let sum_4 = rt::sum(1.0, means_len, |i_4| 1.0);
    let abs_product_1 = rt::abs(product_1);
    let v6 = 4.450147717014403e-308 + sum_4 * abs_product_1;
    let sum_5 = rt::sum(1.0, means_len, |i_5| {
        let means_i_5 = rt::item(means, i_5);
        let variances_i_5 = rt::item(variances, i_5);
        let means_i_5_means_i_5 = means_i_5 * means_i_5;
        let v7 = variances_i_5 / means_i_5_means_i_5;
        let ln_1p_v7 = rt::ln_1p(v7);
        let abs_1 = rt::abs(means_i_5_means_i_5);
        let abs_v7 = rt::abs(v7);
        let v8 = (4.450147717014403e-308 + abs_1) * abs_v7 / abs_1;
        let product0_1 = rt::product0(v8 + (4.450147717014403e-308 + abs_v7), rt::abs(1.0 / (1.0 + v7)));
        let abs_ln_1p_v7 = rt::abs(ln_1p_v7);
        let v9 = 4.450147717014403e-308 + 2.0 * abs_ln_1p_v7;
        abs_ln_1p_v7 + (product0_1 + v9)
    });
    let abs_product_1_v6 = abs_product_1 * v6;
    let abs_2 = rt::abs(product_1_product_1);
    let v10 = 4.450147717014403e-308 + abs_2 + (abs_product_1_v6 + abs_product_1_v6);
    let abs_exp_divided2_1 = rt::abs(exp_divided2_1);
    let v11 = 4.450147717014403e-308 + 16.0 * abs_exp_divided2_1;
    let v12 = rt::product0(sum_5, abs_exp_divided2_1) + v11;
    let abs_sum_3 = rt::abs(sum_3);
    let v13 = 4.450147717014403e-308 + rt::abs(sum_3_exp_divided2_1);
    let v14 = sum_5 * abs_exp_divided2_1 + v12 * abs_sum_3;
    let abs_v4 = rt::abs(v4);
    let abs_3 = rt::abs(product_1_product_1_v4);
    let v15 = v10 * abs_v4 + abs_2 * (v13 + v14 + abs_v4);
    let v16 = abs_sum_3 * (4.450147717014403e-308 + abs_3 + v15);
    let abs_v5 = rt::abs(v5);
    let v17 = 4.450147717014403e-308 + abs_v5 + (sum_5 * abs_3 + v16);
    let v18 = v17 * (if abs_v5 < 1e-50 { 0.4 } else { 1.0 });
    let mut array_1 = rt::Units::default();
    array_1.push(means_len);
    array_1.push(variances_len);
    array_1.extend(1.0, means_len, |i_6| {
        let means_i_6 = rt::item(means, i_6);
        means_i_6
    });
    array_1.extend(1.0, variances_len, |i_7| {
        let variances_i_7 = rt::item(variances, i_7);
        variances_i_7
    });
    let results_1 = [rt::refine(&series_variance_tables::T0, &array_1, v5, v18, 0.0)];
    Ok(results_1[0])
}

mod series_variance_tables {
    pub(super) static T0: [[u32; 3]; 100] = [
        [0, 3, 7], [0, 0, 0], [0, 0, 1], [9, 1, 0], [1, 0, 0], [5, 0, 0], [0, 0, 1], [5, 1, 1],
        [5, 2, 1], [0, 0, 0], [6, 1, 43], [0, 0, 1], [4, 1, 0], [2, 1, 2], [3, 0, 0], [4, 1, 0],
        [2, 0, 2], [3, 0, 0], [0, 0, 2], [11, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [9, 0, 0], [15, 0, 0], [4, 1, 0], [2, 1, 2], [3, 0, 0], [4, 1, 0], [2, 0, 2],
        [3, 0, 0], [0, 0, 2], [11, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0], [10, 0, 0],
        [18, 0, 0], [9, 0, 0], [7, 1, 10], [14, 0, 0], [9, 0, 0], [1, 0, 0], [5, 0, 0], [0, 0, 1],
        [5, 1, 1], [5, 2, 1], [0, 0, 0], [6, 1, 84], [0, 0, 1], [4, 1, 0], [2, 1, 2], [3, 0, 0],
        [4, 1, 0], [2, 0, 2], [3, 0, 0], [0, 0, 2], [11, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0],
        [11, 0, 0], [10, 0, 0], [9, 0, 0], [15, 0, 0], [4, 1, 0], [2, 1, 2], [3, 0, 0], [4, 1, 0],
        [2, 0, 2], [3, 0, 0], [0, 0, 2], [11, 0, 0], [0, 0, 0], [0, 0, 1], [9, 1, 0], [11, 0, 0],
        [10, 0, 0], [18, 0, 0], [9, 0, 0], [7, 1, 51], [18, 0, 0], [1, 0, 0], [5, 0, 0], [0, 0, 1],
        [5, 1, 1], [5, 2, 1], [0, 0, 1], [6, 1, 97], [4, 1, 0], [2, 0, 2], [3, 0, 0], [10, 0, 0],
        [7, 1, 91], [0, 0, 2], [11, 0, 0], [10, 0, 0]
    ];
}

/// The same to first order in the elements' variances (10). It is never above the exact one.
///
/// # Accuracy
/// - value: checked at run time
///
/// A result that fails its check is NaN, unless it is known to 1e-10.
///
/// # Errors
/// Unless all of this holds:
/// - each of `means` is a finite number above 0
/// - each of `variances` is a number from 0 to 1
/// - `len(means) == len(variances)`
/// - `means[i] <= 1 for each i`
/// - `j <= len(variances) for each j`
#[inline]
pub fn series_variance_linearized(
    means: &[f64], variances: &[f64]
) -> ::core::result::Result<f64, rt::DomainError> {
    rt::each(rt::positive, "means", means)?;
    rt::each(rt::fraction, "variances", variances)?;
    if !(rt::length(means) == rt::length(variances)) {
        return Err(rt::DomainError::whole("means", "len(means) == len(variances)"));
    }
    let sum_1 = rt::sum(1.0, rt::length(means), |i| {
        let v1 = if 1.0 - rt::item(means, i) < 0.0 { 1.0 } else { 0.0 };
        v1
    });
    if !(sum_1 <= 0.0) {
        return Err(rt::DomainError::whole("means", "means[i] <= 1 for each i"));
    }
    let variances_len = rt::length(variances);
    let sum_2 = rt::sum(1.0, rt::length(means), |i_1| {
        let v2 = if variances_len - i_1 < 0.0 { 1.0 } else { 0.0 };
        v2
    });
    if !(sum_2 <= 0.0) {
        return Err(rt::DomainError::whole("means", "j <= len(variances) for each j"));
    }
    let means_len = rt::length(means);
    let product_1 = rt::product(1.0, means_len, |i_2| {
        let means_i_2 = rt::item(means, i_2);
        means_i_2
    });
    let sum_3 = rt::sum(1.0, means_len, |i_3| {
        let means_i_3 = rt::item(means, i_3);
        let variances_i_3 = rt::item(variances, i_3);
        let means_i_3_means_i_3 = means_i_3 * means_i_3;
        let v3 = variances_i_3 / means_i_3_means_i_3;
        v3
    });
    let product_1_product_1 = product_1 * product_1;
    let v4 = sum_3 * product_1_product_1;
    let sum_4 = rt::sum(1.0, means_len, |i_4| 1.0);
    let abs_product_1 = rt::abs(product_1);
    let v5 = 4.450147717014403e-308 + sum_4 * abs_product_1;
    let sum_5 = rt::sum(1.0, means_len, |i_5| {
        let means_i_5 = rt::item(means, i_5);
        let variances_i_5 = rt::item(variances, i_5);
        let means_i_5_means_i_5 = means_i_5 * means_i_5;
        let v6 = variances_i_5 / means_i_5_means_i_5;
        let abs_1 = rt::abs(means_i_5_means_i_5);
        let abs_v6 = rt::abs(v6);
        let v7 = (4.450147717014403e-308 + abs_1) * abs_v6 / abs_1;
        let v8 = abs_v6 + (v7 + (4.450147717014403e-308 + abs_v6));
        v8
    });
    let abs_product_1_v5 = abs_product_1 * v5;
    let abs_2 = rt::abs(product_1_product_1);
    let v9 = 4.450147717014403e-308 + abs_2 + (abs_product_1_v5 + abs_product_1_v5);
    let abs_v4 = rt::abs(v4);
    let v10 = 4.450147717014403e-308 + abs_v4 + (sum_5 * abs_2 + v9 * rt::abs(sum_3));
    let v11 = v10 * (if abs_v4 < 1e-50 { 0.4 } else { 1.0 });
    let mut array_1 = rt::Units::default();
    array_1.push(variances_len);
    array_1.push(means_len);
    array_1.extend(1.0, variances_len, |i_6| {
        let variances_i_6 = rt::item(variances, i_6);
        variances_i_6
    });
    array_1.extend(1.0, means_len, |i_7| {
        let means_i_7 = rt::item(means, i_7);
        means_i_7
    });
    let results_1 = [rt::refine(&series_variance_linearized_tables::T0, &array_1, v4, v11, 0.0)];
    Ok(results_1[0])
}

mod series_variance_linearized_tables {
    pub(super) static T0: [[u32; 3]; 38] = [
        [0, 3, 6], [1, 1, 0], [5, 0, 0], [0, 0, 1], [5, 1, 1], [5, 2, 1], [0, 0, 1], [6, 1, 13],
        [4, 1, 0], [2, 1, 2], [3, 0, 0], [10, 0, 0], [7, 1, 7], [0, 0, 2], [11, 0, 0], [1, 1, 0],
        [5, 0, 0], [0, 0, 1], [5, 1, 1], [5, 2, 1], [0, 0, 0], [6, 1, 37], [4, 1, 0], [2, 0, 2],
        [3, 0, 0], [4, 1, 0], [2, 1, 2], [3, 0, 0], [0, 0, 2], [11, 0, 0], [0, 0, 0], [0, 0, 1],
        [9, 1, 0], [11, 0, 0], [10, 0, 0], [9, 0, 0], [7, 1, 21], [10, 0, 0]
    ];
}

/// An element's mean once the part `credit` of its unreliability is written off (14).
///
/// # Accuracy
/// - value: proved, to 3 roundings; gradient: proved, to 1 rounding
///
/// # Errors
/// Unless all of this holds:
/// - `mean` is a number from 0 to 1
/// - `credit` is a number from 0 to 1
#[inline]
pub fn credited_mean(mean: f64, credit: f64) -> ::core::result::Result<f64, rt::DomainError> {
    let mean = rt::fraction("mean", mean)?;
    let credit = rt::fraction("credit", credit)?;
    Ok(mean + credit * (1.0 - mean))
}

/// The derivatives by the parameters of `credited_mean`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct CreditedMeanSlopes<T = f64> {
    /// The derivative by `mean`.
    pub mean: T,
    /// The derivative by `credit`.
    pub credit: T,
}

impl<T> CreditedMeanSlopes<T> {
    /// The derivatives in the order of the parameters.
    #[inline]
    pub fn to_array(self) -> [T; 2] {
        [self.mean, self.credit]
    }
}

/// The value of `credited_mean`, and its derivatives.
///
/// # Errors
/// Unless all of this holds:
/// - `mean` is a number from 0 to 1
/// - `credit` is a number from 0 to 1
#[inline]
pub fn credited_mean_gradient(
    mean: f64, credit: f64
) -> ::core::result::Result<(f64, CreditedMeanSlopes), rt::DomainError> {
    let mean = rt::fraction("mean", mean)?;
    let credit = rt::fraction("credit", credit)?;
    let one_minus_mean = 1.0 - mean;
    Ok((mean + credit * one_minus_mean, CreditedMeanSlopes {
        mean: 1.0 - credit, credit: one_minus_mean
    }))
}

/// Its variance then (14).
///
/// # Accuracy
/// - value: proved, to 4 roundings; gradient: proved, to 3 roundings
///
/// # Errors
/// Unless all of this holds:
/// - `variance` is a number from 0 to 1
/// - `credit` is a number from 0 to 1
#[inline]
pub fn credited_variance(
    variance: f64, credit: f64
) -> ::core::result::Result<f64, rt::DomainError> {
    let variance = rt::fraction("variance", variance)?;
    let credit = rt::fraction("credit", credit)?;
    let one_minus_credit = 1.0 - credit;
    let v1 = variance * (one_minus_credit * one_minus_credit);
    Ok(v1)
}

/// The derivatives by the parameters of `credited_variance`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct CreditedVarianceSlopes<T = f64> {
    /// The derivative by `variance`.
    pub variance: T,
    /// The derivative by `credit`.
    pub credit: T,
}

impl<T> CreditedVarianceSlopes<T> {
    /// The derivatives in the order of the parameters.
    #[inline]
    pub fn to_array(self) -> [T; 2] {
        [self.variance, self.credit]
    }
}

/// The value of `credited_variance`, and its derivatives.
///
/// # Errors
/// Unless all of this holds:
/// - `variance` is a number from 0 to 1
/// - `credit` is a number from 0 to 1
#[inline]
pub fn credited_variance_gradient(
    variance: f64, credit: f64
) -> ::core::result::Result<(f64, CreditedVarianceSlopes), rt::DomainError> {
    let variance = rt::fraction("variance", variance)?;
    let credit = rt::fraction("credit", credit)?;
    let one_minus_credit = 1.0 - credit;
    let v1 = one_minus_credit * one_minus_credit;
    Ok((variance * v1, CreditedVarianceSlopes {
        variance: v1, credit: -(variance * (2.0 * one_minus_credit))
    }))
}

/// The credit at which the elements' means multiply to the assembly's (12, 13).
/// It is a model that reconciles two estimates; it adds no evidence.
///
/// # Accuracy
/// - value: probes alone; gradient: probes alone
///
/// A derivative on probes alone may lose digits where it is far below quantity/parameter.
///
/// # Errors
/// Unless all of this holds:
/// - each of `means` is a number from 0 to 1
/// - `assembly` is a number from 0 to 1
/// - `series_mean(means) <= assembly`
#[inline]
pub fn assembly_credit(
    means: &[f64], assembly: f64
) -> ::core::result::Result<f64, rt::DomainError> {
    rt::each(rt::fraction, "means", means)?;
    let assembly = rt::fraction("assembly", assembly)?;
    let sum_1 = rt::sum(1.0, rt::length(means), |i| rt::ln(rt::item(means, i)));
    if !(rt::exp(sum_1) <= assembly) {
        return Err(rt::DomainError::new("assembly", assembly, "series_mean(means) <= assembly"));
    }
    let means_len = rt::length(means);
    let root_1 = rt::root(0.0, 1.0, |u| {
        let product_1 = rt::product(1.0, means_len, |i_1| {
            let means_i_1 = rt::item(means, i_1);
            let one_minus_means_i_1 = 1.0 - means_i_1;
            let v1 = u * one_minus_means_i_1;
            let means_i_1_plus_v1 = means_i_1 + v1;
            means_i_1_plus_v1
        });
        let v2 = product_1 - assembly;
        let abs_u = rt::abs(u);
        let sum_2 = rt::sum(1.0, means_len, |i_2| {
            let means_i_2 = rt::item(means, i_2);
            let one_minus_means_i_2 = 1.0 - means_i_2;
            let v3 = u * one_minus_means_i_2;
            let means_i_2_plus_v3 = means_i_2 + v3;
            let v4 = rt::abs(one_minus_means_i_2) * abs_u + (4.450147717014403e-308 + rt::abs(v3));
            let abs_1 = rt::abs(means_i_2_plus_v3);
            let v5 = 1.0 + rt::product0(v4 + abs_1, 1.0 / abs_1);
            v5
        });
        let v6 = 4.450147717014403e-308 + sum_2 * rt::abs(product_1);
        let abs_v2 = rt::abs(v2);
        let v7 = (v6 + abs_v2) * (if abs_v2 < 1e-50 { 0.4 } else { 1.0 });
        let mut array_1 = rt::Units::default();
        array_1.push(means_len);
        array_1.push(assembly);
        array_1.push(u);
        array_1.extend(1.0, means_len, |i_3| {
            let means_i_3 = rt::item(means, i_3);
            means_i_3
        });
        let results_1 = [rt::refine(&assembly_credit_tables::T0, &array_1, v2, v7, 0.0)];
        results_1[0]
    });
    Ok(root_1)
}

/// The derivatives by the parameters of `assembly_credit`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct AssemblyCreditSlopes<T = f64> {
    /// The derivative by `assembly`.
    pub assembly: T,
}

impl<T> AssemblyCreditSlopes<T> {
    /// The derivatives in the order of the parameters.
    #[inline]
    pub fn to_array(self) -> [T; 1] {
        [self.assembly]
    }
}

/// The value of `assembly_credit`, and its derivatives.
///
/// # Errors
/// Unless all of this holds:
/// - each of `means` is a number from 0 to 1
/// - `assembly` is a number from 0 to 1
/// - `series_mean(means) <= assembly`
#[inline]
pub fn assembly_credit_gradient(
    means: &[f64], assembly: f64
) -> ::core::result::Result<(f64, AssemblyCreditSlopes), rt::DomainError> {
    rt::each(rt::fraction, "means", means)?;
    let assembly = rt::fraction("assembly", assembly)?;
    let sum_1 = rt::sum(1.0, rt::length(means), |i| rt::ln(rt::item(means, i)));
    if !(rt::exp(sum_1) <= assembly) {
        return Err(rt::DomainError::new("assembly", assembly, "series_mean(means) <= assembly"));
    }
    let means_len = rt::length(means);
    let root_1 = rt::root(0.0, 1.0, |u| {
        let product_1 = rt::product(1.0, means_len, |i_1| {
            let means_i_1 = rt::item(means, i_1);
            let one_minus_means_i_1 = 1.0 - means_i_1;
            let v1 = u * one_minus_means_i_1;
            let means_i_1_plus_v1 = means_i_1 + v1;
            means_i_1_plus_v1
        });
        let v2 = product_1 - assembly;
        let abs_u = rt::abs(u);
        let sum_2 = rt::sum(1.0, means_len, |i_2| {
            let means_i_2 = rt::item(means, i_2);
            let one_minus_means_i_2 = 1.0 - means_i_2;
            let v3 = u * one_minus_means_i_2;
            let means_i_2_plus_v3 = means_i_2 + v3;
            let v4 = rt::abs(one_minus_means_i_2) * abs_u + (4.450147717014403e-308 + rt::abs(v3));
            let abs_1 = rt::abs(means_i_2_plus_v3);
            let v5 = 1.0 + rt::product0(v4 + abs_1, 1.0 / abs_1);
            v5
        });
        let v6 = 4.450147717014403e-308 + sum_2 * rt::abs(product_1);
        let abs_v2 = rt::abs(v2);
        let v7 = (v6 + abs_v2) * (if abs_v2 < 1e-50 { 0.4 } else { 1.0 });
        let mut array_1 = rt::Units::default();
        array_1.push(means_len);
        array_1.push(assembly);
        array_1.push(u);
        array_1.extend(1.0, means_len, |i_3| {
            let means_i_3 = rt::item(means, i_3);
            means_i_3
        });
        let results_1 = [rt::refine(&assembly_credit_tables::T0, &array_1, v2, v7, 0.0)];
        results_1[0]
    });
    let root_2 = rt::root(0.0, 1.0, |u_1| {
        let product_2 = rt::product(1.0, means_len, |i_4| {
            let means_i_4 = rt::item(means, i_4);
            let one_minus_means_i_4 = 1.0 - means_i_4;
            let v8 = u_1 * one_minus_means_i_4;
            let means_i_4_plus_v8 = means_i_4 + v8;
            means_i_4_plus_v8
        });
        let v9 = product_2 - assembly;
        let abs_u_1 = rt::abs(u_1);
        let sum_3 = rt::sum(1.0, means_len, |i_5| {
            let means_i_5 = rt::item(means, i_5);
            let one_minus_means_i_5 = 1.0 - means_i_5;
            let v10 = u_1 * one_minus_means_i_5;
            let means_i_5_plus_v10 = means_i_5 + v10;
            let v11 = rt::abs(one_minus_means_i_5) * abs_u_1 + (4.450147717014403e-308 + rt::abs(v10));
            let abs_2 = rt::abs(means_i_5_plus_v10);
            let v12 = 1.0 + rt::product0(v11 + abs_2, 1.0 / abs_2);
            v12
        });
        let v13 = 4.450147717014403e-308 + sum_3 * rt::abs(product_2);
        let abs_v9 = rt::abs(v9);
        let v14 = (v13 + abs_v9) * (if abs_v9 < 1e-50 { 0.4 } else { 1.0 });
        let mut array_2 = rt::Units::default();
        array_2.push(means_len);
        array_2.push(assembly);
        array_2.push(u_1);
        array_2.extend(1.0, means_len, |i_6| {
            let means_i_6 = rt::item(means, i_6);
            means_i_6
        });
        let results_2 = [rt::refine(&assembly_credit_tables::T0, &array_2, v9, v14, 0.0)];
        results_2[0]
    });
    let sum_4 = rt::sum(1.0, means_len, |i_7| {
        let product_3 = rt::product(1.0, -1.0 + i_7, |i_8| {
            let means_i_8 = rt::item(means, i_8);
            let one_minus_means_i_8 = 1.0 - means_i_8;
            let v15 = means_i_8 + one_minus_means_i_8 * root_2;
            v15
        });
        let product_4 = rt::product(1.0 + i_7, means_len, |i_9| {
            let means_i_9 = rt::item(means, i_9);
            let one_minus_means_i_9 = 1.0 - means_i_9;
            let v16 = means_i_9 + one_minus_means_i_9 * root_2;
            v16
        });
        let v17 = product_4 * (product_3 * (1.0 - rt::item(means, i_7)));
        v17
    });
    Ok((root_1, AssemblyCreditSlopes { assembly: 1.0 / sum_4 }))
}

mod assembly_credit_tables {
    pub(super) static T0: [[u32; 3]; 23] = [
        [0, 3, 4], [1, 0, 0], [0, 0, 1], [5, 0, 1], [5, 1, 1], [0, 0, 1], [6, 0, 20], [4, 0, 0],
        [2, 0, 3], [3, 0, 0], [5, 2, 0], [0, 0, 1], [4, 2, 0], [9, 1, 0], [1, 2, 0], [3, 0, 0],
        [10, 0, 0], [9, 0, 0], [10, 0, 0], [7, 0, 6], [1, 1, 0], [3, 0, 0], [9, 1, 0]
    ];
}

/// `trial_density` with its errors. Each continuous parameter is given as its least and its greatest value.
///
/// The shares are those of p.
///
/// # Errors
/// If a point of the ranges is outside the domain, or if one's ends are the wrong way round.
#[inline]
pub fn trial_density_errors(
    n: u32, m: u32, p: [f64; 2]
) -> ::core::result::Result<rt::Estimate<1>, rt::DomainError> {
    let ends = rt::Ends([
        [p[0]],
        [p[1]],
    ]).ordered(["p"])?;
    for x in ends.0 {
        self::trial_density(n, m, x[0])?;
    }
    let call = &mut |code: f64, x: &mut [f64]| {
        x[0] = match code as i32 {
            0 => n as f64,
            1 => m as f64,
            2 => rt::binomial(x[0], x[1]),
            3 => rt::ln_1p(x[0]),
            _ => self::trial_density(n, m, x[0]).unwrap_or(f64::NAN),
        };
    };
    let x = ends.middle();
    let (value, derivatives) = self::trial_density_gradient(n, m, x[0])?;
    let program = b"\
        ##$####$N##1##$##/#%F##%##$##2##Y#%%##,#%C#####%#$###2##,##-#$1##(#$&#$###-#$=##)#$4##8#$1##-#$I##(\
        #$@#$=##-#$U##)#$L##,##;##&#$X##M#$U##&#$[#$I##A##&#%%#$X#$[#####-#%(##)#$4#$1##S##-#%+##(#$@#%(##&\
        #%.##8#%+##&#%1#$U#%.##-#%4##)#$L##,##Y##&#%7##;#%4##&#%:#$I#%7##%#%=#%:#%1##&#%@##M#%=##&#%C##A#%@\
        #####*##/##)####4B#####)##2##'#####.##5##(#####2##.##8##(##$##2##)##>##'##$##*##D##/##W##%##%##;###\
        ##'#4C#4B#####)##P##*#Z5###########*#$&##4##L##&##$##%##$####4C#4B##$#Z5##########4B##*#$4##/##Q###\
        ##%##$##%####4C#4B#####*#$@##/##R#####$##%##$####4C#4B#####*#$L##/##S#####%##%##%####4C#4B#####%##;\
        ##5##8##$##A##>##5##-##M##)##D##5##8##$##S##P##8##%##V##P##8##$##Y##5##V###\
    ";
    Ok(ends.estimate(program, 0.0, (value, derivatives.to_array()), &mut [0.0; 8341], call))
}

/// `trial_assurance` with its errors. Each continuous parameter is given as its least and its greatest value.
///
/// The shares are those of p.
///
/// # Errors
/// If a point of the ranges is outside the domain, or if one's ends are the wrong way round.
#[inline]
pub fn trial_assurance_errors(
    n: u32, m: u32, p: [f64; 2]
) -> ::core::result::Result<rt::Estimate<1>, rt::DomainError> {
    let ends = rt::Ends([
        [p[0]],
        [p[1]],
    ]).ordered(["p"])?;
    for x in ends.0 {
        self::trial_assurance(n, m, x[0])?;
    }
    let call = &mut |code: f64, x: &mut [f64]| {
        x[0] = match code as i32 {
            0 => m as f64,
            1 => n as f64,
            2 => rt::beta_i(x[0], x[1], x[2], x[3]),
            _ => self::trial_assurance(n, m, x[0]).unwrap_or(f64::NAN),
        };
    };
    let x = ends.middle();
    let (value, derivatives) = self::trial_assurance_gradient(n, m, x[0])?;
    let program = b"\
        ##$#####L##1##$##/#$4##%##$##2##?##[##,#$1#####%##G##2##,##-##[##+##J##;##D##G##,#####-#$.##+#$%##;\
        ##D##G##,##%#$1##5#$.#####*##/##)#####$#####)##2##'##$##)##5##'#####.##8##(#####5##.##A##(##$##5##*\
        ##J##7##Y##%##'#$D##'########$##'####4B####4B#####$#####$##*#$%##/##Z#####'#$D##'####4C#4B#####$##;\
        ##2##8##%##>##2##8##$##D##A##>###\
    ";
    Ok(ends.estimate(program, 0.0, (value, derivatives.to_array()), &mut [0.0; 8266], call))
}

/// `trial_lower_bound` with its errors. Each continuous parameter is given as its least and its greatest value.
///
/// The shares are those of confidence.
///
/// # Errors
/// If a point of the ranges is outside the domain, or if one's ends are the wrong way round.
#[inline]
pub fn trial_lower_bound_errors(
    n: u32, m: u32, confidence: [f64; 2]
) -> ::core::result::Result<rt::Estimate<1>, rt::DomainError> {
    let ends = rt::Ends([
        [confidence[0]],
        [confidence[1]],
    ]).ordered(["confidence"])?;
    for x in ends.0 {
        self::trial_lower_bound(n, m, x[0])?;
    }
    let call = &mut |code: f64, x: &mut [f64]| {
        x[0] = match code as i32 {
            0 => m as f64,
            1 => n as f64,
            2 => rt::beta_i(x[0], x[1], x[2], x[3]),
            _ => self::trial_lower_bound(n, m, x[0]).unwrap_or(f64::NAN),
        };
    };
    let x = ends.middle();
    let (value, derivatives) = self::trial_lower_bound_gradient(n, m, x[0])?;
    let program = b"\
        ##$####$R##1##$##/#*3##%##$##2#$*#)K##,#*0#####%##G##2##,##2#)K##O##5##2#([#)H##J##%#)%##2#([##-#)9\
        ##+#)(##;##D#)%#([##-#)<##+#)(##D##;#([#)%##%#)?#)9##,##%#)B##G#)<##,#)H##*##,#)E#)?#)B########%#)N\
        ##2#)K##-#)Z##+#)Q##;##D#)N#)K##%#*$##5#)Z##-#*'##+#)Q##D##;#)K#)N##%#**##5#*'##,#*-##*##,#)E#*$#**\
        ##'#*0##2#*-#####*##/##)#####$#####)##2##'##$##)##5##'#####.##8##(#####5##.##A##(##$##5##*#)(##7##Y\
        ##%##'#$D##'########$##'####4B####4B#####$#####$##)#)E##*#Z2###########*#)Q##/##Z#####'#$D##'####4C\
        #4B#####$##;##2##8##%##>##2##8##$##D##A##>###\
    ";
    Ok(ends.estimate(program, 0.0, (value, derivatives.to_array()), &mut [0.0; 8607], call))
}

/// `acceptance_chance` with its errors. Each continuous parameter is given as its least and its greatest value.
///
/// The shares are those of p.
///
/// # Errors
/// If a point of the ranges is outside the domain, or if one's ends are the wrong way round.
#[inline]
pub fn acceptance_chance_errors(
    n: u32, m: u32, p: [f64; 2]
) -> ::core::result::Result<rt::Estimate<1>, rt::DomainError> {
    let ends = rt::Ends([
        [p[0]],
        [p[1]],
    ]).ordered(["p"])?;
    for x in ends.0 {
        self::acceptance_chance(n, m, x[0])?;
    }
    let call = &mut |code: f64, x: &mut [f64]| {
        x[0] = match code as i32 {
            0 => n as f64,
            1 => m as f64,
            2 => rt::max(x[0], x[1]),
            3 => rt::beta_i(x[0], x[1], x[2], x[3]),
            _ => self::acceptance_chance(n, m, x[0]).unwrap_or(f64::NAN),
        };
    };
    let x = ends.middle();
    let (value, derivatives) = self::acceptance_chance_gradient(n, m, x[0])?;
    let program = b"\
        ##$#####H##1##$##/#$:##%##$##2##?#$+##,#$7#####%##P##J##,##-#$+##+##S##G##M##,##P#####-#$7##+#$.##G\
        ##M##,##P#####*##/##)####4B#####)##2##'#####.##5##(#####2##.##8##(##$##2##*##>##/##L##%##%#####%###\
        #4C#4B#####)##J##'##$##*##S##7##Y##&##'#$D##'########$##'####4B####4B#####$#####$##*#$.##/##Z#####'\
        #$D##'####4C#4B#####%##;##5##8##-##G##)##>##2##;##$##M##J##8###\
    ";
    Ok(ends.estimate(program, 0.0, (value, derivatives.to_array()), &mut [0.0; 8272], call))
}

/// `classical_confidence` with its errors. Each continuous parameter is given as its least and its greatest value.
///
/// The shares are those of p.
///
/// # Errors
/// If a point of the ranges is outside the domain, or if one's ends are the wrong way round.
#[inline]
pub fn classical_confidence_errors(
    n: u32, m: u32, p: [f64; 2]
) -> ::core::result::Result<rt::Estimate<1>, rt::DomainError> {
    let ends = rt::Ends([
        [p[0]],
        [p[1]],
    ]).ordered(["p"])?;
    for x in ends.0 {
        self::classical_confidence(n, m, x[0])?;
    }
    let call = &mut |code: f64, x: &mut [f64]| {
        x[0] = match code as i32 {
            0 => n as f64,
            1 => m as f64,
            2 => rt::beta_i(x[0], x[1], x[2], x[3]),
            _ => self::classical_confidence(n, m, x[0]).unwrap_or(f64::NAN),
        };
    };
    let x = ends.middle();
    let (value, derivatives) = self::classical_confidence_gradient(n, m, x[0])?;
    let program = b"\
        ##$#####L##1##$##/#$1##%##$##2##?##X##,#$.#####%##D##>##,##-##X##+##G##A##;##D##,#####-#$+##+##[##A\
        ##;##D##,##%#$.##2#$+#####*##/##)#####$#####)##2##'#####.##5##(#####2##.##8##(##$##2##)##>##'##$##*\
        ##G##7##Y##%##'#$D##'########$##'####4B####4B#####$#####$##*##[##/##Z#####'#$D##'####4C#4B#####%##;\
        ##5##8##$##A##>##8###\
    ";
    Ok(ends.estimate(program, 0.0, (value, derivatives.to_array()), &mut [0.0; 8263], call))
}

/// `classical_lower_bound` with its errors. Each continuous parameter is given as its least and its greatest value.
///
/// The shares are those of confidence.
///
/// # Errors
/// If a point of the ranges is outside the domain, or if one's ends are the wrong way round.
#[inline]
pub fn classical_lower_bound_errors(
    n: u32, m: u32, confidence: [f64; 2]
) -> ::core::result::Result<rt::Estimate<1>, rt::DomainError> {
    let ends = rt::Ends([
        [confidence[0]],
        [confidence[1]],
    ]).ordered(["confidence"])?;
    for x in ends.0 {
        self::classical_lower_bound(n, m, x[0])?;
    }
    let call = &mut |code: f64, x: &mut [f64]| {
        x[0] = match code as i32 {
            0 => m as f64,
            1 => n as f64,
            2 => rt::beta_i(x[0], x[1], x[2], x[3]),
            _ => self::classical_lower_bound(n, m, x[0]).unwrap_or(f64::NAN),
        };
    };
    let x = ends.middle();
    let (value, derivatives) = self::classical_lower_bound_gradient(n, m, x[0])?;
    let program = b"\
        ##$####%G##1##$##/#*W##%##$##2#$A#**##,#*T#####%##D##2##,##2#**#$-##5##2#(X#*'##G##%#([##2#(X##-#)6\
        ##+#)%##;##A#([#(X##$#)<#)9#(X##-#)H##(#)?#)<##,#)N##*#)H#)K##5#)6##-#)Q##+#)%##A##;#(X#([##,#)T##*\
        #)H#)K##2#)Q##%#)W#)N##,##%#)Z##D#)T##,#*'##*##,#*$#)W#)Z########%#*-##2#**##$#*0#)9#**##-#*3##(#)?\
        #*0##-#*?##+#*6##;##A#*-#**##%#*B##5#*?##,#*E##*#*3#)K##5#*B##-#*H##+#*6##A##;#**#*-##,#*K##*#*3#)K\
        ##5#*H##%#*N##5#*K##,#*Q##*##,#*$#*E#*N##'#*T##2#*Q#####*##/##)#####$#####)##2##'##$##)##5##'#####.\
        ##8##(#####5##.##>##(##$##5##*#)%##7##Y##%##'#$D##'########$##'####4B####4B#####$#####$##)#)9##*#Z5\
        ###########*#)?##/##P#####$#####$####4C#4B#####)#)K##*#6<###########)#*$##*#Z2###########*#*6##/##Z\
        #####'#$D##'####4C#4B#####$##;##2##8##%##A##>##8###\
    ";
    Ok(ends.estimate(program, 0.0, (value, derivatives.to_array()), &mut [0.0; 8643], call))
}

/// `equivalent_tests` with its errors. Each continuous parameter is given as its least and its greatest value.
///
/// The shares are those of p.
///
/// # Errors
/// If a point of the ranges is outside the domain, or if one's ends are the wrong way round.
#[inline]
pub fn equivalent_tests_errors(
    p: [f64; 2], m: u32
) -> ::core::result::Result<rt::Estimate<1>, rt::DomainError> {
    let ends = rt::Ends([
        [p[0]],
        [p[1]],
    ]).ordered(["p"])?;
    for x in ends.0 {
        self::equivalent_tests(x[0], m)?;
    }
    let call = &mut |code: f64, x: &mut [f64]| {
        x[0] = match code as i32 {
            0 => m as f64,
            _ => self::equivalent_tests(x[0], m).unwrap_or(f64::NAN),
        };
    };
    let x = ends.middle();
    let (value, derivatives) = self::equivalent_tests_gradient(x[0], m)?;
    let program = b"\
        ##$#####T##1##$##/#$###%##$##2##C##M##,##Y#####%##A##>##,##&##G##D##,##$##J##G##;##'##M##J##A#####&\
        ##P##A##A##'##S##J##P##'##V##D##A##$##Y##S##V#####*##/##)#4C#4B#####)##2##*#Z5###########)##5##'###\
        ##.##8##(#####5##)##>##'##$##)##D##'##%##$##;##2##8###\
    ";
    Ok(ends.estimate(program, 0.0, (value, derivatives.to_array()), &mut [0.0; 8249], call))
}

/// `tests_needed` with its errors. Each continuous parameter is given as its least and its greatest value.
///
/// The shares are those of p.
///
/// # Errors
/// If a point of the ranges is outside the domain, or if one's ends are the wrong way round.
#[inline]
pub fn tests_needed_errors(
    p: [f64; 2], m: u32
) -> ::core::result::Result<rt::Estimate<1>, rt::DomainError> {
    let ends = rt::Ends([
        [p[0]],
        [p[1]],
    ]).ordered(["p"])?;
    for x in ends.0 {
        self::tests_needed(x[0], m)?;
    }
    let call = &mut |code: f64, x: &mut [f64]| {
        x[0] = match code as i32 {
            0 => m as f64,
            1 => rt::ceil(x[0]),
            2 => rt::max(x[0], x[1]),
            _ => self::tests_needed(x[0], m).unwrap_or(f64::NAN),
        };
    };
    let x = ends.middle();
    let (value, derivatives) = self::tests_needed_gradient(x[0], m)?;
    let program = b"\
        ##$##$##O##1##$##/#$/##%##$##2##N#$,##,##5#####%##A##>##,##&##G##D##,##$##J##G##;##'##M##J##A##-##Y\
        ##(##P##M##-#$,##)#$###8##Y########*##/##)####4B#####)##2##*#Z5###########)##5##'#####.##8##(#####5\
        ##)##>##'##$##)##D##'##%##*##P##/##O##$##$#####$####4C#4B#####*#$###/##L##%##%#####%####4C#4B#####$\
        ##;##2##8###\
    ";
    Ok(ends.estimate(program, 0.0, (value, derivatives.to_array()), &mut [0.0; 8261], call))
}

/// `weighted_share` with its errors. Each continuous parameter is given as its least and its greatest value.
///
/// The shares are those of p, share.
///
/// # Errors
/// If a point of the ranges is outside the domain, or if one's ends are the wrong way round.
#[inline]
pub fn weighted_share_errors(
    p: [f64; 2], share: [f64; 2]
) -> ::core::result::Result<rt::Estimate<2>, rt::DomainError> {
    let ends = rt::Ends([
        [p[0], share[0]],
        [p[1], share[1]],
    ]).ordered(["p", "share"])?;
    for x in ends.0 {
        self::weighted_share(x[0], x[1])?;
    }
    let call = &mut |code: f64, x: &mut [f64]| {
        x[0] = match code as i32 {
            0 => rt::ln(x[0]),
            _ => self::weighted_share(x[0], x[1]).unwrap_or(f64::NAN),
        };
    };
    let x = ends.middle();
    let (value, derivatives) = self::weighted_share_gradient(x[0], x[1])?;
    let program = b"\
        ##%#####V##4##$##2#$1##%##%##%##5##<##>##,##M##/#$.#####-##>##)##5##,##/#####$##G##D##/##-##J##)##5\
        ##,##G##&##M##/##J##-##[##(##P##,##-#$.##)#$%##>##[#####*##2##)#####$#####*##5##/##S#####%##%##%###\
        #4C#4B#####)##A##'#####)##D##*#Z5###########*##P##1##L#####$##%##$####4C#4B##$####4B##*#$%##/##Q###\
        ##%##$##%####4C#4B######\
    ";
    Ok(ends.estimate(program, 0.0, (value, derivatives.to_array()), &mut [0.0; 8263], call))
}

/// `equal_share` with its errors. Each continuous parameter is given as its least and its greatest value.
///
/// The shares are those of p.
///
/// # Errors
/// If a point of the ranges is outside the domain, or if one's ends are the wrong way round.
#[inline]
pub fn equal_share_errors(
    p: [f64; 2], elements: u32
) -> ::core::result::Result<rt::Estimate<1>, rt::DomainError> {
    let ends = rt::Ends([
        [p[0]],
        [p[1]],
    ]).ordered(["p"])?;
    for x in ends.0 {
        self::equal_share(x[0], elements)?;
    }
    let call = &mut |code: f64, x: &mut [f64]| {
        x[0] = match code as i32 {
            0 => elements as f64,
            _ => self::equal_share(x[0], elements).unwrap_or(f64::NAN),
        };
    };
    let x = ends.middle();
    let (value, derivatives) = self::equal_share_gradient(x[0], elements)?;
    let program = b"\
        ##$#####D##1##$##/##V##%##$##2##9##M##,##S#####-##M##)##D##,##;#####-##P##)##D##,##A##'##S##P##8###\
        ##*##/##)#####$#####)##2##'##$##)##5##'#####.##8##(#####5##)##>##*#Z5###########*##D##/##S#####%##%\
        ##%####4C#4B#####'##;##2##8##$##A##>##;###\
    ";
    Ok(ends.estimate(program, 0.0, (value, derivatives.to_array()), &mut [0.0; 8243], call))
}

/// `credited_mean` with its errors. Each continuous parameter is given as its least and its greatest value.
///
/// The shares are those of mean, credit.
///
/// # Errors
/// If a point of the ranges is outside the domain, or if one's ends are the wrong way round.
#[inline]
pub fn credited_mean_errors(
    mean: [f64; 2], credit: [f64; 2]
) -> ::core::result::Result<rt::Estimate<2>, rt::DomainError> {
    let ends = rt::Ends([
        [mean[0], credit[0]],
        [mean[1], credit[1]],
    ]).ordered(["mean", "credit"])?;
    for x in ends.0 {
        self::credited_mean(x[0], x[1])?;
    }
    let call = &mut |code: f64, x: &mut [f64]| {
        x[0] = match code as i32 {
            _ => self::credited_mean(x[0], x[1]).unwrap_or(f64::NAN),
        };
    };
    let x = ends.middle();
    let (value, derivatives) = self::credited_mean_gradient(x[0], x[1])?;
    let program = b"\
        ##%#####G##4##$##2##G##%##%##%##5##B##A##,##D##/##8#####%##8##5##,##&##;##/##8##$##A##,##;#####%##D\
        ##5##/#####*##2##)#####%#####)##5##'##$##)##>##'######\
    ";
    Ok(ends.estimate(program, 0.0, (value, derivatives.to_array()), &mut [0.0; 8228], call))
}

/// `credited_variance` with its errors. Each continuous parameter is given as its least and its greatest value.
///
/// The shares are those of variance, credit.
///
/// # Errors
/// If a point of the ranges is outside the domain, or if one's ends are the wrong way round.
#[inline]
pub fn credited_variance_errors(
    variance: [f64; 2], credit: [f64; 2]
) -> ::core::result::Result<rt::Estimate<2>, rt::DomainError> {
    let ends = rt::Ends([
        [variance[0], credit[0]],
        [variance[1], credit[1]],
    ]).ordered(["variance", "credit"])?;
    for x in ends.0 {
        self::credited_variance(x[0], x[1])?;
    }
    let call = &mut |code: f64, x: &mut [f64]| {
        x[0] = match code as i32 {
            _ => self::credited_variance(x[0], x[1]).unwrap_or(f64::NAN),
        };
    };
    let x = ends.middle();
    let (value, derivatives) = self::credited_variance_gradient(x[0], x[1])?;
    let program = b"\
        ##%#####O##4##$##2##P##%##%##%##5##B##>##,##;##/##M#####%##8##5##/##&##;##8##8##&##>##,##;#####&##G\
        ##D##8##&##J##,##G##%##M##A##J#####*##2##)#####$#####)##5##'##$##)##A##'#####)##D##'##%###\
    ";
    Ok(ends.estimate(program, 0.0, (value, derivatives.to_array()), &mut [0.0; 8237], call))
}

/// `assembly_credit` with its errors. Each continuous parameter is given as its least and its greatest value.
///
/// The shares are those of assembly.
///
/// # Errors
/// If a point of the ranges is outside the domain, or if one's ends are the wrong way round.
#[inline]
pub fn assembly_credit_errors(
    means: &[f64], assembly: [f64; 2]
) -> ::core::result::Result<rt::Estimate<1>, rt::DomainError> {
    let ends = rt::Ends([
        [assembly[0]],
        [assembly[1]],
    ]).ordered(["assembly"])?;
    for x in ends.0 {
        self::assembly_credit(means, x[0])?;
    }
    let call = &mut |code: f64, x: &mut [f64]| {
        x[0] = match code as i32 {
            0 => rt::length(means),
            1 => rt::item(means, x[0]),
            2 => rt::ln(x[0]),
            3 => rt::exp_m1(x[0]),
            _ => self::assembly_credit(means, x[0]).unwrap_or(f64::NAN),
        };
    };
    let program = b"\
        ##$#####>##5##%##/#$+##%#####6##;#$(##$##<##=##,##,##2#####%#$(#$%##[##############*##/##,#Z5######\
        #####$#####)##2##'##$##)##5##'#####.##8##(#####5##*##A##1##L##%##$##%##$####4C#4B##$####4B##*##R##2\
        ##L##&##$##'##$####Z5##########4B#####)#$%##*#Z5###########0##O##6##2##8##;##L#####.##>##(##$##;##-\
        ##L##(##A##>#####-##[##(##R##O###\
    ";
    if ends.breaks(program, [0.0, 1.0, 1.0], &mut [0.0; 8257], call) {
        return Err(rt::DomainError::whole("assembly", "series_mean(means) <= assembly all over the ranges"));
    }
    let x = ends.middle();
    let (value, derivatives) = self::assembly_credit_gradient(means, x[0])?;
    let program = b"\
        ##$####&1##1##$##/#0*##%##$##2##Z#)+##,#0'#####2#)+##J#(C#(F#(I#)(##2##1#)%##=#(F#(L#(O#([#####.#(R\
        ##(##$#(O##%#(U#(F#(R##&#(X#(I#(U##$#([#(R#(X#####%#)(#)%##,########2#.W##J#(C#(F#.?#.T#).##1#.Q##=\
        #(F#(L#.B#.N#####.#.E##(##$#.B##%#.H#(F#.E##&#.K#.?#.H##$#.N#.E#.K#####%#.T#.Q##,#####0#0$#$@#(F#(L\
        #.Z#/Z#####.#/$##(##$#.Z##$#/*#/'#.Z##1#/<##=#(F#/*#/-#/9#####.#/0##(##$#/-##%#/3#(F#/0##&#/6#/3#.W\
        ##$#/9#/0#/6#####$#/?#(F#.Z##1#/Q##=#/?#(L#/B#/N#####.#/E##(##$#/B##%#/H#(F#/E##&#/K#/H#.W##$#/N#/E\
        #/K#####%#/T#(F#/$##&#/W#/<#/T##&#/Z#/Q#/W#####'#0'#(F#0$#####*##/##)#####$#####)#(C##'#####)#(F##'\
        ##$##.#(L##(####(C##)#/'##*#Z5############\
    ";
    Ok(ends.estimate(program, 0.0, (value, derivatives.to_array()), &mut [0.0; 8940], call))
}
