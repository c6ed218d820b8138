//! Divided differences of `exp`: what a sum of exponentials becomes once its removable
//! singularities are cancelled.

use super::*;

/// `1/(k + 1)!`, the Taylor coefficients of `exprel`.
pub(crate) const EXPREL: [f64; 19] = [
    1.0,
    1.0 / 2.0,
    1.0 / 6.0,
    1.0 / 24.0,
    1.0 / 120.0,
    1.0 / 720.0,
    1.0 / 5040.0,
    1.0 / 40320.0,
    1.0 / 362880.0,
    1.0 / 3628800.0,
    1.0 / 39916800.0,
    1.0 / 479001600.0,
    1.0 / 6227020800.0,
    1.0 / 87178291200.0,
    1.0 / 1307674368000.0,
    1.0 / 20922789888000.0,
    1.0 / 355687428096000.0,
    1.0 / 6402373705728000.0,
    1.0 / 121645100408832000.0,
];

/// `(e^x - 1)/x`, which is 1 at 0.
#[inline]
pub fn exprel(x: f64) -> f64 {
    if abs(x) < 0.5 {
        // Estrin's scheme: its short chains of dependent steps are faster than Horner's one.
        let x2 = x * x;
        let x4 = x2 * x2;
        let low = (EXPREL[1] + EXPREL[2] * x) + (EXPREL[3] + EXPREL[4] * x) * x2;
        let middle = (EXPREL[5] + EXPREL[6] * x) + (EXPREL[7] + EXPREL[8] * x) * x2;
        let high = (EXPREL[9] + EXPREL[10] * x) + (EXPREL[11] + EXPREL[12] * x) * x2;
        return 1.0 + x * ((low + middle * x4) + (high + EXPREL[13] * x4) * (x4 * x4));
    }
    if x > 700.0 {
        let half = exp(0.5 * x);
        return half / min(x, f64::MAX) * half;
    }
    (exp(x) - 1.0) / x
}

/// `e^x - 1`
#[inline]
pub fn exp_m1(x: f64) -> f64 {
    if abs(x) < 0.5 {
        x * exprel(x)
    } else {
        exp(x) - 1.0
    }
}

/// `x * e^exponent`, which may be in range though `e^exponent` is not.
#[inline]
fn times_exp(x: f64, exponent: f64) -> f64 {
    if exponent == 0.0 {
        return x;
    }
    if abs(exponent) < 700.0 {
        return x * exp(exponent);
    }
    narrow(wide_exp([1.0, 0.0], exponent), x)
}

/// `exp[low, middle, 0]` for `low <= middle <= 0`.
#[inline]
fn exp_divided_below(low: f64, middle: f64) -> f64 {
    if low > -1.0 {
        // Horner's rule twice gives the divided difference of the series of exprel. Its even and
        // odd powers make two short chains of steps.
        let squares = [low * low, middle * middle];
        let last = if low > -0.125 { 5 } else { 9 };
        let mut values = [EXPREL[2 * last], EXPREL[2 * last - 1]];
        let mut differences = [values[0], 0.0];
        for k in (1..last).rev() {
            differences[1] = differences[1] * squares[1] + values[1];
            values[0] = values[0] * squares[0] + EXPREL[2 * k];
            values[1] = values[1] * squares[0] + EXPREL[2 * k - 1];
            differences[0] = differences[0] * squares[1] + values[0];
        }
        return (middle * differences[1] + differences[0]) * (low + middle) + values[1];
    }
    if low == f64::NEG_INFINITY {
        return 0.0;
    }
    (exprel(middle) - exp(middle) * exprel(low - middle)) / -low
}

/// The divided difference `exp[0, a, b]`.
#[inline]
pub fn exp_divided2(a: f64, b: f64) -> f64 {
    let low = min(a, b);
    let high = max(a, b);
    if high <= 0.0 {
        return exp_divided_below(low, high);
    }
    if high == f64::INFINITY {
        return high;
    }
    times_exp(
        exp_divided_below(min(low, 0.0) - high, max(low, 0.0) - high),
        high,
    )
}

/// The divided difference of `exp` at `nodes`, which may repeat. They are left sorted.
pub fn exp_divided(nodes: &mut [f64]) -> f64 {
    let n = nodes.len();
    exp_divided_first(nodes, n)
}

/// The most nodes that [`exp_divided_twice`] takes.
pub const MOST_TWICE: usize = 8;

