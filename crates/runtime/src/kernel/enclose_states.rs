//! State graphs over intervals of their rates.
//!
//! Plain intervals forget that what leaves one state enters another, and so grow as `exp(width*t)`: with a fast,
//! uncertain repair they say nothing. Here every row of a transition matrix is held to its sum of 1, which keeps the
//! widths in proportion to those of the rates.
//!
//! A chain of `size` states lies in rows of `size` intervals. The rates out of each state come first, with none to
//! itself, then the probabilities at time 0, and then three rows of rewards. The rest is working space: three vectors,
//! and two matrices of `size + 1` rows.

use super::*;

/// A time that needs more squarings gets only the plainest bounds.
const MOST_HALVINGS: f64 = 120.0;

/// Terms of the series beyond the longest way between two states. What is left is below 1e-18.
const EXTRA_TERMS: usize = 14;

/// How many floats a chain takes.
pub fn states_room(size: usize) -> usize {
    3 * size * (3 * size + 9)
}

/// The place of one of a chain's rows.
fn states_row(first: usize, size: usize, row: usize) -> usize {
    first + 3 * size * row
}

/// The sum of a row, without the entry `left_out`.
fn states_sum(memory: &[f64], row: usize, count: usize, left_out: usize) -> [f64; 3] {
    let mut sum = interval_point(0.0);
    for i in 0..count {
        if i != left_out {
            sum = interval_add(sum, interval_at(memory, row + 3 * i));
        }
    }
    sum
}

fn states_sum_to_one(memory: &mut [f64], row: usize, count: usize) {
    for i in 0..count {
        let rest = interval_complement(states_sum(memory, row, count, i));
        let narrowed = interval_within(interval_at(memory, row + 3 * i), rest);
        interval_set(memory, row + 3 * i, interval_probability(narrowed));
    }
}

/// Writes to `place` each entry of a row over the sum of all, in a form in which it occurs once.
fn states_shares(memory: &mut [f64], row: usize, count: usize, place: usize) {
    let one = interval_point(1.0);
    for i in 0..count {
        let own = interval_at(memory, row + 3 * i);
        let odds = interval_div(states_sum(memory, row, count, i), own);
        let share = interval_probability(interval_div(one, interval_add(one, odds)));
        interval_set(
            memory,
            place + 3 * i,
            if own[1] == 0.0 { own } else { share },
        );
    }
}

/// The average of `values`, which lie `stride` floats apart, under `weights` that add up to 1.
fn states_average(
    memory: &[f64],
    weights: usize,
    values: usize,
    stride: usize,
    count: usize,
) -> [f64; 3] {
    // Any level may be taken out of the values and added again. The best is their median under the widths of the
    // weights, and that of the heaviest one is near it.
    let mut heaviest = 0;
    for i in 1..count {
        if memory[weights + 3 * i + 1] > memory[weights + 3 * heaviest + 1] {
            heaviest = i;
        }
    }
    let level = interval_at(memory, values + stride * heaviest);
    let mut lower = interval_point(level[0]);
    let mut upper = interval_point(level[1]);
    let mut plain = interval_point(0.0);
    let mut any = level;
    for i in 0..count {
        let weight = interval_at(memory, weights + 3 * i);
        let value = interval_at(memory, values + stride * i);
        if weight[1] == 0.0 {
            continue;
        }
        if i != heaviest {
            let excess = interval_sub(value, [level[1], level[0], 0.0]);
            lower = interval_add(lower, interval_mul(weight, interval_point(excess[0])));
            upper = interval_add(upper, interval_mul(weight, interval_point(excess[1])));
        }
        plain = interval_add(plain, interval_mul(weight, value));
        any = interval_hull(any, value);
    }
    interval_within(interval_within(plain, [lower[0], upper[1], 0.0]), any)
}

