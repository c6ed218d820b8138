//! The tests of the model.

mod elaboration;
mod errors;
mod forms;
mod laws;
mod library;
mod limits;
mod nonsense;
mod printing;
mod reduction;
