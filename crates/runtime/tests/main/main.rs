//! The kernels against mpmath, closed forms and brute force.

mod diagrams;
mod distributions;
mod edges;
mod integrals;
mod lanes;
mod lives;
mod references;

/// The relative error. Below the normal floats it is counted as if at the least of them.
fn error(found: f64, expected: f64) -> f64 {
    if found == expected || (found.is_nan() && expected.is_nan()) {
        return 0.0;
    }
    let error = (found - expected).abs() / expected.abs().max(f64::MIN_POSITIVE);
    if error.is_nan() { f64::INFINITY } else { error }
}

#[track_caller]
fn assert_close(found: f64, expected: f64, tolerance: f64) {
    assert!(
        error(found, expected) <= tolerance,
        "found {found:e}, expected {expected:e}"
    );
}
