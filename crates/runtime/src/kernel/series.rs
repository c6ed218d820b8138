//! Parts of the binomial series of `(1 - step*x)^(-first/step)`, which is that of `exp(first*x)` for a
//! step of 0. Its terms are the chances that so many units of a vote, or so many warm spares, have failed.

/// A sum that goes past this power is NaN.
pub(crate) const SERIES_MOST_TERMS: f64 = 1000.0;

/// A sum ends at a term that is so much smaller than it.
pub(crate) const SERIES_REST: f64 = 4e-18;

/// The sum of the terms from the power `from` to `to`, which may be infinite. Term `j + 1` is term `j`
/// times `(first + j*step)*x/(j + 1)`. No argument but `to` may be negative, and `step*x` is at most 1.
#[inline]
pub fn binomial_series(first: f64, step: f64, from: f64, to: f64, x: f64) -> f64 {
    if !(first >= 0.0 && step >= 0.0 && x >= 0.0 && from >= 0.0) || to.is_nan() {
        return f64::NAN;
    }
    let mut term = if to < 0.0 { 0.0 } else { 1.0 };
    let mut sum = 0.0;
    let mut j = 0.0;
    while j <= SERIES_MOST_TERMS {
        if j >= from {
            sum += term;
        }
        if j + 1.0 > to || term <= SERIES_REST * sum {
            return sum;
        }
        term *= (first * x + j * (step * x)) * (1.0 / (j + 1.0));
        j += 1.0;
    }
    f64::NAN
}

/// For a `first` of 1, the derivative of [`binomial_series`] by `step`, while `ln(x)` moves at `pace`.
#[inline]
pub fn binomial_series_derivative(step: f64, from: f64, to: f64, x: f64, pace: f64) -> f64 {
    if !(step >= 0.0 && x >= 0.0 && from >= 0.0) || to.is_nan() {
        return f64::NAN;
    }
    let mut term = 1.0;
    let mut sum = 0.0;
    let mut change = 0.0;
    let mut total = 0.0;
    let mut j = 0.0;
    while j <= SERIES_MOST_TERMS {
        if j > to || term <= SERIES_REST * sum {
            return total;
        }
        if j >= from {
            // The first two terms do not depend on the step, so they are no measure of the rest.
            sum += if j > 1.0 { term } else { 0.0 };
            total += change;
        }
        let share = x * (1.0 / (j + 1.0));
        let ratio = (1.0 + j * step) * share;
        change = change * ratio + term * (j * share + ratio * pace);
        term *= ratio;
        j += 1.0;
    }
    f64::NAN
}
