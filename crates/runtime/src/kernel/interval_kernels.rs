//! The scalar kernels over intervals.
//!
//! A rule describes one kernel. It is a row of numbers:
//!
//! 0. how its extremes are found: one of the constants `RULE_*`;
//! 1. the code by which the caller's `call(code, x)` puts the kernel's value at `x` in `x[0]`;
//! 2. how many arguments it has;
//! 3. the roundings of its result;
//! 4. the position of an argument that its rounding may move,
//! 5. and by how many roundings;
//! 6. its least value,
//! 7. and its greatest;
//! 8. how many of its first arguments have a domain. The two ends of each follow.

use super::*;

/// Nothing is known but its least and greatest value.
pub const RULE_NONE: usize = 40;
/// It rises with each argument.
pub const RULE_RISING: usize = 41;
/// It falls with its one argument.
pub const RULE_FALLING: usize = 42;
/// It rises or falls with each argument while the others are held.
pub const RULE_MONOTONE: usize = 43;
/// It rises in steps.
pub const RULE_STAIRS: usize = 44;
/// It is `abs`.
pub const RULE_ABS: usize = 45;
/// It is `product0`.
pub const RULE_PRODUCT: usize = 46;
/// It is `exp`.
pub const RULE_EXP: usize = 47;
/// It is `pow`.
pub const RULE_POW: usize = 48;
/// It is `gamma`.
pub const RULE_GAMMA: usize = 49;
/// It is `ln_gamma`.
pub const RULE_LN_GAMMA: usize = 50;
/// It is `polygamma`.
pub const RULE_POLYGAMMA: usize = 51;
/// It is `binomial`.
pub const RULE_BINOMIAL: usize = 52;
/// It is `gamma_density`.
pub const RULE_GAMMA_DENSITY: usize = 53;
/// It is `beta_i`.
pub const RULE_BETA_I: usize = 54;
/// It is `beta_density`.
pub const RULE_BETA_DENSITY: usize = 55;

/// The roundings of `exp`, `ln` and `pow`.
pub const ELEMENTARY_ROUNDINGS: f64 = 2.0;
/// Those of `gamma` and `ln_gamma`.
pub const GAMMA_ROUNDINGS: f64 = 16.0;
/// By how many roundings `ln_gamma` may move its argument.
pub const LN_GAMMA_MOVES: f64 = 4.0;

/// Where the gamma function is least among the positive numbers.
const GAMMA_MINIMUM: f64 = 1.4616321449683623;

/// All the values of the kernel whose rule starts at `rule`, over the part of a box that lies in its domain.
/// The box is in `sides`, and `x` has room for one point of it.
pub fn interval_call(
    rules: &[f64],
    rule: usize,
    sides: &mut [f64],
    x: &mut [f64],
    call: &mut dyn FnMut(f64, &mut [f64]),
) -> [f64; 3] {
    let flaws = interval_flaws(sides, 0, rules[rule + 2] as usize);
    for i in 0..rules[rule + 8] as usize {
        let domain = [rules[rule + 9 + 2 * i], rules[rule + 10 + 2 * i], 0.0];
        let inside = interval_within(interval_at(sides, 3 * i), domain);
        interval_set(sides, 3 * i, inside);
    }
    let found = interval_by_rule(rules, rule, sides, x, call);
    let image = [rules[rule + 6], rules[rule + 7], 0.0];
    let values = if image[0] == 0.0 {
        interval_past_underflow(found)
    } else {
        found
    };
    interval_within([values[0], values[1], max(values[2], flaws)], image)
}

fn interval_by_rule(
    rules: &[f64],
    rule: usize,
    sides: &[f64],
    x: &mut [f64],
    call: &mut dyn FnMut(f64, &mut [f64]),
) -> [f64; 3] {
    let how = rules[rule] as usize;
    if how == RULE_NONE {
        return [f64::NEG_INFINITY, f64::INFINITY, 0.0];
    }
    if how == RULE_ABS {
        return interval_abs(interval_at(sides, 0));
    }
    if how == RULE_PRODUCT {
        return interval_mul(interval_at(sides, 0), interval_at(sides, 3));
    }
    if how == RULE_EXP {
        return interval_exp(interval_at(sides, 0));
    }
    if how == RULE_POW {
        return interval_pow(interval_at(sides, 0), interval_at(sides, 3));
    }
    if how == RULE_GAMMA {
        return interval_gamma(interval_at(sides, 0));
    }
    if how == RULE_LN_GAMMA {
        return interval_ln_gamma(interval_at(sides, 0));
    }
    if how == RULE_POLYGAMMA {
        return interval_polygamma(rules, rule, sides, x, call);
    }
    if how == RULE_BINOMIAL {
        return interval_binomial(rules, rule, sides, x, call);
    }
    if how == RULE_GAMMA_DENSITY {
        let power = interval_ln_power(interval_at(sides, 3), interval_at(sides, 0));
        let rest = interval_add(
            interval_at(sides, 3),
            interval_ln_gamma(interval_at(sides, 0)),
        );
        return interval_exp(interval_sub(power, rest));
    }
    if how == RULE_BETA_DENSITY {
        return interval_beta_density(sides);
    }
    if how == RULE_BETA_I {
        // It falls with its first shape and with `1 - x`.
        let lower = interval_vertex(rules, rule, sides, 9.0, x, call);
        let upper = interval_vertex(rules, rule, sides, 6.0, x, call);
        return interval_wider(interval(lower, upper, 0.0), rules[rule + 3]);
    }
    if how == RULE_MONOTONE {
        return interval_vertices(rules, rule, sides, x, call);
    }
    let first = interval_vertex(rules, rule, sides, 0.0, x, call);
    let last = interval_vertex(rules, rule, sides, -1.0, x, call);
    let flaws = if how == RULE_STAIRS && first != last {
        FLAW_BRANCHES
    } else {
        0.0
    };
    let ends = if how == RULE_FALLING {
        interval(last, first, flaws)
    } else {
        interval(first, last, flaws)
    };
    interval_wider(ends, rules[rule + 3])
}