/// Fills the first matrix with the transitions over a `step` in which no state is left more than 1/8 of the time.
fn states_short_step(memory: &mut [f64], first: usize, size: usize, step: [f64; 3]) {
    let term = states_row(first, size, size + 4);
    let next = states_row(first, size, size + 5);
    let matrix = states_row(first, size, size + 7);
    let shifted = states_row(matrix, size, size + 1);
    // Shifted by 1/4, the generator has no negative entry.
    for from in 0..size {
        let row = states_row(shifted, size, from);
        for to in 0..size {
            let rate = interval_at(memory, states_row(first, size, from) + 3 * to);
            interval_set(memory, row + 3 * to, interval_mul(rate, step));
        }
        let staying = interval_sub(interval_point(0.25), states_sum(memory, row, size, from));
        interval_set(memory, row + 3 * from, staying);
    }
    interval_fill(memory, matrix, size * size, interval_point(0.0));
    for from in 0..size {
        let row = states_row(matrix, size, from);
        interval_fill(memory, term, size, interval_point(0.0));
        interval_set(memory, term + 3 * from, interval_exp(interval_point(-0.25)));
        for order in 1..size + EXTRA_TERMS + 2 {
            interval_fill(memory, next, size, interval_point(0.0));
            for via in 0..size {
                let own = interval_at(memory, term + 3 * via);
                if own[1] == 0.0 {
                    continue;
                }
                interval_set(
                    memory,
                    row + 3 * via,
                    interval_add(interval_at(memory, row + 3 * via), own),
                );
                let scaled = interval_div(own, interval_point(order as f64));
                for to in 0..size {
                    let entry = interval_at(memory, states_row(shifted, size, via) + 3 * to);
                    if entry[1] != 0.0 {
                        interval_gather(memory, next + 3 * to, scaled, entry);
                    }
                }
            }
            for i in 0..3 * size {
                memory[term + i] = memory[next + i];
            }
        }
        for to in 0..size {
            interval_set(
                memory,
                row + 3 * to,
                interval_wider(interval_at(memory, row + 3 * to), 1.0),
            );
        }
        states_sum_to_one(memory, row, size);
    }
    memory[MEMORY_WORK] += (2 * size * size * size * (size + EXTRA_TERMS)) as f64;
}

/// The greatest rate at which a state is left.
fn states_fastest(memory: &[f64], first: usize, size: usize) -> f64 {
    let mut fastest = 0.0;
    for from in 0..size {
        let outflow = states_sum(memory, states_row(first, size, from), size, size);
        fastest = max(fastest, outflow[1]);
    }
    fastest
}

/// Fills the first vector with the probabilities at `t`, and says whether it could. Once the first `up` states have
/// surely been left for good, more time changes nothing.
fn states_at(memory: &mut [f64], first: usize, size: usize, up: usize, t: [f64; 3]) -> bool {
    let fastest = states_fastest(memory, first, size);
    let spread = product0(8.0 * fastest, t[1]);
    let halvings = max(ceil(ln(spread) / LN2_HIGH), 0.0);
    if halvings > MOST_HALVINGS {
        return false;
    }
    let chances = states_row(first, size, size + 4);
    let matrix = states_row(first, size, size + 7);
    let square = states_row(matrix, size, size + 1);
    if fastest == 0.0 || t[1] == 0.0 {
        for i in 0..3 * size {
            memory[chances + i] = memory[states_row(first, size, size) + i];
        }
        return true;
    }
    states_short_step(
        memory,
        first,
        size,
        interval_mul(t, interval_point(pow(2.0, -halvings))),
    );
    for _ in 0..halvings as usize {
        let mut alive = 0.0;
        for from in 0..size {
            let row = states_row(square, size, from);
            for to in 0..size {
                let weights = states_row(matrix, size, from);
                let entry = states_average(memory, weights, matrix + 3 * to, 3 * size, size);
                interval_set(memory, row + 3 * to, entry);
                alive = if to < up { max(alive, entry[1]) } else { alive };
            }
            states_sum_to_one(memory, row, size);
        }
        for i in 0..3 * size * size {
            memory[matrix + i] = memory[square + i];
        }
        memory[MEMORY_WORK] += (6 * size * size * size) as f64;
        if up > 0 && alive < 1e-300 {
            interval_fill(memory, chances, up, [0.0, 1e-300, 0.0]);
            interval_set(
                memory,
                chances + 3 * up,
                [1.0 - 2.0 * ONE_ROUNDING, 1.0, 0.0],
            );
            return true;
        }
    }
    for to in 0..size {
        let chance = states_average(
            memory,
            states_row(first, size, size),
            matrix + 3 * to,
            3 * size,
            size,
        );
        interval_set(memory, chances + 3 * to, chance);
    }
    true
}

