//! Cold standby: the lifetime that is a sum of exponential lifetimes, whatever their rates.
//!
//! Short missions use a Taylor series of positive terms. The rest invert the Laplace transform
//! `F(s) = product(x/(s + x))`, where `x = rate*t`, along a contour through its saddle point. Neither
//! divides by a difference of rates, and both cost time in proportion to the number of units.

use super::*;

/// The most units in a chain. A longer one gives NaN.
pub const MAX_CHAIN: usize = 1024;

/// Reliability, unreliability, density and hazard of units that are used one after another.
pub fn chain(rates: &[f64], t: f64) -> [f64; 4] {
    let n = rates.len();
    if !chain_is_valid(rates, t) {
        return [f64::NAN; 4];
    }
    if n == 0 {
        return [0.0, 1.0, 0.0, f64::INFINITY];
    }
    let least = rates[slowest_unit(rates, n)];
    if least == 0.0 {
        return [1.0, 0.0, 0.0, 0.0];
    }
    if n == 1 || least == f64::INFINITY {
        let exponent = -product0(least, t);
        let survival = exp(exponent);
        return [
            survival,
            -exp_m1(exponent),
            product0(least, survival),
            least,
        ];
    }
    let mut spread = 0.0;
    for i in 0..n {
        spread = max(spread, product0(rates[i], t));
    }
    if spread <= TAYLOR_SPREAD {
        return chain_by_series(rates, t, spread);
    }
    let time = min(t, CHAIN_SETTLED / least);
    let sums = chain_by_contour(rates, rates, false, n, time);
    let scale = wide_exp([sums[0], sums[1]], -least * time);
    let density = narrow(wide_times(scale, 1.0 / time), sums[2]);
    if sums[6] > 0.0 {
        let failed = narrow(scale, sums[3]);
        return [1.0 - failed, failed, density, density / (1.0 - failed)];
    }
    let working = narrow(scale, sums[3] / (least * time));
    [working, 1.0 - working, density, least * (sums[2] / sums[3])]
}

/// How the reliability, density and hazard of a [`chain`] change as its rates move along `directions`.
pub fn chain_derivative(rates: &[f64], directions: &[f64], t: f64) -> [f64; 3] {
    let n = rates.len();
    if !chain_is_valid(rates, t) || directions.len() != n {
        return [f64::NAN; 3];
    }
    if n == 0 {
        return [0.0; 3];
    }
    let slowest = slowest_unit(rates, n);
    let least = rates[slowest];
    let lead = directions[slowest];
    if n == 1 {
        let x = product0(least, t);
        let moved = product0(lead, exp(-x));
        return [-product0(moved, t), product0(moved, 1.0 - x), lead];
    }
    if t == 0.0 || least == f64::INFINITY {
        return [0.0; 3];
    }
    let time = min(t, CHAIN_SETTLED / least);
    let sums = chain_by_contour(rates, directions, true, n, min(time, 1e300));
    let scale = wide_exp([sums[0], sums[1]], -product0(least, time));
    let per_hour = wide_times(scale, 1.0 / min(time, 1e300));
    let reliability = -narrow(scale, sums[4]);
    let density = narrow(per_hour, sums[5]);
    if least == 0.0 {
        return [reliability, density, density];
    }
    if sums[6] > 0.0 {
        let working = 1.0 - narrow(scale, sums[3]);
        let hazard = narrow(per_hour, sums[2]) / working;
        return [
            reliability,
            density,
            (density - hazard * reliability) / working,
        ];
    }
    // The hazard is least*(1 - share), where share is the chance that the other units alone would
    // have lasted, given that all did. Late in life only that form has a derivative that does not cancel.
    let second = rates[slowest_unit(rates, slowest)];
    if second == f64::INFINITY {
        return [reliability, density, lead];
    }
    let relative = -sums[4] / sums[3] * (least * time);
    if sums[2] < 0.5 * sums[3] {
        let early = least * (sums[5] - sums[2] * relative) / sums[3];
        return [reliability, density, early];
    }
    let rest = chain_by_contour(rates, directions, true, slowest, time);
    let ratio = widen(rest[0] / sums[0], rest[1] - sums[1]);
    let share = narrow(
        wide_exp(ratio, (least - second) * time),
        rest[3] / sums[3] * (least / second),
    );
    let relative_rest = -rest[4] / rest[3] * (second * time);
    let late = lead * (1.0 - share) - least * product0(share, relative_rest - relative);
    [reliability, density, late]
}

