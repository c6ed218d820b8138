//! How far towards its ends a piece is sampled, and what lies beyond.
//!
//! Closer to an end than floats can go, the integrand is taken to be a power of the distance, perhaps
//! times its logarithm. How well the last samples fit that gives the error.

use super::*;

/// About the distance from `start` at which a falling integrand has halved.
pub(crate) fn falling_median(
    job: [f64; 7],
    start: f64,
    f: &mut dyn FnMut(f64, &mut [f64]),
    scratch: &mut [f64],
) -> f64 {
    let mut ends = [max(1e-260, 1e-12 * abs(start)), 1e260];
    quadrature_sample(job, start + ends[0], f, scratch);
    let half = 0.5 * scratch[0];
    if half == 0.0 {
        return max(1.0, abs(start));
    }
    // The search widens from a usual life, since a formula is often slow at absurd times.
    let mut trial = 1e4;
    let mut stride = 30.0;
    while ends[1] > 1.4 * ends[0] {
        let is_inside = ends[0] < trial && trial < ends[1];
        let middle = if is_inside {
            trial
        } else {
            sqrt(ends[0]) * sqrt(ends[1])
        };
        quadrature_sample(job, start + middle, f, scratch);
        let is_early = scratch[0] > half;
        ends[if is_early { 0 } else { 1 }] = middle;
        trial = if is_early {
            middle * stride
        } else {
            middle / stride
        };
        stride *= stride;
    }
    ends[0]
}

/// The `v` past which a falling integrand adds nothing; NaN unless it dies out soon.
pub(crate) fn falling_end(
    job: [f64; 7],
    piece: [f64; 3],
    f: &mut dyn FnMut(f64, &mut [f64]),
    scratch: &mut [f64],
) -> f64 {
    let count = job[1] as usize;
    let bounds = quadrature_part(job, PART_KEPT);
    quadrature_sample(job, piece[0] + piece[2], f, scratch);
    let halfway = scratch[0];
    for k in 0..count {
        scratch[bounds + k] = 1e-17 * abs(scratch[k]);
    }
    let mut ends = [0.0, 2.0];
    loop {
        ends[1] *= 2.0;
        if ends[1] > 128.0 {
            return f64::NAN;
        }
        quadrature_sample(job, piece[0] + piece[2] * exp(ends[1]), f, scratch);
        let size = tail_size(job, scratch);
        if size == 0.0 {
            break;
        }
        // A power that has come so low has ended too, unless some of it lasts for ever.
        if size * exp(ends[1]) < 1e-40 * halfway {
            quadrature_sample(job, 1e280, f, scratch);
            if scratch[0] == 0.0 {
                break;
            }
        }
    }
    // Up to where it ends, the rest is at most the integrand times the distance.
    for k in 0..count {
        scratch[bounds + k] *= exp(-ends[1]);
    }
    for _ in 0..5 {
        let middle = 0.5 * (ends[0] + ends[1]);
        quadrature_sample(job, piece[0] + piece[2] * exp(middle), f, scratch);
        let mut is_negligible = true;
        for k in 0..count {
            is_negligible = is_negligible && abs(scratch[k]) <= scratch[bounds + k];
        }
        ends[if is_negligible { 1 } else { 0 }] = middle;
    }
    ends[1]
}

/// The sum of the magnitudes of the row's values.
pub(crate) fn tail_size(job: [f64; 7], scratch: &[f64]) -> f64 {
    let mut size = 0.0;
    for k in 0..job[1] as usize {
        size += abs(scratch[k]);
    }
    size
}

