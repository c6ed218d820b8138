//! The decision diagram of a module whose gates share inputs.
//!
//! Its size depends on the order of the variables, often exponentially, and no one rule of thumb
//! suits every structure. So several orders race, with a limit on nodes that rises by stages.

mod anneal;
mod order;

use crate::builder::Builder;
use crate::diagram::reached;
use crate::gates::{Gate, Gates, Node, Sharing};
use crate::refusal::{MAX_SHARED_NODES, Refusal};
use anneal::Search;
use order::{Module, RULES};

/// The limit on nodes at each stage, and how many of the orders that came furthest take part.
const STAGES: [(usize, usize); 4] = [
    (20_000, usize::MAX),
    (150_000, 4),
    (500_000, 2),
    (MAX_SHARED_NODES, 1),
];

/// A diagram with no more nodes than this for each variable is not worth improving.
const SMALL_ENOUGH: usize = 4;

/// A diagram, among nodes that were needed only to build it.
struct Built {
    nodes: Vec<[u32; 3]>,
    root: u32,
    /// The independent module that each variable stands for.
    variables: Vec<usize>,
}

/// One gate over independent modules that stands for the module `root`.
///
/// No gate with dependent inputs may be [`Gate::Opaque`], or be a vote over [`Gate::Several`].
pub fn compile(gates: &Gates, sharing: &Sharing, root: usize) -> Result<Node, Refusal> {
    let module = Module::new(gates, sharing, root);
    let mut search = Search::new(&module);
    let mut orders: Vec<Vec<usize>> = Vec::new();
    for order in RULES.iter().map(|rule| rule(&module)) {
        if !orders.contains(&order) {
            orders.push(order);
        }
    }
    orders.sort_by_cached_key(|order| search.size(order).to_bits());
    for (stage, (max_nodes, places)) in STAGES.into_iter().enumerate() {
        // A large structure needs room for its variables, whatever their order.
        let max_nodes = (max_nodes + 50 * module.nodes.len()).min(MAX_SHARED_NODES);
        if stage == 1 {
            let start = orders
                .iter()
                .min_by_key(|order| search.size(order).to_bits());
            let improved = start.map(|start| search.improve(start.clone()));
            orders.splice(..0, improved.filter(|order| !orders.contains(order)));
        }
        orders.truncate(places);
        match race(&module, &orders, max_nodes) {
            Ok(built) => return Ok(Node::deciding(&built.nodes, built.root, &built.variables)),
            Err(ranked) => orders = ranked,
        }
    }
    Err(Refusal::TooMuchSharing)
}

/// The smallest diagram that one of `orders` gives within the limit; or else the orders, those that
/// came furthest first.
fn race(
    module: &Module,
    orders: &[Vec<usize>],
    mut max_nodes: usize,
) -> Result<Built, Vec<Vec<usize>>> {
    let (mut best, mut failed) = (None::<(usize, Built)>, Vec::new());
    for order in orders {
        let mut builder = Builder::new(max_nodes);
        let Ok(root) = build(module, order, &mut builder) else {
            failed.push((builder.joined, order.clone()));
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
        let size = reached(&built.nodes, root)
            .into_iter()
            .filter(|&reached| reached)
            .count();
        if size <= SMALL_ENOUGH * order.len() {
            return Ok(built);
        }
        max_nodes = max_nodes.min(2 * built.nodes.len());
        if best.as_ref().is_none_or(|(least, _)| size < *least) {
            best = Some((size, built));
        }
    }
    failed.sort_by_key(|(joined, _)| std::cmp::Reverse(*joined));
    best.map(|(_, built)| built)
        .ok_or_else(|| failed.into_iter().map(|(_, order)| order).collect())
}

/// Builds the diagram for one order, and returns its root.
fn build(module: &Module, order: &[usize], builder: &mut Builder) -> Result<u32, Refusal> {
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
            Gate::AtLeast(needed) => builder.at_least(*needed, &roots),
            Gate::Diagram(diagram) => builder.compose(diagram, &roots),
            Gate::Part | Gate::Several | Gate::Constant(_) | Gate::Opaque => {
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
