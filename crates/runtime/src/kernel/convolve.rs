//! The table of the sum of two lifetimes, from theirs.
//!
//! The sum has a breakpoint at each sum of two of theirs. Each of its levels is an integral over pairs of
//! their pieces. Times are kept as distances from breakpoints, and integrands as logarithms, so that
//! neither a pole nor a far tail loses digits.

use super::*;

/// Sums of breakpoints that differ by less than this share are one.
const SAME_TIME: f64 = 1e-14;

/// A part of an integral whose logarithm is this far below the greatest is left out.
const CONVOLVE_DEPTH: f64 = 38.0;

/// The length of the scratch space of [`convolve`]: a stack of edges, each with three numbers.
pub const CONVOLVE_SCRATCH: usize = 2100;

/// Writes to `out` the table of the sum of two lifetimes.
pub fn convolve(first: &[f64], second: &[f64], scratch: &mut [f64], out: &mut [f64]) {
    out[TABLE_COUNT] = 0.0 * (first[TABLE_COUNT] + second[TABLE_COUNT]);
    out[TABLE_DEAD] = first[TABLE_DEAD] * second[TABLE_DEAD];
    out[TABLE_ENDLESS] =
        first[TABLE_ENDLESS] + (1.0 - first[TABLE_ENDLESS]) * second[TABLE_ENDLESS];
    let mut start = convolve_breakpoint(first, second, -1.0);
    while start.is_finite() && !out[TABLE_COUNT].is_nan() {
        let end = convolve_breakpoint(first, second, start);
        let mut piece = piece_of(start, end);
        if !end.is_finite() {
            let usual = max(convolve_reach(first), convolve_reach(second));
            piece[2] = max(first[TABLE_MEDIAN] + second[TABLE_MEDIAN] - start, usual);
        }
        fit_begin(out, piece);
        while fit_is_open(out) {
            let v = fit_node(out);
            let place = piece_place(piece, v);
            let is_late = v >= 0.0 && end.is_finite();
            let time = if is_late {
                [end, -place[2], place[1]]
            } else {
                [start, place[2], place[1]]
            };
            let level = convolve_level(first, second, time, scratch);
            fit_take(out, v, level);
        }
        start = end;
    }
    table_finish(out);
}

/// The scale of a table's endless piece, or 0 if it has none.
fn convolve_reach(table: &[f64]) -> f64 {
    let last = table_end(table) - PANEL_SIZE;
    if last < TABLE_PANELS || table[last + 1].is_finite() {
        return 0.0;
    }
    table[last + 2]
}

/// Writes to `out` the table of the sum of `count` lifetimes of one law, by doubling. `spare` is room for a table.
pub fn convolve_copies(
    unit: &[f64],
    count: f64,
    scratch: &mut [f64],
    spare: &mut [f64],
    out: &mut [f64],
) {
    if !(count >= 1.0 && count <= 4294967296.0) {
        out[TABLE_COUNT] = if count == 0.0 { 0.0 } else { f64::NAN };
        out[TABLE_DEAD] = 1.0;
        out[TABLE_ENDLESS] = 0.0;
        out[TABLE_MEDIAN] = 0.0;
        return;
    }
    let mut bit = 1.0;
    while 2.0 * bit <= count {
        bit *= 2.0;
    }
    let mut rest = count - bit;
    convolve_copy(unit, out);
    while bit > 1.0 {
        bit *= 0.5;
        convolve(out, out, scratch, spare);
        if rest >= bit {
            rest -= bit;
            convolve(spare, unit, scratch, out);
        } else {
            convolve_copy(spare, out);
        }
    }
}

fn convolve_copy(table: &[f64], out: &mut [f64]) {
    for place in 0..table_end(table) {
        out[place] = table[place];
    }
}

/// The first breakpoint of a table that is above `time`, or infinity.
fn convolve_next(table: &[f64], time: f64) -> f64 {
    if time < 0.0 && table[TABLE_DEAD] > 0.0 {
        return 0.0;
    }
    let mut first = TABLE_PANELS;
    while first < table_end(table) {
        if table[first + 1] > time {
            return table[first + if table[first] > time { 0 } else { 1 }];
        }
        first = table_piece_end(table, first);
    }
    f64::INFINITY
}

/// The first breakpoint of the sum that is above `time`, or infinity.
fn convolve_breakpoint(first: &[f64], second: &[f64], time: f64) -> f64 {
    let mut least = f64::INFINITY;
    let mut own = convolve_next(first, -1.0);
    while own < least {
        least = min(
            least,
            own + convolve_next(second, time * (1.0 + SAME_TIME) - own),
        );
        own = convolve_next(first, own);
    }
    least
}

/// How far a `time` of the sum, which is a breakpoint and a distance from it, lies past `breakpoint`.
fn convolve_gap(time: [f64; 3], breakpoint: f64) -> f64 {
    if abs(time[0] - breakpoint) <= 2.0 * SAME_TIME * time[0] {
        return time[1];
    }
    (time[0] - breakpoint) + time[1]
}

