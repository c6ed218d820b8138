//! A structure as a graph of gates, and which of them are independent of the rest.

use std::sync::Arc;

use relform_algebra::{Expr, TooHard};
use relform_syntax::with_stack;
use rustc_hash::FxHashMap;

use super::reduce;
use crate::diagram::network_shape;
use crate::{Block, Diagram, Member, Shape};

/// How a node's state follows from its inputs.
#[derive(Clone, Debug)]
pub(super) enum Gate {
    /// A block without members.
    Unit(Block),
    /// Copies, or a list, whose pattern is reduced. They belong to their one parent.
    Several(Member),
    All,
    Any,
    AtLeast(Expr),
    Standby,
    Diagram(Arc<Diagram>),
}

#[derive(Clone, Debug)]
pub(super) struct Node {
    pub gate: Gate,
    pub inputs: Vec<usize>,
    /// The block that has this node's lifetime, and gives it its names.
    pub source: Option<Block>,
}

/// The nodes, of which those that `root` no longer reaches mean nothing.
pub(super) struct Gates {
    pub nodes: Vec<Node>,
    pub root: usize,
}

impl Gates {
    pub fn of(block: &Block) -> Result<Gates, TooHard> {
        let mut gates = Gates {
            nodes: Vec::new(),
            root: 0,
        };
        gates.root = gates.read(block, &mut FxHashMap::default())?;
        Ok(gates)
    }

    /// Adds a node that stands for no block of the user's.
    pub fn add(&mut self, gate: Gate, inputs: Vec<usize>) -> usize {
        self.nodes.push(Node {
            gate,
            inputs,
            source: None,
        });
        self.nodes.len() - 1
    }

    fn read(
        &mut self,
        block: &Block,
        known: &mut FxHashMap<Block, usize>,
    ) -> Result<usize, TooHard> {
        if let Some(&node) = known.get(block) {
            return Ok(node);
        }
        let solved = match block.shape() {
            Shape::Network(network) => Some(block.with_shape(network_shape(network)?)),
            _ => None,
        };
        let source = solved.as_ref().unwrap_or(block);
        let mut inputs = Vec::new();
        let gate = match source.shape() {
            Shape::Series(_) => Gate::All,
            Shape::Parallel(_) => Gate::Any,
            Shape::AtLeast(needed, _) => Gate::AtLeast(*needed),
            Shape::Standby(_) => Gate::Standby,
            Shape::Diagram(diagram, variables) => {
                for variable in variables {
                    inputs.push(with_stack(|| self.read(variable, known))?);
                }
                Gate::Diagram(diagram.clone())
            }
            _ => Gate::Unit(source.clone()),
        };
        for member in source.shape().members() {
            inputs.push(match member {
                Member::One(block) => with_stack(|| self.read(block, known))?,
                _ => self.add(
                    Gate::Several(member.with_block(reduce(member.block())?)),
                    Vec::new(),
                ),
            });
        }
        self.nodes.push(Node {
            gate,
            inputs,
            source: Some(source.clone()),
        });
        known.insert(block.clone(), self.nodes.len() - 1);
        Ok(self.nodes.len() - 1)
    }
}

/// What the nodes of a graph have in common.
pub(super) struct Sharing {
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

    pub fn has_independent_inputs(&self, node: &Node) -> bool {
        node.inputs.iter().all(|&input| self.is_private(input))
    }
}
