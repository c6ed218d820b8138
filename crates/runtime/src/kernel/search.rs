//! The least value of a form over a box of inputs, by branch and bound.
//!
//! An input whose derivative keeps one sign over a box is moved to an end. What is left is bounded by intervals and by
//! the mean value theorem, and the box with the lowest bound is halved.
//!
//! An objective is words of a program: how many inputs it has, where the run of its value starts, where that of its
//! derivatives does, and the place of its value. For each input, the places of the variable and of the derivative
//! follow. In memory a box is its bound, the side to halve or -1, the gap at which it is close enough, its age, and
//! then its sides. The room of a search holds six boxes for its own use, and then a heap.

use super::*;

/// The relative gap at which a search stops.
const SEARCH_TOLERANCE: f64 = 1e-12;

/// Likewise where the derivatives have no bounds, so that each digit costs as much as the first.
const SEARCH_TOLERANCE_WITHOUT_DERIVATIVES: f64 = 1e-9;

const BOX_WHOLE: usize = 0;
const BOX_DERIVATIVES: usize = 1;
const BOX_CENTRE: usize = 2;
const BOX_LOWEST: usize = 3;
const BOX_TRIAL: usize = 4;
const BOX_SPARE: usize = 5;
/// How many boxes come before the heap.
pub const BOX_HEAP: usize = 6;

/// How many floats a box of so many sides takes.
pub fn box_size(inputs: usize) -> usize {
    4 + 3 * inputs
}

fn box_place(program: Program, objective: usize, number: usize) -> usize {
    word(program, HEADER_ROOM) + number * box_size(word(program, objective))
}

fn box_side(memory: &[f64], place: usize, input: usize) -> [f64; 3] {
    interval_at(memory, place + 4 + 3 * input)
}

fn box_copy(program: Program, objective: usize, from: usize, to: usize, memory: &mut [f64]) {
    for i in 0..box_size(word(program, objective)) {
        memory[to + i] = memory[from + i];
    }
}

fn box_is_point(program: Program, objective: usize, place: usize, memory: &[f64]) -> bool {
    for i in 0..word(program, objective) {
        if memory[place + 4 + 3 * i] != memory[place + 5 + 3 * i] {
            return false;
        }
    }
    true
}

/// Gives the variables the sides of a box.
fn box_enter(program: Program, objective: usize, place: usize, memory: &mut [f64]) {
    for i in 0..word(program, objective) {
        let side = box_side(memory, place, i);
        interval_set(memory, word(program, objective + 4 + 2 * i), side);
    }
}

/// Where to halve a side. A range of rates over several decades is halved in its logarithm.
fn box_middle(side: [f64; 3]) -> f64 {
    if side[0] > 0.0 && side[1] > 8.0 * side[0] {
        sqrt(side[0]) * sqrt(side[1])
    } else {
        0.5 * side[0] + 0.5 * side[1]
    }
}

/// The point about which the mean value theorem gives its best lower bound (Baumann's centre). Without bounds on the
/// derivative it is an end of the whole range, where extremes mostly lie.
fn box_centre(side: [f64; 3], derivative: [f64; 3], whole: [f64; 3]) -> f64 {
    let weighted =
        (derivative[1] * side[0] - derivative[0] * side[1]) / (derivative[1] - derivative[0]);
    if weighted.is_finite() {
        min(max(weighted, side[0]), side[1])
    } else if side[0] == whole[0] && side[1] != whole[1] {
        side[0]
    } else if side[0] != whole[0] && side[1] == whole[1] {
        side[1]
    } else {
        box_middle(side)
    }
}

/// Of equal bounds the newest is taken first, which gets to the bottom of a flat stretch.
fn box_is_before(memory: &[f64], a: usize, b: usize) -> bool {
    memory[a] < memory[b] || (memory[a] == memory[b] && memory[a + 3] > memory[b + 3])
}

/// Puts the box at `place` in a heap of `count` others.
fn heap_push(program: Program, objective: usize, place: usize, count: usize, memory: &mut [f64]) {
    let mut hole = count;
    while hole > 0 {
        let above = floor(0.5 * (hole - 1) as f64) as usize;
        let parent = box_place(program, objective, BOX_HEAP + above);
        if !box_is_before(memory, place, parent) {
            break;
        }
        box_copy(
            program,
            objective,
            parent,
            box_place(program, objective, BOX_HEAP + hole),
            memory,
        );
        hole = above;
    }
    box_copy(
        program,
        objective,
        place,
        box_place(program, objective, BOX_HEAP + hole),
        memory,
    );
}

