//! Cold standby over intervals of its rates and of time.

use super::Interval;
use crate::rounding::ROUNDING;
use crate::{Routine, Tape};

/// `[P, Q, f, h]`. The lifetime is a sum of exponential ones, so its hazard rises with each rate
/// and with time, and its reliability falls with them.
pub fn curves(tape: &Tape, rates: &[Interval], t: Interval, work: &mut usize) -> [Interval; 4] {
    *work += 40 * rates.len() * (rates.len() + 4);
    let rates: Vec<Interval> = rates
        .iter()
        .map(|rate| rate.within(Interval::NONNEGATIVE))
        .collect();
    let t = t.within(Interval::NONNEGATIVE);
    let at = |end: fn(&Interval) -> f64| {
        let rates: Vec<f64> = rates.iter().map(end).collect();
        Routine::Chain.call(tape, &[&rates, &[end(&t)]])
    };
    let (slow, fast) = (at(|x| x.lower), at(|x| x.upper));
    let between = |lower, upper| {
        Interval::new(lower, upper)
            .widened(Routine::ROUNDINGS * ROUNDING)
            .past_underflow()
    };
    let reliability = between(fast[0], slow[0]).within(Interval::UNIT);
    let unreliability = between(slow[1], fast[1]).within(Interval::UNIT);
    let hazard = between(slow[3], fast[3]);
    let mut density = reliability * hazard;
    if t.is_point() {
        // The density over the product of the rates falls with each of them.
        let spread = rates.iter().fold(Interval::ONE, |spread, rate| {
            spread * Interval::point(rate.upper) / Interval::point(rate.lower)
        });
        let ends = between(fast[2], fast[2]).lower..between(slow[2], slow[2]).upper;
        let scaled = Interval::new(ends.start / spread.upper, ends.end * spread.upper);
        density = density.within(scaled.widened(f64::EPSILON));
    }
    [reliability, unreliability, density, hazard]
}

/// `[dP, df, dh]` along `directions`. The derivative by one rate comes from the chain that has that
/// unit twice.
pub fn derivatives(
    tape: &Tape,
    rates: &[Interval],
    directions: &[Interval],
    t: Interval,
    work: &mut usize,
) -> [Interval; 3] {
    let [reliability, _, density, hazard] = curves(tape, rates, t, work);
    let mut total = [Interval::ZERO; 3];
    for (&rate, &direction) in rates.iter().zip(directions).filter(|(_, d)| !d.is_zero()) {
        let longer = curves(tape, &[rates, &[rate]].concat(), t, work)[2];
        let of_reliability = (-longer / rate / rate).within(-Interval::NONNEGATIVE);
        let of_density = (density - longer) / rate;
        let of_hazard =
            ((of_density - hazard * of_reliability) / reliability).within(Interval::NONNEGATIVE);
        for (sum, derivative) in total
            .iter_mut()
            .zip([of_reliability, of_density, of_hazard])
        {
            *sum = *sum + direction * derivative;
        }
    }
    total
}
