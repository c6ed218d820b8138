// Written by `cargo xtask regen`. Do not edit.

use crate::__private as rt;

/// The density of the reliability `p` after the tests (24).
///
/// # Errors
/// Unless all of this holds:
/// - `n` is a count
/// - `m` is a count
/// - `p` is a probability, from 0 to 1
/// - `m <= n`
#[inline]
pub fn trial_density(n: u32, m: u32, p: f64) -> ::core::result::Result<f64, rt::DomainError> {
    let n = f64::from(n);
    let m = f64::from(m);
    let p = rt::fraction("p", p)?;
    if !(m <= n) {
        return Err(rt::DomainError::new("n", n, "m <= n"));
    }
    let v1 = rt::exp(rt::product0(m, rt::ln_1p(-p))) * (1.0 + n);
    Ok(rt::binomial(n, m) * rt::pow(p, n - m) * v1)
}

/// The derivatives by the parameters of `trial_density`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct TrialDensitySlopes<T = f64> {
    /// The derivative by `p`.
    pub p: T,
}

/// The value of `trial_density`, and its derivatives.
///
/// # Errors
/// Unless all of this holds:
/// - `n` is a count
/// - `m` is a count
/// - `p` is a probability, from 0 to 1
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
    let exp_1 = rt::exp(rt::product0(m, ln_1p_neg_p));
    let one_plus_n = 1.0 + n;
    let binomial_1 = rt::binomial(n, m);
    let pow_1 = rt::pow(p, n_minus_m);
    let exp_2 = rt::exp(rt::product0(ln_1p_neg_p, -1.0 + m));
    let v1 = exp_1 * (n_minus_m * rt::pow(p, n + (-1.0 - m)));
    Ok((binomial_1 * pow_1 * (exp_1 * one_plus_n), TrialDensitySlopes {
        p: one_plus_n * (binomial_1 * (v1 - pow_1 * (m * exp_2)))
    }))
}

/// The posterior mean of the reliability (2). It leans towards 1/2, so it is not unbiased.
///
/// # Errors
/// Unless all of this holds:
/// - `n` is a count
/// - `m` is a count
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
/// # Errors
/// Unless all of this holds:
/// - `n` is a count
/// - `m` is a count
/// - `m <= n`
#[inline]
pub fn trial_variance(n: u32, m: u32) -> ::core::result::Result<f64, rt::DomainError> {
    let n = f64::from(n);
    let m = f64::from(m);
    if !(m <= n) {
        return Err(rt::DomainError::new("n", n, "m <= n"));
    }
    let two_plus_n = 2.0 + n;
    Ok((n + (1.0 - m)) * (1.0 + m) / (two_plus_n * two_plus_n * (3.0 + n)))
}

/// The posterior probability that the reliability is at least `p`.
///
/// # Errors
/// Unless all of this holds:
/// - `n` is a count
/// - `m` is a count
/// - `p` is a probability, from 0 to 1
/// - `m <= n`
#[inline]
pub fn trial_assurance(n: u32, m: u32, p: f64) -> ::core::result::Result<f64, rt::DomainError> {
    let n = f64::from(n);
    let m = f64::from(m);
    let p = rt::fraction("p", p)?;
    if !(m <= n) {
        return Err(rt::DomainError::new("n", n, "m <= n"));
    }
    Ok(rt::beta_i(1.0 + m, n + (1.0 - m), 1.0 - p, p))
}

/// The derivatives by the parameters of `trial_assurance`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct TrialAssuranceSlopes<T = f64> {
    /// The derivative by `p`.
    pub p: T,
}

/// The value of `trial_assurance`, and its derivatives.
///
/// # Errors
/// Unless all of this holds:
/// - `n` is a count
/// - `m` is a count
/// - `p` is a probability, from 0 to 1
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
/// # Errors
/// Unless all of this holds:
/// - `n` is a count
/// - `m` is a count
/// - `confidence` is a probability, from 0 to 1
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
        let v2 = rt::beta_i(one_plus_m, v1, one_minus_u, u) - confidence;
        let v3 = one_minus_confidence - rt::beta_i(v1, one_plus_m, u, one_minus_u);
        if confidence < 0.5 { v2 } else { v3 }
    });
    Ok(root_1)
}

/// The derivatives by the parameters of `trial_lower_bound`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct TrialLowerBoundSlopes<T = f64> {
    /// The derivative by `confidence`.
    pub confidence: T,
}

