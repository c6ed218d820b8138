//! Generated Rust, C and Python, compiled and run. It needs `rustc`, `cc` and `python3`.
//!
//! Each program prints a line for each call and each way to make it: the call's position, the name of
//! that way, the value, and the derivatives.

use std::path::Path;
use std::process::Command;

use relform_codegen::Output;
use relform_codegen::emit::{self, Export, Rust};
use relform_model::Quantity;
use relform_tape::interpret::Interpreter;

use super::{Bag, Call};
use crate::generated::Result;

/// What the manual promises of a generated form.
const PROMISED: f64 = 1e-12;

/// The same below 1e-50, or once the reliability is. One rounding of a time moves `exp(-t^20)` by 1.5e-12 before it
/// underflows, which a proved bound allows for.
const PROMISED_LATE: f64 = 1e-11;

/// NaN is no wrong number, but it is a fault all the same unless the reliability is below 1e-50, or the shape below this.
const LEAST_USUAL_SHAPE: f64 = 0.1;

const RUST: &str = r#"
mod standalone;
mod rt {
    pub use runtime::{Block, DomainError, Ends, Estimate, check_lengths, kernel::*, lanes::*, linked::*, support::*};
    macro_rules! stored { ($ways:ident $item:item) => { $item }; }
    pub(crate) use stored;
    pub use runtime::lanes::scalar::{exp, exp_m1, exprel, product0};
}
macro_rules! show {
    ($call:expr, $way:expr, $result:expr) => {
        let (value, by) = $result;
        println!("{} {} {value:e} {:e} {:e} {:e}", $call, $way, by.l, by.k, by.p);
    };
}
macro_rules! show_slice {
    ($call:expr, $gradient:expr, $method:ident, $derivatives:ident, $t:expr) => {
        let [mut value, mut l, mut k, mut p] = [[0.0]; 4];
        $gradient.$method(&[$t], &mut value, $derivatives { l: &mut l, k: &mut k, p: &mut p });
        show!($call, "vectors", (value[0], $derivatives { l: l[0], k: k[0], p: p[0] }));
    };
}
"#;

const C: &str = r#"
#include <stdio.h>
#include "hunt.c"
static double by[3];
static void show(int call, double value) {
    printf("%d C %.17g %.17g %.17g %.17g\n", call, value, by[0], by[1], by[2]);
}
"#;

const PYTHON: &str = r#"
import importlib.util
from hunt import *
def show(call, function, *arguments):
    value, by = function(*arguments)
    print(call, "Python", value, *by.values())
    if importlib.util.find_spec("numpy") and len(arguments) == 5:
        value, by = function(*arguments[:4], [arguments[4]])
        print(call, "NumPy", value[0], *(column[0] for column in by.values()))
"#;

