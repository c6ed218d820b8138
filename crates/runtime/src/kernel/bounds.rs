//! What the ranges of its inputs make of a form: the first-order deviation, and bounds that hold.
//!
//! A program starts with the words that the constants `HEADER_*` name. `ends` are the least value of each variable, and
//! then the greatest. The form is a sum of objectives that share no input, so that each is searched alone.

use super::*;

/// How many variables there are.
pub const HEADER_VARIABLES: usize = 0;
/// 1 if the form may jump as a variable moves, so that its derivatives do not tell the whole story.
pub const HEADER_JUMPS: usize = 1;
/// Where the run of the steps starts that neither the time nor a variable moves.
pub const HEADER_SETTLED: usize = 2;
/// Where that of the others starts that no search moves.
pub const HEADER_HELD: usize = 3;
/// How many objectives there are.
pub const HEADER_OBJECTIVES: usize = 4;
/// The place of all that the form can be.
pub const HEADER_LIMITS: usize = 5;
/// The place of the room for a search, which reaches to the end of the memory.
pub const HEADER_ROOM: usize = 6;
/// From here on, one of the constants `TREND_*` for each variable. The objectives follow.
pub const HEADER_TRENDS: usize = 7;

/// The form does not fall as the variable rises.
pub const TREND_RISES: usize = 0;
/// It does not rise.
pub const TREND_FALLS: usize = 1;
/// It may do either.
pub const TREND_UNKNOWN: usize = 2;

/// The steps that the search for one bound may take.
pub const SEARCH_STEPS: f64 = 8e6;

/// A bound is tight if it is reached to within this part of the distance between the two.
const BOUNDS_TIGHT: f64 = 1e-4;

/// The steps that may be spent on the search for a point that breaks a condition.
const CONDITION_STEPS: f64 = 20000.0;

/// Runs the settled steps, which a memory needs once.
pub fn bounds_start(program: Program, memory: &mut [f64], call: &mut dyn FnMut(f64, &mut [f64])) {
    memory[MEMORY_WORK] = 0.0;
    memory[MEMORY_LIMIT] = f64::INFINITY;
    enclose(program, word(program, HEADER_SETTLED), memory, call);
}

/// Sets the time, and each variable to the part of its range in which the form times `sign` is least. Says whether
/// that is one point.
pub fn bounds_enter(program: Program, t: f64, ends: &[f64], sign: f64, memory: &mut [f64]) -> bool {
    let count = word(program, HEADER_VARIABLES);
    let mut is_point = true;
    memory[MEMORY_WORK] = 0.0;
    interval_set(memory, MEMORY_TIME, interval_point(t));
    for i in 0..count {
        let trend = word(program, HEADER_TRENDS + i);
        let mut side = [ends[i], ends[count + i], 0.0];
        if trend != TREND_UNKNOWN {
            side = interval_point(if (trend == TREND_RISES) == (sign > 0.0) {
                side[0]
            } else {
                side[1]
            });
        } else if word(program, HEADER_JUMPS) == 1 && side[0] != side[1] {
            // Next to a jump, the rounding of an end could hide a whole step.
            side = interval_hull(interval_constant(side[0]), interval_constant(side[1]));
        }
        interval_set(memory, MEMORY_VARIABLES + 3 * i, side);
        is_point = is_point && side[0] == side[1];
    }
    is_point
}

/// The least value of the form times `sign`, as `search` gives it, within about so many `steps`.
pub fn bounds_least(
    program: Program,
    sign: f64,
    steps: f64,
    end: usize,
    memory: &mut [f64],
    call: &mut dyn FnMut(f64, &mut [f64]),
) -> [f64; 3] {
    let count = word(program, HEADER_OBJECTIVES);
    if count == 0 {
        return [f64::NEG_INFINITY, f64::INFINITY, 0.0];
    }
    enclose(program, word(program, HEADER_HELD), memory, call);
    let mut objective = HEADER_TRENDS + word(program, HEADER_VARIABLES);
    let mut total = interval_point(0.0);
    let mut is_point = 1.0;
    for done in 0..count {
        let work = memory[MEMORY_WORK];
        let deadline = work + (steps - work) / (count - done) as f64;
        let least = search(program, objective, sign, deadline, end, memory, call);
        total = interval_add(total, interval(least[0], least[1], 0.0));
        is_point *= least[2];
        objective += 4 + 2 * word(program, objective);
    }
    [total[0], total[1], is_point]
}

