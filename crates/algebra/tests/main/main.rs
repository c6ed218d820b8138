//! Tests of the algebra.

mod effort;
mod enclose;
mod identities;
mod integrals;
mod limits;
mod notation;
mod numbers;
mod properties;
mod signs;
mod writing;

use relform_algebra::{Arena, Graph};

/// The graph of the running test, which has a thread to itself.
fn graph() -> Graph<'static> {
    thread_local! {
        static GRAPH: Graph<'static> = Box::leak(Box::<Arena>::default()).graph();
    }
    GRAPH.with(|graph| *graph)
}
