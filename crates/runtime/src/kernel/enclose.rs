//! Runs the steps of a form on intervals.
//!
//! A program is whole numbers, called words. Its instructions name places in a `memory` of floats, where an interval
//! takes three. Each starts with one of the constants `ENCLOSE_*` and the place of its result. Arithmetic then has two
//! operands. Any other instruction has its own length, and then what its constant lists.
//!
//! A generated file keeps only those `if` statements on a `ENCLOSE_*` or a `RULE_*` that its programs need, so none of
//! them has an `else`.

use super::*;

/// The end of a run, or of the body of a loop.
pub const ENCLOSE_END: usize = 0;
/// `a + b`
pub const ENCLOSE_ADD: usize = 1;
/// `a - b`
pub const ENCLOSE_SUB: usize = 2;
/// `a*b`, which is a square if both are one place.
pub const ENCLOSE_MUL: usize = 3;
/// `a/b`
pub const ENCLOSE_DIV: usize = 4;
/// All between `a` and `b`.
pub const ENCLOSE_HULL: usize = 5;
/// A number, as an interval.
pub const ENCLOSE_CONSTANT: usize = 6;
/// Numbers, as floats in a row.
pub const ENCLOSE_NUMBERS: usize = 7;
/// How many intervals in a row, and the one that they become.
pub const ENCLOSE_FILL: usize = 8;
/// `a`, `b`, the result where `a < b`, and that elsewhere.
pub const ENCLOSE_SELECT: usize = 9;
/// The place of a kernel's rule, and its arguments.
pub const ENCLOSE_CALL: usize = 10;
/// A code and an index, for which the caller gives a count, or an item or the length of a list.
pub const ENCLOSE_ASK: usize = 11;
/// A code for which the caller may fill the results itself. It then sets the flag, and the rest of the instruction,
/// which is a run that fills them, is left out.
pub const ENCLOSE_FOREIGN: usize = 12;
/// A loop: its two limits, its variable, the result of its body, and a word. The body follows.
pub const ENCLOSE_SUM: usize = 13;
/// The same.
pub const ENCLOSE_PRODUCT: usize = 14;
/// The same; the word is the place of `ROOT_ROOM` floats.
pub const ENCLOSE_ROOT: usize = 15;
/// The same, to add to an array, which is its length and then its items; the word is the most that it holds.
pub const ENCLOSE_EXTEND: usize = 16;
/// See `enclose_integral`.
pub const ENCLOSE_INTEGRAL: usize = 17;
/// The array of rates, the time, and room. It gives `[P, Q, f, h]`.
pub const ENCLOSE_CHAIN: usize = 18;
/// The same, and then an array of directions. It gives `[dP, df, dh]`.
pub const ENCLOSE_CHAIN_DERIVATIVE: usize = 19;
/// See `enclose_diagram`.
pub const ENCLOSE_DIAGRAM: usize = 20;
/// The same, with directions.
pub const ENCLOSE_DIAGRAM_DERIVATIVE: usize = 21;
/// The place of a filled chain, its number of states, and the time. Its last state is failure. It gives `[P, Q, f, h]`.
pub const ENCLOSE_MARKOV: usize = 22;
/// The same, and then 1 for all the reward that is ever earned. It gives three mean rewards.
pub const ENCLOSE_REWARDS: usize = 23;
/// The same for a row of states that is still to be filled, with the most states in place of their number; then the
/// arrays of births and of deaths, and the number of up states.
pub const ENCLOSE_ROW: usize = 24;

/// The place that counts about how many arithmetic steps were done.
pub const MEMORY_WORK: usize = 0;
/// The place of the flag of `ENCLOSE_FOREIGN`.
pub const MEMORY_FLAG: usize = 1;
/// The place of the time.
pub const MEMORY_TIME: usize = 2;
/// The place of the lowest value that a search has seen.
pub(crate) const MEMORY_BEST: usize = 5;
/// The place of the work past which loops and integrals give up.
pub(crate) const MEMORY_LIMIT: usize = 8;
/// The place of the first variable.
pub const MEMORY_VARIABLES: usize = 9;

/// The most arguments of a kernel.
pub const MOST_ARGUMENTS: usize = 16;

/// A word of a program that is written as text is below this.
pub const WORD_LIMIT: f64 = 185193.0;

/// A first word below this is a whole number by itself. The next three stand for infinity, its negative and NaN.
pub const NUMBER_WHOLE: usize = 1000;

/// From here on, the first word of a number is twice its exponent plus 1074, plus 1 for a minus. Three more words hold
/// the 52 bits of its fraction.
pub const NUMBER_LONG: usize = 1004;

fn program_number(program: Program, at: usize) -> f64 {
    let first = word(program, at);
    if first < NUMBER_WHOLE {
        return first as f64;
    }
    if first < NUMBER_LONG {
        let special = [f64::INFINITY, f64::NEG_INFINITY, f64::NAN];
        return special[first - NUMBER_WHOLE];
    }
    let mut fraction = 0.0;
    for i in 1..4 {
        fraction = fraction * WORD_LIMIT + word(program, at + i) as f64;
    }
    let exponent = floor(0.5 * (first - NUMBER_LONG) as f64) - 1074.0;
    let size = (1.0 + fraction * 2.220446049250313e-16) * pow(2.0, exponent);
    if first % 2 == 1 { -size } else { size }
}

