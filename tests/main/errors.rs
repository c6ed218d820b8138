//! Errors in the inputs, in generated code: it agrees with `eval`, and its bounds hold every value in the ranges.

use relform::{Block, Estimate, Repairable};
use relform_analysis::{Figure, Query, evaluate};
use relform_model::{Context, Quantity};

use crate::c_and_python::{run_c, run_python};
use crate::support::Folder;

const TEXT: &str = include_str!("errors.rel");

relform::include_formulas!("main/errors.rel");

/// What `eval` gives for an expression with ranges.
fn evaluated(expression: &str, quantity: Quantity, t: f64) -> Figure {
    let context = Context::default();
    let model = context.load_text("errors.rel", TEXT, ".".as_ref()).unwrap();
    let query = Query {
        times: vec![t],
        quantities: vec![quantity],
        shares: true,
    };
    let found = evaluate(&model.evaluate(expression).unwrap(), &query).unwrap();
    found.curves[0].figures[0].clone()
}

#[track_caller]
fn assert_as_eval<const N: usize>(found: Estimate<N>, expected: &Figure, what: &str) {
    let pairs = [
        (found.value, expected.value, 1e-12),
        (found.deviation, expected.deviation, 1e-9),
        (found.lower, expected.lower, 1e-8),
        (found.upper, expected.upper, 1e-8),
    ];
    let is_near =
        |(a, b, tolerance): (f64, f64, f64)| (a - b).abs() <= tolerance * b.abs() + 1e-300;
    let sorted = |shares: &[f64]| {
        let mut shares = shares.to_vec();
        shares.sort_by(f64::total_cmp);
        shares
    };
    let mut shares = sorted(&found.shares)
        .into_iter()
        .zip(sorted(&expected.shares));
    assert!(
        found.is_tight
            && expected.is_tight
            && pairs.into_iter().all(is_near)
            && shares.all(|(a, b)| (a - b).abs() < 1e-9),
        "{what}: {found:?} is not {expected:?}"
    );
}

/// Asserts that the bounds hold on a grid over two parameters, and that the grid comes near both.
#[track_caller]
fn assert_holds<const N: usize>(
    found: Estimate<N>,
    [low, high]: [[f64; 2]; 2],
    form: impl Fn([f64; 2]) -> f64,
    what: &str,
) {
    let at = |i: usize, step: usize| low[i] + (high[i] - low[i]) * (step % 13) as f64 / 12.0;
    let values = (0..169).map(|step| form([at(0, step), at(1, step / 13)]));
    let [least, most] = values.fold([f64::MAX, f64::MIN], |[a, b], x| [a.min(x), b.max(x)]);
    let (rounding, slack) = (1e-12 * most.abs(), 0.02 * (most - least));
    let gaps = [least - found.lower, found.upper - most];
    assert!(
        gaps.iter()
            .all(|gap| (-rounding..=slack + rounding).contains(gap)),
        "{what}: {found:?}, but the grid has {least:e} to {most:e}"
    );
}

/// Checks some quantities of a block of two continuous parameters against both.
macro_rules! check {
    ($block:ident, $low:expr, $high:expr, $text:literal, $t:literal; $($method:ident($($time:expr)?))*) => {
        let (low, high) = ($low, $low.with_array($high));
        let errors = $block::between(low, high).unwrap();
        $(
            let (found, what) = (errors.$method($($time)?), concat!($text, " ", stringify!($method)));
            assert_as_eval(found, &evaluated($text, Quantity::named(stringify!($method)).unwrap(), $t), what);
            let form = |x| $block::from_parameters(low.with_array(x)).unwrap().$method($($time)?);
            assert_holds(found, [low.to_array(), high.to_array()], form, what);
        )*
    };
}

