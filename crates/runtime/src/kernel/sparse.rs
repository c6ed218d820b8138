//! Sparse Markov chains with three rewards, such as being up, being down and failing: the chain as rows of
//! numbers, and the steps that every method shares. Nothing in them subtracts one probability from another.
//!
//! A plan is rows of four numbers. Rows are named by their position, and these follow one another:
//!
//! | rows | numbers |
//! | --- | --- |
//! | the first | the number of states, the row of the first start, that of the first reward |
//! | the second | the entries of the factors, the thousands of steps to find them, the number of rows |
//! | each state, and one more | the rows of its first transition, its first run, and its first run past itself |
//! | each run of entries in the factors | its first column, its length, and its place among the entries |
//! | each transition | the state that it enters, its rate, the derivative of that, and the state that it leaves |
//! | each start | the state, its probability, and the derivative of that |
//! | each reward | the state, its size, the derivative of that, and which of the three it is |
//!
//! `work` holds five vectors of states and then the entries of the factors. Derivatives lie `half` further on;
//! `half` is 0 if there are none. The vectors are the probabilities, a spare, the outflows, the leaks and a row.

use super::*;

/// Below this a probability is dropped, since arithmetic near underflow is slow.
pub(super) const SPARSE_TINY: f64 = 1e-305;

/// How long `work` must be for so many states and entries of the factors. A small chain gets room for two full matrices.
pub const fn sparse_work(states: usize, entries: usize) -> usize {
    let dense = if states <= 402 {
        2 * states * states
    } else {
        0
    };
    2 * (5 * states + if dense > entries { dense } else { entries }) + SAMPLE_ROOM
}

/// How many rows the plan of a birth-and-death chain has.
pub const fn birth_death_rows(states: usize) -> usize {
    6 * states + 1
}

/// The three mean rewards of the chain in `table`, and then their derivatives.
///
/// The table is a plan with the position of a number in place of each value and its derivative. `when` holds the
/// time, its derivative, whether to give all the reward that is ever earned instead, and whether `directions` count.
pub fn sparse(
    table: &[[u32; 3]],
    numbers: &[f64],
    directions: &[f64],
    when: &[f64],
    plan: &mut [f64],
    work: &mut [f64],
) -> [f64; 6] {
    let valued = table[2][0] as usize;
    for row in 0..table[1][2] as usize {
        let second = table[row][1] as usize;
        let third = (table[row][2] as usize) as f64;
        plan[4 * row] = (table[row][0] as usize) as f64;
        plan[4 * row + 1] = if row < valued {
            second as f64
        } else {
            numbers[second]
        };
        plan[4 * row + 2] = if row < valued {
            third
        } else {
            when[3] * directions[second]
        };
        plan[4 * row + 3] = third;
    }
    sparse_rewards(plan, when, work)
}

/// The same for a chain that starts in state 0 and moves by one step. The rewards are being in the first `when[4]`
/// states, being in the others, and passing from those to these. `deaths[i]` leads back to the state `i`.
pub fn birth_death(
    births: &[f64],
    deaths: &[f64],
    birth_directions: &[f64],
    death_directions: &[f64],
    when: &[f64],
    plan: &mut [f64],
    work: &mut [f64],
) -> [f64; 6] {
    let last = births.len();
    if !(when[4] >= 1.0 && when[4] <= last as f64) || 4 * birth_death_rows(last + 1) > plan.len() {
        return [f64::NAN; 6];
    }
    let up = when[4] as usize;
    let runs = last + 4;
    let edges = runs + 2 * last;
    let start = edges + 2 * last;
    let end = start + last + 3;
    plan_row(
        plan,
        0,
        [(last + 1) as f64, start as f64, (start + 1) as f64, 0.0],
    );
    plan_row(plan, 1, [(2 * last) as f64, 1.0, end as f64, 0.0]);
    plan_row(
        plan,
        last + 3,
        [start as f64, edges as f64, edges as f64, 0.0],
    );
    plan_row(plan, start, [0.0, 1.0, 0.0, 0.0]);
    plan_row(
        plan,
        end - 1,
        [
            (up - 1) as f64,
            births[up - 1],
            when[3] * birth_directions[up - 1],
            2.0,
        ],
    );
    for i in 0..=last {
        let first = if i == 0 { 0 } else { 2 * i - 1 };
        let state = i as f64;
        plan_row(
            plan,
            2 + i,
            [
                (edges + first) as f64,
                (runs + first) as f64,
                (runs + 2 * i) as f64,
                0.0,
            ],
        );
        plan_row(
            plan,
            start + 1 + i,
            [state, 1.0, 0.0, if i < up { 0.0 } else { 1.0 }],
        );
        if i < last {
            plan_row(plan, runs + 2 * i, [state + 1.0, 1.0, 2.0 * state, 0.0]);
            plan_row(plan, runs + 2 * i + 1, [state, 1.0, 2.0 * state + 1.0, 0.0]);
            plan_row(
                plan,
                edges + 2 * i,
                [state + 1.0, births[i], when[3] * birth_directions[i], state],
            );
            plan_row(
                plan,
                edges + 2 * i + 1,
                [state, deaths[i], when[3] * death_directions[i], state + 1.0],
            );
        }
    }
    sparse_rewards(plan, when, work)
}

