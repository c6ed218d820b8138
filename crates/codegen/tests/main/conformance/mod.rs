//! Every step and kernel, run by the interpreter, by each vector width that the processor has, and
//! by generated Rust, C and Python. It needs `rustc`, `cc` and `python3`.
//!
//! Each case is one curve of a block with two lists. Its arguments are quotients of their items,
//! which can spell infinity and NaN, and the time is the place of a row in the lists.

mod cases;
mod targets;

use std::path::Path;

use cases::{Case, Row};
use relform_codegen::emit::{Export, exports};

use relform_tape::interpret::Interpreter;
use relform_tape::rounding::Evaluator;
use relform_tape::{Id, Op, Tape};

/// How far any target may be from an independent value.
const FROM_REFERENCE: f64 = 1e-13;

/// How far any target may be from the interpreter. Vector kernels round in their own way.
const FROM_INTERPRETER: f64 = 2e-15;

/// A case as a curve of a block.
struct Curve {
    case: Case,
    tape: Tape,
    value: Id,
    lists: [Vec<f64>; 2],
    /// For each point: its time, its row, and which result it asks for.
    points: Vec<(f64, usize, usize)>,
}

impl Curve {
    fn new(case: Case) -> Curve {
        let (mut tape, count) = (Tape::default(), case.rows[0].arguments.len());
        let time = tape.push(Op::Time);
        let argument = |i: usize| {
            let place = tape.offset(time, i as f64 + 1.0);
            let [top, bottom] = [0, 1].map(|list| tape.push(Op::Item(list, place)));
            tape.push(Op::Div(top, bottom))
        };
        let x: Vec<Id> = (0..=count).map(argument).collect();
        let results = (case.build)(&mut tape, &x[..count]);
        let choose = |others, (i, &result): (usize, &Id)| {
            tape.below(x[count], i as f64 + 0.5, result, others)
        };
        let last = results[results.len() - 1];
        let value = results.iter().enumerate().rev().fold(last, choose);

        let (mut lists, mut points) = ([Vec::new(), Vec::new()], Vec::new());
        for (i, row) in case.rows.iter().enumerate() {
            for result in 0..results.len() {
                points.push((lists[0].len() as f64, i, result));
                for &x in row.arguments.iter().chain(&[result as f64]) {
                    let quotient = match x {
                        _ if x.is_nan() => [0.0, 0.0],
                        _ if x.is_infinite() => [x.signum(), 0.0],
                        _ => [x.abs(), x.signum()],
                    };
                    (0..2).for_each(|list| lists[list].push(quotient[list]));
                }
            }
        }
        Curve {
            case,
            tape,
            value,
            lists,
            points,
        }
    }

    fn times(&self) -> Vec<f64> {
        self.points.iter().map(|point| point.0).collect()
    }

    /// Its values from the interpreter, one point at a time.
    fn interpreted(&self) -> Vec<f64> {
        let evaluator = Evaluator::new(&self.tape, &[self.value]);
        let value = |t| evaluator.run(&self.lists, t)[0].value;
        self.times().into_iter().map(value).collect()
    }

    /// Its values from the interpreter's blocks, with the arguments as parameters.
    fn in_blocks(&self) -> Vec<f64> {
        let (mut tape, count) = (Tape::default(), self.case.rows[0].arguments.len());
        let time = tape.push(Op::Time);
        let timed = |i| {
            let parameter = tape.push(Op::Parameter(i));
            tape.push(Op::Select([time, time, time, parameter]))
        };
        let x: Vec<Id> = (0..count).map(timed).collect();
        let results = (self.case.build)(&mut tape, &x);
        let row = |row: &Row| Interpreter::new(&tape, &results, &row.arguments).run(&[0.0]);
        self.case.rows.iter().flat_map(row).collect()
    }

    /// What is wrong with the values that `target` gives.
    fn faults(&self, target: &str, found: &[f64], interpreted: &[f64]) -> Vec<String> {
        assert_eq!(
            found.len(),
            self.points.len(),
            "{target}, {}",
            self.case.name
        );
        let mut faults = Vec::new();
        for ((&(_, row, result), &found), &own) in self.points.iter().zip(found).zip(interpreted) {
            let Row {
                arguments,
                expected,
            } = &self.case.rows[row];
            let reference = expected.get(result).map(|&value| (value, FROM_REFERENCE));
            for (right, tolerance) in reference.into_iter().chain([(own, FROM_INTERPRETER)]) {
                let allowed = tolerance * right.abs().clamp(f64::MIN_POSITIVE, f64::MAX);
                if !(found == right
                    || (found - right).abs() <= allowed
                    || found.is_nan() && right.is_nan())
                {
                    let name = &self.case.name;
                    faults.push(format!(
                        "{target}: {name} {arguments:?}[{result}] is {found:e}, not {right:e}"
                    ));
                }
            }
        }
        faults
    }
}

/// The steps that a case is made of.
fn steps(case: &Case) -> Vec<Op> {
    let (mut tape, count) = (Tape::default(), case.rows[0].arguments.len());
    let x: Vec<Id> = (0..count).map(|i| tape.push(Op::Parameter(i))).collect();
    let results = (case.build)(&mut tape, &x);
    let ids = tape.reach(&results, &|_| false);
    ids.into_iter().map(|id| tape.op(id).clone()).collect()
}

/// Blocks named `case0` and so on, whose reliabilities are the curves.
fn with_blocks<T>(curves: &[Curve], work: impl FnOnce(&[Export]) -> T) -> T {
    let block = |i| format!("block case{i}(top: [real], bottom: [real]) = exponential(1/h)\n");
    let text: String = (0..curves.len()).map(block).collect();
    let model = crate::context()
        .load_text("cases.rel", &text, Path::new("."))
        .unwrap();
    let (mut blocks, _) = exports(&model).unwrap();
    for (block, curve) in blocks.iter_mut().zip(curves) {
        let program = &mut block.program;
        program.tape = curve.tape.clone();
        program.linearized.clear();
        let zero = program.tape.zero();
        program
            .outputs
            .iter_mut()
            .for_each(|output| output.value = zero);
        program.outputs[0].value = curve.value;
    }
    work(&blocks)
}

/// Holds each target that `run` gives, with its values for each curve, to what is expected.
fn check(run: impl FnOnce(&[Curve]) -> Vec<(String, Vec<Vec<f64>>)>) {
    let curves: Vec<Curve> = cases::all().into_iter().map(Curve::new).collect();
    let (targets, mut faults) = (run(&curves), Vec::new());
    assert!(!targets.is_empty());
    for (i, curve) in curves.iter().enumerate() {
        let interpreted = curve.interpreted();
        for (target, values) in &targets {
            faults.extend(
                curve
                    .faults(target, &values[i], &interpreted)
                    .into_iter()
                    .take(4),
            );
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn the_interpreter() {
    check(|curves| {
        let values = |run: fn(&Curve) -> Vec<f64>| curves.iter().map(run).collect();
        vec![
            ("one point".to_owned(), values(Curve::interpreted)),
            ("blocks".to_owned(), values(Curve::in_blocks)),
        ]
    });
}

#[test]
fn rust_at_each_vector_width() {
    check(|curves| with_blocks(curves, |blocks| targets::rust(curves, blocks)));
}

#[test]
fn c() {
    check(|curves| with_blocks(curves, |blocks| targets::c(curves, blocks)));
}

#[test]
fn python() {
    check(|curves| with_blocks(curves, |blocks| targets::python(curves, blocks)));
}
