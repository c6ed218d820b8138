//! Boolean structure: which combinations of failed and working parts leave a system working.
//!
//! This crate is internal to relform and promises no stable interface. It knows nothing of
//! lifetimes or formulas: a part is a node of [`Gates`], and the caller keeps what it stands for.
//!
//! A gate is coherent if no repair makes it worse, as all are but [`Gate::Parity`] and the diagrams that
//! come of it. Cut sets need that, and so does the rewrite that takes out a common part.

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
