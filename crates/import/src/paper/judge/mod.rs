//! Which links of a paper's chains are claims, and in what words.
//!
//! A link that is false as it is first read is read again in every way that its author may have meant.
//! It is written as a false claim only if none of those holds, and nothing about it is in doubt.

mod arithmetic;
mod excuses;
mod limits;
mod link;
mod obstacles;
mod reading;
mod reason;
mod stale;
mod ties;
mod trial;

use relform_model::Context;

use super::meaning::Binder;

pub(super) use link::Outcome;
pub(super) use reading::{Written, formula_text};

/// Tries readings on models of their own, which live as long as `context`.
pub(super) struct Judge<'a, 'c> {
    pub binder: Binder<'a>,
    pub context: &'c Context<'c>,
}