/// Moves the first box of the heap to `place`, which leaves `count` others.
fn heap_pop(program: Program, objective: usize, place: usize, count: usize, memory: &mut [f64]) {
    let last = box_place(program, objective, BOX_SPARE);
    box_copy(
        program,
        objective,
        box_place(program, objective, BOX_HEAP),
        place,
        memory,
    );
    box_copy(
        program,
        objective,
        box_place(program, objective, BOX_HEAP + count),
        last,
        memory,
    );
    let mut hole = 0;
    while 2 * hole + 1 < count {
        let mut below = 2 * hole + 1;
        let left = box_place(program, objective, BOX_HEAP + below);
        if below + 1 < count
            && box_is_before(
                memory,
                box_place(program, objective, BOX_HEAP + below + 1),
                left,
            )
        {
            below += 1;
        }
        let child = box_place(program, objective, BOX_HEAP + below);
        if !box_is_before(memory, child, last) {
            break;
        }
        box_copy(
            program,
            objective,
            child,
            box_place(program, objective, BOX_HEAP + hole),
            memory,
        );
        hole = below;
    }
    box_copy(
        program,
        objective,
        last,
        box_place(program, objective, BOX_HEAP + hole),
        memory,
    );
}

/// The value over a box, times `sign`. That at a point is noted if it is the lowest so far.
fn search_value(
    program: Program,
    objective: usize,
    sign: f64,
    place: usize,
    memory: &mut [f64],
    call: &mut dyn FnMut(f64, &mut [f64]),
) -> [f64; 3] {
    box_enter(program, objective, place, memory);
    // Keeping a box costs about as much as a few steps.
    memory[MEMORY_WORK] += (20 + word(program, objective)) as f64;
    enclose(program, word(program, objective + 1), memory, call);
    let found = operand(program, objective + 3, memory);
    let value = if sign > 0.0 {
        found
    } else {
        interval_neg(found)
    };
    if value[1] < memory[MEMORY_BEST + 1] && box_is_point(program, objective, place, memory) {
        interval_set(memory, MEMORY_BEST, value);
    }
    value
}

/// Shrinks the trial box as far as the derivatives allow, and raises its bound.
fn search_examine(
    program: Program,
    objective: usize,
    sign: f64,
    deadline: f64,
    memory: &mut [f64],
    call: &mut dyn FnMut(f64, &mut [f64]),
) {
    let trial = box_place(program, objective, BOX_TRIAL);
    let derivatives = box_place(program, objective, BOX_DERIVATIVES);
    memory[trial + 1] = -1.0;
    memory[trial + 3] = memory[MEMORY_WORK];
    loop {
        let value = search_value(program, objective, sign, trial, memory, call);
        memory[trial] = max(memory[trial], value[0]);
        if box_is_point(program, objective, trial, memory) {
            return;
        }
        let is_smooth = value[2] < FLAW_POLE - word(program, HEADER_JUMPS) as f64;
        if is_smooth {
            enclose(program, word(program, objective + 2), memory, call);
        }
        let mut has_shrunk = false;
        for i in 0..word(program, objective) {
            let found = operand(program, objective + 5 + 2 * i, memory);
            let signed = if sign > 0.0 {
                found
            } else {
                interval_neg(found)
            };
            let derivative = if is_smooth {
                signed
            } else {
                interval_unknown(0.0)
            };
            let side = box_side(memory, trial, i);
            interval_set(memory, derivatives + 4 + 3 * i, derivative);
            if side[0] != side[1] && (derivative[0] >= 0.0 || derivative[1] <= 0.0) {
                let end = if derivative[0] >= 0.0 {
                    side[0]
                } else {
                    side[1]
                };
                interval_set(memory, trial + 4 + 3 * i, interval_point(end));
                has_shrunk = true;
            }
        }
        let goes_on = has_shrunk && memory[MEMORY_WORK] < deadline;
        if !goes_on && !box_is_point(program, objective, trial, memory) {
            break;
        }
    }
    search_by_mean_value(program, objective, sign, memory, call);
}

