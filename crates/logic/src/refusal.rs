//! The limits on a structure, and the refusals of those that pass them.

/// How many nodes the construction of one diagram may hold alive.
pub const MAX_DIAGRAM_NODES: usize = 8_000_000;

/// How many steps the diagram of gates with shared inputs may take, in all the orders that are tried.
pub(crate) const MAX_SHARED_STEPS: usize = 100_000_000;

/// Why a structure was not solved.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Refusal {
    /// The diagram of a network is too large.
    NetworkTooWide,
    /// The diagram of gates with shared inputs is too large in every order that was tried.
    TooMuchSharing,
    /// Counting the cut sets takes too many steps.
    TooManyCutSets,
}

/// The cause, and the mend if there is one.
impl std::fmt::Display for Refusal {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(match self {
            Refusal::NetworkTooWide => {
                "its decision diagram passes the limit of 8,000,000 nodes: the network is too wide; \
                 split it into blocks that are solved apart"
            }
            Refusal::TooMuchSharing => {
                "its decision diagram passes the limit of 8,000,000 nodes or 1e8 steps: too many parts are \
                 shared between distant groups; make those that are separate units separate parts"
            }
            Refusal::TooManyCutSets => "its cut sets need more than 8,000,000 steps to count",
})
    }
}
