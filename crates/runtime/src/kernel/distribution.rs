//! A lifetime law as a table, which keeps its digits in both tails down to 1e-250.
//!
//! Time is cut into pieces at the law's breakpoints, and each piece has the variable `v` that quadrature
//! gives it. The table holds the logarithm of the mass for each unit of `v`, as Chebyshev series on
//! panels. That is smooth at a pole and straight in a power tail, and its error is a relative one.

use super::*;

// A table starts with these numbers. Then come the state of its fit, and its panels in order of time.

/// How many panels there are; NaN if the law has no table.
pub(crate) const TABLE_COUNT: usize = 0;
/// The chance of a life of 0.
pub(crate) const TABLE_DEAD: usize = 1;
/// The chance of a life without end.
pub(crate) const TABLE_ENDLESS: usize = 2;
/// About the median of the other lives.
pub(crate) const TABLE_MEDIAN: usize = 3;
pub(crate) const TABLE_PANELS: usize = 64;

// A panel starts with the three numbers of its piece.

pub(crate) const PANEL_FROM: usize = 3;
pub(crate) const PANEL_TO: usize = 4;
/// The chance of a life that ends before the panel, and of one that outlasts it.
const PANEL_BEFORE: usize = 5;
const PANEL_AFTER: usize = 6;
pub(crate) const PANEL_SERIES: usize = 7;
pub(crate) const PANEL_DEGREE: usize = 20;
pub(crate) const PANEL_SIZE: usize = 28;

/// The length of a table, which has room for 320 panels.
pub const TABLE_SIZE: usize = 9024;

/// Where the panels of a table end.
pub fn table_end(table: &[f64]) -> usize {
    if table[TABLE_COUNT].is_nan() {
        return TABLE_PANELS;
    }
    TABLE_PANELS + PANEL_SIZE * table[TABLE_COUNT] as usize
}

/// The place after the last panel of the piece that starts at `first`.
pub(crate) fn table_piece_end(table: &[f64], first: usize) -> usize {
    let end = table_end(table);
    let mut next = first;
    while next < end && table[next] == table[first] {
        next += PANEL_SIZE;
    }
    next
}

/// The panel that holds `v`, or the outermost one, in the piece that starts at `first`.
pub(crate) fn table_panel(table: &[f64], first: usize, v: f64) -> usize {
    let end = table_end(table);
    let mut panel = first;
    while v > table[panel + PANEL_TO]
        && panel + PANEL_SIZE < end
        && table[panel + PANEL_SIZE] == table[first]
    {
        panel += PANEL_SIZE;
    }
    panel
}

/// A panel's series at `v`, by Clenshaw's recurrence.
pub(crate) fn panel_value(table: &[f64], panel: usize, v: f64) -> f64 {
    let from = table[panel + PANEL_FROM];
    let to = table[panel + PANEL_TO];
    let twice = 2.0 * ((v - from) - (to - v)) / (to - from);
    let mut last = 0.0;
    let mut before = 0.0;
    for k in (panel + PANEL_SERIES + 1..panel + PANEL_SIZE).rev() {
        let next = (table[k] - before) + twice * last;
        before = last;
        last = next;
    }
    (table[panel + PANEL_SERIES] - before) + 0.5 * twice * last
}

/// The same at the nodes of a rule, side by side, so that no step waits for the last.
pub(crate) fn panel_values(table: &[f64], panel: usize, nodes: [f64; 31]) -> [f64; 31] {
    let from = table[panel + PANEL_FROM];
    let to = table[panel + PANEL_TO];
    let mut twice = [0.0; 31];
    let mut last = [0.0; 31];
    let mut before = [0.0; 31];
    for i in 0..31 {
        twice[i] = 2.0 * ((nodes[i] - from) - (to - nodes[i])) / (to - from);
    }
    let mut k = panel + PANEL_SERIES + PANEL_DEGREE;
    while k > panel + PANEL_SERIES {
        let terms = [table[k], table[k - 1]];
        for i in 0..31 {
            before[i] = (terms[0] - before[i]) + twice[i] * last[i];
            last[i] = (terms[1] - last[i]) + twice[i] * before[i];
        }
        k -= 2;
    }
    for i in 0..31 {
        last[i] = (table[k] - before[i]) + 0.5 * twice[i] * last[i];
    }
    last
}

/// The mean of `exp(level - top)` from the levels at the nodes of the rule, and its error.
pub(crate) fn panel_rule(levels: [f64; 31], top: f64) -> [f64; 2] {
    let mut sums = [0.0; 2];
    for i in 0..16 {
        let other = if i < 15 {
            exp(levels[30 - i] - top)
        } else {
            0.0
        };
        let both = exp(levels[i] - top) + other;
        sums[0] += KRONROD_WEIGHTS[i] * both;
        sums[1] += KRONROD_EXCESS[i] * both;
    }
    sums
}