/// After so many mean lives of the slowest unit, nothing changes any more.
const CHAIN_SETTLED: f64 = 1e40;

fn chain_is_valid(rates: &[f64], t: f64) -> bool {
    let mut least = t;
    for i in 0..rates.len() {
        least = min(least, rates[i]);
    }
    least >= 0.0 && rates.len() <= MAX_CHAIN
}

/// The position of the least rate, leaving out `skip`.
fn slowest_unit(rates: &[f64], skip: usize) -> usize {
    let mut slowest = skip;
    for i in 0..rates.len() {
        if i != skip && (slowest == skip || rates[i] < rates[slowest]) {
            slowest = i;
        }
    }
    slowest
}

/// The terms that the Taylor series needs at its widest spread.
const TAYLOR_TERMS: usize = 64;

/// Writes the Taylor terms of `exp(node)`, and gives how many are needed for nodes up to `spread`.
fn taylor_start(terms: &mut [f64], spread: f64, node: f64) -> usize {
    let mut bound = 1.0;
    let mut total = 1.0;
    let mut count = 1;
    terms[0] = 1.0;
    while bound > NEGLIGIBLE * total && count < TAYLOR_TERMS {
        terms[count] = terms[count - 1] * (node / count as f64);
        bound *= spread / count as f64;
        total += bound;
        count += 1;
    }
    count
}

/// Adds a node to the Taylor terms of a divided difference, which then has this `order`, multiplies
/// them by `weight`, and gives their sum. No node is negative, so nothing cancels.
fn taylor_advance(terms: &mut [f64], count: usize, order: usize, weight: f64, node: f64) -> f64 {
    let mut term = 0.0;
    let mut sum = 0.0;
    for k in 0..count {
        let divisor = (order + k) as f64;
        term = weight * terms[k] / divisor + node / divisor * term;
        terms[k] = term;
        sum += term;
    }
    sum
}

/// Adds up the chance that each unit is the one at work. `spread` is the greatest `rate*t`.
fn chain_by_series(rates: &[f64], t: f64, spread: f64) -> [f64; 4] {
    let n = rates.len();
    if t == 0.0 {
        return [1.0, 0.0, 0.0, 0.0];
    }
    let mut terms = [0.0; TAYLOR_TERMS];
    let count = taylor_start(&mut terms, spread, spread - rates[0] * t);
    let mut earlier = 0.0;
    let mut last = 0.0;
    for k in 0..count {
        last += terms[k];
    }
    for j in 1..n {
        earlier += last;
        last = taylor_advance(
            &mut terms,
            count,
            j,
            rates[j - 1] * t,
            spread - rates[j] * t,
        );
    }
    let working = earlier + last;
    let failed = taylor_advance(&mut terms, count, n, rates[n - 1] * t, spread);
    let total = working + failed;
    [
        working / total,
        failed / total,
        rates[n - 1] * (last / total),
        rates[n - 1] * (last / working),
    ]
}

