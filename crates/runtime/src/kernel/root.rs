//! Where a function changes sign, to the last digit, at whatever scale that happens.

use super::*;

/// A zero of `f` between `lo` and `hi`, either of which may be infinite. NaN unless `f` has opposite
/// signs at the two ends.
pub fn root(lo: f64, hi: f64, mut f: impl FnMut(f64) -> f64) -> f64 {
    root_between(lo, hi, &mut f)
}

fn root_between(lo: f64, hi: f64, f: &mut dyn FnMut(f64) -> f64) -> f64 {
    if lo.is_nan() || hi.is_nan() {
        return f64::NAN;
    }
    let mut ends = [min(lo, hi), max(lo, hi)];
    let mut values = [0.0; 2];
    for side in 0..2 {
        if ends[side].is_finite() {
            values[side] = f(ends[side]);
            if values[side] == 0.0 {
                return ends[side];
            }
        } else {
            values[side] = f64::NAN;
        }
    }
    if values[0].is_nan() && values[1].is_nan() {
        let inner = root_middle(max(ends[0], -f64::MAX), min(ends[1], f64::MAX));
        if f(inner).is_nan() {
            return f64::NAN;
        }
        let above = root_between(inner, ends[1], f);
        return if above.is_nan() {
            root_between(ends[0], inner, f)
        } else {
            above
        };
    }
    // An end that is infinite, or has no value, is approached from the other until the sign changes.
    for open in 0..2 {
        let known = 1 - open;
        let mut stride = max(1.0, abs(ends[known]));
        while values[open].is_nan() {
            let trial = if ends[open].is_finite() {
                root_middle(ends[0], ends[1])
            } else {
                ends[known] + if open == 1 { stride } else { -stride }
            };
            stride *= 4.0;
            if !(trial > ends[0] && trial < ends[1]) {
                return f64::NAN;
            }
            let found = f(trial);
            if found == 0.0 {
                return trial;
            }
            let moved = if found.is_nan() || (found < 0.0) != (values[known] < 0.0) {
                open
            } else {
                known
            };
            ends[moved] = trial;
            values[moved] = found;
        }
    }
    if (values[0] < 0.0) == (values[1] < 0.0) {
        return f64::NAN;
    }
    // False position with the Illinois rule. Every third step halves the bracket, whatever f is.
    let mut weights = [1.0; 2];
    let mut previous = 2;
    let mut turn = 0;
    loop {
        let middle = root_middle(ends[0], ends[1]);
        if !(middle > ends[0] && middle < ends[1]) {
            return if abs(values[0]) <= abs(values[1]) {
                ends[0]
            } else {
                ends[1]
            };
        }
        turn += 1;
        let share = 1.0 / (1.0 - weights[1] / weights[0] * (values[1] / values[0]));
        let secant = ends[0] + share * (ends[1] - ends[0]);
        let guessing = turn % 3 != 0 && secant > ends[0] && secant < ends[1];
        let x = if guessing { secant } else { middle };
        let value = f(x);
        if value == 0.0 {
            return x;
        }
        if value.is_nan() {
            return value;
        }
        let replaced = if (value < 0.0) == (values[0] < 0.0) {
            0
        } else {
            1
        };
        ends[replaced] = x;
        values[replaced] = value;
        weights[replaced] = 1.0;
        if replaced == previous {
            weights[1 - replaced] *= 0.5;
        }
        previous = replaced;
    }
}

/// A point between `lo` and `hi` that has about as many floats on each side.
pub(crate) fn root_middle(lo: f64, hi: f64) -> f64 {
    if lo < 0.0 && hi > 0.0 {
        return 0.0;
    }
    if hi <= 0.0 && lo < 0.0 {
        return -root_middle(-hi, -lo);
    }
    let bottom = max(lo, f64::MIN_POSITIVE);
    if hi > 4.0 * bottom {
        return sqrt(bottom) * sqrt(hi);
    }
    lo + 0.5 * (hi - lo)
}
