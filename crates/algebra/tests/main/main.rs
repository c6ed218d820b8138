//! Tests of the algebra.

mod enclose;
mod identities;
mod integrals;
mod limits;
mod meter;
mod notation;
mod numbers;
mod obligations;
mod properties;
mod rules;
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
