//! The integral over one smooth piece.
//!
//! The variable is `v`: the logarithm of the distance from the start of an endless piece, or of the
//! ratio of the distances from both ends. So a few panels see every scale, and a power of the distance
//! is smooth. The panel with the greatest error is halved until the whole is good.

use super::*;

/// Half of the Kronrod extension of the 16-point Gauss-Lobatto rule on [0, 1]. It has nodes at the ends
/// of a panel, so nothing can hide between panels.
const KRONROD_NODES: [f64; 16] = [
    0.0,
    0.004676782922056408,
    0.015215976864891033,
    0.030647139620623886,
    0.050399733453263956,
    0.07482483335005104,
    0.10399585406909247,
    0.13718420463918732,
    0.17380564855875347,
    0.21381399340126442,
    0.2569702890564312,
    0.3025837180495121,
    0.35008476554961837,
    0.39915918625394625,
    0.4493368632390253,
    0.5,
];
pub(crate) const KRONROD_WEIGHTS: [f64; 16] = [
    0.0012903516249250647,
    0.0077548309590312284,
    0.013151745408031004,
    0.017597109188272456,
    0.0219986953785885,
    0.026873092508794365,
    0.031325264345463094,
    0.0349451728370595,
    0.03830866063395373,
    0.041673204540402006,
    0.044510019016332385,
    0.04661946300021455,
    0.04834099031030774,
    0.04972846831794384,
    0.05051652430576336,
    0.05073281524983434,
];
/// Those weights less Lobatto's, which estimate the error.
pub(crate) const KRONROD_EXCESS: [f64; 16] = [
    -0.002876315041741602,
    0.0077548309590312284,
    -0.012273435094928948,
    0.017597109188272456,
    -0.0226981532843769,
    0.026873092508794365,
    -0.030802426720793957,
    0.0349451728370595,
    -0.038704829769628406,
    0.041673204540402006,
    -0.04423593767951968,
    0.04661946300021455,
    -0.048504021602294056,
    0.04972846831794384,
    -0.05046262978335158,
    0.05073281524983434,
];

/// One of the 31 nodes between two ends.
pub(crate) fn kronrod_node(from: f64, to: f64, node: usize) -> f64 {
    if node < 16 {
        return from + (to - from) * KRONROD_NODES[node];
    }
    to - (to - from) * KRONROD_NODES[30 - node]
}

/// Where the first panels meet.
const EDGES: [f64; 9] = [-120.0, -36.0, -12.0, -4.0, 0.0, 4.0, 12.0, 36.0, 120.0];

/// Where the early part of a life ends, and the exponential of that.
const EARLY_END: f64 = -4.0;
const EARLY_SHARE: f64 = 0.01831563888873418;

/// Where it starts: at 1e-17 of the median, before which no area counts.
const EARLY_START: f64 = -9.983;

pub(crate) const MOST_PANELS: usize = 200;
pub(crate) const PANEL_POINTS: usize = 31;

/// A piece: its start, its end, and the distance at which `v` is 0 or, if it ends, its length.
pub(crate) fn piece_of(start: f64, end: f64) -> [f64; 3] {
    let reach = if end.is_finite() {
        end - start
    } else {
        max(1.0, abs(start))
    };
    [start, end, reach]
}

/// The point at `v`, its derivative by `v`, and its distance from the nearer end before it was rounded.
pub(crate) fn piece_place(piece: [f64; 3], v: f64) -> [f64; 3] {
    if !piece[1].is_finite() {
        let half = exp(0.5 * v);
        let far = piece[2] * half * half;
        return [piece[0] + far, far, far];
    }
    let ratio = exp(-abs(v));
    let distance = piece[2] * ratio / (1.0 + ratio);
    let x = if v < 0.0 {
        piece[0] + distance
    } else {
        piece[1] - distance
    };
    [x, distance / (1.0 + ratio), distance]
}

/// Whether a piece is all the life of a reliability. That has no pole at time 0, so its start is squeezed.
fn piece_is_life(job: [f64; 7], piece: [f64; 3]) -> bool {
    job[0] == INTEGRAL_FALLING && piece[0] == 0.0 && !piece[1].is_finite()
}

/// [`piece_place`] for a `v` below [`EARLY_END`] in a life. Time is a sixth power there, under which any
/// power of time is smooth enough for one panel to take all of it.
fn piece_place_early(piece: [f64; 3], v: f64) -> [f64; 3] {
    let root = 1.0 + (v - EARLY_END) / 6.0;
    let speed = piece[2] * EARLY_SHARE * root * (root * root) * (root * root);
    [speed * root, speed, speed * root]
}

/// A narrow piece holds few floats, and no rule can do better than this share of its integral.
pub(crate) fn piece_grain(start: f64, end: f64, coarsest: f64) -> f64 {
    if !end.is_finite() {
        return 0.0;
    }
    2e-15 * max(coarsest, max(abs(start), abs(end))) / (end - start)
}

