//! Cold standby, and the decision diagrams of coherent structures, over intervals.

use super::*;

/// The relative error of a routine's results, and of quadrature and roots, in roundings.
pub const ROUTINE_ROUNDINGS: f64 = 180.0;

/// The room of a chain is so many floats, and one for each unit.
pub const CHAIN_ROOM: usize = 25;

/// The room of a diagram is so many floats for each node.
pub const NODE_ROOM: usize = 15;

fn chain_between(lower: f64, upper: f64) -> [f64; 3] {
    interval_past_underflow(interval_wider(
        interval(lower, upper, 0.0),
        ROUTINE_ROUNDINGS,
    ))
}

/// Writes `[P, Q, f, h]` to `place`, with the unit `again` used twice if there is such a unit.
///
/// The lifetime is a sum of exponential ones, so its hazard rises with each rate and with time, and its reliability
/// falls with them.
fn chain_curves(program: Program, at: usize, again: usize, place: usize, memory: &mut [f64]) {
    let array = word(program, at + 3);
    let t = interval_nonnegative(operand(program, at + 4, memory));
    let floats = word(program, at + 5) + CHAIN_ROOM - 1;
    let units = memory[array] as usize;
    let count = if again < units { units + 1 } else { units };
    memory[MEMORY_WORK] += (40 * count * (count + 4)) as f64;
    let mut ends = [0.0; 8];
    let mut spread = interval_point(1.0);
    for end in 0..2 {
        for i in 0..count {
            let unit = if i < units { i } else { again };
            let rate = interval_nonnegative(interval_at(memory, array + 1 + 3 * unit));
            memory[floats + i] = rate[end];
            if end == 0 {
                spread = interval_mul(
                    spread,
                    interval_div(interval_point(rate[1]), interval_point(rate[0])),
                );
            }
        }
        let curves = chain(&memory[floats..floats + count], t[end]);
        for k in 0..4 {
            ends[4 * end + k] = curves[k];
        }
    }
    let reliability = interval_probability(chain_between(ends[4], ends[0]));
    let hazard = chain_between(ends[3], ends[7]);
    let mut density = interval_mul(reliability, hazard);
    if t[0] == t[1] {
        // The density over the product of the rates falls with each of them.
        let known = chain_between(ends[6], ends[2]);
        let scaled = interval(known[0] / spread[1], known[1] * spread[1], 0.0);
        density = interval_within(density, interval_wider(scaled, 1.0));
    }
    interval_set(memory, place, reliability);
    interval_set(
        memory,
        place + 3,
        interval_probability(chain_between(ends[1], ends[5])),
    );
    interval_set(memory, place + 6, density);
    interval_set(memory, place + 9, hazard);
    let flaws = max(t[2], interval_flaws(memory, array + 1, units));
    interval_blame(memory, place, 4, flaws);
}

pub(crate) fn enclose_chain(program: Program, at: usize, memory: &mut [f64]) {
    let place = word(program, at + 1);
    if memory[word(program, at + 3)].is_nan() {
        interval_fill(memory, place, 4, interval_unknown(0.0));
    } else {
        chain_curves(program, at, MAX_CHAIN, place, memory);
    }
}

