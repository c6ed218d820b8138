//! Tests of the analyses, through the crate's interface.

mod bounds;

/// A context that outlives the test, so that helpers can return what it holds.
fn context() -> &'static relform_model::Context<'static> {
    Box::leak(Box::new(
        relform_model::Context::default().with_processors(2),
    ))
}
