//! The order in which to pass over a network, so that few passed nodes still have links ahead.
//!
//! Those nodes are the frontier, and the diagram grows exponentially with its width.

use std::collections::{BTreeSet, VecDeque};

use super::wiring::{IN, OUT, Wiring};

/// How many times as many states a node of the frontier makes, by its number of passed links: the
/// fewer they are, the fewer the ways in which it is joined to others. Fitted to square grids.
const GROWTH: [f64; 4] = [2.0, 2.5, 3.5, 4.0];

/// A sweep gives up past this width, which no diagram could bear.
const HOPELESS_WIDTH: usize = 64;

/// How many of the nodes next to the frontier a greedy sweep compares at each step.
const MAX_CANDIDATES: usize = 256;

/// Every linked node but the terminals, in the cheapest of several orders; `None` if all are hopeless.
pub(super) fn plan(wiring: &Wiring) -> Option<Vec<usize>> {
    let links: Vec<Vec<usize>> = (0..wiring.parts.len())
        .map(|node| wiring.neighbours(node).collect())
        .collect();
    let from_in = breadth_first(&links, IN);
    let far = from_in[from_in.len() - 1];
    let from_far = breadth_first(&links, far);
    let across = breadth_first(&links, from_far[from_far.len() - 1]);
    let written = (0..links.len())
        .filter(|&node| !links[node].is_empty())
        .collect();
    let mut best: Option<Sweep> = None;
    for ranking in [
        from_in,
        breadth_first(&links, OUT),
        from_far,
        across,
        written,
    ] {
        let start = || Sweep::new(wiring, &links);
        for sweep in [start().following(&ranking), start().greedy(&ranking)]
            .into_iter()
            .flatten()
        {
            if best.as_ref().is_none_or(|best| sweep.cost < best.cost) {
                best = Some(sweep);
            }
        }
    }
    best.map(|sweep| sweep.order)
}

/// The nodes by their distance from `start`. A terminal is a short cut between distant places, so
/// the search goes on from one only when nothing else is left.
fn breadth_first(links: &[Vec<usize>], start: usize) -> Vec<usize> {
    let (mut seen, mut order) = (vec![false; links.len()], Vec::new());
    for start in [start, IN, OUT] {
        let mut queue = VecDeque::from([start]);
        while let Some(node) = queue.pop_front() {
            if !std::mem::replace(&mut seen[node], true) {
                order.push(node);
                queue.extend(
                    links[node]
                        .iter()
                        .filter(|&&next| next > OUT && !seen[next]),
                );
            }
        }
    }
    order.retain(|&node| node > OUT || node == start);
    order
}

struct Sweep<'a> {
    wiring: &'a Wiring,
    links: &'a [Vec<usize>],
    passed: Vec<bool>,
    /// How many of each node's neighbours are not passed yet.
    ahead: Vec<usize>,
    frontier: Vec<usize>,
    /// The size of the frontier, also during a trial step.
    width: usize,
    order: Vec<usize>,
    /// An estimate of the number of states.
    cost: f64,
}

impl<'a> Sweep<'a> {
    fn new(wiring: &'a Wiring, links: &'a [Vec<usize>]) -> Self {
        Sweep {
            wiring,
            links,
            passed: (0..links.len()).map(|node| node <= OUT).collect(),
            ahead: links
                .iter()
                .map(|next| next.iter().filter(|&&node| node > OUT).count())
                .collect(),
            frontier: Vec::new(),
            width: 0,
            order: Vec::new(),
            cost: 0.0,
        }
    }

    fn is_junction(&self, node: usize) -> bool {
        self.wiring.parts[node].is_none()
    }

    /// A junction waits for the first part next to it, if it has one.
    fn waits(&self, node: usize) -> bool {
        self.is_junction(node) && self.links[node].iter().any(|&next| !self.is_junction(next))
    }

    fn following(mut self, ranking: &[usize]) -> Option<Self> {
        for &node in ranking {
            if !self.passed[node] && !self.waits(node) {
                self.take(node)?;
            }
        }
        Some(self)
    }

    /// Takes the node that widens the frontier least, and of those the first in `ranking`.
    fn greedy(mut self, ranking: &[usize]) -> Option<Self> {
        let mut rank = vec![0; self.links.len()];
        for (place, &node) in ranking.iter().enumerate() {
            rank[node] = place;
        }
        let mut near = BTreeSet::new();
        for &seed in ranking {
            if !self.passed[seed] && !self.waits(seed) {
                near.insert((rank[seed], seed));
            }
            while let Some(&(_, node)) = near
                .iter()
                .take(MAX_CANDIDATES)
                .min_by_key(|&&(_, node)| self.width_after(node))
            {
                near.remove(&(rank[node], node));
                let start = self.order.len();
                self.take(node)?;
                let next = self.order[start..]
                    .iter()
                    .flat_map(|&node| &self.links[node]);
                let next = next.filter(|&&next| !self.passed[next] && !self.waits(next));
                near.extend(next.map(|&next| (rank[next], next)));
            }
        }
        Some(self)
    }

    /// The junctions that wait for `node`, and then `node`.
    fn group(&self, node: usize) -> Vec<usize> {
        let waiting =
            |&next: &usize| !self.is_junction(node) && !self.passed[next] && self.is_junction(next);
        self.links[node]
            .iter()
            .copied()
            .filter(waiting)
            .chain([node])
            .collect()
    }

    fn width_after(&mut self, node: usize) -> usize {
        let (group, width) = (self.group(node), self.width);
        group.iter().for_each(|&node| self.pass(node));
        for &node in &group {
            self.passed[node] = false;
            self.links[node]
                .iter()
                .for_each(|&next| self.ahead[next] += 1);
        }
        std::mem::replace(&mut self.width, width)
    }

    fn take(&mut self, node: usize) -> Option<()> {
        for node in self.group(node) {
            self.pass(node);
            self.order.push(node);
            self.frontier.push(node);
        }
        self.frontier.retain(|&node| self.ahead[node] > 0);
        let passed_links = |node: usize| self.links[node].len() - self.ahead[node];
        let growths = self
            .frontier
            .iter()
            .map(|&node| GROWTH[passed_links(node).min(3)]);
        self.cost += growths.product::<f64>();
        (self.width <= HOPELESS_WIDTH).then_some(())
    }

    fn pass(&mut self, node: usize) {
        self.passed[node] = true;
        self.width += usize::from(self.ahead[node] > 0);
        for &next in &self.links[node] {
            self.ahead[next] -= 1;
            self.width -= usize::from(next > OUT && self.passed[next] && self.ahead[next] == 0);
        }
    }
}
