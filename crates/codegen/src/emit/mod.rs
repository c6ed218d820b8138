//! Programs to source text. What does not depend on the language is done once, for all targets.

mod body;
mod c;
mod code;
mod errors;
mod export;
mod functions;
mod names;
mod only;
mod plan;
mod python;
mod rust;
mod statement;
mod term;

use body::{Points, Scope};
pub use c::{CFiles, COptions, c};
pub use code::{Code, printable};
pub use export::{Export, chosen_exports, exports, values};
use names::Names;
pub use only::Only;
use plan::Condition;
pub use python::python;
pub use rust::{Expansion, Rust};
use statement::{Assigned, Body, Group, Pass, Purpose, Statement, Stretch};
use term::{Dialect, Term, texts};
