//! What `relform gen` writes, against known values and against `relform eval`.

use std::process::Command;

use super::{assert_near, run_c, run_python};
use crate::support::{Folder, Run, relform, root};

const FILES: [&str; 5] = [
    "crates/relform/tests/formulas/kinds.rel",
    "crates/relform/tests/formulas/faults.rel",
    "crates/relform/tests/formulas/names.rel",
    "tests/main/c_and_python/loops.rel",
    "crates/relform/tests/formulas/hard.rel",
];

/// A call as Python has it, and its value from a closed form or from mpmath.
const KNOWN: [(&str, f64); 39] = [
    ("overdue(2, 5)", 3.0),
    ("early_reliability(4, 1)", 0.75),
    ("early_density(4, 5)", f64::NAN),
    ("warm_unreliability(1e-9, 0.1, 1)", 5.49999999615e-19),
    ("warm_reliability(1, 0, 1)", 0.7357588823428847),
    ("warm_reliability(0, 0.5, 1e300)", 1.0),
    ("warm_mttf(0, 0.5)", f64::INFINITY),
    ("warm_hazard(1, 0.5, 1e4)", 1.0),
    ("warm_linearized_unreliability(1e-3, 0.5, 2)", 3e-6),
    ("warm_reliability(1, 0.5, -1)", f64::NAN),
    (
        "spares_unreliability([1e-3, 1.000001e-3, 1.000002e-3], 1000)",
        0.08030158101113011,
    ),
    ("two_of_three_unreliability(1e-10, 1)", 2.9999999995e-20),
    ("equal_spares_reliability(2, 1, 1)", 0.7357588823428847),
    ("trials(0.95, 1)", 38.0),
    ("weighted([1e-3, 2e-3], [2, 3])", 8e-3),
    ("median(1)", std::f64::consts::LN_2),
    ("brackets(8, 4, 2)", 31.0),
    ("signs(3)", 503.0),
    ("half(1)", 0.75),
    ("huge(7)", 1.2345678901234568e44),
    ("cube(2)", -35.0),
    ("alternating(4)", 3.0),
    ("ratio(0)", 1.0),
    ("keywords_hazard(1, 1, 1, 1, 1, 2, 5)", 27.0),
    ("locals_hazard(1, 1, 1, 1, 1, 1, 1, 2, 5)", 44.0),
    ("насос_mttf(4)", 0.25),
    ("fn(1, 2)", 3.0),
    ("unused(1, 2, [3])", 3.0),
    ("constant()", 4.0),
    ("quotient(-1, 0)", f64::NEG_INFINITY),
    ("commented(2)", 2.0),
    ("erlang_b(400, 380)", 0.07463641265284185),
    ("queue_full(1, 10)", 1.0 / 11.0),
    ("gamma_excess(1e-12)", -5.772156649005438e-13),
    (
        "alternating_pool_unreliability(40, 1e-3, 1)",
        9.802003069725594e-121,
    ),
    (
        "listed_pool_unreliability([1e-9, 2e-9], 1)",
        1.999999997e-18,
    ),
    (
        "burnt_in_unreliability(1e-15, 2.5, 1e6, 1)",
        2.499996875002604e-6,
    ),
    ("bounded_spares_reliability(29)", 0.0025),
    ("bridge_hazard(1, 5000)", 2.0),
];

/// A block, its arguments, and the same for the command line.
const BLOCKS: [(&str, &str, &str); 8] = [
    ("warm", "1e-9, 0.1", "(1e-9/h, 0.1)"),
    ("plant", "", ""),
    ("doubled_bearing", "0.7, 900", "(0.7, 900 h)"),
    ("voter", "3, 5, 1e-3", "(3, 5, 1e-3/h)"),
    ("spares", "[1e-3, 0.1, 2e-5]", "([1e-3/h, 0.1/h, 2e-5/h])"),
    ("bridge", "1e-6", "(1e-6/h)"),
    ("repaired", "1e-6, 0.1", "(1e-6/h, 0.1/h)"),
    ("worn", "0.6, 900", "(0.6, 900 h)"),
];

/// A form, its first argument and the others, and how many derivatives it has.
const GRADIENTS: [(&str, f64, &str, usize); 7] = [
    ("warm_unreliability", 1e-9, ", 0.1, 1", 2),
    ("bridge_hazard", 1e-3, ", 700", 1),
    ("repaired_density", 1e-3, ", 0.1, 700", 2),
    ("repaired_hazard", 1e-3, ", 0.1, 700", 2),
    ("repaired_mttf", 1e-3, ", 0.1", 2),
    ("worn_reliability", 1.5, ", 900, 700", 2),
    ("trials", 0.5, ", 1", 1),
];

