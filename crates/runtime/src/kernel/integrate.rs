//! The integral of a piecewise smooth function whose scale is not known, and of its derivatives.
//!
//! The caller's `f(x, row)` fills a row of numbers, as a `layout` of five counts describes it:
//!
//! 0. the kind of integral: one of the constants `INTEGRAL_*`;
//! 1. how many values come first: the integrand, and then its derivatives by some parameters, each
//!    scaled so that it is of the integrand's size if it is of an ordinary size;
//! 2. how many switching functions follow that have a breakpoint where they turn negative;
//! 3. how many follow that have one at each whole number;
//! 4. 1 if, for each derivative and then each switching function, there follows the speed at which
//!    the parameter moves that breakpoint, or infinity where the integrand has no jump; or else 0.
//!
//! The range is cut at the breakpoints, and each piece is integrated by itself.

use super::*;

/// Nothing is known of the integrand.
pub const INTEGRAL_ANY: f64 = 0.0;

/// The integrand never rises, as a reliability does not. Then no peak has to be looked for.
pub const INTEGRAL_FALLING: f64 = 1.0;

/// The integrand is a function of `x` and of `2*hi - x`, so it feels the rounding of the latter.
pub const INTEGRAL_FOLDED: f64 = 2.0;

/// An integrand with more pieces than this has an integral only if the rest are negligible.
const MOST_PIECES: usize = 4096;

// A `job` is the layout, the sign by which the variable is mirrored, and 1 if zeros are distrusted.
// The scratch space holds the row, then these parts, then the panels of the present piece, and last the points
// of the present panel. Those are written before the first is sampled, so a caller may work them out together.

pub(crate) const PART_TOTAL: usize = 0;
pub(crate) const PART_TOTAL_ERROR: usize = 1;
pub(crate) const PART_TOTAL_SIZE: usize = 2;
/// The error that the spacing of floats in narrow pieces explains.
pub(crate) const PART_GRAIN: usize = 3;
pub(crate) const PART_PIECE: usize = 4;
pub(crate) const PART_PIECE_ERROR: usize = 5;
pub(crate) const PART_PIECE_SIZE: usize = 6;
pub(crate) const PART_TAIL: usize = 7;
pub(crate) const PART_TAIL_ERROR: usize = 8;
/// Two parts: the power of a pole at the start of the piece, and at its end.
pub(crate) const PART_POWERS: usize = 9;
/// Three parts for samples that are compared with later ones.
pub(crate) const PART_KEPT: usize = 11;
pub(crate) const PART_PANELS: usize = 14;

/// How long the scratch space of [`quadrature`] must be.
pub const fn quadrature_scratch(layout: [f64; 5]) -> usize {
    quadrature_points(quadrature_job(layout, 1.0, 0.0)) + PANEL_POINTS
}

/// Where the points of the present panel start.
pub(crate) const fn quadrature_points(job: [f64; 7]) -> usize {
    quadrature_part(job, PART_PANELS) + MOST_PANELS * (2 + 2 * job[1] as usize)
}

pub(crate) const fn quadrature_job(layout: [f64; 5], mirror: f64, search: f64) -> [f64; 7] {
    [
        layout[0], layout[1], layout[2], layout[3], layout[4], mirror, search,
    ]
}

/// Where a part of the scratch space starts.
pub(crate) const fn quadrature_part(job: [f64; 7], part: usize) -> usize {
    let switches = job[2] + job[3];
    let speeds = job[4] * switches * (job[1] - 1.0);
    (speeds + (job[1] + switches) * (1.0 + part as f64)) as usize
}

/// Fills the row. A derivative may be 0/0 where the integrand has underflowed, and is 0 there.
pub(crate) fn quadrature_sample(
    job: [f64; 7],
    x: f64,
    f: &mut dyn FnMut(f64, &mut [f64]),
    scratch: &mut [f64],
) {
    f(job[5] * x, scratch);
    if scratch[0] == 0.0 {
        for k in 1..job[1] as usize {
            if scratch[k].is_nan() {
                scratch[k] = 0.0;
            }
        }
    }
}

