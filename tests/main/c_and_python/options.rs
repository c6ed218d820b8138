//! The options of `relform gen`, and the compiler modes and names that would break its C.

use std::process::Command;

use super::{assert_near, run_c};
use crate::support::{Folder, Run};

const MODEL: &str = "
block warm(l: rate, b: fraction) = warm_pair(l, b)
block worn(k: positive, s: time) where s > 0 = parallel(weibull(k, s), exponential(1/s))
block spares(rates: [rate]) where len(rates) >= 1 = cold_standby(rates)
formula round(n: count, x: real) = sum(i, 1, n, x/(i + x))
formula excess(x: positive) = gamma(1 + x) - 1
";

/// A state graph whose working space is too large for the stack of ordinary code.
fn long_graph() -> String {
    let states: Vec<String> = (0..40).map(|i| format!("s{i}")).collect();
    let moves = |i| format!("s{i} -> s{}: l; s{} -> s{i}: l\n", i + 1, i + 1);
    let moves: String = (0..39).map(moves).collect();
    format!(
        "block graph(l: rate) = states {{ up {}; down off\n{moves} s39 -> off: l }}\n",
        states.join(", ")
    )
}

fn generate(folder: &Folder, language: &str, more: &str) -> Run {
    let arguments = format!("gen model.rel --lang {language} {more}");
    folder.relform(&arguments.split_whitespace().collect::<Vec<_>>())
}

fn compile(folder: &Folder, compiler: &str, arguments: &str) -> Run {
    let mut command = Command::new(compiler);
    Run::of(
        command
            .args(arguments.split(' '))
            .current_dir(folder.path()),
    )
}

#[test]
fn a_header_declares_the_chosen_functions_under_their_prefix() {
    let main = "#include <stdio.h>\n#include \"m.h\"\n#include \"m.h\"\n\
        int main(void) { printf(\"%.17g %.17g\", m_warm_mttf(1, 0), m_round(2, 1)); }\n";
    let folder = Folder::with(&[("model.rel", MODEL), ("main.c", main)]);
    generate(
        &folder,
        "c",
        "-o m.c --header m.h --prefix m_ --only warm_mttf,round",
    )
    .text();
    assert_eq!(run_c(&folder, &["m.c"]), [[2.0, 0.5 + 1.0 / 3.0]]);
    let header = std::fs::read_to_string(folder.path().join("m.h")).unwrap();
    let declared = header
        .lines()
        .filter_map(|line| line.strip_prefix("double ")?.split('(').next());
    assert_eq!(
        declared.collect::<Vec<_>>(),
        ["m_warm_mttf", "m_round", "m_round_gradient"]
    );
}

#[test]
fn only_serves_every_language_and_bad_options_are_named() {
    let folder = Folder::with(&[("model.rel", MODEL)]);
    let python = generate(&folder, "python", "--only warm_hazard").text();
    assert!(python.contains("__all__ = [\"warm_hazard\"]"));
    let rust = generate(&folder, "rust", "--only Warm").text();
    assert!(rust.contains("pub struct Warm ") && !rust.contains("Worn"));
    for (language, options, words) in [
        ("c", "--only warm_hazzard", "did you mean `warm_hazard`"),
        (
            "c",
            "--only nothing",
            "`nothing`, for which there is no code",
        ),
        ("c", "--prefix 1st", "cannot start a name"),
        ("c", "-o m.c --header ./m.c", "the same file"),
        ("c", "-o m.c --header model.rel", "is an input"),
        ("python", "--bounded", "only for `--lang c`"),
    ] {
        let refusal = generate(&folder, language, options).refusal();
        assert!(refusal.contains(words), "{refusal}");
    }
    assert!(!folder.path().join("m.c").exists());
}

#[test]
fn bounded_code_has_no_heap_and_gives_nan_where_it_must_stop() {
    let main = "#include <stdio.h>\n#include \"m.c\"\nint main(void) { printf(\"%.17g %.17g %.17g %.17g %.17g\", \
        graph_mttf(1), worn_mttf(1, 2), excess(3), excess(1e-12), round_(4000000000u, 1)); }\n";
    let folder = Folder::with(&[("model.rel", &(long_graph() + MODEL)), ("main.c", main)]);
    assert!(
        generate(&folder, "c", "--only graph")
            .text()
            .contains("malloc")
    );
    let code = generate(&folder, "c", "--bounded").text();
    for word in ["malloc", "stdlib", "while (", "(;;)", "rf_refine"] {
        assert!(!code.contains(word), "{word}");
    }
    std::fs::write(folder.path().join("m.c"), code).unwrap();
    // A walk on n states with one reflecting end takes n*(n + 1)/2 on average.
    let expected = [820.0, 3.0, 5.0, f64::NAN, f64::NAN];
    for (&found, expected) in run_c(&folder, &[])[0].iter().zip(expected) {
        assert_near(found, expected, 1e-12, "a bounded call");
    }
}

