//! Where an integrand passes from one smooth piece to the next, from its switching functions.
//!
//! A range is scanned on a grid that closes in on both ends at every scale. A switching function that
//! changes its side between two points is bisected. One that comes nearer to changing and turns back
//! is followed to its turning point, which finds two close zeros or a double one. What lies before a
//! breakpoint is scanned again, so a narrow piece beside another breakpoint is found too.

use super::*;

/// So near to a breakpoint, relative to its size, rounding decides the side.
const BREAKPOINT_BLUR: f64 = 4e-15;

/// The first breakpoint between `start` and `hi`, or `hi`. It is `margin` blurs or more from `start`.
pub(crate) fn breakpoint_next(
    job: [f64; 7],
    start: f64,
    hi: f64,
    margin: f64,
    f: &mut dyn FnMut(f64, &mut [f64]),
    scratch: &mut [f64],
) -> f64 {
    let mut end = hi;
    for _ in 0..8 {
        let found = breakpoint_scan(job, start, end, margin, f, scratch);
        if found == end {
            break;
        }
        end = found;
    }
    end
}

/// The margin after a piece. It grows while pieces are tiny, to pass the noise around a multiple zero.
pub(crate) fn breakpoint_margin(start: f64, end: f64, margin: f64) -> f64 {
    if end - start < 1e-6 * abs(start) {
        2.0 * margin
    } else {
        1.0
    }
}

fn breakpoint_blur(x: f64) -> f64 {
    max(BREAKPOINT_BLUR * abs(x), 1e-300)
}

/// Which piece the switching function `j` says that the row's point is on; NaN if it has no value.
fn breakpoint_side(job: [f64; 7], j: usize, scratch: &[f64]) -> f64 {
    let value = scratch[job[1] as usize + j];
    if j >= job[2] as usize || value.is_nan() {
        return floor(value);
    }
    if value < 0.0 { -1.0 } else { 0.0 }
}

/// How far the switching function `j` is from a breakpoint, at the row's point.
fn breakpoint_gap(job: [f64; 7], j: usize, scratch: &[f64]) -> f64 {
    let value = scratch[job[1] as usize + j];
    if j >= job[2] as usize {
        return min(value - floor(value), ceil(value) - value);
    }
    abs(value)
}

/// Samples `x`, and gives the first switching function that is not on its kept side, or their count.
/// One that has had no value so far takes the side that it has here.
fn breakpoint_changed(
    job: [f64; 7],
    x: f64,
    f: &mut dyn FnMut(f64, &mut [f64]),
    scratch: &mut [f64],
) -> usize {
    let sides = quadrature_part(job, PART_KEPT);
    let switches = (job[2] + job[3]) as usize;
    quadrature_sample(job, x, f, scratch);
    for j in 0..switches {
        let side = breakpoint_side(job, j, scratch);
        if scratch[sides + j].is_nan() {
            scratch[sides + j] = side;
        } else if side != scratch[sides + j] && !side.is_nan() {
            return j;
        }
    }
    switches
}

/// A breakpoint between `start` and `end` that is the first as far as one scan can tell, or `end`.
fn breakpoint_scan(
    job: [f64; 7],
    start: f64,
    end: f64,
    margin: f64,
    f: &mut dyn FnMut(f64, &mut [f64]),
    scratch: &mut [f64],
) -> f64 {
    let switches = (job[2] + job[3]) as usize;
    let first = start + margin * breakpoint_blur(start);
    let last = min(end - breakpoint_blur(min(end, 1e280)), 1e280);
    if switches == 0 || first >= last {
        return end;
    }
    let sides = quadrature_part(job, PART_KEPT);
    let older = quadrature_part(job, PART_KEPT + 1);
    let newer = quadrature_part(job, PART_KEPT + 2);
    for j in 0..switches {
        scratch[sides + j] = f64::NAN;
        scratch[older + j] = f64::NAN;
        scratch[newer + j] = f64::NAN;
    }
    let piece = piece_of(start, end);
    let mut points = [start, start];
    // The grid is off centre, so that a symmetric dip does not have two equal samples.
    let mut s = -6.53;
    while points[1] < last {
        let place = piece_place(piece, 1.5 * (exp(s) - exp(-s)));
        let x = max(first, min(place[0], last));
        s += if abs(s) < 3.0 { 0.0625 } else { 0.25 };
        if x <= points[1] {
            continue;
        }
        if breakpoint_changed(job, x, f, scratch) < switches {
            return breakpoint_bisect(job, points[1], x, f, scratch);
        }
        if job[0] == INTEGRAL_FALLING && tail_size(job, scratch) == 0.0 {
            // Nothing is left to integrate, and far out a value may be slow to work out.
            break;
        }
        let mut is_stale = false;
        for j in 0..switches {
            if is_stale {
                quadrature_sample(job, x, f, scratch);
            }
            let gaps = [
                scratch[older + j],
                scratch[newer + j],
                breakpoint_gap(job, j, scratch),
            ];
            scratch[older + j] = gaps[1];
            scratch[newer + j] = gaps[2];
            is_stale = gaps[1] < 0.999999999 * min(gaps[0], gaps[2]);
            if is_stale {
                let found = breakpoint_dip(job, j, [points[0], points[1], x], gaps, f, scratch);
                if !found.is_nan() {
                    return found;
                }
            }
        }
        points[0] = points[1];
        points[1] = x;
    }
    end
}

