//! A structure as a graph of gates, and which of them are independent of the rest.

use std::sync::Arc;

use crate::diagram::{self, Diagram, FAILED, WORKING};

/// How a node's state follows from its inputs.
#[derive(Clone, Debug)]
pub enum Gate {
    /// A part, which has no inputs.
    Part,
    /// Several independent parts, which mean something only as inputs of their one parent.
    Several,
    /// Always works, or never does. It has no inputs.
    Constant(bool),
    /// Works when all its inputs do.
    All,
    /// Works when any of its inputs does.
    Any,
    /// Works when at least so many of its inputs do.
    AtLeast(usize),
    /// Works when an odd number of its inputs do, if this is true, or else when an even number do. The
    /// latter of one input is its negation.
    Parity(bool),
    /// A diagram whose variables are the inputs.
    Diagram(Arc<Diagram>),
    /// A rule that only the caller knows. No rewrite moves it to another node.
    Opaque,
}

impl Gate {
    /// Whether it is [`Gate::All`] or [`Gate::Any`].
    pub fn is_series_or_parallel(&self) -> bool {
        matches!(self, Gate::All | Gate::Any)
    }

    /// Whether it is known that no repair of an input makes it fail.
    pub fn is_coherent(&self) -> bool {
        match self {
            Gate::Parity(_) => false,
            Gate::Diagram(diagram) => diagram.is_coherent,
            _ => true,
        }
    }
}

/// A gate and its inputs.
#[derive(Clone, Debug)]
pub struct Node {
    /// The gate.
    pub gate: Gate,
    /// The places of its inputs in [`Gates::nodes`].
    pub inputs: Vec<usize>,
}

impl Node {
    /// The simplest gate that decides as `root` does. Variable `i` stands for `variables[i]`.
    pub(crate) fn deciding(
        nodes: &[[u32; 3]],
        root: u32,
        variables: &[usize],
        is_coherent: bool,
    ) -> Node {
        let (nodes, inputs) = diagram::below(nodes, root, variables);
        let diagram = Diagram { nodes, is_coherent };
        let inner = &diagram.nodes[2..];
        let gate = if inner.is_empty() {
            Gate::Constant(root == WORKING)
        } else if inner.iter().all(|node| node[1] == FAILED) {
            Gate::All
        } else if inner.iter().all(|node| node[2] == WORKING) {
            Gate::Any
        } else {
            Gate::Diagram(Arc::new(diagram))
        };
        Node { gate, inputs }
    }
}

/// A graph of gates, without cycles. A rewrite keeps the meaning of every node that is still reached.
#[derive(Default)]
pub struct Gates {
    /// The nodes, of which those that `root` no longer reaches mean nothing.
    pub nodes: Vec<Node>,
    /// The node that stands for the system.
    pub root: usize,
}

impl Gates {
    /// Adds a node, and returns its place.
    pub fn add(&mut self, gate: Gate, inputs: Vec<usize>) -> usize {
        self.nodes.push(Node { gate, inputs });
        self.nodes.len() - 1
    }
}

/// What the nodes of a graph have in common.
pub struct Sharing {
    /// The nodes that the root reaches, each after its inputs.
    pub order: Vec<usize>,
    /// The nodes that have each node as an input, once for each time that they do.
    pub parents: Vec<Vec<usize>>,
    /// Whether nothing below a node is reached but through it.
    pub is_module: Vec<bool>,
}

impl Sharing {
    /// Dutuit and Rauzy's linear method: in a depth-first walk, all visits to what lies below a
    /// module fall between entering and leaving it.
    pub fn of(gates: &Gates) -> Sharing {
        let size = gates.nodes.len();
        let (mut first, mut left, mut last) = (vec![0; size], vec![0; size], vec![0; size]);
        let (mut order, mut parents) = (Vec::new(), vec![Vec::new(); size]);
        let (mut clock, mut stack) = (0usize, vec![(gates.root, false)]);
        while let Some((node, is_leaving)) = stack.pop() {
            clock += 1;
            last[node] = clock;
            if is_leaving {
                left[node] = clock;
                order.push(node);
                gates.nodes[node]
                    .inputs
                    .iter()
                    .for_each(|&input| parents[input].push(node));
            } else if first[node] == 0 {
                first[node] = clock;
                stack.push((node, true));
                stack.extend(
                    gates.nodes[node]
                        .inputs
                        .iter()
                        .rev()
                        .map(|&input| (input, false)),
                );
            }
        }
        let mut is_module = vec![false; size];
        for &node in &order {
            let inputs = &gates.nodes[node].inputs;
            let earliest = inputs
                .iter()
                .map(|&input| first[input])
                .min()
                .unwrap_or(usize::MAX);
            let latest = inputs.iter().map(|&input| last[input]).max().unwrap_or(0);
            is_module[node] = first[node] < earliest && latest < left[node];
            // From here on, the two times span the visits to all that lies below as well.
            first[node] = first[node].min(earliest);
            last[node] = last[node].max(latest);
        }
        Sharing {
            order,
            parents,
            is_module,
        }
    }

    /// Whether a node is independent of everything but its one parent.
    pub fn is_private(&self, node: usize) -> bool {
        self.is_module[node] && self.parents[node].len() == 1
    }

    /// Whether the inputs of a node are independent of each other and of all the rest.
    pub fn has_independent_inputs(&self, node: &Node) -> bool {
        node.inputs.iter().all(|&input| self.is_private(input))
    }

    /// The gates whose inputs are not independent, each after its inputs.
    pub fn dependent(&self, gates: &Gates) -> Vec<usize> {
        let mut order = self.order.clone();
        order.retain(|&gate| !self.has_independent_inputs(&gates.nodes[gate]));
        order
    }

    /// A node with several parents at or below a gate whose inputs are not independent.
    pub fn shared_below(&self, gates: &Gates, mut node: usize) -> usize {
        let is_open = |input: &&usize| !self.is_private(**input);
        while let Some(&input) = gates.nodes[node].inputs.iter().find(is_open) {
            node = input;
            if self.parents[node].len() > 1 {
                break;
            }
        }
        node
    }
}