/// For each of `nodes`, the divided difference of `exp` at all of them and at that one again, which is the derivative
/// by it. Where they are close, all share one Taylor series about the least.
pub fn exp_divided_twice(nodes: &[f64]) -> [f64; 8] {
    let n = nodes.len();
    let span = taylor_span(nodes);
    let least = span[0];
    let mut own = [0.0; 8];
    if span[1] == 0.0 {
        let mut all = [0.0; 9];
        for i in 0..n {
            for j in 0..n {
                all[j] = nodes[j];
            }
            all[n] = nodes[i];
            own[i] = exp_divided_first(&mut all, n + 1);
        }
        return own;
    }
    let mut shared = [0.0; 8];
    let mut weight = 0.0;
    for power in (0..span[1] as usize).rev() {
        weight = max(weight * (power + 1 + n) as f64, 1.0);
        let mut carried = weight;
        for i in 0..n {
            carried += shared[i] * (nodes[i] - least);
            shared[i] = carried;
        }
        for i in 0..n {
            own[i] = own[i] * (nodes[i] - least) + carried;
        }
    }
    for i in 2..=n {
        weight *= i as f64;
    }
    let scale = exp(least);
    for i in 0..n {
        own[i] = own[i] / weight * scale;
    }
    own
}

/// The most nodes that [`exp_divided_prefixes`] takes.
pub const MOST_PREFIXES: usize = 16;

/// For each of `nodes`, the divided difference of `exp` at that one and those before it. Where they are close, these are
/// the remainders as the Taylor series about the least is divided by one node after another.
pub fn exp_divided_prefixes(nodes: &[f64]) -> [f64; 16] {
    let n = nodes.len();
    let span = taylor_span(nodes);
    let mut sums = [0.0; 16];
    if span[1] == 0.0 {
        let mut sorted = [0.0; 16];
        for i in 0..n {
            sorted[i] = nodes[i];
            sums[i] = exp_divided_first(&mut sorted, i + 1);
        }
        return sums;
    }
    let mut weight = 0.0;
    for power in (0..span[1] as usize + n - 1).rev() {
        weight = max(weight * (power + 1) as f64, 1.0);
        let mut carried = weight;
        for i in 0..n {
            if i <= power {
                carried += sums[i] * (nodes[i] - span[0]);
                sums[i] = carried;
            }
        }
    }
    let scale = exp(span[0]);
    for i in 0..n {
        sums[i] = sums[i] / weight * scale;
    }
    sums
}

/// The least of `nodes`, and the terms of the series about it; none if they are too far apart or too far out.
fn taylor_span(nodes: &[f64]) -> [f64; 2] {
    let mut least = nodes[0];
    let mut top = nodes[0];
    for i in 1..nodes.len() {
        least = min(least, nodes[i]);
        top = max(top, nodes[i]);
    }
    if top - least < TAYLOR_SPREAD && abs(top) < 600.0 {
        return [least, taylor_terms(top - least) as f64];
    }
    [least, 0.0]
}

/// How many terms of the series leave less than a rounding, for nodes that lie within this spread.
fn taylor_terms(spread: f64) -> usize {
    ceil(6.5 + 11.5 * sqrt(spread) + 1.15 * spread) as usize
}

/// [`exp_divided`] of the first `n` of `nodes`.
fn exp_divided_first(nodes: &mut [f64], n: usize) -> f64 {
    if n == 0 {
        return f64::NAN;
    }
    for i in 0..n {
        let node = nodes[i];
        if node.is_nan() {
            return node;
        }
        let mut place = i;
        while place > 0 && nodes[place - 1] > node {
            nodes[place] = nodes[place - 1];
            place -= 1;
        }
        nodes[place] = node;
    }
    if nodes[n - 1] == f64::INFINITY {
        return f64::INFINITY;
    }
    if nodes[0] == f64::NEG_INFINITY {
        return 0.0;
    }
    exp_divided_sorted(nodes, 0, n - 1)
}

fn exp_divided_sorted(nodes: &[f64], first: usize, last: usize) -> f64 {
    let order = last - first;
    let top = nodes[last];
    let spread = top - nodes[first];
    if order == 0 {
        return exp(top);
    }
    if order == 1 {
        return times_exp(exprel(-spread), top);
    }
    if order == 2 {
        return times_exp(exp_divided_below(-spread, nodes[first + 1] - top), top);
    }
    // Each level of the recurrence magnifies errors by at most 1 + 2*order/spread.
    if order <= 6 && spread > 0.5 * (order * order) as f64 && top < 700.0 {
        let upper = exp_divided_sorted(nodes, first + 1, last);
        return (upper - exp_divided_sorted(nodes, first, last - 1)) / spread;
    }
    if spread <= TAYLOR_SPREAD && order <= 60 {
        return times_exp(exp_divided_by_series(nodes, first, last), nodes[first]);
    }
    exp_divided_by_contour(nodes, first, last)
}

