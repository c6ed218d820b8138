//! The second try for a value that floats could not keep: its exact formula, in arbitrary precision.
//!
//! The formula is a list of steps `[kind, a, b]` for a stack machine. The first is no step, but holds
//! how many slots there are for values that are used again, and how deep the stack gets.

use super::*;

/// Pushes the whole number `a*2^24 + b`.
pub const STEP_WHOLE: usize = 0;
/// Pushes input `a`.
pub const STEP_INPUT: usize = 1;
/// Replaces an index by that item of list `a`. The first inputs are the lengths of the lists, and their
/// items start at input `b`.
pub const STEP_ITEM: usize = 2;
/// Says that the input that was just read may be moved to take a limit.
pub const STEP_MOVABLE: usize = 3;
/// Pushes slot `a`.
pub const STEP_LOAD: usize = 4;
/// Copies the top to slot `a`, and pops `b` numbers.
pub const STEP_STORE: usize = 5;
/// Goes on at step `b` if slot `a` is above the next slot.
pub const STEP_TEST: usize = 6;
/// Adds 1 to slot `a`, and goes on at step `b`.
pub const STEP_NEXT: usize = 7;
/// Replaces `a - b`, `x` and `y` by `x` if `a < b`, and else by `y`.
pub const STEP_CHOOSE: usize = 8;
/// Replaces two numbers by their sum; or by their difference, if `a` is 1.
pub const STEP_ADD: usize = 9;
/// Replaces two numbers by their product.
pub const STEP_MULTIPLY: usize = 10;
/// Replaces a base and an exponent by the power.
pub const STEP_POW: usize = 11;
/// Replaces the gamma function of a shape, that shape and a place by the regularised lower incomplete
/// gamma function; or by the upper, if `a` is 1.
pub const STEP_INCOMPLETE_GAMMA: usize = 12;
/// Replaces a number and a whole number by their binomial coefficient.
pub const STEP_BINOMIAL: usize = 13;
/// Replaces the top by its exponential.
pub const STEP_EXP: usize = 14;
/// Replaces the top by its logarithm.
pub const STEP_LN: usize = 15;
/// Replaces the top by its gamma function.
pub const STEP_GAMMA: usize = 16;
/// Replaces the top by its floor.
pub const STEP_FLOOR: usize = 17;
/// Replaces `exp(x) - 1` or `ln(1 + x)`, and `x`, by the one that has more right digits of the first.
pub const STEP_TANGENT: usize = 18;

/// The error that a value may keep, in roundings of itself.
pub const REFINE_ROUNDINGS: f64 = 3600.0;

/// The same for one that is about to underflow: an error of 1e-290.
pub(crate) const REFINE_UNDERFLOW: f64 = 9e-275;

/// Where arbitrary precision cannot help, as for a very long list, a value within 1e-10 is still given.
const REFINE_LAST_RESORT: f64 = 9e5;

/// The floats of working space.
const REFINE_MEMORY: usize = 8192;

/// The work after which a value is given up: about a second's.
const REFINE_MOST_WORK: f64 = 2e8;

/// An error of `e` to this power times a value comes from an exponential that is out of range, at any precision.
const REFINE_HOPELESS: f64 = 1e11;

/// `value`, if its error of so many `roundings` is at most 4e-13 of it. Else the value of `formula` at
/// `inputs`, or its limit there; NaN if 900 digits do not settle that, and `value` is not within 1e-10.
/// An error below a rounding of `size` is as good as none.
#[inline]
pub fn refine(formula: &[[u32; 3]], inputs: &[f64], value: f64, roundings: f64, size: f64) -> f64 {
    if roundings < REFINE_ROUNDINGS * abs(value) + REFINE_UNDERFLOW && value.is_finite() {
        return value;
    }
    let refined = refine_slowly(formula, inputs, value, size);
    if refined.is_nan() && roundings < REFINE_LAST_RESORT * abs(value) {
        return value;
    }
    refined
}

