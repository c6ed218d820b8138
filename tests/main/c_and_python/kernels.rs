//! The translated kernels against the values from mpmath that the Rust ones are held to.

use super::{assert_near, run_c, run_python};
use crate::support::Folder;

const REFERENCES: &str = include_str!("../../../crates/runtime/tests/main/references.txt");

const C: &str = concat!(
    include_str!("../../../crates/codegen/src/emit/c/support.c.in"),
    include_str!("../../../crates/codegen/src/emit/c/kernels.c.in"),
);

const PYTHON: &str = concat!(
    include_str!("../../../crates/codegen/src/emit/python/support.py.in"),
    include_str!("../../../crates/codegen/src/emit/python/kernels.py.in"),
);

struct Case {
    line: &'static str,
    name: &'static str,
    /// The numbers of each list, with commas.
    lists: Vec<String>,
    expected: Vec<f64>,
}

fn cases() -> Vec<Case> {
    let case = |line: &'static str| {
        let (name, rest) = line.split_once(' ').unwrap();
        let (lists, expected) = rest.split_once('=').unwrap();
        let numbers = |text: &str| {
            text.split_whitespace()
                .map(|x| x.parse().unwrap())
                .collect::<Vec<f64>>()
        };
        let lists = lists
            .split('|')
            .map(|list| format!("{:?}", numbers(list)).replace(['[', ']'], ""));
        Case {
            line,
            name,
            lists: lists.collect(),
            expected: numbers(expected),
        }
    };
    let all = REFERENCES.lines().skip(1).map(case);
    all.filter(|case| !["exp", "ln", "ln_1p", "pow"].contains(&case.name))
        .collect()
}

impl Case {
    /// Its arguments, with each array as `array` writes it when told whether it has a length.
    fn arguments(&self, array: impl Fn(&str, bool) -> String, scratch: &str) -> String {
        let is_graph = self.name.starts_with("markov");
        let is_timed = self.expected.len() > 1;
        let argument = |(i, list): (usize, &String)| match () {
            _ if is_graph && i == 0 => list.replace(".0", ""),
            _ if is_timed && i + 1 == self.lists.len() => list.clone(),
            _ if is_graph || is_timed || self.name == "exp_divided" => array(list, !is_graph),
            _ => list.clone(),
        };
        let arguments = self.lists.iter().enumerate().map(argument);
        arguments
            .chain(is_graph.then(|| scratch.to_owned()))
            .collect::<Vec<_>>()
            .join(", ")
    }
}

fn check(cases: &[Case], found: &[Vec<f64>]) {
    assert_eq!(found.len(), cases.len());
    for (case, found) in cases.iter().zip(found) {
        // The slopes of a density and a hazard have zeros; those of whole blocks are tested instead.
        let count = if case.expected.len() == 3 {
            1
        } else {
            case.expected.len()
        };
        for (&found, &expected) in found[..count].iter().zip(&case.expected) {
            assert_near(found, expected, 1e-13, case.line);
        }
    }
}

#[test]
fn c_kernels_agree_with_mpmath() {
    let cases = cases();
    // Types and constants first, then a prototype of each function, so that their order is free.
    let pieces = C
        .split("\n//@ ")
        .skip(1)
        .map(|piece| piece.split_once('\n').unwrap().1);
    let (functions, others): (Vec<_>, Vec<_>) = pieces.partition(|piece| piece.contains(") {\n"));
    let prototypes = functions
        .iter()
        .map(|text| format!("{});\n", text.split_once(") {\n").unwrap().0));
    let mut program = "#include <math.h>\n#include <stdio.h>\n".to_owned() + &others.join("\n");
    program.extend(prototypes);
    program += &(functions.join("\n") + "int main(void) {\ndouble scratch[200];\n");
    for case in &cases {
        let array = |list: &str, is_measured| match is_measured {
            true => format!("(double[]){{{list}}}, {}", list.split(',').count()),
            false => format!("(double[]){{{list}}}"),
        };
        let call = format!("rf_{}({})", case.name, case.arguments(array, "scratch"));
        program += &match case.expected.len() {
            1 => format!("printf(\"%.17g\\n\", {call});\n"),
            n => format!(
                "{{ rf_array{n} r = {call}; for (int i = 0; i < {n}; i++) printf(\"%.17g \", r.at[i]); puts(\"\"); }}\n"
            ),
        };
    }
    let folder = Folder::with(&[("main.c", &(program + "}\n"))]);
    check(&cases, &run_c(&folder, &["-Wno-unused-function"]));
}

#[test]
fn python_kernels_agree_with_mpmath() {
    let cases = cases();
    let mut program = format!("import math as _math, typing as _typing\n{PYTHON}\n");
    for case in &cases {
        let arguments = case.arguments(|list, _| format!("[{list}]"), "[0.0] * 200");
        let star = if case.expected.len() > 1 { "*" } else { "" };
        program += &format!("print({star}_{}({arguments}))\n", case.name);
    }
    check(&cases, &run_python(&Folder::with(&[("main.py", &program)])));
}