/// Paints the stack, makes a call, and prints how deep the paint is gone. libm has 1 KiB of that.
const PAINTER: &str = r#"
#include <stdio.h>
#include "m.h"
enum { SIZE = 1 << 20 };
static size_t painted(int is_after) {
    volatile unsigned char area[SIZE], *volatile place = area;
    size_t i = 0;
    while (i < SIZE && (is_after ? place[i] == 0xA5 : (place[i] = 0xA5))) i++;
    return SIZE - i;
}
#define DEPTH(call) (painted(0), (void)call, printf("%zu\n", painted(1)))
int main(void) {
    double gradient[2];
    const double rates[] = {1, 2, 40};
    DEPTH(warm_density_gradient(1, 0.5, 0.1, gradient));
    DEPTH(worn_mttf_gradient(2, 1, gradient));
    DEPTH(spares_hazard(rates, 3, 1));
    DEPTH(excess(1e-12));
    return 0;
}
"#;

#[test]
fn no_function_takes_more_stack_than_is_stated() {
    let folder = Folder::with(&[("model.rel", MODEL), ("main.c", PAINTER)]);
    let names = "warm_density_gradient,worn_mttf_gradient,spares_hazard,excess";
    generate(&folder, "c", &format!("-o m.c --header m.h --only {names}")).text();
    let header = std::fs::read_to_string(folder.path().join("m.h")).unwrap();
    let stated = |name: &str| -> f64 {
        let before = header.split(&format!("\ndouble {name}(")).next().unwrap();
        before
            .rsplit("at most ")
            .next()
            .unwrap()
            .split(' ')
            .next()
            .unwrap()
            .parse()
            .unwrap()
    };
    for level in ["-O0", "-O2"] {
        compile(&folder, "cc", &format!("{level} -c m.c")).text();
        for (name, used) in names.split(',').zip(run_c(&folder, &["m.o", "-Wl,-z,now"])) {
            let (used, stated) = (used[0], stated(name));
            assert!(
                used <= stated + 1024.0 && stated < 4.0 * used + 16384.0,
                "{name}: {used} of {stated}"
            );
        }
    }
}

#[test]
fn modes_that_would_break_the_code_are_refused() {
    let folder = Folder::with(&[("model.rel", MODEL)]);
    generate(&folder, "c", "-o m.c --only warm_mttf").text();
    compile(&folder, "cc", "-O3 -fno-math-errno -c m.c").text();
    for mode in [
        "-ffast-math",
        "-ffinite-math-only",
        "-funsafe-math-optimizations",
        "-fassociative-math -fno-signed-zeros -fno-trapping-math",
        "-fsingle-precision-constant",
        "-U__DBL_MANT_DIG__ -D__DBL_MANT_DIG__=24",
    ] {
        let run = compile(&folder, "cc", &format!("{mode} -c m.c"));
        assert!(run.status != 0 && run.stderr.contains("compile"), "{mode}");
    }
}

#[test]
fn only_names_that_break_c_or_cpp_are_changed() {
    let names = "time_t memcpy M_PI_2 concept std final beta yield";
    let formula = |name| {
        format!(
            "formula {name}(M_1_PI: real, requires: real, time_t: real) = M_1_PI + requires*time_t\n"
        )
    };
    let model: String = names.split(' ').map(formula).collect();
    let calls =
        "time_t_ memcpy_ M_PI_2_ concept_ std_ final beta yield".replace(' ', "(1, 2, 3) + ");
    let main = format!(
        "#include <math.h>\n#include <stdlib.h>\n#include <string.h>\n#include \"m.h\"\ndouble all(void) {{ return {calls}(1, 2, 3); }}\n"
    );
    let folder = Folder::with(&[("model.rel", &model), ("main.c", &main)]);
    generate(&folder, "c", "-o m.c --header m.h").text();
    compile(&folder, "cc", "-Wall -Werror -c m.c main.c").text();
    if Command::new("c++").arg("--version").output().is_ok() {
        compile(&folder, "c++", "-std=c++20 -Wall -Werror -xc++ -c main.c").text();
    }
}
