//! From a paper's files to its formulas, each with its number, its section and the words around it.

mod expand;
mod macros;
mod numbering;
mod scan;
mod stream;

pub(super) use expand::{Expanded, expand};
pub(super) use scan::{Formula, Layout, Row, scan};
