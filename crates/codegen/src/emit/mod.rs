//! Programs to source text. What does not depend on the language is done once, for all targets.

mod body;
mod c;
mod code;
mod export;
mod functions;
mod names;
mod python;
mod rust;
mod term;
mod threads;

pub use body::{Assigned, Body, Pass, Scope, Statement, Stretch};
pub use c::c;
pub use code::{Code, printable};
pub use export::{Export, MAX_STEPS, exports};
pub use names::Names;
pub use python::python;
pub use rust::{Expansion, Rust};
pub use term::{Dialect, Term};