fn plan_row(plan: &mut [f64], row: usize, numbers: [f64; 4]) {
    for i in 0..4 {
        plan[4 * row + i] = numbers[i];
    }
}

/// A count or a position in a plan.
pub(super) fn plan_at(plan: &[f64], row: usize, column: usize) -> usize {
    plan[4 * row + column] as usize
}

/// Adds `factor` times the numbers from `source` on to those from `target` on.
pub(super) fn add_multiple(
    work: &mut [f64],
    target: usize,
    source: usize,
    length: usize,
    factor: f64,
) {
    if !factor.is_finite() {
        for i in 0..length {
            work[target + i] += product0(factor, work[source + i]);
        }
    } else if factor != 0.0 {
        for j in 0..length {
            work[target + j] += factor * work[source + j];
        }
    }
}

/// Adds a multiple of the runs of the factors from the row `first` to before `end` to the vector at `target`.
fn add_runs(
    plan: &[f64],
    work: &mut [f64],
    half: usize,
    target: usize,
    first: usize,
    end: usize,
    factor: [f64; 2],
) {
    let entries = 5 * plan_at(plan, 0, 0);
    for run in first..end {
        let column = target + plan_at(plan, run, 0);
        let length = plan_at(plan, run, 1);
        let source = entries + plan_at(plan, run, 2);
        add_multiple(work, column, source, length, factor[0]);
        if half > 0 {
            add_multiple(work, half + column, source, length, factor[1]);
            add_multiple(work, half + column, half + source, length, factor[0]);
        }
    }
}

/// The number at `place` and its derivative.
pub(super) fn dual_at(work: &[f64], half: usize, place: usize) -> [f64; 2] {
    [work[place], if half > 0 { work[half + place] } else { 0.0 }]
}

pub(super) fn dual_set(work: &mut [f64], half: usize, place: usize, number: [f64; 2]) {
    work[half + place] = number[1];
    work[place] = number[0];
}

pub(super) fn dual_add(work: &mut [f64], half: usize, place: usize, number: [f64; 2]) {
    work[place] += number[0];
    if half > 0 {
        work[half + place] += number[1];
    }
}

pub(super) fn dual_times(a: [f64; 2], b: [f64; 2]) -> [f64; 2] {
    [
        product0(a[0], b[0]),
        product0(a[1], b[0]) + product0(a[0], b[1]),
    ]
}

pub(super) fn dual_over(a: [f64; 2], b: [f64; 2]) -> [f64; 2] {
    let ratio = if a[0] == 0.0 { 0.0 } else { a[0] / b[0] };
    let rest = a[1] - product0(ratio, b[1]);
    [ratio, if rest == 0.0 { 0.0 } else { rest / b[0] }]
}

pub(super) fn dual_matters(number: [f64; 2]) -> bool {
    number[0] > SPARSE_TINY || abs(number[1]) > SPARSE_TINY
}

pub(super) fn dual_sum(work: &[f64], half: usize, first: usize, length: usize) -> [f64; 2] {
    let mut total = [0.0, 0.0];
    let mut lost = 0.0;
    for i in first..first + length {
        lost += sum_error(total[0], work[i]);
        total[0] += work[i];
        total[1] += if half > 0 { work[half + i] } else { 0.0 };
    }
    [total[0] + lost, total[1]]
}

pub(super) fn dual_clear(work: &mut [f64], half: usize, first: usize, length: usize) {
    for i in first..first + length {
        dual_set(work, half, i, [0.0, 0.0]);
    }
}

/// The value of a row of the plan.
pub(super) fn plan_value(plan: &[f64], row: usize) -> [f64; 2] {
    [plan[4 * row + 1], plan[4 * row + 2]]
}

/// Sets the probabilities to those at time 0.
pub(super) fn sparse_start(plan: &[f64], work: &mut [f64], half: usize) {
    dual_clear(work, half, 0, plan_at(plan, 0, 0));
    for row in plan_at(plan, 0, 1)..plan_at(plan, 0, 2) {
        dual_add(work, half, plan_at(plan, row, 0), plan_value(plan, row));
    }
}

/// The three rewards under the probabilities, and then their derivatives.
pub(super) fn sparse_read(plan: &[f64], work: &[f64], half: usize) -> [f64; 6] {
    let mut rewards = [0.0; 6];
    for row in plan_at(plan, 0, 2)..plan_at(plan, 1, 2) {
        let gain = dual_times(
            dual_at(work, half, plan_at(plan, row, 0)),
            plan_value(plan, row),
        );
        rewards[plan_at(plan, row, 3)] += gain[0];
        rewards[plan_at(plan, row, 3) + 3] += gain[1];
    }
    rewards
}

