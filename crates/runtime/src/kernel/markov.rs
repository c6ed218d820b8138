//! State graphs with repair: the time until a chain that starts in state 0 first fails.
//!
//! For `n` up states, `rates` is `n` rows of `n + 1`: from that state to each up state, then to
//! failure. The diagonal is ignored. No probability is found by subtracting others, so rates may
//! differ by any factor. A derivative is carried through the same steps as its value.

use super::*;

/// How long `scratch` must be for any of the routines on `n` up states.
pub const fn markov_scratch(n: usize) -> usize {
    (4 * n + 5) * (n + 1)
}

/// Reliability, unreliability, density and hazard at time `t`.
pub fn markov(n: usize, rates: &[f64], t: f64, scratch: &mut [f64]) -> [f64; 4] {
    let all = markov_curves(n, rates, rates, false, t, scratch);
    [all[0], all[1], all[2], all[3]]
}

/// How the reliability, density and hazard change as the rates move along `directions`.
pub fn markov_derivative(
    n: usize,
    rates: &[f64],
    directions: &[f64],
    t: f64,
    scratch: &mut [f64],
) -> [f64; 3] {
    let all = markov_curves(n, rates, directions, true, t, scratch);
    [all[4], all[5], all[6]]
}

/// The mean time to failure.
pub fn markov_mttf(n: usize, rates: &[f64], scratch: &mut [f64]) -> f64 {
    let both = markov_mean(n, rates, rates, false, scratch);
    both[0]
}

/// How the mean time to failure changes as the rates move along `directions`.
pub fn markov_mttf_derivative(
    n: usize,
    rates: &[f64],
    directions: &[f64],
    scratch: &mut [f64],
) -> f64 {
    let both = markov_mean(n, rates, directions, true, scratch);
    both[1]
}

fn markov_is_valid(n: usize, rates: &[f64]) -> bool {
    for i in 0..n {
        for j in 0..=n {
            let rate = rates[i * (n + 1) + j];
            if i != j && !(rate >= 0.0 && rate.is_finite()) {
                return false;
            }
        }
    }
    n > 0
}

/// The mean and its derivative, by taking out one state at a time as Grassmann, Taksar and Heyman do.
fn markov_mean(
    n: usize,
    rates: &[f64],
    directions: &[f64],
    has_directions: bool,
    scratch: &mut [f64],
) -> [f64; 2] {
    if !markov_is_valid(n, rates) {
        return [f64::NAN; 2];
    }
    // A row holds its rates, then the time that it stands for. Derivatives lie `half` further on.
    let width = n + 2;
    let half = n * width;
    for row in 0..n {
        for column in 0..=n {
            let from = row * (n + 1) + column;
            scratch[row * width + column] = rates[from];
            scratch[half + row * width + column] = if has_directions {
                directions[from]
            } else {
                0.0
            };
        }
        scratch[row * width + n + 1] = 1.0;
        scratch[half + row * width + n + 1] = 0.0;
    }
    for k in (1..n).rev() {
        let gone = k * width;
        let mut outflow = scratch[gone + n];
        let mut outflow_derivative = scratch[half + gone + n];
        for target in 0..k {
            outflow += scratch[gone + target];
            outflow_derivative += scratch[half + gone + target];
        }
        for i in 0..k {
            let kept = i * width;
            let weight = product0(scratch[kept + k], 1.0 / outflow);
            let pull = scratch[half + kept + k] - product0(weight, outflow_derivative);
            let weight_derivative = product0(pull, 1.0 / outflow);
            if weight == 0.0 && weight_derivative == 0.0 {
                continue;
            }
            for j in 0..width {
                if j < k || j >= n {
                    scratch[kept + j] += product0(weight, scratch[gone + j]);
                    scratch[half + kept + j] += product0(weight_derivative, scratch[gone + j])
                        + product0(weight, scratch[half + gone + j]);
                }
            }
        }
    }
    let mean = scratch[n + 1] / scratch[n];
    let change = scratch[half + n + 1] - product0(mean, scratch[half + n]);
    [mean, product0(change, 1.0 / scratch[n])]
}

// While curves are worked out, `scratch` holds four matrices of `n` rows: the chances of each move
// over one step of time, their derivatives, and room for a term of each. Five rows follow: room for one
// more of each, every state's outflow and its derivative, and whether the state can be reached.

