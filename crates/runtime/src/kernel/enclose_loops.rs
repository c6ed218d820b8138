//! Sums, products, arrays, roots and integrals over intervals.

use super::*;

/// How many pieces of a bracket are looked at to find each end of a root's range.
const ROOT_PIECES: usize = 300;

/// The floats that the pieces of a bracket take.
pub const ROOT_ROOM: usize = 302;

/// A longer sum or product has no bounds, rather than taking hours.
const MOST_TERMS: f64 = 1e8;

/// The roundings allowed for quadrature, whose integrands here have kinks.
const QUADRATURE_ROUNDINGS: f64 = 9000.0;

/// The body of the loop at `at`, for one value of its variable.
fn enclose_pass(
    program: Program,
    at: usize,
    variable: [f64; 3],
    memory: &mut [f64],
    call: &mut dyn FnMut(f64, &mut [f64]),
) -> [f64; 3] {
    interval_set(memory, word(program, at + 5), variable);
    enclose(program, at + 8, memory, call);
    operand(program, at + 6, memory)
}

/// A sum if `empty` is 0, and a product if it is 1. Where its limits are uncertain, it covers every number of steps.
pub(crate) fn enclose_stepwise(
    program: Program,
    at: usize,
    empty: f64,
    memory: &mut [f64],
    call: &mut dyn FnMut(f64, &mut [f64]),
) {
    let lower = operand(program, at + 3, memory);
    let upper = operand(program, at + 4, memory);
    let fewest = max(floor(upper[0] - lower[1]) + 1.0, 0.0);
    let most = max(floor(upper[1] - lower[0]) + 1.0, 0.0);
    if most.is_nan() || most > MOST_TERMS {
        interval_set(memory, word(program, at + 1), interval_unknown(0.0));
        return;
    }
    let flaws = max(lower[2], upper[2]);
    let mut partial = [
        empty,
        empty,
        if fewest == most {
            flaws
        } else {
            max(flaws, FLAW_BRANCHES)
        },
    ];
    let mut all = partial;
    for step in 0..most as usize {
        if memory[MEMORY_WORK] > memory[MEMORY_LIMIT] {
            all = interval_unknown(0.0);
            break;
        }
        let variable = interval_add(lower, interval_point(step as f64));
        let term = enclose_pass(program, at, variable, memory, call);
        partial = if empty == 0.0 {
            interval_add(partial, term)
        } else {
            interval_mul(partial, term)
        };
        all = if (step as f64) < fewest {
            partial
        } else {
            interval_hull(all, partial)
        };
    }
    interval_set(memory, word(program, at + 1), all);
}

/// Adds items to an array. One that is too long, or of uncertain length, gets a length of NaN.
pub(crate) fn enclose_items(
    program: Program,
    at: usize,
    memory: &mut [f64],
    call: &mut dyn FnMut(f64, &mut [f64]),
) {
    let array = word(program, at + 1);
    let lower = operand(program, at + 3, memory);
    let upper = operand(program, at + 4, memory);
    let count = max(floor(upper[0] - lower[0]) + 1.0, 0.0);
    let fits = memory[array] + count <= word(program, at + 7) as f64;
    if !fits || lower[0] != lower[1] || upper[0] != upper[1] {
        memory[array] = f64::NAN;
        return;
    }
    for step in 0..count as usize {
        let item = enclose_pass(
            program,
            at,
            interval_point(lower[0] + step as f64),
            memory,
            call,
        );
        interval_set(memory, array + 1 + 3 * memory[array] as usize, item);
        memory[array] += 1.0;
    }
}

/// The stretch of the bracket outside which the body is seen not to vanish.
pub(crate) fn enclose_root(
    program: Program,
    at: usize,
    memory: &mut [f64],
    call: &mut dyn FnMut(f64, &mut [f64]),
) {
    let place = word(program, at + 1);
    let bracket = interval_hull(
        operand(program, at + 3, memory),
        operand(program, at + 4, memory),
    );
    interval_set(memory, place, bracket);
    let least = enclose_first_zero(program, at, bracket, 1.0, memory, call);
    let most = -enclose_first_zero(program, at, interval_neg(bracket), -1.0, memory, call);
    if least <= most {
        memory[place] = least;
        memory[place + 1] = most;
    }
}

/// A point left of which the body is not zero, if its variable is multiplied by `sign`.
fn enclose_first_zero(
    program: Program,
    at: usize,
    bracket: [f64; 3],
    sign: f64,
    memory: &mut [f64],
    call: &mut dyn FnMut(f64, &mut [f64]),
) -> f64 {
    // The pieces lie side by side, so each needs only its upper end.
    let ends = word(program, at + 7);
    let mut lower = bracket[0];
    let mut count = 1;
    memory[ends] = bracket[1];
    for _ in 0..ROOT_PIECES {
        let upper = memory[ends + count - 1];
        let piece = if sign > 0.0 {
            [lower, upper, 0.0]
        } else {
            [-upper, -lower, 0.0]
        };
        let value = enclose_pass(program, at, piece, memory, call);
        interval_blame(memory, word(program, at + 1), 1, value[2]);
        if value[0] > 0.0 || value[1] < 0.0 {
            lower = upper;
            count -= 1;
        } else {
            let mut middle = 0.5 * lower + 0.5 * upper;
            if upper == f64::INFINITY {
                middle = 4.0 * max(lower, 0.0) + 1.0;
            } else if lower == f64::NEG_INFINITY {
                middle = 4.0 * min(upper, 0.0) - 1.0;
            }
            if middle <= lower || middle >= upper {
                break;
            }
            memory[ends + count] = middle;
            count += 1;
        }
        if count == 0 {
            break;
        }
    }
    lower
}