/// The divided difference over `exp` of the least node, by Horner's rule once for each other node.
/// No term is negative. The weights are the Taylor coefficients, times the factorial of the highest power.
fn exp_divided_by_series(nodes: &[f64], first: usize, last: usize) -> f64 {
    let order = last - first;
    let terms = taylor_terms(nodes[last] - nodes[first]);
    let mut sums = [0.0; 61];
    let mut weight = 0.0;
    for power in (0..terms).rev() {
        weight = max(weight * (power + 1 + order) as f64, 1.0);
        sums[0] = weight;
        for i in 1..=order {
            sums[i] = sums[i] * (nodes[first + i] - nodes[first]) + sums[i - 1];
        }
    }
    let mut factorial = 1.0;
    for i in 2..=order {
        factorial *= i as f64;
    }
    sums[order] / (weight * factorial)
}

/// The widest spread of nodes for the Taylor series.
pub(crate) const TAYLOR_SPREAD: f64 = 16.0;

/// More points than any contour needs.
pub(crate) const CONTOUR_POINTS: usize = 200;

/// Point `k` of the upper half of a contour for inverting a Laplace transform: the real and
/// imaginary parts of `w`, then of its weight, which holds `e^w`.
///
/// The contour is a hyperbola through 0 that leans left by pi/8, so the trapezoidal rule converges
/// as `exp(-2*pi*(pi/8)/step)`. Within twice that angle `|e^(w/d)/(1 + w/d)| <= 1` for every
/// `d > 0`. So once 0 is moved to the saddle point, no value of the integrand is much greater than
/// the integral, wherever on the negative axis the poles lie.
pub(crate) fn contour_point(k: usize) -> [f64; 4] {
    let step = 1.0 / 18.0;
    let rise = exp_m1(k as f64 * step);
    let cosh_m1 = 0.5 * rise * rise / (1.0 + rise);
    let sinh = rise - cosh_m1;
    let re = -1.15 * cosh_m1;
    let im = 2.75 * sinh;
    let size = exp(re) * step / if k == 0 { 2.0 * PI } else { PI };
    let turn_re = size * cos(im);
    let turn_im = size * sin(im);
    let along_re = 2.75 * (1.0 + cosh_m1);
    let along_im = 1.15 * sinh;
    [
        re,
        im,
        turn_re * along_re - turn_im * along_im,
        turn_re * along_im + turn_im * along_re,
    ]
}

/// Where the contour crosses the real axis, counted from the nearest pole: 1 beyond the saddle
/// point. The poles are at `-(values[i] - nearest)*scale` for `i` in `first..end` but `skip`.
pub(crate) fn contour_crossing(
    values: &[f64],
    first: usize,
    end: usize,
    skip: usize,
    nearest: f64,
    scale: f64,
) -> f64 {
    let mut saddle = 1.0;
    loop {
        let mut sum = 0.0;
        let mut squares = 0.0;
        for i in first..end {
            if i != skip {
                let inverse = 1.0 / (product0(values[i] - nearest, scale) + saddle);
                sum += inverse;
                squares += inverse * inverse;
            }
        }
        if sum < 1.001 || sum.is_nan() {
            return saddle + 1.0;
        }
        saddle += sum * (sum - 1.0) / squares;
    }
}

/// The inverse Laplace transform of `1/((s - z0)...(s - zn))` at 1.
fn exp_divided_by_contour(nodes: &[f64], first: usize, last: usize) -> f64 {
    let top = nodes[last];
    let crossing = contour_crossing(nodes, first, last + 1, last + 1, top, -1.0);
    let mut sum = 0.0;
    for k in 0..CONTOUR_POINTS {
        let point = contour_point(k);
        let mut re = 1.0;
        let mut im = 0.0;
        for i in first..=last {
            let inverse = 1.0 / ((top - nodes[i]) + crossing);
            let next = re + inverse * (re * point[0] - im * point[1]);
            im += inverse * (re * point[1] + im * point[0]);
            re = next;
        }
        let norm = re * re + im * im;
        sum += (point[2] * re + point[3] * im) / norm;
        if point[2] * point[2] + point[3] * point[3] < 1e-36 * norm * sum * sum {
            break;
        }
    }
    let mut scale = wide_exp(wide_exp([1.0, 0.0], crossing), top);
    for j in first..=last {
        scale = wide_times(scale, 1.0 / ((top - nodes[j]) + crossing));
    }
    narrow(scale, sum)
}
