//! Networks: a system works while a path of working parts joins two terminals.

mod frontier;
mod sweep;
mod wiring;

use crate::gates::{Gates, Node};
use crate::refusal::Refusal;
pub use wiring::Link;

/// A network as one gate, whose inputs are parts, or series and parallel groups that are added to
/// `gates`. `parts` has the gate of each node of the network, and none for a junction; nodes 0 and 1
/// are the terminals.
pub fn solve_network(
    gates: &mut Gates,
    parts: Vec<Option<usize>>,
    links: &[Link],
) -> Result<Node, Refusal> {
    let wiring = wiring::Wiring::simplified(gates, parts, links);
    let steps = sweep::plan(&wiring).ok_or(Refusal::NetworkTooWide)?;
    let (nodes, root) = frontier::build(&wiring, &steps)?;
    let variables: Vec<usize> = steps
        .iter()
        .filter_map(|&node| wiring.parts[node])
        .collect();
    Ok(Node::deciding(&nodes, root, &variables, true))
}
