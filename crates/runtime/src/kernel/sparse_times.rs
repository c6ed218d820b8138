//! The rewards of a sparse chain at one time, in the long run, and over all time.
//!
//! Time is counted in the mean stay of the state that is left most quickly, so no rate is above 1.

use super::*;

/// The most steps of arithmetic that one method may take.
pub const SPARSE_STEPS: f64 = 2e10;

/// Up to so many jumps, uniformisation rounds no more than the other methods do.
const FEW_JUMPS: f64 = 5000.0;

/// The long run is the mean over a random time of 1 over this.
const LAST_LEAK: f64 = 1e-280;

pub(super) fn sparse_rewards(plan: &mut [f64], when: &[f64], work: &mut [f64]) -> [f64; 6] {
    let n = plan_at(plan, 0, 0);
    let half = if when[3] == 0.0 {
        0
    } else {
        (0.5 * (work.len() - SAMPLE_ROOM) as f64) as usize
    };
    let mut is_valid = when[0] >= 0.0;
    for row in plan_at(plan, 2, 0)..plan_at(plan, 1, 2) {
        is_valid = is_valid && plan[4 * row + 1] >= 0.0 && plan[4 * row + 1].is_finite();
    }
    if !is_valid {
        return [f64::NAN; 6];
    }
    let mut fastest = 1e-200;
    for i in 0..n {
        let mut outflow = 0.0;
        for edge in plan_at(plan, 2 + i, 0)..plan_at(plan, 3 + i, 0) {
            outflow += plan[4 * edge + 1];
        }
        fastest = max(fastest, outflow);
    }
    // A power of 2 leaves the rates exact. More time is the same as higher rates.
    let unit = pow(2.0, ceil(ln(fastest) / LN2_HIGH + 1e-6));
    let t = if when[1] == 0.0 {
        when[0]
    } else {
        max(when[0], 1e-100 / unit)
    };
    for step in plan_at(plan, 2, 0)..plan_at(plan, 0, 1) {
        plan[4 * step + 1] /= unit;
        plan[4 * step + 2] = plan[4 * step + 2] / unit + product0(when[1], plan[4 * step + 1] / t);
    }
    if t * unit < f64::MAX && when[2] == 0.0 {
        return sparse_at(plan, work, half, t * unit);
    }
    if plan[5] * 1e3 > SPARSE_STEPS {
        return [f64::NAN; 6];
    }
    if when[2] == 0.0 {
        return sparse_long_run(plan, work, half);
    }
    sparse_factor(plan, work, half, 0.0);
    sparse_start(plan, work, half);
    sparse_solve(plan, work, half, 1.0 / unit);
    sparse_read(plan, work, half)
}

/// NaN if the chain may settle more slowly than floats can tell.
fn sparse_long_run(plan: &[f64], work: &mut [f64], half: usize) -> [f64; 6] {
    let n = plan_at(plan, 0, 0);
    let is_faint = sparse_factor(plan, work, half, LAST_LEAK);
    sparse_start(plan, work, half);
    let rewards = sparse_settle(plan, work, half);
    if is_faint {
        // It has settled if it comes to the same from everywhere.
        for i in 0..n {
            dual_set(work, half, i, [1.0 / n as f64, 0.0]);
        }
        let other = sparse_settle(plan, work, half);
        for j in 0..3 {
            if abs(rewards[j] - other[j]) > 1e-9 * rewards[j] + SPARSE_TINY {
                return [f64::NAN; 6];
            }
        }
    }
    rewards
}

/// The second pass takes away what the first leaves in the states that are only passed through.
fn sparse_settle(plan: &[f64], work: &mut [f64], half: usize) -> [f64; 6] {
    sparse_solve(plan, work, half, LAST_LEAK);
    sparse_solve(plan, work, half, LAST_LEAK);
    sparse_mean(plan, work, half)
}

/// By the cheapest method. The two that only add are preferred to the one that extrapolates.
fn sparse_at(plan: &[f64], work: &mut [f64], half: usize, t: f64) -> [f64; 6] {
    let n = plan[0];
    let jump = plan[1] - plan[8] + 3.0 * n;
    let by_jumps = (t + 8.0 * sqrt(t) + 20.0) * jump;
    let has_room = 2.0 * (5.0 + 2.0 * n) * n + SAMPLE_ROOM as f64 <= work.len() as f64;
    let by_squares = if has_room {
        n * (n + 18.0) * jump + n * n * n * min(ln(1.0 + t) * 1.5, 100.0)
    } else {
        f64::INFINITY
    };
    let by_stages = 1e3 * plan[5] + 520.0 * (plan[4] + 6.0 * n);
    if t <= FEW_JUMPS && by_jumps <= min(by_squares, 4.0 * by_stages) {
        return sparse_jumps(plan, work, half, t);
    }
    if by_squares > 8.0 * by_stages {
        let rewards = sparse_stages(plan, work, half, t, min(by_jumps, by_squares));
        if !rewards[0].is_nan() {
            return rewards;
        }
    }
    if has_room {
        return sparse_squares(plan, work, half, t);
    }
    if by_jumps <= SPARSE_STEPS {
        sparse_jumps(plan, work, half, t)
    } else {
        [f64::NAN; 6]
    }
}