#[test]
fn lifetimes_have_the_errors_of_eval() {
    check!(Warm, WarmParameters { lambda: 1e-4, b: 0.1 }, [4e-4, 0.2], "warm(1e-4/h .. 4e-4/h, 0.1 .. 0.2)", 8760.0;
        reliability(8760.0) unreliability(8760.0) density(8760.0) hazard(8760.0) mttf());
    check!(Wear, WearParameters { k: 1.5, eta: 900.0 }, [3.0, 1200.0], "wear(1.5 .. 3, 900 h .. 1200 h)", 1e3;
        reliability(1e3) density(1e3) hazard(1e3));
    check!(Cold, ColdParameters { a: 1e-3, b: 2e-3, n: 3 }, [2e-3, 3e-3], "cold(1e-3/h .. 2e-3/h, 2e-3/h .. 3e-3/h, 3)", 700.0;
        unreliability(700.0) density(700.0) hazard(700.0) mttf());
    check!(Crossed, CrossedParameters { x: 1e-3, y: 2e-3 }, [2e-3, 3e-3], "crossed(1e-3/h .. 2e-3/h, 2e-3/h .. 3e-3/h)", 100.0;
        unreliability(100.0) density(100.0) hazard(100.0));
}

#[test]
fn repair_has_the_errors_of_eval() {
    check!(Mended, MendedParameters { lambda: 0.0095, mu: 0.095 }, [0.0105, 0.105], "mended(0.01/h +- 5%, 0.1/h +- 5%)", 300.0;
        hazard(300.0) unavailability(300.0) failure_frequency(300.0) long_run_failure_frequency() mean_up_time());
    check!(Crewed, CrewedParameters { n: 3, lambda: 1e-3, mu: 0.1 }, [2e-3, 0.2], "crewed(3, 1e-3/h .. 2e-3/h, 0.1/h .. 0.2/h)", 10.0;
        unreliability(10.0) mttf() unavailability(10.0) long_run_unavailability() mean_up_time());
}

#[test]
fn the_ranges_in_the_file_count_too() {
    let alone = Supplied::new(1e-3).unwrap().errors().hazard(500.0);
    assert_eq!(
        (SuppliedErrors::NAMES[0], alone.shares),
        ("lambda", [0.0, 1.0])
    );
    assert!(
        (alone.deviation - 2e-5).abs() < 1e-18 && (alone.upper - alone.lower - 4e-5).abs() < 1e-17
    );
    let [low, high] = [1e-3, 2e-3].map(|lambda| SuppliedParameters { lambda });
    let both = Supplied::between(low, high).unwrap().density(500.0);
    let expected = evaluated("supplied(1e-3/h .. 2e-3/h)", Quantity::Density, 500.0);
    assert_as_eval(both, &expected, "supplied");
}

#[test]
fn formulas_have_the_errors_of_eval() {
    let number = |text| evaluated(text, Quantity::Mttf, 10.0);
    let found = saddle_errors([0.0, 2.0], [0.0, 1.5]).unwrap();
    assert_as_eval(found, &number("saddle(0 .. 2, 0 .. 1.5)"), "saddle");
    assert!((found.lower + 0.25).abs() < 1e-11 && found.upper == 4.0);
    let found = spread_errors([1.0, 3.0], &[0.25, 0.5], 10.0).unwrap();
    assert_as_eval(found, &number("spread(1 .. 3, [0.25/h, 0.5/h])"), "spread");
    assert_as_eval(
        solved_errors([0.2, 1.5]).unwrap(),
        &number("solved(0.2 .. 1.5)"),
        "solved",
    );
    // Just below 1/2 and 1, the sum is nearly 1.
    let found = stairs_errors([0.25, 1.25], 2).unwrap();
    assert!(
        found.lower <= -1.0 && found.upper >= 1.0 && found.upper < 1.001,
        "{found:?}"
    );
}

#[test]
fn a_pole_at_an_end_is_approached_from_inside() {
    let found = inverse_errors([-1.0, 0.0]).unwrap();
    assert_eq!((found.lower, found.upper), (f64::NEG_INFINITY, -1.0));
    assert!(lobe_errors([-1.0, 0.0]).unwrap().upper >= 1.0);
}

#[test]
fn a_kink_that_moves_is_a_jump_of_the_hazard() {
    let [low, high] = [500.0, 1200.0].map(|start| LateParameters { start });
    let errors = Late::between(low, high).unwrap();
    for (found, quantity) in [
        (errors.hazard(1e3), Quantity::Hazard),
        (errors.density(1e3), Quantity::Density),
    ] {
        let of_eval = evaluated("late(500 h .. 1200 h)", quantity, 1e3);
        for (lower, upper) in [(found.lower, found.upper), (of_eval.lower, of_eval.upper)] {
            assert!(
                lower == 0.0 && (upper / 1e-3 - 1.0).abs() < 1e-8,
                "{found:?} {of_eval:?}"
            );
        }
    }
}