/// The interval whose place is the word at `at`.
#[inline]
pub(crate) fn operand(program: Program, at: usize, memory: &[f64]) -> [f64; 3] {
    interval_at(memory, word(program, at))
}

/// Carries out the instructions from `start` to their end.
pub fn enclose(
    program: Program,
    start: usize,
    memory: &mut [f64],
    call: &mut dyn FnMut(f64, &mut [f64]),
) {
    let mut sides = [0.0; 48];
    let mut x = [0.0; MOST_ARGUMENTS];
    let mut at = start;
    let mut work = 0.0;
    while word(program, at) != ENCLOSE_END {
        let step = word(program, at);
        let place = word(program, at + 1);
        work += 1.0;
        if step <= ENCLOSE_HULL {
            let result =
                enclose_arithmetic(step, word(program, at + 2), word(program, at + 3), memory);
            interval_set(memory, place, result);
            at += 4;
            continue;
        }
        let next = at + word(program, at + 2);
        if step == ENCLOSE_CALL {
            for i in at + 4..next {
                interval_set(&mut sides, 3 * (i - at - 4), operand(program, i, memory));
            }
            let values = interval_call(memory, word(program, at + 3), &mut sides, &mut x, call);
            interval_set(memory, place, values);
            work += 8.0;
        } else {
            enclose_other(program, at, memory, call);
        }
        at = next;
    }
    memory[MEMORY_WORK] += work;
}

#[inline]
fn enclose_arithmetic(step: usize, left: usize, right: usize, memory: &[f64]) -> [f64; 3] {
    let a = interval_at(memory, left);
    let b = interval_at(memory, right);
    if step < ENCLOSE_MUL {
        interval_add(
            a,
            if step < ENCLOSE_SUB {
                b
            } else {
                interval_neg(b)
            },
        )
    } else if step > ENCLOSE_DIV {
        interval_hull(a, b)
    } else if step > ENCLOSE_MUL {
        interval_div(a, b)
    } else if left == right {
        interval_mul(interval_abs(a), interval_abs(a))
    } else {
        interval_mul(a, b)
    }
}

fn enclose_other(
    program: Program,
    at: usize,
    memory: &mut [f64],
    call: &mut dyn FnMut(f64, &mut [f64]),
) {
    let step = word(program, at);
    let place = word(program, at + 1);
    if step == ENCLOSE_CONSTANT {
        interval_set(
            memory,
            place,
            interval_constant(program_number(program, at + 3)),
        );
    }
    if step == ENCLOSE_NUMBERS {
        let mut number = at + 3;
        let mut filled = place;
        while number < at + word(program, at + 2) {
            memory[filled] = program_number(program, number);
            number += if word(program, number) < NUMBER_LONG {
                1
            } else {
                4
            };
            filled += 1;
        }
    }
    if step == ENCLOSE_FILL {
        let value = operand(program, at + 4, memory);
        interval_fill(memory, place, word(program, at + 3), value);
    }
    if step == ENCLOSE_SELECT {
        let a = operand(program, at + 3, memory);
        let b = operand(program, at + 4, memory);
        let then = operand(program, at + 5, memory);
        let otherwise = operand(program, at + 6, memory);
        interval_set(memory, place, interval_select(a, b, then, otherwise));
    }
    if step == ENCLOSE_ASK {
        let index = operand(program, at + 4, memory);
        let mut x = [if index[0] == index[1] {
            index[0]
        } else {
            f64::NAN
        }];
        call(word(program, at + 3) as f64, &mut x);
        interval_set(
            memory,
            place,
            interval(x[0], x[0], if x[0].is_nan() { FLAW_POLE } else { 0.0 }),
        );
    }
    if step == ENCLOSE_FOREIGN {
        call(word(program, at + 3) as f64, memory);
        if memory[MEMORY_FLAG] < 1.0 {
            enclose(program, at + 4, memory, call);
        }
    }
    if step == ENCLOSE_SUM {
        enclose_stepwise(program, at, 0.0, memory, call);
    }
    if step == ENCLOSE_PRODUCT {
        enclose_stepwise(program, at, 1.0, memory, call);
    }
    if step == ENCLOSE_ROOT {
        enclose_root(program, at, memory, call);
    }
    if step == ENCLOSE_EXTEND {
        enclose_items(program, at, memory, call);
    }
    if step == ENCLOSE_INTEGRAL {
        enclose_integral(program, at, memory, call);
    }
    if step == ENCLOSE_CHAIN {
        enclose_chain(program, at, memory);
    }
    if step == ENCLOSE_CHAIN_DERIVATIVE {
        enclose_chain_derivative(program, at, memory);
    }
    if step == ENCLOSE_DIAGRAM {
        enclose_diagram(program, at, memory);
    }
    if step == ENCLOSE_DIAGRAM_DERIVATIVE {
        enclose_diagram_derivative(program, at, memory);
    }
    if step == ENCLOSE_MARKOV {
        enclose_markov(program, at, memory);
    }
    if step == ENCLOSE_REWARDS {
        enclose_rewards(program, at, word(program, at + 4), memory);
    }
    if step == ENCLOSE_ROW {
        enclose_row(program, at, memory);
    }
}