/// Writes the integral of each value over a piece, its error, and about the integral of its magnitude.
pub(crate) fn piece_integrate(
    job: [f64; 7],
    start: f64,
    end: f64,
    f: &mut dyn FnMut(f64, &mut [f64]),
    scratch: &mut [f64],
) {
    let count = job[1] as usize;
    let values = quadrature_part(job, PART_PIECE);
    if end - start < 1e-13 * abs(start) || end - start < 1e-295 {
        quadrature_sample(job, start + 0.5 * (end - start), f, scratch);
        for k in 0..count {
            scratch[values + k] = (end - start) * scratch[k];
            scratch[quadrature_part(job, PART_PIECE_ERROR) + k] = 0.0;
            scratch[quadrature_part(job, PART_PIECE_SIZE) + k] = abs(scratch[values + k]);
        }
        return;
    }
    piece_within(job, piece_of(start, end), 1e280, f, scratch);
    let mut lost = 0;
    while lost < count && !scratch[values + lost].is_nan() {
        lost += 1;
    }
    if lost == count {
        return;
    }
    // Far out, a power times an exponential is infinity times 0. Where the integrand has been 0 for
    // some way before it turns to NaN, the piece ends there.
    let mut valid = 0.0;
    let mut invalid = min(end - start, 1e280);
    let mut latest = f64::NAN;
    for _ in 0..24 {
        let trial = root_middle(valid, invalid);
        quadrature_sample(job, start + trial, f, scratch);
        if scratch[lost].is_finite() {
            valid = trial;
            latest = scratch[lost];
        } else {
            invalid = trial;
        }
    }
    quadrature_sample(job, start + invalid, f, scratch);
    let beyond = scratch[lost];
    quadrature_sample(job, start + 0.75 * valid, f, scratch);
    if abs(latest) > 1e290 && abs(beyond) == f64::INFINITY {
        scratch[values + lost] = beyond;
    } else if !beyond.is_finite() && latest == 0.0 && scratch[lost] == 0.0 && scratch[0] == 0.0 {
        let cut = if end.is_finite() { start + valid } else { end };
        piece_within(job, piece_of(start, cut), valid, f, scratch);
    }
}

/// The same, where an endless piece is sampled no further than `farthest` from its start.
fn piece_within(
    job: [f64; 7],
    whole: [f64; 3],
    farthest: f64,
    f: &mut dyn FnMut(f64, &mut [f64]),
    scratch: &mut [f64],
) {
    for place in quadrature_part(job, PART_TAIL)..quadrature_part(job, PART_KEPT) {
        scratch[place] = 0.0;
    }
    let is_falling = job[0] == INTEGRAL_FALLING && !whole[1].is_finite();
    let reach = if is_falling {
        falling_median(job, whole[0], f, scratch)
    } else {
        whole[2]
    };
    let piece = [whole[0], whole[1], min(reach, farthest)];
    let is_life = piece_is_life(job, piece);
    let mut from = EARLY_START;
    if !is_life {
        from = -tail_of_piece(job, piece, 0, farthest, f, scratch);
    }
    let mut to = f64::NAN;
    if is_falling {
        to = falling_end(job, piece, f, scratch);
    }
    if to.is_nan() {
        to = tail_of_piece(job, piece, 1, farthest, f, scratch);
    }
    let stride = 2 + 2 * job[1] as usize;
    let mut panel = quadrature_part(job, PART_PANELS);
    let mut panels = 0;
    // Around a median, they are as narrow as the fall is steep.
    let fall = min(to, 3.0);
    let mut around = [from, -10.0, -1.8 * fall, -0.3 * fall, 0.45 * fall];
    if is_life {
        around[1] = EARLY_END;
        around[2] = if fall < 1.2 { around[2] } else { EARLY_END };
    }
    for i in 0..10 {
        let mut edge = if i < 9 { EDGES[i] } else { to };
        if is_falling && i < 5 {
            edge = around[i];
        }
        if i == 9 || (edge > from + 0.1 * abs(edge) && edge < to - 0.1 * abs(edge)) {
            scratch[panel] = from;
            scratch[panel + 1] = edge;
            piece_panel(job, piece, panel, f, scratch);
            from = edge;
            panel += stride;
            panels += 1;
        }
    }
    loop {
        let worst = piece_sum(job, piece, panels, scratch);
        if worst == 0 || panels == MOST_PANELS {
            return;
        }
        scratch[panel] = 0.5 * (scratch[worst] + scratch[worst + 1]);
        scratch[panel + 1] = scratch[worst + 1];
        scratch[worst + 1] = scratch[panel];
        piece_panel(job, piece, worst, f, scratch);
        piece_panel(job, piece, panel, f, scratch);
        panel += stride;
        panels += 1;
    }
}