/// The value of `trial_lower_bound`, and its derivatives.
///
/// # Errors
/// Unless all of this holds:
/// - `n` is a count
/// - `m` is a count
/// - `confidence` is a probability, from 0 to 1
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
        let v2 = rt::beta_i(one_plus_m, v1, one_minus_u, u) - confidence;
        let v3 = one_minus_confidence - rt::beta_i(v1, one_plus_m, u, one_minus_u);
        if confidence < 0.5 { v2 } else { v3 }
    });
    let exp_1 = rt::exp(-rt::product0(m, rt::ln_1p(-root_1)));
    let v4 = rt::gamma(one_plus_m) * rt::pow(root_1, -(n - m));
    let v5 = v4 * (exp_1 * rt::gamma(v1)) / rt::gamma(2.0 + n);
    Ok((root_1, TrialLowerBoundSlopes { confidence: -v5 }))
}

/// The chance of at most `m` failures in `n` tests of an item whose reliability is `p`.
///
/// # Errors
/// Unless all of this holds:
/// - `n` is a count
/// - `m` is a count
/// - `p` is a probability, from 0 to 1
/// - `m <= n`
#[inline]
pub fn acceptance_chance(n: u32, m: u32, p: f64) -> ::core::result::Result<f64, rt::DomainError> {
    let n = f64::from(n);
    let m = f64::from(m);
    let p = rt::fraction("p", p)?;
    if !(m <= n) {
        return Err(rt::DomainError::new("n", n, "m <= n"));
    }
    Ok(rt::beta_i(rt::max(0.0, n - m), 1.0 + m, p, 1.0 - p))
}

/// The derivatives by the parameters of `acceptance_chance`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct AcceptanceChanceSlopes<T = f64> {
    /// The derivative by `p`.
    pub p: T,
}

/// The value of `acceptance_chance`, and its derivatives.
///
/// # Errors
/// Unless all of this holds:
/// - `n` is a count
/// - `m` is a count
/// - `p` is a probability, from 0 to 1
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
    Ok((beta_i_1, AcceptanceChanceSlopes {
        p: rt::beta_density(max_1, one_plus_m, p, one_minus_p)
    }))
}

/// The confidence with which the tests show a reliability of at least `p`, by the binomial law.
/// It is `1 - acceptance_chance(n, m, p)`, in a form whose cost does not grow with `m`.
///
/// # Errors
/// Unless all of this holds:
/// - `n` is a count
/// - `m` is a count
/// - `p` is a probability, from 0 to 1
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

/// The value of `classical_confidence`, and its derivatives.
///
/// # Errors
/// Unless all of this holds:
/// - `n` is a count
/// - `m` is a count
/// - `p` is a probability, from 0 to 1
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
/// # Errors
/// Unless all of this holds:
/// - `n` is a count
/// - `m` is a count
/// - `confidence` is a probability, from 0 to 1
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
        let beta_i_1 = rt::beta_i(one_plus_m, n_minus_m, one_minus_u, u);
        let abs_1 = rt::abs(-1.0 + u);
        let v1 = if abs_1 < 2.2250738585072014e-308 { 0.0 } else { beta_i_1 };
        let beta_i_2 = rt::beta_i(n_minus_m, one_plus_m, u, one_minus_u);
        let v2 = if abs_1 < 2.2250738585072014e-308 { 1.0 } else { beta_i_2 };
        if confidence < 0.5 { v1 - confidence } else { one_minus_confidence - v2 }
    });
    Ok(root_1)
}

/// The derivatives by the parameters of `classical_lower_bound`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct ClassicalLowerBoundSlopes<T = f64> {
    /// The derivative by `confidence`.
    pub confidence: T,
}

/// The value of `classical_lower_bound`, and its derivatives.
///
/// # Errors
/// Unless all of this holds:
/// - `n` is a count
/// - `m` is a count
/// - `confidence` is a probability, from 0 to 1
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
        let beta_i_1 = rt::beta_i(one_plus_m, n_minus_m, one_minus_u, u);
        let abs_1 = rt::abs(-1.0 + u);
        let v1 = if abs_1 < 2.2250738585072014e-308 { 0.0 } else { beta_i_1 };
        let beta_i_2 = rt::beta_i(n_minus_m, one_plus_m, u, one_minus_u);
        let v2 = if abs_1 < 2.2250738585072014e-308 { 1.0 } else { beta_i_2 };
        if confidence < 0.5 { v1 - confidence } else { one_minus_confidence - v2 }
    });
    let exp_1 = rt::exp(-rt::product0(m, rt::ln_1p(-root_1)));
    let v3 = rt::gamma(n_minus_m) * rt::pow(root_1, -(n + (-1.0 - m)));
    let v4 = exp_1 * rt::gamma(one_plus_m) * v3 / rt::gamma(1.0 + n);
    Ok((root_1, ClassicalLowerBoundSlopes { confidence: -v4 }))
}

