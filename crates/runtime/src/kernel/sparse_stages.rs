//! The rewards of a large, stiff chain at one time, in work that does not grow with the time.
//!
//! One solve with the factors moves the probabilities on by a random time with an exponential law, and keeps
//! the digits of each. After `n` solves the time has an Erlang law. If a reward is a polynomial in the time, it is
//! one of the same degree in `n`, with the rising factorial of `n` for each power of the time. So a polynomial is
//! fitted to the rewards around the `n` whose mean time is the one wanted, and turned back. Its last terms
//! estimate the error; where that is too large, the stages are made shorter.

use super::*;

/// The samples of each reward that are fitted, and the room for those of all rewards and derivatives.
const SAMPLES: usize = 129;
pub(super) const SAMPLE_ROOM: usize = 774;

/// The terms of the polynomial, and the share of a reward that the last three may have.
const STAGE_TERMS: usize = 23;
const STAGE_TOLERANCE: f64 = 2e-13;

/// NaN if no length of a stage does, or if it would take more `steps` than another method.
pub(super) fn sparse_stages(
    plan: &[f64],
    work: &mut [f64],
    half: usize,
    t: f64,
    steps: f64,
) -> [f64; 6] {
    let mut stride = 2;
    while stride <= 16 {
        let stages = (96 * stride * stride) as f64;
        if 1e3 * plan[5] + stages * (plan[4] + 6.0 * plan[0]) > min(4.0 * steps, SPARSE_STEPS) {
            break;
        }
        let rewards = stages_of(plan, work, half, t, stride);
        if !rewards[0].is_nan() && !may_swing(plan, work, stages) {
            return rewards;
        }
        stride *= 2;
    }
    [f64::NAN; 6]
}

/// With a sample at each `stride` solves. The samples then span 13 standard deviations of the time.
fn stages_of(plan: &[f64], work: &mut [f64], half: usize, t: f64, stride: usize) -> [f64; 6] {
    let gap = stride as f64;
    let stages = 96.0 * gap * gap;
    let samples = work.len() - SAMPLE_ROOM;
    sparse_factor(plan, work, half, stages / t);
    sparse_start(plan, work, half);
    let mut rewards = [f64::NAN; 6];
    let mut count = 0;
    while (rewards[0] + rewards[1] + rewards[2]).is_nan() {
        for _ in 0..stride {
            sparse_solve(plan, work, half, stages / t);
        }
        let now = sparse_mean(plan, work, half);
        for i in 0..6 {
            work[samples + i * SAMPLES + count % SAMPLES] = now[i];
        }
        count += 1;
        let centre = (count as f64 - 64.0) * gap;
        if centre > stages + 800.0 {
            return [f64::NAN; 6];
        }
        for j in 0..3 {
            if centre < 0.5 * stages + 64.0 * gap || !rewards[j].is_nan() {
                continue;
            }
            let own = samples + j * SAMPLES;
            let middle = work[own + (count + 64) % SAMPLES];
            let ratio = work[own + (count + 65) % SAMPLES] / work[own + (count + 63) % SAMPLES];
            // A random time makes a reward that is tiny larger, so it has underflowed too.
            let has_vanished =
                middle < 1e-280 && centre >= stages && (centre == stages || stride == 16);
            // A reward that grows or falls as an exponential is sampled where its stages take as long as these.
            if has_vanished
                || (middle >= 1e-280 && centre * pow(ratio, 0.5 / gap) >= stages - 0.5 * gap)
            {
                let fitted = stages_fit(work, own, count, [stages, centre, gap]);
                if !(has_vanished || fitted[2] <= STAGE_TOLERANCE * fitted[0]) {
                    return [f64::NAN; 6];
                }
                rewards[j] = if has_vanished { 0.0 } else { fitted[0] };
                rewards[j + 3] = fitted[1];
            }
        }
    }
    rewards
}

