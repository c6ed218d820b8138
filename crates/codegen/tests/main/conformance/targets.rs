//! Compiles and runs the generated code of the cases.
//!
//! Each program reads three lines for a case: its two lists and its times, each after its length.
//! For each case and each of its ways to work that out, it prints a name and the values.

use std::path::Path;
use std::process::Command;

use relform_codegen::emit::{self, Export, Rust};
use relform_tape::{Op, Routine};
use tempfile::TempDir;

use super::Curve;

/// The name of each target, and its values for each curve.
type Values = Vec<(String, Vec<Vec<f64>>)>;

fn folder(curves: &[Curve], files: &[(&str, &str)]) -> TempDir {
    let line = |numbers: &[f64]| {
        let all: String = numbers.iter().map(|x| format!(" {x:e}")).collect();
        format!("{}{all}\n", numbers.len())
    };
    let lines =
        |curve: &Curve| line(&curve.lists[0]) + &line(&curve.lists[1]) + &line(&curve.times());
    let rows: String = curves.iter().map(lines).collect();
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in files.iter().chain(&[("rows", &*rows)]) {
        std::fs::write(folder.path().join(name), text).unwrap();
    }
    folder
}

fn run(folder: &TempDir, program: impl AsRef<Path>, arguments: &[&str]) -> String {
    let mut command = Command::new(program.as_ref());
    let output = command
        .args(arguments)
        .current_dir(folder)
        .output()
        .unwrap();
    let errors = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.success(), "{command:?}: {errors}");
    String::from_utf8(output.stdout).unwrap()
}

fn values(printed: &str) -> Values {
    let mut all: Values = Vec::new();
    for line in printed.lines() {
        let (name, numbers) = line.split_once(' ').unwrap();
        let numbers = numbers
            .split_whitespace()
            .map(|x| x.parse().unwrap())
            .collect();
        match all.iter_mut().find(|target| target.0 == name) {
            Some(target) => target.1.push(numbers),
            None => all.push((name.to_owned(), vec![numbers])),
        }
    }
    all
}

const RUST: &str = r#"
mod standalone;
mod rt {
    pub use runtime::{Block, DomainError, check_lengths, kernel::*, lanes::*, linked::*, support::*};
    macro_rules! stored { ($ways:ident $item:item) => { $item }; }
    pub(crate) use stored;
}

fn show(name: impl std::fmt::Debug, values: impl Iterator<Item = f64>) {
    println!("{name:?} {}", values.map(|x| format!("{x:e} ")).collect::<String>());
}

fn by_lanes(block: &impl rt::Curve<0, 1>, set: rt::Instructions, times: &[f64], out: &mut [f64]) {
    set.fill(block, times, [out]);
}

fn by_table(block: &impl rt::Block, _: rt::Instructions, times: &[f64], out: &mut [f64]) {
    block.reliability_into(times, out);
}

type Fill<B> = fn(&B, rt::Instructions, &[f64], &mut [f64]);

fn case<B: rt::Block>(linked: B, alone: &dyn standalone::Block, times: &[f64], fill: Fill<B>) {
    show("standalone", times.iter().map(|&t| alone.reliability(t)));
    show("linked", times.iter().map(|&t| linked.reliability(t)));
    for set in rt::Instructions::available() {
        let [whole, rest] = [times, &times[1..]].map(|times| {
            let mut out = vec![0.0; times.len()];
            fill(&linked, set, times, &mut out);
            out
        });
        // A lane depends neither on its place nor on its neighbours.
        assert_eq!(format!("{:?}", &whole[1..]), format!("{rest:?}"));
        show(set, whole.into_iter());
    }
}