/// The derivative by one rate comes from the chain that has that unit twice.
pub(crate) fn enclose_chain_derivative(program: Program, at: usize, memory: &mut [f64]) {
    let place = word(program, at + 1);
    let array = word(program, at + 3);
    let room = word(program, at + 5);
    let directions = word(program, at + 6);
    if memory[array] != memory[directions] {
        interval_fill(memory, place, 3, interval_unknown(0.0));
        return;
    }
    chain_curves(program, at, MAX_CHAIN, room, memory);
    interval_fill(memory, place, 3, interval_point(0.0));
    for i in 0..memory[array] as usize {
        let rate = interval_at(memory, array + 1 + 3 * i);
        let direction = interval_at(memory, directions + 1 + 3 * i);
        if interval_magnitude(direction) == 0.0 {
            continue;
        }
        chain_curves(program, at, i, room + 12, memory);
        let longer = interval_at(memory, room + 18);
        let loss = interval_nonnegative(interval_div(interval_div(longer, rate), rate));
        let of_density = interval_div(interval_sub(interval_at(memory, room + 6), longer), rate);
        let gain = interval_add(
            of_density,
            interval_mul(interval_at(memory, room + 9), loss),
        );
        let of_hazard = interval_nonnegative(interval_div(gain, interval_at(memory, room)));
        interval_gather(memory, place, direction, interval_neg(loss));
        interval_gather(memory, place + 3, direction, of_density);
        interval_gather(memory, place + 6, direction, of_hazard);
    }
}

/// Adds `a*b` to the interval at `place`.
pub(crate) fn interval_gather(memory: &mut [f64], place: usize, a: [f64; 3], b: [f64; 3]) {
    let sum = interval_add(interval_at(memory, place), interval_mul(a, b));
    interval_set(memory, place, sum);
}

/// The probability that a variable of the diagram works if `side` is 0, and that it has failed if it is 1.
fn diagram_chance(
    program: Program,
    at: usize,
    variable: usize,
    side: usize,
    memory: &[f64],
) -> [f64; 3] {
    let own = operand(program, at + 7 + 2 * variable + side, memory);
    let other = operand(program, at + 8 + 2 * variable - side, memory);
    interval_probability(interval_within(own, interval_complement(other)))
}

/// The place of what is known of a node's child: the failed one for `which` 1, and the working one for 2.
fn diagram_child(program: Program, at: usize, node: usize, which: usize) -> usize {
    word(program, at + 5) + NODE_ROOM * word(program, word(program, at + 3) + 3 * node + which)
}

/// Gives each node the probability that the system works, that it has failed, and that of the way to the node.
fn diagram_passes(program: Program, at: usize, memory: &mut [f64]) {
    let nodes = word(program, at + 3);
    let count = word(program, at + 4);
    let room = word(program, at + 5);
    memory[MEMORY_WORK] += (20 * count) as f64;
    interval_fill(memory, room, 5 * count, interval_point(0.0));
    interval_set(memory, room + 3, interval_point(1.0));
    interval_set(memory, room + NODE_ROOM, interval_point(1.0));
    for node in 2..count {
        let p = diagram_chance(program, at, word(program, nodes + 3 * node), 0, memory);
        let q = diagram_chance(program, at, word(program, nodes + 3 * node), 1, memory);
        for side in 0..2 {
            let failed = interval_at(memory, diagram_child(program, at, node, 1) + 3 * side);
            let working = interval_at(memory, diagram_child(program, at, node, 2) + 3 * side);
            // It is linear in the variable, so its extremes lie at those of the variable.
            let worst = interval_add(
                interval_mul(interval_point(p[0]), working),
                interval_mul(interval_point(q[1]), failed),
            );
            let best = interval_add(
                interval_mul(interval_point(p[1]), working),
                interval_mul(interval_point(q[0]), failed),
            );
            let both = interval_wider(interval_hull(worst, best), 6.0);
            let outcome = [both[0], both[1], max(both[2], max(p[2], q[2]))];
            interval_set(
                memory,
                room + NODE_ROOM * node + 3 * side,
                interval_probability(outcome),
            );
        }
    }
    interval_set(
        memory,
        room + NODE_ROOM * (count - 1) + 6,
        interval_point(1.0),
    );
    for node in (2..count).rev() {
        let reached = interval_probability(interval_at(memory, room + NODE_ROOM * node + 6));
        interval_set(memory, room + NODE_ROOM * node + 6, reached);
        for side in 0..2 {
            let chance = diagram_chance(program, at, word(program, nodes + 3 * node), side, memory);
            interval_gather(
                memory,
                diagram_child(program, at, node, 2 - side) + 6,
                reached,
                chance,
            );
        }
    }
}