/// Bounds the trial box by its value at a centre and its derivatives, and picks the side to halve.
fn search_by_mean_value(
    program: Program,
    objective: usize,
    sign: f64,
    memory: &mut [f64],
    call: &mut dyn FnMut(f64, &mut [f64]),
) {
    let whole = box_place(program, objective, BOX_WHOLE);
    let derivatives = box_place(program, objective, BOX_DERIVATIVES);
    let centre = box_place(program, objective, BOX_CENTRE);
    let trial = box_place(program, objective, BOX_TRIAL);
    for i in 0..word(program, objective) {
        let point = box_centre(
            box_side(memory, trial, i),
            box_side(memory, derivatives, i),
            box_side(memory, whole, i),
        );
        interval_set(memory, centre + 4 + 3 * i, interval_point(point));
    }
    let mut at_centre = search_value(program, objective, sign, centre, memory, call);
    // A side whose derivative has no bounds is steep. It stays whole, and is left to interval arithmetic. For the others
    // and then for the steep ones, these hold whether there is any, the best to halve, and its weight.
    let mut seen = [0.0; 2];
    let mut widest = [-1.0; 2];
    let mut weights = [0.0; 2];
    let mut offsets = interval_point(0.0);
    for i in 0..word(program, objective) {
        let side = box_side(memory, trial, i);
        let derivative = box_side(memory, derivatives, i);
        if side[0] == side[1] {
            continue;
        }
        let mut kind = 0;
        let mut weight = interval_width(side) * interval_magnitude(derivative);
        if interval_width(derivative).is_finite() {
            let offset = interval_sub(side, box_side(memory, centre, i));
            offsets = interval_add(offsets, interval_mul(derivative, offset));
        } else {
            kind = 1;
            weight = interval_width(side) / interval_width(box_side(memory, whole, i));
            interval_set(memory, centre + 4 + 3 * i, side);
        }
        seen[kind] = 1.0;
        if side[0] < box_middle(side) && box_middle(side) < side[1] && weight >= weights[kind] {
            widest[kind] = i as f64;
            weights[kind] = weight;
        }
    }
    if seen[0] > 0.0 {
        if seen[1] > 0.0 {
            at_centre = search_value(program, objective, sign, centre, memory, call);
        }
        let around = interval_add(at_centre, offsets);
        memory[trial] = max(memory[trial], around[0]);
    }
    let takes_steep =
        widest[1] >= 0.0 && (widest[0] < 0.0 || weights[0] < interval_width(at_centre));
    memory[trial + 1] = if takes_steep { widest[1] } else { widest[0] };
    memory[trial + 2] = if seen[1] > 0.0 {
        SEARCH_TOLERANCE_WITHOUT_DERIVATIVES
    } else {
        SEARCH_TOLERANCE
    };
}

/// The least value of an objective times `sign`, over the variables: a bound that no value is below, one that some value
/// is not above, and 1 if one point is proved to be the lowest. The variables are then left at that point.
///
/// It settles for the bound that it has once the work reaches `deadline`, or the heap the `end` of the memory.
pub(crate) fn search(
    program: Program,
    objective: usize,
    sign: f64,
    deadline: f64,
    end: usize,
    memory: &mut [f64],
    call: &mut dyn FnMut(f64, &mut [f64]),
) -> [f64; 3] {
    let whole = box_place(program, objective, BOX_WHOLE);
    let lowest = box_place(program, objective, BOX_LOWEST);
    let trial = box_place(program, objective, BOX_TRIAL);
    for i in 0..4 {
        memory[whole + i] = f64::NEG_INFINITY;
    }
    for i in 0..word(program, objective) {
        interval_set(
            memory,
            whole + 4 + 3 * i,
            operand(program, objective + 4 + 2 * i, memory),
        );
    }
    interval_set(memory, MEMORY_BEST, interval_unknown(0.0));
    box_copy(program, objective, whole, trial, memory);
    search_examine(program, objective, sign, deadline, memory, call);
    box_copy(program, objective, trial, lowest, memory);
    let mut count = 0;
    while memory[lowest + 1] >= 0.0 && memory[MEMORY_WORK] < deadline {
        let seen = interval_at(memory, MEMORY_BEST);
        let width = interval_width(seen);
        let rounding = if width < 1e-6 * interval_magnitude(seen) {
            width
        } else {
            0.0
        };
        let slack = memory[lowest + 2] * abs(seen[1]) + 4.0 * rounding + 1e-300;
        let is_close = seen[1].is_finite() && seen[1] - memory[lowest] <= slack;
        if is_close || box_place(program, objective, BOX_HEAP + count + 2) > end {
            break;
        }
        let input = memory[lowest + 1] as usize;
        for half in 0..2 {
            box_copy(program, objective, lowest, trial, memory);
            memory[trial + 5 + 3 * input - half] = box_middle(box_side(memory, lowest, input));
            search_examine(program, objective, sign, deadline, memory, call);
            if count == 0 || memory[trial] <= memory[MEMORY_BEST + 1] {
                heap_push(program, objective, trial, count, memory);
                count += 1;
            }
        }
        count -= 1;
        heap_pop(program, objective, lowest, count, memory);
    }
    // A point that owes its low bound to rounding alone does not rule the other boxes out.
    let best = interval_at(memory, MEMORY_BEST);
    let next = if count == 0 {
        f64::INFINITY
    } else {
        memory[box_place(program, objective, BOX_HEAP)]
    };
    let is_alone = count == 0 || next >= best[1] - 10.0 * SEARCH_TOLERANCE * abs(best[1]);
    let is_point =
        is_alone && memory[lowest] >= best[0] && box_is_point(program, objective, lowest, memory);
    box_enter(
        program,
        objective,
        if is_point { lowest } else { whole },
        memory,
    );
    [memory[lowest], best[1], if is_point { 1.0 } else { 0.0 }]
}
