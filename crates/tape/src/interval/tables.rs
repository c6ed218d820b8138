//! Tables of lifetime laws over intervals. Only a law that is known to within rounding has one.

use super::Interval;
use crate::interpret::{Number, Row};
use crate::{Layout, Routine, Tape};

/// The greatest relative width at which a curve counts as known.
const KNOWN: f64 = 1e-11;

/// The relative error allowed for the curves of a sum of known laws.
const CURVES: f64 = 1e-9;

/// About how many steps one convolution is worth.
const WORK: usize = 1_000_000;

/// The table, or nothing if the law is uncertain.
pub fn tabulate(layout: Layout, row: Row<Interval>) -> Vec<Interval> {
    let (mut values, mut is_known) = (vec![Interval::ZERO; layout.width()], true);
    let table = layout.call(0.0, f64::INFINITY, &mut |t, floats| {
        if is_known {
            row(Interval::point(t), &mut values);
        }
        // An interval has no value at infinity, and may have none at a breakpoint itself.
        let lesser = values[if values[1].upper < values[2].upper {
            1
        } else {
            2
        }];
        let width = lesser.width();
        is_known &= width <= KNOWN * lesser.upper + 1e-250 || width >= 1.0;
        for (place, value) in floats.iter_mut().zip(&values) {
            *place = match (value.lower, value.upper) {
                _ if !is_known || width >= 1.0 => f64::NAN,
                // The upper end of what has underflowed may since have been multiplied by anything.
                (..=0.0, 0.0..) => 0.0,
                (lower, upper) => lower.midpoint(upper),
            };
        }
    });
    let is_sound = is_known && !table[0].is_nan();
    table
        .into_iter()
        .filter(|_| is_sound)
        .map(Interval::point)
        .collect()
}

/// The results of a routine on tables.
pub fn run(
    routine: Routine,
    tape: &Tape,
    arguments: &[&[Interval]],
    work: &mut usize,
) -> Vec<Interval> {
    let floats = |array: &&[Interval]| -> Option<Vec<f64>> {
        array.first()?;
        array.iter().map(|x| x.exactly()).collect()
    };
    let results = arguments
        .iter()
        .map(floats)
        .collect::<Option<Vec<_>>>()
        .map(|arguments| {
            routine.call(
                tape,
                &arguments.iter().map(Vec::as_slice).collect::<Vec<_>>(),
            )
        });
    let results = results.filter(|results| !results[0].is_nan());
    match (routine, results) {
        (Routine::TableCurves, Some(results)) => {
            let widened = |&x: &f64| Interval::new(x, x + 1e-250).widened(CURVES);
            results.iter().map(widened).collect()
        }
        (Routine::TableCurves, None) => vec![Interval::UNIT, Interval::UNIT, Interval::NONNEGATIVE],
        (_, results) => {
            *work += results.as_ref().map_or(0, |_| WORK);
            results
                .unwrap_or_default()
                .into_iter()
                .map(Interval::point)
                .collect()
        }
    }
}
