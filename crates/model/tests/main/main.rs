//! The tests of the model.

mod elaboration;
mod errors;
mod library;
mod printing;
mod reduction;
