//! Fits the panels of one piece of a table. The caller works out the level at each [`fit_node`].
//!
//! The fit marches from `v = 0` to each end, in panels that are as wide as their series allow. Where the
//! mass is too small for floats, and closer to an end than floats can go, a straight line carries on.

use super::*;

// The state of the fit, in the table. It starts with the three numbers of the piece.

const FIT_PIECE: usize = 4;
/// -1 on the way to the start of the piece, 1 on the way to its end, and 0 once it is done.
const FIT_WAY: usize = 7;
/// The `|v|` at which the panel on trial starts, its width, and how many of its nodes have a level.
const FIT_START: usize = 8;
const FIT_WIDTH: usize = 9;
const FIT_NODE: usize = 10;
/// The `|v|` up to which there are panels, and the level and its derivative there.
const FIT_DONE: usize = 11;
const FIT_LEVEL: usize = 12;
const FIT_FALL: usize = 13;
/// The error of the last trial if it failed, and the noise that the levels have been seen to have.
const FIT_MISS: usize = 14;
const FIT_NOISE: usize = 15;
/// The place of the piece's first panel, whether any has mass, and the trials since the last panel.
const FIT_FIRST: usize = 16;
const FIT_HAS_MASS: usize = 17;
const FIT_TRIALS: usize = 18;
/// The level at each node, and how far from the node it was taken.
const FIT_LEVELS: usize = 20;
const FIT_SHIFTS: usize = 41;

/// A panel has no mass if all its levels are below this.
const FIT_FLOOR: f64 = -630.0;

/// The `|v|` at which the lines end.
pub(crate) const FIT_FAR: f64 = 2000.0;

pub(crate) fn fit_begin(table: &mut [f64], piece: [f64; 3]) {
    for i in 0..3 {
        table[FIT_PIECE + i] = piece[i];
    }
    table[FIT_FIRST] = table_end(table) as f64;
    table[FIT_HAS_MASS] = 0.0;
    let is_wide = piece[2] > 1e-12 * piece[0] && piece[2] > 1e-280;
    fit_turn(table, if is_wide { -1.0 } else { 0.0 });
}

pub(crate) fn fit_is_open(table: &[f64]) -> bool {
    table[FIT_WAY] != 0.0 && !table[TABLE_COUNT].is_nan()
}

fn fit_turn(table: &mut [f64], way: f64) {
    table[FIT_WAY] = way;
    table[FIT_START] = 0.0;
    table[FIT_DONE] = 0.0;
    table[FIT_LEVEL] = -1e4;
    table[FIT_FALL] = 1.0;
    table[FIT_NOISE] = 0.0;
    table[FIT_TRIALS] = 0.0;
    fit_try(table, if way < 0.0 { 1.5 } else { 1.0 }, f64::INFINITY);
}

/// The end of the piece that the fit is heading for, or 0 if it has none.
fn fit_anchor(table: &[f64]) -> f64 {
    let end = table[FIT_PIECE + if table[FIT_WAY] < 0.0 { 0 } else { 1 }];
    if end.is_finite() { end } else { 0.0 }
}

/// The `|v|` past which floats cannot go.
fn fit_limit(table: &[f64]) -> f64 {
    let reach = ln(table[FIT_PIECE + 2]);
    if table[FIT_WAY] > 0.0 && !table[FIT_PIECE + 1].is_finite() {
        return min(660.0 - reach, 690.0);
    }
    min(reach - ln(max(1e-13 * fit_anchor(table), 1e-290)), 690.0)
}

fn fit_try(table: &mut [f64], width: f64, miss: f64) {
    let room = fit_limit(table) - table[FIT_START];
    table[FIT_WIDTH] = if 1.3 * width < room {
        width
    } else {
        min(room, max(width, room - 0.5 * width))
    };
    table[FIT_NODE] = 0.0;
    table[FIT_MISS] = miss;
    table[FIT_TRIALS] += 1.0;
}

/// How far a node is from the start of the panel on trial.
fn fit_offset(table: &[f64], node: f64) -> f64 {
    let half = sin(0.5 * PI * node / PANEL_DEGREE as f64);
    table[FIT_WIDTH] * half * half
}