/// `ln(exp(a) + exp(b))`
fn convolve_add(a: f64, b: f64) -> f64 {
    if min(a, b) == f64::NEG_INFINITY {
        return max(a, b);
    }
    max(a, b) + ln_1p(exp(-abs(a - b)))
}

/// The sum's level at a `time`, whose third number is its derivative by `v`.
fn convolve_level(first: &[f64], second: &[f64], time: [f64; 3], scratch: &mut [f64]) -> f64 {
    let mut level = convolve_add(
        convolve_alone(first, second[TABLE_DEAD], time),
        convolve_alone(second, first[TABLE_DEAD], time),
    );
    let mut i = TABLE_PANELS;
    while i < table_end(first) {
        let mut j = TABLE_PANELS;
        while j < table_end(second) {
            let since = convolve_gap(time, first[i] + second[j]);
            let until = -convolve_gap(time, first[i + 1] + second[j + 1]);
            if since > 0.0 && until > 0.0 {
                // The first life grows along the stretch that both pieces share, and the second shrinks.
                let low = convolve_gap(time, first[i] + second[j + 1]);
                let high = convolve_gap(time, first[i + 1] + second[j]);
                let widths = [since, first[i + 2], second[j + 2], until];
                let width =
                    widths[(if low > 0.0 { 2 } else { 0 }) + if high > 0.0 { 1 } else { 0 }];
                let own = convolve_stretch(first, i, [max(low, 0.0), width, max(-high, 0.0)]);
                let other = convolve_stretch(second, j, [max(high, 0.0), width, max(-low, 0.0)]);
                let area = convolve_pieces(first, own, second, other, scratch);
                level = convolve_add(level, area + ln(time[2] / width));
            }
            j = table_piece_end(second, j);
        }
        i = table_piece_end(first, i);
    }
    level
}

/// The level that a table gives the sum by itself, if the other unit is dead with this chance.
fn convolve_alone(table: &[f64], chance: f64, time: [f64; 3]) -> f64 {
    let mut first = TABLE_PANELS;
    while chance > 0.0 && first < table_end(table) {
        let since = convolve_gap(time, table[first]) / table[first + 2];
        let until = -convolve_gap(time, table[first + 1]) / table[first + 2];
        if since > 0.0 && until > 0.0 {
            let share = if until.is_finite() { until } else { 1.0 };
            let v = ln(since / share);
            let level = panel_value(table, table_panel(table, first, v), v);
            return level + ln(chance) + ln(time[2] / table[first + 2] / (since * share));
        }
        first = table_piece_end(table, first);
    }
    f64::NEG_INFINITY
}

/// A stretch of the piece that starts at `first`, from the lengths before it, of it and after it. It holds
/// that place, those lengths in the piece's unit, and the logarithm of its own.
fn convolve_stretch(table: &[f64], first: usize, lengths: [f64; 3]) -> [f64; 5] {
    let unit = table[first + 2];
    let ratio = lengths[1] / unit;
    let log = if ratio > 1e-300 && ratio < 1e300 {
        ln(ratio)
    } else {
        ln(lengths[1]) - ln(unit)
    };
    [
        first as f64,
        lengths[0] / unit,
        ratio,
        lengths[2] / unit,
        log,
    ]
}

/// For the point that has the shares `exp(before)` and `exp(after)` of a stretch on its sides: its `v`,
/// and what to add to the level there for the mass in each unit of `before`.
fn convolve_place(stretch: [f64; 5], before: f64, after: f64) -> [f64; 2] {
    let mut place = [stretch[4] + before, 0.0];
    if stretch[1] > 0.0 {
        place[0] = ln(stretch[1] + exp(stretch[4] + before));
        place[1] = stretch[4] + before - place[0];
    }
    if stretch[3].is_finite() {
        let mut rest = stretch[4] + after;
        if stretch[3] > 0.0 {
            rest = ln(stretch[3] + exp(rest));
        }
        place[0] -= rest;
        place[1] -= rest;
    }
    place
}

/// The `v` and the addend of both stretches, where `s` is the logit of the share that lies before in the first.
fn convolve_places(own: [f64; 5], other: [f64; 5], s: f64) -> [f64; 4] {
    let most = -ln_1p(exp(-abs(s)));
    let before = if s < 0.0 { most + s } else { most };
    let after = if s < 0.0 { most } else { most - s };
    let first = convolve_place(own, before, after);
    let second = convolve_place(other, after, before);
    [first[0], first[1], second[0], second[1]]
}

/// Puts `s` and the logarithms of both factors of the integrand on the stack at `place`.
fn convolve_edge(
    first: &[f64],
    own: [f64; 5],
    second: &[f64],
    other: [f64; 5],
    place: usize,
    scratch: &mut [f64],
) {
    let at = convolve_places(own, other, scratch[place]);
    scratch[place + 1] =
        at[1] + panel_value(first, table_panel(first, own[0] as usize, at[0]), at[0]);
    scratch[place + 2] =
        at[3] + panel_value(second, table_panel(second, other[0] as usize, at[2]), at[2]);
}

