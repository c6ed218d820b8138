//! The tests of the model.

mod commas;
mod elaboration;
mod errors;
mod forms;
mod graphs;
mod library;
mod limits;
mod names;
mod nonsense;
mod printing;
mod reduction;

/// A context that outlives the test, so that helpers can return what it holds.
fn context() -> &'static relform_model::Context<'static> {
    Box::leak(Box::new(
        relform_model::Context::default().with_processors(2),
    ))
}
