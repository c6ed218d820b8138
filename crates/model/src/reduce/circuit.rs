//! A block as Boolean gates, and the way back from the gates to a tree of blocks.

use std::mem::{discriminant, take};
use std::sync::Arc;

use relform_algebra::{Graph, Range};
use relform_logic::{Gate, Gates, Node, Refusal, Sharing, compile, simplify, solve_network};
use relform_syntax::with_stack;
use rustc_hash::FxHashMap;

use super::tree;
use crate::{Block, Diagram, Irreducible, Law, Member, Shape};

/// How many inputs a vote with shared members may have.
const MAX_VOTERS: i64 = 100_000;

/// Gates, with what their nodes stand for.
pub(super) struct Circuit<'g> {
    graph: Graph<'g>,
    gates: Gates,
    nodes: FxHashMap<Block<'g>, usize>,
    /// The block that has a node's lifetime and gives it its names. It holds the rule of an opaque
    /// gate: a standby, or a vote that needs a parameter's worth of members.
    sources: FxHashMap<usize, Block<'g>>,
    /// The copies or the list of each [`Gate::Several`], with its pattern reduced.
    groups: FxHashMap<usize, Member<'g>>,
}

impl<'g> Circuit<'g> {
    /// The lifetime of `block` as a tree of independent members.
    pub fn tree_of(block: &Block<'g>) -> Result<Block<'g>, Irreducible> {
        let mut circuit = Circuit {
            graph: block.graph(),
            gates: Gates::default(),
            nodes: FxHashMap::default(),
            sources: FxHashMap::default(),
            groups: FxHashMap::default(),
        };
        circuit.gates.root = circuit.read(block)?;
        circuit.refuse_shared_spares()?;
        let sharing = simplify(&mut circuit.gates);
        for &gate in &sharing.order {
            let node = &circuit.gates.nodes[gate];
            if matches!(node.gate, Gate::Parity(_)) || !sharing.has_independent_inputs(node) {
                circuit.spell_out(gate)?;
            }
        }
        circuit.module(&Sharing::of(&circuit.gates), circuit.gates.root)
    }

    fn read(&mut self, block: &Block<'g>) -> Result<usize, Irreducible> {
        if let Some(&node) = self.nodes.get(block) {
            return Ok(node);
        }
        let mut inputs = Vec::new();
        let gate = match block.shape() {
            Shape::Series(_) => Gate::All,
            Shape::Parallel(_) => Gate::Any,
            Shape::AtLeast(needed, _) => match needed.as_integer() {
                Some(needed) => Gate::AtLeast(needed.max(0) as usize),
                None => Gate::Opaque,
            },
            Shape::Standby(_) => Gate::Opaque,
            Shape::Connective(connective, _) => connective.gate(),
            Shape::Diagram(diagram, variables) => {
                for variable in variables {
                    inputs.push(with_stack(|| self.read(variable))?);
                }
                Gate::Diagram(diagram.clone())
            }
            Shape::Network(network) => {
                let mut parts = Vec::new();
                for (_, part) in &network.nodes {
                    parts.push(
                        part.as_ref()
                            .map(|part| with_stack(|| self.read(part)))
                            .transpose()?,
                    );
                }
                let solved = solve_network(&mut self.gates, parts, &network.links)?;
                inputs = solved.inputs;
                solved.gate
            }
            Shape::Law(..)
            | Shape::States(_)
            | Shape::BirthDeath(_)
            | Shape::Tested(..)
            | Shape::Restored(_) => Gate::Part,
        };
        for member in block.shape().members() {
            inputs.push(match member {
                Member::One(block) => with_stack(|| self.read(block))?,
                _ => {
                    let node = self.gates.add(Gate::Several, Vec::new());
                    self.groups
                        .insert(node, member.with_block(tree(member.block())?));
                    node
                }
            });
        }
        let node = self.gates.add(gate, inputs);
        self.sources.insert(node, block.clone());
        self.nodes.insert(block.clone(), node);
        Ok(node)
    }

    /// Adds a part that is no block of the user's.
    fn add_part(&mut self, shape: Shape<'g>) -> usize {
        let node = self.gates.add(Gate::Part, Vec::new());
        self.sources.insert(node, Block::new(self.graph, shape));
        node
    }

    fn written(&self, node: usize) -> Option<&Shape<'g>> {
        self.sources.get(&node).map(Block::shape)
    }

    /// A spare's clock starts when it is switched in, so it cannot also be a part that runs from the start.
    fn refuse_shared_spares(&self) -> Result<(), Irreducible> {
        let sharing = Sharing::of(&self.gates);
        let is_standby = |gate: &usize| matches!(self.written(*gate), Some(Shape::Standby(_)));
        let Some(standby) = sharing.dependent(&self.gates).into_iter().find(is_standby) else {
            return Ok(());
        };
        let shared = self
            .sources
            .get(&sharing.shared_below(&self.gates, standby));
        Err(Irreducible::SharedSpare(
            shared.and_then(Block::part).map(str::to_owned),
        ))
    }

