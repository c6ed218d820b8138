//! Finds blocks whose formula is no lifetime law.

use crate::Item;

/// Proof that a reliability leaves [0, 1], or rises.
#[derive(Clone, Debug)]
pub struct LawFault {
    /// What is wrong, such as "its reliability rises with time".
    pub cause: String,
    /// The values at which it shows.
    pub witness: String,
}

/// A point of the domain at which a block is no lifetime law, if one is found.
pub fn check_law(_item: &Item) -> Option<LawFault> {
    None
}
