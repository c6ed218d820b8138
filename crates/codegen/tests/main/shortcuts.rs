//! The short forms that code has, against the general kernels, which are held to mpmath.

use relform_codegen::{Program, Request, compile};
use relform_model::Quantity;
use relform_tape::interpret::Interpreter;
use relform_tape::{Accuracy, Op};

use crate::model;

const BLOCKS: &str = "
block vote_45(l: rate) = at_least(45, repeat(50, exponential(l)))
block vote_40(l: rate, k: positive) = at_least(40, repeat(100, weibull(k, 1/l)))
block vote_3(l: rate) = at_least(3, repeat(20, exponential(l)))
block unlike(a: rate, b: rate, c: rate) =
    at_least(3, exponential(a), exponential(b), exponential(c), hot_pair(a), weibull(2, 1/b))
block five_equal(l: rate) = standby(repeat(5, exponential(l)))
block many_warm(l: rate, b: fraction) = warm_spares(24, l, b)
block four_unequal(a: rate, b: rate, c: rate, d: rate) =
    standby(exponential(a), exponential(b), exponential(c), exponential(d))
block some_alike(a: rate, b: rate) = standby(repeat(2, exponential(a)), each(i, 1, 2, exponential(i*b)))
block ten_unequal(a: rate, b: positive) = standby(each(i, 1, 10, exponential(a*b^i)))
block two_in_turn(a: rate, b: rate) = standby(exponential(a), exponential(b))
block three_in_turn(a: rate, b: rate, c: rate) = standby(exponential(a), exponential(b), exponential(c))
block covered_spare(a: rate, b: rate, c: probability) = states {
    up main, spare
    down off
    main -> spare: c*a
    main -> off: (1 - c)*a
    spare -> off: b
}
block two_up(on: rate, early: rate, back: rate, late: rate) = states {
    up first, second
    down off
    first -> second: on
    first -> off: early
    second -> first: back
    second -> off: late
}
block double_parity(l: rate, mu: rate) = raid(8, 2, l, mu)
block four_up(l: rate, mu: rate, c: probability) = states {
    up lost[0 .. 3]
    down off
    for i in 0 .. 2: lost[i] -> lost[i + 1]: c*(4 - i)*l
    for i in 0 .. 2: lost[i] -> off: (1 - c)*l
    for i in 1 .. 3: lost[i] -> lost[i - 1]: i*mu
    lost[3] -> off: l
}
block worn(a: rate, b: rate, c: rate, shock: rate) = states {
    up good, fair, poor
    down off
    good -> fair: a
    good -> off: shock
    fair -> poor: b
    fair -> off: 2*shock
    poor -> off: c
}
block cold_start(a: rate, b: rate, p: probability) =
    standby(series(fixed(p), hot_pair(a)), series(fixed(p), cold_pair(b)))
block five_parts(u: rate, v: rate, w: rate) {
    part a, d = exponential(u)
    part b, c = exponential(v)
    part e = exponential(w)
    network { junction m, n
        in -- a -- m -- c -- out
        in -- b -- n -- d -- out
        m -- e -- n
    }
}";