/// The body of the integral at `at`, for one value of its variable.
fn enclose_integrand(
    program: Program,
    at: usize,
    variable: [f64; 3],
    memory: &mut [f64],
    call: &mut dyn FnMut(f64, &mut [f64]),
) {
    let count = word(program, at + 8);
    let row = count + word(program, at + 9) + word(program, at + 10);
    interval_set(memory, word(program, at + 5), variable);
    enclose(program, at + 11 + row, memory, call);
    for k in 0..count {
        let flaws = memory[word(program, at + 11 + k) + 2];
        interval_blame(memory, word(program, at + 1) + 3 * k, 1, flaws);
    }
}

/// Fills the row of `quadrature` at `u` with one `end` of each value, and both ends of each switching function.
pub(crate) fn enclose_sample(
    program: Program,
    at: usize,
    end: usize,
    u: f64,
    row: &mut [f64],
    memory: &mut [f64],
    call: &mut dyn FnMut(f64, &mut [f64]),
) {
    let count = word(program, at + 8);
    if memory[MEMORY_WORK] > memory[MEMORY_LIMIT] {
        for k in 0..count {
            row[k] = f64::NAN;
        }
        return;
    }
    enclose_integrand(program, at, interval_point(u), memory, call);
    for k in 0..count {
        // An upper end never falls below the least normal float, which would add up to infinity.
        let value = memory[word(program, at + 11 + k) + end];
        row[k] = if abs(value) < 1e-280 { 0.0 } else { value };
    }
    for k in 0..word(program, at + 9) + word(program, at + 10) {
        let switching = operand(program, at + 11 + count + k, memory);
        row[count + 2 * k] = switching[0];
        row[count + 2 * k + 1] = switching[1];
    }
}

/// For each value of a row, the integrals of its two ends, and what the uncertain limits may add.
///
/// The instruction holds the two limits, the variable, the place of room for quadrature, which lies above all that the
/// body uses, and the first four numbers of the layout. The places of the row follow, and then the body.
pub(crate) fn enclose_integral(
    program: Program,
    at: usize,
    memory: &mut [f64],
    call: &mut dyn FnMut(f64, &mut [f64]),
) {
    let place = word(program, at + 1);
    let first = operand(program, at + 3, memory);
    let second = operand(program, at + 4, memory);
    let room = word(program, at + 6);
    let count = word(program, at + 8);
    let is_reversed = first[0] > second[1];
    let lower = if is_reversed { second } else { first };
    let upper = if is_reversed { first } else { second };
    interval_fill(memory, place, count, [0.0, 0.0, max(lower[2], upper[2])]);
    if lower[1] > upper[0] {
        enclose_stretch(
            program,
            at,
            interval_hull(lower, upper),
            interval_sub(upper, lower),
            memory,
            call,
        );
        return;
    }
    let layout = [
        word(program, at + 7) as f64,
        count as f64,
        2.0 * word(program, at + 9) as f64,
        2.0 * word(program, at + 10) as f64,
        0.0,
    ];
    for end in 0..2 {
        enclose_quadrature(program, at, end, [lower[1], upper[0]], layout, memory, call);
        for k in 0..count {
            let error = memory[room + count + k];
            memory[place + 3 * k + end] =
                memory[room + k] + (if end == 0 { -error } else { error });
        }
    }
    if memory[MEMORY_WORK] > memory[MEMORY_LIMIT] {
        interval_fill(memory, place, count, interval_unknown(0.0));
    }
    for k in 0..count {
        let core = interval(
            memory[place + 3 * k],
            memory[place + 3 * k + 1],
            memory[place + 3 * k + 2],
        );
        interval_set(
            memory,
            place + 3 * k,
            interval_wider(core, QUADRATURE_ROUNDINGS),
        );
    }
    for side in 0..2 {
        let limit = if side == 0 { lower } else { upper };
        if limit[0] != limit[1] {
            let width = interval_wider([0.0, interval_width(limit), 0.0], 1.0);
            enclose_stretch(program, at, limit, width, memory, call);
        }
    }
    if is_reversed {
        for k in 0..count {
            interval_set(
                memory,
                place + 3 * k,
                interval_neg(interval_at(memory, place + 3 * k)),
            );
        }
    }
}

/// Adds to each integral its integrand over a `stretch`, times a `length`.
fn enclose_stretch(
    program: Program,
    at: usize,
    stretch: [f64; 3],
    length: [f64; 3],
    memory: &mut [f64],
    call: &mut dyn FnMut(f64, &mut [f64]),
) {
    enclose_integrand(program, at, stretch, memory, call);
    for k in 0..word(program, at + 8) {
        let total = word(program, at + 1) + 3 * k;
        let part = interval_mul(length, operand(program, at + 11 + k, memory));
        interval_set(
            memory,
            total,
            interval_add(interval_at(memory, total), part),
        );
    }
}
