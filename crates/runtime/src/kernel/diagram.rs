//! Decision diagrams: the reliability of a structure, and the importance of each of its parts.
//!
//! A node is `[variable, if_failed, if_working]`. Nodes 0 and 1 are the terminals failed and working,
//! children come before their parents, and the root is last. Variable `i` works with probability
//! `p[i]` and has failed with `q[i]`.

use super::*;

/// How long `scratch` must be for the functions of this file on so many nodes.
pub const fn diagram_scratch(nodes: usize) -> usize {
    4 * nodes
}

/// Writes to `out` the reliability, the unreliability and, if it is longer than 2, the Birnbaum
/// importance of each variable.
pub fn diagram(nodes: &[[u32; 3]], p: &[f64], q: &[f64], scratch: &mut [f64], out: &mut [f64]) {
    let count = nodes.len();
    let top = count - 1;
    if out.len() == 2 {
        scratch[0] = 0.0;
        scratch[1] = 1.0;
        for i in 1..count {
            if i == 1 {
                scratch[2] = 1.0;
                scratch[3] = 0.0;
                continue;
            }
            let works = p[nodes[i][0] as usize];
            let fails = q[nodes[i][0] as usize];
            let low = 2 * nodes[i][1] as usize;
            let high = 2 * nodes[i][2] as usize;
            scratch[2 * i] = fails * scratch[low] + works * scratch[high];
            scratch[2 * i + 1] = fails * scratch[low + 1] + works * scratch[high + 1];
        }
        // The lesser of the two is the one that has its digits.
        let working = scratch[2 * top];
        let failed = scratch[2 * top + 1];
        out[0] = if working > failed {
            1.0 - failed
        } else {
            working
        };
        out[1] = if working > failed {
            failed
        } else {
            1.0 - working
        };
        return;
    }
    diagram_forward(nodes, p, q, scratch);
    let tail = scratch[4 * top];
    out[0] = if scratch[4 * top + 2] > 0.0 {
        1.0 + tail
    } else {
        tail
    };
    out[1] = if scratch[4 * top + 2] > 0.0 {
        0.0 - tail
    } else {
        1.0 - tail
    };
    for variable in 2..out.len() {
        out[variable] = 0.0;
    }
    scratch[4 * top + 3] = 1.0;
    for j in (2..count).rev() {
        let part = nodes[j][0] as usize;
        let if_failed = 4 * nodes[j][1] as usize;
        let if_working = 4 * nodes[j][2] as usize;
        let reach = scratch[4 * j + 3];
        let gap = diagram_gap(scratch, if_working, if_failed);
        out[2 + part] += reach * (gap[0] + gap[1]);
        scratch[if_failed + 3] += reach * q[part];
        scratch[if_working + 3] += reach * p[part];
    }
}

/// Writes to `out` how the importance of each variable changes as `p` moves along `direction`.
pub fn diagram_derivative(
    nodes: &[[u32; 3]],
    p: &[f64],
    q: &[f64],
    direction: &[f64],
    scratch: &mut [f64],
    out: &mut [f64],
) {
    let count = nodes.len();
    diagram_forward(nodes, p, q, scratch);
    // Parents come first, so each node's gap can replace its reliability.
    for i in (2..count).rev() {
        let gap = diagram_gap(scratch, 4 * nodes[i][2] as usize, 4 * nodes[i][1] as usize);
        scratch[4 * i] = gap[0] + gap[1];
        scratch[4 * i + 2] = 0.0;
    }
    // From here a node holds its gap, its reliability's derivative, its reach's derivative, and its reach.
    for j in 2..count {
        let variable = nodes[j][0] as usize;
        scratch[4 * j + 1] = product0(direction[variable], scratch[4 * j])
            + product0(q[variable], scratch[4 * nodes[j][1] as usize + 1])
            + product0(p[variable], scratch[4 * nodes[j][2] as usize + 1]);
    }
    for each in 0..out.len() {
        out[each] = 0.0;
    }
    scratch[4 * count - 1] = 1.0;
    for k in (2..count).rev() {
        let part = nodes[k][0] as usize;
        let low = 4 * nodes[k][1] as usize;
        let high = 4 * nodes[k][2] as usize;
        let reach = scratch[4 * k + 3];
        let change = scratch[4 * k + 2];
        let moved = product0(reach, direction[part]);
        out[part] += product0(change, scratch[4 * k])
            + product0(reach, scratch[high + 1] - scratch[low + 1]);
        scratch[low + 3] += reach * q[part];
        scratch[high + 3] += reach * p[part];
        scratch[low + 2] += product0(change, q[part]) - moved;
        scratch[high + 2] += product0(change, p[part]) + moved;
    }
}

