//! The tests of the model.

mod commas;
mod elaboration;
mod errors;
mod forms;
mod laws;
mod library;
mod limits;
mod names;
mod nonsense;
mod printing;
mod reduction;
