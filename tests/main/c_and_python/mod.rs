//! Generated C and Python, compiled and run. The tests need `cc` and `python3`.

mod forms;
mod options;

use std::process::Command;

use crate::support::{Folder, Run};

/// Compiles `main.c` as strict C99, with every warning an error, and gives the numbers that it prints.
pub fn run_c(folder: &Folder, more: &[&str]) -> Vec<Vec<f64>> {
    let mut compiler = Command::new("cc");
    compiler.args([
        "-std=c99",
        "-pedantic",
        "-Wall",
        "-Wextra",
        "-Werror",
        "main.c",
    ]);
    compiler.args(more).args(["-lm", "-o", "main"]);
    Run::of(compiler.current_dir(folder.path())).text();
    numbers(&Run::of(&mut Command::new(folder.path().join("main"))).text())
}

/// Runs `main.py` with no package but the standard library, and gives the numbers that it prints.
pub fn run_python(folder: &Folder) -> Vec<Vec<f64>> {
    let mut python = Command::new("python3");
    python.args(["-S", "-W", "error", "main.py"]);
    numbers(&Run::of(python.current_dir(folder.path())).text())
}

fn numbers(printed: &str) -> Vec<Vec<f64>> {
    let line = |line: &str| {
        line.split_whitespace()
            .map(|x| x.parse().unwrap())
            .collect()
    };
    printed.lines().map(line).collect()
}

#[track_caller]
fn assert_near(found: f64, expected: f64, tolerance: f64, what: &str) {
    let is_near = (found - expected).abs() <= tolerance * expected.abs().max(f64::MIN_POSITIVE);
    assert!(
        is_near || found == expected || found.is_nan() && expected.is_nan(),
        "{what} is {found:e}, not {expected:e}"
    );
}