/// Follows a dip of the switching function `j`, which has these gaps at three points, by golden
/// section. It gives a breakpoint if a side changes or the gap closes, and NaN if the dip is shallow.
fn breakpoint_dip(
    job: [f64; 7],
    j: usize,
    points: [f64; 3],
    gaps: [f64; 3],
    f: &mut dyn FnMut(f64, &mut [f64]),
    scratch: &mut [f64],
) -> f64 {
    let mut at = [points[0], points[1], points[2]];
    let mut known = [gaps[0], gaps[1], gaps[2]];
    for turn in 0..120 {
        let wide = if at[1] - at[0] > at[2] - at[1] { 0 } else { 2 };
        let x = at[1] + 0.381966 * (at[wide] - at[1]);
        if x == at[1] {
            break;
        }
        if turn > 8 && max(known[0], known[2]) < 1.0001 * known[1] {
            return f64::NAN;
        }
        if breakpoint_changed(job, x, f, scratch) < (job[2] + job[3]) as usize {
            return breakpoint_bisect(job, at[0], x, f, scratch);
        }
        let gap = breakpoint_gap(job, j, scratch);
        if gap < known[1] {
            at[2 - wide] = at[1];
            known[2 - wide] = known[1];
            at[1] = x;
            known[1] = gap;
        } else {
            at[wide] = x;
            known[wide] = gap;
        }
    }
    at[1]
}

/// Where the kept sides end, given a point that is on them and a later one that is not. Of the two
/// floats there it is the one with the lesser gap, which is the very zero if that is a float.
fn breakpoint_bisect(
    job: [f64; 7],
    before: f64,
    after: f64,
    f: &mut dyn FnMut(f64, &mut [f64]),
    scratch: &mut [f64],
) -> f64 {
    let switches = (job[2] + job[3]) as usize;
    let mut ends = [before, after];
    loop {
        let middle = root_middle(ends[0], ends[1]);
        if !(middle > ends[0] && middle < ends[1]) {
            break;
        }
        let is_after = breakpoint_changed(job, middle, f, scratch) < switches;
        ends[if is_after { 1 } else { 0 }] = middle;
    }
    let j = breakpoint_changed(job, ends[1], f, scratch);
    if j == switches {
        return ends[1];
    }
    let gap = breakpoint_gap(job, j, scratch);
    quadrature_sample(job, ends[0], f, scratch);
    if breakpoint_gap(job, j, scratch) < gap {
        ends[0]
    } else {
        ends[1]
    }
}

/// Adds to each derivative this share of what a jump at `x` gives by Leibniz's rule: its fall times its speed.
pub(crate) fn breakpoint_jump(
    job: [f64; 7],
    x: f64,
    margin: f64,
    share: f64,
    f: &mut dyn FnMut(f64, &mut [f64]),
    scratch: &mut [f64],
) {
    if job[4] == 0.0 {
        return;
    }
    let count = job[1] as usize;
    let switches = (job[2] + job[3]) as usize;
    let sides = quadrature_part(job, PART_KEPT);
    let total = quadrature_part(job, PART_TOTAL);
    let sizes = quadrature_part(job, PART_TOTAL_SIZE);
    let errors = quadrature_part(job, PART_TOTAL_ERROR);
    // At a cusp the sides are still far from their limits, which samples further out show.
    let mut falls = [0.0; 2];
    for near in 0..2 {
        let blur = breakpoint_blur(x) * if near == 0 { 4.0 } else { 1.0 };
        quadrature_sample(job, x - blur, f, scratch);
        falls[near] = job[5] * scratch[0];
        for j in 0..switches {
            scratch[sides + j] = breakpoint_side(job, j, scratch);
        }
        quadrature_sample(job, x + margin * blur, f, scratch);
        falls[near] -= job[5] * scratch[0];
    }
    for k in 1..count {
        // A function of another step has no speed of its own. Jumps that meet and part have none.
        let mut speeds = [f64::INFINITY, f64::NEG_INFINITY];
        let mut is_jump = false;
        for j in 0..switches {
            let own = scratch[count + k * switches + j];
            if breakpoint_side(job, j, scratch) != scratch[sides + j] && own != f64::INFINITY {
                is_jump = true;
                if !own.is_nan() {
                    speeds = [min(speeds[0], own), max(speeds[1], own)];
                }
            }
        }
        if is_jump {
            let term = product0(share * falls[1], 0.5 * (speeds[0] + speeds[1]));
            scratch[total + k] += term;
            scratch[sizes + k] += abs(term);
            scratch[errors + k] += abs(product0(falls[1], speeds[1] - speeds[0]))
                + abs(product0(falls[1] - falls[0], speeds[0]));
        }
    }
}