/// Each block, with arguments on both sides of each check.
const CASES: [(&str, &[&[f64]]); 21] = [
    ("some_alike", &[&[1.0, 3.0], &[1.0, 1.0], &[1e-3, 1e3]]),
    ("ten_unequal", &[&[1e-2, 2.0], &[1.0, 1.05]]),
    (
        "double_parity",
        &[
            &[1.0, 1e3],
            &[1e-4, 1.0],
            &[1.0, 3.0],
            &[0.1, 0.0],
            &[0.0, 1.0],
            &[1.0, 1e9],
        ],
    ),
    (
        "four_up",
        &[
            &[1.0, 50.0, 0.99],
            &[1e-3, 1.0, 1.0],
            &[1.0, 0.1, 0.5],
            &[1.0, 1.0, 0.0],
        ],
    ),
    (
        "worn",
        &[
            &[1.0, 2.5, 9.0, 0.05],
            &[1.0, 1.0, 1.0, 0.0],
            &[1e3, 1e-3, 1.0, 1e-6],
            &[0.0, 1.0, 2.0, 1.0],
        ],
    ),
    (
        "cold_start",
        &[&[1.0, 5.0, 0.97], &[1.0, 1.001, 1.0], &[1e-3, 1.0, 1e-3]],
    ),
    (
        "three_in_turn",
        &[
            &[1.0, 3.0, 2.0],
            &[1.0, 1.0, 1.0],
            &[1e-3, 1e3, 1.0],
            &[0.0, 1.0, 2.0],
        ],
    ),
    (
        "two_in_turn",
        &[
            &[1.0, 3.0],
            &[3.0, 1.0],
            &[1.0, 1.0],
            &[1e-3, 1e3],
            &[0.0, 1.0],
        ],
    ),
    ("imperfect_switch", &[&[1.0, 0.9], &[1.0, 1.0], &[0.0, 0.5]]),
    ("vote_45", &[&[1.0], &[0.0]]),
    ("vote_40", &[&[1.0, 1.5]]),
    ("vote_3", &[&[1.0]]),
    ("unlike", &[&[1.0, 2.0, 1e-6], &[0.0, 1.0, 1e4]]),
    (
        "five_parts",
        &[&[1.0, 2.0, 3.0], &[1e-9, 1.0, 1e-5], &[1.0, 0.0, 1.0]],
    ),
    (
        "k_out_of_n",
        &[
            &[1.0, 1.0, 1.0],
            &[2.0, 3.0, 1.0],
            &[2.0, 3.0, 0.0],
            &[9.0, 17.0, 1.0],
            &[45.0, 50.0, 1.0],
            &[10.0, 19.0, 1.0],
            &[2.0, 70.0, 1.0],
            &[49.0, 97.0, 1.0],
            &[50.0, 98.0, 1.0],
            &[990.0, 1000.0, 1e-2],
        ],
    ),
    ("five_equal", &[&[1.0], &[0.0]]),
    (
        "erlang",
        &[
            &[1.0, 1.0],
            &[7.0, 1.0],
            &[8.0, 1.0],
            &[9.0, 1.0],
            &[10.0, 1.0],
        ],
    ),
    ("many_warm", &[&[1.0, 0.1]]),
    (
        "warm_spares",
        &[
            &[0.0, 1.0, 0.5],
            &[1.0, 1.0, 1.0],
            &[3.0, 1.0, 0.0],
            &[3.0, 0.0, 0.5],
            &[7.0, 1.0, 1e-9],
            &[8.0, 1.0, 1.0],
            &[9.0, 1.0, 0.3],
            &[48.0, 1.0, 0.02],
            &[49.0, 1.0, 0.3],
        ],
    ),
    (
        "four_unequal",
        &[
            &[1.0, 2.0, 3.0, 5.0],
            &[1.0, 1.0, 2.0, 3.0],
            &[1.0, 1.001, 2.0, 3.0],
            &[1e-4, 1.0, 9.0, 1e3],
            &[0.0, 1.0, 2.0, 3.0],
        ],
    ),
    (
        "two_up",
        &[
            &[2.0, 0.0, 1e6, 1.0],
            &[2.0, 0.0, 0.0, 1.0],
            &[1.0, 0.0, 0.0, 1.0],
            &[1.0, 0.0, 1e-6, 1.0],
            &[1e-3, 5.0, 1.0, 1e-3],
            &[0.0, 1.0, 1.0, 3.0],
            &[1.0, 0.0, 1.0, 0.0],
            &[1.0, 0.3, 50.0, 2.0],
        ],
    ),
];

/// For each time, each curve followed by its derivatives.
fn rows(program: &Program, arguments: &[f64], times: &[f64]) -> Vec<f64> {
    let mut results = Vec::new();
    for output in &program.outputs {
        results.push(output.value);
        results.extend(output.derivatives.iter().map(|derivative| derivative.1));
    }
    Interpreter::new(&program.tape, &results, arguments).run(times)
}