/// The kernel at a vertex of the box. Each bit of `uppers` asks for the upper end of an argument, and -1 for all.
fn interval_vertex(
    rules: &[f64],
    rule: usize,
    sides: &[f64],
    uppers: f64,
    x: &mut [f64],
    call: &mut dyn FnMut(f64, &mut [f64]),
) -> f64 {
    let mut bits = uppers;
    for i in 0..rules[rule + 2] as usize {
        let moves = if i as f64 == rules[rule + 4] {
            rules[rule + 5]
        } else {
            0.0
        };
        let side = interval_wider(interval_at(sides, 3 * i), moves);
        let rest = floor(0.5 * bits);
        x[i] = if bits == 2.0 * rest { side[0] } else { side[1] };
        bits = rest;
    }
    call(rules[rule + 1], x);
    x[0]
}

/// All between its values at the vertices of a box of two arguments.
fn interval_vertices(
    rules: &[f64],
    rule: usize,
    sides: &[f64],
    x: &mut [f64],
    call: &mut dyn FnMut(f64, &mut [f64]),
) -> [f64; 3] {
    let mut all = interval_point(interval_vertex(rules, rule, sides, 0.0, x, call));
    for vertex in 1..4 {
        if vertex % 2 == 0 || sides[0] != sides[1] || rules[rule + 4] == 0.0 {
            let value = interval_vertex(rules, rule, sides, vertex as f64, x, call);
            all = interval_hull(all, interval_point(value));
        }
    }
    interval_wider(all, rules[rule + 3])
}

pub(crate) fn interval_exp(x: [f64; 3]) -> [f64; 3] {
    let ends = interval_wider([exp(x[0]), exp(x[1]), x[2]], ELEMENTARY_ROUNDINGS);
    let least = if x[0] >= 0.0 { 1.0 } else { 0.0 };
    let most = if x[1] <= 0.0 { 1.0 } else { f64::INFINITY };
    interval_within(interval_past_underflow(ends), [least, most, 0.0])
}

fn interval_ln(x: [f64; 3]) -> [f64; 3] {
    let ends = [ln(max(x[0], 0.0)), ln(max(x[1], 0.0)), x[2]];
    interval_wider(ends, ELEMENTARY_ROUNDINGS)
}

/// `(shape - 1)*ln(x)`
fn interval_ln_power(x: [f64; 3], shape: [f64; 3]) -> [f64; 3] {
    interval_mul(interval_neg(interval_complement(shape)), interval_ln(x))
}

/// A whole power of a float, by squaring.
fn interval_power_of(end: f64, exponent: f64) -> [f64; 3] {
    let mut power = interval_point(1.0);
    let mut square = interval_point(end);
    let mut left = exponent;
    while left > 0.0 {
        if left != 2.0 * floor(0.5 * left) {
            power = interval_mul(power, square);
        }
        square = interval_mul(square, square);
        left = floor(0.5 * left);
    }
    power
}

fn interval_pow(x: [f64; 3], y: [f64; 3]) -> [f64; 3] {
    let size = abs(y[0]);
    if y[0] == y[1] && size == floor(size) && size < 1e9 && (x[0] <= 0.0 || size < 8.0) {
        let signed = if size == 2.0 * floor(0.5 * size) {
            interval_abs(x)
        } else {
            x
        };
        let least = interval_power_of(signed[0], size);
        let most = interval_power_of(signed[1], size);
        let power = [least[0], most[1], 0.0];
        return if y[0] < 0.0 {
            interval_div(interval_point(1.0), power)
        } else {
            power
        };
    }
    // A negative base has a power wherever the exponent is whole.
    let is_signed = x[0] < 0.0 && ceil(y[0]) <= y[1];
    let base = if is_signed {
        interval_abs(x)
    } else {
        interval_nonnegative(x)
    };
    let mut all = interval_point(pow(abs(base[0]), y[0]));
    all = interval_hull(all, interval_point(pow(abs(base[1]), y[1])));
    if y[0] != y[1] && base[0] != base[1] {
        all = interval_hull(all, interval_point(pow(abs(base[0]), y[1])));
        all = interval_hull(all, interval_point(pow(base[1], y[0])));
    }
    all = interval_past_underflow(interval_wider(all, ELEMENTARY_ROUNDINGS));
    if is_signed {
        [-all[1], all[1], FLAW_POLE]
    } else if x[1] <= 1.0 && y[0] >= 0.0 {
        interval_probability(all)
    } else {
        all
    }
}

