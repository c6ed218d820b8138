//! Checked definitions, the structures that they describe, and their exact forms.
//!
//! This crate is internal to relform and promises no stable interface. Every number in it is in
//! hours, or per hour.

mod block;
mod chain;
mod claim;
mod context;
mod elaborate;
mod failure;
mod file_source;
mod files;
pub mod forms;
mod item;
mod law;
mod library;
pub mod limits;
mod load;
mod look_alikes;
mod model;
mod no_form;
mod quantity;
mod reduce;
mod spelling;
mod threads;

pub use block::{Block, Connective, Irreducible, Member, Network, Schedule, Shape};
pub use chain::{BirthDeath, Reading, State, StateGraph, Stretch, Transition};
pub use claim::{Claim, DimensionFault, Granted, Limit, Proviso, Relation};
pub use context::Context;
pub use elaborate::Stated;
pub use elaborate::{hours, pure_function};
pub use failure::Failure;
pub use file_source::{Disk, FileSource};
pub use item::{Comparison, Condition, Dimension, Input, Item, Parameter, ParameterType, Value};
pub use law::Law;
pub use limits::Limits;
pub use model::{Definition, Model};
pub use no_form::NoForm;
pub use quantity::{Kind as QuantityKind, Quantity};
pub use reduce::{cut_sets, reduce, restored, tree};
pub use relform_logic::{Diagram, Link, MAX_DIAGRAM_NODES};
pub use spelling::Speller;
pub use threads::STACK_BYTES;