#[inline(never)]
fn refine_slowly(formula: &[[u32; 3]], inputs: &[f64], value: f64, size: f64) -> f64 {
    for i in 0..inputs.len() {
        if !inputs[i].is_finite() {
            return if inputs[i].is_nan() { f64::NAN } else { value };
        }
    }
    let mut m = [0.0; REFINE_MEMORY];
    let beside = if size.is_finite() { size } else { 0.0 };
    let there = refine_at(formula, inputs, 0.0, beside, &mut m);
    // What is out of range is no edge, and an infinity in floats may then be the logarithm of a number that is not 0.
    if !there.is_nan() || m[MP_OUT_OF_RANGE] > 0.0 {
        return there;
    }
    // At an edge the inputs are moved in, by less each time, and each in its own proportion.
    let far = refine_at(formula, inputs, 96.0, 0.0, &mut m);
    // A power such as t^0.001 settles too slowly to be seen, but floats get its edge right.
    let at_edge = if abs(value) == f64::INFINITY || (value == 0.0 && !far.is_nan()) {
        value
    } else {
        f64::NAN
    };
    if far.is_nan() {
        return at_edge;
    }
    let close = refine_at(formula, inputs, 144.0, 0.0, &mut m);
    if close == far || abs(close - far) < 1e-15 * abs(close) {
        return close;
    }
    let closest = refine_at(formula, inputs, 216.0, 0.0, &mut m);
    if closest == close || abs(closest - close) < 1e-15 * abs(closest) {
        return closest;
    }
    if abs(closest) < 0.5 * abs(close) && abs(close) < 0.5 * abs(far) {
        return 0.0;
    }
    if (closest - close) / (close - far) > 1.4 && closest / far > 1.2 {
        return closest * f64::INFINITY;
    }
    at_edge
}

/// The value with the inputs moved by `2^-shift`, or unmoved if that is 0, with as many digits as it takes.
fn refine_at(formula: &[[u32; 3]], inputs: &[f64], shift: f64, size: f64, m: &mut [f64]) -> f64 {
    let cells = formula[0][1] as usize + formula[0][2] as usize + MP_SPARE_CELLS;
    let room = (REFINE_MEMORY - MP_FIRST_CELL) as f64 / cells as f64 - 2.0;
    let most = floor(min(room, MP_MOST_DIGITS as f64));
    let mut digits = 7.0 + floor(shift / 12.0);
    loop {
        let at = refine_run(formula, inputs, shift, m, digits as usize);
        let error = m[at + 1];
        if error < mp_size(m, at) - 39.0 || error == f64::NEG_INFINITY {
            return mp_float(m, at);
        }
        if mp_bound(m, at) < -745.0 {
            return 0.0;
        }
        if error < ln(size) - 39.0 {
            return if error < mp_size(m, at) {
                mp_float(m, at)
            } else {
                0.0
            };
        }
        if error.is_finite() && error > max(mp_size(m, at), 0.0) + REFINE_HOPELESS {
            m[MP_OUT_OF_RANGE] = 1.0;
            return f64::NAN;
        }
        if error.is_nan() || digits >= most {
            return f64::NAN;
        }
        // Once the error can be set beside something, it says how many digits are lacking.
        let is_clear = error < mp_size(m, at) - 3.0;
        let goal = if is_clear {
            max(mp_size(m, at), ln(size))
        } else {
            ln(size)
        };
        let lacking = ceil((error - goal + 39.0) / MP_DIGIT) + 1.0;
        let more = if lacking < digits { lacking } else { digits };
        digits = min(digits + more, most);
    }
}

