//! Each form against high precision, and the warnings where that fails.

use relform_codegen::accuracy::survey;
use relform_model::Model;

use crate::{model, whole};

/// Surveys the definitions that `is_chosen` takes, and gives how many points were compared.
fn assert_within(
    model: &Model<'static>,
    tolerance: f64,
    is_chosen: impl Fn(usize, bool) -> bool,
) -> usize {
    let mut points = 0;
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
        assert_eq!(program.losses, []);
        for worst in survey(&item, &program, 3, 5_000) {
            points += worst.points;
            if let Some(loss) = worst.loss {
                assert!(loss.error <= tolerance, "{loss}");
            }
        }
    }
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
