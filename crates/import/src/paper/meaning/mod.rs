//! What a paper's formulas say: their chains, the symbols that they define, and the types of the rest.

mod bind;
mod context;
mod definitions;
mod dimensions;
mod hours;
mod names;
mod statements;
mod types;

pub(super) use bind::{Binder, Bound, Choice, Function, Gap, Uses};
pub(super) use context::Cue;
pub(super) use definitions::{Definition, Definitions, Opening, Value};
pub(super) use names::{
    BUILT_IN, calls, free_names, has_decimals, is_numeric, is_written_out, letter_of, moved,
    substituted,
};
pub(super) use statements::{Document, Statement, on_one_line};
pub(super) use types::{Type, Types};