/// Runs the formula with `n` digits, and gives the cell of its value.
fn refine_run(formula: &[[u32; 3]], inputs: &[f64], shift: f64, m: &mut [f64], n: usize) -> usize {
    let width = n + 2;
    let bottom = MP_FIRST_CELL + width * formula[0][1] as usize;
    // The first free cell, the next step, and the input that was last read.
    let mut free = bottom;
    let mut next = 1;
    let mut read = 0;
    while next < formula.len() {
        let kind = formula[next][0] as usize;
        let a = formula[next][1] as usize;
        let b = formula[next][2] as usize;
        let slot = MP_FIRST_CELL + width * a;
        let top = if free > bottom { free - width } else { free };
        next += 1;
        if m[MP_WORK] > REFINE_MOST_WORK {
            m[bottom + 1] = f64::NAN;
            break;
        }
        if kind == STEP_WHOLE {
            mp_set(m, n, free, a as f64 * 16777216.0 + b as f64);
            free += width;
        } else if kind == STEP_INPUT {
            read = a;
            mp_set(m, n, free, inputs[read]);
            free += width;
        } else if kind == STEP_ITEM {
            let index = mp_float(m, top);
            let mut place = b as f64 + index - 1.0;
            for list in 0..a {
                place += inputs[list];
            }
            let is_listed = index >= 1.0 && index <= inputs[a] && place < inputs.len() as f64;
            if is_listed && mp_is_whole(m, n, top) {
                read = place as usize;
                mp_set(m, n, top, inputs[read]);
            } else {
                m[top + 1] = f64::NAN;
            }
        } else if kind == STEP_MOVABLE {
            if shift > 0.0 {
                let turn = 0.6180339887498949 * (read as f64 + 1.0) * (shift + 1.0);
                let way = if inputs[read] == 0.0 {
                    1.0
                } else {
                    -inputs[read]
                };
                let distance = (1.0 + turn - floor(turn)) * pow(0.5, shift);
                mp_offset(m, n, top, way * distance, free);
            }
        } else if kind == STEP_LOAD {
            mp_copy(m, n, free, slot);
            free += width;
        } else if kind == STEP_STORE {
            mp_copy(m, n, slot, top);
            free -= width * b;
        } else if kind == STEP_TEST {
            mp_add(m, n, free, slot + width, slot, -1.0);
            if !(m[free + 1] < -3.0 && mp_size(m, free) < 23.0) {
                m[top + 1] = mp_either(m[free + 1], f64::INFINITY);
                next = b;
            } else if mp_is_negative(m, free) {
                next = b;
            }
        } else if kind == STEP_NEXT {
            mp_offset(m, n, slot, 1.0, free);
            next = b;
        } else if kind == STEP_CHOOSE {
            free -= 2 * width;
            refine_choose(m, n, free - width);
        } else if kind == STEP_INCOMPLETE_GAMMA {
            free -= 2 * width;
            mp_incomplete_gamma(m, n, free - width, a == 1);
        } else if kind <= STEP_BINOMIAL {
            free -= width;
            refine_pair(m, n, top - width, kind, a, shift > 0.0);
        } else if kind == STEP_EXP {
            mp_exp(m, n, top);
        } else if kind == STEP_LN {
            mp_ln(m, n, top);
        } else if kind == STEP_GAMMA {
            mp_gamma(m, n, top);
        } else if kind == STEP_FLOOR {
            mp_floor(m, n, top);
        } else if kind == STEP_TANGENT {
            free -= width;
            mp_tangent(m, n, top - width);
        }
    }
    bottom
}

/// Replaces a difference by the first of the next two cells if it is below 0, and else by the second.
fn refine_choose(m: &mut [f64], n: usize, at: usize) {
    let error = m[at + 1];
    let is_tie = error > f64::NEG_INFINITY && error >= mp_size(m, at);
    let taken = if mp_is_negative(m, at) {
        at + n + 2
    } else {
        at + 2 * n + 4
    };
    mp_copy(m, n, at, taken);
    // Sides that agree to the last of so many digits are equal.
    if error.is_nan() || (is_tie && error > -400.0) {
        m[at + 1] = error + f64::INFINITY;
    }
}

/// A step that takes the cell `at` and the next.
fn refine_pair(m: &mut [f64], n: usize, at: usize, kind: usize, a: usize, is_moved: bool) {
    let other = at + n + 2;
    if kind == STEP_ADD {
        mp_add(m, n, at, at, other, 1.0 - 2.0 * a as f64);
    } else if kind == STEP_POW {
        mp_pow(m, n, at);
    } else if kind == STEP_BINOMIAL {
        mp_binomial(m, n, at);
    } else if is_moved && (mp_is_zero(m, at) || mp_is_zero(m, other)) {
        // What is 0 all around a point makes a product 0, though the other factor have no value.
        mp_set(m, n, at, 0.0);
    } else {
        mp_multiply(m, n, at, at, other);
    }
}
