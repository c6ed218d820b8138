//! Items to tapes.

use relform_algebra::TooHard;
use relform_model::Item;

use crate::{Program, Request};

/// Puts the requested forms of an item on one tape.
pub fn compile(_item: &Item, _request: &Request) -> Result<Program, TooHard> {
    Err(TooHard::Outside("the generator cannot lower it"))
}