const OUTSIDE: [&str; 6] = [
    "overdue(2, 1)",
    "warm_reliability(-1, 0.5, 1)",
    "warm_mttf(1, 80085)",
    "trials(1, 1)",
    "voter_hazard(4, 3, 1, 1)",
    "spares_mttf([1, INFINITY])",
];

/// A folder with the code of all the files, as `name`.
fn generated(language: &str, name: &str) -> Folder {
    let text = FILES.map(|file| {
        std::fs::read_to_string(root().join(file))
            .unwrap()
            .replace("//!", "//")
    });
    let folder = Folder::with(&[("all.rel", &text.concat())]);
    folder
        .relform(&["gen", "all.rel", "--lang", language, "-o", name])
        .text();
    folder
}

/// Every call that gives one number, with what it must give and how nearly.
fn calls() -> Vec<(String, f64, f64)> {
    let mut calls: Vec<_> = KNOWN
        .iter()
        .map(|&(call, value)| (call.to_owned(), value, 1e-14))
        .collect();
    for (name, arguments, call) in BLOCKS {
        let block = format!("{name}{call}");
        let table = relform(&[
            "eval", &block, "-f", FILES[0], "-f", FILES[3], "--at", "700", "--format", "json",
        ])
        .json();
        let timed = if arguments.is_empty() {
            "700".to_owned()
        } else {
            format!("{arguments}, 700")
        };
        for quantity in ["reliability", "unreliability", "density", "hazard"] {
            let value = table["points"][0][quantity]["value"].as_f64().unwrap();
            calls.push((format!("{name}_{quantity}({timed})"), value, 1e-13));
        }
        calls.push((
            format!("{name}_mttf({arguments})"),
            table["mttf"]["value"].as_f64().unwrap(),
            1e-12,
        ));
    }
    calls
}

/// The form a little above and a little below its first argument.
fn beside(name: &str, x: f64, rest: &str) -> [String; 2] {
    [1.0 + 1e-5, 1.0 - 1e-5].map(|step| format!("{name}({:e}{rest})", x * step))
}

/// The lines are one for each of `calls`, then a derivative and two values for each gradient, then zeros.
fn check(calls: &[(String, f64, f64)], lines: &[Vec<f64>]) {
    let (values, rest) = lines.split_at(calls.len());
    for ((call, expected, tolerance), found) in calls.iter().zip(values) {
        assert_near(found[0], *expected, *tolerance, call);
    }
    let (derivatives, rest) = rest.split_at(GRADIENTS.len());
    for ((name, x, ..), found) in GRADIENTS.iter().zip(derivatives) {
        assert_near(found[0], (found[1] - found[2]) / (2e-5 * x), 1e-8, name);
    }
    assert_eq!(rest, vec![[0.0]; OUTSIDE.len() + 1]);
}

/// A call with each list as C passes it.
fn in_c(call: &str) -> String {
    let Some((before, rest)) = call.split_once('[') else {
        return call.to_owned();
    };
    let (list, after) = rest.split_once(']').unwrap();
    format!(
        "{before}(double[]){{{list}}}, {}{}",
        list.split(',').count(),
        in_c(after)
    )
}

#[test]
fn c_is_strict_and_right() {
    let (folder, calls) = (generated("c", "all.c"), calls());
    let mut program = "#include <math.h>\n#include <stdio.h>\n#define RELFORM_HEADER\n#include \"all.c\"\nint main(void) {\ndouble slopes[2];\n".to_owned();
    for (call, ..) in &calls {
        program += &format!("printf(\"%.17g\\n\", {});\n", in_c(call));
    }
    for (name, x, rest, _) in GRADIENTS {
        let values = beside(name, x, rest).join(", ");
        program += &format!(
            "{name}_gradient({x:e}{rest}, slopes);\nprintf(\"%.17g %.17g %.17g\\n\", slopes[0], {values});\n"
        );
    }
    for call in OUTSIDE {
        program += &format!("printf(\"%d\\n\", !isnan({}));\n", in_c(call));
    }
    program += "printf(\"%g\\n\", fabs(round_(2, 1) - 2.5) + fabs(range(1, 1, 2) - 9) + fabs(remainder_(0)));\n}\n";
    std::fs::write(folder.path().join("main.c"), program).unwrap();
    check(&calls, &run_c(&folder, &["all.c"]));
}

