//! What every block can do.

mod life;

pub use life::Aged;
pub(crate) use life::{FAINT_RELIABILITY, area_under};
use life::{cumulative_hazard_of, quantile_of};

/// Anything with a lifetime. Times are in hours and rates are per hour.
///
/// Each quantity is worked out in its own right, so an unreliability of `1e-20` has all its digits,
/// though the reliability beside it has rounded to 1.
pub trait Block {
    /// The probability that the block still works at time `t`.
    fn reliability(&self, t: f64) -> f64;

    /// The probability that it has failed by time `t`.
    fn unreliability(&self, t: f64) -> f64;

    /// The density of its lifetime at time `t`.
    fn density(&self, t: f64) -> f64;

    /// Its failure rate at time `t`, given that it has lasted so long.
    fn hazard(&self, t: f64) -> f64;

    /// The mean time to failure; infinite if the block may last for ever.
    fn mttf(&self) -> f64;

    /// `-ln(reliability(t))`, with its digits also where the reliability has rounded to 1 or underflowed.
    fn cumulative_hazard(&self, t: f64) -> f64 {
        cumulative_hazard_of(self, t)
    }

    /// The time by which this `share` has failed: `quantile(0.1)` is the B10 life. It is infinite for a share of 1 and
    /// for one that is never reached, and NaN outside 0 to 1.
    fn quantile(&self, share: f64) -> f64 {
        quantile_of(self, share)
    }

    /// The block, given that it has lasted to `age`. Its time starts there.
    fn aged(&self, age: f64) -> Aged<'_, Self>
    where
        Self: Sized,
    {
        Aged::new(self, age)
    }

    /// Writes the reliability at each of `times` to `out`.
    ///
    /// # Panics
    /// If the slices differ in length.
    #[track_caller]
    fn reliability_into(&self, times: &[f64], out: &mut [f64]) {
        one_by_one(times, out, |t| self.reliability(t));
    }

    /// Writes the unreliability at each of `times` to `out`.
    ///
    /// # Panics
    /// If the slices differ in length.
    #[track_caller]
    fn unreliability_into(&self, times: &[f64], out: &mut [f64]) {
        one_by_one(times, out, |t| self.unreliability(t));
    }

    /// Writes the density at each of `times` to `out`.
    ///
    /// # Panics
    /// If the slices differ in length.
    #[track_caller]
    fn density_into(&self, times: &[f64], out: &mut [f64]) {
        one_by_one(times, out, |t| self.density(t));
    }

    /// Writes the hazard at each of `times` to `out`.
    ///
    /// # Panics
    /// If the slices differ in length.
    #[track_caller]
    fn hazard_into(&self, times: &[f64], out: &mut [f64]) {
        one_by_one(times, out, |t| self.hazard(t));
    }
}

#[track_caller]
pub(crate) fn one_by_one(times: &[f64], out: &mut [f64], quantity: impl Fn(f64) -> f64) {
    check_lengths(times.len(), out.len());
    for (out, &t) in out.iter_mut().zip(times) {
        *out = quantity(t);
    }
}

/// Panics unless there is one place for each point.
#[inline]
#[track_caller]
// In edition 2018, a message with no argument is no format string.
#[allow(clippy::uninlined_format_args)]
pub fn check_lengths(inputs: usize, out: usize) {
    assert!(
        inputs == out,
        "there are {} points, but the output slice has room for {out}",
        inputs
    );
}