/// Adds the tails at the start (`side` 0) or the end (1) of a piece, and gives the `|v|` where they begin.
pub(crate) fn tail_of_piece(
    job: [f64; 7],
    piece: [f64; 3],
    side: usize,
    farthest: f64,
    f: &mut dyn FnMut(f64, &mut [f64]),
    scratch: &mut [f64],
) -> f64 {
    let is_endless = !piece[side].is_finite();
    let growth = if is_endless { 1.0 } else { -1.0 };
    let end = if is_endless { piece[0] } else { piece[side] };
    let inward = if side == 0 || is_endless { 1.0 } else { -1.0 };
    let reach = piece[2];
    let nearest = max(max(1e-280 * min(reach, 1e20), 1e-305), 4e-16 * abs(end));
    let mut distance = if is_endless { farthest } else { nearest };
    // Far out an integrand may underflow, or overflow on the way to a small value: step back.
    let back = if is_endless { 1e-20 } else { 1e20 };
    let kept = quadrature_part(job, PART_KEPT);
    let inner = max(min(reach * pow(1e17, growth), farthest), nearest);
    quadrature_sample(job, end + inward * inner, f, scratch);
    for k in 0..job[1] as usize {
        scratch[kept + k] = abs(scratch[k]);
    }
    // The last point at which a value is lost that had not died out, and the last at which all are.
    let mut last = distance;
    let mut gone = 0.0;
    while growth * (ln(distance * back) - ln(reach)) > 40.0 {
        quadrature_sample(job, end + inward * distance, f, scratch);
        let mut is_lost = false;
        let mut is_gone = true;
        for k in 0..job[1] as usize {
            let is_there = scratch[k] != 0.0 && scratch[k].is_finite();
            is_lost = is_lost || (!is_there && scratch[kept + k] > 0.0);
            is_gone = is_gone && !is_there;
        }
        if !(is_lost || is_gone) {
            break;
        }
        gone = if is_gone { distance } else { gone };
        last = distance;
        distance *= back;
    }
    if last != distance && distance > 1e100 {
        // A part of the integrand may be subnormal here, which would hide a slow tail.
        distance *= back;
    }
    let tails = quadrature_part(job, PART_TAIL);
    let errors = quadrature_part(job, PART_TAIL_ERROR);
    let stride = quadrature_part(job, PART_KEPT + 1) - kept;
    let mut distances = [0.0; 3];
    for i in 0..3 {
        let x = end + inward * (distance * pow(16.0, -growth * i as f64));
        distances[i] = abs(x - end);
        quadrature_sample(job, x, f, scratch);
        for k in 0..job[1] as usize {
            scratch[kept + i * stride + k] = scratch[k];
        }
    }
    for k in 0..job[1] as usize {
        let value = scratch[kept + k];
        if value == 0.0 || !value.is_finite() {
            scratch[tails + k] += if value.is_nan() { 0.0 } else { value };
            continue;
        }
        let next = scratch[kept + stride + k];
        let power = ln(next / value) / ln(distances[1] / distances[0]);
        let later = ln(scratch[kept + 2 * stride + k] / next) / ln(distances[2] / distances[1]);
        let misfit = abs(later - power);
        let decay = -growth * (power + 1.0);
        let mass = value * distances[0] * pow(distance / distances[0], power + 1.0);
        let mut tail = [0.0, abs(value * max(distance, last))];
        if misfit < 1e-6 && decay < 1e-12 {
            tail[0] = value * f64::INFINITY;
        } else if misfit < 1e-6 || (decay > misfit && (last == distance || misfit < 1e-3)) {
            tail[0] = mass / decay;
            tail[1] = abs(tail[0]) * misfit / decay * (1.0 + 0.4 / decay);
            if !is_endless && end != 0.0 && power < -1e-3 {
                scratch[quadrature_part(job, PART_POWERS + side) + k] = power;
            }
        } else if gone > 0.0 && k == 0 {
            // No power law: the integrand dies out somewhere before it is gone.
            return abs(ln(gone) - ln(reach));
        }
        let depth = abs(ln(distance) - ln(reach));
        if depth > 150.0 && abs(decay) < 0.25 && tail[0].is_finite() {
            let step = pow(2.0, -growth * min(floor(depth / 3.5), 100.0));
            let slow = tail_slow(job, k, [end, inward * distance, step], f, scratch);
            if slow[1] < max(tail[1], 1e-13 * abs(slow[0])) {
                tail = slow;
            }
        }
        scratch[tails + k] += tail[0];
        scratch[errors + k] += tail[1];
    }
    let other = if piece[1].is_finite() {
        reach - distance
    } else {
        reach
    };
    abs(ln(distance) - ln(other))
}

/// The integral of value `k` past an end and an offset, sampled at a stride, and its error, if it is a power there that barely
/// converges, or such a power times a logarithm, as its derivative by the exponent is.
fn tail_slow(
    job: [f64; 7],
    k: usize,
    way: [f64; 3],
    f: &mut dyn FnMut(f64, &mut [f64]),
    scratch: &mut [f64],
) -> [f64; 2] {
    // The mass for each unit of the logarithm is `ratio^i*(1 - i*fall)`, at the `i`th stride inwards.
    let stride = way[2];
    let mut masses = [0.0; 4];
    let mut distance = way[1];
    for i in 0..4 {
        quadrature_sample(job, way[0] + distance, f, scratch);
        masses[i] = scratch[k] * abs(distance);
        distance *= stride;
    }
    let first = masses[1] / masses[0];
    let bend = 1.0 - masses[2] / masses[1] / first;
    let ratio = if bend > 1e-9 {
        first * (1.0 + sqrt(bend))
    } else {
        first
    };
    let fall = 1.0 - first / ratio;
    let misfit = abs(masses[3] / masses[0] / (ratio * ratio * ratio * (1.0 - 3.0 * fall)) - 1.0);
    let decay = ln(ratio);
    let tail = masses[0] * abs(ln(stride)) * (1.0 + fall / decay) / decay;
    let error = if decay > 1e-10 {
        abs(tail) * misfit / decay
    } else {
        f64::NAN
    };
    [tail, error]
}