/// How much likelier the system is to work by way of a node's working child than of its failed one.
fn diagram_gain(program: Program, at: usize, node: usize, memory: &[f64]) -> [f64; 3] {
    let failed = diagram_child(program, at, node, 1);
    let working = diagram_child(program, at, node, 2);
    let more_work = interval_sub(interval_at(memory, working), interval_at(memory, failed));
    let fewer_fail = interval_sub(
        interval_at(memory, failed + 3),
        interval_at(memory, working + 3),
    );
    interval_probability(interval_within(more_work, fewer_fail))
}

/// Gives `[P, Q, each variable's importance...]`.
///
/// The instruction holds where the nodes start in the program, their number, the place of their room, and the number of
/// variables. Each variable's `p` and `q` follow.
pub(crate) fn enclose_diagram(program: Program, at: usize, memory: &mut [f64]) {
    let place = word(program, at + 1);
    let count = word(program, at + 4);
    let room = word(program, at + 5);
    let variables = word(program, at + 6);
    diagram_passes(program, at, memory);
    for i in 0..6 {
        memory[place + i] = memory[room + NODE_ROOM * (count - 1) + i];
    }
    interval_fill(memory, place + 6, variables, interval_point(0.0));
    for node in 2..count {
        let importance = place + 6 + 3 * word(program, word(program, at + 3) + 3 * node);
        let reached = interval_at(memory, room + NODE_ROOM * node + 6);
        interval_gather(
            memory,
            importance,
            reached,
            diagram_gain(program, at, node, memory),
        );
        let kept = interval_probability(interval_at(memory, importance));
        interval_set(memory, importance, kept);
    }
}

/// Gives the change of each importance as each `p` moves in its direction. Those come last in the instruction.
pub(crate) fn enclose_diagram_derivative(program: Program, at: usize, memory: &mut [f64]) {
    let place = word(program, at + 1);
    let nodes = word(program, at + 3);
    let count = word(program, at + 4);
    let room = word(program, at + 5);
    let directions = at + 7 + 2 * word(program, at + 6);
    diagram_passes(program, at, memory);
    // Each node gets the change of the probability that the system works, and then of that of the way to it.
    for node in 2..count {
        let variable = word(program, nodes + 3 * node);
        let own = room + NODE_ROOM * node + 9;
        let direction = operand(program, directions + variable, memory);
        interval_gather(
            memory,
            own,
            direction,
            diagram_gain(program, at, node, memory),
        );
        for side in 0..2 {
            let below = interval_at(memory, diagram_child(program, at, node, 2 - side) + 9);
            interval_gather(
                memory,
                own,
                diagram_chance(program, at, variable, side, memory),
                below,
            );
        }
    }
    interval_fill(memory, place, word(program, at + 6), interval_point(0.0));
    for node in (2..count).rev() {
        let variable = word(program, nodes + 3 * node);
        let reached = interval_at(memory, room + NODE_ROOM * node + 6);
        let change = interval_at(memory, room + NODE_ROOM * node + 12);
        let direction = operand(program, directions + variable, memory);
        for side in 0..2 {
            let child = diagram_child(program, at, node, 2 - side) + 12;
            interval_gather(
                memory,
                child,
                change,
                diagram_chance(program, at, variable, side, memory),
            );
            interval_gather(
                memory,
                child,
                reached,
                if side == 0 {
                    direction
                } else {
                    interval_neg(direction)
                },
            );
        }
        let failed = interval_at(memory, diagram_child(program, at, node, 1) + 9);
        let working = interval_at(memory, diagram_child(program, at, node, 2) + 9);
        interval_gather(
            memory,
            place + 3 * variable,
            change,
            diagram_gain(program, at, node, memory),
        );
        interval_gather(
            memory,
            place + 3 * variable,
            reached,
            interval_sub(working, failed),
        );
    }
}
