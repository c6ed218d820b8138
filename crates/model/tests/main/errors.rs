//! Each file in `tests/bad` holds one mistake, and gets one error.

use std::path::Path;

use relform_model::Failure;

fn errors(path: &Path) -> Failure {
    match crate::context().load(&[path.to_owned()]) {
        Err(failure) => failure,
        Ok(model) => model.claims().unwrap_err(),
    }
}

#[test]
fn each_mistake_is_named_once() {
    let paths = Path::new("tests/bad")
        .read_dir()
        .unwrap()
        .map(|entry| entry.unwrap().path());
    for path in paths.filter(|path| path.extension().is_some_and(|end| end == "rel")) {
        let failure = errors(&path);
        let shown = failure.to_string().replace("tests/bad\\", "tests/bad/");
        assert_eq!(failure.diagnostics.len(), 1, "{}:\n{shown}", path.display());
        assert!(failure.diagnostics[0].is_error());
        insta::with_settings!({snapshot_path => "../bad", prepend_module_to_snapshot => false, omit_expression => true}, {
            insta::assert_snapshot!(path.file_stem().unwrap().to_str().unwrap(), shown);
        });
    }
}

#[test]
fn two_names_that_look_the_same_get_a_warning() {
    let warnings = |text: &str| crate::elaboration::model(text).warnings().len();
    // Each `\u{441}` is the Cyrillic letter that looks like `c`.
    assert_eq!(warnings("let c = 1\nformula f(\u{441}: real) = 2*c"), 1);
    assert_eq!(warnings("let c = 1\nlet \u{441} = 2"), 1);
    assert_eq!(warnings("block \u{441}old_pair = fixed(0.9)"), 1);
    assert_eq!(
        warnings("formula f(c: real) = c\nformula g(\u{441}: real) = \u{441}"),
        0
    );
}

#[test]
fn a_name_is_the_same_however_it_is_typeset() {
    for (one, other) in [("\u{439}", "\u{438}\u{306}"), ("Δt", "∆t"), ("λ1", "𝜆₁")] {
        let model = crate::elaboration::model(&format!("let {one} = 1"));
        assert!(model.evaluate(other).is_ok(), "{other}");
    }
}
