//! What a generated block with repair or proof tests can do.

use crate::block::one_by_one;

/// Anything that may work again after it has failed. Times are in hours and rates are per hour.
///
/// Each quantity is worked out in its own right, so an unavailability of `1e-35` has all its digits.
pub trait Repairable {
    /// The probability that it works at time `t`, whatever has happened before.
    fn availability(&self, t: f64) -> f64;

    /// The probability that it is down at time `t`.
    fn unavailability(&self, t: f64) -> f64;

    /// The mean number of its failures in an hour, at time `t`.
    fn failure_frequency(&self, t: f64) -> f64;

    /// The share of the time that it works, in the long run.
    fn long_run_availability(&self) -> f64;

    /// The share of the time that it is down, in the long run.
    fn long_run_unavailability(&self) -> f64;

    /// The mean number of its failures in an hour, in the long run.
    fn long_run_failure_frequency(&self) -> f64;

    /// The mean time from a repair to the next failure, in the long run.
    fn mean_up_time(&self) -> f64 {
        self.long_run_availability() / self.long_run_failure_frequency()
    }

    /// The mean time from a failure to its repair, in the long run.
    fn mean_down_time(&self) -> f64 {
        self.long_run_unavailability() / self.long_run_failure_frequency()
    }

    /// Writes the availability at each of `times` to `out`.
    ///
    /// # Panics
    /// If the slices differ in length.
    #[track_caller]
    fn availability_into(&self, times: &[f64], out: &mut [f64]) {
        one_by_one(times, out, |t| self.availability(t));
    }

    /// Writes the unavailability at each of `times` to `out`.
    ///
    /// # Panics
    /// If the slices differ in length.
    #[track_caller]
    fn unavailability_into(&self, times: &[f64], out: &mut [f64]) {
        one_by_one(times, out, |t| self.unavailability(t));
    }

    /// Writes the failure frequency at each of `times` to `out`.
    ///
    /// # Panics
    /// If the slices differ in length.
    #[track_caller]
    fn failure_frequency_into(&self, times: &[f64], out: &mut [f64]) {
        one_by_one(times, out, |t| self.failure_frequency(t));
    }
}
