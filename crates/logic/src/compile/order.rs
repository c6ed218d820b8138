//! Rules of thumb for the order of a diagram's variables. Each keeps related variables close.

use std::cmp::Reverse;

use relform_syntax::with_stack;
use rustc_hash::FxHashMap;

use crate::gates::{Gate, Gates, Sharing};

/// Each rule gives every variable of a module once.
pub(super) const RULES: [fn(&Module) -> Vec<usize>; 7] = [
    as_written,
    interleaved,
    nearest_next,
    largest_first,
    smallest_first,
    shared_first,
    by_springs,
];

/// How many steps [`nearest_next`] may spend on looking, before it takes inputs as written.
const MAX_LOOKS: usize = 20_000_000;

/// The gates of one diagram and the modules that are its variables, each after its inputs.
pub(super) struct Module<'a> {
    gates: &'a Gates,
    /// Each one's place among all gates.
    pub nodes: Vec<usize>,
    /// Each one's inputs; a variable has none.
    pub inputs: Vec<Vec<usize>>,
    pub parents: Vec<Vec<usize>>,
    /// How many variables each one has, counting one for each way to reach it.
    pub weights: Vec<f64>,
}

impl<'a> Module<'a> {
    pub fn new(gates: &'a Gates, sharing: &Sharing, root: usize) -> Self {
        let mut module = Module {
            gates,
            nodes: Vec::new(),
            inputs: Vec::new(),
            parents: Vec::new(),
            weights: Vec::new(),
        };
        let (mut places, mut stack) = (FxHashMap::default(), vec![(root, false)]);
        while let Some((node, is_leaving)) = stack.pop() {
            let inputs = if node != root && sharing.is_module[node] {
                &[][..]
            } else {
                &gates.nodes[node].inputs
            };
            if is_leaving {
                let place = module.nodes.len();
                let inputs: Vec<usize> = inputs.iter().map(|input| places[input]).collect();
                inputs
                    .iter()
                    .for_each(|&input| module.parents[input].push(place));
                module.weights.push(
                    inputs
                        .iter()
                        .map(|&input| module.weights[input])
                        .sum::<f64>()
                        .max(1.0),
                );
                module.nodes.push(node);
                module.inputs.push(inputs);
                module.parents.push(Vec::new());
                places.insert(node, place);
            } else if !places.contains_key(&node) {
                stack.push((node, true));
                stack.extend(inputs.iter().rev().map(|&input| (input, false)));
            }
        }
        module
    }

    pub fn gate(&self, node: usize) -> &Gate {
        &self.gates.nodes[self.nodes[node]].gate
    }

    /// The nodes that are no variables, each after its inputs.
    pub fn gates(&self) -> impl Iterator<Item = usize> {
        (0..self.nodes.len()).filter(|&node| !self.inputs[node].is_empty())
    }

    /// A network's inputs are in the order that suits it already.
    pub fn may_reorder(&self, node: usize) -> bool {
        !matches!(self.gate(node), Gate::Diagram(_))
    }

    /// The variables as a depth-first walk meets them, taking inputs in the order of `key`.
    fn depth_first(&self, key: impl Fn(usize) -> f64) -> Vec<usize> {
        let (mut seen, mut order) = (vec![false; self.nodes.len()], Vec::new());
        let mut stack = vec![self.nodes.len() - 1];
        while let Some(node) = stack.pop() {
            if std::mem::replace(&mut seen[node], true) {
                continue;
            }
            let mut inputs = self.inputs[node].clone();
            order.extend(inputs.is_empty().then_some(node));
            if self.may_reorder(node) {
                inputs.sort_by(|&a, &b| key(a).total_cmp(&key(b)));
            }
            stack.extend(inputs.into_iter().rev());
        }
        order
    }
}

fn as_written(module: &Module) -> Vec<usize> {
    module.depth_first(|_| 0.0)
}

fn largest_first(module: &Module) -> Vec<usize> {
    module.depth_first(|node| -module.weights[node])
}

fn smallest_first(module: &Module) -> Vec<usize> {
    module.depth_first(|node| module.weights[node])
}