/// Holds each language to the references of `calls`.
pub(super) fn check(exports: &[Export<'_>], calls: &[Call], bag: &mut Bag) -> Result<()> {
    let folder = tempfile::tempdir()?;
    let lines = |write: fn(usize, &Call) -> String| -> String {
        let each = calls.iter().enumerate();
        each.map(|(i, call)| write(i, call) + "\n").collect()
    };
    let (linked, main) = (Rust::new(exports).items, lines(in_rust));
    for (name, text) in [
        ("main.rs", format!("{RUST}{linked}\nfn main() {{\n{main}}}")),
        ("standalone.rs", Rust::standalone(exports)),
        ("main.c", format!("{C}int main(void) {{\n{}}}", lines(in_c))),
        ("hunt.c", emit::c(exports, Default::default()).source),
        ("main.py", format!("{PYTHON}{}", lines(in_python))),
        ("hunt.py", emit::python(exports)),
    ] {
        std::fs::write(folder.path().join(name), text)?;
    }
    let runtime = Path::new(env!("CARGO_MANIFEST_DIR")).join("../crates/runtime/src/lib.rs");
    let run = |line: &str, last: Option<&Path>| -> Result<String> {
        let mut words = line.split(' ');
        let mut command = Command::new(words.next().unwrap_or_default());
        let output = command
            .args(words)
            .args(last)
            .current_dir(&folder)
            .output()?;
        match output.status.success() {
            true => Ok(String::from_utf8(output.stdout)?),
            false => Err(format!("{line}: {}", String::from_utf8_lossy(&output.stderr)).into()),
        }
    };
    let rustc = "rustc --edition=2024 -Awarnings";
    let library = "--crate-type=rlib --crate-name=runtime --cfg=feature=\"std\"";
    run(&format!("{rustc} {library}"), Some(&runtime))?;
    run(
        &format!("{rustc} --extern=runtime=libruntime.rlib main.rs -o in_rust"),
        None,
    )?;
    run("cc main.c -lm -o in_c", None)?;
    for program in ["./in_rust", "./in_c", "python3 main.py"] {
        for line in run(program, None)?.lines() {
            let words: Vec<&str> = line.split(' ').collect();
            let found: std::result::Result<Vec<f64>, _> =
                words[2..].iter().map(|x| x.parse()).collect();
            compare(&calls[words[0].parse::<usize>()?], words[1], &found?, bag);
        }
    }
    Ok(())
}

/// Holds the tape of an export, from which every language is printed, to the references of its `calls`.
pub(super) fn check_tape(export: &Export<'_>, calls: &[Call], bag: &mut Bag) {
    let program = &export.program;
    for call in calls {
        let own = |output: &&Output| output.quantity == call.quantity;
        for output in program.outputs.iter().filter(own) {
            let derivatives = output.derivatives.iter().map(|derivative| derivative.1);
            let results: Vec<_> = [output.value].into_iter().chain(derivatives).collect();
            let interpreter = Interpreter::new(&program.tape, &results, &call.place.arguments);
            compare(call, "the tape", &interpreter.run(&[call.place.t]), bag);
        }
    }
}

fn compare(call: &Call, way: &str, found: &[f64], bag: &mut Bag) {
    for reference in &call.references {
        let (value, truth) = (found[reference.by.map_or(0, |by| by + 1)], reference.truth);
        let size = truth.abs().max(reference.floor);
        let promised = match size < 1e-50 || reference.is_late {
            true => PROMISED_LATE,
            false => PROMISED,
        };
        let may_refuse = reference.is_late || call.place.arguments[1] < LEAST_USUAL_SHAPE;
        let is_refused = may_refuse && value.is_nan();
        bag.refused += usize::from(is_refused);
        let holds = is_refused || (value - truth).abs() <= promised * size + 1e-280;
        bag.check(&call.name, holds, || {
            let by = reference
                .by
                .map_or("value", |by| ["by l", "by k", "by p"][by]);
            let (function, arguments) = (function(call), arguments(call).join(", "));
            format!("{function}({arguments}), {by}, is {truth:e}, but {way} has {value:e}")
        });
    }
}

/// The name of a call's function in C and Python, and of a formula's in Rust.
fn function(call: &Call) -> String {
    let quantity = call
        .quantity
        .map(|quantity| format!("_{}", quantity.name()));
    format!("{}{}_gradient", call.name, quantity.unwrap_or_default())
}

/// Its arguments, and last the time if it takes one.
fn arguments(call: &Call) -> Vec<String> {
    let ([l, k, p, n], t) = (call.place.arguments, call.place.t);
    let numbers = [l, k, p].map(|x| format!("{x:e}")).into_iter();
    let time = call
        .quantity
        .is_none_or(Quantity::is_curve)
        .then(|| format!("{t:e}"));
    numbers.chain([format!("{n}")]).chain(time).collect()
}

fn in_c(position: usize, call: &Call) -> String {
    let arguments = arguments(call).join(", ");
    format!("show({position}, {}({arguments}, by));", function(call))
}

fn in_python(position: usize, call: &Call) -> String {
    format!(
        "show({position}, {}, {})",
        function(call),
        arguments(call).join(", ")
    )
}

fn in_rust(position: usize, call: &Call) -> String {
    let (arguments, block) = (arguments(call), call.name.replacen('s', "S", 1));
    let (parameters, t) = (arguments[..4].join(", "), arguments[4..].join(""));
    let mut text = String::new();
    for (way, path) in [("Rust", ""), ("standalone", "standalone::")] {
        let gradient = format!("{path}{block}::new({parameters}).unwrap().gradient()");
        let result = match call.quantity.map(Quantity::name) {
            Some(name) => format!("{gradient}.{name}_with_value({t})"),
            None => format!("{path}{}({parameters}, {t}).unwrap()", function(call)),
        };
        text += &format!("show!({position}, {way:?}, {result});");
        if let Some(curve) = call
            .quantity
            .filter(|quantity| quantity.is_curve() && path.is_empty())
        {
            let method = curve.name();
            text +=
                &format!("show_slice!({position}, {gradient}, {method}_into, {block}Slopes, {t});");
        }
    }
    text
}