/// The `v` whose level is wanted next.
pub(crate) fn fit_node(table: &[f64]) -> f64 {
    table[FIT_WAY] * (table[FIT_START] + fit_offset(table, table[FIT_NODE]))
}

/// Takes the level at `v`, which is the node or as near to it as floats allow.
pub(crate) fn fit_take(table: &mut [f64], v: f64, level: f64) {
    let node = table[FIT_NODE] as usize;
    table[FIT_SHIFTS + node] = table[FIT_WAY] * (v - fit_node(table));
    table[FIT_LEVELS + node] = level;
    let mut top = level;
    let mut bottom = level;
    for i in 0..node {
        top = max(top, table[FIT_LEVELS + i]);
        bottom = min(bottom, table[FIT_LEVELS + i]);
    }
    let start = table[FIT_START];
    if table[FIT_TRIALS] > 60.0 || (node == 0 && level.is_nan()) {
        if table[FIT_LEVEL] > -500.0 || start == 0.0 {
            table[TABLE_COUNT] = f64::NAN;
        }
        fit_end(table);
    } else if top.is_nan() || (top > FIT_FLOOR && bottom < max(-690.0, 8.0 * min(top, 0.0) - 40.0))
    {
        // A series is only as good as the rounding of its lowest level, so the panel ends before this node.
        let reached = fit_offset(table, node as f64);
        let is_cliff =
            level == f64::NEG_INFINITY && top < -60.0 && reached < 0.02 * start && start > 20.0;
        if is_cliff {
            fit_end(table);
        } else {
            let before = fit_offset(table, node as f64 - 1.0);
            fit_try(table, max(before, 0.25 * reached), f64::INFINITY);
        }
    } else if node < PANEL_DEGREE {
        table[FIT_NODE] += 1.0;
    } else if top > FIT_FLOOR {
        fit_judge(table, top, bottom);
    } else {
        fit_advance(table, 2.0);
    }
}

/// Keeps the panel on trial if its series has converged, and otherwise tries a narrower one.
fn fit_judge(table: &mut [f64], top: f64, bottom: f64) {
    let start = table[FIT_START];
    let width = table[FIT_WIDTH];
    let rise = (table[FIT_LEVELS + PANEL_DEGREE] - table[FIT_LEVELS])
        / (width + table[FIT_SHIFTS + PANEL_DEGREE] - table[FIT_SHIFTS]);
    let mut cosines = [0.0; 40];
    for turn in 0..2 * PANEL_DEGREE {
        cosines[turn] = cos(PI * turn as f64 / PANEL_DEGREE as f64);
    }
    let mut series = [0.0; 21];
    for node in 0..=PANEL_DEGREE {
        let level = (table[FIT_LEVELS + node] - top) - rise * table[FIT_SHIFTS + node];
        let weight = if node % PANEL_DEGREE == 0 { 1.0 } else { 2.0 };
        let place = if table[FIT_WAY] < 0.0 {
            node
        } else {
            PANEL_DEGREE - node
        };
        for k in 0..=PANEL_DEGREE {
            series[k] +=
                weight * level * cosines[k * place % (2 * PANEL_DEGREE)] / PANEL_DEGREE as f64;
        }
    }
    series[0] = 0.5 * series[0] + top;
    series[PANEL_DEGREE] *= 0.5;
    let miss = abs(series[20]) + abs(series[19]) + 0.25 * abs(series[18]);
    // A level has the rounding of its own size, and what the rounding of `v` moves it by.
    let far = start + width;
    let steepness = (top - bottom) / width;
    let goal = max(
        1e-15 * (20.0 + abs(bottom) + far + (1.0 + far) * steepness),
        table[FIT_NOISE],
    );
    // Beside a breakpoint, it also has the rounding of the time.
    let blur =
        1e-15 * (1.0 + steepness) * fit_anchor(table) / table[FIT_PIECE + 2] * exp(min(far, 40.0));
    let is_noise = miss < 1e-11 && miss > 0.1 * table[FIT_MISS];
    if miss > goal && !is_noise && top > -590.0 && (miss > blur || width > 3.0) {
        let factor = max(0.3, min(0.7, 0.9 * pow(goal / miss, 0.07)));
        fit_try(
            table,
            if miss > blur {
                factor * width
            } else {
                max(2.9, 0.5 * width)
            },
            miss,
        );
        return;
    }
    table[FIT_NOISE] = if is_noise {
        2.0 * miss
    } else {
        0.7 * table[FIT_NOISE]
    };
    if start > table[FIT_DONE] {
        fit_line(table, start);
    }
    let panel = fit_push(table, far);
    if panel == 0 {
        return;
    }
    for k in 0..=PANEL_DEGREE {
        table[panel + PANEL_SERIES + k] = series[k];
    }
    let last = panel_value(table, panel, table[FIT_WAY] * far);
    let span = min(0.5 * width, 4.0);
    let fall = (panel_value(table, panel, table[FIT_WAY] * (far - span)) - last) / span;
    // At most breakpoints a density is a whole power of the distance, and then the line is exact.
    let whole = floor(fall + 0.5);
    table[FIT_FALL] = if abs(fall - whole) < 1e-10 {
        whole
    } else {
        fall
    };
    table[FIT_LEVEL] = last;
    table[FIT_HAS_MASS] = 1.0;
    if miss > 1e-8 && top > -590.0 {
        fit_end(table);
    } else if miss > goal && !is_noise {
        fit_advance(table, 2.9 / width);
    } else {
        // On the way to an end, what bends the levels dies out as a power of the distance.
        let mut factor = max(1.0, min(2.0, 0.9 * pow(goal / miss, 0.1)));
        if abs(series[4]) < 1e-3 * width {
            factor = if abs(series[2]) < 1e-9 {
                20.0
            } else {
                max(factor, 2.0)
            };
        }
        fit_advance(table, factor);
    }
}