/// Applies the rule to the panel at a place, which holds its ends, its integrals and their errors.
fn piece_panel(
    job: [f64; 7],
    piece: [f64; 3],
    panel: usize,
    f: &mut dyn FnMut(f64, &mut [f64]),
    scratch: &mut [f64],
) {
    let count = job[1] as usize;
    let values = panel + 2;
    let width = scratch[panel + 1] - scratch[panel];
    let at_start = quadrature_part(job, PART_POWERS);
    let at_end = quadrature_part(job, PART_POWERS + 1);
    let is_early = piece_is_life(job, piece) && scratch[panel] < EARLY_END;
    for k in 0..2 * count {
        scratch[values + k] = 0.0;
    }
    let points = quadrature_points(job);
    let mut weights = [0.0; PANEL_POINTS];
    let mut distances = [0.0; PANEL_POINTS];
    for node in 0..PANEL_POINTS {
        let v = kronrod_node(scratch[panel], scratch[panel + 1], node);
        let place = if is_early {
            piece_place_early(piece, v)
        } else {
            piece_place(piece, v)
        };
        scratch[points + node] = place[0];
        weights[node] = place[1];
        distances[node] = place[2];
    }
    for point in 0..PANEL_POINTS {
        let i = if point < 16 { point } else { 30 - point };
        let x = scratch[points + point];
        let is_first_half =
            !piece[1].is_finite() || kronrod_node(scratch[panel], scratch[panel + 1], point) < 0.0;
        let side = if is_first_half { 0 } else { 1 };
        let powers = if side == 0 { at_start } else { at_end };
        quadrature_sample(job, x, f, scratch);
        for k in 0..count {
            let mut value = scratch[k] * weights[point] * width;
            if scratch[powers + k] != 0.0 {
                // The point was rounded, and next to a pole that matters.
                value *= pow(distances[point] / abs(x - piece[side]), scratch[powers + k]);
            }
            scratch[values + k] += KRONROD_WEIGHTS[i] * value;
            scratch[values + count + k] += KRONROD_EXCESS[i] * value;
        }
    }
}

/// Adds up the tails and the panels, and gives the place of the panel to halve next, or 0 if none.
fn piece_sum(job: [f64; 7], piece: [f64; 3], panels: usize, scratch: &mut [f64]) -> usize {
    let count = job[1] as usize;
    let first = quadrature_part(job, PART_PANELS);
    let values = quadrature_part(job, PART_PIECE);
    let errors = quadrature_part(job, PART_PIECE_ERROR);
    let sizes = quadrature_part(job, PART_PIECE_SIZE);
    let tails = quadrature_part(job, PART_TAIL);
    let tail_errors = quadrature_part(job, PART_TAIL_ERROR);
    let totals = quadrature_part(job, PART_TOTAL_SIZE);
    // The goal eases as panels multiply, so that noise in the integrand ends the work.
    let grain = piece_grain(piece[0], piece[1], 0.0);
    let goal = max(1e-13, 0.1 * grain) * (1.0 + (panels * panels) as f64 / 2048.0);
    let mut worst = 0;
    let mut excess = 1.0;
    let mut is_empty = true;
    for k in 0..count {
        let mut sums = [0.0, 0.0, abs(scratch[tails + k])];
        let mut own = first;
        for i in 0..panels {
            let panel = first + i * (2 + 2 * count);
            let error = abs(scratch[panel + 2 + count + k]);
            sums[0] += scratch[panel + 2 + k];
            sums[1] += error;
            sums[2] += abs(scratch[panel + 2 + k]);
            if error > abs(scratch[own + 2 + count + k]) {
                own = panel;
            }
        }
        let inner = if sums[0].is_finite() {
            sums[0]
        } else {
            f64::NAN
        };
        let tail = scratch[tails + k];
        scratch[values + k] = if tail.is_finite() { inner + tail } else { tail };
        scratch[errors + k] = sums[1] + scratch[tail_errors + k];
        scratch[sizes + k] = sums[2];
        is_empty = is_empty && sums[2] == 0.0;
        let share = sums[1] / (goal * (sums[2] + 1e-3 * scratch[totals + k]) + 1e-320);
        if share > excess {
            worst = own;
            excess = share;
        }
    }
    if is_empty && job[6] > 0.0 && panels < 128 {
        let mut widest = 0.0;
        for i in 0..panels {
            let panel = first + i * (2 + 2 * count);
            let middle = abs(scratch[panel] + scratch[panel + 1]);
            let width = (scratch[panel + 1] - scratch[panel]) / (8.0 + middle);
            if width > widest {
                worst = panel;
                widest = width;
            }
        }
    }
    worst
}