#[test]
fn python_is_right_with_the_standard_library_alone() {
    let (folder, calls) = (generated("python", "forms.py"), calls());
    let mut program = "from forms import *\nINFINITY = float('inf')\n".to_owned();
    for (call, ..) in &calls {
        program += &format!("print({call})\n");
    }
    for (name, x, rest, count) in GRADIENTS {
        let values = beside(name, x, rest).join(", ");
        program += &format!(
            "slopes = list({name}_gradient({x:e}{rest})[1].values())\nassert len(slopes) == {count}\nprint(slopes[0], {values})\n"
        );
    }
    for call in OUTSIDE {
        program += &format!(
            "try:\n    print(1, {call})\nexcept ValueError as error:\n    print(int('outside the domain' not in str(error)))\n"
        );
    }
    program += "print(abs(round(2, 1) - 2.5) + abs(range_(exp=2, int=1, gradient=1) - 9) + abs(warm_mttf(lambda_=1, b=0) - 2))\n";
    std::fs::write(folder.path().join("main.py"), program).unwrap();
    check(&calls, &run_python(&folder));
}

#[test]
fn python_takes_arrays_where_numpy_is_installed() {
    let program = "
import sys
try:
    import numpy
except ImportError:
    sys.exit()
from forms import *
def is_near(found, expected):
    return numpy.shape(found) == numpy.shape(expected) and numpy.allclose(found, expected, 1e-13, 0, True)
def is_refused(error, *arguments):
    try:
        return not warm_reliability(*arguments)
    except error:
        return True
times = numpy.array([0, 1e-3, 1, 700, 1e4, 1e7, numpy.inf, -1, numpy.nan])
for name, arguments in BLOCKS:
    for quantity in ('reliability', 'unreliability', 'density', 'hazard'):
        curve = globals()[f'{name}_{quantity}']
        assert is_near(curve(*arguments, times), [curve(*arguments, t) for t in times.tolist()]), (name, quantity)
table = warm_unreliability(numpy.array([[1e-9], [1.0]]), 0.1, times)
assert is_near(table, [[warm_unreliability(rate, 0.1, t) for t in times] for rate in (1e-9, 1)])
assert is_near(voter_reliability([1, 2, 30], 40, 1e-3, 700), [voter_reliability(k, 40, 1e-3, 700) for k in (1, 2, 30)])
assert is_near(round([0, 2, 5], 1), [round(n, 1) for n in (0, 2, 5)])
values, slopes = warm_reliability_gradient(1e-3, 0.1, times)
value, expected = warm_reliability_gradient(1e-3, 0.1, 700)
assert is_near([values[3], slopes['lambda_'][3], slopes['b'][3]], [value, *expected.values()])
assert warm_hazard(1, 0, numpy.array([])).shape == (0,)
assert is_near(warm_reliability(1, 0.5, numpy.ones(40000)), [warm_reliability(1, 0.5, 1)] * 40000)

# What a mask hides need not be in the domain.
masked = warm_reliability(numpy.ma.array([1, -1, 1], mask=[0, 1, 0]), 0.5, numpy.ma.array([1, 1, 1], mask=[0, 0, 1]))
assert masked.mask.tolist() == [False, True, True] and is_near(masked[0], warm_reliability(1, 0.5, 1))
assert is_refused(ValueError, [1, -1, 1], 0.5, 1) and is_refused(ValueError, 1, [0.5, numpy.nan], 1)
day = numpy.timedelta64(1, 'D')
assert all(is_refused(TypeError, 1, 0.5, t) for t in (day, [day], numpy.array([day]), numpy.array([1.0, day], object), times + 1j))
";
    let blocks = BLOCKS.map(|(name, arguments, _)| format!("('{name}', [{arguments}])"));
    let program = &program.replace("BLOCKS", &format!("[{}]", blocks.join(", ")));
    let folder = generated("python", "forms.py");
    let mut python = Command::new("python3");
    Run::of(
        python
            .args(["-W", "error", "-c", program])
            .current_dir(folder.path()),
    )
    .text();
}

#[test]
fn only_the_kernels_that_are_needed_are_written() {
    let folder = Folder::with(&[("one.rel", "block one(rate: rate) = exponential(rate)")]);
    for language in ["c", "python"] {
        let code = folder
            .relform(&["gen", "one.rel", "--lang", language])
            .text();
        assert!(code.contains("exprel") && !code.contains("gamma") && !code.contains("markov"));
    }
}
