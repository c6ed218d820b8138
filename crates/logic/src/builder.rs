//! Combines decision diagrams (Brace, Rudell and Bryant's if-then-else), and frees the nodes that
//! no held diagram reaches.

use relform_syntax::with_stack;

use crate::diagram::{ENDS, FAILED, WORKING};

/// Fewer nodes than this are not worth a search for dead ones.
const FIRST_COLLECTION: usize = 1 << 16;

/// The most results that are remembered.
const MAX_RECENT: usize = 1 << 22;

/// A place that holds a diagram, and so keeps its nodes alive. The first two hold the ends.
pub(crate) type Slot = u32;

/// Why a join was not made.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Stop {
    /// The steps that were allowed are spent. Given more, it goes on about where it was.
    Steps,
    /// Too many nodes are alive.
    Nodes,
}

/// Diagrams over one order of variables, which share their nodes.
pub(crate) struct Builder {
    /// Children come before their parents.
    nodes: Vec<[u32; 3]>,
    /// For each node, one of those whose newer child it is; and two more with the same newer child as its
    /// own, which makes a search tree of them by the bits of their hashes. 0 is none.
    ///
    /// This is Pastva and Henzinger's way to keep nodes unique. The newer child has mostly just been
    /// made, so it is in the processor's cache, as no entry of a hash table would be.
    links: Vec<[u32; 3]>,
    /// Three operands and their result. A newer entry may take an older one's place.
    recent: Vec<[u32; 4]>,
    held: Vec<u32>,
    max_nodes: usize,
    /// The number of nodes at which the dead ones are next freed.
    collect_at: usize,
    /// The steps that it has taken.
    pub steps: usize,
    /// The steps that it may take in all.
    pub max_steps: usize,
}

fn hash([a, b, c]: [u32; 3]) -> u64 {
    let pair = (u64::from(b) << 32 | u64::from(c)).wrapping_mul(0x9E37_79B9_7F4A_7C15);
    (pair ^ pair >> 32 ^ u64::from(a)).wrapping_mul(0xD6E8_FEB8_6659_FD93)
}

impl Builder {
    pub fn new(max_nodes: usize) -> Builder {
        Builder {
            nodes: ENDS.to_vec(),
            links: vec![[0; 3]; 2],
            recent: vec![[0; 4]; 64],
            held: vec![FAILED, WORKING],
            max_nodes,
            collect_at: FIRST_COLLECTION,
            steps: 0,
            max_steps: usize::MAX,
        }
    }

    /// Its nodes, and the root of one diagram among them.
    pub fn finish(self, slot: Slot) -> (Vec<[u32; 3]>, u32) {
        (self.nodes, self.held[slot as usize])
    }

    /// Slots are given out in rising order.
    fn hold(&mut self, root: u32) -> Slot {
        self.held.push(root);
        self.held.len() as Slot - 1
    }

    /// Lets the nodes of a diagram die, unless another has them too.
    pub fn release(&mut self, slot: Slot) {
        self.held[slot as usize] = FAILED;
    }

    /// Always works, or never does.
    pub fn constant(&mut self, works: bool) -> Slot {
        self.hold(works.into())
    }

    /// Works when the variable does.
    pub fn variable(&mut self, variable: u32) -> Slot {
        let root = self.node([variable, FAILED, WORKING]);
        self.hold(root)
    }

    /// The second operand where the first works, and the third elsewhere.
    pub fn join(&mut self, operands: [Slot; 3]) -> Result<Slot, Stop> {
        let attempt = |this: &mut Self| {
            this.step()?;
            this.choose(operands.map(|slot| this.held[slot as usize]), 0)
        };
        // Each node that a join makes is one of its result, so none dies before the join is over.
        let root = match attempt(self) {
            Err(Stop::Nodes) => {
                self.collect();
                attempt(self)?
            }
            outcome => outcome?,
        };
        let slot = self.hold(root);
        if self.nodes.len() >= self.collect_at {
            self.collect();
        }
        Ok(slot)
    }

    /// Drops the dead nodes, and moves the others together.
    fn collect(&mut self) {
        let mut moved = vec![0; self.nodes.len()];
        self.held.iter().for_each(|&root| moved[root as usize] = 1);
        for (node, &[_, if_failed, if_working]) in self.nodes.iter().enumerate().skip(2).rev() {
            if moved[node] == 1 {
                (moved[if_failed as usize], moved[if_working as usize]) = (1, 1);
            }
        }
        // It is work too, so that a build that is always at its limit comes to an end.
        self.steps += (moved.len() + self.held.len()) / 16;
        let alive = moved.iter().filter(|&&mark| mark == 1).count();
        self.collect_at = self.collect_at.max(3 * alive);
        // A few dead nodes cost less than the results that would be forgotten with them.
        if 2 * alive > moved.len() && moved.len() < self.max_nodes {
            return;
        }
        moved[..2].copy_from_slice(&[FAILED, WORKING]);
        let old = std::mem::replace(&mut self.nodes, ENDS.to_vec());
        self.links = vec![[0; 3]; 2];
        for (node, [variable, if_failed, if_working]) in old.into_iter().enumerate().skip(2) {
            if moved[node] == 1 {
                let children = [if_failed, if_working].map(|child| moved[child as usize]);
                moved[node] = self.node([variable, children[0], children[1]]);
            }
        }
        (self.held.iter_mut()).for_each(|root| *root = moved[*root as usize]);
        self.recent.fill([0; 4]);
    }