/// The mass between two values of `v` in a panel. It is added up from the heavier end.
fn panel_mass(table: &[f64], panel: usize, from: f64, to: f64) -> f64 {
    let is_falling = panel_value(table, panel, from) > panel_value(table, panel, to);
    let mut start = if is_falling { from } else { to };
    let end = if is_falling { to } else { from };
    let top = panel_value(table, panel, start);
    let mut width = end - start;
    let mut mass = 0.0;
    let mut level = top;
    let allowed = 1e-11 + 1e-14 * abs(table[panel + PANEL_SERIES]);
    while start != end && level > top - 45.0 && top > -2000.0 {
        let next = if abs(width) < abs(end - start) {
            start + width
        } else {
            end
        };
        let step = next - start;
        let lower = panel_value(table, panel, next);
        let is_least = abs(step) < 1e-13 * (1.0 + abs(start));
        width = 0.5 * step;
        if level - lower > 50.0 && !is_least {
            continue;
        }
        let mut nodes = [0.0; 31];
        for node in 0..31 {
            nodes[node] = kronrod_node(start, next, node);
        }
        let sums = panel_rule(panel_values(table, panel, nodes), top);
        if abs(sums[1]) > allowed * sums[0] && !is_least {
            continue;
        }
        mass += abs(step) * sums[0];
        start = next;
        level = lower;
        width = 2.0 * step;
    }
    mass * exp(top)
}

/// Adds up the masses of a table. They must make 1, which shows that no peak was missed.
pub(crate) fn table_finish(table: &mut [f64]) {
    for place in TABLE_MEDIAN..TABLE_PANELS {
        table[place] = 0.0;
    }
    let end = table_end(table);
    let mut total = 0.0;
    let mut panel = TABLE_PANELS;
    while panel < end {
        let mass = panel_mass(
            table,
            panel,
            table[panel + PANEL_FROM],
            table[panel + PANEL_TO],
        );
        table[panel + PANEL_AFTER] = mass;
        total += mass;
        panel += PANEL_SIZE;
    }
    let whole = table[TABLE_DEAD] + total + table[TABLE_ENDLESS];
    if whole.is_nan() || abs(whole - 1.0) > 1e-11 {
        table[TABLE_COUNT] = f64::NAN;
        return;
    }
    // What is missing would double with each doubling of the units.
    table[TABLE_DEAD] /= whole;
    table[TABLE_ENDLESS] /= whole;
    let mut before = 0.0;
    panel = TABLE_PANELS;
    while panel < end {
        let mass = table[panel + PANEL_AFTER];
        if before <= 0.5 * total && mass > 0.0 {
            let share = min((0.5 * total - before) / mass, 1.0);
            let v = table[panel + PANEL_FROM] * (1.0 - share) + table[panel + PANEL_TO] * share;
            let place = piece_place([table[panel], table[panel + 1], table[panel + 2]], v);
            table[TABLE_MEDIAN] = place[0];
        }
        table[panel + PANEL_SERIES] -= ln(whole);
        table[panel + PANEL_BEFORE] = table[TABLE_DEAD] + before / whole;
        before += mass;
        panel += PANEL_SIZE;
    }
    let mut after = table[TABLE_ENDLESS];
    while panel > TABLE_PANELS {
        panel -= PANEL_SIZE;
        let mass = table[panel + PANEL_AFTER] / whole;
        table[panel + PANEL_AFTER] = after;
        after += mass;
    }
}

/// Writes to `out` the table of the law whose density, reliability and unreliability are the three
/// values of a row of [`quadrature`]. It covers the times from `lo`, which is 0, to `hi`, which is infinite.
pub fn tabulate(
    lo: f64,
    hi: f64,
    layout: [f64; 5],
    scratch: &mut [f64],
    out: &mut [f64],
    mut f: impl FnMut(f64, &mut [f64]),
) {
    let job = quadrature_job(layout, 1.0, 0.0);
    f(hi, scratch);
    let at_end = [scratch[1], scratch[2]];
    out[TABLE_ENDLESS] = if at_end[0].is_nan() { 0.0 } else { at_end[0] };
    f(lo, scratch);
    out[TABLE_DEAD] = scratch[2];
    out[TABLE_COUNT] = 0.0;
    let mut start = lo;
    let mut margin = 1.0;
    let mut pieces = 0;
    while start < hi && !out[TABLE_COUNT].is_nan() {
        let end = breakpoint_next(job, start, hi, margin, &mut f, scratch);
        let mut piece = piece_of(start, end);
        if end == hi {
            piece[2] = tabulate_median(start, [out[TABLE_ENDLESS], at_end[1]], &mut f, scratch);
        }
        fit_begin(out, piece);
        while fit_is_open(out) {
            let place = piece_place(piece, fit_node(out));
            f(place[0], scratch);
            let density = scratch[0];
            let is_lost =
                density < 1e-300 || (!density.is_finite() && min(scratch[1], scratch[2]) < 1e-100);
            // The point was rounded, so the fit is told where it truly lies.
            let from_start = place[0] - start;
            let share = if end == hi {
                1.0
            } else {
                (end - place[0]) / piece[2]
            };
            let level = ln(density * from_start * share);
            let v = ln(from_start / piece[2] / share);
            fit_take(out, v, if is_lost { f64::NEG_INFINITY } else { level });
        }
        margin = breakpoint_margin(start, end, margin);
        start = end;
        pieces += 1;
        if pieces == 400 {
            out[TABLE_COUNT] = f64::NAN;
        }
    }
    table_finish(out);
}