/// Inverts the transforms of a chain without the unit `skip`. Items 0 and 1 are a wide number that,
/// with `exp(-least*t)`, multiplies the next four: `t*f`; `Q` if item 6 is positive, or else
/// `least*t*P`; and, if `has_directions`, the derivatives of `Q` and `t*f`.
fn chain_by_contour(
    rates: &[f64],
    directions: &[f64],
    has_directions: bool,
    skip: usize,
    t: f64,
) -> [f64; 7] {
    let n = rates.len();
    let slowest = slowest_unit(rates, skip);
    let least = rates[slowest];
    let crossing = contour_crossing(rates, 0, n, skip, least, t);
    let origin = crossing - least * t;
    // Q is the smaller tail just when its pole at s = 0 is well to the left of the contour.
    let early = origin >= 1.5 && skip == n;
    let mut sums = [0.0; 7];
    for k in 0..CONTOUR_POINTS {
        let point = contour_point(k);
        // Three complex numbers: F(origin)/F(s); least*t*(1/F(s) - 1)/s; and the derivative of ln(F(s))/s.
        let mut re = 1.0;
        let mut im = 0.0;
        let mut tail_re = 0.0;
        let mut tail_im = 0.0;
        let mut derivative_re = 0.0;
        let mut derivative_im = 0.0;
        for j in 0..n {
            // Starting with the slowest unit keeps its small factor out of the tail's products.
            let i = if j == 0 {
                slowest
            } else if j == slowest {
                0
            } else {
                j
            };
            let distance = (rates[i] - least) * t + crossing;
            if i == skip || distance == f64::INFINITY {
                continue;
            }
            let factor_re = 1.0 + point[0] / distance;
            let factor_im = point[1] / distance;
            let next = re * factor_re - im * factor_im;
            im = re * factor_im + im * factor_re;
            re = next;
            if !early {
                let gain = distance / (rates[i] * t);
                let moved = gain * (tail_re * factor_re - tail_im * factor_im) + least / rates[i];
                tail_im = gain * (tail_re * factor_im + tail_im * factor_re);
                tail_re = moved;
            }
            if has_directions && directions[i] != 0.0 && (least > 0.0 || i == slowest) {
                // The direction of a rate of 0 takes that rate's place in the scale.
                let pull = if least > 0.0 {
                    directions[i] / rates[i]
                } else {
                    directions[i]
                };
                let share = pull / (distance * (factor_re * factor_re + factor_im * factor_im));
                derivative_re += share * factor_re;
                derivative_im -= share * factor_im;
            }
        }
        let s_re = origin + point[0];
        let s_im = point[1];
        if early {
            tail_re = s_re / (s_re * s_re + s_im * s_im);
            tail_im = -s_im / (s_re * s_re + s_im * s_im);
        }
        let norm = re * re + im * im;
        let term_re = (point[2] * re + point[3] * im) / norm;
        let term_im = (point[3] * re - point[2] * im) / norm;
        let moved_re = term_re * derivative_re - term_im * derivative_im;
        let moved_im = term_re * derivative_im + term_im * derivative_re;
        sums[2] += term_re;
        sums[3] += term_re * tail_re - term_im * tail_im;
        sums[4] += moved_re;
        sums[5] += moved_re * s_re - moved_im * s_im;
        let size = 1e18 * (abs(term_re) + abs(term_im));
        if size < sums[2] && size * (abs(tail_re) + abs(tail_im)) < sums[3] {
            break;
        }
    }
    let scale = chain_scale(rates, skip, slowest, crossing, t);
    sums[0] = scale[0];
    sums[1] = scale[1];
    sums[6] = if early { 1.0 } else { 0.0 };
    sums
}

/// `e^crossing * F(origin)` as a wide number; a slowest rate of 0 counts as 1.
fn chain_scale(rates: &[f64], skip: usize, slowest: usize, crossing: f64, t: f64) -> [f64; 2] {
    let mut scale = wide_exp([1.0, 0.0], crossing);
    for i in 0..rates.len() {
        let distance = (rates[i] - rates[slowest]) * t + crossing;
        if i != skip && distance < f64::INFINITY {
            scale = wide_times(scale, t / distance);
            if i != slowest || rates[i] > 0.0 {
                scale = wide_times(scale, rates[i]);
            }
        }
    }
    scale
}