/// The logarithm of the reliability and the hazard, from those of the variables, and then the change
/// of each along `log_derivatives` and `hazard_derivatives`. This outlasts the underflow of the `reliability`,
/// and until then does no work and gives zeros.
#[allow(clippy::too_many_arguments)]
pub fn diagram_late(
    nodes: &[[u32; 3]],
    q: &[f64],
    logs: &[f64],
    hazards: &[f64],
    log_derivatives: &[f64],
    hazard_derivatives: &[f64],
    reliability: f64,
    scratch: &mut [f64],
) -> [f64; 4] {
    if reliability > 1e-200 {
        return [0.0; 4];
    }
    for i in 0..nodes.len() {
        let mut own = [if i == 1 { 0.0 } else { f64::NEG_INFINITY }, 0.0, 0.0, 0.0];
        let part = nodes[i][0] as usize;
        let low = 4 * nodes[i][1] as usize;
        let high = 4 * nodes[i][2] as usize;
        let working = if i < 2 {
            f64::NEG_INFINITY
        } else {
            logs[part] + scratch[high]
        };
        let failed = if i < 2 {
            f64::NEG_INFINITY
        } else {
            ln(q[part]) + scratch[low]
        };
        let top = max(working, failed);
        if top != f64::NEG_INFINITY {
            // The shares of the node's reliability in which its variable works and has failed.
            let total = exp(working - top) + exp(failed - top);
            let up = exp(working - top) / total;
            let down = exp(failed - top) / total;
            let spared = exp(scratch[low] - scratch[high]);
            let fatal = -exp_m1(scratch[low] - scratch[high]);
            let if_up = product0(hazards[part], fatal) + scratch[high + 1];
            let rise = log_derivatives[part] + scratch[high + 2];
            let moved = product0(up, log_derivatives[part] * spared);
            let gain = product0(up, product0(down, rise - scratch[low + 2]) + moved);
            let of_up = product0(hazard_derivatives[part], fatal) + scratch[high + 3]
                - product0(
                    spared,
                    hazards[part] * (scratch[low + 2] - scratch[high + 2]),
                );
            own[0] = top + ln(total);
            own[1] = product0(up, if_up) + product0(down, scratch[low + 1]);
            own[2] = product0(up, fatal * log_derivatives[part] + scratch[high + 2])
                + product0(down, scratch[low + 2]);
            own[3] = product0(gain, if_up - scratch[low + 1])
                + product0(up, of_up)
                + product0(down, scratch[low + 3]);
        }
        for k in 0..4 {
            scratch[4 * i + k] = own[k];
        }
    }
    let last = 4 * nodes.len() - 4;
    let hazard = if scratch[last] > f64::NEG_INFINITY {
        scratch[last + 1]
    } else {
        f64::NAN
    };
    [scratch[last], hazard, scratch[last + 2], scratch[last + 3]]
}

/// Gives each node four numbers: three whose sum is its reliability, and a 0. The third is 0 or 1,
/// whichever is nearer, and the first two hold the rest in twice the precision of a float, because an
/// importance is a difference of reliabilities that may agree in all of a float's digits.
fn diagram_forward(nodes: &[[u32; 3]], p: &[f64], q: &[f64], scratch: &mut [f64]) {
    for i in 0..nodes.len() {
        let mut rest = 0.0;
        let mut lost = 0.0;
        let mut whole = i as f64;
        if i >= 2 {
            let variable = nodes[i][0] as usize;
            let side = if q[variable] < p[variable] { 2 } else { 1 };
            let likely = 4 * nodes[i][side] as usize;
            let chance = min(p[variable], q[variable]);
            let gap = diagram_gap(scratch, 4 * nodes[i][3 - side] as usize, likely);
            let step = chance * gap[0];
            let sum = scratch[likely] + step;
            let error = sum_error(scratch[likely], step)
                + product_error(chance, gap[0])
                + (scratch[likely + 1] + chance * gap[1]);
            rest = sum + error;
            lost = error - (rest - sum);
            whole = scratch[likely + 2];
            if abs(rest) > 0.5 {
                rest += 2.0 * whole - 1.0;
                whole = 1.0 - whole;
            }
        }
        scratch[4 * i] = rest;
        scratch[4 * i + 1] = lost;
        scratch[4 * i + 2] = whole;
        scratch[4 * i + 3] = 0.0;
    }
}

/// The reliability at `scratch[a]` less that at `scratch[b]`, as a sum of two floats.
#[inline]
fn diagram_gap(scratch: &[f64], a: usize, b: usize) -> [f64; 2] {
    let whole = scratch[a + 2] - scratch[b + 2];
    let rest = scratch[a] - scratch[b];
    let lost = sum_error(scratch[a], -scratch[b]) + (scratch[a + 1] - scratch[b + 1]);
    let gap = whole + rest;
    [gap, lost + (rest - (gap - whole))]
}