#[test]
fn short_forms_agree_with_the_general_ones() {
    let (model, mut faults) = (model(BLOCKS), Vec::new());
    let ordinary = (-8..9).map(|i| 1.7f64.powi(i));
    let times: Vec<f64> = ordinary
        .chain([0.0, 1e-30, 1e-9, 1e-4, 250.0, 599.0, 601.0, 1e5])
        .collect();
    for (name, points) in CASES {
        let [short, general] = [false, true].map(|vary_inputs| {
            let quantities = Quantity::curves();
            let request = Request {
                quantities,
                vary_inputs,
                derivatives: true,
                refined: true,
                ..Request::default()
            };
            compile(&model.item(name).unwrap(), &request).unwrap()
        });
        let by = &short.outputs[0].derivatives;
        for &arguments in points {
            let [found, expected] =
                [&short, &general].map(|program| rows(program, arguments, &times));
            let width = 1 + by.len();
            for (place, (&x, &right)) in found.iter().zip(&expected).enumerate() {
                let (row, curve, column) = (place / (4 * width), place / width % 4, place % width);
                let value = |curve: usize| expected[(4 * row + curve) * width];
                // Rounding the time moves a small reliability by its logarithm, and a derivative
                // near a zero has the error of its natural size.
                let magnified = 1.0 - value(0).max(1e-300).ln() / 8.0;
                let size = if curve < 2 {
                    value(0).min(value(1))
                } else {
                    value(curve)
                };
                let allowed = match column.checked_sub(1) {
                    None => 3e-14 * right.abs(),
                    Some(i) => 1e-12 * right.abs() + 1e-13 * size / arguments[by[i].0].max(0.1),
                };
                if !(x == right
                    || (x - right).abs() <= magnified * allowed + 1e-285
                    || right.is_nan())
                {
                    let t = times[row];
                    faults.push(format!(
                        "{name}{arguments:?} at {t:e}, [{curve}][{column}]: {x:e}, not {right:e}"
                    ));
                }
            }
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn the_gradient_of_a_covered_failure_is_proved() {
    let model = model(BLOCKS);
    let program = crate::whole(&model.item("covered_spare").unwrap());
    assert!(matches!(
        program.outputs[0].gradient_accuracy,
        Accuracy::Proved { .. }
    ));
    // From mpmath, for a coverage of 1 - 2^-30.
    for (t, expected) in [
        (
            1e-3,
            [
                0.999_999_999_999_924_7,
                -2.509_312_303_957_386e-10,
                -1.499_999_348_603_159_2e-10,
                2.999_998_800_000_245e-7,
            ],
        ),
        (
            4e4,
            [
                1.535_743_914_430_639_4e-5,
                -0.537_644_345_064_668_8,
                -0.04594246473765974,
                9.213_226_799_558_664e-6,
            ],
        ),
    ] {
        let arguments = [3e-4, 5e-4, 1.0 - 0.5f64.powi(30)];
        let found = crate::with_derivatives(&model, "covered_spare", 0, &arguments, t);
        (found.into_iter().zip(expected))
            .for_each(|(x, right)| crate::assert_close(x, right, 1e-14));
    }
}

#[test]
fn a_small_structure_takes_one_exponential_for_each_kind_of_unit() {
    let model = model(BLOCKS);
    for (name, count) in [("hot_pair", 1), ("vote_3", 1), ("five_parts", 3)] {
        let program = crate::whole(&model.item(name).unwrap());
        let steps = program.tape.reach(&[program.outputs[0].value], &|_| false);
        let is_costly = |&&id: &&_| match program.tape.op(id) {
            Op::Call(kernel, _) => kernel.cost() > 2,
            op => matches!(op, Op::Run(..) | Op::Fold(..)),
        };
        assert_eq!(steps.iter().filter(is_costly).count(), count, "{name}");
    }
}