fn main() {
    let text = std::fs::read_to_string("rows").unwrap();
    let numbers = |line: &str| line.split(' ').skip(1).map(|x| x.parse().unwrap()).collect();
    let lines: Vec<Vec<f64>> = text.lines().map(numbers).collect();
"#;

pub fn rust(curves: &[Curve], blocks: &[Export]) -> Values {
    let call = |i: usize| {
        let is_table = |op: &Op| matches!(op, Op::Run(Routine::TableCurves, _));
        let fill = match super::steps(&curves[i].case).iter().any(is_table) {
            true => "by_table",
            false => "by_lanes",
        };
        let new = format!("Case{i}::new(&lines[3 * {i}], &lines[3 * {i} + 1]).unwrap()");
        format!("case({new}, &standalone::{new}, &lines[3 * {i} + 2], {fill});\n")
    };
    let calls: String = (0..curves.len()).map(call).collect();
    let main = format!("{RUST}{calls}}}\n{}", Rust::new(blocks).items);
    let files = [
        ("main.rs", &*main),
        ("standalone.rs", &Rust::standalone(blocks)),
    ];
    let folder = folder(curves, &files);
    let runtime = concat!(env!("CARGO_MANIFEST_DIR"), "/../runtime/src/lib.rs");
    let rustc = |more: &[&str]| {
        run(
            &folder,
            "rustc",
            &[&["--edition=2024", "-Awarnings"], more].concat(),
        )
    };
    rustc(&[
        "--crate-type=rlib",
        "--crate-name=runtime",
        "--cfg=feature=\"std\"",
        runtime,
    ]);
    rustc(&["--extern=runtime=libruntime.rlib", "main.rs"]);
    values(&run(&folder, folder.path().join("main"), &[]))
}

const C: &str = r#"
#include <stdio.h>
#include <stdlib.h>
#include "cases.c"

static double *read_line(FILE *rows, size_t *length) {
    double *numbers = fscanf(rows, "%zu", length) == 1 ? malloc(*length * sizeof(double)) : NULL;
    for (size_t i = 0; i < *length; i++) {
        if (fscanf(rows, "%lf", numbers + i) != 1) exit(1);
    }
    return numbers;
}

static void show(FILE *rows, double (*curve)(const double *, size_t, const double *, size_t, double)) {
    size_t length, count;
    const double *top = read_line(rows, &length);
    const double *bottom = read_line(rows, &length);
    const double *times = read_line(rows, &count);
    printf("C");
    for (size_t i = 0; i < count; i++) printf(" %.17g", curve(top, length, bottom, length, times[i]));
    printf("\n");
}

int main(void) {
    FILE *rows = fopen("rows", "r");
"#;

pub fn c(curves: &[Curve], blocks: &[Export]) -> Values {
    let call = |i| format!("show(rows, case{i}_reliability);\n");
    let main = format!("{C}{}}}\n", (0..curves.len()).map(call).collect::<String>());
    let folder = folder(
        curves,
        &[
            ("main.c", &main),
            ("cases.c", &emit::c(blocks, Default::default()).source),
        ],
    );
    let flags = "-std=c99 -pedantic -Wall -Wextra -Werror main.c -lm -o main";
    run(&folder, "cc", &flags.split(' ').collect::<Vec<_>>());
    values(&run(&folder, folder.path().join("main"), &[]))
}

/// A call for one point gets only its own row, since each call checks the whole of its lists.
const PYTHON: &str = r#"
import importlib.util, cases
lines = [[float(x) for x in line.split()[1:]] for line in open("rows").read().splitlines()]
for i in range(len(lines) // 3):
    top, bottom, times = lines[3 * i : 3 * i + 3]
    curve = getattr(cases, f"case{i}_reliability")
    width = len(top) // len(times)
    print("Python", *(curve(top[int(t) :][:width], bottom[int(t) :][:width], 0) for t in times))
    if importlib.util.find_spec("numpy"):
        print("NumPy", *curve(top, bottom, times).tolist())
"#;

pub fn python(curves: &[Curve], blocks: &[Export]) -> Values {
    let folder = folder(
        curves,
        &[("main.py", PYTHON), ("cases.py", &emit::python(blocks))],
    );
    values(&run(&folder, "python3", &["main.py"]))
}