/// A reward from its samples at `first`, of which `oldest` is the first; its derivative; and its estimated error.
/// `sizes` holds the stages of the time, those of the middle sample, and those between two samples.
fn stages_fit(work: &[f64], first: usize, oldest: usize, sizes: [f64; 3]) -> [f64; 3] {
    let weights = stage_weights(sizes[1], 64.0 * sizes[2]);
    let trend = ln_1p((sizes[1] - sizes[0]) / sizes[0]);
    let middle = first + (oldest + 64) % SAMPLES;
    let mut values = [0.0; STAGE_TERMS];
    let mut derivatives = [0.0; STAGE_TERMS];
    for i in 0..SAMPLES {
        let place = first + (oldest + i) % SAMPLES;
        let x = (i as f64 - 64.0) / 64.0;
        let lift = exp(64.0 * x * sizes[2] * trend);
        let value = work[place] * lift - work[middle];
        let derivative = work[place + 3 * SAMPLES] * lift - work[middle + 3 * SAMPLES];
        let mut before = 0.0;
        let mut now = 1.0;
        for k in 0..STAGE_TERMS {
            values[k] += value * now * weights[k];
            derivatives[k] += derivative * now * weights[k];
            let next = x * now - gram_ratio(k) * before;
            before = now;
            now = next;
        }
    }
    let mut fitted = [work[middle], work[middle + 3 * SAMPLES], f64::INFINITY];
    let mut degree = 0;
    while degree < STAGE_TERMS && fitted[2] > 0.1 * STAGE_TOLERANCE * fitted[0] {
        fitted[0] += values[degree];
        if degree >= 6 {
            fitted[2] = abs(values[degree]) + abs(values[degree - 1]) + abs(values[degree - 2]);
        }
        degree += 1;
    }
    for term in 0..STAGE_TERMS {
        fitted[1] += if term < degree + 3 {
            derivatives[term]
        } else {
            0.0
        };
    }
    let back = exp(sizes[1] * trend - (sizes[1] - sizes[0]));
    [fitted[0] * back, fitted[1] * back, fitted[2] * back]
}

/// The coefficient in the recurrence of the monic polynomials that are orthogonal over the samples.
fn gram_ratio(degree: usize) -> f64 {
    let square = (degree * degree) as f64;
    square * ((SAMPLES * SAMPLES) as f64 - square) / (16384.0 * (4.0 * square - 1.0))
}

/// What each of those polynomials is turned back into, over the sum of its squares. Turning back is the mean under
/// a law whose cumulants are `centre` with alternating signs, so that its variance undoes the Erlang law's.
fn stage_weights(centre: f64, width: f64) -> [f64; 23] {
    let mut moments = [0.0; STAGE_TERMS];
    moments[0] = 1.0;
    for k in 2..STAGE_TERMS {
        let mut part = centre / width;
        for j in 2..=k {
            part *= -((k + 1 - j) as f64) / ((j - 1) as f64 * width);
            moments[k] += part * moments[k - j];
        }
    }
    let mut earlier = [0.0; STAGE_TERMS];
    let mut weights = [0.0; STAGE_TERMS];
    let mut squares = SAMPLES as f64;
    for degree in 0..STAGE_TERMS {
        weights[degree] = moments[0] / squares;
        squares *= gram_ratio(degree + 1);
        for power in 0..STAGE_TERMS - 1 {
            let next = moments[power + 1] - gram_ratio(degree) * earlier[power];
            earlier[power] = moments[power];
            moments[power] = next;
        }
    }
    weights
}

/// Whether a reward may swing so quickly that a random time would hide it. A chain swings for long only by going
/// one way round a cycle of many states, which then share its probability.
fn may_swing(plan: &[f64], work: &mut [f64], stages: f64) -> bool {
    let n = plan_at(plan, 0, 0);
    let mut moving = 0.0;
    let mut squares = 0.0;
    for i in 0..n {
        moving += if plan[4 * i + 8] < plan[4 * i + 12] {
            work[i]
        } else {
            0.0
        };
        work[n + i] = 0.0;
    }
    for j in 0..n {
        let share = if plan[4 * j + 8] < plan[4 * j + 12] {
            work[j] / moving
        } else {
            0.0
        };
        squares += share * share;
    }
    if moving == 0.0 || stages * squares * squares >= 1.5 {
        return false;
    }
    // There is no such cycle if the states can be taken away one by one, each once nothing drifts into it.
    for edge in plan_at(plan, 2, 0)..plan_at(plan, 0, 1) {
        work[n + plan_at(plan, edge, 0)] += if is_drift(plan, edge) { 1.0 } else { 0.0 };
    }
    let mut found = 0;
    for state in 0..n {
        work[4 * n + found] = state as f64;
        found += if work[n + state] == 0.0 { 1 } else { 0 };
    }
    let mut taken = 0;
    while taken < found {
        let gone = work[4 * n + taken] as usize;
        for step in plan_at(plan, 2 + gone, 0)..plan_at(plan, 3 + gone, 0) {
            let next = plan_at(plan, step, 0);
            if is_drift(plan, step) {
                work[n + next] -= 1.0;
                if work[n + next] == 0.0 {
                    work[4 * n + found] = next as f64;
                    found += 1;
                }
            }
        }
        taken += 1;
    }
    found < n
}

/// Whether a transition is quicker than the way straight back.
fn is_drift(plan: &[f64], edge: usize) -> bool {
    let to = plan_at(plan, edge, 0);
    let mut back = 0.0;
    for other in plan_at(plan, 2 + to, 0)..plan_at(plan, 3 + to, 0) {
        back += if plan[4 * other] == plan[4 * edge + 3] {
            plan[4 * other + 1]
        } else {
            0.0
        };
    }
    plan[4 * edge + 1] > back
}
