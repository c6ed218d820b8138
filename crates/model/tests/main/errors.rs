//! Each file in `tests/bad` holds one mistake, and gets one error.

use std::path::Path;

use relform_model::{Failure, Model};

fn errors(path: &Path) -> Failure {
    match Model::load(&[path.to_owned()]) {
        Err(failure) => failure,
        Ok(model) => Failure {
            sources: model.sources().clone(),
            diagnostics: model.check(),
        },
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
fn a_part_that_is_left_out_gets_a_warning() {
    let text = "block pair { part a, b, c = fixed(0.9); parallel(a, c) }";
    let found = crate::elaboration::model(text).check();
    let shown: Vec<_> = found
        .iter()
        .map(|one| (one.is_error(), &*one.message))
        .collect();
    assert_eq!(shown, [(false, "the part `b` is never used")]);
}
