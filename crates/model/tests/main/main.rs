//! The tests of the model.

mod reduction;