/// Fujii, Ootomo and Hori's interleaving: depth first, but a new variable goes straight after the
/// one that was met last, even if that was placed long before. It keeps trains in step that share
/// their supplies stage by stage.
fn interleaved(module: &Module) -> Vec<usize> {
    let head = module.nodes.len();
    // A linked list, and for each gate the variable that was met last below it.
    let (mut next, mut ends) = (vec![None; head + 1], vec![None; head]);
    let (mut cursor, mut stack) = (head, vec![(head - 1, false)]);
    while let Some((node, is_leaving)) = stack.pop() {
        let mut inputs = module.inputs[node].clone();
        if let Some(end) = ends[node] {
            cursor = end;
        } else if is_leaving {
            ends[node] = Some(cursor);
        } else if inputs.is_empty() {
            next[node] = next[cursor].replace(node);
            (cursor, ends[node]) = (node, Some(node));
        } else {
            if module.may_reorder(node)
                && inputs.iter().all(|&input| module.inputs[input].is_empty())
            {
                inputs.sort_by_key(|&input| ends[input].is_none());
            }
            stack.push((node, true));
            stack.extend(inputs.into_iter().rev().map(|input| (input, false)));
        }
    }
    std::iter::successors(next[head], |&variable| next[variable]).collect()
}

/// Supplies that feed many gates come first: once they are settled, the rest falls apart.
fn shared_first(module: &Module) -> Vec<usize> {
    let mut order = nearest_next(module);
    let uses = |variable: usize| module.parents[variable].len();
    let mean = order.iter().map(|&variable| uses(variable)).sum::<usize>() / order.len();
    order.sort_by_key(|&variable| Reverse(uses(variable) > 2 * mean));
    order
}

/// Depth first, always into the input that has the largest share of its variables placed.
fn nearest_next(module: &Module) -> Vec<usize> {
    let size = module.nodes.len();
    let mut walk = Walk {
        module,
        seen: vec![false; size],
        placed: vec![0.0; size],
        order: Vec::new(),
        looks: 0,
    };
    walk.enter(size - 1);
    walk.order
}

struct Walk<'a> {
    module: &'a Module<'a>,
    seen: Vec<bool>,
    /// How much of each node's weight is placed.
    placed: Vec<f64>,
    order: Vec<usize>,
    looks: usize,
}

impl Walk<'_> {
    fn enter(&mut self, node: usize) {
        if std::mem::replace(&mut self.seen[node], true) {
            return;
        }
        let module = self.module;
        let mut inputs = module.inputs[node].clone();
        if inputs.is_empty() {
            self.place(node);
        }
        inputs.reverse();
        while !inputs.is_empty() {
            let mut next = inputs.len() - 1;
            if module.may_reorder(node) && self.looks < MAX_LOOKS {
                self.looks += inputs.len();
                let share =
                    |place: usize| self.placed[inputs[place]] / module.weights[inputs[place]];
                next = (0..inputs.len())
                    .max_by(|&a, &b| share(a).total_cmp(&share(b)))
                    .unwrap_or(next);
            }
            let input = inputs.remove(next);
            with_stack(|| self.enter(input));
        }
    }

    fn place(&mut self, variable: usize) {
        self.order.push(variable);
        let mut above = vec![variable];
        while let Some(node) = above.pop().filter(|_| self.looks < MAX_LOOKS) {
            self.looks += 1;
            self.placed[node] += 1.0;
            above.extend(&self.module.parents[node]);
        }
    }
}

/// Aloul, Markov and Sakallah's FORCE: each node moves to the mean centre of the gates that it
/// belongs to, again and again. The order in which the gates spanned least is kept.
fn by_springs(module: &Module) -> Vec<usize> {
    let size = module.nodes.len();
    let mut order = nearest_next(module);
    let (mut places, mut best) = (vec![0.0; size], (f64::INFINITY, Vec::new()));
    for _ in 0..40 {
        for (place, &variable) in order.iter().enumerate() {
            places[variable] = place as f64;
        }
        let mut span = 0.0;
        for (gate, inputs) in module
            .inputs
            .iter()
            .enumerate()
            .filter(|(_, inputs)| !inputs.is_empty())
        {
            places[gate] =
                inputs.iter().map(|&input| places[input]).sum::<f64>() / inputs.len() as f64;
            span += inputs
                .iter()
                .map(|&input| (places[input] - places[gate]).abs())
                .sum::<f64>();
        }
        if span < best.0 {
            best = (span, order.clone());
        }
        for node in (0..size - 1).rev() {
            let parents = &module.parents[node];
            let pull: f64 = parents.iter().map(|&parent| places[parent]).sum();
            places[node] = (places[node] + pull) / (parents.len() + 1) as f64;
        }
        order.sort_by(|&a, &b| places[a].total_cmp(&places[b]));
    }
    best.1
}