/// The number of tests, not rounded, at which `m` failures leave the posterior mean `p` (5-7, 15).
///
/// # Errors
/// Unless all of this holds:
/// - `p` is a probability, from 0 to 1
/// - `m` is a count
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

/// The value of `equivalent_tests`, and its derivatives.
///
/// # Errors
/// Unless all of this holds:
/// - `p` is a probability, from 0 to 1
/// - `m` is a count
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
    let v1 = 2.0 * p + (-1.0 + m);
    Ok((v1 / one_minus_p, EquivalentTestsSlopes {
        p: v1 / (one_minus_p * one_minus_p) + 2.0 / one_minus_p
    }))
}

/// The fewest tests after which, with `m` failures, the posterior mean is at least `p`.
///
/// Generated code takes `p` as a float, and the float for 0.9 lies just above 0.9. So where a plan has
/// nothing to spare, it may ask for one test more than `relform plan` does.
///
/// # Errors
/// Unless all of this holds:
/// - `p` is a probability, from 0 to 1
/// - `m` is a count
/// - `p < 1`
#[inline]
pub fn tests_needed(p: f64, m: u32) -> ::core::result::Result<f64, rt::DomainError> {
    let p = rt::fraction("p", p)?;
    let m = f64::from(m);
    if !(p < 1.0) {
        return Err(rt::DomainError::new("p", p, "p < 1"));
    }
    Ok(rt::max(m, rt::ceil((2.0 * p + (-1.0 + m)) / (1.0 - p))))
}

/// The derivatives by the parameters of `tests_needed`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct TestsNeededSlopes<T = f64> {
    /// The derivative by `p`.
    pub p: T,
}

/// The value of `tests_needed`, and its derivatives.
///
/// # Errors
/// Unless all of this holds:
/// - `p` is a probability, from 0 to 1
/// - `m` is a count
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
    Ok((rt::max(m, rt::ceil((2.0 * p + (-1.0 + m)) / (1.0 - p))), TestsNeededSlopes { p: 0.0 }))
}

/// The reliability of an element that has the part `share` of a series system's hazard (17-19).
///
/// # Errors
/// Unless all of this holds:
/// - `p` is a probability, from 0 to 1
/// - `share` is a fraction, from 0 to 1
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

/// The value of `weighted_share`, and its derivatives.
///
/// # Errors
/// Unless all of this holds:
/// - `p` is a probability, from 0 to 1
/// - `share` is a fraction, from 0 to 1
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
/// # Errors
/// Unless all of this holds:
/// - `p` is a probability, from 0 to 1
/// - `elements` is a count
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

/// The value of `equal_share`, and its derivatives.
///
/// # Errors
/// Unless all of this holds:
/// - `p` is a probability, from 0 to 1
/// - `elements` is a count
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
    Ok((rt::pow(p, one_over_elements), EqualShareSlopes {
        p: rt::pow(p, -1.0 + one_over_elements) / elements
    }))
}

/// The mean reliability of independent elements in series (3).
///
/// # Errors
/// Unless all of this holds:
/// - each of `means` is a probability, from 0 to 1
#[inline]
pub fn series_mean(means: &[f64]) -> ::core::result::Result<f64, rt::DomainError> {
    rt::each(rt::fraction, "means", means)?;
    let sum_1 = rt::sum(1.0, rt::length(means), |i| rt::ln(rt::item(means, i)));
    Ok(rt::exp(sum_1))
}

/// The variance of that reliability.
///
/// # Errors
/// Unless all of this holds:
/// - each of `means` is finite and above 0
/// - each of `variances` is a fraction, from 0 to 1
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
    let sum_1 = rt::sum(1.0, rt::length(means), |i| if 1.0 - rt::item(means, i) < 0.0 { 1.0 } else { 0.0 });
    if !(sum_1 <= 0.0) {
        return Err(rt::DomainError::whole("means", "means[i] <= 1 for each i"));
    }
    let variances_len = rt::length(variances);
    let sum_2 = rt::sum(1.0, rt::length(means), |i_1| if variances_len - i_1 < 0.0 { 1.0 } else { 0.0 });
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
        let v1 = rt::item(variances, i_3) / (means_i_3 * means_i_3);
        rt::ln_1p(v1)
    });
    let v2 = product_1 * product_1 * (1.0 + sum_3 * rt::exp_divided2(sum_3, 0.0));
    Ok(sum_3 * v2)
}