#[test]
fn ranges_outside_the_domain_are_refused() {
    let set = |lambda, b| WarmParameters { lambda, b };
    let culprit = |low, high| Warm::between(low, high).unwrap_err().parameter();
    assert_eq!(culprit(set(1e-3, 0.1), set(2e-3, 1.1)), "b");
    assert_eq!(culprit(set(2e-3, 0.1), set(1e-3, 0.2)), "lambda");
    assert_eq!(culprit(set(f64::NAN, 0.1), set(1e-3, 0.2)), "lambda");
    let cold = |n| ColdParameters { a: 1.0, b: 1.0, n };
    assert_eq!(
        Cold::between(cold(1), cold(2)).unwrap_err().parameter(),
        "n"
    );
    // Both ends meet the condition, but two other corners do not.
    let error = between_ends_errors([0.0, 2.0], [1.0, 3.0]).unwrap_err();
    assert!(
        error.to_string().contains("low < high all over the ranges"),
        "{error}"
    );
    assert!(
        between_ends_errors([0.0, 1.0], [2.0, 3.0])
            .unwrap()
            .is_tight
    );

    let point = Warm::between(set(1e-3, 0.1), set(1e-3, 0.1)).unwrap();
    let (found, value) = (
        point.hazard(10.0),
        Warm::new(1e-3, 0.1).unwrap().hazard(10.0),
    );
    assert_eq!(
        [found.value, found.deviation, found.lower, found.upper],
        [value, 0.0, value, value]
    );
    assert!(point.reliability(-1.0).lower.is_nan() && point.hazard(f64::NAN).deviation.is_nan());
}

fn numbers<const N: usize>(found: Estimate<N>) -> Vec<f64> {
    vec![
        found.value,
        found.deviation,
        found.lower,
        found.upper,
        found.is_tight.into(),
        found.shares[N - 1],
    ]
}

#[test]
fn c_and_python_give_the_same() {
    let wear = Wear::between(
        WearParameters { k: 1.5, eta: 900.0 },
        WearParameters { k: 1.6, eta: 950.0 },
    )
    .unwrap();
    let cold = ColdParameters {
        a: 1e-3,
        b: 2e-3,
        n: 3,
    };
    let crewed = CrewedParameters {
        n: 3,
        lambda: 1e-3,
        mu: 0.1,
    };
    let crossed = CrossedParameters { x: 1e-3, y: 2e-3 };
    let cases = [
        (
            "wear_density_errors(<1.5, 1.6>, <900, 950>, 500",
            numbers(wear.density(500.0)),
        ),
        (
            "wear_mttf_errors(<1.5, 1.6>, <900, 950>",
            numbers(wear.mttf()),
        ),
        (
            "cold_hazard_errors(<1e-3, 2e-3>, <2e-3, 3e-3>, 3, 700",
            numbers(
                Cold::between(cold, cold.with_array([2e-3, 3e-3]))
                    .unwrap()
                    .hazard(700.0),
            ),
        ),
        (
            "crewed_mean_down_time_errors(3, <1e-3, 1e-3>, <0.1, 0.2>",
            numbers(
                Crewed::between(crewed, crewed.with_array([1e-3, 0.2]))
                    .unwrap()
                    .mean_down_time(),
            ),
        ),
        (
            "crossed_hazard_errors(<1e-3, 2e-3>, <2e-3, 3e-3>, 100",
            numbers(
                Crossed::between(crossed, crossed.with_array([2e-3, 3e-3]))
                    .unwrap()
                    .hazard(100.0),
            ),
        ),
        (
            "supplied_hazard_errors(<1e-3, 1e-3>, 500",
            numbers(Supplied::new(1e-3).unwrap().errors().hazard(500.0)),
        ),
        (
            "spread_errors(<1, 3>, LIST, 10",
            numbers(spread_errors([1.0, 3.0], &[0.25, 0.5], 10.0).unwrap()),
        ),
        (
            "solved_errors(<0.2, 1.5>",
            numbers(solved_errors([0.2, 1.5]).unwrap()),
        ),
        (
            "between_ends_errors(<0, 1>, <2, 3>",
            numbers(between_ends_errors([0.0, 1.0], [2.0, 3.0]).unwrap()),
        ),
    ];
    let mut c = "#include <stdio.h>\n#include \"made.c\"\nint main(void) {\n    rf_errors e;\n    double shares[2];\n".to_owned();
    let mut python = "from made import *\n".to_owned();
    for (call, _) in &cases {
        let last = usize::from(!call.starts_with("spread"));
        let in_c = call
            .replace('<', "(const double[]){")
            .replace('>', "}")
            .replace("LIST", "(const double[]){0.25, 0.5}, 2");
        c += &format!("    e = {in_c}, shares);\n");
        c += &format!(
            "    printf(\"%.17g %.17g %.17g %.17g %d %.17g\\n\", e.value, e.deviation, e.lower, e.upper, e.is_tight, shares[{last}]);\n"
        );
        let in_python = call
            .replace('<', "(")
            .replace('>', ")")
            .replace("LIST", "[0.25, 0.5]");
        python += &format!(
            "e = {in_python})\nprint(*e[:4], int(e.is_tight), list(e.shares.values())[-1])\n"
        );
    }
    c += "    e = between_ends_errors((const double[]){0, 2}, (const double[]){1, 3}, NULL);\n    return e.lower == e.lower;\n}\n";
    python += "try:\n    between_ends_errors((0, 2), (1, 3))\n    print(0)\nexcept ValueError as error:\n    assert 'low < high' in str(error)\n";
    let folder = Folder::with(&[("errors.rel", TEXT), ("main.c", &c), ("main.py", &python)]);
    let names: Vec<&str> = cases
        .iter()
        .filter_map(|case| case.0.split('(').next())
        .collect();
    for (language, file) in [("c", "made.c"), ("python", "made.py")] {
        folder
            .relform(&[
                "gen",
                "errors.rel",
                "--lang",
                language,
                "-o",
                file,
                "--only",
                &names.join(","),
            ])
            .text();
    }
    for rows in [run_c(&folder, &[]), run_python(&folder)] {
        assert_eq!(rows.len(), cases.len());
        for (row, (call, expected)) in rows.iter().zip(&cases) {
            let is_same = row
                .iter()
                .zip(expected)
                .all(|(a, b)| (a - b).abs() <= 1e-8 * b.abs());
            assert!(is_same, "{call}): {row:?} is not {expected:?}");
        }
    }
}