    /// Leaves a gate with single inputs, and with a number for how many of them it needs.
    fn spell_out(&mut self, gate: usize) -> Result<(), Irreducible> {
        let (kind, mut inputs) = (self.gates.nodes[gate].gate.clone(), Vec::new());
        for input in take(&mut self.gates.nodes[gate].inputs) {
            match self.groups.get(&input).cloned() {
                None => inputs.push(input),
                Some(_) if kind.is_series_or_parallel() => {
                    inputs.push(self.gates.add(kind.clone(), vec![input]))
                }
                Some(member) => {
                    let count = member
                        .count()
                        .as_integer()
                        .ok_or(Irreducible::UncountedVoters)?;
                    if count > MAX_VOTERS - inputs.len() as i64 {
                        return Err(Refusal::TooMuchSharing.into());
                    }
                    for place in 0..count {
                        inputs.push(self.add_part(Shape::Series(vec![single(&member, place)])));
                    }
                }
            }
        }
        if let (Gate::Opaque, Some(&Shape::AtLeast(needed, _))) = (kind, self.written(gate)) {
            if inputs.len().pow(2) as i64 > 10 * MAX_VOTERS {
                return Err(Refusal::TooMuchSharing.into());
            }
            // `needed <= j` is certain or impossible, and so independent of every part.
            let (excess, zero) = (self.graph.symbol("excess", Range::REAL), self.graph.zero());
            let reliability = zero.if_less(excess, zero, zero + 1);
            let is_enough = Arc::new(Law {
                parameters: vec![excess],
                reliability,
            });
            let cases = (0..=inputs.len()).map(|j| {
                let enough = self.add_part(Shape::Law(is_enough.clone(), vec![needed - j as i64]));
                let vote = self.gates.add(Gate::AtLeast(j), inputs.clone());
                self.gates.add(Gate::All, vec![enough, vote])
            });
            inputs = cases.collect();
            self.gates.nodes[gate].gate = Gate::Any;
        }
        self.gates.nodes[gate].inputs = inputs;
        Ok(())
    }

    /// The tree of a gate that shares nothing with what lies outside it.
    fn module(&self, sharing: &Sharing, node: usize) -> Result<Block<'g>, Irreducible> {
        let Node { gate, inputs } = match &self.gates.nodes[node] {
            written if sharing.has_independent_inputs(written) => written.clone(),
            _ => compile(&self.gates, sharing, node)?,
        };
        let below = |input: &usize| with_stack(|| self.module(sharing, *input));
        let member = |input: &usize| match self.groups.get(input) {
            Some(member) => Ok(member.clone()),
            None => below(input).map(Member::One),
        };
        let members = || inputs.iter().map(member).collect::<Result<Vec<_>, _>>();
        let blocks = || inputs.iter().map(below).collect::<Result<Vec<_>, _>>();
        let shape = match gate {
            Gate::Part => return Ok(self.sources[&node].clone()),
            Gate::Several => Shape::Series(vec![self.groups[&node].clone()]),
            Gate::Constant(works) => {
                let law = Law {
                    parameters: Vec::new(),
                    reliability: self.graph.integer(works.into()),
                };
                Shape::Law(Arc::new(law), Vec::new())
            }
            Gate::All => Shape::Series(members()?),
            Gate::Any => Shape::Parallel(members()?),
            Gate::AtLeast(needed) => Shape::AtLeast(self.graph.integer(needed as i64), members()?),
            Gate::Parity(is_odd) => {
                Shape::Diagram(Arc::new(Diagram::parity(is_odd, inputs.len())), blocks()?)
            }
            Gate::Diagram(diagram) => Shape::Diagram(diagram, blocks()?),
            Gate::Opaque => match self.written(node) {
                Some(Shape::AtLeast(needed, _)) => Shape::AtLeast(*needed, members()?),
                _ => Shape::Standby(members()?),
            },
        };
        Ok(match self.sources.get(&node) {
            Some(source) if is_same(source.shape(), &shape) => source.clone(),
            Some(source) => source.with_shape(shape),
            None => Block::new(self.graph, shape),
        })
    }
}

/// The one at `place` among copies or in a list.
fn single<'g>(group: &Member<'g>, place: i64) -> Member<'g> {
    match group.clone() {
        Member::Each {
            index,
            lower,
            block,
            ..
        } => Member::Each {
            index,
            lower: lower + place,
            upper: lower + place,
            block,
        },
        _ => Member::Copies(group.block().graph().one(), group.block().clone()),
    }
}

/// Whether two shapes of one lifetime are also written alike.
fn is_same<'g>(old: &Shape<'g>, new: &Shape<'g>) -> bool {
    discriminant(old) == discriminant(new)
        && !matches!(old, Shape::Diagram(..))
        && old.blocks() == new.blocks()
}