/// One jump of the chain in steps whose rates are these. Rounding takes nothing away from what stays.
fn sparse_jump(plan: &[f64], work: &mut [f64], half: usize) {
    let n = plan_at(plan, 0, 0);
    dual_clear(work, half, n, n);
    for i in 0..n {
        let chance = dual_at(work, half, i);
        if dual_matters(chance) {
            let mut leaves = [0.0, 0.0];
            for edge in plan_at(plan, 2 + i, 0)..plan_at(plan, 3 + i, 0) {
                let rate = plan_value(plan, edge);
                leaves = [leaves[0] + rate[0], leaves[1] + rate[1]];
                dual_add(
                    work,
                    half,
                    n + plan_at(plan, edge, 0),
                    dual_times(chance, rate),
                );
            }
            let gone = dual_times(chance, leaves);
            let stays = if leaves[0] < 0.5 {
                chance[0] - gone[0]
            } else {
                chance[0] * max(1.0 - leaves[0], 0.0)
            };
            dual_add(work, half, n + i, [stays, chance[1] - gone[1]]);
        }
    }
    for j in 0..n {
        let next = dual_at(work, half, n + j);
        dual_set(work, half, j, next);
    }
}

/// Uniformisation: the mean over a Poisson number of jumps. It goes on until the rest is small beside each reward.
fn sparse_jumps(plan: &[f64], work: &mut [f64], half: usize, t: f64) -> [f64; 6] {
    let mut greatest = [0.0; 3];
    for row in plan_at(plan, 0, 2)..plan_at(plan, 1, 2) {
        greatest[plan_at(plan, row, 3)] += abs(plan[4 * row + 1]) + abs(plan[4 * row + 2]);
    }
    sparse_start(plan, work, half);
    let mut sums = [0.0; 6];
    let mut weight = 1.0;
    let mut total = 0.0;
    let mut count = 0.0;
    let mut spare = 0.0;
    loop {
        let rewards = sparse_mean(plan, work, half);
        let shrink = if weight > 1e100 { 1e-100 } else { 1.0 };
        total = (total + weight) * shrink;
        for i in 0..6 {
            sums[i] = (sums[i] + weight * rewards[i]) * shrink;
        }
        count += 1.0;
        weight *= shrink * t / count;
        let mut is_done = count > t;
        for j in 0..3 {
            let rest = weight * greatest[j] * (count + 1.0) / (count + 1.0 - t);
            is_done = is_done && rest <= NEGLIGIBLE * sums[j] + SPARSE_TINY * total;
        }
        // A derivative may be far smaller than its value, and so need two jumps more.
        spare += if is_done { 1.0 } else { 0.0 };
        if is_done && (spare > 2.0 || weight == 0.0) {
            break;
        }
        sparse_jump(plan, work, half);
    }
    for k in 0..6 {
        sums[k] /= total;
    }
    sums
}

/// The chances over a short time, as a full matrix, squared again and again.
fn sparse_squares(plan: &[f64], work: &mut [f64], half: usize, t: f64) -> [f64; 6] {
    let n = plan_at(plan, 0, 0);
    let mut step = t;
    let mut doublings = 0;
    while step > 1.0 {
        step *= 0.5;
        doublings += 1;
    }
    let mut old = 5 * n;
    let mut new = old + n * n;
    dual_clear(work, half, old, n * n);
    for i in 0..n {
        dual_clear(work, half, 0, n);
        work[i] = 1.0;
        let mut weight = 1.0;
        for count in 1..n + 20 {
            add_multiple(work, old + i * n, 0, n, weight);
            add_multiple(
                work,
                half + old + i * n,
                half,
                if half > 0 { n } else { 0 },
                weight,
            );
            weight *= step / count as f64;
            sparse_jump(plan, work, half);
        }
        sparse_conserve(work, half, old + i * n, n);
    }
    for _ in 0..doublings {
        for row in 0..n {
            sparse_times(work, half, new + row * n, old + row * n, old, n);
        }
        let mut has_moved = false;
        for entry in 0..n * n {
            has_moved =
                has_moved || abs(work[new + entry] - work[old + entry]) > 2e-15 * work[old + entry];
        }
        let held = old;
        old = new;
        new = held;
        if !has_moved {
            break;
        }
    }
    sparse_start(plan, work, half);
    sparse_times(work, half, n, 0, old, n);
    for state in 0..n {
        let chance = dual_at(work, half, n + state);
        dual_set(work, half, state, chance);
    }
    sparse_read(plan, work, half)
}

/// Writes the probabilities at `row` times the matrix at `matrix` to `target`.
fn sparse_times(work: &mut [f64], half: usize, target: usize, row: usize, matrix: usize, n: usize) {
    dual_clear(work, half, target, n);
    for k in 0..n {
        let chance = dual_at(work, half, row + k);
        add_multiple(work, target, matrix + k * n, n, chance[0]);
        if half > 0 {
            add_multiple(work, half + target, matrix + k * n, n, chance[1]);
            add_multiple(work, half + target, half + matrix + k * n, n, chance[0]);
        }
    }
    sparse_conserve(work, half, target, n);
}

/// Scales probabilities to a sum of 1. Without this, rounding would act as a leak and swamp the slow rates.
fn sparse_conserve(work: &mut [f64], half: usize, first: usize, n: usize) {
    let total = dual_sum(work, half, first, n);
    for place in first..first + n {
        let share = dual_over(dual_at(work, half, place), total);
        dual_set(work, half, place, share);
    }
}