/// A lower bound, with the form's `limit` and nominal `value` taken into account, and how far it is from being reached.
fn bounds_kept(bound: f64, seen: f64, value: f64, limit: f64) -> [f64; 2] {
    // A block that is no lifetime law is seen to pass its limits, and then they are none.
    let reached = if value < seen { value } else { seen };
    let mut kept = bound;
    if reached >= limit - (1e-12 * abs(limit) + 1e-300) {
        kept = max(bound, limit);
    }
    // An underflow, or an overflow beside an infinite value, is shown as what it stands for.
    if abs(kept) < 1e-300 {
        kept = 0.0;
    } else if kept >= 1e290 && abs(value) == f64::INFINITY {
        kept = value;
    }
    let gap = if kept >= reached { 0.0 } else { reached - kept };
    [if value < kept { value } else { kept }, gap]
}

/// The lower and the upper bound, and 1 if both are tight. `found` holds a bound and a value that is reached, for the
/// form and then for its negative.
pub fn bounds_settle(value: f64, found: [f64; 4], limits: [f64; 3]) -> [f64; 3] {
    let lower = bounds_kept(found[0], found[1], value, limits[0]);
    let upper = bounds_kept(found[2], found[3], -value, -limits[1]);
    let distance = abs(upper[0] + lower[0]);
    // A gap so near underflow is the work of underflow.
    let mut allowed = 1e-200;
    allowed += if distance.is_finite() {
        BOUNDS_TIGHT * distance
    } else {
        0.0
    };
    allowed += if value.is_finite() {
        1e-9 * abs(value)
    } else {
        0.0
    };
    let is_tight = lower[1] <= allowed && upper[1] <= allowed;
    [
        lower[0] + 0.0,
        0.0 - upper[0],
        if is_tight { 1.0 } else { 0.0 },
    ]
}

/// Turns the derivative by each of so many variables into its share of the deviation of a `value`, and gives that.
pub fn bounds_deviation(count: usize, value: f64, ends: &[f64], shares: &mut [f64]) -> f64 {
    let mut deviation = if value.is_nan() { value } else { 0.0 };
    for i in 0..count {
        shares[i] = product0(abs(shares[i]), 0.5 * ends[count + i] - 0.5 * ends[i]);
        deviation += shares[i];
    }
    for i in 0..count {
        shares[i] = if shares[i] == 0.0 {
            0.0
        } else {
            shares[i] / deviation
        };
    }
    deviation
}

/// The bounds of a form, as `bounds_settle` gives them. `job` is its nominal value, the time, and the steps that the
/// search for each bound may take. For the code -1, `call` puts the form's value at the variables `x` in `x[0]`.
pub fn bounds(
    program: Program,
    job: [f64; 3],
    ends: &[f64],
    end: usize,
    memory: &mut [f64],
    call: &mut dyn FnMut(f64, &mut [f64]),
) -> [f64; 3] {
    if job[0].is_nan() {
        return [f64::NAN, f64::NAN, 0.0];
    }
    bounds_start(program, memory, call);
    let mut found = [0.0; 4];
    for side in 0..2 {
        let sign = 1.0 - 2.0 * side as f64;
        let mut least = [f64::NEG_INFINITY, f64::INFINITY, 1.0];
        if !bounds_enter(program, job[1] + 0.0, ends, sign, memory) {
            memory[MEMORY_LIMIT] = 2.0 * job[2];
            least = bounds_least(program, sign, job[2], end, memory, call);
            // Only the last digits may come from the value at a point. At a pole, that may be of the other side.
            let is_settled = least[1] - least[0] <= 1e-9 * abs(least[0]) + 1e-300;
            least[2] *= if is_settled && least[0].is_finite() {
                1.0
            } else {
                0.0
            };
        }
        if least[2] > 0.0 {
            for i in 0..word(program, HEADER_VARIABLES) {
                memory[i] = memory[MEMORY_VARIABLES + 3 * i];
            }
            call(-1.0, memory);
            if !memory[0].is_nan() {
                least = interval_point(sign * memory[0]);
            }
        }
        found[2 * side] = least[0];
        found[2 * side + 1] = least[1];
    }
    bounds_settle(job[0], found, operand(program, HEADER_LIMITS, memory))
}

/// Whether a search finds a point at which a condition fails. The form is its right side less its left, and `allowed`
/// holds 1 for each of a negative value, 0 and a positive value that meets it.
pub fn bounds_break(
    program: Program,
    allowed: [f64; 3],
    ends: &[f64],
    end: usize,
    memory: &mut [f64],
    call: &mut dyn FnMut(f64, &mut [f64]),
) -> bool {
    bounds_start(program, memory, call);
    let mut reached = [0.0; 2];
    for side in 0..2 {
        let sign = 1.0 - 2.0 * side as f64;
        bounds_enter(program, 0.0, ends, sign, memory);
        let least = bounds_least(program, sign, CONDITION_STEPS, end, memory, call);
        reached[side] = least[1];
        if least[1] < 0.0 && allowed[2 * side] == 0.0 {
            return true;
        }
    }
    allowed[1] == 0.0 && reached[0] <= 0.0 && reached[1] <= 0.0
}