/// `[P, Q, f, h]` and the derivatives of `P`, `f` and `h`.
fn markov_curves(
    n: usize,
    rates: &[f64],
    directions: &[f64],
    has_directions: bool,
    t: f64,
    scratch: &mut [f64],
) -> [f64; 7] {
    if !(markov_is_valid(n, rates) && t >= 0.0) {
        return [f64::NAN; 7];
    }
    let size = n * (n + 1);
    let fastest = markov_outflows(n, rates, directions, has_directions, scratch);
    let mut step = min(t, min(f64::MAX, 1e300 / fastest));
    let mut doublings = 0;
    if fastest * step > 32.0 {
        while fastest * step > 1.0 {
            step *= 0.5;
            doublings += 1;
        }
    }
    let rows = if doublings > 0 { n } else { 1 };
    for row in 0..rows {
        markov_first_step(n, rates, directions, has_directions, row, step, scratch);
    }
    // The chances among up states are stored divided by `2^twos`, to keep them from underflow.
    let mut twos = 0.0;
    let mut now = markov_read(n, rates, directions, has_directions, twos, scratch);
    for _ in 0..doublings {
        markov_double(n, has_directions, pow(2.0, twos), scratch);
        twos *= 2.0;
        let mut stay = 0.0;
        let mut most = 0.0;
        for i in 0..n {
            stay = max(stay, scratch[i * (n + 2)]);
            for k in 0..n {
                most = max(most, scratch[i * (n + 1) + k]);
            }
        }
        if twos < 0.0 || most < 1e-20 {
            // The diagonal is brought near 1, since every other chance grows from it.
            let lift = min(-floor(ln(stay) / LN2_HIGH), 400.0);
            let factor = pow(2.0, lift);
            twos -= lift;
            for j in 0..2 * size {
                if j % (n + 1) < n {
                    scratch[j] *= factor;
                }
            }
        } else {
            for each in 0..n {
                markov_conserve(n, each, scratch);
            }
        }
        let before = now[3];
        now = markov_read(n, rates, directions, has_directions, twos, scratch);
        if twos < -1000.0 && !now[3].is_finite() {
            // A long chain of equal rates has outgrown the range of floats before its hazard settled.
            return [0.0, 1.0, 0.0, f64::NAN, 0.0, 0.0, f64::NAN];
        }
        if now[0] == 0.0 && now[2] == 0.0 && abs(now[3] - before) <= 2e-15 * before {
            break;
        }
    }
    now
}

/// Marks the states that can be reached, writes their outflows, and gives the greatest.
fn markov_outflows(
    n: usize,
    rates: &[f64],
    directions: &[f64],
    has_directions: bool,
    scratch: &mut [f64],
) -> f64 {
    let width = n + 1;
    let outflows = (4 * n + 2) * width;
    let marks = outflows + 2 * width;
    for place in outflows..marks + width {
        scratch[place] = 0.0;
    }
    // A mark is 1 once its state is found, and 2 once its moves have been followed.
    scratch[marks] = 1.0;
    let mut fastest = 0.0;
    let mut i = 0;
    while i < n {
        if scratch[marks + i] != 1.0 {
            i += 1;
            continue;
        }
        scratch[marks + i] = 2.0;
        for j in 0..width {
            let direction = if has_directions {
                directions[i * width + j]
            } else {
                0.0
            };
            if j != i && (rates[i * width + j] > 0.0 || direction != 0.0) {
                scratch[outflows + i] += rates[i * width + j];
                scratch[outflows + width + i] += direction;
                scratch[marks + j] = max(scratch[marks + j], 1.0);
            }
        }
        fastest = max(fastest, scratch[outflows + i]);
        i = 0;
    }
    fastest
}

