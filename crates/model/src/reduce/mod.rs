//! Rewrites a block as a tree of independent members.
//!
//! Series and parallel groups and independent modules stay as they are. Only what is still shared
//! after the rewrites of [`simplify`] goes into a decision diagram.

mod anneal;
mod compile;
mod gates;
mod order;
mod simplify;

use relform_algebra::TooHard;
use relform_syntax::with_stack;
use rustc_hash::FxHashSet;

use crate::{Block, Member, Shape};
use gates::{Gate, Gates, Sharing};

/// The same lifetime as a tree whose members are independent: it holds no [`Shape::Network`], and
/// no unit twice. A block that is such a tree already is returned itself, and so is every law and
/// state graph inside. The result is kept with the block, so asking again costs nothing.
pub fn reduce(block: &Block) -> Result<Block, TooHard> {
    let work = || {
        if is_tree(block)? {
            return Ok(None);
        }
        let mut gates = Gates::of(block)?;
        let sharing = simplify::simplify(&mut gates)?;
        let tree = module(&gates, &sharing, gates.root)?;
        // A block that held itself would never be freed.
        Ok((tree != *block).then_some(tree))
    };
    let reduced = block.reduced().get_or_init(|| with_stack(work)).clone()?;
    Ok(reduced.unwrap_or_else(|| block.clone()))
}

fn is_tree(block: &Block) -> Result<bool, TooHard> {
    let (mut seen, mut stack) = (FxHashSet::default(), vec![block]);
    while let Some(block) = stack.pop() {
        match block.shape() {
            _ if !seen.insert(block) => return Ok(false),
            Shape::Network(_) => return Ok(false),
            Shape::Diagram(_, variables) => stack.extend(variables),
            _ => {}
        }
        for member in block.shape().members() {
            match member {
                Member::One(block) => stack.push(block),
                _ if reduce(member.block())? != *member.block() => return Ok(false),
                _ => {}
            }
        }
    }
    Ok(true)
}

/// The tree of a gate that shares nothing with what lies outside it.
fn module(gates: &Gates, sharing: &Sharing, gate: usize) -> Result<Block, TooHard> {
    let node = &gates.nodes[gate];
    let below = |input: usize| with_stack(|| module(gates, sharing, input));
    let blocks = |inputs: &[usize]| {
        inputs
            .iter()
            .map(|&input| below(input))
            .collect::<Result<Vec<_>, _>>()
    };
    let member = |&input: &usize| match &gates.nodes[input].gate {
        Gate::Several(member) => Ok(member.clone()),
        _ => below(input).map(Member::One),
    };
    let members = || {
        node.inputs
            .iter()
            .map(member)
            .collect::<Result<Vec<_>, _>>()
    };
    let shape = match &node.gate {
        _ if !sharing.has_independent_inputs(node) => {
            let built = compile::diagram(gates, sharing, gate)?;
            crate::diagram::shape_at(&built.nodes, built.root, &blocks(&built.variables)?)
        }
        Gate::Unit(block) => return Ok(block.clone()),
        Gate::Several(member) => Shape::Series(vec![member.clone()]),
        Gate::All => Shape::Series(members()?),
        Gate::Any => Shape::Parallel(members()?),
        Gate::AtLeast(needed) => Shape::AtLeast(*needed, members()?),
        Gate::Standby => Shape::Standby(members()?),
        Gate::Diagram(diagram) => Shape::Diagram(diagram.clone(), blocks(&node.inputs)?),
    };
    Ok(match &node.source {
        Some(source) if is_same(source.shape(), &shape) => source.clone(),
        Some(source) => source.with_shape(shape),
        None => Block::new(shape),
    })
}

/// Whether two shapes of one lifetime are also written alike.
fn is_same(old: &Shape, new: &Shape) -> bool {
    std::mem::discriminant(old) == std::mem::discriminant(new)
        && !matches!(old, Shape::Diagram(..))
        && old.blocks() == new.blocks()
}
