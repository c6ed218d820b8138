//! Each form against high precision, and the warnings where that fails.

use relform_codegen::accuracy::survey;
use relform_model::Model;
use relform_tape::Accuracy;

use crate::{model, whole};

/// Surveys the definitions that `is_chosen` takes, and gives how many points were compared.
fn assert_within(
    model: &Model<'static>,
    tolerance: f64,
    is_chosen: impl Fn(usize, bool) -> bool,
) -> usize {
    let (mut points, mut faults) = (0, Vec::new());
    for (position, definition) in model.definitions().iter().enumerate() {
        let Some(item) = is_chosen(position, definition.is_named)
            .then(|| model.item_of(definition).ok())
            .flatten()
        else {
            continue;
        };
        if item.parameters.iter().any(|parameter| parameter.is_list) {
            continue;
        }
        let program = whole(&item);
        faults.extend(program.losses.iter().map(ToString::to_string));
        for worst in survey(&item, &program, 3, 5_000) {
            points += worst.points;
            let fault = worst
                .loss
                .filter(|loss| loss.error > tolerance || loss.error.is_nan());
            faults.extend(fault.map(|loss| format!("{loss} ({:e})", loss.error)));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
    points
}

#[test]
fn the_library_keeps_thirteen_digits() {
    assert!(assert_within(&crate::context().library().unwrap(), 1e-13, |_, _| true) > 5_000);
}

#[test]
fn typed_laws_keep_twelve_digits() {
    let model = model("");
    let half = |parity| {
        assert_within(&model, 1e-12, |position, is_named| {
            is_named && position % 2 == parity
        })
    };
    let points = std::thread::scope(|scope| {
        let other = scope.spawn(|| half(1));
        half(0) + other.join().unwrap()
    });
    assert!(points > 15_000);
}

#[test]
fn a_form_that_cannot_be_mended_is_reported_with_its_point() {
    let model = model("formula excess(x: fraction) = integral(u, 0, 1, (1 + u^3)^x)^2 - 1");
    let losses = whole(&model.item("excess").unwrap()).losses;
    let [(name, x)] = &losses[0].point[..] else {
        panic!("{losses:?}")
    };
    assert_eq!(
        (losses[0].form.as_str(), name.as_str()),
        ("the value of `excess`", "x")
    );
    assert!(*x < 1e-3 && losses[0].error > 1e-12, "{}", losses[0]);
}

#[test]
fn each_form_says_what_its_accuracy_rests_on() {
    let model = model(
        "formula excess(x: fraction) = integral(u, 0, 1, (1 + u^3)^x)^2 - 1
        block worn_plant(k: positive, l: rate) =
            series(at_least(2, repeat(3, weibull(k, 1 h))), at_least(18, repeat(20, exponential(l))))",
    );
    let kinds = |name: &str| -> String {
        let kind = |output: &relform_codegen::Output| match output.accuracy {
            Accuracy::Proved { .. } => 'P',
            Accuracy::Checked => 'C',
            Accuracy::Probed(_) => '-',
        };
        whole(&model.item(name).unwrap())
            .outputs
            .iter()
            .map(kind)
            .collect()
    };
    for name in [
        "warm_pair",
        "many_pairs",
        "many_spares",
        "two_of_three",
        "worn_plant",
    ] {
        assert_eq!(kinds(name)[..4], *"PPPP", "{name}");
    }
    assert!(!kinds("cold_phased").contains('-'));
    // Its partial fractions give way to divided differences where they cancel.
    assert_eq!(kinds("cold_three")[..4], *"CCPP");
    // Its closed form gives way to the general one where its two roots are close.
    assert_eq!(kinds("repaired")[..4], *"CCCC");
    // The mean is found by quadrature.
    assert_eq!(kinds("worn_series"), "PPPPC");
    assert_eq!(
        [kinds("root_gap"), kinds("ruin"), kinds("excess")],
        ["P", "C", "-"]
    );
}