/// One row of the chances over a short `step`, by uniformisation: a Taylor series of positive terms.
fn markov_first_step(
    n: usize,
    rates: &[f64],
    directions: &[f64],
    has_directions: bool,
    row: usize,
    step: f64,
    scratch: &mut [f64],
) {
    let width = n + 1;
    let size = n * width;
    let sum = row * width;
    let term = 2 * size;
    let next = 4 * size;
    let outflows = next + 2 * width;
    let mut fastest = 0.0;
    for state in 0..width {
        fastest = max(fastest, scratch[outflows + state]);
        scratch[sum + state] = 0.0;
        scratch[size + sum + state] = 0.0;
        scratch[term + state] = 0.0;
        scratch[size + term + state] = 0.0;
    }
    if scratch[outflows + 2 * width + row] == 0.0 {
        return;
    }
    scratch[term + row] = exp(-fastest * step);
    scratch[sum + row] = scratch[term + row];
    let mut count = 0.0;
    let mut moving = true;
    while moving {
        count += 1.0;
        let scale = step / count;
        for to in 0..width {
            let stay = (fastest - scratch[outflows + to]) * scale;
            scratch[next + to] = scratch[term + to] * stay;
            scratch[next + width + to] = scratch[size + term + to] * stay
                - scratch[term + to] * (scratch[outflows + width + to] * scale);
        }
        for i in 0..n {
            let chance = scratch[term + i];
            let derivative = scratch[size + term + i];
            if chance == 0.0 && derivative == 0.0 {
                continue;
            }
            for j in 0..width {
                if j != i {
                    let flow = rates[i * width + j] * scale;
                    scratch[next + j] += chance * flow;
                    if has_directions {
                        scratch[next + width + j] +=
                            derivative * flow + chance * (directions[i * width + j] * scale);
                    }
                }
            }
        }
        moving = false;
        for k in 0..width {
            scratch[term + k] = scratch[next + k];
            scratch[size + term + k] = scratch[next + width + k];
            scratch[sum + k] += scratch[next + k];
            scratch[size + sum + k] += scratch[next + width + k];
            moving = moving
                || scratch[next + k] > NEGLIGIBLE * scratch[sum + k]
                || abs(scratch[next + width + k]) > NEGLIGIBLE * abs(scratch[size + sum + k]);
        }
    }
    markov_conserve(n, row, scratch);
}

/// Scales a row's chances of being up so that they add up to 1 less its chance of failure. Without
/// this, rounding would act as a leak at the fastest rate times 1e-16, and swamp the slow rates.
fn markov_conserve(n: usize, row: usize, scratch: &mut [f64]) {
    let first = row * (n + 1);
    let derivatives = first + n * (n + 1);
    let mut up = 0.0;
    let mut up_derivative = 0.0;
    for i in 0..n {
        up += scratch[first + i];
        up_derivative += scratch[derivatives + i];
    }
    if up < 0.5 {
        return;
    }
    let factor = (1.0 - scratch[first + n]) / up;
    let factor_derivative = -(scratch[derivatives + n] + factor * up_derivative) / up;
    for j in 0..n {
        scratch[derivatives + j] =
            scratch[derivatives + j] * factor + scratch[first + j] * factor_derivative;
        scratch[first + j] *= factor;
    }
}

/// Squares the matrix of chances. `scale` times a stored chance among up states is the true one.
fn markov_double(n: usize, has_directions: bool, scale: f64, scratch: &mut [f64]) {
    let width = n + 1;
    let size = n * width;
    for i in 0..n {
        let old = i * width;
        let new = 2 * size + old;
        for column in 0..width {
            scratch[new + column] = 0.0;
            scratch[size + new + column] = 0.0;
        }
        for k in 0..n {
            let chance = scratch[old + k];
            let derivative = scratch[size + old + k];
            if chance != 0.0 {
                for j in 0..width {
                    scratch[new + j] += chance * scratch[k * width + j];
                }
            }
            if has_directions && (chance != 0.0 || derivative != 0.0) {
                for m in 0..width {
                    scratch[size + new + m] += derivative * scratch[k * width + m]
                        + chance * scratch[size + k * width + m];
                }
            }
        }
        scratch[new + n] = scratch[old + n] + product0(scale, scratch[new + n]);
        scratch[size + new + n] =
            scratch[size + old + n] + product0(scale, scratch[size + new + n]);
    }
    for place in 0..2 * size {
        scratch[place] = scratch[2 * size + place];
    }
}

/// The results, from row 0 of the chances.
fn markov_read(
    n: usize,
    rates: &[f64],
    directions: &[f64],
    has_directions: bool,
    twos: f64,
    scratch: &[f64],
) -> [f64; 7] {
    let size = n * (n + 1);
    let mut up = 0.0;
    let mut up_derivative = 0.0;
    let mut flow = 0.0;
    let mut flow_derivative = 0.0;
    for i in 0..n {
        let exit = i * (n + 1) + n;
        up += scratch[i];
        flow += scratch[i] * rates[exit];
        if has_directions {
            up_derivative += scratch[size + i];
            flow_derivative += scratch[size + i] * rates[exit] + scratch[i] * directions[exit];
        }
    }
    let scale = [1.0, twos];
    let early = scratch[n] < 0.5;
    let working = if early {
        1.0 - scratch[n]
    } else {
        narrow(scale, up)
    };
    if early {
        up_derivative = -scratch[size + n];
    }
    [
        working,
        if early { scratch[n] } else { 1.0 - working },
        narrow(scale, flow),
        flow / up,
        narrow(scale, up_derivative),
        narrow(scale, flow_derivative),
        (flow_derivative - flow / up * up_derivative) / up,
    ]
}