fn interval_gamma(x: [f64; 3]) -> [f64; 3] {
    if x[0] < -200.0 {
        return interval_unknown(0.0);
    }
    let mut shifted = x;
    let mut divisor = interval_point(1.0);
    while shifted[0] < 0.0 {
        divisor = interval_mul(divisor, shifted);
        shifted = interval_add(shifted, interval_point(1.0));
    }
    let least = gamma(min(max(GAMMA_MINIMUM, shifted[0]), shifted[1]));
    let most = max(gamma(abs(shifted[0])), gamma(shifted[1]));
    interval_div(
        interval_wider(interval(least, most, 0.0), GAMMA_ROUNDINGS),
        divisor,
    )
}

fn interval_ln_gamma(x: [f64; 3]) -> [f64; 3] {
    if x[0] < 0.0 {
        let found = interval_ln(interval_abs(interval_gamma(x)));
        return [
            found[0],
            found[1],
            if ceil(x[0]) <= x[1] {
                FLAW_POLE
            } else {
                found[2]
            },
        ];
    }
    let moved = interval_wider(x, LN_GAMMA_MOVES);
    let least = ln_gamma(min(max(GAMMA_MINIMUM, moved[0]), moved[1]));
    let most = max(ln_gamma(abs(moved[0])), ln_gamma(moved[1]));
    interval_wider(interval(least, most, x[2]), GAMMA_ROUNDINGS)
}

/// Between two poles it is monotone if its order is even, and otherwise has one minimum.
fn interval_polygamma(
    rules: &[f64],
    rule: usize,
    sides: &[f64],
    x: &mut [f64],
    call: &mut dyn FnMut(f64, &mut [f64]),
) -> [f64; 3] {
    let moved = interval_wider(interval_at(sides, 3), rules[rule + 5]);
    if moved[0] <= 0.0 && ceil(moved[0]) <= moved[1] {
        return interval_unknown(0.0);
    }
    let ends = interval_vertices(rules, rule, sides, x, call);
    if sides[3] > 0.0 || sides[3] == sides[4] || sides[0] == 2.0 * floor(0.5 * sides[0]) {
        return ends;
    }
    interval_hull(ends, interval_point(0.0))
}

fn interval_binomial(
    rules: &[f64],
    rule: usize,
    sides: &[f64],
    x: &mut [f64],
    call: &mut dyn FnMut(f64, &mut [f64]),
) -> [f64; 3] {
    let n = interval_at(sides, 0);
    let k = interval_at(sides, 3);
    let top = interval_add(n, interval_point(1.0));
    let above = interval_add(k, interval_point(1.0));
    let below = interval_sub(top, k);
    let is_whole = k[0] == k[1] && k[0] == floor(k[0]);
    if is_whole && n[0] == n[1] && n[0] == floor(n[0]) {
        // Whole numbers are not rounded on the way.
        return interval_wider(interval_point(binomial(n[0], k[0])), rules[rule + 3]);
    }
    if k[0] == k[1] && (n[0] == n[1] || (k[0] >= 0.0 && below[0] > 0.0)) {
        return interval_vertices(rules, rule, sides, x, call);
    }
    if is_whole && k[0] >= 0.0 && k[0] < 1e4 {
        let mut all = interval_point(1.0);
        for i in 0..k[0] as usize {
            let factor = interval_sub(n, interval_point(i as f64));
            all = interval_mul(all, interval_div(factor, interval_point(i as f64 + 1.0)));
        }
        return all;
    }
    if top[0] > 0.0 && above[0] > 0.0 && below[0] > 0.0 {
        let bottom = interval_add(interval_ln_gamma(above), interval_ln_gamma(below));
        return interval_exp(interval_sub(interval_ln_gamma(top), bottom));
    }
    let part = interval_div(interval_gamma(top), interval_gamma(above));
    interval_div(part, interval_gamma(below))
}

fn interval_beta_density(sides: &[f64]) -> [f64; 3] {
    let mut all = interval_ln_gamma(interval_add(interval_at(sides, 0), interval_at(sides, 3)));
    for i in 0..2 {
        let shape = interval_at(sides, 3 * i);
        let power = interval_ln_power(interval_at(sides, 6 + 3 * i), shape);
        all = interval_add(all, interval_sub(power, interval_ln_gamma(shape)));
    }
    interval_exp(all)
}