/// The same over the sum of the probabilities, which rounding moves off 1.
pub(super) fn sparse_mean(plan: &[f64], work: &[f64], half: usize) -> [f64; 6] {
    let total = dual_sum(work, half, 0, plan_at(plan, 0, 0));
    let mut rewards = sparse_read(plan, work, half);
    for i in 0..3 {
        let mean = dual_over([rewards[i], rewards[i + 3]], total);
        rewards[i] = mean[0];
        rewards[i + 3] = mean[1];
    }
    rewards
}

/// Factors the generator of a chain that also leaks from every state at the rate `leak`, by taking out one state
/// after another as Grassmann, Taksar and Heyman do. Tells whether any way on has come near underflow or the leak.
pub(super) fn sparse_factor(plan: &[f64], work: &mut [f64], half: usize, leak: f64) -> bool {
    let n = plan_at(plan, 0, 0);
    let row = 4 * n;
    let mut is_faint = false;
    dual_clear(work, half, row, n);
    for i in 0..n {
        for edge in plan_at(plan, 2 + i, 0)..plan_at(plan, 3 + i, 0) {
            dual_add(
                work,
                half,
                row + plan_at(plan, edge, 0),
                plan_value(plan, edge),
            );
        }
        dual_set(work, half, 3 * n + i, [leak, 0.0]);
        for run in plan_at(plan, 2 + i, 1)..plan_at(plan, 2 + i, 2) {
            for step in 0..plan_at(plan, run, 1) {
                let k = plan_at(plan, run, 0) + step;
                let rate = dual_at(work, half, row + k);
                dual_set(work, half, row + k, [0.0, 0.0]);
                dual_set(work, half, 5 * n + plan_at(plan, run, 2) + step, rate);
                is_faint = is_faint || (rate[0] > 0.0 && rate[0] < 1e-140);
                if dual_matters(rate) {
                    let leaked = dual_times(rate, dual_at(work, half, 3 * n + k));
                    dual_add(work, half, 3 * n + i, leaked);
                    add_runs(
                        plan,
                        work,
                        half,
                        row,
                        plan_at(plan, 2 + k, 2),
                        plan_at(plan, 3 + k, 1),
                        rate,
                    );
                }
            }
        }
        // What returns to the state changes nothing.
        dual_set(work, half, row + i, [0.0, 0.0]);
        let leaks = dual_at(work, half, 3 * n + i);
        dual_set(work, half, 2 * n + i, leaks);
        for onward in plan_at(plan, 2 + i, 2)..plan_at(plan, 3 + i, 1) {
            let part = dual_sum(
                work,
                half,
                row + plan_at(plan, onward, 0),
                plan_at(plan, onward, 1),
            );
            is_faint = is_faint || (part[0] > 0.0 && leaks[0] > 1e-17 * part[0]);
            dual_add(work, half, 2 * n + i, part);
        }
        let outflow = dual_at(work, half, 2 * n + i);
        // What enters a state that is never left is lost to the later ones, just as if it had leaked.
        let lost = if outflow[0] == 0.0 {
            [1.0, 0.0]
        } else {
            dual_over(leaks, outflow)
        };
        dual_set(work, half, 3 * n + i, lost);
        for later in plan_at(plan, 2 + i, 2)..plan_at(plan, 3 + i, 1) {
            for offset in 0..plan_at(plan, later, 1) {
                let place = row + plan_at(plan, later, 0) + offset;
                let chance = dual_over(dual_at(work, half, place), outflow);
                is_faint = is_faint || (chance[0] > 0.0 && chance[0] < 1e-140);
                dual_set(work, half, 5 * n + plan_at(plan, later, 2) + offset, chance);
                dual_set(work, half, place, [0.0, 0.0]);
            }
        }
    }
    is_faint
}

/// Replaces the probabilities by `scale` times the mean time in each state until the chain leaks away.
pub(super) fn sparse_solve(plan: &[f64], work: &mut [f64], half: usize, scale: f64) {
    let n = plan_at(plan, 0, 0);
    for k in 0..n {
        let visits = dual_at(work, half, k);
        if dual_matters(visits) {
            add_runs(
                plan,
                work,
                half,
                0,
                plan_at(plan, 2 + k, 2),
                plan_at(plan, 3 + k, 1),
                visits,
            );
        }
    }
    for i in (0..n).rev() {
        let time = dual_over(dual_at(work, half, i), dual_at(work, half, 2 * n + i));
        dual_set(work, half, i, [0.0, 0.0]);
        if dual_matters(time) {
            dual_set(work, half, i, [time[0] * scale, time[1] * scale]);
            add_runs(
                plan,
                work,
                half,
                0,
                plan_at(plan, 2 + i, 1),
                plan_at(plan, 2 + i, 2),
                time,
            );
        }
    }
}
