//! The standard library and the built-in sources have no errors.

use std::collections::HashSet;

#[test]
fn the_library_is_documented() {
    let model = crate::context().library().unwrap();

    let mut names = HashSet::new();
    for definition in model.definitions() {
        let name = definition.name;
        assert!(names.insert(name), "`{name}` is defined twice");
        assert!(!definition.doc.is_empty(), "`{name}` has no doc comment");
        // The index is made without the parser, from the lines that open with a keyword.
        assert_eq!(model.definition(name).unwrap().span, definition.span);
        model.examine(&definition).unwrap();
    }
    assert_eq!(
        names
            .iter()
            .filter(|name| name.starts_with("dormant_"))
            .count(),
        34
    );
}

#[test]
fn the_sources_have_no_mistakes() {
    crate::context()
        .built_in_sources()
        .unwrap()
        .claims()
        .unwrap();
}
