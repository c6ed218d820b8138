//! Decision diagrams, as tables of nodes.

/// A reduced, ordered decision diagram.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Diagram {
    /// Each node as `[variable, if_failed, if_working]`. Nodes 0 and 1 are the ends, "failed" and
    /// "working", whose entries mean nothing. Children come before their parents and have greater
    /// variables. The root is last, and is not an end.
    pub nodes: Vec<[u32; 3]>,
    /// Whether it is known that no repair of a variable makes it fail.
    pub is_coherent: bool,
}

pub(crate) const FAILED: u32 = 0;
pub(crate) const WORKING: u32 = 1;

/// The two ends, with a variable that sorts after every real one.
pub(crate) const ENDS: [[u32; 3]; 2] = [[u32::MAX, FAILED, FAILED], [u32::MAX, WORKING, WORKING]];

impl Diagram {
    /// That of [`Gate::Parity`](crate::Gate::Parity) over `count` variables, of which there is at least one.
    pub fn parity(is_odd: bool, count: usize) -> Diagram {
        let mut nodes = vec![[0; 3], [0, 1, 1]];
        // What is left to decide, after an even and after an odd number of working variables.
        let mut rest = [u32::from(!is_odd), u32::from(is_odd)];
        for variable in (0..count as u32).rev() {
            let ([even, odd], first) = (rest, nodes.len() as u32);
            nodes.extend([[variable, even, odd], [variable, odd, even]]);
            rest = [first, first + 1];
        }
        nodes.pop();
        let is_coherent = false;
        Diagram { nodes, is_coherent }
    }
}

/// The nodes that `root` reaches, and those of `variables` that they test.
pub(crate) fn below(
    nodes: &[[u32; 3]],
    root: u32,
    variables: &[usize],
) -> (Vec<[u32; 3]>, Vec<usize>) {
    let reached = reached(nodes, root);
    let mut used = vec![false; variables.len()];
    for node in (2..reached.len()).filter(|&node| reached[node]) {
        used[nodes[node][0] as usize] = true;
    }
    let (mut tested, mut renamed) = (Vec::new(), Vec::new());
    for (&variable, used) in variables.iter().zip(used) {
        renamed.push(tested.len() as u32);
        tested.extend(used.then_some(variable));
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
    (kept, tested)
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