/// Sorts into the stack, which has so many numbers, `way` times the `s` of each edge of a panel within a
/// stretch. It gives the new height.
fn convolve_edges(
    table: &[f64],
    stretch: [f64; 5],
    way: f64,
    height: usize,
    scratch: &mut [f64],
) -> usize {
    let mut top = height;
    let mut panel = stretch[0] as usize + PANEL_SIZE;
    let end = table_piece_end(table, stretch[0] as usize);
    while panel < end {
        let v = table[panel + PANEL_FROM];
        let rest = if stretch[3].is_finite() {
            -convolve_add(v, 0.0)
        } else {
            0.0
        };
        let before = if stretch[1] > 0.0 {
            ln(exp(v + rest) - stretch[1])
        } else {
            v + rest
        };
        let mut after = stretch[4] + ln_1p(-exp(before - stretch[4]));
        if stretch[3].is_finite() {
            after = ln(exp(rest) - stretch[3]);
        }
        let s = way * (before - after);
        if abs(s) < FIT_FAR {
            let mut place = top;
            while scratch[place - 3] < s {
                scratch[place] = scratch[place - 3];
                place -= 3;
            }
            scratch[place] = s;
            top += 3;
        }
        panel += PANEL_SIZE;
    }
    top
}

/// The logarithm of the integrand at the nodes of the rule, between two ends within one panel of each table.
fn convolve_rule(
    first: &[f64],
    own: [f64; 5],
    second: &[f64],
    other: [f64; 5],
    ends: [f64; 2],
) -> [f64; 31] {
    let mut levels = [0.0; 31];
    let mut early = [0.0; 31];
    let mut late = [0.0; 31];
    for node in 0..31 {
        let at = convolve_places(own, other, kronrod_node(ends[0], ends[1], node));
        early[node] = at[0];
        late[node] = at[2];
        levels[node] = at[1] + at[3];
    }
    early = panel_values(first, table_panel(first, own[0] as usize, early[15]), early);
    late = panel_values(
        second,
        table_panel(second, other[0] as usize, late[15]),
        late,
    );
    for node in 0..31 {
        levels[node] += early[node] + late[node];
    }
    levels
}

/// The logarithm of the integral over two stretches. Between the edges of their panels the integrand is
/// analytic, and each of its two factors is greatest at about one end.
fn convolve_pieces(
    first: &[f64],
    own: [f64; 5],
    second: &[f64],
    other: [f64; 5],
    scratch: &mut [f64],
) -> f64 {
    scratch[0] = FIT_FAR;
    scratch[3] = -FIT_FAR;
    let mut height = convolve_edges(first, own, 1.0, 6, scratch);
    height = convolve_edges(second, other, -1.0, height, scratch);
    let mut peak = -1e4;
    let mut place = 0;
    while place < height {
        convolve_edge(first, own, second, other, place, scratch);
        peak = max(peak, scratch[place + 1] + scratch[place + 2]);
        place += 3;
    }
    let mut total = 0.0;
    let mut turns = 0;
    while height > 3 {
        let left = height - 3;
        let right = height - 6;
        let width = scratch[right] - scratch[left];
        let middle = scratch[left] + 0.5 * width;
        let ends = [
            scratch[left + 1] + scratch[left + 2],
            scratch[right + 1] + scratch[right + 2],
        ];
        let bound =
            max(scratch[left + 1], scratch[right + 1]) + max(scratch[left + 2], scratch[right + 2]);
        let mut is_done = bound < max(peak - CONVOLVE_DEPTH, -800.0) || width < 1e-13;
        if !is_done
            && abs(ends[0] - ends[1]) < 45.0
            && max(ends[0], ends[1]) > peak - CONVOLVE_DEPTH
        {
            let levels = convolve_rule(first, own, second, other, [scratch[left], scratch[right]]);
            let sums = panel_rule(levels, peak - ln(width));
            is_done = abs(sums[1]) <= 1e-10 * sums[0] + 1e-14 * max(total, min(width, 0.1))
                && sums[0].is_finite();
            total += if is_done { sums[0] } else { 0.0 };
        }
        turns += 1;
        if is_done {
            height -= 3;
        } else if height == CONVOLVE_SCRATCH || turns > 5000 {
            return f64::NAN;
        } else {
            for k in 0..3 {
                scratch[height + k] = scratch[left + k];
            }
            scratch[left] = middle;
            convolve_edge(first, own, second, other, left, scratch);
            height += 3;
            let higher = max(peak, scratch[left + 1] + scratch[left + 2]);
            total *= exp(peak - higher);
            peak = higher;
        }
    }
    peak + ln(total)
}