/// Makes the numbers of a chain no less than 0, and gives their worst flaw.
fn states_prepare(memory: &mut [f64], first: usize, size: usize) -> f64 {
    for i in 0..size * (size + 4) {
        interval_set(
            memory,
            first + 3 * i,
            interval_nonnegative(interval_at(memory, first + 3 * i)),
        );
    }
    interval_flaws(memory, first, size * (size + 4))
}

pub(crate) fn enclose_markov(program: Program, at: usize, memory: &mut [f64]) {
    let place = word(program, at + 1);
    let first = word(program, at + 3);
    let size = word(program, at + 4);
    let up = size - 1;
    let t = interval_nonnegative(operand(program, at + 5, memory));
    let flaws = max(t[2], states_prepare(memory, first, size));
    let chances = states_row(first, size, size + 4);
    let shares = states_row(first, size, size + 5);
    if !states_at(memory, first, size, up, t) {
        // The reliability only falls, so an earlier one bounds it.
        let earlier = pow(2.0, MOST_HALVINGS - 5.0) / states_fastest(memory, first, size);
        let mut most = 1.0;
        if earlier > 0.0
            && earlier <= t[0]
            && states_at(memory, first, size, up, interval_point(earlier))
        {
            let left = states_sum(memory, chances, up, up);
            most = min(left[1], 1.0);
        }
        interval_fill(memory, chances, up, [0.0, most, 0.0]);
        interval_set(
            memory,
            chances + 3 * up,
            interval_complement([0.0, most, 0.0]),
        );
    }
    let unreliability = interval_at(memory, chances + 3 * up);
    let reliability = interval_within(
        states_sum(memory, chances, up, up),
        interval_complement(unreliability),
    );
    interval_set(memory, place, reliability);
    interval_set(memory, place + 3, unreliability);
    interval_set(memory, place + 6, interval_point(0.0));
    for state in 0..up {
        let failing = interval_at(memory, states_row(first, size, state) + 3 * up);
        interval_gather(
            memory,
            place + 6,
            interval_at(memory, chances + 3 * state),
            failing,
        );
    }
    states_shares(memory, chances, up, shares);
    interval_set(
        memory,
        place + 9,
        states_average(memory, shares, first + 3 * up, 3 * size, up),
    );
    interval_blame(memory, place, 4, flaws);
}

/// Takes out one state after another, and gives the one that stands for the only closed class; or `size` unless the
/// chain surely ends in one. Each row of the first matrix then holds the time in each state for each unit of time in
/// its own, and its last row that before the class is entered. Nothing is subtracted.
fn states_for_ever(memory: &mut [f64], first: usize, size: usize) -> usize {
    let onward = states_row(first, size, size + 4);
    let times = states_row(first, size, size + 7);
    memory[MEMORY_WORK] += (8 * size * size * size) as f64;
    interval_fill(memory, times, size * (size + 1), interval_point(0.0));
    for state in 0..size {
        interval_set(
            memory,
            states_row(times, size, state) + 3 * state,
            interval_point(1.0),
        );
    }
    let mut closed = size;
    for gone in 0..size {
        let outflow = states_sum(memory, states_row(first, size, gone), size, size);
        if outflow[1] == 0.0 && closed == size {
            closed = gone;
            continue;
        }
        if outflow[0] <= 0.0 {
            return size;
        }
        states_shares(memory, states_row(first, size, gone), size, onward);
        for state in gone + 1..size + 1 {
            let row = states_row(first, size, state);
            let entering = interval_at(memory, row + 3 * gone);
            if entering[1] == 0.0 {
                continue;
            }
            interval_set(memory, row + 3 * gone, interval_point(0.0));
            for other in 0..size {
                let stay = interval_div(
                    interval_at(memory, states_row(times, size, gone) + 3 * other),
                    outflow,
                );
                interval_gather(
                    memory,
                    states_row(times, size, state) + 3 * other,
                    entering,
                    stay,
                );
                if other != state {
                    interval_gather(
                        memory,
                        row + 3 * other,
                        entering,
                        interval_at(memory, onward + 3 * other),
                    );
                }
            }
        }
    }
    closed
}