/// The median distance from `start` of the failures after it, given the curves at the end of time.
fn tabulate_median(
    start: f64,
    at_end: [f64; 2],
    f: &mut dyn FnMut(f64, &mut [f64]),
    scratch: &mut [f64],
) -> f64 {
    f(start, scratch);
    let at_start = [scratch[1], scratch[2]];
    let mut ends = [max(1e-200, 1e-9 * start), 1e200];
    for _ in 0..30 {
        let middle = sqrt(ends[0]) * sqrt(ends[1]);
        f(start + middle, scratch);
        let before = if at_start[1] < 0.5 {
            scratch[2] - at_start[1]
        } else {
            at_start[0] - scratch[1]
        };
        let after = if at_end[0] < 0.5 {
            scratch[1] - at_end[0]
        } else {
            at_end[1] - scratch[2]
        };
        ends[if before < after { 0 } else { 1 }] = middle;
    }
    ends[1]
}

/// The reliability, the unreliability and the density of a table at time `t`, and a number whose whole
/// part changes at each of its breakpoints. A curve is 0 where it is below about 1e-260.
pub fn table_curves(table: &[f64], t: f64) -> [f64; 4] {
    if table[TABLE_COUNT].is_nan() || t.is_nan() || t < 0.0 {
        return [f64::NAN; 4];
    }
    let end = table_end(table);
    let mut first = TABLE_PANELS;
    let mut passed = 0.5;
    while first < end && table[first + 1] <= t {
        first = table_piece_end(table, first);
        passed += 2.0;
    }
    let mut curves = [
        table[TABLE_ENDLESS],
        1.0 - table[TABLE_ENDLESS],
        0.0,
        passed,
    ];
    if first == end {
        if end > TABLE_PANELS && curves[0] > 0.5 {
            let last = end - PANEL_SIZE;
            curves[1] = table[last + PANEL_BEFORE]
                + panel_mass(
                    table,
                    last,
                    table[last + PANEL_FROM],
                    table[last + PANEL_TO],
                );
        }
        return curves;
    }
    let is_endless = !table[first + 1].is_finite();
    let from_start = max(t - table[first], 0.0);
    let share = if is_endless {
        1.0
    } else {
        (table[first + 1] - t) / table[first + 2]
    };
    let ratio = from_start / table[first + 2] / share;
    let exact = if ratio > 1e-300 && ratio < 1e300 {
        ln(ratio)
    } else {
        ln(from_start) - ln(table[first + 2] * share)
    };
    let v = max(exact, table[first + PANEL_FROM]);
    let panel = table_panel(table, first, v);
    let level = panel_value(table, panel, v);
    curves[1] = table[panel + PANEL_BEFORE];
    if curves[1] < 0.5 {
        curves[1] += panel_mass(table, panel, table[panel + PANEL_FROM], v);
    }
    if curves[1] < 0.5 {
        curves[0] = 1.0 - curves[1];
    } else {
        curves[0] =
            table[panel + PANEL_AFTER] + panel_mass(table, panel, v, table[panel + PANEL_TO]);
        curves[1] = 1.0 - curves[0];
    }
    if from_start > 0.0 {
        curves[2] = if level < -598.0 {
            0.0
        } else {
            exp(level) / (from_start * share)
        };
    } else if t == table[first] {
        // The first panel is a power of the distance, which gives the limit.
        let near = table[first + PANEL_TO];
        let top = panel_value(table, first, near);
        let power = (top - level) / (near - v) - 1.0;
        if abs(power) < 1e-9 {
            curves[2] = exp(top - near) / table[first + 2];
        } else if power < 0.0 && top > -700.0 {
            curves[2] = f64::INFINITY;
        }
    }
    for k in 0..2 {
        curves[k] = if curves[k] < 1e-260 { 0.0 } else { curves[k] };
    }
    curves[3] += if t >= table[first] { 1.0 } else { 0.0 };
    curves
}
