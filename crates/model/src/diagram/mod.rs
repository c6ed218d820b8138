//! Decision diagrams: which combinations of failed and working parts leave a system working.

/// A reduced, ordered decision diagram of a system that no repair makes worse.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Diagram {
    /// Each node as `[variable, if_failed, if_working]`. Nodes 0 and 1 are the ends, "failed" and
    /// "working", whose entries mean nothing. Children come before their parents and have greater
    /// variables. The root is last, and is not an end.
    pub nodes: Vec<[u32; 3]>,
}
