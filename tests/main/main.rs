//! Whole-product tests: what a user types, and what comes back.

mod audit;
mod c_and_python;
mod compatibility;
mod consumer;
mod derive;
mod errors;
mod eval;
mod frame;
mod generated_rust;
mod import;
mod layout;
mod manual;
mod ownership;
mod papers;
mod predict;
mod repair;
mod report;
mod structures;
mod support;
mod trials;

/// A context that outlives the test, so that helpers can return what it holds.
fn context() -> &'static relform_model::Context<'static> {
    Box::leak(Box::new(
        relform_model::Context::default().with_processors(2),
    ))
}
