//! Boolean structure: which combinations of failed and working parts leave a system working.
//!
//! This crate is internal to relform and promises no stable interface. It knows nothing of
//! lifetimes or formulas: a part is a node of [`Gates`], and the caller keeps what it stands for.
//!
//! Every gate is coherent, which is to say that no repair makes it worse. Diagrams do not need
//! that, but [`Families::of_diagram`] does, and so does each rewrite that lists the gates it takes.

mod builder;
mod compile;
mod cut_sets;
mod diagram;
mod gates;
mod network;
mod refusal;
mod simplify;

pub use compile::compile;
pub use cut_sets::{CutSets, Families, Family};
pub use diagram::Diagram;
pub use gates::{Gate, Gates, Node, Sharing};
pub use network::{Link, solve_network};
pub use refusal::{MAX_DIAGRAM_NODES, Refusal};
pub use simplify::simplify;