#[test]
fn a_sweep_gives_what_each_set_does() {
    macro_rules! same {
        ($block:ident, $sets:expr; $($many:ident $one:ident($($t:expr)?))*) => {$(
            let (sets, mut out) = ($sets, [0.0; 77]);
            $block::sweep(&sets).$many($($t,)? &mut out);
            for (set, found) in sets.iter().zip(out) {
                let expected = $block::from_parameters(*set).map_or(f64::NAN, |one| one.$one($($t)?));
                let is_near = (found - expected).abs() <= 1e-13 * expected.abs();
                assert!(is_near || found == expected || found.is_nan() && expected.is_nan(), "{set:?}: {found} is not {expected}");
            }
        )*};
    }
    // Each seventh set is outside the domain, and some lie on its edges.
    let rate = |i: usize| {
        if i % 7 == 3 {
            -1.0
        } else {
            (i % 11) as f64 * 10f64.powi(-((i % 13) as i32))
        }
    };
    let warm: [_; 77] = std::array::from_fn(|i| WarmParameters {
        lambda: rate(i),
        b: (i % 5) as f64 / 4.0,
    });
    same!(Warm, warm; reliability_into reliability(30.0) unreliability_into unreliability(30.0) hazard_into hazard(0.0)
        density_into density(-1.0) mttf_into mttf());
    let wear: [_; 77] = std::array::from_fn(|i| WearParameters {
        k: 0.5 + (i % 4) as f64,
        eta: 1e4 * rate(i),
    });
    same!(Wear, wear; unreliability_into unreliability(3.0) hazard_into hazard(3.0));
    use relform::library::{WarmSpares, WarmSparesParameters};
    let spares: [_; 77] = std::array::from_fn(|i| WarmSparesParameters {
        n: (i / 20 + i % 2) as u32,
        lambda: rate(i),
        b: 0.3,
    });
    same!(WarmSpares, spares; unreliability_into unreliability(30.0) density_into density(30.0) mttf_into mttf());
}
