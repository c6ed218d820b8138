//! A network as one-way links, with its series and parallel groups merged into single parts.

use std::collections::BTreeSet;

use rustc_hash::FxHashMap;

use crate::gates::{Gate, Gates};

/// A link between two nodes of a network.
#[derive(Clone, Copy, Debug)]
pub struct Link {
    /// The node that it leaves.
    pub from: usize,
    /// The node that it enters.
    pub to: usize,
    /// Whether it also carries the other way.
    pub both_ways: bool,
}

pub(super) const IN: usize = 0;
pub(super) const OUT: usize = 1;

/// Nodes and the links between them. A node that was merged away has no links left.
pub(super) struct Wiring {
    /// Each node's part; a junction has none.
    pub parts: Vec<Option<usize>>,
    /// The nodes that link to each node. Nothing links to [`IN`].
    pub before: Vec<BTreeSet<usize>>,
    /// The nodes to which each node links. [`OUT`] links to nothing.
    pub after: Vec<BTreeSet<usize>>,
}

impl Wiring {
    /// A network that works for exactly the same states of the parts, and is as small as local
    /// rules make it.
    pub fn simplified(gates: &mut Gates, parts: Vec<Option<usize>>, links: &[Link]) -> Wiring {
        let unlinked = vec![BTreeSet::new(); parts.len()];
        let mut wiring = Wiring {
            parts,
            before: unlinked.clone(),
            after: unlinked,
        };
        for link in links {
            wiring.link(link.from, link.to);
            if link.both_ways {
                wiring.link(link.to, link.from);
            }
        }
        loop {
            if wiring.after[IN].contains(&OUT) {
                (2..wiring.parts.len()).for_each(|node| drop(wiring.remove(node)));
            }
            let mut changed = wiring.drop_unreachable();
            for node in 2..wiring.parts.len() {
                changed |= wiring.drop_dead_ends(node) | wiring.bypass_junction(node);
            }
            for node in 2..wiring.parts.len() {
                changed |= wiring.merge_series(gates, node);
            }
            if !(changed | wiring.merge_parallel(gates)) {
                return wiring;
            }
        }
    }

    /// The nodes that are linked with `node` either way.
    pub fn neighbours(&self, node: usize) -> impl Iterator<Item = usize> {
        self.before[node].union(&self.after[node]).copied()
    }

    fn link(&mut self, from: usize, to: usize) {
        if from != to && from != OUT && to != IN {
            self.after[from].insert(to);
            self.before[to].insert(from);
        }
    }

    fn unlink(&mut self, from: usize, to: usize) -> bool {
        self.before[to].remove(&from);
        self.after[from].remove(&to)
    }

    /// Takes a node out, and returns the nodes that were before and after it.
    fn remove(&mut self, node: usize) -> [BTreeSet<usize>; 2] {
        let before = std::mem::take(&mut self.before[node]);
        let after = std::mem::take(&mut self.after[node]);
        for &from in &before {
            self.after[from].remove(&node);
        }
        for &to in &after {
            self.before[to].remove(&node);
        }
        [before, after]
    }

    /// Gives `kept` the links of `node`, which goes.
    fn absorb(&mut self, kept: usize, node: usize) {
        let [before, after] = self.remove(node);
        before.into_iter().for_each(|from| self.link(from, kept));
        after.into_iter().for_each(|to| self.link(kept, to));
    }

    fn drop_unreachable(&mut self) -> bool {
        let flood = |start: usize, links: &[BTreeSet<usize>]| {
            let (mut seen, mut stack) = (vec![false; links.len()], vec![start]);
            while let Some(node) = stack.pop() {
                if !std::mem::replace(&mut seen[node], true) {
                    stack.extend(&links[node]);
                }
            }
            seen
        };
        let (fed, drained) = (flood(IN, &self.after), flood(OUT, &self.before));
        let mut changed = false;
        for node in (2..self.parts.len()).filter(|&node| !(fed[node] && drained[node])) {
            changed |= self.remove(node).iter().any(|links| !links.is_empty());
        }
        changed
    }

    /// A path never needs to go back to the only node that it can have come from, or the reverse.
    fn drop_dead_ends(&mut self, node: usize) -> bool {
        let (mut changed, mut pending) = (false, vec![node]);
        while let Some(node) = pending.pop() {
            let back = only(&self.before[node]).filter(|&from| self.unlink(node, from));
            let forth = only(&self.after[node]).filter(|&to| self.unlink(to, node));
            changed |= back.or(forth).is_some();
            pending.extend(back.into_iter().chain(forth).filter(|&next| next > OUT));
        }
        changed
    }

    /// Removes a junction that is one with another, or whose links are as few without it.
    fn bypass_junction(&mut self, node: usize) -> bool {
        if self.parts[node].is_some() || self.neighbours(node).next().is_none() {
            return false;
        }
        let (before, after) = (&self.before[node], &self.after[node]);
        let is_junction = |other: &usize| self.parts[*other].is_none();
        let same = (before.get(&IN).or(after.get(&OUT)).copied())
            .or_else(|| before.intersection(after).copied().find(is_junction));
        if let Some(other) = same {
            self.absorb(other, node);
        } else if before.len() == 1 || after.len() == 1 || self.neighbours(node).nth(2).is_none() {
            let [before, after] = self.remove(node);
            for from in before {
                after.iter().for_each(|&to| self.link(from, to));
            }
        } else {
            return false;
        }
        true
    }

    /// The part that every path through `node` also passes, next to it, and that no other path does.
    fn partner(&self, node: usize) -> Option<usize> {
        let is_part = |other: &usize| self.parts[*other].is_some();
        let two_way_edge =
            |node: usize| self.before[node].len() == 2 && self.before[node] == self.after[node];
        let follows = only(&self.after[node]).filter(|&next| self.before[next].len() == 1);
        let beside = || {
            self.after[node]
                .iter()
                .copied()
                .filter(is_part)
                .find(|&next| two_way_edge(next))
        };
        follows
            .filter(is_part)
            .or_else(|| two_way_edge(node).then(beside)?)
    }

    fn merge_series(&mut self, gates: &mut Gates, node: usize) -> bool {
        let Some(first) = self.parts[node] else {
            return false;
        };
        let mut members = vec![first];
        while let Some(next) = self.partner(node) {
            members.extend(self.parts[next].take());
            self.absorb(node, next);
        }
        let changed = members.len() > 1;
        if changed {
            self.parts[node] = Some(gates.add(Gate::All, members));
        }
        changed
    }

    /// Merges the nodes that have the same links.
    fn merge_parallel(&mut self, gates: &mut Gates) -> bool {
        let (mut places, mut groups) = (FxHashMap::default(), Vec::<Vec<usize>>::new());
        for node in (2..self.parts.len()).filter(|&node| !self.before[node].is_empty()) {
            let place = *places
                .entry((&self.before[node], &self.after[node]))
                .or_insert(groups.len());
            groups.resize_with(groups.len().max(place + 1), Vec::new);
            groups[place].push(node);
        }
        groups.retain(|group| group.len() > 1);
        for group in &groups {
            // One junction among them makes a junction of all.
            let members: Option<Vec<usize>> =
                group.iter().map(|&node| self.parts[node].take()).collect();
            self.parts[group[0]] = members.map(|members| gates.add(Gate::Any, members));
            for &node in &group[1..] {
                self.remove(node);
            }
        }
        !groups.is_empty()
    }
}

fn only(nodes: &BTreeSet<usize>) -> Option<usize> {
    nodes.first().copied().filter(|_| nodes.len() == 1)
}