/// Goes on past the panel on trial, with one that is wider by `factor`.
fn fit_advance(table: &mut [f64], factor: f64) {
    table[FIT_START] += table[FIT_WIDTH];
    table[FIT_TRIALS] = 0.0;
    if table[FIT_START] >= 0.999 * fit_limit(table) {
        fit_end(table);
    } else {
        fit_try(table, factor * table[FIT_WIDTH], f64::INFINITY);
    }
}

/// Adds a panel with an empty series that reaches the `|v|` of `far`. It gives its place; 0 if there is no room.
fn fit_push(table: &mut [f64], far: f64) -> usize {
    let panel = table_end(table);
    if panel == TABLE_SIZE || table[TABLE_COUNT].is_nan() {
        table[TABLE_COUNT] = f64::NAN;
        return 0;
    }
    for k in 0..PANEL_SIZE {
        table[panel + k] = if k < 3 { table[FIT_PIECE + k] } else { 0.0 };
    }
    let ends = [table[FIT_WAY] * table[FIT_DONE], table[FIT_WAY] * far];
    table[panel + PANEL_FROM] = min(ends[0], ends[1]);
    table[panel + PANEL_TO] = max(ends[0], ends[1]);
    table[FIT_DONE] = far;
    table[TABLE_COUNT] += 1.0;
    panel
}

/// Carries the last panel on as a straight line.
fn fit_line(table: &mut [f64], far: f64) {
    let half = 0.5 * max(table[FIT_FALL], 1e-3) * (far - table[FIT_DONE]);
    let panel = fit_push(table, far);
    if panel > 0 {
        table[panel + PANEL_SERIES] = table[FIT_LEVEL] - half;
        table[panel + PANEL_SERIES + 1] = -table[FIT_WAY] * half;
    }
}

/// Ends one way. The panels towards the start of the piece are put in order of time.
fn fit_end(table: &mut [f64]) {
    fit_line(table, FIT_FAR);
    if table[TABLE_COUNT].is_nan() {
        return;
    }
    let mut low = table[FIT_FIRST] as usize;
    if table[FIT_WAY] > 0.0 {
        table[FIT_WAY] = 0.0;
        table[TABLE_COUNT] -= 2.0 * (1.0 - table[FIT_HAS_MASS]);
        return;
    }
    let mut high = table_end(table) - PANEL_SIZE;
    while low < high {
        for k in 0..PANEL_SIZE {
            let held = table[low + k];
            table[low + k] = table[high + k];
            table[high + k] = held;
        }
        low += PANEL_SIZE;
        high -= PANEL_SIZE;
    }
    fit_turn(table, 1.0);
}
