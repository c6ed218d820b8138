//! Programs to source text. What does not depend on the language is done once, for all targets.

mod body;
mod code;
mod export;
mod names;
mod rust;
mod term;

pub use body::{Assigned, Body, Pass, Scope, Statement, Stretch};
pub use code::{Code, printable};
pub use export::{Export, MAX_STEPS, exports};
pub use names::Names;
pub use rust::{Expansion, Rust};
pub use term::{Dialect, Term};
