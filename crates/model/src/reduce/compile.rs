//! The decision diagram of a module whose gates share inputs.
//!
//! Its size depends on the order of the variables, often exponentially, and no one rule of thumb
//! suits every structure. So several orders race, with a limit on nodes that rises by stages.

use relform_algebra::TooHard;

use super::gates::{Gate, Gates, Sharing};
use super::order::{Module, RULES};
use crate::diagram::{Builder, MAX_DIAGRAM_NODES, TOO_MANY_NODES, reached};

/// The limit on nodes at each stage, and how many of the orders that came furthest take part.
const STAGES: [(usize, usize); 4] = [
    (20_000, RULES.len()),
    (150_000, RULES.len()),
    (1_000_000, 3),
    (MAX_DIAGRAM_NODES, 1),
];

/// A diagram with no more nodes than this for each variable is not worth improving.
const SMALL_ENOUGH: usize = 4;

/// A diagram, among nodes that were needed only to build it.
pub(super) struct Built {
    pub nodes: Vec<[u32; 3]>,
    pub root: u32,
    /// The independent module that each variable stands for.
    pub variables: Vec<usize>,
}

pub(super) fn diagram(gates: &Gates, sharing: &Sharing, root: usize) -> Result<Built, TooHard> {
    let module = Module::new(gates, sharing, root);
    // Each rule, its order once that is needed, and how far it came.
    let mut entrants: Vec<_> = RULES.iter().map(|rule| (rule, None, 0)).collect();
    for (max_nodes, places) in STAGES {
        entrants.sort_by_key(|entrant| std::cmp::Reverse(entrant.2));
        entrants.truncate(places);
        let (mut best, mut tried): (Option<(usize, Built)>, Vec<&[usize]>) = (None, Vec::new());
        for (rule, order, progress) in &mut entrants {
            let order: &Vec<usize> = order.get_or_insert_with(|| rule(&module));
            *progress = 0;
            if tried.contains(&&order[..]) {
                continue;
            }
            tried.push(order);
            let max_nodes = best
                .as_ref()
                .map_or(max_nodes, |(_, built)| max_nodes.min(2 * built.nodes.len()));
            let mut builder = Builder::new(max_nodes);
            let Ok(root) = build(&module, order, &mut builder) else {
                *progress = builder.joined;
                continue;
            };
            let variables = order
                .iter()
                .map(|&variable| module.nodes[variable])
                .collect();
            let built = Built {
                nodes: builder.into_nodes(),
                root,
                variables,
            };
            let size = reached(&built.nodes, built.root)
                .into_iter()
                .filter(|&reached| reached)
                .count();
            if size <= SMALL_ENOUGH * order.len() {
                return Ok(built);
            }
            if best.as_ref().is_none_or(|(least, _)| size < *least) {
                best = Some((size, built));
            }
        }
        if let Some((_, built)) = best {
            return Ok(built);
        }
    }
    Err(TOO_MANY_NODES)
}

/// Builds the diagram for one order, and returns its root.
fn build(module: &Module, order: &[usize], builder: &mut Builder) -> Result<u32, TooHard> {
    // Each node's diagram, and the first and the last of its variables.
    let mut made = vec![(0, 0, 0); module.nodes.len()];
    for (place, &variable) in (0..).zip(order) {
        made[variable] = (builder.variable(place)?, place, place);
    }
    for (node, inputs) in module
        .inputs
        .iter()
        .enumerate()
        .filter(|(_, inputs)| !inputs.is_empty())
    {
        let mut inputs: Vec<(u32, u32, u32)> = inputs.iter().map(|&input| made[input]).collect();
        let gate = module.gate(node);
        if !matches!(gate, Gate::Diagram(_)) {
            inputs.sort_by_key(|&(_, first, last)| (last, first));
        }
        let roots: Vec<u32> = inputs.iter().map(|input| input.0).collect();
        let root = match gate {
            Gate::All => builder.all(&roots),
            Gate::Any => builder.any(&roots),
            Gate::AtLeast(needed) => {
                builder.at_least(needed.as_integer().unwrap_or(0).max(0) as usize, &roots)
            }
            Gate::Diagram(diagram) => builder.compose(diagram, &roots),
            Gate::Unit(_) | Gate::Several(_) | Gate::Standby => {
                unreachable!("these are always modules")
            }
        }?;
        let span = inputs.iter().fold((u32::MAX, 0), |span, input| {
            (span.0.min(input.1), span.1.max(input.2))
        });
        made[node] = (root, span.0, span.1);
    }
    Ok(made[made.len() - 1].0)
}