    fn choose(&mut self, operands: [u32; 3], depth: u8) -> Result<u32, Stop> {
        let [test, then, otherwise] = operands;
        let then = if then == test { WORKING } else { then };
        let otherwise = if otherwise == test { FAILED } else { otherwise };
        let key = match [test, then, otherwise] {
            [WORKING, ..] => return Ok(operands[1]),
            [FAILED, ..] => return Ok(operands[2]),
            [_, WORKING, FAILED] => return Ok(test),
            _ if then == otherwise => return Ok(then),
            [a, b, FAILED] => [a.min(b), a.max(b), FAILED],
            [a, WORKING, b] => [a.min(b), WORKING, a.max(b)],
            key => key,
        };
        let [a, b, c, known] = *self.remembered(key);
        let nodes = key.map(|node| self.nodes[node as usize]);
        if [a, b, c] == key {
            return Ok(known);
        }
        self.step()?;
        let top = nodes[0][0].min(nodes[1][0]).min(nodes[2][0]);
        let mut branch = |side: usize| {
            let follow = |i: usize| match nodes[i][0] == top {
                true => nodes[i][side],
                false => key[i],
            };
            let operands = [follow(0), follow(1), follow(2)];
            // One piece of stack lasts for 256 levels.
            match depth {
                0 => with_stack(|| self.choose(operands, 1)),
                _ => self.choose(operands, depth.wrapping_add(1)),
            }
        };
        let node = [top, branch(1)?, branch(2)?];
        // The operands are at hand, and often the result is one of them.
        let result = match nodes.iter().position(|own| *own == node) {
            Some(operand) => key[operand],
            None if self.nodes.len() >= self.max_nodes => return Err(Stop::Nodes),
            None => self.node(node),
        };
        *self.remembered(key) = [key[0], key[1], key[2], result];
        Ok(result)
    }

    /// The entry that holds the result for these operands, if any does.
    fn remembered(&mut self, operands: [u32; 3]) -> &mut [u32; 4] {
        let place = hash(operands) >> (64 - self.recent.len().trailing_zeros());
        &mut self.recent[place as usize]
    }

    fn step(&mut self) -> Result<(), Stop> {
        self.steps += 1;
        if self.steps > 4 * self.recent.len() && self.recent.len() < MAX_RECENT {
            let larger = vec![[0; 4]; 4 * self.recent.len()];
            for entry @ [a, b, c, _] in std::mem::replace(&mut self.recent, larger) {
                *self.remembered([a, b, c]) = entry;
            }
        }
        match self.steps <= self.max_steps {
            true => Ok(()),
            false => Err(Stop::Steps),
        }
    }

    fn node(&mut self, node: [u32; 3]) -> u32 {
        if node[1] == node[2] {
            return node[1];
        }
        let (mut from, mut side, mut bits) = (node[1].max(node[2]) as usize, 0, hash(node));
        while let next @ 1.. = self.links[from][side] {
            if self.nodes[next as usize] == node {
                return next;
            }
            (from, side, bits) = (
                next as usize,
                1 + (bits >> 63) as usize,
                bits.rotate_left(1),
            );
        }
        self.links[from][side] = self.nodes.len() as u32;
        self.nodes.push(node);
        self.links.push([0; 3]);
        self.links[from][side]
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::diagram::below;

    /// At least half of 60 variables, row by row. Each row is built anew over the one before it.
    fn vote(max_nodes: usize, releases: bool) -> Result<usize, Stop> {
        let mut builder = Builder::new(max_nodes);
        let mut row: Vec<Slot> = (0..=30).map(|j| builder.constant(j == 0)).collect();
        for variable in 0..60 {
            let variable = builder.variable(variable);
            for j in (1..=30).rev() {
                let new = builder.join([variable, row[j - 1], row[j]])?;
                if releases {
                    builder.release(row[j]);
                }
                row[j] = new;
            }
        }
        let (nodes, root) = builder.finish(row[30]);
        Ok(below(&nodes, root, &[0; 60]).0.len() - 2)
    }

    #[test]
    fn the_limit_is_on_the_nodes_that_are_alive() {
        assert_eq!(vote(5_000, false), Err(Stop::Nodes));
        assert_eq!(vote(5_000, true), Ok(30 * 31));
        assert_eq!(vote(900, true), Err(Stop::Nodes));
    }
}
