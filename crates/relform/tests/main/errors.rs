//! A mistake in a formula is one compile error, which shows the formula's line.

#[test]
fn each_mistake_is_one_error() {
    trybuild::TestCases::new().compile_fail("tests/errors/*.rs");
}