/// The same to first order in the elements' variances (10). It is never above the exact one.
///
/// # Errors
/// Unless all of this holds:
/// - each of `means` is finite and above 0
/// - each of `variances` is a fraction, from 0 to 1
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
    let sum_1 = rt::sum(1.0, rt::length(means), |i| if 1.0 - rt::item(means, i) < 0.0 { 1.0 } else { 0.0 });
    if !(sum_1 <= 0.0) {
        return Err(rt::DomainError::whole("means", "means[i] <= 1 for each i"));
    }
    let variances_len = rt::length(variances);
    let sum_2 = rt::sum(1.0, rt::length(means), |i_1| if variances_len - i_1 < 0.0 { 1.0 } else { 0.0 });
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
        rt::item(variances, i_3) / (means_i_3 * means_i_3)
    });
    Ok(sum_3 * (product_1 * product_1))
}

/// An element's mean once the part `credit` of its unreliability is written off (14).
///
/// # Errors
/// Unless all of this holds:
/// - `mean` is a probability, from 0 to 1
/// - `credit` is a fraction, from 0 to 1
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

/// The value of `credited_mean`, and its derivatives.
///
/// # Errors
/// Unless all of this holds:
/// - `mean` is a probability, from 0 to 1
/// - `credit` is a fraction, from 0 to 1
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
/// # Errors
/// Unless all of this holds:
/// - `variance` is a fraction, from 0 to 1
/// - `credit` is a fraction, from 0 to 1
#[inline]
pub fn credited_variance(
    variance: f64, credit: f64
) -> ::core::result::Result<f64, rt::DomainError> {
    let variance = rt::fraction("variance", variance)?;
    let credit = rt::fraction("credit", credit)?;
    let one_minus_credit = 1.0 - credit;
    Ok(variance * (one_minus_credit * one_minus_credit))
}

/// The derivatives by the parameters of `credited_variance`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct CreditedVarianceSlopes<T = f64> {
    /// The derivative by `variance`.
    pub variance: T,
    /// The derivative by `credit`.
    pub credit: T,
}

/// The value of `credited_variance`, and its derivatives.
///
/// # Errors
/// Unless all of this holds:
/// - `variance` is a fraction, from 0 to 1
/// - `credit` is a fraction, from 0 to 1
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
/// # Errors
/// Unless all of this holds:
/// - each of `means` is a probability, from 0 to 1
/// - `assembly` is a probability, from 0 to 1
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
            means_i_1 + u * (1.0 - means_i_1)
        });
        product_1 - assembly
    });
    Ok(root_1)
}

/// The derivatives by the parameters of `assembly_credit`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct AssemblyCreditSlopes<T = f64> {
    /// The derivative by `assembly`.
    pub assembly: T,
}

/// The value of `assembly_credit`, and its derivatives.
///
/// # Errors
/// Unless all of this holds:
/// - each of `means` is a probability, from 0 to 1
/// - `assembly` is a probability, from 0 to 1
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
            means_i_1 + u * one_minus_means_i_1
        });
        product_1 - assembly
    });
    let root_2 = rt::root(0.0, 1.0, |u_1| {
        let product_2 = rt::product(1.0, means_len, |i_2| {
            let means_i_2 = rt::item(means, i_2);
            means_i_2 + u_1 * (1.0 - means_i_2)
        });
        product_2 - assembly
    });
    let sum_2 = rt::sum(1.0, means_len, |i_3| {
        let product_3 = rt::product(1.0, -1.0 + i_3, |i_4| {
            let means_i_4 = rt::item(means, i_4);
            let one_minus_means_i_4 = 1.0 - means_i_4;
            let v1 = means_i_4 + one_minus_means_i_4 * root_2;
            v1
        });
        let product_4 = rt::product(1.0 + i_3, means_len, |i_5| {
            let means_i_5 = rt::item(means, i_5);
            let one_minus_means_i_5 = 1.0 - means_i_5;
            let v2 = means_i_5 + one_minus_means_i_5 * root_2;
            v2
        });
        product_4 * (product_3 * (1.0 - rt::item(means, i_3)))
    });
    Ok((root_1, AssemblyCreditSlopes { assembly: 1.0 / sum_2 }))
}