/// Writes to `out` the integral of each value from `lo` to `hi`, either of which may be infinite, then
/// the estimated error of each, and then about the integral of each one's magnitude. An integral is infinite if it diverges at an end. It is NaN if
/// its error stays above 1e-10 of the integral of its magnitude, and above what the spacing of floats
/// in a narrow piece explains.
pub fn quadrature(
    lo: f64,
    hi: f64,
    layout: [f64; 5],
    scratch: &mut [f64],
    out: &mut [f64],
    mut f: impl FnMut(f64, &mut [f64]),
) {
    let count = layout[1] as usize;
    let plain = quadrature_job(layout, 1.0, 0.0);
    let total = quadrature_part(plain, PART_TOTAL);
    let errors = quadrature_part(plain, PART_TOTAL_ERROR);
    let sizes = quadrature_part(plain, PART_TOTAL_SIZE);
    let grains = quadrature_part(plain, PART_GRAIN);
    let from = min(lo, hi);
    let to = max(lo, hi);
    for place in total..quadrature_part(plain, PART_PIECE) {
        scratch[place] = if from.is_nan() { from } else { 0.0 };
    }
    // If nothing but zeros is found, a second round looks for a narrow peak.
    let is_peaked =
        layout[0] == INTEGRAL_ANY || (layout[0] == INTEGRAL_FOLDED && layout[2] + layout[3] == 0.0);
    for round in 0..2 {
        let forward = quadrature_job(layout, 1.0, round as f64);
        let mirrored = quadrature_job(layout, -1.0, round as f64);
        if from < 0.0 && to > 0.0 && to - from == f64::INFINITY {
            quadrature_sweep(mirrored, 0.0, -from, &mut f, scratch);
            quadrature_sweep(forward, 0.0, to, &mut f, scratch);
            breakpoint_jump(forward, 0.0, 1.0, 1.0, &mut f, scratch);
        } else if from == f64::NEG_INFINITY {
            quadrature_sweep(mirrored, -to, -from, &mut f, scratch);
        } else {
            quadrature_sweep(forward, from, to, &mut f, scratch);
        }
        let mut size = 0.0;
        for k in 0..count {
            size += scratch[sizes + k];
        }
        if size != 0.0 || !is_peaked {
            break;
        }
    }
    for k in 0..count {
        // A derivative that is all rounding noise is small beside the integral itself.
        let allowed = 1e-10 * scratch[sizes + k] + 1e-14 * scratch[sizes];
        let value = scratch[total + k];
        let is_met = scratch[errors + k] <= allowed + 8.0 * scratch[grains + k];
        let signed = if hi < lo { -value } else { value };
        // A convolution does not diverge, so one that seems to has a pole that is too steep to follow.
        let diverges = !value.is_finite() && layout[0] != INTEGRAL_FOLDED;
        out[k] = if diverges || (is_met && value.is_finite()) {
            signed
        } else {
            f64::NAN
        };
        out[count + k] = scratch[errors + k];
        out[2 * count + k] = scratch[sizes + k];
    }
}

/// Adds the pieces from the finite `lo` to `hi` to the totals.
fn quadrature_sweep(
    job: [f64; 7],
    lo: f64,
    hi: f64,
    f: &mut dyn FnMut(f64, &mut [f64]),
    scratch: &mut [f64],
) {
    let total = quadrature_part(job, PART_TOTAL);
    let sizes = quadrature_part(job, PART_TOTAL_SIZE);
    let piece_sizes = quadrature_part(job, PART_PIECE_SIZE);
    let coarsest = if job[0] == INTEGRAL_FOLDED {
        2.0 * hi
    } else {
        0.0
    };
    let mut start = lo;
    let mut margin = 1.0;
    let mut pieces = 0;
    let mut earlier = 0.0;
    while start < hi && !scratch[total].is_nan() {
        let end = breakpoint_next(job, start, hi, margin, f, scratch);
        piece_integrate(job, start, end, f, scratch);
        quadrature_add(job, start, end, coarsest, scratch);
        if end == hi {
            if job[0] == INTEGRAL_FOLDED {
                // A jump at the fold is shared with the other half, and one at time 0 can only move in.
                breakpoint_jump(job, hi, 1.0, 0.5, f, scratch);
                breakpoint_jump(job, lo, 1.0, 1.0, f, scratch);
                // All of this half of a convolution may lie in its last few floats.
                let grains = quadrature_part(job, PART_GRAIN);
                quadrature_sample(job, hi, f, scratch);
                for k in 0..job[1] as usize {
                    let blur = 4e-15 * hi * abs(scratch[k]);
                    scratch[grains + k] += if blur.is_finite() { blur } else { 0.0 };
                }
            }
            return;
        }
        margin = breakpoint_margin(start, end, margin);
        breakpoint_jump(job, end, margin, 1.0, f, scratch);
        start = end;
        pieces += 1;
        if pieces % 16 != 0 {
            continue;
        }
        // A staircase may go on for ever. It is left once its latest steps and all the rest add nothing.
        let is_endless = (job[3] > 0.0 && hi == f64::INFINITY) || pieces >= 1024;
        let is_still = scratch[sizes] - earlier < 1e-15 * earlier;
        earlier = scratch[sizes];
        if pieces == MOST_PIECES || (is_endless && is_still) {
            piece_integrate(job, start, hi, f, scratch);
            if pieces == MOST_PIECES || scratch[piece_sizes] <= 1e-15 * earlier {
                let errors = quadrature_part(job, PART_PIECE_ERROR);
                for k in 0..job[1] as usize {
                    let is_seen = is_still || scratch[piece_sizes + k] > 0.0;
                    scratch[errors + k] += if is_seen {
                        scratch[piece_sizes + k]
                    } else {
                        f64::INFINITY
                    };
                }
                quadrature_add(job, start, hi, coarsest, scratch);
                return;
            }
        }
    }
}

/// Adds the present piece to the totals. Its integrand feels the rounding of `coarsest`.
fn quadrature_add(job: [f64; 7], start: f64, end: f64, coarsest: f64, scratch: &mut [f64]) {
    let total = quadrature_part(job, PART_TOTAL);
    let piece = quadrature_part(job, PART_PIECE);
    let stride = quadrature_part(job, PART_TOTAL_ERROR) - total;
    let grain = piece_grain(start, end, coarsest);
    for k in 0..job[1] as usize {
        for part in 0..3 {
            scratch[total + part * stride + k] += scratch[piece + part * stride + k];
        }
        let blur = product0(grain, scratch[piece + 2 * stride + k]);
        scratch[total + stride + k] += 0.05 * blur;
        scratch[total + 3 * stride + k] += blur;
    }
}
