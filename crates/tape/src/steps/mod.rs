//! What a tape holds, and how steps are added, copied and put in order. The table of kernels is here
//! too, since a step calls a kernel and a kernel's derivative is steps.

mod build;
mod copy;
mod dissection;
mod integral;
pub(crate) mod kernel;
mod op;
mod routine;
mod schedule;
mod sparse;

pub use build::{NEAR_ZERO, is_short};
pub use integral::{Integrand, Layout, Switch};
pub use kernel::Kernel;
pub use op::{Fold, Id, Loop, Op, Piece, Routine};
pub use schedule::Step;
pub use sparse::SparseChain;
