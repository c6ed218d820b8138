//! Decision diagrams: which combinations of failed and working parts leave a system working.

mod builder;
mod cut_sets;
mod frontier;
mod sweep;
mod wiring;

use std::sync::Arc;

use relform_algebra::{Expr, TooHard};

pub(crate) use builder::Builder;
pub use cut_sets::{CutSets, cut_sets};

use crate::{Block, Law, Member, Network, Shape};

/// How many nodes the construction of one network's diagram may hold.
pub const MAX_DIAGRAM_NODES: usize = 8_000_000;

const TOO_MANY_NODES: TooHard = TooHard::Outside(
    "its decision diagram passes the limit of 8,000,000 nodes: the network is too wide; \
     split it into blocks that are solved apart",
);

/// A reduced, ordered decision diagram of a system that no repair makes worse.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Diagram {
    /// Each node as `[variable, if_failed, if_working]`. Nodes 0 and 1 are the ends, "failed" and
    /// "working", whose entries mean nothing. Children come before their parents and have greater
    /// variables. The root is last, and is not an end.
    pub nodes: Vec<[u32; 3]>,
}

pub(crate) const FAILED: u32 = 0;
pub(crate) const WORKING: u32 = 1;

/// The two ends, with a variable that sorts after every real one.
const ENDS: [[u32; 3]; 2] = [[u32::MAX, FAILED, FAILED], [u32::MAX, WORKING, WORKING]];

/// The shape of a network: its series and parallel groups, and a diagram over what is left.
pub(crate) fn network_shape(network: &Network) -> Result<Shape, TooHard> {
    let wiring = wiring::Wiring::simplified(network);
    let steps = sweep::plan(&wiring).ok_or(TOO_MANY_NODES)?;
    let (nodes, root) = frontier::build(&wiring, &steps)?;
    let parts: Vec<Block> = steps
        .iter()
        .filter_map(|&node| wiring.parts[node].clone())
        .collect();
    Ok(shape_at(&nodes, root, &parts))
}

/// The shape that `root` decides, without the nodes and the variables that it does not reach.
pub(crate) fn shape_at(nodes: &[[u32; 3]], root: u32, variables: &[Block]) -> Shape {
    if root <= WORKING {
        let law = Law {
            parameters: Vec::new(),
            reliability: Expr::integer(root.into()),
        };
        return Shape::Law(Arc::new(law), Vec::new());
    }
    let reached = reached(nodes, root);
    let mut used = vec![false; variables.len()];
    for node in (2..reached.len()).filter(|&node| reached[node]) {
        used[nodes[node][0] as usize] = true;
    }
    let (mut blocks, mut renamed) = (Vec::new(), Vec::new());
    for (block, used) in variables.iter().zip(used) {
        renamed.push(blocks.len() as u32);
        blocks.extend(used.then(|| block.clone()));
    }
    let (mut kept, mut moved) = (vec![[0; 3], [0, 1, 1]], vec![FAILED, WORKING]);
    for (&[variable, if_failed, if_working], &reached) in nodes.iter().zip(&reached).skip(2) {
        moved.push(kept.len() as u32);
        if reached {
            kept.push([
                renamed[variable as usize],
                moved[if_failed as usize],
                moved[if_working as usize],
            ]);
        }
    }
    let members = || blocks.iter().cloned().map(Member::One).collect();
    if kept[2..].iter().all(|node| node[1] == FAILED) {
        Shape::Series(members())
    } else if kept[2..].iter().all(|node| node[2] == WORKING) {
        Shape::Parallel(members())
    } else {
        Shape::Diagram(Arc::new(Diagram { nodes: kept }), blocks)
    }
}

/// For each node up to `root`, whether `root` leads to it.
pub(crate) fn reached(nodes: &[[u32; 3]], root: u32) -> Vec<bool> {
    let mut reached = vec![false; root as usize + 1];
    reached[root as usize] = true;
    for node in (2..=root as usize).rev() {
        if reached[node] {
            reached[nodes[node][1] as usize] = true;
            reached[nodes[node][2] as usize] = true;
        }
    }
    reached
}
