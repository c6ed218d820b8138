//! Improves an order of variables by a seeded local search on a bound for the diagram's size.
//!
//! Reading the variables in order, one must remember the state of each finished node that still
//! waits for a sibling, and a count for each gate that has begun but not finished. So many bits
//! bound the diagram's width there, and the bound costs far less to find than the diagram.

use super::order::Module;
use crate::gates::Gate;

/// How many inputs of gates the search may look at.
const MAX_LOOKS: usize = 40_000_000;

/// How many moves it tries for each variable, if that is fewer.
const MOVES_PER_VARIABLE: usize = 200;

/// The bound is loose, as many remembered states have one future: a bit is taken to multiply the
/// width by this, and not by 2.
const GROWTH: f64 = 1.6;

pub(super) struct Search<'a> {
    module: &'a Module<'a>,
    /// The bits that each gate needs while it is open.
    bits: Vec<i32>,
    /// The width for each number of bits.
    widths: Vec<f64>,
    /// The place at which each node is finished.
    finished: Vec<usize>,
    /// The place at which the last gate that reads each node takes it in.
    taken: Vec<usize>,
    changes: Vec<i32>,
    random: u64,
}

impl<'a> Search<'a> {
    pub fn new(module: &'a Module<'a>) -> Self {
        let size = module.nodes.len();
        let bits = |node: usize| {
            let inputs = module.inputs[node].len();
            let counts = match module.gate(node) {
                _ if inputs == 0 => 1,
                &Gate::AtLeast(needed) => needed.min((inputs + 1).saturating_sub(needed)) + 1,
                Gate::Diagram(diagram) => 2 + diagram.nodes.len() / inputs,
                _ => 2,
            };
            counts.next_power_of_two().ilog2() as i32
        };
        Search {
            module,
            bits: (0..size).map(bits).collect(),
            widths: (0..1_000).map(|bits| GROWTH.powi(bits)).collect(),
            finished: vec![0; size],
            taken: vec![0; size],
            changes: Vec::new(),
            random: 0,
        }
    }

    /// An estimate of the number of nodes of the diagram in this order.
    pub fn size(&mut self, order: &[usize]) -> f64 {
        for (place, &variable) in order.iter().enumerate() {
            (self.finished[variable], self.taken[variable]) = (place, place);
        }
        self.changes.clear();
        self.changes.resize(order.len(), 0);
        for (gate, inputs) in self
            .module
            .inputs
            .iter()
            .enumerate()
            .filter(|(_, inputs)| !inputs.is_empty())
        {
            let (mut first, mut second, mut last) = (usize::MAX, usize::MAX, 0);
            for &input in inputs {
                let place = self.finished[input];
                (first, second, last) = (
                    first.min(place),
                    second.min(first.max(place)),
                    last.max(place),
                );
            }
            let opens = second.min(last);
            for &input in inputs {
                self.taken[input] = self.taken[input].max(opens);
            }
            (self.finished[gate], self.taken[gate]) = (last, last);
            self.changes[opens] += self.bits[gate];
            self.changes[last] -= self.bits[gate];
        }
        for (&finished, &taken) in self.finished.iter().zip(&self.taken) {
            self.changes[finished] += 1;
            self.changes[taken] -= 1;
        }
        let (mut bits, mut size) = (0, 0.0);
        for change in &self.changes {
            bits += change;
            size += self.widths[(bits as usize).min(self.widths.len() - 1)];
        }
        size
    }

    /// Moves runs of variables next to their relatives, and keeps each move that is not much worse.
    /// What counts as much falls to nothing as the search goes on.
    pub fn improve(&mut self, mut order: Vec<usize>) -> Vec<usize> {
        let looks: usize = self
            .module
            .inputs
            .iter()
            .map(|inputs| 1 + inputs.len())
            .sum();
        let moves = (MAX_LOOKS / looks).min(MOVES_PER_VARIABLE * order.len());
        let mut size = self.size(&order);
        let (mut finished, mut best, mut moved) =
            (self.finished.clone(), (size, order.clone()), Vec::new());
        for left in (0..moves).rev() {
            self.propose(&order, &finished, &mut moved);
            let moved_size = self.size(&moved);
            if moved_size <= size * (1.0 + 0.03 * left as f64 / moves as f64) {
                size = moved_size;
                std::mem::swap(&mut order, &mut moved);
                finished.clone_from(&self.finished);
                if size < best.0 {
                    best = (size, order.clone());
                }
            }
        }
        best.1
    }

    fn propose(&mut self, order: &[usize], finished: &[usize], moved: &mut Vec<usize>) {
        let module = self.module;
        let node = self.below(module.nodes.len() - 1);
        let end = finished[node] + 1;
        let length = 1 + self.below(1 + module.weights[node].min(order.len() as f64) as usize);
        let start = end.saturating_sub(length);
        let mut relative = node;
        let climbs = 1 + self.below(2);
        for links in [&module.parents, &module.inputs] {
            for _ in 0..climbs {
                let next = &links[relative];
                relative = next
                    .get(self.below(next.len().max(1)))
                    .copied()
                    .unwrap_or(relative);
            }
        }
        let target = finished[relative] + self.below(2);
        moved.clear();
        moved.extend(order);
        if self.below(2) == 0 {
            moved[start..end].reverse();
        }
        if target > end {
            moved[start..target].rotate_left(end - start);
        } else if target < start {
            moved[target..end].rotate_right(end - start);
        }
    }

    /// Knuth's linear congruential generator, of which only the high bits are used.
    fn below(&mut self, bound: usize) -> usize {
        self.random = self
            .random
            .wrapping_mul(6_364_136_223_846_793_005)
            .wrapping_add(1_442_695_040_888_963_407);
        (self.random >> 33) as usize % bound
    }
}