pub(crate) fn enclose_rewards(program: Program, at: usize, size: usize, memory: &mut [f64]) {
    let place = word(program, at + 1);
    let first = word(program, at + 3);
    let t = interval_nonnegative(operand(program, at + 5, memory));
    let is_total = word(program, at + 6) == 1;
    let flaws = max(t[2], states_prepare(memory, first, size));
    let chances = states_row(first, size, size + 4);
    let times = states_row(first, size, size + 7);
    let closed = if t[0] >= f64::MAX {
        states_for_ever(memory, first, size)
    } else {
        size
    };
    if closed < size {
        states_shares(memory, states_row(times, size, closed), size, chances);
    } else if t[0] >= f64::MAX || !states_at(memory, first, size, 0, t) {
        interval_fill(memory, chances, size, [0.0, 1.0, 0.0]);
    }
    for which in 0..3 {
        let rewards = states_row(first, size, size + 1 + which);
        let mut reward = states_average(memory, chances, rewards, 3, size);
        if is_total {
            // What is earned in the closed class goes on for ever.
            let is_endless = closed == size || reward[1] > 0.0;
            reward = [0.0, if is_endless { f64::INFINITY } else { 0.0 }, 0.0];
            for state in 0..(if is_endless { 0 } else { size }) {
                let spent = interval_at(memory, states_row(times, size, size) + 3 * state);
                reward = interval_add(
                    reward,
                    interval_mul(spent, interval_at(memory, rewards + 3 * state)),
                );
            }
        }
        interval_set(memory, place + 3 * which, reward);
    }
    interval_blame(memory, place, 3, flaws);
}

/// The rewards are being up, being down, and passing from one to the other.
pub(crate) fn enclose_row(program: Program, at: usize, memory: &mut [f64]) {
    let first = word(program, at + 3);
    let births = word(program, at + 7);
    let deaths = word(program, at + 8);
    let up = operand(program, at + 9, memory);
    let fits = memory[births] < word(program, at + 4) as f64 && memory[births] == memory[deaths];
    if !(fits && up[0] == up[1] && up[0] >= 1.0 && up[0] <= memory[births]) {
        interval_fill(
            memory,
            word(program, at + 1),
            3,
            [0.0, f64::INFINITY, FLAW_POLE],
        );
        return;
    }
    let size = memory[births] as usize + 1;
    let down = up[0] as usize;
    interval_fill(memory, first, size * (size + 4), interval_point(0.0));
    for state in 1..size {
        let birth = interval_at(memory, births + 3 * state - 2);
        let death = interval_at(memory, deaths + 3 * state - 2);
        interval_set(
            memory,
            states_row(first, size, state - 1) + 3 * state,
            birth,
        );
        interval_set(
            memory,
            states_row(first, size, state) + 3 * state - 3,
            death,
        );
    }
    let failing = interval_at(memory, births + 3 * down - 2);
    interval_set(memory, states_row(first, size, size), interval_point(1.0));
    interval_fill(
        memory,
        states_row(first, size, size + 1),
        down,
        interval_point(1.0),
    );
    interval_fill(
        memory,
        states_row(first, size, size + 2) + 3 * down,
        size - down,
        interval_point(1.0),
    );
    interval_set(
        memory,
        states_row(first, size, size + 3) + 3 * down - 3,
        failing,
    );
    enclose_rewards(program, at, size, memory);
}
