//! The tests of the model.

mod elaboration;
mod reduction;
